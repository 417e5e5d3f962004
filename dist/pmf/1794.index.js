"use strict"
exports.id=1794
exports.ids=[1794]
exports.modules={27685:(function(e,t,n){n.d(t,{f:()=>r,j:()=>changedBetween})
var s=n(49341)
var o=n(875)
const r={includes:()=>true,among:(e,t)=>t(),removesFiles:false}
const changedBetween=(e,t)=>i(e)(t)
const i=(0,o.p)(e=>(0,o.p)(t=>comparePaths(e,t)))
function comparePaths(e,t){const[n,o]=[e.source.entries,t.source.entries]
const r=new Set
let i=0
o.forEach(({id:e,kind:t,isExecutable:s},o)=>{const a=n.get(o)
if(a)i++
if(!a||a.id!==e||a.kind!==t||a.isExecutable!==s)r.add(o)})
const a=i<n.size
if(a)for(const e of n.keys())if(!o.has(e))r.add(e)
const c=[...r].some(e=>n.get(e)?.kind==="link"||o.get(e)?.kind==="link")
const includes=e=>c||r.has(e)||r.has(t.realPath(e)??e)
const among=(e,n)=>{if(c||!t.isPlain(e)||t.realPath(e)!==e)return n().filter(includes)
return[...r].some(t=>(0,s.FK)(t,e))?n().filter(e=>r.has(e)):[]}
return{includes:includes,among:among,paths:[...r],removesFiles:a||c}}}),63583:(function(e,t,n){n.d(t,{U:()=>compare,f:()=>findingKey})
var s=n(78128)
var o=n(95737)
function findingKey({code:e,subject:t,item:n,origin:s}){return JSON.stringify([e,t,n,s])}function compare(e,t,n){const r=(0,s.$z)(t.toReversed(),e=>`${e.severity} ${n(e)}`)
const pair=(e,t)=>t.some(t=>r.get(`${t} ${n(e)}`)?.pop())
const rank=e=>o.o.indexOf(e.severity)
const i=e.filter(e=>!pair(e,[e.severity]))
const a=i.filter(e=>!pair(e,o.o.slice(0,rank(e))))
for(const e of a)pair(e,o.o.slice(rank(e)+1))
const c=new Set([...r.values()].flat())
return{added:new Set(a),gone:t.filter(e=>c.has(e))}}}),64216:(function(e,t,n){n.d(t,{I:()=>activeRules,c:()=>configuredRules})
var s=n(49438)
var o=n(23859)
function configuredRules({rules:e,rulesFrom:t},n){const r=[...Object.values(e).flat(),...t?.(n)??[]]
const i=r.find(({code:e},t)=>r.findIndex(t=>t.code===e)<t)
if(i)throw new s.yo(`two rules have the code ${i.code}. Give yours another.`)
return r.map(e=>{const t=(0,o.I8)(n).rules[e.code]
const{severity:s,layers:r}=typeof t==="object"?t:{severity:t,layers:void 0}
const i=s==="on"||s==="off"?void 0:s
return{...e,enabled:t===void 0?!e.offByDefault:s!=="off",severity:i??e.severity,layers:r??e.layers,fixedSeverity:i}})}function activeRules(e,t,n){return configuredRules(e,t).filter(e=>e.enabled&&e.layers.includes(n))}}),83817:(function(e,t,n){n.d(t,{_:()=>evaluate,k:()=>uncheckedIn})
var s=n(33506)
var o=n(78128)
var r=n(875)
var i=n(85891)
var a=n(1069)
var c=n(23859)
async function evaluate(e,t){const n=[]
const r=[]
const run=(e,t)=>collect(e,t).catch(t=>{throw(0,i.r)(e.code,t)})
const collect=async(e,t)=>{const{code:s,label:o,revision:i,summary:c,details:f,fixedSeverity:l,severity:d}=e
const{problems:u,...m}=await e.run(t)
r.push({code:s,label:o,revision:i,summary:c,details:f,...m})
for(const{target:e,problem:t}of u)n.push((0,a.N6)(s,l??t.severity??d,e,t))}
for(const n of e)if(!n.runsLast)await run(n,t)
const f=(0,o.$z)(n,e=>e.code)
const l=new Set
const d=new Set
for(const[e,{code:n,path:o,item:i}]of(0,c.I8)(t.config).ignore.entries()){const t=(0,s.k)([o])
const a=(f.get(n)??[]).filter(e=>(t(e.file)||t(e.origin))&&(i===void 0||i===e.item))
for(const e of a)l.add(e)
const c=r.find(e=>e.code===n)?.skips
if(a.length===0&&c?.every(e=>e.isNotApplicable))d.add(e)}for(const n of e)if(n.runsLast)await run(n,{...t,unusedIgnores:d})
return{findings:n.filter(e=>!l.has(e)).sort(a.hz),ignored:[...l],tallies:r}}function uncheckedIn(e){const key=(...e)=>JSON.stringify(e)
const t=(0,r.R)(()=>new Set(e.flatMap(({code:e,skips:t})=>t.map(({subject:t,item:n})=>key(e,t,n)))))
return({code:e,subject:n,item:s})=>[key(e,n,s),key(e,n,void 0),key(e,void 0,void 0)].some(e=>t().has(e))}}),1069:(function(e,t,n){n.d(t,{N6:()=>toFinding,ax:()=>fingerprintOf,hz:()=>byPlace})
var s=n(78473)
var o=n(78128)
var r=n(84040)
const i=600
function fingerprintOf({code:e,subject:t,item:n}){return(0,s.BC)(JSON.stringify([e,t,n]))}function toFinding(e,t,{subject:n,path:s,isKnownBySubject:o},{item:a="",at:c,message:f,hint:l,fix:d,movedFrom:u}){return{code:e,severity:t,subject:n,item:a,origin:o?n:s,file:c.file,line:c.line(),message:(0,r.$Q)(f,i),hint:(0,r.$Q)(l,i),fix:d,...u&&{movedFrom:{subject:u.subject,origin:u.path}}}}function byPlace(e,t){return(0,o.n6)(e.file,t.file)||e.line-t.line||(0,o.n6)(e.code,t.code)||(0,o.n6)(e.item,t.item)}}),41299:(function(e,t,n){n.d(t,{E7:()=>Renames,c2:()=>followRename,eB:()=>pathsOnlyIn})
var s=n(76760)
var o=n(49341)
var r=n(78128)
var i=n(875)
const a=.5
const c=25
class Renames{before
after
folderRecords
#e=new Map
#t=(0,i.R)(()=>(0,r.$z)(pathsOnlyIn(this.before,this.after),e=>this.#n(e)))
#s=(0,i.R)(()=>(0,r.$z)(pathsOnlyIn(this.after,this.before),e=>this.#n(e)))
constructor(e,t,n){this.before=e
this.after=t
this.folderRecords=n}newPathOf(e){return this.after.has(e)?e:this.#o(this.#n(e)).forward.get(e)??e}oldPathOf(e){return this.before.has(e)?e:this.#o(this.#n(e)).backward.get(e)??e}#n(e){return this.folderRecords.some(({fileName:t})=>t===(0,o.Vb)(e))?(0,o.Vb)(e):s.posix.extname(e).toLowerCase()}#o(e){let t=this.#e.get(e)
if(!t){const[n,s]=[this.#t().get(e),this.#s().get(e)]
const o=this.folderRecords.find(({fileName:t})=>t===e)
const r=n&&s?pairUp(this.before.readAll(n),this.after.readAll(s),o):new Map
t={forward:r,backward:new Map([...r].map(([e,t])=>[t,e]))}
this.#e.set(e,t)}return t}}function followRename(e,t){const n=t(e.origin)
if(e.subject===e.origin)return{...e,origin:n,subject:n}
return{...e,origin:n,subject:e.subject===(0,o.Vb)((0,o.yS)(e.origin))?(0,o.Vb)((0,o.yS)(n)):e.subject}}function pathsOnlyIn(e,t){return[...e.source.entries.keys()].filter(e=>!t.source.entries.has(e))}function candidateOf(e,t){const n=t?(0,o.Vb)((0,o.yS)(e.path)):s.posix.parse(e.path).name
const isWordAt=t=>/\w/.test(e.text.charAt(t))
const r=(0,i.R)(()=>n?e.text.replaceAll(n,(e,t)=>isWordAt(t-1)||isWordAt(t+n.length)?n:""):e.text)
return{file:e,text:r,lines:(0,i.R)(()=>new Set(r().split(/[\n,]/).map(e=>e.trim())))}}function pairUp(e,t,n){const s=new Map
const i=e.map(e=>candidateOf(e,n))
const a=new Set(t.map(e=>candidateOf(e,n)))
const take=(e,t)=>{if(t&&!s.has(e.file.path)&&a.delete(t))s.set(e.file.path,t.file.path)}
const unpaired=()=>i.filter(({file:e})=>!s.has(e.path))
const c=[({file:e})=>n?(0,o.Vb)((0,o.yS)(e.path)):e.path,({file:e})=>`${e.id} ${(0,o.Vb)(e.path)}`,({file:e})=>e.id,({text:e})=>e()]
for(const e of c){const t=(0,r.$z)([...a].reverse(),e)
for(const n of unpaired())take(n,t.get(e(n))?.pop())}for(const{from:e,to:t}of similarPairs(unpaired(),[...a])){const[s,o]=[e,t].map(({file:e})=>n?.identityOf?.(e))
if(s===void 0||o===void 0||s===o)take(e,t)}return s}const weightOf=e=>(0,r.cz)([...e].map(e=>e.length))
function similarPairs(e,t){const n=(0,r.$z)(t.flatMap(e=>[...e.lines()].map(t=>({to:e,line:t}))),({line:e})=>e)
const s=e.flatMap(e=>{const t=[...e.lines()]
const s=t.map(e=>n.get(e)??[]).filter(e=>e.length<=c)
return(0,r.Am)(s.flat().map(({to:e})=>e)).map(n=>{const s=weightOf(t.filter(e=>n.lines().has(e)))
return{from:e,to:n,similarity:s/Math.max(weightOf(t),weightOf(n.lines()))}})})
return s.filter(({similarity:e})=>e>=a).sort((e,t)=>t.similarity-e.similarity)}}),66357:(function(e,t,n){n.d(t,{x:()=>runRules,E:()=>runRulesOnMerge})
var s=n(73628)
var o=n(27685)
var r=n(63583)
var i=n(64216)
var a=n(83817)
var c=n(1861)
var f=n(41299)
function traceOf({tallies:e,ignored:t}){if(!e.some(({trace:e})=>e))return
const isIgnored=({outcome:e,file:n,target:s})=>e==="broken"&&t.some(e=>e.file===n&&e.item===s)
return e.flatMap(({trace:e=[]})=>e).map(e=>isIgnored(e)?{...e,reason:`${e.reason}; the configuration ignores that`}:e).sort((e,t)=>e.line-t.line)}async function runRules({checks:e,layer:t,head:n,base:l,config:d,baseConfig:u=d,host:m,only:p=()=>true,replay:h,trace:v,onlyChanged:g=t==="write"}){const y=(0,i.I)(e,d,t).filter(p)
const w=c.M.of(n,d)
const b=l&&g?(0,o.j)(l,n):o.f
if(l&&b.paths)(0,s.sl)([n,l],b.paths.filter(e=>/\.(?:json|md)$/.test(e)))
const k=v===void 0?void 0:n.namesOf(n.realPath(v)??v)
const x={project:w,config:d,layer:t,host:m,changed:b,traced:k}
const report=n=>({...n,trace:traceOf(n),layer:t,found:e.inventory(w,g),silenced:0,notes:[]})
const start=(...e)=>{for(const t of e)for(const e of y)e.start(t)}
if(!l){start(x)
return report(await(0,a._)(y,x))}const O=c.M.of(l,u)
const $=new f.E7(l,n,e.folderRecords)
const S={...x,change:{before:O,renames:$,replay:h},comparedWith:l}
const j={...x,project:O,config:u,isBaseline:true,comparedWith:n}
start(S,j)
const P=await(0,a._)(y,S)
const R=await(0,a._)(y,j)
const renamed=e=>(0,f.c2)(e,e=>$.newPathOf(e))
const{added:M,gone:I}=(0,r.U)(P.findings,R.findings.map(renamed),e=>(0,r.f)(e.movedFrom?renamed({...e,...e.movedFrom}):e))
const N=(0,a.k)(P.tallies)
return{...report(P),findings:P.findings.map(e=>({...e,status:M.has(e)?"new":"existing"})),resolved:I.filter(e=>!N(e)),isUnrelated:b.paths?.every(t=>!e.owns(t,w)&&!e.owns(t,O))}}async function runRulesOnMerge(e,t){let n=await runRules(e)
for(const s of t){const t=(await runRules({...e,base:s})).findings.filter(({status:e})=>e==="new")
const o=(0,r.U)(n.findings.filter(({status:e})=>e==="new"),t,r.f).added
n={...n,findings:n.findings.map(e=>o.has(e)?{...e,status:"existing"}:e)}}return n}}),30207:(function(e,t,n){n.d(t,{eX:()=>languageOf,fB:()=>a,xg:()=>i})
var s=n(28395)
const o=s.Ikc({text:s.YjP(),line:s.aig()})
const r=s.Ikc({error:s.lqM(s.Ikc({message:s.YjP(),line:s.aig()})),scriptNames:s.YOg(o),imports:s.YOg(o),copiesHookFolder:s.zMY(),values:s.g1P(s.YjP(),s.Ikc({value:s.L5J(),gaps:s.YOg(s.YjP()),line:s.aig()}))})
const i={name:"script",schema:r}
const a={scriptNames:[],imports:[],copiesHookFolder:false,values:{}}
function languageOf({path:e,text:t}){const n=/\.[^./]+$/.test(e)?"":/^#!.*/.exec(t)?.[0]??""
if(/\.py$/i.test(e)||n.includes("python"))return"python"
return/\.[cm]?js$/i.test(e)||n.includes("node")?"javascript":void 0}}),76118:(function(e,t,n){n.d(t,{w:()=>hostOf})
var s=n(12512)
var o=n(875)
var r=n(23848)
var i=n(66895)
var a=n(28395)
var c=n(78128)
var f=n(12935)
var l=n(41825)
var d=n(49341)
var u=n(37319)
var m=n(50389)
var p=n(88372)
const h=["-z","--name-only","--relative","--no-renames","--diff-filter=D"]
const v=400
const g=200
async function removalsSince(e,t,n){const s=t===void 0?n:`${t}...${n}`
const o=["log",...h,"--no-follow","--left-right","--format=/%m %H %ct %cs %P",s,"--"]
const{ok:r,stdout:i}=await e.start(o,{env:p.ZZ})
if(!r)return
const[a,c]=[[],new Set]
let f=[]
for(const e of i.toString().split("\0"))if(e.startsWith("/")){const[t,n="",s,o="",r=""]=e.split(" ")
f=[]
if(t==="/<")c.add(n)
else a.push({commit:{id:n,day:o,time:Number(s)},parent:r,paths:f})}else if(e)f.push(f.length===0?e.slice("\n".length):e)
return{added:a,dropped:c}}async function uncommittedRemoval(e,t){const{stdout:n}=await e.start(["diff-index",...h,t,"--"],{env:p.ZZ})
return{parent:t,paths:n.toString().split("\0").filter(Boolean)}}function renamesIn(e,t){const n=["-r","-z","--relative","--name-status","--diff-filter=R","--no-rename-empty"]
const find=s=>e.attempt(["diff-tree","--stdin",...n,s,`-l${v}`],{input:(0,p.tv)(t),env:p.ZZ})
const s=find("-M70%")
const{ok:o,stdout:r}=s.ok?s:find("-M100%")
if(!o)return
const i=new Map(t.map(e=>[e,[]]))
const a=r.toString().split("\0").reverse()
let c
for(let e;e=a.pop();)if(e.startsWith("R"))c?.push([a.pop()??"",a.pop()??""])
else c=i.get(e)
return i}function filesAt(e,t){const nameAt=(e,t)=>`${e}:./${t}`
const n=(0,c.Am)(t.flatMap(({commit:e,path:t})=>[nameAt(e,t),nameAt(e,(0,d.yS)(t))]))
const s=n.filter(e=>!e.includes("\n"))
const{ok:o,stdout:r}=e.attempt(["cat-file","--batch","--buffer"],{input:(0,p.tv)(s),env:p.ZZ})
const i=new Map((o?(0,m.Q)(r):[]).map((e,t)=>[s[t],e]))
return t.map(({commit:e,path:t})=>{const n=i.get(nameAt(e,t))
if(n&&n.bytes.length<=l.gZ)return new u.s(t,n.bytes,n.id)
const s=i.get(nameAt(e,(0,d.yS)(t)))?.bytes.includes(` ${(0,d.Vb)(t)}\0`)
return!o||s?u.s.unreadable(t,"is not in this clone"):void 0})}function blame(e,t,n,s){const o=`-L${Math.min(...s)},${Math.max(...s)}`
const r=s.length>g?[o]:s.map(e=>`-L${e},${e}`)
const a=["--porcelain","--no-textconv","--ignore-revs-file=",...r]
const{stdout:c}=e.attempt(["blame",...a,...t?[t]:[],"--",n],{env:p.ZZ})
return c.toString().split("\n").flatMap(e=>{const[t="",,n]=e.split(" ")
return(0,i.jh)(t)&&t!=="0".repeat(t.length)?[[Number(n),t]]:[]})}const y=a.YjP().check(a.YPB(i.jh))
const w=a.Ikc({tip:y,since:y,removals:a.YOg(a.Ikc({commit:a.Ikc({id:y,day:a.YjP(),time:a.aig()}),parent:y,paths:a.IeY(f.Sl)}))})
const b=a.YOg(a.PVZ([a.YjP(),a.YjP()]))
const k=(0,o.p)(e=>{const{git:t,prefix:n}=e.requireCheckout()
let s
const readUpTo=async o=>{s??=w.safeParse(e.historyCache?.get(`removals ${n}`)).data
if(s?.tip===o)return s.removals
const r=s&&await removalsSince(t,s.tip,o)
const a=r?s?.removals.filter(({commit:e})=>!r.dropped.has(e?.id??""))??[]:[]
const c=(r??await removalsSince(t,void 0,o))?.added
if(!c)return
const f=r&&s&&(0,i.fe)(t,s.tip,o)===s.tip
s={tip:o,since:f&&s?.since||o,removals:[...c,...a].sort((e,t)=>(t.commit?.time??0)-(e.commit?.time??0))}
e.historyCache?.set(`removals ${n}`,s)
return s.removals}
let o
const removalsUpTo=e=>o=o?o.then(()=>readUpTo(e)):readUpTo(e)
return{removals:async({source:{commit:e}})=>{const[n,s]=t.ask(["rev-parse","--is-shallow-repository",`${e??"HEAD"}^{commit}`])?.split("\n")??[]
if(n==="true")return{is:"unknown",reason:"this clone is shallow"}
if(s===void 0)return{is:"known",removals:[]}
const[o,r]=await Promise.all([removalsUpTo(s),e===void 0?uncommittedRemoval(t,s):void 0])
if(!o)return{is:"unknown",reason:"this clone lacks a part of it"}
return{is:"known",removals:r?[r,...o]:o}},filesAt:e=>e.length===0?[]:filesAt(t,e),blame:({source:e},n,s)=>new Map(blame(t,e.commit,n,(0,c.Am)(s))),remembered:(t,o,r)=>{const key=e=>`answer ${s?.since??""} ${n}${o(e)}`
const i=t.flatMap(t=>{const n=e.historyCache?.get(key(t))
return typeof n==="boolean"?[[t,n]]:[]})
const a=new Map(i)
for(const[n,s]of r(t.filter(e=>!a.has(e)))){a.set(n,s)
e.historyCache?.set(key(n),s)}return a},renamesIn:s=>{const key=e=>`renames ${e} ${n}`
const o=new Map(s.map(t=>[t,b.safeParse(e.historyCache?.get(key(t))).data]))
const r=s.filter(e=>!o.get(e))
for(const[n,s]of r.length>0&&renamesIn(t,r)||[]){o.set(n,s)
e.historyCache?.set(key(n),s)}return new Map([...o].map(([e,t])=>[e,new Map(t)]))}}})
var x=n(30207)
var O=n(31421)
var $=n(48161)
var S=n(36188)
const j=String.raw`
import ast, json, re, sys, warnings
warnings.simplefilter("ignore")

def words(node):
    return " ".join(str(getattr(n, "id", None) or getattr(n, "attr", None) or (n.value if isinstance(n, ast.Constant) else "")) for n in ast.walk(node)).lower()

def copies_folder(node):
    if isinstance(node, ast.Call) and node.args:
        return getattr(node.func, "attr", getattr(node.func, "id", "")) == "copytree" and "hook" in words(node.args[0])
    if isinstance(node, ast.For):
        source = words(node.iter)
        return "hook" in source and bool(re.search("glob|iterdir|listdir|scandir", source)) and any("copy" in words(part) for part in node.body)
    return False

def read(source):
    facts = {"scriptNames": [], "imports": [], "copiesHookFolder": False, "values": {}}
    try:
        nodes = list(ast.walk(ast.parse(source)))
    except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
        message = "%s (Python %d.%d)" % (getattr(error, "msg", None) or type(error).__name__, *sys.version_info[:2])
        return dict(facts, error={"message": message, "line": getattr(error, "lineno", None) or 1})
    texts = sorted((n.lineno, n.col_offset, n.value) for n in nodes if isinstance(n, ast.Constant) and isinstance(n.value, str))
    facts["scriptNames"] = [{"text": text, "line": line} for line, _, text in texts if re.fullmatch(r"\S+\.(py|sh|[cm]?js)", text)]
    facts["copiesHookFolder"] = any(map(copies_folder, nodes))
    return facts

json.dump([read(source) for source in json.loads(sys.stdin.buffer.readline())], sys.stdout)
`
const P=process.platform==="win32"?["python","py","python3"]:["python3"]
async function summarisePython(e){for(const t of P){const n=await summariseWith((0,S.p)(t),e)
if(n)return n}return}function summariseWith(e,t){return new Promise(n=>{const s={cwd:(0,$.tmpdir)(),timeout:6e4,maxBuffer:2**28}
const{stdin:o}=(0,O.execFile)(e,["-I","-S","-c",j],s,(e,t)=>{n(e?void 0:summariesIn(t))})
o?.on("error",()=>{}).end(`${JSON.stringify(t)}\n`)})}function summariesIn(e){try{return a.YOg(x.xg.schema).safeParse(JSON.parse(e)).data}catch{return}}function scriptReader(){const e=new Map
const t=new Map
const keep=(t,n)=>{e.set(t,n)
if(!n.error)t.remember(x.xg,n)}
const parsePython=async t=>{const n=t.length>0?await summarisePython(t.map(({text:e})=>e)):[]
t.forEach((t,s)=>{const o=n?.[s]
if(o)keep(t,o)
else e.set(t,"python3 is not on PATH, so Python is not parsed")})}
const parseJavaScript=async e=>{for(const t of e)keep(t,(await Promise.all([n.e(4559),n.e(698)]).then(n.bind(n,60698))).summariseJavaScript(t.text))}
return{load:async n=>{const s=(0,c.Am)(n).filter(n=>{if(e.has(n)||t.has(n))return false
const s=(n.unreadable&&`the script ${n.unreadable}`)??((0,x.eX)(n)&&n.recall(x.xg))
if(s)e.set(n,s)
return!s})
const o=Promise.all([parsePython(s.filter(e=>(0,x.eX)(e)==="python")),parseJavaScript(s.filter(e=>(0,x.eX)(e)==="javascript"))])
for(const e of s)t.set(e,o)
await Promise.all((0,c.Am)(n.flatMap(e=>t.get(e)??[])))},summaryOf:t=>e.get(t)??"only Python and JavaScript are parsed"}}function hostOf(e,t){return{now:Date.now(),pullRequests:new s.uA(t),scripts:scriptReader(),history:e?.checkout&&historyOf(e)}}function historyOf(e){const{git:t,gitFolder:n}=e.requireCheckout()
const s=(0,o.R)(()=>(0,i.fE)(t))
const a=new Set
const c=new Set
return{latestTag:(0,o.R)(()=>t.ask(["describe","--tags","--abbrev=0","--match","*[0-9].[0-9]*.[0-9]*"])),...k(e),isShallow:s,mergedSides:({source:e},s)=>(0,r.TI)(t,n,e.commit).map(e=>({...e,paths:t.records(["diff-tree","-r","-z","--name-only","--relative",e.fork,e.commit,"--",`:(literal)${s||"."}`])})),revertedIn:({source:e},{source:s})=>[...e.commit===void 0?[]:(0,r.Kh)(t,e.commit,s.commit??"HEAD"),...s.commit===void 0?(0,r.Sd)(n,"REVERT_HEAD"):[]],fileAt:(n,s)=>{const o=t.ask(["rev-parse","--verify","--quiet","--end-of-options",`${n}:./${s}`])
return o===void 0?void 0:e.pool.fromGit(s,o)},absentCommits:e=>{if(s())return
const n=e.filter(e=>a.size<a.add(e).size)
if(n.length>0)for(const e of(0,i.oD)(t,n))c.add(e)
return c}}}})}
