"use strict"
exports.id=3105
exports.ids=[3105]
exports.modules={61187:(function(e,t,r){r.r(t)
r.d(t,{register:()=>register})
var a=r(47625)
var n=r(49438)
var s=r(90015)
var o=r(15722)
var i=r(26554)
var c=r(51721)
var d=r(42451)
var p=r(58284)
var u=r(67213)
var h=r(41475)
var f=r(65478)
function planApproval(e,t,r,a="review"){const n=e.feature(t)
const s=(0,f.o)(n,(0,f.h)(a,e.config))
const o=new u.q(n.file.bytes)
for(const[e,t]of Object.entries({gate_passed:true,approved_by:r,approved_at:(0,p.vE)(Date.now())}))o.set(["phases",s,e],t)
return(0,h.Rn)(e,n,o,{eventType:"gate_passed",summary:`${r} approved ${s}.`})}function planWaiver(e,t,r,a){const s=e.feature(t)
const o=(0,f.h)(r,e.config)
if(![...d.hZ,...(0,c.I$)(s.workType,e.config)].includes(o))throw new n.yo(`${o} has no gate, so there is nothing to waive.`)
const i=["phases",(0,f.o)(s,o)]
const p=new u.q(s.file.bytes).set([...i,"waived_reason"],a).set([...i,"waived_by"],e.actor())
return(0,h.Rn)(e,s,p,{eventType:"gate_waived",summary:`Waived ${o}: ${a}`})}var l=r(48179)
var m=r(11428)
var v=r(20485)
var w=r(90832)
function register(e,t){const command=(t,r)=>(0,m.t6)(e,t,r).argument("<name>","the feature")
command("draft","start a feature's research page, PRD or design spec").addArgument(new l.ef("<kind>","the document").choices(a.q6)).action((e,r,n)=>(0,v.$)(t,n,async t=>{const{path:o}=await t.change(()=>(0,s.P)(t,e,r));(0,w.wV)(n,{feature:e,path:o},[`Wrote ${o}. Replace each "${a.Kx}" in it.`])}))
command("approve","record that a person has approved a feature's work").requiredOption("--by <who>","who approved it",m.aX).option("--phase <phase>","the phase that is approved","review").action((e,r)=>(0,v.$)(t,r,async t=>{await t.change(()=>planApproval(t,e,r.by,r.phase));(0,w.wV)(r,{feature:e,phase:r.phase,approved_by:r.by},[`${e}: ${r.by} approved ${r.phase}.`])}))
command("waive","record why a phase needs no output").argument("<phase>","the phase").requiredOption("--reason <text>","why",m.aX).action((e,r,a)=>(0,v.$)(t,a,async t=>{await t.change(()=>planWaiver(t,e,r,a.reason));(0,w.wV)(a,{feature:e,phase:r,reason:a.reason},[`${e}: ${r} is waived.`])}))
command("pause","stop a feature's clock").requiredOption("--reason <text>","what it waits for",m.aX).action((e,r)=>(0,v.$)(t,r,async t=>{await t.change(()=>(0,o.GI)(t,e,r.reason));(0,w.wV)(r,{feature:e,paused:true},[`${e} is paused.`])}))
command("resume","start a paused feature's clock again").action((e,r)=>(0,v.$)(t,r,async t=>{await t.change(()=>(0,o.$J)(t,e));(0,w.wV)(r,{feature:e,paused:false},[`${e} is resumed.`])}))
command("review","hold a launched feature against its PRD, and record whether to keep it").option("--value <value>","what the primary metric is now",m.aX).addOption(new l.c$("--decision <decision>","what happens to the feature").choices(i.Yv)).option("--criteria-met","the kill criteria are met, so any decision but kill needs a reason").option("--reason <text>","why",m.aX).option("--next <date>","when to look again").addHelpText("after",(0,m.K1)({"pmf review search":"what the PRD promised",'pmf review search --value "41%" --decision keep':"record the outcome"})).action((e,r)=>(0,v.$)(t,r,async t=>{const{value:a,decision:s,criteriaMet:o,reason:c,next:d}=r
const p=(0,i.O6)(t,t.feature(e))
const u=(0,w.tp)(Object.entries(p).map(([e,t])=>[e.replace("_"," "),t??"not stated in a PRD"]))
if((a??s??o??c??d)===void 0){(0,w.wV)(r,{feature:e,...p},[...u,`Record the outcome with pmf review ${e} --value VALUE --decision ${i.Yv.join("|")}`])
return}if(a===void 0||s===void 0)throw new n.yo("a review needs both --value and --decision. Give both.")
await t.change(()=>(0,i.Kp)(t,e,{...r,value:a,decision:s}));(0,w.wV)(r,{feature:e,...p,value:a,decision:s},[...u,`${e}: recorded ${a}, and the decision to ${s}.`])}))}}),43969:(function(e,t,r){r.d(t,{Rr:()=>mergeCitations,UA:()=>w,hz:()=>mergeNumbers,lr:()=>readPullNumber})
var a=r(55316)
var n=r(875)
var s=r(12935)
var o=r(84040)
var i=r(93547)
const c=String.raw`(\d{1,15})(?![^\W_]|%|[.:]\d|-\d\d-\d)`
const d=String.raw`(?<![A-Za-z\d\xc0-\u024f]_?..)`
const p=new RegExp(String.raw`(?:[Pp][Rr]${d}\s?[*_[]{0,2}#|PR${d}[ \xa0](?!\d+/\d))${c}`,"g")
const u=new RegExp(String.raw`PR${d}s\s?(?=#\d)`,"g")
const h=new RegExp(String.raw`[ ,+&/\u2013-]{0,4}(?:\n[ >]{0,8})?(?:(?:and|or|to|through)\s{1,9})?#${c}(?: \([^()\n]{0,80}\))?`,"y")
const f=/pull\/(\d{1,15})(?![^\W_])/g
const l=/(?:^|[^\w.-])(?:www\.)?([\w-]+(?:\.[\w-]+)+(?::\d+)?)\/([\w.-]+\/[\w.-]+)\/$/
const m=/^[^\][\n]{0,200}\]\([^\s)]{0,300}\/pull\/(\d+)/
const v=(0,n.p)(e=>{const t=new Map(Object.entries((0,i.S)(e).repository_aliases).map(([e,t])=>[e.toLowerCase(),t]))
if(t.size===0)return
const r=String.raw`(?<![\w-])(${[...t.keys()].map(o.Nt).join("|")})`
return{repositoryOf:(e="")=>t.get(e.toLowerCase()),before:new RegExp(`${r}(?:['\u2019]s)?[*_\`]{0,2} [*_\`[]{0,2}$`,"i"),attached:new RegExp(`${r}#${c}`,"gi")}})
function*mentionsIn(e,t){const r=v(t)
const repositoryAt=t=>r?.repositoryOf(r.before.exec(e.slice(Math.max(t-120,0),t))?.[1])
const labelsItsUrl=({index:t,0:r},a="")=>m.exec(e.slice(t+r.length,t+600))?.[1]===a
for(const t of e.matchAll(p))if(!labelsItsUrl(t,t[1]))yield{ref:{number:Number(t[1]),repository:repositoryAt(t.index)},offset:t.index}
for(const{index:t,0:r}of e.matchAll(u)){const a=new RegExp(h)
a.lastIndex=t+r.length
for(let r;r=a.exec(e);)yield{ref:{number:Number(r[1]),repository:repositoryAt(t)},offset:r.index+r[0].indexOf("#")}}for(const t of r?e.matchAll(r.attached):[])if(!labelsItsUrl(t,t[2]))yield{ref:{number:Number(t[2]),repository:r?.repositoryOf(t[1])},offset:t.index}
for(const{index:t,1:r}of e.matchAll(f)){const a=e.slice(Math.max(t-250,0),t)
const n=a.endsWith("/")?l.exec(a):null
if(n)yield{ref:{number:Number(r),host:n[1]?.toLowerCase(),repository:n[2]},offset:t}
else if(!/(?:[\w-]|\w\/)$/.test(a))yield{ref:{number:Number(r),repository:repositoryAt(t)},offset:t}}}function exemptNumbers(e){const t=[e.frontMatter?.data.pr_citation_exempt].flat()
return new Set(t.flatMap(e=>{const t=(0,s.Gv)(e)?e.pr_number??Object.keys(e)[0]:e
if(typeof t!=="string")return typeof t==="number"?t:[]
return t.split("\n").flatMap(e=>{const t=/#(\d+)/.exec(e.split("(",1).join())?.[1]??/\d+/.exec(e)?.[0]
return t===void 0?[]:Number(t)})}))}const w=(0,n.p)(e=>(0,n.p)(t=>{const{file:r,subject:s,path:o}=t
const i=(0,n.R)(()=>exemptNumbers(t))
return[...mentionsIn(r.text,e)].filter(({ref:e,offset:t})=>!i().has(e.number)&&!(0,a.i3)(r,t)).map(({ref:e,offset:t})=>({subject:s,path:o,ref:e,at:r.at(t)}))}))
function mergeNumbers(e){return e.phases.filter(({phase:e,data:t})=>e==="merge"&&(t.pr_number??"")!=="").map(({key:t,data:r})=>({value:r.pr_number,keyPath:["phases",t,"pr_number"],repository:(0,s.e1)(r.pr_repo)??(0,s.e1)(e.data.pr_repo)}))}function readPullNumber(e){const t=typeof e==="string"||typeof e==="number"?/^#?(\d{1,15})$/.exec(String(e).trim())?.[1]:void 0
return t===void 0?void 0:Number(t)}function mergeCitations(e,t){return mergeNumbers(e).flatMap(({value:r,keyPath:a,repository:n})=>{const s=readPullNumber(r)
if(s===void 0)return[]
const o={number:s,repository:v(t)?.repositoryOf(n)??n}
return{subject:e.subject,path:e.path,ref:o,at:e.at(...a)}})}}),47625:(function(e,t,r){r.d(t,{Cq:()=>unfilledParts,I3:()=>hasText,Kx:()=>i,jW:()=>documentPath,n4:()=>p,q6:()=>c,vM:()=>prdField,wK:()=>isPlaceholder})
var a=r(91790)
var n=r(7688)
var s=r(12935)
var o=r(93547)
const i="Not stated yet."
const c=["research","prd","design"]
const isPlaceholder=e=>typeof e==="string"&&e.trim()===i
function documentPath(e,t,r){return(0,o.S)(e).gates[t].replaceAll("{name}",()=>r)}function unfilledParts(e){if(!e.includes(i))return[]
const t=Object.entries((0,a.E)(e)?.data??{}).flatMap(([e,t])=>isPlaceholder(t)?e:[])
let r="the text"
const s=(0,n.R)(e).textBlocks.flatMap(({text:e,headingLevel:t})=>{if(t>0)r=e
return e.split("\n").some(isPlaceholder)?r:[]})
return[...t,...s]}function hasText(e){return(0,n.R)(e).textBlocks.some(({text:e,headingLevel:t})=>t===0&&e.replace(/<!--[^]*?-->/g,"").trim()!=="")}const d={primary_metric:"primary metric",baseline:"baseline",target:"target",kill_criteria:"kill criteri(?:a|on)",review_date:"review date"}
const p=["primary_metric","baseline","target","kill_criteria","review_date"]
function labelledIn(e,t){const r=(0,n.R)(e).textBlocks
const[a,s]=[new RegExp(`^[\\W\\d]{0,8}${t}\\W{0,4}$`,"i"),new RegExp(`\\b${t}[*_]{0,2}:[*_]{0,2} *([^\\s*_].*)`,"i")]
for(const[e,{text:t}]of r.entries()){const n=r[e+1]
if(a.test(t)&&n?.headingLevel===0)return n.text
const o=t.split("\n").map(e=>e.startsWith("|")?e.split("|").map(e=>e.trim()):[])
const i=o[0]?.findIndex(e=>a.test(e))??-1
const c=s.exec(t)?.[1]??o[2]?.[i]??o.find(e=>a.test(e[1]??""))?.[2]
if(c)return c}return}function prdField(e,t){const r=(0,a.E)(e)?.data[t]
const n=(0,s.Im)(r)?labelledIn(e,d[t]):[r].flat().map(e=>typeof e==="string"?e:JSON.stringify(e)).join("; ")
return n===void 0||isPlaceholder(n)||/^\W*(?:tbd|todo|\?*)\W*$/i.test(n)?void 0:n.trim()}}),14909:(function(e,t,r){r.d(t,{XL:()=>eventsOf,in:()=>featureOfLog,pd:()=>eventsIn,uz:()=>eventsNotIn})
var a=r(58284)
var n=r(47275)
var s=r(49341)
var o=r(78128)
var i=r(12935)
var c=r(94343)
var d=r(93547)
var p=r(42271)
function eventsOf({tree:e,config:t},r){return eventsIn(e.read((0,c.Q2)(t,r)),t)}function eventsIn(e,t){return(0,i.DD)(e&&(0,n.Z)(e).data?.events).filter(i.Gv).map(e=>{const r=(0,i.e1)(e.phase)
return{key:JSON.stringify([(0,a.aQ)(e.timestamp)??e.timestamp,e.event_type,e.summary]),data:e,time:(0,a.aQ)(e.timestamp),type:(0,p.AU)((0,i.e1)(e.event_type)??""),phase:r&&(0,d.T)(t).standardName(r),isRetroactive:(0,p.AU)((0,i.e1)(e.recording_mode)??"")==="retroactive"||e.retroactive===true,retroactiveReason:(0,i.e1)(e.retroactive_reason)}})}function eventsNotIn(e,t){const r=(0,o.$z)(t,({key:e})=>e)
return e.filter(({key:e})=>r.get(e)?.pop()===void 0)}const featureOfLog=e=>(0,s.Vb)(e).replace(/\.log\.json$/,"")}),51721:(function(e,t,r){r.d(t,{I$:()=>phasesOf,ll:()=>nextPhase,zo:()=>routeThrough})
var a=r(93547)
var n=r(42271)
const s={feature:n.ZG,refactor:n.ZG,framework:n.ZG,enhancement:["tasks","implement","test","merge"],fix:["implement","test"],chore:["implement"]}
function phasesOf(e,t){return((0,a.S)(t).work_types[e??"feature"]??s[e??"feature"]).map(e=>(0,a.T)(t).standardName(e)).filter(e=>e!==n.Wz)}function routeThrough(e,t,...r){const s=[...phasesOf(e.workType,t),n.Wz]
const rank=e=>(0,a.T)(t).standard.indexOf(e)
for(const e of r){if(e===void 0||s.includes(e))continue
const t=s.findIndex(t=>rank(t)>rank(e))
s.splice(t<0?s.length:t,0,e)}return s}function nextPhase(e,t){if(e.hasEnded)return
const r=routeThrough(e,t,e.phase)
return r[r.indexOf(e.phase??"")+1]}}),42451:(function(e,t,r){r.d(t,{QP:()=>phaseData,Zs:()=>lackOf,hZ:()=>f})
var a=r(58284)
var n=r(49341)
var s=r(12935)
var o=r(84040)
var i=r(43969)
var c=r(47625)
var d=r(14909)
var p=r(69309)
var u=r(42271)
function phaseData({phases:e},t){return e.find(e=>e.phase===t)?.data??{}}function unfilled(e,t){return t.length===0?void 0:{what:`${e} is not filled in: ${(0,o.$Q)((0,o.KE)(t,"and"),200)}`,step:`Replace each "${c.Kx}" in ${e}`}}function document(e){return({subject:t},{tree:r,config:a})=>{const n=(0,c.jW)(a,e,t)
const s=r.read(n)
if(!s)return{what:`${n} does not exist`,step:`Start ${n} with pmf draft ${t} ${e}`}
return unfilled(n,(0,c.Cq)(s))??((0,c.I3)(s)?void 0:{what:`${n} has no text`,step:`Write ${n}`})}}const prd=(e,t)=>{const r=document("prd")(e,t)
const n=t.tree.read((0,c.jW)(t.config,"prd",e.subject))
if(r||!n)return r
const s=c.n4.filter(e=>{const t=(0,c.vM)(n,e)
return t===void 0||e==="review_date"&&!(0,a.h2)(t)})
return s.length===0?void 0:{what:`${n.path} states no ${(0,o.KE)(s)}`,step:`Add ${(0,o.KE)(s,"and")} to the front matter of ${n.path}`}}
function hasFailed({status:e,metrics:t,summary:r}){const a=Object.entries((0,s.eB)(t)).flatMap(([e,t])=>/^(?:tests?_)?(?:fail(?:ed|ing|ures?|s)?|errors?)(?:_tests?|_count)?$/.test((0,u.AU)(e))?(0,s.i)(t)??Number((0,s.tB)(t)??false):[])
if(/^(?:fail|error|red$|broken)/.test((0,u.AU)((0,s.e1)(e)??"")))return true
return a.length>0?a.some(e=>e>0):/\b[1-9]\d* (?:tests? )?(?:fail|errors?\b)|^(?:the )?tests? (?:run )?fail/i.test((0,s.e1)(r)??"")}const testRun=({subject:e},t)=>{const r=(0,d.XL)(t,e).filter(({type:e})=>e==="test_run").sort((e,t)=>(e.time??0)-(t.time??0)).at(-1)
const a=`Run the tests, then pmf log --feature ${e} --event-type test_run --summary TEXT --metric failed=N`
if(!r)return{what:"no test run is logged",step:a}
return hasFailed(r.data)?{what:"the last test run has a failure",step:a}:void 0}
const filledStudy=({studyLinks:e},{tree:t})=>e.flatMap(({key:e,text:r})=>{const a=(0,n.gU)(r)||e==="parent_case_study"?void 0:(0,n.ON)(r.split("#",1).join())
const s=a===void 0?void 0:t.read(a)
return(s&&unfilled(s.path,(0,c.Cq)(s)))??[]})[0]
const h=new Map([["research",document("research")],["prd",prd],["tasks",({tasks:e,subject:t})=>e.length>0?void 0:{what:"there is no task",step:`Add one with pmf task add ${t} TITLE`}],["ux_or_integration",document("design")],["implement",({tasks:e,subject:t})=>{const r=e.filter(e=>!(0,p.Is)(e)).map(({id:e})=>e)
const a=`${(0,o.$Q)((0,o.KE)(r,"and"),200)} ${r.length>1?"are":"is"} open`
return r.length===0?void 0:{what:a,step:`Finish each task, then pmf task done ${t} ID`}}],["test",testRun],["review",e=>{const{gate_passed:t,approved_by:r}=phaseData(e,"review")
return(0,s.tB)(t)===true&&(0,s.e1)(r)!==void 0?void 0:{what:"no approval is recorded",step:`Once a person has approved, run pmf approve ${e.subject} --by WHO`}}],["merge",e=>(0,i.lr)(phaseData(e,"merge").pr_number)===void 0?{what:"no pull request is recorded",step:`Open the pull request, then pmf advance ${e.subject} --pr NUMBER`}:void 0],["docs",filledStudy]])
const f=[...h.keys()]
function isWaived(e,t){return(0,s.e1)(phaseData(e,t).waived_reason)!==void 0}function lackOf(e,t,r){return isWaived(e,t)?void 0:h.get(t)?.(e,r)}}),50196:(function(e,t,r){r.d(t,{J:()=>u,Z:()=>p})
var a=r(28395)
var n=r(19983)
const s=a.cl6(a.YjP())
const o=a.cl6(a.aig())
const i=a.cl6(a.YOg(a.L5J()))
const c=a.cl6(a.KCZ([a.YjP(),a.Ikc({case_study_path:s})]))
const d=a.Ikc({id:a.cl6(a.KCZ([a.YjP(),a.aig()])),status:s})
const p=a.cl6(a.Ikc({status:s}))
const u=a.Ikc({name:(0,n.WY)("The feature's folder name.",s),feature:(0,n.WY)("Another spelling of name.",s),feature_name:(0,n.WY)("Another spelling of name.",s),work_type:(0,n.WY)("feature, enhancement, fix, chore, refactor or framework.",s),current_phase:(0,n.WY)("research, prd, tasks, ux_or_integration, implement, test, review, merge, docs, complete or cancelled.",s),created:(0,n.WY)("When the work began, in ISO 8601.",s),created_at:(0,n.WY)("Another spelling of created.",s),phases:(0,n.WY)("One entry for each phase that was entered, with its status and times.",a.cl6(a.Ikc({}))),tasks:a.cl6(a.KCZ([a.YOg(d),a.Ikc({task_list:a.cl6(a.YOg(d))})])),timing:a.cl6(a.Ikc({total_wall_time_minutes:o,phases:a.cl6(a.Ikc({}))})),complexity:(0,n.WY)("What the complexity units are computed from.",a.cl6(a.Ikc({factors_applied:i}))),cache_hits:(0,n.WY)("One entry for each cache hit or miss.",i),cache_hits_exempt_reason:(0,n.WY)("Why the feature finished without a cache entry.",s),case_study:(0,n.WY)("The path of the feature's case study.",c),parent_case_study:(0,n.WY)("The path of a study that covers this feature too.",c),paused:(0,n.WY)("true, or an object with paused_at and paused_reason.",a.lqM(a.L5J())),reviews:(0,n.WY)("What pmf review has recorded after the launch.",a.lqM(a.L5J())),case_study_path:c,case_study_link:c,case_study_type:(0,n.WY)("no_case_study_required, pre_pm_workflow_backfill, roundup and framework_meta_retroactive waive the study.",s),v2_file_path:(0,n.WY)("The file that a refactor produced.",s),partial_ship:(0,n.WY)("True while only a part has shipped.",a.cl6(a.zMY())),pr_repo:(0,n.WY)("The repository of phases.merge.pr_number, when that is not this one.",s)})}),69309:(function(e,t,r){r.d(t,{$L:()=>isDone,Is:()=>isSettled,nT:()=>isOpen})
const words=e=>new Set(e.split(" "))
const a=words("done complete completed")
const n=words("done complete completed deferred skipped not_needed cancelled canceled")
const s=words("pending in_progress open queued todo to_do not_started failed failing wip planned in_review review needs_review ready started doing active backlog new paused on_hold reopened incomplete not_done draft")
const o=/_(?:part|pending|await|wait|need|except|but|not|un|fail|block)/
function isDone({status:e}){return a.has(e)}function isSettled({status:e}){return[...n].some(t=>e===t||e.startsWith(`${t}_`)&&!o.test(e.slice(t.length)))}function isOpen({status:e}){return s.has(e)||e.includes("blocked")}}),63856:(function(e,t,r){r.d(t,{k:()=>withLock})
var a=r(73024)
var n=r(48161)
var s=r(76760)
var o=r(83648)
var i=r(49438)
var c=r(78473)
const d=2e4
const p={retries:400,minTimeout:20,maxTimeout:150,randomize:true}
async function withLock(e,t){const r=`${(0,c.BC)(e.root)}.lock`
const u=e.privatePath(r)??(0,s.join)((0,n.tmpdir)(),`pmf-${r}`);(0,a.mkdirSync)((0,s.dirname)(u),{recursive:true})
const h=await(0,o.lock)(e.root,{lockfilePath:u,stale:d,retries:p}).catch(t=>{throw(0,i.$N)(t)==="ELOCKED"?new i.yo(`another pmf is still writing to ${e.root}. Try again when it has ended.`):t})
try{return await t()}finally{await h()}}}),29175:(function(e,t,r){r.d(t,{p:()=>RecordStore,r:()=>requireName})
var a=r(73024)
var n=r(76760)
var s=r(22345)
var o=r(94343)
var i=r(93547)
var c=r(50196)
var d=r(87724)
var p=r(1861)
var u=r(47275)
var h=r(93718)
var f=r(83218)
var l=r(43977)
var m=r(63856)
var v=r(87184)
var w=r(49438)
var g=r(875)
var y=r(84040)
function requireName(e,t){if(/^[\p{L}\p{N}][\p{L}\p{N}._-]{0,99}$/u.test(e)&&!e.includes("..")&&!e.endsWith("."))return e
throw new w.yo(`${(0,y.hD)(e)} cannot be ${t}'s name. Use letters, digits, dots and hyphens, as in guest-checkout.`)}class RecordStore{options
config
actor=(0,g.R)(()=>this.repository.checkout?.git.ask(["config","user.name"])||"human_or_agent")
constructor(e,t){this.options=e
this.config=t}static async open(e){return new RecordStore(e,await(0,f.Fr)(e.repository,e.configFile))}static withDefaults(e){return new RecordStore(e,d.PV)}get repository(){return this.options.repository}async project(){return p.M.of(await this.repository.workingTree(),this.config)}read(e){return(0,v.S)(this.repository,e)}modifiedAt(e){return(0,a.statSync)((0,l.x)(this.repository,e)).mtimeMs}namesIn(e){const t=(0,l.x)(this.repository,e)
return(0,a.statSync)(t,{throwIfNoEntry:false})?.isDirectory()?(0,a.readdirSync)(t).filter(e=>!e.startsWith(".")).sort():[]}featureNames(){return this.namesIn((0,i.S)(this.config).paths.features).filter(e=>(0,a.existsSync)((0,n.join)(this.repository.root,(0,o.BQ)(this.config,e))))}feature(e){const t=this.featureNames()
const r=t.includes(e)?this.read((0,o.BQ)(this.config,e)):void 0
if(!r){requireName(e,"a feature")
throw new w.yo(`there is no feature ${(0,y.hD)(e)} in ${(0,i.S)(this.config).paths.features}.${(0,y.au)(e,t)||" pmf status lists them, and pmf new starts one."}`)}(0,h.C)(r,c.J)
return new s.Xj(r,(0,u.Z)(r).data??{},this.config)}features(){return this.featureNames().flatMap(e=>{const t=this.read((0,o.BQ)(this.config,e))
const r=t&&(0,u.Z)(t).data
return t&&r?new s.Xj(t,r,this.config):[]})}log(e){return this.read((0,o.Q2)(this.config,e))}change(e){return(0,m.k)(this.repository,async()=>{const t=await e();(0,v.o)(this.repository,t.writes)
return t})}}})}
