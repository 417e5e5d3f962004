"use strict"
exports.id=5681
exports.ids=[5681]
exports.modules={1861:(function(e,t,s){s.d(t,{M:()=>Project})
var a=s(875)
class Project{tree
config
constructor(e,t){this.tree=e
this.config=t}static#e=(0,a.ph)(e=>(0,a.ph)(t=>new Project(t,e)))
static of(e,t){return Project.#e(t)(e)}}}),66406:(function(e,t,s){s.d(t,{E:()=>runRulesOnMerge})
var a=s(63583)
var r=s(41299)
var o=s(95104)
var n=s(4255)
async function takenOver(e,t,{tree:s,start:c}){const notIn=(e,t)=>[...(0,a.U)(e,t,a.f).added]
const i=await(0,n.x)({...t,base:s})
const h=notIn(e,(0,o.FN)(i))
const d=new Set(i.tallies.flatMap(({code:e,perCommit:t})=>t?e:[]))
const l=notIn(h,(0,o.on)(i)).filter(({code:e})=>!d.has(e))
if(!c||l.length===0)return h
const f=await(0,n.x)({...t,head:s,base:c})
const v=new r.E(s,t.head,t.checks.folderRecords)
const u=f.findings.map(e=>(0,r.c)(e,e=>v.newPathOf(e)))
const p=new Set(notIn(l,u))
return h.filter(e=>!p.has(e))}async function runRulesOnMerge(e,t){const s=await(0,n.x)(e)
const a=new Set((0,o.FN)(s))
const r={...e,listsUntouched:true}
for(const e of a.size>0?await t():[])for(const t of await takenOver([...a],r,e))a.delete(t)
return{...s,findings:s.findings.map(e=>a.has(e)?e:{...e,status:"existing"})}}}),98959:(function(e,t,s){s.d(t,{f:()=>c})
var a=s(28395)
var r=s(24867)
var o=s(46182)
var n=s(19983)
const c=(0,r.h)({paths:{snapshots:a.Rvf(o.Ae,".claude/integrity/snapshots")},keys:{ledger_branch:(0,n.WY)("The branch that takes the ledgers when the checked-out one is protected.",a.Rvf(o.Qq,"pmf/ledgers"))}})}),85182:(function(e,t,s){s.d(t,{n:()=>withCache})
var a=s(15905)
var r=s(43977)
var o=s(73024)
var n=s(28395)
var c=s(12935)
var i=s(67157)
var h=s(80803)
const d=`${i.x} ${i.B}`
const l=1e3
class StoredParseCache{location
#t=new Map
#s
#a=false
constructor(e){this.location=e}get hasNews(){return this.#a}get(e){const t=this.#t.get(e)??this.#r()[e]
if(t!==void 0)this.#t.set(e,t)
return t}set(e,t){this.#t.set(e,t)
this.#a=true}save(){if(!this.#a&&(0,o.existsSync)(this.location))return
const e=this.#r()
const t=Object.entries(e).filter(([e])=>!this.#t.has(e))
const s=Object.fromEntries([...this.#t,...t.slice(0,l)]);(0,h.a)(this.location,{...this.#s,pmf:d,facts:s})}#r(){this.#s??=(0,c.eB)((0,h.x)(this.location,n.L5J()))
return this.#s.pmf===d?(0,c.eB)(this.#s.facts):{}}}async function withCache({repository:e,cache:t},s,o,n){if(!t)return n()
const c=o&&!t.isCi?(0,a.cP)(s).paths.check_cache:void 0
const i=c===void 0?e.privatePath("facts.json"):(0,r.x)(e,c)
if(i===void 0)return n()
const h=new StoredParseCache(i)
e.pool.parseCache=h
const d=e.privatePath("history.json")
const l=d===void 0?void 0:new StoredParseCache(d)
e.historyCache=l
const f=await n()
h.save()
if(l?.hasNews)l.save()
return f}}),15681:(function(e,t,s){s.r(t)
s.d(t,{checkSubjects:()=>checkSubjects})
var a=s(21541)
var r=s(64216)
var o=s(1861)
var n=s(95104)
var c=s(66406)
var i=s(85182)
var h=s(99824)
async function emptyReport(e){const t=await(0,a.o)()
const s=(0,r.I)(t,e.config,"write").map(e=>({...e,checked:0,targets:[],skips:[],excuses:e.weighsClaims?[]:void 0}))
const o=t.inventory(e,true)
return{layer:"write",found:o,findings:[],resolved:[],ignored:[],tallies:s,silenced:0,notes:[]}}async function checkSubjects(e,{head:t,base:s,otherSides:r},d,l,f){const{repository:v,lookUpFor:u,trace:p}=e
const w=(0,h.w)(v,u(d.config))
const g={...d,layer:"write",head:t,base:s,host:w,trace:p}
const y=await(0,i.n)(e,d.config,false,()=>Promise.all(l.filter(({focus:e})=>e?.length!==0).map(async({subjects:e,...t})=>(0,c.E)({...g,...t,checks:await(0,a.o)([],e)},r))))
const k=y.filter(({isUnrelated:e})=>!e)
const[m,...j]=f?[await emptyReport(o.M.of(t,d.config)),...k]:k
return m&&{...(0,n.B4)(m,j),isUnrelated:k.length===0}}}),15905:(function(e,t,s){s.d(t,{Qn:()=>v,cP:()=>l,jH:()=>f})
var a=s(28395)
var r=s(21541)
var o=s(23859)
var n=s(24867)
var c=s(98959)
var i=s(46182)
var h=s(19983)
var d=s(875)
const l=(0,n.h)({paths:{check_cache:(0,h.WY)("Moves the cache of a check out of .git/. Only a check of the working tree outside CI reads it there.",a.lqM(i.Ae))},keys:{}})
const f=[...[...r.u.values()].flatMap(({settings:e})=>e??[]),c.f,l,o.I8]
const v=(0,d.RZ)(()=>{const merged=e=>Object.fromEntries(f.flatMap(t=>Object.entries(t[e])))
return(0,h.YI)({paths:(0,h.WY)("Where the records are.",a.SdS((0,h.YI)(merged("paths")),{})),...merged("keys")})})}),43977:(function(e,t,s){s.d(t,{x:()=>locate})
var a=s(73024)
var r=s(76760)
var o=s(49341)
var n=s(49438)
function locate({root:e},t){const s=(0,r.join)(e,t)
let c=s
while(!(0,a.existsSync)(c))c=(0,r.dirname)(c)
if((0,o.ON)((0,r.relative)(e,(0,a.realpathSync)(c)))!==void 0)return s
throw new n.yo(`${t} lies behind a link that leaves the repository. Replace the link with an ordinary file or folder.`)}})}
