"use strict"
exports.id=134
exports.ids=[134]
exports.modules={1134:(function(e,t,a){a.r(t)
a.d(t,{checks:()=>ot})
var s=a(3306)
var r=a(3776)
var n=a(9341)
var i=a(2935)
var o=a(9994)
var c=a(3547)
function customRule({code:e,severity:t,layers:a,summary:h,hint:l,when:d,require:u}){const{field:f,file:p,pattern:m}=u
const pathFor=({subject:e})=>p===void 0?[]:[(0,n.ON)(p.replaceAll("{name}",()=>e))??p]
const y=[f&&`the field ${f}`,p&&`the file ${p}`,m&&`a match for \`${m}\` in it`].filter(Boolean)
const isChosen=({phase:e,workType:t},{config:a})=>(d.phase===void 0||[d.phase].flat().some(t=>(0,c.T)(a).standardName(t)===e))&&(d.work_type===void 0||[d.work_type].flat().some(e=>e===t))
const g=(0,r._M)(o.qT,isChosen)
return(0,r.Km)({code:e,severity:t,layers:a,label:"WARN",summary:h??`A feature has ${y.join(" and ")}.`,details:`A custom rule of this repository. It requires ${y.join(" and ")}. ${l??""}`.trim(),appliesTo:e=>(0,s.M$)(e.project).featureNames().length===0?[new r.MO("a custom rule judges features, and there is none")]:g(e),prepare:(e,{project:t})=>{if(m!==void 0)t.tree.readAll(e.flatMap(pathFor))},check:(e,{project:{tree:t},config:a})=>{const s=[]
const n=f?.split(".")
if(n&&(0,i.Im)((0,i.fK)(e.data,n)))s.push({item:"field",at:e.at(...n),message:`${n.join(".")} is missing or empty`,hint:l??"Fill the field in."})
for(const n of pathFor(e)){const i=m===void 0?void 0:t.read(n)
if(!t.hasFile(n))s.push({item:"file",at:e.phasePlace,message:`${n} does not exist`,hint:l??"Write the file."})
else if(i?.unreadable)return new r.MO(`the required file ${i.unreadable}`)
else if(i&&m!==void 0&&!a.pattern(m)(i.text))s.push({item:"file",at:i.at(0),message:`nothing in the file matches ${m}`,hint:l??"Add what the pattern asks for."})}return s}})}var h=a(8284)
var l=a(7275)
var d=a(7319)
var u=a(8128)
var f=a(4040)
var p=a(875)
var m=a(4343)
function newNameOf(e,t,a){const r=t&&(0,l.qF)(t).data
const n=t&&(0,s.Wu)(t)
const isAsOld=({writtenCreated:e})=>e?.text===n
const o=a.filter(t=>(0,i.DD)(t.data.previous_names).includes(e))
const c=o.length>0?o.filter(e=>!r||isAsOld(e)):n?.includes(":")?a.filter(isAsOld):[]
return c.length===1?c[0]?.subject:void 0}const y=(0,p.ph)(({host:e,project:t,config:a})=>e.history?.mergedSides(t.tree,(0,m.di)(a))??[])
const g=(0,p.ph)(({host:e,change:t,project:a,config:s})=>(t&&e.history?.revertedIn(t.before.tree,a.tree,(0,m.di)(s)))??[])
function nameIn(e,t,a,r,i){const{tree:o,config:c}=e
const h=(0,m.BQ)(c,a)
if(o.hasFile(t.pathOf(c,a))||o.hasFile(h))return a
const l=r.newPathOf(h)
return newNameOf(a,i(),(0,s.M$)(e).features())??(l===h?void 0:(0,n.Vb)((0,n.yS)(l)))}function changedRecords(e,t,a){const{project:s,config:r,host:n,change:i,focus:h}=t;(0,o.dr)(t)
if(!i)return[]
const{before:l,renames:d}=i
const f=h&&new Set(h)
const isAltered=e=>f?.has(e)!==false&&(s.tree.entryOf(e)?.id??"")!==l.tree.entryOf(e)?.id
const p=s.tree.hasFolder((0,c.S)(r).paths.features)?y(t):[]
const isRecord=t=>e.pathOf(r,e.featureOf(t))===t
const g=(0,u.Am)([...a(l).filter(isAltered),...p.flatMap(({paths:e})=>e.filter(isRecord))])
l.tree.readAll(g)
const pathNow=t=>{if(s.tree.hasFile(t))return t
const a=(0,m.BQ)(r,e.featureOf(t))
const oldState=()=>l.tree.read(a)??p.flatMap(({commit:e})=>n.history?.fileAt(e,a)??[])[0]
const i=nameIn(s,e,e.featureOf(t),d,oldState)
return i===void 0?void 0:e.pathOf(r,i)}
return[...(0,u.$z)(g,pathNow)].flatMap(([t,a])=>t===void 0?[]:{subject:e.featureOf(t),path:t,oldPaths:a})}function droppedFrom(e,{subject:t,path:a,oldPaths:s},r){const{project:n,config:i,host:o,change:c}=r
const{notIn:h}=e
const itemsBy=t=>(0,u.Am)([...s,a]).reduce((a,s)=>[...a,...h(e.itemsIn(t(s),i),a)],[])
const at=e=>itemsBy(t=>o.history?.fileAt(e,t))
const[l,d]=[itemsBy(e=>c?.before.tree.read(e)),e.itemsIn(n.tree.read(a),i)]
const f=y(r).filter(({paths:e})=>s.some(t=>e.includes(t))).map(({commit:e,fork:t})=>({own:at(e),shared:at(t)}))
const p=f.map(({own:e,shared:t})=>h(e,t))
const v=p.flatMap(e=>h(e,d,p.filter(t=>t!==e).flat()))
const _=[...v,...h(h(l,d),v)]
const w={items:[],byMerge:new Set}
if(_.length===0)return w
const k=g(r)
const b=c?.replay
const oldState=()=>n.tree.read((0,m.BQ)(i,t))
const T=b&&nameIn(b.end,e,t,b.renamesToEnd,oldState)
if(k.includes(void 0)||b&&T===void 0)return w
const A=T===void 0?void 0:b?.end.tree.read(e.pathOf(i,T))
const $=[...k.flatMap((e="")=>h(at(e),at(`${e}^`))),...f.flatMap(({own:e,shared:t})=>h(t,e)),...h(e.itemsIn(A,i),d)]
return{items:h(_,$),byMerge:new Set(v)}}var v=a(4909)
const _={pathOf:m.Q2,featureOf:v["in"],itemsIn:v.pd,notIn:v.uz}
function looksReverted(e,t,a){const[s,r]=[(0,v.pd)(e,a),(0,v.pd)(t,a)]
const n=(0,h.aQ)(t&&(0,l.qF)(t).data?.updated_at)
const i=r.every(({key:e},t)=>e===s[t]?.key)
return i&&n!==void 0&&(n<((0,h.aQ)(e&&(0,l.qF)(e).data?.updated_at)??0)||n===r.at(-1)?.time)}const w=(0,r.Km)({code:"LOG_EVENTS_DROPPED",severity:"error",layers:["write","pr"],perCommit:true,summary:"A log is only added to.",details:"Fires when a change takes an event out of a log, rewrites its time, type or summary, or deletes the log of a feature that stays. A merge must keep the events of both sides, also when one of them has renamed the feature. A revert may take away what the reverted commit added, and a log may go with its feature. In a range, a later commit that puts the events back repairs the finding.",appliesTo:e=>changedRecords(_,e,e=>(0,s.M$)(e).logPaths()),check:(e,t)=>{const{project:a,config:s,host:n,change:o}=t
const c=a.tree.read(e.path)
if(c&&!(0,l.qF)(c).data)return new r.MO("the log does not parse")
const h=(0,u.pD)(droppedFrom(_,e,t).items,({key:e})=>e)
const p=h[0]?.data
if(!p||n.history?.isShallow()&&looksReverted(o?.before.tree.readAll(e.oldPaths)[0],c,s))return[]
const m=`${(0,f.hD)((0,f.$Q)((0,i.e1)(p.summary)??(0,i.e1)(p.event_type)??"",60))} of ${(0,i.e1)(p.timestamp)??"no date"}`
return[{at:(0,d.Wg)(e.path),message:c?`the log loses ${(0,f.U9)(h.length,"event")}${h.length>1?", such as":":"} ${m}`:`the log is deleted with its ${(0,f.U9)(h.length,"event")}, but the feature stays`,hint:"Restore them from git. To correct an event, log a new one; in a conflict, pmf resolve keeps both sides."}]}})
const k=(0,r.Km)({code:"LOG_WITHOUT_FEATURE",severity:"warning",layers:["write","pr","cycle"],summary:"Every log belongs to a feature.",details:"A log whose feature folder is gone is usually left over from a rename, and the feature's history then starts again from nothing. `pmf rename` moves both.",appliesTo:e=>(0,o.eO)(e).map(({path:e})=>({subject:(0,v["in"])(e),path:e})),check:({subject:e,path:t},{project:a,config:r})=>a.tree.has((0,n.yS)((0,m.BQ)(r,e)))?[]:[{at:(0,d.Wg)(t),message:`there is no feature ${(0,f.hD)(e)} for this log`,hint:`If the feature has another name now, run pmf rename ${e} NAME. If it is gone, remove the log.${(0,f.au)(e,(0,s.M$)(a).featureNames())}`}]})
var b=a(8395)
var T=a(6182)
var A=a(9983)
const $=/(?:^|\.)([^.[\]]+)|\[(\d*)\]|\[([^=[\]]+)=([^\]]*)\]/gy
function readDataPath(e){if(e==="$")return[]
const t=[...e.matchAll($)]
if(t.map(([e])=>e).join("")!==e)return
return t.map(([,e,t,a,s=""])=>{if(e!==void 0)return{is:"key",key:e}
if(a!==void 0)return{is:"where",key:a,value:s}
return t?{is:"index",index:Number(t)}:{is:"each"}})}const I={page:"adapter.md",schema:"schema.json",mapping:"mapping.json"}
const S=["direct","percentage","timestamp","count","ga4_report","sentry_groups","custom"]
const O=b.Ikc({source_path:T.Qq,target_file:T.Qq,target_path:T.Qq,match_on:b.cl6(T.Qq),transform:b.cl6(T.Qq),transform_note:b.lqM(b.L5J()),data_type:b.lqM(b.L5J())})
const M=b.Ikc({time_path:b.lqM(T.Qq),field_mappings:b.YOg(O)})
const N=/\[\]\.(?<key>[^.\s]+) *==? *(?:source\.(?<sourceKey>[^.\s]+)|(["'])(?<literal>.*)\3)$/
function targetFileOf(e,t){const{shared:a}=(0,c.S)(t).paths
const s=e.startsWith(`${a}/`)?(0,n.ON)(e):(0,n.ON)(e,a)
if(s===void 0||/^[/\\~]|^\w:/.test(e)||!(0,n.FK)(s,a))return{why:`leads out of ${a}`}
if(!s.endsWith(".json"))return{why:"is no JSON file"}
const r=s!==(0,m.nk)(t,"registry")&&(0,m.KQ)(t).includes(s)
return r?{why:"is a file that pmf keeps itself"}:{path:s}}function targetOf({target_path:e,match_on:t}){const a=readDataPath(e)
if(a?.[0]?.is!=="key")return
const s=a.filter(({is:e})=>e==="each").length
if(!t)return s===0||s===1&&a.at(-1)?.is==="each"?{target:a.filter(({is:e})=>e!=="each")}:void 0
const{key:r,sourceKey:n,literal:i=""}=N.exec(t)?.groups??{}
if(r===void 0||s!==1)return
return n===void 0?{target:a.map(e=>e.is==="each"?{is:"where",key:r,value:i}:e)}:{target:a,pairing:{key:r,sourceKey:n}}}function readEntry(e,t,a,s){const fault=(s,r,n,i=false)=>({item:`${s} of ${e.source_path} to ${e.target_path}`,at:(0,l.q1)(a,[...t,s]),message:`the ${s} ${(0,f.hD)(String(e[s]))} ${r}`,hint:n,isFatal:i})
const[r,n,i]=[targetFileOf(e.target_file,s),readDataPath(e.source_path),targetOf(e)]
const o=S.find(t=>t===(e.transform??"direct"))
if("why"in r)return fault("target_file",r.why,"Name a JSON file of your own in the shared folder.",true)
if(!n)return fault("source_path","is no path","Write it as data.rows[0].value.")
if(!i||i.pairing&&!n.some(({is:e})=>e==="each"))return fault("target_path","names no single place","Write it as a.b, or as list[].b with a match_on such as list[].id == 'x'.")
if(!o)return fault("transform","is unknown",(0,f.au)(e.transform??"",S).trim()||`Use ${(0,f.KE)(S)}.`)
return{written:e,keyPath:t,source:n,file:r.path,...i,transform:o}}function readMapping(e,t){const failed=e=>({fields:[],time:void 0,faults:e.map(e=>({...e,isFatal:true}))})
const{data:a,fault:s}=(0,l.qF)(e)
if(s)return failed([{...s,item:I.mapping}])
const r=M.safeParse(a)
if(!r.success){const t="field_mappings is a list, and each entry has a source_path, a target_file and a target_path."
return failed((0,A._u)(r.error.issues,a).map(({path:a,message:s})=>({item:s,at:(0,l.q1)(e,a),message:s,hint:t})))}const{field_mappings:n,time_path:i="_meta.timestamp"}=r.data
const o=n.map((a,s)=>readEntry(a,["field_mappings",s],e,t))
return{fields:o.filter(e=>"source"in e),time:readDataPath(i),faults:o.filter(e=>"isFatal"in e)}}function adapters({project:{tree:e},config:t}){const{integrations:a}=(0,c.S)(t).paths
return e.children(a).flatMap(t=>{const s=(0,n.uJ)(a,t)
const[r,...i]=Object.values(I).map(e=>(0,n.uJ)(s,e)).filter(t=>e.hasFile(t))
if(r===void 0||/^[_.]/.test(t))return[]
const[o,c]=[I.mapping,I.schema].map(t=>e.read((0,n.uJ)(s,t)))
const h=i.length>0||o?.includes("field_mappings")===true
return h?{subject:s,path:o?.path??r,folder:s,mapping:o,schema:c}:[]})}function lacksPath(e,[t,...a]){const{properties:s,items:r,additionalProperties:n,patternProperties:o,allOf:c,anyOf:h,oneOf:l,$ref:d}=(0,i.eB)(e)
if(!t||[n,o,c,h,l,d].some(Boolean))return false
if(t.is!=="key")return lacksPath(r,a)
const u=(0,i.fK)(s,[t.key])
return u===void 0?!(0,i.Im)(s):lacksPath(u,a)}const j=(0,r.Km)({code:"ADAPTER_INVALID",severity:"error",layers:["write","pr","cycle"],label:"INCONSISTENT",summary:"`pmf ingest` can follow each integration adapter.",details:"An adapter is a folder under `paths.integrations` with adapter.md, schema.json and mapping.json. One whose name starts with `_` is a template. It is an error when a JSON file does not parse, the mapping has the wrong shape, or a `target_file` leads out of `paths.shared`, is no JSON or is one of pmf's own. It is a warning when one of the three is missing, a path or a transform cannot be read, or a `source_path` is not in the schema.",appliesTo:adapters,check:({path:e,folder:t,mapping:a,schema:s},{project:{tree:r},config:i})=>{const o=Object.values(I).filter(e=>!r.hasFile((0,n.uJ)(t,e))).map(t=>({item:`no ${t}`,severity:"warning",at:(0,d.Wg)(e),message:`the adapter has no ${t}`,hint:"Add it."}))
const{data:c,fault:h}=s?(0,l.qF)(s):{}
const{fields:u=[],faults:p=[]}=a?readMapping(a,i):{}
const m=u.filter(({source:e})=>lacksPath(c,e)).map(({written:{source_path:t},keyPath:s})=>({item:t,severity:"warning",at:a?(0,l.q1)(a,[...s,"source_path"]):(0,d.Wg)(e),message:`the source_path ${(0,f.hD)(t)} is not in ${I.schema}`,hint:"Correct the path, or describe it there."}))
return[...o,...h?[{...h,item:I.schema}]:[],...p.map(({isFatal:e,...t})=>({...t,severity:e?void 0:"warning"})),...m]}})
var x=a(8777)
function routingWithPages({project:{tree:e},config:t}){const a=e.hasFolder((0,c.S)(t).paths.skill_pages)&&e.read((0,m.nk)(t,"routing"))
return a?[(0,r.aJ)(a)]:[]}const E=(0,r.Km)({code:"SKILL_PAGE_MISSING",severity:"warning",layers:["pr","cycle"],label:"WARN",summary:"Each routed skill has its page for people.",details:"Only for a repository that has the folder `paths.skill_pages`. Each skill that the routing file loads in some phase needs NAME.md or NAME.mdx there, or a folder of its name.",appliesTo:routingWithPages,check:({file:e},{project:{tree:t},config:a})=>{const pageOf=e=>(0,n.uJ)((0,c.S)(a).paths.skill_pages,e)
const s=(0,x.q)((0,l.qF)(e).data??{}).flatMap(({skills:e})=>e)
return(0,u.pD)(s,({name:e})=>e).filter(({name:e})=>![".md",".mdx",""].some(a=>t.has(pageOf(e)+a))).map(({name:t,keyPath:a})=>({item:t,at:(0,l.q1)(e,a),message:`the skill ${t} is routed, but has no page at ${pageOf(t)}.md`,hint:"Write one that says what it does and when it is loaded."}))}})
function lastReadablePhase(e,{change:t,config:a}){return t?.replay?.replaced.get(e)?.flatMap(e=>(0,s.E_)(a)(e)?.phase??[]).at(-1)}const P=(0,p.ph)(e=>{const{change:t}=e
const a=(0,o.qT)(e)
if(!t)return[]
const oldPathOf=({path:e})=>t.renames.oldPathOf(e)
t.before.tree.readAll(a.flatMap(e=>e instanceof r.MO?[]:oldPathOf(e)))
return(0,r.__)(o.qT,a=>{const{subject:n,path:i,phase:o}=a
const c=(0,s.M$)(t.before).featureAt(oldPathOf(a))?.phase??lastReadablePhase(oldPathOf(a),e)
if(o===void 0||c===o)return[]
if(c===void 0&&t.before.tree.has(oldPathOf(a)))return[new r.MO("the earlier state has no readable phase",n)]
return[{subject:n,path:i,feature:a,from:c,to:o}]})(e)})
function latestOf({feature:e},{change:t}){const a=t?.replay
return a?(0,s.M$)(a.end).featureAt(a.renamesToEnd.newPathOf(e.path)):e}function describeMove({from:e,to:t}){return e===void 0?`the feature starts in ${t}`:`the phase changes from ${e} to ${t}`}const R=(0,r.Km)({code:"CACHE_HITS_EMPTY_POST_V6",severity:"error",layers:["write","pr"],summary:"A feature is not finished without a cache entry, or a reason for having none.",details:"Fires when the change finishes a feature created on or after `cutoffs.measurement`, and `cache_hits` is empty. A state without that key is a warning, since its team may not record hits at all. A recorded miss counts, and `cache_hits_exempt_reason` waives the rule, so nobody has to invent a hit.",appliesTo:(0,r._M)(P,({feature:e})=>e.isFinished),check:({feature:e},{config:t})=>{if(!e.lacksCacheUse)return[]
const a=(0,h.h2)(e.writtenCreated?.text??"")
if(!a)return new r.MO("the feature has no creation date")
const s=(0,c.S)(t).cutoffs.measurement
if(a.day<s)return(a.otherDay??"")>=s?new r.MO("the feature's creation date is ambiguous"):[]
return[{severity:"cache_hits"in e.data?void 0:"warning",at:"cache_hits"in e.data?e.at("cache_hits"):e.phasePlace,message:"this change finishes the feature, but cache_hits has no entry",hint:"Record a hit or a miss in cache_hits, or say why there is none in cache_hits_exempt_reason."}]}})
var C=a(9820)
const F=(0,r.__)((0,r._M)(o.qT,o.$g),e=>e.studyLinks.map(({key:t,text:a})=>({subject:e.subject,path:e.path,key:t,text:a,at:e.at(t)})))
const K=(0,r.Km)({code:"CASE_STUDY_LINK_BROKEN",severity:"error",layers:["write","pr","cycle"],label:"MISSING",summary:"The case study that a finished feature links exists.",details:"The link is a path from the repository's root. An `#anchor` is dropped, and a URL is a counted skip. An unfinished feature may link a study that is still to be written.",appliesTo:F,check:({key:e,text:t,at:a},{project:{tree:s}})=>{if((0,n.gU)(t))return r.MO.ofItem("the link is a URL",t)
const i=(0,n.P1)(t).map(C.j)
if(i.some(e=>e!==void 0&&s.hasFile(e)))return[]
const o=(0,C.R)(s,i[0],"Restore or write the study, or correct the path.")
return[{item:i[0]??t,at:a,message:`${e} names ${t}, which does not exist`,hint:o}]}})
const W=["complexity","blast_radius","novelty","verification_difficulty"]
const D=["A_high","B_medium","C_low"]
const q=.01+1e-9
function*problemsIn(e){const problem=(t,a,s)=>({item:t.at(-1),at:e.at("cu_v2",...t),message:`${["cu_v2",...t].join(".")} ${a}`,hint:s})
const notANumber=e=>e===void 0?"is missing":`is ${(0,i.I)(e)}, not a number`
const t=e.data.cu_v2
if(!(0,i.Gv)(t)){yield problem([],`is ${(0,i.I)(t)}, not an object`,"Give it factors, total and tier_class, or remove it.")
return}const a=(0,i.eB)(t.factors)
for(const e of W){const t=(0,i.i)(a[e])
if(t!==void 0&&t>=0&&t<=1)continue
yield problem(["factors",e],t===void 0?notANumber(a[e]):`is ${t}, outside 0 to 1`,"Set it to a number from 0 to 1.")}const s=W.flatMap(e=>(0,i.i)(a[e])??[])
const r=(0,i.i)(t.total)
if(r===void 0)yield problem(["total"],notANumber(t.total),"Set it to the sum of the four factors.")
else if(s.length===W.length&&Math.abs(r-(0,u.cz)(s))>q)yield problem(["total"],`is ${r}, but the factors add up to ${Number((0,u.cz)(s).toFixed(4))}`,"Set it to their sum.")
if(!D.some(e=>e===t.tier_class))yield problem(["tier_class"],t.tier_class===void 0?"is missing":"is no known class",`Use ${(0,f.KE)(D)}.`)}const L=(0,r.Km)({code:"CU_V2_INVALID",severity:"error",layers:["write","pr","cycle"],label:"INCONSISTENT",summary:"A `cu_v2` block is whole and adds up.",details:"Where `cu_v2` is present, its `factors` complexity, blast_radius, novelty and verification_difficulty are numbers from 0 to 1, `total` is within 0.01 of their sum, and `tier_class` is A_high, B_medium or C_low. Whether the sizes are fair is not judged.",appliesTo:(0,r._M)(o.qT,({data:e})=>e.cu_v2!==void 0&&e.cu_v2!==null),check:e=>[...problemsIn(e)]})
var Y=a(3204)
var U=a(2042)
const formOf=e=>e.toLowerCase().replace(/\d+/g,"0")
function taskProblems(e){const{tasks:t}=e
const a=t.map(e=>({task:e,awaited:(0,U.nX)(e)}))
const s=new Map(a.map(({task:e,awaited:t})=>[e.id,(0,u.Am)(t.map(({id:e})=>e))]))
const r=new Set(t.map(({id:e})=>formOf(e)))
const n=e.hasEnded?"warning":void 0
const i=a.flatMap(({task:t,awaited:a})=>a.filter(({id:e})=>!s.has(e)&&r.has(formOf(e))).map(({key:a,id:s})=>({item:`${t.id} ${s}`,severity:n,at:e.at(...t.keyPath,a),message:`task ${t.id} waits for ${s}, but there is no such task`,hint:"Correct the id, or add the task."})))
const o=(0,Y.D)(s).map(a=>({item:a.toSorted().join(" "),severity:n,at:e.at(...t.find(({id:e})=>e===a[0])?.keyPath??[]),message:`tasks wait for each other: ${(0,Y.y)(a)}`,hint:"Take one of those dependencies away."}))
return[...i,...o]}function parentProblems(e,{project:t,config:a}){const r=(0,i.e1)(e.data.parent_feature)
if(r===void 0||/[\s/]/.test(r))return[]
const n=e.at("parent_feature")
if(!t.tree.hasFile((0,m.BQ)(a,r))){const e=`Correct the name, or remove the field.${(0,f.au)(r,(0,s.M$)(t).featureNames())}`
return[{item:"parent",severity:"warning",at:n,message:`parent_feature is ${(0,f.hD)(r)}, but there is no such feature`,hint:e}]}const o=new Set([e.subject])
let c=r
for(;c!==void 0&&!o.has(c);c=(0,i.e1)((0,s.M$)(t).featureAt((0,m.BQ)(a,c))?.data.parent_feature))o.add(c)
return c===e.subject?[{item:"parent circle",at:n,message:`the feature is its own ancestor: ${(0,Y.y)([...o])}`,hint:"Remove parent_feature from one of them."}]:[]}const B=(0,r.Km)({code:"DEPENDENCY_INVALID",severity:"error",layers:["write","pr","cycle"],summary:"What a task or a feature depends on exists, and does not lead back to it.",details:"Reads a task's `depends_on`, `deps` and `blocked_by`, and a feature's `parent_feature`. An entry counts as a task's id when it has the form of the others, so a note such as \"legal review\" is fine. A circle or a missing task is an error, and a warning once the feature has ended. A missing parent is a warning.",appliesTo:o.qT,check:(e,t)=>[...taskProblems(e),...parentProblems(e,t)]})
const G=(0,r.Km)({code:"DUPLICATE_TASK_ID",severity:"error",layers:["write","pr","cycle"],label:"INCONSISTENT",summary:"No two tasks of a feature have one id.",details:"Two branches that each add the next task give both the same id, and `pmf task done` then reaches only the first. Tasks without an id are left alone.",appliesTo:o.qT,check:e=>[...(0,u.$z)(e.tasks.filter(({data:e})=>!(0,i.Im)(e.id)),({id:e})=>e).values()].flatMap(e=>e.slice(1)).map(({id:t,keyPath:a})=>({item:t,at:e.at(...a,"id"),message:`an earlier task has the id ${t} too`,hint:"Give this task a new id, or remove it if it is a copy."}))})
function claims({project:{tree:e},config:t}){const a=e.read((0,m.nk)(t,"manifest"))
if(!a)return[]
const s=(0,l.qF)(a).data
if(!s)return[new r.MO("the framework manifest does not parse")]
e.readAll((0,c.S)(t).version_surfaces.map(e=>e.file))
const n=(0,c.S)(t).version_surfaces.map(({file:n,pattern:i})=>{const o=e.read(n)
if(o)return{...(0,r.aJ)(a),manifest:s,surface:{file:o,pattern:i}}
const c="a version surface does not exist"
return t.written.version_surfaces===void 0?r.MO.notApplicable(c):new r.MO(c,n)})
return[...n,{...(0,r.aJ)(a),manifest:s}]}function agrees(e,t){const parts=e=>e.replace(/^v/i,"").split(".").map(Number)
return e===t||parts(t).every((t,a)=>t===(parts(e)[a]??0))}function checkSurface(e,{file:t,pattern:a},{config:s}){const n=(0,i.e1)(e.framework_version)??(0,i.i)(e.framework_version)?.toString()
if(n===void 0)return new r.MO("the framework manifest has no framework_version")
const o=s.pattern(a)(t.text)
if(!o)return r.MO.ofItem("a version surface states no version",t.path)
if(agrees(o.captured,n))return[]
const c=`this says version ${o.captured}, but the framework manifest says ${n}`
return[{item:t.path,at:t.at(o.offset),message:c,hint:"Update whichever is behind."}]}function checkStructure({file:e,manifest:t},{project:{tree:a},config:s}){const n=a.children(".claude/skills").filter(e=>a.hasFile(`.claude/skills/${e}/SKILL.md`))
const o=n.length
const c=a.read((0,m.nk)(s,"routing"))
const h=c&&(0,l.qF)(c).data
const d=h&&["pm-workflow",...Object.keys((0,i.eB)(h.compressed_views)),...(0,x.q)(h).flatMap(({skills:e})=>e.map(({name:e})=>e))]
const u=d?n.filter(e=>!d.includes(e)).length:0
if(o===0)return r.MO.ofItem("there are no skills to count","structure")
const p=(0,i.eB)(t.structure)
const[y=1,g,v]=[p.hub_skills,p.spoke_skills,p.total_skills].map(i.i)
return[{key:"total_skills",stated:v,actual:o},{key:"spoke_skills",stated:g,actual:o-y}].filter(({stated:e,actual:t})=>e!==void 0&&(e>t||e<t-u)).map(({key:t,stated:a=0,actual:s})=>({item:"structure",at:(0,l.q1)(e,["structure",t]),message:`structure.${t} is ${a}, but .claude/skills holds ${(0,f.U9)(o,"skill")}`,hint:`Set it to ${s}.`}))}const Q=(0,r.Km)({code:"FRAMEWORK_VERSION_DRIFT",severity:"warning",layers:["pr","cycle"],label:"WARN",summary:"The framework manifest agrees with the documents and with the skills on disk.",details:"Compares the manifest's `framework_version` with the version in each of `version_surfaces`, to as many digits as the manifest gives, and its `structure` counts with the skills in `.claude/skills`, of which those that the routing file does not name may be left out. An absent surface, and a repository without skills, are counted skips.",appliesTo:claims,check:(e,t)=>e.surface?checkSurface(e.manifest,e.surface,t):checkStructure(e,t)})
const J=(0,r.Km)({code:"INVALID_JSON",severity:"error",layers:["write","pr","cycle"],label:"CRITICAL",revision:2,summary:"Every state, log, ledger, registry, routing file and framework manifest is one JSON object.",details:"Fires when the file does not parse as strict JSON, has another root than an object, or is past the limits on size and nesting. The message gives the line and column, and names merge-conflict markers, comments and trailing commas. Other rules skip the file until it is mended.",appliesTo:o.dr,check:({file:e})=>{const{fault:t}=(0,l.qF)(e)
return t?[t]:[]}})
function missingStudyLink(e){if(!e.lacksStudy)return[]
const t='Set case_study to the study\'s path, or case_study_type to "no_case_study_required".'
return[{at:e.phasePlace,message:"the feature is complete, but links no case study",hint:t}]}const V=(0,r.Km)({code:"NO_CS_LINK",severity:"error",layers:["pr","cycle"],label:"MISSING",summary:"A finished feature links a case study, or says why it needs none.",details:"A link is `case_study`, `parent_case_study`, `case_study_path` or `case_study_link`. A `case_study_type` of no_case_study_required, pre_pm_workflow_backfill, roundup or framework_meta_retroactive waives it. A cancelled feature owes no study.",appliesTo:o.or,check:missingStudyLink})
const z=(0,r.Km)({code:"NO_PHASE",severity:"error",layers:["write","pr","cycle"],label:"WARN",summary:"A state names its phase.",details:"Fires when neither `current_phase` nor `phase` has a value. Without one, no rule can tell whether the feature is finished.",appliesTo:o.qT,check:e=>(0,i.Im)(e.data.current_phase)&&(0,i.Im)(e.data.phase)?[{at:e.phasePlace,message:"the state has no current_phase",hint:'Add it, as in "current_phase": "implement".'}]:[]})
function expectedFeatures({project:e,config:t}){const a=(0,s.M$)(e).featureNames().map(a=>{const s=(0,m.BQ)(t,a)
return{subject:a,path:e.tree.has(s)?s:e.tree.filesUnder((0,n.yS)(s))[0]??s}})
const o=e.tree.read((0,m.nk)(t,"registry"))
if(!o)return a
const{data:c}=(0,l.qF)(o)
if(!c)return[...a,new r.MO("the registry does not parse")]
const h=(0,i.DD)(c.features).flatMap((e,t)=>{const a=(0,i.e1)((0,i.eB)(e).id)
return a===void 0?[]:{subject:a,path:o.path,registeredAt:(0,l.q1)(o,["features",t,"id"])}})
return[...a,...h]}const H=(0,r.Km)({code:"NO_STATE",severity:"error",layers:["pr","cycle"],label:"CRITICAL",summary:"Every feature has a state.json.",details:"A feature folder without a state.json is an error: add the state, or remove the folder. An id in the feature registry that has no folder is a warning, since registries are often merely stale.",appliesTo:expectedFeatures,check:({subject:e,path:t,registeredAt:a},{project:{tree:s},config:r})=>{const i=(0,m.BQ)(r,e)
if(a){if(s.has((0,n.yS)(i)))return[]
const t=`the registry lists ${(0,f.hD)(e)}, but there is no such feature folder`
return[{item:"registry",severity:"warning",at:a,message:t,hint:"Correct the id, or remove the entry."}]}return s.hasFile(i)?[]:[{at:(0,d.Wg)(t),message:`the feature ${(0,f.hD)(e)} has no state.json`,hint:`Add ${i}, or remove the folder.`}]}})
const X=(0,r.Km)({code:"PARTIAL_SHIP_TERMINAL",severity:"error",layers:["pr","cycle"],label:"INCONSISTENT",summary:"A finished feature is not also marked as partly shipped.",details:"Fires on `partial_ship: true` in a finished feature. If the rest will not ship under this name, move it to a feature of its own and clear the flag.",appliesTo:o.or,check:e=>(0,i.tB)(e.data.partial_ship)?[{at:e.at("partial_ship"),message:"partial_ship is true, but the feature is complete",hint:"Set partial_ship to false, or reopen the feature."}]:[]})
var Z=a(2271)
const ee=(0,r.Km)({code:"PHASE_LIE",severity:"error",layers:["pr","cycle"],label:"INCONSISTENT",summary:"A finished feature has no unfinished phase.",details:"Fires for each entry of `phases` whose `status` is not approved, complete, completed, done, skipped, closed or pending_na. One such status among a phase's spellings is enough, and a phase without a status is fine. Features whose `case_study_type` is pre_pm_workflow_backfill, roundup or framework_meta_retroactive are exempt.",appliesTo:(0,r._M)(o.or,e=>!e.isBackfilled),check:e=>{const t=e.phases.filter(({status:e})=>e!==void 0)
return[...(0,u.$z)(t,({phase:e})=>e).values()].filter(e=>!e.some(({status:e=""})=>Z.H9.has(e))).flatMap(e=>e.slice(0,1)).map(({phase:t,key:a,status:s=""})=>({item:t,at:e.at("phases",a,"status"),message:`phase ${a} is ${s}, but the feature is complete`,hint:"Mark the phase complete or skipped, or reopen the feature."}))}})
var te=a(3969)
var ae=a(2512)
function citationCheck(e,t){return{prepare:(t,a)=>{const s=a.layer==="write"?added(t,e,a):t
return a.host.pullRequests.ask(s.map(({ref:e})=>e))},check:({ref:e,at:a},{host:s})=>{const n=s.pullRequests.answer(e)
if(n.is==="unknown")return r.MO.ofItem(n.reason,(0,ae.TN)(e))
return n.is==="exists"?[]:[{item:(0,ae.TN)(e),at:a,message:`${(0,ae.tO)(e)} does not exist`,hint:t}]}}}function added(e,t,{change:a,isBaseline:s}){if(!a)return s?[]:e
const r=(0,u.$z)(e,({path:e})=>a.renames.oldPathOf(e))
a.before.tree.readAll([...r.keys()])
return[...r].flatMap(([e,s])=>{const r=new Set(t(a.before,e).map(({ref:e})=>(0,ae.TN)(e)))
return s.filter(({ref:e})=>!r.has((0,ae.TN)(e)))})}const se=(0,r.Km)({code:"PR_NUMBER_UNRESOLVED",severity:"error",layers:["write","pr","cycle"],label:"INCONSISTENT",summary:"The pull request that merged a feature exists.",details:"`phases.merge.pr_number` is looked up in this repository, or in `pr_repo` when that is set; a bare name there has this repository's owner. When the look-up fails, the number is a counted skip and never a finding.",appliesTo:(0,r.__)(o.qT,(e,{config:t})=>(0,te.Rr)(e,t)),...citationCheck((e,t)=>{const a=(0,s.M$)(e).featureAt(t)
return a?(0,te.Rr)(a,e.config):[]},"Correct the number, or set pr_repo beside it if it belongs to another repository.")})
var re=a(5723)
const ne=(0,r.Km)({code:"SCHEMA_DRIFT",severity:"error",layers:["write","pr","cycle"],label:"WARN",summary:"A state keeps its phase in `current_phase`, not in `phase`.",details:"`phase` alone is an error, because other readers of the state look only for `current_phase`. Both keys together are a warning. `--fix` renames the key, or drops a `phase` that only repeats.",appliesTo:o.qT,check:e=>{const t=e.at("phase")
if((0,i.Im)(e.data.phase))return[]
if((0,i.Im)(e.data.current_phase))return[{at:t,message:"the phase is under the old key phase",hint:"Rename the key to current_phase.",fix:(0,re.WV)(e.file,e=>e.remove(["current_phase"]).renameKey(["phase"],"current_phase"))}]
const a=e.data.phase===e.data.current_phase?(0,re.WV)(e.file,e=>e.remove(["phase"])):void 0
return[{severity:"warning",at:t,message:"the state has both phase and current_phase",hint:"Remove phase.",fix:a}]}})
var ie=a(995)
var oe=a(9668)
const ce=b.cl6(b.YjP())
const he=b.cl6(b.aig())
const le=b.cl6(b.YOg(b.L5J()))
const de=b.cl6(b.KCZ([b.YjP(),b.Ikc({case_study_path:ce})]))
const ue=b.Ikc({id:b.cl6(b.KCZ([b.YjP(),b.aig()])),status:ce})
const fe=b.cl6(b.Ikc({status:ce}))
const pe=b.Ikc({name:(0,A.WY)("The feature's folder name.",ce),feature:(0,A.WY)("Another spelling of name.",ce),feature_name:(0,A.WY)("Another spelling of name.",ce),work_type:(0,A.WY)("feature, enhancement, fix, chore, refactor or framework.",ce),current_phase:(0,A.WY)("research, prd, tasks, ux_or_integration, implement, test, review, merge, docs, complete or cancelled.",ce),created:(0,A.WY)("When the work began, in ISO 8601.",ce),created_at:(0,A.WY)("Another spelling of created.",ce),phases:(0,A.WY)("One entry for each phase that was entered, with its status and times.",b.cl6(b.Ikc({}))),tasks:b.cl6(b.KCZ([b.YOg(ue),b.Ikc({task_list:b.cl6(b.YOg(ue))})])),timing:b.cl6(b.Ikc({total_wall_time_minutes:he,phases:b.cl6(b.Ikc({}))})),complexity:(0,A.WY)("What the complexity units are computed from.",b.cl6(b.Ikc({factors_applied:le}))),cache_hits:(0,A.WY)("One entry for each cache hit or miss.",le),cache_hits_exempt_reason:(0,A.WY)("Why the feature finished without a cache entry.",ce),case_study:(0,A.WY)("The path of the feature's case study.",de),parent_case_study:(0,A.WY)("The path of a study that covers this feature too.",de),paused:(0,A.WY)("true, or an object with paused_at and paused_reason.",b.lqM(b.L5J())),reviews:(0,A.WY)("What pmf review has recorded after the launch.",b.lqM(b.L5J())),case_study_path:de,case_study_link:de,case_study_type:(0,A.WY)("no_case_study_required, pre_pm_workflow_backfill, roundup and framework_meta_retroactive waive the study.",ce),v2_file_path:(0,A.WY)("The file that a refactor produced.",ce),partial_ship:(0,A.WY)("True while only a part has shipped.",b.cl6(b.zMY())),pr_repo:(0,A.WY)("The repository of phases.merge.pr_number, when that is not this one.",ce)})
function wrongTypes(e,t){const{data:a}=e
const s=Object.entries((0,i.eB)(a.phases)).filter(([e,a])=>!(0,i.e1)((0,i.eB)(a).status)&&(0,c.T)(t).knows(e))
const r=[...(0,A._u)((0,ie.J)(pe,a).issues,a),...s.flatMap(([e,t])=>(0,A._u)(fe.safeParse(t).error?.issues??[],a,["phases",e])),...typeof a.phase==="string"||(0,i.Im)(a.phase)||!(0,i.Im)(a.current_phase)?[]:[{path:["phase"],message:`phase must be text, not ${(0,i.I)(a.phase)}`}],...(0,te.hz)(e).filter(({value:e})=>(0,te.lr)(e)===void 0).map(({keyPath:e})=>({path:e,message:`${(0,oe.P8)(e)} must be a number such as 12 or "#12"`}))]
return r.map(({path:t,message:a})=>({item:(0,oe.kP)(t),at:e.at(...t),message:a,hint:"Correct the value, or remove the field."}))}function*wrongValues(e,t){const a=(0,c.T)(t)
const unknown=(t,a,s,r)=>({item:t,at:e.at(a),message:`${(0,f.hD)(s)} is no ${t}`,hint:`${(0,f.au)(s,r)} Use ${(0,f.KE)(r)}.`.trim()})
const{writtenPhase:s,writtenCreated:r}=e
if(s&&!a.knows(s.text))yield unknown("phase",s.key,s.text,a.standard)
for(const{key:t,text:a}of e.workType?[]:e.fields("work_type"))yield unknown("work type",t,a,Z.AQ)
for(const{key:t,text:a}of e.fields("name","feature","feature_name")){if(a.normalize()===e.subject.normalize())continue
const s=`${t} is ${(0,f.hD)(a)}, but the folder is ${(0,f.hD)(e.subject)}`
yield{item:t,at:e.at(t),message:s,hint:`Set ${t} to the folder's name.`}}const n=r&&(0,h.d9)(r.text)
if(r&&n){const{key:t,text:a}=r
yield{item:"created",at:e.at(t),message:`${t} ${(0,f.hD)(a)} ${n}`,hint:"Write it as YYYY-MM-DD, or as an ISO 8601 time."}}}const me=(0,p.ph)(e=>(0,p.ph)(t=>[...wrongTypes(t,e),...wrongValues(t,e)]))
const ye=(0,r.Km)({code:"STATE_INVALID",severity:"error",layers:["write","pr","cycle"],label:"INCONSISTENT",revision:2,summary:"A state's known fields hold usable values.",details:"Fires on an unknown phase or work type, a name other than the folder's, a creation date that is unreadable or ambiguous, and a known field of the wrong type. A missing field and an unknown key are fine. `phase_aliases` in the configuration teaches pmf your own phase names.",appliesTo:o.qT,check:(e,{config:t})=>me(t)(e)})
var ge=a(9309)
const ve=(0,r.__)(o.qT,e=>e.tasks.filter(ge.$L).flatMap(t=>{const a=(0,i.e1)(t.data.commit)?.toLowerCase().match(/\b[0-9a-f]{7,64}\b/g)??[]
return a.map(a=>({subject:e.subject,path:e.path,task:t,id:a,at:e.at(...t.keyPath,"commit")}))}))
const _e=(0,r.Km)({code:"TASK_COMMIT_UNKNOWN",severity:"advisory",layers:["cycle"],offByDefault:true,summary:"The commit that a done task names exists.",details:"Off by default, because a squash merge discards the commits that tasks name. Turn it on with `TASK_COMMIT_UNKNOWN: on` under `rules` if you keep them. It needs a full clone.",appliesTo:ve,prepare:(e,{host:t})=>void t.history?.absentCommits(e.map(({id:e})=>e)),check:({task:e,id:t,at:a},{host:s})=>{const n=s.history?.absentCommits([t])
if(!n)return new r.MO("commits can only be looked up in a full clone")
const i=`task ${e.id} names the commit ${t}, which this repository does not have`
return n.has(t)?[{item:`${e.id} ${t}`,at:a,message:i,hint:"Name the commit that reached the main branch."}]:[]}})
function marksOf({id:e,title:t,name:a,acceptance:s,added_at:r}){return{id:typeof e==="number"?String(e):typeof e==="string"?e:"",title:(0,i.e1)(t)??(0,i.e1)(a)??"",check:(0,i.e1)(s),stamp:(0,i.e1)(r)}}const hasOneStamp=(e,t)=>e.stamp!==void 0&&e.stamp===t.stamp
const lacksStamp=(e,t)=>e.stamp===void 0||t.stamp===void 0
const we=[(e,t)=>hasOneStamp(e,t)&&e.title===t.title,hasOneStamp,(e,t)=>e.id===t.id&&e.title===t.title&&e.check===t.check,(e,t)=>lacksStamp(e,t)&&e.title!==""&&e.title===t.title&&e.check===t.check]
const ke=[...we,(e,t)=>lacksStamp(e,t)&&e.id===t.id&&e.title===t.title,(e,t)=>lacksStamp(e,t)&&e.title!==""&&e.title===t.title,(e,t)=>lacksStamp(e,t)&&e.id===t.id]
function pairTasks(e,t,a=ke){const s=new Map
const keyOf=({id:e,title:t,check:a,stamp:s})=>JSON.stringify([e,t,a,s])
const r=(0,u.$z)(t,keyOf)
const n=new Set(t)
const take=(e,t)=>t!==void 0&&n.delete(t)&&s.set(e,t).size>0
let i=e.filter(e=>!take(e,r.get(keyOf(e))?.shift()))
for(const e of a)i=i.filter(t=>!take(t,[...n].find(a=>e(t,a))))
return s}const be={pathOf:m.BQ,featureOf:e=>(0,n.Vb)((0,n.yS)(e)),itemsIn:(e,t)=>(e&&(0,s.E_)(t)(e))?.tasks.map(({id:e,data:t})=>({...marksOf(t),id:e}))??[],notIn:(e,t,a=[])=>{const s=new Set(pairTasks(e,t,we).values())
const r=new Set(pairTasks(a,t,we).values())
const n=pairTasks(e,t.filter(e=>s.has(e)||!r.has(e)))
return e.filter(e=>!n.has(e))}}
const Te=(0,r.Km)({code:"TASK_DROPPED",severity:"error",layers:["write","pr"],perCommit:true,summary:"A task is closed, and never deleted.",details:'Fires when a change takes a task out of a feature that stays. A merge must keep the tasks of both sides, so a conflict that is settled with "ours" or "theirs" fails. A task is known by its `added_at`, which `pmf task add` writes, and otherwise by its title or its id. One without `added_at` is guarded only in a merge, since elsewhere it may have been reworded. A revert may take away what the reverted commit added; where a shallow clone cannot rule one out, the finding is a warning. In a range, a later commit that puts the task back repairs the finding.',appliesTo:e=>changedRecords(be,e,e=>(0,s.M$)(e).featureNames().map(t=>(0,m.BQ)(e.config,t))),check:(e,t)=>{const a=(0,s.M$)(t.project).featureAt(e.path)
if(!a)return new r.MO("the state does not parse")
const{items:n,byMerge:i}=droppedFrom(be,e,t)
const o=n.filter(e=>i.has(e)||e.stamp!==void 0)
const mayBeRevert=e=>!i.has(e)&&a.tasks.every(({data:t})=>(marksOf(t).stamp??"")<(e.stamp??""))&&t.host.history?.isShallow()===true
return o.map(e=>({item:e.title||e.id,severity:mayBeRevert(e)?"warning":void 0,at:a.at(...a.taskListPath),message:`the state loses the task ${e.id}${e.title&&` ${(0,f.hD)((0,f.$Q)(e.title,60))}`}`,hint:`Restore it from git; in a conflict, pmf resolve keeps both sides. To give a task up, run pmf task defer ${a.subject} ID --reason TEXT.`}))}})
const Ae=(0,r.Km)({code:"TASK_LIE",severity:"error",layers:["pr","cycle"],label:"INCONSISTENT",summary:"A finished feature has no open task.",revision:2,details:'An error for each task that is pending, in_progress, todo, planned, in_review, failed or the like, or has "blocked" in its status. Done, complete, deferred, skipped, not_needed and cancelled are settled, also with a remark after them, as in deferred_to_v2. Any other status, or none, is a warning.',appliesTo:o.or,check:e=>e.tasks.filter(e=>!(0,ge.Is)(e)).map(t=>({item:t.id,severity:(0,ge.nT)(t)?void 0:"warning",at:e.at(...t.keyPath,"status"),message:`task ${t.id} ${t.status?`is ${t.status}`:"has no status"}, but the feature is complete`,hint:(0,ge.nT)(t)?"Finish or defer the task, or reopen the feature.":"If no work is left, set its status to done, deferred, skipped, not_needed or cancelled."}))})
const $e=(0,r.Km)({code:"V2_FILE_MISSING",severity:"error",layers:["pr","cycle"],label:"MISSING",summary:"The file that a finished refactor names exists.",details:"Fires when a finished feature's `v2_file_path` names no file or folder. If the file has moved, follow it; if it is gone for good, remove the field.",appliesTo:(0,r._M)(o.qT,o.$g),check:(e,{project:{tree:t}})=>e.fields("v2_file_path").flatMap(({key:a,text:s})=>{const r=(0,C.j)(s)
if(r!==void 0&&t.has(r))return[]
const n=(0,C.R)(t,r,"Correct the path, or restore the file.")
return{item:r??s,at:e.at(a),message:`${a} names ${s}, which does not exist`,hint:n}})})
const Ie=(0,r.Km)({code:"BROKEN_PR_CITATION",severity:"error",layers:["write","pr","cycle"],label:"INCONSISTENT",revision:2,summary:"Every pull request that a case study cites exists.",details:"Citations are `PR #12`, `PR 12`, `PRs #12, #13 and #14`, `pull/12` and pull request URLs. A URL, or one of `repository_aliases` before the number (`website PR #8`, `website#8`), is looked up in that repository. A bare `#12`, `issue #12`, a fenced block, and a number in the front matter's `pr_citation_exempt` list are no citations. When the look-up fails, the citation is a counted skip and never a finding.",appliesTo:(0,r.__)(o.iV,(e,{config:t})=>(0,te.UA)(t)(e)),...citationCheck((e,t)=>{const a=e.tree.read(t)
return a?(0,te.UA)(e.config)((0,s.Z)(a)):[]},"Correct the number. For another repository's, cite its URL or list it under pr_citation_exempt in the front matter.")})
const Se=(0,r.Km)({code:"CASE_STUDY_DATE_INVALID",severity:"warning",layers:["write","pr","cycle"],summary:"A case study's date can be read in one way.",details:"A date such as 04/05/2026 or 2026-02-30 would let the study slip past the dated rules unnoticed. Those rules still apply when both readings are late enough. A marker without any digit, such as a template's, is no date at all.",appliesTo:(0,r._M)(o.iV,({dateMarker:e})=>/\d/.test(e?.text??"")),check:({dateMarker:e})=>{const t=e&&(0,h.d9)(e.text)
return t?[{at:e.at,message:`the date ${(0,f.hD)(e.text)} ${t}`,hint:"Write it as YYYY-MM-DD."}]:[]}})
function studiesAndLinked(e){const t=(0,o.or)(e).flatMap(e=>e instanceof r.MO?[]:e.studyLinks.flatMap(({text:e})=>(0,n.P1)(e).flatMap(e=>(0,C.j)(e)??[])))
const a=[...(0,o.jh)(e),...e.project.tree.readAll((0,u.Am)(t)).map(r.aJ)]
return(0,u.pD)(a,({path:e})=>e)}const Oe=(0,r.Km)({code:"CASE_STUDY_EMPTY",severity:"error",layers:["write","pr","cycle"],label:"MISSING",summary:"A case study has something in it.",details:"An empty file satisfies a feature's link, and has no date for the other rules to go by. Fires on a study, and on a file that a finished feature links as its study, that holds only white space.",appliesTo:studiesAndLinked,check:({file:e})=>{if(e.unreadable)return new r.MO("the study cannot be read")
return/\S/.test(e.text)?[]:[{at:e.at(0),message:"the study is empty",hint:"Write it, or remove it and the links to it."}]}})
var Me=a(9816)
var Ne=a(5316)
var je=a(2961)
const xe=/(?<![A-Za-z\d\xc0-\u024f])T[123](?![A-Za-z\d\xc0-\u024f])/g
const Ee=/(?:^|\n)[ \t>]*\|[ \t*_`]*$/
const Pe=/\b(?:sub-?)?tasks?(?: ids?)?[*_]{0,2} [#*_`]{0,2}(?:T\d+(?:[\s,/&*_`+\u2013-]|and|to|or){1,8})*$/i
function hasTierTag({file:e}){const{text:t}=e
for(const{index:a}of t.matchAll(xe)){const s=/[^\W_]_$/.test(t.slice(Math.max(a-2,0),a))||/^_[^\W_]/.test(t.slice(a+2,a+4))
const r=a>40?`.${t.slice(a-40,a)}`:t.slice(0,a)
const n=Ee.test(r)||/(?:^|\n)[ *]*$/.test(r)&&/^[ *]*\|/.test(t.slice(a+2,a+40))
if(!s&&!n&&!Pe.test(r)&&!(0,je.i)((0,Ne.wL)(e),a))return true}return false}const Re=String.raw`(?<![\w.#\u00a7/:\u2265\u2264<>~+-]|[\u2265\u2264<>~] |Tier )(\d{1,7}(?:\.\d{1,3})?)(?![\w/:-]|\.\d)( ?%| features\b)?`
const Ce=[new RegExp(String.raw`(?:\*\*T1:?\*\*|\[T1\]|\(T1\)|\bT1(?=:)):? [^\d|.;\n]{0,50}${Re}`,"g"),new RegExp(String.raw`${Re}[^\d|.;,\n]{0,40}[[(]T1\b`,"g"),new RegExp(String.raw`\|[ *]{0,20}${Re}[ *]{0,20}\|[ *[]{0,20}T1\b`,"g")]
const Fe=/fully[ _-]adopted|(?:documentation|doc)[ -]debt|\bdebt items|linkage|features[ _](?:total|scanned|tracked)|total features|feature count|(?:^|[|*:%(] ?|\b(?:measurement|overall|post-v6|v6|cache_hits|cu_v2|\w*timing\w*|field|the) )(?:adoption|coverage|debt)\b/i
const Ke=/\b(?:target|goal|aim|threshold|baseline|expected|projected|kill|tests?|lines?|by day|within|at least|at most)\b/i
const We=70
function ledgerClaims({file:e,frontMatter:t}){const{text:a}=e
const s=new Map
for(const r of linesWith(a,"T1",t?.end??0)){if(!/adopt|debt|linkage|feature|coverage/i.test(r.text))continue
for(const{index:t,0:a,1:n="",2:i=""}of Ce.flatMap(e=>[...r.text.matchAll(e)])){const o=r.text.slice(Math.max(t-We,0),t).split(/[.;] /).at(-1)??""
const c=r.text.slice(t+a.length,t+a.length+We).split(/[.;,|]/,1).join()
const h=(o+a+c).replace(/^[\s>-]+/,"").replaceAll("`","")
const l=r.start+t+a.lastIndexOf(n+i)
const d=Fe.test(h)||i===" features"&&/\b(?:total|tracked|scanned|adopted|all)\b/i.test(h)
if(d&&!Ke.test(h)&&!(0,Ne.i3)(e,l))s.set(l,{written:n+i,value:Number(n),offset:l})}}return[...s.values()]}function*linesWith(e,t,a){for(let s=e.indexOf(t,a);s>=0;){const a=e.lastIndexOf("\n",s)+1
const r=e.indexOf("\n",s)
yield{text:e.slice(a,r<0?void 0:r),start:a}
s=r<0?-1:e.indexOf(t,r)}}const De=(0,r.Km)({code:"CASE_STUDY_MISSING_TIER_TAGS",severity:"error",layers:["write","pr","cycle"],label:"WARN",revision:2,summary:"A case study says where its figures come from.",details:"A study dated on or after `cutoffs.tier_tags` needs at least one tag as a word: T1 (instrumented), T2 (declared) or T3 (narrative). `[T1]`, `(T1, source)`, `**T1**` and a table cell count; a task id (`Task T1`, or in a table's first column) and an HTML comment do not. An undated study is a counted skip.",appliesTo:(0,o.G4)("tier_tags"),check:e=>hasTierTag(e)?[]:[{at:e.file.at(0),message:"the study has no T1, T2 or T3 tag",hint:"Tag each figure: [T1] instrumented, [T2] declared or [T3] narrative."}]})
var qe=a(1796)
const Le=(0,r.Km)({code:"CASE_STUDY_UNREADABLE",severity:"error",layers:["write","pr","cycle"],label:"CRITICAL",revision:2,summary:"Every case study can be read.",details:"Fires on a study that is past the size limit, cannot be opened, or is a link that leaves the repository. Other rules skip it. Also fires on UTF-32, on UTF-16 without a BOM, and on a code page other than Windows-1252.",appliesTo:o.jh,check:({file:e})=>{const t=(0,qe.KK)(e)
if(t)return[{at:e.at(0),message:`the study ${t}`,hint:"Save it as UTF-8."}]
return e.unreadable?[{at:e.at(0),message:`the study ${e.unreadable}`,hint:"Make it an ordinary Markdown file, or list it under exempt_studies."}]:[]}})
const Ye=(0,r.Km)({code:"FRONTMATTER_INVALID",severity:"warning",layers:["write","pr","cycle"],label:"WARN",summary:"A case study's front matter is valid YAML.",details:"The usual cause is a value with `: ` in it and no quotes around it. The other rules go on with the fields that can still be read. A block in another language, such as `---js`, is reported and never evaluated.",appliesTo:(0,r._M)(o.iV,e=>e.frontMatter!==void 0),check:({frontMatter:e})=>{const t=e?.error
return t?[{at:t.at,message:`the front matter is not valid YAML: ${t.reason}`,hint:'Correct it. A value that holds ": " needs quotes.'}]:[]}})
const Ue=.05
function collectNumbers(e,t){if(typeof e==="number")t.add(e)
else if(typeof e==="object"&&e!==null)for(const a of Object.values(e))collectNumbers(a,t)}const Be=(0,p.ph)(({tree:e,config:t})=>{const a=e.readAll([(0,m.nk)(t,"adoption"),(0,m.nk)(t,"debt"),(0,m.nk)(t,"history")])
const s=new Set
for(const e of a)collectNumbers((0,l.qF)(e).data,s)
return[...s]})
const Ge=(0,r.Km)({code:"TIER_TAG_LIKELY_INCORRECT",severity:"advisory",layers:["cycle"],summary:"A T1 figure about adoption, coverage, debt or feature counts is close to a number in the ledgers.",details:"T1 says that a figure was read from an instrument. This heuristic looks for such a figure, within 5%, in both ledgers and the adoption history. It reads `**T1**: 42%`, `42% [T1]` and `| 42% | T1 |`, and leaves alone targets, versions, durations and whatever else no ledger measures.",appliesTo:(0,r.__)((0,o.G4)("tier_tags"),e=>ledgerClaims(e).map(t=>({...t,subject:e.subject,path:e.path,at:e.file.at(t.offset)}))),check:({written:e,value:t,at:a},{project:s})=>{const n=Be(s)
if(n.length===0)return new r.MO("there is no ledger to compare with")
if(n.some(e=>Math.abs(e-t)<=Ue*Math.max(e,t)))return[]
return[{item:e,at:a,message:`${e} is tagged T1, but no ledger has a number near it`,hint:"Correct the figure, or tag it T2 or T3."}]}})
const describeStep=({step:e,command:t})=>t===void 0?e:`${e}: ${t}`
var Qe=a(2345)
var Je=a(1721)
function howPassed(e,t,a){const s=e.skipOf(t)
if(s?.reason!==void 0)return"skipped"
const r=[...e.phases,...e.timedPhases].filter(e=>e.phase===t)
const n=!s&&r.some(e=>(0,Qe.GH)(e)!==void 0||Z.H9.has(e.status??""))
return t===a||n||e.waiverOf(t)!==void 0?"worked":"jumped"}function phasesPassed(e,t,a,s){if(a===Z.gD||t===Z.gD||e.isBackfilled||t===void 0&&!e.workType)return[]
const r=(0,Je.zo)(e,s,t,a)
const n=e.workType?(0,Je.I$)(e.workType,s):[]
const i=r.slice(t===void 0?0:r.indexOf(t),r.indexOf(a)).filter(e=>e===t||n.includes(e)).map(a=>({phase:a,how:howPassed(e,a,t)}))
const o=a===Z.Wz&&!i.some(({phase:e,how:t})=>e==="docs"&&t==="worked")?[{phase:"docs",how:"worked"}]:[]
return[...i,...o].map(t=>({...t,feature:e,subject:e.subject,path:e.path}))}const Ve=(0,r.__)(P,({feature:e,from:t,to:a},{config:s})=>phasesPassed(e,t,a,s))
var ze=a(2068)
const He=(0,r.__)(o.qT,e=>e.phases.filter(({phase:t,data:a})=>a.output_missing===true&&t!==e.phase&&(e.isFinished||!e.hasEnded)).map(({phase:t})=>({subject:e.subject,path:e.path,feature:e,phase:t,how:"worked"})))
const Xe=(0,r.Km)({code:"PHASE_OUTPUT_MISSING",severity:"error",layers:["write","pr","cycle"],summary:"A feature leaves each phase with that phase's output.",revision:2,details:"A warning, and under `gates.enforce` an error. The outputs are the research page; a PRD with `primary_metric`, `baseline`, `target`, `kill_criteria` and `review_date`; a task; the design spec; no open task; a passing test run since the last return to implement, which covers the PRD's `behaviours`; an approval; the pull request's number; and, to finish, a study that is filled in. A document needs text under each heading of its template, and no placeholder. That a measured pass is of the present code is asked only by `pmf advance` and `pmf finish`. A task that is added or reopened in a later phase, and a test run that fails there, do not count against a phase that is behind. `pmf waive` stores why one is not needed. A check of the whole tree warns only of the phases that `pmf advance` left that way, until their output is there.",appliesTo:e=>(e.layer==="cycle"?He:Ve)(e),check:({feature:e,phase:t,how:a},{project:s,config:r,layer:n,host:i})=>{const o=a==="worked"?(0,ze.Ge)(e,t,s,i.presentCode):[]
if(o.length===0)return[]
return[{item:t,severity:(0,c.S)(r).gates.enforce&&n!=="cycle"?void 0:"warning",at:e.phasePlace,message:`${t==="docs"?"the case study is not ready":`${t} is left without its output`}: ${o.map(({what:e})=>e).join(", and ")}`,hint:`${o.map(describeStep).join(". ")}. Or say why not: pmf waive ${e.subject} ${t} --reason TEXT.`}]}})
const Ze=(0,r.Km)({code:"PHASE_SKIPPED",severity:"error",layers:["write","pr"],summary:"A feature jumps over a phase of its work type only with a recorded reason.",details:"A warning, and under `gates.enforce` an error. A phase that was never entered needs `status: skipped` and a `reason` under `phases`, as `pmf advance --to PHASE --reason TEXT` writes them, or a waiver. A new feature is judged from its first phase. One with no work type, and one that is backfilled, has no phases to jump.",appliesTo:Ve,check:({feature:e,phase:t,how:a},{config:s})=>a==="jumped"?[{item:t,severity:(0,c.S)(s).gates.enforce?void 0:"warning",at:e.phasePlace,message:`the feature jumps over ${t}, and no reason is recorded`,hint:`Record one with pmf waive ${e.subject} ${t} --reason TEXT.`}]:[]})
const et=6e4
const tt=5*et
const st=new Set(["phase_started","phase_approved","phase_transition","phase_completed","tier_closure","harness_closure","runtime_verification","implementation_checkpoint","test_run","merge_recorded","docs_published"])
function earlierEvents({path:e},{change:t}){return t?(0,v.XL)(t.before,(0,n.Vb)((0,n.yS)(t.renames.oldPathOf(e)))):[]}const vouchesFor=({isRetroactive:e,type:t,phase:a,time:s},r)=>!e&&st.has(t)&&(a??r)===r&&s!==void 0
function wasLoggedAtTheTime(e,t,a,s){const{time:r=0}=e
const n=earlierEvents(a,s)
const i=(0,v.uz)(t,n)
const o=[...t.slice(0,t.indexOf(e)).filter(e=>!i.includes(e)),...n.filter(({type:e})=>e.startsWith("phase_"))]
const h=a.feature.startsOf(a.to)
return i.includes(e)&&o.every(e=>(e.time??0)<=r)&&h.some(e=>Math.abs(r-e)<=(0,c.S)(s.config).freshness_minutes*et)}function duration(e){const t=Math.round(e/et)
if(t<120)return(0,f.U9)(t,"minute")
return t<48*60?(0,f.U9)(Math.round(t/60),"hour"):(0,f.U9)(Math.round(t/1440),"day")}function whyNotFresh(e,t){const{project:a,config:s,host:r,change:n}=t
const i=(0,v.XL)(a,e.subject)
const o=i.filter(t=>vouchesFor(t,e.to))
const{authored:h=r.now,committed:l=r.now,trustsAddedEvents:d=false}=n?.replay??{}
const u=Math.min(h,l)
const isFresh=a=>(a.time??0)<=l+tt&&((a.time??0)>=u-(0,c.S)(s).freshness_minutes*et||d&&(0,v.uz)(o,earlierEvents(e,t)).includes(a)||wasLoggedAtTheTime(a,i,e,t))
if(o.some(isFresh))return
const f=o.reduce((e,t)=>Math.max(e,t.time??0),-1/0)
if(o.length===0)return"no event of a phase change names that phase"
return f>l?`its latest is ${duration(f-l)} in the future`:`its latest is ${duration(u-f)} old, and was not logged with this change when the phase began`}function isRepaired(e,t,a){const s=a.change?.replay?.end
const repairsIn=t=>t.filter(({isRetroactive:t,retroactiveReason:a,phase:s})=>t&&a&&s===e.to).length
return s!==void 0&&repairsIn((0,v.XL)(s,t))>repairsIn(earlierEvents(e,a))}const rt=(0,r.Km)({code:"PHASE_TRANSITION_NO_LOG",severity:"error",layers:["write"],perCommit:true,summary:"A phase change comes with a fresh event in the feature's log.",details:`A new feature counts as a change. A fresh event is at most \`freshness_minutes\` old and at most 5 minutes ahead, is not retroactive, names the new phase or none, and has one of the types ${[...st].join(", ")}. An older one counts too if the change adds it, after all earlier ones, and it is within those minutes of the phase's recorded start: what \`pmf advance\` wrote can be committed later. In a range, the window runs from before the author date to the committer date, and a later retroactive event for that phase, with a reason, repairs the finding.`,appliesTo:P,prepare:(e,{project:t,config:a})=>void t.tree.readAll(e.map(({subject:e})=>(0,m.Q2)(a,e))),check:(e,t)=>{const a=latestOf(e,t)
const s=whyNotFresh(e,t)
if(!a||s===void 0||isRepaired(e,a.subject,t))return[]
const r=(0,m.Q2)(t.config,a.subject)
const n=`pmf log --feature ${a.subject} --event-type phase_transition --phase ${e.to} --summary TEXT`
const i=t.change?.replay?`In a new commit, record it: ${n} --retroactive --retroactive-reason TEXT`:`Stage the log after pmf advance, or after ${n}`
return[{item:e.to,at:a.phasePlace,message:`${describeMove(e)}, but ${r} has no fresh event for it: ${s}`,hint:i}]}})
const nt=(0,r.Km)({code:"PHASE_TRANSITION_NO_TIMING",severity:"error",layers:["write"],perCommit:true,summary:"A phase change records when the old phase ended and the new one began.",details:"`timing.phases.NEW.started_at` must be a time, and so must the old phase's `ended_at` or `completed_at` there. Any spelling of the phases will do. In a range, a later commit that fills the times in repairs the finding.",appliesTo:P,check:(e,t)=>{const a=latestOf(e,t)
if(!a)return[]
const s=[{phase:e.from,key:"ended_at",timeOf:Qe.pJ},{phase:e.to,key:"started_at",timeOf:Qe.GH}]
return s.flatMap(({phase:t,key:s,timeOf:r})=>{const isTimed=({timedPhases:e})=>e.some(e=>e.phase===t&&r(e)!==void 0)
if(t===void 0||isTimed(e.feature)||isTimed(a))return[]
const n=a.timedPhases.find(e=>e.phase===t)?.key
return{item:`${t}.${s}`,at:n===void 0?a.phasePlace:a.at("timing","phases",n,s),message:`${describeMove(e)}, but timing.phases.${n??t}.${s} is missing or not a time`,hint:"Set it to an ISO 8601 time, such as 2026-05-04T09:30:00Z. pmf advance does that for you."}})}})
const it=(0,r.Km)({code:"STATE_NO_CASE_STUDY_LINK",severity:"error",layers:["write"],summary:"A feature is not committed as finished without a case study, or a reason for having none.",details:`The same test as NO_CS_LINK, at commit time. ${V.details}`,appliesTo:o.or,check:missingStudyLink})
const ot={rules:{"Feature states":[R,K,L,B,G,Q,J,V,z,H,X,ee,se,ne,ye,_e,Te,Ae,$e],"Phase changes":[Xe,Ze,rt,nt,it],Logs:[w,k],"Adapters and routing":[j,E],"Case studies":[Ie,Se,Oe,Me.R,De,Le,Ye,Ge]},rulesFrom:e=>(0,c.S)(e).custom_rules.map(customRule),inventory:e=>[{key:"features",noun:"feature",value:(0,s.M$)(e).featureNames().length},{key:"studies",noun:"case study",plural:"case studies",value:(0,s.M$)(e).studyPaths().length}],jsonFiles:o.dr,folderRecords:[s.wK]}}),8777:(function(e,t,a){a.d(t,{q:()=>phaseRoutes})
var s=a(2935)
function phaseRoutes(e){return Object.entries((0,s.eB)(e.phase_skills)).filter(([e,t])=>!e.startsWith("_")&&typeof t==="object").map(([e,t])=>{const a=(0,s.Gv)(t)?["phase_skills",e,"skills"]:["phase_skills",e]
const r=(0,s.DD)((0,s.Gv)(t)?t.skills:t).flatMap((e,t)=>{const r=(0,s.e1)(e)
return r===void 0?[]:{name:r,keyPath:[...a,t]}})
return{key:e,skills:r,modelTier:(0,s.e1)((0,s.eB)(t).model_tier)}})}}),5723:(function(e,t,a){a.d(t,{NI:()=>textFix,WV:()=>jsonFix})
var s=a(7213)
var r=a(8128)
var n=a(875)
function textFix(e,t,a,s){const n=(0,r.Am)(t).flatMap(t=>e.text.startsWith(a,t)?{start:t,end:t+a.length,text:s}:[])
return n.length>0?{file:e.path,edits:n}:void 0}function jsonFix(e,t){const a=(0,n.RZ)(()=>[t(new s.q(Buffer.from(e.text))).edit])
return{file:e.path,get edits(){return a()}}}}),3204:(function(e,t,a){a.d(t,{D:()=>circlesIn,y:()=>showCircle})
function circlesIn(e){const t=[]
const a=new Set
const s=new Map([...e.keys()].map((e,t)=>[e,t]))
for(const r of e.keys()){const n=a.has(r)?[]:[{node:r,next:0}]
const i=new Map([[r,0]])
for(let r;r=n.at(-1);){const o=e.get(r.node)?.[r.next++]
const c=o===void 0?void 0:i.get(o)
if(o===void 0){a.add(r.node)
i.delete(r.node)
n.pop()}else if(c!==void 0){const e=n.slice(c).map(({node:e})=>e)
const a=e.indexOf(e.reduce((e,t)=>(s.get(e)??0)<=(s.get(t)??0)?e:t))
t.push([...e.slice(a),...e.slice(0,a)])}else if(!a.has(o)&&e.has(o))i.set(o,n.push({node:o,next:0})-1)}}return t}function showCircle(e){return[...e.slice(0,10),...e.length>10?["\u2026"]:[],e[0]].join(" \u2192 ")}})}
