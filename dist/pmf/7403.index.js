"use strict"
exports.id=7403
exports.ids=[7403]
exports.modules={87403:(function(e,t,r){r.r(t)
r.d(t,{register:()=>register})
var s=r(94343)
var n=r(75335)
var a=r(15035)
var o=r(47275)
var i=r(67213)
var d=r(28395)
var c=r(93718)
var l=r(78128)
var u=r(84040)
var p=r(80666)
var h=r(11810)
const f=["fully_adopted","any_adopted"]
const m=d.Ikc({updated:d.Rvf(d.YjP(),""),features:d.YOg(d.Ikc({feature:d.YjP(),adoption:d.g1P(d.YjP(),d.zMY()),fully_adopted:d.zMY(),any_adopted:d.zMY()}))})
function adoptionRegressions(e,{lastRow:t,ledgers:r,acceptedUntil:s},n){if(!t)return{fresh:[],open:[]}
const[a]=r.flatMap(e=>(0,c.X)(e,m).data??[]).sort((e,t)=>(0,l.n6)(t.updated,e.updated))
const o=new Map(e.features.map(e=>[e.feature,e]))
const losers=e=>(a?.features??[]).filter(t=>t[e]&&!o.get(t.feature)?.[e]).map(({feature:e,adoption:t})=>({feature:e,dimensions:p.Yf.filter(r=>t[r]&&!o.get(e)?.adoption[r]),gone:o.has(e)?void 0:true}))
const{summary:i}=e
const d=f.filter(e=>i[e]<t[e]).map(e=>({metric:e,from:t[e],to:i[e],since:n,lost:losers(e)}))
const u=(0,h.v)(t.openRegressions,s).filter(({metric:e,from:t})=>i[e]<t)
return{fresh:d,open:[...u,...d]}}function adoption_regressions_describeFall({metric:e,from:t,to:r,since:s}){return`${e.replace("_"," ")} fell from ${t} to ${r} on ${s.slice(0,10)}`}function adoption_regressions_describeLoss({feature:e,dimensions:t,gone:r}){return`${e} lost ${(0,u.KE)(t,"and")}${r?": it is gone, renamed, or does not parse":""}`}function adoptionHeadline({ledger:{summary:e}}){return`${e.fully_adopted} of ${(0,u.U9)(e.features_total,"feature")} fully adopted, ${e.any_adopted} with any measurement`}function unreadableNote({ledger:{unreadable_features:e}}){return e.length>0?[`Left out, since their state is absent or does not parse: ${(0,u.$Q)((0,u.KE)(e,"and"),1e3)}.`]:[]}function adoptionLines(e){return[`${adoptionHeadline(e)}.`,...Object.entries(e.ledger.dimension_coverage).map(([e,{overall_present:t,overall_percent:r}])=>`  ${e}: ${t} (${r}%)`),...unreadableNote(e),...e.open.flatMap(e=>[`Regression: ${adoption_regressions_describeFall(e)}.`,...e.lost.map(e=>`  ${adoption_regressions_describeLoss(e)}`)])]}function debtLines({summary:e,coverage:t,debt_items:r}){return[`${(0,u.U9)(e.open_debt_items,"debt item")} in ${(0,u.U9)(e.case_studies_scanned,"case study","case studies")} and ${(0,u.U9)(e.features_scanned,"feature")}.`,...Object.entries(t).map(([e,{present:t,percent:r}])=>`  ${e}: ${t} (${r}%)`),...r.map(({severity:e,title:t,count:r,recommended_next_step:s})=>`${e}: ${t} (${r} missing). ${s}`)]}var g=r(11500)
function measureAdoption({records:{project:e,ledgerTrees:t},trigger:r,history:n,ledger:a,acceptedUntil:o}){const onBranch=r=>t.flatMap(t=>t.read((0,s.nk)(e.config,r))??[])
const i=(0,g.U)([n,...onBranch("history")])
const d=Date.now()
const c=new Date(d).toISOString()
const l=(0,p.M3)(e,d)
const u=[...a?[a]:[],...onBranch("adoption")]
const h=adoptionRegressions(l,{lastRow:i.at(-1),ledgers:u,acceptedUntil:o},c)
const{updated:f,summary:m,dimension_coverage:_}=l
const y={date:f.slice(0,10),generated_at:f,trigger:r,summary:m,dimension_coverage:_,open_regressions:h.open}
return{...h,ledger:l,time:c,trend:[...i.filter(({date:e})=>e!==y.date),{date:y.date,...m}],appendTo:e=>(0,g.N)(e,i,y)}}var _=r(63856)
var y=r(43646)
var v=r(49438)
var w=r(48179)
var $=r(99129)
var k=r(11428)
var b=r(90832)
function register(e,t){const open=e=>(0,y.tW)(t.runOptions(e),(0,y.TQ)(t.repository()))
e.command("adoption").description("write the ledger of which features record their times, cache hits and size, and add today's row to its history").option("--output <file>","write the ledger here instead").option("--history-output <file>","keep the history here instead").addOption(new w.c$("--snapshot-trigger <name>","what started this run, as stored in the history").choices(a.f).default("manual")).addOption((0,k.Ec)()).addOption((0,k.KJ)()).action(async e=>{const r=await open(e)
const n=ledgerTarget(t,e.output,(0,s.nk)(r.project.config,"adoption"))
const a=(0,$.M)(t,e.historyOutput,(0,s.nk)(r.project.config,"history"))
if(t.resolve(n.name)===t.resolve(a.name))throw new v.yo("the ledger and the history cannot share a file. Give each its own.")
const o=await(0,_.k)(t.repository(),()=>{const t=a.read()
const s=measureAdoption({records:r,trigger:e.snapshotTrigger,history:t,ledger:n.read()})
a.write(s.appendTo(t))
n.write((0,i.y)(s.ledger))
return s});(0,b.wV)(e,{...o.ledger,regression:o.fresh.length>0,open_regressions:o.open},adoptionLines(o));(0,b.Vg)(`Wrote ${n.name} and ${a.name}.`)})
e.command("debt").description("write the ledger of fields that case studies lack, and of features without a study").option("--output <file>","write the ledger here instead").addOption((0,k.Ec)()).addOption((0,k.KJ)()).action(async e=>{const{project:r,snapshots:a}=await open(e)
const o=(0,n.x)(r,a,Date.now())
const d=ledgerTarget(t,e.output,(0,s.nk)(r.config,"debt"))
d.write((0,i.y)(o));(0,b.wV)(e,o,debtLines(o));(0,b.Vg)(`Wrote ${d.name}.`)})}function ledgerTarget(e,t,r){const s=(0,$.M)(e,t,r)
const n=s.read()
if(n&&(0,o.Z)(n).data?.snapshots)throw new v.yo(`${s.name} holds a history, which the ledger would replace. Name another file.`)
return s}}),47625:(function(e,t,r){r.d(t,{Cq:()=>unfilledParts,I3:()=>hasText,Kx:()=>i,jW:()=>documentPath,n4:()=>l,q6:()=>d,vM:()=>prdField,wK:()=>isPlaceholder})
var s=r(91790)
var n=r(7688)
var a=r(12935)
var o=r(93547)
const i="Not stated yet."
const d=["research","prd","design"]
const isPlaceholder=e=>typeof e==="string"&&e.trim()===i
function documentPath(e,t,r){return(0,o.S)(e).gates[t].replaceAll("{name}",()=>r)}function unfilledParts(e){if(!e.includes(i))return[]
const t=Object.entries((0,s.E)(e)?.data??{}).flatMap(([e,t])=>isPlaceholder(t)?e:[])
let r="the text"
const a=(0,n.R)(e).textBlocks.flatMap(({text:e,headingLevel:t})=>{if(t>0)r=e
return e.split("\n").some(isPlaceholder)?r:[]})
return[...t,...a]}function hasText(e){return(0,n.R)(e).textBlocks.some(({text:e,headingLevel:t})=>t===0&&e.replace(/<!--[^]*?-->/g,"").trim()!=="")}const c={primary_metric:"primary metric",baseline:"baseline",target:"target",kill_criteria:"kill criteri(?:a|on)",review_date:"review date"}
const l=["primary_metric","baseline","target","kill_criteria","review_date"]
function labelledIn(e,t){const r=(0,n.R)(e).textBlocks
const[s,a]=[new RegExp(`^[\\W\\d]{0,8}${t}\\W{0,4}$`,"i"),new RegExp(`\\b${t}[*_]{0,2}:[*_]{0,2} *([^\\s*_].*)`,"i")]
for(const[e,{text:t}]of r.entries()){const n=r[e+1]
if(s.test(t)&&n?.headingLevel===0)return n.text
const o=t.split("\n").map(e=>e.startsWith("|")?e.split("|").map(e=>e.trim()):[])
const i=o[0]?.findIndex(e=>s.test(e))??-1
const d=a.exec(t)?.[1]??o[2]?.[i]??o.find(e=>s.test(e[1]??""))?.[2]
if(d)return d}return}function prdField(e,t){const r=(0,s.E)(e)?.data[t]
const n=(0,a.Im)(r)?labelledIn(e,c[t]):[r].flat().map(e=>typeof e==="string"?e:JSON.stringify(e)).join("; ")
return n===void 0||isPlaceholder(n)||/^\W*(?:tbd|todo|\?*)\W*$/i.test(n)?void 0:n.trim()}}),3306:(function(e,t,r){r.d(t,{wK:()=>w,Wu:()=>createdIn,E_:()=>_,M$:()=>v,Z:()=>y})
var s=r(33506)
var n=r(47275)
var a=r(49341)
var o=r(875)
var i=r(12935)
var d=r(22345)
var c=r(94343)
var l=r(93547)
var u=r(55316)
var p=r(58284)
var h=r(91790)
const f=["date_written","date","date_created"]
const m=/\*\*(?:date written|date|generated)(?::\*\*|\*\*:|\*\*(?<=^[ \t>*+-]{0,12}\*\*[a-z ]+\*\*))[ \t]*(.{0,60})/gim
const g=/^[ \t]{0,8}\|[ \t*]{0,40}(?:date written|date)[ \t*:]{0,40}\|[ \t]*([^|\n]{0,60})/gim
class Study{file
subject
path
#e=(0,o.RZ)(()=>{let e
for(const t of this.#t()){if(t.date)return t
e??=t}return e})
constructor(e){this.file=e
this.subject=this.path=e.path}get frontMatter(){return(0,h.E)(this.file)}get dateMarker(){return this.#e()}get date(){return this.dateMarker?.date}*#t(){const marker=(e,t)=>{const r=e.replace(/^[*_`]+/,"").trim()
return{text:r,date:(0,p.h2)(r),at:t}}
const{frontMatter:e,file:t}=this
for(const t of f){const r=e?.data[t]
const s=typeof r==="number"?String(r):(0,i.e1)(r)
if(e&&s!==void 0)yield marker(s,e.at(t))}for(const e of[m,g])for(const r of t.text.matchAll(e))if(!(0,u.i3)(t,r.index))yield marker(r[1]??"",t.at(r.index))}}const _=(0,o.ph)(e=>(0,o.ph)(t=>{const{data:r}=(0,n.Z)(t)
return r&&new d.Xj(t,r,e)}))
const y=(0,o.ph)(e=>new Study(e))
class Records{featureNames=(0,o.RZ)(()=>{const e=(0,l.S)(this.config).paths.features
const t=this.tree.children(e).filter(e=>!e.startsWith("."))
if(this.tree.isPlain(e)){const r=this.tree.ownPath(e)
return t.filter(e=>!this.tree.isListed((0,a.uJ)(r,e)))}const isLink=t=>this.tree.realPath((0,a.uJ)(e,t))!==(0,a.uJ)(this.tree.realPath(e)??"",t)
const isSecondName=t=>isLink(t)&&this.tree.realPath((0,a.uJ)(e,t))?.startsWith(`${e}/`)===true
return t.filter(e=>!isSecondName(e)).filter(t=>this.tree.hasFolder((0,a.uJ)(e,t))||this.tree.hasFile((0,c.BQ)(this.config,t)))})
studyPaths=(0,o.RZ)(()=>{const{paths:e,exempt_studies:t}=(0,l.S)(this.config)
const r=(0,s.k)(t.map(e=>e.toLowerCase()))
return this.tree.filesUnder(e.studies).filter(t=>{const s=t.toLowerCase()
return(0,a.YH)(t)&&![s,s.slice(e.studies.length+1),(0,a.Vb)(s),(0,a.Vb)(s).replace(/x$/,"")].some(r)})})
logPaths=(0,o.RZ)(()=>this.tree.filesUnder((0,l.S)(this.config).paths.logs).filter(e=>e.endsWith(".log.json")))
tree
config
constructor({tree:e,config:t}){this.tree=e
this.config=t}featureAt(e){const t=this.tree.read(e)
return t&&_(this.config)(t)}features(){const e=this.tree.readAll(this.featureNames().map(e=>(0,c.BQ)(this.config,e)))
return e.flatMap(e=>this.featureAt(e.path)??[])}studies(){return this.tree.readAll(this.studyPaths()).map(y)}}const v=(0,o.ph)(e=>new Records(e))
const createdIn=e=>(0,i.e1)((0,n.Z)(e).data?.created??(0,n.Z)(e).data?.created_at)
const w={fileName:"state.json",identityOf:createdIn}}),75335:(function(e,t,r){r.d(t,{x:()=>debtLedger})
var s=r(47625)
var n=r(3306)
var a=r(58284)
var o=r(80666)
const i=3
const d=5
const states=(e,...t)=>({frontMatter:r,file:n})=>{const a=t.flatMap(e=>r&&e in r.data?[r.data[e]]:[])
return a.length>0?!a.every(s.wK):e.test(n.text)}
const c=[{id:"date_written",name:"a date",isIn:e=>e.dateMarker!==void 0},{id:"work_type",name:"a work type",isIn:states(/work[ -]type/i,"work_type")},{id:"dispatch_pattern",name:"a dispatch pattern",isIn:states(/dispatch[ -]pattern/i,"dispatch_pattern")},{id:"success_metrics",name:"success metrics",isIn:states(/(?:success|primary)[ -]metric/i,"success_metrics","primary_metric")},{id:"kill_criteria",name:"kill criteria",isIn:states(/kill[ -]criteri/i,"kill_criteria")}]
function coverageOf(e,t){const r=e-t.length
return{present:r,missing:t.length,percent:(0,o.KN)(r,e),examples:t.slice(0,d)}}function debtLedger(e,t,r){const s=(0,n.M$)(e).studies()
const o=(0,n.M$)(e).featureNames()
const d=new Set((0,n.M$)(e).features().flatMap(e=>e.studyLinks.length>0||e.studyType?e.subject:[]))
const l=[...c.map(({id:e,name:t,isIn:r})=>({id:e,title:`Case studies without ${t}`,step:`Add ${e} to their front matter.`,highFrom:.5,coverage:coverageOf(s.length,s.filter(e=>!r(e)).map(({path:e})=>e))})),{id:"state_case_study_linkage",title:"Features without a case study link",step:"Set case_study or case_study_type in their state.",highFrom:.2,coverage:coverageOf(o.length,o.filter(e=>!d.has(e)))}]
const u=l.filter(({coverage:e})=>e.missing>0).map(({id:e,title:t,step:r,highFrom:s,coverage:{present:n,missing:a,examples:o}})=>{const i=a/(n+a)
return{id:e,title:t,severity:i>=s?"high":i>=.2?"medium":"low",count:a,examples:o,recommended_next_step:r}})
const p=t.all()
const h=p.filter(({snapshot:e})=>e.snapshot_context?.counts_for_trend).length
const f=h>=i
if(!f){const[e,t]=["Too few scheduled snapshots for a trend","Let integrity-cycle run on its schedule."]
u.push({id:"integrity_trend_window",title:e,severity:"medium",count:i-h,examples:[],recommended_next_step:t})}return{version:"1.0",updated:(0,a.vE)(r),description:"What the case studies leave unsaid, and which features link none.",summary:{case_studies_scanned:s.length,features_scanned:o.length,integrity_snapshot_files:t.paths.length,integrity_cycle_snapshots:h,trend_ready:f,open_debt_items:u.length},coverage:Object.fromEntries(l.map(({id:e,coverage:t})=>[e,t])),integrity_cycle:{snapshot_files_available:t.paths.length,snapshots_available:h,legacy_snapshot_files_without_context:p.filter(({snapshot:e})=>!e.snapshot_context).length,trend_ready:f,status:f?"trend_ready":"baseline_only",notes:`A trend needs ${i} scheduled snapshots. Manual ones do not count.`},debt_items:u}}}),11500:(function(e,t,r){r.d(t,{N:()=>withRow,U:()=>historyRows})
var s=r(28395)
var n=r(47275)
var a=r(67213)
var o=r(93718)
var i=r(78128)
var d=r(12935)
const c=s.Ikc({metric:s.k5n(["fully_adopted","any_adopted"]),from:s.aig(),to:s.aig(),since:s.YjP(),lost:s.YOg(s.Ikc({feature:s.YjP(),dimensions:s.YOg(s.YjP()),gone:s.lqM(s.zMY())}))})
const l=s.Ikc({date:s.YjP(),summary:s.Ikc({fully_adopted:s.aig(),partial_adopted:s.Rvf(s.aig(),0),features_total:s.lqM(s.aig())}),open_regressions:s.Rvf(s.YOg(c),[])})
const u=s.Ikc({snapshots:s.YOg(l)})
function rowsIn(e){const t=(0,d.DD)((0,n.Z)(e).data?.snapshots)
return(0,o.C)(e,u).snapshots.map(({date:e,summary:r,open_regressions:s},n)=>({date:e,fully_adopted:r.fully_adopted,any_adopted:r.fully_adopted+r.partial_adopted,openRegressions:s,stored:t[n]}))}function historyRows(e){const t=e.flatMap(e=>e?rowsIn(e).reverse():[])
return(0,i.pD)(t,({date:e})=>e).sort((e,t)=>(0,i.n6)(e.date,t.date))}function withRow(e,t,r){const s={version:"1.0",description:"Measurement adoption over time, with at most one row a day.",snapshots:[]}
const n=new a.q(e?.bytes??(0,a.y)(s))
const o=e?rowsIn(e).map(({date:e})=>e):[]
const insert=(e,t)=>{const r=o.findLastIndex(t=>t<e)+1
n.add(["snapshots"],t,r)
o.splice(r,0,e)}
for(const{date:e,stored:r}of t)if(!o.includes(e))insert(e,r)
if(o.includes(r.date))n.set(["snapshots",o.lastIndexOf(r.date)],r)
else insert(r.date,r)
return n.set(["updated"],r.generated_at).bytes}}),15035:(function(e,t,r){r.d(t,{H:()=>s,f:()=>n})
const s=["manual","scheduled_cycle","local_baseline"]
const n=["manual","scheduled_cycle","pr_bot","weekly_status"]}),63856:(function(e,t,r){r.d(t,{k:()=>withLock})
var s=r(73024)
var n=r(48161)
var a=r(76760)
var o=r(83648)
var i=r(28395)
var d=r(43759)
var c=r(21313)
var l=r(49438)
var u=r(84040)
var p=r(49616)
var h=r(80803)
const f=2e4
const m={retries:400,minTimeout:20,maxTimeout:150,randomize:true}
const g=2e3
const _=i.Ikc({host:i.YjP(),pid:i.Whr().check(d.NC())})
const say=e=>void process.stderr.write(`pmf: ${(0,c.pj)(e)}\n`)
function hasEnded(e){try{return!process.kill(e,0)}catch(e){return(0,l.$N)(e)==="ESRCH"}}function clearIfAbandoned(e,t){const r=(0,h.x)(t,_)
if(r?.host!==(0,n.hostname)()||!hasEnded(r.pid))return
try{(0,s.renameSync)(t,`${t}.ended`);(0,s.rmSync)(e,{recursive:true,force:true})}catch(e){if((0,l.$N)(e)!=="ENOENT")throw e}}async function withLock(e,t){const[r,i]=[e.writersPath("lock"),e.writersPath("owner")];(0,s.mkdirSync)((0,a.dirname)(r),{recursive:true})
clearIfAbandoned(r,i)
const d=setTimeout(say,g,`waiting for another pmf that is writing to ${e.root}.`)
const c=await(0,o.lock)(e.root,{lockfilePath:r,stale:f,retries:m}).catch(t=>{throw(0,l.$N)(t)==="ELOCKED"?new l.yo(`another pmf is still writing to ${e.root}. Try again when it has ended.`):t}).finally(()=>{clearTimeout(d)});(0,h.a)(i,{host:(0,n.hostname)(),pid:process.pid})
try{return await(0,p.u)(e,t,e=>{say(`an earlier command was cut short, so its change to ${(0,u.KE)(e,"and")} was undone.`)})}finally{(0,s.rmSync)(i,{force:true})
await c()}}})}
