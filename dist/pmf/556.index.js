"use strict"
exports.id=556
exports.ids=[556]
exports.modules={20485:(function(e,t,s){s.d(t,{$:()=>withRecordStore})
var r=s(29175)
var n=s(23732)
var a=s(90832)
const o=3e3
const i={STATE_NO_CASE_STUDY_LINK:"Start one with pmf case-study, or add --case-study PATH or --no-case-study REASON.",CACHE_HITS_EMPTY_POST_V6:"Record a hit or a miss with pmf cache-hit, or add --no-cache-hits REASON.",TASK_LIE:"Use pmf task done or pmf task defer, or reopen the feature with pmf advance --to."}
async function withRecordStore(e,t,s){try{await s(await r.p.open(e.runOptions(t,o)))}catch(e){if(!(e instanceof n.P))throw e
const s=e.reasons.map(({code:e,message:t,hint:s})=>({code:e,message:t,hint:i[e]??s}))
process.exitCode=1
if(t.json)(0,a.Q2)({refused:true,findings:s});(0,a.Vg)("pmf: this was refused and nothing was written, since it would add these errors:")
for(const{code:e,message:t,hint:r}of s)(0,a.Vg)(`  ${e}: ${t}. ${r}`)}}}),83553:(function(e,t,s){s.d(t,{F:()=>duplicateKeysIn})
var r=s(99547)
var n=s(12935)
const a=100
function keyCount(e){let t=0
if(Array.isArray(e))for(const s of e)t+=keyCount(s)
else if((0,n.Gv)(e))for(const s in e)t+=1+keyCount(e[s])
return t}function duplicateKeysIn({text:e},t){let s=0
for(const t=/"\s*:/g;t.test(e);)s++
if(s===keyCount(t))return[]
const n=[]
const o=[];(0,r.visit)(e,{onObjectBegin:()=>void o.push(new Set),onObjectEnd:()=>void o.pop(),onObjectProperty:(e,t,s,r,i,c)=>{if(o.at(-1)?.has(e)&&n.length<a)n.push({keyPath:[...c(),e],offset:t})
o.at(-1)?.add(e)}})
return n}}),17960:(function(e,t,s){s.d(t,{P:()=>mergeRecords})
var r=s(69309)
var n=s(42271)
var a=s(83553)
var o=s(47275)
var i=s(49341)
var c=s(37319)
var u=s(12935)
var d=s(22345)
var f=s(42451)
var m=s(97417)
var h=s(87724)
var p=s(78128)
var l=s(71)
const g=/depend|^deps$|block|wait|after|(?:^|_)tasks?(?:_ids?)?$|critical_path/
function taskListOf({tasks:e}){return(0,u.DD)((0,u.Gv)(e)?e.task_list:e).filter(u.Gv)}const idOf=e=>(0,m.Ok)(e).id
const byNumber=(e,t)=>e.localeCompare(t,"en",{numeric:true})
function identitiesOf(e){const{base:t,ours:s,theirs:r}=(0,l.$c)(e,e=>e.map(m.Ok))
const[n,a]=[(0,m.xw)(t,s),(0,m.xw)(t,r)]
const without=(e,t)=>{const s=new Set(t.values())
return e.filter(e=>!s.has(e))}
const[o,i]=[without(s,n),without(r,a)]
const c=(0,m.xw)(o,i,m.mr)
return[...t.map(e=>({marks:e,base:e.id,ours:n.get(e)?.id,theirs:a.get(e)?.id})),...o.map(e=>({marks:e,ours:e.id,theirs:c.get(e)?.id})),...without(i,c).map(e=>({marks:e,theirs:e.id}))]}const wordsOf=({marks:{title:e,check:t,stamp:s}})=>[e,t,s].join("\n")
function wantedId({base:e,ours:t,theirs:s}){const r=[t,s].filter(t=>t!==void 0&&t!==e)
return r.map(String).sort(byNumber)[0]??e??""}function finalIds(e){const t=new Map(e.map(e=>[e,wantedId(e)]))
const s=new Set(e.flatMap(({base:e,ours:t,theirs:s})=>[e,t,s]))
const rank=({base:e,ours:t,theirs:s})=>e!==void 0?0:t!==void 0&&s!==void 0?1:2
const isKept=({ours:e,theirs:t})=>(e??t)!==void 0
for(const[r,n]of[...(0,p.$z)(e.filter(isKept),wantedId)].sort(([e],[t])=>byNumber(e,t)))for(const e of n.sort((e,t)=>rank(e)-rank(t)||(0,p.n6)(wordsOf(e),wordsOf(t))).slice(1)){const[,n=`${r}-`,a="1"]=/^(.*?)(\d{1,9})$/.exec(r)??[]
const numbered=e=>n+String(e).padStart(a.length,"0")
let o=Number(a)
while(s.has(numbered(o)))o++
s.add(numbered(o))
t.set(e,numbered(o))}return t}function renumbered(e,t,s="",r=false){if(Array.isArray(e))return e.map(e=>renumbered(e,t,s,s==="tasks"||s==="task_list"))
if((0,u.Gv)(e))return Object.fromEntries(Object.entries(e).map(([e,s])=>[e,renumbered(s,t,r&&e==="id"?"task_id":e)]))
const n=g.test(s)&&(typeof e==="string"||typeof e==="number"&&!/(?:^|_)tasks$/.test(s))
const a=n?t.get(String(e)):void 0
return a===void 0?e:typeof e==="number"?Number(a):a}function withAgreedIds(e){const t=(0,l.$c)(e,taskListOf)
const hasSoundIds=e=>e.every(({id:e})=>["string","number"].includes(typeof e))&&new Set(e.map(idOf)).size===e.length
if(![t.base,t.ours,t.theirs].every(hasSoundIds))return{states:e,renumbered:[]}
const s=[...finalIds(identitiesOf(t))]
const agreed=t=>{const r=s.flatMap(([{[t]:e},s])=>e===void 0||e===s?[]:[[e,s]])
return r.length>0?(0,u.eB)(renumbered(e[t],new Map(r))):e[t]}
return{states:{base:agreed("base"),ours:agreed("ours"),theirs:agreed("theirs")},renumbered:s.flatMap(([e,t])=>t===wantedId(e)?[]:`${wantedId(e)} "${e.marks.title}" is now ${t}`)}}const v=[["ours","theirs"],["theirs","ours"]]
const y=new n.aK
const featureOf=e=>new d.Xj(new c.sC("state.json",Buffer.alloc(0)),e,h.PV)
const statusOf=({phases:e},t)=>e.find(e=>e.phase===t)?.status??""
function furtherState(e){const t=(0,l.$c)(e,featureOf)
const{base:s}=t
return v.find(([e,r])=>{const[a,o]=[t[e],t[r]]
const startOf=e=>(0,f.QP)(e,a.phase??"").started_at
const i=s.phase===void 0||n.H9.has(statusOf(o,s.phase))
const c=statusOf(a,o.phase)
return i&&startOf(o)===startOf(s)&&n.H9.has(c)&&c!=="skipped"})?.[0]}function laterPhase(e){const t=(0,l.$c)(e,({current_phase:e,phase:t})=>{const s=y.standardName((0,u.e1)(e??t)??"")
return s===n.gD?-1:y.standard.indexOf(s)})
return v.find(([e,s])=>t.base<t[s]&&t[s]<t[e])?.[0]}function begunTask(e){const isUntouched=e=>e?.status==="pending"&&!("reopened_at"in e)
return e.base?void 0:v.find(([,t])=>isUntouched(e[t]))?.[0]}function sideAhead(e,t){const[s,r,n]=[t[0],t.at(-1),t.at(-2)]
if(r!=="status"&&r!=="phase"&&r!=="current_phase")return
const withId=e=>e.find(e=>(0,m.Ok)(e).id===n)
if(s==="tasks")return r==="status"?begunTask((0,l.$c)(e,e=>withId(taskListOf(e)))):void 0
if(s==="features")return laterPhase((0,l.$c)(e,({features:e})=>withId((0,u.DD)(e).map(u.eB))??{}))
if(t.length>1&&s!=="phases")return
return"events"in e.ours?laterPhase(e):furtherState(e)}function withLateTasks(e,t){const s=[t.ours,t.theirs].map(featureOf).filter(({hasLeftImplement:e})=>e)
const r=featureOf(e)
if(s.length!==1||!r.hasLeftImplement)return e
const n=new Set(s[0]?.tasks.map(({id:e})=>e))
const isLate=({id:e,data:t})=>!n.has(e)&&t.status==="pending"
const a=new Set(r.tasks.filter(isLate).map(({data:e})=>e))
const marked=e=>(0,u.DD)(e).map(e=>a.has(e)?{...(0,u.eB)(e),opened_in:r.phase}:e)
if(a.size===0)return e
const{tasks:o}=e
return{...e,tasks:Array.isArray(o)?marked(o):{...(0,u.eB)(o),task_list:marked((0,u.eB)(o).task_list)}}}function withAgreedNames(e){const t=(0,l.$c)(e,({features:e})=>(0,u.DD)(e).map(u.eB))
const has=(e,t)=>e.some(e=>e.id===t)
const s=new Map([t.ours,t.theirs].flatMap(e=>e.flatMap(({id:t,previous_names:s})=>(0,u.DD)(s).flatMap(s=>has(e,s)?[]:[[s,t]]))))
return(0,l.$c)(e,e=>{const t=(0,u.DD)(e.features).map(u.eB)
const isBehind=({id:e})=>s.has(e)&&!has(t,s.get(e))
return t.some(isBehind)?{...e,features:t.map(e=>isBehind(e)?{...e,id:s.get(e.id)}:e)}:e})}var b=s(47163)
const w=new Set(["measurement-adoption.json","documentation-debt.json"])
const k="\0disputed"
function whyUnreadable(e){const{data:t,fault:s}=(0,o.Z)(e)
if(s)return s.message
if((0,a.F)(e,t).length>0)return"a key is written twice"
return/[:,[]\s*-?\d{16}/.test(e.text.replace(/"(?:[^"\\]|\\.)*"/g,'""'))?"a number has too many digits":void 0}function recounted(e,{base:t}){const s={total:e=>taskListOf(e).length,completed:e=>taskListOf(e).filter(({status:e})=>(0,r.$L)({status:(0,n.AU)((0,u.e1)(e)??"")})).length}
const a=Object.entries(s).flatMap(([s,r])=>{const n=(0,u.eB)(t.tasks)[s]
return typeof n==="number"?[[s,n+r(e)-r(t)]]:[]})
return(0,u.Gv)(e.tasks)&&Array.isArray(e.tasks.task_list)?{...e,tasks:{...e.tasks,...Object.fromEntries(a)}}:e}function mergeRecords(e,t,s){const r=(0,l.$c)(t,t=>new c.sC(e,t))
for(const[e,s]of[["ours","our side"],["theirs","their side"],["base","the common version"]]){const n=e==="base"&&t.base.length===0?void 0:whyUnreadable(r[e])
if(n!==void 0)return{outcome:"unreadable",why:`on ${s}, ${n}`}}const n=(0,l.$c)(r,e=>(0,o.Z)(e).data??{})
if(w.has((0,i.Vb)(e)))return{outcome:"merged",bytes:(0,l.pJ)(n.ours,n.theirs)===n.ours?t.ours:t.theirs,notes:[]}
const{states:a,renumbered:d}=withAgreedIds(withAgreedNames(n))
const f=new Set
const taking=e=>{const onConflict=(t,r)=>{const o=t.join(".")
const i=/^tasks\.(?:total|completed)$/.test(o)&&typeof r.base==="number"&&taskListOf(a.ours).length>0
const c=o==="created"&&"key"in n.ours
if(i||c)return[r.ours,r.theirs].sort()[0]
const u=sideAhead(a,t)??s
if(u)return r[u]
f.add(o)
return e==="base"?k:r[e]}
const r=(0,u.eB)((0,l.D3)(a,[],onConflict))
return(0,b.f)(t.ours,n.ours,recounted(f.size===0?withLateTasks(r,a):r,a))}
const m=taking("ours")
return f.size===0?{outcome:"merged",bytes:m,notes:d}:{outcome:"conflict",versions:{base:taking("base"),ours:m,theirs:taking("theirs")},fields:[...f]}}}),47163:(function(e,t,s){s.d(t,{f:()=>rewritten})
var r=s(57975)
var n=s(67213)
var a=s(12935)
const o=50
function rewritten(e,t,s){const r=new n.q(e)
edit(r,[],t,s)
return r.bytes}function edit(e,t,s,n){if((0,r.isDeepStrictEqual)(s,n))return
if((0,a.Gv)(s)&&(0,a.Gv)(n)){for(const r of Object.keys(n))edit(e,[...t,r],(0,a.fK)(s,[r]),n[r])
for(const r of Object.keys(s))if(!Object.hasOwn(n,r))e.remove([...t,r])}else if(Array.isArray(s)&&Array.isArray(n)&&n.length>=s.length&&n.length-s.length<=o){let[o,i]=[0,n.length-s.length]
n.forEach((n,c)=>{const u=(0,a.fK)(n,["id"])!==void 0&&(0,a.fK)(n,["id"])===(0,a.fK)(s[o],["id"])
if(i>0&&!u&&!(0,r.isDeepStrictEqual)(n,s[o])){e.add(t,n,c)
i--}else edit(e,[...t,c],s[o++],n)})}else e.set(t,n)}}),71:(function(e,t,s){s.d(t,{$c:()=>mapSides,D3:()=>mergeValues,pJ:()=>newerOf})
var r=s(57975)
var n=s(58284)
var a=s(78128)
var o=s(12935)
const inKeyOrder=(e,t)=>(0,o.Gv)(t)?Object.fromEntries(Object.entries(t).sort(([e],[t])=>e<t?-1:1)):t
function itemsOf(e){const t=new Map
return e.map(e=>{const s=JSON.stringify(e,inKeyOrder)
t.set(s,(t.get(s)??0)+1)
return{value:e,key:`${s} ${t.get(s)??0}`}})}function comesFirst(e,t){const timeOf=({value:e})=>(0,n.aQ)((0,o.eB)(e).timestamp)??0
return(timeOf(e)-timeOf(t)||e.key.localeCompare(t.key,"en",{numeric:true}))<0}function mergeTimelines(e){const[t,s]=[itemsOf(e.ours),itemsOf(e.theirs)]
const keysOf=e=>new Set(e.map(({key:e})=>e))
const[r,n,a]=[keysOf(itemsOf(e.base)),keysOf(t),keysOf(s)]
const isShared=({key:e})=>n.has(e)&&a.has(e)
const o=new Map
for(let[e,r]=[0,0];e<t.length||r<s.length;){const[n,a]=[t[e],s[r]]
const i=n!==void 0&&(a===void 0||o.has(n.key)||!o.has(a.key)&&(isShared(n)===isShared(a)?comesFirst(n,a):isShared(a)))
const c=i?t[e++]:s[r++]
if(c&&!o.has(c.key))o.set(c.key,c)}return[...o.values()].filter(e=>isShared(e)||!r.has(e.key)).map(({value:e})=>e)}function mapSides({base:e,ours:t,theirs:s},r){return{base:r(e),ours:r(t),theirs:r(s)}}const i=new Set(["events","cache_hits","runs","transitions","reviews","pauses"])
const c=new Set(["updated","updated_at","last_updated","generated_at","reopened_at"])
const u=new Set(["added_at","started_at","ended_at","completed_at","approved_at","paused_at"])
const d=new Set(["total_wall_time_minutes","earlier_minutes","paused_minutes"])
const f=["id","factor","date","name"]
function mergeValues(e,t,s){const{base:n,ours:a,theirs:c}=e
if((0,r.isDeepStrictEqual)(a,c)||(0,r.isDeepStrictEqual)(n,c))return a
if((0,r.isDeepStrictEqual)(n,a))return c
if((0,o.Gv)(a)&&(0,o.Gv)(c))return newerReport(a,c)??mergeObjects(mapSides(e,o.eB),t,s)
const u=String(t.at(-1))
if(Array.isArray(a)&&Array.isArray(c)){const r=mapSides(e,o.DD)
return i.has(u)?mergeTimelines(r):mergeLists(r,t,s)??s(t,e)}return mergeMoments(u,a,c)??s(t,e)}function newerReport(e,t){return"generated_at"in e&&"generated_at"in t?newerOf(e,t):void 0}function newerOf(e,t){const timeOf=({generated_at:e,updated:t})=>(0,n.aQ)(e??t)??0
return(timeOf(e)-timeOf(t)||(0,a.n6)(JSON.stringify(e),JSON.stringify(t)))>0?e:t}function mergeMoments(e,t,s){if(d.has(e)&&typeof t==="number"&&typeof s==="number")return Math.min(t,s)
const[r,o]=[(0,n.aQ)(t),(0,n.aQ)(s)]
if(r===void 0||o===void 0)return
const[i,f]=(r-o||(0,a.n6)(String(t),String(s)))<0?[t,s]:[s,t]
return c.has(e)?f:u.has(e)?i:void 0}function mergeObjects(e,t,s){const r=(0,a.Am)([...Object.keys(e.ours),...Object.keys(e.theirs)]).map(r=>[r,mergeValues(mapSides(e,e=>(0,o.fK)(e,[r])),[...t,r],s)])
return Object.fromEntries(r.filter(([,e])=>e!==void 0))}function mergeLists(e,t,s){const{base:n,ours:i,theirs:c}=e
const u=f.find(e=>[n,i,c].every(t=>{const s=t.map(t=>(0,o.fK)(t,[e]))
return s.every(e=>["string","number"].includes(typeof e))&&(0,a.Am)(s).length===s.length}))
if(u===void 0){const onlyAdds=e=>n.every(t=>e.some(e=>(0,r.isDeepStrictEqual)(t,e)))
const t=[...i,...c].every(e=>typeof e==="string")
return t||onlyAdds(i)&&onlyAdds(c)?mergeTimelines(e):void 0}const d=mapSides(e,e=>new Map(e.map(e=>[String((0,o.fK)(e,[u])),e])))
const m=mergeTimelines({base:[],ours:[...d.ours.keys()],theirs:[...d.theirs.keys()]})
return m.map(e=>mergeValues(mapSides(d,t=>t.get(String(e))),[...t,String(e)],s)).filter(e=>e!==void 0)}})}
