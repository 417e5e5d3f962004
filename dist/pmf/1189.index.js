"use strict"
exports.id=1189
exports.ids=[1189]
exports.modules={61189:(function(e,t,s){s.r(t)
s.d(t,{checks:()=>Ke})
var a=s(94343)
var r=s(3306)
var n=s(83776)
var i=s(49341)
var o=s(12935)
var c=s(49034)
var d=s(93547)
function customRule({code:e,severity:t,layers:s,summary:a,hint:h,when:l,require:u}){const{field:f,file:p,pattern:m}=u
const pathFor=({subject:e})=>p===void 0?[]:[(0,i.ON)(p.replaceAll("{name}",()=>e))??p]
const y=[f&&`the field ${f}`,p&&`the file ${p}`,m&&`a match for \`${m}\` in it`].filter(Boolean)
const isChosen=({phase:e,workType:t},{config:s})=>(l.phase===void 0||[l.phase].flat().some(t=>(0,d.T)(s).standardName(t)===e))&&(l.work_type===void 0||[l.work_type].flat().some(e=>e===t))
const g=(0,n._M)(m===void 0?c.LN:c.IU,isChosen)
return(0,n.Km)({code:e,severity:t,layers:s,label:"WARN",summary:a??`A feature has ${y.join(" and ")}.`,details:`A custom rule of this repository. It requires ${y.join(" and ")}. ${h??""}`.trim(),appliesTo:e=>(0,r.M$)(e.project).featureNames().length===0?[new n.MO("a custom rule judges features, and there is none")]:g(e),prepare:(e,{project:t})=>{if(m!==void 0)t.tree.readAll(e.flatMap(pathFor))},check:(e,{project:{tree:t},config:s})=>{const a=[]
const r=f?.split(".")
if(r&&(0,o.Im)((0,o.fK)(e.data,r)))a.push({item:"field",at:e.at(...r),message:`${r.join(".")} is missing or empty`,hint:h??"Fill the field in."})
for(const r of pathFor(e)){const i=m===void 0?void 0:t.read(r)
if(!t.hasFile(r))a.push({item:"file",at:e.phasePlace,message:`${r} does not exist`,hint:h??"Write the file."})
else if(i?.unreadable)return new n.MO(`the required file ${i.unreadable}`)
else if(i&&m!==void 0&&!s.pattern(m)(i.text))a.push({item:"file",at:i.at(0),message:`nothing in the file matches ${m}`,hint:h??"Add what the pattern asks for."})}return a}})}var h=s(58284)
var l=s(47275)
var u=s(37319)
var f=s(78128)
var p=s(875)
var m=s(84040)
var y=s(14909)
const g=(0,p.p)(({host:e,project:t,config:s})=>e.history?.mergedSides(t.tree,(0,d.S)(s).paths.logs)??[])
const v=(0,p.p)(({host:e,change:t,project:s})=>(t&&e.history?.revertedIn(t.before.tree,s.tree))??[])
function successorIn(e,t,s){const r=s((0,a.BQ)(e.config,t))
const n=[(0,i.Vb)((0,i.yS)(r)),t].map(t=>(0,a.Q2)(e.config,t))
return n.find(t=>e.tree.hasFile(t))??(e.tree.hasFile(r)?n[0]:void 0)}function changedLogs(e){const{project:t,change:s,changed:a}=e
if(!s)return[]
const idIn=({tree:e},t)=>e.source.entries.get(t)?.id
const n=(0,f.Am)([...(0,r.M$)(s.before).logPaths().filter(e=>a.includes(e)&&(idIn(t,e)??"")!==idIn(s.before,e)),...((0,r.M$)(t).featureNames().length>0?g(e):[]).flatMap(e=>e.paths.filter(e=>e.endsWith(".log.json")))])
s.before.tree.readAll(n)
return n.flatMap(e=>{const a=t.tree.hasFile(e)?e:successorIn(t,(0,y["in"])(e),e=>s.renames.newPathOf(e))
return a===void 0?[]:{subject:(0,y["in"])(a),path:a,oldPath:e}})}function looksReverted(e,t,s,a){const r=(0,h.aQ)(t&&(0,l.Z)(t).data?.updated_at)
const n=a.every(({key:e},t)=>e===s[t]?.key)
return n&&r!==void 0&&(r<((0,h.aQ)(e&&(0,l.Z)(e).data?.updated_at)??0)||r===a.at(-1)?.time)}function droppedEvents({path:e,oldPath:t},s){const{project:a,config:r,host:n,change:i}=s
const[o,c]=[i?.before.tree.read(t),a.tree.read(e)]
const[d,h]=[(0,y.pd)(o,r),(0,y.pd)(c,r)]
const at=e=>(0,y.pd)(e===void 0?void 0:n.history?.fileAt(e,t),r)
const l=g(s).filter(({paths:e})=>e.includes(t))
const u=[d,...l.map(({commit:e,fork:t})=>(0,y.uz)(at(e),at(t)))].flatMap(e=>(0,y.uz)(e,h))
if(u.length===0)return[]
const p=v(s)
if(p.includes(void 0)||n.history?.isShallow()&&looksReverted(o,c,d,h))return[]
const m=i?.replay
const _=m&&successorIn(m.end,(0,y["in"])(e),e=>m.renamesToEnd.newPathOf(e))
if(m&&_===void 0)return[]
const w=[...p.flatMap(e=>(0,y.uz)(at(e),at(`${e??""}^`))),...l.flatMap(({commit:e,fork:t})=>(0,y.uz)(at(t),at(e))),...m&&_!==void 0?(0,y.uz)((0,y.pd)(m.end.tree.read(_),r),h):[]]
return(0,y.uz)((0,f.pD)(u,({key:e})=>e),w)}const _=(0,n.Km)({code:"LOG_EVENTS_DROPPED",severity:"error",layers:["write","pr"],perCommit:true,summary:"A log is only added to.",details:"Fires when a change takes an event out of a log, rewrites its time, type or summary, or deletes the log of a feature that stays. A merge must keep the events of both sides. A revert may take away what the reverted commit added, and a log may go with its feature. In a range, a later commit that puts the events back repairs the finding.",appliesTo:changedLogs,check:(e,t)=>{const s=t.project.tree.read(e.path)
if(s&&!(0,l.Z)(s).data)return new n.MO("the log does not parse")
const a=droppedEvents(e,t)
const r=a[0]?.data
if(!r)return[]
const i=`${(0,m.hD)((0,m.$Q)((0,o.e1)(r.summary)??(0,o.e1)(r.event_type)??"",60))} of ${(0,o.e1)(r.timestamp)??"no date"}`
return[{at:(0,u.W)(e.path),message:s?`the log loses ${(0,m.U9)(a.length,"event")}${a.length>1?", such as":":"} ${i}`:`the log is deleted with its ${(0,m.U9)(a.length,"event")}, but the feature stays`,hint:"Restore them from git. To correct an event, log a new one; in a conflict, pmf resolve keeps both sides."}]}})
const w=(0,n.Km)({code:"LOG_WITHOUT_FEATURE",severity:"warning",layers:["write","pr","cycle"],summary:"Every log belongs to a feature.",details:"A log whose feature folder is gone is usually left over from a rename, and the feature's history then starts again from nothing. `pmf rename` moves both.",appliesTo:({project:e,changed:t})=>(0,r.M$)(e).logPaths().filter(e=>t.removesFiles||t.includes(e)).map(e=>({subject:(0,y["in"])(e),path:e})),check:({subject:e,path:t},{project:s,config:n})=>s.tree.has((0,i.yS)((0,a.BQ)(n,e)))?[]:[{at:(0,u.W)(t),message:`there is no feature ${(0,m.hD)(e)} for this log`,hint:`If the feature has another name now, run pmf rename ${e} NAME. If it is gone, remove the log.${(0,m.au)(e,(0,r.M$)(s).featureNames())}`}]})
function lastReadablePhase(e,{change:t,config:s}){return t?.replay?.replaced.get(e)?.flatMap(e=>(0,r.E_)(s)(e)?.phase??[]).at(-1)}const k=(0,p.p)(e=>{const{change:t}=e
if(!t)return[]
const oldPathOf=({path:e})=>t.renames.oldPathOf(e)
t.before.tree.readAll((0,c.qT)(e).flatMap(e=>e instanceof n.MO?[]:oldPathOf(e)))
return(0,n.__)(c.qT,s=>{const{subject:a,path:i,phase:o}=s
const c=(0,r.M$)(t.before).featureAt(oldPathOf(s))?.phase??lastReadablePhase(oldPathOf(s),e)
if(o===void 0||c===o)return[]
if(c===void 0&&t.before.tree.has(oldPathOf(s)))return[new n.MO("the earlier state has no readable phase",a)]
return[{subject:a,path:i,feature:s,from:c,to:o}]})(e)})
function latestOf({feature:e},{change:t}){const s=t?.replay
return s?(0,r.M$)(s.end).featureAt(s.renamesToEnd.newPathOf(e.path)):e}function describeMove({from:e,to:t}){return e===void 0?`the feature starts in ${t}`:`the phase changes from ${e} to ${t}`}const b=(0,n.Km)({code:"CACHE_HITS_EMPTY_POST_V6",severity:"error",layers:["write","pr"],summary:"A feature is not finished without a cache entry, or a reason for having none.",details:"Fires when the change finishes a feature created on or after `cutoffs.measurement`, and `cache_hits` is empty. A state without that key is a warning, since its team may not record hits at all. A recorded miss counts, and `cache_hits_exempt_reason` waives the rule, so nobody has to invent a hit.",appliesTo:(0,n._M)(k,({feature:e})=>e.isFinished),check:({feature:e},{config:t})=>{if(!e.lacksCacheUse)return[]
const s=(0,h.h2)(e.writtenCreated?.text??"")
if(!s)return new n.MO("the feature has no creation date")
const a=(0,d.S)(t).cutoffs.measurement
if(s.day<a)return(s.otherDay??"")>=a?new n.MO("the feature's creation date is ambiguous"):[]
return[{severity:"cache_hits"in e.data?void 0:"warning",at:"cache_hits"in e.data?e.at("cache_hits"):e.phasePlace,message:"this change finishes the feature, but cache_hits has no entry",hint:"Record a hit or a miss in cache_hits, or say why there is none in cache_hits_exempt_reason."}]}})
var T=s(69820)
const x=(0,n.__)((0,n._M)(c.LN,c.$g),e=>e.studyLinks.map(({key:t,text:s})=>({subject:e.subject,path:e.path,key:t,text:s,at:e.at(t)})))
const $=(0,n.Km)({code:"CASE_STUDY_LINK_BROKEN",severity:"error",layers:["write","pr","cycle"],label:"MISSING",summary:"The case study that a finished feature links exists.",details:"The link is a path from the repository's root. An `#anchor` is dropped, and a URL is a counted skip. An unfinished feature may link a study that is still to be written.",appliesTo:x,check:({key:e,text:t,at:s},{project:{tree:a}})=>{if((0,i.gU)(t))return n.MO.ofItem("the link is a URL",t)
const r=(0,i.P1)(t).map(T.j)
if(r.some(e=>e!==void 0&&a.hasFile(e)))return[]
const o=(0,T.R)(a,r[0],"Restore or write the study, or correct the path.")
return[{item:r[0]??t,at:s,message:`${e} names ${t}, which does not exist`,hint:o}]}})
const A=["complexity","blast_radius","novelty","verification_difficulty"]
const S=["A_high","B_medium","C_low"]
const M=.01+1e-9
function*problemsIn(e){const problem=(t,s,a)=>({item:t.at(-1),at:e.at("cu_v2",...t),message:`${["cu_v2",...t].join(".")} ${s}`,hint:a})
const notANumber=e=>e===void 0?"is missing":`is ${(0,o.I)(e)}, not a number`
const t=e.data.cu_v2
if(!(0,o.Gv)(t)){yield problem([],`is ${(0,o.I)(t)}, not an object`,"Give it factors, total and tier_class, or remove it.")
return}const s=(0,o.eB)(t.factors)
for(const e of A){const t=(0,o.i)(s[e])
if(t!==void 0&&t>=0&&t<=1)continue
yield problem(["factors",e],t===void 0?notANumber(s[e]):`is ${t}, outside 0 to 1`,"Set it to a number from 0 to 1.")}const a=A.flatMap(e=>(0,o.i)(s[e])??[])
const r=(0,o.i)(t.total)
if(r===void 0)yield problem(["total"],notANumber(t.total),"Set it to the sum of the four factors.")
else if(a.length===A.length&&Math.abs(r-(0,f.cz)(a))>M)yield problem(["total"],`is ${r}, but the factors add up to ${Number((0,f.cz)(a).toFixed(4))}`,"Set it to their sum.")
if(!S.some(e=>e===t.tier_class))yield problem(["tier_class"],t.tier_class===void 0?"is missing":"is no known class",`Use ${(0,m.KE)(S)}.`)}const O=(0,n.Km)({code:"CU_V2_INVALID",severity:"error",layers:["write","pr","cycle"],label:"INCONSISTENT",summary:"A `cu_v2` block is whole and adds up.",details:"Where `cu_v2` is present, its `factors` complexity, blast_radius, novelty and verification_difficulty are numbers from 0 to 1, `total` is within 0.01 of their sum, and `tier_class` is A_high, B_medium or C_low. Whether the sizes are fair is not judged.",appliesTo:(0,n._M)(c.qT,({data:e})=>e.cu_v2!==void 0&&e.cu_v2!==null),check:e=>[...problemsIn(e)]})
var I=s(33204)
var N=s(82042)
const formOf=e=>e.toLowerCase().replace(/\d+/g,"0")
function taskProblems(e){const{tasks:t}=e
const s=t.map(e=>({task:e,awaited:(0,N.nX)(e)}))
const a=new Map(s.map(({task:e,awaited:t})=>[e.id,(0,f.Am)(t.map(({id:e})=>e))]))
const r=new Set(t.map(({id:e})=>formOf(e)))
const n=e.hasEnded?"warning":void 0
const i=s.flatMap(({task:t,awaited:s})=>s.filter(({id:e})=>!a.has(e)&&r.has(formOf(e))).map(({key:s,id:a})=>({item:`${t.id} ${a}`,severity:n,at:e.at(...t.keyPath,s),message:`task ${t.id} waits for ${a}, but there is no such task`,hint:"Correct the id, or add the task."})))
const o=(0,I.D)(a).map(s=>({item:s.toSorted().join(" "),severity:n,at:e.at(...t.find(({id:e})=>e===s[0])?.keyPath??[]),message:`tasks wait for each other: ${(0,I.y)(s)}`,hint:"Take one of those dependencies away."}))
return[...i,...o]}function parentProblems(e,{project:t,config:s}){const n=(0,o.e1)(e.data.parent_feature)
if(n===void 0||/[\s/]/.test(n))return[]
const i=e.at("parent_feature")
if(!t.tree.hasFile((0,a.BQ)(s,n))){const e=`Correct the name, or remove the field.${(0,m.au)(n,(0,r.M$)(t).featureNames())}`
return[{item:"parent",severity:"warning",at:i,message:`parent_feature is ${(0,m.hD)(n)}, but there is no such feature`,hint:e}]}const c=new Set([e.subject])
let d=n
for(;d!==void 0&&!c.has(d);d=(0,o.e1)((0,r.M$)(t).featureAt((0,a.BQ)(s,d))?.data.parent_feature))c.add(d)
return d===e.subject?[{item:"parent circle",at:i,message:`the feature is its own ancestor: ${(0,I.y)([...c])}`,hint:"Remove parent_feature from one of them."}]:[]}const j=(0,n.Km)({code:"DEPENDENCY_INVALID",severity:"error",layers:["write","pr","cycle"],summary:"What a task or a feature depends on exists, and does not lead back to it.",details:"Reads a task's `depends_on`, `deps` and `blocked_by`, and a feature's `parent_feature`. An entry counts as a task's id when it has the form of the others, so a note such as \"legal review\" is fine. A circle or a missing task is an error, and a warning once the feature has ended. A missing parent is a warning.",appliesTo:c.LN,check:(e,t)=>[...taskProblems(e),...parentProblems(e,t)]})
const E=(0,n.Km)({code:"DUPLICATE_TASK_ID",severity:"error",layers:["write","pr","cycle"],label:"INCONSISTENT",summary:"No two tasks of a feature have one id.",details:"Two branches that each add the next task give both the same id, and `pmf task done` then reaches only the first. Tasks without an id are left alone.",appliesTo:c.qT,check:e=>[...(0,f.$z)(e.tasks.filter(({data:e})=>!(0,o.Im)(e.id)),({id:e})=>e).values()].flatMap(e=>e.slice(1)).map(({id:t,keyPath:s})=>({item:t,at:e.at(...s,"id"),message:`an earlier task has the id ${t} too`,hint:"Give this task a new id, or remove it if it is a copy."}))})
var P=s(98777)
function claims({project:{tree:e},config:t}){const s=e.read((0,a.nk)(t,"manifest"))
if(!s)return[]
const r=(0,l.Z)(s).data
if(!r)return[new n.MO("the framework manifest does not parse")]
e.readAll((0,d.S)(t).version_surfaces.map(e=>e.file))
const i=(0,d.S)(t).version_surfaces.map(({file:a,pattern:i})=>{const o=e.read(a)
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
const h=d&&(0,l.Z)(d).data
const u=h&&["pm-workflow",...Object.keys((0,o.eB)(h.compressed_views)),...(0,P.q)(h).flatMap(({skills:e})=>e.map(({name:e})=>e))]
const f=u?i.filter(e=>!u.includes(e)).length:0
if(c===0)return n.MO.ofItem("there are no skills to count","structure")
const p=(0,o.eB)(t.structure)
const[y=1,g,v]=[p.hub_skills,p.spoke_skills,p.total_skills].map(o.i)
return[{key:"total_skills",stated:v,actual:c},{key:"spoke_skills",stated:g,actual:c-y}].filter(({stated:e,actual:t})=>e!==void 0&&(e>t||e<t-f)).map(({key:t,stated:s=0,actual:a})=>({item:"structure",at:(0,l.q)(e,["structure",t]),message:`structure.${t} is ${s}, but .claude/skills holds ${(0,m.U9)(c,"skill")}`,hint:`Set it to ${a}.`}))}const R=(0,n.Km)({code:"FRAMEWORK_VERSION_DRIFT",severity:"warning",layers:["pr","cycle"],label:"WARN",summary:"The framework manifest agrees with the documents and with the skills on disk.",details:"Compares the manifest's `framework_version` with the version in each of `version_surfaces`, to as many digits as the manifest gives, and its `structure` counts with the skills in `.claude/skills`, of which those that the routing file does not name may be left out. An absent surface, and a repository without skills, are counted skips.",appliesTo:claims,check:(e,t)=>e.surface?checkSurface(e.manifest,e.surface,t):checkStructure(e,t)})
const L=(0,n.Km)({code:"INVALID_JSON",severity:"error",layers:["write","pr","cycle"],label:"CRITICAL",revision:2,summary:"Every state, log, ledger, registry, routing file and framework manifest is one JSON object.",details:"Fires when the file does not parse as strict JSON, has another root than an object, or is past the limits on size and nesting. The message gives the line and column, and names merge-conflict markers, comments and trailing commas. Other rules skip the file until it is mended.",appliesTo:c.dr,check:({file:e})=>{const{fault:t}=(0,l.Z)(e)
return t?[t]:[]}})
function missingStudyLink(e){if(!e.lacksStudy)return[]
const t='Set case_study to the study\'s path, or case_study_type to "no_case_study_required".'
return[{at:e.phasePlace,message:"the feature is complete, but links no case study",hint:t}]}const C=(0,n.Km)({code:"NO_CS_LINK",severity:"error",layers:["pr","cycle"],label:"MISSING",summary:"A finished feature links a case study, or says why it needs none.",details:"A link is `case_study`, `parent_case_study`, `case_study_path` or `case_study_link`. A `case_study_type` of no_case_study_required, pre_pm_workflow_backfill, roundup or framework_meta_retroactive waives it. A cancelled feature owes no study.",appliesTo:c.or,check:missingStudyLink})
const W=(0,n.Km)({code:"NO_PHASE",severity:"error",layers:["write","pr","cycle"],label:"WARN",summary:"A state names its phase.",details:"Fires when neither `current_phase` nor `phase` has a value. Without one, no rule can tell whether the feature is finished.",appliesTo:c.qT,check:e=>(0,o.Im)(e.data.current_phase)&&(0,o.Im)(e.data.phase)?[{at:e.phasePlace,message:"the state has no current_phase",hint:'Add it, as in "current_phase": "implement".'}]:[]})
function expectedFeatures({project:e,config:t}){const s=(0,r.M$)(e).featureNames().map(s=>{const r=(0,a.BQ)(t,s)
return{subject:s,path:e.tree.has(r)?r:e.tree.filesUnder((0,i.yS)(r))[0]??r}})
const c=e.tree.read((0,a.nk)(t,"registry"))
if(!c)return s
const{data:d}=(0,l.Z)(c)
if(!d)return[...s,new n.MO("the registry does not parse")]
const h=(0,o.DD)(d.features).flatMap((e,t)=>{const s=(0,o.e1)((0,o.eB)(e).id)
return s===void 0?[]:{subject:s,path:c.path,registeredAt:(0,l.q)(c,["features",t,"id"])}})
return[...s,...h]}const K=(0,n.Km)({code:"NO_STATE",severity:"error",layers:["pr","cycle"],label:"CRITICAL",summary:"Every feature has a state.json.",details:"A feature folder without a state.json is an error: add the state, or remove the folder. An id in the feature registry that has no folder is a warning, since registries are often merely stale.",appliesTo:expectedFeatures,check:({subject:e,path:t,registeredAt:s},{project:{tree:r},config:n})=>{const o=(0,a.BQ)(n,e)
if(s){if(r.has((0,i.yS)(o)))return[]
const t=`the registry lists ${(0,m.hD)(e)}, but there is no such feature folder`
return[{item:"registry",severity:"warning",at:s,message:t,hint:"Correct the id, or remove the entry."}]}return r.hasFile(o)?[]:[{at:(0,u.W)(t),message:`the feature ${(0,m.hD)(e)} has no state.json`,hint:`Add ${o}, or remove the folder.`}]}})
const D=(0,n.Km)({code:"PARTIAL_SHIP_TERMINAL",severity:"error",layers:["pr","cycle"],label:"INCONSISTENT",summary:"A finished feature is not also marked as partly shipped.",details:"Fires on `partial_ship: true` in a finished feature. If the rest will not ship under this name, move it to a feature of its own and clear the flag.",appliesTo:c.or,check:e=>(0,o.tB)(e.data.partial_ship)?[{at:e.at("partial_ship"),message:"partial_ship is true, but the feature is complete",hint:"Set partial_ship to false, or reopen the feature."}]:[]})
var F=s(42271)
const U=(0,n.Km)({code:"PHASE_LIE",severity:"error",layers:["pr","cycle"],label:"INCONSISTENT",summary:"A finished feature has no unfinished phase.",details:"Fires for each entry of `phases` whose `status` is not approved, complete, completed, done, skipped, closed or pending_na. One such status among a phase's spellings is enough, and a phase without a status is fine. Features whose `case_study_type` is pre_pm_workflow_backfill, roundup or framework_meta_retroactive are exempt.",appliesTo:(0,n._M)(c.or,e=>!e.isBackfilled),check:e=>{const t=e.phases.filter(({status:e})=>e!==void 0)
return[...(0,f.$z)(t,({phase:e})=>e).values()].filter(e=>!e.some(({status:e=""})=>F.H9.has(e))).flatMap(e=>e.slice(0,1)).map(({phase:t,key:s,status:a=""})=>({item:t,at:e.at("phases",s,"status"),message:`phase ${s} is ${a}, but the feature is complete`,hint:"Mark the phase complete or skipped, or reopen the feature."}))}})
var B=s(43969)
var Y=s(76319)
const q=(0,n.Km)({code:"PR_NUMBER_UNRESOLVED",severity:"error",layers:["write","pr","cycle"],label:"INCONSISTENT",summary:"The pull request that merged a feature exists.",details:"`phases.merge.pr_number` is looked up in this repository, or in `pr_repo` when that is set; a bare name there has this repository's owner. When the look-up fails, the number is a counted skip and never a finding.",appliesTo:(0,n.__)(c.qT,(e,{config:t})=>(0,B.Rr)(e,t)),...(0,Y.i)((e,t)=>{const s=(0,r.M$)(e).featureAt(t)
return s?(0,B.Rr)(s,e.config):[]},"Correct the number, or set pr_repo beside it if it belongs to another repository.")})
var J=s(45723)
const z=(0,n.Km)({code:"SCHEMA_DRIFT",severity:"error",layers:["write","pr","cycle"],label:"WARN",summary:"A state keeps its phase in `current_phase`, not in `phase`.",details:"`phase` alone is an error, because other readers of the state look only for `current_phase`. Both keys together are a warning. `--fix` renames the key, or drops a `phase` that only repeats.",appliesTo:c.qT,check:e=>{const t=e.at("phase")
if((0,o.Im)(e.data.phase))return[]
if((0,o.Im)(e.data.current_phase))return[{at:t,message:"the phase is under the old key phase",hint:"Rename the key to current_phase.",fix:(0,J.WV)(e.file,e=>e.remove(["current_phase"]).renameKey(["phase"],"current_phase"))}]
const s=e.data.phase===e.data.current_phase?(0,J.WV)(e.file,e=>e.remove(["phase"])):void 0
return[{severity:"warning",at:t,message:"the state has both phase and current_phase",hint:"Remove phase.",fix:s}]}})
var G=s(10995)
var Z=s(59668)
var V=s(19983)
var Q=s(50196)
function wrongTypes(e,t){const{data:s}=e
const a=Object.entries((0,o.eB)(s.phases)).filter(([e,s])=>!(0,o.e1)((0,o.eB)(s).status)&&(0,d.T)(t).knows(e))
const r=[...(0,V._u)((0,G.J)(Q.J,s).issues,s),...a.flatMap(([e,t])=>(0,V._u)(Q.Z.safeParse(t).error?.issues??[],s,["phases",e])),...typeof s.phase==="string"||(0,o.Im)(s.phase)||!(0,o.Im)(s.current_phase)?[]:[{path:["phase"],message:`phase must be text, not ${(0,o.I)(s.phase)}`}],...(0,B.hz)(e).filter(({value:e})=>(0,B.lr)(e)===void 0).map(({keyPath:e})=>({path:e,message:`${(0,Z.P8)(e)} must be a number such as 12 or "#12"`}))]
return r.map(({path:t,message:s})=>({item:(0,Z.kP)(t),at:e.at(...t),message:s,hint:"Correct the value, or remove the field."}))}function*wrongValues(e,t){const s=(0,d.T)(t)
const unknown=(t,s,a,r)=>({item:t,at:e.at(s),message:`${(0,m.hD)(a)} is no ${t}`,hint:`${(0,m.au)(a,r)} Use ${(0,m.KE)(r)}.`.trim()})
const{writtenPhase:a,writtenCreated:r}=e
if(a&&!s.knows(a.text))yield unknown("phase",a.key,a.text,s.standard)
for(const{key:t,text:s}of e.workType?[]:e.fields("work_type"))yield unknown("work type",t,s,F.AQ)
for(const{key:t,text:s}of e.fields("name","feature","feature_name")){if(s.normalize()===e.subject.normalize())continue
const a=`${t} is ${(0,m.hD)(s)}, but the folder is ${(0,m.hD)(e.subject)}`
yield{item:t,at:e.at(t),message:a,hint:`Set ${t} to the folder's name.`}}const n=r&&(0,h.d9)(r.text)
if(r&&n){const{key:t,text:s}=r
yield{item:"created",at:e.at(t),message:`${t} ${(0,m.hD)(s)} ${n}`,hint:"Write it as YYYY-MM-DD, or as an ISO 8601 time."}}}const H=(0,p.p)(e=>(0,p.p)(t=>[...wrongTypes(t,e),...wrongValues(t,e)]))
const X=(0,n.Km)({code:"STATE_INVALID",severity:"error",layers:["write","pr","cycle"],label:"INCONSISTENT",revision:2,summary:"A state's known fields hold usable values.",details:"Fires on an unknown phase or work type, a name other than the folder's, a creation date that is unreadable or ambiguous, and a known field of the wrong type. A missing field and an unknown key are fine. `phase_aliases` in the configuration teaches pmf your own phase names.",appliesTo:c.qT,check:(e,{config:t})=>H(t)(e)})
var ee=s(69309)
const te=(0,n.__)(c.qT,e=>e.tasks.filter(ee.$L).flatMap(t=>{const s=(0,o.e1)(t.data.commit)?.toLowerCase().match(/\b[0-9a-f]{7,64}\b/g)??[]
return s.map(s=>({subject:e.subject,path:e.path,task:t,id:s,at:e.at(...t.keyPath,"commit")}))}))
const se=(0,n.Km)({code:"TASK_COMMIT_UNKNOWN",severity:"advisory",layers:["cycle"],offByDefault:true,summary:"The commit that a done task names exists.",details:"Off by default, because a squash merge discards the commits that tasks name. Turn it on with `TASK_COMMIT_UNKNOWN: on` under `rules` if you keep them. It needs a full clone.",appliesTo:te,prepare:(e,{host:t})=>void t.history?.absentCommits(e.map(({id:e})=>e)),check:({task:e,id:t,at:s},{host:a})=>{const r=a.history?.absentCommits([t])
if(!r)return new n.MO("commits can only be looked up in a full clone")
const i=`task ${e.id} names the commit ${t}, which this repository does not have`
return r.has(t)?[{item:`${e.id} ${t}`,at:s,message:i,hint:"Name the commit that reached the main branch."}]:[]}})
const ae=(0,n.Km)({code:"TASK_LIE",severity:"error",layers:["pr","cycle"],label:"INCONSISTENT",summary:"A finished feature has no open task.",revision:2,details:'An error for each task that is pending, in_progress, todo, planned, in_review, failed or the like, or has "blocked" in its status. Done, complete, deferred, skipped, not_needed and cancelled are settled, also with a remark after them, as in deferred_to_v2. Any other status, or none, is a warning.',appliesTo:c.or,check:e=>e.tasks.filter(e=>!(0,ee.Is)(e)).map(t=>({item:t.id,severity:(0,ee.nT)(t)?void 0:"warning",at:e.at(...t.keyPath,"status"),message:`task ${t.id} ${t.status?`is ${t.status}`:"has no status"}, but the feature is complete`,hint:(0,ee.nT)(t)?"Finish or defer the task, or reopen the feature.":"If no work is left, set its status to done, deferred, skipped, not_needed or cancelled."}))})
const re=(0,n.Km)({code:"V2_FILE_MISSING",severity:"error",layers:["pr","cycle"],label:"MISSING",summary:"The file that a finished refactor names exists.",details:"Fires when a finished feature's `v2_file_path` names no file or folder. If the file has moved, follow it; if it is gone for good, remove the field.",appliesTo:(0,n._M)(c.LN,c.$g),check:(e,{project:{tree:t}})=>e.fields("v2_file_path").flatMap(({key:s,text:a})=>{const r=(0,T.j)(a)
if(r!==void 0&&t.has(r))return[]
const n=(0,T.R)(t,r,"Correct the path, or restore the file.")
return{item:r??a,at:e.at(s),message:`${s} names ${a}, which does not exist`,hint:n}})})
var ne=s(8409)
const ie=(0,n.Km)({code:"CASE_STUDY_DATE_INVALID",severity:"warning",layers:["write","pr","cycle"],summary:"A case study's date can be read in one way.",details:"A date such as 04/05/2026 or 2026-02-30 would let the study slip past the dated rules unnoticed. Those rules still apply when both readings are late enough. A marker without any digit, such as a template's, is no date at all.",appliesTo:(0,n._M)(c.iV,({dateMarker:e})=>/\d/.test(e?.text??"")),check:({dateMarker:e})=>{const t=e&&(0,h.d9)(e.text)
return t?[{at:e.at,message:`the date ${(0,m.hD)(e.text)} ${t}`,hint:"Write it as YYYY-MM-DD."}]:[]}})
function studiesAndLinked(e){const t=(0,c.or)(e).flatMap(e=>e instanceof n.MO?[]:e.studyLinks.flatMap(({text:e})=>(0,i.P1)(e).flatMap(e=>(0,T.j)(e)??[])))
const s=[...(0,c.jh)(e),...e.project.tree.readAll((0,f.Am)(t)).map(n.aJ)]
return(0,f.pD)(s,({path:e})=>e)}const oe=(0,n.Km)({code:"CASE_STUDY_EMPTY",severity:"error",layers:["write","pr","cycle"],label:"MISSING",summary:"A case study has something in it.",details:"An empty file satisfies a feature's link, and has no date for the other rules to go by. Fires on a study, and on a file that a finished feature links as its study, that holds only white space.",appliesTo:studiesAndLinked,check:({file:e})=>{if(e.unreadable)return new n.MO("the study cannot be read")
return/\S/.test(e.text)?[]:[{at:e.at(0),message:"the study is empty",hint:"Write it, or remove it and the links to it."}]}})
var ce=s(49816)
var de=s(55316)
var he=s(82961)
const le=/(?<![A-Za-z\d\xc0-\u024f])T[123](?![A-Za-z\d\xc0-\u024f])/g
const ue=/(?:^|\n)[ \t>]*\|[ \t*_`]*$/
const fe=/\b(?:sub-?)?tasks?(?: ids?)?[*_]{0,2} [#*_`]{0,2}(?:T\d+(?:[\s,/&*_`+\u2013-]|and|to|or){1,8})*$/i
function hasTierTag({file:e}){const{text:t}=e
for(const{index:s}of t.matchAll(le)){const a=/[^\W_]_$/.test(t.slice(Math.max(s-2,0),s))||/^_[^\W_]/.test(t.slice(s+2,s+4))
const r=s>40?`.${t.slice(s-40,s)}`:t.slice(0,s)
const n=ue.test(r)||/(?:^|\n)[ *]*$/.test(r)&&/^[ *]*\|/.test(t.slice(s+2,s+40))
if(!a&&!n&&!fe.test(r)&&!(0,he.i)((0,de.wL)(e),s))return true}return false}const pe=String.raw`(?<![\w.#\u00a7/:\u2265\u2264<>~+-]|[\u2265\u2264<>~] |Tier )(\d{1,7}(?:\.\d{1,3})?)(?![\w/:-]|\.\d)( ?%| features\b)?`
const me=[new RegExp(String.raw`(?:\*\*T1:?\*\*|\[T1\]|\(T1\)|\bT1(?=:)):? [^\d|.;\n]{0,50}${pe}`,"g"),new RegExp(String.raw`${pe}[^\d|.;,\n]{0,40}[[(]T1\b`,"g"),new RegExp(String.raw`\|[ *]{0,20}${pe}[ *]{0,20}\|[ *[]{0,20}T1\b`,"g")]
const ye=/fully[ _-]adopted|(?:documentation|doc)[ -]debt|\bdebt items|linkage|features[ _](?:total|scanned|tracked)|total features|feature count|(?:^|[|*:%(] ?|\b(?:measurement|overall|post-v6|v6|cache_hits|cu_v2|\w*timing\w*|field|the) )(?:adoption|coverage|debt)\b/i
const ge=/\b(?:target|goal|aim|threshold|baseline|expected|projected|kill|tests?|lines?|by day|within|at least|at most)\b/i
const ve=70
function ledgerClaims({file:e,frontMatter:t}){const{text:s}=e
const a=new Map
for(const r of linesWith(s,"T1",t?.end??0)){if(!/adopt|debt|linkage|feature|coverage/i.test(r.text))continue
for(const{index:t,0:s,1:n="",2:i=""}of me.flatMap(e=>[...r.text.matchAll(e)])){const o=r.text.slice(Math.max(t-ve,0),t).split(/[.;] /).at(-1)??""
const c=r.text.slice(t+s.length,t+s.length+ve).split(/[.;,|]/,1).join()
const d=(o+s+c).replace(/^[\s>-]+/,"").replaceAll("`","")
const h=r.start+t+s.lastIndexOf(n+i)
const l=ye.test(d)||i===" features"&&/\b(?:total|tracked|scanned|adopted|all)\b/i.test(d)
if(l&&!ge.test(d)&&!(0,de.i3)(e,h))a.set(h,{written:n+i,value:Number(n),offset:h})}}return[...a.values()]}function*linesWith(e,t,s){for(let a=e.indexOf(t,s);a>=0;){const s=e.lastIndexOf("\n",a)+1
const r=e.indexOf("\n",a)
yield{text:e.slice(s,r<0?void 0:r),start:s}
a=r<0?-1:e.indexOf(t,r)}}const _e=(0,n.Km)({code:"CASE_STUDY_MISSING_TIER_TAGS",severity:"error",layers:["write","pr","cycle"],label:"WARN",revision:2,summary:"A case study says where its figures come from.",details:"A study dated on or after `cutoffs.tier_tags` needs at least one tag as a word: T1 (instrumented), T2 (declared) or T3 (narrative). `[T1]`, `(T1, source)`, `**T1**` and a table cell count; a task id (`Task T1`, or in a table's first column) and an HTML comment do not. An undated study is a counted skip.",appliesTo:(0,c.G4)("tier_tags"),check:e=>hasTierTag(e)?[]:[{at:e.file.at(0),message:"the study has no T1, T2 or T3 tag",hint:"Tag each figure: [T1] instrumented, [T2] declared or [T3] narrative."}]})
var we=s(91796)
const ke=(0,n.Km)({code:"CASE_STUDY_UNREADABLE",severity:"error",layers:["write","pr","cycle"],label:"CRITICAL",revision:2,summary:"Every case study can be read.",details:"Fires on a study that is past the size limit, cannot be opened, or is a link that leaves the repository. Other rules skip it. Also fires on UTF-32, on UTF-16 without a BOM, and on a code page other than Windows-1252.",appliesTo:c.jh,check:({file:e})=>{const t=(0,we.KK)(e)
if(t)return[{at:e.at(0),message:`the study ${t}`,hint:"Save it as UTF-8."}]
return e.unreadable?[{at:e.at(0),message:`the study ${e.unreadable}`,hint:"Make it an ordinary Markdown file, or list it under exempt_studies."}]:[]}})
const be=(0,n.Km)({code:"FRONTMATTER_INVALID",severity:"warning",layers:["write","pr","cycle"],label:"WARN",summary:"A case study's front matter is valid YAML.",details:"The usual cause is a value with `: ` in it and no quotes around it. The other rules go on with the fields that can still be read. A block in another language, such as `---js`, is reported and never evaluated.",appliesTo:(0,n._M)(c.iV,e=>e.frontMatter!==void 0),check:({frontMatter:e})=>{const t=e?.error
return t?[{at:t.at,message:`the front matter is not valid YAML: ${t.reason}`,hint:'Correct it. A value that holds ": " needs quotes.'}]:[]}})
const Te=.05
function collectNumbers(e,t){if(typeof e==="number")t.add(e)
else if(typeof e==="object"&&e!==null)for(const s of Object.values(e))collectNumbers(s,t)}const xe=(0,p.p)(({tree:e,config:t})=>{const s=e.readAll([(0,a.nk)(t,"adoption"),(0,a.nk)(t,"debt"),(0,a.nk)(t,"history")])
const r=new Set
for(const e of s)collectNumbers((0,l.Z)(e).data,r)
return[...r]})
const $e=(0,n.Km)({code:"TIER_TAG_LIKELY_INCORRECT",severity:"advisory",layers:["cycle"],summary:"A T1 figure about adoption, coverage, debt or feature counts is close to a number in the ledgers.",details:"T1 says that a figure was read from an instrument. This heuristic looks for such a figure, within 5%, in both ledgers and the adoption history. It reads `**T1**: 42%`, `42% [T1]` and `| 42% | T1 |`, and leaves alone targets, versions, durations and whatever else no ledger measures.",appliesTo:(0,n.__)((0,c.G4)("tier_tags"),e=>ledgerClaims(e).map(t=>({...t,subject:e.subject,path:e.path,at:e.file.at(t.offset)}))),check:({written:e,value:t,at:s},{project:a})=>{const r=xe(a)
if(r.length===0)return new n.MO("there is no ledger to compare with")
if(r.some(e=>Math.abs(e-t)<=Te*Math.max(e,t)))return[]
return[{item:e,at:s,message:`${e} is tagged T1, but no ledger has a number near it`,hint:"Correct the figure, or tag it T2 or T3."}]}})
var Ae=s(22345)
var Se=s(51721)
var Me=s(42451)
function howPassed(e,t,s){const{status:a,reason:r,skip_reason:n,skipped_reason:i,waived_reason:c,note:d}=(0,Me.QP)(e,t)
const h=[...e.phases,...e.timedPhases].filter(e=>e.phase===t)
const l=/skip|not[ _]needed|n\/a/i.test((0,o.e1)(a)??"")
if(l&&[r,n,i,d].some(e=>(0,o.e1)(e)!==void 0))return"skipped"
const u=!l&&h.some(e=>(0,Ae.GH)(e)!==void 0||F.H9.has(e.status??""))
return t===s||u||(0,o.e1)(c)!==void 0?"worked":"jumped"}function phasesPassed(e,t,s,a){if(s===F.gD||t===F.gD||e.isBackfilled||t===void 0&&!e.workType)return[]
const r=(0,Se.zo)(e,a,t,s)
const n=e.workType?(0,Se.I$)(e.workType,a):[]
const i=r.slice(t===void 0?0:r.indexOf(t),r.indexOf(s)).filter(e=>e===t||n.includes(e)).map(s=>({phase:s,how:howPassed(e,s,t)}))
const o=s===F.Wz&&!i.some(({phase:e,how:t})=>e==="docs"&&t==="worked")?[{phase:"docs",how:"worked"}]:[]
return[...i,...o].map(t=>({...t,feature:e,subject:e.subject,path:e.path}))}const Oe=(0,n.__)(k,({feature:e,from:t,to:s},{config:a})=>phasesPassed(e,t,s,a))
const Ie=(0,n.__)(c.qT,e=>e.phases.filter(({phase:t,data:s})=>s.output_missing===true&&t!==e.phase&&(e.isFinished||!e.hasEnded)).map(({phase:t})=>({subject:e.subject,path:e.path,feature:e,phase:t,how:"worked"})))
const Ne=(0,n.Km)({code:"PHASE_OUTPUT_MISSING",severity:"error",layers:["write","pr","cycle"],summary:"A feature leaves each phase with that phase's output.",details:"A warning, and under `gates.enforce` an error. The outputs are the research page; a PRD with `primary_metric`, `baseline`, `target`, `kill_criteria` and `review_date`; a task; the design spec; no open task; a last `test_run` event with no failure; an approval; the pull request's number; and, to finish, a study with no placeholder left. `pmf waive` stores why one is not needed. A check of the whole tree warns only of the phases that `pmf advance` left that way, until their output is there.",appliesTo:e=>(e.layer==="cycle"?Ie:Oe)(e),check:({feature:e,phase:t,how:s},{project:a,config:r,layer:n})=>{const i=s==="worked"?(0,Me.Zs)(e,t,a):void 0
if(!i)return[]
return[{item:t,severity:(0,d.S)(r).gates.enforce&&n!=="cycle"?void 0:"warning",at:e.phasePlace,message:`${t==="docs"?"the case study is not ready":`${t} is left without its output`}: ${i.what}`,hint:`${i.step}, or say why not with pmf waive ${e.subject} ${t} --reason TEXT.`}]}})
const je=(0,n.Km)({code:"PHASE_SKIPPED",severity:"error",layers:["write","pr"],summary:"A feature jumps over a phase of its work type only with a recorded reason.",details:"A warning, and under `gates.enforce` an error. A phase that was never entered needs `status: skipped` and a `reason` under `phases`, as `pmf advance --to PHASE --reason TEXT` writes them, or a waiver. A new feature is judged from its first phase. One with no work type, and one that is backfilled, has no phases to jump.",appliesTo:Oe,check:({feature:e,phase:t,how:s},{config:a})=>s==="jumped"?[{item:t,severity:(0,d.S)(a).gates.enforce?void 0:"warning",at:e.phasePlace,message:`the feature jumps over ${t}, and no reason is recorded`,hint:`Record one with pmf waive ${e.subject} ${t} --reason TEXT.`}]:[]})
const Ee=6e4
const Pe=5*Ee
const Re=new Set(["phase_started","phase_approved","phase_transition","phase_completed","tier_closure","harness_closure","runtime_verification","implementation_checkpoint","test_run","merge_recorded","docs_published"])
function earlierEvents({path:e},{change:t}){return t?(0,y.XL)(t.before,(0,i.Vb)((0,i.yS)(t.renames.oldPathOf(e)))):[]}const vouchesFor=({isRetroactive:e,type:t,phase:s,time:a},r)=>!e&&Re.has(t)&&(s??r)===r&&a!==void 0
function wasLoggedAtTheTime(e,t,s,a){const{time:r=0}=e
const n=earlierEvents(s,a)
const i=(0,y.uz)(t,n)
const o=[...t.slice(0,t.indexOf(e)).filter(e=>!i.includes(e)),...n.filter(({type:e})=>e.startsWith("phase_"))]
const c=s.feature.startsOf(s.to)
return i.includes(e)&&o.every(e=>(e.time??0)<=r)&&c.some(e=>Math.abs(r-e)<=(0,d.S)(a.config).freshness_minutes*Ee)}function duration(e){const t=Math.round(e/Ee)
if(t<120)return(0,m.U9)(t,"minute")
return t<48*60?(0,m.U9)(Math.round(t/60),"hour"):(0,m.U9)(Math.round(t/1440),"day")}function whyNotFresh(e,t){const{project:s,config:a,host:r,change:n}=t
const i=(0,y.XL)(s,e.subject)
const o=i.filter(t=>vouchesFor(t,e.to))
const{authored:c=r.now,committed:h=r.now,trustsAddedEvents:l=false}=n?.replay??{}
const u=Math.min(c,h)
const isFresh=s=>(s.time??0)<=h+Pe&&((s.time??0)>=u-(0,d.S)(a).freshness_minutes*Ee||l&&(0,y.uz)(o,earlierEvents(e,t)).includes(s)||wasLoggedAtTheTime(s,i,e,t))
if(o.some(isFresh))return
const f=o.reduce((e,t)=>Math.max(e,t.time??0),-1/0)
if(o.length===0)return"no event of a phase change names that phase"
return f>h?`its latest is ${duration(f-h)} in the future`:`its latest is ${duration(u-f)} old, and was not logged with this change when the phase began`}function isRepaired(e,t,s){const a=s.change?.replay?.end
const repairsIn=t=>t.filter(({isRetroactive:t,retroactiveReason:s,phase:a})=>t&&s&&a===e.to).length
return a!==void 0&&repairsIn((0,y.XL)(a,t))>repairsIn(earlierEvents(e,s))}const Le=(0,n.Km)({code:"PHASE_TRANSITION_NO_LOG",severity:"error",layers:["write"],perCommit:true,summary:"A phase change comes with a fresh event in the feature's log.",details:`A new feature counts as a change. A fresh event is at most \`freshness_minutes\` old and at most 5 minutes ahead, is not retroactive, names the new phase or none, and has one of the types ${[...Re].join(", ")}. An older one counts too if the change adds it, after all earlier ones, and it is within those minutes of the phase's recorded start: what \`pmf advance\` wrote can be committed later. In a range, the window runs from before the author date to the committer date, and a later retroactive event for that phase, with a reason, repairs the finding.`,appliesTo:k,prepare:(e,{project:t,config:s})=>void t.tree.readAll(e.map(({subject:e})=>(0,a.Q2)(s,e))),check:(e,t)=>{const s=latestOf(e,t)
const r=whyNotFresh(e,t)
if(!s||r===void 0||isRepaired(e,s.subject,t))return[]
const n=(0,a.Q2)(t.config,s.subject)
const i=`pmf log --feature ${s.subject} --event-type phase_transition --phase ${e.to} --summary TEXT`
const o=t.change?.replay?`In a new commit, record it: ${i} --retroactive --retroactive-reason TEXT`:`Stage the log after pmf advance, or after ${i}`
return[{item:e.to,at:s.phasePlace,message:`${describeMove(e)}, but ${n} has no fresh event for it: ${r}`,hint:o}]}})
const Ce=(0,n.Km)({code:"PHASE_TRANSITION_NO_TIMING",severity:"error",layers:["write"],perCommit:true,summary:"A phase change records when the old phase ended and the new one began.",details:"`timing.phases.NEW.started_at` must be a time, and so must the old phase's `ended_at` or `completed_at` there. Any spelling of the phases will do. In a range, a later commit that fills the times in repairs the finding.",appliesTo:k,check:(e,t)=>{const s=latestOf(e,t)
if(!s)return[]
const a=[{phase:e.from,key:"ended_at",timeOf:Ae.pJ},{phase:e.to,key:"started_at",timeOf:Ae.GH}]
return a.flatMap(({phase:t,key:a,timeOf:r})=>{const isTimed=({timedPhases:e})=>e.some(e=>e.phase===t&&r(e)!==void 0)
if(t===void 0||isTimed(e.feature)||isTimed(s))return[]
const n=s.timedPhases.find(e=>e.phase===t)?.key
return{item:`${t}.${a}`,at:n===void 0?s.phasePlace:s.at("timing","phases",n,a),message:`${describeMove(e)}, but timing.phases.${n??t}.${a} is missing or not a time`,hint:"Set it to an ISO 8601 time, such as 2026-05-04T09:30:00Z. pmf advance does that for you."}})}})
const We=(0,n.Km)({code:"STATE_NO_CASE_STUDY_LINK",severity:"error",layers:["write"],summary:"A feature is not committed as finished without a case study, or a reason for having none.",details:`The same test as NO_CS_LINK, at commit time. ${C.details}`,appliesTo:c.or,check:missingStudyLink})
const Ke={rules:{"Feature states":[b,$,O,j,E,R,L,C,W,K,D,U,q,z,X,se,ae,re],"Phase changes":[Ne,je,Le,Ce,We],Logs:[_,w],"Case studies":[ne.N,ie,oe,ce.R,_e,ke,be,$e]},rulesFrom:e=>(0,d.S)(e).custom_rules.map(customRule),inventory:e=>[{key:"features",noun:"feature",value:(0,r.M$)(e).featureNames().length},{key:"studies",noun:"case study",plural:"case studies",value:(0,r.M$)(e).studyPaths().length}],owns:a.$k,jsonFiles:c.dr,folderRecords:[r.wK]}}),43969:(function(e,t,s){s.d(t,{Rr:()=>mergeCitations,UA:()=>g,hz:()=>mergeNumbers,lr:()=>readPullNumber})
var a=s(55316)
var r=s(875)
var n=s(12935)
var i=s(84040)
var o=s(93547)
const c=String.raw`(\d{1,15})(?![^\W_]|%|[.:]\d|-\d\d-\d)`
const d=String.raw`(?<![A-Za-z\d\xc0-\u024f]_?..)`
const h=new RegExp(String.raw`(?:[Pp][Rr]${d}\s?[*_[]{0,2}#|PR${d}[ \xa0](?!\d+/\d))${c}`,"g")
const l=new RegExp(String.raw`PR${d}s\s?(?=#\d)`,"g")
const u=new RegExp(String.raw`[ ,+&/\u2013-]{0,4}(?:\n[ >]{0,8})?(?:(?:and|or|to|through)\s{1,9})?#${c}(?: \([^()\n]{0,80}\))?`,"y")
const f=/pull\/(\d{1,15})(?![^\W_])/g
const p=/(?:^|[^\w.-])(?:www\.)?([\w-]+(?:\.[\w-]+)+(?::\d+)?)\/([\w.-]+\/[\w.-]+)\/$/
const m=/^[^\][\n]{0,200}\]\([^\s)]{0,300}\/pull\/(\d+)/
const y=(0,r.p)(e=>{const t=new Map(Object.entries((0,o.S)(e).repository_aliases).map(([e,t])=>[e.toLowerCase(),t]))
if(t.size===0)return
const s=String.raw`(?<![\w-])(${[...t.keys()].map(i.Nt).join("|")})`
return{repositoryOf:(e="")=>t.get(e.toLowerCase()),before:new RegExp(`${s}(?:['\u2019]s)?[*_\`]{0,2} [*_\`[]{0,2}$`,"i"),attached:new RegExp(`${s}#${c}`,"gi")}})
function*mentionsIn(e,t){const s=y(t)
const repositoryAt=t=>s?.repositoryOf(s.before.exec(e.slice(Math.max(t-120,0),t))?.[1])
const labelsItsUrl=({index:t,0:s},a="")=>m.exec(e.slice(t+s.length,t+600))?.[1]===a
for(const t of e.matchAll(h))if(!labelsItsUrl(t,t[1]))yield{ref:{number:Number(t[1]),repository:repositoryAt(t.index)},offset:t.index}
for(const{index:t,0:s}of e.matchAll(l)){const a=new RegExp(u)
a.lastIndex=t+s.length
for(let s;s=a.exec(e);)yield{ref:{number:Number(s[1]),repository:repositoryAt(t)},offset:s.index+s[0].indexOf("#")}}for(const t of s?e.matchAll(s.attached):[])if(!labelsItsUrl(t,t[2]))yield{ref:{number:Number(t[2]),repository:s?.repositoryOf(t[1])},offset:t.index}
for(const{index:t,1:s}of e.matchAll(f)){const a=e.slice(Math.max(t-250,0),t)
const r=a.endsWith("/")?p.exec(a):null
if(r)yield{ref:{number:Number(s),host:r[1]?.toLowerCase(),repository:r[2]},offset:t}
else if(!/(?:[\w-]|\w\/)$/.test(a))yield{ref:{number:Number(s),repository:repositoryAt(t)},offset:t}}}function exemptNumbers(e){const t=[e.frontMatter?.data.pr_citation_exempt].flat()
return new Set(t.flatMap(e=>{const t=(0,n.Gv)(e)?e.pr_number??Object.keys(e)[0]:e
if(typeof t!=="string")return typeof t==="number"?t:[]
return t.split("\n").flatMap(e=>{const t=/#(\d+)/.exec(e.split("(",1).join())?.[1]??/\d+/.exec(e)?.[0]
return t===void 0?[]:Number(t)})}))}const g=(0,r.p)(e=>(0,r.p)(t=>{const{file:s,subject:n,path:i}=t
const o=(0,r.R)(()=>exemptNumbers(t))
return[...mentionsIn(s.text,e)].filter(({ref:e,offset:t})=>!o().has(e.number)&&!(0,a.i3)(s,t)).map(({ref:e,offset:t})=>({subject:n,path:i,ref:e,at:s.at(t)}))}))
function mergeNumbers(e){return e.phases.filter(({phase:e,data:t})=>e==="merge"&&(t.pr_number??"")!=="").map(({key:t,data:s})=>({value:s.pr_number,keyPath:["phases",t,"pr_number"],repository:(0,n.e1)(s.pr_repo)??(0,n.e1)(e.data.pr_repo)}))}function readPullNumber(e){const t=typeof e==="string"||typeof e==="number"?/^#?(\d{1,15})$/.exec(String(e).trim())?.[1]:void 0
return t===void 0?void 0:Number(t)}function mergeCitations(e,t){return mergeNumbers(e).flatMap(({value:s,keyPath:a,repository:r})=>{const n=readPullNumber(s)
if(n===void 0)return[]
const i={number:n,repository:y(t)?.repositoryOf(r)??r}
return{subject:e.subject,path:e.path,ref:i,at:e.at(...a)}})}}),82042:(function(e,t,s){s.d(t,{aZ:()=>readyTasks,be:()=>blockersOf,nX:()=>awaitedBy})
var a=s(12935)
var r=s(69309)
const n=["depends_on","deps","blocked_by"]
function awaitedBy({data:e}){return n.flatMap(t=>[e[t]].flat().flatMap(e=>{const s=typeof e==="number"?String(e):(0,a.e1)(e)
return s===void 0||/\s/.test(s)?[]:{key:t,id:s}}))}function blockersOf(e,t){return awaitedBy(e).flatMap(({id:e})=>t.some(t=>t.id===e&&!(0,r.Is)(t))?e:[])}function readyTasks({tasks:e}){return e.filter(t=>!(0,r.Is)(t)&&!t.status.includes("blocked")&&blockersOf(t,e).length===0)}}),47625:(function(e,t,s){s.d(t,{Cq:()=>unfilledParts,I3:()=>hasText,Kx:()=>o,jW:()=>documentPath,n4:()=>h,q6:()=>c,vM:()=>prdField,wK:()=>isPlaceholder})
var a=s(91790)
var r=s(7688)
var n=s(12935)
var i=s(93547)
const o="Not stated yet."
const c=["research","prd","design"]
const isPlaceholder=e=>typeof e==="string"&&e.trim()===o
function documentPath(e,t,s){return(0,i.S)(e).gates[t].replaceAll("{name}",()=>s)}function unfilledParts(e){if(!e.includes(o))return[]
const t=Object.entries((0,a.E)(e)?.data??{}).flatMap(([e,t])=>isPlaceholder(t)?e:[])
let s="the text"
const n=(0,r.R)(e).textBlocks.flatMap(({text:e,headingLevel:t})=>{if(t>0)s=e
return e.split("\n").some(isPlaceholder)?s:[]})
return[...t,...n]}function hasText(e){return(0,r.R)(e).textBlocks.some(({text:e,headingLevel:t})=>t===0&&e.replace(/<!--[^]*?-->/g,"").trim()!=="")}const d={primary_metric:"primary metric",baseline:"baseline",target:"target",kill_criteria:"kill criteri(?:a|on)",review_date:"review date"}
const h=["primary_metric","baseline","target","kill_criteria","review_date"]
function labelledIn(e,t){const s=(0,r.R)(e).textBlocks
const[a,n]=[new RegExp(`^[\\W\\d]{0,8}${t}\\W{0,4}$`,"i"),new RegExp(`\\b${t}[*_]{0,2}:[*_]{0,2} *([^\\s*_].*)`,"i")]
for(const[e,{text:t}]of s.entries()){const r=s[e+1]
if(a.test(t)&&r?.headingLevel===0)return r.text
const i=t.split("\n").map(e=>e.startsWith("|")?e.split("|").map(e=>e.trim()):[])
const o=i[0]?.findIndex(e=>a.test(e))??-1
const c=n.exec(t)?.[1]??i[2]?.[o]??i.find(e=>a.test(e[1]??""))?.[2]
if(c)return c}return}function prdField(e,t){const s=(0,a.E)(e)?.data[t]
const r=(0,n.Im)(s)?labelledIn(e,d[t]):[s].flat().map(e=>typeof e==="string"?e:JSON.stringify(e)).join("; ")
return r===void 0||isPlaceholder(r)||/^\W*(?:tbd|todo|\?*)\W*$/i.test(r)?void 0:r.trim()}}),22345:(function(e,t,s){s.d(t,{GH:()=>startOf,Xj:()=>Feature,pJ:()=>endOf,uc:()=>l})
var a=s(58284)
var r=s(47275)
var n=s(49341)
var i=s(12935)
var o=s(93547)
var c=s(42271)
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
#e
#t
#s
constructor(e,t,s){this.file=e
this.data=t
this.config=s
this.path=e.path
this.subject=(0,n.Vb)((0,n.yS)(e.path))
this.writtenPhase=this.fields("current_phase","phase")[0]
this.phase=this.writtenPhase&&(0,o.T)(s).standardName(this.writtenPhase.text)}at(...e){return(0,r.q)(this.file,e)}fields(...e){return e.flatMap(e=>{const t=(0,i.e1)(this.data[e])
return t===void 0?[]:{key:e,text:t}})}get phasePlace(){return this.at(this.writtenPhase?.key??"current_phase")}get isFinished(){return this.phase===c.Wz}get hasEnded(){return this.isFinished||this.phase===c.gD}get pause(){const{paused:e}=this.data
const t=(0,i.Gv)(e)?e:this.data
const s=(0,i.Gv)(e)?!(0,i.Im)(e)&&(0,i.Im)(e.lifted_at??e.resumed_at):(0,i.tB)(e)===true
return s&&!this.hasEnded?{since:(0,a.aQ)(t.paused_at??t.at),reason:(0,i.e1)(t.paused_reason??(0,i.eB)(e).reason)}:void 0}get workType(){return(0,c.Fs)((0,i.e1)(this.data.work_type)??"")}get writtenCreated(){return this.fields("created","created_at")[0]}get created(){return(0,a.h2)(this.writtenCreated?.text??"")?.day}get phases(){return this.#t??=this.#a(this.data.phases)}get timedPhases(){return this.#s??=this.#a((0,i.fK)(this.data,["timing","phases"]))}get taskListPath(){return(0,i.Gv)(this.data.tasks)?["tasks","task_list"]:["tasks"]}get tasks(){return this.#e??=this.#r()}#r(){const e=this.taskListPath
return(0,i.DD)((0,i.fK)(this.data,e)).flatMap((t,s)=>{if(!(0,i.Gv)(t))return[]
const a=typeof t.id==="number"?String(t.id):(0,i.e1)(t.id)??(0,i.e1)(t.title)??(0,i.e1)(t.name)??"without an id"
return{id:a,status:(0,c.AU)((0,i.e1)(t.status)??""),data:t,keyPath:[...e,s]}})}get studyLinks(){return d.flatMap(e=>{const t=(0,i.e1)(this.data[e])??(0,i.e1)((0,i.eB)(this.data[e]).case_study_path)
return t===void 0?[]:{key:e,text:t}})}get studyType(){return(0,i.e1)(this.data.case_study_type)&&(0,c.AU)(String(this.data.case_study_type))}get isBackfilled(){return h.has(this.studyType??"")}get owesStudy(){return!this.isBackfilled&&this.studyType!==l}get lacksStudy(){return this.owesStudy&&this.studyLinks.length===0}get wallMinutes(){return(0,i.i)((0,i.fK)(this.data,["timing","total_wall_time_minutes"]))}get cacheEntries(){return(0,i.DD)(this.data.cache_hits)}get lacksCacheUse(){return this.cacheEntries.length===0&&this.fields("cache_hits_exempt_reason").length===0}startsOf(e){return[...this.timedPhases,...this.phases].flatMap(t=>t.phase===e?startOf(t)??[]:[])}#a(e){return Object.entries((0,i.eB)(e)).map(([e,t])=>{const s=(0,i.eB)(t)
const a=(0,i.e1)(s.status)
return{phase:(0,o.T)(this.config).standardName(e),key:e,status:a&&(0,c.AU)(a),data:s}})}}function startOf({data:e}){return(0,a.aQ)(e.started_at)}function endOf({data:e}){return(0,a.aQ)(e.ended_at)??(0,a.aQ)(e.completed_at)}}),14909:(function(e,t,s){s.d(t,{XL:()=>eventsOf,in:()=>featureOfLog,pd:()=>eventsIn,uz:()=>eventsNotIn})
var a=s(58284)
var r=s(47275)
var n=s(49341)
var i=s(78128)
var o=s(12935)
var c=s(94343)
var d=s(93547)
var h=s(42271)
function eventsOf({tree:e,config:t},s){return eventsIn(e.read((0,c.Q2)(t,s)),t)}function eventsIn(e,t){return(0,o.DD)(e&&(0,r.Z)(e).data?.events).filter(o.Gv).map(e=>{const s=(0,o.e1)(e.phase)
return{key:JSON.stringify([(0,a.aQ)(e.timestamp)??e.timestamp,e.event_type,e.summary]),data:e,time:(0,a.aQ)(e.timestamp),type:(0,h.AU)((0,o.e1)(e.event_type)??""),phase:s&&(0,d.T)(t).standardName(s),isRetroactive:(0,h.AU)((0,o.e1)(e.recording_mode)??"")==="retroactive"||e.retroactive===true,retroactiveReason:(0,o.e1)(e.retroactive_reason)}})}function eventsNotIn(e,t){const s=(0,i.$z)(t,({key:e})=>e)
return e.filter(({key:e})=>s.get(e)?.pop()===void 0)}const featureOfLog=e=>(0,n.Vb)(e).replace(/\.log\.json$/,"")}),51721:(function(e,t,s){s.d(t,{I$:()=>phasesOf,ll:()=>nextPhase,zo:()=>routeThrough})
var a=s(93547)
var r=s(42271)
const n={feature:r.ZG,refactor:r.ZG,framework:r.ZG,enhancement:["tasks","implement","test","merge"],fix:["implement","test"],chore:["implement"]}
function phasesOf(e,t){return((0,a.S)(t).work_types[e??"feature"]??n[e??"feature"]).map(e=>(0,a.T)(t).standardName(e)).filter(e=>e!==r.Wz)}function routeThrough(e,t,...s){const n=[...phasesOf(e.workType,t),r.Wz]
const rank=e=>(0,a.T)(t).standard.indexOf(e)
for(const e of s){if(e===void 0||n.includes(e))continue
const t=n.findIndex(t=>rank(t)>rank(e))
n.splice(t<0?n.length:t,0,e)}return n}function nextPhase(e,t){if(e.hasEnded)return
const s=routeThrough(e,t,e.phase)
return s[s.indexOf(e.phase??"")+1]}}),42451:(function(e,t,s){s.d(t,{QP:()=>phaseData,Zs:()=>lackOf,hZ:()=>f})
var a=s(58284)
var r=s(49341)
var n=s(12935)
var i=s(84040)
var o=s(43969)
var c=s(47625)
var d=s(14909)
var h=s(69309)
var l=s(42271)
function phaseData({phases:e},t){return e.find(e=>e.phase===t)?.data??{}}function unfilled(e,t){return t.length===0?void 0:{what:`${e} is not filled in: ${(0,i.$Q)((0,i.KE)(t,"and"),200)}`,step:`Replace each "${c.Kx}" in ${e}`}}function document(e){return({subject:t},{tree:s,config:a})=>{const r=(0,c.jW)(a,e,t)
const n=s.read(r)
if(!n)return{what:`${r} does not exist`,step:`Start ${r} with pmf draft ${t} ${e}`}
return unfilled(r,(0,c.Cq)(n))??((0,c.I3)(n)?void 0:{what:`${r} has no text`,step:`Write ${r}`})}}const prd=(e,t)=>{const s=document("prd")(e,t)
const r=t.tree.read((0,c.jW)(t.config,"prd",e.subject))
if(s||!r)return s
const n=c.n4.filter(e=>{const t=(0,c.vM)(r,e)
return t===void 0||e==="review_date"&&!(0,a.h2)(t)})
return n.length===0?void 0:{what:`${r.path} states no ${(0,i.KE)(n)}`,step:`Add ${(0,i.KE)(n,"and")} to the front matter of ${r.path}`}}
function hasFailed({status:e,metrics:t,summary:s}){const a=Object.entries((0,n.eB)(t)).flatMap(([e,t])=>/^(?:tests?_)?(?:fail(?:ed|ing|ures?|s)?|errors?)(?:_tests?|_count)?$/.test((0,l.AU)(e))?(0,n.i)(t)??Number((0,n.tB)(t)??false):[])
if(/^(?:fail|error|red$|broken)/.test((0,l.AU)((0,n.e1)(e)??"")))return true
return a.length>0?a.some(e=>e>0):/\b[1-9]\d* (?:tests? )?(?:fail|errors?\b)|^(?:the )?tests? (?:run )?fail/i.test((0,n.e1)(s)??"")}const testRun=({subject:e},t)=>{const s=(0,d.XL)(t,e).filter(({type:e})=>e==="test_run").sort((e,t)=>(e.time??0)-(t.time??0)).at(-1)
const a=`Run the tests, then pmf log --feature ${e} --event-type test_run --summary TEXT --metric failed=N`
if(!s)return{what:"no test run is logged",step:a}
return hasFailed(s.data)?{what:"the last test run has a failure",step:a}:void 0}
const filledStudy=({studyLinks:e},{tree:t})=>e.flatMap(({key:e,text:s})=>{const a=(0,r.gU)(s)||e==="parent_case_study"?void 0:(0,r.ON)(s.split("#",1).join())
const n=a===void 0?void 0:t.read(a)
return(n&&unfilled(n.path,(0,c.Cq)(n)))??[]})[0]
const u=new Map([["research",document("research")],["prd",prd],["tasks",({tasks:e,subject:t})=>e.length>0?void 0:{what:"there is no task",step:`Add one with pmf task add ${t} TITLE`}],["ux_or_integration",document("design")],["implement",({tasks:e,subject:t})=>{const s=e.filter(e=>!(0,h.Is)(e)).map(({id:e})=>e)
const a=`${(0,i.$Q)((0,i.KE)(s,"and"),200)} ${s.length>1?"are":"is"} open`
return s.length===0?void 0:{what:a,step:`Finish each task, then pmf task done ${t} ID`}}],["test",testRun],["review",e=>{const{gate_passed:t,approved_by:s}=phaseData(e,"review")
return(0,n.tB)(t)===true&&(0,n.e1)(s)!==void 0?void 0:{what:"no approval is recorded",step:`Once a person has approved, run pmf approve ${e.subject} --by WHO`}}],["merge",e=>(0,o.lr)(phaseData(e,"merge").pr_number)===void 0?{what:"no pull request is recorded",step:`Open the pull request, then pmf advance ${e.subject} --pr NUMBER`}:void 0],["docs",filledStudy]])
const f=[...u.keys()]
function isWaived(e,t){return(0,n.e1)(phaseData(e,t).waived_reason)!==void 0}function lackOf(e,t,s){return isWaived(e,t)?void 0:u.get(t)?.(e,s)}}),3306:(function(e,t,s){s.d(t,{wK:()=>w,E_:()=>g,M$:()=>_,Z:()=>v})
var a=s(33506)
var r=s(47275)
var n=s(49341)
var i=s(875)
var o=s(12935)
var c=s(22345)
var d=s(94343)
var h=s(93547)
var l=s(55316)
var u=s(58284)
var f=s(91790)
const p=["date_written","date","date_created"]
const m=/\*\*(?:date written|date|generated)(?::\*\*|\*\*:|\*\*(?<=^[ \t>*+-]{0,12}\*\*[a-z ]+\*\*))[ \t]*(.{0,60})/gim
const y=/^[ \t]{0,8}\|[ \t*]{0,40}(?:date written|date)[ \t*:]{0,40}\|[ \t]*([^|\n]{0,60})/gim
class Study{file
subject
path
#n=(0,i.R)(()=>{let e
for(const t of this.#i()){if(t.date)return t
e??=t}return e})
constructor(e){this.file=e
this.subject=this.path=e.path}get frontMatter(){return(0,f.E)(this.file)}get dateMarker(){return this.#n()}get date(){return this.dateMarker?.date}*#i(){const marker=(e,t)=>{const s=e.replace(/^[*_`]+/,"").trim()
return{text:s,date:(0,u.h2)(s),at:t}}
const{frontMatter:e,file:t}=this
for(const t of p){const s=e?.data[t]
const a=typeof s==="number"?String(s):(0,o.e1)(s)
if(e&&a!==void 0)yield marker(a,e.at(t))}for(const e of[m,y])for(const s of t.text.matchAll(e))if(!(0,l.i3)(t,s.index))yield marker(s[1]??"",t.at(s.index))}}const g=(0,i.p)(e=>(0,i.p)(t=>{const{data:s}=(0,r.Z)(t)
return s&&new c.Xj(t,s,e)}))
const v=(0,i.p)(e=>new Study(e))
class Records{featureNames=(0,i.R)(()=>{const e=(0,h.S)(this.config).paths.features
const t=this.tree.children(e).filter(e=>!e.startsWith("."))
if(this.tree.isPlain(e)){const s=this.tree.realPath(e)??e
return t.filter(e=>!this.tree.source.entries.has((0,n.uJ)(s,e)))}const isLink=t=>this.tree.realPath((0,n.uJ)(e,t))!==(0,n.uJ)(this.tree.realPath(e)??"",t)
const isSecondName=t=>isLink(t)&&this.tree.realPath((0,n.uJ)(e,t))?.startsWith(`${e}/`)===true
return t.filter(e=>!isSecondName(e)).filter(t=>this.tree.hasFolder((0,n.uJ)(e,t))||this.tree.hasFile((0,d.BQ)(this.config,t)))})
studyPaths=(0,i.R)(()=>{const{paths:e,exempt_studies:t}=(0,h.S)(this.config)
const s=(0,a.k)(t.map(e=>e.toLowerCase()))
return this.tree.filesUnder(e.studies).filter(t=>{const a=t.toLowerCase()
return(0,n.YH)(t)&&![a,a.slice(e.studies.length+1),(0,n.Vb)(a),(0,n.Vb)(a).replace(/x$/,"")].some(s)})})
logPaths=(0,i.R)(()=>this.tree.filesUnder((0,h.S)(this.config).paths.logs).filter(e=>e.endsWith(".log.json")))
tree
config
constructor({tree:e,config:t}){this.tree=e
this.config=t}featureAt(e){const t=this.tree.read(e)
return t&&g(this.config)(t)}features(){const e=this.tree.readAll(this.featureNames().map(e=>(0,d.BQ)(this.config,e)))
return e.flatMap(e=>this.featureAt(e.path)??[])}studies(){return this.tree.readAll(this.studyPaths()).map(v)}}const _=(0,i.p)(e=>new Records(e))
const w={fileName:"state.json",identityOf:e=>(0,o.e1)((0,r.Z)(e).data?.created??(0,r.Z)(e).data?.created_at)}}),98777:(function(e,t,s){s.d(t,{q:()=>phaseRoutes})
var a=s(12935)
function phaseRoutes(e){return Object.entries((0,a.eB)(e.phase_skills)).filter(([e,t])=>!e.startsWith("_")&&typeof t==="object").map(([e,t])=>{const s=(0,a.Gv)(t)?["phase_skills",e,"skills"]:["phase_skills",e]
const r=(0,a.DD)((0,a.Gv)(t)?t.skills:t).flatMap((e,t)=>{const r=(0,a.e1)(e)
return r===void 0?[]:{name:r,keyPath:[...s,t]}})
return{key:e,skills:r,modelTier:(0,a.e1)((0,a.eB)(t).model_tier)}})}}),76319:(function(e,t,s){s.d(t,{i:()=>citationCheck})
var a=s(12512)
var r=s(83776)
var n=s(78128)
function citationCheck(e,t){return{prepare:(t,s)=>{const a=s.layer==="write"?added(t,e,s):t
return s.host.pullRequests.ask(a.map(({ref:e})=>e))},check:({ref:e,at:s},{host:n})=>{const i=n.pullRequests.answer(e)
if(i.is==="unknown")return r.MO.ofItem(i.reason,(0,a.TN)(e))
return i.is==="exists"?[]:[{item:(0,a.TN)(e),at:s,message:`${(0,a.tO)(e)} does not exist`,hint:t}]}}}function added(e,t,{change:s,isBaseline:r}){if(!s)return r?[]:e
const i=(0,n.$z)(e,({path:e})=>s.renames.oldPathOf(e))
s.before.tree.readAll([...i.keys()])
return[...i].flatMap(([e,r])=>{const n=new Set(t(s.before,e).map(({ref:e})=>(0,a.TN)(e)))
return r.filter(({ref:e})=>!n.has((0,a.TN)(e)))})}}),8409:(function(e,t,s){s.d(t,{N:()=>c})
var a=s(83776)
var r=s(43969)
var n=s(3306)
var i=s(49034)
var o=s(76319)
const c=(0,a.Km)({code:"BROKEN_PR_CITATION",severity:"error",layers:["write","pr","cycle"],label:"INCONSISTENT",revision:2,summary:"Every pull request that a case study cites exists.",details:"Citations are `PR #12`, `PR 12`, `PRs #12, #13 and #14`, `pull/12` and pull request URLs. A URL, or one of `repository_aliases` before the number (`website PR #8`, `website#8`), is looked up in that repository. A bare `#12`, `issue #12`, a fenced block, and a number in the front matter's `pr_citation_exempt` list are no citations. When the look-up fails, the citation is a counted skip and never a finding.",appliesTo:(0,a.__)(i.iV,(e,{config:t})=>(0,r.UA)(t)(e)),...(0,o.i)((e,t)=>{const s=e.tree.read(t)
return s?(0,r.UA)(e.config)((0,n.Z)(s)):[]},"Correct the number. For another repository's, cite its URL or list it under pr_citation_exempt in the front matter.")})}),49816:(function(e,t,s){s.d(t,{R:()=>d})
var a=s(83776)
var r=s(12935)
var n=s(84040)
var i=s(47625)
var o=s(49034)
const c=["work_type","success_metrics","kill_criteria","dispatch_pattern"]
const d=(0,a.Km)({code:"CASE_STUDY_MISSING_FIELDS",severity:"error",layers:["write","pr","cycle"],label:"MISSING",revision:2,summary:"A case study's front matter states its work type, success metrics, kill criteria and dispatch pattern.",details:"For a study dated on or after `cutoffs.study_fields`, each of `work_type`, `success_metrics`, `kill_criteria` and `dispatch_pattern` that is absent or empty is an error. A study with no front matter at all gets one warning, and so does each field or section that still holds pmf's placeholder. An undated study is a counted skip.",appliesTo:(0,o.G4)("study_fields"),check:({frontMatter:e,file:t})=>{if(!e)return[{severity:"warning",at:t.at(0),message:"the study has no front matter",hint:`Add one with ${(0,n.KE)(c,"and")}.`}]
const s=(0,i.Cq)(t).map(s=>({item:`${s} unfilled`,severity:"warning",at:s in e.data?e.at(s):t.at(Math.max(t.text.indexOf(`# ${s}`),0)),message:`${s} still says "${i.Kx}"`,hint:"Fill it in."}))
const a=c.filter(t=>(0,r.Im)(e.data[t])).map(s=>({item:s,at:s in e.data?e.at(s):t.at(e.start-1),message:s in e.data?`${s} is empty`:`the front matter has no ${s}`,hint:`Give ${s} a value in the front matter.`}))
return[...a,...s]}})}),49034:(function(e,t,s){s.d(t,{$g:()=>isFinished,G4:()=>studiesSince,IU:()=>f,LN:()=>featuresNamingFiles,dr:()=>jsonRecords,iV:()=>y,jh:()=>m,or:()=>p,qT:()=>u})
var a=s(27685)
var r=s(83776)
var n=s(91796)
var i=s(49341)
var o=s(875)
var c=s(94343)
var d=s(3306)
var h=s(93547)
function readStates({project:e,config:t},s){const a=s.among((0,h.S)(t).paths.features,()=>(0,d.M$)(e).featureNames().map(e=>(0,c.BQ)(t,e)))
return e.tree.readAll(a).map(e=>({...(0,r.aJ)(e),subject:(0,i.Vb)((0,i.yS)(e.path))}))}function parseStates(e,{project:t}){return e.map(({path:e,subject:s})=>(0,d.M$)(t).featureAt(e)??new r.MO("the state does not parse",s))}const l=(0,o.p)(e=>readStates(e,e.changed))
const u=(0,o.p)(e=>parseStates(l(e),e))
const f=(0,o.p)(e=>parseStates(readStates(e,a.f),e))
const featuresNamingFiles=e=>(e.changed.removesFiles?f:u)(e)
const isFinished=e=>e.isFinished
const p=(0,r._M)(u,isFinished)
const jsonRecords=e=>{const{project:t,config:s,changed:a}=e
const n=[...a.among((0,h.S)(s).paths.logs,(0,d.M$)(t).logPaths),...(0,c.KQ)(s).filter(a.includes)]
return[...l(e),...t.tree.readAll(n).map(r.aJ)]}
const m=(0,o.p)(({project:e,config:t,changed:s})=>e.tree.readAll(s.among((0,h.S)(t).paths.studies,(0,d.M$)(e).studyPaths)).map(r.aJ))
const y=(0,r.__)(m,({file:e})=>[e.unreadable??(0,n.KK)(e)?new r.MO("the study cannot be read",e.path):(0,d.Z)(e)])
function studiesSince(e){return(0,r.__)(y,(t,{config:s})=>{const{date:a}=t
const n=(0,h.S)(s).cutoffs[e]
if(!a)return[new r.MO("the study has no date",t.subject)]
if(a.day>=n)return[t]
return(a.otherDay??"")>=n?[new r.MO("the study's date is ambiguous",t.subject)]:[]})}}),50196:(function(e,t,s){s.d(t,{J:()=>l,Z:()=>h})
var a=s(28395)
var r=s(19983)
const n=a.cl6(a.YjP())
const i=a.cl6(a.aig())
const o=a.cl6(a.YOg(a.L5J()))
const c=a.cl6(a.KCZ([a.YjP(),a.Ikc({case_study_path:n})]))
const d=a.Ikc({id:a.cl6(a.KCZ([a.YjP(),a.aig()])),status:n})
const h=a.cl6(a.Ikc({status:n}))
const l=a.Ikc({name:(0,r.WY)("The feature's folder name.",n),feature:(0,r.WY)("Another spelling of name.",n),feature_name:(0,r.WY)("Another spelling of name.",n),work_type:(0,r.WY)("feature, enhancement, fix, chore, refactor or framework.",n),current_phase:(0,r.WY)("research, prd, tasks, ux_or_integration, implement, test, review, merge, docs, complete or cancelled.",n),created:(0,r.WY)("When the work began, in ISO 8601.",n),created_at:(0,r.WY)("Another spelling of created.",n),phases:(0,r.WY)("One entry for each phase that was entered, with its status and times.",a.cl6(a.Ikc({}))),tasks:a.cl6(a.KCZ([a.YOg(d),a.Ikc({task_list:a.cl6(a.YOg(d))})])),timing:a.cl6(a.Ikc({total_wall_time_minutes:i,phases:a.cl6(a.Ikc({}))})),complexity:(0,r.WY)("What the complexity units are computed from.",a.cl6(a.Ikc({factors_applied:o}))),cache_hits:(0,r.WY)("One entry for each cache hit or miss.",o),cache_hits_exempt_reason:(0,r.WY)("Why the feature finished without a cache entry.",n),case_study:(0,r.WY)("The path of the feature's case study.",c),parent_case_study:(0,r.WY)("The path of a study that covers this feature too.",c),paused:(0,r.WY)("true, or an object with paused_at and paused_reason.",a.lqM(a.L5J())),reviews:(0,r.WY)("What pmf review has recorded after the launch.",a.lqM(a.L5J())),case_study_path:c,case_study_link:c,case_study_type:(0,r.WY)("no_case_study_required, pre_pm_workflow_backfill, roundup and framework_meta_retroactive waive the study.",n),v2_file_path:(0,r.WY)("The file that a refactor produced.",n),partial_ship:(0,r.WY)("True while only a part has shipped.",a.cl6(a.zMY())),pr_repo:(0,r.WY)("The repository of phases.merge.pr_number, when that is not this one.",n)})}),69309:(function(e,t,s){s.d(t,{$L:()=>isDone,Is:()=>isSettled,nT:()=>isOpen})
const words=e=>new Set(e.split(" "))
const a=words("done complete completed")
const r=words("done complete completed deferred skipped not_needed cancelled canceled")
const n=words("pending in_progress open queued todo to_do not_started failed failing wip planned in_review review needs_review ready started doing active backlog new paused on_hold reopened incomplete not_done draft")
const i=/_(?:part|pending|await|wait|need|except|but|not|un|fail|block)/
function isDone({status:e}){return a.has(e)}function isSettled({status:e}){return[...r].some(t=>e===t||e.startsWith(`${t}_`)&&!i.test(e.slice(t.length)))}function isOpen({status:e}){return n.has(e)||e.includes("blocked")}}),27685:(function(e,t,s){s.d(t,{f:()=>n,j:()=>changedBetween})
var a=s(49341)
var r=s(875)
const n={includes:()=>true,among:(e,t)=>t(),removesFiles:false}
const changedBetween=(e,t)=>i(e)(t)
const i=(0,r.p)(e=>(0,r.p)(t=>comparePaths(e,t)))
function comparePaths(e,t){const[s,r]=[e.source.entries,t.source.entries]
const n=new Set
let i=0
r.forEach(({id:e,kind:t,isExecutable:a},r)=>{const o=s.get(r)
if(o)i++
if(!o||o.id!==e||o.kind!==t||o.isExecutable!==a)n.add(r)})
const o=i<s.size
if(o)for(const e of s.keys())if(!r.has(e))n.add(e)
const c=[...n].some(e=>s.get(e)?.kind==="link"||r.get(e)?.kind==="link")
const includes=e=>c||n.has(e)||n.has(t.realPath(e)??e)
const among=(e,s)=>{if(c||!t.isPlain(e)||t.realPath(e)!==e)return s().filter(includes)
return[...n].some(t=>(0,a.FK)(t,e))?s().filter(e=>n.has(e)):[]}
return{includes:includes,among:among,paths:[...n],removesFiles:o||c}}}),45723:(function(e,t,s){s.d(t,{EF:()=>overlap,NI:()=>textFix,WV:()=>jsonFix,ct:()=>applyEdits})
var a=s(91796)
var r=s(67213)
var n=s(78128)
var i=s(875)
function textFix(e,t,s,a){const r=(0,n.Am)(t).flatMap(t=>e.text.startsWith(s,t)?{start:t,end:t+s.length,text:a}:[])
return r.length>0?{file:e.path,edits:r}:void 0}function jsonFix(e,t){const s=(0,i.R)(()=>[t(new r.q(Buffer.from(e.text))).edit])
return{file:e.path,get edits(){return s()}}}function overlap(e,t){return e.start<=t.end&&t.start<=e.end&&!(e.isListItem&&t.isListItem)}function applyEdits(e,t){const{text:s,encoding:r}=(0,a.D4)(e)
const n=/\r\n?|\n/.exec(s)?.[0]??"\n"
let[i,o,c]=[0,0,""]
const readUntil=e=>{const t=i
for(;o<e&&i<s.length;o++)i+=s.startsWith("\r\n",i)?2:1
return s.slice(t,i)}
for(const{start:e,end:s,text:a}of t.toSorted((e,t)=>e.start-t.start)){c+=readUntil(e)+a.replaceAll("\n",n)
readUntil(s)}return(0,a.lF)({text:c+s.slice(i),encoding:r})}}),10995:(function(e,t,s){s.d(t,{J:()=>parseAsMeant})
var a=s(12935)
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
return{meant:a,issues:e.safeParse(a).error?.issues??[]}}}),67213:(function(e,t,s){s.d(t,{q:()=>JsonDocument,y:()=>jsonBytes})
var a=s(99547)
var r=s(91796)
function jsonBytes(e){return Buffer.from(`${JSON.stringify(e,null,2)}\n`)}class JsonDocument{#o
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
return this.#y(s,nest(a))}add(e,t,s=1/0){const{node:a,rest:r}=this.#p(e)
return r.length===0&&a.type==="array"&&a.children?.length?this.#m(a,s,t):this.set(e,[t])}renameKey(e,t){const{node:s,rest:a}=this.#p(e)
const r=a.length===0?s.parent?.children?.[0]:void 0
return r?this.#y(r,t):this}remove(e){const{node:t,rest:s}=this.#p(e)
const a=t.parent?.type==="property"?t.parent:t
const r=a.parent
if(s.length>0||!r?.children)return this
const n=r.children.indexOf(a)
const[i,o]=[r.children[n-1],r.children[n+1]]
if(o)return this.#g(a.offset,o.offset,"")
return i?this.#g(endOf(i),endOf(a),""):this.#g(r.offset+1,endOf(r)-1,"")}#p(e){let t=(0,a.parseTree)(this.#o)
if(!t)throw new Error("JsonDocument was given text that is not JSON")
for(const[s,a]of e.entries()){const r=t.type==="array"?t.children?.[Number(a)]:t.children?.findLast(e=>e.children?.[0]?.value===a)?.children?.[1]
if(!r)return{node:t,rest:e.slice(s)}
t=r}return{node:t,rest:[]}}#y(e,t){const{parent:s}=e
const a=s?.type==="array"&&!/[\r\n]/.test(this.#o.slice(s.offset,endOf(s)))
return this.#g(e.offset,endOf(e),a?JSON.stringify(t):this.#v(t,this.#_(e.offset)))}#m({children:e=[]},t,s,a){const r=e[t]??e.at(-1)
if(!r)return this
const n=this.#o.slice(0,r.offset)
const i=n.slice(n.trimEnd().length)
const o=/[\r\n]/.test(i)
const c=this.#_(r.offset)
const d=`${a===void 0?"":`${JSON.stringify(a)}: `}${o?this.#v(s,c):JSON.stringify(s)}`
const h=o?`,${this.#d}${c}`:", "
return t<e.length?this.#g(r.offset,r.offset,d+h,a===void 0):this.#g(endOf(r),endOf(r),h+d,a===void 0)}#_(e){const t=Math.max(this.#o.lastIndexOf("\n",e),this.#o.lastIndexOf("\r",e))+1
return/^[ \t]*/.exec(this.#o.slice(t,e))?.[0]??""}#v(e,t){return JSON.stringify(e,null,this.#h).replaceAll("\n",this.#d+t)}#g(e,t,s,a=false){this.#u&&=a
this.#l={start:Math.min(this.#l.start,e),end:Math.min(this.#l.end,this.#o.length-t)}
this.#o=this.#o.slice(0,e)+s+this.#o.slice(t)
return this}}function endOf(e){return e.offset+e.length}}),47275:(function(e,t,s){s.d(t,{Z:()=>l,q:()=>jsonPlace})
var a=s(99547)
var r=s(28395)
var n=s(875)
var i=s(12935)
var o=s(91796)
var c=s(59668)
var d=s(41825)
var h
const l=(0,n.p)(e=>{const fault=(t,s)=>({fault:{message:t,hint:s,at:e.at(0)}})
if(e.unreadable)return fault(`the file ${e.unreadable}`,"Replace it with an ordinary JSON file.")
const t=(0,o.KK)(e)
if(t)return fault(`the file ${t}`,"Save it as UTF-8.")
const tooDeep=()=>fault(`the JSON nests deeper than the limit of ${d.M1} levels`,"Flatten the data.")
if(e.text.length>1e6&&textNestsTooDeeply(e.text))return tooDeep()
let s
try{s=JSON.parse(e.text)}catch{return textNestsTooDeeply(e.text)?tooDeep():{fault:diagnose(e)}}if(hasManyBrackets(e.text)&&nestsTooDeeply(s,1))return tooDeep()
return(0,i.Gv)(s)?{data:s}:fault(`the root is ${(0,i.I)(s)}, not an object`,"Make the file one JSON object.")})
const u=r.aig()
function jsonPlace(e,t){const find=()=>e.lineAt((0,c.r9)(f(e),t).offset)
return{file:e.path,line:()=>e.derive({name:`line of ${JSON.stringify(t)}`,schema:u},find)}}function hasManyBrackets(e){let t=0
for(const s of"[{")for(let a=e.indexOf(s);a>=0&&t<=d.M1;a=e.indexOf(s,a+1))t++
return t>d.M1}function nestsTooDeeply(e,t){if(typeof e!=="object"||e===null)return false
return t>d.M1||Object.values(e).some(e=>nestsTooDeeply(e,t+1))}function textNestsTooDeeply(e){let t=0
let s=false
for(let a=0;a<e.length&&t<=d.M1;a++){const r=e[a]
if(r==='"')s=!s
else if(s)a+=r==="\\"?1:0
else if(r==="["||r==="{")t++
else if(r==="]"||r==="}")t--}return t>d.M1}function diagnose(e){const{text:t}=e
const fault=(t,s,a)=>{const r=e.lineAt(s)
const n=s-e.offsetOf(r)+1
return{message:`not valid JSON: ${t} at line ${r}, column ${n}`,hint:a,at:e.at(s)}}
if(t.trim()==="")return{message:"not valid JSON: the file is empty",hint:"Restore it from git, or write a JSON object.",at:e.at(0)}
const s=t.search(/^(?:```|~~~)/m)
if(s>=0)return fault("a Markdown code fence",s,"Remove the fence, and any text around it.")
const a=t.search(/^(?:<{7}|={7}|>{7})(?: |$)/m)
if(a>=0)return fault("merge-conflict markers",a,"Resolve the conflict and remove the markers.")
const{code:r,offset:n}=firstSyntaxError(t)
const i=t.slice(0,n).trimEnd()
if(r==="InvalidCommentToken")return fault("a comment",n,"Remove the comment: JSON allows none.")
if(r==="InvalidEscapeCharacter"||r==="InvalidUnicode")return fault("a single backslash in the text",n,"Write a path with /, or double each backslash.")
if(/^(?:NaN|-?Infinity|undefined|None|True|False)/.test(t.slice(n,n+9)))return fault("a word that JSON does not have",n,"Write null, true, false or a number.")
if(/[\u201c\u201d\u2018\u2019]/.test(t.charAt(n)))return fault("a curly quote",n,'Use the straight quote ".')
if(/[\xa0\u202f]/.test(t.charAt(n)))return fault("a no-break space",n,"Use an ordinary space.")
if(i.endsWith(",")&&/[\]}]/.test(t.charAt(n)))return fault("a trailing comma",i.length-1,"Remove the comma: JSON allows none after the last item.")
if(n>=t.trimEnd().length)return fault("the file ends too early",i.length,"Restore the rest from git, or close the open brackets.")
return fault(r.replace(/\B[A-Z]/g," $&").toLowerCase(),n,"Correct the syntax there.")}function firstSyntaxError(e){const t={code:"UnexpectedText",offset:0}
const s=new Error("the first error is enough")
const onError=(e,r)=>{Object.assign(t,{code:(0,a.printParseErrorCode)(e),offset:r})
throw s}
try{(0,a.visit)(e,{onError:onError},{disallowComments:true})}catch(e){if(e!==s)throw e}return t}const f=(0,n.p)(({text:e})=>{const t=e.search(/\S/)
return new LazyOutline(e,t,t)})
class LazyOutline{text
offset
start
#w
constructor(e,t,s){this.text=e
this.offset=t
this.start=s}get children(){return this.#w??=this.#k()}#k(){const{text:e,start:t}=this
const s=new Map
if(e[t]!=="{"&&e[t]!=="[")return s
const r=(0,a.createScanner)(e,true)
r.setPosition(t+1)
let n
for(let a=0;a>=0&&r.getPosition()<e.length;){r.scan()
const i=r.getTokenOffset()
const o=e.charAt(i)
if(o==="}"||o==="]")a--
else if(a===0&&o!==","&&o!==":")if(e[t]==="{"&&!n)n={name:r.getTokenValue(),offset:i}
else{s.set(n?.name??String(s.size),new h(e,n?.offset??i,i))
n=void 0}if(o==="{"||o==="[")a++}return s}}h=LazyOutline}),33204:(function(e,t,s){s.d(t,{D:()=>circlesIn,y:()=>showCircle})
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
