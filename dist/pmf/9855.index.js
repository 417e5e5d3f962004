"use strict"
exports.id=9855
exports.ids=[9855]
exports.modules={7724:(e,t,n)=>{n.d(t,{PV:()=>a,We:()=>i,g2:()=>r})
var o=n(5666)
var s=n(7319)
const r=".pmf.yml"
const i=[r,".pmf.yaml"]
const a={written:{},isFromFile:false,pattern:o.c,at:()=>(0,s.W)(r)}},5104:(e,t,n)=>{n.d(t,{FN:()=>newFindings,WE:()=>passes,aZ:()=>narrowedTo,on:()=>oldFindings})
var o=n(9341)
var s=n(8128)
function newFindings(e){return e.findings.filter(e=>e.status!=="existing")}function oldFindings(e){return e.findings.filter(e=>e.status==="existing")}function passes(e,t){const n={never:[],error:["error"],warning:["error","warning"]}
return!newFindings(e).some(e=>n[t].includes(e.severity))}function narrowedTo(e,t){const isAbout=({file:e,origin:t},n)=>(0,o.FK)(e,n)||(0,o.FK)(t,n)
const isWanted=e=>t.some(t=>isAbout(e,t))
const n=(0,s.Am)(e.tallies.flatMap(e=>[...e.paths]))
const r=[...e.findings,...e.resolved??[]]
const i=t.filter(e=>!n.some(t=>(0,o.FK)(t,e))&&!r.some(t=>isAbout(t,e)))
const a=e.layer==="write"?"the change leaves it alone":"git ignores it"
return{...e,findings:e.findings.filter(isWanted),resolved:e.resolved?.filter(isWanted),notes:[...e.notes,...i.map(e=>`${e||"."} was not checked: no rule applies to it, or ${a}.`)],isUnrelated:e.isUnrelated&&i.length===0}}},5666:(e,t,n)=>{n.d(t,{G:()=>linearPattern,c:()=>nativePattern})
function nativePattern(e){const t=new RegExp(e,"m")
return e=>{const n=t.exec(e)
return n?{offset:n.index,captured:n[1]??n[0]}:void 0}}async function linearPattern(e){const{RE2JS:t}=await n.e(2856).then(n.bind(n,2856))
const o=t.compile(e,t.MULTILINE)
return e=>{const t=o.matcher(e)
if(!t.find())return
return{offset:t.start(),captured:t.group(Math.min(t.groupCount(),1))??""}}}},9855:(e,t,n)=>{n.r(t)
n.d(t,{checkRange:()=>checkRange,checkWhole:()=>checkWhole})
var o=n(3547)
var s=n(77)
var r=n(7685)
var i=n(1069)
var a=n(1861)
var c=n(1299)
var l=n(5104)
var f=n(6471)
var d=n(9341)
var h=n(8128)
var g=n(7)
var u=n(6895)
var m=n(6202)
var p=n(7459)
var v=n(3218)
async function checkRange({repository:e,configFile:t,lookUpFor:n,extraRules:w},F){const[y,k]=await Promise.all([e.commitTree(F.base),e.commitTree(F.head)])
const b=F.configCommit===void 0?k:await e.commitTree(F.configCommit)
const x=await(0,v.k$)((0,v.OY)(e,b,t,b===k?y:k),w)
const P=await(0,s.o)(w)
const E={checks:P,layer:"write",config:x,host:(0,p.w)(e,n(x))}
const configFor=n=>(0,v.vK)(x,n,()=>(0,v.OY)(e,n,t,k))
const isPerCommit=e=>e.perCommit===true
const O=await(0,f.x)({...E,head:k,base:y,baseConfig:await configFor(y),only:e=>!isPerCommit(e)})
const S=a.M.of(k,x)
const $=(0,h.Am)([(0,o.S)(x).paths.features,k.realPath((0,o.S)(x).paths.features)??(0,o.S)(x).paths.features])
const T=[]
const C=[]
const I=new Map
let W={id:F.base,tree:y}
const treeOf=async t=>t===W.id?W.tree:e.commitTree(t)
for(const{id:t,parents:n,authored:o,committed:s}of(0,g.$q)(e.git,F.base,F.head,$)){const[e=m.i,i=m.i,...a]=await Promise.all([t,...n].map(treeOf))
const h={authored:o,committed:s,trustsAddedEvents:F.trustsAddedEvents??false,end:S,replaced:I,renamesToEnd:new c.E(e,k,P.folderRecords)}
const g=await(0,f.E)({...E,head:e,base:i,baseConfig:await configFor(i),only:isPerCommit,replay:h},a)
T.push(...(0,l.FN)(g).map(e=>({...e,commit:t,message:`in commit ${(0,u.m_)(t)}, ${e.message}`})))
C.push(g)
const p=(0,r.j)(i,e).paths??[]
for(const e of i.readAll(p.filter(e=>$.some(t=>(0,d.FK)(e,t)))))I.set(e.path,[...I.get(e.path)??[],e])
W={id:t,tree:e}}const M=(0,h.$z)(C.flatMap(e=>e.tallies),({code:e})=>e)
const R=[...M.values()].map(e=>e.reduce((e,{checked:t,paths:n,skips:o})=>({...e,checked:e.checked+t,paths:new Set([...e.paths,...n]),skips:[...e.skips,...o]})))
return{...O,findings:[...O.findings,...T].sort(i.hz),ignored:[O,...C].flatMap(({ignored:e})=>e),tallies:[...O.tallies,...R],notes:F.base===F.head?["The range holds no commit."]:[],isUnrelated:false}}async function checkWhole({repository:e,configFile:t,lookUpFor:n},o){const r=await e.commitTree(o)
const i=await(0,v.k$)((0,v.OY)(e,r,t))
return(0,f.x)({checks:await(0,s.o)(),layer:"write",head:r,config:i,host:(0,p.w)(e,n(i))})}},3218:(e,t,n)=>{n.d(t,{Fr:()=>configOnDisk,OY:()=>configFileOf,k$:()=>configIn,vK:()=>configForBase})
var o=n(3024)
var s=n(6760)
var r=n(3547)
var i=n(7724)
var a=n(1825)
var c=n(9341)
var l=n(7319)
var f=n(9438)
var d=n(875)
var h=n(2935)
var g=n(6202)
var u=n(7505)
const m=["features","logs","studies","shared"]
function configFileOf(e,t,n,r=t){if(n===void 0)return t.readAll(i.We)[0]
const d=(0,c.ON)((0,s.relative)(e.root,n))
if(d!==void 0&&(t.hasFile(d)||r.hasFile(d)))return t.read(d)
if(!(0,o.statSync)(n,{throwIfNoEntry:false})?.isFile())throw new f.yo(`the configuration file ${n} does not exist. Correct the path, or leave it out to use ${i.g2}.`)
if((0,o.statSync)(n).size>a.gZ)return l.s.unreadable(d??n,a.PH)
return e.pool.fromBytes(d??n,(0,o.readFileSync)(n))}const p=(0,d.p)(async e=>(await Promise.all([n.e(3243),n.e(8016),n.e(77),n.e(2907)]).then(n.bind(n,5288))).parseConfig(e))
async function configIn(e,t){if(!e)return i.PV
return t?(await Promise.all([n.e(3243),n.e(8016),n.e(77),n.e(2907)]).then(n.bind(n,5288))).parseConfig(e,t):p(e)}async function configOnDisk(e,t){if(t!==void 0)return configIn(configFileOf(e,g.i,t))
const n=i.We.find(t=>(0,o.existsSync)((0,s.join)(e.root,t)))
return configIn(n===void 0?void 0:(0,u.m)(e.root,n,e.pool))}async function configForBase(e,t,n){const o=m.filter(n=>e.isFromFile&&!t.has((0,r.S)(e).paths[n]))
const s=o.length>0?await configIn(n()).catch(()=>e):e
const i=o.map(e=>[e,(0,r.S)(s).paths[e]]).filter(([,e])=>t.has(e))
const a={...(0,h.eB)(e.written.paths),...Object.fromEntries(i)}
return i.length>0?{...e,written:{...e.written,paths:a}}:e}}}
