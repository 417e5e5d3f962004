"use strict"
exports.id=7403
exports.ids=[7403]
exports.modules={87403:(function(e,t,n){n.r(t)
n.d(t,{register:()=>register})
var s=n(94343)
var r=n(75335)
var a=n(15035)
var o=n(47275)
var i=n(67213)
var d=n(28395)
var c=n(93718)
var p=n(78128)
var l=n(84040)
var u=n(80666)
var h=n(11810)
const f=["fully_adopted","any_adopted"]
const m=d.Ikc({updated:d.Rvf(d.YjP(),""),features:d.YOg(d.Ikc({feature:d.YjP(),adoption:d.g1P(d.YjP(),d.zMY()),fully_adopted:d.zMY(),any_adopted:d.zMY()}))})
function adoptionRegressions(e,{lastRow:t,ledgers:n,acceptedUntil:s},r){if(!t)return{fresh:[],open:[]}
const[a]=n.flatMap(e=>(0,c.X)(e,m).data??[]).sort((e,t)=>(0,p.n6)(t.updated,e.updated))
const o=new Map(e.features.map(e=>[e.feature,e]))
const losers=e=>(a?.features??[]).filter(t=>t[e]&&!o.get(t.feature)?.[e]).map(({feature:e,adoption:t})=>({feature:e,dimensions:u.Yf.filter(n=>t[n]&&!o.get(e)?.adoption[n]),gone:o.has(e)?void 0:true}))
const{summary:i}=e
const d=f.filter(e=>i[e]<t[e]).map(e=>({metric:e,from:t[e],to:i[e],since:r,lost:losers(e)}))
const l=(0,h.v)(t.openRegressions,s).filter(({metric:e,from:t})=>i[e]<t)
return{fresh:d,open:[...l,...d]}}function adoption_regressions_describeFall({metric:e,from:t,to:n,since:s}){return`${e.replace("_"," ")} fell from ${t} to ${n} on ${s.slice(0,10)}`}function adoption_regressions_describeLoss({feature:e,dimensions:t,gone:n}){return`${e} lost ${(0,l.KE)(t,"and")}${n?": it is gone, renamed, or does not parse":""}`}function adoptionHeadline({ledger:{summary:e}}){return`${e.fully_adopted} of ${(0,l.U9)(e.features_total,"feature")} fully adopted, ${e.any_adopted} with any measurement`}function unreadableNote({ledger:{unreadable_features:e}}){return e.length>0?[`Left out, since their state is absent or does not parse: ${(0,l.$Q)((0,l.KE)(e,"and"),1e3)}.`]:[]}function adoptionLines(e){return[`${adoptionHeadline(e)}.`,...Object.entries(e.ledger.dimension_coverage).map(([e,{overall_present:t,overall_percent:n}])=>`  ${e}: ${t} (${n}%)`),...unreadableNote(e),...e.open.flatMap(e=>[`Regression: ${adoption_regressions_describeFall(e)}.`,...e.lost.map(e=>`  ${adoption_regressions_describeLoss(e)}`)])]}function debtLines({summary:e,coverage:t,debt_items:n}){return[`${(0,l.U9)(e.open_debt_items,"debt item")} in ${(0,l.U9)(e.case_studies_scanned,"case study","case studies")} and ${(0,l.U9)(e.features_scanned,"feature")}.`,...Object.entries(t).map(([e,{present:t,percent:n}])=>`  ${e}: ${t} (${n}%)`),...n.map(({severity:e,title:t,count:n,recommended_next_step:s})=>`${e}: ${t} (${n} missing). ${s}`)]}var g=n(11500)
function measureAdoption({records:{project:e,ledgerTrees:t},trigger:n,history:r,ledger:a,acceptedUntil:o}){const onBranch=n=>t.flatMap(t=>t.read((0,s.nk)(e.config,n))??[])
const i=(0,g.U)([r,...onBranch("history")])
const d=Date.now()
const c=new Date(d).toISOString()
const p=(0,u.M3)(e,d)
const l=[...a?[a]:[],...onBranch("adoption")]
const h=adoptionRegressions(p,{lastRow:i.at(-1),ledgers:l,acceptedUntil:o},c)
const{updated:f,summary:m,dimension_coverage:_}=p
const y={date:f.slice(0,10),generated_at:f,trigger:n,summary:m,dimension_coverage:_,open_regressions:h.open}
return{...h,ledger:p,time:c,trend:[...i.filter(({date:e})=>e!==y.date),{date:y.date,...m}],appendTo:e=>(0,g.N)(e,i,y)}}var _=n(63856)
var y=n(43646)
var v=n(49438)
var w=n(48179)
var $=n(99129)
var k=n(11428)
var b=n(90832)
function register(e,t){const open=e=>(0,y.tW)(t.runOptions(e),(0,y.TQ)(t.repository()))
e.command("adoption").description("write the ledger of which features record their times, cache hits and size, and add today's row to its history").option("--output <file>","write the ledger here instead").option("--history-output <file>","keep the history here instead").addOption(new w.c$("--snapshot-trigger <name>","what started this run, as stored in the history").choices(a.f).default("manual")).addOption((0,k.Ec)()).addOption((0,k.KJ)()).action(async e=>{const n=await open(e)
const r=ledgerTarget(t,e.output,(0,s.nk)(n.project.config,"adoption"))
const a=(0,$.M)(t,e.historyOutput,(0,s.nk)(n.project.config,"history"))
if(t.resolve(r.name)===t.resolve(a.name))throw new v.yo("the ledger and the history cannot share a file. Give each its own.")
const o=await(0,_.k)(t.repository(),()=>{const t=a.read()
const s=measureAdoption({records:n,trigger:e.snapshotTrigger,history:t,ledger:r.read()})
a.write(s.appendTo(t))
r.write((0,i.y)(s.ledger))
return s});(0,b.wV)(e,{...o.ledger,regression:o.fresh.length>0,open_regressions:o.open},adoptionLines(o));(0,b.Vg)(`Wrote ${r.name} and ${a.name}.`)})
e.command("debt").description("write the ledger of fields that case studies lack, and of features without a study").option("--output <file>","write the ledger here instead").addOption((0,k.Ec)()).addOption((0,k.KJ)()).action(async e=>{const{project:n,snapshots:a}=await open(e)
const o=(0,r.x)(n,a,Date.now())
const d=ledgerTarget(t,e.output,(0,s.nk)(n.config,"debt"))
d.write((0,i.y)(o));(0,b.wV)(e,o,debtLines(o));(0,b.Vg)(`Wrote ${d.name}.`)})}function ledgerTarget(e,t,n){const s=(0,$.M)(e,t,n)
const r=s.read()
if(r&&(0,o.qF)(r).data?.snapshots)throw new v.yo(`${s.name} holds a history, which the ledger would replace. Name another file.`)
return s}}),90832:(function(e,t,n){n.d(t,{Q2:()=>printJson,Vg:()=>remark,nI:()=>paint,tj:()=>printLines,tp:()=>table,wV:()=>printData,yy:()=>print})
var s=n(7066)
var r=n(21313)
var a=n(57336)
var o=n.n(a)
function paint(){const{NO_COLOR:e,FORCE_COLOR:t,TERM:n}=process.env
const r=t?t!=="0":(0,s.isatty)(1)&&n!=="dumb"
return o().createColors(r&&!e)}function print(e){process.stdout.write(e)}function printLines(e){print(e.map(e=>`${(0,r.pj)(e)}\n`).join(""))}function printJson(e){print((0,r.Pq)(e))}function printData(e,t,n){if(e.json)printJson(t)
else printLines(n)}function remark(e){process.stderr.write(`${(0,r.pj)(e)}\n`)}function table(e){const t=[]
for(const n of e)n.forEach((e,n)=>t[n]=Math.max(t[n]??0,e.length))
return e.map(e=>e.map((e,n)=>e.padEnd(t[n]??0)).join("  ").trimEnd())}}),75335:(function(e,t,n){n.d(t,{x:()=>debtLedger})
var s=n(47625)
var r=n(3306)
var a=n(58284)
var o=n(80666)
const i=3
const d=5
const states=(e,...t)=>({frontMatter:n,file:r})=>{const a=t.flatMap(e=>n&&e in n.data?[n.data[e]]:[])
return a.length>0?!a.every(s.wK):e.test(r.text)}
const c=[{id:"date_written",name:"a date",isIn:e=>e.dateMarker!==void 0},{id:"work_type",name:"a work type",isIn:states(/work[ -]type/i,"work_type")},{id:"dispatch_pattern",name:"a dispatch pattern",isIn:states(/dispatch[ -]pattern/i,"dispatch_pattern")},{id:"success_metrics",name:"success metrics",isIn:states(/(?:success|primary)[ -]metric/i,"success_metrics","primary_metric")},{id:"kill_criteria",name:"kill criteria",isIn:states(/kill[ -]criteri/i,"kill_criteria")}]
function coverageOf(e,t){const n=e-t.length
return{present:n,missing:t.length,percent:(0,o.KN)(n,e),examples:t.slice(0,d)}}function debtLedger(e,t,n){const s=(0,r.M$)(e).studies()
const o=(0,r.M$)(e).featureNames()
const d=(0,r.M$)(e).features()
const p=new Set(d.flatMap(e=>e.studyLinks.length>0||e.studyType?e.subject:[]))
const l=new Set(d.flatMap(({isFinished:e,subject:t})=>e?[]:t))
const u=o.filter(e=>!p.has(e)&&!l.has(e))
const h=[...c.map(({id:e,name:t,isIn:n})=>({id:e,title:`Case studies without ${t}`,step:`Add ${e} to their front matter.`,highFrom:.5,coverage:coverageOf(s.length,s.filter(e=>!n(e)).map(({path:e})=>e))})),{id:"state_case_study_linkage",title:"Features without a case study link",step:"Set case_study or case_study_type in their state.",highFrom:.2,coverage:coverageOf(p.size+u.length,u)}]
const f=h.filter(({coverage:e})=>e.missing>0).map(({id:e,title:t,step:n,highFrom:s,coverage:{present:r,missing:a,examples:o}})=>{const i=a/(r+a)
return{id:e,title:t,severity:i>=s?"high":i>=.2?"medium":"low",count:a,examples:o,recommended_next_step:n}})
const m=t.all()
const g=m.filter(({snapshot:e})=>e.snapshot_context?.counts_for_trend).length
const _=g>=i
if(!_){const[e,t]=["Too few scheduled snapshots for a trend","Let integrity-cycle run on its schedule."]
f.push({id:"integrity_trend_window",title:e,severity:"medium",count:i-g,examples:[],recommended_next_step:t})}return{version:"1.0",updated:(0,a.vE)(n),description:"What the case studies leave unsaid, and which features link none.",summary:{case_studies_scanned:s.length,features_scanned:o.length,integrity_snapshot_files:t.paths.length,integrity_cycle_snapshots:g,trend_ready:_,open_debt_items:f.length},coverage:Object.fromEntries(h.map(({id:e,coverage:t})=>[e,t])),integrity_cycle:{snapshot_files_available:t.paths.length,snapshots_available:g,legacy_snapshot_files_without_context:m.filter(({snapshot:e})=>!e.snapshot_context).length,trend_ready:_,status:_?"trend_ready":"baseline_only",notes:`A trend needs ${i} scheduled snapshots. Manual ones do not count.`},debt_items:f}}}),11500:(function(e,t,n){n.d(t,{N:()=>withRow,U:()=>historyRows})
var s=n(28395)
var r=n(47275)
var a=n(67213)
var o=n(93718)
var i=n(78128)
var d=n(12935)
const c=s.Ikc({metric:s.k5n(["fully_adopted","any_adopted"]),from:s.aig(),to:s.aig(),since:s.YjP(),lost:s.YOg(s.Ikc({feature:s.YjP(),dimensions:s.YOg(s.YjP()),gone:s.lqM(s.zMY())}))})
const p=s.Ikc({date:s.YjP(),summary:s.Ikc({fully_adopted:s.aig(),partial_adopted:s.Rvf(s.aig(),0),features_total:s.lqM(s.aig())}),open_regressions:s.Rvf(s.YOg(c),[])})
const l=s.Ikc({snapshots:s.YOg(p)})
function rowsIn(e){const t=(0,d.DD)((0,r.qF)(e).data?.snapshots)
return(0,o.C)(e,l).snapshots.map(({date:e,summary:n,open_regressions:s},r)=>({date:e,fully_adopted:n.fully_adopted,any_adopted:n.fully_adopted+n.partial_adopted,openRegressions:s,stored:t[r]}))}function historyRows(e){const t=e.flatMap(e=>e?rowsIn(e).reverse():[])
return(0,i.pD)(t,({date:e})=>e).sort((e,t)=>(0,i.n6)(e.date,t.date))}function withRow(e,t,n){const s={version:"1.0",description:"Measurement adoption over time, with at most one row a day.",snapshots:[]}
const r=new a.q(e?.bytes??(0,a.y)(s))
const o=e?rowsIn(e).map(({date:e})=>e):[]
const insert=(e,t)=>{const n=o.findLastIndex(t=>t<e)+1
r.add(["snapshots"],t,n)
o.splice(n,0,e)}
for(const{date:e,stored:n}of t)if(!o.includes(e))insert(e,n)
if(o.includes(n.date))r.set(["snapshots",o.lastIndexOf(n.date)],n)
else insert(n.date,n)
return r.set(["updated"],n.generated_at).bytes}}),15035:(function(e,t,n){n.d(t,{H:()=>s,f:()=>r})
const s=["manual","scheduled_cycle","local_baseline"]
const r=["manual","scheduled_cycle","pr_bot","weekly_status"]}),63856:(function(e,t,n){n.d(t,{k:()=>withLock})
var s=n(73024)
var r=n(48161)
var a=n(76760)
var o=n(83648)
var i=n(28395)
var d=n(43759)
var c=n(21313)
var p=n(49438)
var l=n(84040)
var u=n(49616)
var h=n(80803)
const f=2e4
const m={retries:400,minTimeout:20,maxTimeout:150,randomize:true}
const g=2e3
const _=i.Ikc({host:i.YjP(),pid:i.Whr().check(d.NC())})
const say=e=>void process.stderr.write(`pmf: ${(0,c.pj)(e)}\n`)
function hasEnded(e){try{return!process.kill(e,0)}catch(e){return(0,p.$N)(e)==="ESRCH"}}function clearIfAbandoned(e,t){const n=(0,h.x)(t,_)
if(n?.host!==(0,r.hostname)()||!hasEnded(n.pid))return
try{(0,s.renameSync)(t,`${t}.ended`);(0,s.rmSync)(e,{recursive:true,force:true})}catch(e){if((0,p.$N)(e)!=="ENOENT")throw e}}async function withLock(e,t){const[n,i]=[e.writersPath("lock"),e.writersPath("owner")];(0,s.mkdirSync)((0,a.dirname)(n),{recursive:true})
clearIfAbandoned(n,i)
const d=setTimeout(say,g,`waiting for another pmf that is writing to ${e.root}.`)
const c=await(0,o.lock)(e.root,{lockfilePath:n,stale:f,retries:m}).catch(t=>{throw(0,p.$N)(t)==="ELOCKED"?new p.yo(`another pmf is still writing to ${e.root}. Try again when it has ended.`):t}).finally(()=>{clearTimeout(d)});(0,h.a)(i,{host:(0,r.hostname)(),pid:process.pid})
try{return await(0,u.u)(e,t,e=>{say(`an earlier command was cut short, so its change to ${(0,l.KE)(e,"and")} was undone.`)})}finally{(0,s.rmSync)(i,{force:true})
await c()}}})}
