"use strict"
exports.id=2998
exports.ids=[2998]
exports.modules={58277:(function(e,t,n){n.r(t)
n.d(t,{register:()=>register})
var r=n(82042)
var s=n(84040)
var a=n(1030)
var i=n(71245)
var o=n(69309)
var c=n(58284)
var d=n(67213)
var f=n(49438)
var u=n(12935)
function countUp(e,t,n,r){const s=(0,u.i)((0,u.fK)(t.data,["tasks",n]))
if(s!==void 0&&r!==0)e.set(["tasks",n],s+r)}const lateIn=e=>e.hasLeftImplement?e.phase:void 0
function taskOf(e,t){const{tasks:n,subject:r}=e
const a=n.find(({id:e})=>e===t)??n.find(({id:e})=>e.toLowerCase()===t.toLowerCase())
if(a)return a
const i=(0,s.au)(t,n.map(({id:e})=>e))||` pmf status ${r} lists them.`
throw new f.yo(`${r} has no task ${(0,s.hD)(t)}.${i}`)}function planTask(e,t,{id:n,check:r,after:s}={}){const a=e.tasks.map(e=>e.id)
const i=n??`T${a.reduce((e,t)=>Math.max(e,Number(/^T(\d{1,9})$/i.exec(t)?.[1]??0)),0)+1}`
if(a.includes(i))throw new f.yo(`${e.subject} has a task ${i} already. Choose another id, or leave --id out.`)
const o=new d.q(e.file.bytes).add(e.taskListPath,{id:i,title:t,status:"pending",acceptance:r,depends_on:s?.flatMap(e=>e.split(",")).map(t=>taskOf(e,t.trim()).id),added_at:(new Date).toISOString(),opened_in:lateIn(e)})
countUp(o,e,"total",1)
return{id:i,writes:new Map([[e.path,o.bytes]])}}function planTaskEnd(e,t,n){const r=taskOf(e,t)
const s=new d.q(e.file.bytes)
const{status:a,...i}=n
const f=a==="done"&&!(0,o.$L)(r)
const u=a==="done"?e.tasks.find(o.$L)?.data.status??a:a
const h={...f||a==="deferred"?{status:u}:{},...f&&{completed_at:(0,c.vE)(Date.now())},...i}
for(const[e,t]of Object.entries(h))if(t!==void 0)s.set([...r.keyPath,e],t)
countUp(s,e,"completed",Number(a==="done")-Number((0,o.$L)(r)))
return{id:r.id,writes:new Map([[e.path,s.bytes]])}}function planTaskReopening(e,t){const n=taskOf(e,t)
if(!(0,o.Is)(n))throw new f.yo(`${n.id} is open already.`)
const r=new d.q(e.file.bytes).set([...n.keyPath,"status"],"pending").set([...n.keyPath,"reopened_at"],(0,c.vE)(Date.now())).remove([...n.keyPath,"completed_at"])
if(lateIn(e)!==void 0)r.set([...n.keyPath,"opened_in"],lateIn(e))
countUp(r,e,"completed",-Number((0,o.$L)(n)))
return{id:n.id,writes:new Map([[e.path,r.bytes]])}}var h=n(48179)
var l=n(11428)
var p=n(20485)
var m=n(90832)
function share(e){if(!/^\+?(?:[01]|0?\.\d+|1\.0+)$/.test(e))throw new h.Di("Give a number from 0 to 1.")
return Number(e)}function register(e,t){const n=e.command("task").description("add, finish, defer or reopen a feature's tasks")
const subcommand=(e,t)=>n.command(e).description(t).argument("<name>","the feature").addOption((0,l.Ec)()).addOption((0,l.KJ)())
const end=(e,n,a,i)=>(0,p.$)(t,a,async t=>{const{id:o}=await t.change(()=>planTaskEnd(t.feature(e),n,i))
const{tasks:c}=t.feature(e)
const d=i.status==="done"?c.flatMap(e=>e.id===o?(0,r.be)(e,c):[]):[]
if(d.length>0)(0,m.Vg)(`pmf: warning: ${o} was to wait for ${(0,s.KE)(d,"and")}, which is still open.`);(0,m.wV)(a,{feature:e,id:o,status:i.status},[`${e}: ${o} is ${i.status}.`])})
subcommand("add","add a pending task").argument("<title>","what is to be done",l.aX).option("--id <id>","instead of the next T number",l.aX).option("--check <text>","how to tell that it is done",l.aX).option("--after <id>","a task that it waits for; can be repeated",l.ZD).action((e,n,r)=>(0,p.$)(t,r,async t=>{const{id:s}=await t.change(()=>(0,i.G)(t,planTask(t.feature(e),n,r)));(0,m.wV)(r,{feature:e,id:s,status:"pending"},[`${e}: added ${s}.`])}))
subcommand("done","mark a task done").argument("<id>","the task").option("--commit <id>","the commit that did it",l.aX).action((e,t,n)=>end(e,t,n,{status:"done",commit:n.commit}))
subcommand("defer","leave a task for later, so that the feature can finish").argument("<id>","the task").option("--reason <text>","why",l.aX).action((e,t,n)=>end(e,t,n,{status:"deferred",reason:n.reason}))
subcommand("reopen","make a done or deferred task pending again").argument("<id>","the task").action((e,n,r)=>(0,p.$)(t,r,async t=>{const{id:s}=await t.change(()=>(0,i.G)(t,planTaskReopening(t.feature(e),n)));(0,m.wV)(r,{feature:e,id:s,status:"pending"},[`${e}: ${s} is pending.`])}))
e.command("factor").description("declare what makes a feature harder, which raises its size in pmf measure").argument("<name>","the feature").argument("<factor>","such as ui, new_model, auth_external, runtime_testing or cross_feature",l.aX).argument("[value]","what it adds, from 0 to 1",share).requiredOption("--reason <text>","why it applies",l.aX).addOption((0,l.Ec)()).addOption((0,l.KJ)()).addHelpText("after",(0,l.K1)({'pmf factor search ui 0.3 --reason "two screens"':"adds 30% to its units"})).action((e,n,r,s)=>(0,p.$)(t,s,async t=>{const{factor:i}=await t.change(()=>(0,a.R_)(t.feature(e),n,r,s.reason));(0,m.wV)(s,{feature:e,...i},[`${e}: ${i.factor} adds ${i.value}.`])}))}}),20485:(function(e,t,n){n.d(t,{$:()=>withRecordStore})
var r=n(29175)
var s=n(23732)
var a=n(90832)
const i=3e3
const o={STATE_NO_CASE_STUDY_LINK:"Start one with pmf case-study, or add --case-study PATH or --no-case-study REASON.",CACHE_HITS_EMPTY_POST_V6:"Record a hit or a miss with pmf cache-hit, or add --no-cache-hits REASON.",TASK_LIE:"Use pmf task done or pmf task defer, or reopen the feature with pmf advance --to."}
async function withRecordStore(e,t,n){try{await n(await r.p.open(e.runOptions(t,i)))}catch(e){if(!(e instanceof s.P))throw e
const n=e.reasons.map(({code:e,message:t,hint:n})=>({code:e,message:t,hint:o[e]??n}))
process.exitCode=1
if(t.json)(0,a.Q2)({refused:true,findings:n});(0,a.Vg)("pmf: this was refused and nothing was written, since it would add these errors:")
for(const{code:e,message:t,hint:r}of n)(0,a.Vg)(`  ${e}: ${t}. ${r}`)}}}),90832:(function(e,t,n){n.d(t,{Q2:()=>printJson,Vg:()=>remark,nI:()=>paint,tj:()=>printLines,tp:()=>table,wV:()=>printData,yy:()=>print})
var r=n(7066)
var s=n(21313)
var a=n(57336)
var i=n.n(a)
function paint(){const{NO_COLOR:e,FORCE_COLOR:t,TERM:n}=process.env
const s=t?t!=="0":(0,r.isatty)(1)&&n!=="dumb"
return i().createColors(s&&!e)}function print(e){process.stdout.write(e)}function printLines(e){print(e.map(e=>`${(0,s.pj)(e)}\n`).join(""))}function printJson(e){print((0,s.Pq)(e))}function printData(e,t,n){if(e.json)printJson(t)
else printLines(n)}function remark(e){process.stderr.write(`${(0,s.pj)(e)}\n`)}function table(e){const t=[]
for(const n of e)n.forEach((e,n)=>t[n]=Math.max(t[n]??0,e.length))
return e.map(e=>e.map((e,n)=>e.padEnd(t[n]??0)).join("  ").trimEnd())}}),82042:(function(e,t,n){n.d(t,{aZ:()=>readyTasks,be:()=>blockersOf,nX:()=>awaitedBy})
var r=n(12935)
var s=n(69309)
const a=["depends_on","deps","blocked_by"]
function awaitedBy({data:e}){return a.flatMap(t=>[e[t]].flat().flatMap(e=>{const n=typeof e==="number"?String(e):(0,r.e1)(e)
return n===void 0||/\s/.test(n)?[]:{key:t,id:n}}))}function blockersOf(e,t){return awaitedBy(e).flatMap(({id:e})=>t.some(t=>t.id===e&&!(0,s.Is)(t))?e:[])}function readyTasks({tasks:e}){return e.filter(t=>!(0,s.Is)(t)&&!t.status.includes("blocked")&&blockersOf(t,e).length===0)}}),94343:(function(e,t,n){n.d(t,{BQ:()=>statePath,KQ:()=>sharedPaths,Q2:()=>logPath,di:()=>recordFolders,nk:()=>sharedPath})
var r=n(49341)
var s=n(93547)
const a={adoption:"measurement-adoption.json",history:"measurement-adoption-history.json",debt:"documentation-debt.json",registry:"feature-registry.json",routing:"skill-routing.json",manifest:"framework-manifest.json"}
function sharedPath(e,t){return(0,r.uJ)((0,s.S)(e).paths.shared,a[t])}function sharedPaths(e){return Object.values(a).map(t=>(0,r.uJ)((0,s.S)(e).paths.shared,t))}function statePath(e,t){return(0,r.uJ)((0,s.S)(e).paths.features,t,"state.json")}function logPath(e,t){return(0,r.uJ)((0,s.S)(e).paths.logs,`${t}.log.json`)}function recordFolders(e){const{features:t,logs:n}=(0,s.S)(e).paths
return[t,n]}}),50196:(function(e,t,n){n.d(t,{J:()=>u,Z:()=>f})
var r=n(28395)
var s=n(19983)
const a=r.cl6(r.YjP())
const i=r.cl6(r.aig())
const o=r.cl6(r.YOg(r.L5J()))
const c=r.cl6(r.KCZ([r.YjP(),r.Ikc({case_study_path:a})]))
const d=r.Ikc({id:r.cl6(r.KCZ([r.YjP(),r.aig()])),status:a})
const f=r.cl6(r.Ikc({status:a}))
const u=r.Ikc({name:(0,s.WY)("The feature's folder name.",a),feature:(0,s.WY)("Another spelling of name.",a),feature_name:(0,s.WY)("Another spelling of name.",a),work_type:(0,s.WY)("feature, enhancement, fix, chore, refactor or framework.",a),current_phase:(0,s.WY)("research, prd, tasks, ux_or_integration, implement, test, review, merge, docs, complete or cancelled.",a),created:(0,s.WY)("When the work began, in ISO 8601.",a),created_at:(0,s.WY)("Another spelling of created.",a),phases:(0,s.WY)("One entry for each phase that was entered, with its status and times.",r.cl6(r.Ikc({}))),tasks:r.cl6(r.KCZ([r.YOg(d),r.Ikc({task_list:r.cl6(r.YOg(d))})])),timing:r.cl6(r.Ikc({total_wall_time_minutes:i,phases:r.cl6(r.Ikc({}))})),complexity:(0,s.WY)("What the complexity units are computed from.",r.cl6(r.Ikc({factors_applied:o}))),cache_hits:(0,s.WY)("One entry for each cache hit or miss.",o),cache_hits_exempt_reason:(0,s.WY)("Why the feature finished without a cache entry.",a),case_study:(0,s.WY)("The path of the feature's case study.",c),parent_case_study:(0,s.WY)("The path of a study that covers this feature too.",c),paused:(0,s.WY)("true, or an object with paused_at and paused_reason.",r.lqM(r.L5J())),reviews:(0,s.WY)("What pmf review has recorded after the launch.",r.lqM(r.L5J())),case_study_path:c,case_study_link:c,case_study_type:(0,s.WY)("no_case_study_required, pre_pm_workflow_backfill, roundup and framework_meta_retroactive waive the study.",a),v2_file_path:(0,s.WY)("The file that a refactor produced.",a),partial_ship:(0,s.WY)("True while only a part has shipped.",r.cl6(r.zMY())),pr_repo:(0,s.WY)("The repository of phases.merge.pr_number, when that is not this one.",a)})}),69309:(function(e,t,n){n.d(t,{$L:()=>isDone,Is:()=>isSettled,nT:()=>isOpen})
const words=e=>new Set(e.split(" "))
const r=words("done complete completed")
const s=words("done complete completed deferred skipped not_needed cancelled canceled")
const a=words("pending in_progress open queued todo to_do not_started failed failing wip planned in_review review needs_review ready started doing active backlog new paused on_hold reopened incomplete not_done draft")
const i=/_(?:part|pending|await|wait|need|except|but|not|un|fail|block)/
function isDone({status:e}){return r.has(e)}function isSettled({status:e}){return[...s].some(t=>e===t||e.startsWith(`${t}_`)&&!i.test(e.slice(t.length)))}function isOpen({status:e}){return a.has(e)||e.includes("blocked")}}),63583:(function(e,t,n){n.d(t,{U:()=>compare,f:()=>findingKey})
var r=n(78128)
var s=n(95737)
function findingKey({code:e,subject:t,item:n,origin:r}){return JSON.stringify([e,t,n,r])}function compare(e,t,n){const a=(0,r.$z)(t.toReversed(),e=>`${e.severity} ${n(e)}`)
const pair=(e,t)=>t.some(t=>a.get(`${t} ${n(e)}`)?.pop())
const rank=e=>s.o.indexOf(e.severity)
const i=e.filter(e=>!pair(e,[e.severity]))
const o=i.filter(e=>!pair(e,s.o.slice(0,rank(e))))
for(const e of o)pair(e,s.o.slice(rank(e)+1))
const c=new Set([...a.values()].flat())
return{added:new Set(o),gone:t.filter(e=>c.has(e))}}}),1069:(function(e,t,n){n.d(t,{N6:()=>toFinding,ax:()=>fingerprintOf,hz:()=>byPlace})
var r=n(78473)
var s=n(78128)
var a=n(84040)
const i=600
function fingerprintOf({code:e,subject:t,item:n}){return(0,r.BC)(JSON.stringify([e,t,n]))}function toFinding(e,t,{subject:n,path:r,isKnownBySubject:s},{item:o="",at:c,message:d,hint:f,fix:u,movedFrom:h}){return{code:e,severity:t,subject:n,item:o,origin:s?n:r,file:c.file,line:c.line(),message:(0,a.$Q)(d,i),hint:(0,a.$Q)(f,i),fix:u,...h&&{movedFrom:{subject:h.subject,origin:h.path}}}}function byPlace(e,t){return(0,s.n6)(e.file,t.file)||e.line-t.line||(0,s.n6)(e.code,t.code)||(0,s.n6)(e.item,t.item)}}),95104:(function(e,t,n){n.d(t,{B4:()=>combineReports,FN:()=>newFindings,WE:()=>passes,aZ:()=>narrowedTo,on:()=>oldFindings})
var r=n(49341)
var s=n(78128)
var a=n(63583)
var i=n(1069)
function newFindings(e){return e.findings.filter(e=>e.status!=="existing")}function oldFindings(e){return e.findings.filter(e=>e.status==="existing")}function passes(e,t){const n={never:[],error:["error"],warning:["error","warning"]}
return!newFindings(e).some(e=>n[t].includes(e.severity))}function combineReports(e,t){const n=[e,...t]
const once=e=>e.filter(e=>e.length>0).reduce((e,t)=>[...e,...(0,a.U)(t,e,e=>`${e.commit??""} ${(0,a.f)(e)}`).added],[])
const r=(0,s.$z)(n.flatMap(({tallies:e})=>e),({code:e})=>e)
const o=[...r.values()].map(e=>e.reduce((e,t)=>({...t,checked:e.checked+t.checked,targets:[...e.targets,...t.targets],skips:[...e.skips,...t.skips]})))
return{...e,found:(0,s.pD)(n.flatMap(({found:e})=>e),({key:e})=>e),findings:once(n.map(({findings:e})=>e)).sort(i.hz),resolved:once(n.map(({resolved:e=[]})=>e)).sort(i.hz),ignored:n.flatMap(({ignored:e})=>e),tallies:o,trace:n.find(({trace:e})=>e)?.trace}}function narrowedTo(e,t){const isAbout=({file:e,origin:t},n)=>(0,r.FK)(e,n)||(0,r.FK)(t,n)
const isWanted=e=>t.some(t=>isAbout(e,t))
const n=(0,s.Am)(e.tallies.flatMap(e=>e.targets.map(({path:e})=>e)))
const a=[...e.findings,...e.resolved??[]]
const i=t.filter(t=>!e.trace&&!n.some(e=>(0,r.FK)(e,t))&&!a.some(e=>isAbout(e,t)))
const o=e.layer==="write"?"the change leaves it alone":"git ignores it"
return{...e,findings:e.findings.filter(isWanted),resolved:e.resolved?.filter(isWanted),notes:[...e.notes,...i.map(e=>`${e||"."} was not checked: no rule applies to it, or ${o}.`)],isUnrelated:e.isUnrelated&&i.length===0&&!e.trace}}}),95737:(function(e,t,n){n.d(t,{d:()=>s,o:()=>r})
const r=["error","warning","advisory"]
const s=["error","warning","never"]}),67213:(function(e,t,n){n.d(t,{q:()=>JsonDocument,y:()=>jsonBytes})
var r=n(99547)
var s=n(91796)
function jsonBytes(e){return Buffer.from(`${JSON.stringify(e,null,2)}\n`)}class JsonDocument{#e
#t
#n
#r
#s={start:1/0,end:1/0}
#a=true
#i
constructor(e){({text:this.#e,encoding:this.#t}=(0,s.D4)(e))
this.#i=this.#e.length
this.#n=/\r\n?|\n/.exec(this.#e)?.[0]??"\n"
this.#r=/[\r\n]([ \t]+)\S/.exec(this.#e)?.[1]??(this.#e.includes('"')?"":"  ")}get bytes(){return(0,s.lF)({text:this.#e,encoding:this.#t})}get edit(){const e=Math.min(this.#s.start,this.#i)
const t=Math.min(this.#s.end,this.#i-e)
return{start:e,end:this.#i-t,text:this.#e.slice(e,this.#e.length-t),isListItem:this.#a}}set(e,t){const{node:n,rest:r}=this.#o(e)
const[s,...a]=r
const nest=e=>e.reduceRight((e,t)=>({[t]:e}),t)
if(s!==void 0&&n.type==="object"&&n.children?.length)return this.#c(n,1/0,nest(a),String(s))
return this.#d(n,nest(r))}add(e,t,n=1/0){const{node:r,rest:s}=this.#o(e)
return s.length===0&&r.type==="array"&&r.children?.length?this.#c(r,n,t):this.set(e,[t])}renameKey(e,t){const{node:n,rest:r}=this.#o(e)
const s=r.length===0?n.parent?.children?.[0]:void 0
return s?this.#d(s,t):this}remove(e){const{node:t,rest:n}=this.#o(e)
const r=t.parent?.type==="property"?t.parent:t
const s=r.parent
if(n.length>0||!s?.children)return this
const a=s.children.indexOf(r)
const[i,o]=[s.children[a-1],s.children[a+1]]
if(o)return this.#f(r.offset,o.offset,"")
return i?this.#f(endOf(i),endOf(r),""):this.#f(s.offset+1,endOf(s)-1,"")}#o(e){let t=(0,r.parseTree)(this.#e)
if(!t)throw new Error("JsonDocument was given text that is not JSON")
for(const[n,r]of e.entries()){const s=t.type==="array"?t.children?.[Number(r)]:t.children?.findLast(e=>e.children?.[0]?.value===r)?.children?.[1]
if(!s)return{node:t,rest:e.slice(n)}
t=s}return{node:t,rest:[]}}#d(e,t){const{parent:n}=e
const r=n?.type==="array"&&!/[\r\n]/.test(this.#e.slice(n.offset,endOf(n)))
return this.#f(e.offset,endOf(e),r?JSON.stringify(t):this.#u(t,this.#h(e.offset)))}#c({children:e=[]},t,n,r){const s=e[t]??e.at(-1)
if(!s)return this
const a=this.#e.slice(0,s.offset)
const i=a.slice(a.trimEnd().length)
const o=/[\r\n]/.test(i)
const c=this.#h(s.offset)
const d=`${r===void 0?"":`${JSON.stringify(r)}: `}${o?this.#u(n,c):JSON.stringify(n)}`
const f=o?`,${this.#n}${c}`:", "
return t<e.length?this.#f(s.offset,s.offset,d+f,r===void 0):this.#f(endOf(s),endOf(s),f+d,r===void 0)}#h(e){const t=Math.max(this.#e.lastIndexOf("\n",e),this.#e.lastIndexOf("\r",e))+1
return/^[ \t]*/.exec(this.#e.slice(t,e))?.[0]??""}#u(e,t){return JSON.stringify(e,null,this.#r).replaceAll("\n",this.#n+t)}#f(e,t,n,r=false){this.#a&&=r
this.#s={start:Math.min(this.#s.start,e),end:Math.min(this.#s.end,this.#e.length-t)}
this.#e=this.#e.slice(0,e)+n+this.#e.slice(t)
return this}}function endOf(e){return e.offset+e.length}}),47275:(function(e,t,n){n.d(t,{Z:()=>u,q:()=>jsonPlace})
var r=n(99547)
var s=n(28395)
var a=n(875)
var i=n(12935)
var o=n(91796)
var c=n(59668)
var d=n(41825)
var f
const u=(0,a.ph)(e=>{const fault=(t,n)=>({fault:{message:t,hint:n,at:e.at(0)}})
if(e.unreadable)return fault(`the file ${e.unreadable}`,"Replace it with an ordinary JSON file.")
const t=(0,o.KK)(e)
if(t)return fault(`the file ${t}`,"Save it as UTF-8.")
const tooDeep=()=>fault(`the JSON nests deeper than the limit of ${d.M1} levels`,"Flatten the data.")
if(e.text.length>1e6&&textNestsTooDeeply(e.text))return tooDeep()
let n
try{n=JSON.parse(e.text)}catch{return textNestsTooDeeply(e.text)?tooDeep():{fault:diagnose(e)}}if(hasManyBrackets(e.text)&&nestsTooDeeply(n,1))return tooDeep()
return(0,i.Gv)(n)?{data:n}:fault(`the root is ${(0,i.I)(n)}, not an object`,"Make the file one JSON object.")})
const h=s.aig()
function jsonPlace(e,t){const find=()=>e.lineAt((0,c.r9)(l(e),t).offset)
return{file:e.path,line:()=>e.derive({name:`line of ${JSON.stringify(t)}`,schema:h},find)}}function hasManyBrackets(e){let t=0
for(const n of"[{")for(let r=e.indexOf(n);r>=0&&t<=d.M1;r=e.indexOf(n,r+1))t++
return t>d.M1}function nestsTooDeeply(e,t){if(typeof e!=="object"||e===null)return false
return t>d.M1||Object.values(e).some(e=>nestsTooDeeply(e,t+1))}function textNestsTooDeeply(e){let t=0
let n=false
for(let r=0;r<e.length&&t<=d.M1;r++){const s=e[r]
if(s==='"')n=!n
else if(n)r+=s==="\\"?1:0
else if(s==="["||s==="{")t++
else if(s==="]"||s==="}")t--}return t>d.M1}function diagnose(e){const{text:t}=e
const fault=(t,n,r)=>{const s=e.lineAt(n)
const a=n-e.offsetOf(s)+1
return{message:`not valid JSON: ${t} at line ${s}, column ${a}`,hint:r,at:e.at(n)}}
if(t.trim()==="")return{message:"not valid JSON: the file is empty",hint:"Restore it from git, or write a JSON object.",at:e.at(0)}
const n=t.search(/^(?:```|~~~)/m)
if(n>=0)return fault("a Markdown code fence",n,"Remove the fence, and any text around it.")
const r=t.search(/^(?:<{7}|={7}|>{7})(?: |$)/m)
if(r>=0)return fault("merge-conflict markers",r,"Resolve the conflict and remove the markers.")
const{code:s,offset:a}=firstSyntaxError(t)
const i=t.slice(0,a).trimEnd()
if(s==="InvalidCommentToken")return fault("a comment",a,"Remove the comment: JSON allows none.")
if(s==="InvalidEscapeCharacter"||s==="InvalidUnicode")return fault("a single backslash in the text",a,"Write a path with /, or double each backslash.")
if(/^(?:NaN|-?Infinity|undefined|None|True|False)/.test(t.slice(a,a+9)))return fault("a word that JSON does not have",a,"Write null, true, false or a number.")
if(/[\u201c\u201d\u2018\u2019]/.test(t.charAt(a)))return fault("a curly quote",a,'Use the straight quote ".')
if(/[\xa0\u202f]/.test(t.charAt(a)))return fault("a no-break space",a,"Use an ordinary space.")
if(i.endsWith(",")&&/[\]}]/.test(t.charAt(a)))return fault("a trailing comma",i.length-1,"Remove the comma: JSON allows none after the last item.")
if(a>=t.trimEnd().length)return fault("the file ends too early",i.length,"Restore the rest from git, or close the open brackets.")
return fault(s.replace(/\B[A-Z]/g," $&").toLowerCase(),a,"Correct the syntax there.")}function firstSyntaxError(e){const t={code:"UnexpectedText",offset:0}
const n=new Error("the first error is enough")
const onError=(e,s)=>{Object.assign(t,{code:(0,r.printParseErrorCode)(e),offset:s})
throw n}
try{(0,r.visit)(e,{onError:onError},{disallowComments:true})}catch(e){if(e!==n)throw e}return t}const l=(0,a.ph)(({text:e})=>{const t=e.search(/\S/)
return new LazyOutline(e,t,t)})
class LazyOutline{text
offset
start
#l
constructor(e,t,n){this.text=e
this.offset=t
this.start=n}get children(){return this.#l??=this.#p()}#p(){const{text:e,start:t}=this
const n=new Map
if(e[t]!=="{"&&e[t]!=="[")return n
const s=(0,r.createScanner)(e,true)
s.setPosition(t+1)
let a
for(let r=0;r>=0&&s.getPosition()<e.length;){s.scan()
const i=s.getTokenOffset()
const o=e.charAt(i)
if(o==="}"||o==="]")r--
else if(r===0&&o!==","&&o!==":")if(e[t]==="{"&&!a)a={name:s.getTokenValue(),offset:i}
else{n.set(a?.name??String(n.size),new f(e,a?.offset??i,i))
a=void 0}if(o==="{"||o==="[")r++}return n}}f=LazyOutline}),63856:(function(e,t,n){n.d(t,{k:()=>withLock})
var r=n(73024)
var s=n(48161)
var a=n(76760)
var i=n(83648)
var o=n(28395)
var c=n(43759)
var d=n(21313)
var f=n(49438)
var u=n(84040)
var h=n(49616)
var l=n(80803)
const p=2e4
const m={retries:400,minTimeout:20,maxTimeout:150,randomize:true}
const g=2e3
const v=o.Ikc({host:o.YjP(),pid:o.Whr().check(c.NC())})
const say=e=>void process.stderr.write(`pmf: ${(0,d.pj)(e)}\n`)
function hasEnded(e){try{return!process.kill(e,0)}catch(e){return(0,f.$N)(e)==="ESRCH"}}function clearIfAbandoned(e,t){const n=(0,l.x)(t,v)
if(n?.host!==(0,s.hostname)()||!hasEnded(n.pid))return
try{(0,r.renameSync)(t,`${t}.ended`);(0,r.rmSync)(e,{recursive:true,force:true})}catch(e){if((0,f.$N)(e)!=="ENOENT")throw e}}async function withLock(e,t){const[n,o]=[e.writersPath("lock"),e.writersPath("owner")];(0,r.mkdirSync)((0,a.dirname)(n),{recursive:true})
clearIfAbandoned(n,o)
const c=setTimeout(say,g,`waiting for another pmf that is writing to ${e.root}.`)
const d=await(0,i.lock)(e.root,{lockfilePath:n,stale:p,retries:m}).catch(t=>{throw(0,f.$N)(t)==="ELOCKED"?new f.yo(`another pmf is still writing to ${e.root}. Try again when it has ended.`):t}).finally(()=>{clearTimeout(c)});(0,l.a)(o,{host:(0,s.hostname)(),pid:process.pid})
try{return await(0,h.u)(e,t,e=>{say(`an earlier command was cut short, so its change to ${(0,u.KE)(e,"and")} was undone.`)})}finally{(0,r.rmSync)(o,{force:true})
await d()}}}),80803:(function(e,t,n){n.d(t,{a:()=>writeCache,x:()=>readCache})
var r=n(73024)
var s=n(76760)
function readCache(e,t){try{return e===void 0?void 0:t.safeParse(JSON.parse((0,r.readFileSync)(e,"utf8"))).data}catch{return}}function writeCache(e,t){if(e===void 0)return
try{const n=`${e}.${process.pid}`;(0,r.mkdirSync)((0,s.dirname)(e),{recursive:true});(0,r.writeFileSync)(n,JSON.stringify(t),{flag:"wx"});(0,r.renameSync)(n,e)}catch{}}}),67728:(function(e,t,n){n.d(t,{f:()=>writeWhole,n:()=>writeThrough})
var r=n(73024)
var s=n(76760)
var a=n(30238)
var i=n.n(a)
function writeWhole(e,t,n){(0,r.mkdirSync)((0,s.dirname)(e),{recursive:true})
i().sync(e,t,{mode:n})}function writeThrough(e,t,n){const a=(0,r.statSync)(t,{throwIfNoEntry:false})
const o=(0,s.join)(e,String(process.pid));(0,r.mkdirSync)((0,s.dirname)(t),{recursive:true})
try{(0,r.mkdirSync)(e,{recursive:true})
i().sync(o,n,a&&{mode:a.mode,chown:{uid:a.uid,gid:a.gid}});(0,r.renameSync)(o,a?(0,r.realpathSync)(t):t)}catch{if((0,r.existsSync)(o))(0,r.rmSync)(o)
writeWhole(t,n)}}}),23848:(function(e,t,n){n.d(t,{P:()=>incomingSides,T:()=>mergedSides})
var r=n(66895)
function incomingSides(e,{merged:t,squashed:n,edited:s,picked:a=s,reverted:i}){const o=i&&(0,r.fq)(e,`${i}^`)
return[...[...t,...n&&(0,r.fq)(e,n)?[n]:[]].map(t=>({commit:t,fork:(0,r.fe)(e,"HEAD",t)})),...a?[{commit:a,fork:(0,r.fq)(e,`${a}^`)}]:[],...o?[{commit:o,fork:i}]:[]]}function mergedSides(e,t){const[n="HEAD",...s]=typeof t==="string"?(0,r.fY)(e,t):[]
const a=typeof t==="string"?s.map(t=>({commit:t,fork:(0,r.fe)(e,n,t)})):incomingSides(e,{...t,edited:void 0,reverted:void 0})
return a.flatMap(({commit:e,fork:t})=>t===void 0?[]:[n,e].map(e=>({commit:e,fork:t})))}}),95388:(function(e,t,n){n.d(t,{Z:()=>startOperationOf,z:()=>operationOf})
var r=n(73024)
var s=n(76760)
var a=n(66895)
const i=["HEAD","CHERRY_PICK_HEAD","REBASE_HEAD","REVERT_HEAD"]
const o=["cat-file","--batch-check=%(objectname)"]
const c={input:i.map(e=>`${e}\n`).join("")}
function operationIn(e,t){const[n,i,o,c]=e.toString().split("\n").map(e=>(0,a.jh)(e)?e:void 0)
const textOf=e=>(0,r.existsSync)((0,s.join)(t,e))?(0,r.readFileSync)((0,s.join)(t,e),"utf8"):""
const d=["rebase-merge","rebase-apply"].some(e=>(0,r.existsSync)((0,s.join)(t,e)))
const f=(0,r.existsSync)((0,s.join)(t,"rebase-merge/amend"))
return{head:n,merged:textOf("MERGE_HEAD").split("\n").filter(a.jh),squashed:/^commit (\w+)$/m.exec(textOf("SQUASH_MSG"))?.[1],picked:i??(d&&!f?o:void 0),edited:f?o:void 0,reverted:c}}const operationOf=(e,t)=>operationIn(e.bytes(o,c),t)
const startOperationOf=async(e,t)=>operationIn(await e.startBytes(o,c),t)}),66895:(function(e,t,n){n.d(t,{Fo:()=>requireCommit,fE:()=>isShallow,fY:()=>parentsOf,fe:()=>findMergeBase,fq:()=>findCommit,jh:()=>isCommitId,m_:()=>shortId,nh:()=>requireMergeBase,oD:()=>absentObjects})
var r=n(49438)
var s=n(84040)
var a=n(88372)
function isCommitId(e){return/^(?:[0-9a-f]{40}|[0-9a-f]{64})$/.test(e)}function shortId(e){return e.slice(0,8)}function findCommit(e,t,n){return e.ask(["rev-parse","--verify","--quiet","--end-of-options",`${t}^{commit}`],n)}function requireCommit(e,t){const n=findCommit(e,t)
if(n===void 0||!isCommitId(n)){e.bytes(["rev-parse","--git-dir"])
throw new r.yo(`${(0,s.hD)(t)} names no commit in this repository. Check its spelling, or fetch it first.`)}return n}function parentsOf(e,t){const[n=""]=e.bytes(["cat-file","commit",t]).toString().split("\n\n",1)
return[...n.matchAll(/^parent (\w+)$/gm)].flatMap(e=>e[1]??[])}function findMergeBase(e,t,n){return e.ask(["merge-base","--end-of-options",t,n])}function requireMergeBase(e,t,n){const a=findMergeBase(e,t,n)
if(a!==void 0)return a
for(const r of[t,n])requireCommit(e,r)
const i=isShallow(e)?"This clone is shallow: run git fetch --unshallow.":"Name a base from the same history."
throw new r.yo(`${(0,s.hD)(t)} and ${(0,s.hD)(n)} have no merge base. ${i}`)}function isShallow(e){return e.ask(["rev-parse","--is-shallow-repository"])==="true"}function absentObjects(e,t){const n=e.bytes(["cat-file","--batch-check","--buffer"],{input:(0,a.tv)(t),env:a.ZZ})
return new Set([...n.toString().matchAll(/^(\w+) missing$/gm)].flatMap(e=>e[1]??[]))}}),1030:(function(e,t,n){n.d(t,{Mc:()=>taskCountOf,Qb:()=>complexityUnits,R_:()=>planFactor,et:()=>factorsOf})
var r=n(42271)
var s=n(67213)
var a=n(49438)
var i=n(78128)
var o=n(12935)
const c={feature:1,enhancement:.8,fix:.5,chore:.3,refactor:.9,framework:.9}
const d=[[/redesign|full/,.25],[/interaction/,.2],[/layout/,.15],[/text|copy/,.1]]
const f=.15
const u=[{factor:"auth_external",value:.5,names:/(?:^|_)(?:auth|external)(?:_|$)/},{factor:"runtime_testing",value:.4,names:/runtime/},{factor:"cross_feature",value:.2,names:/cross_feature/},{factor:"architectural_novelty",value:.2,names:/novel|first_of_kind/}]
function declaredFactor(e){const[,t,n]=/^([^:]{1,200}):\s*([+-]?(?:\d+(?:\.\d+)?|\.\d+))/.exec((0,o.e1)(e)??"")??[]
const s=n===void 0?(0,o.i)((0,o.eB)(e).value):Number(n)
const a=t?.trim()??(0,o.e1)((0,o.eB)(e).factor)??"unnamed"
return s===void 0||(0,r.AU)(a)==="base"?void 0:{factor:a,value:s}}function derivedFactors(e){const stepped=(e,t)=>t.findLast(([t])=>((0,o.i)(e)??0)>=t)?.[1]??0
const t=(0,o.DD)(e.design_iteration_details).map(e=>{const{scope:t,type:n,kind:s}=(0,o.eB)(e)
return d.find(([a])=>a.test((0,r.AU)((0,o.e1)(e)??(0,o.e1)(t??n??s)??"")))?.[1]??f})
const n=[...Object.keys(e).filter(t=>e[t]===true),...(0,o.DD)(e.factors_applied).flatMap(e=>(0,o.e1)(e)??[])].map(r.AU)
return[{factor:"ui",value:stepped(e.view_count,[[1,.15],[2,.3],[4,.45]])},{factor:"design_iteration",value:t.length>0?(0,i.cz)(t):((0,o.i)(e.design_iteration_rounds)??0)*f},{factor:"new_model",value:stepped(e.new_types_count,[[1,.1],[3,.2],[6,.3]])},...u.filter(({names:e})=>n.some(t=>e.test(t))).map(({factor:e,value:t})=>({factor:e,value:t}))].filter(({value:e})=>e>0)}function factorsOf({data:e}){const t=(0,o.eB)(e.complexity)
const n=(0,o.DD)(t.factors_applied).flatMap(e=>declaredFactor(e)??[])
return n.length>0?n:derivedFactors(t)}function taskCountOf(e){return e.tasks.length||((0,o.i)((0,o.fK)(e.data,["tasks","total"]))??0)}function complexityUnits(e){if(!e.workType)return{reason:"the feature has no known work type"}
if(taskCountOf(e)<=0)return{reason:"the feature has no tasks"}
const t=taskCountOf(e)*c[e.workType]*(1+(0,i.cz)(factorsOf(e).map(({value:e})=>e)))
return t>0?t:{reason:"the factors add up to -1 or less"}}function planFactor(e,t,n,i){const c=n??u.find(({factor:e})=>e===(0,r.AU)(t))?.value
if(c===void 0)throw new a.yo(`the factor ${t} needs a value, such as 0.3. Only ${u.map(({factor:e})=>e).join(", ")} have a fixed one.`)
const d=["complexity","factors_applied"]
const f=(0,o.DD)((0,o.fK)(e.data,d))
const h=f.findIndex(e=>(0,r.AU)(declaredFactor(e)?.factor??"")===(0,r.AU)(t))
const l=new s.q(e.file.bytes)
const p=f.some(e=>declaredFactor(e))?[]:derivedFactors((0,o.eB)(e.data.complexity))
for(const e of p.filter(({factor:e})=>e!==(0,r.AU)(t)))l.add(d,{...e,reason:"From the feature's counts and flags."})
if((0,o.fK)(e.data,["complexity","cu_version"])===void 0)l.set(["complexity","cu_version"],2)
const m={factor:t,value:c,reason:i}
return{factor:m,writes:new Map([[e.path,(h<0?l.add(d,m):l.set([...d,h],m)).bytes]])}}}),71245:(function(e,t,n){n.d(t,{G:()=>passGates})
var r=n(59523)
var s=n(21541)
var a=n(95104)
var i=n(4255)
var o=n(99824)
var c=n(78128)
var d=n(46202)
var f=n(23732)
async function addedFindings({options:e,config:t},n,d,f){const u=(0,o.w)(e.repository,e.lookUpFor(t))
const h={checks:await(0,s.o)([],[r.x]),head:d,base:n,config:t,host:u,focus:f}
const l=[await(0,i.x)({...h,layer:"write"}),await(0,i.x)({...h,layer:"pr"})]
return(0,c.pD)(l.flatMap(a.FN),({file:e,message:t})=>`${e} ${t}`)}async function passGates(e,t){const n=await e.repository.workingTree()
const r=await addedFindings(e,n,(0,d.Lw)(n,t.writes),[...t.writes.keys()])
const s=r.filter(({severity:e})=>e==="error")
if(s.length>0)throw new f.P(s)
return{...t,warnings:r.filter(({severity:e})=>e==="warning")}}}),29175:(function(e,t,n){n.d(t,{p:()=>RecordStore,r:()=>requireName})
var r=n(73024)
var s=n(76760)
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
var v=n(49438)
var y=n(875)
var w=n(84040)
var k=n(33867)
function requireName(e,t){if(/^[\p{L}\p{N}][\p{L}\p{N}._-]{0,99}$/u.test(e)&&!e.includes("..")&&!e.endsWith("."))return e
throw new v.yo(`${(0,w.hD)(e)} cannot be ${t}'s name. Use letters, digits, dots and hyphens, as in guest-checkout.`)}class RecordStore{options
config
actor=(0,y.RZ)(()=>this.repository.checkout?.git.ask(["config","user.name"])||"human_or_agent")
constructor(e,t){this.options=e
this.config=t}static async open(e){return new RecordStore(e,await(0,l.Fr)(e.repository,e.configFile))}static withDefaults(e){return new RecordStore(e,d.PV)}get repository(){return this.options.repository}async project(){return f.M.of(await this.repository.workingTree(),this.config)}read(e){return(0,g.S)(this.repository,e)}modifiedAt(e){return(0,r.statSync)((0,p.x)(this.repository,e)).mtimeMs}namesIn(e){const t=(0,p.x)(this.repository,e)
return(0,r.statSync)(t,{throwIfNoEntry:false})?.isDirectory()?(0,r.readdirSync)(t).filter(e=>!e.startsWith(".")).sort():[]}featureNames(){return this.namesIn((0,o.S)(this.config).paths.features).filter(e=>(0,r.existsSync)((0,s.join)(this.repository.root,(0,i.BQ)(this.config,e))))}feature(e){const t=this.featureNames()
const n=t.includes(e)?this.read((0,i.BQ)(this.config,e)):void 0
if(!n){requireName(e,"a feature")
throw new v.yo(`there is no feature ${(0,w.hD)(e)} in ${(0,o.S)(this.config).paths.features}.${(0,w.au)(e,t)||" pmf status lists them, and pmf new starts one."}`)}(0,h.C)(n,c.J)
return new a.Xj(n,(0,u.Z)(n).data??{},this.config)}features(){return this.featureNames().flatMap(e=>{const t=this.read((0,i.BQ)(this.config,e))
const n=t&&(0,u.Z)(t).data
return t&&n?new a.Xj(t,n,this.config):[]})}log(e){return this.read((0,i.Q2)(this.config,e))}#m(e){const t=e.length>0?this.repository.checkout?.git:void 0
const n=t?.records(["ls-files","-z","-t","--",...e.map(k.eu)]).find(e=>e.startsWith("S "))
if(n!==void 0)throw new v.yo(`git has ${n.slice("S ".length)}, but this sparse checkout leaves it out. Add its folder with git sparse-checkout add.`)}change(e){return(0,m.k)(this.repository,async()=>{const t=await e()
this.#m([...t.writes.keys()].filter(e=>!this.read(e)));(0,g.o)(this.repository,t.writes)
return t})}}}),23732:(function(e,t,n){n.d(t,{P:()=>Refusal})
class Refusal extends Error{reasons
constructor(e){super(e.map(({message:e})=>e).join("; "))
this.reasons=e}}})}
