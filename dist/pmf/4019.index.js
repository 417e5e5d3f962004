"use strict"
exports.id=4019
exports.ids=[4019]
exports.modules={94019:(function(e,t,n){n.r(t)
n.d(t,{register:()=>register})
var s=n(48161)
var r=n(94343)
var o=n(98777)
var a=n(93547)
var i=n(91790)
var c=n(47275)
var l=n(49341)
var u=n(93718)
var d=n(49438)
var f=n(78128)
var h=n(12935)
var m=n(28395)
var p=n(34823)
var v=n(34283)
const g="pm-workflow"
const y=m.lqM(m.aig())
const _=m.Ikc({skill:m.YjP(),arch:m.lqM(m.YjP()),min_cores:y,max_cores:y,min_memory_gb:y,max_memory_gb:y})
const w=m.Ikc({compressed_views:m.Rvf(m.g1P(m.YjP(),m.YjP()),{}),model_tiering:m.lqM(m.Ikc({fallback:m.lqM(m.YjP())})),tool_budget:m.lqM(m.Ikc({session:m.aig(),default_cost:m.Rvf(m.aig(),0),costs:m.Rvf(m.g1P(m.YjP(),m.aig()),{})})),skill_variants:m.Rvf(m.g1P(m.YjP(),m.YOg(_)),{})})
function suits({arch:e,min_cores:t=0,max_cores:n=1/0,min_memory_gb:s=0,max_memory_gb:r=1/0},o){const a=e?.toLowerCase().replace(/^(?:x86_64|amd64)$/,"x64").replace("aarch64","arm64")??o.arch
return a===o.arch&&o.cores>=t&&o.cores<=n&&o.memory_gb>=s&&o.memory_gb<=r}function budgetLimit(e,t,n){const s=e.read((0,l.uJ)((0,a.S)(e.config).paths.shared,"dispatch-intelligence.json"))
const r=Object.values((0,h.eB)(s&&(0,c.Z)(s).data?.model_routing)).map(h.eB)
return t.tool_budget?.session??(0,h.i)(r.find(({model:e})=>e===n)?.tool_budget)}function likelyNext(e,t,n){const s=t.flatMap(e=>[e,`${e}:${n}`])
const r=s.flatMap(t=>(0,h.DD)((0,h.fK)(e,["speculative_preload","successor_map",t,"preload"])))
return r.flatMap(e=>/^L1:(.+)/.exec((0,h.e1)(e)??"")?.[1]??[])}function routeOf(e,t,n,s,m){const{phase:y}=e.feature(t)
const _=(0,r.nk)(e.config,"routing")
const k=e.read(_)
if(!k)throw new d.yo(`${_} does not exist. pmf init writes one.`)
const[b,x]=[(0,u.C)(k,w),(0,c.Z)(k).data??{}]
const $=(0,o.q)(x).find(({key:t})=>(0,a.T)(e.config).standardName(t)===y)
const O=$?.skills.map(e=>e.name)??[]
const S=$&&($.modelTier??b.model_tiering?.fallback)
const own=(e,t)=>Object.hasOwn(e,t)?e[t]:void 0
const j=$?(0,p.v2)(e,(0,f.Am)([...O,...likelyNext(x,O,y??"")])).filter(({stale:e})=>e===void 0):[]
const N=e.read(`.claude/skills/${g}/SKILL.md`)
const M=N!==void 0&&!(0,v.v)(N)
const I=O.map(t=>{const s=own(b.skill_variants,t)?.find(e=>suits(e,n))?.skill??t
const r=(0,l.ON)(`.claude/skills/${s}/SKILL.md`)
const o=r===void 0?void 0:e.read(r)
const a=j.find(e=>e.skill===t&&e.compressedView)?.compressedView
const c=(0,h.e1)(o&&(0,i.E)(o)?.data.description)
const u=own(b.compressed_views,s)??own(b.compressed_views,t)
const d=o!==void 0&&(0,v.v)(o)&&m.includes(s)&&M
const f=(d?void 0:u)??a??c
return{name:t,load:s,path:o?.path??null,compressed_view:f??null,teams_own:d}})
const L=budgetLimit(e,b,S)
const T=(0,f.cz)(O.map(e=>own(b.tool_budget?.costs??{},e)??b.tool_budget?.default_cost??0))
return{feature:t,phase:y??null,hub:g,model_tier:S??null,skills:I,tool_budget:{limit:L??null,used:s,needed:T,allowed:L===void 0?null:s+T<=L},machine:n,preload:j.map(({key:e,level:t,path:n})=>({key:e,level:t,path:n}))}}var k=n(78157)
var b=n(48179)
var x=n(34001)
var $=n(68316)
var O=n(11428)
var S=n(20485)
var j=n(90832)
function measurementLines({feature:e,tasks:t,factors:n,cu:s,minutes:r,minutes_per_cu:o,baselines:a,reasons:i}){const figure=(e,t)=>[e,t===null?`none: ${i[e]??""}`:String(t)]
const against=([e,t])=>{const n=t?.change_percent??null
return n===null?figure(e,t?.minutes_per_cu??null):[e,`${(0,x.H)(t?.minutes_per_cu??null)} minutes per unit (this took ${Math.abs(n)}% ${n>0?"longer":"less"})`]}
const c=n.map(({factor:e,value:t})=>`${e} ${t}`).join(", ")||"none"
return(0,j.tp)([["feature",e],["tasks",String(t)],["factors",c],figure("cu",s),figure("minutes",r),figure("minutes_per_cu",o),...Object.entries(a).map(against).map(([e="",t=""])=>[e,e==="historical"?`${t}, ${(0,k.jh)(a.historical?.minutes_per_cu??0)}`:t])])}function routeLines({feature:e,phase:t,model_tier:n,skills:s,tool_budget:{limit:r,used:o,needed:a,allowed:i},preload:c}){return[`${e} is in ${t??"no phase"}. ${s.length>0?`Model tier: ${n??"any"}.`:"The routing file loads no skill for it."}`,...s.flatMap(({name:e,load:t,path:n,compressed_view:s,teams_own:r})=>[`Load ${t}${t===e?"":`, this machine's variant of ${e}`} (${n??"not in .claude/skills"})${r?". It is your own skill of that name, not pmf's: check that it fits this phase":""}`,...s?[`  ${s}`]:[]]),r===null?"No tool budget is configured.":`Tool budget: ${a} needed, ${r-o} of ${r} left${i?".":". That is too little: start a new session."}`,...c.map(({level:e,key:t})=>`Preload ${e} ${t}`)]}function wholeNumber(e){if(!/^\d{1,9}$/.test(e))throw new b.Di("Give a whole number.")
return Number(e)}function register(e,t){(0,O.t6)(e,"measure","show each feature's size in complexity units (tasks, weighted by type and factors), and its minutes per unit").argument("[name]","a feature").action((e,n)=>(0,S.$)(t,n,t=>{if(e!==void 0)t.feature(e)
const{features:s,unreadable:r}=(0,x.M)(t)
const o=(0,k.M8)(s,t.config)
const a=o.find(({feature:t})=>t===e)
const i=o.map(({feature:e,cu:t,minutes:n,minutes_per_cu:s,reasons:r})=>[e,(0,x.H)(t),(0,x.H)(n),(0,x.H)(s),r.minutes_per_cu??""])
if(a)(0,j.wV)(n,a,measurementLines(a))
else(0,j.wV)(n,{features:o,unreadable:r},[...(0,j.tp)([["FEATURE","CU","MINUTES","MIN/CU"],...i]),(0,k.FR)((0,k.jO)(s,t.config))])}));(0,O.t6)(e,"route","say which skills, model tier and cache entries a feature's phase needs").argument("<name>","the feature").option("--tools-used <number>","how many tool calls this session has made",wholeNumber,0).action((e,n)=>(0,S.$)(t,n,t=>{const r=routeOf(t,e,{arch:process.arch,cores:(0,s.availableParallelism)(),memory_gb:Math.round((0,s.totalmem)()/2**30)},n.toolsUsed,(0,v.JW)((0,$.O8)()));(0,j.wV)(n,r,routeLines(r))}))}}),34001:(function(e,t,n){n.d(t,{H:()=>cell,M:()=>readableFeatures})
var s=n(90832)
const cell=e=>String(e??"-")
function readableFeatures(e){const t=e.features()
const n=new Set(t.map(({subject:e})=>e))
const r=e.featureNames().filter(e=>!n.has(e))
for(const e of r)(0,s.Vg)(`pmf: warning: the state of ${e} does not parse, so it is left out. pmf check says where.`)
return{features:t,unreadable:r}}}),68316:(function(e,t,n){n.d(t,{O8:()=>starterFolder,nQ:()=>describeHookChange,rl:()=>thisInstallation,se:()=>remindOfHook})
var s=n(73024)
var r=n(76760)
var o=n(59739)
var a=n(90832)
function thisInstallation(){return{node:process.execPath,script:(0,s.realpathSync)(process.argv[1]??"")}}const starterFolder=()=>(0,r.join)((0,r.dirname)(thisInstallation().script),"starter")
function describeHookChange({path:e,outcome:t,setAside:n,manager:s,steps:r=[]}){const o={installed:`Installed the commit hook in ${e}.`,unchanged:`The commit hook is already in ${e}.`,removed:`Removed pmf from ${e}.`,"not installed":"The commit hook is not installed, so commits are not checked here.",left:`The block in ${e} no longer acts in this clone. Other repositories may need it; --shared removes it.`,absent:`pmf is not in ${e}.`}
return[o[t],...n?[`The hook that was there is now ${n}, and runs after pmf as it did before.`]:[],...s&&t==="installed"?[`${s} runs it from there, so commit what has changed.`]:[],...r]}function remindOfHook(e){if(e.options.cache?.isCi!==true&&(0,o.u$)(e))(0,a.Vg)("pmf: this clone has no commit hook or merge driver yet. Run pmf hook install.")}}),20485:(function(e,t,n){n.d(t,{$:()=>withRecordStore})
var s=n(29175)
var r=n(23732)
var o=n(90832)
const a=3e3
const i={STATE_NO_CASE_STUDY_LINK:"Start one with pmf case-study, or add --case-study PATH or --no-case-study REASON.",CACHE_HITS_EMPTY_POST_V6:"Record a hit or a miss with pmf cache-hit, or add --no-cache-hits REASON.",TASK_LIE:"Use pmf task done or pmf task defer, or reopen the feature with pmf advance --to."}
async function withRecordStore(e,t,n){try{await n(await s.p.open(e.runOptions(t,a)))}catch(e){if(!(e instanceof r.P))throw e
const n=e.reasons.map(({code:e,message:t,hint:n})=>({code:e,message:t,hint:i[e]??n}))
process.exitCode=1
if(t.json)(0,o.Q2)({refused:true,findings:n});(0,o.Vg)("pmf: this was refused and nothing was written, since it would add these errors:")
for(const{code:e,message:t,hint:s}of n)(0,o.Vg)(`  ${e}: ${t}. ${s}`)}}}),98777:(function(e,t,n){n.d(t,{q:()=>phaseRoutes})
var s=n(12935)
function phaseRoutes(e){return Object.entries((0,s.eB)(e.phase_skills)).filter(([e,t])=>!e.startsWith("_")&&typeof t==="object").map(([e,t])=>{const n=(0,s.Gv)(t)?["phase_skills",e,"skills"]:["phase_skills",e]
const r=(0,s.DD)((0,s.Gv)(t)?t.skills:t).flatMap((e,t)=>{const r=(0,s.e1)(e)
return r===void 0?[]:{name:r,keyPath:[...n,t]}})
return{key:e,skills:r,modelTier:(0,s.e1)((0,s.eB)(t).model_tier)}})}}),50196:(function(e,t,n){n.d(t,{J:()=>d,Z:()=>u})
var s=n(28395)
var r=n(19983)
const o=s.cl6(s.YjP())
const a=s.cl6(s.aig())
const i=s.cl6(s.YOg(s.L5J()))
const c=s.cl6(s.KCZ([s.YjP(),s.Ikc({case_study_path:o})]))
const l=s.Ikc({id:s.cl6(s.KCZ([s.YjP(),s.aig()])),status:o})
const u=s.cl6(s.Ikc({status:o}))
const d=s.Ikc({name:(0,r.WY)("The feature's folder name.",o),feature:(0,r.WY)("Another spelling of name.",o),feature_name:(0,r.WY)("Another spelling of name.",o),work_type:(0,r.WY)("feature, enhancement, fix, chore, refactor or framework.",o),current_phase:(0,r.WY)("research, prd, tasks, ux_or_integration, implement, test, review, merge, docs, complete or cancelled.",o),created:(0,r.WY)("When the work began, in ISO 8601.",o),created_at:(0,r.WY)("Another spelling of created.",o),phases:(0,r.WY)("One entry for each phase that was entered, with its status and times.",s.cl6(s.Ikc({}))),tasks:s.cl6(s.KCZ([s.YOg(l),s.Ikc({task_list:s.cl6(s.YOg(l))})])),timing:s.cl6(s.Ikc({total_wall_time_minutes:a,phases:s.cl6(s.Ikc({}))})),complexity:(0,r.WY)("What the complexity units are computed from.",s.cl6(s.Ikc({factors_applied:i}))),cache_hits:(0,r.WY)("One entry for each cache hit or miss.",i),cache_hits_exempt_reason:(0,r.WY)("Why the feature finished without a cache entry.",o),case_study:(0,r.WY)("The path of the feature's case study.",c),parent_case_study:(0,r.WY)("The path of a study that covers this feature too.",c),paused:(0,r.WY)("true, or an object with paused_at and paused_reason.",s.lqM(s.L5J())),reviews:(0,r.WY)("What pmf review has recorded after the launch.",s.lqM(s.L5J())),case_study_path:c,case_study_link:c,case_study_type:(0,r.WY)("no_case_study_required, pre_pm_workflow_backfill, roundup and framework_meta_retroactive waive the study.",o),v2_file_path:(0,r.WY)("The file that a refactor produced.",o),partial_ship:(0,r.WY)("True while only a part has shipped.",s.cl6(s.zMY())),pr_repo:(0,r.WY)("The repository of phases.merge.pr_number, when that is not this one.",o)})}),91790:(function(e,t,n){n.d(t,{E:()=>v})
var s=n(19599)
var r=n.n(s)
var o=n(28395)
var a=n(875)
var i=n(12935)
var c=n(17862)
const l=o.Ikc({data:o.IeY(i.Gv),plainFields:o.YOg(o.YjP()),error:o.lqM(o.Ikc({reason:o.YjP(),offset:o.aig()}))})
const u={name:"front matter block",schema:o.mee(o.Ikc({length:o.aig(),content:l}))}
const d="\n---\n"
const f=200
const h=/^([A-Za-z_][\w-]*):(?=\s|$)/
const m=/^\.\.\.[ \t]*$/m
const p=/\n\s{500}/
const v=(0,a.ph)(e=>{const t=e.bytes[0]==="-".charCodeAt(0)?e.textThrough(d):e.text
const n=t.search(/\S/)
if(!t.startsWith("---",n))return
const s=t.indexOf(d,n)
const r=t.slice(n,s<0?void 0:s+d.length)
const o=e.derive(u,()=>{const e=blockIn(r)
return e?{length:e.yaml.length,content:contentOf(e.yaml,e.language,e.isClosed)}:null},r)
if(!o)return
const i=t.indexOf("\n",n)+1
const l=i+o.length
const f=t.slice(i,l)
const{data:h,plainFields:m,error:p}=o.content
const v=(0,a.RZ)(()=>p?([e])=>fieldsOf(f).find(t=>t.key===e)?.offset??-1:(0,c.h)(f).offsetOf)
return{data:h,plainFields:m,error:p&&{reason:p.reason,at:e.at(i+p.offset)},start:i,end:l,bodyStart:t.indexOf("\n",l)+1||t.length,at:(...t)=>({file:e.path,line:()=>e.lineAt(i+v()(t))})}})
function blockIn(e){const t=e.split(p,1).join()
const{raw:n,name:s}=r().language(t)
if(!t.includes("\n")||!/^(?:[A-Za-z]\w*)?$/.test(s))return
const o=s||"yaml"
const a=r()(t,{engines:{[o]:()=>({})}}).matter
const i=s?a:a.slice(n.length)
const c=`${i.slice(1)}\n`
const l=c.search(m)
if(l>=0)return{yaml:c.slice(0,l),language:o,isClosed:true}
if("---".length+n.length+i.length<t.length)return{yaml:i&&c,language:o,isClosed:true}
return h.test(c)?{yaml:c.slice(0,c.search(/\n\n|\n$/)),language:o,isClosed:false}:void 0}function contentOf(e,t,n){const faulty=(e,t={})=>({data:t,plainFields:[],error:{reason:e,offset:-1}})
if(!/^ya?ml$/i.test(t))return faulty(`it is marked as ${t}, and only YAML is read`)
if(!n)return faulty("it has no closing ---",salvage(e).data)
const{value:s,error:r}=(0,c.h)(e)
if(r)return{...salvage(e),error:{reason:r.reason,offset:Math.min(r.offset,e.length-1)}}
const o=s===null||s===void 0||(0,i.Gv)(s)
return{data:(0,i.eB)(s),plainFields:[],error:o?void 0:{reason:`it is ${(0,i.I)(s)}, not a set of fields`,offset:0}}}function fieldsOf(e){let t=0
return e.split(/^(?=[A-Za-z_][\w-]*:(?:\s|$))/m).flatMap(e=>{const n=h.exec(e)?.[1]
t+=e.length
return n===void 0?[]:{key:n,block:e,offset:t-e.length}})}function salvage(e){const t=[]
const n=fieldsOf(e).slice(0,f)
const s=n.map(({key:e,block:n})=>{const{value:s,error:r}=(0,c.h)(n)
if(r)t.push(e)
return[e,r?n.slice(e.length+1).trim():(0,i.eB)(s)[e]]})
return{data:Object.fromEntries(s),plainFields:t}}}),67213:(function(e,t,n){n.d(t,{q:()=>JsonDocument,y:()=>jsonBytes})
var s=n(99547)
var r=n(91796)
function jsonBytes(e){return Buffer.from(`${JSON.stringify(e,null,2)}\n`)}class JsonDocument{#e
#t
#n
#s
#r={start:1/0,end:1/0}
#o=true
#a
constructor(e){({text:this.#e,encoding:this.#t}=(0,r.D4)(e))
this.#a=this.#e.length
this.#n=/\r\n?|\n/.exec(this.#e)?.[0]??"\n"
this.#s=/[\r\n]([ \t]+)\S/.exec(this.#e)?.[1]??(this.#e.includes('"')?"":"  ")}get bytes(){return(0,r.lF)({text:this.#e,encoding:this.#t})}get edit(){const e=Math.min(this.#r.start,this.#a)
const t=Math.min(this.#r.end,this.#a-e)
return{start:e,end:this.#a-t,text:this.#e.slice(e,this.#e.length-t),isListItem:this.#o}}set(e,t){const{node:n,rest:s}=this.#i(e)
const[r,...o]=s
const nest=e=>e.reduceRight((e,t)=>({[t]:e}),t)
if(r!==void 0&&n.type==="object"&&n.children?.length)return this.#c(n,1/0,nest(o),String(r))
return this.#l(n,nest(s))}add(e,t,n=1/0){const{node:s,rest:r}=this.#i(e)
return r.length===0&&s.type==="array"&&s.children?.length?this.#c(s,n,t):this.set(e,[t])}renameKey(e,t){const{node:n,rest:s}=this.#i(e)
const r=s.length===0?n.parent?.children?.[0]:void 0
return r?this.#l(r,t):this}remove(e){const{node:t,rest:n}=this.#i(e)
const s=t.parent?.type==="property"?t.parent:t
const r=s.parent
if(n.length>0||!r?.children)return this
const o=r.children.indexOf(s)
const[a,i]=[r.children[o-1],r.children[o+1]]
if(i)return this.#u(s.offset,i.offset,"")
return a?this.#u(endOf(a),endOf(s),""):this.#u(r.offset+1,endOf(r)-1,"")}#i(e){let t=(0,s.parseTree)(this.#e)
if(!t)throw new Error("JsonDocument was given text that is not JSON")
for(const[n,s]of e.entries()){const r=t.type==="array"?t.children?.[Number(s)]:t.children?.findLast(e=>e.children?.[0]?.value===s)?.children?.[1]
if(!r)return{node:t,rest:e.slice(n)}
t=r}return{node:t,rest:[]}}#l(e,t){const{parent:n}=e
const s=n?.type==="array"&&!/[\r\n]/.test(this.#e.slice(n.offset,endOf(n)))
return this.#u(e.offset,endOf(e),s?JSON.stringify(t):this.#d(t,this.#f(e.offset)))}#c({children:e=[]},t,n,s){const r=e[t]??e.at(-1)
if(!r)return this
const o=this.#e.slice(0,r.offset)
const a=o.slice(o.trimEnd().length)
const i=/[\r\n]/.test(a)
const c=this.#f(r.offset)
const l=`${s===void 0?"":`${JSON.stringify(s)}: `}${i?this.#d(n,c):JSON.stringify(n)}`
const u=i?`,${this.#n}${c}`:", "
return t<e.length?this.#u(r.offset,r.offset,l+u,s===void 0):this.#u(endOf(r),endOf(r),u+l,s===void 0)}#f(e){const t=Math.max(this.#e.lastIndexOf("\n",e),this.#e.lastIndexOf("\r",e))+1
return/^[ \t]*/.exec(this.#e.slice(t,e))?.[0]??""}#d(e,t){return JSON.stringify(e,null,this.#s).replaceAll("\n",this.#n+t)}#u(e,t,n,s=false){this.#o&&=s
this.#r={start:Math.min(this.#r.start,e),end:Math.min(this.#r.end,this.#e.length-t)}
this.#e=this.#e.slice(0,e)+n+this.#e.slice(t)
return this}}function endOf(e){return e.offset+e.length}}),47275:(function(e,t,n){n.d(t,{Z:()=>d,q:()=>jsonPlace})
var s=n(99547)
var r=n(28395)
var o=n(875)
var a=n(12935)
var i=n(91796)
var c=n(59668)
var l=n(41825)
var u
const d=(0,o.ph)(e=>{const fault=(t,n)=>({fault:{message:t,hint:n,at:e.at(0)}})
if(e.unreadable)return fault(`the file ${e.unreadable}`,"Replace it with an ordinary JSON file.")
const t=(0,i.KK)(e)
if(t)return fault(`the file ${t}`,"Save it as UTF-8.")
const tooDeep=()=>fault(`the JSON nests deeper than the limit of ${l.M1} levels`,"Flatten the data.")
if(e.text.length>1e6&&textNestsTooDeeply(e.text))return tooDeep()
let n
try{n=JSON.parse(e.text)}catch{return textNestsTooDeeply(e.text)?tooDeep():{fault:diagnose(e)}}if(hasManyBrackets(e.text)&&nestsTooDeeply(n,1))return tooDeep()
return(0,a.Gv)(n)?{data:n}:fault(`the root is ${(0,a.I)(n)}, not an object`,"Make the file one JSON object.")})
const f=r.aig()
function jsonPlace(e,t){const find=()=>e.lineAt((0,c.r9)(h(e),t).offset)
return{file:e.path,line:()=>e.derive({name:`line of ${JSON.stringify(t)}`,schema:f},find)}}function hasManyBrackets(e){let t=0
for(const n of"[{")for(let s=e.indexOf(n);s>=0&&t<=l.M1;s=e.indexOf(n,s+1))t++
return t>l.M1}function nestsTooDeeply(e,t){if(typeof e!=="object"||e===null)return false
return t>l.M1||Object.values(e).some(e=>nestsTooDeeply(e,t+1))}function textNestsTooDeeply(e){let t=0
let n=false
for(let s=0;s<e.length&&t<=l.M1;s++){const r=e[s]
if(r==='"')n=!n
else if(n)s+=r==="\\"?1:0
else if(r==="["||r==="{")t++
else if(r==="]"||r==="}")t--}return t>l.M1}function diagnose(e){const{text:t}=e
const fault=(t,n,s)=>{const r=e.lineAt(n)
const o=n-e.offsetOf(r)+1
return{message:`not valid JSON: ${t} at line ${r}, column ${o}`,hint:s,at:e.at(n)}}
if(t.trim()==="")return{message:"not valid JSON: the file is empty",hint:"Restore it from git, or write a JSON object.",at:e.at(0)}
const n=t.search(/^(?:```|~~~)/m)
if(n>=0)return fault("a Markdown code fence",n,"Remove the fence, and any text around it.")
const s=t.search(/^(?:<{7}|={7}|>{7})(?: |$)/m)
if(s>=0)return fault("merge-conflict markers",s,"Resolve the conflict and remove the markers.")
const{code:r,offset:o}=firstSyntaxError(t)
const a=t.slice(0,o).trimEnd()
if(r==="InvalidCommentToken")return fault("a comment",o,"Remove the comment: JSON allows none.")
if(r==="InvalidEscapeCharacter"||r==="InvalidUnicode")return fault("a single backslash in the text",o,"Write a path with /, or double each backslash.")
if(/^(?:NaN|-?Infinity|undefined|None|True|False)/.test(t.slice(o,o+9)))return fault("a word that JSON does not have",o,"Write null, true, false or a number.")
if(/[\u201c\u201d\u2018\u2019]/.test(t.charAt(o)))return fault("a curly quote",o,'Use the straight quote ".')
if(/[\xa0\u202f]/.test(t.charAt(o)))return fault("a no-break space",o,"Use an ordinary space.")
if(a.endsWith(",")&&/[\]}]/.test(t.charAt(o)))return fault("a trailing comma",a.length-1,"Remove the comma: JSON allows none after the last item.")
if(o>=t.trimEnd().length)return fault("the file ends too early",a.length,"Restore the rest from git, or close the open brackets.")
return fault(r.replace(/\B[A-Z]/g," $&").toLowerCase(),o,"Correct the syntax there.")}function firstSyntaxError(e){const t={code:"UnexpectedText",offset:0}
const n=new Error("the first error is enough")
const onError=(e,r)=>{Object.assign(t,{code:(0,s.printParseErrorCode)(e),offset:r})
throw n}
try{(0,s.visit)(e,{onError:onError},{disallowComments:true})}catch(e){if(e!==n)throw e}return t}const h=(0,o.ph)(({text:e})=>{const t=e.search(/\S/)
return new LazyOutline(e,t,t)})
class LazyOutline{text
offset
start
#h
constructor(e,t,n){this.text=e
this.offset=t
this.start=n}get children(){return this.#h??=this.#m()}#m(){const{text:e,start:t}=this
const n=new Map
if(e[t]!=="{"&&e[t]!=="[")return n
const r=(0,s.createScanner)(e,true)
r.setPosition(t+1)
let o
for(let s=0;s>=0&&r.getPosition()<e.length;){r.scan()
const a=r.getTokenOffset()
const i=e.charAt(a)
if(i==="}"||i==="]")s--
else if(s===0&&i!==","&&i!==":")if(e[t]==="{"&&!o)o={name:r.getTokenValue(),offset:a}
else{n.set(o?.name??String(n.size),new u(e,o?.offset??a,a))
o=void 0}if(i==="{"||i==="[")s++}return n}}u=LazyOutline}),63856:(function(e,t,n){n.d(t,{k:()=>withLock})
var s=n(73024)
var r=n(48161)
var o=n(76760)
var a=n(83648)
var i=n(28395)
var c=n(43759)
var l=n(21313)
var u=n(49438)
var d=n(84040)
var f=n(49616)
var h=n(80803)
const m=2e4
const p={retries:400,minTimeout:20,maxTimeout:150,randomize:true}
const v=2e3
const g=i.Ikc({host:i.YjP(),pid:i.Whr().check(c.NC())})
const say=e=>void process.stderr.write(`pmf: ${(0,l.pj)(e)}\n`)
function hasEnded(e){try{return!process.kill(e,0)}catch(e){return(0,u.$N)(e)==="ESRCH"}}function clearIfAbandoned(e,t){const n=(0,h.x)(t,g)
if(n?.host!==(0,r.hostname)()||!hasEnded(n.pid))return
try{(0,s.renameSync)(t,`${t}.ended`);(0,s.rmSync)(e,{recursive:true,force:true})}catch(e){if((0,u.$N)(e)!=="ENOENT")throw e}}async function withLock(e,t){const[n,i]=[e.writersPath("lock"),e.writersPath("owner")];(0,s.mkdirSync)((0,o.dirname)(n),{recursive:true})
clearIfAbandoned(n,i)
const c=setTimeout(say,v,`waiting for another pmf that is writing to ${e.root}.`)
const l=await(0,a.lock)(e.root,{lockfilePath:n,stale:m,retries:p}).catch(t=>{throw(0,u.$N)(t)==="ELOCKED"?new u.yo(`another pmf is still writing to ${e.root}. Try again when it has ended.`):t}).finally(()=>{clearTimeout(c)});(0,h.a)(i,{host:(0,r.hostname)(),pid:process.pid})
try{return await(0,f.u)(e,t,e=>{say(`an earlier command was cut short, so its change to ${(0,d.KE)(e,"and")} was undone.`)})}finally{(0,s.rmSync)(i,{force:true})
await l()}}}),1030:(function(e,t,n){n.d(t,{Mc:()=>taskCountOf,Qb:()=>complexityUnits,R_:()=>planFactor,et:()=>factorsOf})
var s=n(42271)
var r=n(67213)
var o=n(49438)
var a=n(78128)
var i=n(12935)
const c={feature:1,enhancement:.8,fix:.5,chore:.3,refactor:.9,framework:.9}
const l=[[/redesign|full/,.25],[/interaction/,.2],[/layout/,.15],[/text|copy/,.1]]
const u=.15
const d=[{factor:"auth_external",value:.5,names:/(?:^|_)(?:auth|external)(?:_|$)/},{factor:"runtime_testing",value:.4,names:/runtime/},{factor:"cross_feature",value:.2,names:/cross_feature/},{factor:"architectural_novelty",value:.2,names:/novel|first_of_kind/}]
function declaredFactor(e){const[,t,n]=/^([^:]{1,200}):\s*([+-]?(?:\d+(?:\.\d+)?|\.\d+))/.exec((0,i.e1)(e)??"")??[]
const r=n===void 0?(0,i.i)((0,i.eB)(e).value):Number(n)
const o=t?.trim()??(0,i.e1)((0,i.eB)(e).factor)??"unnamed"
return r===void 0||(0,s.AU)(o)==="base"?void 0:{factor:o,value:r}}function derivedFactors(e){const stepped=(e,t)=>t.findLast(([t])=>((0,i.i)(e)??0)>=t)?.[1]??0
const t=(0,i.DD)(e.design_iteration_details).map(e=>{const{scope:t,type:n,kind:r}=(0,i.eB)(e)
return l.find(([o])=>o.test((0,s.AU)((0,i.e1)(e)??(0,i.e1)(t??n??r)??"")))?.[1]??u})
const n=[...Object.keys(e).filter(t=>e[t]===true),...(0,i.DD)(e.factors_applied).flatMap(e=>(0,i.e1)(e)??[])].map(s.AU)
return[{factor:"ui",value:stepped(e.view_count,[[1,.15],[2,.3],[4,.45]])},{factor:"design_iteration",value:t.length>0?(0,a.cz)(t):((0,i.i)(e.design_iteration_rounds)??0)*u},{factor:"new_model",value:stepped(e.new_types_count,[[1,.1],[3,.2],[6,.3]])},...d.filter(({names:e})=>n.some(t=>e.test(t))).map(({factor:e,value:t})=>({factor:e,value:t}))].filter(({value:e})=>e>0)}function factorsOf({data:e}){const t=(0,i.eB)(e.complexity)
const n=(0,i.DD)(t.factors_applied).flatMap(e=>declaredFactor(e)??[])
return n.length>0?n:derivedFactors(t)}function taskCountOf(e){return e.tasks.length||((0,i.i)((0,i.fK)(e.data,["tasks","total"]))??0)}function complexityUnits(e){if(!e.workType)return{reason:"the feature has no known work type"}
if(taskCountOf(e)<=0)return{reason:"the feature has no tasks"}
const t=taskCountOf(e)*c[e.workType]*(1+(0,a.cz)(factorsOf(e).map(({value:e})=>e)))
return t>0?t:{reason:"the factors add up to -1 or less"}}function planFactor(e,t,n,a){const c=n??d.find(({factor:e})=>e===(0,s.AU)(t))?.value
if(c===void 0)throw new o.yo(`the factor ${t} needs a value, such as 0.3. Only ${d.map(({factor:e})=>e).join(", ")} have a fixed one.`)
const l=["complexity","factors_applied"]
const u=(0,i.DD)((0,i.fK)(e.data,l))
const f=u.findIndex(e=>(0,s.AU)(declaredFactor(e)?.factor??"")===(0,s.AU)(t))
const h=new r.q(e.file.bytes)
const m=u.some(e=>declaredFactor(e))?[]:derivedFactors((0,i.eB)(e.data.complexity))
for(const e of m.filter(({factor:e})=>e!==(0,s.AU)(t)))h.add(l,{...e,reason:"From the feature's counts and flags."})
if((0,i.fK)(e.data,["complexity","cu_version"])===void 0)h.set(["complexity","cu_version"],2)
const p={factor:t,value:c,reason:a}
return{factor:p,writes:new Map([[e.path,(f<0?h.add(l,p):h.set([...l,f],p)).bytes]])}}}),59739:(function(e,t,n){n.d(t,{Fr:()=>clearClone,db:()=>setUpClone,u$:()=>lacksHook})
var s=n(73024)
var r=n(94343)
var o=n(67728)
var a=n(57709)
var i=n(21369)
var c=n(63378)
var l=n(54001)
const declinedMark=({repository:e})=>e.privatePath("no-hook")??""
function setUpClone(e,t,n){const{repository:r}=e
const o=(0,c.P_)(r,t,{actionRepo:(0,i.aU)(r),...n})
if(!n.dryRun){(0,a.EI)(e);(0,s.rmSync)(declinedMark(e),{force:true})}return o}function clearClone(e,t){const n=(0,c.EQ)(e.repository,t)
if(!(0,a.lP)(e))e.repository.git.attempt(["config","--local","--remove-section","pmf"]);(0,o.f)(declinedMark(e),"")
return n}function lacksHook(e){return e.repository.checkout!==void 0&&e.config.isFromFile&&e.read((0,r.nk)(e.config,"manifest"))!==void 0&&!(0,s.existsSync)(declinedMark(e))&&(0,l.i)(e.repository).is!=="off"&&(0,c.DG)(e.repository)==="missing"}}),34823:(function(e,t,n){n.d(t,{dQ:()=>lookUpEntry,gH:()=>planCacheEntry,v2:()=>cacheEntries})
var s=n(93547)
var r=n(58284)
var o=n(47275)
var a=n(67213)
var i=n(49341)
var c=n(49438)
var l=n(78473)
var u=n(12935)
var d=n(29175)
const f={L2:"_shared",L3:"_project"}
const hashOf=e=>(0,l.BC)(e.text)
function entryIn(e,t,n){const r=e.read((0,i.uJ)((0,s.S)(e.config).paths.cache,t,n))
if(!r)return[]
const{data:a,fault:c}=(0,o.Z)(r)
const l=Object.entries((0,u.eB)(a?.files)).find(([t,n])=>{const s=(0,i.ON)(t)
const r=s===void 0?void 0:e.read(s)
return!r||hashOf(r)!==n})
const d=t===f.L2?"L2":t===f.L3?"L3":"L1"
return[{key:(0,u.e1)(a?.key)??n.replace(/\.json$/,""),level:d,skill:d==="L1"?t:void 0,path:r.path,value:typeof a?.value==="string"?a.value:r.text,compressedView:(0,u.e1)(a?.compressed_view),stale:c?"it does not parse":l&&`${l[0]} has changed`}]}function cacheEntries(e,t){const n=(0,s.S)(e.config).paths.cache
const r=e.namesIn(n).filter(e=>!e.startsWith("_")&&!e.endsWith(".json")&&(t?.includes(e)??true))
return[...r,f.L2,f.L3].flatMap(t=>e.namesIn((0,i.uJ)(n,t)).flatMap(n=>n.endsWith(".json")&&!n.startsWith("_")?entryIn(e,t,n):[]))}function lookUpEntry(e,t,n){const s=cacheEntries(e,n===void 0?[]:[n]).filter(e=>e.key===t)
return{hit:s.find(({stale:e})=>e===void 0),stale:s.filter(({stale:e})=>e!==void 0)}}function planCacheEntry(e,{key:t,value:n,level:u,skill:h,files:m}){if(u==="L1"&&h===void 0)throw new c.yo("an L1 entry belongs to one skill. Name it with --skill.")
const p=u==="L1"?(0,d.r)(h??"","a skill"):f[u]
const v=t.toLowerCase().replace(/[^a-z\d]+/g,"-").replace(/^-|-$/g,"").slice(0,60)
const g=(0,i.uJ)((0,s.S)(e.config).paths.cache,p,`${v===t?v:`${v||"entry"}-${(0,l.BC)(t).slice(0,8)}`}.json`)
const y=e.read(g)
if(y&&(0,o.Z)(y).data?.key!==t)throw new c.yo(`${g} ${(0,o.Z)(y).fault?"does not parse":"was not written by pmf cache put"}, and was left as it is. Choose another key, or remove the file.`)
const _=m.map(t=>{const n=e.read(t)
if(!n||n.unreadable)throw new c.yo(`${t} ${n?.unreadable??"does not exist"}. Name files of the repository.`)
return[t,hashOf(n)]})
return{path:g,writes:new Map([[g,(0,a.y)({key:t,level:u,skill:h,created:(0,r.vE)(Date.now()),files:Object.fromEntries(_),value:n})]])}}}),29175:(function(e,t,n){n.d(t,{p:()=>RecordStore,r:()=>requireName})
var s=n(73024)
var r=n(76760)
var o=n(22345)
var a=n(94343)
var i=n(93547)
var c=n(50196)
var l=n(87724)
var u=n(1861)
var d=n(47275)
var f=n(93718)
var h=n(83218)
var m=n(43977)
var p=n(63856)
var v=n(87184)
var g=n(49438)
var y=n(875)
var _=n(84040)
var w=n(33867)
function requireName(e,t){if(/^[\p{L}\p{N}][\p{L}\p{N}._-]{0,99}$/u.test(e)&&!e.includes("..")&&!e.endsWith("."))return e
throw new g.yo(`${(0,_.hD)(e)} cannot be ${t}'s name. Use letters, digits, dots and hyphens, as in guest-checkout.`)}class RecordStore{options
config
actor=(0,y.RZ)(()=>this.repository.checkout?.git.ask(["config","user.name"])||"human_or_agent")
constructor(e,t){this.options=e
this.config=t}static async open(e){return new RecordStore(e,await(0,h.Fr)(e.repository,e.configFile))}static withDefaults(e){return new RecordStore(e,l.PV)}get repository(){return this.options.repository}async project(){return u.M.of(await this.repository.workingTree(),this.config)}read(e){return(0,v.S)(this.repository,e)}modifiedAt(e){return(0,s.statSync)((0,m.x)(this.repository,e)).mtimeMs}namesIn(e){const t=(0,m.x)(this.repository,e)
return(0,s.statSync)(t,{throwIfNoEntry:false})?.isDirectory()?(0,s.readdirSync)(t).filter(e=>!e.startsWith(".")).sort():[]}featureNames(){return this.namesIn((0,i.S)(this.config).paths.features).filter(e=>(0,s.existsSync)((0,r.join)(this.repository.root,(0,a.BQ)(this.config,e))))}feature(e){const t=this.featureNames()
const n=t.includes(e)?this.read((0,a.BQ)(this.config,e)):void 0
if(!n){requireName(e,"a feature")
throw new g.yo(`there is no feature ${(0,_.hD)(e)} in ${(0,i.S)(this.config).paths.features}.${(0,_.au)(e,t)||" pmf status lists them, and pmf new starts one."}`)}(0,f.C)(n,c.J)
return new o.Xj(n,(0,d.Z)(n).data??{},this.config)}features(){return this.featureNames().flatMap(e=>{const t=this.read((0,a.BQ)(this.config,e))
const n=t&&(0,d.Z)(t).data
return t&&n?new o.Xj(t,n,this.config):[]})}log(e){return this.read((0,a.Q2)(this.config,e))}#p(e){const t=e.length>0?this.repository.checkout?.git:void 0
const n=t?.records(["ls-files","-z","-t","--",...e.map(w.eu)]).find(e=>e.startsWith("S "))
if(n!==void 0)throw new g.yo(`git has ${n.slice("S ".length)}, but this sparse checkout leaves it out. Add its folder with git sparse-checkout add.`)}change(e){return(0,p.k)(this.repository,async()=>{const t=await e()
this.#p([...t.writes.keys()].filter(e=>!this.read(e)));(0,v.o)(this.repository,t.writes)
return t})}}}),23732:(function(e,t,n){n.d(t,{P:()=>Refusal})
class Refusal extends Error{reasons
constructor(e){super(e.map(({message:e})=>e).join("; "))
this.reasons=e}}}),34283:(function(e,t,n){n.d(t,{JW:()=>starterSkillsIn,et:()=>releasedHashes,nG:()=>filesIn,sx:()=>starterHash,v:()=>isTeamsOwn})
var s=n(73024)
var r=n(76760)
var o=n(78473)
var a=n(12935)
function filesIn(e){return(0,s.readdirSync)(e,{recursive:true,encoding:"utf8"}).filter(t=>(0,s.statSync)((0,r.join)(e,t)).isFile()).map(e=>e.replaceAll("\\","/")).sort()}const starterSkillsIn=e=>(0,s.readdirSync)((0,r.join)(e,"skills"))
const isTeamsOwn=({text:e})=>!/\bpmf [a-z]/.test(e)
function starterHash(e){const t=e.replaceAll("\r\n","\n").replace(/(?<=uses: |githubusercontent\.com\/)[\w.-]+\/[\w.-]+(?=\/)/g,"").replace(/(?<=branches: )\[[^,\n]*(?:, master)?\]/,"")
return(0,o.BC)(t)}function releasedHashes(e){return new Set(Object.values((0,a.eB)(JSON.parse((0,s.readFileSync)((0,r.join)(e,"released.json"),"utf8")))).flatMap(a.DD))}}),78157:(function(e,t,n){n.d(t,{FR:()=>describeVelocity,M8:()=>measureAll,jO:()=>velocityOf,jh:()=>historicalLabel})
var s=n(22345)
var r=n(93547)
var o=n(87724)
var a=n(58284)
var i=n(78128)
var c=n(1030)
const[l,u]=[5,3]
function rounded(e){return Number(e.toFixed(2))||Number(e.toPrecision(1))}function lastActive(e){if(!e.hasEnded)return 1/0
const t=[...e.timedPhases,...e.phases].flatMap(e=>(0,s.pJ)(e)??[])
return t.length>0?Math.max(...t):(0,a.aQ)(e.writtenCreated?.text)??0}function measureAll(e,t){const n=e.map(e=>({feature:e,end:lastActive(e)})).sort((e,t)=>e.end-t.end||(0,i.n6)(e.feature.subject,t.feature.subject))
const s=[]
return n.map(({feature:e})=>{const n=(0,c.Qb)(e)
const o=(e.wallMinutes??0)>0?e.wallMinutes:void 0
const a=e.hasEnded&&!e.isFinished
const d=typeof n==="number"&&o!==void 0&&!a?o/n:void 0
const against=e=>({minutes_per_cu:rounded(e),change_percent:d===void 0?null:Number(((d/e-1)*100).toFixed(1))})
const meanOf=e=>e.length>0?{...against((0,i.cz)(e.map(e=>e.velocity))/e.length),features:e.map(({name:e})=>e)}:null
const f=[]
for(let t=s.length-1;t>=0&&f.length<u;t--)f.unshift(...s.slice(t,t+1).filter(({type:t})=>t===e.workType))
const h={rolling:meanOf(s.slice(-l)),same_type:meanOf(f),historical:against((0,r.S)(t).baseline_minutes_per_cu)}
if(d!==void 0&&e.isFinished)s.push({name:e.subject,type:e.workType,velocity:d})
const[m,p]=[typeof n==="number"?void 0:n.reason,o===void 0?"timing.total_wall_time_minutes is not set":void 0]
return{feature:e.subject,work_type:e.workType??null,finished:e.isFinished,tasks:(0,c.Mc)(e),factors:(0,c.et)(e),cu:typeof n==="number"?rounded(n):null,minutes:o??null,minutes_per_cu:d===void 0?null:rounded(d),baselines:h,reasons:{cu:m,minutes:p,minutes_per_cu:a?"the feature was cancelled, so its work was not done":m??p,rolling:h.rolling?void 0:"no measured feature finished before it",same_type:h.same_type?void 0:"no measured feature of its work type finished before it"}}})}function velocityOf(e,t){const n=measureAll(e,t).flatMap(({minutes_per_cu:e,...t})=>t.finished&&e!==null?{...t,minutes_per_cu:e}:[])
const s=n.slice(-l).map(({minutes_per_cu:e})=>e)
return{measured:n,rolling:s.length>0?rounded((0,i.cz)(s)/s.length):void 0,historical:(0,r.S)(t).baseline_minutes_per_cu}}function historicalLabel(e){return e===(0,r.S)(o.PV).baseline_minutes_per_cu?"another project's figure":"the configured baseline"}function describeVelocity({measured:e,rolling:t,historical:n}){if(t===void 0)return"No finished feature has both tasks and a wall time yet."
const s=Math.min(e.length,l)
return`${t} minutes per complexity unit over the last ${s===1?"measured feature":`${s} measured features`}. For comparison, ${historicalLabel(n)} is ${n}.`}})}
