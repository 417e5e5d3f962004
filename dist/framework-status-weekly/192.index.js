"use strict"
exports.id=192
exports.ids=[192]
exports.modules={3192:(function(e,t,s){s.r(t)
s.d(t,{checks:()=>ze})
var a=s(4343)
var r=s(3306)
var n=s(3776)
var o=s(9341)
var i=s(2935)
var c=s(9034)
var h=s(3547)
function customRule({code:e,severity:t,layers:s,summary:a,hint:l,when:d,require:u}){const{field:f,file:p,pattern:m}=u
const pathFor=({subject:e})=>p===void 0?[]:[(0,o.ON)(p.replaceAll("{name}",()=>e))??p]
const y=[f&&`the field ${f}`,p&&`the file ${p}`,m&&`a match for \`${m}\` in it`].filter(Boolean)
const isChosen=({phase:e,workType:t},{config:s})=>(d.phase===void 0||[d.phase].flat().some(t=>(0,h.T)(s).standardName(t)===e))&&(d.work_type===void 0||[d.work_type].flat().some(e=>e===t))
const g=(0,n._M)(m===void 0?c.LN:c.IU,isChosen)
return(0,n.Km)({code:e,severity:t,layers:s,label:"WARN",summary:a??`A feature has ${y.join(" and ")}.`,details:`A custom rule of this repository. It requires ${y.join(" and ")}. ${l??""}`.trim(),appliesTo:e=>(0,r.M$)(e.project).featureNames().length===0?[new n.MO("a custom rule judges features, and there is none")]:g(e),prepare:(e,{project:t})=>{if(m!==void 0)t.tree.readAll(e.flatMap(pathFor))},check:(e,{project:{tree:t},config:s})=>{const a=[]
const r=f?.split(".")
if(r&&(0,i.Im)((0,i.fK)(e.data,r)))a.push({item:"field",at:e.at(...r),message:`${r.join(".")} is missing or empty`,hint:l??"Fill the field in."})
for(const r of pathFor(e)){const o=m===void 0?void 0:t.read(r)
if(!t.hasFile(r))a.push({item:"file",at:e.phasePlace,message:`${r} does not exist`,hint:l??"Write the file."})
else if(o?.unreadable)return new n.MO(`the required file ${o.unreadable}`)
else if(o&&m!==void 0&&!s.pattern(m)(o.text))a.push({item:"file",at:o.at(0),message:`nothing in the file matches ${m}`,hint:l??"Add what the pattern asks for."})}return a}})}var l=s(8284)
var d=s(7275)
var u=s(7319)
var f=s(8128)
var p=s(875)
var m=s(4040)
var y=s(4909)
const g=(0,p.p)(({host:e,project:t,config:s})=>e.history?.mergedSides(t.tree,(0,h.S)(s).paths.logs)??[])
const v=(0,p.p)(({host:e,change:t,project:s})=>(t&&e.history?.revertedIn(t.before.tree,s.tree))??[])
function successorIn(e,t,s){const r=s((0,a.BQ)(e.config,t))
const n=[(0,o.Vb)((0,o.yS)(r)),t].map(t=>(0,a.Q2)(e.config,t))
return n.find(t=>e.tree.hasFile(t))??(e.tree.hasFile(r)?n[0]:void 0)}function changedLogs(e){const{project:t,change:s,changed:a}=e
if(!s)return[]
const idIn=({tree:e},t)=>e.source.entries.get(t)?.id
const n=(0,f.Am)([...(0,r.M$)(s.before).logPaths().filter(e=>a.includes(e)&&(idIn(t,e)??"")!==idIn(s.before,e)),...((0,r.M$)(t).featureNames().length>0?g(e):[]).flatMap(e=>e.paths.filter(e=>e.endsWith(".log.json")))])
s.before.tree.readAll(n)
return n.flatMap(e=>{const a=t.tree.hasFile(e)?e:successorIn(t,(0,y["in"])(e),e=>s.renames.newPathOf(e))
return a===void 0?[]:{subject:(0,y["in"])(a),path:a,oldPath:e}})}function looksReverted(e,t,s,a){const r=(0,l.aQ)(t&&(0,d.Z)(t).data?.updated_at)
const n=a.every(({key:e},t)=>e===s[t]?.key)
return n&&r!==void 0&&(r<((0,l.aQ)(e&&(0,d.Z)(e).data?.updated_at)??0)||r===a.at(-1)?.time)}function droppedEvents({path:e,oldPath:t},s){const{project:a,config:r,host:n,change:o}=s
const[i,c]=[o?.before.tree.read(t),a.tree.read(e)]
const[h,l]=[(0,y.pd)(i,r),(0,y.pd)(c,r)]
const at=e=>(0,y.pd)(e===void 0?void 0:n.history?.fileAt(e,t),r)
const d=g(s).filter(({paths:e})=>e.includes(t))
const u=[h,...d.map(({commit:e,fork:t})=>(0,y.uz)(at(e),at(t)))].flatMap(e=>(0,y.uz)(e,l))
if(u.length===0)return[]
const p=v(s)
if(p.includes(void 0)||n.history?.isShallow()&&looksReverted(i,c,h,l))return[]
const m=o?.replay
const _=m&&successorIn(m.end,(0,y["in"])(e),e=>m.renamesToEnd.newPathOf(e))
if(m&&_===void 0)return[]
const w=[...p.flatMap(e=>(0,y.uz)(at(e),at(`${e??""}^`))),...d.flatMap(({commit:e,fork:t})=>(0,y.uz)(at(t),at(e))),...m&&_!==void 0?(0,y.uz)((0,y.pd)(m.end.tree.read(_),r),l):[]]
return(0,y.uz)((0,f.pD)(u,({key:e})=>e),w)}const _=(0,n.Km)({code:"LOG_EVENTS_DROPPED",severity:"error",layers:["write","pr"],perCommit:true,summary:"A log is only added to.",details:"Fires when a change takes an event out of a log, rewrites its time, type or summary, or deletes the log of a feature that stays. A merge must keep the events of both sides. A revert may take away what the reverted commit added, and a log may go with its feature. In a range, a later commit that puts the events back repairs the finding.",appliesTo:changedLogs,check:(e,t)=>{const s=t.project.tree.read(e.path)
if(s&&!(0,d.Z)(s).data)return new n.MO("the log does not parse")
const a=droppedEvents(e,t)
const r=a[0]?.data
if(!r)return[]
const o=`${(0,m.hD)((0,m.$Q)((0,i.e1)(r.summary)??(0,i.e1)(r.event_type)??"",60))} of ${(0,i.e1)(r.timestamp)??"no date"}`
return[{at:(0,u.W)(e.path),message:s?`the log loses ${(0,m.U9)(a.length,"event")}${a.length>1?", such as":":"} ${o}`:`the log is deleted with its ${(0,m.U9)(a.length,"event")}, but the feature stays`,hint:"Restore them from git. To correct an event, log a new one; in a conflict, pmf resolve keeps both sides."}]}})
const w=(0,n.Km)({code:"LOG_WITHOUT_FEATURE",severity:"warning",layers:["write","pr","cycle"],summary:"Every log belongs to a feature.",details:"A log whose feature folder is gone is usually left over from a rename, and the feature's history then starts again from nothing. `pmf rename` moves both.",appliesTo:({project:e,changed:t})=>(0,r.M$)(e).logPaths().filter(e=>t.removesFiles||t.includes(e)).map(e=>({subject:(0,y["in"])(e),path:e})),check:({subject:e,path:t},{project:s,config:n})=>s.tree.has((0,o.yS)((0,a.BQ)(n,e)))?[]:[{at:(0,u.W)(t),message:`there is no feature ${(0,m.hD)(e)} for this log`,hint:`If the feature has another name now, run pmf rename ${e} NAME. If it is gone, remove the log.${(0,m.au)(e,(0,r.M$)(s).featureNames())}`}]})
function lastReadablePhase(e,{change:t,config:s}){return t?.replay?.replaced.get(e)?.flatMap(e=>(0,r.E_)(s)(e)?.phase??[]).at(-1)}const k=(0,p.p)(e=>{const{change:t}=e
if(!t)return[]
const oldPathOf=({path:e})=>t.renames.oldPathOf(e)
t.before.tree.readAll((0,c.qT)(e).flatMap(e=>e instanceof n.MO?[]:oldPathOf(e)))
return(0,n.__)(c.qT,s=>{const{subject:a,path:o,phase:i}=s
const c=(0,r.M$)(t.before).featureAt(oldPathOf(s))?.phase??lastReadablePhase(oldPathOf(s),e)
if(i===void 0||c===i)return[]
if(c===void 0&&t.before.tree.has(oldPathOf(s)))return[new n.MO("the earlier state has no readable phase",a)]
return[{subject:a,path:o,feature:s,from:c,to:i}]})(e)})
function latestOf({feature:e},{change:t}){const s=t?.replay
return s?(0,r.M$)(s.end).featureAt(s.renamesToEnd.newPathOf(e.path)):e}function describeMove({from:e,to:t}){return e===void 0?`the feature starts in ${t}`:`the phase changes from ${e} to ${t}`}const b=(0,n.Km)({code:"CACHE_HITS_EMPTY_POST_V6",severity:"error",layers:["write","pr"],summary:"A feature is not finished without a cache entry, or a reason for having none.",details:"Fires when the change finishes a feature created on or after `cutoffs.measurement`, and `cache_hits` is empty. A state without that key is a warning, since its team may not record hits at all. A recorded miss counts, and `cache_hits_exempt_reason` waives the rule, so nobody has to invent a hit.",appliesTo:(0,n._M)(k,({feature:e})=>e.isFinished),check:({feature:e},{config:t})=>{if(!e.lacksCacheUse)return[]
const s=(0,l.h2)(e.writtenCreated?.text??"")
if(!s)return new n.MO("the feature has no creation date")
const a=(0,h.S)(t).cutoffs.measurement
if(s.day<a)return(s.otherDay??"")>=a?new n.MO("the feature's creation date is ambiguous"):[]
return[{severity:"cache_hits"in e.data?void 0:"warning",at:"cache_hits"in e.data?e.at("cache_hits"):e.phasePlace,message:"this change finishes the feature, but cache_hits has no entry",hint:"Record a hit or a miss in cache_hits, or say why there is none in cache_hits_exempt_reason."}]}})
var T=s(9820)
const A=(0,n.__)((0,n._M)(c.LN,c.$g),e=>e.studyLinks.map(({key:t,text:s})=>({subject:e.subject,path:e.path,key:t,text:s,at:e.at(t)})))
const $=(0,n.Km)({code:"CASE_STUDY_LINK_BROKEN",severity:"error",layers:["write","pr","cycle"],label:"MISSING",summary:"The case study that a finished feature links exists.",details:"The link is a path from the repository's root. An `#anchor` is dropped, and a URL is a counted skip. An unfinished feature may link a study that is still to be written.",appliesTo:A,check:({key:e,text:t,at:s},{project:{tree:a}})=>{if((0,o.gU)(t))return n.MO.ofItem("the link is a URL",t)
const r=(0,o.P1)(t).map(T.j)
if(r.some(e=>e!==void 0&&a.hasFile(e)))return[]
const i=(0,T.R)(a,r[0],"Restore or write the study, or correct the path.")
return[{item:r[0]??t,at:s,message:`${e} names ${t}, which does not exist`,hint:i}]}})
const I=["complexity","blast_radius","novelty","verification_difficulty"]
const M=["A_high","B_medium","C_low"]
const S=.01+1e-9
function*problemsIn(e){const problem=(t,s,a)=>({item:t.at(-1),at:e.at("cu_v2",...t),message:`${["cu_v2",...t].join(".")} ${s}`,hint:a})
const notANumber=e=>e===void 0?"is missing":`is ${(0,i.I)(e)}, not a number`
const t=e.data.cu_v2
if(!(0,i.Gv)(t)){yield problem([],`is ${(0,i.I)(t)}, not an object`,"Give it factors, total and tier_class, or remove it.")
return}const s=(0,i.eB)(t.factors)
for(const e of I){const t=(0,i.i)(s[e])
if(t!==void 0&&t>=0&&t<=1)continue
yield problem(["factors",e],t===void 0?notANumber(s[e]):`is ${t}, outside 0 to 1`,"Set it to a number from 0 to 1.")}const a=I.flatMap(e=>(0,i.i)(s[e])??[])
const r=(0,i.i)(t.total)
if(r===void 0)yield problem(["total"],notANumber(t.total),"Set it to the sum of the four factors.")
else if(a.length===I.length&&Math.abs(r-(0,f.cz)(a))>S)yield problem(["total"],`is ${r}, but the factors add up to ${Number((0,f.cz)(a).toFixed(4))}`,"Set it to their sum.")
if(!M.some(e=>e===t.tier_class))yield problem(["tier_class"],t.tier_class===void 0?"is missing":"is no known class",`Use ${(0,m.KE)(M)}.`)}const N=(0,n.Km)({code:"CU_V2_INVALID",severity:"error",layers:["write","pr","cycle"],label:"INCONSISTENT",summary:"A `cu_v2` block is whole and adds up.",details:"Where `cu_v2` is present, its `factors` complexity, blast_radius, novelty and verification_difficulty are numbers from 0 to 1, `total` is within 0.01 of their sum, and `tier_class` is A_high, B_medium or C_low. Whether the sizes are fair is not judged.",appliesTo:(0,n._M)(c.qT,({data:e})=>e.cu_v2!==void 0&&e.cu_v2!==null),check:e=>[...problemsIn(e)]})
var O=s(3204)
var j=s(2042)
const formOf=e=>e.toLowerCase().replace(/\d+/g,"0")
function taskProblems(e){const{tasks:t}=e
const s=t.map(e=>({task:e,awaited:(0,j.nX)(e)}))
const a=new Map(s.map(({task:e,awaited:t})=>[e.id,(0,f.Am)(t.map(({id:e})=>e))]))
const r=new Set(t.map(({id:e})=>formOf(e)))
const n=e.hasEnded?"warning":void 0
const o=s.flatMap(({task:t,awaited:s})=>s.filter(({id:e})=>!a.has(e)&&r.has(formOf(e))).map(({key:s,id:a})=>({item:`${t.id} ${a}`,severity:n,at:e.at(...t.keyPath,s),message:`task ${t.id} waits for ${a}, but there is no such task`,hint:"Correct the id, or add the task."})))
const i=(0,O.D)(a).map(s=>({item:s.toSorted().join(" "),severity:n,at:e.at(...t.find(({id:e})=>e===s[0])?.keyPath??[]),message:`tasks wait for each other: ${(0,O.y)(s)}`,hint:"Take one of those dependencies away."}))
return[...o,...i]}function parentProblems(e,{project:t,config:s}){const n=(0,i.e1)(e.data.parent_feature)
if(n===void 0||/[\s/]/.test(n))return[]
const o=e.at("parent_feature")
if(!t.tree.hasFile((0,a.BQ)(s,n))){const e=`Correct the name, or remove the field.${(0,m.au)(n,(0,r.M$)(t).featureNames())}`
return[{item:"parent",severity:"warning",at:o,message:`parent_feature is ${(0,m.hD)(n)}, but there is no such feature`,hint:e}]}const c=new Set([e.subject])
let h=n
for(;h!==void 0&&!c.has(h);h=(0,i.e1)((0,r.M$)(t).featureAt((0,a.BQ)(s,h))?.data.parent_feature))c.add(h)
return h===e.subject?[{item:"parent circle",at:o,message:`the feature is its own ancestor: ${(0,O.y)([...c])}`,hint:"Remove parent_feature from one of them."}]:[]}const x=(0,n.Km)({code:"DEPENDENCY_INVALID",severity:"error",layers:["write","pr","cycle"],summary:"What a task or a feature depends on exists, and does not lead back to it.",details:"Reads a task's `depends_on`, `deps` and `blocked_by`, and a feature's `parent_feature`. An entry counts as a task's id when it has the form of the others, so a note such as \"legal review\" is fine. A circle or a missing task is an error, and a warning once the feature has ended. A missing parent is a warning.",appliesTo:c.LN,check:(e,t)=>[...taskProblems(e),...parentProblems(e,t)]})
const E=(0,n.Km)({code:"DUPLICATE_TASK_ID",severity:"error",layers:["write","pr","cycle"],label:"INCONSISTENT",summary:"No two tasks of a feature have one id.",details:"Two branches that each add the next task give both the same id, and `pmf task done` then reaches only the first. Tasks without an id are left alone.",appliesTo:c.qT,check:e=>[...(0,f.$z)(e.tasks.filter(({data:e})=>!(0,i.Im)(e.id)),({id:e})=>e).values()].flatMap(e=>e.slice(1)).map(({id:t,keyPath:s})=>({item:t,at:e.at(...s,"id"),message:`an earlier task has the id ${t} too`,hint:"Give this task a new id, or remove it if it is a copy."}))})
var P=s(8777)
function claims({project:{tree:e},config:t}){const s=e.read((0,a.nk)(t,"manifest"))
if(!s)return[]
const r=(0,d.Z)(s).data
if(!r)return[new n.MO("the framework manifest does not parse")]
e.readAll((0,h.S)(t).version_surfaces.map(e=>e.file))
const o=(0,h.S)(t).version_surfaces.map(({file:a,pattern:o})=>{const i=e.read(a)
if(i)return{...(0,n.aJ)(s),manifest:r,surface:{file:i,pattern:o}}
const c="a version surface does not exist"
return t.written.version_surfaces===void 0?n.MO.notApplicable(c):new n.MO(c,a)})
return[...o,{...(0,n.aJ)(s),manifest:r}]}function agrees(e,t){const parts=e=>e.replace(/^v/i,"").split(".").map(Number)
return e===t||parts(t).every((t,s)=>t===(parts(e)[s]??0))}function checkSurface(e,{file:t,pattern:s},{config:a}){const r=(0,i.e1)(e.framework_version)??(0,i.i)(e.framework_version)?.toString()
if(r===void 0)return new n.MO("the framework manifest has no framework_version")
const o=a.pattern(s)(t.text)
if(!o)return n.MO.ofItem("a version surface states no version",t.path)
if(agrees(o.captured,r))return[]
const c=`this says version ${o.captured}, but the framework manifest says ${r}`
return[{item:t.path,at:t.at(o.offset),message:c,hint:"Update whichever is behind."}]}function checkStructure({file:e,manifest:t},{project:{tree:s},config:r}){const o=s.children(".claude/skills").filter(e=>s.hasFile(`.claude/skills/${e}/SKILL.md`))
const c=o.length
const h=s.read((0,a.nk)(r,"routing"))
const l=h&&(0,d.Z)(h).data
const u=l&&["pm-workflow",...Object.keys((0,i.eB)(l.compressed_views)),...(0,P.q)(l).flatMap(({skills:e})=>e.map(({name:e})=>e))]
const f=u?o.filter(e=>!u.includes(e)).length:0
if(c===0)return n.MO.ofItem("there are no skills to count","structure")
const p=(0,i.eB)(t.structure)
const[y=1,g,v]=[p.hub_skills,p.spoke_skills,p.total_skills].map(i.i)
return[{key:"total_skills",stated:v,actual:c},{key:"spoke_skills",stated:g,actual:c-y}].filter(({stated:e,actual:t})=>e!==void 0&&(e>t||e<t-f)).map(({key:t,stated:s=0,actual:a})=>({item:"structure",at:(0,d.q)(e,["structure",t]),message:`structure.${t} is ${s}, but .claude/skills holds ${(0,m.U9)(c,"skill")}`,hint:`Set it to ${a}.`}))}const R=(0,n.Km)({code:"FRAMEWORK_VERSION_DRIFT",severity:"warning",layers:["pr","cycle"],label:"WARN",summary:"The framework manifest agrees with the documents and with the skills on disk.",details:"Compares the manifest's `framework_version` with the version in each of `version_surfaces`, to as many digits as the manifest gives, and its `structure` counts with the skills in `.claude/skills`, of which those that the routing file does not name may be left out. An absent surface, and a repository without skills, are counted skips.",appliesTo:claims,check:(e,t)=>e.surface?checkSurface(e.manifest,e.surface,t):checkStructure(e,t)})
const C=(0,n.Km)({code:"INVALID_JSON",severity:"error",layers:["write","pr","cycle"],label:"CRITICAL",revision:2,summary:"Every state, log, ledger, registry, routing file and framework manifest is one JSON object.",details:"Fires when the file does not parse as strict JSON, has another root than an object, or is past the limits on size and nesting. The message gives the line and column, and names merge-conflict markers, comments and trailing commas. Other rules skip the file until it is mended.",appliesTo:c.dr,check:({file:e})=>{const{fault:t}=(0,d.Z)(e)
return t?[t]:[]}})
function missingStudyLink(e){if(!e.lacksStudy)return[]
const t='Set case_study to the study\'s path, or case_study_type to "no_case_study_required".'
return[{at:e.phasePlace,message:"the feature is complete, but links no case study",hint:t}]}const L=(0,n.Km)({code:"NO_CS_LINK",severity:"error",layers:["pr","cycle"],label:"MISSING",summary:"A finished feature links a case study, or says why it needs none.",details:"A link is `case_study`, `parent_case_study`, `case_study_path` or `case_study_link`. A `case_study_type` of no_case_study_required, pre_pm_workflow_backfill, roundup or framework_meta_retroactive waives it. A cancelled feature owes no study.",appliesTo:c.or,check:missingStudyLink})
const W=(0,n.Km)({code:"NO_PHASE",severity:"error",layers:["write","pr","cycle"],label:"WARN",summary:"A state names its phase.",details:"Fires when neither `current_phase` nor `phase` has a value. Without one, no rule can tell whether the feature is finished.",appliesTo:c.qT,check:e=>(0,i.Im)(e.data.current_phase)&&(0,i.Im)(e.data.phase)?[{at:e.phasePlace,message:"the state has no current_phase",hint:'Add it, as in "current_phase": "implement".'}]:[]})
function expectedFeatures({project:e,config:t}){const s=(0,r.M$)(e).featureNames().map(s=>{const r=(0,a.BQ)(t,s)
return{subject:s,path:e.tree.has(r)?r:e.tree.filesUnder((0,o.yS)(r))[0]??r}})
const c=e.tree.read((0,a.nk)(t,"registry"))
if(!c)return s
const{data:h}=(0,d.Z)(c)
if(!h)return[...s,new n.MO("the registry does not parse")]
const l=(0,i.DD)(h.features).flatMap((e,t)=>{const s=(0,i.e1)((0,i.eB)(e).id)
return s===void 0?[]:{subject:s,path:c.path,registeredAt:(0,d.q)(c,["features",t,"id"])}})
return[...s,...l]}const K=(0,n.Km)({code:"NO_STATE",severity:"error",layers:["pr","cycle"],label:"CRITICAL",summary:"Every feature has a state.json.",details:"A feature folder without a state.json is an error: add the state, or remove the folder. An id in the feature registry that has no folder is a warning, since registries are often merely stale.",appliesTo:expectedFeatures,check:({subject:e,path:t,registeredAt:s},{project:{tree:r},config:n})=>{const i=(0,a.BQ)(n,e)
if(s){if(r.has((0,o.yS)(i)))return[]
const t=`the registry lists ${(0,m.hD)(e)}, but there is no such feature folder`
return[{item:"registry",severity:"warning",at:s,message:t,hint:"Correct the id, or remove the entry."}]}return r.hasFile(i)?[]:[{at:(0,u.W)(t),message:`the feature ${(0,m.hD)(e)} has no state.json`,hint:`Add ${i}, or remove the folder.`}]}})
const D=(0,n.Km)({code:"PARTIAL_SHIP_TERMINAL",severity:"error",layers:["pr","cycle"],label:"INCONSISTENT",summary:"A finished feature is not also marked as partly shipped.",details:"Fires on `partial_ship: true` in a finished feature. If the rest will not ship under this name, move it to a feature of its own and clear the flag.",appliesTo:c.or,check:e=>(0,i.tB)(e.data.partial_ship)?[{at:e.at("partial_ship"),message:"partial_ship is true, but the feature is complete",hint:"Set partial_ship to false, or reopen the feature."}]:[]})
var F=s(2271)
const Y=(0,n.Km)({code:"PHASE_LIE",severity:"error",layers:["pr","cycle"],label:"INCONSISTENT",summary:"A finished feature has no unfinished phase.",details:"Fires for each entry of `phases` whose `status` is not approved, complete, completed, done, skipped, closed or pending_na. One such status among a phase's spellings is enough, and a phase without a status is fine. Features whose `case_study_type` is pre_pm_workflow_backfill, roundup or framework_meta_retroactive are exempt.",appliesTo:(0,n._M)(c.or,e=>!e.isBackfilled),check:e=>{const t=e.phases.filter(({status:e})=>e!==void 0)
return[...(0,f.$z)(t,({phase:e})=>e).values()].filter(e=>!e.some(({status:e=""})=>F.H9.has(e))).flatMap(e=>e.slice(0,1)).map(({phase:t,key:s,status:a=""})=>({item:t,at:e.at("phases",s,"status"),message:`phase ${s} is ${a}, but the feature is complete`,hint:"Mark the phase complete or skipped, or reopen the feature."}))}})
var U=s(3969)
var q=s(2512)
function citationCheck(e,t){return{prepare:(t,s)=>{const a=s.layer==="write"?added(t,e,s):t
return s.host.pullRequests.ask(a.map(({ref:e})=>e))},check:({ref:e,at:s},{host:a})=>{const r=a.pullRequests.answer(e)
if(r.is==="unknown")return n.MO.ofItem(r.reason,(0,q.TN)(e))
return r.is==="exists"?[]:[{item:(0,q.TN)(e),at:s,message:`${(0,q.tO)(e)} does not exist`,hint:t}]}}}function added(e,t,{change:s,isBaseline:a}){if(!s)return a?[]:e
const r=(0,f.$z)(e,({path:e})=>s.renames.oldPathOf(e))
s.before.tree.readAll([...r.keys()])
return[...r].flatMap(([e,a])=>{const r=new Set(t(s.before,e).map(({ref:e})=>(0,q.TN)(e)))
return a.filter(({ref:e})=>!r.has((0,q.TN)(e)))})}const B=(0,n.Km)({code:"PR_NUMBER_UNRESOLVED",severity:"error",layers:["write","pr","cycle"],label:"INCONSISTENT",summary:"The pull request that merged a feature exists.",details:"`phases.merge.pr_number` is looked up in this repository, or in `pr_repo` when that is set; a bare name there has this repository's owner. When the look-up fails, the number is a counted skip and never a finding.",appliesTo:(0,n.__)(c.qT,(e,{config:t})=>(0,U.Rr)(e,t)),...citationCheck((e,t)=>{const s=(0,r.M$)(e).featureAt(t)
return s?(0,U.Rr)(s,e.config):[]},"Correct the number, or set pr_repo beside it if it belongs to another repository.")})
var z=s(5723)
const G=(0,n.Km)({code:"SCHEMA_DRIFT",severity:"error",layers:["write","pr","cycle"],label:"WARN",summary:"A state keeps its phase in `current_phase`, not in `phase`.",details:"`phase` alone is an error, because other readers of the state look only for `current_phase`. Both keys together are a warning. `--fix` renames the key, or drops a `phase` that only repeats.",appliesTo:c.qT,check:e=>{const t=e.at("phase")
if((0,i.Im)(e.data.phase))return[]
if((0,i.Im)(e.data.current_phase))return[{at:t,message:"the phase is under the old key phase",hint:"Rename the key to current_phase.",fix:(0,z.WV)(e.file,e=>e.remove(["current_phase"]).renameKey(["phase"],"current_phase"))}]
const s=e.data.phase===e.data.current_phase?(0,z.WV)(e.file,e=>e.remove(["phase"])):void 0
return[{severity:"warning",at:t,message:"the state has both phase and current_phase",hint:"Remove phase.",fix:s}]}})
var V=s(995)
var H=s(9668)
var Z=s(9983)
var Q=s(8395)
const J=Q.cl6(Q.YjP())
const X=Q.cl6(Q.aig())
const ee=Q.cl6(Q.YOg(Q.L5J()))
const te=Q.cl6(Q.KCZ([Q.YjP(),Q.Ikc({case_study_path:J})]))
const se=Q.Ikc({id:Q.cl6(Q.KCZ([Q.YjP(),Q.aig()])),status:J})
const ae=Q.cl6(Q.Ikc({status:J}))
const re=Q.Ikc({name:(0,Z.WY)("The feature's folder name.",J),feature:(0,Z.WY)("Another spelling of name.",J),feature_name:(0,Z.WY)("Another spelling of name.",J),work_type:(0,Z.WY)("feature, enhancement, fix, chore, refactor or framework.",J),current_phase:(0,Z.WY)("research, prd, tasks, ux_or_integration, implement, test, review, merge, docs, complete or cancelled.",J),created:(0,Z.WY)("When the work began, in ISO 8601.",J),created_at:(0,Z.WY)("Another spelling of created.",J),phases:(0,Z.WY)("One entry for each phase that was entered, with its status and times.",Q.cl6(Q.Ikc({}))),tasks:Q.cl6(Q.KCZ([Q.YOg(se),Q.Ikc({task_list:Q.cl6(Q.YOg(se))})])),timing:Q.cl6(Q.Ikc({total_wall_time_minutes:X,phases:Q.cl6(Q.Ikc({}))})),complexity:(0,Z.WY)("What the complexity units are computed from.",Q.cl6(Q.Ikc({factors_applied:ee}))),cache_hits:(0,Z.WY)("One entry for each cache hit or miss.",ee),cache_hits_exempt_reason:(0,Z.WY)("Why the feature finished without a cache entry.",J),case_study:(0,Z.WY)("The path of the feature's case study.",te),parent_case_study:(0,Z.WY)("The path of a study that covers this feature too.",te),paused:(0,Z.WY)("true, or an object with paused_at and paused_reason.",Q.lqM(Q.L5J())),reviews:(0,Z.WY)("What pmf review has recorded after the launch.",Q.lqM(Q.L5J())),case_study_path:te,case_study_link:te,case_study_type:(0,Z.WY)("no_case_study_required, pre_pm_workflow_backfill, roundup and framework_meta_retroactive waive the study.",J),v2_file_path:(0,Z.WY)("The file that a refactor produced.",J),partial_ship:(0,Z.WY)("True while only a part has shipped.",Q.cl6(Q.zMY())),pr_repo:(0,Z.WY)("The repository of phases.merge.pr_number, when that is not this one.",J)})
function wrongTypes(e,t){const{data:s}=e
const a=Object.entries((0,i.eB)(s.phases)).filter(([e,s])=>!(0,i.e1)((0,i.eB)(s).status)&&(0,h.T)(t).knows(e))
const r=[...(0,Z._u)((0,V.J)(re,s).issues,s),...a.flatMap(([e,t])=>(0,Z._u)(ae.safeParse(t).error?.issues??[],s,["phases",e])),...typeof s.phase==="string"||(0,i.Im)(s.phase)||!(0,i.Im)(s.current_phase)?[]:[{path:["phase"],message:`phase must be text, not ${(0,i.I)(s.phase)}`}],...(0,U.hz)(e).filter(({value:e})=>(0,U.lr)(e)===void 0).map(({keyPath:e})=>({path:e,message:`${(0,H.P8)(e)} must be a number such as 12 or "#12"`}))]
return r.map(({path:t,message:s})=>({item:(0,H.kP)(t),at:e.at(...t),message:s,hint:"Correct the value, or remove the field."}))}function*wrongValues(e,t){const s=(0,h.T)(t)
const unknown=(t,s,a,r)=>({item:t,at:e.at(s),message:`${(0,m.hD)(a)} is no ${t}`,hint:`${(0,m.au)(a,r)} Use ${(0,m.KE)(r)}.`.trim()})
const{writtenPhase:a,writtenCreated:r}=e
if(a&&!s.knows(a.text))yield unknown("phase",a.key,a.text,s.standard)
for(const{key:t,text:s}of e.workType?[]:e.fields("work_type"))yield unknown("work type",t,s,F.AQ)
for(const{key:t,text:s}of e.fields("name","feature","feature_name")){if(s.normalize()===e.subject.normalize())continue
const a=`${t} is ${(0,m.hD)(s)}, but the folder is ${(0,m.hD)(e.subject)}`
yield{item:t,at:e.at(t),message:a,hint:`Set ${t} to the folder's name.`}}const n=r&&(0,l.d9)(r.text)
if(r&&n){const{key:t,text:s}=r
yield{item:"created",at:e.at(t),message:`${t} ${(0,m.hD)(s)} ${n}`,hint:"Write it as YYYY-MM-DD, or as an ISO 8601 time."}}}const ne=(0,p.p)(e=>(0,p.p)(t=>[...wrongTypes(t,e),...wrongValues(t,e)]))
const oe=(0,n.Km)({code:"STATE_INVALID",severity:"error",layers:["write","pr","cycle"],label:"INCONSISTENT",revision:2,summary:"A state's known fields hold usable values.",details:"Fires on an unknown phase or work type, a name other than the folder's, a creation date that is unreadable or ambiguous, and a known field of the wrong type. A missing field and an unknown key are fine. `phase_aliases` in the configuration teaches pmf your own phase names.",appliesTo:c.qT,check:(e,{config:t})=>ne(t)(e)})
var ie=s(9309)
const ce=(0,n.__)(c.qT,e=>e.tasks.filter(ie.$L).flatMap(t=>{const s=(0,i.e1)(t.data.commit)?.toLowerCase().match(/\b[0-9a-f]{7,64}\b/g)??[]
return s.map(s=>({subject:e.subject,path:e.path,task:t,id:s,at:e.at(...t.keyPath,"commit")}))}))
const he=(0,n.Km)({code:"TASK_COMMIT_UNKNOWN",severity:"advisory",layers:["cycle"],offByDefault:true,summary:"The commit that a done task names exists.",details:"Off by default, because a squash merge discards the commits that tasks name. Turn it on with `TASK_COMMIT_UNKNOWN: on` under `rules` if you keep them. It needs a full clone.",appliesTo:ce,prepare:(e,{host:t})=>void t.history?.absentCommits(e.map(({id:e})=>e)),check:({task:e,id:t,at:s},{host:a})=>{const r=a.history?.absentCommits([t])
if(!r)return new n.MO("commits can only be looked up in a full clone")
const o=`task ${e.id} names the commit ${t}, which this repository does not have`
return r.has(t)?[{item:`${e.id} ${t}`,at:s,message:o,hint:"Name the commit that reached the main branch."}]:[]}})
const le=(0,n.Km)({code:"TASK_LIE",severity:"error",layers:["pr","cycle"],label:"INCONSISTENT",summary:"A finished feature has no open task.",revision:2,details:'An error for each task that is pending, in_progress, todo, planned, in_review, failed or the like, or has "blocked" in its status. Done, complete, deferred, skipped, not_needed and cancelled are settled, also with a remark after them, as in deferred_to_v2. Any other status, or none, is a warning.',appliesTo:c.or,check:e=>e.tasks.filter(e=>!(0,ie.Is)(e)).map(t=>({item:t.id,severity:(0,ie.nT)(t)?void 0:"warning",at:e.at(...t.keyPath,"status"),message:`task ${t.id} ${t.status?`is ${t.status}`:"has no status"}, but the feature is complete`,hint:(0,ie.nT)(t)?"Finish or defer the task, or reopen the feature.":"If no work is left, set its status to done, deferred, skipped, not_needed or cancelled."}))})
const de=(0,n.Km)({code:"V2_FILE_MISSING",severity:"error",layers:["pr","cycle"],label:"MISSING",summary:"The file that a finished refactor names exists.",details:"Fires when a finished feature's `v2_file_path` names no file or folder. If the file has moved, follow it; if it is gone for good, remove the field.",appliesTo:(0,n._M)(c.LN,c.$g),check:(e,{project:{tree:t}})=>e.fields("v2_file_path").flatMap(({key:s,text:a})=>{const r=(0,T.j)(a)
if(r!==void 0&&t.has(r))return[]
const n=(0,T.R)(t,r,"Correct the path, or restore the file.")
return{item:r??a,at:e.at(s),message:`${s} names ${a}, which does not exist`,hint:n}})})
const ue=(0,n.Km)({code:"BROKEN_PR_CITATION",severity:"error",layers:["write","pr","cycle"],label:"INCONSISTENT",revision:2,summary:"Every pull request that a case study cites exists.",details:"Citations are `PR #12`, `PR 12`, `PRs #12, #13 and #14`, `pull/12` and pull request URLs. A URL, or one of `repository_aliases` before the number (`website PR #8`, `website#8`), is looked up in that repository. A bare `#12`, `issue #12`, a fenced block, and a number in the front matter's `pr_citation_exempt` list are no citations. When the look-up fails, the citation is a counted skip and never a finding.",appliesTo:(0,n.__)(c.iV,(e,{config:t})=>(0,U.UA)(t)(e)),...citationCheck((e,t)=>{const s=e.tree.read(t)
return s?(0,U.UA)(e.config)((0,r.Z)(s)):[]},"Correct the number. For another repository's, cite its URL or list it under pr_citation_exempt in the front matter.")})
const fe=(0,n.Km)({code:"CASE_STUDY_DATE_INVALID",severity:"warning",layers:["write","pr","cycle"],summary:"A case study's date can be read in one way.",details:"A date such as 04/05/2026 or 2026-02-30 would let the study slip past the dated rules unnoticed. Those rules still apply when both readings are late enough. A marker without any digit, such as a template's, is no date at all.",appliesTo:(0,n._M)(c.iV,({dateMarker:e})=>/\d/.test(e?.text??"")),check:({dateMarker:e})=>{const t=e&&(0,l.d9)(e.text)
return t?[{at:e.at,message:`the date ${(0,m.hD)(e.text)} ${t}`,hint:"Write it as YYYY-MM-DD."}]:[]}})
function studiesAndLinked(e){const t=(0,c.or)(e).flatMap(e=>e instanceof n.MO?[]:e.studyLinks.flatMap(({text:e})=>(0,o.P1)(e).flatMap(e=>(0,T.j)(e)??[])))
const s=[...(0,c.jh)(e),...e.project.tree.readAll((0,f.Am)(t)).map(n.aJ)]
return(0,f.pD)(s,({path:e})=>e)}const pe=(0,n.Km)({code:"CASE_STUDY_EMPTY",severity:"error",layers:["write","pr","cycle"],label:"MISSING",summary:"A case study has something in it.",details:"An empty file satisfies a feature's link, and has no date for the other rules to go by. Fires on a study, and on a file that a finished feature links as its study, that holds only white space.",appliesTo:studiesAndLinked,check:({file:e})=>{if(e.unreadable)return new n.MO("the study cannot be read")
return/\S/.test(e.text)?[]:[{at:e.at(0),message:"the study is empty",hint:"Write it, or remove it and the links to it."}]}})
var me=s(9816)
var ye=s(5316)
var ge=s(2961)
const ve=/(?<![A-Za-z\d\xc0-\u024f])T[123](?![A-Za-z\d\xc0-\u024f])/g
const _e=/(?:^|\n)[ \t>]*\|[ \t*_`]*$/
const we=/\b(?:sub-?)?tasks?(?: ids?)?[*_]{0,2} [#*_`]{0,2}(?:T\d+(?:[\s,/&*_`+\u2013-]|and|to|or){1,8})*$/i
function hasTierTag({file:e}){const{text:t}=e
for(const{index:s}of t.matchAll(ve)){const a=/[^\W_]_$/.test(t.slice(Math.max(s-2,0),s))||/^_[^\W_]/.test(t.slice(s+2,s+4))
const r=s>40?`.${t.slice(s-40,s)}`:t.slice(0,s)
const n=_e.test(r)||/(?:^|\n)[ *]*$/.test(r)&&/^[ *]*\|/.test(t.slice(s+2,s+40))
if(!a&&!n&&!we.test(r)&&!(0,ge.i)((0,ye.wL)(e),s))return true}return false}const ke=String.raw`(?<![\w.#\u00a7/:\u2265\u2264<>~+-]|[\u2265\u2264<>~] |Tier )(\d{1,7}(?:\.\d{1,3})?)(?![\w/:-]|\.\d)( ?%| features\b)?`
const be=[new RegExp(String.raw`(?:\*\*T1:?\*\*|\[T1\]|\(T1\)|\bT1(?=:)):? [^\d|.;\n]{0,50}${ke}`,"g"),new RegExp(String.raw`${ke}[^\d|.;,\n]{0,40}[[(]T1\b`,"g"),new RegExp(String.raw`\|[ *]{0,20}${ke}[ *]{0,20}\|[ *[]{0,20}T1\b`,"g")]
const Te=/fully[ _-]adopted|(?:documentation|doc)[ -]debt|\bdebt items|linkage|features[ _](?:total|scanned|tracked)|total features|feature count|(?:^|[|*:%(] ?|\b(?:measurement|overall|post-v6|v6|cache_hits|cu_v2|\w*timing\w*|field|the) )(?:adoption|coverage|debt)\b/i
const Ae=/\b(?:target|goal|aim|threshold|baseline|expected|projected|kill|tests?|lines?|by day|within|at least|at most)\b/i
const $e=70
function ledgerClaims({file:e,frontMatter:t}){const{text:s}=e
const a=new Map
for(const r of linesWith(s,"T1",t?.end??0)){if(!/adopt|debt|linkage|feature|coverage/i.test(r.text))continue
for(const{index:t,0:s,1:n="",2:o=""}of be.flatMap(e=>[...r.text.matchAll(e)])){const i=r.text.slice(Math.max(t-$e,0),t).split(/[.;] /).at(-1)??""
const c=r.text.slice(t+s.length,t+s.length+$e).split(/[.;,|]/,1).join()
const h=(i+s+c).replace(/^[\s>-]+/,"").replaceAll("`","")
const l=r.start+t+s.lastIndexOf(n+o)
const d=Te.test(h)||o===" features"&&/\b(?:total|tracked|scanned|adopted|all)\b/i.test(h)
if(d&&!Ae.test(h)&&!(0,ye.i3)(e,l))a.set(l,{written:n+o,value:Number(n),offset:l})}}return[...a.values()]}function*linesWith(e,t,s){for(let a=e.indexOf(t,s);a>=0;){const s=e.lastIndexOf("\n",a)+1
const r=e.indexOf("\n",a)
yield{text:e.slice(s,r<0?void 0:r),start:s}
a=r<0?-1:e.indexOf(t,r)}}const Ie=(0,n.Km)({code:"CASE_STUDY_MISSING_TIER_TAGS",severity:"error",layers:["write","pr","cycle"],label:"WARN",revision:2,summary:"A case study says where its figures come from.",details:"A study dated on or after `cutoffs.tier_tags` needs at least one tag as a word: T1 (instrumented), T2 (declared) or T3 (narrative). `[T1]`, `(T1, source)`, `**T1**` and a table cell count; a task id (`Task T1`, or in a table's first column) and an HTML comment do not. An undated study is a counted skip.",appliesTo:(0,c.G4)("tier_tags"),check:e=>hasTierTag(e)?[]:[{at:e.file.at(0),message:"the study has no T1, T2 or T3 tag",hint:"Tag each figure: [T1] instrumented, [T2] declared or [T3] narrative."}]})
var Me=s(1796)
const Se=(0,n.Km)({code:"CASE_STUDY_UNREADABLE",severity:"error",layers:["write","pr","cycle"],label:"CRITICAL",revision:2,summary:"Every case study can be read.",details:"Fires on a study that is past the size limit, cannot be opened, or is a link that leaves the repository. Other rules skip it. Also fires on UTF-32, on UTF-16 without a BOM, and on a code page other than Windows-1252.",appliesTo:c.jh,check:({file:e})=>{const t=(0,Me.KK)(e)
if(t)return[{at:e.at(0),message:`the study ${t}`,hint:"Save it as UTF-8."}]
return e.unreadable?[{at:e.at(0),message:`the study ${e.unreadable}`,hint:"Make it an ordinary Markdown file, or list it under exempt_studies."}]:[]}})
const Ne=(0,n.Km)({code:"FRONTMATTER_INVALID",severity:"warning",layers:["write","pr","cycle"],label:"WARN",summary:"A case study's front matter is valid YAML.",details:"The usual cause is a value with `: ` in it and no quotes around it. The other rules go on with the fields that can still be read. A block in another language, such as `---js`, is reported and never evaluated.",appliesTo:(0,n._M)(c.iV,e=>e.frontMatter!==void 0),check:({frontMatter:e})=>{const t=e?.error
return t?[{at:t.at,message:`the front matter is not valid YAML: ${t.reason}`,hint:'Correct it. A value that holds ": " needs quotes.'}]:[]}})
const Oe=.05
function collectNumbers(e,t){if(typeof e==="number")t.add(e)
else if(typeof e==="object"&&e!==null)for(const s of Object.values(e))collectNumbers(s,t)}const je=(0,p.p)(({tree:e,config:t})=>{const s=e.readAll([(0,a.nk)(t,"adoption"),(0,a.nk)(t,"debt"),(0,a.nk)(t,"history")])
const r=new Set
for(const e of s)collectNumbers((0,d.Z)(e).data,r)
return[...r]})
const xe=(0,n.Km)({code:"TIER_TAG_LIKELY_INCORRECT",severity:"advisory",layers:["cycle"],summary:"A T1 figure about adoption, coverage, debt or feature counts is close to a number in the ledgers.",details:"T1 says that a figure was read from an instrument. This heuristic looks for such a figure, within 5%, in both ledgers and the adoption history. It reads `**T1**: 42%`, `42% [T1]` and `| 42% | T1 |`, and leaves alone targets, versions, durations and whatever else no ledger measures.",appliesTo:(0,n.__)((0,c.G4)("tier_tags"),e=>ledgerClaims(e).map(t=>({...t,subject:e.subject,path:e.path,at:e.file.at(t.offset)}))),check:({written:e,value:t,at:s},{project:a})=>{const r=je(a)
if(r.length===0)return new n.MO("there is no ledger to compare with")
if(r.some(e=>Math.abs(e-t)<=Oe*Math.max(e,t)))return[]
return[{item:e,at:s,message:`${e} is tagged T1, but no ledger has a number near it`,hint:"Correct the figure, or tag it T2 or T3."}]}})
var Ee=s(2345)
var Pe=s(1721)
var Re=s(2451)
function howPassed(e,t,s){const{status:a,reason:r,skip_reason:n,skipped_reason:o,waived_reason:c,note:h}=(0,Re.QP)(e,t)
const l=[...e.phases,...e.timedPhases].filter(e=>e.phase===t)
const d=/skip|not[ _]needed|n\/a/i.test((0,i.e1)(a)??"")
if(d&&[r,n,o,h].some(e=>(0,i.e1)(e)!==void 0))return"skipped"
const u=!d&&l.some(e=>(0,Ee.GH)(e)!==void 0||F.H9.has(e.status??""))
return t===s||u||(0,i.e1)(c)!==void 0?"worked":"jumped"}function phasesPassed(e,t,s,a){if(s===F.gD||t===F.gD||e.isBackfilled||t===void 0&&!e.workType)return[]
const r=(0,Pe.zo)(e,a,t,s)
const n=e.workType?(0,Pe.I$)(e.workType,a):[]
const o=r.slice(t===void 0?0:r.indexOf(t),r.indexOf(s)).filter(e=>e===t||n.includes(e)).map(s=>({phase:s,how:howPassed(e,s,t)}))
const i=s===F.Wz&&!o.some(({phase:e,how:t})=>e==="docs"&&t==="worked")?[{phase:"docs",how:"worked"}]:[]
return[...o,...i].map(t=>({...t,feature:e,subject:e.subject,path:e.path}))}const Ce=(0,n.__)(k,({feature:e,from:t,to:s},{config:a})=>phasesPassed(e,t,s,a))
const Le=(0,n.__)(c.qT,e=>e.phases.filter(({phase:t,data:s})=>s.output_missing===true&&t!==e.phase&&(e.isFinished||!e.hasEnded)).map(({phase:t})=>({subject:e.subject,path:e.path,feature:e,phase:t,how:"worked"})))
const We=(0,n.Km)({code:"PHASE_OUTPUT_MISSING",severity:"error",layers:["write","pr","cycle"],summary:"A feature leaves each phase with that phase's output.",details:"A warning, and under `gates.enforce` an error. The outputs are the research page; a PRD with `primary_metric`, `baseline`, `target`, `kill_criteria` and `review_date`; a task; the design spec; no open task; a last `test_run` event with no failure; an approval; the pull request's number; and, to finish, a study with no placeholder left. `pmf waive` stores why one is not needed. A check of the whole tree warns only of the phases that `pmf advance` left that way, until their output is there.",appliesTo:e=>(e.layer==="cycle"?Le:Ce)(e),check:({feature:e,phase:t,how:s},{project:a,config:r,layer:n})=>{const o=s==="worked"?(0,Re.Zs)(e,t,a):void 0
if(!o)return[]
return[{item:t,severity:(0,h.S)(r).gates.enforce&&n!=="cycle"?void 0:"warning",at:e.phasePlace,message:`${t==="docs"?"the case study is not ready":`${t} is left without its output`}: ${o.what}`,hint:`${o.step}, or say why not with pmf waive ${e.subject} ${t} --reason TEXT.`}]}})
const Ke=(0,n.Km)({code:"PHASE_SKIPPED",severity:"error",layers:["write","pr"],summary:"A feature jumps over a phase of its work type only with a recorded reason.",details:"A warning, and under `gates.enforce` an error. A phase that was never entered needs `status: skipped` and a `reason` under `phases`, as `pmf advance --to PHASE --reason TEXT` writes them, or a waiver. A new feature is judged from its first phase. One with no work type, and one that is backfilled, has no phases to jump.",appliesTo:Ce,check:({feature:e,phase:t,how:s},{config:a})=>s==="jumped"?[{item:t,severity:(0,h.S)(a).gates.enforce?void 0:"warning",at:e.phasePlace,message:`the feature jumps over ${t}, and no reason is recorded`,hint:`Record one with pmf waive ${e.subject} ${t} --reason TEXT.`}]:[]})
const De=6e4
const Fe=5*De
const Ye=new Set(["phase_started","phase_approved","phase_transition","phase_completed","tier_closure","harness_closure","runtime_verification","implementation_checkpoint","test_run","merge_recorded","docs_published"])
function earlierEvents({path:e},{change:t}){return t?(0,y.XL)(t.before,(0,o.Vb)((0,o.yS)(t.renames.oldPathOf(e)))):[]}const vouchesFor=({isRetroactive:e,type:t,phase:s,time:a},r)=>!e&&Ye.has(t)&&(s??r)===r&&a!==void 0
function wasLoggedAtTheTime(e,t,s,a){const{time:r=0}=e
const n=earlierEvents(s,a)
const o=(0,y.uz)(t,n)
const i=[...t.slice(0,t.indexOf(e)).filter(e=>!o.includes(e)),...n.filter(({type:e})=>e.startsWith("phase_"))]
const c=s.feature.startsOf(s.to)
return o.includes(e)&&i.every(e=>(e.time??0)<=r)&&c.some(e=>Math.abs(r-e)<=(0,h.S)(a.config).freshness_minutes*De)}function duration(e){const t=Math.round(e/De)
if(t<120)return(0,m.U9)(t,"minute")
return t<48*60?(0,m.U9)(Math.round(t/60),"hour"):(0,m.U9)(Math.round(t/1440),"day")}function whyNotFresh(e,t){const{project:s,config:a,host:r,change:n}=t
const o=(0,y.XL)(s,e.subject)
const i=o.filter(t=>vouchesFor(t,e.to))
const{authored:c=r.now,committed:l=r.now,trustsAddedEvents:d=false}=n?.replay??{}
const u=Math.min(c,l)
const isFresh=s=>(s.time??0)<=l+Fe&&((s.time??0)>=u-(0,h.S)(a).freshness_minutes*De||d&&(0,y.uz)(i,earlierEvents(e,t)).includes(s)||wasLoggedAtTheTime(s,o,e,t))
if(i.some(isFresh))return
const f=i.reduce((e,t)=>Math.max(e,t.time??0),-1/0)
if(i.length===0)return"no event of a phase change names that phase"
return f>l?`its latest is ${duration(f-l)} in the future`:`its latest is ${duration(u-f)} old, and was not logged with this change when the phase began`}function isRepaired(e,t,s){const a=s.change?.replay?.end
const repairsIn=t=>t.filter(({isRetroactive:t,retroactiveReason:s,phase:a})=>t&&s&&a===e.to).length
return a!==void 0&&repairsIn((0,y.XL)(a,t))>repairsIn(earlierEvents(e,s))}const Ue=(0,n.Km)({code:"PHASE_TRANSITION_NO_LOG",severity:"error",layers:["write"],perCommit:true,summary:"A phase change comes with a fresh event in the feature's log.",details:`A new feature counts as a change. A fresh event is at most \`freshness_minutes\` old and at most 5 minutes ahead, is not retroactive, names the new phase or none, and has one of the types ${[...Ye].join(", ")}. An older one counts too if the change adds it, after all earlier ones, and it is within those minutes of the phase's recorded start: what \`pmf advance\` wrote can be committed later. In a range, the window runs from before the author date to the committer date, and a later retroactive event for that phase, with a reason, repairs the finding.`,appliesTo:k,prepare:(e,{project:t,config:s})=>void t.tree.readAll(e.map(({subject:e})=>(0,a.Q2)(s,e))),check:(e,t)=>{const s=latestOf(e,t)
const r=whyNotFresh(e,t)
if(!s||r===void 0||isRepaired(e,s.subject,t))return[]
const n=(0,a.Q2)(t.config,s.subject)
const o=`pmf log --feature ${s.subject} --event-type phase_transition --phase ${e.to} --summary TEXT`
const i=t.change?.replay?`In a new commit, record it: ${o} --retroactive --retroactive-reason TEXT`:`Stage the log after pmf advance, or after ${o}`
return[{item:e.to,at:s.phasePlace,message:`${describeMove(e)}, but ${n} has no fresh event for it: ${r}`,hint:i}]}})
const qe=(0,n.Km)({code:"PHASE_TRANSITION_NO_TIMING",severity:"error",layers:["write"],perCommit:true,summary:"A phase change records when the old phase ended and the new one began.",details:"`timing.phases.NEW.started_at` must be a time, and so must the old phase's `ended_at` or `completed_at` there. Any spelling of the phases will do. In a range, a later commit that fills the times in repairs the finding.",appliesTo:k,check:(e,t)=>{const s=latestOf(e,t)
if(!s)return[]
const a=[{phase:e.from,key:"ended_at",timeOf:Ee.pJ},{phase:e.to,key:"started_at",timeOf:Ee.GH}]
return a.flatMap(({phase:t,key:a,timeOf:r})=>{const isTimed=({timedPhases:e})=>e.some(e=>e.phase===t&&r(e)!==void 0)
if(t===void 0||isTimed(e.feature)||isTimed(s))return[]
const n=s.timedPhases.find(e=>e.phase===t)?.key
return{item:`${t}.${a}`,at:n===void 0?s.phasePlace:s.at("timing","phases",n,a),message:`${describeMove(e)}, but timing.phases.${n??t}.${a} is missing or not a time`,hint:"Set it to an ISO 8601 time, such as 2026-05-04T09:30:00Z. pmf advance does that for you."}})}})
const Be=(0,n.Km)({code:"STATE_NO_CASE_STUDY_LINK",severity:"error",layers:["write"],summary:"A feature is not committed as finished without a case study, or a reason for having none.",details:`The same test as NO_CS_LINK, at commit time. ${L.details}`,appliesTo:c.or,check:missingStudyLink})
const ze={rules:{"Feature states":[b,$,N,x,E,R,C,L,W,K,D,Y,B,G,oe,he,le,de],"Phase changes":[We,Ke,Ue,qe,Be],Logs:[_,w],"Case studies":[ue,fe,pe,me.R,Ie,Se,Ne,xe]},rulesFrom:e=>(0,h.S)(e).custom_rules.map(customRule),inventory:e=>[{key:"features",noun:"feature",value:(0,r.M$)(e).featureNames().length},{key:"studies",noun:"case study",plural:"case studies",value:(0,r.M$)(e).studyPaths().length}],owns:a.$k,jsonFiles:c.dr,folderRecords:[r.wK]}}),8777:(function(e,t,s){s.d(t,{q:()=>phaseRoutes})
var a=s(2935)
function phaseRoutes(e){return Object.entries((0,a.eB)(e.phase_skills)).filter(([e,t])=>!e.startsWith("_")&&typeof t==="object").map(([e,t])=>{const s=(0,a.Gv)(t)?["phase_skills",e,"skills"]:["phase_skills",e]
const r=(0,a.DD)((0,a.Gv)(t)?t.skills:t).flatMap((e,t)=>{const r=(0,a.e1)(e)
return r===void 0?[]:{name:r,keyPath:[...s,t]}})
return{key:e,skills:r,modelTier:(0,a.e1)((0,a.eB)(t).model_tier)}})}}),5723:(function(e,t,s){s.d(t,{NI:()=>textFix,WV:()=>jsonFix})
var a=s(7213)
var r=s(8128)
var n=s(875)
function textFix(e,t,s,a){const n=(0,r.Am)(t).flatMap(t=>e.text.startsWith(s,t)?{start:t,end:t+s.length,text:a}:[])
return n.length>0?{file:e.path,edits:n}:void 0}function jsonFix(e,t){const s=(0,n.R)(()=>[t(new a.q(Buffer.from(e.text))).edit])
return{file:e.path,get edits(){return s()}}}}),3204:(function(e,t,s){s.d(t,{D:()=>circlesIn,y:()=>showCircle})
function circlesIn(e){const t=[]
const s=new Set
const a=new Map([...e.keys()].map((e,t)=>[e,t]))
for(const r of e.keys()){const n=s.has(r)?[]:[{node:r,next:0}]
const o=new Map([[r,0]])
for(let r;r=n.at(-1);){const i=e.get(r.node)?.[r.next++]
const c=i===void 0?void 0:o.get(i)
if(i===void 0){s.add(r.node)
o.delete(r.node)
n.pop()}else if(c!==void 0){const e=n.slice(c).map(({node:e})=>e)
const s=e.indexOf(e.reduce((e,t)=>(a.get(e)??0)<=(a.get(t)??0)?e:t))
t.push([...e.slice(s),...e.slice(0,s)])}else if(!s.has(i)&&e.has(i))o.set(i,n.push({node:i,next:0})-1)}}return t}function showCircle(e){return[...e.slice(0,10),...e.length>10?["\u2026"]:[],e[0]].join(" \u2192 ")}})}
