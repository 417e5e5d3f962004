"use strict"
exports.id=125
exports.ids=[125]
exports.modules={7002:(t,e,s)=>{s.d(e,{IZ:()=>p,RV:()=>u,U7:()=>permissionsIn,tp:()=>handlersIn})
var n=s(8395)
var a=s(7275)
var r=s(875)
var o=s(2935)
var i=s(5389)
const l=n.lqM(n.YOg(n.YjP()))
const c=n.Ikc({hooks:n.lqM(n.Ikc({})),permissions:n.lqM(n.Ikc({allow:l,ask:l,deny:l}))})
const p=(0,r.p)(t=>(0,i._8)(t,c))
function handlersIn(t,e=[]){return Object.entries((0,o.eB)(t)).flatMap(([t,s])=>(0,o.DD)(s).flatMap((s,n)=>(0,o.DD)((0,o.eB)(s).hooks).map((a,r)=>({event:t,matcher:(0,o.e1)((0,o.eB)(s).matcher)??"",data:(0,o.eB)(a),keyPath:[...e,t,n,"hooks",r]}))))}function permissionsIn(t){return["allow","ask","deny"].flatMap(e=>(0,o.DD)((0,o.eB)(t)[e]).flatMap((t,s)=>typeof t==="string"?{rule:t,list:e,keyPath:["permissions",e,s]}:[]))}const u=(0,r.p)(t=>{const{data:e}=(0,a.Z)(t)
return p(t)?void 0:{file:t,handlers:handlersIn(e?.hooks,["hooks"]),permissions:permissionsIn(e?.permissions)}})},5389:(t,e,s)=>{s.d(e,{Fx:()=>p,ZX:()=>newListing,_8:()=>faultIn,n2:()=>u})
var n=s(8395)
var a=s(7275)
var r=s(9983)
var o=s(875)
var i=s(2935)
const l=n.YOg(n.KCZ([n.YjP(),n.Ikc({name:n.YjP()})]))
const c=n.g1P(n.YjP(),l)
const p={profile:n.Ikc({skills:n.KCZ([l,n.Ikc({mandatory:l,optional:c})]),agents:n.KCZ([l,c])}),plugin:n.Ikc({name:n.YjP(),version:n.lqM(n.YjP())}),marketplace:n.Ikc({plugins:n.YOg(n.Ikc({name:n.YjP(),source:n.KCZ([n.YjP(),n.Ikc({})])}))})}
function faultIn(t,e){const{data:s,fault:n}=(0,a.Z)(t)
const[o]=s?(0,r._u)(e.safeParse(s).error?.issues??[],s):[]
return n??(o&&{message:o.message,hint:"Correct the value.",at:(0,a.q)(t,o.path)})}const u=(0,o.p)(t=>{if(faultIn(t,p.profile))return
const collect=(e,s)=>{if((0,i.Gv)(e))return Object.entries(e).flatMap(([t,e])=>collect(e,[...s,t]))
if(!Array.isArray(e))return[]
return e.flatMap((e,n)=>{const r=(0,i.e1)(e)??(0,i.e1)((0,i.eB)(e).name)
return r===void 0?[]:{name:r,at:(0,a.q)(t,[...s,n])}})}
const{data:e}=(0,a.Z)(t)
return{skills:collect(e?.skills,["skills"]),agents:collect(e?.agents,["agents"])}})
function newListing(t,e,s,n){const r=(0,i.fK)((0,a.Z)(t).data,[e])
if(Array.isArray(r))return{path:[e],entry:typeof r[0]==="string"?s:{name:s,desc:n}}
return{path:e==="skills"?[e,"optional","Other"]:[e,"other"],entry:{name:s,desc:n}}}},7928:(t,e,s)=>{s.d(e,{NP:()=>filesMatching,m0:()=>d})
var n=s(6760)
var a=s(3506)
var r=s(9341)
var o=s(8128)
var i=s(875)
var l=s(6954)
var c=s(5064)
var p=s(602)
var u=s(3953)
const m=3
const isSkillFile=t=>t.toLowerCase()==="skill.md"
class Pack{layout
root
plugin
skills
agents
commands
settingsPaths
constructor(t,e,s="",a){this.layout=t
this.root=s
this.plugin=a
const once=t=>{const s=new Set(t.filter(t=>e.realPath(t)!==t))
if(s.size===0)return(0,o.Am)(t)
return(0,o.pD)([...t.filter(t=>!s.has(t)),...s],t=>e.realPath(t)??t)}
const skillFiles=(t,s)=>{if(isSkillFile((0,r.Vb)(t)))return e.hasFile(t)?[t]:[]
const n=e.children(t)
const a=n.find(isSkillFile)
if(a!==void 0)return skillFiles((0,r.uJ)(t,a),s)
return s<m?n.filter(t=>!t.startsWith("_")).flatMap(e=>skillFiles((0,r.uJ)(t,e),s+1)):[]}
const documents=(t,s=[])=>once(s.flatMap(t=>e.hasFolder(t)?e.filesUnder(t):[t])).filter(t=>(0,r.sl)(t)&&e.hasFile(t)&&!/^(?:(?:readme|claude|agents)\.md$|_)/i.test((0,r.Vb)(t))).map(e=>({kind:t,name:n.posix.parse(e).name,subject:e,path:e,pack:this}))
const isOwn=s=>t.name!==l.$X.name||(0,c.qC)(e,(0,r.yS)(s))===void 0
this.skills=once((t.skills??[]).flatMap(t=>skillFiles(t,0))).filter(t=>isOwn(t)).map(t=>{const e=(0,r.Vb)((0,r.yS)(t))
return{kind:"skill",name:e,subject:e||t,path:t,pack:this}})
this.agents=documents("agent",t.agents)
this.commands=documents("command",t.commands)
this.settingsPaths=(t.settings??[]).filter(t=>e.hasFile(t))}}class Packs{all
plugins
skills
agents
commands
leftOut
owns=t=>/(?:^|\/)(?:\.claude-plugin\/|\.mcp\.json$)/.test(t)||this.#t()(t)
#t=(0,i.R)(()=>{const t=this.all.flatMap(({layout:t,plugin:e})=>[e?.declared.map(({path:t})=>t||void 0),t.name===l.u8?t.skills?.map(t=>(0,r.yS)(t)||t):t.skills,t.agents,t.commands,t.settings,t.manifest,t.partial_manifests,t.hooks,t.installers?.map(({file:t})=>t),t.installer_sources,t.hooks_copy?.file,t.version_file&&[t.version_file,(0,r.uJ)((0,r.yS)(t.version_file),"package.json")]])
return(0,a.k)(t.flat().filter(t=>t!==void 0))})
constructor(t,e){const configured=t=>({...t,...(0,u.J)(e).layouts.find(({name:e})=>e===t.name)})
const s=[l.$X,...l.Up,{name:"plugin"}].map(({name:t})=>t)
this.plugins=(0,p.UC)(t)
const n=[...(0,u.J)(e).layouts.filter(({name:t})=>!s.includes(t)),...l.Up.map(configured).filter(e=>(0,l.qr)(t,e))]
const a=[...this.plugins.plugins.map(e=>new Pack(configured((0,p.aH)(e,t)),t,e.root,e)),new Pack(configured(l.$X),t),...nestedProjects(t).map(e=>new Pack((0,l.PI)(e),t,e))]
const isReal=e=>e.skills.length+e.settingsPaths.length>0||(e.plugin?(0,p.vo)(e.plugin)||(0,p.XN)(t,e.root):e.agents.length+e.commands.length>0)
const i=[...n.map(e=>new Pack(e,t)),...a.filter(isReal)]
const m=new Set(i.flatMap(e=>e.skills.map(({path:e})=>t.realPath(e))))
const d=t.filesNamed("SKILL.md").filter(e=>!m.has(t.realPath(e))&&(0,r.Vb)(t.realPath(e)??"")==="SKILL.md"&&!(0,c.RN)(t,e))
const h=new Set(i.flatMap(({plugin:t,root:e})=>(0,p.vo)(t)?e:[]))
const whyNot=e=>h.has((0,r.yS)(e))?"a copy that its plugin does not load":(0,c.qC)(t,(0,r.yS)(e))
this.leftOut=d.flatMap(t=>{const e=whyNot(t)
return e?{path:t,why:e}:[]})
const f=d.filter(t=>whyNot(t)===void 0).sort()
this.all=f.length>0?[...i,new Pack({name:l.u8,skills:f},t)]:i
const k=this.all.toSorted((t,e)=>Number((0,p.vo)(e.plugin))*e.root.length-Number((0,p.vo)(t.plugin))*t.root.length)
const once=e=>(0,o.pD)(k.flatMap(e),({path:e})=>t.realPath(e)??e)
this.skills=once(t=>t.skills)
this.agents=once(t=>t.agents)
this.commands=once(t=>t.commands)}get isEmpty(){return this.all.length===0&&this.plugins.marketplaces.length===0}get layoutNames(){return(0,o.Am)([...this.plugins.marketplaces.length>0?["marketplace"]:[],...this.all.map(({layout:t})=>t.name)])}}function nestedProjects(t){const e=[...t.source.entries.keys()].flatMap(t=>t.includes("/.")?/^(.+?)\/\.(?:claude|agents)\/(?:skills|agents|commands|settings\.json)\b/.exec(t)?.[1]??[]:[])
return(0,o.Am)(e).filter(e=>(0,c.qC)(t,`${e}/.claude`)===void 0&&!(0,c.RN)(t,`${e}/.claude/settings.json`)).sort()}const d=(0,i.p)(({tree:t,config:e})=>new Packs(t,e))
function filesMatching(t,e=[]){const s=(0,a.k)(e)
const n=e.map(t=>(0,r.yS)(t.replace(/[*?[{].*/,"x")))
return(0,o.Am)(n.flatMap(e=>t.filesUnder(e).filter(t=>(0,r.FK)(t,e)&&s(t))))}},602:(t,e,s)=>{s.d(e,{C_:()=>mappedCommands,UC:()=>findPlugins,XN:()=>hasAgents,aH:()=>layoutOf,kB:()=>mayHideParts,vo:()=>isDeclared})
var n=s(1790)
var a=s(7275)
var r=s(9341)
var o=s(8128)
var i=s(875)
var l=s(2935)
var c=s(5064)
var p=s(5389)
const u=".claude-plugin/marketplace.json"
const m=".claude-plugin/plugin.json"
const d=["skills","agents","commands","hooks","mcpServers","lspServers","outputStyles","workflows","types","monitors","themes"]
const h=["monitors","themes"]
function mayHideParts({marketplaces:t},e){return t.some(f)||e.some(t=>t?.manifest&&!(0,a.Z)(t.manifest).data)}const f=(0,i.p)(t=>(0,p._8)(t,p.Fx.marketplace)!==void 0)
function hasAgents(t,e){return t.readAll(t.filesUnder((0,r.uJ)(e,"agents")).filter(r.sl)).some(t=>{const{name:e,title:s,description:a,tools:r,model:o}=(0,n.E)(t)?.data??{}
return s===void 0&&(e??(a===void 0?void 0:r??o))!==void 0})}function findPlugins(t){const rootsWith=e=>t.filesNamed((0,r.Vb)(e)).filter(s=>`/${s}`.endsWith(`/${e}`)&&!(0,c.RN)(t,s)).map(t=>(0,r.yS)((0,r.yS)(t))).filter(e=>(0,c.qC)(t,e)===void 0).sort()
const e=t.readAll((0,o.Am)(["",...rootsWith(u)]).map(t=>(0,r.uJ)(t,u)))
const s=e.flatMap(localEntries)
const n=(0,o.$z)(s,({source:e})=>e.path&&t.realPath(e.path))
const hasParts=e=>[m,"hooks/hooks.json","SKILL.md"].some(s=>t.hasFile((0,r.uJ)(e,s)))||t.hasFolder((0,r.uJ)(e,"skills"))||hasAgents(t,e)
const i=["",...t.children("plugins").map(t=>`plugins/${t}`),...rootsWith(m)]
const p=(0,o.Am)([...i.filter(hasParts).map(e=>t.realPath(e)),...n.keys()]).filter(t=>t!==void 0)
t.readAll(p.map(t=>(0,r.uJ)(t,m)))
const d=p.map(e=>{const s=t.read((0,r.uJ)(e,m))
const i=n.get(e)??[]
const c=[...s?[{file:s,keyPath:[],data:(0,a.Z)(s).data??{}}]:[],...i]
const p=(0,o.Am)(c.flatMap(({data:t})=>(0,l.e1)(t.name)??[]))
return{root:e,names:p.length>0||e===""?p:[(0,r.Vb)(e)],manifest:s,entries:i,declarations:c,declared:c.flatMap(t=>declaredPaths(t,e))}})
return{marketplaces:e,sources:s.map(({source:t})=>t),plugins:d}}function localEntries(t){const e=(0,a.Z)(t).data??{}
const s=(0,l.e1)((0,l.fK)(e,["metadata","pluginRoot"]))??""
return(0,l.DD)(e.plugins).flatMap((e,n)=>{const o=(0,l.e1)((0,l.eB)(e).source)
if(o===void 0||(0,r.gU)(o))return[]
const i=(0,r.yS)((0,r.yS)(t.path))
const c=(0,r.ON)(o,o.startsWith(".")?i:(0,r.ON)(s,i))
return{file:t,keyPath:["plugins",n],data:(0,l.eB)(e),source:{kind:"source",written:o,path:c,at:(0,a.q)(t,["plugins",n,"source"])}}})}function declaredPaths({file:t,keyPath:e,data:s},n){return d.flatMap(o=>{const i=h.includes(o)&&s[o]===void 0?["experimental",o]:[o]
const c=(0,l.fK)(s,i)
const p=o==="commands"&&(0,l.Gv)(c)?Object.keys(c).map(t=>[o,t,"source"]):Array.isArray(c)?c.map((t,e)=>[...i,e]):[i]
return p.flatMap(i=>{const c=(0,l.e1)((0,l.fK)(s,i))
if(c===void 0||c.includes("*")||(0,r.gU)(c))return[]
const p=(0,r.ON)(c.replace("${CLAUDE_PLUGIN_ROOT}","."),n)
return{kind:o,written:c,path:p,at:(0,a.q)(t,[...e,...i])}})})}function mappedCommands({declarations:t}){return t.flatMap(({data:t})=>Object.keys((0,l.eB)(t.commands)))}function layoutOf({root:t,declared:e},s){const parts=(s,...n)=>(0,o.Am)([...n.map(e=>(0,r.uJ)(t,e)),...e.flatMap(t=>t.kind===s?t.path??[]:[])])
return{name:"plugin",skills:parts("skills",s.hasFolder((0,r.uJ)(t,"skills"))||e.some(({kind:t})=>t==="skills")?"skills":"SKILL.md"),agents:parts("agents","agents"),commands:parts("commands","commands"),settings:parts("hooks","hooks/hooks.json"),counts:[(0,r.uJ)(t,"README.md")]}}function isDeclared(t){return(t?.manifest??t?.entries[0])!==void 0}},3125:(t,e,s)=>{s.d(e,{$N:()=>declaredPaths,G_:()=>h,LN:()=>f,cr:()=>listedNames,e2:()=>ghostCheck,fh:()=>manifested,vk:()=>orphanProblems})
var n=s(5723)
var a=s(3776)
var r=s(1790)
var o=s(9341)
var i=s(7319)
var l=s(2935)
var c=s(4040)
var p=s(9820)
var u=s(5389)
var m=s(7928)
var d=s(3342)
const h="the manifest is not valid"
const f=(0,d.Po)(({manifest:t,partial_manifests:e},s,{project:n})=>[t,...(0,m.NP)(n.tree,e)])
function listedNames(t,e,{project:s}){const n=t[e].map(({name:t})=>t)
if(t.layout.manifest===void 0)return n
const r=s.tree.read(t.layout.manifest)
const o=r&&(0,u.n2)(r)?.[e]
return o?n.filter(t=>o.some(e=>e.name===t)):new a.MO(h)}function manifested(t){return e=>(0,d.kg)(e).flatMap(e=>e.layout.manifest===void 0?[]:e[t])}function orphanProblems(t,e){const{pack:s,name:o,path:p}=t
const m=t.kind==="skill"?"skills":"agents"
const d=listedNames(s,m,e)
const f=e.project.tree.read(s.layout.manifest??"")
if(d instanceof a.MO||!f)return new a.MO(h)
if(d.includes(o))return[]
const k=e.project.tree.read(p)
const g=(0,l.e1)(k&&(0,r.E)(k)?.data.description)??""
const v=(0,u.ZX)(f,m,o,(0,c.$Q)(g.split(/(?<=\.)\s/,1).join(),100))
return[{at:(0,i.W)(p),message:`the ${t.kind} ${(0,c.hD)(o)} is not in ${f.path}, so it is never installed`,hint:"Add it to the manifest, or delete it.",fix:(0,n.WV)(f,t=>t.add(v.path,v.entry))}]}function declaredTarget({kind:t,written:e,path:s,at:n}){const a=t==="skills"&&!/^(?:skills|\.)?$/.test((0,o.Vb)(s??e))
return{subject:a?(0,o.Vb)(s??e):n.file,path:n.file,problem:({project:{tree:a}})=>s!==void 0&&a.has(s)&&!(t==="source"&&a.hasFile(s))?void 0:{item:s??e,at:n,message:`${t} names ${e}, which ${s!==void 0&&a.hasFile(s)?"is no folder":"does not exist"}`,hint:(0,p.R)(a,s,"Correct the path, or remove it.")}}}function declaredPaths(t,...e){if(!(0,d.nN)(t))return[]
const{sources:s,plugins:n}=(0,m.m0)(t.project).plugins
return[...s,...n.flatMap(({declared:t})=>t)].filter(({kind:t})=>e.includes(t)).map(declaredTarget)}function ghostCheck(t,...e){const ghost=(e,s,n)=>{const a=e[t].map(t=>t.name)
if(a.includes(s))return
const r=`the manifest lists ${(0,c.hD)(s)}, but there is no such ${t.slice(0,-1)}`
return{item:s,at:n,message:r,hint:`Restore it, or remove the entry.${(0,c.au)(s,a)}`}}
const s=(0,a.__)(f,({file:e,path:s,pack:n})=>{const r=(0,u.n2)(e)?.[t]
return r?.map(({name:e,at:a})=>({subject:t==="skills"?e:s,path:s,problem:()=>ghost(n,e,a)}))??[new a.MO(h)]})
return{appliesTo:t=>[...s(t),...declaredPaths(t,...e)],check:({problem:t},e)=>[t(e)??[]].flat()}}},3342:(t,e,s)=>{s.d(e,{BG:()=>definitions,HQ:()=>m,N8:()=>definePackRule,Po:()=>packFiles,VI:()=>p,W0:()=>k,X6:()=>d,kg:()=>packsIn,nN:()=>l,nt:()=>u,pb:()=>f,te:()=>c})
var n=s(3776)
var a=s(8128)
var r=s(875)
var o=s(7002)
var i=s(7928)
function definePackRule(t){return(0,n.Km)({...t,layers:t.severity==="error"?["write","pr","cycle"]:["pr","cycle"],appliesTo:e=>{const s=t.appliesTo(e)
const a=s.length===0&&e.layer!=="write"&&!(0,i.m0)(e.project).isEmpty
return a?[n.MO.notApplicable("the repository has no file that this rule checks")]:s}})}const l=(0,r.p)(({changed:t,project:e,change:s})=>{const n=[e,...s?[s.before]:[]].map(t=>(0,i.m0)(t))
return!t.paths||t.removesFiles||t.paths.some(t=>n.some(({owns:e})=>e(t)))})
function packsIn(t){return l(t)?(0,i.m0)(t.project).all:[]}function packFiles(t){return(0,r.p)(e=>{const{tree:s}=e.project
const r=packsIn(e).flatMap(s=>(t(s.layout,s,e)??[]).flatMap(t=>t===void 0?[]:{pack:s,path:t}))
s.readAll(r.map(({path:t})=>t))
return(0,a.pD)(r,({path:t})=>s.realPath(t)??t).flatMap(({pack:t,path:e})=>{const a=s.read(e)
return a?{...(0,n.aJ)(a),pack:t}:[]})})}function documents(t){return(0,r.p)(e=>{const{project:s,changed:n}=e
const a=l(e)?(0,i.m0)(s)[t].filter(({path:t})=>n.removesFiles||n.includes(t)):[]
s.tree.readAll(a.map(({path:t})=>t))
return a.flatMap(t=>{const e=s.tree.read(t.path)
return e?{...t,file:e}:[]})})}const c=documents("skills")
const p=documents("agents")
const u=documents("commands")
const readable=t=>(0,n.__)(t,t=>[t.file.unreadable?new n.MO("the file cannot be read",t.subject):t])
const m=readable(c)
const d=readable(p)
const h=readable(u)
const definitions=t=>[...m(t),...d(t),...h(t)]
const f=packFiles((t,e)=>e.settingsPaths)
const k=(0,n.__)(f,t=>{const e=(0,o.RV)(t.file)
return[e?{...t,...e}:new n.MO("the settings file is not valid")]})},5723:(t,e,s)=>{s.d(e,{NI:()=>textFix,WV:()=>jsonFix})
var n=s(7213)
var a=s(8128)
var r=s(875)
function textFix(t,e,s,n){const r=(0,a.Am)(e).flatMap(e=>t.text.startsWith(s,e)?{start:e,end:e+s.length,text:n}:[])
return r.length>0?{file:t.path,edits:r}:void 0}function jsonFix(t,e){const s=(0,r.R)(()=>[e(new n.q(Buffer.from(t.text))).edit])
return{file:t.path,get edits(){return s()}}}}}
