"use strict"
exports.id=7403
exports.ids=[7403]
exports.modules={7403:(function(e,t,n){n.r(t)
n.d(t,{register:()=>register})
var s=n(4343)
var r=n(5335)
var a=n(5035)
var o=n(7275)
var i=n(7213)
var d=n(8395)
var c=n(3718)
var l=n(8128)
var p=n(4040)
var u=n(666)
var f=n(1810)
const m=["fully_adopted","any_adopted"]
const h=d.Ikc({updated:d.Rvf(d.YjP(),""),features:d.YOg(d.Ikc({feature:d.YjP(),adoption:d.g1P(d.YjP(),d.zMY()),fully_adopted:d.zMY(),any_adopted:d.zMY()}))})
function adoptionRegressions(e,{lastRow:t,ledgers:n,acceptedUntil:s},r){if(!t)return{fresh:[],open:[]}
const[a]=n.flatMap(e=>(0,c.X)(e,h).data??[]).sort((e,t)=>(0,l.n6)(t.updated,e.updated))
const o=new Map(e.features.map(e=>[e.feature,e]))
const losers=e=>(a?.features??[]).filter(t=>t[e]&&!o.get(t.feature)?.[e]).map(({feature:e,adoption:t})=>({feature:e,dimensions:u.Yf.filter(n=>t[n]&&!o.get(e)?.adoption[n]),gone:o.has(e)?void 0:true}))
const{summary:i}=e
const d=m.filter(e=>i[e]<t[e]).map(e=>({metric:e,from:t[e],to:i[e],since:r,lost:losers(e)}))
const p=(0,f.v)(t.openRegressions,s).filter(({metric:e,from:t})=>i[e]<t)
return{fresh:d,open:[...p,...d]}}function adoption_regressions_describeFall({metric:e,from:t,to:n,since:s}){return`${e.replace("_"," ")} fell from ${t} to ${n} on ${s.slice(0,10)}`}function adoption_regressions_describeLoss({feature:e,dimensions:t,gone:n}){return`${e} lost ${(0,p.KE)(t,"and")}${n?": it is gone, renamed, or does not parse":""}`}function adoptionHeadline({ledger:{summary:e}}){return`${e.fully_adopted} of ${(0,p.U9)(e.features_total,"feature")} fully adopted, ${e.any_adopted} with any measurement`}function unreadableNote({ledger:{unreadable_features:e}}){return e.length>0?[`Left out, since their state is absent or does not parse: ${(0,p.$Q)((0,p.KE)(e,"and"),1e3)}.`]:[]}function adoptionLines(e){return[`${adoptionHeadline(e)}.`,...Object.entries(e.ledger.dimension_coverage).map(([e,{overall_present:t,overall_percent:n}])=>`  ${e}: ${t} (${n}%)`),...unreadableNote(e),...e.open.flatMap(e=>[`Regression: ${adoption_regressions_describeFall(e)}.`,...e.lost.map(e=>`  ${adoption_regressions_describeLoss(e)}`)])]}function debtLines({summary:e,coverage:t,debt_items:n}){return[`${(0,p.U9)(e.open_debt_items,"debt item")} in ${(0,p.U9)(e.case_studies_scanned,"case study","case studies")} and ${(0,p.U9)(e.features_scanned,"feature")}.`,...Object.entries(t).map(([e,{present:t,percent:n}])=>`  ${e}: ${t} (${n}%)`),...n.map(({severity:e,title:t,count:n,recommended_next_step:s})=>`${e}: ${t} (${n} missing). ${s}`)]}var g=n(1500)
function measureAdoption({records:{project:e,ledgerTrees:t},trigger:n,history:r,ledger:a,acceptedUntil:o}){const onBranch=n=>t.flatMap(t=>t.read((0,s.nk)(e.config,n))??[])
const i=(0,g.U)([r,...onBranch("history")])
const d=Date.now()
const c=new Date(d).toISOString()
const l=(0,u.M3)(e,d)
const p=[...a?[a]:[],...onBranch("adoption")]
const f=adoptionRegressions(l,{lastRow:i.at(-1),ledgers:p,acceptedUntil:o},c)
const{updated:m,summary:h,dimension_coverage:_}=l
const y={date:m.slice(0,10),generated_at:m,trigger:n,summary:h,dimension_coverage:_,open_regressions:f.open}
return{...f,ledger:l,time:c,trend:[...i.filter(({date:e})=>e!==y.date),{date:y.date,...h}],appendTo:e=>(0,g.N)(e,i,y)}}var _=n(3856)
var y=n(3646)
var v=n(9438)
var w=n(8179)
var $=n(9129)
var k=n(1428)
var b=n(832)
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
if(r&&(0,o.Z)(r).data?.snapshots)throw new v.yo(`${s.name} holds a history, which the ledger would replace. Name another file.`)
return s}}),7625:(function(e,t,n){n.d(t,{Cq:()=>unfilledParts,I3:()=>hasText,Kx:()=>i,jW:()=>documentPath,n4:()=>l,q6:()=>d,vM:()=>prdField,wK:()=>isPlaceholder})
var s=n(1790)
var r=n(7688)
var a=n(2935)
var o=n(3547)
const i="Not stated yet."
const d=["research","prd","design"]
const isPlaceholder=e=>typeof e==="string"&&e.trim()===i
function documentPath(e,t,n){return(0,o.S)(e).gates[t].replaceAll("{name}",()=>n)}function unfilledParts(e){if(!e.includes(i))return[]
const t=Object.entries((0,s.E)(e)?.data??{}).flatMap(([e,t])=>isPlaceholder(t)?e:[])
let n="the text"
const a=(0,r.R)(e).textBlocks.flatMap(({text:e,headingLevel:t})=>{if(t>0)n=e
return e.split("\n").some(isPlaceholder)?n:[]})
return[...t,...a]}function hasText(e){return(0,r.R)(e).textBlocks.some(({text:e,headingLevel:t})=>t===0&&e.replace(/<!--[^]*?-->/g,"").trim()!=="")}const c={primary_metric:"primary metric",baseline:"baseline",target:"target",kill_criteria:"kill criteri(?:a|on)",review_date:"review date"}
const l=["primary_metric","baseline","target","kill_criteria","review_date"]
function labelledIn(e,t){const n=(0,r.R)(e).textBlocks
const[s,a]=[new RegExp(`^[\\W\\d]{0,8}${t}\\W{0,4}$`,"i"),new RegExp(`\\b${t}[*_]{0,2}:[*_]{0,2} *([^\\s*_].*)`,"i")]
for(const[e,{text:t}]of n.entries()){const r=n[e+1]
if(s.test(t)&&r?.headingLevel===0)return r.text
const o=t.split("\n").map(e=>e.startsWith("|")?e.split("|").map(e=>e.trim()):[])
const i=o[0]?.findIndex(e=>s.test(e))??-1
const d=a.exec(t)?.[1]??o[2]?.[i]??o.find(e=>s.test(e[1]??""))?.[2]
if(d)return d}return}function prdField(e,t){const n=(0,s.E)(e)?.data[t]
const r=(0,a.Im)(n)?labelledIn(e,c[t]):[n].flat().map(e=>typeof e==="string"?e:JSON.stringify(e)).join("; ")
return r===void 0||isPlaceholder(r)||/^\W*(?:tbd|todo|\?*)\W*$/i.test(r)?void 0:r.trim()}}),5335:(function(e,t,n){n.d(t,{x:()=>debtLedger})
var s=n(7625)
var r=n(3306)
var a=n(8284)
var o=n(666)
const i=3
const d=5
const states=(e,...t)=>({frontMatter:n,file:r})=>{const a=t.flatMap(e=>n&&e in n.data?[n.data[e]]:[])
return a.length>0?!a.every(s.wK):e.test(r.text)}
const c=[{id:"date_written",name:"a date",isIn:e=>e.dateMarker!==void 0},{id:"work_type",name:"a work type",isIn:states(/work[ -]type/i,"work_type")},{id:"dispatch_pattern",name:"a dispatch pattern",isIn:states(/dispatch[ -]pattern/i,"dispatch_pattern")},{id:"success_metrics",name:"success metrics",isIn:states(/(?:success|primary)[ -]metric/i,"success_metrics","primary_metric")},{id:"kill_criteria",name:"kill criteria",isIn:states(/kill[ -]criteri/i,"kill_criteria")}]
function coverageOf(e,t){const n=e-t.length
return{present:n,missing:t.length,percent:(0,o.KN)(n,e),examples:t.slice(0,d)}}function debtLedger(e,t,n){const s=(0,r.M$)(e).studies()
const o=(0,r.M$)(e).featureNames()
const d=new Set((0,r.M$)(e).features().flatMap(e=>e.studyLinks.length>0||e.studyType?e.subject:[]))
const l=[...c.map(({id:e,name:t,isIn:n})=>({id:e,title:`Case studies without ${t}`,step:`Add ${e} to their front matter.`,highFrom:.5,coverage:coverageOf(s.length,s.filter(e=>!n(e)).map(({path:e})=>e))})),{id:"state_case_study_linkage",title:"Features without a case study link",step:"Set case_study or case_study_type in their state.",highFrom:.2,coverage:coverageOf(o.length,o.filter(e=>!d.has(e)))}]
const p=l.filter(({coverage:e})=>e.missing>0).map(({id:e,title:t,step:n,highFrom:s,coverage:{present:r,missing:a,examples:o}})=>{const i=a/(r+a)
return{id:e,title:t,severity:i>=s?"high":i>=.2?"medium":"low",count:a,examples:o,recommended_next_step:n}})
const u=t.all()
const f=u.filter(({snapshot:e})=>e.snapshot_context?.counts_for_trend).length
const m=f>=i
if(!m){const[e,t]=["Too few scheduled snapshots for a trend","Let integrity-cycle run on its schedule."]
p.push({id:"integrity_trend_window",title:e,severity:"medium",count:i-f,examples:[],recommended_next_step:t})}return{version:"1.0",updated:(0,a.vE)(n),description:"What the case studies leave unsaid, and which features link none.",summary:{case_studies_scanned:s.length,features_scanned:o.length,integrity_snapshot_files:t.paths.length,integrity_cycle_snapshots:f,trend_ready:m,open_debt_items:p.length},coverage:Object.fromEntries(l.map(({id:e,coverage:t})=>[e,t])),integrity_cycle:{snapshot_files_available:t.paths.length,snapshots_available:f,legacy_snapshot_files_without_context:u.filter(({snapshot:e})=>!e.snapshot_context).length,trend_ready:m,status:m?"trend_ready":"baseline_only",notes:`A trend needs ${i} scheduled snapshots. Manual ones do not count.`},debt_items:p}}}),1500:(function(e,t,n){n.d(t,{N:()=>withRow,U:()=>historyRows})
var s=n(8395)
var r=n(7275)
var a=n(7213)
var o=n(3718)
var i=n(8128)
var d=n(2935)
const c=s.Ikc({metric:s.k5n(["fully_adopted","any_adopted"]),from:s.aig(),to:s.aig(),since:s.YjP(),lost:s.YOg(s.Ikc({feature:s.YjP(),dimensions:s.YOg(s.YjP()),gone:s.lqM(s.zMY())}))})
const l=s.Ikc({date:s.YjP(),summary:s.Ikc({fully_adopted:s.aig(),partial_adopted:s.Rvf(s.aig(),0),features_total:s.lqM(s.aig())}),open_regressions:s.Rvf(s.YOg(c),[])})
const p=s.Ikc({snapshots:s.YOg(l)})
function rowsIn(e){const t=(0,d.DD)((0,r.Z)(e).data?.snapshots)
return(0,o.C)(e,p).snapshots.map(({date:e,summary:n,open_regressions:s},r)=>({date:e,fully_adopted:n.fully_adopted,any_adopted:n.fully_adopted+n.partial_adopted,openRegressions:s,stored:t[r]}))}function historyRows(e){const t=e.flatMap(e=>e?rowsIn(e).reverse():[])
return(0,i.pD)(t,({date:e})=>e).sort((e,t)=>(0,i.n6)(e.date,t.date))}function withRow(e,t,n){const s={version:"1.0",description:"Measurement adoption over time, with at most one row a day.",snapshots:[]}
const r=new a.q(e?.bytes??(0,a.y)(s))
const o=e?rowsIn(e).map(({date:e})=>e):[]
const insert=(e,t)=>{const n=o.findLastIndex(t=>t<e)+1
r.add(["snapshots"],t,n)
o.splice(n,0,e)}
for(const{date:e,stored:n}of t)if(!o.includes(e))insert(e,n)
if(o.includes(n.date))r.set(["snapshots",o.lastIndexOf(n.date)],n)
else insert(n.date,n)
return r.set(["updated"],n.generated_at).bytes}}),5035:(function(e,t,n){n.d(t,{H:()=>s,f:()=>r})
const s=["manual","scheduled_cycle","local_baseline"]
const r=["manual","scheduled_cycle","pr_bot","weekly_status"]}),3856:(function(e,t,n){n.d(t,{k:()=>withLock})
var s=n(3024)
var r=n(8161)
var a=n(6760)
var o=n(3648)
var i=n(9438)
var d=n(8473)
const c=2e4
const l={retries:400,minTimeout:20,maxTimeout:150,randomize:true}
async function withLock(e,t){const n=`${(0,d.BC)(e.root)}.lock`
const p=e.privatePath(n)??(0,a.join)((0,r.tmpdir)(),`pmf-${n}`);(0,s.mkdirSync)((0,a.dirname)(p),{recursive:true})
const u=await(0,o.lock)(e.root,{lockfilePath:p,stale:c,retries:l}).catch(t=>{throw(0,i.$N)(t)==="ELOCKED"?new i.yo(`another pmf is still writing to ${e.root}. Try again when it has ended.`):t})
try{return await t()}finally{await u()}}})}
