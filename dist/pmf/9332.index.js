"use strict"
exports.id=9332
exports.ids=[9332]
exports.modules={94343:(function(e,t,r){r.d(t,{$k:()=>isRecordPath,BQ:()=>statePath,KQ:()=>sharedPaths,Q2:()=>logPath,nk:()=>sharedPath})
var a=r(49341)
var s=r(93547)
const n={adoption:"measurement-adoption.json",history:"measurement-adoption-history.json",debt:"documentation-debt.json",registry:"feature-registry.json",routing:"skill-routing.json",manifest:"framework-manifest.json"}
function sharedPath(e,t){return(0,a.uJ)((0,s.S)(e).paths.shared,n[t])}function sharedPaths(e){return Object.values(n).map(t=>(0,a.uJ)((0,s.S)(e).paths.shared,t))}function statePath(e,t){return(0,a.uJ)((0,s.S)(e).paths.features,t,"state.json")}function logPath(e,t){return(0,a.uJ)((0,s.S)(e).paths.logs,`${t}.log.json`)}function isRecordPath(e,{config:t}){const{features:r,logs:n,studies:o,shared:i}=(0,s.S)(t).paths
return[r,n,o,i].some(t=>(0,a.FK)(e,t))}}),87724:(function(e,t,r){r.d(t,{PV:()=>i,We:()=>o,g2:()=>n})
var a=r(75666)
var s=r(37319)
const n=".pmf.yml"
const o=[n,".pmf.yaml"]
const i={written:{},isFromFile:false,pattern:a.c,at:()=>(0,s.W)(n)}}),1861:(function(e,t,r){r.d(t,{M:()=>Project})
var a=r(875)
class Project{tree
config
constructor(e,t){this.tree=e
this.config=t}static#e=(0,a.p)(e=>(0,a.p)(t=>new Project(t,e)))
static of(e,t){return Project.#e(t)(e)}}}),98959:(function(e,t,r){r.d(t,{f:()=>i})
var a=r(28395)
var s=r(24867)
var n=r(46182)
var o=r(19983)
const i=(0,s.h)({paths:{snapshots:a.Rvf(n.Ae,".claude/integrity/snapshots")},keys:{ledger_branch:(0,o.WY)("The branch that takes the ledgers when the checked-out one is protected.",a.Rvf(n.Qq,"pmf/ledgers"))}})}),75666:(function(e,t,r){r.d(t,{G:()=>linearPattern,c:()=>nativePattern})
function nativePattern(e){const t=new RegExp(e,"m")
return e=>{const r=t.exec(e)
return r?{offset:r.index,captured:r[1]??r[0]}:void 0}}async function linearPattern(e){const{RE2JS:t}=await r.e(2856).then(r.bind(r,2856))
const a=t.compile(e,t.MULTILINE)
return e=>{const t=a.matcher(e)
if(!t.find())return
return{offset:t.start(),captured:t.group(Math.min(t.groupCount(),1))??""}}}}),85182:(function(e,t,r){r.d(t,{n:()=>withCache})
var a=r(15905)
var s=r(43977)
var n=r(73024)
var o=r(28395)
var i=r(12935)
var c=r(67157)
var h=r(80803)
const f=`${c.x} 3`
const d=1e3
class StoredParseCache{location
#t=new Map
#r
#a=false
constructor(e){this.location=e}get hasNews(){return this.#a}get(e){const t=this.#t.get(e)??this.#s()[e]
if(t!==void 0)this.#t.set(e,t)
return t}set(e,t){this.#t.set(e,t)
this.#a=true}save(){if(!this.#a&&(0,n.existsSync)(this.location))return
const e=this.#s()
const t=Object.entries(e).filter(([e])=>!this.#t.has(e))
const r=Object.fromEntries([...this.#t,...t.slice(0,d)]);(0,h.a)(this.location,{...this.#r,pmf:f,facts:r})}#s(){this.#r??=(0,i.eB)((0,h.x)(this.location,o.L5J()))
return this.#r.pmf===f?(0,i.eB)(this.#r.facts):{}}}async function withCache({repository:e,cache:t},r,n,o){if(!t)return o()
const i=n&&!t.isCi?(0,a.cP)(r).paths.check_cache:void 0
const c=i===void 0?e.privatePath("facts.json"):(0,s.x)(e,i)
if(c===void 0)return o()
const h=new StoredParseCache(c)
e.pool.parseCache=h
const f=e.privatePath("history.json")
const d=f===void 0?void 0:new StoredParseCache(f)
e.historyCache=d
const u=await o()
h.save()
if(d?.hasNews)d.save()
return u}}),91302:(function(e,t,r){r.d(t,{checkStaged:()=>checkStaged})
var a=r(22578)
var s=r(66357)
var n=r(85182)
var o=r(76118)
var i=r(83218)
var c=r(64144)
async function checkStaged(e,t,r){const{repository:h,configFile:f,lookUpFor:d,extraRules:u,trace:l}=e
const{head:v,base:g,incoming:p}=t
const y=await(0,c.stagedConfig)(e,t)
const m=await(0,i.vK)(y,g,()=>(0,i.OY)(h,g,f,v))
const w=await(0,a.o)(u,r)
const S=(0,o.w)(h,d(y))
return(0,n.n)(e,y,false,()=>(0,s.E)({checks:w,layer:"write",head:v,base:g,config:y,baseConfig:m,host:S,trace:l},p))}}),15905:(function(e,t,r){r.d(t,{Qn:()=>l,cP:()=>d,jH:()=>u})
var a=r(28395)
var s=r(22578)
var n=r(23859)
var o=r(24867)
var i=r(98959)
var c=r(46182)
var h=r(19983)
var f=r(875)
const d=(0,o.h)({paths:{check_cache:(0,h.WY)("Moves the cache of a check out of .git/. Only a check of the working tree outside CI reads it there.",a.lqM(c.Ae))},keys:{}})
const u=[...s.u.flatMap(({settings:e})=>e??[]),i.f,d,n.I8]
const l=(0,f.R)(()=>{const merged=e=>Object.fromEntries(u.flatMap(t=>Object.entries(t[e])))
return(0,h.YI)({paths:(0,h.WY)("Where the records are.",a.SdS((0,h.YI)(merged("paths")),{})),...merged("keys")})})}),83218:(function(e,t,r){r.d(t,{Fr:()=>configOnDisk,OY:()=>configFileOf,k$:()=>configIn,vK:()=>configForBase})
var a=r(73024)
var s=r(76760)
var n=r(93547)
var o=r(87724)
var i=r(41825)
var c=r(49341)
var h=r(37319)
var f=r(49438)
var d=r(875)
var u=r(12935)
var l=r(46202)
var v=r(37505)
const g=["features","logs","studies","shared"]
function configFileOf(e,t,r,n=t){if(r===void 0)return t.readAll(o.We)[0]
const d=(0,c.ON)((0,s.relative)(e.root,r))
if(d!==void 0&&(t.hasFile(d)||n.hasFile(d)))return t.read(d)
if(!(0,a.statSync)(r,{throwIfNoEntry:false})?.isFile())throw new f.yo(`the configuration file ${r} does not exist. Correct the path, or leave it out to use ${o.g2}.`)
if((0,a.statSync)(r).size>i.gZ)return h.s.unreadable(d??r,i.PH)
return e.pool.fromBytes(d??r,(0,a.readFileSync)(r))}const p=(0,d.p)(async e=>(await Promise.all([r.e(3243),r.e(8016),r.e(2578),r.e(4593)]).then(r.bind(r,92907))).parseConfig(e))
async function configIn(e,t){if(!e)return o.PV
return t?(await Promise.all([r.e(3243),r.e(8016),r.e(2578),r.e(4593)]).then(r.bind(r,92907))).parseConfig(e,t):p(e)}async function configOnDisk(e,t){if(t!==void 0)return configIn(configFileOf(e,l["in"],t))
const r=o.We.find(t=>(0,a.existsSync)((0,s.join)(e.root,t)))
return configIn(r===void 0?void 0:(0,v.m)(e.root,r,e.pool))}async function configForBase(e,t,r){const a=g.filter(r=>e.isFromFile&&!t.has((0,n.S)(e).paths[r]))
const s=a.length>0?await configIn(r()).catch(()=>e):e
const o=a.map(e=>[e,(0,n.S)(s).paths[e]]).filter(([,e])=>t.has(e))
const i={...(0,u.eB)(e.written.paths),...Object.fromEntries(o)}
return o.length>0?{...e,written:{...e.written,paths:i}}:e}}),43977:(function(e,t,r){r.d(t,{x:()=>locate})
var a=r(73024)
var s=r(76760)
var n=r(49341)
var o=r(49438)
function locate({root:e},t){const r=(0,s.join)(e,t)
let i=r
while(!(0,a.existsSync)(i))i=(0,s.dirname)(i)
if((0,n.ON)((0,s.relative)(e,(0,a.realpathSync)(i)))!==void 0)return r
throw new o.yo(`${t} lies behind a link that leaves the repository. Replace the link with an ordinary file or folder.`)}}),80803:(function(e,t,r){r.d(t,{a:()=>writeCache,x:()=>readCache})
var a=r(73024)
var s=r(76760)
function readCache(e,t){try{return e===void 0?void 0:t.safeParse(JSON.parse((0,a.readFileSync)(e,"utf8"))).data}catch{return}}function writeCache(e,t){if(e===void 0)return
try{const r=`${e}.${process.pid}`;(0,a.mkdirSync)((0,s.dirname)(e),{recursive:true});(0,a.writeFileSync)(r,JSON.stringify(t),{flag:"wx"});(0,a.renameSync)(r,e)}catch{}}}),64144:(function(e,t,r){r.r(t)
r.d(t,{concernedSubjects:()=>concernedSubjects,stagedConfig:()=>stagedConfig})
var a=r(22578)
var s=r(27685)
var n=r(87724)
var o=r(1861)
var i=r(83218)
function stagedConfig({repository:e,configFile:t,extraRules:r},{head:a,base:s}){return(0,i.k$)((0,i.OY)(e,a,t,s),r)}async function concernedSubjects(e,t){const r=o.M.of(t.head,await stagedConfig(e,t))
const{paths:i=[],removesFiles:c}=(0,s.j)(t.base,t.head)
if(c||t.incoming.length>0||i.some(e=>n.We.includes(e)))return a.u
const h=i.flatMap(e=>t.head.namesOf(e))
return a.u.filter(({mayRead:e})=>h.some(t=>e(t,r)))}})}
