"use strict"
exports.id=7513
exports.ids=[7513]
exports.modules={49034:(function(e,t,n){n.d(t,{$g:()=>isFinished,G4:()=>studiesSince,IU:()=>p,LN:()=>featuresNamingFiles,dr:()=>jsonRecords,iV:()=>m,jh:()=>g,or:()=>h,qT:()=>f})
var s=n(27685)
var r=n(83776)
var a=n(91796)
var i=n(49341)
var o=n(875)
var c=n(94343)
var u=n(3306)
var d=n(93547)
function readStates({project:e,config:t},n){const s=n.among((0,d.S)(t).paths.features,()=>(0,u.M$)(e).featureNames().map(e=>(0,c.BQ)(t,e)))
return e.tree.readAll(s).map(e=>({...(0,r.aJ)(e),subject:(0,i.Vb)((0,i.yS)(e.path))}))}function parseStates(e,{project:t}){return e.map(({path:e,subject:n})=>(0,u.M$)(t).featureAt(e)??new r.MO("the state does not parse",n))}const l=(0,o.p)(e=>readStates(e,e.changed))
const f=(0,o.p)(e=>parseStates(l(e),e))
const p=(0,o.p)(e=>parseStates(readStates(e,s.f),e))
const featuresNamingFiles=e=>(e.changed.removesFiles?p:f)(e)
const isFinished=e=>e.isFinished
const h=(0,r._M)(f,isFinished)
const jsonRecords=e=>{const{project:t,config:n,changed:s}=e
const a=[...s.among((0,d.S)(n).paths.logs,(0,u.M$)(t).logPaths),...(0,c.KQ)(n).filter(s.includes)]
return[...l(e),...t.tree.readAll(a).map(r.aJ)]}
const g=(0,o.p)(({project:e,config:t,changed:n})=>e.tree.readAll(n.among((0,d.S)(t).paths.studies,(0,u.M$)(e).studyPaths)).map(r.aJ))
const m=(0,r.__)(g,({file:e})=>[e.unreadable??(0,a.KK)(e)?new r.MO("the study cannot be read",e.path):(0,u.Z)(e)])
function studiesSince(e){return(0,r.__)(m,(t,{config:n})=>{const{date:s}=t
const a=(0,d.S)(n).cutoffs[e]
if(!s)return[new r.MO("the study has no date",t.subject)]
if(s.day>=a)return[t]
return(s.otherDay??"")>=a?[new r.MO("the study's date is ambiguous",t.subject)]:[]})}}),95104:(function(e,t,n){n.d(t,{FN:()=>newFindings,WE:()=>passes,aZ:()=>narrowedTo,on:()=>oldFindings})
var s=n(49341)
var r=n(78128)
function newFindings(e){return e.findings.filter(e=>e.status!=="existing")}function oldFindings(e){return e.findings.filter(e=>e.status==="existing")}function passes(e,t){const n={never:[],error:["error"],warning:["error","warning"]}
return!newFindings(e).some(e=>n[t].includes(e.severity))}function narrowedTo(e,t){const isAbout=({file:e,origin:t},n)=>(0,s.FK)(e,n)||(0,s.FK)(t,n)
const isWanted=e=>t.some(t=>isAbout(e,t))
const n=(0,r.Am)(e.tallies.flatMap(e=>[...e.paths]))
const a=[...e.findings,...e.resolved??[]]
const i=t.filter(t=>!e.trace&&!n.some(e=>(0,s.FK)(e,t))&&!a.some(e=>isAbout(e,t)))
const o=e.layer==="write"?"the change leaves it alone":"git ignores it"
return{...e,findings:e.findings.filter(isWanted),resolved:e.resolved?.filter(isWanted),notes:[...e.notes,...i.map(e=>`${e||"."} was not checked: no rule applies to it, or ${o}.`)],isUnrelated:e.isUnrelated&&i.length===0&&!e.trace}}}),51969:(function(e,t,n){n.d(t,{C:()=>compareWithSnapshot,P:()=>isDisappearance})
var s=n(94343)
var r=n(93547)
var a=n(63583)
var i=n(83817)
var o=n(1069)
var c=n(41299)
var u=n(49341)
var d=n(78128)
var l=n(11810)
var f=n(35866)
const p="FEATURE_DISAPPEARED"
const h="CASE_STUDY_DISAPPEARED"
function compareWithSnapshot(e){const{project:t,report:n,previous:s,newPathOf:r,time:u,acceptedUntil:f}=e
const p=s.findings.flatMap(({feature:e,pmf_severity:t,...n})=>t?[(0,c.c2)({...n,subject:e,severity:t},r)]:[])
const{added:h,gone:g}=(0,a.U)(n.findings,p,a.f)
const m=(0,l.v)(s.open_regressions,f)
const v=disappeared(e)
const _=new Set([...m,...v].flatMap(({code:e,subject:n,origin:s})=>isDisappearance(e)&&!t.tree.has(s)?n:[]))
const y=(0,i.k)(n.tallies)
const S=g.filter(e=>y(e)||_.has(e.subject))
const errorsByKey=e=>(0,d.$z)(e.filter(isError),a.f)
const[w,b]=[errorsByKey(p),errorsByKey([...n.findings,...S])]
const $=new Set(s.unchecked)
const j=inChangedRecord(e)
const M=new Map(n.tallies.map(({code:e,revision:t})=>[e,t]))
const wasChecked=e=>{const{code:t}=e
if(s.rules_run&&(!s.rules_run.includes(t)||$.has((0,o.ax)(e))))return false
return s.rules_run&&s.rule_revisions[t]===M.get(t)||j(e)}
const A=[...h].filter(isError).filter(t=>s.rules_run!==void 0||!isStoredByOriginal(t,e))
const k=[...A.filter(wasChecked).map(({severity:e,status:t,commit:n,fix:s,...r})=>({...r,since:u,tolerated:w.get((0,a.f)(r))?.length??0})),...v]
const O=m.flatMap(e=>{if(isDisappearance(e.code))return t.tree.has(e.origin)?[]:e
const n=(0,c.c2)(e,r)
const s=b.get((0,a.f)(n))?.[n.tolerated]
return s?{...n,file:s.file,line:s.line,message:s.message}:[]})
return{fresh:k,open:[...O,...k],newlyChecked:A.filter(e=>!wasChecked(e)),carriedOver:S}}function isDisappearance(e){return e===p||e===h}function isError({severity:e}){return e==="error"}function oldSubjects({previous:e,project:{config:t},newPathOf:n}){const r=e.features.map(({name:e})=>[(0,u.Vb)((0,u.yS)(n((0,s.BQ)(t,e)))),e])
return new Map([...r,...e.case_studies.map(({path:e})=>[n(e),e])])}function isStoredByOriginal({code:e,subject:t},n){const s=n.previous.findings.filter(t=>t.code===e)
const r=s.length>0?oldSubjects(n).get(t)??t:t
return s.some(({feature:e})=>e===r||e===(0,u.Vb)(r))}function inChangedRecord(e){const{previous:t,contents:n,project:a}=e
const i=oldSubjects(e)
const o=new Map(t.features.map(({name:e,state_hash:t})=>[e,t??null]))
const c=new Map(n.features.map(({name:e,state_hash:t})=>[e,t]))
const d=new Set(n.topStudies.map(({path:e})=>e))
return({subject:e,origin:t})=>{if(!(0,u.FK)(t,(0,r.S)(a.config).paths.features))return d.has(e)&&!i.has(e)
const n=o.get(i.get(e)??e)
if(n===c.get(e))return false
const l=a.tree.read((0,s.BQ)(a.config,e))
return!l||!(0,f.a)(l.bytes,n)}}function disappeared({project:{tree:e,config:t},previous:n,newPathOf:r,time:a}){const i=[...n.features.map(({name:e})=>({code:p,subject:e,file:(0,s.BQ)(t,e),origin:(0,u.yS)((0,s.BQ)(t,e)),what:`feature ${e}`})),...[...n.case_studies,...n.nested_case_studies].map(({path:e})=>({code:h,subject:e,file:e,origin:e,what:"case study"}))]
return(0,d.pD)(i,({origin:e})=>e).filter(({file:t,origin:n})=>!e.has(n)&&!e.has(r(t))).map(({what:e,...t})=>({...t,item:"",line:1,message:`the ${e} has disappeared`,hint:"Restore it, or close the issue to accept that it is gone.",since:a,tolerated:0}))}}),72916:(function(e,t,n){n.d(t,{q:()=>renamesSince})
var s=n(94343)
var r=n(3306)
var a=n(93547)
var i=n(41299)
var o=n(49341)
var c=n(35866)
const u=1e4
async function renamesSince(e,t,n,d){const{tree:l,config:f}=t
const p=[...e.case_studies,...e.nested_case_studies]
const h=[...e.features.map(({name:e})=>(0,s.BQ)(f,e)),...p.map(({path:e})=>e),...e.findings.map(({origin:e})=>e)]
if(h.every(e=>l.has(e)))return e=>e
const g=e.commit_head?await d(e.commit_head):void 0
const m=g&&new i.E7(g,l,n)
const v=new Map(h.map(e=>[e,m?.newPathOf(e)??e]))
const isLost=e=>!l.has(v.get(e)??e)
const _=new Set(v.values())
const move=(e,t)=>{if(t!==void 0)_.add(v.set(e,t).get(e)??t)}
const y=e.features.filter(({name:e})=>isLost((0,s.BQ)(f,e)))
const S=(0,r.M$)(t).features().filter(({path:e})=>!_.has(e))
for(const{name:e,state_hash:t}of y.length*S.length>u?[]:y){const n=S.find(({path:n,subject:s,file:r})=>{const a=[r.bytes,r.text.replaceAll(`"${s}"`,()=>`"${e}"`),r.text.replaceAll(s,()=>e)]
return!_.has(n)&&a.some(e=>(0,c.a)(Buffer.from(e),t))})
move((0,s.BQ)(f,e),n?.path)}const w=l.readAll(l.filesUnder((0,a.S)(f).paths.studies).filter(e=>(0,o.YH)(e)&&!_.has(e)))
for(const{path:e,size_bytes:t}of p.filter(e=>isLost(e.path)&&!g?.has(e.path)))move(e,w.find(e=>!_.has(e.path)&&e.bytes.length===t)?.path)
return e=>v.get(e)??e}}),8466:(function(e,t,n){n.d(t,{K:()=>contentsOf,l:()=>snapshotData})
var s=n(94343)
var r=n(3306)
var a=n(93547)
var i=n(69309)
var o=n(1069)
var c=n(49341)
var u=n(12935)
var d=n(35866)
const l=new Set(["readme.md","readme.mdx","case-study-template.md","case-study-template.mdx"])
function contentsOf(e){const{tree:t,config:n}=e
const o=(0,a.S)(n).paths.studies
const records=e=>t.readAll(e).map(({path:e,bytes:t})=>({path:e,size_bytes:t.length}))
const f=t.children(o).map(e=>(0,c.uJ)(o,e))
return{features:(0,r.M$)(e).featureNames().map(a=>{const o=t.read((0,s.BQ)(n,a))
const c=(0,r.M$)(e).featureAt((0,s.BQ)(n,a))
const l=c?.tasks??[]
return{name:a,phase:c?.writtenPhase?.text??null,case_study:c?.studyLinks[0]?.text??null,case_study_type:(0,u.e1)(c?.data.case_study_type)??null,task_total:l.length,task_completed:l.filter(i.$L).length,state_hash:o&&!o.unreadable?(0,d.m)(o.bytes):null}}),topStudies:records(f.filter(e=>(0,c.YH)(e)&&!l.has((0,c.Vb)(e).toLowerCase()))),nestedStudies:records((0,r.M$)(e).studyPaths().filter(e=>(0,c.yS)(e)!==o))}}function snapshotData({contents:e,trigger:t,carriedOver:n,...s}){const r=new Map(s.rules.map(({code:e,label:t})=>[e,t]))
const stored=(e,t)=>{const{subject:n,severity:s,code:a,message:i,item:c,origin:u,file:d,line:l,hint:f}=e
const p=s==="error"?r.get(a)??"INCONSISTENT":"ADVISORY"
return{feature:n,severity:p,code:a,message:i,pmf_severity:s,fingerprint:(0,o.ax)(e),item:c,origin:u,file:d,line:l,hint:f,carried_over:t}}
const a=[...s.findings.map(e=>stored(e)),...n.map(e=>stored(e,true))]
const i={CRITICAL:0,INCONSISTENT:0,MISSING:0,WARN:0,ADVISORY:0}
for(const{severity:e}of a)i[e]++
return{timestamp:s.time,commit_head:s.commit??null,snapshot_context:{trigger:t,counts_for_trend:t==="scheduled_cycle"},feature_count:e.features.length,case_study_count:e.topStudies.length,finding_count:a.length-i.ADVISORY,advisory_finding_count:i.ADVISORY,findings_by_severity:i,auditor_agent:{citation_check_ran:s.citationsChecked,known_pr_count:null},features:e.features,case_studies:e.topStudies.map(e=>({...e,first_commit_date:s.firstCommitDays.get(e.path)??null})),findings:a,nested_case_studies:e.nestedStudies,rules_run:s.rulesRun,rule_revisions:Object.fromEntries(s.rules.flatMap(({code:e,revision:t})=>t===void 0?[]:[[e,t]])),unchecked:s.unchecked,open_regressions:s.openRegressions}}}),35866:(function(e,t,n){n.d(t,{a:()=>fitsStateHash,m:()=>stateHash})
var s=n(78473)
function stateHash(e){return(0,s.BC)(e.includes(13)?withLineEnds(e,"\n"):e)}function fitsStateHash(e,t){return t===stateHash(e)||t===(0,s.BC)(e)||t===(0,s.BC)(withLineEnds(e,"\r\n"))}function withLineEnds(e,t){return Buffer.from(e.toString("latin1").replace(/\r?\n/g,t),"latin1")}}),58960:(function(e,t,n){n.d(t,{E1:()=>tallyLines,Ln:()=>gravestFirst,WC:()=>excuseGroups,XE:()=>verdictDetail,Yo:()=>skipGroups,ur:()=>severityCounts,vk:()=>coverage,y8:()=>applicable,zD:()=>inventoryLine})
var s=n(95104)
var r=n(95737)
var a=n(78128)
var i=n(84040)
function gravestFirst(e){return r.o.flatMap(t=>e.filter(e=>e.severity===t))}function severityCounts(e){const having=t=>e.filter(e=>e.severity===t).length
return{errors:having("error"),warnings:having("warning"),advisories:having("advisory")}}function verdictDetail(e){const{errors:t,warnings:n,advisories:r}=severityCounts((0,s.FN)(e))
const a=e.resolved?"new ":""
const some=(e,t)=>e>0?[t]:[]
const o=[...some(t,(0,i.U9)(t,`${a}error`)),...some(n,(0,i.U9)(n,`${a}warning`)),...some(r,(0,i.U9)(r,`${a}advisory`,`${a}advisories`))]
const[c,u]=[e.resolved?.length??0,(0,s.on)(e).length]
return[...o.length>0?o:[`no ${a}findings`],...some(e.silenced,`${(0,i.U9)(e.silenced,"finding")} silenced by this change`),...some(c,`${c} resolved`),...some(u,`${u} existing`)].join(", ")}function applicable({tallies:e}){return e.map(e=>({...e,skips:e.skips.filter(e=>!e.isNotApplicable)}))}function coverage(e){const[{ignored:t},n]=[e,applicable(e)]
const[s,r]=[(0,a.cz)(n.map(e=>e.checked)),(0,a.cz)(n.map(e=>e.skips.length))]
const o=(0,a.cz)(excuseGroups(n).map(e=>e.count))
return[`${(0,i.U9)(s,"check")} made`,`${r} skipped`,...o>0?[`${(0,i.U9)(o,"claim")} excused`]:[],...t.length>0?[`${(0,i.U9)(t.length,"finding")} ignored`]:[]].join(", ")}function inventoryLine({found:e}){const t=e.flatMap(({value:e,noun:t,plural:n})=>typeof e==="number"&&e>0?(0,i.U9)(e,t,n):[])
const n=e.flatMap(({value:e,noun:t})=>typeof e==="object"&&e.length>0?` (${t}: ${e.join(", ")})`:[])
return((0,i.KE)(t,"and")||"no records")+n.join("")}function tallyLines({tallies:e}){return e.flatMap(({code:e,tally:t})=>t?`${t.title}: ${Object.entries(t.figures).map(([e,t])=>`${e} ${t}`).join(", ")} (${e})`:[])}function skipGroups(e){const t=e.flatMap(({code:e,skips:t})=>t.map(({reason:t})=>({code:e,reason:t})))
return[...(0,a.$z)(t,({reason:e})=>e)].map(([e,t])=>({reason:e,count:t.length,codes:(0,a.Am)(t.map(({code:e})=>e))}))}function excuseGroups(e){const t=e.flatMap(({excuses:e=[]})=>e)
return[...(0,a.$z)(t,e=>e)].map(([e,{length:t}])=>({reason:e,count:t}))}})}
