"use strict"
exports.id=332
exports.ids=[332]
exports.modules={1332:(function(e,t,s){s.r(t)
s.d(t,{checks:()=>kt})
var a=s(3306)
var r=s(3776)
var n=s(9341)
var i=s(2935)
var o=s(365)
var c=s(1861)
function separateFiles({project:e,focus:t},s,a){const r=e.tree.isPlain(s)&&e.tree.ownPath(s)===s
const i=r&&e.tree instanceof o.$?e.tree.forSeparateFiles(s):e.tree
const listed=()=>a(c.M.of(i,e.config))
if(!t||!r)return{tree:i,paths:listed()}
const d=new Set(t.filter(e=>(0,n.FK)(e,s)))
return{tree:i,paths:d.size>0?listed().filter(e=>d.has(e)):[]}}var d=s(1796)
var h=s(8128)
var l=s(875)
var u=s(4343)
var f=s(3547)
const p={features:e=>(0,a.M$)(e).featureNames().map(t=>(0,u.BQ)(e.config,t)),logs:e=>(0,a.M$)(e).logPaths(),shared:({config:e})=>(0,u.KQ)(e),studies:e=>(0,a.M$)(e).studyPaths()}
const m=(0,l.ph)(e=>{const listed=t=>separateFiles(e,(0,f.S)(e.config).paths[t],p[t])
const t=[listed("features"),listed("logs"),listed("shared"),listed("studies")]
for(const[e,s]of(0,h.$z)(t,e=>e.tree))e.readAll(s.flatMap(({paths:e})=>e))
const[s=[],a=[],i=[],o=[]]=t.map(({tree:e,paths:t})=>t.flatMap(t=>e.read(t)??[]).map(r.aJ))
return{features:s.map(e=>({...e,subject:(0,n.Vb)((0,n.yS)(e.path))})),logs:a,shared:i,studies:o}})
const y=(0,l.ph)(e=>m(e).features.map(({file:t,subject:s})=>(0,a.E_)(e.config)(t)??new r.MO("the state does not parse",s)))
const logFiles=e=>m(e).logs
const isFinished=e=>e.isFinished
const g=(0,r._M)(y,isFinished)
const jsonRecords=e=>{const{features:t,logs:s,shared:a}=m(e)
return[...t,...s,...a]}
const studyFiles=e=>m(e).studies
const v=(0,r.__)(studyFiles,({file:e})=>[e.unreadable??(0,d.KK)(e)?new r.MO("the study cannot be read",e.path):(0,a.Z)(e)])
function studiesSince(e){return(0,r.__)(v,(t,{config:s})=>{const{date:a}=t
const n=(0,f.S)(s).cutoffs[e]
if(!a)return[new r.MO("the study has no date",t.subject)]
if(a.day>=n)return[t]
return(a.otherDay??"")>=n?[new r.MO("the study's date is ambiguous",t.subject)]:[]})}function customRule({code:e,severity:t,layers:s,summary:o,hint:c,when:d,require:h}){const{field:l,file:u,pattern:p}=h
const pathFor=({subject:e})=>u===void 0?[]:[(0,n.ON)(u.replaceAll("{name}",()=>e))??u]
const m=[l&&`the field ${l}`,u&&`the file ${u}`,p&&`a match for \`${p}\` in it`].filter(Boolean)
const isChosen=({phase:e,workType:t},{config:s})=>(d.phase===void 0||[d.phase].flat().some(t=>(0,f.T)(s).standardName(t)===e))&&(d.work_type===void 0||[d.work_type].flat().some(e=>e===t))
const g=(0,r._M)(y,isChosen)
return(0,r.Km)({code:e,severity:t,layers:s,label:"WARN",summary:o??`A feature has ${m.join(" and ")}.`,details:`A custom rule of this repository. It requires ${m.join(" and ")}. ${c??""}`.trim(),appliesTo:e=>(0,a.M$)(e.project).featureNames().length===0?[new r.MO("a custom rule judges features, and there is none")]:g(e),prepare:(e,{project:t})=>{if(p!==void 0)t.tree.readAll(e.flatMap(pathFor))},check:(e,{project:{tree:t},config:s})=>{const a=[]
const n=l?.split(".")
if(n&&(0,i.Im)((0,i.fK)(e.data,n)))a.push({item:"field",at:e.at(...n),message:`${n.join(".")} is missing or empty`,hint:c??"Fill the field in."})
for(const n of pathFor(e)){const i=p===void 0?void 0:t.read(n)
if(!t.hasFile(n))a.push({item:"file",at:e.phasePlace,message:`${n} does not exist`,hint:c??"Write the file."})
else if(i?.unreadable)return new r.MO(`the required file ${i.unreadable}`)
else if(i&&p!==void 0&&!s.pattern(p)(i.text))a.push({item:"file",at:i.at(0),message:`nothing in the file matches ${p}`,hint:c??"Add what the pattern asks for."})}return a}})}var _=s(8284)
var w=s(7275)
var k=s(7319)
var b=s(4040)
function newNameOf(e,t,s){const r=t&&(0,w.Z)(t).data
const n=t&&(0,a.Wu)(t)
const isAsOld=({writtenCreated:e})=>e?.text===n
const o=s.filter(t=>(0,i.DD)(t.data.previous_names).includes(e))
const c=o.length>0?o.filter(e=>!r||isAsOld(e)):n?.includes(":")?s.filter(isAsOld):[]
return c.length===1?c[0]?.subject:void 0}const T=(0,l.ph)(({host:e,project:t,config:s})=>e.history?.mergedSides(t.tree,(0,u.di)(s))??[])
const $=(0,l.ph)(({host:e,change:t,project:s,config:a})=>(t&&e.history?.revertedIn(t.before.tree,s.tree,(0,u.di)(a)))??[])
function nameIn(e,t,s,r,i){const{tree:o,config:c}=e
const d=(0,u.BQ)(c,s)
if(o.hasFile(t.pathOf(c,s))||o.hasFile(d))return s
const h=r.newPathOf(d)
return newNameOf(s,i(),(0,a.M$)(e).features())??(h===d?void 0:(0,n.Vb)((0,n.yS)(h)))}function changedRecords(e,t,s){const{project:a,config:r,host:n,change:i,focus:o}=t
jsonRecords(t)
if(!i)return[]
const{before:c,renames:d}=i
const l=o&&new Set(o)
const isAltered=e=>l?.has(e)!==false&&(a.tree.entryOf(e)?.id??"")!==c.tree.entryOf(e)?.id
const p=a.tree.hasFolder((0,f.S)(r).paths.features)?T(t):[]
const isRecord=t=>e.pathOf(r,e.featureOf(t))===t
const m=(0,h.Am)([...s(c).filter(isAltered),...p.flatMap(({paths:e})=>e.filter(isRecord))])
c.tree.readAll(m)
const pathNow=t=>{if(a.tree.hasFile(t))return t
const s=(0,u.BQ)(r,e.featureOf(t))
const oldState=()=>c.tree.read(s)??p.flatMap(({commit:e})=>n.history?.fileAt(e,s)??[])[0]
const i=nameIn(a,e,e.featureOf(t),d,oldState)
return i===void 0?void 0:e.pathOf(r,i)}
return[...(0,h.$z)(m,pathNow)].flatMap(([t,s])=>t===void 0?[]:{subject:e.featureOf(t),path:t,oldPaths:s})}function droppedFrom(e,{subject:t,path:s,oldPaths:a},r){const{project:n,config:i,host:o,change:c}=r
const{notIn:d}=e
const itemsBy=t=>(0,h.Am)([...a,s]).reduce((s,a)=>[...s,...d(e.itemsIn(t(a),i),s)],[])
const at=e=>itemsBy(t=>o.history?.fileAt(e,t))
const[l,f]=[itemsBy(e=>c?.before.tree.read(e)),e.itemsIn(n.tree.read(s),i)]
const p=T(r).filter(({paths:e})=>a.some(t=>e.includes(t))).map(({commit:e,fork:t})=>({own:at(e),shared:at(t)}))
const m=p.map(({own:e,shared:t})=>d(e,t))
const y=m.flatMap(e=>d(e,f,m.filter(t=>t!==e).flat()))
const g=[...y,...d(d(l,f),y)]
const v={items:[],byMerge:new Set}
if(g.length===0)return v
const _=$(r)
const w=c?.replay
const oldState=()=>n.tree.read((0,u.BQ)(i,t))
const k=w&&nameIn(w.end,e,t,w.renamesToEnd,oldState)
if(_.includes(void 0)||w&&k===void 0)return v
const b=k===void 0?void 0:w?.end.tree.read(e.pathOf(i,k))
const A=[..._.flatMap((e="")=>d(at(e),at(`${e}^`))),...p.flatMap(({own:e,shared:t})=>d(t,e)),...d(e.itemsIn(b,i),f)]
return{items:d(g,A),byMerge:new Set(y)}}var A=s(2271)
function eventsOf({tree:e,config:t},s){return eventsIn(e.read((0,u.Q2)(t,s)),t)}function eventsIn(e,t){return(0,i.DD)(e&&(0,w.Z)(e).data?.events).filter(i.Gv).map(e=>{const s=(0,i.e1)(e.phase)
return{key:JSON.stringify([(0,_.aQ)(e.timestamp)??e.timestamp,e.event_type,e.summary]),data:e,time:(0,_.aQ)(e.timestamp),type:(0,A.AU)((0,i.e1)(e.event_type)??""),phase:s&&(0,f.T)(t).standardName(s),isRetroactive:(0,A.AU)((0,i.e1)(e.recording_mode)??"")==="retroactive"||e.retroactive===true,retroactiveReason:(0,i.e1)(e.retroactive_reason)}})}function eventsNotIn(e,t){const s=(0,h.$z)(t,({key:e})=>e)
return e.filter(({key:e})=>s.get(e)?.pop()===void 0)}const featureOfLog=e=>(0,n.Vb)(e).replace(/\.log\.json$/,"")
const x={pathOf:u.Q2,featureOf:featureOfLog,itemsIn:eventsIn,notIn:eventsNotIn}
function looksReverted(e,t,s){const[a,r]=[eventsIn(e,s),eventsIn(t,s)]
const n=(0,_.aQ)(t&&(0,w.Z)(t).data?.updated_at)
const i=r.every(({key:e},t)=>e===a[t]?.key)
return i&&n!==void 0&&(n<((0,_.aQ)(e&&(0,w.Z)(e).data?.updated_at)??0)||n===r.at(-1)?.time)}const S=(0,r.Km)({code:"LOG_EVENTS_DROPPED",severity:"error",layers:["write","pr"],perCommit:true,summary:"A log is only added to.",details:"Fires when a change takes an event out of a log, rewrites its time, type or summary, or deletes the log of a feature that stays. A merge must keep the events of both sides, also when one of them has renamed the feature. A revert may take away what the reverted commit added, and a log may go with its feature. In a range, a later commit that puts the events back repairs the finding.",appliesTo:e=>changedRecords(x,e,e=>(0,a.M$)(e).logPaths()),check:(e,t)=>{const{project:s,config:a,host:n,change:o}=t
const c=s.tree.read(e.path)
if(c&&!(0,w.Z)(c).data)return new r.MO("the log does not parse")
const d=(0,h.pD)(droppedFrom(x,e,t).items,({key:e})=>e)
const l=d[0]?.data
if(!l||n.history?.isShallow()&&looksReverted(o?.before.tree.readAll(e.oldPaths)[0],c,a))return[]
const u=`${(0,b.hD)((0,b.$Q)((0,i.e1)(l.summary)??(0,i.e1)(l.event_type)??"",60))} of ${(0,i.e1)(l.timestamp)??"no date"}`
return[{at:(0,k.Wg)(e.path),message:c?`the log loses ${(0,b.U9)(d.length,"event")}${d.length>1?", such as":":"} ${u}`:`the log is deleted with its ${(0,b.U9)(d.length,"event")}, but the feature stays`,hint:"Restore them from git. To correct an event, log a new one; in a conflict, pmf resolve keeps both sides."}]}})
const O=(0,r.Km)({code:"LOG_WITHOUT_FEATURE",severity:"warning",layers:["write","pr","cycle"],summary:"Every log belongs to a feature.",details:"A log whose feature folder is gone is usually left over from a rename, and the feature's history then starts again from nothing. `pmf rename` moves both.",appliesTo:e=>logFiles(e).map(({path:e})=>({subject:featureOfLog(e),path:e})),check:({subject:e,path:t},{project:s,config:r})=>s.tree.has((0,n.yS)((0,u.BQ)(r,e)))?[]:[{at:(0,k.Wg)(t),message:`there is no feature ${(0,b.hD)(e)} for this log`,hint:`If the feature has another name now, run pmf rename ${e} NAME. If it is gone, remove the log.${(0,b.au)(e,(0,a.M$)(s).featureNames())}`}]})
function lastReadablePhase(e,{change:t,config:s}){return t?.replay?.replaced.get(e)?.flatMap(e=>(0,a.E_)(s)(e)?.phase??[]).at(-1)}const I=(0,l.ph)(e=>{const{change:t}=e
const s=y(e)
if(!t)return[]
const oldPathOf=({path:e})=>t.renames.oldPathOf(e)
t.before.tree.readAll(s.flatMap(e=>e instanceof r.MO?[]:oldPathOf(e)))
return(0,r.__)(y,s=>{const{subject:n,path:i,phase:o}=s
const c=(0,a.M$)(t.before).featureAt(oldPathOf(s))?.phase??lastReadablePhase(oldPathOf(s),e)
if(o===void 0||c===o)return[]
if(c===void 0&&t.before.tree.has(oldPathOf(s)))return[new r.MO("the earlier state has no readable phase",n)]
return[{subject:n,path:i,feature:s,from:c,to:o}]})(e)})
function latestOf({feature:e},{change:t}){const s=t?.replay
return s?(0,a.M$)(s.end).featureAt(s.renamesToEnd.newPathOf(e.path)):e}function describeMove({from:e,to:t}){return e===void 0?`the feature starts in ${t}`:`the phase changes from ${e} to ${t}`}const M=(0,r.Km)({code:"CACHE_HITS_EMPTY_POST_V6",severity:"error",layers:["write","pr"],summary:"A feature is not finished without a cache entry, or a reason for having none.",details:"Fires when the change finishes a feature created on or after `cutoffs.measurement`, and `cache_hits` is empty. A state without that key is a warning, since its team may not record hits at all. A recorded miss counts, and `cache_hits_exempt_reason` waives the rule, so nobody has to invent a hit.",appliesTo:(0,r._M)(I,({feature:e})=>e.isFinished),check:({feature:e},{config:t})=>{if(!e.lacksCacheUse)return[]
const s=(0,_.h2)(e.writtenCreated?.text??"")
if(!s)return new r.MO("the feature has no creation date")
const a=(0,f.S)(t).cutoffs.measurement
if(s.day<a)return(s.otherDay??"")>=a?new r.MO("the feature's creation date is ambiguous"):[]
return[{severity:"cache_hits"in e.data?void 0:"warning",at:"cache_hits"in e.data?e.at("cache_hits"):e.phasePlace,message:"this change finishes the feature, but cache_hits has no entry",hint:"Record a hit or a miss in cache_hits, or say why there is none in cache_hits_exempt_reason."}]}})
var N=s(9820)
const j=(0,r.__)((0,r._M)(y,isFinished),e=>e.studyLinks.map(({key:t,text:s})=>({subject:e.subject,path:e.path,key:t,text:s,at:e.at(t)})))
const E=(0,r.Km)({code:"CASE_STUDY_LINK_BROKEN",severity:"error",layers:["write","pr","cycle"],label:"MISSING",summary:"The case study that a finished feature links exists.",details:"The link is a path from the repository's root. An `#anchor` is dropped, and a URL is a counted skip. An unfinished feature may link a study that is still to be written.",appliesTo:j,check:({key:e,text:t,at:s},{project:{tree:a}})=>{if((0,n.gU)(t))return r.MO.ofItem("the link is a URL",t)
const i=(0,n.P1)(t).map(N.j)
if(i.some(e=>e!==void 0&&a.hasFile(e)))return[]
const o=(0,N.R)(a,i[0],"Restore or write the study, or correct the path.")
return[{item:i[0]??t,at:s,message:`${e} names ${t}, which does not exist`,hint:o}]}})
const R=["complexity","blast_radius","novelty","verification_difficulty"]
const P=["A_high","B_medium","C_low"]
const C=.01+1e-9
function*problemsIn(e){const problem=(t,s,a)=>({item:t.at(-1),at:e.at("cu_v2",...t),message:`${["cu_v2",...t].join(".")} ${s}`,hint:a})
const notANumber=e=>e===void 0?"is missing":`is ${(0,i.I)(e)}, not a number`
const t=e.data.cu_v2
if(!(0,i.Gv)(t)){yield problem([],`is ${(0,i.I)(t)}, not an object`,"Give it factors, total and tier_class, or remove it.")
return}const s=(0,i.eB)(t.factors)
for(const e of R){const t=(0,i.i)(s[e])
if(t!==void 0&&t>=0&&t<=1)continue
yield problem(["factors",e],t===void 0?notANumber(s[e]):`is ${t}, outside 0 to 1`,"Set it to a number from 0 to 1.")}const a=R.flatMap(e=>(0,i.i)(s[e])??[])
const r=(0,i.i)(t.total)
if(r===void 0)yield problem(["total"],notANumber(t.total),"Set it to the sum of the four factors.")
else if(a.length===R.length&&Math.abs(r-(0,h.cz)(a))>C)yield problem(["total"],`is ${r}, but the factors add up to ${Number((0,h.cz)(a).toFixed(4))}`,"Set it to their sum.")
if(!P.some(e=>e===t.tier_class))yield problem(["tier_class"],t.tier_class===void 0?"is missing":"is no known class",`Use ${(0,b.KE)(P)}.`)}const D=(0,r.Km)({code:"CU_V2_INVALID",severity:"error",layers:["write","pr","cycle"],label:"INCONSISTENT",summary:"A `cu_v2` block is whole and adds up.",details:"Where `cu_v2` is present, its `factors` complexity, blast_radius, novelty and verification_difficulty are numbers from 0 to 1, `total` is within 0.01 of their sum, and `tier_class` is A_high, B_medium or C_low. Whether the sizes are fair is not judged.",appliesTo:(0,r._M)(y,({data:e})=>e.cu_v2!==void 0&&e.cu_v2!==null),check:e=>[...problemsIn(e)]})
var W=s(3204)
const K=["depends_on","deps","blocked_by"]
function awaitedBy({data:e}){return K.flatMap(t=>[e[t]].flat().flatMap(e=>{const s=typeof e==="number"?String(e):(0,i.e1)(e)
return s===void 0||/\s/.test(s)?[]:{key:t,id:s}}))}const formOf=e=>e.toLowerCase().replace(/\d+/g,"0")
function taskProblems(e){const{tasks:t}=e
const s=t.map(e=>({task:e,awaited:awaitedBy(e)}))
const a=new Map(s.map(({task:e,awaited:t})=>[e.id,(0,h.Am)(t.map(({id:e})=>e))]))
const r=new Set(t.map(({id:e})=>formOf(e)))
const n=e.hasEnded?"warning":void 0
const i=s.flatMap(({task:t,awaited:s})=>s.filter(({id:e})=>!a.has(e)&&r.has(formOf(e))).map(({key:s,id:a})=>({item:`${t.id} ${a}`,severity:n,at:e.at(...t.keyPath,s),message:`task ${t.id} waits for ${a}, but there is no such task`,hint:"Correct the id, or add the task."})))
const o=(0,W.D)(a).map(s=>({item:s.toSorted().join(" "),severity:n,at:e.at(...t.find(({id:e})=>e===s[0])?.keyPath??[]),message:`tasks wait for each other: ${(0,W.y)(s)}`,hint:"Take one of those dependencies away."}))
return[...i,...o]}function parentProblems(e,{project:t,config:s}){const r=(0,i.e1)(e.data.parent_feature)
if(r===void 0||/[\s/]/.test(r))return[]
const n=e.at("parent_feature")
if(!t.tree.hasFile((0,u.BQ)(s,r))){const e=`Correct the name, or remove the field.${(0,b.au)(r,(0,a.M$)(t).featureNames())}`
return[{item:"parent",severity:"warning",at:n,message:`parent_feature is ${(0,b.hD)(r)}, but there is no such feature`,hint:e}]}const o=new Set([e.subject])
let c=r
for(;c!==void 0&&!o.has(c);c=(0,i.e1)((0,a.M$)(t).featureAt((0,u.BQ)(s,c))?.data.parent_feature))o.add(c)
return c===e.subject?[{item:"parent circle",at:n,message:`the feature is its own ancestor: ${(0,W.y)([...o])}`,hint:"Remove parent_feature from one of them."}]:[]}const L=(0,r.Km)({code:"DEPENDENCY_INVALID",severity:"error",layers:["write","pr","cycle"],summary:"What a task or a feature depends on exists, and does not lead back to it.",details:"Reads a task's `depends_on`, `deps` and `blocked_by`, and a feature's `parent_feature`. An entry counts as a task's id when it has the form of the others, so a note such as \"legal review\" is fine. A circle or a missing task is an error, and a warning once the feature has ended. A missing parent is a warning.",appliesTo:y,check:(e,t)=>[...taskProblems(e),...parentProblems(e,t)]})
const F=(0,r.Km)({code:"DUPLICATE_TASK_ID",severity:"error",layers:["write","pr","cycle"],label:"INCONSISTENT",summary:"No two tasks of a feature have one id.",details:"Two branches that each add the next task give both the same id, and `pmf task done` then reaches only the first. Tasks without an id are left alone.",appliesTo:y,check:e=>[...(0,h.$z)(e.tasks.filter(({data:e})=>!(0,i.Im)(e.id)),({id:e})=>e).values()].flatMap(e=>e.slice(1)).map(({id:t,keyPath:s})=>({item:t,at:e.at(...s,"id"),message:`an earlier task has the id ${t} too`,hint:"Give this task a new id, or remove it if it is a copy."}))})
var Y=s(8777)
function claims({project:{tree:e},config:t}){const s=e.read((0,u.nk)(t,"manifest"))
if(!s)return[]
const a=(0,w.Z)(s).data
if(!a)return[new r.MO("the framework manifest does not parse")]
e.readAll((0,f.S)(t).version_surfaces.map(e=>e.file))
const n=(0,f.S)(t).version_surfaces.map(({file:n,pattern:i})=>{const o=e.read(n)
if(o)return{...(0,r.aJ)(s),manifest:a,surface:{file:o,pattern:i}}
const c="a version surface does not exist"
return t.written.version_surfaces===void 0?r.MO.notApplicable(c):new r.MO(c,n)})
return[...n,{...(0,r.aJ)(s),manifest:a}]}function agrees(e,t){const parts=e=>e.replace(/^v/i,"").split(".").map(Number)
return e===t||parts(t).every((t,s)=>t===(parts(e)[s]??0))}function checkSurface(e,{file:t,pattern:s},{config:a}){const n=(0,i.e1)(e.framework_version)??(0,i.i)(e.framework_version)?.toString()
if(n===void 0)return new r.MO("the framework manifest has no framework_version")
const o=a.pattern(s)(t.text)
if(!o)return r.MO.ofItem("a version surface states no version",t.path)
if(agrees(o.captured,n))return[]
const c=`this says version ${o.captured}, but the framework manifest says ${n}`
return[{item:t.path,at:t.at(o.offset),message:c,hint:"Update whichever is behind."}]}function checkStructure({file:e,manifest:t},{project:{tree:s},config:a}){const n=s.children(".claude/skills").filter(e=>s.hasFile(`.claude/skills/${e}/SKILL.md`))
const o=n.length
const c=s.read((0,u.nk)(a,"routing"))
const d=c&&(0,w.Z)(c).data
const h=d&&["pm-workflow",...Object.keys((0,i.eB)(d.compressed_views)),...(0,Y.q)(d).flatMap(({skills:e})=>e.map(({name:e})=>e))]
const l=h?n.filter(e=>!h.includes(e)).length:0
if(o===0)return r.MO.ofItem("there are no skills to count","structure")
const f=(0,i.eB)(t.structure)
const[p=1,m,y]=[f.hub_skills,f.spoke_skills,f.total_skills].map(i.i)
return[{key:"total_skills",stated:y,actual:o},{key:"spoke_skills",stated:m,actual:o-p}].filter(({stated:e,actual:t})=>e!==void 0&&(e>t||e<t-l)).map(({key:t,stated:s=0,actual:a})=>({item:"structure",at:(0,w.q)(e,["structure",t]),message:`structure.${t} is ${s}, but .claude/skills holds ${(0,b.U9)(o,"skill")}`,hint:`Set it to ${a}.`}))}const B=(0,r.Km)({code:"FRAMEWORK_VERSION_DRIFT",severity:"warning",layers:["pr","cycle"],label:"WARN",summary:"The framework manifest agrees with the documents and with the skills on disk.",details:"Compares the manifest's `framework_version` with the version in each of `version_surfaces`, to as many digits as the manifest gives, and its `structure` counts with the skills in `.claude/skills`, of which those that the routing file does not name may be left out. An absent surface, and a repository without skills, are counted skips.",appliesTo:claims,check:(e,t)=>e.surface?checkSurface(e.manifest,e.surface,t):checkStructure(e,t)})
const U=(0,r.Km)({code:"INVALID_JSON",severity:"error",layers:["write","pr","cycle"],label:"CRITICAL",revision:2,summary:"Every state, log, ledger, registry, routing file and framework manifest is one JSON object.",details:"Fires when the file does not parse as strict JSON, has another root than an object, or is past the limits on size and nesting. The message gives the line and column, and names merge-conflict markers, comments and trailing commas. Other rules skip the file until it is mended.",appliesTo:jsonRecords,check:({file:e})=>{const{fault:t}=(0,w.Z)(e)
return t?[t]:[]}})
function missingStudyLink(e){if(!e.lacksStudy)return[]
const t='Set case_study to the study\'s path, or case_study_type to "no_case_study_required".'
return[{at:e.phasePlace,message:"the feature is complete, but links no case study",hint:t}]}const G=(0,r.Km)({code:"NO_CS_LINK",severity:"error",layers:["pr","cycle"],label:"MISSING",summary:"A finished feature links a case study, or says why it needs none.",details:"A link is `case_study`, `parent_case_study`, `case_study_path` or `case_study_link`. A `case_study_type` of no_case_study_required, pre_pm_workflow_backfill, roundup or framework_meta_retroactive waives it. A cancelled feature owes no study.",appliesTo:g,check:missingStudyLink})
const Q=(0,r.Km)({code:"NO_PHASE",severity:"error",layers:["write","pr","cycle"],label:"WARN",summary:"A state names its phase.",details:"Fires when neither `current_phase` nor `phase` has a value. Without one, no rule can tell whether the feature is finished.",appliesTo:y,check:e=>(0,i.Im)(e.data.current_phase)&&(0,i.Im)(e.data.phase)?[{at:e.phasePlace,message:"the state has no current_phase",hint:'Add it, as in "current_phase": "implement".'}]:[]})
function expectedFeatures({project:e,config:t}){const s=(0,a.M$)(e).featureNames().map(s=>{const a=(0,u.BQ)(t,s)
return{subject:s,path:e.tree.has(a)?a:e.tree.filesUnder((0,n.yS)(a))[0]??a}})
const o=e.tree.read((0,u.nk)(t,"registry"))
if(!o)return s
const{data:c}=(0,w.Z)(o)
if(!c)return[...s,new r.MO("the registry does not parse")]
const d=(0,i.DD)(c.features).flatMap((e,t)=>{const s=(0,i.e1)((0,i.eB)(e).id)
return s===void 0?[]:{subject:s,path:o.path,registeredAt:(0,w.q)(o,["features",t,"id"])}})
return[...s,...d]}const q=(0,r.Km)({code:"NO_STATE",severity:"error",layers:["pr","cycle"],label:"CRITICAL",summary:"Every feature has a state.json.",details:"A feature folder without a state.json is an error: add the state, or remove the folder. An id in the feature registry that has no folder is a warning, since registries are often merely stale.",appliesTo:expectedFeatures,check:({subject:e,path:t,registeredAt:s},{project:{tree:a},config:r})=>{const i=(0,u.BQ)(r,e)
if(s){if(a.has((0,n.yS)(i)))return[]
const t=`the registry lists ${(0,b.hD)(e)}, but there is no such feature folder`
return[{item:"registry",severity:"warning",at:s,message:t,hint:"Correct the id, or remove the entry."}]}return a.hasFile(i)?[]:[{at:(0,k.Wg)(t),message:`the feature ${(0,b.hD)(e)} has no state.json`,hint:`Add ${i}, or remove the folder.`}]}})
const z=(0,r.Km)({code:"PARTIAL_SHIP_TERMINAL",severity:"error",layers:["pr","cycle"],label:"INCONSISTENT",summary:"A finished feature is not also marked as partly shipped.",details:"Fires on `partial_ship: true` in a finished feature. If the rest will not ship under this name, move it to a feature of its own and clear the flag.",appliesTo:g,check:e=>(0,i.tB)(e.data.partial_ship)?[{at:e.at("partial_ship"),message:"partial_ship is true, but the feature is complete",hint:"Set partial_ship to false, or reopen the feature."}]:[]})
const J=(0,r.Km)({code:"PHASE_LIE",severity:"error",layers:["pr","cycle"],label:"INCONSISTENT",summary:"A finished feature has no unfinished phase.",details:"Fires for each entry of `phases` whose `status` is not approved, complete, completed, done, skipped, closed or pending_na. One such status among a phase's spellings is enough, and a phase without a status is fine. Features whose `case_study_type` is pre_pm_workflow_backfill, roundup or framework_meta_retroactive are exempt.",appliesTo:(0,r._M)(g,e=>!e.isBackfilled),check:e=>{const t=e.phases.filter(({status:e})=>e!==void 0)
return[...(0,h.$z)(t,({phase:e})=>e).values()].filter(e=>!e.some(({status:e=""})=>A.H9.has(e))).flatMap(e=>e.slice(0,1)).map(({phase:t,key:s,status:a=""})=>({item:t,at:e.at("phases",s,"status"),message:`phase ${s} is ${a}, but the feature is complete`,hint:"Mark the phase complete or skipped, or reopen the feature."}))}})
var Z=s(5316)
const V=String.raw`(\d{1,15})(?![^\W_]|%|[.:]\d|-\d\d-\d)`
const H=String.raw`(?<![A-Za-z\d\xc0-\u024f]_?..)`
const X=new RegExp(String.raw`(?:[Pp][Rr]${H}\s?[*_[]{0,2}#|PR${H}[ \xa0](?!\d+/\d))${V}`,"g")
const ee=new RegExp(String.raw`PR${H}s\s?(?=#\d)`,"g")
const te=new RegExp(String.raw`[ ,+&/\u2013-]{0,4}(?:\n[ >]{0,8})?(?:(?:and|or|to|through)\s{1,9})?#${V}(?: \([^()\n]{0,80}\))?`,"y")
const se=/pull\/(\d{1,15})(?![^\W_])/g
const ae=/(?:^|[^\w.-])(?:www\.)?([\w-]+(?:\.[\w-]+)+(?::\d+)?)\/([\w.-]+\/[\w.-]+)\/$/
const re=/^[^\][\n]{0,200}\]\([^\s)]{0,300}\/pull\/(\d+)/
const ne=(0,l.ph)(e=>{const t=new Map(Object.entries((0,f.S)(e).repository_aliases).map(([e,t])=>[e.toLowerCase(),t]))
if(t.size===0)return
const s=String.raw`(?<![\w-])(${[...t.keys()].map(b.Nt).join("|")})`
return{repositoryOf:(e="")=>t.get(e.toLowerCase()),before:new RegExp(`${s}(?:['\u2019]s)?[*_\`]{0,2} [*_\`[]{0,2}$`,"i"),attached:new RegExp(`${s}#${V}`,"gi")}})
function*mentionsIn(e,t){const s=ne(t)
const repositoryAt=t=>s?.repositoryOf(s.before.exec(e.slice(Math.max(t-120,0),t))?.[1])
const labelsItsUrl=({index:t,0:s},a="")=>re.exec(e.slice(t+s.length,t+600))?.[1]===a
for(const t of e.matchAll(X))if(!labelsItsUrl(t,t[1]))yield{ref:{number:Number(t[1]),repository:repositoryAt(t.index)},offset:t.index}
for(const{index:t,0:s}of e.matchAll(ee)){const a=new RegExp(te)
a.lastIndex=t+s.length
for(let s;s=a.exec(e);)yield{ref:{number:Number(s[1]),repository:repositoryAt(t)},offset:s.index+s[0].indexOf("#")}}for(const t of s?e.matchAll(s.attached):[])if(!labelsItsUrl(t,t[2]))yield{ref:{number:Number(t[2]),repository:s?.repositoryOf(t[1])},offset:t.index}
for(const{index:t,1:s}of e.matchAll(se)){const a=e.slice(Math.max(t-250,0),t)
const r=a.endsWith("/")?ae.exec(a):null
if(r)yield{ref:{number:Number(s),host:r[1]?.toLowerCase(),repository:r[2]},offset:t}
else if(!/(?:[\w-]|\w\/)$/.test(a))yield{ref:{number:Number(s),repository:repositoryAt(t)},offset:t}}}function exemptNumbers(e){const t=[e.frontMatter?.data.pr_citation_exempt].flat()
return new Set(t.flatMap(e=>{const t=(0,i.Gv)(e)?e.pr_number??Object.keys(e)[0]:e
if(typeof t!=="string")return typeof t==="number"?t:[]
return t.split("\n").flatMap(e=>{const t=/#(\d+)/.exec(e.split("(",1).join())?.[1]??/\d+/.exec(e)?.[0]
return t===void 0?[]:Number(t)})}))}const ie=(0,l.ph)(e=>(0,l.ph)(t=>{const{file:s,subject:a,path:r}=t
const n=(0,l.RZ)(()=>exemptNumbers(t))
return[...mentionsIn(s.text,e)].filter(({ref:e,offset:t})=>!n().has(e.number)&&!(0,Z.i3)(s,t)).map(({ref:e,offset:t})=>({subject:a,path:r,ref:e,at:s.at(t)}))}))
function mergeNumbers(e){return e.phases.filter(({phase:e,data:t})=>e==="merge"&&(t.pr_number??"")!=="").map(({key:t,data:s})=>({value:s.pr_number,keyPath:["phases",t,"pr_number"],repository:(0,i.e1)(s.pr_repo)??(0,i.e1)(e.data.pr_repo)}))}function readPullNumber(e){const t=typeof e==="string"||typeof e==="number"?/^#?(\d{1,15})$/.exec(String(e).trim())?.[1]:void 0
return t===void 0?void 0:Number(t)}function mergeCitations(e,t){return mergeNumbers(e).flatMap(({value:s,keyPath:a,repository:r})=>{const n=readPullNumber(s)
if(n===void 0)return[]
const i={number:n,repository:ne(t)?.repositoryOf(r)??r}
return{subject:e.subject,path:e.path,ref:i,at:e.at(...a)}})}var oe=s(2512)
function citationCheck(e,t){return{prepare:(t,s)=>{const a=s.layer==="write"?added(t,e,s):t
return s.host.pullRequests.ask(a.map(({ref:e})=>e))},check:({ref:e,at:s},{host:a})=>{const n=a.pullRequests.answer(e)
if(n.is==="unknown")return r.MO.ofItem(n.reason,(0,oe.TN)(e))
return n.is==="exists"?[]:[{item:(0,oe.TN)(e),at:s,message:`${(0,oe.tO)(e)} does not exist`,hint:t}]}}}function added(e,t,{change:s,isBaseline:a}){if(!s)return a?[]:e
const r=(0,h.$z)(e,({path:e})=>s.renames.oldPathOf(e))
s.before.tree.readAll([...r.keys()])
return[...r].flatMap(([e,a])=>{const r=new Set(t(s.before,e).map(({ref:e})=>(0,oe.TN)(e)))
return a.filter(({ref:e})=>!r.has((0,oe.TN)(e)))})}const ce=(0,r.Km)({code:"PR_NUMBER_UNRESOLVED",severity:"error",layers:["write","pr","cycle"],label:"INCONSISTENT",summary:"The pull request that merged a feature exists.",details:"`phases.merge.pr_number` is looked up in this repository, or in `pr_repo` when that is set; a bare name there has this repository's owner. When the look-up fails, the number is a counted skip and never a finding.",appliesTo:(0,r.__)(y,(e,{config:t})=>mergeCitations(e,t)),...citationCheck((e,t)=>{const s=(0,a.M$)(e).featureAt(t)
return s?mergeCitations(s,e.config):[]},"Correct the number, or set pr_repo beside it if it belongs to another repository.")})
var de=s(6561)
const he=(0,r.Km)({code:"SCHEMA_DRIFT",severity:"error",layers:["write","pr","cycle"],label:"WARN",summary:"A state keeps its phase in `current_phase`, not in `phase`.",details:"`phase` alone is an error, because other readers of the state look only for `current_phase`. Both keys together are a warning. `--fix` renames the key, or drops a `phase` that only repeats.",appliesTo:y,check:e=>{const t=e.at("phase")
if((0,i.Im)(e.data.phase))return[]
if((0,i.Im)(e.data.current_phase))return[{at:t,message:"the phase is under the old key phase",hint:"Rename the key to current_phase.",fix:(0,de.WV)(e.file,e=>e.remove(["current_phase"]).renameKey(["phase"],"current_phase"))}]
const s=e.data.phase===e.data.current_phase?(0,de.WV)(e.file,e=>e.remove(["phase"])):void 0
return[{severity:"warning",at:t,message:"the state has both phase and current_phase",hint:"Remove phase.",fix:s}]}})
var le=s(995)
var ue=s(9668)
var fe=s(9983)
var pe=s(8395)
const me=pe.cl6(pe.YjP())
const ye=pe.cl6(pe.aig())
const ge=pe.cl6(pe.YOg(pe.L5J()))
const ve=pe.cl6(pe.KCZ([pe.YjP(),pe.Ikc({case_study_path:me})]))
const _e=pe.Ikc({id:pe.cl6(pe.KCZ([pe.YjP(),pe.aig()])),status:me})
const we=pe.cl6(pe.Ikc({status:me}))
const ke=pe.Ikc({name:(0,fe.WY)("The feature's folder name.",me),feature:(0,fe.WY)("Another spelling of name.",me),feature_name:(0,fe.WY)("Another spelling of name.",me),work_type:(0,fe.WY)("feature, enhancement, fix, chore, refactor or framework.",me),current_phase:(0,fe.WY)("research, prd, tasks, ux_or_integration, implement, test, review, merge, docs, complete or cancelled.",me),created:(0,fe.WY)("When the work began, in ISO 8601.",me),created_at:(0,fe.WY)("Another spelling of created.",me),phases:(0,fe.WY)("One entry for each phase that was entered, with its status and times.",pe.cl6(pe.Ikc({}))),tasks:pe.cl6(pe.KCZ([pe.YOg(_e),pe.Ikc({task_list:pe.cl6(pe.YOg(_e))})])),timing:pe.cl6(pe.Ikc({total_wall_time_minutes:ye,phases:pe.cl6(pe.Ikc({}))})),complexity:(0,fe.WY)("What the complexity units are computed from.",pe.cl6(pe.Ikc({factors_applied:ge}))),cache_hits:(0,fe.WY)("One entry for each cache hit or miss.",ge),cache_hits_exempt_reason:(0,fe.WY)("Why the feature finished without a cache entry.",me),case_study:(0,fe.WY)("The path of the feature's case study.",ve),parent_case_study:(0,fe.WY)("The path of a study that covers this feature too.",ve),paused:(0,fe.WY)("true, or an object with paused_at and paused_reason.",pe.lqM(pe.L5J())),reviews:(0,fe.WY)("What pmf review has recorded after the launch.",pe.lqM(pe.L5J())),case_study_path:ve,case_study_link:ve,case_study_type:(0,fe.WY)("no_case_study_required, pre_pm_workflow_backfill, roundup and framework_meta_retroactive waive the study.",me),v2_file_path:(0,fe.WY)("The file that a refactor produced.",me),partial_ship:(0,fe.WY)("True while only a part has shipped.",pe.cl6(pe.zMY())),pr_repo:(0,fe.WY)("The repository of phases.merge.pr_number, when that is not this one.",me)})
function wrongTypes(e,t){const{data:s}=e
const a=Object.entries((0,i.eB)(s.phases)).filter(([e,s])=>!(0,i.e1)((0,i.eB)(s).status)&&(0,f.T)(t).knows(e))
const r=[...(0,fe._u)((0,le.J)(ke,s).issues,s),...a.flatMap(([e,t])=>(0,fe._u)(we.safeParse(t).error?.issues??[],s,["phases",e])),...typeof s.phase==="string"||(0,i.Im)(s.phase)||!(0,i.Im)(s.current_phase)?[]:[{path:["phase"],message:`phase must be text, not ${(0,i.I)(s.phase)}`}],...mergeNumbers(e).filter(({value:e})=>readPullNumber(e)===void 0).map(({keyPath:e})=>({path:e,message:`${(0,ue.P8)(e)} must be a number such as 12 or "#12"`}))]
return r.map(({path:t,message:s})=>({item:(0,ue.kP)(t),at:e.at(...t),message:s,hint:"Correct the value, or remove the field."}))}function*wrongValues(e,t){const s=(0,f.T)(t)
const unknown=(t,s,a,r)=>({item:t,at:e.at(s),message:`${(0,b.hD)(a)} is no ${t}`,hint:`${(0,b.au)(a,r)} Use ${(0,b.KE)(r)}.`.trim()})
const{writtenPhase:a,writtenCreated:r}=e
if(a&&!s.knows(a.text))yield unknown("phase",a.key,a.text,s.standard)
for(const{key:t,text:s}of e.workType?[]:e.fields("work_type"))yield unknown("work type",t,s,A.AQ)
for(const{key:t,text:s}of e.fields("name","feature","feature_name")){if(s.normalize()===e.subject.normalize())continue
const a=`${t} is ${(0,b.hD)(s)}, but the folder is ${(0,b.hD)(e.subject)}`
yield{item:t,at:e.at(t),message:a,hint:`Set ${t} to the folder's name.`}}const n=r&&(0,_.d9)(r.text)
if(r&&n){const{key:t,text:s}=r
yield{item:"created",at:e.at(t),message:`${t} ${(0,b.hD)(s)} ${n}`,hint:"Write it as YYYY-MM-DD, or as an ISO 8601 time."}}}const be=(0,l.ph)(e=>(0,l.ph)(t=>[...wrongTypes(t,e),...wrongValues(t,e)]))
const Te=(0,r.Km)({code:"STATE_INVALID",severity:"error",layers:["write","pr","cycle"],label:"INCONSISTENT",revision:2,summary:"A state's known fields hold usable values.",details:"Fires on an unknown phase or work type, a name other than the folder's, a creation date that is unreadable or ambiguous, and a known field of the wrong type. A missing field and an unknown key are fine. `phase_aliases` in the configuration teaches pmf your own phase names.",appliesTo:y,check:(e,{config:t})=>be(t)(e)})
const task_status_words=e=>new Set(e.split(" "))
const $e=task_status_words("done complete completed")
const Ae=task_status_words("done complete completed deferred skipped not_needed cancelled canceled")
const xe=task_status_words("pending in_progress open queued todo to_do not_started failed failing wip planned in_review review needs_review ready started doing active backlog new paused on_hold reopened incomplete not_done draft")
const Se=/_(?:part|pending|await|wait|need|except|but|not|un|fail|block)/
function isDone({status:e}){return $e.has(e)}function task_status_isSettled({status:e}){return[...Ae].some(t=>e===t||e.startsWith(`${t}_`)&&!Se.test(e.slice(t.length)))}function isOpen({status:e}){return xe.has(e)||e.includes("blocked")}const Oe=(0,r.__)(y,e=>e.tasks.filter(isDone).flatMap(t=>{const s=(0,i.e1)(t.data.commit)?.toLowerCase().match(/\b[0-9a-f]{7,64}\b/g)??[]
return s.map(s=>({subject:e.subject,path:e.path,task:t,id:s,at:e.at(...t.keyPath,"commit")}))}))
const Ie=(0,r.Km)({code:"TASK_COMMIT_UNKNOWN",severity:"advisory",layers:["cycle"],offByDefault:true,summary:"The commit that a done task names exists.",details:"Off by default, because a squash merge discards the commits that tasks name. Turn it on with `TASK_COMMIT_UNKNOWN: on` under `rules` if you keep them. It needs a full clone.",appliesTo:Oe,prepare:(e,{host:t})=>void t.history?.absentCommits(e.map(({id:e})=>e)),check:({task:e,id:t,at:s},{host:a})=>{const n=a.history?.absentCommits([t])
if(!n)return new r.MO("commits can only be looked up in a full clone")
const i=`task ${e.id} names the commit ${t}, which this repository does not have`
return n.has(t)?[{item:`${e.id} ${t}`,at:s,message:i,hint:"Name the commit that reached the main branch."}]:[]}})
function marksOf({id:e,title:t,name:s,acceptance:a,added_at:r}){return{id:typeof e==="number"?String(e):typeof e==="string"?e:"",title:(0,i.e1)(t)??(0,i.e1)(s)??"",check:(0,i.e1)(a),stamp:(0,i.e1)(r)}}const hasOneStamp=(e,t)=>e.stamp!==void 0&&e.stamp===t.stamp
const lacksStamp=(e,t)=>e.stamp===void 0||t.stamp===void 0
const Me=[(e,t)=>hasOneStamp(e,t)&&e.title===t.title,hasOneStamp,(e,t)=>e.id===t.id&&e.title===t.title&&e.check===t.check,(e,t)=>lacksStamp(e,t)&&e.title!==""&&e.title===t.title&&e.check===t.check]
const Ne=[...Me,(e,t)=>lacksStamp(e,t)&&e.id===t.id&&e.title===t.title,(e,t)=>lacksStamp(e,t)&&e.title!==""&&e.title===t.title,(e,t)=>lacksStamp(e,t)&&e.id===t.id]
function pairTasks(e,t,s=Ne){const a=new Map
const keyOf=({id:e,title:t,check:s,stamp:a})=>JSON.stringify([e,t,s,a])
const r=(0,h.$z)(t,keyOf)
const n=new Set(t)
const take=(e,t)=>t!==void 0&&n.delete(t)&&a.set(e,t).size>0
let i=e.filter(e=>!take(e,r.get(keyOf(e))?.shift()))
for(const e of s)i=i.filter(t=>!take(t,[...n].find(s=>e(t,s))))
return a}const je={pathOf:u.BQ,featureOf:e=>(0,n.Vb)((0,n.yS)(e)),itemsIn:(e,t)=>(e&&(0,a.E_)(t)(e))?.tasks.map(({id:e,data:t})=>({...marksOf(t),id:e}))??[],notIn:(e,t,s=[])=>{const a=new Set(pairTasks(e,t,Me).values())
const r=new Set(pairTasks(s,t,Me).values())
const n=pairTasks(e,t.filter(e=>a.has(e)||!r.has(e)))
return e.filter(e=>!n.has(e))}}
const Ee=(0,r.Km)({code:"TASK_DROPPED",severity:"error",layers:["write","pr"],perCommit:true,summary:"A task is closed, and never deleted.",details:'Fires when a change takes a task out of a feature that stays. A merge must keep the tasks of both sides, so a conflict that is settled with "ours" or "theirs" fails. A task is known by its `added_at`, which `pmf task add` writes, and otherwise by its title or its id. One without `added_at` is guarded only in a merge, since elsewhere it may have been reworded. A revert may take away what the reverted commit added; where a shallow clone cannot rule one out, the finding is a warning. In a range, a later commit that puts the task back repairs the finding.',appliesTo:e=>changedRecords(je,e,e=>(0,a.M$)(e).featureNames().map(t=>(0,u.BQ)(e.config,t))),check:(e,t)=>{const s=(0,a.M$)(t.project).featureAt(e.path)
if(!s)return new r.MO("the state does not parse")
const{items:n,byMerge:i}=droppedFrom(je,e,t)
const o=n.filter(e=>i.has(e)||e.stamp!==void 0)
const mayBeRevert=e=>!i.has(e)&&s.tasks.every(({data:t})=>(marksOf(t).stamp??"")<(e.stamp??""))&&t.host.history?.isShallow()===true
return o.map(e=>({item:e.title||e.id,severity:mayBeRevert(e)?"warning":void 0,at:s.at(...s.taskListPath),message:`the state loses the task ${e.id}${e.title&&` ${(0,b.hD)((0,b.$Q)(e.title,60))}`}`,hint:`Restore it from git; in a conflict, pmf resolve keeps both sides. To give a task up, run pmf task defer ${s.subject} ID --reason TEXT.`}))}})
const Re=(0,r.Km)({code:"TASK_LIE",severity:"error",layers:["pr","cycle"],label:"INCONSISTENT",summary:"A finished feature has no open task.",revision:2,details:'An error for each task that is pending, in_progress, todo, planned, in_review, failed or the like, or has "blocked" in its status. Done, complete, deferred, skipped, not_needed and cancelled are settled, also with a remark after them, as in deferred_to_v2. Any other status, or none, is a warning.',appliesTo:g,check:e=>e.tasks.filter(e=>!task_status_isSettled(e)).map(t=>({item:t.id,severity:isOpen(t)?void 0:"warning",at:e.at(...t.keyPath,"status"),message:`task ${t.id} ${t.status?`is ${t.status}`:"has no status"}, but the feature is complete`,hint:isOpen(t)?"Finish or defer the task, or reopen the feature.":"If no work is left, set its status to done, deferred, skipped, not_needed or cancelled."}))})
const Pe=(0,r.Km)({code:"V2_FILE_MISSING",severity:"error",layers:["pr","cycle"],label:"MISSING",summary:"The file that a finished refactor names exists.",details:"Fires when a finished feature's `v2_file_path` names no file or folder. If the file has moved, follow it; if it is gone for good, remove the field.",appliesTo:(0,r._M)(y,isFinished),check:(e,{project:{tree:t}})=>e.fields("v2_file_path").flatMap(({key:s,text:a})=>{const r=(0,N.j)(a)
if(r!==void 0&&t.has(r))return[]
const n=(0,N.R)(t,r,"Correct the path, or restore the file.")
return{item:r??a,at:e.at(s),message:`${s} names ${a}, which does not exist`,hint:n}})})
const Ce=(0,r.Km)({code:"BROKEN_PR_CITATION",severity:"error",layers:["write","pr","cycle"],label:"INCONSISTENT",revision:2,summary:"Every pull request that a case study cites exists.",details:"Citations are `PR #12`, `PR 12`, `PRs #12, #13 and #14`, `pull/12` and pull request URLs. A URL, or one of `repository_aliases` before the number (`website PR #8`, `website#8`), is looked up in that repository. A bare `#12`, `issue #12`, a fenced block, and a number in the front matter's `pr_citation_exempt` list are no citations. When the look-up fails, the citation is a counted skip and never a finding.",appliesTo:(0,r.__)(v,(e,{config:t})=>ie(t)(e)),...citationCheck((e,t)=>{const s=e.tree.read(t)
return s?ie(e.config)((0,a.Z)(s)):[]},"Correct the number. For another repository's, cite its URL or list it under pr_citation_exempt in the front matter.")})
const De=(0,r.Km)({code:"CASE_STUDY_DATE_INVALID",severity:"warning",layers:["write","pr","cycle"],summary:"A case study's date can be read in one way.",details:"A date such as 04/05/2026 or 2026-02-30 would let the study slip past the dated rules unnoticed. Those rules still apply when both readings are late enough. A marker without any digit, such as a template's, is no date at all.",appliesTo:(0,r._M)(v,({dateMarker:e})=>/\d/.test(e?.text??"")),check:({dateMarker:e})=>{const t=e&&(0,_.d9)(e.text)
return t?[{at:e.at,message:`the date ${(0,b.hD)(e.text)} ${t}`,hint:"Write it as YYYY-MM-DD."}]:[]}})
function studiesAndLinked(e){const t=g(e).flatMap(e=>e instanceof r.MO?[]:e.studyLinks.flatMap(({text:e})=>(0,n.P1)(e).flatMap(e=>(0,N.j)(e)??[])))
const s=[...studyFiles(e),...e.project.tree.readAll((0,h.Am)(t)).map(r.aJ)]
return(0,h.pD)(s,({path:e})=>e)}const We=(0,r.Km)({code:"CASE_STUDY_EMPTY",severity:"error",layers:["write","pr","cycle"],label:"MISSING",summary:"A case study has something in it.",details:"An empty file satisfies a feature's link, and has no date for the other rules to go by. Fires on a study, and on a file that a finished feature links as its study, that holds only white space.",appliesTo:studiesAndLinked,check:({file:e})=>{if(e.unreadable)return new r.MO("the study cannot be read")
return/\S/.test(e.text)?[]:[{at:e.at(0),message:"the study is empty",hint:"Write it, or remove it and the links to it."}]}})
var Ke=s(1790)
var Le=s(4072)
const Fe="Not stated yet."
const isPlaceholder=e=>typeof e==="string"&&e.trim()===Fe
function documentPath(e,t,s){return(0,f.S)(e).gates[t].replaceAll("{name}",()=>s)}function unfilledParts(e){if(!e.includes(Fe))return[]
const t=Object.entries((0,Ke.E)(e)?.data??{}).flatMap(([e,t])=>isPlaceholder(t)?e:[])
let s="the text"
const a=(0,Le.R)(e).textBlocks.flatMap(({text:e,headingLevel:t})=>{if(t>0)s=e
return e.split("\n").some(isPlaceholder)?s:[]})
return[...t,...a]}function hasText(e){return(0,Le.R)(e).textBlocks.some(({text:e,headingLevel:t})=>t===0&&e.replace(/<!--[^]*?-->/g,"").trim()!=="")}const Ye={primary_metric:"primary metric",baseline:"baseline",target:"target",kill_criteria:"kill criteri(?:a|on)",review_date:"review date"}
const Be=["primary_metric","baseline","target","kill_criteria","review_date"]
function labelledIn(e,t){const s=(0,Le.R)(e).textBlocks
const[a,r]=[new RegExp(`^[\\W\\d]{0,8}${t}\\W{0,4}$`,"i"),new RegExp(`\\b${t}[*_]{0,2}:[*_]{0,2} *([^\\s*_].*)`,"i")]
for(const[e,{text:t}]of s.entries()){const n=s[e+1]
if(a.test(t)&&n?.headingLevel===0)return n.text
const i=t.split("\n").map(e=>e.startsWith("|")?e.split("|").map(e=>e.trim()):[])
const o=i[0]?.findIndex(e=>a.test(e))??-1
const c=r.exec(t)?.[1]??i[2]?.[o]??i.find(e=>a.test(e[1]??""))?.[2]
if(c)return c}return}function prdField(e,t){const s=(0,Ke.E)(e)?.data[t]
const a=(0,i.Im)(s)?labelledIn(e,Ye[t]):[s].flat().map(e=>typeof e==="string"?e:JSON.stringify(e)).join("; ")
return a===void 0||isPlaceholder(a)||/^\W*(?:tbd|todo|\?*)\W*$/i.test(a)?void 0:a.trim()}const Ue=["work_type","success_metrics","kill_criteria","dispatch_pattern"]
const Ge=(0,r.Km)({code:"CASE_STUDY_MISSING_FIELDS",severity:"error",layers:["write","pr","cycle"],label:"MISSING",revision:2,summary:"A case study's front matter states its work type, success metrics, kill criteria and dispatch pattern.",details:"For a study dated on or after `cutoffs.study_fields`, each of `work_type`, `success_metrics`, `kill_criteria` and `dispatch_pattern` that is absent or empty is an error. A study with no front matter at all gets one warning, and so does each field or section that still holds pmf's placeholder. An undated study is a counted skip.",appliesTo:studiesSince("study_fields"),check:({frontMatter:e,file:t})=>{if(!e)return[{severity:"warning",at:t.at(0),message:"the study has no front matter",hint:`Add one with ${(0,b.KE)(Ue,"and")}.`}]
const s=unfilledParts(t).map(s=>({item:`${s} unfilled`,severity:"warning",at:s in e.data?e.at(s):t.at(Math.max(t.text.indexOf(`# ${s}`),0)),message:`${s} still says "${Fe}"`,hint:"Fill it in."}))
const a=Ue.filter(t=>(0,i.Im)(e.data[t])).map(s=>({item:s,at:s in e.data?e.at(s):t.at(e.start-1),message:s in e.data?`${s} is empty`:`the front matter has no ${s}`,hint:`Give ${s} a value in the front matter.`}))
return[...a,...s]}})
var Qe=s(2961)
const qe=/(?<![A-Za-z\d\xc0-\u024f])T[123](?![A-Za-z\d\xc0-\u024f])/g
const ze=/(?:^|\n)[ \t>]*\|[ \t*_`]*$/
const Je=/\b(?:sub-?)?tasks?(?: ids?)?[*_]{0,2} [#*_`]{0,2}(?:T\d+(?:[\s,/&*_`+\u2013-]|and|to|or){1,8})*$/i
function hasTierTag({file:e}){const{text:t}=e
for(const{index:s}of t.matchAll(qe)){const a=/[^\W_]_$/.test(t.slice(Math.max(s-2,0),s))||/^_[^\W_]/.test(t.slice(s+2,s+4))
const r=s>40?`.${t.slice(s-40,s)}`:t.slice(0,s)
const n=ze.test(r)||/(?:^|\n)[ *]*$/.test(r)&&/^[ *]*\|/.test(t.slice(s+2,s+40))
if(!a&&!n&&!Je.test(r)&&!(0,Qe.i)((0,Z.wL)(e),s))return true}return false}const Ze=String.raw`(?<![\w.#\u00a7/:\u2265\u2264<>~+-]|[\u2265\u2264<>~] |Tier )(\d{1,7}(?:\.\d{1,3})?)(?![\w/:-]|\.\d)( ?%| features\b)?`
const Ve=[new RegExp(String.raw`(?:\*\*T1:?\*\*|\[T1\]|\(T1\)|\bT1(?=:)):? [^\d|.;\n]{0,50}${Ze}`,"g"),new RegExp(String.raw`${Ze}[^\d|.;,\n]{0,40}[[(]T1\b`,"g"),new RegExp(String.raw`\|[ *]{0,20}${Ze}[ *]{0,20}\|[ *[]{0,20}T1\b`,"g")]
const He=/fully[ _-]adopted|(?:documentation|doc)[ -]debt|\bdebt items|linkage|features[ _](?:total|scanned|tracked)|total features|feature count|(?:^|[|*:%(] ?|\b(?:measurement|overall|post-v6|v6|cache_hits|cu_v2|\w*timing\w*|field|the) )(?:adoption|coverage|debt)\b/i
const Xe=/\b(?:target|goal|aim|threshold|baseline|expected|projected|kill|tests?|lines?|by day|within|at least|at most)\b/i
const et=70
function ledgerClaims({file:e,frontMatter:t}){const{text:s}=e
const a=new Map
for(const r of linesWith(s,"T1",t?.end??0)){if(!/adopt|debt|linkage|feature|coverage/i.test(r.text))continue
for(const{index:t,0:s,1:n="",2:i=""}of Ve.flatMap(e=>[...r.text.matchAll(e)])){const o=r.text.slice(Math.max(t-et,0),t).split(/[.;] /).at(-1)??""
const c=r.text.slice(t+s.length,t+s.length+et).split(/[.;,|]/,1).join()
const d=(o+s+c).replace(/^[\s>-]+/,"").replaceAll("`","")
const h=r.start+t+s.lastIndexOf(n+i)
const l=He.test(d)||i===" features"&&/\b(?:total|tracked|scanned|adopted|all)\b/i.test(d)
if(l&&!Xe.test(d)&&!(0,Z.i3)(e,h))a.set(h,{written:n+i,value:Number(n),offset:h})}}return[...a.values()]}function*linesWith(e,t,s){for(let a=e.indexOf(t,s);a>=0;){const s=e.lastIndexOf("\n",a)+1
const r=e.indexOf("\n",a)
yield{text:e.slice(s,r<0?void 0:r),start:s}
a=r<0?-1:e.indexOf(t,r)}}const tt=(0,r.Km)({code:"CASE_STUDY_MISSING_TIER_TAGS",severity:"error",layers:["write","pr","cycle"],label:"WARN",revision:2,summary:"A case study says where its figures come from.",details:"A study dated on or after `cutoffs.tier_tags` needs at least one tag as a word: T1 (instrumented), T2 (declared) or T3 (narrative). `[T1]`, `(T1, source)`, `**T1**` and a table cell count; a task id (`Task T1`, or in a table's first column) and an HTML comment do not. An undated study is a counted skip.",appliesTo:studiesSince("tier_tags"),check:e=>hasTierTag(e)?[]:[{at:e.file.at(0),message:"the study has no T1, T2 or T3 tag",hint:"Tag each figure: [T1] instrumented, [T2] declared or [T3] narrative."}]})
const st=(0,r.Km)({code:"CASE_STUDY_UNREADABLE",severity:"error",layers:["write","pr","cycle"],label:"CRITICAL",revision:2,summary:"Every case study can be read.",details:"Fires on a study that is past the size limit, cannot be opened, or is a link that leaves the repository. Other rules skip it. Also fires on UTF-32, on UTF-16 without a BOM, and on a code page other than Windows-1252.",appliesTo:studyFiles,check:({file:e})=>{const t=(0,d.KK)(e)
if(t)return[{at:e.at(0),message:`the study ${t}`,hint:"Save it as UTF-8."}]
return e.unreadable?[{at:e.at(0),message:`the study ${e.unreadable}`,hint:"Make it an ordinary Markdown file, or list it under exempt_studies."}]:[]}})
const rt=(0,r.Km)({code:"FRONTMATTER_INVALID",severity:"warning",layers:["write","pr","cycle"],label:"WARN",summary:"A case study's front matter is valid YAML.",details:"The usual cause is a value with `: ` in it and no quotes around it. The other rules go on with the fields that can still be read. A block in another language, such as `---js`, is reported and never evaluated.",appliesTo:(0,r._M)(v,e=>e.frontMatter!==void 0),check:({frontMatter:e})=>{const t=e?.error
return t?[{at:t.at,message:`the front matter is not valid YAML: ${t.reason}`,hint:'Correct it. A value that holds ": " needs quotes.'}]:[]}})
const nt=.05
function collectNumbers(e,t){if(typeof e==="number")t.add(e)
else if(typeof e==="object"&&e!==null)for(const s of Object.values(e))collectNumbers(s,t)}const it=(0,l.ph)(({tree:e,config:t})=>{const s=e.readAll([(0,u.nk)(t,"adoption"),(0,u.nk)(t,"debt"),(0,u.nk)(t,"history")])
const a=new Set
for(const e of s)collectNumbers((0,w.Z)(e).data,a)
return[...a]})
const ot=(0,r.Km)({code:"TIER_TAG_LIKELY_INCORRECT",severity:"advisory",layers:["cycle"],summary:"A T1 figure about adoption, coverage, debt or feature counts is close to a number in the ledgers.",details:"T1 says that a figure was read from an instrument. This heuristic looks for such a figure, within 5%, in both ledgers and the adoption history. It reads `**T1**: 42%`, `42% [T1]` and `| 42% | T1 |`, and leaves alone targets, versions, durations and whatever else no ledger measures.",appliesTo:(0,r.__)(studiesSince("tier_tags"),e=>ledgerClaims(e).map(t=>({...t,subject:e.subject,path:e.path,at:e.file.at(t.offset)}))),check:({written:e,value:t,at:s},{project:a})=>{const n=it(a)
if(n.length===0)return new r.MO("there is no ledger to compare with")
if(n.some(e=>Math.abs(e-t)<=nt*Math.max(e,t)))return[]
return[{item:e,at:s,message:`${e} is tagged T1, but no ledger has a number near it`,hint:"Correct the figure, or tag it T2 or T3."}]}})
var ct=s(2345)
const dt={feature:A.ZG,refactor:A.ZG,framework:A.ZG,enhancement:["tasks","implement","test","merge"],fix:["implement","test"],chore:["implement"]}
function phasesOf(e,t){return((0,f.S)(t).work_types[e??"feature"]??dt[e??"feature"]).map(e=>(0,f.T)(t).standardName(e)).filter(e=>e!==A.Wz)}function routeThrough(e,t,...s){const a=[...phasesOf(e.workType,t),A.Wz]
const rank=e=>(0,f.T)(t).standard.indexOf(e)
for(const e of s){if(e===void 0||a.includes(e))continue
const t=a.findIndex(t=>rank(t)>rank(e))
a.splice(t<0?a.length:t,0,e)}return a}function phaseData({phases:e},t){return e.find(e=>e.phase===t)?.data??{}}function unfilled(e,t){return t.length===0?void 0:{what:`${e} is not filled in: ${(0,b.$Q)((0,b.KE)(t,"and"),200)}`,step:`Replace each "${Fe}" in ${e}`}}function phase_outputs_document(e){return({subject:t},{tree:s,config:a})=>{const r=documentPath(a,e,t)
const n=s.read(r)
if(!n)return{what:`${r} does not exist`,step:`Start ${r} with pmf draft ${t} ${e}`}
return unfilled(r,unfilledParts(n))??(hasText(n)?void 0:{what:`${r} has no text`,step:`Write ${r}`})}}const prd=(e,t)=>{const s=phase_outputs_document("prd")(e,t)
const a=t.tree.read(documentPath(t.config,"prd",e.subject))
if(s||!a)return s
const r=Be.filter(e=>{const t=prdField(a,e)
return t===void 0||e==="review_date"&&!(0,_.h2)(t)})
return r.length===0?void 0:{what:`${a.path} states no ${(0,b.KE)(r)}`,step:`Add ${(0,b.KE)(r,"and")} to the front matter of ${a.path}`}}
function hasFailed({status:e,metrics:t,summary:s}){const a=Object.entries((0,i.eB)(t)).flatMap(([e,t])=>/^(?:tests?_)?(?:fail(?:ed|ing|ures?|s)?|errors?)(?:_tests?|_count)?$/.test((0,A.AU)(e))?(0,i.i)(t)??Number((0,i.tB)(t)??false):[])
if(/^(?:fail|error|red$|broken)/.test((0,A.AU)((0,i.e1)(e)??"")))return true
return a.length>0?a.some(e=>e>0):/\b[1-9]\d* (?:tests? )?(?:fail|errors?\b)|^(?:the )?tests? (?:run )?fail/i.test((0,i.e1)(s)??"")}const testRun=({subject:e,phase:t},s)=>{const a=eventsOf(s,e).sort((e,t)=>(e.time??0)-(t.time??0))
const isRun=({type:e})=>e==="test_run"
const r=a.findLastIndex(e=>e.type==="phase_transition"&&e.phase==="test")
const n=a.findIndex((e,t)=>t>r&&e.type==="phase_transition")
const i=t==="test"||r<0||n<0?void 0:a.slice(0,n).findLast(isRun)
const o=i&&!hasFailed(i.data)?i:a.findLast(isRun)
const c=`Run the tests, then pmf log --feature ${e} --event-type test_run --summary TEXT --metric failed=N`
if(!o)return{what:"no test run is logged",step:c}
return hasFailed(o.data)?{what:"the last test run has a failure",step:c}:void 0}
const filledStudy=({studyLinks:e},{tree:t})=>e.flatMap(({key:e,text:s})=>{const a=(0,n.gU)(s)||e==="parent_case_study"?void 0:(0,n.ON)(s.split("#",1).join())
const r=a===void 0?void 0:t.read(a)
return(r&&unfilled(r.path,unfilledParts(r)))??[]})[0]
const ht=new Map([["research",phase_outputs_document("research")],["prd",prd],["tasks",({tasks:e,subject:t})=>e.length>0?void 0:{what:"there is no task",step:`Add one with pmf task add ${t} TITLE`}],["ux_or_integration",phase_outputs_document("design")],["implement",({tasks:e,subject:t,phase:s})=>{const isLate=({data:e})=>s!=="implement"&&(0,i.e1)(e.opened_in)!==void 0
const a=e.filter(e=>!task_status_isSettled(e)&&!isLate(e)).map(({id:e})=>e)
const r=`${(0,b.$Q)((0,b.KE)(a,"and"),200)} ${a.length>1?"are":"is"} open`
return a.length===0?void 0:{what:r,step:`Finish each task, then pmf task done ${t} ID`}}],["test",testRun],["review",e=>{const{gate_passed:t,approved_by:s}=phaseData(e,"review")
return(0,i.tB)(t)===true&&(0,i.e1)(s)!==void 0?void 0:{what:"no approval is recorded",step:`Once a person has approved, run pmf approve ${e.subject} --by WHO`}}],["merge",e=>readPullNumber(phaseData(e,"merge").pr_number)===void 0?{what:"no pull request is recorded",step:`Open the pull request, then pmf advance ${e.subject} --pr NUMBER`}:void 0],["docs",filledStudy]])
ht.keys()
function isWaived(e,t){return(0,i.e1)(phaseData(e,t).waived_reason)!==void 0}function lackOf(e,t,s){return isWaived(e,t)?void 0:ht.get(t)?.(e,s)}function howPassed(e,t,s){const{status:a,reason:r,skip_reason:n,skipped_reason:o,waived_reason:c,note:d}=phaseData(e,t)
const h=[...e.phases,...e.timedPhases].filter(e=>e.phase===t)
const l=/skip|not[ _]needed|n\/a/i.test((0,i.e1)(a)??"")
if(l&&[r,n,o,d].some(e=>(0,i.e1)(e)!==void 0))return"skipped"
const u=!l&&h.some(e=>(0,ct.GH)(e)!==void 0||A.H9.has(e.status??""))
return t===s||u||(0,i.e1)(c)!==void 0?"worked":"jumped"}function phasesPassed(e,t,s,a){if(s===A.gD||t===A.gD||e.isBackfilled||t===void 0&&!e.workType)return[]
const r=routeThrough(e,a,t,s)
const n=e.workType?phasesOf(e.workType,a):[]
const i=r.slice(t===void 0?0:r.indexOf(t),r.indexOf(s)).filter(e=>e===t||n.includes(e)).map(s=>({phase:s,how:howPassed(e,s,t)}))
const o=s===A.Wz&&!i.some(({phase:e,how:t})=>e==="docs"&&t==="worked")?[{phase:"docs",how:"worked"}]:[]
return[...i,...o].map(t=>({...t,feature:e,subject:e.subject,path:e.path}))}const lt=(0,r.__)(I,({feature:e,from:t,to:s},{config:a})=>phasesPassed(e,t,s,a))
const ut=(0,r.__)(y,e=>e.phases.filter(({phase:t,data:s})=>s.output_missing===true&&t!==e.phase&&(e.isFinished||!e.hasEnded)).map(({phase:t})=>({subject:e.subject,path:e.path,feature:e,phase:t,how:"worked"})))
const ft=(0,r.Km)({code:"PHASE_OUTPUT_MISSING",severity:"error",layers:["write","pr","cycle"],summary:"A feature leaves each phase with that phase's output.",details:"A warning, and under `gates.enforce` an error. The outputs are the research page; a PRD with `primary_metric`, `baseline`, `target`, `kill_criteria` and `review_date`; a task; the design spec; no open task; a last `test_run` event with no failure; an approval; the pull request's number; and, to finish, a study with no placeholder left. A task that is added or reopened in a later phase, and a test run that fails there, do not count against a phase that is behind. `pmf waive` stores why one is not needed. A check of the whole tree warns only of the phases that `pmf advance` left that way, until their output is there.",appliesTo:e=>(e.layer==="cycle"?ut:lt)(e),check:({feature:e,phase:t,how:s},{project:a,config:r,layer:n})=>{const i=s==="worked"?lackOf(e,t,a):void 0
if(!i)return[]
return[{item:t,severity:(0,f.S)(r).gates.enforce&&n!=="cycle"?void 0:"warning",at:e.phasePlace,message:`${t==="docs"?"the case study is not ready":`${t} is left without its output`}: ${i.what}`,hint:`${i.step}, or say why not with pmf waive ${e.subject} ${t} --reason TEXT.`}]}})
const pt=(0,r.Km)({code:"PHASE_SKIPPED",severity:"error",layers:["write","pr"],summary:"A feature jumps over a phase of its work type only with a recorded reason.",details:"A warning, and under `gates.enforce` an error. A phase that was never entered needs `status: skipped` and a `reason` under `phases`, as `pmf advance --to PHASE --reason TEXT` writes them, or a waiver. A new feature is judged from its first phase. One with no work type, and one that is backfilled, has no phases to jump.",appliesTo:lt,check:({feature:e,phase:t,how:s},{config:a})=>s==="jumped"?[{item:t,severity:(0,f.S)(a).gates.enforce?void 0:"warning",at:e.phasePlace,message:`the feature jumps over ${t}, and no reason is recorded`,hint:`Record one with pmf waive ${e.subject} ${t} --reason TEXT.`}]:[]})
const mt=6e4
const yt=5*mt
const gt=new Set(["phase_started","phase_approved","phase_transition","phase_completed","tier_closure","harness_closure","runtime_verification","implementation_checkpoint","test_run","merge_recorded","docs_published"])
function earlierEvents({path:e},{change:t}){return t?eventsOf(t.before,(0,n.Vb)((0,n.yS)(t.renames.oldPathOf(e)))):[]}const vouchesFor=({isRetroactive:e,type:t,phase:s,time:a},r)=>!e&&gt.has(t)&&(s??r)===r&&a!==void 0
function wasLoggedAtTheTime(e,t,s,a){const{time:r=0}=e
const n=earlierEvents(s,a)
const i=eventsNotIn(t,n)
const o=[...t.slice(0,t.indexOf(e)).filter(e=>!i.includes(e)),...n.filter(({type:e})=>e.startsWith("phase_"))]
const c=s.feature.startsOf(s.to)
return i.includes(e)&&o.every(e=>(e.time??0)<=r)&&c.some(e=>Math.abs(r-e)<=(0,f.S)(a.config).freshness_minutes*mt)}function duration(e){const t=Math.round(e/mt)
if(t<120)return(0,b.U9)(t,"minute")
return t<48*60?(0,b.U9)(Math.round(t/60),"hour"):(0,b.U9)(Math.round(t/1440),"day")}function whyNotFresh(e,t){const{project:s,config:a,host:r,change:n}=t
const i=eventsOf(s,e.subject)
const o=i.filter(t=>vouchesFor(t,e.to))
const{authored:c=r.now,committed:d=r.now,trustsAddedEvents:h=false}=n?.replay??{}
const l=Math.min(c,d)
const isFresh=s=>(s.time??0)<=d+yt&&((s.time??0)>=l-(0,f.S)(a).freshness_minutes*mt||h&&eventsNotIn(o,earlierEvents(e,t)).includes(s)||wasLoggedAtTheTime(s,i,e,t))
if(o.some(isFresh))return
const u=o.reduce((e,t)=>Math.max(e,t.time??0),-1/0)
if(o.length===0)return"no event of a phase change names that phase"
return u>d?`its latest is ${duration(u-d)} in the future`:`its latest is ${duration(l-u)} old, and was not logged with this change when the phase began`}function isRepaired(e,t,s){const a=s.change?.replay?.end
const repairsIn=t=>t.filter(({isRetroactive:t,retroactiveReason:s,phase:a})=>t&&s&&a===e.to).length
return a!==void 0&&repairsIn(eventsOf(a,t))>repairsIn(earlierEvents(e,s))}const vt=(0,r.Km)({code:"PHASE_TRANSITION_NO_LOG",severity:"error",layers:["write"],perCommit:true,summary:"A phase change comes with a fresh event in the feature's log.",details:`A new feature counts as a change. A fresh event is at most \`freshness_minutes\` old and at most 5 minutes ahead, is not retroactive, names the new phase or none, and has one of the types ${[...gt].join(", ")}. An older one counts too if the change adds it, after all earlier ones, and it is within those minutes of the phase's recorded start: what \`pmf advance\` wrote can be committed later. In a range, the window runs from before the author date to the committer date, and a later retroactive event for that phase, with a reason, repairs the finding.`,appliesTo:I,prepare:(e,{project:t,config:s})=>void t.tree.readAll(e.map(({subject:e})=>(0,u.Q2)(s,e))),check:(e,t)=>{const s=latestOf(e,t)
const a=whyNotFresh(e,t)
if(!s||a===void 0||isRepaired(e,s.subject,t))return[]
const r=(0,u.Q2)(t.config,s.subject)
const n=`pmf log --feature ${s.subject} --event-type phase_transition --phase ${e.to} --summary TEXT`
const i=t.change?.replay?`In a new commit, record it: ${n} --retroactive --retroactive-reason TEXT`:`Stage the log after pmf advance, or after ${n}`
return[{item:e.to,at:s.phasePlace,message:`${describeMove(e)}, but ${r} has no fresh event for it: ${a}`,hint:i}]}})
const _t=(0,r.Km)({code:"PHASE_TRANSITION_NO_TIMING",severity:"error",layers:["write"],perCommit:true,summary:"A phase change records when the old phase ended and the new one began.",details:"`timing.phases.NEW.started_at` must be a time, and so must the old phase's `ended_at` or `completed_at` there. Any spelling of the phases will do. In a range, a later commit that fills the times in repairs the finding.",appliesTo:I,check:(e,t)=>{const s=latestOf(e,t)
if(!s)return[]
const a=[{phase:e.from,key:"ended_at",timeOf:ct.pJ},{phase:e.to,key:"started_at",timeOf:ct.GH}]
return a.flatMap(({phase:t,key:a,timeOf:r})=>{const isTimed=({timedPhases:e})=>e.some(e=>e.phase===t&&r(e)!==void 0)
if(t===void 0||isTimed(e.feature)||isTimed(s))return[]
const n=s.timedPhases.find(e=>e.phase===t)?.key
return{item:`${t}.${a}`,at:n===void 0?s.phasePlace:s.at("timing","phases",n,a),message:`${describeMove(e)}, but timing.phases.${n??t}.${a} is missing or not a time`,hint:"Set it to an ISO 8601 time, such as 2026-05-04T09:30:00Z. pmf advance does that for you."}})}})
const wt=(0,r.Km)({code:"STATE_NO_CASE_STUDY_LINK",severity:"error",layers:["write"],summary:"A feature is not committed as finished without a case study, or a reason for having none.",details:`The same test as NO_CS_LINK, at commit time. ${G.details}`,appliesTo:g,check:missingStudyLink})
const kt={rules:{"Feature states":[M,E,D,L,F,B,U,G,Q,q,z,J,ce,he,Te,Ie,Ee,Re,Pe],"Phase changes":[ft,pt,vt,_t,wt],Logs:[S,O],"Case studies":[Ce,De,We,Ge,tt,st,rt,ot]},rulesFrom:e=>(0,f.S)(e).custom_rules.map(customRule),inventory:e=>[{key:"features",noun:"feature",value:(0,a.M$)(e).featureNames().length},{key:"studies",noun:"case study",plural:"case studies",value:(0,a.M$)(e).studyPaths().length}],jsonFiles:jsonRecords,folderRecords:[a.wK]}}),8777:(function(e,t,s){s.d(t,{q:()=>phaseRoutes})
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
