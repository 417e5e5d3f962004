"use strict"
exports.id=1402
exports.ids=[1402]
exports.modules={87724:(function(t,e,r){r.d(e,{PV:()=>i,We:()=>a,g2:()=>s})
var n=r(75666)
var o=r(37319)
const s=".pmf.yml"
const a=[s,".pmf.yaml"]
const i={written:{},isFromFile:false,pattern:n.c,at:()=>(0,o.Wg)(s)}}),98959:(function(t,e,r){r.d(e,{f:()=>i})
var n=r(28395)
var o=r(24867)
var s=r(46182)
var a=r(19983)
const i=(0,o.h)({paths:{snapshots:n.Rvf(s.Ae,".claude/integrity/snapshots")},keys:{ledger_branch:(0,a.WY)("The branch that takes the ledgers when the checked-out one is protected.",n.Rvf(s.Qq,"pmf/ledgers"))}})}),33506:(function(t,e,r){r.d(e,{f:()=>globMatcher,k:()=>pathMatcher})
var n=r(98016)
var o=r.n(n)
var s=r(875)
var a=r(49341)
function pathMatcher(t){const e=t.map(t=>(0,a.ON)(t)??t)
const r=e.filter(t=>/[*?[{]/.test(t))
const n=r.length>0?o()(r,{dot:true,noextglob:true}):void 0
const s=new Set(e)
const isListed=t=>s.has(t)||t!==""&&isListed((0,a.yS)(t))
return t=>isListed(t)||n?.(t)===true}function globMatcher(t,e=false){const r=t.filter(t=>t!==""&&!t.startsWith("!")).map(t=>t.replace(/[()|]/g,"\\$&"))
const n=(0,s.RZ)(()=>o()(r,{dot:true,noextglob:true,nocase:e}))
return t=>n()(t)}}),75666:(function(t,e,r){r.d(e,{G:()=>linearPattern,c:()=>nativePattern})
function nativePattern(t){const e=new RegExp(t,"m")
return t=>{const r=e.exec(t)
return r?{offset:r.index,captured:r[1]??r[0]}:void 0}}async function linearPattern(t){const{RE2JS:e}=await r.e(2856).then(r.bind(r,2856))
const n=e.compile(t,e.MULTILINE)
return t=>{const e=n.matcher(t)
if(!e.find())return
return{offset:e.start(),captured:e.group(Math.min(e.groupCount(),1))??""}}}}),56527:(function(t,e,r){r.d(e,{X7:()=>hashOfCode,ag:()=>presentCodeOf,lA:()=>workingCode})
var n=r(73024)
var o=r(76760)
var s=r(47625)
var a=r(94343)
var i=r(93547)
var c=r(87724)
var f=r(98959)
var l=r(33506)
var d=r(78473)
var h=r(78128)
var u=r(875)
var v=r(66895)
function withoutRecords({config:t},e){const{features:r,logs:n,studies:o,shared:d,cache:h,smoke:u}=(0,i.S)(t).paths
const v=(0,l.k)([r,n,o,d,h,u,(0,f.f)(t).paths.snapshots,...s.q6.map(e=>(0,s.jW)(t,e,"*")),c.g2,a.cu])
return new Map([...e].filter(([t])=>!v(t)))}const entryOf=t=>[t.slice(t.indexOf("\t")+1),/[0-9a-f]{40,}/.exec(t)?.[0]??""]
function workingCode(t){const e=t.repository.checkout?.git
if(!e)return
const r=new Map(e.records(["ls-files","--stage","-z"]).map(entryOf))
const s=[...withoutRecords(t,e.records(["ls-files","-z","--modified","--others","--exclude-standard"]).map(t=>[t,""])).keys()]
const a=[]
for(const t of s){const s=(0,o.join)(e.folder,t)
const i=(0,n.lstatSync)(s,{throwIfNoEntry:false})
if(!i)r.delete(t)
else if(i.isSymbolicLink())r.set(t,(0,d.zA)((0,n.readlinkSync)(s,"buffer")))
else if(i.isFile())a.push(t)}for(const t of(0,h.VN)(a,100)){const n=e.bytes(["hash-object","--",...t]).toString().split("\n")
t.forEach((t,e)=>r.set(t,n[e]??""))}return withoutRecords(t,r)}function codeAt(t,e){const r=t.repository.checkout?.git
const n=r&&(0,v.fq)(r,e)
return r&&n!==void 0?withoutRecords(t,r.records(["ls-tree","-r","-z",n]).map(entryOf)):void 0}const hashOfCode=(t,e)=>(0,d.BC)([...t].filter(([t])=>!e?.(t)).map(t=>t.join(" ")).sort().join("\0"))
function presentCodeOf(t,e){const r=(0,u.RZ)(()=>e===void 0?workingCode(t):codeAt(t,e))
return t=>{const e=r()
return e&&hashOfCode(e,t)}}}),83218:(function(t,e,r){r.d(e,{Fr:()=>configOnDisk,OY:()=>configFileOf,k$:()=>configIn,vK:()=>configForBase})
var n=r(73024)
var o=r(76760)
var s=r(93547)
var a=r(87724)
var i=r(41825)
var c=r(49341)
var f=r(37319)
var l=r(49438)
var d=r(875)
var h=r(12935)
var u=r(46202)
var v=r(37505)
const p=["features","logs","studies","shared"]
function configFileOf(t,e,r,s=e){if(r===void 0)return e.readAll(a.We)[0]
const d=(0,c.ON)((0,o.relative)(t.root,r))
if(d!==void 0&&(e.hasFile(d)||s.hasFile(d)))return e.read(d)
if(!(0,n.statSync)(r,{throwIfNoEntry:false})?.isFile())throw new l.yo(`the configuration file ${r} does not exist. Correct the path, or leave it out to use ${a.g2}.`)
if((0,n.statSync)(r).size>i.gZ)return f.sC.unreadable(d??r,i.PH)
return t.pool.fromBytes(d??r,(0,n.readFileSync)(r))}const g=(0,d.ph)(async t=>(await Promise.all([r.e(3243),r.e(8016),r.e(2907)]).then(r.bind(r,92907))).parseConfig(t))
async function configIn(t,e){if(!t)return a.PV
return e?(await Promise.all([r.e(3243),r.e(8016),r.e(2907)]).then(r.bind(r,92907))).parseConfig(t,e):g(t)}async function configOnDisk(t,e){if(e!==void 0)return configIn(configFileOf(t,u["in"],e))
const r=a.We.find(e=>(0,n.existsSync)((0,o.join)(t.root,e)))
return configIn(r===void 0?void 0:(0,v.m)(t.root,r,t.pool))}async function configForBase(t,e,r){const n=p.filter(r=>t.isFromFile&&!e.has((0,s.S)(t).paths[r]))
const o=n.length>0?await configIn(r()).catch(()=>t):t
const a=n.map(t=>[t,(0,s.S)(o).paths[t]]).filter(([,t])=>e.has(t))
const i={...(0,h.eB)(t.written.paths),...Object.fromEntries(a)}
return a.length>0?{...t,written:{...t.written,paths:i}}:t}}),43977:(function(t,e,r){r.d(e,{x:()=>locate})
var n=r(73024)
var o=r(76760)
var s=r(49341)
var a=r(49438)
function locate({root:t},e){const r=(0,o.join)(t,e)
let i=r
while(!(0,n.existsSync)(i))i=(0,o.dirname)(i)
if((0,s.ON)((0,o.relative)(t,(0,n.realpathSync)(i)))!==void 0)return r
throw new a.yo(`${e} lies behind a link that leaves the repository. Replace the link with an ordinary file or folder.`)}})}
