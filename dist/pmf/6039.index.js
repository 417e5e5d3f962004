"use strict"
exports.id=6039
exports.ids=[6039]
exports.modules={96039:(function(e,t,n){n.r(t)
n.d(t,{register:()=>register})
var r=n(73024)
var s=n(67728)
var i=n(18019)
var o=n(57709)
var a=n(48161)
var c=n(76760)
var d=n(91796)
var u=n(84040)
var f=n(69309)
var l=n(42271)
var h=n(83553)
var m=n(47275)
var p=n(49341)
var g=n(37319)
var v=n(12935)
var y=n(47163)
var k=n(78128)
var w=n(57975)
var b=n(58284)
const inKeyOrder=(e,t)=>(0,v.Gv)(t)?Object.fromEntries(Object.entries(t).sort(([e],[t])=>e<t?-1:1)):t
function itemsOf(e){const t=new Map
return e.map(e=>{const n=JSON.stringify(e,inKeyOrder)
t.set(n,(t.get(n)??0)+1)
return{value:e,key:`${n} ${t.get(n)??0}`}})}function comesFirst(e,t){const timeOf=({value:e})=>(0,b.aQ)((0,v.eB)(e).timestamp)??0
return(timeOf(e)-timeOf(t)||e.key.localeCompare(t.key,"en",{numeric:true}))<0}function mergeTimelines(e){const[t,n]=[itemsOf(e.ours),itemsOf(e.theirs)]
const keysOf=e=>new Set(e.map(({key:e})=>e))
const[r,s,i]=[keysOf(itemsOf(e.base)),keysOf(t),keysOf(n)]
const isShared=({key:e})=>s.has(e)&&i.has(e)
const o=new Map
for(let[e,r]=[0,0];e<t.length||r<n.length;){const[s,i]=[t[e],n[r]]
const a=s!==void 0&&(i===void 0||o.has(s.key)||!o.has(i.key)&&(isShared(s)===isShared(i)?comesFirst(s,i):isShared(i)))
const c=a?t[e++]:n[r++]
if(c&&!o.has(c.key))o.set(c.key,c)}return[...o.values()].filter(e=>isShared(e)||!r.has(e.key)).map(({value:e})=>e)}function mapSides({base:e,ours:t,theirs:n},r){return{base:r(e),ours:r(t),theirs:r(n)}}const $=new Set(["events","cache_hits","runs","transitions","reviews","pauses"])
const S=new Set(["updated","updated_at","last_updated","generated_at"])
const _=new Set(["started_at","ended_at","completed_at","approved_at","paused_at"])
const O=new Set(["total_wall_time_minutes","earlier_minutes","paused_minutes"])
const x=["id","factor","date","name"]
function mergeValues(e,t,n){const{base:r,ours:s,theirs:i}=e
if((0,w.isDeepStrictEqual)(s,i)||(0,w.isDeepStrictEqual)(r,i))return s
if((0,w.isDeepStrictEqual)(r,s))return i
if((0,v.Gv)(s)&&(0,v.Gv)(i))return newerReport(s,i)??mergeObjects(mapSides(e,v.eB),t,n)
const o=String(t.at(-1))
if(Array.isArray(s)&&Array.isArray(i)){const r=mapSides(e,v.DD)
return $.has(o)?mergeTimelines(r):mergeLists(r,t,n)??n(t,e)}return mergeMoments(o,s,i)??n(t,e)}function newerReport(e,t){return"generated_at"in e&&"generated_at"in t?newerOf(e,t):void 0}function newerOf(e,t){const timeOf=({generated_at:e,updated:t})=>(0,b.aQ)(e??t)??0
return(timeOf(e)-timeOf(t)||(0,k.n6)(JSON.stringify(e),JSON.stringify(t)))>0?e:t}function mergeMoments(e,t,n){if(O.has(e)&&typeof t==="number"&&typeof n==="number")return Math.min(t,n)
const[r,s]=[(0,b.aQ)(t),(0,b.aQ)(n)]
if(r===void 0||s===void 0)return
const[i,o]=(r-s||(0,k.n6)(String(t),String(n)))<0?[t,n]:[n,t]
return S.has(e)?o:_.has(e)?i:void 0}function mergeObjects(e,t,n){const r=(0,k.Am)([...Object.keys(e.ours),...Object.keys(e.theirs)]).map(r=>[r,mergeValues(mapSides(e,e=>(0,v.fK)(e,[r])),[...t,r],n)])
return Object.fromEntries(r.filter(([,e])=>e!==void 0))}function mergeLists(e,t,n){const{base:r,ours:s,theirs:i}=e
const o=x.find(e=>[r,s,i].every(t=>{const n=t.map(t=>(0,v.fK)(t,[e]))
return n.every(e=>["string","number"].includes(typeof e))&&(0,k.Am)(n).length===n.length}))
if(o===void 0){const onlyAdds=e=>r.every(t=>e.some(e=>(0,w.isDeepStrictEqual)(t,e)))
const t=[...s,...i].every(e=>typeof e==="string")
return t||onlyAdds(s)&&onlyAdds(i)?mergeTimelines(e):void 0}const a=mapSides(e,e=>new Map(e.map(e=>[String((0,v.fK)(e,[o])),e])))
const c=mergeTimelines({base:[],ours:[...a.ours.keys()],theirs:[...a.theirs.keys()]})
return c.map(e=>mergeValues(mapSides(a,t=>t.get(String(e))),[...t,String(e)],n)).filter(e=>e!==void 0)}const A=/depend|^deps$|block|wait|after|(?:^|_)tasks?(?:_ids?)?$|critical_path/
function taskListOf({tasks:e}){return(0,v.DD)((0,v.Gv)(e)?e.task_list:e).filter(v.Gv)}const titleOf=({title:e,name:t})=>(0,v.e1)(e)??(0,v.e1)(t)??""
const idOf=({id:e})=>String(e)
const byNumber=(e,t)=>e.localeCompare(t,"en",{numeric:true})
function identitiesOf(e){const t=e.base.map(e=>({base:idOf(e),title:titleOf(e)}))
for(const n of["ours","theirs"]){const r=[(e,t)=>t.title===titleOf(e)&&(t.base??t.ours)===idOf(e),(e,t)=>t.title===titleOf(e)&&t.title!=="",(e,t)=>t.base===idOf(e)]
let s=e[n]
for(const e of r)s=s.filter(r=>{const s=t.find(t=>t[n]===void 0&&e(r,t))
if(s)s[n]=idOf(r)
return!s})
t.push(...s.map(e=>({[n]:idOf(e),title:titleOf(e)})))}return t}function wantedId({base:e,ours:t,theirs:n}){const r=[t,n].filter(t=>t!==void 0&&t!==e)
return r.map(String).sort(byNumber)[0]??e??""}function finalIds(e){const t=new Map(e.map(e=>[e,wantedId(e)]))
const n=new Set(e.flatMap(({base:e,ours:t,theirs:n})=>[e,t,n]))
const rank=({base:e,ours:t,theirs:n})=>e!==void 0?0:t!==void 0&&n!==void 0?1:2
const isKept=({ours:e,theirs:t})=>(e??t)!==void 0
for(const[r,s]of[...(0,k.$z)(e.filter(isKept),wantedId)].sort(([e],[t])=>byNumber(e,t)))for(const e of s.sort((e,t)=>rank(e)-rank(t)||(0,k.n6)(e.title,t.title)).slice(1)){const[,s=`${r}-`,i="1"]=/^(.*?)(\d{1,9})$/.exec(r)??[]
const numbered=e=>s+String(e).padStart(i.length,"0")
let o=Number(i)
while(n.has(numbered(o)))o++
n.add(numbered(o))
t.set(e,numbered(o))}return t}function renumbered(e,t,n="",r=false){if(Array.isArray(e))return e.map(e=>renumbered(e,t,n,n==="tasks"||n==="task_list"))
if((0,v.Gv)(e))return Object.fromEntries(Object.entries(e).map(([e,n])=>[e,renumbered(n,t,r&&e==="id"?"task_id":e)]))
const s=A.test(n)&&(typeof e==="string"||typeof e==="number"&&!/(?:^|_)tasks$/.test(n))
const i=s?t.get(String(e)):void 0
return i===void 0?e:typeof e==="number"?Number(i):i}function withAgreedIds(e){const t=mapSides(e,taskListOf)
const hasSoundIds=e=>e.every(({id:e})=>["string","number"].includes(typeof e))&&new Set(e.map(idOf)).size===e.length
if(![t.base,t.ours,t.theirs].every(hasSoundIds))return{states:e,renumbered:[]}
const n=[...finalIds(identitiesOf(t))]
const agreed=t=>{const r=n.flatMap(([{[t]:e},n])=>e===void 0||e===n?[]:[[e,n]])
return r.length>0?(0,v.eB)(renumbered(e[t],new Map(r))):e[t]}
return{states:{base:agreed("base"),ours:agreed("ours"),theirs:agreed("theirs")},renumbered:n.flatMap(([e,t])=>t===wantedId(e)?[]:`${wantedId(e)} "${e.title}" is now ${t}`)}}const j=new Set(["measurement-adoption.json","documentation-debt.json"])
const I="\0disputed"
function whyUnreadable(e){const{data:t,fault:n}=(0,m.Z)(e)
if(n)return n.message
if((0,h.F)(e,t).length>0)return"a key is written twice"
return/[:,[]\s*-?\d{16}/.test(e.text.replace(/"(?:[^"\\]|\\.)*"/g,'""'))?"a number has too many digits":void 0}function recounted(e,{base:t}){const n={total:e=>taskListOf(e).length,completed:e=>taskListOf(e).filter(({status:e})=>(0,f.$L)({status:(0,l.AU)((0,v.e1)(e)??"")})).length}
const r=Object.entries(n).flatMap(([n,r])=>{const s=(0,v.eB)(t.tasks)[n]
return typeof s==="number"?[[n,s+r(e)-r(t)]]:[]})
return(0,v.Gv)(e.tasks)&&Array.isArray(e.tasks.task_list)?{...e,tasks:{...e.tasks,...Object.fromEntries(r)}}:e}function mergeRecords(e,t){const n=mapSides(t,t=>new g.s(e,t))
for(const[e,r]of[["ours","our side"],["theirs","their side"],["base","the common version"]]){const s=e==="base"&&t.base.length===0?void 0:whyUnreadable(n[e])
if(s!==void 0)return{outcome:"unreadable",why:`on ${r}, ${s}`}}const r=mapSides(n,e=>(0,m.Z)(e).data??{})
if(j.has((0,p.Vb)(e)))return{outcome:"merged",bytes:newerOf(r.ours,r.theirs)===r.ours?t.ours:t.theirs,notes:[]}
const{states:s,renumbered:i}=withAgreedIds(r)
const o=new Set
const taking=e=>{const onConflict=(t,n)=>{const i=t.join(".")
const a=/^tasks\.(?:total|completed)$/.test(i)&&typeof n.base==="number"&&taskListOf(s.ours).length>0
const c=i==="created"&&"key"in r.ours
if(a||c)return[n.ours,n.theirs].sort()[0]
o.add(i)
return e==="base"?I:n[e]}
return(0,y.f)(t.ours,r.ours,recounted((0,v.eB)(mergeValues(s,[],onConflict)),s))}
const a=taking("ours")
return o.size===0?{outcome:"merged",bytes:a,notes:i}:{outcome:"conflict",versions:{base:taking("base"),ours:a,theirs:taking("theirs")},fields:[...o]}}function withMarkers(e,t,n){const s=(0,r.mkdtempSync)((0,c.join)((0,a.tmpdir)(),"pmf-merge-"))
try{const i=["ours","base","theirs"].map(e=>{(0,r.writeFileSync)((0,c.join)(s,e),(0,d.D4)(t[e]).text)
return(0,c.join)(s,e)})
const o=["ours","base","theirs"].flatMap(e=>["-L",`${e}${n}`])
const{stdout:a}=e.attempt(["-c","merge.conflictStyle=merge","merge-file","-p",...o,...i])
return a.length>0?(0,d.lF)({text:a.toString(),encoding:(0,d.D4)(t.ours).encoding}):t.ours}finally{(0,r.rmSync)(s,{recursive:true,force:true})}}function mergeFile(e,t,n){const r=mergeRecords(t,n)
if(r.outcome==="merged")return{bytes:r.bytes,isClean:true,remarks:r.notes.map(e=>`${t}: task ${e}.`)}
if(r.outcome==="unreadable")return{bytes:withMarkers(e,{...n,base:Buffer.alloc(0)},""),isClean:false,remarks:[`${t} cannot be merged: ${r.why}. Both sides are between its conflict markers.`]}
const s=(0,u.KE)(r.fields,"and")
return{bytes:withMarkers(e,r.versions,`: ${(0,u.$Q)(s,100).replace(/\s/g," ")}`),isClean:false,remarks:[`${t}: the sides disagree on ${s}. All else is merged: choose between the markers, then git add it.`]}}var E=n(33506)
var M=n(63856)
var B=n(87184)
var C=n(4390)
const L=/^<{7}(?: .*)?\n([^]*?)(?:^\|{7}(?: .*)?\n([^]*?))?^={7}\n([^]*?)^>{7}(?: .*)?(?:\n|$(?![^]))/gm
function versionsInMarkers(e){const side=t=>Buffer.from(e.replace(L,(...e)=>String(e[t])))
const t=[...e.matchAll(L)].every(e=>e[2]!==void 0)
return{ours:side(1),base:t?side(2):Buffer.alloc(0),theirs:side(3)}}function resolveConflicts(e){const{repository:t,config:n}=e
const{git:r}=t
const s=(0,E.k)((0,C.z)(n))
return(0,M.k)(t,()=>{const n=(0,k.$z)(r.records(["ls-files","--unmerged","-z"]),e=>e.slice(e.indexOf("\t")+1))
const i=r.attempt(["grep","-l","-z","-E","^<{7}( |$)","--","*.json"]).stdout.toString().split("\0")
const o=[...new Set([...n.keys(),...i])].filter(e=>e!==""&&s(e))
return o.map(s=>{const left=e=>({path:s,resolved:false,remarks:[`${s} ${e}.`]})
const stage=e=>{const t=n.get(s)?.map(e=>e.split(/[ \t]/)).find(t=>t[2]===String(e))?.[1]
return t===void 0?void 0:r.bytes(["cat-file","blob",t])}
const o=e.read(s)
const[a=Buffer.alloc(0),c,d]=[1,2,3].map(stage)
if(n.has(s)&&!(c&&d))return left("was removed or moved on one side. Keep it with git add, or let it go with git rm")
if(!i.includes(s)&&!(c&&o?.bytes.equals(c)))return left("has been edited since the conflict, and was left as it is. Stage it with git add, or start again with git checkout --merge")
const u=mergeFile(r,s,c&&d?{base:a,ours:c,theirs:d}:versionsInMarkers(o?.text??""));(0,B.o)(t,new Map([[s,u.bytes]]))
if(u.isClean)r.bytes(["add","--",`:(literal)${s}`])
return{path:s,resolved:u.isClean,remarks:u.remarks}})})}var N=n(11428)
var D=n(20485)
var T=n(90832)
function register(e,t){e.command("resolve").description("merge the states, logs and ledgers that are in conflict, and stage them").addOption((0,N.Ec)()).addOption((0,N.KJ)()).action(e=>(0,D.$)(t,e,async t=>{const n=await resolveConflicts(t)
const r=n.flatMap(({path:e,resolved:t,remarks:n})=>[...t?[`Merged ${e}.`]:[],...n]);(0,T.wV)(e,{files:n},n.length>0?r:["No record is in conflict."])
if(n.some(({resolved:e})=>!e))process.exitCode=1}))
e.command("merge-driver",{hidden:true}).description("what git runs to merge one record").argument("<base>").argument("<ours>").argument("<theirs>").argument("<path>").action((e,t,n,a)=>{const c=mergeFile(new i.T("."),a,mapSides({base:e,ours:t,theirs:n},e=>(0,r.readFileSync)(e)));(0,s.f)(t,c.bytes)
for(const e of c.remarks)(0,T.Vg)(`pmf: ${e}`)
process.exitCode=c.isClean?0:o.BB})}}),20485:(function(e,t,n){n.d(t,{$:()=>withRecordStore})
var r=n(29175)
var s=n(23732)
var i=n(90832)
const o=3e3
const a={STATE_NO_CASE_STUDY_LINK:"Start one with pmf case-study, or add --case-study PATH or --no-case-study REASON.",CACHE_HITS_EMPTY_POST_V6:"Record a hit or a miss with pmf cache-hit, or add --no-cache-hits REASON.",TASK_LIE:"Use pmf task done or pmf task defer, or reopen the feature with pmf advance --to."}
async function withRecordStore(e,t,n){try{await n(await r.p.open(e.runOptions(t,o)))}catch(e){if(!(e instanceof s.P))throw e
const n=e.reasons.map(({code:e,message:t,hint:n})=>({code:e,message:t,hint:a[e]??n}))
process.exitCode=1
if(t.json)(0,i.Q2)({refused:true,findings:n});(0,i.Vg)("pmf: this was refused and nothing was written, since it would add these errors:")
for(const{code:e,message:t,hint:r}of n)(0,i.Vg)(`  ${e}: ${t}. ${r}`)}}}),50196:(function(e,t,n){n.d(t,{J:()=>f,Z:()=>u})
var r=n(28395)
var s=n(19983)
const i=r.cl6(r.YjP())
const o=r.cl6(r.aig())
const a=r.cl6(r.YOg(r.L5J()))
const c=r.cl6(r.KCZ([r.YjP(),r.Ikc({case_study_path:i})]))
const d=r.Ikc({id:r.cl6(r.KCZ([r.YjP(),r.aig()])),status:i})
const u=r.cl6(r.Ikc({status:i}))
const f=r.Ikc({name:(0,s.WY)("The feature's folder name.",i),feature:(0,s.WY)("Another spelling of name.",i),feature_name:(0,s.WY)("Another spelling of name.",i),work_type:(0,s.WY)("feature, enhancement, fix, chore, refactor or framework.",i),current_phase:(0,s.WY)("research, prd, tasks, ux_or_integration, implement, test, review, merge, docs, complete or cancelled.",i),created:(0,s.WY)("When the work began, in ISO 8601.",i),created_at:(0,s.WY)("Another spelling of created.",i),phases:(0,s.WY)("One entry for each phase that was entered, with its status and times.",r.cl6(r.Ikc({}))),tasks:r.cl6(r.KCZ([r.YOg(d),r.Ikc({task_list:r.cl6(r.YOg(d))})])),timing:r.cl6(r.Ikc({total_wall_time_minutes:o,phases:r.cl6(r.Ikc({}))})),complexity:(0,s.WY)("What the complexity units are computed from.",r.cl6(r.Ikc({factors_applied:a}))),cache_hits:(0,s.WY)("One entry for each cache hit or miss.",a),cache_hits_exempt_reason:(0,s.WY)("Why the feature finished without a cache entry.",i),case_study:(0,s.WY)("The path of the feature's case study.",c),parent_case_study:(0,s.WY)("The path of a study that covers this feature too.",c),paused:(0,s.WY)("true, or an object with paused_at and paused_reason.",r.lqM(r.L5J())),reviews:(0,s.WY)("What pmf review has recorded after the launch.",r.lqM(r.L5J())),case_study_path:c,case_study_link:c,case_study_type:(0,s.WY)("no_case_study_required, pre_pm_workflow_backfill, roundup and framework_meta_retroactive waive the study.",i),v2_file_path:(0,s.WY)("The file that a refactor produced.",i),partial_ship:(0,s.WY)("True while only a part has shipped.",r.cl6(r.zMY())),pr_repo:(0,s.WY)("The repository of phases.merge.pr_number, when that is not this one.",i)})}),69309:(function(e,t,n){n.d(t,{$L:()=>isDone,Is:()=>isSettled,nT:()=>isOpen})
const words=e=>new Set(e.split(" "))
const r=words("done complete completed")
const s=words("done complete completed deferred skipped not_needed cancelled canceled")
const i=words("pending in_progress open queued todo to_do not_started failed failing wip planned in_review review needs_review ready started doing active backlog new paused on_hold reopened incomplete not_done draft")
const o=/_(?:part|pending|await|wait|need|except|but|not|un|fail|block)/
function isDone({status:e}){return r.has(e)}function isSettled({status:e}){return[...s].some(t=>e===t||e.startsWith(`${t}_`)&&!o.test(e.slice(t.length)))}function isOpen({status:e}){return i.has(e)||e.includes("blocked")}}),83553:(function(e,t,n){n.d(t,{F:()=>duplicateKeysIn})
var r=n(99547)
var s=n(12935)
const i=100
function keyCount(e){let t=0
if(Array.isArray(e))for(const n of e)t+=keyCount(n)
else if((0,s.Gv)(e))for(const n in e)t+=1+keyCount(e[n])
return t}function duplicateKeysIn({text:e},t){let n=0
for(const t=/"\s*:/g;t.test(e);)n++
if(n===keyCount(t))return[]
const s=[]
const o=[];(0,r.visit)(e,{onObjectBegin:()=>void o.push(new Set),onObjectEnd:()=>void o.pop(),onObjectProperty:(e,t,n,r,a,c)=>{if(o.at(-1)?.has(e)&&s.length<i)s.push({keyPath:[...c(),e],offset:t})
o.at(-1)?.add(e)}})
return s}}),33506:(function(e,t,n){n.d(t,{k:()=>pathMatcher})
var r=n(98016)
var s=n.n(r)
var i=n(49341)
function pathMatcher(e){const t=e.map(e=>(0,i.ON)(e)??e)
const n=t.filter(e=>/[*?[{]/.test(e))
const r=n.length>0?s()(n,{dot:true,noextglob:true}):void 0
const o=new Set(t)
const isListed=e=>o.has(e)||e!==""&&isListed((0,i.yS)(e))
return e=>isListed(e)||r?.(e)===true}}),67213:(function(e,t,n){n.d(t,{q:()=>JsonDocument,y:()=>jsonBytes})
var r=n(99547)
var s=n(91796)
function jsonBytes(e){return Buffer.from(`${JSON.stringify(e,null,2)}\n`)}class JsonDocument{#e
#t
#n
#r
#s={start:1/0,end:1/0}
#i=true
#o
constructor(e){({text:this.#e,encoding:this.#t}=(0,s.D4)(e))
this.#o=this.#e.length
this.#n=/\r\n?|\n/.exec(this.#e)?.[0]??"\n"
this.#r=/[\r\n]([ \t]+)\S/.exec(this.#e)?.[1]??(this.#e.includes('"')?"":"  ")}get bytes(){return(0,s.lF)({text:this.#e,encoding:this.#t})}get edit(){const e=Math.min(this.#s.start,this.#o)
const t=Math.min(this.#s.end,this.#o-e)
return{start:e,end:this.#o-t,text:this.#e.slice(e,this.#e.length-t),isListItem:this.#i}}set(e,t){const{node:n,rest:r}=this.#a(e)
const[s,...i]=r
const nest=e=>e.reduceRight((e,t)=>({[t]:e}),t)
if(s!==void 0&&n.type==="object"&&n.children?.length)return this.#c(n,1/0,nest(i),String(s))
return this.#d(n,nest(r))}add(e,t,n=1/0){const{node:r,rest:s}=this.#a(e)
return s.length===0&&r.type==="array"&&r.children?.length?this.#c(r,n,t):this.set(e,[t])}renameKey(e,t){const{node:n,rest:r}=this.#a(e)
const s=r.length===0?n.parent?.children?.[0]:void 0
return s?this.#d(s,t):this}remove(e){const{node:t,rest:n}=this.#a(e)
const r=t.parent?.type==="property"?t.parent:t
const s=r.parent
if(n.length>0||!s?.children)return this
const i=s.children.indexOf(r)
const[o,a]=[s.children[i-1],s.children[i+1]]
if(a)return this.#u(r.offset,a.offset,"")
return o?this.#u(endOf(o),endOf(r),""):this.#u(s.offset+1,endOf(s)-1,"")}#a(e){let t=(0,r.parseTree)(this.#e)
if(!t)throw new Error("JsonDocument was given text that is not JSON")
for(const[n,r]of e.entries()){const s=t.type==="array"?t.children?.[Number(r)]:t.children?.findLast(e=>e.children?.[0]?.value===r)?.children?.[1]
if(!s)return{node:t,rest:e.slice(n)}
t=s}return{node:t,rest:[]}}#d(e,t){const{parent:n}=e
const r=n?.type==="array"&&!/[\r\n]/.test(this.#e.slice(n.offset,endOf(n)))
return this.#u(e.offset,endOf(e),r?JSON.stringify(t):this.#f(t,this.#l(e.offset)))}#c({children:e=[]},t,n,r){const s=e[t]??e.at(-1)
if(!s)return this
const i=this.#e.slice(0,s.offset)
const o=i.slice(i.trimEnd().length)
const a=/[\r\n]/.test(o)
const c=this.#l(s.offset)
const d=`${r===void 0?"":`${JSON.stringify(r)}: `}${a?this.#f(n,c):JSON.stringify(n)}`
const u=a?`,${this.#n}${c}`:", "
return t<e.length?this.#u(s.offset,s.offset,d+u,r===void 0):this.#u(endOf(s),endOf(s),u+d,r===void 0)}#l(e){const t=Math.max(this.#e.lastIndexOf("\n",e),this.#e.lastIndexOf("\r",e))+1
return/^[ \t]*/.exec(this.#e.slice(t,e))?.[0]??""}#f(e,t){return JSON.stringify(e,null,this.#r).replaceAll("\n",this.#n+t)}#u(e,t,n,r=false){this.#i&&=r
this.#s={start:Math.min(this.#s.start,e),end:Math.min(this.#s.end,this.#e.length-t)}
this.#e=this.#e.slice(0,e)+n+this.#e.slice(t)
return this}}function endOf(e){return e.offset+e.length}}),63856:(function(e,t,n){n.d(t,{k:()=>withLock})
var r=n(73024)
var s=n(48161)
var i=n(76760)
var o=n(83648)
var a=n(49438)
var c=n(78473)
const d=2e4
const u={retries:400,minTimeout:20,maxTimeout:150,randomize:true}
async function withLock(e,t){const n=`${(0,c.BC)(e.root)}.lock`
const f=e.privatePath(n)??(0,i.join)((0,s.tmpdir)(),`pmf-${n}`);(0,r.mkdirSync)((0,i.dirname)(f),{recursive:true})
const l=await(0,o.lock)(e.root,{lockfilePath:f,stale:d,retries:u}).catch(t=>{throw(0,a.$N)(t)==="ELOCKED"?new a.yo(`another pmf is still writing to ${e.root}. Try again when it has ended.`):t})
try{return await t()}finally{await l()}}}),4823:(function(e,t,n){n.d(t,{Av:()=>o,CO:()=>s,E5:()=>withoutBlock,EI:()=>isShellScript,Fg:()=>markOf,N8:()=>i,hL:()=>blockState,su:()=>withBlock})
var r=n(84040)
const s="pre-commit.before-pmf"
const i="#!/bin/sh\n"
const o=`${i}earlier="$(dirname "$0")/${s}"\nif [ -x "$earlier" ]; then exec "$earlier" "$@"; fi\n`
const shellQuote=e=>`'${e.replaceAll("'","'\\''")}'`
const markOf=e=>`pmf ${JSON.stringify(e||".")}`
function block(e,t){const[n,r]=t?[t.node,t.script].map(shellQuote):["$(git config pmf.node || :)","$(git config pmf.script || :)"]
return`# >>> ${markOf(e)}: written by "pmf hook install", removed by "pmf hook uninstall"\n(\n  folder=${shellQuote(`./${e}`)}\n  node=${n??""}\n  script=${r??""}\n  [ -d "$folder" ] || exit 0\n  # A desktop client may have no node on its PATH.\n  command -v node >/dev/null || PATH="$PATH:\${node%/*}"\n  if ! command -v node >/dev/null; then\n    echo 'pmf: the commit hook cannot find node. Run "pmf hook install" again in a terminal.' >&2\n    exit 2\n  fi\n  for pmf in "\${folder}node_modules/.bin/pmf" node_modules/.bin/pmf; do\n    if [ -x "$pmf" ]; then exec "$pmf" -C "$folder" check --staged; fi\n  done\n  if [ -f "$script" ]; then exec node "$script" -C "$folder" check --staged; fi\n  if command -v pmf >/dev/null; then exec pmf -C "$folder" check --staged; fi\n  echo 'pmf: the commit hook cannot find pmf. Install it and run "pmf hook install" again, or commit with --no-verify.' >&2\n  echo "pmf: to do without pmf, delete the lines from '# >>> pmf' to '# <<< pmf' in $0." >&2\n  exit 2\n) || exit $?\n# <<< ${markOf(e)}\n`}function withoutBlock(e,t){const n=(0,r.Nt)(markOf(t))
return e.replace(new RegExp(`^# >>> ${n}:[^]*?^# <<< ${n}\\n?`,"m"),"")}function withBlock(e,t,n){const r=block(t,n)
return e.includes(r)?e:withoutBlock(e,t).replace(/^(?:(#!.*)\n?)?/,(e,t)=>t===void 0?r:`${t}\n${r}`)}function isShellScript(e){return/^#!.*\b(?:ba|da|z|k)?sh(?:[ \t].*)?\n/.test(e)&&!e.includes("\ufffd")}function blockState(e,t){if(withoutBlock(e,t)===e)return"missing"
const withoutPaths=e=>e.replace(/^ {2}(?:node|script)=.*$/gm,"")
return withoutPaths(e).includes(withoutPaths(block(t,void 0)))?"current":"outdated"}}),57709:(function(e,t,n){n.d(t,{BB:()=>c,EI:()=>installDriver,SU:()=>driverState,lP:()=>uninstallDriver})
var r=n(73024)
var s=n(76760)
var i=n(67728)
var o=n(4823)
var a=n(4390)
const c=10
const d=["node=$(command -v node || git config pmf.node); script=$(git config pmf.script)",'[ -f "$script" ] || script=node_modules/pmf/dist/pmf/index.js','[ -f "$script" ] || exec git merge-file -L ours -L base -L theirs %A %O %B','"$node" "$script" merge-driver -- %O %A %B %P',`case $? in 0) exit 0 ;; ${c}) exit 1 ;; esac`,": >%O; git merge-file -L ours -L base -L theirs %A %O %B; exit 1"].join("; ")
const attributesPath=({repository:e})=>(0,s.join)(e.requireCheckout().commonFolder,"info/attributes")
const textOf=e=>(0,r.existsSync)(e)?(0,r.readFileSync)(e,"utf8"):""
function attributesBlock({repository:e,config:t}){const{prefix:n}=e.requireCheckout()
const r=(0,a.z)(t,n).map(e=>`${JSON.stringify(`/${e}`)} merge=pmf\n`)
return`# >>> ${(0,o.Fg)(n)}: written by "pmf hook install"\n${r.join("")}# <<< ${(0,o.Fg)(n)}\n`}function driverState(e){const t=e.repository.git.ask(["config","merge.pmf.driver"])
if(t===void 0)return"missing"
return t===d&&textOf(attributesPath(e)).includes(attributesBlock(e))?"current":"outdated"}function installDriver(e){const{git:t,prefix:n}=e.repository.requireCheckout()
t.bytes(["config","--local","merge.pmf.name","pmf's records, by meaning"])
t.bytes(["config","--local","merge.pmf.driver",d])
const r=(0,o.E5)(textOf(attributesPath(e)),n);(0,i.f)(attributesPath(e),attributesBlock(e)+r)}function uninstallDriver(e){const{git:t,prefix:n}=e.repository.requireCheckout()
const r=textOf(attributesPath(e))
const s=(0,o.E5)(r,n)
if(s!==r)(0,i.f)(attributesPath(e),s)
if(!s.includes("merge=pmf"))t.attempt(["config","--local","--remove-section","merge.pmf"])
return s.includes("merge=pmf")}}),4390:(function(e,t,n){n.d(t,{z:()=>mergedPaths})
var r=n(94343)
var s=n(93547)
var i=n(49341)
const literal=e=>e.replace(/[*?[\]\\]/g,"\\$&")
function mergedPaths(e,t=""){const{features:n,logs:o,smoke:a,cache:c}=(0,s.S)(e).paths
const inFolder=(e,n)=>(0,i.uJ)(literal(t+e),n)
return[inFolder(n,"*/state.json"),inFolder(o,"*.log.json"),inFolder(a,"*.json"),inFolder(c,"*/*.json"),...["adoption","history","debt","registry"].map(n=>literal(t+(0,r.nk)(e,n)))]}}),47163:(function(e,t,n){n.d(t,{f:()=>rewritten})
var r=n(57975)
var s=n(67213)
var i=n(12935)
const o=50
function rewritten(e,t,n){const r=new s.q(e)
edit(r,[],t,n)
return r.bytes}function edit(e,t,n,s){if((0,r.isDeepStrictEqual)(n,s))return
if((0,i.Gv)(n)&&(0,i.Gv)(s)){for(const r of Object.keys(s))edit(e,[...t,r],(0,i.fK)(n,[r]),s[r])
for(const r of Object.keys(n))if(!Object.hasOwn(s,r))e.remove([...t,r])}else if(Array.isArray(n)&&Array.isArray(s)&&s.length>=n.length&&s.length-n.length<=o){let[o,a]=[0,s.length-n.length]
s.forEach((s,c)=>{const d=(0,i.fK)(s,["id"])!==void 0&&(0,i.fK)(s,["id"])===(0,i.fK)(n[o],["id"])
if(a>0&&!d&&!(0,r.isDeepStrictEqual)(s,n[o])){e.add(t,s,c)
a--}else edit(e,[...t,c],n[o++],s)})}else e.set(t,s)}}),29175:(function(e,t,n){n.d(t,{p:()=>RecordStore,r:()=>requireName})
var r=n(73024)
var s=n(76760)
var i=n(22345)
var o=n(94343)
var a=n(93547)
var c=n(50196)
var d=n(87724)
var u=n(1861)
var f=n(47275)
var l=n(93718)
var h=n(83218)
var m=n(43977)
var p=n(63856)
var g=n(87184)
var v=n(49438)
var y=n(875)
var k=n(84040)
function requireName(e,t){if(/^[\p{L}\p{N}][\p{L}\p{N}._-]{0,99}$/u.test(e)&&!e.includes("..")&&!e.endsWith("."))return e
throw new v.yo(`${(0,k.hD)(e)} cannot be ${t}'s name. Use letters, digits, dots and hyphens, as in guest-checkout.`)}class RecordStore{options
config
actor=(0,y.R)(()=>this.repository.checkout?.git.ask(["config","user.name"])||"human_or_agent")
constructor(e,t){this.options=e
this.config=t}static async open(e){return new RecordStore(e,await(0,h.Fr)(e.repository,e.configFile))}static withDefaults(e){return new RecordStore(e,d.PV)}get repository(){return this.options.repository}async project(){return u.M.of(await this.repository.workingTree(),this.config)}read(e){return(0,g.S)(this.repository,e)}modifiedAt(e){return(0,r.statSync)((0,m.x)(this.repository,e)).mtimeMs}namesIn(e){const t=(0,m.x)(this.repository,e)
return(0,r.statSync)(t,{throwIfNoEntry:false})?.isDirectory()?(0,r.readdirSync)(t).filter(e=>!e.startsWith(".")).sort():[]}featureNames(){return this.namesIn((0,a.S)(this.config).paths.features).filter(e=>(0,r.existsSync)((0,s.join)(this.repository.root,(0,o.BQ)(this.config,e))))}feature(e){const t=this.featureNames()
const n=t.includes(e)?this.read((0,o.BQ)(this.config,e)):void 0
if(!n){requireName(e,"a feature")
throw new v.yo(`there is no feature ${(0,k.hD)(e)} in ${(0,a.S)(this.config).paths.features}.${(0,k.au)(e,t)||" pmf status lists them, and pmf new starts one."}`)}(0,l.C)(n,c.J)
return new i.Xj(n,(0,f.Z)(n).data??{},this.config)}features(){return this.featureNames().flatMap(e=>{const t=this.read((0,o.BQ)(this.config,e))
const n=t&&(0,f.Z)(t).data
return t&&n?new i.Xj(t,n,this.config):[]})}log(e){return this.read((0,o.Q2)(this.config,e))}change(e){return(0,p.k)(this.repository,async()=>{const t=await e();(0,g.o)(this.repository,t.writes)
return t})}}}),23732:(function(e,t,n){n.d(t,{P:()=>Refusal})
class Refusal extends Error{reasons
constructor(e){super(e.map(({message:e})=>e).join("; "))
this.reasons=e}}})}
