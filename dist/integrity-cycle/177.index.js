"use strict"
exports.id=177
exports.ids=[177]
exports.modules={9177:(e,t,s)=>{s.r(t)
s.d(t,{checks:()=>f})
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
var p=s(7928)
var u=s(3125)
var h=s(3342)
function jsonFiles(e){const{marketplaces:t,plugins:s}=(0,p.m0)(e.project).plugins
const a=(0,h.nN)(e)?[...t,...s.map(({manifest:e})=>e)]:[]
const r=[...(0,l.dr)(e),...(0,h.pb)(e),...(0,u.LN)(e),...a.flatMap(e=>e?(0,n.aJ)(e):[])]
return(0,c.pD)(r.flatMap(e=>e instanceof n.MO?[]:e),({path:e})=>e)}const d=(0,n.Km)({code:"DUPLICATE_KEY",severity:"error",layers:["write","pr","cycle"],label:"INCONSISTENT",summary:"No JSON object has one key twice.",details:'Every reader keeps the last value and drops the first, so a task, an event or a hook is lost without a word. It usually comes from a conflict that was resolved with "keep both". States, logs, ledgers, manifests, settings and hooks files are read. Keys that stand for comments, such as `//` and `_comment`, may repeat.',appliesTo:jsonFiles,check:({file:e})=>{const{data:t}=(0,o.Z)(e)
if(!t)return new n.MO("the file does not parse")
return duplicateKeysIn(e,t).filter(({keyPath:e})=>!/^(?:\/\/|#|[_$]+comment)/.test(String(e.at(-1)))).map(({keyPath:t,offset:s})=>({item:(0,i.P)(t.filter(e=>typeof e==="string")),at:e.at(s),message:`the key ${(0,i.P)(t)} is written twice, so its first value is lost`,hint:"Keep one value, or merge them. If two list items have run together, separate them."}))}})
const f={rules:{"JSON files":[d]},owns:()=>false}},7002:(e,t,s)=>{s.d(t,{IZ:()=>p,RV:()=>u,U7:()=>permissionsIn,tp:()=>handlersIn})
var n=s(8395)
var a=s(7275)
var r=s(875)
var o=s(2935)
var i=s(5389)
const c=n.lqM(n.YOg(n.YjP()))
const l=n.Ikc({hooks:n.lqM(n.Ikc({})),permissions:n.lqM(n.Ikc({allow:c,ask:c,deny:c}))})
const p=(0,r.p)(e=>(0,i._8)(e,l))
function handlersIn(e,t=[]){return Object.entries((0,o.eB)(e)).flatMap(([e,s])=>(0,o.DD)(s).flatMap((s,n)=>(0,o.DD)((0,o.eB)(s).hooks).map((a,r)=>({event:e,matcher:(0,o.e1)((0,o.eB)(s).matcher)??"",data:(0,o.eB)(a),keyPath:[...t,e,n,"hooks",r]}))))}function permissionsIn(e){return["allow","ask","deny"].flatMap(t=>(0,o.DD)((0,o.eB)(e)[t]).flatMap((e,s)=>typeof e==="string"?{rule:e,list:t,keyPath:["permissions",t,s]}:[]))}const u=(0,r.p)(e=>{const{data:t}=(0,a.Z)(e)
return p(e)?void 0:{file:e,handlers:handlersIn(t?.hooks,["hooks"]),permissions:permissionsIn(t?.permissions)}})},3125:(e,t,s)=>{s.d(t,{$N:()=>declaredPaths,G_:()=>f,LN:()=>m,cr:()=>listedNames,e2:()=>ghostCheck,fh:()=>manifested,vk:()=>orphanProblems})
var n=s(5723)
var a=s(3776)
var r=s(1790)
var o=s(9341)
var i=s(7319)
var c=s(2935)
var l=s(4040)
var p=s(9820)
var u=s(5389)
var h=s(7928)
var d=s(3342)
const f="the manifest is not valid"
const m=(0,d.Po)(({manifest:e,partial_manifests:t},s,{project:n})=>[e,...(0,h.NP)(n.tree,t)])
function listedNames(e,t,{project:s}){const n=e[t].map(({name:e})=>e)
if(e.layout.manifest===void 0)return n
const r=s.tree.read(e.layout.manifest)
const o=r&&(0,u.n2)(r)?.[t]
return o?n.filter(e=>o.some(t=>t.name===e)):new a.MO(f)}function manifested(e){return t=>(0,d.kg)(t).flatMap(t=>t.layout.manifest===void 0?[]:t[e])}function orphanProblems(e,t){const{pack:s,name:o,path:p}=e
const h=e.kind==="skill"?"skills":"agents"
const d=listedNames(s,h,t)
const m=t.project.tree.read(s.layout.manifest??"")
if(d instanceof a.MO||!m)return new a.MO(f)
if(d.includes(o))return[]
const k=t.project.tree.read(p)
const v=(0,c.e1)(k&&(0,r.E)(k)?.data.description)??""
const y=(0,u.ZX)(m,h,o,(0,l.$Q)(v.split(/(?<=\.)\s/,1).join(),100))
return[{at:(0,i.W)(p),message:`the ${e.kind} ${(0,l.hD)(o)} is not in ${m.path}, so it is never installed`,hint:"Add it to the manifest, or delete it.",fix:(0,n.WV)(m,e=>e.add(y.path,y.entry))}]}function declaredTarget({kind:e,written:t,path:s,at:n}){const a=e==="skills"&&!/^(?:skills|\.)?$/.test((0,o.Vb)(s??t))
return{subject:a?(0,o.Vb)(s??t):n.file,path:n.file,problem:({project:{tree:a}})=>s!==void 0&&a.has(s)&&!(e==="source"&&a.hasFile(s))?void 0:{item:s??t,at:n,message:`${e} names ${t}, which ${s!==void 0&&a.hasFile(s)?"is no folder":"does not exist"}`,hint:(0,p.R)(a,s,"Correct the path, or remove it.")}}}function declaredPaths(e,...t){if(!(0,d.nN)(e))return[]
const{sources:s,plugins:n}=(0,h.m0)(e.project).plugins
return[...s,...n.flatMap(({declared:e})=>e)].filter(({kind:e})=>t.includes(e)).map(declaredTarget)}function ghostCheck(e,...t){const ghost=(t,s,n)=>{const a=t[e].map(e=>e.name)
if(a.includes(s))return
const r=`the manifest lists ${(0,l.hD)(s)}, but there is no such ${e.slice(0,-1)}`
return{item:s,at:n,message:r,hint:`Restore it, or remove the entry.${(0,l.au)(s,a)}`}}
const s=(0,a.__)(m,({file:t,path:s,pack:n})=>{const r=(0,u.n2)(t)?.[e]
return r?.map(({name:t,at:a})=>({subject:e==="skills"?t:s,path:s,problem:()=>ghost(n,t,a)}))??[new a.MO(f)]})
return{appliesTo:e=>[...s(e),...declaredPaths(e,...t)],check:({problem:e},t)=>[e(t)??[]].flat()}}},3342:(e,t,s)=>{s.d(t,{BG:()=>definitions,HQ:()=>h,N8:()=>definePackRule,Po:()=>packFiles,VI:()=>p,W0:()=>k,X6:()=>d,kg:()=>packsIn,nN:()=>c,nt:()=>u,pb:()=>m,te:()=>l})
var n=s(3776)
var a=s(8128)
var r=s(875)
var o=s(7002)
var i=s(7928)
function definePackRule(e){return(0,n.Km)({...e,layers:e.severity==="error"?["write","pr","cycle"]:["pr","cycle"],appliesTo:t=>{const s=e.appliesTo(t)
const a=s.length===0&&t.layer!=="write"&&!(0,i.m0)(t.project).isEmpty
return a?[n.MO.notApplicable("the repository has no file that this rule checks")]:s}})}const c=(0,r.p)(({changed:e,project:t,change:s})=>{const n=[t,...s?[s.before]:[]].map(e=>(0,i.m0)(e))
return!e.paths||e.removesFiles||e.paths.some(e=>n.some(({owns:t})=>t(e)))})
function packsIn(e){return c(e)?(0,i.m0)(e.project).all:[]}function packFiles(e){return(0,r.p)(t=>{const{tree:s}=t.project
const r=packsIn(t).flatMap(s=>(e(s.layout,s,t)??[]).flatMap(e=>e===void 0?[]:{pack:s,path:e}))
s.readAll(r.map(({path:e})=>e))
return(0,a.pD)(r,({path:e})=>s.realPath(e)??e).flatMap(({pack:e,path:t})=>{const a=s.read(t)
return a?{...(0,n.aJ)(a),pack:e}:[]})})}function documents(e){return(0,r.p)(t=>{const{project:s,changed:n}=t
const a=c(t)?(0,i.m0)(s)[e].filter(({path:e})=>n.removesFiles||n.includes(e)):[]
s.tree.readAll(a.map(({path:e})=>e))
return a.flatMap(e=>{const t=s.tree.read(e.path)
return t?{...e,file:t}:[]})})}const l=documents("skills")
const p=documents("agents")
const u=documents("commands")
const readable=e=>(0,n.__)(e,e=>[e.file.unreadable?new n.MO("the file cannot be read",e.subject):e])
const h=readable(l)
const d=readable(p)
const f=readable(u)
const definitions=e=>[...h(e),...d(e),...f(e)]
const m=packFiles((e,t)=>t.settingsPaths)
const k=(0,n.__)(m,e=>{const t=(0,o.RV)(e.file)
return[t?{...e,...t}:new n.MO("the settings file is not valid")]})}}
