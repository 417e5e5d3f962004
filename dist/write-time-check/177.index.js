"use strict"
exports.id=177
exports.ids=[177]
exports.modules={2345:(t,e,s)=>{s.d(e,{GH:()=>startOf,Xj:()=>Feature,pJ:()=>endOf})
var a=s(8284)
var r=s(7275)
var n=s(9341)
var i=s(2935)
var o=s(3547)
var c=s(2271)
const h=["case_study","parent_case_study","case_study_path","case_study_link"]
const d=new Set(["pre_pm_workflow_backfill","roundup","framework_meta_retroactive"])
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
this.subject=(0,n.Vb)((0,n.yS)(t.path))
this.writtenPhase=this.fields("current_phase","phase")[0]
this.phase=this.writtenPhase&&(0,o.T)(s).standardName(this.writtenPhase.text)}at(...t){return(0,r.q)(this.file,t)}fields(...t){return t.flatMap(t=>{const e=(0,i.e1)(this.data[t])
return e===void 0?[]:{key:t,text:e}})}get phasePlace(){return this.at(this.writtenPhase?.key??"current_phase")}get isFinished(){return this.phase===c.Wz}get hasEnded(){return this.isFinished||this.phase===c.gD}get pause(){const{paused:t}=this.data
const e=(0,i.Gv)(t)?t:this.data
const s=(0,i.Gv)(t)?!(0,i.Im)(t)&&(0,i.Im)(t.lifted_at??t.resumed_at):(0,i.tB)(t)===true
return s&&!this.hasEnded?{since:(0,a.aQ)(e.paused_at??e.at),reason:(0,i.e1)(e.paused_reason??(0,i.eB)(t).reason)}:void 0}get workType(){return(0,c.Fs)((0,i.e1)(this.data.work_type)??"")}get writtenCreated(){return this.fields("created","created_at")[0]}get created(){return(0,a.h2)(this.writtenCreated?.text??"")?.day}get phases(){return this.#t??=this.#s(this.data.phases)}get timedPhases(){return this.#e??=this.#s((0,i.fK)(this.data,["timing","phases"]))}get taskListPath(){return(0,i.Gv)(this.data.tasks)?["tasks","task_list"]:["tasks"]}get tasks(){const t=this.taskListPath
return(0,i.DD)((0,i.fK)(this.data,t)).flatMap((e,s)=>{if(!(0,i.Gv)(e))return[]
const a=typeof e.id==="number"?String(e.id):(0,i.e1)(e.id)??(0,i.e1)(e.title)??(0,i.e1)(e.name)??"without an id"
return{id:a,status:(0,c.AU)((0,i.e1)(e.status)??""),data:e,keyPath:[...t,s]}})}get studyLinks(){return h.flatMap(t=>{const e=(0,i.e1)(this.data[t])??(0,i.e1)((0,i.eB)(this.data[t]).case_study_path)
return e===void 0?[]:{key:t,text:e}})}get studyType(){return(0,i.e1)(this.data.case_study_type)&&(0,c.AU)(String(this.data.case_study_type))}get isBackfilled(){return d.has(this.studyType??"")}get owesStudy(){return!this.isBackfilled&&this.studyType!==l}get wallMinutes(){return(0,i.i)((0,i.fK)(this.data,["timing","total_wall_time_minutes"]))}get cacheEntries(){return(0,i.DD)(this.data.cache_hits)}#s(t){return Object.entries((0,i.eB)(t)).map(([t,e])=>{const s=(0,i.eB)(e)
const a=(0,i.e1)(s.status)
return{phase:(0,o.T)(this.config).standardName(t),key:t,status:a&&(0,c.AU)(a),data:s}})}}function startOf({data:t}){return(0,a.aQ)(t.started_at)}function endOf({data:t}){return(0,a.aQ)(t.ended_at)??(0,a.aQ)(t.completed_at)}},3306:(t,e,s)=>{s.d(e,{wK:()=>_,E_:()=>v,M$:()=>y,Z:()=>k})
var a=s(3506)
var r=s(7275)
var n=s(9341)
var i=s(875)
var o=s(2935)
var c=s(2345)
var h=s(4343)
var d=s(3547)
var l=s(5316)
var u=s(8284)
var p=s(1790)
const f=["date_written","date","date_created"]
const m=/\*\*(?:date written|date|generated)(?::\*\*|\*\*:|\*\*(?<=^[ \t>*+-]{0,12}\*\*[a-z ]+\*\*))[ \t]*(.{0,60})/gim
const g=/^[ \t]{0,8}\|[ \t*]{0,40}(?:date written|date)[ \t*:]{0,40}\|[ \t]*([^|\n]{0,60})/gim
class Study{file
subject
path
#a=(0,i.R)(()=>{let t
for(const e of this.#r()){if(e.date)return e
t??=e}return t})
constructor(t){this.file=t
this.subject=this.path=t.path}get frontMatter(){return(0,p.E)(this.file)}get dateMarker(){return this.#a()}get date(){return this.dateMarker?.date}*#r(){const marker=(t,e)=>{const s=t.replace(/^[*_`]+/,"").trim()
return{text:s,date:(0,u.h2)(s),at:e}}
const{frontMatter:t,file:e}=this
for(const e of f){const s=t?.data[e]
const a=typeof s==="number"?String(s):(0,o.e1)(s)
if(t&&a!==void 0)yield marker(a,t.at(e))}for(const t of[m,g])for(const s of e.text.matchAll(t))if(!(0,l.i3)(e,s.index))yield marker(s[1]??"",e.at(s.index))}}const v=(0,i.p)(t=>(0,i.p)(e=>{const{data:s}=(0,r.Z)(e)
return s&&new c.Xj(e,s,t)}))
const k=(0,i.p)(t=>new Study(t))
class Records{featureNames=(0,i.R)(()=>{const t=(0,d.S)(this.config).paths.features
const e=this.tree.children(t).filter(t=>!t.startsWith("."))
if(this.tree.isPlain(t)){const s=this.tree.realPath(t)??t
return e.filter(t=>!this.tree.source.entries.has((0,n.uJ)(s,t)))}const isLink=e=>this.tree.realPath((0,n.uJ)(t,e))!==(0,n.uJ)(this.tree.realPath(t)??"",e)
const isSecondName=e=>isLink(e)&&this.tree.realPath((0,n.uJ)(t,e))?.startsWith(`${t}/`)===true
return e.filter(t=>!isSecondName(t)).filter(e=>this.tree.hasFolder((0,n.uJ)(t,e))||this.tree.hasFile((0,h.BQ)(this.config,e)))})
studyPaths=(0,i.R)(()=>{const{paths:t,exempt_studies:e}=(0,d.S)(this.config)
const s=(0,a.k)(e.map(t=>t.toLowerCase()))
return this.tree.filesUnder(t.studies).filter(e=>{const a=e.toLowerCase()
return(0,n.YH)(e)&&![a,a.slice(t.studies.length+1),(0,n.Vb)(a),(0,n.Vb)(a).replace(/x$/,"")].some(s)})})
logPaths=(0,i.R)(()=>this.tree.filesUnder((0,d.S)(this.config).paths.logs).filter(t=>t.endsWith(".log.json")))
tree
config
constructor({tree:t,config:e}){this.tree=t
this.config=e}featureAt(t){const e=this.tree.read(t)
return e&&v(this.config)(e)}features(){const t=this.tree.readAll(this.featureNames().map(t=>(0,h.BQ)(this.config,t)))
return t.flatMap(t=>this.featureAt(t.path)??[])}studies(){return this.tree.readAll(this.studyPaths()).map(k)}}const y=(0,i.p)(t=>new Records(t))
const _={fileName:"state.json",identityOf:t=>(0,o.e1)((0,r.Z)(t).data?.created??(0,r.Z)(t).data?.created_at)}},9034:(t,e,s)=>{s.d(e,{$g:()=>isFinished,G4:()=>studiesSince,IU:()=>p,LN:()=>featuresNamingFiles,dr:()=>jsonRecords,iV:()=>g,jh:()=>m,or:()=>f,qT:()=>u})
var a=s(7685)
var r=s(3776)
var n=s(1796)
var i=s(9341)
var o=s(875)
var c=s(4343)
var h=s(3306)
var d=s(3547)
function readStates({project:t,config:e},s){const a=s.among((0,d.S)(e).paths.features,()=>(0,h.M$)(t).featureNames().map(t=>(0,c.BQ)(e,t)))
return t.tree.readAll(a).map(t=>({...(0,r.aJ)(t),subject:(0,i.Vb)((0,i.yS)(t.path))}))}function parseStates(t,{project:e}){return t.map(({path:t,subject:s})=>(0,h.M$)(e).featureAt(t)??new r.MO("the state does not parse",s))}const l=(0,o.p)(t=>readStates(t,t.changed))
const u=(0,o.p)(t=>parseStates(l(t),t))
const p=(0,o.p)(t=>parseStates(readStates(t,a.f),t))
const featuresNamingFiles=t=>(t.changed.removesFiles?p:u)(t)
const isFinished=t=>t.isFinished
const f=(0,r._M)(u,isFinished)
const jsonRecords=t=>{const{project:e,config:s,changed:a}=t
const n=[...a.among((0,d.S)(s).paths.logs,(0,h.M$)(e).logPaths),...(0,c.KQ)(s).filter(a.includes)]
return[...l(t),...e.tree.readAll(n).map(r.aJ)]}
const m=(0,o.p)(({project:t,config:e,changed:s})=>t.tree.readAll(s.among((0,d.S)(e).paths.studies,(0,h.M$)(t).studyPaths)).map(r.aJ))
const g=(0,r.__)(m,({file:t})=>[t.unreadable??(0,n.KK)(t)?new r.MO("the study cannot be read",t.path):(0,h.Z)(t)])
function studiesSince(t){return(0,r.__)(g,(e,{config:s})=>{const{date:a}=e
const n=(0,d.S)(s).cutoffs[t]
if(!a)return[new r.MO("the study has no date",e.subject)]
if(a.day>=n)return[e]
return(a.otherDay??"")>=n?[new r.MO("the study's date is ambiguous",e.subject)]:[]})}},9177:(t,e,s)=>{s.r(e)
s.d(e,{checks:()=>f})
var a=s(3776)
var r=s(9547)
const n=100
function keyCount(t){if(typeof t!=="object"||t===null)return 0
let e=0
if(Array.isArray(t))for(const s of t)e+=keyCount(s)
else for(const s of Object.values(t))e+=1+keyCount(s)
return e}function duplicateKeysIn({text:t},e){let s=0
for(const e=/"\s*:/g;e.test(t);)s++
if(s===keyCount(e))return[]
const a=[]
const i=[];(0,r.visit)(t,{onObjectBegin:()=>void i.push(new Set),onObjectEnd:()=>void i.pop(),onObjectProperty:(t,e,s,r,o,c)=>{if(i.at(-1)?.has(t)&&a.length<n)a.push({keyPath:[...c(),t],offset:e})
i.at(-1)?.add(t)}})
return a}var i=s(7275)
var o=s(9668)
var c=s(8128)
var h=s(9034)
var d=s(7928)
var l=s(3125)
var u=s(3342)
function jsonFiles(t){const{marketplaces:e,plugins:s}=(0,d.m0)(t.project).plugins
const r=(0,u.nN)(t)?[...e,...s.map(({manifest:t})=>t)]:[]
const n=[...(0,h.dr)(t),...(0,u.pb)(t),...(0,l.LN)(t),...r.flatMap(t=>t?(0,a.aJ)(t):[])]
return(0,c.pD)(n.flatMap(t=>t instanceof a.MO?[]:t),({path:t})=>t)}const p=(0,a.Km)({code:"DUPLICATE_KEY",severity:"error",layers:["write","pr","cycle"],label:"INCONSISTENT",summary:"No JSON object has one key twice.",details:'Every reader keeps the last value and drops the first, so a task, an event or a hook is lost without a word. It usually comes from a conflict that was resolved with "keep both". States, logs, ledgers, manifests, settings and hooks files are read. Keys that stand for comments, such as `//` and `_comment`, may repeat.',appliesTo:jsonFiles,check:({file:t})=>{const{data:e}=(0,i.Z)(t)
if(!e)return new a.MO("the file does not parse")
return duplicateKeysIn(t,e).filter(({keyPath:t})=>!/^(?:\/\/|#|[_$]+comment)/.test(String(t.at(-1)))).map(({keyPath:e,offset:s})=>({item:(0,o.P)(e.filter(t=>typeof t==="string")),at:t.at(s),message:`the key ${(0,o.P)(e)} is written twice, so its first value is lost`,hint:"Keep one value, or merge them. If two list items have run together, separate them."}))}})
const f={rules:{"JSON files":[p]},owns:()=>false}},7002:(t,e,s)=>{s.d(e,{IZ:()=>d,RV:()=>l,U7:()=>permissionsIn,tp:()=>handlersIn})
var a=s(8395)
var r=s(7275)
var n=s(875)
var i=s(2935)
var o=s(5389)
const c=a.lqM(a.YOg(a.YjP()))
const h=a.Ikc({hooks:a.lqM(a.Ikc({})),permissions:a.lqM(a.Ikc({allow:c,ask:c,deny:c}))})
const d=(0,n.p)(t=>(0,o._8)(t,h))
function handlersIn(t,e=[]){return Object.entries((0,i.eB)(t)).flatMap(([t,s])=>(0,i.DD)(s).flatMap((s,a)=>(0,i.DD)((0,i.eB)(s).hooks).map((r,n)=>({event:t,matcher:(0,i.e1)((0,i.eB)(s).matcher)??"",data:(0,i.eB)(r),keyPath:[...e,t,a,"hooks",n]}))))}function permissionsIn(t){return["allow","ask","deny"].flatMap(e=>(0,i.DD)((0,i.eB)(t)[e]).flatMap((t,s)=>typeof t==="string"?{rule:t,list:e,keyPath:["permissions",e,s]}:[]))}const l=(0,n.p)(t=>{const{data:e}=(0,r.Z)(t)
return d(t)?void 0:{file:t,handlers:handlersIn(e?.hooks,["hooks"]),permissions:permissionsIn(e?.permissions)}})},3125:(t,e,s)=>{s.d(e,{$N:()=>declaredPaths,G_:()=>f,LN:()=>m,cr:()=>listedNames,e2:()=>ghostCheck,fh:()=>manifested,vk:()=>orphanProblems})
var a=s(6561)
var r=s(3776)
var n=s(1790)
var i=s(9341)
var o=s(7319)
var c=s(2935)
var h=s(4040)
var d=s(9820)
var l=s(5389)
var u=s(7928)
var p=s(3342)
const f="the manifest is not valid"
const m=(0,p.Po)(({manifest:t,partial_manifests:e},s,{project:a})=>[t,...(0,u.NP)(a.tree,e)])
function listedNames(t,e,{project:s}){const a=t[e].map(({name:t})=>t)
if(t.layout.manifest===void 0)return a
const n=s.tree.read(t.layout.manifest)
const i=n&&(0,l.n2)(n)?.[e]
return i?a.filter(t=>i.some(e=>e.name===t)):new r.MO(f)}function manifested(t){return e=>(0,p.kg)(e).flatMap(e=>e.layout.manifest===void 0?[]:e[t])}function orphanProblems(t,e){const{pack:s,name:i,path:d}=t
const u=t.kind==="skill"?"skills":"agents"
const p=listedNames(s,u,e)
const m=e.project.tree.read(s.layout.manifest??"")
if(p instanceof r.MO||!m)return new r.MO(f)
if(p.includes(i))return[]
const g=e.project.tree.read(d)
const v=(0,c.e1)(g&&(0,n.E)(g)?.data.description)??""
const k=(0,l.ZX)(m,u,i,(0,h.$Q)(v.split(/(?<=\.)\s/,1).join(),100))
return[{at:(0,o.W)(d),message:`the ${t.kind} ${(0,h.hD)(i)} is not in ${m.path}, so it is never installed`,hint:"Add it to the manifest, or delete it.",fix:(0,a.WV)(m,t=>t.add(k.path,k.entry))}]}function declaredTarget({kind:t,written:e,path:s,at:a}){const r=t==="skills"&&!/^(?:skills|\.)?$/.test((0,i.Vb)(s??e))
return{subject:r?(0,i.Vb)(s??e):a.file,path:a.file,problem:({project:{tree:r}})=>s!==void 0&&r.has(s)&&!(t==="source"&&r.hasFile(s))?void 0:{item:s??e,at:a,message:`${t} names ${e}, which ${s!==void 0&&r.hasFile(s)?"is no folder":"does not exist"}`,hint:(0,d.R)(r,s,"Correct the path, or remove it.")}}}function declaredPaths(t,...e){if(!(0,p.nN)(t))return[]
const{sources:s,plugins:a}=(0,u.m0)(t.project).plugins
return[...s,...a.flatMap(({declared:t})=>t)].filter(({kind:t})=>e.includes(t)).map(declaredTarget)}function ghostCheck(t,...e){const ghost=(e,s,a)=>{const r=e[t].map(t=>t.name)
if(r.includes(s))return
const n=`the manifest lists ${(0,h.hD)(s)}, but there is no such ${t.slice(0,-1)}`
return{item:s,at:a,message:n,hint:`Restore it, or remove the entry.${(0,h.au)(s,r)}`}}
const s=(0,r.__)(m,({file:e,path:s,pack:a})=>{const n=(0,l.n2)(e)?.[t]
return n?.map(({name:e,at:r})=>({subject:t==="skills"?e:s,path:s,problem:()=>ghost(a,e,r)}))??[new r.MO(f)]})
return{appliesTo:t=>[...s(t),...declaredPaths(t,...e)],check:({problem:t},e)=>[t(e)??[]].flat()}}},3342:(t,e,s)=>{s.d(e,{BG:()=>definitions,HQ:()=>u,N8:()=>definePackRule,Po:()=>packFiles,VI:()=>d,W0:()=>g,X6:()=>p,kg:()=>packsIn,nN:()=>c,nt:()=>l,pb:()=>m,te:()=>h})
var a=s(3776)
var r=s(8128)
var n=s(875)
var i=s(7002)
var o=s(7928)
function definePackRule(t){return(0,a.Km)({...t,layers:t.severity==="error"?["write","pr","cycle"]:["pr","cycle"],appliesTo:e=>{const s=t.appliesTo(e)
const r=s.length===0&&e.layer!=="write"&&!(0,o.m0)(e.project).isEmpty
return r?[a.MO.notApplicable("the repository has no file that this rule checks")]:s}})}const c=(0,n.p)(({changed:t,project:e,change:s})=>{const a=[e,...s?[s.before]:[]].map(t=>(0,o.m0)(t))
return!t.paths||t.removesFiles||t.paths.some(t=>a.some(({owns:e})=>e(t)))})
function packsIn(t){return c(t)?(0,o.m0)(t.project).all:[]}function packFiles(t){return(0,n.p)(e=>{const{tree:s}=e.project
const n=packsIn(e).flatMap(s=>(t(s.layout,s,e)??[]).flatMap(t=>t===void 0?[]:{pack:s,path:t}))
s.readAll(n.map(({path:t})=>t))
return(0,r.pD)(n,({path:t})=>s.realPath(t)??t).flatMap(({pack:t,path:e})=>{const r=s.read(e)
return r?{...(0,a.aJ)(r),pack:t}:[]})})}function documents(t){return(0,n.p)(e=>{const{project:s,changed:a}=e
const r=c(e)?(0,o.m0)(s)[t].filter(({path:t})=>a.removesFiles||a.includes(t)):[]
s.tree.readAll(r.map(({path:t})=>t))
return r.flatMap(t=>{const e=s.tree.read(t.path)
return e?{...t,file:e}:[]})})}const h=documents("skills")
const d=documents("agents")
const l=documents("commands")
const readable=t=>(0,a.__)(t,t=>[t.file.unreadable?new a.MO("the file cannot be read",t.subject):t])
const u=readable(h)
const p=readable(d)
const f=readable(l)
const definitions=t=>[...u(t),...p(t),...f(t)]
const m=packFiles((t,e)=>e.settingsPaths)
const g=(0,a.__)(m,t=>{const e=(0,i.RV)(t.file)
return[e?{...t,...e}:new a.MO("the settings file is not valid")]})}}
