"use strict"
exports.id=2369
exports.ids=[2369]
exports.modules={2369:(e,t,n)=>{n.r(t)
n.d(t,{register:()=>register})
var s=n(8161)
var a=n(4343)
var o=n(8777)
var r=n(3547)
var i=n(1790)
var l=n(7275)
var c=n(9341)
var u=n(3718)
var d=n(9438)
var f=n(8128)
var p=n(2935)
var m=n(8395)
var h=n(4823)
const v="pm-workflow"
const g=m.lqM(m.aig())
const y=m.Ikc({skill:m.YjP(),arch:m.lqM(m.YjP()),min_cores:g,max_cores:g,min_memory_gb:g,max_memory_gb:g})
const _=m.Ikc({compressed_views:m.Rvf(m.g1P(m.YjP(),m.YjP()),{}),model_tiering:m.lqM(m.Ikc({fallback:m.lqM(m.YjP())})),tool_budget:m.lqM(m.Ikc({session:m.aig(),default_cost:m.Rvf(m.aig(),0),costs:m.Rvf(m.g1P(m.YjP(),m.aig()),{})})),skill_variants:m.Rvf(m.g1P(m.YjP(),m.YOg(y)),{})})
function suits({arch:e,min_cores:t=0,max_cores:n=1/0,min_memory_gb:s=0,max_memory_gb:a=1/0},o){const r=e?.toLowerCase().replace(/^(?:x86_64|amd64)$/,"x64").replace("aarch64","arm64")??o.arch
return r===o.arch&&o.cores>=t&&o.cores<=n&&o.memory_gb>=s&&o.memory_gb<=a}function budgetLimit(e,t,n){const s=e.read((0,c.uJ)((0,r.S)(e.config).paths.shared,"dispatch-intelligence.json"))
const a=Object.values((0,p.eB)(s&&(0,l.Z)(s).data?.model_routing)).map(p.eB)
return t.tool_budget?.session??(0,p.i)(a.find(({model:e})=>e===n)?.tool_budget)}function likelyNext(e,t,n){const s=t.flatMap(e=>[e,`${e}:${n}`])
const a=s.flatMap(t=>(0,p.DD)((0,p.fK)(e,["speculative_preload","successor_map",t,"preload"])))
return a.flatMap(e=>/^L1:(.+)/.exec((0,p.e1)(e)??"")?.[1]??[])}function routeOf(e,t,n,s){const{phase:m}=e.feature(t)
const g=(0,a.nk)(e.config,"routing")
const y=e.read(g)
if(!y)throw new d.yo(`${g} does not exist. pmf init writes one.`)
const[k,w]=[(0,u.C)(y,_),(0,l.Z)(y).data??{}]
const b=(0,o.q)(w).find(({key:t})=>(0,r.T)(e.config).standardName(t)===m)
const $=b?.skills.map(e=>e.name)??[]
const x=b&&(b.modelTier??k.model_tiering?.fallback)
const own=(e,t)=>Object.hasOwn(e,t)?e[t]:void 0
const O=b?(0,h.v2)(e,(0,f.Am)([...$,...likelyNext(w,$,m??"")])).filter(({stale:e})=>e===void 0):[]
const M=$.map(t=>{const s=own(k.skill_variants,t)?.find(e=>suits(e,n))?.skill??t
const a=(0,c.ON)(`.claude/skills/${s}/SKILL.md`)
const o=a===void 0?void 0:e.read(a)
const r=O.find(e=>e.skill===t&&e.compressedView)?.compressedView
const l=own(k.compressed_views,s)??own(k.compressed_views,t)??r??(0,p.e1)(o&&(0,i.E)(o)?.data.description)
return{name:t,load:s,path:o?.path??null,compressed_view:l??null}})
const j=budgetLimit(e,k,x)
const S=(0,f.cz)($.map(e=>own(k.tool_budget?.costs??{},e)??k.tool_budget?.default_cost??0))
return{feature:t,phase:m??null,hub:v,model_tier:x??null,skills:M,tool_budget:{limit:j??null,used:s,needed:S,allowed:j===void 0?null:s+S<=j},machine:n,preload:O.map(({key:e,level:t,path:n})=>({key:e,level:t,path:n}))}}var k=n(4100)
var w=n(8157)
var b=n(8179)
var $=n(1428)
var x=n(485)
var O=n(832)
const cell=e=>String(e??"-")
function readableFeatures(e){const t=e.features()
const n=new Set(t.map(({subject:e})=>e))
const s=e.featureNames().filter(e=>!n.has(e))
for(const e of s)(0,O.Vg)(`pmf: warning: the state of ${e} does not parse, so it is left out. pmf check says where.`)
return{features:t,unreadable:s}}function measurementLines({feature:e,tasks:t,factors:n,cu:s,minutes:a,minutes_per_cu:o,baselines:r,reasons:i}){const figure=(e,t)=>[e,t===null?`none: ${i[e]??""}`:String(t)]
const against=([e,t])=>{const n=t?.change_percent??null
return n===null?figure(e,t?.minutes_per_cu??null):[e,`${cell(t?.minutes_per_cu??null)} (this took ${Math.abs(n)}% ${n>0?"longer":"less"})`]}
const l=n.map(({factor:e,value:t})=>`${e} ${t}`).join(", ")||"none"
return(0,O.tp)([["feature",e],["tasks",String(t)],["factors",l],figure("cu",s),figure("minutes",a),figure("minutes_per_cu",o),...Object.entries(r).map(against)])}function routeLines({feature:e,phase:t,model_tier:n,skills:s,tool_budget:{limit:a,used:o,needed:r,allowed:i},preload:l}){return[`${e} is in ${t??"no phase"}. ${s.length>0?`Model tier: ${n??"any"}.`:"The routing file loads no skill for it."}`,...s.flatMap(({name:e,load:t,path:n,compressed_view:s})=>[`Load ${t}${t===e?"":`, this machine's variant of ${e}`} (${n??"not in .claude/skills"})`,...s?[`  ${s}`]:[]]),a===null?"No tool budget is configured.":`Tool budget: ${r} needed, ${a-o} of ${a} left${i?".":". That is too little: start a new session."}`,...l.map(({level:e,key:t})=>`Preload ${e} ${t}`)]}function wholeNumber(e){if(!/^\d{1,9}$/.test(e))throw new b.Di("Give a whole number.")
return Number(e)}function register(e,t){const command=(t,n)=>e.command(t).description(n).addOption((0,$.Ec)()).addOption((0,$.KJ)())
command("status","show where each feature stands, or one with its open tasks").argument("[name]","a feature").action((e,n)=>(0,x.$)(t,n,t=>{const{features:s,unreadable:a}=e===void 0?readableFeatures(t):{features:[t.feature(e)],unreadable:[]}
const o=s.map(e=>(0,k.c)(e,t.config)).sort((e,t)=>Number(e.ended)-Number(t.ended))
const r=o.map(e=>[e.name,cell(e.work_type),cell(e.phase),cell(e.since?.slice(0,10)??null),`${e.tasks_done}/${e.tasks_total}`,cell(e.next_phase)])
const i=e===void 0?[]:o.flatMap(({open_tasks:e})=>e.map(({id:e,status:t,title:n})=>[`  ${e}`,t,n]))
const l=r.length>0?[...(0,O.tp)([["FEATURE","TYPE","PHASE","SINCE","TASKS","NEXT"],...r]),...(0,O.tp)(i)]:["There is no feature yet. pmf new starts one."];(0,O.wV)(n,e===void 0?{features:o,unreadable:a}:o[0],l)}))
command("measure","show each feature's size in complexity units, and its minutes per unit").argument("[name]","a feature").action((e,n)=>(0,x.$)(t,n,t=>{if(e!==void 0)t.feature(e)
const{features:s,unreadable:a}=readableFeatures(t)
const o=(0,w.M8)(s,t.config)
const r=o.find(({feature:t})=>t===e)
const i=o.map(({feature:e,cu:t,minutes:n,minutes_per_cu:s,reasons:a})=>[e,cell(t),cell(n),cell(s),a.minutes_per_cu??""])
if(r)(0,O.wV)(n,r,measurementLines(r))
else(0,O.wV)(n,{features:o,unreadable:a},[...(0,O.tp)([["FEATURE","CU","MINUTES","MIN/CU"],...i]),(0,w.FR)((0,w.jO)(s,t.config))])}))
command("route","say which skills, model tier and cache entries a feature's phase needs").argument("<name>","the feature").option("--tools-used <number>","how many tool calls this session has made",wholeNumber,0).action((e,n)=>(0,x.$)(t,n,t=>{const a=routeOf(t,e,{arch:process.arch,cores:(0,s.availableParallelism)(),memory_gb:Math.round((0,s.totalmem)()/2**30)},n.toolsUsed);(0,O.wV)(n,a,routeLines(a))}))}},4343:(e,t,n)=>{n.d(t,{$k:()=>isRecordPath,BQ:()=>statePath,KQ:()=>sharedPaths,Q2:()=>logPath,nk:()=>sharedPath})
var s=n(9341)
var a=n(3547)
const o={adoption:"measurement-adoption.json",history:"measurement-adoption-history.json",debt:"documentation-debt.json",registry:"feature-registry.json",routing:"skill-routing.json",manifest:"framework-manifest.json"}
function sharedPath(e,t){return(0,s.uJ)((0,a.S)(e).paths.shared,o[t])}function sharedPaths(e){return Object.values(o).map(t=>(0,s.uJ)((0,a.S)(e).paths.shared,t))}function statePath(e,t){return(0,s.uJ)((0,a.S)(e).paths.features,t,"state.json")}function logPath(e,t){return(0,s.uJ)((0,a.S)(e).paths.logs,`${t}.log.json`)}function isRecordPath(e,{config:t}){const{features:n,logs:o,studies:r,shared:i}=(0,a.S)(t).paths
return[n,o,r,i].some(t=>(0,s.FK)(e,t))}},8777:(e,t,n)=>{n.d(t,{q:()=>phaseRoutes})
var s=n(2935)
function phaseRoutes(e){return Object.entries((0,s.eB)(e.phase_skills)).filter(([e,t])=>!e.startsWith("_")&&typeof t==="object").map(([e,t])=>{const n=(0,s.Gv)(t)?["phase_skills",e,"skills"]:["phase_skills",e]
const a=(0,s.DD)((0,s.Gv)(t)?t.skills:t).flatMap((e,t)=>{const a=(0,s.e1)(e)
return a===void 0?[]:{name:a,keyPath:[...n,t]}})
return{key:e,skills:a,modelTier:(0,s.e1)((0,s.eB)(t).model_tier)}})}},9309:(e,t,n)=>{n.d(t,{$L:()=>isDone,Is:()=>isSettled,nT:()=>isOpen})
const words=e=>new Set(e.split(" "))
const s=words("done complete completed")
const a=words("done complete completed deferred skipped not_needed cancelled canceled")
const o=words("pending in_progress open queued todo to_do not_started failed failing wip planned in_review review needs_review ready started doing active backlog new paused on_hold reopened incomplete not_done draft")
const r=/_(?:part|pending|await|wait|need|except|but|not|un|fail|block)/
function isDone({status:e}){return s.has(e)}function isSettled({status:e}){return[...a].some(t=>e===t||e.startsWith(`${t}_`)&&!r.test(e.slice(t.length)))}function isOpen({status:e}){return o.has(e)||e.includes("blocked")}},1790:(e,t,n)=>{n.d(t,{E:()=>h})
var s=n(9599)
var a=n.n(s)
var o=n(8395)
var r=n(875)
var i=n(2935)
var l=n(7862)
const c=o.Ikc({data:o.IeY(i.Gv),plainFields:o.YOg(o.YjP()),error:o.lqM(o.Ikc({reason:o.YjP(),offset:o.aig()}))})
const u={name:"front matter",schema:c}
const d=200
const f=/^([A-Za-z_][\w-]*):(?=\s|$)/
const p=/^\.\.\.[ \t]*$/m
const m=/\n\s{500}/
const h=(0,r.p)(e=>{const t=e.bytes[0]==="-".charCodeAt(0)?e.textThrough("\n---\n"):e.text
const n=t.search(/\S/)
if(!t.startsWith("---",n))return
const s=blockIn(t.slice(n))
if(!s)return
const{yaml:a,language:o,isClosed:i}=s
const c=t.indexOf("\n",n)+1
const d=c+a.length
const{data:f,plainFields:p,error:m}=e.derive(u,()=>contentOf(a,o,i),`${o} ${i} ${a}`)
const h=(0,r.R)(()=>m?([e])=>fieldsOf(a).find(t=>t.key===e)?.offset??-1:(0,l.k)(a))
return{data:f,plainFields:p,error:m&&{reason:m.reason,at:e.at(c+m.offset)},start:c,end:d,bodyStart:t.indexOf("\n",d)+1||t.length,at:(...t)=>({file:e.path,line:()=>e.lineAt(c+h()(t))})}})
function blockIn(e){const t=e.split(m,1).join()
const{raw:n,name:s}=a().language(t)
if(!t.includes("\n")||!/^(?:[A-Za-z]\w*)?$/.test(s))return
const o=s||"yaml"
const r=a()(t,{engines:{[o]:()=>({})}}).matter
const i=`${r.slice(1)}\n`
const l=i.search(p)
if(l>=0)return{yaml:i.slice(0,l),language:o,isClosed:true}
if("---".length+n.length+r.length<t.length)return{yaml:r&&i,language:o,isClosed:true}
return f.test(i)?{yaml:i.slice(0,i.search(/\n\n|\n$/)),language:o,isClosed:false}:void 0}function contentOf(e,t,n){const faulty=(e,t={})=>({data:t,plainFields:[],error:{reason:e,offset:-1}})
if(!/^ya?ml$/i.test(t))return faulty(`it is marked as ${t}, and only YAML is read`)
if(!n)return faulty("it has no closing ---",salvage(e).data)
const{value:s,error:a}=(0,l.h)(e)
if(a)return{...salvage(e),error:{reason:a.reason,offset:Math.min(a.offset,e.length-1)}}
const o=s===null||s===void 0||(0,i.Gv)(s)
return{data:(0,i.eB)(s),plainFields:[],error:o?void 0:{reason:`it is ${(0,i.I)(s)}, not a set of fields`,offset:0}}}function fieldsOf(e){let t=0
return e.split(/^(?=[A-Za-z_][\w-]*:(?:\s|$))/m).flatMap(e=>{const n=f.exec(e)?.[1]
t+=e.length
return n===void 0?[]:{key:n,block:e,offset:t-e.length}})}function salvage(e){const t=[]
const n=fieldsOf(e).slice(0,d)
const s=n.map(({key:e,block:n})=>{const{value:s,error:a}=(0,l.h)(n)
if(a)t.push(e)
return[e,a?n.slice(e.length+1).trim():(0,i.eB)(s)[e]]})
return{data:Object.fromEntries(s),plainFields:t}}},2961:(e,t,n)=>{n.d(t,{i:()=>spanAt})
function lastStartingBy(e,t){let[n,s]=[-1,e.length]
while(s-n>1){const a=n+s>>1
if((e[a]?.start??1/0)<=t)n=a
else s=a}return n}function spanAt(e,t){const n=e[lastStartingBy(e,t)]
return n&&t<n.end?n:void 0}},7862:(e,t,n)=>{n.d(t,{h:()=>parseYaml,k:()=>yamlOffsets})
var s=n(3243)
var a=n(875)
var o=n(9668)
var r=n(1825)
var i=n(2961)
const l=s.OU.withTags(s.LJ,s.TX)
const c="a no-break space (U+00A0) stands where an ordinary space is needed"
function parseYaml(e){const failed=(e,t=0)=>({value:void 0,error:{reason:e,offset:t},offsetOf:()=>0})
if(e.length>r.ou*2**20)return failed(`it is larger than the limit of ${r.ou} MiB for YAML`)
let t
try{t=(0,s.gh)(e,{schema:l,maxDepth:r.M1})}catch(t){if(!(t instanceof s.tB))throw t
const[n]=noBreakSpacesIn(e)
return n===void 0?failed(t.reason,t.mark?.position):failed(c,n)}const n=e.includes("\xa0")?misleadingSpaceIn(e):void 0
if(n!==void 0)return failed(c,n)
const[a,...o]=t
if(o.some(e=>e!==null))return failed("more than one document")
if(e.includes("*")&&expandsTooFar(a))return failed(`its aliases expand past the limit of ${r.Mp} values`)
return{value:a,offsetOf:yamlOffsets(e)}}function noBreakSpacesIn(e){return[...e.matchAll(/^[ -]*(?:\w[\w-]*:)?\xa0/gm)].map(({index:e,0:t})=>e+t.length-1)}function misleadingSpaceIn(e){const t=(0,s.PH)(e,{maxDepth:r.M1}).flatMap(e=>e.type===s.hy.SCALAR&&e.style!==s.jK.PLAIN?{start:e.valueStart,end:e.valueEnd}:[])
return noBreakSpacesIn(e).find(e=>!(0,i.i)(t,e))}function yamlOffsets(e){const t=(0,a.R)(()=>outlineOf(e))
return e=>(0,o.r)(t(),e).offset}function expandsTooFar(e){const t=new Map
const sizeOf=(e,n)=>{if(typeof e==="string")return 1+e.length/32
if(typeof e!=="object"||e===null)return 1
let s=n>r.M1?1/0:t.get(e)
if(s===void 0){t.set(e,1/0)
s=Object.values(e).reduce((e,t)=>e+sizeOf(t,n+1),1)
t.set(e,s)}return s}
return sizeOf(e,0)>r.Mp}function outlineOf(e){const t={node:{offset:0,children:new Map},isMapping:false}
const n=[t]
const add=(e,s="")=>{const a=n.at(-1)??t
const o={offset:a.key?.offset??Math.max(e,0),children:new Map}
if(a.isMapping&&!a.key)a.key={name:s,offset:e}
else{a.node.children.set(a.key?.name??String(a.node.children.size),o)
a.key=void 0}return o}
for(const t of(0,s.PH)(e,{maxDepth:r.M1}))if(t.type===s.hy.SCALAR)add(t.valueStart,e.slice(t.valueStart,t.valueEnd))
else if(t.type===s.hy.ALIAS)add(t.anchorStart)
else if(t.type===s.hy.POP)n.pop()
else if(t.type!==s.hy.DOCUMENT)n.push({node:add(t.start),isMapping:t.type===s.hy.MAPPING})
return(0,o.r)(t.node,[0])}},1030:(e,t,n)=>{n.d(t,{Mc:()=>taskCountOf,Qb:()=>complexityUnits,R_:()=>planFactor,et:()=>factorsOf})
var s=n(2271)
var a=n(7213)
var o=n(9438)
var r=n(8128)
var i=n(2935)
const l={feature:1,enhancement:.8,fix:.5,chore:.3,refactor:.9,framework:.9}
const c=[[/redesign|full/,.25],[/interaction/,.2],[/layout/,.15],[/text|copy/,.1]]
const u=.15
const d=[{factor:"auth_external",value:.5,names:/(?:^|_)(?:auth|external)(?:_|$)/},{factor:"runtime_testing",value:.4,names:/runtime/},{factor:"cross_feature",value:.2,names:/cross_feature/},{factor:"architectural_novelty",value:.2,names:/novel|first_of_kind/}]
function declaredFactor(e){const[,t,n]=/^([^:]{1,200}):\s*([+-]?(?:\d+(?:\.\d+)?|\.\d+))/.exec((0,i.e1)(e)??"")??[]
const a=n===void 0?(0,i.i)((0,i.eB)(e).value):Number(n)
const o=t?.trim()??(0,i.e1)((0,i.eB)(e).factor)??"unnamed"
return a===void 0||(0,s.AU)(o)==="base"?void 0:{factor:o,value:a}}function derivedFactors(e){const stepped=(e,t)=>t.findLast(([t])=>((0,i.i)(e)??0)>=t)?.[1]??0
const t=(0,i.DD)(e.design_iteration_details).map(e=>{const{scope:t,type:n,kind:a}=(0,i.eB)(e)
return c.find(([o])=>o.test((0,s.AU)((0,i.e1)(e)??(0,i.e1)(t??n??a)??"")))?.[1]??u})
const n=[...Object.keys(e).filter(t=>e[t]===true),...(0,i.DD)(e.factors_applied).flatMap(e=>(0,i.e1)(e)??[])].map(s.AU)
return[{factor:"ui",value:stepped(e.view_count,[[1,.15],[2,.3],[4,.45]])},{factor:"design_iteration",value:t.length>0?(0,r.cz)(t):((0,i.i)(e.design_iteration_rounds)??0)*u},{factor:"new_model",value:stepped(e.new_types_count,[[1,.1],[3,.2],[6,.3]])},...d.filter(({names:e})=>n.some(t=>e.test(t))).map(({factor:e,value:t})=>({factor:e,value:t}))].filter(({value:e})=>e>0)}function factorsOf({data:e}){const t=(0,i.eB)(e.complexity)
const n=(0,i.DD)(t.factors_applied).flatMap(e=>declaredFactor(e)??[])
return n.length>0?n:derivedFactors(t)}function taskCountOf(e){return e.tasks.length||((0,i.i)((0,i.fK)(e.data,["tasks","total"]))??0)}function complexityUnits(e){if(!e.workType)return{reason:"the feature has no known work type"}
if(taskCountOf(e)<=0)return{reason:"the feature has no tasks"}
const t=taskCountOf(e)*l[e.workType]*(1+(0,r.cz)(factorsOf(e).map(({value:e})=>e)))
return t>0?t:{reason:"the factors add up to -1 or less"}}function planFactor(e,t,n,r){const l=n??d.find(({factor:e})=>e===(0,s.AU)(t))?.value
if(l===void 0)throw new o.yo(`the factor ${t} needs a value, such as 0.3. Only ${d.map(({factor:e})=>e).join(", ")} have a fixed one.`)
const c=["complexity","factors_applied"]
const u=(0,i.DD)((0,i.fK)(e.data,c)).findIndex(e=>(0,s.AU)(declaredFactor(e)?.factor??"")===(0,s.AU)(t))
const f=new a.q(e.file.bytes)
if((0,i.fK)(e.data,["complexity","cu_version"])===void 0)f.set(["complexity","cu_version"],2)
const p={factor:t,value:l,reason:r}
return{factor:p,writes:new Map([[e.path,(u<0?f.add(c,p):f.set([...c,u],p)).bytes]])}}},4823:(e,t,n)=>{n.d(t,{dQ:()=>lookUpEntry,gH:()=>planCacheEntry,v2:()=>cacheEntries})
var s=n(3547)
var a=n(8284)
var o=n(7275)
var r=n(7213)
var i=n(9341)
var l=n(9438)
var c=n(8473)
var u=n(2935)
var d=n(9175)
const f={L2:"_shared",L3:"_project"}
const hashOf=e=>(0,c.BC)(e.text)
function entryIn(e,t,n){const a=e.read((0,i.uJ)((0,s.S)(e.config).paths.cache,t,n))
if(!a)return[]
const{data:r,fault:l}=(0,o.Z)(a)
const c=Object.entries((0,u.eB)(r?.files)).find(([t,n])=>{const s=(0,i.ON)(t)
const a=s===void 0?void 0:e.read(s)
return!a||hashOf(a)!==n})
const d=t===f.L2?"L2":t===f.L3?"L3":"L1"
return[{key:(0,u.e1)(r?.key)??n.replace(/\.json$/,""),level:d,skill:d==="L1"?t:void 0,path:a.path,value:typeof r?.value==="string"?r.value:a.text,compressedView:(0,u.e1)(r?.compressed_view),stale:l?"it does not parse":c&&`${c[0]} has changed`}]}function cacheEntries(e,t){const n=(0,s.S)(e.config).paths.cache
const a=e.namesIn(n).filter(e=>!e.startsWith("_")&&!e.endsWith(".json")&&(t?.includes(e)??true))
return[...a,f.L2,f.L3].flatMap(t=>e.namesIn((0,i.uJ)(n,t)).flatMap(n=>n.endsWith(".json")&&!n.startsWith("_")?entryIn(e,t,n):[]))}function lookUpEntry(e,t,n){const s=cacheEntries(e,n===void 0?[]:[n]).filter(e=>e.key===t)
return{hit:s.find(({stale:e})=>e===void 0),stale:s.filter(({stale:e})=>e!==void 0)}}function planCacheEntry(e,{key:t,value:n,level:u,skill:p,files:m}){if(u==="L1"&&p===void 0)throw new l.yo("an L1 entry belongs to one skill. Name it with --skill.")
const h=u==="L1"?(0,d.r)(p??"","a skill"):f[u]
const v=t.toLowerCase().replace(/[^a-z\d]+/g,"-").replace(/^-|-$/g,"").slice(0,60)
const g=(0,i.uJ)((0,s.S)(e.config).paths.cache,h,`${v===t?v:`${v||"entry"}-${(0,c.BC)(t).slice(0,8)}`}.json`)
const y=e.read(g)
if(y&&(0,o.Z)(y).data?.key!==t)throw new l.yo(`${g} ${(0,o.Z)(y).fault?"does not parse":"was not written by pmf cache put"}, and was left as it is. Choose another key, or remove the file.`)
const _=m.map(t=>{const n=e.read(t)
if(!n||n.unreadable)throw new l.yo(`${t} ${n?.unreadable??"does not exist"}. Name files of the repository.`)
return[t,hashOf(n)]})
return{path:g,writes:new Map([[g,(0,r.y)({key:t,level:u,skill:p,created:(0,a.vE)(Date.now()),files:Object.fromEntries(_),value:n})]])}}},5478:(e,t,n)=>{n.d(t,{I$:()=>phasesOf,hV:()=>requirePhase,ll:()=>nextPhase,or:()=>spellingIn,zo:()=>routeThrough})
var s=n(3547)
var a=n(2271)
var o=n(9438)
var r=n(4040)
const i={feature:a.ZG,refactor:a.ZG,framework:a.ZG,enhancement:["tasks","implement","test","merge"],fix:["implement","test"],chore:["implement"]}
const l=new Map([["implement","implementation"],["test","testing"],["docs","documentation"]])
function phasesOf(e,t){return((0,s.S)(t).work_types[e??"feature"]??i[e??"feature"]).map(e=>(0,s.T)(t).standardName(e)).filter(e=>e!==a.Wz)}function requirePhase(e,t){const n=(0,s.T)(t)
if(n.knows(e))return n.standardName(e)
throw new o.yo(`${(0,r.hD)(e)} is no phase.${(0,r.au)(e,n.standard)||` Use ${(0,r.KE)(n.standard)}.`}`)}function routeThrough(e,t,...n){const o=[...phasesOf(e.workType,t),a.Wz]
const rank=e=>(0,s.T)(t).standard.indexOf(e)
for(const e of n){if(e===void 0||o.includes(e))continue
const t=o.findIndex(t=>rank(t)>rank(e))
o.splice(t<0?o.length:t,0,e)}return o}function nextPhase(e,t){if(e.hasEnded)return
const n=routeThrough(e,t,e.phase)
return n[n.indexOf(e.phase??"")+1]}function spellingIn(e,t){const n=[...e.phases,...e.timedPhases]
const s=[e.writtenPhase?.text??"",...n.map(({key:e})=>e)].map(a.AU)
const o=[...l.values()].some(e=>s.includes(e))
return n.find(e=>e.phase===t)?.key??(o?l.get(t):void 0)??t}},4100:(e,t,n)=>{n.d(t,{R:()=>phaseStartOf,c:()=>statusOf})
var s=n(2345)
var a=n(9309)
var o=n(8284)
var r=n(2935)
var i=n(5478)
function phaseStartOf(e){return[...e.timedPhases,...e.phases].flatMap(t=>t.phase===e.phase?(0,s.GH)(t)??[]:[])[0]}function statusOf(e,t){const{tasks:n}=e
const s=phaseStartOf(e)
return{name:e.subject,work_type:e.workType??null,phase:e.phase??null,ended:e.hasEnded,next_phase:(0,i.ll)(e,t)??null,since:s===void 0?null:(0,o.vE)(s),tasks_total:n.length,tasks_done:n.filter(a.$L).length,open_tasks:n.filter(e=>!(0,a.Is)(e)).map(({id:e,status:t,data:n})=>({id:e,status:t,title:(0,r.e1)(n.title)??(0,r.e1)(n.name)??""})),cache_entries:e.cacheEntries.length,case_study:e.studyLinks[0]?.text??null}}},8157:(e,t,n)=>{n.d(t,{FR:()=>describeVelocity,M8:()=>measureAll,jO:()=>velocityOf})
var s=n(2345)
var a=n(3547)
var o=n(8284)
var r=n(8128)
var i=n(1030)
const[l,c]=[5,3]
function rounded(e){return Number(e.toFixed(2))||Number(e.toPrecision(1))}function lastActive(e){if(!e.hasEnded)return 1/0
const t=[...e.timedPhases,...e.phases].flatMap(e=>(0,s.pJ)(e)??[])
return t.length>0?Math.max(...t):(0,o.aQ)(e.writtenCreated?.text)??0}function measureAll(e,t){const n=e.map(e=>({feature:e,end:lastActive(e)})).sort((e,t)=>e.end-t.end||(0,r.n6)(e.feature.subject,t.feature.subject))
const s=[]
return n.map(({feature:e})=>{const n=(0,i.Qb)(e)
const o=(e.wallMinutes??0)>0?e.wallMinutes:void 0
const u=typeof n==="number"&&o!==void 0?o/n:void 0
const against=e=>({minutes_per_cu:rounded(e),change_percent:u===void 0?null:Number(((u/e-1)*100).toFixed(1))})
const meanOf=e=>e.length>0?{...against((0,r.cz)(e.map(e=>e.velocity))/e.length),features:e.map(({name:e})=>e)}:null
const d=[]
for(let t=s.length-1;t>=0&&d.length<c;t--)d.unshift(...s.slice(t,t+1).filter(({type:t})=>t===e.workType))
const f={historical:against((0,a.S)(t).baseline_minutes_per_cu),rolling:meanOf(s.slice(-l)),same_type:meanOf(d)}
if(u!==void 0&&e.isFinished)s.push({name:e.subject,type:e.workType,velocity:u})
const[p,m]=[typeof n==="number"?void 0:n.reason,o===void 0?"timing.total_wall_time_minutes is not set":void 0]
return{feature:e.subject,work_type:e.workType??null,finished:e.isFinished,tasks:(0,i.Mc)(e),factors:(0,i.et)(e),cu:typeof n==="number"?rounded(n):null,minutes:o??null,minutes_per_cu:u===void 0?null:rounded(u),baselines:f,reasons:{cu:p,minutes:m,minutes_per_cu:p??m,rolling:f.rolling?void 0:"no measured feature finished before it",same_type:f.same_type?void 0:"no measured feature of its work type finished before it"}}})}function velocityOf(e,t){const n=measureAll(e,t).flatMap(({minutes_per_cu:e,...t})=>t.finished&&e!==null?{...t,minutes_per_cu:e}:[])
const s=n.slice(-l).map(({minutes_per_cu:e})=>e)
return{measured:n,rolling:s.length>0?rounded((0,r.cz)(s)/s.length):void 0,historical:(0,a.S)(t).baseline_minutes_per_cu}}function describeVelocity({measured:e,rolling:t,historical:n}){if(t===void 0)return"No finished feature has both tasks and a wall time yet."
const s=Math.min(e.length,l)
return`${t} minutes per complexity unit over the last ${s===1?"measured feature":`${s} measured features`}, against a historical ${n}.`}}}
