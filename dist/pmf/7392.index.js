"use strict"
exports.id=7392
exports.ids=[7392]
exports.modules={40518:(function(e,t,a){a.r(t)
a.d(t,{register:()=>register})
var n=a(47625)
var s=a(43969)
var r=a(94343)
var o=a(69309)
var i=a(58284)
var c=a(67213)
var u=a(49341)
var d=a(49438)
var f=a(78128)
var l=a(12935)
var p=a(84040)
var h=a(62936)
var m=a(33752)
const v={research:"research",prd:"requirements",design:"design"}
const y=["---",...n.n4.map(e=>`${e}: "${n.Kx}"`),"# Optional. The figure of pmf ingest that pmf review takes as the metric.","# metric_source: ga4.activeUsers","# Optional. The test gate then asks that each of these tests has passed.","# behaviours:","#   What a user can do: the name of its test","---"].join("\n")
const blankSections=(e,t)=>(0,m.K)(e,t).map(({heading:e,question:t})=>`## ${e}\n\n${t===void 0?"":`\x3c!-- ${t} --\x3e\n\n`}${n.Kx}`)
function draftOf(e,t,a){const s=(0,n.jW)(e.config,a,e.feature(t).subject)
if(e.read(s))throw new d.yo(`${s} exists already, and was left as it is. Edit it, or remove it to start again.`)
const r=[...a==="prd"?[y]:[],`# ${t}: ${v[a]}`,...blankSections(a,e.config)]
return[s,Buffer.from(`${r.join("\n\n")}\n`)]}function planDrafts(e,t,a){return{writes:new Map(a.map(a=>draftOf(e,t,a)))}}var w=a(9764)
var g=a(98106)
var _=a(11356)
const $=2
function phaseTimes({timedPhases:e}){const t=[]
for(const a of e){const[e,n,s]=[a.phase.replace(/\W/g,"_"),(0,_.HR)(a),t.at(-1)]
if(n===0&&s)s.names.push(e)
else if(n!==void 0)t.push({names:[e],minutes:n})}return t}function figuresOf(e,t){const oneDecimal=e=>Number(e.toFixed(1))
const a=phaseTimes(e)
const n=(0,h.M8)(t.features(),t.config).find(t=>t.feature===e.subject)
const s=e.cacheEntries.filter(e=>(0,l.eB)(e).type==="miss").length
const r=[...a.map(({names:e,minutes:t})=>[`Minutes in ${(0,p.KE)(e,"and")}`,oneDecimal(t),"T1"]),[e.wallMinutes?"Minutes in all":"Minutes so far",e.wallMinutes||(a.length>0?oneDecimal((0,f.cz)(a.map(({minutes:e})=>e))):void 0),"T1"],["Tasks done",`${e.tasks.filter(o.$L).length} of ${e.tasks.length}`,"T1"],["Cache hits",e.cacheEntries.length-s,"T1"],["Cache misses",s,"T1"],["Complexity units",n?.cu,"T2"],["Minutes per unit",n?.minutes_per_cu,"T2"]]
return r.flatMap(([e,t,a])=>t===null||t===void 0?[]:[[e,t,a]])}function planStudy(e,t,a){const o=e.feature(t)
const f=o.studyLinks.find(({key:e,text:t})=>e!=="parent_case_study"&&!(0,u.gU)(t))
const l=f&&(0,u.ON)(f.text.split("#",1).join())||(0,r.Rw)(e.config,t)
if(e.read(l))throw new d.yo(`${l} exists already, and was left as it is. Edit it, or remove it to start again.`)
const{metric:p,baseline:h,target:m,kill_criteria:v}=(0,g.O6)(e,o)
const y={date_written:(0,i.vE)(Date.now()).slice(0,10),feature:t,work_type:o.workType??n.Kx,dispatch_pattern:a.dispatchPattern??n.Kx,success_metrics:a.successMetrics??(p&&m&&`${p}: from ${h??"an unknown baseline"} to ${m}`)??n.Kx,kill_criteria:a.killCriteria??v??n.Kx}
const _=(0,s.Rr)(o,e.config).flatMap(({ref:e})=>e.repository===void 0?` Its code is in PR #${e.number}.`:[])
const b=blankSections("study",e.config)
const k=[["---",...Object.entries(y).map(([e,t])=>`${e}: ${JSON.stringify(t)}`),"---"].join("\n"),`# ${t}`,...b.slice(0,$),`## Figures\n\nThese come from the feature's state.${_.join("")}`,["| Figure | Value | Tier |","| --- | --- | --- |",...figuresOf(o,e).map(e=>`| ${e.join(" | ")} |`)].join("\n"),...b.slice($)]
const x=new Map([[l,Buffer.from(`${k.join("\n\n")}\n`)]])
if(!f){const e=new c.q(o.file.bytes);(0,w.ou)(e,o,l)
x.set(o.path,e.bytes)}return{writes:x,path:l}}var b=a(10506)
var k=a(91790)
var x=a(47275)
var M=a(43977)
var S=a(63856)
var j=a(87184)
var O=a(73024)
var T=a(76760)
var D=a(17960)
var q=a(47163)
var F=a(75700)
const C=/^(?:(?:parent|predecessor|successor|related|child)_features?|feature(?:_name)?)$/
function withNewName(e,t,a,n,s){const renamed=(e,r,o)=>{if(Array.isArray(e))return r==="events"?e:e.map(e=>renamed(e,r,o&&r==="features"))
if((0,l.Gv)(e))return Object.fromEntries(Object.entries(e).map(([e,t])=>[e,renamed(t,e,o&&(!(0,l.Gv)(t)||e==="features"))]))
if(e===t&&(C.test(r)||o&&s.includes(r)))return a
const i=n.find(([t])=>e===t||typeof e==="string"&&e.startsWith(`${t}/`))
return i?i[1]+String(e).slice(i[0].length):e}
const{data:r}=(0,x.qF)(e)
return r?(0,q.f)(e.bytes,r,renamed(r,"",true)):e.bytes}function withFormerName(e,t,a,n,s){const r=(0,f.Am)([...(0,l.DD)(a.previous_names),n]).filter(e=>e!==s)
return new c.q(e).set([...t,"previous_names"],r).bytes}function joinedWith(e,t,a){if(!e)return t
const n=(0,D.P)(a,{base:Buffer.alloc(0),ours:e.bytes,theirs:t},"ours")
if(n.outcome==="merged")return n.bytes
throw new d.yo(`${a} cannot be joined with ${e.path}, since one is not valid. pmf check says why.`)}function renameFeature(e,t,a){const{repository:s,config:o}=e
const exists=e=>(0,O.existsSync)((0,M.x)(s,e))
return(0,S.k)(s,()=>{const[i,c]=[(0,u.yS)((0,r.BQ)(o,(0,F.r)(t,"a feature"))),(0,u.yS)((0,r.BQ)(o,(0,F.r)(a,"a feature")))]
const f=e.featureNames()
const h=[(0,r.Q2)(o,t),...n.q6.map(e=>(0,n.jW)(o,e,t))]
const m=!f.includes(t)&&f.includes(a)&&h.some(exists)
const v=e.feature(m?a:t)
const y=[[i,c],[(0,r.Q2)(o,t),(0,r.Q2)(o,a)],...n.q6.map(e=>[(0,n.jW)(o,e,t),(0,n.jW)(o,e,a)])]
const w=y.filter(([e])=>exists(e)&&!(e.startsWith(`${i}/`)&&exists(i)))
const g=t!==a&&t.toLowerCase()===a.toLowerCase()&&!f.includes(a)
const _=m?e.log(a):void 0
const $=w.find(([,e])=>exists(e)&&!g&&e!==_?.path)
if($)throw new d.yo(`${$[1]} exists already, so ${(0,p.hD)(t)} was left as it is. Choose another name.`)
const b=new Map
const edit=(e,t)=>{const a=e&&t(e)
if(e&&a&&!a.equals(e.bytes))b.set(e.path,a)}
const inJson=(...e)=>n=>withNewName(n,t,a,y,e)
for(const{file:n,subject:s}of e.features())edit(n,s===v.subject?e=>withFormerName(inJson("name")(e),[],v.data,t,a):inJson())
edit(e.log(t),e=>joinedWith(_,inJson()(e),e.path))
edit(e.read((0,r.nk)(o,"registry")),e=>{const n=(0,l.DD)((0,x.qF)(e).data?.features).map(l.eB)
const s=n.findIndex(({id:e})=>e===t)
return s<0?inJson("id")(e):withFormerName(inJson("id")(e),["features",s],n[s]??{},t,a)})
edit(e.read((0,r.nk)(o,"monitoring")),inJson())
edit(e.read(r.cu),e=>e.text.trim()===t?Buffer.from(`${a}\n`):e.bytes)
const S=new RegExp(`^(feature: *["']?)${(0,p.Nt)(t)}(?=["']?\\r?$)`,"m")
for(const n of v.studyLinks.flatMap(({text:e})=>(0,u.ON)(e)??[]))edit(e.read(n),e=>(0,k.E)(e)?.data.feature===t&&e.bytes.toString().includes(t)&&!e.bytes.toString().includes("\ufffd")?Buffer.from(e.bytes.toString().replace(S,`$1${a}`)):e.bytes);(0,j.o)(s,b)
for(const[e,t]of w){(0,O.mkdirSync)((0,T.dirname)((0,M.x)(s,t)),{recursive:true});(0,O.renameSync)((0,M.x)(s,e),(0,M.x)(s,t))}return{moved:w,edited:[...b.keys()].filter(e=>!w.some(([t])=>e.startsWith(t)))}})}var E=a(49567)
var P=a(48179)
var A=a(11428)
var R=a(20485)
var N=a(90832)
const toFillIn=e=>`Wrote ${e}. Replace each "${n.Kx}" in it.`
function register(e,t){const command=(t,a)=>(0,A.t6)(e,t,a).argument("<name>","the feature")
command("draft","start a feature's research page, PRD or design spec").addArgument(new P.ef("<kind...>","the documents").choices(n.q6)).action((e,a,n)=>(0,R.$)(t,n,async t=>{const s=[...(await t.change(()=>planDrafts(t,e,a))).writes.keys()];(0,N.wV)(n,{feature:e,path:s[0],paths:s},s.map(toFillIn))}))
command("approve","record that a person has approved a feature's work").requiredOption("--by <who>","who approved it",A.aX).option("--phase <phase>","the phase that is approved","review").action((e,a)=>(0,R.$)(t,a,async t=>{await t.change(()=>(0,E.lC)(t,e,a.by,a.phase));(0,N.wV)(a,{feature:e,phase:a.phase,approved_by:a.by},[`${e}: ${a.by} approved ${a.phase}.`])}))
command("waive","record why a phase needs no output").argument("<phase>","the phase").requiredOption("--reason <text>","why",A.aX).action((e,a,n)=>(0,R.$)(t,n,async t=>{await t.change(()=>(0,E.G$)(t,e,a,n.reason));(0,N.wV)(n,{feature:e,phase:a,reason:n.reason},[`${e}: ${a} is waived.`])}))
command("pause","stop a feature's clock").requiredOption("--reason <text>","what it waits for",A.aX).action((e,a)=>(0,R.$)(t,a,async t=>{await t.change(()=>(0,b.GI)(t,e,a.reason));(0,N.wV)(a,{feature:e,paused:true},[`${e} is paused.`])}))
command("resume","start a paused feature's clock again").action((e,a)=>(0,R.$)(t,a,async t=>{await t.change(()=>(0,b.$J)(t,e));(0,N.wV)(a,{feature:e,paused:false},[`${e} is resumed.`])}))
command("case-study","start a feature's case study from its measured figures, and link it").option("--success-metrics <text>","what would show that it worked",A.aX).option("--kill-criteria <text>","what would show that it should be undone",A.aX).option("--dispatch-pattern <text>","how the work was shared out, such as serial",A.aX).action((e,a)=>(0,R.$)(t,a,async t=>{const{path:n}=await t.change(()=>planStudy(t,e,a));(0,N.wV)(a,{feature:e,path:n},[toFillIn(n)])}))
command("rename","give a feature another name, with its log and what links to it").argument("<new-name>","its new name").action((e,a,n)=>(0,R.$)(t,n,async t=>{const{moved:s,edited:r}=await renameFeature(t,e,a);(0,N.wV)(n,{from:e,to:a,moved:s,edited:r},[...s.map(([e,t])=>`Moved ${e} to ${t}`),...r.map(e=>`Updated ${e}`)])}))}}),90832:(function(e,t,a){a.d(t,{Q2:()=>printJson,Vg:()=>remark,nI:()=>paint,tj:()=>printLines,tp:()=>table,wV:()=>printData,yy:()=>print})
var n=a(7066)
var s=a(21313)
var r=a(57336)
var o=a.n(r)
function paint(){const{NO_COLOR:e,FORCE_COLOR:t,TERM:a}=process.env
const s=t?t!=="0":(0,n.isatty)(1)&&a!=="dumb"
return o().createColors(s&&!e)}function print(e){process.stdout.write(e)}function printLines(e){print(e.map(e=>`${(0,s.pj)(e)}\n`).join(""))}function printJson(e){print((0,s.Pq)(e))}function printData(e,t,a){if(e.json)printJson(t)
else printLines(a)}function remark(e){process.stderr.write(`${(0,s.pj)(e)}\n`)}function table(e){const t=[]
for(const a of e)a.forEach((e,a)=>t[a]=Math.max(t[a]??0,e.length))
return e.map(e=>e.map((e,a)=>e.padEnd(t[a]??0)).join("  ").trimEnd())}}),94343:(function(e,t,a){a.d(t,{BQ:()=>statePath,KQ:()=>sharedPaths,Q2:()=>logPath,Rw:()=>studyPath,cu:()=>o,di:()=>recordFolders,nk:()=>sharedPath})
var n=a(49341)
var s=a(93547)
const r={adoption:"measurement-adoption.json",history:"measurement-adoption-history.json",debt:"documentation-debt.json",registry:"feature-registry.json",routing:"skill-routing.json",manifest:"framework-manifest.json",changeLog:"change-log.json",monitoring:"case-study-monitoring.json"}
const o=".claude/active-feature"
function sharedPath(e,t){return(0,n.uJ)((0,s.S)(e).paths.shared,r[t])}function sharedPaths(e){return Object.values(r).map(t=>(0,n.uJ)((0,s.S)(e).paths.shared,t))}function statePath(e,t){return(0,n.uJ)((0,s.S)(e).paths.features,t,"state.json")}function logPath(e,t){return(0,n.uJ)((0,s.S)(e).paths.logs,`${t}.log.json`)}function studyPath(e,t){return(0,n.uJ)((0,s.S)(e).paths.studies,`${t}-case-study.md`)}function recordFolders(e){const{features:t,logs:a}=(0,s.S)(e).paths
return[t,a]}}),95737:(function(e,t,a){a.d(t,{d:()=>s,o:()=>n})
const n=["error","warning","advisory"]
const s=["error","warning","never"]}),82961:(function(e,t,a){a.d(t,{i:()=>spanAt})
function lastStartingBy(e,t){let[a,n]=[-1,e.length]
while(n-a>1){const s=a+n>>1
if((e[s]?.start??1/0)<=t)a=s
else n=s}return a}function spanAt(e,t){const a=e[lastStartingBy(e,t)]
return a&&t<a.end?a:void 0}}),17862:(function(e,t,a){a.d(t,{h:()=>parseYaml})
var n=a(33243)
var s=a(875)
var r=a(59668)
var o=a(41825)
var i=a(82961)
const c=n.OU.withTags(n.LJ,n.TX)
const u=50
const d="a no-break space (U+00A0) stands where an ordinary space is needed"
function parseYaml(e,t=false,a=0){const failed=(e,t=0)=>({value:void 0,error:{reason:e,offset:t},offsetOf:()=>0})
if(e.length>o.ou*2**20)return failed(`it is larger than the limit of ${o.ou} MiB for YAML`)
let s
try{s=(0,n.gh)(e,{schema:c,json:t,maxDepth:o.M1})}catch(s){if(!(s instanceof n.tB))throw s
const r=a<u?withLineRejoined(e,s):void 0
const o=r===void 0?void 0:parseYaml(r,t,a+1)
if(o&&!o.error)return o
if(e.trimStart().startsWith("```"))return failed("it is wrapped in a Markdown code fence")
const[i]=noBreakSpacesIn(e)
return i===void 0?failed(s.reason,s.mark?.position):failed(d,i)}const r=e.includes("\xa0")?misleadingSpaceIn(e):void 0
if(r!==void 0)return failed(d,r)
const[i,...f]=s
if(f.some(e=>e!==null))return failed("more than one document")
if(e.includes("*")&&expandsTooFar(i))return failed(`its aliases expand past the limit of ${o.Mp} values`)
return{value:i,offsetOf:yamlOffsets(e)}}function withLineRejoined(e,{reason:t,mark:a}){const n=t==="deficient indentation"&&a?e.lastIndexOf("\n",a.position-1):-1
const s=/[[{,]\s*$/.test(e.slice(Math.max(n-80,0),n))||/^\s*[\]}]/.test(e.slice(n))
if(n<0||!s)return
return`${e.slice(0,n).replace(/\r$/," ")} ${e.slice(n+1)}`}function noBreakSpacesIn(e){return[...e.matchAll(/^[ -]*(?:\w[\w-]*:?)?\xa0(?<=(?:^|[ :-])\xa0|\xa0(?=:))|\xa0(?=# )/gm)].map(({index:e,0:t})=>e+t.length-1)}function misleadingSpaceIn(e){const t=(0,n.PH)(e,{maxDepth:o.M1}).flatMap(e=>e.type===n.hy.SCALAR&&e.style!==n.jK.PLAIN?{start:e.valueStart,end:e.valueEnd}:[])
return noBreakSpacesIn(e).find(e=>!(0,i.i)(t,e))}function yamlOffsets(e){const t=(0,s.RZ)(()=>outlineOf(e))
return e=>(0,r.r9)(t(),e).offset}function expandsTooFar(e){const t=new Map
const sizeOf=(e,a)=>{if(typeof e==="string")return 1+e.length/32
if(typeof e!=="object"||e===null)return 1
let n=a>o.M1?1/0:t.get(e)
if(n===void 0){t.set(e,1/0)
n=Object.values(e).reduce((e,t)=>e+sizeOf(t,a+1),1)
t.set(e,n)}return n}
return sizeOf(e,0)>o.Mp}function outlineOf(e){const t={node:{offset:0,children:new Map},isMapping:false}
const a=[t]
const add=(e,n="")=>{const s=a.at(-1)??t
const r={offset:s.key?.offset??Math.max(e,0),children:new Map}
if(s.isMapping&&!s.key)s.key={name:n,offset:e}
else{s.node.children.set(s.key?.name??String(s.node.children.size),r)
s.key=void 0}return r}
for(const t of(0,n.PH)(e,{maxDepth:o.M1}))if(t.type===n.hy.SCALAR)add(t.valueStart,e.slice(t.valueStart,t.valueEnd))
else if(t.type===n.hy.ALIAS)add(t.anchorStart)
else if(t.type===n.hy.POP)a.pop()
else if(t.type!==n.hy.DOCUMENT)a.push({node:add(t.start),isMapping:t.type===n.hy.MAPPING})
return(0,r.r9)(t.node,[0])}}),80803:(function(e,t,a){a.d(t,{a:()=>writeCache,x:()=>readCache})
var n=a(73024)
var s=a(76760)
function readCache(e,t){try{return e===void 0?void 0:t.safeParse(JSON.parse((0,n.readFileSync)(e,"utf8"))).data}catch{return}}function writeCache(e,t){if(e===void 0)return
try{const a=`${e}.${process.pid}`;(0,n.mkdirSync)((0,s.dirname)(e),{recursive:true});(0,n.writeFileSync)(a,JSON.stringify(t),{flag:"wx"});(0,n.renameSync)(a,e)}catch{}}}),67728:(function(e,t,a){a.d(t,{f:()=>writeWhole,n:()=>writeThrough})
var n=a(73024)
var s=a(76760)
var r=a(30238)
var o=a.n(r)
function writeWhole(e,t,a){(0,n.mkdirSync)((0,s.dirname)(e),{recursive:true})
o().sync(e,t,{mode:a})}function writeThrough(e,t,a){const r=(0,n.statSync)(t,{throwIfNoEntry:false})
const i=(0,s.join)(e,String(process.pid));(0,n.mkdirSync)((0,s.dirname)(t),{recursive:true})
try{(0,n.mkdirSync)(e,{recursive:true})
o().sync(i,a,r&&{mode:r.mode,chown:{uid:r.uid,gid:r.gid}});(0,n.renameSync)(i,r?(0,n.realpathSync)(t):t)}catch{if((0,n.existsSync)(i))(0,n.rmSync)(i)
writeWhole(t,a)}}}),66895:(function(e,t,a){a.d(t,{Fo:()=>requireCommit,fE:()=>isShallow,fY:()=>parentsOf,fe:()=>findMergeBase,fq:()=>findCommit,jh:()=>isCommitId,m_:()=>shortId,nh:()=>requireMergeBase,oD:()=>absentObjects})
var n=a(49438)
var s=a(84040)
var r=a(88372)
function isCommitId(e){return/^(?:[0-9a-f]{40}|[0-9a-f]{64})$/.test(e)}function shortId(e){return e.slice(0,8)}function findCommit(e,t,a){return e.ask(["rev-parse","--verify","--quiet","--end-of-options",`${t}^{commit}`],a)}function requireCommit(e,t){const a=findCommit(e,t)
if(a===void 0||!isCommitId(a)){e.bytes(["rev-parse","--git-dir"])
throw new n.yo(`${(0,s.hD)(t)} names no commit in this repository. Check its spelling, or fetch it first.`)}return a}function parentsOf(e,t){const[a=""]=e.bytes(["cat-file","commit",t]).toString().split("\n\n",1)
return[...a.matchAll(/^parent (\w+)$/gm)].flatMap(e=>e[1]??[])}function findMergeBase(e,t,a){return e.ask(["merge-base","--end-of-options",t,a])}function requireMergeBase(e,t,a){const r=findMergeBase(e,t,a)
if(r!==void 0)return r
for(const n of[t,a])requireCommit(e,n)
const o=isShallow(e)?"This clone is shallow: run git fetch --unshallow.":"Name a base from the same history."
throw new n.yo(`${(0,s.hD)(t)} and ${(0,s.hD)(a)} have no merge base. ${o}`)}function isShallow(e){return e.ask(["rev-parse","--is-shallow-repository"])==="true"}function absentObjects(e,t){const a=e.bytes(["cat-file","--batch-check","--buffer"],{input:(0,r.tv)(t),env:r.ZZ})
return new Set([...a.toString().matchAll(/^(\w+) missing$/gm)].flatMap(e=>e[1]??[]))}}),51979:(function(e,t,a){a.d(t,{Mc:()=>taskCountOf,Qb:()=>complexityUnits,R_:()=>planFactor,et:()=>factorsOf})
var n=a(42271)
var s=a(67213)
var r=a(49438)
var o=a(78128)
var i=a(12935)
const c={feature:1,enhancement:.8,fix:.5,chore:.3,refactor:.9,framework:.9}
const u=[[/redesign|full/,.25],[/interaction/,.2],[/layout/,.15],[/text|copy/,.1]]
const d=.15
const f=[{factor:"auth_external",value:.5,names:/(?:^|_)(?:auth|external)(?:_|$)/},{factor:"runtime_testing",value:.4,names:/runtime/},{factor:"cross_feature",value:.2,names:/cross_feature/},{factor:"architectural_novelty",value:.2,names:/novel|first_of_kind/}]
function declaredFactor(e){const[,t,a]=/^([^:]{1,200}):\s*([+-]?(?:\d+(?:\.\d+)?|\.\d+))/.exec((0,i.e1)(e)??"")??[]
const s=a===void 0?(0,i.i)((0,i.eB)(e).value):Number(a)
const r=t?.trim()??(0,i.e1)((0,i.eB)(e).factor)??"unnamed"
return s===void 0||(0,n.AU)(r)==="base"?void 0:{factor:r,value:s}}function derivedFactors(e){const stepped=(e,t)=>t.findLast(([t])=>((0,i.i)(e)??0)>=t)?.[1]??0
const t=(0,i.DD)(e.design_iteration_details).map(e=>{const{scope:t,type:a,kind:s}=(0,i.eB)(e)
return u.find(([r])=>r.test((0,n.AU)((0,i.e1)(e)??(0,i.e1)(t??a??s)??"")))?.[1]??d})
const a=[...Object.keys(e).filter(t=>e[t]===true),...(0,i.DD)(e.factors_applied).flatMap(e=>(0,i.e1)(e)??[])].map(n.AU)
return[{factor:"ui",value:stepped(e.view_count,[[1,.15],[2,.3],[4,.45]])},{factor:"design_iteration",value:t.length>0?(0,o.cz)(t):((0,i.i)(e.design_iteration_rounds)??0)*d},{factor:"new_model",value:stepped(e.new_types_count,[[1,.1],[3,.2],[6,.3]])},...f.filter(({names:e})=>a.some(t=>e.test(t))).map(({factor:e,value:t})=>({factor:e,value:t}))].filter(({value:e})=>e>0)}function factorsOf({data:e}){const t=(0,i.eB)(e.complexity)
const a=(0,i.DD)(t.factors_applied).flatMap(e=>declaredFactor(e)??[])
return a.length>0?a:derivedFactors(t)}function taskCountOf(e){return e.tasks.length||((0,i.i)((0,i.fK)(e.data,["tasks","total"]))??0)}function complexityUnits(e){if(!e.workType)return{reason:"the feature has no known work type"}
if(taskCountOf(e)<=0)return{reason:"the feature has no tasks"}
const t=taskCountOf(e)*c[e.workType]*(1+(0,o.cz)(factorsOf(e).map(({value:e})=>e)))
return t>0?t:{reason:"the factors add up to -1 or less"}}function planFactor(e,t,a,o){const c=a??f.find(({factor:e})=>e===(0,n.AU)(t))?.value
if(c===void 0)throw new r.yo(`the factor ${t} needs a value, such as 0.3. Only ${f.map(({factor:e})=>e).join(", ")} have a fixed one.`)
const u=["complexity","factors_applied"]
const d=(0,i.DD)((0,i.fK)(e.data,u))
const l=d.findIndex(e=>(0,n.AU)(declaredFactor(e)?.factor??"")===(0,n.AU)(t))
const p=new s.q(e.file.bytes)
const h=d.some(e=>declaredFactor(e))?[]:derivedFactors((0,i.eB)(e.data.complexity))
for(const e of h.filter(({factor:e})=>e!==(0,n.AU)(t)))p.add(u,{...e,reason:"From the feature's counts and flags."})
if((0,i.fK)(e.data,["complexity","cu_version"])===void 0)p.set(["complexity","cu_version"],2)
const m={factor:t,value:c,reason:o}
return{factor:m,writes:new Map([[e.path,(l<0?p.add(u,m):p.set([...u,l],m)).bytes]])}}}),62936:(function(e,t,a){a.d(t,{FR:()=>describeVelocity,M8:()=>measureAll,Wf:()=>rounded,jO:()=>velocityOf,jh:()=>historicalLabel})
var n=a(22345)
var s=a(93547)
var r=a(87724)
var o=a(58284)
var i=a(78128)
var c=a(51979)
const[u,d]=[5,3]
function rounded(e){return Number(e.toFixed(2))||Number(e.toPrecision(1))}function lastActive(e){if(!e.hasEnded)return 1/0
const t=[...e.timedPhases,...e.phases].flatMap(e=>(0,n.pJ)(e)??[])
return t.length>0?Math.max(...t):(0,o.aQ)(e.writtenCreated?.text)??0}function measureAll(e,t){const a=e.map(e=>({feature:e,end:lastActive(e)})).sort((e,t)=>e.end-t.end||(0,i.n6)(e.feature.subject,t.feature.subject))
const n=[]
return a.map(({feature:e})=>{const a=(0,c.Qb)(e)
const r=(e.wallMinutes??0)>0?e.wallMinutes:void 0
const o=e.hasEnded&&!e.isFinished
const f=typeof a==="number"&&r!==void 0&&!o?r/a:void 0
const against=e=>({minutes_per_cu:rounded(e),change_percent:f===void 0?null:Number(((f/e-1)*100).toFixed(1))})
const meanOf=e=>e.length>0?{...against((0,i.cz)(e.map(e=>e.velocity))/e.length),features:e.map(({name:e})=>e)}:null
const l=[]
for(let t=n.length-1;t>=0&&l.length<d;t--)l.unshift(...n.slice(t,t+1).filter(({type:t})=>t===e.workType))
const p={rolling:meanOf(n.slice(-u)),same_type:meanOf(l),historical:against((0,s.S)(t).baseline_minutes_per_cu)}
if(f!==void 0&&e.isFinished)n.push({name:e.subject,type:e.workType,velocity:f})
const[h,m]=[typeof a==="number"?void 0:a.reason,r===void 0?"timing.total_wall_time_minutes is not set":void 0]
return{feature:e.subject,work_type:e.workType??null,finished:e.isFinished,tasks:(0,c.Mc)(e),factors:(0,c.et)(e),cu:typeof a==="number"?rounded(a):null,minutes:r??null,minutes_per_cu:f===void 0?null:rounded(f),baselines:p,reasons:{cu:h,minutes:m,minutes_per_cu:o?"the feature was cancelled, so its work was not done":h??m,rolling:p.rolling?void 0:"no measured feature finished before it",same_type:p.same_type?void 0:"no measured feature of its work type finished before it"}}})}function velocityOf(e,t){const a=measureAll(e,t).flatMap(({minutes_per_cu:e,...t})=>t.finished&&e!==null?{...t,minutes_per_cu:e}:[])
const n=a.slice(-u).map(({minutes_per_cu:e})=>e)
return{measured:a,rolling:n.length>0?rounded((0,i.cz)(n)/n.length):void 0,historical:(0,s.S)(t).baseline_minutes_per_cu}}function historicalLabel(e){return e===(0,s.S)(r.PV).baseline_minutes_per_cu?"another project's figure":"the configured baseline"}function describeVelocity({measured:e,rolling:t,historical:a}){if(t===void 0)return"No finished feature has both tasks and a wall time yet."
const n=Math.min(e.length,u)
return`${t} minutes per complexity unit over the last ${n===1?"measured feature":`${n} measured features`}. For comparison, ${historicalLabel(a)} is ${a}.`}}),82046:(function(e,t,a){a.d(t,{A6:()=>eventOf,Cd:()=>planEntry,D7:()=>planCacheHit,Rn:()=>withEvent,j0:()=>requireSoundLog,xK:()=>logWith})
var n=a(94343)
var s=a(58284)
var r=a(67213)
var o=a(93718)
var i=a(49438)
var c=a(12935)
var u=a(84040)
var d=a(28395)
var f=a(59233)
var l=a(75700)
const p=864e5
const h=d.Ikc({updated_at:d.lqM(d.L5J()),current_phase:d.lqM(d.L5J()),events:d.cl6(d.YOg(d.L5J()))})
function eventOf({eventType:e,phase:t,summary:a,artifacts:n=[],metrics:r={},actor:o,status:i="recorded",retroactiveReason:c,cacheHit:u,measured:d},f){return{timestamp:(0,s.vE)(f),event_type:e,phase:t??null,summary:a,artifacts:n,metrics:r,actor:o,status:i,recording_mode:c===void 0?"contemporaneous":"retroactive",retroactive_reason:c,cache_hit:u&&{...u,skill:u.skill??null},measured:d}}function logWith(e,t,a,i){const c={...a,actor:a.actor??e.actor()}
const u=e.log(t)
const d=(0,n.Q2)(e.config,t)
const f=(0,s.vE)(Date.now())
if(!u)return new Map([[d,(0,r.y)({version:"1.0",feature:t,started_at:a.timestamp,updated_at:f,events:[c]})]])
const l=(0,o.C)(u,h)
const p=new r.q(u.bytes).add(["events"],c)
if(l.updated_at!==void 0)p.set(["updated_at"],f)
if(l.current_phase!==void 0&&i!==void 0)p.set(["current_phase"],i)
return new Map([[d,p.bytes]])}function withEvent(e,t,a,n){const s=eventOf({phase:t.writtenPhase?.text,...n},Date.now())
return{writes:new Map([...logWith(e,t.subject,s),[t.path,a.bytes]])}}function requireSoundLog(e,t){const a=e.log(t)
if(a)(0,o.C)(a,h)}function momentFor(e,t,a,n){const r=a===void 0?Date.now():(0,s.aQ)(a)
if(r===void 0)throw new i.yo(`${(0,u.hD)(a??"")} is not a time. Write it like 2026-05-04T09:30:00Z.`)
const d=Date.now()+p
if(r>d)throw new i.yo(`${(0,s.vE)(r)} is in the future. Give the time at which it happened.`)
const f=e.log(t)
const l=(f&&(0,o.C)(f,h).events)??[]
const m=l.map(e=>(0,s.aQ)((0,c.eB)(e).timestamp)??0)
const v=m.reduce((e,t)=>t>d?e:Math.max(e,t),0)
if(Math.floor(r/1e3)>=Math.floor(v/1e3)||n)return r
throw new i.yo(`${(0,s.vE)(r)} is before the log's last event, at ${(0,s.vE)(v)}. To record it anyway, add --retroactive and --retroactive-reason.`)}function planEntry(e,t,a,n){const s=!a.cacheHit&&!e.featureNames().includes(t)&&e.log((0,l.r)(t,"a feature"))!==void 0
const o=s?void 0:e.feature(t)
const i=o?.phases.some(({key:e})=>e===a.phase)
if(a.phase!==void 0&&o&&!i)(0,f.h)(a.phase,e.config)
const u=a.phase??o?.writtenPhase?.text
const d=eventOf({...a,phase:u,actor:a.actor??e.actor()},momentFor(e,t,n,a.retroactiveReason!==void 0))
const p=new Map(logWith(e,t,d))
if(a.cacheHit&&o){const e={timestamp:d.timestamp,...(0,c.eB)(d.cache_hit),event_type:a.eventType,phase:d.phase}
p.set(o.path,new r.q(o.file.bytes).add(["cache_hits"],e).bytes)}return{writes:p,event:d}}function planCacheHit(e,t,a){const n=a.type==="miss"
const s=n?`Nothing cached for ${a.key}.`:`Reused ${a.key} from ${a.level}.`
return planEntry(e,t,{eventType:n?"cache_miss":"cache_hit",summary:s,cacheHit:a})}}),59233:(function(e,t,a){a.d(t,{h:()=>requirePhase,o:()=>spellingIn})
var n=a(93547)
var s=a(42271)
var r=a(49438)
var o=a(84040)
const i=new Map([["implement","implementation"],["test","testing"],["docs","documentation"]])
function requirePhase(e,t){const a=(0,n.T)(t)
if(a.knows(e))return a.standardName(e)
throw new r.yo(`${(0,o.hD)(e)} is no phase.${(0,o.au)(e,a.standard)||` Use ${(0,o.KE)(a.standard)}.`}`)}function spellingIn(e,t){const a=[...e.phases,...e.timedPhases]
const n=[e.writtenPhase?.text??"",...a.map(({key:e})=>e)].map(s.AU)
const r=[...i.values()].some(e=>n.includes(e))
return a.find(e=>e.phase===t)?.key??(r?i.get(t):void 0)??t}}),83970:(function(e,t,a){a.d(t,{F:()=>withSharedFiles})
var n=a(43969)
var s=a(94343)
var r=a(3306)
var o=a(69309)
var i=a(42271)
var c=a(58284)
var u=a(47275)
var d=a(67213)
var f=a(12935)
var l=a(84040)
const statusOf=({isFinished:e,hasEnded:t},a)=>e?a:t?i.gD:"in_progress"
const registry=(e,t,{before:a,after:n})=>{const{subject:s,phase:r}=n
if(a?.phase===r)return
const o=statusOf(n,"shipped")
const i=t.findIndex(({id:e})=>e===s)
if(i<0)e.add(["features"],{id:s,name:s,status:o,phase:r})
else e.set(["features",i,"status"],o).set(["features",i,"phase"],r)}
const isMerged=e=>e!==void 0&&(e.isFinished||e.phase==="docs"&&!e.skipOf("merge")&&i.H9.has(String(e.phaseData("merge").status)))
const changeLog=(e,t,{before:a,after:s,now:r})=>{if(!isMerged(s))return
const[{subject:i,workType:c="feature"},u]=[s,(0,n.ez)(s)]
const d=t.findLastIndex(({feature:e})=>e===i)
const p=t[d]?.pr_number
if(d>=0&&p===void 0&&isMerged(a)){if(u!==void 0)e.set(["events",d,"pr_number"],u)
return}if(d>=0?p===u:isMerged(a))return
const h=s.tasks.filter(o.$L).flatMap(({data:e})=>(0,f.e1)(e.title)??[])
e.add(["events"],{timestamp:r,event_type:"merge",change_type:c,title:(0,f.e1)(s.data.title)??i,summary:(0,l.$Q)(`The ${c} ${i} is done${h.length>0?`: ${(0,l.KE)(h,"and")}`:""}.`,500),feature:i,pr_number:u})}
const monitoring=(e,t,{before:a,after:n,now:s})=>{const{subject:r,phase:c="no phase",tasks:u}=n
if(a?.phase===c)return
const d={timestamp:s,label:c,summary:a?`Moved from ${a.phase??"no phase"} to ${c}.`:`Started in ${c}.`,metrics:{tasks_total:u.length,tasks_done:u.filter(o.$L).length}}
const l={feature:r,status:statusOf(n,i.Wz),updated_at:s}
const isNamed=({feature:e,case_id:t})=>e===void 0?[t,(0,f.e1)(t)?.replace(/-\d{4}(?:-\d\d){1,2}$/,"")].includes(r):e===r
const p=t.findLastIndex(isNamed)
if(p<0){const[t,a]=[n.workType,n.writtenCreated?.text??s]
e.add(["cases"],{case_id:r,title:r,work_type:t,started_at:a,...l,snapshots:[d]})
return}for(const[t,a]of Object.entries(l))e.set(["cases",p,t],a)
if(Array.isArray(t[p]?.snapshots??[]))e.add(["cases",p,"snapshots"],d)}
const p=[["registry","features",registry],["changeLog","events",changeLog],["monitoring","cases",monitoring]]
function withSharedFiles(e,t,a){const[n,o]=[e,e.after(a)].map(a=>{const n=a.read((0,s.BQ)(e.config,t))
return n&&(0,r.E_)(e.config)(n)})
const i=(0,c.vE)(Date.now())
const l=p.flatMap(([t,a,r])=>{const c=e.read((0,s.nk)(e.config,t))
const l=c&&(0,u.qF)(c).data
const p=l?.[a]
if(!c||!o||!Array.isArray(p))return[]
const h=new d.q(c.bytes)
r(h,p.map(f.eB),{before:n,after:o,now:i})
if(h.bytes.equals(c.bytes))return[]
if(l?.updated!==void 0)h.set(["updated"],i)
return[[c.path,h.bytes]]})
return new Map([...a,...l])}}),9764:(function(e,t,a){a.d(t,{Qk:()=>followStatus,_3:()=>recordDetails,iz:()=>requirePullNumber,ou:()=>linkStudy})
var n=a(43969)
var s=a(22345)
var r=a(42271)
var o=a(49341)
var i=a(49438)
var c=a(12935)
var u=a(84040)
var d=a(59233)
function followStatus(e,{data:t},a){if(/^(?:in_progress|active|completed?|closed|done|cancell?ed)$/.test((0,r.AU)((0,c.e1)(t.status)??"")))e.set(["status"],a)}function linkStudy(e,t,a){e.set((0,c.Gv)(t.data.case_study)?["case_study","case_study_path"]:["case_study"],a)
if(t.data.case_study_type===s.uc)e.remove(["case_study_type"]).remove(["case_study_exempt_reason"])}function requirePullNumber(e){const t=(0,n.lr)(e)
if(t===void 0)throw new i.yo(`${(0,u.hD)(e)} is no pull request number. Give one such as 12.`)
return t}function recordDetails(e,t,{pr:a,caseStudy:n,noCaseStudy:r,noCacheHits:c,cancel:f}){if(a!==void 0)e.set(["phases",(0,d.o)(t,"merge"),"pr_number"],requirePullNumber(a))
if(n!==void 0){const a=(0,o.gU)(n)?n:(0,o.ON)(n)
if(!a)throw new i.yo(`${(0,u.hD)(n)} is not inside the repository. Give the study's path from its root.`)
if(!(0,o.gU)(a)&&!/\.mdx?(?:#|$)/i.test(a))throw new i.yo(`${(0,u.hD)(n)} is no Markdown file. Give the path of the study itself.`)
linkStudy(e,t,a)}if(r!==void 0)e.set(["case_study_type"],s.uc).set(["case_study_exempt_reason"],r)
if(c!==void 0)e.set(["cache_hits_exempt_reason"],c)
if(f!==void 0)e.set(["cancelled_reason"],f)}}),10506:(function(e,t,a){a.d(t,{$J:()=>planResume,GI:()=>planPause,uN:()=>resumed})
var n=a(22345)
var s=a(58284)
var r=a(47275)
var o=a(67213)
var i=a(37319)
var c=a(49438)
var u=a(12935)
var d=a(82046)
function planPause(e,t,a){const n=e.feature(t)
if(n.hasEnded||n.pause)throw new c.yo(`${t} is ${n.pause?"paused already":n.phase??""}, so there is nothing to pause.`)
const r=new o.q(n.file.bytes)
if(Object.keys((0,u.eB)(n.data.paused)).length>0)r.add(["pauses"],n.data.paused)
r.set(["paused"],{paused_at:(0,s.vE)(Date.now()),paused_reason:a})
return(0,d.Rn)(e,n,r,{eventType:"paused",summary:`Paused: ${a}`})}function resumed(e,t,a){const{pause:c}=e
if(!c)return e
const d=new o.q(e.file.bytes).add(["pauses"],{timestamp:(0,s.vE)(c.since??t),...(0,u.eB)(e.data.paused),resumed_at:(0,s.vE)(t)}).set(["paused"],false)
const f=e.timedPhases.find(({phase:t})=>t===e.phase)
if(f&&c.since!==void 0){const e=Math.max(t-Math.max(c.since,(0,n.GH)(f)??0),0)/6e4+((0,u.i)(f.data.paused_minutes)??0)
d.set(["timing","phases",f.key,"paused_minutes"],Math.floor(e*100)/100)}const l=new i.sC(e.path,d.bytes)
return new n.Xj(l,(0,r.qF)(l).data??{},a)}function planResume(e,t){const a=e.feature(t)
if(!a.pause)throw new c.yo(`${t} is not paused. pmf status --paused lists those that are.`)
return(0,d.Rn)(e,a,new o.q(resumed(a,Date.now(),e.config).file.bytes),{eventType:"resumed",summary:"Resumed."})}}),98106:(function(e,t,a){a.d(t,{Kp:()=>planReview,O6:()=>commitmentsOf,Yv:()=>f,n$:()=>metricSourceOf})
var n=a(47625)
var s=a(58284)
var r=a(91790)
var o=a(67213)
var i=a(49438)
var c=a(12935)
var u=a(84040)
var d=a(82046)
const f=["keep","iterate","kill"]
function commitmentsOf(e,{subject:t}){const a=e.read((0,n.jW)(e.config,"prd",t))
const[s=null,r=null,o=null,i=null]=["primary_metric","baseline","target","kill_criteria"].map(e=>a&&(0,n.vM)(a,e))
return{metric:s,baseline:r,target:o,kill_criteria:i}}function metricSourceOf(e,{subject:t}){const a=e.read((0,n.jW)(e.config,"prd",t))
return(0,c.e1)(a&&(0,r.E)(a)?.data.metric_source)}function planReview(e,t,{value:a,figure:n,decision:r,criteriaMet:c=false,reason:f,next:l}){const p=e.feature(t)
if(!p.isFinished)throw new i.yo(`${t} is not complete, and a review comes after the launch. To approve its code, use pmf approve.`)
if(c&&r!=="kill"&&f===void 0)throw new i.yo(`the kill criteria are met, so to ${r} needs a reason. Add --reason.`)
const h=(0,s.vE)(Date.now())
const m=l===void 0?void 0:(0,s.h2)(l)?.day
if(l!==void 0&&(m??"")<=h.slice(0,10))throw new i.yo(`${(0,u.hD)(l)} is no day in the future. Write it as YYYY-MM-DD.`)
const v=commitmentsOf(e,p)
const y={timestamp:h,...v,value:a,value_source:n&&!n.is_estimate?"measured":"declared",figure:n&&{name:n.name,file:n.file,source:n.source,timestamp:n.timestamp},kill_criteria_met:c,decision:r,reason:f,next_review:m,by:e.actor()}
const w=`${v.metric??"The metric"} is ${a}: ${r}.${f===void 0?"":` ${f}`}`
return(0,d.Rn)(e,p,new o.q(p.file.bytes).add(["reviews"],y),{eventType:"launch_review",summary:w})}}),49567:(function(e,t,a){a.d(t,{G$:()=>planWaiver,KH:()=>planPullRequest,lC:()=>planApproval})
var n=a(51721)
var s=a(36568)
var r=a(58284)
var o=a(67213)
var i=a(49438)
var c=a(82046)
var u=a(59233)
var d=a(83970)
var f=a(9764)
function planApproval(e,t,a,n="review"){const s=e.feature(t)
const i=(0,u.o)(s,(0,u.h)(n,e.config))
const d=new o.q(s.file.bytes)
for(const[e,t]of Object.entries({gate_passed:true,approved_by:a,approved_at:(0,r.vE)(Date.now())}))d.set(["phases",i,e],t)
return(0,c.Rn)(e,s,d,{eventType:"gate_passed",summary:`${a} approved ${i}.`})}function planWaiver(e,t,a,r){const d=e.feature(t)
const f=(0,u.h)(a,e.config)
if(![...s.hZ,...(0,n.I$)(d.workType,e.config)].includes(f))throw new i.yo(`${f} has no gate, so there is nothing to waive.`)
const l=["phases",(0,u.o)(d,f)]
const p=new o.q(d.file.bytes).set([...l,"waived_reason"],r).set([...l,"waived_by"],e.actor())
return(0,c.Rn)(e,d,p,{eventType:"gate_waived",summary:`Waived ${f}: ${r}`})}function planPullRequest(e,t,a){const[n,s]=[e.feature(t),(0,f.iz)(a)]
const r=new o.q(n.file.bytes);(0,f._3)(r,n,{pr:a})
const{writes:i}=(0,c.Rn)(e,n,r,{eventType:"pr_recorded",summary:`Its pull request is number ${s}.`})
return{writes:(0,d.F)(e,t,i),number:s}}}),11356:(function(e,t,a){a.d(t,{F_:()=>timeMove,HR:()=>minutesIn,XZ:()=>dropWallTime,ic:()=>totalWallTime})
var n=a(22345)
var s=a(58284)
var r=a(78128)
var o=a(12935)
var i=a(59233)
const c="phases"
const hasOurTotal=({data:e})=>(0,o.fK)(e,["timing","total_wall_time_source"])===c
function minutesIn(e,t){const[a,s=t]=[(0,n.GH)(e),(0,n.pJ)(e)]
return a===void 0||s===void 0?void 0:Math.max((s-a)/6e4-((0,o.i)(e.data.paused_minutes)??0),0)+((0,o.i)(e.data.earlier_minutes)??0)}const inHundredths=e=>Math.max(Math.ceil(e*100-1e-6),1)/100
function timeMove(e,t,a,r){const entryOf=e=>t.timedPhases.find(t=>t.phase===e)
const pathOf=(e,a)=>["timing","phases",entryOf(e)?.key??(0,i.o)(t,e),a]
const uses=e=>t.timedPhases.some(({data:t})=>e in t)
const o=t.phase===void 0?void 0:entryOf(t.phase)
if(t.phase!==void 0&&!(o&&(0,n.pJ)(o)!==void 0))e.set(pathOf(t.phase,uses("completed_at")&&!uses("ended_at")?"completed_at":"ended_at"),(0,s.vE)(r))
const c=entryOf(a)
const u=c&&minutesIn(c)
if(u!==void 0)e.set(pathOf(a,"earlier_minutes"),inHundredths(u)).remove(pathOf(a,"paused_minutes")).remove(pathOf(a,"ended_at")).remove(pathOf(a,"completed_at"))
e.set(pathOf(a,"started_at"),(0,s.vE)(r))}function totalWallTime(e,t,a,s){const o=t.timedPhases.filter(e=>!s(e.phase)&&((0,n.GH)(e)??(0,n.pJ)(e))!==void 0)
const i=o.flatMap(e=>minutesIn(e,e.phase===t.phase?a:void 0)??[])
const u=i.length===o.length&&o.some(({phase:e})=>e===t.phase)
if(!u||(t.wallMinutes??0)>0&&!hasOurTotal(t))return
e.set(["timing","total_wall_time_minutes"],inHundredths((0,r.cz)(i))).set(["timing","total_wall_time_source"],c)}function dropWallTime(e,t){if(hasOurTotal(t))e.remove(["timing","total_wall_time_minutes"]).remove(["timing","total_wall_time_source"])}})}
