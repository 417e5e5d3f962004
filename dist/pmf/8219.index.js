exports.id=8219
exports.ids=[8219]
exports.modules={298:(function(e){function makeArray(e){return Array.isArray(e)?e:[e]}const t=""
const n=" "
const s="\\"
const o=/^\s+$/
const r=/(?:[^\\]|^)\\$/
const i=/^\\!/
const a=/^\\#/
const c=/\r?\n/g
const l=/^\.*\/|^\.+$/
const f="/"
let d="node-ignore"
if(typeof Symbol!=="undefined")d=Symbol.for("node-ignore")
const h=d
const define=(e,t,n)=>Object.defineProperty(e,t,{value:n})
const p=/([0-z])-([0-z])/g
const RETURN_FALSE=()=>false
const sanitizeRange=e=>e.replace(p,(e,n,s)=>n.charCodeAt(0)<=s.charCodeAt(0)?e:t)
const cleanRangeBackSlash=e=>{const{length:t}=e
return e.slice(0,t-t%2)}
const u=[[/^\uFEFF/,()=>t],[/((?:\\\\)*?)(\\?\s+)$/,(e,s,o)=>s+(o.indexOf("\\")===0?n:t)],[/(\\+?)\s/g,(e,t)=>{const{length:s}=t
return t.slice(0,s-s%2)+n}],[/[\\$.|*+(){^]/g,e=>`\\${e}`],[/(?!\\)\?/g,()=>"[^/]"],[/^\//,()=>"^"],[/\//g,()=>"\\/"],[/^\^*\\\*\\\*\\\//,()=>"^(?:.*\\/)?"],[/^(?=[^^])/,function(){return!/\/(?!$)/.test(this)?"(?:^|\\/)":"^"}],[/\\\/\\\*\\\*(?=\\\/|$)/g,(e,t,n)=>t+6<n.length?"(?:\\/[^\\/]+)*":"\\/.+"],[/(^|[^\\]+)(\\\*)+(?=.+)/g,(e,t,n)=>{const s=n.replace(/\\\*/g,"[^\\/]*")
return t+s}],[/\\\\\\(?=[$.|*+(){^])/g,()=>s],[/\\\\/g,()=>s],[/(\\)?\[([^\]/]*?)(\\*)($|\])/g,(e,t,n,o,r)=>t===s?`\\[${n}${cleanRangeBackSlash(o)}${r}`:r==="]"?o.length%2===0?`[${sanitizeRange(n)}${o}]`:"[]":"[]"],[/(?:[^*])$/,e=>/\/$/.test(e)?`${e}$`:`${e}(?=$|\\/$)`],[/(\^|\\\/)?\\\*$/,(e,t)=>{const n=t?`${t}[^/]+`:"[^/]*"
return`${n}(?=$|\\/$)`}]]
const m=Object.create(null)
const makeRegex=(e,t)=>{let n=m[e]
if(!n){n=u.reduce((t,[n,s])=>t.replace(n,s.bind(e)),e)
m[e]=n}return t?new RegExp(n,"i"):new RegExp(n)}
const isString=e=>typeof e==="string"
const checkPattern=e=>e&&isString(e)&&!o.test(e)&&!r.test(e)&&e.indexOf("#")!==0
const splitPattern=e=>e.split(c)
class IgnoreRule{constructor(e,t,n,s){this.origin=e
this.pattern=t
this.negative=n
this.regex=s}}const createRule=(e,t)=>{const n=e
let s=false
if(e.indexOf("!")===0){s=true
e=e.substr(1)}e=e.replace(i,"!").replace(a,"#")
const o=makeRegex(e,t)
return new IgnoreRule(n,e,s,o)}
const throwError=(e,t)=>{throw new t(e)}
const checkPath=(e,t,n)=>{if(!isString(e))return n(`path must be a string, but got \`${t}\``,TypeError)
if(!e)return n(`path must not be empty`,TypeError)
if(checkPath.isNotRelative(e)){const e="`path.relative()`d"
return n(`path should be a ${e} string, but got "${t}"`,RangeError)}return true}
const isNotRelative=e=>l.test(e)
checkPath.isNotRelative=isNotRelative
checkPath.convert=e=>e
class Ignore{constructor({ignorecase:e=true,ignoreCase:t=e,allowRelativePaths:n=false}={}){define(this,h,true)
this._rules=[]
this._ignoreCase=t
this._allowRelativePaths=n
this._initCache()}_initCache(){this._ignoreCache=Object.create(null)
this._testCache=Object.create(null)}_addPattern(e){if(e&&e[h]){this._rules=this._rules.concat(e._rules)
this._added=true
return}if(checkPattern(e)){const t=createRule(e,this._ignoreCase)
this._added=true
this._rules.push(t)}}add(e){this._added=false
makeArray(isString(e)?splitPattern(e):e).forEach(this._addPattern,this)
if(this._added)this._initCache()
return this}addPattern(e){return this.add(e)}_testOne(e,t){let n=false
let s=false
this._rules.forEach(o=>{const{negative:r}=o
if(s===r&&n!==s||r&&!n&&!s&&!t)return
const i=o.regex.test(e)
if(i){n=!r
s=r}})
return{ignored:n,unignored:s}}_test(e,t,n,s){const o=e&&checkPath.convert(e)
checkPath(o,e,this._allowRelativePaths?RETURN_FALSE:throwError)
return this._t(o,t,n,s)}_t(e,t,n,s){if(e in t)return t[e]
if(!s)s=e.split(f)
s.pop()
if(!s.length)return t[e]=this._testOne(e,n)
const o=this._t(s.join(f)+f,t,n,s)
return t[e]=o.ignored?o:this._testOne(e,n)}ignores(e){return this._test(e,this._ignoreCache,false).ignored}createFilter(){return e=>!this.ignores(e)}filter(e){return makeArray(e).filter(this.createFilter())}test(e){return this._test(e,this._testCache,true)}}const factory=e=>new Ignore(e)
const isPathValid=e=>checkPath(e&&checkPath.convert(e),e,RETURN_FALSE)
factory.isPathValid=isPathValid
factory.default=factory
e.exports=factory
if(typeof process!=="undefined"&&(process.env&&process.env.IGNORE_TEST_WIN32||process.platform==="win32")){const makePosix=e=>/^\\\\\?\\/.test(e)||/["<>|\u0000-\u001F]+/u.test(e)?e:e.replace(/\\/g,"/")
checkPath.convert=makePosix
const e=/^[a-z]:\//i
checkPath.isNotRelative=t=>e.test(t)||isNotRelative(t)}}),6129:(function(e,t,n){"use strict"
n.r(t)
n.d(t,{checks:()=>Ne})
var s=n(6558)
var o=n(3506)
var r=n(9341)
var i=n(8128)
var a=n(875)
var c=n(6954)
var l=n(5064)
var f=n(7928)
var d=n(4909)
const h=/(?:^|[/._-])(?:templates?|samples?|starters?|scaffolds?|boilerplates?|skeletons?)(?:[/._-])/i
const p=/(?:^|[/._-])(?:examples?|assets|tests?|evals?|changelog)(?:[/._-])/i
const u=5
function definitionPage({kind:e,subject:t,path:n,pack:s}){return{subject:t,path:n,pack:s,role:"entry",skillFolder:e==="skill"?(0,r.yS)(n):void 0,projectFolder:s.plugin?"":s.root,isShipped:s.layout.name!==c.$X.name&&!(s.layout.name===c.u8&&n.startsWith(".")),isSample:false}}function instructionPage(e){const t=h.test(`${(0,r.yS)(e)}/`)&&!/(?:^|\/)\.(?:claude|cursor|github)\/.*(?:templ|sampl)/.test(e)
const n=e.slice(0,Math.max(e.search(s.g),0))
return{subject:e,path:e,role:"instructions",projectFolder:n,isShipped:t,isSample:t}}function supportPage(e,t){let n=(0,r.yS)(e)
while(n!==""&&!t.has(n))n=(0,r.yS)(n)
const s=t.get(n)
if(!s||n===""&&!/^references?\//.test(e))return
const o=e.slice(n.length)
return(0,l.Ys)(o)?void 0:{...s,subject:e,path:e,role:"support",isSample:h.test(o)||p.test(o)}}function importedBy(e,t){e.readAll(t.map(({path:e})=>e))
return t.flatMap(t=>[...(e.read(t.path)?.text??"").matchAll(/(?<=^|\s)@([^\s@]{1,300}\.md)\b/g)].flatMap(([,n=""])=>{const s=(0,r.ON)(n,(0,r.yS)(t.path))
return s!==void 0&&e.hasFile(s)?{...t,subject:s,path:s}:[]}))}const m=(0,a.p)(e=>{const{tree:t,config:n}=e
const{include:a,exclude:c}=(0,d.b)(n).instructions
const[h,p]=[(0,o.k)(a),(0,o.k)(c)]
const m=(0,f.m0)(e)
const g=[...m.skills,...m.agents,...m.commands].map(definitionPage)
const v=new Map(g.map(e=>[e.skillFolder===void 0?void 0:t.realPath(e.skillFolder),e]))
const w=(0,o.k)(m.leftOut.map(({path:e,why:t})=>t.startsWith("a copy")?e:(0,r.yS)(e)))
const x=m.leftOut.filter(({path:e})=>!h(e))
const k=[...t.source.entries.keys()].filter(s.y).sort().flatMap(e=>{const t=s.g.test(e)
if(!h(e)&&w(e))return[]
const n=supportPage(e,v)
if(n||!(t||h(e)))return n??[]
const o=h(e)?void 0:(0,l.Ys)(e)
if(o)x.push({path:e,why:o})
return o?[]:instructionPage(e)})
const realPathOf=({path:e})=>t.realPath(e)??e
const b=[...g,...k.filter(e=>realPathOf(e)===e.path),...k]
const y=new Map((0,i.pD)(b,realPathOf).map(e=>[realPathOf(e),e]))
let $=[...y.values()].filter(({path:e})=>/(?:^|\/)(?:CLAUDE|AGENTS|GEMINI)[^/]*$/.test(e))
for(let e=0;e<u&&$.length>0;e++){$=(0,i.pD)(importedBy(t,$),realPathOf).filter(e=>!y.has(realPathOf(e)))
for(const e of $)y.set(realPathOf(e),e)}return{pages:[...y.values()].filter(({path:e})=>!p(e)),leftOut:x}})
var g=n(3776)
var v=n(5891)
var w=n(5723)
var x=n(4040)
var k=n(1852)
var b=n(8395)
var y=n(1790)
var $=n(7688)
var O=n(2961)
const S=/^(?:\$\{?CLAUDE_(SKILL_DIR|PLUGIN_ROOT|PROJECT_DIR)\}?"?|\{(baseDir)\})\//
const F={SKILL_DIR:"skill",baseDir:"skill",PLUGIN_ROOT:"plugin",PROJECT_DIR:"project"}
const A=/[{}<>*$[\]\u2026]|\.\.\./
const I=/\/|\.[A-Za-z]/g
const j=/\/|\.(?:mdc?|txt|json|ya?ml|toml|sh|py)\b/g
const N=/(?:\]\(\s*|^[ >]*\[[^\]\n]{1,200}\]:\s*)(?!https?:|#)([^\s)#]{1,300})/gm
const[_,E]=[/(?<=([\w\xc0-\u1fff\u3040-\ud7ff./\\%${}<>*~@[\]\u2026+-]{0,300}))/y,/[\w\xc0-\u1fff\u3040-\ud7ff./\\%${}<>*~@[\]\u2026+-]{0,300}/y]
const M=/(?: \w[\w-]{0,40}){1,5}\.\w{1,5}(?=`)/y
function hasEnding(e){return/[^/]\.[A-Za-z][A-Za-z\d]{0,9}$/.test(e)}function isPathLike(e,t){return t!=="prefix"&&(hasEnding(e)||e.endsWith("/"))}const P=b.YOg(b.Ikc({target:b.YjP(),targetOffset:b.aig(),start:b.aig(),end:b.aig()}))
const L={name:"links",schema:P}
const C=(0,a.p)(e=>D(e).linkTargets.length===0?[]:e.derive(L,()=>(0,$.R)(e).links.flatMap(({target:e,targetOffset:t,start:n,end:s})=>/^https?:/.test(e)?[]:{target:e,targetOffset:t,start:n,end:s}).sort((e,t)=>e.start-t.start)))
function mentionOf(e,t,n){const s=S.exec(e)
const o=s?.[0].length??0
const i=n==="link"?e.slice(o).replace(/[#?].*|:\d+(?:[:-]\d+)?$/s,""):e.slice(o)
const a=i.search(A)
const c=a<0?i:(0,r.yS)(i.slice(0,a))
if(!/[^./\\]/.test(c)||/^(?:~|\/\/|[a-z][\w+.-]*:)/i.test(c)||c.startsWith("/")&&n!=="link")return
return{written:c,offset:t+o,form:a<0?n:"prefix",from:F[s?.[1]??s?.[2]??""]}}function trimmed(e){const t=/^(?:<\w+>|\*\*(?!\/)|[*[](?=[\w.$@])|[\u3040-\ud7ff]+(?=[A-Za-z$@]|\.[/.]|\.\w+\/))*/.exec(e)?.[0].length??0
const n=e.slice(t).replace(/(?<=\.[A-Za-z\d]{1,10})[\u3040-\ud7ff].*|(?:<\/?\w*>|(?<![/.*])\*{1,2}|(?<!\.)\.|[\]\\]){1,8}$/,"")
return{lead:t,path:n}}function wordsIn(e,t){const{text:n}=e
const s=[]
t.lastIndex=(0,y.E)(e)?.bodyStart??0
for(let e;e=t.exec(n);){_.lastIndex=E.lastIndex=e.index
let o=e.index-(_.exec(n)?.[1]?.length??0)
E.test(n)
const r=t.lastIndex=E.lastIndex
if(n[r]==="("&&n[r-1]!=="]"&&/[^/]\.\w+$/.test(n.slice(o,r)))continue
if(n[o]==="/"&&n[o-1]==='"')o-=/\$\{?\w+\}?"$/.exec(n.slice(Math.max(o-30,0),o))?.[0].length??0
if(n[o-1]===":"&&n[o]!=="*")continue
if(n.startsWith("](",o-2)||n[o-1]==="<"&&n[o-2]==="(")continue
const{lead:i,path:a}=trimmed(n.slice(o,r))
M.lastIndex=r
const c=n[o-1]==="`"&&/^(?:references?|templates|assets)\/[^.]+$/.test(a)?M.exec(n)?.[0]??"":""
const l=a.startsWith("@")
const f=mentionOf(a.slice(Number(l))+c,o+i+Number(l),l?"import":"word")
if(f)s.push(f)}return s}const R=(0,a.p)(e=>wordsIn(e,I))
const W=["word","import","prefix"]
const B=[void 0,"skill","plugin","project"]
const T={name:"paths",schema:b.PVZ([b.YjP(),b.YjP()])}
const D=(0,a.p)(e=>{const[t,n]=e.derive(T,()=>[wordsIn(e,j).filter(({written:e,form:t,from:n})=>n!==void 0||isPathLike(e,t)).map(({written:e,offset:t,form:n,from:s})=>`${W.indexOf(n)}${B.indexOf(s)}${t} ${e}`).join("\n"),[...e.text.matchAll(N)].flatMap(([,e=""])=>/[/.]/.test(e)?e:[]).join("\n")])
const lines=e=>e?e.split("\n"):[]
return{paths:lines(t).map(e=>({written:e.slice(e.indexOf(" ")+1),offset:Number.parseInt(e.slice(2)),form:W[Number(e[0])]??"word",from:B[Number(e[1])]})),linkTargets:lines(n)}})
function linkMentionsIn(e){return(0,i.pD)(C(e),({targetOffset:e})=>String(e)).flatMap(({target:e,targetOffset:t})=>mentionOf(e,t,"link")??[])}function isInLink(e,{offset:t,form:n}){return n!=="link"&&(labelsUrl(e,t)||(0,O.i)(C(e),t)!==void 0)}const z=/[^[\]\n]{0,200}\]\(https?:/y
function labelsUrl({text:e},t){z.lastIndex=t
return z.test(e)}var U=n(5316)
const K=new Set(["sh","bash","zsh","shell","console","fish","powershell","pwsh","ps1","cmd","bat","shell-session"])
const J=/^\s*(?:\$ |!?`?(?:\.\/|(?:python[\d.]*|node|bash|sh|uv|npx|bun|deno|go|ruby|pytest|cat|source|pnpm|npm|yarn|make|cargo|docker) ))/
const V=(0,a.p)(e=>{const t=[]
let[n,s,o]=[0,0,false]
for(const{index:r,1:i}of e.text.matchAll(/^[ \t]*```(\w*)[^`\n]*$/gm)){if(n===0)[s,o]=[r,false]
n+=i||n===0?1:-1
o||=n>1
if(n===0&&o)t.push({start:s,end:r})}return t})
function isArgument(e,t){const n=/`[^`]+$/.test(e.text.slice(Math.max(e.offsetOf(e.lineAt(t)),t-300),t))
const s=n?(0,$.R)(e).codeSpanAt(t):void 0
return s!==void 0&&/\S+ \S+ /.test(e.text.slice(s.start,t))}function regionOf(e,t){const n=(0,U.iu)(e,t)
if(!n)return(0,O.i)((0,U.wL)(e),t)??(0,O.i)(V(e),t)?"sample":"text"
const s=e.text.slice(Math.max(e.offsetOf(e.lineAt(t)),t-500),t+2)
const o=n.language?K.has(n.language)&&!/^\s*(?:#|[\u2502\u251c\u2514|])/.test(s):J.test(s)
return o?"command":"sample"}function followsCd(e,t){const n=(0,U.iu)(e,t)?.start??e.offsetOf(e.lineAt(t))
return/(?:^|[\s`(;&])cd \S+[\s;]/.test(e.text.slice(Math.max(n,t-2e3),t))}function captionsBlock(e,{offset:t,written:n}){const s=e.lineAt(t)
const[o,r]=[e.text.slice(e.offsetOf(s),t),e.text.slice(t+n.length,t+n.length+200)]
return/^(?:#+ [^/]{0,40}|[\s\d.*`-]*)$/.test(o)&&/^[`*]*(?: \([^\n]*\))?[`*:]*\s*\n\s*(?:```|~~~)/.test(r)}function isInProgram(e,t){const n=(0,U.iu)(e,t)?.language??""
return!K.has(n)&&!["","text","txt","md","markdown"].includes(n)}var Y=n(6760)
const G=["package.json","pyproject.toml","Cargo.toml","go.mod","composer.json","pom.xml","Gemfile"]
function packageFolder(e,t){let n=t
while(n!==""&&!G.some(t=>e.source.entries.has(`${n}/${t}`)))n=(0,r.yS)(n)
return n}class Bases{page
folder
own
all
constructor(e,t){this.page=e
const{path:n,skillFolder:s,pack:o,projectFolder:a}=e
this.folder=(0,r.yS)(n)
const l=o?.plugin?.root?[o.root]:[]
this.own=(0,i.Am)([this.folder,(0,r.yS)(t.realPath(n)??n),...s===void 0?[]:[s],...l,...o?.layout.shared??[]])
const f=o&&o.layout.name!==c.u8?(o.layout.skills??[]).slice(0,2):[]
this.all=(0,i.Am)([...this.own,packageFolder(t,this.folder),a,"",(0,r.yS)(s??this.folder),...f])}of({from:e,written:t}){const{skillFolder:n=this.folder,pack:s,projectFolder:o}=this.page
const a=s?.plugin?s.root:""
if(t.startsWith("/"))return(0,i.Am)([o,""])
if(e===void 0)return this.all
const c=this.page.skillFolder===void 0?(s?.skills??[]).map(({path:e})=>(0,r.yS)(e)):[]
return(0,i.Am)(e==="skill"?[n,a,...c]:e==="plugin"?[a]:[o,""])}}function readingsOf(e,t){const n=(0,r.P1)(e.startsWith("/")?e.slice(1):e)
const s=[]
for(const e of t)for(const t of n){const n=(0,r.ON)(t,e)
if(n!==void 0)s.push({base:e,path:n})}return s}const withoutLeadingDots=e=>e.replace(/^(?:\.{1,2}\/)+/,"")
function endsSomePath(e,t){const n=withoutLeadingDots(t)
return e.filesNamed((0,r.Vb)(n)).some(e=>e.endsWith(`/${n}`)||e.endsWith(` ${n}`))}function closestNamesakes(e,t){const n=t.split("/").reverse()
const s=(0,i.$z)(e.filesNamed((0,r.Vb)(t)),e=>{const t=e.split("/").reverse()
const s=n.findIndex((e,n)=>e!==t[n])
return s<0?n.length:s})
const o=Math.max(0,...s.keys())
return{paths:s.get(o)??[],sharedNames:o}}function rewritten({written:e,form:t,from:n},s,o,i){const a=t==="link"||t==="import"||e.startsWith("../")
if(n!==void 0&&!(0,r.FK)(s,o))return
const c=(0,r.FK)(s,o)?o:a?i:""
const l=Y.posix.relative(`/${c}`,`/${s}`)
const f=/^\.?\//.exec(e)?.[0]??""
const d=(l.startsWith("../")?"":f)+l+(e.endsWith("/")?"/":"")
return t==="link"&&!e.includes(" ")?d.replaceAll(" ","%20"):d}const isGeneric=e=>/^(?:settings|config|index|main|app|mod|lib|types?|utils?|readme|package|setup|schema|styles?|client|server|routes?|page|layout|__init__|skill)\./i.test((0,r.Vb)(e))
const Z=3
function namesakesOf({mention:e,bases:t,context:n}){const s=n.project.tree.filesNamed((0,r.Vb)(e.written))
const o=t.own.map(e=>s.filter(t=>e!==""&&(0,r.FK)(t,e))).find(e=>e.length>0)
return o??closestNamesakes(n.project.tree,e.written).paths}function suggestionFor(e){const{mention:t,readings:n,bases:s,context:{project:{tree:o}}}=e
const[i,a]=namesakesOf(e).filter(e=>!isGeneric(e)||(0,r.Vb)((0,r.yS)(e))===(0,r.Vb)((0,r.yS)(t.written)))
const c=n.find(({path:e})=>o.hasFolder((0,r.yS)(e)))
const l=c&&(0,x.pA)((0,r.Vb)(c.path),o.children((0,r.yS)(c.path)).slice(0,500),Z)
const f=i!==void 0&&a===void 0?i:c&&l&&(0,r.uJ)((0,r.yS)(c.path),l)
if(!f||f===e.page.path)return""
const d=t.form==="link"?s.folder:s.of(t).find(e=>(0,r.FK)(f,e))??""
return` Did you mean "${rewritten(t,f,d,s.folder)??f}"?`}const missing=(e,t,n)=>({severity:t,predicate:"does not exist",hint:n+suggestionFor(e)})
const q=/\b(?:see|read|load|follow|consult|refer to)\b/i
const H=/\bexamples?(?:\*\*)?:|\be\.g\b|\bfor (?:example|instance)\b|\bsuch as\b|\b(?:names?|paths?|files?|something) like\b|\u4f8b\u5982|\u6bd4\u5982|\u793a\u4f8b[:\uff1a]|\u4f8b[:\uff1a]|\uc608\uc2dc?:/i
const X=/(?:(?:^\W*|[.!?] \W*|\b(?:for|an) )examples?|\be\.g\.|\bfor instance|\bsuch as)\**:\**\s*$/i
const Q=/^\W*(?:good|bad|allowed|forbidden|avoid|wrong|right|correct|incorrect|instead of|before|after)\W{0,2}:|[\u2713\u2717\u274c]/iu
const ee=/^\s*(?:[-*+]|\d+\.) /
const te=/\b(?:creat(?:es?|ed|ing)|generate[sd]?|writes?|written|save[sd]?|stored?|outputs?|produces?|appends?|mkdir(?: -p)?|touch)\b(?: [\w-]+){0,5}[*:]{0,3} [`*"(]*$|\badd (?:an? |new )*[`*]*$/i
const ne=/\b(?:not|never|instead of|rather than) (?:(?!forget|skip|edit|modify|change|touch|delete|remove)\w+ )?[`*"]*$/i
const se=/(?:(?<=\S )>>?|(?<= )(?:-o|--out(?:put)?(?:-\w+)?|tee))[ =]"?$|\b(?:cp|mv) (?:-\w+ )*[^\s-]\S* "?$/
const oe=/\b(?:from|following|using|with|per|via|against|like|matching|(?:according|refer|conforming) to|based on|as (?:described|shown|defined|specified))\b(?!.*\b(?:to|into|named?|called)\b)|^outputs? (?:format|template|schema|style|structure|spec)\w*(?::| is| in)/i
const re=/\b(?:create|move|put|split)\b.*\b(?:references|scripts|assets|templates)\/(?![\w.]).*:\**\s*$/i
const ie=/\bif (?:it |they |one |this file |the file )?(?:exists?|(?:is |are )?(?:present|available|missing|needed|any))\b|\bif\b.{0,80}\b(?:exists?|is present)\b|\(optional\)|\bwould be (?:helpful|useful)|\[ -[def] |\btest -[def] |\bcat\b.*2> ?|\bto be (?:created|written|added)|\b(?:planned|coming soon|not yet|TODO|TBD)\b|\((?:future|later|upcoming|pending|generated)\b|\u672a\u6765|\u5c06\u6765|\u5f85[\u8865\u521b\u5efa]|\u5982\u679c?\u5b58\u5728|\u53ef\u9009|\uc608\uc815|\u4e88\u5b9a/i
const ae=/\b(?:removed|deleted|retired|deprecated|dropped|replaced|superseded|renamed|moved|relocated|migrated|archived|legacy|former(?:ly)?|previous(?:ly)?|obsolete|no longer|used to|there (?:is no|was)|was \d|(?:does|do)(?: not|n't) exist|(?:do not|don't|never) (?:re-?)?(?:create|add|introduce))\b|~~|\bthe old\b/i
function isToBeMade(e){const t=te.exec(e)?.[0]
return t!==void 0&&!oe.test(t)||se.test(e)}function introductionOf(e,t){const n=t(e)
for(let s=e-1;s>Math.max(e-20,0);s--){const e=t(s)
const o=ee.test(n)&&ee.test(e)&&e.search(/\S/)>=n.search(/\S/)
if(e.trim()&&!o)return e.trim()}return""}function wordingOf(e,{offset:t,written:n,form:s}){const{text:o}=e
const r=e.lineAt(t)
const lineText=t=>o.slice(e.offsetOf(t),Math.min(e.offsetOf(t+1),e.offsetOf(t)+500))
const i=o.slice(Math.max(e.offsetOf(r),t-300),t).replace(/\$\{?\w+\}?"?\/$/,"")
const a=o.slice(t+n.length,Math.min(e.offsetOf(r+1),t+n.length+300))
const c=i.split(/(?<!\be\.g|\bi\.e)[.!?] /).at(-1)??""
const l=`${c} ${a.split(/[.!?] /,1).join()}`.replace(/[\w./-]*[./]\w[\w./-]*/g,"")
const f=introductionOf(r,lineText)
const d=q.test(c)
const h=c.replace(/\[[^[]*$|\([^()]*\)/g,"").split("|").at(-1)??""
const p=X.test(f.slice(-60))&&!q.test(f)
const u=!d&&s!=="link"&&(isToBeMade(c)||re.test(f))
return{isExample:!d&&!/example|sample/i.test(n)&&(H.test(h)||/\(e\.g\.[^()]*(?:\]\()?$/.test(i)||p||s!=="link"&&Q.test(i)),isNotExpected:u||ie.test(l)||s!=="link"&&ne.test(c),isToBeMade:u,tellsOfRemoval:ae.test(l)||ee.test(lineText(r))&&ae.test(f.slice(-80)),sendsReader:d,nearby:`${r>1?lineText(r-1):""} ${i} ${a}`}}const ce=/^(?:foo|bar|baz|[xyz]|x{2,}|y{3,}|N{3,}|file-?(?:name)?\d?|name|script|topic|something|(?:my|your|some|other|new)[-_]?(?:file|skill|plugin|feature|script|component|project|app|module|package|command|agent|tool|hook|name)s?|(?:skill|plugin|feature|agent|command|file|project|component|module|package)[-_]?name)$/i
function standInsIn(e){if(/(?:^|\/)path\/to\/|YYYY|\bX\.Y\b|(?:^|[/_-])(?:NN+|XX+)(?:[/_.-]|$)/.test(e))return[e]
return e.split("/").filter(e=>ce.test(e.replace(/(?<=.)\..*/,"")))}const le=(0,a.p)(({text:e})=>(e.match(/(?<![\w/]\/)\b(?:SKILL\.md|plugin\.json|hooks\.json)|\bCLAUDE_PLUGIN_ROOT\}?(?![}"/])/g)?.length??0)>=4)
const fe=(0,a.p)(({text:e})=>/\b(?:lives?|are|is) in (?:a|the) (?:local |separate )?(?:clone|checkout) of\b/.test(e))
const de=/^(?:\.\/)?(references?|templates|assets|scripts)\/./
const he=/^(?:[\w.-]+\/){0,3}?([\w-]+)\/(?:references|templates|assets|scripts)\/./
const pe=/\.(?:md|txt|json|ya?ml|toml|template|tex|csv)$/i
const ue=/(?:^|[/._-])(?:credentials?|secrets?|tokens?|local|private|env)(?:[._-](?:key))?\.(?!md$)\w+$|\.env$/i
const me=(0,a.p)(e=>(0,i.$z)(e.skills,({name:e})=>e))
function isLesson({file:e,page:t,context:n}){const s=t.role==="support"?n.project.tree.read((0,r.uJ)(t.skillFolder??"","SKILL.md")):void 0
return le(e)||s!==void 0&&le(s)}function inSkillFolder(e){const{mention:{written:t,form:n,from:s},page:o,file:i,bases:a,context:{project:c}}=e
const{tree:l}=c
if(s!==void 0||n==="prefix"||n==="link"||!hasEnding(t)||!o.pack)return
const d=me((0,f.m0)(c))
const[,h]=de.exec(t)??[]
const[,p=""]=h===void 0?he.exec(t)??[]:[]
const u=t.includes("/references/")&&(d.has(p)||(o.pack.layout.shared??[]).some(e=>(0,r.Vb)(e)===p))
if(h===void 0&&(!u||/^\.\w/.test(t)))return
const m=h===void 0||a.own.some(e=>l.hasFolder((0,r.uJ)(e,h)))
if(!m&&o.skillFolder===void 0)return
const g=namesakesOf(e).some(e=>!isGeneric(e)&&a.own.some(t=>(0,r.FK)(e,t)))
const v=m||h.startsWith("reference")||h!=="scripts"&&pe.test(t)&&(o.role==="entry"||e.wording().sendsReader)
if(ue.test(t)||!v&&!g&&h==="scripts")return
if(e.region()==="sample")return
const{nearby:w,sendsReader:x}=e.wording()
const k=w.match(/[\w-]+/g)??[]
const b=k.flatMap(e=>d.get(e)??[]).map(({path:e})=>(0,r.yS)(e))
const isInNamedFolder=e=>e.endsWith(`/${t}`)&&k.some(t=>t.includes("-")&&`/${e}`.includes(`/${t}/`))
const isShippedForCopying=e=>e.endsWith(`/${t}`)&&["assets","templates"].some(t=>(0,r.FK)(e,(0,r.uJ)(o.skillFolder??"\0",t)))
if(readingsOf(t,b).some(({path:e})=>l.has(e))||l.filesNamed((0,r.Vb)(t)).some(e=>isInNamedFolder(e)||isShippedForCopying(e))||fe(i))return
if(isLesson(e)&&!x)return
const y=e.region()==="text"&&isArgument(i,e.mention.offset)?"command":e.region()
if(h==="templates"&&!m&&!g&&!x&&!/\.md\b/.test(t))return
if(y==="command"&&(followsCd(i,e.mention.offset)||!(m||g)))return
const $=x&&!/\bsee\b/i.test(w)?"The skill loads it: create the file, or correct the path.":"Create the file, or remove the reference if the page has the content itself."
const O=y==="text"&&(h==="scripts"?m&&o.role==="entry":v||o.role==="entry"&&a.own.some(e=>l.hasFolder((0,r.uJ)(e,"references"))))
return O||g||m&&o.role==="entry"?missing(e,O?"error":"warning",$):void 0}const ge=/^(?:\.\/)?(?:\.[\w-]+|src|docs?|lib|app|tests?|spec|specs|scripts|config|public|bin|examples|tools|data|assets|templates|hooks|agents|commands|rules|plans)(?:\/|$)/
function mayBeUsers({page:e,bases:t,mention:n},{base:s}){const o=ge.test(n.written)||!n.written.includes("/")
return e.isShipped&&n.from===void 0&&n.form!=="link"&&o&&(!t.own.includes(s)||/^\.\w/.test(n.written))}function mayBeJudged({written:e,form:t,from:n},s,{project:{tree:o},change:i}){if(t==="import"||n!==void 0)return true
const a=e.includes("%")||e.includes("\\")?(0,r.P1)(e).at(-1)??e:e
const c=(0,r.Vb)(a.endsWith("/")?a.slice(0,-1):a)
if(i?.before.tree.hasNameLike(c))return true
if(!isPathLike(e,t))return false
if(!a.includes("/"))return o.hasNameLike(c)&&o.filesNamed(c).length===0
if(de.test(a)||he.test(a))return true
const l=withoutLeadingDots(a).split("/")
const f=[(0,r.yS)(s.path),s.skillFolder,s.pack?.plugin?.root,...s.pack?.layout.shared??[]]
const d=s.isShipped&&ge.test(a)&&!f.some(e=>e&&o.has(`${e}/${l[0]??""}`))
if(d)return false
return o.hasNameLike(c)||o.hasNameLike(l[0]??"")||!s.isShipped&&l.length>2}const ve=50
const we=(0,a.p)(({project:{tree:e},change:t})=>{const n=[...t?.before.tree.source.entries.keys()??[]].filter(t=>!e.source.entries.has(t))
return(0,i.Am)(n.flatMap(t=>t.split("/").filter((t,n,s)=>!e.has(s.slice(0,n+1).join("/")))))})
function candidatesIn(e,t,n){const{tree:s}=n.project
const{paths:o,linkTargets:i}=D(t)
const a=we(n)
const c=a.length>ve||a.some(e=>t.text.includes(e))
const isLive=t=>{const n=(0,r.ON)(t,(0,r.yS)(e.path))
const o=n!==void 0&&(!t.startsWith("../")||(0,r.FK)(n,e.pack?.plugin?.root??""))
return o&&s.realPath(n)!==void 0}
const l=(c?R(t):o).filter(t=>mayBeJudged(t,e,n))
return i.every(isLive)?l:[...linkMentionsIn(t),...l].sort((e,t)=>e.offset-t.offset)}const xe=3
const ke="the page seems to be copied from elsewhere, with its links"
function isUnexplained({suspect:{mention:e,context:t},outcome:n}){if(e.form!=="link"||typeof n==="string"||n.predicate!=="does not exist")return false
const{sharedNames:s}=closestNamesakes(t.project.tree,e.written)
return s<(isGeneric(e.written)||e.written.startsWith("../")?2:1)}function leavesSkill({suspect:{mention:e,readings:t,page:n}}){return!e.written.endsWith("SKILL.md")&&!t.some(({path:e})=>(0,r.FK)(e,n.skillFolder??""))}const be=(0,a.p)(({project:e})=>(0,i.$z)(m(e).pages.filter(({role:e})=>e==="support"),({skillFolder:e})=>e))
const ye=(0,a.p)(()=>new Map)
function isInCopiedSkill({skillFolder:e},t,n){const s=ye(t)
if(!s.has(e)){const o=be(t).get(e)??[]
const{tree:r}=t.project
r.readAll(o.map(({path:e})=>e))
const i=o.filter(e=>{const t=r.read(e.path)
return t&&n(e,t).verdicts.some(isUnexplained)})
s.set(e,i.length>=xe)}return s.get(e)===true}function withoutCopiedLinks(e,t,n,s){const{verdicts:o,liveLinks:r}=s(e,t)
const a=new Set(e.role==="support"?o.filter(isUnexplained):[])
if(a.size===0)return o
const c=(0,i.Am)([...a].map(({suspect:e})=>e.mention.written)).length
const l=c>=xe&&c>r||isInCopiedSkill(e,n,s)
return o.map(e=>a.has(e)&&(l||leavesSkill(e))?{...e,outcome:ke}:e)}var $e=n(602)
const Oe=/^(?:www\.|(?:[a-z\d-]+\.)+(?:com|org|net|io|dev|ai|edu|gov|app|cn)(?:\/|$))/i
function declared(e){const{mention:{written:t,form:n,from:s},page:o,file:i,context:{project:{tree:a}}}=e
if(n==="prefix")return
if(s!==void 0){if(s==="project"?o.isShipped:o.role==="instructions"&&s==="skill")return
if(!hasEnding(t)||ue.test(t))return
const n=i.text.startsWith("{baseDir}/",e.mention.offset-"{baseDir}/".length)&&t.includes("/")&&!t.endsWith(".md")&&!de.test(t)
if(n&&!e.readings.some(({path:e})=>a.hasFolder((0,r.yS)(e))))return
const c=s==="plugin"&&!(0,$e.vo)(o.pack?.plugin)
if(c||e.region()==="sample"||isLesson(e))return namesakesOf(e).length===1&&!isLesson(e)?missing(e,"warning","Correct the path."):void 0
return missing(e,"error","Correct the path, or add the file.")}if(n==="import"){const n=o.role==="instructions"&&/\.(?:mdc?|txt|json|ya?ml|toml)$/i.test(t)&&/^\s?$/.test(i.text.charAt(e.mention.offset-2))
return n&&e.region()==="text"&&!(0,$.R)(i).codeSpanAt(e.mention.offset)?missing(e,"error","Nothing is imported: correct the path, or remove the import."):void 0}if(n!=="link"||!/[/.]/.test(t)||e.region()==="sample")return
if(Oe.test(t))return{severity:"error",predicate:"is a link without https://, so it leads to a file that does not exist",hint:"Put https:// in front.",replacement:`https://${t}`}
if(t.startsWith("/")&&!(hasEnding(t)&&a.hasFolder(t.split("/")[1]??"")&&!o.isShipped))return
if(o.isShipped&&/^(?:\.\/)?\.\w/.test(t))return
const c=o.skillFolder!==void 0&&t.startsWith("../../")&&hasEnding(t)&&!/\.mdx?$/i.test(t)&&o.isShipped
return missing(e,c?"warning":"error","Correct the link, or add the file.")}function climbsTooHigh(e){const t=e.mention.written.replace(/^(?:\.\.\/)+/,"")
const n=t.includes("/")&&e.context.project.tree.hasFile(t)
return n&&!e.page.isSample&&e.region()==="text"?{...missing(e,"warning","Correct the link."),predicate:"leads out of the repository"}:void 0}function wrongCase(e){const{mention:{written:t,form:n},readings:s,context:{project:{tree:o}}}=e
const r=n==="word"&&!t.includes("/")
if(n==="word"&&/^[A-Z_]{3,}\/.*[a-z]/.test(t)||n==="prefix"||n!=="link"&&!hasEnding(t)&&!/.\/.+\/$/.test(t)||r&&/^(?:skill|readme|claude|agents|gemini)\.md$|^[A-Z][a-z]+\.js$/i.test(t))return
const i=s.flatMap(t=>mayBeUsers(e,t)?[]:o.otherCase(t.path)??[])[0]
const a=e.page.role==="entry"&&e.page.skillFolder===void 0
if(r&&(i===e.page.path||a))return
const c=t.replace(/^(?:\.{0,2}[/\\])+|\/$/g,"")
const l=i&&t.replace(c,()=>i.slice(-c.length))
if(l?.toLowerCase()!==t.toLowerCase()||l===t)return
if(r&&l===t.charAt(0).toLowerCase()+t.slice(1)&&!(0,$.R)(e.file).codeSpanAt(e.mention.offset))return
if(e.region()==="sample"||e.wording().isExample||r&&o.filesNamed(t).length>0)return
return{severity:r?"warning":"error",predicate:"does not exist",hint:`Correct the letter case: it is ${l}.`,replacement:l}}function isInstalledPath({mention:e,page:t,context:n}){const[,s]=`/${e.written}`.split(`/${(0,r.Vb)(t.skillFolder??"\0")}/`)
return t.isShipped&&s!==void 0&&n.project.tree.has((0,r.uJ)(t.skillFolder??"",s))}function moved(e){const{mention:{written:t,form:n,from:s},page:o,file:i,context:{project:{tree:a}}}=e
const[c="",...f]=withoutLeadingDots(t).split("/")
if(s!==void 0||f.join("")===""||!isPathLike(t,n))return
const d=e.readings.filter(t=>!mayBeUsers(e,t))
const h=d.some(({base:e})=>a.hasFolder((0,r.ON)(t.slice(0,t.indexOf(`${c}/`)+c.length),e)??c))
if(d.length===0||!(h||!o.isShipped&&f.length>1))return
if(endsSomePath(a,t)&&!h)return
if(isInstalledPath(e))return
const{paths:p,sharedNames:u}=closestNamesakes(a,t)
const m=p.some(e=>/\/(?:templates|assets)\//.test(e))
const g=a.filesNamed((0,r.Vb)(t)).length===1&&!isGeneric(t)&&!(o.isShipped&&ge.test(t))&&!p.some(e=>(0,l.Ys)(e)!==void 0||/\/(?:references|examples)\//.test(e)&&!(0,r.FK)(e,o.skillFolder??"\0"))
const v=p.length===1&&!m&&u>=(h?g?1:2:3)
const isMeant=()=>e.region()!=="sample"||u>1&&e.wording().sendsReader&&!isInProgram(i,e.mention.offset)
const w=v&&!endsSomePath(a,t)&&isMeant()&&!followsCd(i,e.mention.offset)?missing(e,"warning","Correct the path."):void 0
return w??{severity:"warning",predicate:"does not exist any more",hint:"",ifFormerly:d.map(({path:e})=>e)}}function newPlaceOf(e,{before:t,renames:n},s){const o=t.tree.hasFolder(e)?t.tree.filesUnder(e):[e]
const r=o.flatMap(t=>{const[o,r]=[n.newPathOf(t),t.slice(e.length)]
return s.has(o)&&o.endsWith(r)?o.slice(0,o.length-r.length):[]})
return[...(0,i.$z)(r,e=>e)].find(([,e])=>e.length*2>o.length)?.[0]}const Se=(0,a.p)(({text:e})=>new Set(e.split("\n").map(e=>e.trim())))
function fixCommandFor({layer:e,project:t}){return e==="write"&&t.tree.source.commit===void 0?"pmf check --fix --base HEAD does that, and git add stages it":"pmf check --fix --base BRANCH does that, given the branch that you merge into"}function stranded(e){const{mention:t,page:n,file:s,bases:o,context:r}=e
const{change:i,project:{tree:a}}=r
if(!i)return
const c=i.renames.oldPathOf(n.path)
const l=c===n.path?n:m(i.before).pages.find(({path:e})=>e===c)
const f=l===n?o:l&&new Bases(l,i.before.tree)
const d=f&&(f===o?e.readings:readingsOf(t.written,f.of(t))).find(({path:e})=>i.before.tree.has(e))
const h=d&&i.before.tree.read(c)
const p=s.lineAt(t.offset)
if(!d||!h||!Se(h).has(s.text.slice(s.offsetOf(p),s.offsetOf(p+1)).trim()))return
const u=!t.written.includes("/")&&t.from===void 0&&t.form!=="link"&&t.form!=="import"
if(u&&a.filesNamed(t.written).length>0&&e.region()!=="command")return
const g=mayBeUsers({...e,bases:f},d)
if(u&&(g||t.form==="prefix")||t.form!=="link"&&e.wording().tellsOfRemoval)return
const v=e.region()==="sample"||g||n.isSample?"warning":"error"
const w=a.has(d.path)?d.path:newPlaceOf(d.path,i,a)
const x=d.base===f.folder?o.folder:d.base
const k=w===void 0?void 0:rewritten(t,w,x,o.folder)
const b=d.path===t.written.replace(/^\.\/|\/$/g,"")?"it":d.path
const y=w===void 0?`removes ${b}`:w===d.path?`moves this file from ${c}`:`moves ${b} to ${w}`
return{severity:v,predicate:`does not exist any more: this change ${y}`,hint:k===void 0?`Update or remove the line.${suggestionFor(e)}`:`Write ${k}${g?", if the line means this repository's":`; ${fixCommandFor(r)}`}.`,replacement:g?void 0:k}}const Fe=10
const targetOf=({written:e})=>((0,r.P1)(e)[0]??e).replaceAll("\\","/").replace(/^\.\//,"")
function hasTemplate(e,t){return e.some(({path:e})=>["example","sample","template"].some(n=>t.hasFile(`${e}.${n}`)||hasEnding(e)&&t.hasFile(e.replace(/\.\w+$/,`.${n}$&`))))}function isExcused({mention:e,readings:t,file:n,wording:s,context:o}){const r=(0,f.m0)(o.project).skills
if(standInsIn(e.written).some(e=>!r.some(t=>t.name===e)))return true
const{isExample:i,isNotExpected:a,tellsOfRemoval:c}=s()
if(i||a||hasTemplate(t,o.project.tree))return true
if(e.form==="link")return false
const isMadeElsewhere=()=>D(n).paths.filter(({written:t})=>t===e.written).slice(0,Fe).some(e=>wordingOf(n,e).isToBeMade)
return c||captionsBlock(n,e)||isMadeElsewhere()}const isIgnoredByGit=({readings:e,context:t})=>e.some(({path:e})=>(0,k.p)(t.project.tree,e))
function outcomeOf(e){const{mention:t,readings:n,page:s}=e
const o=t.form==="link"||t.from!==void 0
if(n.length===0)return o?climbsTooHigh(e)??"the path leads out of the repository":void 0
if((0,r.FK)(t.written,s.pack?.layout.artifacts?.folder??"\0"))return
const i=stranded(e)
const a=i??wrongCase(e)??(s.isSample?void 0:declared(e)??inSkillFolder(e)??moved(e))
if(!a||!i&&!a.ifFormerly&&isExcused(e))return
return!a.ifFormerly&&isIgnoredByGit(e)?"git ignores the path":a}function verdictsOn(e,t,n){const{tree:s}=n.project
const o=candidatesIn(e,t,n)
if(o.length===0)return{verdicts:[],liveLinks:0}
const r=new Bases(e,s)
const i=new Map
let c=0
const l=o.flatMap(o=>{const{written:l,form:f,from:d=""}=o
let h=i.get(d+l)
if(!h){const e=readingsOf(l,r.of(o))
const t=f==="link"&&!hasEnding(l)?["",".md",".mdx"]:[""]
i.set(d+l,h={readings:e,found:e.find(({path:e})=>t.some(t=>s.has(e+t)))})}const{readings:p,found:u}=h
if(u&&f==="link")c++
const m={mention:o,readings:p,page:e,file:t,bases:r,context:n,region:(0,a.R)(()=>regionOf(t,o.offset)),wording:(0,a.R)(()=>wordingOf(t,o))}
const g=u?outcomeOfExisting(m,u):outcomeOf(m)
const v=typeof g==="string"||!g?.ifFormerly
return g&&!(v&&isInLink(t,o))?{suspect:m,outcome:g}:[]})
return{verdicts:l,liveLinks:c}}function outcomeOfExisting({mention:e,page:t,region:n,context:s},{path:o}){const{tree:i}=s.project
if(i.has(o)&&i.realPath(o)===void 0)return"the path lies in a submodule, or behind a link that leaves the repository"
const a=t.pack?.plugin
const c=a&&a.entries.length>0&&e.written.startsWith("../")&&!(0,r.FK)(o,a.root)
return c&&(e.form==="link"||e.from!==void 0)&&t.role==="entry"&&n()==="text"?{severity:"warning",predicate:`lies outside the plugin, so an installed copy of ${a.root} does not have it`,hint:"Move the file into the plugin, or link to its web address."}:void 0}function affectedPages({project:e,changed:t}){const{tree:n}=e
if(t.paths&&!t.removesFiles&&!t.paths.some(e=>(0,s.y)(e)||e.endsWith(".gitignore")))return[]
const o=t.removesFiles||t.paths?.some(e=>e.endsWith(".gitignore"))
const r=m(e).pages.filter(({path:e})=>o||t.includes(e))
n.readAll(r.map(({path:e})=>e))
return r.flatMap(e=>{const t=n.read(e.path)
return t?{page:e,file:t}:[]})}const Ae=(0,a.p)(e=>affectedPages(e).map(({page:t,file:n})=>({page:t,file:n,verdicts:n.unreadable?[]:(0,v.k)(t.path,()=>withoutCopiedLinks(t,n,e,(t,n)=>verdictsOn(t,n,e)))})))
function deadPathsOf(e,t){return[...(0,i.$z)(t,({mention:e})=>targetOf(e))].flatMap(([t,n])=>{const s=n.filter(({fault:e})=>e.severity==="error")
const o=s.find(({mention:e})=>e.form==="link")??s[0]??n[0]
if(!o)return[]
const r=D(e).paths.filter(t=>t.written===o.mention.written&&!o.fault.replacement?.startsWith("https:")&&isInLink(e,t))
const a=[...n,...r.map(e=>({...o,mention:e}))].flatMap(({mention:t,fault:{replacement:n}})=>n===void 0?[]:(0,w.NI)(e,[t.offset],t.written,n)?.edits??[])
const c=(0,i.Am)([o,...n]).map(({mention:e})=>e)
return{target:t,fault:o.fault,mentions:c,fix:a.length>0?{file:e.path,edits:(0,i.pD)(a,({start:e})=>String(e))}:void 0}})}function skipOfLeftOut({path:e,why:t}){const n=`left out as ${t}: ${(0,r.yS)((0,r.yS)(e))||e}`
return e.split("/").includes("node_modules")?g.MO.notApplicable(n):new g.MO(n,e)}function pagesWith(e){return t=>{const n=Ae(t)
const s=e==="error"?[]:(0,i.Am)(n.flatMap(({verdicts:e})=>e.flatMap(({outcome:e})=>typeof e==="string"?[]:e.ifFormerly??[])))
const o=s.length>0?t.host.history?.formerPaths(t.project.tree,s):void 0
const r=n.flatMap(({page:{subject:t,path:n},file:s,verdicts:r})=>{if(s.unreadable)return[new g.MO("the file cannot be read",t)]
const i=new Map
const a=r.flatMap(({suspect:n,outcome:r})=>{const skip=e=>(i.set(targetOf(n.mention),new g.MO(e,t,targetOf(n.mention))),[])
if(typeof r==="string")return e==="error"?skip(r):[]
if(!r.ifFormerly)return{mention:n.mention,fault:r}
if(e==="error"||o&&!r.ifFormerly.some(e=>o.has(e))||isInLink(s,n.mention)||isExcused(n)||n.region()==="sample"||isIgnoredByGit(n))return[]
if(!o)return skip("only the history of a full clone tells whether the path once existed")
return{mention:n.mention,fault:{...r,hint:`Update or remove the line.${suggestionFor(n)}`}}})
const c=deadPathsOf(s,a).filter(({fault:t})=>t.severity===e)
return[{subject:t,path:n,file:s,deadPaths:c},...i.values()]})
const a=e==="error"&&!t.changed.paths?m(t.project).leftOut:[]
return[...r,...a.map(skipOfLeftOut)]}}function problemsOf({file:e,deadPaths:t}){return t.map(({target:t,fault:{predicate:n,hint:s},mentions:o,fix:r})=>{const a=(0,i.Am)(o.map(({offset:t})=>e.lineAt(t))).slice(1,6).map(String)
return{item:t,at:e.at(o[0]?.offset??0),message:`${t} ${n}${a.length>0?` (also named on line ${(0,x.KE)(a,"and")})`:""}`,hint:s,fix:r}})}const Ie=(0,g.Km)({code:"BROKEN_REFERENCE",severity:"error",layers:["write","pr","cycle"],label:"MISSING",revision:2,summary:"Every file that an agent is sent to exists.",details:"Reads instruction files, skills with their pages, agents and commands. It fires when the change moves or removes a path that an untouched line names, and `--fix` then writes the new path. It also fires on a dead link, `@` import or path after a variable such as `${CLAUDE_PLUGIN_ROOT}`, on a path in the wrong letter case, and on a missing file in a skill's own `references/`, `templates/`, `assets/` or `scripts/`. A path that git ignores, or that lies in a submodule, is a counted skip.",appliesTo:pagesWith("error"),check:problemsOf})
const je=(0,g.Km)({code:"STALE_REFERENCE",severity:"warning",layers:["pr","cycle"],summary:"Instruction files and skills name no file that has moved or was deleted.",details:"As BROKEN_REFERENCE, where the evidence is weaker: one file of the path's name lies elsewhere, or history shows that the path was removed, or the change strands a path in sample code. Also a bare name in the wrong letter case, and a link that leads out of its plugin. In a shallow clone, what only history could tell is a counted skip.",appliesTo:pagesWith("warning"),check:problemsOf})
const Ne={rules:{References:[Ie,je]},inventory:e=>[{key:"instructions",noun:"instruction file",value:m(e).pages.filter(({role:e})=>e==="instructions").length}],owns:(e,t)=>(0,s.y)(e)&&m(t).pages.some(t=>t.path===e)}}),5723:(function(e,t,n){"use strict"
n.d(t,{EF:()=>overlap,NI:()=>textFix,WV:()=>jsonFix,ct:()=>applyEdits})
var s=n(1796)
var o=n(7213)
var r=n(8128)
var i=n(875)
function textFix(e,t,n,s){const o=(0,r.Am)(t).flatMap(t=>e.text.startsWith(n,t)?{start:t,end:t+n.length,text:s}:[])
return o.length>0?{file:e.path,edits:o}:void 0}function jsonFix(e,t){const n=(0,i.R)(()=>[t(new o.q(Buffer.from(e.text))).edit])
return{file:e.path,get edits(){return n()}}}function overlap(e,t){return e.start<=t.end&&t.start<=e.end&&!(e.isListItem&&t.isListItem)}function applyEdits(e,t){const{text:n,encoding:o}=(0,s.D4)(e)
const r=/\r\n?|\n/.exec(n)?.[0]??"\n"
let[i,a,c]=[0,0,""]
const readUntil=e=>{const t=i
for(;a<e&&i<n.length;a++)i+=n.startsWith("\r\n",i)?2:1
return n.slice(t,i)}
for(const{start:e,end:n,text:s}of t.toSorted((e,t)=>e.start-t.start)){c+=readUntil(e)+s.replaceAll("\n",r)
readUntil(n)}return(0,s.lF)({text:c+n.slice(i),encoding:o})}}),5316:(function(e,t,n){"use strict"
n.d(t,{i3:()=>isFenced,iu:()=>codeBlockAt,jM:()=>isInCodeOrComment,wL:()=>d})
var s=n(8395)
var o=n(875)
var r=n(7688)
var i=n(2961)
const a={name:"code blocks",schema:s.YOg(s.Ikc({start:s.aig(),end:s.aig(),language:s.lqM(s.YjP())}))}
const c=(0,o.p)(e=>e.derive(a,()=>(0,r.R)(e).codeBlocks))
function codeBlockAt(e,t){return(0,i.i)(c(e),t)}const l=(0,o.p)(({text:e})=>e.includes("```")||e.includes("~~~"))
function isFenced(e,t){return l(e)&&codeBlockAt(e,t)?.language!==void 0}const f={name:"comments",schema:s.YOg(s.Ikc({start:s.aig(),end:s.aig()}))}
const d=(0,o.p)(e=>e.includes("\x3c!--")?e.derive(f,()=>findComments(e)):[])
function findComments(e){const t=[]
let n
for(const{index:s,0:o}of e.text.matchAll(/<!--|-->/g))if(o==="--\x3e"){if(n!==void 0)t.push({start:n,end:s+o.length})
n=void 0}else if(n===void 0&&!isFenced(e,s)&&!(0,r.R)(e).codeSpanAt(s))n=s
return t}function isInCodeOrComment(e,t){return(codeBlockAt(e,t)??(0,i.i)(d(e),t))!==void 0}}),7275:(function(e,t,n){"use strict"
n.d(t,{Z:()=>d,q:()=>jsonPlace})
var s=n(9547)
var o=n(8395)
var r=n(875)
var i=n(2935)
var a=n(1796)
var c=n(9668)
var l=n(1825)
var f
const d=(0,r.p)(e=>{const fault=(t,n)=>({fault:{message:t,hint:n,at:e.at(0)}})
if(e.unreadable)return fault(`the file ${e.unreadable}`,"Replace it with an ordinary JSON file.")
const t=(0,a.KK)(e)
if(t)return fault(`the file ${t}`,"Save it as UTF-8.")
const tooDeep=()=>fault(`the JSON nests deeper than the limit of ${l.M1} levels`,"Flatten the data.")
if(e.text.length>1e6&&textNestsTooDeeply(e.text))return tooDeep()
let n
try{n=JSON.parse(e.text)}catch{return textNestsTooDeeply(e.text)?tooDeep():{fault:diagnose(e)}}if(hasManyBrackets(e.text)&&nestsTooDeeply(n,1))return tooDeep()
return(0,i.Gv)(n)?{data:n}:fault(`the root is ${(0,i.I)(n)}, not an object`,"Make the file one JSON object.")})
const h=o.aig()
function jsonPlace(e,t){const find=()=>e.lineAt((0,c.r9)(p(e),t).offset)
return{file:e.path,line:()=>e.derive({name:`line of ${JSON.stringify(t)}`,schema:h},find)}}function hasManyBrackets(e){let t=0
for(const n of"[{")for(let s=e.indexOf(n);s>=0&&t<=l.M1;s=e.indexOf(n,s+1))t++
return t>l.M1}function nestsTooDeeply(e,t){if(typeof e!=="object"||e===null)return false
return t>l.M1||Object.values(e).some(e=>nestsTooDeeply(e,t+1))}function textNestsTooDeeply(e){let t=0
let n=false
for(let s=0;s<e.length&&t<=l.M1;s++){const o=e[s]
if(o==='"')n=!n
else if(n)s+=o==="\\"?1:0
else if(o==="["||o==="{")t++
else if(o==="]"||o==="}")t--}return t>l.M1}function diagnose(e){const{text:t}=e
const fault=(t,n,s)=>{const o=e.lineAt(n)
const r=n-e.offsetOf(o)+1
return{message:`not valid JSON: ${t} at line ${o}, column ${r}`,hint:s,at:e.at(n)}}
if(t.trim()==="")return{message:"not valid JSON: the file is empty",hint:"Restore it from git, or write a JSON object.",at:e.at(0)}
const n=t.search(/^(?:```|~~~)/m)
if(n>=0)return fault("a Markdown code fence",n,"Remove the fence, and any text around it.")
const s=t.search(/^(?:<{7}|={7}|>{7})(?: |$)/m)
if(s>=0)return fault("merge-conflict markers",s,"Resolve the conflict and remove the markers.")
const{code:o,offset:r}=firstSyntaxError(t)
const i=t.slice(0,r).trimEnd()
if(o==="InvalidCommentToken")return fault("a comment",r,"Remove the comment: JSON allows none.")
if(o==="InvalidEscapeCharacter"||o==="InvalidUnicode")return fault("a single backslash in the text",r,"Write a path with /, or double each backslash.")
if(/^(?:NaN|-?Infinity|undefined|None|True|False)/.test(t.slice(r,r+9)))return fault("a word that JSON does not have",r,"Write null, true, false or a number.")
if(/[\u201c\u201d\u2018\u2019]/.test(t.charAt(r)))return fault("a curly quote",r,'Use the straight quote ".')
if(/[\xa0\u202f]/.test(t.charAt(r)))return fault("a no-break space",r,"Use an ordinary space.")
if(i.endsWith(",")&&/[\]}]/.test(t.charAt(r)))return fault("a trailing comma",i.length-1,"Remove the comma: JSON allows none after the last item.")
if(r>=t.trimEnd().length)return fault("the file ends too early",i.length,"Restore the rest from git, or close the open brackets.")
return fault(o.replace(/\B[A-Z]/g," $&").toLowerCase(),r,"Correct the syntax there.")}function firstSyntaxError(e){const t={code:"UnexpectedText",offset:0}
const n=new Error("the first error is enough")
const onError=(e,o)=>{Object.assign(t,{code:(0,s.printParseErrorCode)(e),offset:o})
throw n}
try{(0,s.visit)(e,{onError:onError},{disallowComments:true})}catch(e){if(e!==n)throw e}return t}const p=(0,r.p)(({text:e})=>{const t=e.search(/\S/)
return new LazyOutline(e,t,t)})
class LazyOutline{text
offset
start
#e
constructor(e,t,n){this.text=e
this.offset=t
this.start=n}get children(){return this.#e??=this.#t()}#t(){const{text:e,start:t}=this
const n=new Map
if(e[t]!=="{"&&e[t]!=="[")return n
const o=(0,s.createScanner)(e,true)
o.setPosition(t+1)
let r
for(let s=0;s>=0&&o.getPosition()<e.length;){o.scan()
const i=o.getTokenOffset()
const a=e.charAt(i)
if(a==="}"||a==="]")s--
else if(s===0&&a!==","&&a!==":")if(e[t]==="{"&&!r)r={name:o.getTokenValue(),offset:i}
else{n.set(r?.name??String(n.size),new f(e,r?.offset??i,i))
r=void 0}if(a==="{"||a==="[")s++}return n}}f=LazyOutline}),7688:(function(e,t,n){"use strict"
n.d(t,{R:()=>f})
var s=n(5251)
var o=n(875)
var r=n(2935)
var i=n(1790)
var a=n(2961)
const c=new WeakMap
const l=(0,o.R)(()=>{const e=new s.A("commonmark",{html:false,maxNesting:50})
e.disable(["emphasis","newline","entity"])
e.normalizeLink=e=>e
e.validateLink=()=>true
e.inline.State=class extends e.inline.State{push(e,t,n){const s=super.push(e,t,n)
if(t==="code"||t==="a"||t==="img")c.set(s,{from:this.pos,until:this.posMax})
return s}}
return e})
class Markdown{file
codeBlocks=[]
textBlocks=[]
#n=new Map
#s={}
inlineOf=(0,o.p)(e=>this.#o(e))
constructor(e){this.file=e
const t=(0,i.E)(e)?.bodyStart??0
const n=e.lineAt(t)
const s=[]
l().block.parse(e.text.slice(t),l(),this.#s,s)
let o=0
s.forEach(({type:t,map:i,info:a,content:c,meta:l,nesting:f},d)=>{if(t.startsWith("list_item"))o+=f
if(!i)return
const h={start:e.offsetOf(n+i[0]),end:e.offsetOf(n+i[1])}
if(t==="fence")this.codeBlocks.push({...h,language:/[\w+#-]*/.exec(a.trim().toLowerCase())?.[0]})
else if(t==="code_block")this.codeBlocks.push({...h,language:void 0})
else if(t==="reference_definition")this.#n.set(String((0,r.eB)(l).label),h.start)
else if(t==="inline")this.textBlocks.push({...h,text:c,headingLevel:s[d-1]?.type==="heading_open"?Number(s[d-1]?.tag.slice(1)):0,listDepth:o,startsListItem:s[d-2]?.type==="list_item_open"})})}get headings(){return this.textBlocks.filter(({headingLevel:e})=>e>0)}get links(){const e=this.textBlocks.flatMap(e=>e.text.includes("]")?this.inlineOf(e).links:[])
const t=[...this.#n].map(([e,t])=>{const n=(0,r.e1)((0,r.fK)(this.#s,["references",e,"href"]))??""
const s=this.#r(n,this.#r("]:",t))
return{start:t,end:s+n.length,target:n,targetOffset:s,isImage:false}})
return[...e,...t]}codeSpanAt(e){const t=(0,a.i)(this.textBlocks,e)
return t?.text.includes("`")?(0,a.i)(this.inlineOf(t).codeSpans,e):void 0}#o(e){const{text:t}=e
const n=[]
l().inline.parse(t,l(),this.#s,n)
const s=this.#i(e)
const o=[]
const i=[]
for(const e of n){const{from:n=0,until:a=0}=c.get(e)??{}
if(e.type==="code_inline"){const r=n+e.markup.length
const i=t.slice(r,r+e.content.length).replaceAll("\n"," ")===e.content?0:1
o.push({start:s(r+i),end:s(r+i+e.content.length)})}else if(e.type==="image"||e.type==="link_open"&&e.markup!=="autolink"){const t=e.type==="image"
const o=String(e.attrGet(t?"src":"href")??"")
const c=s(t?n+"![".length+e.content.length:a)
const l=this.#n.get(String((0,r.eB)(e.meta).label))
const f=this.#r(o,l===void 0?c:this.#r("]:",l))
const d=l===void 0?f+o.length:c
i.push({start:s(n),end:d,target:o,targetOffset:f,isImage:t})}}return{codeSpans:o,links:i}}#r(e,t){return t+Math.max(this.file.text.slice(t,t+e.length+200).indexOf(e),0)}#i({text:e,start:t}){const{file:n}=this
const s=n.lineAt(t)
let o=0
const r=e.split("\n").map((e,t)=>{const r=n.offsetOf(s+t)
const i=n.text.slice(r,n.offsetOf(s+t+1)).indexOf(e.trim())
const a=o
o+=e.length+1
return{start:a,end:o,shift:r+Math.max(i,0)-a-(e.length-e.trimStart().length)}})
return e=>e+((0,a.i)(r,e)?.shift??0)}}const f=(0,o.p)(e=>new Markdown(e))}),1852:(function(e,t,n){"use strict"
n.d(t,{p:()=>isIgnored})
var s=n(298)
var o=n.n(s)
var r=n(9341)
var i=n(875)
const a=(0,i.p)(e=>o()({ignorecase:false}).add(e.text))
function isIgnored(e,t){for(let n=t;n!=="";){n=(0,r.yS)(n)
const s=e.read((0,r.uJ)(n,".gitignore"))
const i=t.slice(n?n.length+1:0)
if(!s||!o().isPathValid(i))continue
const[c,l]=[a(s).test(i),a(s).test(`${i}/`)]
if(c.unignored)return false
if(c.ignored||l.ignored)return true}return false}})}
