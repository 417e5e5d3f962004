"use strict"
exports.id=329
exports.ids=[329]
exports.modules={50329:(function(e,t,s){s.r(t)
s.d(t,{register:()=>register})
var a=s(61063)
var n=s(95360)
var r=s(42271)
var o=s(64422)
var i=s(58284)
var c=s(61938)
var d=s(12935)
var f=s(84040)
var u=s(59233)
var l=s(75700)
var p=s(14909)
var m=s(3306)
var h=s(47275)
function historyOf(e,{since:t,feature:s,type:a}){const n=e.tree.readAll((0,m.M$)(e).logPaths().filter(e=>s===void 0||(0,p["in"])(e)===s))
const o=n.flatMap(({path:t})=>(0,p.XL)(e,(0,p["in"])(t)).map(e=>({...e,feature:(0,p["in"])(t)}))).filter(e=>(t===void 0||(e.time??-1/0)>=t)&&(a===void 0||e.type===(0,r.AU)(a))).sort((e,t)=>(e.time??0)-(t.time??0))
return{events:o.map(({data:e,feature:t})=>({...e,feature:t})),unreadable:n.filter(e=>!(0,h.qF)(e).data).map(({path:e})=>e)}}var v=s(46569)
var w=s(98106)
var g=s(48179)
var y=s(34001)
var k=s(68316)
var $=s(11428)
var b=s(20485)
var _=s(90832)
const O=7*864e5
function featureTable(e){const t=e.map(e=>[e.name,(0,y.H)(e.work_type),`${(0,y.H)(e.phase)}${e.paused?" (paused)":""}`,(0,y.H)(e.since?.slice(0,10)??null),`${e.tasks_done}/${e.tasks_total}`,(0,y.H)(e.next_phase)])
return t.length>0?(0,_.tp)([["FEATURE","TYPE","PHASE","SINCE","TASKS","NEXT"],...t]):[]}function workTable(e){const t=e.map(({name:e,kind:t,status:s,tasks_done:a,tasks_total:n,open_tasks:r})=>[(0,f.$Q)(e,60),t,s,`${a}/${n}`,(0,f.$Q)(r.map(({id:e,title:t})=>e||t).join(", "),40)])
return t.length>0?(0,_.tp)([["NAME","KIND","STATUS","TASKS","OPEN"],...t]):[]}function taskRow({id:e,status:t,title:s,acceptance:a,waits_for:n,can_start:r}){const o=n.length>0?`waits for ${(0,f.KE)(n,"and")}`:r?"can start now":""
return[`  ${e}`,t,s,o,a===void 0?"":`done when: ${a}`]}const fullStatus=(e,t,s)=>({...(0,v.c)(t,s,e.presentCode),...(0,a.X)(t,s,t.hasEnded?void 0:e.presentCode)})
async function showOne(e,t,s){const a=await e.project()
const isCalled=({name:e})=>e.split(" ",1).join().toLowerCase()===t.toLowerCase()
const n=e.featureNames().includes(t)?void 0:(0,o.n)(a).find(isCalled)
if(n){(0,_.wV)(s,n,[...workTable([n]),...(0,_.tp)(n.open_tasks.map(({id:e,title:t})=>[`  ${e}`,t]))])
return}const r=fullStatus(e,e.feature(t),a);(0,_.wV)(s,r,[...featureTable([r]),...(0,_.tp)(r.open_tasks.map(taskRow)),...(0,c.dZ)(r),...(0,w.Ml)(e.feature(t)),...r.next_step===null?[]:[`Next: ${r.next_step}`]])}async function showAll(e,t){const s=await e.project()
const{features:a,unreadable:r}=(0,y.M)(e)
const d=t.phase===void 0?void 0:(0,u.h)(t.phase,e.config)
const f=a.map(t=>fullStatus(e,t,s)).filter(e=>!(t.open&&e.ended)&&!(t.paused&&!e.paused)&&e.phase===(d??e.phase)&&e.work_type===(t.type??e.work_type)).sort((e,t)=>Number(e.ended)-Number(t.ended)||Number(e.paused)-Number(t.paused))
const l=t.paused||d!==void 0||t.type!==void 0?[]:(0,o.n)(s)
const p=(0,n.Y)(s,Date.now())
const m=f.filter(({ended:e,since:t})=>!e||Date.now()-((0,i.aQ)(t)??0)<O)
const h=[...featureTable(f),...workTable(l),...(0,c.gN)(m),...p.map(({feature:e,due:t})=>`Review due since ${t}: pmf review ${e}`)]
const v=a.length>0?["No feature fits."]:r.length>0?[]:["There is no feature yet. pmf new starts one."];(0,_.wV)(t,{features:f,unreadable:r,reviews_due:p,other_work:l},h.length>0?h:v)}function eventRow(e){const t=Object.entries((0,d.eB)(e.metrics)).map(([e,t])=>`${e}=${JSON.stringify(t)}`)
const s=["timestamp","feature","event_type","actor"].map(t=>(0,d.e1)(e[t])??"-")
return[...s,[(0,d.e1)(e.summary)??"",(0,f.$Q)(t.join(" "),100)].join(" ")]}function workType(e){const t=(0,r.Fs)(e)
if(!t)throw new g.Di(`Use ${(0,f.KE)(r.AQ)}.`)
return t}function moment(e){const t=(0,i.aQ)(e)
if(t===void 0)throw new g.Di("Write it as YYYY-MM-DD.")
return t}function register(e,t){(0,$.t6)(e,"status","show open work and the reviews that are due, or one feature with its next step").argument("[name]","a feature, an OpenSpec change or a Backlog.md task").option("--open","only what has not ended").option("--paused","only paused features").option("--phase <phase>","only features in this phase").option("--type <type>","only features of this work type",workType).action((e,s)=>(0,b.$)(t,s,t=>{(0,k.se)(t)
return e===void 0?showAll(t,s):showOne(t,e,s)}));(0,$.t6)(e,"history","list the events of all features, oldest first").option("--since <date>","only from this day or time on",moment).option("--feature <name>","only this feature's").option("--type <type>","only events of this type, such as phase_transition").action(e=>(0,b.$)(t,e,async t=>{if(e.feature!==void 0&&!t.log((0,l.r)(e.feature,"a feature")))t.feature(e.feature)
const{events:s,unreadable:a}=historyOf(await t.project(),e)
for(const e of a)(0,_.Vg)(`pmf: warning: ${e} does not parse, so it is left out. pmf check says where.`)
const n=s.map(eventRow);(0,_.wV)(e,{events:s,unreadable:a},n.length>0?(0,_.tp)(n):["There is no such event."])}))}}),34001:(function(e,t,s){s.d(t,{H:()=>cell,M:()=>readableFeatures})
var a=s(90832)
const cell=e=>String(e??"-")
function readableFeatures(e){const t=e.features()
const s=new Set(t.map(({subject:e})=>e))
const n=e.featureNames().filter(e=>!s.has(e))
for(const e of n)(0,a.Vg)(`pmf: warning: the state of ${e} does not parse, so it is left out. pmf check says where.`)
return{features:t,unreadable:n}}}),61063:(function(e,t,s){s.d(t,{J:()=>changedAccounts,X:()=>accountOf})
var a=s(41299)
var n=s(49341)
var r=s(78128)
var o=s(12935)
var i=s(84040)
var c=s(28251)
var d=s(83260)
var f=s(51721)
var u=s(36568)
var l=s(94343)
var p=s(3306)
var m=s(97417)
var h=s(69309)
var v=s(39891)
const omission=(e,t,s)=>({how:e,what:t,reason:(0,o.e1)(s)??null})
function phaseOmissions(e,t,s){const[a,n]=[e.waiverOf(t),e.skipOf(t)]
const r=(0,f.I$)(e.workType,s.config).includes(t)
if(n)return r?[omission("skipped",t,n.reason??a)]:[]
if(a!==void 0)return[omission("waived",t,a)]
const o=e.phaseData(t).output_missing===true?(0,u.Ge)(e,t,s):[]
return o.map(({what:e})=>omission("missing",`the output of ${t}`,e))}function unmendedRuns(e){const t=e.filter(({isBeforeRework:e})=>!e)
const s=new Map(t.map(e=>[e.measured?.command,e]))
return[...s.values()].filter(e=>e.measured&&e.measured.exit_code!==v.p2&&e.outcome==="failed"&&e!==t.at(-1)).map(({event:e})=>omission("missing","a pass after this failure",e.data.summary))}function unmendedTests(e){const t=e.findLast(({event:e})=>(0,v.Le)(e)>0)
return(0,o.DD)(t?.measured?.dropped_tests).map(e=>omission("skipped",`the test ${(0,i.hD)(String(e))}`,"it failed, and has not run since"))}function omissionsOf(e,t){const{case_study_exempt_reason:s,cache_hits_exempt_reason:a,cancelled_reason:n}=e.data
const i=!e.owesStudy&&!(s===d.bo&&(0,d.eq)(e))
const c=(0,o.e1)(a)!==void 0&&a!==d.DQ
const f=(0,v.A)(e,t)
return[...(0,r.Am)(e.phases.map(({phase:e})=>e)).flatMap(s=>phaseOmissions(e,s,t)),...unmendedRuns(f),...unmendedTests(f),...e.tasks.filter(h.bk).map(({id:e,status:t,data:s})=>{const{title:a}=(0,m.Ok)(s)
return omission(t.startsWith("deferred")?"deferred":"skipped",`task ${e}${a&&a!==e?` (${a})`:""}`,s.reason??s.deferred_reason??s.note)}),...i?[omission("waived","the case study",s??e.studyType)]:[],...c?[omission("waived","a use of the cache",a)]:[],...e.hasEnded&&!e.isFinished?[omission("cancelled","the feature",n)]:[]]}function testResultOf(e,t,s){const a=(0,v.A)(e,t).at(-1)
return a?{source:a.measured?"measured":"declared",outcome:a.outcome,summary:(0,o.e1)(a.event.data.summary)??"",is_current:a.isBeforeRework?false:(0,v.FL)(a.measured,s,"code_hash_without_docs")??null}:null}const approverOf=e=>e.approverOf("review")??null
function accountOf(e,t,s){return{feature:e.subject,not_done:omissionsOf(e,t),approved_by:approverOf(e),tests:testResultOf(e,t,s)}}function changedAccounts(e,t,s){const r=(0,l.di)(t.config).map(e=>t.tree.ownPath(e))
const o=new Set((0,c.P)(e.tree,t.tree).paths.filter(e=>r.some(t=>(0,n.FK)(e,t))))
if(o.size===0)return[]
const i=new a.E(e.tree,t.tree,[p.wK])
const isTouched=({path:e,subject:s})=>[e,(0,l.Q2)(t.config,s)].some(e=>o.has(t.tree.ownPath(e)))
return(0,p.M$)(t).features().filter(isTouched).flatMap(a=>{const n=(0,p.M$)(e).featureAt(i.oldPathOf(a.path))
const r=new Set((n?omissionsOf(n,e):[]).map(e=>JSON.stringify(e)))
const o=omissionsOf(a,t).filter(e=>!r.has(JSON.stringify(e)))
const c=!n||n.phase!==a.phase||(0,v.A)(n,e).length!==(0,v.A)(a,t).length
const d=c?testResultOf(a,t,s):null
const f=n&&approverOf(n)===approverOf(a)?null:approverOf(a)
return o.length>0||d||f?{feature:a.subject,not_done:o,approved_by:f,tests:d}:[]})}}),97417:(function(e,t,s){s.d(t,{Ok:()=>marksOf,mr:()=>r,xw:()=>pairTasks})
var a=s(78128)
var n=s(12935)
function marksOf({id:e,title:t,name:s,acceptance:a,added_at:r}){return{id:typeof e==="number"?String(e):typeof e==="string"?e:"",title:(0,n.e1)(t)??(0,n.e1)(s)??"",check:(0,n.e1)(a),stamp:(0,n.e1)(r)}}const hasOneStamp=(e,t)=>e.stamp!==void 0&&e.stamp===t.stamp
const lacksStamp=(e,t)=>e.stamp===void 0||t.stamp===void 0
const r=[(e,t)=>hasOneStamp(e,t)&&e.title===t.title,hasOneStamp,(e,t)=>e.id===t.id&&e.title===t.title&&e.check===t.check,(e,t)=>lacksStamp(e,t)&&e.title!==""&&e.title===t.title&&e.check===t.check]
const o=[...r,(e,t)=>lacksStamp(e,t)&&e.id===t.id&&e.title===t.title,(e,t)=>lacksStamp(e,t)&&e.title!==""&&e.title===t.title,(e,t)=>lacksStamp(e,t)&&e.id===t.id]
function pairTasks(e,t,s=o){const n=new Map
const keyOf=({id:e,title:t,check:s,stamp:a})=>JSON.stringify([e,t,s,a])
const r=(0,a.$z)(t,keyOf)
const i=new Set(t)
const take=(e,t)=>t!==void 0&&i.delete(t)&&n.set(e,t).size>0
let c=e.filter(e=>!take(e,r.get(keyOf(e))?.shift()))
for(const e of s)c=c.filter(t=>!take(t,[...i].find(s=>e(t,s))))
return n}}),64422:(function(e,t,s){s.d(t,{n:()=>openWorkOf})
var a=s(12935)
var n=s(78589)
var r=s(50278)
var o=s(79961)
var i=s(46389)
var c=s(85061)
function progressOf(e){const t=e.filter(({state:e})=>e!=="ticked")
return{tasks_total:e.length,tasks_done:e.length-t.length,open_tasks:t.map(({number:e,text:t})=>({id:e,title:t}))}}function openWorkOf(e){const t=(0,c.Us)(e).filter(({isArchived:e})=>!e).map(({name:t,path:s,taskPaths:a})=>{const n=progressOf(e.tree.readAll(a).flatMap(e=>(0,i.B6)(e)))
const r=n.tasks_total>0&&n.open_tasks.length===0?"ready to archive":"active"
return{kind:"OpenSpec change",name:t,path:s,status:r,...n}})
const s=(0,o.lb)(e).filter(e=>!(0,r.h)(e)).map(e=>({kind:"Backlog.md task",name:`${(0,o.Tz)(e)} ${(0,a.e1)(e.frontMatter?.data.title)??""}`.trim(),path:e.path,status:e.status||"no status",...progressOf((0,n.V)(e.file))}))
return[...t,...s]}}),41299:(function(e,t,s){s.d(t,{E:()=>Renames,c:()=>followRename})
var a=s(76760)
var n=s(49341)
var r=s(78128)
var o=s(875)
var i=s(28251)
const c=.5
const d=25
class Renames{before
after
folderRecords
#e=new Map
#t=(0,o.RZ)(()=>(0,r.$z)((0,i.P)(this.before,this.after).removed,e=>this.#s(e)))
#a=(0,o.RZ)(()=>(0,r.$z)((0,i.P)(this.before,this.after).added,e=>this.#s(e)))
constructor(e,t,s){this.before=e
this.after=t
this.folderRecords=s}newPathOf(e){return this.after.has(e)?e:this.#n(this.#s(e)).forward.get(e)??e}oldPathOf(e){return this.before.has(e)?e:this.#n(this.#s(e)).backward.get(e)??e}#s(e){return this.folderRecords.some(({fileName:t})=>t===(0,n.Vb)(e))?(0,n.Vb)(e):a.posix.extname(e).toLowerCase()}#n(e){let t=this.#e.get(e)
if(!t){const[s,a]=[this.#t().get(e),this.#a().get(e)]
const n=this.folderRecords.find(({fileName:t})=>t===e)
const r=s&&a?pairUp(this.before.readAll(s),this.after.readAll(a),n):new Map
t={forward:r,backward:new Map([...r].map(([e,t])=>[t,e]))}
this.#e.set(e,t)}return t}}function followRename(e,t){const s=t(e.origin)
if(e.subject===e.origin)return{...e,origin:s,subject:s}
return{...e,origin:s,subject:e.subject===(0,n.Vb)((0,n.yS)(e.origin))?(0,n.Vb)((0,n.yS)(s)):e.subject}}function candidateOf(e,t){const s=t?(0,n.Vb)((0,n.yS)(e.path)):a.posix.parse(e.path).name
const isWordAt=t=>/\w/.test(e.text.charAt(t))
const r=(0,o.RZ)(()=>s?e.text.replaceAll(s,(e,t)=>isWordAt(t-1)||isWordAt(t+s.length)?s:""):e.text)
return{file:e,text:r,lines:(0,o.RZ)(()=>new Set(r().split(/[\n,]/).map(e=>e.trim())))}}function pairUp(e,t,s){const a=new Map
const o=e.map(e=>candidateOf(e,s))
const i=new Set(t.map(e=>candidateOf(e,s)))
const take=(e,t)=>{if(t&&!a.has(e.file.path)&&i.delete(t))a.set(e.file.path,t.file.path)}
const unpaired=()=>o.filter(({file:e})=>!a.has(e.path))
const c=[({file:e})=>s?(0,n.Vb)((0,n.yS)(e.path)):e.path,({file:e})=>`${e.contentId} ${(0,n.Vb)(e.path)}`,({file:e})=>e.contentId,({text:e})=>e()]
for(const e of c){const t=(0,r.$z)([...i].reverse(),e)
for(const s of unpaired())take(s,t.get(e(s))?.pop())}for(const{from:e,to:t}of similarPairs(unpaired(),[...i])){const[a,n]=[e,t].map(({file:e})=>s?.identityOf?.(e))
if(a===void 0||n===void 0||a===n)take(e,t)}return a}const weightOf=e=>(0,r.cz)([...e].map(e=>e.length))
function similarPairs(e,t){const s=(0,r.$z)(t.flatMap(e=>[...e.lines()].map(t=>({to:e,line:t}))),({line:e})=>e)
const a=e.flatMap(e=>{const t=[...e.lines()]
const a=t.map(e=>s.get(e)??[]).filter(e=>e.length<=d)
return(0,r.Am)(a.flat().map(({to:e})=>e)).map(s=>{const a=weightOf(t.filter(e=>s.lines().has(e)))
return{from:e,to:s,similarity:a/Math.max(weightOf(t),weightOf(s.lines()))}})})
return a.filter(({similarity:e})=>e>=c).sort((e,t)=>t.similarity-e.similarity)}}),61938:(function(e,t,s){s.d(t,{O0:()=>n,Y_:()=>cautionsOf,dZ:()=>accountLines,gN:()=>namedAccountLines})
var a=s(84040)
const n="Tests, and what was not done"
const r=400
const o={measured:"measured by pmf",declared:"declared, not run by pmf"}
const i={passed:"passed",failed:"failed",ran_nothing:"ran nothing"}
const omissionLine=({how:e,what:t,reason:s})=>`${e.charAt(0).toUpperCase()}${e.slice(1)} ${t}: ${s??"no reason is recorded"}`
const testLine=({source:e,outcome:t,summary:s,is_current:a})=>`Tests ${i[t]}${a===false?" on earlier code":""} (${o[e]}): ${s}`
function accountLines({not_done:e,approved_by:t,tests:s}){return[...s?[testLine(s)]:[],...e.map(omissionLine),...t===null?[]:[`Recorded as approved by ${t}`]].map(e=>(0,a.$Q)(e,r))}function cautionsOf(e){const t=e.flatMap(e=>e.tests??[])
const s=e.flatMap(({not_done:e})=>e)
const n=[[t.some(({outcome:e})=>e!=="passed"),"the last test run did not pass"],[t.some(({is_current:e})=>e===false),"the code changed after its tests"],[s.length>0,`${(0,a.U9)(s.length,"thing")} not done`]]
return n.flatMap(([e,t])=>e?t:[])}const namedAccountLines=e=>e.flatMap(e=>accountLines(e).map(t=>`${e.feature}: ${t}`))}),98106:(function(e,t,s){s.d(t,{Bs:()=>p,Kp:()=>planReview,Ml:()=>reviewLines,O6:()=>commitmentsOf,Yv:()=>l,Zn:()=>isFromBeforeEnd,n$:()=>metricSourceOf})
var a=s(47625)
var n=s(58284)
var r=s(91790)
var o=s(67213)
var i=s(49438)
var c=s(12935)
var d=s(84040)
var f=s(82046)
var u=s(46569)
const l=["keep","iterate","kill"]
const p="The figure is from before the feature was complete."
function commitmentsOf(e,{subject:t}){const s=e.read((0,a.jW)(e.config,"prd",t))
const[n=null,r=null,o=null,i=null]=["primary_metric","baseline","target","kill_criteria"].map(e=>s&&(0,a.vM)(s,e))
return{metric:n,baseline:r,target:o,kill_criteria:i}}function metricSourceOf(e,{subject:t}){const s=e.read((0,a.jW)(e.config,"prd",t))
return(0,c.e1)(s&&(0,r.E)(s)?.data.metric_source)}function isFromBeforeEnd(e,t){const[s,a]=[(0,n.aQ)(t),e.isFinished?(0,u.R)(e):void 0]
return s!==void 0&&a!==void 0&&s<a}const reviewLines=e=>(0,c.DD)(e.data.reviews).map(c.eB).map(({timestamp:t,value:s,value_source:a,figure:n,decision:r,kill_criteria_met:o,reason:i})=>[`Reviewed on ${String(t).slice(0,10)}: ${String(s)}${a==="measured"?" (measured)":""}, ${String(r)}.`,...isFromBeforeEnd(e,(0,c.eB)(n).timestamp)?[p]:[],...o===true?["The kill criteria were met."]:[],(0,c.e1)(i)??[]].flat().join(" "))
function planReview(e,t,{value:s,figure:a,decision:r,criteriaMet:c=false,reason:u,next:l}){const p=e.feature(t)
if(!p.isFinished)throw new i.yo(`${t} is not complete, and a review comes after the launch. To approve its code, use pmf approve.`)
if(c&&r!=="kill"&&u===void 0)throw new i.yo(`the kill criteria are met, so to ${r} needs a reason. Add --reason.`)
const m=(0,n.vE)(Date.now())
const h=l===void 0?void 0:(0,n.h2)(l)?.day
if(l!==void 0&&(h??"")<=m.slice(0,10))throw new i.yo(`${(0,d.hD)(l)} is no day in the future. Write it as YYYY-MM-DD.`)
const v=commitmentsOf(e,p)
const w={timestamp:m,...v,value:s,value_source:a&&!a.is_estimate?"measured":"declared",figure:a&&{name:a.name,file:a.file,source:a.source,timestamp:a.timestamp},kill_criteria_met:c,decision:r,reason:u,next_review:h,by:e.actor()}
const g=`${v.metric??"The metric"} is ${s}: ${r}.${u===void 0?"":` ${u}`}`
return(0,f.Rn)(e,p,new o.q(p.file.bytes).add(["reviews"],w),{eventType:"launch_review",summary:g})}})}
