"use strict"
exports.id=7126
exports.ids=[7126]
exports.modules={58277:(function(t,e,a){a.r(e)
a.d(e,{register:()=>register})
var n=a(82042)
var o=a(84040)
var s=a(1030)
var r=a(71245)
var i=a(69309)
var d=a(58284)
var c=a(67213)
var f=a(49438)
var u=a(12935)
function countUp(t,e,a,n){const o=(0,u.i)((0,u.fK)(e.data,["tasks",a]))
if(o!==void 0&&n!==0)t.set(["tasks",a],o+n)}const lateIn=t=>t.hasLeftImplement?t.phase:void 0
function taskOf(t,e){const{tasks:a,subject:n}=t
const s=a.find(({id:t})=>t===e)??a.find(({id:t})=>t.toLowerCase()===e.toLowerCase())
if(s)return s
const r=(0,o.au)(e,a.map(({id:t})=>t))||` pmf status ${n} lists them.`
throw new f.yo(`${n} has no task ${(0,o.hD)(e)}.${r}`)}function planTask(t,e,{id:a,check:n,after:o}={}){const s=t.tasks.map(t=>t.id)
const r=a??`T${s.reduce((t,e)=>Math.max(t,Number(/^T(\d{1,9})$/i.exec(e)?.[1]??0)),0)+1}`
if(s.includes(r))throw new f.yo(`${t.subject} has a task ${r} already. Choose another id, or leave --id out.`)
const i=new c.q(t.file.bytes).add(t.taskListPath,{id:r,title:e,status:"pending",acceptance:n,depends_on:o?.flatMap(t=>t.split(",")).map(e=>taskOf(t,e.trim()).id),added_at:(new Date).toISOString(),opened_in:lateIn(t)})
countUp(i,t,"total",1)
return{id:r,writes:new Map([[t.path,i.bytes]])}}function planTaskEnd(t,e,a){const n=taskOf(t,e)
const o=new c.q(t.file.bytes)
const{status:s,...r}=a
const f=s==="done"&&!(0,i.$L)(n)
const u=s==="done"?t.tasks.find(i.$L)?.data.status??s:s
const p={...f||s==="deferred"?{status:u}:{},...f&&{completed_at:(0,d.vE)(Date.now())},...r}
for(const[t,e]of Object.entries(p))if(e!==void 0)o.set([...n.keyPath,t],e)
countUp(o,t,"completed",Number(s==="done")-Number((0,i.$L)(n)))
return{id:n.id,writes:new Map([[t.path,o.bytes]])}}function planTaskReopening(t,e){const a=taskOf(t,e)
if(!(0,i.Is)(a))throw new f.yo(`${a.id} is open already.`)
const n=new c.q(t.file.bytes).set([...a.keyPath,"status"],"pending").set([...a.keyPath,"reopened_at"],(0,d.vE)(Date.now())).remove([...a.keyPath,"completed_at"])
if(lateIn(t)!==void 0)n.set([...a.keyPath,"opened_in"],lateIn(t))
countUp(n,t,"completed",-Number((0,i.$L)(a)))
return{id:a.id,writes:new Map([[t.path,n.bytes]])}}var p=a(48179)
var l=a(11428)
var h=a(20485)
var m=a(90832)
function share(t){if(!/^\+?(?:[01]|0?\.\d+|1\.0+)$/.test(t))throw new p.Di("Give a number from 0 to 1.")
return Number(t)}function register(t,e){const a=t.command("task").description("add, finish, defer or reopen a feature's tasks")
const subcommand=(t,e)=>a.command(t).description(e).argument("<name>","the feature").addOption((0,l.Ec)()).addOption((0,l.KJ)())
const end=(t,a,s,r)=>(0,h.$)(e,s,async e=>{const{id:i}=await e.change(()=>planTaskEnd(e.feature(t),a,r))
const{tasks:d}=e.feature(t)
const c=r.status==="done"?d.flatMap(t=>t.id===i?(0,n.be)(t,d):[]):[]
if(c.length>0)(0,m.Vg)(`pmf: warning: ${i} was to wait for ${(0,o.KE)(c,"and")}, which is still open.`);(0,m.wV)(s,{feature:t,id:i,status:r.status},[`${t}: ${i} is ${r.status}.`])})
subcommand("add","add a pending task").argument("<title>","what is to be done",l.aX).option("--id <id>","instead of the next T number",l.aX).option("--check <text>","how to tell that it is done",l.aX).option("--after <id>","a task that it waits for; can be repeated",l.ZD).action((t,a,n)=>(0,h.$)(e,n,async e=>{const{id:o}=await e.change(()=>(0,r.G)(e,planTask(e.feature(t),a,n)));(0,m.wV)(n,{feature:t,id:o,status:"pending"},[`${t}: added ${o}.`])}))
subcommand("done","mark a task done").argument("<id>","the task").option("--commit <id>","the commit that did it",l.aX).action((t,e,a)=>end(t,e,a,{status:"done",commit:a.commit}))
subcommand("defer","leave a task for later, so that the feature can finish").argument("<id>","the task").option("--reason <text>","why",l.aX).action((t,e,a)=>end(t,e,a,{status:"deferred",reason:a.reason}))
subcommand("reopen","make a done or deferred task pending again").argument("<id>","the task").action((t,a,n)=>(0,h.$)(e,n,async e=>{const{id:o}=await e.change(()=>(0,r.G)(e,planTaskReopening(e.feature(t),a)));(0,m.wV)(n,{feature:t,id:o,status:"pending"},[`${t}: ${o} is pending.`])}))
t.command("factor").description("declare what makes a feature harder, which raises its size in pmf measure").argument("<name>","the feature").argument("<factor>","such as ui, new_model, auth_external, runtime_testing or cross_feature",l.aX).argument("[value]","what it adds, from 0 to 1",share).requiredOption("--reason <text>","why it applies",l.aX).addOption((0,l.Ec)()).addOption((0,l.KJ)()).addHelpText("after",(0,l.K1)({'pmf factor search ui 0.3 --reason "two screens"':"adds 30% to its units"})).action((t,a,n,o)=>(0,h.$)(e,o,async e=>{const{factor:r}=await e.change(()=>(0,s.R_)(e.feature(t),a,n,o.reason));(0,m.wV)(o,{feature:t,...r},[`${t}: ${r.factor} adds ${r.value}.`])}))}}),20485:(function(t,e,a){a.d(e,{$:()=>withRecordStore})
var n=a(29175)
var o=a(23732)
var s=a(90832)
const r=3e3
const i={STATE_NO_CASE_STUDY_LINK:"Start one with pmf case-study, or add --case-study PATH or --no-case-study REASON.",CACHE_HITS_EMPTY_POST_V6:"Record a hit or a miss with pmf cache-hit, or add --no-cache-hits REASON.",TASK_LIE:"Use pmf task done or pmf task defer, or reopen the feature with pmf advance --to."}
async function withRecordStore(t,e,a){try{await a(await n.p.open(t.runOptions(e,r)))}catch(t){if(!(t instanceof o.P))throw t
const a=t.reasons.map(({code:t,message:e,hint:a})=>({code:t,message:e,hint:i[t]??a}))
process.exitCode=1
if(e.json)(0,s.Q2)({refused:true,findings:a});(0,s.Vg)("pmf: this was refused and nothing was written, since it would add these errors:")
for(const{code:t,message:e,hint:n}of a)(0,s.Vg)(`  ${t}: ${e}. ${n}`)}}}),82042:(function(t,e,a){a.d(e,{aZ:()=>readyTasks,be:()=>blockersOf,nX:()=>awaitedBy})
var n=a(12935)
var o=a(69309)
const s=["depends_on","deps","blocked_by"]
function awaitedBy({data:t}){return s.flatMap(e=>[t[e]].flat().flatMap(t=>{const a=typeof t==="number"?String(t):(0,n.e1)(t)
return a===void 0||/\s/.test(a)?[]:{key:e,id:a}}))}function blockersOf(t,e){return awaitedBy(t).flatMap(({id:t})=>e.some(e=>e.id===t&&!(0,o.Is)(e))?t:[])}function readyTasks({tasks:t}){return t.filter(e=>!(0,o.Is)(e)&&!e.status.includes("blocked")&&blockersOf(e,t).length===0)}}),69309:(function(t,e,a){a.d(e,{$L:()=>isDone,Is:()=>isSettled,nT:()=>isOpen})
const words=t=>new Set(t.split(" "))
const n=words("done complete completed")
const o=words("done complete completed deferred skipped not_needed cancelled canceled")
const s=words("pending in_progress open queued todo to_do not_started failed failing wip planned in_review review needs_review ready started doing active backlog new paused on_hold reopened incomplete not_done draft")
const r=/_(?:part|pending|await|wait|need|except|but|not|un|fail|block)/
function isDone({status:t}){return n.has(t)}function isSettled({status:t}){return[...o].some(e=>t===e||t.startsWith(`${e}_`)&&!r.test(t.slice(e.length)))}function isOpen({status:t}){return s.has(t)||t.includes("blocked")}}),33506:(function(t,e,a){a.d(e,{k:()=>pathMatcher})
var n=a(98016)
var o=a.n(n)
var s=a(49341)
function pathMatcher(t){const e=t.map(t=>(0,s.ON)(t)??t)
const a=e.filter(t=>/[*?[{]/.test(t))
const n=a.length>0?o()(a,{dot:true,noextglob:true}):void 0
const r=new Set(e)
const isListed=t=>r.has(t)||t!==""&&isListed((0,s.yS)(t))
return t=>isListed(t)||n?.(t)===true}}),1030:(function(t,e,a){a.d(e,{Mc:()=>taskCountOf,Qb:()=>complexityUnits,R_:()=>planFactor,et:()=>factorsOf})
var n=a(42271)
var o=a(67213)
var s=a(49438)
var r=a(78128)
var i=a(12935)
const d={feature:1,enhancement:.8,fix:.5,chore:.3,refactor:.9,framework:.9}
const c=[[/redesign|full/,.25],[/interaction/,.2],[/layout/,.15],[/text|copy/,.1]]
const f=.15
const u=[{factor:"auth_external",value:.5,names:/(?:^|_)(?:auth|external)(?:_|$)/},{factor:"runtime_testing",value:.4,names:/runtime/},{factor:"cross_feature",value:.2,names:/cross_feature/},{factor:"architectural_novelty",value:.2,names:/novel|first_of_kind/}]
function declaredFactor(t){const[,e,a]=/^([^:]{1,200}):\s*([+-]?(?:\d+(?:\.\d+)?|\.\d+))/.exec((0,i.e1)(t)??"")??[]
const o=a===void 0?(0,i.i)((0,i.eB)(t).value):Number(a)
const s=e?.trim()??(0,i.e1)((0,i.eB)(t).factor)??"unnamed"
return o===void 0||(0,n.AU)(s)==="base"?void 0:{factor:s,value:o}}function derivedFactors(t){const stepped=(t,e)=>e.findLast(([e])=>((0,i.i)(t)??0)>=e)?.[1]??0
const e=(0,i.DD)(t.design_iteration_details).map(t=>{const{scope:e,type:a,kind:o}=(0,i.eB)(t)
return c.find(([s])=>s.test((0,n.AU)((0,i.e1)(t)??(0,i.e1)(e??a??o)??"")))?.[1]??f})
const a=[...Object.keys(t).filter(e=>t[e]===true),...(0,i.DD)(t.factors_applied).flatMap(t=>(0,i.e1)(t)??[])].map(n.AU)
return[{factor:"ui",value:stepped(t.view_count,[[1,.15],[2,.3],[4,.45]])},{factor:"design_iteration",value:e.length>0?(0,r.cz)(e):((0,i.i)(t.design_iteration_rounds)??0)*f},{factor:"new_model",value:stepped(t.new_types_count,[[1,.1],[3,.2],[6,.3]])},...u.filter(({names:t})=>a.some(e=>t.test(e))).map(({factor:t,value:e})=>({factor:t,value:e}))].filter(({value:t})=>t>0)}function factorsOf({data:t}){const e=(0,i.eB)(t.complexity)
const a=(0,i.DD)(e.factors_applied).flatMap(t=>declaredFactor(t)??[])
return a.length>0?a:derivedFactors(e)}function taskCountOf(t){return t.tasks.length||((0,i.i)((0,i.fK)(t.data,["tasks","total"]))??0)}function complexityUnits(t){if(!t.workType)return{reason:"the feature has no known work type"}
if(taskCountOf(t)<=0)return{reason:"the feature has no tasks"}
const e=taskCountOf(t)*d[t.workType]*(1+(0,r.cz)(factorsOf(t).map(({value:t})=>t)))
return e>0?e:{reason:"the factors add up to -1 or less"}}function planFactor(t,e,a,r){const d=a??u.find(({factor:t})=>t===(0,n.AU)(e))?.value
if(d===void 0)throw new s.yo(`the factor ${e} needs a value, such as 0.3. Only ${u.map(({factor:t})=>t).join(", ")} have a fixed one.`)
const c=["complexity","factors_applied"]
const f=(0,i.DD)((0,i.fK)(t.data,c))
const p=f.findIndex(t=>(0,n.AU)(declaredFactor(t)?.factor??"")===(0,n.AU)(e))
const l=new o.q(t.file.bytes)
const h=f.some(t=>declaredFactor(t))?[]:derivedFactors((0,i.eB)(t.data.complexity))
for(const t of h.filter(({factor:t})=>t!==(0,n.AU)(e)))l.add(c,{...t,reason:"From the feature's counts and flags."})
if((0,i.fK)(t.data,["complexity","cu_version"])===void 0)l.set(["complexity","cu_version"],2)
const m={factor:e,value:d,reason:r}
return{factor:m,writes:new Map([[t.path,(p<0?l.add(c,m):l.set([...c,p],m)).bytes]])}}})}
