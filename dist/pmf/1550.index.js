"use strict"
exports.id=1550
exports.ids=[1550]
exports.modules={99129:(function(e,t,s){s.d(t,{M:()=>userFile})
var n=s(73024)
var r=s(37319)
var i=s(87184)
var a=s(67728)
var o=s(49438)
function userFile(e,t,s){if(t===void 0){const t=e.repository()
return{name:s,read:()=>(0,i.S)(t,s),write:e=>{(0,i.o)(t,new Map([[s,e]]))}}}const c=e.resolve(t)
if((0,n.statSync)(c,{throwIfNoEntry:false})?.isDirectory())throw new o.yo(`${t} is a folder. Name a file.`)
return{name:t,read:()=>(0,n.existsSync)(c)?new r.sC(t,(0,n.readFileSync)(c)):void 0,write:e=>{(0,a.f)(c,e)}}}}),99994:(function(e,t,s){s.d(t,{qT:()=>m,or:()=>g,$g:()=>isFinished,dr:()=>jsonRecords,eO:()=>logFiles,iV:()=>v,G4:()=>studiesSince,jh:()=>studyFiles})
var n=s(83776)
var r=s(49341)
var i=s(90365)
var a=s(1861)
function separateFiles({project:e,focus:t},s,n){const o=e.tree.isPlain(s)&&e.tree.ownPath(s)===s
const c=o&&e.tree instanceof i.$?e.tree.forSeparateFiles(s):e.tree
const listed=()=>n(a.M.of(c,e.config))
if(!t||!o)return{tree:c,paths:listed()}
const f=new Set(t.filter(e=>(0,r.FK)(e,s)))
return{tree:c,paths:f.size>0?listed().filter(e=>f.has(e)):[]}}var o=s(91796)
var c=s(78128)
var f=s(875)
var d=s(94343)
var u=s(3306)
var l=s(93547)
const h={features:e=>(0,u.M$)(e).featureNames().map(t=>(0,d.BQ)(e.config,t)),logs:e=>(0,u.M$)(e).logPaths(),shared:({config:e})=>(0,d.KQ)(e),studies:e=>(0,u.M$)(e).studyPaths()}
const p=(0,f.ph)(e=>{const listed=t=>separateFiles(e,(0,l.S)(e.config).paths[t],h[t])
const t=[listed("features"),listed("logs"),listed("shared"),listed("studies")]
for(const[e,s]of(0,c.$z)(t,e=>e.tree))e.readAll(s.flatMap(({paths:e})=>e))
const[s=[],i=[],a=[],o=[]]=t.map(({tree:e,paths:t})=>t.flatMap(t=>e.read(t)??[]).map(n.aJ))
return{features:s.map(e=>({...e,subject:(0,r.Vb)((0,r.yS)(e.path))})),logs:i,shared:a,studies:o}})
const m=(0,f.ph)(e=>p(e).features.map(({file:t,subject:s})=>(0,u.E_)(e.config)(t)??new n.MO("the state does not parse",s)))
const logFiles=e=>p(e).logs
const isFinished=e=>e.isFinished
const g=(0,n._M)(m,isFinished)
const jsonRecords=e=>{const{features:t,logs:s,shared:n}=p(e)
return[...t,...s,...n]}
const studyFiles=e=>p(e).studies
const v=(0,n.__)(studyFiles,({file:e})=>[e.unreadable??(0,o.KK)(e)?new n.MO("the study cannot be read",e.path):(0,u.Z)(e)])
function studiesSince(e){return(0,n.__)(v,(t,{config:s})=>{const{date:r}=t
const i=(0,l.S)(s).cutoffs[e]
if(!r)return[new n.MO("the study has no date",t.subject)]
if(r.day>=i)return[t]
return(r.otherDay??"")>=i?[new n.MO("the study's date is ambiguous",t.subject)]:[]})}}),63583:(function(e,t,s){s.d(t,{U:()=>compare,f:()=>findingKey})
var n=s(78128)
var r=s(95737)
function findingKey({code:e,subject:t,item:s,origin:n}){return JSON.stringify([e,t,s,n])}function compare(e,t,s){const i=(0,n.$z)(t.toReversed(),e=>`${e.severity} ${s(e)}`)
const pair=(e,t)=>t.some(t=>i.get(`${t} ${s(e)}`)?.pop())
const rank=e=>r.o.indexOf(e.severity)
const a=e.filter(e=>!pair(e,[e.severity]))
const o=a.filter(e=>!pair(e,r.o.slice(0,rank(e))))
for(const e of o)pair(e,r.o.slice(rank(e)+1))
const c=new Set([...i.values()].flat())
return{added:new Set(o),gone:t.filter(e=>c.has(e))}}}),1069:(function(e,t,s){s.d(t,{N6:()=>toFinding,ax:()=>fingerprintOf,hz:()=>byPlace})
var n=s(78473)
var r=s(78128)
var i=s(84040)
const a=600
function fingerprintOf({code:e,subject:t,item:s}){return(0,n.BC)(JSON.stringify([e,t,s]))}function toFinding(e,t,{subject:s,path:n,isKnownBySubject:r},{item:o="",at:c,message:f,hint:d,fix:u,movedFrom:l}){return{code:e,severity:t,subject:s,item:o,origin:r?s:n,file:c.file,line:c.line(),message:(0,i.$Q)(f,a),hint:(0,i.$Q)(d,a),fix:u,...l&&{movedFrom:{subject:l.subject,origin:l.path}}}}function byPlace(e,t){return(0,r.n6)(e.file,t.file)||e.line-t.line||(0,r.n6)(e.code,t.code)||(0,r.n6)(e.item,t.item)}}),95104:(function(e,t,s){s.d(t,{B4:()=>combineReports,FN:()=>newFindings,WE:()=>passes,aZ:()=>narrowedTo,on:()=>oldFindings})
var n=s(49341)
var r=s(78128)
var i=s(63583)
var a=s(1069)
function newFindings(e){return e.findings.filter(e=>e.status!=="existing")}function oldFindings(e){return e.findings.filter(e=>e.status==="existing")}function passes(e,t){const s={never:[],error:["error"],warning:["error","warning"]}
return!newFindings(e).some(e=>s[t].includes(e.severity))}function combineReports(e,t){const s=[e,...t]
const once=e=>e.filter(e=>e.length>0).reduce((e,t)=>[...e,...(0,i.U)(t,e,e=>`${e.commit??""} ${(0,i.f)(e)}`).added],[])
const n=(0,r.$z)(s.flatMap(({tallies:e})=>e),({code:e})=>e)
const o=[...n.values()].map(e=>e.reduce((e,t)=>({...t,checked:e.checked+t.checked,targets:[...e.targets,...t.targets],skips:[...e.skips,...t.skips]})))
return{...e,found:(0,r.pD)(s.flatMap(({found:e})=>e),({key:e})=>e),findings:once(s.map(({findings:e})=>e)).sort(a.hz),resolved:once(s.map(({resolved:e=[]})=>e)).sort(a.hz),ignored:s.flatMap(({ignored:e})=>e),tallies:o,trace:s.find(({trace:e})=>e)?.trace}}function narrowedTo(e,t){const isAbout=({file:e,origin:t},s)=>(0,n.FK)(e,s)||(0,n.FK)(t,s)
const isWanted=e=>t.some(t=>isAbout(e,t))
const s=(0,r.Am)(e.tallies.flatMap(e=>e.targets.map(({path:e})=>e)))
const i=[...e.findings,...e.resolved??[]]
const a=t.filter(t=>!e.trace&&!s.some(e=>(0,n.FK)(e,t))&&!i.some(e=>isAbout(e,t)))
const o=e.layer==="write"?"the change leaves it alone":"git ignores it"
return{...e,findings:e.findings.filter(isWanted),resolved:e.resolved?.filter(isWanted),notes:[...e.notes,...a.map(e=>`${e||"."} was not checked: no rule applies to it, or ${o}.`)],isUnrelated:e.isUnrelated&&a.length===0&&!e.trace}}}),95737:(function(e,t,s){s.d(t,{d:()=>r,o:()=>n})
const n=["error","warning","advisory"]
const r=["error","warning","never"]}),51969:(function(e,t,s){s.d(t,{C:()=>compareWithSnapshot,P:()=>isDisappearance})
var n=s(94343)
var r=s(93547)
var i=s(63583)
var a=s(83817)
var o=s(1069)
var c=s(41299)
var f=s(49341)
var d=s(78128)
var u=s(11810)
var l=s(35866)
const h="FEATURE_DISAPPEARED"
const p="CASE_STUDY_DISAPPEARED"
function compareWithSnapshot(e){const{project:t,report:s,previous:n,newPathOf:r,time:f,acceptedUntil:l}=e
const h=n.findings.flatMap(({feature:e,pmf_severity:t,...s})=>t?[(0,c.c)({...s,subject:e,severity:t},r)]:[])
const{added:p,gone:m}=(0,i.U)(s.findings,h,i.f)
const g=(0,u.v)(n.open_regressions,l)
const v=disappeared(e)
const y=new Set([...g,...v].flatMap(({code:e,subject:s,origin:n})=>isDisappearance(e)&&!t.tree.has(n)?s:[]))
const S=(0,a.k)(s.tallies)
const _=m.filter(e=>S(e)||y.has(e.subject))
const errorsByKey=e=>(0,d.$z)(e.filter(isError),i.f)
const[w,b]=[errorsByKey(h),errorsByKey([...s.findings,..._])]
const j=new Set(n.unchecked)
const M=inChangedRecord(e)
const k=new Map(s.tallies.map(({code:e,revision:t})=>[e,t]))
const wasChecked=e=>{const{code:t}=e
if(n.rules_run&&(!n.rules_run.includes(t)||j.has((0,o.ax)(e))))return false
return n.rules_run&&n.rule_revisions[t]===k.get(t)||M(e)}
const O=[...p].filter(isError).filter(t=>n.rules_run!==void 0||!isStoredByOriginal(t,e))
const $=[...O.filter(wasChecked).map(({severity:e,status:t,commit:s,fix:n,...r})=>({...r,since:f,tolerated:w.get((0,i.f)(r))?.length??0})),...v]
const R=g.flatMap(e=>{if(isDisappearance(e.code))return t.tree.has(e.origin)?[]:e
const s=(0,c.c)(e,r)
const n=b.get((0,i.f)(s))?.[s.tolerated]
return n?{...s,file:n.file,line:n.line,message:n.message}:[]})
return{fresh:$,open:[...R,...$],newlyChecked:O.filter(e=>!wasChecked(e)),carriedOver:_}}function isDisappearance(e){return e===h||e===p}function isError({severity:e}){return e==="error"}function oldSubjects({previous:e,project:{config:t},newPathOf:s}){const r=e.features.map(({name:e})=>[(0,f.Vb)((0,f.yS)(s((0,n.BQ)(t,e)))),e])
return new Map([...r,...e.case_studies.map(({path:e})=>[s(e),e])])}function isStoredByOriginal({code:e,subject:t},s){const n=s.previous.findings.filter(t=>t.code===e)
const r=n.length>0?oldSubjects(s).get(t)??t:t
return n.some(({feature:e})=>e===r||e===(0,f.Vb)(r))}function inChangedRecord(e){const{previous:t,contents:s,project:i}=e
const a=oldSubjects(e)
const o=new Map(t.features.map(({name:e,state_hash:t})=>[e,t??null]))
const c=new Map(s.features.map(({name:e,state_hash:t})=>[e,t]))
const d=new Set(s.topStudies.map(({path:e})=>e))
return({subject:e,origin:t})=>{if(!(0,f.FK)(t,(0,r.S)(i.config).paths.features))return d.has(e)&&!a.has(e)
const s=o.get(a.get(e)??e)
if(s===c.get(e))return false
const u=i.tree.read((0,n.BQ)(i.config,e))
return!u||!(0,l.a)(u.bytes,s)}}function disappeared({project:{tree:e,config:t},previous:s,newPathOf:r,time:i}){const a=[...s.features.map(({name:e})=>({code:h,subject:e,file:(0,n.BQ)(t,e),origin:(0,f.yS)((0,n.BQ)(t,e)),what:`feature ${e}`})),...[...s.case_studies,...s.nested_case_studies].map(({path:e})=>({code:p,subject:e,file:e,origin:e,what:"case study"}))]
return(0,d.pD)(a,({origin:e})=>e).filter(({file:t,origin:s})=>!e.has(s)&&!e.has(r(t))).map(({what:e,...t})=>({...t,item:"",line:1,message:`the ${e} has disappeared`,hint:"Restore it, or close the issue to accept that it is gone.",since:i,tolerated:0}))}}),11810:(function(e,t,s){s.d(t,{v:()=>stillOpen})
function stillOpen(e,t=""){return e.filter(({since:e})=>e>t)}}),72916:(function(e,t,s){s.d(t,{q:()=>renamesSince})
var n=s(94343)
var r=s(3306)
var i=s(93547)
var a=s(41299)
var o=s(49341)
var c=s(35866)
const f=1e4
async function renamesSince(e,t,s,d){const{tree:u,config:l}=t
const h=[...e.case_studies,...e.nested_case_studies]
const p=[...e.features.map(({name:e})=>(0,n.BQ)(l,e)),...h.map(({path:e})=>e),...e.findings.map(({origin:e})=>e)]
if(p.every(e=>u.has(e)))return e=>e
const m=e.commit_head?await d(e.commit_head):void 0
const g=m&&new a.E(m,u,s)
const v=new Map(p.map(e=>[e,g?.newPathOf(e)??e]))
const isLost=e=>!u.has(v.get(e)??e)
const y=new Set(v.values())
const move=(e,t)=>{if(t!==void 0)y.add(v.set(e,t).get(e)??t)}
const S=e.features.filter(({name:e})=>isLost((0,n.BQ)(l,e)))
const _=(0,r.M$)(t).features().filter(({path:e})=>!y.has(e))
for(const{name:e,state_hash:t}of S.length*_.length>f?[]:S){const s=_.find(({path:s,subject:n,file:r})=>{const i=[r.bytes,r.text.replaceAll(`"${n}"`,()=>`"${e}"`),r.text.replaceAll(n,()=>e)]
return!y.has(s)&&i.some(e=>(0,c.a)(Buffer.from(e),t))})
move((0,n.BQ)(l,e),s?.path)}const w=u.readAll(u.filesUnder((0,i.S)(l).paths.studies).filter(e=>(0,o.YH)(e)&&!y.has(e)))
for(const{path:e,size_bytes:t}of h.filter(e=>isLost(e.path)&&!m?.has(e.path)))move(e,w.find(e=>!y.has(e.path)&&e.bytes.length===t)?.path)
return e=>v.get(e)??e}}),81460:(function(e,t,s){s.d(t,{a:()=>c})
var n=s(28395)
var r=s(95737)
const i=n.Rvf(n.YjP(),"")
const a=n.Ikc({feature:n.YjP(),severity:n.YjP(),code:n.YjP(),message:i,pmf_severity:n.lqM(n.k5n(r.o)),item:i,origin:i,file:i,line:n.Rvf(n.aig(),1),hint:i,carried_over:n.lqM(n.zMY())})
const o=n.Ikc({code:n.YjP(),subject:n.YjP(),item:i,origin:i,file:i,line:n.Rvf(n.aig(),1),message:i,hint:i,since:n.YjP(),tolerated:n.Rvf(n.aig(),0)})
const c=n.Ikc({timestamp:i,commit_head:n.cl6(n.YjP()),snapshot_context:n.lqM(n.Ikc({counts_for_trend:n.lqM(n.zMY())})),finding_count:n.lqM(n.aig()),features:n.YOg(n.Ikc({name:n.YjP(),state_hash:n.cl6(n.YjP())})),case_studies:n.Rvf(n.YOg(n.Ikc({path:n.YjP(),size_bytes:n.lqM(n.aig())})),[]),findings:n.Rvf(n.YOg(a),[]),rules_run:n.lqM(n.YOg(n.YjP())),rule_revisions:n.Rvf(n.g1P(n.YjP(),n.aig()),{}),unchecked:n.Rvf(n.YOg(n.YjP()),[]),nested_case_studies:n.Rvf(n.YOg(n.Ikc({path:n.YjP(),size_bytes:n.lqM(n.aig())})),[]),open_regressions:n.Rvf(n.YOg(o),[])})}),8466:(function(e,t,s){s.d(t,{K:()=>contentsOf,l:()=>snapshotData})
var n=s(94343)
var r=s(3306)
var i=s(93547)
var a=s(69309)
var o=s(1069)
var c=s(49341)
var f=s(12935)
var d=s(35866)
const u=new Set(["readme.md","readme.mdx","case-study-template.md","case-study-template.mdx"])
function contentsOf(e){const{tree:t,config:s}=e
const o=(0,i.S)(s).paths.studies
const records=e=>t.readAll(e).map(({path:e,bytes:t})=>({path:e,size_bytes:t.length}))
const l=t.children(o).map(e=>(0,c.uJ)(o,e))
return{features:(0,r.M$)(e).featureNames().map(i=>{const o=t.read((0,n.BQ)(s,i))
const c=(0,r.M$)(e).featureAt((0,n.BQ)(s,i))
const u=c?.tasks??[]
return{name:i,phase:c?.writtenPhase?.text??null,case_study:c?.studyLinks[0]?.text??null,case_study_type:(0,f.e1)(c?.data.case_study_type)??null,task_total:u.length,task_completed:u.filter(a.$L).length,state_hash:o&&!o.unreadable?(0,d.m)(o.bytes):null}}),topStudies:records(l.filter(e=>(0,c.YH)(e)&&!u.has((0,c.Vb)(e).toLowerCase()))),nestedStudies:records((0,r.M$)(e).studyPaths().filter(e=>(0,c.yS)(e)!==o))}}function snapshotData({contents:e,trigger:t,carriedOver:s,...n}){const r=new Map(n.rules.map(({code:e,label:t})=>[e,t]))
const stored=(e,t)=>{const{subject:s,severity:n,code:i,message:a,item:c,origin:f,file:d,line:u,hint:l}=e
const h=n==="error"?r.get(i)??"INCONSISTENT":"ADVISORY"
return{feature:s,severity:h,code:i,message:a,pmf_severity:n,fingerprint:(0,o.ax)(e),item:c,origin:f,file:d,line:u,hint:l,carried_over:t}}
const i=[...n.findings.map(e=>stored(e)),...s.map(e=>stored(e,true))]
const a={CRITICAL:0,INCONSISTENT:0,MISSING:0,WARN:0,ADVISORY:0}
for(const{severity:e}of i)a[e]++
return{timestamp:n.time,commit_head:n.commit??null,snapshot_context:{trigger:t,counts_for_trend:t==="scheduled_cycle"},feature_count:e.features.length,case_study_count:e.topStudies.length,finding_count:i.length-a.ADVISORY,advisory_finding_count:a.ADVISORY,findings_by_severity:a,auditor_agent:{citation_check_ran:n.citationsChecked,known_pr_count:null},features:e.features,case_studies:e.topStudies.map(e=>({...e,first_commit_date:n.firstCommitDays.get(e.path)??null})),findings:i,nested_case_studies:e.nestedStudies,rules_run:n.rulesRun,rule_revisions:Object.fromEntries(n.rules.flatMap(({code:e,revision:t})=>t===void 0?[]:[[e,t]])),unchecked:n.unchecked,open_regressions:n.openRegressions}}}),35866:(function(e,t,s){s.d(t,{a:()=>fitsStateHash,m:()=>stateHash})
var n=s(91796)
var r=s(78473)
function stateHash(e){return(0,r.BC)(e.includes(13)?(0,n.jB)(e,"\n"):e)}function fitsStateHash(e,t){return t===stateHash(e)||t===(0,r.BC)(e)||t===(0,r.BC)((0,n.jB)(e,"\r\n"))}}),43646:(function(e,t,s){s.d(t,{TQ:()=>inThisClone,tW:()=>openRecords,RI:()=>treeFinder})
var n=s(21541)
var r=s(1861)
var i=s(98959)
var a=s(58284)
var o=s(49341)
var c=s(93718)
var f=s(78128)
var d=s(81460)
const u=/^(\d{4}-\d\d-\d\dT\d\d)-(\d\d)-(\d\d)Z\.json$/
function momentOf(e){return u.test((0,o.Vb)(e))?Date.parse((0,o.Vb)(e).replace(u,"$1:$2:$3Z")):NaN}class StoredSnapshots{config
paths
#e=new Map
constructor(e,t){this.config=t
for(const s of e.toReversed()){const e=s.children((0,i.f)(t).paths.snapshots).map(e=>(0,o.uJ)((0,i.f)(t).paths.snapshots,e))
for(const t of e)if(momentOf(t)>0&&s.hasFile(t))this.#e.set(t,s)}this.paths=[...this.#e.keys()].sort()}newest(){const e=[]
for(const t of this.paths.toReversed()){const s=this.#e.get(t)?.read(t)
const n=s&&(0,c.X)(s,d.a)
if(n?.data)return{found:{path:t,snapshot:n.data},faults:e}
if(n)e.push(n.why)}return{faults:e}}all(){for(const[e,t]of(0,f.$z)(this.paths,e=>this.#e.get(e)))e?.readAll(t)
const e=this.paths.flatMap(e=>this.#e.get(e)?.read(e)??[])
return e.flatMap(e=>{const{data:t}=(0,c.X)(e,d.a)
return t?{path:e.path,snapshot:t}:[]})}nextPath(e){const t=Math.max(e,momentOf(this.paths.at(-1)??"")+1e3||0)
return(0,o.uJ)((0,i.f)(this.config).paths.snapshots,`${(0,a.vE)(t).replaceAll(":","-")}.json`)}}var l=s(66895)
var h=s(33015)
var p=s(83218)
function inThisClone({checkout:e}){return{ledgerTips:t=>{const{ledger_branch:s}=(0,i.f)(t)
const n=[`refs/heads/${s}`,`refs/remotes/origin/${s}`]
return(0,f.Am)((e?.git.ask(["for-each-ref","--format=%(objectname)",...n])??"").split("\n").filter(l.jh))},commit:t=>e&&(0,l.fq)(e.git,t)}}function treeFinder(e,t){return async s=>{const n=(0,l.jh)(s)?await t.commit(s):void 0
return n===void 0?void 0:e.commitTree(n)}}async function openRecords({repository:e,configFile:t},s,i){const a=i??await e.workingTree()
const o=await(0,p.k$)((0,p.OY)(e,a,t))
const c=await Promise.all((await s.ledgerTips(o)).map(t=>e.commitTree(t)))
const f=new StoredSnapshots([a,...c],o)
if(f.paths.length===0)(0,h.requireRecords)(e,await(0,n.o)(),o,[a])
return{project:r.M.of(a,o),ledgerTrees:c,snapshots:f}}}),67728:(function(e,t,s){s.d(t,{f:()=>writeWhole,n:()=>writeThrough})
var n=s(73024)
var r=s(76760)
var i=s(30238)
var a=s.n(i)
function writeWhole(e,t,s){(0,n.mkdirSync)((0,r.dirname)(e),{recursive:true})
a().sync(e,t,{mode:s})}function writeThrough(e,t,s){const i=(0,n.statSync)(t,{throwIfNoEntry:false})
const o=(0,r.join)(e,String(process.pid));(0,n.mkdirSync)((0,r.dirname)(t),{recursive:true})
try{(0,n.mkdirSync)(e,{recursive:true})
a().sync(o,s,i&&{mode:i.mode,chown:{uid:i.uid,gid:i.gid}});(0,n.renameSync)(o,i?(0,n.realpathSync)(t):t)}catch{if((0,n.existsSync)(o))(0,n.rmSync)(o)
writeWhole(t,s)}}}),23848:(function(e,t,s){s.d(t,{P:()=>incomingSides,T:()=>mergedSides})
var n=s(66895)
function incomingSides(e,{merged:t,squashed:s,edited:r,picked:i=r,reverted:a}){const o=a&&(0,n.fq)(e,`${a}^`)
return[...[...t,...s&&(0,n.fq)(e,s)?[s]:[]].map(t=>({commit:t,fork:(0,n.fe)(e,"HEAD",t)})),...i?[{commit:i,fork:(0,n.fq)(e,`${i}^`)}]:[],...o?[{commit:o,fork:a}]:[]]}function mergedSides(e,t){const[s="HEAD",...r]=typeof t==="string"?(0,n.fY)(e,t):[]
const i=typeof t==="string"?r.map(t=>({commit:t,fork:(0,n.fe)(e,s,t)})):incomingSides(e,{...t,edited:void 0,reverted:void 0})
return i.flatMap(({commit:e,fork:t})=>t===void 0?[]:[s,e].map(e=>({commit:e,fork:t})))}}),95388:(function(e,t,s){s.d(t,{Z:()=>startOperationOf,z:()=>operationOf})
var n=s(73024)
var r=s(76760)
var i=s(66895)
const a=["HEAD","CHERRY_PICK_HEAD","REBASE_HEAD","REVERT_HEAD"]
const o=["cat-file","--batch-check=%(objectname)"]
const c={input:a.map(e=>`${e}\n`).join("")}
function operationIn(e,t){const[s,a,o,c]=e.toString().split("\n").map(e=>(0,i.jh)(e)?e:void 0)
const textOf=e=>(0,n.existsSync)((0,r.join)(t,e))?(0,n.readFileSync)((0,r.join)(t,e),"utf8"):""
const f=["rebase-merge","rebase-apply"].some(e=>(0,n.existsSync)((0,r.join)(t,e)))
const d=(0,n.existsSync)((0,r.join)(t,"rebase-merge/amend"))
return{head:s,merged:textOf("MERGE_HEAD").split("\n").filter(i.jh),squashed:/^commit (\w+)$/m.exec(textOf("SQUASH_MSG"))?.[1],picked:a??(f&&!d?o:void 0),edited:d?o:void 0,reverted:c}}const operationOf=(e,t)=>operationIn(e.bytes(o,c),t)
const startOperationOf=async(e,t)=>operationIn(await e.startBytes(o,c),t)}),66895:(function(e,t,s){s.d(t,{Fo:()=>requireCommit,fE:()=>isShallow,fY:()=>parentsOf,fe:()=>findMergeBase,fq:()=>findCommit,jh:()=>isCommitId,m_:()=>shortId,nh:()=>requireMergeBase,oD:()=>absentObjects})
var n=s(49438)
var r=s(84040)
var i=s(88372)
function isCommitId(e){return/^(?:[0-9a-f]{40}|[0-9a-f]{64})$/.test(e)}function shortId(e){return e.slice(0,8)}function findCommit(e,t,s){return e.ask(["rev-parse","--verify","--quiet","--end-of-options",`${t}^{commit}`],s)}function requireCommit(e,t){const s=findCommit(e,t)
if(s===void 0||!isCommitId(s)){e.bytes(["rev-parse","--git-dir"])
throw new n.yo(`${(0,r.hD)(t)} names no commit in this repository. Check its spelling, or fetch it first.`)}return s}function parentsOf(e,t){const[s=""]=e.bytes(["cat-file","commit",t]).toString().split("\n\n",1)
return[...s.matchAll(/^parent (\w+)$/gm)].flatMap(e=>e[1]??[])}function findMergeBase(e,t,s){return e.ask(["merge-base","--end-of-options",t,s])}function requireMergeBase(e,t,s){const i=findMergeBase(e,t,s)
if(i!==void 0)return i
for(const n of[t,s])requireCommit(e,n)
const a=isShallow(e)?"This clone is shallow: run git fetch --unshallow.":"Name a base from the same history."
throw new n.yo(`${(0,r.hD)(t)} and ${(0,r.hD)(s)} have no merge base. ${a}`)}function isShallow(e){return e.ask(["rev-parse","--is-shallow-repository"])==="true"}function absentObjects(e,t){const s=e.bytes(["cat-file","--batch-check","--buffer"],{input:(0,i.tv)(t),env:i.ZZ})
return new Set([...s.toString().matchAll(/^(\w+) missing$/gm)].flatMap(e=>e[1]??[]))}})}
