"use strict"
exports.id=2369
exports.ids=[2369]
exports.modules={2369:(e,t,n)=>{n.r(t)
n.d(t,{register:()=>register})
var s=n(8161)
var o=n(4343)
var r=n(8777)
var a=n(3547)
var i=n(1790)
var c=n(7275)
var l=n(9341)
var d=n(3718)
var u=n(9438)
var f=n(8128)
var h=n(2935)
var p=n(8395)
var m=n(7204)
const v="pm-workflow"
const g=p.lqM(p.aig())
const y=p.Ikc({skill:p.YjP(),arch:p.lqM(p.YjP()),min_cores:g,max_cores:g,min_memory_gb:g,max_memory_gb:g})
const _=p.Ikc({compressed_views:p.Rvf(p.g1P(p.YjP(),p.YjP()),{}),model_tiering:p.lqM(p.Ikc({fallback:p.lqM(p.YjP())})),tool_budget:p.lqM(p.Ikc({session:p.aig(),default_cost:p.Rvf(p.aig(),0),costs:p.Rvf(p.g1P(p.YjP(),p.aig()),{})})),skill_variants:p.Rvf(p.g1P(p.YjP(),p.YOg(y)),{})})
function suits({arch:e,min_cores:t=0,max_cores:n=1/0,min_memory_gb:s=0,max_memory_gb:o=1/0},r){const a=e?.toLowerCase().replace(/^(?:x86_64|amd64)$/,"x64").replace("aarch64","arm64")??r.arch
return a===r.arch&&r.cores>=t&&r.cores<=n&&r.memory_gb>=s&&r.memory_gb<=o}function budgetLimit(e,t,n){const s=e.read((0,l.uJ)((0,a.S)(e.config).paths.shared,"dispatch-intelligence.json"))
const o=Object.values((0,h.eB)(s&&(0,c.Z)(s).data?.model_routing)).map(h.eB)
return t.tool_budget?.session??(0,h.i)(o.find(({model:e})=>e===n)?.tool_budget)}function likelyNext(e,t,n){const s=t.flatMap(e=>[e,`${e}:${n}`])
const o=s.flatMap(t=>(0,h.DD)((0,h.fK)(e,["speculative_preload","successor_map",t,"preload"])))
return o.flatMap(e=>/^L1:(.+)/.exec((0,h.e1)(e)??"")?.[1]??[])}function routeOf(e,t,n,s){const{phase:p}=e.feature(t)
const g=(0,o.nk)(e.config,"routing")
const y=e.read(g)
if(!y)throw new u.yo(`${g} does not exist. pmf init writes one.`)
const[k,w]=[(0,d.C)(y,_),(0,c.Z)(y).data??{}]
const b=(0,r.q)(w).find(({key:t})=>(0,a.T)(e.config).standardName(t)===p)
const x=b?.skills.map(e=>e.name)??[]
const $=b&&(b.modelTier??k.model_tiering?.fallback)
const own=(e,t)=>Object.hasOwn(e,t)?e[t]:void 0
const O=b?(0,m.v2)(e,(0,f.Am)([...x,...likelyNext(w,x,p??"")])).filter(({stale:e})=>e===void 0):[]
const S=x.map(t=>{const s=own(k.skill_variants,t)?.find(e=>suits(e,n))?.skill??t
const o=(0,l.ON)(`.claude/skills/${s}/SKILL.md`)
const r=o===void 0?void 0:e.read(o)
const a=O.find(e=>e.skill===t&&e.compressedView)?.compressedView
const c=own(k.compressed_views,s)??own(k.compressed_views,t)??a??(0,h.e1)(r&&(0,i.E)(r)?.data.description)
return{name:t,load:s,path:r?.path??null,compressed_view:c??null}})
const E=budgetLimit(e,k,$)
const M=(0,f.cz)(x.map(e=>own(k.tool_budget?.costs??{},e)??k.tool_budget?.default_cost??0))
return{feature:t,phase:p??null,hub:v,model_tier:$??null,skills:S,tool_budget:{limit:E??null,used:s,needed:M,allowed:E===void 0?null:s+M<=E},machine:n,preload:O.map(({key:e,level:t,path:n})=>({key:e,level:t,path:n}))}}var k=n(4100)
var w=n(8157)
var b=n(8179)
var x=n(8316)
var $=n(1428)
var O=n(485)
var S=n(832)
const cell=e=>String(e??"-")
function readableFeatures(e){const t=e.features()
const n=new Set(t.map(({subject:e})=>e))
const s=e.featureNames().filter(e=>!n.has(e))
for(const e of s)(0,S.Vg)(`pmf: warning: the state of ${e} does not parse, so it is left out. pmf check says where.`)
return{features:t,unreadable:s}}function measurementLines({feature:e,tasks:t,factors:n,cu:s,minutes:o,minutes_per_cu:r,baselines:a,reasons:i}){const figure=(e,t)=>[e,t===null?`none: ${i[e]??""}`:String(t)]
const against=([e,t])=>{const n=t?.change_percent??null
return n===null?figure(e,t?.minutes_per_cu??null):[e,`${cell(t?.minutes_per_cu??null)} (this took ${Math.abs(n)}% ${n>0?"longer":"less"})`]}
const c=n.map(({factor:e,value:t})=>`${e} ${t}`).join(", ")||"none"
return(0,S.tp)([["feature",e],["tasks",String(t)],["factors",c],figure("cu",s),figure("minutes",o),figure("minutes_per_cu",r),...Object.entries(a).map(against)])}function routeLines({feature:e,phase:t,model_tier:n,skills:s,tool_budget:{limit:o,used:r,needed:a,allowed:i},preload:c}){return[`${e} is in ${t??"no phase"}. ${s.length>0?`Model tier: ${n??"any"}.`:"The routing file loads no skill for it."}`,...s.flatMap(({name:e,load:t,path:n,compressed_view:s})=>[`Load ${t}${t===e?"":`, this machine's variant of ${e}`} (${n??"not in .claude/skills"})`,...s?[`  ${s}`]:[]]),o===null?"No tool budget is configured.":`Tool budget: ${a} needed, ${o-r} of ${o} left${i?".":". That is too little: start a new session."}`,...c.map(({level:e,key:t})=>`Preload ${e} ${t}`)]}function wholeNumber(e){if(!/^\d{1,9}$/.test(e))throw new b.Di("Give a whole number.")
return Number(e)}function register(e,t){const command=(t,n)=>e.command(t).description(n).addOption((0,$.Ec)()).addOption((0,$.KJ)())
command("status","show where each feature stands, or one with its open tasks").argument("[name]","a feature").action((e,n)=>(0,O.$)(t,n,t=>{(0,x.se)(t)
const{features:s,unreadable:o}=e===void 0?readableFeatures(t):{features:[t.feature(e)],unreadable:[]}
const r=s.map(e=>(0,k.c)(e,t.config)).sort((e,t)=>Number(e.ended)-Number(t.ended))
const a=r.map(e=>[e.name,cell(e.work_type),cell(e.phase),cell(e.since?.slice(0,10)??null),`${e.tasks_done}/${e.tasks_total}`,cell(e.next_phase)])
const i=e===void 0?[]:r.flatMap(({open_tasks:e})=>e.map(({id:e,status:t,title:n})=>[`  ${e}`,t,n]))
const c=a.length>0?[...(0,S.tp)([["FEATURE","TYPE","PHASE","SINCE","TASKS","NEXT"],...a]),...(0,S.tp)(i)]:o.length>0?[]:["There is no feature yet. pmf new starts one."];(0,S.wV)(n,e===void 0?{features:r,unreadable:o}:r[0],c)}))
command("measure","show each feature's size in complexity units (tasks, weighted by type and factors), and its minutes per unit").argument("[name]","a feature").action((e,n)=>(0,O.$)(t,n,t=>{if(e!==void 0)t.feature(e)
const{features:s,unreadable:o}=readableFeatures(t)
const r=(0,w.M8)(s,t.config)
const a=r.find(({feature:t})=>t===e)
const i=r.map(({feature:e,cu:t,minutes:n,minutes_per_cu:s,reasons:o})=>[e,cell(t),cell(n),cell(s),o.minutes_per_cu??""])
if(a)(0,S.wV)(n,a,measurementLines(a))
else(0,S.wV)(n,{features:r,unreadable:o},[...(0,S.tp)([["FEATURE","CU","MINUTES","MIN/CU"],...i]),(0,w.FR)((0,w.jO)(s,t.config))])}))
command("route","say which skills, model tier and cache entries a feature's phase needs").argument("<name>","the feature").option("--tools-used <number>","how many tool calls this session has made",wholeNumber,0).action((e,n)=>(0,O.$)(t,n,t=>{const o=routeOf(t,e,{arch:process.arch,cores:(0,s.availableParallelism)(),memory_gb:Math.round((0,s.totalmem)()/2**30)},n.toolsUsed);(0,S.wV)(n,o,routeLines(o))}))}},8316:(e,t,n)=>{n.d(t,{nQ:()=>describeHookChange,rl:()=>thisInstallation,se:()=>remindOfHook})
var s=n(3024)
var o=n(9739)
var r=n(832)
function thisInstallation(){return{node:process.execPath,script:(0,s.realpathSync)(process.argv[1]??"")}}function describeHookChange({path:e,outcome:t,setAside:n,manager:s,steps:o=[]}){const r={installed:`Installed the commit hook in ${e}.`,unchanged:`The commit hook is already in ${e}.`,removed:`Removed pmf from ${e}.`,absent:`pmf is not in ${e}.`}
return[r[t],...n?[`The hook that was there is now ${n}, and runs after pmf as it did before.`]:[],...s&&t==="installed"?[`${s} runs it from there, so commit what has changed.`]:[],...o]}function remindOfHook(e){if(e.options.cache?.isCi!==true&&(0,o.u$)(e))(0,r.Vg)("pmf: this clone has no commit hook or merge driver yet. Run pmf hook install.")}},485:(e,t,n)=>{n.d(t,{$:()=>withRecordStore})
var s=n(9175)
var o=n(3732)
var r=n(832)
const a=3e3
const i={STATE_NO_CASE_STUDY_LINK:"Start one with pmf case-study, or add --case-study PATH or --no-case-study REASON.",CACHE_HITS_EMPTY_POST_V6:"Record a hit or a miss with pmf cache-hit, or add --no-cache-hits REASON.",TASK_LIE:"Use pmf task done or pmf task defer, or reopen the feature with pmf advance --to."}
async function withRecordStore(e,t,n){try{await n(await s.p.open(e.runOptions(t,a)))}catch(e){if(!(e instanceof o.P))throw e
const n=e.reasons.map(({code:e,message:t,hint:n})=>({code:e,message:t,hint:i[e]??n}))
process.exitCode=1
if(t.json)(0,r.Q2)({refused:true,findings:n});(0,r.Vg)("pmf: a gate would reject this, so nothing was written.")
for(const{code:e,message:t,hint:s}of n)(0,r.Vg)(`  ${e}: ${t}. ${s}`)}}},8777:(e,t,n)=>{n.d(t,{q:()=>phaseRoutes})
var s=n(2935)
function phaseRoutes(e){return Object.entries((0,s.eB)(e.phase_skills)).filter(([e,t])=>!e.startsWith("_")&&typeof t==="object").map(([e,t])=>{const n=(0,s.Gv)(t)?["phase_skills",e,"skills"]:["phase_skills",e]
const o=(0,s.DD)((0,s.Gv)(t)?t.skills:t).flatMap((e,t)=>{const o=(0,s.e1)(e)
return o===void 0?[]:{name:o,keyPath:[...n,t]}})
return{key:e,skills:o,modelTier:(0,s.e1)((0,s.eB)(t).model_tier)}})}},9309:(e,t,n)=>{n.d(t,{$L:()=>isDone,Is:()=>isSettled,nT:()=>isOpen})
const words=e=>new Set(e.split(" "))
const s=words("done complete completed")
const o=words("done complete completed deferred skipped not_needed cancelled canceled")
const r=words("pending in_progress open queued todo to_do not_started failed failing wip planned in_review review needs_review ready started doing active backlog new paused on_hold reopened incomplete not_done draft")
const a=/_(?:part|pending|await|wait|need|except|but|not|un|fail|block)/
function isDone({status:e}){return s.has(e)}function isSettled({status:e}){return[...o].some(t=>e===t||e.startsWith(`${t}_`)&&!a.test(e.slice(t.length)))}function isOpen({status:e}){return r.has(e)||e.includes("blocked")}},1790:(e,t,n)=>{n.d(t,{E:()=>v})
var s=n(9599)
var o=n.n(s)
var r=n(8395)
var a=n(875)
var i=n(2935)
var c=n(7862)
const l=r.Ikc({data:r.IeY(i.Gv),plainFields:r.YOg(r.YjP()),error:r.lqM(r.Ikc({reason:r.YjP(),offset:r.aig()}))})
const d={name:"front matter block",schema:r.mee(r.Ikc({length:r.aig(),content:l}))}
const u="\n---\n"
const f=200
const h=/^([A-Za-z_][\w-]*):(?=\s|$)/
const p=/^\.\.\.[ \t]*$/m
const m=/\n\s{500}/
const v=(0,a.p)(e=>{const t=e.bytes[0]==="-".charCodeAt(0)?e.textThrough(u):e.text
const n=t.search(/\S/)
if(!t.startsWith("---",n))return
const s=t.indexOf(u,n)
const o=t.slice(n,s<0?void 0:s+u.length)
const r=e.derive(d,()=>{const e=blockIn(o)
return e?{length:e.yaml.length,content:contentOf(e.yaml,e.language,e.isClosed)}:null},o)
if(!r)return
const i=t.indexOf("\n",n)+1
const l=i+r.length
const f=t.slice(i,l)
const{data:h,plainFields:p,error:m}=r.content
const v=(0,a.R)(()=>m?([e])=>fieldsOf(f).find(t=>t.key===e)?.offset??-1:(0,c.k)(f))
return{data:h,plainFields:p,error:m&&{reason:m.reason,at:e.at(i+m.offset)},start:i,end:l,bodyStart:t.indexOf("\n",l)+1||t.length,at:(...t)=>({file:e.path,line:()=>e.lineAt(i+v()(t))})}})
function blockIn(e){const t=e.split(m,1).join()
const{raw:n,name:s}=o().language(t)
if(!t.includes("\n")||!/^(?:[A-Za-z]\w*)?$/.test(s))return
const r=s||"yaml"
const a=o()(t,{engines:{[r]:()=>({})}}).matter
const i=`${a.slice(1)}\n`
const c=i.search(p)
if(c>=0)return{yaml:i.slice(0,c),language:r,isClosed:true}
if("---".length+n.length+a.length<t.length)return{yaml:a&&i,language:r,isClosed:true}
return h.test(i)?{yaml:i.slice(0,i.search(/\n\n|\n$/)),language:r,isClosed:false}:void 0}function contentOf(e,t,n){const faulty=(e,t={})=>({data:t,plainFields:[],error:{reason:e,offset:-1}})
if(!/^ya?ml$/i.test(t))return faulty(`it is marked as ${t}, and only YAML is read`)
if(!n)return faulty("it has no closing ---",salvage(e).data)
const{value:s,error:o}=(0,c.h)(e)
if(o)return{...salvage(e),error:{reason:o.reason,offset:Math.min(o.offset,e.length-1)}}
const r=s===null||s===void 0||(0,i.Gv)(s)
return{data:(0,i.eB)(s),plainFields:[],error:r?void 0:{reason:`it is ${(0,i.I)(s)}, not a set of fields`,offset:0}}}function fieldsOf(e){let t=0
return e.split(/^(?=[A-Za-z_][\w-]*:(?:\s|$))/m).flatMap(e=>{const n=h.exec(e)?.[1]
t+=e.length
return n===void 0?[]:{key:n,block:e,offset:t-e.length}})}function salvage(e){const t=[]
const n=fieldsOf(e).slice(0,f)
const s=n.map(({key:e,block:n})=>{const{value:s,error:o}=(0,c.h)(n)
if(o)t.push(e)
return[e,o?n.slice(e.length+1).trim():(0,i.eB)(s)[e]]})
return{data:Object.fromEntries(s),plainFields:t}}},7213:(e,t,n)=>{n.d(t,{q:()=>JsonDocument,y:()=>jsonBytes})
var s=n(9547)
var o=n(1796)
function jsonBytes(e){return Buffer.from(`${JSON.stringify(e,null,2)}\n`)}class JsonDocument{#e
#t
#n
#s
#o={start:1/0,end:1/0}
#r=true
#a
constructor(e){({text:this.#e,encoding:this.#t}=(0,o.D4)(e))
this.#a=this.#e.length
this.#n=/\r\n?|\n/.exec(this.#e)?.[0]??"\n"
this.#s=/[\r\n]([ \t]+)\S/.exec(this.#e)?.[1]??(this.#e.includes('"')?"":"  ")}get bytes(){return(0,o.lF)({text:this.#e,encoding:this.#t})}get edit(){const e=Math.min(this.#o.start,this.#a)
const t=Math.min(this.#o.end,this.#a-e)
return{start:e,end:this.#a-t,text:this.#e.slice(e,this.#e.length-t),isListItem:this.#r}}set(e,t){const{node:n,rest:s}=this.#i(e)
const[o,...r]=s
const nest=e=>e.reduceRight((e,t)=>({[t]:e}),t)
if(o!==void 0&&n.type==="object"&&n.children?.length)return this.#c(n,1/0,nest(r),String(o))
return this.#l(n,nest(s))}add(e,t,n=1/0){const{node:s,rest:o}=this.#i(e)
return o.length===0&&s.type==="array"&&s.children?.length?this.#c(s,n,t):this.set(e,[t])}renameKey(e,t){const{node:n,rest:s}=this.#i(e)
const o=s.length===0?n.parent?.children?.[0]:void 0
return o?this.#l(o,t):this}remove(e){const{node:t,rest:n}=this.#i(e)
const s=t.parent?.type==="property"?t.parent:t
const o=s.parent
if(n.length>0||!o?.children)return this
const r=o.children.indexOf(s)
const[a,i]=[o.children[r-1],o.children[r+1]]
if(i)return this.#d(s.offset,i.offset,"")
return a?this.#d(endOf(a),endOf(s),""):this.#d(o.offset+1,endOf(o)-1,"")}#i(e){let t=(0,s.parseTree)(this.#e)
if(!t)throw new Error("JsonDocument was given text that is not JSON")
for(const[n,s]of e.entries()){const o=t.type==="array"?t.children?.[Number(s)]:t.children?.findLast(e=>e.children?.[0]?.value===s)?.children?.[1]
if(!o)return{node:t,rest:e.slice(n)}
t=o}return{node:t,rest:[]}}#l(e,t){const{parent:n}=e
const s=n?.type==="array"&&!/[\r\n]/.test(this.#e.slice(n.offset,endOf(n)))
return this.#d(e.offset,endOf(e),s?JSON.stringify(t):this.#u(t,this.#f(e.offset)))}#c({children:e=[]},t,n,s){const o=e[t]??e.at(-1)
if(!o)return this
const r=this.#e.slice(0,o.offset)
const a=r.slice(r.trimEnd().length)
const i=/[\r\n]/.test(a)
const c=this.#f(o.offset)
const l=`${s===void 0?"":`${JSON.stringify(s)}: `}${i?this.#u(n,c):JSON.stringify(n)}`
const d=i?`,${this.#n}${c}`:", "
return t<e.length?this.#d(o.offset,o.offset,l+d,s===void 0):this.#d(endOf(o),endOf(o),d+l,s===void 0)}#f(e){const t=Math.max(this.#e.lastIndexOf("\n",e),this.#e.lastIndexOf("\r",e))+1
return/^[ \t]*/.exec(this.#e.slice(t,e))?.[0]??""}#u(e,t){return JSON.stringify(e,null,this.#s).replaceAll("\n",this.#n+t)}#d(e,t,n,s=false){this.#r&&=s
this.#o={start:Math.min(this.#o.start,e),end:Math.min(this.#o.end,this.#e.length-t)}
this.#e=this.#e.slice(0,e)+n+this.#e.slice(t)
return this}}function endOf(e){return e.offset+e.length}},1030:(e,t,n)=>{n.d(t,{Mc:()=>taskCountOf,Qb:()=>complexityUnits,R_:()=>planFactor,et:()=>factorsOf})
var s=n(2271)
var o=n(7213)
var r=n(9438)
var a=n(8128)
var i=n(2935)
const c={feature:1,enhancement:.8,fix:.5,chore:.3,refactor:.9,framework:.9}
const l=[[/redesign|full/,.25],[/interaction/,.2],[/layout/,.15],[/text|copy/,.1]]
const d=.15
const u=[{factor:"auth_external",value:.5,names:/(?:^|_)(?:auth|external)(?:_|$)/},{factor:"runtime_testing",value:.4,names:/runtime/},{factor:"cross_feature",value:.2,names:/cross_feature/},{factor:"architectural_novelty",value:.2,names:/novel|first_of_kind/}]
function declaredFactor(e){const[,t,n]=/^([^:]{1,200}):\s*([+-]?(?:\d+(?:\.\d+)?|\.\d+))/.exec((0,i.e1)(e)??"")??[]
const o=n===void 0?(0,i.i)((0,i.eB)(e).value):Number(n)
const r=t?.trim()??(0,i.e1)((0,i.eB)(e).factor)??"unnamed"
return o===void 0||(0,s.AU)(r)==="base"?void 0:{factor:r,value:o}}function derivedFactors(e){const stepped=(e,t)=>t.findLast(([t])=>((0,i.i)(e)??0)>=t)?.[1]??0
const t=(0,i.DD)(e.design_iteration_details).map(e=>{const{scope:t,type:n,kind:o}=(0,i.eB)(e)
return l.find(([r])=>r.test((0,s.AU)((0,i.e1)(e)??(0,i.e1)(t??n??o)??"")))?.[1]??d})
const n=[...Object.keys(e).filter(t=>e[t]===true),...(0,i.DD)(e.factors_applied).flatMap(e=>(0,i.e1)(e)??[])].map(s.AU)
return[{factor:"ui",value:stepped(e.view_count,[[1,.15],[2,.3],[4,.45]])},{factor:"design_iteration",value:t.length>0?(0,a.cz)(t):((0,i.i)(e.design_iteration_rounds)??0)*d},{factor:"new_model",value:stepped(e.new_types_count,[[1,.1],[3,.2],[6,.3]])},...u.filter(({names:e})=>n.some(t=>e.test(t))).map(({factor:e,value:t})=>({factor:e,value:t}))].filter(({value:e})=>e>0)}function factorsOf({data:e}){const t=(0,i.eB)(e.complexity)
const n=(0,i.DD)(t.factors_applied).flatMap(e=>declaredFactor(e)??[])
return n.length>0?n:derivedFactors(t)}function taskCountOf(e){return e.tasks.length||((0,i.i)((0,i.fK)(e.data,["tasks","total"]))??0)}function complexityUnits(e){if(!e.workType)return{reason:"the feature has no known work type"}
if(taskCountOf(e)<=0)return{reason:"the feature has no tasks"}
const t=taskCountOf(e)*c[e.workType]*(1+(0,a.cz)(factorsOf(e).map(({value:e})=>e)))
return t>0?t:{reason:"the factors add up to -1 or less"}}function planFactor(e,t,n,a){const c=n??u.find(({factor:e})=>e===(0,s.AU)(t))?.value
if(c===void 0)throw new r.yo(`the factor ${t} needs a value, such as 0.3. Only ${u.map(({factor:e})=>e).join(", ")} have a fixed one.`)
const l=["complexity","factors_applied"]
const d=(0,i.DD)((0,i.fK)(e.data,l)).findIndex(e=>(0,s.AU)(declaredFactor(e)?.factor??"")===(0,s.AU)(t))
const f=new o.q(e.file.bytes)
if((0,i.fK)(e.data,["complexity","cu_version"])===void 0)f.set(["complexity","cu_version"],2)
const h={factor:t,value:c,reason:a}
return{factor:h,writes:new Map([[e.path,(d<0?f.add(l,h):f.set([...l,d],h)).bytes]])}}},9739:(e,t,n)=>{n.d(t,{Fr:()=>clearClone,db:()=>setUpClone,u$:()=>lacksHook})
var s=n(3024)
var o=n(4343)
var r=n(7728)
var a=n(7709)
var i=n(3378)
const declinedMark=({repository:e})=>e.privatePath("no-hook")??""
function setUpClone(e,t,n=false){const o=(0,i.P_)(e.repository,t,n)
if(!n){(0,a.EI)(e);(0,s.rmSync)(declinedMark(e),{force:true})}return o}function clearClone(e){const t=(0,i.EQ)(e.repository)
if(!(0,a.lP)(e))e.repository.git.attempt(["config","--local","--remove-section","pmf"]);(0,r.f)(declinedMark(e),"")
return t}function lacksHook(e){return e.repository.checkout!==void 0&&e.config.isFromFile&&e.read((0,o.nk)(e.config,"manifest"))!==void 0&&!(0,s.existsSync)(declinedMark(e))&&(0,i.DG)(e.repository)==="missing"}},7204:(e,t,n)=>{n.d(t,{dQ:()=>lookUpEntry,gH:()=>planCacheEntry,v2:()=>cacheEntries})
var s=n(3547)
var o=n(8284)
var r=n(7275)
var a=n(7213)
var i=n(9341)
var c=n(9438)
var l=n(8473)
var d=n(2935)
var u=n(9175)
const f={L2:"_shared",L3:"_project"}
const hashOf=e=>(0,l.BC)(e.text)
function entryIn(e,t,n){const o=e.read((0,i.uJ)((0,s.S)(e.config).paths.cache,t,n))
if(!o)return[]
const{data:a,fault:c}=(0,r.Z)(o)
const l=Object.entries((0,d.eB)(a?.files)).find(([t,n])=>{const s=(0,i.ON)(t)
const o=s===void 0?void 0:e.read(s)
return!o||hashOf(o)!==n})
const u=t===f.L2?"L2":t===f.L3?"L3":"L1"
return[{key:(0,d.e1)(a?.key)??n.replace(/\.json$/,""),level:u,skill:u==="L1"?t:void 0,path:o.path,value:typeof a?.value==="string"?a.value:o.text,compressedView:(0,d.e1)(a?.compressed_view),stale:c?"it does not parse":l&&`${l[0]} has changed`}]}function cacheEntries(e,t){const n=(0,s.S)(e.config).paths.cache
const o=e.namesIn(n).filter(e=>!e.startsWith("_")&&!e.endsWith(".json")&&(t?.includes(e)??true))
return[...o,f.L2,f.L3].flatMap(t=>e.namesIn((0,i.uJ)(n,t)).flatMap(n=>n.endsWith(".json")&&!n.startsWith("_")?entryIn(e,t,n):[]))}function lookUpEntry(e,t,n){const s=cacheEntries(e,n===void 0?[]:[n]).filter(e=>e.key===t)
return{hit:s.find(({stale:e})=>e===void 0),stale:s.filter(({stale:e})=>e!==void 0)}}function planCacheEntry(e,{key:t,value:n,level:d,skill:h,files:p}){if(d==="L1"&&h===void 0)throw new c.yo("an L1 entry belongs to one skill. Name it with --skill.")
const m=d==="L1"?(0,u.r)(h??"","a skill"):f[d]
const v=t.toLowerCase().replace(/[^a-z\d]+/g,"-").replace(/^-|-$/g,"").slice(0,60)
const g=(0,i.uJ)((0,s.S)(e.config).paths.cache,m,`${v===t?v:`${v||"entry"}-${(0,l.BC)(t).slice(0,8)}`}.json`)
const y=e.read(g)
if(y&&(0,r.Z)(y).data?.key!==t)throw new c.yo(`${g} ${(0,r.Z)(y).fault?"does not parse":"was not written by pmf cache put"}, and was left as it is. Choose another key, or remove the file.`)
const _=p.map(t=>{const n=e.read(t)
if(!n||n.unreadable)throw new c.yo(`${t} ${n?.unreadable??"does not exist"}. Name files of the repository.`)
return[t,hashOf(n)]})
return{path:g,writes:new Map([[g,(0,a.y)({key:t,level:d,skill:h,created:(0,o.vE)(Date.now()),files:Object.fromEntries(_),value:n})]])}}},5478:(e,t,n)=>{n.d(t,{I$:()=>phasesOf,hV:()=>requirePhase,ll:()=>nextPhase,or:()=>spellingIn,zo:()=>routeThrough})
var s=n(3547)
var o=n(2271)
var r=n(9438)
var a=n(4040)
const i={feature:o.ZG,refactor:o.ZG,framework:o.ZG,enhancement:["tasks","implement","test","merge"],fix:["implement","test"],chore:["implement"]}
const c=new Map([["implement","implementation"],["test","testing"],["docs","documentation"]])
function phasesOf(e,t){return((0,s.S)(t).work_types[e??"feature"]??i[e??"feature"]).map(e=>(0,s.T)(t).standardName(e)).filter(e=>e!==o.Wz)}function requirePhase(e,t){const n=(0,s.T)(t)
if(n.knows(e))return n.standardName(e)
throw new r.yo(`${(0,a.hD)(e)} is no phase.${(0,a.au)(e,n.standard)||` Use ${(0,a.KE)(n.standard)}.`}`)}function routeThrough(e,t,...n){const r=[...phasesOf(e.workType,t),o.Wz]
const rank=e=>(0,s.T)(t).standard.indexOf(e)
for(const e of n){if(e===void 0||r.includes(e))continue
const t=r.findIndex(t=>rank(t)>rank(e))
r.splice(t<0?r.length:t,0,e)}return r}function nextPhase(e,t){if(e.hasEnded)return
const n=routeThrough(e,t,e.phase)
return n[n.indexOf(e.phase??"")+1]}function spellingIn(e,t){const n=[...e.phases,...e.timedPhases]
const s=[e.writtenPhase?.text??"",...n.map(({key:e})=>e)].map(o.AU)
const r=[...c.values()].some(e=>s.includes(e))
return n.find(e=>e.phase===t)?.key??(r?c.get(t):void 0)??t}},3732:(e,t,n)=>{n.d(t,{P:()=>Refusal})
class Refusal extends Error{reasons
constructor(e){super(e.map(({message:e})=>e).join("; "))
this.reasons=e}}},4100:(e,t,n)=>{n.d(t,{R:()=>phaseStartOf,c:()=>statusOf})
var s=n(2345)
var o=n(9309)
var r=n(8284)
var a=n(2935)
var i=n(5478)
function phaseStartOf(e){return[...e.timedPhases,...e.phases].flatMap(t=>t.phase===e.phase?(0,s.GH)(t)??[]:[])[0]}function statusOf(e,t){const{tasks:n}=e
const s=phaseStartOf(e)
return{name:e.subject,work_type:e.workType??null,phase:e.phase??null,ended:e.hasEnded,next_phase:(0,i.ll)(e,t)??null,since:s===void 0?null:(0,r.vE)(s),tasks_total:n.length,tasks_done:n.filter(o.$L).length,open_tasks:n.filter(e=>!(0,o.Is)(e)).map(({id:e,status:t,data:n})=>({id:e,status:t,title:(0,a.e1)(n.title)??(0,a.e1)(n.name)??""})),cache_entries:e.cacheEntries.length,case_study:e.studyLinks[0]?.text??null}}},8157:(e,t,n)=>{n.d(t,{FR:()=>describeVelocity,M8:()=>measureAll,jO:()=>velocityOf})
var s=n(2345)
var o=n(3547)
var r=n(8284)
var a=n(8128)
var i=n(1030)
const[c,l]=[5,3]
function rounded(e){return Number(e.toFixed(2))||Number(e.toPrecision(1))}function lastActive(e){if(!e.hasEnded)return 1/0
const t=[...e.timedPhases,...e.phases].flatMap(e=>(0,s.pJ)(e)??[])
return t.length>0?Math.max(...t):(0,r.aQ)(e.writtenCreated?.text)??0}function measureAll(e,t){const n=e.map(e=>({feature:e,end:lastActive(e)})).sort((e,t)=>e.end-t.end||(0,a.n6)(e.feature.subject,t.feature.subject))
const s=[]
return n.map(({feature:e})=>{const n=(0,i.Qb)(e)
const r=(e.wallMinutes??0)>0?e.wallMinutes:void 0
const d=typeof n==="number"&&r!==void 0?r/n:void 0
const against=e=>({minutes_per_cu:rounded(e),change_percent:d===void 0?null:Number(((d/e-1)*100).toFixed(1))})
const meanOf=e=>e.length>0?{...against((0,a.cz)(e.map(e=>e.velocity))/e.length),features:e.map(({name:e})=>e)}:null
const u=[]
for(let t=s.length-1;t>=0&&u.length<l;t--)u.unshift(...s.slice(t,t+1).filter(({type:t})=>t===e.workType))
const f={historical:against((0,o.S)(t).baseline_minutes_per_cu),rolling:meanOf(s.slice(-c)),same_type:meanOf(u)}
if(d!==void 0&&e.isFinished)s.push({name:e.subject,type:e.workType,velocity:d})
const[h,p]=[typeof n==="number"?void 0:n.reason,r===void 0?"timing.total_wall_time_minutes is not set":void 0]
return{feature:e.subject,work_type:e.workType??null,finished:e.isFinished,tasks:(0,i.Mc)(e),factors:(0,i.et)(e),cu:typeof n==="number"?rounded(n):null,minutes:r??null,minutes_per_cu:d===void 0?null:rounded(d),baselines:f,reasons:{cu:h,minutes:p,minutes_per_cu:h??p,rolling:f.rolling?void 0:"no measured feature finished before it",same_type:f.same_type?void 0:"no measured feature of its work type finished before it"}}})}function velocityOf(e,t){const n=measureAll(e,t).flatMap(({minutes_per_cu:e,...t})=>t.finished&&e!==null?{...t,minutes_per_cu:e}:[])
const s=n.slice(-c).map(({minutes_per_cu:e})=>e)
return{measured:n,rolling:s.length>0?rounded((0,a.cz)(s)/s.length):void 0,historical:(0,o.S)(t).baseline_minutes_per_cu}}function describeVelocity({measured:e,rolling:t,historical:n}){if(t===void 0)return"No finished feature has both tasks and a wall time yet."
const s=Math.min(e.length,c)
return`${t} minutes per complexity unit over the last ${s===1?"measured feature":`${s} measured features`}, against a historical ${n}.`}}}
