"use strict"
exports.id=3753
exports.ids=[3753]
exports.modules={2345:(function(t,e,a){a.d(e,{GH:()=>startOf,Xj:()=>Feature,pJ:()=>endOf,uc:()=>u})
var s=a(8284)
var r=a(7275)
var n=a(9341)
var o=a(2935)
var i=a(3547)
var c=a(2271)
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
#a
constructor(t,e,a){this.file=t
this.data=e
this.config=a
this.path=t.path
this.subject=(0,n.Vb)((0,n.yS)(t.path))
this.writtenPhase=this.fields("current_phase","phase")[0]
this.phase=this.writtenPhase&&(0,i.T)(a).standardName(this.writtenPhase.text)}at(...t){return(0,r.q)(this.file,t)}fields(...t){return t.flatMap(t=>{const e=(0,o.e1)(this.data[t])
return e===void 0?[]:{key:t,text:e}})}get phasePlace(){return this.at(this.writtenPhase?.key??"current_phase")}get isFinished(){return this.phase===c.Wz}get hasEnded(){return this.isFinished||this.phase===c.gD}get pause(){const{paused:t}=this.data
const e=(0,o.Gv)(t)?t:this.data
const a=(0,o.Gv)(t)?!(0,o.Im)(t)&&(0,o.Im)(t.lifted_at??t.resumed_at):(0,o.tB)(t)===true
return a&&!this.hasEnded?{since:(0,s.aQ)(e.paused_at??e.at),reason:(0,o.e1)(e.paused_reason??(0,o.eB)(t).reason)}:void 0}get workType(){return(0,c.Fs)((0,o.e1)(this.data.work_type)??"")}get writtenCreated(){return this.fields("created","created_at")[0]}get created(){return(0,s.h2)(this.writtenCreated?.text??"")?.day}get phases(){return this.#e??=this.#s(this.data.phases)}get timedPhases(){return this.#a??=this.#s((0,o.fK)(this.data,["timing","phases"]))}get taskListPath(){return(0,o.Gv)(this.data.tasks)?["tasks","task_list"]:["tasks"]}get tasks(){return this.#t??=this.#r()}#r(){const t=this.taskListPath
return(0,o.DD)((0,o.fK)(this.data,t)).flatMap((e,a)=>{if(!(0,o.Gv)(e))return[]
const s=typeof e.id==="number"?String(e.id):(0,o.e1)(e.id)??(0,o.e1)(e.title)??(0,o.e1)(e.name)??"without an id"
return{id:s,status:(0,c.AU)((0,o.e1)(e.status)??""),data:e,keyPath:[...t,a]}})}get studyLinks(){return h.flatMap(t=>{const e=(0,o.e1)(this.data[t])??(0,o.e1)((0,o.eB)(this.data[t]).case_study_path)
return e===void 0?[]:{key:t,text:e}})}get studyType(){return(0,o.e1)(this.data.case_study_type)&&(0,c.AU)(String(this.data.case_study_type))}get isBackfilled(){return d.has(this.studyType??"")}get owesStudy(){return!this.isBackfilled&&this.studyType!==u}get wallMinutes(){return(0,o.i)((0,o.fK)(this.data,["timing","total_wall_time_minutes"]))}get cacheEntries(){return(0,o.DD)(this.data.cache_hits)}#s(t){return Object.entries((0,o.eB)(t)).map(([t,e])=>{const a=(0,o.eB)(e)
const s=(0,o.e1)(a.status)
return{phase:(0,i.T)(this.config).standardName(t),key:t,status:s&&(0,c.AU)(s),data:a}})}}function startOf({data:t}){return(0,s.aQ)(t.started_at)}function endOf({data:t}){return(0,s.aQ)(t.ended_at)??(0,s.aQ)(t.completed_at)}}),4343:(function(t,e,a){a.d(e,{$k:()=>isRecordPath,BQ:()=>statePath,KQ:()=>sharedPaths,Q2:()=>logPath,nk:()=>sharedPath})
var s=a(9341)
var r=a(3547)
const n={adoption:"measurement-adoption.json",history:"measurement-adoption-history.json",debt:"documentation-debt.json",registry:"feature-registry.json",routing:"skill-routing.json",manifest:"framework-manifest.json"}
function sharedPath(t,e){return(0,s.uJ)((0,r.S)(t).paths.shared,n[e])}function sharedPaths(t){return Object.values(n).map(e=>(0,s.uJ)((0,r.S)(t).paths.shared,e))}function statePath(t,e){return(0,s.uJ)((0,r.S)(t).paths.features,e,"state.json")}function logPath(t,e){return(0,s.uJ)((0,r.S)(t).paths.logs,`${e}.log.json`)}function isRecordPath(t,{config:e}){const{features:a,logs:n,studies:o,shared:i}=(0,r.S)(e).paths
return[a,n,o,i].some(e=>(0,s.FK)(t,e))}}),7724:(function(t,e,a){a.d(e,{PV:()=>i,We:()=>o,g2:()=>n})
var s=a(5666)
var r=a(7319)
const n=".pmf.yml"
const o=[n,".pmf.yaml"]
const i={written:{},isFromFile:false,pattern:s.c,at:()=>(0,r.W)(n)}}),1861:(function(t,e,a){a.d(e,{M:()=>Project})
var s=a(875)
class Project{tree
config
constructor(t,e){this.tree=t
this.config=e}static#n=(0,s.p)(t=>(0,s.p)(e=>new Project(e,t)))
static of(t,e){return Project.#n(e)(t)}}}),666:(function(t,e,a){a.d(e,{KN:()=>percent,M3:()=>adoptionLedger,PF:()=>adoptionChange,Yf:()=>h})
var s=a(2345)
var r=a(3306)
var n=a(3547)
var o=a(8284)
var i=a(875)
var c=a(2935)
const h=["timing_wall_time","per_phase_timing","cache_hits","cu_v2"]
function percent(t,e){return e===0?0:Math.round(t/e*1e3)/10}const d=(0,i.p)(t=>{const{data:e,created:a=""}=t
const r=(0,c.fK)(e,["complexity","cu_version"])
const n={timing_wall_time:(t.wallMinutes??0)>0,per_phase_timing:t.timedPhases.some(t=>(0,s.GH)(t)!==void 0&&(0,s.pJ)(t)!==void 0),cache_hits:t.cacheEntries.length>0,cu_v2:r===2||r==="2"||r==="v2"||(0,c.i)((0,c.fK)(e,["cu_v2","total"]))!==void 0}
return{feature:t.subject,created:a,current_phase:t.writtenPhase?.text??null,adoption:n,fully_adopted:Object.values(n).every(Boolean),any_adopted:Object.values(n).some(Boolean)}})
function adoptionLedger(t,e){const a=(0,n.S)(t.config).cutoffs.measurement
const s=(0,r.M$)(t).features().map(d).map(t=>({...t,post_v6:t.created>=a}))
const i=new Set(s.map(({feature:t})=>t))
const c=s.filter(t=>t.post_v6)
const u=s.filter(t=>t.fully_adopted)
const f=s.filter(t=>t.any_adopted&&!t.fully_adopted)
const l=s.filter(t=>!t.any_adopted)
const coverage=t=>{const[e=0,a=0]=[s,c].map(e=>e.filter(({adoption:e})=>e[t]).length)
return{overall_present:e,overall_percent:percent(e,s.length),post_v6_present:a,post_v6_percent:percent(a,c.length)}}
return{version:"1.0",updated:(0,o.vE)(e),v6_ship_date:a,description:"Which features record their wall time, phase times, cache hits and complexity units.",summary:{features_total:s.length,features_post_v6:c.length,features_pre_v6:s.length-c.length,fully_adopted:u.length,partial_adopted:f.length,zero_adopted:l.length,any_adopted:u.length+f.length,fully_adopted_post_v6:u.filter(t=>t.post_v6).length,tier_1_1_status:u.length===0?"not_adopted":u.length===s.length?"shipped":"partial"},dimension_coverage:Object.fromEntries(h.map(t=>[t,coverage(t)])),fully_adopted_features:u.map(({feature:t})=>t),partial_adopted_features:f.map(({feature:t,adoption:e})=>({feature:t,adoption:e})),zero_adopted_features:l.map(({feature:t,created:e,post_v6:a})=>({feature:t,created:e,post_v6:a})),features:s,unreadable_features:(0,r.M$)(t).featureNames().filter(t=>!i.has(t))}}function adoptionChange(t,e){const[a,s]=[(0,r.M$)(t).features(),(0,r.M$)(e).features()]
if(a.length===s.length&&a.every((t,e)=>t===s[e]))return[]
const[n,o]=[adoptionLedger(t,0),adoptionLedger(e,0)]
const counts=t=>[["fully adopted",t.summary.fully_adopted],["any adopted",t.summary.any_adopted],...h.map(e=>[e,t.dimension_coverage[e]?.overall_present])]
const i=new Map(counts(n))
const c=counts(o).flatMap(([t,e=0])=>i.get(t)===e?[]:`${t} ${i.get(t)??0} \u2192 ${e}`)
return c.length>0?[`Adoption: ${c.join(", ")}.`]:[]}}),8959:(function(t,e,a){a.d(e,{f:()=>i})
var s=a(8395)
var r=a(4867)
var n=a(6182)
var o=a(9983)
const i=(0,r.h)({paths:{snapshots:s.Rvf(n.Ae,".claude/integrity/snapshots")},keys:{ledger_branch:(0,o.WY)("The branch that takes the ledgers when the checked-out one is protected.",s.Rvf(n.Qq,"pmf/ledgers"))}})}),7275:(function(t,e,a){a.d(e,{Z:()=>u,q:()=>jsonPlace})
var s=a(9547)
var r=a(8395)
var n=a(875)
var o=a(2935)
var i=a(1796)
var c=a(9668)
var h=a(1825)
var d
const u=(0,n.p)(t=>{const fault=(e,a)=>({fault:{message:e,hint:a,at:t.at(0)}})
if(t.unreadable)return fault(`the file ${t.unreadable}`,"Replace it with an ordinary JSON file.")
const e=(0,i.KK)(t)
if(e)return fault(`the file ${e}`,"Save it as UTF-8.")
const tooDeep=()=>fault(`the JSON nests deeper than the limit of ${h.M1} levels`,"Flatten the data.")
if(t.text.length>1e6&&textNestsTooDeeply(t.text))return tooDeep()
let a
try{a=JSON.parse(t.text)}catch{return textNestsTooDeeply(t.text)?tooDeep():{fault:diagnose(t)}}if(hasManyBrackets(t.text)&&nestsTooDeeply(a,1))return tooDeep()
return(0,o.Gv)(a)?{data:a}:fault(`the root is ${(0,o.I)(a)}, not an object`,"Make the file one JSON object.")})
const f=r.aig()
function jsonPlace(t,e){const find=()=>t.lineAt((0,c.r)(l(t),e).offset)
return{file:t.path,line:()=>t.derive({name:`line of ${JSON.stringify(e)}`,schema:f},find)}}function hasManyBrackets(t){let e=0
for(const a of"[{")for(let s=t.indexOf(a);s>=0&&e<=h.M1;s=t.indexOf(a,s+1))e++
return e>h.M1}function nestsTooDeeply(t,e){if(typeof t!=="object"||t===null)return false
return e>h.M1||Object.values(t).some(t=>nestsTooDeeply(t,e+1))}function textNestsTooDeeply(t){let e=0
let a=false
for(let s=0;s<t.length&&e<=h.M1;s++){const r=t[s]
if(r==='"')a=!a
else if(a)s+=r==="\\"?1:0
else if(r==="["||r==="{")e++
else if(r==="]"||r==="}")e--}return e>h.M1}function diagnose(t){const{text:e}=t
const fault=(e,a,s)=>{const r=t.lineAt(a)
const n=a-t.offsetOf(r)+1
return{message:`not valid JSON: ${e} at line ${r}, column ${n}`,hint:s,at:t.at(a)}}
if(e.trim()==="")return{message:"not valid JSON: the file is empty",hint:"Restore it from git, or write a JSON object.",at:t.at(0)}
const a=e.search(/^(?:```|~~~)/m)
if(a>=0)return fault("a Markdown code fence",a,"Remove the fence, and any text around it.")
const s=e.search(/^(?:<{7}|={7}|>{7})(?: |$)/m)
if(s>=0)return fault("merge-conflict markers",s,"Resolve the conflict and remove the markers.")
const{code:r,offset:n}=firstSyntaxError(e)
const o=e.slice(0,n).trimEnd()
if(r==="InvalidCommentToken")return fault("a comment",n,"Remove the comment: JSON allows none.")
if(r==="InvalidEscapeCharacter"||r==="InvalidUnicode")return fault("a single backslash in the text",n,"Write a path with /, or double each backslash.")
if(/^(?:NaN|-?Infinity|undefined|None|True|False)/.test(e.slice(n,n+9)))return fault("a word that JSON does not have",n,"Write null, true, false or a number.")
if(/[\u201c\u201d\u2018\u2019]/.test(e.charAt(n)))return fault("a curly quote",n,'Use the straight quote ".')
if(/[\xa0\u202f]/.test(e.charAt(n)))return fault("a no-break space",n,"Use an ordinary space.")
if(o.endsWith(",")&&/[\]}]/.test(e.charAt(n)))return fault("a trailing comma",o.length-1,"Remove the comma: JSON allows none after the last item.")
if(n>=e.trimEnd().length)return fault("the file ends too early",o.length,"Restore the rest from git, or close the open brackets.")
return fault(r.replace(/\B[A-Z]/g," $&").toLowerCase(),n,"Correct the syntax there.")}function firstSyntaxError(t){const e={code:"UnexpectedText",offset:0}
const a=new Error("the first error is enough")
const onError=(t,r)=>{Object.assign(e,{code:(0,s.printParseErrorCode)(t),offset:r})
throw a}
try{(0,s.visit)(t,{onError:onError},{disallowComments:true})}catch(t){if(t!==a)throw t}return e}const l=(0,n.p)(({text:t})=>{const e=t.search(/\S/)
return new LazyOutline(t,e,e)})
class LazyOutline{text
offset
start
#o
constructor(t,e,a){this.text=t
this.offset=e
this.start=a}get children(){return this.#o??=this.#i()}#i(){const{text:t,start:e}=this
const a=new Map
if(t[e]!=="{"&&t[e]!=="[")return a
const r=(0,s.createScanner)(t,true)
r.setPosition(e+1)
let n
for(let s=0;s>=0&&r.getPosition()<t.length;){r.scan()
const o=r.getTokenOffset()
const i=t.charAt(o)
if(i==="}"||i==="]")s--
else if(s===0&&i!==","&&i!==":")if(t[e]==="{"&&!n)n={name:r.getTokenValue(),offset:o}
else{a.set(n?.name??String(a.size),new d(t,n?.offset??o,o))
n=void 0}if(i==="{"||i==="[")s++}return a}}d=LazyOutline}),5666:(function(t,e,a){a.d(e,{G:()=>linearPattern,c:()=>nativePattern})
function nativePattern(t){const e=new RegExp(t,"m")
return t=>{const a=e.exec(t)
return a?{offset:a.index,captured:a[1]??a[0]}:void 0}}async function linearPattern(t){const{RE2JS:e}=await a.e(2856).then(a.bind(a,2856))
const s=e.compile(t,e.MULTILINE)
return t=>{const e=s.matcher(t)
if(!e.find())return
return{offset:e.start(),captured:e.group(Math.min(e.groupCount(),1))??""}}}}),5182:(function(t,e,a){a.d(e,{n:()=>withCache})
var s=a(5905)
var r=a(3977)
var n=a(3024)
var o=a(8395)
var i=a(2935)
var c=a(7157)
var h=a(803)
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
const a=Object.fromEntries([...this.#c,...e.slice(0,u)]);(0,h.a)(this.location,{...this.#h,pmf:d,facts:a})}#u(){this.#h??=(0,i.eB)((0,h.x)(this.location,o.L5J()))
return this.isTrusted&&this.#h.pmf===d?(0,i.eB)(this.#h.facts):{}}}async function withCache({repository:t,cache:e},a,n,o){if(!e)return o()
const i=n&&!e.isCi?(0,s.cP)(a).paths.check_cache:void 0
const c=i===void 0?t.privatePath("facts.json"):(0,r.x)(t,i)
if(c===void 0)return o()
const h=new StoredParseCache(c,!e.full)
t.pool.parseCache=h
const d=await o()
h.save()
return d}}),3015:(function(t,e,a){a.r(e)
a.d(e,{check:()=>check,requireRecords:()=>requireRecords})
var s=a(3821)
var r=a(3547)
var n=a(416)
var o=a(3583)
var i=a(7724)
var c=a(1861)
var h=a(6471)
var d=a(666)
var u=a(9438)
var f=a(2935)
var l=a(5182)
var p=a(7459)
var v=a(3218)
async function check(t,{configTree:e,...a}){const{repository:s,configFile:r,lookUpFor:o,extraRules:i}=t
const{head:f,base:g}=a
const fileIn=t=>(0,v.OY)(s,t,r,t===f?g:f)
const m=fileIn(e??f)
const y=await(0,v.k$)(m,i)
const _=await(0,n.o)(i)
if(!i?.length)requireRecords(s,_,y,g?[f,g]:[f])
const w=g&&await(0,v.vK)(y,g,()=>fileIn(g))
const k={...a,checks:_,config:y,baseConfig:w,host:(0,p.w)(s,o(y))}
const S=await(0,l.n)(t,y,a.layer==="cycle",()=>(0,h.x)(k))
if(!g)return S
const x={...S,notes:(0,d.PF)(c.M.of(g,w??y),c.M.of(f,y))}
const P=(e??f)===f
const O=fileIn(P?g:f)
if(O?.text===m?.text)return x
const b=await(0,v.k$)(O,i).catch(asUserError)
if(b instanceof u.yo){const t=P?"The base's configuration is not valid, so silenced findings were not counted":"This change breaks the configuration"
return{...x,notes:[...x.notes,`${t}: ${b.message}`]}}if(!P)return{...x,notes:[...x.notes,"This change edits the configuration; it was judged under the base's."]}
return{...x,silenced:countSilenced(await(0,h.x)({...k,config:b,baseConfig:b}),x)}}function requireRecords(t,e,a,s){const hasRecords=t=>t.has(i.g2)||e.inventory(c.M.of(t,a),true).some(({value:t,isIncidental:e})=>!e&&!(0,f.Im)(t)&&t!==0)
if(a.isFromFile||s.some(hasRecords))return
throw new u.yo(`nothing to check in ${t.root}: no feature in ${(0,r.S)(a).paths.features}, no case study in ${(0,r.S)(a).paths.studies}, no skill, agent, hook or plugin, no instruction file such as AGENTS.md, no OpenSpec or Backlog.md folder, and no ${i.g2}, leaving out what git ignores. `+`Run pmf in the folder that holds the records, name their paths in ${i.g2}, or start the lifecycle here with pmf init.`)}function countSilenced(t,e){const a=t.findings.filter(({code:t})=>t!==s.B.code)
return(0,o.U)(a,e.findings,o.f).added.size}function asUserError(t){if(t instanceof u.yo)return t
throw t}}),5905:(function(t,e,a){a.d(e,{Qn:()=>l,cP:()=>u,jH:()=>f})
var s=a(8395)
var r=a(416)
var n=a(3859)
var o=a(4867)
var i=a(8959)
var c=a(6182)
var h=a(9983)
var d=a(875)
const u=(0,o.h)({paths:{check_cache:(0,h.WY)("Moves the cache of a check out of .git/. Only a check of the working tree outside CI reads it there.",s.lqM(c.Ae))},keys:{}})
const f=[...r.u.flatMap(({settings:t})=>t??[]),i.f,u,n.I8]
const l=(0,d.R)(()=>{const merged=t=>Object.fromEntries(f.flatMap(e=>Object.entries(e[t])))
return(0,h.YI)({paths:(0,h.WY)("Where the records are.",s.SdS((0,h.YI)(merged("paths")),{})),...merged("keys")})})}),3218:(function(t,e,a){a.d(e,{Fr:()=>configOnDisk,OY:()=>configFileOf,k$:()=>configIn,vK:()=>configForBase})
var s=a(3024)
var r=a(6760)
var n=a(3547)
var o=a(7724)
var i=a(1825)
var c=a(9341)
var h=a(7319)
var d=a(9438)
var u=a(875)
var f=a(2935)
var l=a(6202)
var p=a(7505)
const v=["features","logs","studies","shared"]
function configFileOf(t,e,a,n=e){if(a===void 0)return e.readAll(o.We)[0]
const u=(0,c.ON)((0,r.relative)(t.root,a))
if(u!==void 0&&(e.hasFile(u)||n.hasFile(u)))return e.read(u)
if(!(0,s.statSync)(a,{throwIfNoEntry:false})?.isFile())throw new d.yo(`the configuration file ${a} does not exist. Correct the path, or leave it out to use ${o.g2}.`)
if((0,s.statSync)(a).size>i.gZ)return h.s.unreadable(u??a,i.PH)
return t.pool.fromBytes(u??a,(0,s.readFileSync)(a))}const g=(0,u.p)(async t=>(await Promise.all([a.e(3243),a.e(8016),a.e(416),a.e(4593)]).then(a.bind(a,5288))).parseConfig(t))
async function configIn(t,e){if(!t)return o.PV
return e?(await Promise.all([a.e(3243),a.e(8016),a.e(416),a.e(4593)]).then(a.bind(a,5288))).parseConfig(t,e):g(t)}async function configOnDisk(t,e){if(e!==void 0)return configIn(configFileOf(t,l.i,e))
const a=o.We.find(e=>(0,s.existsSync)((0,r.join)(t.root,e)))
return configIn(a===void 0?void 0:(0,p.m)(t.root,a,t.pool))}async function configForBase(t,e,a){const s=v.filter(a=>t.isFromFile&&!e.has((0,n.S)(t).paths[a]))
const r=s.length>0?await configIn(a()).catch(()=>t):t
const o=s.map(t=>[t,(0,n.S)(r).paths[t]]).filter(([,t])=>e.has(t))
const i={...(0,f.eB)(t.written.paths),...Object.fromEntries(o)}
return o.length>0?{...t,written:{...t.written,paths:i}}:t}}),3977:(function(t,e,a){a.d(e,{x:()=>locate})
var s=a(3024)
var r=a(6760)
var n=a(9341)
var o=a(9438)
function locate({root:t},e){const a=(0,r.join)(t,e)
let i=a
while(!(0,s.existsSync)(i))i=(0,r.dirname)(i)
if((0,n.ON)((0,r.relative)(t,(0,s.realpathSync)(i)))!==void 0)return a
throw new o.yo(`${e} lies behind a link that leaves the repository. Replace the link with an ordinary file or folder.`)}}),803:(function(t,e,a){a.d(e,{a:()=>writeCache,x:()=>readCache})
var s=a(3024)
var r=a(6760)
function readCache(t,e){try{return t===void 0?void 0:e.safeParse(JSON.parse((0,s.readFileSync)(t,"utf8"))).data}catch{return}}function writeCache(t,e){if(t===void 0)return
try{const a=`${t}.${process.pid}`;(0,s.mkdirSync)((0,r.dirname)(t),{recursive:true});(0,s.writeFileSync)(a,JSON.stringify(e),{flag:"wx"});(0,s.renameSync)(a,t)}catch{}}})}
