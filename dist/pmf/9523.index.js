"use strict"
exports.id=9523
exports.ids=[9523]
exports.modules={20485:(function(t,e,s){s.d(e,{$:()=>withRecordStore})
var n=s(75700)
var r=s(74297)
var i=s(90832)
const a=3e3
const o={STATE_NO_CASE_STUDY_LINK:"Start one with pmf case-study, or add --case-study PATH or --no-case-study REASON. pmf finish asks none of a fix or a chore.",CACHE_HITS_EMPTY_POST_V6:"Record a hit or a miss with pmf cache-hit, or add --no-cache-hits REASON. pmf finish asks only a project that keeps a cache.",TASK_LIE:"Use pmf task done or pmf task defer, or reopen the feature with pmf advance --to."}
async function withRecordStore(t,e,s){try{await s(await n.p.open(t.runOptions(e,a)))}catch(t){if(!(t instanceof r.P))throw t
const s=t.reasons.map(({code:t,message:e,hint:s})=>({code:t,message:e,hint:o[t]??s}))
process.exitCode=1
if(e.json)(0,i.Q2)({refused:true,findings:s});(0,i.Vg)(`pmf: ${t.outcome}, since it would add these errors:`)
for(const{code:t,message:e,hint:n}of s)(0,i.Vg)(`  ${t}: ${e}. ${n}`)}}}),3306:(function(t,e,s){s.d(e,{wK:()=>w,Wu:()=>createdIn,E_:()=>v,M$:()=>k,Z:()=>y})
var n=s(33506)
var r=s(47275)
var i=s(49341)
var a=s(875)
var o=s(12935)
var c=s(22345)
var d=s(94343)
var u=s(93547)
var f=s(55316)
var h=s(58284)
var l=s(91790)
const p=["date_written","date","date_created"]
const m=/\*\*(?:date written|date|generated)(?::\*\*|\*\*:|\*\*(?<=^[ \t>*+-]{0,12}\*\*[a-z ]+\*\*))[ \t]*(.{0,60})/gim
const g=/^[ \t]{0,8}\|[ \t*]{0,40}(?:date written|date)[ \t*:]{0,40}\|[ \t]*([^|\n]{0,60})/gim
class Study{file
subject
path
#t=(0,a.RZ)(()=>{let t
for(const e of this.#e()){if(e.date)return e
t??=e}return t})
constructor(t){this.file=t
this.subject=this.path=t.path}get frontMatter(){return(0,l.E)(this.file)}get dateMarker(){return this.#t()}get date(){return this.dateMarker?.date}*#e(){const marker=(t,e)=>{const s=t.replace(/^[*_`]+/,"").trim()
return{text:s,date:(0,h.h2)(s),at:e}}
const{frontMatter:t,file:e}=this
for(const e of p){const s=t?.data[e]
const n=typeof s==="number"?String(s):(0,o.e1)(s)
if(t&&n!==void 0)yield marker(n,t.at(e))}for(const t of[m,g])for(const s of e.text.matchAll(t))if(!(0,f.i3)(e,s.index))yield marker(s[1]??"",e.at(s.index))}}const v=(0,a.ph)(t=>(0,a.ph)(e=>{const{data:s}=(0,r.qF)(e)
return s&&new c.Xj(e,s,t)}))
const y=(0,a.ph)(t=>new Study(t))
class Records{featureNames=(0,a.RZ)(()=>{const t=(0,u.S)(this.config).paths.features
const e=this.tree.children(t).filter(t=>!t.startsWith("."))
if(this.tree.isPlain(t)){const s=this.tree.ownPath(t)
return e.filter(t=>!this.tree.isListed((0,i.uJ)(s,t)))}const isLink=e=>this.tree.realPath((0,i.uJ)(t,e))!==(0,i.uJ)(this.tree.realPath(t)??"",e)
const isSecondName=e=>isLink(e)&&this.tree.realPath((0,i.uJ)(t,e))?.startsWith(`${t}/`)===true
return e.filter(t=>!isSecondName(t)).filter(e=>this.tree.hasFolder((0,i.uJ)(t,e))||this.tree.hasFile((0,d.BQ)(this.config,e)))})
studyPaths=(0,a.RZ)(()=>{const{paths:t,exempt_studies:e}=(0,u.S)(this.config)
const s=(0,n.k)(e.map(t=>t.toLowerCase()))
return this.tree.filesUnder(t.studies).filter(e=>{const n=e.toLowerCase()
return(0,i.YH)(e)&&![n,n.slice(t.studies.length+1),(0,i.Vb)(n),(0,i.Vb)(n).replace(/x$/,"")].some(s)})})
logPaths=(0,a.RZ)(()=>this.tree.filesUnder((0,u.S)(this.config).paths.logs).filter(t=>t.endsWith(".log.json")))
tree
config
constructor({tree:t,config:e}){this.tree=t
this.config=e}featureAt(t){const e=this.tree.read(t)
return e&&v(this.config)(e)}features(){const t=this.tree.readAll(this.featureNames().map(t=>(0,d.BQ)(this.config,t)))
return t.flatMap(t=>this.featureAt(t.path)??[])}studies(){return this.tree.readAll(this.studyPaths()).map(y)}}const k=(0,a.ph)(t=>new Records(t))
const createdIn=t=>(0,o.e1)((0,r.qF)(t).data?.created??(0,r.qF)(t).data?.created_at)
const w={fileName:"state.json",identityOf:createdIn}}),97417:(function(t,e,s){s.d(e,{Ok:()=>marksOf,mr:()=>i,xw:()=>pairTasks})
var n=s(78128)
var r=s(12935)
function marksOf({id:t,title:e,name:s,acceptance:n,added_at:i}){return{id:typeof t==="number"?String(t):typeof t==="string"?t:"",title:(0,r.e1)(e)??(0,r.e1)(s)??"",check:(0,r.e1)(n),stamp:(0,r.e1)(i)}}const hasOneStamp=(t,e)=>t.stamp!==void 0&&t.stamp===e.stamp
const lacksStamp=(t,e)=>t.stamp===void 0||e.stamp===void 0
const i=[(t,e)=>hasOneStamp(t,e)&&t.title===e.title,hasOneStamp,(t,e)=>t.id===e.id&&t.title===e.title&&t.check===e.check,(t,e)=>lacksStamp(t,e)&&t.title!==""&&t.title===e.title&&t.check===e.check]
const a=[...i,(t,e)=>lacksStamp(t,e)&&t.id===e.id&&t.title===e.title,(t,e)=>lacksStamp(t,e)&&t.title!==""&&t.title===e.title,(t,e)=>lacksStamp(t,e)&&t.id===e.id]
function pairTasks(t,e,s=a){const r=new Map
const keyOf=({id:t,title:e,check:s,stamp:n})=>JSON.stringify([t,e,s,n])
const i=(0,n.$z)(e,keyOf)
const o=new Set(e)
const take=(t,e)=>e!==void 0&&o.delete(e)&&r.set(t,e).size>0
let c=t.filter(t=>!take(t,i.get(keyOf(t))?.shift()))
for(const t of s)c=c.filter(e=>!take(e,[...o].find(s=>t(e,s))))
return r}}),83553:(function(t,e,s){s.d(e,{F:()=>duplicateKeysIn})
var n=s(99547)
var r=s(12935)
const i=100
function keyCount(t){let e=0
if(Array.isArray(t))for(const s of t)e+=keyCount(s)
else if((0,r.Gv)(t))for(const s in t)e+=1+keyCount(t[s])
return e}function duplicateKeysIn({text:t},e){let s=0
for(const e=/"\s*:/g;e.test(t);)s++
if(s===keyCount(e))return[]
const r=[]
const a=[];(0,n.visit)(t,{onObjectBegin:()=>void a.push(new Set),onObjectEnd:()=>void a.pop(),onObjectProperty:(t,e,s,n,o,c)=>{if(a.at(-1)?.has(t)&&r.length<i)r.push({keyPath:[...c(),t],offset:e})
a.at(-1)?.add(t)}})
return r}}),67213:(function(t,e,s){s.d(e,{q:()=>JsonDocument,y:()=>jsonBytes})
var n=s(99547)
var r=s(91796)
function jsonBytes(t){return Buffer.from(`${JSON.stringify(t,null,2)}\n`)}class JsonDocument{#s
#n
#r
#i
#a={start:1/0,end:1/0}
#o=true
#c
constructor(t){({text:this.#s,encoding:this.#n}=(0,r.D4)(t))
this.#c=this.#s.length
this.#r=/\r\n?|\n/.exec(this.#s)?.[0]??"\n"
this.#i=/[\r\n]([ \t]+)\S/.exec(this.#s)?.[1]??(this.#s.includes('"')?"":"  ")}get bytes(){return(0,r.lF)({text:this.#s,encoding:this.#n})}get edit(){const t=Math.min(this.#a.start,this.#c)
const e=Math.min(this.#a.end,this.#c-t)
return{start:t,end:this.#c-e,text:this.#s.slice(t,this.#s.length-e),isListItem:this.#o}}set(t,e){const{node:s,rest:n}=this.#d(t)
const[r,...i]=n
const nest=t=>t.reduceRight((t,e)=>({[e]:t}),e)
if(r!==void 0&&s.type==="object"&&s.children?.length)return this.#u(s,1/0,nest(i),String(r))
return this.#f(s,nest(n))}add(t,e,s=1/0){const{node:n,rest:r}=this.#d(t)
return r.length===0&&n.type==="array"&&n.children?.length?this.#u(n,s,e):this.set(t,[e])}renameKey(t,e){const{node:s,rest:n}=this.#d(t)
const r=n.length===0?s.parent?.children?.[0]:void 0
return r?this.#f(r,e):this}remove(t){const{node:e,rest:s}=this.#d(t)
const n=e.parent?.type==="property"?e.parent:e
const r=n.parent
if(s.length>0||!r?.children)return this
const i=r.children.indexOf(n)
const[a,o]=[r.children[i-1],r.children[i+1]]
if(o)return this.#h(n.offset,o.offset,"")
return a?this.#h(endOf(a),endOf(n),""):this.#h(r.offset+1,endOf(r)-1,"")}#d(t){let e=(0,n.parseTree)(this.#s)
if(!e)throw new Error("JsonDocument was given text that is not JSON")
for(const[s,n]of t.entries()){const r=e.type==="array"?e.children?.[Number(n)]:e.children?.findLast(t=>t.children?.[0]?.value===n)?.children?.[1]
if(!r)return{node:e,rest:t.slice(s)}
e=r}return{node:e,rest:[]}}#f(t,e){const{parent:s}=t
const n=s?.type==="array"&&!/[\r\n]/.test(this.#s.slice(s.offset,endOf(s)))
return this.#h(t.offset,endOf(t),n?JSON.stringify(e):this.#l(e,this.#p(t.offset)))}#u({children:t=[]},e,s,n){const r=t[e]??t.at(-1)
if(!r)return this
const i=this.#s.slice(0,r.offset)
const a=i.slice(i.trimEnd().length)
const o=/[\r\n]/.test(a)
const c=this.#p(r.offset)
const d=`${n===void 0?"":`${JSON.stringify(n)}: `}${o?this.#l(s,c):JSON.stringify(s)}`
const u=o?`,${this.#r}${c}`:", "
return e<t.length?this.#h(r.offset,r.offset,d+u,n===void 0):this.#h(endOf(r),endOf(r),u+d,n===void 0)}#p(t){const e=Math.max(this.#s.lastIndexOf("\n",t),this.#s.lastIndexOf("\r",t))+1
return/^[ \t]*/.exec(this.#s.slice(e,t))?.[0]??""}#l(t,e){return JSON.stringify(t,null,this.#i).replaceAll("\n",this.#r+e)}#h(t,e,s,n=false){this.#o&&=n
this.#a={start:Math.min(this.#a.start,t),end:Math.min(this.#a.end,this.#s.length-e)}
this.#s=this.#s.slice(0,t)+s+this.#s.slice(e)
return this}}function endOf(t){return t.offset+t.length}}),17960:(function(t,e,s){s.d(e,{P:()=>mergeRecords})
var n=s(69309)
var r=s(42271)
var i=s(83553)
var a=s(47275)
var o=s(49341)
var c=s(37319)
var d=s(12935)
var u=s(22345)
var f=s(97417)
var h=s(87724)
var l=s(78128)
var p=s(71)
const m=/depend|^deps$|block|wait|after|(?:^|_)tasks?(?:_ids?)?$|critical_path/
function taskListOf({tasks:t}){return(0,d.DD)((0,d.Gv)(t)?t.task_list:t).filter(d.Gv)}const idOf=t=>(0,f.Ok)(t).id
const byNumber=(t,e)=>t.localeCompare(e,"en",{numeric:true})
function identitiesOf(t){const{base:e,ours:s,theirs:n}=(0,p.$c)(t,t=>t.map(f.Ok))
const[r,i]=[(0,f.xw)(e,s),(0,f.xw)(e,n)]
const without=(t,e)=>{const s=new Set(e.values())
return t.filter(t=>!s.has(t))}
const[a,o]=[without(s,r),without(n,i)]
const c=(0,f.xw)(a,o,f.mr)
return[...e.map(t=>({marks:t,base:t.id,ours:r.get(t)?.id,theirs:i.get(t)?.id})),...a.map(t=>({marks:t,ours:t.id,theirs:c.get(t)?.id})),...without(o,c).map(t=>({marks:t,theirs:t.id}))]}const wordsOf=({marks:{title:t,check:e,stamp:s}})=>[t,e,s].join("\n")
function wantedId({base:t,ours:e,theirs:s}){const n=[e,s].filter(e=>e!==void 0&&e!==t)
return n.map(String).sort(byNumber)[0]??t??""}function finalIds(t){const e=new Map(t.map(t=>[t,wantedId(t)]))
const s=new Set(t.flatMap(({base:t,ours:e,theirs:s})=>[t,e,s]))
const rank=({base:t,ours:e,theirs:s})=>t!==void 0?0:e!==void 0&&s!==void 0?1:2
const isKept=({ours:t,theirs:e})=>(t??e)!==void 0
for(const[n,r]of[...(0,l.$z)(t.filter(isKept),wantedId)].sort(([t],[e])=>byNumber(t,e)))for(const t of r.sort((t,e)=>rank(t)-rank(e)||(0,l.n6)(wordsOf(t),wordsOf(e))).slice(1)){const[,r=`${n}-`,i="1"]=/^(.*?)(\d{1,9})$/.exec(n)??[]
const numbered=t=>r+String(t).padStart(i.length,"0")
let a=Number(i)
while(s.has(numbered(a)))a++
s.add(numbered(a))
e.set(t,numbered(a))}return e}function renumbered(t,e,s="",n=false){if(Array.isArray(t))return t.map(t=>renumbered(t,e,s,s==="tasks"||s==="task_list"))
if((0,d.Gv)(t))return Object.fromEntries(Object.entries(t).map(([t,s])=>[t,renumbered(s,e,n&&t==="id"?"task_id":t)]))
const r=m.test(s)&&(typeof t==="string"||typeof t==="number"&&!/(?:^|_)tasks$/.test(s))
const i=r?e.get(String(t)):void 0
return i===void 0?t:typeof t==="number"?Number(i):i}function withAgreedIds(t){const e=(0,p.$c)(t,taskListOf)
const hasSoundIds=t=>t.every(({id:t})=>["string","number"].includes(typeof t))&&new Set(t.map(idOf)).size===t.length
if(![e.base,e.ours,e.theirs].every(hasSoundIds))return{states:t,renumbered:[]}
const s=[...finalIds(identitiesOf(e))]
const agreed=e=>{const n=s.flatMap(([{[e]:t},s])=>t===void 0||t===s?[]:[[t,s]])
return n.length>0?(0,d.eB)(renumbered(t[e],new Map(n))):t[e]}
return{states:{base:agreed("base"),ours:agreed("ours"),theirs:agreed("theirs")},renumbered:s.flatMap(([t,e])=>e===wantedId(t)?[]:`${wantedId(t)} "${t.marks.title}" is now ${e}`)}}const g=[["ours","theirs"],["theirs","ours"]]
const v=new r.aK
const featureOf=t=>new u.Xj(new c.sC("state.json",Buffer.alloc(0)),t,h.PV)
const statusOf=({phases:t},e)=>t.find(t=>t.phase===e)?.status??""
function furtherState(t){const e=(0,p.$c)(t,featureOf)
const{base:s}=e
return g.find(([t,n])=>{const[i,a]=[e[t],e[n]]
const startOf=t=>t.phaseData(i.phase??"").started_at
const o=s.phase===void 0||r.H9.has(statusOf(a,s.phase))
const c=statusOf(i,a.phase)
return o&&startOf(a)===startOf(s)&&r.H9.has(c)&&c!=="skipped"})?.[0]}function laterPhase(t){const e=(0,p.$c)(t,({current_phase:t,phase:e})=>{const s=v.standardName((0,d.e1)(t??e)??"")
return s===r.gD?-1:v.standard.indexOf(s)})
return g.find(([t,s])=>e.base<e[s]&&e[s]<e[t])?.[0]}function begunTask(t){const isUntouched=t=>t?.status==="pending"&&!("reopened_at"in t)
return t.base?void 0:g.find(([,e])=>isUntouched(t[e]))?.[0]}function finishedCase(t,e){const s=(0,p.$c)(t,({cases:t})=>(0,d.DD)(t).map(d.eB).find(({case_id:t})=>t===e)?.status)
return g.find(([t,e])=>s[t]===r.Wz&&s[e]==="in_progress")?.[0]}function sideAhead(t,e){const[s,n,r]=[e[0],e.at(-1),e.at(-2)]
if(n!=="status"&&n!=="phase"&&n!=="current_phase")return
const withId=t=>t.find(t=>(0,f.Ok)(t).id===r)
if(s==="tasks")return n==="status"?begunTask((0,p.$c)(t,t=>withId(taskListOf(t)))):void 0
if(s==="cases")return finishedCase(t,r)
if(s==="features")return laterPhase((0,p.$c)(t,({features:t})=>withId((0,d.DD)(t).map(d.eB))??{}))
if(e.length>1&&s!=="phases")return
return"events"in t.ours?laterPhase(t):furtherState(t)}function withLateTasks(t,e){const s=[e.ours,e.theirs].map(featureOf).filter(({hasLeftImplement:t})=>t)
const n=featureOf(t)
if(s.length!==1||!n.hasLeftImplement)return t
const r=new Set(s[0]?.tasks.map(({id:t})=>t))
const isLate=({id:t,data:e})=>!r.has(t)&&e.status==="pending"
const i=new Set(n.tasks.filter(isLate).map(({data:t})=>t))
const marked=t=>(0,d.DD)(t).map(t=>i.has(t)?{...(0,d.eB)(t),opened_in:n.phase}:t)
if(i.size===0)return t
const{tasks:a}=t
return{...t,tasks:Array.isArray(a)?marked(a):{...(0,d.eB)(a),task_list:marked((0,d.eB)(a).task_list)}}}function withAgreedNames(t){const e=(0,p.$c)(t,({features:t})=>(0,d.DD)(t).map(d.eB))
const has=(t,e)=>t.some(t=>t.id===e)
const s=new Map([e.ours,e.theirs].flatMap(t=>t.flatMap(({id:e,previous_names:s})=>(0,d.DD)(s).flatMap(s=>has(t,s)?[]:[[s,e]]))))
return(0,p.$c)(t,t=>{const e=(0,d.DD)(t.features).map(d.eB)
const isBehind=({id:t})=>s.has(t)&&!has(e,s.get(t))
return e.some(isBehind)?{...t,features:e.map(t=>isBehind(t)?{...t,id:s.get(t.id)}:t)}:t})}var y=s(47163)
const k=new Set(["measurement-adoption.json","documentation-debt.json"])
const w="\0disputed"
function whyUnreadable(t){const{data:e,fault:s}=(0,a.qF)(t)
if(s)return s.message
if((0,i.F)(t,e).length>0)return"a key is written twice"
return/[:,[]\s*-?\d{16}/.test(t.text.replace(/"(?:[^"\\]|\\.)*"/g,'""'))?"a number has too many digits":void 0}function recounted(t,{base:e}){const s={total:t=>taskListOf(t).length,completed:t=>taskListOf(t).filter(({status:t})=>(0,n.$L)({status:(0,r.AU)((0,d.e1)(t)??"")})).length}
const i=Object.entries(s).flatMap(([s,n])=>{const r=(0,d.eB)(e.tasks)[s]
return typeof r==="number"?[[s,r+n(t)-n(e)]]:[]})
return(0,d.Gv)(t.tasks)&&Array.isArray(t.tasks.task_list)?{...t,tasks:{...t.tasks,...Object.fromEntries(i)}}:t}function mergeRecords(t,e,s){const n=(0,p.$c)(e,e=>new c.sC(t,e))
for(const[t,s]of[["ours","our side"],["theirs","their side"],["base","the common version"]]){const r=t==="base"&&e.base.length===0?void 0:whyUnreadable(n[t])
if(r!==void 0)return{outcome:"unreadable",why:`on ${s}, ${r}`}}const r=(0,p.$c)(n,t=>(0,a.qF)(t).data??{})
if(k.has((0,o.Vb)(t)))return{outcome:"merged",bytes:(0,p.pJ)(r.ours,r.theirs)===r.ours?e.ours:e.theirs,notes:[]}
const{states:i,renumbered:u}=withAgreedIds(withAgreedNames(r))
const f=new Set
const taking=t=>{const onConflict=(e,n)=>{const a=e.join(".")
const o=/^tasks\.(?:total|completed)$/.test(a)&&typeof n.base==="number"&&taskListOf(i.ours).length>0
const c=a==="created"&&"key"in r.ours
if(o||c)return[n.ours,n.theirs].sort()[0]
const d=sideAhead(i,e)??s
if(d)return n[d]
f.add(a)
return t==="base"?w:n[t]}
const n=(0,d.eB)((0,p.D3)(i,[],onConflict))
return(0,y.f)(e.ours,r.ours,recounted(f.size===0?withLateTasks(n,i):n,i))}
const h=taking("ours")
return f.size===0?{outcome:"merged",bytes:h,notes:u}:{outcome:"conflict",versions:{base:taking("base"),ours:h,theirs:taking("theirs")},fields:[...f]}}}),47163:(function(t,e,s){s.d(e,{f:()=>rewritten})
var n=s(67213)
var r=s(12935)
var i=s(57975)
const a=50
function rewritten(t,e,s){const r=new n.q(t)
edit(r,[],e,s)
return r.bytes}const idOf=t=>(0,r.fK)(t,["id"])??(0,r.fK)(t,["case_id"])
function edit(t,e,s,n){if((0,i.isDeepStrictEqual)(s,n))return
if((0,r.Gv)(s)&&(0,r.Gv)(n)){for(const i of Object.keys(n))edit(t,[...e,i],(0,r.fK)(s,[i]),n[i])
for(const r of Object.keys(s))if(!Object.hasOwn(n,r))t.remove([...e,r])}else if(Array.isArray(s)&&Array.isArray(n)&&n.length>=s.length&&n.length-s.length<=a){let[r,a]=[0,n.length-s.length]
n.forEach((n,o)=>{const c=idOf(n)!==void 0&&idOf(n)===idOf(s[r])
if(a>0&&!c&&!(0,i.isDeepStrictEqual)(n,s[r])){t.add(e,n,o)
a--}else edit(t,[...e,o],s[r++],n)})}else t.set(e,n)}}),71:(function(t,e,s){s.d(e,{$c:()=>mapSides,D3:()=>mergeValues,pJ:()=>newerOf})
var n=s(58284)
var r=s(78128)
var i=s(12935)
var a=s(57975)
const inKeyOrder=(t,e)=>(0,i.Gv)(e)?Object.fromEntries(Object.entries(e).sort(([t],[e])=>t<e?-1:1)):e
function itemsOf(t){const e=new Map
return t.map(t=>{const s=JSON.stringify(t,inKeyOrder)
e.set(s,(e.get(s)??0)+1)
return{value:t,key:`${s} ${e.get(s)??0}`}})}function comesFirst(t,e){const timeOf=({value:t})=>(0,n.aQ)((0,i.eB)(t).timestamp)??0
return(timeOf(t)-timeOf(e)||t.key.localeCompare(e.key,"en",{numeric:true}))<0}function mergeTimelines(t){const[e,s]=[itemsOf(t.ours),itemsOf(t.theirs)]
const keysOf=t=>new Set(t.map(({key:t})=>t))
const[n,r,i]=[keysOf(itemsOf(t.base)),keysOf(e),keysOf(s)]
const isShared=({key:t})=>r.has(t)&&i.has(t)
const a=new Map
for(let[t,n]=[0,0];t<e.length||n<s.length;){const[r,i]=[e[t],s[n]]
const o=r!==void 0&&(i===void 0||a.has(r.key)||!a.has(i.key)&&(isShared(r)===isShared(i)?comesFirst(r,i):isShared(i)))
const c=o?e[t++]:s[n++]
if(c&&!a.has(c.key))a.set(c.key,c)}return[...a.values()].filter(t=>isShared(t)||!n.has(t.key)).map(({value:t})=>t)}function mapSides({base:t,ours:e,theirs:s},n){return{base:n(t),ours:n(e),theirs:n(s)}}const o=new Set(["events","cache_hits","runs","transitions","reviews","pauses"])
const c=new Set(["updated","updated_at","last_updated","generated_at","reopened_at"])
const d=new Set(["added_at","started_at","ended_at","completed_at","approved_at","paused_at"])
const u=new Set(["total_wall_time_minutes","earlier_minutes","paused_minutes"])
const f=["id","case_id","factor","date","name"]
function mergeValues(t,e,s){const{base:n,ours:r,theirs:c}=t
if((0,a.isDeepStrictEqual)(r,c)||(0,a.isDeepStrictEqual)(n,c))return r
if((0,a.isDeepStrictEqual)(n,r))return c
if((0,i.Gv)(r)&&(0,i.Gv)(c))return newerReport(r,c)??mergeObjects(mapSides(t,i.eB),e,s)
const d=String(e.at(-1))
if(Array.isArray(r)&&Array.isArray(c)){const n=mapSides(t,i.DD)
return o.has(d)?mergeTimelines(n):mergeLists(n,e,s)??s(e,t)}return mergeMoments(d,r,c)??s(e,t)}function newerReport(t,e){return"generated_at"in t&&"generated_at"in e?newerOf(t,e):void 0}function newerOf(t,e){const timeOf=({generated_at:t,updated:e})=>(0,n.aQ)(t??e)??0
return(timeOf(t)-timeOf(e)||(0,r.n6)(JSON.stringify(t),JSON.stringify(e)))>0?t:e}function mergeMoments(t,e,s){if(u.has(t)&&typeof e==="number"&&typeof s==="number")return Math.min(e,s)
const[i,a]=[(0,n.aQ)(e),(0,n.aQ)(s)]
if(i===void 0||a===void 0)return
const[o,f]=(i-a||(0,r.n6)(String(e),String(s)))<0?[e,s]:[s,e]
return c.has(t)?f:d.has(t)?o:void 0}function mergeObjects(t,e,s){const n=(0,r.Am)([...Object.keys(t.ours),...Object.keys(t.theirs)]).map(n=>[n,mergeValues(mapSides(t,t=>(0,i.fK)(t,[n])),[...e,n],s)])
return Object.fromEntries(n.filter(([,t])=>t!==void 0))}function mergeLists(t,e,s){const{base:n,ours:o,theirs:c}=t
const d=f.find(t=>[n,o,c].every(e=>{const s=e.map(e=>(0,i.fK)(e,[t]))
return s.every(t=>["string","number"].includes(typeof t))&&(0,r.Am)(s).length===s.length}))
if(d===void 0){const onlyAdds=t=>n.every(e=>t.some(t=>(0,a.isDeepStrictEqual)(e,t)))
const e=[...o,...c].every(t=>typeof t==="string")
return e||onlyAdds(o)&&onlyAdds(c)?mergeTimelines(t):void 0}const u=mapSides(t,t=>new Map(t.map(t=>[String((0,i.fK)(t,[d])),t])))
const h=mergeTimelines({base:[],ours:[...u.ours.keys()],theirs:[...u.theirs.keys()]})
return h.map(t=>mergeValues(mapSides(u,e=>e.get(String(t))),[...e,String(t)],s)).filter(t=>t!==void 0)}}),74297:(function(t,e,s){s.d(e,{P:()=>Refusal})
class Refusal extends Error{reasons
outcome
constructor(t,e="this was refused and nothing was written"){super(t.map(({message:t})=>t).join("; "))
this.reasons=t
this.outcome=e}}})}
