"use strict"
exports.id=6371
exports.ids=[6371]
exports.modules={8277:(t,e,a)=>{a.r(e)
a.d(e,{register:()=>register})
var s=a(1030)
var r=a(1245)
var n=a(9309)
var o=a(8284)
var i=a(7213)
var c=a(9438)
var d=a(2935)
var h=a(4040)
function countUp(t,e,a,s){const r=(0,d.i)((0,d.fK)(e.data,["tasks",a]))
if(r!==void 0&&s!==0)t.set(["tasks",a],r+s)}function planTask(t,e,a){const s=t.tasks.map(t=>t.id)
const r=a??`T${s.reduce((t,e)=>Math.max(t,Number(/^T(\d{1,9})$/i.exec(e)?.[1]??0)),0)+1}`
if(s.includes(r))throw new c.yo(`${t.subject} has a task ${r} already. Choose another id, or leave --id out.`)
const n=new i.q(t.file.bytes).add(t.taskListPath,{id:r,title:e,status:"pending"})
countUp(n,t,"total",1)
return{id:r,writes:new Map([[t.path,n.bytes]])}}function planTaskEnd(t,e,a){const s=t.tasks.find(({id:t})=>t===e)??t.tasks.find(({id:t})=>t.toLowerCase()===e.toLowerCase())
if(!s){const a=(0,h.au)(e,t.tasks.map(({id:t})=>t))||` pmf status ${t.subject} lists them.`
throw new c.yo(`${t.subject} has no task ${(0,h.hD)(e)}.${a}`)}const r=new i.q(t.file.bytes)
const{status:d,...u}=a
const f=d==="done"&&!(0,n.$L)(s)
const p=d==="done"?t.tasks.find(n.$L)?.data.status??d:d
const m={...f||d==="deferred"?{status:p}:{},...f&&{completed_at:(0,o.vE)(Date.now())},...u}
for(const[t,e]of Object.entries(m))if(e!==void 0)r.set([...s.keyPath,t],e)
countUp(r,t,"completed",Number(d==="done")-Number((0,n.$L)(s)))
return{id:s.id,writes:new Map([[t.path,r.bytes]])}}var u=a(8179)
var f=a(1428)
var p=a(485)
var m=a(832)
function share(t){if(!/^\+?(?:[01]|0?\.\d+|1\.0+)$/.test(t))throw new u.Di("Give a number from 0 to 1.")
return Number(t)}function register(t,e){const a=t.command("task").description("add, finish or defer a feature's tasks")
const subcommand=(t,e)=>a.command(t).description(e).argument("<name>","the feature").addOption((0,f.Ec)()).addOption((0,f.KJ)())
const end=(t,a,s,r)=>(0,p.$)(e,s,async e=>{const{id:n}=await e.change(()=>planTaskEnd(e.feature(t),a,r));(0,m.wV)(s,{feature:t,id:n,status:r.status},[`${t}: ${n} is ${r.status}.`])})
subcommand("add","add a pending task").argument("<title>","what is to be done",f.aX).option("--id <id>","instead of the next T number",f.aX).action((t,a,s)=>(0,p.$)(e,s,async e=>{const{id:n}=await e.change(()=>(0,r.G)(e,planTask(e.feature(t),a,s.id)));(0,m.wV)(s,{feature:t,id:n,status:"pending"},[`${t}: added ${n}.`])}))
subcommand("done","mark a task done").argument("<id>","the task").option("--commit <id>","the commit that did it",f.aX).action((t,e,a)=>end(t,e,a,{status:"done",commit:a.commit}))
subcommand("defer","leave a task for later, so that the feature can finish").argument("<id>","the task").option("--reason <text>","why",f.aX).action((t,e,a)=>end(t,e,a,{status:"deferred",reason:a.reason}))
t.command("factor").description("declare what makes a feature harder, which raises its size in pmf measure").argument("<name>","the feature").argument("<factor>","such as ui, new_model, auth_external, runtime_testing or cross_feature",f.aX).argument("[value]","what it adds, from 0 to 1",share).requiredOption("--reason <text>","why it applies",f.aX).addOption((0,f.Ec)()).addOption((0,f.KJ)()).addHelpText("after",(0,f.K1)({'pmf factor search ui 0.3 --reason "two screens"':"adds 30% to its units"})).action((t,a,r,n)=>(0,p.$)(e,n,async e=>{const{factor:o}=await e.change(()=>(0,s.R_)(e.feature(t),a,r,n.reason));(0,m.wV)(n,{feature:t,...o},[`${t}: ${o.factor} adds ${o.value}.`])}))}},196:(t,e,a)=>{a.d(e,{J:()=>u,Z:()=>h})
var s=a(8395)
var r=a(9983)
const n=s.cl6(s.YjP())
const o=s.cl6(s.aig())
const i=s.cl6(s.YOg(s.L5J()))
const c=s.cl6(s.KCZ([s.YjP(),s.Ikc({case_study_path:n})]))
const d=s.Ikc({id:s.cl6(s.KCZ([s.YjP(),s.aig()])),status:n})
const h=s.cl6(s.Ikc({status:n}))
const u=s.Ikc({name:(0,r.WY)("The feature's folder name.",n),feature:(0,r.WY)("Another spelling of name.",n),feature_name:(0,r.WY)("Another spelling of name.",n),work_type:(0,r.WY)("feature, enhancement, fix, chore, refactor or framework.",n),current_phase:(0,r.WY)("research, prd, tasks, ux_or_integration, implement, test, review, merge, docs, complete or cancelled.",n),created:(0,r.WY)("When the work began, in ISO 8601.",n),created_at:(0,r.WY)("Another spelling of created.",n),phases:(0,r.WY)("One entry for each phase that was entered, with its status and times.",s.cl6(s.Ikc({}))),tasks:s.cl6(s.KCZ([s.YOg(d),s.Ikc({task_list:s.cl6(s.YOg(d))})])),timing:s.cl6(s.Ikc({total_wall_time_minutes:o,phases:s.cl6(s.Ikc({}))})),complexity:(0,r.WY)("What the complexity units are computed from.",s.cl6(s.Ikc({factors_applied:i}))),cache_hits:(0,r.WY)("One entry for each cache hit or miss.",i),cache_hits_exempt_reason:(0,r.WY)("Why the feature finished without a cache entry.",n),case_study:(0,r.WY)("The path of the feature's case study.",c),parent_case_study:(0,r.WY)("The path of a study that covers this feature too.",c),case_study_path:c,case_study_link:c,case_study_type:(0,r.WY)("no_case_study_required, pre_pm_workflow_backfill, roundup and framework_meta_retroactive waive the study.",n),v2_file_path:(0,r.WY)("The file that a refactor produced.",n),partial_ship:(0,r.WY)("True while only a part has shipped.",s.cl6(s.zMY())),pr_repo:(0,r.WY)("The repository of phases.merge.pr_number, when that is not this one.",n)})},3856:(t,e,a)=>{a.d(e,{k:()=>withLock})
var s=a(3024)
var r=a(8161)
var n=a(6760)
var o=a(3648)
var i=a(9438)
var c=a(8473)
const d=2e4
const h={retries:400,minTimeout:20,maxTimeout:150,randomize:true}
async function withLock(t,e){const a=`${(0,c.BC)(t.root)}.lock`
const u=t.privatePath(a)??(0,n.join)((0,r.tmpdir)(),`pmf-${a}`);(0,s.mkdirSync)((0,n.dirname)(u),{recursive:true})
const f=await(0,o.lock)(t.root,{lockfilePath:u,stale:d,retries:h}).catch(e=>{throw(0,i.$N)(e)==="ELOCKED"?new i.yo(`another pmf is still writing to ${t.root}. Try again when it has ended.`):e})
try{return await e()}finally{await f()}}},9175:(t,e,a)=>{a.d(e,{p:()=>RecordStore,r:()=>requireName})
var s=a(3024)
var r=a(6760)
var n=a(2345)
var o=a(4343)
var i=a(3547)
var c=a(196)
var d=a(7724)
var h=a(7275)
var u=a(3718)
var f=a(3218)
var p=a(3977)
var m=a(3856)
var l=a(7184)
var w=a(9438)
var y=a(4040)
function requireName(t,e){if(/^[\p{L}\p{N}][\p{L}\p{N}._-]{0,99}$/u.test(t)&&!t.includes("..")&&!t.endsWith("."))return t
throw new w.yo(`${(0,y.hD)(t)} cannot be ${e}'s name. Use letters, digits, dots and hyphens, as in guest-checkout.`)}class RecordStore{options
config
constructor(t,e){this.options=t
this.config=e}static async open(t){return new RecordStore(t,await(0,f.Fr)(t.repository,t.configFile))}static withDefaults(t){return new RecordStore(t,d.PV)}get repository(){return this.options.repository}read(t){return(0,l.S)(this.repository,t)}modifiedAt(t){return(0,s.statSync)((0,p.x)(this.repository,t)).mtimeMs}namesIn(t){const e=(0,p.x)(this.repository,t)
return(0,s.statSync)(e,{throwIfNoEntry:false})?.isDirectory()?(0,s.readdirSync)(e).filter(t=>!t.startsWith(".")).sort():[]}featureNames(){return this.namesIn((0,i.S)(this.config).paths.features).filter(t=>(0,s.existsSync)((0,r.join)(this.repository.root,(0,o.BQ)(this.config,t))))}feature(t){const e=this.featureNames()
const a=e.includes(t)?this.read((0,o.BQ)(this.config,t)):void 0
if(!a){requireName(t,"a feature")
throw new w.yo(`there is no feature ${(0,y.hD)(t)} in ${(0,i.S)(this.config).paths.features}.${(0,y.au)(t,e)||" pmf status lists them, and pmf new starts one."}`)}(0,u.C)(a,c.J)
return new n.Xj(a,(0,h.Z)(a).data??{},this.config)}features(){return this.featureNames().flatMap(t=>{const e=this.read((0,o.BQ)(this.config,t))
const a=e&&(0,h.Z)(e).data
return e&&a?new n.Xj(e,a,this.config):[]})}log(t){return this.read((0,o.Q2)(this.config,t))}change(t){return(0,m.k)(this.repository,async()=>{const e=await t();(0,l.o)(this.repository,e.writes)
return e})}}}}
