"use strict"
exports.id=6234
exports.ids=[6234]
exports.modules={94343:(function(e,t,n){n.d(t,{BQ:()=>statePath,KQ:()=>sharedPaths,Q2:()=>logPath,di:()=>recordFolders,nk:()=>sharedPath})
var a=n(49341)
var r=n(93547)
const s={adoption:"measurement-adoption.json",history:"measurement-adoption-history.json",debt:"documentation-debt.json",registry:"feature-registry.json",routing:"skill-routing.json",manifest:"framework-manifest.json"}
function sharedPath(e,t){return(0,a.uJ)((0,r.S)(e).paths.shared,s[t])}function sharedPaths(e){return Object.values(s).map(t=>(0,a.uJ)((0,r.S)(e).paths.shared,t))}function statePath(e,t){return(0,a.uJ)((0,r.S)(e).paths.features,t,"state.json")}function logPath(e,t){return(0,a.uJ)((0,r.S)(e).paths.logs,`${t}.log.json`)}function recordFolders(e){const{features:t,logs:n}=(0,r.S)(e).paths
return[t,n]}}),80666:(function(e,t,n){n.d(t,{KN:()=>percent,M3:()=>adoptionLedger,PF:()=>adoptionChange,Yf:()=>d})
var a=n(22345)
var r=n(3306)
var s=n(93547)
var o=n(58284)
var i=n(875)
var c=n(12935)
const d=["timing_wall_time","per_phase_timing","cache_hits","cu_v2"]
function percent(e,t){return t===0?0:Math.round(e/t*1e3)/10}const h=(0,i.ph)(e=>{const{data:t,created:n=""}=e
const r=(0,c.fK)(t,["complexity","cu_version"])
const s={timing_wall_time:(e.wallMinutes??0)>0,per_phase_timing:e.timedPhases.some(e=>(0,a.GH)(e)!==void 0&&(0,a.pJ)(e)!==void 0),cache_hits:e.cacheEntries.length>0,cu_v2:r===2||r==="2"||r==="v2"||(0,c.i)((0,c.fK)(t,["cu_v2","total"]))!==void 0}
return{feature:e.subject,created:n,current_phase:e.writtenPhase?.text??null,adoption:s,fully_adopted:Object.values(s).every(Boolean),any_adopted:Object.values(s).some(Boolean)}})
function adoptionLedger(e,t){const n=(0,s.S)(e.config).cutoffs.measurement
const a=(0,r.M$)(e).features().map(h).map(e=>({...e,post_v6:e.created>=n}))
const i=new Set(a.map(({feature:e})=>e))
const c=a.filter(e=>e.post_v6)
const u=a.filter(e=>e.fully_adopted)
const f=a.filter(e=>e.any_adopted&&!e.fully_adopted)
const l=a.filter(e=>!e.any_adopted)
const coverage=e=>{const[t=0,n=0]=[a,c].map(t=>t.filter(({adoption:t})=>t[e]).length)
return{overall_present:t,overall_percent:percent(t,a.length),post_v6_present:n,post_v6_percent:percent(n,c.length)}}
return{version:"1.0",updated:(0,o.vE)(t),v6_ship_date:n,description:"Which features record their wall time, phase times, cache hits and complexity units.",summary:{features_total:a.length,features_post_v6:c.length,features_pre_v6:a.length-c.length,fully_adopted:u.length,partial_adopted:f.length,zero_adopted:l.length,any_adopted:u.length+f.length,fully_adopted_post_v6:u.filter(e=>e.post_v6).length,tier_1_1_status:u.length===0?"not_adopted":u.length===a.length?"shipped":"partial"},dimension_coverage:Object.fromEntries(d.map(e=>[e,coverage(e)])),fully_adopted_features:u.map(({feature:e})=>e),partial_adopted_features:f.map(({feature:e,adoption:t})=>({feature:e,adoption:t})),zero_adopted_features:l.map(({feature:e,created:t,post_v6:n})=>({feature:e,created:t,post_v6:n})),features:a,unreadable_features:(0,r.M$)(e).featureNames().filter(e=>!i.has(e))}}function adoptionChange(e,t){const[n,a]=[(0,r.M$)(e).features(),(0,r.M$)(t).features()]
if(n.length===a.length&&n.every((e,t)=>e===a[t]))return[]
const[s,o]=[adoptionLedger(e,0),adoptionLedger(t,0)]
const counts=e=>[["fully adopted",e.summary.fully_adopted],["any adopted",e.summary.any_adopted],...d.map(t=>[t,e.dimension_coverage[t]?.overall_present])]
const i=new Map(counts(s))
const c=counts(o).flatMap(([e,t=0])=>i.get(e)===t?[]:`${e} ${i.get(e)??0} \u2192 ${t}`)
return c.length>0?[`Adoption: ${c.join(", ")}.`]:[]}}),98959:(function(e,t,n){n.d(t,{f:()=>i})
var a=n(28395)
var r=n(24867)
var s=n(46182)
var o=n(19983)
const i=(0,r.h)({paths:{snapshots:a.Rvf(s.Ae,".claude/integrity/snapshots")},keys:{ledger_branch:(0,o.WY)("The branch that takes the ledgers when the checked-out one is protected.",a.Rvf(s.Qq,"pmf/ledgers"))}})}),82961:(function(e,t,n){n.d(t,{i:()=>spanAt})
function lastStartingBy(e,t){let[n,a]=[-1,e.length]
while(a-n>1){const r=n+a>>1
if((e[r]?.start??1/0)<=t)n=r
else a=r}return n}function spanAt(e,t){const n=e[lastStartingBy(e,t)]
return n&&t<n.end?n:void 0}}),17862:(function(e,t,n){n.d(t,{h:()=>parseYaml})
var a=n(33243)
var r=n(875)
var s=n(59668)
var o=n(41825)
var i=n(82961)
const c=a.OU.withTags(a.LJ,a.TX)
const d=50
const h="a no-break space (U+00A0) stands where an ordinary space is needed"
function parseYaml(e,t=false,n=0){const failed=(e,t=0)=>({value:void 0,error:{reason:e,offset:t},offsetOf:()=>0})
if(e.length>o.ou*2**20)return failed(`it is larger than the limit of ${o.ou} MiB for YAML`)
let r
try{r=(0,a.gh)(e,{schema:c,json:t,maxDepth:o.M1})}catch(r){if(!(r instanceof a.tB))throw r
const s=n<d?withLineRejoined(e,r):void 0
const o=s===void 0?void 0:parseYaml(s,t,n+1)
if(o&&!o.error)return o
if(e.trimStart().startsWith("```"))return failed("it is wrapped in a Markdown code fence")
const[i]=noBreakSpacesIn(e)
return i===void 0?failed(r.reason,r.mark?.position):failed(h,i)}const s=e.includes("\xa0")?misleadingSpaceIn(e):void 0
if(s!==void 0)return failed(h,s)
const[i,...u]=r
if(u.some(e=>e!==null))return failed("more than one document")
if(e.includes("*")&&expandsTooFar(i))return failed(`its aliases expand past the limit of ${o.Mp} values`)
return{value:i,offsetOf:yamlOffsets(e)}}function withLineRejoined(e,{reason:t,mark:n}){const a=t==="deficient indentation"&&n?e.lastIndexOf("\n",n.position-1):-1
const r=/[[{,]\s*$/.test(e.slice(Math.max(a-80,0),a))||/^\s*[\]}]/.test(e.slice(a))
if(a<0||!r)return
return`${e.slice(0,a).replace(/\r$/," ")} ${e.slice(a+1)}`}function noBreakSpacesIn(e){return[...e.matchAll(/^[ -]*(?:\w[\w-]*:?)?\xa0(?<=(?:^|[ :-])\xa0|\xa0(?=:))|\xa0(?=# )/gm)].map(({index:e,0:t})=>e+t.length-1)}function misleadingSpaceIn(e){const t=(0,a.PH)(e,{maxDepth:o.M1}).flatMap(e=>e.type===a.hy.SCALAR&&e.style!==a.jK.PLAIN?{start:e.valueStart,end:e.valueEnd}:[])
return noBreakSpacesIn(e).find(e=>!(0,i.i)(t,e))}function yamlOffsets(e){const t=(0,r.RZ)(()=>outlineOf(e))
return e=>(0,s.r9)(t(),e).offset}function expandsTooFar(e){const t=new Map
const sizeOf=(e,n)=>{if(typeof e==="string")return 1+e.length/32
if(typeof e!=="object"||e===null)return 1
let a=n>o.M1?1/0:t.get(e)
if(a===void 0){t.set(e,1/0)
a=Object.values(e).reduce((e,t)=>e+sizeOf(t,n+1),1)
t.set(e,a)}return a}
return sizeOf(e,0)>o.Mp}function outlineOf(e){const t={node:{offset:0,children:new Map},isMapping:false}
const n=[t]
const add=(e,a="")=>{const r=n.at(-1)??t
const s={offset:r.key?.offset??Math.max(e,0),children:new Map}
if(r.isMapping&&!r.key)r.key={name:a,offset:e}
else{r.node.children.set(r.key?.name??String(r.node.children.size),s)
r.key=void 0}return s}
for(const t of(0,a.PH)(e,{maxDepth:o.M1}))if(t.type===a.hy.SCALAR)add(t.valueStart,e.slice(t.valueStart,t.valueEnd))
else if(t.type===a.hy.ALIAS)add(t.anchorStart)
else if(t.type===a.hy.POP)n.pop()
else if(t.type!==a.hy.DOCUMENT)n.push({node:add(t.start),isMapping:t.type===a.hy.MAPPING})
return(0,s.r9)(t.node,[0])}}),85182:(function(e,t,n){n.d(t,{n:()=>withCache})
var a=n(15905)
var r=n(43977)
var s=n(73024)
var o=n(28395)
var i=n(12935)
var c=n(67157)
var d=n(80803)
const h=`${c.x} ${c.B}`
const u=1e3
class StoredParseCache{location
#e=new Map
#t
#n=false
constructor(e){this.location=e}get hasNews(){return this.#n}get(e){const t=this.#e.get(e)??this.#a()[e]
if(t!==void 0)this.#e.set(e,t)
return t}set(e,t){this.#e.set(e,t)
this.#n=true}save(){if(!this.#n&&(0,s.existsSync)(this.location))return
const e=this.#a()
const t=Object.entries(e).filter(([e])=>!this.#e.has(e))
const n=Object.fromEntries([...this.#e,...t.slice(0,u)]);(0,d.a)(this.location,{...this.#t,pmf:h,facts:n})}#a(){this.#t??=(0,i.eB)((0,d.x)(this.location,o.L5J()))
return this.#t.pmf===h?(0,i.eB)(this.#t.facts):{}}}async function withCache({repository:e,cache:t},n,s,o){if(!t)return o()
const i=s&&!t.isCi?(0,a.cP)(n).paths.check_cache:void 0
const c=i===void 0?e.privatePath("facts.json"):(0,r.x)(e,i)
if(c===void 0)return o()
const d=new StoredParseCache(c)
e.pool.parseCache=d
const h=e.privatePath("history.json")
const u=h===void 0?void 0:new StoredParseCache(h)
e.historyCache=u
const f=await o()
d.save()
if(u?.hasNews)u.save()
return f}}),33015:(function(e,t,n){n.r(t)
n.d(t,{check:()=>check,requireRecords:()=>requireRecords})
var a=n(3821)
var r=n(93547)
var s=n(21541)
var o=n(63583)
var i=n(87724)
var c=n(1861)
var d=n(4255)
var h=n(80666)
var u=n(49438)
var f=n(12935)
var l=n(85182)
var p=n(99824)
var v=n(83218)
async function check(e,{configTree:t,...n}){const{repository:a,configFile:r,lookUpFor:o,extraRules:i,trace:f}=e
const{head:g,base:m}=n
const fileIn=e=>(0,v.OY)(a,e,r,e===g?m:g)
const y=fileIn(t??g)
const _=await(0,v.k$)(y,i)
const w=await(0,s.o)(i)
const S=m&&await(0,v.vK)(_,m,()=>fileIn(m))
const k={...n,checks:w,trace:f,config:_,baseConfig:S,host:(0,p.w)(a,o(_))}
const M=await(0,l.n)(e,_,n.layer==="cycle",()=>{if(!i?.length)requireRecords(a,w,_,m?[g,m]:[g])
return(0,d.x)(k)})
if(!m)return M
const x={...M,notes:(0,h.PF)(c.M.of(m,S??_),c.M.of(g,_))}
const j=(t??g)===g
const $=fileIn(j?m:g)
if($?.text===y?.text)return x
const P=await(0,v.k$)($,i).catch(asUserError)
if(P instanceof u.yo){const e=j?"The base's configuration is not valid, so silenced findings were not counted":"This change breaks the configuration"
return{...x,notes:[...x.notes,`${e}: ${P.message}`]}}if(!j)return{...x,notes:[...x.notes,"This change edits the configuration; it was judged under the base's."]}
return{...x,silenced:countSilenced(await(0,d.x)({...k,config:P,baseConfig:P}),x)}}function requireRecords(e,t,n,a){const hasRecords=e=>e.has(i.g2)||t.inventory(c.M.of(e,n),true).some(({value:e})=>!(0,f.Im)(e)&&e!==0)
if(n.isFromFile||a.some(hasRecords))return
throw new u.yo(`nothing to check in ${e.root}: no feature in ${(0,r.S)(n).paths.features}, no case study in ${(0,r.S)(n).paths.studies}, no skill, agent, hook or plugin, no instruction file such as AGENTS.md, no OpenSpec or Backlog.md folder, no workflow, and no ${i.g2}, leaving out what git ignores. `+`Run pmf in the folder that holds the records, name their paths in ${i.g2}, or start the lifecycle here with pmf init.`)}function countSilenced(e,t){const n=e.findings.filter(({code:e})=>e!==a.B.code)
return(0,o.U)(n,t.findings,o.f).added.size}function asUserError(e){if(e instanceof u.yo)return e
throw e}}),15905:(function(e,t,n){n.d(t,{Qn:()=>l,cP:()=>u,jH:()=>f})
var a=n(28395)
var r=n(21541)
var s=n(23859)
var o=n(24867)
var i=n(98959)
var c=n(46182)
var d=n(19983)
var h=n(875)
const u=(0,o.h)({paths:{check_cache:(0,d.WY)("Moves the cache of a check out of .git/. Only a check of the working tree outside CI reads it there.",a.lqM(c.Ae))},keys:{}})
const f=[...[...r.u.values()].flatMap(({settings:e})=>e??[]),i.f,u,s.I8]
const l=(0,h.RZ)(()=>{const merged=e=>Object.fromEntries(f.flatMap(t=>Object.entries(t[e])))
return(0,d.YI)({paths:(0,d.WY)("Where the records are.",a.SdS((0,d.YI)(merged("paths")),{})),...merged("keys")})})}),80803:(function(e,t,n){n.d(t,{a:()=>writeCache,x:()=>readCache})
var a=n(73024)
var r=n(76760)
function readCache(e,t){try{return e===void 0?void 0:t.safeParse(JSON.parse((0,a.readFileSync)(e,"utf8"))).data}catch{return}}function writeCache(e,t){if(e===void 0)return
try{const n=`${e}.${process.pid}`;(0,a.mkdirSync)((0,r.dirname)(e),{recursive:true});(0,a.writeFileSync)(n,JSON.stringify(t),{flag:"wx"});(0,a.renameSync)(n,e)}catch{}}})}
