"use strict"
exports.id=3015
exports.ids=[3015]
exports.modules={22345:(function(t,e,s){s.d(e,{GH:()=>startOf,Xj:()=>Feature,pJ:()=>endOf,uc:()=>u})
var r=s(58284)
var a=s(47275)
var n=s(49341)
var i=s(12935)
var o=s(93547)
var c=s(42271)
const h=["case_study","parent_case_study","case_study_path","case_study_link"]
const d=new Set(["pre_pm_workflow_backfill","roundup","framework_meta_retroactive"])
const u="no_case_study_required"
class Feature{file
data
config
subject
path
writtenPhase
phase
#t
#e
#s
constructor(t,e,s){this.file=t
this.data=e
this.config=s
this.path=t.path
this.subject=(0,n.Vb)((0,n.yS)(t.path))
this.writtenPhase=this.fields("current_phase","phase")[0]
this.phase=this.writtenPhase&&(0,o.T)(s).standardName(this.writtenPhase.text)}at(...t){return(0,a.q)(this.file,t)}fields(...t){return t.flatMap(t=>{const e=(0,i.e1)(this.data[t])
return e===void 0?[]:{key:t,text:e}})}get phasePlace(){return this.at(this.writtenPhase?.key??"current_phase")}get isFinished(){return this.phase===c.Wz}get hasEnded(){return this.isFinished||this.phase===c.gD}get pause(){const{paused:t}=this.data
const e=(0,i.Gv)(t)?t:this.data
const s=(0,i.Gv)(t)?!(0,i.Im)(t)&&(0,i.Im)(t.lifted_at??t.resumed_at):(0,i.tB)(t)===true
return s&&!this.hasEnded?{since:(0,r.aQ)(e.paused_at??e.at),reason:(0,i.e1)(e.paused_reason??(0,i.eB)(t).reason)}:void 0}get workType(){return(0,c.Fs)((0,i.e1)(this.data.work_type)??"")}get writtenCreated(){return this.fields("created","created_at")[0]}get created(){return(0,r.h2)(this.writtenCreated?.text??"")?.day}get phases(){return this.#e??=this.#r(this.data.phases)}get timedPhases(){return this.#s??=this.#r((0,i.fK)(this.data,["timing","phases"]))}get taskListPath(){return(0,i.Gv)(this.data.tasks)?["tasks","task_list"]:["tasks"]}get tasks(){return this.#t??=this.#a()}#a(){const t=this.taskListPath
return(0,i.DD)((0,i.fK)(this.data,t)).flatMap((e,s)=>{if(!(0,i.Gv)(e))return[]
const r=typeof e.id==="number"?String(e.id):(0,i.e1)(e.id)??(0,i.e1)(e.title)??(0,i.e1)(e.name)??"without an id"
return{id:r,status:(0,c.AU)((0,i.e1)(e.status)??""),data:e,keyPath:[...t,s]}})}get studyLinks(){return h.flatMap(t=>{const e=(0,i.e1)(this.data[t])??(0,i.e1)((0,i.eB)(this.data[t]).case_study_path)
return e===void 0?[]:{key:t,text:e}})}get studyType(){return(0,i.e1)(this.data.case_study_type)&&(0,c.AU)(String(this.data.case_study_type))}get isBackfilled(){return d.has(this.studyType??"")}get owesStudy(){return!this.isBackfilled&&this.studyType!==u}get lacksStudy(){return this.owesStudy&&this.studyLinks.length===0}get wallMinutes(){return(0,i.i)((0,i.fK)(this.data,["timing","total_wall_time_minutes"]))}get cacheEntries(){return(0,i.DD)(this.data.cache_hits)}get lacksCacheUse(){return this.cacheEntries.length===0&&this.fields("cache_hits_exempt_reason").length===0}startsOf(t){return[...this.timedPhases,...this.phases].flatMap(e=>e.phase===t?startOf(e)??[]:[])}#r(t){return Object.entries((0,i.eB)(t)).map(([t,e])=>{const s=(0,i.eB)(e)
const r=(0,i.e1)(s.status)
return{phase:(0,o.T)(this.config).standardName(t),key:t,status:r&&(0,c.AU)(r),data:s}})}}function startOf({data:t}){return(0,r.aQ)(t.started_at)}function endOf({data:t}){return(0,r.aQ)(t.ended_at)??(0,r.aQ)(t.completed_at)}}),94343:(function(t,e,s){s.d(e,{$k:()=>isRecordPath,BQ:()=>statePath,KQ:()=>sharedPaths,Q2:()=>logPath,nk:()=>sharedPath})
var r=s(49341)
var a=s(93547)
const n={adoption:"measurement-adoption.json",history:"measurement-adoption-history.json",debt:"documentation-debt.json",registry:"feature-registry.json",routing:"skill-routing.json",manifest:"framework-manifest.json"}
function sharedPath(t,e){return(0,r.uJ)((0,a.S)(t).paths.shared,n[e])}function sharedPaths(t){return Object.values(n).map(e=>(0,r.uJ)((0,a.S)(t).paths.shared,e))}function statePath(t,e){return(0,r.uJ)((0,a.S)(t).paths.features,e,"state.json")}function logPath(t,e){return(0,r.uJ)((0,a.S)(t).paths.logs,`${e}.log.json`)}function isRecordPath(t,{config:e}){const{features:s,logs:n,studies:i,shared:o}=(0,a.S)(e).paths
return[s,n,i,o].some(e=>(0,r.FK)(t,e))}}),3306:(function(t,e,s){s.d(e,{wK:()=>w,E_:()=>m,M$:()=>_,Z:()=>y})
var r=s(33506)
var a=s(47275)
var n=s(49341)
var i=s(875)
var o=s(12935)
var c=s(22345)
var h=s(94343)
var d=s(93547)
var u=s(55316)
var f=s(58284)
var l=s(91790)
const p=["date_written","date","date_created"]
const g=/\*\*(?:date written|date|generated)(?::\*\*|\*\*:|\*\*(?<=^[ \t>*+-]{0,12}\*\*[a-z ]+\*\*))[ \t]*(.{0,60})/gim
const v=/^[ \t]{0,8}\|[ \t*]{0,40}(?:date written|date)[ \t*:]{0,40}\|[ \t]*([^|\n]{0,60})/gim
class Study{file
subject
path
#n=(0,i.R)(()=>{let t
for(const e of this.#i()){if(e.date)return e
t??=e}return t})
constructor(t){this.file=t
this.subject=this.path=t.path}get frontMatter(){return(0,l.E)(this.file)}get dateMarker(){return this.#n()}get date(){return this.dateMarker?.date}*#i(){const marker=(t,e)=>{const s=t.replace(/^[*_`]+/,"").trim()
return{text:s,date:(0,f.h2)(s),at:e}}
const{frontMatter:t,file:e}=this
for(const e of p){const s=t?.data[e]
const r=typeof s==="number"?String(s):(0,o.e1)(s)
if(t&&r!==void 0)yield marker(r,t.at(e))}for(const t of[g,v])for(const s of e.text.matchAll(t))if(!(0,u.i3)(e,s.index))yield marker(s[1]??"",e.at(s.index))}}const m=(0,i.p)(t=>(0,i.p)(e=>{const{data:s}=(0,a.Z)(e)
return s&&new c.Xj(e,s,t)}))
const y=(0,i.p)(t=>new Study(t))
class Records{featureNames=(0,i.R)(()=>{const t=(0,d.S)(this.config).paths.features
const e=this.tree.children(t).filter(t=>!t.startsWith("."))
if(this.tree.isPlain(t)){const s=this.tree.realPath(t)??t
return e.filter(t=>!this.tree.source.entries.has((0,n.uJ)(s,t)))}const isLink=e=>this.tree.realPath((0,n.uJ)(t,e))!==(0,n.uJ)(this.tree.realPath(t)??"",e)
const isSecondName=e=>isLink(e)&&this.tree.realPath((0,n.uJ)(t,e))?.startsWith(`${t}/`)===true
return e.filter(t=>!isSecondName(t)).filter(e=>this.tree.hasFolder((0,n.uJ)(t,e))||this.tree.hasFile((0,h.BQ)(this.config,e)))})
studyPaths=(0,i.R)(()=>{const{paths:t,exempt_studies:e}=(0,d.S)(this.config)
const s=(0,r.k)(e.map(t=>t.toLowerCase()))
return this.tree.filesUnder(t.studies).filter(e=>{const r=e.toLowerCase()
return(0,n.YH)(e)&&![r,r.slice(t.studies.length+1),(0,n.Vb)(r),(0,n.Vb)(r).replace(/x$/,"")].some(s)})})
logPaths=(0,i.R)(()=>this.tree.filesUnder((0,d.S)(this.config).paths.logs).filter(t=>t.endsWith(".log.json")))
tree
config
constructor({tree:t,config:e}){this.tree=t
this.config=e}featureAt(t){const e=this.tree.read(t)
return e&&m(this.config)(e)}features(){const t=this.tree.readAll(this.featureNames().map(t=>(0,h.BQ)(this.config,t)))
return t.flatMap(t=>this.featureAt(t.path)??[])}studies(){return this.tree.readAll(this.studyPaths()).map(y)}}const _=(0,i.p)(t=>new Records(t))
const w={fileName:"state.json",identityOf:t=>(0,o.e1)((0,a.Z)(t).data?.created??(0,a.Z)(t).data?.created_at)}}),87724:(function(t,e,s){s.d(e,{PV:()=>o,We:()=>i,g2:()=>n})
var r=s(75666)
var a=s(37319)
const n=".pmf.yml"
const i=[n,".pmf.yaml"]
const o={written:{},isFromFile:false,pattern:r.c,at:()=>(0,a.W)(n)}}),1861:(function(t,e,s){s.d(e,{M:()=>Project})
var r=s(875)
class Project{tree
config
constructor(t,e){this.tree=t
this.config=e}static#o=(0,r.p)(t=>(0,r.p)(e=>new Project(e,t)))
static of(t,e){return Project.#o(e)(t)}}}),80666:(function(t,e,s){s.d(e,{KN:()=>percent,M3:()=>adoptionLedger,PF:()=>adoptionChange,Yf:()=>h})
var r=s(22345)
var a=s(3306)
var n=s(93547)
var i=s(58284)
var o=s(875)
var c=s(12935)
const h=["timing_wall_time","per_phase_timing","cache_hits","cu_v2"]
function percent(t,e){return e===0?0:Math.round(t/e*1e3)/10}const d=(0,o.p)(t=>{const{data:e,created:s=""}=t
const a=(0,c.fK)(e,["complexity","cu_version"])
const n={timing_wall_time:(t.wallMinutes??0)>0,per_phase_timing:t.timedPhases.some(t=>(0,r.GH)(t)!==void 0&&(0,r.pJ)(t)!==void 0),cache_hits:t.cacheEntries.length>0,cu_v2:a===2||a==="2"||a==="v2"||(0,c.i)((0,c.fK)(e,["cu_v2","total"]))!==void 0}
return{feature:t.subject,created:s,current_phase:t.writtenPhase?.text??null,adoption:n,fully_adopted:Object.values(n).every(Boolean),any_adopted:Object.values(n).some(Boolean)}})
function adoptionLedger(t,e){const s=(0,n.S)(t.config).cutoffs.measurement
const r=(0,a.M$)(t).features().map(d).map(t=>({...t,post_v6:t.created>=s}))
const o=new Set(r.map(({feature:t})=>t))
const c=r.filter(t=>t.post_v6)
const u=r.filter(t=>t.fully_adopted)
const f=r.filter(t=>t.any_adopted&&!t.fully_adopted)
const l=r.filter(t=>!t.any_adopted)
const coverage=t=>{const[e=0,s=0]=[r,c].map(e=>e.filter(({adoption:e})=>e[t]).length)
return{overall_present:e,overall_percent:percent(e,r.length),post_v6_present:s,post_v6_percent:percent(s,c.length)}}
return{version:"1.0",updated:(0,i.vE)(e),v6_ship_date:s,description:"Which features record their wall time, phase times, cache hits and complexity units.",summary:{features_total:r.length,features_post_v6:c.length,features_pre_v6:r.length-c.length,fully_adopted:u.length,partial_adopted:f.length,zero_adopted:l.length,any_adopted:u.length+f.length,fully_adopted_post_v6:u.filter(t=>t.post_v6).length,tier_1_1_status:u.length===0?"not_adopted":u.length===r.length?"shipped":"partial"},dimension_coverage:Object.fromEntries(h.map(t=>[t,coverage(t)])),fully_adopted_features:u.map(({feature:t})=>t),partial_adopted_features:f.map(({feature:t,adoption:e})=>({feature:t,adoption:e})),zero_adopted_features:l.map(({feature:t,created:e,post_v6:s})=>({feature:t,created:e,post_v6:s})),features:r,unreadable_features:(0,a.M$)(t).featureNames().filter(t=>!o.has(t))}}function adoptionChange(t,e){const[s,r]=[(0,a.M$)(t).features(),(0,a.M$)(e).features()]
if(s.length===r.length&&s.every((t,e)=>t===r[e]))return[]
const[n,i]=[adoptionLedger(t,0),adoptionLedger(e,0)]
const counts=t=>[["fully adopted",t.summary.fully_adopted],["any adopted",t.summary.any_adopted],...h.map(e=>[e,t.dimension_coverage[e]?.overall_present])]
const o=new Map(counts(n))
const c=counts(i).flatMap(([t,e=0])=>o.get(t)===e?[]:`${t} ${o.get(t)??0} \u2192 ${e}`)
return c.length>0?[`Adoption: ${c.join(", ")}.`]:[]}}),98959:(function(t,e,s){s.d(e,{f:()=>o})
var r=s(28395)
var a=s(24867)
var n=s(46182)
var i=s(19983)
const o=(0,a.h)({paths:{snapshots:r.Rvf(n.Ae,".claude/integrity/snapshots")},keys:{ledger_branch:(0,i.WY)("The branch that takes the ledgers when the checked-out one is protected.",r.Rvf(n.Qq,"pmf/ledgers"))}})}),47275:(function(t,e,s){s.d(e,{Z:()=>u,q:()=>jsonPlace})
var r=s(99547)
var a=s(28395)
var n=s(875)
var i=s(12935)
var o=s(91796)
var c=s(59668)
var h=s(41825)
var d
const u=(0,n.p)(t=>{const fault=(e,s)=>({fault:{message:e,hint:s,at:t.at(0)}})
if(t.unreadable)return fault(`the file ${t.unreadable}`,"Replace it with an ordinary JSON file.")
const e=(0,o.KK)(t)
if(e)return fault(`the file ${e}`,"Save it as UTF-8.")
const tooDeep=()=>fault(`the JSON nests deeper than the limit of ${h.M1} levels`,"Flatten the data.")
if(t.text.length>1e6&&textNestsTooDeeply(t.text))return tooDeep()
let s
try{s=JSON.parse(t.text)}catch{return textNestsTooDeeply(t.text)?tooDeep():{fault:diagnose(t)}}if(hasManyBrackets(t.text)&&nestsTooDeeply(s,1))return tooDeep()
return(0,i.Gv)(s)?{data:s}:fault(`the root is ${(0,i.I)(s)}, not an object`,"Make the file one JSON object.")})
const f=a.aig()
function jsonPlace(t,e){const find=()=>t.lineAt((0,c.r9)(l(t),e).offset)
return{file:t.path,line:()=>t.derive({name:`line of ${JSON.stringify(e)}`,schema:f},find)}}function hasManyBrackets(t){let e=0
for(const s of"[{")for(let r=t.indexOf(s);r>=0&&e<=h.M1;r=t.indexOf(s,r+1))e++
return e>h.M1}function nestsTooDeeply(t,e){if(typeof t!=="object"||t===null)return false
return e>h.M1||Object.values(t).some(t=>nestsTooDeeply(t,e+1))}function textNestsTooDeeply(t){let e=0
let s=false
for(let r=0;r<t.length&&e<=h.M1;r++){const a=t[r]
if(a==='"')s=!s
else if(s)r+=a==="\\"?1:0
else if(a==="["||a==="{")e++
else if(a==="]"||a==="}")e--}return e>h.M1}function diagnose(t){const{text:e}=t
const fault=(e,s,r)=>{const a=t.lineAt(s)
const n=s-t.offsetOf(a)+1
return{message:`not valid JSON: ${e} at line ${a}, column ${n}`,hint:r,at:t.at(s)}}
if(e.trim()==="")return{message:"not valid JSON: the file is empty",hint:"Restore it from git, or write a JSON object.",at:t.at(0)}
const s=e.search(/^(?:```|~~~)/m)
if(s>=0)return fault("a Markdown code fence",s,"Remove the fence, and any text around it.")
const r=e.search(/^(?:<{7}|={7}|>{7})(?: |$)/m)
if(r>=0)return fault("merge-conflict markers",r,"Resolve the conflict and remove the markers.")
const{code:a,offset:n}=firstSyntaxError(e)
const i=e.slice(0,n).trimEnd()
if(a==="InvalidCommentToken")return fault("a comment",n,"Remove the comment: JSON allows none.")
if(a==="InvalidEscapeCharacter"||a==="InvalidUnicode")return fault("a single backslash in the text",n,"Write a path with /, or double each backslash.")
if(/^(?:NaN|-?Infinity|undefined|None|True|False)/.test(e.slice(n,n+9)))return fault("a word that JSON does not have",n,"Write null, true, false or a number.")
if(/[\u201c\u201d\u2018\u2019]/.test(e.charAt(n)))return fault("a curly quote",n,'Use the straight quote ".')
if(/[\xa0\u202f]/.test(e.charAt(n)))return fault("a no-break space",n,"Use an ordinary space.")
if(i.endsWith(",")&&/[\]}]/.test(e.charAt(n)))return fault("a trailing comma",i.length-1,"Remove the comma: JSON allows none after the last item.")
if(n>=e.trimEnd().length)return fault("the file ends too early",i.length,"Restore the rest from git, or close the open brackets.")
return fault(a.replace(/\B[A-Z]/g," $&").toLowerCase(),n,"Correct the syntax there.")}function firstSyntaxError(t){const e={code:"UnexpectedText",offset:0}
const s=new Error("the first error is enough")
const onError=(t,a)=>{Object.assign(e,{code:(0,r.printParseErrorCode)(t),offset:a})
throw s}
try{(0,r.visit)(t,{onError:onError},{disallowComments:true})}catch(t){if(t!==s)throw t}return e}const l=(0,n.p)(({text:t})=>{const e=t.search(/\S/)
return new LazyOutline(t,e,e)})
class LazyOutline{text
offset
start
#c
constructor(t,e,s){this.text=t
this.offset=e
this.start=s}get children(){return this.#c??=this.#h()}#h(){const{text:t,start:e}=this
const s=new Map
if(t[e]!=="{"&&t[e]!=="[")return s
const a=(0,r.createScanner)(t,true)
a.setPosition(e+1)
let n
for(let r=0;r>=0&&a.getPosition()<t.length;){a.scan()
const i=a.getTokenOffset()
const o=t.charAt(i)
if(o==="}"||o==="]")r--
else if(r===0&&o!==","&&o!==":")if(t[e]==="{"&&!n)n={name:a.getTokenValue(),offset:i}
else{s.set(n?.name??String(s.size),new d(t,n?.offset??i,i))
n=void 0}if(o==="{"||o==="[")r++}return s}}d=LazyOutline}),75666:(function(t,e,s){s.d(e,{G:()=>linearPattern,c:()=>nativePattern})
function nativePattern(t){const e=new RegExp(t,"m")
return t=>{const s=e.exec(t)
return s?{offset:s.index,captured:s[1]??s[0]}:void 0}}async function linearPattern(t){const{RE2JS:e}=await s.e(2856).then(s.bind(s,2856))
const r=e.compile(t,e.MULTILINE)
return t=>{const e=r.matcher(t)
if(!e.find())return
return{offset:e.start(),captured:e.group(Math.min(e.groupCount(),1))??""}}}}),85182:(function(t,e,s){s.d(e,{n:()=>withCache})
var r=s(15905)
var a=s(43977)
var n=s(73024)
var i=s(28395)
var o=s(12935)
var c=s(67157)
var h=s(80803)
const d=`${c.x} 3`
const u=1e3
class StoredParseCache{location
#d=new Map
#u
#f=false
constructor(t){this.location=t}get hasNews(){return this.#f}get(t){const e=this.#d.get(t)??this.#l()[t]
if(e!==void 0)this.#d.set(t,e)
return e}set(t,e){this.#d.set(t,e)
this.#f=true}save(){if(!this.#f&&(0,n.existsSync)(this.location))return
const t=this.#l()
const e=Object.entries(t).filter(([t])=>!this.#d.has(t))
const s=Object.fromEntries([...this.#d,...e.slice(0,u)]);(0,h.a)(this.location,{...this.#u,pmf:d,facts:s})}#l(){this.#u??=(0,o.eB)((0,h.x)(this.location,i.L5J()))
return this.#u.pmf===d?(0,o.eB)(this.#u.facts):{}}}async function withCache({repository:t,cache:e},s,n,i){if(!e)return i()
const o=n&&!e.isCi?(0,r.cP)(s).paths.check_cache:void 0
const c=o===void 0?t.privatePath("facts.json"):(0,a.x)(t,o)
if(c===void 0)return i()
const h=new StoredParseCache(c)
t.pool.parseCache=h
const d=t.privatePath("history.json")
const u=d===void 0?void 0:new StoredParseCache(d)
t.historyCache=u
const f=await i()
h.save()
if(u?.hasNews)u.save()
return f}}),33015:(function(t,e,s){s.r(e)
s.d(e,{check:()=>check,requireRecords:()=>requireRecords})
var r=s(3821)
var a=s(93547)
var n=s(22578)
var i=s(63583)
var o=s(87724)
var c=s(1861)
var h=s(66357)
var d=s(80666)
var u=s(49438)
var f=s(12935)
var l=s(85182)
var p=s(76118)
var g=s(83218)
async function check(t,{configTree:e,...s}){const{repository:r,configFile:a,lookUpFor:i,extraRules:o,trace:f}=t
const{head:v,base:m}=s
const fileIn=t=>(0,g.OY)(r,t,a,t===v?m:v)
const y=fileIn(e??v)
const _=await(0,g.k$)(y,o)
const w=await(0,n.o)(o)
const k=m&&await(0,g.vK)(_,m,()=>fileIn(m))
const S={...s,checks:w,trace:f,config:_,baseConfig:k,host:(0,p.w)(r,i(_))}
const P=await(0,l.n)(t,_,s.layer==="cycle",()=>{if(!o?.length)requireRecords(r,w,_,m?[v,m]:[v])
return(0,h.x)(S)})
if(!m)return P
const x={...P,notes:(0,d.PF)(c.M.of(m,k??_),c.M.of(v,_))}
const b=(e??v)===v
const O=fileIn(b?m:v)
if(O?.text===y?.text)return x
const j=await(0,g.k$)(O,o).catch(asUserError)
if(j instanceof u.yo){const t=b?"The base's configuration is not valid, so silenced findings were not counted":"This change breaks the configuration"
return{...x,notes:[...x.notes,`${t}: ${j.message}`]}}if(!b)return{...x,notes:[...x.notes,"This change edits the configuration; it was judged under the base's."]}
return{...x,silenced:countSilenced(await(0,h.x)({...S,config:j,baseConfig:j}),x)}}function requireRecords(t,e,s,r){const hasRecords=t=>t.has(o.g2)||e.inventory(c.M.of(t,s),true).some(({value:t,isIncidental:e})=>!e&&!(0,f.Im)(t)&&t!==0)
if(s.isFromFile||r.some(hasRecords))return
throw new u.yo(`nothing to check in ${t.root}: no feature in ${(0,a.S)(s).paths.features}, no case study in ${(0,a.S)(s).paths.studies}, no skill, agent, hook or plugin, no instruction file such as AGENTS.md, no OpenSpec or Backlog.md folder, and no ${o.g2}, leaving out what git ignores. `+`Run pmf in the folder that holds the records, name their paths in ${o.g2}, or start the lifecycle here with pmf init.`)}function countSilenced(t,e){const s=t.findings.filter(({code:t})=>t!==r.B.code)
return(0,i.U)(s,e.findings,i.f).added.size}function asUserError(t){if(t instanceof u.yo)return t
throw t}}),15905:(function(t,e,s){s.d(e,{Qn:()=>l,cP:()=>u,jH:()=>f})
var r=s(28395)
var a=s(22578)
var n=s(23859)
var i=s(24867)
var o=s(98959)
var c=s(46182)
var h=s(19983)
var d=s(875)
const u=(0,i.h)({paths:{check_cache:(0,h.WY)("Moves the cache of a check out of .git/. Only a check of the working tree outside CI reads it there.",r.lqM(c.Ae))},keys:{}})
const f=[...a.u.flatMap(({settings:t})=>t??[]),o.f,u,n.I8]
const l=(0,d.R)(()=>{const merged=t=>Object.fromEntries(f.flatMap(e=>Object.entries(e[t])))
return(0,h.YI)({paths:(0,h.WY)("Where the records are.",r.SdS((0,h.YI)(merged("paths")),{})),...merged("keys")})})}),83218:(function(t,e,s){s.d(e,{Fr:()=>configOnDisk,OY:()=>configFileOf,k$:()=>configIn,vK:()=>configForBase})
var r=s(73024)
var a=s(76760)
var n=s(93547)
var i=s(87724)
var o=s(41825)
var c=s(49341)
var h=s(37319)
var d=s(49438)
var u=s(875)
var f=s(12935)
var l=s(46202)
var p=s(37505)
const g=["features","logs","studies","shared"]
function configFileOf(t,e,s,n=e){if(s===void 0)return e.readAll(i.We)[0]
const u=(0,c.ON)((0,a.relative)(t.root,s))
if(u!==void 0&&(e.hasFile(u)||n.hasFile(u)))return e.read(u)
if(!(0,r.statSync)(s,{throwIfNoEntry:false})?.isFile())throw new d.yo(`the configuration file ${s} does not exist. Correct the path, or leave it out to use ${i.g2}.`)
if((0,r.statSync)(s).size>o.gZ)return h.s.unreadable(u??s,o.PH)
return t.pool.fromBytes(u??s,(0,r.readFileSync)(s))}const v=(0,u.p)(async t=>(await Promise.all([s.e(3243),s.e(8016),s.e(2578),s.e(4593)]).then(s.bind(s,92907))).parseConfig(t))
async function configIn(t,e){if(!t)return i.PV
return e?(await Promise.all([s.e(3243),s.e(8016),s.e(2578),s.e(4593)]).then(s.bind(s,92907))).parseConfig(t,e):v(t)}async function configOnDisk(t,e){if(e!==void 0)return configIn(configFileOf(t,l["in"],e))
const s=i.We.find(e=>(0,r.existsSync)((0,a.join)(t.root,e)))
return configIn(s===void 0?void 0:(0,p.m)(t.root,s,t.pool))}async function configForBase(t,e,s){const r=g.filter(s=>t.isFromFile&&!e.has((0,n.S)(t).paths[s]))
const a=r.length>0?await configIn(s()).catch(()=>t):t
const i=r.map(t=>[t,(0,n.S)(a).paths[t]]).filter(([,t])=>e.has(t))
const o={...(0,f.eB)(t.written.paths),...Object.fromEntries(i)}
return i.length>0?{...t,written:{...t.written,paths:o}}:t}}),43977:(function(t,e,s){s.d(e,{x:()=>locate})
var r=s(73024)
var a=s(76760)
var n=s(49341)
var i=s(49438)
function locate({root:t},e){const s=(0,a.join)(t,e)
let o=s
while(!(0,r.existsSync)(o))o=(0,a.dirname)(o)
if((0,n.ON)((0,a.relative)(t,(0,r.realpathSync)(o)))!==void 0)return s
throw new i.yo(`${e} lies behind a link that leaves the repository. Replace the link with an ordinary file or folder.`)}}),80803:(function(t,e,s){s.d(e,{a:()=>writeCache,x:()=>readCache})
var r=s(73024)
var a=s(76760)
function readCache(t,e){try{return t===void 0?void 0:e.safeParse(JSON.parse((0,r.readFileSync)(t,"utf8"))).data}catch{return}}function writeCache(t,e){if(t===void 0)return
try{const s=`${t}.${process.pid}`;(0,r.mkdirSync)((0,a.dirname)(t),{recursive:true});(0,r.writeFileSync)(s,JSON.stringify(e),{flag:"wx"});(0,r.renameSync)(s,t)}catch{}}})}
