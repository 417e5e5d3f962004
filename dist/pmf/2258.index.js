"use strict"
exports.id=2258
exports.ids=[2258]
exports.modules={94343:(function(t,e,n){n.d(e,{$k:()=>isRecordPath,BQ:()=>statePath,KQ:()=>sharedPaths,Q2:()=>logPath,nk:()=>sharedPath})
var r=n(49341)
var s=n(93547)
const o={adoption:"measurement-adoption.json",history:"measurement-adoption-history.json",debt:"documentation-debt.json",registry:"feature-registry.json",routing:"skill-routing.json",manifest:"framework-manifest.json"}
function sharedPath(t,e){return(0,r.uJ)((0,s.S)(t).paths.shared,o[e])}function sharedPaths(t){return Object.values(o).map(e=>(0,r.uJ)((0,s.S)(t).paths.shared,e))}function statePath(t,e){return(0,r.uJ)((0,s.S)(t).paths.features,e,"state.json")}function logPath(t,e){return(0,r.uJ)((0,s.S)(t).paths.logs,`${e}.log.json`)}function isRecordPath(t,{config:e}){const{features:n,logs:o,studies:a,shared:i}=(0,s.S)(e).paths
return[n,o,a,i].some(e=>(0,r.FK)(t,e))}}),27685:(function(t,e,n){n.d(e,{f:()=>o,j:()=>changedBetween})
var r=n(49341)
var s=n(875)
const o={includes:()=>true,among:(t,e)=>e(),removesFiles:false}
const changedBetween=(t,e)=>a(t)(e)
const a=(0,s.p)(t=>(0,s.p)(e=>comparePaths(t,e)))
function comparePaths(t,e){const[n,s]=[t.source.entries,e.source.entries]
const o=new Set
let a=0
s.forEach(({id:t,kind:e,isExecutable:r},s)=>{const i=n.get(s)
if(i)a++
if(!i||i.id!==t||i.kind!==e||i.isExecutable!==r)o.add(s)})
const i=a<n.size
if(i)for(const t of n.keys())if(!s.has(t))o.add(t)
const c=[...o].some(t=>n.get(t)?.kind==="link"||s.get(t)?.kind==="link")
const includes=t=>c||o.has(t)||o.has(e.realPath(t)??t)
const among=(t,n)=>{if(c||!e.isPlain(t)||e.realPath(t)!==t)return n().filter(includes)
return[...o].some(e=>(0,r.FK)(e,t))?n().filter(t=>o.has(t)):[]}
return{includes:includes,among:among,paths:[...o],removesFiles:i||c}}}),87724:(function(t,e,n){n.d(e,{PV:()=>i,We:()=>a,g2:()=>o})
var r=n(75666)
var s=n(37319)
const o=".pmf.yml"
const a=[o,".pmf.yaml"]
const i={written:{},isFromFile:false,pattern:r.c,at:()=>(0,s.W)(o)}}),1861:(function(t,e,n){n.d(e,{M:()=>Project})
var r=n(875)
class Project{tree
config
constructor(t,e){this.tree=t
this.config=e}static#t=(0,r.p)(t=>(0,r.p)(e=>new Project(e,t)))
static of(t,e){return Project.#t(e)(t)}}}),75666:(function(t,e,n){n.d(e,{G:()=>linearPattern,c:()=>nativePattern})
function nativePattern(t){const e=new RegExp(t,"m")
return t=>{const n=e.exec(t)
return n?{offset:n.index,captured:n[1]??n[0]}:void 0}}async function linearPattern(t){const{RE2JS:e}=await n.e(2856).then(n.bind(n,2856))
const r=e.compile(t,e.MULTILINE)
return t=>{const e=r.matcher(t)
if(!e.find())return
return{offset:e.start(),captured:e.group(Math.min(e.groupCount(),1))??""}}}}),83218:(function(t,e,n){n.d(e,{Fr:()=>configOnDisk,OY:()=>configFileOf,k$:()=>configIn,vK:()=>configForBase})
var r=n(73024)
var s=n(76760)
var o=n(93547)
var a=n(87724)
var i=n(41825)
var c=n(49341)
var f=n(37319)
var u=n(49438)
var d=n(875)
var h=n(12935)
var l=n(46202)
var g=n(37505)
const p=["features","logs","studies","shared"]
function configFileOf(t,e,n,o=e){if(n===void 0)return e.readAll(a.We)[0]
const d=(0,c.ON)((0,s.relative)(t.root,n))
if(d!==void 0&&(e.hasFile(d)||o.hasFile(d)))return e.read(d)
if(!(0,r.statSync)(n,{throwIfNoEntry:false})?.isFile())throw new u.yo(`the configuration file ${n} does not exist. Correct the path, or leave it out to use ${a.g2}.`)
if((0,r.statSync)(n).size>i.gZ)return f.s.unreadable(d??n,i.PH)
return t.pool.fromBytes(d??n,(0,r.readFileSync)(n))}const m=(0,d.p)(async t=>(await Promise.all([n.e(3243),n.e(8016),n.e(2578),n.e(4593)]).then(n.bind(n,92907))).parseConfig(t))
async function configIn(t,e){if(!t)return a.PV
return e?(await Promise.all([n.e(3243),n.e(8016),n.e(2578),n.e(4593)]).then(n.bind(n,92907))).parseConfig(t,e):m(t)}async function configOnDisk(t,e){if(e!==void 0)return configIn(configFileOf(t,l["in"],e))
const n=a.We.find(e=>(0,r.existsSync)((0,s.join)(t.root,e)))
return configIn(n===void 0?void 0:(0,g.m)(t.root,n,t.pool))}async function configForBase(t,e,n){const r=p.filter(n=>t.isFromFile&&!e.has((0,o.S)(t).paths[n]))
const s=r.length>0?await configIn(n()).catch(()=>t):t
const a=r.map(t=>[t,(0,o.S)(s).paths[t]]).filter(([,t])=>e.has(t))
const i={...(0,h.eB)(t.written.paths),...Object.fromEntries(a)}
return a.length>0?{...t,written:{...t.written,paths:i}}:t}}),64144:(function(t,e,n){n.r(e)
n.d(e,{concernedSubjects:()=>concernedSubjects,stagedConfig:()=>stagedConfig})
var r=n(22578)
var s=n(27685)
var o=n(87724)
var a=n(1861)
var i=n(83218)
function stagedConfig({repository:t,configFile:e,extraRules:n},{head:r,base:s}){return(0,i.k$)((0,i.OY)(t,r,e,s),n)}async function concernedSubjects(t,e){const n=a.M.of(e.head,await stagedConfig(t,e))
const{paths:i=[],removesFiles:c}=(0,s.j)(e.base,e.head)
if(c||e.incoming.length>0||i.some(t=>o.We.includes(t)))return r.u
const f=i.flatMap(t=>e.head.namesOf(t))
return r.u.filter(({mayRead:t})=>f.some(e=>t(e,n)))}})}
