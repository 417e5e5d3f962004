"use strict"
exports.id=4789
exports.ids=[4789]
exports.modules={94343:(function(t,e,a){a.d(e,{$k:()=>isRecordPath,BQ:()=>statePath,KQ:()=>sharedPaths,Q2:()=>logPath,nk:()=>sharedPath})
var n=a(49341)
var o=a(93547)
const s={adoption:"measurement-adoption.json",history:"measurement-adoption-history.json",debt:"documentation-debt.json",registry:"feature-registry.json",routing:"skill-routing.json",manifest:"framework-manifest.json"}
function sharedPath(t,e){return(0,n.uJ)((0,o.S)(t).paths.shared,s[e])}function sharedPaths(t){return Object.values(s).map(e=>(0,n.uJ)((0,o.S)(t).paths.shared,e))}function statePath(t,e){return(0,n.uJ)((0,o.S)(t).paths.features,e,"state.json")}function logPath(t,e){return(0,n.uJ)((0,o.S)(t).paths.logs,`${e}.log.json`)}function isRecordPath(t,{config:e}){const{features:a,logs:s,studies:r,shared:i}=(0,o.S)(e).paths
return[a,s,r,i].some(e=>(0,n.FK)(t,e))}}),87724:(function(t,e,a){a.d(e,{PV:()=>i,We:()=>r,g2:()=>s})
var n=a(75666)
var o=a(37319)
const s=".pmf.yml"
const r=[s,".pmf.yaml"]
const i={written:{},isFromFile:false,pattern:n.c,at:()=>(0,o.W)(s)}}),1861:(function(t,e,a){a.d(e,{M:()=>Project})
var n=a(875)
class Project{tree
config
constructor(t,e){this.tree=t
this.config=e}static#t=(0,n.p)(t=>(0,n.p)(e=>new Project(e,t)))
static of(t,e){return Project.#t(e)(t)}}}),75666:(function(t,e,a){a.d(e,{G:()=>linearPattern,c:()=>nativePattern})
function nativePattern(t){const e=new RegExp(t,"m")
return t=>{const a=e.exec(t)
return a?{offset:a.index,captured:a[1]??a[0]}:void 0}}async function linearPattern(t){const{RE2JS:e}=await a.e(2856).then(a.bind(a,2856))
const n=e.compile(t,e.MULTILINE)
return t=>{const e=n.matcher(t)
if(!e.find())return
return{offset:e.start(),captured:e.group(Math.min(e.groupCount(),1))??""}}}}),9855:(function(t,e,a){a.r(e)
a.d(e,{checkRange:()=>checkRange,checkWhole:()=>checkWhole})
var n=a(93547)
var o=a(22578)
var s=a(27685)
var r=a(1069)
var i=a(1861)
var c=a(41299)
var f=a(95104)
var h=a(66357)
var d=a(49341)
var l=a(78128)
var u=a(50007)
var m=a(23848)
var p=a(66895)
var g=a(46202)
var v=a(76118)
var w=a(83218)
async function checkRange({repository:t,configFile:e,lookUpFor:a,extraRules:y,trace:P},k){const[F,b]=await Promise.all([t.commitTree(k.base),t.commitTree(k.head)])
const j=k.configCommit===void 0?b:await t.commitTree(k.configCommit)
const S=await(0,w.k$)((0,w.OY)(t,j,e,j===b?F:b),y)
const O=await(0,o.o)(y)
const $={checks:O,layer:"write",config:S,host:(0,v.w)(t,a(S))}
const configFor=a=>(0,w.vK)(S,a,()=>(0,w.OY)(t,a,e,b))
const isPerCommit=t=>t.perCommit===true
const x=await(0,h.x)({...$,head:b,base:F,trace:P,baseConfig:await configFor(F),only:t=>!isPerCommit(t)})
const E=i.M.of(b,S)
const{features:C,logs:M}=(0,n.S)(S).paths
const R=(0,l.Am)([C,M].flatMap(t=>[t,b.realPath(t)??t]))
const I=[]
const T=[]
const W=new Map
let A={id:k.base,tree:F}
const treeOf=async e=>e===A.id?A.tree:t.commitTree(e)
for(const{id:e,parents:a,authored:n,committed:o,message:r}of(0,u.$q)(t.git,k.base,k.head,R)){const i=(0,m.hF)(t.git,r).flatMap(e=>(e&&(0,p.fq)(t.git,`${e}^`))??[])
const[l=g["in"],u=g["in"],...v]=await Promise.all([e,...a,...a.length>0?i:[]].map(treeOf))
const w={authored:n,committed:o,trustsAddedEvents:k.trustsAddedEvents??false,end:E,replaced:W,renamesToEnd:new c.E7(l,b,O.folderRecords)}
const y=await(0,h.E)({...$,head:l,base:u,baseConfig:await configFor(u),only:isPerCommit,replay:w},v)
I.push(...(0,f.FN)(y).map(t=>({...t,commit:e,message:`in commit ${(0,p.m_)(e)}, ${t.message}`})))
T.push(y)
const P=(0,s.j)(u,l).paths??[]
for(const t of u.readAll(P.filter(t=>R.some(e=>(0,d.FK)(t,e)))))W.set(t.path,[...W.get(t.path)??[],t])
A={id:e,tree:l}}const B=(0,l.$z)(T.flatMap(t=>t.tallies),({code:t})=>t)
const J=[...B.values()].map(t=>t.reduce((t,{checked:e,paths:a,skips:n})=>({...t,checked:t.checked+e,paths:new Set([...t.paths,...a]),skips:[...t.skips,...n]})))
return{...x,findings:[...x.findings,...I].sort(r.hz),ignored:[x,...T].flatMap(({ignored:t})=>t),tallies:[...x.tallies,...J],notes:k.base===k.head?["The range holds no commit."]:[],isUnrelated:false}}async function checkWhole({repository:t,configFile:e,lookUpFor:a},n){const s=await t.commitTree(n)
const r=await(0,w.k$)((0,w.OY)(t,s,e))
return(0,h.x)({checks:await(0,o.o)(),layer:"write",head:s,config:r,host:(0,v.w)(t,a(r))})}}),83218:(function(t,e,a){a.d(e,{Fr:()=>configOnDisk,OY:()=>configFileOf,k$:()=>configIn,vK:()=>configForBase})
var n=a(73024)
var o=a(76760)
var s=a(93547)
var r=a(87724)
var i=a(41825)
var c=a(49341)
var f=a(37319)
var h=a(49438)
var d=a(875)
var l=a(12935)
var u=a(46202)
var m=a(37505)
const p=["features","logs","studies","shared"]
function configFileOf(t,e,a,s=e){if(a===void 0)return e.readAll(r.We)[0]
const d=(0,c.ON)((0,o.relative)(t.root,a))
if(d!==void 0&&(e.hasFile(d)||s.hasFile(d)))return e.read(d)
if(!(0,n.statSync)(a,{throwIfNoEntry:false})?.isFile())throw new h.yo(`the configuration file ${a} does not exist. Correct the path, or leave it out to use ${r.g2}.`)
if((0,n.statSync)(a).size>i.gZ)return f.s.unreadable(d??a,i.PH)
return t.pool.fromBytes(d??a,(0,n.readFileSync)(a))}const g=(0,d.p)(async t=>(await Promise.all([a.e(3243),a.e(8016),a.e(2578),a.e(4593)]).then(a.bind(a,92907))).parseConfig(t))
async function configIn(t,e){if(!t)return r.PV
return e?(await Promise.all([a.e(3243),a.e(8016),a.e(2578),a.e(4593)]).then(a.bind(a,92907))).parseConfig(t,e):g(t)}async function configOnDisk(t,e){if(e!==void 0)return configIn(configFileOf(t,u["in"],e))
const a=r.We.find(e=>(0,n.existsSync)((0,o.join)(t.root,e)))
return configIn(a===void 0?void 0:(0,m.m)(t.root,a,t.pool))}async function configForBase(t,e,a){const n=p.filter(a=>t.isFromFile&&!e.has((0,s.S)(t).paths[a]))
const o=n.length>0?await configIn(a()).catch(()=>t):t
const r=n.map(t=>[t,(0,s.S)(o).paths[t]]).filter(([,t])=>e.has(t))
const i={...(0,l.eB)(t.written.paths),...Object.fromEntries(r)}
return r.length>0?{...t,written:{...t.written,paths:i}}:t}})}
