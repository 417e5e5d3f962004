"use strict"
exports.id=3148
exports.ids=[3148]
exports.modules={3148:(function(t,e,a){a.r(e)
a.d(e,{register:()=>register})
var n=a(82042)
var s=a(49438)
var o=a(84040)
var r=a(51979)
var i=a(97298)
var d=a(69309)
var c=a(58284)
var f=a(67213)
var u=a(12935)
function countUp(t,e,a,n){const s=(0,u.i)((0,u.fK)(e.data,["tasks",a]))
if(s!==void 0&&n!==0)t.set(["tasks",a],s+n)}const lateIn=t=>t.hasLeftImplement?t.phase:void 0
function taskOf(t,e){const{tasks:a,subject:n}=t
const r=a.find(({id:t})=>t===e)??a.find(({id:t})=>t.toLowerCase()===e.toLowerCase())
if(r)return r
const i=(0,o.au)(e,a.map(({id:t})=>t))||` pmf status ${n} lists them.`
throw new s.yo(`${n} has no task ${(0,o.hD)(e)}.${i}`)}function planEach(t,e,a,n){let s=t
const o=a.map(t=>{const{id:a,writes:o}=n(s.feature(e),t)
s=s.after(o)
return a})
return{writes:s.pending,ids:o}}function freshStamp({tasks:t}){const e=new Set(t.map(({data:t})=>t.added_at))
let a=Date.now()
while(e.has(new Date(a).toISOString()))a++
return new Date(a).toISOString()}function planTask(t,e,{id:a,check:n,after:o}={}){const r=t.tasks.map(t=>t.id)
const i=a??`T${r.reduce((t,e)=>Math.max(t,Number(/^T(\d{1,9})$/i.exec(e)?.[1]??0)),0)+1}`
if(r.includes(i))throw new s.yo(`${t.subject} has a task ${i} already. Choose another id, or leave --id out.`)
const d=new f.q(t.file.bytes).add(t.taskListPath,{id:i,title:e,status:"pending",acceptance:n,depends_on:o?.flatMap(t=>t.split(",")).map(e=>taskOf(t,e.trim()).id),added_at:freshStamp(t),opened_in:lateIn(t)})
countUp(d,t,"total",1)
return{id:i,writes:new Map([[t.path,d.bytes]])}}function planTaskEnd(t,e,a){const n=taskOf(t,e)
const s=new f.q(t.file.bytes)
const{status:o,...r}=a
const i=o==="done"&&!(0,d.$L)(n)
const u=o==="done"?t.tasks.find(d.$L)?.data.status??o:o
const l={...i||o==="deferred"?{status:u}:{},...i&&{completed_at:(0,c.vE)(Date.now())},...r}
for(const[t,e]of Object.entries(l))if(e!==void 0)s.set([...n.keyPath,t],e)
countUp(s,t,"completed",Number(o==="done")-Number((0,d.$L)(n)))
return{id:n.id,writes:new Map([[t.path,s.bytes]])}}function planTaskReopening(t,e){const a=taskOf(t,e)
if(!(0,d.Is)(a))throw new s.yo(`${a.id} is open already.`)
const n=new f.q(t.file.bytes).set([...a.keyPath,"status"],"pending").set([...a.keyPath,"reopened_at"],(0,c.vE)(Date.now())).remove([...a.keyPath,"completed_at"])
if(lateIn(t)!==void 0)n.set([...a.keyPath,"opened_in"],lateIn(t))
countUp(n,t,"completed",-Number((0,d.$L)(a)))
return{id:a.id,writes:new Map([[t.path,n.bytes]])}}var l=a(48179)
var p=a(11428)
var h=a(20485)
var m=a(90832)
function share(t){if(!/^\+?(?:[01]|0?\.\d+|1\.0+)$/.test(t))throw new l.Di("Give a number from 0 to 1.")
return Number(t)}const someTexts=(t,e)=>(0,p.ZD)((0,p.aX)(t),e)
function newTasks(t,{id:e,after:a,check:n=[]}){if(t.length>1&&e!==void 0)throw new s.yo("--id is for one task. Leave it out, or add them one by one.")
if(t.length>1&&n.length>0&&n.length!==t.length)throw new s.yo(`there are ${t.length} titles and ${n.length} of --check. Give one for each, and put each title in quotes.`)
return t.map((s,o)=>({title:s,id:e,after:a,check:n.at(o-t.length)}))}function report(t,e,a,n){(0,m.wV)(n,{feature:t,id:e[0],ids:e,status:a},[`${t}: ${(0,o.KE)(e,"and")} ${e.length>1?"are":"is"} ${a}.`])}function register(t,e){const a=t.command("task").description("add, finish, defer or reopen a feature's tasks")
const subcommand=(t,e)=>a.command(t).description(e).argument("<name>","the feature").addOption((0,p.Ec)()).addOption((0,p.KJ)())
const end=(t,a,s,r)=>(0,h.$)(e,s,async e=>{const{ids:i}=await e.change(()=>planEach(e,t,a,(t,e)=>planTaskEnd(t,e,r)))
const{tasks:d}=e.feature(t)
for(const t of r.status==="done"?d.filter(({id:t})=>i.includes(t)):[]){const e=(0,n.be)(t,d)
if(e.length>0)(0,m.Vg)(`pmf: warning: ${t.id} was to wait for ${(0,o.KE)(e,"and")}, which is still open.`)}report(t,i,r.status,s)})
subcommand("add","add pending tasks").argument("<title...>","what is to be done, in quotes; one for each task",someTexts).option("--id <id>","instead of the next T number",p.aX).option("--check <text>","how to tell that it is done; for several tasks, one each, in their order",someTexts).option("--after <id>","a task that each of them waits for; can be repeated",p.ZD).addHelpText("after",(0,p.K1)({'pmf task add search "Rank results" "Page results" --after T1':"two that wait for T1"})).action((t,a,n)=>(0,h.$)(e,n,async e=>{const s=newTasks(a,n)
const{ids:r}=await e.change(()=>(0,i.G)(e,planEach(e,t,s,(t,e)=>planTask(t,e.title,e))));(0,m.wV)(n,{feature:t,id:r[0],ids:r,status:"pending"},[`${t}: added ${(0,o.KE)(r,"and")}.`,...r.length>1?(0,m.tp)(r.map((t,e)=>[`  ${t}`,a[e]??""])):[]])}))
subcommand("done","mark tasks done").argument("<id...>","the tasks").option("--commit <id>","the commit that did it",p.aX).action((t,e,a)=>end(t,e,a,{status:"done",commit:a.commit}))
subcommand("defer","leave tasks for later, so that the feature can finish").argument("<id...>","the tasks").option("--reason <text>","why",p.aX).action((t,e,a)=>end(t,e,a,{status:"deferred",reason:a.reason}))
subcommand("reopen","make done or deferred tasks pending again").argument("<id...>","the tasks").action((t,a,n)=>(0,h.$)(e,n,async e=>{const{ids:s}=await e.change(()=>(0,i.G)(e,planEach(e,t,a,planTaskReopening)))
report(t,s,"pending",n)}))
t.command("factor").description("declare what makes a feature harder, which raises its size in pmf measure").argument("<name>","the feature").argument("<factor>","such as ui, new_model, auth_external, runtime_testing or cross_feature",p.aX).argument("[value]","what it adds, from 0 to 1",share).requiredOption("--reason <text>","why it applies",p.aX).addOption((0,p.Ec)()).addOption((0,p.KJ)()).addHelpText("after",(0,p.K1)({'pmf factor search ui 0.3 --reason "two screens"':"adds 30% to its units"})).action((t,a,n,s)=>(0,h.$)(e,s,async e=>{const{factor:o}=await e.change(()=>(0,r.R_)(e.feature(t),a,n,s.reason));(0,m.wV)(s,{feature:t,...o},[`${t}: ${o.factor} adds ${o.value}.`])}))}}),82042:(function(t,e,a){a.d(e,{aZ:()=>readyTasks,be:()=>blockersOf,nX:()=>awaitedBy})
var n=a(12935)
var s=a(69309)
const o=["depends_on","deps","blocked_by"]
function awaitedBy({data:t}){return o.flatMap(e=>[t[e]].flat().flatMap(t=>{const a=typeof t==="number"?String(t):(0,n.e1)(t)
return a===void 0||/\s/.test(a)?[]:{key:e,id:a}}))}function blockersOf(t,e){return awaitedBy(t).flatMap(({id:t})=>e.some(e=>e.id===t&&!(0,s.Is)(e))?t:[])}function readyTasks({tasks:t}){return t.filter(e=>!(0,s.Is)(e)&&!e.status.includes("blocked")&&blockersOf(e,t).length===0)}}),69309:(function(t,e,a){a.d(e,{$L:()=>isDone,Is:()=>isSettled,bk:()=>isLeftUndone,nT:()=>isOpen})
const words=t=>new Set(t.split(" "))
const n=words("done complete completed")
const s=words("done complete completed deferred skipped not_needed cancelled canceled")
const o=words("pending in_progress open queued todo to_do not_started failed failing wip planned in_review review needs_review ready started doing active backlog new paused on_hold reopened incomplete not_done draft")
const r=/_(?:part|pending|await|wait|need|except|but|not|un|fail|block)/
function isDone({status:t}){return n.has(t)}function isSettled({status:t}){return[...s].some(e=>t===e||t.startsWith(`${e}_`)&&!r.test(t.slice(e.length)))}function isLeftUndone(t){return isSettled(t)&&![...n].some(e=>t.status.startsWith(e))}function isOpen({status:t}){return o.has(t)||t.includes("blocked")}}),51979:(function(t,e,a){a.d(e,{Mc:()=>taskCountOf,Qb:()=>complexityUnits,R_:()=>planFactor,et:()=>factorsOf})
var n=a(42271)
var s=a(67213)
var o=a(49438)
var r=a(78128)
var i=a(12935)
const d={feature:1,enhancement:.8,fix:.5,chore:.3,refactor:.9,framework:.9}
const c=[[/redesign|full/,.25],[/interaction/,.2],[/layout/,.15],[/text|copy/,.1]]
const f=.15
const u=[{factor:"auth_external",value:.5,names:/(?:^|_)(?:auth|external)(?:_|$)/},{factor:"runtime_testing",value:.4,names:/runtime/},{factor:"cross_feature",value:.2,names:/cross_feature/},{factor:"architectural_novelty",value:.2,names:/novel|first_of_kind/}]
function declaredFactor(t){const[,e,a]=/^([^:]{1,200}):\s*([+-]?(?:\d+(?:\.\d+)?|\.\d+))/.exec((0,i.e1)(t)??"")??[]
const s=a===void 0?(0,i.i)((0,i.eB)(t).value):Number(a)
const o=e?.trim()??(0,i.e1)((0,i.eB)(t).factor)??"unnamed"
return s===void 0||(0,n.AU)(o)==="base"?void 0:{factor:o,value:s}}function derivedFactors(t){const stepped=(t,e)=>e.findLast(([e])=>((0,i.i)(t)??0)>=e)?.[1]??0
const e=(0,i.DD)(t.design_iteration_details).map(t=>{const{scope:e,type:a,kind:s}=(0,i.eB)(t)
return c.find(([o])=>o.test((0,n.AU)((0,i.e1)(t)??(0,i.e1)(e??a??s)??"")))?.[1]??f})
const a=[...Object.keys(t).filter(e=>t[e]===true),...(0,i.DD)(t.factors_applied).flatMap(t=>(0,i.e1)(t)??[])].map(n.AU)
return[{factor:"ui",value:stepped(t.view_count,[[1,.15],[2,.3],[4,.45]])},{factor:"design_iteration",value:e.length>0?(0,r.cz)(e):((0,i.i)(t.design_iteration_rounds)??0)*f},{factor:"new_model",value:stepped(t.new_types_count,[[1,.1],[3,.2],[6,.3]])},...u.filter(({names:t})=>a.some(e=>t.test(e))).map(({factor:t,value:e})=>({factor:t,value:e}))].filter(({value:t})=>t>0)}function factorsOf({data:t}){const e=(0,i.eB)(t.complexity)
const a=(0,i.DD)(e.factors_applied).flatMap(t=>declaredFactor(t)??[])
return a.length>0?a:derivedFactors(e)}function taskCountOf(t){return t.tasks.length||((0,i.i)((0,i.fK)(t.data,["tasks","total"]))??0)}function complexityUnits(t){if(!t.workType)return{reason:"the feature has no known work type"}
if(taskCountOf(t)<=0)return{reason:"the feature has no tasks"}
const e=taskCountOf(t)*d[t.workType]*(1+(0,r.cz)(factorsOf(t).map(({value:t})=>t)))
return e>0?e:{reason:"the factors add up to -1 or less"}}function planFactor(t,e,a,r){const d=a??u.find(({factor:t})=>t===(0,n.AU)(e))?.value
if(d===void 0)throw new o.yo(`the factor ${e} needs a value, such as 0.3. Only ${u.map(({factor:t})=>t).join(", ")} have a fixed one.`)
const c=["complexity","factors_applied"]
const f=(0,i.DD)((0,i.fK)(t.data,c))
const l=f.findIndex(t=>(0,n.AU)(declaredFactor(t)?.factor??"")===(0,n.AU)(e))
const p=new s.q(t.file.bytes)
const h=f.some(t=>declaredFactor(t))?[]:derivedFactors((0,i.eB)(t.data.complexity))
for(const t of h.filter(({factor:t})=>t!==(0,n.AU)(e)))p.add(c,{...t,reason:"From the feature's counts and flags."})
if((0,i.fK)(t.data,["complexity","cu_version"])===void 0)p.set(["complexity","cu_version"],2)
const m={factor:e,value:d,reason:r}
return{factor:m,writes:new Map([[t.path,(l<0?p.add(c,m):p.set([...c,l],m)).bytes]])}}})}
