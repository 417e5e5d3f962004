"use strict"
exports.id=8873
exports.ids=[8873]
exports.modules={7685:(e,t,n)=>{n.d(t,{f:()=>r,j:()=>changedBetween})
var s=n(9341)
const r={includes:()=>true,among:(e,t)=>t(),removesFiles:false}
function changedBetween(e,t){const[n,r]=[e.source.entries,t.source.entries]
const o=new Set
let i=0
r.forEach(({id:e,kind:t,isExecutable:s},r)=>{const a=n.get(r)
if(a)i++
if(!a||a.id!==e||a.kind!==t||a.isExecutable!==s)o.add(r)})
const a=i<n.size
if(a)for(const e of n.keys())if(!r.has(e))o.add(e)
const c=[...o].some(e=>n.get(e)?.kind==="link"||r.get(e)?.kind==="link")
const includes=e=>c||o.has(e)||o.has(t.realPath(e)??e)
const among=(e,n)=>{if(c||!t.isPlain(e)||t.realPath(e)!==e)return n().filter(includes)
return[...o].some(t=>(0,s.FK)(t,e))?n().filter(e=>o.has(e)):[]}
return{includes:includes,among:among,paths:[...o],removesFiles:a||c}}},3583:(e,t,n)=>{n.d(t,{U:()=>compare,f:()=>findingKey})
var s=n(8128)
var r=n(5737)
function findingKey({code:e,subject:t,item:n,origin:s}){return JSON.stringify([e,t,n,s])}function compare(e,t,n){const o=(0,s.$z)(t.toReversed(),e=>`${e.severity} ${n(e)}`)
const pair=(e,t)=>t.some(t=>o.get(`${t} ${n(e)}`)?.pop())
const rank=e=>r.o.indexOf(e.severity)
const i=e.filter(e=>!pair(e,[e.severity]))
const a=i.filter(e=>!pair(e,r.o.slice(0,rank(e))))
for(const e of a)pair(e,r.o.slice(rank(e)+1))
const c=new Set([...o.values()].flat())
return{added:new Set(a),gone:t.filter(e=>c.has(e))}}},4216:(e,t,n)=>{n.d(t,{I:()=>activeRules,c:()=>configuredRules})
var s=n(9438)
var r=n(3859)
function configuredRules({rules:e,rulesFrom:t},n){const o=[...Object.values(e).flat(),...t?.(n)??[]]
const i=o.find(({code:e},t)=>o.findIndex(t=>t.code===e)<t)
if(i)throw new s.yo(`two rules have the code ${i.code}. Give yours another.`)
return o.map(e=>{const t=(0,r.I8)(n).rules[e.code]
const{severity:s,layers:o}=typeof t==="object"?t:{severity:t,layers:void 0}
const i=s==="on"||s==="off"?void 0:s
return{...e,enabled:t===void 0?!e.offByDefault:s!=="off",severity:i??e.severity,layers:o??e.layers,fixedSeverity:i}})}function activeRules(e,t,n){return configuredRules(e,t).filter(e=>e.enabled&&e.layers.includes(n))}},3817:(e,t,n)=>{n.d(t,{_:()=>evaluate,k:()=>uncheckedIn})
var s=n(3506)
var r=n(8128)
var o=n(875)
var i=n(5891)
var a=n(1069)
var c=n(3859)
async function evaluate(e,t){const n=[]
const o=[]
const run=(e,t)=>collect(e,t).catch(t=>{throw(0,i.r)(e.code,t)})
const collect=async(e,t)=>{const{code:s,label:r,revision:i,summary:c,details:f,fixedSeverity:l,severity:d}=e
const{problems:u,...m}=await e.run(t)
o.push({code:s,label:r,revision:i,summary:c,details:f,...m})
for(const{target:e,problem:t}of u)n.push((0,a.N6)(s,l??t.severity??d,e,t))}
for(const n of e)if(!n.runsLast)await run(n,t)
const f=(0,r.$z)(n,e=>e.code)
const l=new Set
const d=new Set
for(const[e,{code:n,path:r}]of(0,c.I8)(t.config).ignore.entries()){const t=(0,s.k)([r])
const i=(f.get(n)??[]).filter(e=>t(e.file)||t(e.origin))
for(const e of i)l.add(e)
if(i.length===0&&o.find(e=>e.code===n)?.skips.length===0)d.add(e)}for(const n of e)if(n.runsLast)await run(n,{...t,unusedIgnores:d})
return{findings:n.filter(e=>!l.has(e)).sort(a.hz),ignored:[...l],tallies:o}}function uncheckedIn(e){const key=(...e)=>JSON.stringify(e)
const t=(0,o.R)(()=>new Set(e.flatMap(({code:e,skips:t})=>t.map(({subject:t,item:n})=>key(e,t,n)))))
return({code:e,subject:n,item:s})=>[key(e,n,s),key(e,n,void 0),key(e,void 0,void 0)].some(e=>t().has(e))}},1069:(e,t,n)=>{n.d(t,{N6:()=>toFinding,ax:()=>fingerprintOf,hz:()=>byPlace})
var s=n(8473)
var r=n(8128)
var o=n(4040)
const i=600
function fingerprintOf({code:e,subject:t,item:n}){return(0,s.BC)(JSON.stringify([e,t,n]))}function toFinding(e,t,{subject:n,path:s,isKnownBySubject:r},{item:a="",at:c,message:f,hint:l,fix:d}){return{code:e,severity:t,subject:n,item:a,origin:r?n:s,file:c.file,line:c.line(),message:(0,o.$Q)(f,i),hint:(0,o.$Q)(l,i),fix:d}}function byPlace(e,t){return(0,r.n6)(e.file,t.file)||e.line-t.line||(0,r.n6)(e.code,t.code)||(0,r.n6)(e.item,t.item)}},1299:(e,t,n)=>{n.d(t,{E:()=>Renames,c:()=>followRename})
var s=n(6760)
var r=n(9341)
var o=n(8128)
var i=n(875)
const a=.5
const c=25
class Renames{before
after
folderRecords
#e=new Map
#t=(0,i.R)(()=>(0,o.$z)(pathsOnlyIn(this.before,this.after),e=>this.#n(e)))
#s=(0,i.R)(()=>(0,o.$z)(pathsOnlyIn(this.after,this.before),e=>this.#n(e)))
constructor(e,t,n){this.before=e
this.after=t
this.folderRecords=n}newPathOf(e){return this.after.has(e)?e:this.#r(this.#n(e)).forward.get(e)??e}oldPathOf(e){return this.before.has(e)?e:this.#r(this.#n(e)).backward.get(e)??e}#n(e){return this.folderRecords.some(({fileName:t})=>t===(0,r.Vb)(e))?(0,r.Vb)(e):s.posix.extname(e).toLowerCase()}#r(e){let t=this.#e.get(e)
if(!t){const[n,s]=[this.#t().get(e),this.#s().get(e)]
const r=this.folderRecords.find(({fileName:t})=>t===e)
const o=n&&s?pairUp(this.before.readAll(n),this.after.readAll(s),r):new Map
t={forward:o,backward:new Map([...o].map(([e,t])=>[t,e]))}
this.#e.set(e,t)}return t}}function followRename(e,t){const n=t(e.origin)
if(e.subject===e.origin)return{...e,origin:n,subject:n}
return{...e,origin:n,subject:e.subject===(0,r.Vb)((0,r.yS)(e.origin))?(0,r.Vb)((0,r.yS)(n)):e.subject}}function pathsOnlyIn(e,t){return[...e.source.entries.keys()].filter(e=>!t.source.entries.has(e))}function candidateOf(e,t){const n=t?(0,r.Vb)((0,r.yS)(e.path)):s.posix.parse(e.path).name
const isWordAt=t=>/\w/.test(e.text.charAt(t))
const o=(0,i.R)(()=>n?e.text.replaceAll(n,(e,t)=>isWordAt(t-1)||isWordAt(t+n.length)?n:""):e.text)
return{file:e,text:o,lines:(0,i.R)(()=>new Set(o().split(/[\n,]/).map(e=>e.trim())))}}function pairUp(e,t,n){const s=new Map
const i=e.map(e=>candidateOf(e,n))
const a=new Set(t.map(e=>candidateOf(e,n)))
const take=(e,t)=>{if(t&&!s.has(e.file.path)&&a.delete(t))s.set(e.file.path,t.file.path)}
const unpaired=()=>i.filter(({file:e})=>!s.has(e.path))
const c=[({file:e})=>n?(0,r.Vb)((0,r.yS)(e.path)):e.path,({file:e})=>`${e.id} ${(0,r.Vb)(e.path)}`,({file:e})=>e.id,({text:e})=>e()]
for(const e of c){const t=(0,o.$z)([...a].reverse(),e)
for(const n of unpaired())take(n,t.get(e(n))?.pop())}for(const{from:e,to:t}of similarPairs(unpaired(),[...a])){const[s,r]=[e,t].map(({file:e})=>n?.identityOf?.(e))
if(s===void 0||r===void 0||s===r)take(e,t)}return s}const weightOf=e=>(0,o.cz)([...e].map(e=>e.length))
function similarPairs(e,t){const n=(0,o.$z)(t.flatMap(e=>[...e.lines()].map(t=>({to:e,line:t}))),({line:e})=>e)
const s=e.flatMap(e=>{const t=[...e.lines()]
const s=t.map(e=>n.get(e)??[]).filter(e=>e.length<=c)
return(0,o.Am)(s.flat().map(({to:e})=>e)).map(n=>{const s=weightOf(t.filter(e=>n.lines().has(e)))
return{from:e,to:n,similarity:s/Math.max(weightOf(t),weightOf(n.lines()))}})})
return s.filter(({similarity:e})=>e>=a).sort((e,t)=>t.similarity-e.similarity)}},6471:(e,t,n)=>{n.d(t,{E:()=>runRulesOnMerge,x:()=>runRules})
var s=n(3628)
var r=n(7685)
var o=n(3583)
var i=n(4216)
var a=n(3817)
var c=n(1861)
var f=n(1299)
async function runRules({checks:e,layer:t,head:n,base:l,config:d,baseConfig:u=d,host:m,only:p=()=>true,replay:h,onlyChanged:g=t==="write"}){const y=(0,i.I)(e,d,t).filter(p)
const v=c.M.of(n,d)
const w=l&&g?(0,r.j)(l,n):r.f
if(l&&w.paths)(0,s.sl)([n,l],w.paths.filter(e=>/\.(?:json|md)$/.test(e)))
const b={project:v,config:d,layer:t,host:m,changed:w}
const report=n=>({...n,layer:t,found:e.inventory(v,g),silenced:0,notes:[]})
const start=(...e)=>{for(const t of e)for(const e of y)e.start(t)}
if(!l){start(b)
return report(await(0,a._)(y,b))}const x=c.M.of(l,u)
const k=new f.E(l,n,e.folderRecords)
const O={...b,change:{before:x,renames:k,replay:h}}
const R={...b,project:x,config:u,isBaseline:true}
start(O,R)
const j=await(0,a._)(y,O)
const S=await(0,a._)(y,R)
const P=S.findings.map(e=>(0,f.c)(e,e=>k.newPathOf(e)))
const{added:$,gone:I}=(0,o.U)(j.findings,P,o.f)
const M=(0,a.k)(j.tallies)
return{...report(j),findings:j.findings.map(e=>({...e,status:$.has(e)?"new":"existing"})),resolved:I.filter(e=>!M(e)),isUnrelated:w.paths?.every(t=>!e.owns(t,v)&&!e.owns(t,x))}}async function runRulesOnMerge(e,t){let n=await runRules(e)
for(const s of t){const t=(await runRules({...e,base:s})).findings.filter(({status:e})=>e==="new")
const r=(0,o.U)(n.findings.filter(({status:e})=>e==="new"),t,o.f).added
n={...n,findings:n.findings.map(e=>r.has(e)?{...e,status:"existing"}:e)}}return n}},207:(e,t,n)=>{n.d(t,{eX:()=>languageOf,fB:()=>a,xg:()=>i})
var s=n(8395)
const r=s.Ikc({text:s.YjP(),line:s.aig()})
const o=s.Ikc({error:s.lqM(s.Ikc({message:s.YjP(),line:s.aig()})),scriptNames:s.YOg(r),imports:s.YOg(r),copiesHookFolder:s.zMY(),values:s.g1P(s.YjP(),s.Ikc({value:s.L5J(),gaps:s.YOg(s.YjP()),line:s.aig()}))})
const i={name:"script",schema:o}
const a={scriptNames:[],imports:[],copiesHookFolder:false,values:{}}
function languageOf({path:e,text:t}){const n=/\.[^./]+$/.test(e)?"":/^#!.*/.exec(t)?.[0]??""
if(/\.py$/i.test(e)||n.includes("python"))return"python"
return/\.[cm]?js$/i.test(e)||n.includes("node")?"javascript":void 0}},7459:(e,t,n)=>{n.d(t,{w:()=>hostOf})
var s=n(8395)
var r=n(2512)
var o=n(8473)
var i=n(875)
var a=n(7)
var c=n(3848)
var f=n(6895)
var l=n(207)
var d=n(8128)
var u=n(1421)
var m=n(8161)
var p=n(6188)
const h=String.raw`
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
const g=process.platform==="win32"?["python","py","python3"]:["python3"]
async function summarisePython(e){for(const t of g){const n=await summariseWith((0,p.p)(t),e)
if(n)return n}return}function summariseWith(e,t){return new Promise(n=>{const s={cwd:(0,m.tmpdir)(),timeout:6e4,maxBuffer:2**28}
const{stdin:r}=(0,u.execFile)(e,["-I","-S","-c",h],s,(e,t)=>{n(e?void 0:summariesIn(t))})
r?.on("error",()=>{}).end(`${JSON.stringify(t)}\n`)})}function summariesIn(e){try{return s.YOg(l.xg.schema).safeParse(JSON.parse(e)).data}catch{return}}function scriptReader(){const e=new Map
const t=new Map
const keep=(t,n)=>{e.set(t,n)
if(!n.error)t.remember(l.xg,n)}
const parsePython=async t=>{const n=t.length>0?await summarisePython(t.map(({text:e})=>e)):[]
t.forEach((t,s)=>{const r=n?.[s]
if(r)keep(t,r)
else e.set(t,"python3 is not on PATH, so Python is not parsed")})}
const parseJavaScript=async e=>{for(const t of e)keep(t,(await Promise.all([n.e(4559),n.e(698)]).then(n.bind(n,698))).summariseJavaScript(t.text))}
return{load:async n=>{const s=(0,d.Am)(n).filter(n=>{if(e.has(n)||t.has(n))return false
const s=(n.unreadable&&`the script ${n.unreadable}`)??((0,l.eX)(n)&&n.recall(l.xg))
if(s)e.set(n,s)
return!s})
const r=Promise.all([parsePython(s.filter(e=>(0,l.eX)(e)==="python")),parseJavaScript(s.filter(e=>(0,l.eX)(e)==="javascript"))])
for(const e of s)t.set(e,r)
await Promise.all((0,d.Am)(n.flatMap(e=>t.get(e)??[])))},summaryOf:t=>e.get(t)??"only Python and JavaScript are parsed"}}function hostOf(e,t){return{now:Date.now(),pullRequests:new r.uA(t),scripts:scriptReader(),history:e?.checkout&&historyOf(e)}}const y=s.YOg(s.YjP())
function formerPaths({git:e,pool:t},n,s){const[r,i]=e.ask(["rev-parse","--is-shallow-repository",`${n}^{commit}`])?.split("\n")??[]
if(r==="true")return
if(i===void 0)return new Set
const c=`former paths ${i} ${(0,o.D6)(s.join("\0"))}`
const f=y.safeParse(t.parseCache?.get(c)).data
if(f)return new Set(f)
const l=(0,a.a6)(e,i,s)
t.parseCache?.set(c,[...l])
return l}function historyOf(e){const{git:t,gitFolder:n}=e.requireCheckout()
const s=(0,i.R)(()=>(0,f.fE)(t))
const r=new Set
const o=new Set
return{latestTag:(0,i.R)(()=>t.ask(["describe","--tags","--abbrev=0","--match","*[0-9].[0-9]*.[0-9]*"])),formerPaths:(t,n)=>formerPaths(e,t.source.commit??"HEAD",n),isShallow:s,mergedSides:({source:e},s)=>(0,c.TI)(t,n,e.commit).map(e=>({...e,paths:t.records(["diff-tree","-r","-z","--name-only","--relative",e.fork,e.commit,"--",`:(literal)${s||"."}`])})),revertedIn:({source:e},{source:s})=>[...e.commit===void 0?[]:(0,c.Kh)(t,e.commit,s.commit??"HEAD"),...s.commit===void 0?(0,c.Sd)(n,"REVERT_HEAD"):[]],fileAt:(n,s)=>{const r=t.ask(["rev-parse","--verify","--quiet","--end-of-options",`${n}:./${s}`])
return r===void 0?void 0:e.pool.fromGit(s,r)},absentCommits:e=>{if(s())return
const n=e.filter(e=>r.size<r.add(e).size)
if(n.length>0)for(const e of(0,f.oD)(t,n))o.add(e)
return o}}}}}
