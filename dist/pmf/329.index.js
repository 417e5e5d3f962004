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
var u=s(84040)
var f=s(59233)
var p=s(75700)
var l=s(14909)
var h=s(3306)
var m=s(47275)
function historyOf(e,{since:t,feature:s,type:a}){const n=e.tree.readAll((0,h.M$)(e).logPaths().filter(e=>s===void 0||(0,l["in"])(e)===s))
const o=n.flatMap(({path:t})=>(0,l.XL)(e,(0,l["in"])(t)).map(e=>({...e,feature:(0,l["in"])(t)}))).filter(e=>(t===void 0||(e.time??-1/0)>=t)&&(a===void 0||e.type===(0,r.AU)(a))).sort((e,t)=>(e.time??0)-(t.time??0))
return{events:o.map(({data:e,feature:t})=>({...e,feature:t})),unreadable:n.filter(e=>!(0,m.qF)(e).data).map(({path:e})=>e)}}var v=s(46569)
var w=s(48179)
var g=s(34001)
var y=s(68316)
var k=s(11428)
var _=s(20485)
var $=s(90832)
const b=7*864e5
function featureTable(e){const t=e.map(e=>[e.name,(0,g.H)(e.work_type),`${(0,g.H)(e.phase)}${e.paused?" (paused)":""}`,(0,g.H)(e.since?.slice(0,10)??null),`${e.tasks_done}/${e.tasks_total}`,(0,g.H)(e.next_phase)])
return t.length>0?(0,$.tp)([["FEATURE","TYPE","PHASE","SINCE","TASKS","NEXT"],...t]):[]}function workTable(e){const t=e.map(({name:e,kind:t,status:s,tasks_done:a,tasks_total:n,open_tasks:r})=>[(0,u.$Q)(e,60),t,s,`${a}/${n}`,(0,u.$Q)(r.map(({id:e,title:t})=>e||t).join(", "),40)])
return t.length>0?(0,$.tp)([["NAME","KIND","STATUS","TASKS","OPEN"],...t]):[]}function taskRow({id:e,status:t,title:s,acceptance:a,waits_for:n,can_start:r}){const o=n.length>0?`waits for ${(0,u.KE)(n,"and")}`:r?"can start now":""
return[`  ${e}`,t,s,o,a===void 0?"":`done when: ${a}`]}const fullStatus=(e,t,s)=>({...(0,v.c)(t,s,e.presentCode),...(0,a.X)(t,s,t.hasEnded?void 0:e.presentCode)})
async function showOne(e,t,s){const a=await e.project()
const isCalled=({name:e})=>e.split(" ",1).join().toLowerCase()===t.toLowerCase()
const n=e.featureNames().includes(t)?void 0:(0,o.n)(a).find(isCalled)
if(n){(0,$.wV)(s,n,[...workTable([n]),...(0,$.tp)(n.open_tasks.map(({id:e,title:t})=>[`  ${e}`,t]))])
return}const r=fullStatus(e,e.feature(t),a);(0,$.wV)(s,r,[...featureTable([r]),...(0,$.tp)(r.open_tasks.map(taskRow)),...(0,c.dZ)(r),...(0,d.DD)(e.feature(t).data.reviews).map(d.eB).map(({timestamp:e,value:t,value_source:s,decision:a})=>`Reviewed on ${String(e).slice(0,10)}: ${String(t)}${s==="measured"?" (measured)":""}, ${String(a)}.`),...r.next_step===null?[]:[`Next: ${r.next_step}`]])}async function showAll(e,t){const s=await e.project()
const{features:a,unreadable:r}=(0,g.M)(e)
const d=t.phase===void 0?void 0:(0,f.h)(t.phase,e.config)
const u=a.map(t=>fullStatus(e,t,s)).filter(e=>!(t.open&&e.ended)&&!(t.paused&&!e.paused)&&e.phase===(d??e.phase)&&e.work_type===(t.type??e.work_type)).sort((e,t)=>Number(e.ended)-Number(t.ended)||Number(e.paused)-Number(t.paused))
const p=t.paused||d!==void 0||t.type!==void 0?[]:(0,o.n)(s)
const l=(0,n.Y)(s,Date.now())
const h=u.filter(({ended:e,since:t})=>!e||Date.now()-((0,i.aQ)(t)??0)<b)
const m=[...featureTable(u),...workTable(p),...(0,c.gN)(h),...l.map(({feature:e,due:t})=>`Review due since ${t}: pmf review ${e}`)]
const v=a.length>0?["No feature fits."]:r.length>0?[]:["There is no feature yet. pmf new starts one."];(0,$.wV)(t,{features:u,unreadable:r,reviews_due:l,other_work:p},m.length>0?m:v)}function eventRow(e){const t=Object.entries((0,d.eB)(e.metrics)).map(([e,t])=>`${e}=${JSON.stringify(t)}`)
const s=["timestamp","feature","event_type","actor"].map(t=>(0,d.e1)(e[t])??"-")
return[...s,[(0,d.e1)(e.summary)??"",(0,u.$Q)(t.join(" "),100)].join(" ")]}function workType(e){const t=(0,r.Fs)(e)
if(!t)throw new w.Di(`Use ${(0,u.KE)(r.AQ)}.`)
return t}function moment(e){const t=(0,i.aQ)(e)
if(t===void 0)throw new w.Di("Write it as YYYY-MM-DD.")
return t}function register(e,t){(0,k.t6)(e,"status","show open work and the reviews that are due, or one feature with its next step").argument("[name]","a feature, an OpenSpec change or a Backlog.md task").option("--open","only what has not ended").option("--paused","only paused features").option("--phase <phase>","only features in this phase").option("--type <type>","only features of this work type",workType).action((e,s)=>(0,_.$)(t,s,t=>{(0,y.se)(t)
return e===void 0?showAll(t,s):showOne(t,e,s)}));(0,k.t6)(e,"history","list the events of all features, oldest first").option("--since <date>","only from this day or time on",moment).option("--feature <name>","only this feature's").option("--type <type>","only events of this type, such as phase_transition").action(e=>(0,_.$)(t,e,async t=>{if(e.feature!==void 0&&!t.log((0,p.r)(e.feature,"a feature")))t.feature(e.feature)
const{events:s,unreadable:a}=historyOf(await t.project(),e)
for(const e of a)(0,$.Vg)(`pmf: warning: ${e} does not parse, so it is left out. pmf check says where.`)
const n=s.map(eventRow);(0,$.wV)(e,{events:s,unreadable:a},n.length>0?(0,$.tp)(n):["There is no such event."])}))}}),61063:(function(e,t,s){s.d(t,{J:()=>changedAccounts,X:()=>accountOf})
var a=s(41299)
var n=s(49341)
var r=s(78128)
var o=s(12935)
var i=s(28251)
var c=s(83260)
var d=s(51721)
var u=s(36568)
var f=s(94343)
var p=s(3306)
var l=s(97417)
var h=s(69309)
var m=s(39891)
const omission=(e,t,s)=>({how:e,what:t,reason:(0,o.e1)(s)??null})
function phaseOmissions(e,t,s){const[a,n]=[e.waiverOf(t),e.skipOf(t)]
const r=(0,d.I$)(e.workType,s.config).includes(t)
if(n)return r?[omission("skipped",t,n.reason??a)]:[]
if(a!==void 0)return[omission("waived",t,a)]
const o=e.phaseData(t).output_missing===true?(0,u.Ge)(e,t,s):[]
return o.map(({what:e})=>omission("missing",`the output of ${t}`,e))}function unmendedRuns(e,t){const s=(0,m.A)(e,t).filter(({isBeforeRework:e})=>!e)
const a=new Map(s.map(e=>[e.measured?.command,e]))
return[...a.values()].filter(e=>e.measured&&e.measured.exit_code!==m.p2&&e.outcome==="failed"&&e!==s.at(-1)).map(({event:e})=>omission("missing","a pass after this failure",e.data.summary))}function omissionsOf(e,t){const{case_study_exempt_reason:s,cache_hits_exempt_reason:a,cancelled_reason:n}=e.data
const i=!e.owesStudy&&!(s===c.bo&&(0,c.eq)(e))
const d=(0,o.e1)(a)!==void 0&&a!==c.DQ
return[...(0,r.Am)(e.phases.map(({phase:e})=>e)).flatMap(s=>phaseOmissions(e,s,t)),...unmendedRuns(e,t),...e.tasks.filter(h.bk).map(({id:e,status:t,data:s})=>{const{title:a}=(0,l.Ok)(s)
return omission(t.startsWith("deferred")?"deferred":"skipped",`task ${e}${a&&a!==e?` (${a})`:""}`,s.reason??s.deferred_reason??s.note)}),...i?[omission("waived","the case study",s??e.studyType)]:[],...d?[omission("waived","a use of the cache",a)]:[],...e.hasEnded&&!e.isFinished?[omission("cancelled","the feature",n)]:[]]}function testResultOf(e,t,s){const a=(0,m.A)(e,t).at(-1)
return a?{source:a.measured?"measured":"declared",outcome:a.outcome,summary:(0,o.e1)(a.event.data.summary)??"",is_current:a.isBeforeRework?false:(0,m.FL)(a.measured,s,"code_hash_without_docs")??null}:null}const approverOf=e=>e.approverOf("review")??null
function accountOf(e,t,s){return{feature:e.subject,not_done:omissionsOf(e,t),approved_by:approverOf(e),tests:testResultOf(e,t,s)}}function changedAccounts(e,t,s){const r=(0,f.di)(t.config).map(e=>t.tree.ownPath(e))
const o=new Set((0,i.P)(e.tree,t.tree).paths.filter(e=>r.some(t=>(0,n.FK)(e,t))))
if(o.size===0)return[]
const c=new a.E(e.tree,t.tree,[p.wK])
const isTouched=({path:e,subject:s})=>[e,(0,f.Q2)(t.config,s)].some(e=>o.has(t.tree.ownPath(e)))
return(0,p.M$)(t).features().filter(isTouched).flatMap(a=>{const n=(0,p.M$)(e).featureAt(c.oldPathOf(a.path))
const r=new Set((n?omissionsOf(n,e):[]).map(e=>JSON.stringify(e)))
const o=omissionsOf(a,t).filter(e=>!r.has(JSON.stringify(e)))
const i=!n||n.phase!==a.phase||(0,m.A)(n,e).length!==(0,m.A)(a,t).length
const d=i?testResultOf(a,t,s):null
const u=n&&approverOf(n)===approverOf(a)?null:approverOf(a)
return o.length>0||d||u?{feature:a.subject,not_done:o,approved_by:u,tests:d}:[]})}}),83260:(function(e,t,s){s.d(t,{DQ:()=>o,bo:()=>r,eq:()=>isSmall,lC:()=>keepsCache,sK:()=>closingLacks})
var a=s(23859)
var n=s(93547)
const r="A fix or a chore owes no case study."
const o="The project keeps no cache."
const isSmall=({workType:e})=>e==="fix"||e==="chore"
const keepsCache=({tree:e,config:t})=>e.filesUnder((0,n.S)(t).paths.cache).some(e=>e.endsWith(".json"))
function closingLacks(e,t){const{subject:s,lacksStudy:n,lacksCacheUse:r,data:o}=e
const i={code:"STATE_NO_CASE_STUDY_LINK",what:"no case study is linked",step:"Write the case study",command:`pmf case-study ${s}`}
const c={code:"CACHE_HITS_EMPTY_POST_V6",what:"no use of the cache is recorded",step:"Say why the cache was not looked at",command:`pmf finish ${s} --no-cache-hits REASON`}
return[...n&&!isSmall(e)?[i]:[],..."cache_hits"in o&&r&&keepsCache(t)?[c]:[]].filter(({code:e})=>!(e in(0,a.I8)(t.config).rules))}}),58842:(function(e,t,s){s.d(t,{E:()=>describeStep})
const describeStep=({step:e,command:t})=>t===void 0?e:`${e}: ${t}`}),95360:(function(e,t,s){s.d(t,{Y:()=>dueReviews,s:()=>nextStep})
var a=s(58284)
var n=s(12935)
var r=s(83260)
var o=s(82042)
var i=s(47625)
var c=s(51721)
var d=s(36568)
var u=s(3306)
var f=s(39891)
function reviewDay(e,{tree:t,config:s}){if(!e.isFinished)return
const r=t.read((0,i.jW)(s,"prd",e.subject))
const o=(0,a.h2)((0,n.e1)(e.data.review_date)??(r&&(0,i.vM)(r,"review_date"))??"")?.day
const c=(0,n.DD)(e.data.reviews).map(n.eB).at(-1)
if(!c)return o
const d=o!==void 0&&c.decision!=="kill"&&(0,a.vE)((0,a.aQ)(c.timestamp)??0)<o
return(0,a.h2)((0,n.e1)(c.next_review)??"")?.day??(d?o:void 0)}function dueReviews(e,t){const s=(0,u.M$)(e).features().filter(({isFinished:e})=>e)
e.tree.readAll(s.map(({subject:t})=>(0,i.jW)(e.config,"prd",t)))
return s.flatMap(s=>{const n=reviewDay(s,e)
return n!==void 0&&n<=(0,a.vE)(t)?{feature:s.subject,due:n}:[]}).sort((e,t)=>e.due.localeCompare(t.due))}function nextStep(e,t,s){const{subject:a,phase:n="",pause:i}=e
if(e.hasEnded){const s=reviewDay(e,t)
return s===void 0?void 0:{step:`Review it from ${s}`,command:`pmf review ${a}`}}if(i){const e=i.reason===void 0?"":` (${i.reason.replace(/\.$/,"")})`
return{step:`End the pause${e}`,command:`pmf resume ${a}`}}const[u]=n==="implement"?(0,o.aZ)(e):[]
if(u)return{step:`Do ${u.id}`,command:`pmf task done ${a} ${u.id}`}
const[p]=(0,d.Ge)(e,n,t,s)
if(p)return p
if(!d.hZ.includes(n))return{step:`Move on when ${n||"this phase"} is done`,command:`pmf advance ${a}`}
const l=(0,c.zo)(e,t.config,n)
const h=l.slice(l.indexOf(n)+1,-1)
const lacksIn=a=>(0,d.Ge)(e,a,t,s)
const m=n==="implement"&&e.tasks.length===0&&(0,f.A)(e,t).length===0
const[v]=n==="implement"&&h[0]==="test"?lacksIn("test"):[]
if(v)return m?{...v,step:"Make the change, and test it"}:v
const w=`pmf finish ${a}`
if(h.some(e=>lacksIn(e).length>0))return{step:"Move on",command:w}
return(0,r.sK)(e,t)[0]??{step:m?"Make the change, and finish":"Finish it",command:w}}}),3306:(function(e,t,s){s.d(t,{wK:()=>k,Wu:()=>createdIn,E_:()=>w,M$:()=>y,Z:()=>g})
var a=s(33506)
var n=s(47275)
var r=s(49341)
var o=s(875)
var i=s(12935)
var c=s(22345)
var d=s(94343)
var u=s(93547)
var f=s(55316)
var p=s(58284)
var l=s(91790)
const h=["date_written","date","date_created"]
const m=/\*\*(?:date written|date|generated)(?::\*\*|\*\*:|\*\*(?<=^[ \t>*+-]{0,12}\*\*[a-z ]+\*\*))[ \t]*(.{0,60})/gim
const v=/^[ \t]{0,8}\|[ \t*]{0,40}(?:date written|date)[ \t*:]{0,40}\|[ \t]*([^|\n]{0,60})/gim
class Study{file
subject
path
#e=(0,o.RZ)(()=>{let e
for(const t of this.#t()){if(t.date)return t
e??=t}return e})
constructor(e){this.file=e
this.subject=this.path=e.path}get frontMatter(){return(0,l.E)(this.file)}get dateMarker(){return this.#e()}get date(){return this.dateMarker?.date}*#t(){const marker=(e,t)=>{const s=e.replace(/^[*_`]+/,"").trim()
return{text:s,date:(0,p.h2)(s),at:t}}
const{frontMatter:e,file:t}=this
for(const t of h){const s=e?.data[t]
const a=typeof s==="number"?String(s):(0,i.e1)(s)
if(e&&a!==void 0)yield marker(a,e.at(t))}for(const e of[m,v])for(const s of t.text.matchAll(e))if(!(0,f.i3)(t,s.index))yield marker(s[1]??"",t.at(s.index))}}const w=(0,o.ph)(e=>(0,o.ph)(t=>{const{data:s}=(0,n.qF)(t)
return s&&new c.Xj(t,s,e)}))
const g=(0,o.ph)(e=>new Study(e))
class Records{featureNames=(0,o.RZ)(()=>{const e=(0,u.S)(this.config).paths.features
const t=this.tree.children(e).filter(e=>!e.startsWith("."))
if(this.tree.isPlain(e)){const s=this.tree.ownPath(e)
return t.filter(e=>!this.tree.isListed((0,r.uJ)(s,e)))}const isLink=t=>this.tree.realPath((0,r.uJ)(e,t))!==(0,r.uJ)(this.tree.realPath(e)??"",t)
const isSecondName=t=>isLink(t)&&this.tree.realPath((0,r.uJ)(e,t))?.startsWith(`${e}/`)===true
return t.filter(e=>!isSecondName(e)).filter(t=>this.tree.hasFolder((0,r.uJ)(e,t))||this.tree.hasFile((0,d.BQ)(this.config,t)))})
studyPaths=(0,o.RZ)(()=>{const{paths:e,exempt_studies:t}=(0,u.S)(this.config)
const s=(0,a.k)(t.map(e=>e.toLowerCase()))
return this.tree.filesUnder(e.studies).filter(t=>{const a=t.toLowerCase()
return(0,r.YH)(t)&&![a,a.slice(e.studies.length+1),(0,r.Vb)(a),(0,r.Vb)(a).replace(/x$/,"")].some(s)})})
logPaths=(0,o.RZ)(()=>this.tree.filesUnder((0,u.S)(this.config).paths.logs).filter(e=>e.endsWith(".log.json")))
tree
config
constructor({tree:e,config:t}){this.tree=e
this.config=t}featureAt(e){const t=this.tree.read(e)
return t&&w(this.config)(t)}features(){const e=this.tree.readAll(this.featureNames().map(e=>(0,d.BQ)(this.config,e)))
return e.flatMap(e=>this.featureAt(e.path)??[])}studies(){return this.tree.readAll(this.studyPaths()).map(g)}}const y=(0,o.ph)(e=>new Records(e))
const createdIn=e=>(0,i.e1)((0,n.qF)(e).data?.created??(0,n.qF)(e).data?.created_at)
const k={fileName:"state.json",identityOf:createdIn}}),97417:(function(e,t,s){s.d(t,{Ok:()=>marksOf,mr:()=>r,xw:()=>pairTasks})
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
#s=new Map
#a=(0,o.RZ)(()=>(0,r.$z)((0,i.P)(this.before,this.after).removed,e=>this.#n(e)))
#r=(0,o.RZ)(()=>(0,r.$z)((0,i.P)(this.before,this.after).added,e=>this.#n(e)))
constructor(e,t,s){this.before=e
this.after=t
this.folderRecords=s}newPathOf(e){return this.after.has(e)?e:this.#o(this.#n(e)).forward.get(e)??e}oldPathOf(e){return this.before.has(e)?e:this.#o(this.#n(e)).backward.get(e)??e}#n(e){return this.folderRecords.some(({fileName:t})=>t===(0,n.Vb)(e))?(0,n.Vb)(e):a.posix.extname(e).toLowerCase()}#o(e){let t=this.#s.get(e)
if(!t){const[s,a]=[this.#a().get(e),this.#r().get(e)]
const n=this.folderRecords.find(({fileName:t})=>t===e)
const r=s&&a?pairUp(this.before.readAll(s),this.after.readAll(a),n):new Map
t={forward:r,backward:new Map([...r].map(([e,t])=>[t,e]))}
this.#s.set(e,t)}return t}}function followRename(e,t){const s=t(e.origin)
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
return n.flatMap(([e,t])=>e?t:[])}const namedAccountLines=e=>e.flatMap(e=>accountLines(e).map(t=>`${e.feature}: ${t}`))}),59233:(function(e,t,s){s.d(t,{h:()=>requirePhase,o:()=>spellingIn})
var a=s(93547)
var n=s(42271)
var r=s(49438)
var o=s(84040)
const i=new Map([["implement","implementation"],["test","testing"],["docs","documentation"]])
function requirePhase(e,t){const s=(0,a.T)(t)
if(s.knows(e))return s.standardName(e)
throw new r.yo(`${(0,o.hD)(e)} is no phase.${(0,o.au)(e,s.standard)||` Use ${(0,o.KE)(s.standard)}.`}`)}function spellingIn(e,t){const s=[...e.phases,...e.timedPhases]
const a=[e.writtenPhase?.text??"",...s.map(({key:e})=>e)].map(n.AU)
const r=[...i.values()].some(e=>a.includes(e))
return s.find(e=>e.phase===t)?.key??(r?i.get(t):void 0)??t}}),46569:(function(e,t,s){s.d(t,{R:()=>phaseStartOf,c:()=>statusOf})
var a=s(82042)
var n=s(58842)
var r=s(95360)
var o=s(51721)
var i=s(69309)
var c=s(58284)
var d=s(12935)
function phaseStartOf(e){return e.startsOf(e.phase)[0]}function statusOf(e,t,s){const{tasks:u}=e
const f=new Set((0,a.aZ)(e).map(({id:e})=>e))
const p=(0,r.s)(e,t,s)
const l=phaseStartOf(e)
return{name:e.subject,work_type:e.workType??null,phase:e.phase??null,ended:e.hasEnded,next_phase:(0,o.ll)(e,t.config)??null,since:l===void 0?null:(0,c.vE)(l),tasks_total:u.length,tasks_done:u.filter(i.$L).length,open_tasks:u.filter(e=>!(0,i.Is)(e)).map(e=>({id:e.id,status:e.status,title:(0,d.e1)(e.data.title)??(0,d.e1)(e.data.name)??"",acceptance:(0,d.e1)(e.data.acceptance),waits_for:(0,a.be)(e,u),can_start:f.has(e.id)})),paused:e.pause!==void 0,paused_reason:e.pause?.reason??null,next_step:p?(0,n.E)(p):null,next_command:p?.command??null,path:e.path,cache_entries:e.cacheEntries.length,case_study:e.studyLinks[0]?.text??null}}})}
