"use strict"
exports.id=2258
exports.ids=[2258]
exports.modules={94343:(function(e,t,n){n.d(t,{$k:()=>isRecordPath,BQ:()=>statePath,KQ:()=>sharedPaths,Q2:()=>logPath,nk:()=>sharedPath})
var r=n(49341)
var s=n(93547)
const o={adoption:"measurement-adoption.json",history:"measurement-adoption-history.json",debt:"documentation-debt.json",registry:"feature-registry.json",routing:"skill-routing.json",manifest:"framework-manifest.json"}
function sharedPath(e,t){return(0,r.uJ)((0,s.S)(e).paths.shared,o[t])}function sharedPaths(e){return Object.values(o).map(t=>(0,r.uJ)((0,s.S)(e).paths.shared,t))}function statePath(e,t){return(0,r.uJ)((0,s.S)(e).paths.features,t,"state.json")}function logPath(e,t){return(0,r.uJ)((0,s.S)(e).paths.logs,`${t}.log.json`)}function isRecordPath(e,{config:t}){const{features:n,logs:o,studies:a,shared:i}=(0,s.S)(t).paths
return[n,o,a,i].some(t=>(0,r.FK)(e,t))}}),27685:(function(e,t,n){n.d(t,{f:()=>s,j:()=>changedBetween})
var r=n(49341)
const s={includes:()=>true,among:(e,t)=>t(),removesFiles:false}
function changedBetween(e,t){const[n,s]=[e.source.entries,t.source.entries]
const o=new Set
let a=0
s.forEach(({id:e,kind:t,isExecutable:r},s)=>{const i=n.get(s)
if(i)a++
if(!i||i.id!==e||i.kind!==t||i.isExecutable!==r)o.add(s)})
const i=a<n.size
if(i)for(const e of n.keys())if(!s.has(e))o.add(e)
const c=[...o].some(e=>n.get(e)?.kind==="link"||s.get(e)?.kind==="link")
const includes=e=>c||o.has(e)||o.has(t.realPath(e)??e)
const among=(e,n)=>{if(c||!t.isPlain(e)||t.realPath(e)!==e)return n().filter(includes)
return[...o].some(t=>(0,r.FK)(t,e))?n().filter(e=>o.has(e)):[]}
return{includes:includes,among:among,paths:[...o],removesFiles:i||c}}}),87724:(function(e,t,n){n.d(t,{PV:()=>i,We:()=>a,g2:()=>o})
var r=n(75666)
var s=n(37319)
const o=".pmf.yml"
const a=[o,".pmf.yaml"]
const i={written:{},isFromFile:false,pattern:r.c,at:()=>(0,s.W)(o)}}),1861:(function(e,t,n){n.d(t,{M:()=>Project})
var r=n(875)
class Project{tree
config
constructor(e,t){this.tree=e
this.config=t}static#e=(0,r.p)(e=>(0,r.p)(t=>new Project(t,e)))
static of(e,t){return Project.#e(t)(e)}}}),75666:(function(e,t,n){n.d(t,{G:()=>linearPattern,c:()=>nativePattern})
function nativePattern(e){const t=new RegExp(e,"m")
return e=>{const n=t.exec(e)
return n?{offset:n.index,captured:n[1]??n[0]}:void 0}}async function linearPattern(e){const{RE2JS:t}=await n.e(2856).then(n.bind(n,2856))
const r=t.compile(e,t.MULTILINE)
return e=>{const t=r.matcher(e)
if(!t.find())return
return{offset:t.start(),captured:t.group(Math.min(t.groupCount(),1))??""}}}}),83218:(function(e,t,n){n.d(t,{Fr:()=>configOnDisk,OY:()=>configFileOf,k$:()=>configIn,vK:()=>configForBase})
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
const m=["features","logs","studies","shared"]
function configFileOf(e,t,n,o=t){if(n===void 0)return t.readAll(a.We)[0]
const d=(0,c.ON)((0,s.relative)(e.root,n))
if(d!==void 0&&(t.hasFile(d)||o.hasFile(d)))return t.read(d)
if(!(0,r.statSync)(n,{throwIfNoEntry:false})?.isFile())throw new u.yo(`the configuration file ${n} does not exist. Correct the path, or leave it out to use ${a.g2}.`)
if((0,r.statSync)(n).size>i.gZ)return f.s.unreadable(d??n,i.PH)
return e.pool.fromBytes(d??n,(0,r.readFileSync)(n))}const p=(0,d.p)(async e=>(await Promise.all([n.e(3243),n.e(8016),n.e(2578),n.e(4593)]).then(n.bind(n,92907))).parseConfig(e))
async function configIn(e,t){if(!e)return a.PV
return t?(await Promise.all([n.e(3243),n.e(8016),n.e(2578),n.e(4593)]).then(n.bind(n,92907))).parseConfig(e,t):p(e)}async function configOnDisk(e,t){if(t!==void 0)return configIn(configFileOf(e,l["in"],t))
const n=a.We.find(t=>(0,r.existsSync)((0,s.join)(e.root,t)))
return configIn(n===void 0?void 0:(0,g.m)(e.root,n,e.pool))}async function configForBase(e,t,n){const r=m.filter(n=>e.isFromFile&&!t.has((0,o.S)(e).paths[n]))
const s=r.length>0?await configIn(n()).catch(()=>e):e
const a=r.map(e=>[e,(0,o.S)(s).paths[e]]).filter(([,e])=>t.has(e))
const i={...(0,h.eB)(e.written.paths),...Object.fromEntries(a)}
return a.length>0?{...e,written:{...e.written,paths:i}}:e}}),64144:(function(e,t,n){n.r(t)
n.d(t,{concernedSubjects:()=>concernedSubjects,stagedConfig:()=>stagedConfig})
var r=n(22578)
var s=n(27685)
var o=n(87724)
var a=n(1861)
var i=n(83218)
function stagedConfig({repository:e,configFile:t,extraRules:n},{head:r,base:s}){return(0,i.k$)((0,i.OY)(e,r,t,s),n)}async function concernedSubjects(e,t){const n=a.M.of(t.head,await stagedConfig(e,t))
const{paths:i=[],removesFiles:c}=(0,s.j)(t.base,t.head)
if(c||t.incoming.length>0||i.some(e=>o.We.includes(e)))return r.u
const f=i.flatMap(e=>t.head.namesOf(e))
return r.u.filter(({mayRead:e})=>f.some(t=>e(t,n)))}})}
