"use strict"
exports.id=1298
exports.ids=[1298]
exports.modules={87724:(function(e,t,n){n.d(t,{PV:()=>o,We:()=>r,g2:()=>a})
var s=n(75666)
var i=n(37319)
const a=".pmf.yml"
const r=[a,".pmf.yaml"]
const o={written:{},isFromFile:false,pattern:s.c,at:()=>(0,i.Wg)(a)}}),75666:(function(e,t,n){n.d(t,{G:()=>linearPattern,c:()=>nativePattern})
function nativePattern(e){const t=new RegExp(e,"m")
return e=>{const n=t.exec(e)
return n?{offset:n.index,captured:n[1]??n[0]}:void 0}}async function linearPattern(e){const{RE2JS:t}=await n.e(2856).then(n.bind(n,2856))
const s=t.compile(e,t.MULTILINE)
return e=>{const t=s.matcher(e)
if(!t.find())return
return{offset:t.start(),captured:t.group(Math.min(t.groupCount(),1))??""}}}}),31298:(function(e,t,n){n.r(t)
n.d(t,{checkStaged:()=>checkStaged})
var s=n(21541)
var i=n(23859)
var a=n(83218)
var r=n(76760)
var o=n(28395)
var c=n(43759)
var d=n(12935)
var f=n(67157)
var h=n(49341)
var l=n(875)
var u=n(28251)
var m=n(73628)
const p={place:(e,t)=>`${e.hasFile(t)} ${e.realPath(t)??"/"}`,paths:e=>e.paths().join("\0"),named:(e,t)=>[...e.filesNamed(t),"",...e.foldersNamed(t)].join("\0"),nameLike:(e,t)=>e.hasNameLike(t),endingIn:(e,t)=>e.filesEndingIn(t).join("\0"),hasEnding:(e,t)=>e.hasEnding(t),children:(e,t)=>e.children(t).join("\0"),filesUnder:(e,t)=>e.filesUnder(t).join("\0"),otherCase:(e,t)=>e.otherCase(t)}
const v=(0,l.ph)(({source:e})=>(0,l.ph)(t=>{const{added:n,removed:s}=(0,u.P)({source:e},t)
const i=new Set([...n,...s].map(h.yS))
const a=new Map
e.entries.forEach((e,n)=>{if(e.kind!=="file"||i.has((0,h.yS)(n))&&t.isListed(n))a.set(n,e)})
const r=new Map(a)
for(const e of[...n,...s])r.set(e,{kind:"file"})
return[new m.PH({...e,entries:a}),new m.PH({...e,entries:r})]}))
class Reads{#e
constructor(e={}){this.#e=new Map(Object.entries(e).map(([e,t])=>[e,new Set(t)]))}note(e,t=""){const n=this.#e.get(e)
if(n)n.add(t)
else this.#e.set(e,new Set([t]))}noteChecked(e){if(!this.#t(e))this.note("file",e)}effectOf(e,t){const{paths:n,removed:s,added:i,altersLinks:a}=(0,u.P)(e,t)
const isAnsweredOtherwise=([n,s])=>{const[i,a]=v(e)(t)
return[...this.#e.get(n)??[]].some(n=>s(i,n)!==s(a,n)&&s(e,n)!==s(t,n))}
const r=a||n.length>0&&this.#e.has("everything")||s.length>0&&this.#e.has("removals")||n.some(e=>this.#e.get("file")?.has(e))||s.length+i.length>0&&Object.entries(p).some(isAnsweredOtherwise)
return r?{on:"everything"}:{on:"files",paths:n.filter(e=>this.#t(e))}}losesDefinition(e,t){const n=this.#e.get("definitions")
const s=n&&e.definitionsNotIn(t,[...n])
return s!==void 0&&(s.byName.size>0||s.fault!==void 0)}toJSON(){return Object.fromEntries([...this.#e].map(([e,t])=>[e,[...t]]))}#t(e){for(const t of this.#e.get("separate")??[])if((0,h.FK)(e,t))return true
return false}}var g=n(80803)
const w=o.Ikc({key:o.YjP(),commit:o.YjP().check(c.Fk(/^[0-9a-f]+$/)),subjects:o.g1P(o.YjP(),o.g1P(o.YjP(),o.IeY(d.Sl)))})
class StoredReads{location
stamp
earlier
#n=new Map
#s=false
constructor(e,t,n){this.location=e
this.stamp=t
this.earlier=n}static async open(e,t,n,s){const{gitFolder:i,prefix:a}=e.requireCheckout()
const o=(0,r.join)(i,"pmf",`reads-${encodeURIComponent(a)}.json`.replace("-.","."))
const c={key:`${f.B} ${s}`,commit:n}
const d=(0,g.x)(o,w)
if(d?.key!==c.key)return new StoredReads(o,c)
const h=d.commit===n?t:await e.commitTree(d.commit).catch(()=>{})
return new StoredReads(o,c,h&&{...d,tree:h})}workloadOf(e,t,n){const{earlier:s}=this
const i=s?.subjects[e]
const a=new Reads(i)
const r=s&&i&&a.effectOf(s.tree,t)
const o=r?.on==="files"?a.effectOf(t,n):void 0
const c=r?.on==="files"&&o?.on==="files"&&!a.losesDefinition(t,n)?{focus:[...r.paths,...o.paths],reads:a}:{reads:new Reads}
this.#n.set(e,c.reads)
this.#s||=s?.commit!==this.stamp.commit||r?.on!=="files"
return c}save(){if(this.#s)(0,g.a)(this.location,{...this.stamp,subjects:Object.fromEntries(this.#n)})}}function needsAllFindings(e){const t=(0,i.I8)(e).rules.UNUSED_IGNORE
return typeof t==="object"&&t.layers?.includes("write")===true}async function checkStaged(e,t,i){const{repository:r,configFile:o,cache:c,trace:d}=e
const{head:f,base:h,baseCommit:l,hasOtherSides:u}=t
const m=(0,a.OY)(r,f,o,h)
const p=await(0,a.k$)(m)
const v=await(0,a.vK)(p,h,()=>(0,a.OY)(r,h,o,f))
const g=!u&&d===void 0&&v===p&&!needsAllFindings(p)
const w=c&&g&&l!==void 0?await StoredReads.open(r,h,l,`${m?.path??""} ${m?.id??""}`):void 0
const k=needsAllFindings(p)?[{subjects:[...s.u.values()]}]:[...s.u].map(([e,t])=>({subjects:[t],...w?.workloadOf(e,h,f)}))
const y=i||k.some(({focus:e})=>e?.length!==0)?await(await Promise.all([n.e(9522),n.e(5681)]).then(n.bind(n,15681))).checkSubjects(e,t,{config:p,baseConfig:v},k,i):void 0
w?.save()
return y}}),83218:(function(e,t,n){n.d(t,{Fr:()=>configOnDisk,OY:()=>configFileOf,k$:()=>configIn,vK:()=>configForBase})
var s=n(73024)
var i=n(76760)
var a=n(93547)
var r=n(87724)
var o=n(41825)
var c=n(49341)
var d=n(37319)
var f=n(49438)
var h=n(875)
var l=n(12935)
var u=n(46202)
var m=n(37505)
const p=["features","logs","studies","shared"]
function configFileOf(e,t,n,a=t){if(n===void 0)return t.readAll(r.We)[0]
const h=(0,c.ON)((0,i.relative)(e.root,n))
if(h!==void 0&&(t.hasFile(h)||a.hasFile(h)))return t.read(h)
if(!(0,s.statSync)(n,{throwIfNoEntry:false})?.isFile())throw new f.yo(`the configuration file ${n} does not exist. Correct the path, or leave it out to use ${r.g2}.`)
if((0,s.statSync)(n).size>o.gZ)return d.sC.unreadable(h??n,o.PH)
return e.pool.fromBytes(h??n,(0,s.readFileSync)(n))}const v=(0,h.ph)(async e=>(await Promise.all([n.e(3243),n.e(8016),n.e(1541),n.e(2907)]).then(n.bind(n,92907))).parseConfig(e))
async function configIn(e,t){if(!e)return r.PV
return t?(await Promise.all([n.e(3243),n.e(8016),n.e(1541),n.e(2907)]).then(n.bind(n,92907))).parseConfig(e,t):v(e)}async function configOnDisk(e,t){if(t!==void 0)return configIn(configFileOf(e,u["in"],t))
const n=r.We.find(t=>(0,s.existsSync)((0,i.join)(e.root,t)))
return configIn(n===void 0?void 0:(0,m.m)(e.root,n,e.pool))}async function configForBase(e,t,n){const s=p.filter(n=>e.isFromFile&&!t.has((0,a.S)(e).paths[n]))
const i=s.length>0?await configIn(n()).catch(()=>e):e
const r=s.map(e=>[e,(0,a.S)(i).paths[e]]).filter(([,e])=>t.has(e))
const o={...(0,l.eB)(e.written.paths),...Object.fromEntries(r)}
return r.length>0?{...e,written:{...e.written,paths:o}}:e}}),80803:(function(e,t,n){n.d(t,{a:()=>writeCache,x:()=>readCache})
var s=n(73024)
var i=n(76760)
function readCache(e,t){try{return e===void 0?void 0:t.safeParse(JSON.parse((0,s.readFileSync)(e,"utf8"))).data}catch{return}}function writeCache(e,t){if(e===void 0)return
try{const n=`${e}.${process.pid}`;(0,s.mkdirSync)((0,i.dirname)(e),{recursive:true});(0,s.writeFileSync)(n,JSON.stringify(t),{flag:"wx"});(0,s.renameSync)(n,e)}catch{}}})}
