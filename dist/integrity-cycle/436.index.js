"use strict"
exports.id=436
exports.ids=[436]
exports.modules={818:(function(e,t,s){s.d(t,{CJ:()=>a,EB:()=>c,GX:()=>p,Gv:()=>v,I0:()=>d,It:()=>l,LK:()=>m,NQ:()=>u,RL:()=>n,Rl:()=>f,U8:()=>g,pk:()=>o,q$:()=>h,rj:()=>r,wZ:()=>k})
const n="2.1.240"
const a=["SessionStart","Setup","InstructionsLoaded","UserPromptSubmit","UserPromptExpansion","MessageDisplay","PreToolUse","PermissionRequest","PermissionDenied","PostToolUse","PostToolUseFailure","PostToolBatch","Notification","SubagentStart","SubagentStop","TaskCreated","TaskCompleted","Stop","StopFailure","TeammateIdle","ConfigChange","CwdChanged","DirectoryAdded","FileChanged","WorktreeCreate","WorktreeRemove","PreCompact","PostCompact","SessionEnd","Elicitation","ElicitationResult","PreModelSwitch","PostModelSwitch"]
const words=e=>e.split(" ")
const o=words("PreToolUse PostToolUse PostToolUseFailure PermissionRequest PermissionDenied")
const i=words("PreToolUse PostToolUse PostToolUseFailure PostToolBatch PermissionDenied Stop SubagentStop TaskCreated TaskCompleted TeammateIdle UserPromptSubmit UserPromptExpansion")
const r=new Map([["command",a],["mcp_tool",a.filter(e=>e!=="Setup")],["http",a.filter(e=>e!=="Setup"&&e!=="SessionStart")],["prompt",[...i,"PermissionRequest"]],["agent",i]])
const l=words("Agent AskUserQuestion Bash Edit EnterPlanMode ExitPlanMode Glob Grep LSP Monitor MultiEdit NotebookEdit PowerShell Read SendMessage Skill Task TaskCreate TaskUpdate TodoWrite ToolSearch WebFetch WebSearch Write")
const c=/^(?:(?:Bash|PowerShell)\(command|(?:Read|Edit|Write)\(file_path|(?:Grep|Glob)\(path|NotebookEdit\(notebook_path|WebFetch\(url):(?!\*\)$)/
const d=words("batch claude-api claude-in-chrome code-review dataviz debug deep-research design design-sync doctor fewer-permission-prompts loop plugin-authoring review run run-skill-generator security-review simplify slides update-config verify workflow-authoring")
const p=words("add-dir agents bug clear compact config context cost diff exit export fast feedback help hooks ide init login logout mcp memory model permissions plan plugin pr-comments release-notes rename resume rewind sandbox skills stats status statusline tasks theme todos upgrade usage vim")
const u=/^(?:(?:claude|anthropics?)(?:-|$)|cc-plugin-|official-(?:claude|anthropic))/i
const m=/^[a-z\d]+(?:-[a-z\d]+)*$/
const f=64
const h=1024
const g=[{what:"options in .claude.json",since:"2.0.8",pattern:/\.claude\.json(?:(?<=(?:allowedTools|ignorePatterns|todoFeatureEnabled).{0,120})|(?=.{0,120}(?:allowedTools|ignorePatterns|todoFeatureEnabled)))/,hint:"Put them in settings.json."},{what:"the old SDK entry point",since:"2.0.25",pattern:/(?:from |require\(|import\()["']@anthropic-ai\/claude-code["']|(?:from|import) claude_code_sdk\b/,hint:"Use the Claude Agent SDK."},{what:"includeCoAuthoredBy",since:"2.0.62",pattern:/includeCoAuthoredBy/,hint:"Use the attribution setting."},{what:"$ARGUMENTS.0",since:"2.1.19",pattern:/\$ARGUMENTS\.\d/,hint:"Write $ARGUMENTS[0]."},{what:"a path rule on Write, Glob or NotebookEdit",since:"2.1.210",pattern:/^(?:[ \t]*(?:- )?"?|(?:allowed-)?tools:.{0,500}?\b|(?!.*"if" *:).{0,500}?")(?:Write|Glob|NotebookEdit)\([\w.*/~-][^\s()"']{0,200}\)(?=[",]|$| \w+[(,])/m,hint:"Use Edit(path) or Read(path), which cover those tools."}]
const k=[".claude.json","@anthropic-ai/","_code_sdk","CoAuthoredBy","$ARGUMENTS.","Write(","Glob(","NotebookEdit("]
const v=[{name:"agent memory",of:["agents"],field:"memory",isUsed:Boolean},{name:"a forked context",of:["skills"],field:"context",isUsed:e=>e==="fork"},{name:"hooks in front matter",of:["skills","agents"],field:"hooks",isUsed:Boolean},{name:"allowed-tools as a list",of:["skills"],field:"allowed-tools",isUsed:Array.isArray}]}),7002:(function(e,t,s){s.d(t,{IZ:()=>d,RV:()=>p,U7:()=>permissionsIn,tp:()=>handlersIn})
var n=s(8395)
var a=s(7275)
var o=s(875)
var i=s(2935)
var r=s(5389)
const l=n.lqM(n.YOg(n.YjP()))
const c=n.Ikc({hooks:n.lqM(n.Ikc({})),permissions:n.lqM(n.Ikc({allow:l,ask:l,deny:l}))})
const d=(0,o.ph)(e=>(0,r._8)(e,c))
function handlersIn(e,t=[]){return Object.entries((0,i.eB)(e)).flatMap(([e,s])=>(0,i.DD)(s).flatMap((s,n)=>(0,i.DD)((0,i.eB)(s).hooks).map((a,o)=>({event:e,matcher:(0,i.e1)((0,i.eB)(s).matcher)??"",data:(0,i.eB)(a),keyPath:[...t,e,n,"hooks",o]}))))}function permissionsIn(e){return["allow","ask","deny"].flatMap(t=>(0,i.DD)((0,i.eB)(e)[t]).flatMap((e,s)=>typeof e==="string"?{rule:e,list:t,keyPath:["permissions",t,s]}:[]))}const p=(0,o.ph)(e=>{const{data:t}=(0,a.Z)(e)
return d(e)?void 0:{file:e,handlers:handlersIn(t?.hooks,["hooks"]),permissions:permissionsIn(t?.permissions)}})}),6954:(function(e,t,s){s.d(t,{$X:()=>a,PI:()=>projectLayoutIn,Up:()=>r,qr:()=>isMarkedIn,u8:()=>o})
var n=s(9341)
const a={name:"project",skills:[".claude/skills",".agents/skills"],agents:[".claude/agents"],commands:[".claude/commands"],settings:[".claude/settings.json",".claude/settings.local.json"]}
function projectLayoutIn(e){const inRoot=(t=[])=>t.map(t=>(0,n.uJ)(e,t))
const{name:t,skills:s,agents:o,commands:i,settings:r}=a
return{name:t,skills:inRoot(s),agents:inRoot(o),commands:inRoot(i),settings:inRoot(r)}}const o="other skills"
const i=["install/shared","install/shared/hooks","install/skills","install/agents","install/settings","install/claude-md","install/profiles","docs/generated"]
const r=[{name:"shipkit",skills:["install/skills"],agents:["install/agents"],prefix:"shipkit-",shared:["install","install/shared"],manifest:"install/profiles/shipkit.manifest.json",partial_manifests:["install/profiles/*.manifest.json"],settings:["install/settings/shipkit.settings.json"],skill_permissions:true,hooks:"install/shared/hooks",installers:[{file:"installers/install.py",requires:i},{file:"cli/src/init.js",mapping:"HOOK_FILES",requires:[...i,"cli/bin/shipkit.js","cli/src/index.js","cli/src/update.js","cli/src/settings.js","package.json"]},{file:"cli/src/update.js",mapping:"HOOK_FILES",only_updates:true}],installer_sources:["installers/*.py","cli/{bin,src}/*.js"],hooks_copy:{file:"cli/src/hooks.js",name:"buildHooksConfig"},permissions_copy:{file:"cli/src/settings.js",name:"generateSettings"},version_file:"VERSION",lists:[{file:"docs/generated/shipkit-overview.html"},{file:"install/rules/shipkit.md",form:"/{name}",except:["shipkit-detect","shipkit-master"]},{file:"install/skills/shipkit-master/SKILL.md",except:["shipkit-detect","shipkit-master"]}],counts:["README.md","CLAUDE.md","docs/generated/shipkit-overview.html"],uncounted:["shipkit-detect"],artifacts:{folder:".shipkit",heading:"Context Files This Skill Writes",schema:"shipkit-artifact",migrated:[".shipkit/specs",".shipkit/plans",".shipkit/architecture.json",".shipkit/why.json"]},verified_state:".claude/skills/shipkit-framework-integrity/.integrity-state.json",suggest_features:true}]
function isMarkedIn(e,{manifest:t,settings:s=[]}){return[t,...s].some(t=>t!==void 0&&e.hasFile(t))}}),5064:(function(e,t,s){s.d(t,{Fl:()=>isTemplate,RN:()=>isSample,Ys:()=>whyFileLeftOut,qC:()=>whyLeftOut,wL:()=>isPageOfSkill})
var n=s(1790)
var a=s(7275)
var o=s(9341)
var i=s(875)
var r=s(2935)
const l=/(?:^|\/)_{0,2}(?:(?:[\w-]+[-_])?fixtures?|test[-_]?data|snapshots|mocks)_{0,2}\//i
const c=/(?:^|(?<!(?:^|\/)(?:skills|plugins|commands|agents))\/)_{0,2}(?:tests?|e2e|evals?)_{0,2}\//i
const d=/(?:^|\/)(?:node_modules|vendor|vendored|third[-_]party|site-packages|\.venv)\//
const p=/(?:^|(?<!(?:^|\/)(?:plugins|commands|agents))\/)[._]?(?:archived?|deprecated|backups?)\//i
const u=(0,i.ph)(e=>{const t=e.readAll(e.filesNamed("skills-lock.json")).flatMap(e=>Object.entries((0,r.eB)((0,a.Z)(e).data?.skills)).flatMap(([t,s])=>(0,r.eB)(s).sourceType==="local"?[]:[".agents",".claude"].map(s=>(0,o.uJ)((0,o.yS)(e.path),s,"skills",t))))
return new Set(t)})
function whyLeftOut(e,t){const s=`${(0,o.yS)(t)}/`
if(d.test(s)||u(e).has(t))return"vendored"
if(p.test(s))return"archived"
return l.test(s)||c.test(s)?"a test fixture":void 0}function whyFileLeftOut(e){if(d.test(e))return"vendored"
return p.test(e)?"archived":l.test(e)?"a test fixture":void 0}function isSample(e,t){for(let s=(0,o.yS)(t);s!=="";s=(0,o.yS)(s)){const n=(0,o.Vb)(s)
if(/^_(?!_)/.test(n))return true
if(/^templates?$/.test(n)&&(0,o.Vb)((0,o.yS)(s))!=="skills"&&!/^\/(?:skills|\.claude)\//.test(t.slice(s.length)))return true
if(/^(?:templates?|assets|examples?|references?|resources)$/.test(n)&&e.hasFile((0,o.uJ)((0,o.yS)(s),"SKILL.md")))return true}return false}function isPageOfSkill(e,t){const hasSkillAbove=t=>t!==""&&(e.hasFile((0,o.uJ)((0,o.yS)(t),"SKILL.md"))||hasSkillAbove((0,o.yS)(t)))
const s=hasSkillAbove((0,o.yS)(t))&&!t.split("/").includes("skills")?e.read(t):void 0
return s!==void 0&&!s.unreadable&&(0,n.E)(s)===void 0}function isTemplate(e,t){return isSample(e,t)&&!t.includes("/reference")}}),5389:(function(e,t,s){s.d(t,{Fx:()=>d,ZX:()=>newListing,_8:()=>faultIn,n2:()=>p})
var n=s(8395)
var a=s(7275)
var o=s(9983)
var i=s(875)
var r=s(2935)
const l=n.YOg(n.KCZ([n.YjP(),n.Ikc({name:n.YjP()})]))
const c=n.g1P(n.YjP(),l)
const d={profile:n.Ikc({skills:n.KCZ([l,n.Ikc({mandatory:l,optional:c})]),agents:n.KCZ([l,c])}),plugin:n.Ikc({name:n.YjP(),version:n.lqM(n.YjP())}),marketplace:n.Ikc({plugins:n.YOg(n.Ikc({name:n.YjP(),source:n.KCZ([n.YjP(),n.Ikc({})])}))})}
function faultIn(e,t){const{data:s,fault:n}=(0,a.Z)(e)
const[i]=s?(0,o._u)(t.safeParse(s).error?.issues??[],s):[]
return n??(i&&{message:i.message,hint:"Correct the value.",at:(0,a.q)(e,i.path)})}const p=(0,i.ph)(e=>{if(faultIn(e,d.profile))return
const collect=(t,s)=>{if((0,r.Gv)(t))return Object.entries(t).flatMap(([e,t])=>collect(t,[...s,e]))
if(!Array.isArray(t))return[]
return t.flatMap((t,n)=>{const o=(0,r.e1)(t)??(0,r.e1)((0,r.eB)(t).name)
return o===void 0?[]:{name:o,at:(0,a.q)(e,[...s,n])}})}
const{data:t}=(0,a.Z)(e)
return{skills:collect(t?.skills,["skills"]),agents:collect(t?.agents,["agents"])}})
function newListing(e,t,s,n){const o=(0,r.fK)((0,a.Z)(e).data,[t])
if(Array.isArray(o))return{path:[t],entry:typeof o[0]==="string"?s:{name:s,desc:n}}
return{path:t==="skills"?[t,"optional","Other"]:[t,"other"],entry:{name:s,desc:n}}}}),7928:(function(e,t,s){s.d(t,{NP:()=>filesMatching,m0:()=>f})
var n=s(6760)
var a=s(3506)
var o=s(9341)
var i=s(8128)
var r=s(875)
var l=s(6954)
var c=s(5064)
var d=s(602)
var p=s(3953)
const u=3
const isSkillFile=e=>e.toLowerCase()==="skill.md"
class Pack{layout
root
plugin
skills
agents
commands
settingsPaths
constructor(e,t,s="",a){this.layout=e
this.root=s
this.plugin=a
const once=e=>{const s=new Set(e.filter(e=>t.realPath(e)!==e))
if(s.size===0)return(0,i.Am)(e)
return(0,i.pD)([...e.filter(e=>!s.has(e)),...s],e=>t.realPath(e)??e)}
const skillFiles=(e,s)=>{if(isSkillFile((0,o.Vb)(e)))return t.hasFile(e)?[e]:[]
const n=t.children(e)
const a=n.find(isSkillFile)
if(a!==void 0)return skillFiles((0,o.uJ)(e,a),s)
return s<u?n.filter(e=>!e.startsWith("_")).flatMap(t=>skillFiles((0,o.uJ)(e,t),s+1)):[]}
const documents=(e,s=[])=>once(s.flatMap(e=>t.hasFolder(e)?t.filesUnder(e):[e])).filter(e=>(0,o.sl)(e)&&t.hasFile(e)&&!/^(?:(?:readme|claude|agents)\.md$|_)/i.test((0,o.Vb)(e))).map(t=>({kind:e,name:n.posix.parse(t).name,subject:t,path:t,pack:this}))
const isOwn=s=>e.name!==l.$X.name||(0,c.qC)(t,(0,o.yS)(s))===void 0
this.skills=once((e.skills??[]).flatMap(e=>skillFiles(e,0))).filter(e=>isOwn(e)).map(e=>{const t=(0,o.Vb)((0,o.yS)(e))
return{kind:"skill",name:t,subject:t||e,path:e,pack:this}})
this.agents=documents("agent",e.agents)
this.commands=documents("command",e.commands)
this.settingsPaths=(e.settings??[]).filter(e=>t.hasFile(e))}}class Packs{all
plugins
skills
agents
commands
leftOut
constructor(e,t){const configured=e=>({...e,...(0,p.J)(t).layouts.find(({name:t})=>t===e.name)})
const s=[l.$X,...l.Up,{name:"plugin"}].map(({name:e})=>e)
this.plugins=(0,d.UC)(e)
const n=[...(0,p.J)(t).layouts.filter(({name:e})=>!s.includes(e)),...l.Up.map(configured).filter(t=>(0,l.qr)(e,t))]
const a=[...this.plugins.plugins.map(t=>new Pack(configured((0,d.aH)(t,e)),e,t.root,t)),new Pack(configured(l.$X),e),...nestedProjects(e).map(t=>new Pack((0,l.PI)(t),e,t))]
const isReal=t=>t.skills.length+t.settingsPaths.length>0||(t.plugin?(0,d.vo)(t.plugin)||(0,d.XN)(e,t.root):t.agents.length+t.commands.length>0)
const r=[...n.map(t=>new Pack(t,e)),...a.filter(isReal)]
const u=new Set(r.flatMap(t=>t.skills.map(({path:t})=>e.realPath(t))))
const m=e.filesNamed("SKILL.md").filter(t=>!u.has(e.realPath(t))&&(0,o.Vb)(e.realPath(t)??"")==="SKILL.md"&&!(0,c.RN)(e,t)&&!(0,c.wL)(e,t))
const f=new Set(r.flatMap(({plugin:e,root:t})=>(0,d.vo)(e)?t:[]))
const whyNot=t=>f.has((0,o.yS)(t))?"a copy that its plugin does not load":(0,c.qC)(e,(0,o.yS)(t))
this.leftOut=m.flatMap(e=>{const t=whyNot(e)
return t?{path:e,why:t}:[]})
const h=m.filter(e=>whyNot(e)===void 0).sort()
this.all=h.length>0?[...r,new Pack({name:l.u8,skills:h},e)]:r
const g=this.all.toSorted((e,t)=>Number((0,d.vo)(t.plugin))*t.root.length-Number((0,d.vo)(e.plugin))*e.root.length)
const once=t=>(0,i.pD)(g.flatMap(t),({path:t})=>e.realPath(t)??t)
this.skills=once(e=>e.skills)
this.agents=once(e=>e.agents)
this.commands=once(e=>e.commands)}get isEmpty(){return this.all.length===0&&this.plugins.marketplaces.length===0}get layoutNames(){return(0,i.Am)([...this.plugins.marketplaces.length>0?["marketplace"]:[],...this.all.map(({layout:e})=>e.name)])}}const m=/^(?:skills|agents|commands|settings\.json)\b/
function nestedProjects(e){const t=[".claude",".agents"].flatMap(t=>e.foldersNamed(t)).filter(t=>t.includes("/")&&e.children(t).some(e=>m.test(e))).map(o.yS)
return(0,i.Am)(t).filter(t=>(0,c.qC)(e,`${t}/.claude`)===void 0&&!(0,c.RN)(e,`${t}/.claude/settings.json`)).sort()}const f=(0,r.ph)(({tree:e,config:t})=>new Packs(e,t))
function filesMatching(e,t=[]){const s=(0,a.k)(t)
const n=t.map(e=>(0,o.yS)(e.replace(/[*?[{].*/,"x")))
return(0,i.Am)(n.flatMap(t=>e.filesUnder(t).filter(e=>(0,o.FK)(e,t)&&s(e))))}}),602:(function(e,t,s){s.d(t,{C_:()=>mappedCommands,UC:()=>findPlugins,XN:()=>hasAgents,aH:()=>layoutOf,kB:()=>mayHideParts,m:()=>m,vo:()=>isDeclared})
var n=s(1790)
var a=s(7275)
var o=s(9341)
var i=s(8128)
var r=s(875)
var l=s(2935)
var c=s(5064)
var d=s(5389)
const p=".claude-plugin/marketplace.json"
const u=".claude-plugin/plugin.json"
const m=["skills","agents","commands","hooks","mcpServers","lspServers","outputStyles","workflows","types","monitors","themes"]
const f=["monitors","themes"]
function mayHideParts({marketplaces:e},t){return e.some(h)||t.some(e=>e?.manifest&&!(0,a.Z)(e.manifest).data)}const h=(0,r.ph)(e=>(0,d._8)(e,d.Fx.marketplace)!==void 0)
function hasAgents(e,t){return e.readAll(e.filesUnder((0,o.uJ)(t,"agents")).filter(o.sl)).some(e=>{const{name:t,title:s,description:a,tools:o,model:i}=(0,n.E)(e)?.data??{}
return s===void 0&&(t??(a===void 0?void 0:o??i))!==void 0})}function findPlugins(e){const rootsWith=t=>e.filesNamed((0,o.Vb)(t)).filter(s=>`/${s}`.endsWith(`/${t}`)&&!(0,c.RN)(e,s)).map(e=>(0,o.yS)((0,o.yS)(e))).filter(t=>(0,c.qC)(e,t)===void 0).sort()
const t=e.readAll((0,i.Am)(["",...rootsWith(p)]).map(e=>(0,o.uJ)(e,p)))
const s=t.flatMap(localEntries)
const n=(0,i.$z)(s,({source:t})=>t.path&&e.realPath(t.path))
const hasParts=t=>[u,"hooks/hooks.json","SKILL.md"].some(s=>e.hasFile((0,o.uJ)(t,s)))||e.hasFolder((0,o.uJ)(t,"skills"))||hasAgents(e,t)
const r=["",...e.children("plugins").map(e=>`plugins/${e}`),...rootsWith(u)]
const d=(0,i.Am)([...r.filter(hasParts).map(t=>e.realPath(t)),...n.keys()]).filter(e=>e!==void 0)
e.readAll(d.map(e=>(0,o.uJ)(e,u)))
const m=d.map(t=>{const s=e.read((0,o.uJ)(t,u))
const r=n.get(t)??[]
const c=[...s?[{file:s,keyPath:[],data:(0,a.Z)(s).data??{}}]:[],...r]
const d=(0,i.Am)(c.flatMap(({data:e})=>(0,l.e1)(e.name)??[]))
return{root:t,names:d.length>0||t===""?d:[(0,o.Vb)(t)],manifest:s,entries:r,declarations:c,declared:c.flatMap(e=>declaredPaths(e,t))}})
return{marketplaces:t,sources:s.map(({source:e})=>e),plugins:m}}function localEntries(e){const t=(0,a.Z)(e).data??{}
const s=(0,l.e1)((0,l.fK)(t,["metadata","pluginRoot"]))??""
return(0,l.DD)(t.plugins).flatMap((t,n)=>{const i=(0,l.e1)((0,l.eB)(t).source)
if(i===void 0||(0,o.gU)(i))return[]
const r=(0,o.yS)((0,o.yS)(e.path))
const c=(0,o.ON)(i,i.startsWith(".")?r:(0,o.ON)(s,r))
return{file:e,keyPath:["plugins",n],data:(0,l.eB)(t),source:{kind:"source",written:i,path:c,at:(0,a.q)(e,["plugins",n,"source"])}}})}function declaredPaths({file:e,keyPath:t,data:s},n){return m.flatMap(i=>{const r=f.includes(i)&&s[i]===void 0?["experimental",i]:[i]
const c=(0,l.fK)(s,r)
const d=i==="commands"&&(0,l.Gv)(c)?Object.keys(c).map(e=>[i,e,"source"]):Array.isArray(c)?c.map((e,t)=>[...r,t]):[r]
return d.flatMap(r=>{const c=(0,l.e1)((0,l.fK)(s,r))
if(c===void 0||c.includes("*")||(0,o.gU)(c))return[]
const d=(0,o.ON)(c.replace("${CLAUDE_PLUGIN_ROOT}","."),n)
return{kind:i,written:c,path:d,at:(0,a.q)(e,[...t,...r])}})})}function mappedCommands({declarations:e}){return e.flatMap(({data:e})=>Object.keys((0,l.eB)(e.commands)))}function layoutOf({root:e,declared:t},s){const parts=(s,...n)=>(0,i.Am)([...n.map(t=>(0,o.uJ)(e,t)),...t.flatMap(e=>e.kind===s?e.path??[]:[])])
return{name:"plugin",skills:parts("skills",s.hasFolder((0,o.uJ)(e,"skills"))||t.some(({kind:e})=>e==="skills")?"skills":"SKILL.md"),agents:parts("agents","agents"),commands:parts("commands","commands"),settings:parts("hooks","hooks/hooks.json"),counts:[(0,o.uJ)(e,"README.md")]}}function isDeclared(e){return(e?.manifest??e?.entries[0])!==void 0}}),3125:(function(e,t,s){s.d(t,{$N:()=>declaredPaths,G_:()=>f,LN:()=>h,cr:()=>listedNames,e2:()=>ghostCheck,fh:()=>manifested,vk:()=>orphanProblems})
var n=s(5723)
var a=s(3776)
var o=s(1790)
var i=s(9341)
var r=s(7319)
var l=s(2935)
var c=s(4040)
var d=s(9820)
var p=s(5389)
var u=s(7928)
var m=s(3342)
const f="the manifest is not valid"
const h=(0,m.Po)(({manifest:e,partial_manifests:t},s,{project:n})=>[e,...(0,u.NP)(n.tree,t)])
function listedNames(e,t,{project:s}){const n=e[t].map(({name:e})=>e)
if(e.layout.manifest===void 0)return n
const o=s.tree.read(e.layout.manifest)
const i=o&&(0,p.n2)(o)?.[t]
return i?n.filter(e=>i.some(t=>t.name===e)):new a.MO(f)}function manifested(e){return t=>(0,m.kg)(t).flatMap(t=>t.layout.manifest===void 0?[]:t[e])}function orphanProblems(e,t){const{pack:s,name:i,path:d}=e
const u=e.kind==="skill"?"skills":"agents"
const m=listedNames(s,u,t)
const h=t.project.tree.read(s.layout.manifest??"")
if(m instanceof a.MO||!h)return new a.MO(f)
if(m.includes(i))return[]
const g=t.project.tree.read(d)
const k=(0,l.e1)(g&&(0,o.E)(g)?.data.description)??""
const v=(0,p.ZX)(h,u,i,(0,c.$Q)(k.split(/(?<=\.)\s/,1).join(),100))
return[{at:(0,r.Wg)(d),message:`the ${e.kind} ${(0,c.hD)(i)} is not in ${h.path}, so it is never installed`,hint:"Add it to the manifest, or delete it.",fix:(0,n.WV)(h,e=>e.add(v.path,v.entry))}]}function declaredTarget({kind:e,written:t,path:s,at:n}){const a=e==="skills"&&!/^(?:skills|\.)?$/.test((0,i.Vb)(s??t))
return{subject:a?(0,i.Vb)(s??t):n.file,path:n.file,problem:({project:{tree:a}})=>s!==void 0&&a.has(s)&&!(e==="source"&&a.hasFile(s))?void 0:{item:s??t,at:n,message:`${e} names ${t}, which ${s!==void 0&&a.hasFile(s)?"is no folder":"does not exist"}`,hint:(0,d.R)(a,s,"Correct the path, or remove it.")}}}function declaredPaths(e,...t){const{sources:s,plugins:n}=(0,u.m0)(e.project).plugins
return[...s,...n.flatMap(({declared:e})=>e)].filter(({kind:e})=>t.includes(e)).map(declaredTarget)}function ghostCheck(e,...t){const ghost=(t,s,n)=>{const a=t[e].map(e=>e.name)
if(a.includes(s))return
const o=`the manifest lists ${(0,c.hD)(s)}, but there is no such ${e.slice(0,-1)}`
return{item:s,at:n,message:o,hint:`Restore it, or remove the entry.${(0,c.au)(s,a)}`}}
const s=(0,a.__)(h,({file:t,path:s,pack:n})=>{const o=(0,p.n2)(t)?.[e]
return o?.map(({name:t,at:a})=>({subject:e==="skills"?t:s,path:s,problem:()=>ghost(n,t,a)}))??[new a.MO(f)]})
return{appliesTo:e=>[...s(e),...declaredPaths(e,...t)],check:({problem:e},t)=>[e(t)??[]].flat()}}}),3342:(function(e,t,s){s.d(t,{BG:()=>definitions,HQ:()=>p,N8:()=>definePackRule,Po:()=>packFiles,VI:()=>c,W0:()=>h,X6:()=>u,kg:()=>packsIn,nt:()=>d,pb:()=>f,te:()=>l})
var n=s(3776)
var a=s(8128)
var o=s(875)
var i=s(7002)
var r=s(7928)
function definePackRule(e){return(0,n.Km)({...e,layers:e.severity==="error"?["write","pr","cycle"]:["pr","cycle"],appliesTo:t=>{const s=e.appliesTo(t)
const a=s.length===0&&t.layer!=="write"&&!(0,r.m0)(t.project).isEmpty
return a?[n.MO.notApplicable("the repository has no file that this rule checks")]:s}})}const packsIn=({project:e})=>(0,r.m0)(e).all
function packFiles(e){return(0,o.ph)(t=>{const{tree:s}=t.project
const o=packsIn(t).flatMap(s=>(e(s.layout,s,t)??[]).flatMap(e=>e===void 0?[]:{pack:s,path:e}))
s.readAll(o.map(({path:e})=>e))
return(0,a.pD)(o,({path:e})=>s.realPath(e)??e).flatMap(({pack:e,path:t})=>{const a=s.read(t)
return a?{...(0,n.aJ)(a),pack:e}:[]})})}function documents(e){return(0,o.ph)(({project:t})=>{const s=(0,r.m0)(t)[e]
t.tree.readAll(s.map(({path:e})=>e))
return s.flatMap(e=>{const s=t.tree.read(e.path)
return s?{...e,file:s}:[]})})}const l=documents("skills")
const c=documents("agents")
const d=documents("commands")
const readable=e=>(0,n.__)(e,e=>[e.file.unreadable?new n.MO("the file cannot be read",e.subject):e])
const p=readable(l)
const u=readable(c)
const m=readable(d)
const definitions=e=>[...p(e),...u(e),...m(e)]
const f=packFiles((e,t)=>t.settingsPaths)
const h=(0,n.__)(f,e=>{const t=(0,i.RV)(e.file)
return[t?{...e,...t}:new n.MO("the settings file is not valid")]})}),4746:(function(e,t,s){s.d(t,{E3:()=>p,N6:()=>namespaceOf,OT:()=>preloadsOf})
var n=s(1790)
var a=s(9341)
var o=s(8128)
var i=s(875)
var r=s(2935)
var l=s(7928)
var c=s(602)
function namespaceFrom(e,t,s){const{tree:o}=e
const d=new Map(t.map(({name:e,path:t})=>[e,t]))
const p=(0,i.RZ)(()=>{const e=(s??[]).flatMap(({root:e})=>o.filesUnder((0,a.uJ)(e,"workflows")))
return new Map([...o.readAll(t.map(({path:e})=>e)).map(e=>[(0,r.e1)((0,n.E)(e)?.data.name),e.path]),...o.readAll(e).map(({text:e,path:t})=>[/\bname\s*:\s*["'`]([\w-]+)/.exec(e)?.[1],t]),...(s??[]).flatMap(e=>(0,c.C_)(e).map(t=>[t,e.manifest?.path??e.root]))])})
const u=(0,l.m0)(e).plugins
return{names:[...d.keys()],roots:s?.map(({root:e})=>e)??[""],placeOf:e=>d.get(e)??p().get(e),mayHideNames:(0,c.kB)(u,s??u.plugins)}}const d=(0,i.ph)(e=>{const t=(0,l.m0)(e)
const ofPlugin=s=>{const n=t.all.filter(({plugin:e})=>e?.names.includes(s))
const a=n.flatMap(e=>[...e.agents,...e.commands,...e.skills])
return namespaceFrom(e,a,t.plugins.plugins.filter(({names:e})=>e.includes(s)))}
const s=(0,o.Am)(t.plugins.plugins.flatMap(e=>e.names))
return new Map([[void 0,(0,i.RZ)(()=>namespaceFrom(e,[...t.agents,...t.commands,...t.skills]))],...s.map(e=>[e,(0,i.RZ)(()=>ofPlugin(e))])])})
function namespaceOf(e,t){return d(e).get(t)?.()}const p=(0,i.ph)(e=>(0,l.m0)(e).all.flatMap(({layout:e})=>e.prefix??[]))
function preloadsOf({data:e,plainFields:t}){return t.includes("skills")?[]:[e.skills].flat().flatMap(e=>(0,r.e1)(e)?.split(/[\s,]+/).filter(Boolean)??[])}}),5723:(function(e,t,s){s.d(t,{NI:()=>textFix,WV:()=>jsonFix})
var n=s(7213)
var a=s(8128)
var o=s(875)
function textFix(e,t,s,n){const o=(0,a.Am)(t).flatMap(t=>e.text.startsWith(s,t)?{start:t,end:t+s.length,text:n}:[])
return o.length>0?{file:e.path,edits:o}:void 0}function jsonFix(e,t){const s=(0,o.RZ)(()=>[t(new n.q(Buffer.from(e.text))).edit])
return{file:e.path,get edits(){return s()}}}}),7899:(function(e,t,s){s.d(t,{FK:()=>flowsIn,HV:()=>i,aV:()=>parseShell,ky:()=>seenFrom})
var n=s(8989)
var a=s(4040)
var o=s(1825)
const i="\ue000"
const r=/^-[defrsx]$/
const l=new Set(["Subshell","CommandExpansion","ProcessSubstitution"])
const[c,d]=[1e3,100]
function seenFrom(e,t){return e===""||/^(?:[\ue000-\uf8ff/~]|[A-Za-z]:)/.test(t)?t:`${e}/${t}`}function parseShell(e,t={}){if(e.length>o.VG)return`is longer than the limit of ${o.VG} characters`
const s=(0,n.qg)(e)
if(s.errors?.[0])return`is not valid shell (${(0,a.$Q)(s.errors[0].message,80)})`
const c=[]
const p=new Set
const u=new Set
const run=(e,t)=>{const s=[e.name,...e.args].filter(e=>e?.type==="Word")
const[n,...a]=s.map(e=>expand(e,t))
for(const s of n===void 0?e.prefix:e.args)if(s.type==="Assignment"&&s.value.type==="Word"&&t.variables.size<d)t.variables=new Map([...t.variables,[s.name,expand(s.value,t)]])
if(n===void 0)return
const o=s.map(({pos:e,end:t})=>({start:e,end:t}))
c.push({words:[n,...a],spans:o,folder:t.folder})
if(n==="cd"||n==="pushd")t.folder=bounded(seenFrom(t.folder,a.find(e=>!e.startsWith("-"))??i))
else if(n==="popd")t.folder=i
else if(n==="chmod")for(const e of a)p.add(e)
else if(n==="["||n==="test")for(const e of a.filter((e,t)=>r.test(a[t-1]??"")))u.add(e)}
const visit=(e,t,s)=>{const a=e.type==="Pipeline"&&e.commands.length>1
const i=l.has(e.type)?{...t}:t
if(s<o.M1)(0,n.dK)(e,e=>{visit(e,a?{...i}:i,s+1)})
if(e.type==="Command")run(e,t)
else if(e.type==="TestUnary"&&r.test(e.operator))u.add(expand(e.operand,t))}
visit(s,{folder:"",variables:new Map(Object.entries(t))},0)
return{commands:c,testedFiles:u,madeExecutable:p}}const bounded=e=>e.length>c?i:e
function expand(e,{variables:t}){const valueOf=e=>{switch(e.type){case"Literal":case"SingleQuoted":case"AnsiCQuoted":return e.value
case"DoubleQuoted":return e.parts.map(valueOf).join("")
case"SimpleExpansion":return bounded(t.get(e.text.slice(1))??i)
case"ParameterExpansion":{const{parameter:s,prefix:n,operation:a}=e
const o=!n&&(!a||a.type==="Default"&&!a.operator.endsWith("+"))
return bounded((o?t.get(s):void 0)??i)}default:return i}}
return e.parts?e.parts.map(valueOf).join(""):e.value}function flowsIn(e){const t=[]
const s=[]
const textOf=t=>textWithoutTests(e,t)
const visit=(e,a,i)=>{if(e.type==="Assignment")t.push({name:e.name,text:textOf(e.value)})
else if(e.type==="For")t.push({name:e.name.value,text:(e.wordlist??[]).map(textOf).join(" ")})
else if(e.type==="Command"){s.push(textOf(e))
if(/^(?:read|mapfile|readarray)$/.test(e.name?.value??""))for(const s of e.args)t.push({name:s.text,text:`${a} ${e.redirects.map(textOf).join(" ")}`})}const r=e.type==="Redirected"?e.redirects:e.type==="Pipeline"?e.commands.slice(0,-1):[]
const l=r.length>0?r.map(textOf).join(" "):a
if(i<o.M1)(0,n.dK)(e,e=>{visit(e,l,i+1)})}
if(e.length<=o.VG)visit((0,n.qg)(e),"",0)
return{flows:t,commands:s}}function textWithoutTests(e,t){let[s,a]=["",t.pos]
const visit=(t,i)=>{if(t.type==="TestCommand"||t.type==="Command"&&["[","test"].includes(t.name?.value??"")){s+=e.slice(a,t.pos)
a=Math.max(a,t.end)}else if(i<o.M1)(0,n.dK)(t,e=>{visit(e,i+1)})}
visit(t,0)
return s+e.slice(a,t.end)}}),1852:(function(e,t,s){s.d(t,{p:()=>isIgnored})
var n=s(298)
var a=s.n(n)
var o=s(9341)
var i=s(875)
function isUsable(e){try{if(e.includes("[")||e.includes("\\"))a()({ignorecase:false}).add(e).test("a")
return true}catch{return false}}const r=(0,i.ph)(e=>e.text.split("\n").filter(isUsable))
const l=(0,i.ph)(e=>a()({ignorecase:false}).add(r(e)))
const c=(0,i.ph)(e=>r(e).map(e=>({line:e,rule:a()({ignorecase:false}).add(e)})))
function rulesThatSpare(e,t){const s=(0,o.yS)(e.path)
if(t===void 0||!(0,o.FK)(t,s))return l(e)
const n=t.slice(s?s.length+1:0)
const i=c(e).filter(({rule:e})=>!a().isPathValid(n)||!e.ignores(n))
return i.length===c(e).length?l(e):a()({ignorecase:false}).add(i.map(({line:e})=>e))}function isIgnored(e,t,s){if(s!==void 0&&!isIgnored(e,t))return false
for(let n=t;n!=="";){n=(0,o.yS)(n)
const i=e.read((0,o.uJ)(n,".gitignore"))
const r=t.slice(n?n.length+1:0)
if(!i||!a().isPathValid(r))continue
const l=rulesThatSpare(i,s)
const[c,d]=[l.test(r),l.test(`${r}/`)]
if(c.unignored)return false
if(c.ignored||d.ignored)return true}return false}})}
