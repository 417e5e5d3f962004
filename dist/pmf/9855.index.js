"use strict"
exports.id=9855
exports.ids=[9855]
exports.modules={94343:(function(t,e,n){n.d(e,{BQ:()=>statePath,KQ:()=>sharedPaths,Q2:()=>logPath,di:()=>recordFolders,nk:()=>sharedPath})
var o=n(49341)
var a=n(93547)
const r={adoption:"measurement-adoption.json",history:"measurement-adoption-history.json",debt:"documentation-debt.json",registry:"feature-registry.json",routing:"skill-routing.json",manifest:"framework-manifest.json"}
function sharedPath(t,e){return(0,o.uJ)((0,a.S)(t).paths.shared,r[e])}function sharedPaths(t){return Object.values(r).map(e=>(0,o.uJ)((0,a.S)(t).paths.shared,e))}function statePath(t,e){return(0,o.uJ)((0,a.S)(t).paths.features,e,"state.json")}function logPath(t,e){return(0,o.uJ)((0,a.S)(t).paths.logs,`${e}.log.json`)}function recordFolders(t){const{features:e,logs:n}=(0,a.S)(t).paths
return[e,n]}}),87724:(function(t,e,n){n.d(e,{PV:()=>i,We:()=>s,g2:()=>r})
var o=n(75666)
var a=n(37319)
const r=".pmf.yml"
const s=[r,".pmf.yaml"]
const i={written:{},isFromFile:false,pattern:o.c,at:()=>(0,a.Wg)(r)}}),1861:(function(t,e,n){n.d(e,{M:()=>Project})
var o=n(875)
class Project{tree
config
constructor(t,e){this.tree=t
this.config=e}static#t=(0,o.ph)(t=>(0,o.ph)(e=>new Project(e,t)))
static of(t,e){return Project.#t(e)(t)}}}),66406:(function(t,e,n){n.d(e,{E:()=>runRulesOnMerge})
var o=n(63583)
var a=n(41299)
var r=n(95104)
var s=n(4255)
async function takenOver(t,e,{tree:n,start:i}){const notIn=(t,e)=>[...(0,o.U)(t,e,o.f).added]
const c=await(0,s.x)({...e,base:n})
const f=notIn(t,(0,r.FN)(c))
const l=new Set(c.tallies.flatMap(({code:t,perCommit:e})=>e?t:[]))
const d=notIn(f,(0,r.on)(c)).filter(({code:t})=>!l.has(t))
if(!i||d.length===0)return f
const u=await(0,s.x)({...e,head:n,base:i})
const h=new a.E(n,e.head,e.checks.folderRecords)
const m=u.findings.map(t=>(0,a.c)(t,t=>h.newPathOf(t)))
const g=new Set(notIn(d,m))
return f.filter(t=>!g.has(t))}async function runRulesOnMerge(t,e){const n=await(0,s.x)(t)
const o=new Set((0,r.FN)(n))
const a={...t,listsUntouched:true}
for(const t of o.size>0?await e():[])for(const e of await takenOver([...o],a,t))o.delete(e)
return{...n,findings:n.findings.map(t=>o.has(t)?t:{...t,status:"existing"})}}}),75666:(function(t,e,n){n.d(e,{G:()=>linearPattern,c:()=>nativePattern})
function nativePattern(t){const e=new RegExp(t,"m")
return t=>{const n=e.exec(t)
return n?{offset:n.index,captured:n[1]??n[0]}:void 0}}async function linearPattern(t){const{RE2JS:e}=await n.e(2856).then(n.bind(n,2856))
const o=e.compile(t,e.MULTILINE)
return t=>{const e=o.matcher(t)
if(!e.find())return
return{offset:e.start(),captured:e.group(Math.min(e.groupCount(),1))??""}}}}),9855:(function(t,e,n){n.r(e)
n.d(e,{checkRange:()=>checkRange,checkWhole:()=>checkWhole})
var o=n(94343)
var a=n(21541)
var r=n(1861)
var s=n(41299)
var i=n(95104)
var c=n(66406)
var f=n(4255)
var l=n(49341)
var d=n(78128)
var u=n(28251)
var h=n(50007)
var m=n(6634)
var g=n(23234)
var v=n(66895)
var p=n(46202)
var w=n(99824)
var y=n(83218)
async function checkRange({repository:t,configFile:e,lookUpFor:n,extraRules:P,trace:k},F){const[b,O]=await Promise.all([t.commitTree(F.base),t.commitTree(F.head)])
const x=F.configCommit===void 0?O:await t.commitTree(F.configCommit)
const S=await(0,y.k$)((0,y.OY)(t,x,e,x===O?b:O),P)
const j=await(0,a.o)(P)
const E={checks:j,layer:"write",config:S,host:(0,w.w)(t,n(S))}
const configFor=n=>(0,y.vK)(S,n,()=>(0,y.OY)(t,n,e,O))
const isPerCommit=t=>t.perCommit===true
const C=await(0,f.x)({...E,head:O,base:b,trace:k,baseConfig:await configFor(b),only:t=>!isPerCommit(t)})
const $=r.M.of(O,S)
const M=(0,d.Am)((0,o.di)(S).flatMap(t=>[t,O.ownPath(t)]));(0,m.xn)(t.git,F.base,F.head,M)
const R=[]
const A=new Map
let B={id:F.base,tree:b}
const treeOf=async e=>e===B.id?B.tree:t.commitTree(e)
for(const{id:e,parents:n,authored:o,committed:a}of(0,h.$)(t.git,F.base,F.head,M)){const[r,...f]=n
const[h=p["in"],m=p["in"]]=await Promise.all([e,...n.slice(0,1)].map(treeOf))
const otherSides=()=>{const n=r===void 0?[]:(0,g.K)(t.git,r,e,M)
const o=(0,d.Am)(n).flatMap(e=>(e&&(0,v.fq)(t.git,`${e}^`))??[])
return Promise.all([...f,...o].map(async t=>({tree:await treeOf(t)})))}
const{paths:w,altersLinks:y}=(0,u.P)(m,h)
const P={authored:o,committed:a,trustsAddedEvents:F.trustsAddedEvents??false,end:$,replaced:A,renamesToEnd:new s.E(h,O,j.folderRecords)}
const k=await(0,c.E)({...E,head:h,base:m,baseConfig:await configFor(m),only:isPerCommit,replay:P,focus:y?void 0:w},otherSides)
const b=(0,i.FN)(k).map(t=>({...t,commit:e,message:`in commit ${(0,v.m_)(e)}, ${t.message}`}))
R.push({...k,findings:b,resolved:[]})
for(const t of m.readAll(w.filter(t=>M.some(e=>(0,l.FK)(t,e)))))A.set(t.path,[...A.get(t.path)??[],t])
B={id:e,tree:h}}return{...(0,i.B4)(C,R),notes:F.base===F.head?["The range holds no commit."]:[],isUnrelated:false}}async function checkWhole({repository:t,configFile:e,lookUpFor:n},o){const r=await t.commitTree(o)
const s=await(0,y.k$)((0,y.OY)(t,r,e))
return(0,f.x)({checks:await(0,a.o)(),layer:"write",head:r,config:s,host:(0,w.w)(t,n(s))})}}),83218:(function(t,e,n){n.d(e,{Fr:()=>configOnDisk,OY:()=>configFileOf,k$:()=>configIn,vK:()=>configForBase})
var o=n(73024)
var a=n(76760)
var r=n(93547)
var s=n(87724)
var i=n(41825)
var c=n(49341)
var f=n(37319)
var l=n(49438)
var d=n(875)
var u=n(12935)
var h=n(46202)
var m=n(37505)
const g=["features","logs","studies","shared"]
function configFileOf(t,e,n,r=e){if(n===void 0)return e.readAll(s.We)[0]
const d=(0,c.ON)((0,a.relative)(t.root,n))
if(d!==void 0&&(e.hasFile(d)||r.hasFile(d)))return e.read(d)
if(!(0,o.statSync)(n,{throwIfNoEntry:false})?.isFile())throw new l.yo(`the configuration file ${n} does not exist. Correct the path, or leave it out to use ${s.g2}.`)
if((0,o.statSync)(n).size>i.gZ)return f.sC.unreadable(d??n,i.PH)
return t.pool.fromBytes(d??n,(0,o.readFileSync)(n))}const v=(0,d.ph)(async t=>(await Promise.all([n.e(3243),n.e(8016),n.e(1541),n.e(2907)]).then(n.bind(n,92907))).parseConfig(t))
async function configIn(t,e){if(!t)return s.PV
return e?(await Promise.all([n.e(3243),n.e(8016),n.e(1541),n.e(2907)]).then(n.bind(n,92907))).parseConfig(t,e):v(t)}async function configOnDisk(t,e){if(e!==void 0)return configIn(configFileOf(t,h["in"],e))
const n=s.We.find(e=>(0,o.existsSync)((0,a.join)(t.root,e)))
return configIn(n===void 0?void 0:(0,m.m)(t.root,n,t.pool))}async function configForBase(t,e,n){const o=g.filter(n=>t.isFromFile&&!e.has((0,r.S)(t).paths[n]))
const a=o.length>0?await configIn(n()).catch(()=>t):t
const s=o.map(t=>[t,(0,r.S)(a).paths[t]]).filter(([,t])=>e.has(t))
const i={...(0,u.eB)(t.written.paths),...Object.fromEntries(s)}
return s.length>0?{...t,written:{...t.written,paths:i}}:t}}),50007:(function(t,e,n){n.d(e,{$:()=>commitsBetween,P:()=>firstCommitDays})
var o=n(49438)
var a=n(88372)
var r=n(6634)
var s=n(33867)
var i=n(66895)
function commitsBetween(t,e,n,a){const r=t.records(["log","-z","--reverse","--full-history","--no-follow","--format=%H %at %ct %P",n,`^${e}`,"--",...a.map(s.eu)])
return r.map(e=>{const[n="",a,r,...s]=e.trim().split(" ")
if(s.length===0&&(0,i.fE)(t))throw new o.yo(`this shallow clone ends at ${(0,i.m_)(n)}, inside the range. Run git fetch --unshallow.`)
return{id:n,parents:s,authored:Number(a)*1e3,committed:Number(r)*1e3}})}async function firstCommitDays(t,e){const n=new Map
const o=["-z","--relative","--name-status","--find-renames","--diff-filter=AR","--format=%as"]
const read=()=>t.start(["log",...o,"--",(0,s.eu)(e)],{env:a.ZZ})
const[i,c]=await Promise.all([t.start(["rev-parse","--is-shallow-repository"]),read()])
if(i.stdout.includes("true"))return n
if(!c.ok){(0,r.a1)(t,"HEAD");(0,r.dk)(t,["HEAD"],e)}const{ok:f,stdout:l}=c.ok?c:await read()
if(!f)return n
const d=l.toString().split("\0").reverse()
const u=new Map
const next=()=>d.pop()??""
for(let t="";d.length>0;){const e=next().trim()
if(/^\d/.test(e))t=e
else if(e){const o=next()
const a=e==="A"?o:next()
if(e==="A")n.set(u.get(a)??a,t)
else u.set(o,u.get(a)??a)}}return n}})}
