"use strict"
exports.id=1767
exports.ids=[1767]
exports.modules={2345:(t,e,s)=>{s.d(e,{GH:()=>startOf,Xj:()=>Feature,pJ:()=>endOf,uc:()=>l})
var a=s(8284)
var n=s(7275)
var r=s(9341)
var i=s(2935)
var o=s(3547)
var c=s(2271)
const d=["case_study","parent_case_study","case_study_path","case_study_link"]
const h=new Set(["pre_pm_workflow_backfill","roundup","framework_meta_retroactive"])
const l="no_case_study_required"
class Feature{file
data
config
subject
path
writtenPhase
phase
#t
#e
constructor(t,e,s){this.file=t
this.data=e
this.config=s
this.path=t.path
this.subject=(0,r.Vb)((0,r.yS)(t.path))
this.writtenPhase=this.fields("current_phase","phase")[0]
this.phase=this.writtenPhase&&(0,o.T)(s).standardName(this.writtenPhase.text)}at(...t){return(0,n.q)(this.file,t)}fields(...t){return t.flatMap(t=>{const e=(0,i.e1)(this.data[t])
return e===void 0?[]:{key:t,text:e}})}get phasePlace(){return this.at(this.writtenPhase?.key??"current_phase")}get isFinished(){return this.phase===c.Wz}get hasEnded(){return this.isFinished||this.phase===c.gD}get workType(){return(0,c.Fs)((0,i.e1)(this.data.work_type)??"")}get writtenCreated(){return this.fields("created","created_at")[0]}get created(){return(0,a.h2)(this.writtenCreated?.text??"")?.day}get phases(){return this.#t??=this.#s(this.data.phases)}get timedPhases(){return this.#e??=this.#s((0,i.fK)(this.data,["timing","phases"]))}get taskListPath(){return(0,i.Gv)(this.data.tasks)?["tasks","task_list"]:["tasks"]}get tasks(){const t=this.taskListPath
return(0,i.DD)((0,i.fK)(this.data,t)).flatMap((e,s)=>{if(!(0,i.Gv)(e))return[]
const a=typeof e.id==="number"?String(e.id):(0,i.e1)(e.id)??(0,i.e1)(e.title)??(0,i.e1)(e.name)??"without an id"
return{id:a,status:(0,c.AU)((0,i.e1)(e.status)??""),data:e,keyPath:[...t,s]}})}get studyLinks(){return d.flatMap(t=>{const e=(0,i.e1)(this.data[t])??(0,i.e1)((0,i.eB)(this.data[t]).case_study_path)
return e===void 0?[]:{key:t,text:e}})}get studyType(){return(0,i.e1)(this.data.case_study_type)&&(0,c.AU)(String(this.data.case_study_type))}get isBackfilled(){return h.has(this.studyType??"")}get owesStudy(){return!this.isBackfilled&&this.studyType!==l}get wallMinutes(){return(0,i.i)((0,i.fK)(this.data,["timing","total_wall_time_minutes"]))}get cacheEntries(){return(0,i.DD)(this.data.cache_hits)}#s(t){return Object.entries((0,i.eB)(t)).map(([t,e])=>{const s=(0,i.eB)(e)
const a=(0,i.e1)(s.status)
return{phase:(0,o.T)(this.config).standardName(t),key:t,status:a&&(0,c.AU)(a),data:s}})}}function startOf({data:t}){return(0,a.aQ)(t.started_at)}function endOf({data:t}){return(0,a.aQ)(t.ended_at)??(0,a.aQ)(t.completed_at)}},9034:(t,e,s)=>{s.d(e,{$g:()=>isFinished,G4:()=>studiesSince,IU:()=>p,LN:()=>featuresNamingFiles,dr:()=>jsonRecords,iV:()=>k,jh:()=>m,or:()=>f,qT:()=>u})
var a=s(7685)
var n=s(3776)
var r=s(1796)
var i=s(9341)
var o=s(875)
var c=s(4343)
var d=s(3306)
var h=s(3547)
function readStates({project:t,config:e},s){const a=s.among((0,h.S)(e).paths.features,()=>(0,d.M$)(t).featureNames().map(t=>(0,c.BQ)(e,t)))
return t.tree.readAll(a).map(t=>({...(0,n.aJ)(t),subject:(0,i.Vb)((0,i.yS)(t.path))}))}function parseStates(t,{project:e}){return t.map(({path:t,subject:s})=>(0,d.M$)(e).featureAt(t)??new n.MO("the state does not parse",s))}const l=(0,o.p)(t=>readStates(t,t.changed))
const u=(0,o.p)(t=>parseStates(l(t),t))
const p=(0,o.p)(t=>parseStates(readStates(t,a.f),t))
const featuresNamingFiles=t=>(t.changed.removesFiles?p:u)(t)
const isFinished=t=>t.isFinished
const f=(0,n._M)(u,isFinished)
const jsonRecords=t=>{const{project:e,config:s,changed:a}=t
const r=[...a.among((0,h.S)(s).paths.logs,(0,d.M$)(e).logPaths),...(0,c.KQ)(s).filter(a.includes)]
return[...l(t),...e.tree.readAll(r).map(n.aJ)]}
const m=(0,o.p)(({project:t,config:e,changed:s})=>t.tree.readAll(s.among((0,h.S)(e).paths.studies,(0,d.M$)(t).studyPaths)).map(n.aJ))
const k=(0,n.__)(m,({file:t})=>[t.unreadable??(0,r.KK)(t)?new n.MO("the study cannot be read",t.path):(0,d.Z)(t)])
function studiesSince(t){return(0,n.__)(k,(e,{config:s})=>{const{date:a}=e
const r=(0,h.S)(s).cutoffs[t]
if(!a)return[new n.MO("the study has no date",e.subject)]
if(a.day>=r)return[e]
return(a.otherDay??"")>=r?[new n.MO("the study's date is ambiguous",e.subject)]:[]})}},2495:(t,e,s)=>{s.r(e)
s.d(e,{checks:()=>p})
var a=s(3776)
var n=s(3553)
var r=s(7275)
var i=s(9668)
var o=s(8128)
var c=s(9034)
var d=s(7928)
var h=s(3125)
var l=s(961)
function jsonFiles(t){const{marketplaces:e,plugins:s}=(0,d.m0)(t.project).plugins
const n=(0,l.nN)(t)?[...e,...s.map(({manifest:t})=>t)]:[]
const r=[...(0,c.dr)(t),...(0,l.pb)(t),...(0,h.LN)(t),...n.flatMap(t=>t?(0,a.aJ)(t):[])]
return(0,o.pD)(r.flatMap(t=>t instanceof a.MO?[]:t),({path:t})=>t)}const u=(0,a.Km)({code:"DUPLICATE_KEY",severity:"error",layers:["write","pr","cycle"],label:"INCONSISTENT",summary:"No JSON object has one key twice.",details:'Every reader keeps the last value and drops the first, so a task, an event or a hook is lost without a word. It usually comes from a conflict that was resolved with "keep both". States, logs, ledgers, manifests, settings and hooks files are read. Keys that stand for comments, such as `//` and `_comment`, may repeat.',appliesTo:jsonFiles,check:({file:t})=>{const{data:e}=(0,r.Z)(t)
if(!e)return new a.MO("the file does not parse")
return(0,n.F)(t,e).filter(({keyPath:t})=>!/^(?:\/\/|#|[_$]+comment)/.test(String(t.at(-1)))).map(({keyPath:e,offset:s})=>({item:(0,i.P)(e.filter(t=>typeof t==="string")),at:t.at(s),message:`the key ${(0,i.P)(e)} is written twice, so its first value is lost`,hint:"Keep one value, or merge them. If two list items have run together, separate them."}))}})
const p={rules:{"JSON files":[u]},owns:()=>false}},7002:(t,e,s)=>{s.d(e,{IZ:()=>h,RV:()=>l,U7:()=>permissionsIn,tp:()=>handlersIn})
var a=s(8395)
var n=s(7275)
var r=s(875)
var i=s(2935)
var o=s(5389)
const c=a.lqM(a.YOg(a.YjP()))
const d=a.Ikc({hooks:a.lqM(a.Ikc({})),permissions:a.lqM(a.Ikc({allow:c,ask:c,deny:c}))})
const h=(0,r.p)(t=>(0,o._8)(t,d))
function handlersIn(t,e=[]){return Object.entries((0,i.eB)(t)).flatMap(([t,s])=>(0,i.DD)(s).flatMap((s,a)=>(0,i.DD)((0,i.eB)(s).hooks).map((n,r)=>({event:t,matcher:(0,i.e1)((0,i.eB)(s).matcher)??"",data:(0,i.eB)(n),keyPath:[...e,t,a,"hooks",r]}))))}function permissionsIn(t){return["allow","ask","deny"].flatMap(e=>(0,i.DD)((0,i.eB)(t)[e]).flatMap((t,s)=>typeof t==="string"?{rule:t,list:e,keyPath:["permissions",e,s]}:[]))}const l=(0,r.p)(t=>{const{data:e}=(0,n.Z)(t)
return h(t)?void 0:{file:t,handlers:handlersIn(e?.hooks,["hooks"]),permissions:permissionsIn(e?.permissions)}})},3125:(t,e,s)=>{s.d(e,{$N:()=>declaredPaths,G_:()=>f,LN:()=>m,cr:()=>listedNames,e2:()=>ghostCheck,fh:()=>manifested,vk:()=>orphanProblems})
var a=s(5723)
var n=s(3776)
var r=s(1790)
var i=s(9341)
var o=s(7319)
var c=s(2935)
var d=s(4040)
var h=s(9820)
var l=s(5389)
var u=s(7928)
var p=s(961)
const f="the manifest is not valid"
const m=(0,p.Po)(({manifest:t,partial_manifests:e},s,{project:a})=>[t,...(0,u.NP)(a.tree,e)])
function listedNames(t,e,{project:s}){const a=t[e].map(({name:t})=>t)
if(t.layout.manifest===void 0)return a
const r=s.tree.read(t.layout.manifest)
const i=r&&(0,l.n2)(r)?.[e]
return i?a.filter(t=>i.some(e=>e.name===t)):new n.MO(f)}function manifested(t){return e=>(0,p.kg)(e).flatMap(e=>e.layout.manifest===void 0?[]:e[t])}function orphanProblems(t,e){const{pack:s,name:i,path:h}=t
const u=t.kind==="skill"?"skills":"agents"
const p=listedNames(s,u,e)
const m=e.project.tree.read(s.layout.manifest??"")
if(p instanceof n.MO||!m)return new n.MO(f)
if(p.includes(i))return[]
const k=e.project.tree.read(h)
const v=(0,c.e1)(k&&(0,r.E)(k)?.data.description)??""
const g=(0,l.ZX)(m,u,i,(0,d.$Q)(v.split(/(?<=\.)\s/,1).join(),100))
return[{at:(0,o.W)(h),message:`the ${t.kind} ${(0,d.hD)(i)} is not in ${m.path}, so it is never installed`,hint:"Add it to the manifest, or delete it.",fix:(0,a.WV)(m,t=>t.add(g.path,g.entry))}]}function declaredTarget({kind:t,written:e,path:s,at:a}){const n=t==="skills"&&!/^(?:skills|\.)?$/.test((0,i.Vb)(s??e))
return{subject:n?(0,i.Vb)(s??e):a.file,path:a.file,problem:({project:{tree:n}})=>s!==void 0&&n.has(s)&&!(t==="source"&&n.hasFile(s))?void 0:{item:s??e,at:a,message:`${t} names ${e}, which ${s!==void 0&&n.hasFile(s)?"is no folder":"does not exist"}`,hint:(0,h.R)(n,s,"Correct the path, or remove it.")}}}function declaredPaths(t,...e){if(!(0,p.nN)(t))return[]
const{sources:s,plugins:a}=(0,u.m0)(t.project).plugins
return[...s,...a.flatMap(({declared:t})=>t)].filter(({kind:t})=>e.includes(t)).map(declaredTarget)}function ghostCheck(t,...e){const ghost=(e,s,a)=>{const n=e[t].map(t=>t.name)
if(n.includes(s))return
const r=`the manifest lists ${(0,d.hD)(s)}, but there is no such ${t.slice(0,-1)}`
return{item:s,at:a,message:r,hint:`Restore it, or remove the entry.${(0,d.au)(s,n)}`}}
const s=(0,n.__)(m,({file:e,path:s,pack:a})=>{const r=(0,l.n2)(e)?.[t]
return r?.map(({name:e,at:n})=>({subject:t==="skills"?e:s,path:s,problem:()=>ghost(a,e,n)}))??[new n.MO(f)]})
return{appliesTo:t=>[...s(t),...declaredPaths(t,...e)],check:({problem:t},e)=>[t(e)??[]].flat()}}},961:(t,e,s)=>{s.d(e,{BG:()=>definitions,HQ:()=>u,N8:()=>definePackRule,Po:()=>packFiles,VI:()=>h,W0:()=>k,X6:()=>p,kg:()=>packsIn,nN:()=>c,nt:()=>l,pb:()=>m,te:()=>d})
var a=s(3776)
var n=s(8128)
var r=s(875)
var i=s(7002)
var o=s(7928)
function definePackRule(t){return(0,a.Km)({...t,layers:t.severity==="error"?["write","pr","cycle"]:["pr","cycle"],appliesTo:e=>{const s=t.appliesTo(e)
const n=s.length===0&&e.layer!=="write"&&!(0,o.m0)(e.project).isEmpty
return n?[a.MO.notApplicable("the repository has no file that this rule checks")]:s}})}const c=(0,r.p)(({changed:t,project:e,change:s})=>{const a=[e,...s?[s.before]:[]].map(t=>(0,o.m0)(t))
return!t.paths||t.removesFiles||t.paths.some(t=>a.some(({owns:e})=>e(t)))})
function packsIn(t){return c(t)?(0,o.m0)(t.project).all:[]}function packFiles(t){return(0,r.p)(e=>{const{tree:s}=e.project
const r=packsIn(e).flatMap(s=>(t(s.layout,s,e)??[]).flatMap(t=>t===void 0?[]:{pack:s,path:t}))
s.readAll(r.map(({path:t})=>t))
return(0,n.pD)(r,({path:t})=>s.realPath(t)??t).flatMap(({pack:t,path:e})=>{const n=s.read(e)
return n?{...(0,a.aJ)(n),pack:t}:[]})})}function documents(t){return(0,r.p)(e=>{const{project:s,changed:a}=e
const n=c(e)?(0,o.m0)(s)[t].filter(({path:t})=>a.removesFiles||a.includes(t)):[]
s.tree.readAll(n.map(({path:t})=>t))
return n.flatMap(t=>{const e=s.tree.read(t.path)
return e?{...t,file:e}:[]})})}const d=documents("skills")
const h=documents("agents")
const l=documents("commands")
const readable=t=>(0,a.__)(t,t=>[t.file.unreadable?new a.MO("the file cannot be read",t.subject):t])
const u=readable(d)
const p=readable(h)
const f=readable(l)
const definitions=t=>[...u(t),...p(t),...f(t)]
const m=packFiles((t,e)=>e.settingsPaths)
const k=(0,a.__)(m,t=>{const e=(0,i.RV)(t.file)
return[e?{...t,...e}:new a.MO("the settings file is not valid")]})},7685:(t,e,s)=>{s.d(e,{f:()=>n,j:()=>changedBetween})
var a=s(9341)
const n={includes:()=>true,among:(t,e)=>e(),removesFiles:false}
function changedBetween(t,e){const[s,n]=[t.source.entries,e.source.entries]
const r=new Set
let i=0
n.forEach(({id:t,kind:e,isExecutable:a},n)=>{const o=s.get(n)
if(o)i++
if(!o||o.id!==t||o.kind!==e||o.isExecutable!==a)r.add(n)})
const o=i<s.size
if(o)for(const t of s.keys())if(!n.has(t))r.add(t)
const c=[...r].some(t=>s.get(t)?.kind==="link"||n.get(t)?.kind==="link")
const includes=t=>c||r.has(t)||r.has(e.realPath(t)??t)
const among=(t,s)=>{if(c||!e.isPlain(t)||e.realPath(t)!==t)return s().filter(includes)
return[...r].some(e=>(0,a.FK)(e,t))?s().filter(t=>r.has(t)):[]}
return{includes:includes,among:among,paths:[...r],removesFiles:o||c}}},3553:(t,e,s)=>{s.d(e,{F:()=>duplicateKeysIn})
var a=s(9547)
const n=100
function keyCount(t){if(typeof t!=="object"||t===null)return 0
let e=0
if(Array.isArray(t))for(const s of t)e+=keyCount(s)
else for(const s of Object.values(t))e+=1+keyCount(s)
return e}function duplicateKeysIn({text:t},e){let s=0
for(const e=/"\s*:/g;e.test(t);)s++
if(s===keyCount(e))return[]
const r=[]
const i=[];(0,a.visit)(t,{onObjectBegin:()=>void i.push(new Set),onObjectEnd:()=>void i.pop(),onObjectProperty:(t,e,s,a,o,c)=>{if(i.at(-1)?.has(t)&&r.length<n)r.push({keyPath:[...c(),t],offset:e})
i.at(-1)?.add(t)}})
return r}}}
