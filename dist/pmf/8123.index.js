"use strict"
exports.id=8123
exports.ids=[8123]
exports.modules={99994:(function(e,t,s){s.d(t,{qT:()=>g,or:()=>m,$g:()=>isFinished,dr:()=>jsonRecords,eO:()=>logFiles,iV:()=>v,G4:()=>studiesSince,jh:()=>studyFiles})
var n=s(83776)
var r=s(49341)
var a=s(90365)
var i=s(1861)
function separateFiles({project:e,focus:t},s,n){const o=e.tree.isPlain(s)&&e.tree.ownPath(s)===s
const c=o&&e.tree instanceof a.$?e.tree.forSeparateFiles(s):e.tree
const listed=()=>n(i.M.of(c,e.config))
if(!t||!o)return{tree:c,paths:listed()}
const u=new Set(t.filter(e=>(0,r.FK)(e,s)))
return{tree:c,paths:u.size>0?listed().filter(e=>u.has(e)):[]}}var o=s(91796)
var c=s(78128)
var u=s(875)
var d=s(94343)
var f=s(3306)
var l=s(93547)
const p={features:e=>(0,f.M$)(e).featureNames().map(t=>(0,d.BQ)(e.config,t)),logs:e=>(0,f.M$)(e).logPaths(),shared:({config:e})=>(0,d.KQ)(e),studies:e=>(0,f.M$)(e).studyPaths()}
const h=(0,u.ph)(e=>{const listed=t=>separateFiles(e,(0,l.S)(e.config).paths[t],p[t])
const t=[listed("features"),listed("logs"),listed("shared"),listed("studies")]
for(const[e,s]of(0,c.$z)(t,e=>e.tree))e.readAll(s.flatMap(({paths:e})=>e))
const[s=[],a=[],i=[],o=[]]=t.map(({tree:e,paths:t})=>t.flatMap(t=>e.read(t)??[]).map(n.aJ))
return{features:s.map(e=>({...e,subject:(0,r.Vb)((0,r.yS)(e.path))})),logs:a,shared:i,studies:o}})
const g=(0,u.ph)(e=>h(e).features.map(({file:t,subject:s})=>(0,f.E_)(e.config)(t)??new n.MO("the state does not parse",s)))
const logFiles=e=>h(e).logs
const isFinished=e=>e.isFinished
const m=(0,n._M)(g,isFinished)
const jsonRecords=e=>{const{features:t,logs:s,shared:n}=h(e)
return[...t,...s,...n]}
const studyFiles=e=>h(e).studies
const v=(0,n.__)(studyFiles,({file:e})=>[e.unreadable??(0,o.KK)(e)?new n.MO("the study cannot be read",e.path):(0,f.Z)(e)])
function studiesSince(e){return(0,n.__)(v,(t,{config:s})=>{const{date:r}=t
const a=(0,l.S)(s).cutoffs[e]
if(!r)return[new n.MO("the study has no date",t.subject)]
if(r.day>=a)return[t]
return(r.otherDay??"")>=a?[new n.MO("the study's date is ambiguous",t.subject)]:[]})}}),95104:(function(e,t,s){s.d(t,{B4:()=>combineReports,FN:()=>newFindings,WE:()=>passes,aZ:()=>narrowedTo,on:()=>oldFindings})
var n=s(49341)
var r=s(78128)
var a=s(63583)
var i=s(1069)
function newFindings(e){return e.findings.filter(e=>e.status!=="existing")}function oldFindings(e){return e.findings.filter(e=>e.status==="existing")}function passes(e,t){const s={never:[],error:["error"],warning:["error","warning"]}
return!newFindings(e).some(e=>s[t].includes(e.severity))}function combineReports(e,t){const s=[e,...t]
const once=e=>e.filter(e=>e.length>0).reduce((e,t)=>[...e,...(0,a.U)(t,e,e=>`${e.commit??""} ${(0,a.f)(e)}`).added],[])
const n=(0,r.$z)(s.flatMap(({tallies:e})=>e),({code:e})=>e)
const o=[...n.values()].map(e=>e.reduce((e,t)=>({...t,checked:e.checked+t.checked,targets:[...e.targets,...t.targets],skips:[...e.skips,...t.skips]})))
return{...e,found:(0,r.pD)(s.flatMap(({found:e})=>e),({key:e})=>e),findings:once(s.map(({findings:e})=>e)).sort(i.hz),resolved:once(s.map(({resolved:e=[]})=>e)).sort(i.hz),ignored:s.flatMap(({ignored:e})=>e),tallies:o,trace:s.find(({trace:e})=>e)?.trace}}function narrowedTo(e,t){const isAbout=({file:e,origin:t},s)=>(0,n.FK)(e,s)||(0,n.FK)(t,s)
const isWanted=e=>t.some(t=>isAbout(e,t))
const s=(0,r.Am)(e.tallies.flatMap(e=>e.targets.map(({path:e})=>e)))
const a=[...e.findings,...e.resolved??[]]
const i=t.filter(t=>!e.trace&&!s.some(e=>(0,n.FK)(e,t))&&!a.some(e=>isAbout(e,t)))
const o=e.layer==="write"?"the change leaves it alone":"git ignores it"
return{...e,findings:e.findings.filter(isWanted),resolved:e.resolved?.filter(isWanted),notes:[...e.notes,...i.map(e=>`${e||"."} was not checked: no rule applies to it, or ${o}.`)],isUnrelated:e.isUnrelated&&i.length===0&&!e.trace}}}),51969:(function(e,t,s){s.d(t,{C:()=>compareWithSnapshot,P:()=>isDisappearance})
var n=s(94343)
var r=s(93547)
var a=s(63583)
var i=s(83817)
var o=s(1069)
var c=s(41299)
var u=s(49341)
var d=s(78128)
var f=s(11810)
var l=s(35866)
const p="FEATURE_DISAPPEARED"
const h="CASE_STUDY_DISAPPEARED"
function compareWithSnapshot(e){const{project:t,report:s,previous:n,newPathOf:r,time:u,acceptedUntil:l}=e
const p=n.findings.flatMap(({feature:e,pmf_severity:t,...s})=>t?[(0,c.c)({...s,subject:e,severity:t},r)]:[])
const{added:h,gone:g}=(0,a.U)(s.findings,p,a.f)
const m=(0,f.v)(n.open_regressions,l)
const v=disappeared(e)
const _=new Set([...m,...v].flatMap(({code:e,subject:s,origin:n})=>isDisappearance(e)&&!t.tree.has(n)?s:[]))
const y=(0,i.k)(s.tallies)
const S=g.filter(e=>y(e)||_.has(e.subject))
const errorsByKey=e=>(0,d.$z)(e.filter(isError),a.f)
const[w,b]=[errorsByKey(p),errorsByKey([...s.findings,...S])]
const M=new Set(n.unchecked)
const j=inChangedRecord(e)
const O=new Map(s.tallies.map(({code:e,revision:t})=>[e,t]))
const wasChecked=e=>{const{code:t}=e
if(n.rules_run&&(!n.rules_run.includes(t)||M.has((0,o.ax)(e))))return false
return n.rules_run&&n.rule_revisions[t]===O.get(t)||j(e)}
const $=[...h].filter(isError).filter(t=>n.rules_run!==void 0||!isStoredByOriginal(t,e))
const k=[...$.filter(wasChecked).map(({severity:e,status:t,commit:s,fix:n,...r})=>({...r,since:u,tolerated:w.get((0,a.f)(r))?.length??0})),...v]
const A=m.flatMap(e=>{if(isDisappearance(e.code))return t.tree.has(e.origin)?[]:e
const s=(0,c.c)(e,r)
const n=b.get((0,a.f)(s))?.[s.tolerated]
return n?{...s,file:n.file,line:n.line,message:n.message}:[]})
return{fresh:k,open:[...A,...k],newlyChecked:$.filter(e=>!wasChecked(e)),carriedOver:S}}function isDisappearance(e){return e===p||e===h}function isError({severity:e}){return e==="error"}function oldSubjects({previous:e,project:{config:t},newPathOf:s}){const r=e.features.map(({name:e})=>[(0,u.Vb)((0,u.yS)(s((0,n.BQ)(t,e)))),e])
return new Map([...r,...e.case_studies.map(({path:e})=>[s(e),e])])}function isStoredByOriginal({code:e,subject:t},s){const n=s.previous.findings.filter(t=>t.code===e)
const r=n.length>0?oldSubjects(s).get(t)??t:t
return n.some(({feature:e})=>e===r||e===(0,u.Vb)(r))}function inChangedRecord(e){const{previous:t,contents:s,project:a}=e
const i=oldSubjects(e)
const o=new Map(t.features.map(({name:e,state_hash:t})=>[e,t??null]))
const c=new Map(s.features.map(({name:e,state_hash:t})=>[e,t]))
const d=new Set(s.topStudies.map(({path:e})=>e))
return({subject:e,origin:t})=>{if(!(0,u.FK)(t,(0,r.S)(a.config).paths.features))return d.has(e)&&!i.has(e)
const s=o.get(i.get(e)??e)
if(s===c.get(e))return false
const f=a.tree.read((0,n.BQ)(a.config,e))
return!f||!(0,l.a)(f.bytes,s)}}function disappeared({project:{tree:e,config:t},previous:s,newPathOf:r,time:a}){const i=[...s.features.map(({name:e})=>({code:p,subject:e,file:(0,n.BQ)(t,e),origin:(0,u.yS)((0,n.BQ)(t,e)),what:`feature ${e}`})),...[...s.case_studies,...s.nested_case_studies].map(({path:e})=>({code:h,subject:e,file:e,origin:e,what:"case study"}))]
return(0,d.pD)(i,({origin:e})=>e).filter(({file:t,origin:s})=>!e.has(s)&&!e.has(r(t))).map(({what:e,...t})=>({...t,item:"",line:1,message:`the ${e} has disappeared`,hint:"Restore it, or close the issue to accept that it is gone.",since:a,tolerated:0}))}}),72916:(function(e,t,s){s.d(t,{q:()=>renamesSince})
var n=s(94343)
var r=s(3306)
var a=s(93547)
var i=s(41299)
var o=s(49341)
var c=s(35866)
const u=1e4
async function renamesSince(e,t,s,d){const{tree:f,config:l}=t
const p=[...e.case_studies,...e.nested_case_studies]
const h=[...e.features.map(({name:e})=>(0,n.BQ)(l,e)),...p.map(({path:e})=>e),...e.findings.map(({origin:e})=>e)]
if(h.every(e=>f.has(e)))return e=>e
const g=e.commit_head?await d(e.commit_head):void 0
const m=g&&new i.E(g,f,s)
const v=new Map(h.map(e=>[e,m?.newPathOf(e)??e]))
const isLost=e=>!f.has(v.get(e)??e)
const _=new Set(v.values())
const move=(e,t)=>{if(t!==void 0)_.add(v.set(e,t).get(e)??t)}
const y=e.features.filter(({name:e})=>isLost((0,n.BQ)(l,e)))
const S=(0,r.M$)(t).features().filter(({path:e})=>!_.has(e))
for(const{name:e,state_hash:t}of y.length*S.length>u?[]:y){const s=S.find(({path:s,subject:n,file:r})=>{const a=[r.bytes,r.text.replaceAll(`"${n}"`,()=>`"${e}"`),r.text.replaceAll(n,()=>e)]
return!_.has(s)&&a.some(e=>(0,c.a)(Buffer.from(e),t))})
move((0,n.BQ)(l,e),s?.path)}const w=f.readAll(f.filesUnder((0,a.S)(l).paths.studies).filter(e=>(0,o.YH)(e)&&!_.has(e)))
for(const{path:e,size_bytes:t}of p.filter(e=>isLost(e.path)&&!g?.has(e.path)))move(e,w.find(e=>!_.has(e.path)&&e.bytes.length===t)?.path)
return e=>v.get(e)??e}}),8466:(function(e,t,s){s.d(t,{K:()=>contentsOf,l:()=>snapshotData})
var n=s(94343)
var r=s(3306)
var a=s(93547)
var i=s(69309)
var o=s(1069)
var c=s(49341)
var u=s(12935)
var d=s(35866)
const f=new Set(["readme.md","readme.mdx","case-study-template.md","case-study-template.mdx"])
function contentsOf(e){const{tree:t,config:s}=e
const o=(0,a.S)(s).paths.studies
const records=e=>t.readAll(e).map(({path:e,bytes:t})=>({path:e,size_bytes:t.length}))
const l=t.children(o).map(e=>(0,c.uJ)(o,e))
return{features:(0,r.M$)(e).featureNames().map(a=>{const o=t.read((0,n.BQ)(s,a))
const c=(0,r.M$)(e).featureAt((0,n.BQ)(s,a))
const f=c?.tasks??[]
return{name:a,phase:c?.writtenPhase?.text??null,case_study:c?.studyLinks[0]?.text??null,case_study_type:(0,u.e1)(c?.data.case_study_type)??null,task_total:f.length,task_completed:f.filter(i.$L).length,state_hash:o&&!o.unreadable?(0,d.m)(o.bytes):null}}),topStudies:records(l.filter(e=>(0,c.YH)(e)&&!f.has((0,c.Vb)(e).toLowerCase()))),nestedStudies:records((0,r.M$)(e).studyPaths().filter(e=>(0,c.yS)(e)!==o))}}function snapshotData({contents:e,trigger:t,carriedOver:s,...n}){const r=new Map(n.rules.map(({code:e,label:t})=>[e,t]))
const stored=(e,t)=>{const{subject:s,severity:n,code:a,message:i,item:c,origin:u,file:d,line:f,hint:l}=e
const p=n==="error"?r.get(a)??"INCONSISTENT":"ADVISORY"
return{feature:s,severity:p,code:a,message:i,pmf_severity:n,fingerprint:(0,o.ax)(e),item:c,origin:u,file:d,line:f,hint:l,carried_over:t}}
const a=[...n.findings.map(e=>stored(e)),...s.map(e=>stored(e,true))]
const i={CRITICAL:0,INCONSISTENT:0,MISSING:0,WARN:0,ADVISORY:0}
for(const{severity:e}of a)i[e]++
return{timestamp:n.time,commit_head:n.commit??null,snapshot_context:{trigger:t,counts_for_trend:t==="scheduled_cycle"},feature_count:e.features.length,case_study_count:e.topStudies.length,finding_count:a.length-i.ADVISORY,advisory_finding_count:i.ADVISORY,findings_by_severity:i,auditor_agent:{citation_check_ran:n.citationsChecked,known_pr_count:null},features:e.features,case_studies:e.topStudies.map(e=>({...e,first_commit_date:n.firstCommitDays.get(e.path)??null})),findings:a,nested_case_studies:e.nestedStudies,rules_run:n.rulesRun,rule_revisions:Object.fromEntries(n.rules.flatMap(({code:e,revision:t})=>t===void 0?[]:[[e,t]])),unchecked:n.unchecked,open_regressions:n.openRegressions}}}),35866:(function(e,t,s){s.d(t,{a:()=>fitsStateHash,m:()=>stateHash})
var n=s(91796)
var r=s(78473)
function stateHash(e){return(0,r.BC)(e.includes(13)?(0,n.jB)(e,"\n"):e)}function fitsStateHash(e,t){return t===stateHash(e)||t===(0,r.BC)(e)||t===(0,r.BC)((0,n.jB)(e,"\r\n"))}})}
