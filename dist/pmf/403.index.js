"use strict"
exports.id=403
exports.ids=[403]
exports.modules={7403:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.r(__webpack_exports__)
__webpack_require__.d(__webpack_exports__,{register:()=>register})
var json_document=__webpack_require__(1202)
var debt=__webpack_require__(5335)
var triggers=__webpack_require__(5035)
var record_paths=__webpack_require__(4535)
var json=__webpack_require__(8902)
var schemas=__webpack_require__(8395)
var stored=__webpack_require__(3539)
var lists=__webpack_require__(8128)
var words=__webpack_require__(4040)
var ledgers_adoption=__webpack_require__(666)
var regressions=__webpack_require__(1810)
const METRICS=["fully_adopted","any_adopted"]
const storedLedger=schemas.Ikc({updated:schemas.Rvf(schemas.YjP(),""),features:schemas.YOg(schemas.Ikc({feature:schemas.YjP(),adoption:schemas.g1P(schemas.YjP(),schemas.zMY()),fully_adopted:schemas.zMY(),any_adopted:schemas.zMY()}))})
function adoptionRegressions(ledger,{lastRow:lastRow,ledgers:ledgers,acceptedUntil:acceptedUntil},since){if(!lastRow)return{fresh:[],open:[]}
const[earlier]=ledgers.flatMap(file=>(0,stored.X)(file,storedLedger).data??[]).sort((a,b)=>(0,lists.n6)(b.updated,a.updated))
const present=new Map(ledger.features.map(feature=>[feature.feature,feature]))
const losers=metric=>(earlier?.features??[]).filter(old=>old[metric]&&!present.get(old.feature)?.[metric]).map(({feature:feature,adoption:adoption})=>({feature:feature,dimensions:ledgers_adoption.Yf.filter(dimension=>adoption[dimension]&&!present.get(feature)?.adoption[dimension]),gone:present.has(feature)?void 0:true}))
const{summary:summary}=ledger
const fresh=METRICS.filter(metric=>summary[metric]<lastRow[metric]).map(metric=>({metric:metric,from:lastRow[metric],to:summary[metric],since:since,lost:losers(metric)}))
const carried=(0,regressions.v)(lastRow.openRegressions,acceptedUntil).filter(({metric:metric,from:from})=>summary[metric]<from)
return{fresh:fresh,open:[...carried,...fresh]}}function adoption_regressions_describeFall({metric:metric,from:from,to:to,since:since}){return`${metric.replace("_"," ")} fell from ${from} to ${to} on ${since.slice(0,10)}`}function adoption_regressions_describeLoss({feature:feature,dimensions:dimensions,gone:gone}){return`${feature} lost ${(0,words.KE)(dimensions,"and")}${gone?": it is gone, renamed, or does not parse":""}`}function adoptionHeadline({ledger:{summary:summary}}){return`${summary.fully_adopted} of ${(0,words.U9)(summary.features_total,"feature")} fully adopted, ${summary.any_adopted} with any measurement`}function unreadableNote({ledger:{unreadable_features:names}}){return names.length>0?[`Left out, since their state is absent or does not parse: ${(0,words.$Q)((0,words.KE)(names,"and"),1e3)}.`]:[]}function adoptionLines(adoption){return[`${adoptionHeadline(adoption)}.`,...Object.entries(adoption.ledger.dimension_coverage).map(([name,{overall_present:overall_present,overall_percent:overall_percent}])=>`  ${name}: ${overall_present} (${overall_percent}%)`),...unreadableNote(adoption),...adoption.open.flatMap(regression=>[`Regression: ${adoption_regressions_describeFall(regression)}.`,...regression.lost.map(loss=>`  ${adoption_regressions_describeLoss(loss)}`)])]}function debtLines({summary:summary,coverage:coverage,debt_items:debt_items}){return[`${(0,words.U9)(summary.open_debt_items,"debt item")} in ${(0,words.U9)(summary.case_studies_scanned,"case study","case studies")} and ${(0,words.U9)(summary.features_scanned,"feature")}.`,...Object.entries(coverage).map(([name,{present:present,percent:percent}])=>`  ${name}: ${present} (${percent}%)`),...debt_items.map(({severity:severity,title:title,count:missing,recommended_next_step:recommended_next_step})=>`${severity}: ${title} (${missing}). ${recommended_next_step}`)]}var ledgers_history=__webpack_require__(1500)
function measureAdoption({records:{project:project,ledgerTrees:ledgerTrees},trigger:trigger,history:history,ledger:storedLedger,acceptedUntil:acceptedUntil}){const onBranch=file=>ledgerTrees.flatMap(tree=>tree.read((0,record_paths.nk)(project.config,file))??[])
const rows=(0,ledgers_history.U)([history,...onBranch("history")])
const now=Date.now()
const time=new Date(now).toISOString()
const ledger=(0,ledgers_adoption.M3)(project,now)
const ledgers=[...storedLedger?[storedLedger]:[],...onBranch("adoption")]
const regressions=adoptionRegressions(ledger,{lastRow:rows.at(-1),ledgers:ledgers,acceptedUntil:acceptedUntil},time)
const{updated:updated,summary:summary,dimension_coverage:dimension_coverage}=ledger
const today={date:updated.slice(0,10),generated_at:updated,trigger:trigger,summary:summary,dimension_coverage:dimension_coverage,open_regressions:regressions.open}
return{...regressions,ledger:ledger,time:time,trend:[...rows.filter(({date:date})=>date!==today.date),{date:today.date,...summary}],appendTo:version=>(0,ledgers_history.N)(version,rows,today)}}var stored_records=__webpack_require__(3646)
var lock=__webpack_require__(6396)
var errors=__webpack_require__(9438)
var esm=__webpack_require__(8179)
var files=__webpack_require__(9129)
var options=__webpack_require__(1428)
var terminal=__webpack_require__(832)
function register(program,session){const open=flags=>(0,stored_records.t)(session.runOptions(flags),(0,stored_records.T)(session.repository()))
program.command("adoption").description("write the ledger of which features are measured, and add today's row to its history").option("--output <file>","write the ledger here instead").option("--history-output <file>","keep the history here instead").addOption(new esm.c$("--snapshot-trigger <name>","what the row says started it").choices(triggers.f).default("manual")).addOption((0,options.Ec)()).addOption((0,options.KJ)()).action(async flags=>{const records=await open(flags)
const ledgerFile=ledgerTarget(session,flags.output,(0,record_paths.nk)(records.project.config,"adoption"))
const historyFile=(0,files.M)(session,flags.historyOutput,(0,record_paths.nk)(records.project.config,"history"))
if(session.resolve(ledgerFile.name)===session.resolve(historyFile.name))throw new errors.yo("the ledger and the history cannot share a file. Give each its own.")
const adoption=await(0,lock.k)(session.repository(),()=>{const history=historyFile.read()
const measured=measureAdoption({records:records,trigger:flags.snapshotTrigger,history:history,ledger:ledgerFile.read()})
historyFile.write(measured.appendTo(history))
ledgerFile.write((0,json_document.y)(measured.ledger))
return measured});(0,terminal.wV)(flags,{...adoption.ledger,regression:adoption.fresh.length>0,open_regressions:adoption.open},adoptionLines(adoption));(0,terminal.Vg)(`Wrote ${ledgerFile.name} and ${historyFile.name}.`)})
program.command("debt").description("write the ledger of what the case studies leave unsaid").option("--output <file>","write the ledger here instead").addOption((0,options.Ec)()).addOption((0,options.KJ)()).action(async flags=>{const{project:project,snapshots:snapshots}=await open(flags)
const ledger=(0,debt.x)(project,snapshots,Date.now())
const file=ledgerTarget(session,flags.output,(0,record_paths.nk)(project.config,"debt"))
file.write((0,json_document.y)(ledger));(0,terminal.wV)(flags,ledger,debtLines(ledger));(0,terminal.Vg)(`Wrote ${file.name}.`)})}function ledgerTarget(session,given,usual){const target=(0,files.M)(session,given,usual)
const existing=target.read()
if(existing&&(0,json.Z)(existing).data?.snapshots)throw new errors.yo(`${target.name} holds a history, which the ledger would replace. Name another file.`)
return target}},5335:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{x:()=>debtLedger})
var _read_dates_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(355)
var _adoption_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(666)
const SNAPSHOTS_FOR_TREND=3
const MAX_EXAMPLES=5
const states=(phrase,...keys)=>({frontMatter:frontMatter,file:file})=>keys.some(key=>frontMatter&&key in frontMatter.data)||phrase.test(file.text)
const STUDY_TOPICS=[{id:"date_written",name:"a date",isIn:study=>study.dateMarker!==void 0},{id:"work_type",name:"a work type",isIn:states(/work[ -]type/i,"work_type")},{id:"dispatch_pattern",name:"a dispatch pattern",isIn:states(/dispatch[ -]pattern/i,"dispatch_pattern")},{id:"success_metrics",name:"success metrics",isIn:states(/(?:success|primary)[ -]metric/i,"success_metrics","primary_metric")},{id:"kill_criteria",name:"kill criteria",isIn:states(/kill[ -]criteri/i,"kill_criteria")}]
function coverageOf(all,lacking){const present=all-lacking.length
return{present:present,missing:lacking.length,percent:(0,_adoption_js__WEBPACK_IMPORTED_MODULE_0__.KN)(present,all),examples:lacking.slice(0,MAX_EXAMPLES)}}function debtLedger(project,snapshots,now){const studies=project.studies()
const names=project.featureNames()
const linked=new Set(project.features().flatMap(feature=>feature.studyLinks.length>0||feature.studyType?feature.subject:[]))
const topics=[...STUDY_TOPICS.map(({id:id,name:name,isIn:isIn})=>({id:id,title:`Case studies without ${name}`,step:`Add ${id} to their front matter.`,highFrom:.5,coverage:coverageOf(studies.length,studies.filter(study=>!isIn(study)).map(({path:path})=>path))})),{id:"state_case_study_linkage",title:"Features without a case study link",step:"Set case_study or case_study_type in their state.",highFrom:.2,coverage:coverageOf(names.length,names.filter(name=>!linked.has(name)))}]
const items=topics.filter(({coverage:coverage})=>coverage.missing>0).map(({id:id,title:title,step:step,highFrom:highFrom,coverage:{present:present,missing:missing,examples:examples}})=>{const share=missing/(present+missing)
return{id:id,title:title,severity:share>=highFrom?"high":share>=.2?"medium":"low",count:missing,examples:examples,recommended_next_step:step}})
const readable=snapshots.all()
const scheduled=readable.filter(({snapshot:snapshot})=>snapshot.snapshot_context?.counts_for_trend).length
const isReady=scheduled>=SNAPSHOTS_FOR_TREND
if(!isReady){const[title,step]=["Too few scheduled snapshots for a trend","Let integrity-cycle run on its schedule."]
items.push({id:"integrity_trend_window",title:title,severity:"medium",count:SNAPSHOTS_FOR_TREND-scheduled,examples:[],recommended_next_step:step})}return{version:"1.0",updated:(0,_read_dates_js__WEBPACK_IMPORTED_MODULE_1__.vE)(now),description:"What the case studies leave unsaid, and which features link none.",summary:{case_studies_scanned:studies.length,features_scanned:names.length,integrity_snapshot_files:snapshots.paths.length,integrity_cycle_snapshots:scheduled,trend_ready:isReady,open_debt_items:items.length},coverage:Object.fromEntries(topics.map(({id:id,coverage:coverage})=>[id,coverage])),integrity_cycle:{snapshot_files_available:snapshots.paths.length,snapshots_available:scheduled,legacy_snapshot_files_without_context:readable.filter(({snapshot:snapshot})=>!snapshot.snapshot_context).length,trend_ready:isReady,status:isReady?"trend_ready":"baseline_only",notes:`A trend needs ${SNAPSHOTS_FOR_TREND} scheduled snapshots. Manual ones do not count.`},debt_items:items}}},1500:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{N:()=>withRow,U:()=>historyRows})
var zod_mini__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(8395)
var _edit_json_document_js__WEBPACK_IMPORTED_MODULE_5__=__webpack_require__(1202)
var _read_json_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(8902)
var _read_stored_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(3539)
var _support_lists_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(8128)
var _support_values_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(2935)
const adoptionRegression=zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({metric:zod_mini__WEBPACK_IMPORTED_MODULE_0__.k5n(["fully_adopted","any_adopted"]),from:zod_mini__WEBPACK_IMPORTED_MODULE_0__.aig(),to:zod_mini__WEBPACK_IMPORTED_MODULE_0__.aig(),since:zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(),lost:zod_mini__WEBPACK_IMPORTED_MODULE_0__.YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({feature:zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(),dimensions:zod_mini__WEBPACK_IMPORTED_MODULE_0__.YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP()),gone:zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__.zMY())}))})
const row=zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({date:zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(),summary:zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({fully_adopted:zod_mini__WEBPACK_IMPORTED_MODULE_0__.aig(),partial_adopted:zod_mini__WEBPACK_IMPORTED_MODULE_0__.Rvf(zod_mini__WEBPACK_IMPORTED_MODULE_0__.aig(),0),features_total:zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__.aig())}),open_regressions:zod_mini__WEBPACK_IMPORTED_MODULE_0__.Rvf(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YOg(adoptionRegression),[])})
const historySchema=zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({snapshots:zod_mini__WEBPACK_IMPORTED_MODULE_0__.YOg(row)})
function rowsIn(file){const stored=(0,_support_values_js__WEBPACK_IMPORTED_MODULE_1__.DD)((0,_read_json_js__WEBPACK_IMPORTED_MODULE_2__.Z)(file).data?.snapshots)
return(0,_read_stored_js__WEBPACK_IMPORTED_MODULE_3__.C)(file,historySchema).snapshots.map(({date:date,summary:summary,open_regressions:open_regressions},n)=>({date:date,fully_adopted:summary.fully_adopted,any_adopted:summary.fully_adopted+summary.partial_adopted,openRegressions:open_regressions,stored:stored[n]}))}function historyRows(versions){const rows=versions.flatMap(file=>file?rowsIn(file).reverse():[])
return(0,_support_lists_js__WEBPACK_IMPORTED_MODULE_4__.pD)(rows,({date:date})=>date).sort((a,b)=>(0,_support_lists_js__WEBPACK_IMPORTED_MODULE_4__.n6)(a.date,b.date))}function withRow(file,known,today){const empty={version:"1.0",description:"Measurement adoption over time, with at most one row a day.",snapshots:[]}
const document=new _edit_json_document_js__WEBPACK_IMPORTED_MODULE_5__.q(file?.bytes??(0,_edit_json_document_js__WEBPACK_IMPORTED_MODULE_5__.y)(empty))
const dates=file?rowsIn(file).map(({date:date})=>date):[]
const insert=(date,stored)=>{const index=dates.findLastIndex(other=>other<date)+1
document.add(["snapshots"],stored,index)
dates.splice(index,0,date)}
for(const{date:date,stored:stored}of known)if(!dates.includes(date))insert(date,stored)
if(dates.includes(today.date))document.set(["snapshots",dates.lastIndexOf(today.date)],today)
else insert(today.date,today)
return document.set(["updated"],today.generated_at).bytes}},1810:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{v:()=>stillOpen})
function stillOpen(regressions,acceptedUntil=""){return regressions.filter(({since:since})=>since>acceptedUntil)}},5035:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{H:()=>CYCLE_TRIGGERS,f:()=>ADOPTION_TRIGGERS})
const CYCLE_TRIGGERS=["manual","scheduled_cycle","local_baseline"]
const ADOPTION_TRIGGERS=["manual","scheduled_cycle","pr_bot","weekly_status"]},6396:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{k:()=>withLock})
var node_fs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(3024)
var node_os__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(8161)
var node_path__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(6760)
var proper_lockfile__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(3648)
var _support_errors_js__WEBPACK_IMPORTED_MODULE_5__=__webpack_require__(9438)
var _support_hash_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(8473)
const STALE_MS=2e4
const RETRIES={retries:400,minTimeout:20,maxTimeout:150,randomize:true}
async function withLock(repository,work){const name=`${(0,_support_hash_js__WEBPACK_IMPORTED_MODULE_4__.BC)(repository.root)}.lock`
const lockfilePath=repository.privatePath(name)??(0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)(),`pmf-${name}`);(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(lockfilePath),{recursive:true})
const release=await(0,proper_lockfile__WEBPACK_IMPORTED_MODULE_3__.lock)(repository.root,{lockfilePath:lockfilePath,stale:STALE_MS,retries:RETRIES}).catch(error=>{throw(0,_support_errors_js__WEBPACK_IMPORTED_MODULE_5__.$N)(error)==="ELOCKED"?new _support_errors_js__WEBPACK_IMPORTED_MODULE_5__.yo(`another pmf is still writing to ${repository.root}. Try again when it has ended.`):error})
try{return await work()}finally{await release()}}}}
