"use strict"
exports.id=1187
exports.ids=[1187]
exports.modules={61187:(function(e,t,n){n.r(t)
n.d(t,{register:()=>register})
var s=n(47625)
var r=n(49438)
var a=n(90015)
var i=n(15722)
var o=n(26554)
var c=n(51721)
var d=n(42451)
var p=n(58284)
var h=n(67213)
var u=n(41475)
var l=n(65478)
function planApproval(e,t,n,s="review"){const r=e.feature(t)
const a=(0,l.o)(r,(0,l.h)(s,e.config))
const i=new h.q(r.file.bytes)
for(const[e,t]of Object.entries({gate_passed:true,approved_by:n,approved_at:(0,p.vE)(Date.now())}))i.set(["phases",a,e],t)
return(0,u.Rn)(e,r,i,{eventType:"gate_passed",summary:`${n} approved ${a}.`})}function planWaiver(e,t,n,s){const a=e.feature(t)
const i=(0,l.h)(n,e.config)
if(![...d.hZ,...(0,c.I$)(a.workType,e.config)].includes(i))throw new r.yo(`${i} has no gate, so there is nothing to waive.`)
const o=["phases",(0,l.o)(a,i)]
const p=new h.q(a.file.bytes).set([...o,"waived_reason"],s).set([...o,"waived_by"],e.actor())
return(0,u.Rn)(e,a,p,{eventType:"gate_waived",summary:`Waived ${i}: ${s}`})}var f=n(48179)
var m=n(11428)
var v=n(20485)
var w=n(90832)
function register(e,t){const command=(t,n)=>(0,m.t6)(e,t,n).argument("<name>","the feature")
command("draft","start a feature's research page, PRD or design spec").addArgument(new f.ef("<kind>","the document").choices(s.q6)).action((e,n,r)=>(0,v.$)(t,r,async t=>{const{path:i}=await t.change(()=>(0,a.P)(t,e,n));(0,w.wV)(r,{feature:e,path:i},[`Wrote ${i}. Replace each "${s.Kx}" in it.`])}))
command("approve","record that a person has approved a feature's work").requiredOption("--by <who>","who approved it",m.aX).option("--phase <phase>","the phase that is approved","review").action((e,n)=>(0,v.$)(t,n,async t=>{await t.change(()=>planApproval(t,e,n.by,n.phase));(0,w.wV)(n,{feature:e,phase:n.phase,approved_by:n.by},[`${e}: ${n.by} approved ${n.phase}.`])}))
command("waive","record why a phase needs no output").argument("<phase>","the phase").requiredOption("--reason <text>","why",m.aX).action((e,n,s)=>(0,v.$)(t,s,async t=>{await t.change(()=>planWaiver(t,e,n,s.reason));(0,w.wV)(s,{feature:e,phase:n,reason:s.reason},[`${e}: ${n} is waived.`])}))
command("pause","stop a feature's clock").requiredOption("--reason <text>","what it waits for",m.aX).action((e,n)=>(0,v.$)(t,n,async t=>{await t.change(()=>(0,i.GI)(t,e,n.reason));(0,w.wV)(n,{feature:e,paused:true},[`${e} is paused.`])}))
command("resume","start a paused feature's clock again").action((e,n)=>(0,v.$)(t,n,async t=>{await t.change(()=>(0,i.$J)(t,e));(0,w.wV)(n,{feature:e,paused:false},[`${e} is resumed.`])}))
command("review","hold a launched feature against its PRD, and record whether to keep it").option("--value <value>","what the primary metric is now",m.aX).addOption(new f.c$("--decision <decision>","what happens to the feature").choices(o.Yv)).option("--criteria-met","the kill criteria are met, so any decision but kill needs a reason").option("--reason <text>","why",m.aX).option("--next <date>","when to look again").addHelpText("after",(0,m.K1)({"pmf review search":"what the PRD promised",'pmf review search --value "41%" --decision keep':"record the outcome"})).action((e,n)=>(0,v.$)(t,n,async t=>{const{value:s,decision:a,criteriaMet:i,reason:c,next:d}=n
const p=(0,o.O6)(t,t.feature(e))
const h=(0,w.tp)(Object.entries(p).map(([e,t])=>[e.replace("_"," "),t??"not stated in a PRD"]))
if((s??a??i??c??d)===void 0){(0,w.wV)(n,{feature:e,...p},[...h,`Record the outcome with pmf review ${e} --value VALUE --decision ${o.Yv.join("|")}`])
return}if(s===void 0||a===void 0)throw new r.yo("a review needs both --value and --decision. Give both.")
await t.change(()=>(0,o.Kp)(t,e,{...n,value:s,decision:a}));(0,w.wV)(n,{feature:e,...p,value:s,decision:a},[...h,`${e}: recorded ${s}, and the decision to ${a}.`])}))}}),20485:(function(e,t,n){n.d(t,{$:()=>withRecordStore})
var s=n(29175)
var r=n(23732)
var a=n(90832)
const i=3e3
const o={STATE_NO_CASE_STUDY_LINK:"Start one with pmf case-study, or add --case-study PATH or --no-case-study REASON.",CACHE_HITS_EMPTY_POST_V6:"Record a hit or a miss with pmf cache-hit, or add --no-cache-hits REASON.",TASK_LIE:"Use pmf task done or pmf task defer, or reopen the feature with pmf advance --to."}
async function withRecordStore(e,t,n){try{await n(await s.p.open(e.runOptions(t,i)))}catch(e){if(!(e instanceof r.P))throw e
const n=e.reasons.map(({code:e,message:t,hint:n})=>({code:e,message:t,hint:o[e]??n}))
process.exitCode=1
if(t.json)(0,a.Q2)({refused:true,findings:n});(0,a.Vg)("pmf: this was refused and nothing was written, since it would add these errors:")
for(const{code:e,message:t,hint:s}of n)(0,a.Vg)(`  ${e}: ${t}. ${s}`)}}}),43969:(function(e,t,n){n.d(t,{Rr:()=>mergeCitations,UA:()=>w,hz:()=>mergeNumbers,lr:()=>readPullNumber})
var s=n(55316)
var r=n(875)
var a=n(12935)
var i=n(84040)
var o=n(93547)
const c=String.raw`(\d{1,15})(?![^\W_]|%|[.:]\d|-\d\d-\d)`
const d=String.raw`(?<![A-Za-z\d\xc0-\u024f]_?..)`
const p=new RegExp(String.raw`(?:[Pp][Rr]${d}\s?[*_[]{0,2}#|PR${d}[ \xa0](?!\d+/\d))${c}`,"g")
const h=new RegExp(String.raw`PR${d}s\s?(?=#\d)`,"g")
const u=new RegExp(String.raw`[ ,+&/\u2013-]{0,4}(?:\n[ >]{0,8})?(?:(?:and|or|to|through)\s{1,9})?#${c}(?: \([^()\n]{0,80}\))?`,"y")
const l=/pull\/(\d{1,15})(?![^\W_])/g
const f=/(?:^|[^\w.-])(?:www\.)?([\w-]+(?:\.[\w-]+)+(?::\d+)?)\/([\w.-]+\/[\w.-]+)\/$/
const m=/^[^\][\n]{0,200}\]\([^\s)]{0,300}\/pull\/(\d+)/
const v=(0,r.ph)(e=>{const t=new Map(Object.entries((0,o.S)(e).repository_aliases).map(([e,t])=>[e.toLowerCase(),t]))
if(t.size===0)return
const n=String.raw`(?<![\w-])(${[...t.keys()].map(i.Nt).join("|")})`
return{repositoryOf:(e="")=>t.get(e.toLowerCase()),before:new RegExp(`${n}(?:['\u2019]s)?[*_\`]{0,2} [*_\`[]{0,2}$`,"i"),attached:new RegExp(`${n}#${c}`,"gi")}})
function*mentionsIn(e,t){const n=v(t)
const repositoryAt=t=>n?.repositoryOf(n.before.exec(e.slice(Math.max(t-120,0),t))?.[1])
const labelsItsUrl=({index:t,0:n},s="")=>m.exec(e.slice(t+n.length,t+600))?.[1]===s
for(const t of e.matchAll(p))if(!labelsItsUrl(t,t[1]))yield{ref:{number:Number(t[1]),repository:repositoryAt(t.index)},offset:t.index}
for(const{index:t,0:n}of e.matchAll(h)){const s=new RegExp(u)
s.lastIndex=t+n.length
for(let n;n=s.exec(e);)yield{ref:{number:Number(n[1]),repository:repositoryAt(t)},offset:n.index+n[0].indexOf("#")}}for(const t of n?e.matchAll(n.attached):[])if(!labelsItsUrl(t,t[2]))yield{ref:{number:Number(t[2]),repository:n?.repositoryOf(t[1])},offset:t.index}
for(const{index:t,1:n}of e.matchAll(l)){const s=e.slice(Math.max(t-250,0),t)
const r=s.endsWith("/")?f.exec(s):null
if(r)yield{ref:{number:Number(n),host:r[1]?.toLowerCase(),repository:r[2]},offset:t}
else if(!/(?:[\w-]|\w\/)$/.test(s))yield{ref:{number:Number(n),repository:repositoryAt(t)},offset:t}}}function exemptNumbers(e){const t=[e.frontMatter?.data.pr_citation_exempt].flat()
return new Set(t.flatMap(e=>{const t=(0,a.Gv)(e)?e.pr_number??Object.keys(e)[0]:e
if(typeof t!=="string")return typeof t==="number"?t:[]
return t.split("\n").flatMap(e=>{const t=/#(\d+)/.exec(e.split("(",1).join())?.[1]??/\d+/.exec(e)?.[0]
return t===void 0?[]:Number(t)})}))}const w=(0,r.ph)(e=>(0,r.ph)(t=>{const{file:n,subject:a,path:i}=t
const o=(0,r.RZ)(()=>exemptNumbers(t))
return[...mentionsIn(n.text,e)].filter(({ref:e,offset:t})=>!o().has(e.number)&&!(0,s.i3)(n,t)).map(({ref:e,offset:t})=>({subject:a,path:i,ref:e,at:n.at(t)}))}))
function mergeNumbers(e){return e.phases.filter(({phase:e,data:t})=>e==="merge"&&(t.pr_number??"")!=="").map(({key:t,data:n})=>({value:n.pr_number,keyPath:["phases",t,"pr_number"],repository:(0,a.e1)(n.pr_repo)??(0,a.e1)(e.data.pr_repo)}))}function readPullNumber(e){const t=typeof e==="string"||typeof e==="number"?/^#?(\d{1,15})$/.exec(String(e).trim())?.[1]:void 0
return t===void 0?void 0:Number(t)}function mergeCitations(e,t){return mergeNumbers(e).flatMap(({value:n,keyPath:s,repository:r})=>{const a=readPullNumber(n)
if(a===void 0)return[]
const i={number:a,repository:v(t)?.repositoryOf(r)??r}
return{subject:e.subject,path:e.path,ref:i,at:e.at(...s)}})}}),47625:(function(e,t,n){n.d(t,{Cq:()=>unfilledParts,I3:()=>hasText,Kx:()=>o,jW:()=>documentPath,n4:()=>p,q6:()=>c,vM:()=>prdField,wK:()=>isPlaceholder})
var s=n(91790)
var r=n(7688)
var a=n(12935)
var i=n(93547)
const o="Not stated yet."
const c=["research","prd","design"]
const isPlaceholder=e=>typeof e==="string"&&e.trim()===o
function documentPath(e,t,n){return(0,i.S)(e).gates[t].replaceAll("{name}",()=>n)}function unfilledParts(e){if(!e.includes(o))return[]
const t=Object.entries((0,s.E)(e)?.data??{}).flatMap(([e,t])=>isPlaceholder(t)?e:[])
let n="the text"
const a=(0,r.R)(e).textBlocks.flatMap(({text:e,headingLevel:t})=>{if(t>0)n=e
return e.split("\n").some(isPlaceholder)?n:[]})
return[...t,...a]}function hasText(e){return(0,r.R)(e).textBlocks.some(({text:e,headingLevel:t})=>t===0&&e.replace(/<!--[^]*?-->/g,"").trim()!=="")}const d={primary_metric:"primary metric",baseline:"baseline",target:"target",kill_criteria:"kill criteri(?:a|on)",review_date:"review date"}
const p=["primary_metric","baseline","target","kill_criteria","review_date"]
function labelledIn(e,t){const n=(0,r.R)(e).textBlocks
const[s,a]=[new RegExp(`^[\\W\\d]{0,8}${t}\\W{0,4}$`,"i"),new RegExp(`\\b${t}[*_]{0,2}:[*_]{0,2} *([^\\s*_].*)`,"i")]
for(const[e,{text:t}]of n.entries()){const r=n[e+1]
if(s.test(t)&&r?.headingLevel===0)return r.text
const i=t.split("\n").map(e=>e.startsWith("|")?e.split("|").map(e=>e.trim()):[])
const o=i[0]?.findIndex(e=>s.test(e))??-1
const c=a.exec(t)?.[1]??i[2]?.[o]??i.find(e=>s.test(e[1]??""))?.[2]
if(c)return c}return}function prdField(e,t){const n=(0,s.E)(e)?.data[t]
const r=(0,a.Im)(n)?labelledIn(e,d[t]):[n].flat().map(e=>typeof e==="string"?e:JSON.stringify(e)).join("; ")
return r===void 0||isPlaceholder(r)||/^\W*(?:tbd|todo|\?*)\W*$/i.test(r)?void 0:r.trim()}}),14909:(function(e,t,n){n.d(t,{XL:()=>eventsOf,in:()=>featureOfLog,pd:()=>eventsIn,uz:()=>eventsNotIn})
var s=n(58284)
var r=n(47275)
var a=n(49341)
var i=n(78128)
var o=n(12935)
var c=n(94343)
var d=n(93547)
var p=n(42271)
function eventsOf({tree:e,config:t},n){return eventsIn(e.read((0,c.Q2)(t,n)),t)}function eventsIn(e,t){return(0,o.DD)(e&&(0,r.Z)(e).data?.events).filter(o.Gv).map(e=>{const n=(0,o.e1)(e.phase)
return{key:JSON.stringify([(0,s.aQ)(e.timestamp)??e.timestamp,e.event_type,e.summary]),data:e,time:(0,s.aQ)(e.timestamp),type:(0,p.AU)((0,o.e1)(e.event_type)??""),phase:n&&(0,d.T)(t).standardName(n),isRetroactive:(0,p.AU)((0,o.e1)(e.recording_mode)??"")==="retroactive"||e.retroactive===true,retroactiveReason:(0,o.e1)(e.retroactive_reason)}})}function eventsNotIn(e,t){const n=(0,i.$z)(t,({key:e})=>e)
return e.filter(({key:e})=>n.get(e)?.pop()===void 0)}const featureOfLog=e=>(0,a.Vb)(e).replace(/\.log\.json$/,"")}),51721:(function(e,t,n){n.d(t,{I$:()=>phasesOf,ll:()=>nextPhase,zo:()=>routeThrough})
var s=n(93547)
var r=n(42271)
const a={feature:r.ZG,refactor:r.ZG,framework:r.ZG,enhancement:["tasks","implement","test","merge"],fix:["implement","test"],chore:["implement"]}
function phasesOf(e,t){return((0,s.S)(t).work_types[e??"feature"]??a[e??"feature"]).map(e=>(0,s.T)(t).standardName(e)).filter(e=>e!==r.Wz)}function routeThrough(e,t,...n){const a=[...phasesOf(e.workType,t),r.Wz]
const rank=e=>(0,s.T)(t).standard.indexOf(e)
for(const e of n){if(e===void 0||a.includes(e))continue
const t=a.findIndex(t=>rank(t)>rank(e))
a.splice(t<0?a.length:t,0,e)}return a}function nextPhase(e,t){if(e.hasEnded)return
const n=routeThrough(e,t,e.phase)
return n[n.indexOf(e.phase??"")+1]}}),42451:(function(e,t,n){n.d(t,{QP:()=>phaseData,Zs:()=>lackOf,hZ:()=>l})
var s=n(58284)
var r=n(49341)
var a=n(12935)
var i=n(84040)
var o=n(43969)
var c=n(47625)
var d=n(14909)
var p=n(69309)
var h=n(42271)
function phaseData({phases:e},t){return e.find(e=>e.phase===t)?.data??{}}function unfilled(e,t){return t.length===0?void 0:{what:`${e} is not filled in: ${(0,i.$Q)((0,i.KE)(t,"and"),200)}`,step:`Replace each "${c.Kx}" in ${e}`}}function document(e){return({subject:t},{tree:n,config:s})=>{const r=(0,c.jW)(s,e,t)
const a=n.read(r)
if(!a)return{what:`${r} does not exist`,step:`Start ${r} with pmf draft ${t} ${e}`}
return unfilled(r,(0,c.Cq)(a))??((0,c.I3)(a)?void 0:{what:`${r} has no text`,step:`Write ${r}`})}}const prd=(e,t)=>{const n=document("prd")(e,t)
const r=t.tree.read((0,c.jW)(t.config,"prd",e.subject))
if(n||!r)return n
const a=c.n4.filter(e=>{const t=(0,c.vM)(r,e)
return t===void 0||e==="review_date"&&!(0,s.h2)(t)})
return a.length===0?void 0:{what:`${r.path} states no ${(0,i.KE)(a)}`,step:`Add ${(0,i.KE)(a,"and")} to the front matter of ${r.path}`}}
function hasFailed({status:e,metrics:t,summary:n}){const s=Object.entries((0,a.eB)(t)).flatMap(([e,t])=>/^(?:tests?_)?(?:fail(?:ed|ing|ures?|s)?|errors?)(?:_tests?|_count)?$/.test((0,h.AU)(e))?(0,a.i)(t)??Number((0,a.tB)(t)??false):[])
if(/^(?:fail|error|red$|broken)/.test((0,h.AU)((0,a.e1)(e)??"")))return true
return s.length>0?s.some(e=>e>0):/\b[1-9]\d* (?:tests? )?(?:fail|errors?\b)|^(?:the )?tests? (?:run )?fail/i.test((0,a.e1)(n)??"")}const testRun=({subject:e,phase:t},n)=>{const s=(0,d.XL)(n,e).sort((e,t)=>(e.time??0)-(t.time??0))
const isRun=({type:e})=>e==="test_run"
const r=s.findLastIndex(e=>e.type==="phase_transition"&&e.phase==="test")
const a=s.findIndex((e,t)=>t>r&&e.type==="phase_transition")
const i=t==="test"||r<0||a<0?void 0:s.slice(0,a).findLast(isRun)
const o=i&&!hasFailed(i.data)?i:s.findLast(isRun)
const c=`Run the tests, then pmf log --feature ${e} --event-type test_run --summary TEXT --metric failed=N`
if(!o)return{what:"no test run is logged",step:c}
return hasFailed(o.data)?{what:"the last test run has a failure",step:c}:void 0}
const filledStudy=({studyLinks:e},{tree:t})=>e.flatMap(({key:e,text:n})=>{const s=(0,r.gU)(n)||e==="parent_case_study"?void 0:(0,r.ON)(n.split("#",1).join())
const a=s===void 0?void 0:t.read(s)
return(a&&unfilled(a.path,(0,c.Cq)(a)))??[]})[0]
const u=new Map([["research",document("research")],["prd",prd],["tasks",({tasks:e,subject:t})=>e.length>0?void 0:{what:"there is no task",step:`Add one with pmf task add ${t} TITLE`}],["ux_or_integration",document("design")],["implement",({tasks:e,subject:t,phase:n})=>{const isLate=({data:e})=>n!=="implement"&&(0,a.e1)(e.opened_in)!==void 0
const s=e.filter(e=>!(0,p.Is)(e)&&!isLate(e)).map(({id:e})=>e)
const r=`${(0,i.$Q)((0,i.KE)(s,"and"),200)} ${s.length>1?"are":"is"} open`
return s.length===0?void 0:{what:r,step:`Finish each task, then pmf task done ${t} ID`}}],["test",testRun],["review",e=>{const{gate_passed:t,approved_by:n}=phaseData(e,"review")
return(0,a.tB)(t)===true&&(0,a.e1)(n)!==void 0?void 0:{what:"no approval is recorded",step:`Once a person has approved, run pmf approve ${e.subject} --by WHO`}}],["merge",e=>(0,o.lr)(phaseData(e,"merge").pr_number)===void 0?{what:"no pull request is recorded",step:`Open the pull request, then pmf advance ${e.subject} --pr NUMBER`}:void 0],["docs",filledStudy]])
const l=[...u.keys()]
function isWaived(e,t){return(0,a.e1)(phaseData(e,t).waived_reason)!==void 0}function lackOf(e,t,n){return isWaived(e,t)?void 0:u.get(t)?.(e,n)}}),69309:(function(e,t,n){n.d(t,{$L:()=>isDone,Is:()=>isSettled,nT:()=>isOpen})
const words=e=>new Set(e.split(" "))
const s=words("done complete completed")
const r=words("done complete completed deferred skipped not_needed cancelled canceled")
const a=words("pending in_progress open queued todo to_do not_started failed failing wip planned in_review review needs_review ready started doing active backlog new paused on_hold reopened incomplete not_done draft")
const i=/_(?:part|pending|await|wait|need|except|but|not|un|fail|block)/
function isDone({status:e}){return s.has(e)}function isSettled({status:e}){return[...r].some(t=>e===t||e.startsWith(`${t}_`)&&!i.test(e.slice(t.length)))}function isOpen({status:e}){return a.has(e)||e.includes("blocked")}}),67213:(function(e,t,n){n.d(t,{q:()=>JsonDocument,y:()=>jsonBytes})
var s=n(99547)
var r=n(91796)
function jsonBytes(e){return Buffer.from(`${JSON.stringify(e,null,2)}\n`)}class JsonDocument{#e
#t
#n
#s
#r={start:1/0,end:1/0}
#a=true
#i
constructor(e){({text:this.#e,encoding:this.#t}=(0,r.D4)(e))
this.#i=this.#e.length
this.#n=/\r\n?|\n/.exec(this.#e)?.[0]??"\n"
this.#s=/[\r\n]([ \t]+)\S/.exec(this.#e)?.[1]??(this.#e.includes('"')?"":"  ")}get bytes(){return(0,r.lF)({text:this.#e,encoding:this.#t})}get edit(){const e=Math.min(this.#r.start,this.#i)
const t=Math.min(this.#r.end,this.#i-e)
return{start:e,end:this.#i-t,text:this.#e.slice(e,this.#e.length-t),isListItem:this.#a}}set(e,t){const{node:n,rest:s}=this.#o(e)
const[r,...a]=s
const nest=e=>e.reduceRight((e,t)=>({[t]:e}),t)
if(r!==void 0&&n.type==="object"&&n.children?.length)return this.#c(n,1/0,nest(a),String(r))
return this.#d(n,nest(s))}add(e,t,n=1/0){const{node:s,rest:r}=this.#o(e)
return r.length===0&&s.type==="array"&&s.children?.length?this.#c(s,n,t):this.set(e,[t])}renameKey(e,t){const{node:n,rest:s}=this.#o(e)
const r=s.length===0?n.parent?.children?.[0]:void 0
return r?this.#d(r,t):this}remove(e){const{node:t,rest:n}=this.#o(e)
const s=t.parent?.type==="property"?t.parent:t
const r=s.parent
if(n.length>0||!r?.children)return this
const a=r.children.indexOf(s)
const[i,o]=[r.children[a-1],r.children[a+1]]
if(o)return this.#p(s.offset,o.offset,"")
return i?this.#p(endOf(i),endOf(s),""):this.#p(r.offset+1,endOf(r)-1,"")}#o(e){let t=(0,s.parseTree)(this.#e)
if(!t)throw new Error("JsonDocument was given text that is not JSON")
for(const[n,s]of e.entries()){const r=t.type==="array"?t.children?.[Number(s)]:t.children?.findLast(e=>e.children?.[0]?.value===s)?.children?.[1]
if(!r)return{node:t,rest:e.slice(n)}
t=r}return{node:t,rest:[]}}#d(e,t){const{parent:n}=e
const s=n?.type==="array"&&!/[\r\n]/.test(this.#e.slice(n.offset,endOf(n)))
return this.#p(e.offset,endOf(e),s?JSON.stringify(t):this.#h(t,this.#u(e.offset)))}#c({children:e=[]},t,n,s){const r=e[t]??e.at(-1)
if(!r)return this
const a=this.#e.slice(0,r.offset)
const i=a.slice(a.trimEnd().length)
const o=/[\r\n]/.test(i)
const c=this.#u(r.offset)
const d=`${s===void 0?"":`${JSON.stringify(s)}: `}${o?this.#h(n,c):JSON.stringify(n)}`
const p=o?`,${this.#n}${c}`:", "
return t<e.length?this.#p(r.offset,r.offset,d+p,s===void 0):this.#p(endOf(r),endOf(r),p+d,s===void 0)}#u(e){const t=Math.max(this.#e.lastIndexOf("\n",e),this.#e.lastIndexOf("\r",e))+1
return/^[ \t]*/.exec(this.#e.slice(t,e))?.[0]??""}#h(e,t){return JSON.stringify(e,null,this.#s).replaceAll("\n",this.#n+t)}#p(e,t,n,s=false){this.#a&&=s
this.#r={start:Math.min(this.#r.start,e),end:Math.min(this.#r.end,this.#e.length-t)}
this.#e=this.#e.slice(0,e)+n+this.#e.slice(t)
return this}}function endOf(e){return e.offset+e.length}}),90015:(function(e,t,n){n.d(t,{P:()=>planDraft,u:()=>section})
var s=n(47625)
var r=n(49438)
const a={research:{title:"research",sections:{Problem:"Who has it, when, and what do they do about it today?",Evidence:"How do you know? Give each source, and say what is only assumed.",Alternatives:"At least two ways, and doing nothing: what does each cost and risk?",Recommendation:"Which one, and what would change your mind?"}},prd:{title:"requirements",sections:{Problem:"Whose problem does this solve? Fill in the fields above too; review_date is written as YYYY-MM-DD.",Scope:"What is in, and what is left out on purpose?",Requirements:"Number them. A stranger must be able to test each.",Risks:"What could go wrong, and what must not get worse?"}},design:{title:"design",sections:{Flow:"The steps of a user or a caller, from start to end.",States:"Empty, waiting, failed and done: what is shown or returned in each?",Interfaces:"The screens, commands or calls that are added or changed.",Accessibility:"Keyboard, screen reader and contrast, or why none of them applies."}}}
const section=(e,t)=>`## ${e}\n\n\x3c!-- ${t} --\x3e\n\n${s.Kx}`
function planDraft(e,t,n){const i=(0,s.jW)(e.config,n,e.feature(t).subject)
if(e.read(i))throw new r.yo(`${i} exists already, and was left as it is. Edit it, or remove it to start again.`)
const{title:o,sections:c}=a[n]
const d=[...n==="prd"?[["---",...s.n4.map(e=>`${e}: "${s.Kx}"`),"---"].join("\n")]:[],`# ${t}: ${o}`,...Object.entries(c).map(([e,t])=>section(e,t))]
return{path:i,writes:new Map([[i,Buffer.from(`${d.join("\n\n")}\n`)]])}}}),41475:(function(e,t,n){n.d(t,{A6:()=>eventOf,Cd:()=>planEntry,D7:()=>planCacheHit,Rn:()=>withEvent,xK:()=>logWith})
var s=n(94343)
var r=n(58284)
var a=n(67213)
var i=n(93718)
var o=n(49438)
var c=n(12935)
var d=n(84040)
var p=n(28395)
var h=n(65478)
var u=n(29175)
const l=864e5
const f=p.Ikc({updated_at:p.lqM(p.L5J()),current_phase:p.lqM(p.L5J()),events:p.cl6(p.YOg(p.L5J()))})
function eventOf({eventType:e,phase:t,summary:n,artifacts:s=[],metrics:a={},actor:i,status:o="recorded",retroactiveReason:c,cacheHit:d},p){return{timestamp:(0,r.vE)(p),event_type:e,phase:t??null,summary:n,artifacts:s,metrics:a,actor:i,status:o,recording_mode:c===void 0?"contemporaneous":"retroactive",retroactive_reason:c,cache_hit:d&&{...d,skill:d.skill??null}}}function logWith(e,t,n,o){const c={...n,actor:n.actor??e.actor()}
const d=e.log(t)
const p=(0,s.Q2)(e.config,t)
const h=(0,r.vE)(Date.now())
if(!d)return new Map([[p,(0,a.y)({version:"1.0",feature:t,started_at:n.timestamp,updated_at:h,events:[c]})]])
const u=(0,i.C)(d,f)
const l=new a.q(d.bytes).add(["events"],c)
if(u.updated_at!==void 0)l.set(["updated_at"],h)
if(u.current_phase!==void 0&&o!==void 0)l.set(["current_phase"],o)
return new Map([[p,l.bytes]])}function withEvent(e,t,n,s){const r=eventOf({phase:t.writtenPhase?.text,...s},Date.now())
return{writes:new Map([...logWith(e,t.subject,r),[t.path,n.bytes]])}}function momentFor(e,t,n,s){const a=n===void 0?Date.now():(0,r.aQ)(n)
if(a===void 0)throw new o.yo(`${(0,d.hD)(n??"")} is not a time. Write it like 2026-05-04T09:30:00Z.`)
const p=Date.now()+l
if(a>p)throw new o.yo(`${(0,r.vE)(a)} is in the future. Give the time at which it happened.`)
const h=e.log(t)
const u=(h&&(0,i.C)(h,f).events)??[]
const m=u.map(e=>(0,r.aQ)((0,c.eB)(e).timestamp)??0)
const v=m.reduce((e,t)=>t>p?e:Math.max(e,t),0)
if(Math.floor(a/1e3)>=Math.floor(v/1e3)||s)return a
throw new o.yo(`${(0,r.vE)(a)} is before the log's last event, at ${(0,r.vE)(v)}. To record it anyway, add --retroactive and --retroactive-reason.`)}function planEntry(e,t,n,s){const r=!n.cacheHit&&!e.featureNames().includes(t)&&e.log((0,u.r)(t,"a feature"))!==void 0
const i=r?void 0:e.feature(t)
const o=i?.phases.some(({key:e})=>e===n.phase)
if(n.phase!==void 0&&i&&!o)(0,h.h)(n.phase,e.config)
const d=n.phase??i?.writtenPhase?.text
const p=eventOf({...n,phase:d,actor:n.actor??e.actor()},momentFor(e,t,s,n.retroactiveReason!==void 0))
const l=new Map(logWith(e,t,p))
if(n.cacheHit&&i){const e={timestamp:p.timestamp,...(0,c.eB)(p.cache_hit),event_type:n.eventType,phase:p.phase}
l.set(i.path,new a.q(i.file.bytes).add(["cache_hits"],e).bytes)}return{writes:l,event:p}}function planCacheHit(e,t,n){const s=n.type==="miss"
const r=s?`Nothing cached for ${n.key}.`:`Reused ${n.key} from ${n.level}.`
return planEntry(e,t,{eventType:s?"cache_miss":"cache_hit",summary:r,cacheHit:n})}}),15722:(function(e,t,n){n.d(t,{$J:()=>planResume,GI:()=>planPause,uN:()=>resumed})
var s=n(22345)
var r=n(58284)
var a=n(47275)
var i=n(67213)
var o=n(37319)
var c=n(49438)
var d=n(12935)
var p=n(41475)
function planPause(e,t,n){const s=e.feature(t)
if(s.hasEnded||s.pause)throw new c.yo(`${t} is ${s.pause?"paused already":s.phase??""}, so there is nothing to pause.`)
const a=new i.q(s.file.bytes)
if(Object.keys((0,d.eB)(s.data.paused)).length>0)a.add(["pauses"],s.data.paused)
a.set(["paused"],{paused_at:(0,r.vE)(Date.now()),paused_reason:n})
return(0,p.Rn)(e,s,a,{eventType:"paused",summary:`Paused: ${n}`})}function resumed(e,t,n){const{pause:c}=e
if(!c)return e
const p=new i.q(e.file.bytes).add(["pauses"],{timestamp:(0,r.vE)(c.since??t),...(0,d.eB)(e.data.paused),resumed_at:(0,r.vE)(t)}).set(["paused"],false)
const h=e.timedPhases.find(({phase:t})=>t===e.phase)
if(h&&c.since!==void 0){const e=Math.max(t-Math.max(c.since,(0,s.GH)(h)??0),0)/6e4+((0,d.i)(h.data.paused_minutes)??0)
p.set(["timing","phases",h.key,"paused_minutes"],Math.floor(e*100)/100)}const u=new o.sC(e.path,p.bytes)
return new s.Xj(u,(0,a.Z)(u).data??{},n)}function planResume(e,t){const n=e.feature(t)
if(!n.pause)throw new c.yo(`${t} is not paused. pmf status --paused lists those that are.`)
return(0,p.Rn)(e,n,new i.q(resumed(n,Date.now(),e.config).file.bytes),{eventType:"resumed",summary:"Resumed."})}}),65478:(function(e,t,n){n.d(t,{h:()=>requirePhase,o:()=>spellingIn})
var s=n(93547)
var r=n(42271)
var a=n(49438)
var i=n(84040)
const o=new Map([["implement","implementation"],["test","testing"],["docs","documentation"]])
function requirePhase(e,t){const n=(0,s.T)(t)
if(n.knows(e))return n.standardName(e)
throw new a.yo(`${(0,i.hD)(e)} is no phase.${(0,i.au)(e,n.standard)||` Use ${(0,i.KE)(n.standard)}.`}`)}function spellingIn(e,t){const n=[...e.phases,...e.timedPhases]
const s=[e.writtenPhase?.text??"",...n.map(({key:e})=>e)].map(r.AU)
const a=[...o.values()].some(e=>s.includes(e))
return n.find(e=>e.phase===t)?.key??(a?o.get(t):void 0)??t}}),23732:(function(e,t,n){n.d(t,{P:()=>Refusal})
class Refusal extends Error{reasons
constructor(e){super(e.map(({message:e})=>e).join("; "))
this.reasons=e}}}),26554:(function(e,t,n){n.d(t,{Kp:()=>planReview,O6:()=>commitmentsOf,Yv:()=>d})
var s=n(47625)
var r=n(58284)
var a=n(67213)
var i=n(49438)
var o=n(84040)
var c=n(41475)
const d=["keep","iterate","kill"]
function commitmentsOf(e,{subject:t}){const n=e.read((0,s.jW)(e.config,"prd",t))
const[r=null,a=null,i=null,o=null]=["primary_metric","baseline","target","kill_criteria"].map(e=>n&&(0,s.vM)(n,e))
return{metric:r,baseline:a,target:i,kill_criteria:o}}function planReview(e,t,{value:n,decision:s,criteriaMet:d=false,reason:p,next:h}){const u=e.feature(t)
if(!u.isFinished)throw new i.yo(`${t} is not complete, and a review comes after the launch. To approve its code, use pmf approve.`)
if(d&&s!=="kill"&&p===void 0)throw new i.yo(`the kill criteria are met, so to ${s} needs a reason. Add --reason.`)
const l=(0,r.vE)(Date.now())
const f=h===void 0?void 0:(0,r.h2)(h)?.day
if(h!==void 0&&(f??"")<=l.slice(0,10))throw new i.yo(`${(0,o.hD)(h)} is no day in the future. Write it as YYYY-MM-DD.`)
const m=commitmentsOf(e,u)
const v={timestamp:l,...m,value:n,kill_criteria_met:d,decision:s,reason:p,next_review:f,by:e.actor()}
const w=`${m.metric??"The metric"} is ${n}: ${s}.${p===void 0?"":` ${p}`}`
return(0,c.Rn)(e,u,new a.q(u.file.bytes).add(["reviews"],v),{eventType:"launch_review",summary:w})}})}
