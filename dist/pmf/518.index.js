"use strict"
exports.id=518
exports.ids=[518]
exports.modules={40518:(function(e,t,a){a.r(t)
a.d(t,{register:()=>register})
var s=a(47625)
var n=a(43969)
var r=a(94343)
var i=a(69309)
var o=a(58284)
var c=a(67213)
var u=a(49341)
var d=a(49438)
var f=a(78128)
var l=a(12935)
var p=a(84040)
var m=a(62936)
var h=a(33752)
const v={research:"research",prd:"requirements",design:"design"}
const y=["---",...s.n4.map(e=>`${e}: "${s.Kx}"`),"# Optional. The figure of pmf ingest that pmf review takes as the metric.","# metric_source: ga4.activeUsers","# Optional. The test gate then asks that each of these tests has passed, by the JUnit XML of a run.","# behaviours:","#   What a user can do: the name of its test","---"].join("\n")
const blankSections=(e,t)=>(0,h.K)(e,t).map(({heading:e,question:t})=>`## ${e}\n\n${t===void 0?"":`\x3c!-- ${t} --\x3e\n\n`}${s.Kx}`)
function draftOf(e,t,a){const n=(0,s.jW)(e.config,a,e.feature(t).subject)
if(e.read(n))throw new d.yo(`${n} exists already, and was left as it is. Edit it, or remove it to start again.`)
const r=[...a==="prd"?[y]:[],`# ${t}: ${v[a]}`,...blankSections(a,e.config)]
return[n,Buffer.from(`${r.join("\n\n")}\n`)]}function planDrafts(e,t,a){return{writes:new Map(a.map(a=>draftOf(e,t,a)))}}var w=a(9764)
var _=a(98106)
var g=a(11356)
const $=2
function phaseTimes({timedPhases:e}){const t=[]
for(const a of e){const[e,s,n]=[a.phase.replace(/\W/g,"_"),(0,g.HR)(a),t.at(-1)]
if(s===0&&n)n.names.push(e)
else if(s!==void 0)t.push({names:[e],minutes:s})}return t}function figuresOf(e,t){const oneDecimal=e=>Number(e.toFixed(1))
const a=phaseTimes(e)
const s=(0,m.M8)(t.features(),t.config).find(t=>t.feature===e.subject)
const n=e.cacheEntries.filter(e=>(0,l.eB)(e).type==="miss").length
const r=[...a.map(({names:e,minutes:t})=>[`Minutes in ${(0,p.KE)(e,"and")}`,oneDecimal(t),"T1"]),[e.wallMinutes?"Minutes in all":"Minutes so far",e.wallMinutes||(a.length>0?oneDecimal((0,f.cz)(a.map(({minutes:e})=>e))):void 0),"T1"],["Tasks done",`${e.tasks.filter(i.$L).length} of ${e.tasks.length}`,"T1"],["Cache hits",e.cacheEntries.length-n,"T1"],["Cache misses",n,"T1"],["Complexity units",s?.cu,"T2"],["Minutes per unit",s?.minutes_per_cu,"T2"]]
return r.flatMap(([e,t,a])=>t===null||t===void 0?[]:[[e,t,a]])}function planStudy(e,t,a){const i=e.feature(t)
const f=i.studyLinks.find(({key:e,text:t})=>e!=="parent_case_study"&&!(0,u.gU)(t))
const l=f&&(0,u.ON)(f.text.split("#",1).join())||(0,r.Rw)(e.config,t)
if(e.read(l))throw new d.yo(`${l} exists already, and was left as it is. Edit it, or remove it to start again.`)
const{metric:p,baseline:m,target:h,kill_criteria:v}=(0,_.O6)(e,i)
const y={date_written:(0,o.vE)(Date.now()).slice(0,10),feature:t,work_type:i.workType??s.Kx,dispatch_pattern:a.dispatchPattern??s.Kx,success_metrics:a.successMetrics??(p&&h&&`${p}: from ${m??"an unknown baseline"} to ${h}`)??s.Kx,kill_criteria:a.killCriteria??v??s.Kx}
const g=(0,n.Rr)(i,e.config).flatMap(({ref:e})=>e.repository===void 0?` Its code is in PR #${e.number}.`:[])
const b=blankSections("study",e.config)
const k=[["---",...Object.entries(y).map(([e,t])=>`${e}: ${JSON.stringify(t)}`),"---"].join("\n"),`# ${t}`,...b.slice(0,$),`## Figures\n\nThese come from the feature's state.${g.join("")}`,["| Figure | Value | Tier |","| --- | --- | --- |",...figuresOf(i,e).map(e=>`| ${e.join(" | ")} |`)].join("\n"),...b.slice($)]
const x=new Map([[l,Buffer.from(`${k.join("\n\n")}\n`)]])
if(!f){const e=new c.q(i.file.bytes);(0,w.ou)(e,i,l)
x.set(i.path,e.bytes)}return{writes:x,path:l}}var b=a(10506)
var k=a(91790)
var x=a(47275)
var M=a(43977)
var j=a(63856)
var F=a(87184)
var O=a(73024)
var T=a(76760)
var D=a(17960)
var q=a(47163)
var S=a(75700)
const E=/^(?:(?:parent|predecessor|successor|related|child)_features?|feature(?:_name)?)$/
function withNewName(e,t,a,s,n){const renamed=(e,r,i)=>{if(Array.isArray(e))return r==="events"?e:e.map(e=>renamed(e,r,i&&r==="features"))
if((0,l.Gv)(e))return Object.fromEntries(Object.entries(e).map(([e,t])=>[e,renamed(t,e,i&&(!(0,l.Gv)(t)||e==="features"))]))
if(e===t&&(E.test(r)||i&&n.includes(r)))return a
const o=s.find(([t])=>e===t||typeof e==="string"&&e.startsWith(`${t}/`))
return o?o[1]+String(e).slice(o[0].length):e}
const{data:r}=(0,x.qF)(e)
return r?(0,q.f)(e.bytes,r,renamed(r,"",true)):e.bytes}function withFormerName(e,t,a,s,n){const r=(0,f.Am)([...(0,l.DD)(a.previous_names),s]).filter(e=>e!==n)
return new c.q(e).set([...t,"previous_names"],r).bytes}function joinedWith(e,t,a){if(!e)return t
const s=(0,D.P)(a,{base:Buffer.alloc(0),ours:e.bytes,theirs:t},"ours")
if(s.outcome==="merged")return s.bytes
throw new d.yo(`${a} cannot be joined with ${e.path}, since one is not valid. pmf check says why.`)}function renameFeature(e,t,a){const{repository:n,config:i}=e
const exists=e=>(0,O.existsSync)((0,M.x)(n,e))
return(0,j.k)(n,()=>{const[o,c]=[(0,u.yS)((0,r.BQ)(i,(0,S.r)(t,"a feature"))),(0,u.yS)((0,r.BQ)(i,(0,S.r)(a,"a feature")))]
const f=e.featureNames()
const m=[(0,r.Q2)(i,t),...s.q6.map(e=>(0,s.jW)(i,e,t))]
const h=!f.includes(t)&&f.includes(a)&&m.some(exists)
const v=e.feature(h?a:t)
const y=[[o,c],[(0,r.Q2)(i,t),(0,r.Q2)(i,a)],...s.q6.map(e=>[(0,s.jW)(i,e,t),(0,s.jW)(i,e,a)])]
const w=y.filter(([e])=>exists(e)&&!(e.startsWith(`${o}/`)&&exists(o)))
const _=t!==a&&t.toLowerCase()===a.toLowerCase()&&!f.includes(a)
const g=h?e.log(a):void 0
const $=w.find(([,e])=>exists(e)&&!_&&e!==g?.path)
if($)throw new d.yo(`${$[1]} exists already, so ${(0,p.hD)(t)} was left as it is. Choose another name.`)
const b=new Map
const edit=(e,t)=>{const a=e&&t(e)
if(e&&a&&!a.equals(e.bytes))b.set(e.path,a)}
const inJson=(...e)=>s=>withNewName(s,t,a,y,e)
for(const{file:s,subject:n}of e.features())edit(s,n===v.subject?e=>withFormerName(inJson("name")(e),[],v.data,t,a):inJson())
edit(e.log(t),e=>joinedWith(g,inJson()(e),e.path))
edit(e.read((0,r.nk)(i,"registry")),e=>{const s=(0,l.DD)((0,x.qF)(e).data?.features).map(l.eB)
const n=s.findIndex(({id:e})=>e===t)
return n<0?inJson("id")(e):withFormerName(inJson("id")(e),["features",n],s[n]??{},t,a)})
edit(e.read((0,r.nk)(i,"monitoring")),inJson())
edit(e.read(r.cu),e=>e.text.trim()===t?Buffer.from(`${a}\n`):e.bytes)
const j=new RegExp(`^(feature: *["']?)${(0,p.Nt)(t)}(?=["']?\\r?$)`,"m")
for(const s of v.studyLinks.flatMap(({text:e})=>(0,u.ON)(e)??[]))edit(e.read(s),e=>(0,k.E)(e)?.data.feature===t&&e.bytes.toString().includes(t)&&!e.bytes.toString().includes("\ufffd")?Buffer.from(e.bytes.toString().replace(j,`$1${a}`)):e.bytes);(0,F.o)(n,b)
for(const[e,t]of w){(0,O.mkdirSync)((0,T.dirname)((0,M.x)(n,t)),{recursive:true});(0,O.renameSync)((0,M.x)(n,e),(0,M.x)(n,t))}return{moved:w,edited:[...b.keys()].filter(e=>!w.some(([t])=>e.startsWith(t)))}})}var R=a(49567)
var A=a(48179)
var B=a(11428)
var W=a(20485)
var N=a(90832)
const toFillIn=e=>`Wrote ${e}. Replace each "${s.Kx}" in it.`
function register(e,t){const command=(t,a)=>(0,B.t6)(e,t,a).argument("<name>","the feature")
command("draft","start a feature's research page, PRD or design spec").addArgument(new A.ef("<kind...>","the documents").choices(s.q6)).action((e,a,s)=>(0,W.$)(t,s,async t=>{const n=[...(await t.change(()=>planDrafts(t,e,a))).writes.keys()];(0,N.wV)(s,{feature:e,path:n[0],paths:n},n.map(toFillIn))}))
command("approve","record that a person has approved a feature's work").requiredOption("--by <who>","who approved it",B.aX).option("--phase <phase>","the phase that is approved","review").action((e,a)=>(0,W.$)(t,a,async t=>{await t.change(()=>(0,R.lC)(t,e,a.by,a.phase));(0,N.wV)(a,{feature:e,phase:a.phase,approved_by:a.by},[`${e}: ${a.by} approved ${a.phase}.`])}))
command("waive","record why a phase needs no output").argument("<phase>","the phase").requiredOption("--reason <text>","why",B.aX).action((e,a,s)=>(0,W.$)(t,s,async t=>{await t.change(()=>(0,R.G$)(t,e,a,s.reason));(0,N.wV)(s,{feature:e,phase:a,reason:s.reason},[`${e}: ${a} is waived.`])}))
command("pause","stop a feature's clock").requiredOption("--reason <text>","what it waits for",B.aX).action((e,a)=>(0,W.$)(t,a,async t=>{await t.change(()=>(0,b.GI)(t,e,a.reason));(0,N.wV)(a,{feature:e,paused:true},[`${e} is paused.`])}))
command("resume","start a paused feature's clock again").action((e,a)=>(0,W.$)(t,a,async t=>{await t.change(()=>(0,b.$J)(t,e));(0,N.wV)(a,{feature:e,paused:false},[`${e} is resumed.`])}))
command("case-study","start a feature's case study from its measured figures, and link it").option("--success-metrics <text>","what would show that it worked",B.aX).option("--kill-criteria <text>","what would show that it should be undone",B.aX).option("--dispatch-pattern <text>","how the work was shared out, such as serial",B.aX).action((e,a)=>(0,W.$)(t,a,async t=>{const{path:s}=await t.change(()=>planStudy(t,e,a));(0,N.wV)(a,{feature:e,path:s},[toFillIn(s)])}))
command("rename","give a feature another name, with its log and what links to it").argument("<new-name>","its new name").action((e,a,s)=>(0,W.$)(t,s,async t=>{const{moved:n,edited:r}=await renameFeature(t,e,a);(0,N.wV)(s,{from:e,to:a,moved:n,edited:r},[...n.map(([e,t])=>`Moved ${e} to ${t}`),...r.map(e=>`Updated ${e}`)])}))}}),51979:(function(e,t,a){a.d(t,{Mc:()=>taskCountOf,Qb:()=>complexityUnits,R_:()=>planFactor,et:()=>factorsOf})
var s=a(42271)
var n=a(67213)
var r=a(49438)
var i=a(78128)
var o=a(12935)
const c={feature:1,enhancement:.8,fix:.5,chore:.3,refactor:.9,framework:.9}
const u=[[/redesign|full/,.25],[/interaction/,.2],[/layout/,.15],[/text|copy/,.1]]
const d=.15
const f=[{factor:"auth_external",value:.5,names:/(?:^|_)(?:auth|external)(?:_|$)/},{factor:"runtime_testing",value:.4,names:/runtime/},{factor:"cross_feature",value:.2,names:/cross_feature/},{factor:"architectural_novelty",value:.2,names:/novel|first_of_kind/}]
function declaredFactor(e){const[,t,a]=/^([^:]{1,200}):\s*([+-]?(?:\d+(?:\.\d+)?|\.\d+))/.exec((0,o.e1)(e)??"")??[]
const n=a===void 0?(0,o.i)((0,o.eB)(e).value):Number(a)
const r=t?.trim()??(0,o.e1)((0,o.eB)(e).factor)??"unnamed"
return n===void 0||(0,s.AU)(r)==="base"?void 0:{factor:r,value:n}}function derivedFactors(e){const stepped=(e,t)=>t.findLast(([t])=>((0,o.i)(e)??0)>=t)?.[1]??0
const t=(0,o.DD)(e.design_iteration_details).map(e=>{const{scope:t,type:a,kind:n}=(0,o.eB)(e)
return u.find(([r])=>r.test((0,s.AU)((0,o.e1)(e)??(0,o.e1)(t??a??n)??"")))?.[1]??d})
const a=[...Object.keys(e).filter(t=>e[t]===true),...(0,o.DD)(e.factors_applied).flatMap(e=>(0,o.e1)(e)??[])].map(s.AU)
return[{factor:"ui",value:stepped(e.view_count,[[1,.15],[2,.3],[4,.45]])},{factor:"design_iteration",value:t.length>0?(0,i.cz)(t):((0,o.i)(e.design_iteration_rounds)??0)*d},{factor:"new_model",value:stepped(e.new_types_count,[[1,.1],[3,.2],[6,.3]])},...f.filter(({names:e})=>a.some(t=>e.test(t))).map(({factor:e,value:t})=>({factor:e,value:t}))].filter(({value:e})=>e>0)}function factorsOf({data:e}){const t=(0,o.eB)(e.complexity)
const a=(0,o.DD)(t.factors_applied).flatMap(e=>declaredFactor(e)??[])
return a.length>0?a:derivedFactors(t)}function taskCountOf(e){return e.tasks.length||((0,o.i)((0,o.fK)(e.data,["tasks","total"]))??0)}function complexityUnits(e){if(!e.workType)return{reason:"the feature has no known work type"}
if(taskCountOf(e)<=0)return{reason:"the feature has no tasks"}
const t=taskCountOf(e)*c[e.workType]*(1+(0,i.cz)(factorsOf(e).map(({value:e})=>e)))
return t>0?t:{reason:"the factors add up to -1 or less"}}function planFactor(e,t,a,i){const c=a??f.find(({factor:e})=>e===(0,s.AU)(t))?.value
if(c===void 0)throw new r.yo(`the factor ${t} needs a value, such as 0.3. Only ${f.map(({factor:e})=>e).join(", ")} have a fixed one.`)
const u=["complexity","factors_applied"]
const d=(0,o.DD)((0,o.fK)(e.data,u))
const l=d.findIndex(e=>(0,s.AU)(declaredFactor(e)?.factor??"")===(0,s.AU)(t))
const p=new n.q(e.file.bytes)
const m=d.some(e=>declaredFactor(e))?[]:derivedFactors((0,o.eB)(e.data.complexity))
for(const e of m.filter(({factor:e})=>e!==(0,s.AU)(t)))p.add(u,{...e,reason:"From the feature's counts and flags."})
if((0,o.fK)(e.data,["complexity","cu_version"])===void 0)p.set(["complexity","cu_version"],2)
const h={factor:t,value:c,reason:i}
return{factor:h,writes:new Map([[e.path,(l<0?p.add(u,h):p.set([...u,l],h)).bytes]])}}}),62936:(function(e,t,a){a.d(t,{FR:()=>describeVelocity,M8:()=>measureAll,Wf:()=>rounded,jO:()=>velocityOf,jh:()=>historicalLabel})
var s=a(22345)
var n=a(93547)
var r=a(87724)
var i=a(58284)
var o=a(78128)
var c=a(51979)
const[u,d]=[5,3]
function rounded(e){return Number(e.toFixed(2))||Number(e.toPrecision(1))}function lastActive(e){if(!e.hasEnded)return 1/0
const t=[...e.timedPhases,...e.phases].flatMap(e=>(0,s.pJ)(e)??[])
return t.length>0?Math.max(...t):(0,i.aQ)(e.writtenCreated?.text)??0}function measureAll(e,t){const a=e.map(e=>({feature:e,end:lastActive(e)})).sort((e,t)=>e.end-t.end||(0,o.n6)(e.feature.subject,t.feature.subject))
const s=[]
return a.map(({feature:e})=>{const a=(0,c.Qb)(e)
const r=(e.wallMinutes??0)>0?e.wallMinutes:void 0
const i=e.hasEnded&&!e.isFinished
const f=typeof a==="number"&&r!==void 0&&!i?r/a:void 0
const against=e=>({minutes_per_cu:rounded(e),change_percent:f===void 0?null:Number(((f/e-1)*100).toFixed(1))})
const meanOf=e=>e.length>0?{...against((0,o.cz)(e.map(e=>e.velocity))/e.length),features:e.map(({name:e})=>e)}:null
const l=[]
for(let t=s.length-1;t>=0&&l.length<d;t--)l.unshift(...s.slice(t,t+1).filter(({type:t})=>t===e.workType))
const p={rolling:meanOf(s.slice(-u)),same_type:meanOf(l),historical:against((0,n.S)(t).baseline_minutes_per_cu)}
if(f!==void 0&&e.isFinished)s.push({name:e.subject,type:e.workType,velocity:f})
const[m,h]=[typeof a==="number"?void 0:a.reason,r===void 0?"timing.total_wall_time_minutes is not set":void 0]
return{feature:e.subject,work_type:e.workType??null,finished:e.isFinished,tasks:(0,c.Mc)(e),factors:(0,c.et)(e),cu:typeof a==="number"?rounded(a):null,minutes:r??null,minutes_per_cu:f===void 0?null:rounded(f),baselines:p,reasons:{cu:m,minutes:h,minutes_per_cu:i?"the feature was cancelled, so its work was not done":m??h,rolling:p.rolling?void 0:"no measured feature finished before it",same_type:p.same_type?void 0:"no measured feature of its work type finished before it"}}})}function velocityOf(e,t){const a=measureAll(e,t).flatMap(({minutes_per_cu:e,...t})=>t.finished&&e!==null?{...t,minutes_per_cu:e}:[])
const s=a.slice(-u).map(({minutes_per_cu:e})=>e)
return{measured:a,rolling:s.length>0?rounded((0,o.cz)(s)/s.length):void 0,historical:(0,n.S)(t).baseline_minutes_per_cu}}function historicalLabel(e){return e===(0,n.S)(r.PV).baseline_minutes_per_cu?"another project's figure":"the configured baseline"}function describeVelocity({measured:e,rolling:t,historical:a}){if(t===void 0)return"No finished feature has both tasks and a wall time yet."
const s=Math.min(e.length,u)
return`${t} minutes per complexity unit over the last ${s===1?"measured feature":`${s} measured features`}. For comparison, ${historicalLabel(a)} is ${a}.`}}),83970:(function(e,t,a){a.d(t,{F:()=>withSharedFiles})
var s=a(43969)
var n=a(94343)
var r=a(3306)
var i=a(69309)
var o=a(42271)
var c=a(58284)
var u=a(47275)
var d=a(67213)
var f=a(12935)
var l=a(84040)
const statusOf=({isFinished:e,hasEnded:t},a)=>e?a:t?o.gD:"in_progress"
const registry=(e,t,{before:a,after:s})=>{const{subject:n,phase:r}=s
if(a?.phase===r)return
const i=statusOf(s,"shipped")
const o=t.findIndex(({id:e})=>e===n)
if(o<0)e.add(["features"],{id:n,name:n,status:i,phase:r})
else e.set(["features",o,"status"],i).set(["features",o,"phase"],r)}
const isMerged=e=>e!==void 0&&(e.isFinished||e.phase==="docs"&&!e.skipOf("merge")&&o.H9.has(String(e.phaseData("merge").status)))
const changeLog=(e,t,{before:a,after:n,now:r})=>{if(!isMerged(n))return
const[{subject:o,workType:c="feature"},u]=[n,(0,s.ez)(n)]
const d=t.findLastIndex(({feature:e})=>e===o)
const p=t[d]?.pr_number
if(d>=0&&p===void 0&&isMerged(a)){if(u!==void 0)e.set(["events",d,"pr_number"],u)
return}if(d>=0?p===u:isMerged(a))return
const m=n.tasks.filter(i.$L).flatMap(({data:e})=>(0,f.e1)(e.title)??[])
e.add(["events"],{timestamp:r,event_type:"merge",change_type:c,title:(0,f.e1)(n.data.title)??o,summary:(0,l.$Q)(`The ${c} ${o} is done${m.length>0?`: ${(0,l.KE)(m,"and")}`:""}.`,500),feature:o,pr_number:u})}
const monitoring=(e,t,{before:a,after:s,now:n})=>{const{subject:r,phase:c="no phase",tasks:u}=s
if(a?.phase===c)return
const d={timestamp:n,label:c,summary:a?`Moved from ${a.phase??"no phase"} to ${c}.`:`Started in ${c}.`,metrics:{tasks_total:u.length,tasks_done:u.filter(i.$L).length}}
const l={feature:r,status:statusOf(s,o.Wz),updated_at:n}
const isNamed=({feature:e,case_id:t})=>e===void 0?[t,(0,f.e1)(t)?.replace(/-\d{4}(?:-\d\d){1,2}$/,"")].includes(r):e===r
const p=t.findLastIndex(isNamed)
if(p<0){const[t,a]=[s.workType,s.writtenCreated?.text??n]
e.add(["cases"],{case_id:r,title:r,work_type:t,started_at:a,...l,snapshots:[d]})
return}for(const[t,a]of Object.entries(l))e.set(["cases",p,t],a)
if(Array.isArray(t[p]?.snapshots??[]))e.add(["cases",p,"snapshots"],d)}
const p=[["registry","features",registry],["changeLog","events",changeLog],["monitoring","cases",monitoring]]
function withSharedFiles(e,t,a){const[s,i]=[e,e.after(a)].map(a=>{const s=a.read((0,n.BQ)(e.config,t))
return s&&(0,r.E_)(e.config)(s)})
const o=(0,c.vE)(Date.now())
const l=p.flatMap(([t,a,r])=>{const c=e.read((0,n.nk)(e.config,t))
const l=c&&(0,u.qF)(c).data
const p=l?.[a]
if(!c||!i||!Array.isArray(p))return[]
const m=new d.q(c.bytes)
r(m,p.map(f.eB),{before:s,after:i,now:o})
if(m.bytes.equals(c.bytes))return[]
if(l?.updated!==void 0)m.set(["updated"],o)
return[[c.path,m.bytes]]})
return new Map([...a,...l])}}),9764:(function(e,t,a){a.d(t,{Qk:()=>followStatus,_3:()=>recordDetails,iz:()=>requirePullNumber,ou:()=>linkStudy})
var s=a(43969)
var n=a(22345)
var r=a(42271)
var i=a(49341)
var o=a(49438)
var c=a(12935)
var u=a(84040)
var d=a(59233)
function followStatus(e,{data:t},a){if(/^(?:in_progress|active|completed?|closed|done|cancell?ed)$/.test((0,r.AU)((0,c.e1)(t.status)??"")))e.set(["status"],a)}function linkStudy(e,t,a){e.set((0,c.Gv)(t.data.case_study)?["case_study","case_study_path"]:["case_study"],a)
if(t.data.case_study_type===n.uc)e.remove(["case_study_type"]).remove(["case_study_exempt_reason"])}function requirePullNumber(e){const t=(0,s.lr)(e)
if(t===void 0)throw new o.yo(`${(0,u.hD)(e)} is no pull request number. Give one such as 12.`)
return t}function recordDetails(e,t,{pr:a,caseStudy:s,noCaseStudy:r,noCacheHits:c,cancel:f}){if(a!==void 0)e.set(["phases",(0,d.o)(t,"merge"),"pr_number"],requirePullNumber(a))
if(s!==void 0){const a=(0,i.gU)(s)?s:(0,i.ON)(s)
if(!a)throw new o.yo(`${(0,u.hD)(s)} is not inside the repository. Give the study's path from its root.`)
if(!(0,i.gU)(a)&&!/\.mdx?(?:#|$)/i.test(a))throw new o.yo(`${(0,u.hD)(s)} is no Markdown file. Give the path of the study itself.`)
linkStudy(e,t,a)}if(r!==void 0)e.set(["case_study_type"],n.uc).set(["case_study_exempt_reason"],r)
if(c!==void 0)e.set(["cache_hits_exempt_reason"],c)
if(f!==void 0)e.set(["cancelled_reason"],f)}}),10506:(function(e,t,a){a.d(t,{$J:()=>planResume,GI:()=>planPause,uN:()=>resumed})
var s=a(22345)
var n=a(58284)
var r=a(47275)
var i=a(67213)
var o=a(37319)
var c=a(49438)
var u=a(12935)
var d=a(82046)
function planPause(e,t,a){const s=e.feature(t)
if(s.hasEnded||s.pause)throw new c.yo(`${t} is ${s.pause?"paused already":s.phase??""}, so there is nothing to pause.`)
const r=new i.q(s.file.bytes)
if(Object.keys((0,u.eB)(s.data.paused)).length>0)r.add(["pauses"],s.data.paused)
r.set(["paused"],{paused_at:(0,n.vE)(Date.now()),paused_reason:a})
return(0,d.Rn)(e,s,r,{eventType:"paused",summary:`Paused: ${a}`})}function resumed(e,t,a){const{pause:c}=e
if(!c)return e
const d=new i.q(e.file.bytes).add(["pauses"],{timestamp:(0,n.vE)(c.since??t),...(0,u.eB)(e.data.paused),resumed_at:(0,n.vE)(t)}).set(["paused"],false)
const f=e.timedPhases.find(({phase:t})=>t===e.phase)
if(f&&c.since!==void 0){const e=Math.max(t-Math.max(c.since,(0,s.GH)(f)??0),0)/6e4+((0,u.i)(f.data.paused_minutes)??0)
d.set(["timing","phases",f.key,"paused_minutes"],Math.floor(e*100)/100)}const l=new o.sC(e.path,d.bytes)
return new s.Xj(l,(0,r.qF)(l).data??{},a)}function planResume(e,t){const a=e.feature(t)
if(!a.pause)throw new c.yo(`${t} is not paused. pmf status --paused lists those that are.`)
return(0,d.Rn)(e,a,new i.q(resumed(a,Date.now(),e.config).file.bytes),{eventType:"resumed",summary:"Resumed."})}}),98106:(function(e,t,a){a.d(t,{Bs:()=>p,Kp:()=>planReview,Ml:()=>reviewLines,O6:()=>commitmentsOf,Yv:()=>l,Zn:()=>isFromBeforeEnd,n$:()=>metricSourceOf})
var s=a(47625)
var n=a(58284)
var r=a(91790)
var i=a(67213)
var o=a(49438)
var c=a(12935)
var u=a(84040)
var d=a(82046)
var f=a(46569)
const l=["keep","iterate","kill"]
const p="The figure is from before the feature was complete."
function commitmentsOf(e,{subject:t}){const a=e.read((0,s.jW)(e.config,"prd",t))
const[n=null,r=null,i=null,o=null]=["primary_metric","baseline","target","kill_criteria"].map(e=>a&&(0,s.vM)(a,e))
return{metric:n,baseline:r,target:i,kill_criteria:o}}function metricSourceOf(e,{subject:t}){const a=e.read((0,s.jW)(e.config,"prd",t))
return(0,c.e1)(a&&(0,r.E)(a)?.data.metric_source)}function isFromBeforeEnd(e,t){const[a,s]=[(0,n.aQ)(t),e.isFinished?(0,f.R)(e):void 0]
return a!==void 0&&s!==void 0&&a<s}const reviewLines=e=>(0,c.DD)(e.data.reviews).map(c.eB).map(({timestamp:t,value:a,value_source:s,figure:n,decision:r,kill_criteria_met:i,reason:o})=>[`Reviewed on ${String(t).slice(0,10)}: ${String(a)}${s==="measured"?" (measured)":""}, ${String(r)}.`,...isFromBeforeEnd(e,(0,c.eB)(n).timestamp)?[p]:[],...i===true?["The kill criteria were met."]:[],(0,c.e1)(o)??[]].flat().join(" "))
function planReview(e,t,{value:a,figure:s,decision:r,criteriaMet:c=false,reason:f,next:l}){const p=e.feature(t)
if(!p.isFinished)throw new o.yo(`${t} is not complete, and a review comes after the launch. To approve its code, use pmf approve.`)
if(c&&r!=="kill"&&f===void 0)throw new o.yo(`the kill criteria are met, so to ${r} needs a reason. Add --reason.`)
const m=(0,n.vE)(Date.now())
const h=l===void 0?void 0:(0,n.h2)(l)?.day
if(l!==void 0&&(h??"")<=m.slice(0,10))throw new o.yo(`${(0,u.hD)(l)} is no day in the future. Write it as YYYY-MM-DD.`)
const v=commitmentsOf(e,p)
const y={timestamp:m,...v,value:a,value_source:s&&!s.is_estimate?"measured":"declared",figure:s&&{name:s.name,file:s.file,source:s.source,timestamp:s.timestamp},kill_criteria_met:c,decision:r,reason:f,next_review:h,by:e.actor()}
const w=`${v.metric??"The metric"} is ${a}: ${r}.${f===void 0?"":` ${f}`}`
return(0,d.Rn)(e,p,new i.q(p.file.bytes).add(["reviews"],y),{eventType:"launch_review",summary:w})}}),49567:(function(e,t,a){a.d(t,{G$:()=>planWaiver,KH:()=>planPullRequest,lC:()=>planApproval})
var s=a(51721)
var n=a(36568)
var r=a(58284)
var i=a(67213)
var o=a(49438)
var c=a(82046)
var u=a(59233)
var d=a(83970)
var f=a(9764)
function planApproval(e,t,a,s="review"){const n=e.feature(t)
const o=(0,u.o)(n,(0,u.h)(s,e.config))
const d=new i.q(n.file.bytes)
for(const[e,t]of Object.entries({gate_passed:true,approved_by:a,approved_at:(0,r.vE)(Date.now())}))d.set(["phases",o,e],t)
return(0,c.Rn)(e,n,d,{eventType:"gate_passed",summary:`${a} approved ${o}.`})}function planWaiver(e,t,a,r){const d=e.feature(t)
const f=(0,u.h)(a,e.config)
if(![...n.hZ,...(0,s.I$)(d.workType,e.config)].includes(f))throw new o.yo(`${f} has no gate, so there is nothing to waive.`)
const l=["phases",(0,u.o)(d,f)]
const p=new i.q(d.file.bytes).set([...l,"waived_reason"],r).set([...l,"waived_by"],e.actor())
return(0,c.Rn)(e,d,p,{eventType:"gate_waived",summary:`Waived ${f}: ${r}`})}function planPullRequest(e,t,a){const[s,n]=[e.feature(t),(0,f.iz)(a)]
const r=new i.q(s.file.bytes);(0,f._3)(r,s,{pr:a})
const{writes:o}=(0,c.Rn)(e,s,r,{eventType:"pr_recorded",summary:`Its pull request is number ${n}.`})
return{writes:(0,d.F)(e,t,o),number:n}}}),11356:(function(e,t,a){a.d(t,{F_:()=>timeMove,HR:()=>minutesIn,XZ:()=>dropWallTime,ic:()=>totalWallTime})
var s=a(22345)
var n=a(58284)
var r=a(78128)
var i=a(12935)
var o=a(59233)
const c="phases"
const hasOurTotal=({data:e})=>(0,i.fK)(e,["timing","total_wall_time_source"])===c
function minutesIn(e,t){const[a,n=t]=[(0,s.GH)(e),(0,s.pJ)(e)]
return a===void 0||n===void 0?void 0:Math.max((n-a)/6e4-((0,i.i)(e.data.paused_minutes)??0),0)+((0,i.i)(e.data.earlier_minutes)??0)}const inHundredths=e=>Math.max(Math.ceil(e*100-1e-6),1)/100
function timeMove(e,t,a,r){const entryOf=e=>t.timedPhases.find(t=>t.phase===e)
const pathOf=(e,a)=>["timing","phases",entryOf(e)?.key??(0,o.o)(t,e),a]
const uses=e=>t.timedPhases.some(({data:t})=>e in t)
const i=t.phase===void 0?void 0:entryOf(t.phase)
if(t.phase!==void 0&&!(i&&(0,s.pJ)(i)!==void 0))e.set(pathOf(t.phase,uses("completed_at")&&!uses("ended_at")?"completed_at":"ended_at"),(0,n.vE)(r))
const c=entryOf(a)
const u=c&&minutesIn(c)
if(u!==void 0)e.set(pathOf(a,"earlier_minutes"),inHundredths(u)).remove(pathOf(a,"paused_minutes")).remove(pathOf(a,"ended_at")).remove(pathOf(a,"completed_at"))
e.set(pathOf(a,"started_at"),(0,n.vE)(r))}function totalWallTime(e,t,a,n){const i=t.timedPhases.filter(e=>!n(e.phase)&&((0,s.GH)(e)??(0,s.pJ)(e))!==void 0)
const o=i.flatMap(e=>minutesIn(e,e.phase===t.phase?a:void 0)??[])
const u=o.length===i.length&&i.some(({phase:e})=>e===t.phase)
if(!u||(t.wallMinutes??0)>0&&!hasOurTotal(t))return
e.set(["timing","total_wall_time_minutes"],inHundredths((0,r.cz)(o))).set(["timing","total_wall_time_source"],c)}function dropWallTime(e,t){if(hasOurTotal(t))e.remove(["timing","total_wall_time_minutes"]).remove(["timing","total_wall_time_source"])}})}
