"use strict"
exports.id=4343
exports.ids=[4343]
exports.modules={43969:(function(e,t,n){n.d(t,{Rr:()=>mergeCitations,UA:()=>v,hz:()=>mergeNumbers,lr:()=>readPullNumber})
var r=n(55316)
var s=n(875)
var i=n(12935)
var o=n(84040)
var a=n(93547)
const d=String.raw`(\d{1,15})(?![^\W_]|%|[.:]\d|-\d\d-\d)`
const c=String.raw`(?<![A-Za-z\d\xc0-\u024f]_?..)`
const l=new RegExp(String.raw`(?:[Pp][Rr]${c}\s?[*_[]{0,2}#|PR${c}[ \xa0](?!\d+/\d))${d}`,"g")
const f=new RegExp(String.raw`PR${c}s\s?(?=#\d)`,"g")
const p=new RegExp(String.raw`[ ,+&/\u2013-]{0,4}(?:\n[ >]{0,8})?(?:(?:and|or|to|through)\s{1,9})?#${d}(?: \([^()\n]{0,80}\))?`,"y")
const u=/pull\/(\d{1,15})(?![^\W_])/g
const h=/(?:^|[^\w.-])(?:www\.)?([\w-]+(?:\.[\w-]+)+(?::\d+)?)\/([\w.-]+\/[\w.-]+)\/$/
const m=/^[^\][\n]{0,200}\]\([^\s)]{0,300}\/pull\/(\d+)/
const g=(0,s.ph)(e=>{const t=new Map(Object.entries((0,a.S)(e).repository_aliases).map(([e,t])=>[e.toLowerCase(),t]))
if(t.size===0)return
const n=String.raw`(?<![\w-])(${[...t.keys()].map(o.Nt).join("|")})`
return{repositoryOf:(e="")=>t.get(e.toLowerCase()),before:new RegExp(`${n}(?:['\u2019]s)?[*_\`]{0,2} [*_\`[]{0,2}$`,"i"),attached:new RegExp(`${n}#${d}`,"gi")}})
function*mentionsIn(e,t){const n=g(t)
const repositoryAt=t=>n?.repositoryOf(n.before.exec(e.slice(Math.max(t-120,0),t))?.[1])
const labelsItsUrl=({index:t,0:n},r="")=>m.exec(e.slice(t+n.length,t+600))?.[1]===r
for(const t of e.matchAll(l))if(!labelsItsUrl(t,t[1]))yield{ref:{number:Number(t[1]),repository:repositoryAt(t.index)},offset:t.index}
for(const{index:t,0:n}of e.matchAll(f)){const r=new RegExp(p)
r.lastIndex=t+n.length
for(let n;n=r.exec(e);)yield{ref:{number:Number(n[1]),repository:repositoryAt(t)},offset:n.index+n[0].indexOf("#")}}for(const t of n?e.matchAll(n.attached):[])if(!labelsItsUrl(t,t[2]))yield{ref:{number:Number(t[2]),repository:n?.repositoryOf(t[1])},offset:t.index}
for(const{index:t,1:n}of e.matchAll(u)){const r=e.slice(Math.max(t-250,0),t)
const s=r.endsWith("/")?h.exec(r):null
if(s)yield{ref:{number:Number(n),host:s[1]?.toLowerCase(),repository:s[2]},offset:t}
else if(!/(?:[\w-]|\w\/)$/.test(r))yield{ref:{number:Number(n),repository:repositoryAt(t)},offset:t}}}function exemptNumbers(e){const t=[e.frontMatter?.data.pr_citation_exempt].flat()
return new Set(t.flatMap(e=>{const t=(0,i.Gv)(e)?e.pr_number??Object.keys(e)[0]:e
if(typeof t!=="string")return typeof t==="number"?t:[]
return t.split("\n").flatMap(e=>{const t=/#(\d+)/.exec(e.split("(",1).join())?.[1]??/\d+/.exec(e)?.[0]
return t===void 0?[]:Number(t)})}))}const v=(0,s.ph)(e=>(0,s.ph)(t=>{const{file:n,subject:i,path:o}=t
const a=(0,s.RZ)(()=>exemptNumbers(t))
return[...mentionsIn(n.text,e)].filter(({ref:e,offset:t})=>!a().has(e.number)&&!(0,r.i3)(n,t)).map(({ref:e,offset:t})=>({subject:i,path:o,ref:e,at:n.at(t)}))}))
function mergeNumbers(e){return e.phases.filter(({phase:e,data:t})=>e==="merge"&&(t.pr_number??"")!=="").map(({key:t,data:n})=>({value:n.pr_number,keyPath:["phases",t,"pr_number"],repository:(0,i.e1)(n.pr_repo)??(0,i.e1)(e.data.pr_repo)}))}function readPullNumber(e){const t=typeof e==="string"||typeof e==="number"?/^#?(\d{1,15})$/.exec(String(e).trim())?.[1]:void 0
return t===void 0?void 0:Number(t)}function mergeCitations(e,t){return mergeNumbers(e).flatMap(({value:n,keyPath:r,repository:s})=>{const i=readPullNumber(n)
if(i===void 0)return[]
const o={number:i,repository:g(t)?.repositoryOf(s)??s}
return{subject:e.subject,path:e.path,ref:o,at:e.at(...r)}})}}),47625:(function(e,t,n){n.d(t,{Cq:()=>unfilledParts,I3:()=>hasText,Kx:()=>a,jW:()=>documentPath,n4:()=>l,q6:()=>d,vM:()=>prdField,wK:()=>isPlaceholder})
var r=n(91790)
var s=n(7688)
var i=n(12935)
var o=n(93547)
const a="Not stated yet."
const d=["research","prd","design"]
const isPlaceholder=e=>typeof e==="string"&&e.trim()===a
function documentPath(e,t,n){return(0,o.S)(e).gates[t].replaceAll("{name}",()=>n)}function unfilledParts(e){if(!e.includes(a))return[]
const t=Object.entries((0,r.E)(e)?.data??{}).flatMap(([e,t])=>isPlaceholder(t)?e:[])
let n="the text"
const i=(0,s.R)(e).textBlocks.flatMap(({text:e,headingLevel:t})=>{if(t>0)n=e
return e.split("\n").some(isPlaceholder)?n:[]})
return[...t,...i]}function hasText(e){return(0,s.R)(e).textBlocks.some(({text:e,headingLevel:t})=>t===0&&e.replace(/<!--[^]*?-->/g,"").trim()!=="")}const c={primary_metric:"primary metric",baseline:"baseline",target:"target",kill_criteria:"kill criteri(?:a|on)",review_date:"review date"}
const l=["primary_metric","baseline","target","kill_criteria","review_date"]
function labelledIn(e,t){const n=(0,s.R)(e).textBlocks
const[r,i]=[new RegExp(`^[\\W\\d]{0,8}${t}\\W{0,4}$`,"i"),new RegExp(`\\b${t}[*_]{0,2}:[*_]{0,2} *([^\\s*_].*)`,"i")]
for(const[e,{text:t}]of n.entries()){const s=n[e+1]
if(r.test(t)&&s?.headingLevel===0)return s.text
const o=t.split("\n").map(e=>e.startsWith("|")?e.split("|").map(e=>e.trim()):[])
const a=o[0]?.findIndex(e=>r.test(e))??-1
const d=i.exec(t)?.[1]??o[2]?.[a]??o.find(e=>r.test(e[1]??""))?.[2]
if(d)return d}return}function prdField(e,t){const n=(0,r.E)(e)?.data[t]
const s=(0,i.Im)(n)?labelledIn(e,c[t]):[n].flat().map(e=>typeof e==="string"?e:JSON.stringify(e)).join("; ")
return s===void 0||isPlaceholder(s)||/^\W*(?:tbd|todo|\?*)\W*$/i.test(s)?void 0:s.trim()}}),14909:(function(e,t,n){n.d(t,{XL:()=>eventsOf,in:()=>featureOfLog,pd:()=>eventsIn,uz:()=>eventsNotIn})
var r=n(58284)
var s=n(47275)
var i=n(49341)
var o=n(78128)
var a=n(12935)
var d=n(94343)
var c=n(93547)
var l=n(42271)
function eventsOf({tree:e,config:t},n){return eventsIn(e.read((0,d.Q2)(t,n)),t)}function eventsIn(e,t){return(0,a.DD)(e&&(0,s.Z)(e).data?.events).filter(a.Gv).map(e=>{const n=(0,a.e1)(e.phase)
return{key:JSON.stringify([(0,r.aQ)(e.timestamp)??e.timestamp,e.event_type,e.summary]),data:e,time:(0,r.aQ)(e.timestamp),type:(0,l.AU)((0,a.e1)(e.event_type)??""),phase:n&&(0,c.T)(t).standardName(n),isRetroactive:(0,l.AU)((0,a.e1)(e.recording_mode)??"")==="retroactive"||e.retroactive===true,retroactiveReason:(0,a.e1)(e.retroactive_reason)}})}function eventsNotIn(e,t){const n=(0,o.$z)(t,({key:e})=>e)
return e.filter(({key:e})=>n.get(e)?.pop()===void 0)}const featureOfLog=e=>(0,i.Vb)(e).replace(/\.log\.json$/,"")}),42451:(function(e,t,n){n.d(t,{QP:()=>phaseData,Zs:()=>lackOf,hZ:()=>u})
var r=n(58284)
var s=n(49341)
var i=n(12935)
var o=n(84040)
var a=n(43969)
var d=n(47625)
var c=n(14909)
var l=n(69309)
var f=n(42271)
function phaseData({phases:e},t){return e.find(e=>e.phase===t)?.data??{}}function unfilled(e,t){return t.length===0?void 0:{what:`${e} is not filled in: ${(0,o.$Q)((0,o.KE)(t,"and"),200)}`,step:`Replace each "${d.Kx}" in ${e}`}}function document(e){return({subject:t},{tree:n,config:r})=>{const s=(0,d.jW)(r,e,t)
const i=n.read(s)
if(!i)return{what:`${s} does not exist`,step:`Start ${s} with pmf draft ${t} ${e}`}
return unfilled(s,(0,d.Cq)(i))??((0,d.I3)(i)?void 0:{what:`${s} has no text`,step:`Write ${s}`})}}const prd=(e,t)=>{const n=document("prd")(e,t)
const s=t.tree.read((0,d.jW)(t.config,"prd",e.subject))
if(n||!s)return n
const i=d.n4.filter(e=>{const t=(0,d.vM)(s,e)
return t===void 0||e==="review_date"&&!(0,r.h2)(t)})
return i.length===0?void 0:{what:`${s.path} states no ${(0,o.KE)(i)}`,step:`Add ${(0,o.KE)(i,"and")} to the front matter of ${s.path}`}}
function hasFailed({status:e,metrics:t,summary:n}){const r=Object.entries((0,i.eB)(t)).flatMap(([e,t])=>/^(?:tests?_)?(?:fail(?:ed|ing|ures?|s)?|errors?)(?:_tests?|_count)?$/.test((0,f.AU)(e))?(0,i.i)(t)??Number((0,i.tB)(t)??false):[])
if(/^(?:fail|error|red$|broken)/.test((0,f.AU)((0,i.e1)(e)??"")))return true
return r.length>0?r.some(e=>e>0):/\b[1-9]\d* (?:tests? )?(?:fail|errors?\b)|^(?:the )?tests? (?:run )?fail/i.test((0,i.e1)(n)??"")}const testRun=({subject:e,phase:t},n)=>{const r=(0,c.XL)(n,e).sort((e,t)=>(e.time??0)-(t.time??0))
const isRun=({type:e})=>e==="test_run"
const s=r.findLastIndex(e=>e.type==="phase_transition"&&e.phase==="test")
const i=r.findIndex((e,t)=>t>s&&e.type==="phase_transition")
const o=t==="test"||s<0||i<0?void 0:r.slice(0,i).findLast(isRun)
const a=o&&!hasFailed(o.data)?o:r.findLast(isRun)
const d=`Run the tests, then pmf log --feature ${e} --event-type test_run --summary TEXT --metric failed=N`
if(!a)return{what:"no test run is logged",step:d}
return hasFailed(a.data)?{what:"the last test run has a failure",step:d}:void 0}
const filledStudy=({studyLinks:e},{tree:t})=>e.flatMap(({key:e,text:n})=>{const r=(0,s.gU)(n)||e==="parent_case_study"?void 0:(0,s.ON)(n.split("#",1).join())
const i=r===void 0?void 0:t.read(r)
return(i&&unfilled(i.path,(0,d.Cq)(i)))??[]})[0]
const p=new Map([["research",document("research")],["prd",prd],["tasks",({tasks:e,subject:t})=>e.length>0?void 0:{what:"there is no task",step:`Add one with pmf task add ${t} TITLE`}],["ux_or_integration",document("design")],["implement",({tasks:e,subject:t,phase:n})=>{const isLate=({data:e})=>n!=="implement"&&(0,i.e1)(e.opened_in)!==void 0
const r=e.filter(e=>!(0,l.Is)(e)&&!isLate(e)).map(({id:e})=>e)
const s=`${(0,o.$Q)((0,o.KE)(r,"and"),200)} ${r.length>1?"are":"is"} open`
return r.length===0?void 0:{what:s,step:`Finish each task, then pmf task done ${t} ID`}}],["test",testRun],["review",e=>{const{gate_passed:t,approved_by:n}=phaseData(e,"review")
return(0,i.tB)(t)===true&&(0,i.e1)(n)!==void 0?void 0:{what:"no approval is recorded",step:`Once a person has approved, run pmf approve ${e.subject} --by WHO`}}],["merge",e=>(0,a.lr)(phaseData(e,"merge").pr_number)===void 0?{what:"no pull request is recorded",step:`Open the pull request, then pmf advance ${e.subject} --pr NUMBER`}:void 0],["docs",filledStudy]])
const u=[...p.keys()]
function isWaived(e,t){return(0,i.e1)(phaseData(e,t).waived_reason)!==void 0}function lackOf(e,t,n){return isWaived(e,t)?void 0:p.get(t)?.(e,n)}}),54973:(function(e,t,n){n.d(t,{V:()=>newNameOf})
var r=n(47275)
var s=n(12935)
function newNameOf(e,t,n){const i=t&&(0,r.Z)(t).data
const o=(0,s.e1)(i?.created??i?.created_at)
const isAsOld=({writtenCreated:e})=>e?.text===o
const a=n.filter(t=>(0,s.DD)(t.data.previous_names).includes(e))
const d=a.length>0?a.filter(e=>!i||isAsOld(e)):o?.includes(":")?n.filter(isAsOld):[]
return d.length===1?d[0]?.subject:void 0}}),69309:(function(e,t,n){n.d(t,{$L:()=>isDone,Is:()=>isSettled,nT:()=>isOpen})
const words=e=>new Set(e.split(" "))
const r=words("done complete completed")
const s=words("done complete completed deferred skipped not_needed cancelled canceled")
const i=words("pending in_progress open queued todo to_do not_started failed failing wip planned in_review review needs_review ready started doing active backlog new paused on_hold reopened incomplete not_done draft")
const o=/_(?:part|pending|await|wait|need|except|but|not|un|fail|block)/
function isDone({status:e}){return r.has(e)}function isSettled({status:e}){return[...s].some(t=>e===t||e.startsWith(`${t}_`)&&!o.test(e.slice(t.length)))}function isOpen({status:e}){return i.has(e)||e.includes("blocked")}}),67213:(function(e,t,n){n.d(t,{q:()=>JsonDocument,y:()=>jsonBytes})
var r=n(99547)
var s=n(91796)
function jsonBytes(e){return Buffer.from(`${JSON.stringify(e,null,2)}\n`)}class JsonDocument{#e
#t
#n
#r
#s={start:1/0,end:1/0}
#i=true
#o
constructor(e){({text:this.#e,encoding:this.#t}=(0,s.D4)(e))
this.#o=this.#e.length
this.#n=/\r\n?|\n/.exec(this.#e)?.[0]??"\n"
this.#r=/[\r\n]([ \t]+)\S/.exec(this.#e)?.[1]??(this.#e.includes('"')?"":"  ")}get bytes(){return(0,s.lF)({text:this.#e,encoding:this.#t})}get edit(){const e=Math.min(this.#s.start,this.#o)
const t=Math.min(this.#s.end,this.#o-e)
return{start:e,end:this.#o-t,text:this.#e.slice(e,this.#e.length-t),isListItem:this.#i}}set(e,t){const{node:n,rest:r}=this.#a(e)
const[s,...i]=r
const nest=e=>e.reduceRight((e,t)=>({[t]:e}),t)
if(s!==void 0&&n.type==="object"&&n.children?.length)return this.#d(n,1/0,nest(i),String(s))
return this.#c(n,nest(r))}add(e,t,n=1/0){const{node:r,rest:s}=this.#a(e)
return s.length===0&&r.type==="array"&&r.children?.length?this.#d(r,n,t):this.set(e,[t])}renameKey(e,t){const{node:n,rest:r}=this.#a(e)
const s=r.length===0?n.parent?.children?.[0]:void 0
return s?this.#c(s,t):this}remove(e){const{node:t,rest:n}=this.#a(e)
const r=t.parent?.type==="property"?t.parent:t
const s=r.parent
if(n.length>0||!s?.children)return this
const i=s.children.indexOf(r)
const[o,a]=[s.children[i-1],s.children[i+1]]
if(a)return this.#l(r.offset,a.offset,"")
return o?this.#l(endOf(o),endOf(r),""):this.#l(s.offset+1,endOf(s)-1,"")}#a(e){let t=(0,r.parseTree)(this.#e)
if(!t)throw new Error("JsonDocument was given text that is not JSON")
for(const[n,r]of e.entries()){const s=t.type==="array"?t.children?.[Number(r)]:t.children?.findLast(e=>e.children?.[0]?.value===r)?.children?.[1]
if(!s)return{node:t,rest:e.slice(n)}
t=s}return{node:t,rest:[]}}#c(e,t){const{parent:n}=e
const r=n?.type==="array"&&!/[\r\n]/.test(this.#e.slice(n.offset,endOf(n)))
return this.#l(e.offset,endOf(e),r?JSON.stringify(t):this.#f(t,this.#p(e.offset)))}#d({children:e=[]},t,n,r){const s=e[t]??e.at(-1)
if(!s)return this
const i=this.#e.slice(0,s.offset)
const o=i.slice(i.trimEnd().length)
const a=/[\r\n]/.test(o)
const d=this.#p(s.offset)
const c=`${r===void 0?"":`${JSON.stringify(r)}: `}${a?this.#f(n,d):JSON.stringify(n)}`
const l=a?`,${this.#n}${d}`:", "
return t<e.length?this.#l(s.offset,s.offset,c+l,r===void 0):this.#l(endOf(s),endOf(s),l+c,r===void 0)}#p(e){const t=Math.max(this.#e.lastIndexOf("\n",e),this.#e.lastIndexOf("\r",e))+1
return/^[ \t]*/.exec(this.#e.slice(t,e))?.[0]??""}#f(e,t){return JSON.stringify(e,null,this.#r).replaceAll("\n",this.#n+t)}#l(e,t,n,r=false){this.#i&&=r
this.#s={start:Math.min(this.#s.start,e),end:Math.min(this.#s.end,this.#e.length-t)}
this.#e=this.#e.slice(0,e)+n+this.#e.slice(t)
return this}}function endOf(e){return e.offset+e.length}})}
