"use strict"
exports.id=9227
exports.ids=[9227]
exports.modules={1916:(e,t)=>{t.Io=void 0
var r=new Uint32Array(65536)
var myers_32=function(e,t){var n=e.length
var a=t.length
var s=1<<n-1
var o=-1
var i=0
var c=n
var f=n
while(f--)r[e.charCodeAt(f)]|=1<<f
for(f=0;f<a;f++){var d=r[t.charCodeAt(f)]
var h=d|i
d|=(d&o)+o^o
i|=~(d|o)
o&=d
if(i&s)c++
if(o&s)c--
i=i<<1|1
o=o<<1|~(h|i)
i&=h}f=n
while(f--)r[e.charCodeAt(f)]=0
return c}
var myers_x=function(e,t){var n=t.length
var a=e.length
var s=[]
var o=[]
var i=Math.ceil(n/32)
var c=Math.ceil(a/32)
for(var f=0;f<i;f++){o[f]=-1
s[f]=0}var d=0
for(;d<c-1;d++){var h=0
var u=-1
var l=d*32
var v=Math.min(32,a)+l
for(var p=l;p<v;p++)r[e.charCodeAt(p)]|=1<<p
for(f=0;f<n;f++){var g=r[t.charCodeAt(f)]
var m=o[f/32|0]>>>f&1
var _=s[f/32|0]>>>f&1
var w=g|h
var y=((g|_)&u)+u^u|g|_
var $=h|~(y|u)
var M=u&y
if($>>>31^m)o[f/32|0]^=1<<f
if(M>>>31^_)s[f/32|0]^=1<<f
$=$<<1|m
M=M<<1|_
u=M|~(w|$)
h=$&w}for(p=l;p<v;p++)r[e.charCodeAt(p)]=0}var k=0
var C=-1
var b=d*32
var j=Math.min(32,a-b)+b
for(p=b;p<j;p++)r[e.charCodeAt(p)]|=1<<p
var S=a
for(f=0;f<n;f++){g=r[t.charCodeAt(f)]
m=o[f/32|0]>>>f&1
_=s[f/32|0]>>>f&1
w=g|k
y=((g|_)&C)+C^C|g|_
$=k|~(y|C)
M=C&y
S+=$>>>a-1&1
S-=M>>>a-1&1
if($>>>31^m)o[f/32|0]^=1<<f
if(M>>>31^_)s[f/32|0]^=1<<f
$=$<<1|m
M=M<<1|_
C=M|~(w|$)
k=$&w}for(p=b;p<j;p++)r[e.charCodeAt(p)]=0
return S}
var distance=function(e,t){if(e.length<t.length){var r=t
t=e
e=r}if(t.length===0)return e.length
if(e.length<=32)return myers_32(e,t)
return myers_x(e,t)}
t.Io=distance},9129:(e,t,r)=>{r.d(t,{M:()=>userFile})
var n=r(3024)
var a=r(7319)
var s=r(7184)
var o=r(7728)
var i=r(9438)
function userFile(e,t,r){if(t===void 0){const t=e.repository()
return{name:r,read:()=>(0,s.S)(t,r),write:e=>{(0,s.o)(t,new Map([[r,e]]))}}}const c=e.resolve(t)
if((0,n.statSync)(c,{throwIfNoEntry:false})?.isDirectory())throw new i.yo(`${t} is a folder. Name a file.`)
return{name:t,read:()=>(0,n.existsSync)(c)?new a.s(t,(0,n.readFileSync)(c)):void 0,write:e=>{(0,o.f)(c,e)}}}},5737:(e,t,r)=>{r.d(t,{d:()=>a,o:()=>n})
const n=["error","warning","advisory"]
const a=["error","warning","never"]},666:(e,t,r)=>{r.d(t,{KN:()=>percent,M3:()=>adoptionLedger,PF:()=>adoptionChange,Yf:()=>f})
var n=r(2345)
var a=r(3306)
var s=r(3547)
var o=r(8284)
var i=r(875)
var c=r(2935)
const f=["timing_wall_time","per_phase_timing","cache_hits","cu_v2"]
function percent(e,t){return t===0?0:Math.round(e/t*1e3)/10}const d=(0,i.p)(e=>{const{data:t,created:r=""}=e
const a=(0,c.fK)(t,["complexity","cu_version"])
const s={timing_wall_time:(e.wallMinutes??0)>0,per_phase_timing:e.timedPhases.some(e=>(0,n.GH)(e)!==void 0&&(0,n.pJ)(e)!==void 0),cache_hits:e.cacheEntries.length>0,cu_v2:a===2||a==="2"||a==="v2"||(0,c.i)((0,c.fK)(t,["cu_v2","total"]))!==void 0}
return{feature:e.subject,created:r,current_phase:e.writtenPhase?.text??null,adoption:s,fully_adopted:Object.values(s).every(Boolean),any_adopted:Object.values(s).some(Boolean)}})
function adoptionLedger(e,t){const r=(0,s.S)(e.config).cutoffs.measurement
const n=(0,a.M$)(e).features().map(d).map(e=>({...e,post_v6:e.created>=r}))
const i=new Set(n.map(({feature:e})=>e))
const c=n.filter(e=>e.post_v6)
const h=n.filter(e=>e.fully_adopted)
const u=n.filter(e=>e.any_adopted&&!e.fully_adopted)
const l=n.filter(e=>!e.any_adopted)
const coverage=e=>{const[t=0,r=0]=[n,c].map(t=>t.filter(({adoption:t})=>t[e]).length)
return{overall_present:t,overall_percent:percent(t,n.length),post_v6_present:r,post_v6_percent:percent(r,c.length)}}
return{version:"1.0",updated:(0,o.vE)(t),v6_ship_date:r,description:"Which features record their wall time, phase times, cache hits and complexity units.",summary:{features_total:n.length,features_post_v6:c.length,features_pre_v6:n.length-c.length,fully_adopted:h.length,partial_adopted:u.length,zero_adopted:l.length,any_adopted:h.length+u.length,fully_adopted_post_v6:h.filter(e=>e.post_v6).length,tier_1_1_status:h.length===0?"not_adopted":h.length===n.length?"shipped":"partial"},dimension_coverage:Object.fromEntries(f.map(e=>[e,coverage(e)])),fully_adopted_features:h.map(({feature:e})=>e),partial_adopted_features:u.map(({feature:e,adoption:t})=>({feature:e,adoption:t})),zero_adopted_features:l.map(({feature:e,created:t,post_v6:r})=>({feature:e,created:t,post_v6:r})),features:n,unreadable_features:(0,a.M$)(e).featureNames().filter(e=>!i.has(e))}}function adoptionChange(e,t){const[r,n]=[(0,a.M$)(e).features(),(0,a.M$)(t).features()]
if(r.length===n.length&&r.every((e,t)=>e===n[t]))return[]
const[s,o]=[adoptionLedger(e,0),adoptionLedger(t,0)]
const counts=e=>[["fully adopted",e.summary.fully_adopted],["any adopted",e.summary.any_adopted],...f.map(t=>[t,e.dimension_coverage[t]?.overall_present])]
const i=new Map(counts(s))
const c=counts(o).flatMap(([e,t=0])=>i.get(e)===t?[]:`${e} ${i.get(e)??0} \u2192 ${t}`)
return c.length>0?[`Adoption: ${c.join(", ")}.`]:[]}},8959:(e,t,r)=>{r.d(t,{f:()=>i})
var n=r(8395)
var a=r(4867)
var s=r(6182)
var o=r(9983)
const i=(0,a.h)({paths:{snapshots:n.Rvf(s.Ae,".claude/integrity/snapshots")},keys:{ledger_branch:(0,o.WY)("The branch that takes the ledgers when the checked-out one is protected.",n.Rvf(s.Qq,"pmf/ledgers"))}})},1460:(e,t,r)=>{r.d(t,{a:()=>c})
var n=r(8395)
var a=r(5737)
const s=n.Rvf(n.YjP(),"")
const o=n.Ikc({feature:n.YjP(),severity:n.YjP(),code:n.YjP(),message:s,pmf_severity:n.lqM(n.k5n(a.o)),item:s,origin:s,file:s,line:n.Rvf(n.aig(),1),hint:s,carried_over:n.lqM(n.zMY())})
const i=n.Ikc({code:n.YjP(),subject:n.YjP(),item:s,origin:s,file:s,line:n.Rvf(n.aig(),1),message:s,hint:s,since:n.YjP(),tolerated:n.Rvf(n.aig(),0)})
const c=n.Ikc({timestamp:s,commit_head:n.cl6(n.YjP()),snapshot_context:n.lqM(n.Ikc({counts_for_trend:n.lqM(n.zMY())})),finding_count:n.lqM(n.aig()),features:n.YOg(n.Ikc({name:n.YjP(),state_hash:n.cl6(n.YjP())})),case_studies:n.Rvf(n.YOg(n.Ikc({path:n.YjP(),size_bytes:n.lqM(n.aig())})),[]),findings:n.Rvf(n.YOg(o),[]),rules_run:n.lqM(n.YOg(n.YjP())),rule_revisions:n.Rvf(n.g1P(n.YjP(),n.aig()),{}),unchecked:n.Rvf(n.YOg(n.YjP()),[]),nested_case_studies:n.Rvf(n.YOg(n.Ikc({path:n.YjP(),size_bytes:n.lqM(n.aig())})),[]),open_regressions:n.Rvf(n.YOg(i),[])})},995:(e,t,r)=>{r.d(t,{J:()=>parseAsMeant})
var n=r(2935)
function meaningOf(e,t){const r=e.trim().toLowerCase()
if(t.code==="invalid_value")return t.values.find(e=>String(e).toLowerCase()===r)
if(t.code!=="invalid_type")return
return t.expected==="number"?(0,n.i)(e):t.expected==="boolean"?(0,n.tB)(e):void 0}function mend(e,t,r=[]){for(const a of t){const t=[...r,...a.path]
if(a.code==="invalid_union")mend(e,a.errors.flat(),t)
const[s,o]=[(0,n.fK)(e,t.slice(0,-1)),(0,n.fK)(e,t)]
const i=typeof o==="string"?meaningOf(o,a):void 0
if(i!==void 0&&typeof s==="object"&&s!==null)Reflect.set(s,t.at(-1)??"",i)}}function parseAsMeant(e,t){const r=e.safeParse(t).error?.issues
if(!r)return{meant:t,issues:[]}
const n=structuredClone(t)
mend(n,r)
return{meant:n,issues:e.safeParse(n).error?.issues??[]}}},3718:(e,t,r)=>{r.d(t,{C:()=>readStored,X:()=>tryStored})
var n=r(9438)
var a=r(995)
var s=r(7275)
var o=r(9983)
function tryStored(e,t){const{data:r,fault:n}=(0,s.Z)(e)
if(n)return{why:`${e.path}:${n.at.line()}: ${n.message}`}
const i=t.safeParse((0,a.J)(t,r).meant)
if(i.success)return{data:i.data}
const[{path:c,message:f}={path:[],message:"it has the wrong shape"}]=(0,o._u)(i.error.issues,r)
return{why:`${e.path}:${(0,s.q)(e,c).line()}: ${f}`}}function readStored(e,t){const r=tryStored(e,t)
if("why"in r)throw new n.yo(`${r.why}. The file was left as it is: mend it, or restore it from git.`)
return r.data}},5182:(e,t,r)=>{r.d(t,{n:()=>withCache})
var n=r(5905)
var a=r(3977)
var s=r(3024)
var o=r(8395)
var i=r(2935)
var c=r(7157)
var f=r(803)
const d=`${c.x} 2`
const h=1e3
class StoredParseCache{location
isTrusted
#e=new Map
#t
#r=false
constructor(e,t){this.location=e
this.isTrusted=t}get(e){const t=this.#e.get(e)??this.#n()[e]
if(t!==void 0)this.#e.set(e,t)
return t}set(e,t){this.#e.set(e,t)
this.#r=true}save(){if(!this.#r&&(0,s.existsSync)(this.location))return
const e=this.#n()
const t=Object.entries(e).filter(([e])=>!this.#e.has(e))
const r=Object.fromEntries([...this.#e,...t.slice(0,h)]);(0,f.a)(this.location,{...this.#t,pmf:d,facts:r})}#n(){this.#t??=(0,i.eB)((0,f.x)(this.location,o.L5J()))
return this.isTrusted&&this.#t.pmf===d?(0,i.eB)(this.#t.facts):{}}}async function withCache({repository:e,cache:t},r,s,o){if(!t)return o()
const i=s&&!t.isCi?(0,n.cP)(r).paths.check_cache:void 0
const c=i===void 0?e.privatePath("facts.json"):(0,a.x)(e,i)
if(c===void 0)return o()
const f=new StoredParseCache(c,!t.full)
e.pool.parseCache=f
const d=await o()
f.save()
return d}},3015:(e,t,r)=>{r.r(t)
r.d(t,{check:()=>check,requireRecords:()=>requireRecords})
var n=r(3821)
var a=r(3547)
var s=r(77)
var o=r(3583)
var i=r(7724)
var c=r(1861)
var f=r(6471)
var d=r(666)
var h=r(9438)
var u=r(2935)
var l=r(5182)
var v=r(7459)
var p=r(3218)
async function check(e,{configTree:t,...r}){const{repository:n,configFile:a,lookUpFor:o,extraRules:i}=e
const{head:u,base:g}=r
const fileIn=e=>(0,p.OY)(n,e,a,e===u?g:u)
const m=fileIn(t??u)
const _=await(0,p.k$)(m,i)
const w=await(0,s.o)(i)
if(!i?.length)requireRecords(n,w,_,g?[u,g]:[u])
const y=g&&await(0,p.vK)(_,g,()=>fileIn(g))
const $={...r,checks:w,config:_,baseConfig:y,host:(0,v.w)(n,o(_))}
const M=await(0,l.n)(e,_,r.layer==="cycle",()=>(0,f.x)($))
if(!g)return M
const k={...M,notes:(0,d.PF)(c.M.of(g,y??_),c.M.of(u,_))}
const C=(t??u)===u
const b=fileIn(C?g:u)
if(b?.text===m?.text)return k
const j=await(0,p.k$)(b,i).catch(asUserError)
if(j instanceof h.yo){const e=C?"The base's configuration is not valid, so silenced findings were not counted":"This change breaks the configuration"
return{...k,notes:[...k.notes,`${e}: ${j.message}`]}}if(!C)return{...k,notes:[...k.notes,"This change edits the configuration; it was judged under the base's."]}
return{...k,silenced:countSilenced(await(0,f.x)({...$,config:j,baseConfig:j}),k)}}function requireRecords(e,t,r,n){const hasRecords=e=>e.has(i.g2)||t.inventory(c.M.of(e,r),true).some(({value:e,isIncidental:t})=>!t&&!(0,u.Im)(e)&&e!==0)
if(r.isFromFile||n.some(hasRecords))return
throw new h.yo(`nothing to check in ${e.root}: no feature in ${(0,a.S)(r).paths.features}, no case study in ${(0,a.S)(r).paths.studies}, no skill, agent, hook or plugin, and no ${i.g2}, leaving out what git ignores. `+`Run pmf in the folder that holds the records, or name their paths in ${i.g2}.`)}function countSilenced(e,t){const r=e.findings.filter(({code:e})=>e!==n.B.code)
return(0,o.U)(r,t.findings,o.f).added.size}function asUserError(e){if(e instanceof h.yo)return e
throw e}},5905:(e,t,r)=>{r.d(t,{Qn:()=>l,cP:()=>h,jH:()=>u})
var n=r(8395)
var a=r(77)
var s=r(3859)
var o=r(4867)
var i=r(8959)
var c=r(6182)
var f=r(9983)
var d=r(875)
const h=(0,o.h)({paths:{check_cache:(0,f.WY)("Moves the cache of a check out of .git/. Only a check of the working tree outside CI reads it there.",n.lqM(c.Ae))},keys:{}})
const u=[...a.u.flatMap(({settings:e})=>e??[]),i.f,h,s.I8]
const l=(0,d.R)(()=>{const merged=e=>Object.fromEntries(u.flatMap(t=>Object.entries(t[e])))
return(0,f.YI)({paths:(0,f.WY)("Where the records are.",n.SdS((0,f.YI)(merged("paths")),{})),...merged("keys")})})},803:(e,t,r)=>{r.d(t,{a:()=>writeCache,x:()=>readCache})
var n=r(3024)
var a=r(6760)
function readCache(e,t){try{return e===void 0?void 0:t.safeParse(JSON.parse((0,n.readFileSync)(e,"utf8"))).data}catch{return}}function writeCache(e,t){if(e===void 0)return
try{const r=`${e}.${process.pid}`;(0,n.mkdirSync)((0,a.dirname)(e),{recursive:true});(0,n.writeFileSync)(r,JSON.stringify(t),{flag:"wx"});(0,n.renameSync)(r,e)}catch{}}},3646:(e,t,r)=>{r.d(t,{T:()=>inThisClone,t:()=>openRecords})
var n=r(77)
var a=r(1861)
var s=r(8959)
var o=r(8284)
var i=r(9341)
var c=r(3718)
var f=r(8128)
var d=r(1460)
const h=/^(\d{4}-\d\d-\d\dT\d\d)-(\d\d)-(\d\d)Z\.json$/
function momentOf(e){return h.test((0,i.Vb)(e))?Date.parse((0,i.Vb)(e).replace(h,"$1:$2:$3Z")):NaN}class StoredSnapshots{config
paths
#a=new Map
constructor(e,t){this.config=t
for(const r of e.toReversed()){const e=r.children((0,s.f)(t).paths.snapshots).map(e=>(0,i.uJ)((0,s.f)(t).paths.snapshots,e))
for(const t of e)if(momentOf(t)>0&&r.hasFile(t))this.#a.set(t,r)}this.paths=[...this.#a.keys()].sort()}newest(){const e=[]
for(const t of this.paths.toReversed()){const r=this.#a.get(t)?.read(t)
const n=r&&(0,c.X)(r,d.a)
if(n?.data)return{found:{path:t,snapshot:n.data},faults:e}
if(n)e.push(n.why)}return{faults:e}}all(){for(const[e,t]of(0,f.$z)(this.paths,e=>this.#a.get(e)))e?.readAll(t)
const e=this.paths.flatMap(e=>this.#a.get(e)?.read(e)??[])
return e.flatMap(e=>{const{data:t}=(0,c.X)(e,d.a)
return t?{path:e.path,snapshot:t}:[]})}nextPath(e){const t=Math.max(e,momentOf(this.paths.at(-1)??"")+1e3||0)
return(0,i.uJ)((0,s.f)(this.config).paths.snapshots,`${(0,o.vE)(t).replaceAll(":","-")}.json`)}}var u=r(6895)
var l=r(3015)
var v=r(3218)
function inThisClone({checkout:e}){return{ledgerTips:t=>{const{ledger_branch:r}=(0,s.f)(t)
const n=[`refs/heads/${r}`,`refs/remotes/origin/${r}`]
return(0,f.Am)((e?.git.ask(["for-each-ref","--format=%(objectname)",...n])??"").split("\n").filter(u.jh))},commit:t=>e&&(0,u.fq)(e.git,t)}}async function openRecords({repository:e,configFile:t},r,s){const o=s??await e.workingTree()
const i=await(0,v.k$)((0,v.OY)(e,o,t))
const c=await Promise.all((await r.ledgerTips(i)).map(t=>e.commitTree(t)))
const f=new StoredSnapshots([o,...c],i)
if(f.paths.length===0)(0,l.requireRecords)(e,await(0,n.o)(),i,[o])
return{project:a.M.of(o,i),ledgerTrees:c,snapshots:f}}},4040:(e,t,r)=>{r.d(t,{$Q:()=>clip,KE:()=>listed,Nt:()=>escapeRegExp,U9:()=>count,au:()=>didYouMean,hD:()=>quote,pA:()=>nearest})
var n=r(1916)
function count(e,t,r=`${t}s`){return`${e} ${e===1?t:r}`}function listed(e,t="or"){return e.length<2?e.join(""):`${e.slice(0,-1).join(", ")} ${t} ${e.at(-1)??""}`}function clip(e,t){return e.length<=t?e:`${e.slice(0,t-1).replace(/[\ud800-\udbff]$/,"")}\u2026`}function quote(e){return`"${clip(e,120)}"`}function nearest(e,t){const r=e.slice(0,200).toLowerCase()
let a
let s=Math.max(2,Math.floor(r.length/3))+1
for(const e of t){const t=e.toLowerCase()
const o=Math.min((0,n.Io)(r,t),r.length>3&&t.startsWith(r)?2:1/0)
if(o<s)[a,s]=[e,o]}return a}function didYouMean(e,t){const r=nearest(e,t)
return r===void 0?"":` Did you mean "${r}"?`}function escapeRegExp(e){return e.replace(/[.*+?^${}()|[\]\\]/g,"\\$&")}},6895:(e,t,r)=>{r.d(t,{Fo:()=>requireCommit,fE:()=>isShallow,fq:()=>findCommit,jh:()=>isCommitId,m_:()=>shortId,nh:()=>requireMergeBase,oD:()=>absentObjects})
var n=r(9438)
var a=r(4040)
function isCommitId(e){return/^(?:[0-9a-f]{40}|[0-9a-f]{64})$/.test(e)}function shortId(e){return e.slice(0,8)}function findCommit(e,t){return e.ask(["rev-parse","--verify","--quiet","--end-of-options",`${t}^{commit}`])}function requireCommit(e,t){const r=findCommit(e,t)
if(r===void 0||!isCommitId(r))throw new n.yo(`${(0,a.hD)(t)} names no commit in this repository. Check its spelling, or fetch it first.`)
return r}function findMergeBase(e,t,r){return e.ask(["merge-base","--end-of-options",t,r])}function requireMergeBase(e,t,r){const s=findMergeBase(e,t,r)
if(s!==void 0)return s
for(const n of[t,r])requireCommit(e,n)
const o=isShallow(e)?"This clone is shallow: run git fetch --unshallow.":"Name a base from the same history."
throw new n.yo(`${(0,a.hD)(t)} and ${(0,a.hD)(r)} have no merge base. ${o}`)}function isShallow(e){return e.ask(["rev-parse","--is-shallow-repository"])==="true"}function absentObjects(e,t){const r=e.bytes(["cat-file","--batch-check","--buffer"],{input:t.map(e=>`${e}\n`).join("")})
return new Set([...r.toString().matchAll(/^(\w+) missing$/gm)].flatMap(e=>e[1]??[]))}},6202:(e,t,r)=>{r.d(t,{L:()=>overlay,i:()=>i})
var n=r(1825)
var a=r(7319)
var s=r(8473)
var o=r(3628)
const i=new o.PH({entries:new Map,read:e=>a.s.unreadable(e,"does not exist")})
function overlay(e,t){const r=new Map(e.source.entries)
for(const[e,n]of t)r.set(e,{kind:"file",id:(0,s.zA)(n)})
return new o.PH({entries:r,preload:t=>e.source.preload?.(t),read:r=>{const s=t.get(r)
if(!s)return e.source.read(r)
return s.length>n.gZ?a.s.unreadable(r,n.PH):new a.s(r,s)}})}}}
