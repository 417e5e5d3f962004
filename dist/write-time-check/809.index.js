"use strict"
exports.id=809
exports.ids=[809]
exports.modules={9008:(function(e,t,s){s.d(t,{CJ:()=>a,EB:()=>p,GX:()=>m,Gv:()=>y,I0:()=>h,It:()=>u,LK:()=>g,NQ:()=>f,Qc:()=>l,RL:()=>i,U8:()=>k,iK:()=>o,pk:()=>r,rj:()=>d,wZ:()=>v})
var n=s(9155)
const i="2.1.240"
const a=["SessionStart","Setup","InstructionsLoaded","UserPromptSubmit","UserPromptExpansion","MessageDisplay","PreToolUse","PermissionRequest","PermissionDenied","PostToolUse","PostToolUseFailure","PostToolBatch","Notification","SubagentStart","SubagentStop","TaskCreated","TaskCompleted","Stop","StopFailure","TeammateIdle","ConfigChange","CwdChanged","DirectoryAdded","FileChanged","WorktreeCreate","WorktreeRemove","PreCompact","PostCompact","SessionEnd","Elicitation","ElicitationResult","PreModelSwitch","PostModelSwitch","Interrupt","PreSkillShellCommand"]
const r=(0,n.aL)("PreToolUse PostToolUse PostToolUseFailure PermissionRequest PermissionDenied")
const o=new Map([["SessionStart",(0,n.aL)("startup resume clear compact fork")],["SessionEnd",(0,n.aL)("clear resume logout prompt_input_exit bypass_permissions_disabled other")],["PreCompact",(0,n.aL)("manual auto")],["PostCompact",(0,n.aL)("manual auto")],["Setup",(0,n.aL)("init maintenance")]])
const l=(0,n.aL)("PreToolUse PermissionRequest")
const c=(0,n.aL)("PreToolUse PostToolUse PostToolUseFailure PostToolBatch PermissionDenied Stop SubagentStop TaskCreated TaskCompleted TeammateIdle UserPromptSubmit UserPromptExpansion")
const d=new Map([["command",a],["mcp_tool",a.filter(e=>e!=="Setup")],["http",a.filter(e=>e!=="Setup"&&e!=="SessionStart")],["prompt",[...c,"PermissionRequest"]],["agent",c]])
const u=(0,n.aL)("Agent AskUserQuestion Bash Edit EnterPlanMode ExitPlanMode Glob Grep LSP Monitor MultiEdit NotebookEdit PowerShell Read SendMessage Skill Task TaskCreate TaskUpdate TodoWrite ToolSearch WebFetch WebSearch Write")
const p=/^(?:(?:Bash|PowerShell)\(command|(?:Read|Edit|Write)\(file_path|(?:Grep|Glob)\(path|NotebookEdit\(notebook_path|WebFetch\(url):(?!\*\)$)/
const h=(0,n.aL)("batch claude-api claude-in-chrome code-review dataviz debug deep-research design design-sync doctor fewer-permission-prompts loop plugin-authoring review run run-skill-generator security-review simplify slides update-config verify workflow-authoring")
const m=(0,n.aL)("add-dir agents bug clear compact config context cost diff exit export fast feedback help hooks ide init login logout mcp memory model permissions plan plugin pr-comments release-notes rename resume rewind sandbox skills stats status statusline tasks theme todos upgrade usage vim")
const f=/^(?:(?:claude|anthropics?)(?:-|$)|cc-plugin-|official-(?:claude|anthropic))/i
const g=/^[a-z\d]+(?:-[a-z\d]+)*$/
const k=[{what:"options in .claude.json",since:"2.0.8",pattern:/\.claude\.json(?:(?<=(?:allowedTools|ignorePatterns|todoFeatureEnabled).{0,120})|(?=.{0,120}(?:allowedTools|ignorePatterns|todoFeatureEnabled)))/,hint:"Put them in settings.json."},{what:"the old SDK entry point",since:"2.0.25",pattern:/(?:from |require\(|import\()["']@anthropic-ai\/claude-code["']|(?:from|import) claude_code_sdk\b/,hint:"Use the Claude Agent SDK."},{what:"includeCoAuthoredBy",since:"2.0.62",pattern:/includeCoAuthoredBy/,hint:"Use the attribution setting."},{what:"$ARGUMENTS.0",since:"2.1.19",pattern:/\$ARGUMENTS\.\d/,hint:"Write $ARGUMENTS[0]."},{what:"a path rule on Write, Glob or NotebookEdit",since:"2.1.210",pattern:/^(?:[ \t]*(?:- )?"?|(?:allowed-)?tools:.{0,500}?\b|(?!.*"if" *:).{0,500}?")(?:Write|Glob|NotebookEdit)\([\w.*/~-][^\s()"']{0,200}\)(?=[",]|$| \w+[(,])/m,hint:"Use Edit(path) or Read(path), which cover those tools."}]
const v=[".claude.json","@anthropic-ai/","_code_sdk","CoAuthoredBy","$ARGUMENTS.","Write(","Glob(","NotebookEdit("]
const y=[{name:"agent memory",of:["agents"],field:"memory",isUsed:Boolean},{name:"a forked context",of:["skills"],field:"context",isUsed:e=>e==="fork"},{name:"hooks in front matter",of:["skills","agents"],field:"hooks",isUsed:Boolean},{name:"allowed-tools as a list",of:["skills"],field:"allowed-tools",isUsed:Array.isArray}]}),8711:(function(e,t,s){s.d(t,{Eg:()=>inlineParts,Sq:()=>p,Y9:()=>h,kD:()=>inJson})
var n=s(3776)
var i=s(1790)
var a=s(7275)
var r=s(875)
var o=s(2935)
var l=s(3342)
var c=s(1638)
const inJson=e=>({subject:e.path,path:e.path,data:(0,a.qF)(e).data??{},placeOf:t=>(0,a.q1)(e,t)})
function inlineParts(e,t){return(e.plugin?.declarations??[]).flatMap(({file:s,keyPath:n,data:i})=>{const a=i[t]
const r=Array.isArray(a)?a.map((e,s)=>[...n,t,s]):[[...n,t]]
const l=inJson(s)
return r.filter(e=>(0,o.Gv)((0,o.fK)(l.data,e))).map(t=>({...l,pack:e,keyPath:t}))})}const d=(0,n.__)(l.W0,({file:e,pack:t})=>[{...inJson(e),pack:t,keyPath:["hooks"]}])
const u=(0,n.__)(l.BG,({subject:e,path:t,file:s,pack:n,kind:a})=>{const r=(0,i.E)(s)
if(r?.data.hooks===void 0||r.error||a==="agent"&&n.plugin)return[]
const l=Object.keys((0,o.eB)(r.data.hooks)).some(e=>/^[A-Z]/.test(e)||e==="hooks")
return l?[{subject:e,path:t,pack:n,data:r.data,keyPath:["hooks"],placeOf:e=>r.at(...e)}]:[]})
const p=(0,r.ph)(e=>[...d(e),...(0,l.kg)(e).flatMap(e=>inlineParts(e,"hooks")),...u(e)])
const h=(0,n.__)(p,e=>(0,c.tp)((0,o.fK)(e.data,e.keyPath),e.keyPath).map(t=>({...e,handler:t})))}),6923:(function(e,t,s){s.d(t,{C_:()=>mappedCommands,UC:()=>findPlugins,XN:()=>hasAgents,aH:()=>layoutOf,iv:()=>declares,kB:()=>mayHideParts,m:()=>h,vo:()=>isDeclared})
var n=s(1790)
var i=s(7275)
var a=s(9341)
var r=s(8128)
var o=s(875)
var l=s(2935)
var c=s(5064)
var d=s(5389)
const u=".claude-plugin/marketplace.json"
const p=".claude-plugin/plugin.json"
const h=["skills","agents","commands","hooks","mcpServers","lspServers","outputStyles","workflows","types","monitors","themes"]
const m=["monitors","themes"]
function mayHideParts({marketplaces:e},t){return e.some(f)||t.some(e=>e?.manifest&&!(0,i.qF)(e.manifest).data)}const f=(0,o.ph)(e=>(0,d._8)(e,d.Fx.marketplace)!==void 0)
function hasAgents(e,t){return e.readAll(e.filesUnder((0,a.uJ)(t,"agents")).filter(a.sl)).some(e=>{const{name:t,title:s,description:i,tools:a,model:r}=(0,n.E)(e)?.data??{}
return s===void 0&&(t??(i===void 0?void 0:a??r))!==void 0})}function findPlugins(e){const rootsWith=t=>e.filesNamed((0,a.Vb)(t)).filter(s=>`/${s}`.endsWith(`/${t}`)&&!(0,c.RN)(e,s)).map(e=>(0,a.yS)((0,a.yS)(e))).filter(t=>(0,c.qC)(e,t)===void 0).sort()
const t=e.readAll((0,r.Am)(["",...rootsWith(u)]).map(e=>(0,a.uJ)(e,u)))
const s=t.flatMap(localEntries)
const n=(0,r.$z)(s,({source:t})=>t.path&&e.realPath(t.path))
const hasParts=t=>[p,"hooks/hooks.json","SKILL.md"].some(s=>e.hasFile((0,a.uJ)(t,s)))||e.hasFolder((0,a.uJ)(t,"skills"))||hasAgents(e,t)
const o=["",...e.children("plugins").map(e=>`plugins/${e}`),...rootsWith(p)]
const d=(0,r.Am)([...o.filter(hasParts).map(t=>e.realPath(t)),...n.keys()]).filter(e=>e!==void 0)
e.readAll(d.map(e=>(0,a.uJ)(e,p)))
const h=d.map(t=>{const s=e.read((0,a.uJ)(t,p))
const o=n.get(t)??[]
const c=[...s?[{file:s,keyPath:[],data:(0,i.qF)(s).data??{}}]:[],...o]
const d=(0,r.Am)(c.flatMap(({data:e})=>(0,l.e1)(e.name)??[]))
return{root:t,names:d.length>0||t===""?d:[(0,a.Vb)(t)],manifest:s,entries:o,declarations:c,declared:c.flatMap(e=>declaredPaths(e,t))}})
return{marketplaces:t,sources:s.map(({source:e})=>e),plugins:h}}function localEntries(e){const t=(0,i.qF)(e).data??{}
const s=(0,l.e1)((0,l.fK)(t,["metadata","pluginRoot"]))??""
return(0,l.DD)(t.plugins).flatMap((t,n)=>{const r=(0,l.e1)((0,l.eB)(t).source)
if(r===void 0||(0,a.gU)(r))return[]
const o=(0,a.yS)((0,a.yS)(e.path))
const c=(0,a.ON)(r,r.startsWith(".")?o:(0,a.ON)(s,o))
return{file:e,keyPath:["plugins",n],data:(0,l.eB)(t),source:{kind:"source",written:r,path:c,at:(0,i.q1)(e,["plugins",n,"source"])}}})}function declaredPaths({file:e,keyPath:t,data:s},n){return h.flatMap(r=>{const o=m.includes(r)&&s[r]===void 0?["experimental",r]:[r]
const c=(0,l.fK)(s,o)
const d=r==="commands"&&(0,l.Gv)(c)?Object.keys(c).map(e=>[r,e,"source"]):Array.isArray(c)?c.map((e,t)=>[...o,t]):[o]
return d.flatMap(o=>{const c=(0,l.e1)((0,l.fK)(s,o))
if(c===void 0||c.includes("*")||(0,a.gU)(c))return[]
const d=(0,a.ON)(c.replace("${CLAUDE_PLUGIN_ROOT}","."),n)
return{kind:r,written:c,path:d,at:(0,i.q1)(e,[...t,...o])}})})}function mappedCommands({declarations:e}){return e.flatMap(({data:e})=>Object.keys((0,l.eB)(e.commands)))}function layoutOf({root:e,declared:t},s){const parts=(s,...n)=>(0,r.Am)([...n.map(t=>(0,a.uJ)(e,t)),...t.flatMap(e=>e.kind===s?e.path??[]:[])])
return{name:"plugin",skills:parts("skills",s.hasFolder((0,a.uJ)(e,"skills"))||t.some(({kind:e})=>e==="skills")?"skills":"SKILL.md"),agents:parts("agents","agents"),commands:parts("commands","commands"),settings:parts("hooks","hooks/hooks.json"),counts:[(0,a.uJ)(e,"README.md")]}}function isDeclared(e){return(e?.manifest??e?.entries[0])!==void 0}const declares=(e,t,s)=>e?.declared.some(e=>(s??e.kind)===e.kind&&e.path!==void 0&&(0,a.FK)(t,e.path))===true}),9776:(function(e,t,s){s.d(t,{Hw:()=>whyNotRunnable,VA:()=>scriptPath,_Q:()=>missingScript,gM:()=>unsetVariable})
var n=s(9341)
var i=s(2935)
var a=s(1852)
var r=s(9820)
var o=s(6954)
var l=s(5881)
var c=s(6923)
const d=["package-lock.json","npm-shrinkwrap.json","bun.lock","bun.lockb"]
function scriptPath({from:e,path:t},{plugin:s,root:i,layout:r},u){const p=(0,n.ON)(t,i)
if(p===void 0)return
if(e==="plugin"){const e=(0,n.FK)(p,(0,n.uJ)(i,"node_modules"))&&d.some(e=>u.hasFile((0,n.uJ)(i,e)))
const a=(0,c.vo)(s)||u.has(p)?void 0:(0,n.ON)(t,(0,n.uJ)(i,"hooks"))
if(a!==void 0&&u.hasFile(a))return a
return e||r.name===o.u8?void 0:p}if(!u.has(p)&&(l.KB.test(p)||!s&&(0,a.p)(u,p)))return
if(!s)return r.name===o.u8?void 0:[p,(0,n.ON)(t)].find(e=>e!==void 0&&u.has(e))??p
return e==="session"&&n.E5.test(p)&&!/^(?:\.\/)?\.claude\//.test(t)?p:void 0}function missingScript(e,t,s){return(0,a.p)(s,t)?{item:t,severity:"warning",message:`git ignores ${e} ${t}, so a plugin that is installed from git does not have it`,hint:"Commit the file, or publish the plugin as a package that has it."}:{item:t,message:`${e} ${t} does not exist`,hint:(0,r.R)(s,t,"Restore the script, or stop naming it.")}}function whyNotRunnable(e,t,{plugin:s,root:i},a){if(s&&(0,c.vo)(s)&&e.from==="session"&&!e.isOptional)return{item:t,message:`${e.path} is looked for in the user's project, not in the plugin`,hint:`Write "\${CLAUDE_PLUGIN_ROOT}/${(0,n.ON)(e.path)??e.path}".`}
if(s&&!(0,n.FK)(t,i))return{item:t,message:`${t} lies outside the plugin, so an installed copy does not have it`,hint:`Move the script into ${i}.`}
const r=(0,l.hb)(e,t,a)
return r&&{item:r.item,message:r.reason,hint:r.hint,severity:r.atMost}}function unsetVariable(e,t,s,{layout:n}){const a=n.name===o.$X.name&&t.endsWith(".json")
const r=["CLAUDE_SKILL_DIR",...a?["CLAUDE_PLUGIN_ROOT"]:[]]
const c=(0,l.d)(e,r.filter(e=>(0,i.eB)(s.env)[e]===void 0))
if(c===void 0)return
const d=c==="CLAUDE_SKILL_DIR"?"in a skill's text, and not for a hook":"only for a plugin's hooks"
return{item:c,message:`Claude Code sets ${c} ${d}, so the script is not found`,hint:'Count the path from "${CLAUDE_PROJECT_DIR}", or in a plugin from "${CLAUDE_PLUGIN_ROOT}".'}}}),1638:(function(e,t,s){s.d(t,{IZ:()=>d,RV:()=>u,U7:()=>permissionsIn,tp:()=>handlersIn})
var n=s(8395)
var i=s(7275)
var a=s(875)
var r=s(2935)
var o=s(5389)
const l=n.lqM(n.YOg(n.YjP()))
const c=n.Ikc({hooks:n.lqM(n.Ikc({})),permissions:n.lqM(n.Ikc({allow:l,ask:l,deny:l}))})
const d=(0,a.ph)(e=>(0,o._8)(e,c))
function handlersIn(e,t=[]){return Object.entries((0,r.eB)(e)).flatMap(([e,s])=>(0,r.DD)(s).flatMap((s,n)=>(0,r.DD)((0,r.eB)(s).hooks).map((i,a)=>({event:e,matcher:(0,r.e1)((0,r.eB)(s).matcher)??"",data:(0,r.eB)(i),keyPath:[...t,e,n,"hooks",a]}))))}function permissionsIn(e){return["allow","ask","deny"].flatMap(t=>(0,r.DD)((0,r.eB)(e)[t]).flatMap((e,s)=>typeof e==="string"?{rule:e,list:t,keyPath:["permissions",t,s]}:[]))}const u=(0,a.ph)(e=>{const{data:t}=(0,i.qF)(e)
return d(e)?void 0:{file:e,handlers:handlersIn(t?.hooks,["hooks"]),permissions:permissionsIn(t?.permissions)}})}),1383:(function(e,t,s){s.d(t,{f:()=>sourceShape,k:()=>d})
var n=s(8395)
var i=s(3759)
var a=s(9341)
var r=s(9983)
var o=s(875)
var l=s(2935)
var c=s(9155)
const must=(e,t)=>n.YPB(e,{error:t,abort:true})
function partPath(e,t=""){return n.YjP().check(must(e=>e.startsWith("./"),"must start with ./"),must(e=>!e.split(/[/\\]/).includes(".."),"must not have .. in it, since only the plugin's own folder is installed"),must(e=>!/[*\\]|\$\{/.test(e),"must be a plain path, with no glob, variable or backslash"),must(t=>e?.test(t)??true,`must name ${t}`))}const d=(0,o.RZ)(()=>{const some=(...e)=>n.lqM(n.KCZ([...e,n.YOg(e.length>1?n.KCZ(e):e[0])]))
const e=partPath(/\.json$/,"a .json file")
const t=n.Ikc({})
const s=n.Ikc({name:c.Bq,email:c.Yj,url:c.Yj})
const a=n.FsL(n.pdi(e=>e==="."?"./":e),partPath(/(?<!\.md)$/i,"a folder, not a file"))
const o=n.FsL(n.pdi(e=>typeof e==="string"?e.replace(/^https:\/\/.*\/(?=.*\.(?:mcpb|dxt)$)/,"./"):e),partPath(/\.(?:json|mcpb|dxt)$/,"a .json, .mcpb or .dxt file"))
const d=n.Ikc({source:n.lqM(partPath()),content:c.Yj,description:c.Yj,argumentHint:c.Yj,model:c.Yj,allowedTools:c.P$}).check(n.YPB(({source:e,content:t})=>e===void 0!==(t===void 0),"must have either source or content"))
const u=(0,r.YI)({type:n.k5n(["string","number","boolean","directory","file"]),title:n.YjP(),description:n.YjP(),required:c.zM,default:n.lqM(n.L5J()),options:n.lqM(n.YOg(n.L5J())),multiple:c.zM,sensitive:c.zM,min:n.lqM(n.aig()),max:n.lqM(n.aig())}).check(n.YPB(e=>!e.options||e.required===true||[e.default].flat().every(t=>e.options?.includes(t)),"has options, so it needs a default among them, or required: true"))
const p=n.lqM(n.g1P(n.YjP().check(i.Fk(/^[A-Za-z_]\w*$/,"must be named with letters, digits and _")),u))
const h=n.g1P(n.YjP(),n.Ikc({command:c.Bq.check(must(e=>!e.includes(" ")||/^[/$]/.test(e),"must be one word, with its arguments under args")),args:c.P$,extensionToLanguage:n.g1P(n.YjP().check(i.Fk(/^\./,"must start with a dot")),n.YjP())}))
const m=(0,r.YI)({name:c.Bq,command:c.Bq,description:n.YjP(),when:n.lqM(n.YjP().check(i.Fk(/^(?:always$|on-skill-invoke:.)/,"must be always, or on-skill-invoke: with a skill's name")))})
const f=n.lqM(n.KCZ([e,n.YOg(m).check(n.YPB(e=>new Set(e.map(({name:e})=>e)).size===e.length,"has one name twice"))]))
const g=c.Bq.check(must(e=>!/\s/.test(e),"must be a plugin's name, without spaces"))
const k={version:c.Yj,description:c.Yj,displayName:c.Yj,author:n.lqM(s),homepage:n.lqM(c.OZ),repository:c.Yj,license:c.Yj,keywords:c.P$,defaultEnabled:c.zM,dependencies:n.lqM(n.YOg(n.KCZ([g,n.Ikc({name:g,version:c.Yj,marketplace:c.Yj})]))),userConfig:p,channels:n.lqM(n.YOg((0,r.YI)({server:c.Bq,displayName:c.Yj,userConfig:p}))),settings:c.Ik,skills:some(a),commands:n.lqM(n.KCZ([partPath(),n.YOg(partPath()),n.g1P(n.YjP(),d)])),agents:some(partPath(/\.md$/,"a .md file, not a folder")),outputStyles:some(partPath()),workflows:some(partPath()),hooks:some(e,t),mcpServers:some(o,t),lspServers:some(e,h)}
const v=n.Ikc({...k,name:c.Bq.check(must(e=>!/[\s@:/]|[^ -~]/.test(e),"must be one word of ASCII letters, digits and hyphens")),$schema:c.Yj,types:n.lqM(partPath()),experimental:n.lqM(n.FsL(n.pdi(l.eB),n.Ikc({monitors:f,themes:some(partPath())})))})
const y=c.Bq.check(must(e=>/^[A-Za-z\d][\w.-]*$/.test(e),"must be one word of ASCII letters, digits and hyphens"))
const P=n.Ikc({name:y.check(must(e=>!/^(?:inline|builtin|skills-dir|synced)$|official.*(?:claude|anthropic)|^(?:claude|anthropic)-(?:official|marketplace$|marketplace-|plugins-v\d)/i.test(e),"is reserved, or passes for one of Anthropic's")),owner:s,description:c.Yj,version:c.Yj,metadata:n.lqM(n.Ikc({description:c.Yj,version:c.Yj,pluginRoot:c.Yj})),plugins:n.YOg(n.Ikc({...k,name:y,source:n.KCZ([n.YjP(),t]),category:c.Yj,tags:c.P$,strict:c.zM}))})
return{plugin:v,marketplace:P}})
const u={ref:c.Yj,sha:n.lqM(n.YjP().check(i.Fk(/^[0-9a-f]{40}$/,"must be a whole commit id, in lower case")))}
const p=(0,o.RZ)(()=>new Map([["github",n.Ikc({repo:c.Bq,...u})],["url",n.Ikc({url:c.Bq,...u})],["git-subdir",n.Ikc({url:c.Bq,path:c.Bq,...u})],["npm",n.Ikc({package:c.Bq,version:c.Yj,registry:c.Yj})],["archive",n.Ikc({url:c.OZ.check(must(e=>e.startsWith("https:"),"must start with https://")),sha256:c.Yj})],["command",n.Ikc({command:c.Bq,mode:n.lqM(n.k5n(["copy","link"]))})]]))
function sourceShape(e,t){if((0,l.Gv)(e))return p().get(e.source)??n.Ikc({source:n.k5n([...p().keys()].map(String))})
if(typeof e!=="string")return n.L5J()
return n.YjP().check(must(e=>!(0,a.gU)(e),'is an address, which needs an object such as { "source": "url", "url": "\u2026" }'),must(e=>e==="."||e.startsWith("./")||t&&!e.includes("/"),"must start with ./"),must(e=>!e.split("/").includes(".."),"must not have .. in it"))}}),9155:(function(e,t,s){s.d(t,{Bq:()=>h,Ik:()=>u,OZ:()=>m,P$:()=>d,Qi:()=>p,YD:()=>keysOf,Yj:()=>l,aL:()=>words,gr:()=>asProblem,sQ:()=>issuesIn,zM:()=>c})
var n=s(8395)
var i=s(3759)
var a=s(9668)
var r=s(9983)
var o=s(2935)
const l=n.lqM(n.YjP())
const c=n.lqM(n.zMY())
const d=n.lqM(n.YOg(n.YjP()))
const u=n.lqM(n.Ikc({}))
const p=n.lqM(n.g1P(n.YjP(),n.YjP()))
const h=n.YjP().check(i.m9(1))
const m=n.YjP().check(n.YPB(e=>URL.canParse(e),"must be a whole address, such as https://example.com"))
const words=e=>e.split(" ")
const keysOf=(e,t)=>Object.fromEntries(words(e).map(e=>[e,n.lqM(t)]))
const f=20
function issuesIn(e,t,s){return(0,r._u)(s.safeParse((0,o.fK)(e,t)).error?.issues??[],e,t).slice(0,f)}function asProblem({path:e,message:t},s,n="Correct the value."){return{item:(0,a.kP)(e),at:s(e),message:t,hint:n}}}),9151:(function(e,t,s){s.d(t,{B:()=>scriptsRunBy})
var n=s(9341)
var i=s(7899)
var a=s(2935)
var r=s(9155)
const o={kind:"runner",verbs:["run"],valued:(0,r.aL)("-e -n -p --env --name --project"),folder:(0,r.aL)("-C --directory")}
const l={kind:"interpreter",valued:(0,r.aL)("-C --conditions --env-file --input-type --tsconfig --project -P"),preload:(0,r.aL)("-r --require --import --loader --experimental-loader --preload"),inline:/^(?:-[ep]+|--eval|--print|--run)$/}
const c=[[/^(?:exec|nohup|time|command|cross-env|setsid|winpty)$/,{kind:"runner",inline:/^-[vV]$/}],[/^env$/,{kind:"runner",valued:(0,r.aL)("-u --unset"),folder:(0,r.aL)("-C --chdir")}],[/^(?:nice|sudo)$/,{kind:"runner",valued:(0,r.aL)("-n -u")}],[/^g?timeout$/,{kind:"runner",valued:(0,r.aL)("-k -s --kill-after --signal"),operands:1}],[/^uv$/,{kind:"runner",verbs:["run"],valued:(0,r.aL)("-p -w --python --project --with --with-requirements --with-editable --extra --group --package --env-file --index --config-file"),folder:["--directory"],inline:/^(?:-m|--module)$/}],[/^(?:poetry|pipenv|pdm|hatch|rye|pixi|conda|pipx)$/,o],[/^(?:npx|bunx|pnpx|uvx|yarn)$/,{kind:"runner",installs:true,valued:(0,r.aL)("-p --package --from --with"),folder:["--cwd"]}],[/^(?:npm|pnpm|bundle|mise)$/,{kind:"runner",installs:true,verbs:(0,r.aL)("exec dlx x"),valued:(0,r.aL)("--package --prefix"),folder:(0,r.aL)("-C --dir")}],[/^(?:(?:ba|z|da|k)?sh|source|\.)$/,{kind:"shell",valued:(0,r.aL)("-o -O --rcfile"),inline:/^-[a-z]*c[a-z]*$/}],[/^(?:python[\d.]*|py|pypy3?)$/,{kind:"interpreter",valued:(0,r.aL)("-X -W"),inline:/^-[A-Za-z]*[cm]$/}],[/^(?:node|tsx|ts-node)(?:@.*)?$/,l],[/^bun$/,{...l,verbs:["run"],folder:["--cwd"]}],[/^deno$/,{kind:"interpreter",verbs:["run"],valued:(0,r.aL)("-c --config --import-map")}],[/^(?:ruby|perl|php)$/,{kind:"interpreter",valued:(0,r.aL)("-I -d"),inline:/^-(?:[a-z]*e|E|r)$/}],[/^(?:pwsh|powershell)$/i,{kind:"interpreter",valued:(0,r.aL)("-executionpolicy -ep -windowstyle -workingdirectory"),inline:/^-(?:c|command|encodedcommand)$/i}]]
function programNamed(e){const t=(0,n.Vb)(e).replace(/\.(?:exe|cmd)$/i,"")
return c.find(([e])=>e.test(t))?.[1]}const[d,u]=["\ue001","\ue002"]
const p={CLAUDE_PLUGIN_ROOT:d,CLAUDE_PROJECT_DIR:u}
const h=10
const isOwnScript=e=>e.startsWith(d)&&n.E5.test(e)
function runsOfLine(e,t,s){const n=(0,i.aV)(e,p)
if(typeof n==="string")return n
return n.commands.flatMap(e=>runsOf(e.words,e.folder?(0,i.ky)(t,e.folder):t,s).map(t=>({...t,isRunDirectly:t.isRunDirectly&&!n.madeExecutable.has(t.path),isOptional:t.isOptional||[...n.testedFiles].some(s=>[s,(0,i.ky)(e.folder,s)].includes(t.path))})))}function runsOf([e="",...t],s,a,r=true){let o=s
const run=(e,t=false)=>({path:(0,i.ky)(o,e),isOptional:false,isRunDirectly:t})
const handedOn=e=>e.filter(isOwnScript).map(e=>run(e))
const l=programNamed(e)
if(!l){const s=e.includes("/")||!r&&n.E5.test(e)
return s?[run(e,r),...handedOn(t)]:[]}if(a>h)return[]
const c=[]
let[d,u]=[l.verbs!==void 0,l.operands??0]
for(let e=0;e<t.length;e++){const s=t[e]??""
if(s.startsWith("-")){const[n="",r]=s.split(/=(.*)/s)
if(l.inline?.test(n)){const s=l.kind==="shell"?runsOfLine(t[e+1]??"",o,a+1):[]
return typeof s==="string"?c:[...c,...s]}const value=()=>r??t[++e]??i.HV
if(l.folder?.includes(n))o=(0,i.ky)(o,value())
else if(l.preload?.includes(n))c.push(...[value()].filter(isLocalModule).map(e=>run(e)))
else if([n,n.toLowerCase()].some(e=>l.valued?.includes(e)))value()}else if(d&&l.verbs?.includes(s))d=false
else if(l.kind!=="runner"){const i=n.E5.test(s)||s.includes("/")&&l.kind==="shell"
return i?[...c,run(s),...handedOn(t.slice(e+1))]:c}else if(d)return[]
else if(!/^\w+=/.test(s)&&u--<=0){if(l.installs&&!programNamed(s)&&!isLocalModule(s))return[]
return runsOf(t.slice(e),o,a+1,r&&!l.verbs&&!l.installs)}}return c}function isLocalModule(e){return/^[.\ue001\ue002]/.test(e)&&n.E5.test(e)}function withFolders(e,t=/\$\{(\w+)\}/g,s){return e.replace(t,(e,t)=>(Object.hasOwn(p,t)?p[t]:s)??e)}function fromPowerShell(e){return withFolders(e,/\$\{?env:(\w+)\}?/gi,i.HV).replaceAll("\\","/").replace(/(^|;)\s*&\s*/g,"$1pwsh ")}function scriptsRunBy(e){const t=(0,a.e1)(e.command)
if(t===void 0)return[]
const s=Array.isArray(e.args)?runsOf([t,...(0,a.DD)(e.args)].map(e=>withFolders(typeof e==="string"?e:JSON.stringify(e),/\$\{?(\w+)(?::-[^{}]*)?\}?/g,i.HV)),"",0):runsOfLine(withFolders(e.shell==="powershell"?fromPowerShell(t):t),"",0)
if(typeof s==="string")return`the command ${s}`
return s.flatMap(({path:e,...t})=>{const s=e.startsWith(d)?"plugin":e.startsWith(u)?"project":"session"
const n=s==="session"?e:`.${e.slice(1)}`
return/[\ue000-\ue002%]|^[/~]|^[A-Za-z]:/.test(n)?[]:{...t,from:s,path:n}})}}),5881:(function(e,t,s){s.d(t,{A4:()=>started,KB:()=>l,d:()=>unsetVariableIn,hb:()=>whyNotStarted})
var n=s(9341)
var i=s(2935)
var a=s(1852)
var r=s(9820)
var o=s(9151)
const l=/(?:^|\/)(?:node_modules|\.?venv|vendor|dist|build|target)\//
function whyNotStarted(e,t,s,n=true){if(/\.(?:cmd|bat|ps1|exe)$/i.test(t))return
if(n&&e.isRunDirectly&&s.entryOf(t)?.isExecutable===false)return{item:t,reason:`${t} is run directly, but git does not have it as executable`,hint:`Run chmod +x ${t} and git add --chmod=+x ${t}, or name its interpreter in the command.`}
const i=e.isRunDirectly||/\.(?:ba)?sh$/.test(t)?s.read(t):void 0
const a=i?.bytes.toString("latin1",0,i.bytes.indexOf("\n")+1)??""
const r=e.isRunDirectly&&a.startsWith("#!")
if(!a.endsWith("\r\n")||!(r||/sh$/.test(t))||!s.isAsStored(t))return
return{item:`${t} line ends`,reason:`${t} has CRLF line ends, ${r?"so the system does not find its interpreter":"which a shell takes for part of each command"}`,hint:`Convert them to LF, and put "${t} text eol=lf" in .gitattributes.`,atMost:r?void 0:"warning"}}const textsOf=({command:e,args:t})=>[e,...(0,i.DD)(t)].flatMap(e=>(0,i.e1)(e)??[])
function withFolders(e,t){const s=Array.isArray(e.args)?{args:e.args.map(e=>t(String(e)))}:{}
return{...e,command:t((0,i.e1)(e.command)??""),...s}}const withValue=(e,t,s)=>e.replace(new RegExp(String.raw`\$\{${t}\}|\$${t}\b`,"g"),()=>s)
function unsetVariableIn(e,t){const s=textsOf(e).join(" ")
return t.find(t=>{if(!["/","}/",'"/','}"/'].some(e=>s.includes(t+e))||s.includes(`${t}=`))return false
const n=(0,o.B)(withFolders(e,e=>withValue(e,t,`./${t}`)))
return typeof n!=="string"&&n.some(({path:e,isOptional:s})=>e.includes(t)&&!s)})}const c="${CLAUDE_PROJECT_DIR}"
const asProjectFolder=(e,t)=>t.reduce((e,t)=>withValue(e,t,c),e.replaceAll("$(git rev-parse --show-toplevel)",c))
function started({tree:e,root:t},s,d,u,{projectVariables:p=[],unset:h=[],alsoFrom:m,ignoresMode:f}){const g=textsOf(d).join(" ")
const fault=(e,t=false)=>({...e,at:u,code:s==="server"?"MCP_SERVER_INVALID":t?"HOOK_MISSING":"HOOK_NOT_RUNNABLE"})
const k=unsetVariableIn(d,h)
if(k!==void 0){const e=p[0]===void 0?"$(git rev-parse --show-toplevel)":`$${p[0]}`
const t=`it does not set ${k}, so the script is not found`
return{command:g,faults:[fault({item:k,reason:t,hint:`Count the path from "${e}".`})]}}const inProject=e=>asProjectFolder(e,p)
const v=(0,o.B)(withFolders(d,inProject))
const y=inProject((0,i.e1)(d.cwd)??".").replace(c,".")
const[P,w]=[[],[]]
for(const s of typeof v==="string"?[]:v){if(s.from==="plugin"||s.from==="session"&&/[$~]/.test(y))continue
const i=s.from==="project"?[t,""]:[y,m].map(e=>e&&(0,n.ON)(e,t))
const o=i.flatMap(e=>e===void 0?[]:(0,n.ON)(s.path,e)??[])
const[c,d]=[o[0],o.find(t=>e.has(t))]
if(d!==void 0){P.push(d)
const t=e.hasFile(d)?whyNotStarted(s,d,e,!f):void 0
if(t)w.push(fault(t))}else if(c!==void 0&&!s.isOptional&&!l.test(c)&&!(0,a.p)(e,c)){const t=(0,r.R)(e,c,"Restore the script, or stop naming it.")
w.push(fault({item:c,reason:`its script ${c} does not exist`,hint:t},true))}}return{command:g,scripts:P,faults:w}}}),6954:(function(e,t,s){s.d(t,{$X:()=>i,PI:()=>projectLayoutIn,Up:()=>o,qr:()=>isMarkedIn,u8:()=>a})
var n=s(9341)
const i={name:"project",skills:[".claude/skills",".agents/skills"],agents:[".claude/agents"],commands:[".claude/commands"],settings:[".claude/settings.json",".claude/settings.local.json"]}
function projectLayoutIn(e){const inRoot=(t=[])=>t.map(t=>(0,n.uJ)(e,t))
const{name:t,skills:s,agents:a,commands:r,settings:o}=i
return{name:t,skills:inRoot(s),agents:inRoot(a),commands:inRoot(r),settings:inRoot(o)}}const a="other skills"
const r=["install/shared","install/shared/hooks","install/skills","install/agents","install/settings","install/claude-md","install/profiles","docs/generated"]
const o=[{name:"shipkit",skills:["install/skills"],agents:["install/agents"],prefix:"shipkit-",shared:["install","install/shared"],manifest:"install/profiles/shipkit.manifest.json",partial_manifests:["install/profiles/*.manifest.json"],settings:["install/settings/shipkit.settings.json"],skill_permissions:true,hooks:"install/shared/hooks",installers:[{file:"installers/install.py",requires:r},{file:"cli/src/init.js",mapping:"HOOK_FILES",requires:[...r,"cli/bin/shipkit.js","cli/src/index.js","cli/src/update.js","cli/src/settings.js","package.json"]},{file:"cli/src/update.js",mapping:"HOOK_FILES",only_updates:true}],installer_sources:["installers/*.py","cli/{bin,src}/*.js"],hooks_copy:{file:"cli/src/hooks.js",name:"buildHooksConfig"},permissions_copy:{file:"cli/src/settings.js",name:"generateSettings"},version_file:"VERSION",lists:[{file:"docs/generated/shipkit-overview.html"},{file:"install/rules/shipkit.md",form:"/{name}",except:["shipkit-detect","shipkit-master"]},{file:"install/skills/shipkit-master/SKILL.md",except:["shipkit-detect","shipkit-master"]}],counts:["README.md","CLAUDE.md","docs/generated/shipkit-overview.html"],uncounted:["shipkit-detect"],artifacts:{folder:".shipkit",heading:"Context Files This Skill Writes",schema:"shipkit-artifact",migrated:[".shipkit/specs",".shipkit/plans",".shipkit/architecture.json",".shipkit/why.json"]},verified_state:".claude/skills/shipkit-framework-integrity/.integrity-state.json",suggest_features:true}]
function isMarkedIn(e,{manifest:t,settings:s=[]}){return[t,...s].some(t=>t!==void 0&&e.hasFile(t))}}),5064:(function(e,t,s){s.d(t,{Fl:()=>isTemplate,RN:()=>isSample,Ys:()=>whyFileLeftOut,qC:()=>whyLeftOut,wL:()=>isPageOfSkill})
var n=s(1790)
var i=s(7275)
var a=s(9341)
var r=s(875)
var o=s(2935)
const l=/(?:^|\/)_{0,2}(?:(?:[\w-]+[-_])?fixtures?|test[-_]?data|snapshots|mocks)_{0,2}\//i
const c=/(?:^|(?<!(?:^|\/)(?:skills|plugins|commands|agents))\/)_{0,2}(?:tests?|e2e|evals?)_{0,2}\//i
const d=/(?:^|\/)(?:node_modules|vendor|vendored|third[-_]party|site-packages|\.venv)\//
const u=/(?:^|(?<!(?:^|\/)(?:plugins|commands|agents))\/)[._]?(?:archived?|deprecated|backups?)\//i
const p=(0,r.ph)(e=>{const t=e.readAll(e.filesNamed("skills-lock.json")).flatMap(e=>Object.entries((0,o.eB)((0,i.qF)(e).data?.skills)).flatMap(([t,s])=>(0,o.eB)(s).sourceType==="local"?[]:[".agents",".claude"].map(s=>(0,a.uJ)((0,a.yS)(e.path),s,"skills",t))))
return new Set(t)})
function whyLeftOut(e,t){const s=`${(0,a.yS)(t)}/`
if(d.test(s)||p(e).has(t))return"vendored"
if(u.test(s))return"archived"
return l.test(s)||c.test(s)?"a test fixture":void 0}function whyFileLeftOut(e){if(d.test(e))return"vendored"
return u.test(e)?"archived":l.test(e)?"a test fixture":void 0}function isSample(e,t){for(let s=(0,a.yS)(t);s!=="";s=(0,a.yS)(s)){const n=(0,a.Vb)(s)
if(/^_(?!_)/.test(n))return true
if(/^templates?$/.test(n)&&(0,a.Vb)((0,a.yS)(s))!=="skills"&&!/^\/(?:skills|\.claude)\//.test(t.slice(s.length)))return true
if(/^(?:templates?|assets|examples?|references?|resources)$/.test(n)&&e.hasFile((0,a.uJ)((0,a.yS)(s),"SKILL.md")))return true}return false}function isPageOfSkill(e,t){const hasSkillAbove=t=>t!==""&&(e.hasFile((0,a.uJ)((0,a.yS)(t),"SKILL.md"))||hasSkillAbove((0,a.yS)(t)))
const s=hasSkillAbove((0,a.yS)(t))&&!t.split("/").includes("skills")?e.read(t):void 0
return s!==void 0&&!s.unreadable&&(0,n.E)(s)===void 0}function isTemplate(e,t){return isSample(e,t)&&!t.includes("/reference")}}),5389:(function(e,t,s){s.d(t,{Fx:()=>d,ZX:()=>newListing,_8:()=>faultIn,n2:()=>u})
var n=s(8395)
var i=s(7275)
var a=s(9983)
var r=s(875)
var o=s(2935)
const l=n.YOg(n.KCZ([n.YjP(),n.Ikc({name:n.YjP()})]))
const c=n.g1P(n.YjP(),l)
const d={profile:n.Ikc({skills:n.KCZ([l,n.Ikc({mandatory:l,optional:c})]),agents:n.KCZ([l,c])}),plugin:n.Ikc({name:n.YjP(),version:n.lqM(n.YjP())}),marketplace:n.Ikc({plugins:n.YOg(n.Ikc({name:n.YjP(),source:n.KCZ([n.YjP(),n.Ikc({})])}))})}
function faultIn(e,t){const{data:s,fault:n}=(0,i.qF)(e)
const[r]=s?(0,a._u)(t.safeParse(s).error?.issues??[],s):[]
return n??(r&&{message:r.message,hint:"Correct the value.",at:(0,i.q1)(e,r.path)})}const u=(0,r.ph)(e=>{if(faultIn(e,d.profile))return
const collect=(t,s)=>{if((0,o.Gv)(t))return Object.entries(t).flatMap(([e,t])=>collect(t,[...s,e]))
if(!Array.isArray(t))return[]
return t.flatMap((t,n)=>{const a=(0,o.e1)(t)??(0,o.e1)((0,o.eB)(t).name)
return a===void 0?[]:{name:a,at:(0,i.q1)(e,[...s,n])}})}
const{data:t}=(0,i.qF)(e)
return{skills:collect(t?.skills,["skills"]),agents:collect(t?.agents,["agents"])}})
function newListing(e,t,s,n){const a=(0,o.fK)((0,i.qF)(e).data,[t])
if(Array.isArray(a))return{path:[t],entry:typeof a[0]==="string"?s:{name:s,desc:n}}
return{path:t==="skills"?[t,"optional","Other"]:[t,"other"],entry:{name:s,desc:n}}}}),7928:(function(e,t,s){s.d(t,{NP:()=>filesMatching,m0:()=>m,mM:()=>Pack})
var n=s(6760)
var i=s(3506)
var a=s(9341)
var r=s(8128)
var o=s(875)
var l=s(6923)
var c=s(6954)
var d=s(5064)
var u=s(3953)
const p=3
const isSkillFile=e=>e.toLowerCase()==="skill.md"
class Pack{layout
root
plugin
skills
agents
commands
settingsPaths
constructor(e,t,s="",i){this.layout=e
this.root=s
this.plugin=i
const once=e=>{const s=new Set(e.filter(e=>t.realPath(e)!==e))
if(s.size===0)return(0,r.Am)(e)
return(0,r.pD)([...e.filter(e=>!s.has(e)),...s],e=>t.ownPath(e))}
const skillFiles=(e,s)=>{if(isSkillFile((0,a.Vb)(e)))return t.hasFile(e)?[e]:[]
const n=t.children(e)
const i=n.find(isSkillFile)
if(i!==void 0)return skillFiles((0,a.uJ)(e,i),s)
return s<p?n.filter(e=>!e.startsWith("_")).flatMap(t=>skillFiles((0,a.uJ)(e,t),s+1)):[]}
const documents=(e,s=[])=>once(s.flatMap(e=>t.hasFolder(e)?t.filesUnder(e):[e])).filter(e=>(0,a.sl)(e)&&t.hasFile(e)&&!/^(?:(?:readme|claude|agents)\.md$|_)/i.test((0,a.Vb)(e))).map(t=>({kind:e,name:n.posix.parse(t).name,subject:t,path:t,pack:this}))
const isOwn=s=>e.name!==c.$X.name||(0,d.qC)(t,(0,a.yS)(s))===void 0
this.skills=once((e.skills??[]).flatMap(e=>skillFiles(e,0))).filter(e=>isOwn(e)).map(e=>{const t=(0,a.Vb)((0,a.yS)(e))
return{kind:"skill",name:t,subject:t||e,path:e,pack:this}})
this.agents=documents("agent",e.agents)
this.commands=documents("command",e.commands)
this.settingsPaths=(e.settings??[]).filter(e=>t.hasFile(e))}}class Packs{all
plugins
skills
agents
commands
leftOut
constructor(e,t){const configured=e=>({...e,...(0,u.J)(t).layouts.find(({name:t})=>t===e.name)})
const s=[c.$X,...c.Up,{name:"plugin"}].map(({name:e})=>e)
this.plugins=(0,l.UC)(e)
const n=[...(0,u.J)(t).layouts.filter(({name:e})=>!s.includes(e)),...c.Up.map(configured).filter(t=>(0,c.qr)(e,t))]
const i=[...this.plugins.plugins.map(t=>new Pack(configured((0,l.aH)(t,e)),e,t.root,t)),new Pack(configured(c.$X),e),...nestedProjects(e).map(t=>new Pack((0,c.PI)(t),e,t))]
const isReal=t=>t.skills.length+t.settingsPaths.length>0||(t.plugin?(0,l.vo)(t.plugin)||(0,l.XN)(e,t.root):t.agents.length+t.commands.length>0)
const o=[...n.map(t=>new Pack(t,e)),...i.filter(isReal)]
const p=new Set(o.flatMap(t=>t.skills.map(({path:t})=>e.realPath(t))))
const h=e.filesNamed("SKILL.md").filter(t=>!p.has(e.realPath(t))&&(0,a.Vb)(e.realPath(t)??"")==="SKILL.md"&&!(0,d.RN)(e,t)&&!(0,d.wL)(e,t))
const m=new Set(o.flatMap(({plugin:e,root:t})=>(0,l.vo)(e)?t:[]))
const whyNot=t=>m.has((0,a.yS)(t))?"a copy that its plugin does not load":(0,d.qC)(e,(0,a.yS)(t))
this.leftOut=h.flatMap(e=>{const t=whyNot(e)
return t?{path:e,why:t}:[]})
const f=h.filter(e=>whyNot(e)===void 0).sort()
this.all=f.length>0?[...o,new Pack({name:c.u8,skills:f},e)]:o
const g=this.all.toSorted((e,t)=>Number((0,l.vo)(t.plugin))*t.root.length-Number((0,l.vo)(e.plugin))*e.root.length)
const once=t=>(0,r.pD)(g.flatMap(t),({path:t})=>e.ownPath(t))
this.skills=once(e=>e.skills)
this.agents=once(e=>e.agents)
this.commands=once(e=>e.commands)}get isEmpty(){return this.all.length===0&&this.plugins.marketplaces.length===0}get layoutNames(){return(0,r.Am)([...this.plugins.marketplaces.length>0?["marketplace"]:[],...this.all.map(({layout:e})=>e.name)])}}const h=/^(?:skills|agents|commands|settings\.json)\b/
function nestedProjects(e){const t=[".claude",".agents"].flatMap(t=>e.foldersNamed(t)).filter(t=>t.includes("/")&&e.children(t).some(e=>h.test(e))).map(a.yS)
return(0,r.Am)(t).filter(t=>(0,d.qC)(e,`${t}/.claude`)===void 0&&!(0,d.RN)(e,`${t}/.claude/settings.json`)).sort()}const m=(0,o.ph)(({tree:e,config:t})=>new Packs(e,t))
function filesMatching(e,t=[]){const s=(0,i.k)(t)
const n=t.map(e=>(0,a.yS)(e.replace(/[*?[{].*/,"x")))
return(0,r.Am)(n.flatMap(t=>e.filesUnder(t).filter(e=>(0,a.FK)(e,t)&&s(e))))}}),3125:(function(e,t,s){s.d(t,{$N:()=>declaredPaths,G_:()=>m,LN:()=>f,cr:()=>listedNames,e2:()=>ghostCheck,fh:()=>manifested,vk:()=>orphanProblems})
var n=s(6561)
var i=s(3776)
var a=s(1790)
var r=s(9341)
var o=s(7319)
var l=s(2935)
var c=s(4040)
var d=s(9820)
var u=s(5389)
var p=s(7928)
var h=s(3342)
const m="the manifest is not valid"
const f=(0,h.Po)(({manifest:e,partial_manifests:t},s,{project:n})=>[e,...(0,p.NP)(n.tree,t)])
function listedNames(e,t,{project:s}){const n=e[t].map(({name:e})=>e)
if(e.layout.manifest===void 0)return n
const a=s.tree.read(e.layout.manifest)
const r=a&&(0,u.n2)(a)?.[t]
return r?n.filter(e=>r.some(t=>t.name===e)):new i.MO(m)}function manifested(e){return t=>(0,h.kg)(t).flatMap(t=>t.layout.manifest===void 0?[]:t[e])}function orphanProblems(e,t){const{pack:s,name:r,path:d}=e
const p=e.kind==="skill"?"skills":"agents"
const h=listedNames(s,p,t)
const f=t.project.tree.read(s.layout.manifest??"")
if(h instanceof i.MO||!f)return new i.MO(m)
if(h.includes(r))return[]
const g=t.project.tree.read(d)
const k=(0,l.e1)(g&&(0,a.E)(g)?.data.description)??""
const v=(0,u.ZX)(f,p,r,(0,c.$Q)(k.split(/(?<=\.)\s/,1).join(),100))
return[{at:(0,o.Wg)(d),message:`the ${e.kind} ${(0,c.hD)(r)} is not in ${f.path}, so it is never installed`,hint:"Add it to the manifest, or delete it.",fix:(0,n.WV)(f,e=>e.add(v.path,v.entry))}]}function declaredTarget({kind:e,written:t,path:s,at:n}){const i=e==="skills"&&!/^(?:skills|\.)?$/.test((0,r.Vb)(s??t))
return{subject:i?(0,r.Vb)(s??t):n.file,path:n.file,problem:({project:{tree:i}})=>s!==void 0&&i.has(s)&&!(e==="source"&&i.hasFile(s))?void 0:{item:s??t,at:n,message:`${e} names ${t}, which ${s!==void 0&&i.hasFile(s)?"is no folder":"does not exist"}`,hint:(0,d.R)(i,s,"Correct the path, or remove it.")}}}function declaredPaths(e,...t){const{sources:s,plugins:n}=(0,p.m0)(e.project).plugins
return[...s,...n.flatMap(({declared:e})=>e)].filter(({kind:e})=>t.includes(e)).map(declaredTarget)}function ghostCheck(e,...t){const ghost=(t,s,n)=>{const i=t[e].map(e=>e.name)
if(i.includes(s))return
const a=`the manifest lists ${(0,c.hD)(s)}, but there is no such ${e.slice(0,-1)}`
return{item:s,at:n,message:a,hint:`Restore it, or remove the entry.${(0,c.au)(s,i)}`}}
const s=(0,i.__)(f,({file:t,path:s,pack:n})=>{const a=(0,u.n2)(t)?.[e]
return a?.map(({name:t,at:i})=>({subject:e==="skills"?t:s,path:s,problem:()=>ghost(n,t,i)}))??[new i.MO(m)]})
return{appliesTo:e=>[...s(e),...declaredPaths(e,...t)],check:({problem:e},t)=>[e(t)??[]].flat()}}}),3342:(function(e,t,s){s.d(t,{BG:()=>definitions,HQ:()=>u,N8:()=>definePackRule,Po:()=>packFiles,VI:()=>c,W0:()=>f,X6:()=>p,kg:()=>packsIn,nt:()=>d,pb:()=>m,te:()=>l})
var n=s(3776)
var i=s(8128)
var a=s(875)
var r=s(1638)
var o=s(7928)
function definePackRule(e){return(0,n.Km)({...e,layers:e.severity==="error"?["write","pr","cycle"]:["pr","cycle"],appliesTo:t=>{const s=e.appliesTo(t)
const i=s.length===0&&t.layer!=="write"&&!(0,o.m0)(t.project).isEmpty
return i?[n.MO.notApplicable("the repository has no file that this rule checks")]:s}})}const packsIn=({project:e})=>(0,o.m0)(e).all
function packFiles(e){return(0,a.ph)(t=>{const{tree:s}=t.project
const a=packsIn(t).flatMap(s=>(e(s.layout,s,t)??[]).flatMap(e=>e===void 0?[]:{pack:s,path:e}))
s.readAll(a.map(({path:e})=>e))
return(0,i.pD)(a,({path:e})=>s.ownPath(e)).flatMap(({pack:e,path:t})=>{const i=s.read(t)
return i?{...(0,n.aJ)(i),pack:e}:[]})})}function documents(e){return(0,a.ph)(({project:t})=>{const s=(0,o.m0)(t)[e]
t.tree.readAll(s.map(({path:e})=>e))
return s.flatMap(e=>{const s=t.tree.read(e.path)
return s?{...e,file:s}:[]})})}const l=documents("skills")
const c=documents("agents")
const d=documents("commands")
const readable=e=>(0,n.__)(e,e=>[e.file.unreadable?new n.MO("the file cannot be read",e.subject):e])
const u=readable(l)
const p=readable(c)
const h=readable(d)
const definitions=e=>[...u(e),...p(e),...h(e)]
const m=packFiles((e,t)=>t.settingsPaths)
const f=(0,n.__)(m,e=>{const t=(0,r.RV)(e.file)
return[t?{...e,...t}:new n.MO("the settings file is not valid")]})}),6561:(function(e,t,s){s.d(t,{WV:()=>jsonFix,NI:()=>textFix})
var n=s(9547)
var i=s(1796)
class JsonDocument{#e
#t
#s
#n
#i={start:1/0,end:1/0}
#a=true
#r
constructor(e){({text:this.#e,encoding:this.#t}=(0,i.D4)(e))
this.#r=this.#e.length
this.#s=/\r\n?|\n/.exec(this.#e)?.[0]??"\n"
this.#n=/[\r\n]([ \t]+)\S/.exec(this.#e)?.[1]??(this.#e.includes('"')?"":"  ")}get bytes(){return(0,i.lF)({text:this.#e,encoding:this.#t})}get edit(){const e=Math.min(this.#i.start,this.#r)
const t=Math.min(this.#i.end,this.#r-e)
return{start:e,end:this.#r-t,text:this.#e.slice(e,this.#e.length-t),isListItem:this.#a}}set(e,t){const{node:s,rest:n}=this.#o(e)
const[i,...a]=n
const nest=e=>e.reduceRight((e,t)=>({[t]:e}),t)
if(i!==void 0&&s.type==="object"&&s.children?.length)return this.#l(s,1/0,nest(a),String(i))
return this.#c(s,nest(n))}add(e,t,s=1/0){const{node:n,rest:i}=this.#o(e)
return i.length===0&&n.type==="array"&&n.children?.length?this.#l(n,s,t):this.set(e,[t])}renameKey(e,t){const{node:s,rest:n}=this.#o(e)
const i=n.length===0?s.parent?.children?.[0]:void 0
return i?this.#c(i,t):this}remove(e){const{node:t,rest:s}=this.#o(e)
const n=t.parent?.type==="property"?t.parent:t
const i=n.parent
if(s.length>0||!i?.children)return this
const a=i.children.indexOf(n)
const[r,o]=[i.children[a-1],i.children[a+1]]
if(o)return this.#d(n.offset,o.offset,"")
return r?this.#d(endOf(r),endOf(n),""):this.#d(i.offset+1,endOf(i)-1,"")}#o(e){let t=(0,n.parseTree)(this.#e)
if(!t)throw new Error("JsonDocument was given text that is not JSON")
for(const[s,n]of e.entries()){const i=t.type==="array"?t.children?.[Number(n)]:t.children?.findLast(e=>e.children?.[0]?.value===n)?.children?.[1]
if(!i)return{node:t,rest:e.slice(s)}
t=i}return{node:t,rest:[]}}#c(e,t){const{parent:s}=e
const n=s?.type==="array"&&!/[\r\n]/.test(this.#e.slice(s.offset,endOf(s)))
return this.#d(e.offset,endOf(e),n?JSON.stringify(t):this.#u(t,this.#p(e.offset)))}#l({children:e=[]},t,s,n){const i=e[t]??e.at(-1)
if(!i)return this
const a=this.#e.slice(0,i.offset)
const r=a.slice(a.trimEnd().length)
const o=/[\r\n]/.test(r)
const l=this.#p(i.offset)
const c=`${n===void 0?"":`${JSON.stringify(n)}: `}${o?this.#u(s,l):JSON.stringify(s)}`
const d=o?`,${this.#s}${l}`:", "
return t<e.length?this.#d(i.offset,i.offset,c+d,n===void 0):this.#d(endOf(i),endOf(i),d+c,n===void 0)}#p(e){const t=Math.max(this.#e.lastIndexOf("\n",e),this.#e.lastIndexOf("\r",e))+1
return/^[ \t]*/.exec(this.#e.slice(t,e))?.[0]??""}#u(e,t){return JSON.stringify(e,null,this.#n).replaceAll("\n",this.#s+t)}#d(e,t,s,n=false){this.#a&&=n
this.#i={start:Math.min(this.#i.start,e),end:Math.min(this.#i.end,this.#e.length-t)}
this.#e=this.#e.slice(0,e)+s+this.#e.slice(t)
return this}}function endOf(e){return e.offset+e.length}var a=s(8128)
var r=s(875)
function textFix(e,t,s,n){const i=(0,a.Am)(t).flatMap(t=>e.text.startsWith(s,t)?{start:t,end:t+s.length,text:n}:[])
return i.length>0?{file:e.path,edits:i}:void 0}function jsonFix(e,t){const s=(0,r.RZ)(()=>[t(new JsonDocument(Buffer.from(e.text))).edit])
return{file:e.path,get edits(){return s()}}}}),7899:(function(e,t,s){s.d(t,{FK:()=>flowsIn,HV:()=>r,aV:()=>parseShell,ky:()=>seenFrom})
var n=s(8989)
var i=s(4040)
var a=s(1825)
const r="\ue000"
const o=/^-[defrsx]$/
const l=new Set(["Subshell","CommandExpansion","ProcessSubstitution"])
const[c,d]=[1e3,100]
function seenFrom(e,t){return e===""||/^(?:[\ue000-\uf8ff/~]|[A-Za-z]:)/.test(t)?t:`${e}/${t}`}function parseShell(e,t={}){if(e.length>a.VG)return`is longer than the limit of ${a.VG} characters`
const s=(0,n.qg)(e)
if(s.errors?.[0])return`is not valid shell (${(0,i.$Q)(s.errors[0].message,80)})`
const c=[]
const u=new Set
const p=new Set
const run=(e,t)=>{const s=[e.name,...e.args].filter(e=>e?.type==="Word")
const[n,...i]=s.map(e=>expand(e,t))
for(const s of n===void 0?e.prefix:e.args)if(s.type==="Assignment"&&s.value.type==="Word"&&t.variables.size<d)t.variables=new Map([...t.variables,[s.name,expand(s.value,t)]])
if(n===void 0)return
const a=s.map(({pos:e,end:t})=>({start:e,end:t}))
c.push({words:[n,...i],spans:a,folder:t.folder})
if(n==="cd"||n==="pushd")t.folder=bounded(seenFrom(t.folder,i.find(e=>!e.startsWith("-"))??r))
else if(n==="popd")t.folder=r
else if(n==="chmod")for(const e of i)u.add(e)
else if(n==="["||n==="test")for(const e of i.filter((e,t)=>o.test(i[t-1]??"")))p.add(e)}
const visit=(e,t,s)=>{const i=e.type==="Pipeline"&&e.commands.length>1
const r=l.has(e.type)?{...t}:t
if(s<a.M1)(0,n.dK)(e,e=>{visit(e,i?{...r}:r,s+1)})
if(e.type==="Command")run(e,t)
else if(e.type==="TestUnary"&&o.test(e.operator))p.add(expand(e.operand,t))}
visit(s,{folder:"",variables:new Map(Object.entries(t))},0)
return{commands:c,testedFiles:p,madeExecutable:u}}const bounded=e=>e.length>c?r:e
function expand(e,{variables:t}){const valueOf=e=>{switch(e.type){case"Literal":case"SingleQuoted":case"AnsiCQuoted":return e.value
case"DoubleQuoted":return e.parts.map(valueOf).join("")
case"SimpleExpansion":return bounded(t.get(e.text.slice(1))??r)
case"ParameterExpansion":{const{parameter:s,prefix:n,operation:i}=e
const a=!n&&(!i||i.type==="Default"&&!i.operator.endsWith("+"))
return bounded((a?t.get(s):void 0)??r)}default:return r}}
return e.parts?e.parts.map(valueOf).join(""):e.value}function flowsIn(e){const t=[]
const s=[]
const textOf=t=>textWithoutTests(e,t)
const visit=(e,i,r)=>{if(e.type==="Assignment")t.push({name:e.name,text:textOf(e.value)})
else if(e.type==="For")t.push({name:e.name.value,text:(e.wordlist??[]).map(textOf).join(" ")})
else if(e.type==="Command"){s.push(textOf(e))
if(/^(?:read|mapfile|readarray)$/.test(e.name?.value??""))for(const s of e.args)t.push({name:s.text,text:`${i} ${e.redirects.map(textOf).join(" ")}`})}const o=e.type==="Redirected"?e.redirects:e.type==="Pipeline"?e.commands.slice(0,-1):[]
const l=o.length>0?o.map(textOf).join(" "):i
if(r<a.M1)(0,n.dK)(e,e=>{visit(e,l,r+1)})}
if(e.length<=a.VG)visit((0,n.qg)(e),"",0)
return{flows:t,commands:s}}function textWithoutTests(e,t){let[s,i]=["",t.pos]
const visit=(t,r)=>{if(t.type==="TestCommand"||t.type==="Command"&&["[","test"].includes(t.name?.value??"")){s+=e.slice(i,t.pos)
i=Math.max(i,t.end)}else if(r<a.M1)(0,n.dK)(t,e=>{visit(e,r+1)})}
visit(t,0)
return s+e.slice(i,t.end)}}),1852:(function(e,t,s){s.d(t,{p:()=>isIgnored})
var n=s(298)
var i=s.n(n)
var a=s(9341)
var r=s(875)
function isUsable(e){try{if(e.includes("[")||e.includes("\\"))i()({ignorecase:false}).add(e).test("a")
return true}catch{return false}}const o=(0,r.ph)(e=>e.text.split("\n").filter(isUsable))
const l=(0,r.ph)(e=>i()({ignorecase:false}).add(o(e)))
const c=(0,r.ph)(e=>o(e).map(e=>({line:e,rule:i()({ignorecase:false}).add(e)})))
function rulesThatSpare(e,t){const s=(0,a.yS)(e.path)
if(t===void 0||!(0,a.FK)(t,s))return l(e)
const n=t.slice(s?s.length+1:0)
const r=c(e).filter(({rule:e})=>!i().isPathValid(n)||!e.ignores(n))
return r.length===c(e).length?l(e):i()({ignorecase:false}).add(r.map(({line:e})=>e))}function isIgnored(e,t,s){if(s!==void 0&&!isIgnored(e,t))return false
for(let n=t;n!=="";){n=(0,a.yS)(n)
const r=e.read((0,a.uJ)(n,".gitignore"))
const o=t.slice(n?n.length+1:0)
if(!r||!i().isPathValid(o))continue
const l=rulesThatSpare(r,s)
const[c,d]=[l.test(o),l.test(`${o}/`)]
if(c.unignored)return false
if(c.ignored||d.ignored)return true}return false}})}
