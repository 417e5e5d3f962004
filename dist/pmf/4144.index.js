"use strict"
exports.id=4144
exports.ids=[4144]
exports.modules={7685:(e,t,n)=>{n.d(t,{f:()=>o,j:()=>changedBetween})
var r=n(9341)
const o={includes:()=>true,among:(e,t)=>t(),removesFiles:false}
function changedBetween(e,t){const[n,o]=[e.source.entries,t.source.entries]
const i=new Set
let s=0
o.forEach(({id:e,kind:t},r)=>{const o=n.get(r)
if(o)s++
if(!o||o.id!==e||o.kind!==t)i.add(r)})
const a=s<n.size
if(a)for(const e of n.keys())if(!o.has(e))i.add(e)
const c=[...i].some(e=>n.get(e)?.kind==="link"||o.get(e)?.kind==="link")
const includes=e=>c||i.has(e)||i.has(t.realPath(e)??e)
const among=(e,n)=>{if(c||!t.isPlain(e)||t.realPath(e)!==e)return n().filter(includes)
return[...i].some(t=>(0,r.FK)(t,e))?n().filter(e=>i.has(e)):[]}
return{includes:includes,among:among,paths:[...i],removesFiles:a||c}}},7724:(e,t,n)=>{n.d(t,{PV:()=>a,We:()=>s,g2:()=>i})
var r=n(5666)
var o=n(7319)
const i=".pmf.yml"
const s=[i,".pmf.yaml"]
const a={written:{},isFromFile:false,pattern:r.c,at:()=>(0,o.W)(i)}},1861:(e,t,n)=>{n.d(t,{M:()=>Project})
var r=n(875)
class Project{tree
config
constructor(e,t){this.tree=e
this.config=t}static#e=(0,r.p)(e=>(0,r.p)(t=>new Project(t,e)))
static of(e,t){return Project.#e(t)(e)}}},5666:(e,t,n)=>{n.d(t,{G:()=>linearPattern,c:()=>nativePattern})
function nativePattern(e){const t=new RegExp(e,"m")
return e=>{const n=t.exec(e)
return n?{offset:n.index,captured:n[1]??n[0]}:void 0}}async function linearPattern(e){const{RE2JS:t}=await n.e(2856).then(n.bind(n,2856))
const r=t.compile(e,t.MULTILINE)
return e=>{const t=r.matcher(e)
if(!t.find())return
return{offset:t.start(),captured:t.group(Math.min(t.groupCount(),1))??""}}}},3218:(e,t,n)=>{n.d(t,{Fr:()=>configOnDisk,OY:()=>configFileOf,k$:()=>configIn,vK:()=>configForBase})
var r=n(3024)
var o=n(6760)
var i=n(3547)
var s=n(7724)
var a=n(1825)
var c=n(9341)
var f=n(7319)
var d=n(9438)
var u=n(875)
var l=n(2935)
var g=n(6202)
var h=n(7505)
const v=["features","logs","studies","shared"]
function configFileOf(e,t,n,i=t){if(n===void 0)return t.readAll(s.We)[0]
const u=(0,c.ON)((0,o.relative)(e.root,n))
if(u!==void 0&&(t.hasFile(u)||i.hasFile(u)))return t.read(u)
if(!(0,r.statSync)(n,{throwIfNoEntry:false})?.isFile())throw new d.yo(`the configuration file ${n} does not exist. Correct the path, or leave it out to use ${s.g2}.`)
if((0,r.statSync)(n).size>a.gZ)return f.s.unreadable(u??n,a.PH)
return e.pool.fromBytes(u??n,(0,r.readFileSync)(n))}const p=(0,u.p)(async e=>(await Promise.all([n.e(3243),n.e(8016),n.e(77),n.e(2907)]).then(n.bind(n,5288))).parseConfig(e))
async function configIn(e,t){if(!e)return s.PV
return t?(await Promise.all([n.e(3243),n.e(8016),n.e(77),n.e(2907)]).then(n.bind(n,5288))).parseConfig(e,t):p(e)}async function configOnDisk(e,t){if(t!==void 0)return configIn(configFileOf(e,g.i,t))
const n=s.We.find(t=>(0,r.existsSync)((0,o.join)(e.root,t)))
return configIn(n===void 0?void 0:(0,h.m)(e.root,n,e.pool))}async function configForBase(e,t,n){const r=v.filter(n=>e.isFromFile&&!t.has((0,i.S)(e).paths[n]))
const o=r.length>0?await configIn(n()).catch(()=>e):e
const s=r.map(e=>[e,(0,i.S)(o).paths[e]]).filter(([,e])=>t.has(e))
const a={...(0,l.eB)(e.written.paths),...Object.fromEntries(s)}
return s.length>0?{...e,written:{...e.written,paths:a}}:e}},4144:(e,t,n)=>{n.r(t)
n.d(t,{concernsNoSubject:()=>concernsNoSubject,stagedConfig:()=>stagedConfig})
var r=n(77)
var o=n(7685)
var i=n(1861)
var s=n(3218)
function stagedConfig({repository:e,configFile:t,extraRules:n},{head:r,base:o}){return(0,s.k$)((0,s.OY)(e,r,t,o),n)}async function concernsNoSubject(e,t){const n=i.M.of(t.head,await stagedConfig(e,t))
const{paths:s=[],removesFiles:a}=(0,o.j)(t.base,t.head)
const c=s.flatMap(e=>t.head.namesOf(e))
return!a&&!c.some(e=>r.u.some(({mayRead:t})=>t(e,n)))}}}
