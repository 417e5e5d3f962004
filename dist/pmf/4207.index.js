"use strict"
exports.id=4207
exports.ids=[4207]
exports.modules={84207:(function(e,t,a){a.r(t)
a.d(t,{register:()=>register})
var s=a(84040)
var n=a(22345)
var r=a(42271)
var o=a(58284)
var i=a(78128)
var l=a(12935)
var c=a(51979)
var u=a(62936)
function spanOf(e,t){return e!==void 0&&t!==void 0&&e<t?[{start:e,end:t}]:[]}function joined(e){const t=[]
for(const a of e.toSorted((e,t)=>e.start-t.start)){const e=t.at(-1)
if(e&&a.start<=e.end)t[t.length-1]={...e,end:Math.max(e.end,a.end)}
else t.push(a)}return t}function workOf({timedPhases:e,data:t}){const a=e.flatMap(e=>e.phase===r.Wz||e.phase===r.gD?[]:spanOf((0,n.GH)(e),(0,n.pJ)(e)))
const{session_start:s,session_end:i}=(0,l.eB)(t.timing)
return(0,l.DD)(t.pauses).map(l.eB).flatMap(({paused_at:e,resumed_at:t})=>spanOf((0,o.aQ)(e),(0,o.aQ)(t))).reduce((e,t)=>e.flatMap(({start:e,end:a})=>[...spanOf(e,Math.min(a,t.start)),...spanOf(Math.max(e,t.end),a)]),joined(a.length>0?a:spanOf((0,o.aQ)(s),(0,o.aQ)(i))))}const minutesOf=e=>(0,i.cz)(e.map(({start:e,end:t})=>t-e))/6e4
function overlapOf(e){const t=e.flatMap(workOf)
const[a,s]=[minutesOf(t),minutesOf(joined(t))]
const n=e.map(c.Qb).filter(e=>typeof e==="number")
const perHour=t=>n.length===e.length?(0,u.Wf)((0,i.cz)(n)*60/t):null
return{features:e.map(({subject:e})=>e).sort(),summed_minutes:(0,u.Wf)(a),wall_minutes:(0,u.Wf)(s),serial_cu_per_hour:perHour(a),parallel_cu_per_hour:perHour(s),gain:(0,u.Wf)(a/s)}}function overlapsOf(e){const t=e.filter(({isFinished:e})=>e)
const a=t.flatMap(e=>workOf(e).map(t=>({...t,feature:e})))
const s=new Map(a.map(({feature:e})=>[e,[e]]))
let n
for(const e of a.sort((e,t)=>e.start-t.start)){const[t=[],a=t]=[s.get(e.feature),n&&e.start<n.end?s.get(n.feature):void 0]
for(const e of a===t?[]:t){a.push(e)
s.set(e,a)}if(e.end>(n?.end??-1/0))n=e}return[...new Set(s.values())].map(overlapOf)}var d=a(64034)
var f=a(20345)
var p=a(48179)
var m=a(48161)
var h=a(34001)
var v=a(68316)
var _=a(11428)
var g=a(20485)
var k=a(90832)
function measurementLines({feature:e,tasks:t,factors:a,cu:s,minutes:n,minutes_per_cu:r,baselines:o,reasons:i},l){const figure=(e,t)=>[e,t===null?`none: ${i[e]??""}`:String(t)]
const against=([e,t])=>{const a=t?.change_percent??null
return a===null?figure(e,t?.minutes_per_cu??null):[e,`${(0,h.H)(t?.minutes_per_cu??null)} minutes per unit (this took ${Math.abs(a)}% ${a>0?"longer":"less"})`]}
const c=a.map(({factor:e,value:t})=>`${e} ${t}`).join(", ")||"none"
return(0,k.tp)([["feature",e],["tasks",String(t)],["factors",c],figure("cu",s),figure("minutes",n),figure("minutes_per_cu",r),["parallel_gain",l?describeOverlap(l):"none: it is not finished, or has no timed work"],...Object.entries(o).map(against).map(([e="",t=""])=>[e,e==="historical"?`${t}, ${(0,u.jh)(o.historical?.minutes_per_cu??0)}`:t])])}function describeOverlap({features:e,gain:t,summed_minutes:a,wall_minutes:n,serial_cu_per_hour:r,parallel_cu_per_hour:o}){if(e.length===1)return"1, since nothing else was worked on at the time"
const i=r===null?"":`, or ${(0,h.H)(o)} units an hour for ${r}`
return`${t}: ${a} minutes of work in ${n} on the clock${i} (${(0,s.$Q)((0,s.KE)(e,"and"),200)})`}function routeLines({feature:e,phase:t,model_tier:a,skills:n,tool_budget:{limit:r,used:o,needed:i,allowed:l},preload:c,batches:u,held:d,outputs:f}){return[`${e} is in ${t??"no phase"}. ${n.length>0?`Model tier: ${a??"any"}.`:"The routing file loads no skill for it."}`,...n.flatMap(({name:e,load:t,path:a,compressed_view:s,teams_own:n})=>[`Load ${t}${t===e?"":`, this machine's variant of ${e}`} (${a??"not in .claude/skills"})${n?". It is your own skill of that name, not pmf's: check that it fits this phase":""}`,...s?[`  ${s}`]:[]]),r===null?"No tool budget is configured.":`Tool budget: ${i} needed, ${r-o} of ${r} left${l?".":". That is too little: start a new session."}`,...c.map(({level:e,key:t})=>`Preload ${e} ${t}`),...f.map(({phase:e,files:t,summary:a})=>`From ${e}: ${[...t,...a===null?[]:[a]].join(", ")}`),...u.map((e,t)=>`Batch ${t+1}: ${(0,s.KE)(e,"and")}${e.length>1?", which can run together":""}`),...d.length>0?[`Held up: ${(0,s.KE)(d,"and")}`]:[]]}function wholeNumber(e){if(!/^\d{1,9}$/.test(e))throw new p.Di("Give a whole number.")
return Number(e)}function register(e,t){(0,_.t6)(e,"measure","show each feature's size in complexity units (tasks, weighted by type and factors), its minutes per unit, and the gain from work in parallel").argument("[name]","a feature").action((e,a)=>(0,g.$)(t,a,t=>{if(e!==void 0)t.feature(e)
const{features:s,unreadable:n}=(0,h.M)(t)
const r=overlapsOf(s)
const o=new Map(r.flatMap(e=>e.features.map(t=>[t,e])))
const i=(0,u.M8)(s,t.config).map(e=>({...e,parallel_gain:o.get(e.feature)?.gain??null}))
const l=i.find(({feature:t})=>t===e)
const c=i.map(({feature:e,cu:t,minutes:a,minutes_per_cu:s,parallel_gain:n,reasons:r})=>[e,(0,h.H)(t),(0,h.H)(a),(0,h.H)(s),(0,h.H)(n),r.minutes_per_cu??""])
const d=r.filter(e=>e.features.length>1)
if(l)(0,k.wV)(a,{...l,parallel:o.get(l.feature)??null},measurementLines(l,o.get(l.feature)))
else(0,k.wV)(a,{features:i,parallel:d,unreadable:n},[...(0,k.tp)([["FEATURE","CU","MINUTES","MIN/CU","GAIN"],...c]),...d.map(e=>`Parallel gain ${describeOverlap(e)}.`),(0,u.FR)((0,u.jO)(s,t.config))])}));(0,_.t6)(e,"route","say which skills, cache entries and earlier outputs a phase needs, and which tasks can run together").argument("<name>","the feature").option("--tools-used <number>","how many tool calls this session has made",wholeNumber,0).action((e,a)=>(0,g.$)(t,a,t=>{const s=(0,d.L)(t,e,{arch:process.arch,cores:(0,m.availableParallelism)(),memory_gb:Math.round((0,m.totalmem)()/2**30)},a.toolsUsed,(0,f.JW)((0,v.O8)()));(0,k.wV)(a,s,routeLines(s))}))}}),34001:(function(e,t,a){a.d(t,{H:()=>cell,M:()=>readableFeatures})
var s=a(90832)
const cell=e=>String(e??"-")
function readableFeatures(e){const t=e.features()
const a=new Set(t.map(({subject:e})=>e))
const n=e.featureNames().filter(e=>!a.has(e))
for(const e of n)(0,s.Vg)(`pmf: warning: the state of ${e} does not parse, so it is left out. pmf check says where.`)
return{features:t,unreadable:n}}}),82042:(function(e,t,a){a.d(t,{aZ:()=>readyTasks,be:()=>blockersOf,nX:()=>awaitedBy})
var s=a(12935)
var n=a(69309)
const r=["depends_on","deps","blocked_by"]
function awaitedBy({data:e}){return r.flatMap(t=>[e[t]].flat().flatMap(e=>{const a=typeof e==="number"?String(e):(0,s.e1)(e)
return a===void 0||/\s/.test(a)?[]:{key:t,id:a}}))}function blockersOf(e,t){return awaitedBy(e).flatMap(({id:e})=>t.some(t=>t.id===e&&!(0,n.Is)(t))?e:[])}function readyTasks({tasks:e}){return e.filter(t=>!(0,n.Is)(t)&&!t.status.includes("blocked")&&blockersOf(t,e).length===0)}}),98777:(function(e,t,a){a.d(t,{q:()=>phaseRoutes})
var s=a(12935)
function phaseRoutes(e){return Object.entries((0,s.eB)(e.phase_skills)).filter(([e,t])=>!e.startsWith("_")&&typeof t==="object").map(([e,t])=>{const a=(0,s.Gv)(t)?["phase_skills",e,"skills"]:["phase_skills",e]
const n=(0,s.DD)((0,s.Gv)(t)?t.skills:t).flatMap((e,t)=>{const n=(0,s.e1)(e)
return n===void 0?[]:{name:n,keyPath:[...a,t]}})
return{key:e,skills:n,modelTier:(0,s.e1)((0,s.eB)(t).model_tier)}})}}),51979:(function(e,t,a){a.d(t,{Mc:()=>taskCountOf,Qb:()=>complexityUnits,R_:()=>planFactor,et:()=>factorsOf})
var s=a(42271)
var n=a(67213)
var r=a(49438)
var o=a(78128)
var i=a(12935)
const l={feature:1,enhancement:.8,fix:.5,chore:.3,refactor:.9,framework:.9}
const c=[[/redesign|full/,.25],[/interaction/,.2],[/layout/,.15],[/text|copy/,.1]]
const u=.15
const d=[{factor:"auth_external",value:.5,names:/(?:^|_)(?:auth|external)(?:_|$)/},{factor:"runtime_testing",value:.4,names:/runtime/},{factor:"cross_feature",value:.2,names:/cross_feature/},{factor:"architectural_novelty",value:.2,names:/novel|first_of_kind/}]
function declaredFactor(e){const[,t,a]=/^([^:]{1,200}):\s*([+-]?(?:\d+(?:\.\d+)?|\.\d+))/.exec((0,i.e1)(e)??"")??[]
const n=a===void 0?(0,i.i)((0,i.eB)(e).value):Number(a)
const r=t?.trim()??(0,i.e1)((0,i.eB)(e).factor)??"unnamed"
return n===void 0||(0,s.AU)(r)==="base"?void 0:{factor:r,value:n}}function derivedFactors(e){const stepped=(e,t)=>t.findLast(([t])=>((0,i.i)(e)??0)>=t)?.[1]??0
const t=(0,i.DD)(e.design_iteration_details).map(e=>{const{scope:t,type:a,kind:n}=(0,i.eB)(e)
return c.find(([r])=>r.test((0,s.AU)((0,i.e1)(e)??(0,i.e1)(t??a??n)??"")))?.[1]??u})
const a=[...Object.keys(e).filter(t=>e[t]===true),...(0,i.DD)(e.factors_applied).flatMap(e=>(0,i.e1)(e)??[])].map(s.AU)
return[{factor:"ui",value:stepped(e.view_count,[[1,.15],[2,.3],[4,.45]])},{factor:"design_iteration",value:t.length>0?(0,o.cz)(t):((0,i.i)(e.design_iteration_rounds)??0)*u},{factor:"new_model",value:stepped(e.new_types_count,[[1,.1],[3,.2],[6,.3]])},...d.filter(({names:e})=>a.some(t=>e.test(t))).map(({factor:e,value:t})=>({factor:e,value:t}))].filter(({value:e})=>e>0)}function factorsOf({data:e}){const t=(0,i.eB)(e.complexity)
const a=(0,i.DD)(t.factors_applied).flatMap(e=>declaredFactor(e)??[])
return a.length>0?a:derivedFactors(t)}function taskCountOf(e){return e.tasks.length||((0,i.i)((0,i.fK)(e.data,["tasks","total"]))??0)}function complexityUnits(e){if(!e.workType)return{reason:"the feature has no known work type"}
if(taskCountOf(e)<=0)return{reason:"the feature has no tasks"}
const t=taskCountOf(e)*l[e.workType]*(1+(0,o.cz)(factorsOf(e).map(({value:e})=>e)))
return t>0?t:{reason:"the factors add up to -1 or less"}}function planFactor(e,t,a,o){const l=a??d.find(({factor:e})=>e===(0,s.AU)(t))?.value
if(l===void 0)throw new r.yo(`the factor ${t} needs a value, such as 0.3. Only ${d.map(({factor:e})=>e).join(", ")} have a fixed one.`)
const c=["complexity","factors_applied"]
const u=(0,i.DD)((0,i.fK)(e.data,c))
const f=u.findIndex(e=>(0,s.AU)(declaredFactor(e)?.factor??"")===(0,s.AU)(t))
const p=new n.q(e.file.bytes)
const m=u.some(e=>declaredFactor(e))?[]:derivedFactors((0,i.eB)(e.data.complexity))
for(const e of m.filter(({factor:e})=>e!==(0,s.AU)(t)))p.add(c,{...e,reason:"From the feature's counts and flags."})
if((0,i.fK)(e.data,["complexity","cu_version"])===void 0)p.set(["complexity","cu_version"],2)
const h={factor:t,value:l,reason:o}
return{factor:h,writes:new Map([[e.path,(f<0?p.add(c,h):p.set([...c,f],h)).bytes]])}}}),62936:(function(e,t,a){a.d(t,{FR:()=>describeVelocity,M8:()=>measureAll,Wf:()=>rounded,jO:()=>velocityOf,jh:()=>historicalLabel})
var s=a(22345)
var n=a(93547)
var r=a(87724)
var o=a(58284)
var i=a(78128)
var l=a(51979)
const[c,u]=[5,3]
function rounded(e){return Number(e.toFixed(2))||Number(e.toPrecision(1))}function lastActive(e){if(!e.hasEnded)return 1/0
const t=[...e.timedPhases,...e.phases].flatMap(e=>(0,s.pJ)(e)??[])
return t.length>0?Math.max(...t):(0,o.aQ)(e.writtenCreated?.text)??0}function measureAll(e,t){const a=e.map(e=>({feature:e,end:lastActive(e)})).sort((e,t)=>e.end-t.end||(0,i.n6)(e.feature.subject,t.feature.subject))
const s=[]
return a.map(({feature:e})=>{const a=(0,l.Qb)(e)
const r=(e.wallMinutes??0)>0?e.wallMinutes:void 0
const o=e.hasEnded&&!e.isFinished
const d=typeof a==="number"&&r!==void 0&&!o?r/a:void 0
const against=e=>({minutes_per_cu:rounded(e),change_percent:d===void 0?null:Number(((d/e-1)*100).toFixed(1))})
const meanOf=e=>e.length>0?{...against((0,i.cz)(e.map(e=>e.velocity))/e.length),features:e.map(({name:e})=>e)}:null
const f=[]
for(let t=s.length-1;t>=0&&f.length<u;t--)f.unshift(...s.slice(t,t+1).filter(({type:t})=>t===e.workType))
const p={rolling:meanOf(s.slice(-c)),same_type:meanOf(f),historical:against((0,n.S)(t).baseline_minutes_per_cu)}
if(d!==void 0&&e.isFinished)s.push({name:e.subject,type:e.workType,velocity:d})
const[m,h]=[typeof a==="number"?void 0:a.reason,r===void 0?"timing.total_wall_time_minutes is not set":void 0]
return{feature:e.subject,work_type:e.workType??null,finished:e.isFinished,tasks:(0,l.Mc)(e),factors:(0,l.et)(e),cu:typeof a==="number"?rounded(a):null,minutes:r??null,minutes_per_cu:d===void 0?null:rounded(d),baselines:p,reasons:{cu:m,minutes:h,minutes_per_cu:o?"the feature was cancelled, so its work was not done":m??h,rolling:p.rolling?void 0:"no measured feature finished before it",same_type:p.same_type?void 0:"no measured feature of its work type finished before it"}}})}function velocityOf(e,t){const a=measureAll(e,t).flatMap(({minutes_per_cu:e,...t})=>t.finished&&e!==null?{...t,minutes_per_cu:e}:[])
const s=a.slice(-c).map(({minutes_per_cu:e})=>e)
return{measured:a,rolling:s.length>0?rounded((0,i.cz)(s)/s.length):void 0,historical:(0,n.S)(t).baseline_minutes_per_cu}}function historicalLabel(e){return e===(0,n.S)(r.PV).baseline_minutes_per_cu?"another project's figure":"the configured baseline"}function describeVelocity({measured:e,rolling:t,historical:a}){if(t===void 0)return"No finished feature has both tasks and a wall time yet."
const s=Math.min(e.length,c)
return`${t} minutes per complexity unit over the last ${s===1?"measured feature":`${s} measured features`}. For comparison, ${historicalLabel(a)} is ${a}.`}}),60402:(function(e,t,a){a.d(t,{dQ:()=>lookUpEntry,gH:()=>planCacheEntry,v2:()=>cacheEntries})
var s=a(93547)
var n=a(58284)
var r=a(47275)
var o=a(67213)
var i=a(49341)
var l=a(49438)
var c=a(78473)
var u=a(12935)
var d=a(75700)
const f={L2:"_shared",L3:"_project"}
const hashOf=e=>(0,c.BC)(e.text)
function entryIn(e,t,a){const n=e.read((0,i.uJ)((0,s.S)(e.config).paths.cache,t,a))
if(!n)return[]
const{data:o,fault:l}=(0,r.qF)(n)
const c=Object.entries((0,u.eB)(o?.files)).find(([t,a])=>{const s=(0,i.ON)(t)
const n=s===void 0?void 0:e.read(s)
return!n||hashOf(n)!==a})
const d=t===f.L2?"L2":t===f.L3?"L3":"L1"
return[{key:(0,u.e1)(o?.key)??a.replace(/\.json$/,""),level:d,skill:d==="L1"?t:void 0,path:n.path,value:typeof o?.value==="string"?o.value:n.text,compressedView:(0,u.e1)(o?.compressed_view),stale:l?"it does not parse":c&&`${c[0]} has changed`}]}function cacheEntries(e,t){const a=(0,s.S)(e.config).paths.cache
const n=e.namesIn(a).filter(e=>!e.startsWith("_")&&!e.endsWith(".json")&&(t?.includes(e)??true))
return[...n,f.L2,f.L3].flatMap(t=>e.namesIn((0,i.uJ)(a,t)).flatMap(a=>a.endsWith(".json")&&!a.startsWith("_")?entryIn(e,t,a):[]))}function lookUpEntry(e,t,a){const s=cacheEntries(e,a===void 0?[]:[a]).filter(e=>e.key===t)
return{hit:s.find(({stale:e})=>e===void 0),stale:s.filter(({stale:e})=>e!==void 0)}}function planCacheEntry(e,{key:t,value:a,level:u,skill:p,files:m}){if(u==="L1"&&p===void 0)throw new l.yo("an L1 entry belongs to one skill. Name it with --skill.")
const h=u==="L1"?(0,d.r)(p??"","a skill"):f[u]
const v=t.toLowerCase().replace(/[^a-z\d]+/g,"-").replace(/^-|-$/g,"").slice(0,60)
const _=(0,i.uJ)((0,s.S)(e.config).paths.cache,h,`${v===t?v:`${v||"entry"}-${(0,c.BC)(t).slice(0,8)}`}.json`)
const g=e.read(_)
if(g&&(0,r.qF)(g).data?.key!==t)throw new l.yo(`${_} ${(0,r.qF)(g).fault?"does not parse":"was not written by pmf cache put"}, and was left as it is. Choose another key, or remove the file.`)
const k=m.map(t=>{const a=e.read(t)
if(!a||a.unreadable)throw new l.yo(`${t} ${a?.unreadable??"does not exist"}. Name files of the repository.`)
return[t,hashOf(a)]})
return{path:_,writes:new Map([[_,(0,o.y)({key:t,level:u,skill:p,created:(0,n.vE)(Date.now()),files:Object.fromEntries(k),value:a})]])}}}),64034:(function(e,t,a){a.d(t,{L:()=>routeOf,M:()=>routedSkills})
var s=a(94343)
var n=a(98777)
var r=a(93547)
var o=a(91790)
var i=a(47275)
var l=a(49341)
var c=a(93718)
var u=a(49438)
var d=a(78128)
var f=a(12935)
var p=a(28395)
var m=a(20345)
var h=a(43969)
var v=a(82042)
var _=a(47625)
var g=a(14909)
var k=a(51721)
var y=a(36568)
var b=a(69309)
var w=a(84040)
function batchesOf({tasks:e}){const t=[]
for(let a=e.filter(e=>!(0,b.Is)(e));;){const e=a.filter(e=>!e.status.includes("blocked")&&(0,v.be)(e,a).length===0)
if(e.length===0)return{batches:t,held:a.map(({id:e})=>e)}
t.push(e.map(({id:e})=>e))
a=a.filter(t=>!e.includes(t))}}function outputsBefore(e,t){const{config:a}=e
const s=(0,g.pd)(e.log(t.subject),a)
const n=(0,h.ez)(t)
const r=t.approverOf("review")
const o=new Map([["tasks",(0,w.U9)(t.tasks.length,"task")],["implement",`${t.tasks.filter(b.$L).length} of ${(0,w.U9)(t.tasks.length,"task")} done`],["test",(0,f.e1)(s.findLast(({type:e})=>e==="test_run")?.data.summary)],["review",r&&`approved by ${r}`],["merge",n===void 0?void 0:`pull request ${n}`]])
const i=(0,k.zo)(t,a,t.phase)
return i.slice(0,Math.max(i.indexOf(t.phase??""),0)).flatMap(n=>{const r=y.kB.get(n)
const i=r&&e.read((0,_.jW)(a,r,t.subject))?.path
const l=s.flatMap(e=>e.phase===n?(0,f.DD)(e.data.artifacts):[])
const c=(0,d.Am)([i,...l].flatMap(e=>(0,f.e1)(e)??[]))
const[u,p]=[t.waiverOf(n),t.skipOf(n)]
const m=p?`skipped: ${p.reason??"no reason is recorded"}`:u===void 0?o.get(n):`waived: ${u}`
return c.length>0||m!==void 0?{phase:n,files:c,summary:m??null}:[]})}var $=a(60402)
const M="pm-workflow"
const O=p.lqM(p.aig())
const j=p.Ikc({skill:p.YjP(),arch:p.lqM(p.YjP()),min_cores:O,max_cores:O,min_memory_gb:O,max_memory_gb:O})
const x=p.Ikc({compressed_views:p.Rvf(p.g1P(p.YjP(),p.YjP()),{}),model_tiering:p.lqM(p.Ikc({fallback:p.lqM(p.YjP())})),tool_budget:p.lqM(p.Ikc({session:p.aig(),default_cost:p.Rvf(p.aig(),0),costs:p.Rvf(p.g1P(p.YjP(),p.aig()),{})})),skill_variants:p.Rvf(p.g1P(p.YjP(),p.YOg(j)),{})})
function suits({arch:e,min_cores:t=0,max_cores:a=1/0,min_memory_gb:s=0,max_memory_gb:n=1/0},r){const o=e?.toLowerCase().replace(/^(?:x86_64|amd64)$/,"x64").replace("aarch64","arm64")??r.arch
return o===r.arch&&r.cores>=t&&r.cores<=a&&r.memory_gb>=s&&r.memory_gb<=n}function budgetLimit(e,t,a){const s=e.read((0,l.uJ)((0,r.S)(e.config).paths.shared,"dispatch-intelligence.json"))
const n=Object.values((0,f.eB)(s&&(0,i.qF)(s).data?.model_routing)).map(f.eB)
return t.tool_budget?.session??(0,f.i)(n.find(({model:e})=>e===a)?.tool_budget)}function likelyNext(e,t,a){const s=t.flatMap(e=>[e,`${e}:${a}`])
const n=s.flatMap(t=>(0,f.DD)((0,f.fK)(e,["speculative_preload","successor_map",t,"preload"])))
return n.flatMap(e=>/^L1:(.+)/.exec((0,f.e1)(e)??"")?.[1]??[])}const routeFor=({config:e},t,a)=>(0,n.q)(t).find(({key:t})=>(0,r.T)(e).standardName(t)===a)
function routedSkills(e,t){const a=e.read((0,s.nk)(e.config,"routing"))
return routeFor(e,(a&&(0,i.qF)(a).data)??{},t)?.skills.map(({name:e})=>e)??[]}function routeOf(e,t,a,n,r){const p=e.feature(t)
const{phase:h}=p
const v=(0,s.nk)(e.config,"routing")
const _=e.read(v)
if(!_)throw new u.yo(`${v} does not exist. pmf init writes one.`)
const[g,k]=[(0,c.C)(_,x),(0,i.qF)(_).data??{}]
const y=routeFor(e,k,h)
const b=y?.skills.map(e=>e.name)??[]
const w=y&&(y.modelTier??g.model_tiering?.fallback)
const own=(e,t)=>Object.hasOwn(e,t)?e[t]:void 0
const O=y?(0,$.v2)(e,(0,d.Am)([...b,...likelyNext(k,b,h??"")])).filter(({stale:e})=>e===void 0):[]
const j=e.read(`.claude/skills/${M}/SKILL.md`)
const L=j!==void 0&&!(0,m.v)(j)
const F=b.map(t=>{const s=own(g.skill_variants,t)?.find(e=>suits(e,a))?.skill??t
const n=(0,l.ON)(`.claude/skills/${s}/SKILL.md`)
const i=n===void 0?void 0:e.read(n)
const c=O.find(e=>e.skill===t&&e.compressedView)?.compressedView
const u=(0,f.e1)(i&&(0,o.E)(i)?.data.description)
const d=own(g.compressed_views,s)??own(g.compressed_views,t)
const p=i!==void 0&&(0,m.v)(i)&&r.includes(s)&&L
const h=(p?void 0:d)??c??u
return{name:t,load:s,path:i?.path??null,compressed_view:h??null,teams_own:p}})
const S=budgetLimit(e,g,w)
const B=(0,d.cz)(b.map(e=>own(g.tool_budget?.costs??{},e)??g.tool_budget?.default_cost??0))
return{feature:t,phase:h??null,hub:M,model_tier:w??null,skills:F,tool_budget:{limit:S??null,used:n,needed:B,allowed:S===void 0?null:n+B<=S},machine:a,preload:O.map(({key:e,level:t,path:a})=>({key:e,level:t,path:a})),...batchesOf(p),outputs:outputsBefore(e,p)}}}),20345:(function(e,t,a){a.d(t,{JW:()=>starterSkillsIn,et:()=>releasedHashes,nG:()=>filesIn,sx:()=>starterHash,v:()=>isTeamsOwn})
var s=a(78473)
var n=a(12935)
var r=a(73024)
var o=a(76760)
function filesIn(e){return(0,r.readdirSync)(e,{recursive:true,encoding:"utf8"}).filter(t=>(0,r.statSync)((0,o.join)(e,t)).isFile()).map(e=>e.replaceAll("\\","/")).sort()}const starterSkillsIn=e=>(0,r.readdirSync)((0,o.join)(e,"skills"))
const isTeamsOwn=({text:e})=>!/\bpmf [a-z]/.test(e)
function starterHash(e){const t=e.replaceAll("\r\n","\n").replace(/(?<=uses: |githubusercontent\.com\/)[\w.-]+\/[\w.-]+(?=\/)/g,"").replace(/(?<=branches: )\[[^,\n]*(?:, master)?\]/,"")
return(0,s.BC)(t)}function releasedHashes(e){return new Set(Object.values((0,n.eB)(JSON.parse((0,r.readFileSync)((0,o.join)(e,"released.json"),"utf8")))).flatMap(n.DD))}})}
