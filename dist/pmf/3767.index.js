"use strict"
exports.id=3767
exports.ids=[3767]
exports.modules={3767:(e,t,s)=>{s.r(t)
s.d(t,{checks:()=>Ae})
var r=s(4343)
var a=s(3306)
var n=s(3776)
var i=s(9341)
var o=s(2935)
var c=s(9034)
var l=s(3547)
function customRule({code:e,severity:t,layers:s,summary:r,hint:a,when:h,require:d}){const{field:u,file:f,pattern:p}=d
const pathFor=({subject:e})=>f===void 0?[]:[(0,i.ON)(f.replaceAll("{name}",()=>e))??f]
const m=[u&&`the field ${u}`,f&&`the file ${f}`,p&&`a match for \`${p}\` in it`].filter(Boolean)
const isChosen=({phase:e,workType:t},{config:s})=>(h.phase===void 0||[h.phase].flat().some(t=>(0,l.T)(s).standardName(t)===e))&&(h.work_type===void 0||[h.work_type].flat().some(e=>e===t))
return(0,n.Km)({code:e,severity:t,layers:s,label:"WARN",summary:r??`A feature has ${m.join(" and ")}.`,details:`A custom rule of this repository. It requires ${m.join(" and ")}. ${a??""}`.trim(),appliesTo:(0,n._M)(p===void 0?c.LN:c.IU,isChosen),prepare:(e,{project:t})=>{if(p!==void 0)t.tree.readAll(e.flatMap(pathFor))},check:(e,{project:{tree:t},config:s})=>{const r=[]
const i=u?.split(".")
if(i&&(0,o.Im)((0,o.fK)(e.data,i)))r.push({item:"field",at:e.at(...i),message:`${i.join(".")} is missing or empty`,hint:a??"Fill the field in."})
for(const i of pathFor(e)){const o=p===void 0?void 0:t.read(i)
if(!t.hasFile(i))r.push({item:"file",at:e.phasePlace,message:`${i} does not exist`,hint:a??"Write the file."})
else if(o?.unreadable)return new n.MO(`the required file ${o.unreadable}`)
else if(o&&p!==void 0&&!s.pattern(p)(o.text))r.push({item:"file",at:o.at(0),message:`nothing in the file matches ${p}`,hint:a??"Add what the pattern asks for."})}return r}})}var h=s(8284)
var d=s(875)
function lastReadablePhase(e,{change:t,config:s}){return t?.replay?.replaced.get(e)?.flatMap(e=>(0,a.E_)(s)(e)?.phase??[]).at(-1)}const u=(0,d.p)(e=>{const{change:t}=e
if(!t)return[]
const oldPathOf=({path:e})=>t.renames.oldPathOf(e)
t.before.tree.readAll((0,c.qT)(e).flatMap(e=>e instanceof n.MO?[]:oldPathOf(e)))
return(0,n.__)(c.qT,s=>{const{subject:r,path:i,phase:o}=s
const c=(0,a.M$)(t.before).featureAt(oldPathOf(s))?.phase??lastReadablePhase(oldPathOf(s),e)
if(o===void 0||c===o)return[]
if(c===void 0&&t.before.tree.has(oldPathOf(s)))return[new n.MO("the earlier state has no readable phase",r)]
return[{subject:r,path:i,feature:s,from:c,to:o}]})(e)})
function latestOf({feature:e},{change:t}){const s=t?.replay
return s?(0,a.M$)(s.end).featureAt(s.renamesToEnd.newPathOf(e.path)):e}function describeMove({from:e,to:t}){return e===void 0?`the feature starts in ${t}`:`the phase changes from ${e} to ${t}`}const f=(0,n.Km)({code:"CACHE_HITS_EMPTY_POST_V6",severity:"error",layers:["write","pr"],summary:"A feature is not finished without a cache entry, or a reason for having none.",details:"Fires when the change finishes a feature created on or after `cutoffs.measurement`, and `cache_hits` is empty or absent. A recorded miss counts, and `cache_hits_exempt_reason` waives the rule, so nobody has to invent a hit.",appliesTo:(0,n._M)(u,({feature:e})=>e.isFinished),check:({feature:e},{config:t})=>{if(e.cacheEntries.length>0||e.fields("cache_hits_exempt_reason").length>0)return[]
const s=(0,h.h2)(e.writtenCreated?.text??"")
if(!s)return new n.MO("the feature has no creation date")
const r=(0,l.S)(t).cutoffs.measurement
if(s.day<r)return(s.otherDay??"")>=r?new n.MO("the feature's creation date is ambiguous"):[]
return[{at:"cache_hits"in e.data?e.at("cache_hits"):e.phasePlace,message:"this change finishes the feature, but cache_hits has no entry",hint:"Record a hit or a miss in cache_hits, or say why there is none in cache_hits_exempt_reason."}]}})
var p=s(9820)
const m=(0,n.__)((0,n._M)(c.LN,c.$g),e=>e.studyLinks.map(({key:t,text:s})=>({subject:e.subject,path:e.path,key:t,text:s,at:e.at(t)})))
const y=(0,n.Km)({code:"CASE_STUDY_LINK_BROKEN",severity:"error",layers:["write","pr","cycle"],label:"MISSING",summary:"The case study that a finished feature links exists.",details:"The link is a path from the repository's root. An `#anchor` is dropped, and a URL is a counted skip. An unfinished feature may link a study that is still to be written.",appliesTo:m,check:({key:e,text:t,at:s},{project:{tree:r}})=>{if((0,i.gU)(t))return n.MO.ofItem("the link is a URL",t)
const a=(0,i.P1)(t).map(p.j)
if(a.some(e=>e!==void 0&&r.hasFile(e)))return[]
const o=(0,p.R)(r,a[0],"Restore or write the study, or correct the path.")
return[{item:a[0]??t,at:s,message:`${e} names ${t}, which does not exist`,hint:o}]}})
var g=s(8128)
var v=s(4040)
const _=["complexity","blast_radius","novelty","verification_difficulty"]
const w=["A_high","B_medium","C_low"]
const k=.01+1e-9
function*problemsIn(e){const problem=(t,s,r)=>({item:t.at(-1),at:e.at("cu_v2",...t),message:`${["cu_v2",...t].join(".")} ${s}`,hint:r})
const notANumber=e=>e===void 0?"is missing":`is ${(0,o.I)(e)}, not a number`
const t=e.data.cu_v2
if(!(0,o.Gv)(t)){yield problem([],`is ${(0,o.I)(t)}, not an object`,"Give it factors, total and tier_class, or remove it.")
return}const s=(0,o.eB)(t.factors)
for(const e of _){const t=(0,o.i)(s[e])
if(t!==void 0&&t>=0&&t<=1)continue
yield problem(["factors",e],t===void 0?notANumber(s[e]):`is ${t}, outside 0 to 1`,"Set it to a number from 0 to 1.")}const r=_.flatMap(e=>(0,o.i)(s[e])??[])
const a=(0,o.i)(t.total)
if(a===void 0)yield problem(["total"],notANumber(t.total),"Set it to the sum of the four factors.")
else if(r.length===_.length&&Math.abs(a-(0,g.cz)(r))>k)yield problem(["total"],`is ${a}, but the factors add up to ${Number((0,g.cz)(r).toFixed(4))}`,"Set it to their sum.")
if(!w.some(e=>e===t.tier_class))yield problem(["tier_class"],t.tier_class===void 0?"is missing":"is no known class",`Use ${(0,v.KE)(w)}.`)}const b=(0,n.Km)({code:"CU_V2_INVALID",severity:"error",layers:["write","pr","cycle"],label:"INCONSISTENT",summary:"A `cu_v2` block is whole and adds up.",details:"Where `cu_v2` is present, its `factors` complexity, blast_radius, novelty and verification_difficulty are numbers from 0 to 1, `total` is within 0.01 of their sum, and `tier_class` is A_high, B_medium or C_low. Whether the sizes are fair is not judged.",appliesTo:(0,n._M)(c.qT,({data:e})=>e.cu_v2!==void 0&&e.cu_v2!==null),check:e=>[...problemsIn(e)]})
const T=(0,n.Km)({code:"DUPLICATE_TASK_ID",severity:"error",layers:["write","pr","cycle"],label:"INCONSISTENT",summary:"No two tasks of a feature have one id.",details:"Two branches that each add the next task give both the same id, and `pmf task done` then reaches only the first. Tasks without an id are left alone.",appliesTo:c.qT,check:e=>[...(0,g.$z)(e.tasks.filter(({data:e})=>!(0,o.Im)(e.id)),({id:e})=>e).values()].flatMap(e=>e.slice(1)).map(({id:t,keyPath:s})=>({item:t,at:e.at(...s,"id"),message:`an earlier task has the id ${t} too`,hint:"Give this task a new id, or remove it if it is a copy."}))})
var x=s(7275)
function claims({project:{tree:e},config:t}){const s=e.read((0,r.nk)(t,"manifest"))
if(!s)return[]
const a=(0,x.Z)(s).data
if(!a)return[new n.MO("the framework manifest does not parse")]
e.readAll((0,l.S)(t).version_surfaces.map(e=>e.file))
const i=(0,l.S)(t).version_surfaces.map(({file:t,pattern:r})=>{const i=e.read(t)
return i?{...(0,n.aJ)(s),manifest:a,surface:{file:i,pattern:r}}:new n.MO("a version surface does not exist",t)})
return[...i,{...(0,n.aJ)(s),manifest:a}]}function agrees(e,t){const parts=e=>e.replace(/^v/i,"").split(".").map(Number)
return e===t||parts(t).every((t,s)=>t===(parts(e)[s]??0))}function checkSurface(e,{file:t,pattern:s},{config:r}){const a=(0,o.e1)(e.framework_version)??(0,o.i)(e.framework_version)?.toString()
if(a===void 0)return new n.MO("the framework manifest has no framework_version")
const i=r.pattern(s)(t.text)
if(!i)return n.MO.ofItem("a version surface states no version",t.path)
if(agrees(i.captured,a))return[]
const c=`this says version ${i.captured}, but the framework manifest says ${a}`
return[{item:t.path,at:t.at(i.offset),message:c,hint:"Update whichever is behind."}]}function checkStructure({file:e,manifest:t},{project:{tree:s}}){const r=s.children(".claude/skills").filter(e=>s.hasFile(`.claude/skills/${e}/SKILL.md`)).length
if(r===0)return n.MO.ofItem("there are no skills to count","structure")
const a=(0,o.eB)(t.structure)
const[i=1,c,l]=[a.hub_skills,a.spoke_skills,a.total_skills].map(o.i)
return[{key:"total_skills",stated:l,actual:r},{key:"spoke_skills",stated:c,actual:r-i}].filter(({stated:e,actual:t})=>e!==void 0&&e!==t).map(({key:t,stated:s=0,actual:a})=>({item:"structure",at:(0,x.q)(e,["structure",t]),message:`structure.${t} is ${s}, but .claude/skills holds ${(0,v.U9)(r,"skill")}`,hint:`Set it to ${a}.`}))}const A=(0,n.Km)({code:"FRAMEWORK_VERSION_DRIFT",severity:"warning",layers:["pr","cycle"],label:"WARN",summary:"The framework manifest agrees with the documents and with the skills on disk.",details:"Compares the manifest's `framework_version` with the version in each of `version_surfaces`, to as many digits as the manifest gives, and its `structure` counts with the skills in `.claude/skills`. An absent surface, and a repository without skills, are counted skips.",appliesTo:claims,check:(e,t)=>e.surface?checkSurface(e.manifest,e.surface,t):checkStructure(e,t)})
const S=(0,n.Km)({code:"INVALID_JSON",severity:"error",layers:["write","pr","cycle"],label:"CRITICAL",revision:2,summary:"Every state, log, ledger, registry, routing file and framework manifest is one JSON object.",details:"Fires when the file does not parse as strict JSON, has another root than an object, or is past the limits on size and nesting. The message gives the line and column, and names merge-conflict markers, comments and trailing commas. Other rules skip the file until it is mended.",appliesTo:c.dr,check:({file:e})=>{const{fault:t}=(0,x.Z)(e)
return t?[t]:[]}})
function missingStudyLink(e){if(e.studyLinks.length>0||!e.owesStudy)return[]
const t='Set case_study to the study\'s path, or case_study_type to "no_case_study_required".'
return[{at:e.phasePlace,message:"the feature is complete, but links no case study",hint:t}]}const I=(0,n.Km)({code:"NO_CS_LINK",severity:"error",layers:["pr","cycle"],label:"MISSING",summary:"A finished feature links a case study, or says why it needs none.",details:"A link is `case_study`, `parent_case_study`, `case_study_path` or `case_study_link`. A `case_study_type` of no_case_study_required, pre_pm_workflow_backfill, roundup or framework_meta_retroactive waives it. A cancelled feature owes no study.",appliesTo:c.or,check:missingStudyLink})
const N=(0,n.Km)({code:"NO_PHASE",severity:"error",layers:["write","pr","cycle"],label:"WARN",summary:"A state names its phase.",details:"Fires when neither `current_phase` nor `phase` has a value. Without one, no rule can tell whether the feature is finished.",appliesTo:c.qT,check:e=>(0,o.Im)(e.data.current_phase)&&(0,o.Im)(e.data.phase)?[{at:e.phasePlace,message:"the state has no current_phase",hint:'Add it, as in "current_phase": "implement".'}]:[]})
var $=s(7319)
function expectedFeatures({project:e,config:t}){const s=(0,a.M$)(e).featureNames().map(s=>{const a=(0,r.BQ)(t,s)
return{subject:s,path:e.tree.has(a)?a:e.tree.filesUnder((0,i.yS)(a))[0]??a}})
const c=e.tree.read((0,r.nk)(t,"registry"))
if(!c)return s
const{data:l}=(0,x.Z)(c)
if(!l)return[...s,new n.MO("the registry does not parse")]
const h=(0,o.DD)(l.features).flatMap((e,t)=>{const s=(0,o.e1)((0,o.eB)(e).id)
return s===void 0?[]:{subject:s,path:c.path,registeredAt:(0,x.q)(c,["features",t,"id"])}})
return[...s,...h]}const O=(0,n.Km)({code:"NO_STATE",severity:"error",layers:["pr","cycle"],label:"CRITICAL",summary:"Every feature has a state.json.",details:"A feature folder without a state.json is an error: add the state, or remove the folder. An id in the feature registry that has no folder is a warning, since registries are often merely stale.",appliesTo:expectedFeatures,check:({subject:e,path:t,registeredAt:s},{project:{tree:a},config:n})=>{const o=(0,r.BQ)(n,e)
if(s){if(a.has((0,i.yS)(o)))return[]
const t=`the registry lists ${(0,v.hD)(e)}, but there is no such feature folder`
return[{item:"registry",severity:"warning",at:s,message:t,hint:"Correct the id, or remove the entry."}]}return a.hasFile(o)?[]:[{at:(0,$.W)(t),message:`the feature ${(0,v.hD)(e)} has no state.json`,hint:`Add ${o}, or remove the folder.`}]}})
const M=(0,n.Km)({code:"PARTIAL_SHIP_TERMINAL",severity:"error",layers:["pr","cycle"],label:"INCONSISTENT",summary:"A finished feature is not also marked as partly shipped.",details:"Fires on `partial_ship: true` in a finished feature. If the rest will not ship under this name, move it to a feature of its own and clear the flag.",appliesTo:c.or,check:e=>(0,o.tB)(e.data.partial_ship)?[{at:e.at("partial_ship"),message:"partial_ship is true, but the feature is complete",hint:"Set partial_ship to false, or reopen the feature."}]:[]})
var E=s(2271)
const j=(0,n.Km)({code:"PHASE_LIE",severity:"error",layers:["pr","cycle"],label:"INCONSISTENT",summary:"A finished feature has no unfinished phase.",details:"Fires for each entry of `phases` whose `status` is not approved, complete, completed, done, skipped, closed or pending_na. One such status among a phase's spellings is enough, and a phase without a status is fine. Features whose `case_study_type` is pre_pm_workflow_backfill, roundup or framework_meta_retroactive are exempt.",appliesTo:(0,n._M)(c.or,e=>!e.isBackfilled),check:e=>{const t=e.phases.filter(({status:e})=>e!==void 0)
return[...(0,g.$z)(t,({phase:e})=>e).values()].filter(e=>!e.some(({status:e=""})=>E.H9.has(e))).flatMap(e=>e.slice(0,1)).map(({phase:t,key:s,status:r=""})=>({item:t,at:e.at("phases",s,"status"),message:`phase ${s} is ${r}, but the feature is complete`,hint:"Mark the phase complete or skipped, or reopen the feature."}))}})
var R=s(3969)
var C=s(6319)
const L=(0,n.Km)({code:"PR_NUMBER_UNRESOLVED",severity:"error",layers:["write","pr","cycle"],label:"INCONSISTENT",summary:"The pull request that merged a feature exists.",details:"`phases.merge.pr_number` is looked up in this repository, or in `pr_repo` when that is set; a bare name there has this repository's owner. When the look-up fails, the number is a counted skip and never a finding.",appliesTo:(0,n.__)(c.qT,(e,{config:t})=>(0,R.Rr)(e,t)),...(0,C.i)((e,t)=>{const s=(0,a.M$)(e).featureAt(t)
return s?(0,R.Rr)(s,e.config):[]},"Correct the number, or set pr_repo beside it if it belongs to another repository.")})
var P=s(5723)
const K=(0,n.Km)({code:"SCHEMA_DRIFT",severity:"error",layers:["write","pr","cycle"],label:"WARN",summary:"A state keeps its phase in `current_phase`, not in `phase`.",details:"`phase` alone is an error, because other readers of the state look only for `current_phase`. Both keys together are a warning. `--fix` renames the key, or drops a `phase` that only repeats.",appliesTo:c.qT,check:e=>{const t=e.at("phase")
if((0,o.Im)(e.data.phase))return[]
if((0,o.Im)(e.data.current_phase))return[{at:t,message:"the phase is under the old key phase",hint:"Rename the key to current_phase.",fix:(0,P.WV)(e.file,e=>e.remove(["current_phase"]).renameKey(["phase"],"current_phase"))}]
const s=e.data.phase===e.data.current_phase?(0,P.WV)(e.file,e=>e.remove(["phase"])):void 0
return[{severity:"warning",at:t,message:"the state has both phase and current_phase",hint:"Remove phase.",fix:s}]}})
var W=s(995)
var D=s(9668)
var F=s(9983)
var Y=s(196)
function wrongTypes(e,t){const{data:s}=e
const r=Object.entries((0,o.eB)(s.phases)).filter(([e,s])=>!(0,o.e1)((0,o.eB)(s).status)&&(0,l.T)(t).knows(e))
const a=[...(0,F._u)((0,W.J)(Y.J,s).issues,s),...r.flatMap(([e,t])=>(0,F._u)(Y.Z.safeParse(t).error?.issues??[],s,["phases",e])),...typeof s.phase==="string"||(0,o.Im)(s.phase)||!(0,o.Im)(s.current_phase)?[]:[{path:["phase"],message:`phase must be text, not ${(0,o.I)(s.phase)}`}],...(0,R.hz)(e).filter(({value:e})=>(0,R.lr)(e)===void 0).map(({keyPath:e})=>({path:e,message:`${(0,D.P)(e)} must be a number such as 12 or "#12"`}))]
return a.map(({path:t,message:s})=>({item:(0,D.P)(t.filter(e=>typeof e==="string")),at:e.at(...t),message:s,hint:"Correct the value, or remove the field."}))}function*wrongValues(e,t){const s=(0,l.T)(t)
const unknown=(t,s,r,a)=>({item:t,at:e.at(s),message:`${(0,v.hD)(r)} is no ${t}`,hint:`${(0,v.au)(r,a)} Use ${(0,v.KE)(a)}.`.trim()})
const{writtenPhase:r,writtenCreated:a}=e
if(r&&!s.knows(r.text))yield unknown("phase",r.key,r.text,s.standard)
for(const{key:t,text:s}of e.workType?[]:e.fields("work_type"))yield unknown("work type",t,s,E.AQ)
for(const{key:t,text:s}of e.fields("name","feature","feature_name")){if(s.normalize()===e.subject.normalize())continue
const r=`${t} is ${(0,v.hD)(s)}, but the folder is ${(0,v.hD)(e.subject)}`
yield{item:t,at:e.at(t),message:r,hint:`Set ${t} to the folder's name.`}}const n=a&&(0,h.d9)(a.text)
if(a&&n){const{key:t,text:s}=a
yield{item:"created",at:e.at(t),message:`${t} ${(0,v.hD)(s)} ${n}`,hint:"Write it as YYYY-MM-DD, or as an ISO 8601 time."}}}const U=(0,d.p)(e=>(0,d.p)(t=>[...wrongTypes(t,e),...wrongValues(t,e)]))
const q=(0,n.Km)({code:"STATE_INVALID",severity:"error",layers:["write","pr","cycle"],label:"INCONSISTENT",revision:2,summary:"A state's known fields hold usable values.",details:"Fires on an unknown phase or work type, a name other than the folder's, a creation date that is unreadable or ambiguous, and a known field of the wrong type. A missing field and an unknown key are fine. `phase_aliases` in the configuration teaches pmf your own phase names.",appliesTo:c.qT,check:(e,{config:t})=>U(t)(e)})
var J=s(9309)
const B=(0,n.__)(c.qT,e=>e.tasks.filter(J.$L).flatMap(t=>{const s=(0,o.e1)(t.data.commit)?.toLowerCase().match(/\b[0-9a-f]{7,64}\b/g)??[]
return s.map(s=>({subject:e.subject,path:e.path,task:t,id:s,at:e.at(...t.keyPath,"commit")}))}))
const G=(0,n.Km)({code:"TASK_COMMIT_UNKNOWN",severity:"advisory",layers:["cycle"],offByDefault:true,summary:"The commit that a done task names exists.",details:"Off by default, because a squash merge discards the commits that tasks name. Turn it on with `TASK_COMMIT_UNKNOWN: on` under `rules` if you keep them. It needs a full clone.",appliesTo:B,prepare:(e,{host:t})=>void t.history?.absentCommits(e.map(({id:e})=>e)),check:({task:e,id:t,at:s},{host:r})=>{const a=r.history?.absentCommits([t])
if(!a)return new n.MO("commits can only be looked up in a full clone")
const i=`task ${e.id} names the commit ${t}, which this repository does not have`
return a.has(t)?[{item:`${e.id} ${t}`,at:s,message:i,hint:"Name the commit that reached the main branch."}]:[]}})
const z=(0,n.Km)({code:"TASK_LIE",severity:"error",layers:["pr","cycle"],label:"INCONSISTENT",summary:"A finished feature has no open task.",revision:2,details:'An error for each task that is pending, in_progress, todo, planned, in_review, failed or the like, or has "blocked" in its status. Done, complete, deferred, skipped, not_needed and cancelled are settled, also with a remark after them, as in deferred_to_v2. Any other status, or none, is a warning.',appliesTo:c.or,check:e=>e.tasks.filter(e=>!(0,J.Is)(e)).map(t=>({item:t.id,severity:(0,J.nT)(t)?void 0:"warning",at:e.at(...t.keyPath,"status"),message:`task ${t.id} ${t.status?`is ${t.status}`:"has no status"}, but the feature is complete`,hint:(0,J.nT)(t)?"Finish or defer the task, or reopen the feature.":"If no work is left, set its status to done, deferred, skipped, not_needed or cancelled."}))})
const V=(0,n.Km)({code:"V2_FILE_MISSING",severity:"error",layers:["pr","cycle"],label:"MISSING",summary:"The file that a finished refactor names exists.",details:"Fires when a finished feature's `v2_file_path` names no file or folder. If the file has moved, follow it; if it is gone for good, remove the field.",appliesTo:(0,n._M)(c.LN,c.$g),check:(e,{project:{tree:t}})=>e.fields("v2_file_path").flatMap(({key:s,text:r})=>{const a=(0,p.j)(r)
if(a!==void 0&&t.has(a))return[]
const n=(0,p.R)(t,a,"Correct the path, or restore the file.")
return{item:a??r,at:e.at(s),message:`${s} names ${r}, which does not exist`,hint:n}})})
var Z=s(8409)
const H=(0,n.Km)({code:"CASE_STUDY_DATE_INVALID",severity:"warning",layers:["write","pr","cycle"],summary:"A case study's date can be read in one way.",details:"A date such as 04/05/2026 or 2026-02-30 would let the study slip past the dated rules unnoticed. Those rules still apply when both readings are late enough. A marker without any digit, such as a template's, is no date at all.",appliesTo:(0,n._M)(c.iV,({dateMarker:e})=>/\d/.test(e?.text??"")),check:({dateMarker:e})=>{const t=e&&(0,h.d9)(e.text)
return t?[{at:e.at,message:`the date ${(0,v.hD)(e.text)} ${t}`,hint:"Write it as YYYY-MM-DD."}]:[]}})
function studiesAndLinked(e){const t=(0,c.or)(e).flatMap(e=>e instanceof n.MO?[]:e.studyLinks.flatMap(({text:e})=>(0,i.P1)(e).flatMap(e=>(0,p.j)(e)??[])))
const s=[...(0,c.jh)(e),...e.project.tree.readAll((0,g.Am)(t)).map(n.aJ)]
return(0,g.pD)(s,({path:e})=>e)}const Q=(0,n.Km)({code:"CASE_STUDY_EMPTY",severity:"error",layers:["write","pr","cycle"],label:"MISSING",summary:"A case study has something in it.",details:"An empty file satisfies a feature's link, and has no date for the other rules to go by. Fires on a study, and on a file that a finished feature links as its study, that holds only white space.",appliesTo:studiesAndLinked,check:({file:e})=>{if(e.unreadable)return new n.MO("the study cannot be read")
return/\S/.test(e.text)?[]:[{at:e.at(0),message:"the study is empty",hint:"Write it, or remove it and the links to it."}]}})
const X=["work_type","success_metrics","kill_criteria","dispatch_pattern"]
const ee=(0,n.Km)({code:"CASE_STUDY_MISSING_FIELDS",severity:"error",layers:["write","pr","cycle"],label:"MISSING",revision:2,summary:"A case study's front matter states its work type, success metrics, kill criteria and dispatch pattern.",details:"For a study dated on or after `cutoffs.study_fields`, each of `work_type`, `success_metrics`, `kill_criteria` and `dispatch_pattern` that is absent or empty is an error. A study with no front matter at all gets one warning. An undated study is a counted skip.",appliesTo:(0,c.G4)("study_fields"),check:({frontMatter:e,file:t})=>{if(!e)return[{severity:"warning",at:t.at(0),message:"the study has no front matter",hint:`Add one with ${(0,v.KE)(X,"and")}.`}]
return X.filter(t=>(0,o.Im)(e.data[t])).map(s=>({item:s,at:s in e.data?e.at(s):t.at(e.start-1),message:s in e.data?`${s} is empty`:`the front matter has no ${s}`,hint:`Give ${s} a value in the front matter.`}))}})
var te=s(5316)
var se=s(2961)
const re=/(?<![A-Za-z\d\xc0-\u024f])T[123](?![A-Za-z\d\xc0-\u024f])/g
const ae=/(?:^|\n)[ \t>]*\|[ \t*_`]*$/
const ne=/\b(?:sub-?)?tasks?(?: ids?)?[*_]{0,2} [#*_`]{0,2}(?:T\d+(?:[\s,/&*_`+\u2013-]|and|to|or){1,8})*$/i
function hasTierTag({file:e}){const{text:t}=e
for(const{index:s}of t.matchAll(re)){const r=/[^\W_]_$/.test(t.slice(Math.max(s-2,0),s))||/^_[^\W_]/.test(t.slice(s+2,s+4))
const a=s>40?`.${t.slice(s-40,s)}`:t.slice(0,s)
const n=ae.test(a)||/(?:^|\n)[ *]*$/.test(a)&&/^[ *]*\|/.test(t.slice(s+2,s+40))
if(!r&&!n&&!ne.test(a)&&!(0,se.i)((0,te.wL)(e),s))return true}return false}const ie=String.raw`(?<![\w.#\u00a7/:\u2265\u2264<>~+-]|[\u2265\u2264<>~] |Tier )(\d{1,7}(?:\.\d{1,3})?)(?![\w/:-]|\.\d)( ?%| features\b)?`
const oe=[new RegExp(String.raw`(?:\*\*T1:?\*\*|\[T1\]|\(T1\)|\bT1(?=:)):? [^\d|.;\n]{0,50}${ie}`,"g"),new RegExp(String.raw`${ie}[^\d|.;,\n]{0,40}[[(]T1\b`,"g"),new RegExp(String.raw`\|[ *]{0,20}${ie}[ *]{0,20}\|[ *[]{0,20}T1\b`,"g")]
const ce=/fully[ _-]adopted|(?:documentation|doc)[ -]debt|\bdebt items|linkage|features[ _](?:total|scanned|tracked)|total features|feature count|(?:^|[|*:%(] ?|\b(?:measurement|overall|post-v6|v6|cache_hits|cu_v2|\w*timing\w*|field|the) )(?:adoption|coverage|debt)\b/i
const le=/\b(?:target|goal|aim|threshold|baseline|expected|projected|kill|tests?|lines?|by day|within|at least|at most)\b/i
const he=70
function ledgerClaims({file:e,frontMatter:t}){const{text:s}=e
const r=new Map
for(const a of linesWith(s,"T1",t?.end??0)){if(!/adopt|debt|linkage|feature|coverage/i.test(a.text))continue
for(const{index:t,0:s,1:n="",2:i=""}of oe.flatMap(e=>[...a.text.matchAll(e)])){const o=a.text.slice(Math.max(t-he,0),t).split(/[.;] /).at(-1)??""
const c=a.text.slice(t+s.length,t+s.length+he).split(/[.;,|]/,1).join()
const l=(o+s+c).replace(/^[\s>-]+/,"").replaceAll("`","")
const h=a.start+t+s.lastIndexOf(n+i)
const d=ce.test(l)||i===" features"&&/\b(?:total|tracked|scanned|adopted|all)\b/i.test(l)
if(d&&!le.test(l)&&!(0,te.i3)(e,h))r.set(h,{written:n+i,value:Number(n),offset:h})}}return[...r.values()]}function*linesWith(e,t,s){for(let r=e.indexOf(t,s);r>=0;){const s=e.lastIndexOf("\n",r)+1
const a=e.indexOf("\n",r)
yield{text:e.slice(s,a<0?void 0:a),start:s}
r=a<0?-1:e.indexOf(t,a)}}const de=(0,n.Km)({code:"CASE_STUDY_MISSING_TIER_TAGS",severity:"error",layers:["write","pr","cycle"],label:"WARN",revision:2,summary:"A case study says where its figures come from.",details:"A study dated on or after `cutoffs.tier_tags` needs at least one tag as a word: T1 (instrumented), T2 (declared) or T3 (narrative). `[T1]`, `(T1, source)`, `**T1**` and a table cell count; a task id (`Task T1`, or in a table's first column) and an HTML comment do not. An undated study is a counted skip.",appliesTo:(0,c.G4)("tier_tags"),check:e=>hasTierTag(e)?[]:[{at:e.file.at(0),message:"the study has no T1, T2 or T3 tag",hint:"Tag each figure: [T1] instrumented, [T2] declared or [T3] narrative."}]})
var ue=s(1796)
const fe=(0,n.Km)({code:"CASE_STUDY_UNREADABLE",severity:"error",layers:["write","pr","cycle"],label:"CRITICAL",revision:2,summary:"Every case study can be read.",details:"Fires on a study that is past the size limit, cannot be opened, or is a link that leaves the repository. Other rules skip it. Also fires on UTF-32, on UTF-16 without a BOM, and on a code page other than Windows-1252.",appliesTo:c.jh,check:({file:e})=>{const t=(0,ue.KK)(e)
if(t)return[{at:e.at(0),message:`the study ${t}`,hint:"Save it as UTF-8."}]
return e.unreadable?[{at:e.at(0),message:`the study ${e.unreadable}`,hint:"Make it an ordinary Markdown file, or list it under exempt_studies."}]:[]}})
const pe=(0,n.Km)({code:"FRONTMATTER_INVALID",severity:"warning",layers:["write","pr","cycle"],label:"WARN",summary:"A case study's front matter is valid YAML.",details:"The usual cause is a value with `: ` in it and no quotes around it. The other rules go on with the fields that can still be read. A block in another language, such as `---js`, is reported and never evaluated.",appliesTo:(0,n._M)(c.iV,e=>e.frontMatter!==void 0),check:({frontMatter:e})=>{const t=e?.error
return t?[{at:t.at,message:`the front matter is not valid YAML: ${t.reason}`,hint:'Correct it. A value that holds ": " needs quotes.'}]:[]}})
const me=.05
function collectNumbers(e,t){if(typeof e==="number")t.add(e)
else if(typeof e==="object"&&e!==null)for(const s of Object.values(e))collectNumbers(s,t)}const ye=(0,d.p)(({tree:e,config:t})=>{const s=e.readAll([(0,r.nk)(t,"adoption"),(0,r.nk)(t,"debt"),(0,r.nk)(t,"history")])
const a=new Set
for(const e of s)collectNumbers((0,x.Z)(e).data,a)
return[...a]})
const ge=(0,n.Km)({code:"TIER_TAG_LIKELY_INCORRECT",severity:"advisory",layers:["cycle"],summary:"A T1 figure about adoption, coverage, debt or feature counts is close to a number in the ledgers.",details:"T1 says that a figure was read from an instrument. This heuristic looks for such a figure, within 5%, in both ledgers and the adoption history. It reads `**T1**: 42%`, `42% [T1]` and `| 42% | T1 |`, and leaves alone targets, versions, durations and whatever else no ledger measures.",appliesTo:(0,n.__)((0,c.G4)("tier_tags"),e=>ledgerClaims(e).map(t=>({...t,subject:e.subject,path:e.path,at:e.file.at(t.offset)}))),check:({written:e,value:t,at:s},{project:r})=>{const a=ye(r)
if(a.length===0)return new n.MO("there is no ledger to compare with")
if(a.some(e=>Math.abs(e-t)<=me*Math.max(e,t)))return[]
return[{item:e,at:s,message:`${e} is tagged T1, but no ledger has a number near it`,hint:"Correct the figure, or tag it T2 or T3."}]}})
function eventsOf({tree:e,config:t},s){const a=e.read((0,r.Q2)(t,s))
return(0,o.DD)(a&&(0,x.Z)(a).data?.events).filter(o.Gv).map(e=>{const s=(0,o.e1)(e.phase)
return{time:(0,h.aQ)(e.timestamp),type:(0,E.AU)((0,o.e1)(e.event_type)??""),phase:s&&(0,l.T)(t).standardName(s),isRetroactive:(0,E.AU)((0,o.e1)(e.recording_mode)??"")==="retroactive"||e.retroactive===true,retroactiveReason:(0,o.e1)(e.retroactive_reason)}})}const ve=6e4
const _e=5*ve
const we=new Set(["phase_started","phase_approved","phase_transition","phase_completed","tier_closure","harness_closure","runtime_verification","implementation_checkpoint","test_run","merge_recorded","docs_published"])
function earlierEvents({path:e},{change:t}){return t?eventsOf(t.before,(0,i.Vb)((0,i.yS)(t.renames.oldPathOf(e)))):[]}function hasFreshEvent(e,t){const{project:s,config:r,host:a,change:n}=t
const timesIn=t=>t.flatMap(({isRetroactive:t,type:s,phase:r=e.to,time:a})=>!t&&we.has(s)&&r===e.to?a??[]:[])
const i=timesIn(eventsOf(s,e.subject))
const{authored:o=a.now,committed:c=a.now,trustsAddedEvents:h=false}=n?.replay??{}
const[d,u]=[Math.min(o,c)-(0,l.S)(r).freshness_minutes*ve,c+_e]
return i.some(e=>e>=d&&e<=u)||h&&i.length>timesIn(earlierEvents(e,t)).length}function isRepaired(e,t,s){const r=s.change?.replay?.end
const repairsIn=t=>t.filter(({isRetroactive:t,retroactiveReason:s,phase:r})=>t&&s&&r===e.to).length
return r!==void 0&&repairsIn(eventsOf(r,t))>repairsIn(earlierEvents(e,s))}const ke=(0,n.Km)({code:"PHASE_TRANSITION_NO_LOG",severity:"error",layers:["write"],perCommit:true,summary:"A phase change comes with a fresh event in the feature's log.",details:`A new feature counts as a change. A fresh event is at most \`freshness_minutes\` old and at most 5 minutes ahead, is not retroactive, names the new phase or none, and has one of the types ${[...we].join(", ")}. In a range, the window runs from before the author date to the committer date, and a later retroactive event for that phase, with a reason, repairs the finding.`,appliesTo:u,prepare:(e,{project:t,config:s})=>void t.tree.readAll(e.map(({subject:e})=>(0,r.Q2)(s,e))),check:(e,t)=>{const s=latestOf(e,t)
if(!s||hasFreshEvent(e,t)||isRepaired(e,s.subject,t))return[]
const a=(0,r.Q2)(t.config,s.subject)
const n=`pmf log --feature ${s.subject} --event-type phase_transition --phase ${e.to} --summary TEXT`
const i=t.change?.replay?`In a new commit, record it: ${n} --retroactive --retroactive-reason TEXT`:`Stage the log after pmf advance, or after ${n}`
return[{item:e.to,at:s.phasePlace,message:`${describeMove(e)}, but ${a} has no fresh event for it`,hint:i}]}})
var be=s(2345)
const Te=(0,n.Km)({code:"PHASE_TRANSITION_NO_TIMING",severity:"error",layers:["write"],perCommit:true,summary:"A phase change records when the old phase ended and the new one began.",details:"`timing.phases.NEW.started_at` must be a time, and so must the old phase's `ended_at` or `completed_at` there. Any spelling of the phases will do. In a range, a later commit that fills the times in repairs the finding.",appliesTo:u,check:(e,t)=>{const s=latestOf(e,t)
if(!s)return[]
const r=[{phase:e.from,key:"ended_at",timeOf:be.pJ},{phase:e.to,key:"started_at",timeOf:be.GH}]
return r.flatMap(({phase:t,key:r,timeOf:a})=>{const isTimed=({timedPhases:e})=>e.some(e=>e.phase===t&&a(e)!==void 0)
if(t===void 0||isTimed(e.feature)||isTimed(s))return[]
const n=s.timedPhases.find(e=>e.phase===t)?.key
return{item:`${t}.${r}`,at:n===void 0?s.phasePlace:s.at("timing","phases",n,r),message:`${describeMove(e)}, but timing.phases.${n??t}.${r} is missing or not a time`,hint:"Set it to an ISO 8601 time, such as 2026-05-04T09:30:00Z. pmf advance does that for you."}})}})
const xe=(0,n.Km)({code:"STATE_NO_CASE_STUDY_LINK",severity:"error",layers:["write"],summary:"A feature is not committed as finished without a case study, or a reason for having none.",details:`The same test as NO_CS_LINK, at commit time. ${I.details}`,appliesTo:c.or,check:missingStudyLink})
const Ae={rules:{"Feature states":[f,y,b,T,A,S,I,N,O,M,j,L,K,q,G,z,V],"Phase changes":[ke,Te,xe],"Case studies":[Z.N,H,Q,ee,de,fe,pe,ge]},rulesFrom:e=>(0,l.S)(e).custom_rules.map(customRule),inventory:e=>[{key:"features",noun:"feature",value:(0,a.M$)(e).featureNames().length},{key:"studies",noun:"case study",plural:"case studies",value:(0,a.M$)(e).studyPaths().length}],owns:r.$k,folderRecords:[a.wK]}},3969:(e,t,s)=>{s.d(t,{Rr:()=>mergeCitations,UA:()=>g,hz:()=>mergeNumbers,lr:()=>readPullNumber})
var r=s(5316)
var a=s(875)
var n=s(2935)
var i=s(4040)
var o=s(3547)
const c=String.raw`(\d{1,15})(?![^\W_]|%|[.:]\d|-\d\d-\d)`
const l=String.raw`(?<![A-Za-z\d\xc0-\u024f]_?..)`
const h=new RegExp(String.raw`(?:[Pp][Rr]${l}\s?[*_[]{0,2}#|PR${l}[ \xa0](?!\d+/\d))${c}`,"g")
const d=new RegExp(String.raw`PR${l}s\s?(?=#\d)`,"g")
const u=new RegExp(String.raw`[ ,+&/\u2013-]{0,4}(?:\n[ >]{0,8})?(?:(?:and|or|to|through)\s{1,9})?#${c}(?: \([^()\n]{0,80}\))?`,"y")
const f=/pull\/(\d{1,15})(?![^\W_])/g
const p=/(?:^|[^\w.-])(?:www\.)?([\w-]+(?:\.[\w-]+)+(?::\d+)?)\/([\w.-]+\/[\w.-]+)\/$/
const m=/^[^\][\n]{0,200}\]\([^\s)]{0,300}\/pull\/(\d+)/
const y=(0,a.p)(e=>{const t=new Map(Object.entries((0,o.S)(e).repository_aliases).map(([e,t])=>[e.toLowerCase(),t]))
if(t.size===0)return
const s=String.raw`(?<![\w-])(${[...t.keys()].map(i.Nt).join("|")})`
return{repositoryOf:(e="")=>t.get(e.toLowerCase()),before:new RegExp(`${s}(?:['\u2019]s)?[*_\`]{0,2} [*_\`[]{0,2}$`,"i"),attached:new RegExp(`${s}#${c}`,"gi")}})
function*mentionsIn(e,t){const s=y(t)
const repositoryAt=t=>s?.repositoryOf(s.before.exec(e.slice(Math.max(t-120,0),t))?.[1])
const labelsItsUrl=({index:t,0:s},r="")=>m.exec(e.slice(t+s.length,t+600))?.[1]===r
for(const t of e.matchAll(h))if(!labelsItsUrl(t,t[1]))yield{ref:{number:Number(t[1]),repository:repositoryAt(t.index)},offset:t.index}
for(const{index:t,0:s}of e.matchAll(d)){const r=new RegExp(u)
r.lastIndex=t+s.length
for(let s;s=r.exec(e);)yield{ref:{number:Number(s[1]),repository:repositoryAt(t)},offset:s.index+s[0].indexOf("#")}}for(const t of s?e.matchAll(s.attached):[])if(!labelsItsUrl(t,t[2]))yield{ref:{number:Number(t[2]),repository:s?.repositoryOf(t[1])},offset:t.index}
for(const{index:t,1:s}of e.matchAll(f)){const r=e.slice(Math.max(t-250,0),t)
const a=r.endsWith("/")?p.exec(r):null
if(a)yield{ref:{number:Number(s),host:a[1]?.toLowerCase(),repository:a[2]},offset:t}
else if(!/(?:[\w-]|\w\/)$/.test(r))yield{ref:{number:Number(s),repository:repositoryAt(t)},offset:t}}}function exemptNumbers(e){const t=[e.frontMatter?.data.pr_citation_exempt].flat()
return new Set(t.flatMap(e=>{const t=(0,n.Gv)(e)?e.pr_number??Object.keys(e)[0]:e
if(typeof t!=="string")return typeof t==="number"?t:[]
return t.split("\n").flatMap(e=>{const t=/#(\d+)/.exec(e.split("(",1).join())?.[1]??/\d+/.exec(e)?.[0]
return t===void 0?[]:Number(t)})}))}const g=(0,a.p)(e=>(0,a.p)(t=>{const{file:s,subject:n,path:i}=t
const o=(0,a.R)(()=>exemptNumbers(t))
return[...mentionsIn(s.text,e)].filter(({ref:e,offset:t})=>!o().has(e.number)&&!(0,r.i3)(s,t)).map(({ref:e,offset:t})=>({subject:n,path:i,ref:e,at:s.at(t)}))}))
function mergeNumbers(e){return e.phases.filter(({phase:e,data:t})=>e==="merge"&&(t.pr_number??"")!=="").map(({key:t,data:s})=>({value:s.pr_number,keyPath:["phases",t,"pr_number"],repository:(0,n.e1)(s.pr_repo)??(0,n.e1)(e.data.pr_repo)}))}function readPullNumber(e){const t=typeof e==="string"||typeof e==="number"?/^#?(\d{1,15})$/.exec(String(e).trim())?.[1]:void 0
return t===void 0?void 0:Number(t)}function mergeCitations(e,t){return mergeNumbers(e).flatMap(({value:s,keyPath:r,repository:a})=>{const n=readPullNumber(s)
if(n===void 0)return[]
const i={number:n,repository:y(t)?.repositoryOf(a)??a}
return{subject:e.subject,path:e.path,ref:i,at:e.at(...r)}})}},6319:(e,t,s)=>{s.d(t,{i:()=>citationCheck})
var r=s(2512)
var a=s(3776)
var n=s(8128)
function citationCheck(e,t){return{prepare:(t,s)=>{const r=s.layer==="write"?added(t,e,s):t
return s.host.pullRequests.ask(r.map(({ref:e})=>e))},check:({ref:e,at:s},{host:n})=>{const i=n.pullRequests.answer(e)
if(i.is==="unknown")return a.MO.ofItem(i.reason,(0,r.TN)(e))
return i.is==="exists"?[]:[{item:(0,r.TN)(e),at:s,message:`${(0,r.tO)(e)} does not exist`,hint:t}]}}}function added(e,t,{change:s,isBaseline:a}){if(!s)return a?[]:e
const i=(0,n.$z)(e,({path:e})=>s.renames.oldPathOf(e))
s.before.tree.readAll([...i.keys()])
return[...i].flatMap(([e,a])=>{const n=new Set(t(s.before,e).map(({ref:e})=>(0,r.TN)(e)))
return a.filter(({ref:e})=>!n.has((0,r.TN)(e)))})}},8409:(e,t,s)=>{s.d(t,{N:()=>c})
var r=s(3776)
var a=s(3969)
var n=s(3306)
var i=s(9034)
var o=s(6319)
const c=(0,r.Km)({code:"BROKEN_PR_CITATION",severity:"error",layers:["write","pr","cycle"],label:"INCONSISTENT",revision:2,summary:"Every pull request that a case study cites exists.",details:"Citations are `PR #12`, `PR 12`, `PRs #12, #13 and #14`, `pull/12` and pull request URLs. A URL, or one of `repository_aliases` before the number (`website PR #8`, `website#8`), is looked up in that repository. A bare `#12`, `issue #12`, a fenced block, and a number in the front matter's `pr_citation_exempt` list are no citations. When the look-up fails, the citation is a counted skip and never a finding.",appliesTo:(0,r.__)(i.iV,(e,{config:t})=>(0,a.UA)(t)(e)),...(0,o.i)((e,t)=>{const s=e.tree.read(t)
return s?(0,a.UA)(e.config)((0,n.Z)(s)):[]},"Correct the number. For another repository's, cite its URL or list it under pr_citation_exempt in the front matter.")})},9034:(e,t,s)=>{s.d(t,{$g:()=>isFinished,G4:()=>studiesSince,IU:()=>f,LN:()=>featuresNamingFiles,dr:()=>jsonRecords,iV:()=>y,jh:()=>m,or:()=>p,qT:()=>u})
var r=s(7685)
var a=s(3776)
var n=s(1796)
var i=s(9341)
var o=s(875)
var c=s(4343)
var l=s(3306)
var h=s(3547)
function readStates({project:e,config:t},s){const r=s.among((0,h.S)(t).paths.features,()=>(0,l.M$)(e).featureNames().map(e=>(0,c.BQ)(t,e)))
return e.tree.readAll(r).map(e=>({...(0,a.aJ)(e),subject:(0,i.Vb)((0,i.yS)(e.path))}))}function parseStates(e,{project:t}){return e.map(({path:e,subject:s})=>(0,l.M$)(t).featureAt(e)??new a.MO("the state does not parse",s))}const d=(0,o.p)(e=>readStates(e,e.changed))
const u=(0,o.p)(e=>parseStates(d(e),e))
const f=(0,o.p)(e=>parseStates(readStates(e,r.f),e))
const featuresNamingFiles=e=>(e.changed.removesFiles?f:u)(e)
const isFinished=e=>e.isFinished
const p=(0,a._M)(u,isFinished)
const jsonRecords=e=>{const{project:t,config:s,changed:r}=e
const n=[...r.among((0,h.S)(s).paths.logs,(0,l.M$)(t).logPaths),...(0,c.KQ)(s).filter(r.includes)]
return[...d(e),...t.tree.readAll(n).map(a.aJ)]}
const m=(0,o.p)(({project:e,config:t,changed:s})=>e.tree.readAll(s.among((0,h.S)(t).paths.studies,(0,l.M$)(e).studyPaths)).map(a.aJ))
const y=(0,a.__)(m,({file:e})=>[e.unreadable??(0,n.KK)(e)?new a.MO("the study cannot be read",e.path):(0,l.Z)(e)])
function studiesSince(e){return(0,a.__)(y,(t,{config:s})=>{const{date:r}=t
const n=(0,h.S)(s).cutoffs[e]
if(!r)return[new a.MO("the study has no date",t.subject)]
if(r.day>=n)return[t]
return(r.otherDay??"")>=n?[new a.MO("the study's date is ambiguous",t.subject)]:[]})}},196:(e,t,s)=>{s.d(t,{J:()=>d,Z:()=>h})
var r=s(8395)
var a=s(9983)
const n=r.cl6(r.YjP())
const i=r.cl6(r.aig())
const o=r.cl6(r.YOg(r.L5J()))
const c=r.cl6(r.KCZ([r.YjP(),r.Ikc({case_study_path:n})]))
const l=r.Ikc({id:r.cl6(r.KCZ([r.YjP(),r.aig()])),status:n})
const h=r.cl6(r.Ikc({status:n}))
const d=r.Ikc({name:(0,a.WY)("The feature's folder name.",n),feature:(0,a.WY)("Another spelling of name.",n),feature_name:(0,a.WY)("Another spelling of name.",n),work_type:(0,a.WY)("feature, enhancement, fix, chore, refactor or framework.",n),current_phase:(0,a.WY)("research, prd, tasks, ux_or_integration, implement, test, review, merge, docs, complete or cancelled.",n),created:(0,a.WY)("When the work began, in ISO 8601.",n),created_at:(0,a.WY)("Another spelling of created.",n),phases:(0,a.WY)("One entry for each phase that was entered, with its status and times.",r.cl6(r.Ikc({}))),tasks:r.cl6(r.KCZ([r.YOg(l),r.Ikc({task_list:r.cl6(r.YOg(l))})])),timing:r.cl6(r.Ikc({total_wall_time_minutes:i,phases:r.cl6(r.Ikc({}))})),complexity:(0,a.WY)("What the complexity units are computed from.",r.cl6(r.Ikc({factors_applied:o}))),cache_hits:(0,a.WY)("One entry for each cache hit or miss.",o),cache_hits_exempt_reason:(0,a.WY)("Why the feature finished without a cache entry.",n),case_study:(0,a.WY)("The path of the feature's case study.",c),parent_case_study:(0,a.WY)("The path of a study that covers this feature too.",c),case_study_path:c,case_study_link:c,case_study_type:(0,a.WY)("no_case_study_required, pre_pm_workflow_backfill, roundup and framework_meta_retroactive waive the study.",n),v2_file_path:(0,a.WY)("The file that a refactor produced.",n),partial_ship:(0,a.WY)("True while only a part has shipped.",r.cl6(r.zMY())),pr_repo:(0,a.WY)("The repository of phases.merge.pr_number, when that is not this one.",n)})},9309:(e,t,s)=>{s.d(t,{$L:()=>isDone,Is:()=>isSettled,nT:()=>isOpen})
const words=e=>new Set(e.split(" "))
const r=words("done complete completed")
const a=words("done complete completed deferred skipped not_needed cancelled canceled")
const n=words("pending in_progress open queued todo to_do not_started failed failing wip planned in_review review needs_review ready started doing active backlog new paused on_hold reopened incomplete not_done draft")
const i=/_(?:part|pending|await|wait|need|except|but|not|un|fail|block)/
function isDone({status:e}){return r.has(e)}function isSettled({status:e}){return[...a].some(t=>e===t||e.startsWith(`${t}_`)&&!i.test(e.slice(t.length)))}function isOpen({status:e}){return n.has(e)||e.includes("blocked")}},7685:(e,t,s)=>{s.d(t,{f:()=>a,j:()=>changedBetween})
var r=s(9341)
const a={includes:()=>true,among:(e,t)=>t(),removesFiles:false}
function changedBetween(e,t){const[s,a]=[e.source.entries,t.source.entries]
const n=new Set
let i=0
a.forEach(({id:e,kind:t},r)=>{const a=s.get(r)
if(a)i++
if(!a||a.id!==e||a.kind!==t)n.add(r)})
const o=i<s.size
if(o)for(const e of s.keys())if(!a.has(e))n.add(e)
const c=[...n].some(e=>s.get(e)?.kind==="link"||a.get(e)?.kind==="link")
const includes=e=>c||n.has(e)||n.has(t.realPath(e)??e)
const among=(e,s)=>{if(c||!t.isPlain(e)||t.realPath(e)!==e)return s().filter(includes)
return[...n].some(t=>(0,r.FK)(t,e))?s().filter(e=>n.has(e)):[]}
return{includes:includes,among:among,paths:[...n],removesFiles:o||c}}},5723:(e,t,s)=>{s.d(t,{EF:()=>overlap,NI:()=>textFix,WV:()=>jsonFix,ct:()=>applyEdits})
var r=s(1796)
var a=s(7213)
var n=s(8128)
var i=s(875)
function textFix(e,t,s,r){const a=(0,n.Am)(t).flatMap(t=>e.text.startsWith(s,t)?{start:t,end:t+s.length,text:r}:[])
return a.length>0?{file:e.path,edits:a}:void 0}function jsonFix(e,t){const s=(0,i.R)(()=>[t(new a.q(Buffer.from(e.text))).edit])
return{file:e.path,get edits(){return s()}}}function overlap(e,t){return e.start<=t.end&&t.start<=e.end&&!(e.isListItem&&t.isListItem)}function applyEdits(e,t){const{text:s,encoding:a}=(0,r.D4)(e)
const n=/\r\n?|\n/.exec(s)?.[0]??"\n"
let[i,o,c]=[0,0,""]
const readUntil=e=>{const t=i
for(;o<e&&i<s.length;o++)i+=s.startsWith("\r\n",i)?2:1
return s.slice(t,i)}
for(const{start:e,end:s,text:r}of t.toSorted((e,t)=>e.start-t.start)){c+=readUntil(e)+r.replaceAll("\n",n)
readUntil(s)}return(0,r.lF)({text:c+s.slice(i),encoding:a})}},995:(e,t,s)=>{s.d(t,{J:()=>parseAsMeant})
var r=s(2935)
function meaningOf(e,t){const s=e.trim().toLowerCase()
if(t.code==="invalid_value")return t.values.find(e=>String(e).toLowerCase()===s)
if(t.code!=="invalid_type")return
return t.expected==="number"?(0,r.i)(e):t.expected==="boolean"?(0,r.tB)(e):void 0}function mend(e,t,s=[]){for(const a of t){const t=[...s,...a.path]
if(a.code==="invalid_union")mend(e,a.errors.flat(),t)
const[n,i]=[(0,r.fK)(e,t.slice(0,-1)),(0,r.fK)(e,t)]
const o=typeof i==="string"?meaningOf(i,a):void 0
if(o!==void 0&&typeof n==="object"&&n!==null)Reflect.set(n,t.at(-1)??"",o)}}function parseAsMeant(e,t){const s=e.safeParse(t).error?.issues
if(!s)return{meant:t,issues:[]}
const r=structuredClone(t)
mend(r,s)
return{meant:r,issues:e.safeParse(r).error?.issues??[]}}},7213:(e,t,s)=>{s.d(t,{q:()=>JsonDocument,y:()=>jsonBytes})
var r=s(9547)
var a=s(1796)
function jsonBytes(e){return Buffer.from(`${JSON.stringify(e,null,2)}\n`)}class JsonDocument{#e
#t
#s
#r
#a={start:1/0,end:1/0}
#n=true
#i
constructor(e){({text:this.#e,encoding:this.#t}=(0,a.D4)(e))
this.#i=this.#e.length
this.#s=/\r\n?|\n/.exec(this.#e)?.[0]??"\n"
this.#r=/[\r\n]([ \t]+)\S/.exec(this.#e)?.[1]??(this.#e.includes('"')?"":"  ")}get bytes(){return(0,a.lF)({text:this.#e,encoding:this.#t})}get edit(){const e=Math.min(this.#a.start,this.#i)
const t=Math.min(this.#a.end,this.#i-e)
return{start:e,end:this.#i-t,text:this.#e.slice(e,this.#e.length-t),isListItem:this.#n}}set(e,t){const{node:s,rest:r}=this.#o(e)
const[a,...n]=r
const nest=e=>e.reduceRight((e,t)=>({[t]:e}),t)
if(a!==void 0&&s.type==="object"&&s.children?.length)return this.#c(s,1/0,nest(n),String(a))
return this.#l(s,nest(r))}add(e,t,s=1/0){const{node:r,rest:a}=this.#o(e)
return a.length===0&&r.type==="array"&&r.children?.length?this.#c(r,s,t):this.set(e,[t])}renameKey(e,t){const{node:s,rest:r}=this.#o(e)
const a=r.length===0?s.parent?.children?.[0]:void 0
return a?this.#l(a,t):this}remove(e){const{node:t,rest:s}=this.#o(e)
const r=t.parent?.type==="property"?t.parent:t
const a=r.parent
if(s.length>0||!a?.children)return this
const n=a.children.indexOf(r)
const[i,o]=[a.children[n-1],a.children[n+1]]
if(o)return this.#h(r.offset,o.offset,"")
return i?this.#h(endOf(i),endOf(r),""):this.#h(a.offset+1,endOf(a)-1,"")}#o(e){let t=(0,r.parseTree)(this.#e)
if(!t)throw new Error("JsonDocument was given text that is not JSON")
for(const[s,r]of e.entries()){const a=t.type==="array"?t.children?.[Number(r)]:t.children?.findLast(e=>e.children?.[0]?.value===r)?.children?.[1]
if(!a)return{node:t,rest:e.slice(s)}
t=a}return{node:t,rest:[]}}#l(e,t){const{parent:s}=e
const r=s?.type==="array"&&!/[\r\n]/.test(this.#e.slice(s.offset,endOf(s)))
return this.#h(e.offset,endOf(e),r?JSON.stringify(t):this.#d(t,this.#u(e.offset)))}#c({children:e=[]},t,s,r){const a=e[t]??e.at(-1)
if(!a)return this
const n=this.#e.slice(0,a.offset)
const i=n.slice(n.trimEnd().length)
const o=/[\r\n]/.test(i)
const c=this.#u(a.offset)
const l=`${r===void 0?"":`${JSON.stringify(r)}: `}${o?this.#d(s,c):JSON.stringify(s)}`
const h=o?`,${this.#s}${c}`:", "
return t<e.length?this.#h(a.offset,a.offset,l+h,r===void 0):this.#h(endOf(a),endOf(a),h+l,r===void 0)}#u(e){const t=Math.max(this.#e.lastIndexOf("\n",e),this.#e.lastIndexOf("\r",e))+1
return/^[ \t]*/.exec(this.#e.slice(t,e))?.[0]??""}#d(e,t){return JSON.stringify(e,null,this.#r).replaceAll("\n",this.#s+t)}#h(e,t,s,r=false){this.#n&&=r
this.#a={start:Math.min(this.#a.start,e),end:Math.min(this.#a.end,this.#e.length-t)}
this.#e=this.#e.slice(0,e)+s+this.#e.slice(t)
return this}}function endOf(e){return e.offset+e.length}},7275:(e,t,s)=>{s.d(t,{Z:()=>h,q:()=>jsonPlace})
var r=s(9547)
var a=s(875)
var n=s(2935)
var i=s(1796)
var o=s(9668)
var c=s(1825)
var l
const h=(0,a.p)(e=>{const fault=(t,s)=>({fault:{message:t,hint:s,at:e.at(0)}})
if(e.unreadable)return fault(`the file ${e.unreadable}`,"Replace it with an ordinary JSON file.")
const t=(0,i.KK)(e)
if(t)return fault(`the file ${t}`,"Save it as UTF-8.")
const tooDeep=()=>fault(`the JSON nests deeper than the limit of ${c.M1} levels`,"Flatten the data.")
if(e.text.length>1e6&&textNestsTooDeeply(e.text))return tooDeep()
let s
try{s=JSON.parse(e.text)}catch{return textNestsTooDeeply(e.text)?tooDeep():{fault:diagnose(e)}}if(hasManyBrackets(e.text)&&nestsTooDeeply(s,1))return tooDeep()
return(0,n.Gv)(s)?{data:s}:fault(`the root is ${(0,n.I)(s)}, not an object`,"Make the file one JSON object.")})
function jsonPlace(e,t){return{file:e.path,line:()=>e.lineAt((0,o.r)(d(e),t).offset)}}function hasManyBrackets(e){let t=0
for(const s of"[{")for(let r=e.indexOf(s);r>=0&&t<=c.M1;r=e.indexOf(s,r+1))t++
return t>c.M1}function nestsTooDeeply(e,t){if(typeof e!=="object"||e===null)return false
return t>c.M1||Object.values(e).some(e=>nestsTooDeeply(e,t+1))}function textNestsTooDeeply(e){let t=0
let s=false
for(let r=0;r<e.length&&t<=c.M1;r++){const a=e[r]
if(a==='"')s=!s
else if(s)r+=a==="\\"?1:0
else if(a==="["||a==="{")t++
else if(a==="]"||a==="}")t--}return t>c.M1}function diagnose(e){const{text:t}=e
const fault=(t,s,r)=>{const a=e.lineAt(s)
const n=s-e.offsetOf(a)+1
return{message:`not valid JSON: ${t} at line ${a}, column ${n}`,hint:r,at:e.at(s)}}
if(t.trim()==="")return fault("the file is empty",0,"Restore it from git, or write a JSON object.")
const s=t.search(/^(?:```|~~~)/m)
if(s>=0)return fault("a Markdown code fence",s,"Remove the fence, and any text around it.")
const r=t.search(/^(?:<{7}|={7}|>{7})(?: |$)/m)
if(r>=0)return fault("merge-conflict markers",r,"Resolve the conflict and remove the markers.")
const{code:a,offset:n}=firstSyntaxError(t)
const i=t.slice(0,n).trimEnd()
if(a==="InvalidCommentToken")return fault("a comment",n,"Remove the comment: JSON allows none.")
if(a==="InvalidEscapeCharacter"||a==="InvalidUnicode")return fault("a single backslash in the text",n,"Write a path with /, or double each backslash.")
if(/[\u201c\u201d\u2018\u2019]/.test(t.charAt(n)))return fault("a curly quote",n,'Use the straight quote ".')
if(/[\xa0\u202f]/.test(t.charAt(n)))return fault("a no-break space",n,"Use an ordinary space.")
if(i.endsWith(",")&&/[\]}]/.test(t.charAt(n)))return fault("a trailing comma",i.length-1,"Remove the comma: JSON allows none after the last item.")
if(n>=t.trimEnd().length)return fault("the file ends too early",i.length,"Restore the rest from git, or close the open brackets.")
return fault(a.replace(/\B[A-Z]/g," $&").toLowerCase(),n,"Correct the syntax there.")}function firstSyntaxError(e){const t={code:"UnexpectedText",offset:0}
const s=new Error("the first error is enough")
const onError=(e,a)=>{Object.assign(t,{code:(0,r.printParseErrorCode)(e),offset:a})
throw s}
try{(0,r.visit)(e,{onError:onError},{disallowComments:true})}catch(e){if(e!==s)throw e}return t}const d=(0,a.p)(({text:e})=>{const t=e.search(/\S/)
return new LazyOutline(e,t,t)})
class LazyOutline{text
offset
start
#f
constructor(e,t,s){this.text=e
this.offset=t
this.start=s}get children(){return this.#f??=this.#p()}#p(){const{text:e,start:t}=this
const s=new Map
if(e[t]!=="{"&&e[t]!=="[")return s
const a=(0,r.createScanner)(e,true)
a.setPosition(t+1)
let n
for(let r=0;r>=0&&a.getPosition()<e.length;){a.scan()
const i=a.getTokenOffset()
const o=e.charAt(i)
if(o==="}"||o==="]")r--
else if(r===0&&o!==","&&o!==":")if(e[t]==="{"&&!n)n={name:a.getTokenValue(),offset:i}
else{s.set(n?.name??String(s.size),new l(e,n?.offset??i,i))
n=void 0}if(o==="{"||o==="[")r++}return s}}l=LazyOutline}}
