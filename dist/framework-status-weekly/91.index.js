"use strict"
exports.id=91
exports.ids=[91]
exports.modules={5389:(function(t,s,e){e.d(s,{Fx:()=>u,ZX:()=>newListing,_8:()=>faultIn,n2:()=>d})
var a=e(8395)
var n=e(7275)
var r=e(9983)
var o=e(875)
var i=e(2935)
const l=a.YOg(a.KCZ([a.YjP(),a.Ikc({name:a.YjP()})]))
const c=a.g1P(a.YjP(),l)
const u={profile:a.Ikc({skills:a.KCZ([l,a.Ikc({mandatory:l,optional:c})]),agents:a.KCZ([l,c])}),plugin:a.Ikc({name:a.YjP(),version:a.lqM(a.YjP())}),marketplace:a.Ikc({plugins:a.YOg(a.Ikc({name:a.YjP(),source:a.KCZ([a.YjP(),a.Ikc({})])}))})}
function faultIn(t,s){const{data:e,fault:a}=(0,n.Z)(t)
const[o]=e?(0,r._u)(s.safeParse(e).error?.issues??[],e):[]
return a??(o&&{message:o.message,hint:"Correct the value.",at:(0,n.q)(t,o.path)})}const d=(0,o.p)(t=>{if(faultIn(t,u.profile))return
const collect=(s,e)=>{if((0,i.Gv)(s))return Object.entries(s).flatMap(([t,s])=>collect(s,[...e,t]))
if(!Array.isArray(s))return[]
return s.flatMap((s,a)=>{const r=(0,i.e1)(s)??(0,i.e1)((0,i.eB)(s).name)
return r===void 0?[]:{name:r,at:(0,n.q)(t,[...e,a])}})}
const{data:s}=(0,n.Z)(t)
return{skills:collect(s?.skills,["skills"]),agents:collect(s?.agents,["agents"])}})
function newListing(t,s,e,a){const r=(0,i.fK)((0,n.Z)(t).data,[s])
if(Array.isArray(r))return{path:[s],entry:typeof r[0]==="string"?e:{name:e,desc:a}}
return{path:s==="skills"?[s,"optional","Other"]:[s,"other"],entry:{name:e,desc:a}}}}),7928:(function(t,s,e){e.d(s,{NP:()=>filesMatching,m0:()=>p})
var a=e(6760)
var n=e(3506)
var r=e(9341)
var o=e(8128)
var i=e(875)
var l=e(6954)
var c=e(5064)
var u=e(602)
var d=e(3953)
const m=3
const isSkillFile=t=>t.toLowerCase()==="skill.md"
class Pack{layout
root
plugin
skills
agents
commands
settingsPaths
constructor(t,s,e="",n){this.layout=t
this.root=e
this.plugin=n
const once=t=>{const e=new Set(t.filter(t=>s.realPath(t)!==t))
if(e.size===0)return(0,o.Am)(t)
return(0,o.pD)([...t.filter(t=>!e.has(t)),...e],t=>s.realPath(t)??t)}
const skillFiles=(t,e)=>{if(isSkillFile((0,r.Vb)(t)))return s.hasFile(t)?[t]:[]
const a=s.children(t)
const n=a.find(isSkillFile)
if(n!==void 0)return skillFiles((0,r.uJ)(t,n),e)
return e<m?a.filter(t=>!t.startsWith("_")).flatMap(s=>skillFiles((0,r.uJ)(t,s),e+1)):[]}
const documents=(t,e=[])=>once(e.flatMap(t=>s.hasFolder(t)?s.filesUnder(t):[t])).filter(t=>(0,r.sl)(t)&&s.hasFile(t)&&!/^(?:(?:readme|claude|agents)\.md$|_)/i.test((0,r.Vb)(t))).map(s=>({kind:t,name:a.posix.parse(s).name,subject:s,path:s,pack:this}))
const isOwn=e=>t.name!==l.$X.name||(0,c.qC)(s,(0,r.yS)(e))===void 0
this.skills=once((t.skills??[]).flatMap(t=>skillFiles(t,0))).filter(t=>isOwn(t)).map(t=>{const s=(0,r.Vb)((0,r.yS)(t))
return{kind:"skill",name:s,subject:s||t,path:t,pack:this}})
this.agents=documents("agent",t.agents)
this.commands=documents("command",t.commands)
this.settingsPaths=(t.settings??[]).filter(t=>s.hasFile(t))}}class Packs{all
plugins
skills
agents
commands
leftOut
owns=t=>/(?:^|\/)(?:\.claude-plugin\/|\.mcp\.json$)/.test(t)||this.#t()(t)
#t=(0,i.R)(()=>{const t=this.all.flatMap(({layout:t,plugin:s})=>[s?.declared.map(({path:t})=>t||void 0),t.name===l.u8?t.skills?.map(t=>(0,r.yS)(t)||t):t.skills,t.agents,t.commands,t.settings,t.manifest,t.partial_manifests,t.hooks,t.installers?.map(({file:t})=>t),t.installer_sources,t.hooks_copy?.file,t.version_file&&[t.version_file,(0,r.uJ)((0,r.yS)(t.version_file),"package.json")]])
return(0,n.k)(t.flat().filter(t=>t!==void 0))})
constructor(t,s){const configured=t=>({...t,...(0,d.J)(s).layouts.find(({name:s})=>s===t.name)})
const e=[l.$X,...l.Up,{name:"plugin"}].map(({name:t})=>t)
this.plugins=(0,u.UC)(t)
const a=[...(0,d.J)(s).layouts.filter(({name:t})=>!e.includes(t)),...l.Up.map(configured).filter(s=>(0,l.qr)(t,s))]
const n=[...this.plugins.plugins.map(s=>new Pack(configured((0,u.aH)(s,t)),t,s.root,s)),new Pack(configured(l.$X),t),...nestedProjects(t).map(s=>new Pack((0,l.PI)(s),t,s))]
const isReal=s=>s.skills.length+s.settingsPaths.length>0||(s.plugin?(0,u.vo)(s.plugin)||(0,u.XN)(t,s.root):s.agents.length+s.commands.length>0)
const i=[...a.map(s=>new Pack(s,t)),...n.filter(isReal)]
const m=new Set(i.flatMap(s=>s.skills.map(({path:s})=>t.realPath(s))))
const p=t.filesNamed("SKILL.md").filter(s=>!m.has(t.realPath(s))&&(0,r.Vb)(t.realPath(s)??"")==="SKILL.md"&&!(0,c.RN)(t,s))
const f=new Set(i.flatMap(({plugin:t,root:s})=>(0,u.vo)(t)?s:[]))
const whyNot=s=>f.has((0,r.yS)(s))?"a copy that its plugin does not load":(0,c.qC)(t,(0,r.yS)(s))
this.leftOut=p.flatMap(t=>{const s=whyNot(t)
return s?{path:t,why:s}:[]})
const h=p.filter(t=>whyNot(t)===void 0).sort()
this.all=h.length>0?[...i,new Pack({name:l.u8,skills:h},t)]:i
const g=this.all.toSorted((t,s)=>Number((0,u.vo)(s.plugin))*s.root.length-Number((0,u.vo)(t.plugin))*t.root.length)
const once=s=>(0,o.pD)(g.flatMap(s),({path:s})=>t.realPath(s)??s)
this.skills=once(t=>t.skills)
this.agents=once(t=>t.agents)
this.commands=once(t=>t.commands)}get isEmpty(){return this.all.length===0&&this.plugins.marketplaces.length===0}get layoutNames(){return(0,o.Am)([...this.plugins.marketplaces.length>0?["marketplace"]:[],...this.all.map(({layout:t})=>t.name)])}}function nestedProjects(t){const s=[...t.source.entries.keys()].flatMap(t=>t.includes("/.")?/^(.+?)\/\.(?:claude|agents)\/(?:skills|agents|commands|settings\.json)\b/.exec(t)?.[1]??[]:[])
return(0,o.Am)(s).filter(s=>(0,c.qC)(t,`${s}/.claude`)===void 0&&!(0,c.RN)(t,`${s}/.claude/settings.json`)).sort()}const p=(0,i.p)(({tree:t,config:s})=>new Packs(t,s))
function filesMatching(t,s=[]){const e=(0,n.k)(s)
const a=s.map(t=>(0,r.yS)(t.replace(/[*?[{].*/,"x")))
return(0,o.Am)(a.flatMap(s=>t.filesUnder(s).filter(t=>(0,r.FK)(t,s)&&e(t))))}}),602:(function(t,s,e){e.d(s,{C_:()=>mappedCommands,UC:()=>findPlugins,XN:()=>hasAgents,aH:()=>layoutOf,kB:()=>mayHideParts,m:()=>p,vo:()=>isDeclared})
var a=e(1790)
var n=e(7275)
var r=e(9341)
var o=e(8128)
var i=e(875)
var l=e(2935)
var c=e(5064)
var u=e(5389)
const d=".claude-plugin/marketplace.json"
const m=".claude-plugin/plugin.json"
const p=["skills","agents","commands","hooks","mcpServers","lspServers","outputStyles","workflows","types","monitors","themes"]
const f=["monitors","themes"]
function mayHideParts({marketplaces:t},s){return t.some(h)||s.some(t=>t?.manifest&&!(0,n.Z)(t.manifest).data)}const h=(0,i.p)(t=>(0,u._8)(t,u.Fx.marketplace)!==void 0)
function hasAgents(t,s){return t.readAll(t.filesUnder((0,r.uJ)(s,"agents")).filter(r.sl)).some(t=>{const{name:s,title:e,description:n,tools:r,model:o}=(0,a.E)(t)?.data??{}
return e===void 0&&(s??(n===void 0?void 0:r??o))!==void 0})}function findPlugins(t){const rootsWith=s=>t.filesNamed((0,r.Vb)(s)).filter(e=>`/${e}`.endsWith(`/${s}`)&&!(0,c.RN)(t,e)).map(t=>(0,r.yS)((0,r.yS)(t))).filter(s=>(0,c.qC)(t,s)===void 0).sort()
const s=t.readAll((0,o.Am)(["",...rootsWith(d)]).map(t=>(0,r.uJ)(t,d)))
const e=s.flatMap(localEntries)
const a=(0,o.$z)(e,({source:s})=>s.path&&t.realPath(s.path))
const hasParts=s=>[m,"hooks/hooks.json","SKILL.md"].some(e=>t.hasFile((0,r.uJ)(s,e)))||t.hasFolder((0,r.uJ)(s,"skills"))||hasAgents(t,s)
const i=["",...t.children("plugins").map(t=>`plugins/${t}`),...rootsWith(m)]
const u=(0,o.Am)([...i.filter(hasParts).map(s=>t.realPath(s)),...a.keys()]).filter(t=>t!==void 0)
t.readAll(u.map(t=>(0,r.uJ)(t,m)))
const p=u.map(s=>{const e=t.read((0,r.uJ)(s,m))
const i=a.get(s)??[]
const c=[...e?[{file:e,keyPath:[],data:(0,n.Z)(e).data??{}}]:[],...i]
const u=(0,o.Am)(c.flatMap(({data:t})=>(0,l.e1)(t.name)??[]))
return{root:s,names:u.length>0||s===""?u:[(0,r.Vb)(s)],manifest:e,entries:i,declarations:c,declared:c.flatMap(t=>declaredPaths(t,s))}})
return{marketplaces:s,sources:e.map(({source:t})=>t),plugins:p}}function localEntries(t){const s=(0,n.Z)(t).data??{}
const e=(0,l.e1)((0,l.fK)(s,["metadata","pluginRoot"]))??""
return(0,l.DD)(s.plugins).flatMap((s,a)=>{const o=(0,l.e1)((0,l.eB)(s).source)
if(o===void 0||(0,r.gU)(o))return[]
const i=(0,r.yS)((0,r.yS)(t.path))
const c=(0,r.ON)(o,o.startsWith(".")?i:(0,r.ON)(e,i))
return{file:t,keyPath:["plugins",a],data:(0,l.eB)(s),source:{kind:"source",written:o,path:c,at:(0,n.q)(t,["plugins",a,"source"])}}})}function declaredPaths({file:t,keyPath:s,data:e},a){return p.flatMap(o=>{const i=f.includes(o)&&e[o]===void 0?["experimental",o]:[o]
const c=(0,l.fK)(e,i)
const u=o==="commands"&&(0,l.Gv)(c)?Object.keys(c).map(t=>[o,t,"source"]):Array.isArray(c)?c.map((t,s)=>[...i,s]):[i]
return u.flatMap(i=>{const c=(0,l.e1)((0,l.fK)(e,i))
if(c===void 0||c.includes("*")||(0,r.gU)(c))return[]
const u=(0,r.ON)(c.replace("${CLAUDE_PLUGIN_ROOT}","."),a)
return{kind:o,written:c,path:u,at:(0,n.q)(t,[...s,...i])}})})}function mappedCommands({declarations:t}){return t.flatMap(({data:t})=>Object.keys((0,l.eB)(t.commands)))}function layoutOf({root:t,declared:s},e){const parts=(e,...a)=>(0,o.Am)([...a.map(s=>(0,r.uJ)(t,s)),...s.flatMap(t=>t.kind===e?t.path??[]:[])])
return{name:"plugin",skills:parts("skills",e.hasFolder((0,r.uJ)(t,"skills"))||s.some(({kind:t})=>t==="skills")?"skills":"SKILL.md"),agents:parts("agents","agents"),commands:parts("commands","commands"),settings:parts("hooks","hooks/hooks.json"),counts:[(0,r.uJ)(t,"README.md")]}}function isDeclared(t){return(t?.manifest??t?.entries[0])!==void 0}}),5723:(function(t,s,e){e.d(s,{NI:()=>textFix,WV:()=>jsonFix})
var a=e(7213)
var n=e(8128)
var r=e(875)
function textFix(t,s,e,a){const r=(0,n.Am)(s).flatMap(s=>t.text.startsWith(e,s)?{start:s,end:s+e.length,text:a}:[])
return r.length>0?{file:t.path,edits:r}:void 0}function jsonFix(t,s){const e=(0,r.R)(()=>[s(new a.q(Buffer.from(t.text))).edit])
return{file:t.path,get edits(){return e()}}}}),1852:(function(t,s,e){e.d(s,{p:()=>isIgnored})
var a=e(298)
var n=e.n(a)
var r=e(9341)
var o=e(875)
const i=(0,o.p)(t=>n()({ignorecase:false}).add(t.text))
function isIgnored(t,s){for(let e=s;e!=="";){e=(0,r.yS)(e)
const a=t.read((0,r.uJ)(e,".gitignore"))
const o=s.slice(e?e.length+1:0)
if(!a||!n().isPathValid(o))continue
const[l,c]=[i(a).test(o),i(a).test(`${o}/`)]
if(l.unignored)return false
if(l.ignored||c.ignored)return true}return false}})}
