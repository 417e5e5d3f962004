"use strict"
exports.id=368
exports.ids=[368]
exports.modules={43969:(function(t,e,n){n.d(e,{Rr:()=>mergeCitations,UA:()=>v,hz:()=>mergeNumbers,lr:()=>readPullNumber})
var r=n(55316)
var s=n(875)
var i=n(12935)
var a=n(84040)
var o=n(93547)
const c=String.raw`(\d{1,15})(?![^\W_]|%|[.:]\d|-\d\d-\d)`
const d=String.raw`(?<![A-Za-z\d\xc0-\u024f]_?..)`
const l=new RegExp(String.raw`(?:[Pp][Rr]${d}\s?[*_[]{0,2}#|PR${d}[ \xa0](?!\d+/\d))${c}`,"g")
const f=new RegExp(String.raw`PR${d}s\s?(?=#\d)`,"g")
const h=new RegExp(String.raw`[ ,+&/\u2013-]{0,4}(?:\n[ >]{0,8})?(?:(?:and|or|to|through)\s{1,9})?#${c}(?: \([^()\n]{0,80}\))?`,"y")
const u=/pull\/(\d{1,15})(?![^\W_])/g
const p=/(?:^|[^\w.-])(?:www\.)?([\w-]+(?:\.[\w-]+)+(?::\d+)?)\/([\w.-]+\/[\w.-]+)\/$/
const m=/^[^\][\n]{0,200}\]\([^\s)]{0,300}\/pull\/(\d+)/
const g=(0,s.ph)(t=>{const e=new Map(Object.entries((0,o.S)(t).repository_aliases).map(([t,e])=>[t.toLowerCase(),e]))
if(e.size===0)return
const n=String.raw`(?<![\w-])(${[...e.keys()].map(a.Nt).join("|")})`
return{repositoryOf:(t="")=>e.get(t.toLowerCase()),before:new RegExp(`${n}(?:['\u2019]s)?[*_\`]{0,2} [*_\`[]{0,2}$`,"i"),attached:new RegExp(`${n}#${c}`,"gi")}})
function*mentionsIn(t,e){const n=g(e)
const repositoryAt=e=>n?.repositoryOf(n.before.exec(t.slice(Math.max(e-120,0),e))?.[1])
const labelsItsUrl=({index:e,0:n},r="")=>m.exec(t.slice(e+n.length,e+600))?.[1]===r
for(const e of t.matchAll(l))if(!labelsItsUrl(e,e[1]))yield{ref:{number:Number(e[1]),repository:repositoryAt(e.index)},offset:e.index}
for(const{index:e,0:n}of t.matchAll(f)){const r=new RegExp(h)
r.lastIndex=e+n.length
for(let n;n=r.exec(t);)yield{ref:{number:Number(n[1]),repository:repositoryAt(e)},offset:n.index+n[0].indexOf("#")}}for(const e of n?t.matchAll(n.attached):[])if(!labelsItsUrl(e,e[2]))yield{ref:{number:Number(e[2]),repository:n?.repositoryOf(e[1])},offset:e.index}
for(const{index:e,1:n}of t.matchAll(u)){const r=t.slice(Math.max(e-250,0),e)
const s=r.endsWith("/")?p.exec(r):null
if(s)yield{ref:{number:Number(n),host:s[1]?.toLowerCase(),repository:s[2]},offset:e}
else if(!/(?:[\w-]|\w\/)$/.test(r))yield{ref:{number:Number(n),repository:repositoryAt(e)},offset:e}}}function exemptNumbers(t){const e=[t.frontMatter?.data.pr_citation_exempt].flat()
return new Set(e.flatMap(t=>{const e=(0,i.Gv)(t)?t.pr_number??Object.keys(t)[0]:t
if(typeof e!=="string")return typeof e==="number"?e:[]
return e.split("\n").flatMap(t=>{const e=/#(\d+)/.exec(t.split("(",1).join())?.[1]??/\d+/.exec(t)?.[0]
return e===void 0?[]:Number(e)})}))}const v=(0,s.ph)(t=>(0,s.ph)(e=>{const{file:n,subject:i,path:a}=e
const o=(0,s.RZ)(()=>exemptNumbers(e))
return[...mentionsIn(n.text,t)].filter(({ref:t,offset:e})=>!o().has(t.number)&&!(0,r.i3)(n,e)).map(({ref:t,offset:e})=>({subject:i,path:a,ref:t,at:n.at(e)}))}))
function mergeNumbers(t){return t.phases.filter(({phase:t,data:e})=>t==="merge"&&(e.pr_number??"")!=="").map(({key:e,data:n})=>({value:n.pr_number,keyPath:["phases",e,"pr_number"],repository:(0,i.e1)(n.pr_repo)??(0,i.e1)(t.data.pr_repo)}))}function readPullNumber(t){const e=typeof t==="string"||typeof t==="number"?/^#?(\d{1,15})$/.exec(String(t).trim())?.[1]:void 0
return e===void 0?void 0:Number(e)}function mergeCitations(t,e){return mergeNumbers(t).flatMap(({value:n,keyPath:r,repository:s})=>{const i=readPullNumber(n)
if(i===void 0)return[]
const a={number:i,repository:g(e)?.repositoryOf(s)??s}
return{subject:t.subject,path:t.path,ref:a,at:t.at(...r)}})}}),47625:(function(t,e,n){n.d(e,{Cq:()=>unfilledParts,I3:()=>hasText,Kx:()=>o,jW:()=>documentPath,n4:()=>l,q6:()=>c,vM:()=>prdField,wK:()=>isPlaceholder})
var r=n(91790)
var s=n(7688)
var i=n(12935)
var a=n(93547)
const o="Not stated yet."
const c=["research","prd","design"]
const isPlaceholder=t=>typeof t==="string"&&t.trim()===o
function documentPath(t,e,n){return(0,a.S)(t).gates[e].replaceAll("{name}",()=>n)}function unfilledParts(t){if(!t.includes(o))return[]
const e=Object.entries((0,r.E)(t)?.data??{}).flatMap(([t,e])=>isPlaceholder(e)?t:[])
let n="the text"
const i=(0,s.R)(t).textBlocks.flatMap(({text:t,headingLevel:e})=>{if(e>0)n=t
return t.split("\n").some(isPlaceholder)?n:[]})
return[...e,...i]}function hasText(t){return(0,s.R)(t).textBlocks.some(({text:t,headingLevel:e})=>e===0&&t.replace(/<!--[^]*?-->/g,"").trim()!=="")}const d={primary_metric:"primary metric",baseline:"baseline",target:"target",kill_criteria:"kill criteri(?:a|on)",review_date:"review date"}
const l=["primary_metric","baseline","target","kill_criteria","review_date"]
function labelledIn(t,e){const n=(0,s.R)(t).textBlocks
const[r,i]=[new RegExp(`^[\\W\\d]{0,8}${e}\\W{0,4}$`,"i"),new RegExp(`\\b${e}[*_]{0,2}:[*_]{0,2} *([^\\s*_].*)`,"i")]
for(const[t,{text:e}]of n.entries()){const s=n[t+1]
if(r.test(e)&&s?.headingLevel===0)return s.text
const a=e.split("\n").map(t=>t.startsWith("|")?t.split("|").map(t=>t.trim()):[])
const o=a[0]?.findIndex(t=>r.test(t))??-1
const c=i.exec(e)?.[1]??a[2]?.[o]??a.find(t=>r.test(t[1]??""))?.[2]
if(c)return c}return}function prdField(t,e){const n=(0,r.E)(t)?.data[e]
const s=(0,i.Im)(n)?labelledIn(t,d[e]):[n].flat().map(t=>typeof t==="string"?t:JSON.stringify(t)).join("; ")
return s===void 0||isPlaceholder(s)||/^\W*(?:tbd|todo|\?*)\W*$/i.test(s)?void 0:s.trim()}}),14909:(function(t,e,n){n.d(e,{XL:()=>eventsOf,in:()=>featureOfLog,pd:()=>eventsIn,uz:()=>eventsNotIn})
var r=n(58284)
var s=n(47275)
var i=n(49341)
var a=n(78128)
var o=n(12935)
var c=n(94343)
var d=n(93547)
var l=n(42271)
function eventsOf({tree:t,config:e},n){return eventsIn(t.read((0,c.Q2)(e,n)),e)}function eventsIn(t,e){return(0,o.DD)(t&&(0,s.Z)(t).data?.events).filter(o.Gv).map(t=>{const n=(0,o.e1)(t.phase)
return{key:JSON.stringify([(0,r.aQ)(t.timestamp)??t.timestamp,t.event_type,t.summary]),data:t,time:(0,r.aQ)(t.timestamp),type:(0,l.AU)((0,o.e1)(t.event_type)??""),phase:n&&(0,d.T)(e).standardName(n),isRetroactive:(0,l.AU)((0,o.e1)(t.recording_mode)??"")==="retroactive"||t.retroactive===true,retroactiveReason:(0,o.e1)(t.retroactive_reason)}})}function eventsNotIn(t,e){const n=(0,a.$z)(e,({key:t})=>t)
return t.filter(({key:t})=>n.get(t)?.pop()===void 0)}const featureOfLog=t=>(0,i.Vb)(t).replace(/\.log\.json$/,"")}),42451:(function(t,e,n){n.d(e,{QP:()=>phaseData,Zs:()=>lackOf,hZ:()=>u})
var r=n(58284)
var s=n(49341)
var i=n(12935)
var a=n(84040)
var o=n(43969)
var c=n(47625)
var d=n(14909)
var l=n(69309)
var f=n(42271)
function phaseData({phases:t},e){return t.find(t=>t.phase===e)?.data??{}}function unfilled(t,e){return e.length===0?void 0:{what:`${t} is not filled in: ${(0,a.$Q)((0,a.KE)(e,"and"),200)}`,step:`Replace each "${c.Kx}" in ${t}`}}function document(t){return({subject:e},{tree:n,config:r})=>{const s=(0,c.jW)(r,t,e)
const i=n.read(s)
if(!i)return{what:`${s} does not exist`,step:`Start ${s} with pmf draft ${e} ${t}`}
return unfilled(s,(0,c.Cq)(i))??((0,c.I3)(i)?void 0:{what:`${s} has no text`,step:`Write ${s}`})}}const prd=(t,e)=>{const n=document("prd")(t,e)
const s=e.tree.read((0,c.jW)(e.config,"prd",t.subject))
if(n||!s)return n
const i=c.n4.filter(t=>{const e=(0,c.vM)(s,t)
return e===void 0||t==="review_date"&&!(0,r.h2)(e)})
return i.length===0?void 0:{what:`${s.path} states no ${(0,a.KE)(i)}`,step:`Add ${(0,a.KE)(i,"and")} to the front matter of ${s.path}`}}
function hasFailed({status:t,metrics:e,summary:n}){const r=Object.entries((0,i.eB)(e)).flatMap(([t,e])=>/^(?:tests?_)?(?:fail(?:ed|ing|ures?|s)?|errors?)(?:_tests?|_count)?$/.test((0,f.AU)(t))?(0,i.i)(e)??Number((0,i.tB)(e)??false):[])
if(/^(?:fail|error|red$|broken)/.test((0,f.AU)((0,i.e1)(t)??"")))return true
return r.length>0?r.some(t=>t>0):/\b[1-9]\d* (?:tests? )?(?:fail|errors?\b)|^(?:the )?tests? (?:run )?fail/i.test((0,i.e1)(n)??"")}const testRun=({subject:t,phase:e},n)=>{const r=(0,d.XL)(n,t).sort((t,e)=>(t.time??0)-(e.time??0))
const isRun=({type:t})=>t==="test_run"
const s=r.findLastIndex(t=>t.type==="phase_transition"&&t.phase==="test")
const i=r.findIndex((t,e)=>e>s&&t.type==="phase_transition")
const a=e==="test"||s<0||i<0?void 0:r.slice(0,i).findLast(isRun)
const o=a&&!hasFailed(a.data)?a:r.findLast(isRun)
const c=`Run the tests, then pmf log --feature ${t} --event-type test_run --summary TEXT --metric failed=N`
if(!o)return{what:"no test run is logged",step:c}
return hasFailed(o.data)?{what:"the last test run has a failure",step:c}:void 0}
const filledStudy=({studyLinks:t},{tree:e})=>t.flatMap(({key:t,text:n})=>{const r=(0,s.gU)(n)||t==="parent_case_study"?void 0:(0,s.ON)(n.split("#",1).join())
const i=r===void 0?void 0:e.read(r)
return(i&&unfilled(i.path,(0,c.Cq)(i)))??[]})[0]
const h=new Map([["research",document("research")],["prd",prd],["tasks",({tasks:t,subject:e})=>t.length>0?void 0:{what:"there is no task",step:`Add one with pmf task add ${e} TITLE`}],["ux_or_integration",document("design")],["implement",({tasks:t,subject:e,phase:n})=>{const isLate=({data:t})=>n!=="implement"&&(0,i.e1)(t.opened_in)!==void 0
const r=t.filter(t=>!(0,l.Is)(t)&&!isLate(t)).map(({id:t})=>t)
const s=`${(0,a.$Q)((0,a.KE)(r,"and"),200)} ${r.length>1?"are":"is"} open`
return r.length===0?void 0:{what:s,step:`Finish each task, then pmf task done ${e} ID`}}],["test",testRun],["review",t=>{const{gate_passed:e,approved_by:n}=phaseData(t,"review")
return(0,i.tB)(e)===true&&(0,i.e1)(n)!==void 0?void 0:{what:"no approval is recorded",step:`Once a person has approved, run pmf approve ${t.subject} --by WHO`}}],["merge",t=>(0,o.lr)(phaseData(t,"merge").pr_number)===void 0?{what:"no pull request is recorded",step:`Open the pull request, then pmf advance ${t.subject} --pr NUMBER`}:void 0],["docs",filledStudy]])
const u=[...h.keys()]
function isWaived(t,e){return(0,i.e1)(phaseData(t,e).waived_reason)!==void 0}function lackOf(t,e,n){return isWaived(t,e)?void 0:h.get(e)?.(t,n)}}),3306:(function(t,e,n){n.d(e,{wK:()=>w,Wu:()=>createdIn,E_:()=>v,M$:()=>y,Z:()=>x})
var r=n(33506)
var s=n(47275)
var i=n(49341)
var a=n(875)
var o=n(12935)
var c=n(22345)
var d=n(94343)
var l=n(93547)
var f=n(55316)
var h=n(58284)
var u=n(91790)
const p=["date_written","date","date_created"]
const m=/\*\*(?:date written|date|generated)(?::\*\*|\*\*:|\*\*(?<=^[ \t>*+-]{0,12}\*\*[a-z ]+\*\*))[ \t]*(.{0,60})/gim
const g=/^[ \t]{0,8}\|[ \t*]{0,40}(?:date written|date)[ \t*:]{0,40}\|[ \t]*([^|\n]{0,60})/gim
class Study{file
subject
path
#t=(0,a.RZ)(()=>{let t
for(const e of this.#e()){if(e.date)return e
t??=e}return t})
constructor(t){this.file=t
this.subject=this.path=t.path}get frontMatter(){return(0,u.E)(this.file)}get dateMarker(){return this.#t()}get date(){return this.dateMarker?.date}*#e(){const marker=(t,e)=>{const n=t.replace(/^[*_`]+/,"").trim()
return{text:n,date:(0,h.h2)(n),at:e}}
const{frontMatter:t,file:e}=this
for(const e of p){const n=t?.data[e]
const r=typeof n==="number"?String(n):(0,o.e1)(n)
if(t&&r!==void 0)yield marker(r,t.at(e))}for(const t of[m,g])for(const n of e.text.matchAll(t))if(!(0,f.i3)(e,n.index))yield marker(n[1]??"",e.at(n.index))}}const v=(0,a.ph)(t=>(0,a.ph)(e=>{const{data:n}=(0,s.Z)(e)
return n&&new c.Xj(e,n,t)}))
const x=(0,a.ph)(t=>new Study(t))
class Records{featureNames=(0,a.RZ)(()=>{const t=(0,l.S)(this.config).paths.features
const e=this.tree.children(t).filter(t=>!t.startsWith("."))
if(this.tree.isPlain(t)){const n=this.tree.realPath(t)??t
return e.filter(t=>!this.tree.isListed((0,i.uJ)(n,t)))}const isLink=e=>this.tree.realPath((0,i.uJ)(t,e))!==(0,i.uJ)(this.tree.realPath(t)??"",e)
const isSecondName=e=>isLink(e)&&this.tree.realPath((0,i.uJ)(t,e))?.startsWith(`${t}/`)===true
return e.filter(t=>!isSecondName(t)).filter(e=>this.tree.hasFolder((0,i.uJ)(t,e))||this.tree.hasFile((0,d.BQ)(this.config,e)))})
studyPaths=(0,a.RZ)(()=>{const{paths:t,exempt_studies:e}=(0,l.S)(this.config)
const n=(0,r.k)(e.map(t=>t.toLowerCase()))
return this.tree.filesUnder(t.studies).filter(e=>{const r=e.toLowerCase()
return(0,i.YH)(e)&&![r,r.slice(t.studies.length+1),(0,i.Vb)(r),(0,i.Vb)(r).replace(/x$/,"")].some(n)})})
logPaths=(0,a.RZ)(()=>this.tree.filesUnder((0,l.S)(this.config).paths.logs).filter(t=>t.endsWith(".log.json")))
tree
config
constructor({tree:t,config:e}){this.tree=t
this.config=e}featureAt(t){const e=this.tree.read(t)
return e&&v(this.config)(e)}features(){const t=this.tree.readAll(this.featureNames().map(t=>(0,d.BQ)(this.config,t)))
return t.flatMap(t=>this.featureAt(t.path)??[])}studies(){return this.tree.readAll(this.studyPaths()).map(x)}}const y=(0,a.ph)(t=>new Records(t))
const createdIn=t=>(0,o.e1)((0,s.Z)(t).data?.created??(0,s.Z)(t).data?.created_at)
const w={fileName:"state.json",identityOf:createdIn}}),54973:(function(t,e,n){n.d(e,{V:()=>newNameOf})
var r=n(47275)
var s=n(12935)
var i=n(3306)
function newNameOf(t,e,n){const a=e&&(0,r.Z)(e).data
const o=e&&(0,i.Wu)(e)
const isAsOld=({writtenCreated:t})=>t?.text===o
const c=n.filter(e=>(0,s.DD)(e.data.previous_names).includes(t))
const d=c.length>0?c.filter(t=>!a||isAsOld(t)):o?.includes(":")?n.filter(isAsOld):[]
return d.length===1?d[0]?.subject:void 0}}),97417:(function(t,e,n){n.d(e,{Ok:()=>marksOf,mr:()=>i,xw:()=>pairTasks})
var r=n(78128)
var s=n(12935)
function marksOf({id:t,title:e,name:n,acceptance:r,added_at:i}){return{id:typeof t==="number"?String(t):typeof t==="string"?t:"",title:(0,s.e1)(e)??(0,s.e1)(n)??"",check:(0,s.e1)(r),stamp:(0,s.e1)(i)}}const hasOneStamp=(t,e)=>t.stamp!==void 0&&t.stamp===e.stamp
const lacksStamp=(t,e)=>t.stamp===void 0||e.stamp===void 0
const i=[(t,e)=>hasOneStamp(t,e)&&t.title===e.title,hasOneStamp,(t,e)=>t.id===e.id&&t.title===e.title&&t.check===e.check,(t,e)=>lacksStamp(t,e)&&t.title!==""&&t.title===e.title&&t.check===e.check]
const a=[...i,(t,e)=>lacksStamp(t,e)&&t.id===e.id&&t.title===e.title,(t,e)=>lacksStamp(t,e)&&t.title!==""&&t.title===e.title,(t,e)=>lacksStamp(t,e)&&t.id===e.id]
function pairTasks(t,e,n=a){const s=new Map
const keyOf=({id:t,title:e,check:n,stamp:r})=>JSON.stringify([t,e,n,r])
const i=(0,r.$z)(e,keyOf)
const o=new Set(e)
const take=(t,e)=>e!==void 0&&o.delete(e)&&s.set(t,e).size>0
let c=t.filter(t=>!take(t,i.get(keyOf(t))?.shift()))
for(const t of n)c=c.filter(e=>!take(e,[...o].find(n=>t(e,n))))
return s}}),69309:(function(t,e,n){n.d(e,{$L:()=>isDone,Is:()=>isSettled,nT:()=>isOpen})
const words=t=>new Set(t.split(" "))
const r=words("done complete completed")
const s=words("done complete completed deferred skipped not_needed cancelled canceled")
const i=words("pending in_progress open queued todo to_do not_started failed failing wip planned in_review review needs_review ready started doing active backlog new paused on_hold reopened incomplete not_done draft")
const a=/_(?:part|pending|await|wait|need|except|but|not|un|fail|block)/
function isDone({status:t}){return r.has(t)}function isSettled({status:t}){return[...s].some(e=>t===e||t.startsWith(`${e}_`)&&!a.test(t.slice(e.length)))}function isOpen({status:t}){return i.has(t)||t.includes("blocked")}}),67213:(function(t,e,n){n.d(e,{q:()=>JsonDocument,y:()=>jsonBytes})
var r=n(99547)
var s=n(91796)
function jsonBytes(t){return Buffer.from(`${JSON.stringify(t,null,2)}\n`)}class JsonDocument{#n
#r
#s
#i
#a={start:1/0,end:1/0}
#o=true
#c
constructor(t){({text:this.#n,encoding:this.#r}=(0,s.D4)(t))
this.#c=this.#n.length
this.#s=/\r\n?|\n/.exec(this.#n)?.[0]??"\n"
this.#i=/[\r\n]([ \t]+)\S/.exec(this.#n)?.[1]??(this.#n.includes('"')?"":"  ")}get bytes(){return(0,s.lF)({text:this.#n,encoding:this.#r})}get edit(){const t=Math.min(this.#a.start,this.#c)
const e=Math.min(this.#a.end,this.#c-t)
return{start:t,end:this.#c-e,text:this.#n.slice(t,this.#n.length-e),isListItem:this.#o}}set(t,e){const{node:n,rest:r}=this.#d(t)
const[s,...i]=r
const nest=t=>t.reduceRight((t,e)=>({[e]:t}),e)
if(s!==void 0&&n.type==="object"&&n.children?.length)return this.#l(n,1/0,nest(i),String(s))
return this.#f(n,nest(r))}add(t,e,n=1/0){const{node:r,rest:s}=this.#d(t)
return s.length===0&&r.type==="array"&&r.children?.length?this.#l(r,n,e):this.set(t,[e])}renameKey(t,e){const{node:n,rest:r}=this.#d(t)
const s=r.length===0?n.parent?.children?.[0]:void 0
return s?this.#f(s,e):this}remove(t){const{node:e,rest:n}=this.#d(t)
const r=e.parent?.type==="property"?e.parent:e
const s=r.parent
if(n.length>0||!s?.children)return this
const i=s.children.indexOf(r)
const[a,o]=[s.children[i-1],s.children[i+1]]
if(o)return this.#h(r.offset,o.offset,"")
return a?this.#h(endOf(a),endOf(r),""):this.#h(s.offset+1,endOf(s)-1,"")}#d(t){let e=(0,r.parseTree)(this.#n)
if(!e)throw new Error("JsonDocument was given text that is not JSON")
for(const[n,r]of t.entries()){const s=e.type==="array"?e.children?.[Number(r)]:e.children?.findLast(t=>t.children?.[0]?.value===r)?.children?.[1]
if(!s)return{node:e,rest:t.slice(n)}
e=s}return{node:e,rest:[]}}#f(t,e){const{parent:n}=t
const r=n?.type==="array"&&!/[\r\n]/.test(this.#n.slice(n.offset,endOf(n)))
return this.#h(t.offset,endOf(t),r?JSON.stringify(e):this.#u(e,this.#p(t.offset)))}#l({children:t=[]},e,n,r){const s=t[e]??t.at(-1)
if(!s)return this
const i=this.#n.slice(0,s.offset)
const a=i.slice(i.trimEnd().length)
const o=/[\r\n]/.test(a)
const c=this.#p(s.offset)
const d=`${r===void 0?"":`${JSON.stringify(r)}: `}${o?this.#u(n,c):JSON.stringify(n)}`
const l=o?`,${this.#s}${c}`:", "
return e<t.length?this.#h(s.offset,s.offset,d+l,r===void 0):this.#h(endOf(s),endOf(s),l+d,r===void 0)}#p(t){const e=Math.max(this.#n.lastIndexOf("\n",t),this.#n.lastIndexOf("\r",t))+1
return/^[ \t]*/.exec(this.#n.slice(e,t))?.[0]??""}#u(t,e){return JSON.stringify(t,null,this.#i).replaceAll("\n",this.#s+e)}#h(t,e,n,r=false){this.#o&&=r
this.#a={start:Math.min(this.#a.start,t),end:Math.min(this.#a.end,this.#n.length-e)}
this.#n=this.#n.slice(0,t)+n+this.#n.slice(e)
return this}}function endOf(t){return t.offset+t.length}})}
