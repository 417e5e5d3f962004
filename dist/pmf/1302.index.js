"use strict"
exports.id=1302
exports.ids=[1302]
exports.modules={7724:(e,t,r)=>{r.d(t,{PV:()=>o,We:()=>i,g2:()=>s})
var a=r(5666)
var n=r(7319)
const s=".pmf.yml"
const i=[s,".pmf.yaml"]
const o={written:{},isFromFile:false,pattern:a.c,at:()=>(0,n.W)(s)}},8959:(e,t,r)=>{r.d(t,{f:()=>o})
var a=r(8395)
var n=r(4867)
var s=r(6182)
var i=r(9983)
const o=(0,n.h)({paths:{snapshots:a.Rvf(s.Ae,".claude/integrity/snapshots")},keys:{ledger_branch:(0,i.WY)("The branch that takes the ledgers when the checked-out one is protected.",a.Rvf(s.Qq,"pmf/ledgers"))}})},5666:(e,t,r)=>{r.d(t,{G:()=>linearPattern,c:()=>nativePattern})
function nativePattern(e){const t=new RegExp(e,"m")
return e=>{const r=t.exec(e)
return r?{offset:r.index,captured:r[1]??r[0]}:void 0}}async function linearPattern(e){const{RE2JS:t}=await r.e(2856).then(r.bind(r,2856))
const a=t.compile(e,t.MULTILINE)
return e=>{const t=a.matcher(e)
if(!t.find())return
return{offset:t.start(),captured:t.group(Math.min(t.groupCount(),1))??""}}}},5182:(e,t,r)=>{r.d(t,{n:()=>withCache})
var a=r(5905)
var n=r(3977)
var s=r(3024)
var i=r(8395)
var o=r(2935)
var c=r(7157)
var h=r(803)
const f=`${c.x} 2`
const d=1e3
class StoredParseCache{location
isTrusted
#e=new Map
#t
#r=false
constructor(e,t){this.location=e
this.isTrusted=t}get(e){const t=this.#e.get(e)??this.#a()[e]
if(t!==void 0)this.#e.set(e,t)
return t}set(e,t){this.#e.set(e,t)
this.#r=true}save(){if(!this.#r&&(0,s.existsSync)(this.location))return
const e=this.#a()
const t=Object.entries(e).filter(([e])=>!this.#e.has(e))
const r=Object.fromEntries([...this.#e,...t.slice(0,d)]);(0,h.a)(this.location,{...this.#t,pmf:f,facts:r})}#a(){this.#t??=(0,o.eB)((0,h.x)(this.location,i.L5J()))
return this.isTrusted&&this.#t.pmf===f?(0,o.eB)(this.#t.facts):{}}}async function withCache({repository:e,cache:t},r,s,i){if(!t)return i()
const o=s&&!t.isCi?(0,a.cP)(r).paths.check_cache:void 0
const c=o===void 0?e.privatePath("facts.json"):(0,n.x)(e,o)
if(c===void 0)return i()
const h=new StoredParseCache(c,!t.full)
e.pool.parseCache=h
const f=await i()
h.save()
return f}},1302:(e,t,r)=>{r.r(t)
r.d(t,{checkStaged:()=>checkStaged})
var a=r(77)
var n=r(6471)
var s=r(5182)
var i=r(7459)
var o=r(3218)
var c=r(4144)
async function checkStaged(e,t){const{repository:r,configFile:h,lookUpFor:f,extraRules:d}=e
const{head:l,base:u,incoming:v}=t
const g=await(0,c.stagedConfig)(e,t)
const p=await(0,o.vK)(g,u,()=>(0,o.OY)(r,u,h,l))
const y=await(0,a.o)(d)
const w=(0,i.w)(r,f(g))
return(0,s.n)(e,g,false,()=>(0,n.E)({checks:y,layer:"write",head:l,base:u,config:g,baseConfig:p,host:w},v))}},5905:(e,t,r)=>{r.d(t,{Qn:()=>u,cP:()=>d,jH:()=>l})
var a=r(8395)
var n=r(77)
var s=r(3859)
var i=r(4867)
var o=r(8959)
var c=r(6182)
var h=r(9983)
var f=r(875)
const d=(0,i.h)({paths:{check_cache:(0,h.WY)("Moves the cache of a check out of .git/. Only a check of the working tree outside CI reads it there.",a.lqM(c.Ae))},keys:{}})
const l=[...n.u.flatMap(({settings:e})=>e??[]),o.f,d,s.I8]
const u=(0,f.R)(()=>{const merged=e=>Object.fromEntries(l.flatMap(t=>Object.entries(t[e])))
return(0,h.YI)({paths:(0,h.WY)("Where the records are.",a.SdS((0,h.YI)(merged("paths")),{})),...merged("keys")})})},3218:(e,t,r)=>{r.d(t,{Fr:()=>configOnDisk,OY:()=>configFileOf,k$:()=>configIn,vK:()=>configForBase})
var a=r(3024)
var n=r(6760)
var s=r(3547)
var i=r(7724)
var o=r(1825)
var c=r(9341)
var h=r(7319)
var f=r(9438)
var d=r(875)
var l=r(2935)
var u=r(6202)
var v=r(7505)
const g=["features","logs","studies","shared"]
function configFileOf(e,t,r,s=t){if(r===void 0)return t.readAll(i.We)[0]
const d=(0,c.ON)((0,n.relative)(e.root,r))
if(d!==void 0&&(t.hasFile(d)||s.hasFile(d)))return t.read(d)
if(!(0,a.statSync)(r,{throwIfNoEntry:false})?.isFile())throw new f.yo(`the configuration file ${r} does not exist. Correct the path, or leave it out to use ${i.g2}.`)
if((0,a.statSync)(r).size>o.gZ)return h.s.unreadable(d??r,o.PH)
return e.pool.fromBytes(d??r,(0,a.readFileSync)(r))}const p=(0,d.p)(async e=>(await Promise.all([r.e(3243),r.e(8016),r.e(77),r.e(2907)]).then(r.bind(r,5288))).parseConfig(e))
async function configIn(e,t){if(!e)return i.PV
return t?(await Promise.all([r.e(3243),r.e(8016),r.e(77),r.e(2907)]).then(r.bind(r,5288))).parseConfig(e,t):p(e)}async function configOnDisk(e,t){if(t!==void 0)return configIn(configFileOf(e,u.i,t))
const r=i.We.find(t=>(0,a.existsSync)((0,n.join)(e.root,t)))
return configIn(r===void 0?void 0:(0,v.m)(e.root,r,e.pool))}async function configForBase(e,t,r){const a=g.filter(r=>e.isFromFile&&!t.has((0,s.S)(e).paths[r]))
const n=a.length>0?await configIn(r()).catch(()=>e):e
const i=a.map(e=>[e,(0,s.S)(n).paths[e]]).filter(([,e])=>t.has(e))
const o={...(0,l.eB)(e.written.paths),...Object.fromEntries(i)}
return i.length>0?{...e,written:{...e.written,paths:o}}:e}},3977:(e,t,r)=>{r.d(t,{x:()=>locate})
var a=r(3024)
var n=r(6760)
var s=r(9341)
var i=r(9438)
function locate({root:e},t){const r=(0,n.join)(e,t)
let o=r
while(!(0,a.existsSync)(o))o=(0,n.dirname)(o)
if((0,s.ON)((0,n.relative)(e,(0,a.realpathSync)(o)))!==void 0)return r
throw new i.yo(`${t} lies behind a link that leaves the repository. Replace the link with an ordinary file or folder.`)}},803:(e,t,r)=>{r.d(t,{a:()=>writeCache,x:()=>readCache})
var a=r(3024)
var n=r(6760)
function readCache(e,t){try{return e===void 0?void 0:t.safeParse(JSON.parse((0,a.readFileSync)(e,"utf8"))).data}catch{return}}function writeCache(e,t){if(e===void 0)return
try{const r=`${e}.${process.pid}`;(0,a.mkdirSync)((0,n.dirname)(e),{recursive:true});(0,a.writeFileSync)(r,JSON.stringify(t),{flag:"wx"});(0,a.renameSync)(r,e)}catch{}}},4144:(e,t,r)=>{r.r(t)
r.d(t,{concernsNoSubject:()=>concernsNoSubject,stagedConfig:()=>stagedConfig})
var a=r(77)
var n=r(7685)
var s=r(1861)
var i=r(3218)
function stagedConfig({repository:e,configFile:t,extraRules:r},{head:a,base:n}){return(0,i.k$)((0,i.OY)(e,a,t,n),r)}async function concernsNoSubject(e,t){const r=s.M.of(t.head,await stagedConfig(e,t))
const{paths:i=[],removesFiles:o}=(0,n.j)(t.base,t.head)
const c=i.flatMap(e=>t.head.namesOf(e))
return!o&&!c.some(e=>a.u.some(({mayRead:t})=>t(e,r)))}}}
