"use strict"
exports.id=4207
exports.ids=[4207]
exports.modules={84207:(function(e,t,n){n.r(t)
n.d(t,{register:()=>register})
var s=n(84040)
var r=n(22345)
var a=n(42271)
var o=n(58284)
var i=n(78128)
var l=n(12935)
var c=n(51979)
var u=n(62936)
function spanOf(e,t){return e!==void 0&&t!==void 0&&e<t?[{start:e,end:t}]:[]}function joined(e){const t=[]
for(const n of e.toSorted((e,t)=>e.start-t.start)){const e=t.at(-1)
if(e&&n.start<=e.end)t[t.length-1]={...e,end:Math.max(e.end,n.end)}
else t.push(n)}return t}function workOf({timedPhases:e,data:t}){const n=e.flatMap(e=>e.phase===a.Wz||e.phase===a.gD?[]:spanOf((0,r.GH)(e),(0,r.pJ)(e)))
const{session_start:s,session_end:i}=(0,l.eB)(t.timing)
return(0,l.DD)(t.pauses).map(l.eB).flatMap(({paused_at:e,resumed_at:t})=>spanOf((0,o.aQ)(e),(0,o.aQ)(t))).reduce((e,t)=>e.flatMap(({start:e,end:n})=>[...spanOf(e,Math.min(n,t.start)),...spanOf(Math.max(e,t.end),n)]),joined(n.length>0?n:spanOf((0,o.aQ)(s),(0,o.aQ)(i))))}const minutesOf=e=>(0,i.cz)(e.map(({start:e,end:t})=>t-e))/6e4
function overlapOf(e){const t=e.flatMap(workOf)
const[n,s]=[minutesOf(t),minutesOf(joined(t))]
const r=e.map(c.Qb).filter(e=>typeof e==="number")
const perHour=t=>r.length===e.length?(0,u.Wf)((0,i.cz)(r)*60/t):null
return{features:e.map(({subject:e})=>e).sort(),summed_minutes:(0,u.Wf)(n),wall_minutes:(0,u.Wf)(s),serial_cu_per_hour:perHour(n),parallel_cu_per_hour:perHour(s),gain:(0,u.Wf)(n/s)}}function overlapsOf(e){const t=e.filter(({isFinished:e})=>e)
const n=t.flatMap(e=>workOf(e).map(t=>({...t,feature:e})))
const s=new Map(n.map(({feature:e})=>[e,[e]]))
let r
for(const e of n.sort((e,t)=>e.start-t.start)){const[t=[],n=t]=[s.get(e.feature),r&&e.start<r.end?s.get(r.feature):void 0]
for(const e of n===t?[]:t){n.push(e)
s.set(e,n)}if(e.end>(r?.end??-1/0))r=e}return[...new Set(s.values())].map(overlapOf)}var d=n(64034)
var f=n(20345)
var h=n(48179)
var p=n(48161)
var m=n(34001)
var v=n(68316)
var g=n(11428)
var _=n(20485)
var y=n(90832)
function measurementLines({feature:e,tasks:t,factors:n,cu:s,minutes:r,minutes_per_cu:a,baselines:o,reasons:i},l){const figure=(e,t)=>[e,t===null?`none: ${i[e]??""}`:String(t)]
const against=([e,t])=>{const n=t?.change_percent??null
return n===null?figure(e,t?.minutes_per_cu??null):[e,`${(0,m.H)(t?.minutes_per_cu??null)} minutes per unit (this took ${Math.abs(n)}% ${n>0?"longer":"less"})`]}
const c=n.map(({factor:e,value:t})=>`${e} ${t}`).join(", ")||"none"
return(0,y.tp)([["feature",e],["tasks",String(t)],["factors",c],figure("cu",s),figure("minutes",r),figure("minutes_per_cu",a),["parallel_gain",l?describeOverlap(l):"none: it is not finished, or has no timed work"],...Object.entries(o).map(against).map(([e="",t=""])=>[e,e==="historical"?`${t}, ${(0,u.jh)(o.historical?.minutes_per_cu??0)}`:t])])}function describeOverlap({features:e,gain:t,summed_minutes:n,wall_minutes:r,serial_cu_per_hour:a,parallel_cu_per_hour:o}){if(e.length===1)return"1, since nothing else was worked on at the time"
const i=a===null?"":`, or ${(0,m.H)(o)} units an hour for ${a}`
return`${t}: ${n} minutes of work in ${r} on the clock${i} (${(0,s.$Q)((0,s.KE)(e,"and"),200)})`}function routeLines({feature:e,phase:t,model_tier:n,skills:r,tool_budget:{limit:a,used:o,needed:i,allowed:l},preload:c,batches:u,held:d,outputs:f}){return[`${e} is in ${t??"no phase"}. ${r.length>0?`Model tier: ${n??"any"}.`:"The routing file loads no skill for it."}`,...r.flatMap(({name:e,load:t,path:n,compressed_view:s,teams_own:r})=>[`Load ${t}${t===e?"":`, this machine's variant of ${e}`} (${n??"not in .claude/skills"})${r?". It is your own skill of that name, not pmf's: check that it fits this phase":""}`,...s?[`  ${s}`]:[]]),a===null?"No tool budget is configured.":`Tool budget: ${i} needed, ${a-o} of ${a} left${l?".":". That is too little: start a new session."}`,...c.map(({level:e,key:t})=>`Preload ${e} ${t}`),...f.map(({phase:e,files:t,summary:n})=>`From ${e}: ${[...t,...n===null?[]:[n]].join(", ")}`),...u.map((e,t)=>`Batch ${t+1}: ${(0,s.KE)(e,"and")}${e.length>1?", which can run together":""}`),...d.length>0?[`Held up: ${(0,s.KE)(d,"and")}`]:[]]}function wholeNumber(e){if(!/^\d{1,9}$/.test(e))throw new h.Di("Give a whole number.")
return Number(e)}function register(e,t){(0,g.t6)(e,"measure","show each feature's size in complexity units (tasks, weighted by type and factors), its minutes per unit, and the gain from work in parallel").argument("[name]","a feature").action((e,n)=>(0,_.$)(t,n,t=>{if(e!==void 0)t.feature(e)
const{features:s,unreadable:r}=(0,m.M)(t)
const a=overlapsOf(s)
const o=new Map(a.flatMap(e=>e.features.map(t=>[t,e])))
const i=(0,u.M8)(s,t.config).map(e=>({...e,parallel_gain:o.get(e.feature)?.gain??null}))
const l=i.find(({feature:t})=>t===e)
const c=i.map(({feature:e,cu:t,minutes:n,minutes_per_cu:s,parallel_gain:r,reasons:a})=>[e,(0,m.H)(t),(0,m.H)(n),(0,m.H)(s),(0,m.H)(r),a.minutes_per_cu??""])
const d=a.filter(e=>e.features.length>1)
if(l)(0,y.wV)(n,{...l,parallel:o.get(l.feature)??null},measurementLines(l,o.get(l.feature)))
else(0,y.wV)(n,{features:i,parallel:d,unreadable:r},[...(0,y.tp)([["FEATURE","CU","MINUTES","MIN/CU","GAIN"],...c]),...d.map(e=>`Parallel gain ${describeOverlap(e)}.`),(0,u.FR)((0,u.jO)(s,t.config))])}));(0,g.t6)(e,"route","say which skills, cache entries and earlier outputs a phase needs, and which tasks can run together").argument("<name>","the feature").option("--tools-used <number>","how many tool calls this session has made",wholeNumber,0).action((e,n)=>(0,_.$)(t,n,t=>{const s=(0,d.L)(t,e,{arch:process.arch,cores:(0,p.availableParallelism)(),memory_gb:Math.round((0,p.totalmem)()/2**30)},n.toolsUsed,(0,f.JW)((0,v.O8)()));(0,y.wV)(n,s,routeLines(s))}))}}),98777:(function(e,t,n){n.d(t,{q:()=>phaseRoutes})
var s=n(12935)
function phaseRoutes(e){return Object.entries((0,s.eB)(e.phase_skills)).filter(([e,t])=>!e.startsWith("_")&&typeof t==="object").map(([e,t])=>{const n=(0,s.Gv)(t)?["phase_skills",e,"skills"]:["phase_skills",e]
const r=(0,s.DD)((0,s.Gv)(t)?t.skills:t).flatMap((e,t)=>{const r=(0,s.e1)(e)
return r===void 0?[]:{name:r,keyPath:[...n,t]}})
return{key:e,skills:r,modelTier:(0,s.e1)((0,s.eB)(t).model_tier)}})}}),67213:(function(e,t,n){n.d(t,{q:()=>JsonDocument,y:()=>jsonBytes})
var s=n(99547)
var r=n(91796)
function jsonBytes(e){return Buffer.from(`${JSON.stringify(e,null,2)}\n`)}class JsonDocument{#e
#t
#n
#s
#r={start:1/0,end:1/0}
#a=true
#o
constructor(e){({text:this.#e,encoding:this.#t}=(0,r.D4)(e))
this.#o=this.#e.length
this.#n=/\r\n?|\n/.exec(this.#e)?.[0]??"\n"
this.#s=/[\r\n]([ \t]+)\S/.exec(this.#e)?.[1]??(this.#e.includes('"')?"":"  ")}get bytes(){return(0,r.lF)({text:this.#e,encoding:this.#t})}get edit(){const e=Math.min(this.#r.start,this.#o)
const t=Math.min(this.#r.end,this.#o-e)
return{start:e,end:this.#o-t,text:this.#e.slice(e,this.#e.length-t),isListItem:this.#a}}set(e,t){const{node:n,rest:s}=this.#i(e)
const[r,...a]=s
const nest=e=>e.reduceRight((e,t)=>({[t]:e}),t)
if(r!==void 0&&n.type==="object"&&n.children?.length)return this.#l(n,1/0,nest(a),String(r))
return this.#c(n,nest(s))}add(e,t,n=1/0){const{node:s,rest:r}=this.#i(e)
return r.length===0&&s.type==="array"&&s.children?.length?this.#l(s,n,t):this.set(e,[t])}renameKey(e,t){const{node:n,rest:s}=this.#i(e)
const r=s.length===0?n.parent?.children?.[0]:void 0
return r?this.#c(r,t):this}remove(e){const{node:t,rest:n}=this.#i(e)
const s=t.parent?.type==="property"?t.parent:t
const r=s.parent
if(n.length>0||!r?.children)return this
const a=r.children.indexOf(s)
const[o,i]=[r.children[a-1],r.children[a+1]]
if(i)return this.#u(s.offset,i.offset,"")
return o?this.#u(endOf(o),endOf(s),""):this.#u(r.offset+1,endOf(r)-1,"")}#i(e){let t=(0,s.parseTree)(this.#e)
if(!t)throw new Error("JsonDocument was given text that is not JSON")
for(const[n,s]of e.entries()){const r=t.type==="array"?t.children?.[Number(s)]:t.children?.findLast(e=>e.children?.[0]?.value===s)?.children?.[1]
if(!r)return{node:t,rest:e.slice(n)}
t=r}return{node:t,rest:[]}}#c(e,t){const{parent:n}=e
const s=n?.type==="array"&&!/[\r\n]/.test(this.#e.slice(n.offset,endOf(n)))
return this.#u(e.offset,endOf(e),s?JSON.stringify(t):this.#d(t,this.#f(e.offset)))}#l({children:e=[]},t,n,s){const r=e[t]??e.at(-1)
if(!r)return this
const a=this.#e.slice(0,r.offset)
const o=a.slice(a.trimEnd().length)
const i=/[\r\n]/.test(o)
const l=this.#f(r.offset)
const c=`${s===void 0?"":`${JSON.stringify(s)}: `}${i?this.#d(n,l):JSON.stringify(n)}`
const u=i?`,${this.#n}${l}`:", "
return t<e.length?this.#u(r.offset,r.offset,c+u,s===void 0):this.#u(endOf(r),endOf(r),u+c,s===void 0)}#f(e){const t=Math.max(this.#e.lastIndexOf("\n",e),this.#e.lastIndexOf("\r",e))+1
return/^[ \t]*/.exec(this.#e.slice(t,e))?.[0]??""}#d(e,t){return JSON.stringify(e,null,this.#s).replaceAll("\n",this.#n+t)}#u(e,t,n,s=false){this.#a&&=s
this.#r={start:Math.min(this.#r.start,e),end:Math.min(this.#r.end,this.#e.length-t)}
this.#e=this.#e.slice(0,e)+n+this.#e.slice(t)
return this}}function endOf(e){return e.offset+e.length}}),51979:(function(e,t,n){n.d(t,{Mc:()=>taskCountOf,Qb:()=>complexityUnits,R_:()=>planFactor,et:()=>factorsOf})
var s=n(42271)
var r=n(67213)
var a=n(49438)
var o=n(78128)
var i=n(12935)
const l={feature:1,enhancement:.8,fix:.5,chore:.3,refactor:.9,framework:.9}
const c=[[/redesign|full/,.25],[/interaction/,.2],[/layout/,.15],[/text|copy/,.1]]
const u=.15
const d=[{factor:"auth_external",value:.5,names:/(?:^|_)(?:auth|external)(?:_|$)/},{factor:"runtime_testing",value:.4,names:/runtime/},{factor:"cross_feature",value:.2,names:/cross_feature/},{factor:"architectural_novelty",value:.2,names:/novel|first_of_kind/}]
function declaredFactor(e){const[,t,n]=/^([^:]{1,200}):\s*([+-]?(?:\d+(?:\.\d+)?|\.\d+))/.exec((0,i.e1)(e)??"")??[]
const r=n===void 0?(0,i.i)((0,i.eB)(e).value):Number(n)
const a=t?.trim()??(0,i.e1)((0,i.eB)(e).factor)??"unnamed"
return r===void 0||(0,s.AU)(a)==="base"?void 0:{factor:a,value:r}}function derivedFactors(e){const stepped=(e,t)=>t.findLast(([t])=>((0,i.i)(e)??0)>=t)?.[1]??0
const t=(0,i.DD)(e.design_iteration_details).map(e=>{const{scope:t,type:n,kind:r}=(0,i.eB)(e)
return c.find(([a])=>a.test((0,s.AU)((0,i.e1)(e)??(0,i.e1)(t??n??r)??"")))?.[1]??u})
const n=[...Object.keys(e).filter(t=>e[t]===true),...(0,i.DD)(e.factors_applied).flatMap(e=>(0,i.e1)(e)??[])].map(s.AU)
return[{factor:"ui",value:stepped(e.view_count,[[1,.15],[2,.3],[4,.45]])},{factor:"design_iteration",value:t.length>0?(0,o.cz)(t):((0,i.i)(e.design_iteration_rounds)??0)*u},{factor:"new_model",value:stepped(e.new_types_count,[[1,.1],[3,.2],[6,.3]])},...d.filter(({names:e})=>n.some(t=>e.test(t))).map(({factor:e,value:t})=>({factor:e,value:t}))].filter(({value:e})=>e>0)}function factorsOf({data:e}){const t=(0,i.eB)(e.complexity)
const n=(0,i.DD)(t.factors_applied).flatMap(e=>declaredFactor(e)??[])
return n.length>0?n:derivedFactors(t)}function taskCountOf(e){return e.tasks.length||((0,i.i)((0,i.fK)(e.data,["tasks","total"]))??0)}function complexityUnits(e){if(!e.workType)return{reason:"the feature has no known work type"}
if(taskCountOf(e)<=0)return{reason:"the feature has no tasks"}
const t=taskCountOf(e)*l[e.workType]*(1+(0,o.cz)(factorsOf(e).map(({value:e})=>e)))
return t>0?t:{reason:"the factors add up to -1 or less"}}function planFactor(e,t,n,o){const l=n??d.find(({factor:e})=>e===(0,s.AU)(t))?.value
if(l===void 0)throw new a.yo(`the factor ${t} needs a value, such as 0.3. Only ${d.map(({factor:e})=>e).join(", ")} have a fixed one.`)
const c=["complexity","factors_applied"]
const u=(0,i.DD)((0,i.fK)(e.data,c))
const f=u.findIndex(e=>(0,s.AU)(declaredFactor(e)?.factor??"")===(0,s.AU)(t))
const h=new r.q(e.file.bytes)
const p=u.some(e=>declaredFactor(e))?[]:derivedFactors((0,i.eB)(e.data.complexity))
for(const e of p.filter(({factor:e})=>e!==(0,s.AU)(t)))h.add(c,{...e,reason:"From the feature's counts and flags."})
if((0,i.fK)(e.data,["complexity","cu_version"])===void 0)h.set(["complexity","cu_version"],2)
const m={factor:t,value:l,reason:o}
return{factor:m,writes:new Map([[e.path,(f<0?h.add(c,m):h.set([...c,f],m)).bytes]])}}}),62936:(function(e,t,n){n.d(t,{FR:()=>describeVelocity,M8:()=>measureAll,Wf:()=>rounded,jO:()=>velocityOf,jh:()=>historicalLabel})
var s=n(22345)
var r=n(93547)
var a=n(87724)
var o=n(58284)
var i=n(78128)
var l=n(51979)
const[c,u]=[5,3]
function rounded(e){return Number(e.toFixed(2))||Number(e.toPrecision(1))}function lastActive(e){if(!e.hasEnded)return 1/0
const t=[...e.timedPhases,...e.phases].flatMap(e=>(0,s.pJ)(e)??[])
return t.length>0?Math.max(...t):(0,o.aQ)(e.writtenCreated?.text)??0}function measureAll(e,t){const n=e.map(e=>({feature:e,end:lastActive(e)})).sort((e,t)=>e.end-t.end||(0,i.n6)(e.feature.subject,t.feature.subject))
const s=[]
return n.map(({feature:e})=>{const n=(0,l.Qb)(e)
const a=(e.wallMinutes??0)>0?e.wallMinutes:void 0
const o=e.hasEnded&&!e.isFinished
const d=typeof n==="number"&&a!==void 0&&!o?a/n:void 0
const against=e=>({minutes_per_cu:rounded(e),change_percent:d===void 0?null:Number(((d/e-1)*100).toFixed(1))})
const meanOf=e=>e.length>0?{...against((0,i.cz)(e.map(e=>e.velocity))/e.length),features:e.map(({name:e})=>e)}:null
const f=[]
for(let t=s.length-1;t>=0&&f.length<u;t--)f.unshift(...s.slice(t,t+1).filter(({type:t})=>t===e.workType))
const h={rolling:meanOf(s.slice(-c)),same_type:meanOf(f),historical:against((0,r.S)(t).baseline_minutes_per_cu)}
if(d!==void 0&&e.isFinished)s.push({name:e.subject,type:e.workType,velocity:d})
const[p,m]=[typeof n==="number"?void 0:n.reason,a===void 0?"timing.total_wall_time_minutes is not set":void 0]
return{feature:e.subject,work_type:e.workType??null,finished:e.isFinished,tasks:(0,l.Mc)(e),factors:(0,l.et)(e),cu:typeof n==="number"?rounded(n):null,minutes:a??null,minutes_per_cu:d===void 0?null:rounded(d),baselines:h,reasons:{cu:p,minutes:m,minutes_per_cu:o?"the feature was cancelled, so its work was not done":p??m,rolling:h.rolling?void 0:"no measured feature finished before it",same_type:h.same_type?void 0:"no measured feature of its work type finished before it"}}})}function velocityOf(e,t){const n=measureAll(e,t).flatMap(({minutes_per_cu:e,...t})=>t.finished&&e!==null?{...t,minutes_per_cu:e}:[])
const s=n.slice(-c).map(({minutes_per_cu:e})=>e)
return{measured:n,rolling:s.length>0?rounded((0,i.cz)(s)/s.length):void 0,historical:(0,r.S)(t).baseline_minutes_per_cu}}function historicalLabel(e){return e===(0,r.S)(a.PV).baseline_minutes_per_cu?"another project's figure":"the configured baseline"}function describeVelocity({measured:e,rolling:t,historical:n}){if(t===void 0)return"No finished feature has both tasks and a wall time yet."
const s=Math.min(e.length,c)
return`${t} minutes per complexity unit over the last ${s===1?"measured feature":`${s} measured features`}. For comparison, ${historicalLabel(n)} is ${n}.`}}),60402:(function(e,t,n){n.d(t,{dQ:()=>lookUpEntry,gH:()=>planCacheEntry,v2:()=>cacheEntries})
var s=n(93547)
var r=n(58284)
var a=n(47275)
var o=n(67213)
var i=n(49341)
var l=n(49438)
var c=n(78473)
var u=n(12935)
var d=n(75700)
const f={L2:"_shared",L3:"_project"}
const hashOf=e=>(0,c.BC)(e.text)
function entryIn(e,t,n){const r=e.read((0,i.uJ)((0,s.S)(e.config).paths.cache,t,n))
if(!r)return[]
const{data:o,fault:l}=(0,a.qF)(r)
const c=Object.entries((0,u.eB)(o?.files)).find(([t,n])=>{const s=(0,i.ON)(t)
const r=s===void 0?void 0:e.read(s)
return!r||hashOf(r)!==n})
const d=t===f.L2?"L2":t===f.L3?"L3":"L1"
return[{key:(0,u.e1)(o?.key)??n.replace(/\.json$/,""),level:d,skill:d==="L1"?t:void 0,path:r.path,value:typeof o?.value==="string"?o.value:r.text,compressedView:(0,u.e1)(o?.compressed_view),stale:l?"it does not parse":c&&`${c[0]} has changed`}]}function cacheEntries(e,t){const n=(0,s.S)(e.config).paths.cache
const r=e.namesIn(n).filter(e=>!e.startsWith("_")&&!e.endsWith(".json")&&(t?.includes(e)??true))
return[...r,f.L2,f.L3].flatMap(t=>e.namesIn((0,i.uJ)(n,t)).flatMap(n=>n.endsWith(".json")&&!n.startsWith("_")?entryIn(e,t,n):[]))}function lookUpEntry(e,t,n){const s=cacheEntries(e,n===void 0?[]:[n]).filter(e=>e.key===t)
return{hit:s.find(({stale:e})=>e===void 0),stale:s.filter(({stale:e})=>e!==void 0)}}function planCacheEntry(e,{key:t,value:n,level:u,skill:h,files:p}){if(u==="L1"&&h===void 0)throw new l.yo("an L1 entry belongs to one skill. Name it with --skill.")
const m=u==="L1"?(0,d.r)(h??"","a skill"):f[u]
const v=t.toLowerCase().replace(/[^a-z\d]+/g,"-").replace(/^-|-$/g,"").slice(0,60)
const g=(0,i.uJ)((0,s.S)(e.config).paths.cache,m,`${v===t?v:`${v||"entry"}-${(0,c.BC)(t).slice(0,8)}`}.json`)
const _=e.read(g)
if(_&&(0,a.qF)(_).data?.key!==t)throw new l.yo(`${g} ${(0,a.qF)(_).fault?"does not parse":"was not written by pmf cache put"}, and was left as it is. Choose another key, or remove the file.`)
const y=p.map(t=>{const n=e.read(t)
if(!n||n.unreadable)throw new l.yo(`${t} ${n?.unreadable??"does not exist"}. Name files of the repository.`)
return[t,hashOf(n)]})
return{path:g,writes:new Map([[g,(0,o.y)({key:t,level:u,skill:h,created:(0,r.vE)(Date.now()),files:Object.fromEntries(y),value:n})]])}}}),64034:(function(e,t,n){n.d(t,{L:()=>routeOf,M:()=>routedSkills})
var s=n(94343)
var r=n(98777)
var a=n(93547)
var o=n(91790)
var i=n(47275)
var l=n(49341)
var c=n(93718)
var u=n(49438)
var d=n(78128)
var f=n(12935)
var h=n(28395)
var p=n(20345)
var m=n(43969)
var v=n(82042)
var g=n(47625)
var _=n(14909)
var y=n(51721)
var k=n(36568)
var w=n(69309)
var b=n(84040)
function batchesOf({tasks:e}){const t=[]
for(let n=e.filter(e=>!(0,w.Is)(e));;){const e=n.filter(e=>!e.status.includes("blocked")&&(0,v.be)(e,n).length===0)
if(e.length===0)return{batches:t,held:n.map(({id:e})=>e)}
t.push(e.map(({id:e})=>e))
n=n.filter(t=>!e.includes(t))}}function outputsBefore(e,t){const{config:n}=e
const s=(0,_.pd)(e.log(t.subject),n)
const r=(0,m.ez)(t)
const a=t.approverOf("review")
const o=new Map([["tasks",(0,b.U9)(t.tasks.length,"task")],["implement",`${t.tasks.filter(w.$L).length} of ${(0,b.U9)(t.tasks.length,"task")} done`],["test",(0,f.e1)(s.findLast(({type:e})=>e==="test_run")?.data.summary)],["review",a&&`approved by ${a}`],["merge",r===void 0?void 0:`pull request ${r}`]])
const i=(0,y.zo)(t,n,t.phase)
return i.slice(0,Math.max(i.indexOf(t.phase??""),0)).flatMap(r=>{const a=k.kB.get(r)
const i=a&&e.read((0,g.jW)(n,a,t.subject))?.path
const l=s.flatMap(e=>e.phase===r?(0,f.DD)(e.data.artifacts):[])
const c=(0,d.Am)([i,...l].flatMap(e=>(0,f.e1)(e)??[]))
const[u,h]=[t.waiverOf(r),t.skipOf(r)]
const p=h?`skipped: ${h.reason??"no reason is recorded"}`:u===void 0?o.get(r):`waived: ${u}`
return c.length>0||p!==void 0?{phase:r,files:c,summary:p??null}:[]})}var $=n(60402)
const x="pm-workflow"
const O=h.lqM(h.aig())
const M=h.Ikc({skill:h.YjP(),arch:h.lqM(h.YjP()),min_cores:O,max_cores:O,min_memory_gb:O,max_memory_gb:O})
const j=h.Ikc({compressed_views:h.Rvf(h.g1P(h.YjP(),h.YjP()),{}),model_tiering:h.lqM(h.Ikc({fallback:h.lqM(h.YjP())})),tool_budget:h.lqM(h.Ikc({session:h.aig(),default_cost:h.Rvf(h.aig(),0),costs:h.Rvf(h.g1P(h.YjP(),h.aig()),{})})),skill_variants:h.Rvf(h.g1P(h.YjP(),h.YOg(M)),{})})
function suits({arch:e,min_cores:t=0,max_cores:n=1/0,min_memory_gb:s=0,max_memory_gb:r=1/0},a){const o=e?.toLowerCase().replace(/^(?:x86_64|amd64)$/,"x64").replace("aarch64","arm64")??a.arch
return o===a.arch&&a.cores>=t&&a.cores<=n&&a.memory_gb>=s&&a.memory_gb<=r}function budgetLimit(e,t,n){const s=e.read((0,l.uJ)((0,a.S)(e.config).paths.shared,"dispatch-intelligence.json"))
const r=Object.values((0,f.eB)(s&&(0,i.qF)(s).data?.model_routing)).map(f.eB)
return t.tool_budget?.session??(0,f.i)(r.find(({model:e})=>e===n)?.tool_budget)}function likelyNext(e,t,n){const s=t.flatMap(e=>[e,`${e}:${n}`])
const r=s.flatMap(t=>(0,f.DD)((0,f.fK)(e,["speculative_preload","successor_map",t,"preload"])))
return r.flatMap(e=>/^L1:(.+)/.exec((0,f.e1)(e)??"")?.[1]??[])}const routeFor=({config:e},t,n)=>(0,r.q)(t).find(({key:t})=>(0,a.T)(e).standardName(t)===n)
function routedSkills(e,t){const n=e.read((0,s.nk)(e.config,"routing"))
return routeFor(e,(n&&(0,i.qF)(n).data)??{},t)?.skills.map(({name:e})=>e)??[]}function routeOf(e,t,n,r,a){const h=e.feature(t)
const{phase:m}=h
const v=(0,s.nk)(e.config,"routing")
const g=e.read(v)
if(!g)throw new u.yo(`${v} does not exist. pmf init writes one.`)
const[_,y]=[(0,c.C)(g,j),(0,i.qF)(g).data??{}]
const k=routeFor(e,y,m)
const w=k?.skills.map(e=>e.name)??[]
const b=k&&(k.modelTier??_.model_tiering?.fallback)
const own=(e,t)=>Object.hasOwn(e,t)?e[t]:void 0
const O=k?(0,$.v2)(e,(0,d.Am)([...w,...likelyNext(y,w,m??"")])).filter(({stale:e})=>e===void 0):[]
const M=e.read(`.claude/skills/${x}/SKILL.md`)
const L=M!==void 0&&!(0,p.v)(M)
const F=w.map(t=>{const s=own(_.skill_variants,t)?.find(e=>suits(e,n))?.skill??t
const r=(0,l.ON)(`.claude/skills/${s}/SKILL.md`)
const i=r===void 0?void 0:e.read(r)
const c=O.find(e=>e.skill===t&&e.compressedView)?.compressedView
const u=(0,f.e1)(i&&(0,o.E)(i)?.data.description)
const d=own(_.compressed_views,s)??own(_.compressed_views,t)
const h=i!==void 0&&(0,p.v)(i)&&a.includes(s)&&L
const m=(h?void 0:d)??c??u
return{name:t,load:s,path:i?.path??null,compressed_view:m??null,teams_own:h}})
const S=budgetLimit(e,_,b)
const N=(0,d.cz)(w.map(e=>own(_.tool_budget?.costs??{},e)??_.tool_budget?.default_cost??0))
return{feature:t,phase:m??null,hub:x,model_tier:b??null,skills:F,tool_budget:{limit:S??null,used:r,needed:N,allowed:S===void 0?null:r+N<=S},machine:n,preload:O.map(({key:e,level:t,path:n})=>({key:e,level:t,path:n})),...batchesOf(h),outputs:outputsBefore(e,h)}}}),20345:(function(e,t,n){n.d(t,{JW:()=>starterSkillsIn,et:()=>releasedHashes,nG:()=>filesIn,sx:()=>starterHash,v:()=>isTeamsOwn})
var s=n(78473)
var r=n(12935)
var a=n(73024)
var o=n(76760)
function filesIn(e){return(0,a.readdirSync)(e,{recursive:true,encoding:"utf8"}).filter(t=>(0,a.statSync)((0,o.join)(e,t)).isFile()).map(e=>e.replaceAll("\\","/")).sort()}const starterSkillsIn=e=>(0,a.readdirSync)((0,o.join)(e,"skills"))
const isTeamsOwn=({text:e})=>!/\bpmf [a-z]/.test(e)
function starterHash(e){const t=e.replaceAll("\r\n","\n").replace(/(?<=uses: |githubusercontent\.com\/)[\w.-]+\/[\w.-]+(?=\/)/g,"").replace(/(?<=branches: )\[[^,\n]*(?:, master)?\]/,"")
return(0,s.BC)(t)}function releasedHashes(e){return new Set(Object.values((0,r.eB)(JSON.parse((0,a.readFileSync)((0,o.join)(e,"released.json"),"utf8")))).flatMap(r.DD))}})}
