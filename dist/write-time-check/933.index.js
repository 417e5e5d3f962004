"use strict"
exports.id=933
exports.ids=[933]
exports.modules={3933:(function(e,t,s){s.r(t)
s.d(t,{checks:()=>Gt})
var a=s(3506)
var r=s(7275)
var n=s(9341)
var i=s(875)
var o=s(2935)
var c=s(8284)
var d=s(3547)
var h=s(2271)
const l=["case_study","parent_case_study","case_study_path","case_study_link"]
const u=new Set(["pre_pm_workflow_backfill","roundup","framework_meta_retroactive"])
const f="no_case_study_required"
class Feature{file
data
config
subject
path
writtenPhase
phase
#e
#t
#s
constructor(e,t,s){this.file=e
this.data=t
this.config=s
this.path=e.path
this.subject=(0,n.Vb)((0,n.yS)(e.path))
this.writtenPhase=this.fields("current_phase","phase")[0]
this.phase=this.writtenPhase&&(0,d.T)(s).standardName(this.writtenPhase.text)}at(...e){return(0,r.q1)(this.file,e)}fields(...e){return e.flatMap(e=>{const t=(0,o.e1)(this.data[e])
return t===void 0?[]:{key:e,text:t}})}get phasePlace(){return this.at(this.writtenPhase?.key??"current_phase")}get isFinished(){return this.phase===h.Wz}get hasEnded(){return this.isFinished||this.phase===h.gD}get hasLeftImplement(){const e=this.phases.find(({phase:e})=>e==="implement")?.status??""
return this.phase!=="implement"&&h.H9.has(e)}get pause(){const{paused:e}=this.data
const t=(0,o.Gv)(e)?e:this.data
const s=(0,o.Gv)(e)?!(0,o.Im)(e)&&(0,o.Im)(e.lifted_at??e.resumed_at):(0,o.tB)(e)===true
return s&&!this.hasEnded?{since:(0,c.aQ)(t.paused_at??t.at),reason:(0,o.e1)(t.paused_reason??(0,o.eB)(e).reason)}:void 0}get workType(){return(0,h.Fs)((0,o.e1)(this.data.work_type)??"")}get writtenCreated(){return this.fields("created","created_at")[0]}get created(){return(0,c.h2)(this.writtenCreated?.text??"")?.day}get phases(){return this.#t??=this.#a(this.data.phases)}get timedPhases(){return this.#s??=this.#a((0,o.fK)(this.data,["timing","phases"]))}phaseData(e){return this.phases.find(t=>t.phase===e)?.data??{}}approverOf(e){return(0,o.e1)(this.phaseData(e).approved_by)}waiverOf(e){return(0,o.e1)(this.phaseData(e).waived_reason)}skipOf(e){const{status:t,reason:s,skip_reason:a,skipped_reason:r,note:n}=this.phaseData(e)
return/skip|not[ _]needed|n\/a/i.test((0,o.e1)(t)??"")?{reason:[s,a,r,n].map(o.e1).find(Boolean)}:void 0}get taskListPath(){return(0,o.Gv)(this.data.tasks)?["tasks","task_list"]:["tasks"]}get tasks(){return this.#e??=this.#r()}#r(){const e=this.taskListPath
return(0,o.DD)((0,o.fK)(this.data,e)).flatMap((t,s)=>{if(!(0,o.Gv)(t))return[]
const a=typeof t.id==="number"?String(t.id):(0,o.e1)(t.id)??(0,o.e1)(t.title)??(0,o.e1)(t.name)??"without an id"
return{id:a,status:(0,h.AU)((0,o.e1)(t.status)??""),data:t,keyPath:[...e,s]}})}get studyLinks(){return l.flatMap(e=>{const t=(0,o.e1)(this.data[e])??(0,o.e1)((0,o.eB)(this.data[e]).case_study_path)
return t===void 0?[]:{key:e,text:t}})}get studyType(){return(0,o.e1)(this.data.case_study_type)&&(0,h.AU)(String(this.data.case_study_type))}get isBackfilled(){return u.has(this.studyType??"")}get owesStudy(){return!this.isBackfilled&&this.studyType!==f}get lacksStudy(){return this.owesStudy&&this.studyLinks.length===0}get wallMinutes(){return(0,o.i)((0,o.fK)(this.data,["timing","total_wall_time_minutes"]))}get cacheEntries(){return(0,o.DD)(this.data.cache_hits)}get lacksCacheUse(){return this.cacheEntries.length===0&&this.fields("cache_hits_exempt_reason").length===0}startsOf(e){return[...this.timedPhases,...this.phases].flatMap(t=>t.phase===e?startOf(t)??[]:[])}#a(e){return Object.entries((0,o.eB)(e)).map(([e,t])=>{const s=(0,o.eB)(t)
const a=(0,o.e1)(s.status)
return{phase:(0,d.T)(this.config).standardName(e),key:e,status:a&&(0,h.AU)(a),data:s}})}}function startOf({data:e}){return(0,c.aQ)(e.started_at)}function endOf({data:e}){return(0,c.aQ)(e.ended_at)??(0,c.aQ)(e.completed_at)}var p=s(4343)
var m=s(5316)
var g=s(1790)
const y=["date_written","date","date_created"]
const v=/\*\*(?:date written|date|generated)(?::\*\*|\*\*:|\*\*(?<=^[ \t>*+-]{0,12}\*\*[a-z ]+\*\*))[ \t]*(.{0,60})/gim
const _=/^[ \t]{0,8}\|[ \t*]{0,40}(?:date written|date)[ \t*:]{0,40}\|[ \t]*([^|\n]{0,60})/gim
class Study{file
subject
path
#n=(0,i.RZ)(()=>{let e
for(const t of this.#i()){if(t.date)return t
e??=t}return e})
constructor(e){this.file=e
this.subject=this.path=e.path}get frontMatter(){return(0,g.E)(this.file)}get dateMarker(){return this.#n()}get date(){return this.dateMarker?.date}*#i(){const marker=(e,t)=>{const s=e.replace(/^[*_`]+/,"").trim()
return{text:s,date:(0,c.h2)(s),at:t}}
const{frontMatter:e,file:t}=this
for(const t of y){const s=e?.data[t]
const a=typeof s==="number"?String(s):(0,o.e1)(s)
if(e&&a!==void 0)yield marker(a,e.at(t))}for(const e of[v,_])for(const s of t.text.matchAll(e))if(!(0,m.i3)(t,s.index))yield marker(s[1]??"",t.at(s.index))}}const w=(0,i.ph)(e=>(0,i.ph)(t=>{const{data:s}=(0,r.qF)(t)
return s&&new Feature(t,s,e)}))
const k=(0,i.ph)(e=>new Study(e))
class Records{featureNames=(0,i.RZ)(()=>{const e=(0,d.S)(this.config).paths.features
const t=this.tree.children(e).filter(e=>!e.startsWith("."))
if(this.tree.isPlain(e)){const s=this.tree.ownPath(e)
return t.filter(e=>!this.tree.isListed((0,n.uJ)(s,e)))}const isLink=t=>this.tree.realPath((0,n.uJ)(e,t))!==(0,n.uJ)(this.tree.realPath(e)??"",t)
const isSecondName=t=>isLink(t)&&this.tree.realPath((0,n.uJ)(e,t))?.startsWith(`${e}/`)===true
return t.filter(e=>!isSecondName(e)).filter(t=>this.tree.hasFolder((0,n.uJ)(e,t))||this.tree.hasFile((0,p.BQ)(this.config,t)))})
studyPaths=(0,i.RZ)(()=>{const{paths:e,exempt_studies:t}=(0,d.S)(this.config)
const s=(0,a.k)(t.map(e=>e.toLowerCase()))
return this.tree.filesUnder(e.studies).filter(t=>{const a=t.toLowerCase()
return(0,n.YH)(t)&&![a,a.slice(e.studies.length+1),(0,n.Vb)(a),(0,n.Vb)(a).replace(/x$/,"")].some(s)})})
logPaths=(0,i.RZ)(()=>this.tree.filesUnder((0,d.S)(this.config).paths.logs).filter(e=>e.endsWith(".log.json")))
tree
config
constructor({tree:e,config:t}){this.tree=e
this.config=t}featureAt(e){const t=this.tree.read(e)
return t&&w(this.config)(t)}features(){const e=this.tree.readAll(this.featureNames().map(e=>(0,p.BQ)(this.config,e)))
return e.flatMap(e=>this.featureAt(e.path)??[])}studies(){return this.tree.readAll(this.studyPaths()).map(k)}}const b=(0,i.ph)(e=>new Records(e))
const createdIn=e=>(0,o.e1)((0,r.qF)(e).data?.created??(0,r.qF)(e).data?.created_at)
const T={fileName:"state.json",identityOf:createdIn}
var O=s(3776)
var $=s(365)
var A=s(1861)
function separateFiles({project:e,focus:t},s,a){const r=e.tree.isPlain(s)&&e.tree.ownPath(s)===s
const i=r&&e.tree instanceof $.$?e.tree.forSeparateFiles(s):e.tree
const listed=()=>a(A.M.of(i,e.config))
if(!t||!r)return{tree:i,paths:listed()}
const o=new Set(t.filter(e=>(0,n.FK)(e,s)))
return{tree:i,paths:o.size>0?listed().filter(e=>o.has(e)):[]}}var S=s(1796)
var x=s(8128)
const I={features:e=>b(e).featureNames().map(t=>(0,p.BQ)(e.config,t)),logs:e=>b(e).logPaths(),shared:({config:e})=>(0,p.KQ)(e),studies:e=>b(e).studyPaths()}
const M=(0,i.ph)(e=>{const listed=t=>separateFiles(e,(0,d.S)(e.config).paths[t],I[t])
const t=[listed("features"),listed("logs"),listed("shared"),listed("studies")]
for(const[e,s]of(0,x.$z)(t,e=>e.tree))e.readAll(s.flatMap(({paths:e})=>e))
const[s=[],a=[],r=[],i=[]]=t.map(({tree:e,paths:t})=>t.flatMap(t=>e.read(t)??[]).map(O.aJ))
return{features:s.map(e=>({...e,subject:(0,n.Vb)((0,n.yS)(e.path))})),logs:a,shared:r,studies:i}})
const N=(0,i.ph)(e=>M(e).features.map(({file:t,subject:s})=>w(e.config)(t)??new O.MO("the state does not parse",s)))
const logFiles=e=>M(e).logs
const isFinished=e=>e.isFinished
const j=(0,O._M)(N,isFinished)
const jsonRecords=e=>{const{features:t,logs:s,shared:a}=M(e)
return[...t,...s,...a]}
const studyFiles=e=>M(e).studies
const P=(0,O.__)(studyFiles,({file:e})=>[e.unreadable??(0,S.KK)(e)?new O.MO("the study cannot be read",e.path):k(e)])
function studiesSince(e){return(0,O.__)(P,(t,{config:s})=>{const{date:a}=t
const r=(0,d.S)(s).cutoffs[e]
if(!a)return[new O.MO("the study has no date",t.subject)]
if(a.day>=r)return[t]
return(a.otherDay??"")>=r?[new O.MO("the study's date is ambiguous",t.subject)]:[]})}function customRule({code:e,severity:t,layers:s,summary:a,hint:r,when:i,require:c}){const{field:h,file:l,pattern:u}=c
const pathFor=({subject:e})=>l===void 0?[]:[(0,n.ON)(l.replaceAll("{name}",()=>e))??l]
const f=[h&&`the field ${h}`,l&&`the file ${l}`,u&&`a match for \`${u}\` in it`].filter(Boolean)
const isChosen=({phase:e,workType:t},{config:s})=>(i.phase===void 0||[i.phase].flat().some(t=>(0,d.T)(s).standardName(t)===e))&&(i.work_type===void 0||[i.work_type].flat().some(e=>e===t))
const p=(0,O._M)(N,isChosen)
return(0,O.Km)({code:e,severity:t,layers:s,label:"WARN",summary:a??`A feature has ${f.join(" and ")}.`,details:`A custom rule of this repository. It requires ${f.join(" and ")}. ${r??""}`.trim(),appliesTo:e=>b(e.project).featureNames().length===0?[new O.MO("a custom rule judges features, and there is none")]:p(e),prepare:(e,{project:t})=>{if(u!==void 0)t.tree.readAll(e.flatMap(pathFor))},check:(e,{project:{tree:t},config:s})=>{const a=[]
const n=h?.split(".")
if(n&&(0,o.Im)((0,o.fK)(e.data,n)))a.push({item:"field",at:e.at(...n),message:`${n.join(".")} is missing or empty`,hint:r??"Fill the field in."})
for(const n of pathFor(e)){const i=u===void 0?void 0:t.read(n)
if(!t.hasFile(n))a.push({item:"file",at:e.phasePlace,message:`${n} does not exist`,hint:r??"Write the file."})
else if(i?.unreadable)return new O.MO(`the required file ${i.unreadable}`)
else if(i&&u!==void 0&&!s.pattern(u)(i.text))a.push({item:"file",at:i.at(0),message:`nothing in the file matches ${u}`,hint:r??"Add what the pattern asks for."})}return a}})}var E=s(7319)
var R=s(4040)
function newNameOf(e,t,s){const a=t&&(0,r.qF)(t).data
const n=t&&createdIn(t)
const isAsOld=({writtenCreated:e})=>e?.text===n
const i=s.filter(t=>(0,o.DD)(t.data.previous_names).includes(e))
const c=i.length>0?i.filter(e=>!a||isAsOld(e)):n?.includes(":")?s.filter(isAsOld):[]
return c.length===1?c[0]?.subject:void 0}const D=(0,i.ph)(({host:e,project:t,config:s})=>e.history?.mergedSides(t.tree,(0,p.di)(s))??[])
const L=(0,i.ph)(({host:e,change:t,project:s,config:a})=>(t&&e.history?.revertedIn(t.before.tree,s.tree,(0,p.di)(a)))??[])
function nameIn(e,t,s,a,r){const{tree:i,config:o}=e
const c=(0,p.BQ)(o,s)
if(i.hasFile(t.pathOf(o,s))||i.hasFile(c))return s
const d=a.newPathOf(c)
return newNameOf(s,r(),b(e).features())??(d===c?void 0:(0,n.Vb)((0,n.yS)(d)))}function changedRecords(e,t,s){const{project:a,config:r,host:n,change:i,focus:o}=t
jsonRecords(t)
if(!i)return[]
const{before:c,renames:h}=i
const l=o&&new Set(o)
const isAltered=e=>l?.has(e)!==false&&(a.tree.entryOf(e)?.id??"")!==c.tree.entryOf(e)?.id
const u=a.tree.hasFolder((0,d.S)(r).paths.features)?D(t):[]
const isRecord=t=>e.pathOf(r,e.featureOf(t))===t
const f=(0,x.Am)([...s(c).filter(isAltered),...u.flatMap(({paths:e})=>e.filter(isRecord))])
c.tree.readAll(f)
const pathNow=t=>{if(a.tree.hasFile(t))return t
const s=(0,p.BQ)(r,e.featureOf(t))
const oldState=()=>c.tree.read(s)??u.flatMap(({commit:e})=>n.history?.fileAt(e,s)??[])[0]
const i=nameIn(a,e,e.featureOf(t),h,oldState)
return i===void 0?void 0:e.pathOf(r,i)}
return[...(0,x.$z)(f,pathNow)].flatMap(([t,s])=>t===void 0?[]:{subject:e.featureOf(t),path:t,oldPaths:s})}function droppedFrom(e,{subject:t,path:s,oldPaths:a},r){const{project:n,config:i,host:o,change:c}=r
const{notIn:d}=e
const itemsBy=t=>(0,x.Am)([...a,s]).reduce((s,a)=>[...s,...d(e.itemsIn(t(a),i),s)],[])
const at=e=>itemsBy(t=>o.history?.fileAt(e,t))
const[h,l]=[itemsBy(e=>c?.before.tree.read(e)),e.itemsIn(n.tree.read(s),i)]
const u=D(r).filter(({paths:e})=>a.some(t=>e.includes(t))).map(({commit:e,fork:t})=>({own:at(e),shared:at(t)}))
const f=u.map(({own:e,shared:t})=>d(e,t))
const m=f.flatMap(e=>d(e,l,f.filter(t=>t!==e).flat()))
const g=[...m,...d(d(h,l),m)]
const y={items:[],byMerge:new Set}
if(g.length===0)return y
const v=L(r)
const _=c?.replay
const oldState=()=>n.tree.read((0,p.BQ)(i,t))
const w=_&&nameIn(_.end,e,t,_.renamesToEnd,oldState)
if(v.includes(void 0)||_&&w===void 0)return y
const k=w===void 0?void 0:_?.end.tree.read(e.pathOf(i,w))
const b=[...v.flatMap((e="")=>d(at(e),at(`${e}^`))),...u.flatMap(({own:e,shared:t})=>d(t,e)),...d(e.itemsIn(k,i),l)]
return{items:d(g,b),byMerge:new Set(m)}}function eventsOf({tree:e,config:t},s){return eventsIn(e.read((0,p.Q2)(t,s)),t)}function eventsIn(e,t){return(0,o.DD)(e&&(0,r.qF)(e).data?.events).filter(o.Gv).map(e=>{const s=(0,o.e1)(e.phase)
return{key:JSON.stringify([(0,c.aQ)(e.timestamp)??e.timestamp,e.event_type,e.summary]),data:e,time:(0,c.aQ)(e.timestamp),type:(0,h.AU)((0,o.e1)(e.event_type)??""),phase:s&&(0,d.T)(t).standardName(s),isRetroactive:(0,h.AU)((0,o.e1)(e.recording_mode)??"")==="retroactive"||e.retroactive===true,retroactiveReason:(0,o.e1)(e.retroactive_reason)}})}function eventsNotIn(e,t){const s=(0,x.$z)(t,({key:e})=>e)
return e.filter(({key:e})=>s.get(e)?.pop()===void 0)}const featureOfLog=e=>(0,n.Vb)(e).replace(/\.log\.json$/,"")
const F={pathOf:p.Q2,featureOf:featureOfLog,itemsIn:eventsIn,notIn:eventsNotIn}
function looksReverted(e,t,s){const[a,n]=[eventsIn(e,s),eventsIn(t,s)]
const i=(0,c.aQ)(t&&(0,r.qF)(t).data?.updated_at)
const o=n.every(({key:e},t)=>e===a[t]?.key)
return o&&i!==void 0&&(i<((0,c.aQ)(e&&(0,r.qF)(e).data?.updated_at)??0)||i===n.at(-1)?.time)}const W=(0,O.Km)({code:"LOG_EVENTS_DROPPED",severity:"error",layers:["write","pr"],perCommit:true,summary:"A log is only added to.",details:"Fires when a change takes an event out of a log, rewrites its time, type or summary, or deletes the log of a feature that stays. A merge must keep the events of both sides, also when one of them has renamed the feature. A revert may take away what the reverted commit added, and a log may go with its feature. In a range, a later commit that puts the events back repairs the finding.",appliesTo:e=>changedRecords(F,e,e=>b(e).logPaths()),check:(e,t)=>{const{project:s,config:a,host:n,change:i}=t
const c=s.tree.read(e.path)
if(c&&!(0,r.qF)(c).data)return new O.MO("the log does not parse")
const d=(0,x.pD)(droppedFrom(F,e,t).items,({key:e})=>e)
const h=d[0]?.data
if(!h||n.history?.isShallow()&&looksReverted(i?.before.tree.readAll(e.oldPaths)[0],c,a))return[]
const l=`${(0,R.hD)((0,R.$Q)((0,o.e1)(h.summary)??(0,o.e1)(h.event_type)??"",60))} of ${(0,o.e1)(h.timestamp)??"no date"}`
return[{at:(0,E.Wg)(e.path),message:c?`the log loses ${(0,R.U9)(d.length,"event")}${d.length>1?", such as":":"} ${l}`:`the log is deleted with its ${(0,R.U9)(d.length,"event")}, but the feature stays`,hint:"Restore them from git. To correct an event, log a new one; in a conflict, pmf resolve keeps both sides."}]}})
const C=(0,O.Km)({code:"LOG_WITHOUT_FEATURE",severity:"warning",layers:["write","pr","cycle"],summary:"Every log belongs to a feature.",details:"A log whose feature folder is gone is usually left over from a rename, and the feature's history then starts again from nothing. `pmf rename` moves both.",appliesTo:e=>logFiles(e).map(({path:e})=>({subject:featureOfLog(e),path:e})),check:({subject:e,path:t},{project:s,config:a})=>s.tree.has((0,n.yS)((0,p.BQ)(a,e)))?[]:[{at:(0,E.Wg)(t),message:`there is no feature ${(0,R.hD)(e)} for this log`,hint:`If the feature has another name now, run pmf rename ${e} NAME. If it is gone, remove the log.${(0,R.au)(e,b(s).featureNames())}`}]})
var K=s(8395)
var B=s(6182)
var q=s(9983)
const U=/(?:^|\.)([^.[\]]+)|\[(\d*)\]|\[([^=[\]]+)=([^\]]*)\]/gy
function readDataPath(e){if(e==="$")return[]
const t=[...e.matchAll(U)]
if(t.map(([e])=>e).join("")!==e)return
return t.map(([,e,t,s,a=""])=>{if(e!==void 0)return{is:"key",key:e}
if(s!==void 0)return{is:"where",key:s,value:a}
return t?{is:"index",index:Number(t)}:{is:"each"}})}const Y={page:"adapter.md",schema:"schema.json",mapping:"mapping.json"}
const J=["direct","percentage","timestamp","count","ga4_report","sentry_groups","custom"]
const Q=K.Ikc({source_path:B.Qq,target_file:B.Qq,target_path:B.Qq,match_on:K.cl6(B.Qq),transform:K.cl6(B.Qq),transform_note:K.lqM(K.L5J()),data_type:K.lqM(K.L5J())})
const G=K.Ikc({time_path:K.lqM(B.Qq),field_mappings:K.YOg(Q)})
const z=/\[\]\.(?<key>[^.\s]+) *==? *(?:source\.(?<sourceKey>[^.\s]+)|(["'])(?<literal>.*)\3)$/
function targetFileOf(e,t){const{shared:s}=(0,d.S)(t).paths
const a=e.startsWith(`${s}/`)?(0,n.ON)(e):(0,n.ON)(e,s)
if(a===void 0||/^[/\\~]|^\w:/.test(e)||!(0,n.FK)(a,s))return{why:`leads out of ${s}`}
if(!a.endsWith(".json"))return{why:"is no JSON file"}
const r=a!==(0,p.nk)(t,"registry")&&(0,p.KQ)(t).includes(a)
return r?{why:"is a file that pmf keeps itself"}:{path:a}}function targetOf({target_path:e,match_on:t}){const s=readDataPath(e)
if(s?.[0]?.is!=="key")return
const a=s.filter(({is:e})=>e==="each").length
if(!t)return a===0||a===1&&s.at(-1)?.is==="each"?{target:s.filter(({is:e})=>e!=="each")}:void 0
const{key:r,sourceKey:n,literal:i=""}=z.exec(t)?.groups??{}
if(r===void 0||a!==1)return
return n===void 0?{target:s.map(e=>e.is==="each"?{is:"where",key:r,value:i}:e)}:{target:s,pairing:{key:r,sourceKey:n}}}function readEntry(e,t,s,a){const fault=(a,n,i,o=false)=>({item:`${a} of ${e.source_path} to ${e.target_path}`,at:(0,r.q1)(s,[...t,a]),message:`the ${a} ${(0,R.hD)(String(e[a]))} ${n}`,hint:i,isFatal:o})
const[n,i,o]=[targetFileOf(e.target_file,a),readDataPath(e.source_path),targetOf(e)]
const c=J.find(t=>t===(e.transform??"direct"))
if("why"in n)return fault("target_file",n.why,"Name a JSON file of your own in the shared folder.",true)
if(!i)return fault("source_path","is no path","Write it as data.rows[0].value.")
if(!o||o.pairing&&!i.some(({is:e})=>e==="each"))return fault("target_path","names no single place","Write it as a.b, or as list[].b with a match_on such as list[].id == 'x'.")
if(!c)return fault("transform","is unknown",(0,R.au)(e.transform??"",J).trim()||`Use ${(0,R.KE)(J)}.`)
return{written:e,keyPath:t,source:i,file:n.path,...o,transform:c}}function readMapping(e,t){const failed=e=>({fields:[],time:void 0,faults:e.map(e=>({...e,isFatal:true}))})
const{data:s,fault:a}=(0,r.qF)(e)
if(a)return failed([{...a,item:Y.mapping}])
const n=G.safeParse(s)
if(!n.success){const t="field_mappings is a list, and each entry has a source_path, a target_file and a target_path."
return failed((0,q._u)(n.error.issues,s).map(({path:s,message:a})=>({item:a,at:(0,r.q1)(e,s),message:a,hint:t})))}const{field_mappings:i,time_path:o="_meta.timestamp"}=n.data
const c=i.map((s,a)=>readEntry(s,["field_mappings",a],e,t))
return{fields:c.filter(e=>"source"in e),time:readDataPath(o),faults:c.filter(e=>"isFatal"in e)}}function adapters({project:{tree:e},config:t}){const{integrations:s}=(0,d.S)(t).paths
return e.children(s).flatMap(t=>{const a=(0,n.uJ)(s,t)
const[r,...i]=Object.values(Y).map(e=>(0,n.uJ)(a,e)).filter(t=>e.hasFile(t))
if(r===void 0||/^[_.]/.test(t))return[]
const[o,c]=[Y.mapping,Y.schema].map(t=>e.read((0,n.uJ)(a,t)))
const d=i.length>0||o?.includes("field_mappings")===true
return d?{subject:a,path:o?.path??r,folder:a,mapping:o,schema:c}:[]})}function lacksPath(e,[t,...s]){const{properties:a,items:r,additionalProperties:n,patternProperties:i,allOf:c,anyOf:d,oneOf:h,$ref:l}=(0,o.eB)(e)
if(!t||[n,i,c,d,h,l].some(Boolean))return false
if(t.is!=="key")return lacksPath(r,s)
const u=(0,o.fK)(a,[t.key])
return u===void 0?!(0,o.Im)(a):lacksPath(u,s)}const V=(0,O.Km)({code:"ADAPTER_INVALID",severity:"error",layers:["write","pr","cycle"],label:"INCONSISTENT",summary:"`pmf ingest` can follow each integration adapter.",details:"An adapter is a folder under `paths.integrations` with adapter.md, schema.json and mapping.json. One whose name starts with `_` is a template. It is an error when a JSON file does not parse, the mapping has the wrong shape, or a `target_file` leads out of `paths.shared`, is no JSON or is one of pmf's own. It is a warning when one of the three is missing, a path or a transform cannot be read, or a `source_path` is not in the schema.",appliesTo:adapters,check:({path:e,folder:t,mapping:s,schema:a},{project:{tree:i},config:o})=>{const c=Object.values(Y).filter(e=>!i.hasFile((0,n.uJ)(t,e))).map(t=>({item:`no ${t}`,severity:"warning",at:(0,E.Wg)(e),message:`the adapter has no ${t}`,hint:"Add it."}))
const{data:d,fault:h}=a?(0,r.qF)(a):{}
const{fields:l=[],faults:u=[]}=s?readMapping(s,o):{}
const f=l.filter(({source:e})=>lacksPath(d,e)).map(({written:{source_path:t},keyPath:a})=>({item:t,severity:"warning",at:s?(0,r.q1)(s,[...a,"source_path"]):(0,E.Wg)(e),message:`the source_path ${(0,R.hD)(t)} is not in ${Y.schema}`,hint:"Correct the path, or describe it there."}))
return[...c,...h?[{...h,item:Y.schema}]:[],...u.map(({isFatal:e,...t})=>({...t,severity:e?void 0:"warning"})),...f]}})
var H=s(8777)
function routingWithPages({project:{tree:e},config:t}){const s=e.hasFolder((0,d.S)(t).paths.skill_pages)&&e.read((0,p.nk)(t,"routing"))
return s?[(0,O.aJ)(s)]:[]}const Z=(0,O.Km)({code:"SKILL_PAGE_MISSING",severity:"warning",layers:["pr","cycle"],label:"WARN",summary:"Each routed skill has its page for people.",details:"Only for a repository that has the folder `paths.skill_pages`. Each skill that the routing file loads in some phase needs NAME.md or NAME.mdx there, or a folder of its name.",appliesTo:routingWithPages,check:({file:e},{project:{tree:t},config:s})=>{const pageOf=e=>(0,n.uJ)((0,d.S)(s).paths.skill_pages,e)
const a=(0,H.q)((0,r.qF)(e).data??{}).flatMap(({skills:e})=>e)
return(0,x.pD)(a,({name:e})=>e).filter(({name:e})=>![".md",".mdx",""].some(s=>t.has(pageOf(e)+s))).map(({name:t,keyPath:s})=>({item:t,at:(0,r.q1)(e,s),message:`the skill ${t} is routed, but has no page at ${pageOf(t)}.md`,hint:"Write one that says what it does and when it is loaded."}))}})
function lastReadablePhase(e,{change:t,config:s}){return t?.replay?.replaced.get(e)?.flatMap(e=>w(s)(e)?.phase??[]).at(-1)}const X=(0,i.ph)(e=>{const{change:t}=e
const s=N(e)
if(!t)return[]
const oldPathOf=({path:e})=>t.renames.oldPathOf(e)
t.before.tree.readAll(s.flatMap(e=>e instanceof O.MO?[]:oldPathOf(e)))
return(0,O.__)(N,s=>{const{subject:a,path:r,phase:n}=s
const i=b(t.before).featureAt(oldPathOf(s))?.phase??lastReadablePhase(oldPathOf(s),e)
if(n===void 0||i===n)return[]
if(i===void 0&&t.before.tree.has(oldPathOf(s)))return[new O.MO("the earlier state has no readable phase",a)]
return[{subject:a,path:r,feature:s,from:i,to:n}]})(e)})
function latestOf({feature:e},{change:t}){const s=t?.replay
return s?b(s.end).featureAt(s.renamesToEnd.newPathOf(e.path)):e}function describeMove({from:e,to:t}){return e===void 0?`the feature starts in ${t}`:`the phase changes from ${e} to ${t}`}const ee=(0,O.Km)({code:"CACHE_HITS_EMPTY_POST_V6",severity:"error",layers:["write","pr"],summary:"A feature is not finished without a cache entry, or a reason for having none.",details:"Fires when the change finishes a feature created on or after `cutoffs.measurement`, and `cache_hits` is empty. A state without that key is a warning, since its team may not record hits at all. A recorded miss counts, and `cache_hits_exempt_reason` waives the rule, so nobody has to invent a hit.",appliesTo:(0,O._M)(X,({feature:e})=>e.isFinished),check:({feature:e},{config:t})=>{if(!e.lacksCacheUse)return[]
const s=(0,c.h2)(e.writtenCreated?.text??"")
if(!s)return new O.MO("the feature has no creation date")
const a=(0,d.S)(t).cutoffs.measurement
if(s.day<a)return(s.otherDay??"")>=a?new O.MO("the feature's creation date is ambiguous"):[]
return[{severity:"cache_hits"in e.data?void 0:"warning",at:"cache_hits"in e.data?e.at("cache_hits"):e.phasePlace,message:"this change finishes the feature, but cache_hits has no entry",hint:"Record a hit or a miss in cache_hits, or say why there is none in cache_hits_exempt_reason."}]}})
var te=s(9820)
const se=(0,O.__)((0,O._M)(N,isFinished),e=>e.studyLinks.map(({key:t,text:s})=>({subject:e.subject,path:e.path,key:t,text:s,at:e.at(t)})))
const ae=(0,O.Km)({code:"CASE_STUDY_LINK_BROKEN",severity:"error",layers:["write","pr","cycle"],label:"MISSING",summary:"The case study that a finished feature links exists.",details:"The link is a path from the repository's root. An `#anchor` is dropped, and a URL is a counted skip. An unfinished feature may link a study that is still to be written.",appliesTo:se,check:({key:e,text:t,at:s},{project:{tree:a}})=>{if((0,n.gU)(t))return O.MO.ofItem("the link is a URL",t)
const r=(0,n.P1)(t).map(te.j)
if(r.some(e=>e!==void 0&&a.hasFile(e)))return[]
const i=(0,te.R)(a,r[0],"Restore or write the study, or correct the path.")
return[{item:r[0]??t,at:s,message:`${e} names ${t}, which does not exist`,hint:i}]}})
const re=["complexity","blast_radius","novelty","verification_difficulty"]
const ne=["A_high","B_medium","C_low"]
const ie=.01+1e-9
function*problemsIn(e){const problem=(t,s,a)=>({item:t.at(-1),at:e.at("cu_v2",...t),message:`${["cu_v2",...t].join(".")} ${s}`,hint:a})
const notANumber=e=>e===void 0?"is missing":`is ${(0,o.I)(e)}, not a number`
const t=e.data.cu_v2
if(!(0,o.Gv)(t)){yield problem([],`is ${(0,o.I)(t)}, not an object`,"Give it factors, total and tier_class, or remove it.")
return}const s=(0,o.eB)(t.factors)
for(const e of re){const t=(0,o.i)(s[e])
if(t!==void 0&&t>=0&&t<=1)continue
yield problem(["factors",e],t===void 0?notANumber(s[e]):`is ${t}, outside 0 to 1`,"Set it to a number from 0 to 1.")}const a=re.flatMap(e=>(0,o.i)(s[e])??[])
const r=(0,o.i)(t.total)
if(r===void 0)yield problem(["total"],notANumber(t.total),"Set it to the sum of the four factors.")
else if(a.length===re.length&&Math.abs(r-(0,x.cz)(a))>ie)yield problem(["total"],`is ${r}, but the factors add up to ${Number((0,x.cz)(a).toFixed(4))}`,"Set it to their sum.")
if(!ne.some(e=>e===t.tier_class))yield problem(["tier_class"],t.tier_class===void 0?"is missing":"is no known class",`Use ${(0,R.KE)(ne)}.`)}const oe=(0,O.Km)({code:"CU_V2_INVALID",severity:"error",layers:["write","pr","cycle"],label:"INCONSISTENT",summary:"A `cu_v2` block is whole and adds up.",details:"Where `cu_v2` is present, its `factors` complexity, blast_radius, novelty and verification_difficulty are numbers from 0 to 1, `total` is within 0.01 of their sum, and `tier_class` is A_high, B_medium or C_low. Whether the sizes are fair is not judged.",appliesTo:(0,O._M)(N,({data:e})=>e.cu_v2!==void 0&&e.cu_v2!==null),check:e=>[...problemsIn(e)]})
var ce=s(3204)
const de=["depends_on","deps","blocked_by"]
function awaitedBy({data:e}){return de.flatMap(t=>[e[t]].flat().flatMap(e=>{const s=typeof e==="number"?String(e):(0,o.e1)(e)
return s===void 0||/\s/.test(s)?[]:{key:t,id:s}}))}const formOf=e=>e.toLowerCase().replace(/\d+/g,"0")
function taskProblems(e){const{tasks:t}=e
const s=t.map(e=>({task:e,awaited:awaitedBy(e)}))
const a=new Map(s.map(({task:e,awaited:t})=>[e.id,(0,x.Am)(t.map(({id:e})=>e))]))
const r=new Set(t.map(({id:e})=>formOf(e)))
const n=e.hasEnded?"warning":void 0
const i=s.flatMap(({task:t,awaited:s})=>s.filter(({id:e})=>!a.has(e)&&r.has(formOf(e))).map(({key:s,id:a})=>({item:`${t.id} ${a}`,severity:n,at:e.at(...t.keyPath,s),message:`task ${t.id} waits for ${a}, but there is no such task`,hint:"Correct the id, or add the task."})))
const o=(0,ce.D)(a).map(s=>({item:s.toSorted().join(" "),severity:n,at:e.at(...t.find(({id:e})=>e===s[0])?.keyPath??[]),message:`tasks wait for each other: ${(0,ce.y)(s)}`,hint:"Take one of those dependencies away."}))
return[...i,...o]}function parentProblems(e,{project:t,config:s}){const a=(0,o.e1)(e.data.parent_feature)
if(a===void 0||/[\s/]/.test(a))return[]
const r=e.at("parent_feature")
if(!t.tree.hasFile((0,p.BQ)(s,a))){const e=`Correct the name, or remove the field.${(0,R.au)(a,b(t).featureNames())}`
return[{item:"parent",severity:"warning",at:r,message:`parent_feature is ${(0,R.hD)(a)}, but there is no such feature`,hint:e}]}const n=new Set([e.subject])
let i=a
for(;i!==void 0&&!n.has(i);i=(0,o.e1)(b(t).featureAt((0,p.BQ)(s,i))?.data.parent_feature))n.add(i)
return i===e.subject?[{item:"parent circle",at:r,message:`the feature is its own ancestor: ${(0,ce.y)([...n])}`,hint:"Remove parent_feature from one of them."}]:[]}const he=(0,O.Km)({code:"DEPENDENCY_INVALID",severity:"error",layers:["write","pr","cycle"],summary:"What a task or a feature depends on exists, and does not lead back to it.",details:"Reads a task's `depends_on`, `deps` and `blocked_by`, and a feature's `parent_feature`. An entry counts as a task's id when it has the form of the others, so a note such as \"legal review\" is fine. A circle or a missing task is an error, and a warning once the feature has ended. A missing parent is a warning.",appliesTo:N,check:(e,t)=>[...taskProblems(e),...parentProblems(e,t)]})
const le=(0,O.Km)({code:"DUPLICATE_TASK_ID",severity:"error",layers:["write","pr","cycle"],label:"INCONSISTENT",summary:"No two tasks of a feature have one id.",details:"Two branches that each add the next task give both the same id, and `pmf task done` then reaches only the first. Tasks without an id are left alone.",appliesTo:N,check:e=>[...(0,x.$z)(e.tasks.filter(({data:e})=>!(0,o.Im)(e.id)),({id:e})=>e).values()].flatMap(e=>e.slice(1)).map(({id:t,keyPath:s})=>({item:t,at:e.at(...s,"id"),message:`an earlier task has the id ${t} too`,hint:"Give this task a new id, or remove it if it is a copy."}))})
function claims({project:{tree:e},config:t}){const s=e.read((0,p.nk)(t,"manifest"))
if(!s)return[]
const a=(0,r.qF)(s).data
if(!a)return[new O.MO("the framework manifest does not parse")]
e.readAll((0,d.S)(t).version_surfaces.map(e=>e.file))
const n=(0,d.S)(t).version_surfaces.map(({file:r,pattern:n})=>{const i=e.read(r)
if(i)return{...(0,O.aJ)(s),manifest:a,surface:{file:i,pattern:n}}
const o="a version surface does not exist"
return t.written.version_surfaces===void 0?O.MO.notApplicable(o):new O.MO(o,r)})
return[...n,{...(0,O.aJ)(s),manifest:a}]}function agrees(e,t){const parts=e=>e.replace(/^v/i,"").split(".").map(Number)
return e===t||parts(t).every((t,s)=>t===(parts(e)[s]??0))}function checkSurface(e,{file:t,pattern:s},{config:a}){const r=(0,o.e1)(e.framework_version)??(0,o.i)(e.framework_version)?.toString()
if(r===void 0)return new O.MO("the framework manifest has no framework_version")
const n=a.pattern(s)(t.text)
if(!n)return O.MO.ofItem("a version surface states no version",t.path)
if(agrees(n.captured,r))return[]
const i=`this says version ${n.captured}, but the framework manifest says ${r}`
return[{item:t.path,at:t.at(n.offset),message:i,hint:"Update whichever is behind."}]}function checkStructure({file:e,manifest:t},{project:{tree:s},config:a}){const n=s.children(".claude/skills").filter(e=>s.hasFile(`.claude/skills/${e}/SKILL.md`))
const i=n.length
const c=s.read((0,p.nk)(a,"routing"))
const d=c&&(0,r.qF)(c).data
const h=d&&["pm-workflow",...Object.keys((0,o.eB)(d.compressed_views)),...(0,H.q)(d).flatMap(({skills:e})=>e.map(({name:e})=>e))]
const l=h?n.filter(e=>!h.includes(e)).length:0
if(i===0)return O.MO.ofItem("there are no skills to count","structure")
const u=(0,o.eB)(t.structure)
const[f=1,m,g]=[u.hub_skills,u.spoke_skills,u.total_skills].map(o.i)
return[{key:"total_skills",stated:g,actual:i},{key:"spoke_skills",stated:m,actual:i-f}].filter(({stated:e,actual:t})=>e!==void 0&&(e>t||e<t-l)).map(({key:t,stated:s=0,actual:a})=>({item:"structure",at:(0,r.q1)(e,["structure",t]),message:`structure.${t} is ${s}, but .claude/skills holds ${(0,R.U9)(i,"skill")}`,hint:`Set it to ${a}.`}))}const ue=(0,O.Km)({code:"FRAMEWORK_VERSION_DRIFT",severity:"warning",layers:["pr","cycle"],label:"WARN",summary:"The framework manifest agrees with the documents and with the skills on disk.",details:"Compares the manifest's `framework_version` with the version in each of `version_surfaces`, to as many digits as the manifest gives, and its `structure` counts with the skills in `.claude/skills`, of which those that the routing file does not name may be left out. An absent surface, and a repository without skills, are counted skips.",appliesTo:claims,check:(e,t)=>e.surface?checkSurface(e.manifest,e.surface,t):checkStructure(e,t)})
const fe=(0,O.Km)({code:"INVALID_JSON",severity:"error",layers:["write","pr","cycle"],label:"CRITICAL",revision:2,summary:"Every state, log, ledger, registry, routing file and framework manifest is one JSON object.",details:"Fires when the file does not parse as strict JSON, has another root than an object, or is past the limits on size and nesting. The message gives the line and column, and names merge-conflict markers, comments and trailing commas. Other rules skip the file until it is mended.",appliesTo:jsonRecords,check:({file:e})=>{const{fault:t}=(0,r.qF)(e)
return t?[t]:[]}})
function missingStudyLink(e){if(!e.lacksStudy)return[]
const t='Set case_study to the study\'s path, or case_study_type to "no_case_study_required".'
return[{at:e.phasePlace,message:"the feature is complete, but links no case study",hint:t}]}const pe=(0,O.Km)({code:"NO_CS_LINK",severity:"error",layers:["pr","cycle"],label:"MISSING",summary:"A finished feature links a case study, or says why it needs none.",details:"A link is `case_study`, `parent_case_study`, `case_study_path` or `case_study_link`. A `case_study_type` of no_case_study_required, pre_pm_workflow_backfill, roundup or framework_meta_retroactive waives it. A cancelled feature owes no study.",appliesTo:j,check:missingStudyLink})
const me=(0,O.Km)({code:"NO_PHASE",severity:"error",layers:["write","pr","cycle"],label:"WARN",summary:"A state names its phase.",details:"Fires when neither `current_phase` nor `phase` has a value. Without one, no rule can tell whether the feature is finished.",appliesTo:N,check:e=>(0,o.Im)(e.data.current_phase)&&(0,o.Im)(e.data.phase)?[{at:e.phasePlace,message:"the state has no current_phase",hint:'Add it, as in "current_phase": "implement".'}]:[]})
function expectedFeatures({project:e,config:t}){const s=b(e).featureNames().map(s=>{const a=(0,p.BQ)(t,s)
return{subject:s,path:e.tree.has(a)?a:e.tree.filesUnder((0,n.yS)(a))[0]??a}})
const a=e.tree.read((0,p.nk)(t,"registry"))
if(!a)return s
const{data:i}=(0,r.qF)(a)
if(!i)return[...s,new O.MO("the registry does not parse")]
const c=(0,o.DD)(i.features).flatMap((e,t)=>{const s=(0,o.e1)((0,o.eB)(e).id)
return s===void 0?[]:{subject:s,path:a.path,registeredAt:(0,r.q1)(a,["features",t,"id"])}})
return[...s,...c]}const ge=(0,O.Km)({code:"NO_STATE",severity:"error",layers:["pr","cycle"],label:"CRITICAL",summary:"Every feature has a state.json.",details:"A feature folder without a state.json is an error: add the state, or remove the folder. An id in the feature registry that has no folder is a warning, since registries are often merely stale.",appliesTo:expectedFeatures,check:({subject:e,path:t,registeredAt:s},{project:{tree:a},config:r})=>{const i=(0,p.BQ)(r,e)
if(s){if(a.has((0,n.yS)(i)))return[]
const t=`the registry lists ${(0,R.hD)(e)}, but there is no such feature folder`
return[{item:"registry",severity:"warning",at:s,message:t,hint:"Correct the id, or remove the entry."}]}return a.hasFile(i)?[]:[{at:(0,E.Wg)(t),message:`the feature ${(0,R.hD)(e)} has no state.json`,hint:`Add ${i}, or remove the folder.`}]}})
const ye=(0,O.Km)({code:"PARTIAL_SHIP_TERMINAL",severity:"error",layers:["pr","cycle"],label:"INCONSISTENT",summary:"A finished feature is not also marked as partly shipped.",details:"Fires on `partial_ship: true` in a finished feature. If the rest will not ship under this name, move it to a feature of its own and clear the flag.",appliesTo:j,check:e=>(0,o.tB)(e.data.partial_ship)?[{at:e.at("partial_ship"),message:"partial_ship is true, but the feature is complete",hint:"Set partial_ship to false, or reopen the feature."}]:[]})
const ve=(0,O.Km)({code:"PHASE_LIE",severity:"error",layers:["pr","cycle"],label:"INCONSISTENT",summary:"A finished feature has no unfinished phase.",details:"Fires for each entry of `phases` whose `status` is not approved, complete, completed, done, skipped, closed or pending_na. One such status among a phase's spellings is enough, and a phase without a status is fine. Features whose `case_study_type` is pre_pm_workflow_backfill, roundup or framework_meta_retroactive are exempt.",appliesTo:(0,O._M)(j,e=>!e.isBackfilled),check:e=>{const t=e.phases.filter(({status:e})=>e!==void 0)
return[...(0,x.$z)(t,({phase:e})=>e).values()].filter(e=>!e.some(({status:e=""})=>h.H9.has(e))).flatMap(e=>e.slice(0,1)).map(({phase:t,key:s,status:a=""})=>({item:t,at:e.at("phases",s,"status"),message:`phase ${s} is ${a}, but the feature is complete`,hint:"Mark the phase complete or skipped, or reopen the feature."}))}})
const _e=String.raw`(\d{1,15})(?![^\W_]|%|[.:]\d|-\d\d-\d)`
const we=String.raw`(?<![A-Za-z\d\xc0-\u024f]_?..)`
const ke=new RegExp(String.raw`(?:[Pp][Rr]${we}\s?[*_[]{0,2}#|PR${we}[ \xa0](?!\d+/\d))${_e}`,"g")
const be=new RegExp(String.raw`PR${we}s\s?(?=#\d)`,"g")
const Te=new RegExp(String.raw`[ ,+&/\u2013-]{0,4}(?:\n[ >]{0,8})?(?:(?:and|or|to|through)\s{1,9})?#${_e}(?: \([^()\n]{0,80}\))?`,"y")
const Oe=/pull\/(\d{1,15})(?![^\W_])/g
const $e=/(?:^|[^\w.-])(?:www\.)?([\w-]+(?:\.[\w-]+)+(?::\d+)?)\/([\w.-]+\/[\w.-]+)\/$/
const Ae=/^[^\][\n]{0,200}\]\([^\s)]{0,300}\/pull\/(\d+)/
const Se=(0,i.ph)(e=>{const t=new Map(Object.entries((0,d.S)(e).repository_aliases).map(([e,t])=>[e.toLowerCase(),t]))
if(t.size===0)return
const s=String.raw`(?<![\w-])(${[...t.keys()].map(R.Nt).join("|")})`
return{repositoryOf:(e="")=>t.get(e.toLowerCase()),before:new RegExp(`${s}(?:['\u2019]s)?[*_\`]{0,2} [*_\`[]{0,2}$`,"i"),attached:new RegExp(`${s}#${_e}`,"gi")}})
function*mentionsIn(e,t){const s=Se(t)
const repositoryAt=t=>s?.repositoryOf(s.before.exec(e.slice(Math.max(t-120,0),t))?.[1])
const labelsItsUrl=({index:t,0:s},a="")=>Ae.exec(e.slice(t+s.length,t+600))?.[1]===a
for(const t of e.matchAll(ke))if(!labelsItsUrl(t,t[1]))yield{ref:{number:Number(t[1]),repository:repositoryAt(t.index)},offset:t.index}
for(const{index:t,0:s}of e.matchAll(be)){const a=new RegExp(Te)
a.lastIndex=t+s.length
for(let s;s=a.exec(e);)yield{ref:{number:Number(s[1]),repository:repositoryAt(t)},offset:s.index+s[0].indexOf("#")}}for(const t of s?e.matchAll(s.attached):[])if(!labelsItsUrl(t,t[2]))yield{ref:{number:Number(t[2]),repository:s?.repositoryOf(t[1])},offset:t.index}
for(const{index:t,1:s}of e.matchAll(Oe)){const a=e.slice(Math.max(t-250,0),t)
const r=a.endsWith("/")?$e.exec(a):null
if(r)yield{ref:{number:Number(s),host:r[1]?.toLowerCase(),repository:r[2]},offset:t}
else if(!/(?:[\w-]|\w\/)$/.test(a))yield{ref:{number:Number(s),repository:repositoryAt(t)},offset:t}}}function exemptNumbers(e){const t=[e.frontMatter?.data.pr_citation_exempt].flat()
return new Set(t.flatMap(e=>{const t=(0,o.Gv)(e)?e.pr_number??Object.keys(e)[0]:e
if(typeof t!=="string")return typeof t==="number"?t:[]
return t.split("\n").flatMap(e=>{const t=/#(\d+)/.exec(e.split("(",1).join())?.[1]??/\d+/.exec(e)?.[0]
return t===void 0?[]:Number(t)})}))}const xe=(0,i.ph)(e=>(0,i.ph)(t=>{const{file:s,subject:a,path:r}=t
const n=(0,i.RZ)(()=>exemptNumbers(t))
return[...mentionsIn(s.text,e)].filter(({ref:e,offset:t})=>!n().has(e.number)&&!(0,m.i3)(s,t)).map(({ref:e,offset:t})=>({subject:a,path:r,ref:e,at:s.at(t)}))}))
function mergeNumbers(e){return e.phases.filter(({phase:e,data:t})=>e==="merge"&&(t.pr_number??"")!=="").map(({key:t,data:s})=>({value:s.pr_number,keyPath:["phases",t,"pr_number"],repository:(0,o.e1)(s.pr_repo)??(0,o.e1)(e.data.pr_repo)}))}function readPullNumber(e){const t=typeof e==="string"||typeof e==="number"?/^#?(\d{1,15})$/.exec(String(e).trim())?.[1]:void 0
return t===void 0?void 0:Number(t)}const pullNumberOf=e=>readPullNumber(e.phaseData("merge").pr_number)
function mergeCitations(e,t){return mergeNumbers(e).flatMap(({value:s,keyPath:a,repository:r})=>{const n=readPullNumber(s)
if(n===void 0)return[]
const i={number:n,repository:Se(t)?.repositoryOf(r)??r}
return{subject:e.subject,path:e.path,ref:i,at:e.at(...a)}})}var Ie=s(2512)
function citationCheck(e,t){return{prepare:(t,s)=>{const a=s.layer==="write"?added(t,e,s):t
return s.host.pullRequests.ask(a.map(({ref:e})=>e))},check:({ref:e,at:s},{host:a})=>{const r=a.pullRequests.answer(e)
if(r.is==="unknown")return O.MO.ofItem(r.reason,(0,Ie.TN)(e))
return r.is==="exists"?[]:[{item:(0,Ie.TN)(e),at:s,message:`${(0,Ie.tO)(e)} does not exist`,hint:t}]}}}function added(e,t,{change:s,isBaseline:a}){if(!s)return a?[]:e
const r=(0,x.$z)(e,({path:e})=>s.renames.oldPathOf(e))
s.before.tree.readAll([...r.keys()])
return[...r].flatMap(([e,a])=>{const r=new Set(t(s.before,e).map(({ref:e})=>(0,Ie.TN)(e)))
return a.filter(({ref:e})=>!r.has((0,Ie.TN)(e)))})}const Me=(0,O.Km)({code:"PR_NUMBER_UNRESOLVED",severity:"error",layers:["write","pr","cycle"],label:"INCONSISTENT",summary:"The pull request that merged a feature exists.",details:"`phases.merge.pr_number` is looked up in this repository, or in `pr_repo` when that is set; a bare name there has this repository's owner. When the look-up fails, the number is a counted skip and never a finding.",appliesTo:(0,O.__)(N,(e,{config:t})=>mergeCitations(e,t)),...citationCheck((e,t)=>{const s=b(e).featureAt(t)
return s?mergeCitations(s,e.config):[]},"Correct the number, or set pr_repo beside it if it belongs to another repository.")})
var Ne=s(6561)
const je=(0,O.Km)({code:"SCHEMA_DRIFT",severity:"error",layers:["write","pr","cycle"],label:"WARN",summary:"A state keeps its phase in `current_phase`, not in `phase`.",details:"`phase` alone is an error, because other readers of the state look only for `current_phase`. Both keys together are a warning. `--fix` renames the key, or drops a `phase` that only repeats.",appliesTo:N,check:e=>{const t=e.at("phase")
if((0,o.Im)(e.data.phase))return[]
if((0,o.Im)(e.data.current_phase))return[{at:t,message:"the phase is under the old key phase",hint:"Rename the key to current_phase.",fix:(0,Ne.WV)(e.file,e=>e.remove(["current_phase"]).renameKey(["phase"],"current_phase"))}]
const s=e.data.phase===e.data.current_phase?(0,Ne.WV)(e.file,e=>e.remove(["phase"])):void 0
return[{severity:"warning",at:t,message:"the state has both phase and current_phase",hint:"Remove phase.",fix:s}]}})
var Pe=s(995)
var Ee=s(9668)
const Re=K.cl6(K.YjP())
const De=K.cl6(K.aig())
const Le=K.cl6(K.YOg(K.L5J()))
const Fe=K.cl6(K.KCZ([K.YjP(),K.Ikc({case_study_path:Re})]))
const We=K.Ikc({id:K.cl6(K.KCZ([K.YjP(),K.aig()])),status:Re})
const Ce=K.cl6(K.Ikc({status:Re}))
const Ke=K.Ikc({name:(0,q.WY)("The feature's folder name.",Re),feature:(0,q.WY)("Another spelling of name.",Re),feature_name:(0,q.WY)("Another spelling of name.",Re),work_type:(0,q.WY)("feature, enhancement, fix, chore, refactor or framework.",Re),current_phase:(0,q.WY)("research, prd, tasks, ux_or_integration, implement, test, review, merge, docs, complete or cancelled.",Re),created:(0,q.WY)("When the work began, in ISO 8601.",Re),created_at:(0,q.WY)("Another spelling of created.",Re),phases:(0,q.WY)("One entry for each phase that was entered, with its status and times.",K.cl6(K.Ikc({}))),tasks:K.cl6(K.KCZ([K.YOg(We),K.Ikc({task_list:K.cl6(K.YOg(We))})])),timing:K.cl6(K.Ikc({total_wall_time_minutes:De,phases:K.cl6(K.Ikc({}))})),complexity:(0,q.WY)("What the complexity units are computed from.",K.cl6(K.Ikc({factors_applied:Le}))),cache_hits:(0,q.WY)("One entry for each cache hit or miss.",Le),cache_hits_exempt_reason:(0,q.WY)("Why the feature finished without a cache entry.",Re),case_study:(0,q.WY)("The path of the feature's case study.",Fe),parent_case_study:(0,q.WY)("The path of a study that covers this feature too.",Fe),paused:(0,q.WY)("true, or an object with paused_at and paused_reason.",K.lqM(K.L5J())),reviews:(0,q.WY)("What pmf review has recorded after the launch.",K.lqM(K.L5J())),case_study_path:Fe,case_study_link:Fe,case_study_type:(0,q.WY)("no_case_study_required, pre_pm_workflow_backfill, roundup and framework_meta_retroactive waive the study.",Re),v2_file_path:(0,q.WY)("The file that a refactor produced.",Re),partial_ship:(0,q.WY)("True while only a part has shipped.",K.cl6(K.zMY())),pr_repo:(0,q.WY)("The repository of phases.merge.pr_number, when that is not this one.",Re)})
function wrongTypes(e,t){const{data:s}=e
const a=Object.entries((0,o.eB)(s.phases)).filter(([e,s])=>!(0,o.e1)((0,o.eB)(s).status)&&(0,d.T)(t).knows(e))
const r=[...(0,q._u)((0,Pe.J)(Ke,s).issues,s),...a.flatMap(([e,t])=>(0,q._u)(Ce.safeParse(t).error?.issues??[],s,["phases",e])),...typeof s.phase==="string"||(0,o.Im)(s.phase)||!(0,o.Im)(s.current_phase)?[]:[{path:["phase"],message:`phase must be text, not ${(0,o.I)(s.phase)}`}],...mergeNumbers(e).filter(({value:e})=>readPullNumber(e)===void 0).map(({keyPath:e})=>({path:e,message:`${(0,Ee.P8)(e)} must be a number such as 12 or "#12"`}))]
return r.map(({path:t,message:s})=>({item:(0,Ee.kP)(t),at:e.at(...t),message:s,hint:"Correct the value, or remove the field."}))}function*wrongValues(e,t){const s=(0,d.T)(t)
const unknown=(t,s,a,r)=>({item:t,at:e.at(s),message:`${(0,R.hD)(a)} is no ${t}`,hint:`${(0,R.au)(a,r)} Use ${(0,R.KE)(r)}.`.trim()})
const{writtenPhase:a,writtenCreated:r}=e
if(a&&!s.knows(a.text))yield unknown("phase",a.key,a.text,s.standard)
for(const{key:t,text:s}of e.workType?[]:e.fields("work_type"))yield unknown("work type",t,s,h.AQ)
for(const{key:t,text:s}of e.fields("name","feature","feature_name")){if(s.normalize()===e.subject.normalize())continue
const a=`${t} is ${(0,R.hD)(s)}, but the folder is ${(0,R.hD)(e.subject)}`
yield{item:t,at:e.at(t),message:a,hint:`Set ${t} to the folder's name.`}}const n=r&&(0,c.d9)(r.text)
if(r&&n){const{key:t,text:s}=r
yield{item:"created",at:e.at(t),message:`${t} ${(0,R.hD)(s)} ${n}`,hint:"Write it as YYYY-MM-DD, or as an ISO 8601 time."}}}const Be=(0,i.ph)(e=>(0,i.ph)(t=>[...wrongTypes(t,e),...wrongValues(t,e)]))
const qe=(0,O.Km)({code:"STATE_INVALID",severity:"error",layers:["write","pr","cycle"],label:"INCONSISTENT",revision:2,summary:"A state's known fields hold usable values.",details:"Fires on an unknown phase or work type, a name other than the folder's, a creation date that is unreadable or ambiguous, and a known field of the wrong type. A missing field and an unknown key are fine. `phase_aliases` in the configuration teaches pmf your own phase names.",appliesTo:N,check:(e,{config:t})=>Be(t)(e)})
const task_status_words=e=>new Set(e.split(" "))
const Ue=task_status_words("done complete completed")
const Ye=task_status_words("done complete completed deferred skipped not_needed cancelled canceled")
const Je=task_status_words("pending in_progress open queued todo to_do not_started failed failing wip planned in_review review needs_review ready started doing active backlog new paused on_hold reopened incomplete not_done draft")
const Qe=/_(?:part|pending|await|wait|need|except|but|not|un|fail|block)/
function isDone({status:e}){return Ue.has(e)}function task_status_isSettled({status:e}){return[...Ye].some(t=>e===t||e.startsWith(`${t}_`)&&!Qe.test(e.slice(t.length)))}function isOpen({status:e}){return Je.has(e)||e.includes("blocked")}const Ge=(0,O.__)(N,e=>e.tasks.filter(isDone).flatMap(t=>{const s=(0,o.e1)(t.data.commit)?.toLowerCase().match(/\b[0-9a-f]{7,64}\b/g)??[]
return s.map(s=>({subject:e.subject,path:e.path,task:t,id:s,at:e.at(...t.keyPath,"commit")}))}))
const ze=(0,O.Km)({code:"TASK_COMMIT_UNKNOWN",severity:"advisory",layers:["cycle"],offByDefault:true,summary:"The commit that a done task names exists.",details:"Off by default, because a squash merge discards the commits that tasks name. Turn it on with `TASK_COMMIT_UNKNOWN: on` under `rules` if you keep them. It needs a full clone.",appliesTo:Ge,prepare:(e,{host:t})=>void t.history?.absentCommits(e.map(({id:e})=>e)),check:({task:e,id:t,at:s},{host:a})=>{const r=a.history?.absentCommits([t])
if(!r)return new O.MO("commits can only be looked up in a full clone")
const n=`task ${e.id} names the commit ${t}, which this repository does not have`
return r.has(t)?[{item:`${e.id} ${t}`,at:s,message:n,hint:"Name the commit that reached the main branch."}]:[]}})
function marksOf({id:e,title:t,name:s,acceptance:a,added_at:r}){return{id:typeof e==="number"?String(e):typeof e==="string"?e:"",title:(0,o.e1)(t)??(0,o.e1)(s)??"",check:(0,o.e1)(a),stamp:(0,o.e1)(r)}}const hasOneStamp=(e,t)=>e.stamp!==void 0&&e.stamp===t.stamp
const lacksStamp=(e,t)=>e.stamp===void 0||t.stamp===void 0
const Ve=[(e,t)=>hasOneStamp(e,t)&&e.title===t.title,hasOneStamp,(e,t)=>e.id===t.id&&e.title===t.title&&e.check===t.check,(e,t)=>lacksStamp(e,t)&&e.title!==""&&e.title===t.title&&e.check===t.check]
const He=[...Ve,(e,t)=>lacksStamp(e,t)&&e.id===t.id&&e.title===t.title,(e,t)=>lacksStamp(e,t)&&e.title!==""&&e.title===t.title,(e,t)=>lacksStamp(e,t)&&e.id===t.id]
function pairTasks(e,t,s=He){const a=new Map
const keyOf=({id:e,title:t,check:s,stamp:a})=>JSON.stringify([e,t,s,a])
const r=(0,x.$z)(t,keyOf)
const n=new Set(t)
const take=(e,t)=>t!==void 0&&n.delete(t)&&a.set(e,t).size>0
let i=e.filter(e=>!take(e,r.get(keyOf(e))?.shift()))
for(const e of s)i=i.filter(t=>!take(t,[...n].find(s=>e(t,s))))
return a}const Ze={pathOf:p.BQ,featureOf:e=>(0,n.Vb)((0,n.yS)(e)),itemsIn:(e,t)=>(e&&w(t)(e))?.tasks.map(({id:e,data:t})=>({...marksOf(t),id:e}))??[],notIn:(e,t,s=[])=>{const a=new Set(pairTasks(e,t,Ve).values())
const r=new Set(pairTasks(s,t,Ve).values())
const n=pairTasks(e,t.filter(e=>a.has(e)||!r.has(e)))
return e.filter(e=>!n.has(e))}}
const Xe=(0,O.Km)({code:"TASK_DROPPED",severity:"error",layers:["write","pr"],perCommit:true,summary:"A task is closed, and never deleted.",details:'Fires when a change takes a task out of a feature that stays. A merge must keep the tasks of both sides, so a conflict that is settled with "ours" or "theirs" fails. A task is known by its `added_at`, which `pmf task add` writes, and otherwise by its title or its id. One without `added_at` is guarded only in a merge, since elsewhere it may have been reworded. A revert may take away what the reverted commit added; where a shallow clone cannot rule one out, the finding is a warning. In a range, a later commit that puts the task back repairs the finding.',appliesTo:e=>changedRecords(Ze,e,e=>b(e).featureNames().map(t=>(0,p.BQ)(e.config,t))),check:(e,t)=>{const s=b(t.project).featureAt(e.path)
if(!s)return new O.MO("the state does not parse")
const{items:a,byMerge:r}=droppedFrom(Ze,e,t)
const n=a.filter(e=>r.has(e)||e.stamp!==void 0)
const mayBeRevert=e=>!r.has(e)&&s.tasks.every(({data:t})=>(marksOf(t).stamp??"")<(e.stamp??""))&&t.host.history?.isShallow()===true
return n.map(e=>({item:e.title||e.id,severity:mayBeRevert(e)?"warning":void 0,at:s.at(...s.taskListPath),message:`the state loses the task ${e.id}${e.title&&` ${(0,R.hD)((0,R.$Q)(e.title,60))}`}`,hint:`Restore it from git; in a conflict, pmf resolve keeps both sides. To give a task up, run pmf task defer ${s.subject} ID --reason TEXT.`}))}})
const et=(0,O.Km)({code:"TASK_LIE",severity:"error",layers:["pr","cycle"],label:"INCONSISTENT",summary:"A finished feature has no open task.",revision:2,details:'An error for each task that is pending, in_progress, todo, planned, in_review, failed or the like, or has "blocked" in its status. Done, complete, deferred, skipped, not_needed and cancelled are settled, also with a remark after them, as in deferred_to_v2. Any other status, or none, is a warning.',appliesTo:j,check:e=>e.tasks.filter(e=>!task_status_isSettled(e)).map(t=>({item:t.id,severity:isOpen(t)?void 0:"warning",at:e.at(...t.keyPath,"status"),message:`task ${t.id} ${t.status?`is ${t.status}`:"has no status"}, but the feature is complete`,hint:isOpen(t)?"Finish or defer the task, or reopen the feature.":"If no work is left, set its status to done, deferred, skipped, not_needed or cancelled."}))})
const tt=(0,O.Km)({code:"V2_FILE_MISSING",severity:"error",layers:["pr","cycle"],label:"MISSING",summary:"The file that a finished refactor names exists.",details:"Fires when a finished feature's `v2_file_path` names no file or folder. If the file has moved, follow it; if it is gone for good, remove the field.",appliesTo:(0,O._M)(N,isFinished),check:(e,{project:{tree:t}})=>e.fields("v2_file_path").flatMap(({key:s,text:a})=>{const r=(0,te.j)(a)
if(r!==void 0&&t.has(r))return[]
const n=(0,te.R)(t,r,"Correct the path, or restore the file.")
return{item:r??a,at:e.at(s),message:`${s} names ${a}, which does not exist`,hint:n}})})
const st=(0,O.Km)({code:"BROKEN_PR_CITATION",severity:"error",layers:["write","pr","cycle"],label:"INCONSISTENT",revision:2,summary:"Every pull request that a case study cites exists.",details:"Citations are `PR #12`, `PR 12`, `PRs #12, #13 and #14`, `pull/12` and pull request URLs. A URL, or one of `repository_aliases` before the number (`website PR #8`, `website#8`), is looked up in that repository. A bare `#12`, `issue #12`, a fenced block, and a number in the front matter's `pr_citation_exempt` list are no citations. When the look-up fails, the citation is a counted skip and never a finding.",appliesTo:(0,O.__)(P,(e,{config:t})=>xe(t)(e)),...citationCheck((e,t)=>{const s=e.tree.read(t)
return s?xe(e.config)(k(s)):[]},"Correct the number. For another repository's, cite its URL or list it under pr_citation_exempt in the front matter.")})
const rt=(0,O.Km)({code:"CASE_STUDY_DATE_INVALID",severity:"warning",layers:["write","pr","cycle"],summary:"A case study's date can be read in one way.",details:"A date such as 04/05/2026 or 2026-02-30 would let the study slip past the dated rules unnoticed. Those rules still apply when both readings are late enough. A marker without any digit, such as a template's, is no date at all.",appliesTo:(0,O._M)(P,({dateMarker:e})=>/\d/.test(e?.text??"")),check:({dateMarker:e})=>{const t=e&&(0,c.d9)(e.text)
return t?[{at:e.at,message:`the date ${(0,R.hD)(e.text)} ${t}`,hint:"Write it as YYYY-MM-DD."}]:[]}})
function studiesAndLinked(e){const t=j(e).flatMap(e=>e instanceof O.MO?[]:e.studyLinks.flatMap(({text:e})=>(0,n.P1)(e).flatMap(e=>(0,te.j)(e)??[])))
const s=[...studyFiles(e),...e.project.tree.readAll((0,x.Am)(t)).map(O.aJ)]
return(0,x.pD)(s,({path:e})=>e)}const nt=(0,O.Km)({code:"CASE_STUDY_EMPTY",severity:"error",layers:["write","pr","cycle"],label:"MISSING",summary:"A case study has something in it.",details:"An empty file satisfies a feature's link, and has no date for the other rules to go by. Fires on a study, and on a file that a finished feature links as its study, that holds only white space.",appliesTo:studiesAndLinked,check:({file:e})=>{if(e.unreadable)return new O.MO("the study cannot be read")
return/\S/.test(e.text)?[]:[{at:e.at(0),message:"the study is empty",hint:"Write it, or remove it and the links to it."}]}})
var it=s(7688)
const ot="Not stated yet."
const isPlaceholder=e=>typeof e==="string"&&e.trim()===ot
function documentPath(e,t,s){return(0,d.S)(e).gates[t].replaceAll("{name}",()=>s)}function unfilledParts(e){if(!e.includes(ot))return[]
const t=Object.entries((0,g.E)(e)?.data??{}).flatMap(([e,t])=>isPlaceholder(t)?e:[])
let s="the text"
const a=(0,it.R)(e).textBlocks.flatMap(({text:e,headingLevel:t})=>{if(t>0)s=e
return e.split("\n").some(isPlaceholder)?s:[]})
return[...t,...a]}const isStub=e=>/^\W*(?:tbd|todo)\W*$|^[^\p{L}\p{N}]*$/iu.test(e)
const isProse=({text:e,headingLevel:t})=>t===0&&!isStub(e.replace(/<!--[^]*?-->/g,""))
const hasText=e=>(0,it.R)(e).textBlocks.some(isProse)
const ct={primary_metric:"primary metric",baseline:"baseline",target:"target",kill_criteria:"kill criteri(?:a|on)",review_date:"review date"}
const dt=["primary_metric","baseline","target","kill_criteria","review_date"]
function labelledIn(e,t){const s=(0,it.R)(e).textBlocks
const[a,r]=[new RegExp(`^[\\W\\d]{0,8}${t}\\W{0,4}$`,"i"),new RegExp(`\\b${t}[*_]{0,2}:[*_]{0,2} *([^\\s*_].*)`,"i")]
for(const[e,{text:t}]of s.entries()){const n=s[e+1]
if(a.test(t)&&n?.headingLevel===0)return n.text
const i=t.split("\n").map(e=>e.startsWith("|")?e.split("|").map(e=>e.trim()):[])
const o=i[0]?.findIndex(e=>a.test(e))??-1
const c=r.exec(t)?.[1]??i[2]?.[o]??i.find(e=>a.test(e[1]??""))?.[2]
if(c)return c}return}function prdField(e,t){const s=(0,g.E)(e)?.data[t]
const a=(0,o.Im)(s)?labelledIn(e,ct[t]):[s].flat().map(e=>typeof e==="string"?e:JSON.stringify(e)).join("; ")
return a===void 0||isPlaceholder(a)||isStub(a)?void 0:a.trim()}const ht=["work_type","success_metrics","kill_criteria","dispatch_pattern"]
const lt=(0,O.Km)({code:"CASE_STUDY_MISSING_FIELDS",severity:"error",layers:["write","pr","cycle"],label:"MISSING",revision:2,summary:"A case study's front matter states its work type, success metrics, kill criteria and dispatch pattern.",details:"For a study dated on or after `cutoffs.study_fields`, each of `work_type`, `success_metrics`, `kill_criteria` and `dispatch_pattern` that is absent or empty is an error. A study with no front matter at all gets one warning, and so does each field or section that still holds pmf's placeholder. An undated study is a counted skip.",appliesTo:studiesSince("study_fields"),check:({frontMatter:e,file:t})=>{if(!e)return[{severity:"warning",at:t.at(0),message:"the study has no front matter",hint:`Add one with ${(0,R.KE)(ht,"and")}.`}]
const s=unfilledParts(t).map(s=>({item:`${s} unfilled`,severity:"warning",at:s in e.data?e.at(s):t.at(Math.max(t.text.indexOf(`# ${s}`),0)),message:`${s} still says "${ot}"`,hint:"Fill it in."}))
const a=ht.filter(t=>(0,o.Im)(e.data[t])).map(s=>({item:s,at:s in e.data?e.at(s):t.at(e.start-1),message:s in e.data?`${s} is empty`:`the front matter has no ${s}`,hint:`Give ${s} a value in the front matter.`}))
return[...a,...s]}})
var ut=s(2961)
const ft=/(?<![A-Za-z\d\xc0-\u024f])T[123](?![A-Za-z\d\xc0-\u024f])/g
const pt=/(?:^|\n)[ \t>]*\|[ \t*_`]*$/
const mt=/\b(?:sub-?)?tasks?(?: ids?)?[*_]{0,2} [#*_`]{0,2}(?:T\d+(?:[\s,/&*_`+\u2013-]|and|to|or){1,8})*$/i
function hasTierTag({file:e}){const{text:t}=e
for(const{index:s}of t.matchAll(ft)){const a=/[^\W_]_$/.test(t.slice(Math.max(s-2,0),s))||/^_[^\W_]/.test(t.slice(s+2,s+4))
const r=s>40?`.${t.slice(s-40,s)}`:t.slice(0,s)
const n=pt.test(r)||/(?:^|\n)[ *]*$/.test(r)&&/^[ *]*\|/.test(t.slice(s+2,s+40))
if(!a&&!n&&!mt.test(r)&&!(0,ut.i)((0,m.wL)(e),s))return true}return false}const gt=String.raw`(?<![\w.#\u00a7/:\u2265\u2264<>~+-]|[\u2265\u2264<>~] |Tier )(\d{1,7}(?:\.\d{1,3})?)(?![\w/:-]|\.\d)( ?%| features\b)?`
const yt=[new RegExp(String.raw`(?:\*\*T1:?\*\*|\[T1\]|\(T1\)|\bT1(?=:)):? [^\d|.;\n]{0,50}${gt}`,"g"),new RegExp(String.raw`${gt}[^\d|.;,\n]{0,40}[[(]T1\b`,"g"),new RegExp(String.raw`\|[ *]{0,20}${gt}[ *]{0,20}\|[ *[]{0,20}T1\b`,"g")]
const vt=/fully[ _-]adopted|(?:documentation|doc)[ -]debt|\bdebt items|linkage|features[ _](?:total|scanned|tracked)|total features|feature count|(?:^|[|*:%(] ?|\b(?:measurement|overall|post-v6|v6|cache_hits|cu_v2|\w*timing\w*|field|the) )(?:adoption|coverage|debt)\b/i
const _t=/\b(?:target|goal|aim|threshold|baseline|expected|projected|kill|tests?|lines?|by day|within|at least|at most)\b/i
const wt=70
function ledgerClaims({file:e,frontMatter:t}){const{text:s}=e
const a=new Map
for(const r of linesWith(s,"T1",t?.end??0)){if(!/adopt|debt|linkage|feature|coverage/i.test(r.text))continue
for(const{index:t,0:s,1:n="",2:i=""}of yt.flatMap(e=>[...r.text.matchAll(e)])){const o=r.text.slice(Math.max(t-wt,0),t).split(/[.;] /).at(-1)??""
const c=r.text.slice(t+s.length,t+s.length+wt).split(/[.;,|]/,1).join()
const d=(o+s+c).replace(/^[\s>-]+/,"").replaceAll("`","")
const h=r.start+t+s.lastIndexOf(n+i)
const l=vt.test(d)||i===" features"&&/\b(?:total|tracked|scanned|adopted|all)\b/i.test(d)
if(l&&!_t.test(d)&&!(0,m.i3)(e,h))a.set(h,{written:n+i,value:Number(n),offset:h})}}return[...a.values()]}function*linesWith(e,t,s){for(let a=e.indexOf(t,s);a>=0;){const s=e.lastIndexOf("\n",a)+1
const r=e.indexOf("\n",a)
yield{text:e.slice(s,r<0?void 0:r),start:s}
a=r<0?-1:e.indexOf(t,r)}}const kt=(0,O.Km)({code:"CASE_STUDY_MISSING_TIER_TAGS",severity:"error",layers:["write","pr","cycle"],label:"WARN",revision:2,summary:"A case study says where its figures come from.",details:"A study dated on or after `cutoffs.tier_tags` needs at least one tag as a word: T1 (instrumented), T2 (declared) or T3 (narrative). `[T1]`, `(T1, source)`, `**T1**` and a table cell count; a task id (`Task T1`, or in a table's first column) and an HTML comment do not. An undated study is a counted skip.",appliesTo:studiesSince("tier_tags"),check:e=>hasTierTag(e)?[]:[{at:e.file.at(0),message:"the study has no T1, T2 or T3 tag",hint:"Tag each figure: [T1] instrumented, [T2] declared or [T3] narrative."}]})
const bt=(0,O.Km)({code:"CASE_STUDY_UNREADABLE",severity:"error",layers:["write","pr","cycle"],label:"CRITICAL",revision:2,summary:"Every case study can be read.",details:"Fires on a study that is past the size limit, cannot be opened, or is a link that leaves the repository. Other rules skip it. Also fires on UTF-32, on UTF-16 without a BOM, and on a code page other than Windows-1252.",appliesTo:studyFiles,check:({file:e})=>{const t=(0,S.KK)(e)
if(t)return[{at:e.at(0),message:`the study ${t}`,hint:"Save it as UTF-8."}]
return e.unreadable?[{at:e.at(0),message:`the study ${e.unreadable}`,hint:"Make it an ordinary Markdown file, or list it under exempt_studies."}]:[]}})
const Tt=(0,O.Km)({code:"FRONTMATTER_INVALID",severity:"warning",layers:["write","pr","cycle"],label:"WARN",summary:"A case study's front matter is valid YAML.",details:"The usual cause is a value with `: ` in it and no quotes around it. The other rules go on with the fields that can still be read. A block in another language, such as `---js`, is reported and never evaluated.",appliesTo:(0,O._M)(P,e=>e.frontMatter!==void 0),check:({frontMatter:e})=>{const t=e?.error
return t?[{at:t.at,message:`the front matter is not valid YAML: ${t.reason}`,hint:'Correct it. A value that holds ": " needs quotes.'}]:[]}})
const Ot=.05
function collectNumbers(e,t){if(typeof e==="number")t.add(e)
else if(typeof e==="object"&&e!==null)for(const s of Object.values(e))collectNumbers(s,t)}const $t=(0,i.ph)(({tree:e,config:t})=>{const s=e.readAll([(0,p.nk)(t,"adoption"),(0,p.nk)(t,"debt"),(0,p.nk)(t,"history")])
const a=new Set
for(const e of s)collectNumbers((0,r.qF)(e).data,a)
return[...a]})
const At=(0,O.Km)({code:"TIER_TAG_LIKELY_INCORRECT",severity:"advisory",layers:["cycle"],summary:"A T1 figure about adoption, coverage, debt or feature counts is close to a number in the ledgers.",details:"T1 says that a figure was read from an instrument. This heuristic looks for such a figure, within 5%, in both ledgers and the adoption history. It reads `**T1**: 42%`, `42% [T1]` and `| 42% | T1 |`, and leaves alone targets, versions, durations and whatever else no ledger measures.",appliesTo:(0,O.__)(studiesSince("tier_tags"),e=>ledgerClaims(e).map(t=>({...t,subject:e.subject,path:e.path,at:e.file.at(t.offset)}))),check:({written:e,value:t,at:s},{project:a})=>{const r=$t(a)
if(r.length===0)return new O.MO("there is no ledger to compare with")
if(r.some(e=>Math.abs(e-t)<=Ot*Math.max(e,t)))return[]
return[{item:e,at:s,message:`${e} is tagged T1, but no ledger has a number near it`,hint:"Correct the figure, or tag it T2 or T3."}]}})
const describeStep=({step:e,command:t})=>t===void 0?e:`${e}: ${t}`
const St={feature:h.ZG,refactor:h.ZG,framework:h.ZG,enhancement:["tasks","implement","test","merge"],fix:["implement","test"],chore:["implement"]}
function phasesOf(e,t){return((0,d.S)(t).work_types[e??"feature"]??St[e??"feature"]).map(e=>(0,d.T)(t).standardName(e)).filter(e=>e!==h.Wz)}function routeThrough(e,t,...s){const a=[...phasesOf(e.workType,t),h.Wz]
const rank=e=>(0,d.T)(t).standard.indexOf(e)
for(const e of s){if(e===void 0||a.includes(e))continue
const t=a.findIndex(t=>rank(t)>rank(e))
a.splice(t<0?a.length:t,0,e)}return a}function howPassed(e,t,s){const a=e.skipOf(t)
if(a?.reason!==void 0)return"skipped"
const r=[...e.phases,...e.timedPhases].filter(e=>e.phase===t)
const n=!a&&r.some(e=>startOf(e)!==void 0||h.H9.has(e.status??""))
return t===s||n||e.waiverOf(t)!==void 0?"worked":"jumped"}function phasesPassed(e,t,s,a){if(s===h.gD||t===h.gD||e.isBackfilled||t===void 0&&!e.workType)return[]
const r=routeThrough(e,a,t,s)
const n=e.workType?phasesOf(e.workType,a):[]
const i=r.slice(t===void 0?0:r.indexOf(t),r.indexOf(s)).filter(e=>e===t||n.includes(e)).map(s=>({phase:s,how:howPassed(e,s,t)}))
const o=s===h.Wz&&!i.some(({phase:e,how:t})=>e==="docs"&&t==="worked")?[{phase:"docs",how:"worked"}]:[]
return[...i,...o].map(t=>({...t,feature:e,subject:e.subject,path:e.path}))}const xt=(0,O.__)(X,({feature:e,from:t,to:s},{config:a})=>phasesPassed(e,t,s,a))
const It={research:{Problem:"Who has it, when, and what do they do about it today?",Evidence:"How do you know? Give each source, and say what is only assumed.",Alternatives:"At least two ways, and doing nothing: what does each cost and risk?",Recommendation:"Which one, and what would change your mind?"},prd:{Problem:"Whose problem does this solve? Fill in the fields above too; review_date is written as YYYY-MM-DD.",Scope:"What is in, and what is left out on purpose?",Requirements:"Number them. A stranger must be able to test each.",Risks:"What could go wrong, and what must not get worse?"},design:{Flow:"The steps of a user or a caller, from start to end.",States:"Empty, waiting, failed and done: what is shown or returned in each?",Interfaces:"The screens, commands or calls that are added or changed.",Accessibility:"Keyboard, screen reader and contrast, or why none of them applies."},study:{"The problem":"Who had it, and how you knew.","What was done":"The approach, and what was tried and dropped.",Outcome:"The success metrics against their baselines. Tag each figure with its tier.","What to do differently":"What the next feature should take from this one."}}
function sectionsOf(e,t){const s=new Map(Object.entries(It[e]))
return((0,d.S)(t).gates.sections[e]??[...s.keys()]).map(e=>({heading:e,question:s.get(e)}))}function wordsOf(e){const t=e.toLowerCase().match(/[\p{L}\p{N}]+/gu)??[]
return` ${t.flatMap(e=>e==="the"?[]:e.replace(/s$/,"")).join(" ")} `}function absentSections(e,t,s){const{headings:a,textBlocks:r,codeBlocks:n}=(0,it.R)(e)
const i=[...r.filter(isProse),...n]
const hasContent=({end:e,headingLevel:t})=>{const s=a.find(s=>s.start>=e&&s.headingLevel<=t)
return i.some(({start:t})=>t>=e&&t<(s?.start??1/0))}
const o=a.slice(1).every(({headingLevel:e})=>e>(a[0]?.headingLevel??0))
const c=(o&&a[0]?.headingLevel===1?a.slice(1):a).filter(hasContent)
const h=sectionsOf(t,s).map(({heading:e})=>e)
if(t==="study"&&!(0,d.S)(s).gates.sections.study&&c.length>h.length)return[]
return h.filter(e=>!c.some(({text:t})=>wordsOf(t).includes(wordsOf(e))))}function behavioursIn(e){if(!(0,o.Gv)(e))return(0,o.Im)(e)?[]:[{behaviour:JSON.stringify(e).replaceAll('"',""),test:void 0}]
const t=(0,o.e1)(e.behaviour??e.behavior??e.name)
return t===void 0?Object.entries(e).map(([e,t])=>({behaviour:e,test:(0,o.e1)(t)})):[{behaviour:t,test:(0,o.e1)(e.test)}]}function behavioursOf(e){const t=e&&(0,g.E)(e)?.data
return[t?.behaviours??t?.behaviors].flat().flatMap(behavioursIn)}const uncoveredOf=(e,t)=>e.filter(({test:e})=>e===void 0||!t.includes(e))
const Mt=/^(?:(?:tests?_)?(?:fail(?:ed|ing|ures?|s)?|errors?)(?:_tests?|_count)?|exit_code)$/
const Nt=/^(?:tests?_)?(?:pass(?:ed|ing|es)?|tests?|total|run|ran)(?:_tests?|_count)?$/
const jt=/(?:\b(?<before>\w+) (?:tests? |suites? )?)?\b(?<word>fail(?:ed|ing|s|ures?)?|errors?)\b(?:(?<sign>[=:]?) ?(?<after>\d+))?/gi
const Pt=/^(?:no|none|not|nothing|never|zero|without|expected)$/i
const Et=/^(?:failures?|errors?)$/
const Rt=/\b(?:ran|collected|running) 0\b|\b(?:no|0) (?:tests? )?(?:ran|run|found|collected|passed|passing)\b|^(?:no|0) tests?\W*$/i
function failuresIn(e){return[...e.matchAll(jt)].flatMap(({groups:e={}})=>{const{before:t="",word:s="",sign:a,after:r}=e
const n=(a||s==="fail"?r:void 0)??/^\d+$/.exec(t)?.[0]
const i=n===void 0?!Et.test(s.toLowerCase())||s==="ERROR":Number(n)>0
return i&&!Pt.test(t)?{isRunners:a==="="||s===s.toUpperCase()}:[]})}function declaredOutcome({status:e,metrics:t,summary:s}){const countsOf=e=>Object.entries((0,o.eB)(t)).flatMap(([t,s])=>{const a=(0,o.i)(s)??(0,o.tB)(s)
return e.test((0,h.AU)(t))&&a!==void 0?Number(a):[]})
const[a,r,n]=[countsOf(Mt),countsOf(Nt),(0,o.e1)(s)??""]
const i=/^(?:fail|error|red$|broken)/.test((0,h.AU)((0,o.e1)(e)??""))||(0,o.tB)((0,o.eB)(t).passed)===false||a.some(e=>e!==0)||failuresIn(n).some(({isRunners:e})=>e||a.length===0)
if(i)return"failed"
return(r.length>0?r.includes(0):Rt.test(n))?"ran_nothing":"passed"}const isEntry=({type:e})=>e==="phase_transition"||e==="phase_started"
function lastReturn(e,t,{config:s}){const a=routeThrough(t,s,"implement",...e.map(({phase:e})=>e))
const isLater=({phase:e})=>a.indexOf(e??"")>a.indexOf("implement")
let[r,n]=[-1,false]
e.forEach((e,t)=>{if(isLater(e))n=true
else if(n&&isEntry(e)&&e.phase!==void 0)[r,n]=[t,false]})
return r}function testRunsOf(e,t){const s=eventsOf(t,e.subject).sort((e,t)=>(e.time??0)-(t.time??0))
const a=lastReturn(s,e,t)
const r=s.findLastIndex(e=>isEntry(e)&&e.phase==="test")
const n=r>a?s.findIndex((e,t)=>t>r&&isEntry(e)):-1
return s.flatMap((t,s)=>{if(t.type!=="test_run")return[]
const r=(0,o.Gv)(t.data.measured)?t.data.measured:void 0
const i=["passed","ran_nothing"].find(e=>e===t.data.status)??"failed"
return{event:t,measured:r,outcome:r?i:declaredOutcome(t.data),isBeforeRework:s<a,isAfterGate:e.phase!=="test"&&n>=0&&s>n}})}const isDocumentation=e=>(0,n.YH)(e)||e.endsWith(".rst")
function ranOn(e,t,s="code_hash"){const{[s]:a,left_behind:r}=(0,o.eB)(e)
const isLeftOut=e=>(0,o.DD)(r).includes(e)||s==="code_hash_without_docs"&&isDocumentation(e)
const n=a===void 0?void 0:t?.(isLeftOut)
return n===void 0?void 0:n===a}const Dt={failed:"the last test run has a failure",ran_nothing:"the last test run ran no test"}
const noEval=e=>`no passing test covers ${(0,R.$Q)((0,R.KE)(e.map(R.hD),"and"),300)}`
function faultOf(e,t,s,a){if(t.outcome!=="passed")return Dt[t.outcome]
if(ranOn(t.measured,s,a)===false)return"the tests passed on other code than there is now"
const r=e.findLast(({measured:e})=>e)
return r?.outcome!=="passed"&&ranOn(r?.measured,s)?"a pass was logged, but pmf test did not pass on this very code":void 0}function declaredUncovered(e){const t=e.phaseData("test")
const s=(0,o.eB)(t.eval_results)
const a=(0,o.tB)(s.min_eval_coverage_met??t.min_eval_coverage_met)===false
return a&&s.generated_at===void 0?(0,o.DD)(s.uncovered_behaviors).map(String):[]}function evalFault(e,t,{measured:s}){const a=t.length>0?uncoveredOf(t,(0,o.DD)(s?.passed_evals)).map(({behaviour:e})=>e):declaredUncovered(e)
return a.length>0?noEval(a):void 0}function testLack(e,t,s,a="code_hash"){const{tree:r,config:n}=t
const lack=(t,s="Run the tests")=>t===void 0?void 0:{what:t,step:s,command:`pmf test ${e.subject}`}
const i=testRunsOf(e,t)
const o=i.filter(({isBeforeRework:e})=>!e)
if(o.length===0)return lack(i.length>0?"the last test run is from before the return to implement":"no test run is logged")
const c=behavioursOf(r.read(documentPath(n,"prd",e.subject)))
const h=(0,d.S)(n).test.measured_only||c.length>0
const l=o.filter(({measured:e,outcome:t})=>!h||e!==void 0||t!=="passed")
const u=s?void 0:l.findLast(({isAfterGate:e})=>!e)
const f=u?.outcome==="passed"?u:l.at(-1)
if(!f)return lack(`the test run is declared, and ${c.length>0?"the PRD's behaviours need":"test.measured_only asks for"} a measured one`)
return lack(faultOf(l,f,s,a),f.outcome==="failed"?"Make the tests pass":void 0)??lack(evalFault(e,c,f),"Cover each behaviour with a test that the JUnit XML names")}new Map([["research","research"],["prd","prd"],["ux_or_integration","design"]])
const Lt={research:"research page",prd:"PRD",design:"design spec"}
function unfilled(e,t,s){const{path:a}=e
const lack=(e,t)=>({what:`${a} is not filled in: ${(0,R.$Q)(e,200)}`,step:t})
const r=unfilledParts(e)
if(r.length>0)return lack((0,R.KE)(r,"and"),`Replace each "${ot}" in ${a}`)
if(t===void 0)return
if(!hasText(e))return{what:`${a} has no text`,step:`Write ${a}`}
const n=absentSections(e,t,s)
return n.length===0?void 0:lack(`it has nothing under a heading ${(0,R.KE)(n)}`,`Add ${(0,R.KE)(n,"and")} to ${a}`)}function phase_outputs_document(e){return({subject:t},{tree:s,config:a})=>{const r=documentPath(a,e,t)
const n=s.read(r)
return n?unfilled(n,e,a):{what:`${r} does not exist`,step:`Write the ${Lt[e]}`,command:`pmf draft ${t} ${e}`}}}const prdFields=({subject:e},{tree:t,config:s})=>{const a=t.read(documentPath(s,"prd",e))
if(!a||unfilledParts(a).length>0)return
const r=dt.filter(e=>{const t=prdField(a,e)
return t===void 0||e==="review_date"&&!(0,c.h2)(t)})
return r.length===0?void 0:{what:`${a.path} states no ${(0,R.KE)(r)}`,step:`State ${(0,R.KE)(r,"and")} in the front matter of ${a.path}`}}
const someTask=({tasks:e,subject:t})=>e.length>0?void 0:{what:"there is no task",step:"List the tasks",command:`pmf task add ${t} TITLE`}
const noOpenTask=({tasks:e,subject:t,phase:s})=>{const isLate=({data:e})=>s!=="implement"&&(0,o.e1)(e.opened_in)!==void 0
const a=e.filter(e=>!task_status_isSettled(e)&&!isLate(e)).map(({id:e})=>e)
const r=`${(0,R.$Q)((0,R.KE)(a,"and"),200)} ${a.length>1?"are":"is"} open`
return a.length===0?void 0:{what:r,step:"Finish each task",command:`pmf task done ${t} ID`}}
function isApproved(e,t){return(0,o.tB)(e.phaseData(t).gate_passed)===true&&e.approverOf(t)!==void 0}const approval=e=>isApproved(e,"review")?void 0:{what:"no approval is recorded",step:"Get a person's approval",command:`pmf approve ${e.subject} --by WHO`}
const pullRequest=e=>pullNumberOf(e)===void 0?{what:"no pull request is recorded",step:"Open the pull request",command:`pmf finish ${e.subject} --pr NUMBER`}:void 0
const stillTested=(e,t,s)=>s&&e.waiverOf("test")===void 0&&!e.skipOf("test")&&testRunsOf(e,t).at(-1)?.measured?testLack(e,t,s,"code_hash_without_docs"):void 0
const filledStudy=({studyLinks:e,subject:t},{tree:s,config:a})=>e.flatMap(({key:e,text:r})=>{const i=(0,n.gU)(r)||e==="parent_case_study"?void 0:(0,n.ON)(r.split("#",1).join())
const o=i===void 0?void 0:s.read(i)
return(o&&unfilled(o,i===(0,p.Rw)(a,t)?"study":void 0,a))??[]})[0]
const Ft=new Map([["research",[phase_outputs_document("research")]],["prd",[prdFields,phase_outputs_document("prd")]],["tasks",[someTask]],["ux_or_integration",[phase_outputs_document("design")]],["implement",[noOpenTask]],["test",[testLack]],["review",[stillTested,approval]],["merge",[stillTested,pullRequest]],["docs",[filledStudy]]])
Ft.keys()
function lacksOf(e,t,s,a){const r=e.waiverOf(t)===void 0?Ft.get(t):void 0
return(r??[]).flatMap(t=>t(e,s,a)??[])}const Wt=(0,O.__)(N,e=>e.phases.filter(({phase:t,data:s})=>s.output_missing===true&&t!==e.phase&&(e.isFinished||!e.hasEnded)).map(({phase:t})=>({subject:e.subject,path:e.path,feature:e,phase:t,how:"worked"})))
const Ct=(0,O.Km)({code:"PHASE_OUTPUT_MISSING",severity:"error",layers:["write","pr","cycle"],summary:"A feature leaves each phase with that phase's output.",revision:2,details:"A warning, and under `gates.enforce` an error. The outputs are the research page; a PRD with `primary_metric`, `baseline`, `target`, `kill_criteria` and `review_date`; a task; the design spec; no open task; a passing test run since the last return to implement, which covers the PRD's `behaviours`; an approval; the pull request's number; and, to finish, a study that is filled in. A document needs text under each heading of its template, and no placeholder. That a measured pass is of the present code is asked only by `pmf advance` and `pmf finish`. A task that is added or reopened in a later phase, and a test run that fails there, do not count against a phase that is behind. `pmf waive` stores why one is not needed. A check of the whole tree warns only of the phases that `pmf advance` left that way, until their output is there.",appliesTo:e=>(e.layer==="cycle"?Wt:xt)(e),check:({feature:e,phase:t,how:s},{project:a,config:r,layer:n,host:i})=>{const o=s==="worked"?lacksOf(e,t,a,i.presentCode):[]
if(o.length===0)return[]
return[{item:t,severity:(0,d.S)(r).gates.enforce&&n!=="cycle"?void 0:"warning",at:e.phasePlace,message:`${t==="docs"?"the case study is not ready":`${t} is left without its output`}: ${o.map(({what:e})=>e).join(", and ")}`,hint:`${o.map(describeStep).join(". ")}. Or say why not: pmf waive ${e.subject} ${t} --reason TEXT.`}]}})
const Kt=(0,O.Km)({code:"PHASE_SKIPPED",severity:"error",layers:["write","pr"],summary:"A feature jumps over a phase of its work type only with a recorded reason.",details:"A warning, and under `gates.enforce` an error. A phase that was never entered needs `status: skipped` and a `reason` under `phases`, as `pmf advance --to PHASE --reason TEXT` writes them, or a waiver. A new feature is judged from its first phase. One with no work type, and one that is backfilled, has no phases to jump.",appliesTo:xt,check:({feature:e,phase:t,how:s},{config:a})=>s==="jumped"?[{item:t,severity:(0,d.S)(a).gates.enforce?void 0:"warning",at:e.phasePlace,message:`the feature jumps over ${t}, and no reason is recorded`,hint:`Record one with pmf waive ${e.subject} ${t} --reason TEXT.`}]:[]})
const Bt=6e4
const qt=5*Bt
const Ut=new Set(["phase_started","phase_approved","phase_transition","phase_completed","tier_closure","harness_closure","runtime_verification","implementation_checkpoint","test_run","merge_recorded","docs_published"])
function earlierEvents({path:e},{change:t}){return t?eventsOf(t.before,(0,n.Vb)((0,n.yS)(t.renames.oldPathOf(e)))):[]}const vouchesFor=({isRetroactive:e,type:t,phase:s,time:a},r)=>!e&&Ut.has(t)&&(s??r)===r&&a!==void 0
function wasLoggedAtTheTime(e,t,s,a){const{time:r=0}=e
const n=earlierEvents(s,a)
const i=eventsNotIn(t,n)
const o=[...t.slice(0,t.indexOf(e)).filter(e=>!i.includes(e)),...n.filter(({type:e})=>e.startsWith("phase_"))]
const c=s.feature.startsOf(s.to)
return i.includes(e)&&o.every(e=>(e.time??0)<=r)&&c.some(e=>Math.abs(r-e)<=(0,d.S)(a.config).freshness_minutes*Bt)}function duration(e){const t=Math.round(e/Bt)
if(t<120)return(0,R.U9)(t,"minute")
return t<48*60?(0,R.U9)(Math.round(t/60),"hour"):(0,R.U9)(Math.round(t/1440),"day")}function whyNotFresh(e,t){const{project:s,config:a,host:r,change:n}=t
const i=eventsOf(s,e.subject)
const o=i.filter(t=>vouchesFor(t,e.to))
const{authored:c=r.now,committed:h=r.now,trustsAddedEvents:l=false}=n?.replay??{}
const u=Math.min(c,h)
const isFresh=s=>(s.time??0)<=h+qt&&((s.time??0)>=u-(0,d.S)(a).freshness_minutes*Bt||l&&eventsNotIn(o,earlierEvents(e,t)).includes(s)||wasLoggedAtTheTime(s,i,e,t))
if(o.some(isFresh))return
const f=o.reduce((e,t)=>Math.max(e,t.time??0),-1/0)
if(o.length===0)return"no event of a phase change names that phase"
return f>h?`its latest is ${duration(f-h)} in the future`:`its latest is ${duration(u-f)} old, and was not logged with this change when the phase began`}function isRepaired(e,t,s){const a=s.change?.replay?.end
const repairsIn=t=>t.filter(({isRetroactive:t,retroactiveReason:s,phase:a})=>t&&s&&a===e.to).length
return a!==void 0&&repairsIn(eventsOf(a,t))>repairsIn(earlierEvents(e,s))}const Yt=(0,O.Km)({code:"PHASE_TRANSITION_NO_LOG",severity:"error",layers:["write"],perCommit:true,summary:"A phase change comes with a fresh event in the feature's log.",details:`A new feature counts as a change. A fresh event is at most \`freshness_minutes\` old and at most 5 minutes ahead, is not retroactive, names the new phase or none, and has one of the types ${[...Ut].join(", ")}. An older one counts too if the change adds it, after all earlier ones, and it is within those minutes of the phase's recorded start: what \`pmf advance\` wrote can be committed later. In a range, the window runs from before the author date to the committer date, and a later retroactive event for that phase, with a reason, repairs the finding.`,appliesTo:X,prepare:(e,{project:t,config:s})=>void t.tree.readAll(e.map(({subject:e})=>(0,p.Q2)(s,e))),check:(e,t)=>{const s=latestOf(e,t)
const a=whyNotFresh(e,t)
if(!s||a===void 0||isRepaired(e,s.subject,t))return[]
const r=(0,p.Q2)(t.config,s.subject)
const n=`pmf log --feature ${s.subject} --event-type phase_transition --phase ${e.to} --summary TEXT`
const i=t.change?.replay?`In a new commit, record it: ${n} --retroactive --retroactive-reason TEXT`:`Stage the log after pmf advance, or after ${n}`
return[{item:e.to,at:s.phasePlace,message:`${describeMove(e)}, but ${r} has no fresh event for it: ${a}`,hint:i}]}})
const Jt=(0,O.Km)({code:"PHASE_TRANSITION_NO_TIMING",severity:"error",layers:["write"],perCommit:true,summary:"A phase change records when the old phase ended and the new one began.",details:"`timing.phases.NEW.started_at` must be a time, and so must the old phase's `ended_at` or `completed_at` there. Any spelling of the phases will do. In a range, a later commit that fills the times in repairs the finding.",appliesTo:X,check:(e,t)=>{const s=latestOf(e,t)
if(!s)return[]
const a=[{phase:e.from,key:"ended_at",timeOf:endOf},{phase:e.to,key:"started_at",timeOf:startOf}]
return a.flatMap(({phase:t,key:a,timeOf:r})=>{const isTimed=({timedPhases:e})=>e.some(e=>e.phase===t&&r(e)!==void 0)
if(t===void 0||isTimed(e.feature)||isTimed(s))return[]
const n=s.timedPhases.find(e=>e.phase===t)?.key
return{item:`${t}.${a}`,at:n===void 0?s.phasePlace:s.at("timing","phases",n,a),message:`${describeMove(e)}, but timing.phases.${n??t}.${a} is missing or not a time`,hint:"Set it to an ISO 8601 time, such as 2026-05-04T09:30:00Z. pmf advance does that for you."}})}})
const Qt=(0,O.Km)({code:"STATE_NO_CASE_STUDY_LINK",severity:"error",layers:["write"],summary:"A feature is not committed as finished without a case study, or a reason for having none.",details:`The same test as NO_CS_LINK, at commit time. ${pe.details}`,appliesTo:j,check:missingStudyLink})
const Gt={rules:{"Feature states":[ee,ae,oe,he,le,ue,fe,pe,me,ge,ye,ve,Me,je,qe,ze,Xe,et,tt],"Phase changes":[Ct,Kt,Yt,Jt,Qt],Logs:[W,C],"Adapters and routing":[V,Z],"Case studies":[st,rt,nt,lt,kt,bt,Tt,At]},rulesFrom:e=>(0,d.S)(e).custom_rules.map(customRule),inventory:e=>[{key:"features",noun:"feature",value:b(e).featureNames().length},{key:"studies",noun:"case study",plural:"case studies",value:b(e).studyPaths().length}],jsonFiles:jsonRecords,folderRecords:[T]}}),8777:(function(e,t,s){s.d(t,{q:()=>phaseRoutes})
var a=s(2935)
function phaseRoutes(e){return Object.entries((0,a.eB)(e.phase_skills)).filter(([e,t])=>!e.startsWith("_")&&typeof t==="object").map(([e,t])=>{const s=(0,a.Gv)(t)?["phase_skills",e,"skills"]:["phase_skills",e]
const r=(0,a.DD)((0,a.Gv)(t)?t.skills:t).flatMap((e,t)=>{const r=(0,a.e1)(e)
return r===void 0?[]:{name:r,keyPath:[...s,t]}})
return{key:e,skills:r,modelTier:(0,a.e1)((0,a.eB)(t).model_tier)}})}}),6561:(function(e,t,s){s.d(t,{WV:()=>jsonFix,NI:()=>textFix})
var a=s(9547)
var r=s(1796)
class JsonDocument{#o
#c
#d
#h
#l={start:1/0,end:1/0}
#u=true
#f
constructor(e){({text:this.#o,encoding:this.#c}=(0,r.D4)(e))
this.#f=this.#o.length
this.#d=/\r\n?|\n/.exec(this.#o)?.[0]??"\n"
this.#h=/[\r\n]([ \t]+)\S/.exec(this.#o)?.[1]??(this.#o.includes('"')?"":"  ")}get bytes(){return(0,r.lF)({text:this.#o,encoding:this.#c})}get edit(){const e=Math.min(this.#l.start,this.#f)
const t=Math.min(this.#l.end,this.#f-e)
return{start:e,end:this.#f-t,text:this.#o.slice(e,this.#o.length-t),isListItem:this.#u}}set(e,t){const{node:s,rest:a}=this.#p(e)
const[r,...n]=a
const nest=e=>e.reduceRight((e,t)=>({[t]:e}),t)
if(r!==void 0&&s.type==="object"&&s.children?.length)return this.#m(s,1/0,nest(n),String(r))
return this.#g(s,nest(a))}add(e,t,s=1/0){const{node:a,rest:r}=this.#p(e)
return r.length===0&&a.type==="array"&&a.children?.length?this.#m(a,s,t):this.set(e,[t])}renameKey(e,t){const{node:s,rest:a}=this.#p(e)
const r=a.length===0?s.parent?.children?.[0]:void 0
return r?this.#g(r,t):this}remove(e){const{node:t,rest:s}=this.#p(e)
const a=t.parent?.type==="property"?t.parent:t
const r=a.parent
if(s.length>0||!r?.children)return this
const n=r.children.indexOf(a)
const[i,o]=[r.children[n-1],r.children[n+1]]
if(o)return this.#y(a.offset,o.offset,"")
return i?this.#y(endOf(i),endOf(a),""):this.#y(r.offset+1,endOf(r)-1,"")}#p(e){let t=(0,a.parseTree)(this.#o)
if(!t)throw new Error("JsonDocument was given text that is not JSON")
for(const[s,a]of e.entries()){const r=t.type==="array"?t.children?.[Number(a)]:t.children?.findLast(e=>e.children?.[0]?.value===a)?.children?.[1]
if(!r)return{node:t,rest:e.slice(s)}
t=r}return{node:t,rest:[]}}#g(e,t){const{parent:s}=e
const a=s?.type==="array"&&!/[\r\n]/.test(this.#o.slice(s.offset,endOf(s)))
return this.#y(e.offset,endOf(e),a?JSON.stringify(t):this.#v(t,this.#_(e.offset)))}#m({children:e=[]},t,s,a){const r=e[t]??e.at(-1)
if(!r)return this
const n=this.#o.slice(0,r.offset)
const i=n.slice(n.trimEnd().length)
const o=/[\r\n]/.test(i)
const c=this.#_(r.offset)
const d=`${a===void 0?"":`${JSON.stringify(a)}: `}${o?this.#v(s,c):JSON.stringify(s)}`
const h=o?`,${this.#d}${c}`:", "
return t<e.length?this.#y(r.offset,r.offset,d+h,a===void 0):this.#y(endOf(r),endOf(r),h+d,a===void 0)}#_(e){const t=Math.max(this.#o.lastIndexOf("\n",e),this.#o.lastIndexOf("\r",e))+1
return/^[ \t]*/.exec(this.#o.slice(t,e))?.[0]??""}#v(e,t){return JSON.stringify(e,null,this.#h).replaceAll("\n",this.#d+t)}#y(e,t,s,a=false){this.#u&&=a
this.#l={start:Math.min(this.#l.start,e),end:Math.min(this.#l.end,this.#o.length-t)}
this.#o=this.#o.slice(0,e)+s+this.#o.slice(t)
return this}}function endOf(e){return e.offset+e.length}var n=s(8128)
var i=s(875)
function textFix(e,t,s,a){const r=(0,n.Am)(t).flatMap(t=>e.text.startsWith(s,t)?{start:t,end:t+s.length,text:a}:[])
return r.length>0?{file:e.path,edits:r}:void 0}function jsonFix(e,t){const s=(0,i.RZ)(()=>[t(new JsonDocument(Buffer.from(e.text))).edit])
return{file:e.path,get edits(){return s()}}}}),995:(function(e,t,s){s.d(t,{J:()=>parseAsMeant})
var a=s(2935)
function meaningOf(e,t){const s=e.trim().toLowerCase()
if(t.code==="invalid_value")return t.values.find(e=>String(e).toLowerCase()===s)
if(t.code!=="invalid_type")return
return t.expected==="number"?(0,a.i)(e):t.expected==="boolean"?(0,a.tB)(e):void 0}function mend(e,t,s=[]){for(const r of t){const t=[...s,...r.path]
if(r.code==="invalid_union")mend(e,r.errors.flat(),t)
const[n,i]=[(0,a.fK)(e,t.slice(0,-1)),(0,a.fK)(e,t)]
const o=typeof i==="string"?meaningOf(i,r):void 0
if(o!==void 0&&typeof n==="object"&&n!==null)Reflect.set(n,t.at(-1)??"",o)}}function parseAsMeant(e,t){const s=e.safeParse(t).error?.issues
if(!s)return{meant:t,issues:[]}
const a=structuredClone(t)
mend(a,s)
return{meant:a,issues:e.safeParse(a).error?.issues??[]}}}),3204:(function(e,t,s){s.d(t,{D:()=>circlesIn,y:()=>showCircle})
function circlesIn(e){const t=[]
const s=new Set
const a=new Map([...e.keys()].map((e,t)=>[e,t]))
for(const r of e.keys()){const n=s.has(r)?[]:[{node:r,next:0}]
const i=new Map([[r,0]])
for(let r;r=n.at(-1);){const o=e.get(r.node)?.[r.next++]
const c=o===void 0?void 0:i.get(o)
if(o===void 0){s.add(r.node)
i.delete(r.node)
n.pop()}else if(c!==void 0){const e=n.slice(c).map(({node:e})=>e)
const s=e.indexOf(e.reduce((e,t)=>(a.get(e)??0)<=(a.get(t)??0)?e:t))
t.push([...e.slice(s),...e.slice(0,s)])}else if(!s.has(o)&&e.has(o))i.set(o,n.push({node:o,next:0})-1)}}return t}function showCircle(e){return[...e.slice(0,10),...e.length>10?["\u2026"]:[],e[0]].join(" \u2192 ")}})}
