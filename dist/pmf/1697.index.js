"use strict"
exports.id=1697
exports.ids=[1697]
exports.modules={20485:(function(e,t,s){s.d(t,{$:()=>withRecordStore})
var n=s(29175)
var r=s(23732)
var o=s(90832)
const a=3e3
const i={STATE_NO_CASE_STUDY_LINK:"Start one with pmf case-study, or add --case-study PATH or --no-case-study REASON.",CACHE_HITS_EMPTY_POST_V6:"Record a hit or a miss with pmf cache-hit, or add --no-cache-hits REASON.",TASK_LIE:"Use pmf task done or pmf task defer, or reopen the feature with pmf advance --to."}
async function withRecordStore(e,t,s){try{await s(await n.p.open(e.runOptions(t,a)))}catch(e){if(!(e instanceof r.P))throw e
const s=e.reasons.map(({code:e,message:t,hint:s})=>({code:e,message:t,hint:i[e]??s}))
process.exitCode=1
if(t.json)(0,o.Q2)({refused:true,findings:s});(0,o.Vg)("pmf: this was refused and nothing was written, since it would add these errors:")
for(const{code:e,message:t,hint:n}of s)(0,o.Vg)(`  ${e}: ${t}. ${n}`)}}}),83553:(function(e,t,s){s.d(t,{F:()=>duplicateKeysIn})
var n=s(99547)
var r=s(12935)
const o=100
function keyCount(e){let t=0
if(Array.isArray(e))for(const s of e)t+=keyCount(s)
else if((0,r.Gv)(e))for(const s in e)t+=1+keyCount(e[s])
return t}function duplicateKeysIn({text:e},t){let s=0
for(const t=/"\s*:/g;t.test(e);)s++
if(s===keyCount(t))return[]
const r=[]
const a=[];(0,n.visit)(e,{onObjectBegin:()=>void a.push(new Set),onObjectEnd:()=>void a.pop(),onObjectProperty:(e,t,s,n,i,c)=>{if(a.at(-1)?.has(e)&&r.length<o)r.push({keyPath:[...c(),e],offset:t})
a.at(-1)?.add(e)}})
return r}}),95388:(function(e,t,s){s.d(t,{Z:()=>startOperationOf,z:()=>operationOf})
var n=s(73024)
var r=s(76760)
var o=s(66895)
const a=["HEAD","CHERRY_PICK_HEAD","REBASE_HEAD","REVERT_HEAD"]
const i=["cat-file","--batch-check=%(objectname)"]
const c={input:a.map(e=>`${e}\n`).join("")}
function operationIn(e,t){const[s,a,i,c]=e.toString().split("\n").map(e=>(0,o.jh)(e)?e:void 0)
const textOf=e=>(0,n.existsSync)((0,r.join)(t,e))?(0,n.readFileSync)((0,r.join)(t,e),"utf8"):""
const u=["rebase-merge","rebase-apply"].some(e=>(0,n.existsSync)((0,r.join)(t,e)))
const d=(0,n.existsSync)((0,r.join)(t,"rebase-merge/amend"))
return{head:s,merged:textOf("MERGE_HEAD").split("\n").filter(o.jh),squashed:/^commit (\w+)$/m.exec(textOf("SQUASH_MSG"))?.[1],picked:a??(u&&!d?i:void 0),edited:d?i:void 0,reverted:c}}const operationOf=(e,t)=>operationIn(e.bytes(i,c),t)
const startOperationOf=async(e,t)=>operationIn(await e.startBytes(i,c),t)}),66895:(function(e,t,s){s.d(t,{Fo:()=>requireCommit,fE:()=>isShallow,fY:()=>parentsOf,fe:()=>findMergeBase,fq:()=>findCommit,jh:()=>isCommitId,m_:()=>shortId,nh:()=>requireMergeBase,oD:()=>absentObjects})
var n=s(49438)
var r=s(84040)
var o=s(88372)
function isCommitId(e){return/^(?:[0-9a-f]{40}|[0-9a-f]{64})$/.test(e)}function shortId(e){return e.slice(0,8)}function findCommit(e,t,s){return e.ask(["rev-parse","--verify","--quiet","--end-of-options",`${t}^{commit}`],s)}function requireCommit(e,t){const s=findCommit(e,t)
if(s===void 0||!isCommitId(s)){e.bytes(["rev-parse","--git-dir"])
throw new n.yo(`${(0,r.hD)(t)} names no commit in this repository. Check its spelling, or fetch it first.`)}return s}function parentsOf(e,t){const[s=""]=e.bytes(["cat-file","commit",t]).toString().split("\n\n",1)
return[...s.matchAll(/^parent (\w+)$/gm)].flatMap(e=>e[1]??[])}function findMergeBase(e,t,s){return e.ask(["merge-base","--end-of-options",t,s])}function requireMergeBase(e,t,s){const o=findMergeBase(e,t,s)
if(o!==void 0)return o
for(const n of[t,s])requireCommit(e,n)
const a=isShallow(e)?"This clone is shallow: run git fetch --unshallow.":"Name a base from the same history."
throw new n.yo(`${(0,r.hD)(t)} and ${(0,r.hD)(s)} have no merge base. ${a}`)}function isShallow(e){return e.ask(["rev-parse","--is-shallow-repository"])==="true"}function absentObjects(e,t){const s=e.bytes(["cat-file","--batch-check","--buffer"],{input:(0,o.tv)(t),env:o.ZZ})
return new Set([...s.toString().matchAll(/^(\w+) missing$/gm)].flatMap(e=>e[1]??[]))}}),17960:(function(e,t,s){s.d(t,{P:()=>mergeRecords})
var n=s(69309)
var r=s(42271)
var o=s(83553)
var a=s(47275)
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
function identitiesOf(e){const{base:t,ours:s,theirs:n}=(0,l.$c)(e,e=>e.map(m.Ok))
const[r,o]=[(0,m.xw)(t,s),(0,m.xw)(t,n)]
const without=(e,t)=>{const s=new Set(t.values())
return e.filter(e=>!s.has(e))}
const[a,i]=[without(s,r),without(n,o)]
const c=(0,m.xw)(a,i,m.mr)
return[...t.map(e=>({marks:e,base:e.id,ours:r.get(e)?.id,theirs:o.get(e)?.id})),...a.map(e=>({marks:e,ours:e.id,theirs:c.get(e)?.id})),...without(i,c).map(e=>({marks:e,theirs:e.id}))]}const wordsOf=({marks:{title:e,check:t,stamp:s}})=>[e,t,s].join("\n")
function wantedId({base:e,ours:t,theirs:s}){const n=[t,s].filter(t=>t!==void 0&&t!==e)
return n.map(String).sort(byNumber)[0]??e??""}function finalIds(e){const t=new Map(e.map(e=>[e,wantedId(e)]))
const s=new Set(e.flatMap(({base:e,ours:t,theirs:s})=>[e,t,s]))
const rank=({base:e,ours:t,theirs:s})=>e!==void 0?0:t!==void 0&&s!==void 0?1:2
const isKept=({ours:e,theirs:t})=>(e??t)!==void 0
for(const[n,r]of[...(0,p.$z)(e.filter(isKept),wantedId)].sort(([e],[t])=>byNumber(e,t)))for(const e of r.sort((e,t)=>rank(e)-rank(t)||(0,p.n6)(wordsOf(e),wordsOf(t))).slice(1)){const[,r=`${n}-`,o="1"]=/^(.*?)(\d{1,9})$/.exec(n)??[]
const numbered=e=>r+String(e).padStart(o.length,"0")
let a=Number(o)
while(s.has(numbered(a)))a++
s.add(numbered(a))
t.set(e,numbered(a))}return t}function renumbered(e,t,s="",n=false){if(Array.isArray(e))return e.map(e=>renumbered(e,t,s,s==="tasks"||s==="task_list"))
if((0,u.Gv)(e))return Object.fromEntries(Object.entries(e).map(([e,s])=>[e,renumbered(s,t,n&&e==="id"?"task_id":e)]))
const r=g.test(s)&&(typeof e==="string"||typeof e==="number"&&!/(?:^|_)tasks$/.test(s))
const o=r?t.get(String(e)):void 0
return o===void 0?e:typeof e==="number"?Number(o):o}function withAgreedIds(e){const t=(0,l.$c)(e,taskListOf)
const hasSoundIds=e=>e.every(({id:e})=>["string","number"].includes(typeof e))&&new Set(e.map(idOf)).size===e.length
if(![t.base,t.ours,t.theirs].every(hasSoundIds))return{states:e,renumbered:[]}
const s=[...finalIds(identitiesOf(t))]
const agreed=t=>{const n=s.flatMap(([{[t]:e},s])=>e===void 0||e===s?[]:[[e,s]])
return n.length>0?(0,u.eB)(renumbered(e[t],new Map(n))):e[t]}
return{states:{base:agreed("base"),ours:agreed("ours"),theirs:agreed("theirs")},renumbered:s.flatMap(([e,t])=>t===wantedId(e)?[]:`${wantedId(e)} "${e.marks.title}" is now ${t}`)}}const v=[["ours","theirs"],["theirs","ours"]]
const y=new r.aK
const featureOf=e=>new d.Xj(new c.sC("state.json",Buffer.alloc(0)),e,h.PV)
const statusOf=({phases:e},t)=>e.find(e=>e.phase===t)?.status??""
function furtherState(e){const t=(0,l.$c)(e,featureOf)
const{base:s}=t
return v.find(([e,n])=>{const[o,a]=[t[e],t[n]]
const startOf=e=>(0,f.QP)(e,o.phase??"").started_at
const i=s.phase===void 0||r.H9.has(statusOf(a,s.phase))
const c=statusOf(o,a.phase)
return i&&startOf(a)===startOf(s)&&r.H9.has(c)&&c!=="skipped"})?.[0]}function laterPhase(e){const t=(0,l.$c)(e,({current_phase:e,phase:t})=>{const s=y.standardName((0,u.e1)(e??t)??"")
return s===r.gD?-1:y.standard.indexOf(s)})
return v.find(([e,s])=>t.base<t[s]&&t[s]<t[e])?.[0]}function begunTask(e){const isUntouched=e=>e?.status==="pending"&&!("reopened_at"in e)
return e.base?void 0:v.find(([,t])=>isUntouched(e[t]))?.[0]}function sideAhead(e,t){const[s,n,r]=[t[0],t.at(-1),t.at(-2)]
if(n!=="status"&&n!=="phase"&&n!=="current_phase")return
const withId=e=>e.find(e=>(0,m.Ok)(e).id===r)
if(s==="tasks")return n==="status"?begunTask((0,l.$c)(e,e=>withId(taskListOf(e)))):void 0
if(s==="features")return laterPhase((0,l.$c)(e,({features:e})=>withId((0,u.DD)(e).map(u.eB))??{}))
if(t.length>1&&s!=="phases")return
return"events"in e.ours?laterPhase(e):furtherState(e)}function withLateTasks(e,t){const s=[t.ours,t.theirs].map(featureOf).filter(({hasLeftImplement:e})=>e)
const n=featureOf(e)
if(s.length!==1||!n.hasLeftImplement)return e
const r=new Set(s[0]?.tasks.map(({id:e})=>e))
const isLate=({id:e,data:t})=>!r.has(e)&&t.status==="pending"
const o=new Set(n.tasks.filter(isLate).map(({data:e})=>e))
const marked=e=>(0,u.DD)(e).map(e=>o.has(e)?{...(0,u.eB)(e),opened_in:n.phase}:e)
if(o.size===0)return e
const{tasks:a}=e
return{...e,tasks:Array.isArray(a)?marked(a):{...(0,u.eB)(a),task_list:marked((0,u.eB)(a).task_list)}}}function withAgreedNames(e){const t=(0,l.$c)(e,({features:e})=>(0,u.DD)(e).map(u.eB))
const has=(e,t)=>e.some(e=>e.id===t)
const s=new Map([t.ours,t.theirs].flatMap(e=>e.flatMap(({id:t,previous_names:s})=>(0,u.DD)(s).flatMap(s=>has(e,s)?[]:[[s,t]]))))
return(0,l.$c)(e,e=>{const t=(0,u.DD)(e.features).map(u.eB)
const isBehind=({id:e})=>s.has(e)&&!has(t,s.get(e))
return t.some(isBehind)?{...e,features:t.map(e=>isBehind(e)?{...e,id:s.get(e.id)}:e)}:e})}var b=s(47163)
const w=new Set(["measurement-adoption.json","documentation-debt.json"])
const k="\0disputed"
function whyUnreadable(e){const{data:t,fault:s}=(0,a.Z)(e)
if(s)return s.message
if((0,o.F)(e,t).length>0)return"a key is written twice"
return/[:,[]\s*-?\d{16}/.test(e.text.replace(/"(?:[^"\\]|\\.)*"/g,'""'))?"a number has too many digits":void 0}function recounted(e,{base:t}){const s={total:e=>taskListOf(e).length,completed:e=>taskListOf(e).filter(({status:e})=>(0,n.$L)({status:(0,r.AU)((0,u.e1)(e)??"")})).length}
const o=Object.entries(s).flatMap(([s,n])=>{const r=(0,u.eB)(t.tasks)[s]
return typeof r==="number"?[[s,r+n(e)-n(t)]]:[]})
return(0,u.Gv)(e.tasks)&&Array.isArray(e.tasks.task_list)?{...e,tasks:{...e.tasks,...Object.fromEntries(o)}}:e}function mergeRecords(e,t,s){const n=(0,l.$c)(t,t=>new c.sC(e,t))
for(const[e,s]of[["ours","our side"],["theirs","their side"],["base","the common version"]]){const r=e==="base"&&t.base.length===0?void 0:whyUnreadable(n[e])
if(r!==void 0)return{outcome:"unreadable",why:`on ${s}, ${r}`}}const r=(0,l.$c)(n,e=>(0,a.Z)(e).data??{})
if(w.has((0,i.Vb)(e)))return{outcome:"merged",bytes:(0,l.pJ)(r.ours,r.theirs)===r.ours?t.ours:t.theirs,notes:[]}
const{states:o,renumbered:d}=withAgreedIds(withAgreedNames(r))
const f=new Set
const taking=e=>{const onConflict=(t,n)=>{const a=t.join(".")
const i=/^tasks\.(?:total|completed)$/.test(a)&&typeof n.base==="number"&&taskListOf(o.ours).length>0
const c=a==="created"&&"key"in r.ours
if(i||c)return[n.ours,n.theirs].sort()[0]
const u=sideAhead(o,t)??s
if(u)return n[u]
f.add(a)
return e==="base"?k:n[e]}
const n=(0,u.eB)((0,l.D3)(o,[],onConflict))
return(0,b.f)(t.ours,r.ours,recounted(f.size===0?withLateTasks(n,o):n,o))}
const m=taking("ours")
return f.size===0?{outcome:"merged",bytes:m,notes:d}:{outcome:"conflict",versions:{base:taking("base"),ours:m,theirs:taking("theirs")},fields:[...f]}}}),47163:(function(e,t,s){s.d(t,{f:()=>rewritten})
var n=s(57975)
var r=s(67213)
var o=s(12935)
const a=50
function rewritten(e,t,s){const n=new r.q(e)
edit(n,[],t,s)
return n.bytes}function edit(e,t,s,r){if((0,n.isDeepStrictEqual)(s,r))return
if((0,o.Gv)(s)&&(0,o.Gv)(r)){for(const n of Object.keys(r))edit(e,[...t,n],(0,o.fK)(s,[n]),r[n])
for(const n of Object.keys(s))if(!Object.hasOwn(r,n))e.remove([...t,n])}else if(Array.isArray(s)&&Array.isArray(r)&&r.length>=s.length&&r.length-s.length<=a){let[a,i]=[0,r.length-s.length]
r.forEach((r,c)=>{const u=(0,o.fK)(r,["id"])!==void 0&&(0,o.fK)(r,["id"])===(0,o.fK)(s[a],["id"])
if(i>0&&!u&&!(0,n.isDeepStrictEqual)(r,s[a])){e.add(t,r,c)
i--}else edit(e,[...t,c],s[a++],r)})}else e.set(t,r)}}),71:(function(e,t,s){s.d(t,{$c:()=>mapSides,D3:()=>mergeValues,pJ:()=>newerOf})
var n=s(57975)
var r=s(58284)
var o=s(78128)
var a=s(12935)
const inKeyOrder=(e,t)=>(0,a.Gv)(t)?Object.fromEntries(Object.entries(t).sort(([e],[t])=>e<t?-1:1)):t
function itemsOf(e){const t=new Map
return e.map(e=>{const s=JSON.stringify(e,inKeyOrder)
t.set(s,(t.get(s)??0)+1)
return{value:e,key:`${s} ${t.get(s)??0}`}})}function comesFirst(e,t){const timeOf=({value:e})=>(0,r.aQ)((0,a.eB)(e).timestamp)??0
return(timeOf(e)-timeOf(t)||e.key.localeCompare(t.key,"en",{numeric:true}))<0}function mergeTimelines(e){const[t,s]=[itemsOf(e.ours),itemsOf(e.theirs)]
const keysOf=e=>new Set(e.map(({key:e})=>e))
const[n,r,o]=[keysOf(itemsOf(e.base)),keysOf(t),keysOf(s)]
const isShared=({key:e})=>r.has(e)&&o.has(e)
const a=new Map
for(let[e,n]=[0,0];e<t.length||n<s.length;){const[r,o]=[t[e],s[n]]
const i=r!==void 0&&(o===void 0||a.has(r.key)||!a.has(o.key)&&(isShared(r)===isShared(o)?comesFirst(r,o):isShared(o)))
const c=i?t[e++]:s[n++]
if(c&&!a.has(c.key))a.set(c.key,c)}return[...a.values()].filter(e=>isShared(e)||!n.has(e.key)).map(({value:e})=>e)}function mapSides({base:e,ours:t,theirs:s},n){return{base:n(e),ours:n(t),theirs:n(s)}}const i=new Set(["events","cache_hits","runs","transitions","reviews","pauses"])
const c=new Set(["updated","updated_at","last_updated","generated_at","reopened_at"])
const u=new Set(["added_at","started_at","ended_at","completed_at","approved_at","paused_at"])
const d=new Set(["total_wall_time_minutes","earlier_minutes","paused_minutes"])
const f=["id","factor","date","name"]
function mergeValues(e,t,s){const{base:r,ours:o,theirs:c}=e
if((0,n.isDeepStrictEqual)(o,c)||(0,n.isDeepStrictEqual)(r,c))return o
if((0,n.isDeepStrictEqual)(r,o))return c
if((0,a.Gv)(o)&&(0,a.Gv)(c))return newerReport(o,c)??mergeObjects(mapSides(e,a.eB),t,s)
const u=String(t.at(-1))
if(Array.isArray(o)&&Array.isArray(c)){const n=mapSides(e,a.DD)
return i.has(u)?mergeTimelines(n):mergeLists(n,t,s)??s(t,e)}return mergeMoments(u,o,c)??s(t,e)}function newerReport(e,t){return"generated_at"in e&&"generated_at"in t?newerOf(e,t):void 0}function newerOf(e,t){const timeOf=({generated_at:e,updated:t})=>(0,r.aQ)(e??t)??0
return(timeOf(e)-timeOf(t)||(0,o.n6)(JSON.stringify(e),JSON.stringify(t)))>0?e:t}function mergeMoments(e,t,s){if(d.has(e)&&typeof t==="number"&&typeof s==="number")return Math.min(t,s)
const[n,a]=[(0,r.aQ)(t),(0,r.aQ)(s)]
if(n===void 0||a===void 0)return
const[i,f]=(n-a||(0,o.n6)(String(t),String(s)))<0?[t,s]:[s,t]
return c.has(e)?f:u.has(e)?i:void 0}function mergeObjects(e,t,s){const n=(0,o.Am)([...Object.keys(e.ours),...Object.keys(e.theirs)]).map(n=>[n,mergeValues(mapSides(e,e=>(0,a.fK)(e,[n])),[...t,n],s)])
return Object.fromEntries(n.filter(([,e])=>e!==void 0))}function mergeLists(e,t,s){const{base:r,ours:i,theirs:c}=e
const u=f.find(e=>[r,i,c].every(t=>{const s=t.map(t=>(0,a.fK)(t,[e]))
return s.every(e=>["string","number"].includes(typeof e))&&(0,o.Am)(s).length===s.length}))
if(u===void 0){const onlyAdds=e=>r.every(t=>e.some(e=>(0,n.isDeepStrictEqual)(t,e)))
const t=[...i,...c].every(e=>typeof e==="string")
return t||onlyAdds(i)&&onlyAdds(c)?mergeTimelines(e):void 0}const d=mapSides(e,e=>new Map(e.map(e=>[String((0,a.fK)(e,[u])),e])))
const m=mergeTimelines({base:[],ours:[...d.ours.keys()],theirs:[...d.theirs.keys()]})
return m.map(e=>mergeValues(mapSides(d,t=>t.get(String(e))),[...t,String(e)],s)).filter(e=>e!==void 0)}}),23732:(function(e,t,s){s.d(t,{P:()=>Refusal})
class Refusal extends Error{reasons
constructor(e){super(e.map(({message:e})=>e).join("; "))
this.reasons=e}}})}
