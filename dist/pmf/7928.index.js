"use strict"
exports.id=7928
exports.ids=[7928]
exports.modules={56923:(function(t,s,e){e.d(s,{C_:()=>mappedCommands,UC:()=>findPlugins,XN:()=>hasAgents,aH:()=>layoutOf,iv:()=>declares,kB:()=>mayHideParts,m:()=>p,vo:()=>isDeclared})
var a=e(91790)
var n=e(47275)
var i=e(49341)
var l=e(78128)
var r=e(875)
var o=e(12935)
var c=e(35064)
var u=e(45389)
const d=".claude-plugin/marketplace.json"
const m=".claude-plugin/plugin.json"
const p=["skills","agents","commands","hooks","mcpServers","lspServers","outputStyles","workflows","types","monitors","themes"]
const h=["monitors","themes"]
function mayHideParts({marketplaces:t},s){return t.some(f)||s.some(t=>t?.manifest&&!(0,n.qF)(t.manifest).data)}const f=(0,r.ph)(t=>(0,u._8)(t,u.Fx.marketplace)!==void 0)
function hasAgents(t,s){return t.readAll(t.filesUnder((0,i.uJ)(s,"agents")).filter(i.sl)).some(t=>{const{name:s,title:e,description:n,tools:i,model:l}=(0,a.E)(t)?.data??{}
return e===void 0&&(s??(n===void 0?void 0:i??l))!==void 0})}function findPlugins(t){const rootsWith=s=>t.filesNamed((0,i.Vb)(s)).filter(e=>`/${e}`.endsWith(`/${s}`)&&!(0,c.RN)(t,e)).map(t=>(0,i.yS)((0,i.yS)(t))).filter(s=>(0,c.qC)(t,s)===void 0).sort()
const s=t.readAll((0,l.Am)(["",...rootsWith(d)]).map(t=>(0,i.uJ)(t,d)))
const e=s.flatMap(localEntries)
const a=(0,l.$z)(e,({source:s})=>s.path&&t.realPath(s.path))
const hasParts=s=>[m,"hooks/hooks.json","SKILL.md"].some(e=>t.hasFile((0,i.uJ)(s,e)))||t.hasFolder((0,i.uJ)(s,"skills"))||hasAgents(t,s)
const r=["",...t.children("plugins").map(t=>`plugins/${t}`),...rootsWith(m)]
const u=(0,l.Am)([...r.filter(hasParts).map(s=>t.realPath(s)),...a.keys()]).filter(t=>t!==void 0)
t.readAll(u.map(t=>(0,i.uJ)(t,m)))
const p=u.map(s=>{const e=t.read((0,i.uJ)(s,m))
const r=a.get(s)??[]
const c=[...e?[{file:e,keyPath:[],data:(0,n.qF)(e).data??{}}]:[],...r]
const u=(0,l.Am)(c.flatMap(({data:t})=>(0,o.e1)(t.name)??[]))
return{root:s,names:u.length>0||s===""?u:[(0,i.Vb)(s)],manifest:e,entries:r,declarations:c,declared:c.flatMap(t=>declaredPaths(t,s))}})
return{marketplaces:s,sources:e.map(({source:t})=>t),plugins:p}}function localEntries(t){const s=(0,n.qF)(t).data??{}
const e=(0,o.e1)((0,o.fK)(s,["metadata","pluginRoot"]))??""
return(0,o.DD)(s.plugins).flatMap((s,a)=>{const l=(0,o.e1)((0,o.eB)(s).source)
if(l===void 0||(0,i.gU)(l))return[]
const r=(0,i.yS)((0,i.yS)(t.path))
const c=(0,i.ON)(l,l.startsWith(".")?r:(0,i.ON)(e,r))
return{file:t,keyPath:["plugins",a],data:(0,o.eB)(s),source:{kind:"source",written:l,path:c,at:(0,n.q1)(t,["plugins",a,"source"])}}})}function declaredPaths({file:t,keyPath:s,data:e},a){return p.flatMap(l=>{const r=h.includes(l)&&e[l]===void 0?["experimental",l]:[l]
const c=(0,o.fK)(e,r)
const u=l==="commands"&&(0,o.Gv)(c)?Object.keys(c).map(t=>[l,t,"source"]):Array.isArray(c)?c.map((t,s)=>[...r,s]):[r]
return u.flatMap(r=>{const c=(0,o.e1)((0,o.fK)(e,r))
if(c===void 0||c.includes("*")||(0,i.gU)(c))return[]
const u=(0,i.ON)(c.replace("${CLAUDE_PLUGIN_ROOT}","."),a)
return{kind:l,written:c,path:u,at:(0,n.q1)(t,[...s,...r])}})})}function mappedCommands({declarations:t}){return t.flatMap(({data:t})=>Object.keys((0,o.eB)(t.commands)))}function layoutOf({root:t,declared:s},e){const parts=(e,...a)=>(0,l.Am)([...a.map(s=>(0,i.uJ)(t,s)),...s.flatMap(t=>t.kind===e?t.path??[]:[])])
return{name:"plugin",skills:parts("skills",e.hasFolder((0,i.uJ)(t,"skills"))||s.some(({kind:t})=>t==="skills")?"skills":"SKILL.md"),agents:parts("agents","agents"),commands:parts("commands","commands"),settings:parts("hooks","hooks/hooks.json"),counts:[(0,i.uJ)(t,"README.md")]}}function isDeclared(t){return(t?.manifest??t?.entries[0])!==void 0}const declares=(t,s,e)=>t?.declared.some(t=>(e??t.kind)===t.kind&&t.path!==void 0&&(0,i.FK)(s,t.path))===true}),26954:(function(t,s,e){e.d(s,{$X:()=>n,PI:()=>projectLayoutIn,Up:()=>r,qr:()=>isMarkedIn,u8:()=>i})
var a=e(49341)
const n={name:"project",skills:[".claude/skills",".agents/skills"],agents:[".claude/agents"],commands:[".claude/commands"],settings:[".claude/settings.json",".claude/settings.local.json"]}
function projectLayoutIn(t){const inRoot=(s=[])=>s.map(s=>(0,a.uJ)(t,s))
const{name:s,skills:e,agents:i,commands:l,settings:r}=n
return{name:s,skills:inRoot(e),agents:inRoot(i),commands:inRoot(l),settings:inRoot(r)}}const i="other skills"
const l=["install/shared","install/shared/hooks","install/skills","install/agents","install/settings","install/claude-md","install/profiles","docs/generated"]
const r=[{name:"shipkit",skills:["install/skills"],agents:["install/agents"],prefix:"shipkit-",shared:["install","install/shared"],manifest:"install/profiles/shipkit.manifest.json",partial_manifests:["install/profiles/*.manifest.json"],settings:["install/settings/shipkit.settings.json"],skill_permissions:true,hooks:"install/shared/hooks",installers:[{file:"installers/install.py",requires:l},{file:"cli/src/init.js",mapping:"HOOK_FILES",requires:[...l,"cli/bin/shipkit.js","cli/src/index.js","cli/src/update.js","cli/src/settings.js","package.json"]},{file:"cli/src/update.js",mapping:"HOOK_FILES",only_updates:true}],installer_sources:["installers/*.py","cli/{bin,src}/*.js"],hooks_copy:{file:"cli/src/hooks.js",name:"buildHooksConfig"},permissions_copy:{file:"cli/src/settings.js",name:"generateSettings"},version_file:"VERSION",lists:[{file:"docs/generated/shipkit-overview.html"},{file:"install/rules/shipkit.md",form:"/{name}",except:["shipkit-detect","shipkit-master"]},{file:"install/skills/shipkit-master/SKILL.md",except:["shipkit-detect","shipkit-master"]}],counts:["README.md","CLAUDE.md","docs/generated/shipkit-overview.html"],uncounted:["shipkit-detect"],artifacts:{folder:".shipkit",heading:"Context Files This Skill Writes",schema:"shipkit-artifact",migrated:[".shipkit/specs",".shipkit/plans",".shipkit/architecture.json",".shipkit/why.json"]},verified_state:".claude/skills/shipkit-framework-integrity/.integrity-state.json",suggest_features:true}]
function isMarkedIn(t,{manifest:s,settings:e=[]}){return[s,...e].some(s=>s!==void 0&&t.hasFile(s))}}),35064:(function(t,s,e){e.d(s,{Fl:()=>isTemplate,RN:()=>isSample,Ys:()=>whyFileLeftOut,qC:()=>whyLeftOut,wL:()=>isPageOfSkill})
var a=e(91790)
var n=e(47275)
var i=e(49341)
var l=e(875)
var r=e(12935)
const o=/(?:^|\/)_{0,2}(?:(?:[\w-]+[-_])?fixtures?|test[-_]?data|snapshots|mocks)_{0,2}\//i
const c=/(?:^|(?<!(?:^|\/)(?:skills|plugins|commands|agents))\/)_{0,2}(?:tests?|e2e|evals?)_{0,2}\//i
const u=/(?:^|\/)(?:node_modules|vendor|vendored|third[-_]party|site-packages|\.venv)\//
const d=/(?:^|(?<!(?:^|\/)(?:plugins|commands|agents))\/)[._]?(?:archived?|deprecated|backups?)\//i
const m=(0,l.ph)(t=>{const s=t.readAll(t.filesNamed("skills-lock.json")).flatMap(t=>Object.entries((0,r.eB)((0,n.qF)(t).data?.skills)).flatMap(([s,e])=>(0,r.eB)(e).sourceType==="local"?[]:[".agents",".claude"].map(e=>(0,i.uJ)((0,i.yS)(t.path),e,"skills",s))))
return new Set(s)})
function whyLeftOut(t,s){const e=`${(0,i.yS)(s)}/`
if(u.test(e)||m(t).has(s))return"vendored"
if(d.test(e))return"archived"
return o.test(e)||c.test(e)?"a test fixture":void 0}function whyFileLeftOut(t){if(u.test(t))return"vendored"
return d.test(t)?"archived":o.test(t)?"a test fixture":void 0}function isSample(t,s){for(let e=(0,i.yS)(s);e!=="";e=(0,i.yS)(e)){const a=(0,i.Vb)(e)
if(/^_(?!_)/.test(a))return true
if(/^templates?$/.test(a)&&(0,i.Vb)((0,i.yS)(e))!=="skills"&&!/^\/(?:skills|\.claude)\//.test(s.slice(e.length)))return true
if(/^(?:templates?|assets|examples?|references?|resources)$/.test(a)&&t.hasFile((0,i.uJ)((0,i.yS)(e),"SKILL.md")))return true}return false}function isPageOfSkill(t,s){const hasSkillAbove=s=>s!==""&&(t.hasFile((0,i.uJ)((0,i.yS)(s),"SKILL.md"))||hasSkillAbove((0,i.yS)(s)))
const e=hasSkillAbove((0,i.yS)(s))&&!s.split("/").includes("skills")?t.read(s):void 0
return e!==void 0&&!e.unreadable&&(0,a.E)(e)===void 0}function isTemplate(t,s){return isSample(t,s)&&!s.includes("/reference")}}),45389:(function(t,s,e){e.d(s,{Fx:()=>u,ZX:()=>newListing,_8:()=>faultIn,n2:()=>d})
var a=e(28395)
var n=e(47275)
var i=e(19983)
var l=e(875)
var r=e(12935)
const o=a.YOg(a.KCZ([a.YjP(),a.Ikc({name:a.YjP()})]))
const c=a.g1P(a.YjP(),o)
const u={profile:a.Ikc({skills:a.KCZ([o,a.Ikc({mandatory:o,optional:c})]),agents:a.KCZ([o,c])}),plugin:a.Ikc({name:a.YjP(),version:a.lqM(a.YjP())}),marketplace:a.Ikc({plugins:a.YOg(a.Ikc({name:a.YjP(),source:a.KCZ([a.YjP(),a.Ikc({})])}))})}
function faultIn(t,s){const{data:e,fault:a}=(0,n.qF)(t)
const[l]=e?(0,i._u)(s.safeParse(e).error?.issues??[],e):[]
return a??(l&&{message:l.message,hint:"Correct the value.",at:(0,n.q1)(t,l.path)})}const d=(0,l.ph)(t=>{if(faultIn(t,u.profile))return
const collect=(s,e)=>{if((0,r.Gv)(s))return Object.entries(s).flatMap(([t,s])=>collect(s,[...e,t]))
if(!Array.isArray(s))return[]
return s.flatMap((s,a)=>{const i=(0,r.e1)(s)??(0,r.e1)((0,r.eB)(s).name)
return i===void 0?[]:{name:i,at:(0,n.q1)(t,[...e,a])}})}
const{data:s}=(0,n.qF)(t)
return{skills:collect(s?.skills,["skills"]),agents:collect(s?.agents,["agents"])}})
function newListing(t,s,e,a){const i=(0,r.fK)((0,n.qF)(t).data,[s])
if(Array.isArray(i))return{path:[s],entry:typeof i[0]==="string"?e:{name:e,desc:a}}
return{path:s==="skills"?[s,"optional","Other"]:[s,"other"],entry:{name:e,desc:a}}}}),7928:(function(t,s,e){e.d(s,{NP:()=>filesMatching,m0:()=>h,mM:()=>Pack})
var a=e(76760)
var n=e(33506)
var i=e(49341)
var l=e(78128)
var r=e(875)
var o=e(56923)
var c=e(26954)
var u=e(35064)
var d=e(43953)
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
if(e.size===0)return(0,l.Am)(t)
return(0,l.pD)([...t.filter(t=>!e.has(t)),...e],t=>s.ownPath(t))}
const skillFiles=(t,e)=>{if(isSkillFile((0,i.Vb)(t)))return s.hasFile(t)?[t]:[]
const a=s.children(t)
const n=a.find(isSkillFile)
if(n!==void 0)return skillFiles((0,i.uJ)(t,n),e)
return e<m?a.filter(t=>!t.startsWith("_")).flatMap(s=>skillFiles((0,i.uJ)(t,s),e+1)):[]}
const documents=(t,e=[])=>once(e.flatMap(t=>s.hasFolder(t)?s.filesUnder(t):[t])).filter(t=>(0,i.sl)(t)&&s.hasFile(t)&&!/^(?:(?:readme|claude|agents)\.md$|_)/i.test((0,i.Vb)(t))).map(s=>({kind:t,name:a.posix.parse(s).name,subject:s,path:s,pack:this}))
const isOwn=e=>t.name!==c.$X.name||(0,u.qC)(s,(0,i.yS)(e))===void 0
this.skills=once((t.skills??[]).flatMap(t=>skillFiles(t,0))).filter(t=>isOwn(t)).map(t=>{const s=(0,i.Vb)((0,i.yS)(t))
return{kind:"skill",name:s,subject:s||t,path:t,pack:this}})
this.agents=documents("agent",t.agents)
this.commands=documents("command",t.commands)
this.settingsPaths=(t.settings??[]).filter(t=>s.hasFile(t))}}class Packs{all
plugins
skills
agents
commands
leftOut
constructor(t,s){const configured=t=>({...t,...(0,d.J)(s).layouts.find(({name:s})=>s===t.name)})
const e=[c.$X,...c.Up,{name:"plugin"}].map(({name:t})=>t)
this.plugins=(0,o.UC)(t)
const a=[...(0,d.J)(s).layouts.filter(({name:t})=>!e.includes(t)),...c.Up.map(configured).filter(s=>(0,c.qr)(t,s))]
const n=[...this.plugins.plugins.map(s=>new Pack(configured((0,o.aH)(s,t)),t,s.root,s)),new Pack(configured(c.$X),t),...nestedProjects(t).map(s=>new Pack((0,c.PI)(s),t,s))]
const isReal=s=>s.skills.length+s.settingsPaths.length>0||(s.plugin?(0,o.vo)(s.plugin)||(0,o.XN)(t,s.root):s.agents.length+s.commands.length>0)
const r=[...a.map(s=>new Pack(s,t)),...n.filter(isReal)]
const m=new Set(r.flatMap(s=>s.skills.map(({path:s})=>t.realPath(s))))
const p=t.filesNamed("SKILL.md").filter(s=>!m.has(t.realPath(s))&&(0,i.Vb)(t.realPath(s)??"")==="SKILL.md"&&!(0,u.RN)(t,s)&&!(0,u.wL)(t,s))
const h=new Set(r.flatMap(({plugin:t,root:s})=>(0,o.vo)(t)?s:[]))
const whyNot=s=>h.has((0,i.yS)(s))?"a copy that its plugin does not load":(0,u.qC)(t,(0,i.yS)(s))
this.leftOut=p.flatMap(t=>{const s=whyNot(t)
return s?{path:t,why:s}:[]})
const f=p.filter(t=>whyNot(t)===void 0).sort()
this.all=f.length>0?[...r,new Pack({name:c.u8,skills:f},t)]:r
const g=this.all.toSorted((t,s)=>Number((0,o.vo)(s.plugin))*s.root.length-Number((0,o.vo)(t.plugin))*t.root.length)
const once=s=>(0,l.pD)(g.flatMap(s),({path:s})=>t.ownPath(s))
this.skills=once(t=>t.skills)
this.agents=once(t=>t.agents)
this.commands=once(t=>t.commands)}get isEmpty(){return this.all.length===0&&this.plugins.marketplaces.length===0}get layoutNames(){return(0,l.Am)([...this.plugins.marketplaces.length>0?["marketplace"]:[],...this.all.map(({layout:t})=>t.name)])}}const p=/^(?:skills|agents|commands|settings\.json)\b/
function nestedProjects(t){const s=[".claude",".agents"].flatMap(s=>t.foldersNamed(s)).filter(s=>s.includes("/")&&t.children(s).some(t=>p.test(t))).map(i.yS)
return(0,l.Am)(s).filter(s=>(0,u.qC)(t,`${s}/.claude`)===void 0&&!(0,u.RN)(t,`${s}/.claude/settings.json`)).sort()}const h=(0,r.ph)(({tree:t,config:s})=>new Packs(t,s))
function filesMatching(t,s=[]){const e=(0,n.k)(s)
const a=s.map(t=>(0,i.yS)(t.replace(/[*?[{].*/,"x")))
return(0,l.Am)(a.flatMap(s=>t.filesUnder(s).filter(t=>(0,i.FK)(t,s)&&e(t))))}})}
