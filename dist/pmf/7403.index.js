"use strict"
exports.id=7403
exports.ids=[7403]
exports.modules={87403:(function(e,t,s){s.r(t)
s.d(t,{register:()=>register})
var r=s(94343)
var n=s(75335)
var a=s(15035)
var o=s(47275)
var i=s(67213)
var d=s(28395)
var c=s(93718)
var l=s(78128)
var p=s(84040)
var u=s(80666)
var h=s(11810)
const f=["fully_adopted","any_adopted"]
const m=d.Ikc({updated:d.Rvf(d.YjP(),""),features:d.YOg(d.Ikc({feature:d.YjP(),adoption:d.g1P(d.YjP(),d.zMY()),fully_adopted:d.zMY(),any_adopted:d.zMY()}))})
function adoptionRegressions(e,{lastRow:t,ledgers:s,acceptedUntil:r},n){if(!t)return{fresh:[],open:[]}
const[a]=s.flatMap(e=>(0,c.X)(e,m).data??[]).sort((e,t)=>(0,l.n6)(t.updated,e.updated))
const o=new Map(e.features.map(e=>[e.feature,e]))
const losers=e=>(a?.features??[]).filter(t=>t[e]&&!o.get(t.feature)?.[e]).map(({feature:e,adoption:t})=>({feature:e,dimensions:u.Yf.filter(s=>t[s]&&!o.get(e)?.adoption[s]),gone:o.has(e)?void 0:true}))
const{summary:i}=e
const d=f.filter(e=>i[e]<t[e]).map(e=>({metric:e,from:t[e],to:i[e],since:n,lost:losers(e)}))
const p=(0,h.v)(t.openRegressions,r).filter(({metric:e,from:t})=>i[e]<t)
return{fresh:d,open:[...p,...d]}}function adoption_regressions_describeFall({metric:e,from:t,to:s,since:r}){return`${e.replace("_"," ")} fell from ${t} to ${s} on ${r.slice(0,10)}`}function adoption_regressions_describeLoss({feature:e,dimensions:t,gone:s}){return`${e} lost ${(0,p.KE)(t,"and")}${s?": it is gone, renamed, or does not parse":""}`}function adoptionHeadline({ledger:{summary:e}}){return`${e.fully_adopted} of ${(0,p.U9)(e.features_total,"feature")} fully adopted, ${e.any_adopted} with any measurement`}function unreadableNote({ledger:{unreadable_features:e}}){return e.length>0?[`Left out, since their state is absent or does not parse: ${(0,p.$Q)((0,p.KE)(e,"and"),1e3)}.`]:[]}function adoptionLines(e){return[`${adoptionHeadline(e)}.`,...Object.entries(e.ledger.dimension_coverage).map(([e,{overall_present:t,overall_percent:s}])=>`  ${e}: ${t} (${s}%)`),...unreadableNote(e),...e.open.flatMap(e=>[`Regression: ${adoption_regressions_describeFall(e)}.`,...e.lost.map(e=>`  ${adoption_regressions_describeLoss(e)}`)])]}function debtLines({summary:e,coverage:t,debt_items:s}){return[`${(0,p.U9)(e.open_debt_items,"debt item")} in ${(0,p.U9)(e.case_studies_scanned,"case study","case studies")} and ${(0,p.U9)(e.features_scanned,"feature")}.`,...Object.entries(t).map(([e,{present:t,percent:s}])=>`  ${e}: ${t} (${s}%)`),...s.map(({severity:e,title:t,count:s,recommended_next_step:r})=>`${e}: ${t} (${s} missing). ${r}`)]}var g=s(11500)
function measureAdoption({records:{project:e,ledgerTrees:t},trigger:s,history:n,ledger:a,acceptedUntil:o}){const onBranch=s=>t.flatMap(t=>t.read((0,r.nk)(e.config,s))??[])
const i=(0,g.U)([n,...onBranch("history")])
const d=Date.now()
const c=new Date(d).toISOString()
const l=(0,u.M3)(e,d)
const p=[...a?[a]:[],...onBranch("adoption")]
const h=adoptionRegressions(l,{lastRow:i.at(-1),ledgers:p,acceptedUntil:o},c)
const{updated:f,summary:m,dimension_coverage:_}=l
const y={date:f.slice(0,10),generated_at:f,trigger:s,summary:m,dimension_coverage:_,open_regressions:h.open}
return{...h,ledger:l,time:c,trend:[...i.filter(({date:e})=>e!==y.date),{date:y.date,...m}],appendTo:e=>(0,g.N)(e,i,y)}}var _=s(63856)
var y=s(43646)
var v=s(49438)
var w=s(48179)
var $=s(99129)
var k=s(11428)
var b=s(90832)
function register(e,t){const open=e=>(0,y.tW)(t.runOptions(e),(0,y.TQ)(t.repository()))
e.command("adoption").description("write the ledger of which features record their times, cache hits and size, and add today's row to its history").option("--output <file>","write the ledger here instead").option("--history-output <file>","keep the history here instead").addOption(new w.c$("--snapshot-trigger <name>","what started this run, as stored in the history").choices(a.f).default("manual")).addOption((0,k.Ec)()).addOption((0,k.KJ)()).action(async e=>{const s=await open(e)
const n=ledgerTarget(t,e.output,(0,r.nk)(s.project.config,"adoption"))
const a=(0,$.M)(t,e.historyOutput,(0,r.nk)(s.project.config,"history"))
if(t.resolve(n.name)===t.resolve(a.name))throw new v.yo("the ledger and the history cannot share a file. Give each its own.")
const o=await(0,_.k)(t.repository(),()=>{const t=a.read()
const r=measureAdoption({records:s,trigger:e.snapshotTrigger,history:t,ledger:n.read()})
a.write(r.appendTo(t))
n.write((0,i.y)(r.ledger))
return r});(0,b.wV)(e,{...o.ledger,regression:o.fresh.length>0,open_regressions:o.open},adoptionLines(o));(0,b.Vg)(`Wrote ${n.name} and ${a.name}.`)})
e.command("debt").description("write the ledger of fields that case studies lack, and of features without a study").option("--output <file>","write the ledger here instead").addOption((0,k.Ec)()).addOption((0,k.KJ)()).action(async e=>{const{project:s,snapshots:a}=await open(e)
const o=(0,n.x)(s,a,Date.now())
const d=ledgerTarget(t,e.output,(0,r.nk)(s.config,"debt"))
d.write((0,i.y)(o));(0,b.wV)(e,o,debtLines(o));(0,b.Vg)(`Wrote ${d.name}.`)})}function ledgerTarget(e,t,s){const r=(0,$.M)(e,t,s)
const n=r.read()
if(n&&(0,o.Z)(n).data?.snapshots)throw new v.yo(`${r.name} holds a history, which the ledger would replace. Name another file.`)
return r}}),47625:(function(e,t,s){s.d(t,{Cq:()=>unfilledParts,I3:()=>hasText,Kx:()=>i,jW:()=>documentPath,n4:()=>l,q6:()=>d,vM:()=>prdField,wK:()=>isPlaceholder})
var r=s(91790)
var n=s(7688)
var a=s(12935)
var o=s(93547)
const i="Not stated yet."
const d=["research","prd","design"]
const isPlaceholder=e=>typeof e==="string"&&e.trim()===i
function documentPath(e,t,s){return(0,o.S)(e).gates[t].replaceAll("{name}",()=>s)}function unfilledParts(e){if(!e.includes(i))return[]
const t=Object.entries((0,r.E)(e)?.data??{}).flatMap(([e,t])=>isPlaceholder(t)?e:[])
let s="the text"
const a=(0,n.R)(e).textBlocks.flatMap(({text:e,headingLevel:t})=>{if(t>0)s=e
return e.split("\n").some(isPlaceholder)?s:[]})
return[...t,...a]}function hasText(e){return(0,n.R)(e).textBlocks.some(({text:e,headingLevel:t})=>t===0&&e.replace(/<!--[^]*?-->/g,"").trim()!=="")}const c={primary_metric:"primary metric",baseline:"baseline",target:"target",kill_criteria:"kill criteri(?:a|on)",review_date:"review date"}
const l=["primary_metric","baseline","target","kill_criteria","review_date"]
function labelledIn(e,t){const s=(0,n.R)(e).textBlocks
const[r,a]=[new RegExp(`^[\\W\\d]{0,8}${t}\\W{0,4}$`,"i"),new RegExp(`\\b${t}[*_]{0,2}:[*_]{0,2} *([^\\s*_].*)`,"i")]
for(const[e,{text:t}]of s.entries()){const n=s[e+1]
if(r.test(t)&&n?.headingLevel===0)return n.text
const o=t.split("\n").map(e=>e.startsWith("|")?e.split("|").map(e=>e.trim()):[])
const i=o[0]?.findIndex(e=>r.test(e))??-1
const d=a.exec(t)?.[1]??o[2]?.[i]??o.find(e=>r.test(e[1]??""))?.[2]
if(d)return d}return}function prdField(e,t){const s=(0,r.E)(e)?.data[t]
const n=(0,a.Im)(s)?labelledIn(e,c[t]):[s].flat().map(e=>typeof e==="string"?e:JSON.stringify(e)).join("; ")
return n===void 0||isPlaceholder(n)||/^\W*(?:tbd|todo|\?*)\W*$/i.test(n)?void 0:n.trim()}}),3306:(function(e,t,s){s.d(t,{wK:()=>w,E_:()=>_,M$:()=>v,Z:()=>y})
var r=s(33506)
var n=s(47275)
var a=s(49341)
var o=s(875)
var i=s(12935)
var d=s(22345)
var c=s(94343)
var l=s(93547)
var p=s(55316)
var u=s(58284)
var h=s(91790)
const f=["date_written","date","date_created"]
const m=/\*\*(?:date written|date|generated)(?::\*\*|\*\*:|\*\*(?<=^[ \t>*+-]{0,12}\*\*[a-z ]+\*\*))[ \t]*(.{0,60})/gim
const g=/^[ \t]{0,8}\|[ \t*]{0,40}(?:date written|date)[ \t*:]{0,40}\|[ \t]*([^|\n]{0,60})/gim
class Study{file
subject
path
#e=(0,o.R)(()=>{let e
for(const t of this.#t()){if(t.date)return t
e??=t}return e})
constructor(e){this.file=e
this.subject=this.path=e.path}get frontMatter(){return(0,h.E)(this.file)}get dateMarker(){return this.#e()}get date(){return this.dateMarker?.date}*#t(){const marker=(e,t)=>{const s=e.replace(/^[*_`]+/,"").trim()
return{text:s,date:(0,u.h2)(s),at:t}}
const{frontMatter:e,file:t}=this
for(const t of f){const s=e?.data[t]
const r=typeof s==="number"?String(s):(0,i.e1)(s)
if(e&&r!==void 0)yield marker(r,e.at(t))}for(const e of[m,g])for(const s of t.text.matchAll(e))if(!(0,p.i3)(t,s.index))yield marker(s[1]??"",t.at(s.index))}}const _=(0,o.p)(e=>(0,o.p)(t=>{const{data:s}=(0,n.Z)(t)
return s&&new d.Xj(t,s,e)}))
const y=(0,o.p)(e=>new Study(e))
class Records{featureNames=(0,o.R)(()=>{const e=(0,l.S)(this.config).paths.features
const t=this.tree.children(e).filter(e=>!e.startsWith("."))
if(this.tree.isPlain(e)){const s=this.tree.realPath(e)??e
return t.filter(e=>!this.tree.source.entries.has((0,a.uJ)(s,e)))}const isLink=t=>this.tree.realPath((0,a.uJ)(e,t))!==(0,a.uJ)(this.tree.realPath(e)??"",t)
const isSecondName=t=>isLink(t)&&this.tree.realPath((0,a.uJ)(e,t))?.startsWith(`${e}/`)===true
return t.filter(e=>!isSecondName(e)).filter(t=>this.tree.hasFolder((0,a.uJ)(e,t))||this.tree.hasFile((0,c.BQ)(this.config,t)))})
studyPaths=(0,o.R)(()=>{const{paths:e,exempt_studies:t}=(0,l.S)(this.config)
const s=(0,r.k)(t.map(e=>e.toLowerCase()))
return this.tree.filesUnder(e.studies).filter(t=>{const r=t.toLowerCase()
return(0,a.YH)(t)&&![r,r.slice(e.studies.length+1),(0,a.Vb)(r),(0,a.Vb)(r).replace(/x$/,"")].some(s)})})
logPaths=(0,o.R)(()=>this.tree.filesUnder((0,l.S)(this.config).paths.logs).filter(e=>e.endsWith(".log.json")))
tree
config
constructor({tree:e,config:t}){this.tree=e
this.config=t}featureAt(e){const t=this.tree.read(e)
return t&&_(this.config)(t)}features(){const e=this.tree.readAll(this.featureNames().map(e=>(0,c.BQ)(this.config,e)))
return e.flatMap(e=>this.featureAt(e.path)??[])}studies(){return this.tree.readAll(this.studyPaths()).map(y)}}const v=(0,o.p)(e=>new Records(e))
const w={fileName:"state.json",identityOf:e=>(0,i.e1)((0,n.Z)(e).data?.created??(0,n.Z)(e).data?.created_at)}}),75335:(function(e,t,s){s.d(t,{x:()=>debtLedger})
var r=s(47625)
var n=s(3306)
var a=s(58284)
var o=s(80666)
const i=3
const d=5
const states=(e,...t)=>({frontMatter:s,file:n})=>{const a=t.flatMap(e=>s&&e in s.data?[s.data[e]]:[])
return a.length>0?!a.every(r.wK):e.test(n.text)}
const c=[{id:"date_written",name:"a date",isIn:e=>e.dateMarker!==void 0},{id:"work_type",name:"a work type",isIn:states(/work[ -]type/i,"work_type")},{id:"dispatch_pattern",name:"a dispatch pattern",isIn:states(/dispatch[ -]pattern/i,"dispatch_pattern")},{id:"success_metrics",name:"success metrics",isIn:states(/(?:success|primary)[ -]metric/i,"success_metrics","primary_metric")},{id:"kill_criteria",name:"kill criteria",isIn:states(/kill[ -]criteri/i,"kill_criteria")}]
function coverageOf(e,t){const s=e-t.length
return{present:s,missing:t.length,percent:(0,o.KN)(s,e),examples:t.slice(0,d)}}function debtLedger(e,t,s){const r=(0,n.M$)(e).studies()
const o=(0,n.M$)(e).featureNames()
const d=new Set((0,n.M$)(e).features().flatMap(e=>e.studyLinks.length>0||e.studyType?e.subject:[]))
const l=[...c.map(({id:e,name:t,isIn:s})=>({id:e,title:`Case studies without ${t}`,step:`Add ${e} to their front matter.`,highFrom:.5,coverage:coverageOf(r.length,r.filter(e=>!s(e)).map(({path:e})=>e))})),{id:"state_case_study_linkage",title:"Features without a case study link",step:"Set case_study or case_study_type in their state.",highFrom:.2,coverage:coverageOf(o.length,o.filter(e=>!d.has(e)))}]
const p=l.filter(({coverage:e})=>e.missing>0).map(({id:e,title:t,step:s,highFrom:r,coverage:{present:n,missing:a,examples:o}})=>{const i=a/(n+a)
return{id:e,title:t,severity:i>=r?"high":i>=.2?"medium":"low",count:a,examples:o,recommended_next_step:s}})
const u=t.all()
const h=u.filter(({snapshot:e})=>e.snapshot_context?.counts_for_trend).length
const f=h>=i
if(!f){const[e,t]=["Too few scheduled snapshots for a trend","Let integrity-cycle run on its schedule."]
p.push({id:"integrity_trend_window",title:e,severity:"medium",count:i-h,examples:[],recommended_next_step:t})}return{version:"1.0",updated:(0,a.vE)(s),description:"What the case studies leave unsaid, and which features link none.",summary:{case_studies_scanned:r.length,features_scanned:o.length,integrity_snapshot_files:t.paths.length,integrity_cycle_snapshots:h,trend_ready:f,open_debt_items:p.length},coverage:Object.fromEntries(l.map(({id:e,coverage:t})=>[e,t])),integrity_cycle:{snapshot_files_available:t.paths.length,snapshots_available:h,legacy_snapshot_files_without_context:u.filter(({snapshot:e})=>!e.snapshot_context).length,trend_ready:f,status:f?"trend_ready":"baseline_only",notes:`A trend needs ${i} scheduled snapshots. Manual ones do not count.`},debt_items:p}}}),11500:(function(e,t,s){s.d(t,{N:()=>withRow,U:()=>historyRows})
var r=s(28395)
var n=s(47275)
var a=s(67213)
var o=s(93718)
var i=s(78128)
var d=s(12935)
const c=r.Ikc({metric:r.k5n(["fully_adopted","any_adopted"]),from:r.aig(),to:r.aig(),since:r.YjP(),lost:r.YOg(r.Ikc({feature:r.YjP(),dimensions:r.YOg(r.YjP()),gone:r.lqM(r.zMY())}))})
const l=r.Ikc({date:r.YjP(),summary:r.Ikc({fully_adopted:r.aig(),partial_adopted:r.Rvf(r.aig(),0),features_total:r.lqM(r.aig())}),open_regressions:r.Rvf(r.YOg(c),[])})
const p=r.Ikc({snapshots:r.YOg(l)})
function rowsIn(e){const t=(0,d.DD)((0,n.Z)(e).data?.snapshots)
return(0,o.C)(e,p).snapshots.map(({date:e,summary:s,open_regressions:r},n)=>({date:e,fully_adopted:s.fully_adopted,any_adopted:s.fully_adopted+s.partial_adopted,openRegressions:r,stored:t[n]}))}function historyRows(e){const t=e.flatMap(e=>e?rowsIn(e).reverse():[])
return(0,i.pD)(t,({date:e})=>e).sort((e,t)=>(0,i.n6)(e.date,t.date))}function withRow(e,t,s){const r={version:"1.0",description:"Measurement adoption over time, with at most one row a day.",snapshots:[]}
const n=new a.q(e?.bytes??(0,a.y)(r))
const o=e?rowsIn(e).map(({date:e})=>e):[]
const insert=(e,t)=>{const s=o.findLastIndex(t=>t<e)+1
n.add(["snapshots"],t,s)
o.splice(s,0,e)}
for(const{date:e,stored:s}of t)if(!o.includes(e))insert(e,s)
if(o.includes(s.date))n.set(["snapshots",o.lastIndexOf(s.date)],s)
else insert(s.date,s)
return n.set(["updated"],s.generated_at).bytes}}),15035:(function(e,t,s){s.d(t,{H:()=>r,f:()=>n})
const r=["manual","scheduled_cycle","local_baseline"]
const n=["manual","scheduled_cycle","pr_bot","weekly_status"]}),63856:(function(e,t,s){s.d(t,{k:()=>withLock})
var r=s(73024)
var n=s(48161)
var a=s(76760)
var o=s(83648)
var i=s(49438)
var d=s(78473)
const c=2e4
const l={retries:400,minTimeout:20,maxTimeout:150,randomize:true}
async function withLock(e,t){const s=`${(0,d.BC)(e.root)}.lock`
const p=e.privatePath(s)??(0,a.join)((0,n.tmpdir)(),`pmf-${s}`);(0,r.mkdirSync)((0,a.dirname)(p),{recursive:true})
const u=await(0,o.lock)(e.root,{lockfilePath:p,stale:c,retries:l}).catch(t=>{throw(0,i.$N)(t)==="ELOCKED"?new i.yo(`another pmf is still writing to ${e.root}. Try again when it has ended.`):t})
try{return await t()}finally{await u()}}})}
