"use strict"
exports.id=7403
exports.ids=[7403]
exports.modules={7403:(e,t,s)=>{s.r(t)
s.d(t,{register:()=>register})
var n=s(4343)
var a=s(5335)
var r=s(5035)
var o=s(7275)
var i=s(7213)
var d=s(8395)
var c=s(3718)
var l=s(8128)
var p=s(4040)
var u=s(666)
var h=s(1810)
const f=["fully_adopted","any_adopted"]
const m=d.Ikc({updated:d.Rvf(d.YjP(),""),features:d.YOg(d.Ikc({feature:d.YjP(),adoption:d.g1P(d.YjP(),d.zMY()),fully_adopted:d.zMY(),any_adopted:d.zMY()}))})
function adoptionRegressions(e,{lastRow:t,ledgers:s,acceptedUntil:n},a){if(!t)return{fresh:[],open:[]}
const[r]=s.flatMap(e=>(0,c.X)(e,m).data??[]).sort((e,t)=>(0,l.n6)(t.updated,e.updated))
const o=new Map(e.features.map(e=>[e.feature,e]))
const losers=e=>(r?.features??[]).filter(t=>t[e]&&!o.get(t.feature)?.[e]).map(({feature:e,adoption:t})=>({feature:e,dimensions:u.Yf.filter(s=>t[s]&&!o.get(e)?.adoption[s]),gone:o.has(e)?void 0:true}))
const{summary:i}=e
const d=f.filter(e=>i[e]<t[e]).map(e=>({metric:e,from:t[e],to:i[e],since:a,lost:losers(e)}))
const p=(0,h.v)(t.openRegressions,n).filter(({metric:e,from:t})=>i[e]<t)
return{fresh:d,open:[...p,...d]}}function adoption_regressions_describeFall({metric:e,from:t,to:s,since:n}){return`${e.replace("_"," ")} fell from ${t} to ${s} on ${n.slice(0,10)}`}function adoption_regressions_describeLoss({feature:e,dimensions:t,gone:s}){return`${e} lost ${(0,p.KE)(t,"and")}${s?": it is gone, renamed, or does not parse":""}`}function adoptionHeadline({ledger:{summary:e}}){return`${e.fully_adopted} of ${(0,p.U9)(e.features_total,"feature")} fully adopted, ${e.any_adopted} with any measurement`}function unreadableNote({ledger:{unreadable_features:e}}){return e.length>0?[`Left out, since their state is absent or does not parse: ${(0,p.$Q)((0,p.KE)(e,"and"),1e3)}.`]:[]}function adoptionLines(e){return[`${adoptionHeadline(e)}.`,...Object.entries(e.ledger.dimension_coverage).map(([e,{overall_present:t,overall_percent:s}])=>`  ${e}: ${t} (${s}%)`),...unreadableNote(e),...e.open.flatMap(e=>[`Regression: ${adoption_regressions_describeFall(e)}.`,...e.lost.map(e=>`  ${adoption_regressions_describeLoss(e)}`)])]}function debtLines({summary:e,coverage:t,debt_items:s}){return[`${(0,p.U9)(e.open_debt_items,"debt item")} in ${(0,p.U9)(e.case_studies_scanned,"case study","case studies")} and ${(0,p.U9)(e.features_scanned,"feature")}.`,...Object.entries(t).map(([e,{present:t,percent:s}])=>`  ${e}: ${t} (${s}%)`),...s.map(({severity:e,title:t,count:s,recommended_next_step:n})=>`${e}: ${t} (${s}). ${n}`)]}var g=s(1500)
function measureAdoption({records:{project:e,ledgerTrees:t},trigger:s,history:a,ledger:r,acceptedUntil:o}){const onBranch=s=>t.flatMap(t=>t.read((0,n.nk)(e.config,s))??[])
const i=(0,g.U)([a,...onBranch("history")])
const d=Date.now()
const c=new Date(d).toISOString()
const l=(0,u.M3)(e,d)
const p=[...r?[r]:[],...onBranch("adoption")]
const h=adoptionRegressions(l,{lastRow:i.at(-1),ledgers:p,acceptedUntil:o},c)
const{updated:f,summary:m,dimension_coverage:_}=l
const y={date:f.slice(0,10),generated_at:f,trigger:s,summary:m,dimension_coverage:_,open_regressions:h.open}
return{...h,ledger:l,time:c,trend:[...i.filter(({date:e})=>e!==y.date),{date:y.date,...m}],appendTo:e=>(0,g.N)(e,i,y)}}var _=s(3856)
var y=s(3646)
var v=s(9438)
var w=s(8179)
var $=s(9129)
var k=s(1428)
var b=s(832)
function register(e,t){const open=e=>(0,y.t)(t.runOptions(e),(0,y.T)(t.repository()))
e.command("adoption").description("write the ledger of which features record their times, cache hits and size, and add today's row to its history").option("--output <file>","write the ledger here instead").option("--history-output <file>","keep the history here instead").addOption(new w.c$("--snapshot-trigger <name>","what started this run, as stored in the history").choices(r.f).default("manual")).addOption((0,k.Ec)()).addOption((0,k.KJ)()).action(async e=>{const s=await open(e)
const a=ledgerTarget(t,e.output,(0,n.nk)(s.project.config,"adoption"))
const r=(0,$.M)(t,e.historyOutput,(0,n.nk)(s.project.config,"history"))
if(t.resolve(a.name)===t.resolve(r.name))throw new v.yo("the ledger and the history cannot share a file. Give each its own.")
const o=await(0,_.k)(t.repository(),()=>{const t=r.read()
const n=measureAdoption({records:s,trigger:e.snapshotTrigger,history:t,ledger:a.read()})
r.write(n.appendTo(t))
a.write((0,i.y)(n.ledger))
return n});(0,b.wV)(e,{...o.ledger,regression:o.fresh.length>0,open_regressions:o.open},adoptionLines(o));(0,b.Vg)(`Wrote ${a.name} and ${r.name}.`)})
e.command("debt").description("write the ledger of fields that case studies lack, and of features without a study").option("--output <file>","write the ledger here instead").addOption((0,k.Ec)()).addOption((0,k.KJ)()).action(async e=>{const{project:s,snapshots:r}=await open(e)
const o=(0,a.x)(s,r,Date.now())
const d=ledgerTarget(t,e.output,(0,n.nk)(s.config,"debt"))
d.write((0,i.y)(o));(0,b.wV)(e,o,debtLines(o));(0,b.Vg)(`Wrote ${d.name}.`)})}function ledgerTarget(e,t,s){const n=(0,$.M)(e,t,s)
const a=n.read()
if(a&&(0,o.Z)(a).data?.snapshots)throw new v.yo(`${n.name} holds a history, which the ledger would replace. Name another file.`)
return n}},5335:(e,t,s)=>{s.d(t,{x:()=>debtLedger})
var n=s(3306)
var a=s(8284)
var r=s(666)
const o=3
const i=5
const states=(e,...t)=>({frontMatter:s,file:n})=>t.some(e=>s&&e in s.data)||e.test(n.text)
const d=[{id:"date_written",name:"a date",isIn:e=>e.dateMarker!==void 0},{id:"work_type",name:"a work type",isIn:states(/work[ -]type/i,"work_type")},{id:"dispatch_pattern",name:"a dispatch pattern",isIn:states(/dispatch[ -]pattern/i,"dispatch_pattern")},{id:"success_metrics",name:"success metrics",isIn:states(/(?:success|primary)[ -]metric/i,"success_metrics","primary_metric")},{id:"kill_criteria",name:"kill criteria",isIn:states(/kill[ -]criteri/i,"kill_criteria")}]
function coverageOf(e,t){const s=e-t.length
return{present:s,missing:t.length,percent:(0,r.KN)(s,e),examples:t.slice(0,i)}}function debtLedger(e,t,s){const r=(0,n.M$)(e).studies()
const i=(0,n.M$)(e).featureNames()
const c=new Set((0,n.M$)(e).features().flatMap(e=>e.studyLinks.length>0||e.studyType?e.subject:[]))
const l=[...d.map(({id:e,name:t,isIn:s})=>({id:e,title:`Case studies without ${t}`,step:`Add ${e} to their front matter.`,highFrom:.5,coverage:coverageOf(r.length,r.filter(e=>!s(e)).map(({path:e})=>e))})),{id:"state_case_study_linkage",title:"Features without a case study link",step:"Set case_study or case_study_type in their state.",highFrom:.2,coverage:coverageOf(i.length,i.filter(e=>!c.has(e)))}]
const p=l.filter(({coverage:e})=>e.missing>0).map(({id:e,title:t,step:s,highFrom:n,coverage:{present:a,missing:r,examples:o}})=>{const i=r/(a+r)
return{id:e,title:t,severity:i>=n?"high":i>=.2?"medium":"low",count:r,examples:o,recommended_next_step:s}})
const u=t.all()
const h=u.filter(({snapshot:e})=>e.snapshot_context?.counts_for_trend).length
const f=h>=o
if(!f){const[e,t]=["Too few scheduled snapshots for a trend","Let integrity-cycle run on its schedule."]
p.push({id:"integrity_trend_window",title:e,severity:"medium",count:o-h,examples:[],recommended_next_step:t})}return{version:"1.0",updated:(0,a.vE)(s),description:"What the case studies leave unsaid, and which features link none.",summary:{case_studies_scanned:r.length,features_scanned:i.length,integrity_snapshot_files:t.paths.length,integrity_cycle_snapshots:h,trend_ready:f,open_debt_items:p.length},coverage:Object.fromEntries(l.map(({id:e,coverage:t})=>[e,t])),integrity_cycle:{snapshot_files_available:t.paths.length,snapshots_available:h,legacy_snapshot_files_without_context:u.filter(({snapshot:e})=>!e.snapshot_context).length,trend_ready:f,status:f?"trend_ready":"baseline_only",notes:`A trend needs ${o} scheduled snapshots. Manual ones do not count.`},debt_items:p}}},1500:(e,t,s)=>{s.d(t,{N:()=>withRow,U:()=>historyRows})
var n=s(8395)
var a=s(7275)
var r=s(7213)
var o=s(3718)
var i=s(8128)
var d=s(2935)
const c=n.Ikc({metric:n.k5n(["fully_adopted","any_adopted"]),from:n.aig(),to:n.aig(),since:n.YjP(),lost:n.YOg(n.Ikc({feature:n.YjP(),dimensions:n.YOg(n.YjP()),gone:n.lqM(n.zMY())}))})
const l=n.Ikc({date:n.YjP(),summary:n.Ikc({fully_adopted:n.aig(),partial_adopted:n.Rvf(n.aig(),0),features_total:n.lqM(n.aig())}),open_regressions:n.Rvf(n.YOg(c),[])})
const p=n.Ikc({snapshots:n.YOg(l)})
function rowsIn(e){const t=(0,d.DD)((0,a.Z)(e).data?.snapshots)
return(0,o.C)(e,p).snapshots.map(({date:e,summary:s,open_regressions:n},a)=>({date:e,fully_adopted:s.fully_adopted,any_adopted:s.fully_adopted+s.partial_adopted,openRegressions:n,stored:t[a]}))}function historyRows(e){const t=e.flatMap(e=>e?rowsIn(e).reverse():[])
return(0,i.pD)(t,({date:e})=>e).sort((e,t)=>(0,i.n6)(e.date,t.date))}function withRow(e,t,s){const n={version:"1.0",description:"Measurement adoption over time, with at most one row a day.",snapshots:[]}
const a=new r.q(e?.bytes??(0,r.y)(n))
const o=e?rowsIn(e).map(({date:e})=>e):[]
const insert=(e,t)=>{const s=o.findLastIndex(t=>t<e)+1
a.add(["snapshots"],t,s)
o.splice(s,0,e)}
for(const{date:e,stored:s}of t)if(!o.includes(e))insert(e,s)
if(o.includes(s.date))a.set(["snapshots",o.lastIndexOf(s.date)],s)
else insert(s.date,s)
return a.set(["updated"],s.generated_at).bytes}},1810:(e,t,s)=>{s.d(t,{v:()=>stillOpen})
function stillOpen(e,t=""){return e.filter(({since:e})=>e>t)}},5035:(e,t,s)=>{s.d(t,{H:()=>n,f:()=>a})
const n=["manual","scheduled_cycle","local_baseline"]
const a=["manual","scheduled_cycle","pr_bot","weekly_status"]},3856:(e,t,s)=>{s.d(t,{k:()=>withLock})
var n=s(3024)
var a=s(8161)
var r=s(6760)
var o=s(3648)
var i=s(9438)
var d=s(8473)
const c=2e4
const l={retries:400,minTimeout:20,maxTimeout:150,randomize:true}
async function withLock(e,t){const s=`${(0,d.BC)(e.root)}.lock`
const p=e.privatePath(s)??(0,r.join)((0,a.tmpdir)(),`pmf-${s}`);(0,n.mkdirSync)((0,r.dirname)(p),{recursive:true})
const u=await(0,o.lock)(e.root,{lockfilePath:p,stale:c,retries:l}).catch(t=>{throw(0,i.$N)(t)==="ELOCKED"?new i.yo(`another pmf is still writing to ${e.root}. Try again when it has ended.`):t})
try{return await t()}finally{await u()}}}}
