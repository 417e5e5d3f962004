"use strict"
exports.id=596
exports.ids=[596]
exports.modules={9596:(function(e,t,s){s.r(t)
s.d(t,{checks:()=>kt})
var a=s(3306)
var r=s(3776)
var n=s(9341)
var o=s(2935)
var i=s(9994)
var c=s(3547)
function customRule({code:e,severity:t,layers:s,summary:d,hint:h,when:l,require:u}){const{field:f,file:p,pattern:m}=u
const pathFor=({subject:e})=>p===void 0?[]:[(0,n.ON)(p.replaceAll("{name}",()=>e))??p]
const g=[f&&`the field ${f}`,p&&`the file ${p}`,m&&`a match for \`${m}\` in it`].filter(Boolean)
const isChosen=({phase:e,workType:t},{config:s})=>(l.phase===void 0||[l.phase].flat().some(t=>(0,c.T)(s).standardName(t)===e))&&(l.work_type===void 0||[l.work_type].flat().some(e=>e===t))
const y=(0,r._M)(i.qT,isChosen)
return(0,r.Km)({code:e,severity:t,layers:s,label:"WARN",summary:d??`A feature has ${g.join(" and ")}.`,details:`A custom rule of this repository. It requires ${g.join(" and ")}. ${h??""}`.trim(),appliesTo:e=>(0,a.M$)(e.project).featureNames().length===0?[new r.MO("a custom rule judges features, and there is none")]:y(e),prepare:(e,{project:t})=>{if(m!==void 0)t.tree.readAll(e.flatMap(pathFor))},check:(e,{project:{tree:t},config:s})=>{const a=[]
const n=f?.split(".")
if(n&&(0,o.Im)((0,o.fK)(e.data,n)))a.push({item:"field",at:e.at(...n),message:`${n.join(".")} is missing or empty`,hint:h??"Fill the field in."})
for(const n of pathFor(e)){const o=m===void 0?void 0:t.read(n)
if(!t.hasFile(n))a.push({item:"file",at:e.phasePlace,message:`${n} does not exist`,hint:h??"Write the file."})
else if(o?.unreadable)return new r.MO(`the required file ${o.unreadable}`)
else if(o&&m!==void 0&&!s.pattern(m)(o.text))a.push({item:"file",at:o.at(0),message:`nothing in the file matches ${m}`,hint:h??"Add what the pattern asks for."})}return a}})}var d=s(8284)
var h=s(7275)
var l=s(7319)
var u=s(8128)
var f=s(4040)
var p=s(875)
var m=s(4343)
function newNameOf(e,t,s){const r=t&&(0,h.qF)(t).data
const n=t&&(0,a.Wu)(t)
const isAsOld=({writtenCreated:e})=>e?.text===n
const i=s.filter(t=>(0,o.DD)(t.data.previous_names).includes(e))
const c=i.length>0?i.filter(e=>!r||isAsOld(e)):n?.includes(":")?s.filter(isAsOld):[]
return c.length===1?c[0]?.subject:void 0}const g=(0,p.ph)(({host:e,project:t,config:s})=>e.history?.mergedSides(t.tree,(0,m.di)(s))??[])
const y=(0,p.ph)(({host:e,change:t,project:s,config:a})=>(t&&e.history?.revertedIn(t.before.tree,s.tree,(0,m.di)(a)))??[])
function nameIn(e,t,s,r,o){const{tree:i,config:c}=e
const d=(0,m.BQ)(c,s)
if(i.hasFile(t.pathOf(c,s))||i.hasFile(d))return s
const h=r.newPathOf(d)
return newNameOf(s,o(),(0,a.M$)(e).features())??(h===d?void 0:(0,n.Vb)((0,n.yS)(h)))}function changedRecords(e,t,s){const{project:a,config:r,host:n,change:o,focus:d}=t;(0,i.dr)(t)
if(!o)return[]
const{before:h,renames:l}=o
const f=d&&new Set(d)
const isAltered=e=>f?.has(e)!==false&&(a.tree.entryOf(e)?.id??"")!==h.tree.entryOf(e)?.id
const p=a.tree.hasFolder((0,c.S)(r).paths.features)?g(t):[]
const isRecord=t=>e.pathOf(r,e.featureOf(t))===t
const y=(0,u.Am)([...s(h).filter(isAltered),...p.flatMap(({paths:e})=>e.filter(isRecord))])
h.tree.readAll(y)
const pathNow=t=>{if(a.tree.hasFile(t))return t
const s=(0,m.BQ)(r,e.featureOf(t))
const oldState=()=>h.tree.read(s)??p.flatMap(({commit:e})=>n.history?.fileAt(e,s)??[])[0]
const o=nameIn(a,e,e.featureOf(t),l,oldState)
return o===void 0?void 0:e.pathOf(r,o)}
return[...(0,u.$z)(y,pathNow)].flatMap(([t,s])=>t===void 0?[]:{subject:e.featureOf(t),path:t,oldPaths:s})}function droppedFrom(e,{subject:t,path:s,oldPaths:a},r){const{project:n,config:o,host:i,change:c}=r
const{notIn:d}=e
const itemsBy=t=>(0,u.Am)([...a,s]).reduce((s,a)=>[...s,...d(e.itemsIn(t(a),o),s)],[])
const at=e=>itemsBy(t=>i.history?.fileAt(e,t))
const[h,l]=[itemsBy(e=>c?.before.tree.read(e)),e.itemsIn(n.tree.read(s),o)]
const f=g(r).filter(({paths:e})=>a.some(t=>e.includes(t))).map(({commit:e,fork:t})=>({own:at(e),shared:at(t)}))
const p=f.map(({own:e,shared:t})=>d(e,t))
const v=p.flatMap(e=>d(e,l,p.filter(t=>t!==e).flat()))
const _=[...v,...d(d(h,l),v)]
const w={items:[],byMerge:new Set}
if(_.length===0)return w
const k=y(r)
const b=c?.replay
const oldState=()=>n.tree.read((0,m.BQ)(o,t))
const T=b&&nameIn(b.end,e,t,b.renamesToEnd,oldState)
if(k.includes(void 0)||b&&T===void 0)return w
const $=T===void 0?void 0:b?.end.tree.read(e.pathOf(o,T))
const A=[...k.flatMap((e="")=>d(at(e),at(`${e}^`))),...f.flatMap(({own:e,shared:t})=>d(t,e)),...d(e.itemsIn($,o),l)]
return{items:d(_,A),byMerge:new Set(v)}}var v=s(2271)
function eventsOf({tree:e,config:t},s){return eventsIn(e.read((0,m.Q2)(t,s)),t)}function eventsIn(e,t){return(0,o.DD)(e&&(0,h.qF)(e).data?.events).filter(o.Gv).map(e=>{const s=(0,o.e1)(e.phase)
return{key:JSON.stringify([(0,d.aQ)(e.timestamp)??e.timestamp,e.event_type,e.summary]),data:e,time:(0,d.aQ)(e.timestamp),type:(0,v.AU)((0,o.e1)(e.event_type)??""),phase:s&&(0,c.T)(t).standardName(s),isRetroactive:(0,v.AU)((0,o.e1)(e.recording_mode)??"")==="retroactive"||e.retroactive===true,retroactiveReason:(0,o.e1)(e.retroactive_reason)}})}function eventsNotIn(e,t){const s=(0,u.$z)(t,({key:e})=>e)
return e.filter(({key:e})=>s.get(e)?.pop()===void 0)}const featureOfLog=e=>(0,n.Vb)(e).replace(/\.log\.json$/,"")
const _={pathOf:m.Q2,featureOf:featureOfLog,itemsIn:eventsIn,notIn:eventsNotIn}
function looksReverted(e,t,s){const[a,r]=[eventsIn(e,s),eventsIn(t,s)]
const n=(0,d.aQ)(t&&(0,h.qF)(t).data?.updated_at)
const o=r.every(({key:e},t)=>e===a[t]?.key)
return o&&n!==void 0&&(n<((0,d.aQ)(e&&(0,h.qF)(e).data?.updated_at)??0)||n===r.at(-1)?.time)}const w=(0,r.Km)({code:"LOG_EVENTS_DROPPED",severity:"error",layers:["write","pr"],perCommit:true,summary:"A log is only added to.",details:"Fires when a change takes an event out of a log, rewrites its time, type or summary, or deletes the log of a feature that stays. A merge must keep the events of both sides, also when one of them has renamed the feature. A revert may take away what the reverted commit added, and a log may go with its feature. In a range, a later commit that puts the events back repairs the finding.",appliesTo:e=>changedRecords(_,e,e=>(0,a.M$)(e).logPaths()),check:(e,t)=>{const{project:s,config:a,host:n,change:i}=t
const c=s.tree.read(e.path)
if(c&&!(0,h.qF)(c).data)return new r.MO("the log does not parse")
const d=(0,u.pD)(droppedFrom(_,e,t).items,({key:e})=>e)
const p=d[0]?.data
if(!p||n.history?.isShallow()&&looksReverted(i?.before.tree.readAll(e.oldPaths)[0],c,a))return[]
const m=`${(0,f.hD)((0,f.$Q)((0,o.e1)(p.summary)??(0,o.e1)(p.event_type)??"",60))} of ${(0,o.e1)(p.timestamp)??"no date"}`
return[{at:(0,l.Wg)(e.path),message:c?`the log loses ${(0,f.U9)(d.length,"event")}${d.length>1?", such as":":"} ${m}`:`the log is deleted with its ${(0,f.U9)(d.length,"event")}, but the feature stays`,hint:"Restore them from git. To correct an event, log a new one; in a conflict, pmf resolve keeps both sides."}]}})
const k=(0,r.Km)({code:"LOG_WITHOUT_FEATURE",severity:"warning",layers:["write","pr","cycle"],summary:"Every log belongs to a feature.",details:"A log whose feature folder is gone is usually left over from a rename, and the feature's history then starts again from nothing. `pmf rename` moves both.",appliesTo:e=>(0,i.eO)(e).map(({path:e})=>({subject:featureOfLog(e),path:e})),check:({subject:e,path:t},{project:s,config:r})=>s.tree.has((0,n.yS)((0,m.BQ)(r,e)))?[]:[{at:(0,l.Wg)(t),message:`there is no feature ${(0,f.hD)(e)} for this log`,hint:`If the feature has another name now, run pmf rename ${e} NAME. If it is gone, remove the log.${(0,f.au)(e,(0,a.M$)(s).featureNames())}`}]})
var b=s(8395)
var T=s(6182)
var $=s(9983)
const A=/(?:^|\.)([^.[\]]+)|\[(\d*)\]|\[([^=[\]]+)=([^\]]*)\]/gy
function readDataPath(e){if(e==="$")return[]
const t=[...e.matchAll(A)]
if(t.map(([e])=>e).join("")!==e)return
return t.map(([,e,t,s,a=""])=>{if(e!==void 0)return{is:"key",key:e}
if(s!==void 0)return{is:"where",key:s,value:a}
return t?{is:"index",index:Number(t)}:{is:"each"}})}const O={page:"adapter.md",schema:"schema.json",mapping:"mapping.json"}
const I=["direct","percentage","timestamp","count","ga4_report","sentry_groups","custom"]
const S=b.Ikc({source_path:T.Qq,target_file:T.Qq,target_path:T.Qq,match_on:b.cl6(T.Qq),transform:b.cl6(T.Qq),transform_note:b.lqM(b.L5J()),data_type:b.lqM(b.L5J())})
const M=b.Ikc({time_path:b.lqM(T.Qq),field_mappings:b.YOg(S)})
const N=/\[\]\.(?<key>[^.\s]+) *==? *(?:source\.(?<sourceKey>[^.\s]+)|(["'])(?<literal>.*)\3)$/
function targetFileOf(e,t){const{shared:s}=(0,c.S)(t).paths
const a=e.startsWith(`${s}/`)?(0,n.ON)(e):(0,n.ON)(e,s)
if(a===void 0||/^[/\\~]|^\w:/.test(e)||!(0,n.FK)(a,s))return{why:`leads out of ${s}`}
if(!a.endsWith(".json"))return{why:"is no JSON file"}
const r=a!==(0,m.nk)(t,"registry")&&(0,m.KQ)(t).includes(a)
return r?{why:"is a file that pmf keeps itself"}:{path:a}}function targetOf({target_path:e,match_on:t}){const s=readDataPath(e)
if(s?.[0]?.is!=="key")return
const a=s.filter(({is:e})=>e==="each").length
if(!t)return a===0||a===1&&s.at(-1)?.is==="each"?{target:s.filter(({is:e})=>e!=="each")}:void 0
const{key:r,sourceKey:n,literal:o=""}=N.exec(t)?.groups??{}
if(r===void 0||a!==1)return
return n===void 0?{target:s.map(e=>e.is==="each"?{is:"where",key:r,value:o}:e)}:{target:s,pairing:{key:r,sourceKey:n}}}function readEntry(e,t,s,a){const fault=(a,r,n,o=false)=>({item:`${a} of ${e.source_path} to ${e.target_path}`,at:(0,h.q1)(s,[...t,a]),message:`the ${a} ${(0,f.hD)(String(e[a]))} ${r}`,hint:n,isFatal:o})
const[r,n,o]=[targetFileOf(e.target_file,a),readDataPath(e.source_path),targetOf(e)]
const i=I.find(t=>t===(e.transform??"direct"))
if("why"in r)return fault("target_file",r.why,"Name a JSON file of your own in the shared folder.",true)
if(!n)return fault("source_path","is no path","Write it as data.rows[0].value.")
if(!o||o.pairing&&!n.some(({is:e})=>e==="each"))return fault("target_path","names no single place","Write it as a.b, or as list[].b with a match_on such as list[].id == 'x'.")
if(!i)return fault("transform","is unknown",(0,f.au)(e.transform??"",I).trim()||`Use ${(0,f.KE)(I)}.`)
return{written:e,keyPath:t,source:n,file:r.path,...o,transform:i}}function readMapping(e,t){const failed=e=>({fields:[],time:void 0,faults:e.map(e=>({...e,isFatal:true}))})
const{data:s,fault:a}=(0,h.qF)(e)
if(a)return failed([{...a,item:O.mapping}])
const r=M.safeParse(s)
if(!r.success){const t="field_mappings is a list, and each entry has a source_path, a target_file and a target_path."
return failed((0,$._u)(r.error.issues,s).map(({path:s,message:a})=>({item:a,at:(0,h.q1)(e,s),message:a,hint:t})))}const{field_mappings:n,time_path:o="_meta.timestamp"}=r.data
const i=n.map((s,a)=>readEntry(s,["field_mappings",a],e,t))
return{fields:i.filter(e=>"source"in e),time:readDataPath(o),faults:i.filter(e=>"isFatal"in e)}}function adapters({project:{tree:e},config:t}){const{integrations:s}=(0,c.S)(t).paths
return e.children(s).flatMap(t=>{const a=(0,n.uJ)(s,t)
const[r,...o]=Object.values(O).map(e=>(0,n.uJ)(a,e)).filter(t=>e.hasFile(t))
if(r===void 0||/^[_.]/.test(t))return[]
const[i,c]=[O.mapping,O.schema].map(t=>e.read((0,n.uJ)(a,t)))
const d=o.length>0||i?.includes("field_mappings")===true
return d?{subject:a,path:i?.path??r,folder:a,mapping:i,schema:c}:[]})}function lacksPath(e,[t,...s]){const{properties:a,items:r,additionalProperties:n,patternProperties:i,allOf:c,anyOf:d,oneOf:h,$ref:l}=(0,o.eB)(e)
if(!t||[n,i,c,d,h,l].some(Boolean))return false
if(t.is!=="key")return lacksPath(r,s)
const u=(0,o.fK)(a,[t.key])
return u===void 0?!(0,o.Im)(a):lacksPath(u,s)}const j=(0,r.Km)({code:"ADAPTER_INVALID",severity:"error",layers:["write","pr","cycle"],label:"INCONSISTENT",summary:"`pmf ingest` can follow each integration adapter.",details:"An adapter is a folder under `paths.integrations` with adapter.md, schema.json and mapping.json. One whose name starts with `_` is a template. It is an error when a JSON file does not parse, the mapping has the wrong shape, or a `target_file` leads out of `paths.shared`, is no JSON or is one of pmf's own. It is a warning when one of the three is missing, a path or a transform cannot be read, or a `source_path` is not in the schema.",appliesTo:adapters,check:({path:e,folder:t,mapping:s,schema:a},{project:{tree:r},config:o})=>{const i=Object.values(O).filter(e=>!r.hasFile((0,n.uJ)(t,e))).map(t=>({item:`no ${t}`,severity:"warning",at:(0,l.Wg)(e),message:`the adapter has no ${t}`,hint:"Add it."}))
const{data:c,fault:d}=a?(0,h.qF)(a):{}
const{fields:u=[],faults:p=[]}=s?readMapping(s,o):{}
const m=u.filter(({source:e})=>lacksPath(c,e)).map(({written:{source_path:t},keyPath:a})=>({item:t,severity:"warning",at:s?(0,h.q1)(s,[...a,"source_path"]):(0,l.Wg)(e),message:`the source_path ${(0,f.hD)(t)} is not in ${O.schema}`,hint:"Correct the path, or describe it there."}))
return[...i,...d?[{...d,item:O.schema}]:[],...p.map(({isFatal:e,...t})=>({...t,severity:e?void 0:"warning"})),...m]}})
var x=s(8777)
function routingWithPages({project:{tree:e},config:t}){const s=e.hasFolder((0,c.S)(t).paths.skill_pages)&&e.read((0,m.nk)(t,"routing"))
return s?[(0,r.aJ)(s)]:[]}const E=(0,r.Km)({code:"SKILL_PAGE_MISSING",severity:"warning",layers:["pr","cycle"],label:"WARN",summary:"Each routed skill has its page for people.",details:"Only for a repository that has the folder `paths.skill_pages`. Each skill that the routing file loads in some phase needs NAME.md or NAME.mdx there, or a folder of its name.",appliesTo:routingWithPages,check:({file:e},{project:{tree:t},config:s})=>{const pageOf=e=>(0,n.uJ)((0,c.S)(s).paths.skill_pages,e)
const a=(0,x.q)((0,h.qF)(e).data??{}).flatMap(({skills:e})=>e)
return(0,u.pD)(a,({name:e})=>e).filter(({name:e})=>![".md",".mdx",""].some(s=>t.has(pageOf(e)+s))).map(({name:t,keyPath:s})=>({item:t,at:(0,h.q1)(e,s),message:`the skill ${t} is routed, but has no page at ${pageOf(t)}.md`,hint:"Write one that says what it does and when it is loaded."}))}})
function lastReadablePhase(e,{change:t,config:s}){return t?.replay?.replaced.get(e)?.flatMap(e=>(0,a.E_)(s)(e)?.phase??[]).at(-1)}const P=(0,p.ph)(e=>{const{change:t}=e
const s=(0,i.qT)(e)
if(!t)return[]
const oldPathOf=({path:e})=>t.renames.oldPathOf(e)
t.before.tree.readAll(s.flatMap(e=>e instanceof r.MO?[]:oldPathOf(e)))
return(0,r.__)(i.qT,s=>{const{subject:n,path:o,phase:i}=s
const c=(0,a.M$)(t.before).featureAt(oldPathOf(s))?.phase??lastReadablePhase(oldPathOf(s),e)
if(i===void 0||c===i)return[]
if(c===void 0&&t.before.tree.has(oldPathOf(s)))return[new r.MO("the earlier state has no readable phase",n)]
return[{subject:n,path:o,feature:s,from:c,to:i}]})(e)})
function latestOf({feature:e},{change:t}){const s=t?.replay
return s?(0,a.M$)(s.end).featureAt(s.renamesToEnd.newPathOf(e.path)):e}function describeMove({from:e,to:t}){return e===void 0?`the feature starts in ${t}`:`the phase changes from ${e} to ${t}`}const R=(0,r.Km)({code:"CACHE_HITS_EMPTY_POST_V6",severity:"error",layers:["write","pr"],summary:"A feature is not finished without a cache entry, or a reason for having none.",details:"Fires when the change finishes a feature created on or after `cutoffs.measurement`, and `cache_hits` is empty. A state without that key is a warning, since its team may not record hits at all. A recorded miss counts, and `cache_hits_exempt_reason` waives the rule, so nobody has to invent a hit.",appliesTo:(0,r._M)(P,({feature:e})=>e.isFinished),check:({feature:e},{config:t})=>{if(!e.lacksCacheUse)return[]
const s=(0,d.h2)(e.writtenCreated?.text??"")
if(!s)return new r.MO("the feature has no creation date")
const a=(0,c.S)(t).cutoffs.measurement
if(s.day<a)return(s.otherDay??"")>=a?new r.MO("the feature's creation date is ambiguous"):[]
return[{severity:"cache_hits"in e.data?void 0:"warning",at:"cache_hits"in e.data?e.at("cache_hits"):e.phasePlace,message:"this change finishes the feature, but cache_hits has no entry",hint:"Record a hit or a miss in cache_hits, or say why there is none in cache_hits_exempt_reason."}]}})
var W=s(9820)
const D=(0,r.__)((0,r._M)(i.qT,i.$g),e=>e.studyLinks.map(({key:t,text:s})=>({subject:e.subject,path:e.path,key:t,text:s,at:e.at(t)})))
const F=(0,r.Km)({code:"CASE_STUDY_LINK_BROKEN",severity:"error",layers:["write","pr","cycle"],label:"MISSING",summary:"The case study that a finished feature links exists.",details:"The link is a path from the repository's root. An `#anchor` is dropped, and a URL is a counted skip. An unfinished feature may link a study that is still to be written.",appliesTo:D,check:({key:e,text:t,at:s},{project:{tree:a}})=>{if((0,n.gU)(t))return r.MO.ofItem("the link is a URL",t)
const o=(0,n.P1)(t).map(W.j)
if(o.some(e=>e!==void 0&&a.hasFile(e)))return[]
const i=(0,W.R)(a,o[0],"Restore or write the study, or correct the path.")
return[{item:o[0]??t,at:s,message:`${e} names ${t}, which does not exist`,hint:i}]}})
const K=["complexity","blast_radius","novelty","verification_difficulty"]
const L=["A_high","B_medium","C_low"]
const C=.01+1e-9
function*problemsIn(e){const problem=(t,s,a)=>({item:t.at(-1),at:e.at("cu_v2",...t),message:`${["cu_v2",...t].join(".")} ${s}`,hint:a})
const notANumber=e=>e===void 0?"is missing":`is ${(0,o.I)(e)}, not a number`
const t=e.data.cu_v2
if(!(0,o.Gv)(t)){yield problem([],`is ${(0,o.I)(t)}, not an object`,"Give it factors, total and tier_class, or remove it.")
return}const s=(0,o.eB)(t.factors)
for(const e of K){const t=(0,o.i)(s[e])
if(t!==void 0&&t>=0&&t<=1)continue
yield problem(["factors",e],t===void 0?notANumber(s[e]):`is ${t}, outside 0 to 1`,"Set it to a number from 0 to 1.")}const a=K.flatMap(e=>(0,o.i)(s[e])??[])
const r=(0,o.i)(t.total)
if(r===void 0)yield problem(["total"],notANumber(t.total),"Set it to the sum of the four factors.")
else if(a.length===K.length&&Math.abs(r-(0,u.cz)(a))>C)yield problem(["total"],`is ${r}, but the factors add up to ${Number((0,u.cz)(a).toFixed(4))}`,"Set it to their sum.")
if(!L.some(e=>e===t.tier_class))yield problem(["tier_class"],t.tier_class===void 0?"is missing":"is no known class",`Use ${(0,f.KE)(L)}.`)}const q=(0,r.Km)({code:"CU_V2_INVALID",severity:"error",layers:["write","pr","cycle"],label:"INCONSISTENT",summary:"A `cu_v2` block is whole and adds up.",details:"Where `cu_v2` is present, its `factors` complexity, blast_radius, novelty and verification_difficulty are numbers from 0 to 1, `total` is within 0.01 of their sum, and `tier_class` is A_high, B_medium or C_low. Whether the sizes are fair is not judged.",appliesTo:(0,r._M)(i.qT,({data:e})=>e.cu_v2!==void 0&&e.cu_v2!==null),check:e=>[...problemsIn(e)]})
var Y=s(3204)
const B=["depends_on","deps","blocked_by"]
function awaitedBy({data:e}){return B.flatMap(t=>[e[t]].flat().flatMap(e=>{const s=typeof e==="number"?String(e):(0,o.e1)(e)
return s===void 0||/\s/.test(s)?[]:{key:t,id:s}}))}const formOf=e=>e.toLowerCase().replace(/\d+/g,"0")
function taskProblems(e){const{tasks:t}=e
const s=t.map(e=>({task:e,awaited:awaitedBy(e)}))
const a=new Map(s.map(({task:e,awaited:t})=>[e.id,(0,u.Am)(t.map(({id:e})=>e))]))
const r=new Set(t.map(({id:e})=>formOf(e)))
const n=e.hasEnded?"warning":void 0
const o=s.flatMap(({task:t,awaited:s})=>s.filter(({id:e})=>!a.has(e)&&r.has(formOf(e))).map(({key:s,id:a})=>({item:`${t.id} ${a}`,severity:n,at:e.at(...t.keyPath,s),message:`task ${t.id} waits for ${a}, but there is no such task`,hint:"Correct the id, or add the task."})))
const i=(0,Y.D)(a).map(s=>({item:s.toSorted().join(" "),severity:n,at:e.at(...t.find(({id:e})=>e===s[0])?.keyPath??[]),message:`tasks wait for each other: ${(0,Y.y)(s)}`,hint:"Take one of those dependencies away."}))
return[...o,...i]}function parentProblems(e,{project:t,config:s}){const r=(0,o.e1)(e.data.parent_feature)
if(r===void 0||/[\s/]/.test(r))return[]
const n=e.at("parent_feature")
if(!t.tree.hasFile((0,m.BQ)(s,r))){const e=`Correct the name, or remove the field.${(0,f.au)(r,(0,a.M$)(t).featureNames())}`
return[{item:"parent",severity:"warning",at:n,message:`parent_feature is ${(0,f.hD)(r)}, but there is no such feature`,hint:e}]}const i=new Set([e.subject])
let c=r
for(;c!==void 0&&!i.has(c);c=(0,o.e1)((0,a.M$)(t).featureAt((0,m.BQ)(s,c))?.data.parent_feature))i.add(c)
return c===e.subject?[{item:"parent circle",at:n,message:`the feature is its own ancestor: ${(0,Y.y)([...i])}`,hint:"Remove parent_feature from one of them."}]:[]}const U=(0,r.Km)({code:"DEPENDENCY_INVALID",severity:"error",layers:["write","pr","cycle"],summary:"What a task or a feature depends on exists, and does not lead back to it.",details:"Reads a task's `depends_on`, `deps` and `blocked_by`, and a feature's `parent_feature`. An entry counts as a task's id when it has the form of the others, so a note such as \"legal review\" is fine. A circle or a missing task is an error, and a warning once the feature has ended. A missing parent is a warning.",appliesTo:i.qT,check:(e,t)=>[...taskProblems(e),...parentProblems(e,t)]})
const G=(0,r.Km)({code:"DUPLICATE_TASK_ID",severity:"error",layers:["write","pr","cycle"],label:"INCONSISTENT",summary:"No two tasks of a feature have one id.",details:"Two branches that each add the next task give both the same id, and `pmf task done` then reaches only the first. Tasks without an id are left alone.",appliesTo:i.qT,check:e=>[...(0,u.$z)(e.tasks.filter(({data:e})=>!(0,o.Im)(e.id)),({id:e})=>e).values()].flatMap(e=>e.slice(1)).map(({id:t,keyPath:s})=>({item:t,at:e.at(...s,"id"),message:`an earlier task has the id ${t} too`,hint:"Give this task a new id, or remove it if it is a copy."}))})
function claims({project:{tree:e},config:t}){const s=e.read((0,m.nk)(t,"manifest"))
if(!s)return[]
const a=(0,h.qF)(s).data
if(!a)return[new r.MO("the framework manifest does not parse")]
e.readAll((0,c.S)(t).version_surfaces.map(e=>e.file))
const n=(0,c.S)(t).version_surfaces.map(({file:n,pattern:o})=>{const i=e.read(n)
if(i)return{...(0,r.aJ)(s),manifest:a,surface:{file:i,pattern:o}}
const c="a version surface does not exist"
return t.written.version_surfaces===void 0?r.MO.notApplicable(c):new r.MO(c,n)})
return[...n,{...(0,r.aJ)(s),manifest:a}]}function agrees(e,t){const parts=e=>e.replace(/^v/i,"").split(".").map(Number)
return e===t||parts(t).every((t,s)=>t===(parts(e)[s]??0))}function checkSurface(e,{file:t,pattern:s},{config:a}){const n=(0,o.e1)(e.framework_version)??(0,o.i)(e.framework_version)?.toString()
if(n===void 0)return new r.MO("the framework manifest has no framework_version")
const i=a.pattern(s)(t.text)
if(!i)return r.MO.ofItem("a version surface states no version",t.path)
if(agrees(i.captured,n))return[]
const c=`this says version ${i.captured}, but the framework manifest says ${n}`
return[{item:t.path,at:t.at(i.offset),message:c,hint:"Update whichever is behind."}]}function checkStructure({file:e,manifest:t},{project:{tree:s},config:a}){const n=s.children(".claude/skills").filter(e=>s.hasFile(`.claude/skills/${e}/SKILL.md`))
const i=n.length
const c=s.read((0,m.nk)(a,"routing"))
const d=c&&(0,h.qF)(c).data
const l=d&&["pm-workflow",...Object.keys((0,o.eB)(d.compressed_views)),...(0,x.q)(d).flatMap(({skills:e})=>e.map(({name:e})=>e))]
const u=l?n.filter(e=>!l.includes(e)).length:0
if(i===0)return r.MO.ofItem("there are no skills to count","structure")
const p=(0,o.eB)(t.structure)
const[g=1,y,v]=[p.hub_skills,p.spoke_skills,p.total_skills].map(o.i)
return[{key:"total_skills",stated:v,actual:i},{key:"spoke_skills",stated:y,actual:i-g}].filter(({stated:e,actual:t})=>e!==void 0&&(e>t||e<t-u)).map(({key:t,stated:s=0,actual:a})=>({item:"structure",at:(0,h.q1)(e,["structure",t]),message:`structure.${t} is ${s}, but .claude/skills holds ${(0,f.U9)(i,"skill")}`,hint:`Set it to ${a}.`}))}const Q=(0,r.Km)({code:"FRAMEWORK_VERSION_DRIFT",severity:"warning",layers:["pr","cycle"],label:"WARN",summary:"The framework manifest agrees with the documents and with the skills on disk.",details:"Compares the manifest's `framework_version` with the version in each of `version_surfaces`, to as many digits as the manifest gives, and its `structure` counts with the skills in `.claude/skills`, of which those that the routing file does not name may be left out. An absent surface, and a repository without skills, are counted skips.",appliesTo:claims,check:(e,t)=>e.surface?checkSurface(e.manifest,e.surface,t):checkStructure(e,t)})
const J=(0,r.Km)({code:"INVALID_JSON",severity:"error",layers:["write","pr","cycle"],label:"CRITICAL",revision:2,summary:"Every state, log, ledger, registry, routing file and framework manifest is one JSON object.",details:"Fires when the file does not parse as strict JSON, has another root than an object, or is past the limits on size and nesting. The message gives the line and column, and names merge-conflict markers, comments and trailing commas. Other rules skip the file until it is mended.",appliesTo:i.dr,check:({file:e})=>{const{fault:t}=(0,h.qF)(e)
return t?[t]:[]}})
function missingStudyLink(e){if(!e.lacksStudy)return[]
const t='Set case_study to the study\'s path, or case_study_type to "no_case_study_required".'
return[{at:e.phasePlace,message:"the feature is complete, but links no case study",hint:t}]}const V=(0,r.Km)({code:"NO_CS_LINK",severity:"error",layers:["pr","cycle"],label:"MISSING",summary:"A finished feature links a case study, or says why it needs none.",details:"A link is `case_study`, `parent_case_study`, `case_study_path` or `case_study_link`. A `case_study_type` of no_case_study_required, pre_pm_workflow_backfill, roundup or framework_meta_retroactive waives it. A cancelled feature owes no study.",appliesTo:i.or,check:missingStudyLink})
const z=(0,r.Km)({code:"NO_PHASE",severity:"error",layers:["write","pr","cycle"],label:"WARN",summary:"A state names its phase.",details:"Fires when neither `current_phase` nor `phase` has a value. Without one, no rule can tell whether the feature is finished.",appliesTo:i.qT,check:e=>(0,o.Im)(e.data.current_phase)&&(0,o.Im)(e.data.phase)?[{at:e.phasePlace,message:"the state has no current_phase",hint:'Add it, as in "current_phase": "implement".'}]:[]})
function expectedFeatures({project:e,config:t}){const s=(0,a.M$)(e).featureNames().map(s=>{const a=(0,m.BQ)(t,s)
return{subject:s,path:e.tree.has(a)?a:e.tree.filesUnder((0,n.yS)(a))[0]??a}})
const i=e.tree.read((0,m.nk)(t,"registry"))
if(!i)return s
const{data:c}=(0,h.qF)(i)
if(!c)return[...s,new r.MO("the registry does not parse")]
const d=(0,o.DD)(c.features).flatMap((e,t)=>{const s=(0,o.e1)((0,o.eB)(e).id)
return s===void 0?[]:{subject:s,path:i.path,registeredAt:(0,h.q1)(i,["features",t,"id"])}})
return[...s,...d]}const H=(0,r.Km)({code:"NO_STATE",severity:"error",layers:["pr","cycle"],label:"CRITICAL",summary:"Every feature has a state.json.",details:"A feature folder without a state.json is an error: add the state, or remove the folder. An id in the feature registry that has no folder is a warning, since registries are often merely stale.",appliesTo:expectedFeatures,check:({subject:e,path:t,registeredAt:s},{project:{tree:a},config:r})=>{const o=(0,m.BQ)(r,e)
if(s){if(a.has((0,n.yS)(o)))return[]
const t=`the registry lists ${(0,f.hD)(e)}, but there is no such feature folder`
return[{item:"registry",severity:"warning",at:s,message:t,hint:"Correct the id, or remove the entry."}]}return a.hasFile(o)?[]:[{at:(0,l.Wg)(t),message:`the feature ${(0,f.hD)(e)} has no state.json`,hint:`Add ${o}, or remove the folder.`}]}})
const Z=(0,r.Km)({code:"PARTIAL_SHIP_TERMINAL",severity:"error",layers:["pr","cycle"],label:"INCONSISTENT",summary:"A finished feature is not also marked as partly shipped.",details:"Fires on `partial_ship: true` in a finished feature. If the rest will not ship under this name, move it to a feature of its own and clear the flag.",appliesTo:i.or,check:e=>(0,o.tB)(e.data.partial_ship)?[{at:e.at("partial_ship"),message:"partial_ship is true, but the feature is complete",hint:"Set partial_ship to false, or reopen the feature."}]:[]})
const X=(0,r.Km)({code:"PHASE_LIE",severity:"error",layers:["pr","cycle"],label:"INCONSISTENT",summary:"A finished feature has no unfinished phase.",details:"Fires for each entry of `phases` whose `status` is not approved, complete, completed, done, skipped, closed or pending_na. One such status among a phase's spellings is enough, and a phase without a status is fine. Features whose `case_study_type` is pre_pm_workflow_backfill, roundup or framework_meta_retroactive are exempt.",appliesTo:(0,r._M)(i.or,e=>!e.isBackfilled),check:e=>{const t=e.phases.filter(({status:e})=>e!==void 0)
return[...(0,u.$z)(t,({phase:e})=>e).values()].filter(e=>!e.some(({status:e=""})=>v.H9.has(e))).flatMap(e=>e.slice(0,1)).map(({phase:t,key:s,status:a=""})=>({item:t,at:e.at("phases",s,"status"),message:`phase ${s} is ${a}, but the feature is complete`,hint:"Mark the phase complete or skipped, or reopen the feature."}))}})
var ee=s(3969)
var te=s(6319)
const se=(0,r.Km)({code:"PR_NUMBER_UNRESOLVED",severity:"error",layers:["write","pr","cycle"],label:"INCONSISTENT",summary:"The pull request that merged a feature exists.",details:"`phases.merge.pr_number` is looked up in this repository, or in `pr_repo` when that is set; a bare name there has this repository's owner. When the look-up fails, the number is a counted skip and never a finding.",appliesTo:(0,r.__)(i.qT,(e,{config:t})=>(0,ee.Rr)(e,t)),...(0,te.i)((e,t)=>{const s=(0,a.M$)(e).featureAt(t)
return s?(0,ee.Rr)(s,e.config):[]},"Correct the number, or set pr_repo beside it if it belongs to another repository.")})
var ae=s(5723)
const re=(0,r.Km)({code:"SCHEMA_DRIFT",severity:"error",layers:["write","pr","cycle"],label:"WARN",summary:"A state keeps its phase in `current_phase`, not in `phase`.",details:"`phase` alone is an error, because other readers of the state look only for `current_phase`. Both keys together are a warning. `--fix` renames the key, or drops a `phase` that only repeats.",appliesTo:i.qT,check:e=>{const t=e.at("phase")
if((0,o.Im)(e.data.phase))return[]
if((0,o.Im)(e.data.current_phase))return[{at:t,message:"the phase is under the old key phase",hint:"Rename the key to current_phase.",fix:(0,ae.WV)(e.file,e=>e.remove(["current_phase"]).renameKey(["phase"],"current_phase"))}]
const s=e.data.phase===e.data.current_phase?(0,ae.WV)(e.file,e=>e.remove(["phase"])):void 0
return[{severity:"warning",at:t,message:"the state has both phase and current_phase",hint:"Remove phase.",fix:s}]}})
var ne=s(995)
var oe=s(9668)
const ie=b.cl6(b.YjP())
const ce=b.cl6(b.aig())
const de=b.cl6(b.YOg(b.L5J()))
const he=b.cl6(b.KCZ([b.YjP(),b.Ikc({case_study_path:ie})]))
const le=b.Ikc({id:b.cl6(b.KCZ([b.YjP(),b.aig()])),status:ie})
const ue=b.cl6(b.Ikc({status:ie}))
const fe=b.Ikc({name:(0,$.WY)("The feature's folder name.",ie),feature:(0,$.WY)("Another spelling of name.",ie),feature_name:(0,$.WY)("Another spelling of name.",ie),work_type:(0,$.WY)("feature, enhancement, fix, chore, refactor or framework.",ie),current_phase:(0,$.WY)("research, prd, tasks, ux_or_integration, implement, test, review, merge, docs, complete or cancelled.",ie),created:(0,$.WY)("When the work began, in ISO 8601.",ie),created_at:(0,$.WY)("Another spelling of created.",ie),phases:(0,$.WY)("One entry for each phase that was entered, with its status and times.",b.cl6(b.Ikc({}))),tasks:b.cl6(b.KCZ([b.YOg(le),b.Ikc({task_list:b.cl6(b.YOg(le))})])),timing:b.cl6(b.Ikc({total_wall_time_minutes:ce,phases:b.cl6(b.Ikc({}))})),complexity:(0,$.WY)("What the complexity units are computed from.",b.cl6(b.Ikc({factors_applied:de}))),cache_hits:(0,$.WY)("One entry for each cache hit or miss.",de),cache_hits_exempt_reason:(0,$.WY)("Why the feature finished without a cache entry.",ie),case_study:(0,$.WY)("The path of the feature's case study.",he),parent_case_study:(0,$.WY)("The path of a study that covers this feature too.",he),paused:(0,$.WY)("true, or an object with paused_at and paused_reason.",b.lqM(b.L5J())),reviews:(0,$.WY)("What pmf review has recorded after the launch.",b.lqM(b.L5J())),case_study_path:he,case_study_link:he,case_study_type:(0,$.WY)("no_case_study_required, pre_pm_workflow_backfill, roundup and framework_meta_retroactive waive the study.",ie),v2_file_path:(0,$.WY)("The file that a refactor produced.",ie),partial_ship:(0,$.WY)("True while only a part has shipped.",b.cl6(b.zMY())),pr_repo:(0,$.WY)("The repository of phases.merge.pr_number, when that is not this one.",ie)})
function wrongTypes(e,t){const{data:s}=e
const a=Object.entries((0,o.eB)(s.phases)).filter(([e,s])=>!(0,o.e1)((0,o.eB)(s).status)&&(0,c.T)(t).knows(e))
const r=[...(0,$._u)((0,ne.J)(fe,s).issues,s),...a.flatMap(([e,t])=>(0,$._u)(ue.safeParse(t).error?.issues??[],s,["phases",e])),...typeof s.phase==="string"||(0,o.Im)(s.phase)||!(0,o.Im)(s.current_phase)?[]:[{path:["phase"],message:`phase must be text, not ${(0,o.I)(s.phase)}`}],...(0,ee.hz)(e).filter(({value:e})=>(0,ee.lr)(e)===void 0).map(({keyPath:e})=>({path:e,message:`${(0,oe.P8)(e)} must be a number such as 12 or "#12"`}))]
return r.map(({path:t,message:s})=>({item:(0,oe.kP)(t),at:e.at(...t),message:s,hint:"Correct the value, or remove the field."}))}function*wrongValues(e,t){const s=(0,c.T)(t)
const unknown=(t,s,a,r)=>({item:t,at:e.at(s),message:`${(0,f.hD)(a)} is no ${t}`,hint:`${(0,f.au)(a,r)} Use ${(0,f.KE)(r)}.`.trim()})
const{writtenPhase:a,writtenCreated:r}=e
if(a&&!s.knows(a.text))yield unknown("phase",a.key,a.text,s.standard)
for(const{key:t,text:s}of e.workType?[]:e.fields("work_type"))yield unknown("work type",t,s,v.AQ)
for(const{key:t,text:s}of e.fields("name","feature","feature_name")){if(s.normalize()===e.subject.normalize())continue
const a=`${t} is ${(0,f.hD)(s)}, but the folder is ${(0,f.hD)(e.subject)}`
yield{item:t,at:e.at(t),message:a,hint:`Set ${t} to the folder's name.`}}const n=r&&(0,d.d9)(r.text)
if(r&&n){const{key:t,text:s}=r
yield{item:"created",at:e.at(t),message:`${t} ${(0,f.hD)(s)} ${n}`,hint:"Write it as YYYY-MM-DD, or as an ISO 8601 time."}}}const pe=(0,p.ph)(e=>(0,p.ph)(t=>[...wrongTypes(t,e),...wrongValues(t,e)]))
const me=(0,r.Km)({code:"STATE_INVALID",severity:"error",layers:["write","pr","cycle"],label:"INCONSISTENT",revision:2,summary:"A state's known fields hold usable values.",details:"Fires on an unknown phase or work type, a name other than the folder's, a creation date that is unreadable or ambiguous, and a known field of the wrong type. A missing field and an unknown key are fine. `phase_aliases` in the configuration teaches pmf your own phase names.",appliesTo:i.qT,check:(e,{config:t})=>pe(t)(e)})
var ge=s(9309)
const ye=(0,r.__)(i.qT,e=>e.tasks.filter(ge.$L).flatMap(t=>{const s=(0,o.e1)(t.data.commit)?.toLowerCase().match(/\b[0-9a-f]{7,64}\b/g)??[]
return s.map(s=>({subject:e.subject,path:e.path,task:t,id:s,at:e.at(...t.keyPath,"commit")}))}))
const ve=(0,r.Km)({code:"TASK_COMMIT_UNKNOWN",severity:"advisory",layers:["cycle"],offByDefault:true,summary:"The commit that a done task names exists.",details:"Off by default, because a squash merge discards the commits that tasks name. Turn it on with `TASK_COMMIT_UNKNOWN: on` under `rules` if you keep them. It needs a full clone.",appliesTo:ye,prepare:(e,{host:t})=>void t.history?.absentCommits(e.map(({id:e})=>e)),check:({task:e,id:t,at:s},{host:a})=>{const n=a.history?.absentCommits([t])
if(!n)return new r.MO("commits can only be looked up in a full clone")
const o=`task ${e.id} names the commit ${t}, which this repository does not have`
return n.has(t)?[{item:`${e.id} ${t}`,at:s,message:o,hint:"Name the commit that reached the main branch."}]:[]}})
function marksOf({id:e,title:t,name:s,acceptance:a,added_at:r}){return{id:typeof e==="number"?String(e):typeof e==="string"?e:"",title:(0,o.e1)(t)??(0,o.e1)(s)??"",check:(0,o.e1)(a),stamp:(0,o.e1)(r)}}const hasOneStamp=(e,t)=>e.stamp!==void 0&&e.stamp===t.stamp
const lacksStamp=(e,t)=>e.stamp===void 0||t.stamp===void 0
const _e=[(e,t)=>hasOneStamp(e,t)&&e.title===t.title,hasOneStamp,(e,t)=>e.id===t.id&&e.title===t.title&&e.check===t.check,(e,t)=>lacksStamp(e,t)&&e.title!==""&&e.title===t.title&&e.check===t.check]
const we=[..._e,(e,t)=>lacksStamp(e,t)&&e.id===t.id&&e.title===t.title,(e,t)=>lacksStamp(e,t)&&e.title!==""&&e.title===t.title,(e,t)=>lacksStamp(e,t)&&e.id===t.id]
function pairTasks(e,t,s=we){const a=new Map
const keyOf=({id:e,title:t,check:s,stamp:a})=>JSON.stringify([e,t,s,a])
const r=(0,u.$z)(t,keyOf)
const n=new Set(t)
const take=(e,t)=>t!==void 0&&n.delete(t)&&a.set(e,t).size>0
let o=e.filter(e=>!take(e,r.get(keyOf(e))?.shift()))
for(const e of s)o=o.filter(t=>!take(t,[...n].find(s=>e(t,s))))
return a}const ke={pathOf:m.BQ,featureOf:e=>(0,n.Vb)((0,n.yS)(e)),itemsIn:(e,t)=>(e&&(0,a.E_)(t)(e))?.tasks.map(({id:e,data:t})=>({...marksOf(t),id:e}))??[],notIn:(e,t,s=[])=>{const a=new Set(pairTasks(e,t,_e).values())
const r=new Set(pairTasks(s,t,_e).values())
const n=pairTasks(e,t.filter(e=>a.has(e)||!r.has(e)))
return e.filter(e=>!n.has(e))}}
const be=(0,r.Km)({code:"TASK_DROPPED",severity:"error",layers:["write","pr"],perCommit:true,summary:"A task is closed, and never deleted.",details:'Fires when a change takes a task out of a feature that stays. A merge must keep the tasks of both sides, so a conflict that is settled with "ours" or "theirs" fails. A task is known by its `added_at`, which `pmf task add` writes, and otherwise by its title or its id. One without `added_at` is guarded only in a merge, since elsewhere it may have been reworded. A revert may take away what the reverted commit added; where a shallow clone cannot rule one out, the finding is a warning. In a range, a later commit that puts the task back repairs the finding.',appliesTo:e=>changedRecords(ke,e,e=>(0,a.M$)(e).featureNames().map(t=>(0,m.BQ)(e.config,t))),check:(e,t)=>{const s=(0,a.M$)(t.project).featureAt(e.path)
if(!s)return new r.MO("the state does not parse")
const{items:n,byMerge:o}=droppedFrom(ke,e,t)
const i=n.filter(e=>o.has(e)||e.stamp!==void 0)
const mayBeRevert=e=>!o.has(e)&&s.tasks.every(({data:t})=>(marksOf(t).stamp??"")<(e.stamp??""))&&t.host.history?.isShallow()===true
return i.map(e=>({item:e.title||e.id,severity:mayBeRevert(e)?"warning":void 0,at:s.at(...s.taskListPath),message:`the state loses the task ${e.id}${e.title&&` ${(0,f.hD)((0,f.$Q)(e.title,60))}`}`,hint:`Restore it from git; in a conflict, pmf resolve keeps both sides. To give a task up, run pmf task defer ${s.subject} ID --reason TEXT.`}))}})
const Te=(0,r.Km)({code:"TASK_LIE",severity:"error",layers:["pr","cycle"],label:"INCONSISTENT",summary:"A finished feature has no open task.",revision:2,details:'An error for each task that is pending, in_progress, todo, planned, in_review, failed or the like, or has "blocked" in its status. Done, complete, deferred, skipped, not_needed and cancelled are settled, also with a remark after them, as in deferred_to_v2. Any other status, or none, is a warning.',appliesTo:i.or,check:e=>e.tasks.filter(e=>!(0,ge.Is)(e)).map(t=>({item:t.id,severity:(0,ge.nT)(t)?void 0:"warning",at:e.at(...t.keyPath,"status"),message:`task ${t.id} ${t.status?`is ${t.status}`:"has no status"}, but the feature is complete`,hint:(0,ge.nT)(t)?"Finish or defer the task, or reopen the feature.":"If no work is left, set its status to done, deferred, skipped, not_needed or cancelled."}))})
const $e=(0,r.Km)({code:"V2_FILE_MISSING",severity:"error",layers:["pr","cycle"],label:"MISSING",summary:"The file that a finished refactor names exists.",details:"Fires when a finished feature's `v2_file_path` names no file or folder. If the file has moved, follow it; if it is gone for good, remove the field.",appliesTo:(0,r._M)(i.qT,i.$g),check:(e,{project:{tree:t}})=>e.fields("v2_file_path").flatMap(({key:s,text:a})=>{const r=(0,W.j)(a)
if(r!==void 0&&t.has(r))return[]
const n=(0,W.R)(t,r,"Correct the path, or restore the file.")
return{item:r??a,at:e.at(s),message:`${s} names ${a}, which does not exist`,hint:n}})})
var Ae=s(8409)
const Oe=(0,r.Km)({code:"CASE_STUDY_DATE_INVALID",severity:"warning",layers:["write","pr","cycle"],summary:"A case study's date can be read in one way.",details:"A date such as 04/05/2026 or 2026-02-30 would let the study slip past the dated rules unnoticed. Those rules still apply when both readings are late enough. A marker without any digit, such as a template's, is no date at all.",appliesTo:(0,r._M)(i.iV,({dateMarker:e})=>/\d/.test(e?.text??"")),check:({dateMarker:e})=>{const t=e&&(0,d.d9)(e.text)
return t?[{at:e.at,message:`the date ${(0,f.hD)(e.text)} ${t}`,hint:"Write it as YYYY-MM-DD."}]:[]}})
function studiesAndLinked(e){const t=(0,i.or)(e).flatMap(e=>e instanceof r.MO?[]:e.studyLinks.flatMap(({text:e})=>(0,n.P1)(e).flatMap(e=>(0,W.j)(e)??[])))
const s=[...(0,i.jh)(e),...e.project.tree.readAll((0,u.Am)(t)).map(r.aJ)]
return(0,u.pD)(s,({path:e})=>e)}const Ie=(0,r.Km)({code:"CASE_STUDY_EMPTY",severity:"error",layers:["write","pr","cycle"],label:"MISSING",summary:"A case study has something in it.",details:"An empty file satisfies a feature's link, and has no date for the other rules to go by. Fires on a study, and on a file that a finished feature links as its study, that holds only white space.",appliesTo:studiesAndLinked,check:({file:e})=>{if(e.unreadable)return new r.MO("the study cannot be read")
return/\S/.test(e.text)?[]:[{at:e.at(0),message:"the study is empty",hint:"Write it, or remove it and the links to it."}]}})
var Se=s(1790)
var Me=s(4072)
const Ne="Not stated yet."
const isPlaceholder=e=>typeof e==="string"&&e.trim()===Ne
function documentPath(e,t,s){return(0,c.S)(e).gates[t].replaceAll("{name}",()=>s)}function unfilledParts(e){if(!e.includes(Ne))return[]
const t=Object.entries((0,Se.E)(e)?.data??{}).flatMap(([e,t])=>isPlaceholder(t)?e:[])
let s="the text"
const a=(0,Me.R)(e).textBlocks.flatMap(({text:e,headingLevel:t})=>{if(t>0)s=e
return e.split("\n").some(isPlaceholder)?s:[]})
return[...t,...a]}const isStub=e=>/^\W*(?:tbd|todo)\W*$|^[^\p{L}\p{N}]*$/iu.test(e)
const isProse=({text:e,headingLevel:t})=>t===0&&!isStub(e.replace(/<!--[^]*?-->/g,""))
const hasText=e=>(0,Me.R)(e).textBlocks.some(isProse)
const je={primary_metric:"primary metric",baseline:"baseline",target:"target",kill_criteria:"kill criteri(?:a|on)",review_date:"review date"}
const xe=["primary_metric","baseline","target","kill_criteria","review_date"]
function labelledIn(e,t){const s=(0,Me.R)(e).textBlocks
const[a,r]=[new RegExp(`^[\\W\\d]{0,8}${t}\\W{0,4}$`,"i"),new RegExp(`\\b${t}[*_]{0,2}:[*_]{0,2} *([^\\s*_].*)`,"i")]
for(const[e,{text:t}]of s.entries()){const n=s[e+1]
if(a.test(t)&&n?.headingLevel===0)return n.text
const o=t.split("\n").map(e=>e.startsWith("|")?e.split("|").map(e=>e.trim()):[])
const i=o[0]?.findIndex(e=>a.test(e))??-1
const c=r.exec(t)?.[1]??o[2]?.[i]??o.find(e=>a.test(e[1]??""))?.[2]
if(c)return c}return}function prdField(e,t){const s=(0,Se.E)(e)?.data[t]
const a=(0,o.Im)(s)?labelledIn(e,je[t]):[s].flat().map(e=>typeof e==="string"?e:JSON.stringify(e)).join("; ")
return a===void 0||isPlaceholder(a)||isStub(a)?void 0:a.trim()}const Ee=["work_type","success_metrics","kill_criteria","dispatch_pattern"]
const Pe=(0,r.Km)({code:"CASE_STUDY_MISSING_FIELDS",severity:"error",layers:["write","pr","cycle"],label:"MISSING",revision:2,summary:"A case study's front matter states its work type, success metrics, kill criteria and dispatch pattern.",details:"For a study dated on or after `cutoffs.study_fields`, each of `work_type`, `success_metrics`, `kill_criteria` and `dispatch_pattern` that is absent or empty is an error. A study with no front matter at all gets one warning, and so does each field or section that still holds pmf's placeholder. An undated study is a counted skip.",appliesTo:(0,i.G4)("study_fields"),check:({frontMatter:e,file:t})=>{if(!e)return[{severity:"warning",at:t.at(0),message:"the study has no front matter",hint:`Add one with ${(0,f.KE)(Ee,"and")}.`}]
const s=unfilledParts(t).map(s=>({item:`${s} unfilled`,severity:"warning",at:s in e.data?e.at(s):t.at(Math.max(t.text.indexOf(`# ${s}`),0)),message:`${s} still says "${Ne}"`,hint:"Fill it in."}))
const a=Ee.filter(t=>(0,o.Im)(e.data[t])).map(s=>({item:s,at:s in e.data?e.at(s):t.at(e.start-1),message:s in e.data?`${s} is empty`:`the front matter has no ${s}`,hint:`Give ${s} a value in the front matter.`}))
return[...a,...s]}})
var Re=s(5316)
var We=s(2961)
const De=/(?<![A-Za-z\d\xc0-\u024f])T[123](?![A-Za-z\d\xc0-\u024f])/g
const Fe=/(?:^|\n)[ \t>]*\|[ \t*_`]*$/
const Ke=/\b(?:sub-?)?tasks?(?: ids?)?[*_]{0,2} [#*_`]{0,2}(?:T\d+(?:[\s,/&*_`+\u2013-]|and|to|or){1,8})*$/i
function hasTierTag({file:e}){const{text:t}=e
for(const{index:s}of t.matchAll(De)){const a=/[^\W_]_$/.test(t.slice(Math.max(s-2,0),s))||/^_[^\W_]/.test(t.slice(s+2,s+4))
const r=s>40?`.${t.slice(s-40,s)}`:t.slice(0,s)
const n=Fe.test(r)||/(?:^|\n)[ *]*$/.test(r)&&/^[ *]*\|/.test(t.slice(s+2,s+40))
if(!a&&!n&&!Ke.test(r)&&!(0,We.i)((0,Re.wL)(e),s))return true}return false}const Le=String.raw`(?<![\w.#\u00a7/:\u2265\u2264<>~+-]|[\u2265\u2264<>~] |Tier )(\d{1,7}(?:\.\d{1,3})?)(?![\w/:-]|\.\d)( ?%| features\b)?`
const Ce=[new RegExp(String.raw`(?:\*\*T1:?\*\*|\[T1\]|\(T1\)|\bT1(?=:)):? [^\d|.;\n]{0,50}${Le}`,"g"),new RegExp(String.raw`${Le}[^\d|.;,\n]{0,40}[[(]T1\b`,"g"),new RegExp(String.raw`\|[ *]{0,20}${Le}[ *]{0,20}\|[ *[]{0,20}T1\b`,"g")]
const qe=/fully[ _-]adopted|(?:documentation|doc)[ -]debt|\bdebt items|linkage|features[ _](?:total|scanned|tracked)|total features|feature count|(?:^|[|*:%(] ?|\b(?:measurement|overall|post-v6|v6|cache_hits|cu_v2|\w*timing\w*|field|the) )(?:adoption|coverage|debt)\b/i
const Ye=/\b(?:target|goal|aim|threshold|baseline|expected|projected|kill|tests?|lines?|by day|within|at least|at most)\b/i
const Be=70
function ledgerClaims({file:e,frontMatter:t}){const{text:s}=e
const a=new Map
for(const r of linesWith(s,"T1",t?.end??0)){if(!/adopt|debt|linkage|feature|coverage/i.test(r.text))continue
for(const{index:t,0:s,1:n="",2:o=""}of Ce.flatMap(e=>[...r.text.matchAll(e)])){const i=r.text.slice(Math.max(t-Be,0),t).split(/[.;] /).at(-1)??""
const c=r.text.slice(t+s.length,t+s.length+Be).split(/[.;,|]/,1).join()
const d=(i+s+c).replace(/^[\s>-]+/,"").replaceAll("`","")
const h=r.start+t+s.lastIndexOf(n+o)
const l=qe.test(d)||o===" features"&&/\b(?:total|tracked|scanned|adopted|all)\b/i.test(d)
if(l&&!Ye.test(d)&&!(0,Re.i3)(e,h))a.set(h,{written:n+o,value:Number(n),offset:h})}}return[...a.values()]}function*linesWith(e,t,s){for(let a=e.indexOf(t,s);a>=0;){const s=e.lastIndexOf("\n",a)+1
const r=e.indexOf("\n",a)
yield{text:e.slice(s,r<0?void 0:r),start:s}
a=r<0?-1:e.indexOf(t,r)}}const Ue=(0,r.Km)({code:"CASE_STUDY_MISSING_TIER_TAGS",severity:"error",layers:["write","pr","cycle"],label:"WARN",revision:2,summary:"A case study says where its figures come from.",details:"A study dated on or after `cutoffs.tier_tags` needs at least one tag as a word: T1 (instrumented), T2 (declared) or T3 (narrative). `[T1]`, `(T1, source)`, `**T1**` and a table cell count; a task id (`Task T1`, or in a table's first column) and an HTML comment do not. An undated study is a counted skip.",appliesTo:(0,i.G4)("tier_tags"),check:e=>hasTierTag(e)?[]:[{at:e.file.at(0),message:"the study has no T1, T2 or T3 tag",hint:"Tag each figure: [T1] instrumented, [T2] declared or [T3] narrative."}]})
var Ge=s(1796)
const Qe=(0,r.Km)({code:"CASE_STUDY_UNREADABLE",severity:"error",layers:["write","pr","cycle"],label:"CRITICAL",revision:2,summary:"Every case study can be read.",details:"Fires on a study that is past the size limit, cannot be opened, or is a link that leaves the repository. Other rules skip it. Also fires on UTF-32, on UTF-16 without a BOM, and on a code page other than Windows-1252.",appliesTo:i.jh,check:({file:e})=>{const t=(0,Ge.KK)(e)
if(t)return[{at:e.at(0),message:`the study ${t}`,hint:"Save it as UTF-8."}]
return e.unreadable?[{at:e.at(0),message:`the study ${e.unreadable}`,hint:"Make it an ordinary Markdown file, or list it under exempt_studies."}]:[]}})
const Je=(0,r.Km)({code:"FRONTMATTER_INVALID",severity:"warning",layers:["write","pr","cycle"],label:"WARN",summary:"A case study's front matter is valid YAML.",details:"The usual cause is a value with `: ` in it and no quotes around it. The other rules go on with the fields that can still be read. A block in another language, such as `---js`, is reported and never evaluated.",appliesTo:(0,r._M)(i.iV,e=>e.frontMatter!==void 0),check:({frontMatter:e})=>{const t=e?.error
return t?[{at:t.at,message:`the front matter is not valid YAML: ${t.reason}`,hint:'Correct it. A value that holds ": " needs quotes.'}]:[]}})
const Ve=.05
function collectNumbers(e,t){if(typeof e==="number")t.add(e)
else if(typeof e==="object"&&e!==null)for(const s of Object.values(e))collectNumbers(s,t)}const ze=(0,p.ph)(({tree:e,config:t})=>{const s=e.readAll([(0,m.nk)(t,"adoption"),(0,m.nk)(t,"debt"),(0,m.nk)(t,"history")])
const a=new Set
for(const e of s)collectNumbers((0,h.qF)(e).data,a)
return[...a]})
const He=(0,r.Km)({code:"TIER_TAG_LIKELY_INCORRECT",severity:"advisory",layers:["cycle"],summary:"A T1 figure about adoption, coverage, debt or feature counts is close to a number in the ledgers.",details:"T1 says that a figure was read from an instrument. This heuristic looks for such a figure, within 5%, in both ledgers and the adoption history. It reads `**T1**: 42%`, `42% [T1]` and `| 42% | T1 |`, and leaves alone targets, versions, durations and whatever else no ledger measures.",appliesTo:(0,r.__)((0,i.G4)("tier_tags"),e=>ledgerClaims(e).map(t=>({...t,subject:e.subject,path:e.path,at:e.file.at(t.offset)}))),check:({written:e,value:t,at:s},{project:a})=>{const n=ze(a)
if(n.length===0)return new r.MO("there is no ledger to compare with")
if(n.some(e=>Math.abs(e-t)<=Ve*Math.max(e,t)))return[]
return[{item:e,at:s,message:`${e} is tagged T1, but no ledger has a number near it`,hint:"Correct the figure, or tag it T2 or T3."}]}})
const describeStep=({step:e,command:t})=>t===void 0?e:`${e}: ${t}`
var Ze=s(2345)
const Xe={feature:v.ZG,refactor:v.ZG,framework:v.ZG,enhancement:["tasks","implement","test","merge"],fix:["implement","test"],chore:["implement"]}
function phasesOf(e,t){return((0,c.S)(t).work_types[e??"feature"]??Xe[e??"feature"]).map(e=>(0,c.T)(t).standardName(e)).filter(e=>e!==v.Wz)}function routeThrough(e,t,...s){const a=[...phasesOf(e.workType,t),v.Wz]
const rank=e=>(0,c.T)(t).standard.indexOf(e)
for(const e of s){if(e===void 0||a.includes(e))continue
const t=a.findIndex(t=>rank(t)>rank(e))
a.splice(t<0?a.length:t,0,e)}return a}function howPassed(e,t,s){const a=e.skipOf(t)
if(a?.reason!==void 0)return"skipped"
const r=[...e.phases,...e.timedPhases].filter(e=>e.phase===t)
const n=!a&&r.some(e=>(0,Ze.GH)(e)!==void 0||v.H9.has(e.status??""))
return t===s||n||e.waiverOf(t)!==void 0?"worked":"jumped"}function phasesPassed(e,t,s,a){if(s===v.gD||t===v.gD||e.isBackfilled||t===void 0&&!e.workType)return[]
const r=routeThrough(e,a,t,s)
const n=e.workType?phasesOf(e.workType,a):[]
const o=r.slice(t===void 0?0:r.indexOf(t),r.indexOf(s)).filter(e=>e===t||n.includes(e)).map(s=>({phase:s,how:howPassed(e,s,t)}))
const i=s===v.Wz&&!o.some(({phase:e,how:t})=>e==="docs"&&t==="worked")?[{phase:"docs",how:"worked"}]:[]
return[...o,...i].map(t=>({...t,feature:e,subject:e.subject,path:e.path}))}const et=(0,r.__)(P,({feature:e,from:t,to:s},{config:a})=>phasesPassed(e,t,s,a))
const tt={research:{Problem:"Who has it, when, and what do they do about it today?",Evidence:"How do you know? Give each source, and say what is only assumed.",Alternatives:"At least two ways, and doing nothing: what does each cost and risk?",Recommendation:"Which one, and what would change your mind?"},prd:{Problem:"Whose problem does this solve? Fill in the fields above too; review_date is written as YYYY-MM-DD.",Scope:"What is in, and what is left out on purpose?",Requirements:"Number them. A stranger must be able to test each.",Risks:"What could go wrong, and what must not get worse?"},design:{Flow:"The steps of a user or a caller, from start to end.",States:"Empty, waiting, failed and done: what is shown or returned in each?",Interfaces:"The screens, commands or calls that are added or changed.",Accessibility:"Keyboard, screen reader and contrast, or why none of them applies."},study:{"The problem":"Who had it, and how you knew.","What was done":"The approach, and what was tried and dropped.",Outcome:"The success metrics against their baselines. Tag each figure with its tier.","What to do differently":"What the next feature should take from this one."}}
function sectionsOf(e,t){const s=new Map(Object.entries(tt[e]))
return((0,c.S)(t).gates.sections[e]??[...s.keys()]).map(e=>({heading:e,question:s.get(e)}))}function wordsOf(e){const t=e.toLowerCase().match(/[\p{L}\p{N}]+/gu)??[]
return` ${t.flatMap(e=>e==="the"?[]:e.replace(/s$/,"")).join(" ")} `}function absentSections(e,t,s){const{headings:a,textBlocks:r,codeBlocks:n}=(0,Me.R)(e)
const o=[...r.filter(isProse),...n]
const hasContent=({end:e,headingLevel:t})=>{const s=a.find(s=>s.start>=e&&s.headingLevel<=t)
return o.some(({start:t})=>t>=e&&t<(s?.start??1/0))}
const i=a.slice(1).every(({headingLevel:e})=>e>(a[0]?.headingLevel??0))
const d=(i&&a[0]?.headingLevel===1?a.slice(1):a).filter(hasContent)
const h=sectionsOf(t,s).map(({heading:e})=>e)
if(t==="study"&&!(0,c.S)(s).gates.sections.study&&d.length>h.length)return[]
return h.filter(e=>!d.some(({text:t})=>wordsOf(t).includes(wordsOf(e))))}function behavioursIn(e){if(!(0,o.Gv)(e))return(0,o.Im)(e)?[]:[{behaviour:JSON.stringify(e).replaceAll('"',""),test:void 0}]
const t=(0,o.e1)(e.behaviour??e.behavior??e.name)
return t===void 0?Object.entries(e).map(([e,t])=>({behaviour:e,test:(0,o.e1)(t)})):[{behaviour:t,test:(0,o.e1)(e.test)}]}function behavioursOf(e){const t=e&&(0,Se.E)(e)?.data
return[t?.behaviours??t?.behaviors].flat().flatMap(behavioursIn)}const uncoveredOf=(e,t)=>e.filter(({test:e})=>e===void 0||!t.includes(e))
const st=/^(?:(?:tests?_)?(?:fail(?:ed|ing|ures?|s)?|errors?)(?:_tests?|_count)?|exit_code)$/
const rt=/^(?:tests?_)?(?:pass(?:ed|ing|es)?|tests?|total|run|ran)(?:_tests?|_count)?$/
const nt=/(?:\b(?<before>\w+) (?:tests? |suites? )?)?\b(?<word>fail(?:ed|ing|s|ures?)?|errors?)\b(?:(?<sign>[=:]?) ?(?<after>\d+))?/gi
const ot=/^(?:no|none|not|nothing|never|zero|without|expected)$/i
const it=/^(?:failures?|errors?)$/
const ct=/\b(?:ran|collected|running) 0\b|\b(?:no|0) (?:tests? )?(?:ran|run|found|collected|passed|passing)\b|^(?:no|0) tests?\W*$/i
function failuresIn(e){return[...e.matchAll(nt)].flatMap(({groups:e={}})=>{const{before:t="",word:s="",sign:a,after:r}=e
const n=(a||s==="fail"?r:void 0)??/^\d+$/.exec(t)?.[0]
const o=n===void 0?!it.test(s.toLowerCase())||s==="ERROR":Number(n)>0
return o&&!ot.test(t)?{isRunners:a==="="||s===s.toUpperCase()}:[]})}function declaredOutcome({status:e,metrics:t,summary:s}){const countsOf=e=>Object.entries((0,o.eB)(t)).flatMap(([t,s])=>{const a=(0,o.i)(s)??(0,o.tB)(s)
return e.test((0,v.AU)(t))&&a!==void 0?Number(a):[]})
const[a,r,n]=[countsOf(st),countsOf(rt),(0,o.e1)(s)??""]
const i=/^(?:fail|error|red$|broken)/.test((0,v.AU)((0,o.e1)(e)??""))||(0,o.tB)((0,o.eB)(t).passed)===false||a.some(e=>e!==0)||failuresIn(n).some(({isRunners:e})=>e||a.length===0)
if(i)return"failed"
return(r.length>0?r.includes(0):ct.test(n))?"ran_nothing":"passed"}const isEntry=({type:e})=>e==="phase_transition"||e==="phase_started"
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
return n===void 0?void 0:n===a}const dt={failed:"the last test run has a failure",ran_nothing:"the last test run ran no test"}
const noEval=e=>`no passing test covers ${(0,f.$Q)((0,f.KE)(e.map(f.hD),"and"),300)}`
function faultOf(e,t,s,a){if(t.outcome!=="passed")return dt[t.outcome]
if(ranOn(t.measured,s,a)===false)return"the tests passed on other code than there is now"
const r=e.findLast(({measured:e})=>e)
return r?.outcome!=="passed"&&ranOn(r?.measured,s)?"a pass was logged, but pmf test did not pass on this very code":void 0}function declaredUncovered(e){const t=e.phaseData("test")
const s=(0,o.eB)(t.eval_results)
const a=(0,o.tB)(s.min_eval_coverage_met??t.min_eval_coverage_met)===false
return a&&s.generated_at===void 0?(0,o.DD)(s.uncovered_behaviors).map(String):[]}function evalFault(e,t,{measured:s}){const a=t.length>0?uncoveredOf(t,(0,o.DD)(s?.passed_evals)).map(({behaviour:e})=>e):declaredUncovered(e)
return a.length>0?noEval(a):void 0}function testLack(e,t,s,a="code_hash"){const{tree:r,config:n}=t
const lack=(t,s="Run the tests")=>t===void 0?void 0:{what:t,step:s,command:`pmf test ${e.subject}`}
const o=testRunsOf(e,t)
const i=o.filter(({isBeforeRework:e})=>!e)
if(i.length===0)return lack(o.length>0?"the last test run is from before the return to implement":"no test run is logged")
const d=behavioursOf(r.read(documentPath(n,"prd",e.subject)))
const h=(0,c.S)(n).test.measured_only||d.length>0
const l=i.filter(({measured:e,outcome:t})=>!h||e!==void 0||t!=="passed")
const u=s?void 0:l.findLast(({isAfterGate:e})=>!e)
const f=u?.outcome==="passed"?u:l.at(-1)
if(!f)return lack(`the test run is declared, and ${d.length>0?"the PRD's behaviours need":"test.measured_only asks for"} a measured one`)
return lack(faultOf(l,f,s,a),f.outcome==="failed"?"Make the tests pass":void 0)??lack(evalFault(e,d,f),"Cover each behaviour with a test that the JUnit XML names")}new Map([["research","research"],["prd","prd"],["ux_or_integration","design"]])
const ht={research:"research page",prd:"PRD",design:"design spec"}
function unfilled(e,t,s){const{path:a}=e
const lack=(e,t)=>({what:`${a} is not filled in: ${(0,f.$Q)(e,200)}`,step:t})
const r=unfilledParts(e)
if(r.length>0)return lack((0,f.KE)(r,"and"),`Replace each "${Ne}" in ${a}`)
if(t===void 0)return
if(!hasText(e))return{what:`${a} has no text`,step:`Write ${a}`}
const n=absentSections(e,t,s)
return n.length===0?void 0:lack(`it has nothing under a heading ${(0,f.KE)(n)}`,`Add ${(0,f.KE)(n,"and")} to ${a}`)}function phase_outputs_document(e){return({subject:t},{tree:s,config:a})=>{const r=documentPath(a,e,t)
const n=s.read(r)
return n?unfilled(n,e,a):{what:`${r} does not exist`,step:`Write the ${ht[e]}`,command:`pmf draft ${t} ${e}`}}}const prdFields=({subject:e},{tree:t,config:s})=>{const a=t.read(documentPath(s,"prd",e))
if(!a||unfilledParts(a).length>0)return
const r=xe.filter(e=>{const t=prdField(a,e)
return t===void 0||e==="review_date"&&!(0,d.h2)(t)})
return r.length===0?void 0:{what:`${a.path} states no ${(0,f.KE)(r)}`,step:`State ${(0,f.KE)(r,"and")} in the front matter of ${a.path}`}}
const someTask=({tasks:e,subject:t})=>e.length>0?void 0:{what:"there is no task",step:"List the tasks",command:`pmf task add ${t} TITLE`}
const noOpenTask=({tasks:e,subject:t,phase:s})=>{const isLate=({data:e})=>s!=="implement"&&(0,o.e1)(e.opened_in)!==void 0
const a=e.filter(e=>!(0,ge.Is)(e)&&!isLate(e)).map(({id:e})=>e)
const r=`${(0,f.$Q)((0,f.KE)(a,"and"),200)} ${a.length>1?"are":"is"} open`
return a.length===0?void 0:{what:r,step:"Finish each task",command:`pmf task done ${t} ID`}}
function isApproved(e,t){return(0,o.tB)(e.phaseData(t).gate_passed)===true&&e.approverOf(t)!==void 0}const approval=e=>isApproved(e,"review")?void 0:{what:"no approval is recorded",step:"Get a person's approval",command:`pmf approve ${e.subject} --by WHO`}
const pullRequest=e=>(0,ee.ez)(e)===void 0?{what:"no pull request is recorded",step:"Open the pull request",command:`pmf finish ${e.subject} --pr NUMBER`}:void 0
const stillTested=(e,t,s)=>s&&e.waiverOf("test")===void 0&&!e.skipOf("test")&&testRunsOf(e,t).at(-1)?.measured?testLack(e,t,s,"code_hash_without_docs"):void 0
const filledStudy=({studyLinks:e,subject:t},{tree:s,config:a})=>e.flatMap(({key:e,text:r})=>{const o=(0,n.gU)(r)||e==="parent_case_study"?void 0:(0,n.ON)(r.split("#",1).join())
const i=o===void 0?void 0:s.read(o)
return(i&&unfilled(i,o===(0,m.Rw)(a,t)?"study":void 0,a))??[]})[0]
const lt=new Map([["research",[phase_outputs_document("research")]],["prd",[prdFields,phase_outputs_document("prd")]],["tasks",[someTask]],["ux_or_integration",[phase_outputs_document("design")]],["implement",[noOpenTask]],["test",[testLack]],["review",[stillTested,approval]],["merge",[stillTested,pullRequest]],["docs",[filledStudy]]])
lt.keys()
function lacksOf(e,t,s,a){const r=e.waiverOf(t)===void 0?lt.get(t):void 0
return(r??[]).flatMap(t=>t(e,s,a)??[])}const ut=(0,r.__)(i.qT,e=>e.phases.filter(({phase:t,data:s})=>s.output_missing===true&&t!==e.phase&&(e.isFinished||!e.hasEnded)).map(({phase:t})=>({subject:e.subject,path:e.path,feature:e,phase:t,how:"worked"})))
const ft=(0,r.Km)({code:"PHASE_OUTPUT_MISSING",severity:"error",layers:["write","pr","cycle"],summary:"A feature leaves each phase with that phase's output.",revision:2,details:"A warning, and under `gates.enforce` an error. The outputs are the research page; a PRD with `primary_metric`, `baseline`, `target`, `kill_criteria` and `review_date`; a task; the design spec; no open task; a passing test run since the last return to implement, which covers the PRD's `behaviours`; an approval; the pull request's number; and, to finish, a study that is filled in. A document needs text under each heading of its template, and no placeholder. That a measured pass is of the present code is asked only by `pmf advance` and `pmf finish`. A task that is added or reopened in a later phase, and a test run that fails there, do not count against a phase that is behind. `pmf waive` stores why one is not needed. A check of the whole tree warns only of the phases that `pmf advance` left that way, until their output is there.",appliesTo:e=>(e.layer==="cycle"?ut:et)(e),check:({feature:e,phase:t,how:s},{project:a,config:r,layer:n,host:o})=>{const i=s==="worked"?lacksOf(e,t,a,o.presentCode):[]
if(i.length===0)return[]
return[{item:t,severity:(0,c.S)(r).gates.enforce&&n!=="cycle"?void 0:"warning",at:e.phasePlace,message:`${t==="docs"?"the case study is not ready":`${t} is left without its output`}: ${i.map(({what:e})=>e).join(", and ")}`,hint:`${i.map(describeStep).join(". ")}. Or say why not: pmf waive ${e.subject} ${t} --reason TEXT.`}]}})
const pt=(0,r.Km)({code:"PHASE_SKIPPED",severity:"error",layers:["write","pr"],summary:"A feature jumps over a phase of its work type only with a recorded reason.",details:"A warning, and under `gates.enforce` an error. A phase that was never entered needs `status: skipped` and a `reason` under `phases`, as `pmf advance --to PHASE --reason TEXT` writes them, or a waiver. A new feature is judged from its first phase. One with no work type, and one that is backfilled, has no phases to jump.",appliesTo:et,check:({feature:e,phase:t,how:s},{config:a})=>s==="jumped"?[{item:t,severity:(0,c.S)(a).gates.enforce?void 0:"warning",at:e.phasePlace,message:`the feature jumps over ${t}, and no reason is recorded`,hint:`Record one with pmf waive ${e.subject} ${t} --reason TEXT.`}]:[]})
const mt=6e4
const gt=5*mt
const yt=new Set(["phase_started","phase_approved","phase_transition","phase_completed","tier_closure","harness_closure","runtime_verification","implementation_checkpoint","test_run","merge_recorded","docs_published"])
function earlierEvents({path:e},{change:t}){return t?eventsOf(t.before,(0,n.Vb)((0,n.yS)(t.renames.oldPathOf(e)))):[]}const vouchesFor=({isRetroactive:e,type:t,phase:s,time:a},r)=>!e&&yt.has(t)&&(s??r)===r&&a!==void 0
function wasLoggedAtTheTime(e,t,s,a){const{time:r=0}=e
const n=earlierEvents(s,a)
const o=eventsNotIn(t,n)
const i=[...t.slice(0,t.indexOf(e)).filter(e=>!o.includes(e)),...n.filter(({type:e})=>e.startsWith("phase_"))]
const d=s.feature.startsOf(s.to)
return o.includes(e)&&i.every(e=>(e.time??0)<=r)&&d.some(e=>Math.abs(r-e)<=(0,c.S)(a.config).freshness_minutes*mt)}function duration(e){const t=Math.round(e/mt)
if(t<120)return(0,f.U9)(t,"minute")
return t<48*60?(0,f.U9)(Math.round(t/60),"hour"):(0,f.U9)(Math.round(t/1440),"day")}function whyNotFresh(e,t){const{project:s,config:a,host:r,change:n}=t
const o=eventsOf(s,e.subject)
const i=o.filter(t=>vouchesFor(t,e.to))
const{authored:d=r.now,committed:h=r.now,trustsAddedEvents:l=false}=n?.replay??{}
const u=Math.min(d,h)
const isFresh=s=>(s.time??0)<=h+gt&&((s.time??0)>=u-(0,c.S)(a).freshness_minutes*mt||l&&eventsNotIn(i,earlierEvents(e,t)).includes(s)||wasLoggedAtTheTime(s,o,e,t))
if(i.some(isFresh))return
const f=i.reduce((e,t)=>Math.max(e,t.time??0),-1/0)
if(i.length===0)return"no event of a phase change names that phase"
return f>h?`its latest is ${duration(f-h)} in the future`:`its latest is ${duration(u-f)} old, and was not logged with this change when the phase began`}function isRepaired(e,t,s){const a=s.change?.replay?.end
const repairsIn=t=>t.filter(({isRetroactive:t,retroactiveReason:s,phase:a})=>t&&s&&a===e.to).length
return a!==void 0&&repairsIn(eventsOf(a,t))>repairsIn(earlierEvents(e,s))}const vt=(0,r.Km)({code:"PHASE_TRANSITION_NO_LOG",severity:"error",layers:["write"],perCommit:true,summary:"A phase change comes with a fresh event in the feature's log.",details:`A new feature counts as a change. A fresh event is at most \`freshness_minutes\` old and at most 5 minutes ahead, is not retroactive, names the new phase or none, and has one of the types ${[...yt].join(", ")}. An older one counts too if the change adds it, after all earlier ones, and it is within those minutes of the phase's recorded start: what \`pmf advance\` wrote can be committed later. In a range, the window runs from before the author date to the committer date, and a later retroactive event for that phase, with a reason, repairs the finding.`,appliesTo:P,prepare:(e,{project:t,config:s})=>void t.tree.readAll(e.map(({subject:e})=>(0,m.Q2)(s,e))),check:(e,t)=>{const s=latestOf(e,t)
const a=whyNotFresh(e,t)
if(!s||a===void 0||isRepaired(e,s.subject,t))return[]
const r=(0,m.Q2)(t.config,s.subject)
const n=`pmf log --feature ${s.subject} --event-type phase_transition --phase ${e.to} --summary TEXT`
const o=t.change?.replay?`In a new commit, record it: ${n} --retroactive --retroactive-reason TEXT`:`Stage the log after pmf advance, or after ${n}`
return[{item:e.to,at:s.phasePlace,message:`${describeMove(e)}, but ${r} has no fresh event for it: ${a}`,hint:o}]}})
const _t=(0,r.Km)({code:"PHASE_TRANSITION_NO_TIMING",severity:"error",layers:["write"],perCommit:true,summary:"A phase change records when the old phase ended and the new one began.",details:"`timing.phases.NEW.started_at` must be a time, and so must the old phase's `ended_at` or `completed_at` there. Any spelling of the phases will do. In a range, a later commit that fills the times in repairs the finding.",appliesTo:P,check:(e,t)=>{const s=latestOf(e,t)
if(!s)return[]
const a=[{phase:e.from,key:"ended_at",timeOf:Ze.pJ},{phase:e.to,key:"started_at",timeOf:Ze.GH}]
return a.flatMap(({phase:t,key:a,timeOf:r})=>{const isTimed=({timedPhases:e})=>e.some(e=>e.phase===t&&r(e)!==void 0)
if(t===void 0||isTimed(e.feature)||isTimed(s))return[]
const n=s.timedPhases.find(e=>e.phase===t)?.key
return{item:`${t}.${a}`,at:n===void 0?s.phasePlace:s.at("timing","phases",n,a),message:`${describeMove(e)}, but timing.phases.${n??t}.${a} is missing or not a time`,hint:"Set it to an ISO 8601 time, such as 2026-05-04T09:30:00Z. pmf advance does that for you."}})}})
const wt=(0,r.Km)({code:"STATE_NO_CASE_STUDY_LINK",severity:"error",layers:["write"],summary:"A feature is not committed as finished without a case study, or a reason for having none.",details:`The same test as NO_CS_LINK, at commit time. ${V.details}`,appliesTo:i.or,check:missingStudyLink})
const kt={rules:{"Feature states":[R,F,q,U,G,Q,J,V,z,H,Z,X,se,re,me,ve,be,Te,$e],"Phase changes":[ft,pt,vt,_t,wt],Logs:[w,k],"Adapters and routing":[j,E],"Case studies":[Ae.N,Oe,Ie,Pe,Ue,Qe,Je,He]},rulesFrom:e=>(0,c.S)(e).custom_rules.map(customRule),inventory:e=>[{key:"features",noun:"feature",value:(0,a.M$)(e).featureNames().length},{key:"studies",noun:"case study",plural:"case studies",value:(0,a.M$)(e).studyPaths().length}],jsonFiles:i.dr,folderRecords:[a.wK]}}),8777:(function(e,t,s){s.d(t,{q:()=>phaseRoutes})
var a=s(2935)
function phaseRoutes(e){return Object.entries((0,a.eB)(e.phase_skills)).filter(([e,t])=>!e.startsWith("_")&&typeof t==="object").map(([e,t])=>{const s=(0,a.Gv)(t)?["phase_skills",e,"skills"]:["phase_skills",e]
const r=(0,a.DD)((0,a.Gv)(t)?t.skills:t).flatMap((e,t)=>{const r=(0,a.e1)(e)
return r===void 0?[]:{name:r,keyPath:[...s,t]}})
return{key:e,skills:r,modelTier:(0,a.e1)((0,a.eB)(t).model_tier)}})}}),5723:(function(e,t,s){s.d(t,{NI:()=>textFix,WV:()=>jsonFix})
var a=s(7213)
var r=s(8128)
var n=s(875)
function textFix(e,t,s,a){const n=(0,r.Am)(t).flatMap(t=>e.text.startsWith(s,t)?{start:t,end:t+s.length,text:a}:[])
return n.length>0?{file:e.path,edits:n}:void 0}function jsonFix(e,t){const s=(0,n.RZ)(()=>[t(new a.q(Buffer.from(e.text))).edit])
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
