"use strict"
exports.id=91
exports.ids=[91]
exports.modules={5064:(function(t,e,s){s.d(e,{RN:()=>isSample,Ys:()=>whyFileLeftOut,qC:()=>whyLeftOut})
var a=s(7275)
var n=s(9341)
var r=s(875)
var i=s(2935)
const l=/(?:^|\/)_{0,2}(?:(?:[\w-]+[-_])?fixtures?|test[-_]?data|snapshots|mocks)_{0,2}\//i
const o=/(?:^|(?<!(?:^|\/)(?:skills|plugins|commands|agents))\/)_{0,2}(?:tests?|e2e|evals?)_{0,2}\//i
const c=/(?:^|\/)(?:node_modules|vendor|vendored|third[-_]party|site-packages|\.venv)\//
const u=/(?:^|(?<!(?:^|\/)(?:plugins|commands|agents))\/)[._]?(?:archived?|deprecated|backups?)\//i
const d=(0,r.p)(t=>{const e=t.readAll(t.filesNamed("skills-lock.json")).flatMap(t=>Object.entries((0,i.eB)((0,a.Z)(t).data?.skills)).flatMap(([e,s])=>(0,i.eB)(s).sourceType==="local"?[]:[".agents",".claude"].map(s=>(0,n.uJ)((0,n.yS)(t.path),s,"skills",e))))
return new Set(e)})
function whyLeftOut(t,e){const s=`${(0,n.yS)(e)}/`
if(c.test(s)||d(t).has(e))return"vendored"
if(u.test(s))return"archived"
return l.test(s)||o.test(s)?"a test fixture":void 0}function whyFileLeftOut(t){if(c.test(t))return"vendored"
return u.test(t)?"archived":l.test(t)?"a test fixture":void 0}function isSample(t,e){for(let s=(0,n.yS)(e);s!=="";s=(0,n.yS)(s)){const a=(0,n.Vb)(s)
if(/^_(?!_)/.test(a))return true
if(/^templates?$/.test(a)&&(0,n.Vb)((0,n.yS)(s))!=="skills"&&!/^\/(?:skills|\.claude)\//.test(e.slice(s.length)))return true
if(/^(?:templates?|assets|examples?|references?|resources)$/.test(a)&&t.hasFile((0,n.uJ)((0,n.yS)(s),"SKILL.md")))return true}return false}}),5389:(function(t,e,s){s.d(e,{Fx:()=>u,ZX:()=>newListing,_8:()=>faultIn,n2:()=>d})
var a=s(8395)
var n=s(7275)
var r=s(9983)
var i=s(875)
var l=s(2935)
const o=a.YOg(a.KCZ([a.YjP(),a.Ikc({name:a.YjP()})]))
const c=a.g1P(a.YjP(),o)
const u={profile:a.Ikc({skills:a.KCZ([o,a.Ikc({mandatory:o,optional:c})]),agents:a.KCZ([o,c])}),plugin:a.Ikc({name:a.YjP(),version:a.lqM(a.YjP())}),marketplace:a.Ikc({plugins:a.YOg(a.Ikc({name:a.YjP(),source:a.KCZ([a.YjP(),a.Ikc({})])}))})}
function faultIn(t,e){const{data:s,fault:a}=(0,n.Z)(t)
const[i]=s?(0,r._u)(e.safeParse(s).error?.issues??[],s):[]
return a??(i&&{message:i.message,hint:"Correct the value.",at:(0,n.q)(t,i.path)})}const d=(0,i.p)(t=>{if(faultIn(t,u.profile))return
const collect=(e,s)=>{if((0,l.Gv)(e))return Object.entries(e).flatMap(([t,e])=>collect(e,[...s,t]))
if(!Array.isArray(e))return[]
return e.flatMap((e,a)=>{const r=(0,l.e1)(e)??(0,l.e1)((0,l.eB)(e).name)
return r===void 0?[]:{name:r,at:(0,n.q)(t,[...s,a])}})}
const{data:e}=(0,n.Z)(t)
return{skills:collect(e?.skills,["skills"]),agents:collect(e?.agents,["agents"])}})
function newListing(t,e,s,a){const r=(0,l.fK)((0,n.Z)(t).data,[e])
if(Array.isArray(r))return{path:[e],entry:typeof r[0]==="string"?s:{name:s,desc:a}}
return{path:e==="skills"?[e,"optional","Other"]:[e,"other"],entry:{name:s,desc:a}}}}),7928:(function(t,e,s){s.d(e,{NP:()=>filesMatching,m0:()=>p})
var a=s(6760)
var n=s(3506)
var r=s(9341)
var i=s(8128)
var l=s(875)
var o=s(6954)
var c=s(5064)
var u=s(602)
var d=s(3953)
const m=3
const isSkillFile=t=>t.toLowerCase()==="skill.md"
class Pack{layout
root
plugin
skills
agents
commands
settingsPaths
constructor(t,e,s="",n){this.layout=t
this.root=s
this.plugin=n
const once=t=>{const s=new Set(t.filter(t=>e.realPath(t)!==t))
if(s.size===0)return(0,i.Am)(t)
return(0,i.pD)([...t.filter(t=>!s.has(t)),...s],t=>e.realPath(t)??t)}
const skillFiles=(t,s)=>{if(isSkillFile((0,r.Vb)(t)))return e.hasFile(t)?[t]:[]
const a=e.children(t)
const n=a.find(isSkillFile)
if(n!==void 0)return skillFiles((0,r.uJ)(t,n),s)
return s<m?a.filter(t=>!t.startsWith("_")).flatMap(e=>skillFiles((0,r.uJ)(t,e),s+1)):[]}
const documents=(t,s=[])=>once(s.flatMap(t=>e.hasFolder(t)?e.filesUnder(t):[t])).filter(t=>(0,r.sl)(t)&&e.hasFile(t)&&!/^(?:(?:readme|claude|agents)\.md$|_)/i.test((0,r.Vb)(t))).map(e=>({kind:t,name:a.posix.parse(e).name,subject:e,path:e,pack:this}))
const isOwn=s=>t.name!==o.$X.name||(0,c.qC)(e,(0,r.yS)(s))===void 0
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
#t=(0,l.R)(()=>{const t=this.all.flatMap(({layout:t,plugin:e})=>[e?.declared.map(({path:t})=>t||void 0),t.name===o.u8?t.skills?.map(t=>(0,r.yS)(t)||t):t.skills,t.agents,t.commands,t.settings,t.manifest,t.partial_manifests,t.hooks,t.installers?.map(({file:t})=>t),t.installer_sources,t.hooks_copy?.file,t.version_file&&[t.version_file,(0,r.uJ)((0,r.yS)(t.version_file),"package.json")]])
return(0,n.k)(t.flat().filter(t=>t!==void 0))})
constructor(t,e){const configured=t=>({...t,...(0,d.J)(e).layouts.find(({name:e})=>e===t.name)})
const s=[o.$X,...o.Up,{name:"plugin"}].map(({name:t})=>t)
this.plugins=(0,u.UC)(t)
const a=[...(0,d.J)(e).layouts.filter(({name:t})=>!s.includes(t)),...o.Up.map(configured).filter(e=>(0,o.qr)(t,e))]
const n=[...this.plugins.plugins.map(e=>new Pack(configured((0,u.aH)(e,t)),t,e.root,e)),new Pack(configured(o.$X),t),...nestedProjects(t).map(e=>new Pack((0,o.PI)(e),t,e))]
const isReal=e=>e.skills.length+e.settingsPaths.length>0||(e.plugin?(0,u.vo)(e.plugin)||(0,u.XN)(t,e.root):e.agents.length+e.commands.length>0)
const l=[...a.map(e=>new Pack(e,t)),...n.filter(isReal)]
const m=new Set(l.flatMap(e=>e.skills.map(({path:e})=>t.realPath(e))))
const p=t.filesNamed("SKILL.md").filter(e=>!m.has(t.realPath(e))&&(0,r.Vb)(t.realPath(e)??"")==="SKILL.md"&&!(0,c.RN)(t,e))
const f=new Set(l.flatMap(({plugin:t,root:e})=>(0,u.vo)(t)?e:[]))
const whyNot=e=>f.has((0,r.yS)(e))?"a copy that its plugin does not load":(0,c.qC)(t,(0,r.yS)(e))
this.leftOut=p.flatMap(t=>{const e=whyNot(t)
return e?{path:t,why:e}:[]})
const h=p.filter(t=>whyNot(t)===void 0).sort()
this.all=h.length>0?[...l,new Pack({name:o.u8,skills:h},t)]:l
const g=this.all.toSorted((t,e)=>Number((0,u.vo)(e.plugin))*e.root.length-Number((0,u.vo)(t.plugin))*t.root.length)
const once=e=>(0,i.pD)(g.flatMap(e),({path:e})=>t.realPath(e)??e)
this.skills=once(t=>t.skills)
this.agents=once(t=>t.agents)
this.commands=once(t=>t.commands)}get isEmpty(){return this.all.length===0&&this.plugins.marketplaces.length===0}get layoutNames(){return(0,i.Am)([...this.plugins.marketplaces.length>0?["marketplace"]:[],...this.all.map(({layout:t})=>t.name)])}}function nestedProjects(t){const e=[...t.source.entries.keys()].flatMap(t=>t.includes("/.")?/^(.+?)\/\.(?:claude|agents)\/(?:skills|agents|commands|settings\.json)\b/.exec(t)?.[1]??[]:[])
return(0,i.Am)(e).filter(e=>(0,c.qC)(t,`${e}/.claude`)===void 0&&!(0,c.RN)(t,`${e}/.claude/settings.json`)).sort()}const p=(0,l.p)(({tree:t,config:e})=>new Packs(t,e))
function filesMatching(t,e=[]){const s=(0,n.k)(e)
const a=e.map(t=>(0,r.yS)(t.replace(/[*?[{].*/,"x")))
return(0,i.Am)(a.flatMap(e=>t.filesUnder(e).filter(t=>(0,r.FK)(t,e)&&s(t))))}}),602:(function(t,e,s){s.d(e,{C_:()=>mappedCommands,UC:()=>findPlugins,XN:()=>hasAgents,aH:()=>layoutOf,kB:()=>mayHideParts,m:()=>p,vo:()=>isDeclared})
var a=s(1790)
var n=s(7275)
var r=s(9341)
var i=s(8128)
var l=s(875)
var o=s(2935)
var c=s(5064)
var u=s(5389)
const d=".claude-plugin/marketplace.json"
const m=".claude-plugin/plugin.json"
const p=["skills","agents","commands","hooks","mcpServers","lspServers","outputStyles","workflows","types","monitors","themes"]
const f=["monitors","themes"]
function mayHideParts({marketplaces:t},e){return t.some(h)||e.some(t=>t?.manifest&&!(0,n.Z)(t.manifest).data)}const h=(0,l.p)(t=>(0,u._8)(t,u.Fx.marketplace)!==void 0)
function hasAgents(t,e){return t.readAll(t.filesUnder((0,r.uJ)(e,"agents")).filter(r.sl)).some(t=>{const{name:e,title:s,description:n,tools:r,model:i}=(0,a.E)(t)?.data??{}
return s===void 0&&(e??(n===void 0?void 0:r??i))!==void 0})}function findPlugins(t){const rootsWith=e=>t.filesNamed((0,r.Vb)(e)).filter(s=>`/${s}`.endsWith(`/${e}`)&&!(0,c.RN)(t,s)).map(t=>(0,r.yS)((0,r.yS)(t))).filter(e=>(0,c.qC)(t,e)===void 0).sort()
const e=t.readAll((0,i.Am)(["",...rootsWith(d)]).map(t=>(0,r.uJ)(t,d)))
const s=e.flatMap(localEntries)
const a=(0,i.$z)(s,({source:e})=>e.path&&t.realPath(e.path))
const hasParts=e=>[m,"hooks/hooks.json","SKILL.md"].some(s=>t.hasFile((0,r.uJ)(e,s)))||t.hasFolder((0,r.uJ)(e,"skills"))||hasAgents(t,e)
const l=["",...t.children("plugins").map(t=>`plugins/${t}`),...rootsWith(m)]
const u=(0,i.Am)([...l.filter(hasParts).map(e=>t.realPath(e)),...a.keys()]).filter(t=>t!==void 0)
t.readAll(u.map(t=>(0,r.uJ)(t,m)))
const p=u.map(e=>{const s=t.read((0,r.uJ)(e,m))
const l=a.get(e)??[]
const c=[...s?[{file:s,keyPath:[],data:(0,n.Z)(s).data??{}}]:[],...l]
const u=(0,i.Am)(c.flatMap(({data:t})=>(0,o.e1)(t.name)??[]))
return{root:e,names:u.length>0||e===""?u:[(0,r.Vb)(e)],manifest:s,entries:l,declarations:c,declared:c.flatMap(t=>declaredPaths(t,e))}})
return{marketplaces:e,sources:s.map(({source:t})=>t),plugins:p}}function localEntries(t){const e=(0,n.Z)(t).data??{}
const s=(0,o.e1)((0,o.fK)(e,["metadata","pluginRoot"]))??""
return(0,o.DD)(e.plugins).flatMap((e,a)=>{const i=(0,o.e1)((0,o.eB)(e).source)
if(i===void 0||(0,r.gU)(i))return[]
const l=(0,r.yS)((0,r.yS)(t.path))
const c=(0,r.ON)(i,i.startsWith(".")?l:(0,r.ON)(s,l))
return{file:t,keyPath:["plugins",a],data:(0,o.eB)(e),source:{kind:"source",written:i,path:c,at:(0,n.q)(t,["plugins",a,"source"])}}})}function declaredPaths({file:t,keyPath:e,data:s},a){return p.flatMap(i=>{const l=f.includes(i)&&s[i]===void 0?["experimental",i]:[i]
const c=(0,o.fK)(s,l)
const u=i==="commands"&&(0,o.Gv)(c)?Object.keys(c).map(t=>[i,t,"source"]):Array.isArray(c)?c.map((t,e)=>[...l,e]):[l]
return u.flatMap(l=>{const c=(0,o.e1)((0,o.fK)(s,l))
if(c===void 0||c.includes("*")||(0,r.gU)(c))return[]
const u=(0,r.ON)(c.replace("${CLAUDE_PLUGIN_ROOT}","."),a)
return{kind:i,written:c,path:u,at:(0,n.q)(t,[...e,...l])}})})}function mappedCommands({declarations:t}){return t.flatMap(({data:t})=>Object.keys((0,o.eB)(t.commands)))}function layoutOf({root:t,declared:e},s){const parts=(s,...a)=>(0,i.Am)([...a.map(e=>(0,r.uJ)(t,e)),...e.flatMap(t=>t.kind===s?t.path??[]:[])])
return{name:"plugin",skills:parts("skills",s.hasFolder((0,r.uJ)(t,"skills"))||e.some(({kind:t})=>t==="skills")?"skills":"SKILL.md"),agents:parts("agents","agents"),commands:parts("commands","commands"),settings:parts("hooks","hooks/hooks.json"),counts:[(0,r.uJ)(t,"README.md")]}}function isDeclared(t){return(t?.manifest??t?.entries[0])!==void 0}}),5723:(function(t,e,s){s.d(e,{NI:()=>textFix,WV:()=>jsonFix})
var a=s(7213)
var n=s(8128)
var r=s(875)
function textFix(t,e,s,a){const r=(0,n.Am)(e).flatMap(e=>t.text.startsWith(s,e)?{start:e,end:e+s.length,text:a}:[])
return r.length>0?{file:t.path,edits:r}:void 0}function jsonFix(t,e){const s=(0,r.R)(()=>[e(new a.q(Buffer.from(t.text))).edit])
return{file:t.path,get edits(){return s()}}}}),1852:(function(t,e,s){s.d(e,{p:()=>isIgnored})
var a=s(298)
var n=s.n(a)
var r=s(9341)
var i=s(875)
const l=(0,i.p)(t=>n()({ignorecase:false}).add(t.text))
function isIgnored(t,e){for(let s=e;s!=="";){s=(0,r.yS)(s)
const a=t.read((0,r.uJ)(s,".gitignore"))
const i=e.slice(s?s.length+1:0)
if(!a||!n().isPathValid(i))continue
const[o,c]=[l(a).test(i),l(a).test(`${i}/`)]
if(o.unignored)return false
if(o.ignored||c.ignored)return true}return false}})}
