"use strict"
exports.id=6568
exports.ids=[6568]
exports.modules={79387:(function(e,t,n){n.d(t,{F:()=>uncoveredOf,c:()=>behavioursOf})
var s=n(91790)
var r=n(12935)
function behavioursIn(e){if(!(0,r.Gv)(e))return(0,r.Im)(e)?[]:[{behaviour:JSON.stringify(e).replaceAll('"',""),test:void 0}]
const t=(0,r.e1)(e.behaviour??e.behavior??e.name)
return t===void 0?Object.entries(e).map(([e,t])=>({behaviour:e,test:(0,r.e1)(t)})):[{behaviour:t,test:(0,r.e1)(e.test)}]}function behavioursOf(e){const t=e&&(0,s.E)(e)?.data
return[t?.behaviours??t?.behaviors].flat().flatMap(behavioursIn)}const uncoveredOf=(e,t)=>e.filter(({test:e})=>e===void 0||!t.includes(e))}),43969:(function(e,t,n){n.d(t,{Rr:()=>mergeCitations,UA:()=>g,ez:()=>pullNumberOf,hz:()=>mergeNumbers,lr:()=>readPullNumber})
var s=n(55316)
var r=n(875)
var o=n(12935)
var a=n(84040)
var i=n(93547)
const d=String.raw`(\d{1,15})(?![^\W_]|%|[.:]\d|-\d\d-\d)`
const c=String.raw`(?<![A-Za-z\d\xc0-\u024f]_?..)`
const u=new RegExp(String.raw`(?:[Pp][Rr]${c}\s?[*_[]{0,2}#|PR${c}[ \xa0](?!\d+/\d))${d}`,"g")
const f=new RegExp(String.raw`PR${c}s\s?(?=#\d)`,"g")
const l=new RegExp(String.raw`[ ,+&/\u2013-]{0,4}(?:\n[ >]{0,8})?(?:(?:and|or|to|through)\s{1,9})?#${d}(?: \([^()\n]{0,80}\))?`,"y")
const p=/pull\/(\d{1,15})(?![^\W_])/g
const h=/(?:^|[^\w.-])(?:www\.)?([\w-]+(?:\.[\w-]+)+(?::\d+)?)\/([\w.-]+\/[\w.-]+)\/$/
const m=/^[^\][\n]{0,200}\]\([^\s)]{0,300}\/pull\/(\d+)/
const v=(0,r.ph)(e=>{const t=new Map(Object.entries((0,i.S)(e).repository_aliases).map(([e,t])=>[e.toLowerCase(),t]))
if(t.size===0)return
const n=String.raw`(?<![\w-])(${[...t.keys()].map(a.Nt).join("|")})`
return{repositoryOf:(e="")=>t.get(e.toLowerCase()),before:new RegExp(`${n}(?:['\u2019]s)?[*_\`]{0,2} [*_\`[]{0,2}$`,"i"),attached:new RegExp(`${n}#${d}`,"gi")}})
function*mentionsIn(e,t){const n=v(t)
const repositoryAt=t=>n?.repositoryOf(n.before.exec(e.slice(Math.max(t-120,0),t))?.[1])
const labelsItsUrl=({index:t,0:n},s="")=>m.exec(e.slice(t+n.length,t+600))?.[1]===s
for(const t of e.matchAll(u))if(!labelsItsUrl(t,t[1]))yield{ref:{number:Number(t[1]),repository:repositoryAt(t.index)},offset:t.index}
for(const{index:t,0:n}of e.matchAll(f)){const s=new RegExp(l)
s.lastIndex=t+n.length
for(let n;n=s.exec(e);)yield{ref:{number:Number(n[1]),repository:repositoryAt(t)},offset:n.index+n[0].indexOf("#")}}for(const t of n?e.matchAll(n.attached):[])if(!labelsItsUrl(t,t[2]))yield{ref:{number:Number(t[2]),repository:n?.repositoryOf(t[1])},offset:t.index}
for(const{index:t,1:n}of e.matchAll(p)){const s=e.slice(Math.max(t-250,0),t)
const r=s.endsWith("/")?h.exec(s):null
if(r)yield{ref:{number:Number(n),host:r[1]?.toLowerCase(),repository:r[2]},offset:t}
else if(!/(?:[\w-]|\w\/)$/.test(s))yield{ref:{number:Number(n),repository:repositoryAt(t)},offset:t}}}function exemptNumbers(e){const t=[e.frontMatter?.data.pr_citation_exempt].flat()
return new Set(t.flatMap(e=>{const t=(0,o.Gv)(e)?e.pr_number??Object.keys(e)[0]:e
if(typeof t!=="string")return typeof t==="number"?t:[]
return t.split("\n").flatMap(e=>{const t=/#(\d+)/.exec(e.split("(",1).join())?.[1]??/\d+/.exec(e)?.[0]
return t===void 0?[]:Number(t)})}))}const g=(0,r.ph)(e=>(0,r.ph)(t=>{const{file:n,subject:o,path:a}=t
const i=(0,r.RZ)(()=>exemptNumbers(t))
return[...mentionsIn(n.text,e)].filter(({ref:e,offset:t})=>!i().has(e.number)&&!(0,s.i3)(n,t)).map(({ref:e,offset:t})=>({subject:o,path:a,ref:e,at:n.at(t)}))}))
function mergeNumbers(e){return e.phases.filter(({phase:e,data:t})=>e==="merge"&&(t.pr_number??"")!=="").map(({key:t,data:n})=>({value:n.pr_number,keyPath:["phases",t,"pr_number"],repository:(0,o.e1)(n.pr_repo)??(0,o.e1)(e.data.pr_repo)}))}function readPullNumber(e){const t=typeof e==="string"||typeof e==="number"?/^#?(\d{1,15})$/.exec(String(e).trim())?.[1]:void 0
return t===void 0?void 0:Number(t)}const pullNumberOf=e=>readPullNumber(e.phaseData("merge").pr_number)
function mergeCitations(e,t){return mergeNumbers(e).flatMap(({value:n,keyPath:s,repository:r})=>{const o=readPullNumber(n)
if(o===void 0)return[]
const a={number:o,repository:v(t)?.repositoryOf(r)??r}
return{subject:e.subject,path:e.path,ref:a,at:e.at(...s)}})}}),14909:(function(e,t,n){n.d(t,{XL:()=>eventsOf,in:()=>featureOfLog,pd:()=>eventsIn,uz:()=>eventsNotIn})
var s=n(58284)
var r=n(47275)
var o=n(49341)
var a=n(78128)
var i=n(12935)
var d=n(94343)
var c=n(93547)
var u=n(42271)
function eventsOf({tree:e,config:t},n){return eventsIn(e.read((0,d.Q2)(t,n)),t)}function eventsIn(e,t){return(0,i.DD)(e&&(0,r.qF)(e).data?.events).filter(i.Gv).map(e=>{const n=(0,i.e1)(e.phase)
return{key:JSON.stringify([(0,s.aQ)(e.timestamp)??e.timestamp,e.event_type,e.summary]),data:e,time:(0,s.aQ)(e.timestamp),type:(0,u.AU)((0,i.e1)(e.event_type)??""),phase:n&&(0,c.T)(t).standardName(n),isRetroactive:(0,u.AU)((0,i.e1)(e.recording_mode)??"")==="retroactive"||e.retroactive===true,retroactiveReason:(0,i.e1)(e.retroactive_reason)}})}function eventsNotIn(e,t){const n=(0,a.$z)(t,({key:e})=>e)
return e.filter(({key:e})=>n.get(e)?.pop()===void 0)}const featureOfLog=e=>(0,o.Vb)(e).replace(/\.log\.json$/,"")}),51721:(function(e,t,n){n.d(t,{I$:()=>phasesOf,ll:()=>nextPhase,zo:()=>routeThrough})
var s=n(93547)
var r=n(42271)
const o={feature:r.ZG,refactor:r.ZG,framework:r.ZG,enhancement:["tasks","implement","test","merge"],fix:["implement","test"],chore:["implement"]}
function phasesOf(e,t){return((0,s.S)(t).work_types[e??"feature"]??o[e??"feature"]).map(e=>(0,s.T)(t).standardName(e)).filter(e=>e!==r.Wz)}function routeThrough(e,t,...n){const o=[...phasesOf(e.workType,t),r.Wz]
const rank=e=>(0,s.T)(t).standard.indexOf(e)
for(const e of n){if(e===void 0||o.includes(e))continue
const t=o.findIndex(t=>rank(t)>rank(e))
o.splice(t<0?o.length:t,0,e)}return o}function nextPhase(e,t){if(e.hasEnded)return
const n=routeThrough(e,t,e.phase)
return n[n.indexOf(e.phase??"")+1]}}),36568:(function(e,t,n){n.d(t,{kB:()=>v,hZ:()=>w,SZ:()=>isApproved,Ge:()=>lacksOf})
var s=n(58284)
var r=n(49341)
var o=n(12935)
var a=n(84040)
var i=n(43969)
var d=n(47625)
var c=n(94343)
var u=n(69309)
var f=n(33752)
var l=n(79387)
var p=n(93547)
var h=n(39891)
const m={failed:"the last test run has a failure",ran_nothing:"the last test run ran no test"}
const noEval=e=>`no passing test covers ${(0,a.$Q)((0,a.KE)(e.map(a.hD),"and"),300)}`
function faultOf(e,t,n,s){if(t.outcome!=="passed")return m[t.outcome]
if((0,h.FL)(t.measured,n,s)===false)return"the tests passed on other code than there is now"
const r=e.findLast(({measured:e})=>e)
return r?.outcome!=="passed"&&(0,h.FL)(r?.measured,n)?"a pass was logged, but pmf test did not pass on this very code":void 0}function declaredUncovered(e){const t=e.phaseData("test")
const n=(0,o.eB)(t.eval_results)
const s=(0,o.tB)(n.min_eval_coverage_met??t.min_eval_coverage_met)===false
return s&&n.generated_at===void 0?(0,o.DD)(n.uncovered_behaviors).map(String):[]}function evalFault(e,t,{measured:n}){const s=t.length>0?(0,l.F)(t,(0,o.DD)(n?.passed_evals)).map(({behaviour:e})=>e):declaredUncovered(e)
return s.length>0?noEval(s):void 0}function testLack(e,t,n,s="code_hash"){const{tree:r,config:o}=t
const lack=(t,n="Run the tests")=>t===void 0?void 0:{what:t,step:n,command:`pmf test ${e.subject}`}
const a=(0,h.A)(e,t)
const i=a.filter(({isBeforeRework:e})=>!e)
if(i.length===0)return lack(a.length>0?"the last test run is from before the return to implement":"no test run is logged")
const c=(0,l.c)(r.read((0,d.jW)(o,"prd",e.subject)))
const u=(0,p.S)(o).test.measured_only||c.length>0
const f=i.filter(({measured:e,outcome:t})=>!u||e!==void 0||t!=="passed")
const m=n?void 0:f.findLast(({isAfterGate:e})=>!e)
const v=m?.outcome==="passed"?m:f.at(-1)
if(!v)return lack(`the test run is declared, and ${c.length>0?"the PRD's behaviours need":"test.measured_only asks for"} a measured one`)
return lack(faultOf(f,v,n,s),v.outcome==="failed"?"Make the tests pass":void 0)??lack(evalFault(e,c,v),"Cover each behaviour with a test that the JUnit XML names")}const v=new Map([["research","research"],["prd","prd"],["ux_or_integration","design"]])
const g={research:"research page",prd:"PRD",design:"design spec"}
function unfilled(e,t,n){const{path:s}=e
const lack=(e,t)=>({what:`${s} is not filled in: ${(0,a.$Q)(e,200)}`,step:t})
const r=(0,d.Cq)(e)
if(r.length>0)return lack((0,a.KE)(r,"and"),`Replace each "${d.Kx}" in ${s}`)
if(t===void 0)return
if(!(0,d.I3)(e))return{what:`${s} has no text`,step:`Write ${s}`}
const o=(0,f.i)(e,t,n)
return o.length===0?void 0:lack(`it has nothing under a heading ${(0,a.KE)(o)}`,`Add ${(0,a.KE)(o,"and")} to ${s}`)}function phase_outputs_document(e){return({subject:t},{tree:n,config:s})=>{const r=(0,d.jW)(s,e,t)
const o=n.read(r)
return o?unfilled(o,e,s):{what:`${r} does not exist`,step:`Write the ${g[e]}`,command:`pmf draft ${t} ${e}`}}}const prdFields=({subject:e},{tree:t,config:n})=>{const r=t.read((0,d.jW)(n,"prd",e))
if(!r||(0,d.Cq)(r).length>0)return
const o=d.n4.filter(e=>{const t=(0,d.vM)(r,e)
return t===void 0||e==="review_date"&&!(0,s.h2)(t)})
return o.length===0?void 0:{what:`${r.path} states no ${(0,a.KE)(o)}`,step:`State ${(0,a.KE)(o,"and")} in the front matter of ${r.path}`}}
const someTask=({tasks:e,subject:t})=>e.length>0?void 0:{what:"there is no task",step:"List the tasks",command:`pmf task add ${t} TITLE`}
const noOpenTask=({tasks:e,subject:t,phase:n})=>{const isLate=({data:e})=>n!=="implement"&&(0,o.e1)(e.opened_in)!==void 0
const s=e.filter(e=>!(0,u.Is)(e)&&!isLate(e)).map(({id:e})=>e)
const r=`${(0,a.$Q)((0,a.KE)(s,"and"),200)} ${s.length>1?"are":"is"} open`
return s.length===0?void 0:{what:r,step:"Finish each task",command:`pmf task done ${t} ID`}}
function isApproved(e,t){return(0,o.tB)(e.phaseData(t).gate_passed)===true&&e.approverOf(t)!==void 0}const approval=e=>isApproved(e,"review")?void 0:{what:"no approval is recorded",step:"Get a person's approval",command:`pmf approve ${e.subject} --by WHO`}
const pullRequest=e=>(0,i.ez)(e)===void 0?{what:"no pull request is recorded",step:"Open the pull request",command:`pmf finish ${e.subject} --pr NUMBER`}:void 0
const stillTested=(e,t,n)=>n&&e.waiverOf("test")===void 0&&!e.skipOf("test")&&(0,h.A)(e,t).at(-1)?.measured?testLack(e,t,n,"code_hash_without_docs"):void 0
const filledStudy=({studyLinks:e,subject:t},{tree:n,config:s})=>e.flatMap(({key:e,text:o})=>{const a=(0,r.gU)(o)||e==="parent_case_study"?void 0:(0,r.ON)(o.split("#",1).join())
const i=a===void 0?void 0:n.read(a)
return(i&&unfilled(i,a===(0,c.Rw)(s,t)?"study":void 0,s))??[]})[0]
const b=new Map([["research",[phase_outputs_document("research")]],["prd",[prdFields,phase_outputs_document("prd")]],["tasks",[someTask]],["ux_or_integration",[phase_outputs_document("design")]],["implement",[noOpenTask]],["test",[testLack]],["review",[stillTested,approval]],["merge",[stillTested,pullRequest]],["docs",[filledStudy]]])
const w=[...b.keys()]
function lacksOf(e,t,n,s){const r=e.waiverOf(t)===void 0?b.get(t):void 0
return(r??[]).flatMap(t=>t(e,n,s)??[])}}),69309:(function(e,t,n){n.d(t,{$L:()=>isDone,Is:()=>isSettled,bk:()=>isLeftUndone,nT:()=>isOpen})
const words=e=>new Set(e.split(" "))
const s=words("done complete completed")
const r=words("done complete completed deferred skipped not_needed cancelled canceled")
const o=words("pending in_progress open queued todo to_do not_started failed failing wip planned in_review review needs_review ready started doing active backlog new paused on_hold reopened incomplete not_done draft")
const a=/_(?:part|pending|await|wait|need|except|but|not|un|fail|block)/
function isDone({status:e}){return s.has(e)}function isSettled({status:e}){return[...r].some(t=>e===t||e.startsWith(`${t}_`)&&!a.test(e.slice(t.length)))}function isLeftUndone(e){return isSettled(e)&&![...s].some(t=>e.status.startsWith(t))}function isOpen({status:e}){return o.has(e)||e.includes("blocked")}}),33752:(function(e,t,n){n.d(t,{K:()=>sectionsOf,i:()=>absentSections})
var s=n(7688)
var r=n(47625)
var o=n(93547)
const a={research:{Problem:"Who has it, when, and what do they do about it today?",Evidence:"How do you know? Give each source, and say what is only assumed.",Alternatives:"At least two ways, and doing nothing: what does each cost and risk?",Recommendation:"Which one, and what would change your mind?"},prd:{Problem:"Whose problem does this solve? Fill in the fields above too; review_date is written as YYYY-MM-DD.",Scope:"What is in, and what is left out on purpose?",Requirements:"Number them. A stranger must be able to test each.",Risks:"What could go wrong, and what must not get worse?"},design:{Flow:"The steps of a user or a caller, from start to end.",States:"Empty, waiting, failed and done: what is shown or returned in each?",Interfaces:"The screens, commands or calls that are added or changed.",Accessibility:"Keyboard, screen reader and contrast, or why none of them applies."},study:{"The problem":"Who had it, and how you knew.","What was done":"The approach, and what was tried and dropped.",Outcome:"The success metrics against their baselines. Tag each figure with its tier.","What to do differently":"What the next feature should take from this one."}}
function sectionsOf(e,t){const n=new Map(Object.entries(a[e]))
return((0,o.S)(t).gates.sections[e]??[...n.keys()]).map(e=>({heading:e,question:n.get(e)}))}function wordsOf(e){const t=e.toLowerCase().match(/[\p{L}\p{N}]+/gu)??[]
return` ${t.flatMap(e=>e==="the"?[]:e.replace(/s$/,"")).join(" ")} `}function absentSections(e,t,n){const{headings:a,textBlocks:i,codeBlocks:d}=(0,s.R)(e)
const c=[...i.filter(r.y6),...d]
const hasContent=({end:e,headingLevel:t})=>{const n=a.find(n=>n.start>=e&&n.headingLevel<=t)
return c.some(({start:t})=>t>=e&&t<(n?.start??1/0))}
const u=a.slice(1).every(({headingLevel:e})=>e>(a[0]?.headingLevel??0))
const f=(u&&a[0]?.headingLevel===1?a.slice(1):a).filter(hasContent)
const l=sectionsOf(t,n).map(({heading:e})=>e)
if(t==="study"&&!(0,o.S)(n).gates.sections.study&&f.length>l.length)return[]
return l.filter(e=>!f.some(({text:t})=>wordsOf(t).includes(wordsOf(e))))}}),39891:(function(e,t,n){n.d(t,{p2:()=>m,xA:()=>isDocumentation,FL:()=>ranOn,A:()=>testRunsOf,Le:()=>testsCountedIn})
var s=n(49341)
var r=n(78128)
var o=n(12935)
var a=n(42271)
const i=/^(?:(?:tests?_)?(?:fail(?:ed|ing|ures?|s)?|errors?)(?:_tests?|_count)?|exit_code)$/
const d=/^(?:tests?_)?(?:pass(?:ed|ing|es)?|tests?|total|run|ran)(?:_tests?|_count)?$/
const c=/(?:\b(?<before>\w+) (?:tests? |suites? )?)?\b(?<word>fail(?:ed|ing|s|ures?)?|errors?)\b(?:(?<sign>[=:]?) ?(?<after>\d+))?/gi
const u=/^(?:no|none|not|nothing|never|zero|without|expected)$/i
const f=/^(?:failures?|errors?)$/
const l=/\b(?:ran|collected|running) 0\b|\b(?:no|0) (?:tests? )?(?:ran|run|found|collected|passed|passing)\b|^(?:no|0) tests?\W*$/i
function failuresIn(e){return[...e.matchAll(c)].flatMap(({groups:e={}})=>{const{before:t="",word:n="",sign:s,after:r}=e
const o=(s||n==="fail"?r:void 0)??/^\d+$/.exec(t)?.[0]
const a=o===void 0?!f.test(n.toLowerCase())||n==="ERROR":Number(o)>0
return a&&!u.test(t)?{isRunners:s==="="||n===n.toUpperCase()}:[]})}function declaredOutcome({status:e,metrics:t,summary:n}){const countsOf=e=>Object.entries((0,o.eB)(t)).flatMap(([t,n])=>{const s=(0,o.i)(n)??(0,o.tB)(n)
return e.test((0,a.AU)(t))&&s!==void 0?Number(s):[]})
const[s,r,c]=[countsOf(i),countsOf(d),(0,o.e1)(n)??""]
const u=/^(?:fail|error|red$|broken)/.test((0,a.AU)((0,o.e1)(e)??""))||(0,o.tB)((0,o.eB)(t).passed)===false||s.some(e=>e!==0)||failuresIn(c).some(({isRunners:e})=>e||s.length===0)
if(u)return"failed"
return(r.length>0?r.includes(0):l.test(c))?"ran_nothing":"passed"}var p=n(14909)
var h=n(51721)
const m=127
const isEntry=({type:e})=>e==="phase_transition"||e==="phase_started"
function lastReturn(e,t,{config:n}){const s=(0,h.zo)(t,n,"implement",...e.map(({phase:e})=>e))
const isLater=({phase:e})=>s.indexOf(e??"")>s.indexOf("implement")
let[r,o]=[-1,false]
e.forEach((e,t)=>{if(isLater(e))o=true
else if(o&&isEntry(e)&&e.phase!==void 0)[r,o]=[t,false]})
return r}function testRunsOf(e,t){const n=(0,p.XL)(t,e.subject).sort((e,t)=>(e.time??0)-(t.time??0))
const s=lastReturn(n,e,t)
const r=n.findLastIndex(e=>isEntry(e)&&e.phase==="test")
const a=r>s?n.findIndex((e,t)=>t>r&&isEntry(e)):-1
return n.flatMap((t,n)=>{if(t.type!=="test_run")return[]
const r=(0,o.Gv)(t.data.measured)?t.data.measured:void 0
const i=["passed","ran_nothing"].find(e=>e===t.data.status)??"failed"
return{event:t,measured:r,outcome:r?i:declaredOutcome(t.data),isBeforeRework:n<s,isAfterGate:e.phase!=="test"&&a>=0&&n>a}})}const testsCountedIn=({type:e,data:t})=>e==="test_run"&&(0,o.Gv)(t.measured)?(0,r.cz)(Object.values((0,o.eB)(t.metrics)).map(e=>(0,o.i)(e)??0)):0
const isDocumentation=e=>(0,s.YH)(e)||e.endsWith(".rst")
function ranOn(e,t,n="code_hash"){const{[n]:s,left_behind:r}=(0,o.eB)(e)
const isLeftOut=e=>(0,o.DD)(r).includes(e)||n==="code_hash_without_docs"&&isDocumentation(e)
const a=s===void 0?void 0:t?.(isLeftOut)
return a===void 0?void 0:a===s}}),55316:(function(e,t,n){n.d(t,{i3:()=>isFenced,jM:()=>isInCodeOrComment,wL:()=>f})
var s=n(28395)
var r=n(875)
var o=n(7688)
var a=n(82961)
const i={name:"code blocks",schema:s.YOg(s.Ikc({start:s.aig(),end:s.aig(),language:s.lqM(s.YjP())}))}
const d=(0,r.ph)(e=>e.derive(i,()=>(0,o.R)(e).codeBlocks.map(({start:e,end:t,language:n})=>({start:e,end:t,language:n}))))
function codeBlockAt(e,t){return(0,a.i)(d(e),t)}const c=(0,r.ph)(({text:e})=>e.includes("```")||e.includes("~~~"))
function isFenced(e,t){return c(e)&&codeBlockAt(e,t)?.language!==void 0}const u={name:"comments",schema:s.YOg(s.Ikc({start:s.aig(),end:s.aig()}))}
const f=(0,r.ph)(e=>e.includes("\x3c!--")?e.derive(u,()=>findComments(e)):[])
function findComments(e){const t=[]
let n
for(const{index:s,0:r}of e.text.matchAll(/<!--|-->/g))if(r==="--\x3e"){if(n!==void 0)t.push({start:n,end:s+r.length})
n=void 0}else if(n===void 0&&!isFenced(e,s)&&!(0,o.R)(e).codeSpanAt(s))n=s
return t}function isInCodeOrComment(e,t){return(codeBlockAt(e,t)??(0,a.i)(f(e),t))!==void 0}})}
