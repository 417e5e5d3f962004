"use strict"
exports.id=4371
exports.ids=[4371]
exports.modules={43969:(function(t,e,n){n.d(e,{Rr:()=>mergeCitations,UA:()=>v,hz:()=>mergeNumbers,lr:()=>readPullNumber})
var s=n(55316)
var r=n(875)
var i=n(12935)
var a=n(84040)
var o=n(93547)
const c=String.raw`(\d{1,15})(?![^\W_]|%|[.:]\d|-\d\d-\d)`
const d=String.raw`(?<![A-Za-z\d\xc0-\u024f]_?..)`
const l=new RegExp(String.raw`(?:[Pp][Rr]${d}\s?[*_[]{0,2}#|PR${d}[ \xa0](?!\d+/\d))${c}`,"g")
const h=new RegExp(String.raw`PR${d}s\s?(?=#\d)`,"g")
const f=new RegExp(String.raw`[ ,+&/\u2013-]{0,4}(?:\n[ >]{0,8})?(?:(?:and|or|to|through)\s{1,9})?#${c}(?: \([^()\n]{0,80}\))?`,"y")
const u=/pull\/(\d{1,15})(?![^\W_])/g
const p=/(?:^|[^\w.-])(?:www\.)?([\w-]+(?:\.[\w-]+)+(?::\d+)?)\/([\w.-]+\/[\w.-]+)\/$/
const m=/^[^\][\n]{0,200}\]\([^\s)]{0,300}\/pull\/(\d+)/
const g=(0,r.ph)(t=>{const e=new Map(Object.entries((0,o.S)(t).repository_aliases).map(([t,e])=>[t.toLowerCase(),e]))
if(e.size===0)return
const n=String.raw`(?<![\w-])(${[...e.keys()].map(a.Nt).join("|")})`
return{repositoryOf:(t="")=>e.get(t.toLowerCase()),before:new RegExp(`${n}(?:['\u2019]s)?[*_\`]{0,2} [*_\`[]{0,2}$`,"i"),attached:new RegExp(`${n}#${c}`,"gi")}})
function*mentionsIn(t,e){const n=g(e)
const repositoryAt=e=>n?.repositoryOf(n.before.exec(t.slice(Math.max(e-120,0),e))?.[1])
const labelsItsUrl=({index:e,0:n},s="")=>m.exec(t.slice(e+n.length,e+600))?.[1]===s
for(const e of t.matchAll(l))if(!labelsItsUrl(e,e[1]))yield{ref:{number:Number(e[1]),repository:repositoryAt(e.index)},offset:e.index}
for(const{index:e,0:n}of t.matchAll(h)){const s=new RegExp(f)
s.lastIndex=e+n.length
for(let n;n=s.exec(t);)yield{ref:{number:Number(n[1]),repository:repositoryAt(e)},offset:n.index+n[0].indexOf("#")}}for(const e of n?t.matchAll(n.attached):[])if(!labelsItsUrl(e,e[2]))yield{ref:{number:Number(e[2]),repository:n?.repositoryOf(e[1])},offset:e.index}
for(const{index:e,1:n}of t.matchAll(u)){const s=t.slice(Math.max(e-250,0),e)
const r=s.endsWith("/")?p.exec(s):null
if(r)yield{ref:{number:Number(n),host:r[1]?.toLowerCase(),repository:r[2]},offset:e}
else if(!/(?:[\w-]|\w\/)$/.test(s))yield{ref:{number:Number(n),repository:repositoryAt(e)},offset:e}}}function exemptNumbers(t){const e=[t.frontMatter?.data.pr_citation_exempt].flat()
return new Set(e.flatMap(t=>{const e=(0,i.Gv)(t)?t.pr_number??Object.keys(t)[0]:t
if(typeof e!=="string")return typeof e==="number"?e:[]
return e.split("\n").flatMap(t=>{const e=/#(\d+)/.exec(t.split("(",1).join())?.[1]??/\d+/.exec(t)?.[0]
return e===void 0?[]:Number(e)})}))}const v=(0,r.ph)(t=>(0,r.ph)(e=>{const{file:n,subject:i,path:a}=e
const o=(0,r.RZ)(()=>exemptNumbers(e))
return[...mentionsIn(n.text,t)].filter(({ref:t,offset:e})=>!o().has(t.number)&&!(0,s.i3)(n,e)).map(({ref:t,offset:e})=>({subject:i,path:a,ref:t,at:n.at(e)}))}))
function mergeNumbers(t){return t.phases.filter(({phase:t,data:e})=>t==="merge"&&(e.pr_number??"")!=="").map(({key:e,data:n})=>({value:n.pr_number,keyPath:["phases",e,"pr_number"],repository:(0,i.e1)(n.pr_repo)??(0,i.e1)(t.data.pr_repo)}))}function readPullNumber(t){const e=typeof t==="string"||typeof t==="number"?/^#?(\d{1,15})$/.exec(String(t).trim())?.[1]:void 0
return e===void 0?void 0:Number(e)}function mergeCitations(t,e){return mergeNumbers(t).flatMap(({value:n,keyPath:s,repository:r})=>{const i=readPullNumber(n)
if(i===void 0)return[]
const a={number:i,repository:g(e)?.repositoryOf(r)??r}
return{subject:t.subject,path:t.path,ref:a,at:t.at(...s)}})}}),47625:(function(t,e,n){n.d(e,{Cq:()=>unfilledParts,I3:()=>hasText,Kx:()=>o,jW:()=>documentPath,n4:()=>l,q6:()=>c,vM:()=>prdField,wK:()=>isPlaceholder})
var s=n(91790)
var r=n(7688)
var i=n(12935)
var a=n(93547)
const o="Not stated yet."
const c=["research","prd","design"]
const isPlaceholder=t=>typeof t==="string"&&t.trim()===o
function documentPath(t,e,n){return(0,a.S)(t).gates[e].replaceAll("{name}",()=>n)}function unfilledParts(t){if(!t.includes(o))return[]
const e=Object.entries((0,s.E)(t)?.data??{}).flatMap(([t,e])=>isPlaceholder(e)?t:[])
let n="the text"
const i=(0,r.R)(t).textBlocks.flatMap(({text:t,headingLevel:e})=>{if(e>0)n=t
return t.split("\n").some(isPlaceholder)?n:[]})
return[...e,...i]}function hasText(t){return(0,r.R)(t).textBlocks.some(({text:t,headingLevel:e})=>e===0&&t.replace(/<!--[^]*?-->/g,"").trim()!=="")}const d={primary_metric:"primary metric",baseline:"baseline",target:"target",kill_criteria:"kill criteri(?:a|on)",review_date:"review date"}
const l=["primary_metric","baseline","target","kill_criteria","review_date"]
function labelledIn(t,e){const n=(0,r.R)(t).textBlocks
const[s,i]=[new RegExp(`^[\\W\\d]{0,8}${e}\\W{0,4}$`,"i"),new RegExp(`\\b${e}[*_]{0,2}:[*_]{0,2} *([^\\s*_].*)`,"i")]
for(const[t,{text:e}]of n.entries()){const r=n[t+1]
if(s.test(e)&&r?.headingLevel===0)return r.text
const a=e.split("\n").map(t=>t.startsWith("|")?t.split("|").map(t=>t.trim()):[])
const o=a[0]?.findIndex(t=>s.test(t))??-1
const c=i.exec(e)?.[1]??a[2]?.[o]??a.find(t=>s.test(t[1]??""))?.[2]
if(c)return c}return}function prdField(t,e){const n=(0,s.E)(t)?.data[e]
const r=(0,i.Im)(n)?labelledIn(t,d[e]):[n].flat().map(t=>typeof t==="string"?t:JSON.stringify(t)).join("; ")
return r===void 0||isPlaceholder(r)||/^\W*(?:tbd|todo|\?*)\W*$/i.test(r)?void 0:r.trim()}}),14909:(function(t,e,n){n.d(e,{XL:()=>eventsOf,in:()=>featureOfLog,pd:()=>eventsIn,uz:()=>eventsNotIn})
var s=n(58284)
var r=n(47275)
var i=n(49341)
var a=n(78128)
var o=n(12935)
var c=n(94343)
var d=n(93547)
var l=n(42271)
function eventsOf({tree:t,config:e},n){return eventsIn(t.read((0,c.Q2)(e,n)),e)}function eventsIn(t,e){return(0,o.DD)(t&&(0,r.Z)(t).data?.events).filter(o.Gv).map(t=>{const n=(0,o.e1)(t.phase)
return{key:JSON.stringify([(0,s.aQ)(t.timestamp)??t.timestamp,t.event_type,t.summary]),data:t,time:(0,s.aQ)(t.timestamp),type:(0,l.AU)((0,o.e1)(t.event_type)??""),phase:n&&(0,d.T)(e).standardName(n),isRetroactive:(0,l.AU)((0,o.e1)(t.recording_mode)??"")==="retroactive"||t.retroactive===true,retroactiveReason:(0,o.e1)(t.retroactive_reason)}})}function eventsNotIn(t,e){const n=(0,a.$z)(e,({key:t})=>t)
return t.filter(({key:t})=>n.get(t)?.pop()===void 0)}const featureOfLog=t=>(0,i.Vb)(t).replace(/\.log\.json$/,"")}),42451:(function(t,e,n){n.d(e,{QP:()=>phaseData,Zs:()=>lackOf,hZ:()=>u})
var s=n(58284)
var r=n(49341)
var i=n(12935)
var a=n(84040)
var o=n(43969)
var c=n(47625)
var d=n(14909)
var l=n(69309)
var h=n(42271)
function phaseData({phases:t},e){return t.find(t=>t.phase===e)?.data??{}}function unfilled(t,e){return e.length===0?void 0:{what:`${t} is not filled in: ${(0,a.$Q)((0,a.KE)(e,"and"),200)}`,step:`Replace each "${c.Kx}" in ${t}`}}function document(t){return({subject:e},{tree:n,config:s})=>{const r=(0,c.jW)(s,t,e)
const i=n.read(r)
if(!i)return{what:`${r} does not exist`,step:`Start ${r} with pmf draft ${e} ${t}`}
return unfilled(r,(0,c.Cq)(i))??((0,c.I3)(i)?void 0:{what:`${r} has no text`,step:`Write ${r}`})}}const prd=(t,e)=>{const n=document("prd")(t,e)
const r=e.tree.read((0,c.jW)(e.config,"prd",t.subject))
if(n||!r)return n
const i=c.n4.filter(t=>{const e=(0,c.vM)(r,t)
return e===void 0||t==="review_date"&&!(0,s.h2)(e)})
return i.length===0?void 0:{what:`${r.path} states no ${(0,a.KE)(i)}`,step:`Add ${(0,a.KE)(i,"and")} to the front matter of ${r.path}`}}
function hasFailed({status:t,metrics:e,summary:n}){const s=Object.entries((0,i.eB)(e)).flatMap(([t,e])=>/^(?:tests?_)?(?:fail(?:ed|ing|ures?|s)?|errors?)(?:_tests?|_count)?$/.test((0,h.AU)(t))?(0,i.i)(e)??Number((0,i.tB)(e)??false):[])
if(/^(?:fail|error|red$|broken)/.test((0,h.AU)((0,i.e1)(t)??"")))return true
return s.length>0?s.some(t=>t>0):/\b[1-9]\d* (?:tests? )?(?:fail|errors?\b)|^(?:the )?tests? (?:run )?fail/i.test((0,i.e1)(n)??"")}const testRun=({subject:t,phase:e},n)=>{const s=(0,d.XL)(n,t).sort((t,e)=>(t.time??0)-(e.time??0))
const isRun=({type:t})=>t==="test_run"
const r=s.findLastIndex(t=>t.type==="phase_transition"&&t.phase==="test")
const i=s.findIndex((t,e)=>e>r&&t.type==="phase_transition")
const a=e==="test"||r<0||i<0?void 0:s.slice(0,i).findLast(isRun)
const o=a&&!hasFailed(a.data)?a:s.findLast(isRun)
const c=`Run the tests, then pmf log --feature ${t} --event-type test_run --summary TEXT --metric failed=N`
if(!o)return{what:"no test run is logged",step:c}
return hasFailed(o.data)?{what:"the last test run has a failure",step:c}:void 0}
const filledStudy=({studyLinks:t},{tree:e})=>t.flatMap(({key:t,text:n})=>{const s=(0,r.gU)(n)||t==="parent_case_study"?void 0:(0,r.ON)(n.split("#",1).join())
const i=s===void 0?void 0:e.read(s)
return(i&&unfilled(i.path,(0,c.Cq)(i)))??[]})[0]
const f=new Map([["research",document("research")],["prd",prd],["tasks",({tasks:t,subject:e})=>t.length>0?void 0:{what:"there is no task",step:`Add one with pmf task add ${e} TITLE`}],["ux_or_integration",document("design")],["implement",({tasks:t,subject:e,phase:n})=>{const isLate=({data:t})=>n!=="implement"&&(0,i.e1)(t.opened_in)!==void 0
const s=t.filter(t=>!(0,l.Is)(t)&&!isLate(t)).map(({id:t})=>t)
const r=`${(0,a.$Q)((0,a.KE)(s,"and"),200)} ${s.length>1?"are":"is"} open`
return s.length===0?void 0:{what:r,step:`Finish each task, then pmf task done ${e} ID`}}],["test",testRun],["review",t=>{const{gate_passed:e,approved_by:n}=phaseData(t,"review")
return(0,i.tB)(e)===true&&(0,i.e1)(n)!==void 0?void 0:{what:"no approval is recorded",step:`Once a person has approved, run pmf approve ${t.subject} --by WHO`}}],["merge",t=>(0,o.lr)(phaseData(t,"merge").pr_number)===void 0?{what:"no pull request is recorded",step:`Open the pull request, then pmf advance ${t.subject} --pr NUMBER`}:void 0],["docs",filledStudy]])
const u=[...f.keys()]
function isWaived(t,e){return(0,i.e1)(phaseData(t,e).waived_reason)!==void 0}function lackOf(t,e,n){return isWaived(t,e)?void 0:f.get(e)?.(t,n)}}),94343:(function(t,e,n){n.d(e,{BQ:()=>statePath,KQ:()=>sharedPaths,Q2:()=>logPath,di:()=>recordFolders,nk:()=>sharedPath})
var s=n(49341)
var r=n(93547)
const i={adoption:"measurement-adoption.json",history:"measurement-adoption-history.json",debt:"documentation-debt.json",registry:"feature-registry.json",routing:"skill-routing.json",manifest:"framework-manifest.json"}
function sharedPath(t,e){return(0,s.uJ)((0,r.S)(t).paths.shared,i[e])}function sharedPaths(t){return Object.values(i).map(e=>(0,s.uJ)((0,r.S)(t).paths.shared,e))}function statePath(t,e){return(0,s.uJ)((0,r.S)(t).paths.features,e,"state.json")}function logPath(t,e){return(0,s.uJ)((0,r.S)(t).paths.logs,`${e}.log.json`)}function recordFolders(t){const{features:e,logs:n}=(0,r.S)(t).paths
return[e,n]}}),3306:(function(t,e,n){n.d(e,{wK:()=>w,Wu:()=>createdIn,E_:()=>v,M$:()=>x,Z:()=>y})
var s=n(33506)
var r=n(47275)
var i=n(49341)
var a=n(875)
var o=n(12935)
var c=n(22345)
var d=n(94343)
var l=n(93547)
var h=n(55316)
var f=n(58284)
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
return{text:n,date:(0,f.h2)(n),at:e}}
const{frontMatter:t,file:e}=this
for(const e of p){const n=t?.data[e]
const s=typeof n==="number"?String(n):(0,o.e1)(n)
if(t&&s!==void 0)yield marker(s,t.at(e))}for(const t of[m,g])for(const n of e.text.matchAll(t))if(!(0,h.i3)(e,n.index))yield marker(n[1]??"",e.at(n.index))}}const v=(0,a.ph)(t=>(0,a.ph)(e=>{const{data:n}=(0,r.Z)(e)
return n&&new c.Xj(e,n,t)}))
const y=(0,a.ph)(t=>new Study(t))
class Records{featureNames=(0,a.RZ)(()=>{const t=(0,l.S)(this.config).paths.features
const e=this.tree.children(t).filter(t=>!t.startsWith("."))
if(this.tree.isPlain(t)){const n=this.tree.ownPath(t)
return e.filter(t=>!this.tree.isListed((0,i.uJ)(n,t)))}const isLink=e=>this.tree.realPath((0,i.uJ)(t,e))!==(0,i.uJ)(this.tree.realPath(t)??"",e)
const isSecondName=e=>isLink(e)&&this.tree.realPath((0,i.uJ)(t,e))?.startsWith(`${t}/`)===true
return e.filter(t=>!isSecondName(t)).filter(e=>this.tree.hasFolder((0,i.uJ)(t,e))||this.tree.hasFile((0,d.BQ)(this.config,e)))})
studyPaths=(0,a.RZ)(()=>{const{paths:t,exempt_studies:e}=(0,l.S)(this.config)
const n=(0,s.k)(e.map(t=>t.toLowerCase()))
return this.tree.filesUnder(t.studies).filter(e=>{const s=e.toLowerCase()
return(0,i.YH)(e)&&![s,s.slice(t.studies.length+1),(0,i.Vb)(s),(0,i.Vb)(s).replace(/x$/,"")].some(n)})})
logPaths=(0,a.RZ)(()=>this.tree.filesUnder((0,l.S)(this.config).paths.logs).filter(t=>t.endsWith(".log.json")))
tree
config
constructor({tree:t,config:e}){this.tree=t
this.config=e}featureAt(t){const e=this.tree.read(t)
return e&&v(this.config)(e)}features(){const t=this.tree.readAll(this.featureNames().map(t=>(0,d.BQ)(this.config,t)))
return t.flatMap(t=>this.featureAt(t.path)??[])}studies(){return this.tree.readAll(this.studyPaths()).map(y)}}const x=(0,a.ph)(t=>new Records(t))
const createdIn=t=>(0,o.e1)((0,r.Z)(t).data?.created??(0,r.Z)(t).data?.created_at)
const w={fileName:"state.json",identityOf:createdIn}}),54973:(function(t,e,n){n.d(e,{V:()=>newNameOf})
var s=n(47275)
var r=n(12935)
var i=n(3306)
function newNameOf(t,e,n){const a=e&&(0,s.Z)(e).data
const o=e&&(0,i.Wu)(e)
const isAsOld=({writtenCreated:t})=>t?.text===o
const c=n.filter(e=>(0,r.DD)(e.data.previous_names).includes(t))
const d=c.length>0?c.filter(t=>!a||isAsOld(t)):o?.includes(":")?n.filter(isAsOld):[]
return d.length===1?d[0]?.subject:void 0}}),50196:(function(t,e,n){n.d(e,{J:()=>h,Z:()=>l})
var s=n(28395)
var r=n(19983)
const i=s.cl6(s.YjP())
const a=s.cl6(s.aig())
const o=s.cl6(s.YOg(s.L5J()))
const c=s.cl6(s.KCZ([s.YjP(),s.Ikc({case_study_path:i})]))
const d=s.Ikc({id:s.cl6(s.KCZ([s.YjP(),s.aig()])),status:i})
const l=s.cl6(s.Ikc({status:i}))
const h=s.Ikc({name:(0,r.WY)("The feature's folder name.",i),feature:(0,r.WY)("Another spelling of name.",i),feature_name:(0,r.WY)("Another spelling of name.",i),work_type:(0,r.WY)("feature, enhancement, fix, chore, refactor or framework.",i),current_phase:(0,r.WY)("research, prd, tasks, ux_or_integration, implement, test, review, merge, docs, complete or cancelled.",i),created:(0,r.WY)("When the work began, in ISO 8601.",i),created_at:(0,r.WY)("Another spelling of created.",i),phases:(0,r.WY)("One entry for each phase that was entered, with its status and times.",s.cl6(s.Ikc({}))),tasks:s.cl6(s.KCZ([s.YOg(d),s.Ikc({task_list:s.cl6(s.YOg(d))})])),timing:s.cl6(s.Ikc({total_wall_time_minutes:a,phases:s.cl6(s.Ikc({}))})),complexity:(0,r.WY)("What the complexity units are computed from.",s.cl6(s.Ikc({factors_applied:o}))),cache_hits:(0,r.WY)("One entry for each cache hit or miss.",o),cache_hits_exempt_reason:(0,r.WY)("Why the feature finished without a cache entry.",i),case_study:(0,r.WY)("The path of the feature's case study.",c),parent_case_study:(0,r.WY)("The path of a study that covers this feature too.",c),paused:(0,r.WY)("true, or an object with paused_at and paused_reason.",s.lqM(s.L5J())),reviews:(0,r.WY)("What pmf review has recorded after the launch.",s.lqM(s.L5J())),case_study_path:c,case_study_link:c,case_study_type:(0,r.WY)("no_case_study_required, pre_pm_workflow_backfill, roundup and framework_meta_retroactive waive the study.",i),v2_file_path:(0,r.WY)("The file that a refactor produced.",i),partial_ship:(0,r.WY)("True while only a part has shipped.",s.cl6(s.zMY())),pr_repo:(0,r.WY)("The repository of phases.merge.pr_number, when that is not this one.",i)})}),97417:(function(t,e,n){n.d(e,{Ok:()=>marksOf,mr:()=>i,xw:()=>pairTasks})
var s=n(78128)
var r=n(12935)
function marksOf({id:t,title:e,name:n,acceptance:s,added_at:i}){return{id:typeof t==="number"?String(t):typeof t==="string"?t:"",title:(0,r.e1)(e)??(0,r.e1)(n)??"",check:(0,r.e1)(s),stamp:(0,r.e1)(i)}}const hasOneStamp=(t,e)=>t.stamp!==void 0&&t.stamp===e.stamp
const lacksStamp=(t,e)=>t.stamp===void 0||e.stamp===void 0
const i=[(t,e)=>hasOneStamp(t,e)&&t.title===e.title,hasOneStamp,(t,e)=>t.id===e.id&&t.title===e.title&&t.check===e.check,(t,e)=>lacksStamp(t,e)&&t.title!==""&&t.title===e.title&&t.check===e.check]
const a=[...i,(t,e)=>lacksStamp(t,e)&&t.id===e.id&&t.title===e.title,(t,e)=>lacksStamp(t,e)&&t.title!==""&&t.title===e.title,(t,e)=>lacksStamp(t,e)&&t.id===e.id]
function pairTasks(t,e,n=a){const r=new Map
const keyOf=({id:t,title:e,check:n,stamp:s})=>JSON.stringify([t,e,n,s])
const i=(0,s.$z)(e,keyOf)
const o=new Set(e)
const take=(t,e)=>e!==void 0&&o.delete(e)&&r.set(t,e).size>0
let c=t.filter(t=>!take(t,i.get(keyOf(t))?.shift()))
for(const t of n)c=c.filter(e=>!take(e,[...o].find(n=>t(e,n))))
return r}}),69309:(function(t,e,n){n.d(e,{$L:()=>isDone,Is:()=>isSettled,nT:()=>isOpen})
const words=t=>new Set(t.split(" "))
const s=words("done complete completed")
const r=words("done complete completed deferred skipped not_needed cancelled canceled")
const i=words("pending in_progress open queued todo to_do not_started failed failing wip planned in_review review needs_review ready started doing active backlog new paused on_hold reopened incomplete not_done draft")
const a=/_(?:part|pending|await|wait|need|except|but|not|un|fail|block)/
function isDone({status:t}){return s.has(t)}function isSettled({status:t}){return[...r].some(e=>t===e||t.startsWith(`${e}_`)&&!a.test(t.slice(e.length)))}function isOpen({status:t}){return i.has(t)||t.includes("blocked")}}),67213:(function(t,e,n){n.d(e,{q:()=>JsonDocument,y:()=>jsonBytes})
var s=n(99547)
var r=n(91796)
function jsonBytes(t){return Buffer.from(`${JSON.stringify(t,null,2)}\n`)}class JsonDocument{#n
#s
#r
#i
#a={start:1/0,end:1/0}
#o=true
#c
constructor(t){({text:this.#n,encoding:this.#s}=(0,r.D4)(t))
this.#c=this.#n.length
this.#r=/\r\n?|\n/.exec(this.#n)?.[0]??"\n"
this.#i=/[\r\n]([ \t]+)\S/.exec(this.#n)?.[1]??(this.#n.includes('"')?"":"  ")}get bytes(){return(0,r.lF)({text:this.#n,encoding:this.#s})}get edit(){const t=Math.min(this.#a.start,this.#c)
const e=Math.min(this.#a.end,this.#c-t)
return{start:t,end:this.#c-e,text:this.#n.slice(t,this.#n.length-e),isListItem:this.#o}}set(t,e){const{node:n,rest:s}=this.#d(t)
const[r,...i]=s
const nest=t=>t.reduceRight((t,e)=>({[e]:t}),e)
if(r!==void 0&&n.type==="object"&&n.children?.length)return this.#l(n,1/0,nest(i),String(r))
return this.#h(n,nest(s))}add(t,e,n=1/0){const{node:s,rest:r}=this.#d(t)
return r.length===0&&s.type==="array"&&s.children?.length?this.#l(s,n,e):this.set(t,[e])}renameKey(t,e){const{node:n,rest:s}=this.#d(t)
const r=s.length===0?n.parent?.children?.[0]:void 0
return r?this.#h(r,e):this}remove(t){const{node:e,rest:n}=this.#d(t)
const s=e.parent?.type==="property"?e.parent:e
const r=s.parent
if(n.length>0||!r?.children)return this
const i=r.children.indexOf(s)
const[a,o]=[r.children[i-1],r.children[i+1]]
if(o)return this.#f(s.offset,o.offset,"")
return a?this.#f(endOf(a),endOf(s),""):this.#f(r.offset+1,endOf(r)-1,"")}#d(t){let e=(0,s.parseTree)(this.#n)
if(!e)throw new Error("JsonDocument was given text that is not JSON")
for(const[n,s]of t.entries()){const r=e.type==="array"?e.children?.[Number(s)]:e.children?.findLast(t=>t.children?.[0]?.value===s)?.children?.[1]
if(!r)return{node:e,rest:t.slice(n)}
e=r}return{node:e,rest:[]}}#h(t,e){const{parent:n}=t
const s=n?.type==="array"&&!/[\r\n]/.test(this.#n.slice(n.offset,endOf(n)))
return this.#f(t.offset,endOf(t),s?JSON.stringify(e):this.#u(e,this.#p(t.offset)))}#l({children:t=[]},e,n,s){const r=t[e]??t.at(-1)
if(!r)return this
const i=this.#n.slice(0,r.offset)
const a=i.slice(i.trimEnd().length)
const o=/[\r\n]/.test(a)
const c=this.#p(r.offset)
const d=`${s===void 0?"":`${JSON.stringify(s)}: `}${o?this.#u(n,c):JSON.stringify(n)}`
const l=o?`,${this.#r}${c}`:", "
return e<t.length?this.#f(r.offset,r.offset,d+l,s===void 0):this.#f(endOf(r),endOf(r),l+d,s===void 0)}#p(t){const e=Math.max(this.#n.lastIndexOf("\n",t),this.#n.lastIndexOf("\r",t))+1
return/^[ \t]*/.exec(this.#n.slice(e,t))?.[0]??""}#u(t,e){return JSON.stringify(t,null,this.#i).replaceAll("\n",this.#r+e)}#f(t,e,n,s=false){this.#o&&=s
this.#a={start:Math.min(this.#a.start,t),end:Math.min(this.#a.end,this.#n.length-e)}
this.#n=this.#n.slice(0,t)+n+this.#n.slice(e)
return this}}function endOf(t){return t.offset+t.length}}),82961:(function(t,e,n){n.d(e,{i:()=>spanAt})
function lastStartingBy(t,e){let[n,s]=[-1,t.length]
while(s-n>1){const r=n+s>>1
if((t[r]?.start??1/0)<=e)n=r
else s=r}return n}function spanAt(t,e){const n=t[lastStartingBy(t,e)]
return n&&e<n.end?n:void 0}}),17862:(function(t,e,n){n.d(e,{h:()=>parseYaml})
var s=n(33243)
var r=n(875)
var i=n(59668)
var a=n(41825)
var o=n(82961)
const c=s.OU.withTags(s.LJ,s.TX)
const d=50
const l="a no-break space (U+00A0) stands where an ordinary space is needed"
function parseYaml(t,e=false,n=0){const failed=(t,e=0)=>({value:void 0,error:{reason:t,offset:e},offsetOf:()=>0})
if(t.length>a.ou*2**20)return failed(`it is larger than the limit of ${a.ou} MiB for YAML`)
let r
try{r=(0,s.gh)(t,{schema:c,json:e,maxDepth:a.M1})}catch(r){if(!(r instanceof s.tB))throw r
const i=n<d?withLineRejoined(t,r):void 0
const a=i===void 0?void 0:parseYaml(i,e,n+1)
if(a&&!a.error)return a
if(t.trimStart().startsWith("```"))return failed("it is wrapped in a Markdown code fence")
const[o]=noBreakSpacesIn(t)
return o===void 0?failed(r.reason,r.mark?.position):failed(l,o)}const i=t.includes("\xa0")?misleadingSpaceIn(t):void 0
if(i!==void 0)return failed(l,i)
const[o,...h]=r
if(h.some(t=>t!==null))return failed("more than one document")
if(t.includes("*")&&expandsTooFar(o))return failed(`its aliases expand past the limit of ${a.Mp} values`)
return{value:o,offsetOf:yamlOffsets(t)}}function withLineRejoined(t,{reason:e,mark:n}){const s=e==="deficient indentation"&&n?t.lastIndexOf("\n",n.position-1):-1
const r=/[[{,]\s*$/.test(t.slice(Math.max(s-80,0),s))||/^\s*[\]}]/.test(t.slice(s))
if(s<0||!r)return
return`${t.slice(0,s).replace(/\r$/," ")} ${t.slice(s+1)}`}function noBreakSpacesIn(t){return[...t.matchAll(/^[ -]*(?:\w[\w-]*:?)?\xa0(?<=(?:^|[ :-])\xa0|\xa0(?=:))|\xa0(?=# )/gm)].map(({index:t,0:e})=>t+e.length-1)}function misleadingSpaceIn(t){const e=(0,s.PH)(t,{maxDepth:a.M1}).flatMap(t=>t.type===s.hy.SCALAR&&t.style!==s.jK.PLAIN?{start:t.valueStart,end:t.valueEnd}:[])
return noBreakSpacesIn(t).find(t=>!(0,o.i)(e,t))}function yamlOffsets(t){const e=(0,r.RZ)(()=>outlineOf(t))
return t=>(0,i.r9)(e(),t).offset}function expandsTooFar(t){const e=new Map
const sizeOf=(t,n)=>{if(typeof t==="string")return 1+t.length/32
if(typeof t!=="object"||t===null)return 1
let s=n>a.M1?1/0:e.get(t)
if(s===void 0){e.set(t,1/0)
s=Object.values(t).reduce((t,e)=>t+sizeOf(e,n+1),1)
e.set(t,s)}return s}
return sizeOf(t,0)>a.Mp}function outlineOf(t){const e={node:{offset:0,children:new Map},isMapping:false}
const n=[e]
const add=(t,s="")=>{const r=n.at(-1)??e
const i={offset:r.key?.offset??Math.max(t,0),children:new Map}
if(r.isMapping&&!r.key)r.key={name:s,offset:t}
else{r.node.children.set(r.key?.name??String(r.node.children.size),i)
r.key=void 0}return i}
for(const e of(0,s.PH)(t,{maxDepth:a.M1}))if(e.type===s.hy.SCALAR)add(e.valueStart,t.slice(e.valueStart,e.valueEnd))
else if(e.type===s.hy.ALIAS)add(e.anchorStart)
else if(e.type===s.hy.POP)n.pop()
else if(e.type!==s.hy.DOCUMENT)n.push({node:add(e.start),isMapping:e.type===s.hy.MAPPING})
return(0,i.r9)(e.node,[0])}})}
