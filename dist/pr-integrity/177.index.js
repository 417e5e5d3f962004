"use strict"
exports.id=177
exports.ids=[177]
exports.modules={9034:(e,t,s)=>{s.d(t,{$g:()=>isFinished,G4:()=>studiesSince,IU:()=>h,LN:()=>featuresNamingFiles,dr:()=>jsonRecords,iV:()=>v,jh:()=>m,or:()=>f,qT:()=>d})
var a=s(7685)
var n=s(3776)
var r=s(1796)
var o=s(9341)
var i=s(875)
var c=s(4343)
var l=s(3306)
var p=s(3547)
function readStates({project:e,config:t},s){const a=s.among((0,p.S)(t).paths.features,()=>(0,l.M$)(e).featureNames().map(e=>(0,c.BQ)(t,e)))
return e.tree.readAll(a).map(e=>({...(0,n.aJ)(e),subject:(0,o.Vb)((0,o.yS)(e.path))}))}function parseStates(e,{project:t}){return e.map(({path:e,subject:s})=>(0,l.M$)(t).featureAt(e)??new n.MO("the state does not parse",s))}const u=(0,i.p)(e=>readStates(e,e.changed))
const d=(0,i.p)(e=>parseStates(u(e),e))
const h=(0,i.p)(e=>parseStates(readStates(e,a.f),e))
const featuresNamingFiles=e=>(e.changed.removesFiles?h:d)(e)
const isFinished=e=>e.isFinished
const f=(0,n._M)(d,isFinished)
const jsonRecords=e=>{const{project:t,config:s,changed:a}=e
const r=[...a.among((0,p.S)(s).paths.logs,(0,l.M$)(t).logPaths),...(0,c.KQ)(s).filter(a.includes)]
return[...u(e),...t.tree.readAll(r).map(n.aJ)]}
const m=(0,i.p)(({project:e,config:t,changed:s})=>e.tree.readAll(s.among((0,p.S)(t).paths.studies,(0,l.M$)(e).studyPaths)).map(n.aJ))
const v=(0,n.__)(m,({file:e})=>[e.unreadable??(0,r.KK)(e)?new n.MO("the study cannot be read",e.path):(0,l.Z)(e)])
function studiesSince(e){return(0,n.__)(v,(t,{config:s})=>{const{date:a}=t
const r=(0,p.S)(s).cutoffs[e]
if(!a)return[new n.MO("the study has no date",t.subject)]
if(a.day>=r)return[t]
return(a.otherDay??"")>=r?[new n.MO("the study's date is ambiguous",t.subject)]:[]})}},9177:(e,t,s)=>{s.r(t)
s.d(t,{checks:()=>f})
var a=s(3776)
var n=s(9547)
const r=100
function keyCount(e){if(typeof e!=="object"||e===null)return 0
let t=0
if(Array.isArray(e))for(const s of e)t+=keyCount(s)
else for(const s of Object.values(e))t+=1+keyCount(s)
return t}function duplicateKeysIn({text:e},t){let s=0
for(const t=/"\s*:/g;t.test(e);)s++
if(s===keyCount(t))return[]
const a=[]
const o=[];(0,n.visit)(e,{onObjectBegin:()=>void o.push(new Set),onObjectEnd:()=>void o.pop(),onObjectProperty:(e,t,s,n,i,c)=>{if(o.at(-1)?.has(e)&&a.length<r)a.push({keyPath:[...c(),e],offset:t})
o.at(-1)?.add(e)}})
return a}var o=s(7275)
var i=s(9668)
var c=s(8128)
var l=s(9034)
var p=s(7928)
var u=s(3125)
var d=s(3342)
function jsonFiles(e){const{marketplaces:t,plugins:s}=(0,p.m0)(e.project).plugins
const n=(0,d.nN)(e)?[...t,...s.map(({manifest:e})=>e)]:[]
const r=[...(0,l.dr)(e),...(0,d.pb)(e),...(0,u.LN)(e),...n.flatMap(e=>e?(0,a.aJ)(e):[])]
return(0,c.pD)(r.flatMap(e=>e instanceof a.MO?[]:e),({path:e})=>e)}const h=(0,a.Km)({code:"DUPLICATE_KEY",severity:"error",layers:["write","pr","cycle"],label:"INCONSISTENT",summary:"No JSON object has one key twice.",details:'Every reader keeps the last value and drops the first, so a task, an event or a hook is lost without a word. It usually comes from a conflict that was resolved with "keep both". States, logs, ledgers, manifests, settings and hooks files are read. Keys that stand for comments, such as `//` and `_comment`, may repeat.',appliesTo:jsonFiles,check:({file:e})=>{const{data:t}=(0,o.Z)(e)
if(!t)return new a.MO("the file does not parse")
return duplicateKeysIn(e,t).filter(({keyPath:e})=>!/^(?:\/\/|#|[_$]+comment)/.test(String(e.at(-1)))).map(({keyPath:t,offset:s})=>({item:(0,i.P)(t.filter(e=>typeof e==="string")),at:e.at(s),message:`the key ${(0,i.P)(t)} is written twice, so its first value is lost`,hint:"Keep one value, or merge them. If two list items have run together, separate them."}))}})
const f={rules:{"JSON files":[h]},owns:()=>false}},7002:(e,t,s)=>{s.d(t,{IZ:()=>p,RV:()=>u,U7:()=>permissionsIn,tp:()=>handlersIn})
var a=s(8395)
var n=s(7275)
var r=s(875)
var o=s(2935)
var i=s(5389)
const c=a.lqM(a.YOg(a.YjP()))
const l=a.Ikc({hooks:a.lqM(a.Ikc({})),permissions:a.lqM(a.Ikc({allow:c,ask:c,deny:c}))})
const p=(0,r.p)(e=>(0,i._8)(e,l))
function handlersIn(e,t=[]){return Object.entries((0,o.eB)(e)).flatMap(([e,s])=>(0,o.DD)(s).flatMap((s,a)=>(0,o.DD)((0,o.eB)(s).hooks).map((n,r)=>({event:e,matcher:(0,o.e1)((0,o.eB)(s).matcher)??"",data:(0,o.eB)(n),keyPath:[...t,e,a,"hooks",r]}))))}function permissionsIn(e){return["allow","ask","deny"].flatMap(t=>(0,o.DD)((0,o.eB)(e)[t]).flatMap((e,s)=>typeof e==="string"?{rule:e,list:t,keyPath:["permissions",t,s]}:[]))}const u=(0,r.p)(e=>{const{data:t}=(0,n.Z)(e)
return p(e)?void 0:{file:e,handlers:handlersIn(t?.hooks,["hooks"]),permissions:permissionsIn(t?.permissions)}})},3125:(e,t,s)=>{s.d(t,{$N:()=>declaredPaths,G_:()=>f,LN:()=>m,cr:()=>listedNames,e2:()=>ghostCheck,fh:()=>manifested,vk:()=>orphanProblems})
var a=s(6561)
var n=s(3776)
var r=s(1790)
var o=s(9341)
var i=s(7319)
var c=s(2935)
var l=s(4040)
var p=s(9820)
var u=s(5389)
var d=s(7928)
var h=s(3342)
const f="the manifest is not valid"
const m=(0,h.Po)(({manifest:e,partial_manifests:t},s,{project:a})=>[e,...(0,d.NP)(a.tree,t)])
function listedNames(e,t,{project:s}){const a=e[t].map(({name:e})=>e)
if(e.layout.manifest===void 0)return a
const r=s.tree.read(e.layout.manifest)
const o=r&&(0,u.n2)(r)?.[t]
return o?a.filter(e=>o.some(t=>t.name===e)):new n.MO(f)}function manifested(e){return t=>(0,h.kg)(t).flatMap(t=>t.layout.manifest===void 0?[]:t[e])}function orphanProblems(e,t){const{pack:s,name:o,path:p}=e
const d=e.kind==="skill"?"skills":"agents"
const h=listedNames(s,d,t)
const m=t.project.tree.read(s.layout.manifest??"")
if(h instanceof n.MO||!m)return new n.MO(f)
if(h.includes(o))return[]
const v=t.project.tree.read(p)
const k=(0,c.e1)(v&&(0,r.E)(v)?.data.description)??""
const y=(0,u.ZX)(m,d,o,(0,l.$Q)(k.split(/(?<=\.)\s/,1).join(),100))
return[{at:(0,i.W)(p),message:`the ${e.kind} ${(0,l.hD)(o)} is not in ${m.path}, so it is never installed`,hint:"Add it to the manifest, or delete it.",fix:(0,a.WV)(m,e=>e.add(y.path,y.entry))}]}function declaredTarget({kind:e,written:t,path:s,at:a}){const n=e==="skills"&&!/^(?:skills|\.)?$/.test((0,o.Vb)(s??t))
return{subject:n?(0,o.Vb)(s??t):a.file,path:a.file,problem:({project:{tree:n}})=>s!==void 0&&n.has(s)&&!(e==="source"&&n.hasFile(s))?void 0:{item:s??t,at:a,message:`${e} names ${t}, which ${s!==void 0&&n.hasFile(s)?"is no folder":"does not exist"}`,hint:(0,p.R)(n,s,"Correct the path, or remove it.")}}}function declaredPaths(e,...t){if(!(0,h.nN)(e))return[]
const{sources:s,plugins:a}=(0,d.m0)(e.project).plugins
return[...s,...a.flatMap(({declared:e})=>e)].filter(({kind:e})=>t.includes(e)).map(declaredTarget)}function ghostCheck(e,...t){const ghost=(t,s,a)=>{const n=t[e].map(e=>e.name)
if(n.includes(s))return
const r=`the manifest lists ${(0,l.hD)(s)}, but there is no such ${e.slice(0,-1)}`
return{item:s,at:a,message:r,hint:`Restore it, or remove the entry.${(0,l.au)(s,n)}`}}
const s=(0,n.__)(m,({file:t,path:s,pack:a})=>{const r=(0,u.n2)(t)?.[e]
return r?.map(({name:t,at:n})=>({subject:e==="skills"?t:s,path:s,problem:()=>ghost(a,t,n)}))??[new n.MO(f)]})
return{appliesTo:e=>[...s(e),...declaredPaths(e,...t)],check:({problem:e},t)=>[e(t)??[]].flat()}}},3342:(e,t,s)=>{s.d(t,{BG:()=>definitions,HQ:()=>d,N8:()=>definePackRule,Po:()=>packFiles,VI:()=>p,W0:()=>v,X6:()=>h,kg:()=>packsIn,nN:()=>c,nt:()=>u,pb:()=>m,te:()=>l})
var a=s(3776)
var n=s(8128)
var r=s(875)
var o=s(7002)
var i=s(7928)
function definePackRule(e){return(0,a.Km)({...e,layers:e.severity==="error"?["write","pr","cycle"]:["pr","cycle"],appliesTo:t=>{const s=e.appliesTo(t)
const n=s.length===0&&t.layer!=="write"&&!(0,i.m0)(t.project).isEmpty
return n?[a.MO.notApplicable("the repository has no file that this rule checks")]:s}})}const c=(0,r.p)(({changed:e,project:t,change:s})=>{const a=[t,...s?[s.before]:[]].map(e=>(0,i.m0)(e))
return!e.paths||e.removesFiles||e.paths.some(e=>a.some(({owns:t})=>t(e)))})
function packsIn(e){return c(e)?(0,i.m0)(e.project).all:[]}function packFiles(e){return(0,r.p)(t=>{const{tree:s}=t.project
const r=packsIn(t).flatMap(s=>(e(s.layout,s,t)??[]).flatMap(e=>e===void 0?[]:{pack:s,path:e}))
s.readAll(r.map(({path:e})=>e))
return(0,n.pD)(r,({path:e})=>s.realPath(e)??e).flatMap(({pack:e,path:t})=>{const n=s.read(t)
return n?{...(0,a.aJ)(n),pack:e}:[]})})}function documents(e){return(0,r.p)(t=>{const{project:s,changed:a}=t
const n=c(t)?(0,i.m0)(s)[e].filter(({path:e})=>a.removesFiles||a.includes(e)):[]
s.tree.readAll(n.map(({path:e})=>e))
return n.flatMap(e=>{const t=s.tree.read(e.path)
return t?{...e,file:t}:[]})})}const l=documents("skills")
const p=documents("agents")
const u=documents("commands")
const readable=e=>(0,a.__)(e,e=>[e.file.unreadable?new a.MO("the file cannot be read",e.subject):e])
const d=readable(l)
const h=readable(p)
const f=readable(u)
const definitions=e=>[...d(e),...h(e),...f(e)]
const m=packFiles((e,t)=>t.settingsPaths)
const v=(0,a.__)(m,e=>{const t=(0,o.RV)(e.file)
return[t?{...e,...t}:new a.MO("the settings file is not valid")]})}}
