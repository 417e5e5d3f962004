"use strict"
exports.id=8504
exports.ids=[8504]
exports.modules={34756:(function(e,t,s){s.d(t,{N:()=>showDataPath,_:()=>readDataPath})
const a=/(?:^|\.)([^.[\]]+)|\[(\d*)\]|\[([^=[\]]+)=([^\]]*)\]/gy
function readDataPath(e){if(e==="$")return[]
const t=[...e.matchAll(a)]
if(t.map(([e])=>e).join("")!==e)return
return t.map(([,e,t,s,a=""])=>{if(e!==void 0)return{is:"key",key:e}
if(s!==void 0)return{is:"where",key:s,value:a}
return t?{is:"index",index:Number(t)}:{is:"each"}})}function showDataPath(e){const show=(e,t)=>{if(e.is==="key")return t>0?`.${e.key}`:e.key
return e.is==="each"?"[]":`[${e.is==="index"?e.index:`${e.key}=${e.value}`}]`}
return e.map(show).join("")}}),61586:(function(e,t,s){s.d(t,{EH:()=>u,vh:()=>readMapping})
var a=s(28395)
var r=s(47275)
var n=s(49341)
var i=s(46182)
var o=s(19983)
var c=s(84040)
var h=s(94343)
var d=s(93547)
var l=s(34756)
const u={page:"adapter.md",schema:"schema.json",mapping:"mapping.json"}
const f=["direct","percentage","timestamp","count","ga4_report","sentry_groups","custom"]
const p=a.Ikc({source_path:i.Qq,target_file:i.Qq,target_path:i.Qq,match_on:a.cl6(i.Qq),transform:a.cl6(i.Qq),transform_note:a.lqM(a.L5J()),data_type:a.lqM(a.L5J())})
const m=a.Ikc({time_path:a.lqM(i.Qq),field_mappings:a.YOg(p)})
const y=/\[\]\.(?<key>[^.\s]+) *==? *(?:source\.(?<sourceKey>[^.\s]+)|(["'])(?<literal>.*)\3)$/
function targetFileOf(e,t){const{shared:s}=(0,d.S)(t).paths
const a=e.startsWith(`${s}/`)?(0,n.ON)(e):(0,n.ON)(e,s)
if(a===void 0||/^[/\\~]|^\w:/.test(e)||!(0,n.FK)(a,s))return{why:`leads out of ${s}`}
if(!a.endsWith(".json"))return{why:"is no JSON file"}
const r=a!==(0,h.nk)(t,"registry")&&(0,h.KQ)(t).includes(a)
return r?{why:"is a file that pmf keeps itself"}:{path:a}}function targetOf({target_path:e,match_on:t}){const s=(0,l._)(e)
if(s?.[0]?.is!=="key")return
const a=s.filter(({is:e})=>e==="each").length
if(!t)return a===0||a===1&&s.at(-1)?.is==="each"?{target:s.filter(({is:e})=>e!=="each")}:void 0
const{key:r,sourceKey:n,literal:i=""}=y.exec(t)?.groups??{}
if(r===void 0||a!==1)return
return n===void 0?{target:s.map(e=>e.is==="each"?{is:"where",key:r,value:i}:e)}:{target:s,pairing:{key:r,sourceKey:n}}}function readEntry(e,t,s,a){const fault=(a,n,i,o=false)=>({item:`${a} of ${e.source_path} to ${e.target_path}`,at:(0,r.q1)(s,[...t,a]),message:`the ${a} ${(0,c.hD)(String(e[a]))} ${n}`,hint:i,isFatal:o})
const[n,i,o]=[targetFileOf(e.target_file,a),(0,l._)(e.source_path),targetOf(e)]
const h=f.find(t=>t===(e.transform??"direct"))
if("why"in n)return fault("target_file",n.why,"Name a JSON file of your own in the shared folder.",true)
if(!i)return fault("source_path","is no path","Write it as data.rows[0].value.")
if(!o||o.pairing&&!i.some(({is:e})=>e==="each"))return fault("target_path","names no single place","Write it as a.b, or as list[].b with a match_on such as list[].id == 'x'.")
if(!h)return fault("transform","is unknown",(0,c.au)(e.transform??"",f).trim()||`Use ${(0,c.KE)(f)}.`)
return{written:e,keyPath:t,source:i,file:n.path,...o,transform:h}}function readMapping(e,t){const failed=e=>({fields:[],time:void 0,faults:e.map(e=>({...e,isFatal:true}))})
const{data:s,fault:a}=(0,r.qF)(e)
if(a)return failed([{...a,item:u.mapping}])
const n=m.safeParse(s)
if(!n.success){const t="field_mappings is a list, and each entry has a source_path, a target_file and a target_path."
return failed((0,o._u)(n.error.issues,s).map(({path:s,message:a})=>({item:a,at:(0,r.q1)(e,s),message:a,hint:t})))}const{field_mappings:i,time_path:c="_meta.timestamp"}=n.data
const h=i.map((s,a)=>readEntry(s,["field_mappings",a],e,t))
return{fields:h.filter(e=>"source"in e),time:(0,l._)(c),faults:h.filter(e=>"isFatal"in e)}}}),50343:(function(e,t,s){s.r(t)
s.d(t,{checks:()=>Ye})
var a=s(3306)
var r=s(83776)
var n=s(49341)
var i=s(12935)
var o=s(99994)
var c=s(93547)
function customRule({code:e,severity:t,layers:s,summary:h,hint:d,when:l,require:u}){const{field:f,file:p,pattern:m}=u
const pathFor=({subject:e})=>p===void 0?[]:[(0,n.ON)(p.replaceAll("{name}",()=>e))??p]
const y=[f&&`the field ${f}`,p&&`the file ${p}`,m&&`a match for \`${m}\` in it`].filter(Boolean)
const isChosen=({phase:e,workType:t},{config:s})=>(l.phase===void 0||[l.phase].flat().some(t=>(0,c.T)(s).standardName(t)===e))&&(l.work_type===void 0||[l.work_type].flat().some(e=>e===t))
const g=(0,r._M)(o.qT,isChosen)
return(0,r.Km)({code:e,severity:t,layers:s,label:"WARN",summary:h??`A feature has ${y.join(" and ")}.`,details:`A custom rule of this repository. It requires ${y.join(" and ")}. ${d??""}`.trim(),appliesTo:e=>(0,a.M$)(e.project).featureNames().length===0?[new r.MO("a custom rule judges features, and there is none")]:g(e),prepare:(e,{project:t})=>{if(m!==void 0)t.tree.readAll(e.flatMap(pathFor))},check:(e,{project:{tree:t},config:s})=>{const a=[]
const n=f?.split(".")
if(n&&(0,i.Im)((0,i.fK)(e.data,n)))a.push({item:"field",at:e.at(...n),message:`${n.join(".")} is missing or empty`,hint:d??"Fill the field in."})
for(const n of pathFor(e)){const i=m===void 0?void 0:t.read(n)
if(!t.hasFile(n))a.push({item:"file",at:e.phasePlace,message:`${n} does not exist`,hint:d??"Write the file."})
else if(i?.unreadable)return new r.MO(`the required file ${i.unreadable}`)
else if(i&&m!==void 0&&!s.pattern(m)(i.text))a.push({item:"file",at:i.at(0),message:`nothing in the file matches ${m}`,hint:d??"Add what the pattern asks for."})}return a}})}var h=s(58284)
var d=s(47275)
var l=s(37319)
var u=s(78128)
var f=s(84040)
var p=s(875)
var m=s(94343)
var y=s(54973)
const g=(0,p.ph)(({host:e,project:t,config:s})=>e.history?.mergedSides(t.tree,(0,m.di)(s))??[])
const v=(0,p.ph)(({host:e,change:t,project:s,config:a})=>(t&&e.history?.revertedIn(t.before.tree,s.tree,(0,m.di)(a)))??[])
function nameIn(e,t,s,r,i){const{tree:o,config:c}=e
const h=(0,m.BQ)(c,s)
if(o.hasFile(t.pathOf(c,s))||o.hasFile(h))return s
const d=r.newPathOf(h)
return(0,y.V)(s,i(),(0,a.M$)(e).features())??(d===h?void 0:(0,n.Vb)((0,n.yS)(d)))}function changedRecords(e,t,s){const{project:a,config:r,host:n,change:i,focus:h}=t;(0,o.dr)(t)
if(!i)return[]
const{before:d,renames:l}=i
const f=h&&new Set(h)
const isAltered=e=>f?.has(e)!==false&&(a.tree.entryOf(e)?.id??"")!==d.tree.entryOf(e)?.id
const p=a.tree.hasFolder((0,c.S)(r).paths.features)?g(t):[]
const isRecord=t=>e.pathOf(r,e.featureOf(t))===t
const y=(0,u.Am)([...s(d).filter(isAltered),...p.flatMap(({paths:e})=>e.filter(isRecord))])
d.tree.readAll(y)
const pathNow=t=>{if(a.tree.hasFile(t))return t
const s=(0,m.BQ)(r,e.featureOf(t))
const oldState=()=>d.tree.read(s)??p.flatMap(({commit:e})=>n.history?.fileAt(e,s)??[])[0]
const i=nameIn(a,e,e.featureOf(t),l,oldState)
return i===void 0?void 0:e.pathOf(r,i)}
return[...(0,u.$z)(y,pathNow)].flatMap(([t,s])=>t===void 0?[]:{subject:e.featureOf(t),path:t,oldPaths:s})}function droppedFrom(e,{subject:t,path:s,oldPaths:a},r){const{project:n,config:i,host:o,change:c}=r
const{notIn:h}=e
const itemsBy=t=>(0,u.Am)([...a,s]).reduce((s,a)=>[...s,...h(e.itemsIn(t(a),i),s)],[])
const at=e=>itemsBy(t=>o.history?.fileAt(e,t))
const[d,l]=[itemsBy(e=>c?.before.tree.read(e)),e.itemsIn(n.tree.read(s),i)]
const f=g(r).filter(({paths:e})=>a.some(t=>e.includes(t))).map(({commit:e,fork:t})=>({own:at(e),shared:at(t)}))
const p=f.map(({own:e,shared:t})=>h(e,t))
const y=p.flatMap(e=>h(e,l,p.filter(t=>t!==e).flat()))
const w=[...y,...h(h(d,l),y)]
const k={items:[],byMerge:new Set}
if(w.length===0)return k
const _=v(r)
const b=c?.replay
const oldState=()=>n.tree.read((0,m.BQ)(i,t))
const T=b&&nameIn(b.end,e,t,b.renamesToEnd,oldState)
if(_.includes(void 0)||b&&T===void 0)return k
const A=T===void 0?void 0:b?.end.tree.read(e.pathOf(i,T))
const S=[..._.flatMap((e="")=>h(at(e),at(`${e}^`))),...f.flatMap(({own:e,shared:t})=>h(t,e)),...h(e.itemsIn(A,i),l)]
return{items:h(w,S),byMerge:new Set(y)}}var w=s(14909)
const k={pathOf:m.Q2,featureOf:w["in"],itemsIn:w.pd,notIn:w.uz}
function looksReverted(e,t,s){const[a,r]=[(0,w.pd)(e,s),(0,w.pd)(t,s)]
const n=(0,h.aQ)(t&&(0,d.qF)(t).data?.updated_at)
const i=r.every(({key:e},t)=>e===a[t]?.key)
return i&&n!==void 0&&(n<((0,h.aQ)(e&&(0,d.qF)(e).data?.updated_at)??0)||n===r.at(-1)?.time)}const _=(0,r.Km)({code:"LOG_EVENTS_DROPPED",severity:"error",layers:["write","pr"],perCommit:true,summary:"A log is only added to.",details:"Fires when a change takes an event out of a log, rewrites its time, type or summary, or deletes the log of a feature that stays. A merge must keep the events of both sides, also when one of them has renamed the feature. A revert may take away what the reverted commit added, and a log may go with its feature. In a range, a later commit that puts the events back repairs the finding.",appliesTo:e=>changedRecords(k,e,e=>(0,a.M$)(e).logPaths()),check:(e,t)=>{const{project:s,config:a,host:n,change:o}=t
const c=s.tree.read(e.path)
if(c&&!(0,d.qF)(c).data)return new r.MO("the log does not parse")
const h=(0,u.pD)(droppedFrom(k,e,t).items,({key:e})=>e)
const p=h[0]?.data
if(!p||n.history?.isShallow()&&looksReverted(o?.before.tree.readAll(e.oldPaths)[0],c,a))return[]
const m=`${(0,f.hD)((0,f.$Q)((0,i.e1)(p.summary)??(0,i.e1)(p.event_type)??"",60))} of ${(0,i.e1)(p.timestamp)??"no date"}`
return[{at:(0,l.Wg)(e.path),message:c?`the log loses ${(0,f.U9)(h.length,"event")}${h.length>1?", such as":":"} ${m}`:`the log is deleted with its ${(0,f.U9)(h.length,"event")}, but the feature stays`,hint:"Restore them from git. To correct an event, log a new one; in a conflict, pmf resolve keeps both sides."}]}})
const b=(0,r.Km)({code:"LOG_WITHOUT_FEATURE",severity:"warning",layers:["write","pr","cycle"],summary:"Every log belongs to a feature.",details:"A log whose feature folder is gone is usually left over from a rename, and the feature's history then starts again from nothing. `pmf rename` moves both.",appliesTo:e=>(0,o.eO)(e).map(({path:e})=>({subject:(0,w["in"])(e),path:e})),check:({subject:e,path:t},{project:s,config:r})=>s.tree.has((0,n.yS)((0,m.BQ)(r,e)))?[]:[{at:(0,l.Wg)(t),message:`there is no feature ${(0,f.hD)(e)} for this log`,hint:`If the feature has another name now, run pmf rename ${e} NAME. If it is gone, remove the log.${(0,f.au)(e,(0,a.M$)(s).featureNames())}`}]})
var T=s(61586)
function adapters({project:{tree:e},config:t}){const{integrations:s}=(0,c.S)(t).paths
return e.children(s).flatMap(t=>{const a=(0,n.uJ)(s,t)
const[r,...i]=Object.values(T.EH).map(e=>(0,n.uJ)(a,e)).filter(t=>e.hasFile(t))
if(r===void 0||/^[_.]/.test(t))return[]
const[o,c]=[T.EH.mapping,T.EH.schema].map(t=>e.read((0,n.uJ)(a,t)))
const h=i.length>0||o?.includes("field_mappings")===true
return h?{subject:a,path:o?.path??r,folder:a,mapping:o,schema:c}:[]})}function lacksPath(e,[t,...s]){const{properties:a,items:r,additionalProperties:n,patternProperties:o,allOf:c,anyOf:h,oneOf:d,$ref:l}=(0,i.eB)(e)
if(!t||[n,o,c,h,d,l].some(Boolean))return false
if(t.is!=="key")return lacksPath(r,s)
const u=(0,i.fK)(a,[t.key])
return u===void 0?!(0,i.Im)(a):lacksPath(u,s)}const A=(0,r.Km)({code:"ADAPTER_INVALID",severity:"error",layers:["write","pr","cycle"],label:"INCONSISTENT",summary:"`pmf ingest` can follow each integration adapter.",details:"An adapter is a folder under `paths.integrations` with adapter.md, schema.json and mapping.json. One whose name starts with `_` is a template. It is an error when a JSON file does not parse, the mapping has the wrong shape, or a `target_file` leads out of `paths.shared`, is no JSON or is one of pmf's own. It is a warning when one of the three is missing, a path or a transform cannot be read, or a `source_path` is not in the schema.",appliesTo:adapters,check:({path:e,folder:t,mapping:s,schema:a},{project:{tree:r},config:i})=>{const o=Object.values(T.EH).filter(e=>!r.hasFile((0,n.uJ)(t,e))).map(t=>({item:`no ${t}`,severity:"warning",at:(0,l.Wg)(e),message:`the adapter has no ${t}`,hint:"Add it."}))
const{data:c,fault:h}=a?(0,d.qF)(a):{}
const{fields:u=[],faults:p=[]}=s?(0,T.vh)(s,i):{}
const m=u.filter(({source:e})=>lacksPath(c,e)).map(({written:{source_path:t},keyPath:a})=>({item:t,severity:"warning",at:s?(0,d.q1)(s,[...a,"source_path"]):(0,l.Wg)(e),message:`the source_path ${(0,f.hD)(t)} is not in ${T.EH.schema}`,hint:"Correct the path, or describe it there."}))
return[...o,...h?[{...h,item:T.EH.schema}]:[],...p.map(({isFatal:e,...t})=>({...t,severity:e?void 0:"warning"})),...m]}})
var S=s(98777)
function routingWithPages({project:{tree:e},config:t}){const s=e.hasFolder((0,c.S)(t).paths.skill_pages)&&e.read((0,m.nk)(t,"routing"))
return s?[(0,r.aJ)(s)]:[]}const $=(0,r.Km)({code:"SKILL_PAGE_MISSING",severity:"warning",layers:["pr","cycle"],label:"WARN",summary:"Each routed skill has its page for people.",details:"Only for a repository that has the folder `paths.skill_pages`. Each skill that the routing file loads in some phase needs NAME.md or NAME.mdx there, or a folder of its name.",appliesTo:routingWithPages,check:({file:e},{project:{tree:t},config:s})=>{const pageOf=e=>(0,n.uJ)((0,c.S)(s).paths.skill_pages,e)
const a=(0,S.q)((0,d.qF)(e).data??{}).flatMap(({skills:e})=>e)
return(0,u.pD)(a,({name:e})=>e).filter(({name:e})=>![".md",".mdx",""].some(s=>t.has(pageOf(e)+s))).map(({name:t,keyPath:s})=>({item:t,at:(0,d.q1)(e,s),message:`the skill ${t} is routed, but has no page at ${pageOf(t)}.md`,hint:"Write one that says what it does and when it is loaded."}))}})
var M=s(57379)
const O=(0,r.Km)({code:"CACHE_HITS_EMPTY_POST_V6",severity:"error",layers:["write","pr"],summary:"A feature is not finished without a cache entry, or a reason for having none.",details:"Fires when the change finishes a feature created on or after `cutoffs.measurement`, and `cache_hits` is empty. A state without that key is a warning, since its team may not record hits at all. A recorded miss counts, and `cache_hits_exempt_reason` waives the rule, so nobody has to invent a hit.",appliesTo:(0,r._M)(M.bm,({feature:e})=>e.isFinished),check:({feature:e},{config:t})=>{if(!e.lacksCacheUse)return[]
const s=(0,h.h2)(e.writtenCreated?.text??"")
if(!s)return new r.MO("the feature has no creation date")
const a=(0,c.S)(t).cutoffs.measurement
if(s.day<a)return(s.otherDay??"")>=a?new r.MO("the feature's creation date is ambiguous"):[]
return[{severity:"cache_hits"in e.data?void 0:"warning",at:"cache_hits"in e.data?e.at("cache_hits"):e.phasePlace,message:"this change finishes the feature, but cache_hits has no entry",hint:"Record a hit or a miss in cache_hits, or say why there is none in cache_hits_exempt_reason."}]}})
var I=s(69820)
const x=(0,r.__)((0,r._M)(o.qT,o.$g),e=>e.studyLinks.map(({key:t,text:s})=>({subject:e.subject,path:e.path,key:t,text:s,at:e.at(t)})))
const N=(0,r.Km)({code:"CASE_STUDY_LINK_BROKEN",severity:"error",layers:["write","pr","cycle"],label:"MISSING",summary:"The case study that a finished feature links exists.",details:"The link is a path from the repository's root. An `#anchor` is dropped, and a URL is a counted skip. An unfinished feature may link a study that is still to be written.",appliesTo:x,check:({key:e,text:t,at:s},{project:{tree:a}})=>{if((0,n.gU)(t))return r.MO.ofItem("the link is a URL",t)
const i=(0,n.P1)(t).map(I.j)
if(i.some(e=>e!==void 0&&a.hasFile(e)))return[]
const o=(0,I.R)(a,i[0],"Restore or write the study, or correct the path.")
return[{item:i[0]??t,at:s,message:`${e} names ${t}, which does not exist`,hint:o}]}})
const j=["complexity","blast_radius","novelty","verification_difficulty"]
const P=["A_high","B_medium","C_low"]
const E=.01+1e-9
function*problemsIn(e){const problem=(t,s,a)=>({item:t.at(-1),at:e.at("cu_v2",...t),message:`${["cu_v2",...t].join(".")} ${s}`,hint:a})
const notANumber=e=>e===void 0?"is missing":`is ${(0,i.I)(e)}, not a number`
const t=e.data.cu_v2
if(!(0,i.Gv)(t)){yield problem([],`is ${(0,i.I)(t)}, not an object`,"Give it factors, total and tier_class, or remove it.")
return}const s=(0,i.eB)(t.factors)
for(const e of j){const t=(0,i.i)(s[e])
if(t!==void 0&&t>=0&&t<=1)continue
yield problem(["factors",e],t===void 0?notANumber(s[e]):`is ${t}, outside 0 to 1`,"Set it to a number from 0 to 1.")}const a=j.flatMap(e=>(0,i.i)(s[e])??[])
const r=(0,i.i)(t.total)
if(r===void 0)yield problem(["total"],notANumber(t.total),"Set it to the sum of the four factors.")
else if(a.length===j.length&&Math.abs(r-(0,u.cz)(a))>E)yield problem(["total"],`is ${r}, but the factors add up to ${Number((0,u.cz)(a).toFixed(4))}`,"Set it to their sum.")
if(!P.some(e=>e===t.tier_class))yield problem(["tier_class"],t.tier_class===void 0?"is missing":"is no known class",`Use ${(0,f.KE)(P)}.`)}const F=(0,r.Km)({code:"CU_V2_INVALID",severity:"error",layers:["write","pr","cycle"],label:"INCONSISTENT",summary:"A `cu_v2` block is whole and adds up.",details:"Where `cu_v2` is present, its `factors` complexity, blast_radius, novelty and verification_difficulty are numbers from 0 to 1, `total` is within 0.01 of their sum, and `tier_class` is A_high, B_medium or C_low. Whether the sizes are fair is not judged.",appliesTo:(0,r._M)(o.qT,({data:e})=>e.cu_v2!==void 0&&e.cu_v2!==null),check:e=>[...problemsIn(e)]})
var R=s(33204)
var L=s(82042)
const formOf=e=>e.toLowerCase().replace(/\d+/g,"0")
function taskProblems(e){const{tasks:t}=e
const s=t.map(e=>({task:e,awaited:(0,L.nX)(e)}))
const a=new Map(s.map(({task:e,awaited:t})=>[e.id,(0,u.Am)(t.map(({id:e})=>e))]))
const r=new Set(t.map(({id:e})=>formOf(e)))
const n=e.hasEnded?"warning":void 0
const i=s.flatMap(({task:t,awaited:s})=>s.filter(({id:e})=>!a.has(e)&&r.has(formOf(e))).map(({key:s,id:a})=>({item:`${t.id} ${a}`,severity:n,at:e.at(...t.keyPath,s),message:`task ${t.id} waits for ${a}, but there is no such task`,hint:"Correct the id, or add the task."})))
const o=(0,R.D)(a).map(s=>({item:s.toSorted().join(" "),severity:n,at:e.at(...t.find(({id:e})=>e===s[0])?.keyPath??[]),message:`tasks wait for each other: ${(0,R.y)(s)}`,hint:"Take one of those dependencies away."}))
return[...i,...o]}function parentProblems(e,{project:t,config:s}){const r=(0,i.e1)(e.data.parent_feature)
if(r===void 0||/[\s/]/.test(r))return[]
const n=e.at("parent_feature")
if(!t.tree.hasFile((0,m.BQ)(s,r))){const e=`Correct the name, or remove the field.${(0,f.au)(r,(0,a.M$)(t).featureNames())}`
return[{item:"parent",severity:"warning",at:n,message:`parent_feature is ${(0,f.hD)(r)}, but there is no such feature`,hint:e}]}const o=new Set([e.subject])
let c=r
for(;c!==void 0&&!o.has(c);c=(0,i.e1)((0,a.M$)(t).featureAt((0,m.BQ)(s,c))?.data.parent_feature))o.add(c)
return c===e.subject?[{item:"parent circle",at:n,message:`the feature is its own ancestor: ${(0,R.y)([...o])}`,hint:"Remove parent_feature from one of them."}]:[]}const C=(0,r.Km)({code:"DEPENDENCY_INVALID",severity:"error",layers:["write","pr","cycle"],summary:"What a task or a feature depends on exists, and does not lead back to it.",details:"Reads a task's `depends_on`, `deps` and `blocked_by`, and a feature's `parent_feature`. An entry counts as a task's id when it has the form of the others, so a note such as \"legal review\" is fine. A circle or a missing task is an error, and a warning once the feature has ended. A missing parent is a warning.",appliesTo:o.qT,check:(e,t)=>[...taskProblems(e),...parentProblems(e,t)]})
const K=(0,r.Km)({code:"DUPLICATE_TASK_ID",severity:"error",layers:["write","pr","cycle"],label:"INCONSISTENT",summary:"No two tasks of a feature have one id.",details:"Two branches that each add the next task give both the same id, and `pmf task done` then reaches only the first. Tasks without an id are left alone.",appliesTo:o.qT,check:e=>[...(0,u.$z)(e.tasks.filter(({data:e})=>!(0,i.Im)(e.id)),({id:e})=>e).values()].flatMap(e=>e.slice(1)).map(({id:t,keyPath:s})=>({item:t,at:e.at(...s,"id"),message:`an earlier task has the id ${t} too`,hint:"Give this task a new id, or remove it if it is a copy."}))})
function claims({project:{tree:e},config:t}){const s=e.read((0,m.nk)(t,"manifest"))
if(!s)return[]
const a=(0,d.qF)(s).data
if(!a)return[new r.MO("the framework manifest does not parse")]
e.readAll((0,c.S)(t).version_surfaces.map(e=>e.file))
const n=(0,c.S)(t).version_surfaces.map(({file:n,pattern:i})=>{const o=e.read(n)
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
const c=s.read((0,m.nk)(a,"routing"))
const h=c&&(0,d.qF)(c).data
const l=h&&["pm-workflow",...Object.keys((0,i.eB)(h.compressed_views)),...(0,S.q)(h).flatMap(({skills:e})=>e.map(({name:e})=>e))]
const u=l?n.filter(e=>!l.includes(e)).length:0
if(o===0)return r.MO.ofItem("there are no skills to count","structure")
const p=(0,i.eB)(t.structure)
const[y=1,g,v]=[p.hub_skills,p.spoke_skills,p.total_skills].map(i.i)
return[{key:"total_skills",stated:v,actual:o},{key:"spoke_skills",stated:g,actual:o-y}].filter(({stated:e,actual:t})=>e!==void 0&&(e>t||e<t-u)).map(({key:t,stated:s=0,actual:a})=>({item:"structure",at:(0,d.q1)(e,["structure",t]),message:`structure.${t} is ${s}, but .claude/skills holds ${(0,f.U9)(o,"skill")}`,hint:`Set it to ${a}.`}))}const D=(0,r.Km)({code:"FRAMEWORK_VERSION_DRIFT",severity:"warning",layers:["pr","cycle"],label:"WARN",summary:"The framework manifest agrees with the documents and with the skills on disk.",details:"Compares the manifest's `framework_version` with the version in each of `version_surfaces`, to as many digits as the manifest gives, and its `structure` counts with the skills in `.claude/skills`, of which those that the routing file does not name may be left out. An absent surface, and a repository without skills, are counted skips.",appliesTo:claims,check:(e,t)=>e.surface?checkSurface(e.manifest,e.surface,t):checkStructure(e,t)})
const W=(0,r.Km)({code:"INVALID_JSON",severity:"error",layers:["write","pr","cycle"],label:"CRITICAL",revision:2,summary:"Every state, log, ledger, registry, routing file and framework manifest is one JSON object.",details:"Fires when the file does not parse as strict JSON, has another root than an object, or is past the limits on size and nesting. The message gives the line and column, and names merge-conflict markers, comments and trailing commas. Other rules skip the file until it is mended.",appliesTo:o.dr,check:({file:e})=>{const{fault:t}=(0,d.qF)(e)
return t?[t]:[]}})
function missingStudyLink(e){if(!e.lacksStudy)return[]
const t='Set case_study to the study\'s path, or case_study_type to "no_case_study_required".'
return[{at:e.phasePlace,message:"the feature is complete, but links no case study",hint:t}]}const q=(0,r.Km)({code:"NO_CS_LINK",severity:"error",layers:["pr","cycle"],label:"MISSING",summary:"A finished feature links a case study, or says why it needs none.",details:"A link is `case_study`, `parent_case_study`, `case_study_path` or `case_study_link`. A `case_study_type` of no_case_study_required, pre_pm_workflow_backfill, roundup or framework_meta_retroactive waives it. A cancelled feature owes no study.",appliesTo:o.or,check:missingStudyLink})
const B=(0,r.Km)({code:"NO_PHASE",severity:"error",layers:["write","pr","cycle"],label:"WARN",summary:"A state names its phase.",details:"Fires when neither `current_phase` nor `phase` has a value. Without one, no rule can tell whether the feature is finished.",appliesTo:o.qT,check:e=>(0,i.Im)(e.data.current_phase)&&(0,i.Im)(e.data.phase)?[{at:e.phasePlace,message:"the state has no current_phase",hint:'Add it, as in "current_phase": "implement".'}]:[]})
function expectedFeatures({project:e,config:t}){const s=(0,a.M$)(e).featureNames().map(s=>{const a=(0,m.BQ)(t,s)
return{subject:s,path:e.tree.has(a)?a:e.tree.filesUnder((0,n.yS)(a))[0]??a}})
const o=e.tree.read((0,m.nk)(t,"registry"))
if(!o)return s
const{data:c}=(0,d.qF)(o)
if(!c)return[...s,new r.MO("the registry does not parse")]
const h=(0,i.DD)(c.features).flatMap((e,t)=>{const s=(0,i.e1)((0,i.eB)(e).id)
return s===void 0?[]:{subject:s,path:o.path,registeredAt:(0,d.q1)(o,["features",t,"id"])}})
return[...s,...h]}const Y=(0,r.Km)({code:"NO_STATE",severity:"error",layers:["pr","cycle"],label:"CRITICAL",summary:"Every feature has a state.json.",details:"A feature folder without a state.json is an error: add the state, or remove the folder. An id in the feature registry that has no folder is a warning, since registries are often merely stale.",appliesTo:expectedFeatures,check:({subject:e,path:t,registeredAt:s},{project:{tree:a},config:r})=>{const i=(0,m.BQ)(r,e)
if(s){if(a.has((0,n.yS)(i)))return[]
const t=`the registry lists ${(0,f.hD)(e)}, but there is no such feature folder`
return[{item:"registry",severity:"warning",at:s,message:t,hint:"Correct the id, or remove the entry."}]}return a.hasFile(i)?[]:[{at:(0,l.Wg)(t),message:`the feature ${(0,f.hD)(e)} has no state.json`,hint:`Add ${i}, or remove the folder.`}]}})
const U=(0,r.Km)({code:"PARTIAL_SHIP_TERMINAL",severity:"error",layers:["pr","cycle"],label:"INCONSISTENT",summary:"A finished feature is not also marked as partly shipped.",details:"Fires on `partial_ship: true` in a finished feature. If the rest will not ship under this name, move it to a feature of its own and clear the flag.",appliesTo:o.or,check:e=>(0,i.tB)(e.data.partial_ship)?[{at:e.at("partial_ship"),message:"partial_ship is true, but the feature is complete",hint:"Set partial_ship to false, or reopen the feature."}]:[]})
var J=s(42271)
const Q=(0,r.Km)({code:"PHASE_LIE",severity:"error",layers:["pr","cycle"],label:"INCONSISTENT",summary:"A finished feature has no unfinished phase.",details:"Fires for each entry of `phases` whose `status` is not approved, complete, completed, done, skipped, closed or pending_na. One such status among a phase's spellings is enough, and a phase without a status is fine. Features whose `case_study_type` is pre_pm_workflow_backfill, roundup or framework_meta_retroactive are exempt.",appliesTo:(0,r._M)(o.or,e=>!e.isBackfilled),check:e=>{const t=e.phases.filter(({status:e})=>e!==void 0)
return[...(0,u.$z)(t,({phase:e})=>e).values()].filter(e=>!e.some(({status:e=""})=>J.H9.has(e))).flatMap(e=>e.slice(0,1)).map(({phase:t,key:s,status:a=""})=>({item:t,at:e.at("phases",s,"status"),message:`phase ${s} is ${a}, but the feature is complete`,hint:"Mark the phase complete or skipped, or reopen the feature."}))}})
var G=s(43969)
var V=s(76319)
const H=(0,r.Km)({code:"PR_NUMBER_UNRESOLVED",severity:"error",layers:["write","pr","cycle"],label:"INCONSISTENT",summary:"The pull request that merged a feature exists.",details:"`phases.merge.pr_number` is looked up in this repository, or in `pr_repo` when that is set; a bare name there has this repository's owner. When the look-up fails, the number is a counted skip and never a finding.",appliesTo:(0,r.__)(o.qT,(e,{config:t})=>(0,G.Rr)(e,t)),...(0,V.i)((e,t)=>{const s=(0,a.M$)(e).featureAt(t)
return s?(0,G.Rr)(s,e.config):[]},"Correct the number, or set pr_repo beside it if it belongs to another repository.")})
var z=s(45723)
const Z=(0,r.Km)({code:"SCHEMA_DRIFT",severity:"error",layers:["write","pr","cycle"],label:"WARN",summary:"A state keeps its phase in `current_phase`, not in `phase`.",details:"`phase` alone is an error, because other readers of the state look only for `current_phase`. Both keys together are a warning. `--fix` renames the key, or drops a `phase` that only repeats.",appliesTo:o.qT,check:e=>{const t=e.at("phase")
if((0,i.Im)(e.data.phase))return[]
if((0,i.Im)(e.data.current_phase))return[{at:t,message:"the phase is under the old key phase",hint:"Rename the key to current_phase.",fix:(0,z.WV)(e.file,e=>e.remove(["current_phase"]).renameKey(["phase"],"current_phase"))}]
const s=e.data.phase===e.data.current_phase?(0,z.WV)(e.file,e=>e.remove(["phase"])):void 0
return[{severity:"warning",at:t,message:"the state has both phase and current_phase",hint:"Remove phase.",fix:s}]}})
var X=s(10995)
var ee=s(59668)
var te=s(19983)
var se=s(50196)
function wrongTypes(e,t){const{data:s}=e
const a=Object.entries((0,i.eB)(s.phases)).filter(([e,s])=>!(0,i.e1)((0,i.eB)(s).status)&&(0,c.T)(t).knows(e))
const r=[...(0,te._u)((0,X.J)(se.J,s).issues,s),...a.flatMap(([e,t])=>(0,te._u)(se.Z.safeParse(t).error?.issues??[],s,["phases",e])),...typeof s.phase==="string"||(0,i.Im)(s.phase)||!(0,i.Im)(s.current_phase)?[]:[{path:["phase"],message:`phase must be text, not ${(0,i.I)(s.phase)}`}],...(0,G.hz)(e).filter(({value:e})=>(0,G.lr)(e)===void 0).map(({keyPath:e})=>({path:e,message:`${(0,ee.P8)(e)} must be a number such as 12 or "#12"`}))]
return r.map(({path:t,message:s})=>({item:(0,ee.kP)(t),at:e.at(...t),message:s,hint:"Correct the value, or remove the field."}))}function*wrongValues(e,t){const s=(0,c.T)(t)
const unknown=(t,s,a,r)=>({item:t,at:e.at(s),message:`${(0,f.hD)(a)} is no ${t}`,hint:`${(0,f.au)(a,r)} Use ${(0,f.KE)(r)}.`.trim()})
const{writtenPhase:a,writtenCreated:r}=e
if(a&&!s.knows(a.text))yield unknown("phase",a.key,a.text,s.standard)
for(const{key:t,text:s}of e.workType?[]:e.fields("work_type"))yield unknown("work type",t,s,J.AQ)
for(const{key:t,text:s}of e.fields("name","feature","feature_name")){if(s.normalize()===e.subject.normalize())continue
const a=`${t} is ${(0,f.hD)(s)}, but the folder is ${(0,f.hD)(e.subject)}`
yield{item:t,at:e.at(t),message:a,hint:`Set ${t} to the folder's name.`}}const n=r&&(0,h.d9)(r.text)
if(r&&n){const{key:t,text:s}=r
yield{item:"created",at:e.at(t),message:`${t} ${(0,f.hD)(s)} ${n}`,hint:"Write it as YYYY-MM-DD, or as an ISO 8601 time."}}}const ae=(0,p.ph)(e=>(0,p.ph)(t=>[...wrongTypes(t,e),...wrongValues(t,e)]))
const re=(0,r.Km)({code:"STATE_INVALID",severity:"error",layers:["write","pr","cycle"],label:"INCONSISTENT",revision:2,summary:"A state's known fields hold usable values.",details:"Fires on an unknown phase or work type, a name other than the folder's, a creation date that is unreadable or ambiguous, and a known field of the wrong type. A missing field and an unknown key are fine. `phase_aliases` in the configuration teaches pmf your own phase names.",appliesTo:o.qT,check:(e,{config:t})=>ae(t)(e)})
var ne=s(69309)
const ie=(0,r.__)(o.qT,e=>e.tasks.filter(ne.$L).flatMap(t=>{const s=(0,i.e1)(t.data.commit)?.toLowerCase().match(/\b[0-9a-f]{7,64}\b/g)??[]
return s.map(s=>({subject:e.subject,path:e.path,task:t,id:s,at:e.at(...t.keyPath,"commit")}))}))
const oe=(0,r.Km)({code:"TASK_COMMIT_UNKNOWN",severity:"advisory",layers:["cycle"],offByDefault:true,summary:"The commit that a done task names exists.",details:"Off by default, because a squash merge discards the commits that tasks name. Turn it on with `TASK_COMMIT_UNKNOWN: on` under `rules` if you keep them. It needs a full clone.",appliesTo:ie,prepare:(e,{host:t})=>void t.history?.absentCommits(e.map(({id:e})=>e)),check:({task:e,id:t,at:s},{host:a})=>{const n=a.history?.absentCommits([t])
if(!n)return new r.MO("commits can only be looked up in a full clone")
const i=`task ${e.id} names the commit ${t}, which this repository does not have`
return n.has(t)?[{item:`${e.id} ${t}`,at:s,message:i,hint:"Name the commit that reached the main branch."}]:[]}})
var ce=s(97417)
const he={pathOf:m.BQ,featureOf:e=>(0,n.Vb)((0,n.yS)(e)),itemsIn:(e,t)=>(e&&(0,a.E_)(t)(e))?.tasks.map(({id:e,data:t})=>({...(0,ce.Ok)(t),id:e}))??[],notIn:(e,t,s=[])=>{const a=new Set((0,ce.xw)(e,t,ce.mr).values())
const r=new Set((0,ce.xw)(s,t,ce.mr).values())
const n=(0,ce.xw)(e,t.filter(e=>a.has(e)||!r.has(e)))
return e.filter(e=>!n.has(e))}}
const de=(0,r.Km)({code:"TASK_DROPPED",severity:"error",layers:["write","pr"],perCommit:true,summary:"A task is closed, and never deleted.",details:'Fires when a change takes a task out of a feature that stays. A merge must keep the tasks of both sides, so a conflict that is settled with "ours" or "theirs" fails. A task is known by its `added_at`, which `pmf task add` writes, and otherwise by its title or its id. One without `added_at` is guarded only in a merge, since elsewhere it may have been reworded. A revert may take away what the reverted commit added; where a shallow clone cannot rule one out, the finding is a warning. In a range, a later commit that puts the task back repairs the finding.',appliesTo:e=>changedRecords(he,e,e=>(0,a.M$)(e).featureNames().map(t=>(0,m.BQ)(e.config,t))),check:(e,t)=>{const s=(0,a.M$)(t.project).featureAt(e.path)
if(!s)return new r.MO("the state does not parse")
const{items:n,byMerge:i}=droppedFrom(he,e,t)
const o=n.filter(e=>i.has(e)||e.stamp!==void 0)
const mayBeRevert=e=>!i.has(e)&&s.tasks.every(({data:t})=>((0,ce.Ok)(t).stamp??"")<(e.stamp??""))&&t.host.history?.isShallow()===true
return o.map(e=>({item:e.title||e.id,severity:mayBeRevert(e)?"warning":void 0,at:s.at(...s.taskListPath),message:`the state loses the task ${e.id}${e.title&&` ${(0,f.hD)((0,f.$Q)(e.title,60))}`}`,hint:`Restore it from git; in a conflict, pmf resolve keeps both sides. To give a task up, run pmf task defer ${s.subject} ID --reason TEXT.`}))}})
const le=(0,r.Km)({code:"TASK_LIE",severity:"error",layers:["pr","cycle"],label:"INCONSISTENT",summary:"A finished feature has no open task.",revision:2,details:'An error for each task that is pending, in_progress, todo, planned, in_review, failed or the like, or has "blocked" in its status. Done, complete, deferred, skipped, not_needed and cancelled are settled, also with a remark after them, as in deferred_to_v2. Any other status, or none, is a warning.',appliesTo:o.or,check:e=>e.tasks.filter(e=>!(0,ne.Is)(e)).map(t=>({item:t.id,severity:(0,ne.nT)(t)?void 0:"warning",at:e.at(...t.keyPath,"status"),message:`task ${t.id} ${t.status?`is ${t.status}`:"has no status"}, but the feature is complete`,hint:(0,ne.nT)(t)?"Finish or defer the task, or reopen the feature.":"If no work is left, set its status to done, deferred, skipped, not_needed or cancelled."}))})
const ue=(0,r.Km)({code:"V2_FILE_MISSING",severity:"error",layers:["pr","cycle"],label:"MISSING",summary:"The file that a finished refactor names exists.",details:"Fires when a finished feature's `v2_file_path` names no file or folder. If the file has moved, follow it; if it is gone for good, remove the field.",appliesTo:(0,r._M)(o.qT,o.$g),check:(e,{project:{tree:t}})=>e.fields("v2_file_path").flatMap(({key:s,text:a})=>{const r=(0,I.j)(a)
if(r!==void 0&&t.has(r))return[]
const n=(0,I.R)(t,r,"Correct the path, or restore the file.")
return{item:r??a,at:e.at(s),message:`${s} names ${a}, which does not exist`,hint:n}})})
var fe=s(8409)
const pe=(0,r.Km)({code:"CASE_STUDY_DATE_INVALID",severity:"warning",layers:["write","pr","cycle"],summary:"A case study's date can be read in one way.",details:"A date such as 04/05/2026 or 2026-02-30 would let the study slip past the dated rules unnoticed. Those rules still apply when both readings are late enough. A marker without any digit, such as a template's, is no date at all.",appliesTo:(0,r._M)(o.iV,({dateMarker:e})=>/\d/.test(e?.text??"")),check:({dateMarker:e})=>{const t=e&&(0,h.d9)(e.text)
return t?[{at:e.at,message:`the date ${(0,f.hD)(e.text)} ${t}`,hint:"Write it as YYYY-MM-DD."}]:[]}})
function studiesAndLinked(e){const t=(0,o.or)(e).flatMap(e=>e instanceof r.MO?[]:e.studyLinks.flatMap(({text:e})=>(0,n.P1)(e).flatMap(e=>(0,I.j)(e)??[])))
const s=[...(0,o.jh)(e),...e.project.tree.readAll((0,u.Am)(t)).map(r.aJ)]
return(0,u.pD)(s,({path:e})=>e)}const me=(0,r.Km)({code:"CASE_STUDY_EMPTY",severity:"error",layers:["write","pr","cycle"],label:"MISSING",summary:"A case study has something in it.",details:"An empty file satisfies a feature's link, and has no date for the other rules to go by. Fires on a study, and on a file that a finished feature links as its study, that holds only white space.",appliesTo:studiesAndLinked,check:({file:e})=>{if(e.unreadable)return new r.MO("the study cannot be read")
return/\S/.test(e.text)?[]:[{at:e.at(0),message:"the study is empty",hint:"Write it, or remove it and the links to it."}]}})
var ye=s(49816)
var ge=s(55316)
var ve=s(82961)
const we=/(?<![A-Za-z\d\xc0-\u024f])T[123](?![A-Za-z\d\xc0-\u024f])/g
const ke=/(?:^|\n)[ \t>]*\|[ \t*_`]*$/
const _e=/\b(?:sub-?)?tasks?(?: ids?)?[*_]{0,2} [#*_`]{0,2}(?:T\d+(?:[\s,/&*_`+\u2013-]|and|to|or){1,8})*$/i
function hasTierTag({file:e}){const{text:t}=e
for(const{index:s}of t.matchAll(we)){const a=/[^\W_]_$/.test(t.slice(Math.max(s-2,0),s))||/^_[^\W_]/.test(t.slice(s+2,s+4))
const r=s>40?`.${t.slice(s-40,s)}`:t.slice(0,s)
const n=ke.test(r)||/(?:^|\n)[ *]*$/.test(r)&&/^[ *]*\|/.test(t.slice(s+2,s+40))
if(!a&&!n&&!_e.test(r)&&!(0,ve.i)((0,ge.wL)(e),s))return true}return false}const be=String.raw`(?<![\w.#\u00a7/:\u2265\u2264<>~+-]|[\u2265\u2264<>~] |Tier )(\d{1,7}(?:\.\d{1,3})?)(?![\w/:-]|\.\d)( ?%| features\b)?`
const Te=[new RegExp(String.raw`(?:\*\*T1:?\*\*|\[T1\]|\(T1\)|\bT1(?=:)):? [^\d|.;\n]{0,50}${be}`,"g"),new RegExp(String.raw`${be}[^\d|.;,\n]{0,40}[[(]T1\b`,"g"),new RegExp(String.raw`\|[ *]{0,20}${be}[ *]{0,20}\|[ *[]{0,20}T1\b`,"g")]
const Ae=/fully[ _-]adopted|(?:documentation|doc)[ -]debt|\bdebt items|linkage|features[ _](?:total|scanned|tracked)|total features|feature count|(?:^|[|*:%(] ?|\b(?:measurement|overall|post-v6|v6|cache_hits|cu_v2|\w*timing\w*|field|the) )(?:adoption|coverage|debt)\b/i
const Se=/\b(?:target|goal|aim|threshold|baseline|expected|projected|kill|tests?|lines?|by day|within|at least|at most)\b/i
const $e=70
function ledgerClaims({file:e,frontMatter:t}){const{text:s}=e
const a=new Map
for(const r of linesWith(s,"T1",t?.end??0)){if(!/adopt|debt|linkage|feature|coverage/i.test(r.text))continue
for(const{index:t,0:s,1:n="",2:i=""}of Te.flatMap(e=>[...r.text.matchAll(e)])){const o=r.text.slice(Math.max(t-$e,0),t).split(/[.;] /).at(-1)??""
const c=r.text.slice(t+s.length,t+s.length+$e).split(/[.;,|]/,1).join()
const h=(o+s+c).replace(/^[\s>-]+/,"").replaceAll("`","")
const d=r.start+t+s.lastIndexOf(n+i)
const l=Ae.test(h)||i===" features"&&/\b(?:total|tracked|scanned|adopted|all)\b/i.test(h)
if(l&&!Se.test(h)&&!(0,ge.i3)(e,d))a.set(d,{written:n+i,value:Number(n),offset:d})}}return[...a.values()]}function*linesWith(e,t,s){for(let a=e.indexOf(t,s);a>=0;){const s=e.lastIndexOf("\n",a)+1
const r=e.indexOf("\n",a)
yield{text:e.slice(s,r<0?void 0:r),start:s}
a=r<0?-1:e.indexOf(t,r)}}const Me=(0,r.Km)({code:"CASE_STUDY_MISSING_TIER_TAGS",severity:"error",layers:["write","pr","cycle"],label:"WARN",revision:2,summary:"A case study says where its figures come from.",details:"A study dated on or after `cutoffs.tier_tags` needs at least one tag as a word: T1 (instrumented), T2 (declared) or T3 (narrative). `[T1]`, `(T1, source)`, `**T1**` and a table cell count; a task id (`Task T1`, or in a table's first column) and an HTML comment do not. An undated study is a counted skip.",appliesTo:(0,o.G4)("tier_tags"),check:e=>hasTierTag(e)?[]:[{at:e.file.at(0),message:"the study has no T1, T2 or T3 tag",hint:"Tag each figure: [T1] instrumented, [T2] declared or [T3] narrative."}]})
var Oe=s(91796)
const Ie=(0,r.Km)({code:"CASE_STUDY_UNREADABLE",severity:"error",layers:["write","pr","cycle"],label:"CRITICAL",revision:2,summary:"Every case study can be read.",details:"Fires on a study that is past the size limit, cannot be opened, or is a link that leaves the repository. Other rules skip it. Also fires on UTF-32, on UTF-16 without a BOM, and on a code page other than Windows-1252.",appliesTo:o.jh,check:({file:e})=>{const t=(0,Oe.KK)(e)
if(t)return[{at:e.at(0),message:`the study ${t}`,hint:"Save it as UTF-8."}]
return e.unreadable?[{at:e.at(0),message:`the study ${e.unreadable}`,hint:"Make it an ordinary Markdown file, or list it under exempt_studies."}]:[]}})
const xe=(0,r.Km)({code:"FRONTMATTER_INVALID",severity:"warning",layers:["write","pr","cycle"],label:"WARN",summary:"A case study's front matter is valid YAML.",details:"The usual cause is a value with `: ` in it and no quotes around it. The other rules go on with the fields that can still be read. A block in another language, such as `---js`, is reported and never evaluated.",appliesTo:(0,r._M)(o.iV,e=>e.frontMatter!==void 0),check:({frontMatter:e})=>{const t=e?.error
return t?[{at:t.at,message:`the front matter is not valid YAML: ${t.reason}`,hint:'Correct it. A value that holds ": " needs quotes.'}]:[]}})
const Ne=.05
function collectNumbers(e,t){if(typeof e==="number")t.add(e)
else if(typeof e==="object"&&e!==null)for(const s of Object.values(e))collectNumbers(s,t)}const je=(0,p.ph)(({tree:e,config:t})=>{const s=e.readAll([(0,m.nk)(t,"adoption"),(0,m.nk)(t,"debt"),(0,m.nk)(t,"history")])
const a=new Set
for(const e of s)collectNumbers((0,d.qF)(e).data,a)
return[...a]})
const Pe=(0,r.Km)({code:"TIER_TAG_LIKELY_INCORRECT",severity:"advisory",layers:["cycle"],summary:"A T1 figure about adoption, coverage, debt or feature counts is close to a number in the ledgers.",details:"T1 says that a figure was read from an instrument. This heuristic looks for such a figure, within 5%, in both ledgers and the adoption history. It reads `**T1**: 42%`, `42% [T1]` and `| 42% | T1 |`, and leaves alone targets, versions, durations and whatever else no ledger measures.",appliesTo:(0,r.__)((0,o.G4)("tier_tags"),e=>ledgerClaims(e).map(t=>({...t,subject:e.subject,path:e.path,at:e.file.at(t.offset)}))),check:({written:e,value:t,at:s},{project:a})=>{const n=je(a)
if(n.length===0)return new r.MO("there is no ledger to compare with")
if(n.some(e=>Math.abs(e-t)<=Ne*Math.max(e,t)))return[]
return[{item:e,at:s,message:`${e} is tagged T1, but no ledger has a number near it`,hint:"Correct the figure, or tag it T2 or T3."}]}})
var Ee=s(49405)
var Fe=s(91132)
const Re=(0,r.Km)({code:"PHASE_SKIPPED",severity:"error",layers:["write","pr"],summary:"A feature jumps over a phase of its work type only with a recorded reason.",details:"A warning, and under `gates.enforce` an error. A phase that was never entered needs `status: skipped` and a `reason` under `phases`, as `pmf advance --to PHASE --reason TEXT` writes them, or a waiver. A new feature is judged from its first phase. One with no work type, and one that is backfilled, has no phases to jump.",appliesTo:Fe.L,check:({feature:e,phase:t,how:s},{config:a})=>s==="jumped"?[{item:t,severity:(0,c.S)(a).gates.enforce?void 0:"warning",at:e.phasePlace,message:`the feature jumps over ${t}, and no reason is recorded`,hint:`Record one with pmf waive ${e.subject} ${t} --reason TEXT.`}]:[]})
const Le=6e4
const Ce=5*Le
const Ke=new Set(["phase_started","phase_approved","phase_transition","phase_completed","tier_closure","harness_closure","runtime_verification","implementation_checkpoint","test_run","merge_recorded","docs_published"])
function earlierEvents({path:e},{change:t}){return t?(0,w.XL)(t.before,(0,n.Vb)((0,n.yS)(t.renames.oldPathOf(e)))):[]}const vouchesFor=({isRetroactive:e,type:t,phase:s,time:a},r)=>!e&&Ke.has(t)&&(s??r)===r&&a!==void 0
function wasLoggedAtTheTime(e,t,s,a){const{time:r=0}=e
const n=earlierEvents(s,a)
const i=(0,w.uz)(t,n)
const o=[...t.slice(0,t.indexOf(e)).filter(e=>!i.includes(e)),...n.filter(({type:e})=>e.startsWith("phase_"))]
const h=s.feature.startsOf(s.to)
return i.includes(e)&&o.every(e=>(e.time??0)<=r)&&h.some(e=>Math.abs(r-e)<=(0,c.S)(a.config).freshness_minutes*Le)}function duration(e){const t=Math.round(e/Le)
if(t<120)return(0,f.U9)(t,"minute")
return t<48*60?(0,f.U9)(Math.round(t/60),"hour"):(0,f.U9)(Math.round(t/1440),"day")}function whyNotFresh(e,t){const{project:s,config:a,host:r,change:n}=t
const i=(0,w.XL)(s,e.subject)
const o=i.filter(t=>vouchesFor(t,e.to))
const{authored:h=r.now,committed:d=r.now,trustsAddedEvents:l=false}=n?.replay??{}
const u=Math.min(h,d)
const isFresh=s=>(s.time??0)<=d+Ce&&((s.time??0)>=u-(0,c.S)(a).freshness_minutes*Le||l&&(0,w.uz)(o,earlierEvents(e,t)).includes(s)||wasLoggedAtTheTime(s,i,e,t))
if(o.some(isFresh))return
const f=o.reduce((e,t)=>Math.max(e,t.time??0),-1/0)
if(o.length===0)return"no event of a phase change names that phase"
return f>d?`its latest is ${duration(f-d)} in the future`:`its latest is ${duration(u-f)} old, and was not logged with this change when the phase began`}function isRepaired(e,t,s){const a=s.change?.replay?.end
const repairsIn=t=>t.filter(({isRetroactive:t,retroactiveReason:s,phase:a})=>t&&s&&a===e.to).length
return a!==void 0&&repairsIn((0,w.XL)(a,t))>repairsIn(earlierEvents(e,s))}const De=(0,r.Km)({code:"PHASE_TRANSITION_NO_LOG",severity:"error",layers:["write"],perCommit:true,summary:"A phase change comes with a fresh event in the feature's log.",details:`A new feature counts as a change. A fresh event is at most \`freshness_minutes\` old and at most 5 minutes ahead, is not retroactive, names the new phase or none, and has one of the types ${[...Ke].join(", ")}. An older one counts too if the change adds it, after all earlier ones, and it is within those minutes of the phase's recorded start: what \`pmf advance\` wrote can be committed later. In a range, the window runs from before the author date to the committer date, and a later retroactive event for that phase, with a reason, repairs the finding.`,appliesTo:M.bm,prepare:(e,{project:t,config:s})=>void t.tree.readAll(e.map(({subject:e})=>(0,m.Q2)(s,e))),check:(e,t)=>{const s=(0,M.Te)(e,t)
const a=whyNotFresh(e,t)
if(!s||a===void 0||isRepaired(e,s.subject,t))return[]
const r=(0,m.Q2)(t.config,s.subject)
const n=`pmf log --feature ${s.subject} --event-type phase_transition --phase ${e.to} --summary TEXT`
const i=t.change?.replay?`In a new commit, record it: ${n} --retroactive --retroactive-reason TEXT`:`Stage the log after pmf advance, or after ${n}`
return[{item:e.to,at:s.phasePlace,message:`${(0,M.xS)(e)}, but ${r} has no fresh event for it: ${a}`,hint:i}]}})
var We=s(22345)
const qe=(0,r.Km)({code:"PHASE_TRANSITION_NO_TIMING",severity:"error",layers:["write"],perCommit:true,summary:"A phase change records when the old phase ended and the new one began.",details:"`timing.phases.NEW.started_at` must be a time, and so must the old phase's `ended_at` or `completed_at` there. Any spelling of the phases will do. In a range, a later commit that fills the times in repairs the finding.",appliesTo:M.bm,check:(e,t)=>{const s=(0,M.Te)(e,t)
if(!s)return[]
const a=[{phase:e.from,key:"ended_at",timeOf:We.pJ},{phase:e.to,key:"started_at",timeOf:We.GH}]
return a.flatMap(({phase:t,key:a,timeOf:r})=>{const isTimed=({timedPhases:e})=>e.some(e=>e.phase===t&&r(e)!==void 0)
if(t===void 0||isTimed(e.feature)||isTimed(s))return[]
const n=s.timedPhases.find(e=>e.phase===t)?.key
return{item:`${t}.${a}`,at:n===void 0?s.phasePlace:s.at("timing","phases",n,a),message:`${(0,M.xS)(e)}, but timing.phases.${n??t}.${a} is missing or not a time`,hint:"Set it to an ISO 8601 time, such as 2026-05-04T09:30:00Z. pmf advance does that for you."}})}})
const Be=(0,r.Km)({code:"STATE_NO_CASE_STUDY_LINK",severity:"error",layers:["write"],summary:"A feature is not committed as finished without a case study, or a reason for having none.",details:`The same test as NO_CS_LINK, at commit time. ${q.details}`,appliesTo:o.or,check:missingStudyLink})
const Ye={rules:{"Feature states":[O,N,F,C,K,D,W,q,B,Y,U,Q,H,Z,re,oe,de,le,ue],"Phase changes":[Ee.J,Re,De,qe,Be],Logs:[_,b],"Adapters and routing":[A,$],"Case studies":[fe.N,pe,me,ye.R,Me,Ie,xe,Pe]},rulesFrom:e=>(0,c.S)(e).custom_rules.map(customRule),inventory:e=>[{key:"features",noun:"feature",value:(0,a.M$)(e).featureNames().length},{key:"studies",noun:"case study",plural:"case studies",value:(0,a.M$)(e).studyPaths().length}],jsonFiles:o.dr,folderRecords:[a.wK]}}),82042:(function(e,t,s){s.d(t,{aZ:()=>readyTasks,be:()=>blockersOf,nX:()=>awaitedBy})
var a=s(12935)
var r=s(69309)
const n=["depends_on","deps","blocked_by"]
function awaitedBy({data:e}){return n.flatMap(t=>[e[t]].flat().flatMap(e=>{const s=typeof e==="number"?String(e):(0,a.e1)(e)
return s===void 0||/\s/.test(s)?[]:{key:t,id:s}}))}function blockersOf(e,t){return awaitedBy(e).flatMap(({id:e})=>t.some(t=>t.id===e&&!(0,r.Is)(t))?e:[])}function readyTasks({tasks:e}){return e.filter(t=>!(0,r.Is)(t)&&!t.status.includes("blocked")&&blockersOf(t,e).length===0)}}),58842:(function(e,t,s){s.d(t,{E:()=>describeStep})
const describeStep=({step:e,command:t})=>t===void 0?e:`${e}: ${t}`}),91132:(function(e,t,s){s.d(t,{L:()=>c})
var a=s(83776)
var r=s(22345)
var n=s(51721)
var i=s(57379)
var o=s(42271)
function howPassed(e,t,s){const a=e.skipOf(t)
if(a?.reason!==void 0)return"skipped"
const n=[...e.phases,...e.timedPhases].filter(e=>e.phase===t)
const i=!a&&n.some(e=>(0,r.GH)(e)!==void 0||o.H9.has(e.status??""))
return t===s||i||e.waiverOf(t)!==void 0?"worked":"jumped"}function phasesPassed(e,t,s,a){if(s===o.gD||t===o.gD||e.isBackfilled||t===void 0&&!e.workType)return[]
const r=(0,n.zo)(e,a,t,s)
const i=e.workType?(0,n.I$)(e.workType,a):[]
const c=r.slice(t===void 0?0:r.indexOf(t),r.indexOf(s)).filter(e=>e===t||i.includes(e)).map(s=>({phase:s,how:howPassed(e,s,t)}))
const h=s===o.Wz&&!c.some(({phase:e,how:t})=>e==="docs"&&t==="worked")?[{phase:"docs",how:"worked"}]:[]
return[...c,...h].map(t=>({...t,feature:e,subject:e.subject,path:e.path}))}const c=(0,a.__)(i.bm,({feature:e,from:t,to:s},{config:a})=>phasesPassed(e,t,s,a))}),94343:(function(e,t,s){s.d(t,{BQ:()=>statePath,KQ:()=>sharedPaths,Q2:()=>logPath,Rw:()=>studyPath,cu:()=>i,di:()=>recordFolders,nk:()=>sharedPath})
var a=s(49341)
var r=s(93547)
const n={adoption:"measurement-adoption.json",history:"measurement-adoption-history.json",debt:"documentation-debt.json",registry:"feature-registry.json",routing:"skill-routing.json",manifest:"framework-manifest.json",changeLog:"change-log.json",monitoring:"case-study-monitoring.json"}
const i=".claude/active-feature"
function sharedPath(e,t){return(0,a.uJ)((0,r.S)(e).paths.shared,n[t])}function sharedPaths(e){return Object.values(n).map(t=>(0,a.uJ)((0,r.S)(e).paths.shared,t))}function statePath(e,t){return(0,a.uJ)((0,r.S)(e).paths.features,t,"state.json")}function logPath(e,t){return(0,a.uJ)((0,r.S)(e).paths.logs,`${t}.log.json`)}function studyPath(e,t){return(0,a.uJ)((0,r.S)(e).paths.studies,`${t}-case-study.md`)}function recordFolders(e){const{features:t,logs:s}=(0,r.S)(e).paths
return[t,s]}}),3306:(function(e,t,s){s.d(t,{wK:()=>k,Wu:()=>createdIn,E_:()=>g,M$:()=>w,Z:()=>v})
var a=s(33506)
var r=s(47275)
var n=s(49341)
var i=s(875)
var o=s(12935)
var c=s(22345)
var h=s(94343)
var d=s(93547)
var l=s(55316)
var u=s(58284)
var f=s(91790)
const p=["date_written","date","date_created"]
const m=/\*\*(?:date written|date|generated)(?::\*\*|\*\*:|\*\*(?<=^[ \t>*+-]{0,12}\*\*[a-z ]+\*\*))[ \t]*(.{0,60})/gim
const y=/^[ \t]{0,8}\|[ \t*]{0,40}(?:date written|date)[ \t*:]{0,40}\|[ \t]*([^|\n]{0,60})/gim
class Study{file
subject
path
#e=(0,i.RZ)(()=>{let e
for(const t of this.#t()){if(t.date)return t
e??=t}return e})
constructor(e){this.file=e
this.subject=this.path=e.path}get frontMatter(){return(0,f.E)(this.file)}get dateMarker(){return this.#e()}get date(){return this.dateMarker?.date}*#t(){const marker=(e,t)=>{const s=e.replace(/^[*_`]+/,"").trim()
return{text:s,date:(0,u.h2)(s),at:t}}
const{frontMatter:e,file:t}=this
for(const t of p){const s=e?.data[t]
const a=typeof s==="number"?String(s):(0,o.e1)(s)
if(e&&a!==void 0)yield marker(a,e.at(t))}for(const e of[m,y])for(const s of t.text.matchAll(e))if(!(0,l.i3)(t,s.index))yield marker(s[1]??"",t.at(s.index))}}const g=(0,i.ph)(e=>(0,i.ph)(t=>{const{data:s}=(0,r.qF)(t)
return s&&new c.Xj(t,s,e)}))
const v=(0,i.ph)(e=>new Study(e))
class Records{featureNames=(0,i.RZ)(()=>{const e=(0,d.S)(this.config).paths.features
const t=this.tree.children(e).filter(e=>!e.startsWith("."))
if(this.tree.isPlain(e)){const s=this.tree.ownPath(e)
return t.filter(e=>!this.tree.isListed((0,n.uJ)(s,e)))}const isLink=t=>this.tree.realPath((0,n.uJ)(e,t))!==(0,n.uJ)(this.tree.realPath(e)??"",t)
const isSecondName=t=>isLink(t)&&this.tree.realPath((0,n.uJ)(e,t))?.startsWith(`${e}/`)===true
return t.filter(e=>!isSecondName(e)).filter(t=>this.tree.hasFolder((0,n.uJ)(e,t))||this.tree.hasFile((0,h.BQ)(this.config,t)))})
studyPaths=(0,i.RZ)(()=>{const{paths:e,exempt_studies:t}=(0,d.S)(this.config)
const s=(0,a.k)(t.map(e=>e.toLowerCase()))
return this.tree.filesUnder(e.studies).filter(t=>{const a=t.toLowerCase()
return(0,n.YH)(t)&&![a,a.slice(e.studies.length+1),(0,n.Vb)(a),(0,n.Vb)(a).replace(/x$/,"")].some(s)})})
logPaths=(0,i.RZ)(()=>this.tree.filesUnder((0,d.S)(this.config).paths.logs).filter(e=>e.endsWith(".log.json")))
tree
config
constructor({tree:e,config:t}){this.tree=e
this.config=t}featureAt(e){const t=this.tree.read(e)
return t&&g(this.config)(t)}features(){const e=this.tree.readAll(this.featureNames().map(e=>(0,h.BQ)(this.config,e)))
return e.flatMap(e=>this.featureAt(e.path)??[])}studies(){return this.tree.readAll(this.studyPaths()).map(v)}}const w=(0,i.ph)(e=>new Records(e))
const createdIn=e=>(0,o.e1)((0,r.qF)(e).data?.created??(0,r.qF)(e).data?.created_at)
const k={fileName:"state.json",identityOf:createdIn}}),54973:(function(e,t,s){s.d(t,{V:()=>newNameOf})
var a=s(47275)
var r=s(12935)
var n=s(3306)
function newNameOf(e,t,s){const i=t&&(0,a.qF)(t).data
const o=t&&(0,n.Wu)(t)
const isAsOld=({writtenCreated:e})=>e?.text===o
const c=s.filter(t=>(0,r.DD)(t.data.previous_names).includes(e))
const h=c.length>0?c.filter(e=>!i||isAsOld(e)):o?.includes(":")?s.filter(isAsOld):[]
return h.length===1?h[0]?.subject:void 0}}),98777:(function(e,t,s){s.d(t,{q:()=>phaseRoutes})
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
var i=s(99994)
var o=s(76319)
const c=(0,a.Km)({code:"BROKEN_PR_CITATION",severity:"error",layers:["write","pr","cycle"],label:"INCONSISTENT",revision:2,summary:"Every pull request that a case study cites exists.",details:"Citations are `PR #12`, `PR 12`, `PRs #12, #13 and #14`, `pull/12` and pull request URLs. A URL, or one of `repository_aliases` before the number (`website PR #8`, `website#8`), is looked up in that repository. A bare `#12`, `issue #12`, a fenced block, and a number in the front matter's `pr_citation_exempt` list are no citations. When the look-up fails, the citation is a counted skip and never a finding.",appliesTo:(0,a.__)(i.iV,(e,{config:t})=>(0,r.UA)(t)(e)),...(0,o.i)((e,t)=>{const s=e.tree.read(t)
return s?(0,r.UA)(e.config)((0,n.Z)(s)):[]},"Correct the number. For another repository's, cite its URL or list it under pr_citation_exempt in the front matter.")})}),49816:(function(e,t,s){s.d(t,{R:()=>h})
var a=s(83776)
var r=s(12935)
var n=s(84040)
var i=s(47625)
var o=s(99994)
const c=["work_type","success_metrics","kill_criteria","dispatch_pattern"]
const h=(0,a.Km)({code:"CASE_STUDY_MISSING_FIELDS",severity:"error",layers:["write","pr","cycle"],label:"MISSING",revision:2,summary:"A case study's front matter states its work type, success metrics, kill criteria and dispatch pattern.",details:"For a study dated on or after `cutoffs.study_fields`, each of `work_type`, `success_metrics`, `kill_criteria` and `dispatch_pattern` that is absent or empty is an error. A study with no front matter at all gets one warning, and so does each field or section that still holds pmf's placeholder. An undated study is a counted skip.",appliesTo:(0,o.G4)("study_fields"),check:({frontMatter:e,file:t})=>{if(!e)return[{severity:"warning",at:t.at(0),message:"the study has no front matter",hint:`Add one with ${(0,n.KE)(c,"and")}.`}]
const s=(0,i.Cq)(t).map(s=>({item:`${s} unfilled`,severity:"warning",at:s in e.data?e.at(s):t.at(Math.max(t.text.indexOf(`# ${s}`),0)),message:`${s} still says "${i.Kx}"`,hint:"Fill it in."}))
const a=c.filter(t=>(0,r.Im)(e.data[t])).map(s=>({item:s,at:s in e.data?e.at(s):t.at(e.start-1),message:s in e.data?`${s} is empty`:`the front matter has no ${s}`,hint:`Give ${s} a value in the front matter.`}))
return[...a,...s]}})}),49405:(function(e,t,s){s.d(t,{J:()=>d})
var a=s(83776)
var r=s(58842)
var n=s(91132)
var i=s(36568)
var o=s(99994)
var c=s(93547)
const h=(0,a.__)(o.qT,e=>e.phases.filter(({phase:t,data:s})=>s.output_missing===true&&t!==e.phase&&(e.isFinished||!e.hasEnded)).map(({phase:t})=>({subject:e.subject,path:e.path,feature:e,phase:t,how:"worked"})))
const d=(0,a.Km)({code:"PHASE_OUTPUT_MISSING",severity:"error",layers:["write","pr","cycle"],summary:"A feature leaves each phase with that phase's output.",revision:2,details:"A warning, and under `gates.enforce` an error. The outputs are the research page; a PRD with `primary_metric`, `baseline`, `target`, `kill_criteria` and `review_date`; a task; the design spec; no open task; a passing test run since the last return to implement, which covers the PRD's `behaviours`; an approval; the pull request's number; and, to finish, a study that is filled in. A document needs text under each heading of its template, and no placeholder. That a measured pass is of the present code is asked only by `pmf advance` and `pmf finish`. A task that is added or reopened in a later phase, and a test run that fails there, do not count against a phase that is behind. `pmf waive` stores why one is not needed. A check of the whole tree warns only of the phases that `pmf advance` left that way, until their output is there.",appliesTo:e=>(e.layer==="cycle"?h:n.L)(e),check:({feature:e,phase:t,how:s},{project:a,config:n,layer:o,host:h})=>{const d=s==="worked"?(0,i.Ge)(e,t,a,h.presentCode):[]
if(d.length===0)return[]
return[{item:t,severity:(0,c.S)(n).gates.enforce&&o!=="cycle"?void 0:"warning",at:e.phasePlace,message:`${t==="docs"?"the case study is not ready":`${t} is left without its output`}: ${d.map(({what:e})=>e).join(", and ")}`,hint:`${d.map(r.E).join(". ")}. Or say why not: pmf waive ${e.subject} ${t} --reason TEXT.`}]}})}),99994:(function(e,t,s){s.d(t,{qT:()=>m,or:()=>y,$g:()=>isFinished,dr:()=>jsonRecords,eO:()=>logFiles,iV:()=>g,G4:()=>studiesSince,jh:()=>studyFiles})
var a=s(83776)
var r=s(49341)
var n=s(90365)
var i=s(1861)
function separateFiles({project:e,focus:t},s,a){const o=e.tree.isPlain(s)&&e.tree.ownPath(s)===s
const c=o&&e.tree instanceof n.$?e.tree.forSeparateFiles(s):e.tree
const listed=()=>a(i.M.of(c,e.config))
if(!t||!o)return{tree:c,paths:listed()}
const h=new Set(t.filter(e=>(0,r.FK)(e,s)))
return{tree:c,paths:h.size>0?listed().filter(e=>h.has(e)):[]}}var o=s(91796)
var c=s(78128)
var h=s(875)
var d=s(94343)
var l=s(3306)
var u=s(93547)
const f={features:e=>(0,l.M$)(e).featureNames().map(t=>(0,d.BQ)(e.config,t)),logs:e=>(0,l.M$)(e).logPaths(),shared:({config:e})=>(0,d.KQ)(e),studies:e=>(0,l.M$)(e).studyPaths()}
const p=(0,h.ph)(e=>{const listed=t=>separateFiles(e,(0,u.S)(e.config).paths[t],f[t])
const t=[listed("features"),listed("logs"),listed("shared"),listed("studies")]
for(const[e,s]of(0,c.$z)(t,e=>e.tree))e.readAll(s.flatMap(({paths:e})=>e))
const[s=[],n=[],i=[],o=[]]=t.map(({tree:e,paths:t})=>t.flatMap(t=>e.read(t)??[]).map(a.aJ))
return{features:s.map(e=>({...e,subject:(0,r.Vb)((0,r.yS)(e.path))})),logs:n,shared:i,studies:o}})
const m=(0,h.ph)(e=>p(e).features.map(({file:t,subject:s})=>(0,l.E_)(e.config)(t)??new a.MO("the state does not parse",s)))
const logFiles=e=>p(e).logs
const isFinished=e=>e.isFinished
const y=(0,a._M)(m,isFinished)
const jsonRecords=e=>{const{features:t,logs:s,shared:a}=p(e)
return[...t,...s,...a]}
const studyFiles=e=>p(e).studies
const g=(0,a.__)(studyFiles,({file:e})=>[e.unreadable??(0,o.KK)(e)?new a.MO("the study cannot be read",e.path):(0,l.Z)(e)])
function studiesSince(e){return(0,a.__)(g,(t,{config:s})=>{const{date:r}=t
const n=(0,u.S)(s).cutoffs[e]
if(!r)return[new a.MO("the study has no date",t.subject)]
if(r.day>=n)return[t]
return(r.otherDay??"")>=n?[new a.MO("the study's date is ambiguous",t.subject)]:[]})}}),50196:(function(e,t,s){s.d(t,{J:()=>l,Z:()=>d})
var a=s(28395)
var r=s(19983)
const n=a.cl6(a.YjP())
const i=a.cl6(a.aig())
const o=a.cl6(a.YOg(a.L5J()))
const c=a.cl6(a.KCZ([a.YjP(),a.Ikc({case_study_path:n})]))
const h=a.Ikc({id:a.cl6(a.KCZ([a.YjP(),a.aig()])),status:n})
const d=a.cl6(a.Ikc({status:n}))
const l=a.Ikc({name:(0,r.WY)("The feature's folder name.",n),feature:(0,r.WY)("Another spelling of name.",n),feature_name:(0,r.WY)("Another spelling of name.",n),work_type:(0,r.WY)("feature, enhancement, fix, chore, refactor or framework.",n),current_phase:(0,r.WY)("research, prd, tasks, ux_or_integration, implement, test, review, merge, docs, complete or cancelled.",n),created:(0,r.WY)("When the work began, in ISO 8601.",n),created_at:(0,r.WY)("Another spelling of created.",n),phases:(0,r.WY)("One entry for each phase that was entered, with its status and times.",a.cl6(a.Ikc({}))),tasks:a.cl6(a.KCZ([a.YOg(h),a.Ikc({task_list:a.cl6(a.YOg(h))})])),timing:a.cl6(a.Ikc({total_wall_time_minutes:i,phases:a.cl6(a.Ikc({}))})),complexity:(0,r.WY)("What the complexity units are computed from.",a.cl6(a.Ikc({factors_applied:o}))),cache_hits:(0,r.WY)("One entry for each cache hit or miss.",o),cache_hits_exempt_reason:(0,r.WY)("Why the feature finished without a cache entry.",n),case_study:(0,r.WY)("The path of the feature's case study.",c),parent_case_study:(0,r.WY)("The path of a study that covers this feature too.",c),paused:(0,r.WY)("true, or an object with paused_at and paused_reason.",a.lqM(a.L5J())),reviews:(0,r.WY)("What pmf review has recorded after the launch.",a.lqM(a.L5J())),case_study_path:c,case_study_link:c,case_study_type:(0,r.WY)("no_case_study_required, pre_pm_workflow_backfill, roundup and framework_meta_retroactive waive the study.",n),v2_file_path:(0,r.WY)("The file that a refactor produced.",n),partial_ship:(0,r.WY)("True while only a part has shipped.",a.cl6(a.zMY())),pr_repo:(0,r.WY)("The repository of phases.merge.pr_number, when that is not this one.",n)})}),97417:(function(e,t,s){s.d(t,{Ok:()=>marksOf,mr:()=>n,xw:()=>pairTasks})
var a=s(78128)
var r=s(12935)
function marksOf({id:e,title:t,name:s,acceptance:a,added_at:n}){return{id:typeof e==="number"?String(e):typeof e==="string"?e:"",title:(0,r.e1)(t)??(0,r.e1)(s)??"",check:(0,r.e1)(a),stamp:(0,r.e1)(n)}}const hasOneStamp=(e,t)=>e.stamp!==void 0&&e.stamp===t.stamp
const lacksStamp=(e,t)=>e.stamp===void 0||t.stamp===void 0
const n=[(e,t)=>hasOneStamp(e,t)&&e.title===t.title,hasOneStamp,(e,t)=>e.id===t.id&&e.title===t.title&&e.check===t.check,(e,t)=>lacksStamp(e,t)&&e.title!==""&&e.title===t.title&&e.check===t.check]
const i=[...n,(e,t)=>lacksStamp(e,t)&&e.id===t.id&&e.title===t.title,(e,t)=>lacksStamp(e,t)&&e.title!==""&&e.title===t.title,(e,t)=>lacksStamp(e,t)&&e.id===t.id]
function pairTasks(e,t,s=i){const r=new Map
const keyOf=({id:e,title:t,check:s,stamp:a})=>JSON.stringify([e,t,s,a])
const n=(0,a.$z)(t,keyOf)
const o=new Set(t)
const take=(e,t)=>t!==void 0&&o.delete(t)&&r.set(e,t).size>0
let c=e.filter(e=>!take(e,n.get(keyOf(e))?.shift()))
for(const e of s)c=c.filter(t=>!take(t,[...o].find(s=>e(t,s))))
return r}}),57379:(function(e,t,s){s.d(t,{Te:()=>latestOf,bm:()=>o,xS:()=>describeMove})
var a=s(83776)
var r=s(875)
var n=s(3306)
var i=s(99994)
function lastReadablePhase(e,{change:t,config:s}){return t?.replay?.replaced.get(e)?.flatMap(e=>(0,n.E_)(s)(e)?.phase??[]).at(-1)}const o=(0,r.ph)(e=>{const{change:t}=e
const s=(0,i.qT)(e)
if(!t)return[]
const oldPathOf=({path:e})=>t.renames.oldPathOf(e)
t.before.tree.readAll(s.flatMap(e=>e instanceof a.MO?[]:oldPathOf(e)))
return(0,a.__)(i.qT,s=>{const{subject:r,path:i,phase:o}=s
const c=(0,n.M$)(t.before).featureAt(oldPathOf(s))?.phase??lastReadablePhase(oldPathOf(s),e)
if(o===void 0||c===o)return[]
if(c===void 0&&t.before.tree.has(oldPathOf(s)))return[new a.MO("the earlier state has no readable phase",r)]
return[{subject:r,path:i,feature:s,from:c,to:o}]})(e)})
function latestOf({feature:e},{change:t}){const s=t?.replay
return s?(0,n.M$)(s.end).featureAt(s.renamesToEnd.newPathOf(e.path)):e}function describeMove({from:e,to:t}){return e===void 0?`the feature starts in ${t}`:`the phase changes from ${e} to ${t}`}}),45723:(function(e,t,s){s.d(t,{EF:()=>overlap,NI:()=>textFix,WV:()=>jsonFix,ct:()=>applyEdits})
var a=s(91796)
var r=s(67213)
var n=s(78128)
var i=s(875)
function textFix(e,t,s,a){const r=(0,n.Am)(t).flatMap(t=>e.text.startsWith(s,t)?{start:t,end:t+s.length,text:a}:[])
return r.length>0?{file:e.path,edits:r}:void 0}function jsonFix(e,t){const s=(0,i.RZ)(()=>[t(new r.q(Buffer.from(e.text))).edit])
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
function jsonBytes(e){return Buffer.from(`${JSON.stringify(e,null,2)}\n`)}class JsonDocument{#s
#a
#r
#n
#i={start:1/0,end:1/0}
#o=true
#c
constructor(e){({text:this.#s,encoding:this.#a}=(0,r.D4)(e))
this.#c=this.#s.length
this.#r=/\r\n?|\n/.exec(this.#s)?.[0]??"\n"
this.#n=/[\r\n]([ \t]+)\S/.exec(this.#s)?.[1]??(this.#s.includes('"')?"":"  ")}get bytes(){return(0,r.lF)({text:this.#s,encoding:this.#a})}get edit(){const e=Math.min(this.#i.start,this.#c)
const t=Math.min(this.#i.end,this.#c-e)
return{start:e,end:this.#c-t,text:this.#s.slice(e,this.#s.length-t),isListItem:this.#o}}set(e,t){const{node:s,rest:a}=this.#h(e)
const[r,...n]=a
const nest=e=>e.reduceRight((e,t)=>({[t]:e}),t)
if(r!==void 0&&s.type==="object"&&s.children?.length)return this.#d(s,1/0,nest(n),String(r))
return this.#l(s,nest(a))}add(e,t,s=1/0){const{node:a,rest:r}=this.#h(e)
return r.length===0&&a.type==="array"&&a.children?.length?this.#d(a,s,t):this.set(e,[t])}renameKey(e,t){const{node:s,rest:a}=this.#h(e)
const r=a.length===0?s.parent?.children?.[0]:void 0
return r?this.#l(r,t):this}remove(e){const{node:t,rest:s}=this.#h(e)
const a=t.parent?.type==="property"?t.parent:t
const r=a.parent
if(s.length>0||!r?.children)return this
const n=r.children.indexOf(a)
const[i,o]=[r.children[n-1],r.children[n+1]]
if(o)return this.#u(a.offset,o.offset,"")
return i?this.#u(endOf(i),endOf(a),""):this.#u(r.offset+1,endOf(r)-1,"")}#h(e){let t=(0,a.parseTree)(this.#s)
if(!t)throw new Error("JsonDocument was given text that is not JSON")
for(const[s,a]of e.entries()){const r=t.type==="array"?t.children?.[Number(a)]:t.children?.findLast(e=>e.children?.[0]?.value===a)?.children?.[1]
if(!r)return{node:t,rest:e.slice(s)}
t=r}return{node:t,rest:[]}}#l(e,t){const{parent:s}=e
const a=s?.type==="array"&&!/[\r\n]/.test(this.#s.slice(s.offset,endOf(s)))
return this.#u(e.offset,endOf(e),a?JSON.stringify(t):this.#f(t,this.#p(e.offset)))}#d({children:e=[]},t,s,a){const r=e[t]??e.at(-1)
if(!r)return this
const n=this.#s.slice(0,r.offset)
const i=n.slice(n.trimEnd().length)
const o=/[\r\n]/.test(i)
const c=this.#p(r.offset)
const h=`${a===void 0?"":`${JSON.stringify(a)}: `}${o?this.#f(s,c):JSON.stringify(s)}`
const d=o?`,${this.#r}${c}`:", "
return t<e.length?this.#u(r.offset,r.offset,h+d,a===void 0):this.#u(endOf(r),endOf(r),d+h,a===void 0)}#p(e){const t=Math.max(this.#s.lastIndexOf("\n",e),this.#s.lastIndexOf("\r",e))+1
return/^[ \t]*/.exec(this.#s.slice(t,e))?.[0]??""}#f(e,t){return JSON.stringify(e,null,this.#n).replaceAll("\n",this.#r+t)}#u(e,t,s,a=false){this.#o&&=a
this.#i={start:Math.min(this.#i.start,e),end:Math.min(this.#i.end,this.#s.length-t)}
this.#s=this.#s.slice(0,e)+s+this.#s.slice(t)
return this}}function endOf(e){return e.offset+e.length}}),82961:(function(e,t,s){s.d(t,{i:()=>spanAt})
function lastStartingBy(e,t){let[s,a]=[-1,e.length]
while(a-s>1){const r=s+a>>1
if((e[r]?.start??1/0)<=t)s=r
else a=r}return s}function spanAt(e,t){const s=e[lastStartingBy(e,t)]
return s&&t<s.end?s:void 0}}),17862:(function(e,t,s){s.d(t,{h:()=>parseYaml})
var a=s(33243)
var r=s(875)
var n=s(59668)
var i=s(41825)
var o=s(82961)
const c=a.OU.withTags(a.LJ,a.TX)
const h=50
const d="a no-break space (U+00A0) stands where an ordinary space is needed"
function parseYaml(e,t=false,s=0){const failed=(e,t=0)=>({value:void 0,error:{reason:e,offset:t},offsetOf:()=>0})
if(e.length>i.ou*2**20)return failed(`it is larger than the limit of ${i.ou} MiB for YAML`)
let r
try{r=(0,a.gh)(e,{schema:c,json:t,maxDepth:i.M1})}catch(r){if(!(r instanceof a.tB))throw r
const n=s<h?withLineRejoined(e,r):void 0
const i=n===void 0?void 0:parseYaml(n,t,s+1)
if(i&&!i.error)return i
if(e.trimStart().startsWith("```"))return failed("it is wrapped in a Markdown code fence")
const[o]=noBreakSpacesIn(e)
return o===void 0?failed(r.reason,r.mark?.position):failed(d,o)}const n=e.includes("\xa0")?misleadingSpaceIn(e):void 0
if(n!==void 0)return failed(d,n)
const[o,...l]=r
if(l.some(e=>e!==null))return failed("more than one document")
if(e.includes("*")&&expandsTooFar(o))return failed(`its aliases expand past the limit of ${i.Mp} values`)
return{value:o,offsetOf:yamlOffsets(e)}}function withLineRejoined(e,{reason:t,mark:s}){const a=t==="deficient indentation"&&s?e.lastIndexOf("\n",s.position-1):-1
const r=/[[{,]\s*$/.test(e.slice(Math.max(a-80,0),a))||/^\s*[\]}]/.test(e.slice(a))
if(a<0||!r)return
return`${e.slice(0,a).replace(/\r$/," ")} ${e.slice(a+1)}`}function noBreakSpacesIn(e){return[...e.matchAll(/^[ -]*(?:\w[\w-]*:?)?\xa0(?<=(?:^|[ :-])\xa0|\xa0(?=:))|\xa0(?=# )/gm)].map(({index:e,0:t})=>e+t.length-1)}function misleadingSpaceIn(e){const t=(0,a.PH)(e,{maxDepth:i.M1}).flatMap(e=>e.type===a.hy.SCALAR&&e.style!==a.jK.PLAIN?{start:e.valueStart,end:e.valueEnd}:[])
return noBreakSpacesIn(e).find(e=>!(0,o.i)(t,e))}function yamlOffsets(e){const t=(0,r.RZ)(()=>outlineOf(e))
return e=>(0,n.r9)(t(),e).offset}function expandsTooFar(e){const t=new Map
const sizeOf=(e,s)=>{if(typeof e==="string")return 1+e.length/32
if(typeof e!=="object"||e===null)return 1
let a=s>i.M1?1/0:t.get(e)
if(a===void 0){t.set(e,1/0)
a=Object.values(e).reduce((e,t)=>e+sizeOf(t,s+1),1)
t.set(e,a)}return a}
return sizeOf(e,0)>i.Mp}function outlineOf(e){const t={node:{offset:0,children:new Map},isMapping:false}
const s=[t]
const add=(e,a="")=>{const r=s.at(-1)??t
const n={offset:r.key?.offset??Math.max(e,0),children:new Map}
if(r.isMapping&&!r.key)r.key={name:a,offset:e}
else{r.node.children.set(r.key?.name??String(r.node.children.size),n)
r.key=void 0}return n}
for(const t of(0,a.PH)(e,{maxDepth:i.M1}))if(t.type===a.hy.SCALAR)add(t.valueStart,e.slice(t.valueStart,t.valueEnd))
else if(t.type===a.hy.ALIAS)add(t.anchorStart)
else if(t.type===a.hy.POP)s.pop()
else if(t.type!==a.hy.DOCUMENT)s.push({node:add(t.start),isMapping:t.type===a.hy.MAPPING})
return(0,n.r9)(t.node,[0])}}),33204:(function(e,t,s){s.d(t,{D:()=>circlesIn,y:()=>showCircle})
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
t.push([...e.slice(s),...e.slice(0,s)])}else if(!s.has(o)&&e.has(o))i.set(o,n.push({node:o,next:0})-1)}}return t}function showCircle(e){return[...e.slice(0,10),...e.length>10?["\u2026"]:[],e[0]].join(" \u2192 ")}}),90365:(function(e,t,s){s.d(t,{$:()=>WatchedTree})
var a=s(73628)
class WatchedTree extends a.PH{tree
reads
constructor(e,t){super(e.source)
this.tree=e
this.reads=t}get source(){this.reads.note("everything")
return this.tree.source}has(e){this.reads.note("place",e)
return this.tree.has(e)}hasFile(e){this.reads.note("place",e)
return this.tree.hasFile(e)}hasFolder(e){this.reads.note("place",e)
return this.tree.hasFolder(e)}realPath(e){this.reads.note("place",e)
return this.tree.realPath(e)}isListed(e){this.reads.note("place",e)
return this.tree.isListed(e)}links(){return this.tree.links()}paths(){this.reads.note("paths")
return this.tree.paths()}filesNamed(e){this.reads.note("named",e)
return this.tree.filesNamed(e)}foldersNamed(e){this.reads.note("named",e)
return this.tree.foldersNamed(e)}hasNameLike(e){this.reads.note("nameLike",e)
return this.tree.hasNameLike(e)}filesEndingIn(e){this.reads.note("endingIn",e)
return this.tree.filesEndingIn(e)}hasEnding(e){this.reads.note("hasEnding",e)
return this.tree.hasEnding(e)}children(e){this.reads.note("children",e)
return this.tree.children(e)}filesUnder(e){this.reads.note("filesUnder",e)
return this.tree.filesUnder(e)}otherCase(e){this.reads.note("otherCase",e)
return this.tree.otherCase(e)}pathsNotIn(e){this.reads.note("removals")
return this.tree.pathsNotIn(e)}definitionsNotIn(e,t){for(const e of t)this.reads.note("definitions",e)
return this.tree.definitionsNotIn(e,t)}entryOf(e){this.#m(e)
return this.tree.entryOf(e)}read(e){this.#m(e)
return this.tree.read(e)}readAll(e){for(const t of e)this.#m(t)
return this.tree.readAll(e)}whyUnread(e){return this.tree.whyUnread(e)}forSeparateFiles(e){this.reads.note("separate",e)
return this.tree}#m(e){const t=this.tree.realPath(e)
if(t!==e)this.reads.note("place",e)
if(t!==void 0)this.reads.note("file",t)}}})}
