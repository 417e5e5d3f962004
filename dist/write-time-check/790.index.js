exports.id=790
exports.ids=[790]
exports.modules={298:(function(e){function makeArray(e){return Array.isArray(e)?e:[e]}const t=""
const s=" "
const n="\\"
const o=/^\s+$/
const r=/(?:[^\\]|^)\\$/
const i=/^\\!/
const a=/^\\#/
const c=/\r?\n/g
const l=/^\.*\/|^\.+$/
const f="/"
let d="node-ignore"
if(typeof Symbol!=="undefined")d=Symbol.for("node-ignore")
const p=d
const define=(e,t,s)=>Object.defineProperty(e,t,{value:s})
const h=/([0-z])-([0-z])/g
const RETURN_FALSE=()=>false
const sanitizeRange=e=>e.replace(h,(e,s,n)=>s.charCodeAt(0)<=n.charCodeAt(0)?e:t)
const cleanRangeBackSlash=e=>{const{length:t}=e
return e.slice(0,t-t%2)}
const u=[[/^\uFEFF/,()=>t],[/((?:\\\\)*?)(\\?\s+)$/,(e,n,o)=>n+(o.indexOf("\\")===0?s:t)],[/(\\+?)\s/g,(e,t)=>{const{length:n}=t
return t.slice(0,n-n%2)+s}],[/[\\$.|*+(){^]/g,e=>`\\${e}`],[/(?!\\)\?/g,()=>"[^/]"],[/^\//,()=>"^"],[/\//g,()=>"\\/"],[/^\^*\\\*\\\*\\\//,()=>"^(?:.*\\/)?"],[/^(?=[^^])/,function(){return!/\/(?!$)/.test(this)?"(?:^|\\/)":"^"}],[/\\\/\\\*\\\*(?=\\\/|$)/g,(e,t,s)=>t+6<s.length?"(?:\\/[^\\/]+)*":"\\/.+"],[/(^|[^\\]+)(\\\*)+(?=.+)/g,(e,t,s)=>{const n=s.replace(/\\\*/g,"[^\\/]*")
return t+n}],[/\\\\\\(?=[$.|*+(){^])/g,()=>n],[/\\\\/g,()=>n],[/(\\)?\[([^\]/]*?)(\\*)($|\])/g,(e,t,s,o,r)=>t===n?`\\[${s}${cleanRangeBackSlash(o)}${r}`:r==="]"?o.length%2===0?`[${sanitizeRange(s)}${o}]`:"[]":"[]"],[/(?:[^*])$/,e=>/\/$/.test(e)?`${e}$`:`${e}(?=$|\\/$)`],[/(\^|\\\/)?\\\*$/,(e,t)=>{const s=t?`${t}[^/]+`:"[^/]*"
return`${s}(?=$|\\/$)`}]]
const m=Object.create(null)
const makeRegex=(e,t)=>{let s=m[e]
if(!s){s=u.reduce((t,[s,n])=>t.replace(s,n.bind(e)),e)
m[e]=s}return t?new RegExp(s,"i"):new RegExp(s)}
const isString=e=>typeof e==="string"
const checkPattern=e=>e&&isString(e)&&!o.test(e)&&!r.test(e)&&e.indexOf("#")!==0
const splitPattern=e=>e.split(c)
class IgnoreRule{constructor(e,t,s,n){this.origin=e
this.pattern=t
this.negative=s
this.regex=n}}const createRule=(e,t)=>{const s=e
let n=false
if(e.indexOf("!")===0){n=true
e=e.substr(1)}e=e.replace(i,"!").replace(a,"#")
const o=makeRegex(e,t)
return new IgnoreRule(s,e,n,o)}
const throwError=(e,t)=>{throw new t(e)}
const checkPath=(e,t,s)=>{if(!isString(e))return s(`path must be a string, but got \`${t}\``,TypeError)
if(!e)return s(`path must not be empty`,TypeError)
if(checkPath.isNotRelative(e)){const e="`path.relative()`d"
return s(`path should be a ${e} string, but got "${t}"`,RangeError)}return true}
const isNotRelative=e=>l.test(e)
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
this._rules.forEach(o=>{const{negative:r}=o
if(n===r&&s!==n||r&&!s&&!n&&!t)return
const i=o.regex.test(e)
if(i){s=!r
n=r}})
return{ignored:s,unignored:n}}_test(e,t,s,n){const o=e&&checkPath.convert(e)
checkPath(o,e,this._allowRelativePaths?RETURN_FALSE:throwError)
return this._t(o,t,s,n)}_t(e,t,s,n){if(e in t)return t[e]
if(!n)n=e.split(f)
n.pop()
if(!n.length)return t[e]=this._testOne(e,s)
const o=this._t(n.join(f)+f,t,s,n)
return t[e]=o.ignored?o:this._testOne(e,s)}ignores(e){return this._test(e,this._ignoreCache,false).ignored}createFilter(){return e=>!this.ignores(e)}filter(e){return makeArray(e).filter(this.createFilter())}test(e){return this._test(e,this._testCache,true)}}const factory=e=>new Ignore(e)
const isPathValid=e=>checkPath(e&&checkPath.convert(e),e,RETURN_FALSE)
factory.isPathValid=isPathValid
factory.default=factory
e.exports=factory
if(typeof process!=="undefined"&&(process.env&&process.env.IGNORE_TEST_WIN32||process.platform==="win32")){const makePosix=e=>/^\\\\\?\\/.test(e)||/["<>|\u0000-\u001F]+/u.test(e)?e:e.replace(/\\/g,"/")
checkPath.convert=makePosix
const e=/^[a-z]:\//i
checkPath.isNotRelative=t=>e.test(t)||isNotRelative(t)}}),6129:(function(e,t,s){"use strict"
s.r(t)
s.d(t,{checks:()=>Ae})
var n=s(6558)
var o=s(3506)
var r=s(9341)
var i=s(8128)
var a=s(875)
var c=s(6954)
var l=s(5064)
var f=s(7928)
var d=s(4909)
const p=/(?:^|[/._-])(?:templates?|samples?|starters?|scaffolds?|boilerplates?|skeletons?)(?:[/._-])/i
const h=/(?:^|[/._-])(?:examples?|assets|tests?|evals?|changelog)(?:[/._-])/i
const u=5
function definitionPage({kind:e,subject:t,path:s,pack:n}){return{subject:t,path:s,pack:n,role:"entry",skillFolder:e==="skill"?(0,r.yS)(s):void 0,projectFolder:n.plugin?"":n.root,isShipped:n.layout.name!==c.$X.name&&!(n.layout.name===c.u8&&s.startsWith(".")),isSample:false}}function instructionPage(e){const t=p.test(`${(0,r.yS)(e)}/`)&&!/(?:^|\/)\.(?:claude|cursor|github)\/.*(?:templ|sampl)/.test(e)
const s=e.slice(0,Math.max(e.search(n.g),0))
return{subject:e,path:e,role:"instructions",projectFolder:s,isShipped:t,isSample:t}}function supportPage(e,t){let s=(0,r.yS)(e)
while(s!==""&&!t.has(s))s=(0,r.yS)(s)
const n=t.get(s)
if(!n||s===""&&!/^references?\//.test(e))return
const o=e.slice(s.length)
return(0,l.Ys)(o)?void 0:{...n,subject:e,path:e,role:"support",isSample:p.test(o)||h.test(o)}}function importedBy(e,t){e.readAll(t.map(({path:e})=>e))
return t.flatMap(t=>[...(e.read(t.path)?.text??"").matchAll(/(?<=^|\s)@([^\s@]{1,300}\.md)\b/g)].flatMap(([,s=""])=>{const n=(0,r.ON)(s,(0,r.yS)(t.path))
return n!==void 0&&e.hasFile(n)?{...t,subject:n,path:n}:[]}))}const m=(0,a.p)(e=>{const{tree:t,config:s}=e
const{include:a,exclude:c}=(0,d.b)(s).instructions
const[p,h]=[(0,o.k)(a),(0,o.k)(c)]
const m=(0,f.m0)(e)
const g=[...m.skills,...m.agents,...m.commands].map(definitionPage)
const w=new Map(g.map(e=>[e.skillFolder===void 0?void 0:t.realPath(e.skillFolder),e]))
const v=(0,o.k)(m.leftOut.map(({path:e,why:t})=>t.startsWith("a copy")?e:(0,r.yS)(e)))
const b=m.leftOut.filter(({path:e})=>!p(e))
const k=[...t.source.entries.keys()].filter(n.y).sort().flatMap(e=>{const t=n.g.test(e)
if(!p(e)&&v(e))return[]
const s=supportPage(e,w)
if(s||!(t||p(e)))return s??[]
const o=p(e)?void 0:(0,l.Ys)(e)
if(o)b.push({path:e,why:o})
return o?[]:instructionPage(e)})
const realPathOf=({path:e})=>t.realPath(e)??e
const y=[...g,...k.filter(e=>realPathOf(e)===e.path),...k]
const x=new Map((0,i.pD)(y,realPathOf).map(e=>[realPathOf(e),e]))
let $=[...x.values()].filter(({path:e})=>/(?:^|\/)(?:CLAUDE|AGENTS|GEMINI)[^/]*$/.test(e))
for(let e=0;e<u&&$.length>0;e++){$=(0,i.pD)(importedBy(t,$),realPathOf).filter(e=>!x.has(realPathOf(e)))
for(const e of $)x.set(realPathOf(e),e)}return{pages:[...x.values()].filter(({path:e})=>!h(e)),leftOut:b}})
var g=s(3776)
var w=s(5891)
var v=s(6561)
var b=s(4040)
var k=s(1852)
var y=s(8395)
var x=s(1790)
var $=s(7688)
var O=s(2961)
const S=/^(?:\$\{?CLAUDE_(SKILL_DIR|PLUGIN_ROOT|PROJECT_DIR)\}?"?|\{(baseDir)\})\//
const F={SKILL_DIR:"skill",baseDir:"skill",PLUGIN_ROOT:"plugin",PROJECT_DIR:"project"}
const j=/[{}<>*$[\]\u2026]|\.\.\./
const _=/\/|\.[A-Za-z]/g
const I=/\/|\.(?:mdc?|txt|json|ya?ml|toml|sh|py)\b/g
const A=/(?:\]\(\s*|^[ >]*\[[^\]\n]{1,200}\]:\s*)(?!https?:|#)([^\s)#]{1,300})/gm
const[E,P]=[/(?<=([\w\xc0-\u1fff\u3040-\ud7ff./\\%${}<>*~@[\]\u2026+-]{0,300}))/y,/[\w\xc0-\u1fff\u3040-\ud7ff./\\%${}<>*~@[\]\u2026+-]{0,300}/y]
const N=/(?: \w[\w-]{0,40}){1,5}\.\w{1,5}(?=`)/y
function hasEnding(e){return/[^/]\.[A-Za-z][A-Za-z\d]{0,9}$/.test(e)}function isPathLike(e,t){return t!=="prefix"&&(hasEnding(e)||e.endsWith("/"))}const L=y.YOg(y.Ikc({target:y.YjP(),targetOffset:y.aig(),start:y.aig(),end:y.aig()}))
const M={name:"links",schema:L}
const R=(0,a.p)(e=>B(e).linkTargets.length===0?[]:e.derive(M,()=>(0,$.R)(e).links.flatMap(({target:e,targetOffset:t,start:s,end:n})=>/^https?:/.test(e)?[]:{target:e,targetOffset:t,start:s,end:n}).sort((e,t)=>e.start-t.start)))
function mentionOf(e,t,s){const n=S.exec(e)
const o=n?.[0].length??0
const i=s==="link"?e.slice(o).replace(/[#?].*|:\d+(?:[:-]\d+)?$/s,""):e.slice(o)
const a=i.search(j)
const c=a<0?i:(0,r.yS)(i.slice(0,a))
if(!/[^./\\]/.test(c)||/^(?:~|\/\/|[a-z][\w+.-]*:)/i.test(c)||c.startsWith("/")&&s!=="link")return
return{written:c,offset:t+o,form:a<0?s:"prefix",from:F[n?.[1]??n?.[2]??""]}}function trimmed(e){const t=/^(?:<\w+>|\*\*(?!\/)|[*[](?=[\w.$@])|[\u3040-\ud7ff]+(?=[A-Za-z$@]|\.[/.]|\.\w+\/))*/.exec(e)?.[0].length??0
const s=e.slice(t).replace(/(?<=\.[A-Za-z\d]{1,10})[\u3040-\ud7ff].*|(?:<\/?\w*>|(?<![/.*])\*{1,2}|(?<!\.)\.|[\]\\]){1,8}$/,"")
return{lead:t,path:s}}function wordsIn(e,t){const{text:s}=e
const n=[]
t.lastIndex=(0,x.E)(e)?.bodyStart??0
for(let e;e=t.exec(s);){E.lastIndex=P.lastIndex=e.index
let o=e.index-(E.exec(s)?.[1]?.length??0)
P.test(s)
const r=t.lastIndex=P.lastIndex
if(s[r]==="("&&s[r-1]!=="]"&&/[^/]\.\w+$/.test(s.slice(o,r)))continue
if(s[o]==="/"&&s[o-1]==='"')o-=/\$\{?\w+\}?"$/.exec(s.slice(Math.max(o-30,0),o))?.[0].length??0
if(s[o-1]===":"&&s[o]!=="*")continue
if(s.startsWith("](",o-2)||s[o-1]==="<"&&s[o-2]==="(")continue
const{lead:i,path:a}=trimmed(s.slice(o,r))
N.lastIndex=r
const c=s[o-1]==="`"&&/^(?:references?|templates|assets)\/[^.]+$/.test(a)?N.exec(s)?.[0]??"":""
const l=a.startsWith("@")
const f=mentionOf(a.slice(Number(l))+c,o+i+Number(l),l?"import":"word")
if(f)n.push(f)}return n}const C=(0,a.p)(e=>wordsIn(e,_))
const W=["word","import","prefix"]
const T=[void 0,"skill","plugin","project"]
const z={name:"paths",schema:y.PVZ([y.YjP(),y.YjP()])}
const B=(0,a.p)(e=>{const[t,s]=e.derive(z,()=>[wordsIn(e,I).filter(({written:e,form:t,from:s})=>s!==void 0||isPathLike(e,t)).map(({written:e,offset:t,form:s,from:n})=>`${W.indexOf(s)}${T.indexOf(n)}${t} ${e}`).join("\n"),[...e.text.matchAll(A)].flatMap(([,e=""])=>/[/.]/.test(e)?e:[]).join("\n")])
const lines=e=>e?e.split("\n"):[]
return{paths:lines(t).map(e=>({written:e.slice(e.indexOf(" ")+1),offset:Number.parseInt(e.slice(2)),form:W[Number(e[0])]??"word",from:T[Number(e[1])]})),linkTargets:lines(s)}})
function linkMentionsIn(e){return(0,i.pD)(R(e),({targetOffset:e})=>String(e)).flatMap(({target:e,targetOffset:t})=>mentionOf(e,t,"link")??[])}function isInLink(e,{offset:t,form:s}){return s!=="link"&&(labelsUrl(e,t)||(0,O.i)(R(e),t)!==void 0)}const K=/[^[\]\n]{0,200}\]\(https?:/y
function labelsUrl({text:e},t){K.lastIndex=t
return K.test(e)}var D=s(5316)
const U=new Set(["sh","bash","zsh","shell","console","fish","powershell","pwsh","ps1","cmd","bat","shell-session"])
const V=/^\s*(?:\$ |!?`?(?:\.\/|(?:python[\d.]*|node|bash|sh|uv|npx|bun|deno|go|ruby|pytest|cat|source|pnpm|npm|yarn|make|cargo|docker) ))/
const Y=(0,a.p)(e=>{const t=[]
let[s,n,o]=[0,0,false]
for(const{index:r,1:i}of e.text.matchAll(/^[ \t]*```(\w*)[^`\n]*$/gm)){if(s===0)[n,o]=[r,false]
s+=i||s===0?1:-1
o||=s>1
if(s===0&&o)t.push({start:n,end:r})}return t})
function isArgument(e,t){const s=/`[^`]+$/.test(e.text.slice(Math.max(e.offsetOf(e.lineAt(t)),t-300),t))
const n=s?(0,$.R)(e).codeSpanAt(t):void 0
return n!==void 0&&/\S+ \S+ /.test(e.text.slice(n.start,t))}function regionOf(e,t){const s=(0,D.iu)(e,t)
if(!s)return(0,O.i)((0,D.wL)(e),t)??(0,O.i)(Y(e),t)?"sample":"text"
const n=e.text.slice(Math.max(e.offsetOf(e.lineAt(t)),t-500),t+2)
const o=s.language?U.has(s.language)&&!/^\s*(?:#|[\u2502\u251c\u2514|])/.test(n):V.test(n)
return o?"command":"sample"}function followsCd(e,t){const s=(0,D.iu)(e,t)?.start??e.offsetOf(e.lineAt(t))
return/(?:^|[\s`(;&])cd \S+[\s;]/.test(e.text.slice(Math.max(s,t-2e3),t))}function captionsBlock(e,{offset:t,written:s}){const n=e.lineAt(t)
const[o,r]=[e.text.slice(e.offsetOf(n),t),e.text.slice(t+s.length,t+s.length+200)]
return/^(?:#+ [^/]{0,40}|[\s\d.*`-]*)$/.test(o)&&/^[`*]*(?: \([^\n]*\))?[`*:]*\s*\n\s*(?:```|~~~)/.test(r)}function isInProgram(e,t){const s=(0,D.iu)(e,t)?.language??""
return!U.has(s)&&!["","text","txt","md","markdown"].includes(s)}var J=s(6760)
const G=["package.json","pyproject.toml","Cargo.toml","go.mod","composer.json","pom.xml","Gemfile"]
function packageFolder(e,t){let s=t
while(s!==""&&!G.some(t=>e.source.entries.has(`${s}/${t}`)))s=(0,r.yS)(s)
return s}class Bases{page
folder
own
all
constructor(e,t){this.page=e
const{path:s,skillFolder:n,pack:o,projectFolder:a}=e
this.folder=(0,r.yS)(s)
const l=o?.plugin?.root?[o.root]:[]
this.own=(0,i.Am)([this.folder,(0,r.yS)(t.realPath(s)??s),...n===void 0?[]:[n],...l,...o?.layout.shared??[]])
const f=o&&o.layout.name!==c.u8?(o.layout.skills??[]).slice(0,2):[]
this.all=(0,i.Am)([...this.own,packageFolder(t,this.folder),a,"",(0,r.yS)(n??this.folder),...f])}of({from:e,written:t}){const{skillFolder:s=this.folder,pack:n,projectFolder:o}=this.page
const a=n?.plugin?n.root:""
if(t.startsWith("/"))return(0,i.Am)([o,""])
if(e===void 0)return this.all
const c=this.page.skillFolder===void 0?(n?.skills??[]).map(({path:e})=>(0,r.yS)(e)):[]
return(0,i.Am)(e==="skill"?[s,a,...c]:e==="plugin"?[a]:[o,""])}}function readingsOf(e,t){const s=(0,r.P1)(e.startsWith("/")?e.slice(1):e)
const n=[]
for(const e of t)for(const t of s){const s=(0,r.ON)(t,e)
if(s!==void 0)n.push({base:e,path:s})}return n}const withoutLeadingDots=e=>e.replace(/^(?:\.{1,2}\/)+/,"")
function endsSomePath(e,t){const s=withoutLeadingDots(t)
return e.filesNamed((0,r.Vb)(s)).some(e=>e.endsWith(`/${s}`)||e.endsWith(` ${s}`))}function closestNamesakes(e,t){const s=t.split("/").reverse()
const n=(0,i.$z)(e.filesNamed((0,r.Vb)(t)),e=>{const t=e.split("/").reverse()
const n=s.findIndex((e,s)=>e!==t[s])
return n<0?s.length:n})
const o=Math.max(0,...n.keys())
return{paths:n.get(o)??[],sharedNames:o}}function rewritten({written:e,form:t,from:s},n,o,i){const a=t==="link"||t==="import"||e.startsWith("../")
if(s!==void 0&&!(0,r.FK)(n,o))return
const c=(0,r.FK)(n,o)?o:a?i:""
const l=J.posix.relative(`/${c}`,`/${n}`)
const f=/^\.?\//.exec(e)?.[0]??""
const d=(l.startsWith("../")?"":f)+l+(e.endsWith("/")?"/":"")
return t==="link"&&!e.includes(" ")?d.replaceAll(" ","%20"):d}const isGeneric=e=>/^(?:settings|config|index|main|app|mod|lib|types?|utils?|readme|package|setup|schema|styles?|client|server|routes?|page|layout|__init__|skill)\./i.test((0,r.Vb)(e))
const Z=3
function namesakesOf({mention:e,bases:t,context:s}){const n=s.project.tree.filesNamed((0,r.Vb)(e.written))
const o=t.own.map(e=>n.filter(t=>e!==""&&(0,r.FK)(t,e))).find(e=>e.length>0)
return o??closestNamesakes(s.project.tree,e.written).paths}function suggestionFor(e){const{mention:t,readings:s,bases:n,context:{project:{tree:o}}}=e
const[i,a]=namesakesOf(e).filter(e=>!isGeneric(e)||(0,r.Vb)((0,r.yS)(e))===(0,r.Vb)((0,r.yS)(t.written)))
const c=s.find(({path:e})=>o.hasFolder((0,r.yS)(e)))
const l=c&&(0,b.pA)((0,r.Vb)(c.path),o.children((0,r.yS)(c.path)).slice(0,500),Z)
const f=i!==void 0&&a===void 0?i:c&&l&&(0,r.uJ)((0,r.yS)(c.path),l)
if(!f||f===e.page.path)return""
const d=t.form==="link"?n.folder:n.of(t).find(e=>(0,r.FK)(f,e))??""
return` Did you mean "${rewritten(t,f,d,n.folder)??f}"?`}const missing=(e,t,s)=>({severity:t,predicate:"does not exist",hint:s+suggestionFor(e)})
const H=/\b(?:see|read|load|follow|consult|refer to)\b/i
const X=/\bexamples?(?:\*\*)?:|\be\.g\b|\bfor (?:example|instance)\b|\bsuch as\b|\b(?:names?|paths?|files?|something) like\b|\u4f8b\u5982|\u6bd4\u5982|\u793a\u4f8b[:\uff1a]|\u4f8b[:\uff1a]|\uc608\uc2dc?:/i
const q=/(?:(?:^\W*|[.!?] \W*|\b(?:for|an) )examples?|\be\.g\.|\bfor instance|\bsuch as)\**:\**\s*$/i
const Q=/^\W*(?:good|bad|allowed|forbidden|avoid|wrong|right|correct|incorrect|instead of|before|after)\W{0,2}:|[\u2713\u2717\u274c]/iu
const ee=/^\s*(?:[-*+]|\d+\.) /
const te=/\b(?:creat(?:es?|ed|ing)|generate[sd]?|writes?|written|save[sd]?|stored?|outputs?|produces?|appends?|mkdir(?: -p)?|touch)\b(?: [\w-]+){0,5}[*:]{0,3} [`*"(]*$|\badd (?:an? |new )*[`*]*$/i
const se=/\b(?:not|never|instead of|rather than) (?:(?!forget|skip|edit|modify|change|touch|delete|remove)\w+ )?[`*"]*$/i
const ne=/(?:(?<=\S )>>?|(?<= )(?:-o|--out(?:put)?(?:-\w+)?|tee))[ =]"?$|\b(?:cp|mv) (?:-\w+ )*[^\s-]\S* "?$/
const oe=/\b(?:from|following|using|with|per|via|against|like|matching|(?:according|refer|conforming) to|based on|as (?:described|shown|defined|specified))\b(?!.*\b(?:to|into|named?|called)\b)|^outputs? (?:format|template|schema|style|structure|spec)\w*(?::| is| in)/i
const re=/\b(?:create|move|put|split)\b.*\b(?:references|scripts|assets|templates)\/(?![\w.]).*:\**\s*$/i
const ie=/\bif (?:it |they |one |this file |the file )?(?:exists?|(?:is |are )?(?:present|available|missing|needed|any))\b|\bif\b.{0,80}\b(?:exists?|is present)\b|\(optional\)|\bwould be (?:helpful|useful)|\[ -[def] |\btest -[def] |\bcat\b.*2> ?|\bto be (?:created|written|added)|\b(?:planned|coming soon|not yet|TODO|TBD)\b|\((?:future|later|upcoming|pending|generated)\b|\u672a\u6765|\u5c06\u6765|\u5f85[\u8865\u521b\u5efa]|\u5982\u679c?\u5b58\u5728|\u53ef\u9009|\uc608\uc815|\u4e88\u5b9a/i
const ae=/\b(?:removed|deleted|retired|deprecated|dropped|replaced|superseded|renamed|moved|relocated|migrated|archived|legacy|former(?:ly)?|previous(?:ly)?|obsolete|no longer|used to|there (?:is no|was)|was \d|(?:does|do)(?: not|n't) exist|(?:do not|don't|never) (?:re-?)?(?:create|add|introduce))\b|~~|\bthe old\b/i
function isToBeMade(e){const t=te.exec(e)?.[0]
return t!==void 0&&!oe.test(t)||ne.test(e)}function introductionOf(e,t){const s=t(e)
for(let n=e-1;n>Math.max(e-20,0);n--){const e=t(n)
const o=ee.test(s)&&ee.test(e)&&e.search(/\S/)>=s.search(/\S/)
if(e.trim()&&!o)return e.trim()}return""}function wordingOf(e,{offset:t,written:s,form:n}){const{text:o}=e
const r=e.lineAt(t)
const lineText=t=>o.slice(e.offsetOf(t),Math.min(e.offsetOf(t+1),e.offsetOf(t)+500))
const i=o.slice(Math.max(e.offsetOf(r),t-300),t).replace(/\$\{?\w+\}?"?\/$/,"")
const a=o.slice(t+s.length,Math.min(e.offsetOf(r+1),t+s.length+300))
const c=i.split(/(?<!\be\.g|\bi\.e)[.!?] /).at(-1)??""
const l=`${c} ${a.split(/[.!?] /,1).join()}`.replace(/[\w./-]*[./]\w[\w./-]*/g,"")
const f=introductionOf(r,lineText)
const d=H.test(c)
const p=c.replace(/\[[^[]*$|\([^()]*\)/g,"").split("|").at(-1)??""
const h=q.test(f.slice(-60))&&!H.test(f)
const u=!d&&n!=="link"&&(isToBeMade(c)||re.test(f))
return{isExample:!d&&!/example|sample/i.test(s)&&(X.test(p)||/\(e\.g\.[^()]*(?:\]\()?$/.test(i)||h||n!=="link"&&Q.test(i)),isNotExpected:u||ie.test(l)||n!=="link"&&se.test(c),isToBeMade:u,tellsOfRemoval:ae.test(l)||ee.test(lineText(r))&&ae.test(f.slice(-80)),sendsReader:d,nearby:`${r>1?lineText(r-1):""} ${i} ${a}`}}const ce=/^(?:foo|bar|baz|[xyz]|x{2,}|y{3,}|N{3,}|file-?(?:name)?\d?|name|script|topic|something|(?:my|your|some|other|new)[-_]?(?:file|skill|plugin|feature|script|component|project|app|module|package|command|agent|tool|hook|name)s?|(?:skill|plugin|feature|agent|command|file|project|component|module|package)[-_]?name)$/i
function standInsIn(e){if(/(?:^|\/)path\/to\/|YYYY|\bX\.Y\b|(?:^|[/_-])(?:NN+|XX+)(?:[/_.-]|$)/.test(e))return[e]
return e.split("/").filter(e=>ce.test(e.replace(/(?<=.)\..*/,"")))}const le=(0,a.p)(({text:e})=>(e.match(/(?<![\w/]\/)\b(?:SKILL\.md|plugin\.json|hooks\.json)|\bCLAUDE_PLUGIN_ROOT\}?(?![}"/])/g)?.length??0)>=4)
const fe=(0,a.p)(({text:e})=>/\b(?:lives?|are|is) in (?:a|the) (?:local |separate )?(?:clone|checkout) of\b/.test(e))
const de=/^(?:\.\/)?(references?|templates|assets|scripts)\/./
const pe=/^(?:[\w.-]+\/){0,3}?([\w-]+)\/(?:references|templates|assets|scripts)\/./
const he=/\.(?:md|txt|json|ya?ml|toml|template|tex|csv)$/i
const ue=/(?:^|[/._-])(?:credentials?|secrets?|tokens?|local|private|env)(?:[._-](?:key))?\.(?!md$)\w+$|\.env$/i
const me=(0,a.p)(e=>(0,i.$z)(e.skills,({name:e})=>e))
function isLesson({file:e,page:t,context:s}){const n=t.role==="support"?s.project.tree.read((0,r.uJ)(t.skillFolder??"","SKILL.md")):void 0
return le(e)||n!==void 0&&le(n)}function inSkillFolder(e){const{mention:{written:t,form:s,from:n},page:o,file:i,bases:a,context:{project:c}}=e
const{tree:l}=c
if(n!==void 0||s==="prefix"||s==="link"||!hasEnding(t)||!o.pack)return
const d=me((0,f.m0)(c))
const[,p]=de.exec(t)??[]
const[,h=""]=p===void 0?pe.exec(t)??[]:[]
const u=t.includes("/references/")&&(d.has(h)||(o.pack.layout.shared??[]).some(e=>(0,r.Vb)(e)===h))
if(p===void 0&&(!u||/^\.\w/.test(t)))return
const m=p===void 0||a.own.some(e=>l.hasFolder((0,r.uJ)(e,p)))
if(!m&&o.skillFolder===void 0)return
const g=namesakesOf(e).some(e=>!isGeneric(e)&&a.own.some(t=>(0,r.FK)(e,t)))
const w=m||p.startsWith("reference")||p!=="scripts"&&he.test(t)&&(o.role==="entry"||e.wording().sendsReader)
if(ue.test(t)||!w&&!g&&p==="scripts")return
if(e.region()==="sample")return
const{nearby:v,sendsReader:b}=e.wording()
const k=v.match(/[\w-]+/g)??[]
const y=k.flatMap(e=>d.get(e)??[]).map(({path:e})=>(0,r.yS)(e))
const isInNamedFolder=e=>e.endsWith(`/${t}`)&&k.some(t=>t.includes("-")&&`/${e}`.includes(`/${t}/`))
const isShippedForCopying=e=>e.endsWith(`/${t}`)&&["assets","templates"].some(t=>(0,r.FK)(e,(0,r.uJ)(o.skillFolder??"\0",t)))
if(readingsOf(t,y).some(({path:e})=>l.has(e))||l.filesNamed((0,r.Vb)(t)).some(e=>isInNamedFolder(e)||isShippedForCopying(e))||fe(i))return
if(isLesson(e)&&!b)return
const x=e.region()==="text"&&isArgument(i,e.mention.offset)?"command":e.region()
if(p==="templates"&&!m&&!g&&!b&&!/\.md\b/.test(t))return
if(x==="command"&&(followsCd(i,e.mention.offset)||!(m||g)))return
const $=b&&!/\bsee\b/i.test(v)?"The skill loads it: create the file, or correct the path.":"Create the file, or remove the reference if the page has the content itself."
const O=x==="text"&&(p==="scripts"?m&&o.role==="entry":w||o.role==="entry"&&a.own.some(e=>l.hasFolder((0,r.uJ)(e,"references"))))
return O||g||m&&o.role==="entry"?missing(e,O?"error":"warning",$):void 0}const ge=/^(?:\.\/)?(?:\.[\w-]+|src|docs?|lib|app|tests?|spec|specs|scripts|config|public|bin|examples|tools|data|assets|templates|hooks|agents|commands|rules|plans)(?:\/|$)/
function mayBeUsers({page:e,bases:t,mention:s},{base:n}){const o=ge.test(s.written)||!s.written.includes("/")
return e.isShipped&&s.from===void 0&&s.form!=="link"&&o&&(!t.own.includes(n)||/^\.\w/.test(s.written))}function mayBeJudged({written:e,form:t,from:s},n,{project:{tree:o},change:i}){if(t==="import"||s!==void 0)return true
const a=e.includes("%")||e.includes("\\")?(0,r.P1)(e).at(-1)??e:e
const c=(0,r.Vb)(a.endsWith("/")?a.slice(0,-1):a)
if(i?.before.tree.hasNameLike(c))return true
if(!isPathLike(e,t))return false
if(!a.includes("/"))return o.hasNameLike(c)&&o.filesNamed(c).length===0
if(de.test(a)||pe.test(a))return true
const l=withoutLeadingDots(a).split("/")
const f=[(0,r.yS)(n.path),n.skillFolder,n.pack?.plugin?.root,...n.pack?.layout.shared??[]]
const d=n.isShipped&&ge.test(a)&&!f.some(e=>e&&o.has(`${e}/${l[0]??""}`))
if(d)return false
return o.hasNameLike(c)||o.hasNameLike(l[0]??"")||!n.isShipped&&l.length>2}const we=50
const ve=(0,a.p)(({project:{tree:e},change:t})=>{const s=[...t?.before.tree.source.entries.keys()??[]].filter(t=>!e.source.entries.has(t))
return(0,i.Am)(s.flatMap(t=>t.split("/").filter((t,s,n)=>!e.has(n.slice(0,s+1).join("/")))))})
function candidatesIn(e,t,s){const{tree:n}=s.project
const{paths:o,linkTargets:i}=B(t)
const a=ve(s)
const c=a.length>we||a.some(e=>t.text.includes(e))
const isLive=t=>{const s=(0,r.ON)(t,(0,r.yS)(e.path))
const o=s!==void 0&&(!t.startsWith("../")||(0,r.FK)(s,e.pack?.plugin?.root??""))
return o&&n.realPath(s)!==void 0}
const l=(c?C(t):o).filter(t=>mayBeJudged(t,e,s))
return i.every(isLive)?l:[...linkMentionsIn(t),...l].sort((e,t)=>e.offset-t.offset)}const be=3
const ke="the page seems to be copied from elsewhere, with its links"
function isUnexplained({suspect:{mention:e,context:t},outcome:s}){if(e.form!=="link"||typeof s==="string"||s.predicate!=="does not exist")return false
const{sharedNames:n}=closestNamesakes(t.project.tree,e.written)
return n<(isGeneric(e.written)||e.written.startsWith("../")?2:1)}function leavesSkill({suspect:{mention:e,readings:t,page:s}}){return!e.written.endsWith("SKILL.md")&&!t.some(({path:e})=>(0,r.FK)(e,s.skillFolder??""))}const ye=(0,a.p)(({project:e})=>(0,i.$z)(m(e).pages.filter(({role:e})=>e==="support"),({skillFolder:e})=>e))
const xe=(0,a.p)(()=>new Map)
function isInCopiedSkill({skillFolder:e},t,s){const n=xe(t)
if(!n.has(e)){const o=ye(t).get(e)??[]
const{tree:r}=t.project
r.readAll(o.map(({path:e})=>e))
const i=o.filter(e=>{const t=r.read(e.path)
return t&&s(e,t).verdicts.some(isUnexplained)})
n.set(e,i.length>=be)}return n.get(e)===true}function withoutCopiedLinks(e,t,s,n){const{verdicts:o,liveLinks:r}=n(e,t)
const a=new Set(e.role==="support"?o.filter(isUnexplained):[])
if(a.size===0)return o
const c=(0,i.Am)([...a].map(({suspect:e})=>e.mention.written)).length
const l=c>=be&&c>r||isInCopiedSkill(e,s,n)
return o.map(e=>a.has(e)&&(l||leavesSkill(e))?{...e,outcome:ke}:e)}var $e=s(602)
const Oe=/^(?:www\.|(?:[a-z\d-]+\.)+(?:com|org|net|io|dev|ai|edu|gov|app|cn)(?:\/|$))/i
function declared(e){const{mention:{written:t,form:s,from:n},page:o,file:i,context:{project:{tree:a}}}=e
if(s==="prefix")return
if(n!==void 0){if(n==="project"?o.isShipped:o.role==="instructions"&&n==="skill")return
if(!hasEnding(t)||ue.test(t))return
const s=i.text.startsWith("{baseDir}/",e.mention.offset-"{baseDir}/".length)&&t.includes("/")&&!t.endsWith(".md")&&!de.test(t)
if(s&&!e.readings.some(({path:e})=>a.hasFolder((0,r.yS)(e))))return
const c=n==="plugin"&&!(0,$e.vo)(o.pack?.plugin)
if(c||e.region()==="sample"||isLesson(e))return namesakesOf(e).length===1&&!isLesson(e)?missing(e,"warning","Correct the path."):void 0
return missing(e,"error","Correct the path, or add the file.")}if(s==="import"){const s=o.role==="instructions"&&/\.(?:mdc?|txt|json|ya?ml|toml)$/i.test(t)&&/^\s?$/.test(i.text.charAt(e.mention.offset-2))
return s&&e.region()==="text"&&!(0,$.R)(i).codeSpanAt(e.mention.offset)?missing(e,"error","Nothing is imported: correct the path, or remove the import."):void 0}if(s!=="link"||!/[/.]/.test(t)||e.region()==="sample")return
if(Oe.test(t))return{severity:"error",predicate:"is a link without https://, so it leads to a file that does not exist",hint:"Put https:// in front.",replacement:`https://${t}`}
if(t.startsWith("/")&&!(hasEnding(t)&&a.hasFolder(t.split("/")[1]??"")&&!o.isShipped))return
if(o.isShipped&&/^(?:\.\/)?\.\w/.test(t))return
const c=o.skillFolder!==void 0&&t.startsWith("../../")&&hasEnding(t)&&!/\.mdx?$/i.test(t)&&o.isShipped
return missing(e,c?"warning":"error","Correct the link, or add the file.")}function climbsTooHigh(e){const t=e.mention.written.replace(/^(?:\.\.\/)+/,"")
const s=t.includes("/")&&e.context.project.tree.hasFile(t)
return s&&!e.page.isSample&&e.region()==="text"?{...missing(e,"warning","Correct the link."),predicate:"leads out of the repository"}:void 0}function wrongCase(e){const{mention:{written:t,form:s},readings:n,context:{project:{tree:o}}}=e
const r=s==="word"&&!t.includes("/")
if(s==="word"&&/^[A-Z_]{3,}\/.*[a-z]/.test(t)||s==="prefix"||s!=="link"&&!hasEnding(t)&&!/.\/.+\/$/.test(t)||r&&/^(?:skill|readme|claude|agents|gemini)\.md$|^[A-Z][a-z]+\.js$/i.test(t))return
const i=n.flatMap(t=>mayBeUsers(e,t)?[]:o.otherCase(t.path)??[])[0]
const a=e.page.role==="entry"&&e.page.skillFolder===void 0
if(r&&(i===e.page.path||a))return
const c=t.replace(/^(?:\.{0,2}[/\\])+|\/$/g,"")
const l=i&&t.replace(c,()=>i.slice(-c.length))
if(l?.toLowerCase()!==t.toLowerCase()||l===t)return
if(r&&l===t.charAt(0).toLowerCase()+t.slice(1)&&!(0,$.R)(e.file).codeSpanAt(e.mention.offset))return
if(e.region()==="sample"||e.wording().isExample||r&&o.filesNamed(t).length>0)return
return{severity:r?"warning":"error",predicate:"does not exist",hint:`Correct the letter case: it is ${l}.`,replacement:l}}function isInstalledPath({mention:e,page:t,context:s}){const[,n]=`/${e.written}`.split(`/${(0,r.Vb)(t.skillFolder??"\0")}/`)
return t.isShipped&&n!==void 0&&s.project.tree.has((0,r.uJ)(t.skillFolder??"",n))}function moved(e){const{mention:{written:t,form:s,from:n},page:o,file:i,context:{project:{tree:a}}}=e
const[c="",...f]=withoutLeadingDots(t).split("/")
if(n!==void 0||f.join("")===""||!isPathLike(t,s))return
const d=e.readings.filter(t=>!mayBeUsers(e,t))
const p=d.some(({base:e})=>a.hasFolder((0,r.ON)(t.slice(0,t.indexOf(`${c}/`)+c.length),e)??c))
if(d.length===0||!(p||!o.isShipped&&f.length>1))return
if(endsSomePath(a,t)&&!p)return
if(isInstalledPath(e))return
const{paths:h,sharedNames:u}=closestNamesakes(a,t)
const m=h.some(e=>/\/(?:templates|assets)\//.test(e))
const g=a.filesNamed((0,r.Vb)(t)).length===1&&!isGeneric(t)&&!(o.isShipped&&ge.test(t))&&!h.some(e=>(0,l.Ys)(e)!==void 0||/\/(?:references|examples)\//.test(e)&&!(0,r.FK)(e,o.skillFolder??"\0"))
const w=h.length===1&&!m&&u>=(p?g?1:2:3)
const isMeant=()=>e.region()!=="sample"||u>1&&e.wording().sendsReader&&!isInProgram(i,e.mention.offset)
const v=w&&!endsSomePath(a,t)&&isMeant()&&!followsCd(i,e.mention.offset)?missing(e,"warning","Correct the path."):void 0
return v??{severity:"warning",predicate:"does not exist any more",hint:"",ifFormerly:d.map(({path:e})=>e)}}function newPlaceOf(e,{before:t,renames:s},n){const o=t.tree.hasFolder(e)?t.tree.filesUnder(e):[e]
const r=o.flatMap(t=>{const[o,r]=[s.newPathOf(t),t.slice(e.length)]
return n.has(o)&&o.endsWith(r)?o.slice(0,o.length-r.length):[]})
return[...(0,i.$z)(r,e=>e)].find(([,e])=>e.length*2>o.length)?.[0]}const Se=(0,a.p)(({text:e})=>new Set(e.split("\n").map(e=>e.trim())))
function fixCommandFor({layer:e,project:t}){return e==="write"&&t.tree.source.commit===void 0?"pmf check --fix --base HEAD does that, and git add stages it":"pmf check --fix --base BRANCH does that, given the branch that you merge into"}function stranded(e){const{mention:t,page:s,file:n,bases:o,context:r}=e
const{change:i,project:{tree:a}}=r
if(!i)return
const c=i.renames.oldPathOf(s.path)
const l=c===s.path?s:m(i.before).pages.find(({path:e})=>e===c)
const f=l===s?o:l&&new Bases(l,i.before.tree)
const d=f&&(f===o?e.readings:readingsOf(t.written,f.of(t))).find(({path:e})=>i.before.tree.has(e))
const p=d&&i.before.tree.read(c)
const h=n.lineAt(t.offset)
if(!d||!p||!Se(p).has(n.text.slice(n.offsetOf(h),n.offsetOf(h+1)).trim()))return
const u=!t.written.includes("/")&&t.from===void 0&&t.form!=="link"&&t.form!=="import"
if(u&&a.filesNamed(t.written).length>0&&e.region()!=="command")return
const g=mayBeUsers({...e,bases:f},d)
if(u&&(g||t.form==="prefix")||t.form!=="link"&&e.wording().tellsOfRemoval)return
const w=e.region()==="sample"||g||s.isSample?"warning":"error"
const v=a.has(d.path)?d.path:newPlaceOf(d.path,i,a)
const b=d.base===f.folder?o.folder:d.base
const k=v===void 0?void 0:rewritten(t,v,b,o.folder)
const y=d.path===t.written.replace(/^\.\/|\/$/g,"")?"it":d.path
const x=v===void 0?`removes ${y}`:v===d.path?`moves this file from ${c}`:`moves ${y} to ${v}`
return{severity:w,predicate:`does not exist any more: this change ${x}`,hint:k===void 0?`Update or remove the line.${suggestionFor(e)}`:`Write ${k}${g?", if the line means this repository's":`; ${fixCommandFor(r)}`}.`,replacement:g?void 0:k}}const Fe=10
const targetOf=({written:e})=>((0,r.P1)(e)[0]??e).replaceAll("\\","/").replace(/^\.\//,"")
function hasTemplate(e,t){return e.some(({path:e})=>["example","sample","template"].some(s=>t.hasFile(`${e}.${s}`)||hasEnding(e)&&t.hasFile(e.replace(/\.\w+$/,`.${s}$&`))))}function isExcused({mention:e,readings:t,file:s,wording:n,context:o}){const r=(0,f.m0)(o.project).skills
if(standInsIn(e.written).some(e=>!r.some(t=>t.name===e)))return true
const{isExample:i,isNotExpected:a,tellsOfRemoval:c}=n()
if(i||a||hasTemplate(t,o.project.tree))return true
if(e.form==="link")return false
const isMadeElsewhere=()=>B(s).paths.filter(({written:t})=>t===e.written).slice(0,Fe).some(e=>wordingOf(s,e).isToBeMade)
return c||captionsBlock(s,e)||isMadeElsewhere()}const isIgnoredByGit=({readings:e,context:t})=>e.some(({path:e})=>(0,k.p)(t.project.tree,e))
function outcomeOf(e){const{mention:t,readings:s,page:n}=e
const o=t.form==="link"||t.from!==void 0
if(s.length===0)return o?climbsTooHigh(e)??"the path leads out of the repository":void 0
if((0,r.FK)(t.written,n.pack?.layout.artifacts?.folder??"\0"))return
const i=stranded(e)
const a=i??wrongCase(e)??(n.isSample?void 0:declared(e)??inSkillFolder(e)??moved(e))
if(!a||!i&&!a.ifFormerly&&isExcused(e))return
return!a.ifFormerly&&isIgnoredByGit(e)?"git ignores the path":a}function verdictsOn(e,t,s){const{tree:n}=s.project
const o=candidatesIn(e,t,s)
if(o.length===0)return{verdicts:[],liveLinks:0}
const r=new Bases(e,n)
const i=new Map
let c=0
const l=o.flatMap(o=>{const{written:l,form:f,from:d=""}=o
let p=i.get(d+l)
if(!p){const e=readingsOf(l,r.of(o))
const t=f==="link"&&!hasEnding(l)?["",".md",".mdx"]:[""]
i.set(d+l,p={readings:e,found:e.find(({path:e})=>t.some(t=>n.has(e+t)))})}const{readings:h,found:u}=p
if(u&&f==="link")c++
const m={mention:o,readings:h,page:e,file:t,bases:r,context:s,region:(0,a.R)(()=>regionOf(t,o.offset)),wording:(0,a.R)(()=>wordingOf(t,o))}
const g=u?outcomeOfExisting(m,u):outcomeOf(m)
const w=typeof g==="string"||!g?.ifFormerly
return g&&!(w&&isInLink(t,o))?{suspect:m,outcome:g}:[]})
return{verdicts:l,liveLinks:c}}function outcomeOfExisting({mention:e,page:t,region:s,context:n},{path:o}){const{tree:i}=n.project
if(i.has(o)&&i.realPath(o)===void 0)return"the path lies in a submodule, or behind a link that leaves the repository"
const a=t.pack?.plugin
const c=a&&a.entries.length>0&&e.written.startsWith("../")&&!(0,r.FK)(o,a.root)
return c&&(e.form==="link"||e.from!==void 0)&&t.role==="entry"&&s()==="text"?{severity:"warning",predicate:`lies outside the plugin, so an installed copy of ${a.root} does not have it`,hint:"Move the file into the plugin, or link to its web address."}:void 0}function affectedPages({project:e,changed:t}){const{tree:s}=e
if(t.paths&&!t.removesFiles&&!t.paths.some(e=>(0,n.y)(e)||e.endsWith(".gitignore")))return[]
const o=t.removesFiles||t.paths?.some(e=>e.endsWith(".gitignore"))
const r=m(e).pages.filter(({path:e})=>o||t.includes(e))
s.readAll(r.map(({path:e})=>e))
return r.flatMap(e=>{const t=s.read(e.path)
return t?{page:e,file:t}:[]})}const je=(0,a.p)(e=>affectedPages(e).map(({page:t,file:s})=>({page:t,file:s,verdicts:s.unreadable?[]:(0,w.k)(t.path,()=>withoutCopiedLinks(t,s,e,(t,s)=>verdictsOn(t,s,e)))})))
function deadPathsOf(e,t){return[...(0,i.$z)(t,({mention:e})=>targetOf(e))].flatMap(([t,s])=>{const n=s.filter(({fault:e})=>e.severity==="error")
const o=n.find(({mention:e})=>e.form==="link")??n[0]??s[0]
if(!o)return[]
const r=B(e).paths.filter(t=>t.written===o.mention.written&&!o.fault.replacement?.startsWith("https:")&&isInLink(e,t))
const a=[...s,...r.map(e=>({...o,mention:e}))].flatMap(({mention:t,fault:{replacement:s}})=>s===void 0?[]:(0,v.NI)(e,[t.offset],t.written,s)?.edits??[])
const c=(0,i.Am)([o,...s]).map(({mention:e})=>e)
return{target:t,fault:o.fault,mentions:c,fix:a.length>0?{file:e.path,edits:(0,i.pD)(a,({start:e})=>String(e))}:void 0}})}function skipOfLeftOut({path:e,why:t}){const s=`left out as ${t}: ${(0,r.yS)((0,r.yS)(e))||e}`
return e.split("/").includes("node_modules")?g.MO.notApplicable(s):new g.MO(s,e)}function pagesWith(e){return t=>{const s=je(t)
const n=e==="error"?[]:(0,i.Am)(s.flatMap(({verdicts:e})=>e.flatMap(({outcome:e})=>typeof e==="string"?[]:e.ifFormerly??[])))
const o=n.length>0?t.host.history?.formerPaths(t.project.tree,n):void 0
const r=s.flatMap(({page:{subject:t,path:s},file:n,verdicts:r})=>{if(n.unreadable)return[new g.MO("the file cannot be read",t)]
const i=new Map
const a=r.flatMap(({suspect:s,outcome:r})=>{const skip=e=>(i.set(targetOf(s.mention),new g.MO(e,t,targetOf(s.mention))),[])
if(typeof r==="string")return e==="error"?skip(r):[]
if(!r.ifFormerly)return{mention:s.mention,fault:r}
if(e==="error"||o&&!r.ifFormerly.some(e=>o.has(e))||isInLink(n,s.mention)||isExcused(s)||s.region()==="sample"||isIgnoredByGit(s))return[]
if(!o)return skip("only the history of a full clone tells whether the path once existed")
return{mention:s.mention,fault:{...r,hint:`Update or remove the line.${suggestionFor(s)}`}}})
const c=deadPathsOf(n,a).filter(({fault:t})=>t.severity===e)
return[{subject:t,path:s,file:n,deadPaths:c},...i.values()]})
const a=e==="error"&&!t.changed.paths?m(t.project).leftOut:[]
return[...r,...a.map(skipOfLeftOut)]}}function problemsOf({file:e,deadPaths:t}){return t.map(({target:t,fault:{predicate:s,hint:n},mentions:o,fix:r})=>{const a=(0,i.Am)(o.map(({offset:t})=>e.lineAt(t))).slice(1,6).map(String)
return{item:t,at:e.at(o[0]?.offset??0),message:`${t} ${s}${a.length>0?` (also named on line ${(0,b.KE)(a,"and")})`:""}`,hint:n,fix:r}})}const _e=(0,g.Km)({code:"BROKEN_REFERENCE",severity:"error",layers:["write","pr","cycle"],label:"MISSING",revision:2,summary:"Every file that an agent is sent to exists.",details:"Reads instruction files, skills with their pages, agents and commands. It fires when the change moves or removes a path that an untouched line names, and `--fix` then writes the new path. It also fires on a dead link, `@` import or path after a variable such as `${CLAUDE_PLUGIN_ROOT}`, on a path in the wrong letter case, and on a missing file in a skill's own `references/`, `templates/`, `assets/` or `scripts/`. A path that git ignores, or that lies in a submodule, is a counted skip.",appliesTo:pagesWith("error"),check:problemsOf})
const Ie=(0,g.Km)({code:"STALE_REFERENCE",severity:"warning",layers:["pr","cycle"],summary:"Instruction files and skills name no file that has moved or was deleted.",details:"As BROKEN_REFERENCE, where the evidence is weaker: one file of the path's name lies elsewhere, or history shows that the path was removed, or the change strands a path in sample code. Also a bare name in the wrong letter case, and a link that leads out of its plugin. In a shallow clone, what only history could tell is a counted skip.",appliesTo:pagesWith("warning"),check:problemsOf})
const Ae={rules:{References:[_e,Ie]},inventory:e=>[{key:"instructions",noun:"instruction file",value:m(e).pages.filter(({role:e})=>e==="instructions").length}],owns:(e,t)=>(0,n.y)(e)&&m(t).pages.some(t=>t.path===e)}})}
