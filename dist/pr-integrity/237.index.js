"use strict"
exports.id=237
exports.ids=[237]
exports.modules={6237:(function(e,t,s){s.r(t)
s.d(t,{checks:()=>yt})
var a=s(4343)
var r=s(3306)
var n=s(3776)
var i=s(9341)
var o=s(2935)
var c=s(7685)
var d=s(1796)
var h=s(875)
var l=s(3547)
function readStates({project:e,config:t},s){const o=s.among((0,l.S)(t).paths.features,()=>(0,r.M$)(e).featureNames().map(e=>(0,a.BQ)(t,e)))
return e.tree.readAll(o).map(e=>({...(0,n.aJ)(e),subject:(0,i.Vb)((0,i.yS)(e.path))}))}function parseStates(e,{project:t}){return e.map(({path:e,subject:s})=>(0,r.M$)(t).featureAt(e)??new n.MO("the state does not parse",s))}const u=(0,h.p)(e=>readStates(e,e.changed))
const f=(0,h.p)(e=>parseStates(u(e),e))
const p=(0,h.p)(e=>parseStates(readStates(e,c.f),e))
const featuresNamingFiles=e=>(e.changed.removesFiles?p:f)(e)
const isFinished=e=>e.isFinished
const m=(0,n._M)(f,isFinished)
const jsonRecords=e=>{const{project:t,config:s,changed:i}=e
const o=[...i.among((0,l.S)(s).paths.logs,(0,r.M$)(t).logPaths),...(0,a.KQ)(s).filter(i.includes)]
return[...u(e),...t.tree.readAll(o).map(n.aJ)]}
const y=(0,h.p)(({project:e,config:t,changed:s})=>e.tree.readAll(s.among((0,l.S)(t).paths.studies,(0,r.M$)(e).studyPaths)).map(n.aJ))
const g=(0,n.__)(y,({file:e})=>[e.unreadable??(0,d.KK)(e)?new n.MO("the study cannot be read",e.path):(0,r.Z)(e)])
function studiesSince(e){return(0,n.__)(g,(t,{config:s})=>{const{date:a}=t
const r=(0,l.S)(s).cutoffs[e]
if(!a)return[new n.MO("the study has no date",t.subject)]
if(a.day>=r)return[t]
return(a.otherDay??"")>=r?[new n.MO("the study's date is ambiguous",t.subject)]:[]})}function customRule({code:e,severity:t,layers:s,summary:a,hint:c,when:d,require:h}){const{field:u,file:f,pattern:m}=h
const pathFor=({subject:e})=>f===void 0?[]:[(0,i.ON)(f.replaceAll("{name}",()=>e))??f]
const y=[u&&`the field ${u}`,f&&`the file ${f}`,m&&`a match for \`${m}\` in it`].filter(Boolean)
const isChosen=({phase:e,workType:t},{config:s})=>(d.phase===void 0||[d.phase].flat().some(t=>(0,l.T)(s).standardName(t)===e))&&(d.work_type===void 0||[d.work_type].flat().some(e=>e===t))
const g=(0,n._M)(m===void 0?featuresNamingFiles:p,isChosen)
return(0,n.Km)({code:e,severity:t,layers:s,label:"WARN",summary:a??`A feature has ${y.join(" and ")}.`,details:`A custom rule of this repository. It requires ${y.join(" and ")}. ${c??""}`.trim(),appliesTo:e=>(0,r.M$)(e.project).featureNames().length===0?[new n.MO("a custom rule judges features, and there is none")]:g(e),prepare:(e,{project:t})=>{if(m!==void 0)t.tree.readAll(e.flatMap(pathFor))},check:(e,{project:{tree:t},config:s})=>{const a=[]
const r=u?.split(".")
if(r&&(0,o.Im)((0,o.fK)(e.data,r)))a.push({item:"field",at:e.at(...r),message:`${r.join(".")} is missing or empty`,hint:c??"Fill the field in."})
for(const r of pathFor(e)){const i=m===void 0?void 0:t.read(r)
if(!t.hasFile(r))a.push({item:"file",at:e.phasePlace,message:`${r} does not exist`,hint:c??"Write the file."})
else if(i?.unreadable)return new n.MO(`the required file ${i.unreadable}`)
else if(i&&m!==void 0&&!s.pattern(m)(i.text))a.push({item:"file",at:i.at(0),message:`nothing in the file matches ${m}`,hint:c??"Add what the pattern asks for."})}return a}})}var v=s(8284)
var _=s(7275)
var w=s(7319)
var k=s(8128)
var b=s(4040)
var T=s(2271)
function eventsOf({tree:e,config:t},s){return eventsIn(e.read((0,a.Q2)(t,s)),t)}function eventsIn(e,t){return(0,o.DD)(e&&(0,_.Z)(e).data?.events).filter(o.Gv).map(e=>{const s=(0,o.e1)(e.phase)
return{key:JSON.stringify([(0,v.aQ)(e.timestamp)??e.timestamp,e.event_type,e.summary]),data:e,time:(0,v.aQ)(e.timestamp),type:(0,T.AU)((0,o.e1)(e.event_type)??""),phase:s&&(0,l.T)(t).standardName(s),isRetroactive:(0,T.AU)((0,o.e1)(e.recording_mode)??"")==="retroactive"||e.retroactive===true,retroactiveReason:(0,o.e1)(e.retroactive_reason)}})}function eventsNotIn(e,t){const s=(0,k.$z)(t,({key:e})=>e)
return e.filter(({key:e})=>s.get(e)?.pop()===void 0)}const featureOfLog=e=>(0,i.Vb)(e).replace(/\.log\.json$/,"")
const $=(0,h.p)(({host:e,project:t,config:s})=>e.history?.mergedSides(t.tree,(0,l.S)(s).paths.logs)??[])
const A=(0,h.p)(({host:e,change:t,project:s})=>(t&&e.history?.revertedIn(t.before.tree,s.tree))??[])
function successorIn(e,t,s){const r=s((0,a.BQ)(e.config,t))
const n=[(0,i.Vb)((0,i.yS)(r)),t].map(t=>(0,a.Q2)(e.config,t))
return n.find(t=>e.tree.hasFile(t))??(e.tree.hasFile(r)?n[0]:void 0)}function changedLogs(e){const{project:t,change:s,changed:a}=e
if(!s)return[]
const idIn=({tree:e},t)=>e.source.entries.get(t)?.id
const n=(0,k.Am)([...(0,r.M$)(s.before).logPaths().filter(e=>a.includes(e)&&(idIn(t,e)??"")!==idIn(s.before,e)),...((0,r.M$)(t).featureNames().length>0?$(e):[]).flatMap(e=>e.paths.filter(e=>e.endsWith(".log.json")))])
s.before.tree.readAll(n)
return n.flatMap(e=>{const a=t.tree.hasFile(e)?e:successorIn(t,featureOfLog(e),e=>s.renames.newPathOf(e))
return a===void 0?[]:{subject:featureOfLog(a),path:a,oldPath:e}})}function looksReverted(e,t,s,a){const r=(0,v.aQ)(t&&(0,_.Z)(t).data?.updated_at)
const n=a.every(({key:e},t)=>e===s[t]?.key)
return n&&r!==void 0&&(r<((0,v.aQ)(e&&(0,_.Z)(e).data?.updated_at)??0)||r===a.at(-1)?.time)}function droppedEvents({path:e,oldPath:t},s){const{project:a,config:r,host:n,change:i}=s
const[o,c]=[i?.before.tree.read(t),a.tree.read(e)]
const[d,h]=[eventsIn(o,r),eventsIn(c,r)]
const at=e=>eventsIn(e===void 0?void 0:n.history?.fileAt(e,t),r)
const l=$(s).filter(({paths:e})=>e.includes(t))
const u=[d,...l.map(({commit:e,fork:t})=>eventsNotIn(at(e),at(t)))].flatMap(e=>eventsNotIn(e,h))
if(u.length===0)return[]
const f=A(s)
if(f.includes(void 0)||n.history?.isShallow()&&looksReverted(o,c,d,h))return[]
const p=i?.replay
const m=p&&successorIn(p.end,featureOfLog(e),e=>p.renamesToEnd.newPathOf(e))
if(p&&m===void 0)return[]
const y=[...f.flatMap(e=>eventsNotIn(at(e),at(`${e??""}^`))),...l.flatMap(({commit:e,fork:t})=>eventsNotIn(at(t),at(e))),...p&&m!==void 0?eventsNotIn(eventsIn(p.end.tree.read(m),r),h):[]]
return eventsNotIn((0,k.pD)(u,({key:e})=>e),y)}const x=(0,n.Km)({code:"LOG_EVENTS_DROPPED",severity:"error",layers:["write","pr"],perCommit:true,summary:"A log is only added to.",details:"Fires when a change takes an event out of a log, rewrites its time, type or summary, or deletes the log of a feature that stays. A merge must keep the events of both sides. A revert may take away what the reverted commit added, and a log may go with its feature. In a range, a later commit that puts the events back repairs the finding.",appliesTo:changedLogs,check:(e,t)=>{const s=t.project.tree.read(e.path)
if(s&&!(0,_.Z)(s).data)return new n.MO("the log does not parse")
const a=droppedEvents(e,t)
const r=a[0]?.data
if(!r)return[]
const i=`${(0,b.hD)((0,b.$Q)((0,o.e1)(r.summary)??(0,o.e1)(r.event_type)??"",60))} of ${(0,o.e1)(r.timestamp)??"no date"}`
return[{at:(0,w.W)(e.path),message:s?`the log loses ${(0,b.U9)(a.length,"event")}${a.length>1?", such as":":"} ${i}`:`the log is deleted with its ${(0,b.U9)(a.length,"event")}, but the feature stays`,hint:"Restore them from git. To correct an event, log a new one; in a conflict, pmf resolve keeps both sides."}]}})
const S=(0,n.Km)({code:"LOG_WITHOUT_FEATURE",severity:"warning",layers:["write","pr","cycle"],summary:"Every log belongs to a feature.",details:"A log whose feature folder is gone is usually left over from a rename, and the feature's history then starts again from nothing. `pmf rename` moves both.",appliesTo:({project:e,changed:t})=>(0,r.M$)(e).logPaths().filter(e=>t.removesFiles||t.includes(e)).map(e=>({subject:featureOfLog(e),path:e})),check:({subject:e,path:t},{project:s,config:n})=>s.tree.has((0,i.yS)((0,a.BQ)(n,e)))?[]:[{at:(0,w.W)(t),message:`there is no feature ${(0,b.hD)(e)} for this log`,hint:`If the feature has another name now, run pmf rename ${e} NAME. If it is gone, remove the log.${(0,b.au)(e,(0,r.M$)(s).featureNames())}`}]})
function lastReadablePhase(e,{change:t,config:s}){return t?.replay?.replaced.get(e)?.flatMap(e=>(0,r.E_)(s)(e)?.phase??[]).at(-1)}const I=(0,h.p)(e=>{const{change:t}=e
if(!t)return[]
const oldPathOf=({path:e})=>t.renames.oldPathOf(e)
t.before.tree.readAll(f(e).flatMap(e=>e instanceof n.MO?[]:oldPathOf(e)))
return(0,n.__)(f,s=>{const{subject:a,path:i,phase:o}=s
const c=(0,r.M$)(t.before).featureAt(oldPathOf(s))?.phase??lastReadablePhase(oldPathOf(s),e)
if(o===void 0||c===o)return[]
if(c===void 0&&t.before.tree.has(oldPathOf(s)))return[new n.MO("the earlier state has no readable phase",a)]
return[{subject:a,path:i,feature:s,from:c,to:o}]})(e)})
function latestOf({feature:e},{change:t}){const s=t?.replay
return s?(0,r.M$)(s.end).featureAt(s.renamesToEnd.newPathOf(e.path)):e}function describeMove({from:e,to:t}){return e===void 0?`the feature starts in ${t}`:`the phase changes from ${e} to ${t}`}const M=(0,n.Km)({code:"CACHE_HITS_EMPTY_POST_V6",severity:"error",layers:["write","pr"],summary:"A feature is not finished without a cache entry, or a reason for having none.",details:"Fires when the change finishes a feature created on or after `cutoffs.measurement`, and `cache_hits` is empty. A state without that key is a warning, since its team may not record hits at all. A recorded miss counts, and `cache_hits_exempt_reason` waives the rule, so nobody has to invent a hit.",appliesTo:(0,n._M)(I,({feature:e})=>e.isFinished),check:({feature:e},{config:t})=>{if(!e.lacksCacheUse)return[]
const s=(0,v.h2)(e.writtenCreated?.text??"")
if(!s)return new n.MO("the feature has no creation date")
const a=(0,l.S)(t).cutoffs.measurement
if(s.day<a)return(s.otherDay??"")>=a?new n.MO("the feature's creation date is ambiguous"):[]
return[{severity:"cache_hits"in e.data?void 0:"warning",at:"cache_hits"in e.data?e.at("cache_hits"):e.phasePlace,message:"this change finishes the feature, but cache_hits has no entry",hint:"Record a hit or a miss in cache_hits, or say why there is none in cache_hits_exempt_reason."}]}})
var O=s(9820)
const N=(0,n.__)((0,n._M)(featuresNamingFiles,isFinished),e=>e.studyLinks.map(({key:t,text:s})=>({subject:e.subject,path:e.path,key:t,text:s,at:e.at(t)})))
const j=(0,n.Km)({code:"CASE_STUDY_LINK_BROKEN",severity:"error",layers:["write","pr","cycle"],label:"MISSING",summary:"The case study that a finished feature links exists.",details:"The link is a path from the repository's root. An `#anchor` is dropped, and a URL is a counted skip. An unfinished feature may link a study that is still to be written.",appliesTo:N,check:({key:e,text:t,at:s},{project:{tree:a}})=>{if((0,i.gU)(t))return n.MO.ofItem("the link is a URL",t)
const r=(0,i.P1)(t).map(O.j)
if(r.some(e=>e!==void 0&&a.hasFile(e)))return[]
const o=(0,O.R)(a,r[0],"Restore or write the study, or correct the path.")
return[{item:r[0]??t,at:s,message:`${e} names ${t}, which does not exist`,hint:o}]}})
const E=["complexity","blast_radius","novelty","verification_difficulty"]
const P=["A_high","B_medium","C_low"]
const R=.01+1e-9
function*problemsIn(e){const problem=(t,s,a)=>({item:t.at(-1),at:e.at("cu_v2",...t),message:`${["cu_v2",...t].join(".")} ${s}`,hint:a})
const notANumber=e=>e===void 0?"is missing":`is ${(0,o.I)(e)}, not a number`
const t=e.data.cu_v2
if(!(0,o.Gv)(t)){yield problem([],`is ${(0,o.I)(t)}, not an object`,"Give it factors, total and tier_class, or remove it.")
return}const s=(0,o.eB)(t.factors)
for(const e of E){const t=(0,o.i)(s[e])
if(t!==void 0&&t>=0&&t<=1)continue
yield problem(["factors",e],t===void 0?notANumber(s[e]):`is ${t}, outside 0 to 1`,"Set it to a number from 0 to 1.")}const a=E.flatMap(e=>(0,o.i)(s[e])??[])
const r=(0,o.i)(t.total)
if(r===void 0)yield problem(["total"],notANumber(t.total),"Set it to the sum of the four factors.")
else if(a.length===E.length&&Math.abs(r-(0,k.cz)(a))>R)yield problem(["total"],`is ${r}, but the factors add up to ${Number((0,k.cz)(a).toFixed(4))}`,"Set it to their sum.")
if(!P.some(e=>e===t.tier_class))yield problem(["tier_class"],t.tier_class===void 0?"is missing":"is no known class",`Use ${(0,b.KE)(P)}.`)}const C=(0,n.Km)({code:"CU_V2_INVALID",severity:"error",layers:["write","pr","cycle"],label:"INCONSISTENT",summary:"A `cu_v2` block is whole and adds up.",details:"Where `cu_v2` is present, its `factors` complexity, blast_radius, novelty and verification_difficulty are numbers from 0 to 1, `total` is within 0.01 of their sum, and `tier_class` is A_high, B_medium or C_low. Whether the sizes are fair is not judged.",appliesTo:(0,n._M)(f,({data:e})=>e.cu_v2!==void 0&&e.cu_v2!==null),check:e=>[...problemsIn(e)]})
var W=s(3204)
const L=["depends_on","deps","blocked_by"]
function awaitedBy({data:e}){return L.flatMap(t=>[e[t]].flat().flatMap(e=>{const s=typeof e==="number"?String(e):(0,o.e1)(e)
return s===void 0||/\s/.test(s)?[]:{key:t,id:s}}))}const formOf=e=>e.toLowerCase().replace(/\d+/g,"0")
function taskProblems(e){const{tasks:t}=e
const s=t.map(e=>({task:e,awaited:awaitedBy(e)}))
const a=new Map(s.map(({task:e,awaited:t})=>[e.id,(0,k.Am)(t.map(({id:e})=>e))]))
const r=new Set(t.map(({id:e})=>formOf(e)))
const n=e.hasEnded?"warning":void 0
const i=s.flatMap(({task:t,awaited:s})=>s.filter(({id:e})=>!a.has(e)&&r.has(formOf(e))).map(({key:s,id:a})=>({item:`${t.id} ${a}`,severity:n,at:e.at(...t.keyPath,s),message:`task ${t.id} waits for ${a}, but there is no such task`,hint:"Correct the id, or add the task."})))
const o=(0,W.D)(a).map(s=>({item:s.toSorted().join(" "),severity:n,at:e.at(...t.find(({id:e})=>e===s[0])?.keyPath??[]),message:`tasks wait for each other: ${(0,W.y)(s)}`,hint:"Take one of those dependencies away."}))
return[...i,...o]}function parentProblems(e,{project:t,config:s}){const n=(0,o.e1)(e.data.parent_feature)
if(n===void 0||/[\s/]/.test(n))return[]
const i=e.at("parent_feature")
if(!t.tree.hasFile((0,a.BQ)(s,n))){const e=`Correct the name, or remove the field.${(0,b.au)(n,(0,r.M$)(t).featureNames())}`
return[{item:"parent",severity:"warning",at:i,message:`parent_feature is ${(0,b.hD)(n)}, but there is no such feature`,hint:e}]}const c=new Set([e.subject])
let d=n
for(;d!==void 0&&!c.has(d);d=(0,o.e1)((0,r.M$)(t).featureAt((0,a.BQ)(s,d))?.data.parent_feature))c.add(d)
return d===e.subject?[{item:"parent circle",at:i,message:`the feature is its own ancestor: ${(0,W.y)([...c])}`,hint:"Remove parent_feature from one of them."}]:[]}const K=(0,n.Km)({code:"DEPENDENCY_INVALID",severity:"error",layers:["write","pr","cycle"],summary:"What a task or a feature depends on exists, and does not lead back to it.",details:"Reads a task's `depends_on`, `deps` and `blocked_by`, and a feature's `parent_feature`. An entry counts as a task's id when it has the form of the others, so a note such as \"legal review\" is fine. A circle or a missing task is an error, and a warning once the feature has ended. A missing parent is a warning.",appliesTo:featuresNamingFiles,check:(e,t)=>[...taskProblems(e),...parentProblems(e,t)]})
const D=(0,n.Km)({code:"DUPLICATE_TASK_ID",severity:"error",layers:["write","pr","cycle"],label:"INCONSISTENT",summary:"No two tasks of a feature have one id.",details:"Two branches that each add the next task give both the same id, and `pmf task done` then reaches only the first. Tasks without an id are left alone.",appliesTo:f,check:e=>[...(0,k.$z)(e.tasks.filter(({data:e})=>!(0,o.Im)(e.id)),({id:e})=>e).values()].flatMap(e=>e.slice(1)).map(({id:t,keyPath:s})=>({item:t,at:e.at(...s,"id"),message:`an earlier task has the id ${t} too`,hint:"Give this task a new id, or remove it if it is a copy."}))})
var F=s(8777)
function claims({project:{tree:e},config:t}){const s=e.read((0,a.nk)(t,"manifest"))
if(!s)return[]
const r=(0,_.Z)(s).data
if(!r)return[new n.MO("the framework manifest does not parse")]
e.readAll((0,l.S)(t).version_surfaces.map(e=>e.file))
const i=(0,l.S)(t).version_surfaces.map(({file:a,pattern:i})=>{const o=e.read(a)
if(o)return{...(0,n.aJ)(s),manifest:r,surface:{file:o,pattern:i}}
const c="a version surface does not exist"
return t.written.version_surfaces===void 0?n.MO.notApplicable(c):new n.MO(c,a)})
return[...i,{...(0,n.aJ)(s),manifest:r}]}function agrees(e,t){const parts=e=>e.replace(/^v/i,"").split(".").map(Number)
return e===t||parts(t).every((t,s)=>t===(parts(e)[s]??0))}function checkSurface(e,{file:t,pattern:s},{config:a}){const r=(0,o.e1)(e.framework_version)??(0,o.i)(e.framework_version)?.toString()
if(r===void 0)return new n.MO("the framework manifest has no framework_version")
const i=a.pattern(s)(t.text)
if(!i)return n.MO.ofItem("a version surface states no version",t.path)
if(agrees(i.captured,r))return[]
const c=`this says version ${i.captured}, but the framework manifest says ${r}`
return[{item:t.path,at:t.at(i.offset),message:c,hint:"Update whichever is behind."}]}function checkStructure({file:e,manifest:t},{project:{tree:s},config:r}){const i=s.children(".claude/skills").filter(e=>s.hasFile(`.claude/skills/${e}/SKILL.md`))
const c=i.length
const d=s.read((0,a.nk)(r,"routing"))
const h=d&&(0,_.Z)(d).data
const l=h&&["pm-workflow",...Object.keys((0,o.eB)(h.compressed_views)),...(0,F.q)(h).flatMap(({skills:e})=>e.map(({name:e})=>e))]
const u=l?i.filter(e=>!l.includes(e)).length:0
if(c===0)return n.MO.ofItem("there are no skills to count","structure")
const f=(0,o.eB)(t.structure)
const[p=1,m,y]=[f.hub_skills,f.spoke_skills,f.total_skills].map(o.i)
return[{key:"total_skills",stated:y,actual:c},{key:"spoke_skills",stated:m,actual:c-p}].filter(({stated:e,actual:t})=>e!==void 0&&(e>t||e<t-u)).map(({key:t,stated:s=0,actual:a})=>({item:"structure",at:(0,_.q)(e,["structure",t]),message:`structure.${t} is ${s}, but .claude/skills holds ${(0,b.U9)(c,"skill")}`,hint:`Set it to ${a}.`}))}const Y=(0,n.Km)({code:"FRAMEWORK_VERSION_DRIFT",severity:"warning",layers:["pr","cycle"],label:"WARN",summary:"The framework manifest agrees with the documents and with the skills on disk.",details:"Compares the manifest's `framework_version` with the version in each of `version_surfaces`, to as many digits as the manifest gives, and its `structure` counts with the skills in `.claude/skills`, of which those that the routing file does not name may be left out. An absent surface, and a repository without skills, are counted skips.",appliesTo:claims,check:(e,t)=>e.surface?checkSurface(e.manifest,e.surface,t):checkStructure(e,t)})
const U=(0,n.Km)({code:"INVALID_JSON",severity:"error",layers:["write","pr","cycle"],label:"CRITICAL",revision:2,summary:"Every state, log, ledger, registry, routing file and framework manifest is one JSON object.",details:"Fires when the file does not parse as strict JSON, has another root than an object, or is past the limits on size and nesting. The message gives the line and column, and names merge-conflict markers, comments and trailing commas. Other rules skip the file until it is mended.",appliesTo:jsonRecords,check:({file:e})=>{const{fault:t}=(0,_.Z)(e)
return t?[t]:[]}})
function missingStudyLink(e){if(!e.lacksStudy)return[]
const t='Set case_study to the study\'s path, or case_study_type to "no_case_study_required".'
return[{at:e.phasePlace,message:"the feature is complete, but links no case study",hint:t}]}const B=(0,n.Km)({code:"NO_CS_LINK",severity:"error",layers:["pr","cycle"],label:"MISSING",summary:"A finished feature links a case study, or says why it needs none.",details:"A link is `case_study`, `parent_case_study`, `case_study_path` or `case_study_link`. A `case_study_type` of no_case_study_required, pre_pm_workflow_backfill, roundup or framework_meta_retroactive waives it. A cancelled feature owes no study.",appliesTo:m,check:missingStudyLink})
const G=(0,n.Km)({code:"NO_PHASE",severity:"error",layers:["write","pr","cycle"],label:"WARN",summary:"A state names its phase.",details:"Fires when neither `current_phase` nor `phase` has a value. Without one, no rule can tell whether the feature is finished.",appliesTo:f,check:e=>(0,o.Im)(e.data.current_phase)&&(0,o.Im)(e.data.phase)?[{at:e.phasePlace,message:"the state has no current_phase",hint:'Add it, as in "current_phase": "implement".'}]:[]})
function expectedFeatures({project:e,config:t}){const s=(0,r.M$)(e).featureNames().map(s=>{const r=(0,a.BQ)(t,s)
return{subject:s,path:e.tree.has(r)?r:e.tree.filesUnder((0,i.yS)(r))[0]??r}})
const c=e.tree.read((0,a.nk)(t,"registry"))
if(!c)return s
const{data:d}=(0,_.Z)(c)
if(!d)return[...s,new n.MO("the registry does not parse")]
const h=(0,o.DD)(d.features).flatMap((e,t)=>{const s=(0,o.e1)((0,o.eB)(e).id)
return s===void 0?[]:{subject:s,path:c.path,registeredAt:(0,_.q)(c,["features",t,"id"])}})
return[...s,...h]}const J=(0,n.Km)({code:"NO_STATE",severity:"error",layers:["pr","cycle"],label:"CRITICAL",summary:"Every feature has a state.json.",details:"A feature folder without a state.json is an error: add the state, or remove the folder. An id in the feature registry that has no folder is a warning, since registries are often merely stale.",appliesTo:expectedFeatures,check:({subject:e,path:t,registeredAt:s},{project:{tree:r},config:n})=>{const o=(0,a.BQ)(n,e)
if(s){if(r.has((0,i.yS)(o)))return[]
const t=`the registry lists ${(0,b.hD)(e)}, but there is no such feature folder`
return[{item:"registry",severity:"warning",at:s,message:t,hint:"Correct the id, or remove the entry."}]}return r.hasFile(o)?[]:[{at:(0,w.W)(t),message:`the feature ${(0,b.hD)(e)} has no state.json`,hint:`Add ${o}, or remove the folder.`}]}})
const q=(0,n.Km)({code:"PARTIAL_SHIP_TERMINAL",severity:"error",layers:["pr","cycle"],label:"INCONSISTENT",summary:"A finished feature is not also marked as partly shipped.",details:"Fires on `partial_ship: true` in a finished feature. If the rest will not ship under this name, move it to a feature of its own and clear the flag.",appliesTo:m,check:e=>(0,o.tB)(e.data.partial_ship)?[{at:e.at("partial_ship"),message:"partial_ship is true, but the feature is complete",hint:"Set partial_ship to false, or reopen the feature."}]:[]})
const V=(0,n.Km)({code:"PHASE_LIE",severity:"error",layers:["pr","cycle"],label:"INCONSISTENT",summary:"A finished feature has no unfinished phase.",details:"Fires for each entry of `phases` whose `status` is not approved, complete, completed, done, skipped, closed or pending_na. One such status among a phase's spellings is enough, and a phase without a status is fine. Features whose `case_study_type` is pre_pm_workflow_backfill, roundup or framework_meta_retroactive are exempt.",appliesTo:(0,n._M)(m,e=>!e.isBackfilled),check:e=>{const t=e.phases.filter(({status:e})=>e!==void 0)
return[...(0,k.$z)(t,({phase:e})=>e).values()].filter(e=>!e.some(({status:e=""})=>T.H9.has(e))).flatMap(e=>e.slice(0,1)).map(({phase:t,key:s,status:a=""})=>({item:t,at:e.at("phases",s,"status"),message:`phase ${s} is ${a}, but the feature is complete`,hint:"Mark the phase complete or skipped, or reopen the feature."}))}})
var Z=s(5316)
const Q=String.raw`(\d{1,15})(?![^\W_]|%|[.:]\d|-\d\d-\d)`
const z=String.raw`(?<![A-Za-z\d\xc0-\u024f]_?..)`
const H=new RegExp(String.raw`(?:[Pp][Rr]${z}\s?[*_[]{0,2}#|PR${z}[ \xa0](?!\d+/\d))${Q}`,"g")
const X=new RegExp(String.raw`PR${z}s\s?(?=#\d)`,"g")
const ee=new RegExp(String.raw`[ ,+&/\u2013-]{0,4}(?:\n[ >]{0,8})?(?:(?:and|or|to|through)\s{1,9})?#${Q}(?: \([^()\n]{0,80}\))?`,"y")
const te=/pull\/(\d{1,15})(?![^\W_])/g
const se=/(?:^|[^\w.-])(?:www\.)?([\w-]+(?:\.[\w-]+)+(?::\d+)?)\/([\w.-]+\/[\w.-]+)\/$/
const ae=/^[^\][\n]{0,200}\]\([^\s)]{0,300}\/pull\/(\d+)/
const re=(0,h.p)(e=>{const t=new Map(Object.entries((0,l.S)(e).repository_aliases).map(([e,t])=>[e.toLowerCase(),t]))
if(t.size===0)return
const s=String.raw`(?<![\w-])(${[...t.keys()].map(b.Nt).join("|")})`
return{repositoryOf:(e="")=>t.get(e.toLowerCase()),before:new RegExp(`${s}(?:['\u2019]s)?[*_\`]{0,2} [*_\`[]{0,2}$`,"i"),attached:new RegExp(`${s}#${Q}`,"gi")}})
function*mentionsIn(e,t){const s=re(t)
const repositoryAt=t=>s?.repositoryOf(s.before.exec(e.slice(Math.max(t-120,0),t))?.[1])
const labelsItsUrl=({index:t,0:s},a="")=>ae.exec(e.slice(t+s.length,t+600))?.[1]===a
for(const t of e.matchAll(H))if(!labelsItsUrl(t,t[1]))yield{ref:{number:Number(t[1]),repository:repositoryAt(t.index)},offset:t.index}
for(const{index:t,0:s}of e.matchAll(X)){const a=new RegExp(ee)
a.lastIndex=t+s.length
for(let s;s=a.exec(e);)yield{ref:{number:Number(s[1]),repository:repositoryAt(t)},offset:s.index+s[0].indexOf("#")}}for(const t of s?e.matchAll(s.attached):[])if(!labelsItsUrl(t,t[2]))yield{ref:{number:Number(t[2]),repository:s?.repositoryOf(t[1])},offset:t.index}
for(const{index:t,1:s}of e.matchAll(te)){const a=e.slice(Math.max(t-250,0),t)
const r=a.endsWith("/")?se.exec(a):null
if(r)yield{ref:{number:Number(s),host:r[1]?.toLowerCase(),repository:r[2]},offset:t}
else if(!/(?:[\w-]|\w\/)$/.test(a))yield{ref:{number:Number(s),repository:repositoryAt(t)},offset:t}}}function exemptNumbers(e){const t=[e.frontMatter?.data.pr_citation_exempt].flat()
return new Set(t.flatMap(e=>{const t=(0,o.Gv)(e)?e.pr_number??Object.keys(e)[0]:e
if(typeof t!=="string")return typeof t==="number"?t:[]
return t.split("\n").flatMap(e=>{const t=/#(\d+)/.exec(e.split("(",1).join())?.[1]??/\d+/.exec(e)?.[0]
return t===void 0?[]:Number(t)})}))}const ne=(0,h.p)(e=>(0,h.p)(t=>{const{file:s,subject:a,path:r}=t
const n=(0,h.R)(()=>exemptNumbers(t))
return[...mentionsIn(s.text,e)].filter(({ref:e,offset:t})=>!n().has(e.number)&&!(0,Z.i3)(s,t)).map(({ref:e,offset:t})=>({subject:a,path:r,ref:e,at:s.at(t)}))}))
function mergeNumbers(e){return e.phases.filter(({phase:e,data:t})=>e==="merge"&&(t.pr_number??"")!=="").map(({key:t,data:s})=>({value:s.pr_number,keyPath:["phases",t,"pr_number"],repository:(0,o.e1)(s.pr_repo)??(0,o.e1)(e.data.pr_repo)}))}function readPullNumber(e){const t=typeof e==="string"||typeof e==="number"?/^#?(\d{1,15})$/.exec(String(e).trim())?.[1]:void 0
return t===void 0?void 0:Number(t)}function mergeCitations(e,t){return mergeNumbers(e).flatMap(({value:s,keyPath:a,repository:r})=>{const n=readPullNumber(s)
if(n===void 0)return[]
const i={number:n,repository:re(t)?.repositoryOf(r)??r}
return{subject:e.subject,path:e.path,ref:i,at:e.at(...a)}})}var ie=s(2512)
function citationCheck(e,t){return{prepare:(t,s)=>{const a=s.layer==="write"?added(t,e,s):t
return s.host.pullRequests.ask(a.map(({ref:e})=>e))},check:({ref:e,at:s},{host:a})=>{const r=a.pullRequests.answer(e)
if(r.is==="unknown")return n.MO.ofItem(r.reason,(0,ie.TN)(e))
return r.is==="exists"?[]:[{item:(0,ie.TN)(e),at:s,message:`${(0,ie.tO)(e)} does not exist`,hint:t}]}}}function added(e,t,{change:s,isBaseline:a}){if(!s)return a?[]:e
const r=(0,k.$z)(e,({path:e})=>s.renames.oldPathOf(e))
s.before.tree.readAll([...r.keys()])
return[...r].flatMap(([e,a])=>{const r=new Set(t(s.before,e).map(({ref:e})=>(0,ie.TN)(e)))
return a.filter(({ref:e})=>!r.has((0,ie.TN)(e)))})}const oe=(0,n.Km)({code:"PR_NUMBER_UNRESOLVED",severity:"error",layers:["write","pr","cycle"],label:"INCONSISTENT",summary:"The pull request that merged a feature exists.",details:"`phases.merge.pr_number` is looked up in this repository, or in `pr_repo` when that is set; a bare name there has this repository's owner. When the look-up fails, the number is a counted skip and never a finding.",appliesTo:(0,n.__)(f,(e,{config:t})=>mergeCitations(e,t)),...citationCheck((e,t)=>{const s=(0,r.M$)(e).featureAt(t)
return s?mergeCitations(s,e.config):[]},"Correct the number, or set pr_repo beside it if it belongs to another repository.")})
var ce=s(6561)
const de=(0,n.Km)({code:"SCHEMA_DRIFT",severity:"error",layers:["write","pr","cycle"],label:"WARN",summary:"A state keeps its phase in `current_phase`, not in `phase`.",details:"`phase` alone is an error, because other readers of the state look only for `current_phase`. Both keys together are a warning. `--fix` renames the key, or drops a `phase` that only repeats.",appliesTo:f,check:e=>{const t=e.at("phase")
if((0,o.Im)(e.data.phase))return[]
if((0,o.Im)(e.data.current_phase))return[{at:t,message:"the phase is under the old key phase",hint:"Rename the key to current_phase.",fix:(0,ce.WV)(e.file,e=>e.remove(["current_phase"]).renameKey(["phase"],"current_phase"))}]
const s=e.data.phase===e.data.current_phase?(0,ce.WV)(e.file,e=>e.remove(["phase"])):void 0
return[{severity:"warning",at:t,message:"the state has both phase and current_phase",hint:"Remove phase.",fix:s}]}})
var he=s(995)
var le=s(9668)
var ue=s(9983)
var fe=s(8395)
const pe=fe.cl6(fe.YjP())
const me=fe.cl6(fe.aig())
const ye=fe.cl6(fe.YOg(fe.L5J()))
const ge=fe.cl6(fe.KCZ([fe.YjP(),fe.Ikc({case_study_path:pe})]))
const ve=fe.Ikc({id:fe.cl6(fe.KCZ([fe.YjP(),fe.aig()])),status:pe})
const _e=fe.cl6(fe.Ikc({status:pe}))
const we=fe.Ikc({name:(0,ue.WY)("The feature's folder name.",pe),feature:(0,ue.WY)("Another spelling of name.",pe),feature_name:(0,ue.WY)("Another spelling of name.",pe),work_type:(0,ue.WY)("feature, enhancement, fix, chore, refactor or framework.",pe),current_phase:(0,ue.WY)("research, prd, tasks, ux_or_integration, implement, test, review, merge, docs, complete or cancelled.",pe),created:(0,ue.WY)("When the work began, in ISO 8601.",pe),created_at:(0,ue.WY)("Another spelling of created.",pe),phases:(0,ue.WY)("One entry for each phase that was entered, with its status and times.",fe.cl6(fe.Ikc({}))),tasks:fe.cl6(fe.KCZ([fe.YOg(ve),fe.Ikc({task_list:fe.cl6(fe.YOg(ve))})])),timing:fe.cl6(fe.Ikc({total_wall_time_minutes:me,phases:fe.cl6(fe.Ikc({}))})),complexity:(0,ue.WY)("What the complexity units are computed from.",fe.cl6(fe.Ikc({factors_applied:ye}))),cache_hits:(0,ue.WY)("One entry for each cache hit or miss.",ye),cache_hits_exempt_reason:(0,ue.WY)("Why the feature finished without a cache entry.",pe),case_study:(0,ue.WY)("The path of the feature's case study.",ge),parent_case_study:(0,ue.WY)("The path of a study that covers this feature too.",ge),paused:(0,ue.WY)("true, or an object with paused_at and paused_reason.",fe.lqM(fe.L5J())),reviews:(0,ue.WY)("What pmf review has recorded after the launch.",fe.lqM(fe.L5J())),case_study_path:ge,case_study_link:ge,case_study_type:(0,ue.WY)("no_case_study_required, pre_pm_workflow_backfill, roundup and framework_meta_retroactive waive the study.",pe),v2_file_path:(0,ue.WY)("The file that a refactor produced.",pe),partial_ship:(0,ue.WY)("True while only a part has shipped.",fe.cl6(fe.zMY())),pr_repo:(0,ue.WY)("The repository of phases.merge.pr_number, when that is not this one.",pe)})
function wrongTypes(e,t){const{data:s}=e
const a=Object.entries((0,o.eB)(s.phases)).filter(([e,s])=>!(0,o.e1)((0,o.eB)(s).status)&&(0,l.T)(t).knows(e))
const r=[...(0,ue._u)((0,he.J)(we,s).issues,s),...a.flatMap(([e,t])=>(0,ue._u)(_e.safeParse(t).error?.issues??[],s,["phases",e])),...typeof s.phase==="string"||(0,o.Im)(s.phase)||!(0,o.Im)(s.current_phase)?[]:[{path:["phase"],message:`phase must be text, not ${(0,o.I)(s.phase)}`}],...mergeNumbers(e).filter(({value:e})=>readPullNumber(e)===void 0).map(({keyPath:e})=>({path:e,message:`${(0,le.P8)(e)} must be a number such as 12 or "#12"`}))]
return r.map(({path:t,message:s})=>({item:(0,le.kP)(t),at:e.at(...t),message:s,hint:"Correct the value, or remove the field."}))}function*wrongValues(e,t){const s=(0,l.T)(t)
const unknown=(t,s,a,r)=>({item:t,at:e.at(s),message:`${(0,b.hD)(a)} is no ${t}`,hint:`${(0,b.au)(a,r)} Use ${(0,b.KE)(r)}.`.trim()})
const{writtenPhase:a,writtenCreated:r}=e
if(a&&!s.knows(a.text))yield unknown("phase",a.key,a.text,s.standard)
for(const{key:t,text:s}of e.workType?[]:e.fields("work_type"))yield unknown("work type",t,s,T.AQ)
for(const{key:t,text:s}of e.fields("name","feature","feature_name")){if(s.normalize()===e.subject.normalize())continue
const a=`${t} is ${(0,b.hD)(s)}, but the folder is ${(0,b.hD)(e.subject)}`
yield{item:t,at:e.at(t),message:a,hint:`Set ${t} to the folder's name.`}}const n=r&&(0,v.d9)(r.text)
if(r&&n){const{key:t,text:s}=r
yield{item:"created",at:e.at(t),message:`${t} ${(0,b.hD)(s)} ${n}`,hint:"Write it as YYYY-MM-DD, or as an ISO 8601 time."}}}const ke=(0,h.p)(e=>(0,h.p)(t=>[...wrongTypes(t,e),...wrongValues(t,e)]))
const be=(0,n.Km)({code:"STATE_INVALID",severity:"error",layers:["write","pr","cycle"],label:"INCONSISTENT",revision:2,summary:"A state's known fields hold usable values.",details:"Fires on an unknown phase or work type, a name other than the folder's, a creation date that is unreadable or ambiguous, and a known field of the wrong type. A missing field and an unknown key are fine. `phase_aliases` in the configuration teaches pmf your own phase names.",appliesTo:f,check:(e,{config:t})=>ke(t)(e)})
const task_status_words=e=>new Set(e.split(" "))
const Te=task_status_words("done complete completed")
const $e=task_status_words("done complete completed deferred skipped not_needed cancelled canceled")
const Ae=task_status_words("pending in_progress open queued todo to_do not_started failed failing wip planned in_review review needs_review ready started doing active backlog new paused on_hold reopened incomplete not_done draft")
const xe=/_(?:part|pending|await|wait|need|except|but|not|un|fail|block)/
function isDone({status:e}){return Te.has(e)}function task_status_isSettled({status:e}){return[...$e].some(t=>e===t||e.startsWith(`${t}_`)&&!xe.test(e.slice(t.length)))}function isOpen({status:e}){return Ae.has(e)||e.includes("blocked")}const Se=(0,n.__)(f,e=>e.tasks.filter(isDone).flatMap(t=>{const s=(0,o.e1)(t.data.commit)?.toLowerCase().match(/\b[0-9a-f]{7,64}\b/g)??[]
return s.map(s=>({subject:e.subject,path:e.path,task:t,id:s,at:e.at(...t.keyPath,"commit")}))}))
const Ie=(0,n.Km)({code:"TASK_COMMIT_UNKNOWN",severity:"advisory",layers:["cycle"],offByDefault:true,summary:"The commit that a done task names exists.",details:"Off by default, because a squash merge discards the commits that tasks name. Turn it on with `TASK_COMMIT_UNKNOWN: on` under `rules` if you keep them. It needs a full clone.",appliesTo:Se,prepare:(e,{host:t})=>void t.history?.absentCommits(e.map(({id:e})=>e)),check:({task:e,id:t,at:s},{host:a})=>{const r=a.history?.absentCommits([t])
if(!r)return new n.MO("commits can only be looked up in a full clone")
const i=`task ${e.id} names the commit ${t}, which this repository does not have`
return r.has(t)?[{item:`${e.id} ${t}`,at:s,message:i,hint:"Name the commit that reached the main branch."}]:[]}})
const Me=(0,n.Km)({code:"TASK_LIE",severity:"error",layers:["pr","cycle"],label:"INCONSISTENT",summary:"A finished feature has no open task.",revision:2,details:'An error for each task that is pending, in_progress, todo, planned, in_review, failed or the like, or has "blocked" in its status. Done, complete, deferred, skipped, not_needed and cancelled are settled, also with a remark after them, as in deferred_to_v2. Any other status, or none, is a warning.',appliesTo:m,check:e=>e.tasks.filter(e=>!task_status_isSettled(e)).map(t=>({item:t.id,severity:isOpen(t)?void 0:"warning",at:e.at(...t.keyPath,"status"),message:`task ${t.id} ${t.status?`is ${t.status}`:"has no status"}, but the feature is complete`,hint:isOpen(t)?"Finish or defer the task, or reopen the feature.":"If no work is left, set its status to done, deferred, skipped, not_needed or cancelled."}))})
const Oe=(0,n.Km)({code:"V2_FILE_MISSING",severity:"error",layers:["pr","cycle"],label:"MISSING",summary:"The file that a finished refactor names exists.",details:"Fires when a finished feature's `v2_file_path` names no file or folder. If the file has moved, follow it; if it is gone for good, remove the field.",appliesTo:(0,n._M)(featuresNamingFiles,isFinished),check:(e,{project:{tree:t}})=>e.fields("v2_file_path").flatMap(({key:s,text:a})=>{const r=(0,O.j)(a)
if(r!==void 0&&t.has(r))return[]
const n=(0,O.R)(t,r,"Correct the path, or restore the file.")
return{item:r??a,at:e.at(s),message:`${s} names ${a}, which does not exist`,hint:n}})})
const Ne=(0,n.Km)({code:"BROKEN_PR_CITATION",severity:"error",layers:["write","pr","cycle"],label:"INCONSISTENT",revision:2,summary:"Every pull request that a case study cites exists.",details:"Citations are `PR #12`, `PR 12`, `PRs #12, #13 and #14`, `pull/12` and pull request URLs. A URL, or one of `repository_aliases` before the number (`website PR #8`, `website#8`), is looked up in that repository. A bare `#12`, `issue #12`, a fenced block, and a number in the front matter's `pr_citation_exempt` list are no citations. When the look-up fails, the citation is a counted skip and never a finding.",appliesTo:(0,n.__)(g,(e,{config:t})=>ne(t)(e)),...citationCheck((e,t)=>{const s=e.tree.read(t)
return s?ne(e.config)((0,r.Z)(s)):[]},"Correct the number. For another repository's, cite its URL or list it under pr_citation_exempt in the front matter.")})
const je=(0,n.Km)({code:"CASE_STUDY_DATE_INVALID",severity:"warning",layers:["write","pr","cycle"],summary:"A case study's date can be read in one way.",details:"A date such as 04/05/2026 or 2026-02-30 would let the study slip past the dated rules unnoticed. Those rules still apply when both readings are late enough. A marker without any digit, such as a template's, is no date at all.",appliesTo:(0,n._M)(g,({dateMarker:e})=>/\d/.test(e?.text??"")),check:({dateMarker:e})=>{const t=e&&(0,v.d9)(e.text)
return t?[{at:e.at,message:`the date ${(0,b.hD)(e.text)} ${t}`,hint:"Write it as YYYY-MM-DD."}]:[]}})
function studiesAndLinked(e){const t=m(e).flatMap(e=>e instanceof n.MO?[]:e.studyLinks.flatMap(({text:e})=>(0,i.P1)(e).flatMap(e=>(0,O.j)(e)??[])))
const s=[...y(e),...e.project.tree.readAll((0,k.Am)(t)).map(n.aJ)]
return(0,k.pD)(s,({path:e})=>e)}const Ee=(0,n.Km)({code:"CASE_STUDY_EMPTY",severity:"error",layers:["write","pr","cycle"],label:"MISSING",summary:"A case study has something in it.",details:"An empty file satisfies a feature's link, and has no date for the other rules to go by. Fires on a study, and on a file that a finished feature links as its study, that holds only white space.",appliesTo:studiesAndLinked,check:({file:e})=>{if(e.unreadable)return new n.MO("the study cannot be read")
return/\S/.test(e.text)?[]:[{at:e.at(0),message:"the study is empty",hint:"Write it, or remove it and the links to it."}]}})
var Pe=s(1790)
var Re=s(4072)
const Ce="Not stated yet."
const isPlaceholder=e=>typeof e==="string"&&e.trim()===Ce
function documentPath(e,t,s){return(0,l.S)(e).gates[t].replaceAll("{name}",()=>s)}function unfilledParts(e){if(!e.includes(Ce))return[]
const t=Object.entries((0,Pe.E)(e)?.data??{}).flatMap(([e,t])=>isPlaceholder(t)?e:[])
let s="the text"
const a=(0,Re.R)(e).textBlocks.flatMap(({text:e,headingLevel:t})=>{if(t>0)s=e
return e.split("\n").some(isPlaceholder)?s:[]})
return[...t,...a]}function hasText(e){return(0,Re.R)(e).textBlocks.some(({text:e,headingLevel:t})=>t===0&&e.replace(/<!--[^]*?-->/g,"").trim()!=="")}const We={primary_metric:"primary metric",baseline:"baseline",target:"target",kill_criteria:"kill criteri(?:a|on)",review_date:"review date"}
const Le=["primary_metric","baseline","target","kill_criteria","review_date"]
function labelledIn(e,t){const s=(0,Re.R)(e).textBlocks
const[a,r]=[new RegExp(`^[\\W\\d]{0,8}${t}\\W{0,4}$`,"i"),new RegExp(`\\b${t}[*_]{0,2}:[*_]{0,2} *([^\\s*_].*)`,"i")]
for(const[e,{text:t}]of s.entries()){const n=s[e+1]
if(a.test(t)&&n?.headingLevel===0)return n.text
const i=t.split("\n").map(e=>e.startsWith("|")?e.split("|").map(e=>e.trim()):[])
const o=i[0]?.findIndex(e=>a.test(e))??-1
const c=r.exec(t)?.[1]??i[2]?.[o]??i.find(e=>a.test(e[1]??""))?.[2]
if(c)return c}return}function prdField(e,t){const s=(0,Pe.E)(e)?.data[t]
const a=(0,o.Im)(s)?labelledIn(e,We[t]):[s].flat().map(e=>typeof e==="string"?e:JSON.stringify(e)).join("; ")
return a===void 0||isPlaceholder(a)||/^\W*(?:tbd|todo|\?*)\W*$/i.test(a)?void 0:a.trim()}const Ke=["work_type","success_metrics","kill_criteria","dispatch_pattern"]
const De=(0,n.Km)({code:"CASE_STUDY_MISSING_FIELDS",severity:"error",layers:["write","pr","cycle"],label:"MISSING",revision:2,summary:"A case study's front matter states its work type, success metrics, kill criteria and dispatch pattern.",details:"For a study dated on or after `cutoffs.study_fields`, each of `work_type`, `success_metrics`, `kill_criteria` and `dispatch_pattern` that is absent or empty is an error. A study with no front matter at all gets one warning, and so does each field or section that still holds pmf's placeholder. An undated study is a counted skip.",appliesTo:studiesSince("study_fields"),check:({frontMatter:e,file:t})=>{if(!e)return[{severity:"warning",at:t.at(0),message:"the study has no front matter",hint:`Add one with ${(0,b.KE)(Ke,"and")}.`}]
const s=unfilledParts(t).map(s=>({item:`${s} unfilled`,severity:"warning",at:s in e.data?e.at(s):t.at(Math.max(t.text.indexOf(`# ${s}`),0)),message:`${s} still says "${Ce}"`,hint:"Fill it in."}))
const a=Ke.filter(t=>(0,o.Im)(e.data[t])).map(s=>({item:s,at:s in e.data?e.at(s):t.at(e.start-1),message:s in e.data?`${s} is empty`:`the front matter has no ${s}`,hint:`Give ${s} a value in the front matter.`}))
return[...a,...s]}})
var Fe=s(2961)
const Ye=/(?<![A-Za-z\d\xc0-\u024f])T[123](?![A-Za-z\d\xc0-\u024f])/g
const Ue=/(?:^|\n)[ \t>]*\|[ \t*_`]*$/
const Be=/\b(?:sub-?)?tasks?(?: ids?)?[*_]{0,2} [#*_`]{0,2}(?:T\d+(?:[\s,/&*_`+\u2013-]|and|to|or){1,8})*$/i
function hasTierTag({file:e}){const{text:t}=e
for(const{index:s}of t.matchAll(Ye)){const a=/[^\W_]_$/.test(t.slice(Math.max(s-2,0),s))||/^_[^\W_]/.test(t.slice(s+2,s+4))
const r=s>40?`.${t.slice(s-40,s)}`:t.slice(0,s)
const n=Ue.test(r)||/(?:^|\n)[ *]*$/.test(r)&&/^[ *]*\|/.test(t.slice(s+2,s+40))
if(!a&&!n&&!Be.test(r)&&!(0,Fe.i)((0,Z.wL)(e),s))return true}return false}const Ge=String.raw`(?<![\w.#\u00a7/:\u2265\u2264<>~+-]|[\u2265\u2264<>~] |Tier )(\d{1,7}(?:\.\d{1,3})?)(?![\w/:-]|\.\d)( ?%| features\b)?`
const Je=[new RegExp(String.raw`(?:\*\*T1:?\*\*|\[T1\]|\(T1\)|\bT1(?=:)):? [^\d|.;\n]{0,50}${Ge}`,"g"),new RegExp(String.raw`${Ge}[^\d|.;,\n]{0,40}[[(]T1\b`,"g"),new RegExp(String.raw`\|[ *]{0,20}${Ge}[ *]{0,20}\|[ *[]{0,20}T1\b`,"g")]
const qe=/fully[ _-]adopted|(?:documentation|doc)[ -]debt|\bdebt items|linkage|features[ _](?:total|scanned|tracked)|total features|feature count|(?:^|[|*:%(] ?|\b(?:measurement|overall|post-v6|v6|cache_hits|cu_v2|\w*timing\w*|field|the) )(?:adoption|coverage|debt)\b/i
const Ve=/\b(?:target|goal|aim|threshold|baseline|expected|projected|kill|tests?|lines?|by day|within|at least|at most)\b/i
const Ze=70
function ledgerClaims({file:e,frontMatter:t}){const{text:s}=e
const a=new Map
for(const r of linesWith(s,"T1",t?.end??0)){if(!/adopt|debt|linkage|feature|coverage/i.test(r.text))continue
for(const{index:t,0:s,1:n="",2:i=""}of Je.flatMap(e=>[...r.text.matchAll(e)])){const o=r.text.slice(Math.max(t-Ze,0),t).split(/[.;] /).at(-1)??""
const c=r.text.slice(t+s.length,t+s.length+Ze).split(/[.;,|]/,1).join()
const d=(o+s+c).replace(/^[\s>-]+/,"").replaceAll("`","")
const h=r.start+t+s.lastIndexOf(n+i)
const l=qe.test(d)||i===" features"&&/\b(?:total|tracked|scanned|adopted|all)\b/i.test(d)
if(l&&!Ve.test(d)&&!(0,Z.i3)(e,h))a.set(h,{written:n+i,value:Number(n),offset:h})}}return[...a.values()]}function*linesWith(e,t,s){for(let a=e.indexOf(t,s);a>=0;){const s=e.lastIndexOf("\n",a)+1
const r=e.indexOf("\n",a)
yield{text:e.slice(s,r<0?void 0:r),start:s}
a=r<0?-1:e.indexOf(t,r)}}const Qe=(0,n.Km)({code:"CASE_STUDY_MISSING_TIER_TAGS",severity:"error",layers:["write","pr","cycle"],label:"WARN",revision:2,summary:"A case study says where its figures come from.",details:"A study dated on or after `cutoffs.tier_tags` needs at least one tag as a word: T1 (instrumented), T2 (declared) or T3 (narrative). `[T1]`, `(T1, source)`, `**T1**` and a table cell count; a task id (`Task T1`, or in a table's first column) and an HTML comment do not. An undated study is a counted skip.",appliesTo:studiesSince("tier_tags"),check:e=>hasTierTag(e)?[]:[{at:e.file.at(0),message:"the study has no T1, T2 or T3 tag",hint:"Tag each figure: [T1] instrumented, [T2] declared or [T3] narrative."}]})
const ze=(0,n.Km)({code:"CASE_STUDY_UNREADABLE",severity:"error",layers:["write","pr","cycle"],label:"CRITICAL",revision:2,summary:"Every case study can be read.",details:"Fires on a study that is past the size limit, cannot be opened, or is a link that leaves the repository. Other rules skip it. Also fires on UTF-32, on UTF-16 without a BOM, and on a code page other than Windows-1252.",appliesTo:y,check:({file:e})=>{const t=(0,d.KK)(e)
if(t)return[{at:e.at(0),message:`the study ${t}`,hint:"Save it as UTF-8."}]
return e.unreadable?[{at:e.at(0),message:`the study ${e.unreadable}`,hint:"Make it an ordinary Markdown file, or list it under exempt_studies."}]:[]}})
const He=(0,n.Km)({code:"FRONTMATTER_INVALID",severity:"warning",layers:["write","pr","cycle"],label:"WARN",summary:"A case study's front matter is valid YAML.",details:"The usual cause is a value with `: ` in it and no quotes around it. The other rules go on with the fields that can still be read. A block in another language, such as `---js`, is reported and never evaluated.",appliesTo:(0,n._M)(g,e=>e.frontMatter!==void 0),check:({frontMatter:e})=>{const t=e?.error
return t?[{at:t.at,message:`the front matter is not valid YAML: ${t.reason}`,hint:'Correct it. A value that holds ": " needs quotes.'}]:[]}})
const Xe=.05
function collectNumbers(e,t){if(typeof e==="number")t.add(e)
else if(typeof e==="object"&&e!==null)for(const s of Object.values(e))collectNumbers(s,t)}const et=(0,h.p)(({tree:e,config:t})=>{const s=e.readAll([(0,a.nk)(t,"adoption"),(0,a.nk)(t,"debt"),(0,a.nk)(t,"history")])
const r=new Set
for(const e of s)collectNumbers((0,_.Z)(e).data,r)
return[...r]})
const tt=(0,n.Km)({code:"TIER_TAG_LIKELY_INCORRECT",severity:"advisory",layers:["cycle"],summary:"A T1 figure about adoption, coverage, debt or feature counts is close to a number in the ledgers.",details:"T1 says that a figure was read from an instrument. This heuristic looks for such a figure, within 5%, in both ledgers and the adoption history. It reads `**T1**: 42%`, `42% [T1]` and `| 42% | T1 |`, and leaves alone targets, versions, durations and whatever else no ledger measures.",appliesTo:(0,n.__)(studiesSince("tier_tags"),e=>ledgerClaims(e).map(t=>({...t,subject:e.subject,path:e.path,at:e.file.at(t.offset)}))),check:({written:e,value:t,at:s},{project:a})=>{const r=et(a)
if(r.length===0)return new n.MO("there is no ledger to compare with")
if(r.some(e=>Math.abs(e-t)<=Xe*Math.max(e,t)))return[]
return[{item:e,at:s,message:`${e} is tagged T1, but no ledger has a number near it`,hint:"Correct the figure, or tag it T2 or T3."}]}})
var st=s(2345)
const rt={feature:T.ZG,refactor:T.ZG,framework:T.ZG,enhancement:["tasks","implement","test","merge"],fix:["implement","test"],chore:["implement"]}
function phasesOf(e,t){return((0,l.S)(t).work_types[e??"feature"]??rt[e??"feature"]).map(e=>(0,l.T)(t).standardName(e)).filter(e=>e!==T.Wz)}function routeThrough(e,t,...s){const a=[...phasesOf(e.workType,t),T.Wz]
const rank=e=>(0,l.T)(t).standard.indexOf(e)
for(const e of s){if(e===void 0||a.includes(e))continue
const t=a.findIndex(t=>rank(t)>rank(e))
a.splice(t<0?a.length:t,0,e)}return a}function phaseData({phases:e},t){return e.find(e=>e.phase===t)?.data??{}}function unfilled(e,t){return t.length===0?void 0:{what:`${e} is not filled in: ${(0,b.$Q)((0,b.KE)(t,"and"),200)}`,step:`Replace each "${Ce}" in ${e}`}}function phase_outputs_document(e){return({subject:t},{tree:s,config:a})=>{const r=documentPath(a,e,t)
const n=s.read(r)
if(!n)return{what:`${r} does not exist`,step:`Start ${r} with pmf draft ${t} ${e}`}
return unfilled(r,unfilledParts(n))??(hasText(n)?void 0:{what:`${r} has no text`,step:`Write ${r}`})}}const prd=(e,t)=>{const s=phase_outputs_document("prd")(e,t)
const a=t.tree.read(documentPath(t.config,"prd",e.subject))
if(s||!a)return s
const r=Le.filter(e=>{const t=prdField(a,e)
return t===void 0||e==="review_date"&&!(0,v.h2)(t)})
return r.length===0?void 0:{what:`${a.path} states no ${(0,b.KE)(r)}`,step:`Add ${(0,b.KE)(r,"and")} to the front matter of ${a.path}`}}
function hasFailed({status:e,metrics:t,summary:s}){const a=Object.entries((0,o.eB)(t)).flatMap(([e,t])=>/^(?:tests?_)?(?:fail(?:ed|ing|ures?|s)?|errors?)(?:_tests?|_count)?$/.test((0,T.AU)(e))?(0,o.i)(t)??Number((0,o.tB)(t)??false):[])
if(/^(?:fail|error|red$|broken)/.test((0,T.AU)((0,o.e1)(e)??"")))return true
return a.length>0?a.some(e=>e>0):/\b[1-9]\d* (?:tests? )?(?:fail|errors?\b)|^(?:the )?tests? (?:run )?fail/i.test((0,o.e1)(s)??"")}const testRun=({subject:e},t)=>{const s=eventsOf(t,e).filter(({type:e})=>e==="test_run").sort((e,t)=>(e.time??0)-(t.time??0)).at(-1)
const a=`Run the tests, then pmf log --feature ${e} --event-type test_run --summary TEXT --metric failed=N`
if(!s)return{what:"no test run is logged",step:a}
return hasFailed(s.data)?{what:"the last test run has a failure",step:a}:void 0}
const filledStudy=({studyLinks:e},{tree:t})=>e.flatMap(({key:e,text:s})=>{const a=(0,i.gU)(s)||e==="parent_case_study"?void 0:(0,i.ON)(s.split("#",1).join())
const r=a===void 0?void 0:t.read(a)
return(r&&unfilled(r.path,unfilledParts(r)))??[]})[0]
const nt=new Map([["research",phase_outputs_document("research")],["prd",prd],["tasks",({tasks:e,subject:t})=>e.length>0?void 0:{what:"there is no task",step:`Add one with pmf task add ${t} TITLE`}],["ux_or_integration",phase_outputs_document("design")],["implement",({tasks:e,subject:t})=>{const s=e.filter(e=>!task_status_isSettled(e)).map(({id:e})=>e)
const a=`${(0,b.$Q)((0,b.KE)(s,"and"),200)} ${s.length>1?"are":"is"} open`
return s.length===0?void 0:{what:a,step:`Finish each task, then pmf task done ${t} ID`}}],["test",testRun],["review",e=>{const{gate_passed:t,approved_by:s}=phaseData(e,"review")
return(0,o.tB)(t)===true&&(0,o.e1)(s)!==void 0?void 0:{what:"no approval is recorded",step:`Once a person has approved, run pmf approve ${e.subject} --by WHO`}}],["merge",e=>readPullNumber(phaseData(e,"merge").pr_number)===void 0?{what:"no pull request is recorded",step:`Open the pull request, then pmf advance ${e.subject} --pr NUMBER`}:void 0],["docs",filledStudy]])
nt.keys()
function isWaived(e,t){return(0,o.e1)(phaseData(e,t).waived_reason)!==void 0}function lackOf(e,t,s){return isWaived(e,t)?void 0:nt.get(t)?.(e,s)}function howPassed(e,t,s){const{status:a,reason:r,skip_reason:n,skipped_reason:i,waived_reason:c,note:d}=phaseData(e,t)
const h=[...e.phases,...e.timedPhases].filter(e=>e.phase===t)
const l=/skip|not[ _]needed|n\/a/i.test((0,o.e1)(a)??"")
if(l&&[r,n,i,d].some(e=>(0,o.e1)(e)!==void 0))return"skipped"
const u=!l&&h.some(e=>(0,st.GH)(e)!==void 0||T.H9.has(e.status??""))
return t===s||u||(0,o.e1)(c)!==void 0?"worked":"jumped"}function phasesPassed(e,t,s,a){if(s===T.gD||t===T.gD||e.isBackfilled||t===void 0&&!e.workType)return[]
const r=routeThrough(e,a,t,s)
const n=e.workType?phasesOf(e.workType,a):[]
const i=r.slice(t===void 0?0:r.indexOf(t),r.indexOf(s)).filter(e=>e===t||n.includes(e)).map(s=>({phase:s,how:howPassed(e,s,t)}))
const o=s===T.Wz&&!i.some(({phase:e,how:t})=>e==="docs"&&t==="worked")?[{phase:"docs",how:"worked"}]:[]
return[...i,...o].map(t=>({...t,feature:e,subject:e.subject,path:e.path}))}const it=(0,n.__)(I,({feature:e,from:t,to:s},{config:a})=>phasesPassed(e,t,s,a))
const ot=(0,n.__)(f,e=>e.phases.filter(({phase:t,data:s})=>s.output_missing===true&&t!==e.phase&&(e.isFinished||!e.hasEnded)).map(({phase:t})=>({subject:e.subject,path:e.path,feature:e,phase:t,how:"worked"})))
const ct=(0,n.Km)({code:"PHASE_OUTPUT_MISSING",severity:"error",layers:["write","pr","cycle"],summary:"A feature leaves each phase with that phase's output.",details:"A warning, and under `gates.enforce` an error. The outputs are the research page; a PRD with `primary_metric`, `baseline`, `target`, `kill_criteria` and `review_date`; a task; the design spec; no open task; a last `test_run` event with no failure; an approval; the pull request's number; and, to finish, a study with no placeholder left. `pmf waive` stores why one is not needed. A check of the whole tree warns only of the phases that `pmf advance` left that way, until their output is there.",appliesTo:e=>(e.layer==="cycle"?ot:it)(e),check:({feature:e,phase:t,how:s},{project:a,config:r,layer:n})=>{const i=s==="worked"?lackOf(e,t,a):void 0
if(!i)return[]
return[{item:t,severity:(0,l.S)(r).gates.enforce&&n!=="cycle"?void 0:"warning",at:e.phasePlace,message:`${t==="docs"?"the case study is not ready":`${t} is left without its output`}: ${i.what}`,hint:`${i.step}, or say why not with pmf waive ${e.subject} ${t} --reason TEXT.`}]}})
const dt=(0,n.Km)({code:"PHASE_SKIPPED",severity:"error",layers:["write","pr"],summary:"A feature jumps over a phase of its work type only with a recorded reason.",details:"A warning, and under `gates.enforce` an error. A phase that was never entered needs `status: skipped` and a `reason` under `phases`, as `pmf advance --to PHASE --reason TEXT` writes them, or a waiver. A new feature is judged from its first phase. One with no work type, and one that is backfilled, has no phases to jump.",appliesTo:it,check:({feature:e,phase:t,how:s},{config:a})=>s==="jumped"?[{item:t,severity:(0,l.S)(a).gates.enforce?void 0:"warning",at:e.phasePlace,message:`the feature jumps over ${t}, and no reason is recorded`,hint:`Record one with pmf waive ${e.subject} ${t} --reason TEXT.`}]:[]})
const ht=6e4
const lt=5*ht
const ut=new Set(["phase_started","phase_approved","phase_transition","phase_completed","tier_closure","harness_closure","runtime_verification","implementation_checkpoint","test_run","merge_recorded","docs_published"])
function earlierEvents({path:e},{change:t}){return t?eventsOf(t.before,(0,i.Vb)((0,i.yS)(t.renames.oldPathOf(e)))):[]}const vouchesFor=({isRetroactive:e,type:t,phase:s,time:a},r)=>!e&&ut.has(t)&&(s??r)===r&&a!==void 0
function wasLoggedAtTheTime(e,t,s,a){const{time:r=0}=e
const n=earlierEvents(s,a)
const i=eventsNotIn(t,n)
const o=[...t.slice(0,t.indexOf(e)).filter(e=>!i.includes(e)),...n.filter(({type:e})=>e.startsWith("phase_"))]
const c=s.feature.startsOf(s.to)
return i.includes(e)&&o.every(e=>(e.time??0)<=r)&&c.some(e=>Math.abs(r-e)<=(0,l.S)(a.config).freshness_minutes*ht)}function duration(e){const t=Math.round(e/ht)
if(t<120)return(0,b.U9)(t,"minute")
return t<48*60?(0,b.U9)(Math.round(t/60),"hour"):(0,b.U9)(Math.round(t/1440),"day")}function whyNotFresh(e,t){const{project:s,config:a,host:r,change:n}=t
const i=eventsOf(s,e.subject)
const o=i.filter(t=>vouchesFor(t,e.to))
const{authored:c=r.now,committed:d=r.now,trustsAddedEvents:h=false}=n?.replay??{}
const u=Math.min(c,d)
const isFresh=s=>(s.time??0)<=d+lt&&((s.time??0)>=u-(0,l.S)(a).freshness_minutes*ht||h&&eventsNotIn(o,earlierEvents(e,t)).includes(s)||wasLoggedAtTheTime(s,i,e,t))
if(o.some(isFresh))return
const f=o.reduce((e,t)=>Math.max(e,t.time??0),-1/0)
if(o.length===0)return"no event of a phase change names that phase"
return f>d?`its latest is ${duration(f-d)} in the future`:`its latest is ${duration(u-f)} old, and was not logged with this change when the phase began`}function isRepaired(e,t,s){const a=s.change?.replay?.end
const repairsIn=t=>t.filter(({isRetroactive:t,retroactiveReason:s,phase:a})=>t&&s&&a===e.to).length
return a!==void 0&&repairsIn(eventsOf(a,t))>repairsIn(earlierEvents(e,s))}const ft=(0,n.Km)({code:"PHASE_TRANSITION_NO_LOG",severity:"error",layers:["write"],perCommit:true,summary:"A phase change comes with a fresh event in the feature's log.",details:`A new feature counts as a change. A fresh event is at most \`freshness_minutes\` old and at most 5 minutes ahead, is not retroactive, names the new phase or none, and has one of the types ${[...ut].join(", ")}. An older one counts too if the change adds it, after all earlier ones, and it is within those minutes of the phase's recorded start: what \`pmf advance\` wrote can be committed later. In a range, the window runs from before the author date to the committer date, and a later retroactive event for that phase, with a reason, repairs the finding.`,appliesTo:I,prepare:(e,{project:t,config:s})=>void t.tree.readAll(e.map(({subject:e})=>(0,a.Q2)(s,e))),check:(e,t)=>{const s=latestOf(e,t)
const r=whyNotFresh(e,t)
if(!s||r===void 0||isRepaired(e,s.subject,t))return[]
const n=(0,a.Q2)(t.config,s.subject)
const i=`pmf log --feature ${s.subject} --event-type phase_transition --phase ${e.to} --summary TEXT`
const o=t.change?.replay?`In a new commit, record it: ${i} --retroactive --retroactive-reason TEXT`:`Stage the log after pmf advance, or after ${i}`
return[{item:e.to,at:s.phasePlace,message:`${describeMove(e)}, but ${n} has no fresh event for it: ${r}`,hint:o}]}})
const pt=(0,n.Km)({code:"PHASE_TRANSITION_NO_TIMING",severity:"error",layers:["write"],perCommit:true,summary:"A phase change records when the old phase ended and the new one began.",details:"`timing.phases.NEW.started_at` must be a time, and so must the old phase's `ended_at` or `completed_at` there. Any spelling of the phases will do. In a range, a later commit that fills the times in repairs the finding.",appliesTo:I,check:(e,t)=>{const s=latestOf(e,t)
if(!s)return[]
const a=[{phase:e.from,key:"ended_at",timeOf:st.pJ},{phase:e.to,key:"started_at",timeOf:st.GH}]
return a.flatMap(({phase:t,key:a,timeOf:r})=>{const isTimed=({timedPhases:e})=>e.some(e=>e.phase===t&&r(e)!==void 0)
if(t===void 0||isTimed(e.feature)||isTimed(s))return[]
const n=s.timedPhases.find(e=>e.phase===t)?.key
return{item:`${t}.${a}`,at:n===void 0?s.phasePlace:s.at("timing","phases",n,a),message:`${describeMove(e)}, but timing.phases.${n??t}.${a} is missing or not a time`,hint:"Set it to an ISO 8601 time, such as 2026-05-04T09:30:00Z. pmf advance does that for you."}})}})
const mt=(0,n.Km)({code:"STATE_NO_CASE_STUDY_LINK",severity:"error",layers:["write"],summary:"A feature is not committed as finished without a case study, or a reason for having none.",details:`The same test as NO_CS_LINK, at commit time. ${B.details}`,appliesTo:m,check:missingStudyLink})
const yt={rules:{"Feature states":[M,j,C,K,D,Y,U,B,G,J,q,V,oe,de,be,Ie,Me,Oe],"Phase changes":[ct,dt,ft,pt,mt],Logs:[x,S],"Case studies":[Ne,je,Ee,De,Qe,ze,He,tt]},rulesFrom:e=>(0,l.S)(e).custom_rules.map(customRule),inventory:e=>[{key:"features",noun:"feature",value:(0,r.M$)(e).featureNames().length},{key:"studies",noun:"case study",plural:"case studies",value:(0,r.M$)(e).studyPaths().length}],owns:a.$k,jsonFiles:jsonRecords,folderRecords:[r.wK]}}),8777:(function(e,t,s){s.d(t,{q:()=>phaseRoutes})
var a=s(2935)
function phaseRoutes(e){return Object.entries((0,a.eB)(e.phase_skills)).filter(([e,t])=>!e.startsWith("_")&&typeof t==="object").map(([e,t])=>{const s=(0,a.Gv)(t)?["phase_skills",e,"skills"]:["phase_skills",e]
const r=(0,a.DD)((0,a.Gv)(t)?t.skills:t).flatMap((e,t)=>{const r=(0,a.e1)(e)
return r===void 0?[]:{name:r,keyPath:[...s,t]}})
return{key:e,skills:r,modelTier:(0,a.e1)((0,a.eB)(t).model_tier)}})}}),6561:(function(e,t,s){s.d(t,{WV:()=>jsonFix,NI:()=>textFix})
var a=s(9547)
var r=s(1796)
class JsonDocument{#e
#t
#s
#a
#r={start:1/0,end:1/0}
#n=true
#i
constructor(e){({text:this.#e,encoding:this.#t}=(0,r.D4)(e))
this.#i=this.#e.length
this.#s=/\r\n?|\n/.exec(this.#e)?.[0]??"\n"
this.#a=/[\r\n]([ \t]+)\S/.exec(this.#e)?.[1]??(this.#e.includes('"')?"":"  ")}get bytes(){return(0,r.lF)({text:this.#e,encoding:this.#t})}get edit(){const e=Math.min(this.#r.start,this.#i)
const t=Math.min(this.#r.end,this.#i-e)
return{start:e,end:this.#i-t,text:this.#e.slice(e,this.#e.length-t),isListItem:this.#n}}set(e,t){const{node:s,rest:a}=this.#o(e)
const[r,...n]=a
const nest=e=>e.reduceRight((e,t)=>({[t]:e}),t)
if(r!==void 0&&s.type==="object"&&s.children?.length)return this.#c(s,1/0,nest(n),String(r))
return this.#d(s,nest(a))}add(e,t,s=1/0){const{node:a,rest:r}=this.#o(e)
return r.length===0&&a.type==="array"&&a.children?.length?this.#c(a,s,t):this.set(e,[t])}renameKey(e,t){const{node:s,rest:a}=this.#o(e)
const r=a.length===0?s.parent?.children?.[0]:void 0
return r?this.#d(r,t):this}remove(e){const{node:t,rest:s}=this.#o(e)
const a=t.parent?.type==="property"?t.parent:t
const r=a.parent
if(s.length>0||!r?.children)return this
const n=r.children.indexOf(a)
const[i,o]=[r.children[n-1],r.children[n+1]]
if(o)return this.#h(a.offset,o.offset,"")
return i?this.#h(endOf(i),endOf(a),""):this.#h(r.offset+1,endOf(r)-1,"")}#o(e){let t=(0,a.parseTree)(this.#e)
if(!t)throw new Error("JsonDocument was given text that is not JSON")
for(const[s,a]of e.entries()){const r=t.type==="array"?t.children?.[Number(a)]:t.children?.findLast(e=>e.children?.[0]?.value===a)?.children?.[1]
if(!r)return{node:t,rest:e.slice(s)}
t=r}return{node:t,rest:[]}}#d(e,t){const{parent:s}=e
const a=s?.type==="array"&&!/[\r\n]/.test(this.#e.slice(s.offset,endOf(s)))
return this.#h(e.offset,endOf(e),a?JSON.stringify(t):this.#l(t,this.#u(e.offset)))}#c({children:e=[]},t,s,a){const r=e[t]??e.at(-1)
if(!r)return this
const n=this.#e.slice(0,r.offset)
const i=n.slice(n.trimEnd().length)
const o=/[\r\n]/.test(i)
const c=this.#u(r.offset)
const d=`${a===void 0?"":`${JSON.stringify(a)}: `}${o?this.#l(s,c):JSON.stringify(s)}`
const h=o?`,${this.#s}${c}`:", "
return t<e.length?this.#h(r.offset,r.offset,d+h,a===void 0):this.#h(endOf(r),endOf(r),h+d,a===void 0)}#u(e){const t=Math.max(this.#e.lastIndexOf("\n",e),this.#e.lastIndexOf("\r",e))+1
return/^[ \t]*/.exec(this.#e.slice(t,e))?.[0]??""}#l(e,t){return JSON.stringify(e,null,this.#a).replaceAll("\n",this.#s+t)}#h(e,t,s,a=false){this.#n&&=a
this.#r={start:Math.min(this.#r.start,e),end:Math.min(this.#r.end,this.#e.length-t)}
this.#e=this.#e.slice(0,e)+s+this.#e.slice(t)
return this}}function endOf(e){return e.offset+e.length}var n=s(8128)
var i=s(875)
function textFix(e,t,s,a){const r=(0,n.Am)(t).flatMap(t=>e.text.startsWith(s,t)?{start:t,end:t+s.length,text:a}:[])
return r.length>0?{file:e.path,edits:r}:void 0}function jsonFix(e,t){const s=(0,i.R)(()=>[t(new JsonDocument(Buffer.from(e.text))).edit])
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
