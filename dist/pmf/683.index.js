"use strict"
exports.id=683
exports.ids=[683]
exports.modules={8277:(e,t,n)=>{n.r(t)
n.d(t,{register:()=>register})
var a=n(1030)
var o=n(1245)
var s=n(9309)
var r=n(8284)
var i=n(7213)
var c=n(9438)
var d=n(2935)
var u=n(4040)
function countUp(e,t,n,a){const o=(0,d.i)((0,d.fK)(t.data,["tasks",n]))
if(o!==void 0&&a!==0)e.set(["tasks",n],o+a)}function planTask(e,t,n){const a=e.tasks.map(e=>e.id)
const o=n??`T${a.reduce((e,t)=>Math.max(e,Number(/^T(\d{1,9})$/i.exec(t)?.[1]??0)),0)+1}`
if(a.includes(o))throw new c.yo(`${e.subject} has a task ${o} already. Choose another id, or leave --id out.`)
const s=new i.q(e.file.bytes).add(e.taskListPath,{id:o,title:t,status:"pending"})
countUp(s,e,"total",1)
return{id:o,writes:new Map([[e.path,s.bytes]])}}function planTaskEnd(e,t,n){const a=e.tasks.find(({id:e})=>e===t)??e.tasks.find(({id:e})=>e.toLowerCase()===t.toLowerCase())
if(!a){const n=(0,u.au)(t,e.tasks.map(({id:e})=>e))||` pmf status ${e.subject} lists them.`
throw new c.yo(`${e.subject} has no task ${(0,u.hD)(t)}.${n}`)}const o=new i.q(e.file.bytes)
const{status:d,...f}=n
const l=d==="done"&&!(0,s.$L)(a)
const m=d==="done"?e.tasks.find(s.$L)?.data.status??d:d
const p={...l||d==="deferred"?{status:m}:{},...l&&{completed_at:(0,r.vE)(Date.now())},...f}
for(const[e,t]of Object.entries(p))if(t!==void 0)o.set([...a.keyPath,e],t)
countUp(o,e,"completed",Number(d==="done")-Number((0,s.$L)(a)))
return{id:a.id,writes:new Map([[e.path,o.bytes]])}}var f=n(8179)
var l=n(1428)
var m=n(485)
var p=n(832)
function share(e){if(!/^\+?(?:[01]|0?\.\d+|1\.0+)$/.test(e))throw new f.Di("Give a number from 0 to 1.")
return Number(e)}function register(e,t){const n=e.command("task").description("add, finish or defer a feature's tasks")
const subcommand=(e,t)=>n.command(e).description(t).argument("<name>","the feature").addOption((0,l.Ec)()).addOption((0,l.KJ)())
const end=(e,n,a,o)=>(0,m.$)(t,a,async t=>{const{id:s}=await t.change(()=>planTaskEnd(t.feature(e),n,o));(0,p.wV)(a,{feature:e,id:s,status:o.status},[`${e}: ${s} is ${o.status}.`])})
subcommand("add","add a pending task").argument("<title>","what is to be done",l.aX).option("--id <id>","instead of the next T number",l.aX).action((e,n,a)=>(0,m.$)(t,a,async t=>{const{id:s}=await t.change(()=>(0,o.G)(t,planTask(t.feature(e),n,a.id)));(0,p.wV)(a,{feature:e,id:s,status:"pending"},[`${e}: added ${s}.`])}))
subcommand("done","mark a task done").argument("<id>","the task").option("--commit <id>","the commit that did it",l.aX).action((e,t,n)=>end(e,t,n,{status:"done",commit:n.commit}))
subcommand("defer","leave a task for later, so that the feature can finish").argument("<id>","the task").option("--reason <text>","why",l.aX).action((e,t,n)=>end(e,t,n,{status:"deferred",reason:n.reason}))
e.command("factor").description("declare what makes a feature harder, for its complexity units").argument("<name>","the feature").argument("<factor>","such as ui, new_model, auth_external, runtime_testing or cross_feature",l.aX).argument("[value]","what it adds, from 0 to 1",share).requiredOption("--reason <text>","why it applies",l.aX).addOption((0,l.Ec)()).addOption((0,l.KJ)()).addHelpText("after",(0,l.K1)({'pmf factor search ui 0.3 --reason "two screens"':"adds 30% to its units"})).action((e,n,o,s)=>(0,m.$)(t,s,async t=>{const{factor:r}=await t.change(()=>(0,a.R_)(t.feature(e),n,o,s.reason));(0,p.wV)(s,{feature:e,...r},[`${e}: ${r.factor} adds ${r.value}.`])}))}},9309:(e,t,n)=>{n.d(t,{$L:()=>isDone,Is:()=>isSettled,nT:()=>isOpen})
const words=e=>new Set(e.split(" "))
const a=words("done complete completed")
const o=words("done complete completed deferred skipped not_needed cancelled canceled")
const s=words("pending in_progress open queued todo to_do not_started failed failing wip planned in_review review needs_review ready started doing active backlog new paused on_hold reopened incomplete not_done draft")
const r=/_(?:part|pending|await|wait|need|except|but|not|un|fail|block)/
function isDone({status:e}){return a.has(e)}function isSettled({status:e}){return[...o].some(t=>e===t||e.startsWith(`${t}_`)&&!r.test(e.slice(t.length)))}function isOpen({status:e}){return s.has(e)||e.includes("blocked")}},5104:(e,t,n)=>{n.d(t,{FN:()=>newFindings,WE:()=>passes,aZ:()=>narrowedTo,on:()=>oldFindings})
var a=n(9341)
var o=n(8128)
function newFindings(e){return e.findings.filter(e=>e.status!=="existing")}function oldFindings(e){return e.findings.filter(e=>e.status==="existing")}function passes(e,t){const n={never:[],error:["error"],warning:["error","warning"]}
return!newFindings(e).some(e=>n[t].includes(e.severity))}function narrowedTo(e,t){const isAbout=({file:e,origin:t},n)=>(0,a.FK)(e,n)||(0,a.FK)(t,n)
const isWanted=e=>t.some(t=>isAbout(e,t))
const n=(0,o.Am)(e.tallies.flatMap(e=>[...e.paths]))
const s=[...e.findings,...e.resolved??[]]
const r=t.filter(e=>!n.some(t=>(0,a.FK)(t,e))&&!s.some(t=>isAbout(t,e)))
const i=e.layer==="write"?"the change leaves it alone":"git ignores it"
return{...e,findings:e.findings.filter(isWanted),resolved:e.resolved?.filter(isWanted),notes:[...e.notes,...r.map(e=>`${e||"."} was not checked: no rule applies to it, or ${i}.`)],isUnrelated:e.isUnrelated&&r.length===0}}},6895:(e,t,n)=>{n.d(t,{Fo:()=>requireCommit,fE:()=>isShallow,fq:()=>findCommit,jh:()=>isCommitId,m_:()=>shortId,nh:()=>requireMergeBase,oD:()=>absentObjects})
var a=n(9438)
var o=n(4040)
function isCommitId(e){return/^(?:[0-9a-f]{40}|[0-9a-f]{64})$/.test(e)}function shortId(e){return e.slice(0,8)}function findCommit(e,t){return e.ask(["rev-parse","--verify","--quiet","--end-of-options",`${t}^{commit}`])}function requireCommit(e,t){const n=findCommit(e,t)
if(n===void 0||!isCommitId(n))throw new a.yo(`${(0,o.hD)(t)} names no commit in this repository. Check its spelling, or fetch it first.`)
return n}function findMergeBase(e,t,n){return e.ask(["merge-base","--end-of-options",t,n])}function requireMergeBase(e,t,n){const s=findMergeBase(e,t,n)
if(s!==void 0)return s
for(const a of[t,n])requireCommit(e,a)
const r=isShallow(e)?"This clone is shallow: run git fetch --unshallow.":"Name a base from the same history."
throw new a.yo(`${(0,o.hD)(t)} and ${(0,o.hD)(n)} have no merge base. ${r}`)}function isShallow(e){return e.ask(["rev-parse","--is-shallow-repository"])==="true"}function absentObjects(e,t){const n=e.bytes(["cat-file","--batch-check","--buffer"],{input:t.map(e=>`${e}\n`).join("")})
return new Set([...n.toString().matchAll(/^(\w+) missing$/gm)].flatMap(e=>e[1]??[]))}},1030:(e,t,n)=>{n.d(t,{Mc:()=>taskCountOf,Qb:()=>complexityUnits,R_:()=>planFactor,et:()=>factorsOf})
var a=n(2271)
var o=n(7213)
var s=n(9438)
var r=n(8128)
var i=n(2935)
const c={feature:1,enhancement:.8,fix:.5,chore:.3,refactor:.9,framework:.9}
const d=[[/redesign|full/,.25],[/interaction/,.2],[/layout/,.15],[/text|copy/,.1]]
const u=.15
const f=[{factor:"auth_external",value:.5,names:/(?:^|_)(?:auth|external)(?:_|$)/},{factor:"runtime_testing",value:.4,names:/runtime/},{factor:"cross_feature",value:.2,names:/cross_feature/},{factor:"architectural_novelty",value:.2,names:/novel|first_of_kind/}]
function declaredFactor(e){const[,t,n]=/^([^:]{1,200}):\s*([+-]?(?:\d+(?:\.\d+)?|\.\d+))/.exec((0,i.e1)(e)??"")??[]
const o=n===void 0?(0,i.i)((0,i.eB)(e).value):Number(n)
const s=t?.trim()??(0,i.e1)((0,i.eB)(e).factor)??"unnamed"
return o===void 0||(0,a.AU)(s)==="base"?void 0:{factor:s,value:o}}function derivedFactors(e){const stepped=(e,t)=>t.findLast(([t])=>((0,i.i)(e)??0)>=t)?.[1]??0
const t=(0,i.DD)(e.design_iteration_details).map(e=>{const{scope:t,type:n,kind:o}=(0,i.eB)(e)
return d.find(([s])=>s.test((0,a.AU)((0,i.e1)(e)??(0,i.e1)(t??n??o)??"")))?.[1]??u})
const n=[...Object.keys(e).filter(t=>e[t]===true),...(0,i.DD)(e.factors_applied).flatMap(e=>(0,i.e1)(e)??[])].map(a.AU)
return[{factor:"ui",value:stepped(e.view_count,[[1,.15],[2,.3],[4,.45]])},{factor:"design_iteration",value:t.length>0?(0,r.cz)(t):((0,i.i)(e.design_iteration_rounds)??0)*u},{factor:"new_model",value:stepped(e.new_types_count,[[1,.1],[3,.2],[6,.3]])},...f.filter(({names:e})=>n.some(t=>e.test(t))).map(({factor:e,value:t})=>({factor:e,value:t}))].filter(({value:e})=>e>0)}function factorsOf({data:e}){const t=(0,i.eB)(e.complexity)
const n=(0,i.DD)(t.factors_applied).flatMap(e=>declaredFactor(e)??[])
return n.length>0?n:derivedFactors(t)}function taskCountOf(e){return e.tasks.length||((0,i.i)((0,i.fK)(e.data,["tasks","total"]))??0)}function complexityUnits(e){if(!e.workType)return{reason:"the feature has no known work type"}
if(taskCountOf(e)<=0)return{reason:"the feature has no tasks"}
const t=taskCountOf(e)*c[e.workType]*(1+(0,r.cz)(factorsOf(e).map(({value:e})=>e)))
return t>0?t:{reason:"the factors add up to -1 or less"}}function planFactor(e,t,n,r){const c=n??f.find(({factor:e})=>e===(0,a.AU)(t))?.value
if(c===void 0)throw new s.yo(`the factor ${t} needs a value, such as 0.3. Only ${f.map(({factor:e})=>e).join(", ")} have a fixed one.`)
const d=["complexity","factors_applied"]
const u=(0,i.DD)((0,i.fK)(e.data,d)).findIndex(e=>(0,a.AU)(declaredFactor(e)?.factor??"")===(0,a.AU)(t))
const l=new o.q(e.file.bytes)
if((0,i.fK)(e.data,["complexity","cu_version"])===void 0)l.set(["complexity","cu_version"],2)
const m={factor:t,value:c,reason:r}
return{factor:m,writes:new Map([[e.path,(u<0?l.add(d,m):l.set([...d,u],m)).bytes]])}}},1245:(e,t,n)=>{n.d(t,{G:()=>passGates})
var a=n(77)
var o=n(5104)
var s=n(6471)
var r=n(7459)
var i=n(8128)
var c=n(6202)
var d=n(3732)
async function passGates({options:e,config:t},n){const u=await e.repository.workingTree()
const f={checks:await(0,a.o)(),head:(0,c.L)(u,n.writes),base:u,config:t,host:(0,r.w)(e.repository,e.lookUpFor(t)),onlyChanged:true}
const l=[await(0,s.x)({...f,layer:"write"}),await(0,s.x)({...f,layer:"pr"})]
const m=l.flatMap(o.FN).filter(({severity:e})=>e==="error")
if(m.length>0)throw new d.P((0,i.pD)(m,({message:e})=>e))
return n}}}
