"use strict"
exports.id=8873
exports.ids=[8873]
exports.modules={7685:(function(e,t,s){s.d(t,{f:()=>r,j:()=>changedBetween})
var n=s(9341)
const r={includes:()=>true,among:(e,t)=>t(),removesFiles:false}
function changedBetween(e,t){const[s,r]=[e.source.entries,t.source.entries]
const o=new Set
let i=0
r.forEach(({id:e,kind:t,isExecutable:n},r)=>{const a=s.get(r)
if(a)i++
if(!a||a.id!==e||a.kind!==t||a.isExecutable!==n)o.add(r)})
const a=i<s.size
if(a)for(const e of s.keys())if(!r.has(e))o.add(e)
const c=[...o].some(e=>s.get(e)?.kind==="link"||r.get(e)?.kind==="link")
const includes=e=>c||o.has(e)||o.has(t.realPath(e)??e)
const among=(e,s)=>{if(c||!t.isPlain(e)||t.realPath(e)!==e)return s().filter(includes)
return[...o].some(t=>(0,n.FK)(t,e))?s().filter(e=>o.has(e)):[]}
return{includes:includes,among:among,paths:[...o],removesFiles:a||c}}}),3583:(function(e,t,s){s.d(t,{U:()=>compare,f:()=>findingKey})
var n=s(8128)
var r=s(5737)
function findingKey({code:e,subject:t,item:s,origin:n}){return JSON.stringify([e,t,s,n])}function compare(e,t,s){const o=(0,n.$z)(t.toReversed(),e=>`${e.severity} ${s(e)}`)
const pair=(e,t)=>t.some(t=>o.get(`${t} ${s(e)}`)?.pop())
const rank=e=>r.o.indexOf(e.severity)
const i=e.filter(e=>!pair(e,[e.severity]))
const a=i.filter(e=>!pair(e,r.o.slice(0,rank(e))))
for(const e of a)pair(e,r.o.slice(rank(e)+1))
const c=new Set([...o.values()].flat())
return{added:new Set(a),gone:t.filter(e=>c.has(e))}}}),4216:(function(e,t,s){s.d(t,{I:()=>activeRules,c:()=>configuredRules})
var n=s(9438)
var r=s(3859)
function configuredRules({rules:e,rulesFrom:t},s){const o=[...Object.values(e).flat(),...t?.(s)??[]]
const i=o.find(({code:e},t)=>o.findIndex(t=>t.code===e)<t)
if(i)throw new n.yo(`two rules have the code ${i.code}. Give yours another.`)
return o.map(e=>{const t=(0,r.I8)(s).rules[e.code]
const{severity:n,layers:o}=typeof t==="object"?t:{severity:t,layers:void 0}
const i=n==="on"||n==="off"?void 0:n
return{...e,enabled:t===void 0?!e.offByDefault:n!=="off",severity:i??e.severity,layers:o??e.layers,fixedSeverity:i}})}function activeRules(e,t,s){return configuredRules(e,t).filter(e=>e.enabled&&e.layers.includes(s))}}),3817:(function(e,t,s){s.d(t,{_:()=>evaluate,k:()=>uncheckedIn})
var n=s(3506)
var r=s(8128)
var o=s(875)
var i=s(5891)
var a=s(1069)
var c=s(3859)
async function evaluate(e,t){const s=[]
const o=[]
const run=(e,t)=>collect(e,t).catch(t=>{throw(0,i.r)(e.code,t)})
const collect=async(e,t)=>{const{code:n,label:r,revision:i,summary:c,details:f,fixedSeverity:l,severity:d}=e
const{problems:u,...m}=await e.run(t)
o.push({code:n,label:r,revision:i,summary:c,details:f,...m})
for(const{target:e,problem:t}of u)s.push((0,a.N6)(n,l??t.severity??d,e,t))}
for(const s of e)if(!s.runsLast)await run(s,t)
const f=(0,r.$z)(s,e=>e.code)
const l=new Set
const d=new Set
for(const[e,{code:s,path:r,item:i}]of(0,c.I8)(t.config).ignore.entries()){const t=(0,n.k)([r])
const a=(f.get(s)??[]).filter(e=>(t(e.file)||t(e.origin))&&(i===void 0||i===e.item))
for(const e of a)l.add(e)
const c=o.find(e=>e.code===s)?.skips
if(a.length===0&&c?.every(e=>e.isNotApplicable))d.add(e)}for(const s of e)if(s.runsLast)await run(s,{...t,unusedIgnores:d})
return{findings:s.filter(e=>!l.has(e)).sort(a.hz),ignored:[...l],tallies:o}}function uncheckedIn(e){const key=(...e)=>JSON.stringify(e)
const t=(0,o.R)(()=>new Set(e.flatMap(({code:e,skips:t})=>t.map(({subject:t,item:s})=>key(e,t,s)))))
return({code:e,subject:s,item:n})=>[key(e,s,n),key(e,s,void 0),key(e,void 0,void 0)].some(e=>t().has(e))}}),1069:(function(e,t,s){s.d(t,{N6:()=>toFinding,ax:()=>fingerprintOf,hz:()=>byPlace})
var n=s(8473)
var r=s(8128)
var o=s(4040)
const i=600
function fingerprintOf({code:e,subject:t,item:s}){return(0,n.BC)(JSON.stringify([e,t,s]))}function toFinding(e,t,{subject:s,path:n,isKnownBySubject:r},{item:a="",at:c,message:f,hint:l,fix:d}){return{code:e,severity:t,subject:s,item:a,origin:r?s:n,file:c.file,line:c.line(),message:(0,o.$Q)(f,i),hint:(0,o.$Q)(l,i),fix:d}}function byPlace(e,t){return(0,r.n6)(e.file,t.file)||e.line-t.line||(0,r.n6)(e.code,t.code)||(0,r.n6)(e.item,t.item)}}),1299:(function(e,t,s){s.d(t,{E:()=>Renames,c:()=>followRename})
var n=s(6760)
var r=s(9341)
var o=s(8128)
var i=s(875)
const a=.5
const c=25
class Renames{before
after
folderRecords
#e=new Map
#t=(0,i.R)(()=>(0,o.$z)(pathsOnlyIn(this.before,this.after),e=>this.#s(e)))
#n=(0,i.R)(()=>(0,o.$z)(pathsOnlyIn(this.after,this.before),e=>this.#s(e)))
constructor(e,t,s){this.before=e
this.after=t
this.folderRecords=s}newPathOf(e){return this.after.has(e)?e:this.#r(this.#s(e)).forward.get(e)??e}oldPathOf(e){return this.before.has(e)?e:this.#r(this.#s(e)).backward.get(e)??e}#s(e){return this.folderRecords.some(({fileName:t})=>t===(0,r.Vb)(e))?(0,r.Vb)(e):n.posix.extname(e).toLowerCase()}#r(e){let t=this.#e.get(e)
if(!t){const[s,n]=[this.#t().get(e),this.#n().get(e)]
const r=this.folderRecords.find(({fileName:t})=>t===e)
const o=s&&n?pairUp(this.before.readAll(s),this.after.readAll(n),r):new Map
t={forward:o,backward:new Map([...o].map(([e,t])=>[t,e]))}
this.#e.set(e,t)}return t}}function followRename(e,t){const s=t(e.origin)
if(e.subject===e.origin)return{...e,origin:s,subject:s}
return{...e,origin:s,subject:e.subject===(0,r.Vb)((0,r.yS)(e.origin))?(0,r.Vb)((0,r.yS)(s)):e.subject}}function pathsOnlyIn(e,t){return[...e.source.entries.keys()].filter(e=>!t.source.entries.has(e))}function candidateOf(e,t){const s=t?(0,r.Vb)((0,r.yS)(e.path)):n.posix.parse(e.path).name
const isWordAt=t=>/\w/.test(e.text.charAt(t))
const o=(0,i.R)(()=>s?e.text.replaceAll(s,(e,t)=>isWordAt(t-1)||isWordAt(t+s.length)?s:""):e.text)
return{file:e,text:o,lines:(0,i.R)(()=>new Set(o().split(/[\n,]/).map(e=>e.trim())))}}function pairUp(e,t,s){const n=new Map
const i=e.map(e=>candidateOf(e,s))
const a=new Set(t.map(e=>candidateOf(e,s)))
const take=(e,t)=>{if(t&&!n.has(e.file.path)&&a.delete(t))n.set(e.file.path,t.file.path)}
const unpaired=()=>i.filter(({file:e})=>!n.has(e.path))
const c=[({file:e})=>s?(0,r.Vb)((0,r.yS)(e.path)):e.path,({file:e})=>`${e.id} ${(0,r.Vb)(e.path)}`,({file:e})=>e.id,({text:e})=>e()]
for(const e of c){const t=(0,o.$z)([...a].reverse(),e)
for(const s of unpaired())take(s,t.get(e(s))?.pop())}for(const{from:e,to:t}of similarPairs(unpaired(),[...a])){const[n,r]=[e,t].map(({file:e})=>s?.identityOf?.(e))
if(n===void 0||r===void 0||n===r)take(e,t)}return n}const weightOf=e=>(0,o.cz)([...e].map(e=>e.length))
function similarPairs(e,t){const s=(0,o.$z)(t.flatMap(e=>[...e.lines()].map(t=>({to:e,line:t}))),({line:e})=>e)
const n=e.flatMap(e=>{const t=[...e.lines()]
const n=t.map(e=>s.get(e)??[]).filter(e=>e.length<=c)
return(0,o.Am)(n.flat().map(({to:e})=>e)).map(s=>{const n=weightOf(t.filter(e=>s.lines().has(e)))
return{from:e,to:s,similarity:n/Math.max(weightOf(t),weightOf(s.lines()))}})})
return n.filter(({similarity:e})=>e>=a).sort((e,t)=>t.similarity-e.similarity)}}),6471:(function(e,t,s){s.d(t,{E:()=>runRulesOnMerge,x:()=>runRules})
var n=s(3628)
var r=s(7685)
var o=s(3583)
var i=s(4216)
var a=s(3817)
var c=s(1861)
var f=s(1299)
async function runRules({checks:e,layer:t,head:s,base:l,config:d,baseConfig:u=d,host:m,only:p=()=>true,replay:h,onlyChanged:g=t==="write"}){const v=(0,i.I)(e,d,t).filter(p)
const y=c.M.of(s,d)
const w=l&&g?(0,r.j)(l,s):r.f
if(l&&w.paths)(0,n.sl)([s,l],w.paths.filter(e=>/\.(?:json|md)$/.test(e)))
const b={project:y,config:d,layer:t,host:m,changed:w}
const report=s=>({...s,layer:t,found:e.inventory(y,g),silenced:0,notes:[]})
const start=(...e)=>{for(const t of e)for(const e of v)e.start(t)}
if(!l){start(b)
return report(await(0,a._)(v,b))}const x=c.M.of(l,u)
const k=new f.E(l,s,e.folderRecords)
const O={...b,change:{before:x,renames:k,replay:h}}
const R={...b,project:x,config:u,isBaseline:true}
start(O,R)
const j=await(0,a._)(v,O)
const S=await(0,a._)(v,R)
const P=S.findings.map(e=>(0,f.c)(e,e=>k.newPathOf(e)))
const{added:$,gone:I}=(0,o.U)(j.findings,P,o.f)
const M=(0,a.k)(j.tallies)
return{...report(j),findings:j.findings.map(e=>({...e,status:$.has(e)?"new":"existing"})),resolved:I.filter(e=>!M(e)),isUnrelated:w.paths?.every(t=>!e.owns(t,y)&&!e.owns(t,x))}}async function runRulesOnMerge(e,t){let s=await runRules(e)
for(const n of t){const t=(await runRules({...e,base:n})).findings.filter(({status:e})=>e==="new")
const r=(0,o.U)(s.findings.filter(({status:e})=>e==="new"),t,o.f).added
s={...s,findings:s.findings.map(e=>r.has(e)?{...e,status:"existing"}:e)}}return s}}),207:(function(e,t,s){s.d(t,{eX:()=>languageOf,fB:()=>a,xg:()=>i})
var n=s(8395)
const r=n.Ikc({text:n.YjP(),line:n.aig()})
const o=n.Ikc({error:n.lqM(n.Ikc({message:n.YjP(),line:n.aig()})),scriptNames:n.YOg(r),imports:n.YOg(r),copiesHookFolder:n.zMY(),values:n.g1P(n.YjP(),n.Ikc({value:n.L5J(),gaps:n.YOg(n.YjP()),line:n.aig()}))})
const i={name:"script",schema:o}
const a={scriptNames:[],imports:[],copiesHookFolder:false,values:{}}
function languageOf({path:e,text:t}){const s=/\.[^./]+$/.test(e)?"":/^#!.*/.exec(t)?.[0]??""
if(/\.py$/i.test(e)||s.includes("python"))return"python"
return/\.[cm]?js$/i.test(e)||s.includes("node")?"javascript":void 0}}),7459:(function(e,t,s){s.d(t,{w:()=>hostOf})
var n=s(8395)
var r=s(2512)
var o=s(8473)
var i=s(875)
var a=s(7)
var c=s(3848)
var f=s(6895)
var l=s(207)
var d=s(8128)
var u=s(1421)
var m=s(8161)
var p=s(6188)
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
async function summarisePython(e){for(const t of g){const s=await summariseWith((0,p.p)(t),e)
if(s)return s}return}function summariseWith(e,t){return new Promise(s=>{const n={cwd:(0,m.tmpdir)(),timeout:6e4,maxBuffer:2**28}
const{stdin:r}=(0,u.execFile)(e,["-I","-S","-c",h],n,(e,t)=>{s(e?void 0:summariesIn(t))})
r?.on("error",()=>{}).end(`${JSON.stringify(t)}\n`)})}function summariesIn(e){try{return n.YOg(l.xg.schema).safeParse(JSON.parse(e)).data}catch{return}}function scriptReader(){const e=new Map
const t=new Map
const keep=(t,s)=>{e.set(t,s)
if(!s.error)t.remember(l.xg,s)}
const parsePython=async t=>{const s=t.length>0?await summarisePython(t.map(({text:e})=>e)):[]
t.forEach((t,n)=>{const r=s?.[n]
if(r)keep(t,r)
else e.set(t,"python3 is not on PATH, so Python is not parsed")})}
const parseJavaScript=async e=>{for(const t of e)keep(t,(await Promise.all([s.e(4559),s.e(698)]).then(s.bind(s,698))).summariseJavaScript(t.text))}
return{load:async s=>{const n=(0,d.Am)(s).filter(s=>{if(e.has(s)||t.has(s))return false
const n=(s.unreadable&&`the script ${s.unreadable}`)??((0,l.eX)(s)&&s.recall(l.xg))
if(n)e.set(s,n)
return!n})
const r=Promise.all([parsePython(n.filter(e=>(0,l.eX)(e)==="python")),parseJavaScript(n.filter(e=>(0,l.eX)(e)==="javascript"))])
for(const e of n)t.set(e,r)
await Promise.all((0,d.Am)(s.flatMap(e=>t.get(e)??[])))},summaryOf:t=>e.get(t)??"only Python and JavaScript are parsed"}}function hostOf(e,t){return{now:Date.now(),pullRequests:new r.uA(t),scripts:scriptReader(),history:e?.checkout&&historyOf(e)}}const v=n.YOg(n.YjP())
function formerPaths({git:e,pool:t},s,n){const[r,i]=e.ask(["rev-parse","--is-shallow-repository",`${s}^{commit}`])?.split("\n")??[]
if(r==="true")return
if(i===void 0)return new Set
const c=`former paths ${i} ${(0,o.D6)(n.join("\0"))}`
const f=v.safeParse(t.parseCache?.get(c)).data
if(f)return new Set(f)
const l=(0,a.a6)(e,i,n)
t.parseCache?.set(c,[...l])
return l}function historyOf(e){const{git:t,gitFolder:s}=e.requireCheckout()
const n=(0,i.R)(()=>(0,f.fE)(t))
const r=new Set
const o=new Set
return{latestTag:(0,i.R)(()=>t.ask(["describe","--tags","--abbrev=0","--match","*[0-9].[0-9]*.[0-9]*"])),formerPaths:(t,s)=>formerPaths(e,t.source.commit??"HEAD",s),isShallow:n,mergedSides:({source:e},n)=>(0,c.TI)(t,s,e.commit).map(e=>({...e,paths:t.records(["diff-tree","-r","-z","--name-only","--relative",e.fork,e.commit,"--",`:(literal)${n||"."}`])})),revertedIn:({source:e},{source:n})=>[...e.commit===void 0?[]:(0,c.Kh)(t,e.commit,n.commit??"HEAD"),...n.commit===void 0?(0,c.Sd)(s,"REVERT_HEAD"):[]],fileAt:(s,n)=>{const r=t.ask(["rev-parse","--verify","--quiet","--end-of-options",`${s}:./${n}`])
return r===void 0?void 0:e.pool.fromGit(n,r)},absentCommits:e=>{if(n())return
const s=e.filter(e=>r.size<r.add(e).size)
if(s.length>0)for(const e of(0,f.oD)(t,s))o.add(e)
return o}}}})}
