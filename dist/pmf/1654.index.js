"use strict"
exports.id=1654
exports.ids=[1654]
exports.modules={3148:(function(t,e,n){n.r(e)
n.d(e,{register:()=>register})
var a=n(82042)
var r=n(49438)
var s=n(84040)
var o=n(51979)
var i=n(97298)
var c=n(69309)
var d=n(58284)
var f=n(67213)
var u=n(12935)
function countUp(t,e,n,a){const r=(0,u.i)((0,u.fK)(e.data,["tasks",n]))
if(r!==void 0&&a!==0)t.set(["tasks",n],r+a)}const lateIn=t=>t.hasLeftImplement?t.phase:void 0
function taskOf(t,e){const{tasks:n,subject:a}=t
const o=n.find(({id:t})=>t===e)??n.find(({id:t})=>t.toLowerCase()===e.toLowerCase())
if(o)return o
const i=(0,s.au)(e,n.map(({id:t})=>t))||` pmf status ${a} lists them.`
throw new r.yo(`${a} has no task ${(0,s.hD)(e)}.${i}`)}function planEach(t,e,n,a){let r=t
const s=n.map(t=>{const{id:n,writes:s}=a(r.feature(e),t)
r=r.after(s)
return n})
return{writes:r.pending,ids:s}}function freshStamp({tasks:t}){const e=new Set(t.map(({data:t})=>t.added_at))
let n=Date.now()
while(e.has(new Date(n).toISOString()))n++
return new Date(n).toISOString()}function planTask(t,e,{id:n,check:a,after:s}={}){const o=t.tasks.map(t=>t.id)
const i=n??`T${o.reduce((t,e)=>Math.max(t,Number(/^T(\d{1,9})$/i.exec(e)?.[1]??0)),0)+1}`
if(o.includes(i))throw new r.yo(`${t.subject} has a task ${i} already. Choose another id, or leave --id out.`)
const c=new f.q(t.file.bytes).add(t.taskListPath,{id:i,title:e,status:"pending",acceptance:a,depends_on:s?.flatMap(t=>t.split(",")).map(e=>taskOf(t,e.trim()).id),added_at:freshStamp(t),opened_in:lateIn(t)})
countUp(c,t,"total",1)
return{id:i,writes:new Map([[t.path,c.bytes]])}}function planTaskEnd(t,e,n){const a=taskOf(t,e)
const r=new f.q(t.file.bytes)
const{status:s,...o}=n
const i=s==="done"&&!(0,c.$L)(a)
const u=s==="done"?t.tasks.find(c.$L)?.data.status??s:s
const l={...i||s==="deferred"?{status:u}:{},...i&&{completed_at:(0,d.vE)(Date.now())},...o}
for(const[t,e]of Object.entries(l))if(e!==void 0)r.set([...a.keyPath,t],e)
countUp(r,t,"completed",Number(s==="done")-Number((0,c.$L)(a)))
return{id:a.id,writes:new Map([[t.path,r.bytes]])}}function planTaskReopening(t,e){const n=taskOf(t,e)
if(!(0,c.Is)(n))throw new r.yo(`${n.id} is open already.`)
const a=new f.q(t.file.bytes).set([...n.keyPath,"status"],"pending").set([...n.keyPath,"reopened_at"],(0,d.vE)(Date.now())).remove([...n.keyPath,"completed_at"])
if(lateIn(t)!==void 0)a.set([...n.keyPath,"opened_in"],lateIn(t))
countUp(a,t,"completed",-Number((0,c.$L)(n)))
return{id:n.id,writes:new Map([[t.path,a.bytes]])}}var l=n(48179)
var p=n(11428)
var h=n(20485)
var m=n(90832)
function share(t){if(!/^\+?(?:[01]|0?\.\d+|1\.0+)$/.test(t))throw new l.Di("Give a number from 0 to 1.")
return Number(t)}const someTexts=(t,e)=>(0,p.ZD)((0,p.aX)(t),e)
function newTasks(t,{id:e,after:n,check:a=[]}){if(t.length>1&&e!==void 0)throw new r.yo("--id is for one task. Leave it out, or add them one by one.")
if(t.length>1&&a.length>0&&a.length!==t.length)throw new r.yo(`there are ${t.length} titles and ${a.length} of --check. Give one for each, and put each title in quotes.`)
return t.map((r,s)=>({title:r,id:e,after:n,check:a.at(s-t.length)}))}function report(t,e,n,a){(0,m.wV)(a,{feature:t,id:e[0],ids:e,status:n},[`${t}: ${(0,s.KE)(e,"and")} ${e.length>1?"are":"is"} ${n}.`])}function register(t,e){const n=t.command("task").description("add, finish, defer or reopen a feature's tasks")
const subcommand=(t,e)=>n.command(t).description(e).argument("<name>","the feature").addOption((0,p.Ec)()).addOption((0,p.KJ)())
const end=(t,n,r,o)=>(0,h.$)(e,r,async e=>{const{ids:i}=await e.change(()=>planEach(e,t,n,(t,e)=>planTaskEnd(t,e,o)))
const{tasks:c}=e.feature(t)
for(const t of o.status==="done"?c.filter(({id:t})=>i.includes(t)):[]){const e=(0,a.be)(t,c)
if(e.length>0)(0,m.Vg)(`pmf: warning: ${t.id} was to wait for ${(0,s.KE)(e,"and")}, which is still open.`)}report(t,i,o.status,r)})
subcommand("add","add pending tasks").argument("<title...>","what is to be done, in quotes; one for each task",someTexts).option("--id <id>","instead of the next T number",p.aX).option("--check <text>","how to tell that it is done; for several tasks, one each, in their order",someTexts).option("--after <id>","a task that each of them waits for; can be repeated",p.ZD).addHelpText("after",(0,p.K1)({'pmf task add search "Rank results" "Page results" --after T1':"two that wait for T1"})).action((t,n,a)=>(0,h.$)(e,a,async e=>{const r=newTasks(n,a)
const{ids:o}=await e.change(()=>(0,i.G)(e,planEach(e,t,r,(t,e)=>planTask(t,e.title,e))));(0,m.wV)(a,{feature:t,id:o[0],ids:o,status:"pending"},[`${t}: added ${(0,s.KE)(o,"and")}.`,...o.length>1?(0,m.tp)(o.map((t,e)=>[`  ${t}`,n[e]??""])):[]])}))
subcommand("done","mark tasks done").argument("<id...>","the tasks").option("--commit <id>","the commit that did it",p.aX).action((t,e,n)=>end(t,e,n,{status:"done",commit:n.commit}))
subcommand("defer","leave tasks for later, so that the feature can finish").argument("<id...>","the tasks").option("--reason <text>","why",p.aX).action((t,e,n)=>end(t,e,n,{status:"deferred",reason:n.reason}))
subcommand("reopen","make done or deferred tasks pending again").argument("<id...>","the tasks").action((t,n,a)=>(0,h.$)(e,a,async e=>{const{ids:r}=await e.change(()=>(0,i.G)(e,planEach(e,t,n,planTaskReopening)))
report(t,r,"pending",a)}))
t.command("factor").description("declare what makes a feature harder, which raises its size in pmf measure").argument("<name>","the feature").argument("<factor>","such as ui, new_model, auth_external, runtime_testing or cross_feature",p.aX).argument("[value]","what it adds, from 0 to 1",share).requiredOption("--reason <text>","why it applies",p.aX).addOption((0,p.Ec)()).addOption((0,p.KJ)()).addHelpText("after",(0,p.K1)({'pmf factor search ui 0.3 --reason "two screens"':"adds 30% to its units"})).action((t,n,a,r)=>(0,h.$)(e,r,async e=>{const{factor:s}=await e.change(()=>(0,o.R_)(e.feature(t),n,a,r.reason));(0,m.wV)(r,{feature:t,...s},[`${t}: ${s.factor} adds ${s.value}.`])}))}}),90832:(function(t,e,n){n.d(e,{Q2:()=>printJson,Vg:()=>remark,nI:()=>paint,tj:()=>printLines,tp:()=>table,wV:()=>printData,yy:()=>print})
var a=n(7066)
var r=n(21313)
var s=n(57336)
var o=n.n(s)
function paint(){const{NO_COLOR:t,FORCE_COLOR:e,TERM:n}=process.env
const r=e?e!=="0":(0,a.isatty)(1)&&n!=="dumb"
return o().createColors(r&&!t)}function print(t){process.stdout.write(t)}function printLines(t){print(t.map(t=>`${(0,r.pj)(t)}\n`).join(""))}function printJson(t){print((0,r.Pq)(t))}function printData(t,e,n){if(t.json)printJson(e)
else printLines(n)}function remark(t){process.stderr.write(`${(0,r.pj)(t)}\n`)}function table(t){const e=[]
for(const n of t)n.forEach((t,n)=>e[n]=Math.max(e[n]??0,t.length))
return t.map(t=>t.map((t,n)=>t.padEnd(e[n]??0)).join("  ").trimEnd())}}),82042:(function(t,e,n){n.d(e,{aZ:()=>readyTasks,be:()=>blockersOf,nX:()=>awaitedBy})
var a=n(12935)
var r=n(69309)
const s=["depends_on","deps","blocked_by"]
function awaitedBy({data:t}){return s.flatMap(e=>[t[e]].flat().flatMap(t=>{const n=typeof t==="number"?String(t):(0,a.e1)(t)
return n===void 0||/\s/.test(n)?[]:{key:e,id:n}}))}function blockersOf(t,e){return awaitedBy(t).flatMap(({id:t})=>e.some(e=>e.id===t&&!(0,r.Is)(e))?t:[])}function readyTasks({tasks:t}){return t.filter(e=>!(0,r.Is)(e)&&!e.status.includes("blocked")&&blockersOf(e,t).length===0)}}),94343:(function(t,e,n){n.d(e,{BQ:()=>statePath,KQ:()=>sharedPaths,Q2:()=>logPath,Rw:()=>studyPath,cu:()=>o,di:()=>recordFolders,nk:()=>sharedPath})
var a=n(49341)
var r=n(93547)
const s={adoption:"measurement-adoption.json",history:"measurement-adoption-history.json",debt:"documentation-debt.json",registry:"feature-registry.json",routing:"skill-routing.json",manifest:"framework-manifest.json",changeLog:"change-log.json",monitoring:"case-study-monitoring.json"}
const o=".claude/active-feature"
function sharedPath(t,e){return(0,a.uJ)((0,r.S)(t).paths.shared,s[e])}function sharedPaths(t){return Object.values(s).map(e=>(0,a.uJ)((0,r.S)(t).paths.shared,e))}function statePath(t,e){return(0,a.uJ)((0,r.S)(t).paths.features,e,"state.json")}function logPath(t,e){return(0,a.uJ)((0,r.S)(t).paths.logs,`${e}.log.json`)}function studyPath(t,e){return(0,a.uJ)((0,r.S)(t).paths.studies,`${e}-case-study.md`)}function recordFolders(t){const{features:e,logs:n}=(0,r.S)(t).paths
return[e,n]}}),69309:(function(t,e,n){n.d(e,{$L:()=>isDone,Is:()=>isSettled,bk:()=>isLeftUndone,nT:()=>isOpen})
const words=t=>new Set(t.split(" "))
const a=words("done complete completed")
const r=words("done complete completed deferred skipped not_needed cancelled canceled")
const s=words("pending in_progress open queued todo to_do not_started failed failing wip planned in_review review needs_review ready started doing active backlog new paused on_hold reopened incomplete not_done draft")
const o=/_(?:part|pending|await|wait|need|except|but|not|un|fail|block)/
function isDone({status:t}){return a.has(t)}function isSettled({status:t}){return[...r].some(e=>t===e||t.startsWith(`${e}_`)&&!o.test(t.slice(e.length)))}function isLeftUndone(t){return isSettled(t)&&![...a].some(e=>t.status.startsWith(e))}function isOpen({status:t}){return s.has(t)||t.includes("blocked")}}),95737:(function(t,e,n){n.d(e,{d:()=>r,o:()=>a})
const a=["error","warning","advisory"]
const r=["error","warning","never"]}),82961:(function(t,e,n){n.d(e,{i:()=>spanAt})
function lastStartingBy(t,e){let[n,a]=[-1,t.length]
while(a-n>1){const r=n+a>>1
if((t[r]?.start??1/0)<=e)n=r
else a=r}return n}function spanAt(t,e){const n=t[lastStartingBy(t,e)]
return n&&e<n.end?n:void 0}}),17862:(function(t,e,n){n.d(e,{h:()=>parseYaml})
var a=n(33243)
var r=n(875)
var s=n(59668)
var o=n(41825)
var i=n(82961)
const c=a.OU.withTags(a.LJ,a.TX)
const d=50
const f="a no-break space (U+00A0) stands where an ordinary space is needed"
function parseYaml(t,e=false,n=0){const failed=(t,e=0)=>({value:void 0,error:{reason:t,offset:e},offsetOf:()=>0})
if(t.length>o.ou*2**20)return failed(`it is larger than the limit of ${o.ou} MiB for YAML`)
let r
try{r=(0,a.gh)(t,{schema:c,json:e,maxDepth:o.M1})}catch(r){if(!(r instanceof a.tB))throw r
const s=n<d?withLineRejoined(t,r):void 0
const o=s===void 0?void 0:parseYaml(s,e,n+1)
if(o&&!o.error)return o
if(t.trimStart().startsWith("```"))return failed("it is wrapped in a Markdown code fence")
const[i]=noBreakSpacesIn(t)
return i===void 0?failed(r.reason,r.mark?.position):failed(f,i)}const s=t.includes("\xa0")?misleadingSpaceIn(t):void 0
if(s!==void 0)return failed(f,s)
const[i,...u]=r
if(u.some(t=>t!==null))return failed("more than one document")
if(t.includes("*")&&expandsTooFar(i))return failed(`its aliases expand past the limit of ${o.Mp} values`)
return{value:i,offsetOf:yamlOffsets(t)}}function withLineRejoined(t,{reason:e,mark:n}){const a=e==="deficient indentation"&&n?t.lastIndexOf("\n",n.position-1):-1
const r=/[[{,]\s*$/.test(t.slice(Math.max(a-80,0),a))||/^\s*[\]}]/.test(t.slice(a))
if(a<0||!r)return
return`${t.slice(0,a).replace(/\r$/," ")} ${t.slice(a+1)}`}function noBreakSpacesIn(t){return[...t.matchAll(/^[ -]*(?:\w[\w-]*:?)?\xa0(?<=(?:^|[ :-])\xa0|\xa0(?=:))|\xa0(?=# )/gm)].map(({index:t,0:e})=>t+e.length-1)}function misleadingSpaceIn(t){const e=(0,a.PH)(t,{maxDepth:o.M1}).flatMap(t=>t.type===a.hy.SCALAR&&t.style!==a.jK.PLAIN?{start:t.valueStart,end:t.valueEnd}:[])
return noBreakSpacesIn(t).find(t=>!(0,i.i)(e,t))}function yamlOffsets(t){const e=(0,r.RZ)(()=>outlineOf(t))
return t=>(0,s.r9)(e(),t).offset}function expandsTooFar(t){const e=new Map
const sizeOf=(t,n)=>{if(typeof t==="string")return 1+t.length/32
if(typeof t!=="object"||t===null)return 1
let a=n>o.M1?1/0:e.get(t)
if(a===void 0){e.set(t,1/0)
a=Object.values(t).reduce((t,e)=>t+sizeOf(e,n+1),1)
e.set(t,a)}return a}
return sizeOf(t,0)>o.Mp}function outlineOf(t){const e={node:{offset:0,children:new Map},isMapping:false}
const n=[e]
const add=(t,a="")=>{const r=n.at(-1)??e
const s={offset:r.key?.offset??Math.max(t,0),children:new Map}
if(r.isMapping&&!r.key)r.key={name:a,offset:t}
else{r.node.children.set(r.key?.name??String(r.node.children.size),s)
r.key=void 0}return s}
for(const e of(0,a.PH)(t,{maxDepth:o.M1}))if(e.type===a.hy.SCALAR)add(e.valueStart,t.slice(e.valueStart,e.valueEnd))
else if(e.type===a.hy.ALIAS)add(e.anchorStart)
else if(e.type===a.hy.POP)n.pop()
else if(e.type!==a.hy.DOCUMENT)n.push({node:add(e.start),isMapping:e.type===a.hy.MAPPING})
return(0,s.r9)(e.node,[0])}}),80803:(function(t,e,n){n.d(e,{a:()=>writeCache,x:()=>readCache})
var a=n(73024)
var r=n(76760)
function readCache(t,e){try{return t===void 0?void 0:e.safeParse(JSON.parse((0,a.readFileSync)(t,"utf8"))).data}catch{return}}function writeCache(t,e){if(t===void 0)return
try{const n=`${t}.${process.pid}`;(0,a.mkdirSync)((0,r.dirname)(t),{recursive:true});(0,a.writeFileSync)(n,JSON.stringify(e),{flag:"wx"});(0,a.renameSync)(n,t)}catch{}}}),67728:(function(t,e,n){n.d(e,{f:()=>writeWhole,n:()=>writeThrough})
var a=n(73024)
var r=n(76760)
var s=n(30238)
var o=n.n(s)
function writeWhole(t,e,n){(0,a.mkdirSync)((0,r.dirname)(t),{recursive:true})
o().sync(t,e,{mode:n})}function writeThrough(t,e,n){const s=(0,a.statSync)(e,{throwIfNoEntry:false})
const i=(0,r.join)(t,String(process.pid));(0,a.mkdirSync)((0,r.dirname)(e),{recursive:true})
try{(0,a.mkdirSync)(t,{recursive:true})
o().sync(i,n,s&&{mode:s.mode,chown:{uid:s.uid,gid:s.gid}});(0,a.renameSync)(i,s?(0,a.realpathSync)(e):e)}catch{if((0,a.existsSync)(i))(0,a.rmSync)(i)
writeWhole(e,n)}}}),66895:(function(t,e,n){n.d(e,{Fo:()=>requireCommit,fE:()=>isShallow,fY:()=>parentsOf,fe:()=>findMergeBase,fq:()=>findCommit,jh:()=>isCommitId,m_:()=>shortId,nh:()=>requireMergeBase,oD:()=>absentObjects})
var a=n(49438)
var r=n(84040)
var s=n(88372)
function isCommitId(t){return/^(?:[0-9a-f]{40}|[0-9a-f]{64})$/.test(t)}function shortId(t){return t.slice(0,8)}function findCommit(t,e,n){return t.ask(["rev-parse","--verify","--quiet","--end-of-options",`${e}^{commit}`],n)}function requireCommit(t,e){const n=findCommit(t,e)
if(n===void 0||!isCommitId(n)){t.bytes(["rev-parse","--git-dir"])
throw new a.yo(`${(0,r.hD)(e)} names no commit in this repository. Check its spelling, or fetch it first.`)}return n}function parentsOf(t,e){const[n=""]=t.bytes(["cat-file","commit",e]).toString().split("\n\n",1)
return[...n.matchAll(/^parent (\w+)$/gm)].flatMap(t=>t[1]??[])}function findMergeBase(t,e,n){return t.ask(["merge-base","--end-of-options",e,n])}function requireMergeBase(t,e,n){const s=findMergeBase(t,e,n)
if(s!==void 0)return s
for(const a of[e,n])requireCommit(t,a)
const o=isShallow(t)?"This clone is shallow: run git fetch --unshallow.":"Name a base from the same history."
throw new a.yo(`${(0,r.hD)(e)} and ${(0,r.hD)(n)} have no merge base. ${o}`)}function isShallow(t){return t.ask(["rev-parse","--is-shallow-repository"])==="true"}function absentObjects(t,e){const n=t.bytes(["cat-file","--batch-check","--buffer"],{input:(0,s.tv)(e),env:s.ZZ})
return new Set([...n.toString().matchAll(/^(\w+) missing$/gm)].flatMap(t=>t[1]??[]))}}),51979:(function(t,e,n){n.d(e,{Mc:()=>taskCountOf,Qb:()=>complexityUnits,R_:()=>planFactor,et:()=>factorsOf})
var a=n(42271)
var r=n(67213)
var s=n(49438)
var o=n(78128)
var i=n(12935)
const c={feature:1,enhancement:.8,fix:.5,chore:.3,refactor:.9,framework:.9}
const d=[[/redesign|full/,.25],[/interaction/,.2],[/layout/,.15],[/text|copy/,.1]]
const f=.15
const u=[{factor:"auth_external",value:.5,names:/(?:^|_)(?:auth|external)(?:_|$)/},{factor:"runtime_testing",value:.4,names:/runtime/},{factor:"cross_feature",value:.2,names:/cross_feature/},{factor:"architectural_novelty",value:.2,names:/novel|first_of_kind/}]
function declaredFactor(t){const[,e,n]=/^([^:]{1,200}):\s*([+-]?(?:\d+(?:\.\d+)?|\.\d+))/.exec((0,i.e1)(t)??"")??[]
const r=n===void 0?(0,i.i)((0,i.eB)(t).value):Number(n)
const s=e?.trim()??(0,i.e1)((0,i.eB)(t).factor)??"unnamed"
return r===void 0||(0,a.AU)(s)==="base"?void 0:{factor:s,value:r}}function derivedFactors(t){const stepped=(t,e)=>e.findLast(([e])=>((0,i.i)(t)??0)>=e)?.[1]??0
const e=(0,i.DD)(t.design_iteration_details).map(t=>{const{scope:e,type:n,kind:r}=(0,i.eB)(t)
return d.find(([s])=>s.test((0,a.AU)((0,i.e1)(t)??(0,i.e1)(e??n??r)??"")))?.[1]??f})
const n=[...Object.keys(t).filter(e=>t[e]===true),...(0,i.DD)(t.factors_applied).flatMap(t=>(0,i.e1)(t)??[])].map(a.AU)
return[{factor:"ui",value:stepped(t.view_count,[[1,.15],[2,.3],[4,.45]])},{factor:"design_iteration",value:e.length>0?(0,o.cz)(e):((0,i.i)(t.design_iteration_rounds)??0)*f},{factor:"new_model",value:stepped(t.new_types_count,[[1,.1],[3,.2],[6,.3]])},...u.filter(({names:t})=>n.some(e=>t.test(e))).map(({factor:t,value:e})=>({factor:t,value:e}))].filter(({value:t})=>t>0)}function factorsOf({data:t}){const e=(0,i.eB)(t.complexity)
const n=(0,i.DD)(e.factors_applied).flatMap(t=>declaredFactor(t)??[])
return n.length>0?n:derivedFactors(e)}function taskCountOf(t){return t.tasks.length||((0,i.i)((0,i.fK)(t.data,["tasks","total"]))??0)}function complexityUnits(t){if(!t.workType)return{reason:"the feature has no known work type"}
if(taskCountOf(t)<=0)return{reason:"the feature has no tasks"}
const e=taskCountOf(t)*c[t.workType]*(1+(0,o.cz)(factorsOf(t).map(({value:t})=>t)))
return e>0?e:{reason:"the factors add up to -1 or less"}}function planFactor(t,e,n,o){const c=n??u.find(({factor:t})=>t===(0,a.AU)(e))?.value
if(c===void 0)throw new s.yo(`the factor ${e} needs a value, such as 0.3. Only ${u.map(({factor:t})=>t).join(", ")} have a fixed one.`)
const d=["complexity","factors_applied"]
const f=(0,i.DD)((0,i.fK)(t.data,d))
const l=f.findIndex(t=>(0,a.AU)(declaredFactor(t)?.factor??"")===(0,a.AU)(e))
const p=new r.q(t.file.bytes)
const h=f.some(t=>declaredFactor(t))?[]:derivedFactors((0,i.eB)(t.data.complexity))
for(const t of h.filter(({factor:t})=>t!==(0,a.AU)(e)))p.add(d,{...t,reason:"From the feature's counts and flags."})
if((0,i.fK)(t.data,["complexity","cu_version"])===void 0)p.set(["complexity","cu_version"],2)
const m={factor:e,value:c,reason:o}
return{factor:m,writes:new Map([[t.path,(l<0?p.add(d,m):p.set([...d,l],m)).bytes]])}}})}
