exports.id=374
exports.ids=[374]
exports.modules={298:(function(e){function makeArray(e){return Array.isArray(e)?e:[e]}const t=""
const s=" "
const n="\\"
const o=/^\s+$/
const i=/(?:[^\\]|^)\\$/
const r=/^\\!/
const a=/^\\#/
const c=/\r?\n/g
const l=/^\.*\/|^\.+$/
const f="/"
let d="node-ignore"
if(typeof Symbol!=="undefined")d=Symbol.for("node-ignore")
const p=d
const define=(e,t,s)=>Object.defineProperty(e,t,{value:s})
const u=/([0-z])-([0-z])/g
const RETURN_FALSE=()=>false
const sanitizeRange=e=>e.replace(u,(e,s,n)=>s.charCodeAt(0)<=n.charCodeAt(0)?e:t)
const cleanRangeBackSlash=e=>{const{length:t}=e
return e.slice(0,t-t%2)}
const h=[[/^\uFEFF/,()=>t],[/((?:\\\\)*?)(\\?\s+)$/,(e,n,o)=>n+(o.indexOf("\\")===0?s:t)],[/(\\+?)\s/g,(e,t)=>{const{length:n}=t
return t.slice(0,n-n%2)+s}],[/[\\$.|*+(){^]/g,e=>`\\${e}`],[/(?!\\)\?/g,()=>"[^/]"],[/^\//,()=>"^"],[/\//g,()=>"\\/"],[/^\^*\\\*\\\*\\\//,()=>"^(?:.*\\/)?"],[/^(?=[^^])/,function(){return!/\/(?!$)/.test(this)?"(?:^|\\/)":"^"}],[/\\\/\\\*\\\*(?=\\\/|$)/g,(e,t,s)=>t+6<s.length?"(?:\\/[^\\/]+)*":"\\/.+"],[/(^|[^\\]+)(\\\*)+(?=.+)/g,(e,t,s)=>{const n=s.replace(/\\\*/g,"[^\\/]*")
return t+n}],[/\\\\\\(?=[$.|*+(){^])/g,()=>n],[/\\\\/g,()=>n],[/(\\)?\[([^\]/]*?)(\\*)($|\])/g,(e,t,s,o,i)=>t===n?`\\[${s}${cleanRangeBackSlash(o)}${i}`:i==="]"?o.length%2===0?`[${sanitizeRange(s)}${o}]`:"[]":"[]"],[/(?:[^*])$/,e=>/\/$/.test(e)?`${e}$`:`${e}(?=$|\\/$)`],[/(\^|\\\/)?\\\*$/,(e,t)=>{const s=t?`${t}[^/]+`:"[^/]*"
return`${s}(?=$|\\/$)`}]]
const m=Object.create(null)
const makeRegex=(e,t)=>{let s=m[e]
if(!s){s=h.reduce((t,[s,n])=>t.replace(s,n.bind(e)),e)
m[e]=s}return t?new RegExp(s,"i"):new RegExp(s)}
const isString=e=>typeof e==="string"
const checkPattern=e=>e&&isString(e)&&!o.test(e)&&!i.test(e)&&e.indexOf("#")!==0
const splitPattern=e=>e.split(c)
class IgnoreRule{constructor(e,t,s,n){this.origin=e
this.pattern=t
this.negative=s
this.regex=n}}const createRule=(e,t)=>{const s=e
let n=false
if(e.indexOf("!")===0){n=true
e=e.substr(1)}e=e.replace(r,"!").replace(a,"#")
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
this._rules.forEach(o=>{const{negative:i}=o
if(n===i&&s!==n||i&&!s&&!n&&!t)return
const r=o.regex.test(e)
if(r){s=!i
n=i}})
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
checkPath.isNotRelative=t=>e.test(t)||isNotRelative(t)}}),9501:(function(e,t,s){"use strict"
s.r(t)
s.d(t,{checks:()=>wt})
var n=s(3506)
var o=s(9341)
var i=s(7319)
var r=s(8128)
var a=s(875)
var c=s(6954)
var l=s(5064)
var f=s(7928)
var d=s(8395)
var p=s(2935)
var u=s(6760)
const isLoaded=({form:e})=>e==="link"||e==="import"||e==="field"
const isRun=({form:e})=>e==="command"||e==="shell block"
const wordFor=(e,t)=>t===e||t===`${e}/`?"it":e
const h=(0,a.ph)(()=>new Map)
const m=(0,a.ph)(({paths:e,shared:t})=>{const s=(0,r.$z)(e,e=>e.split("/").at(-t-1))
return new Map([...s].map(([e,s])=>[e,{paths:s,shared:t+1}]))})
function closestTails(e,t){const[s="",...n]=t.split("/").reverse()
let o=h(e).get(s)
if(!o){const t=[...e.filesNamed(s),...e.foldersNamed(s)]
h(e).set(s,o={paths:t,shared:Math.min(t.length,1)})}for(const e of n){const t=m(o).get(e)
if(!t)break
o=t}return o}function pathsEndingIn(e,t){const{paths:s,shared:n}=closestTails(e,t)
return n===t.split("/").length?s:[]}var g=s(602)
const v=300
const w=/(?<!\be\.g|\bi\.e|\d)[.!?]\s|[\u3002\uff01\uff1f]|\n[ \t]*(?=[\n|#]|[-*+] |\d+\. |```)|(?<=^#.*|\|)\n/m
const k=/^\s*(?:[-*+]|\d+\.) /
function sentenceOf({text:e},{offset:t,written:s,form:n}){const o=n==="sample"||n==="shell block"?"\n":w
const i=t+s.length
const r=e.slice(Math.max(t-v,0),t).split(o)
const[a=""]=e.slice(i,i+v).split(o,1)
return{before:(r.at(-1)??"").replaceAll("\n"," "),after:a.replaceAll("\n"," ")}}function lineOf(e,{offset:t}){const s=e.lineAt(t)
return e.text.slice(Math.max(e.offsetOf(s),t-v),Math.min(e.offsetOf(s+1),t+v))}function introductionOf(e,{offset:t}){const textOf=t=>e.text.slice(e.offsetOf(t),Math.min(e.offsetOf(t+1),e.offsetOf(t)+v))
const indentOf=e=>e.length-e.trimStart().length
const s=e.lineAt(t)
for(let e=s-1;e>Math.max(s-20,0);e--){const[t,n]=[textOf(s),textOf(e)]
const o=k.test(t)&&k.test(n)&&indentOf(n)>=indentOf(t)
if(n.trim()&&!o)return n.trim()}return""}function wordsOf({before:e,after:t}){const s=`${e} ${t}`.toLowerCase().match(/[\u3040-\ud7ff]|[\w\xc0-\u1fff]+(?:[./-]\w+)*\/?/g)??[]
return s.filter(e=>!e.includes("/")&&!e.includes("."))}function isEditOf(e,t){const[s,n]=[wordsOf(e),new Set(wordsOf(t))]
return s.filter(e=>n.has(e)).length*2>=s.length}const b=/\b(?:see|read|load|follow(?:ing)?|consult|refer to)\b/i
const y=new Set([..."was were is are has have been got now no since also and or which that it".split(" "),..."file folder directory script the old legacy in at from".split(" "),..."a \xe9t\xe9 est wurde ist fue foi ha sido \u0431\u044b\u043b \u0431\u044b\u043b\u0438 \u5df2 \u7ecf \u88ab \u306f \u3092 \u304c \ub294 \uc740".split(" ")])
const O={reason:"the sentence tells of its removal",words:[..."removed deleted retired dropped replaced superseded renamed moved relocated migrated former formerly previously longer gone".split(" "),..."eliminado removido movido supprim\xe9 d\xe9plac\xe9 entfernt gel\xf6scht verschoben \u0443\u0434\u0430\u043b\u0451\u043d \u0443\u0434\u0430\u043b\u0435\u043d \u5220 \u9664 \u524a \u5ec3 \u5e9f \uc0ad".split(" ")],unless:b}
const x=[{reason:"its name is a stand-in",written:/(?:^|[/:])(?:foo|bar|baz|[xyz]|file-?(?:name)?\d?|name|script|topic|something|path\/to|(?:my|your|some|other|new|example)[-_]?(?:file|skill|plugin|feature|script|component|project|app|module|package|command|agent|tool|hook|name)s?|\w+[-_]name)(?:[./]|$)|yyyy|\bX\.Y\b|(?<![a-z])(?:nn+|xx+)(?![a-z])|[[$\u2026]|\.\.\./i,excusesLinks:true},{reason:"such a file is each user's own",written:/(?:^|[/._-])(?:credentials?|secrets?|tokens?|local|private)(?:[._-]key)?\.(?!md$)\w+$|\.(?:env|local)$/i,excusesLinks:true,lowersHistory:true},{reason:"it is given as an example",before:/\b(?:e\.g\b|for (?:example|instance)\b|such as\b|(?:names?|paths?|files?|something) like\b)|^\W*(?:examples?|good|bad|allowed|forbidden|avoid|wrong|right|(?:in)?correct|before|after)\W{0,2}:|\bexample\W{0,2}:|[\u2713\u2717\u274c]|\u4f8b\u5982|\u6bd4\u5982|\u4f8b[:\uff1a]|\uc608\uc2dc?:/i,introduction:/(?:(?:^\W*|[.!?] \W*|\b(?:for|an) )examples?|\be\.g\.|\bfor instance|\bsuch as)\**:\**$/i,unless:b,readsLabels:true,unlessNamed:"example",excusesLinks:true,lowersHistory:true},{reason:"the reader is to make it",before:/\b(?:creat(?:es?|ed|ing)|generate[sd]?|writes?|written|save[sd]?|stored?|outputs?|produces?|appends?|add)\b(?:(?: [\w-]+){0,2}|.* (?:to|into|as|at|in|named|called))[*:]{0,3} \W*$|(?:\S >>?| -o| --out[\w-]*|\b(?:tee|touch|mkdir(?: -p)?|(?:cp|mv) (?:-\w+ )*[^\s-]\S*))[ =]"?$/i,introduction:/\b(?:create|move|put|split)\b.*\/(?![\w.]).*:\**$/i,unless:/\b(?:see|read|load|follow(?:ing)?|(?:refer|according) to|from|using|with|per|format|(?:described|defined|shown) in)\W*$/i,lowersHistory:true},{reason:"the sentence allows that it is absent",before:/(?:\b(?:not|no|never|instead of|rather than)(?: use| create| an?)?|\bif(?: an?| the)?|(?:\[|\btest) -[def]) \W*$/i,after:/^\W*(?:file )?(?:(?:if|when) (?:it |one )?(?:exists?|(?:is )?(?:present|available))|2>|exists\b|does not exist|optional|would be|to be (?:created|written|added)|planned|coming soon|not yet|future|pending|generated|TBD\b|\u5982\u679c?\u5b58\u5728|\u53ef\u9009|\u5f85[\u8865\u521b\u5efa]|\uc608\uc815|\u4e88\u5b9a)/i,excusesLinks:true,lowersHistory:true},{reason:"the page teaches how to write skills, so the path is its reader's",topic:/(?<![\w/]\/)\b(?:SKILL\.md|plugin\.json|hooks\.json)|\bCLAUDE_PLUGIN_ROOT\}?(?![}"/])/g,unless:b},O]
const $=4
const S=(0,a.ph)(e=>(0,a.ph)(({text:t})=>t.match(e)?.length??0))
function isTopicOf({page:e,file:t,project:s},n){const i=e.role==="support"?s.tree.read((0,o.uJ)(e.skillFolder??"","SKILL.md")):void 0
return[t,i??t].some(e=>S(n)(e)>=$)}function nearestWords({before:e,after:t}){const s=[wordsOf({before:e,after:""}).reverse(),wordsOf({before:"",after:t})]
return s.flatMap(e=>e.find(e=>!y.has(e))??[])}function clauseOf({before:e}){return e.slice(e.lastIndexOf("|")+1).replace(/\[[^[]*\]\($|\([^()]*\)|\$?\{?[\w}"]+\/$/g,"")}const E=(0,a.ph)(({text:e})=>new Set([...e.matchAll(/\bsee:?[\s`*]+([\w./-]*\w)/gi)].map(([,e])=>e)))
function excuseOf(e,t,s){const{file:n,project:o}=t
const i=sentenceOf(n,e)
const[r,a,c]=[clauseOf(i),introductionOf(n,e),nearestWords(i)]
const l=e.written.split("/").filter(e=>o.tree.foldersNamed(e).length===0)
const f=wordsOf({before:a,after:""}).length===1
const d=s==="own file"||e.from==="PLUGIN_ROOT"||e.from==="SKILL_DIR"
const applies=({excusesLinks:t,lowersHistory:n,unlessNamed:o})=>(t??!isLoaded(e))&&(n??s!=="history")&&!(o&&e.written.includes(o))
const governs=e=>e.written?.test(l.join("/"))===true||e.after?.test(i.after)===true||e.words?.some(e=>c.includes(e))===true&&!e.unless?.test(r)||e.before?.test(r)===true&&!e.unless?.test(r)||(e.introduction?.test(a)===true||e.readsLabels&&f&&e.before?.test(a)===true)&&!e.unless?.test(a+r)||e.topic!==void 0&&d&&isTopicOf(t,e.topic)&&!e.unless?.test(r)
const p=x.find(e=>applies(e)&&governs(e))
return p&&{is:"excused",reason:p.reason}}function narrationIn(e,t,s){const n=new Set(t.flatMap(nearestWords))
const names=({before:e,after:t})=>s!==void 0&&`${e} ${t}`.includes(s)
const o=nearestWords(e).some(e=>!n.has(e)&&O.words?.includes(e))||names(e)&&!t.some(names)
return o?{is:"excused",reason:O.reason}:void 0}const I=String.raw`[\w\xc0-\u1fff\u3040-\ud7ff./\\%$\{}<>*~@[\]…+-]`
const A=String.raw`(?:${I}|\([\w.-]+\)(?=/)|(?<=/)\([\w.-]+\)|(?<=[\w}])"(?=/))`
const wordAround=e=>new RegExp(`(?:${e})(?<=(${A}{1,200}))(${A}{0,300})`,"g")
const M=wordAround(String.raw`/|\.[A-Za-z]`)
const j=wordAround(String.raw`/|\.(?:md|txt|json|ya?ml|toml|sh|py)\b`)
const _=/^(?:<\w+>|\*\*(?!\/)|\*(?=[\w$@])|\[(?![^/]*\]\/)|[\u3040-\ud7ff]+(?=[A-Za-z$@]|\.[/.]|\.\w+\/))*/
const W=/(?<=\.[A-Za-z\d]{1,10})[\u3040-\ud7ff].*|(?:<\/?\w*>|(?<![/.*])\*{1,2}|(?<!\.)\.|(?<!\[[^/]*)\]|\\){1,8}$/
const N=/^(?:\$\{?CLAUDE_(SKILL_DIR|PLUGIN_ROOT|PROJECT_DIR)\}?"?|\{(baseDir)\})\/|^(mdc):/
const F=/[{}<>*$[\]\u2026]|\.\.\./
const L=/^(?:~|\/\/|[a-z][\w+.-]*:|[./\\]*$)/i
const P=/^(?!.* -)\S*\/[^\s.]*(?: [^\s.]+)+\.\w+$/
function hasEnding(e){return/[^/]\.[A-Za-z][A-Za-z\d]{0,9}$/.test(e)}function isWellKnownName(e){return e.endsWith("file")&&e!==e.toLowerCase()||["justfile","LICENSE","README","CODEOWNERS"].includes(e)}function claimsOf(e,t,s){if(s.form==="sample"&&!e.includes("/"))return[]
const n=s.form!=="link"&&e.startsWith("@")
const i=N.exec(e.slice(Number(n)))
const r=Number(n)+(i?.[0].length??0)
const a=n?s.form==="prose"?"import":"sample":s.form
const c=a==="link"?e.slice(r).replace(/[#?].*|:\d+(?:[:-]\d+)?$/s,""):e.slice(r)
if(L.test(c)||c.startsWith("/")&&a!=="link")return[]
const l=i?.slice(1).join("")
const f=l===void 0?s.cd?.folder:void 0
const d=l??(s.cd?.isOnLine?"cd":void 0)
const p=isRun(s)&&s.program===void 0||void 0
const u={written:c,offset:t+r,form:a,from:d,folder:f,isProgram:p,label:s.label}
const h=c.search(F)
if(h<0)return[u]
const m=(0,o.yS)(c.slice(0,h))
return[..."*{}<>".split("").some(e=>c.includes(e))?[]:[u],...L.test(m)?[]:[{...u,written:m,rest:c.slice(m.length+1)}]]}function pathsIn(e){const{form:t,text:s,offset:n,program:o}=e
if(t==="link")return claimsOf(s,n,e)
const i=Number(t!=="code"&&t!=="prose"&&`"'`.includes(s.charAt(0)))
const r=s.slice(i,s.length-i)
const a=t!=="prose"&&t!=="sample"&&s.length<300&&(isWellKnownName(r)||o==="cd"||P.test(r))
const c=a?claimsOf(r,n+i,e):[]
if(o==="cd"||t==="code"&&s.includes(" "))return c
const l=wordsIn(s,t==="sample"?j:M)
return[...c,...l.flatMap(({word:t,start:s})=>claimsOf(t,n+s,e))]}function wordsIn(e,t){const s=[]
for(const{index:n,0:o,1:i="",2:r=""}of e.matchAll(t)){const[t,a]=[i+r,n+o.length]
const c=a-t.length
if(e[c-1]===":"&&!t.startsWith("*")||e[a]==="("&&!t.includes("/"))continue
const l=_.exec(t)?.[0].length??0
s.push({word:t.slice(l).replace(W,""),start:c+l})}return s}const C=["package.json","pyproject.toml","Cargo.toml","go.mod","composer.json","pom.xml","Gemfile"]
const R=["references","reference","templates","assets","scripts"]
const T=["skills","agents","commands","hooks","references"]
function packageFolder(e,t){let s=t
while(s!==""&&!C.some(t=>e.isListed(`${s}/${t}`)))s=(0,o.yS)(s)
return s}const K=(0,a.ph)(({page:e,project:{tree:t}})=>{const{path:s,skillFolder:n,pack:i,projectFolder:a}=e
const l=(0,r.Am)([(0,o.yS)(s),(0,o.yS)(t.realPath(s)??s)])
const f=i?.plugin?[i.root]:[]
const d=(0,r.Am)([...l,n??(0,o.yS)(s),...f,...i?.layout.shared??[]])
const p=i&&i.layout.name!==c.u8?(i.layout.skills??[]).slice(0,2):[]
const u=[(0,o.yS)(n??(0,o.yS)(s)),...p]
return{beside:l,own:d,all:(0,r.Am)([...d,packageFolder(t,(0,o.yS)(s)),a,"",...u])}})
const hasVariable=({from:e})=>e!==void 0&&e!=="cd"
const isBare=({written:e,from:t,form:s})=>!e.includes("/")&&!e.includes("\\")&&t===void 0&&s!=="link"&&s!=="import"
function isOwn(e,{written:t},s){const{skillFolder:n,pack:i}=s.page
const r=t.startsWith(".")&&!t.startsWith("./")&&!t.startsWith("../")
if(n&&(0,o.FK)(e,n))return!r
const a=i?.root?i.root.length+1:0
const c=e.slice(a,Math.max(e.indexOf("/",a),a))
if(n===""&&R.includes(c))return true
if(r||!t.includes("/")||!hasEnding((0,o.Vb)(e)))return false
const isAround=t=>t!==""&&(0,o.FK)(e,t)
return T.includes(c)||K(s).own.some(isAround)||isAround((0,o.yS)(n??""))}function basesOf({from:e,folder:t,written:s,form:n},i){const{skillFolder:r,pack:a,projectFolder:c,hasImports:l}=i.page
const{beside:f,all:d}=K(i)
const p=a?.plugin?a.root:""
const skills=()=>r===void 0?(a?.skills??[]).map(({path:e})=>(0,o.yS)(e)):[r]
if(e==="SKILL_DIR")return{exact:skills(),loose:d.filter(e=>i.project.tree.hasFile((0,o.uJ)(e,"SKILL.md")))}
if(e==="baseDir")return{exact:[...skills(),p],loose:[]}
if(e==="PLUGIN_ROOT")return{exact:[p],loose:[]}
if(e==="PROJECT_DIR"||e==="mdc"||s.startsWith("/"))return{exact:[c,""],loose:[]}
if(n==="link")return{exact:f,loose:d}
if(n==="import"&&l)return{exact:f,loose:[]}
if(t===void 0)return{exact:d,loose:[]}
const u=t.split("/").flatMap((e,t,s)=>d.flatMap(e=>(0,o.ON)(s.slice(t).join("/"),e)??[]))
const h=e==="cd"||!u.some(e=>i.project.tree.has(e))
return h?{exact:u,loose:d}:{exact:[...u,...d],loose:[]}}function readingsOf(e,t,s){const{written:n,form:i,from:r}=e
const{exact:a,loose:c}=basesOf(e,t)
const l=(0,o.P1)(n.startsWith("/")?n.slice(1):n)
if(i==="link"&&!hasEnding(n))l.push(`${n}.md`,`${n}.mdx`)
const f=t.page.isShipped&&i!=="link"&&(r===void 0||r==="cd"||r==="PROJECT_DIR")
const d=[]
for(const n of[a,c])for(const i of n)for(const r of l){const c=(0,o.ON)(r,i)
if(c===void 0||s?.has(c)===false)continue
const l=f&&!isOwn(c,e,t)?"users":n===a?"exact":"loose"
d.push({is:"found",place:c,base:i,fit:l})
if(s)return d}return d}function tailOf({written:e}){return((0,o.P1)(e)[0]??e).replace(/^(?:\.{0,2}[/\\])+|[/\\]$/g,"").replaceAll("\\","/")}function tailsOf(e,t,s,n){const{written:i,form:r,from:a,rest:c}=e
const l=hasEnding(i)||i.includes("/")||i.startsWith(".")||isWellKnownName(i)
if(r==="link"||a!==void 0||r==="import"&&t.page.hasImports||!l)return[]
const f=tailOf(e)
const{isShipped:d,skillFolder:p,pack:u}=t.page
const h=[]
for(const r of pathsEndingIn(s,f)){const a=!d||(0,o.FK)(r,p??u?.root??"")&&isOwn(r,e,t)
if(!a||(i.endsWith("/")||c!==void 0)&&s.hasFile(r))continue
h.push({is:"found",place:r,base:r.slice(0,Math.max(r.length-f.length-1,0)),fit:"tail"})
if(h.length===n)break}return h}function spell(e,t,s,n){const{written:i,form:r,folder:a}=e
const{exact:c}=basesOf(e,t)
const l=r==="link"||r==="import"||e.from!==void 0||a!==void 0
const f=n!==void 0&&(!l||c.includes(n))?n:void 0
const d=l||i.startsWith("../")
const p=[f,...c].find(e=>e!==void 0&&(d||(0,o.FK)(s,e)))
if(p===void 0||hasVariable(e)&&!(0,o.FK)(s,p))return
const h=u.posix.relative(`/${p}`,`/${s}`)
const m=e.isProgram&&!hasVariable(e)&&i.includes("/")&&!h.includes("/")?"./":""
const g=["./","/"].find(e=>i.startsWith(e)&&!h.startsWith("../"))??m
const v=g+h+(i.endsWith("/")?"/":"")
if(h==="")return
return r==="link"&&!i.includes(" ")?v.replaceAll(" ","%20"):v}var z=s(4040)
const U=3
const D=500
const V=["skill.md","readme.md","claude.md","agents.md","gemini.md","changelog.md"]
function caseTwin(e,t){const{written:s,form:n}=e
const o=tailOf(e)
const[i=""]=o.split("/")
const r=isBare(e)?V.includes(o.toLowerCase())||o.slice(1)===o.slice(1).toLowerCase()&&n==="prose":i!==o&&i===i.toUpperCase()&&i!==i.toLowerCase()
if(n!=="link"&&(r||!(hasEnding(s)||s.endsWith("/")&&i!==o)))return
for(const{place:n,fit:r}of readingsOf(e,t)){const a=r==="users"?void 0:t.project.tree.otherCase(n)
const c=a&&s.replace(o,()=>a.slice(-o.length))
if(!a||!c||c===s||c.toLowerCase()!==s.toLowerCase())continue
if(isBare(e)&&(t.page.role==="command"||a===t.page.path))return
const l=isBare(e)||i!==o&&!c.includes(`${i}/`)&&i.toLowerCase()!=="references"
const f=t.page.isShipped&&!isLoaded(e)&&!hasVariable(e)&&l
return{is:"broken",evidence:"twin",severity:isBare(e)||f?"warning":"error",predicate:"does not exist",hint:`Correct the letter case: it is ${c}.`,place:n,successor:{place:a,text:c,isProven:!f}}}return}function tailTwin(e,t){const{tree:s}=t.project
const n=tailOf(e)
const{paths:i,shared:r}=closestTails(s,n)
const[a]=i
const[c="",...f]=n.split("/")
if(a===void 0||i.length>1||f.length===0||(0,l.Ys)(a)||(0,l.Fl)(s,a))return
const d=readingsOf(e,t).filter(({fit:e})=>e==="exact")
const p=d.find(e=>s.hasFolder(e.place.slice(0,-n.length)+c))
const u=p&&(0,o.FK)(a,p.place.slice(0,-n.length)+c)
const h=(u?1:p?2:3)+Number(!hasEnding(n))
const m=spell(e,t,a,p?.base)
const g=r>f.length?e.form==="link"||hasVariable(e):r>=h&&(p!==void 0||!t.page.isShipped)
if(!g||e.written.includes(" ")||m===void 0||d.length===0&&e.form!=="link")return
return{is:"broken",evidence:"twin",severity:"warning",predicate:"does not exist",hint:`Correct the path. Did you mean "${m}"?`,place:(p??d[0])?.place,successor:{place:a,text:m,isProven:false}}}function suggest(e,t){const{tree:s}=t.project
const{paths:n,shared:i}=closestTails(s,tailOf(e))
const r=s.filesNamed((0,o.Vb)(tailOf(e)))
const a=K(t).own.map(e=>e&&r.length<=D?r.filter(t=>(0,o.FK)(t,e)):[])
const[c,l]=a.find(({length:e})=>e>0)??(i>1||r.length===1?n:[])
const f=readingsOf(e,t).find(({place:e})=>s.hasFolder((0,o.yS)(e)))
const d=f&&(0,z.pA)((0,o.Vb)(f.place),s.children((0,o.yS)(f.place)).slice(0,D),U)
const p=l===void 0&&c!==void 0?c:f&&d&&(0,o.uJ)((0,o.yS)(f.place),d)
if(!p||p===t.page.path)return""
const u=spell(e,t,p)
return u===void 0?` There is ${p}, which the path cannot reach.`:` Did you mean "${u}"?`}const B=".json .jsonl .yaml .yml .toml .csv .tsv .txt .log .db .sqlite .xml".split(" ")
const G=[".md",".mdc",".txt",".json",".yaml",".yml",".toml"]
const H=["run","runs","execute","call","use"]
const J=/^(?:www\.|(?:[a-z\d-]+\.)+(?:com|org|net|io|dev|ai|edu|gov|app|cn)(?:\/|$))/i
const excused=e=>({is:"excused",reason:e})
const unproved=e=>({is:"excused",reason:e,lacksEvidence:true})
const Z=unproved("a shipped page speaks of its user's project")
function missing(e,t,s,n){return{...s,is:"broken",predicate:"does not exist",hint:n+suggest(e,t)}}function bySyntax(e,t){const{written:s,form:n,from:i}=e
const{page:r,project:a,file:c}=t
const[l]=n==="link"||n==="import"||i!==void 0?readingsOf(e,t):[]
const error=s=>missing(e,t,{evidence:"syntax",severity:"error",place:l?.place},s)
if(!l)return
if(hasVariable(e)&&i!=="mdc"){if(i==="PROJECT_DIR"?r.isShipped:r.role==="instructions")return Z
if(i==="PLUGIN_ROOT"&&!(0,g.vo)(r.pack?.plugin))return excused("no manifest says where the plugin's root is")
const n=(0,o.sl)(s)||o.E5.test(s)
if(n&&(i!=="baseDir"||(0,o.sl)(s)||a.tree.hasFolder((0,o.yS)(l.place))))return error("Correct the path, or add the file.")
return hasEnding(s)?byOwnFolder(e,t):void 0}if(n==="import"){const t=G.includes(u.posix.extname(s))||hasEnding(s)&&s.includes("/")
const n=r.role==="instructions"&&t&&c.text.charAt(e.offset-2).trim()===""
return n?error("Nothing is imported: correct the path, or remove the import."):void 0}if(n!=="link"||!(s.includes("/")||hasEnding(s)||isWellKnownName(s)))return
if(s.startsWith("/")&&(r.isShipped||!hasEnding(s)||!a.tree.hasFolder(s.split("/")[1]??"")))return excused("it may be a page of a web site")
if(r.isShipped&&tailOf(e).startsWith("."))return Z
const f=J.test(s)&&a.tree.filesNamed(s).length===0
if(!f)return error("Correct the link, or add the file.")
const d="is a link without https://, so it leads to a file that does not exist"
return{...error("If it is a web address, put https:// in front."),predicate:d}}const Y=(0,a.ph)(e=>{const{skills:t,all:s}=(0,f.m0)(e)
return(0,r.$z)([...t.map(({path:e})=>(0,o.yS)(e)),...s.flatMap(({layout:e})=>e.shared??[])],o.Vb)})
function byOwnFolder(e,t){const{page:s,project:n}=t
const{tree:i}=n
const r=tailOf(e).split("/")
const a=r.findIndex(e=>R.includes(e))
const[c,l=""]=[r[a-1],r[a]]
if(a<0||a===r.length-1||!s.pack||!hasEnding(e.written)||e.folder!==void 0)return
const f=a===0?K(t).own:e.written.startsWith(".")?[]:Y(n).get(c??"")??[]
const d=f.find(e=>(e!==""||s.skillFolder==="")&&i.hasFolder((0,o.uJ)(e,l)))
const p=d??(a===0?s.skillFolder:f[0])
if(p===void 0)return
const h=(0,o.uJ)(p,...r.slice(a))
const m=(0,o.sl)(e.written)&&l!=="scripts"&&(l!=="assets"||d!==void 0)
if(!m&&d===void 0&&(l==="scripts"||!E(t.file).has(e.written)))return
if(d===void 0&&l==="templates"&&!hasVariable(e)&&t.file.text.includes(`/${e.written}`))return excused("the page gives a longer path for it")
if(namesHolder(e,t,p))return excused("the line names the skill that has it")
if(i.has(h)&&(a===1||s.isShipped&&r[a-2]==="skills"))return excused("the skill that it names has the file")
const g=e.form==="command"||H.includes(wordsOf({...sentenceOf(t.file,e),after:""}).at(-1)??"")
const v=l==="scripts"&&o.E5.test(h)&&s.role!=="support"&&g
const w=l.startsWith("reference")&&d!==void 0&&!B.includes(u.posix.extname(h))
const k=(m||v||w)&&e.form!=="shell block"
if(!k&&(s.role==="support"||s.role!=="skill"&&!hasVariable(e)))return
const b="Add the file or correct the path, or remove the reference if the page has the content itself."
return missing(e,t,{evidence:"own file",severity:k&&!i.has(h)?"error":"warning",place:h},b)}function namesHolder(e,{file:t,project:s},n){const i=tailOf(e)
const r=`${introductionOf(t,e)} ${lineOf(t,e)}`.replaceAll(e.written,"")
const a=wordsOf({before:r,after:""})
return pathsEndingIn(s.tree,i).map(e=>(0,o.Vb)(e.slice(0,-i.length-1))).filter(e=>e!==""&&e!==(0,o.Vb)(n)).some(e=>r.includes(e)||a.includes(e.slice(e.lastIndexOf("-")+1)))}function leavesPlugin({written:e,form:t,from:s},{page:n},{place:i}){const r=n.pack?.plugin
const a=(t==="link"||s!==void 0)&&e.startsWith("../")&&n.role!=="support"
if(!r||r.entries.length===0||!a||(0,o.FK)(i,r.root))return
return{is:"broken",evidence:"syntax",severity:"warning",predicate:`lies outside the plugin, so an installed copy of ${r.root} does not have it`,hint:"Move the file into the plugin, or link to its web address."}}function hasTemplate(e,{project:{tree:t}}){const s=u.posix.extname(e)
return[".example",".sample",".template"].some(n=>t.hasFile(e+n)||t.hasFile(e.slice(0,e.length-s.length)+n+s))}function judge(e,t,s){if(e.rest!==void 0)return
if(t.page.isSample)return unproved("its page is a template or an example")
const n=e.form==="sample"&&s.is==="missing"&&hasVariable(e)?tailTwin(e,t):void 0
if(e.form==="sample")return n??unproved("it stands in sample code, a comment or a quotation")
if(s.is==="found")return s.fit==="exact"?leavesPlugin(e,t,s):void 0
if(s.is==="unknown")return e.written.startsWith("../")?tailTwin(e,t):void 0
const i=t.project.tree.hasNameLike((0,o.Vb)(tailOf(e)))
const r=(i?caseTwin(e,t):void 0)??bySyntax(e,t)??byOwnFolder(e,t)??(i?tailTwin(e,t):void 0)
if(r?.is==="broken"&&r.place!==void 0&&hasTemplate(r.place,t))return excused("a template for it lies beside it")
const isCopiedOut=s=>(0,l.Fl)(t.project.tree,s.slice(0,-tailOf(e).length)+(0,o.Vb)(s))
if(r&&t.page.isShipped&&!e.written.startsWith("../")&&pathsEndingIn(t.project.tree,tailOf(e)).some(isCopiedOut))return excused("the pack has a template of it for its user's project")
return r??(t.page.isShipped?Z:void 0)}var q=s(8251)
var X=s(6202)
const Q=[".md",".mdc",".mdx"]
function isPage(e){return Q.includes(e.slice(e.lastIndexOf(".")).toLowerCase())}const markdownPathsOf=e=>Q.flatMap(t=>e.filesEndingIn(t))
const ee=/(?:^|\/)(?:(?:\.claude\/)?(?:CLAUDE(?:\.local)?|AGENTS|GEMINI)\.md|\.(?:claude|cursor)\/rules\/.+|\.github\/(?:copilot-instructions\.md|instructions\/.+))$/
const te=.75
const se=.05
const ne=["#","//","/*","*","--"]
const oe=(0,a.ph)(({text:e,path:t})=>{const s=e.split("\n").map(e=>e.trim())
return new Set(isPage(t)?s:s.filter(e=>!ne.some(t=>e.startsWith(t))))})
const weightOf=e=>(0,r.cz)([...e].map(e=>e.length))
const withoutEnding=e=>(0,o.uJ)((0,o.yS)(e),u.posix.parse(e).name)
function commonPlace(e,t,s){const n=t.flatMap(t=>{const[n,o]=[s(t),t.slice(e.length)]
return n?.endsWith(o)?n.slice(0,-o.length):[]})
return[...(0,r.$z)(n,e=>e)].find(([,e])=>e.length*2>t.length)?.[0]}class Moves{change
after
#e=new Map
#t=(0,a.RZ)(()=>(0,q.P)(this.before,this.after).added)
#s=(0,a.RZ)(()=>(0,r.$z)(this.#t(),withoutEnding))
#n=(0,a.RZ)(()=>(0,r.$z)(this.#t(),e=>u.posix.extname(e)))
#o=(0,a.ph)(e=>{const t=this.after.readAll(e)
const s=(0,a.RZ)(()=>new Set(t.flatMap(e=>[...oe(e)])))
return{twins:(0,r.$z)(t,({contentId:e})=>e),lines:s}})
#i=(0,a.ph)(e=>(0,X.wt)(e.map(({path:e})=>e)))
before
constructor(e,t){this.change=e
this.after=t
this.before=e.before.tree}of(e){if(this.#t().length===0)return
if(!this.#e.has(e))this.#e.set(e,this.before.hasFolder(e)?this.#r(e):this.#a(e))
return this.#e.get(e)}#a(e){const t=this.change.renames.newPathOf(e)
const[s,n]=this.#s().get(withoutEnding(e))??[]
const i=t===e?s:t
if(i===void 0)return
const r=this.#o(this.#n().get(u.posix.extname(i))??[])
const[a,c]=[this.before.read(e),this.after.read(i)]
if(!a||!c)return
const l=r.twins.get(c.contentId)??[]
const f=l.length>1?closestTails(this.#i(l),e).paths:[c.path]
const d=[...oe(a)].filter(e=>!oe(c).has(e))
const p=weightOf(oe(a))
const h=a.contentId===c.contentId&&(0,o.Vb)(e)===(0,o.Vb)(c.path)&&!(0,o.Vb)(e).startsWith("__")
const m=(p>0||h&&a.text.trim()!=="")&&weightOf(d)<=p*(1-te)&&weightOf(d.filter(e=>r.lines().has(e)))<=p*se
const g=f.length===1&&(t!==e||n===void 0)
return{place:(g?f[0]:void 0)??c.path,isProven:m&&g}}#r(e){const t=this.before.readAll(this.before.filesUnder(e)).flatMap(e=>e.text.trim()||e.unreadable?e.path:[])
const s=commonPlace(e,t,e=>this.of(e)?.place)
if(s===void 0)return
const n=t.flatMap(e=>this.of(e)?.isProven?this.of(e)?.place??[]:[])
const i=n.length*2>t.length&&n.every(e=>(0,o.FK)(e,s))
return{place:s,isProven:i&&!this.before.has(s)}}}const ie=(0,a.ph)(e=>(0,a.ph)(t=>new Moves(e,t)))
const re=2
const ae=50
function itemOf({written:e}){const t=((0,o.P1)(e)[0]??e).replaceAll("\\","/")
return t.startsWith("./")?t.slice("./".length):t}const isNameOnly=e=>isBare(e)&&!isRun(e)&&e.rest===void 0
function lookUp(e,t){const{tree:s}=t.project
const{written:n,form:i}=e
const r=tailOf(e)
const a=s.hasNameLike((0,o.Vb)(r))||s.hasNameLike(r.slice(0,Math.max(r.indexOf("/"),0)))
const[c]=a||i==="link"?readingsOf(e,t,s):[]
if(!c){const o=n.startsWith("../")&&readingsOf(e,t).length===0
if(o)return{is:"unknown",reason:"the path leads out of the repository"}
return(a?tailsOf(e,t,s,1)[0]:void 0)??{is:"missing"}}if(s.realPath(c.place)===void 0)return{is:"unknown",reason:"the path lies in a submodule, or behind a link that leaves the repository"}
return c.fit==="exact"&&isNameOnly(e)&&!n.startsWith(".")?{...c,fit:"loose"}:c}const fateOf=(e,t,s,i,r)=>{const{tree:a}=t.project
const c=i.site.page.path!==t.page.path
if(!c&&a.has(i.place))return
const f=i.fit==="tail"||isNameOnly(e)
if(s.is==="unknown"||s.is==="found"&&(f||c&&s.fit!=="tail"))return
if(e.folder!==void 0&&!a.has(i.base)||i.fit==="users"&&isBare(e))return
if(i.fit==="tail"&&(0,l.Ys)(i.place))return
const{before:d,after:p}=sentenceOf(t.file,e)
const u=`${d} ${p}`.split(/[^\w.-]+/)
const isMeant=({place:e,base:t})=>u.includes((0,o.Vb)(t))&&t!==""&&r.before.tree.has(e)
if(tailsOf(e,t,a,ae).some(isMeant))return
const h=a.has(i.place)?{place:i.place,isProven:true}:ie(r)(a).of(i.place)
if(s.is==="found"&&s.fit!=="tail"&&s.place===h?.place)return
const m=wordFor(i.place,itemOf(e))
if(!h)return{cause:`removes ${m}`}
const{place:g}=h
const v=spell(e,t,g,c?void 0:i.base)
const globMatches=(t,s)=>t.filesUnder(s).map(e=>e.slice(s.length+1)).some((0,n.k)([e.rest??""]))
const w=h.isProven&&i.fit!=="users"&&!(i.fit==="loose"&&isRun(e))&&!(i.fit==="tail"&&tailsOf(e,i.site,r.before.tree,2).length>1)&&(e.rest===void 0||globMatches(a,g)||!globMatches(r.before.tree,i.place))
const k=g===i.place?`moves this line from ${i.site.page.path}`:`moves ${m} to ${g}`
return{cause:h.isProven?k:`removes ${m}`,successor:v===void 0?void 0:{place:g,text:v,isProven:w}}}
function placesAmong(e,t,s,n){const{written:o,form:i}=e
const r=tailOf(e).split("/")
if(!n.hasNameLike(r.at(-1)??""))return[]
const a=i==="sample"||i==="prose"&&!o.endsWith("/")||o.startsWith("/")
if(r.length===1&&a)return[]
const c=hasEnding(o)&&r.length>2&&!o.startsWith(".")
const f=readingsOf(e,t,n).filter(({fit:e})=>e!=="users"||c)
if(s.is==="found")return r.length===1?[]:f
const d=i!=="sample"&&(r.length>1||hasEnding(o)&&!t.page.isShipped)
const p=f.length>0||!d?[]:tailsOf(e,t,n,re+1)
return p.length>re?[]:[...f,...p.filter(({place:e})=>!(0,l.Ys)(e))]}const ce={name:"path",find:e=>e.flatMap(pathsIn),itemOf:itemOf,lookUp:lookUp,isEvident:(e,{project:{tree:t}})=>{const{written:s,form:n,rest:o}=e
if(n==="link"||hasVariable(e))return true
if(o!==void 0||s.includes(" ")||!(hasEnding(s)||s.endsWith("/")))return isWellKnownName(s)
return s.includes("/")||t.hasEnding(u.posix.extname(s))},judge:judge,fateOf:fateOf,placesAmong:placesAmong,spell:spell,suggest:suggest}
var le=s(1790)
var fe=s(7688)
var de=s(2961)
var pe=s(818)
var ue=s(3125)
var he=s(4746)
const me=String.raw`([a-z\d]+(?:-[a-z\d]+)*)(?![\w{<[/-]|\*(?!\*)|[.:]\w)`
const ge=String.raw`(?<![\w./:@<>}~\]-]|/\*\*?)`
const ve=new RegExp(String.raw`(?:/(?=[a-z\d])(?<=${ge}/)(?:([a-z][\w-]*):)?|:(?=[a-z\d])(?<=${ge}([a-z][\w-]*):))${me}`,"g")
const we=/(?<=skills\/)[a-z\d]+(?:-[a-z\d]+)+(?![\w{<[*-])/g
const ke=new RegExp(String.raw`(?<![\w./-])(?=\w+-)${me}`,"g")
const be=["Before This Skill","After This Skill"]
const ye="prefix"
const Oe="slash"
const hasFileFor=(e,t)=>t.hasNameLike(e)||t.hasNameLike(`${e}.md`)
function callsIn(e){return[...e.matchAll(ve)].map(({index:e,0:t,2:s})=>s===void 0?{name:t.slice("/".length),start:e+"/".length,hasSlash:true}:{name:s+t,start:e-s.length,hasSlash:false})}function find(e,t){const{headings:s}=(0,fe.R)(t)
const n=s.flatMap(({text:e,start:t},n)=>be.some(t=>e.includes(t))?{start:t,end:s[n+1]?.start??1/0}:[])
const o=e.flatMap(({form:e,text:t,offset:s})=>{const o=(e==="link"||e==="command"?[]:callsIn(t)).filter(({start:t,hasSlash:s})=>e==="code"?t===Number(s):s||e==="prose").map(({name:t,start:n,hasSlash:o})=>({written:t,offset:s+n,form:e,from:o?Oe:void 0}))
const i=[...t.includes("skills/")?t.matchAll(we):[],...(0,de.i)(n,s)?t.matchAll(ke):[]]
return[...o,...i.map(({index:t,0:n})=>({written:n,offset:s+t,form:e,from:ye}))]})
const i=(0,le.E)(t)
const r=(i?(0,he.OT)(i):[]).map(e=>({written:e,offset:t.offsetOf(i?.at("skills").line()??1),form:"field"}))
return[...o,...r]}function partsOf({written:e}){const[t="",s]=e.split(":").reverse()
return{name:t,plugin:s}}const hasPrefix=({written:e},{project:t})=>(0,he.E3)(t).some(t=>e.startsWith(t))
function foundAt(e,{page:{isShipped:t,pack:s}}){const n=t&&(e.startsWith(".")||!(0,o.FK)(e,s?.root??""))
return{is:"found",place:e,base:"",fit:n?"users":"exact"}}function skill_name_lookUp(e,t){const{name:s,plugin:n}=partsOf(e)
const o=e.form==="field"
if(o?t.page.role!=="agent":e.from===ye&&!hasPrefix(e,t))return{is:"missing"}
const i=(0,he.N6)(t.project,n)
if(!i)return o?{is:"unknown",reason:"the skill is in another plugin"}:{is:"missing"}
const r=i.placeOf(s)
if(r!==void 0)return n===void 0?foundAt(r,t):{is:"found",place:r,base:"",fit:"exact"}
if(n===void 0&&(pe.I0.includes(s)||!o&&pe.GX.includes(s)))return{is:"found",place:"Claude Code",base:"",fit:"loose"}
if(o&&(0,f.m0)(t.project).skills.length===0)return{is:"unknown",reason:"the repository has no skills"}
return i.mayHideNames?{is:"unknown",reason:ue.G_}:{is:"missing"}}function isEvident(e,t){const{plugin:s}=partsOf(e)
if(e.form==="field")return t.page.role==="agent"
return s===void 0?hasPrefix(e,t):(0,he.N6)(t.project,s)!==void 0}const skill_name_suggest=(e,{project:t})=>(0,z.au)(partsOf(e).name,(0,he.N6)(t,partsOf(e).plugin)?.names??[])
function skill_name_judge(e,t,s){if(s.is!=="missing"||!isEvident(e,t))return
const{name:n,plugin:o}=partsOf(e)
const{role:i,pack:r}=t.page
const a=n.length>4?(0,z.pA)(n,(0,he.N6)(t.project,o)?.names??[],2):void 0
const c=o!==void 0&&(0,he.N6)(t.project,void 0)?.placeOf(n)!==void 0
const l=o===void 0||e.from===Oe||r?.plugin?.names.includes(o)
if(e.form!=="field"&&(i!=="skill"||!l||o!==void 0&&a===void 0&&!c))return
const f=e.form==="field"&&o===void 0&&r&&!r.plugin&&r.layout.prefix===void 0&&!n.includes("/")
return{is:"broken",evidence:e.form==="field"||o===void 0?"syntax":"twin",severity:e.form==="sample"||e.form==="shell block"||f&&a===void 0?"warning":"error",predicate:"does not exist",hint:`Correct the name, or remove the reference.${skill_name_suggest(e,t)}`,successor:o!==void 0&&a!==void 0?{place:"",text:`${o}:${a}`,isProven:false}:void 0}}const xe={name:"skill",find:find,itemOf:({written:e})=>e,lookUp:skill_name_lookUp,isEvident:isEvident,judge:skill_name_judge,fateOf:(e,t,s,{place:n},{renames:o})=>{if(s.is!=="missing")return
const i=o.newPathOf(n)
return{cause:i!==n?`moves ${n} to ${i}`:`${t.project.tree.has(n)?"renames":"removes"} ${n}`}},placesAmong:(e,t,s,n)=>{const{name:i,plugin:r}=partsOf(e)
if(!hasFileFor(i,n))return[]
const a=e.from===ye||e.form==="field"?[]:(0,he.N6)(t.project,r)?.roots??[]
return[`skills/${i}/SKILL.md`,`commands/${i}.md`].flatMap(e=>pathsEndingIn(n,e)).filter(e=>a.some(t=>(0,o.FK)((0,o.yS)(e),t))).map(e=>foundAt(e,t)).filter(({fit:e})=>e==="exact")},spell:()=>{},suggest:skill_name_suggest}
var $e=s(5316)
var Se=s(7899)
const Ee=["link","import","field","prose","code","command","shell block","sample"]
const Ie=new Set("sh bash zsh shell console terminal fish powershell pwsh ps1 cmd bat shell-session".split(" "))
const Ae=/^\s*(?:\$ |\.\/|(?:cd|python[\d.]*|node|bash|sh|uv|npx|bun|deno|go|ruby|pytest|cat|source|pnpm|npm|yarn|make|cargo|docker) )/
function between({start:e,end:t},s){const n=[]
let o=e
for(const e of[...s,{start:t,end:t}]){if(e.start>o)n.push({start:o,end:e.start})
o=Math.max(o,e.end)}return n}function passageAt(e,t,{start:s,end:n}){return{form:t,text:e.text.slice(s,n),offset:s}}function passages_linesOf(e,{start:t,end:s}){const n=[]
for(let o=e.lineAt(t);e.offsetOf(o)<s;o++)n.push({start:Math.max(e.offsetOf(o),t),end:Math.min(e.offsetOf(o+1),s)})
return n}function commandsIn(e,t,s){const mask=e=>(e.endsWith("$")?" ":"_").repeat(e.length)
const n=(0,Se.aV)(e.text.slice(s.start,s.end).replace(/^[ \t]*\$(?= )|<\w[^<>\n]*>/gm,mask))
if(typeof n==="string"){const n=passages_linesOf(e,s)
return n.length>1?n.flatMap(s=>commandsIn(e,t,s)):[passageAt(e,"sample",s)]}let o=0
const i=n.commands.flatMap(({words:[t],spans:n,folder:i})=>{const r=e.lineAt(s.start+(n[0]?.start??0))
const a=i?{folder:i,isOnLine:o===r}:void 0
if(t==="cd")o=r
return n.map(({start:e,end:n},o)=>({start:s.start+e,end:s.start+n,program:o>0?t:void 0,cd:a}))})
let r=0
const a=i.sort((e,t)=>e.start-t.start).filter(({start:e,end:t})=>e>=r&&(r=t))
return[...a.map(({program:s,cd:n,...o})=>({...passageAt(e,t,o),program:s,cd:n})),...between(s,a).map(t=>passageAt(e,"sample",t))]}function inBlock(e,{language:t,content:s}){if(Ie.has(t??""))return commandsIn(e,"shell block",s)
if(t)return[passageAt(e,"sample",s)]
return passages_linesOf(e,s).flatMap(t=>Ae.test(e.text.slice(t.start,t.end))?commandsIn(e,"shell block",t):passageAt(e,"sample",t))}function spilledSamples(e,t){const s=[]
let[n,o]=[0,0]
const meet=(e,t)=>{if(n===0)o=t
n+=e||n===0?1:-1
if(n===0)s.push({start:o,end:t})}
for(const{fence:s,language:n,content:o}of t.filter(({fence:e})=>e!=="")){meet(n!=="",o.start)
const t=e.text.slice(o.start,o.end)
const i=t.includes(s)?t.split("\n").filter(e=>e.trimStart().startsWith(s)):[]
for(const e of i)meet(e.trim()!==s,o.start)
meet(false,o.end)}return s}function quotationsIn(e){const t=e.flatMap(({text:e,offset:t})=>{const[s="",...n]=e.split('"')
let o=t+s.length
return n.map(e=>{const t=o
o+=1+e.length
return{at:t,next:e}})})
return t.flatMap(({at:e,next:s},n)=>{const o=t[n+1]?.at
return t.length%2===0&&n%2===0&&o!==void 0&&s.includes(" ")?{start:e,end:o}:[]})}function passagesOf(e){const t=(0,fe.R)(e)
const s=[]
const n=t.textBlocks.flatMap(n=>{const{codeSpans:o,links:i}=t.inlineOf(n)
const r=o.filter(({start:e})=>!(0,de.i)(i,e))
const a=[...r,...i].sort((e,t)=>e.start-t.start)
const c=between(n,a).map(t=>passageAt(e,"prose",t))
if(a.length>0)s.push(...quotationsIn(c))
return[...c,...r.flatMap(t=>{const s=passageAt(e,"code",t)
return s.text.includes(" ")?[s,...commandsIn(e,"command",t)]:s})]})
const o=new Map(t.links.map(({target:e,targetOffset:t,start:s,end:n})=>[t,{form:"link",text:e,offset:t,label:n>t?s:void 0}]))
const[i,r]=[(0,$e.wL)(e),spilledSamples(e,t.codeBlocks)]
const outsideComments=t=>{const s={start:t.offset,end:t.offset+t.text.length}
if(t.form!=="prose"||!(t.text.includes("\x3c!--")||t.text.includes("--\x3e")))return[t]
const n=i.filter(({start:e,end:t})=>e<s.end&&t>s.start)
return between(s,n).map(t=>passageAt(e,"prose",t))}
return[...[...n.flatMap(outsideComments),...o.values()].map(e=>(0,de.i)(i,e.offset)??(0,de.i)(r,e.offset)??(e.form==="prose"?void 0:(0,de.i)(s,e.offset))?{...e,form:"sample"}:e),...t.codeBlocks.flatMap(t=>inBlock(e,t))]}const Me=[ce,xe]
function isClaim(e){const{written:t,offset:s,form:n,from:o="",folder:i="",rest:r="",label:a=0,isProgram:c=true}=(0,p.eB)(e)
const l=typeof t==="string"&&typeof o==="string"&&typeof i==="string"&&typeof r==="string"
return l&&c===true&&typeof s==="number"&&typeof a==="number"&&Ee.some(e=>e===n)}const je={name:`claims of ${Me.map(({name:e})=>e).join()}`,schema:d.YOg(d.IeY(e=>Array.isArray(e)&&e.every(isClaim)))}
const _e=(0,a.ph)(e=>e.derive(je,()=>{const t=passagesOf(e)
const inOrder=(e,t)=>e.offset-t.offset||t.written.length-e.written.length
return Me.map(({find:s})=>s(t,e).sort(inOrder))}))
function claimsIn(e,t){return _e(e)[Me.indexOf(t)]??[]}var We=s(1012)
const Ne=["template","sample","starter","scaffold","boilerplate","skeleton"]
const Fe=[...Ne,"example","asset","test","eval","changelog"]
const Le=5
function hasWord(e,t){const s=e.toLowerCase().split(/[/._-]/)
return t.some(e=>s.includes(e)||s.includes(`${e}s`))}function definitionPage({kind:e,subject:t,path:s,pack:n}){return{subject:t,path:s,pack:n,role:e,skillFolder:e==="skill"?(0,o.yS)(s):void 0,projectFolder:n.plugin?"":n.root,isShipped:n.layout.name!==c.$X.name&&!(n.layout.name===c.u8&&s.startsWith(".")),isSample:false}}function instructionPage(e){const t=e.search(ee)
const s=e.slice(0,Math.max(t,0))
const n=hasWord(t<0?(0,o.yS)(e):s,Ne)
return{subject:e,path:e,role:"instructions",projectFolder:s,isShipped:n,isSample:n}}function supportPage(e,t){let s=(0,o.yS)(e)
while(s!==""&&!t.has(s))s=(0,o.yS)(s)
const n=t.get(s)
if(!n||s===""&&!e.startsWith("references/")&&!e.startsWith("reference/"))return
const i=e.slice(s.length)
return(0,l.Ys)(i)?void 0:{...n,subject:e,path:e,role:"support",isSample:hasWord(i,Fe)||i.includes("/.")}}function importsOf(e,t){e.readAll(t.map(({path:e})=>e))
return t.flatMap(t=>{const s=e.read(t.path)
return(s?.includes("@")?claimsIn(s,ce):[]).flatMap(({form:s,written:n})=>{const i=s==="import"&&isPage(n)?(0,o.ON)(n,(0,o.yS)(t.path)):void 0
return i!==void 0&&e.hasFile(i)?{...t,subject:i,path:i}:[]})})}const Pe=(0,a.ph)(e=>{const{tree:t,config:s}=e
const{include:i,exclude:a}=(0,We.b)(s).instructions
const[c,d]=[(0,n.k)(i),(0,n.k)(a)]
const p=(0,f.m0)(e)
const u=[...p.skills,...p.agents,...p.commands].map(definitionPage)
const h=new Map(u.map(e=>[e.skillFolder===void 0?void 0:t.realPath(e.skillFolder),e]))
const m=(0,n.k)(p.leftOut.map(({path:e,why:t})=>t.startsWith("a copy")?e:(0,o.yS)(e)))
const g=p.leftOut.filter(({path:e})=>!c(e))
const v=markdownPathsOf(t).sort().flatMap(e=>{const t=ee.test(e)
if(!c(e)&&m(e))return[]
const s=supportPage(e,h)
if(s||!(t||c(e)))return s??[]
const n=c(e)?void 0:(0,l.Ys)(e)
if(n)g.push({path:e,why:n})
return n?[]:instructionPage(e)})
const realPathOf=({path:e})=>t.realPath(e)??e
const w=[...u,...v.filter(e=>realPathOf(e)===e.path),...v]
const k=new Map((0,r.pD)(w,realPathOf).map(e=>[realPathOf(e),e]))
const isNamed=(...e)=>t=>t.role==="instructions"&&e.some(e=>(0,o.Vb)(t.path).startsWith(e))
const b=[...k.values()].filter(isNamed("CLAUDE","GEMINI")).map(e=>({...e,hasImports:true}))
for(const e of b)k.set(realPathOf(e),e)
let y=[...b,...[...k.values()].filter(isNamed("AGENTS"))]
for(let e=0;e<Le&&y.length>0;e++){y=(0,r.pD)(importsOf(t,y),realPathOf).filter(e=>!k.has(realPathOf(e)))
for(const e of y)k.set(realPathOf(e),e)}const O=[...k.values()].filter(({path:e})=>!d(e))
return{pages:O,byPath:new Map(O.map(e=>[e.path,e])),leftOut:g}})
const Ce=(0,a.ph)(e=>(0,a.ph)(t=>{const s=e.tree.read(t.path)??i.sC.unreadable(t.path,"is a link that leads nowhere")
return{page:t,file:s,project:e}}))
function sitesOf(e,t){e.tree.readAll(t.map(({path:e})=>e))
return t.map(Ce(e))}const Re=(0,a.ph)(e=>sitesOf(e,Pe(e).pages))
function isEdited({page:e,file:t},s){return s.entryOf(e.path)?.id!==t.id&&s.read(e.path)?.contentId!==t.contentId}var Te=s(3776)
var Ke=s(3628)
const ze=/[^\w./@%+,:=\x80-\uffff-]/
function editOf({claim:e,site:{file:t}},{text:s}){const{offset:n,written:o}=e
const i=isRun(e)&&" \t".includes(t.text.charAt(n-1))
const r=i&&ze.test(s)?`'${s}'`:s
return{start:n,end:n+o.length,text:r}}function labelEdits({claim:{label:e,offset:t,written:s},site:n},i,{text:r,place:a}){const c=[[s,r.replaceAll("%20"," ")],[i.place??s,a],[(0,o.Vb)(s),(0,o.Vb)(a)]]
for(const[s="",o=""]of e===void 0?[]:c){const i=new RegExp(String.raw`(?<![\w./-])${(0,z.Nt)(s)}(?![\w./-])`)
const r=s.includes(".")||s.includes("/")?n.file.text.slice(e,t).search(i):-1
if(r>=0)return[{start:(e??0)+r,end:(e??0)+r+s.length,text:o}]}return[]}function provenEdits(e,t,s){const{file:n}=t
let[o,r]=["",0]
const a=s.flatMap(e=>{const{claim:t,outcome:s}=e
const i=s.is==="broken"?s.successor:void 0
if(s.is!=="broken"||!i?.isProven||!n.text.startsWith(t.written,t.offset))return[]
const a=editOf(e,i)
const c=o.length+(a.start-r)+a.text.indexOf(i.text);[o,r]=[o+n.text.slice(r,a.start)+a.text,a.end]
return{verdict:e,successor:i,offset:c,edits:[...labelEdits(e,s,i),a]}})
if(a.length===0)return new Map
const c=new i.sC(n.path,Buffer.from(o+n.text.slice(r)))
const l=new Map(claimsIn(c,e).map(e=>[`${e.offset} ${e.written}`,e]))
const stands=({verdict:s,successor:n,offset:o})=>{const i=l.get(`${o} ${n.text}`)
const r=i?.form===s.claim.form?e.lookUp(i,t):void 0
return r?.is==="found"&&r.place===n.place}
return new Map(a.filter(stands).map(({verdict:e,edits:t})=>[e,t]))}var Ue=s(5891)
var De=s(1852)
const Ve=200
function mayDiffer(e,t,s){const n=e.entryOf(s)?.id
return n===void 0||n!==t.entryOf(s)?.id}function editedFiles(e,t,s){const n=s.filter(s=>mayDiffer(e,t,s))
t.readAll(n)
return e.readAll(n).filter(e=>t.read(e.path)?.contentId!==e.contentId)}function removedNames(e,t){return e.pathsNotIn(t).flatMap(e=>{const s=[isPage(e)&&(0,o.Vb)(e)!=="SKILL.md"?u.posix.parse(e).name:(0,o.Vb)(e)]
for(let n=(0,o.yS)(e);!t.has(n);n=(0,o.yS)(n))s.push((0,o.Vb)(n))
return(0,o.Vb)(e)==="SKILL.md"?[...s,(0,o.Vb)((0,o.yS)(e))]:s})}function withdrawnNames(e,t){const s=markdownPathsOf(e).filter(e=>(0,o.Vb)(e)==="SKILL.md"||e.includes("commands/")||e.includes("agents/"))
return editedFiles(e,t,s).flatMap(e=>{const[s,n]=[(0,p.e1)((0,le.E)(e)?.data.name),t.read(e.path)]
return s===void 0||s===(n&&(0,le.E)(n)?.data.name)?[]:s})}function mayLoseAnyName(e,t){const s=e.foldersNamed(".claude-plugin").flatMap(t=>e.filesUnder(t))
return e.links().some(s=>t.realPath(s)!==e.realPath(s))||editedFiles(e,t,s).length>0}const Be=(0,a.ph)(e=>(0,a.ph)(t=>{const plain=e=>/[\w.-]*/.exec(e)?.[0]??""
const s=(0,r.Am)([...removedNames(e,t),...withdrawnNames(e,t)].map(plain))
return s.length>Ve||mayLoseAnyName(e,t)?[""]:s}))
function namesAtStake({project:{tree:e},comparedWith:t,isBaseline:s}){if(!t)return[]
return s?Be(e)(t):Be(t)(e)}function isAtStake(e,t){const{comparedWith:s}=t
return s!==void 0&&(namesAtStake(t).some(t=>e.file.includes(t))||isEdited(e,s))}const Ge=50
const He=(0,a.ph)(e=>(0,a.ph)(t=>(0,r.$z)(claimsIn(t,e),e.itemOf)))
const Je=(0,a.ph)(e=>(0,a.ph)(t=>e.slice(0,Ge).map(e=>sentenceOf(t,e))))
function sentencesIn(e,t,s){const n=He(t)(e).get(t.itemOf(s))
return n?Je(n)(e):[]}const Ze=(0,a.ph)(({before:e,renames:t})=>(0,a.ph)(s=>{const n=sitesOf(e,Pe(e).pages.filter(({path:t})=>mayDiffer(e.tree,s,t)))
const o=n.filter(e=>isEdited(e,s)).flatMap(e=>{const n=s.read(t.newPathOf(e.page.path))
return Me.flatMap(t=>[...He(t)(e.file).keys()].filter(e=>!n||!He(t)(n).has(e)).map(s=>({key:`${t.name} ${s}`,site:e})))})
return(0,r.$z)(o,({key:e})=>e)}))
const Ye=(0,a.ph)(e=>(0,a.ph)(({page:t})=>{const s=Pe(e.before).byPath.get(e.renames.oldPathOf(t.path))
return s&&sitesOf(e.before,[s])[0]}))
function earlierSite(e,t,s,n){const[o,i]=[Ye(n)(s),e.itemOf(t)]
if(o&&(o.file===s.file||He(e)(o.file).has(i)))return o
const r=(0,a.RZ)(()=>sentenceOf(s.file,t))
return Ze(n)(s.project.tree).get(`${e.name} ${i}`)?.find(s=>sentencesIn(s.site.file,e,t).some(e=>isEditOf(r(),e)))?.site}function brokenByChange({kind:e,claim:t,site:s,lookup:n,earlier:o},i){const r=e.lookUp(t,o)
const a=r.is==="found"?e.fateOf(t,s,n,{...r,site:o},i):void 0
if(!a||r.is!=="found")return
let c=true
if(!isLoaded(t)&&o.file.contentId!==s.file.contentId){const[n,i]=[sentenceOf(s.file,t),sentencesIn(o.file,e,t)]
const r=narrationIn(n,i,a.successor?.text)
if(r)return r
c=i.some(e=>isEditOf(n,e))}const l=a.successor&&{...a.successor,isProven:a.successor.isProven&&c}
const f=t.rest!==void 0&&!t.rest.includes("*")&&!l
const d=r.fit==="exact"&&t.form!=="sample"&&!s.page.isSample&&!f
const p=r.fit==="users"?", if the line means this repository's":""
return{is:"broken",evidence:"change",severity:d?"error":"warning",predicate:`does not exist any more: this change ${a.cause}`,hint:l?.isProven?`Write ${l.text}.`:`Update or remove the line${p}.${l?` Did you mean "${l.text}"?`:e.suggest(t,s)}`,place:s.project.tree.has(r.place)?void 0:r.place,successor:l}}const qe=3
const Xe={is:"unknown",reason:"the page seems to be copied from elsewhere, with its links"}
function isUnexplained(e,t){if(e.form!=="link"||e.rest!==void 0||ce.lookUp(e,t).is!=="missing")return false
const s=e.written.startsWith("../")?[]:t.project.tree.filesNamed((0,o.Vb)(tailOf(e)))
return!s.some(e=>(0,o.FK)(e,t.page.skillFolder??""))}const unexplainedIn=e=>(0,r.Am)(claimsIn(e.file,ce).filter(t=>isUnexplained(t,e)).map(ce.itemOf))
const Qe=(0,a.ph)(e=>(0,r.$z)(Pe(e).pages.filter(({skillFolder:e,isSample:t})=>e!==void 0&&!t),({role:e,subject:t,skillFolder:s})=>e==="skill"?t:`${s}/`))
const et=(0,a.ph)(e=>(0,a.ph)(t=>sitesOf(e,t).flatMap(unexplainedIn).length>=qe))
function unlessCopied(e,t,s){const{page:n,project:i}=s
const r=n.skillFolder??""
if(n.role==="support"&&isUnexplained(t,s)){const e=!t.written.endsWith("SKILL.md")&&!(0,o.FK)(readingsOf(t,s)[0]?.place??"",r)
const a=n.path.slice(r?r.length+1:0).split("/").length>2
if(e||a||et(i)(Qe(i).get(`${r}/`)??[]))return Xe}const a=n.role==="skill"&&n.pack?.layout.name===c.u8?Qe(i).get(n.subject):[]
const l=sitesOf(i,a??[]).find(e=>e!==s&&ce.lookUp(t,e).is==="found")
if(l)return{is:"excused",reason:"it holds in the skill of which this one is a copy"}
const f=n.isShipped||n.pack?.layout.name===c.u8
const d=t.form==="link"&&t.written.startsWith("../../")&&!i.tree.hasNameLike((0,o.Vb)(tailOf(t)))
return n.role==="skill"&&f&&d?{...e,severity:"warning"}:e}const tt=5
const st=3
const nt=["AGENTS.md","CLAUDE.md",".claude/CLAUDE.md",".github/copilot-instructions.md"]
class Removed{tree
#c=new Map
constructor(e){this.tree=(0,X.wt)(e.flatMap(({paths:e})=>e))
for(const t of e)for(const e of t.paths)for(let s=e;s!==""&&!this.#c.has(s);s=(0,o.yS)(s))this.#c.set(s,t)}lastRemovalOf(e){return this.#c.get(e)}}function formerNames({site:{page:e},earlier:t},s){const n=e.role==="skill"?(0,o.uJ)((0,o.Vb)((0,o.yS)(e.path)),(0,o.Vb)(e.path)):(0,o.Vb)(e.path)
const i=e.role==="instructions"?[e.projectFolder,""]:[]
return(0,r.Am)([e.path,t?.page.path??e.path,...i.flatMap(e=>nt.map(t=>(0,o.uJ)(e,t))),...pathsEndingIn(s,n).slice(0,st)])}function whereabouts(e,t,s,n){const o=new Map
let i=new Map(e.map(({was:{place:e}})=>[e,e]))
for(let e=0;e<tt&&i.size>0;e++){const commitOf=e=>t.lastRemovalOf(e)?.commit?.id
const e=n.renamesIn((0,r.Am)([...i.values()].flatMap(e=>commitOf(e)??[])))
const a=new Map
for(const[n,r]of i){const i=e.get(commitOf(r)??"")
const c=t.tree.filesUnder(r).filter(e=>commitOf(e)===commitOf(r))
const l=i?.get(r)??commonPlace(r,c,e=>i?.get(e))
if(l!==void 0)(s.has(l)?o:a).set(n,l)}i=a}return o}function brokenBy({verdict:{kind:e,claim:t,site:s,outcome:n},was:o,removal:i},r){const a=r===void 0?void 0:e.spell(t,s,r,o.base)
const c=wordFor(o.place,e.itemOf(t))
const l=r===void 0?`removed ${c}`:`moved ${c}, and it is now ${r}`
const{commit:f}=i
const d=f?`commit ${f.id.slice(0,8)} of ${f.day} ${l}`:`${c} is gone since the last commit`
const p=n.is==="broken"?n:void 0
return{...p,is:"broken",evidence:p?.severity==="error"?p.evidence:"history",severity:p?.severity??"warning",predicate:`does not exist any more: ${d}`,hint:`Update or remove the line.${a===void 0?e.suggest(t,s):` Did you mean "${a}"?`}`,place:p?p.place:o.place}}const unknown=e=>({is:"unknown",reason:`only history could tell whether it once existed, and ${e}`,isOfWarning:true})
const ot={is:"excused",reason:"the sentence was written after its removal"}
function heldWhenWritten(e,t,s){const n=[...(0,r.$z)(e,({verdict:e})=>e.site.file)].flatMap(([e,n])=>{const o=n.map(({verdict:t})=>e.lineAt(t.claim.offset))
const i=s.blame(t,e.path,o)
return n.flatMap((e,t)=>{const s=i.get(o[t]??0)
return s===void 0?[]:{lead:e,commit:s,path:e.was.place}})})
return s.filesAt(n).flatMap((e,t)=>(e&&n[t]?.lead)??[])}function investigate(e,t,s,n){const o=(0,a.ph)(({verdict:e,removal:{parent:s}})=>formerNames(e,t.tree).map(e=>({commit:s,path:e,key:`${s} ${e}`})))
const i=(0,r.pD)(e.flatMap(o),({key:e})=>e)
const c=new Map(n.filesAt(i).map((e,t)=>[i[t]?.key,e]))
const l=new Map
for(const t of e){const{kind:e,claim:s,site:n}=t.verdict
const i=o(t).flatMap(({key:e})=>c.get(e)??[])
const r=sentenceOf(n.file,s)
const a=i.some(t=>{const n=t.text.includes(s.written)?sentencesIn(t,e,s):[]
return n.some(e=>isEditOf(r,e))&&!narrationIn(r,n)})
if(a||!i.some(e=>e.unreadable))l.set(t,a)}const f=e.filter(e=>l.get(e)===false)
for(const e of heldWhenWritten(f,s,n))l.set(e,true)
return l}function replay(e,t,s,n){const o=e.flatMap(e=>e.kind.placesAmong(e.claim,e.site,e.lookup,t.tree).slice(0,st).flatMap(n=>{const o=t.lastRemovalOf(n.place)
return o&&!s.has(n.place)?{verdict:e,was:n,removal:o}:[]}))
const keyOf=({verdict:{site:e,claim:t,earlier:s},was:n,removal:o})=>[o.parent,n.place,e.page.path,s?.page.path,e.file.id,t.offset].join(" ")
const i=n.remembered(o,keyOf,e=>investigate(e,t,s,n))
const a=o.filter(e=>i.get(e))
const c=whereabouts(a,t,s,n)
const l=new Map
for(const[e,t]of(0,r.$z)(o,e=>e.verdict)){const s=t.find(e=>i.get(e))
const n=e.outcome.is==="broken"
const o=s&&!n?excuseOf(e.claim,e.site,"history"):void 0
if(s)l.set(e,o??brokenBy(s,c.get(s.was.place)))
else if(!n&&e.lookup.is==="missing")l.set(e,t.every(e=>i.has(e))?ot:unknown("this clone lacks an earlier version of the page"))}return l}function isAsked(e,{project:t,comparedWith:s}){const{commit:n}=t.tree
return!s||n!==void 0&&n===s.commit||isEdited(e,s)}const it=new WeakMap
const rt=(0,a.ph)(async e=>{const{layer:t,host:s,project:n}=e
if(t==="write"||!Re(n).some(t=>isAsked(t,e)))return
const o=await(s.history?.removals(n.tree))
it.set(e,o?.is==="known"?new Removed(o.removals):unknown(o?.reason??"this is no git checkout"))})
function pastFor(e,t){if(t.layer==="write")return unknown("a commit's check does not ask it")
return(isAsked(e,t)?it.get(t):void 0)??unknown("the change leaves the page alone")}function removedFor(e,t){const s=pastFor(e,t)
return s instanceof Removed?s.tree:X["in"]}function outcomesByHistory(e,t){const{history:s}=t.host
return new Map([...(0,r.$z)(e,({site:e})=>pastFor(e,t))].flatMap(([e,n])=>{if(!(e instanceof Removed))return n.map(t=>[t,e])
return s?[...replay(n,e,t.project.tree,s)]:[]}))}const at=/\](?:\(|:(?<=^[ >]*\[[^\]\n]+\]:))\s*(?![a-z]+:|#)(?:<([^>\n]+)|([^\s)]+))/gm
const ct=new RegExp(String.raw`(?:${R.join("|")})/|CLAUDE_|^\{`)
const lt={name:"words",schema:d.IeY(p.Sl)}
function scan({text:e}){const t=[...e.matchAll(at)].map(e=>e[1]??e[2])
const s=wordsIn(e,j).flatMap(({word:e})=>e.startsWith("/")?[]:e)
return[t,s,callsIn(e).map(({name:e})=>e)].map(e=>(0,r.Am)(e).join("\n"))}const claimsAs=(e,t)=>claimsOf(t,0,{form:e,text:t,offset:0})
const liesBeside=(e,{page:t,project:s})=>s.tree.isListed((0,o.uJ)((0,o.yS)(t.path),e))
function pathClaims(e,t,s){const{tree:n}=t.project
const i=e.endsWith("/")
const r=(0,o.Vb)(i?e.slice(0,-1):e)
if(r!==e&&ct.test(e))return liesBeside(e,t)?[]:claimsAs("command",hasEnding(e)||i?e:`${e}.md`)
if(t.page.skillFolder===void 0&&(r===e||i)&&!e.startsWith("../"))return[]
const a=n.hasNameLike(r)&&(r!==e||n.filesNamed(r).length===0)
return(a||s.hasNameLike(r))&&!liesBeside(e,t)?claimsAs("command",e):[]}function mayFail(e,t,s,n){const o=e.lookUp(t,s)
const i=e.judge(t,s,o)
if(i&&!(i.is==="excused"&&i.lacksEvidence))return true
return o.is==="missing"?e.placesAmong(t,s,o,n).length>0:o.is==="unknown"}function skillClaims(e,{project:t},s){const[n="",o]=e.split(":")
const i=o===void 0?hasFileFor(n,s):(0,he.N6)(t,n)
return i?[{written:e,offset:0,form:"code",from:Oe}]:[]}function mayHaveFault(e,t){const{file:s,page:n,project:o}=e
if((0,he.E3)(o).length>0||n.role==="agent"&&s.includes("\nskills:"))return true
const[i,r,a]=s.derive(lt,()=>scan(s))
const anyFails=(s,n,o)=>{for(const i of n?n.split("\n"):[])for(const n of o(i))if(mayFail(s,n,e,t))return true
return false}
return anyFails(ce,i,t=>liesBeside(t,e)?[]:claimsAs("link",t))||anyFails(ce,r,s=>pathClaims(s,e,t))||anyFails(xe,a,s=>skillClaims(s,e,t))}const ft={is:"excused",reason:"the repository has no trace of it",lacksEvidence:true}
function outcomeInTree(e,t,s,n){const o=e.judge(t,s,n)
if(o?.is==="broken"){const{successor:e}=o
const n=e&&t.form!=="link"&&narrationIn(sentenceOf(s.file,t),[],e.text)
return excuseOf(t,s,o.evidence)??(n||unlessCopied(o,t,s))}if(n.is==="found")return{is:"holds",place:n.place}
return o??(n.is==="unknown"?n:ft)}function unlessIgnored(e,{page:t,project:s}){const n=e.is==="broken"&&!(e.evidence==="change"&&e.successor)?e.place:void 0
return n!==void 0&&(0,De.p)(s.tree,n,s.tree.realPath(t.path))?{is:"unknown",reason:"git ignores the path",isOfWarning:e.is==="broken"&&e.severity==="warning"}:e}function verdictOn(e,t,s,n){const o=e.lookUp(t,s)
const i=n&&earlierSite(e,t,s,n)
const r=i&&brokenByChange({kind:e,claim:t,site:s,lookup:o,earlier:i},n)
const a=unlessIgnored(r??outcomeInTree(e,t,s,o),s)
return{kind:e,claim:t,site:s,lookup:o,outcome:a,earlier:i}}function isOpenToHistory({site:e,lookup:t,outcome:s}){if(e.page.isSample)return false
if(s.is==="unknown"&&t.is!=="missing"||s.is==="broken"&&s.evidence==="change")return false
return t.is==="missing"||t.is==="found"&&t.fit==="tail"}function realClaims(e,t){let s=0
return e.filter(({kind:e,claim:n,site:o,outcome:i})=>{if(n.offset<s)return false
if(t&&i.is==="excused"&&i.lacksEvidence)return false
if(i.is!=="holds"&&i.is!=="broken")return e.isEvident(n,o)
if(n.form!=="field")s=n.offset+n.written.length
return true})}const dt=(0,a.ph)(e=>{const isScreened=({page:t})=>t.isShipped&&!e.traced?.includes(t.path)
const judge=t=>{const s=(0,a.RZ)(()=>isAtStake(t,e))
if(isScreened(t)&&!s()&&!mayHaveFault(t,removedFor(t,e)))return[]
const n=e.change&&s()?e.change:void 0
return Me.map(e=>({kind:e,verdicts:claimsIn(t.file,e).map(s=>verdictOn(e,s,t,n))}))}
const t=Re(e.project).map(e=>({site:e,byKind:(0,Ue.kG)(e.page.path,()=>judge(e))}))
const s=t.flatMap(({byKind:e})=>e.flatMap(({verdicts:e})=>e.filter(isOpenToHistory)))
const n=outcomesByHistory(s,e)
const withHistory=e=>{const t=n.get(e)
if(!t||t.is==="unknown"&&e.outcome!==ft)return e
return{...e,outcome:unlessIgnored(t,e.site)}}
return t.map(({site:e,byKind:t})=>({site:e,verdicts:new Map(t.map(({kind:t,verdicts:s})=>[t,realClaims(s.map(withHistory),isScreened(e))]))}))})
const isError=({outcome:e})=>e.is==="broken"&&e.severity==="error"
const isWarning=({outcome:e})=>e.is==="unknown"?e.isOfWarning===true:e.is==="broken"&&e.severity==="warning"
function withSkips(e){const t=e.verdicts.flatMap(({claim:t,outcome:s})=>s.is==="unknown"?new Te.MO(s.reason,e.subject,e.kind.itemOf(t)):[])
return[e,...(0,r.pD)(t,({item:e=""})=>e)]}function checkedPages(e,t,s){return dt(e).flatMap(({site:e,verdicts:n})=>{const o=n.get(t)??[]
const i=new Set(o.filter(isError).map(({claim:e})=>t.itemOf(e)))
const partOf=e=>isWarning(e)&&!i.has(t.itemOf(e.claim))?"warnings":"the rest"
const{subject:r,path:a}=e.page
return withSkips({subject:r,path:a,kind:t,site:e,verdicts:s?o.filter(e=>partOf(e)===s):o})})}function fixCommand({layer:e,project:{tree:t}},{outcome:s}){if(t.isIndex)return"pmf check --fix --staged does that once the move is staged, and git add stages it"
if(s.is==="broken"&&s.evidence!=="change")return"pmf check --fix does that"
return e==="write"&&t.commit===void 0?"pmf check --fix --base HEAD does that":"pmf check --fix --base BRANCH does that, given the branch that you merge into"}function problemsOf({kind:e,site:t,verdicts:s},n){const{file:o,page:i}=t
const a=s.filter(({outcome:e})=>e.is==="broken")
const c=provenEdits(e,t,a)
return[...(0,r.$z)(a,({claim:t})=>e.itemOf(t))].flatMap(([e,t])=>{const s=t.filter(isError)
const a=s.find(({claim:e})=>e.form==="link")??s[0]??t[0]
if(a?.outcome.is!=="broken")return[]
const{predicate:l,hint:f,severity:d}=a.outcome
const p=(0,r.Am)([a,...t].map(({claim:e})=>o.lineAt(e.offset))).slice(1,6)
const u=t.flatMap(e=>c.get(e)??[])
const h=a.earlier?.page
return{item:e,severity:d,at:o.at(a.claim.offset),message:`${e} ${l}${p.length>0?` (also named on line ${(0,z.KE)(p.map(String),"and")})`:""}`,hint:c.has(a)?`${f.slice(0,-".".length)}; ${fixCommand(n,a)}.`:f,fix:u.length>0?{file:o.path,edits:u}:void 0,movedFrom:h&&n.change?.renames.newPathOf(h.path)!==i.path?h:void 0}})}function reasonOf(e){if(e.is==="holds")return`found at ${e.place||"the root"}`
return e.is==="broken"?`${e.severity} by ${e.evidence}: it ${e.predicate}`:e.reason}function excusesOf({verdicts:e}){return e.flatMap(({outcome:e})=>e.is==="excused"?e.reason:[])}function tracedClaims({kind:e,site:t,verdicts:s}){return s.map(({claim:s,outcome:n})=>({file:t.file.path,line:t.file.lineAt(s.offset),kind:e.name,target:e.itemOf(s),outcome:n.is,reason:reasonOf(n)}))}function leftOut({project:e}){return Pe(e).leftOut.map(({path:e,why:t})=>{const s=`left out as ${t}: ${(0,o.yS)((0,o.yS)(e))||e}`
return e.split("/").includes("node_modules")?Te.MO.notApplicable(s):new Te.MO(s,e)})}function check(e,t){const{file:s,page:{role:n}}=e.site
if(!s.unreadable)return problemsOf(e,t)
if(n!=="instructions"&&n!=="support"||s.unreadable===Ke.X$)return new Te.MO(`the file ${s.unreadable}`)
return[{at:s.at(0),message:`the file ${s.unreadable}`,hint:"Mend it, or name it under instructions.exclude in .pmf.yml."}]}const pt=(0,Te.Km)({code:"BROKEN_REFERENCE",severity:"error",layers:["write","pr","cycle"],label:"MISSING",revision:3,summary:"Every file that an agent is sent to exists.",details:"Reads instruction files, skills with their pages, agents and commands. It fires when the change moves or removes a path that a page named and still names, and `--fix` then writes the new path where the move is proved. It also fires on a dead link, `@` import or path after a variable such as `${CLAUDE_PLUGIN_ROOT}`, on a path in the wrong letter case, on a missing page or script of a skill's own, and on a page that cannot be read. A path that git ignores, or that lies in a submodule, is a counted skip. `pmf check --trace FILE` shows why a path passed.",load:rt,appliesTo:e=>[...checkedPages(e,ce,"the rest"),...leftOut(e)],check:check,claims:{excusesOf:excusesOf,traceOf:tracedClaims}})
const ut=(0,Te.Km)({code:"STALE_REFERENCE",severity:"warning",layers:["pr","cycle"],revision:2,summary:"Instruction files and skills name no file that has moved or was deleted.",details:"As BROKEN_REFERENCE, where the evidence is weaker. History shows that the path held while its sentence stood on the page, and the finding names the commit that broke it. Or only one file has the path's last names. Or the change strands a bare name, the tail of a path, or a path in sample code. Also a missing data file in a folder that the skill has, and a link that leads out of its plugin. Where history is shallow or partial, and in a comparison on the pages that the change leaves alone, what only history could tell is a counted skip.",load:rt,appliesTo:e=>checkedPages(e,ce,"warnings"),check:(e,t)=>{const{unreadable:s}=e.site.file
return s?new Te.MO(`the file ${s}`):problemsOf(e,t)},claims:{excusesOf:excusesOf,traceOf:tracedClaims}})
var ht=s(7275)
var mt=s(4343)
var gt=s(8777)
function unknown_skill_reference_routing({project:e,config:t}){const s=(0,mt.nk)(t,"routing")
const n=e.tree.read(s)
if(!n)return[]
const{data:o}=(0,ht.Z)(n)
if(!o)return[new Te.MO("the routing file does not parse",s)]
const i={subject:s,path:s,role:"agent",projectFolder:"",isShipped:false,isSample:false}
const r={page:i,file:n,project:e}
const a=(0,gt.q)(o).flatMap(({skills:e})=>e.map(({name:e,keyPath:t})=>{const s={written:e,offset:0,form:"field"}
const o=verdictOn(xe,s,r,void 0)
const i=n.offsetOf((0,ht.q)(n,t).line())
return{...o,claim:{...s,offset:i}}}))
return withSkips({subject:s,path:s,kind:xe,site:r,verdicts:a})}const vt=(0,Te.Km)({code:"UNKNOWN_SKILL_REFERENCE",severity:"error",layers:["write","pr","cycle"],label:"MISSING",revision:2,summary:"Every skill that a page, an agent or the routing file calls by name exists.",details:"It fires when the change removes or renames a skill or a command that a page calls as `/name` or `plugin:name`, and nothing else answers to the name. Without a change, it fires on an agent's `skills:` and the routing file's `phase_skills`, and in a SKILL.md on a name with the layout's prefix, and on a `plugin:name` whose skill is there under a like name or in another plugin. It is a warning in a code block, where only history shows that the skill was there, and where a project's agent may preload a personal skill. Claude Code's own commands and skills are known. A name that a broken manifest may declare is a counted skip.",load:rt,appliesTo:e=>[...checkedPages(e,xe),...unknown_skill_reference_routing(e)].filter(e=>e instanceof Te.MO||!e.site.file.unreadable),check:(e,t)=>problemsOf(e,t).map(({item:e="",message:t,...s})=>({...s,item:e,message:`the skill ${(0,z.hD)(e)}${t.slice(e.length)}`})),claims:{excusesOf:excusesOf,traceOf:tracedClaims}})
const wt={rules:{References:[pt,ut,vt]},inventory:e=>[{key:"instructions",noun:"instruction file",value:Pe(e).pages.filter(({role:e})=>e==="instructions").length}]}}),8777:(function(e,t,s){"use strict"
s.d(t,{q:()=>phaseRoutes})
var n=s(2935)
function phaseRoutes(e){return Object.entries((0,n.eB)(e.phase_skills)).filter(([e,t])=>!e.startsWith("_")&&typeof t==="object").map(([e,t])=>{const s=(0,n.Gv)(t)?["phase_skills",e,"skills"]:["phase_skills",e]
const o=(0,n.DD)((0,n.Gv)(t)?t.skills:t).flatMap((e,t)=>{const o=(0,n.e1)(e)
return o===void 0?[]:{name:o,keyPath:[...s,t]}})
return{key:e,skills:o,modelTier:(0,n.e1)((0,n.eB)(t).model_tier)}})}})}
