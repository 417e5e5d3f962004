exports.id=353
exports.ids=[353]
exports.modules={298:(function(e){function makeArray(e){return Array.isArray(e)?e:[e]}const t=""
const s=" "
const n="\\"
const a=/^\s+$/
const i=/(?:[^\\]|^)\\$/
const r=/^\\!/
const o=/^\\#/
const l=/\r?\n/g
const c=/^\.*\/|^\.+$/
const h="/"
let u="node-ignore"
if(typeof Symbol!=="undefined")u=Symbol.for("node-ignore")
const p=u
const define=(e,t,s)=>Object.defineProperty(e,t,{value:s})
const d=/([0-z])-([0-z])/g
const RETURN_FALSE=()=>false
const sanitizeRange=e=>e.replace(d,(e,s,n)=>s.charCodeAt(0)<=n.charCodeAt(0)?e:t)
const cleanRangeBackSlash=e=>{const{length:t}=e
return e.slice(0,t-t%2)}
const f=[[/^\uFEFF/,()=>t],[/((?:\\\\)*?)(\\?\s+)$/,(e,n,a)=>n+(a.indexOf("\\")===0?s:t)],[/(\\+?)\s/g,(e,t)=>{const{length:n}=t
return t.slice(0,n-n%2)+s}],[/[\\$.|*+(){^]/g,e=>`\\${e}`],[/(?!\\)\?/g,()=>"[^/]"],[/^\//,()=>"^"],[/\//g,()=>"\\/"],[/^\^*\\\*\\\*\\\//,()=>"^(?:.*\\/)?"],[/^(?=[^^])/,function(){return!/\/(?!$)/.test(this)?"(?:^|\\/)":"^"}],[/\\\/\\\*\\\*(?=\\\/|$)/g,(e,t,s)=>t+6<s.length?"(?:\\/[^\\/]+)*":"\\/.+"],[/(^|[^\\]+)(\\\*)+(?=.+)/g,(e,t,s)=>{const n=s.replace(/\\\*/g,"[^\\/]*")
return t+n}],[/\\\\\\(?=[$.|*+(){^])/g,()=>n],[/\\\\/g,()=>n],[/(\\)?\[([^\]/]*?)(\\*)($|\])/g,(e,t,s,a,i)=>t===n?`\\[${s}${cleanRangeBackSlash(a)}${i}`:i==="]"?a.length%2===0?`[${sanitizeRange(s)}${a}]`:"[]":"[]"],[/(?:[^*])$/,e=>/\/$/.test(e)?`${e}$`:`${e}(?=$|\\/$)`],[/(\^|\\\/)?\\\*$/,(e,t)=>{const s=t?`${t}[^/]+`:"[^/]*"
return`${s}(?=$|\\/$)`}]]
const m=Object.create(null)
const makeRegex=(e,t)=>{let s=m[e]
if(!s){s=f.reduce((t,[s,n])=>t.replace(s,n.bind(e)),e)
m[e]=s}return t?new RegExp(s,"i"):new RegExp(s)}
const isString=e=>typeof e==="string"
const checkPattern=e=>e&&isString(e)&&!a.test(e)&&!i.test(e)&&e.indexOf("#")!==0
const splitPattern=e=>e.split(l)
class IgnoreRule{constructor(e,t,s,n){this.origin=e
this.pattern=t
this.negative=s
this.regex=n}}const createRule=(e,t)=>{const s=e
let n=false
if(e.indexOf("!")===0){n=true
e=e.substr(1)}e=e.replace(r,"!").replace(o,"#")
const a=makeRegex(e,t)
return new IgnoreRule(s,e,n,a)}
const throwError=(e,t)=>{throw new t(e)}
const checkPath=(e,t,s)=>{if(!isString(e))return s(`path must be a string, but got \`${t}\``,TypeError)
if(!e)return s(`path must not be empty`,TypeError)
if(checkPath.isNotRelative(e)){const e="`path.relative()`d"
return s(`path should be a ${e} string, but got "${t}"`,RangeError)}return true}
const isNotRelative=e=>c.test(e)
checkPath.isNotRelative=isNotRelative
checkPath.convert=e=>e
class Ignore{constructor({ignorecase:e=true,ignoreCase:t=e,allowRelativePaths:s=false}={}){define(this,p,true)
this._rules=[]
this._ignoreCase=t
this._allowRelativePaths=s
this._initCache()}_initCache(){this._ignoreCache=Object.create(null)
this._testCache=Object.create(null)}_addPattern(e){if(e&&e[p]){this._rules=this._rules.concat(e._rules)
this._added=true
return}if(checkPattern(e)){const t=createRule(e,this._ignoreCase)
this._added=true
this._rules.push(t)}}add(e){this._added=false
makeArray(isString(e)?splitPattern(e):e).forEach(this._addPattern,this)
if(this._added)this._initCache()
return this}addPattern(e){return this.add(e)}_testOne(e,t){let s=false
let n=false
this._rules.forEach(a=>{const{negative:i}=a
if(n===i&&s!==n||i&&!s&&!n&&!t)return
const r=a.regex.test(e)
if(r){s=!i
n=i}})
return{ignored:s,unignored:n}}_test(e,t,s,n){const a=e&&checkPath.convert(e)
checkPath(a,e,this._allowRelativePaths?RETURN_FALSE:throwError)
return this._t(a,t,s,n)}_t(e,t,s,n){if(e in t)return t[e]
if(!n)n=e.split(h)
n.pop()
if(!n.length)return t[e]=this._testOne(e,s)
const a=this._t(n.join(h)+h,t,s,n)
return t[e]=a.ignored?a:this._testOne(e,s)}ignores(e){return this._test(e,this._ignoreCache,false).ignored}createFilter(){return e=>!this.ignores(e)}filter(e){return makeArray(e).filter(this.createFilter())}test(e){return this._test(e,this._testCache,true)}}const factory=e=>new Ignore(e)
const isPathValid=e=>checkPath(e&&checkPath.convert(e),e,RETURN_FALSE)
factory.isPathValid=isPathValid
factory.default=factory
e.exports=factory
if(typeof process!=="undefined"&&(process.env&&process.env.IGNORE_TEST_WIN32||process.platform==="win32")){const makePosix=e=>/^\\\\\?\\/.test(e)||/["<>|\u0000-\u001F]+/u.test(e)?e:e.replace(/\\/g,"/")
checkPath.convert=makePosix
const e=/^[a-z]:\//i
checkPath.isNotRelative=t=>e.test(t)||isNotRelative(t)}}),9212:(function(e,t,s){"use strict"
s.r(t)
s.d(t,{checks:()=>Ne})
var n=s(3776)
var a=s(8128)
var i=s(1638)
var r=s(7928)
var o=s(9341)
var l=s(7319)
var c=s(3386)
var h=s(3342)
const u=(0,h.Po)(({installers:e})=>e?.map(({file:e})=>e))
const p=(0,n.__)(u,({file:e,pack:t},s)=>(0,c.gY)(t,s).map(s=>({subject:s,path:s,pack:t,installer:e})))
const d=(0,h.N8)({code:"HOOK_NOT_INSTALLED",severity:"error",summary:"Every installer copies every hook.",details:"Installers that name each hook fall behind when one is added. There is one finding for each hook and installer, also when a mapping installs the hook under another name than the settings run. An installer that copies the whole folder passes; one whose list is not a literal is a counted skip. For a script that only updates an installation, it is a warning.",appliesTo:p,prepare:(e,{host:t})=>t.scripts.load(e.map(({installer:e})=>e)),check:({path:e,pack:t,installer:s},a)=>{const i=(0,c.YG)(s,a)
if(i instanceof n.MO)return n.MO.ofItem(i.reason,s.path)
const r=(0,o.Vb)(e)
const h=(0,c.GS)(t,s,a)
const u=(0,c.gY)(t,a).map(o.Vb)
const p=i.scriptNames.filter(({text:e})=>u.includes((0,o.Vb)(e)))
const d=(0,l.Wg)(s.path,h?.line??p.at(-1)?.line)
const f=h?.names.get(r)
if(f!==void 0){const i=(0,c.Gc)(a).flatMap(e=>e instanceof n.MO||e.pack!==t||"path"in e.script?[]:e.script.installedAs)
const o=i.find(s=>s!==f&&(0,c.$d)(s,t,a)===e)
const l=`this installs ${r} as ${f}, but the settings run ${o??""}`
return o===void 0?[]:[{item:s.path,at:d,message:l,hint:"Use one name in both."}]}if(i.copiesHookFolder||!h&&p.some(({text:e})=>(0,o.Vb)(e)===r))return[]
if(h?!h.isWhole:p.length===0)return n.MO.ofItem("the installer does not name its hooks in a literal",s.path)
const m=t.layout.installers?.find(({file:e})=>e===s.path)?.only_updates?"warning":void 0
return[{item:s.path,severity:m,at:d,message:`${s.path} does not install ${r}`,hint:"Copy it there too, or delete the hook."}]}})
var f=s(2935)
function copiesOf(e){return(0,n.__)((0,h.Po)(t=>[t[e]?.file]),(t,{project:s})=>{const{layout:a}=t.pack
const r=s.tree.read(a.settings?.[0]??"")
const o=r&&(0,i.RV)(r)
return[o?{...t,name:a[e]?.name??"",original:o}:new n.MO("the settings file is not valid",t.subject)]})}function literalIn({file:e,name:t},s,a){const i=(0,c.YG)(e,s)
if(i instanceof n.MO)return i
const r=i.values[t]
return r&&!r.gaps.some(a)?r:new n.MO("the installer does not keep its copy as a literal")}function describe({matcher:e,data:t}){const s=(0,f.i)(t.timeout)
const n=(0,f.e1)(t.command)??(0,f.e1)(t.prompt)??(0,f.e1)(t.url)??(0,f.e1)(t.type)??""
return`"${n}"${e&&` on ${e}`}${s===void 0?"":` with timeout ${s}`}`}const m=(0,h.N8)({code:"INSTALLER_HOOKS_DRIFT",severity:"error",summary:"An installer's copy of the hooks matches the settings.",details:"The function that the layout names as `hooks_copy` must return the same events, matchers, commands and timeouts as the settings file. There is one finding for each event that differs.",appliesTo:copiesOf("hooks_copy"),prepare:(e,{host:t})=>t.scripts.load(e.map(({file:e})=>e)),check:(e,t)=>{const s=literalIn(e,t,()=>true)
if(s instanceof n.MO)return s
const[r,o]=[(0,i.tp)(s.value),e.original.handlers]
return(0,a.Am)([...o,...r].map(({event:e})=>e)).flatMap(t=>{const[n=[],a=[]]=[r,o].map(e=>e.filter(e=>e.event===t).map(describe))
const i=[...a.filter(e=>!n.includes(e)).map(e=>`lacks ${e}`),...n.filter(e=>!a.includes(e)).map(e=>`adds ${e}`)]
const c=`for ${t}, ${e.name} ${i.join(" and ")}`
return i.length>0?{item:t,at:(0,l.Wg)(e.path,s.line),message:c,hint:`Make it match ${e.original.file.path}.`}:[]})}})
const g=(0,h.Po)(({installers:e=[],installer_sources:t,hooks_copy:s,permissions_copy:n},a,{project:i})=>[...e.map(({file:e})=>e),s?.file,n?.file,...(0,r.NP)(i.tree,t)])
const v=(0,h.N8)({code:"INSTALLER_SYNTAX",severity:"error",summary:"Every file of an installer parses.",details:"The layout's `installers` and `installer_sources` are parsed as for HOOK_SYNTAX, and are never run or imported. The rules that read a broken file skip it.",appliesTo:g,prepare:(e,{host:t})=>t.scripts.load(e.map(({file:e})=>e)),check:({file:e},t)=>(0,c.uf)(e,t)})
const y=["",".js",".json",".cjs",".mjs","/index.js"]
function deletedInstallers(e){const{project:{tree:t},change:s}=e
return(0,h.kg)(e).flatMap(({layout:{installers:e=[]}})=>{const n=e.flatMap(({file:e,requires:s=[]})=>t.hasFile(e)?s:[])
return e.filter(({file:e})=>s?.before.tree.hasFile(e)&&!t.hasFile(e)&&!n.includes(e)).map(({file:e})=>({subject:e,path:e}))})}const k=(0,h.N8)({code:"INSTALLER_PATH_MISSING",severity:"error",label:"MISSING",summary:"Every path that an installer needs exists.",details:"Those are the paths that the layout lists under the installer's `requires`, and the files that its JavaScript requires or imports by a relative path. A change that deletes an installer which the layout still lists is reported too.",appliesTo:e=>[...g(e),...deletedInstallers(e)],prepare:(e,{host:t})=>t.scripts.load(e.flatMap(e=>"file"in e?e.file:[])),check:(e,{project:{tree:t},host:s})=>{if(!("file"in e))return[{at:(0,l.Wg)(e.path),message:"the change deletes this installer",hint:"Restore it, or take it out of the layout's `installers`."}]
const{file:a,pack:i}=e
const r=i.layout.installers?.find(e=>e.file===a.path)?.requires??[]
const c=s.scripts.summaryOf(a)
if(typeof c==="string"&&r.length===0)return new n.MO(c)
const h=(typeof c==="string"?[]:c.imports).map(({text:e,line:t})=>({path:(0,o.ON)(e,(0,o.yS)(a.path))??e,line:t}))
const u=h.filter(({path:e})=>!y.some(s=>t.hasFile(e+s)))
const isImported=e=>u.some(t=>y.some(s=>t.path+s===e))
return[...u,...r.filter(e=>!t.has(e)&&!isImported(e)).map(e=>({path:e,line:1}))].map(({path:e,line:t})=>({item:e,at:(0,l.Wg)(a.path,t),message:`the installer needs ${e}, which does not exist`,hint:"Restore it, or change the installer and the layout."}))}})
const baseRules=e=>e.filter(({rule:e})=>!e.startsWith("Skill(")).map(({list:e,rule:t})=>`${e} ${t}`)
const w=(0,h.N8)({code:"INSTALLER_PERMISSIONS_DRIFT",severity:"warning",summary:"An installer's copy of the permissions matches the settings.",details:"The function that the layout names as `permissions_copy` must return the same permission rules as the settings file, apart from the `Skill(\u2026)` entries, which it may spread into the list.",appliesTo:copiesOf("permissions_copy"),prepare:(e,{host:t})=>t.scripts.load(e.map(({file:e})=>e)),check:(e,t)=>{const s=literalIn(e,t,e=>e===""||e==="permissions")
if(s instanceof n.MO)return s
const{permissions:a}=(0,f.eB)(s.value)
if(!Array.isArray((0,f.eB)(a).allow))return new n.MO("the installer does not keep its copy as a literal")
const[r,o]=[baseRules((0,i.U7)(a)),baseRules(e.original.permissions)]
const problem=t=>n=>({item:n,at:(0,l.Wg)(e.path,s.line),message:`${e.name} ${t} the rule ${n}`,hint:`Make it match ${e.original.file.path}.`})
return[...o.filter(e=>!r.includes(e)).map(problem("lacks")),...r.filter(e=>!o.includes(e)).map(problem("adds"))]}})
var b=s(3125)
var $=s(6561)
var O=s(875)
var M=s(6923)
var _=s(8395)
var A=s(5316)
var S=s(7688)
const I=String.raw`(?:\s|\*|<[^<>]{0,120}>){1,12}`
const N=new RegExp(String.raw`(?<![\w.,#/~+\u2013-])(\d{1,5})${I}(skills|agents)\b(?!-|/)`,"gi")
const x=/\((?:[^()]{0,40})$|\b(?:the|these|those|other|top|first|last|next|to|about|around|over|under|than|least|most|only|another|adds?|added|removed?|of|per|max|spawns?|launch(?:es)?|dispatch(?:es)?|runs?|uses?|using|needs?|requires?|takes?|picks?|chooses?|and \w+|phase|step|tier|level|wave|v)\s$/i
const T=/^(?:\s*(?:[-*+]|\d+\.)\s|#+\s)?[\w &/'\u2019`-]{1,40}(?::| [\u2014\u2013-])\s*$/
const j=/^\s*(?:\)|(?:in parallel|incl|each|per|at a time|at once|that|which|are|were|have|had)\b)/i
const E=/^ (?!(?:organi[sz]|group|design|focus|bas|tailor|cover|includ|packag|bundl)ed)[a-z]+ed\b/i
const L=/\b(?:claude|opus|sonnet|haiku|gpt|gemini|llama|version)\s$/i
const R=/\bv\d+\.\d|\b(?:version|release) \d|\b(?:shipped|had|was|were|launched|started|began|grew|used to|originally|previously|formerly|initially|planned|plans? to)\b/i
const C=/(?:^| )(?:has|have|ships|includes|contains|offers|provides|bundles|comes|features)(?: with)?(?: all)?$/i
const P=/(?: (?:now|currently|also|only|already|still))+$/i
const F=/\b(?:this|our|we|it|you)\b|^(?:an?|the) (?:[\w-]+ )?(?:pack|plugin|repo|repository|marketplace|collection)\b/i
const W=/^(?:(?:this|our|the|an?) (?:[\w-]+ )?(?:pack|plugin|repo|repository|marketplace|collection|toolkit)(?: with| of)?)?$/i
const D=/^(?: in (?:all|total)| total)?(?:[.!]?\s*$|[.!] |,? (?:and |[+\xb7|] |\()?\d)/i
const Y=/(?:\b\d{1,5} [a-z-]{1,20}(?: \([^()]{0,60}\))?(?:,? and|,) ?)+$/i
const G=/<h([1-6])\b[^<>]{0,120}>(.{0,200})/gi
const V=/\b(?:change ?log|history|what['\u2019]?s new|new in|release notes|roadmap)\b|^\W*(?:(?:recent |latest )?(?:releases|changes|updates|news)\W*$|unreleased\b|(?:v|version |release v?)\d|\d+\.\d+(?:\.\d|\W*$|\]| [(\u2014\u2013-])|\d{4}-\d\d)/i
const q=1e3
function hasTooManyCounts({text:e}){return(e.match(N)?.length??0)>q}const bare=e=>e.replace(/<[^<>]*>|\*/g,"")
const J=(0,O.ph)(e=>{let t=1/0
const s=[...(0,S.R)(e).headings.map(({start:e,headingLevel:t,text:s})=>({index:e,level:t,text:s})),...[...e.text.matchAll(G)].flatMap(({index:t,1:s,2:n=""})=>(0,A.i3)(e,t)?[]:{index:t,level:Number(s),text:n})]
return s.sort((e,t)=>e.index-t.index).map(({index:e,level:s,text:n})=>{const a=bare(n.slice(0,200))
if(s<=t)t=V.test(a)?s:1/0
return{offset:e,title:a,isHistory:t<1/0}})})
function titleOf(e){return J(e)[0]?.title??""}function attribution(e,t,s){const n=e.replace(Y,"").replace(/^\W+/,"").trimEnd()
const a=n.replace(C,"").replace(P,"")
const i=F.test(a)
const r=!i&&C.test(n)&&/[A-Z`\]]/.test(a)
const o=r||n!==""&&W.test(a)||/^total\W*$/i.test(n)
return{isCertain:s||r||i&&C.test(n),owner:r?a:void 0,proof:o&&D.test(t)?"total":o||s||n===""?"likely":void 0}}const H={name:"counts and their proof",schema:_.YOg(_.Ikc({of:_.k5n(["skills","agents"]),digits:_.YjP(),offset:_.aig(),nearby:_.YjP(),isCertain:_.zMY(),owner:_.lqM(_.YjP()),proof:_.lqM(_.k5n(["total","likely"])),isListed:_.zMY()}))}
const z=(0,O.ph)(e=>e.derive(H,()=>(0,a.pD)([...markedClaims(e),...claimsInProse(e)],({offset:e})=>String(e))))
function markedClaims({text:e}){return[...e.matchAll(/<!--[ \w:]{0,30}?(skill|agent)s?[_-]?(?:count|total) *-->(?:\s|<\w[^<>]{0,120}>){0,6}(\d{1,5})\b/gi)].map(({index:e,0:t,1:s="",2:n=""})=>({of:s.toLowerCase()==="skill"?"skills":"agents",digits:n,offset:e+t.length-n.length,nearby:"",isCertain:true,proof:"total",isListed:false}))}function followsVersionLabel(e,t){const{textBlocks:s}=(0,S.R)(e)
const n=s.findLastIndex(({start:e})=>e<=t)
const a=s[n]?.listDepth?s.slice(0,n).findLast(({listDepth:e})=>e===0):s[n]
return/^\*\*[^*\n]{0,60}(?:\bv\d+\.\d|\d+\.\d+\.\d|\b20\d\d\b|\b(?:phase|sprint) \d)/i.test(a?.text??"")&&a?.headingLevel===0}function claimsInProse(e){let t=0
const isInHistory=s=>{const n=J(e)
while((n[t]?.offset??1/0)<=s)t++
return n[t-1]?.isHistory??false}
return[...e.text.matchAll(N)].flatMap(({index:t,0:s,1:n="",2:a=""})=>{const i=e.lineAt(t)
const r=bare(e.text.slice(Math.max(e.offsetOf(i),t-300),t))
const l=bare(e.text.slice(t+s.length,t+s.length+200).split("\n",1).join())
const c=/\b(?:total|all)\b\W{0,4}(?:of )?$/i.test(r)
const h=x.test(r)||T.test(r)||j.test(l)||/^\s*\|/.test(r)
const u=s.includes("\n")&&!s.includes("<")
if(h&&!c||u||(0,A.i3)(e,t))return[]
const p=r.split(/[.!?;] /).at(-1)??""
const d=R.test(p)||/^ (?:in|as of|at) (?:v|version |release )\d/i.test(l)
if(d||E.test(l)||L.test(r)||isInHistory(t)||followsVersionLabel(e,t))return[]
const f=attribution(p,l,c)
if(!f.isCertain&&(0,o.sl)(e.path)&&t>(J(e)[1]?.offset??1/0))return[]
return{...f,of:a.toLowerCase()==="skills"?"skills":"agents",digits:n,offset:t,nearby:`${r} ${l}`,isListed:/^[^.!]*[:(\u2014\u2013]/.test(l)}})}var K=s(6954)
const B=["README.md","CLAUDE.md"]
const wordsOf=e=>` ${(e.toLowerCase().match(/[a-z\d]+/g)??[]).join(" ")} `
function isOwnName(e,t,s){const n=wordsOf(e.replace(/^the /i,""))
const a=[t,...s.flatMap(({plugin:e,layout:t})=>e?.names??[t.name])]
return wordsOf(t).includes(n)||a.some(e=>n.includes(wordsOf(e)))}function claims(e){const t=(0,h.kg)(e)
const s=t.filter(({layout:e})=>e.name!==K.$X.name&&e.name!==K.u8)
const i=s.length>0?s:t.filter(({layout:e})=>e.name===K.u8)
const packsFor=e=>{const s=t.filter(({layout:t,plugin:s})=>t.counts?.includes(e)&&!(s&&B.includes(e)))
return s.length>0?s:i.length>0?i:t}
const r=t.length>0?(0,a.Am)([...B,...t.flatMap(({layout:e})=>e.counts??[])]):[]
return e.project.tree.readAll(r).flatMap(e=>{if(hasTooManyCounts(e))return[new n.MO(`${e.path} counts skills or agents more often than the limit of ${q} times`,e.path)]
const t=packsFor(e.path)
const isAboutOnePlugin=({nearby:e})=>t.length>1&&t.some(({plugin:t})=>t?.names.some(t=>e.includes(t)))
const s=z(e).filter(e=>t.some(t=>t[e.of].length>0)&&!isAboutOnePlugin(e)).filter(({owner:s})=>s===void 0||isOwnName(s,titleOf(e),t))
return s.map(s=>({...(0,n.aJ)(e),...s,packs:t}))})}function totalsOf({packs:e,of:t},s){const i=e.map(({plugin:e})=>e)
if((0,M.kB)((0,r.m0)(s.project).plugins,i))return new n.MO(b.G_)
let[o,l]=[0,0]
for(const a of e){const e=(0,b.cr)(a,t,s)
if(e instanceof n.MO)return e
o+=e.length
l+=e.filter(e=>a.layout.uncounted?.includes(e)).length}const c=e.length>1||e[0]?.root===""?(0,r.m0)(s.project)[t]:[]
return[o,o-l,...e.some(({layout:e})=>e.manifest)?[]:[(0,a.Am)(e.flatMap(e=>e[t].map(({name:e})=>e))).length,c.length,(0,a.Am)(c.map(({name:e})=>e)).length,t==="skills"?o+(0,a.cz)(e.map(({commands:e})=>e.length)):o]]}const Q=(0,O.ph)(({change:e,...t})=>e&&{...t,project:e.before})
const U=(0,O.ph)(e=>claims(e).filter(e=>!(e instanceof n.MO)))
function provenTotal(e,t,s){const n=Q(s)
const a=(n?U(n):[]).find(({path:t,of:s,digits:n,nearby:a})=>t===e.path&&s===e.of&&n===e.digits&&a===e.nearby)
const i=n&&a&&totalsOf(a,n)
const r=Array.isArray(i)?i.indexOf(Number(e.digits)):-1
const l=e.proof!==void 0&&!e.isListed
if(r>=0&&l)return t[r]
const c=!(0,o.sl)(e.path)&&e.nearby.trim()===""
const h=l&&z(e.file).some(({proof:t,of:s,digits:n})=>t==="total"&&s===e.of&&n===e.digits)
return e.proof==="total"||c||h?t[0]:void 0}const X=(0,h.N8)({code:"COUNT_MISMATCH",severity:"warning",isQuick:true,summary:"A stated total of skills or agents is right.",details:'Reads README.md, CLAUDE.md, each plugin\'s README.md and the layout\'s `counts` for totals such as "40 skills", also between HTML comments and tags. Subtotals such as "(5 skills)" or "Planning: 5 skills", tables and fenced blocks are no claim about the whole. Nor is a number under a version or changelog heading, in a sentence about the past, or said of another product. Past the opening of a file, a number counts only where its sentence says that it is the total. Where there is a manifest, its skills count. `--fix` corrects a number that a comment marks as the total, that is plainly said of the whole pack, or that was the total until the change. It leaves one whose sentence narrows it down or lists the skills.',appliesTo:claims,check:(e,t)=>{const{file:s,of:a,digits:i,offset:r}=e
const o=totalsOf(e,t)
if(o instanceof n.MO)return o
if(o.includes(Number(i)))return[]
const[l=0]=o
const c=provenTotal(e,o,t)
return[{item:a,at:s.at(r),message:`this says ${i} ${a}, but there ${l===1?"is":"are"} ${l}`,hint:c===void 0?`If it means the total, write ${l}.`:`Write ${c}.`,fix:c===void 0?void 0:(0,$.NI)(s,[r],i,String(c))}]}})
var Z=s(4040)
var ee=s(8780)
var te=s.n(ee)
const se=(0,h.Po)(({version_file:e})=>[e])
function versionIn(e){const t=e.text.trim()
return/^\d/.test(t)&&te()(t)?t:void 0}const ne=(0,n.__)(se,e=>{const t=versionIn(e.file)
return[t===void 0?new n.MO("the version file is not valid"):{...e,version:t}]})
const ae=(0,h.N8)({code:"VERSION_INVALID",severity:"error",summary:"The version file holds a semantic version.",details:"White space around it is fine; a leading v, or fewer than three numbers, is not. The rules that compare the version skip until it is mended.",appliesTo:se,check:({file:e})=>versionIn(e)?[]:[{at:e.at(0),message:`${(0,Z.hD)(e.text.trim())} is no semantic version`,hint:"Write it like 1.3.0."}]})
var ie=s(7275)
const re=(0,n.__)(ne,({path:e,version:t},{project:s})=>{const a=s.tree.read((0,o.uJ)((0,o.yS)(e),"package.json"))
if(!a)return[]
const{data:i,fault:r}=(0,ie.qF)(a)
const l=(0,f.e1)(i?.version)
const c=r??{at:(0,ie.q1)(a,["version"]),message:`the package's version is ${l??""}, but ${e} is ${t}`,hint:`Set it to ${t}.`,fix:(0,$.WV)(a,e=>e.set(["version"],t))}
return r||l!==void 0?[{...(0,n.aJ)(a),stated:l,expected:t,problem:c}]:[]})
function marketplacePairs(e){return(0,h.kg)(e).flatMap(({plugin:e})=>{const t=(0,f.e1)(e?.manifest&&(0,ie.qF)(e.manifest).data?.version)
if(!e?.manifest||t===void 0)return[]
const{path:s}=e.manifest
return e.entries.flatMap(({file:e,keyPath:a,data:i})=>{const r=(0,f.e1)(i.version)
const o=`the marketplace says version ${r??""}, but ${s} says ${t}`
const l={item:s,severity:"warning",at:(0,ie.q1)(e,[...a,"version"]),message:o,hint:"Make them the same, or keep the version in plugin.json alone."}
return r===void 0?[]:{...(0,n.aJ)(e),stated:r,expected:t,problem:l}})})}const oe=(0,h.N8)({code:"VERSION_MISMATCH",severity:"error",summary:"The version is the same wherever it is stated.",details:"A package.json beside the layout's version file must have the same version; `--fix` sets it. A plugin.json that differs from its entry in the marketplace is a warning.",appliesTo:e=>[...re(e),...marketplacePairs(e)],check:({stated:e,expected:t,problem:s})=>e===t?[]:[s]})
const le=(0,h.N8)({code:"VERSION_MISSING",severity:"error",label:"MISSING",summary:"The layout's version file exists.",details:"Where a layout has a `version_file`, its installers read the version from there, and fail without it.",appliesTo:e=>(0,h.kg)(e).flatMap(({layout:{version_file:e}})=>e===void 0?[]:{subject:e,path:e}),check:({path:e},{project:t})=>t.tree.hasFile(e)?[]:[{at:(0,l.Wg)(e),message:`${e} does not exist`,hint:"Add it, with a version such as 1.3.0."}]})
const ce=(0,h.N8)({code:"VERSION_TAG_MISMATCH",severity:"warning",summary:"The version file agrees with the latest tag.",details:"The latest tag is the nearest one behind the checked-out commit that holds a version. A clone without such a tag, as a shallow one usually is, is a counted skip.",appliesTo:ne,check:({file:e,version:t},{host:s})=>{const a=s.history?.latestTag()
if(a===void 0)return new n.MO("there is no version tag")
const i=`${e.path} is ${t}, but the latest tag is ${a}`
return/\d+\.\d+\.\d+.*/.exec(a)?.[0]===t?[]:[{at:e.at(0),message:i,hint:"Tag the release, or correct the file."}]}})
const he=(0,h.N8)({code:"AGENT_GHOST",severity:"error",isQuick:true,summary:"Every agent that a manifest lists exists.",details:"Fires for a listed name with no Markdown file, and for an absent path under `agents` in plugin.json or marketplace.json.",...(0,b.e2)("agents","agents")})
const ue=(0,h.N8)({code:"AGENT_ORPHAN",severity:"error",isQuick:true,summary:"Every agent on disk is in the manifest.",details:"The manifest's `agents` may be a list, or an object of lists. An agent that it does not list is never installed. `--fix` adds it.",appliesTo:(0,b.fh)("agents"),check:b.vk})
var pe=s(3506)
const de=/status|progress|tasks|todo|inventory|index|registry|metrics|counts?\b|checklist|queue|coverage/i
function artifactsOf(e,{folder:t,heading:s,schema:n,migrated:i=[]},r){const{headings:l}=(0,S.R)(e)
const c=l.find(({text:e})=>e.toLowerCase().startsWith(s.toLowerCase()))
if(!c)return[]
const h=c.end
const u=e.text.slice(h,l.find(e=>e.start>=h&&e.headingLevel<=c.headingLevel)?.start)
const followsConvention=()=>[e,...r.readAll(r.filesUnder((0,o.yS)(e.path)))].some(({text:e})=>e.includes(n))
const kindOf=e=>{if(e.endsWith(".md"))return de.test(e)?"candidate":"narrative"
return(0,pe.k)(i)(e)||followsConvention()?"migrated":"without convention"}
const p=[...u.matchAll(new RegExp(String.raw`${(0,Z.Nt)(t)}/[\w./{}[\]<>*-]{1,200}\.(?:json|md)\b`,"g"))]
const d=p.filter(([e])=>!/\/\.|\.local\.|\/\*\./.test(e.slice(t.length)))
return(0,a.pD)(d,([e])=>e).map(({index:e,0:t})=>({path:t,offset:h+e,kind:kindOf(t)}))}const fe=(0,n.__)(h.HQ,(e,{project:t})=>{const s=e.pack.layout.artifacts
return s?[{...e,convention:s,artifacts:artifactsOf(e.file,s,t.tree)}]:[]})
const me=(0,h.N8)({code:"ARTIFACT_MIGRATION_CANDIDATE",severity:"warning",summary:"Skills write structured data as JSON, not as Markdown.",details:"Where the layout has an `artifacts` convention, this fires for a Markdown output whose name suggests lists, states or counts, such as status.md. The report has the tally of migrated skills.",appliesTo:fe,check:({file:e,artifacts:t})=>t.filter(({kind:e})=>e==="candidate").map(({path:t,offset:s})=>({item:t,at:e.at(s),message:`${t} looks like structured data in Markdown`,hint:"Write it as a JSON artifact, which tools can read."})),tally:e=>{const t=["candidate","without convention","migrated","narrative"]
const s=e.map(({artifacts:e})=>t.find(t=>e.some(e=>e.kind===t)))
const having=e=>s.filter(t=>t===e).length
return{title:"JSON artifact migration, in skills",figures:{migrated:having("migrated"),candidates:having("candidate"),"without the convention":having("without convention"),"right as Markdown":having("narrative"),"no output":having()}}}})
const ge=(0,h.N8)({code:"ARTIFACT_CONVENTION_MISSING",severity:"warning",summary:"A skill that writes JSON follows the pack's convention for it.",details:"Where the layout has an `artifacts` convention, a skill that writes a JSON file must name the convention's schema in one of its own files.",appliesTo:fe,check:({file:e,artifacts:t,convention:{schema:s}})=>t.filter(({kind:e})=>e==="without convention").map(({path:t,offset:n})=>({item:t,at:e.at(n),message:`the skill writes ${t} without the convention`,hint:`Give the file "$schema": "${s}", and say so in the skill.`}))})
var ve=s(9008)
var ye=s(1383)
var ke=s(9155)
var we=s(5389)
function allManifests(e){const{tree:t}=e.project
const{marketplaces:s,plugins:a}=(0,r.m0)(e.project).plugins
const as=(e,t)=>t?[{...(0,n.aJ)(t),shape:e}]:[]
const i=(0,h.kg)(e).flatMap(({layout:{manifest:e}})=>e===void 0||t.hasFile(e)?[]:[{subject:e,path:e,shape:"profile"}])
return[...i,...(0,b.LN)(e).flatMap(e=>e instanceof n.MO?[]:as("profile",e.file)),...s.flatMap(e=>as("marketplace",e)),...a.flatMap(({manifest:e})=>as("plugin",e))]}const be=["commands","agents","skills","hooks","outputStyles","themes"]
const $e=_.YOg(_.Ikc({path:_.YOg(_.KCZ([_.YjP(),_.aig()])),message:_.YjP()}))
function shapeIssues(e,t,s){return e.derive({name:`faults of a ${s}`,schema:$e},()=>{const e=(0,f.fK)(t,["metadata","pluginRoot"])!==void 0
const n=s==="marketplace"?(0,f.DD)(t.plugins).map(f.eB):[]
return[...(0,ke.sQ)(t,[],(0,ye.k)()[s]),...n.flatMap(({source:s},n)=>(0,ke.sQ)(t,["plugins",n,"source"],(0,ye.f)(s,e)))]})}function*marketplaceIssues(e,t,{project:s}){yield*shapeIssues(e,t,"marketplace")
const n=new Set
for(const[e,{name:s}]of(0,f.DD)(t.plugins).map(f.eB).entries()){if(typeof s==="string"&&n.has(s))yield{path:["plugins",e,"name"],message:`an earlier entry is called ${(0,Z.hD)(s)} too`}
n.add(s)}const a=(0,f.eB)(t.renames)
for(const[e,t]of Object.entries(a))if(typeof t==="string"&&!n.has(t)&&!Object.hasOwn(a,t))yield{path:["renames",e],message:`${(0,Z.hD)(e)} is renamed to ${(0,Z.hD)(t)}, which no entry is called`}
for(const{manifest:t,entries:n}of(0,r.m0)(s).plugins.plugins)for(const{keyPath:s,data:a}of n.filter(t=>t.file===e)){const e=be.find(e=>a[e]!==void 0)
if(t&&a.strict===false&&e!==void 0)yield{path:[...s,"strict"],message:`with strict: false the entry alone defines the plugin, so it cannot have ${e} while ${t.path} exists`}}}function reservedName(e,{name:t,author:s}){if(typeof t!=="string"||!ve.NQ.test(t)||/anthropic/i.test(JSON.stringify(s??"")))return[]
const n=`the name ${(0,Z.hD)(t)} is reserved for Anthropic, so claude plugin validate refuses it`
return[{item:"reserved name",severity:"advisory",at:(0,ie.q1)(e,["name"]),message:n,hint:"Choose a name that does not start with claude or anthropic."}]}const Oe=(0,h.N8)({code:"MANIFEST_INVALID",severity:"error",label:"CRITICAL",isQuick:true,revision:2,summary:"Every manifest parses, and is one that its reader accepts.",details:"plugin.json and marketplace.json are held to what Claude Code loads: the required keys, the types of the known ones, names, paths that start with `./` and stay inside the plugin, each kind of `source`, no entry's name twice, and no parts in a `strict: false` entry whose plugin has a manifest. Unknown keys are fine. A layout's manifests need `skills` (a list, or `mandatory` and `optional`) and `agents`. A file that does not parse gets one finding, and the rules that need it skip.",appliesTo:allManifests,check:({path:e,file:t,shape:s},n)=>{if(!t)return[{at:(0,l.Wg)(e),message:"the manifest does not exist",hint:"Restore it."}]
const{data:a}=(0,ie.qF)(t)
if(!a||s==="profile")return[(0,we._8)(t,we.Fx[s])??[]].flat()
const i=s==="plugin"?shapeIssues(t,a,s):[...marketplaceIssues(t,a,n)]
return[...i.map(e=>(0,ke.gr)(e,e=>(0,ie.q1)(t,e),"Correct it, or Claude Code does not load the plugin.")),...s==="plugin"?reservedName(t,a):[]]}})
const Me=(0,h.N8)({code:"SKILL_GHOST",severity:"error",isQuick:true,revision:2,summary:"Every skill that a manifest lists exists.",details:"Fires for a listed name with no SKILL.md, and for an absent path under `skills`, `commands`, `mcpServers`, `lspServers`, `outputStyles`, `workflows` or a local `source` in plugin.json or marketplace.json. `--fix` leaves it alone, since only you know whether the skill or the entry is the mistake.",...(0,b.e2)("skills","source",...M.m.filter(e=>e!=="agents"&&e!=="hooks"))})
function dueEntries(e,{file:t,form:s="{name}",except:a=[]},i){const r=i.project.tree.read(t)
const o=(0,b.cr)(e,"skills",i)
if(!r)return i.change?.before.tree.hasFile(t)?[new n.MO(`${t} does not exist`)]:[]
if(o instanceof n.MO)return[o]
const l=o.filter(e=>!a.includes(e)).map(e=>{const n=s.replaceAll("{name}",()=>e)
return{subject:e,path:t,file:r,text:n,isThere:new RegExp(String.raw`${(0,Z.Nt)(n)}(?![\w-])`).test(r.text)}})
const c=l.filter(({isThere:e})=>!e).length
if(c<=10||c<=l.length*.75)return l
return[{...(0,n.aJ)(r),text:`${l.length-c} of the ${l.length} skills`,isThere:false,isEmptied:true},...l.flatMap(({subject:e,isThere:s})=>s?[]:new n.MO(`${t} leaves out most skills, which is reported once`,e,t))]}const _e=(0,h.N8)({code:"SKILL_NOT_LISTED",severity:"warning",summary:"The files that must name every skill do.",details:"A layout's `lists` are files such as an overview page or a routing table. A skill that one of them leaves out is hard to find. A list that lacks more than ten skills and three quarters of them all gets one warning instead of one for each. Emptying or deleting a list resolves no earlier finding.",appliesTo:e=>(0,h.kg)(e).flatMap(t=>(t.layout.lists??[]).flatMap(s=>dueEntries(t,s,e))),check:({path:e,file:t,text:s,isThere:n,isEmptied:a})=>{if(n)return[]
const[i,r]=a?[`this must list every skill, but names only ${s}`,"Add the others, or take the file out of the layout's `lists`."]:[`${s} is not listed here`,"Add it."]
return[{item:e,at:t.at(0),message:i,hint:r}]}})
const homeOf=({path:e})=>(0,o.yS)((0,o.yS)(e))
function listsSkillsOneByOne({root:e,manifest:t,entries:s}){return!t&&s.length>0&&s.every(({file:t,data:s})=>homeOf(t)===e&&Array.isArray(s.skills))}function marketplaceItems(e){return(0,h.kg)(e).flatMap(({plugin:t,skills:s})=>{const a=t?.manifest?.path??s[0]?.path
if(!t||a===void 0)return[]
const i=(0,r.m0)(e.project).plugins.marketplaces.findLast(e=>(0,o.FK)(t.root,homeOf(e)))
if(!i)return[]
const l=(0,ie.qF)(i).data
if(!l||!Array.isArray(l.plugins))return[new n.MO(b.G_)]
const c=i.path
if(!listsSkillsOneByOne(t)){const s=t.entries.length>0||(0,f.DD)(l.plugins).some(e=>t.names.includes((0,f.e1)((0,f.eB)(e).name)??""))
const n=e.project.tree.children(t.root).some(e=>/^\.\w+-plugin$/.test(e))
const r=t.manifest!==void 0||t.root!==homeOf(i)&&!n
return r||s?[{subject:(0,o.Vb)(t.root)||a,path:a,what:"plugin",marketplace:c,isListed:s}]:[]}const isNamed=e=>t.declared.some(t=>t.path!==void 0&&(0,o.FK)((0,o.yS)(e.path),t.path))
return s.map(e=>({subject:e.subject,path:e.path,what:"skill",marketplace:c,isListed:isNamed(e)}))})}const Ae=(0,h.N8)({code:"SKILL_ORPHAN",severity:"error",isQuick:true,summary:"Every skill on disk is in the manifest.",details:"A skill that the layout's manifest does not list is never installed. `--fix` adds it. Manifests that list only some skills have no orphans. A plugin or skill that the marketplace does not offer is a warning.",appliesTo:e=>[...(0,b.fh)("skills")(e),...marketplaceItems(e)],check:(e,t)=>{if("pack"in e)return(0,b.vk)(e,t)
const s=`the ${e.what} is not listed in ${e.marketplace}`
return e.isListed?[]:[{severity:"warning",at:(0,l.Wg)(e.path),message:s,hint:"List it there, so that it can be installed."}]}})
const Se=(0,n.__)((0,n._M)(h.W0,({pack:e,path:t})=>e.layout.skill_permissions===true&&t===e.layout.settings?.[0]),({pack:e,path:t,file:s,permissions:a},i)=>{const r=(0,b.cr)(e,"skills",i)
const o=new Set(a.filter(({list:e})=>e==="allow").map(({rule:e})=>e))
return r instanceof n.MO?[r]:r.map(e=>({subject:e,path:t,file:s,allowed:o}))})
const Ie=(0,h.N8)({code:"SKILL_PERMISSION_MISSING",severity:"error",summary:"The settings allow every skill of the manifest.",details:"Where the layout has `skill_permissions`, its settings must have `Skill(NAME)` under `permissions.allow` for each listed skill, or allow `Skill` whole. `--fix` adds the entry.",appliesTo:Se,check:({subject:e,file:t,allowed:s})=>{const n=`Skill(${e})`
if([n,`Skill(${e} *)`,`Skill(${e}:*)`,"Skill","Skill(*)"].some(e=>s.has(e)))return[]
const a=["permissions","allow"]
return[{at:(0,ie.q1)(t,a),message:`permissions.allow lacks ${n}`,hint:"Add it.",fix:(0,$.WV)(t,e=>e.add(a,n))}]}})
function inventory(e,t){const{all:s,layoutNames:n,skills:o,agents:l}=(0,r.m0)(e)
const settings=()=>e.tree.readAll((0,a.Am)(s.flatMap(e=>e.settingsPaths)))
return[{key:"layouts",noun:"layout",value:n},{key:"skills",noun:"skill",value:o.length},{key:"agents",noun:"agent",value:l.length},{key:"hooks",noun:"hook",value:t?void 0:(0,a.cz)(settings().map(e=>(0,i.RV)(e)?.handlers.length??0))}]}function jsonFiles(e){const{marketplaces:t,plugins:s}=(0,r.m0)(e.project).plugins
const a=[...t,...s.map(({manifest:e})=>e)]
return[...(0,h.pb)(e),...(0,b.LN)(e),...a.flatMap(e=>e?(0,n.aJ)(e):[])]}const Ne={rules:{"Skills and agents":[he,ue,ge,me,Oe,Me,_e,Ae,Ie],Installers:[d,m,k,w,v],"Versions and counts":[X,ae,oe,le,ce]},inventory:inventory,jsonFiles:jsonFiles,folderRecords:[{fileName:"SKILL.md"}]}}),3386:(function(e,t,s){"use strict"
s.d(t,{$d:()=>sourceOfInstalled,GS:()=>mappingOf,Gc:()=>f,YG:()=>summaryOf,az:()=>p,gY:()=>hookScripts,qp:()=>installerFiles,uf:()=>syntaxProblems})
var n=s(8395)
var a=s(3776)
var i=s(9341)
var r=s(7319)
var o=s(875)
var l=s(2935)
var c=s(8711)
var h=s(9776)
var u=s(9151)
const p=".claude/hooks"
function hookScripts({layout:{hooks:e}},{project:{tree:t}}){if(e===void 0)return[]
return t.children(e).filter(e=>i.E5.test(e)&&!/^(?:_|test_)|[._]test\./.test(e)).map(t=>(0,i.uJ)(e,t))}function summaryOf(e,{host:t}){const s=t.scripts.summaryOf(e)
if(typeof s==="string")return new a.MO(s)
return s.error?new a.MO("the script does not parse"):s}function syntaxProblems(e,{host:t}){const s=t.scripts.summaryOf(e)
if(typeof s==="string")return new a.MO(s)
return s.error?[{at:(0,r.Wg)(e.path,s.error.line),message:`the script does not parse: ${s.error.message}`,hint:"Correct the syntax there."}]:[]}function installerFiles({layout:e},{project:t}){return t.tree.readAll((e.installers??[]).map(({file:e})=>e))}function mappingOf(e,t,s){const n=summaryOf(t,s)
const i=e.layout.installers?.find(e=>e.file===t.path)?.mapping
const r=n instanceof a.MO||i===void 0?void 0:n.values[i]
if(!r)return
const o=Array.isArray(r.value)?r.value.map(e=>[String(e),e]):Object.entries((0,l.eB)(r.value))
return{names:new Map(o.map(([e,t])=>[e,(0,l.e1)(t)??e])),isWhole:r.gaps.length===0,line:r.line}}function sourceOfInstalled(e,t,s){const{hooks:n="",prefix:a=""}=t.layout
const r=installerFiles(t,s).flatMap(e=>[...mappingOf(t,e,s)?.names??[]]).filter(([,t])=>t===e)
const o=[...r.map(([e])=>e),e,a+e].map(e=>(0,i.uJ)(n,e))
return o.find(e=>s.project.tree.hasFile(e))??o[0]??e}function placeOf(e,t,s){const{hooks:n}=t.layout
if(n!==void 0&&e.from!=="plugin")return(0,i.ON)(e.path)?.startsWith(`${p}/`)?{installedAs:(0,i.Vb)(e.path)}:void 0
const a=(0,h.VA)(e,t,s)
return a===void 0?void 0:{path:a}}const d={name:"scripts of a handler",schema:n.KCZ([n.YjP(),n.YOg(n.Ikc({from:n.k5n(["plugin","project","session"]),path:n.YjP(),isOptional:n.zMY(),isRunDirectly:n.zMY()}))])}
const f=(0,o.ph)((0,a.__)(c.Y9,({subject:e,path:t,pack:s,data:n,handler:{data:i,keyPath:r},placeOf:o},{project:l})=>{if((0,h.gM)(i,t,n,s))return[]
const c=(i.type??"command")==="command"?l.tree.read(t)?.derive(d,()=>(0,u.B)(i),JSON.stringify(i))??[]:[]
if(typeof c==="string")return[new a.MO(`in ${t}, ${c}`,e)]
const p=c.flatMap(n=>{const a=placeOf(n,s,l.tree)
return a?{subject:e,path:t,pack:s,script:a,command:n,at:o([...r,"command"])}:[]})
return p.length>0||i.command===void 0?p:[a.MO.notApplicable("the hook runs no script of the repository")]}))})}
