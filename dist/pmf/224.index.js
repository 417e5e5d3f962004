"use strict"
exports.id=224
exports.ids=[224]
exports.modules={3224:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.r(__webpack_exports__)
__webpack_require__.d(__webpack_exports__,{register:()=>register})
var judge=__webpack_require__(7451)
var pull_requests=__webpack_require__(2512)
var ledgers_adoption=__webpack_require__(666)
var debt=__webpack_require__(5335)
var ledgers_history=__webpack_require__(1500)
var lifecycle_status=__webpack_require__(3906)
var velocity=__webpack_require__(8215)
var record_paths=__webpack_require__(4535)
var dates=__webpack_require__(355)
var paths=__webpack_require__(1010)
var report_report=__webpack_require__(5400)
var run_world=__webpack_require__(6859)
async function gatherDashboard(repository,{project:project,ledgerTrees:ledgerTrees,snapshots:snapshots}){const{tree:tree,config:config}=project
const world=(0,run_world.c)(repository,pull_requests.WK)
const report=await(0,judge.S)({layer:"cycle",head:tree,config:config,world:world})
const time=(0,dates.vE)(world.now)
const adoption=(0,ledgers_adoption.M3)(project,world.now)
const rows=(0,ledgers_history.U)([tree,...ledgerTrees].map(one=>one.read((0,record_paths.nk)(config,"history"))))
const{errors:errors,warnings:warnings,advisories:advisories}=(0,report_report.ur)(report.findings)
const scheduled=snapshots.all().filter(({snapshot:snapshot})=>snapshot.snapshot_context?.counts_for_trend)
return{title:(0,paths.Vb)(repository.root.replaceAll("\\","/")),time:time,phases:config.phaseNames.standard,features:project.features().map(feature=>(0,lifecycle_status.c)(feature,config)),report:report,adoption:adoption,debt:(0,debt.x)(project,snapshots,world.now),velocity:(0,velocity.jO)(project.features(),config),findingTrend:[...scheduled.map(({path:path,snapshot:{findings:findings}})=>{const milder=findings.filter(({severity:severity})=>severity==="ADVISORY").length
return{date:(0,paths.Vb)(path).slice(0,10),errors:findings.length-milder,milder:milder}}),{date:time.slice(0,10),errors:errors,milder:warnings+advisories}],adoptionTrend:[...rows.filter(({date:date})=>date<time.slice(0,10)),{date:time.slice(0,10),...adoption.summary}]}}var lists=__webpack_require__(8128)
var words=__webpack_require__(4040)
class Html{markup
constructor(markup){this.markup=markup}}function markupOf(part){if(part instanceof Html)return part.markup
return typeof part==="object"?part.map(markupOf).join(""):String(part).replace(/[&<>"']/g,character=>`&#${character.charCodeAt(0)};`)}function html(template,...parts){return new Html(template.map((text,n)=>text.replace(/\n\s+/g,"\n")+markupOf(parts[n]??"")).join(""))}function trendChart(days,series){const top=series.flatMap(({values:values})=>values).reduce((highest,value)=>Math.max(highest,value),1)
const moments=days.map(day=>Date.parse(day)||0)
const[first=0,last=0]=[moments[0],moments.at(-1)]
const x=n=>last>first?((moments[n]??first)-first)/(last-first)*100:n/Math.max(days.length-1,1)*100
const y=value=>100-value/top*100
const lines=series.map(({tone:tone,values:values})=>{const points=values.map((value,n)=>`${x(n).toFixed(2)},${y(value).toFixed(2)}`)
return html`<polyline class="${tone}" points="${points.join(" ")}" /><path class="${tone} dot" d="M${points.at(-1)??""}h0" />`})
const summary=series.map(({name:name,values:values})=>`${name} from ${values[0]??0} to ${values.at(-1)??0}`).join(", ")
return html`<div class="chart">
      <div class="scale"><span>${top}</span><span>0</span></div>
      <svg viewBox="0 0 100 100" preserveAspectRatio="none" role="img" aria-label="${summary}">${lines}</svg>
      <div class="days"><span>${days[0]?.slice(0,10)??""}</span><span>${days.at(-1)?.slice(0,10)??""}</span></div>
    </div>
    <p class="legend">${series.map(({name:name,tone:tone,values:values})=>html`<span><i class="${tone}"></i>${name} <b>${values.at(-1)??0}</b></span>`)}</p>`}function barChart(bars){const rows=bars.map(({label:label,share:share,figure:figure,tone:tone="accent"})=>html`<span>${label}</span><span class="track"><i class="${tone}" style="width:${(share*100).toFixed(1)}%"></i></span><b>${figure}</b>`)
return html`<div class="bars">${rows}</div>`}const STYLE=new Html(`\n:root { color-scheme: light dark; --page: #f4f5f7; --card: #fff; --ink: #1b2027; --soft: #59636f; --rule: #dde1e6;\n  --accent: #2f6fdb; --good: #1a7f4b; --bad: #c9333c; --warn: #a86500; }\n@media (prefers-color-scheme: dark) { :root { --page: #101317; --card: #191d23; --ink: #e7eaee; --soft: #9aa4b1; --rule: #2d343d;\n  --accent: #6ea3ff; --good: #4cc38a; --bad: #ff7b81; --warn: #e9ac4a; } }\n* { box-sizing: border-box; }\nbody { max-width: 72rem; margin: 0 auto; padding: 1.5rem 1rem 3rem; background: var(--page); color: var(--ink);\n  font: 15px/1.45 system-ui, sans-serif; overflow-wrap: anywhere; }\nh1 { margin: 0; font-size: 1.6rem; } h2 { margin: 0 0 .75rem; font-size: 1.05rem; } p { margin: .5rem 0; }\n.soft, .scale, .days, small { color: var(--soft); } small, code { font-size: .82rem; }\n.accent { color: var(--accent); } .good { color: var(--good); } .bad, .error { color: var(--bad); } .warn, .warning { color: var(--warn); }\n.tiles, main { display: grid; gap: 1rem; margin-top: 1rem; }\n.tiles { grid-template-columns: repeat(auto-fit, minmax(9rem, 1fr)); }\nmain { grid-template-columns: repeat(auto-fit, minmax(min(100%, 26rem), 1fr)); } .wide { grid-column: 1 / -1; }\nsection, .tile { min-width: 0; padding: 1rem 1.1rem; background: var(--card); border: 1px solid var(--rule); border-radius: 10px; }\n.tile b { display: block; font-size: 1.9rem; line-height: 1.15; } b { font-variant-numeric: tabular-nums; }\ndetails { padding: .5rem 0; border-top: 1px solid var(--rule); } summary { cursor: pointer; } summary b { margin-left: .35rem; }\nul { margin: .5rem 0 0; padding: 0; list-style: none; } li + li { margin-top: .45rem; } li small { display: block; }\n.chips { display: flex; flex-wrap: wrap; gap: .35rem; }\n.chips li { margin: 0; padding: .15rem .6rem; border: 1px solid var(--rule); border-radius: .8rem; font-size: .87rem; } .chips small { display: inline; }\n.bars { display: grid; grid-template-columns: fit-content(50%) minmax(3rem, 1fr) auto; gap: .4rem .75rem; align-items: center; font-size: .9rem; margin: .6rem 0; }\n.bars b { text-align: right; white-space: nowrap; font-weight: 600; }\n.track { height: .55rem; background: var(--rule); border-radius: 1rem; overflow: hidden; } .track i { display: block; height: 100%; background: currentColor; }\n.chart { display: grid; grid-template-columns: auto minmax(0, 1fr); gap: .3rem .5rem; font-size: .8rem; }\n.scale, .days { display: flex; justify-content: space-between; } .scale { flex-direction: column; text-align: right; margin: -.55em 0; } .days { grid-column: 2; }\nsvg { width: 100%; height: 9rem; overflow: visible; border-block: 1px solid var(--rule); }\nsvg * { fill: none; stroke: currentColor; stroke-width: 2; stroke-linejoin: round; stroke-linecap: round; vector-effect: non-scaling-stroke; } svg .dot { stroke-width: 7; }\n.legend { display: flex; flex-wrap: wrap; gap: .2rem 1rem; font-size: .87rem; }\n.legend i { display: inline-block; width: .65rem; height: .65rem; margin-right: .35rem; border-radius: 50%; background: currentColor; }\n`)
const MAX_LISTED=500
const MAX_UNFOLDED=12
const MAX_VELOCITIES=10
const nothing=text=>html`<p class="soft">${text}</p>`
const page_words=key=>key.replaceAll("_"," ")
function fold(summary,items,isOpen,listClass=""){const more=items.length>MAX_LISTED?[html`<li class="soft">and ${items.length-MAX_LISTED} more</li>`]:[]
return html`<details ${isOpen&&items.length<=MAX_UNFOLDED?"open":""}><summary>${summary}<b>${items.length}</b></summary><ul class="${listClass}">${items.slice(0,MAX_LISTED)}${more}</ul></details>`}function tiles({features:features,report:report,adoption:adoption,velocity:velocity}){const{errors:errors,warnings:warnings}=(0,report_report.ur)(report.findings)
const tile=(figure,label,tone="")=>html`<div class="tile"><b class="${tone}">${figure}</b><span class="soft">${label}</span></div>`
return[tile(features.filter(({ended:ended})=>!ended).length,`in progress, of ${(0,words.U9)(features.length,"feature")}`),tile(errors,`${errors===1?"error":"errors"}, and ${(0,words.U9)(warnings,"warning")}`,errors>0?"bad":"good"),tile(adoption.summary.fully_adopted,"fully measured"),tile(velocity.rolling??"\u2013","minutes per unit, lately")]}function featuresByPhase({features:features,phases:phases}){const byPhase=(0,lists.$z)(features,({phase:phase})=>phase??"no phase")
if(features.length===0)return nothing("There is no feature yet. pmf new starts one.")
return(0,lists.Am)([...phases,...byPhase.keys()]).flatMap(phase=>{const chips=byPhase.get(phase)?.map(({name:name,ended:ended,tasks_done:tasks_done,tasks_total:tasks_total})=>html`<li>${name}${ended||tasks_total===0?"":html` <small>${tasks_done}/${tasks_total} tasks</small>`}</li>`)
return chips?fold(html`${page_words(phase)}`,chips,true,"chips"):[]})}function openFindings({report:report}){const item=({file:file,line:line,message:message,hint:hint})=>html`<li>${message}<small><code>${file}:${line}</code></small><small>${hint}</small></li>`
if(report.findings.length===0)return nothing("There is none.")
return[...(0,lists.$z)((0,report_report.Ln)(report.findings),({severity:severity,code:code})=>`${severity} ${code}`).values()].flatMap(group=>group[0]?fold(html`<span class="${group[0].severity}">${group[0].severity}</span> <code>${group[0].code}</code>`,group.map(item),report.findings.length<=4):[])}function findingTrend({findingTrend:rows}){if(rows.length<2)return nothing("The trend starts with the first scheduled snapshot.")
return trendChart(rows.map(({date:date})=>date),[{name:"Warnings and advisories",tone:"warn",values:rows.map(({milder:milder})=>milder)},{name:"Errors",tone:"bad",values:rows.map(({errors:errors})=>errors)}])}function adoptionTrend({adoptionTrend:rows}){if(rows.length<2)return nothing("The trend starts with the first weekly row.")
return trendChart(rows.map(({date:date})=>date),[{name:"Any measurement",tone:"accent",values:rows.map(row=>row.any_adopted)},{name:"All four",tone:"good",values:rows.map(row=>row.fully_adopted)}])}function adoptionBars({adoption:adoption}){return barChart(Object.entries(adoption.dimension_coverage).map(([name,{overall_percent:overall_percent}])=>({label:page_words(name),share:overall_percent/100,figure:`${overall_percent}%`})))}function page_debt({debt:{coverage:topics,debt_items:debt_items}}){const bars=Object.entries(topics).filter(([,{present:present,missing:missing}])=>present+missing>0).map(([name,{percent:percent,missing:missing}])=>({label:page_words(name),share:percent/100,figure:`${percent}%`,tone:missing>0?"warn":"good"}))
const items=debt_items.map(({title:title,count:missing,severity:severity,recommended_next_step:recommended_next_step})=>html`<li>${title}: ${missing} <small>${severity}. ${recommended_next_step}</small></li>`)
return html`${barChart(bars)}${items.length>0?fold(html`Debt items`,items,false):nothing("Nothing is owed.")}`}function page_velocity({velocity:figures}){const latest=figures.measured.slice(-MAX_VELOCITIES).reverse()
const slowest=Math.max(...latest.map(({minutes_per_cu:minutes_per_cu})=>minutes_per_cu))
return html`${nothing((0,velocity.FR)(figures))}${barChart(latest.map(({feature:feature,minutes_per_cu:minutes_per_cu})=>({label:feature,share:minutes_per_cu/slowest,figure:String(minutes_per_cu)})))}`}function gateCoverage({report:report}){const busy=report.tallies.map(({code:code,checked:checked,skips:skips})=>({code:code,checked:checked,all:checked+skips.filter(skip=>!skip.isIdle).length})).filter(({all:all})=>all>0)
const bars=tallies=>barChart(tallies.map(({code:code,checked:checked,all:all})=>({label:page_words(code.toLowerCase()),share:checked/all,figure:`${checked} of ${all}`,tone:checked<all?"warn":"good"})))
const whole=busy.filter(({checked:checked,all:all})=>checked===all)
const reasons=(0,report_report.Yo)(report.tallies).map(({reason:reason,count:skipped})=>html`<li>${skipped} × ${reason}</li>`)
return html`${nothing(`${(0,report_report.vk)(report)}.`)}${bars(busy.filter(tally=>!whole.includes(tally)))}
    <details><summary>Rules that checked everything<b>${whole.length}</b></summary>${bars(whole)}</details>
    ${reasons.length>0?fold(html`Reasons for skipping`,reasons,false):""}`}function dashboardPage(data){const section=(title,body,wide=false)=>html`<section class="${wide?"wide":""}"><h2>${title}</h2>${body}</section>`
return`${html`<!doctype html>
      <html lang="en">
        <head>
          <meta charset="utf-8" />
          <meta name="viewport" content="width=device-width, initial-scale=1" />
          <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'" />
          <title>${data.title} · pmf</title>
          <style>${STYLE}</style>
        </head>
        <body>
          <header><h1>${data.title}</h1><p class="soft">${(0,report_report.zD)(data.report)}, as of ${data.time.slice(0,16).replace("T"," ")} UTC.</p></header>
          <div class="tiles">${tiles(data)}</div>
          <main>
            ${section("Features by phase",featuresByPhase(data))}${section("Open findings",openFindings(data))}
            ${section("Findings over time",findingTrend(data))}${section("Adoption over time",html`${adoptionTrend(data)}${adoptionBars(data)}`)}
            ${section("Documentation debt",page_debt(data))}${section("Velocity",page_velocity(data))}${section("Gate coverage",gateCoverage(data),true)}
          </main>
        </body>
      </html>`.markup}\n`}var stored_records=__webpack_require__(3646)
var errors=__webpack_require__(9438)
var files=__webpack_require__(9129)
var options=__webpack_require__(1428)
var terminal=__webpack_require__(832)
function register(program,session){program.command("dashboard").description("write one self-contained HTML page of features, findings and trends").requiredOption("--output <file>","where to write it").addOption((0,options.Ec)()).addOption((0,options.KJ)()).action(async flags=>{const file=(0,files.M)(session,flags.output,flags.output)
if(!/\.html?$/i.test(file.name)&&/^\s*[^\s<]/.test(file.read()?.text??""))throw new errors.yo(`${file.name} exists and is no HTML page, so it was left as it is. Name a file such as dashboard.html.`)
const options=session.runOptions(flags)
const dashboard=await gatherDashboard(options.repository,await(0,stored_records.t)(options,(0,stored_records.T)(options.repository)))
file.write(Buffer.from(dashboardPage(dashboard)));(0,terminal.wV)(flags,{path:flags.output},[`Wrote ${flags.output}.`])})}},5335:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{x:()=>debtLedger})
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
return document.set(["updated"],today.generated_at).bytes}},604:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{Mc:()=>taskCountOf,Qb:()=>complexityUnits,R_:()=>planFactor,et:()=>factorsOf})
var _edit_json_document_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(1202)
var _model_vocabulary_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(7711)
var _support_errors_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(9438)
var _support_lists_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(8128)
var _support_values_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(2935)
const WEIGHTS={feature:1,enhancement:.8,fix:.5,chore:.3,refactor:.9,framework:.9}
const ROUNDS=[[/redesign|full/,.25],[/interaction/,.2],[/layout/,.15],[/text|copy/,.1]]
const USUAL_ROUND=.15
const FLAGS=[{factor:"auth_external",value:.5,names:/(?:^|_)(?:auth|external)(?:_|$)/},{factor:"runtime_testing",value:.4,names:/runtime/},{factor:"cross_feature",value:.2,names:/cross_feature/},{factor:"architectural_novelty",value:.2,names:/novel|first_of_kind/}]
function declaredFactor(entry){const[,name,digits]=/^([^:]{1,200}):\s*([+-]?(?:\d+(?:\.\d+)?|\.\d+))/.exec((0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__.e1)(entry)??"")??[]
const value=digits===void 0?(0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__.i)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__.eB)(entry).value):Number(digits)
const factor=name?.trim()??(0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__.e1)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__.eB)(entry).factor)??"unnamed"
return value===void 0||(0,_model_vocabulary_js__WEBPACK_IMPORTED_MODULE_1__.AU)(factor)==="base"?void 0:{factor:factor,value:value}}function derivedFactors(complexity){const stepped=(count,steps)=>steps.findLast(([from])=>((0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__.i)(count)??0)>=from)?.[1]??0
const details=(0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__.DD)(complexity.design_iteration_details).map(round=>{const{scope:scope,type:type,kind:kind}=(0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__.eB)(round)
return ROUNDS.find(([name])=>name.test((0,_model_vocabulary_js__WEBPACK_IMPORTED_MODULE_1__.AU)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__.e1)(round)??(0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__.e1)(scope??type??kind)??"")))?.[1]??USUAL_ROUND})
const raised=[...Object.keys(complexity).filter(key=>complexity[key]===true),...(0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__.DD)(complexity.factors_applied).flatMap(name=>(0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__.e1)(name)??[])].map(_model_vocabulary_js__WEBPACK_IMPORTED_MODULE_1__.AU)
return[{factor:"ui",value:stepped(complexity.view_count,[[1,.15],[2,.3],[4,.45]])},{factor:"design_iteration",value:details.length>0?(0,_support_lists_js__WEBPACK_IMPORTED_MODULE_2__.cz)(details):((0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__.i)(complexity.design_iteration_rounds)??0)*USUAL_ROUND},{factor:"new_model",value:stepped(complexity.new_types_count,[[1,.1],[3,.2],[6,.3]])},...FLAGS.filter(({names:names})=>raised.some(name=>names.test(name))).map(({factor:factor,value:value})=>({factor:factor,value:value}))].filter(({value:value})=>value>0)}function factorsOf({data:data}){const complexity=(0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__.eB)(data.complexity)
const declared=(0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__.DD)(complexity.factors_applied).flatMap(entry=>declaredFactor(entry)??[])
return declared.length>0?declared:derivedFactors(complexity)}function taskCountOf(feature){return feature.tasks.length||((0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__.i)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__.fK)(feature.data,["tasks","total"]))??0)}function complexityUnits(feature){if(!feature.workType)return{reason:"the feature has no known work type"}
if(taskCountOf(feature)<=0)return{reason:"the feature has no tasks"}
const units=taskCountOf(feature)*WEIGHTS[feature.workType]*(1+(0,_support_lists_js__WEBPACK_IMPORTED_MODULE_2__.cz)(factorsOf(feature).map(({value:value})=>value)))
return units>0?units:{reason:"the factors add up to -1 or less"}}function planFactor(feature,name,given,reason){const value=given??FLAGS.find(({factor:factor})=>factor===(0,_model_vocabulary_js__WEBPACK_IMPORTED_MODULE_1__.AU)(name))?.value
if(value===void 0)throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__.yo(`the factor ${name} needs a value, such as 0.3. Only ${FLAGS.map(({factor:factor})=>factor).join(", ")} have a fixed one.`)
const list=["complexity","factors_applied"]
const index=(0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__.DD)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__.fK)(feature.data,list)).findIndex(entry=>(0,_model_vocabulary_js__WEBPACK_IMPORTED_MODULE_1__.AU)(declaredFactor(entry)?.factor??"")===(0,_model_vocabulary_js__WEBPACK_IMPORTED_MODULE_1__.AU)(name))
const document=new _edit_json_document_js__WEBPACK_IMPORTED_MODULE_4__.q(feature.file.bytes)
if((0,_support_values_js__WEBPACK_IMPORTED_MODULE_0__.fK)(feature.data,["complexity","cu_version"])===void 0)document.set(["complexity","cu_version"],2)
const entry={factor:name,value:value,reason:reason}
return{factor:entry,writes:new Map([[feature.path,(index<0?document.add(list,entry):document.set([...list,index],entry)).bytes]])}}},5300:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{I$:()=>phasesOf,hV:()=>requirePhase,ll:()=>nextPhase,or:()=>spellingIn,zo:()=>routeThrough})
var _model_vocabulary_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(7711)
var _support_errors_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(9438)
var _support_words_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(4040)
const USUAL_PHASES={feature:_model_vocabulary_js__WEBPACK_IMPORTED_MODULE_0__.ZG,refactor:_model_vocabulary_js__WEBPACK_IMPORTED_MODULE_0__.ZG,framework:_model_vocabulary_js__WEBPACK_IMPORTED_MODULE_0__.ZG,enhancement:["tasks","implement","test","merge"],fix:["implement","test"],chore:["implement"]}
const LONG_SPELLINGS=new Map([["implement","implementation"],["test","testing"],["docs","documentation"]])
function phasesOf(type,{work_types:work_types,phaseNames:phaseNames}){return(work_types[type??"feature"]??USUAL_PHASES[type??"feature"]).map(phase=>phaseNames.standardName(phase)).filter(phase=>phase!==_model_vocabulary_js__WEBPACK_IMPORTED_MODULE_0__.Wz)}function requirePhase(written,{phaseNames:phaseNames}){if(phaseNames.knows(written))return phaseNames.standardName(written)
throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_1__.yo(`${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_2__.hD)(written)} is no phase.${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_2__.au)(written,phaseNames.standard)||` Use ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_2__.KE)(phaseNames.standard)}.`}`)}function routeThrough(feature,config,...included){const route=[...phasesOf(feature.workType,config),_model_vocabulary_js__WEBPACK_IMPORTED_MODULE_0__.Wz]
const rank=phase=>config.phaseNames.standard.indexOf(phase)
for(const phase of included){if(phase===void 0||route.includes(phase))continue
const next=route.findIndex(other=>rank(other)>rank(phase))
route.splice(next<0?route.length:next,0,phase)}return route}function nextPhase(feature,config){if(feature.hasEnded)return
const route=routeThrough(feature,config,feature.phase)
return route[route.indexOf(feature.phase??"")+1]}function spellingIn(feature,phase){const entries=[...feature.phases,...feature.timedPhases]
const spellings=[feature.writtenPhase?.text??"",...entries.map(({key:key})=>key)].map(_model_vocabulary_js__WEBPACK_IMPORTED_MODULE_0__.AU)
const isLong=[...LONG_SPELLINGS.values()].some(long=>spellings.includes(long))
return entries.find(entry=>entry.phase===phase)?.key??(isLong?LONG_SPELLINGS.get(phase):void 0)??phase}},3906:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{R:()=>phaseStartOf,c:()=>statusOf})
var _model_feature_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(4025)
var _read_dates_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(355)
var _support_values_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(2935)
var _phases_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(5300)
function phaseStartOf(feature){return[...feature.timedPhases,...feature.phases].flatMap(entry=>entry.phase===feature.phase?(0,_model_feature_js__WEBPACK_IMPORTED_MODULE_0__.GH)(entry)??[]:[])[0]}function statusOf(feature,config){const{tasks:tasks}=feature
const since=phaseStartOf(feature)
return{name:feature.subject,work_type:feature.workType??null,phase:feature.phase??null,ended:feature.hasEnded,next_phase:(0,_phases_js__WEBPACK_IMPORTED_MODULE_1__.ll)(feature,config)??null,since:since===void 0?null:(0,_read_dates_js__WEBPACK_IMPORTED_MODULE_2__.vE)(since),tasks_total:tasks.length,tasks_done:tasks.filter(_model_feature_js__WEBPACK_IMPORTED_MODULE_0__.$L).length,open_tasks:tasks.filter(_model_feature_js__WEBPACK_IMPORTED_MODULE_0__.nT).map(({id:id,status:status,data:data})=>({id:id,status:status,title:(0,_support_values_js__WEBPACK_IMPORTED_MODULE_3__.e1)(data.title)??(0,_support_values_js__WEBPACK_IMPORTED_MODULE_3__.e1)(data.name)??""})),cache_entries:feature.cacheEntries.length,case_study:feature.studyLinks[0]?.text??null}}},8215:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{FR:()=>describeVelocity,M8:()=>measureAll,jO:()=>velocityOf})
var _model_feature_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(4025)
var _read_dates_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(355)
var _support_lists_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(8128)
var _complexity_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(604)
const[ROLLING,SAME_TYPE]=[5,3]
function rounded(number){return Number(number.toFixed(2))||Number(number.toPrecision(1))}function lastActive(feature){if(!feature.hasEnded)return 1/0
const ends=[...feature.timedPhases,...feature.phases].flatMap(entry=>(0,_model_feature_js__WEBPACK_IMPORTED_MODULE_0__.pJ)(entry)??[])
return ends.length>0?Math.max(...ends):(0,_read_dates_js__WEBPACK_IMPORTED_MODULE_1__.aQ)(feature.writtenCreated?.text)??0}function measureAll(features,config){const ordered=features.map(feature=>({feature:feature,end:lastActive(feature)})).sort((a,b)=>a.end-b.end||(0,_support_lists_js__WEBPACK_IMPORTED_MODULE_2__.n6)(a.feature.subject,b.feature.subject))
const earlier=[]
return ordered.map(({feature:feature})=>{const units=(0,_complexity_js__WEBPACK_IMPORTED_MODULE_3__.Qb)(feature)
const minutes=(feature.wallMinutes??0)>0?feature.wallMinutes:void 0
const velocity=typeof units==="number"&&minutes!==void 0?minutes/units:void 0
const against=baseline=>({minutes_per_cu:rounded(baseline),change_percent:velocity===void 0?null:Number(((velocity/baseline-1)*100).toFixed(1))})
const meanOf=group=>group.length>0?{...against((0,_support_lists_js__WEBPACK_IMPORTED_MODULE_2__.cz)(group.map(other=>other.velocity))/group.length),features:group.map(({name:name})=>name)}:null
const sameType=[]
for(let n=earlier.length-1;n>=0&&sameType.length<SAME_TYPE;n--)sameType.unshift(...earlier.slice(n,n+1).filter(({type:type})=>type===feature.workType))
const baselines={historical:against(config.baseline_minutes_per_cu),rolling:meanOf(earlier.slice(-ROLLING)),same_type:meanOf(sameType)}
if(velocity!==void 0&&feature.isFinished)earlier.push({name:feature.subject,type:feature.workType,velocity:velocity})
const[noUnits,noMinutes]=[typeof units==="number"?void 0:units.reason,minutes===void 0?"timing.total_wall_time_minutes is not set":void 0]
return{feature:feature.subject,work_type:feature.workType??null,finished:feature.isFinished,tasks:(0,_complexity_js__WEBPACK_IMPORTED_MODULE_3__.Mc)(feature),factors:(0,_complexity_js__WEBPACK_IMPORTED_MODULE_3__.et)(feature),cu:typeof units==="number"?rounded(units):null,minutes:minutes??null,minutes_per_cu:velocity===void 0?null:rounded(velocity),baselines:baselines,reasons:{cu:noUnits,minutes:noMinutes,minutes_per_cu:noUnits??noMinutes,rolling:baselines.rolling?void 0:"no measured feature finished before it",same_type:baselines.same_type?void 0:"no measured feature of its work type finished before it"}}})}function velocityOf(features,config){const measured=measureAll(features,config).flatMap(({minutes_per_cu:minutes_per_cu,...rest})=>rest.finished&&minutes_per_cu!==null?{...rest,minutes_per_cu:minutes_per_cu}:[])
const latest=measured.slice(-ROLLING).map(({minutes_per_cu:minutes_per_cu})=>minutes_per_cu)
return{measured:measured,rolling:latest.length>0?rounded((0,_support_lists_js__WEBPACK_IMPORTED_MODULE_2__.cz)(latest)/latest.length):void 0,historical:config.baseline_minutes_per_cu}}function describeVelocity({measured:measured,rolling:rolling,historical:historical}){if(rolling===void 0)return"No finished feature has both tasks and a wall time yet."
const latest=Math.min(measured.length,ROLLING)
return`${rolling} minutes per complexity unit over the last ${latest===1?"measured feature":`${latest} measured features`}, against a historical ${historical}.`}},5400:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{E1:()=>tallyLines,FN:()=>newFindings,Ln:()=>gravestFirst,WE:()=>passes,XE:()=>verdictDetail,Yo:()=>skipGroups,aZ:()=>narrowedTo,on:()=>oldFindings,ur:()=>severityCounts,vk:()=>coverage,zD:()=>inventoryLine})
var _engine_terms_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(771)
var _read_paths_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(1010)
var _support_lists_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(8128)
var _support_words_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(4040)
function newFindings(report){return report.findings.filter(finding=>finding.status!=="existing")}function oldFindings(report){return report.findings.filter(finding=>finding.status==="existing")}function passes(report,failOn){const failing={never:[],error:["error"],warning:["error","warning"]}
return!newFindings(report).some(finding=>failing[failOn].includes(finding.severity))}function gravestFirst(findings){return _engine_terms_js__WEBPACK_IMPORTED_MODULE_0__.oC.flatMap(severity=>findings.filter(finding=>finding.severity===severity))}function severityCounts(findings){const having=severity=>findings.filter(finding=>finding.severity===severity).length
return{errors:having("error"),warnings:having("warning"),advisories:having("advisory")}}function verdictDetail(report){const{errors:errors,warnings:warnings,advisories:advisories}=severityCounts(newFindings(report))
const fresh=report.resolved?"new ":""
const some=(number,text)=>number>0?[text]:[]
const findings=[...some(errors,(0,_support_words_js__WEBPACK_IMPORTED_MODULE_1__.U9)(errors,`${fresh}error`)),...some(warnings,(0,_support_words_js__WEBPACK_IMPORTED_MODULE_1__.U9)(warnings,`${fresh}warning`)),...some(advisories,(0,_support_words_js__WEBPACK_IMPORTED_MODULE_1__.U9)(advisories,`${fresh}advisory`,`${fresh}advisories`))]
const[resolved,existing]=[report.resolved?.length??0,oldFindings(report).length]
return[...findings.length>0?findings:[`no ${fresh}findings`],...some(report.silenced,`${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_1__.U9)(report.silenced,"finding")} silenced by this change`),...some(resolved,`${resolved} resolved`),...some(existing,`${existing} existing`)].join(", ")}function coverage({tallies:tallies,ignored:ignored}){const[checked,skipped]=[(0,_support_lists_js__WEBPACK_IMPORTED_MODULE_2__.cz)(tallies.map(tally=>tally.checked)),(0,_support_lists_js__WEBPACK_IMPORTED_MODULE_2__.cz)(tallies.map(tally=>tally.skips.length))]
return`${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_1__.U9)(checked,"check")} made, ${skipped} skipped${ignored.length>0?`, ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_1__.U9)(ignored.length,"finding")} ignored`:""}`}function inventoryLine({found:found}){const kinds=[[found.features,"feature"],[found.studies,"case study","case studies"],[found.skills,"skill"],[found.agents,"agent"],[found.hooks??0,"hook"],[found.workflows,"workflow"]]
const layouts=found.layouts.length>0?` (layout: ${found.layouts.join(", ")})`:""
const present=kinds.filter(([number])=>number>0).map(kind=>(0,_support_words_js__WEBPACK_IMPORTED_MODULE_1__.U9)(...kind))
return((0,_support_words_js__WEBPACK_IMPORTED_MODULE_1__.KE)(present,"and")||"no records")+layouts}function tallyLines({tallies:tallies}){return tallies.flatMap(({tally:tally})=>tally?`${tally.title}: ${Object.entries(tally.figures).map(([name,value])=>`${name} ${value}`).join(", ")}`:[])}function skipGroups(tallies){const skips=tallies.flatMap(({code:code,skips:skips})=>skips.map(({reason:reason})=>({code:code,reason:reason})))
return[...(0,_support_lists_js__WEBPACK_IMPORTED_MODULE_2__.$z)(skips,({reason:reason})=>reason)].map(([reason,group])=>({reason:reason,count:group.length,codes:(0,_support_lists_js__WEBPACK_IMPORTED_MODULE_2__.Am)(group.map(({code:code})=>code))}))}function narrowedTo(report,paths){const isWanted=({file:file,origin:origin})=>paths.some(path=>(0,_read_paths_js__WEBPACK_IMPORTED_MODULE_3__.FK)(file,path)||(0,_read_paths_js__WEBPACK_IMPORTED_MODULE_3__.FK)(origin,path))
return{...report,findings:report.findings.filter(isWanted),resolved:report.resolved?.filter(isWanted)}}}}
