"use strict"
exports.id=9177
exports.ids=[9177]
exports.modules={9034:(e,t,s)=>{s.d(t,{$g:()=>isFinished,G4:()=>studiesSince,IU:()=>h,LN:()=>featuresNamingFiles,dr:()=>jsonRecords,iV:()=>v,jh:()=>m,or:()=>p,qT:()=>f})
var n=s(7685)
var a=s(3776)
var r=s(1796)
var o=s(9341)
var i=s(875)
var c=s(4343)
var l=s(3306)
var d=s(3547)
function readStates({project:e,config:t},s){const n=s.among((0,d.S)(t).paths.features,()=>(0,l.M$)(e).featureNames().map(e=>(0,c.BQ)(t,e)))
return e.tree.readAll(n).map(e=>({...(0,a.aJ)(e),subject:(0,o.Vb)((0,o.yS)(e.path))}))}function parseStates(e,{project:t}){return e.map(({path:e,subject:s})=>(0,l.M$)(t).featureAt(e)??new a.MO("the state does not parse",s))}const u=(0,i.p)(e=>readStates(e,e.changed))
const f=(0,i.p)(e=>parseStates(u(e),e))
const h=(0,i.p)(e=>parseStates(readStates(e,n.f),e))
const featuresNamingFiles=e=>(e.changed.removesFiles?h:f)(e)
const isFinished=e=>e.isFinished
const p=(0,a._M)(f,isFinished)
const jsonRecords=e=>{const{project:t,config:s,changed:n}=e
const r=[...n.among((0,d.S)(s).paths.logs,(0,l.M$)(t).logPaths),...(0,c.KQ)(s).filter(n.includes)]
return[...u(e),...t.tree.readAll(r).map(a.aJ)]}
const m=(0,i.p)(({project:e,config:t,changed:s})=>e.tree.readAll(s.among((0,d.S)(t).paths.studies,(0,l.M$)(e).studyPaths)).map(a.aJ))
const v=(0,a.__)(m,({file:e})=>[e.unreadable??(0,r.KK)(e)?new a.MO("the study cannot be read",e.path):(0,l.Z)(e)])
function studiesSince(e){return(0,a.__)(v,(t,{config:s})=>{const{date:n}=t
const r=(0,d.S)(s).cutoffs[e]
if(!n)return[new a.MO("the study has no date",t.subject)]
if(n.day>=r)return[t]
return(n.otherDay??"")>=r?[new a.MO("the study's date is ambiguous",t.subject)]:[]})}},9177:(e,t,s)=>{s.r(t)
s.d(t,{checks:()=>p})
var n=s(3776)
var a=s(9547)
const r=100
function keyCount(e){if(typeof e!=="object"||e===null)return 0
let t=0
if(Array.isArray(e))for(const s of e)t+=keyCount(s)
else for(const s of Object.values(e))t+=1+keyCount(s)
return t}function duplicateKeysIn({text:e},t){let s=0
for(const t=/"\s*:/g;t.test(e);)s++
if(s===keyCount(t))return[]
const n=[]
const o=[];(0,a.visit)(e,{onObjectBegin:()=>void o.push(new Set),onObjectEnd:()=>void o.pop(),onObjectProperty:(e,t,s,a,i,c)=>{if(o.at(-1)?.has(e)&&n.length<r)n.push({keyPath:[...c(),e],offset:t})
o.at(-1)?.add(e)}})
return n}var o=s(7275)
var i=s(9668)
var c=s(8128)
var l=s(9034)
var d=s(7928)
var u=s(3125)
var f=s(961)
function jsonFiles(e){const{marketplace:t,plugins:s}=(0,d.m0)(e.project).plugins
const a=(0,f.nN)(e)?[t,...s.map(({manifest:e})=>e)]:[]
const r=[...(0,l.dr)(e),...(0,f.pb)(e),...(0,u.LN)(e),...a.flatMap(e=>e?(0,n.aJ)(e):[])]
return(0,c.pD)(r.flatMap(e=>e instanceof n.MO?[]:e),({path:e})=>e)}const h=(0,n.Km)({code:"DUPLICATE_KEY",severity:"error",layers:["write","pr","cycle"],label:"INCONSISTENT",summary:"No JSON object has one key twice.",details:'Every reader keeps the last value and drops the first, so a task, an event or a hook is lost without a word. It usually comes from a conflict that was resolved with "keep both". States, logs, ledgers, manifests, settings and hooks files are read. Keys that stand for comments, such as `//` and `_comment`, may repeat.',appliesTo:jsonFiles,check:({file:e})=>{const{data:t}=(0,o.Z)(e)
if(!t)return new n.MO("the file does not parse")
return duplicateKeysIn(e,t).filter(({keyPath:e})=>!/^(?:\/\/|#|[_$]+comment)/.test(String(e.at(-1)))).map(({keyPath:t,offset:s})=>({item:(0,i.P)(t.filter(e=>typeof e==="string")),at:e.at(s),message:`the key ${(0,i.P)(t)} is written twice, so its first value is lost`,hint:"Merge the two values, or split the object if they belong to two."}))}})
const p={rules:{"JSON files":[h]},owns:()=>false}},3125:(e,t,s)=>{s.d(t,{$N:()=>declaredPaths,G_:()=>p,LN:()=>m,cr:()=>listedNames,e2:()=>ghostCheck,fh:()=>manifested,vk:()=>orphanProblems})
var n=s(5723)
var a=s(3776)
var r=s(1790)
var o=s(9341)
var i=s(7319)
var c=s(2935)
var l=s(4040)
var d=s(9820)
var u=s(5389)
var f=s(7928)
var h=s(961)
const p="the manifest is not valid"
const m=(0,h.Po)(({manifest:e,partial_manifests:t},s,{project:n})=>[e,...(0,f.NP)(n.tree,t)])
function listedNames(e,t,{project:s}){const n=e[t].map(({name:e})=>e)
if(e.layout.manifest===void 0)return n
const r=s.tree.read(e.layout.manifest)
const o=r&&(0,u.n2)(r)?.[t]
return o?n.filter(e=>o.some(t=>t.name===e)):new a.MO(p)}function manifested(e){return t=>(0,h.kg)(t).flatMap(t=>t.layout.manifest===void 0?[]:t[e])}function orphanProblems(e,t){const{pack:s,name:o,path:d}=e
const f=e.kind==="skill"?"skills":"agents"
const h=listedNames(s,f,t)
const m=t.project.tree.read(s.layout.manifest??"")
if(h instanceof a.MO||!m)return new a.MO(p)
if(h.includes(o))return[]
const v=t.project.tree.read(d)
const g=(0,c.e1)(v&&(0,r.E)(v)?.data.description)??""
const k=(0,u.ZX)(m,f,o,(0,l.$Q)(g.split(/(?<=\.)\s/,1).join(),100))
return[{at:(0,i.W)(d),message:`the ${e.kind} ${(0,l.hD)(o)} is not in ${m.path}, so it is never installed`,hint:"Add it to the manifest, or delete it.",fix:(0,n.WV)(m,e=>e.add(k.path,k.entry))}]}function declaredTarget({kind:e,written:t,path:s,at:n}){const a=e==="skills"&&!/^(?:skills|\.)?$/.test((0,o.Vb)(s??t))
return{subject:a?(0,o.Vb)(s??t):n.file,path:n.file,problem:({project:{tree:a}})=>s!==void 0&&a.has(s)?void 0:{item:s??t,at:n,message:`${e} names ${t}, which does not exist`,hint:(0,d.R)(a,s,"Correct the path, or remove it.")}}}function declaredPaths(e,...t){if(!(0,h.nN)(e))return[]
const{sources:s,plugins:n}=(0,f.m0)(e.project).plugins
return[...s,...n.flatMap(({declared:e})=>e)].filter(({kind:e})=>t.includes(e)).map(declaredTarget)}function ghostCheck(e,...t){const ghost=(t,s,n)=>{const a=t[e].map(e=>e.name)
if(a.includes(s))return
const r=`the manifest lists ${(0,l.hD)(s)}, but there is no such ${e.slice(0,-1)}`
return{item:s,at:n,message:r,hint:`Restore it, or remove the entry.${(0,l.au)(s,a)}`}}
const s=(0,a.__)(m,({file:t,path:s,pack:n})=>{const r=(0,u.n2)(t)?.[e]
return r?.map(({name:t,at:a})=>({subject:e==="skills"?t:s,path:s,problem:()=>ghost(n,t,a)}))??[new a.MO(p)]})
return{appliesTo:e=>[...s(e),...declaredPaths(e,...t)],check:({problem:e},t)=>[e(t)??[]].flat()}}},7685:(e,t,s)=>{s.d(t,{f:()=>a,j:()=>changedBetween})
var n=s(9341)
const a={includes:()=>true,among:(e,t)=>t(),removesFiles:false}
function changedBetween(e,t){const[s,a]=[e.source.entries,t.source.entries]
const r=new Set
let o=0
a.forEach(({id:e,kind:t},n)=>{const a=s.get(n)
if(a)o++
if(!a||a.id!==e||a.kind!==t)r.add(n)})
const i=o<s.size
if(i)for(const e of s.keys())if(!a.has(e))r.add(e)
const c=[...r].some(e=>s.get(e)?.kind==="link"||a.get(e)?.kind==="link")
const includes=e=>c||r.has(e)||r.has(t.realPath(e)??e)
const among=(e,s)=>{if(c||!t.isPlain(e)||t.realPath(e)!==e)return s().filter(includes)
return[...r].some(t=>(0,n.FK)(t,e))?s().filter(e=>r.has(e)):[]}
return{includes:includes,among:among,paths:[...r],removesFiles:i||c}}}}
