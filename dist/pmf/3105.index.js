"use strict"
exports.id=3105
exports.ids=[3105]
exports.modules={1187:(function(e,t,n){n.r(t)
n.d(t,{register:()=>register})
var r=n(7625)
var s=n(9438)
var a=n(15)
var o=n(5722)
var i=n(6554)
var c=n(1721)
var d=n(2451)
var l=n(8284)
var f=n(7213)
var u=n(1475)
var p=n(5478)
function planApproval(e,t,n,r="review"){const s=e.feature(t)
const a=(0,p.o)(s,(0,p.h)(r,e.config))
const o=new f.q(s.file.bytes)
for(const[e,t]of Object.entries({gate_passed:true,approved_by:n,approved_at:(0,l.vE)(Date.now())}))o.set(["phases",a,e],t)
return(0,u.Rn)(e,s,o,{eventType:"gate_passed",summary:`${n} approved ${a}.`})}function planWaiver(e,t,n,r){const a=e.feature(t)
const o=(0,p.h)(n,e.config)
if(![...d.hZ,...(0,c.I$)(a.workType,e.config)].includes(o))throw new s.yo(`${o} has no gate, so there is nothing to waive.`)
const i=["phases",(0,p.o)(a,o)]
const l=new f.q(a.file.bytes).set([...i,"waived_reason"],r).set([...i,"waived_by"],e.actor())
return(0,u.Rn)(e,a,l,{eventType:"gate_waived",summary:`Waived ${o}: ${r}`})}var h=n(8179)
var m=n(1428)
var v=n(485)
var g=n(832)
function register(e,t){const command=(t,n)=>(0,m.t6)(e,t,n).argument("<name>","the feature")
command("draft","start a feature's research page, PRD or design spec").addArgument(new h.ef("<kind>","the document").choices(r.q6)).action((e,n,s)=>(0,v.$)(t,s,async t=>{const{path:o}=await t.change(()=>(0,a.P)(t,e,n));(0,g.wV)(s,{feature:e,path:o},[`Wrote ${o}. Replace each "${r.Kx}" in it.`])}))
command("approve","record that a person has approved a feature's work").requiredOption("--by <who>","who approved it",m.aX).option("--phase <phase>","the phase that is approved","review").action((e,n)=>(0,v.$)(t,n,async t=>{await t.change(()=>planApproval(t,e,n.by,n.phase));(0,g.wV)(n,{feature:e,phase:n.phase,approved_by:n.by},[`${e}: ${n.by} approved ${n.phase}.`])}))
command("waive","record why a phase needs no output").argument("<phase>","the phase").requiredOption("--reason <text>","why",m.aX).action((e,n,r)=>(0,v.$)(t,r,async t=>{await t.change(()=>planWaiver(t,e,n,r.reason));(0,g.wV)(r,{feature:e,phase:n,reason:r.reason},[`${e}: ${n} is waived.`])}))
command("pause","stop a feature's clock").requiredOption("--reason <text>","what it waits for",m.aX).action((e,n)=>(0,v.$)(t,n,async t=>{await t.change(()=>(0,o.GI)(t,e,n.reason));(0,g.wV)(n,{feature:e,paused:true},[`${e} is paused.`])}))
command("resume","start a paused feature's clock again").action((e,n)=>(0,v.$)(t,n,async t=>{await t.change(()=>(0,o.$J)(t,e));(0,g.wV)(n,{feature:e,paused:false},[`${e} is resumed.`])}))
command("review","hold a launched feature against its PRD, and record whether to keep it").option("--value <value>","what the primary metric is now",m.aX).addOption(new h.c$("--decision <decision>","what happens to the feature").choices(i.Yv)).option("--criteria-met","the kill criteria are met, so any decision but kill needs a reason").option("--reason <text>","why",m.aX).option("--next <date>","when to look again").addHelpText("after",(0,m.K1)({"pmf review search":"what the PRD promised",'pmf review search --value "41%" --decision keep':"record the outcome"})).action((e,n)=>(0,v.$)(t,n,async t=>{const{value:r,decision:a,criteriaMet:o,reason:c,next:d}=n
const l=(0,i.O6)(t,t.feature(e))
const f=(0,g.tp)(Object.entries(l).map(([e,t])=>[e.replace("_"," "),t??"not stated in a PRD"]))
if((r??a??o??c??d)===void 0){(0,g.wV)(n,{feature:e,...l},[...f,`Record the outcome with pmf review ${e} --value VALUE --decision ${i.Yv.join("|")}`])
return}if(r===void 0||a===void 0)throw new s.yo("a review needs both --value and --decision. Give both.")
await t.change(()=>(0,i.Kp)(t,e,{...n,value:r,decision:a}));(0,g.wV)(n,{feature:e,...l,value:r,decision:a},[...f,`${e}: recorded ${r}, and the decision to ${a}.`])}))}}),3969:(function(e,t,n){n.d(t,{Rr:()=>mergeCitations,UA:()=>g,hz:()=>mergeNumbers,lr:()=>readPullNumber})
var r=n(5316)
var s=n(875)
var a=n(2935)
var o=n(4040)
var i=n(3547)
const c=String.raw`(\d{1,15})(?![^\W_]|%|[.:]\d|-\d\d-\d)`
const d=String.raw`(?<![A-Za-z\d\xc0-\u024f]_?..)`
const l=new RegExp(String.raw`(?:[Pp][Rr]${d}\s?[*_[]{0,2}#|PR${d}[ \xa0](?!\d+/\d))${c}`,"g")
const f=new RegExp(String.raw`PR${d}s\s?(?=#\d)`,"g")
const u=new RegExp(String.raw`[ ,+&/\u2013-]{0,4}(?:\n[ >]{0,8})?(?:(?:and|or|to|through)\s{1,9})?#${c}(?: \([^()\n]{0,80}\))?`,"y")
const p=/pull\/(\d{1,15})(?![^\W_])/g
const h=/(?:^|[^\w.-])(?:www\.)?([\w-]+(?:\.[\w-]+)+(?::\d+)?)\/([\w.-]+\/[\w.-]+)\/$/
const m=/^[^\][\n]{0,200}\]\([^\s)]{0,300}\/pull\/(\d+)/
const v=(0,s.p)(e=>{const t=new Map(Object.entries((0,i.S)(e).repository_aliases).map(([e,t])=>[e.toLowerCase(),t]))
if(t.size===0)return
const n=String.raw`(?<![\w-])(${[...t.keys()].map(o.Nt).join("|")})`
return{repositoryOf:(e="")=>t.get(e.toLowerCase()),before:new RegExp(`${n}(?:['\u2019]s)?[*_\`]{0,2} [*_\`[]{0,2}$`,"i"),attached:new RegExp(`${n}#${c}`,"gi")}})
function*mentionsIn(e,t){const n=v(t)
const repositoryAt=t=>n?.repositoryOf(n.before.exec(e.slice(Math.max(t-120,0),t))?.[1])
const labelsItsUrl=({index:t,0:n},r="")=>m.exec(e.slice(t+n.length,t+600))?.[1]===r
for(const t of e.matchAll(l))if(!labelsItsUrl(t,t[1]))yield{ref:{number:Number(t[1]),repository:repositoryAt(t.index)},offset:t.index}
for(const{index:t,0:n}of e.matchAll(f)){const r=new RegExp(u)
r.lastIndex=t+n.length
for(let n;n=r.exec(e);)yield{ref:{number:Number(n[1]),repository:repositoryAt(t)},offset:n.index+n[0].indexOf("#")}}for(const t of n?e.matchAll(n.attached):[])if(!labelsItsUrl(t,t[2]))yield{ref:{number:Number(t[2]),repository:n?.repositoryOf(t[1])},offset:t.index}
for(const{index:t,1:n}of e.matchAll(p)){const r=e.slice(Math.max(t-250,0),t)
const s=r.endsWith("/")?h.exec(r):null
if(s)yield{ref:{number:Number(n),host:s[1]?.toLowerCase(),repository:s[2]},offset:t}
else if(!/(?:[\w-]|\w\/)$/.test(r))yield{ref:{number:Number(n),repository:repositoryAt(t)},offset:t}}}function exemptNumbers(e){const t=[e.frontMatter?.data.pr_citation_exempt].flat()
return new Set(t.flatMap(e=>{const t=(0,a.Gv)(e)?e.pr_number??Object.keys(e)[0]:e
if(typeof t!=="string")return typeof t==="number"?t:[]
return t.split("\n").flatMap(e=>{const t=/#(\d+)/.exec(e.split("(",1).join())?.[1]??/\d+/.exec(e)?.[0]
return t===void 0?[]:Number(t)})}))}const g=(0,s.p)(e=>(0,s.p)(t=>{const{file:n,subject:a,path:o}=t
const i=(0,s.R)(()=>exemptNumbers(t))
return[...mentionsIn(n.text,e)].filter(({ref:e,offset:t})=>!i().has(e.number)&&!(0,r.i3)(n,t)).map(({ref:e,offset:t})=>({subject:a,path:o,ref:e,at:n.at(t)}))}))
function mergeNumbers(e){return e.phases.filter(({phase:e,data:t})=>e==="merge"&&(t.pr_number??"")!=="").map(({key:t,data:n})=>({value:n.pr_number,keyPath:["phases",t,"pr_number"],repository:(0,a.e1)(n.pr_repo)??(0,a.e1)(e.data.pr_repo)}))}function readPullNumber(e){const t=typeof e==="string"||typeof e==="number"?/^#?(\d{1,15})$/.exec(String(e).trim())?.[1]:void 0
return t===void 0?void 0:Number(t)}function mergeCitations(e,t){return mergeNumbers(e).flatMap(({value:n,keyPath:r,repository:s})=>{const a=readPullNumber(n)
if(a===void 0)return[]
const o={number:a,repository:v(t)?.repositoryOf(s)??s}
return{subject:e.subject,path:e.path,ref:o,at:e.at(...r)}})}}),7625:(function(e,t,n){n.d(t,{Cq:()=>unfilledParts,I3:()=>hasText,Kx:()=>i,jW:()=>documentPath,n4:()=>l,q6:()=>c,vM:()=>prdField,wK:()=>isPlaceholder})
var r=n(1790)
var s=n(7688)
var a=n(2935)
var o=n(3547)
const i="Not stated yet."
const c=["research","prd","design"]
const isPlaceholder=e=>typeof e==="string"&&e.trim()===i
function documentPath(e,t,n){return(0,o.S)(e).gates[t].replaceAll("{name}",()=>n)}function unfilledParts(e){if(!e.includes(i))return[]
const t=Object.entries((0,r.E)(e)?.data??{}).flatMap(([e,t])=>isPlaceholder(t)?e:[])
let n="the text"
const a=(0,s.R)(e).textBlocks.flatMap(({text:e,headingLevel:t})=>{if(t>0)n=e
return e.split("\n").some(isPlaceholder)?n:[]})
return[...t,...a]}function hasText(e){return(0,s.R)(e).textBlocks.some(({text:e,headingLevel:t})=>t===0&&e.replace(/<!--[^]*?-->/g,"").trim()!=="")}const d={primary_metric:"primary metric",baseline:"baseline",target:"target",kill_criteria:"kill criteri(?:a|on)",review_date:"review date"}
const l=["primary_metric","baseline","target","kill_criteria","review_date"]
function labelledIn(e,t){const n=(0,s.R)(e).textBlocks
const[r,a]=[new RegExp(`^[\\W\\d]{0,8}${t}\\W{0,4}$`,"i"),new RegExp(`\\b${t}[*_]{0,2}:[*_]{0,2} *([^\\s*_].*)`,"i")]
for(const[e,{text:t}]of n.entries()){const s=n[e+1]
if(r.test(t)&&s?.headingLevel===0)return s.text
const o=t.split("\n").map(e=>e.startsWith("|")?e.split("|").map(e=>e.trim()):[])
const i=o[0]?.findIndex(e=>r.test(e))??-1
const c=a.exec(t)?.[1]??o[2]?.[i]??o.find(e=>r.test(e[1]??""))?.[2]
if(c)return c}return}function prdField(e,t){const n=(0,r.E)(e)?.data[t]
const s=(0,a.Im)(n)?labelledIn(e,d[t]):[n].flat().map(e=>typeof e==="string"?e:JSON.stringify(e)).join("; ")
return s===void 0||isPlaceholder(s)||/^\W*(?:tbd|todo|\?*)\W*$/i.test(s)?void 0:s.trim()}}),7290:(function(e,t,n){n.d(t,{XL:()=>eventsOf,in:()=>featureOfLog,pd:()=>eventsIn,uz:()=>eventsNotIn})
var r=n(8284)
var s=n(7275)
var a=n(9341)
var o=n(8128)
var i=n(2935)
var c=n(4343)
var d=n(3547)
var l=n(2271)
function eventsOf({tree:e,config:t},n){return eventsIn(e.read((0,c.Q2)(t,n)),t)}function eventsIn(e,t){return(0,i.DD)(e&&(0,s.Z)(e).data?.events).filter(i.Gv).map(e=>{const n=(0,i.e1)(e.phase)
return{key:JSON.stringify([(0,r.aQ)(e.timestamp)??e.timestamp,e.event_type,e.summary]),data:e,time:(0,r.aQ)(e.timestamp),type:(0,l.AU)((0,i.e1)(e.event_type)??""),phase:n&&(0,d.T)(t).standardName(n),isRetroactive:(0,l.AU)((0,i.e1)(e.recording_mode)??"")==="retroactive"||e.retroactive===true,retroactiveReason:(0,i.e1)(e.retroactive_reason)}})}function eventsNotIn(e,t){const n=(0,o.$z)(t,({key:e})=>e)
return e.filter(({key:e})=>n.get(e)?.pop()===void 0)}const featureOfLog=e=>(0,a.Vb)(e).replace(/\.log\.json$/,"")}),1721:(function(e,t,n){n.d(t,{I$:()=>phasesOf,ll:()=>nextPhase,zo:()=>routeThrough})
var r=n(3547)
var s=n(2271)
const a={feature:s.ZG,refactor:s.ZG,framework:s.ZG,enhancement:["tasks","implement","test","merge"],fix:["implement","test"],chore:["implement"]}
function phasesOf(e,t){return((0,r.S)(t).work_types[e??"feature"]??a[e??"feature"]).map(e=>(0,r.T)(t).standardName(e)).filter(e=>e!==s.Wz)}function routeThrough(e,t,...n){const a=[...phasesOf(e.workType,t),s.Wz]
const rank=e=>(0,r.T)(t).standard.indexOf(e)
for(const e of n){if(e===void 0||a.includes(e))continue
const t=a.findIndex(t=>rank(t)>rank(e))
a.splice(t<0?a.length:t,0,e)}return a}function nextPhase(e,t){if(e.hasEnded)return
const n=routeThrough(e,t,e.phase)
return n[n.indexOf(e.phase??"")+1]}}),2451:(function(e,t,n){n.d(t,{QP:()=>phaseData,Zs:()=>lackOf,hZ:()=>p})
var r=n(8284)
var s=n(9341)
var a=n(2935)
var o=n(4040)
var i=n(3969)
var c=n(7625)
var d=n(7290)
var l=n(9309)
var f=n(2271)
function phaseData({phases:e},t){return e.find(e=>e.phase===t)?.data??{}}function unfilled(e,t){return t.length===0?void 0:{what:`${e} is not filled in: ${(0,o.$Q)((0,o.KE)(t,"and"),200)}`,step:`Replace each "${c.Kx}" in ${e}`}}function document(e){return({subject:t},{tree:n,config:r})=>{const s=(0,c.jW)(r,e,t)
const a=n.read(s)
if(!a)return{what:`${s} does not exist`,step:`Start ${s} with pmf draft ${t} ${e}`}
return unfilled(s,(0,c.Cq)(a))??((0,c.I3)(a)?void 0:{what:`${s} has no text`,step:`Write ${s}`})}}const prd=(e,t)=>{const n=document("prd")(e,t)
const s=t.tree.read((0,c.jW)(t.config,"prd",e.subject))
if(n||!s)return n
const a=c.n4.filter(e=>{const t=(0,c.vM)(s,e)
return t===void 0||e==="review_date"&&!(0,r.h2)(t)})
return a.length===0?void 0:{what:`${s.path} states no ${(0,o.KE)(a)}`,step:`Add ${(0,o.KE)(a,"and")} to the front matter of ${s.path}`}}
function hasFailed({status:e,metrics:t,summary:n}){const r=Object.entries((0,a.eB)(t)).flatMap(([e,t])=>/^(?:tests?_)?(?:fail(?:ed|ing|ures?|s)?|errors?)(?:_tests?|_count)?$/.test((0,f.AU)(e))?(0,a.i)(t)??Number((0,a.tB)(t)??false):[])
if(/^(?:fail|error|red$|broken)/.test((0,f.AU)((0,a.e1)(e)??"")))return true
return r.length>0?r.some(e=>e>0):/\b[1-9]\d* (?:tests? )?(?:fail|errors?\b)|^(?:the )?tests? (?:run )?fail/i.test((0,a.e1)(n)??"")}const testRun=({subject:e},t)=>{const n=(0,d.XL)(t,e).filter(({type:e})=>e==="test_run").sort((e,t)=>(e.time??0)-(t.time??0)).at(-1)
const r=`Run the tests, then pmf log --feature ${e} --event-type test_run --summary TEXT --metric failed=N`
if(!n)return{what:"no test run is logged",step:r}
return hasFailed(n.data)?{what:"the last test run has a failure",step:r}:void 0}
const filledStudy=({studyLinks:e},{tree:t})=>e.flatMap(({key:e,text:n})=>{const r=(0,s.gU)(n)||e==="parent_case_study"?void 0:(0,s.ON)(n.split("#",1).join())
const a=r===void 0?void 0:t.read(r)
return(a&&unfilled(a.path,(0,c.Cq)(a)))??[]})[0]
const u=new Map([["research",document("research")],["prd",prd],["tasks",({tasks:e,subject:t})=>e.length>0?void 0:{what:"there is no task",step:`Add one with pmf task add ${t} TITLE`}],["ux_or_integration",document("design")],["implement",({tasks:e,subject:t})=>{const n=e.filter(e=>!(0,l.Is)(e)).map(({id:e})=>e)
const r=`${(0,o.$Q)((0,o.KE)(n,"and"),200)} ${n.length>1?"are":"is"} open`
return n.length===0?void 0:{what:r,step:`Finish each task, then pmf task done ${t} ID`}}],["test",testRun],["review",e=>{const{gate_passed:t,approved_by:n}=phaseData(e,"review")
return(0,a.tB)(t)===true&&(0,a.e1)(n)!==void 0?void 0:{what:"no approval is recorded",step:`Once a person has approved, run pmf approve ${e.subject} --by WHO`}}],["merge",e=>(0,i.lr)(phaseData(e,"merge").pr_number)===void 0?{what:"no pull request is recorded",step:`Open the pull request, then pmf advance ${e.subject} --pr NUMBER`}:void 0],["docs",filledStudy]])
const p=[...u.keys()]
function isWaived(e,t){return(0,a.e1)(phaseData(e,t).waived_reason)!==void 0}function lackOf(e,t,n){return isWaived(e,t)?void 0:u.get(t)?.(e,n)}}),196:(function(e,t,n){n.d(t,{J:()=>f,Z:()=>l})
var r=n(8395)
var s=n(9983)
const a=r.cl6(r.YjP())
const o=r.cl6(r.aig())
const i=r.cl6(r.YOg(r.L5J()))
const c=r.cl6(r.KCZ([r.YjP(),r.Ikc({case_study_path:a})]))
const d=r.Ikc({id:r.cl6(r.KCZ([r.YjP(),r.aig()])),status:a})
const l=r.cl6(r.Ikc({status:a}))
const f=r.Ikc({name:(0,s.WY)("The feature's folder name.",a),feature:(0,s.WY)("Another spelling of name.",a),feature_name:(0,s.WY)("Another spelling of name.",a),work_type:(0,s.WY)("feature, enhancement, fix, chore, refactor or framework.",a),current_phase:(0,s.WY)("research, prd, tasks, ux_or_integration, implement, test, review, merge, docs, complete or cancelled.",a),created:(0,s.WY)("When the work began, in ISO 8601.",a),created_at:(0,s.WY)("Another spelling of created.",a),phases:(0,s.WY)("One entry for each phase that was entered, with its status and times.",r.cl6(r.Ikc({}))),tasks:r.cl6(r.KCZ([r.YOg(d),r.Ikc({task_list:r.cl6(r.YOg(d))})])),timing:r.cl6(r.Ikc({total_wall_time_minutes:o,phases:r.cl6(r.Ikc({}))})),complexity:(0,s.WY)("What the complexity units are computed from.",r.cl6(r.Ikc({factors_applied:i}))),cache_hits:(0,s.WY)("One entry for each cache hit or miss.",i),cache_hits_exempt_reason:(0,s.WY)("Why the feature finished without a cache entry.",a),case_study:(0,s.WY)("The path of the feature's case study.",c),parent_case_study:(0,s.WY)("The path of a study that covers this feature too.",c),paused:(0,s.WY)("true, or an object with paused_at and paused_reason.",r.lqM(r.L5J())),reviews:(0,s.WY)("What pmf review has recorded after the launch.",r.lqM(r.L5J())),case_study_path:c,case_study_link:c,case_study_type:(0,s.WY)("no_case_study_required, pre_pm_workflow_backfill, roundup and framework_meta_retroactive waive the study.",a),v2_file_path:(0,s.WY)("The file that a refactor produced.",a),partial_ship:(0,s.WY)("True while only a part has shipped.",r.cl6(r.zMY())),pr_repo:(0,s.WY)("The repository of phases.merge.pr_number, when that is not this one.",a)})}),9309:(function(e,t,n){n.d(t,{$L:()=>isDone,Is:()=>isSettled,nT:()=>isOpen})
const words=e=>new Set(e.split(" "))
const r=words("done complete completed")
const s=words("done complete completed deferred skipped not_needed cancelled canceled")
const a=words("pending in_progress open queued todo to_do not_started failed failing wip planned in_review review needs_review ready started doing active backlog new paused on_hold reopened incomplete not_done draft")
const o=/_(?:part|pending|await|wait|need|except|but|not|un|fail|block)/
function isDone({status:e}){return r.has(e)}function isSettled({status:e}){return[...s].some(t=>e===t||e.startsWith(`${t}_`)&&!o.test(e.slice(t.length)))}function isOpen({status:e}){return a.has(e)||e.includes("blocked")}}),5316:(function(e,t,n){n.d(t,{i3:()=>isFenced,iu:()=>codeBlockAt,jM:()=>isInCodeOrComment,wL:()=>f})
var r=n(8395)
var s=n(875)
var a=n(7688)
var o=n(2961)
const i={name:"code blocks",schema:r.YOg(r.Ikc({start:r.aig(),end:r.aig(),language:r.lqM(r.YjP())}))}
const c=(0,s.p)(e=>e.derive(i,()=>(0,a.R)(e).codeBlocks))
function codeBlockAt(e,t){return(0,o.i)(c(e),t)}const d=(0,s.p)(({text:e})=>e.includes("```")||e.includes("~~~"))
function isFenced(e,t){return d(e)&&codeBlockAt(e,t)?.language!==void 0}const l={name:"comments",schema:r.YOg(r.Ikc({start:r.aig(),end:r.aig()}))}
const f=(0,s.p)(e=>e.includes("\x3c!--")?e.derive(l,()=>findComments(e)):[])
function findComments(e){const t=[]
let n
for(const{index:r,0:s}of e.text.matchAll(/<!--|-->/g))if(s==="--\x3e"){if(n!==void 0)t.push({start:n,end:r+s.length})
n=void 0}else if(n===void 0&&!isFenced(e,r)&&!(0,a.R)(e).codeSpanAt(r))n=r
return t}function isInCodeOrComment(e,t){return(codeBlockAt(e,t)??(0,o.i)(f(e),t))!==void 0}}),1790:(function(e,t,n){n.d(t,{E:()=>v})
var r=n(9599)
var s=n.n(r)
var a=n(8395)
var o=n(875)
var i=n(2935)
var c=n(7862)
const d=a.Ikc({data:a.IeY(i.Gv),plainFields:a.YOg(a.YjP()),error:a.lqM(a.Ikc({reason:a.YjP(),offset:a.aig()}))})
const l={name:"front matter block",schema:a.mee(a.Ikc({length:a.aig(),content:d}))}
const f="\n---\n"
const u=200
const p=/^([A-Za-z_][\w-]*):(?=\s|$)/
const h=/^\.\.\.[ \t]*$/m
const m=/\n\s{500}/
const v=(0,o.p)(e=>{const t=e.bytes[0]==="-".charCodeAt(0)?e.textThrough(f):e.text
const n=t.search(/\S/)
if(!t.startsWith("---",n))return
const r=t.indexOf(f,n)
const s=t.slice(n,r<0?void 0:r+f.length)
const a=e.derive(l,()=>{const e=blockIn(s)
return e?{length:e.yaml.length,content:contentOf(e.yaml,e.language,e.isClosed)}:null},s)
if(!a)return
const i=t.indexOf("\n",n)+1
const d=i+a.length
const u=t.slice(i,d)
const{data:p,plainFields:h,error:m}=a.content
const v=(0,o.R)(()=>m?([e])=>fieldsOf(u).find(t=>t.key===e)?.offset??-1:(0,c.k)(u))
return{data:p,plainFields:h,error:m&&{reason:m.reason,at:e.at(i+m.offset)},start:i,end:d,bodyStart:t.indexOf("\n",d)+1||t.length,at:(...t)=>({file:e.path,line:()=>e.lineAt(i+v()(t))})}})
function blockIn(e){const t=e.split(m,1).join()
const{raw:n,name:r}=s().language(t)
if(!t.includes("\n")||!/^(?:[A-Za-z]\w*)?$/.test(r))return
const a=r||"yaml"
const o=s()(t,{engines:{[a]:()=>({})}}).matter
const i=`${o.slice(1)}\n`
const c=i.search(h)
if(c>=0)return{yaml:i.slice(0,c),language:a,isClosed:true}
if("---".length+n.length+o.length<t.length)return{yaml:o&&i,language:a,isClosed:true}
return p.test(i)?{yaml:i.slice(0,i.search(/\n\n|\n$/)),language:a,isClosed:false}:void 0}function contentOf(e,t,n){const faulty=(e,t={})=>({data:t,plainFields:[],error:{reason:e,offset:-1}})
if(!/^ya?ml$/i.test(t))return faulty(`it is marked as ${t}, and only YAML is read`)
if(!n)return faulty("it has no closing ---",salvage(e).data)
const{value:r,error:s}=(0,c.h)(e)
if(s)return{...salvage(e),error:{reason:s.reason,offset:Math.min(s.offset,e.length-1)}}
const a=r===null||r===void 0||(0,i.Gv)(r)
return{data:(0,i.eB)(r),plainFields:[],error:a?void 0:{reason:`it is ${(0,i.I)(r)}, not a set of fields`,offset:0}}}function fieldsOf(e){let t=0
return e.split(/^(?=[A-Za-z_][\w-]*:(?:\s|$))/m).flatMap(e=>{const n=p.exec(e)?.[1]
t+=e.length
return n===void 0?[]:{key:n,block:e,offset:t-e.length}})}function salvage(e){const t=[]
const n=fieldsOf(e).slice(0,u)
const r=n.map(({key:e,block:n})=>{const{value:r,error:s}=(0,c.h)(n)
if(s)t.push(e)
return[e,s?n.slice(e.length+1).trim():(0,i.eB)(r)[e]]})
return{data:Object.fromEntries(r),plainFields:t}}}),7688:(function(e,t,n){n.d(t,{R:()=>l})
var r=n(5251)
var s=n(875)
var a=n(2935)
var o=n(1790)
var i=n(2961)
const c=new WeakMap
const d=(0,s.R)(()=>{const e=new r.A("commonmark",{html:false,maxNesting:50})
e.disable(["emphasis","newline","entity"])
e.normalizeLink=e=>e
e.validateLink=()=>true
e.inline.State=class extends e.inline.State{push(e,t,n){const r=super.push(e,t,n)
if(t==="code"||t==="a"||t==="img")c.set(r,{from:this.pos,until:this.posMax})
return r}}
return e})
class Markdown{file
codeBlocks=[]
textBlocks=[]
#e=new Map
#t={}
inlineOf=(0,s.p)(e=>this.#n(e))
constructor(e){this.file=e
const t=(0,o.E)(e)?.bodyStart??0
const n=e.lineAt(t)
const r=[]
d().block.parse(e.text.slice(t),d(),this.#t,r)
let s=0
r.forEach(({type:t,map:o,info:i,content:c,meta:d,nesting:l},f)=>{if(t.startsWith("list_item"))s+=l
if(!o)return
const u={start:e.offsetOf(n+o[0]),end:e.offsetOf(n+o[1])}
if(t==="fence")this.codeBlocks.push({...u,language:/[\w+#-]*/.exec(i.trim().toLowerCase())?.[0]})
else if(t==="code_block")this.codeBlocks.push({...u,language:void 0})
else if(t==="reference_definition")this.#e.set(String((0,a.eB)(d).label),u.start)
else if(t==="inline")this.textBlocks.push({...u,text:c,headingLevel:r[f-1]?.type==="heading_open"?Number(r[f-1]?.tag.slice(1)):0,listDepth:s,startsListItem:r[f-2]?.type==="list_item_open"})})}get headings(){return this.textBlocks.filter(({headingLevel:e})=>e>0)}get links(){const e=this.textBlocks.flatMap(e=>e.text.includes("]")?this.inlineOf(e).links:[])
const t=[...this.#e].map(([e,t])=>{const n=(0,a.e1)((0,a.fK)(this.#t,["references",e,"href"]))??""
const r=this.#r(n,this.#r("]:",t))
return{start:t,end:r+n.length,target:n,targetOffset:r,isImage:false}})
return[...e,...t]}codeSpanAt(e){const t=(0,i.i)(this.textBlocks,e)
return t?.text.includes("`")?(0,i.i)(this.inlineOf(t).codeSpans,e):void 0}#n(e){const{text:t}=e
const n=[]
d().inline.parse(t,d(),this.#t,n)
const r=this.#s(e)
const s=[]
const o=[]
for(const e of n){const{from:n=0,until:i=0}=c.get(e)??{}
if(e.type==="code_inline"){const a=n+e.markup.length
const o=t.slice(a,a+e.content.length).replaceAll("\n"," ")===e.content?0:1
s.push({start:r(a+o),end:r(a+o+e.content.length)})}else if(e.type==="image"||e.type==="link_open"&&e.markup!=="autolink"){const t=e.type==="image"
const s=String(e.attrGet(t?"src":"href")??"")
const c=r(t?n+"![".length+e.content.length:i)
const d=this.#e.get(String((0,a.eB)(e.meta).label))
const l=this.#r(s,d===void 0?c:this.#r("]:",d))
const f=d===void 0?l+s.length:c
o.push({start:r(n),end:f,target:s,targetOffset:l,isImage:t})}}return{codeSpans:s,links:o}}#r(e,t){return t+Math.max(this.file.text.slice(t,t+e.length+200).indexOf(e),0)}#s({text:e,start:t}){const{file:n}=this
const r=n.lineAt(t)
let s=0
const a=e.split("\n").map((e,t)=>{const a=n.offsetOf(r+t)
const o=n.text.slice(a,n.offsetOf(r+t+1)).indexOf(e.trim())
const i=s
s+=e.length+1
return{start:i,end:s,shift:a+Math.max(o,0)-i-(e.length-e.trimStart().length)}})
return e=>e+((0,i.i)(a,e)?.shift??0)}}const l=(0,s.p)(e=>new Markdown(e))}),2961:(function(e,t,n){n.d(t,{i:()=>spanAt})
function lastStartingBy(e,t){let[n,r]=[-1,e.length]
while(r-n>1){const s=n+r>>1
if((e[s]?.start??1/0)<=t)n=s
else r=s}return n}function spanAt(e,t){const n=e[lastStartingBy(e,t)]
return n&&t<n.end?n:void 0}}),7862:(function(e,t,n){n.d(t,{h:()=>parseYaml,k:()=>yamlOffsets})
var r=n(3243)
var s=n(875)
var a=n(9668)
var o=n(1825)
var i=n(2961)
const c=r.OU.withTags(r.LJ,r.TX)
const d=50
const l="a no-break space (U+00A0) stands where an ordinary space is needed"
function parseYaml(e,t=false,n=0){const failed=(e,t=0)=>({value:void 0,error:{reason:e,offset:t},offsetOf:()=>0})
if(e.length>o.ou*2**20)return failed(`it is larger than the limit of ${o.ou} MiB for YAML`)
let s
try{s=(0,r.gh)(e,{schema:c,json:t,maxDepth:o.M1})}catch(s){if(!(s instanceof r.tB))throw s
const a=n<d?withLineRejoined(e,s):void 0
const o=a===void 0?void 0:parseYaml(a,t,n+1)
if(o&&!o.error)return o
if(e.trimStart().startsWith("```"))return failed("it is wrapped in a Markdown code fence")
const[i]=noBreakSpacesIn(e)
return i===void 0?failed(s.reason,s.mark?.position):failed(l,i)}const a=e.includes("\xa0")?misleadingSpaceIn(e):void 0
if(a!==void 0)return failed(l,a)
const[i,...f]=s
if(f.some(e=>e!==null))return failed("more than one document")
if(e.includes("*")&&expandsTooFar(i))return failed(`its aliases expand past the limit of ${o.Mp} values`)
return{value:i,offsetOf:yamlOffsets(e)}}function withLineRejoined(e,{reason:t,mark:n}){const r=t==="deficient indentation"&&n?e.lastIndexOf("\n",n.position-1):-1
const s=/[[{,]\s*$/.test(e.slice(Math.max(r-80,0),r))||/^\s*[\]}]/.test(e.slice(r))
if(r<0||!s)return
return`${e.slice(0,r).replace(/\r$/," ")} ${e.slice(r+1)}`}function noBreakSpacesIn(e){return[...e.matchAll(/^[ -]*(?:\w[\w-]*:?)?\xa0(?<=(?:^|[ :-])\xa0|\xa0(?=:))|\xa0(?=# )/gm)].map(({index:e,0:t})=>e+t.length-1)}function misleadingSpaceIn(e){const t=(0,r.PH)(e,{maxDepth:o.M1}).flatMap(e=>e.type===r.hy.SCALAR&&e.style!==r.jK.PLAIN?{start:e.valueStart,end:e.valueEnd}:[])
return noBreakSpacesIn(e).find(e=>!(0,i.i)(t,e))}function yamlOffsets(e){const t=(0,s.R)(()=>outlineOf(e))
return e=>(0,a.r9)(t(),e).offset}function expandsTooFar(e){const t=new Map
const sizeOf=(e,n)=>{if(typeof e==="string")return 1+e.length/32
if(typeof e!=="object"||e===null)return 1
let r=n>o.M1?1/0:t.get(e)
if(r===void 0){t.set(e,1/0)
r=Object.values(e).reduce((e,t)=>e+sizeOf(t,n+1),1)
t.set(e,r)}return r}
return sizeOf(e,0)>o.Mp}function outlineOf(e){const t={node:{offset:0,children:new Map},isMapping:false}
const n=[t]
const add=(e,r="")=>{const s=n.at(-1)??t
const a={offset:s.key?.offset??Math.max(e,0),children:new Map}
if(s.isMapping&&!s.key)s.key={name:r,offset:e}
else{s.node.children.set(s.key?.name??String(s.node.children.size),a)
s.key=void 0}return a}
for(const t of(0,r.PH)(e,{maxDepth:o.M1}))if(t.type===r.hy.SCALAR)add(t.valueStart,e.slice(t.valueStart,t.valueEnd))
else if(t.type===r.hy.ALIAS)add(t.anchorStart)
else if(t.type===r.hy.POP)n.pop()
else if(t.type!==r.hy.DOCUMENT)n.push({node:add(t.start),isMapping:t.type===r.hy.MAPPING})
return(0,a.r9)(t.node,[0])}}),3856:(function(e,t,n){n.d(t,{k:()=>withLock})
var r=n(3024)
var s=n(8161)
var a=n(6760)
var o=n(3648)
var i=n(9438)
var c=n(8473)
const d=2e4
const l={retries:400,minTimeout:20,maxTimeout:150,randomize:true}
async function withLock(e,t){const n=`${(0,c.BC)(e.root)}.lock`
const f=e.privatePath(n)??(0,a.join)((0,s.tmpdir)(),`pmf-${n}`);(0,r.mkdirSync)((0,a.dirname)(f),{recursive:true})
const u=await(0,o.lock)(e.root,{lockfilePath:f,stale:d,retries:l}).catch(t=>{throw(0,i.$N)(t)==="ELOCKED"?new i.yo(`another pmf is still writing to ${e.root}. Try again when it has ended.`):t})
try{return await t()}finally{await u()}}}),9175:(function(e,t,n){n.d(t,{p:()=>RecordStore,r:()=>requireName})
var r=n(3024)
var s=n(6760)
var a=n(2345)
var o=n(4343)
var i=n(3547)
var c=n(196)
var d=n(7724)
var l=n(1861)
var f=n(7275)
var u=n(3718)
var p=n(3218)
var h=n(3977)
var m=n(3856)
var v=n(7184)
var g=n(9438)
var w=n(875)
var y=n(4040)
function requireName(e,t){if(/^[\p{L}\p{N}][\p{L}\p{N}._-]{0,99}$/u.test(e)&&!e.includes("..")&&!e.endsWith("."))return e
throw new g.yo(`${(0,y.hD)(e)} cannot be ${t}'s name. Use letters, digits, dots and hyphens, as in guest-checkout.`)}class RecordStore{options
config
actor=(0,w.R)(()=>this.repository.checkout?.git.ask(["config","user.name"])||"human_or_agent")
constructor(e,t){this.options=e
this.config=t}static async open(e){return new RecordStore(e,await(0,p.Fr)(e.repository,e.configFile))}static withDefaults(e){return new RecordStore(e,d.PV)}get repository(){return this.options.repository}async project(){return l.M.of(await this.repository.workingTree(),this.config)}read(e){return(0,v.S)(this.repository,e)}modifiedAt(e){return(0,r.statSync)((0,h.x)(this.repository,e)).mtimeMs}namesIn(e){const t=(0,h.x)(this.repository,e)
return(0,r.statSync)(t,{throwIfNoEntry:false})?.isDirectory()?(0,r.readdirSync)(t).filter(e=>!e.startsWith(".")).sort():[]}featureNames(){return this.namesIn((0,i.S)(this.config).paths.features).filter(e=>(0,r.existsSync)((0,s.join)(this.repository.root,(0,o.BQ)(this.config,e))))}feature(e){const t=this.featureNames()
const n=t.includes(e)?this.read((0,o.BQ)(this.config,e)):void 0
if(!n){requireName(e,"a feature")
throw new g.yo(`there is no feature ${(0,y.hD)(e)} in ${(0,i.S)(this.config).paths.features}.${(0,y.au)(e,t)||" pmf status lists them, and pmf new starts one."}`)}(0,u.C)(n,c.J)
return new a.Xj(n,(0,f.Z)(n).data??{},this.config)}features(){return this.featureNames().flatMap(e=>{const t=this.read((0,o.BQ)(this.config,e))
const n=t&&(0,f.Z)(t).data
return t&&n?new a.Xj(t,n,this.config):[]})}log(e){return this.read((0,o.Q2)(this.config,e))}change(e){return(0,m.k)(this.repository,async()=>{const t=await e();(0,v.o)(this.repository,t.writes)
return t})}}})}
