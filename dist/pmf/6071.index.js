"use strict"
exports.id=6071
exports.ids=[6071]
exports.modules={87403:(function(e,t,n){n.r(t)
n.d(t,{register:()=>register})
var r=n(94343)
var s=n(75335)
var o=n(15035)
var i=n(47275)
var a=n(67213)
var c=n(28395)
var d=n(93718)
var f=n(78128)
var l=n(84040)
var p=n(80666)
var u=n(11810)
const m=["fully_adopted","any_adopted"]
const h=c.Ikc({updated:c.Rvf(c.YjP(),""),features:c.YOg(c.Ikc({feature:c.YjP(),adoption:c.g1P(c.YjP(),c.zMY()),fully_adopted:c.zMY(),any_adopted:c.zMY()}))})
function adoptionRegressions(e,{lastRow:t,ledgers:n,acceptedUntil:r},s){if(!t)return{fresh:[],open:[]}
const[o]=n.flatMap(e=>(0,d.X)(e,h).data??[]).sort((e,t)=>(0,f.n6)(t.updated,e.updated))
const i=new Map(e.features.map(e=>[e.feature,e]))
const losers=e=>(o?.features??[]).filter(t=>t[e]&&!i.get(t.feature)?.[e]).map(({feature:e,adoption:t})=>({feature:e,dimensions:p.Yf.filter(n=>t[n]&&!i.get(e)?.adoption[n]),gone:i.has(e)?void 0:true}))
const{summary:a}=e
const c=m.filter(e=>a[e]<t[e]).map(e=>({metric:e,from:t[e],to:a[e],since:s,lost:losers(e)}))
const l=(0,u.v)(t.openRegressions,r).filter(({metric:e,from:t})=>a[e]<t)
return{fresh:c,open:[...l,...c]}}function adoption_regressions_describeFall({metric:e,from:t,to:n,since:r}){return`${e.replace("_"," ")} fell from ${t} to ${n} on ${r.slice(0,10)}`}function adoption_regressions_describeLoss({feature:e,dimensions:t,gone:n}){return`${e} lost ${(0,l.KE)(t,"and")}${n?": it is gone, renamed, or does not parse":""}`}function adoptionHeadline({ledger:{summary:e}}){return`${e.fully_adopted} of ${(0,l.U9)(e.features_total,"feature")} fully adopted, ${e.any_adopted} with any measurement`}function unreadableNote({ledger:{unreadable_features:e}}){return e.length>0?[`Left out, since their state is absent or does not parse: ${(0,l.$Q)((0,l.KE)(e,"and"),1e3)}.`]:[]}function adoptionLines(e){return[`${adoptionHeadline(e)}.`,...Object.entries(e.ledger.dimension_coverage).map(([e,{overall_present:t,overall_percent:n}])=>`  ${e}: ${t} (${n}%)`),...unreadableNote(e),...e.open.flatMap(e=>[`Regression: ${adoption_regressions_describeFall(e)}.`,...e.lost.map(e=>`  ${adoption_regressions_describeLoss(e)}`)])]}function debtLines({summary:e,coverage:t,debt_items:n}){return[`${(0,l.U9)(e.open_debt_items,"debt item")} in ${(0,l.U9)(e.case_studies_scanned,"case study","case studies")} and ${(0,l.U9)(e.features_scanned,"feature")}.`,...Object.entries(t).map(([e,{present:t,percent:n}])=>`  ${e}: ${t} (${n}%)`),...n.map(({severity:e,title:t,count:n,recommended_next_step:r})=>`${e}: ${t} (${n} missing). ${r}`)]}var g=n(11500)
function measureAdoption({records:{project:e,ledgerTrees:t},trigger:n,history:s,ledger:o,acceptedUntil:i}){const onBranch=n=>t.flatMap(t=>t.read((0,r.nk)(e.config,n))??[])
const a=(0,g.U)([s,...onBranch("history")])
const c=Date.now()
const d=new Date(c).toISOString()
const f=(0,p.M3)(e,c)
const l=[...o?[o]:[],...onBranch("adoption")]
const u=adoptionRegressions(f,{lastRow:a.at(-1),ledgers:l,acceptedUntil:i},d)
const{updated:m,summary:h,dimension_coverage:v}=f
const y={date:m.slice(0,10),generated_at:m,trigger:n,summary:h,dimension_coverage:v,open_regressions:u.open}
return{...u,ledger:f,time:d,trend:[...a.filter(({date:e})=>e!==y.date),{date:y.date,...h}],appendTo:e=>(0,g.N)(e,a,y)}}var v=n(63856)
var y=n(43646)
var w=n(49438)
var _=n(48179)
var $=n(99129)
var k=n(11428)
var b=n(90832)
function register(e,t){const open=e=>(0,y.tW)(t.runOptions(e),(0,y.TQ)(t.repository()))
e.command("adoption").description("write the ledger of which features record their times, cache hits and size, and add today's row to its history").option("--output <file>","write the ledger here instead").option("--history-output <file>","keep the history here instead").addOption(new _.c$("--snapshot-trigger <name>","what started this run, as stored in the history").choices(o.f).default("manual")).addOption((0,k.Ec)()).addOption((0,k.KJ)()).action(async e=>{const n=await open(e)
const s=ledgerTarget(t,e.output,(0,r.nk)(n.project.config,"adoption"))
const o=(0,$.M)(t,e.historyOutput,(0,r.nk)(n.project.config,"history"))
if(t.resolve(s.name)===t.resolve(o.name))throw new w.yo("the ledger and the history cannot share a file. Give each its own.")
const i=await(0,v.k)(t.repository(),()=>{const t=o.read()
const r=measureAdoption({records:n,trigger:e.snapshotTrigger,history:t,ledger:s.read()})
o.write(r.appendTo(t))
s.write((0,a.y)(r.ledger))
return r});(0,b.wV)(e,{...i.ledger,regression:i.fresh.length>0,open_regressions:i.open},adoptionLines(i));(0,b.Vg)(`Wrote ${s.name} and ${o.name}.`)})
e.command("debt").description("write the ledger of fields that case studies lack, and of features without a study").option("--output <file>","write the ledger here instead").addOption((0,k.Ec)()).addOption((0,k.KJ)()).action(async e=>{const{project:n,snapshots:o}=await open(e)
const i=(0,s.x)(n,o,Date.now())
const c=ledgerTarget(t,e.output,(0,r.nk)(n.config,"debt"))
c.write((0,a.y)(i));(0,b.wV)(e,i,debtLines(i));(0,b.Vg)(`Wrote ${c.name}.`)})}function ledgerTarget(e,t,n){const r=(0,$.M)(e,t,n)
const s=r.read()
if(s&&(0,i.qF)(s).data?.snapshots)throw new w.yo(`${r.name} holds a history, which the ledger would replace. Name another file.`)
return r}}),99129:(function(e,t,n){n.d(t,{M:()=>userFile})
var r=n(73024)
var s=n(37319)
var o=n(87184)
var i=n(67728)
var a=n(49438)
function userFile(e,t,n){if(t===void 0){const t=e.repository()
return{name:n,read:()=>(0,o.S)(t,n),write:e=>{(0,o.o)(t,new Map([[n,e]]))}}}const c=e.resolve(t)
if((0,r.statSync)(c,{throwIfNoEntry:false})?.isDirectory())throw new a.yo(`${t} is a folder. Name a file.`)
return{name:t,read:()=>(0,r.existsSync)(c)?new s.sC(t,(0,r.readFileSync)(c)):void 0,write:e=>{(0,i.f)(c,e)}}}}),90832:(function(e,t,n){n.d(t,{Q2:()=>printJson,Vg:()=>remark,nI:()=>paint,tj:()=>printLines,tp:()=>table,wV:()=>printData,yy:()=>print})
var r=n(7066)
var s=n(21313)
var o=n(57336)
var i=n.n(o)
function paint(){const{NO_COLOR:e,FORCE_COLOR:t,TERM:n}=process.env
const s=t?t!=="0":(0,r.isatty)(1)&&n!=="dumb"
return i().createColors(s&&!e)}function print(e){process.stdout.write(e)}function printLines(e){print(e.map(e=>`${(0,s.pj)(e)}\n`).join(""))}function printJson(e){print((0,s.Pq)(e))}function printData(e,t,n){if(e.json)printJson(t)
else printLines(n)}function remark(e){process.stderr.write(`${(0,s.pj)(e)}\n`)}function table(e){const t=[]
for(const n of e)n.forEach((e,n)=>t[n]=Math.max(t[n]??0,e.length))
return e.map(e=>e.map((e,n)=>e.padEnd(t[n]??0)).join("  ").trimEnd())}}),63583:(function(e,t,n){n.d(t,{U:()=>compare,f:()=>findingKey})
var r=n(78128)
var s=n(95737)
function findingKey({code:e,subject:t,item:n,origin:r}){return JSON.stringify([e,t,n,r])}function compare(e,t,n){const o=(0,r.$z)(t.toReversed(),e=>`${e.severity} ${n(e)}`)
const pair=(e,t)=>t.some(t=>o.get(`${t} ${n(e)}`)?.pop())
const rank=e=>s.o.indexOf(e.severity)
const i=e.filter(e=>!pair(e,[e.severity]))
const a=i.filter(e=>!pair(e,s.o.slice(0,rank(e))))
for(const e of a)pair(e,s.o.slice(rank(e)+1))
const c=new Set([...o.values()].flat())
return{added:new Set(a),gone:t.filter(e=>c.has(e))}}}),1069:(function(e,t,n){n.d(t,{N6:()=>toFinding,ax:()=>fingerprintOf,hz:()=>byPlace})
var r=n(78473)
var s=n(78128)
var o=n(84040)
const i=600
function fingerprintOf({code:e,subject:t,item:n}){return(0,r.BC)(JSON.stringify([e,t,n]))}function toFinding(e,t,{subject:n,path:r,isKnownBySubject:s},{item:a="",at:c,message:d,hint:f,fix:l,movedFrom:p}){return{code:e,severity:t,subject:n,item:a,origin:s?n:r,file:c.file,line:c.line(),message:(0,o.$Q)(d,i),hint:(0,o.$Q)(f,i),fix:l,...p&&{movedFrom:{subject:p.subject,origin:p.path}}}}function byPlace(e,t){return(0,s.n6)(e.file,t.file)||e.line-t.line||(0,s.n6)(e.code,t.code)||(0,s.n6)(e.item,t.item)}}),95737:(function(e,t,n){n.d(t,{d:()=>s,o:()=>r})
const r=["error","warning","advisory"]
const s=["error","warning","never"]}),75335:(function(e,t,n){n.d(t,{x:()=>debtLedger})
var r=n(47625)
var s=n(3306)
var o=n(58284)
var i=n(80666)
const a=3
const c=5
const states=(e,...t)=>({frontMatter:n,file:s})=>{const o=t.flatMap(e=>n&&e in n.data?[n.data[e]]:[])
return o.length>0?!o.every(r.wK):e.test(s.text)}
const d=[{id:"date_written",name:"a date",isIn:e=>e.dateMarker!==void 0},{id:"work_type",name:"a work type",isIn:states(/work[ -]type/i,"work_type")},{id:"dispatch_pattern",name:"a dispatch pattern",isIn:states(/dispatch[ -]pattern/i,"dispatch_pattern")},{id:"success_metrics",name:"success metrics",isIn:states(/(?:success|primary)[ -]metric/i,"success_metrics","primary_metric")},{id:"kill_criteria",name:"kill criteria",isIn:states(/kill[ -]criteri/i,"kill_criteria")}]
function coverageOf(e,t){const n=e-t.length
return{present:n,missing:t.length,percent:(0,i.KN)(n,e),examples:t.slice(0,c)}}function debtLedger(e,t,n){const r=(0,s.M$)(e).studies()
const i=(0,s.M$)(e).featureNames()
const c=(0,s.M$)(e).features()
const f=new Set(c.flatMap(e=>e.studyLinks.length>0||e.studyType?e.subject:[]))
const l=new Set(c.flatMap(({isFinished:e,subject:t})=>e?[]:t))
const p=i.filter(e=>!f.has(e)&&!l.has(e))
const u=[...d.map(({id:e,name:t,isIn:n})=>({id:e,title:`Case studies without ${t}`,step:`Add ${e} to their front matter.`,highFrom:.5,coverage:coverageOf(r.length,r.filter(e=>!n(e)).map(({path:e})=>e))})),{id:"state_case_study_linkage",title:"Features without a case study link",step:"Set case_study or case_study_type in their state.",highFrom:.2,coverage:coverageOf(f.size+p.length,p)}]
const m=u.filter(({coverage:e})=>e.missing>0).map(({id:e,title:t,step:n,highFrom:r,coverage:{present:s,missing:o,examples:i}})=>{const a=o/(s+o)
return{id:e,title:t,severity:a>=r?"high":a>=.2?"medium":"low",count:o,examples:i,recommended_next_step:n}})
const h=t.all()
const g=h.filter(({snapshot:e})=>e.snapshot_context?.counts_for_trend).length
const v=g>=a
if(!v){const[e,t]=["Too few scheduled snapshots for a trend","Let integrity-cycle run on its schedule."]
m.push({id:"integrity_trend_window",title:e,severity:"medium",count:a-g,examples:[],recommended_next_step:t})}return{version:"1.0",updated:(0,o.vE)(n),description:"What the case studies leave unsaid, and which features link none.",summary:{case_studies_scanned:r.length,features_scanned:i.length,integrity_snapshot_files:t.paths.length,integrity_cycle_snapshots:g,trend_ready:v,open_debt_items:m.length},coverage:Object.fromEntries(u.map(({id:e,coverage:t})=>[e,t])),integrity_cycle:{snapshot_files_available:t.paths.length,snapshots_available:g,legacy_snapshot_files_without_context:h.filter(({snapshot:e})=>!e.snapshot_context).length,trend_ready:v,status:v?"trend_ready":"baseline_only",notes:`A trend needs ${a} scheduled snapshots. Manual ones do not count.`},debt_items:m}}}),11500:(function(e,t,n){n.d(t,{N:()=>withRow,U:()=>historyRows})
var r=n(28395)
var s=n(47275)
var o=n(67213)
var i=n(93718)
var a=n(78128)
var c=n(12935)
const d=r.Ikc({metric:r.k5n(["fully_adopted","any_adopted"]),from:r.aig(),to:r.aig(),since:r.YjP(),lost:r.YOg(r.Ikc({feature:r.YjP(),dimensions:r.YOg(r.YjP()),gone:r.lqM(r.zMY())}))})
const f=r.Ikc({date:r.YjP(),summary:r.Ikc({fully_adopted:r.aig(),partial_adopted:r.Rvf(r.aig(),0),features_total:r.lqM(r.aig())}),open_regressions:r.Rvf(r.YOg(d),[])})
const l=r.Ikc({snapshots:r.YOg(f)})
function rowsIn(e){const t=(0,c.DD)((0,s.qF)(e).data?.snapshots)
return(0,i.C)(e,l).snapshots.map(({date:e,summary:n,open_regressions:r},s)=>({date:e,fully_adopted:n.fully_adopted,any_adopted:n.fully_adopted+n.partial_adopted,openRegressions:r,stored:t[s]}))}function historyRows(e){const t=e.flatMap(e=>e?rowsIn(e).reverse():[])
return(0,a.pD)(t,({date:e})=>e).sort((e,t)=>(0,a.n6)(e.date,t.date))}function withRow(e,t,n){const r={version:"1.0",description:"Measurement adoption over time, with at most one row a day.",snapshots:[]}
const s=new o.q(e?.bytes??(0,o.y)(r))
const i=e?rowsIn(e).map(({date:e})=>e):[]
const insert=(e,t)=>{const n=i.findLastIndex(t=>t<e)+1
s.add(["snapshots"],t,n)
i.splice(n,0,e)}
for(const{date:e,stored:n}of t)if(!i.includes(e))insert(e,n)
if(i.includes(n.date))s.set(["snapshots",i.lastIndexOf(n.date)],n)
else insert(n.date,n)
return s.set(["updated"],n.generated_at).bytes}}),11810:(function(e,t,n){n.d(t,{v:()=>stillOpen})
function stillOpen(e,t=""){return e.filter(({since:e})=>e>t)}}),81460:(function(e,t,n){n.d(t,{a:()=>c})
var r=n(28395)
var s=n(95737)
const o=r.Rvf(r.YjP(),"")
const i=r.Ikc({feature:r.YjP(),severity:r.YjP(),code:r.YjP(),message:o,pmf_severity:r.lqM(r.k5n(s.o)),item:o,origin:o,file:o,line:r.Rvf(r.aig(),1),hint:o,carried_over:r.lqM(r.zMY())})
const a=r.Ikc({code:r.YjP(),subject:r.YjP(),item:o,origin:o,file:o,line:r.Rvf(r.aig(),1),message:o,hint:o,since:r.YjP(),tolerated:r.Rvf(r.aig(),0)})
const c=r.Ikc({timestamp:o,commit_head:r.cl6(r.YjP()),snapshot_context:r.lqM(r.Ikc({counts_for_trend:r.lqM(r.zMY())})),finding_count:r.lqM(r.aig()),features:r.YOg(r.Ikc({name:r.YjP(),state_hash:r.cl6(r.YjP())})),case_studies:r.Rvf(r.YOg(r.Ikc({path:r.YjP(),size_bytes:r.lqM(r.aig())})),[]),findings:r.Rvf(r.YOg(i),[]),rules_run:r.lqM(r.YOg(r.YjP())),rule_revisions:r.Rvf(r.g1P(r.YjP(),r.aig()),{}),unchecked:r.Rvf(r.YOg(r.YjP()),[]),nested_case_studies:r.Rvf(r.YOg(r.Ikc({path:r.YjP(),size_bytes:r.lqM(r.aig())})),[]),open_regressions:r.Rvf(r.YOg(a),[])})}),15035:(function(e,t,n){n.d(t,{H:()=>r,f:()=>s})
const r=["manual","scheduled_cycle","local_baseline"]
const s=["manual","scheduled_cycle","pr_bot","weekly_status"]}),63856:(function(e,t,n){n.d(t,{k:()=>withLock})
var r=n(73024)
var s=n(48161)
var o=n(76760)
var i=n(83648)
var a=n(28395)
var c=n(43759)
var d=n(21313)
var f=n(49438)
var l=n(84040)
var p=n(49616)
var u=n(80803)
const m=2e4
const h={retries:400,minTimeout:20,maxTimeout:150,randomize:true}
const g=2e3
const v=a.Ikc({host:a.YjP(),pid:a.Whr().check(c.NC())})
const say=e=>void process.stderr.write(`pmf: ${(0,d.pj)(e)}\n`)
function hasEnded(e){try{return!process.kill(e,0)}catch(e){return(0,f.$N)(e)==="ESRCH"}}function clearIfAbandoned(e,t){const n=(0,u.x)(t,v)
if(n?.host!==(0,s.hostname)()||!hasEnded(n.pid))return
try{(0,r.renameSync)(t,`${t}.ended`);(0,r.rmSync)(e,{recursive:true,force:true})}catch(e){if((0,f.$N)(e)!=="ENOENT")throw e}}async function withLock(e,t){const[n,a]=[e.writersPath("lock"),e.writersPath("owner")];(0,r.mkdirSync)((0,o.dirname)(n),{recursive:true})
clearIfAbandoned(n,a)
const c=setTimeout(say,g,`waiting for another pmf that is writing to ${e.root}.`)
const d=await(0,i.lock)(e.root,{lockfilePath:n,stale:m,retries:h}).catch(t=>{throw(0,f.$N)(t)==="ELOCKED"?new f.yo(`another pmf is still writing to ${e.root}. Try again when it has ended.`):t}).finally(()=>{clearTimeout(c)});(0,u.a)(a,{host:(0,s.hostname)(),pid:process.pid})
try{return await(0,p.u)(e,t,e=>{say(`an earlier command was cut short, so its change to ${(0,l.KE)(e,"and")} was undone.`)})}finally{(0,r.rmSync)(a,{force:true})
await d()}}}),43646:(function(e,t,n){n.d(t,{TQ:()=>inThisClone,tW:()=>openRecords,RI:()=>treeFinder})
var r=n(21541)
var s=n(1861)
var o=n(98959)
var i=n(58284)
var a=n(49341)
var c=n(93718)
var d=n(78128)
var f=n(81460)
const l=/^(\d{4}-\d\d-\d\dT\d\d)-(\d\d)-(\d\d)Z\.json$/
function momentOf(e){return l.test((0,a.Vb)(e))?Date.parse((0,a.Vb)(e).replace(l,"$1:$2:$3Z")):NaN}class StoredSnapshots{config
paths
#e=new Map
constructor(e,t){this.config=t
for(const n of e.toReversed()){const e=n.children((0,o.f)(t).paths.snapshots).map(e=>(0,a.uJ)((0,o.f)(t).paths.snapshots,e))
for(const t of e)if(momentOf(t)>0&&n.hasFile(t))this.#e.set(t,n)}this.paths=[...this.#e.keys()].sort()}newest(){const e=[]
for(const t of this.paths.toReversed()){const n=this.#e.get(t)?.read(t)
const r=n&&(0,c.X)(n,f.a)
if(r?.data)return{found:{path:t,snapshot:r.data},faults:e}
if(r)e.push(r.why)}return{faults:e}}all(){for(const[e,t]of(0,d.$z)(this.paths,e=>this.#e.get(e)))e?.readAll(t)
const e=this.paths.flatMap(e=>this.#e.get(e)?.read(e)??[])
return e.flatMap(e=>{const{data:t}=(0,c.X)(e,f.a)
return t?{path:e.path,snapshot:t}:[]})}nextPath(e){const t=Math.max(e,momentOf(this.paths.at(-1)??"")+1e3||0)
return(0,a.uJ)((0,o.f)(this.config).paths.snapshots,`${(0,i.vE)(t).replaceAll(":","-")}.json`)}}var p=n(66895)
var u=n(33015)
var m=n(83218)
function inThisClone({checkout:e}){return{ledgerTips:t=>{const{ledger_branch:n}=(0,o.f)(t)
const r=[`refs/heads/${n}`,`refs/remotes/origin/${n}`]
return(0,d.Am)((e?.git.ask(["for-each-ref","--format=%(objectname)",...r])??"").split("\n").filter(p.jh))},commit:t=>e&&(0,p.fq)(e.git,t)}}function treeFinder(e,t){return async n=>{const r=(0,p.jh)(n)?await t.commit(n):void 0
return r===void 0?void 0:e.commitTree(r)}}async function openRecords({repository:e,configFile:t},n,o){const i=o??await e.workingTree()
const a=await(0,m.k$)((0,m.OY)(e,i,t))
const c=await Promise.all((await n.ledgerTips(a)).map(t=>e.commitTree(t)))
const d=new StoredSnapshots([i,...c],a)
if(d.paths.length===0)(0,u.requireRecords)(e,await(0,r.o)(),a,[i])
return{project:s.M.of(i,a),ledgerTrees:c,snapshots:d}}}),67728:(function(e,t,n){n.d(t,{f:()=>writeWhole,n:()=>writeThrough})
var r=n(73024)
var s=n(76760)
var o=n(30238)
var i=n.n(o)
function writeWhole(e,t,n){(0,r.mkdirSync)((0,s.dirname)(e),{recursive:true})
i().sync(e,t,{mode:n})}function writeThrough(e,t,n){const o=(0,r.statSync)(t,{throwIfNoEntry:false})
const a=(0,s.join)(e,String(process.pid));(0,r.mkdirSync)((0,s.dirname)(t),{recursive:true})
try{(0,r.mkdirSync)(e,{recursive:true})
i().sync(a,n,o&&{mode:o.mode,chown:{uid:o.uid,gid:o.gid}});(0,r.renameSync)(a,o?(0,r.realpathSync)(t):t)}catch{if((0,r.existsSync)(a))(0,r.rmSync)(a)
writeWhole(t,n)}}}),23848:(function(e,t,n){n.d(t,{P:()=>incomingSides,T:()=>mergedSides})
var r=n(66895)
function incomingSides(e,{merged:t,squashed:n,edited:s,picked:o=s,reverted:i}){const a=i&&(0,r.fq)(e,`${i}^`)
return[...[...t,...n&&(0,r.fq)(e,n)?[n]:[]].map(t=>({commit:t,fork:(0,r.fe)(e,"HEAD",t)})),...o?[{commit:o,fork:(0,r.fq)(e,`${o}^`)}]:[],...a?[{commit:a,fork:i}]:[]]}function mergedSides(e,t){const[n="HEAD",...s]=typeof t==="string"?(0,r.fY)(e,t):[]
const o=typeof t==="string"?s.map(t=>({commit:t,fork:(0,r.fe)(e,n,t)})):incomingSides(e,{...t,edited:void 0,reverted:void 0})
return o.flatMap(({commit:e,fork:t})=>t===void 0?[]:[n,e].map(e=>({commit:e,fork:t})))}}),95388:(function(e,t,n){n.d(t,{Z:()=>startOperationOf,z:()=>operationOf})
var r=n(73024)
var s=n(76760)
var o=n(66895)
const i=["HEAD","CHERRY_PICK_HEAD","REBASE_HEAD","REVERT_HEAD"]
const a=["cat-file","--batch-check=%(objectname)"]
const c={input:i.map(e=>`${e}\n`).join("")}
function operationIn(e,t){const[n,i,a,c]=e.toString().split("\n").map(e=>(0,o.jh)(e)?e:void 0)
const textOf=e=>(0,r.existsSync)((0,s.join)(t,e))?(0,r.readFileSync)((0,s.join)(t,e),"utf8"):""
const d=["rebase-merge","rebase-apply"].some(e=>(0,r.existsSync)((0,s.join)(t,e)))
const f=(0,r.existsSync)((0,s.join)(t,"rebase-merge/amend"))
return{head:n,merged:textOf("MERGE_HEAD").split("\n").filter(o.jh),squashed:/^commit (\w+)$/m.exec(textOf("SQUASH_MSG"))?.[1],picked:i??(d&&!f?a:void 0),edited:f?a:void 0,reverted:c}}const operationOf=(e,t)=>operationIn(e.bytes(a,c),t)
const startOperationOf=async(e,t)=>operationIn(await e.startBytes(a,c),t)}),66895:(function(e,t,n){n.d(t,{Fo:()=>requireCommit,fE:()=>isShallow,fY:()=>parentsOf,fe:()=>findMergeBase,fq:()=>findCommit,jh:()=>isCommitId,m_:()=>shortId,nh:()=>requireMergeBase,oD:()=>absentObjects})
var r=n(49438)
var s=n(84040)
var o=n(88372)
function isCommitId(e){return/^(?:[0-9a-f]{40}|[0-9a-f]{64})$/.test(e)}function shortId(e){return e.slice(0,8)}function findCommit(e,t,n){return e.ask(["rev-parse","--verify","--quiet","--end-of-options",`${t}^{commit}`],n)}function requireCommit(e,t){const n=findCommit(e,t)
if(n===void 0||!isCommitId(n)){e.bytes(["rev-parse","--git-dir"])
throw new r.yo(`${(0,s.hD)(t)} names no commit in this repository. Check its spelling, or fetch it first.`)}return n}function parentsOf(e,t){const[n=""]=e.bytes(["cat-file","commit",t]).toString().split("\n\n",1)
return[...n.matchAll(/^parent (\w+)$/gm)].flatMap(e=>e[1]??[])}function findMergeBase(e,t,n){return e.ask(["merge-base","--end-of-options",t,n])}function requireMergeBase(e,t,n){const o=findMergeBase(e,t,n)
if(o!==void 0)return o
for(const r of[t,n])requireCommit(e,r)
const i=isShallow(e)?"This clone is shallow: run git fetch --unshallow.":"Name a base from the same history."
throw new r.yo(`${(0,s.hD)(t)} and ${(0,s.hD)(n)} have no merge base. ${i}`)}function isShallow(e){return e.ask(["rev-parse","--is-shallow-repository"])==="true"}function absentObjects(e,t){const n=e.bytes(["cat-file","--batch-check","--buffer"],{input:(0,o.tv)(t),env:o.ZZ})
return new Set([...n.toString().matchAll(/^(\w+) missing$/gm)].flatMap(e=>e[1]??[]))}})}
