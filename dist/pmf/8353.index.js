exports.id=8353
exports.ids=[8353]
exports.modules={70298:(function(t){function makeArray(t){return Array.isArray(t)?t:[t]}const e=""
const s=" "
const n="\\"
const i=/^\s+$/
const a=/(?:[^\\]|^)\\$/
const r=/^\\!/
const o=/^\\#/
const l=/\r?\n/g
const c=/^\.*\/|^\.+$/
const h="/"
let d="node-ignore"
if(typeof Symbol!=="undefined")d=Symbol.for("node-ignore")
const u=d
const define=(t,e,s)=>Object.defineProperty(t,e,{value:s})
const p=/([0-z])-([0-z])/g
const RETURN_FALSE=()=>false
const sanitizeRange=t=>t.replace(p,(t,s,n)=>s.charCodeAt(0)<=n.charCodeAt(0)?t:e)
const cleanRangeBackSlash=t=>{const{length:e}=t
return t.slice(0,e-e%2)}
const f=[[/^\uFEFF/,()=>e],[/((?:\\\\)*?)(\\?\s+)$/,(t,n,i)=>n+(i.indexOf("\\")===0?s:e)],[/(\\+?)\s/g,(t,e)=>{const{length:n}=e
return e.slice(0,n-n%2)+s}],[/[\\$.|*+(){^]/g,t=>`\\${t}`],[/(?!\\)\?/g,()=>"[^/]"],[/^\//,()=>"^"],[/\//g,()=>"\\/"],[/^\^*\\\*\\\*\\\//,()=>"^(?:.*\\/)?"],[/^(?=[^^])/,function(){return!/\/(?!$)/.test(this)?"(?:^|\\/)":"^"}],[/\\\/\\\*\\\*(?=\\\/|$)/g,(t,e,s)=>e+6<s.length?"(?:\\/[^\\/]+)*":"\\/.+"],[/(^|[^\\]+)(\\\*)+(?=.+)/g,(t,e,s)=>{const n=s.replace(/\\\*/g,"[^\\/]*")
return e+n}],[/\\\\\\(?=[$.|*+(){^])/g,()=>n],[/\\\\/g,()=>n],[/(\\)?\[([^\]/]*?)(\\*)($|\])/g,(t,e,s,i,a)=>e===n?`\\[${s}${cleanRangeBackSlash(i)}${a}`:a==="]"?i.length%2===0?`[${sanitizeRange(s)}${i}]`:"[]":"[]"],[/(?:[^*])$/,t=>/\/$/.test(t)?`${t}$`:`${t}(?=$|\\/$)`],[/(\^|\\\/)?\\\*$/,(t,e)=>{const s=e?`${e}[^/]+`:"[^/]*"
return`${s}(?=$|\\/$)`}]]
const m=Object.create(null)
const makeRegex=(t,e)=>{let s=m[t]
if(!s){s=f.reduce((e,[s,n])=>e.replace(s,n.bind(t)),t)
m[t]=s}return e?new RegExp(s,"i"):new RegExp(s)}
const isString=t=>typeof t==="string"
const checkPattern=t=>t&&isString(t)&&!i.test(t)&&!a.test(t)&&t.indexOf("#")!==0
const splitPattern=t=>t.split(l)
class IgnoreRule{constructor(t,e,s,n){this.origin=t
this.pattern=e
this.negative=s
this.regex=n}}const createRule=(t,e)=>{const s=t
let n=false
if(t.indexOf("!")===0){n=true
t=t.substr(1)}t=t.replace(r,"!").replace(o,"#")
const i=makeRegex(t,e)
return new IgnoreRule(s,t,n,i)}
const throwError=(t,e)=>{throw new e(t)}
const checkPath=(t,e,s)=>{if(!isString(t))return s(`path must be a string, but got \`${e}\``,TypeError)
if(!t)return s(`path must not be empty`,TypeError)
if(checkPath.isNotRelative(t)){const t="`path.relative()`d"
return s(`path should be a ${t} string, but got "${e}"`,RangeError)}return true}
const isNotRelative=t=>c.test(t)
checkPath.isNotRelative=isNotRelative
checkPath.convert=t=>t
class Ignore{constructor({ignorecase:t=true,ignoreCase:e=t,allowRelativePaths:s=false}={}){define(this,u,true)
this._rules=[]
this._ignoreCase=e
this._allowRelativePaths=s
this._initCache()}_initCache(){this._ignoreCache=Object.create(null)
this._testCache=Object.create(null)}_addPattern(t){if(t&&t[u]){this._rules=this._rules.concat(t._rules)
this._added=true
return}if(checkPattern(t)){const e=createRule(t,this._ignoreCase)
this._added=true
this._rules.push(e)}}add(t){this._added=false
makeArray(isString(t)?splitPattern(t):t).forEach(this._addPattern,this)
if(this._added)this._initCache()
return this}addPattern(t){return this.add(t)}_testOne(t,e){let s=false
let n=false
this._rules.forEach(i=>{const{negative:a}=i
if(n===a&&s!==n||a&&!s&&!n&&!e)return
const r=i.regex.test(t)
if(r){s=!a
n=a}})
return{ignored:s,unignored:n}}_test(t,e,s,n){const i=t&&checkPath.convert(t)
checkPath(i,t,this._allowRelativePaths?RETURN_FALSE:throwError)
return this._t(i,e,s,n)}_t(t,e,s,n){if(t in e)return e[t]
if(!n)n=t.split(h)
n.pop()
if(!n.length)return e[t]=this._testOne(t,s)
const i=this._t(n.join(h)+h,e,s,n)
return e[t]=i.ignored?i:this._testOne(t,s)}ignores(t){return this._test(t,this._ignoreCache,false).ignored}createFilter(){return t=>!this.ignores(t)}filter(t){return makeArray(t).filter(this.createFilter())}test(t){return this._test(t,this._testCache,true)}}const factory=t=>new Ignore(t)
const isPathValid=t=>checkPath(t&&checkPath.convert(t),t,RETURN_FALSE)
factory.isPathValid=isPathValid
factory.default=factory
t.exports=factory
if(typeof process!=="undefined"&&(process.env&&process.env.IGNORE_TEST_WIN32||process.platform==="win32")){const makePosix=t=>/^\\\\\?\\/.test(t)||/["<>|\u0000-\u001F]+/u.test(t)?t:t.replace(/\\/g,"/")
checkPath.convert=makePosix
const t=/^[a-z]:\//i
checkPath.isNotRelative=e=>t.test(e)||isNotRelative(e)}}),29212:(function(t,e,s){"use strict"
s.r(e)
s.d(e,{checks:()=>St})
var n=s(83776)
var i=s(78128)
var a=s(71638)
var r=s(7928)
var o=s(49341)
var l=s(37319)
var c=s(13386)
var h=s(961)
const d=(0,h.Po)(({installers:t})=>t?.map(({file:t})=>t))
const u=(0,n.__)(d,({file:t,pack:e},s)=>(0,c.gY)(e,s).map(s=>({subject:s,path:s,pack:e,installer:t})))
const p=(0,h.N8)({code:"HOOK_NOT_INSTALLED",severity:"error",summary:"Every installer copies every hook.",details:"Installers that name each hook fall behind when one is added. There is one finding for each hook and installer, also when a mapping installs the hook under another name than the settings run. An installer that copies the whole folder passes; one whose list is not a literal is a counted skip. For a script that only updates an installation, it is a warning.",appliesTo:u,prepare:(t,{host:e})=>e.scripts.load(t.map(({installer:t})=>t)),check:({path:t,pack:e,installer:s},i)=>{const a=(0,c.YG)(s,i)
if(a instanceof n.MO)return n.MO.ofItem(a.reason,s.path)
const r=(0,o.Vb)(t)
const h=(0,c.GS)(e,s,i)
const d=(0,c.gY)(e,i).map(o.Vb)
const u=a.scriptNames.filter(({text:t})=>d.includes((0,o.Vb)(t)))
const p=(0,l.Wg)(s.path,h?.line??u.at(-1)?.line)
const f=h?.names.get(r)
if(f!==void 0){const a=(0,c.Gc)(i).flatMap(t=>t instanceof n.MO||t.pack!==e||"path"in t.script?[]:t.script.installedAs)
const o=a.find(s=>s!==f&&(0,c.$d)(s,e,i)===t)
const l=`this installs ${r} as ${f}, but the settings run ${o??""}`
return o===void 0?[]:[{item:s.path,at:p,message:l,hint:"Use one name in both."}]}if(a.copiesHookFolder||!h&&u.some(({text:t})=>(0,o.Vb)(t)===r))return[]
if(h?!h.isWhole:u.length===0)return n.MO.ofItem("the installer does not name its hooks in a literal",s.path)
const m=e.layout.installers?.find(({file:t})=>t===s.path)?.only_updates?"warning":void 0
return[{item:s.path,severity:m,at:p,message:`${s.path} does not install ${r}`,hint:"Copy it there too, or delete the hook."}]}})
var f=s(12935)
function copiesOf(t){return(0,n.__)((0,h.Po)(e=>[e[t]?.file]),(e,{project:s})=>{const{layout:i}=e.pack
const r=s.tree.read(i.settings?.[0]??"")
const o=r&&(0,a.RV)(r)
return[o?{...e,name:i[t]?.name??"",original:o}:new n.MO("the settings file is not valid",e.subject)]})}function literalIn({file:t,name:e},s,i){const a=(0,c.YG)(t,s)
if(a instanceof n.MO)return a
const r=a.values[e]
return r&&!r.gaps.some(i)?r:new n.MO("the installer does not keep its copy as a literal")}function describe({matcher:t,data:e}){const s=(0,f.i)(e.timeout)
const n=(0,f.e1)(e.command)??(0,f.e1)(e.prompt)??(0,f.e1)(e.url)??(0,f.e1)(e.type)??""
return`"${n}"${t&&` on ${t}`}${s===void 0?"":` with timeout ${s}`}`}const m=(0,h.N8)({code:"INSTALLER_HOOKS_DRIFT",severity:"error",summary:"An installer's copy of the hooks matches the settings.",details:"The function that the layout names as `hooks_copy` must return the same events, matchers, commands and timeouts as the settings file. There is one finding for each event that differs.",appliesTo:copiesOf("hooks_copy"),prepare:(t,{host:e})=>e.scripts.load(t.map(({file:t})=>t)),check:(t,e)=>{const s=literalIn(t,e,()=>true)
if(s instanceof n.MO)return s
const[r,o]=[(0,a.tp)(s.value),t.original.handlers]
return(0,i.Am)([...o,...r].map(({event:t})=>t)).flatMap(e=>{const[n=[],i=[]]=[r,o].map(t=>t.filter(t=>t.event===e).map(describe))
const a=[...i.filter(t=>!n.includes(t)).map(t=>`lacks ${t}`),...n.filter(t=>!i.includes(t)).map(t=>`adds ${t}`)]
const c=`for ${e}, ${t.name} ${a.join(" and ")}`
return a.length>0?{item:e,at:(0,l.Wg)(t.path,s.line),message:c,hint:`Make it match ${t.original.file.path}.`}:[]})}})
const g=(0,h.Po)(({installers:t=[],installer_sources:e,hooks_copy:s,permissions_copy:n},i,{project:a})=>[...t.map(({file:t})=>t),s?.file,n?.file,...(0,r.NP)(a.tree,e)])
const v=(0,h.N8)({code:"INSTALLER_SYNTAX",severity:"error",summary:"Every file of an installer parses.",details:"The layout's `installers` and `installer_sources` are parsed as for HOOK_SYNTAX, and are never run or imported. The rules that read a broken file skip it.",appliesTo:g,prepare:(t,{host:e})=>e.scripts.load(t.map(({file:t})=>t)),check:({file:t},e)=>(0,c.uf)(t,e)})
const y=["",".js",".json",".cjs",".mjs","/index.js"]
function deletedInstallers(t){const{project:{tree:e},change:s}=t
return(0,h.kg)(t).flatMap(({layout:{installers:t=[]}})=>{const n=t.flatMap(({file:t,requires:s=[]})=>e.hasFile(t)?s:[])
return t.filter(({file:t})=>s?.before.tree.hasFile(t)&&!e.hasFile(t)&&!n.includes(t)).map(({file:t})=>({subject:t,path:t}))})}const k=(0,h.N8)({code:"INSTALLER_PATH_MISSING",severity:"error",label:"MISSING",summary:"Every path that an installer needs exists.",details:"Those are the paths that the layout lists under the installer's `requires`, and the files that its JavaScript requires or imports by a relative path. A change that deletes an installer which the layout still lists is reported too.",appliesTo:t=>[...g(t),...deletedInstallers(t)],prepare:(t,{host:e})=>e.scripts.load(t.flatMap(t=>"file"in t?t.file:[])),check:(t,{project:{tree:e},host:s})=>{if(!("file"in t))return[{at:(0,l.Wg)(t.path),message:"the change deletes this installer",hint:"Restore it, or take it out of the layout's `installers`."}]
const{file:i,pack:a}=t
const r=a.layout.installers?.find(t=>t.file===i.path)?.requires??[]
const c=s.scripts.summaryOf(i)
if(typeof c==="string"&&r.length===0)return new n.MO(c)
const h=(typeof c==="string"?[]:c.imports).map(({text:t,line:e})=>({path:(0,o.ON)(t,(0,o.yS)(i.path))??t,line:e}))
const d=h.filter(({path:t})=>!y.some(s=>e.hasFile(t+s)))
const isImported=t=>d.some(e=>y.some(s=>e.path+s===t))
return[...d,...r.filter(t=>!e.has(t)&&!isImported(t)).map(t=>({path:t,line:1}))].map(({path:t,line:e})=>({item:t,at:(0,l.Wg)(i.path,e),message:`the installer needs ${t}, which does not exist`,hint:"Restore it, or change the installer and the layout."}))}})
const baseRules=t=>t.filter(({rule:t})=>!t.startsWith("Skill(")).map(({list:t,rule:e})=>`${t} ${e}`)
const w=(0,h.N8)({code:"INSTALLER_PERMISSIONS_DRIFT",severity:"warning",summary:"An installer's copy of the permissions matches the settings.",details:"The function that the layout names as `permissions_copy` must return the same permission rules as the settings file, apart from the `Skill(\u2026)` entries, which it may spread into the list.",appliesTo:copiesOf("permissions_copy"),prepare:(t,{host:e})=>e.scripts.load(t.map(({file:t})=>t)),check:(t,e)=>{const s=literalIn(t,e,t=>t===""||t==="permissions")
if(s instanceof n.MO)return s
const{permissions:i}=(0,f.eB)(s.value)
if(!Array.isArray((0,f.eB)(i).allow))return new n.MO("the installer does not keep its copy as a literal")
const[r,o]=[baseRules((0,a.U7)(i)),baseRules(t.original.permissions)]
const problem=e=>n=>({item:n,at:(0,l.Wg)(t.path,s.line),message:`${t.name} ${e} the rule ${n}`,hint:`Make it match ${t.original.file.path}.`})
return[...o.filter(t=>!r.includes(t)).map(problem("lacks")),...r.filter(t=>!o.includes(t)).map(problem("adds"))]}})
var $=s(33125)
var b=s(45723)
var O=s(875)
var x=s(56923)
var M=s(28395)
var _=s(55316)
var A=s(7688)
const N=String.raw`(?:\s|\*|<[^<>]{0,120}>){1,12}`
const S=new RegExp(String.raw`(?<![\w.,#/~+\u2013-])(\d{1,5})${N}(skills|agents)\b(?!-|/)`,"gi")
const I=/\((?:[^()]{0,40})$|\b(?:the|these|those|other|top|first|last|next|to|about|around|over|under|than|least|most|only|another|adds?|added|removed?|of|per|max|spawns?|launch(?:es)?|dispatch(?:es)?|runs?|uses?|using|needs?|requires?|takes?|picks?|chooses?|and \w+|phase|step|tier|level|wave|v)\s$/i
const j=/^(?:\s*(?:[-*+]|\d+\.)\s|#+\s)?[\w &/'\u2019`-]{1,40}(?::| [\u2014\u2013-])\s*$/
const T=/^\s*(?:\)|(?:in parallel|incl|each|per|at a time|at once|that|which|are|were|have|had)\b)/i
const E=/^ (?!(?:organi[sz]|group|design|focus|bas|tailor|cover|includ|packag|bundl)ed)[a-z]+ed\b/i
const L=/\b(?:claude|opus|sonnet|haiku|gpt|gemini|llama|version)\s$/i
const R=/\bv\d+\.\d|\b(?:version|release) \d|\b(?:shipped|had|was|were|launched|started|began|grew|used to|originally|previously|formerly|initially|planned|plans? to)\b/i
const C=/(?:^| )(?:has|have|ships|includes|contains|offers|provides|bundles|comes|features)(?: with)?(?: all)?$/i
const F=/(?: (?:now|currently|also|only|already|still))+$/i
const P=/\b(?:this|our|we|it|you)\b|^(?:an?|the) (?:[\w-]+ )?(?:pack|plugin|repo|repository|marketplace|collection)\b/i
const W=/^(?:(?:this|our|the|an?) (?:[\w-]+ )?(?:pack|plugin|repo|repository|marketplace|collection|toolkit)(?: with| of)?)?$/i
const D=/^(?: in (?:all|total)| total)?(?:[.!]?\s*$|[.!] |,? (?:and |[+\xb7|] |\()?\d)/i
const J=/(?:\b\d{1,5} [a-z-]{1,20}(?: \([^()]{0,60}\))?(?:,? and|,) ?)+$/i
const V=/<h([1-6])\b[^<>]{0,120}>(.{0,200})/gi
const G=/\b(?:change ?log|history|what['\u2019]?s new|new in|release notes|roadmap)\b|^\W*(?:(?:recent |latest )?(?:releases|changes|updates|news)\W*$|unreleased\b|(?:v|version |release v?)\d|\d+\.\d+(?:\.\d|\W*$|\]| [(\u2014\u2013-])|\d{4}-\d\d)/i
const Y=1e3
function hasTooManyCounts({text:t}){return(t.match(S)?.length??0)>Y}const bare=t=>t.replace(/<[^<>]*>|\*/g,"")
const q=(0,O.ph)(t=>{let e=1/0
const s=[...(0,A.R)(t).headings.map(({start:t,headingLevel:e,text:s})=>({index:t,level:e,text:s})),...[...t.text.matchAll(V)].flatMap(({index:e,1:s,2:n=""})=>(0,_.i3)(t,e)?[]:{index:e,level:Number(s),text:n})]
return s.sort((t,e)=>t.index-e.index).map(({index:t,level:s,text:n})=>{const i=bare(n.slice(0,200))
if(s<=e)e=G.test(i)?s:1/0
return{offset:t,title:i,isHistory:e<1/0}})})
function titleOf(t){return q(t)[0]?.title??""}function attribution(t,e,s){const n=t.replace(J,"").replace(/^\W+/,"").trimEnd()
const i=n.replace(C,"").replace(F,"")
const a=P.test(i)
const r=!a&&C.test(n)&&/[A-Z`\]]/.test(i)
const o=r||n!==""&&W.test(i)||/^total\W*$/i.test(n)
return{isCertain:s||r||a&&C.test(n),owner:r?i:void 0,proof:o&&D.test(e)?"total":o||s||n===""?"likely":void 0}}const B={name:"counts and their proof",schema:M.YOg(M.Ikc({of:M.k5n(["skills","agents"]),digits:M.YjP(),offset:M.aig(),nearby:M.YjP(),isCertain:M.zMY(),owner:M.lqM(M.YjP()),proof:M.lqM(M.k5n(["total","likely"])),isListed:M.zMY()}))}
const H=(0,O.ph)(t=>t.derive(B,()=>(0,i.pD)([...markedClaims(t),...claimsInProse(t)],({offset:t})=>String(t))))
function markedClaims({text:t}){return[...t.matchAll(/<!--[ \w:]{0,30}?(skill|agent)s?[_-]?(?:count|total) *-->(?:\s|<\w[^<>]{0,120}>){0,6}(\d{1,5})\b/gi)].map(({index:t,0:e,1:s="",2:n=""})=>({of:s.toLowerCase()==="skill"?"skills":"agents",digits:n,offset:t+e.length-n.length,nearby:"",isCertain:true,proof:"total",isListed:false}))}function followsVersionLabel(t,e){const{textBlocks:s}=(0,A.R)(t)
const n=s.findLastIndex(({start:t})=>t<=e)
const i=s[n]?.listDepth?s.slice(0,n).findLast(({listDepth:t})=>t===0):s[n]
return/^\*\*[^*\n]{0,60}(?:\bv\d+\.\d|\d+\.\d+\.\d|\b20\d\d\b|\b(?:phase|sprint) \d)/i.test(i?.text??"")&&i?.headingLevel===0}function claimsInProse(t){let e=0
const isInHistory=s=>{const n=q(t)
while((n[e]?.offset??1/0)<=s)e++
return n[e-1]?.isHistory??false}
return[...t.text.matchAll(S)].flatMap(({index:e,0:s,1:n="",2:i=""})=>{const a=t.lineAt(e)
const r=bare(t.text.slice(Math.max(t.offsetOf(a),e-300),e))
const l=bare(t.text.slice(e+s.length,e+s.length+200).split("\n",1).join())
const c=/\b(?:total|all)\b\W{0,4}(?:of )?$/i.test(r)
const h=I.test(r)||j.test(r)||T.test(l)||/^\s*\|/.test(r)
const d=s.includes("\n")&&!s.includes("<")
if(h&&!c||d||(0,_.i3)(t,e))return[]
const u=r.split(/[.!?;] /).at(-1)??""
const p=R.test(u)||/^ (?:in|as of|at) (?:v|version |release )\d/i.test(l)
if(p||E.test(l)||L.test(r)||isInHistory(e)||followsVersionLabel(t,e))return[]
const f=attribution(u,l,c)
if(!f.isCertain&&(0,o.sl)(t.path)&&e>(q(t)[1]?.offset??1/0))return[]
return{...f,of:i.toLowerCase()==="skills"?"skills":"agents",digits:n,offset:e,nearby:`${r} ${l}`,isListed:/^[^.!]*[:(\u2014\u2013]/.test(l)}})}var K=s(26954)
const z=["README.md","CLAUDE.md"]
const wordsOf=t=>` ${(t.toLowerCase().match(/[a-z\d]+/g)??[]).join(" ")} `
function isOwnName(t,e,s){const n=wordsOf(t.replace(/^the /i,""))
const i=[e,...s.flatMap(({plugin:t,layout:e})=>t?.names??[e.name])]
return wordsOf(e).includes(n)||i.some(t=>n.includes(wordsOf(t)))}function claims(t){const e=(0,h.kg)(t)
const s=e.filter(({layout:t})=>t.name!==K.$X.name&&t.name!==K.u8)
const a=s.length>0?s:e.filter(({layout:t})=>t.name===K.u8)
const packsFor=t=>{const s=e.filter(({layout:e,plugin:s})=>e.counts?.includes(t)&&!(s&&z.includes(t)))
return s.length>0?s:a.length>0?a:e}
const r=e.length>0?(0,i.Am)([...z,...e.flatMap(({layout:t})=>t.counts??[])]):[]
return t.project.tree.readAll(r).flatMap(t=>{if(hasTooManyCounts(t))return[new n.MO(`${t.path} counts skills or agents more often than the limit of ${Y} times`,t.path)]
const e=packsFor(t.path)
const isAboutOnePlugin=({nearby:t})=>e.length>1&&e.some(({plugin:e})=>e?.names.some(e=>t.includes(e)))
const s=H(t).filter(t=>e.some(e=>e[t.of].length>0)&&!isAboutOnePlugin(t)).filter(({owner:s})=>s===void 0||isOwnName(s,titleOf(t),e))
return s.map(s=>({...(0,n.aJ)(t),...s,packs:e}))})}function totalsOf({packs:t,of:e},s){const a=t.map(({plugin:t})=>t)
if((0,x.kB)((0,r.m0)(s.project).plugins,a))return new n.MO($.G_)
let[o,l]=[0,0]
for(const i of t){const t=(0,$.cr)(i,e,s)
if(t instanceof n.MO)return t
o+=t.length
l+=t.filter(t=>i.layout.uncounted?.includes(t)).length}const c=t.length>1||t[0]?.root===""?(0,r.m0)(s.project)[e]:[]
return[o,o-l,...t.some(({layout:t})=>t.manifest)?[]:[(0,i.Am)(t.flatMap(t=>t[e].map(({name:t})=>t))).length,c.length,(0,i.Am)(c.map(({name:t})=>t)).length,e==="skills"?o+(0,i.cz)(t.map(({commands:t})=>t.length)):o]]}const Q=(0,O.ph)(({change:t,...e})=>t&&{...e,project:t.before})
const U=(0,O.ph)(t=>claims(t).filter(t=>!(t instanceof n.MO)))
function provenTotal(t,e,s){const n=Q(s)
const i=(n?U(n):[]).find(({path:e,of:s,digits:n,nearby:i})=>e===t.path&&s===t.of&&n===t.digits&&i===t.nearby)
const a=n&&i&&totalsOf(i,n)
const r=Array.isArray(a)?a.indexOf(Number(t.digits)):-1
const l=t.proof!==void 0&&!t.isListed
if(r>=0&&l)return e[r]
const c=!(0,o.sl)(t.path)&&t.nearby.trim()===""
const h=l&&H(t.file).some(({proof:e,of:s,digits:n})=>e==="total"&&s===t.of&&n===t.digits)
return t.proof==="total"||c||h?e[0]:void 0}const Z=(0,h.N8)({code:"COUNT_MISMATCH",severity:"warning",isQuick:true,summary:"A stated total of skills or agents is right.",details:'Reads README.md, CLAUDE.md, each plugin\'s README.md and the layout\'s `counts` for totals such as "40 skills", also between HTML comments and tags. Subtotals such as "(5 skills)" or "Planning: 5 skills", tables and fenced blocks are no claim about the whole. Nor is a number under a version or changelog heading, in a sentence about the past, or said of another product. Past the opening of a file, a number counts only where its sentence says that it is the total. Where there is a manifest, its skills count. `--fix` corrects a number that a comment marks as the total, that is plainly said of the whole pack, or that was the total until the change. It leaves one whose sentence narrows it down or lists the skills.',appliesTo:claims,check:(t,e)=>{const{file:s,of:i,digits:a,offset:r}=t
const o=totalsOf(t,e)
if(o instanceof n.MO)return o
if(o.includes(Number(a)))return[]
const[l=0]=o
const c=provenTotal(t,o,e)
return[{item:i,at:s.at(r),message:`this says ${a} ${i}, but there ${l===1?"is":"are"} ${l}`,hint:c===void 0?`If it means the total, write ${l}.`:`Write ${c}.`,fix:c===void 0?void 0:(0,b.NI)(s,[r],a,String(c))}]}})
var X=s(84040)
var tt=s(58780)
var et=s.n(tt)
const st=(0,h.Po)(({version_file:t})=>[t])
function versionIn(t){const e=t.text.trim()
return/^\d/.test(e)&&et()(e)?e:void 0}const nt=(0,n.__)(st,t=>{const e=versionIn(t.file)
return[e===void 0?new n.MO("the version file is not valid"):{...t,version:e}]})
const it=(0,h.N8)({code:"VERSION_INVALID",severity:"error",summary:"The version file holds a semantic version.",details:"White space around it is fine; a leading v, or fewer than three numbers, is not. The rules that compare the version skip until it is mended.",appliesTo:st,check:({file:t})=>versionIn(t)?[]:[{at:t.at(0),message:`${(0,X.hD)(t.text.trim())} is no semantic version`,hint:"Write it like 1.3.0."}]})
var at=s(47275)
const rt=(0,n.__)(nt,({path:t,version:e},{project:s})=>{const i=s.tree.read((0,o.uJ)((0,o.yS)(t),"package.json"))
if(!i)return[]
const{data:a,fault:r}=(0,at.qF)(i)
const l=(0,f.e1)(a?.version)
const c=r??{at:(0,at.q1)(i,["version"]),message:`the package's version is ${l??""}, but ${t} is ${e}`,hint:`Set it to ${e}.`,fix:(0,b.WV)(i,t=>t.set(["version"],e))}
return r||l!==void 0?[{...(0,n.aJ)(i),stated:l,expected:e,problem:c}]:[]})
function marketplacePairs(t){return(0,h.kg)(t).flatMap(({plugin:t})=>{const e=(0,f.e1)(t?.manifest&&(0,at.qF)(t.manifest).data?.version)
if(!t?.manifest||e===void 0)return[]
const{path:s}=t.manifest
return t.entries.flatMap(({file:t,keyPath:i,data:a})=>{const r=(0,f.e1)(a.version)
const o=`the marketplace says version ${r??""}, but ${s} says ${e}`
const l={item:s,severity:"warning",at:(0,at.q1)(t,[...i,"version"]),message:o,hint:"Make them the same, or keep the version in plugin.json alone."}
return r===void 0?[]:{...(0,n.aJ)(t),stated:r,expected:e,problem:l}})})}const ot=(0,h.N8)({code:"VERSION_MISMATCH",severity:"error",summary:"The version is the same wherever it is stated.",details:"A package.json beside the layout's version file must have the same version; `--fix` sets it. A plugin.json that differs from its entry in the marketplace is a warning.",appliesTo:t=>[...rt(t),...marketplacePairs(t)],check:({stated:t,expected:e,problem:s})=>t===e?[]:[s]})
const lt=(0,h.N8)({code:"VERSION_MISSING",severity:"error",label:"MISSING",summary:"The layout's version file exists.",details:"Where a layout has a `version_file`, its installers read the version from there, and fail without it.",appliesTo:t=>(0,h.kg)(t).flatMap(({layout:{version_file:t}})=>t===void 0?[]:{subject:t,path:t}),check:({path:t},{project:e})=>e.tree.hasFile(t)?[]:[{at:(0,l.Wg)(t),message:`${t} does not exist`,hint:"Add it, with a version such as 1.3.0."}]})
const ct=(0,h.N8)({code:"VERSION_TAG_MISMATCH",severity:"warning",summary:"The version file agrees with the latest tag.",details:"The latest tag is the nearest one behind the checked-out commit that holds a version. A clone without such a tag, as a shallow one usually is, is a counted skip.",appliesTo:nt,check:({file:t,version:e},{host:s})=>{const i=s.history?.latestTag()
if(i===void 0)return new n.MO("there is no version tag")
const a=`${t.path} is ${e}, but the latest tag is ${i}`
return/\d+\.\d+\.\d+.*/.exec(i)?.[0]===e?[]:[{at:t.at(0),message:a,hint:"Tag the release, or correct the file."}]}})
const ht=(0,h.N8)({code:"AGENT_GHOST",severity:"error",isQuick:true,summary:"Every agent that a manifest lists exists.",details:"Fires for a listed name with no Markdown file, and for an absent path under `agents` in plugin.json or marketplace.json.",...(0,$.e2)("agents","agents")})
const dt=(0,h.N8)({code:"AGENT_ORPHAN",severity:"error",isQuick:true,summary:"Every agent on disk is in the manifest.",details:"The manifest's `agents` may be a list, or an object of lists. An agent that it does not list is never installed. `--fix` adds it.",appliesTo:(0,$.fh)("agents"),check:$.vk})
var ut=s(33506)
const pt=/status|progress|tasks|todo|inventory|index|registry|metrics|counts?\b|checklist|queue|coverage/i
function artifactsOf(t,{folder:e,heading:s,schema:n,migrated:a=[]},r){const{headings:l}=(0,A.R)(t)
const c=l.find(({text:t})=>t.toLowerCase().startsWith(s.toLowerCase()))
if(!c)return[]
const h=c.end
const d=t.text.slice(h,l.find(t=>t.start>=h&&t.headingLevel<=c.headingLevel)?.start)
const followsConvention=()=>[t,...r.readAll(r.filesUnder((0,o.yS)(t.path)))].some(({text:t})=>t.includes(n))
const kindOf=t=>{if(t.endsWith(".md"))return pt.test(t)?"candidate":"narrative"
return(0,ut.k)(a)(t)||followsConvention()?"migrated":"without convention"}
const u=[...d.matchAll(new RegExp(String.raw`${(0,X.Nt)(e)}/[\w./{}[\]<>*-]{1,200}\.(?:json|md)\b`,"g"))]
const p=u.filter(([t])=>!/\/\.|\.local\.|\/\*\./.test(t.slice(e.length)))
return(0,i.pD)(p,([t])=>t).map(({index:t,0:e})=>({path:e,offset:h+t,kind:kindOf(e)}))}const ft=(0,n.__)(h.HQ,(t,{project:e})=>{const s=t.pack.layout.artifacts
return s?[{...t,convention:s,artifacts:artifactsOf(t.file,s,e.tree)}]:[]})
const mt=(0,h.N8)({code:"ARTIFACT_MIGRATION_CANDIDATE",severity:"warning",summary:"Skills write structured data as JSON, not as Markdown.",details:"Where the layout has an `artifacts` convention, this fires for a Markdown output whose name suggests lists, states or counts, such as status.md. The report has the tally of migrated skills.",appliesTo:ft,check:({file:t,artifacts:e})=>e.filter(({kind:t})=>t==="candidate").map(({path:e,offset:s})=>({item:e,at:t.at(s),message:`${e} looks like structured data in Markdown`,hint:"Write it as a JSON artifact, which tools can read."})),tally:t=>{const e=["candidate","without convention","migrated","narrative"]
const s=t.map(({artifacts:t})=>e.find(e=>t.some(t=>t.kind===e)))
const having=t=>s.filter(e=>e===t).length
return{title:"JSON artifact migration, in skills",figures:{migrated:having("migrated"),candidates:having("candidate"),"without the convention":having("without convention"),"right as Markdown":having("narrative"),"no output":having()}}}})
const gt=(0,h.N8)({code:"ARTIFACT_CONVENTION_MISSING",severity:"warning",summary:"A skill that writes JSON follows the pack's convention for it.",details:"Where the layout has an `artifacts` convention, a skill that writes a JSON file must name the convention's schema in one of its own files.",appliesTo:ft,check:({file:t,artifacts:e,convention:{schema:s}})=>e.filter(({kind:t})=>t==="without convention").map(({path:e,offset:n})=>({item:e,at:t.at(n),message:`the skill writes ${e} without the convention`,hint:`Give the file "$schema": "${s}", and say so in the skill.`}))})
var vt=s(59008)
var yt=s(81383)
var kt=s(99155)
var wt=s(45389)
function allManifests(t){const{tree:e}=t.project
const{marketplaces:s,plugins:i}=(0,r.m0)(t.project).plugins
const as=(t,e)=>e?[{...(0,n.aJ)(e),shape:t}]:[]
const a=(0,h.kg)(t).flatMap(({layout:{manifest:t}})=>t===void 0||e.hasFile(t)?[]:[{subject:t,path:t,shape:"profile"}])
return[...a,...(0,$.LN)(t).flatMap(t=>t instanceof n.MO?[]:as("profile",t.file)),...s.flatMap(t=>as("marketplace",t)),...i.flatMap(({manifest:t})=>as("plugin",t))]}const $t=["commands","agents","skills","hooks","outputStyles","themes"]
const bt=M.YOg(M.Ikc({path:M.YOg(M.KCZ([M.YjP(),M.aig()])),message:M.YjP()}))
function shapeIssues(t,e,s){return t.derive({name:`faults of a ${s}`,schema:bt},()=>{const t=(0,f.fK)(e,["metadata","pluginRoot"])!==void 0
const n=s==="marketplace"?(0,f.DD)(e.plugins).map(f.eB):[]
return[...(0,kt.sQ)(e,[],(0,yt.k)()[s]),...n.flatMap(({source:s},n)=>(0,kt.sQ)(e,["plugins",n,"source"],(0,yt.f)(s,t)))]})}function*marketplaceIssues(t,e,{project:s}){yield*shapeIssues(t,e,"marketplace")
const n=new Set
for(const[t,{name:s}]of(0,f.DD)(e.plugins).map(f.eB).entries()){if(typeof s==="string"&&n.has(s))yield{path:["plugins",t,"name"],message:`an earlier entry is called ${(0,X.hD)(s)} too`}
n.add(s)}const i=(0,f.eB)(e.renames)
for(const[t,e]of Object.entries(i))if(typeof e==="string"&&!n.has(e)&&!Object.hasOwn(i,e))yield{path:["renames",t],message:`${(0,X.hD)(t)} is renamed to ${(0,X.hD)(e)}, which no entry is called`}
for(const{manifest:e,entries:n}of(0,r.m0)(s).plugins.plugins)for(const{keyPath:s,data:i}of n.filter(e=>e.file===t)){const t=$t.find(t=>i[t]!==void 0)
if(e&&i.strict===false&&t!==void 0)yield{path:[...s,"strict"],message:`with strict: false the entry alone defines the plugin, so it cannot have ${t} while ${e.path} exists`}}}function reservedName(t,{name:e,author:s}){if(typeof e!=="string"||!vt.NQ.test(e)||/anthropic/i.test(JSON.stringify(s??"")))return[]
const n=`the name ${(0,X.hD)(e)} is reserved for Anthropic, so claude plugin validate refuses it`
return[{item:"reserved name",severity:"advisory",at:(0,at.q1)(t,["name"]),message:n,hint:"Choose a name that does not start with claude or anthropic."}]}const Ot=(0,h.N8)({code:"MANIFEST_INVALID",severity:"error",label:"CRITICAL",isQuick:true,revision:2,summary:"Every manifest parses, and is one that its reader accepts.",details:"plugin.json and marketplace.json are held to what Claude Code loads: the required keys, the types of the known ones, names, paths that start with `./` and stay inside the plugin, each kind of `source`, no entry's name twice, and no parts in a `strict: false` entry whose plugin has a manifest. Unknown keys are fine. A layout's manifests need `skills` (a list, or `mandatory` and `optional`) and `agents`. A file that does not parse gets one finding, and the rules that need it skip.",appliesTo:allManifests,check:({path:t,file:e,shape:s},n)=>{if(!e)return[{at:(0,l.Wg)(t),message:"the manifest does not exist",hint:"Restore it."}]
const{data:i}=(0,at.qF)(e)
if(!i||s==="profile")return[(0,wt._8)(e,wt.Fx[s])??[]].flat()
const a=s==="plugin"?shapeIssues(e,i,s):[...marketplaceIssues(e,i,n)]
return[...a.map(t=>(0,kt.gr)(t,t=>(0,at.q1)(e,t),"Correct it, or Claude Code does not load the plugin.")),...s==="plugin"?reservedName(e,i):[]]}})
const xt=(0,h.N8)({code:"SKILL_GHOST",severity:"error",isQuick:true,revision:2,summary:"Every skill that a manifest lists exists.",details:"Fires for a listed name with no SKILL.md, and for an absent path under `skills`, `commands`, `mcpServers`, `lspServers`, `outputStyles`, `workflows` or a local `source` in plugin.json or marketplace.json. `--fix` leaves it alone, since only you know whether the skill or the entry is the mistake.",...(0,$.e2)("skills","source",...x.m.filter(t=>t!=="agents"&&t!=="hooks"))})
function dueEntries(t,{file:e,form:s="{name}",except:i=[]},a){const r=a.project.tree.read(e)
const o=(0,$.cr)(t,"skills",a)
if(!r)return a.change?.before.tree.hasFile(e)?[new n.MO(`${e} does not exist`)]:[]
if(o instanceof n.MO)return[o]
const l=o.filter(t=>!i.includes(t)).map(t=>{const n=s.replaceAll("{name}",()=>t)
return{subject:t,path:e,file:r,text:n,isThere:new RegExp(String.raw`${(0,X.Nt)(n)}(?![\w-])`).test(r.text)}})
const c=l.filter(({isThere:t})=>!t).length
if(c<=10||c<=l.length*.75)return l
return[{...(0,n.aJ)(r),text:`${l.length-c} of the ${l.length} skills`,isThere:false,isEmptied:true},...l.flatMap(({subject:t,isThere:s})=>s?[]:new n.MO(`${e} leaves out most skills, which is reported once`,t,e))]}const Mt=(0,h.N8)({code:"SKILL_NOT_LISTED",severity:"warning",summary:"The files that must name every skill do.",details:"A layout's `lists` are files such as an overview page or a routing table. A skill that one of them leaves out is hard to find. A list that lacks more than ten skills and three quarters of them all gets one warning instead of one for each. Emptying or deleting a list resolves no earlier finding.",appliesTo:t=>(0,h.kg)(t).flatMap(e=>(e.layout.lists??[]).flatMap(s=>dueEntries(e,s,t))),check:({path:t,file:e,text:s,isThere:n,isEmptied:i})=>{if(n)return[]
const[a,r]=i?[`this must list every skill, but names only ${s}`,"Add the others, or take the file out of the layout's `lists`."]:[`${s} is not listed here`,"Add it."]
return[{item:t,at:e.at(0),message:a,hint:r}]}})
const homeOf=({path:t})=>(0,o.yS)((0,o.yS)(t))
function listsSkillsOneByOne({root:t,manifest:e,entries:s}){return!e&&s.length>0&&s.every(({file:e,data:s})=>homeOf(e)===t&&Array.isArray(s.skills))}function marketplaceItems(t){return(0,h.kg)(t).flatMap(({plugin:e,skills:s})=>{const i=e?.manifest?.path??s[0]?.path
if(!e||i===void 0)return[]
const a=(0,r.m0)(t.project).plugins.marketplaces.findLast(t=>(0,o.FK)(e.root,homeOf(t)))
if(!a)return[]
const l=(0,at.qF)(a).data
if(!l||!Array.isArray(l.plugins))return[new n.MO($.G_)]
const c=a.path
if(!listsSkillsOneByOne(e)){const s=e.entries.length>0||(0,f.DD)(l.plugins).some(t=>e.names.includes((0,f.e1)((0,f.eB)(t).name)??""))
const n=t.project.tree.children(e.root).some(t=>/^\.\w+-plugin$/.test(t))
const r=e.manifest!==void 0||e.root!==homeOf(a)&&!n
return r||s?[{subject:(0,o.Vb)(e.root)||i,path:i,what:"plugin",marketplace:c,isListed:s}]:[]}const isNamed=t=>e.declared.some(e=>e.path!==void 0&&(0,o.FK)((0,o.yS)(t.path),e.path))
return s.map(t=>({subject:t.subject,path:t.path,what:"skill",marketplace:c,isListed:isNamed(t)}))})}const _t=(0,h.N8)({code:"SKILL_ORPHAN",severity:"error",isQuick:true,summary:"Every skill on disk is in the manifest.",details:"A skill that the layout's manifest does not list is never installed. `--fix` adds it. Manifests that list only some skills have no orphans. A plugin or skill that the marketplace does not offer is a warning.",appliesTo:t=>[...(0,$.fh)("skills")(t),...marketplaceItems(t)],check:(t,e)=>{if("pack"in t)return(0,$.vk)(t,e)
const s=`the ${t.what} is not listed in ${t.marketplace}`
return t.isListed?[]:[{severity:"warning",at:(0,l.Wg)(t.path),message:s,hint:"List it there, so that it can be installed."}]}})
const At=(0,n.__)((0,n._M)(h.W0,({pack:t,path:e})=>t.layout.skill_permissions===true&&e===t.layout.settings?.[0]),({pack:t,path:e,file:s,permissions:i},a)=>{const r=(0,$.cr)(t,"skills",a)
const o=new Set(i.filter(({list:t})=>t==="allow").map(({rule:t})=>t))
return r instanceof n.MO?[r]:r.map(t=>({subject:t,path:e,file:s,allowed:o}))})
const Nt=(0,h.N8)({code:"SKILL_PERMISSION_MISSING",severity:"error",summary:"The settings allow every skill of the manifest.",details:"Where the layout has `skill_permissions`, its settings must have `Skill(NAME)` under `permissions.allow` for each listed skill, or allow `Skill` whole. `--fix` adds the entry.",appliesTo:At,check:({subject:t,file:e,allowed:s})=>{const n=`Skill(${t})`
if([n,`Skill(${t} *)`,`Skill(${t}:*)`,"Skill","Skill(*)"].some(t=>s.has(t)))return[]
const i=["permissions","allow"]
return[{at:(0,at.q1)(e,i),message:`permissions.allow lacks ${n}`,hint:"Add it.",fix:(0,b.WV)(e,t=>t.add(i,n))}]}})
function inventory(t,e){const{all:s,layoutNames:n,skills:o,agents:l}=(0,r.m0)(t)
const settings=()=>t.tree.readAll((0,i.Am)(s.flatMap(t=>t.settingsPaths)))
return[{key:"layouts",noun:"layout",value:n},{key:"skills",noun:"skill",value:o.length},{key:"agents",noun:"agent",value:l.length},{key:"hooks",noun:"hook",value:e?void 0:(0,i.cz)(settings().map(t=>(0,a.RV)(t)?.handlers.length??0))}]}function jsonFiles(t){const{marketplaces:e,plugins:s}=(0,r.m0)(t.project).plugins
const i=[...e,...s.map(({manifest:t})=>t)]
return[...(0,h.pb)(t),...(0,$.LN)(t),...i.flatMap(t=>t?(0,n.aJ)(t):[])]}const St={rules:{"Skills and agents":[ht,dt,gt,mt,Ot,xt,Mt,_t,Nt],Installers:[p,m,k,w,v],"Versions and counts":[Z,it,ot,lt,ct]},inventory:inventory,jsonFiles:jsonFiles,folderRecords:[{fileName:"SKILL.md"}]}}),13386:(function(t,e,s){"use strict"
s.d(e,{$d:()=>sourceOfInstalled,GS:()=>mappingOf,Gc:()=>f,YG:()=>summaryOf,az:()=>u,gY:()=>hookScripts,qp:()=>installerFiles,uf:()=>syntaxProblems})
var n=s(28395)
var i=s(83776)
var a=s(49341)
var r=s(37319)
var o=s(875)
var l=s(12935)
var c=s(58711)
var h=s(39776)
var d=s(29151)
const u=".claude/hooks"
function hookScripts({layout:{hooks:t}},{project:{tree:e}}){if(t===void 0)return[]
return e.children(t).filter(t=>a.E5.test(t)&&!/^(?:_|test_)|[._]test\./.test(t)).map(e=>(0,a.uJ)(t,e))}function summaryOf(t,{host:e}){const s=e.scripts.summaryOf(t)
if(typeof s==="string")return new i.MO(s)
return s.error?new i.MO("the script does not parse"):s}function syntaxProblems(t,{host:e}){const s=e.scripts.summaryOf(t)
if(typeof s==="string")return new i.MO(s)
return s.error?[{at:(0,r.Wg)(t.path,s.error.line),message:`the script does not parse: ${s.error.message}`,hint:"Correct the syntax there."}]:[]}function installerFiles({layout:t},{project:e}){return e.tree.readAll((t.installers??[]).map(({file:t})=>t))}function mappingOf(t,e,s){const n=summaryOf(e,s)
const a=t.layout.installers?.find(t=>t.file===e.path)?.mapping
const r=n instanceof i.MO||a===void 0?void 0:n.values[a]
if(!r)return
const o=Array.isArray(r.value)?r.value.map(t=>[String(t),t]):Object.entries((0,l.eB)(r.value))
return{names:new Map(o.map(([t,e])=>[t,(0,l.e1)(e)??t])),isWhole:r.gaps.length===0,line:r.line}}function sourceOfInstalled(t,e,s){const{hooks:n="",prefix:i=""}=e.layout
const r=installerFiles(e,s).flatMap(t=>[...mappingOf(e,t,s)?.names??[]]).filter(([,e])=>e===t)
const o=[...r.map(([t])=>t),t,i+t].map(t=>(0,a.uJ)(n,t))
return o.find(t=>s.project.tree.hasFile(t))??o[0]??t}function placeOf(t,e,s){const{hooks:n}=e.layout
if(n!==void 0&&t.from!=="plugin")return(0,a.ON)(t.path)?.startsWith(`${u}/`)?{installedAs:(0,a.Vb)(t.path)}:void 0
const i=(0,h.VA)(t,e,s)
return i===void 0?void 0:{path:i}}const p={name:"scripts of a handler",schema:n.KCZ([n.YjP(),n.YOg(n.Ikc({from:n.k5n(["plugin","project","session"]),path:n.YjP(),isOptional:n.zMY(),isRunDirectly:n.zMY()}))])}
const f=(0,o.ph)((0,i.__)(c.Y9,({subject:t,path:e,pack:s,data:n,handler:{data:a,keyPath:r},placeOf:o},{project:l})=>{if((0,h.gM)(a,e,n,s))return[]
const c=(a.type??"command")==="command"?l.tree.read(e)?.derive(p,()=>(0,d.B)(a),JSON.stringify(a))??[]:[]
if(typeof c==="string")return[new i.MO(`in ${e}, ${c}`,t)]
const u=c.flatMap(n=>{const i=placeOf(n,s,l.tree)
return i?{subject:t,path:e,pack:s,script:i,command:n,at:o([...r,"command"])}:[]})
return u.length>0||a.command===void 0?u:[i.MO.notApplicable("the hook runs no script of the repository")]}))}),33125:(function(t,e,s){"use strict"
s.d(e,{$N:()=>declaredPaths,G_:()=>f,LN:()=>m,cr:()=>listedNames,e2:()=>ghostCheck,fh:()=>manifested,vk:()=>orphanProblems})
var n=s(45723)
var i=s(83776)
var a=s(91790)
var r=s(49341)
var o=s(37319)
var l=s(12935)
var c=s(84040)
var h=s(69820)
var d=s(45389)
var u=s(7928)
var p=s(961)
const f="the manifest is not valid"
const m=(0,p.Po)(({manifest:t,partial_manifests:e},s,{project:n})=>[t,...(0,u.NP)(n.tree,e)])
function listedNames(t,e,{project:s}){const n=t[e].map(({name:t})=>t)
if(t.layout.manifest===void 0)return n
const a=s.tree.read(t.layout.manifest)
const r=a&&(0,d.n2)(a)?.[e]
return r?n.filter(t=>r.some(e=>e.name===t)):new i.MO(f)}function manifested(t){return e=>(0,p.kg)(e).flatMap(e=>e.layout.manifest===void 0?[]:e[t])}function orphanProblems(t,e){const{pack:s,name:r,path:h}=t
const u=t.kind==="skill"?"skills":"agents"
const p=listedNames(s,u,e)
const m=e.project.tree.read(s.layout.manifest??"")
if(p instanceof i.MO||!m)return new i.MO(f)
if(p.includes(r))return[]
const g=e.project.tree.read(h)
const v=(0,l.e1)(g&&(0,a.E)(g)?.data.description)??""
const y=(0,d.ZX)(m,u,r,(0,c.$Q)(v.split(/(?<=\.)\s/,1).join(),100))
return[{at:(0,o.Wg)(h),message:`the ${t.kind} ${(0,c.hD)(r)} is not in ${m.path}, so it is never installed`,hint:"Add it to the manifest, or delete it.",fix:(0,n.WV)(m,t=>t.add(y.path,y.entry))}]}function declaredTarget({kind:t,written:e,path:s,at:n}){const i=t==="skills"&&!/^(?:skills|\.)?$/.test((0,r.Vb)(s??e))
return{subject:i?(0,r.Vb)(s??e):n.file,path:n.file,problem:({project:{tree:i}})=>s!==void 0&&i.has(s)&&!(t==="source"&&i.hasFile(s))?void 0:{item:s??e,at:n,message:`${t} names ${e}, which ${s!==void 0&&i.hasFile(s)?"is no folder":"does not exist"}`,hint:(0,h.R)(i,s,"Correct the path, or remove it.")}}}function declaredPaths(t,...e){const{sources:s,plugins:n}=(0,u.m0)(t.project).plugins
return[...s,...n.flatMap(({declared:t})=>t)].filter(({kind:t})=>e.includes(t)).map(declaredTarget)}function ghostCheck(t,...e){const ghost=(e,s,n)=>{const i=e[t].map(t=>t.name)
if(i.includes(s))return
const a=`the manifest lists ${(0,c.hD)(s)}, but there is no such ${t.slice(0,-1)}`
return{item:s,at:n,message:a,hint:`Restore it, or remove the entry.${(0,c.au)(s,i)}`}}
const s=(0,i.__)(m,({file:e,path:s,pack:n})=>{const a=(0,d.n2)(e)?.[t]
return a?.map(({name:e,at:i})=>({subject:t==="skills"?e:s,path:s,problem:()=>ghost(n,e,i)}))??[new i.MO(f)]})
return{appliesTo:t=>[...s(t),...declaredPaths(t,...e)],check:({problem:t},e)=>[t(e)??[]].flat()}}}),45723:(function(t,e,s){"use strict"
s.d(e,{EF:()=>overlap,NI:()=>textFix,WV:()=>jsonFix,ct:()=>applyEdits})
var n=s(91796)
var i=s(67213)
var a=s(78128)
var r=s(875)
function textFix(t,e,s,n){const i=(0,a.Am)(e).flatMap(e=>t.text.startsWith(s,e)?{start:e,end:e+s.length,text:n}:[])
return i.length>0?{file:t.path,edits:i}:void 0}function jsonFix(t,e){const s=(0,r.RZ)(()=>[e(new i.q(Buffer.from(t.text))).edit])
return{file:t.path,get edits(){return s()}}}function overlap(t,e){return t.start<=e.end&&e.start<=t.end&&!(t.isListItem&&e.isListItem)}function applyEdits(t,e){const{text:s,encoding:i}=(0,n.D4)(t)
const a=/\r\n?|\n/.exec(s)?.[0]??"\n"
let[r,o,l]=[0,0,""]
const readUntil=t=>{const e=r
for(;o<t&&r<s.length;o++)r+=s.startsWith("\r\n",r)?2:1
return s.slice(e,r)}
for(const{start:t,end:s,text:n}of e.toSorted((t,e)=>t.start-e.start)){l+=readUntil(t)+n.replaceAll("\n",a)
readUntil(s)}return(0,n.lF)({text:l+s.slice(r),encoding:i})}}),67213:(function(t,e,s){"use strict"
s.d(e,{q:()=>JsonDocument,y:()=>jsonBytes})
var n=s(99547)
var i=s(91796)
function jsonBytes(t){return Buffer.from(`${JSON.stringify(t,null,2)}\n`)}class JsonDocument{#t
#e
#s
#n
#i={start:1/0,end:1/0}
#a=true
#r
constructor(t){({text:this.#t,encoding:this.#e}=(0,i.D4)(t))
this.#r=this.#t.length
this.#s=/\r\n?|\n/.exec(this.#t)?.[0]??"\n"
this.#n=/[\r\n]([ \t]+)\S/.exec(this.#t)?.[1]??(this.#t.includes('"')?"":"  ")}get bytes(){return(0,i.lF)({text:this.#t,encoding:this.#e})}get edit(){const t=Math.min(this.#i.start,this.#r)
const e=Math.min(this.#i.end,this.#r-t)
return{start:t,end:this.#r-e,text:this.#t.slice(t,this.#t.length-e),isListItem:this.#a}}set(t,e){const{node:s,rest:n}=this.#o(t)
const[i,...a]=n
const nest=t=>t.reduceRight((t,e)=>({[e]:t}),e)
if(i!==void 0&&s.type==="object"&&s.children?.length)return this.#l(s,1/0,nest(a),String(i))
return this.#c(s,nest(n))}add(t,e,s=1/0){const{node:n,rest:i}=this.#o(t)
return i.length===0&&n.type==="array"&&n.children?.length?this.#l(n,s,e):this.set(t,[e])}renameKey(t,e){const{node:s,rest:n}=this.#o(t)
const i=n.length===0?s.parent?.children?.[0]:void 0
return i?this.#c(i,e):this}remove(t){const{node:e,rest:s}=this.#o(t)
const n=e.parent?.type==="property"?e.parent:e
const i=n.parent
if(s.length>0||!i?.children)return this
const a=i.children.indexOf(n)
const[r,o]=[i.children[a-1],i.children[a+1]]
if(o)return this.#h(n.offset,o.offset,"")
return r?this.#h(endOf(r),endOf(n),""):this.#h(i.offset+1,endOf(i)-1,"")}#o(t){let e=(0,n.parseTree)(this.#t)
if(!e)throw new Error("JsonDocument was given text that is not JSON")
for(const[s,n]of t.entries()){const i=e.type==="array"?e.children?.[Number(n)]:e.children?.findLast(t=>t.children?.[0]?.value===n)?.children?.[1]
if(!i)return{node:e,rest:t.slice(s)}
e=i}return{node:e,rest:[]}}#c(t,e){const{parent:s}=t
const n=s?.type==="array"&&!/[\r\n]/.test(this.#t.slice(s.offset,endOf(s)))
return this.#h(t.offset,endOf(t),n?JSON.stringify(e):this.#d(e,this.#u(t.offset)))}#l({children:t=[]},e,s,n){const i=t[e]??t.at(-1)
if(!i)return this
const a=this.#t.slice(0,i.offset)
const r=a.slice(a.trimEnd().length)
const o=/[\r\n]/.test(r)
const l=this.#u(i.offset)
const c=`${n===void 0?"":`${JSON.stringify(n)}: `}${o?this.#d(s,l):JSON.stringify(s)}`
const h=o?`,${this.#s}${l}`:", "
return e<t.length?this.#h(i.offset,i.offset,c+h,n===void 0):this.#h(endOf(i),endOf(i),h+c,n===void 0)}#u(t){const e=Math.max(this.#t.lastIndexOf("\n",t),this.#t.lastIndexOf("\r",t))+1
return/^[ \t]*/.exec(this.#t.slice(e,t))?.[0]??""}#d(t,e){return JSON.stringify(t,null,this.#n).replaceAll("\n",this.#s+e)}#h(t,e,s,n=false){this.#a&&=n
this.#i={start:Math.min(this.#i.start,t),end:Math.min(this.#i.end,this.#t.length-e)}
this.#t=this.#t.slice(0,t)+s+this.#t.slice(e)
return this}}function endOf(t){return t.offset+t.length}})}
