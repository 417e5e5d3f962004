"use strict"
exports.id=7960
exports.ids=[7960]
exports.modules={97417:(function(e,t,s){s.d(t,{Ok:()=>marksOf,mr:()=>a,xw:()=>pairTasks})
var n=s(78128)
var r=s(12935)
function marksOf({id:e,title:t,name:s,acceptance:n,added_at:a}){return{id:typeof e==="number"?String(e):typeof e==="string"?e:"",title:(0,r.e1)(t)??(0,r.e1)(s)??"",check:(0,r.e1)(n),stamp:(0,r.e1)(a)}}const hasOneStamp=(e,t)=>e.stamp!==void 0&&e.stamp===t.stamp
const lacksStamp=(e,t)=>e.stamp===void 0||t.stamp===void 0
const a=[(e,t)=>hasOneStamp(e,t)&&e.title===t.title,hasOneStamp,(e,t)=>e.id===t.id&&e.title===t.title&&e.check===t.check,(e,t)=>lacksStamp(e,t)&&e.title!==""&&e.title===t.title&&e.check===t.check]
const i=[...a,(e,t)=>lacksStamp(e,t)&&e.id===t.id&&e.title===t.title,(e,t)=>lacksStamp(e,t)&&e.title!==""&&e.title===t.title,(e,t)=>lacksStamp(e,t)&&e.id===t.id]
function pairTasks(e,t,s=i){const r=new Map
const keyOf=({id:e,title:t,check:s,stamp:n})=>JSON.stringify([e,t,s,n])
const a=(0,n.$z)(t,keyOf)
const o=new Set(t)
const take=(e,t)=>t!==void 0&&o.delete(t)&&r.set(e,t).size>0
let c=e.filter(e=>!take(e,a.get(keyOf(e))?.shift()))
for(const e of s)c=c.filter(t=>!take(t,[...o].find(s=>e(t,s))))
return r}}),83553:(function(e,t,s){s.d(t,{F:()=>duplicateKeysIn})
var n=s(99547)
var r=s(12935)
const a=100
function keyCount(e){let t=0
if(Array.isArray(e))for(const s of e)t+=keyCount(s)
else if((0,r.Gv)(e))for(const s in e)t+=1+keyCount(e[s])
return t}function duplicateKeysIn({text:e},t){let s=0
for(const t=/"\s*:/g;t.test(e);)s++
if(s===keyCount(t))return[]
const r=[]
const i=[];(0,n.visit)(e,{onObjectBegin:()=>void i.push(new Set),onObjectEnd:()=>void i.pop(),onObjectProperty:(e,t,s,n,o,c)=>{if(i.at(-1)?.has(e)&&r.length<a)r.push({keyPath:[...c(),e],offset:t})
i.at(-1)?.add(e)}})
return r}}),17960:(function(e,t,s){s.d(t,{P:()=>mergeRecords})
var n=s(69309)
var r=s(42271)
var a=s(83553)
var i=s(47275)
var o=s(49341)
var c=s(37319)
var u=s(12935)
var d=s(22345)
var f=s(97417)
var m=s(87724)
var p=s(78128)
var l=s(71)
const h=/depend|^deps$|block|wait|after|(?:^|_)tasks?(?:_ids?)?$|critical_path/
function taskListOf({tasks:e}){return(0,u.DD)((0,u.Gv)(e)?e.task_list:e).filter(u.Gv)}const idOf=e=>(0,f.Ok)(e).id
const byNumber=(e,t)=>e.localeCompare(t,"en",{numeric:true})
function identitiesOf(e){const{base:t,ours:s,theirs:n}=(0,l.$c)(e,e=>e.map(f.Ok))
const[r,a]=[(0,f.xw)(t,s),(0,f.xw)(t,n)]
const without=(e,t)=>{const s=new Set(t.values())
return e.filter(e=>!s.has(e))}
const[i,o]=[without(s,r),without(n,a)]
const c=(0,f.xw)(i,o,f.mr)
return[...t.map(e=>({marks:e,base:e.id,ours:r.get(e)?.id,theirs:a.get(e)?.id})),...i.map(e=>({marks:e,ours:e.id,theirs:c.get(e)?.id})),...without(o,c).map(e=>({marks:e,theirs:e.id}))]}const wordsOf=({marks:{title:e,check:t,stamp:s}})=>[e,t,s].join("\n")
function wantedId({base:e,ours:t,theirs:s}){const n=[t,s].filter(t=>t!==void 0&&t!==e)
return n.map(String).sort(byNumber)[0]??e??""}function finalIds(e){const t=new Map(e.map(e=>[e,wantedId(e)]))
const s=new Set(e.flatMap(({base:e,ours:t,theirs:s})=>[e,t,s]))
const rank=({base:e,ours:t,theirs:s})=>e!==void 0?0:t!==void 0&&s!==void 0?1:2
const isKept=({ours:e,theirs:t})=>(e??t)!==void 0
for(const[n,r]of[...(0,p.$z)(e.filter(isKept),wantedId)].sort(([e],[t])=>byNumber(e,t)))for(const e of r.sort((e,t)=>rank(e)-rank(t)||(0,p.n6)(wordsOf(e),wordsOf(t))).slice(1)){const[,r=`${n}-`,a="1"]=/^(.*?)(\d{1,9})$/.exec(n)??[]
const numbered=e=>r+String(e).padStart(a.length,"0")
let i=Number(a)
while(s.has(numbered(i)))i++
s.add(numbered(i))
t.set(e,numbered(i))}return t}function renumbered(e,t,s="",n=false){if(Array.isArray(e))return e.map(e=>renumbered(e,t,s,s==="tasks"||s==="task_list"))
if((0,u.Gv)(e))return Object.fromEntries(Object.entries(e).map(([e,s])=>[e,renumbered(s,t,n&&e==="id"?"task_id":e)]))
const r=h.test(s)&&(typeof e==="string"||typeof e==="number"&&!/(?:^|_)tasks$/.test(s))
const a=r?t.get(String(e)):void 0
return a===void 0?e:typeof e==="number"?Number(a):a}function withAgreedIds(e){const t=(0,l.$c)(e,taskListOf)
const hasSoundIds=e=>e.every(({id:e})=>["string","number"].includes(typeof e))&&new Set(e.map(idOf)).size===e.length
if(![t.base,t.ours,t.theirs].every(hasSoundIds))return{states:e,renumbered:[]}
const s=[...finalIds(identitiesOf(t))]
const agreed=t=>{const n=s.flatMap(([{[t]:e},s])=>e===void 0||e===s?[]:[[e,s]])
return n.length>0?(0,u.eB)(renumbered(e[t],new Map(n))):e[t]}
return{states:{base:agreed("base"),ours:agreed("ours"),theirs:agreed("theirs")},renumbered:s.flatMap(([e,t])=>t===wantedId(e)?[]:`${wantedId(e)} "${e.marks.title}" is now ${t}`)}}const g=[["ours","theirs"],["theirs","ours"]]
const v=new r.aK
const featureOf=e=>new d.Xj(new c.sC("state.json",Buffer.alloc(0)),e,m.PV)
const statusOf=({phases:e},t)=>e.find(e=>e.phase===t)?.status??""
function furtherState(e){const t=(0,l.$c)(e,featureOf)
const{base:s}=t
return g.find(([e,n])=>{const[a,i]=[t[e],t[n]]
const startOf=e=>e.phaseData(a.phase??"").started_at
const o=s.phase===void 0||r.H9.has(statusOf(i,s.phase))
const c=statusOf(a,i.phase)
return o&&startOf(i)===startOf(s)&&r.H9.has(c)&&c!=="skipped"})?.[0]}function laterPhase(e){const t=(0,l.$c)(e,({current_phase:e,phase:t})=>{const s=v.standardName((0,u.e1)(e??t)??"")
return s===r.gD?-1:v.standard.indexOf(s)})
return g.find(([e,s])=>t.base<t[s]&&t[s]<t[e])?.[0]}function begunTask(e){const isUntouched=e=>e?.status==="pending"&&!("reopened_at"in e)
return e.base?void 0:g.find(([,t])=>isUntouched(e[t]))?.[0]}function finishedCase(e,t){const s=(0,l.$c)(e,({cases:e})=>(0,u.DD)(e).map(u.eB).find(({case_id:e})=>e===t)?.status)
return g.find(([e,t])=>s[e]===r.Wz&&s[t]==="in_progress")?.[0]}function sideAhead(e,t){const[s,n,r]=[t[0],t.at(-1),t.at(-2)]
if(n!=="status"&&n!=="phase"&&n!=="current_phase")return
const withId=e=>e.find(e=>(0,f.Ok)(e).id===r)
if(s==="tasks")return n==="status"?begunTask((0,l.$c)(e,e=>withId(taskListOf(e)))):void 0
if(s==="cases")return finishedCase(e,r)
if(s==="features")return laterPhase((0,l.$c)(e,({features:e})=>withId((0,u.DD)(e).map(u.eB))??{}))
if(t.length>1&&s!=="phases")return
return"events"in e.ours?laterPhase(e):furtherState(e)}function withLateTasks(e,t){const s=[t.ours,t.theirs].map(featureOf).filter(({hasLeftImplement:e})=>e)
const n=featureOf(e)
if(s.length!==1||!n.hasLeftImplement)return e
const r=new Set(s[0]?.tasks.map(({id:e})=>e))
const isLate=({id:e,data:t})=>!r.has(e)&&t.status==="pending"
const a=new Set(n.tasks.filter(isLate).map(({data:e})=>e))
const marked=e=>(0,u.DD)(e).map(e=>a.has(e)?{...(0,u.eB)(e),opened_in:n.phase}:e)
if(a.size===0)return e
const{tasks:i}=e
return{...e,tasks:Array.isArray(i)?marked(i):{...(0,u.eB)(i),task_list:marked((0,u.eB)(i).task_list)}}}function withAgreedNames(e){const t=(0,l.$c)(e,({features:e})=>(0,u.DD)(e).map(u.eB))
const has=(e,t)=>e.some(e=>e.id===t)
const s=new Map([t.ours,t.theirs].flatMap(e=>e.flatMap(({id:t,previous_names:s})=>(0,u.DD)(s).flatMap(s=>has(e,s)?[]:[[s,t]]))))
return(0,l.$c)(e,e=>{const t=(0,u.DD)(e.features).map(u.eB)
const isBehind=({id:e})=>s.has(e)&&!has(t,s.get(e))
return t.some(isBehind)?{...e,features:t.map(e=>isBehind(e)?{...e,id:s.get(e.id)}:e)}:e})}var k=s(47163)
const b=new Set(["measurement-adoption.json","documentation-debt.json"])
const y="\0disputed"
function whyUnreadable(e){const{data:t,fault:s}=(0,i.qF)(e)
if(s)return s.message
if((0,a.F)(e,t).length>0)return"a key is written twice"
return/[:,[]\s*-?\d{16}/.test(e.text.replace(/"(?:[^"\\]|\\.)*"/g,'""'))?"a number has too many digits":void 0}function recounted(e,{base:t}){const s={total:e=>taskListOf(e).length,completed:e=>taskListOf(e).filter(({status:e})=>(0,n.$L)({status:(0,r.AU)((0,u.e1)(e)??"")})).length}
const a=Object.entries(s).flatMap(([s,n])=>{const r=(0,u.eB)(t.tasks)[s]
return typeof r==="number"?[[s,r+n(e)-n(t)]]:[]})
return(0,u.Gv)(e.tasks)&&Array.isArray(e.tasks.task_list)?{...e,tasks:{...e.tasks,...Object.fromEntries(a)}}:e}function mergeRecords(e,t,s){const n=(0,l.$c)(t,t=>new c.sC(e,t))
for(const[e,s]of[["ours","our side"],["theirs","their side"],["base","the common version"]]){const r=e==="base"&&t.base.length===0?void 0:whyUnreadable(n[e])
if(r!==void 0)return{outcome:"unreadable",why:`on ${s}, ${r}`}}const r=(0,l.$c)(n,e=>(0,i.qF)(e).data??{})
if(b.has((0,o.Vb)(e)))return{outcome:"merged",bytes:(0,l.pJ)(r.ours,r.theirs)===r.ours?t.ours:t.theirs,notes:[]}
const{states:a,renumbered:d}=withAgreedIds(withAgreedNames(r))
const f=new Set
const taking=e=>{const onConflict=(t,n)=>{const i=t.join(".")
const o=/^tasks\.(?:total|completed)$/.test(i)&&typeof n.base==="number"&&taskListOf(a.ours).length>0
const c=i==="created"&&"key"in r.ours
if(o||c)return[n.ours,n.theirs].sort()[0]
const u=sideAhead(a,t)??s
if(u)return n[u]
f.add(i)
return e==="base"?y:n[e]}
const n=(0,u.eB)((0,l.D3)(a,[],onConflict))
return(0,k.f)(t.ours,r.ours,recounted(f.size===0?withLateTasks(n,a):n,a))}
const m=taking("ours")
return f.size===0?{outcome:"merged",bytes:m,notes:d}:{outcome:"conflict",versions:{base:taking("base"),ours:m,theirs:taking("theirs")},fields:[...f]}}}),47163:(function(e,t,s){s.d(t,{f:()=>rewritten})
var n=s(67213)
var r=s(12935)
var a=s(57975)
const i=50
function rewritten(e,t,s){const r=new n.q(e)
edit(r,[],t,s)
return r.bytes}const idOf=e=>(0,r.fK)(e,["id"])??(0,r.fK)(e,["case_id"])
function edit(e,t,s,n){if((0,a.isDeepStrictEqual)(s,n))return
if((0,r.Gv)(s)&&(0,r.Gv)(n)){for(const a of Object.keys(n))edit(e,[...t,a],(0,r.fK)(s,[a]),n[a])
for(const r of Object.keys(s))if(!Object.hasOwn(n,r))e.remove([...t,r])}else if(Array.isArray(s)&&Array.isArray(n)&&n.length>=s.length&&n.length-s.length<=i){let[r,i]=[0,n.length-s.length]
n.forEach((n,o)=>{const c=idOf(n)!==void 0&&idOf(n)===idOf(s[r])
if(i>0&&!c&&!(0,a.isDeepStrictEqual)(n,s[r])){e.add(t,n,o)
i--}else edit(e,[...t,o],s[r++],n)})}else e.set(t,n)}}),71:(function(e,t,s){s.d(t,{$c:()=>mapSides,D3:()=>mergeValues,pJ:()=>newerOf})
var n=s(58284)
var r=s(78128)
var a=s(12935)
var i=s(57975)
const inKeyOrder=(e,t)=>(0,a.Gv)(t)?Object.fromEntries(Object.entries(t).sort(([e],[t])=>e<t?-1:1)):t
function itemsOf(e){const t=new Map
return e.map(e=>{const s=JSON.stringify(e,inKeyOrder)
t.set(s,(t.get(s)??0)+1)
return{value:e,key:`${s} ${t.get(s)??0}`}})}function comesFirst(e,t){const timeOf=({value:e})=>(0,n.aQ)((0,a.eB)(e).timestamp)??0
return(timeOf(e)-timeOf(t)||e.key.localeCompare(t.key,"en",{numeric:true}))<0}function mergeTimelines(e){const[t,s]=[itemsOf(e.ours),itemsOf(e.theirs)]
const keysOf=e=>new Set(e.map(({key:e})=>e))
const[n,r,a]=[keysOf(itemsOf(e.base)),keysOf(t),keysOf(s)]
const isShared=({key:e})=>r.has(e)&&a.has(e)
const i=new Map
for(let[e,n]=[0,0];e<t.length||n<s.length;){const[r,a]=[t[e],s[n]]
const o=r!==void 0&&(a===void 0||i.has(r.key)||!i.has(a.key)&&(isShared(r)===isShared(a)?comesFirst(r,a):isShared(a)))
const c=o?t[e++]:s[n++]
if(c&&!i.has(c.key))i.set(c.key,c)}return[...i.values()].filter(e=>isShared(e)||!n.has(e.key)).map(({value:e})=>e)}function mapSides({base:e,ours:t,theirs:s},n){return{base:n(e),ours:n(t),theirs:n(s)}}const o=new Set(["events","cache_hits","runs","transitions","reviews","pauses"])
const c=new Set(["updated","updated_at","last_updated","generated_at","reopened_at"])
const u=new Set(["added_at","started_at","ended_at","completed_at","approved_at","paused_at"])
const d=new Set(["total_wall_time_minutes","earlier_minutes","paused_minutes"])
const f=["id","case_id","factor","date","name"]
function mergeValues(e,t,s){const{base:n,ours:r,theirs:c}=e
if((0,i.isDeepStrictEqual)(r,c)||(0,i.isDeepStrictEqual)(n,c))return r
if((0,i.isDeepStrictEqual)(n,r))return c
if((0,a.Gv)(r)&&(0,a.Gv)(c))return newerReport(r,c)??mergeObjects(mapSides(e,a.eB),t,s)
const u=String(t.at(-1))
if(Array.isArray(r)&&Array.isArray(c)){const n=mapSides(e,a.DD)
return o.has(u)?mergeTimelines(n):mergeLists(n,t,s)??s(t,e)}return mergeMoments(u,r,c)??s(t,e)}function newerReport(e,t){return"generated_at"in e&&"generated_at"in t?newerOf(e,t):void 0}function newerOf(e,t){const timeOf=({generated_at:e,updated:t})=>(0,n.aQ)(e??t)??0
return(timeOf(e)-timeOf(t)||(0,r.n6)(JSON.stringify(e),JSON.stringify(t)))>0?e:t}function mergeMoments(e,t,s){if(d.has(e)&&typeof t==="number"&&typeof s==="number")return Math.min(t,s)
const[a,i]=[(0,n.aQ)(t),(0,n.aQ)(s)]
if(a===void 0||i===void 0)return
const[o,f]=(a-i||(0,r.n6)(String(t),String(s)))<0?[t,s]:[s,t]
return c.has(e)?f:u.has(e)?o:void 0}function mergeObjects(e,t,s){const n=(0,r.Am)([...Object.keys(e.ours),...Object.keys(e.theirs)]).map(n=>[n,mergeValues(mapSides(e,e=>(0,a.fK)(e,[n])),[...t,n],s)])
return Object.fromEntries(n.filter(([,e])=>e!==void 0))}function mergeLists(e,t,s){const{base:n,ours:o,theirs:c}=e
const u=f.find(e=>[n,o,c].every(t=>{const s=t.map(t=>(0,a.fK)(t,[e]))
return s.every(e=>["string","number"].includes(typeof e))&&(0,r.Am)(s).length===s.length}))
if(u===void 0){const onlyAdds=e=>n.every(t=>e.some(e=>(0,i.isDeepStrictEqual)(t,e)))
const t=[...o,...c].every(e=>typeof e==="string")
return t||onlyAdds(o)&&onlyAdds(c)?mergeTimelines(e):void 0}const d=mapSides(e,e=>new Map(e.map(e=>[String((0,a.fK)(e,[u])),e])))
const m=mergeTimelines({base:[],ours:[...d.ours.keys()],theirs:[...d.theirs.keys()]})
return m.map(e=>mergeValues(mapSides(d,t=>t.get(String(e))),[...t,String(e)],s)).filter(e=>e!==void 0)}})}
