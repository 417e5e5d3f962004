"use strict"
exports.id=1692
exports.ids=[1692]
exports.modules={58277:(function(t,e,n){n.r(e)
n.d(e,{register:()=>register})
var s=n(82042)
var r=n(84040)
var a=n(1030)
var i=n(71245)
var o=n(69309)
var c=n(58284)
var d=n(67213)
var f=n(49438)
var u=n(12935)
function countUp(t,e,n,s){const r=(0,u.i)((0,u.fK)(e.data,["tasks",n]))
if(r!==void 0&&s!==0)t.set(["tasks",n],r+s)}function taskOf(t,e){const{tasks:n,subject:s}=t
const a=n.find(({id:t})=>t===e)??n.find(({id:t})=>t.toLowerCase()===e.toLowerCase())
if(a)return a
const i=(0,r.au)(e,n.map(({id:t})=>t))||` pmf status ${s} lists them.`
throw new f.yo(`${s} has no task ${(0,r.hD)(e)}.${i}`)}function planTask(t,e,{id:n,check:s,after:r}={}){const a=t.tasks.map(t=>t.id)
const i=n??`T${a.reduce((t,e)=>Math.max(t,Number(/^T(\d{1,9})$/i.exec(e)?.[1]??0)),0)+1}`
if(a.includes(i))throw new f.yo(`${t.subject} has a task ${i} already. Choose another id, or leave --id out.`)
const o=new d.q(t.file.bytes).add(t.taskListPath,{id:i,title:e,status:"pending",acceptance:s,depends_on:r?.flatMap(t=>t.split(",")).map(e=>taskOf(t,e.trim()).id)})
countUp(o,t,"total",1)
return{id:i,writes:new Map([[t.path,o.bytes]])}}function planTaskEnd(t,e,n){const s=taskOf(t,e)
const r=new d.q(t.file.bytes)
const{status:a,...i}=n
const f=a==="done"&&!(0,o.$L)(s)
const u=a==="done"?t.tasks.find(o.$L)?.data.status??a:a
const h={...f||a==="deferred"?{status:u}:{},...f&&{completed_at:(0,c.vE)(Date.now())},...i}
for(const[t,e]of Object.entries(h))if(e!==void 0)r.set([...s.keyPath,t],e)
countUp(r,t,"completed",Number(a==="done")-Number((0,o.$L)(s)))
return{id:s.id,writes:new Map([[t.path,r.bytes]])}}function planTaskReopening(t,e){const n=taskOf(t,e)
if(!(0,o.Is)(n))throw new f.yo(`${n.id} is open already.`)
const s=new d.q(t.file.bytes).set([...n.keyPath,"status"],"pending").remove([...n.keyPath,"completed_at"])
countUp(s,t,"completed",-Number((0,o.$L)(n)))
return{id:n.id,writes:new Map([[t.path,s.bytes]])}}var h=n(48179)
var l=n(11428)
var p=n(20485)
var m=n(90832)
function share(t){if(!/^\+?(?:[01]|0?\.\d+|1\.0+)$/.test(t))throw new h.Di("Give a number from 0 to 1.")
return Number(t)}function register(t,e){const n=t.command("task").description("add, finish, defer or reopen a feature's tasks")
const subcommand=(t,e)=>n.command(t).description(e).argument("<name>","the feature").addOption((0,l.Ec)()).addOption((0,l.KJ)())
const end=(t,n,a,i)=>(0,p.$)(e,a,async e=>{const{id:o}=await e.change(()=>planTaskEnd(e.feature(t),n,i))
const{tasks:c}=e.feature(t)
const d=i.status==="done"?c.flatMap(t=>t.id===o?(0,s.be)(t,c):[]):[]
if(d.length>0)(0,m.Vg)(`pmf: warning: ${o} was to wait for ${(0,r.KE)(d,"and")}, which is still open.`);(0,m.wV)(a,{feature:t,id:o,status:i.status},[`${t}: ${o} is ${i.status}.`])})
subcommand("add","add a pending task").argument("<title>","what is to be done",l.aX).option("--id <id>","instead of the next T number",l.aX).option("--check <text>","how to tell that it is done",l.aX).option("--after <id>","a task that it waits for; can be repeated",l.ZD).action((t,n,s)=>(0,p.$)(e,s,async e=>{const{id:r}=await e.change(()=>(0,i.G)(e,planTask(e.feature(t),n,s)));(0,m.wV)(s,{feature:t,id:r,status:"pending"},[`${t}: added ${r}.`])}))
subcommand("done","mark a task done").argument("<id>","the task").option("--commit <id>","the commit that did it",l.aX).action((t,e,n)=>end(t,e,n,{status:"done",commit:n.commit}))
subcommand("defer","leave a task for later, so that the feature can finish").argument("<id>","the task").option("--reason <text>","why",l.aX).action((t,e,n)=>end(t,e,n,{status:"deferred",reason:n.reason}))
subcommand("reopen","make a done or deferred task pending again").argument("<id>","the task").action((t,n,s)=>(0,p.$)(e,s,async e=>{const{id:r}=await e.change(()=>(0,i.G)(e,planTaskReopening(e.feature(t),n)));(0,m.wV)(s,{feature:t,id:r,status:"pending"},[`${t}: ${r} is pending.`])}))
t.command("factor").description("declare what makes a feature harder, which raises its size in pmf measure").argument("<name>","the feature").argument("<factor>","such as ui, new_model, auth_external, runtime_testing or cross_feature",l.aX).argument("[value]","what it adds, from 0 to 1",share).requiredOption("--reason <text>","why it applies",l.aX).addOption((0,l.Ec)()).addOption((0,l.KJ)()).addHelpText("after",(0,l.K1)({'pmf factor search ui 0.3 --reason "two screens"':"adds 30% to its units"})).action((t,n,s,r)=>(0,p.$)(e,r,async e=>{const{factor:i}=await e.change(()=>(0,a.R_)(e.feature(t),n,s,r.reason));(0,m.wV)(r,{feature:t,...i},[`${t}: ${i.factor} adds ${i.value}.`])}))}}),20485:(function(t,e,n){n.d(e,{$:()=>withRecordStore})
var s=n(29175)
var r=n(23732)
var a=n(90832)
const i=3e3
const o={STATE_NO_CASE_STUDY_LINK:"Start one with pmf case-study, or add --case-study PATH or --no-case-study REASON.",CACHE_HITS_EMPTY_POST_V6:"Record a hit or a miss with pmf cache-hit, or add --no-cache-hits REASON.",TASK_LIE:"Use pmf task done or pmf task defer, or reopen the feature with pmf advance --to."}
async function withRecordStore(t,e,n){try{await n(await s.p.open(t.runOptions(e,i)))}catch(t){if(!(t instanceof r.P))throw t
const n=t.reasons.map(({code:t,message:e,hint:n})=>({code:t,message:e,hint:o[t]??n}))
process.exitCode=1
if(e.json)(0,a.Q2)({refused:true,findings:n});(0,a.Vg)("pmf: this was refused and nothing was written, since it would add these errors:")
for(const{code:t,message:e,hint:s}of n)(0,a.Vg)(`  ${t}: ${e}. ${s}`)}}}),82042:(function(t,e,n){n.d(e,{aZ:()=>readyTasks,be:()=>blockersOf,nX:()=>awaitedBy})
var s=n(12935)
var r=n(69309)
const a=["depends_on","deps","blocked_by"]
function awaitedBy({data:t}){return a.flatMap(e=>[t[e]].flat().flatMap(t=>{const n=typeof t==="number"?String(t):(0,s.e1)(t)
return n===void 0||/\s/.test(n)?[]:{key:e,id:n}}))}function blockersOf(t,e){return awaitedBy(t).flatMap(({id:t})=>e.some(e=>e.id===t&&!(0,r.Is)(e))?t:[])}function readyTasks({tasks:t}){return t.filter(e=>!(0,r.Is)(e)&&!e.status.includes("blocked")&&blockersOf(e,t).length===0)}}),50196:(function(t,e,n){n.d(e,{J:()=>u,Z:()=>f})
var s=n(28395)
var r=n(19983)
const a=s.cl6(s.YjP())
const i=s.cl6(s.aig())
const o=s.cl6(s.YOg(s.L5J()))
const c=s.cl6(s.KCZ([s.YjP(),s.Ikc({case_study_path:a})]))
const d=s.Ikc({id:s.cl6(s.KCZ([s.YjP(),s.aig()])),status:a})
const f=s.cl6(s.Ikc({status:a}))
const u=s.Ikc({name:(0,r.WY)("The feature's folder name.",a),feature:(0,r.WY)("Another spelling of name.",a),feature_name:(0,r.WY)("Another spelling of name.",a),work_type:(0,r.WY)("feature, enhancement, fix, chore, refactor or framework.",a),current_phase:(0,r.WY)("research, prd, tasks, ux_or_integration, implement, test, review, merge, docs, complete or cancelled.",a),created:(0,r.WY)("When the work began, in ISO 8601.",a),created_at:(0,r.WY)("Another spelling of created.",a),phases:(0,r.WY)("One entry for each phase that was entered, with its status and times.",s.cl6(s.Ikc({}))),tasks:s.cl6(s.KCZ([s.YOg(d),s.Ikc({task_list:s.cl6(s.YOg(d))})])),timing:s.cl6(s.Ikc({total_wall_time_minutes:i,phases:s.cl6(s.Ikc({}))})),complexity:(0,r.WY)("What the complexity units are computed from.",s.cl6(s.Ikc({factors_applied:o}))),cache_hits:(0,r.WY)("One entry for each cache hit or miss.",o),cache_hits_exempt_reason:(0,r.WY)("Why the feature finished without a cache entry.",a),case_study:(0,r.WY)("The path of the feature's case study.",c),parent_case_study:(0,r.WY)("The path of a study that covers this feature too.",c),paused:(0,r.WY)("true, or an object with paused_at and paused_reason.",s.lqM(s.L5J())),reviews:(0,r.WY)("What pmf review has recorded after the launch.",s.lqM(s.L5J())),case_study_path:c,case_study_link:c,case_study_type:(0,r.WY)("no_case_study_required, pre_pm_workflow_backfill, roundup and framework_meta_retroactive waive the study.",a),v2_file_path:(0,r.WY)("The file that a refactor produced.",a),partial_ship:(0,r.WY)("True while only a part has shipped.",s.cl6(s.zMY())),pr_repo:(0,r.WY)("The repository of phases.merge.pr_number, when that is not this one.",a)})}),69309:(function(t,e,n){n.d(e,{$L:()=>isDone,Is:()=>isSettled,nT:()=>isOpen})
const words=t=>new Set(t.split(" "))
const s=words("done complete completed")
const r=words("done complete completed deferred skipped not_needed cancelled canceled")
const a=words("pending in_progress open queued todo to_do not_started failed failing wip planned in_review review needs_review ready started doing active backlog new paused on_hold reopened incomplete not_done draft")
const i=/_(?:part|pending|await|wait|need|except|but|not|un|fail|block)/
function isDone({status:t}){return s.has(t)}function isSettled({status:t}){return[...r].some(e=>t===e||t.startsWith(`${e}_`)&&!i.test(t.slice(e.length)))}function isOpen({status:t}){return a.has(t)||t.includes("blocked")}}),95104:(function(t,e,n){n.d(e,{FN:()=>newFindings,WE:()=>passes,aZ:()=>narrowedTo,on:()=>oldFindings})
var s=n(49341)
var r=n(78128)
function newFindings(t){return t.findings.filter(t=>t.status!=="existing")}function oldFindings(t){return t.findings.filter(t=>t.status==="existing")}function passes(t,e){const n={never:[],error:["error"],warning:["error","warning"]}
return!newFindings(t).some(t=>n[e].includes(t.severity))}function narrowedTo(t,e){const isAbout=({file:t,origin:e},n)=>(0,s.FK)(t,n)||(0,s.FK)(e,n)
const isWanted=t=>e.some(e=>isAbout(t,e))
const n=(0,r.Am)(t.tallies.flatMap(t=>[...t.paths]))
const a=[...t.findings,...t.resolved??[]]
const i=e.filter(e=>!t.trace&&!n.some(t=>(0,s.FK)(t,e))&&!a.some(t=>isAbout(t,e)))
const o=t.layer==="write"?"the change leaves it alone":"git ignores it"
return{...t,findings:t.findings.filter(isWanted),resolved:t.resolved?.filter(isWanted),notes:[...t.notes,...i.map(t=>`${t||"."} was not checked: no rule applies to it, or ${o}.`)],isUnrelated:t.isUnrelated&&i.length===0&&!t.trace}}}),67213:(function(t,e,n){n.d(e,{q:()=>JsonDocument,y:()=>jsonBytes})
var s=n(99547)
var r=n(91796)
function jsonBytes(t){return Buffer.from(`${JSON.stringify(t,null,2)}\n`)}class JsonDocument{#t
#e
#n
#s
#r={start:1/0,end:1/0}
#a=true
#i
constructor(t){({text:this.#t,encoding:this.#e}=(0,r.D4)(t))
this.#i=this.#t.length
this.#n=/\r\n?|\n/.exec(this.#t)?.[0]??"\n"
this.#s=/[\r\n]([ \t]+)\S/.exec(this.#t)?.[1]??(this.#t.includes('"')?"":"  ")}get bytes(){return(0,r.lF)({text:this.#t,encoding:this.#e})}get edit(){const t=Math.min(this.#r.start,this.#i)
const e=Math.min(this.#r.end,this.#i-t)
return{start:t,end:this.#i-e,text:this.#t.slice(t,this.#t.length-e),isListItem:this.#a}}set(t,e){const{node:n,rest:s}=this.#o(t)
const[r,...a]=s
const nest=t=>t.reduceRight((t,e)=>({[e]:t}),e)
if(r!==void 0&&n.type==="object"&&n.children?.length)return this.#c(n,1/0,nest(a),String(r))
return this.#d(n,nest(s))}add(t,e,n=1/0){const{node:s,rest:r}=this.#o(t)
return r.length===0&&s.type==="array"&&s.children?.length?this.#c(s,n,e):this.set(t,[e])}renameKey(t,e){const{node:n,rest:s}=this.#o(t)
const r=s.length===0?n.parent?.children?.[0]:void 0
return r?this.#d(r,e):this}remove(t){const{node:e,rest:n}=this.#o(t)
const s=e.parent?.type==="property"?e.parent:e
const r=s.parent
if(n.length>0||!r?.children)return this
const a=r.children.indexOf(s)
const[i,o]=[r.children[a-1],r.children[a+1]]
if(o)return this.#f(s.offset,o.offset,"")
return i?this.#f(endOf(i),endOf(s),""):this.#f(r.offset+1,endOf(r)-1,"")}#o(t){let e=(0,s.parseTree)(this.#t)
if(!e)throw new Error("JsonDocument was given text that is not JSON")
for(const[n,s]of t.entries()){const r=e.type==="array"?e.children?.[Number(s)]:e.children?.findLast(t=>t.children?.[0]?.value===s)?.children?.[1]
if(!r)return{node:e,rest:t.slice(n)}
e=r}return{node:e,rest:[]}}#d(t,e){const{parent:n}=t
const s=n?.type==="array"&&!/[\r\n]/.test(this.#t.slice(n.offset,endOf(n)))
return this.#f(t.offset,endOf(t),s?JSON.stringify(e):this.#u(e,this.#h(t.offset)))}#c({children:t=[]},e,n,s){const r=t[e]??t.at(-1)
if(!r)return this
const a=this.#t.slice(0,r.offset)
const i=a.slice(a.trimEnd().length)
const o=/[\r\n]/.test(i)
const c=this.#h(r.offset)
const d=`${s===void 0?"":`${JSON.stringify(s)}: `}${o?this.#u(n,c):JSON.stringify(n)}`
const f=o?`,${this.#n}${c}`:", "
return e<t.length?this.#f(r.offset,r.offset,d+f,s===void 0):this.#f(endOf(r),endOf(r),f+d,s===void 0)}#h(t){const e=Math.max(this.#t.lastIndexOf("\n",t),this.#t.lastIndexOf("\r",t))+1
return/^[ \t]*/.exec(this.#t.slice(e,t))?.[0]??""}#u(t,e){return JSON.stringify(t,null,this.#s).replaceAll("\n",this.#n+e)}#f(t,e,n,s=false){this.#a&&=s
this.#r={start:Math.min(this.#r.start,t),end:Math.min(this.#r.end,this.#t.length-e)}
this.#t=this.#t.slice(0,t)+n+this.#t.slice(e)
return this}}function endOf(t){return t.offset+t.length}}),63856:(function(t,e,n){n.d(e,{k:()=>withLock})
var s=n(73024)
var r=n(48161)
var a=n(76760)
var i=n(83648)
var o=n(49438)
var c=n(78473)
const d=2e4
const f={retries:400,minTimeout:20,maxTimeout:150,randomize:true}
async function withLock(t,e){const n=`${(0,c.BC)(t.root)}.lock`
const u=t.privatePath(n)??(0,a.join)((0,r.tmpdir)(),`pmf-${n}`);(0,s.mkdirSync)((0,a.dirname)(u),{recursive:true})
const h=await(0,i.lock)(t.root,{lockfilePath:u,stale:d,retries:f}).catch(e=>{throw(0,o.$N)(e)==="ELOCKED"?new o.yo(`another pmf is still writing to ${t.root}. Try again when it has ended.`):e})
try{return await e()}finally{await h()}}}),23848:(function(t,e,n){n.d(e,{Kh:()=>revertedBetween,Sd:()=>idsIn,TI:()=>mergedSides,hF:()=>revertedBy})
var s=n(73024)
var r=n(76760)
var a=n(66895)
function idsIn(t,e){return(0,s.existsSync)((0,r.join)(t,e))?(0,s.readFileSync)((0,r.join)(t,e),"utf8").split("\n").filter(Boolean):[]}function revertedBy(t,e){const n=[...e.matchAll(/^\W*This reverts commit ([0-9a-f]{7,64})/gm)].map(([,e=""])=>(0,a.fq)(t,e))
return n.length===0&&/^Revert "|^Reverts \S*#\d/m.test(e)?[void 0]:n}function revertedBetween(t,e,n){const s=t.ask(["log","-z","--format=%B","-i","--grep=revert",n,`^${e}`,"--"])??""
return s.split("\0").flatMap(e=>revertedBy(t,e))}function mergedSides(t,e,n){const[s]=n===void 0?idsIn(e,"CHERRY_PICK_HEAD"):[]
if(s!==void 0){const e=(0,a.fq)(t,`${s}^`)
return e===void 0?[]:["HEAD",s].map(t=>({commit:t,fork:e}))}const[r="",...i]=n===void 0?["HEAD",...idsIn(e,"MERGE_HEAD")]:(0,a.fY)(t,n)
return i.flatMap(e=>{const n=(0,a.fe)(t,r,e)
return n===void 0?[]:[r,e].map(t=>({commit:t,fork:n}))})}}),66895:(function(t,e,n){n.d(e,{Fo:()=>requireCommit,fE:()=>isShallow,fY:()=>parentsOf,fe:()=>findMergeBase,fq:()=>findCommit,jh:()=>isCommitId,m_:()=>shortId,nh:()=>requireMergeBase,oD:()=>absentObjects})
var s=n(49438)
var r=n(84040)
function isCommitId(t){return/^(?:[0-9a-f]{40}|[0-9a-f]{64})$/.test(t)}function shortId(t){return t.slice(0,8)}function findCommit(t,e,n){return t.ask(["rev-parse","--verify","--quiet","--end-of-options",`${e}^{commit}`],n)}function requireCommit(t,e){const n=findCommit(t,e)
if(n===void 0||!isCommitId(n)){t.bytes(["rev-parse","--git-dir"])
throw new s.yo(`${(0,r.hD)(e)} names no commit in this repository. Check its spelling, or fetch it first.`)}return n}function parentsOf(t,e){const[n=""]=t.bytes(["cat-file","commit",e]).toString().split("\n\n",1)
return[...n.matchAll(/^parent (\w+)$/gm)].flatMap(t=>t[1]??[])}function findMergeBase(t,e,n){return t.ask(["merge-base","--end-of-options",e,n])}function requireMergeBase(t,e,n){const a=findMergeBase(t,e,n)
if(a!==void 0)return a
for(const s of[e,n])requireCommit(t,s)
const i=isShallow(t)?"This clone is shallow: run git fetch --unshallow.":"Name a base from the same history."
throw new s.yo(`${(0,r.hD)(e)} and ${(0,r.hD)(n)} have no merge base. ${i}`)}function isShallow(t){return t.ask(["rev-parse","--is-shallow-repository"])==="true"}function absentObjects(t,e){const n=t.bytes(["cat-file","--batch-check","--buffer"],{input:e.map(t=>`${t}\n`).join("")})
return new Set([...n.toString().matchAll(/^(\w+) missing$/gm)].flatMap(t=>t[1]??[]))}}),1030:(function(t,e,n){n.d(e,{Mc:()=>taskCountOf,Qb:()=>complexityUnits,R_:()=>planFactor,et:()=>factorsOf})
var s=n(42271)
var r=n(67213)
var a=n(49438)
var i=n(78128)
var o=n(12935)
const c={feature:1,enhancement:.8,fix:.5,chore:.3,refactor:.9,framework:.9}
const d=[[/redesign|full/,.25],[/interaction/,.2],[/layout/,.15],[/text|copy/,.1]]
const f=.15
const u=[{factor:"auth_external",value:.5,names:/(?:^|_)(?:auth|external)(?:_|$)/},{factor:"runtime_testing",value:.4,names:/runtime/},{factor:"cross_feature",value:.2,names:/cross_feature/},{factor:"architectural_novelty",value:.2,names:/novel|first_of_kind/}]
function declaredFactor(t){const[,e,n]=/^([^:]{1,200}):\s*([+-]?(?:\d+(?:\.\d+)?|\.\d+))/.exec((0,o.e1)(t)??"")??[]
const r=n===void 0?(0,o.i)((0,o.eB)(t).value):Number(n)
const a=e?.trim()??(0,o.e1)((0,o.eB)(t).factor)??"unnamed"
return r===void 0||(0,s.AU)(a)==="base"?void 0:{factor:a,value:r}}function derivedFactors(t){const stepped=(t,e)=>e.findLast(([e])=>((0,o.i)(t)??0)>=e)?.[1]??0
const e=(0,o.DD)(t.design_iteration_details).map(t=>{const{scope:e,type:n,kind:r}=(0,o.eB)(t)
return d.find(([a])=>a.test((0,s.AU)((0,o.e1)(t)??(0,o.e1)(e??n??r)??"")))?.[1]??f})
const n=[...Object.keys(t).filter(e=>t[e]===true),...(0,o.DD)(t.factors_applied).flatMap(t=>(0,o.e1)(t)??[])].map(s.AU)
return[{factor:"ui",value:stepped(t.view_count,[[1,.15],[2,.3],[4,.45]])},{factor:"design_iteration",value:e.length>0?(0,i.cz)(e):((0,o.i)(t.design_iteration_rounds)??0)*f},{factor:"new_model",value:stepped(t.new_types_count,[[1,.1],[3,.2],[6,.3]])},...u.filter(({names:t})=>n.some(e=>t.test(e))).map(({factor:t,value:e})=>({factor:t,value:e}))].filter(({value:t})=>t>0)}function factorsOf({data:t}){const e=(0,o.eB)(t.complexity)
const n=(0,o.DD)(e.factors_applied).flatMap(t=>declaredFactor(t)??[])
return n.length>0?n:derivedFactors(e)}function taskCountOf(t){return t.tasks.length||((0,o.i)((0,o.fK)(t.data,["tasks","total"]))??0)}function complexityUnits(t){if(!t.workType)return{reason:"the feature has no known work type"}
if(taskCountOf(t)<=0)return{reason:"the feature has no tasks"}
const e=taskCountOf(t)*c[t.workType]*(1+(0,i.cz)(factorsOf(t).map(({value:t})=>t)))
return e>0?e:{reason:"the factors add up to -1 or less"}}function planFactor(t,e,n,i){const c=n??u.find(({factor:t})=>t===(0,s.AU)(e))?.value
if(c===void 0)throw new a.yo(`the factor ${e} needs a value, such as 0.3. Only ${u.map(({factor:t})=>t).join(", ")} have a fixed one.`)
const d=["complexity","factors_applied"]
const f=(0,o.DD)((0,o.fK)(t.data,d))
const h=f.findIndex(t=>(0,s.AU)(declaredFactor(t)?.factor??"")===(0,s.AU)(e))
const l=new r.q(t.file.bytes)
const p=f.some(t=>declaredFactor(t))?[]:derivedFactors((0,o.eB)(t.data.complexity))
for(const t of p.filter(({factor:t})=>t!==(0,s.AU)(e)))l.add(d,{...t,reason:"From the feature's counts and flags."})
if((0,o.fK)(t.data,["complexity","cu_version"])===void 0)l.set(["complexity","cu_version"],2)
const m={factor:e,value:c,reason:i}
return{factor:m,writes:new Map([[t.path,(h<0?l.add(d,m):l.set([...d,h],m)).bytes]])}}}),71245:(function(t,e,n){n.d(e,{G:()=>passGates,P:()=>addedFindings})
var s=n(22578)
var r=n(95104)
var a=n(66357)
var i=n(76118)
var o=n(78128)
var c=n(46202)
var d=n(23732)
async function addedFindings({options:t,config:e},n,c){const d=(0,i.w)(t.repository,t.lookUpFor(e))
const f={checks:await(0,s.o)(),head:c,base:n,config:e,host:d,onlyChanged:true}
const u=[await(0,a.x)({...f,layer:"write"}),await(0,a.x)({...f,layer:"pr"})]
return(0,o.pD)(u.flatMap(r.FN),({file:t,message:e})=>`${t} ${e}`)}async function passGates(t,e){const n=await t.repository.workingTree()
const s=await addedFindings(t,n,(0,c.Lw)(n,e.writes))
const r=s.filter(({severity:t})=>t==="error")
if(r.length>0)throw new d.P(r)
return{...e,warnings:s.filter(({severity:t})=>t==="warning")}}}),29175:(function(t,e,n){n.d(e,{p:()=>RecordStore,r:()=>requireName})
var s=n(73024)
var r=n(76760)
var a=n(22345)
var i=n(94343)
var o=n(93547)
var c=n(50196)
var d=n(87724)
var f=n(1861)
var u=n(47275)
var h=n(93718)
var l=n(83218)
var p=n(43977)
var m=n(63856)
var g=n(87184)
var w=n(49438)
var v=n(875)
var y=n(84040)
function requireName(t,e){if(/^[\p{L}\p{N}][\p{L}\p{N}._-]{0,99}$/u.test(t)&&!t.includes("..")&&!t.endsWith("."))return t
throw new w.yo(`${(0,y.hD)(t)} cannot be ${e}'s name. Use letters, digits, dots and hyphens, as in guest-checkout.`)}class RecordStore{options
config
actor=(0,v.R)(()=>this.repository.checkout?.git.ask(["config","user.name"])||"human_or_agent")
constructor(t,e){this.options=t
this.config=e}static async open(t){return new RecordStore(t,await(0,l.Fr)(t.repository,t.configFile))}static withDefaults(t){return new RecordStore(t,d.PV)}get repository(){return this.options.repository}async project(){return f.M.of(await this.repository.workingTree(),this.config)}read(t){return(0,g.S)(this.repository,t)}modifiedAt(t){return(0,s.statSync)((0,p.x)(this.repository,t)).mtimeMs}namesIn(t){const e=(0,p.x)(this.repository,t)
return(0,s.statSync)(e,{throwIfNoEntry:false})?.isDirectory()?(0,s.readdirSync)(e).filter(t=>!t.startsWith(".")).sort():[]}featureNames(){return this.namesIn((0,o.S)(this.config).paths.features).filter(t=>(0,s.existsSync)((0,r.join)(this.repository.root,(0,i.BQ)(this.config,t))))}feature(t){const e=this.featureNames()
const n=e.includes(t)?this.read((0,i.BQ)(this.config,t)):void 0
if(!n){requireName(t,"a feature")
throw new w.yo(`there is no feature ${(0,y.hD)(t)} in ${(0,o.S)(this.config).paths.features}.${(0,y.au)(t,e)||" pmf status lists them, and pmf new starts one."}`)}(0,h.C)(n,c.J)
return new a.Xj(n,(0,u.Z)(n).data??{},this.config)}features(){return this.featureNames().flatMap(t=>{const e=this.read((0,i.BQ)(this.config,t))
const n=e&&(0,u.Z)(e).data
return e&&n?new a.Xj(e,n,this.config):[]})}log(t){return this.read((0,i.Q2)(this.config,t))}change(t){return(0,m.k)(this.repository,async()=>{const e=await t();(0,g.o)(this.repository,e.writes)
return e})}}}),23732:(function(t,e,n){n.d(e,{P:()=>Refusal})
class Refusal extends Error{reasons
constructor(t){super(t.map(({message:t})=>t).join("; "))
this.reasons=t}}})}
