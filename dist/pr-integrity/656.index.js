"use strict"
exports.id=656
exports.ids=[656]
exports.modules={3656:(function(e,t,s){s.r(t)
s.d(t,{checks:()=>pt})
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
const h=new Set(t.filter(e=>(0,n.FK)(e,s)))
return{tree:i,paths:h.size>0?listed().filter(e=>h.has(e)):[]}}var h=s(1796)
var d=s(8128)
var l=s(875)
var u=s(4343)
var f=s(3547)
const p={features:e=>(0,a.M$)(e).featureNames().map(t=>(0,u.BQ)(e.config,t)),logs:e=>(0,a.M$)(e).logPaths(),shared:({config:e})=>(0,u.KQ)(e),studies:e=>(0,a.M$)(e).studyPaths()}
const m=(0,l.ph)(e=>{const listed=t=>separateFiles(e,(0,f.S)(e.config).paths[t],p[t])
const t=[listed("features"),listed("logs"),listed("shared"),listed("studies")]
for(const[e,s]of(0,d.$z)(t,e=>e.tree))e.readAll(s.flatMap(({paths:e})=>e))
const[s=[],a=[],i=[],o=[]]=t.map(({tree:e,paths:t})=>t.flatMap(t=>e.read(t)??[]).map(r.aJ))
return{features:s.map(e=>({...e,subject:(0,n.Vb)((0,n.yS)(e.path))})),logs:a,shared:i,studies:o}})
const y=(0,l.ph)(e=>m(e).features.map(({file:t,subject:s})=>(0,a.E_)(e.config)(t)??new r.MO("the state does not parse",s)))
const logFiles=e=>m(e).logs
const isFinished=e=>e.isFinished
const g=(0,r._M)(y,isFinished)
const jsonRecords=e=>{const{features:t,logs:s,shared:a}=m(e)
return[...t,...s,...a]}
const studyFiles=e=>m(e).studies
const v=(0,r.__)(studyFiles,({file:e})=>[e.unreadable??(0,h.KK)(e)?new r.MO("the study cannot be read",e.path):(0,a.Z)(e)])
function studiesSince(e){return(0,r.__)(v,(t,{config:s})=>{const{date:a}=t
const n=(0,f.S)(s).cutoffs[e]
if(!a)return[new r.MO("the study has no date",t.subject)]
if(a.day>=n)return[t]
return(a.otherDay??"")>=n?[new r.MO("the study's date is ambiguous",t.subject)]:[]})}function customRule({code:e,severity:t,layers:s,summary:o,hint:c,when:h,require:d}){const{field:l,file:u,pattern:p}=d
const pathFor=({subject:e})=>u===void 0?[]:[(0,n.ON)(u.replaceAll("{name}",()=>e))??u]
const m=[l&&`the field ${l}`,u&&`the file ${u}`,p&&`a match for \`${p}\` in it`].filter(Boolean)
const isChosen=({phase:e,workType:t},{config:s})=>(h.phase===void 0||[h.phase].flat().some(t=>(0,f.T)(s).standardName(t)===e))&&(h.work_type===void 0||[h.work_type].flat().some(e=>e===t))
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
function newNameOf(e,t,s){const r=t&&(0,w.qF)(t).data
const n=t&&(0,a.Wu)(t)
const isAsOld=({writtenCreated:e})=>e?.text===n
const o=s.filter(t=>(0,i.DD)(t.data.previous_names).includes(e))
const c=o.length>0?o.filter(e=>!r||isAsOld(e)):n?.includes(":")?s.filter(isAsOld):[]
return c.length===1?c[0]?.subject:void 0}const T=(0,l.ph)(({host:e,project:t,config:s})=>e.history?.mergedSides(t.tree,(0,u.di)(s))??[])
const A=(0,l.ph)(({host:e,change:t,project:s,config:a})=>(t&&e.history?.revertedIn(t.before.tree,s.tree,(0,u.di)(a)))??[])
function nameIn(e,t,s,r,i){const{tree:o,config:c}=e
const h=(0,u.BQ)(c,s)
if(o.hasFile(t.pathOf(c,s))||o.hasFile(h))return s
const d=r.newPathOf(h)
return newNameOf(s,i(),(0,a.M$)(e).features())??(d===h?void 0:(0,n.Vb)((0,n.yS)(d)))}function changedRecords(e,t,s){const{project:a,config:r,host:n,change:i,focus:o}=t
jsonRecords(t)
if(!i)return[]
const{before:c,renames:h}=i
const l=o&&new Set(o)
const isAltered=e=>l?.has(e)!==false&&(a.tree.entryOf(e)?.id??"")!==c.tree.entryOf(e)?.id
const p=a.tree.hasFolder((0,f.S)(r).paths.features)?T(t):[]
const isRecord=t=>e.pathOf(r,e.featureOf(t))===t
const m=(0,d.Am)([...s(c).filter(isAltered),...p.flatMap(({paths:e})=>e.filter(isRecord))])
c.tree.readAll(m)
const pathNow=t=>{if(a.tree.hasFile(t))return t
const s=(0,u.BQ)(r,e.featureOf(t))
const oldState=()=>c.tree.read(s)??p.flatMap(({commit:e})=>n.history?.fileAt(e,s)??[])[0]
const i=nameIn(a,e,e.featureOf(t),h,oldState)
return i===void 0?void 0:e.pathOf(r,i)}
return[...(0,d.$z)(m,pathNow)].flatMap(([t,s])=>t===void 0?[]:{subject:e.featureOf(t),path:t,oldPaths:s})}function droppedFrom(e,{subject:t,path:s,oldPaths:a},r){const{project:n,config:i,host:o,change:c}=r
const{notIn:h}=e
const itemsBy=t=>(0,d.Am)([...a,s]).reduce((s,a)=>[...s,...h(e.itemsIn(t(a),i),s)],[])
const at=e=>itemsBy(t=>o.history?.fileAt(e,t))
const[l,f]=[itemsBy(e=>c?.before.tree.read(e)),e.itemsIn(n.tree.read(s),i)]
const p=T(r).filter(({paths:e})=>a.some(t=>e.includes(t))).map(({commit:e,fork:t})=>({own:at(e),shared:at(t)}))
const m=p.map(({own:e,shared:t})=>h(e,t))
const y=m.flatMap(e=>h(e,f,m.filter(t=>t!==e).flat()))
const g=[...y,...h(h(l,f),y)]
const v={items:[],byMerge:new Set}
if(g.length===0)return v
const _=A(r)
const w=c?.replay
const oldState=()=>n.tree.read((0,u.BQ)(i,t))
const k=w&&nameIn(w.end,e,t,w.renamesToEnd,oldState)
if(_.includes(void 0)||w&&k===void 0)return v
const b=k===void 0?void 0:w?.end.tree.read(e.pathOf(i,k))
const $=[..._.flatMap((e="")=>h(at(e),at(`${e}^`))),...p.flatMap(({own:e,shared:t})=>h(t,e)),...h(e.itemsIn(b,i),f)]
return{items:h(g,$),byMerge:new Set(y)}}var $=s(4909)
const S={pathOf:u.Q2,featureOf:$["in"],itemsIn:$.pd,notIn:$.uz}
function looksReverted(e,t,s){const[a,r]=[(0,$.pd)(e,s),(0,$.pd)(t,s)]
const n=(0,_.aQ)(t&&(0,w.qF)(t).data?.updated_at)
const i=r.every(({key:e},t)=>e===a[t]?.key)
return i&&n!==void 0&&(n<((0,_.aQ)(e&&(0,w.qF)(e).data?.updated_at)??0)||n===r.at(-1)?.time)}const I=(0,r.Km)({code:"LOG_EVENTS_DROPPED",severity:"error",layers:["write","pr"],perCommit:true,summary:"A log is only added to.",details:"Fires when a change takes an event out of a log, rewrites its time, type or summary, or deletes the log of a feature that stays. A merge must keep the events of both sides, also when one of them has renamed the feature. A revert may take away what the reverted commit added, and a log may go with its feature. In a range, a later commit that puts the events back repairs the finding.",appliesTo:e=>changedRecords(S,e,e=>(0,a.M$)(e).logPaths()),check:(e,t)=>{const{project:s,config:a,host:n,change:o}=t
const c=s.tree.read(e.path)
if(c&&!(0,w.qF)(c).data)return new r.MO("the log does not parse")
const h=(0,d.pD)(droppedFrom(S,e,t).items,({key:e})=>e)
const l=h[0]?.data
if(!l||n.history?.isShallow()&&looksReverted(o?.before.tree.readAll(e.oldPaths)[0],c,a))return[]
const u=`${(0,b.hD)((0,b.$Q)((0,i.e1)(l.summary)??(0,i.e1)(l.event_type)??"",60))} of ${(0,i.e1)(l.timestamp)??"no date"}`
return[{at:(0,k.Wg)(e.path),message:c?`the log loses ${(0,b.U9)(h.length,"event")}${h.length>1?", such as":":"} ${u}`:`the log is deleted with its ${(0,b.U9)(h.length,"event")}, but the feature stays`,hint:"Restore them from git. To correct an event, log a new one; in a conflict, pmf resolve keeps both sides."}]}})
const O=(0,r.Km)({code:"LOG_WITHOUT_FEATURE",severity:"warning",layers:["write","pr","cycle"],summary:"Every log belongs to a feature.",details:"A log whose feature folder is gone is usually left over from a rename, and the feature's history then starts again from nothing. `pmf rename` moves both.",appliesTo:e=>logFiles(e).map(({path:e})=>({subject:(0,$["in"])(e),path:e})),check:({subject:e,path:t},{project:s,config:r})=>s.tree.has((0,n.yS)((0,u.BQ)(r,e)))?[]:[{at:(0,k.Wg)(t),message:`there is no feature ${(0,b.hD)(e)} for this log`,hint:`If the feature has another name now, run pmf rename ${e} NAME. If it is gone, remove the log.${(0,b.au)(e,(0,a.M$)(s).featureNames())}`}]})
var M=s(8395)
var x=s(6182)
var N=s(9983)
const j=/(?:^|\.)([^.[\]]+)|\[(\d*)\]|\[([^=[\]]+)=([^\]]*)\]/gy
function readDataPath(e){if(e==="$")return[]
const t=[...e.matchAll(j)]
if(t.map(([e])=>e).join("")!==e)return
return t.map(([,e,t,s,a=""])=>{if(e!==void 0)return{is:"key",key:e}
if(s!==void 0)return{is:"where",key:s,value:a}
return t?{is:"index",index:Number(t)}:{is:"each"}})}const E={page:"adapter.md",schema:"schema.json",mapping:"mapping.json"}
const P=["direct","percentage","timestamp","count","ga4_report","sentry_groups","custom"]
const R=M.Ikc({source_path:x.Qq,target_file:x.Qq,target_path:x.Qq,match_on:M.cl6(x.Qq),transform:M.cl6(x.Qq),transform_note:M.lqM(M.L5J()),data_type:M.lqM(M.L5J())})
const F=M.Ikc({time_path:M.lqM(x.Qq),field_mappings:M.YOg(R)})
const K=/\[\]\.(?<key>[^.\s]+) *==? *(?:source\.(?<sourceKey>[^.\s]+)|(["'])(?<literal>.*)\3)$/
function targetFileOf(e,t){const{shared:s}=(0,f.S)(t).paths
const a=e.startsWith(`${s}/`)?(0,n.ON)(e):(0,n.ON)(e,s)
if(a===void 0||/^[/\\~]|^\w:/.test(e)||!(0,n.FK)(a,s))return{why:`leads out of ${s}`}
if(!a.endsWith(".json"))return{why:"is no JSON file"}
const r=a!==(0,u.nk)(t,"registry")&&(0,u.KQ)(t).includes(a)
return r?{why:"is a file that pmf keeps itself"}:{path:a}}function targetOf({target_path:e,match_on:t}){const s=readDataPath(e)
if(s?.[0]?.is!=="key")return
const a=s.filter(({is:e})=>e==="each").length
if(!t)return a===0||a===1&&s.at(-1)?.is==="each"?{target:s.filter(({is:e})=>e!=="each")}:void 0
const{key:r,sourceKey:n,literal:i=""}=K.exec(t)?.groups??{}
if(r===void 0||a!==1)return
return n===void 0?{target:s.map(e=>e.is==="each"?{is:"where",key:r,value:i}:e)}:{target:s,pairing:{key:r,sourceKey:n}}}function readEntry(e,t,s,a){const fault=(a,r,n,i=false)=>({item:`${a} of ${e.source_path} to ${e.target_path}`,at:(0,w.q1)(s,[...t,a]),message:`the ${a} ${(0,b.hD)(String(e[a]))} ${r}`,hint:n,isFatal:i})
const[r,n,i]=[targetFileOf(e.target_file,a),readDataPath(e.source_path),targetOf(e)]
const o=P.find(t=>t===(e.transform??"direct"))
if("why"in r)return fault("target_file",r.why,"Name a JSON file of your own in the shared folder.",true)
if(!n)return fault("source_path","is no path","Write it as data.rows[0].value.")
if(!i||i.pairing&&!n.some(({is:e})=>e==="each"))return fault("target_path","names no single place","Write it as a.b, or as list[].b with a match_on such as list[].id == 'x'.")
if(!o)return fault("transform","is unknown",(0,b.au)(e.transform??"",P).trim()||`Use ${(0,b.KE)(P)}.`)
return{written:e,keyPath:t,source:n,file:r.path,...i,transform:o}}function readMapping(e,t){const failed=e=>({fields:[],time:void 0,faults:e.map(e=>({...e,isFatal:true}))})
const{data:s,fault:a}=(0,w.qF)(e)
if(a)return failed([{...a,item:E.mapping}])
const r=F.safeParse(s)
if(!r.success){const t="field_mappings is a list, and each entry has a source_path, a target_file and a target_path."
return failed((0,N._u)(r.error.issues,s).map(({path:s,message:a})=>({item:a,at:(0,w.q1)(e,s),message:a,hint:t})))}const{field_mappings:n,time_path:i="_meta.timestamp"}=r.data
const o=n.map((s,a)=>readEntry(s,["field_mappings",a],e,t))
return{fields:o.filter(e=>"source"in e),time:readDataPath(i),faults:o.filter(e=>"isFatal"in e)}}function adapters({project:{tree:e},config:t}){const{integrations:s}=(0,f.S)(t).paths
return e.children(s).flatMap(t=>{const a=(0,n.uJ)(s,t)
const[r,...i]=Object.values(E).map(e=>(0,n.uJ)(a,e)).filter(t=>e.hasFile(t))
if(r===void 0||/^[_.]/.test(t))return[]
const[o,c]=[E.mapping,E.schema].map(t=>e.read((0,n.uJ)(a,t)))
const h=i.length>0||o?.includes("field_mappings")===true
return h?{subject:a,path:o?.path??r,folder:a,mapping:o,schema:c}:[]})}function lacksPath(e,[t,...s]){const{properties:a,items:r,additionalProperties:n,patternProperties:o,allOf:c,anyOf:h,oneOf:d,$ref:l}=(0,i.eB)(e)
if(!t||[n,o,c,h,d,l].some(Boolean))return false
if(t.is!=="key")return lacksPath(r,s)
const u=(0,i.fK)(a,[t.key])
return u===void 0?!(0,i.Im)(a):lacksPath(u,s)}const C=(0,r.Km)({code:"ADAPTER_INVALID",severity:"error",layers:["write","pr","cycle"],label:"INCONSISTENT",summary:"`pmf ingest` can follow each integration adapter.",details:"An adapter is a folder under `paths.integrations` with adapter.md, schema.json and mapping.json. One whose name starts with `_` is a template. It is an error when a JSON file does not parse, the mapping has the wrong shape, or a `target_file` leads out of `paths.shared`, is no JSON or is one of pmf's own. It is a warning when one of the three is missing, a path or a transform cannot be read, or a `source_path` is not in the schema.",appliesTo:adapters,check:({path:e,folder:t,mapping:s,schema:a},{project:{tree:r},config:i})=>{const o=Object.values(E).filter(e=>!r.hasFile((0,n.uJ)(t,e))).map(t=>({item:`no ${t}`,severity:"warning",at:(0,k.Wg)(e),message:`the adapter has no ${t}`,hint:"Add it."}))
const{data:c,fault:h}=a?(0,w.qF)(a):{}
const{fields:d=[],faults:l=[]}=s?readMapping(s,i):{}
const u=d.filter(({source:e})=>lacksPath(c,e)).map(({written:{source_path:t},keyPath:a})=>({item:t,severity:"warning",at:s?(0,w.q1)(s,[...a,"source_path"]):(0,k.Wg)(e),message:`the source_path ${(0,b.hD)(t)} is not in ${E.schema}`,hint:"Correct the path, or describe it there."}))
return[...o,...h?[{...h,item:E.schema}]:[],...l.map(({isFatal:e,...t})=>({...t,severity:e?void 0:"warning"})),...u]}})
var D=s(8777)
function routingWithPages({project:{tree:e},config:t}){const s=e.hasFolder((0,f.S)(t).paths.skill_pages)&&e.read((0,u.nk)(t,"routing"))
return s?[(0,r.aJ)(s)]:[]}const L=(0,r.Km)({code:"SKILL_PAGE_MISSING",severity:"warning",layers:["pr","cycle"],label:"WARN",summary:"Each routed skill has its page for people.",details:"Only for a repository that has the folder `paths.skill_pages`. Each skill that the routing file loads in some phase needs NAME.md or NAME.mdx there, or a folder of its name.",appliesTo:routingWithPages,check:({file:e},{project:{tree:t},config:s})=>{const pageOf=e=>(0,n.uJ)((0,f.S)(s).paths.skill_pages,e)
const a=(0,D.q)((0,w.qF)(e).data??{}).flatMap(({skills:e})=>e)
return(0,d.pD)(a,({name:e})=>e).filter(({name:e})=>![".md",".mdx",""].some(s=>t.has(pageOf(e)+s))).map(({name:t,keyPath:s})=>({item:t,at:(0,w.q1)(e,s),message:`the skill ${t} is routed, but has no page at ${pageOf(t)}.md`,hint:"Write one that says what it does and when it is loaded."}))}})
function lastReadablePhase(e,{change:t,config:s}){return t?.replay?.replaced.get(e)?.flatMap(e=>(0,a.E_)(s)(e)?.phase??[]).at(-1)}const W=(0,l.ph)(e=>{const{change:t}=e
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
return s?(0,a.M$)(s.end).featureAt(s.renamesToEnd.newPathOf(e.path)):e}function describeMove({from:e,to:t}){return e===void 0?`the feature starts in ${t}`:`the phase changes from ${e} to ${t}`}const q=(0,r.Km)({code:"CACHE_HITS_EMPTY_POST_V6",severity:"error",layers:["write","pr"],summary:"A feature is not finished without a cache entry, or a reason for having none.",details:"Fires when the change finishes a feature created on or after `cutoffs.measurement`, and `cache_hits` is empty. A state without that key is a warning, since its team may not record hits at all. A recorded miss counts, and `cache_hits_exempt_reason` waives the rule, so nobody has to invent a hit.",appliesTo:(0,r._M)(W,({feature:e})=>e.isFinished),check:({feature:e},{config:t})=>{if(!e.lacksCacheUse)return[]
const s=(0,_.h2)(e.writtenCreated?.text??"")
if(!s)return new r.MO("the feature has no creation date")
const a=(0,f.S)(t).cutoffs.measurement
if(s.day<a)return(s.otherDay??"")>=a?new r.MO("the feature's creation date is ambiguous"):[]
return[{severity:"cache_hits"in e.data?void 0:"warning",at:"cache_hits"in e.data?e.at("cache_hits"):e.phasePlace,message:"this change finishes the feature, but cache_hits has no entry",hint:"Record a hit or a miss in cache_hits, or say why there is none in cache_hits_exempt_reason."}]}})
var Y=s(9820)
const U=(0,r.__)((0,r._M)(y,isFinished),e=>e.studyLinks.map(({key:t,text:s})=>({subject:e.subject,path:e.path,key:t,text:s,at:e.at(t)})))
const B=(0,r.Km)({code:"CASE_STUDY_LINK_BROKEN",severity:"error",layers:["write","pr","cycle"],label:"MISSING",summary:"The case study that a finished feature links exists.",details:"The link is a path from the repository's root. An `#anchor` is dropped, and a URL is a counted skip. An unfinished feature may link a study that is still to be written.",appliesTo:U,check:({key:e,text:t,at:s},{project:{tree:a}})=>{if((0,n.gU)(t))return r.MO.ofItem("the link is a URL",t)
const i=(0,n.P1)(t).map(Y.j)
if(i.some(e=>e!==void 0&&a.hasFile(e)))return[]
const o=(0,Y.R)(a,i[0],"Restore or write the study, or correct the path.")
return[{item:i[0]??t,at:s,message:`${e} names ${t}, which does not exist`,hint:o}]}})
const J=["complexity","blast_radius","novelty","verification_difficulty"]
const Q=["A_high","B_medium","C_low"]
const G=.01+1e-9
function*problemsIn(e){const problem=(t,s,a)=>({item:t.at(-1),at:e.at("cu_v2",...t),message:`${["cu_v2",...t].join(".")} ${s}`,hint:a})
const notANumber=e=>e===void 0?"is missing":`is ${(0,i.I)(e)}, not a number`
const t=e.data.cu_v2
if(!(0,i.Gv)(t)){yield problem([],`is ${(0,i.I)(t)}, not an object`,"Give it factors, total and tier_class, or remove it.")
return}const s=(0,i.eB)(t.factors)
for(const e of J){const t=(0,i.i)(s[e])
if(t!==void 0&&t>=0&&t<=1)continue
yield problem(["factors",e],t===void 0?notANumber(s[e]):`is ${t}, outside 0 to 1`,"Set it to a number from 0 to 1.")}const a=J.flatMap(e=>(0,i.i)(s[e])??[])
const r=(0,i.i)(t.total)
if(r===void 0)yield problem(["total"],notANumber(t.total),"Set it to the sum of the four factors.")
else if(a.length===J.length&&Math.abs(r-(0,d.cz)(a))>G)yield problem(["total"],`is ${r}, but the factors add up to ${Number((0,d.cz)(a).toFixed(4))}`,"Set it to their sum.")
if(!Q.some(e=>e===t.tier_class))yield problem(["tier_class"],t.tier_class===void 0?"is missing":"is no known class",`Use ${(0,b.KE)(Q)}.`)}const z=(0,r.Km)({code:"CU_V2_INVALID",severity:"error",layers:["write","pr","cycle"],label:"INCONSISTENT",summary:"A `cu_v2` block is whole and adds up.",details:"Where `cu_v2` is present, its `factors` complexity, blast_radius, novelty and verification_difficulty are numbers from 0 to 1, `total` is within 0.01 of their sum, and `tier_class` is A_high, B_medium or C_low. Whether the sizes are fair is not judged.",appliesTo:(0,r._M)(y,({data:e})=>e.cu_v2!==void 0&&e.cu_v2!==null),check:e=>[...problemsIn(e)]})
var V=s(3204)
const H=["depends_on","deps","blocked_by"]
function awaitedBy({data:e}){return H.flatMap(t=>[e[t]].flat().flatMap(e=>{const s=typeof e==="number"?String(e):(0,i.e1)(e)
return s===void 0||/\s/.test(s)?[]:{key:t,id:s}}))}const formOf=e=>e.toLowerCase().replace(/\d+/g,"0")
function taskProblems(e){const{tasks:t}=e
const s=t.map(e=>({task:e,awaited:awaitedBy(e)}))
const a=new Map(s.map(({task:e,awaited:t})=>[e.id,(0,d.Am)(t.map(({id:e})=>e))]))
const r=new Set(t.map(({id:e})=>formOf(e)))
const n=e.hasEnded?"warning":void 0
const i=s.flatMap(({task:t,awaited:s})=>s.filter(({id:e})=>!a.has(e)&&r.has(formOf(e))).map(({key:s,id:a})=>({item:`${t.id} ${a}`,severity:n,at:e.at(...t.keyPath,s),message:`task ${t.id} waits for ${a}, but there is no such task`,hint:"Correct the id, or add the task."})))
const o=(0,V.D)(a).map(s=>({item:s.toSorted().join(" "),severity:n,at:e.at(...t.find(({id:e})=>e===s[0])?.keyPath??[]),message:`tasks wait for each other: ${(0,V.y)(s)}`,hint:"Take one of those dependencies away."}))
return[...i,...o]}function parentProblems(e,{project:t,config:s}){const r=(0,i.e1)(e.data.parent_feature)
if(r===void 0||/[\s/]/.test(r))return[]
const n=e.at("parent_feature")
if(!t.tree.hasFile((0,u.BQ)(s,r))){const e=`Correct the name, or remove the field.${(0,b.au)(r,(0,a.M$)(t).featureNames())}`
return[{item:"parent",severity:"warning",at:n,message:`parent_feature is ${(0,b.hD)(r)}, but there is no such feature`,hint:e}]}const o=new Set([e.subject])
let c=r
for(;c!==void 0&&!o.has(c);c=(0,i.e1)((0,a.M$)(t).featureAt((0,u.BQ)(s,c))?.data.parent_feature))o.add(c)
return c===e.subject?[{item:"parent circle",at:n,message:`the feature is its own ancestor: ${(0,V.y)([...o])}`,hint:"Remove parent_feature from one of them."}]:[]}const X=(0,r.Km)({code:"DEPENDENCY_INVALID",severity:"error",layers:["write","pr","cycle"],summary:"What a task or a feature depends on exists, and does not lead back to it.",details:"Reads a task's `depends_on`, `deps` and `blocked_by`, and a feature's `parent_feature`. An entry counts as a task's id when it has the form of the others, so a note such as \"legal review\" is fine. A circle or a missing task is an error, and a warning once the feature has ended. A missing parent is a warning.",appliesTo:y,check:(e,t)=>[...taskProblems(e),...parentProblems(e,t)]})
const Z=(0,r.Km)({code:"DUPLICATE_TASK_ID",severity:"error",layers:["write","pr","cycle"],label:"INCONSISTENT",summary:"No two tasks of a feature have one id.",details:"Two branches that each add the next task give both the same id, and `pmf task done` then reaches only the first. Tasks without an id are left alone.",appliesTo:y,check:e=>[...(0,d.$z)(e.tasks.filter(({data:e})=>!(0,i.Im)(e.id)),({id:e})=>e).values()].flatMap(e=>e.slice(1)).map(({id:t,keyPath:s})=>({item:t,at:e.at(...s,"id"),message:`an earlier task has the id ${t} too`,hint:"Give this task a new id, or remove it if it is a copy."}))})
function claims({project:{tree:e},config:t}){const s=e.read((0,u.nk)(t,"manifest"))
if(!s)return[]
const a=(0,w.qF)(s).data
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
const h=c&&(0,w.qF)(c).data
const d=h&&["pm-workflow",...Object.keys((0,i.eB)(h.compressed_views)),...(0,D.q)(h).flatMap(({skills:e})=>e.map(({name:e})=>e))]
const l=d?n.filter(e=>!d.includes(e)).length:0
if(o===0)return r.MO.ofItem("there are no skills to count","structure")
const f=(0,i.eB)(t.structure)
const[p=1,m,y]=[f.hub_skills,f.spoke_skills,f.total_skills].map(i.i)
return[{key:"total_skills",stated:y,actual:o},{key:"spoke_skills",stated:m,actual:o-p}].filter(({stated:e,actual:t})=>e!==void 0&&(e>t||e<t-l)).map(({key:t,stated:s=0,actual:a})=>({item:"structure",at:(0,w.q1)(e,["structure",t]),message:`structure.${t} is ${s}, but .claude/skills holds ${(0,b.U9)(o,"skill")}`,hint:`Set it to ${a}.`}))}const ee=(0,r.Km)({code:"FRAMEWORK_VERSION_DRIFT",severity:"warning",layers:["pr","cycle"],label:"WARN",summary:"The framework manifest agrees with the documents and with the skills on disk.",details:"Compares the manifest's `framework_version` with the version in each of `version_surfaces`, to as many digits as the manifest gives, and its `structure` counts with the skills in `.claude/skills`, of which those that the routing file does not name may be left out. An absent surface, and a repository without skills, are counted skips.",appliesTo:claims,check:(e,t)=>e.surface?checkSurface(e.manifest,e.surface,t):checkStructure(e,t)})
const te=(0,r.Km)({code:"INVALID_JSON",severity:"error",layers:["write","pr","cycle"],label:"CRITICAL",revision:2,summary:"Every state, log, ledger, registry, routing file and framework manifest is one JSON object.",details:"Fires when the file does not parse as strict JSON, has another root than an object, or is past the limits on size and nesting. The message gives the line and column, and names merge-conflict markers, comments and trailing commas. Other rules skip the file until it is mended.",appliesTo:jsonRecords,check:({file:e})=>{const{fault:t}=(0,w.qF)(e)
return t?[t]:[]}})
function missingStudyLink(e){if(!e.lacksStudy)return[]
const t='Set case_study to the study\'s path, or case_study_type to "no_case_study_required".'
return[{at:e.phasePlace,message:"the feature is complete, but links no case study",hint:t}]}const se=(0,r.Km)({code:"NO_CS_LINK",severity:"error",layers:["pr","cycle"],label:"MISSING",summary:"A finished feature links a case study, or says why it needs none.",details:"A link is `case_study`, `parent_case_study`, `case_study_path` or `case_study_link`. A `case_study_type` of no_case_study_required, pre_pm_workflow_backfill, roundup or framework_meta_retroactive waives it. A cancelled feature owes no study.",appliesTo:g,check:missingStudyLink})
const ae=(0,r.Km)({code:"NO_PHASE",severity:"error",layers:["write","pr","cycle"],label:"WARN",summary:"A state names its phase.",details:"Fires when neither `current_phase` nor `phase` has a value. Without one, no rule can tell whether the feature is finished.",appliesTo:y,check:e=>(0,i.Im)(e.data.current_phase)&&(0,i.Im)(e.data.phase)?[{at:e.phasePlace,message:"the state has no current_phase",hint:'Add it, as in "current_phase": "implement".'}]:[]})
function expectedFeatures({project:e,config:t}){const s=(0,a.M$)(e).featureNames().map(s=>{const a=(0,u.BQ)(t,s)
return{subject:s,path:e.tree.has(a)?a:e.tree.filesUnder((0,n.yS)(a))[0]??a}})
const o=e.tree.read((0,u.nk)(t,"registry"))
if(!o)return s
const{data:c}=(0,w.qF)(o)
if(!c)return[...s,new r.MO("the registry does not parse")]
const h=(0,i.DD)(c.features).flatMap((e,t)=>{const s=(0,i.e1)((0,i.eB)(e).id)
return s===void 0?[]:{subject:s,path:o.path,registeredAt:(0,w.q1)(o,["features",t,"id"])}})
return[...s,...h]}const re=(0,r.Km)({code:"NO_STATE",severity:"error",layers:["pr","cycle"],label:"CRITICAL",summary:"Every feature has a state.json.",details:"A feature folder without a state.json is an error: add the state, or remove the folder. An id in the feature registry that has no folder is a warning, since registries are often merely stale.",appliesTo:expectedFeatures,check:({subject:e,path:t,registeredAt:s},{project:{tree:a},config:r})=>{const i=(0,u.BQ)(r,e)
if(s){if(a.has((0,n.yS)(i)))return[]
const t=`the registry lists ${(0,b.hD)(e)}, but there is no such feature folder`
return[{item:"registry",severity:"warning",at:s,message:t,hint:"Correct the id, or remove the entry."}]}return a.hasFile(i)?[]:[{at:(0,k.Wg)(t),message:`the feature ${(0,b.hD)(e)} has no state.json`,hint:`Add ${i}, or remove the folder.`}]}})
const ne=(0,r.Km)({code:"PARTIAL_SHIP_TERMINAL",severity:"error",layers:["pr","cycle"],label:"INCONSISTENT",summary:"A finished feature is not also marked as partly shipped.",details:"Fires on `partial_ship: true` in a finished feature. If the rest will not ship under this name, move it to a feature of its own and clear the flag.",appliesTo:g,check:e=>(0,i.tB)(e.data.partial_ship)?[{at:e.at("partial_ship"),message:"partial_ship is true, but the feature is complete",hint:"Set partial_ship to false, or reopen the feature."}]:[]})
var ie=s(2271)
const oe=(0,r.Km)({code:"PHASE_LIE",severity:"error",layers:["pr","cycle"],label:"INCONSISTENT",summary:"A finished feature has no unfinished phase.",details:"Fires for each entry of `phases` whose `status` is not approved, complete, completed, done, skipped, closed or pending_na. One such status among a phase's spellings is enough, and a phase without a status is fine. Features whose `case_study_type` is pre_pm_workflow_backfill, roundup or framework_meta_retroactive are exempt.",appliesTo:(0,r._M)(g,e=>!e.isBackfilled),check:e=>{const t=e.phases.filter(({status:e})=>e!==void 0)
return[...(0,d.$z)(t,({phase:e})=>e).values()].filter(e=>!e.some(({status:e=""})=>ie.H9.has(e))).flatMap(e=>e.slice(0,1)).map(({phase:t,key:s,status:a=""})=>({item:t,at:e.at("phases",s,"status"),message:`phase ${s} is ${a}, but the feature is complete`,hint:"Mark the phase complete or skipped, or reopen the feature."}))}})
var ce=s(3969)
var he=s(2512)
function citationCheck(e,t){return{prepare:(t,s)=>{const a=s.layer==="write"?added(t,e,s):t
return s.host.pullRequests.ask(a.map(({ref:e})=>e))},check:({ref:e,at:s},{host:a})=>{const n=a.pullRequests.answer(e)
if(n.is==="unknown")return r.MO.ofItem(n.reason,(0,he.TN)(e))
return n.is==="exists"?[]:[{item:(0,he.TN)(e),at:s,message:`${(0,he.tO)(e)} does not exist`,hint:t}]}}}function added(e,t,{change:s,isBaseline:a}){if(!s)return a?[]:e
const r=(0,d.$z)(e,({path:e})=>s.renames.oldPathOf(e))
s.before.tree.readAll([...r.keys()])
return[...r].flatMap(([e,a])=>{const r=new Set(t(s.before,e).map(({ref:e})=>(0,he.TN)(e)))
return a.filter(({ref:e})=>!r.has((0,he.TN)(e)))})}const de=(0,r.Km)({code:"PR_NUMBER_UNRESOLVED",severity:"error",layers:["write","pr","cycle"],label:"INCONSISTENT",summary:"The pull request that merged a feature exists.",details:"`phases.merge.pr_number` is looked up in this repository, or in `pr_repo` when that is set; a bare name there has this repository's owner. When the look-up fails, the number is a counted skip and never a finding.",appliesTo:(0,r.__)(y,(e,{config:t})=>(0,ce.Rr)(e,t)),...citationCheck((e,t)=>{const s=(0,a.M$)(e).featureAt(t)
return s?(0,ce.Rr)(s,e.config):[]},"Correct the number, or set pr_repo beside it if it belongs to another repository.")})
var le=s(6561)
const ue=(0,r.Km)({code:"SCHEMA_DRIFT",severity:"error",layers:["write","pr","cycle"],label:"WARN",summary:"A state keeps its phase in `current_phase`, not in `phase`.",details:"`phase` alone is an error, because other readers of the state look only for `current_phase`. Both keys together are a warning. `--fix` renames the key, or drops a `phase` that only repeats.",appliesTo:y,check:e=>{const t=e.at("phase")
if((0,i.Im)(e.data.phase))return[]
if((0,i.Im)(e.data.current_phase))return[{at:t,message:"the phase is under the old key phase",hint:"Rename the key to current_phase.",fix:(0,le.WV)(e.file,e=>e.remove(["current_phase"]).renameKey(["phase"],"current_phase"))}]
const s=e.data.phase===e.data.current_phase?(0,le.WV)(e.file,e=>e.remove(["phase"])):void 0
return[{severity:"warning",at:t,message:"the state has both phase and current_phase",hint:"Remove phase.",fix:s}]}})
var fe=s(995)
var pe=s(9668)
const me=M.cl6(M.YjP())
const ye=M.cl6(M.aig())
const ge=M.cl6(M.YOg(M.L5J()))
const ve=M.cl6(M.KCZ([M.YjP(),M.Ikc({case_study_path:me})]))
const _e=M.Ikc({id:M.cl6(M.KCZ([M.YjP(),M.aig()])),status:me})
const we=M.cl6(M.Ikc({status:me}))
const ke=M.Ikc({name:(0,N.WY)("The feature's folder name.",me),feature:(0,N.WY)("Another spelling of name.",me),feature_name:(0,N.WY)("Another spelling of name.",me),work_type:(0,N.WY)("feature, enhancement, fix, chore, refactor or framework.",me),current_phase:(0,N.WY)("research, prd, tasks, ux_or_integration, implement, test, review, merge, docs, complete or cancelled.",me),created:(0,N.WY)("When the work began, in ISO 8601.",me),created_at:(0,N.WY)("Another spelling of created.",me),phases:(0,N.WY)("One entry for each phase that was entered, with its status and times.",M.cl6(M.Ikc({}))),tasks:M.cl6(M.KCZ([M.YOg(_e),M.Ikc({task_list:M.cl6(M.YOg(_e))})])),timing:M.cl6(M.Ikc({total_wall_time_minutes:ye,phases:M.cl6(M.Ikc({}))})),complexity:(0,N.WY)("What the complexity units are computed from.",M.cl6(M.Ikc({factors_applied:ge}))),cache_hits:(0,N.WY)("One entry for each cache hit or miss.",ge),cache_hits_exempt_reason:(0,N.WY)("Why the feature finished without a cache entry.",me),case_study:(0,N.WY)("The path of the feature's case study.",ve),parent_case_study:(0,N.WY)("The path of a study that covers this feature too.",ve),paused:(0,N.WY)("true, or an object with paused_at and paused_reason.",M.lqM(M.L5J())),reviews:(0,N.WY)("What pmf review has recorded after the launch.",M.lqM(M.L5J())),case_study_path:ve,case_study_link:ve,case_study_type:(0,N.WY)("no_case_study_required, pre_pm_workflow_backfill, roundup and framework_meta_retroactive waive the study.",me),v2_file_path:(0,N.WY)("The file that a refactor produced.",me),partial_ship:(0,N.WY)("True while only a part has shipped.",M.cl6(M.zMY())),pr_repo:(0,N.WY)("The repository of phases.merge.pr_number, when that is not this one.",me)})
function wrongTypes(e,t){const{data:s}=e
const a=Object.entries((0,i.eB)(s.phases)).filter(([e,s])=>!(0,i.e1)((0,i.eB)(s).status)&&(0,f.T)(t).knows(e))
const r=[...(0,N._u)((0,fe.J)(ke,s).issues,s),...a.flatMap(([e,t])=>(0,N._u)(we.safeParse(t).error?.issues??[],s,["phases",e])),...typeof s.phase==="string"||(0,i.Im)(s.phase)||!(0,i.Im)(s.current_phase)?[]:[{path:["phase"],message:`phase must be text, not ${(0,i.I)(s.phase)}`}],...(0,ce.hz)(e).filter(({value:e})=>(0,ce.lr)(e)===void 0).map(({keyPath:e})=>({path:e,message:`${(0,pe.P8)(e)} must be a number such as 12 or "#12"`}))]
return r.map(({path:t,message:s})=>({item:(0,pe.kP)(t),at:e.at(...t),message:s,hint:"Correct the value, or remove the field."}))}function*wrongValues(e,t){const s=(0,f.T)(t)
const unknown=(t,s,a,r)=>({item:t,at:e.at(s),message:`${(0,b.hD)(a)} is no ${t}`,hint:`${(0,b.au)(a,r)} Use ${(0,b.KE)(r)}.`.trim()})
const{writtenPhase:a,writtenCreated:r}=e
if(a&&!s.knows(a.text))yield unknown("phase",a.key,a.text,s.standard)
for(const{key:t,text:s}of e.workType?[]:e.fields("work_type"))yield unknown("work type",t,s,ie.AQ)
for(const{key:t,text:s}of e.fields("name","feature","feature_name")){if(s.normalize()===e.subject.normalize())continue
const a=`${t} is ${(0,b.hD)(s)}, but the folder is ${(0,b.hD)(e.subject)}`
yield{item:t,at:e.at(t),message:a,hint:`Set ${t} to the folder's name.`}}const n=r&&(0,_.d9)(r.text)
if(r&&n){const{key:t,text:s}=r
yield{item:"created",at:e.at(t),message:`${t} ${(0,b.hD)(s)} ${n}`,hint:"Write it as YYYY-MM-DD, or as an ISO 8601 time."}}}const be=(0,l.ph)(e=>(0,l.ph)(t=>[...wrongTypes(t,e),...wrongValues(t,e)]))
const Te=(0,r.Km)({code:"STATE_INVALID",severity:"error",layers:["write","pr","cycle"],label:"INCONSISTENT",revision:2,summary:"A state's known fields hold usable values.",details:"Fires on an unknown phase or work type, a name other than the folder's, a creation date that is unreadable or ambiguous, and a known field of the wrong type. A missing field and an unknown key are fine. `phase_aliases` in the configuration teaches pmf your own phase names.",appliesTo:y,check:(e,{config:t})=>be(t)(e)})
var Ae=s(9309)
const $e=(0,r.__)(y,e=>e.tasks.filter(Ae.$L).flatMap(t=>{const s=(0,i.e1)(t.data.commit)?.toLowerCase().match(/\b[0-9a-f]{7,64}\b/g)??[]
return s.map(s=>({subject:e.subject,path:e.path,task:t,id:s,at:e.at(...t.keyPath,"commit")}))}))
const Se=(0,r.Km)({code:"TASK_COMMIT_UNKNOWN",severity:"advisory",layers:["cycle"],offByDefault:true,summary:"The commit that a done task names exists.",details:"Off by default, because a squash merge discards the commits that tasks name. Turn it on with `TASK_COMMIT_UNKNOWN: on` under `rules` if you keep them. It needs a full clone.",appliesTo:$e,prepare:(e,{host:t})=>void t.history?.absentCommits(e.map(({id:e})=>e)),check:({task:e,id:t,at:s},{host:a})=>{const n=a.history?.absentCommits([t])
if(!n)return new r.MO("commits can only be looked up in a full clone")
const i=`task ${e.id} names the commit ${t}, which this repository does not have`
return n.has(t)?[{item:`${e.id} ${t}`,at:s,message:i,hint:"Name the commit that reached the main branch."}]:[]}})
var Ie=s(7417)
const Oe={pathOf:u.BQ,featureOf:e=>(0,n.Vb)((0,n.yS)(e)),itemsIn:(e,t)=>(e&&(0,a.E_)(t)(e))?.tasks.map(({id:e,data:t})=>({...(0,Ie.Ok)(t),id:e}))??[],notIn:(e,t,s=[])=>{const a=new Set((0,Ie.xw)(e,t,Ie.mr).values())
const r=new Set((0,Ie.xw)(s,t,Ie.mr).values())
const n=(0,Ie.xw)(e,t.filter(e=>a.has(e)||!r.has(e)))
return e.filter(e=>!n.has(e))}}
const Me=(0,r.Km)({code:"TASK_DROPPED",severity:"error",layers:["write","pr"],perCommit:true,summary:"A task is closed, and never deleted.",details:'Fires when a change takes a task out of a feature that stays. A merge must keep the tasks of both sides, so a conflict that is settled with "ours" or "theirs" fails. A task is known by its `added_at`, which `pmf task add` writes, and otherwise by its title or its id. One without `added_at` is guarded only in a merge, since elsewhere it may have been reworded. A revert may take away what the reverted commit added; where a shallow clone cannot rule one out, the finding is a warning. In a range, a later commit that puts the task back repairs the finding.',appliesTo:e=>changedRecords(Oe,e,e=>(0,a.M$)(e).featureNames().map(t=>(0,u.BQ)(e.config,t))),check:(e,t)=>{const s=(0,a.M$)(t.project).featureAt(e.path)
if(!s)return new r.MO("the state does not parse")
const{items:n,byMerge:i}=droppedFrom(Oe,e,t)
const o=n.filter(e=>i.has(e)||e.stamp!==void 0)
const mayBeRevert=e=>!i.has(e)&&s.tasks.every(({data:t})=>((0,Ie.Ok)(t).stamp??"")<(e.stamp??""))&&t.host.history?.isShallow()===true
return o.map(e=>({item:e.title||e.id,severity:mayBeRevert(e)?"warning":void 0,at:s.at(...s.taskListPath),message:`the state loses the task ${e.id}${e.title&&` ${(0,b.hD)((0,b.$Q)(e.title,60))}`}`,hint:`Restore it from git; in a conflict, pmf resolve keeps both sides. To give a task up, run pmf task defer ${s.subject} ID --reason TEXT.`}))}})
const xe=(0,r.Km)({code:"TASK_LIE",severity:"error",layers:["pr","cycle"],label:"INCONSISTENT",summary:"A finished feature has no open task.",revision:2,details:'An error for each task that is pending, in_progress, todo, planned, in_review, failed or the like, or has "blocked" in its status. Done, complete, deferred, skipped, not_needed and cancelled are settled, also with a remark after them, as in deferred_to_v2. Any other status, or none, is a warning.',appliesTo:g,check:e=>e.tasks.filter(e=>!(0,Ae.Is)(e)).map(t=>({item:t.id,severity:(0,Ae.nT)(t)?void 0:"warning",at:e.at(...t.keyPath,"status"),message:`task ${t.id} ${t.status?`is ${t.status}`:"has no status"}, but the feature is complete`,hint:(0,Ae.nT)(t)?"Finish or defer the task, or reopen the feature.":"If no work is left, set its status to done, deferred, skipped, not_needed or cancelled."}))})
const Ne=(0,r.Km)({code:"V2_FILE_MISSING",severity:"error",layers:["pr","cycle"],label:"MISSING",summary:"The file that a finished refactor names exists.",details:"Fires when a finished feature's `v2_file_path` names no file or folder. If the file has moved, follow it; if it is gone for good, remove the field.",appliesTo:(0,r._M)(y,isFinished),check:(e,{project:{tree:t}})=>e.fields("v2_file_path").flatMap(({key:s,text:a})=>{const r=(0,Y.j)(a)
if(r!==void 0&&t.has(r))return[]
const n=(0,Y.R)(t,r,"Correct the path, or restore the file.")
return{item:r??a,at:e.at(s),message:`${s} names ${a}, which does not exist`,hint:n}})})
const je=(0,r.Km)({code:"BROKEN_PR_CITATION",severity:"error",layers:["write","pr","cycle"],label:"INCONSISTENT",revision:2,summary:"Every pull request that a case study cites exists.",details:"Citations are `PR #12`, `PR 12`, `PRs #12, #13 and #14`, `pull/12` and pull request URLs. A URL, or one of `repository_aliases` before the number (`website PR #8`, `website#8`), is looked up in that repository. A bare `#12`, `issue #12`, a fenced block, and a number in the front matter's `pr_citation_exempt` list are no citations. When the look-up fails, the citation is a counted skip and never a finding.",appliesTo:(0,r.__)(v,(e,{config:t})=>(0,ce.UA)(t)(e)),...citationCheck((e,t)=>{const s=e.tree.read(t)
return s?(0,ce.UA)(e.config)((0,a.Z)(s)):[]},"Correct the number. For another repository's, cite its URL or list it under pr_citation_exempt in the front matter.")})
const Ee=(0,r.Km)({code:"CASE_STUDY_DATE_INVALID",severity:"warning",layers:["write","pr","cycle"],summary:"A case study's date can be read in one way.",details:"A date such as 04/05/2026 or 2026-02-30 would let the study slip past the dated rules unnoticed. Those rules still apply when both readings are late enough. A marker without any digit, such as a template's, is no date at all.",appliesTo:(0,r._M)(v,({dateMarker:e})=>/\d/.test(e?.text??"")),check:({dateMarker:e})=>{const t=e&&(0,_.d9)(e.text)
return t?[{at:e.at,message:`the date ${(0,b.hD)(e.text)} ${t}`,hint:"Write it as YYYY-MM-DD."}]:[]}})
function studiesAndLinked(e){const t=g(e).flatMap(e=>e instanceof r.MO?[]:e.studyLinks.flatMap(({text:e})=>(0,n.P1)(e).flatMap(e=>(0,Y.j)(e)??[])))
const s=[...studyFiles(e),...e.project.tree.readAll((0,d.Am)(t)).map(r.aJ)]
return(0,d.pD)(s,({path:e})=>e)}const Pe=(0,r.Km)({code:"CASE_STUDY_EMPTY",severity:"error",layers:["write","pr","cycle"],label:"MISSING",summary:"A case study has something in it.",details:"An empty file satisfies a feature's link, and has no date for the other rules to go by. Fires on a study, and on a file that a finished feature links as its study, that holds only white space.",appliesTo:studiesAndLinked,check:({file:e})=>{if(e.unreadable)return new r.MO("the study cannot be read")
return/\S/.test(e.text)?[]:[{at:e.at(0),message:"the study is empty",hint:"Write it, or remove it and the links to it."}]}})
var Re=s(7625)
const Fe=["work_type","success_metrics","kill_criteria","dispatch_pattern"]
const Ke=(0,r.Km)({code:"CASE_STUDY_MISSING_FIELDS",severity:"error",layers:["write","pr","cycle"],label:"MISSING",revision:2,summary:"A case study's front matter states its work type, success metrics, kill criteria and dispatch pattern.",details:"For a study dated on or after `cutoffs.study_fields`, each of `work_type`, `success_metrics`, `kill_criteria` and `dispatch_pattern` that is absent or empty is an error. A study with no front matter at all gets one warning, and so does each field or section that still holds pmf's placeholder. An undated study is a counted skip.",appliesTo:studiesSince("study_fields"),check:({frontMatter:e,file:t})=>{if(!e)return[{severity:"warning",at:t.at(0),message:"the study has no front matter",hint:`Add one with ${(0,b.KE)(Fe,"and")}.`}]
const s=(0,Re.Cq)(t).map(s=>({item:`${s} unfilled`,severity:"warning",at:s in e.data?e.at(s):t.at(Math.max(t.text.indexOf(`# ${s}`),0)),message:`${s} still says "${Re.Kx}"`,hint:"Fill it in."}))
const a=Fe.filter(t=>(0,i.Im)(e.data[t])).map(s=>({item:s,at:s in e.data?e.at(s):t.at(e.start-1),message:s in e.data?`${s} is empty`:`the front matter has no ${s}`,hint:`Give ${s} a value in the front matter.`}))
return[...a,...s]}})
var Ce=s(5316)
var De=s(2961)
const Le=/(?<![A-Za-z\d\xc0-\u024f])T[123](?![A-Za-z\d\xc0-\u024f])/g
const We=/(?:^|\n)[ \t>]*\|[ \t*_`]*$/
const qe=/\b(?:sub-?)?tasks?(?: ids?)?[*_]{0,2} [#*_`]{0,2}(?:T\d+(?:[\s,/&*_`+\u2013-]|and|to|or){1,8})*$/i
function hasTierTag({file:e}){const{text:t}=e
for(const{index:s}of t.matchAll(Le)){const a=/[^\W_]_$/.test(t.slice(Math.max(s-2,0),s))||/^_[^\W_]/.test(t.slice(s+2,s+4))
const r=s>40?`.${t.slice(s-40,s)}`:t.slice(0,s)
const n=We.test(r)||/(?:^|\n)[ *]*$/.test(r)&&/^[ *]*\|/.test(t.slice(s+2,s+40))
if(!a&&!n&&!qe.test(r)&&!(0,De.i)((0,Ce.wL)(e),s))return true}return false}const Ye=String.raw`(?<![\w.#\u00a7/:\u2265\u2264<>~+-]|[\u2265\u2264<>~] |Tier )(\d{1,7}(?:\.\d{1,3})?)(?![\w/:-]|\.\d)( ?%| features\b)?`
const Ue=[new RegExp(String.raw`(?:\*\*T1:?\*\*|\[T1\]|\(T1\)|\bT1(?=:)):? [^\d|.;\n]{0,50}${Ye}`,"g"),new RegExp(String.raw`${Ye}[^\d|.;,\n]{0,40}[[(]T1\b`,"g"),new RegExp(String.raw`\|[ *]{0,20}${Ye}[ *]{0,20}\|[ *[]{0,20}T1\b`,"g")]
const Be=/fully[ _-]adopted|(?:documentation|doc)[ -]debt|\bdebt items|linkage|features[ _](?:total|scanned|tracked)|total features|feature count|(?:^|[|*:%(] ?|\b(?:measurement|overall|post-v6|v6|cache_hits|cu_v2|\w*timing\w*|field|the) )(?:adoption|coverage|debt)\b/i
const Je=/\b(?:target|goal|aim|threshold|baseline|expected|projected|kill|tests?|lines?|by day|within|at least|at most)\b/i
const Qe=70
function ledgerClaims({file:e,frontMatter:t}){const{text:s}=e
const a=new Map
for(const r of linesWith(s,"T1",t?.end??0)){if(!/adopt|debt|linkage|feature|coverage/i.test(r.text))continue
for(const{index:t,0:s,1:n="",2:i=""}of Ue.flatMap(e=>[...r.text.matchAll(e)])){const o=r.text.slice(Math.max(t-Qe,0),t).split(/[.;] /).at(-1)??""
const c=r.text.slice(t+s.length,t+s.length+Qe).split(/[.;,|]/,1).join()
const h=(o+s+c).replace(/^[\s>-]+/,"").replaceAll("`","")
const d=r.start+t+s.lastIndexOf(n+i)
const l=Be.test(h)||i===" features"&&/\b(?:total|tracked|scanned|adopted|all)\b/i.test(h)
if(l&&!Je.test(h)&&!(0,Ce.i3)(e,d))a.set(d,{written:n+i,value:Number(n),offset:d})}}return[...a.values()]}function*linesWith(e,t,s){for(let a=e.indexOf(t,s);a>=0;){const s=e.lastIndexOf("\n",a)+1
const r=e.indexOf("\n",a)
yield{text:e.slice(s,r<0?void 0:r),start:s}
a=r<0?-1:e.indexOf(t,r)}}const Ge=(0,r.Km)({code:"CASE_STUDY_MISSING_TIER_TAGS",severity:"error",layers:["write","pr","cycle"],label:"WARN",revision:2,summary:"A case study says where its figures come from.",details:"A study dated on or after `cutoffs.tier_tags` needs at least one tag as a word: T1 (instrumented), T2 (declared) or T3 (narrative). `[T1]`, `(T1, source)`, `**T1**` and a table cell count; a task id (`Task T1`, or in a table's first column) and an HTML comment do not. An undated study is a counted skip.",appliesTo:studiesSince("tier_tags"),check:e=>hasTierTag(e)?[]:[{at:e.file.at(0),message:"the study has no T1, T2 or T3 tag",hint:"Tag each figure: [T1] instrumented, [T2] declared or [T3] narrative."}]})
const ze=(0,r.Km)({code:"CASE_STUDY_UNREADABLE",severity:"error",layers:["write","pr","cycle"],label:"CRITICAL",revision:2,summary:"Every case study can be read.",details:"Fires on a study that is past the size limit, cannot be opened, or is a link that leaves the repository. Other rules skip it. Also fires on UTF-32, on UTF-16 without a BOM, and on a code page other than Windows-1252.",appliesTo:studyFiles,check:({file:e})=>{const t=(0,h.KK)(e)
if(t)return[{at:e.at(0),message:`the study ${t}`,hint:"Save it as UTF-8."}]
return e.unreadable?[{at:e.at(0),message:`the study ${e.unreadable}`,hint:"Make it an ordinary Markdown file, or list it under exempt_studies."}]:[]}})
const Ve=(0,r.Km)({code:"FRONTMATTER_INVALID",severity:"warning",layers:["write","pr","cycle"],label:"WARN",summary:"A case study's front matter is valid YAML.",details:"The usual cause is a value with `: ` in it and no quotes around it. The other rules go on with the fields that can still be read. A block in another language, such as `---js`, is reported and never evaluated.",appliesTo:(0,r._M)(v,e=>e.frontMatter!==void 0),check:({frontMatter:e})=>{const t=e?.error
return t?[{at:t.at,message:`the front matter is not valid YAML: ${t.reason}`,hint:'Correct it. A value that holds ": " needs quotes.'}]:[]}})
const He=.05
function collectNumbers(e,t){if(typeof e==="number")t.add(e)
else if(typeof e==="object"&&e!==null)for(const s of Object.values(e))collectNumbers(s,t)}const Xe=(0,l.ph)(({tree:e,config:t})=>{const s=e.readAll([(0,u.nk)(t,"adoption"),(0,u.nk)(t,"debt"),(0,u.nk)(t,"history")])
const a=new Set
for(const e of s)collectNumbers((0,w.qF)(e).data,a)
return[...a]})
const Ze=(0,r.Km)({code:"TIER_TAG_LIKELY_INCORRECT",severity:"advisory",layers:["cycle"],summary:"A T1 figure about adoption, coverage, debt or feature counts is close to a number in the ledgers.",details:"T1 says that a figure was read from an instrument. This heuristic looks for such a figure, within 5%, in both ledgers and the adoption history. It reads `**T1**: 42%`, `42% [T1]` and `| 42% | T1 |`, and leaves alone targets, versions, durations and whatever else no ledger measures.",appliesTo:(0,r.__)(studiesSince("tier_tags"),e=>ledgerClaims(e).map(t=>({...t,subject:e.subject,path:e.path,at:e.file.at(t.offset)}))),check:({written:e,value:t,at:s},{project:a})=>{const n=Xe(a)
if(n.length===0)return new r.MO("there is no ledger to compare with")
if(n.some(e=>Math.abs(e-t)<=He*Math.max(e,t)))return[]
return[{item:e,at:s,message:`${e} is tagged T1, but no ledger has a number near it`,hint:"Correct the figure, or tag it T2 or T3."}]}})
const describeStep=({step:e,command:t})=>t===void 0?e:`${e}: ${t}`
var et=s(2345)
var tt=s(1721)
function howPassed(e,t,s){const a=e.skipOf(t)
if(a?.reason!==void 0)return"skipped"
const r=[...e.phases,...e.timedPhases].filter(e=>e.phase===t)
const n=!a&&r.some(e=>(0,et.GH)(e)!==void 0||ie.H9.has(e.status??""))
return t===s||n||e.waiverOf(t)!==void 0?"worked":"jumped"}function phasesPassed(e,t,s,a){if(s===ie.gD||t===ie.gD||e.isBackfilled||t===void 0&&!e.workType)return[]
const r=(0,tt.zo)(e,a,t,s)
const n=e.workType?(0,tt.I$)(e.workType,a):[]
const i=r.slice(t===void 0?0:r.indexOf(t),r.indexOf(s)).filter(e=>e===t||n.includes(e)).map(s=>({phase:s,how:howPassed(e,s,t)}))
const o=s===ie.Wz&&!i.some(({phase:e,how:t})=>e==="docs"&&t==="worked")?[{phase:"docs",how:"worked"}]:[]
return[...i,...o].map(t=>({...t,feature:e,subject:e.subject,path:e.path}))}const st=(0,r.__)(W,({feature:e,from:t,to:s},{config:a})=>phasesPassed(e,t,s,a))
var rt=s(2068)
const nt=(0,r.__)(y,e=>e.phases.filter(({phase:t,data:s})=>s.output_missing===true&&t!==e.phase&&(e.isFinished||!e.hasEnded)).map(({phase:t})=>({subject:e.subject,path:e.path,feature:e,phase:t,how:"worked"})))
const it=(0,r.Km)({code:"PHASE_OUTPUT_MISSING",severity:"error",layers:["write","pr","cycle"],summary:"A feature leaves each phase with that phase's output.",revision:2,details:"A warning, and under `gates.enforce` an error. The outputs are the research page; a PRD with `primary_metric`, `baseline`, `target`, `kill_criteria` and `review_date`; a task; the design spec; no open task; a passing test run since the last return to implement, which covers the PRD's `behaviours`; an approval; the pull request's number; and, to finish, a study that is filled in. A document needs text under each heading of its template, and no placeholder. That a measured pass is of the present code is asked only by `pmf advance` and `pmf finish`. A task that is added or reopened in a later phase, and a test run that fails there, do not count against a phase that is behind. `pmf waive` stores why one is not needed. A check of the whole tree warns only of the phases that `pmf advance` left that way, until their output is there.",appliesTo:e=>(e.layer==="cycle"?nt:st)(e),check:({feature:e,phase:t,how:s},{project:a,config:r,layer:n,host:i})=>{const o=s==="worked"?(0,rt.Ge)(e,t,a,i.presentCode):[]
if(o.length===0)return[]
return[{item:t,severity:(0,f.S)(r).gates.enforce&&n!=="cycle"?void 0:"warning",at:e.phasePlace,message:`${t==="docs"?"the case study is not ready":`${t} is left without its output`}: ${o.map(({what:e})=>e).join(", and ")}`,hint:`${o.map(describeStep).join(". ")}. Or say why not: pmf waive ${e.subject} ${t} --reason TEXT.`}]}})
const ot=(0,r.Km)({code:"PHASE_SKIPPED",severity:"error",layers:["write","pr"],summary:"A feature jumps over a phase of its work type only with a recorded reason.",details:"A warning, and under `gates.enforce` an error. A phase that was never entered needs `status: skipped` and a `reason` under `phases`, as `pmf advance --to PHASE --reason TEXT` writes them, or a waiver. A new feature is judged from its first phase. One with no work type, and one that is backfilled, has no phases to jump.",appliesTo:st,check:({feature:e,phase:t,how:s},{config:a})=>s==="jumped"?[{item:t,severity:(0,f.S)(a).gates.enforce?void 0:"warning",at:e.phasePlace,message:`the feature jumps over ${t}, and no reason is recorded`,hint:`Record one with pmf waive ${e.subject} ${t} --reason TEXT.`}]:[]})
const ct=6e4
const ht=5*ct
const dt=new Set(["phase_started","phase_approved","phase_transition","phase_completed","tier_closure","harness_closure","runtime_verification","implementation_checkpoint","test_run","merge_recorded","docs_published"])
function earlierEvents({path:e},{change:t}){return t?(0,$.XL)(t.before,(0,n.Vb)((0,n.yS)(t.renames.oldPathOf(e)))):[]}const vouchesFor=({isRetroactive:e,type:t,phase:s,time:a},r)=>!e&&dt.has(t)&&(s??r)===r&&a!==void 0
function wasLoggedAtTheTime(e,t,s,a){const{time:r=0}=e
const n=earlierEvents(s,a)
const i=(0,$.uz)(t,n)
const o=[...t.slice(0,t.indexOf(e)).filter(e=>!i.includes(e)),...n.filter(({type:e})=>e.startsWith("phase_"))]
const c=s.feature.startsOf(s.to)
return i.includes(e)&&o.every(e=>(e.time??0)<=r)&&c.some(e=>Math.abs(r-e)<=(0,f.S)(a.config).freshness_minutes*ct)}function duration(e){const t=Math.round(e/ct)
if(t<120)return(0,b.U9)(t,"minute")
return t<48*60?(0,b.U9)(Math.round(t/60),"hour"):(0,b.U9)(Math.round(t/1440),"day")}function whyNotFresh(e,t){const{project:s,config:a,host:r,change:n}=t
const i=(0,$.XL)(s,e.subject)
const o=i.filter(t=>vouchesFor(t,e.to))
const{authored:c=r.now,committed:h=r.now,trustsAddedEvents:d=false}=n?.replay??{}
const l=Math.min(c,h)
const isFresh=s=>(s.time??0)<=h+ht&&((s.time??0)>=l-(0,f.S)(a).freshness_minutes*ct||d&&(0,$.uz)(o,earlierEvents(e,t)).includes(s)||wasLoggedAtTheTime(s,i,e,t))
if(o.some(isFresh))return
const u=o.reduce((e,t)=>Math.max(e,t.time??0),-1/0)
if(o.length===0)return"no event of a phase change names that phase"
return u>h?`its latest is ${duration(u-h)} in the future`:`its latest is ${duration(l-u)} old, and was not logged with this change when the phase began`}function isRepaired(e,t,s){const a=s.change?.replay?.end
const repairsIn=t=>t.filter(({isRetroactive:t,retroactiveReason:s,phase:a})=>t&&s&&a===e.to).length
return a!==void 0&&repairsIn((0,$.XL)(a,t))>repairsIn(earlierEvents(e,s))}const lt=(0,r.Km)({code:"PHASE_TRANSITION_NO_LOG",severity:"error",layers:["write"],perCommit:true,summary:"A phase change comes with a fresh event in the feature's log.",details:`A new feature counts as a change. A fresh event is at most \`freshness_minutes\` old and at most 5 minutes ahead, is not retroactive, names the new phase or none, and has one of the types ${[...dt].join(", ")}. An older one counts too if the change adds it, after all earlier ones, and it is within those minutes of the phase's recorded start: what \`pmf advance\` wrote can be committed later. In a range, the window runs from before the author date to the committer date, and a later retroactive event for that phase, with a reason, repairs the finding.`,appliesTo:W,prepare:(e,{project:t,config:s})=>void t.tree.readAll(e.map(({subject:e})=>(0,u.Q2)(s,e))),check:(e,t)=>{const s=latestOf(e,t)
const a=whyNotFresh(e,t)
if(!s||a===void 0||isRepaired(e,s.subject,t))return[]
const r=(0,u.Q2)(t.config,s.subject)
const n=`pmf log --feature ${s.subject} --event-type phase_transition --phase ${e.to} --summary TEXT`
const i=t.change?.replay?`In a new commit, record it: ${n} --retroactive --retroactive-reason TEXT`:`Stage the log after pmf advance, or after ${n}`
return[{item:e.to,at:s.phasePlace,message:`${describeMove(e)}, but ${r} has no fresh event for it: ${a}`,hint:i}]}})
const ut=(0,r.Km)({code:"PHASE_TRANSITION_NO_TIMING",severity:"error",layers:["write"],perCommit:true,summary:"A phase change records when the old phase ended and the new one began.",details:"`timing.phases.NEW.started_at` must be a time, and so must the old phase's `ended_at` or `completed_at` there. Any spelling of the phases will do. In a range, a later commit that fills the times in repairs the finding.",appliesTo:W,check:(e,t)=>{const s=latestOf(e,t)
if(!s)return[]
const a=[{phase:e.from,key:"ended_at",timeOf:et.pJ},{phase:e.to,key:"started_at",timeOf:et.GH}]
return a.flatMap(({phase:t,key:a,timeOf:r})=>{const isTimed=({timedPhases:e})=>e.some(e=>e.phase===t&&r(e)!==void 0)
if(t===void 0||isTimed(e.feature)||isTimed(s))return[]
const n=s.timedPhases.find(e=>e.phase===t)?.key
return{item:`${t}.${a}`,at:n===void 0?s.phasePlace:s.at("timing","phases",n,a),message:`${describeMove(e)}, but timing.phases.${n??t}.${a} is missing or not a time`,hint:"Set it to an ISO 8601 time, such as 2026-05-04T09:30:00Z. pmf advance does that for you."}})}})
const ft=(0,r.Km)({code:"STATE_NO_CASE_STUDY_LINK",severity:"error",layers:["write"],summary:"A feature is not committed as finished without a case study, or a reason for having none.",details:`The same test as NO_CS_LINK, at commit time. ${se.details}`,appliesTo:g,check:missingStudyLink})
const pt={rules:{"Feature states":[q,B,z,X,Z,ee,te,se,ae,re,ne,oe,de,ue,Te,Se,Me,xe,Ne],"Phase changes":[it,ot,lt,ut,ft],Logs:[I,O],"Adapters and routing":[C,L],"Case studies":[je,Ee,Pe,Ke,Ge,ze,Ve,Ze]},rulesFrom:e=>(0,f.S)(e).custom_rules.map(customRule),inventory:e=>[{key:"features",noun:"feature",value:(0,a.M$)(e).featureNames().length},{key:"studies",noun:"case study",plural:"case studies",value:(0,a.M$)(e).studyPaths().length}],jsonFiles:jsonRecords,folderRecords:[a.wK]}}),8777:(function(e,t,s){s.d(t,{q:()=>phaseRoutes})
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
return this.#h(s,nest(a))}add(e,t,s=1/0){const{node:a,rest:r}=this.#o(e)
return r.length===0&&a.type==="array"&&a.children?.length?this.#c(a,s,t):this.set(e,[t])}renameKey(e,t){const{node:s,rest:a}=this.#o(e)
const r=a.length===0?s.parent?.children?.[0]:void 0
return r?this.#h(r,t):this}remove(e){const{node:t,rest:s}=this.#o(e)
const a=t.parent?.type==="property"?t.parent:t
const r=a.parent
if(s.length>0||!r?.children)return this
const n=r.children.indexOf(a)
const[i,o]=[r.children[n-1],r.children[n+1]]
if(o)return this.#d(a.offset,o.offset,"")
return i?this.#d(endOf(i),endOf(a),""):this.#d(r.offset+1,endOf(r)-1,"")}#o(e){let t=(0,a.parseTree)(this.#e)
if(!t)throw new Error("JsonDocument was given text that is not JSON")
for(const[s,a]of e.entries()){const r=t.type==="array"?t.children?.[Number(a)]:t.children?.findLast(e=>e.children?.[0]?.value===a)?.children?.[1]
if(!r)return{node:t,rest:e.slice(s)}
t=r}return{node:t,rest:[]}}#h(e,t){const{parent:s}=e
const a=s?.type==="array"&&!/[\r\n]/.test(this.#e.slice(s.offset,endOf(s)))
return this.#d(e.offset,endOf(e),a?JSON.stringify(t):this.#l(t,this.#u(e.offset)))}#c({children:e=[]},t,s,a){const r=e[t]??e.at(-1)
if(!r)return this
const n=this.#e.slice(0,r.offset)
const i=n.slice(n.trimEnd().length)
const o=/[\r\n]/.test(i)
const c=this.#u(r.offset)
const h=`${a===void 0?"":`${JSON.stringify(a)}: `}${o?this.#l(s,c):JSON.stringify(s)}`
const d=o?`,${this.#s}${c}`:", "
return t<e.length?this.#d(r.offset,r.offset,h+d,a===void 0):this.#d(endOf(r),endOf(r),d+h,a===void 0)}#u(e){const t=Math.max(this.#e.lastIndexOf("\n",e),this.#e.lastIndexOf("\r",e))+1
return/^[ \t]*/.exec(this.#e.slice(t,e))?.[0]??""}#l(e,t){return JSON.stringify(e,null,this.#a).replaceAll("\n",this.#s+t)}#d(e,t,s,a=false){this.#n&&=a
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
