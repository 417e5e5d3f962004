"use strict"
exports.id=3753
exports.ids=[3753]
exports.modules={2345:(function(t,e,s){s.d(e,{GH:()=>startOf,Xj:()=>Feature,pJ:()=>endOf,uc:()=>u})
var a=s(8284)
var r=s(7275)
var n=s(9341)
var i=s(2935)
var o=s(3547)
var c=s(2271)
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
this.phase=this.writtenPhase&&(0,o.T)(s).standardName(this.writtenPhase.text)}at(...t){return(0,r.q)(this.file,t)}fields(...t){return t.flatMap(t=>{const e=(0,i.e1)(this.data[t])
return e===void 0?[]:{key:t,text:e}})}get phasePlace(){return this.at(this.writtenPhase?.key??"current_phase")}get isFinished(){return this.phase===c.Wz}get hasEnded(){return this.isFinished||this.phase===c.gD}get pause(){const{paused:t}=this.data
const e=(0,i.Gv)(t)?t:this.data
const s=(0,i.Gv)(t)?!(0,i.Im)(t)&&(0,i.Im)(t.lifted_at??t.resumed_at):(0,i.tB)(t)===true
return s&&!this.hasEnded?{since:(0,a.aQ)(e.paused_at??e.at),reason:(0,i.e1)(e.paused_reason??(0,i.eB)(t).reason)}:void 0}get workType(){return(0,c.Fs)((0,i.e1)(this.data.work_type)??"")}get writtenCreated(){return this.fields("created","created_at")[0]}get created(){return(0,a.h2)(this.writtenCreated?.text??"")?.day}get phases(){return this.#e??=this.#a(this.data.phases)}get timedPhases(){return this.#s??=this.#a((0,i.fK)(this.data,["timing","phases"]))}get taskListPath(){return(0,i.Gv)(this.data.tasks)?["tasks","task_list"]:["tasks"]}get tasks(){return this.#t??=this.#r()}#r(){const t=this.taskListPath
return(0,i.DD)((0,i.fK)(this.data,t)).flatMap((e,s)=>{if(!(0,i.Gv)(e))return[]
const a=typeof e.id==="number"?String(e.id):(0,i.e1)(e.id)??(0,i.e1)(e.title)??(0,i.e1)(e.name)??"without an id"
return{id:a,status:(0,c.AU)((0,i.e1)(e.status)??""),data:e,keyPath:[...t,s]}})}get studyLinks(){return h.flatMap(t=>{const e=(0,i.e1)(this.data[t])??(0,i.e1)((0,i.eB)(this.data[t]).case_study_path)
return e===void 0?[]:{key:t,text:e}})}get studyType(){return(0,i.e1)(this.data.case_study_type)&&(0,c.AU)(String(this.data.case_study_type))}get isBackfilled(){return d.has(this.studyType??"")}get owesStudy(){return!this.isBackfilled&&this.studyType!==u}get lacksStudy(){return this.owesStudy&&this.studyLinks.length===0}get wallMinutes(){return(0,i.i)((0,i.fK)(this.data,["timing","total_wall_time_minutes"]))}get cacheEntries(){return(0,i.DD)(this.data.cache_hits)}get lacksCacheUse(){return this.cacheEntries.length===0&&this.fields("cache_hits_exempt_reason").length===0}startsOf(t){return[...this.timedPhases,...this.phases].flatMap(e=>e.phase===t?startOf(e)??[]:[])}#a(t){return Object.entries((0,i.eB)(t)).map(([t,e])=>{const s=(0,i.eB)(e)
const a=(0,i.e1)(s.status)
return{phase:(0,o.T)(this.config).standardName(t),key:t,status:a&&(0,c.AU)(a),data:s}})}}function startOf({data:t}){return(0,a.aQ)(t.started_at)}function endOf({data:t}){return(0,a.aQ)(t.ended_at)??(0,a.aQ)(t.completed_at)}}),4343:(function(t,e,s){s.d(e,{$k:()=>isRecordPath,BQ:()=>statePath,KQ:()=>sharedPaths,Q2:()=>logPath,nk:()=>sharedPath})
var a=s(9341)
var r=s(3547)
const n={adoption:"measurement-adoption.json",history:"measurement-adoption-history.json",debt:"documentation-debt.json",registry:"feature-registry.json",routing:"skill-routing.json",manifest:"framework-manifest.json"}
function sharedPath(t,e){return(0,a.uJ)((0,r.S)(t).paths.shared,n[e])}function sharedPaths(t){return Object.values(n).map(e=>(0,a.uJ)((0,r.S)(t).paths.shared,e))}function statePath(t,e){return(0,a.uJ)((0,r.S)(t).paths.features,e,"state.json")}function logPath(t,e){return(0,a.uJ)((0,r.S)(t).paths.logs,`${e}.log.json`)}function isRecordPath(t,{config:e}){const{features:s,logs:n,studies:i,shared:o}=(0,r.S)(e).paths
return[s,n,i,o].some(e=>(0,a.FK)(t,e))}}),7724:(function(t,e,s){s.d(e,{PV:()=>o,We:()=>i,g2:()=>n})
var a=s(5666)
var r=s(7319)
const n=".pmf.yml"
const i=[n,".pmf.yaml"]
const o={written:{},isFromFile:false,pattern:a.c,at:()=>(0,r.W)(n)}}),1861:(function(t,e,s){s.d(e,{M:()=>Project})
var a=s(875)
class Project{tree
config
constructor(t,e){this.tree=t
this.config=e}static#n=(0,a.p)(t=>(0,a.p)(e=>new Project(e,t)))
static of(t,e){return Project.#n(e)(t)}}}),666:(function(t,e,s){s.d(e,{KN:()=>percent,M3:()=>adoptionLedger,PF:()=>adoptionChange,Yf:()=>h})
var a=s(2345)
var r=s(3306)
var n=s(3547)
var i=s(8284)
var o=s(875)
var c=s(2935)
const h=["timing_wall_time","per_phase_timing","cache_hits","cu_v2"]
function percent(t,e){return e===0?0:Math.round(t/e*1e3)/10}const d=(0,o.p)(t=>{const{data:e,created:s=""}=t
const r=(0,c.fK)(e,["complexity","cu_version"])
const n={timing_wall_time:(t.wallMinutes??0)>0,per_phase_timing:t.timedPhases.some(t=>(0,a.GH)(t)!==void 0&&(0,a.pJ)(t)!==void 0),cache_hits:t.cacheEntries.length>0,cu_v2:r===2||r==="2"||r==="v2"||(0,c.i)((0,c.fK)(e,["cu_v2","total"]))!==void 0}
return{feature:t.subject,created:s,current_phase:t.writtenPhase?.text??null,adoption:n,fully_adopted:Object.values(n).every(Boolean),any_adopted:Object.values(n).some(Boolean)}})
function adoptionLedger(t,e){const s=(0,n.S)(t.config).cutoffs.measurement
const a=(0,r.M$)(t).features().map(d).map(t=>({...t,post_v6:t.created>=s}))
const o=new Set(a.map(({feature:t})=>t))
const c=a.filter(t=>t.post_v6)
const u=a.filter(t=>t.fully_adopted)
const f=a.filter(t=>t.any_adopted&&!t.fully_adopted)
const l=a.filter(t=>!t.any_adopted)
const coverage=t=>{const[e=0,s=0]=[a,c].map(e=>e.filter(({adoption:e})=>e[t]).length)
return{overall_present:e,overall_percent:percent(e,a.length),post_v6_present:s,post_v6_percent:percent(s,c.length)}}
return{version:"1.0",updated:(0,i.vE)(e),v6_ship_date:s,description:"Which features record their wall time, phase times, cache hits and complexity units.",summary:{features_total:a.length,features_post_v6:c.length,features_pre_v6:a.length-c.length,fully_adopted:u.length,partial_adopted:f.length,zero_adopted:l.length,any_adopted:u.length+f.length,fully_adopted_post_v6:u.filter(t=>t.post_v6).length,tier_1_1_status:u.length===0?"not_adopted":u.length===a.length?"shipped":"partial"},dimension_coverage:Object.fromEntries(h.map(t=>[t,coverage(t)])),fully_adopted_features:u.map(({feature:t})=>t),partial_adopted_features:f.map(({feature:t,adoption:e})=>({feature:t,adoption:e})),zero_adopted_features:l.map(({feature:t,created:e,post_v6:s})=>({feature:t,created:e,post_v6:s})),features:a,unreadable_features:(0,r.M$)(t).featureNames().filter(t=>!o.has(t))}}function adoptionChange(t,e){const[s,a]=[(0,r.M$)(t).features(),(0,r.M$)(e).features()]
if(s.length===a.length&&s.every((t,e)=>t===a[e]))return[]
const[n,i]=[adoptionLedger(t,0),adoptionLedger(e,0)]
const counts=t=>[["fully adopted",t.summary.fully_adopted],["any adopted",t.summary.any_adopted],...h.map(e=>[e,t.dimension_coverage[e]?.overall_present])]
const o=new Map(counts(n))
const c=counts(i).flatMap(([t,e=0])=>o.get(t)===e?[]:`${t} ${o.get(t)??0} \u2192 ${e}`)
return c.length>0?[`Adoption: ${c.join(", ")}.`]:[]}}),8959:(function(t,e,s){s.d(e,{f:()=>o})
var a=s(8395)
var r=s(4867)
var n=s(6182)
var i=s(9983)
const o=(0,r.h)({paths:{snapshots:a.Rvf(n.Ae,".claude/integrity/snapshots")},keys:{ledger_branch:(0,i.WY)("The branch that takes the ledgers when the checked-out one is protected.",a.Rvf(n.Qq,"pmf/ledgers"))}})}),7275:(function(t,e,s){s.d(e,{Z:()=>u,q:()=>jsonPlace})
var a=s(9547)
var r=s(8395)
var n=s(875)
var i=s(2935)
var o=s(1796)
var c=s(9668)
var h=s(1825)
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
const f=r.aig()
function jsonPlace(t,e){const find=()=>t.lineAt((0,c.r9)(l(t),e).offset)
return{file:t.path,line:()=>t.derive({name:`line of ${JSON.stringify(e)}`,schema:f},find)}}function hasManyBrackets(t){let e=0
for(const s of"[{")for(let a=t.indexOf(s);a>=0&&e<=h.M1;a=t.indexOf(s,a+1))e++
return e>h.M1}function nestsTooDeeply(t,e){if(typeof t!=="object"||t===null)return false
return e>h.M1||Object.values(t).some(t=>nestsTooDeeply(t,e+1))}function textNestsTooDeeply(t){let e=0
let s=false
for(let a=0;a<t.length&&e<=h.M1;a++){const r=t[a]
if(r==='"')s=!s
else if(s)a+=r==="\\"?1:0
else if(r==="["||r==="{")e++
else if(r==="]"||r==="}")e--}return e>h.M1}function diagnose(t){const{text:e}=t
const fault=(e,s,a)=>{const r=t.lineAt(s)
const n=s-t.offsetOf(r)+1
return{message:`not valid JSON: ${e} at line ${r}, column ${n}`,hint:a,at:t.at(s)}}
if(e.trim()==="")return{message:"not valid JSON: the file is empty",hint:"Restore it from git, or write a JSON object.",at:t.at(0)}
const s=e.search(/^(?:```|~~~)/m)
if(s>=0)return fault("a Markdown code fence",s,"Remove the fence, and any text around it.")
const a=e.search(/^(?:<{7}|={7}|>{7})(?: |$)/m)
if(a>=0)return fault("merge-conflict markers",a,"Resolve the conflict and remove the markers.")
const{code:r,offset:n}=firstSyntaxError(e)
const i=e.slice(0,n).trimEnd()
if(r==="InvalidCommentToken")return fault("a comment",n,"Remove the comment: JSON allows none.")
if(r==="InvalidEscapeCharacter"||r==="InvalidUnicode")return fault("a single backslash in the text",n,"Write a path with /, or double each backslash.")
if(/^(?:NaN|-?Infinity|undefined|None|True|False)/.test(e.slice(n,n+9)))return fault("a word that JSON does not have",n,"Write null, true, false or a number.")
if(/[\u201c\u201d\u2018\u2019]/.test(e.charAt(n)))return fault("a curly quote",n,'Use the straight quote ".')
if(/[\xa0\u202f]/.test(e.charAt(n)))return fault("a no-break space",n,"Use an ordinary space.")
if(i.endsWith(",")&&/[\]}]/.test(e.charAt(n)))return fault("a trailing comma",i.length-1,"Remove the comma: JSON allows none after the last item.")
if(n>=e.trimEnd().length)return fault("the file ends too early",i.length,"Restore the rest from git, or close the open brackets.")
return fault(r.replace(/\B[A-Z]/g," $&").toLowerCase(),n,"Correct the syntax there.")}function firstSyntaxError(t){const e={code:"UnexpectedText",offset:0}
const s=new Error("the first error is enough")
const onError=(t,r)=>{Object.assign(e,{code:(0,a.printParseErrorCode)(t),offset:r})
throw s}
try{(0,a.visit)(t,{onError:onError},{disallowComments:true})}catch(t){if(t!==s)throw t}return e}const l=(0,n.p)(({text:t})=>{const e=t.search(/\S/)
return new LazyOutline(t,e,e)})
class LazyOutline{text
offset
start
#i
constructor(t,e,s){this.text=t
this.offset=e
this.start=s}get children(){return this.#i??=this.#o()}#o(){const{text:t,start:e}=this
const s=new Map
if(t[e]!=="{"&&t[e]!=="[")return s
const r=(0,a.createScanner)(t,true)
r.setPosition(e+1)
let n
for(let a=0;a>=0&&r.getPosition()<t.length;){r.scan()
const i=r.getTokenOffset()
const o=t.charAt(i)
if(o==="}"||o==="]")a--
else if(a===0&&o!==","&&o!==":")if(t[e]==="{"&&!n)n={name:r.getTokenValue(),offset:i}
else{s.set(n?.name??String(s.size),new d(t,n?.offset??i,i))
n=void 0}if(o==="{"||o==="[")a++}return s}}d=LazyOutline}),5666:(function(t,e,s){s.d(e,{G:()=>linearPattern,c:()=>nativePattern})
function nativePattern(t){const e=new RegExp(t,"m")
return t=>{const s=e.exec(t)
return s?{offset:s.index,captured:s[1]??s[0]}:void 0}}async function linearPattern(t){const{RE2JS:e}=await s.e(2856).then(s.bind(s,2856))
const a=e.compile(t,e.MULTILINE)
return t=>{const e=a.matcher(t)
if(!e.find())return
return{offset:e.start(),captured:e.group(Math.min(e.groupCount(),1))??""}}}}),5182:(function(t,e,s){s.d(e,{n:()=>withCache})
var a=s(5905)
var r=s(3977)
var n=s(3024)
var i=s(8395)
var o=s(2935)
var c=s(7157)
var h=s(803)
const d=`${c.x} 3`
const u=1e3
class StoredParseCache{location
isTrusted
#c=new Map
#h
#d=false
constructor(t,e){this.location=t
this.isTrusted=e}get(t){const e=this.#c.get(t)??this.#u()[t]
if(e!==void 0)this.#c.set(t,e)
return e}set(t,e){this.#c.set(t,e)
this.#d=true}save(){if(!this.#d&&(0,n.existsSync)(this.location))return
const t=this.#u()
const e=Object.entries(t).filter(([t])=>!this.#c.has(t))
const s=Object.fromEntries([...this.#c,...e.slice(0,u)]);(0,h.a)(this.location,{...this.#h,pmf:d,facts:s})}#u(){this.#h??=(0,o.eB)((0,h.x)(this.location,i.L5J()))
return this.isTrusted&&this.#h.pmf===d?(0,o.eB)(this.#h.facts):{}}}async function withCache({repository:t,cache:e},s,n,i){if(!e)return i()
const o=n&&!e.isCi?(0,a.cP)(s).paths.check_cache:void 0
const c=o===void 0?t.privatePath("facts.json"):(0,r.x)(t,o)
if(c===void 0)return i()
const h=new StoredParseCache(c,!e.full)
t.pool.parseCache=h
const d=await i()
h.save()
return d}}),3015:(function(t,e,s){s.r(e)
s.d(e,{check:()=>check,requireRecords:()=>requireRecords})
var a=s(3821)
var r=s(3547)
var n=s(416)
var i=s(3583)
var o=s(7724)
var c=s(1861)
var h=s(6471)
var d=s(666)
var u=s(9438)
var f=s(2935)
var l=s(5182)
var p=s(7459)
var g=s(3218)
async function check(t,{configTree:e,...s}){const{repository:a,configFile:r,lookUpFor:i,extraRules:o}=t
const{head:f,base:v}=s
const fileIn=t=>(0,g.OY)(a,t,r,t===f?v:f)
const m=fileIn(e??f)
const y=await(0,g.k$)(m,o)
const _=await(0,n.o)(o)
if(!o?.length)requireRecords(a,_,y,v?[f,v]:[f])
const w=v&&await(0,g.vK)(y,v,()=>fileIn(v))
const k={...s,checks:_,config:y,baseConfig:w,host:(0,p.w)(a,i(y))}
const S=await(0,l.n)(t,y,s.layer==="cycle",()=>(0,h.x)(k))
if(!v)return S
const x={...S,notes:(0,d.PF)(c.M.of(v,w??y),c.M.of(f,y))}
const P=(e??f)===f
const O=fileIn(P?v:f)
if(O?.text===m?.text)return x
const b=await(0,g.k$)(O,o).catch(asUserError)
if(b instanceof u.yo){const t=P?"The base's configuration is not valid, so silenced findings were not counted":"This change breaks the configuration"
return{...x,notes:[...x.notes,`${t}: ${b.message}`]}}if(!P)return{...x,notes:[...x.notes,"This change edits the configuration; it was judged under the base's."]}
return{...x,silenced:countSilenced(await(0,h.x)({...k,config:b,baseConfig:b}),x)}}function requireRecords(t,e,s,a){const hasRecords=t=>t.has(o.g2)||e.inventory(c.M.of(t,s),true).some(({value:t,isIncidental:e})=>!e&&!(0,f.Im)(t)&&t!==0)
if(s.isFromFile||a.some(hasRecords))return
throw new u.yo(`nothing to check in ${t.root}: no feature in ${(0,r.S)(s).paths.features}, no case study in ${(0,r.S)(s).paths.studies}, no skill, agent, hook or plugin, no instruction file such as AGENTS.md, no OpenSpec or Backlog.md folder, and no ${o.g2}, leaving out what git ignores. `+`Run pmf in the folder that holds the records, name their paths in ${o.g2}, or start the lifecycle here with pmf init.`)}function countSilenced(t,e){const s=t.findings.filter(({code:t})=>t!==a.B.code)
return(0,i.U)(s,e.findings,i.f).added.size}function asUserError(t){if(t instanceof u.yo)return t
throw t}}),5905:(function(t,e,s){s.d(e,{Qn:()=>l,cP:()=>u,jH:()=>f})
var a=s(8395)
var r=s(416)
var n=s(3859)
var i=s(4867)
var o=s(8959)
var c=s(6182)
var h=s(9983)
var d=s(875)
const u=(0,i.h)({paths:{check_cache:(0,h.WY)("Moves the cache of a check out of .git/. Only a check of the working tree outside CI reads it there.",a.lqM(c.Ae))},keys:{}})
const f=[...r.u.flatMap(({settings:t})=>t??[]),o.f,u,n.I8]
const l=(0,d.R)(()=>{const merged=t=>Object.fromEntries(f.flatMap(e=>Object.entries(e[t])))
return(0,h.YI)({paths:(0,h.WY)("Where the records are.",a.SdS((0,h.YI)(merged("paths")),{})),...merged("keys")})})}),3218:(function(t,e,s){s.d(e,{Fr:()=>configOnDisk,OY:()=>configFileOf,k$:()=>configIn,vK:()=>configForBase})
var a=s(3024)
var r=s(6760)
var n=s(3547)
var i=s(7724)
var o=s(1825)
var c=s(9341)
var h=s(7319)
var d=s(9438)
var u=s(875)
var f=s(2935)
var l=s(6202)
var p=s(7505)
const g=["features","logs","studies","shared"]
function configFileOf(t,e,s,n=e){if(s===void 0)return e.readAll(i.We)[0]
const u=(0,c.ON)((0,r.relative)(t.root,s))
if(u!==void 0&&(e.hasFile(u)||n.hasFile(u)))return e.read(u)
if(!(0,a.statSync)(s,{throwIfNoEntry:false})?.isFile())throw new d.yo(`the configuration file ${s} does not exist. Correct the path, or leave it out to use ${i.g2}.`)
if((0,a.statSync)(s).size>o.gZ)return h.s.unreadable(u??s,o.PH)
return t.pool.fromBytes(u??s,(0,a.readFileSync)(s))}const v=(0,u.p)(async t=>(await Promise.all([s.e(3243),s.e(8016),s.e(416),s.e(4593)]).then(s.bind(s,5288))).parseConfig(t))
async function configIn(t,e){if(!t)return i.PV
return e?(await Promise.all([s.e(3243),s.e(8016),s.e(416),s.e(4593)]).then(s.bind(s,5288))).parseConfig(t,e):v(t)}async function configOnDisk(t,e){if(e!==void 0)return configIn(configFileOf(t,l.i,e))
const s=i.We.find(e=>(0,a.existsSync)((0,r.join)(t.root,e)))
return configIn(s===void 0?void 0:(0,p.m)(t.root,s,t.pool))}async function configForBase(t,e,s){const a=g.filter(s=>t.isFromFile&&!e.has((0,n.S)(t).paths[s]))
const r=a.length>0?await configIn(s()).catch(()=>t):t
const i=a.map(t=>[t,(0,n.S)(r).paths[t]]).filter(([,t])=>e.has(t))
const o={...(0,f.eB)(t.written.paths),...Object.fromEntries(i)}
return i.length>0?{...t,written:{...t.written,paths:o}}:t}}),3977:(function(t,e,s){s.d(e,{x:()=>locate})
var a=s(3024)
var r=s(6760)
var n=s(9341)
var i=s(9438)
function locate({root:t},e){const s=(0,r.join)(t,e)
let o=s
while(!(0,a.existsSync)(o))o=(0,r.dirname)(o)
if((0,n.ON)((0,r.relative)(t,(0,a.realpathSync)(o)))!==void 0)return s
throw new i.yo(`${e} lies behind a link that leaves the repository. Replace the link with an ordinary file or folder.`)}}),803:(function(t,e,s){s.d(e,{a:()=>writeCache,x:()=>readCache})
var a=s(3024)
var r=s(6760)
function readCache(t,e){try{return t===void 0?void 0:e.safeParse(JSON.parse((0,a.readFileSync)(t,"utf8"))).data}catch{return}}function writeCache(t,e){if(t===void 0)return
try{const s=`${t}.${process.pid}`;(0,a.mkdirSync)((0,r.dirname)(t),{recursive:true});(0,a.writeFileSync)(s,JSON.stringify(e),{flag:"wx"});(0,a.renameSync)(s,t)}catch{}}})}
