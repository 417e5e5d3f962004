"use strict"
exports.id=6734
exports.ids=[6734,3753]
exports.modules={2866:(function(t,e,n){n.r(e)
n.d(e,{fix:()=>fix})
var r=n(3543)
var s=n(1313)
var i=n(3015)
var o=n(2042)
var a=n(3856)
var c=n(7184)
var l=n(9438)
var d=n(4040)
var h=n(9834)
var f=n(997)
const u=3
async function fix(t,e,n){if(!n.fix&&!n.loop)throw new l.yo("--dry-run shows what --fix would change. Add --fix.")
const p=t.runOptions(n)
const{repository:g}=p
const v=typeof n.loop==="number"?n.loop:u
await(0,a.k)(g,async()=>{const a=await(0,o.v)(g,n)
const l=a.head
const checkTree=async r=>(0,f.narrower)(t,e)(await(0,i.check)(p,{...a,head:r,configTree:n.configFrom==="base"?a.base:r,only:(0,h.N)(n)}))
const{report:u,fixed:m,writes:y}=await(0,r.I)(l,v,checkTree)
const w=`${(0,d.U9)(m.length,"finding")} in ${(0,d.U9)(y.size,"file")}`
if(!n.dryRun){(0,c.o)(g,y);(0,f.present)(t,{...u,notes:[...u.notes,`Fixed ${w}.`,...m.map(({code:t,file:e,message:n})=>`  ${e}: ${n}  ${t}`)]},n)
return}const $=(await(0,r.n)(l,y)).map(t=>`${t.split("\t").map(s.pj).join("\t")}\n`).join("");(n.format==="text"?process.stdout:process.stderr).write($&&`${$}\n`)
const x=await checkTree(l);(0,f.present)(t,{...x,notes:[...x.notes,`--fix would mend ${w}. Nothing was written.`]},n)})}}),997:(function(t,e,n){n.d(e,{narrower:()=>narrower,present:()=>present})
var r=n(3024)
var s=n(6760)
var i=n(5104)
var o=n(9341)
var a=n(774)
var c=n(9438)
var l=n(832)
function present(t,e,n){const r=n.quick&&e.tallies.every(({checked:t})=>t===0)
const s=r?[...e.notes,"--quick found no manifest or count to compare, so nothing was checked."]:e.notes;(0,l.yy)(a.h[n.format]({...e,notes:s},{failOn:n.failOn,prefix:t.repository().checkout?.prefix,paint:(0,l.nI)(),rulesUrl:process.env.PMF_RULES_URL||void 0}))
process.exitCode=(0,i.WE)(e,n.failOn)?0:1}function narrower(t,e){return n=>e.length>0?(0,i.aZ)(n,e.map(e=>pathInTree(t,e,n))):n}function pathInTree(t,e,{findings:n,resolved:i=[]}){const{root:a}=t.repository()
const l=t.resolve(e.replaceAll("\\","/"))
const d=(0,r.existsSync)(l)
const h=(0,o.ON)((0,s.relative)(a,l))??(d?(0,o.ON)((0,s.relative)(a,(0,r.realpathSync)(l))):void 0)
if(h===void 0)throw new c.yo(`${e} is outside ${a}. Use -C to check another folder.`)
if(d||[...n,...i].some(({file:t})=>(0,o.FK)(t,h)))return h
throw new c.yo(`${e} does not exist. Name a file or folder of the repository.`)}}),832:(function(t,e,n){n.d(e,{Q2:()=>printJson,Vg:()=>remark,nI:()=>paint,tj:()=>printLines,tp:()=>table,wV:()=>printData,yy:()=>print})
var r=n(7066)
var s=n(1313)
var i=n(7336)
var o=n.n(i)
function paint(){const{NO_COLOR:t,FORCE_COLOR:e,TERM:n}=process.env
const s=e?e!=="0":(0,r.isatty)(1)&&n!=="dumb"
return o().createColors(s&&!t)}function print(t){process.stdout.write(t)}function printLines(t){print(t.map(t=>`${(0,s.pj)(t)}\n`).join(""))}function printJson(t){print((0,s.Pq)(t))}function printData(t,e,n){if(t.json)printJson(e)
else printLines(n)}function remark(t){process.stderr.write(`${(0,s.pj)(t)}\n`)}function table(t){const e=[]
for(const n of t)n.forEach((t,n)=>e[n]=Math.max(e[n]??0,t.length))
return t.map(t=>t.map((t,n)=>t.padEnd(e[n]??0)).join("  ").trimEnd())}}),2345:(function(t,e,n){n.d(e,{GH:()=>startOf,Xj:()=>Feature,pJ:()=>endOf,uc:()=>h})
var r=n(8284)
var s=n(7275)
var i=n(9341)
var o=n(2935)
var a=n(3547)
var c=n(2271)
const l=["case_study","parent_case_study","case_study_path","case_study_link"]
const d=new Set(["pre_pm_workflow_backfill","roundup","framework_meta_retroactive"])
const h="no_case_study_required"
class Feature{file
data
config
subject
path
writtenPhase
phase
#t
#e
#n
constructor(t,e,n){this.file=t
this.data=e
this.config=n
this.path=t.path
this.subject=(0,i.Vb)((0,i.yS)(t.path))
this.writtenPhase=this.fields("current_phase","phase")[0]
this.phase=this.writtenPhase&&(0,a.T)(n).standardName(this.writtenPhase.text)}at(...t){return(0,s.q)(this.file,t)}fields(...t){return t.flatMap(t=>{const e=(0,o.e1)(this.data[t])
return e===void 0?[]:{key:t,text:e}})}get phasePlace(){return this.at(this.writtenPhase?.key??"current_phase")}get isFinished(){return this.phase===c.Wz}get hasEnded(){return this.isFinished||this.phase===c.gD}get pause(){const{paused:t}=this.data
const e=(0,o.Gv)(t)?t:this.data
const n=(0,o.Gv)(t)?!(0,o.Im)(t)&&(0,o.Im)(t.lifted_at??t.resumed_at):(0,o.tB)(t)===true
return n&&!this.hasEnded?{since:(0,r.aQ)(e.paused_at??e.at),reason:(0,o.e1)(e.paused_reason??(0,o.eB)(t).reason)}:void 0}get workType(){return(0,c.Fs)((0,o.e1)(this.data.work_type)??"")}get writtenCreated(){return this.fields("created","created_at")[0]}get created(){return(0,r.h2)(this.writtenCreated?.text??"")?.day}get phases(){return this.#e??=this.#r(this.data.phases)}get timedPhases(){return this.#n??=this.#r((0,o.fK)(this.data,["timing","phases"]))}get taskListPath(){return(0,o.Gv)(this.data.tasks)?["tasks","task_list"]:["tasks"]}get tasks(){return this.#t??=this.#s()}#s(){const t=this.taskListPath
return(0,o.DD)((0,o.fK)(this.data,t)).flatMap((e,n)=>{if(!(0,o.Gv)(e))return[]
const r=typeof e.id==="number"?String(e.id):(0,o.e1)(e.id)??(0,o.e1)(e.title)??(0,o.e1)(e.name)??"without an id"
return{id:r,status:(0,c.AU)((0,o.e1)(e.status)??""),data:e,keyPath:[...t,n]}})}get studyLinks(){return l.flatMap(t=>{const e=(0,o.e1)(this.data[t])??(0,o.e1)((0,o.eB)(this.data[t]).case_study_path)
return e===void 0?[]:{key:t,text:e}})}get studyType(){return(0,o.e1)(this.data.case_study_type)&&(0,c.AU)(String(this.data.case_study_type))}get isBackfilled(){return d.has(this.studyType??"")}get owesStudy(){return!this.isBackfilled&&this.studyType!==h}get lacksStudy(){return this.owesStudy&&this.studyLinks.length===0}get wallMinutes(){return(0,o.i)((0,o.fK)(this.data,["timing","total_wall_time_minutes"]))}get cacheEntries(){return(0,o.DD)(this.data.cache_hits)}get lacksCacheUse(){return this.cacheEntries.length===0&&this.fields("cache_hits_exempt_reason").length===0}startsOf(t){return[...this.timedPhases,...this.phases].flatMap(e=>e.phase===t?startOf(e)??[]:[])}#r(t){return Object.entries((0,o.eB)(t)).map(([t,e])=>{const n=(0,o.eB)(e)
const r=(0,o.e1)(n.status)
return{phase:(0,a.T)(this.config).standardName(t),key:t,status:r&&(0,c.AU)(r),data:n}})}}function startOf({data:t}){return(0,r.aQ)(t.started_at)}function endOf({data:t}){return(0,r.aQ)(t.ended_at)??(0,r.aQ)(t.completed_at)}}),4343:(function(t,e,n){n.d(e,{$k:()=>isRecordPath,BQ:()=>statePath,KQ:()=>sharedPaths,Q2:()=>logPath,nk:()=>sharedPath})
var r=n(9341)
var s=n(3547)
const i={adoption:"measurement-adoption.json",history:"measurement-adoption-history.json",debt:"documentation-debt.json",registry:"feature-registry.json",routing:"skill-routing.json",manifest:"framework-manifest.json"}
function sharedPath(t,e){return(0,r.uJ)((0,s.S)(t).paths.shared,i[e])}function sharedPaths(t){return Object.values(i).map(e=>(0,r.uJ)((0,s.S)(t).paths.shared,e))}function statePath(t,e){return(0,r.uJ)((0,s.S)(t).paths.features,e,"state.json")}function logPath(t,e){return(0,r.uJ)((0,s.S)(t).paths.logs,`${e}.log.json`)}function isRecordPath(t,{config:e}){const{features:n,logs:i,studies:o,shared:a}=(0,s.S)(e).paths
return[n,i,o,a].some(e=>(0,r.FK)(t,e))}}),7724:(function(t,e,n){n.d(e,{PV:()=>a,We:()=>o,g2:()=>i})
var r=n(5666)
var s=n(7319)
const i=".pmf.yml"
const o=[i,".pmf.yaml"]
const a={written:{},isFromFile:false,pattern:r.c,at:()=>(0,s.W)(i)}}),5723:(function(t,e,n){n.d(e,{EF:()=>overlap,NI:()=>textFix,WV:()=>jsonFix,ct:()=>applyEdits})
var r=n(1796)
var s=n(7213)
var i=n(8128)
var o=n(875)
function textFix(t,e,n,r){const s=(0,i.Am)(e).flatMap(e=>t.text.startsWith(n,e)?{start:e,end:e+n.length,text:r}:[])
return s.length>0?{file:t.path,edits:s}:void 0}function jsonFix(t,e){const n=(0,o.R)(()=>[e(new s.q(Buffer.from(t.text))).edit])
return{file:t.path,get edits(){return n()}}}function overlap(t,e){return t.start<=e.end&&e.start<=t.end&&!(t.isListItem&&e.isListItem)}function applyEdits(t,e){const{text:n,encoding:s}=(0,r.D4)(t)
const i=/\r\n?|\n/.exec(n)?.[0]??"\n"
let[o,a,c]=[0,0,""]
const readUntil=t=>{const e=o
for(;a<t&&o<n.length;a++)o+=n.startsWith("\r\n",o)?2:1
return n.slice(e,o)}
for(const{start:t,end:n,text:r}of e.toSorted((t,e)=>t.start-e.start)){c+=readUntil(t)+r.replaceAll("\n",i)
readUntil(n)}return(0,r.lF)({text:c+n.slice(o),encoding:s})}}),1861:(function(t,e,n){n.d(e,{M:()=>Project})
var r=n(875)
class Project{tree
config
constructor(t,e){this.tree=t
this.config=e}static#i=(0,r.p)(t=>(0,r.p)(e=>new Project(e,t)))
static of(t,e){return Project.#i(e)(t)}}}),3543:(function(t,e,n){n.d(e,{I:()=>repair,n:()=>diffOf})
var r=n(1796)
var s=n(6202)
var i=n(5723)
var o=n(5104)
const a=10
function compatibleFixes(t,e){const n=new Map
const r=[]
let s=false
for(const o of e){const{fix:e}=o
const a=e&&t.realPath(e.file)
if(!e||a===void 0)continue
const c=n.get(a)??[]
if(e.edits.some(t=>c.some(e=>(0,i.EF)(t,e))))s=true
else{n.set(a,[...c,...e.edits])
r.push(o)}}return{taken:r,edits:n,hasWaiting:s}}async function repair(t,e,n){const r=new Map
const c=[]
let l=t
let d=await n(l)
for(let h=0,f=0;h<e;){const{taken:e,edits:u,hasWaiting:p}=compatibleFixes(l,(0,o.FN)(d))
if(e.length===0)break
for(const[t,e]of u)r.set(t,(0,i.ct)(l.read(t)?.bytes??Buffer.alloc(0),e))
c.push(...e)
l=(0,s.L)(t,new Map(r))
d=await n(l)
if(!p||++f>a)h++}return{report:d,fixed:c,writes:r}}async function diffOf(t,e){const{structuredPatch:s}=await n.e(4023).then(n.bind(n,4023))
return[...e].flatMap(([e,n])=>{const{hunks:i}=s(e,e,t.read(e)?.text??"",(0,r.D4)(n).text.replace(/\r\n?/g,"\n"),"","",{context:2})
return[`--- a/${e}`,`+++ b/${e}`,...i.flatMap(t=>[`@@ -${t.oldStart},${t.oldLines} +${t.newStart},${t.newLines} @@`,...t.lines])]})}}),666:(function(t,e,n){n.d(e,{KN:()=>percent,M3:()=>adoptionLedger,PF:()=>adoptionChange,Yf:()=>l})
var r=n(2345)
var s=n(3306)
var i=n(3547)
var o=n(8284)
var a=n(875)
var c=n(2935)
const l=["timing_wall_time","per_phase_timing","cache_hits","cu_v2"]
function percent(t,e){return e===0?0:Math.round(t/e*1e3)/10}const d=(0,a.p)(t=>{const{data:e,created:n=""}=t
const s=(0,c.fK)(e,["complexity","cu_version"])
const i={timing_wall_time:(t.wallMinutes??0)>0,per_phase_timing:t.timedPhases.some(t=>(0,r.GH)(t)!==void 0&&(0,r.pJ)(t)!==void 0),cache_hits:t.cacheEntries.length>0,cu_v2:s===2||s==="2"||s==="v2"||(0,c.i)((0,c.fK)(e,["cu_v2","total"]))!==void 0}
return{feature:t.subject,created:n,current_phase:t.writtenPhase?.text??null,adoption:i,fully_adopted:Object.values(i).every(Boolean),any_adopted:Object.values(i).some(Boolean)}})
function adoptionLedger(t,e){const n=(0,i.S)(t.config).cutoffs.measurement
const r=(0,s.M$)(t).features().map(d).map(t=>({...t,post_v6:t.created>=n}))
const a=new Set(r.map(({feature:t})=>t))
const c=r.filter(t=>t.post_v6)
const h=r.filter(t=>t.fully_adopted)
const f=r.filter(t=>t.any_adopted&&!t.fully_adopted)
const u=r.filter(t=>!t.any_adopted)
const coverage=t=>{const[e=0,n=0]=[r,c].map(e=>e.filter(({adoption:e})=>e[t]).length)
return{overall_present:e,overall_percent:percent(e,r.length),post_v6_present:n,post_v6_percent:percent(n,c.length)}}
return{version:"1.0",updated:(0,o.vE)(e),v6_ship_date:n,description:"Which features record their wall time, phase times, cache hits and complexity units.",summary:{features_total:r.length,features_post_v6:c.length,features_pre_v6:r.length-c.length,fully_adopted:h.length,partial_adopted:f.length,zero_adopted:u.length,any_adopted:h.length+f.length,fully_adopted_post_v6:h.filter(t=>t.post_v6).length,tier_1_1_status:h.length===0?"not_adopted":h.length===r.length?"shipped":"partial"},dimension_coverage:Object.fromEntries(l.map(t=>[t,coverage(t)])),fully_adopted_features:h.map(({feature:t})=>t),partial_adopted_features:f.map(({feature:t,adoption:e})=>({feature:t,adoption:e})),zero_adopted_features:u.map(({feature:t,created:e,post_v6:n})=>({feature:t,created:e,post_v6:n})),features:r,unreadable_features:(0,s.M$)(t).featureNames().filter(t=>!a.has(t))}}function adoptionChange(t,e){const[n,r]=[(0,s.M$)(t).features(),(0,s.M$)(e).features()]
if(n.length===r.length&&n.every((t,e)=>t===r[e]))return[]
const[i,o]=[adoptionLedger(t,0),adoptionLedger(e,0)]
const counts=t=>[["fully adopted",t.summary.fully_adopted],["any adopted",t.summary.any_adopted],...l.map(e=>[e,t.dimension_coverage[e]?.overall_present])]
const a=new Map(counts(i))
const c=counts(o).flatMap(([t,e=0])=>a.get(t)===e?[]:`${t} ${a.get(t)??0} \u2192 ${e}`)
return c.length>0?[`Adoption: ${c.join(", ")}.`]:[]}}),8959:(function(t,e,n){n.d(e,{f:()=>a})
var r=n(8395)
var s=n(4867)
var i=n(6182)
var o=n(9983)
const a=(0,s.h)({paths:{snapshots:r.Rvf(i.Ae,".claude/integrity/snapshots")},keys:{ledger_branch:(0,o.WY)("The branch that takes the ledgers when the checked-out one is protected.",r.Rvf(i.Qq,"pmf/ledgers"))}})}),7213:(function(t,e,n){n.d(e,{q:()=>JsonDocument,y:()=>jsonBytes})
var r=n(9547)
var s=n(1796)
function jsonBytes(t){return Buffer.from(`${JSON.stringify(t,null,2)}\n`)}class JsonDocument{#o
#a
#c
#l
#d={start:1/0,end:1/0}
#h=true
#f
constructor(t){({text:this.#o,encoding:this.#a}=(0,s.D4)(t))
this.#f=this.#o.length
this.#c=/\r\n?|\n/.exec(this.#o)?.[0]??"\n"
this.#l=/[\r\n]([ \t]+)\S/.exec(this.#o)?.[1]??(this.#o.includes('"')?"":"  ")}get bytes(){return(0,s.lF)({text:this.#o,encoding:this.#a})}get edit(){const t=Math.min(this.#d.start,this.#f)
const e=Math.min(this.#d.end,this.#f-t)
return{start:t,end:this.#f-e,text:this.#o.slice(t,this.#o.length-e),isListItem:this.#h}}set(t,e){const{node:n,rest:r}=this.#u(t)
const[s,...i]=r
const nest=t=>t.reduceRight((t,e)=>({[e]:t}),e)
if(s!==void 0&&n.type==="object"&&n.children?.length)return this.#p(n,1/0,nest(i),String(s))
return this.#g(n,nest(r))}add(t,e,n=1/0){const{node:r,rest:s}=this.#u(t)
return s.length===0&&r.type==="array"&&r.children?.length?this.#p(r,n,e):this.set(t,[e])}renameKey(t,e){const{node:n,rest:r}=this.#u(t)
const s=r.length===0?n.parent?.children?.[0]:void 0
return s?this.#g(s,e):this}remove(t){const{node:e,rest:n}=this.#u(t)
const r=e.parent?.type==="property"?e.parent:e
const s=r.parent
if(n.length>0||!s?.children)return this
const i=s.children.indexOf(r)
const[o,a]=[s.children[i-1],s.children[i+1]]
if(a)return this.#v(r.offset,a.offset,"")
return o?this.#v(endOf(o),endOf(r),""):this.#v(s.offset+1,endOf(s)-1,"")}#u(t){let e=(0,r.parseTree)(this.#o)
if(!e)throw new Error("JsonDocument was given text that is not JSON")
for(const[n,r]of t.entries()){const s=e.type==="array"?e.children?.[Number(r)]:e.children?.findLast(t=>t.children?.[0]?.value===r)?.children?.[1]
if(!s)return{node:e,rest:t.slice(n)}
e=s}return{node:e,rest:[]}}#g(t,e){const{parent:n}=t
const r=n?.type==="array"&&!/[\r\n]/.test(this.#o.slice(n.offset,endOf(n)))
return this.#v(t.offset,endOf(t),r?JSON.stringify(e):this.#m(e,this.#y(t.offset)))}#p({children:t=[]},e,n,r){const s=t[e]??t.at(-1)
if(!s)return this
const i=this.#o.slice(0,s.offset)
const o=i.slice(i.trimEnd().length)
const a=/[\r\n]/.test(o)
const c=this.#y(s.offset)
const l=`${r===void 0?"":`${JSON.stringify(r)}: `}${a?this.#m(n,c):JSON.stringify(n)}`
const d=a?`,${this.#c}${c}`:", "
return e<t.length?this.#v(s.offset,s.offset,l+d,r===void 0):this.#v(endOf(s),endOf(s),d+l,r===void 0)}#y(t){const e=Math.max(this.#o.lastIndexOf("\n",t),this.#o.lastIndexOf("\r",t))+1
return/^[ \t]*/.exec(this.#o.slice(e,t))?.[0]??""}#m(t,e){return JSON.stringify(t,null,this.#l).replaceAll("\n",this.#c+e)}#v(t,e,n,r=false){this.#h&&=r
this.#d={start:Math.min(this.#d.start,t),end:Math.min(this.#d.end,this.#o.length-e)}
this.#o=this.#o.slice(0,t)+n+this.#o.slice(e)
return this}}function endOf(t){return t.offset+t.length}}),7275:(function(t,e,n){n.d(e,{Z:()=>h,q:()=>jsonPlace})
var r=n(9547)
var s=n(8395)
var i=n(875)
var o=n(2935)
var a=n(1796)
var c=n(9668)
var l=n(1825)
var d
const h=(0,i.p)(t=>{const fault=(e,n)=>({fault:{message:e,hint:n,at:t.at(0)}})
if(t.unreadable)return fault(`the file ${t.unreadable}`,"Replace it with an ordinary JSON file.")
const e=(0,a.KK)(t)
if(e)return fault(`the file ${e}`,"Save it as UTF-8.")
const tooDeep=()=>fault(`the JSON nests deeper than the limit of ${l.M1} levels`,"Flatten the data.")
if(t.text.length>1e6&&textNestsTooDeeply(t.text))return tooDeep()
let n
try{n=JSON.parse(t.text)}catch{return textNestsTooDeeply(t.text)?tooDeep():{fault:diagnose(t)}}if(hasManyBrackets(t.text)&&nestsTooDeeply(n,1))return tooDeep()
return(0,o.Gv)(n)?{data:n}:fault(`the root is ${(0,o.I)(n)}, not an object`,"Make the file one JSON object.")})
const f=s.aig()
function jsonPlace(t,e){const find=()=>t.lineAt((0,c.r9)(u(t),e).offset)
return{file:t.path,line:()=>t.derive({name:`line of ${JSON.stringify(e)}`,schema:f},find)}}function hasManyBrackets(t){let e=0
for(const n of"[{")for(let r=t.indexOf(n);r>=0&&e<=l.M1;r=t.indexOf(n,r+1))e++
return e>l.M1}function nestsTooDeeply(t,e){if(typeof t!=="object"||t===null)return false
return e>l.M1||Object.values(t).some(t=>nestsTooDeeply(t,e+1))}function textNestsTooDeeply(t){let e=0
let n=false
for(let r=0;r<t.length&&e<=l.M1;r++){const s=t[r]
if(s==='"')n=!n
else if(n)r+=s==="\\"?1:0
else if(s==="["||s==="{")e++
else if(s==="]"||s==="}")e--}return e>l.M1}function diagnose(t){const{text:e}=t
const fault=(e,n,r)=>{const s=t.lineAt(n)
const i=n-t.offsetOf(s)+1
return{message:`not valid JSON: ${e} at line ${s}, column ${i}`,hint:r,at:t.at(n)}}
if(e.trim()==="")return{message:"not valid JSON: the file is empty",hint:"Restore it from git, or write a JSON object.",at:t.at(0)}
const n=e.search(/^(?:```|~~~)/m)
if(n>=0)return fault("a Markdown code fence",n,"Remove the fence, and any text around it.")
const r=e.search(/^(?:<{7}|={7}|>{7})(?: |$)/m)
if(r>=0)return fault("merge-conflict markers",r,"Resolve the conflict and remove the markers.")
const{code:s,offset:i}=firstSyntaxError(e)
const o=e.slice(0,i).trimEnd()
if(s==="InvalidCommentToken")return fault("a comment",i,"Remove the comment: JSON allows none.")
if(s==="InvalidEscapeCharacter"||s==="InvalidUnicode")return fault("a single backslash in the text",i,"Write a path with /, or double each backslash.")
if(/^(?:NaN|-?Infinity|undefined|None|True|False)/.test(e.slice(i,i+9)))return fault("a word that JSON does not have",i,"Write null, true, false or a number.")
if(/[\u201c\u201d\u2018\u2019]/.test(e.charAt(i)))return fault("a curly quote",i,'Use the straight quote ".')
if(/[\xa0\u202f]/.test(e.charAt(i)))return fault("a no-break space",i,"Use an ordinary space.")
if(o.endsWith(",")&&/[\]}]/.test(e.charAt(i)))return fault("a trailing comma",o.length-1,"Remove the comma: JSON allows none after the last item.")
if(i>=e.trimEnd().length)return fault("the file ends too early",o.length,"Restore the rest from git, or close the open brackets.")
return fault(s.replace(/\B[A-Z]/g," $&").toLowerCase(),i,"Correct the syntax there.")}function firstSyntaxError(t){const e={code:"UnexpectedText",offset:0}
const n=new Error("the first error is enough")
const onError=(t,s)=>{Object.assign(e,{code:(0,r.printParseErrorCode)(t),offset:s})
throw n}
try{(0,r.visit)(t,{onError:onError},{disallowComments:true})}catch(t){if(t!==n)throw t}return e}const u=(0,i.p)(({text:t})=>{const e=t.search(/\S/)
return new LazyOutline(t,e,e)})
class LazyOutline{text
offset
start
#w
constructor(t,e,n){this.text=t
this.offset=e
this.start=n}get children(){return this.#w??=this.#$()}#$(){const{text:t,start:e}=this
const n=new Map
if(t[e]!=="{"&&t[e]!=="[")return n
const s=(0,r.createScanner)(t,true)
s.setPosition(e+1)
let i
for(let r=0;r>=0&&s.getPosition()<t.length;){s.scan()
const o=s.getTokenOffset()
const a=t.charAt(o)
if(a==="}"||a==="]")r--
else if(r===0&&a!==","&&a!==":")if(t[e]==="{"&&!i)i={name:s.getTokenValue(),offset:o}
else{n.set(i?.name??String(n.size),new d(t,i?.offset??o,o))
i=void 0}if(a==="{"||a==="[")r++}return n}}d=LazyOutline}),5666:(function(t,e,n){n.d(e,{G:()=>linearPattern,c:()=>nativePattern})
function nativePattern(t){const e=new RegExp(t,"m")
return t=>{const n=e.exec(t)
return n?{offset:n.index,captured:n[1]??n[0]}:void 0}}async function linearPattern(t){const{RE2JS:e}=await n.e(2856).then(n.bind(n,2856))
const r=e.compile(t,e.MULTILINE)
return t=>{const e=r.matcher(t)
if(!e.find())return
return{offset:e.start(),captured:e.group(Math.min(e.groupCount(),1))??""}}}}),774:(function(t,e,n){n.d(e,{h:()=>w})
var r=n(5104)
var s=n(8128)
var i=n(1313)
var o=n(8960)
const a=10
const c={error:"error",warning:"warning",advisory:"notice"}
function annotation(t,e,n={}){const data=t=>(0,i.pj)(t).replaceAll("%","%25")
const r=Object.entries(n).map(([t,e])=>`${t}=${data(e).replaceAll(":","%3A").replaceAll(",","%2C")}`)
return`::${t}${r.length>0?" ":""}${r.join(",")}::${data(e)}`}function findingAnnotation({severity:t,message:e,hint:n,file:r,line:s,code:i},o=""){return annotation(c[t],`${e}. ${n}`,{file:o+r,line:String(s),title:i})}const githubFormat=(t,{failOn:e,prefix:n=""})=>{const c=[...(0,s.$z)((0,o.Ln)((0,r.FN)(t)),t=>t.severity).values()]
const l=[...c.flatMap(t=>t.slice(0,a).map(t=>findingAnnotation(t,n))),...c.flatMap(t=>t.slice(a)).map(({severity:t,file:e,line:r,message:s,code:o})=>(0,i.pj)(`${t} ${n}${e}:${r}: ${s}  ${o}`)),...t.notes.map(i.pj),`${(0,o.vk)(t)}.`,`${(0,r.WE)(t,e)?"PASS":"FAIL"}: ${(0,o.XE)(t)}`]
return`${l.join("\n")}\n`}
var l=n(3092)
const d=300
function markdownDocument(t,e,n,r=1/0){const s=e.filter(t=>t.rows.length>0)
let i=r-Buffer.byteLength([...t,...n].join("\n\n"))-(s.length+1)*d
const o=s.map(({title:t,rows:e,folded:n})=>{let r=""
let s=0
for(const{group:t,text:n}of e){const o=t!==void 0&&t!==e[s-1]?.group?`${s>0?"\n":""}${t}\n\n`:""
const a=Buffer.byteLength(o+n)+1
if(a>i)break
i-=a
r+=`${o}${n}\n`
s++}if(s<e.length)r+=`\n\u2026 and ${e.length-s} more.\n`
const o=`${t} (${e.length})`
return n?`<details><summary>${o}</summary>\n\n${r}\n</details>`:`#### ${o}\n\n${r.trimEnd()}`})
return`${[...t,...o,...n].join("\n\n")}\n`}function findingRows(t,e){return(0,o.Ln)(t).map(({severity:t,code:n,file:r,line:s,message:o,hint:a})=>{const c=e?`[line ${s}](${e(r,s)})`:`line ${s}`
const l=a&&`<br>${(0,i.wD)(a)}`
return{group:`**${(0,i.wD)(r)}**`,text:`- ${t} \`${n}\` at ${c}: ${(0,i.wD)(o)}.${l}`}})}function skipRows(t){return(0,o.Yo)((0,o.y8)(t)).map(({reason:t,count:e,codes:n})=>({text:`- ${e} \xd7 ${(0,i.wD)(t)} (${n.map(t=>`\`${t}\``).join(", ")})`}))}function footer(t,e){return`<sub>${(0,i.wD)((0,o.zD)(t))}; ${(0,o.vk)(t)}.${e?` [Run](${e})`:""}</sub>`}function markdownFormat(t,{failOn:e,linkTo:n,runUrl:s,maxBytes:a}){const c=(0,r.WE)(t,e)?"\u2705 pmf passed":"\u274c pmf failed"
const l=(t.resolved??[]).map(({code:t,file:e,message:n})=>({text:`- \`${t}\` in ${(0,i.wD)(e)}: ${(0,i.wD)(n)}.`}))
return markdownDocument([`### ${c}: ${(0,o.XE)(t)}`,...t.notes.map(i.wD)],[{title:t.resolved?"New findings":"Findings",rows:findingRows((0,r.FN)(t),n)},{title:"Resolved",rows:l},{title:"Tallies",rows:(0,o.E1)(t).map(t=>({text:`- ${(0,i.wD)(t)}`})),folded:true},{title:"Reasons for skipped checks",rows:skipRows(t),folded:true},{title:"Existing findings, which block nothing",rows:findingRows((0,r.on)(t),n),folded:true}],[footer(t,s)],a)}var h=n(1069)
var f=n(7157)
var u=n(4040)
const p=`https://github.com/org/pmf/blob/v${f.x}/docs/rules.md`
const g=25e3
const v=1024
const m={error:"error",warning:"warning",advisory:"note"}
const sarifFormat=(t,{prefix:e="",rulesUrl:n=p})=>{const s=[...(0,o.Ln)((0,r.FN)(t)),...(0,o.Ln)((0,r.on)(t))]
const a=t.tallies.map(({code:t,summary:e,details:r})=>({id:t,shortDescription:{text:e},fullDescription:{text:(0,u.$Q)(r||e,v)},helpUri:`${n}#${t.toLowerCase()}`,help:{text:r,markdown:r}}))
const c=[...t.notes,...(0,o.Yo)((0,o.y8)(t)).map(({reason:t,count:e,codes:n})=>`Skipped ${e} of ${n.join(", ")}: ${t}`),...s.length>g?[`Only ${g} of ${s.length} findings fit into a SARIF run.`]:[]]
const l=s.slice(0,g).map(({code:t,severity:n,message:r,hint:s,file:o,line:a,subject:c,item:l,status:d})=>({ruleId:t,level:m[n],message:{text:`${r}. ${s}`.replace(/[[\]]/g,"\\$&")},locations:[{physicalLocation:{artifactLocation:{uri:(0,i.Lx)(e+o)},region:{startLine:a}}}],partialFingerprints:{"pmf/v1":(0,h.ax)({code:t,subject:c,item:l})},baselineState:d&&(d==="new"?"new":"unchanged")}))
const d=[{executionSuccessful:true,toolExecutionNotifications:c.map(t=>({level:"note",message:{text:t}}))}]
return(0,i.Pq)({$schema:"https://json.schemastore.org/sarif-2.1.0.json",version:"2.1.0",runs:[{tool:{driver:{name:"pmf",version:f.x,rules:a}},invocations:d,results:l}]})}
var y=n(5129)
const w={text:y.j,json:l.K,sarif:sarifFormat,github:githubFormat,markdown:markdownFormat}}),3092:(function(t,e,n){n.d(e,{K:()=>jsonFormat,T:()=>reportData})
var r=n(1069)
var s=n(5104)
var i=n(1313)
var o=n(8960)
function publicFinding({code:t,severity:e,subject:n,item:s,file:i,line:o,message:a,hint:c,status:l,commit:d,fix:h}){return{code:t,severity:e,subject:n,item:s||void 0,file:i,line:o,message:a,hint:c,fingerprint:(0,r.ax)({code:t,subject:n,item:s}),status:l,commit:d,fixable:h&&true}}function reportData(t,{failOn:e}){return{version:1,layer:t.layer,passed:(0,s.WE)(t,e),found:Object.fromEntries(t.found.map(({key:t,value:e})=>[t,e])),summary:(0,o.ur)(t.findings),new:t.resolved&&(0,o.ur)((0,s.FN)(t)),ignored:t.ignored.length,silenced:t.silenced,notes:t.notes,findings:t.findings.map(publicFinding),resolved:t.resolved?.map(publicFinding),rules:t.tallies.map(t=>({code:t.code,checked:t.checked,skipped:t.skips.length,tally:t.tally?.figures,reasons:(0,o.Yo)([t]).map(({reason:t,count:e})=>({reason:t,count:e}))}))}}const jsonFormat=(t,e)=>(0,i.Pq)(reportData(t,e))}),8960:(function(t,e,n){n.d(e,{E1:()=>tallyLines,Ln:()=>gravestFirst,XE:()=>verdictDetail,Yo:()=>skipGroups,ur:()=>severityCounts,vk:()=>coverage,y8:()=>applicable,zD:()=>inventoryLine})
var r=n(5104)
var s=n(5737)
var i=n(8128)
var o=n(4040)
function gravestFirst(t){return s.o.flatMap(e=>t.filter(t=>t.severity===e))}function severityCounts(t){const having=e=>t.filter(t=>t.severity===e).length
return{errors:having("error"),warnings:having("warning"),advisories:having("advisory")}}function verdictDetail(t){const{errors:e,warnings:n,advisories:s}=severityCounts((0,r.FN)(t))
const i=t.resolved?"new ":""
const some=(t,e)=>t>0?[e]:[]
const a=[...some(e,(0,o.U9)(e,`${i}error`)),...some(n,(0,o.U9)(n,`${i}warning`)),...some(s,(0,o.U9)(s,`${i}advisory`,`${i}advisories`))]
const[c,l]=[t.resolved?.length??0,(0,r.on)(t).length]
return[...a.length>0?a:[`no ${i}findings`],...some(t.silenced,`${(0,o.U9)(t.silenced,"finding")} silenced by this change`),...some(c,`${c} resolved`),...some(l,`${l} existing`)].join(", ")}function applicable({tallies:t}){return t.map(t=>({...t,skips:t.skips.filter(t=>!t.isNotApplicable)}))}function coverage(t){const[{ignored:e},n]=[t,applicable(t)]
const[r,s]=[(0,i.cz)(n.map(t=>t.checked)),(0,i.cz)(n.map(t=>t.skips.length))]
return`${(0,o.U9)(r,"check")} made, ${s} skipped${e.length>0?`, ${(0,o.U9)(e.length,"finding")} ignored`:""}`}function inventoryLine({found:t}){const e=t.flatMap(({value:t,noun:e,plural:n})=>typeof t==="number"&&t>0?(0,o.U9)(t,e,n):[])
const n=t.flatMap(({value:t,noun:e})=>typeof t==="object"&&t.length>0?` (${e}: ${t.join(", ")})`:[])
return((0,o.KE)(e,"and")||"no records")+n.join("")}function tallyLines({tallies:t}){return t.flatMap(({code:t,tally:e})=>e?`${e.title}: ${Object.entries(e.figures).map(([t,e])=>`${t} ${e}`).join(", ")} (${t})`:[])}function skipGroups(t){const e=t.flatMap(({code:t,skips:e})=>e.map(({reason:e})=>({code:t,reason:e})))
return[...(0,i.$z)(e,({reason:t})=>t)].map(([t,e])=>({reason:t,count:e.length,codes:(0,i.Am)(e.map(({code:t})=>t))}))}}),5129:(function(t,e,n){n.d(e,{M:()=>textReport,j:()=>textFormat})
var r=n(5104)
var s=n(8128)
var i=n(1313)
var o=n(8960)
const same=t=>t
const a={red:same,yellow:same,green:same,cyan:same,dim:same,bold:same}
function findingBlocks(t,e){const n={error:e.red,warning:e.yellow,advisory:e.cyan}
return[...(0,s.$z)(t,t=>t.file)].map(([t,r])=>[e.bold((0,i.pj)(t)),...r.flatMap(({line:t,severity:s,code:o,message:a,hint:c},l)=>[`${String(t).padStart(6)}  ${n[s](s.padEnd(8))}  ${(0,i.pj)(a)}  ${e.dim(o)}`,...!c||r[l+1]?.hint===c?[]:[`${" ".repeat(18)}${e.dim((0,i.pj)(c))}`]])])}const textFormat=(t,{failOn:e,paint:n})=>{if(t.isUnrelated&&(0,r.FN)(t).length===0)return""
return textReport(t,{sections:{},passed:(0,r.WE)(t,e),detail:(0,o.XE)(t)},n)}
function textReport(t,{sections:e,passed:n,detail:s},c=a){const{resolved:l=[],notes:d}=t
const section=(t,e)=>e.length>0?[c.bold(t),...e.map(t=>`  ${(0,i.pj)(t)}`)]:[]
const h=n?c.green("PASS"):c.red("FAIL")
const f=n&&(0,r.FN)(t).some(({severity:t})=>t==="error")
const u=[[`Found ${(0,i.pj)((0,o.zD)(t))}.`,...d.map(i.pj)],...findingBlocks((0,r.FN)(t),c),section("Resolved",l.map(({file:t,message:e,code:n})=>`${t}: ${e}  ${n}`)),section("Tallies",(0,o.E1)(t)),section("Skipped",(0,o.Yo)((0,o.y8)(t)).map(({reason:t,count:e,codes:n})=>`${e} \xd7 ${t} (${n.length>4?`${n.length} rules`:n.join(", ")})`)),...Object.entries(e).map(([t,e])=>section(t,e)),[c.dim(`${(0,o.vk)(t)}.${f?" This run only reports, so errors do not fail it.":""}`),`${c.bold(h)}: ${s}`]]
return`${u.filter(t=>t.length>0).map(t=>t.join("\n")).join("\n\n")}\n`}}),5182:(function(t,e,n){n.d(e,{n:()=>withCache})
var r=n(5905)
var s=n(3977)
var i=n(3024)
var o=n(8395)
var a=n(2935)
var c=n(7157)
var l=n(803)
const d=`${c.x} 3`
const h=1e3
class StoredParseCache{location
isTrusted
#x=new Map
#k
#_=false
constructor(t,e){this.location=t
this.isTrusted=e}get(t){const e=this.#x.get(t)??this.#b()[t]
if(e!==void 0)this.#x.set(t,e)
return e}set(t,e){this.#x.set(t,e)
this.#_=true}save(){if(!this.#_&&(0,i.existsSync)(this.location))return
const t=this.#b()
const e=Object.entries(t).filter(([t])=>!this.#x.has(t))
const n=Object.fromEntries([...this.#x,...e.slice(0,h)]);(0,l.a)(this.location,{...this.#k,pmf:d,facts:n})}#b(){this.#k??=(0,a.eB)((0,l.x)(this.location,o.L5J()))
return this.isTrusted&&this.#k.pmf===d?(0,a.eB)(this.#k.facts):{}}}async function withCache({repository:t,cache:e},n,i,o){if(!e)return o()
const a=i&&!e.isCi?(0,r.cP)(n).paths.check_cache:void 0
const c=a===void 0?t.privatePath("facts.json"):(0,s.x)(t,a)
if(c===void 0)return o()
const l=new StoredParseCache(c,!e.full)
t.pool.parseCache=l
const d=await o()
l.save()
return d}}),3015:(function(t,e,n){n.r(e)
n.d(e,{check:()=>check,requireRecords:()=>requireRecords})
var r=n(3821)
var s=n(3547)
var i=n(416)
var o=n(3583)
var a=n(7724)
var c=n(1861)
var l=n(6471)
var d=n(666)
var h=n(9438)
var f=n(2935)
var u=n(5182)
var p=n(7459)
var g=n(3218)
async function check(t,{configTree:e,...n}){const{repository:r,configFile:s,lookUpFor:o,extraRules:a}=t
const{head:f,base:v}=n
const fileIn=t=>(0,g.OY)(r,t,s,t===f?v:f)
const m=fileIn(e??f)
const y=await(0,g.k$)(m,a)
const w=await(0,i.o)(a)
if(!a?.length)requireRecords(r,w,y,v?[f,v]:[f])
const $=v&&await(0,g.vK)(y,v,()=>fileIn(v))
const x={...n,checks:w,config:y,baseConfig:$,host:(0,p.w)(r,o(y))}
const k=await(0,u.n)(t,y,n.layer==="cycle",()=>(0,l.x)(x))
if(!v)return k
const _={...k,notes:(0,d.PF)(c.M.of(v,$??y),c.M.of(f,y))}
const b=(e??f)===f
const j=fileIn(b?v:f)
if(j?.text===m?.text)return _
const O=await(0,g.k$)(j,a).catch(asUserError)
if(O instanceof h.yo){const t=b?"The base's configuration is not valid, so silenced findings were not counted":"This change breaks the configuration"
return{..._,notes:[..._.notes,`${t}: ${O.message}`]}}if(!b)return{..._,notes:[..._.notes,"This change edits the configuration; it was judged under the base's."]}
return{..._,silenced:countSilenced(await(0,l.x)({...x,config:O,baseConfig:O}),_)}}function requireRecords(t,e,n,r){const hasRecords=t=>t.has(a.g2)||e.inventory(c.M.of(t,n),true).some(({value:t,isIncidental:e})=>!e&&!(0,f.Im)(t)&&t!==0)
if(n.isFromFile||r.some(hasRecords))return
throw new h.yo(`nothing to check in ${t.root}: no feature in ${(0,s.S)(n).paths.features}, no case study in ${(0,s.S)(n).paths.studies}, no skill, agent, hook or plugin, no instruction file such as AGENTS.md, no OpenSpec or Backlog.md folder, and no ${a.g2}, leaving out what git ignores. `+`Run pmf in the folder that holds the records, name their paths in ${a.g2}, or start the lifecycle here with pmf init.`)}function countSilenced(t,e){const n=t.findings.filter(({code:t})=>t!==r.B.code)
return(0,o.U)(n,e.findings,o.f).added.size}function asUserError(t){if(t instanceof h.yo)return t
throw t}}),5905:(function(t,e,n){n.d(e,{Qn:()=>u,cP:()=>h,jH:()=>f})
var r=n(8395)
var s=n(416)
var i=n(3859)
var o=n(4867)
var a=n(8959)
var c=n(6182)
var l=n(9983)
var d=n(875)
const h=(0,o.h)({paths:{check_cache:(0,l.WY)("Moves the cache of a check out of .git/. Only a check of the working tree outside CI reads it there.",r.lqM(c.Ae))},keys:{}})
const f=[...s.u.flatMap(({settings:t})=>t??[]),a.f,h,i.I8]
const u=(0,d.R)(()=>{const merged=t=>Object.fromEntries(f.flatMap(e=>Object.entries(e[t])))
return(0,l.YI)({paths:(0,l.WY)("Where the records are.",r.SdS((0,l.YI)(merged("paths")),{})),...merged("keys")})})}),3218:(function(t,e,n){n.d(e,{Fr:()=>configOnDisk,OY:()=>configFileOf,k$:()=>configIn,vK:()=>configForBase})
var r=n(3024)
var s=n(6760)
var i=n(3547)
var o=n(7724)
var a=n(1825)
var c=n(9341)
var l=n(7319)
var d=n(9438)
var h=n(875)
var f=n(2935)
var u=n(6202)
var p=n(7505)
const g=["features","logs","studies","shared"]
function configFileOf(t,e,n,i=e){if(n===void 0)return e.readAll(o.We)[0]
const h=(0,c.ON)((0,s.relative)(t.root,n))
if(h!==void 0&&(e.hasFile(h)||i.hasFile(h)))return e.read(h)
if(!(0,r.statSync)(n,{throwIfNoEntry:false})?.isFile())throw new d.yo(`the configuration file ${n} does not exist. Correct the path, or leave it out to use ${o.g2}.`)
if((0,r.statSync)(n).size>a.gZ)return l.s.unreadable(h??n,a.PH)
return t.pool.fromBytes(h??n,(0,r.readFileSync)(n))}const v=(0,h.p)(async t=>(await Promise.all([n.e(3243),n.e(8016),n.e(416),n.e(4593)]).then(n.bind(n,5288))).parseConfig(t))
async function configIn(t,e){if(!t)return o.PV
return e?(await Promise.all([n.e(3243),n.e(8016),n.e(416),n.e(4593)]).then(n.bind(n,5288))).parseConfig(t,e):v(t)}async function configOnDisk(t,e){if(e!==void 0)return configIn(configFileOf(t,u.i,e))
const n=o.We.find(e=>(0,r.existsSync)((0,s.join)(t.root,e)))
return configIn(n===void 0?void 0:(0,p.m)(t.root,n,t.pool))}async function configForBase(t,e,n){const r=g.filter(n=>t.isFromFile&&!e.has((0,i.S)(t).paths[n]))
const s=r.length>0?await configIn(n()).catch(()=>t):t
const o=r.map(t=>[t,(0,i.S)(s).paths[t]]).filter(([,t])=>e.has(t))
const a={...(0,f.eB)(t.written.paths),...Object.fromEntries(o)}
return o.length>0?{...t,written:{...t.written,paths:a}}:t}}),3977:(function(t,e,n){n.d(e,{x:()=>locate})
var r=n(3024)
var s=n(6760)
var i=n(9341)
var o=n(9438)
function locate({root:t},e){const n=(0,s.join)(t,e)
let a=n
while(!(0,r.existsSync)(a))a=(0,s.dirname)(a)
if((0,i.ON)((0,s.relative)(t,(0,r.realpathSync)(a)))!==void 0)return n
throw new o.yo(`${e} lies behind a link that leaves the repository. Replace the link with an ordinary file or folder.`)}}),3856:(function(t,e,n){n.d(e,{k:()=>withLock})
var r=n(3024)
var s=n(8161)
var i=n(6760)
var o=n(3648)
var a=n(9438)
var c=n(8473)
const l=2e4
const d={retries:400,minTimeout:20,maxTimeout:150,randomize:true}
async function withLock(t,e){const n=`${(0,c.BC)(t.root)}.lock`
const h=t.privatePath(n)??(0,i.join)((0,s.tmpdir)(),`pmf-${n}`);(0,r.mkdirSync)((0,i.dirname)(h),{recursive:true})
const f=await(0,o.lock)(t.root,{lockfilePath:h,stale:l,retries:d}).catch(e=>{throw(0,a.$N)(e)==="ELOCKED"?new a.yo(`another pmf is still writing to ${t.root}. Try again when it has ended.`):e})
try{return await e()}finally{await f()}}}),803:(function(t,e,n){n.d(e,{a:()=>writeCache,x:()=>readCache})
var r=n(3024)
var s=n(6760)
function readCache(t,e){try{return t===void 0?void 0:e.safeParse(JSON.parse((0,r.readFileSync)(t,"utf8"))).data}catch{return}}function writeCache(t,e){if(t===void 0)return
try{const n=`${t}.${process.pid}`;(0,r.mkdirSync)((0,s.dirname)(t),{recursive:true});(0,r.writeFileSync)(n,JSON.stringify(e),{flag:"wx"});(0,r.renameSync)(n,t)}catch{}}}),7184:(function(t,e,n){n.d(e,{S:()=>readProjectFile,o:()=>writeProjectFiles})
var r=n(3024)
var s=n(6760)
var i=n(7505)
var o=n(3977)
var a=n(7728)
function readProjectFile(t,e){const n=(0,o.x)(t,e)
const a=(0,r.statSync)((0,s.dirname)(n),{throwIfNoEntry:false})
const c=a?.isDirectory()&&(0,r.lstatSync)(n,{throwIfNoEntry:false})
return c?(0,i.m)(t.root,e,t.pool):void 0}function writeProjectFiles(t,e){const n=[...e].map(([e,n])=>({location:(0,o.x)(t,e),bytes:n}))
for(const{location:t,bytes:e}of n)(0,a.f)(t,e)}}),7728:(function(t,e,n){n.d(e,{f:()=>writeWhole})
var r=n(3024)
var s=n(6760)
var i=n(238)
var o=n.n(i)
function writeWhole(t,e,n){(0,r.mkdirSync)((0,s.dirname)(t),{recursive:true})
o().sync(t,e,{mode:n})}})}
