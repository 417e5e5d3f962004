"use strict"
exports.id=9522
exports.ids=[9522]
exports.modules={64216:(function(e,t,s){s.d(t,{I:()=>activeRules,c:()=>configuredRules})
var n=s(49438)
var r=s(23859)
function configuredRules({rules:e,rulesFrom:t},s){const o=[...Object.values(e).flat(),...t?.(s)??[]]
const i=o.find(({code:e},t)=>o.findIndex(t=>t.code===e)<t)
if(i)throw new n.yo(`two rules have the code ${i.code}. Give yours another.`)
return o.map(e=>{const t=(0,r.I8)(s).rules[e.code]
const{severity:n,layers:o}=typeof t==="object"?t:{severity:t,layers:void 0}
const i=n==="on"||n==="off"?void 0:n
return{...e,enabled:t===void 0?!e.offByDefault:n!=="off",severity:i??e.severity,layers:o??e.layers,fixedSeverity:i}})}function activeRules(e,t,s){return configuredRules(e,t).filter(e=>e.enabled&&e.layers.includes(s))}}),83817:(function(e,t,s){s.d(t,{_:()=>evaluate,k:()=>uncheckedIn})
var n=s(33506)
var r=s(37319)
var o=s(78128)
var i=s(875)
var a=s(85891)
var c=s(1069)
var l=s(83776)
var d=s(23859)
function whySetAside(e,t){const s=t.whyUnread(e)
return s===r.SH||s===a.RG?s:void 0}async function evaluate(e,t){const s=[]
const r=[]
const run=(e,t)=>collect(e,t).catch(s=>{throw(0,a.r$)(e,s,t.project.tree)})
const collect=async(e,t)=>{const{code:n,label:o,revision:i,summary:a,details:d,perCommit:f,isExtra:h,fixedSeverity:u,severity:m}=e
const{problems:p,...v}=await e.run(t)
const g=[...v.skips]
for(const{target:r,problem:o}of p){const i=e.reportsCrashes?void 0:whySetAside(o.at.file,t.project.tree)
if(i!==void 0)g.push(new l.MO(`the file ${i}`,r.subject))
else s.push((0,c.N6)(n,u??o.severity??m,r,o))}r.push({code:n,label:o,revision:i,summary:a,details:d,perCommit:f,isExtra:h,...v,skips:g})}
for(const s of e)if(!s.runsLast)await run(s,t)
const i=(0,o.$z)(s,e=>e.code)
const f=new Set
const h=new Set
for(const[e,{code:s,path:o,item:a}]of(0,d.I8)(t.config).ignore.entries()){const t=(0,n.k)([o])
const c=(i.get(s)??[]).filter(e=>(t(e.file)||t(e.origin))&&(a===void 0||a===e.item))
for(const e of c)f.add(e)
const l=r.find(e=>e.code===s)?.skips
if(c.length===0&&l?.every(e=>e.isNotApplicable))h.add(e)}for(const s of e)if(s.runsLast)await run(s,{...t,unusedIgnores:h})
return{findings:s.filter(e=>!f.has(e)).sort(c.hz),ignored:[...f],tallies:r}}function uncheckedIn(e){const key=(...e)=>JSON.stringify(e)
const t=(0,i.RZ)(()=>new Set(e.flatMap(({code:e,skips:t})=>t.map(({subject:t,item:s})=>key(e,t,s)))))
return({code:e,subject:s,item:n})=>[key(e,s,n),key(e,s,void 0),key(e,void 0,void 0)].some(e=>t().has(e))}}),41299:(function(e,t,s){s.d(t,{E:()=>Renames,c:()=>followRename})
var n=s(76760)
var r=s(49341)
var o=s(78128)
var i=s(875)
var a=s(28251)
const c=.5
const l=25
class Renames{before
after
folderRecords
#e=new Map
#t=(0,i.RZ)(()=>(0,o.$z)((0,a.P)(this.before,this.after).removed,e=>this.#s(e)))
#n=(0,i.RZ)(()=>(0,o.$z)((0,a.P)(this.before,this.after).added,e=>this.#s(e)))
constructor(e,t,s){this.before=e
this.after=t
this.folderRecords=s}newPathOf(e){return this.after.has(e)?e:this.#r(this.#s(e)).forward.get(e)??e}oldPathOf(e){return this.before.has(e)?e:this.#r(this.#s(e)).backward.get(e)??e}#s(e){return this.folderRecords.some(({fileName:t})=>t===(0,r.Vb)(e))?(0,r.Vb)(e):n.posix.extname(e).toLowerCase()}#r(e){let t=this.#e.get(e)
if(!t){const[s,n]=[this.#t().get(e),this.#n().get(e)]
const r=this.folderRecords.find(({fileName:t})=>t===e)
const o=s&&n?pairUp(this.before.readAll(s),this.after.readAll(n),r):new Map
t={forward:o,backward:new Map([...o].map(([e,t])=>[t,e]))}
this.#e.set(e,t)}return t}}function followRename(e,t){const s=t(e.origin)
if(e.subject===e.origin)return{...e,origin:s,subject:s}
return{...e,origin:s,subject:e.subject===(0,r.Vb)((0,r.yS)(e.origin))?(0,r.Vb)((0,r.yS)(s)):e.subject}}function candidateOf(e,t){const s=t?(0,r.Vb)((0,r.yS)(e.path)):n.posix.parse(e.path).name
const isWordAt=t=>/\w/.test(e.text.charAt(t))
const o=(0,i.RZ)(()=>s?e.text.replaceAll(s,(e,t)=>isWordAt(t-1)||isWordAt(t+s.length)?s:""):e.text)
return{file:e,text:o,lines:(0,i.RZ)(()=>new Set(o().split(/[\n,]/).map(e=>e.trim())))}}function pairUp(e,t,s){const n=new Map
const i=e.map(e=>candidateOf(e,s))
const a=new Set(t.map(e=>candidateOf(e,s)))
const take=(e,t)=>{if(t&&!n.has(e.file.path)&&a.delete(t))n.set(e.file.path,t.file.path)}
const unpaired=()=>i.filter(({file:e})=>!n.has(e.path))
const c=[({file:e})=>s?(0,r.Vb)((0,r.yS)(e.path)):e.path,({file:e})=>`${e.contentId} ${(0,r.Vb)(e.path)}`,({file:e})=>e.contentId,({text:e})=>e()]
for(const e of c){const t=(0,o.$z)([...a].reverse(),e)
for(const s of unpaired())take(s,t.get(e(s))?.pop())}for(const{from:e,to:t}of similarPairs(unpaired(),[...a])){const[n,r]=[e,t].map(({file:e})=>s?.identityOf?.(e))
if(n===void 0||r===void 0||n===r)take(e,t)}return n}const weightOf=e=>(0,o.cz)([...e].map(e=>e.length))
function similarPairs(e,t){const s=(0,o.$z)(t.flatMap(e=>[...e.lines()].map(t=>({to:e,line:t}))),({line:e})=>e)
const n=e.flatMap(e=>{const t=[...e.lines()]
const n=t.map(e=>s.get(e)??[]).filter(e=>e.length<=l)
return(0,o.Am)(n.flat().map(({to:e})=>e)).map(s=>{const n=weightOf(t.filter(e=>s.lines().has(e)))
return{from:e,to:s,similarity:n/Math.max(weightOf(t),weightOf(s.lines()))}})})
return n.filter(({similarity:e})=>e>=c).sort((e,t)=>t.similarity-e.similarity)}}),4255:(function(e,t,s){s.d(t,{x:()=>runRules})
var n=s(37319)
var r=s(875)
var o=s(28251)
var i=s(46202)
var a=s(73628)
var c=s(90365)
function touchedBy(e,t){const{paths:s,altersLinks:n}=(0,o.P)(e,t)
const r=new Set(s)
return e=>n||r.has(e)||r.has(t.ownPath(e))}function aboutChange(e,t,s){const n=new Set(e.tallies.flatMap(({code:e,isExtra:t})=>t?e:[]))
const isShown=({status:e,code:t,file:r,origin:o})=>e==="new"||n.has(t)||s(r)||s(o)
const r=e.findings.filter(isShown)
const o=new Set(e.tallies.flatMap(({targets:e})=>e.map(({subject:e})=>e)))
const keyOf=({reason:e,subject:t,item:s})=>JSON.stringify([e,t,s])
const i=new Set(t.tallies.flatMap(({skips:e})=>e.map(keyOf)))
const concerns=(e,t)=>n.has(e)||!i.has(keyOf(t))||(t.subject===void 0?o.size>0:o.has(t.subject)||s(t.subject))
const a=e.tallies.map(e=>{const t=new Set(e.targets.map(({subject:e})=>e))
const s=r.filter(({code:s,subject:n})=>s===e.code&&!t.has(n))
return{...e,checked:e.checked+new Set(s.map(({subject:e})=>e)).size,skips:e.skips.filter(t=>concerns(e.code,t))}})
return{...e,findings:r,ignored:e.ignored.filter(isShown),tallies:a,isUnrelated:!e.resolved?.length&&a.every(({checked:e,skips:t})=>e+t.length===0)}}var l=s(63583)
var d=s(64216)
var f=s(85891)
var h=s(83817)
var u=s(1861)
var m=s(41299)
function traceOf({tallies:e,ignored:t}){if(!e.some(({trace:e})=>e))return
const isIgnored=({outcome:e,file:s,target:n})=>e==="broken"&&t.some(e=>e.file===s&&e.item===n)
return e.flatMap(({trace:e=[]})=>e).map(e=>isIgnored(e)?{...e,reason:`${e.reason}; the configuration ignores that`}:e).sort((e,t)=>e.line-t.line)}async function runRules(e){const t=[]
for(let{head:s,base:n}=e;;)try{return await runOnce({...e,head:s,base:n},t)}catch(r){if(!(r instanceof f.I8)||!r.file)throw r
const{path:o,id:a}=r.file
const setAside=e=>e.read(o)?.id===a?(0,i.Yk)(e,o,f.RG):e
const[c,l]=[setAside(s),n&&setAside(n)]
if(c===s&&l===n)throw r;[s,n]=[c,l]
t.push(r)
e.reads?.note("everything")}}async function runOnce(e,t){const{checks:s,layer:i,head:p,base:v,config:g,baseConfig:y=g,host:w,only:b,replay:k,trace:S,focus:x,reads:$}=e
const P=(0,d.I)(s,g,i).filter(e=>!b||b(e)||e.reportsCrashes&&t.length>0)
const j=u.M.of(p,g)
const I=S===void 0?void 0:p.namesOf(p.ownPath(S))
const crashesIn=e=>t.filter(({file:t})=>t&&e.read(t.path)?.unreadable===f.RG)
const M={project:j,config:g,layer:i,host:w,focus:x,traced:I,crashes:crashesIn(p)}
const O=v!==void 0&&i==="write"&&!e.listsUntouched
const report=e=>({...e,trace:traceOf(e),layer:i,found:s.inventory(j,i==="write"),silenced:0,notes:[]})
const start=(...e)=>{for(const t of e)for(const e of P)e.start(t)}
if(!v){start(M)
return report(await(0,h._)(P,M))}const R=(0,r.RZ)(()=>touchedBy(v,p))
const isTouched=e=>R()(e)||I?.includes(e)===true
if(O)(0,a.sl)([p,v],(x??(0,o.P)(v,p).paths).filter(e=>/\.(?:json|md)$/.test(e)))
const N=new m.E(v,p,s.folderRecords)
const C={...M,change:{before:u.M.of(v,y),renames:N,replay:k},comparedWith:v,isCounted:O?isTouched:void 0}
const A={...M,project:u.M.of($?new c.$(v,$):v,y),config:y,isBaseline:true,comparedWith:p,crashes:crashesIn(v)}
start(C,A)
const E=await(0,h._)(P,C)
const F=await(0,h._)(P,A)
if($)for(const{targets:e}of F.tallies)for(const{path:t}of e)$.noteChecked(t)
const renamed=e=>(0,m.c)(e,e=>N.newPathOf(e))
const{added:Z,gone:Y}=(0,l.U)(E.findings,F.findings.map(renamed),e=>(0,l.f)(e.movedFrom?renamed({...e,...e.movedFrom}):e))
const z=(0,h.k)(E.tallies)
const isNew=e=>Z.has(e)&&v.whyUnread(N.oldPathOf(e.file))!==n.SH
const B={...report(E),findings:E.findings.map(e=>({...e,status:isNew(e)?"new":"existing"})),resolved:Y.filter(e=>!z(e))}
return O?aboutChange(B,F,isTouched):B}}),30207:(function(e,t,s){s.d(t,{eX:()=>languageOf,fB:()=>a,xg:()=>i})
var n=s(28395)
const r=n.Ikc({text:n.YjP(),line:n.aig()})
const o=n.Ikc({error:n.lqM(n.Ikc({message:n.YjP(),line:n.aig()})),scriptNames:n.YOg(r),imports:n.YOg(r),copiesHookFolder:n.zMY(),values:n.g1P(n.YjP(),n.Ikc({value:n.L5J(),gaps:n.YOg(n.YjP()),line:n.aig()}))})
const i={name:"script",schema:o}
const a={scriptNames:[],imports:[],copiesHookFolder:false,values:{}}
function languageOf({path:e,text:t}){const s=/\.[^./]+$/.test(e)?"":/^#!.*/.exec(t)?.[0]??""
if(/\.py$/i.test(e)||s.includes("python"))return"python"
return/\.[cm]?js$/i.test(e)||s.includes("node")?"javascript":void 0}}),99824:(function(e,t,s){s.d(t,{w:()=>hostOf})
var n=s(12512)
var r=s(875)
var o=s(23848)
var i=s(95388)
var a=s(33867)
var c=s(23234)
var l=s(66895)
var d=s(28395)
var f=s(78128)
var h=s(12935)
var u=s(6634)
var m=s(60940)
const p=d.YjP().check(d.YPB(l.jh))
const v=d.Ikc({tip:p,since:p,removals:d.YOg(d.Ikc({commit:d.Ikc({id:p,day:d.YjP(),time:d.aig()}),parent:p,paths:d.IeY(h.Sl)}))})
const g=d.YOg(d.PVZ([d.YjP(),d.YjP()]))
const y=(0,r.ph)(e=>{const{git:t,prefix:s}=e.requireCheckout()
let n
const readUpTo=async r=>{n??=v.safeParse(e.historyCache?.get(`removals ${s}`)).data
if(n?.tip===r)return n.removals
if(e.pool.fetchesFreely)(0,u.a1)(t,r)
const o=n&&await(0,m.Ec)(t,n.tip,r)
const i=o?n?.removals.filter(({commit:e})=>!o.dropped.has(e?.id??""))??[]:[]
const a=(o??await(0,m.Ec)(t,void 0,r))?.added
if(!a)return
const c=o&&n&&(0,l.fe)(t,n.tip,r)===n.tip
n={tip:r,since:c&&n?.since||r,removals:[...a,...i].sort((e,t)=>(t.commit?.time??0)-(e.commit?.time??0))}
e.historyCache?.set(`removals ${s}`,n)
return n.removals}
let r
const removalsUpTo=e=>r=r?r.then(()=>readUpTo(e)):readUpTo(e)
return{removals:async({commit:e})=>{const[s,n]=t.ask(["rev-parse","--is-shallow-repository",`${e??"HEAD"}^{commit}`])?.split("\n")??[]
if(s==="true")return{is:"unknown",reason:"this clone is shallow"}
if(n===void 0)return{is:"known",removals:[]}
const[r,o]=await Promise.all([removalsUpTo(n),e===void 0?(0,m.iy)(t,n):void 0])
if(!r)return{is:"unknown",reason:"this clone lacks a part of it"}
return{is:"known",removals:o?[o,...r]:r}},filesAt:s=>{if(s.length===0)return[]
if(e.pool.fetchesFreely)(0,u.nV)(t,s)
return(0,m.Tl)(t,s)},blame:({commit:s},n,r)=>{if(e.pool.fetchesFreely)(0,u.vu)(t,s??"HEAD",n)
return new Map((0,m.Sy)(t,s,n,(0,f.Am)(r)))},remembered:(t,r,o)=>{const key=e=>`answer ${n?.since??""} ${s}${r(e)}`
const i=t.flatMap(t=>{const s=e.historyCache?.get(key(t))
return typeof s==="boolean"?[[t,s]]:[]})
const a=new Map(i)
for(const[s,n]of o(t.filter(e=>!a.has(e)))){a.set(s,n)
e.historyCache?.set(key(s),n)}return a},renamesIn:n=>{const key=e=>`renames ${e} ${s}`
const r=new Map(n.map(t=>[t,g.safeParse(e.historyCache?.get(key(t))).data]))
const o=n.filter(e=>!r.get(e))
if(e.pool.fetchesFreely&&o.length>0)(0,u.dk)(t,["--no-walk",...o])
for(const[s,n]of o.length>0&&(0,m.BZ)(t,o)||[]){r.set(s,n)
e.historyCache?.set(key(s),n)}return new Map([...r].map(([e,t])=>[e,new Map(t)]))}}})
var w=s(30207)
var b=s(48161)
var k=s(36188)
const S=String.raw`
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
const x=process.platform==="win32"?["python","py","python3"]:["python3"]
async function summarisePython(e){for(const t of x){const s=await summariseWith(t,e)
if(s)return s}return}function summariseWith(e,t){return new Promise(s=>{const n=(0,k.Xd)(e,["-I","-S","-c",S],{cwd:(0,b.tmpdir)(),signal:AbortSignal.timeout(6e4)})
let r=""
n.stdout.setEncoding("utf8").on("data",e=>r+=e)
n.stderr.resume()
const finish=()=>{s(n.exitCode===0?summariesIn(r):void 0)}
n.on("error",finish).on("close",finish)
n.stdin.on("error",()=>{}).end(`${JSON.stringify(t)}\n`)})}function summariesIn(e){try{return d.YOg(w.xg.schema).safeParse(JSON.parse(e)).data}catch{return}}function scriptReader(){const e=new Map
const t=new Map
const keep=(t,s)=>{e.set(t,s)
if(!s.error)t.remember(w.xg,s)}
const parsePython=async t=>{const s=t.length>0?await summarisePython(t.map(({text:e})=>e)):[]
t.forEach((t,n)=>{const r=s?.[n]
if(r)keep(t,r)
else e.set(t,"python3 is not on PATH, so Python is not parsed")})}
const parseJavaScript=async e=>{for(const t of e)keep(t,(await Promise.all([s.e(4559),s.e(698)]).then(s.bind(s,60698))).summariseJavaScript(t.text))}
return{load:async s=>{const n=(0,f.Am)(s).filter(s=>{if(e.has(s)||t.has(s))return false
const n=(s.unreadable&&`the script ${s.unreadable}`)??((0,w.eX)(s)&&s.recall(w.xg))
if(n)e.set(s,n)
return!n})
const r=Promise.all([parsePython(n.filter(e=>(0,w.eX)(e)==="python")),parseJavaScript(n.filter(e=>(0,w.eX)(e)==="javascript"))])
for(const e of n)t.set(e,r)
await Promise.all((0,f.Am)(s.flatMap(e=>t.get(e)??[])))},summaryOf:t=>e.get(t)??"only Python and JavaScript are parsed"}}function hostOf(e,t){return{now:Date.now(),pullRequests:new n.uA(t),scripts:scriptReader(),history:e?.checkout&&historyOf(e)}}function historyOf(e){const{git:t,gitFolder:s}=e.requireCheckout()
const n=(0,r.RZ)(()=>(0,l.fE)(t))
const d=(0,r.RZ)(()=>(0,i.z)(t,s))
const f=new Set
const h=new Set
return{latestTag:(0,r.RZ)(()=>t.ask(["describe","--tags","--abbrev=0","--match","*[0-9].[0-9]*.[0-9]*"])),...y(e),isShallow:n,mergedSides:({commit:e},s)=>(0,o.T)(t,e??d()).map(e=>({...e,paths:t.records(["diff-tree","-r","-z","--name-only","--relative",e.fork,e.commit,"--",...s.map(a.eu)])})),revertedIn:(e,s,n)=>{const r=s.commit===void 0?d().reverted:void 0
return[...e.commit===void 0?[]:(0,c.K)(t,e.commit,s.commit??"HEAD",n),...r===void 0?[]:(0,c.b)(t,r,n)]},fileAt:(s,n)=>{const r=t.ask(["rev-parse","--verify","--quiet","--end-of-options",`${s}:./${n}`])
return r===void 0?void 0:e.pool.fromGit(n,r)},absentCommits:e=>{if(n())return
const s=e.filter(e=>f.size<f.add(e).size)
if(s.length>0)for(const e of(0,l.oD)(t,s))h.add(e)
return h}}}}),60940:(function(e,t,s){s.d(t,{BZ:()=>renamesIn,Ec:()=>removalsSince,Sy:()=>blame,Tl:()=>filesAt,iy:()=>uncommittedRemoval})
var n=s(41825)
var r=s(49341)
var o=s(37319)
var i=s(78128)
var a=s(50389)
var c=s(88372)
var l=s(66895)
const d=["-z","--name-only","--relative","--no-renames","--diff-filter=D"]
const f=400
const h=200
async function removalsSince(e,t,s){const n=t===void 0?s:`${t}...${s}`
const r=["log",...d,"--no-follow","--left-right","--format=/%m %H %ct %cs %P",n,"--"]
const{ok:o,stdout:i}=await e.start(r,{env:c.ZZ})
if(!o)return
const[a,l]=[[],new Set]
let f=[]
for(const e of i.toString().split("\0"))if(e.startsWith("/")){const[t,s="",n,r="",o=""]=e.split(" ")
f=[]
if(t==="/<")l.add(s)
else a.push({commit:{id:s,day:r,time:Number(n)},parent:o,paths:f})}else if(e)f.push(f.length===0?e.slice("\n".length):e)
return{added:a,dropped:l}}async function uncommittedRemoval(e,t){const{stdout:s}=await e.start(["diff-index",...d,t,"--"],{env:c.ZZ})
return{parent:t,paths:s.toString().split("\0").filter(Boolean)}}function renamesIn(e,t){const s=["-r","-z","--relative","--name-status","--diff-filter=R","--no-rename-empty"]
const find=n=>e.attempt(["diff-tree","--stdin",...s,n,`-l${f}`],{input:(0,c.tv)(t),env:c.ZZ})
const n=find("-M70%")
const{ok:r,stdout:o}=n.ok?n:find("-M100%")
if(!r)return
const i=new Map(t.map(e=>[e,[]]))
const a=o.toString().split("\0").reverse()
let l
for(let e;e=a.pop();)if(e.startsWith("R"))l?.push([a.pop()??"",a.pop()??""])
else l=i.get(e)
return i}function filesAt(e,t){const nameAt=(e,t)=>`${e}:./${t}`
const s=(0,i.Am)(t.flatMap(({commit:e,path:t})=>[nameAt(e,t),nameAt(e,(0,r.yS)(t))]))
const l=s.filter(e=>!e.includes("\n"))
const{ok:d,stdout:f}=e.attempt(["cat-file","--batch","--buffer"],{input:(0,c.tv)(l),env:c.ZZ})
const h=new Map((d?(0,a.Q)(f):[]).map((e,t)=>[l[t],e]))
return t.map(({commit:e,path:t})=>{const s=h.get(nameAt(e,t))
if(s&&s.bytes.length<=n.gZ)return new o.sC(t,s.bytes,s.id)
const i=h.get(nameAt(e,(0,r.yS)(t)))?.bytes.includes(` ${(0,r.Vb)(t)}\0`)
return!d||i?o.sC.unreadable(t,"is not in this clone"):void 0})}function blame(e,t,s,n){const r=`-L${Math.min(...n)},${Math.max(...n)}`
const o=n.length>h?[r]:n.map(e=>`-L${e},${e}`)
const i=["--porcelain","--no-textconv","--no-ignore-revs-file",...o]
const{stdout:a}=e.attempt(["blame",...i,...t?[t]:[],"--",s],{env:c.ZZ})
return a.toString().split("\n").flatMap(e=>{const[t="",,s]=e.split(" ")
return(0,l.jh)(t)&&t!=="0".repeat(t.length)?[[Number(s),t]]:[]})}}),23234:(function(e,t,s){s.d(t,{K:()=>revertedBetween,b:()=>revertedByIndex})
var n=s(33867)
var r=s(66895)
const o=200
function namedIn(e,t){const s=[...t.matchAll(/^\W*This reverts commit ([0-9a-f]{7,64})/gm)].map(([,t=""])=>(0,r.fq)(e,t))
return s.length===0&&/^Revert "|^Reverts \S*#\d/m.test(t)?[void 0]:s}const logOf=(e,t,...s)=>(0,n.N0)(e,["--full-diff","--no-merges","--topo-order",...s],t)
function undoneBy(e,t){const s=new Map(e.map(({path:e,to:t})=>[e,t]))
const n=t.filter(({files:e})=>e.length>0&&e.every(({path:e})=>s.has(e)))
const r=n.findLastIndex(({files:e})=>{const t=e.filter(({path:e,from:t})=>s.get(e)===t)
return t.length===e.length||t.some(({from:e})=>e!==void 0)})
return n.slice(0,r+1).map(({id:e})=>e)}function revertedBetween(e,t,s,n){const r=e.ask(["log","-z","--format=%B","-i","--grep=revert",s,`^${t}`,"--"])??""
const i=logOf(e,n,s,`^${t}`)
const a=logOf(e,n,`--max-count=${i.length+o}`,s)
const before=e=>a.slice(a.findIndex(t=>t.id===e)+1)
return[...r.split("\0").flatMap(t=>namedIn(e,t)),...i.flatMap(({id:e,files:t})=>undoneBy(t,before(e)))]}function revertedByIndex(e,t,s){return[t,...undoneBy((0,n.GY)(e),logOf(e,s,`--max-count=${o}`,"HEAD"))]}}),90365:(function(e,t,s){s.d(t,{$:()=>WatchedTree})
var n=s(73628)
class WatchedTree extends n.PH{tree
reads
constructor(e,t){super(e.source)
this.tree=e
this.reads=t}get source(){this.reads.note("everything")
return this.tree.source}has(e){this.reads.note("place",e)
return this.tree.has(e)}hasFile(e){this.reads.note("place",e)
return this.tree.hasFile(e)}hasFolder(e){this.reads.note("place",e)
return this.tree.hasFolder(e)}realPath(e){this.reads.note("place",e)
return this.tree.realPath(e)}isListed(e){this.reads.note("place",e)
return this.tree.isListed(e)}links(){return this.tree.links()}paths(){this.reads.note("paths")
return this.tree.paths()}filesNamed(e){this.reads.note("named",e)
return this.tree.filesNamed(e)}foldersNamed(e){this.reads.note("named",e)
return this.tree.foldersNamed(e)}hasNameLike(e){this.reads.note("nameLike",e)
return this.tree.hasNameLike(e)}filesEndingIn(e){this.reads.note("endingIn",e)
return this.tree.filesEndingIn(e)}hasEnding(e){this.reads.note("hasEnding",e)
return this.tree.hasEnding(e)}children(e){this.reads.note("children",e)
return this.tree.children(e)}filesUnder(e){this.reads.note("filesUnder",e)
return this.tree.filesUnder(e)}otherCase(e){this.reads.note("otherCase",e)
return this.tree.otherCase(e)}pathsNotIn(e){this.reads.note("removals")
return this.tree.pathsNotIn(e)}definitionsNotIn(e,t){for(const e of t)this.reads.note("definitions",e)
return this.tree.definitionsNotIn(e,t)}entryOf(e){this.#o(e)
return this.tree.entryOf(e)}read(e){this.#o(e)
return this.tree.read(e)}readAll(e){for(const t of e)this.#o(t)
return this.tree.readAll(e)}whyUnread(e){return this.tree.whyUnread(e)}forSeparateFiles(e){this.reads.note("separate",e)
return this.tree}#o(e){const t=this.tree.realPath(e)
if(t!==e)this.reads.note("place",e)
if(t!==void 0)this.reads.note("file",t)}}})}
