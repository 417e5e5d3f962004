"use strict"
exports.id=15
exports.ids=[15]
exports.modules={666:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{KN:()=>percent,M3:()=>adoptionLedger,PF:()=>adoptionChange,Yf:()=>DIMENSIONS})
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
return moves.length>0?[`Adoption: ${moves.join(", ")}.`]:[]}},7795:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{n:()=>withCache})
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
throw error}},4959:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{a:()=>writeCache,x:()=>readCache})
var node_fs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(3024)
var node_path__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(6760)
function readCache(location,schema){try{return location===void 0?void 0:schema.safeParse(JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(location,"utf8"))).data}catch{return}}function writeCache(location,data){if(location===void 0)return
try{const temporary=`${location}.${process.pid}`;(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(location),{recursive:true});(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(temporary,JSON.stringify(data),{flag:"wx"});(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(temporary,location)}catch{}}}}
