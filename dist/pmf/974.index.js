"use strict"
exports.id=974
exports.ids=[974]
exports.modules={974:(e,t,n)=>{n.r(t)
n.d(t,{cycle:()=>cycle})
var s=n(3024)
var r=n(6760)
var o=n(5104)
var i=n(1460)
var a=n(9341)
var c=n(3718)
var l=n(4040)
var d=n(3092)
var u=n(8960)
var p=n(5129)
function regressionDetail({fresh:e,open:t}){const n=t.length-e.length
const s=[...e.length>0?[(0,l.U9)(e.length,"new regression")]:[],...n>0?[`${(0,l.U9)(n,"regression")} still open`]:[]]
return s.join(", ")||"no regression"}function cycleText(e,t,n){const line=({file:e,message:t,code:n})=>`${e}: ${t}  ${n}`
const s=new Set(e.fresh)
const r={"New regressions":e.fresh.map(line),"Regressions that are still open":e.open.filter(e=>!s.has(e)).map(line),"Newly checked, and so no regressions":e.newlyChecked.map(line),"Carried over, since they could not be checked":e.carriedOver.map(line)}
return(0,p.M)(e.report,{sections:r,passed:t,detail:`${regressionDetail(e)}; ${(0,u.XE)(e.report)}`},n)}function cycleData(e,t,n){const brief=({code:e,subject:t,file:n,line:s,message:r})=>({code:e,subject:t,file:n,line:s,message:r})
return{...(0,d.T)(e.report,{failOn:"error"}),passed:t,regression:e.fresh.length>0,regressions:e.fresh.map(brief),open_regressions:e.open.map(e=>({...brief(e),since:e.since})),newly_checked:e.newlyChecked.map(brief),carried_over:e.carriedOver.map(brief),compared_to:e.comparedTo??null,snapshot_path:n??null}}var f=n(774)
var m=n(3015)
var h=n(8409)
var g=n(3547)
var v=n(77)
var y=n(4216)
var w=n(1069)
var $=n(6471)
var b=n(4343)
var _=n(3583)
var S=n(3817)
var x=n(1299)
var k=n(8128)
var j=n(1810)
var O=n(8473)
function stateHash(e){return(0,O.BC)(withLineEnds(e,"\n"))}function fitsStateHash(e,t){return t===stateHash(e)||t===(0,O.BC)(e)||t===(0,O.BC)(withLineEnds(e,"\r\n"))}function withLineEnds(e,t){return Buffer.from(e.toString("latin1").replace(/\r?\n/g,t),"latin1")}const N="FEATURE_DISAPPEARED"
const R="CASE_STUDY_DISAPPEARED"
function compareWithSnapshot(e){const{project:t,report:n,previous:s,newPathOf:r,time:o,acceptedUntil:i}=e
const a=s.findings.flatMap(({feature:e,pmf_severity:t,...n})=>t?[(0,x.c)({...n,subject:e,severity:t},r)]:[])
const{added:c,gone:l}=(0,_.U)(n.findings,a,_.f)
const d=(0,j.v)(s.open_regressions,i)
const u=disappeared(e)
const p=new Set([...d,...u].flatMap(({code:e,subject:n,origin:s})=>cycle_regressions_isDisappearance(e)&&!t.tree.has(s)?n:[]))
const f=(0,S.k)(n.tallies)
const m=l.filter(e=>f(e)||p.has(e.subject))
const errorsByKey=e=>(0,k.$z)(e.filter(isError),_.f)
const[h,g]=[errorsByKey(a),errorsByKey([...n.findings,...m])]
const v=new Set(s.unchecked)
const y=inChangedRecord(e)
const $=new Map(n.tallies.map(({code:e,revision:t})=>[e,t]))
const wasChecked=e=>{const{code:t}=e
if(s.rules_run&&(!s.rules_run.includes(t)||v.has((0,w.ax)(e))))return false
return s.rules_run&&s.rule_revisions[t]===$.get(t)||y(e)}
const b=[...c].filter(isError).filter(t=>s.rules_run!==void 0||!isStoredByOriginal(t,e))
const O=[...b.filter(wasChecked).map(({severity:e,status:t,commit:n,fix:s,...r})=>({...r,since:o,tolerated:h.get((0,_.f)(r))?.length??0})),...u]
const N=d.flatMap(e=>{if(cycle_regressions_isDisappearance(e.code))return t.tree.has(e.origin)?[]:e
const n=(0,x.c)(e,r)
const s=g.get((0,_.f)(n))?.[n.tolerated]
return s?{...n,file:s.file,line:s.line,message:s.message}:[]})
return{fresh:O,open:[...N,...O],newlyChecked:b.filter(e=>!wasChecked(e)),carriedOver:m}}function cycle_regressions_isDisappearance(e){return e===N||e===R}function isError({severity:e}){return e==="error"}function oldSubjects({previous:e,project:{config:t},newPathOf:n}){const s=e.features.map(({name:e})=>[(0,a.Vb)((0,a.yS)(n((0,b.BQ)(t,e)))),e])
return new Map([...s,...e.case_studies.map(({path:e})=>[n(e),e])])}function isStoredByOriginal({code:e,subject:t},n){const s=n.previous.findings.filter(t=>t.code===e)
const r=s.length>0?oldSubjects(n).get(t)??t:t
return s.some(({feature:e})=>e===r||e===(0,a.Vb)(r))}function inChangedRecord(e){const{previous:t,contents:n,project:s}=e
const r=oldSubjects(e)
const o=new Map(t.features.map(({name:e,state_hash:t})=>[e,t??null]))
const i=new Map(n.features.map(({name:e,state_hash:t})=>[e,t]))
const c=new Set(n.topStudies.map(({path:e})=>e))
return({subject:e,origin:t})=>{if(!(0,a.FK)(t,(0,g.S)(s.config).paths.features))return c.has(e)&&!r.has(e)
const n=o.get(r.get(e)??e)
if(n===i.get(e))return false
const l=s.tree.read((0,b.BQ)(s.config,e))
return!l||!fitsStateHash(l.bytes,n)}}function disappeared({project:{tree:e,config:t},previous:n,newPathOf:s,time:r}){const o=[...n.features.map(({name:e})=>({code:N,subject:e,file:(0,b.BQ)(t,e),origin:(0,a.yS)((0,b.BQ)(t,e)),what:`feature ${e}`})),...[...n.case_studies,...n.nested_case_studies].map(({path:e})=>({code:R,subject:e,file:e,origin:e,what:"case study"}))]
return(0,k.pD)(o,({origin:e})=>e).filter(({file:t,origin:n})=>!e.has(n)&&!e.has(s(t))).map(({what:e,...t})=>({...t,item:"",line:1,message:`the ${e} has disappeared`,hint:"Restore it, or close the issue to accept that it is gone.",since:r,tolerated:0}))}var A=n(3306)
var D=n(9309)
var E=n(2935)
const M=new Set(["readme.md","readme.mdx","case-study-template.md","case-study-template.mdx"])
function contentsOf(e){const{tree:t,config:n}=e
const s=(0,g.S)(n).paths.studies
const records=e=>t.readAll(e).map(({path:e,bytes:t})=>({path:e,size_bytes:t.length}))
const r=t.children(s).map(e=>(0,a.uJ)(s,e))
return{features:(0,A.M$)(e).featureNames().map(s=>{const r=t.read((0,b.BQ)(n,s))
const o=(0,A.M$)(e).featureAt((0,b.BQ)(n,s))
const i=o?.tasks??[]
return{name:s,phase:o?.writtenPhase?.text??null,case_study:o?.studyLinks[0]?.text??null,case_study_type:(0,E.e1)(o?.data.case_study_type)??null,task_total:i.length,task_completed:i.filter(D.$L).length,state_hash:r&&!r.unreadable?stateHash(r.bytes):null}}),topStudies:records(r.filter(e=>(0,a.YH)(e)&&!M.has((0,a.Vb)(e).toLowerCase()))),nestedStudies:records((0,A.M$)(e).studyPaths().filter(e=>(0,a.yS)(e)!==s))}}function snapshotData({contents:e,trigger:t,carriedOver:n,...s}){const r=new Map(s.rules.map(({code:e,label:t})=>[e,t]))
const stored=(e,t)=>{const{subject:n,severity:s,code:o,message:i,item:a,origin:c,file:l,line:d,hint:u}=e
const p=s==="error"?r.get(o)??"INCONSISTENT":"ADVISORY"
return{feature:n,severity:p,code:o,message:i,pmf_severity:s,fingerprint:(0,w.ax)(e),item:a,origin:c,file:l,line:d,hint:u,carried_over:t}}
const o=[...s.findings.map(e=>stored(e)),...n.map(e=>stored(e,true))]
const i={CRITICAL:0,INCONSISTENT:0,MISSING:0,WARN:0,ADVISORY:0}
for(const{severity:e}of o)i[e]++
return{timestamp:s.time,commit_head:s.commit??null,snapshot_context:{trigger:t,counts_for_trend:t==="scheduled_cycle"},feature_count:e.features.length,case_study_count:e.topStudies.length,finding_count:o.length-i.ADVISORY,advisory_finding_count:i.ADVISORY,findings_by_severity:i,auditor_agent:{citation_check_ran:s.citationsChecked,known_pr_count:null},features:e.features,case_studies:e.topStudies.map(e=>({...e,first_commit_date:s.firstCommitDays.get(e.path)??null})),findings:o,nested_case_studies:e.nestedStudies,rules_run:s.rulesRun,rule_revisions:Object.fromEntries(s.rules.flatMap(({code:e,revision:t})=>t===void 0?[]:[[e,t]])),unchecked:s.unchecked,open_regressions:s.openRegressions}}const C=1e4
async function renamesSince(e,t,n,s){const{tree:r,config:o}=t
const i=[...e.case_studies,...e.nested_case_studies]
const c=[...e.features.map(({name:e})=>(0,b.BQ)(o,e)),...i.map(({path:e})=>e),...e.findings.map(({origin:e})=>e)]
if(c.every(e=>r.has(e)))return e=>e
const l=e.commit_head?await s(e.commit_head):void 0
const d=l&&new x.E(l,r,n)
const u=new Map(c.map(e=>[e,d?.newPathOf(e)??e]))
const isLost=e=>!r.has(u.get(e)??e)
const p=new Set(u.values())
const move=(e,t)=>{if(t!==void 0)p.add(u.set(e,t).get(e)??t)}
const f=e.features.filter(({name:e})=>isLost((0,b.BQ)(o,e)))
const m=(0,A.M$)(t).features().filter(({path:e})=>!p.has(e))
for(const{name:e,state_hash:t}of f.length*m.length>C?[]:f){const n=m.find(({path:n,subject:s,file:r})=>{const o=[r.bytes,r.text.replaceAll(`"${s}"`,()=>`"${e}"`),r.text.replaceAll(s,()=>e)]
return!p.has(n)&&o.some(e=>fitsStateHash(Buffer.from(e),t))})
move((0,b.BQ)(o,e),n?.path)}const h=r.readAll(r.filesUnder((0,g.S)(o).paths.studies).filter(e=>(0,a.YH)(e)&&!p.has(e)))
for(const{path:e,size_bytes:t}of i.filter(e=>isLost(e.path)&&!l?.has(e.path)))move(e,h.find(e=>!p.has(e.path)&&e.bytes.length===t)?.path)
return e=>u.get(e)??e}var F=n(7213)
var T=n(7)
var I=n(6895)
var P=n(5182)
var L=n(7459)
async function runCycle(e,{records:t,commitFinder:n,trigger:s,compareTo:r,acceptedUntil:o}){const{repository:i,lookUpFor:a}=e
const{project:c,snapshots:l}=t
const{tree:d,config:u}=c
const p=s&&i.checkout
const f=Promise.all([p&&(0,T.Py)(p.git,(0,g.S)(u).paths.studies,p.commonFolder),p?.git.start(["rev-parse","--verify","--quiet","HEAD"])])
const m=(0,L.w)(i,a(u))
const w=await(0,v.o)()
const b=await(0,P.n)(e,u,true,()=>(0,$.x)({checks:w,layer:"cycle",head:d,config:u,host:m}))
const _=new Date(m.now).toISOString()
const S=contentsOf(c)
const{found:x,faults:j}=r?{found:r,faults:[]}:l.newest()
const O=j.map(e=>`A snapshot cannot be read and was passed over: ${e}.`)
const N={...b,notes:[...O,x?`Compared with ${x.path}.`:"There is no earlier snapshot to compare with."]}
const treeAt=async e=>{const t=(0,I.jh)(e)?await n.commit(e):void 0
return t===void 0?void 0:i.commitTree(t)}
const R=x?.snapshot
const A=R?compareWithSnapshot({project:c,contents:S,report:N,previous:R,time:_,acceptedUntil:o,newPathOf:await renamesSince(R,c,w.folderRecords,treeAt)}):{fresh:[],open:[],newlyChecked:[],carriedOver:[]}
const D=N.tallies.filter(({checked:e,skips:t})=>e>0||t.every(e=>e.isNotApplicable))
const E=N.tallies.filter(e=>D.includes(e)||R?.rules_run?.includes(e.code)).map(({code:e})=>e)
const[M,C]=await f
const U=s&&snapshotData({rules:(0,y.c)(w,u),contents:S,time:_,trigger:s,commit:C?.ok?C.stdout.toString().trim():void 0,findings:N.findings,carriedOver:A.carriedOver,rulesRun:E,unchecked:(0,k.Am)(N.tallies.filter(({code:e})=>E.includes(e)).flatMap(skippedItems)),citationsChecked:D.some(({code:e})=>e===h.N.code),openRegressions:A.open,firstCommitDays:M??new Map})
return{...A,report:N,time:_,comparedTo:x?.path,snapshot:U&&(0,F.y)(U)}}function skippedItems({code:e,skips:t}){return t.flatMap(({subject:t="",item:n})=>n===void 0?[]:(0,w.ax)({code:e,subject:t,item:n}))}var U=n(3646)
var B=n(9438)
var W=n(9129)
var z=n(832)
async function cycle(e,t,n){const i=e.runOptions(n)
const c=n.strict?"error":"never"
if(n.findingsOnly){if(n.snapshot??n.compareTo)(0,z.Vg)("With --findings-only, no snapshot is written or compared.")
const e=await(0,m.check)(i,{layer:"cycle",head:t});(0,z.yy)(f.h[n.json?"json":"text"](e,{failOn:c,paint:(0,z.nI)()}))
process.exitCode=(0,o.WE)(e,c)?0:1
return}const l=(0,U.T)(i.repository)
const d=await(0,U.t)(i,l,t)
const u=n.compareTo===void 0?void 0:chosenSnapshot(e,n.compareTo)
const p=await runCycle(i,{records:d,commitFinder:l,compareTo:u,trigger:n.snapshot?n.snapshotTrigger:void 0})
let h
if(p.snapshot){const t=d.snapshots.nextPath(Date.parse(p.time))
const o=typeof n.snapshot==="string"?n.snapshot:void 0
const i=o!==void 0&&(0,s.statSync)(e.resolve(o),{throwIfNoEntry:false})?.isDirectory()
const c=(0,W.M)(e,i?(0,r.join)(o,(0,a.Vb)(t)):o,t)
c.write(p.snapshot);(0,z.Vg)(`Wrote ${h=c.name}.`)}const g=(0,o.WE)(p.report,c)&&!(u&&p.fresh.length>0)
if(n.json)(0,z.Q2)(cycleData(p,g,h))
else(0,z.yy)(cycleText(p,g,(0,z.nI)()))
process.exitCode=g?0:1}function chosenSnapshot(e,t){const n=(0,W.M)(e,t,t).read()
if(!n)throw new B.yo(`the snapshot ${t} does not exist. Correct the path, or leave --compare-to out to use the newest.`)
return{path:t,snapshot:(0,c.C)(n,i.a)}}},3969:(e,t,n)=>{n.d(t,{Rr:()=>mergeCitations,UA:()=>v,hz:()=>mergeNumbers,lr:()=>readPullNumber})
var s=n(5316)
var r=n(875)
var o=n(2935)
var i=n(4040)
var a=n(3547)
const c=String.raw`(\d{1,15})(?![^\W_]|%|[.:]\d|-\d\d-\d)`
const l=String.raw`(?<![A-Za-z\d\xc0-\u024f]_?..)`
const d=new RegExp(String.raw`(?:[Pp][Rr]${l}\s?[*_[]{0,2}#|PR${l}[ \xa0](?!\d+/\d))${c}`,"g")
const u=new RegExp(String.raw`PR${l}s\s?(?=#\d)`,"g")
const p=new RegExp(String.raw`[ ,+&/\u2013-]{0,4}(?:\n[ >]{0,8})?(?:(?:and|or|to|through)\s{1,9})?#${c}(?: \([^()\n]{0,80}\))?`,"y")
const f=/pull\/(\d{1,15})(?![^\W_])/g
const m=/(?:^|[^\w.-])(?:www\.)?([\w-]+(?:\.[\w-]+)+(?::\d+)?)\/([\w.-]+\/[\w.-]+)\/$/
const h=/^[^\][\n]{0,200}\]\([^\s)]{0,300}\/pull\/(\d+)/
const g=(0,r.p)(e=>{const t=new Map(Object.entries((0,a.S)(e).repository_aliases).map(([e,t])=>[e.toLowerCase(),t]))
if(t.size===0)return
const n=String.raw`(?<![\w-])(${[...t.keys()].map(i.Nt).join("|")})`
return{repositoryOf:(e="")=>t.get(e.toLowerCase()),before:new RegExp(`${n}(?:['\u2019]s)?[*_\`]{0,2} [*_\`[]{0,2}$`,"i"),attached:new RegExp(`${n}#${c}`,"gi")}})
function*mentionsIn(e,t){const n=g(t)
const repositoryAt=t=>n?.repositoryOf(n.before.exec(e.slice(Math.max(t-120,0),t))?.[1])
const labelsItsUrl=({index:t,0:n},s="")=>h.exec(e.slice(t+n.length,t+600))?.[1]===s
for(const t of e.matchAll(d))if(!labelsItsUrl(t,t[1]))yield{ref:{number:Number(t[1]),repository:repositoryAt(t.index)},offset:t.index}
for(const{index:t,0:n}of e.matchAll(u)){const s=new RegExp(p)
s.lastIndex=t+n.length
for(let n;n=s.exec(e);)yield{ref:{number:Number(n[1]),repository:repositoryAt(t)},offset:n.index+n[0].indexOf("#")}}for(const t of n?e.matchAll(n.attached):[])if(!labelsItsUrl(t,t[2]))yield{ref:{number:Number(t[2]),repository:n?.repositoryOf(t[1])},offset:t.index}
for(const{index:t,1:n}of e.matchAll(f)){const s=e.slice(Math.max(t-250,0),t)
const r=s.endsWith("/")?m.exec(s):null
if(r)yield{ref:{number:Number(n),host:r[1]?.toLowerCase(),repository:r[2]},offset:t}
else if(!/(?:[\w-]|\w\/)$/.test(s))yield{ref:{number:Number(n),repository:repositoryAt(t)},offset:t}}}function exemptNumbers(e){const t=[e.frontMatter?.data.pr_citation_exempt].flat()
return new Set(t.flatMap(e=>{const t=(0,o.Gv)(e)?e.pr_number??Object.keys(e)[0]:e
if(typeof t!=="string")return typeof t==="number"?t:[]
return t.split("\n").flatMap(e=>{const t=/#(\d+)/.exec(e.split("(",1).join())?.[1]??/\d+/.exec(e)?.[0]
return t===void 0?[]:Number(t)})}))}const v=(0,r.p)(e=>(0,r.p)(t=>{const{file:n,subject:o,path:i}=t
const a=(0,r.R)(()=>exemptNumbers(t))
return[...mentionsIn(n.text,e)].filter(({ref:e,offset:t})=>!a().has(e.number)&&!(0,s.i3)(n,t)).map(({ref:e,offset:t})=>({subject:o,path:i,ref:e,at:n.at(t)}))}))
function mergeNumbers(e){return e.phases.filter(({phase:e,data:t})=>e==="merge"&&(t.pr_number??"")!=="").map(({key:t,data:n})=>({value:n.pr_number,keyPath:["phases",t,"pr_number"],repository:(0,o.e1)(n.pr_repo)??(0,o.e1)(e.data.pr_repo)}))}function readPullNumber(e){const t=typeof e==="string"||typeof e==="number"?/^#?(\d{1,15})$/.exec(String(e).trim())?.[1]:void 0
return t===void 0?void 0:Number(t)}function mergeCitations(e,t){return mergeNumbers(e).flatMap(({value:n,keyPath:s,repository:r})=>{const o=readPullNumber(n)
if(o===void 0)return[]
const i={number:o,repository:g(t)?.repositoryOf(r)??r}
return{subject:e.subject,path:e.path,ref:i,at:e.at(...s)}})}},6319:(e,t,n)=>{n.d(t,{i:()=>citationCheck})
var s=n(2512)
var r=n(3776)
var o=n(8128)
function citationCheck(e,t){return{prepare:(t,n)=>{const s=n.layer==="write"?added(t,e,n):t
return n.host.pullRequests.ask(s.map(({ref:e})=>e))},check:({ref:e,at:n},{host:o})=>{const i=o.pullRequests.answer(e)
if(i.is==="unknown")return r.MO.ofItem(i.reason,(0,s.TN)(e))
return i.is==="exists"?[]:[{item:(0,s.TN)(e),at:n,message:`${(0,s.tO)(e)} does not exist`,hint:t}]}}}function added(e,t,{change:n,isBaseline:r}){if(!n)return r?[]:e
const i=(0,o.$z)(e,({path:e})=>n.renames.oldPathOf(e))
n.before.tree.readAll([...i.keys()])
return[...i].flatMap(([e,r])=>{const o=new Set(t(n.before,e).map(({ref:e})=>(0,s.TN)(e)))
return r.filter(({ref:e})=>!o.has((0,s.TN)(e)))})}},8409:(e,t,n)=>{n.d(t,{N:()=>c})
var s=n(3776)
var r=n(3969)
var o=n(3306)
var i=n(9034)
var a=n(6319)
const c=(0,s.Km)({code:"BROKEN_PR_CITATION",severity:"error",layers:["write","pr","cycle"],label:"INCONSISTENT",revision:2,summary:"Every pull request that a case study cites exists.",details:"Citations are `PR #12`, `PR 12`, `PRs #12, #13 and #14`, `pull/12` and pull request URLs. A URL, or one of `repository_aliases` before the number (`website PR #8`, `website#8`), is looked up in that repository. A bare `#12`, `issue #12`, a fenced block, and a number in the front matter's `pr_citation_exempt` list are no citations. When the look-up fails, the citation is a counted skip and never a finding.",appliesTo:(0,s.__)(i.iV,(e,{config:t})=>(0,r.UA)(t)(e)),...(0,a.i)((e,t)=>{const n=e.tree.read(t)
return n?(0,r.UA)(e.config)((0,o.Z)(n)):[]},"Correct the number. For another repository's, cite its URL or list it under pr_citation_exempt in the front matter.")})},9034:(e,t,n)=>{n.d(t,{$g:()=>isFinished,G4:()=>studiesSince,IU:()=>f,LN:()=>featuresNamingFiles,dr:()=>jsonRecords,iV:()=>g,jh:()=>h,or:()=>m,qT:()=>p})
var s=n(7685)
var r=n(3776)
var o=n(1796)
var i=n(9341)
var a=n(875)
var c=n(4343)
var l=n(3306)
var d=n(3547)
function readStates({project:e,config:t},n){const s=n.among((0,d.S)(t).paths.features,()=>(0,l.M$)(e).featureNames().map(e=>(0,c.BQ)(t,e)))
return e.tree.readAll(s).map(e=>({...(0,r.aJ)(e),subject:(0,i.Vb)((0,i.yS)(e.path))}))}function parseStates(e,{project:t}){return e.map(({path:e,subject:n})=>(0,l.M$)(t).featureAt(e)??new r.MO("the state does not parse",n))}const u=(0,a.p)(e=>readStates(e,e.changed))
const p=(0,a.p)(e=>parseStates(u(e),e))
const f=(0,a.p)(e=>parseStates(readStates(e,s.f),e))
const featuresNamingFiles=e=>(e.changed.removesFiles?f:p)(e)
const isFinished=e=>e.isFinished
const m=(0,r._M)(p,isFinished)
const jsonRecords=e=>{const{project:t,config:n,changed:s}=e
const o=[...s.among((0,d.S)(n).paths.logs,(0,l.M$)(t).logPaths),...(0,c.KQ)(n).filter(s.includes)]
return[...u(e),...t.tree.readAll(o).map(r.aJ)]}
const h=(0,a.p)(({project:e,config:t,changed:n})=>e.tree.readAll(n.among((0,d.S)(t).paths.studies,(0,l.M$)(e).studyPaths)).map(r.aJ))
const g=(0,r.__)(h,({file:e})=>[e.unreadable??(0,o.KK)(e)?new r.MO("the study cannot be read",e.path):(0,l.Z)(e)])
function studiesSince(e){return(0,r.__)(g,(t,{config:n})=>{const{date:s}=t
const o=(0,d.S)(n).cutoffs[e]
if(!s)return[new r.MO("the study has no date",t.subject)]
if(s.day>=o)return[t]
return(s.otherDay??"")>=o?[new r.MO("the study's date is ambiguous",t.subject)]:[]})}},9309:(e,t,n)=>{n.d(t,{$L:()=>isDone,Is:()=>isSettled,nT:()=>isOpen})
const words=e=>new Set(e.split(" "))
const s=words("done complete completed")
const r=words("done complete completed deferred skipped not_needed cancelled canceled")
const o=words("pending in_progress open queued todo to_do not_started failed failing wip planned in_review review needs_review ready started doing active backlog new paused on_hold reopened incomplete not_done draft")
const i=/_(?:part|pending|await|wait|need|except|but|not|un|fail|block)/
function isDone({status:e}){return s.has(e)}function isSettled({status:e}){return[...r].some(t=>e===t||e.startsWith(`${t}_`)&&!i.test(e.slice(t.length)))}function isOpen({status:e}){return o.has(e)||e.includes("blocked")}},5104:(e,t,n)=>{n.d(t,{FN:()=>newFindings,WE:()=>passes,aZ:()=>narrowedTo,on:()=>oldFindings})
var s=n(9341)
var r=n(8128)
function newFindings(e){return e.findings.filter(e=>e.status!=="existing")}function oldFindings(e){return e.findings.filter(e=>e.status==="existing")}function passes(e,t){const n={never:[],error:["error"],warning:["error","warning"]}
return!newFindings(e).some(e=>n[t].includes(e.severity))}function narrowedTo(e,t){const isAbout=({file:e,origin:t},n)=>(0,s.FK)(e,n)||(0,s.FK)(t,n)
const isWanted=e=>t.some(t=>isAbout(e,t))
const n=(0,r.Am)(e.tallies.flatMap(e=>[...e.paths]))
const o=[...e.findings,...e.resolved??[]]
const i=t.filter(e=>!n.some(t=>(0,s.FK)(t,e))&&!o.some(t=>isAbout(t,e)))
const a=e.layer==="write"?"the change leaves it alone":"git ignores it"
return{...e,findings:e.findings.filter(isWanted),resolved:e.resolved?.filter(isWanted),notes:[...e.notes,...i.map(e=>`${e||"."} was not checked: no rule applies to it, or ${a}.`)],isUnrelated:e.isUnrelated&&i.length===0}}},1810:(e,t,n)=>{n.d(t,{v:()=>stillOpen})
function stillOpen(e,t=""){return e.filter(({since:e})=>e>t)}},774:(e,t,n)=>{n.d(t,{h:()=>w})
var s=n(5104)
var r=n(8128)
var o=n(1313)
var i=n(8960)
const a=10
const c={error:"error",warning:"warning",advisory:"notice"}
function annotation(e,t,n={}){const data=e=>(0,o.pj)(e).replaceAll("%","%25")
const s=Object.entries(n).map(([e,t])=>`${e}=${data(t).replaceAll(":","%3A").replaceAll(",","%2C")}`)
return`::${e}${s.length>0?" ":""}${s.join(",")}::${data(t)}`}function findingAnnotation({severity:e,message:t,hint:n,file:s,line:r,code:o},i=""){return annotation(c[e],`${t}. ${n}`,{file:i+s,line:String(r),title:o})}const githubFormat=(e,{failOn:t,prefix:n=""})=>{const c=[...(0,r.$z)((0,i.Ln)((0,s.FN)(e)),e=>e.severity).values()]
const l=[...c.flatMap(e=>e.slice(0,a).map(e=>findingAnnotation(e,n))),...c.flatMap(e=>e.slice(a)).map(({severity:e,file:t,line:s,message:r,code:i})=>(0,o.pj)(`${e} ${n}${t}:${s}: ${r}  ${i}`)),...e.notes.map(o.pj),`${(0,i.vk)(e)}.`,`${(0,s.WE)(e,t)?"PASS":"FAIL"}: ${(0,i.XE)(e)}`]
return`${l.join("\n")}\n`}
var l=n(3092)
const d=300
function markdownDocument(e,t,n,s=1/0){const r=t.filter(e=>e.rows.length>0)
let o=s-Buffer.byteLength([...e,...n].join("\n\n"))-(r.length+1)*d
const i=r.map(({title:e,rows:t,folded:n})=>{let s=""
let r=0
for(const{group:e,text:n}of t){const i=e!==void 0&&e!==t[r-1]?.group?`${r>0?"\n":""}${e}\n\n`:""
const a=Buffer.byteLength(i+n)+1
if(a>o)break
o-=a
s+=`${i}${n}\n`
r++}if(r<t.length)s+=`\n\u2026 and ${t.length-r} more.\n`
const i=`${e} (${t.length})`
return n?`<details><summary>${i}</summary>\n\n${s}\n</details>`:`#### ${i}\n\n${s.trimEnd()}`})
return`${[...e,...i,...n].join("\n\n")}\n`}function findingRows(e,t){return(0,i.Ln)(e).map(({severity:e,code:n,file:s,line:r,message:i,hint:a})=>{const c=t?`[line ${r}](${t(s,r)})`:`line ${r}`
const l=a&&`<br>${(0,o.wD)(a)}`
return{group:`**${(0,o.wD)(s)}**`,text:`- ${e} \`${n}\` at ${c}: ${(0,o.wD)(i)}.${l}`}})}function skipRows(e){return(0,i.Yo)((0,i.y8)(e)).map(({reason:e,count:t,codes:n})=>({text:`- ${t} \xd7 ${(0,o.wD)(e)} (${n.map(e=>`\`${e}\``).join(", ")})`}))}function footer(e,t){return`<sub>${(0,o.wD)((0,i.zD)(e))}; ${(0,i.vk)(e)}.${t?` [Run](${t})`:""}</sub>`}function markdownFormat(e,{failOn:t,linkTo:n,runUrl:r,maxBytes:a}){const c=(0,s.WE)(e,t)?"\u2705 pmf passed":"\u274c pmf failed"
const l=(e.resolved??[]).map(({code:e,file:t,message:n})=>({text:`- \`${e}\` in ${(0,o.wD)(t)}: ${(0,o.wD)(n)}.`}))
return markdownDocument([`### ${c}: ${(0,i.XE)(e)}`,...e.notes.map(o.wD)],[{title:e.resolved?"New findings":"Findings",rows:findingRows((0,s.FN)(e),n)},{title:"Resolved",rows:l},{title:"Tallies",rows:(0,i.E1)(e).map(e=>({text:`- ${(0,o.wD)(e)}`})),folded:true},{title:"Reasons for skipped checks",rows:skipRows(e),folded:true},{title:"Existing findings, which block nothing",rows:findingRows((0,s.on)(e),n),folded:true}],[footer(e,r)],a)}var u=n(1069)
var p=n(7157)
var f=n(4040)
const m=`https://github.com/org/pmf/blob/v${p.x}/docs/rules.md`
const h=25e3
const g=1024
const v={error:"error",warning:"warning",advisory:"note"}
const sarifFormat=(e,{prefix:t="",rulesUrl:n=m})=>{const r=[...(0,i.Ln)((0,s.FN)(e)),...(0,i.Ln)((0,s.on)(e))]
const a=e.tallies.map(({code:e,summary:t,details:s})=>({id:e,shortDescription:{text:t},fullDescription:{text:(0,f.$Q)(s||t,g)},helpUri:`${n}#${e.toLowerCase()}`,help:{text:s,markdown:s}}))
const c=[...e.notes,...(0,i.Yo)((0,i.y8)(e)).map(({reason:e,count:t,codes:n})=>`Skipped ${t} of ${n.join(", ")}: ${e}`),...r.length>h?[`Only ${h} of ${r.length} findings fit into a SARIF run.`]:[]]
const l=r.slice(0,h).map(({code:e,severity:n,message:s,hint:r,file:i,line:a,subject:c,item:l,status:d})=>({ruleId:e,level:v[n],message:{text:`${s}. ${r}`.replace(/[[\]]/g,"\\$&")},locations:[{physicalLocation:{artifactLocation:{uri:(0,o.Lx)(t+i)},region:{startLine:a}}}],partialFingerprints:{"pmf/v1":(0,u.ax)({code:e,subject:c,item:l})},baselineState:d&&(d==="new"?"new":"unchanged")}))
const d=[{executionSuccessful:true,toolExecutionNotifications:c.map(e=>({level:"note",message:{text:e}}))}]
return(0,o.Pq)({$schema:"https://json.schemastore.org/sarif-2.1.0.json",version:"2.1.0",runs:[{tool:{driver:{name:"pmf",version:p.x,rules:a}},invocations:d,results:l}]})}
var y=n(5129)
const w={text:y.j,json:l.K,sarif:sarifFormat,github:githubFormat,markdown:markdownFormat}},3092:(e,t,n)=>{n.d(t,{K:()=>jsonFormat,T:()=>reportData})
var s=n(1069)
var r=n(5104)
var o=n(1313)
var i=n(8960)
function publicFinding({code:e,severity:t,subject:n,item:r,file:o,line:i,message:a,hint:c,status:l,commit:d,fix:u}){return{code:e,severity:t,subject:n,file:o,line:i,message:a,hint:c,fingerprint:(0,s.ax)({code:e,subject:n,item:r}),status:l,commit:d,fixable:u&&true}}function reportData(e,{failOn:t}){return{version:1,layer:e.layer,passed:(0,r.WE)(e,t),found:Object.fromEntries(e.found.map(({key:e,value:t})=>[e,t])),summary:(0,i.ur)(e.findings),new:e.resolved&&(0,i.ur)((0,r.FN)(e)),ignored:e.ignored.length,silenced:e.silenced,notes:e.notes,findings:e.findings.map(publicFinding),resolved:e.resolved?.map(publicFinding),rules:e.tallies.map(e=>({code:e.code,checked:e.checked,skipped:e.skips.length,tally:e.tally?.figures,reasons:(0,i.Yo)([e]).map(({reason:e,count:t})=>({reason:e,count:t}))}))}}const jsonFormat=(e,t)=>(0,o.Pq)(reportData(e,t))},8960:(e,t,n)=>{n.d(t,{E1:()=>tallyLines,Ln:()=>gravestFirst,XE:()=>verdictDetail,Yo:()=>skipGroups,ur:()=>severityCounts,vk:()=>coverage,y8:()=>applicable,zD:()=>inventoryLine})
var s=n(5104)
var r=n(5737)
var o=n(8128)
var i=n(4040)
function gravestFirst(e){return r.o.flatMap(t=>e.filter(e=>e.severity===t))}function severityCounts(e){const having=t=>e.filter(e=>e.severity===t).length
return{errors:having("error"),warnings:having("warning"),advisories:having("advisory")}}function verdictDetail(e){const{errors:t,warnings:n,advisories:r}=severityCounts((0,s.FN)(e))
const o=e.resolved?"new ":""
const some=(e,t)=>e>0?[t]:[]
const a=[...some(t,(0,i.U9)(t,`${o}error`)),...some(n,(0,i.U9)(n,`${o}warning`)),...some(r,(0,i.U9)(r,`${o}advisory`,`${o}advisories`))]
const[c,l]=[e.resolved?.length??0,(0,s.on)(e).length]
return[...a.length>0?a:[`no ${o}findings`],...some(e.silenced,`${(0,i.U9)(e.silenced,"finding")} silenced by this change`),...some(c,`${c} resolved`),...some(l,`${l} existing`)].join(", ")}function applicable({tallies:e}){return e.map(e=>({...e,skips:e.skips.filter(e=>!e.isNotApplicable)}))}function coverage(e){const[{ignored:t},n]=[e,applicable(e)]
const[s,r]=[(0,o.cz)(n.map(e=>e.checked)),(0,o.cz)(n.map(e=>e.skips.length))]
return`${(0,i.U9)(s,"check")} made, ${r} skipped${t.length>0?`, ${(0,i.U9)(t.length,"finding")} ignored`:""}`}function inventoryLine({found:e}){const t=e.flatMap(({value:e,noun:t,plural:n})=>typeof e==="number"&&e>0?(0,i.U9)(e,t,n):[])
const n=e.flatMap(({value:e,noun:t})=>typeof e==="object"&&e.length>0?` (${t}: ${e.join(", ")})`:[])
return((0,i.KE)(t,"and")||"no records")+n.join("")}function tallyLines({tallies:e}){return e.flatMap(({tally:e})=>e?`${e.title}: ${Object.entries(e.figures).map(([e,t])=>`${e} ${t}`).join(", ")}`:[])}function skipGroups(e){const t=e.flatMap(({code:e,skips:t})=>t.map(({reason:t})=>({code:e,reason:t})))
return[...(0,o.$z)(t,({reason:e})=>e)].map(([e,t])=>({reason:e,count:t.length,codes:(0,o.Am)(t.map(({code:e})=>e))}))}},5129:(e,t,n)=>{n.d(t,{M:()=>textReport,j:()=>textFormat})
var s=n(5104)
var r=n(8128)
var o=n(1313)
var i=n(8960)
const same=e=>e
const a={red:same,yellow:same,green:same,cyan:same,dim:same,bold:same}
function findingBlocks(e,t){const n={error:t.red,warning:t.yellow,advisory:t.cyan}
return[...(0,r.$z)(e,e=>e.file)].map(([e,s])=>[t.bold((0,o.pj)(e)),...s.flatMap(({line:e,severity:r,code:i,message:a,hint:c},l)=>[`${String(e).padStart(6)}  ${n[r](r.padEnd(8))}  ${(0,o.pj)(a)}  ${t.dim(i)}`,...!c||s[l+1]?.hint===c?[]:[`${" ".repeat(18)}${t.dim((0,o.pj)(c))}`]])])}const textFormat=(e,{failOn:t,paint:n})=>{if(e.isUnrelated&&(0,s.FN)(e).length===0)return""
return textReport(e,{sections:{},passed:(0,s.WE)(e,t),detail:(0,i.XE)(e)},n)}
function textReport(e,{sections:t,passed:n,detail:r},c=a){const{resolved:l=[],notes:d}=e
const section=(e,t)=>t.length>0?[c.bold(e),...t.map(e=>`  ${(0,o.pj)(e)}`)]:[]
const u=n?c.green("PASS"):c.red("FAIL")
const p=[[`Found ${(0,o.pj)((0,i.zD)(e))}.`,...d.map(o.pj)],...findingBlocks((0,s.FN)(e),c),section("Resolved",l.map(({file:e,message:t,code:n})=>`${e}: ${t}  ${n}`)),section("Tallies",(0,i.E1)(e)),section("Skipped",(0,i.Yo)((0,i.y8)(e)).map(({reason:e,count:t,codes:n})=>`${t} \xd7 ${e} (${n.length>4?`${n.length} rules`:n.join(", ")})`)),...Object.entries(t).map(([e,t])=>section(e,t)),[c.dim(`${(0,i.vk)(e)}.`),`${c.bold(u)}: ${r}`]]
return`${p.filter(e=>e.length>0).map(e=>e.join("\n")).join("\n\n")}\n`}}}
