"use strict"
exports.id=436
exports.ids=[436]
exports.modules={818:(function(t,e,s){s.d(e,{CJ:()=>a,EB:()=>c,GX:()=>p,Gv:()=>v,I0:()=>d,It:()=>l,LK:()=>h,NQ:()=>u,RL:()=>n,Rl:()=>m,U8:()=>g,pk:()=>i,q$:()=>f,rj:()=>o,wZ:()=>k})
const n="2.1.240"
const a=["SessionStart","Setup","InstructionsLoaded","UserPromptSubmit","UserPromptExpansion","MessageDisplay","PreToolUse","PermissionRequest","PermissionDenied","PostToolUse","PostToolUseFailure","PostToolBatch","Notification","SubagentStart","SubagentStop","TaskCreated","TaskCompleted","Stop","StopFailure","TeammateIdle","ConfigChange","CwdChanged","DirectoryAdded","FileChanged","WorktreeCreate","WorktreeRemove","PreCompact","PostCompact","SessionEnd","Elicitation","ElicitationResult","PreModelSwitch","PostModelSwitch"]
const words=t=>t.split(" ")
const i=words("PreToolUse PostToolUse PostToolUseFailure PermissionRequest PermissionDenied")
const r=words("PreToolUse PostToolUse PostToolUseFailure PostToolBatch PermissionDenied Stop SubagentStop TaskCreated TaskCompleted TeammateIdle UserPromptSubmit UserPromptExpansion")
const o=new Map([["command",a],["mcp_tool",a.filter(t=>t!=="Setup")],["http",a.filter(t=>t!=="Setup"&&t!=="SessionStart")],["prompt",[...r,"PermissionRequest"]],["agent",r]])
const l=words("Agent AskUserQuestion Bash Edit EnterPlanMode ExitPlanMode Glob Grep LSP Monitor MultiEdit NotebookEdit PowerShell Read SendMessage Skill Task TaskCreate TaskUpdate TodoWrite ToolSearch WebFetch WebSearch Write")
const c=/^(?:(?:Bash|PowerShell)\(command|(?:Read|Edit|Write)\(file_path|(?:Grep|Glob)\(path|NotebookEdit\(notebook_path|WebFetch\(url):(?!\*\)$)/
const d=words("batch claude-api claude-in-chrome code-review dataviz debug deep-research design design-sync doctor fewer-permission-prompts loop plugin-authoring review run run-skill-generator security-review simplify slides update-config verify workflow-authoring")
const p=words("add-dir agents bug clear compact config context cost diff exit export fast feedback help hooks ide init login logout mcp memory model permissions plan plugin pr-comments release-notes rename resume rewind sandbox skills stats status statusline tasks theme todos upgrade usage vim")
const u=/^(?:(?:claude|anthropics?)(?:-|$)|cc-plugin-|official-(?:claude|anthropic))/i
const h=/^[a-z\d]+(?:-[a-z\d]+)*$/
const m=64
const f=1024
const g=[{what:"options in .claude.json",since:"2.0.8",pattern:/\.claude\.json(?:(?<=(?:allowedTools|ignorePatterns|todoFeatureEnabled).{0,120})|(?=.{0,120}(?:allowedTools|ignorePatterns|todoFeatureEnabled)))/,hint:"Put them in settings.json."},{what:"the old SDK entry point",since:"2.0.25",pattern:/(?:from |require\(|import\()["']@anthropic-ai\/claude-code["']|(?:from|import) claude_code_sdk\b/,hint:"Use the Claude Agent SDK."},{what:"includeCoAuthoredBy",since:"2.0.62",pattern:/includeCoAuthoredBy/,hint:"Use the attribution setting."},{what:"$ARGUMENTS.0",since:"2.1.19",pattern:/\$ARGUMENTS\.\d/,hint:"Write $ARGUMENTS[0]."},{what:"a path rule on Write, Glob or NotebookEdit",since:"2.1.210",pattern:/^(?:[ \t]*(?:- )?"?|(?:allowed-)?tools:.{0,500}?\b|(?!.*"if" *:).{0,500}?")(?:Write|Glob|NotebookEdit)\([\w.*/~-][^\s()"']{0,200}\)(?=[",]|$| \w+[(,])/m,hint:"Use Edit(path) or Read(path), which cover those tools."}]
const k=[".claude.json","@anthropic-ai/","_code_sdk","CoAuthoredBy","$ARGUMENTS.","Write(","Glob(","NotebookEdit("]
const v=[{name:"agent memory",of:["agents"],field:"memory",isUsed:Boolean},{name:"a forked context",of:["skills"],field:"context",isUsed:t=>t==="fork"},{name:"hooks in front matter",of:["skills","agents"],field:"hooks",isUsed:Boolean},{name:"allowed-tools as a list",of:["skills"],field:"allowed-tools",isUsed:Array.isArray}]}),7002:(function(t,e,s){s.d(e,{IZ:()=>d,RV:()=>p,U7:()=>permissionsIn,tp:()=>handlersIn})
var n=s(8395)
var a=s(7275)
var i=s(875)
var r=s(2935)
var o=s(5389)
const l=n.lqM(n.YOg(n.YjP()))
const c=n.Ikc({hooks:n.lqM(n.Ikc({})),permissions:n.lqM(n.Ikc({allow:l,ask:l,deny:l}))})
const d=(0,i.ph)(t=>(0,o._8)(t,c))
function handlersIn(t,e=[]){return Object.entries((0,r.eB)(t)).flatMap(([t,s])=>(0,r.DD)(s).flatMap((s,n)=>(0,r.DD)((0,r.eB)(s).hooks).map((a,i)=>({event:t,matcher:(0,r.e1)((0,r.eB)(s).matcher)??"",data:(0,r.eB)(a),keyPath:[...e,t,n,"hooks",i]}))))}function permissionsIn(t){return["allow","ask","deny"].flatMap(e=>(0,r.DD)((0,r.eB)(t)[e]).flatMap((t,s)=>typeof t==="string"?{rule:t,list:e,keyPath:["permissions",e,s]}:[]))}const p=(0,i.ph)(t=>{const{data:e}=(0,a.Z)(t)
return d(t)?void 0:{file:t,handlers:handlersIn(e?.hooks,["hooks"]),permissions:permissionsIn(e?.permissions)}})}),6954:(function(t,e,s){s.d(e,{$X:()=>a,PI:()=>projectLayoutIn,Up:()=>o,qr:()=>isMarkedIn,u8:()=>i})
var n=s(9341)
const a={name:"project",skills:[".claude/skills",".agents/skills"],agents:[".claude/agents"],commands:[".claude/commands"],settings:[".claude/settings.json",".claude/settings.local.json"]}
function projectLayoutIn(t){const inRoot=(e=[])=>e.map(e=>(0,n.uJ)(t,e))
const{name:e,skills:s,agents:i,commands:r,settings:o}=a
return{name:e,skills:inRoot(s),agents:inRoot(i),commands:inRoot(r),settings:inRoot(o)}}const i="other skills"
const r=["install/shared","install/shared/hooks","install/skills","install/agents","install/settings","install/claude-md","install/profiles","docs/generated"]
const o=[{name:"shipkit",skills:["install/skills"],agents:["install/agents"],prefix:"shipkit-",shared:["install","install/shared"],manifest:"install/profiles/shipkit.manifest.json",partial_manifests:["install/profiles/*.manifest.json"],settings:["install/settings/shipkit.settings.json"],skill_permissions:true,hooks:"install/shared/hooks",installers:[{file:"installers/install.py",requires:r},{file:"cli/src/init.js",mapping:"HOOK_FILES",requires:[...r,"cli/bin/shipkit.js","cli/src/index.js","cli/src/update.js","cli/src/settings.js","package.json"]},{file:"cli/src/update.js",mapping:"HOOK_FILES",only_updates:true}],installer_sources:["installers/*.py","cli/{bin,src}/*.js"],hooks_copy:{file:"cli/src/hooks.js",name:"buildHooksConfig"},permissions_copy:{file:"cli/src/settings.js",name:"generateSettings"},version_file:"VERSION",lists:[{file:"docs/generated/shipkit-overview.html"},{file:"install/rules/shipkit.md",form:"/{name}",except:["shipkit-detect","shipkit-master"]},{file:"install/skills/shipkit-master/SKILL.md",except:["shipkit-detect","shipkit-master"]}],counts:["README.md","CLAUDE.md","docs/generated/shipkit-overview.html"],uncounted:["shipkit-detect"],artifacts:{folder:".shipkit",heading:"Context Files This Skill Writes",schema:"shipkit-artifact",migrated:[".shipkit/specs",".shipkit/plans",".shipkit/architecture.json",".shipkit/why.json"]},verified_state:".claude/skills/shipkit-framework-integrity/.integrity-state.json",suggest_features:true}]
function isMarkedIn(t,{manifest:e,settings:s=[]}){return[e,...s].some(e=>e!==void 0&&t.hasFile(e))}}),5064:(function(t,e,s){s.d(e,{Fl:()=>isTemplate,RN:()=>isSample,Ys:()=>whyFileLeftOut,qC:()=>whyLeftOut,wL:()=>isPageOfSkill})
var n=s(1790)
var a=s(7275)
var i=s(9341)
var r=s(875)
var o=s(2935)
const l=/(?:^|\/)_{0,2}(?:(?:[\w-]+[-_])?fixtures?|test[-_]?data|snapshots|mocks)_{0,2}\//i
const c=/(?:^|(?<!(?:^|\/)(?:skills|plugins|commands|agents))\/)_{0,2}(?:tests?|e2e|evals?)_{0,2}\//i
const d=/(?:^|\/)(?:node_modules|vendor|vendored|third[-_]party|site-packages|\.venv)\//
const p=/(?:^|(?<!(?:^|\/)(?:plugins|commands|agents))\/)[._]?(?:archived?|deprecated|backups?)\//i
const u=(0,r.ph)(t=>{const e=t.readAll(t.filesNamed("skills-lock.json")).flatMap(t=>Object.entries((0,o.eB)((0,a.Z)(t).data?.skills)).flatMap(([e,s])=>(0,o.eB)(s).sourceType==="local"?[]:[".agents",".claude"].map(s=>(0,i.uJ)((0,i.yS)(t.path),s,"skills",e))))
return new Set(e)})
function whyLeftOut(t,e){const s=`${(0,i.yS)(e)}/`
if(d.test(s)||u(t).has(e))return"vendored"
if(p.test(s))return"archived"
return l.test(s)||c.test(s)?"a test fixture":void 0}function whyFileLeftOut(t){if(d.test(t))return"vendored"
return p.test(t)?"archived":l.test(t)?"a test fixture":void 0}function isSample(t,e){for(let s=(0,i.yS)(e);s!=="";s=(0,i.yS)(s)){const n=(0,i.Vb)(s)
if(/^_(?!_)/.test(n))return true
if(/^templates?$/.test(n)&&(0,i.Vb)((0,i.yS)(s))!=="skills"&&!/^\/(?:skills|\.claude)\//.test(e.slice(s.length)))return true
if(/^(?:templates?|assets|examples?|references?|resources)$/.test(n)&&t.hasFile((0,i.uJ)((0,i.yS)(s),"SKILL.md")))return true}return false}function isPageOfSkill(t,e){const hasSkillAbove=e=>e!==""&&(t.hasFile((0,i.uJ)((0,i.yS)(e),"SKILL.md"))||hasSkillAbove((0,i.yS)(e)))
const s=hasSkillAbove((0,i.yS)(e))&&!e.split("/").includes("skills")?t.read(e):void 0
return s!==void 0&&!s.unreadable&&(0,n.E)(s)===void 0}function isTemplate(t,e){return isSample(t,e)&&!e.includes("/reference")}}),5389:(function(t,e,s){s.d(e,{Fx:()=>d,ZX:()=>newListing,_8:()=>faultIn,n2:()=>p})
var n=s(8395)
var a=s(7275)
var i=s(9983)
var r=s(875)
var o=s(2935)
const l=n.YOg(n.KCZ([n.YjP(),n.Ikc({name:n.YjP()})]))
const c=n.g1P(n.YjP(),l)
const d={profile:n.Ikc({skills:n.KCZ([l,n.Ikc({mandatory:l,optional:c})]),agents:n.KCZ([l,c])}),plugin:n.Ikc({name:n.YjP(),version:n.lqM(n.YjP())}),marketplace:n.Ikc({plugins:n.YOg(n.Ikc({name:n.YjP(),source:n.KCZ([n.YjP(),n.Ikc({})])}))})}
function faultIn(t,e){const{data:s,fault:n}=(0,a.Z)(t)
const[r]=s?(0,i._u)(e.safeParse(s).error?.issues??[],s):[]
return n??(r&&{message:r.message,hint:"Correct the value.",at:(0,a.q)(t,r.path)})}const p=(0,r.ph)(t=>{if(faultIn(t,d.profile))return
const collect=(e,s)=>{if((0,o.Gv)(e))return Object.entries(e).flatMap(([t,e])=>collect(e,[...s,t]))
if(!Array.isArray(e))return[]
return e.flatMap((e,n)=>{const i=(0,o.e1)(e)??(0,o.e1)((0,o.eB)(e).name)
return i===void 0?[]:{name:i,at:(0,a.q)(t,[...s,n])}})}
const{data:e}=(0,a.Z)(t)
return{skills:collect(e?.skills,["skills"]),agents:collect(e?.agents,["agents"])}})
function newListing(t,e,s,n){const i=(0,o.fK)((0,a.Z)(t).data,[e])
if(Array.isArray(i))return{path:[e],entry:typeof i[0]==="string"?s:{name:s,desc:n}}
return{path:e==="skills"?[e,"optional","Other"]:[e,"other"],entry:{name:s,desc:n}}}}),7928:(function(t,e,s){s.d(e,{NP:()=>filesMatching,m0:()=>m})
var n=s(6760)
var a=s(3506)
var i=s(9341)
var r=s(8128)
var o=s(875)
var l=s(6954)
var c=s(5064)
var d=s(602)
var p=s(3953)
const u=3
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
if(s.size===0)return(0,r.Am)(t)
return(0,r.pD)([...t.filter(t=>!s.has(t)),...s],t=>e.realPath(t)??t)}
const skillFiles=(t,s)=>{if(isSkillFile((0,i.Vb)(t)))return e.hasFile(t)?[t]:[]
const n=e.children(t)
const a=n.find(isSkillFile)
if(a!==void 0)return skillFiles((0,i.uJ)(t,a),s)
return s<u?n.filter(t=>!t.startsWith("_")).flatMap(e=>skillFiles((0,i.uJ)(t,e),s+1)):[]}
const documents=(t,s=[])=>once(s.flatMap(t=>e.hasFolder(t)?e.filesUnder(t):[t])).filter(t=>(0,i.sl)(t)&&e.hasFile(t)&&!/^(?:(?:readme|claude|agents)\.md$|_)/i.test((0,i.Vb)(t))).map(e=>({kind:t,name:n.posix.parse(e).name,subject:e,path:e,pack:this}))
const isOwn=s=>t.name!==l.$X.name||(0,c.qC)(e,(0,i.yS)(s))===void 0
this.skills=once((t.skills??[]).flatMap(t=>skillFiles(t,0))).filter(t=>isOwn(t)).map(t=>{const e=(0,i.Vb)((0,i.yS)(t))
return{kind:"skill",name:e,subject:e||t,path:t,pack:this}})
this.agents=documents("agent",t.agents)
this.commands=documents("command",t.commands)
this.settingsPaths=(t.settings??[]).filter(t=>e.hasFile(t))}}class Packs{all
plugins
skills
agents
commands
leftOut
constructor(t,e){const configured=t=>({...t,...(0,p.J)(e).layouts.find(({name:e})=>e===t.name)})
const s=[l.$X,...l.Up,{name:"plugin"}].map(({name:t})=>t)
this.plugins=(0,d.UC)(t)
const n=[...(0,p.J)(e).layouts.filter(({name:t})=>!s.includes(t)),...l.Up.map(configured).filter(e=>(0,l.qr)(t,e))]
const a=[...this.plugins.plugins.map(e=>new Pack(configured((0,d.aH)(e,t)),t,e.root,e)),new Pack(configured(l.$X),t),...nestedProjects(t).map(e=>new Pack((0,l.PI)(e),t,e))]
const isReal=e=>e.skills.length+e.settingsPaths.length>0||(e.plugin?(0,d.vo)(e.plugin)||(0,d.XN)(t,e.root):e.agents.length+e.commands.length>0)
const o=[...n.map(e=>new Pack(e,t)),...a.filter(isReal)]
const u=new Set(o.flatMap(e=>e.skills.map(({path:e})=>t.realPath(e))))
const h=t.filesNamed("SKILL.md").filter(e=>!u.has(t.realPath(e))&&(0,i.Vb)(t.realPath(e)??"")==="SKILL.md"&&!(0,c.RN)(t,e)&&!(0,c.wL)(t,e))
const m=new Set(o.flatMap(({plugin:t,root:e})=>(0,d.vo)(t)?e:[]))
const whyNot=e=>m.has((0,i.yS)(e))?"a copy that its plugin does not load":(0,c.qC)(t,(0,i.yS)(e))
this.leftOut=h.flatMap(t=>{const e=whyNot(t)
return e?{path:t,why:e}:[]})
const f=h.filter(t=>whyNot(t)===void 0).sort()
this.all=f.length>0?[...o,new Pack({name:l.u8,skills:f},t)]:o
const g=this.all.toSorted((t,e)=>Number((0,d.vo)(e.plugin))*e.root.length-Number((0,d.vo)(t.plugin))*t.root.length)
const once=e=>(0,r.pD)(g.flatMap(e),({path:e})=>t.realPath(e)??e)
this.skills=once(t=>t.skills)
this.agents=once(t=>t.agents)
this.commands=once(t=>t.commands)}get isEmpty(){return this.all.length===0&&this.plugins.marketplaces.length===0}get layoutNames(){return(0,r.Am)([...this.plugins.marketplaces.length>0?["marketplace"]:[],...this.all.map(({layout:t})=>t.name)])}}const h=/^(?:skills|agents|commands|settings\.json)\b/
function nestedProjects(t){const e=[".claude",".agents"].flatMap(e=>t.foldersNamed(e)).filter(e=>e.includes("/")&&t.children(e).some(t=>h.test(t))).map(i.yS)
return(0,r.Am)(e).filter(e=>(0,c.qC)(t,`${e}/.claude`)===void 0&&!(0,c.RN)(t,`${e}/.claude/settings.json`)).sort()}const m=(0,o.ph)(({tree:t,config:e})=>new Packs(t,e))
function filesMatching(t,e=[]){const s=(0,a.k)(e)
const n=e.map(t=>(0,i.yS)(t.replace(/[*?[{].*/,"x")))
return(0,r.Am)(n.flatMap(e=>t.filesUnder(e).filter(t=>(0,i.FK)(t,e)&&s(t))))}}),602:(function(t,e,s){s.d(e,{C_:()=>mappedCommands,UC:()=>findPlugins,XN:()=>hasAgents,aH:()=>layoutOf,kB:()=>mayHideParts,m:()=>h,vo:()=>isDeclared})
var n=s(1790)
var a=s(7275)
var i=s(9341)
var r=s(8128)
var o=s(875)
var l=s(2935)
var c=s(5064)
var d=s(5389)
const p=".claude-plugin/marketplace.json"
const u=".claude-plugin/plugin.json"
const h=["skills","agents","commands","hooks","mcpServers","lspServers","outputStyles","workflows","types","monitors","themes"]
const m=["monitors","themes"]
function mayHideParts({marketplaces:t},e){return t.some(f)||e.some(t=>t?.manifest&&!(0,a.Z)(t.manifest).data)}const f=(0,o.ph)(t=>(0,d._8)(t,d.Fx.marketplace)!==void 0)
function hasAgents(t,e){return t.readAll(t.filesUnder((0,i.uJ)(e,"agents")).filter(i.sl)).some(t=>{const{name:e,title:s,description:a,tools:i,model:r}=(0,n.E)(t)?.data??{}
return s===void 0&&(e??(a===void 0?void 0:i??r))!==void 0})}function findPlugins(t){const rootsWith=e=>t.filesNamed((0,i.Vb)(e)).filter(s=>`/${s}`.endsWith(`/${e}`)&&!(0,c.RN)(t,s)).map(t=>(0,i.yS)((0,i.yS)(t))).filter(e=>(0,c.qC)(t,e)===void 0).sort()
const e=t.readAll((0,r.Am)(["",...rootsWith(p)]).map(t=>(0,i.uJ)(t,p)))
const s=e.flatMap(localEntries)
const n=(0,r.$z)(s,({source:e})=>e.path&&t.realPath(e.path))
const hasParts=e=>[u,"hooks/hooks.json","SKILL.md"].some(s=>t.hasFile((0,i.uJ)(e,s)))||t.hasFolder((0,i.uJ)(e,"skills"))||hasAgents(t,e)
const o=["",...t.children("plugins").map(t=>`plugins/${t}`),...rootsWith(u)]
const d=(0,r.Am)([...o.filter(hasParts).map(e=>t.realPath(e)),...n.keys()]).filter(t=>t!==void 0)
t.readAll(d.map(t=>(0,i.uJ)(t,u)))
const h=d.map(e=>{const s=t.read((0,i.uJ)(e,u))
const o=n.get(e)??[]
const c=[...s?[{file:s,keyPath:[],data:(0,a.Z)(s).data??{}}]:[],...o]
const d=(0,r.Am)(c.flatMap(({data:t})=>(0,l.e1)(t.name)??[]))
return{root:e,names:d.length>0||e===""?d:[(0,i.Vb)(e)],manifest:s,entries:o,declarations:c,declared:c.flatMap(t=>declaredPaths(t,e))}})
return{marketplaces:e,sources:s.map(({source:t})=>t),plugins:h}}function localEntries(t){const e=(0,a.Z)(t).data??{}
const s=(0,l.e1)((0,l.fK)(e,["metadata","pluginRoot"]))??""
return(0,l.DD)(e.plugins).flatMap((e,n)=>{const r=(0,l.e1)((0,l.eB)(e).source)
if(r===void 0||(0,i.gU)(r))return[]
const o=(0,i.yS)((0,i.yS)(t.path))
const c=(0,i.ON)(r,r.startsWith(".")?o:(0,i.ON)(s,o))
return{file:t,keyPath:["plugins",n],data:(0,l.eB)(e),source:{kind:"source",written:r,path:c,at:(0,a.q)(t,["plugins",n,"source"])}}})}function declaredPaths({file:t,keyPath:e,data:s},n){return h.flatMap(r=>{const o=m.includes(r)&&s[r]===void 0?["experimental",r]:[r]
const c=(0,l.fK)(s,o)
const d=r==="commands"&&(0,l.Gv)(c)?Object.keys(c).map(t=>[r,t,"source"]):Array.isArray(c)?c.map((t,e)=>[...o,e]):[o]
return d.flatMap(o=>{const c=(0,l.e1)((0,l.fK)(s,o))
if(c===void 0||c.includes("*")||(0,i.gU)(c))return[]
const d=(0,i.ON)(c.replace("${CLAUDE_PLUGIN_ROOT}","."),n)
return{kind:r,written:c,path:d,at:(0,a.q)(t,[...e,...o])}})})}function mappedCommands({declarations:t}){return t.flatMap(({data:t})=>Object.keys((0,l.eB)(t.commands)))}function layoutOf({root:t,declared:e},s){const parts=(s,...n)=>(0,r.Am)([...n.map(e=>(0,i.uJ)(t,e)),...e.flatMap(t=>t.kind===s?t.path??[]:[])])
return{name:"plugin",skills:parts("skills",s.hasFolder((0,i.uJ)(t,"skills"))||e.some(({kind:t})=>t==="skills")?"skills":"SKILL.md"),agents:parts("agents","agents"),commands:parts("commands","commands"),settings:parts("hooks","hooks/hooks.json"),counts:[(0,i.uJ)(t,"README.md")]}}function isDeclared(t){return(t?.manifest??t?.entries[0])!==void 0}}),3125:(function(t,e,s){s.d(e,{$N:()=>declaredPaths,G_:()=>m,LN:()=>f,cr:()=>listedNames,e2:()=>ghostCheck,fh:()=>manifested,vk:()=>orphanProblems})
var n=s(6561)
var a=s(3776)
var i=s(1790)
var r=s(9341)
var o=s(7319)
var l=s(2935)
var c=s(4040)
var d=s(9820)
var p=s(5389)
var u=s(7928)
var h=s(3342)
const m="the manifest is not valid"
const f=(0,h.Po)(({manifest:t,partial_manifests:e},s,{project:n})=>[t,...(0,u.NP)(n.tree,e)])
function listedNames(t,e,{project:s}){const n=t[e].map(({name:t})=>t)
if(t.layout.manifest===void 0)return n
const i=s.tree.read(t.layout.manifest)
const r=i&&(0,p.n2)(i)?.[e]
return r?n.filter(t=>r.some(e=>e.name===t)):new a.MO(m)}function manifested(t){return e=>(0,h.kg)(e).flatMap(e=>e.layout.manifest===void 0?[]:e[t])}function orphanProblems(t,e){const{pack:s,name:r,path:d}=t
const u=t.kind==="skill"?"skills":"agents"
const h=listedNames(s,u,e)
const f=e.project.tree.read(s.layout.manifest??"")
if(h instanceof a.MO||!f)return new a.MO(m)
if(h.includes(r))return[]
const g=e.project.tree.read(d)
const k=(0,l.e1)(g&&(0,i.E)(g)?.data.description)??""
const v=(0,p.ZX)(f,u,r,(0,c.$Q)(k.split(/(?<=\.)\s/,1).join(),100))
return[{at:(0,o.Wg)(d),message:`the ${t.kind} ${(0,c.hD)(r)} is not in ${f.path}, so it is never installed`,hint:"Add it to the manifest, or delete it.",fix:(0,n.WV)(f,t=>t.add(v.path,v.entry))}]}function declaredTarget({kind:t,written:e,path:s,at:n}){const a=t==="skills"&&!/^(?:skills|\.)?$/.test((0,r.Vb)(s??e))
return{subject:a?(0,r.Vb)(s??e):n.file,path:n.file,problem:({project:{tree:a}})=>s!==void 0&&a.has(s)&&!(t==="source"&&a.hasFile(s))?void 0:{item:s??e,at:n,message:`${t} names ${e}, which ${s!==void 0&&a.hasFile(s)?"is no folder":"does not exist"}`,hint:(0,d.R)(a,s,"Correct the path, or remove it.")}}}function declaredPaths(t,...e){const{sources:s,plugins:n}=(0,u.m0)(t.project).plugins
return[...s,...n.flatMap(({declared:t})=>t)].filter(({kind:t})=>e.includes(t)).map(declaredTarget)}function ghostCheck(t,...e){const ghost=(e,s,n)=>{const a=e[t].map(t=>t.name)
if(a.includes(s))return
const i=`the manifest lists ${(0,c.hD)(s)}, but there is no such ${t.slice(0,-1)}`
return{item:s,at:n,message:i,hint:`Restore it, or remove the entry.${(0,c.au)(s,a)}`}}
const s=(0,a.__)(f,({file:e,path:s,pack:n})=>{const i=(0,p.n2)(e)?.[t]
return i?.map(({name:e,at:a})=>({subject:t==="skills"?e:s,path:s,problem:()=>ghost(n,e,a)}))??[new a.MO(m)]})
return{appliesTo:t=>[...s(t),...declaredPaths(t,...e)],check:({problem:t},e)=>[t(e)??[]].flat()}}}),3342:(function(t,e,s){s.d(e,{BG:()=>definitions,HQ:()=>p,N8:()=>definePackRule,Po:()=>packFiles,VI:()=>c,W0:()=>f,X6:()=>u,kg:()=>packsIn,nt:()=>d,pb:()=>m,te:()=>l})
var n=s(3776)
var a=s(8128)
var i=s(875)
var r=s(7002)
var o=s(7928)
function definePackRule(t){return(0,n.Km)({...t,layers:t.severity==="error"?["write","pr","cycle"]:["pr","cycle"],appliesTo:e=>{const s=t.appliesTo(e)
const a=s.length===0&&e.layer!=="write"&&!(0,o.m0)(e.project).isEmpty
return a?[n.MO.notApplicable("the repository has no file that this rule checks")]:s}})}const packsIn=({project:t})=>(0,o.m0)(t).all
function packFiles(t){return(0,i.ph)(e=>{const{tree:s}=e.project
const i=packsIn(e).flatMap(s=>(t(s.layout,s,e)??[]).flatMap(t=>t===void 0?[]:{pack:s,path:t}))
s.readAll(i.map(({path:t})=>t))
return(0,a.pD)(i,({path:t})=>s.realPath(t)??t).flatMap(({pack:t,path:e})=>{const a=s.read(e)
return a?{...(0,n.aJ)(a),pack:t}:[]})})}function documents(t){return(0,i.ph)(({project:e})=>{const s=(0,o.m0)(e)[t]
e.tree.readAll(s.map(({path:t})=>t))
return s.flatMap(t=>{const s=e.tree.read(t.path)
return s?{...t,file:s}:[]})})}const l=documents("skills")
const c=documents("agents")
const d=documents("commands")
const readable=t=>(0,n.__)(t,t=>[t.file.unreadable?new n.MO("the file cannot be read",t.subject):t])
const p=readable(l)
const u=readable(c)
const h=readable(d)
const definitions=t=>[...p(t),...u(t),...h(t)]
const m=packFiles((t,e)=>e.settingsPaths)
const f=(0,n.__)(m,t=>{const e=(0,r.RV)(t.file)
return[e?{...t,...e}:new n.MO("the settings file is not valid")]})}),4746:(function(t,e,s){s.d(e,{E3:()=>p,N6:()=>namespaceOf,OT:()=>preloadsOf})
var n=s(1790)
var a=s(9341)
var i=s(8128)
var r=s(875)
var o=s(2935)
var l=s(7928)
var c=s(602)
function namespaceFrom(t,e,s){const{tree:i}=t
const d=new Map(e.map(({name:t,path:e})=>[t,e]))
const p=(0,r.RZ)(()=>{const t=(s??[]).flatMap(({root:t})=>i.filesUnder((0,a.uJ)(t,"workflows")))
return new Map([...i.readAll(e.map(({path:t})=>t)).map(t=>[(0,o.e1)((0,n.E)(t)?.data.name),t.path]),...i.readAll(t).map(({text:t,path:e})=>[/\bname\s*:\s*["'`]([\w-]+)/.exec(t)?.[1],e]),...(s??[]).flatMap(t=>(0,c.C_)(t).map(e=>[e,t.manifest?.path??t.root]))])})
const u=(0,l.m0)(t).plugins
return{names:[...d.keys()],roots:s?.map(({root:t})=>t)??[""],placeOf:t=>d.get(t)??p().get(t),mayHideNames:(0,c.kB)(u,s??u.plugins)}}const d=(0,r.ph)(t=>{const e=(0,l.m0)(t)
const ofPlugin=s=>{const n=e.all.filter(({plugin:t})=>t?.names.includes(s))
const a=n.flatMap(t=>[...t.agents,...t.commands,...t.skills])
return namespaceFrom(t,a,e.plugins.plugins.filter(({names:t})=>t.includes(s)))}
const s=(0,i.Am)(e.plugins.plugins.flatMap(t=>t.names))
return new Map([[void 0,(0,r.RZ)(()=>namespaceFrom(t,[...e.agents,...e.commands,...e.skills]))],...s.map(t=>[t,(0,r.RZ)(()=>ofPlugin(t))])])})
function namespaceOf(t,e){return d(t).get(e)?.()}const p=(0,r.ph)(t=>(0,l.m0)(t).all.flatMap(({layout:t})=>t.prefix??[]))
function preloadsOf({data:t,plainFields:e}){return e.includes("skills")?[]:[t.skills].flat().flatMap(t=>(0,o.e1)(t)?.split(/[\s,]+/).filter(Boolean)??[])}}),6561:(function(t,e,s){s.d(e,{WV:()=>jsonFix,NI:()=>textFix})
var n=s(9547)
var a=s(1796)
class JsonDocument{#t
#e
#s
#n
#a={start:1/0,end:1/0}
#i=true
#r
constructor(t){({text:this.#t,encoding:this.#e}=(0,a.D4)(t))
this.#r=this.#t.length
this.#s=/\r\n?|\n/.exec(this.#t)?.[0]??"\n"
this.#n=/[\r\n]([ \t]+)\S/.exec(this.#t)?.[1]??(this.#t.includes('"')?"":"  ")}get bytes(){return(0,a.lF)({text:this.#t,encoding:this.#e})}get edit(){const t=Math.min(this.#a.start,this.#r)
const e=Math.min(this.#a.end,this.#r-t)
return{start:t,end:this.#r-e,text:this.#t.slice(t,this.#t.length-e),isListItem:this.#i}}set(t,e){const{node:s,rest:n}=this.#o(t)
const[a,...i]=n
const nest=t=>t.reduceRight((t,e)=>({[e]:t}),e)
if(a!==void 0&&s.type==="object"&&s.children?.length)return this.#l(s,1/0,nest(i),String(a))
return this.#c(s,nest(n))}add(t,e,s=1/0){const{node:n,rest:a}=this.#o(t)
return a.length===0&&n.type==="array"&&n.children?.length?this.#l(n,s,e):this.set(t,[e])}renameKey(t,e){const{node:s,rest:n}=this.#o(t)
const a=n.length===0?s.parent?.children?.[0]:void 0
return a?this.#c(a,e):this}remove(t){const{node:e,rest:s}=this.#o(t)
const n=e.parent?.type==="property"?e.parent:e
const a=n.parent
if(s.length>0||!a?.children)return this
const i=a.children.indexOf(n)
const[r,o]=[a.children[i-1],a.children[i+1]]
if(o)return this.#d(n.offset,o.offset,"")
return r?this.#d(endOf(r),endOf(n),""):this.#d(a.offset+1,endOf(a)-1,"")}#o(t){let e=(0,n.parseTree)(this.#t)
if(!e)throw new Error("JsonDocument was given text that is not JSON")
for(const[s,n]of t.entries()){const a=e.type==="array"?e.children?.[Number(n)]:e.children?.findLast(t=>t.children?.[0]?.value===n)?.children?.[1]
if(!a)return{node:e,rest:t.slice(s)}
e=a}return{node:e,rest:[]}}#c(t,e){const{parent:s}=t
const n=s?.type==="array"&&!/[\r\n]/.test(this.#t.slice(s.offset,endOf(s)))
return this.#d(t.offset,endOf(t),n?JSON.stringify(e):this.#p(e,this.#u(t.offset)))}#l({children:t=[]},e,s,n){const a=t[e]??t.at(-1)
if(!a)return this
const i=this.#t.slice(0,a.offset)
const r=i.slice(i.trimEnd().length)
const o=/[\r\n]/.test(r)
const l=this.#u(a.offset)
const c=`${n===void 0?"":`${JSON.stringify(n)}: `}${o?this.#p(s,l):JSON.stringify(s)}`
const d=o?`,${this.#s}${l}`:", "
return e<t.length?this.#d(a.offset,a.offset,c+d,n===void 0):this.#d(endOf(a),endOf(a),d+c,n===void 0)}#u(t){const e=Math.max(this.#t.lastIndexOf("\n",t),this.#t.lastIndexOf("\r",t))+1
return/^[ \t]*/.exec(this.#t.slice(e,t))?.[0]??""}#p(t,e){return JSON.stringify(t,null,this.#n).replaceAll("\n",this.#s+e)}#d(t,e,s,n=false){this.#i&&=n
this.#a={start:Math.min(this.#a.start,t),end:Math.min(this.#a.end,this.#t.length-e)}
this.#t=this.#t.slice(0,t)+s+this.#t.slice(e)
return this}}function endOf(t){return t.offset+t.length}var i=s(8128)
var r=s(875)
function textFix(t,e,s,n){const a=(0,i.Am)(e).flatMap(e=>t.text.startsWith(s,e)?{start:e,end:e+s.length,text:n}:[])
return a.length>0?{file:t.path,edits:a}:void 0}function jsonFix(t,e){const s=(0,r.RZ)(()=>[e(new JsonDocument(Buffer.from(t.text))).edit])
return{file:t.path,get edits(){return s()}}}}),7899:(function(t,e,s){s.d(e,{FK:()=>flowsIn,HV:()=>r,aV:()=>parseShell,ky:()=>seenFrom})
var n=s(8989)
var a=s(4040)
var i=s(1825)
const r="\ue000"
const o=/^-[defrsx]$/
const l=new Set(["Subshell","CommandExpansion","ProcessSubstitution"])
const[c,d]=[1e3,100]
function seenFrom(t,e){return t===""||/^(?:[\ue000-\uf8ff/~]|[A-Za-z]:)/.test(e)?e:`${t}/${e}`}function parseShell(t,e={}){if(t.length>i.VG)return`is longer than the limit of ${i.VG} characters`
const s=(0,n.qg)(t)
if(s.errors?.[0])return`is not valid shell (${(0,a.$Q)(s.errors[0].message,80)})`
const c=[]
const p=new Set
const u=new Set
const run=(t,e)=>{const s=[t.name,...t.args].filter(t=>t?.type==="Word")
const[n,...a]=s.map(t=>expand(t,e))
for(const s of n===void 0?t.prefix:t.args)if(s.type==="Assignment"&&s.value.type==="Word"&&e.variables.size<d)e.variables=new Map([...e.variables,[s.name,expand(s.value,e)]])
if(n===void 0)return
const i=s.map(({pos:t,end:e})=>({start:t,end:e}))
c.push({words:[n,...a],spans:i,folder:e.folder})
if(n==="cd"||n==="pushd")e.folder=bounded(seenFrom(e.folder,a.find(t=>!t.startsWith("-"))??r))
else if(n==="popd")e.folder=r
else if(n==="chmod")for(const t of a)p.add(t)
else if(n==="["||n==="test")for(const t of a.filter((t,e)=>o.test(a[e-1]??"")))u.add(t)}
const visit=(t,e,s)=>{const a=t.type==="Pipeline"&&t.commands.length>1
const r=l.has(t.type)?{...e}:e
if(s<i.M1)(0,n.dK)(t,t=>{visit(t,a?{...r}:r,s+1)})
if(t.type==="Command")run(t,e)
else if(t.type==="TestUnary"&&o.test(t.operator))u.add(expand(t.operand,e))}
visit(s,{folder:"",variables:new Map(Object.entries(e))},0)
return{commands:c,testedFiles:u,madeExecutable:p}}const bounded=t=>t.length>c?r:t
function expand(t,{variables:e}){const valueOf=t=>{switch(t.type){case"Literal":case"SingleQuoted":case"AnsiCQuoted":return t.value
case"DoubleQuoted":return t.parts.map(valueOf).join("")
case"SimpleExpansion":return bounded(e.get(t.text.slice(1))??r)
case"ParameterExpansion":{const{parameter:s,prefix:n,operation:a}=t
const i=!n&&(!a||a.type==="Default"&&!a.operator.endsWith("+"))
return bounded((i?e.get(s):void 0)??r)}default:return r}}
return t.parts?t.parts.map(valueOf).join(""):t.value}function flowsIn(t){const e=[]
const s=[]
const textOf=e=>textWithoutTests(t,e)
const visit=(t,a,r)=>{if(t.type==="Assignment")e.push({name:t.name,text:textOf(t.value)})
else if(t.type==="For")e.push({name:t.name.value,text:(t.wordlist??[]).map(textOf).join(" ")})
else if(t.type==="Command"){s.push(textOf(t))
if(/^(?:read|mapfile|readarray)$/.test(t.name?.value??""))for(const s of t.args)e.push({name:s.text,text:`${a} ${t.redirects.map(textOf).join(" ")}`})}const o=t.type==="Redirected"?t.redirects:t.type==="Pipeline"?t.commands.slice(0,-1):[]
const l=o.length>0?o.map(textOf).join(" "):a
if(r<i.M1)(0,n.dK)(t,t=>{visit(t,l,r+1)})}
if(t.length<=i.VG)visit((0,n.qg)(t),"",0)
return{flows:e,commands:s}}function textWithoutTests(t,e){let[s,a]=["",e.pos]
const visit=(e,r)=>{if(e.type==="TestCommand"||e.type==="Command"&&["[","test"].includes(e.name?.value??"")){s+=t.slice(a,e.pos)
a=Math.max(a,e.end)}else if(r<i.M1)(0,n.dK)(e,t=>{visit(t,r+1)})}
visit(e,0)
return s+t.slice(a,e.end)}}),1852:(function(t,e,s){s.d(e,{p:()=>isIgnored})
var n=s(298)
var a=s.n(n)
var i=s(9341)
var r=s(875)
function isUsable(t){try{if(t.includes("[")||t.includes("\\"))a()({ignorecase:false}).add(t).test("a")
return true}catch{return false}}const o=(0,r.ph)(t=>t.text.split("\n").filter(isUsable))
const l=(0,r.ph)(t=>a()({ignorecase:false}).add(o(t)))
const c=(0,r.ph)(t=>o(t).map(t=>({line:t,rule:a()({ignorecase:false}).add(t)})))
function rulesThatSpare(t,e){const s=(0,i.yS)(t.path)
if(e===void 0||!(0,i.FK)(e,s))return l(t)
const n=e.slice(s?s.length+1:0)
const r=c(t).filter(({rule:t})=>!a().isPathValid(n)||!t.ignores(n))
return r.length===c(t).length?l(t):a()({ignorecase:false}).add(r.map(({line:t})=>t))}function isIgnored(t,e,s){if(s!==void 0&&!isIgnored(t,e))return false
for(let n=e;n!=="";){n=(0,i.yS)(n)
const r=t.read((0,i.uJ)(n,".gitignore"))
const o=e.slice(n?n.length+1:0)
if(!r||!a().isPathValid(o))continue
const l=rulesThatSpare(r,s)
const[c,d]=[l.test(o),l.test(`${o}/`)]
if(c.unignored)return false
if(c.ignored||d.ignored)return true}return false}})}
