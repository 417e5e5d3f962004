"use strict"
exports.id=4789
exports.ids=[4789]
exports.modules={4343:(function(t,e,a){a.d(e,{$k:()=>isRecordPath,BQ:()=>statePath,KQ:()=>sharedPaths,Q2:()=>logPath,nk:()=>sharedPath})
var o=a(9341)
var n=a(3547)
const s={adoption:"measurement-adoption.json",history:"measurement-adoption-history.json",debt:"documentation-debt.json",registry:"feature-registry.json",routing:"skill-routing.json",manifest:"framework-manifest.json"}
function sharedPath(t,e){return(0,o.uJ)((0,n.S)(t).paths.shared,s[e])}function sharedPaths(t){return Object.values(s).map(e=>(0,o.uJ)((0,n.S)(t).paths.shared,e))}function statePath(t,e){return(0,o.uJ)((0,n.S)(t).paths.features,e,"state.json")}function logPath(t,e){return(0,o.uJ)((0,n.S)(t).paths.logs,`${e}.log.json`)}function isRecordPath(t,{config:e}){const{features:a,logs:s,studies:r,shared:i}=(0,n.S)(e).paths
return[a,s,r,i].some(e=>(0,o.FK)(t,e))}}),7724:(function(t,e,a){a.d(e,{PV:()=>i,We:()=>r,g2:()=>s})
var o=a(5666)
var n=a(7319)
const s=".pmf.yml"
const r=[s,".pmf.yaml"]
const i={written:{},isFromFile:false,pattern:o.c,at:()=>(0,n.W)(s)}}),1861:(function(t,e,a){a.d(e,{M:()=>Project})
var o=a(875)
class Project{tree
config
constructor(t,e){this.tree=t
this.config=e}static#t=(0,o.p)(t=>(0,o.p)(e=>new Project(e,t)))
static of(t,e){return Project.#t(e)(t)}}}),5666:(function(t,e,a){a.d(e,{G:()=>linearPattern,c:()=>nativePattern})
function nativePattern(t){const e=new RegExp(t,"m")
return t=>{const a=e.exec(t)
return a?{offset:a.index,captured:a[1]??a[0]}:void 0}}async function linearPattern(t){const{RE2JS:e}=await a.e(2856).then(a.bind(a,2856))
const o=e.compile(t,e.MULTILINE)
return t=>{const e=o.matcher(t)
if(!e.find())return
return{offset:e.start(),captured:e.group(Math.min(e.groupCount(),1))??""}}}}),9855:(function(t,e,a){a.r(e)
a.d(e,{checkRange:()=>checkRange,checkWhole:()=>checkWhole})
var o=a(3547)
var n=a(416)
var s=a(7685)
var r=a(1069)
var i=a(1861)
var c=a(1299)
var f=a(5104)
var h=a(6471)
var d=a(9341)
var l=a(8128)
var u=a(7)
var m=a(3848)
var p=a(6895)
var g=a(6202)
var v=a(7459)
var w=a(3218)
async function checkRange({repository:t,configFile:e,lookUpFor:a,extraRules:y},P){const[k,F]=await Promise.all([t.commitTree(P.base),t.commitTree(P.head)])
const b=P.configCommit===void 0?F:await t.commitTree(P.configCommit)
const j=await(0,w.k$)((0,w.OY)(t,b,e,b===F?k:F),y)
const S=await(0,n.o)(y)
const O={checks:S,layer:"write",config:j,host:(0,v.w)(t,a(j))}
const configFor=a=>(0,w.vK)(j,a,()=>(0,w.OY)(t,a,e,F))
const isPerCommit=t=>t.perCommit===true
const $=await(0,h.x)({...O,head:F,base:k,baseConfig:await configFor(k),only:t=>!isPerCommit(t)})
const x=i.M.of(F,j)
const{features:E,logs:C}=(0,o.S)(j).paths
const M=(0,l.Am)([E,C].flatMap(t=>[t,F.realPath(t)??t]))
const R=[]
const I=[]
const T=new Map
let W={id:P.base,tree:k}
const treeOf=async e=>e===W.id?W.tree:t.commitTree(e)
for(const{id:e,parents:a,authored:o,committed:n,message:r}of(0,u.$q)(t.git,P.base,P.head,M)){const i=(0,m.hF)(t.git,r).flatMap(e=>(e&&(0,p.fq)(t.git,`${e}^`))??[])
const[l=g.i,u=g.i,...v]=await Promise.all([e,...a,...a.length>0?i:[]].map(treeOf))
const w={authored:o,committed:n,trustsAddedEvents:P.trustsAddedEvents??false,end:x,replaced:T,renamesToEnd:new c.E(l,F,S.folderRecords)}
const y=await(0,h.E)({...O,head:l,base:u,baseConfig:await configFor(u),only:isPerCommit,replay:w},v)
R.push(...(0,f.FN)(y).map(t=>({...t,commit:e,message:`in commit ${(0,p.m_)(e)}, ${t.message}`})))
I.push(y)
const k=(0,s.j)(u,l).paths??[]
for(const t of u.readAll(k.filter(t=>M.some(e=>(0,d.FK)(t,e)))))T.set(t.path,[...T.get(t.path)??[],t])
W={id:e,tree:l}}const A=(0,l.$z)(I.flatMap(t=>t.tallies),({code:t})=>t)
const B=[...A.values()].map(t=>t.reduce((t,{checked:e,paths:a,skips:o})=>({...t,checked:t.checked+e,paths:new Set([...t.paths,...a]),skips:[...t.skips,...o]})))
return{...$,findings:[...$.findings,...R].sort(r.hz),ignored:[$,...I].flatMap(({ignored:t})=>t),tallies:[...$.tallies,...B],notes:P.base===P.head?["The range holds no commit."]:[],isUnrelated:false}}async function checkWhole({repository:t,configFile:e,lookUpFor:a},o){const s=await t.commitTree(o)
const r=await(0,w.k$)((0,w.OY)(t,s,e))
return(0,h.x)({checks:await(0,n.o)(),layer:"write",head:s,config:r,host:(0,v.w)(t,a(r))})}}),3218:(function(t,e,a){a.d(e,{Fr:()=>configOnDisk,OY:()=>configFileOf,k$:()=>configIn,vK:()=>configForBase})
var o=a(3024)
var n=a(6760)
var s=a(3547)
var r=a(7724)
var i=a(1825)
var c=a(9341)
var f=a(7319)
var h=a(9438)
var d=a(875)
var l=a(2935)
var u=a(6202)
var m=a(7505)
const p=["features","logs","studies","shared"]
function configFileOf(t,e,a,s=e){if(a===void 0)return e.readAll(r.We)[0]
const d=(0,c.ON)((0,n.relative)(t.root,a))
if(d!==void 0&&(e.hasFile(d)||s.hasFile(d)))return e.read(d)
if(!(0,o.statSync)(a,{throwIfNoEntry:false})?.isFile())throw new h.yo(`the configuration file ${a} does not exist. Correct the path, or leave it out to use ${r.g2}.`)
if((0,o.statSync)(a).size>i.gZ)return f.s.unreadable(d??a,i.PH)
return t.pool.fromBytes(d??a,(0,o.readFileSync)(a))}const g=(0,d.p)(async t=>(await Promise.all([a.e(3243),a.e(8016),a.e(416),a.e(4593)]).then(a.bind(a,5288))).parseConfig(t))
async function configIn(t,e){if(!t)return r.PV
return e?(await Promise.all([a.e(3243),a.e(8016),a.e(416),a.e(4593)]).then(a.bind(a,5288))).parseConfig(t,e):g(t)}async function configOnDisk(t,e){if(e!==void 0)return configIn(configFileOf(t,u.i,e))
const a=r.We.find(e=>(0,o.existsSync)((0,n.join)(t.root,e)))
return configIn(a===void 0?void 0:(0,m.m)(t.root,a,t.pool))}async function configForBase(t,e,a){const o=p.filter(a=>t.isFromFile&&!e.has((0,s.S)(t).paths[a]))
const n=o.length>0?await configIn(a()).catch(()=>t):t
const r=o.map(t=>[t,(0,s.S)(n).paths[t]]).filter(([,t])=>e.has(t))
const i={...(0,l.eB)(t.written.paths),...Object.fromEntries(r)}
return r.length>0?{...t,written:{...t.written,paths:i}}:t}})}
