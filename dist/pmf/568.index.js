"use strict"
exports.id=568
exports.ids=[568,15]
exports.modules={1916:(__unused_webpack_module,exports)=>{exports.Io=void 0
var peq=new Uint32Array(65536)
var myers_32=function(a,b){var n=a.length
var m=b.length
var lst=1<<n-1
var pv=-1
var mv=0
var sc=n
var i=n
while(i--)peq[a.charCodeAt(i)]|=1<<i
for(i=0;i<m;i++){var eq=peq[b.charCodeAt(i)]
var xv=eq|mv
eq|=(eq&pv)+pv^pv
mv|=~(eq|pv)
pv&=eq
if(mv&lst)sc++
if(pv&lst)sc--
mv=mv<<1|1
pv=pv<<1|~(xv|mv)
mv&=xv}i=n
while(i--)peq[a.charCodeAt(i)]=0
return sc}
var myers_x=function(b,a){var n=a.length
var m=b.length
var mhc=[]
var phc=[]
var hsize=Math.ceil(n/32)
var vsize=Math.ceil(m/32)
for(var i=0;i<hsize;i++){phc[i]=-1
mhc[i]=0}var j=0
for(;j<vsize-1;j++){var mv_1=0
var pv_1=-1
var start_1=j*32
var vlen_1=Math.min(32,m)+start_1
for(var k=start_1;k<vlen_1;k++)peq[b.charCodeAt(k)]|=1<<k
for(i=0;i<n;i++){var eq=peq[a.charCodeAt(i)]
var pb=phc[i/32|0]>>>i&1
var mb=mhc[i/32|0]>>>i&1
var xv=eq|mv_1
var xh=((eq|mb)&pv_1)+pv_1^pv_1|eq|mb
var ph=mv_1|~(xh|pv_1)
var mh=pv_1&xh
if(ph>>>31^pb)phc[i/32|0]^=1<<i
if(mh>>>31^mb)mhc[i/32|0]^=1<<i
ph=ph<<1|pb
mh=mh<<1|mb
pv_1=mh|~(xv|ph)
mv_1=ph&xv}for(k=start_1;k<vlen_1;k++)peq[b.charCodeAt(k)]=0}var mv=0
var pv=-1
var start=j*32
var vlen=Math.min(32,m-start)+start
for(k=start;k<vlen;k++)peq[b.charCodeAt(k)]|=1<<k
var score=m
for(i=0;i<n;i++){eq=peq[a.charCodeAt(i)]
pb=phc[i/32|0]>>>i&1
mb=mhc[i/32|0]>>>i&1
xv=eq|mv
xh=((eq|mb)&pv)+pv^pv|eq|mb
ph=mv|~(xh|pv)
mh=pv&xh
score+=ph>>>m-1&1
score-=mh>>>m-1&1
if(ph>>>31^pb)phc[i/32|0]^=1<<i
if(mh>>>31^mb)mhc[i/32|0]^=1<<i
ph=ph<<1|pb
mh=mh<<1|mb
pv=mh|~(xv|ph)
mv=ph&xv}for(k=start;k<vlen;k++)peq[b.charCodeAt(k)]=0
return score}
var distance=function(a,b){if(a.length<b.length){var tmp=b
b=a
a=tmp}if(b.length===0)return a.length
if(a.length<=32)return myers_32(a,b)
return myers_x(a,b)}
exports.Io=distance},9129:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{M:()=>userFile})
var node_fs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(3024)
var _pmf_core_read_source_file__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(4708)
var _pmf_core_store_project_files__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(7980)
var _pmf_core_store_write__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(2428)
var _pmf_core_support_errors__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(9438)
function userFile(session,given,usual){if(given===void 0){const repository=session.repository()
return{name:usual,read:()=>(0,_pmf_core_store_project_files__WEBPACK_IMPORTED_MODULE_1__.S)(repository,usual),write:bytes=>{(0,_pmf_core_store_project_files__WEBPACK_IMPORTED_MODULE_1__.o)(repository,new Map([[usual,bytes]]))}}}const location=session.resolve(given)
if((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(location,{throwIfNoEntry:false})?.isDirectory())throw new _pmf_core_support_errors__WEBPACK_IMPORTED_MODULE_2__.yo(`${given} is a folder. Name a file.`)
return{name:given,read:()=>(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(location)?new _pmf_core_read_source_file__WEBPACK_IMPORTED_MODULE_3__.s(given,(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(location)):void 0,write:bytes=>{(0,_pmf_core_store_write__WEBPACK_IMPORTED_MODULE_4__.f)(location,bytes)}}}},832:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{Q2:()=>printJson,Vg:()=>remark,nI:()=>paint,tj:()=>printLines,tp:()=>table,wV:()=>printData,yy:()=>print})
var node_tty__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(7066)
var _pmf_core_report_escape__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(1313)
var picocolors__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(7336)
var picocolors__WEBPACK_IMPORTED_MODULE_1___default=__webpack_require__.n(picocolors__WEBPACK_IMPORTED_MODULE_1__)
function paint(){const{NO_COLOR:NO_COLOR,FORCE_COLOR:FORCE_COLOR,TERM:TERM}=process.env
const isWanted=FORCE_COLOR?FORCE_COLOR!=="0":(0,node_tty__WEBPACK_IMPORTED_MODULE_0__.isatty)(1)&&TERM!=="dumb"
return picocolors__WEBPACK_IMPORTED_MODULE_1___default().createColors(isWanted&&!NO_COLOR)}function print(text){process.stdout.write(text)}function printLines(lines){print(lines.map(line=>`${(0,_pmf_core_report_escape__WEBPACK_IMPORTED_MODULE_2__.pj)(line)}\n`).join(""))}function printJson(data){print((0,_pmf_core_report_escape__WEBPACK_IMPORTED_MODULE_2__.Pq)(data))}function printData(flags,data,lines){if(flags.json)printJson(data)
else printLines(lines)}function remark(text){process.stderr.write(`${(0,_pmf_core_report_escape__WEBPACK_IMPORTED_MODULE_2__.pj)(text)}\n`)}function table(rows){const widths=[]
for(const row of rows)row.forEach((cell,n)=>widths[n]=Math.max(widths[n]??0,cell.length))
return rows.map(row=>row.map((cell,n)=>cell.padEnd(widths[n]??0)).join("  ").trimEnd())}},771:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{RR:()=>LAYERS,d$:()=>FAIL_ON,oC:()=>SEVERITIES})
const SEVERITIES=["error","warning","advisory"]
const LAYERS=["write","pr","cycle"]
const FAIL_ON=["error","warning","never"]},6176:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{Fo:()=>requireCommit,fE:()=>isShallow,fq:()=>findCommit,jh:()=>isCommitId,m_:()=>shortId,nh:()=>requireMergeBase,oD:()=>absentObjects})
var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(9438)
var _support_words_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(4040)
function isCommitId(text){return/^(?:[0-9a-f]{40}|[0-9a-f]{64})$/.test(text)}function shortId(id){return id.slice(0,8)}function findCommit(git,ref){return git.ask(["rev-parse","--verify","--quiet","--end-of-options",`${ref}^{commit}`])}function requireCommit(git,ref){const id=findCommit(git,ref)
if(id===void 0||!isCommitId(id))throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__.yo(`${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_1__.hD)(ref)} names no commit in this repository. Check its spelling, or fetch it first.`)
return id}function findMergeBase(git,a,b){return git.ask(["merge-base","--end-of-options",a,b])}function requireMergeBase(git,baseRef,headRef){const base=findMergeBase(git,baseRef,headRef)
if(base!==void 0)return base
for(const ref of[baseRef,headRef])requireCommit(git,ref)
const mend=isShallow(git)?"This clone is shallow: run git fetch --unshallow.":"Name a base from the same history."
throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__.yo(`${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_1__.hD)(baseRef)} and ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_1__.hD)(headRef)} have no merge base. ${mend}`)}function isShallow(git){return git.ask(["rev-parse","--is-shallow-repository"])==="true"}function absentObjects(git,ids){const answers=git.bytes(["cat-file","--batch-check","--buffer"],{input:ids.map(id=>`${id}\n`).join("")})
return new Set([...answers.toString().matchAll(/^(\w+) missing$/gm)].flatMap(match=>match[1]??[]))}},666:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{KN:()=>percent,M3:()=>adoptionLedger,PF:()=>adoptionChange,Yf:()=>DIMENSIONS})
var _model_feature_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(4025)
var _read_dates_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(355)
var _support_memo_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(875)
var _support_values_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(2935)
const DIMENSIONS=["timing_wall_time","per_phase_timing","cache_hits","cu_v2"]
function percent(part,whole){return whole===0?0:Math.round(part/whole*1e3)/10}const adoptionOf=(0,_support_memo_js__WEBPACK_IMPORTED_MODULE_0__.p)(feature=>{const{data:data,created:created=""}=feature
const version=(0,_support_values_js__WEBPACK_IMPORTED_MODULE_1__.fK)(data,["complexity","cu_version"])
const adoption={timing_wall_time:(feature.wallMinutes??0)>0,per_phase_timing:feature.timedPhases.some(entry=>(0,_model_feature_js__WEBPACK_IMPORTED_MODULE_2__.GH)(entry)!==void 0&&(0,_model_feature_js__WEBPACK_IMPORTED_MODULE_2__.pJ)(entry)!==void 0),cache_hits:feature.cacheEntries.length>0,cu_v2:version===2||version==="2"||version==="v2"||(0,_support_values_js__WEBPACK_IMPORTED_MODULE_1__.i)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_1__.fK)(data,["cu_v2","total"]))!==void 0}
return{feature:feature.subject,created:created,current_phase:feature.writtenPhase?.text??null,adoption:adoption,fully_adopted:Object.values(adoption).every(Boolean),any_adopted:Object.values(adoption).some(Boolean)}})
function adoptionLedger(project,now){const cutoff=project.config.cutoffs.measurement
const features=project.features().map(adoptionOf).map(feature=>({...feature,post_v6:feature.created>=cutoff}))
const readable=new Set(features.map(({feature:feature})=>feature))
const recent=features.filter(feature=>feature.post_v6)
const full=features.filter(feature=>feature.fully_adopted)
const partial=features.filter(feature=>feature.any_adopted&&!feature.fully_adopted)
const zero=features.filter(feature=>!feature.any_adopted)
const coverage=dimension=>{const[all=0,late=0]=[features,recent].map(group=>group.filter(({adoption:adoption})=>adoption[dimension]).length)
return{overall_present:all,overall_percent:percent(all,features.length),post_v6_present:late,post_v6_percent:percent(late,recent.length)}}
return{version:"1.0",updated:(0,_read_dates_js__WEBPACK_IMPORTED_MODULE_3__.vE)(now),v6_ship_date:cutoff,description:"Which features record their wall time, phase times, cache hits and complexity units.",summary:{features_total:features.length,features_post_v6:recent.length,features_pre_v6:features.length-recent.length,fully_adopted:full.length,partial_adopted:partial.length,zero_adopted:zero.length,any_adopted:full.length+partial.length,fully_adopted_post_v6:full.filter(feature=>feature.post_v6).length,tier_1_1_status:full.length===0?"not_adopted":full.length===features.length?"shipped":"partial"},dimension_coverage:Object.fromEntries(DIMENSIONS.map(dimension=>[dimension,coverage(dimension)])),fully_adopted_features:full.map(({feature:feature})=>feature),partial_adopted_features:partial.map(({feature:feature,adoption:adoption})=>({feature:feature,adoption:adoption})),zero_adopted_features:zero.map(({feature:feature,created:created,post_v6:post_v6})=>({feature:feature,created:created,post_v6:post_v6})),features:features,unreadable_features:project.featureNames().filter(name=>!readable.has(name))}}function adoptionChange(before,after){const[oldFeatures,newFeatures]=[before.features(),after.features()]
if(oldFeatures.length===newFeatures.length&&oldFeatures.every((feature,n)=>feature===newFeatures[n]))return[]
const[old,now]=[adoptionLedger(before,0),adoptionLedger(after,0)]
const counts=ledger=>[["fully adopted",ledger.summary.fully_adopted],["any adopted",ledger.summary.any_adopted],...DIMENSIONS.map(dimension=>[dimension,ledger.dimension_coverage[dimension]?.overall_present])]
const earlier=new Map(counts(old))
const moves=counts(now).flatMap(([name,count=0])=>earlier.get(name)===count?[]:`${name} ${earlier.get(name)??0} \u2192 ${count}`)
return moves.length>0?[`Adoption: ${moves.join(", ")}.`]:[]}},1460:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{a:()=>snapshotSchema})
var zod_mini__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(8395)
var _engine_terms_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(771)
const text=zod_mini__WEBPACK_IMPORTED_MODULE_0__.Rvf(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(),"")
const finding=zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({feature:zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(),severity:zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(),code:zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(),message:text,pmf_severity:zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__.k5n(_engine_terms_js__WEBPACK_IMPORTED_MODULE_1__.oC)),item:text,origin:text,file:text,line:zod_mini__WEBPACK_IMPORTED_MODULE_0__.Rvf(zod_mini__WEBPACK_IMPORTED_MODULE_0__.aig(),1),hint:text,carried_over:zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__.zMY())})
const regression=zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({code:zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(),subject:zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(),item:text,origin:text,file:text,line:zod_mini__WEBPACK_IMPORTED_MODULE_0__.Rvf(zod_mini__WEBPACK_IMPORTED_MODULE_0__.aig(),1),message:text,hint:text,since:zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(),tolerated:zod_mini__WEBPACK_IMPORTED_MODULE_0__.Rvf(zod_mini__WEBPACK_IMPORTED_MODULE_0__.aig(),0)})
const snapshotSchema=zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({timestamp:text,commit_head:zod_mini__WEBPACK_IMPORTED_MODULE_0__.cl6(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP()),snapshot_context:zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({counts_for_trend:zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__.zMY())})),finding_count:zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__.aig()),features:zod_mini__WEBPACK_IMPORTED_MODULE_0__.YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({name:zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(),state_hash:zod_mini__WEBPACK_IMPORTED_MODULE_0__.cl6(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP())})),case_studies:zod_mini__WEBPACK_IMPORTED_MODULE_0__.Rvf(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({path:zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(),size_bytes:zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__.aig())})),[]),findings:zod_mini__WEBPACK_IMPORTED_MODULE_0__.Rvf(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YOg(finding),[]),rules_run:zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP())),unchecked:zod_mini__WEBPACK_IMPORTED_MODULE_0__.Rvf(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP()),[]),nested_case_studies:zod_mini__WEBPACK_IMPORTED_MODULE_0__.Rvf(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({path:zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(),size_bytes:zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__.aig())})),[]),open_regressions:zod_mini__WEBPACK_IMPORTED_MODULE_0__.Rvf(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YOg(regression),[])})},3539:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{C:()=>readStored,X:()=>tryStored})
var _support_errors_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(9438)
var _json_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(8902)
var _schema_issues_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(9224)
function tryStored(file,schema){const{data:data,fault:fault}=(0,_json_js__WEBPACK_IMPORTED_MODULE_0__.Z)(file)
if(fault)return{why:`${file.path}:${fault.at.line()}: ${fault.message}`}
const parsed=schema.safeParse(data)
if(parsed.success)return{data:parsed.data}
const[{path:path,message:message}={path:[],message:"it has the wrong shape"}]=(0,_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__._u)(parsed.error.issues,data)
return{why:`${file.path}:${(0,_json_js__WEBPACK_IMPORTED_MODULE_0__.q)(file,path).line()}: ${message}`}}function readStored(file,schema){const result=tryStored(file,schema)
if("why"in result)throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__.yo(`${result.why}. The file was left as it is: mend it, or restore it from git.`)
return result.data}},7795:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{n:()=>withCache})
var external_node_fs_=__webpack_require__(3024)
var schemas=__webpack_require__(8395)
var values=__webpack_require__(2935)
var version=__webpack_require__(7157)
var private_cache=__webpack_require__(4959)
const SPARE_ENTRIES=1e3
class StoredFacts{location
isTrusted
#used=new Map
#file
#hasNews=false
constructor(location,isTrusted){this.location=location
this.isTrusted=isTrusted}get(key){const value=this.#used.get(key)??this.#stored()[key]
if(value!==void 0)this.#used.set(key,value)
return value}set(key,value){this.#used.set(key,value)
this.#hasNews=true}save(){if(!this.#hasNews&&(0,external_node_fs_.existsSync)(this.location))return
const stored=this.#stored()
const spare=Object.entries(stored).filter(([key])=>!this.#used.has(key))
const facts=Object.fromEntries([...this.#used,...spare.slice(0,SPARE_ENTRIES)]);(0,private_cache.a)(this.location,{...this.#file,pmf:version.x,facts:facts})}#stored(){this.#file??=(0,values.eB)((0,private_cache.x)(this.location,schemas.L5J()))
return this.isTrusted&&this.#file.pmf===version.x?(0,values.eB)(this.#file.facts):{}}}var locate=__webpack_require__(1701)
async function withCache({repository:repository,cache:cache},config,isWorkingTree,work){if(!cache)return work()
const moved=isWorkingTree&&!cache.isCi?config.paths.check_cache:void 0
const location=moved===void 0?repository.privatePath("facts.json"):(0,locate.x)(repository,moved)
if(location===void 0)return work()
const facts=new StoredFacts(location,!cache.full)
repository.store.facts=facts
const result=await work()
facts.save()
return result}},3015:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.r(__webpack_exports__)
__webpack_require__.d(__webpack_exports__,{check:()=>check,requireRecords:()=>requireRecords})
var _config_config_js__WEBPACK_IMPORTED_MODULE_7__=__webpack_require__(9272)
var _engine_compare_js__WEBPACK_IMPORTED_MODULE_9__=__webpack_require__(3583)
var _engine_judge_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(7451)
var _ledgers_adoption_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(666)
var _model_project_js__WEBPACK_IMPORTED_MODULE_5__=__webpack_require__(466)
var _rules_config_unused_ignore_js__WEBPACK_IMPORTED_MODULE_8__=__webpack_require__(6343)
var _support_errors_js__WEBPACK_IMPORTED_MODULE_6__=__webpack_require__(9438)
var _cache_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(7795)
var _load_config_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(3218)
var _world_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(6859)
async function check(options,{configTree:configTree,...trees}){const{repository:repository,configFile:configFile,lookUpFor:lookUpFor}=options
const{head:head,base:base}=trees
const fileIn=tree=>(0,_load_config_js__WEBPACK_IMPORTED_MODULE_0__.OY)(repository,tree,configFile,tree===head?base:head)
const used=fileIn(configTree??head)
const config=await(0,_load_config_js__WEBPACK_IMPORTED_MODULE_0__.k$)(used)
requireRecords(repository,config,base?[head,base]:[head])
const baseConfig=base&&await(0,_load_config_js__WEBPACK_IMPORTED_MODULE_0__.vK)(config,base,()=>fileIn(base))
const trial={...trees,config:config,baseConfig:baseConfig,world:(0,_world_js__WEBPACK_IMPORTED_MODULE_1__.c)(repository,lookUpFor(config))}
const judged=await(0,_cache_js__WEBPACK_IMPORTED_MODULE_2__.n)(options,config,trees.layer==="cycle",()=>(0,_engine_judge_js__WEBPACK_IMPORTED_MODULE_3__.S)(trial))
if(!base)return judged
const report={...judged,notes:(0,_ledgers_adoption_js__WEBPACK_IMPORTED_MODULE_4__.PF)(_model_project_js__WEBPACK_IMPORTED_MODULE_5__.M.of(base,baseConfig??config),_model_project_js__WEBPACK_IMPORTED_MODULE_5__.M.of(head,config))}
const isUnderHead=(configTree??head)===head
const other=fileIn(isUnderHead?base:head)
if(other?.text===used?.text)return report
const otherConfig=await(0,_load_config_js__WEBPACK_IMPORTED_MODULE_0__.k$)(other).catch(asUserError)
if(otherConfig instanceof _support_errors_js__WEBPACK_IMPORTED_MODULE_6__.yo){const note=isUnderHead?"The base's configuration is not valid, so silenced findings were not counted":"This change breaks the configuration"
return{...report,notes:[...report.notes,`${note}: ${otherConfig.message}`]}}if(!isUnderHead)return{...report,notes:[...report.notes,"This change edits the configuration; it was judged under the base's."]}
return{...report,silenced:countSilenced(await(0,_engine_judge_js__WEBPACK_IMPORTED_MODULE_3__.S)({...trial,config:otherConfig,baseConfig:otherConfig}),report)}}function requireRecords(repository,config,trees){const hasRecords=tree=>tree.has(_config_config_js__WEBPACK_IMPORTED_MODULE_7__.g2)||_model_project_js__WEBPACK_IMPORTED_MODULE_5__.M.of(tree,config).hasRecords()
if(config.isFromFile||trees.some(hasRecords))return
throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_6__.yo(`nothing to check in ${repository.root}: no feature in ${config.paths.features}, no case study in ${config.paths.studies}, no skill, agent, hook or plugin, and no ${_config_config_js__WEBPACK_IMPORTED_MODULE_7__.g2}, leaving out what git ignores. `+`Run pmf in the folder that holds the records, or name their paths in ${_config_config_js__WEBPACK_IMPORTED_MODULE_7__.g2}.`)}function countSilenced(underBase,underHead){const before=underBase.findings.filter(({code:code})=>code!==_rules_config_unused_ignore_js__WEBPACK_IMPORTED_MODULE_8__.B.code)
return(0,_engine_compare_js__WEBPACK_IMPORTED_MODULE_9__.U)(before,underHead.findings,_engine_compare_js__WEBPACK_IMPORTED_MODULE_9__.f).added.size}function asUserError(error){if(error instanceof _support_errors_js__WEBPACK_IMPORTED_MODULE_6__.yo)return error
throw error}},3646:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{T:()=>inThisClone,t:()=>openRecords})
var revisions=__webpack_require__(6176)
var dates=__webpack_require__(355)
var read_paths=__webpack_require__(1010)
var stored=__webpack_require__(3539)
var lists=__webpack_require__(8128)
var snapshot_schema=__webpack_require__(1460)
const NAME=/^(\d{4}-\d\d-\d\dT\d\d)-(\d\d)-(\d\d)Z\.json$/
function momentOf(path){return NAME.test((0,read_paths.Vb)(path))?Date.parse((0,read_paths.Vb)(path).replace(NAME,"$1:$2:$3Z")):NaN}class StoredSnapshots{config
paths
#treeOf=new Map
constructor(trees,config){this.config=config
for(const tree of trees.toReversed()){const paths=tree.children(config.paths.snapshots).map(name=>(0,read_paths.uJ)(config.paths.snapshots,name))
for(const path of paths)if(momentOf(path)>0&&tree.hasFile(path))this.#treeOf.set(path,tree)}this.paths=[...this.#treeOf.keys()].sort()}newest(){const faults=[]
for(const path of this.paths.toReversed()){const file=this.#treeOf.get(path)?.read(path)
const result=file&&(0,stored.X)(file,snapshot_schema.a)
if(result?.data)return{found:{path:path,snapshot:result.data},faults:faults}
if(result)faults.push(result.why)}return{faults:faults}}all(){for(const[tree,paths]of(0,lists.$z)(this.paths,path=>this.#treeOf.get(path)))tree?.readAll(paths)
const files=this.paths.flatMap(path=>this.#treeOf.get(path)?.read(path)??[])
return files.flatMap(file=>{const{data:data}=(0,stored.X)(file,snapshot_schema.a)
return data?{path:file.path,snapshot:data}:[]})}nextPath(now){const moment=Math.max(now,momentOf(this.paths.at(-1)??"")+1e3||0)
return(0,read_paths.uJ)(this.config.paths.snapshots,`${(0,dates.vE)(moment).replaceAll(":","-")}.json`)}}var project=__webpack_require__(466)
var check=__webpack_require__(3015)
var load_config=__webpack_require__(3218)
function inThisClone({checkout:checkout}){return{ledgerTips:({ledger_branch:ledger_branch})=>{const refs=[`refs/heads/${ledger_branch}`,`refs/remotes/origin/${ledger_branch}`]
return(0,lists.Am)((checkout?.git.ask(["for-each-ref","--format=%(objectname)",...refs])??"").split("\n").filter(revisions.jh))},commit:id=>checkout&&(0,revisions.fq)(checkout.git,id)}}async function openRecords({repository:repository,configFile:configFile},elsewhere,given){const tree=given??await repository.workingTree()
const config=await(0,load_config.k$)((0,load_config.OY)(repository,tree,configFile))
const ledgerTrees=await Promise.all(elsewhere.ledgerTips(config).map(id=>repository.commitTree(id)))
const snapshots=new StoredSnapshots([tree,...ledgerTrees],config)
if(snapshots.paths.length===0)(0,check.requireRecords)(repository,config,[tree])
return{project:project.M.of(tree,config),ledgerTrees:ledgerTrees,snapshots:snapshots}}},4959:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{a:()=>writeCache,x:()=>readCache})
var node_fs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(3024)
var node_path__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(6760)
function readCache(location,schema){try{return location===void 0?void 0:schema.safeParse(JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(location,"utf8"))).data}catch{return}}function writeCache(location,data){if(location===void 0)return
try{const temporary=`${location}.${process.pid}`;(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(location),{recursive:true});(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(temporary,JSON.stringify(data),{flag:"wx"});(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(temporary,location)}catch{}}},7980:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{S:()=>readProjectFile,o:()=>writeProjectFiles})
var node_fs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(3024)
var node_path__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(6760)
var _tree_sources_disk_file_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(7505)
var _locate_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(1701)
var _write_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(2428)
function readProjectFile(repository,path){const location=(0,_locate_js__WEBPACK_IMPORTED_MODULE_2__.x)(repository,path)
const folder=(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(location),{throwIfNoEntry:false})
const isThere=folder?.isDirectory()&&(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(location,{throwIfNoEntry:false})
return isThere?(0,_tree_sources_disk_file_js__WEBPACK_IMPORTED_MODULE_3__.m)(repository.root,path,repository.store):void 0}function writeProjectFiles(repository,writes){const located=[...writes].map(([path,bytes])=>({location:(0,_locate_js__WEBPACK_IMPORTED_MODULE_2__.x)(repository,path),bytes:bytes}))
for(const{location:location,bytes:bytes}of located)(0,_write_js__WEBPACK_IMPORTED_MODULE_4__.f)(location,bytes)}},2428:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{f:()=>writeWhole})
var node_fs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(3024)
var node_path__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(6760)
var write_file_atomic__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(238)
var write_file_atomic__WEBPACK_IMPORTED_MODULE_2___default=__webpack_require__.n(write_file_atomic__WEBPACK_IMPORTED_MODULE_2__)
function writeWhole(location,content,mode){(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(location),{recursive:true})
write_file_atomic__WEBPACK_IMPORTED_MODULE_2___default().sync(location,content,{mode:mode})}},4040:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{$Q:()=>clip,KE:()=>listed,Nt:()=>escapeRegExp,U9:()=>count,au:()=>didYouMean,hD:()=>quote,pA:()=>nearest})
var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(1916)
function count(number,singular,plural=`${singular}s`){return`${number} ${number===1?singular:plural}`}function listed(words,conjunction="or"){return words.length<2?words.join(""):`${words.slice(0,-1).join(", ")} ${conjunction} ${words.at(-1)??""}`}function clip(text,length){return text.length<=length?text:`${text.slice(0,length-1).replace(/[\ud800-\udbff]$/,"")}\u2026`}function quote(text){return`"${clip(text,120)}"`}function nearest(word,known){const typed=word.slice(0,200).toLowerCase()
let best
let shortest=Math.max(2,Math.floor(typed.length/3))+1
for(const candidate of known){const lower=candidate.toLowerCase()
const edits=Math.min((0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__.Io)(typed,lower),typed.length>3&&lower.startsWith(typed)?2:1/0)
if(edits<shortest)[best,shortest]=[candidate,edits]}return best}function didYouMean(word,known){const best=nearest(word,known)
return best===void 0?"":` Did you mean "${best}"?`}function escapeRegExp(text){return text.replace(/[.*+?^${}()|[\]\\]/g,"\\$&")}},6202:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{L:()=>overlay,i:()=>emptyTree})
var _read_limits_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(1088)
var _read_source_file_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(4708)
var _support_hash_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(8473)
var _tree_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(3628)
const emptyTree=new _tree_js__WEBPACK_IMPORTED_MODULE_0__.PH({entries:new Map,read:path=>_read_source_file_js__WEBPACK_IMPORTED_MODULE_1__.s.unreadable(path,"does not exist")})
function overlay(tree,files){const entries=new Map(tree.source.entries)
for(const[path,bytes]of files)entries.set(path,{kind:"file",id:(0,_support_hash_js__WEBPACK_IMPORTED_MODULE_2__.zA)(bytes)})
return new _tree_js__WEBPACK_IMPORTED_MODULE_0__.PH({entries:entries,preload:paths=>tree.source.preload?.(paths),read:path=>{const bytes=files.get(path)
if(!bytes)return tree.source.read(path)
return bytes.length>_read_limits_js__WEBPACK_IMPORTED_MODULE_3__.gZ?_read_source_file_js__WEBPACK_IMPORTED_MODULE_1__.s.unreadable(path,_read_limits_js__WEBPACK_IMPORTED_MODULE_3__.PH):new _read_source_file_js__WEBPACK_IMPORTED_MODULE_1__.s(path,bytes)}})}}}
