"use strict"
exports.id=5413
exports.ids=[5413]
exports.modules={59008:(function(e,t,s){s.d(t,{CJ:()=>r,EB:()=>p,GX:()=>m,Gv:()=>y,I0:()=>h,It:()=>u,LK:()=>g,NQ:()=>f,Qc:()=>l,RL:()=>o,U8:()=>k,iK:()=>i,pk:()=>a,rj:()=>d,wZ:()=>v})
var n=s(99155)
const o="2.1.240"
const r=["SessionStart","Setup","InstructionsLoaded","UserPromptSubmit","UserPromptExpansion","MessageDisplay","PreToolUse","PermissionRequest","PermissionDenied","PostToolUse","PostToolUseFailure","PostToolBatch","Notification","SubagentStart","SubagentStop","TaskCreated","TaskCompleted","Stop","StopFailure","TeammateIdle","ConfigChange","CwdChanged","DirectoryAdded","FileChanged","WorktreeCreate","WorktreeRemove","PreCompact","PostCompact","SessionEnd","Elicitation","ElicitationResult","PreModelSwitch","PostModelSwitch","Interrupt","PreSkillShellCommand"]
const a=(0,n.aL)("PreToolUse PostToolUse PostToolUseFailure PermissionRequest PermissionDenied")
const i=new Map([["SessionStart",(0,n.aL)("startup resume clear compact fork")],["SessionEnd",(0,n.aL)("clear resume logout prompt_input_exit bypass_permissions_disabled other")],["PreCompact",(0,n.aL)("manual auto")],["PostCompact",(0,n.aL)("manual auto")],["Setup",(0,n.aL)("init maintenance")]])
const l=(0,n.aL)("PreToolUse PermissionRequest")
const c=(0,n.aL)("PreToolUse PostToolUse PostToolUseFailure PostToolBatch PermissionDenied Stop SubagentStop TaskCreated TaskCompleted TeammateIdle UserPromptSubmit UserPromptExpansion")
const d=new Map([["command",r],["mcp_tool",r.filter(e=>e!=="Setup")],["http",r.filter(e=>e!=="Setup"&&e!=="SessionStart")],["prompt",[...c,"PermissionRequest"]],["agent",c]])
const u=(0,n.aL)("Agent AskUserQuestion Bash Edit EnterPlanMode ExitPlanMode Glob Grep LSP Monitor MultiEdit NotebookEdit PowerShell Read SendMessage Skill Task TaskCreate TaskUpdate TodoWrite ToolSearch WebFetch WebSearch Write")
const p=/^(?:(?:Bash|PowerShell)\(command|(?:Read|Edit|Write)\(file_path|(?:Grep|Glob)\(path|NotebookEdit\(notebook_path|WebFetch\(url):(?!\*\)$)/
const h=(0,n.aL)("batch claude-api claude-in-chrome code-review dataviz debug deep-research design design-sync doctor fewer-permission-prompts loop plugin-authoring review run run-skill-generator security-review simplify slides update-config verify workflow-authoring")
const m=(0,n.aL)("add-dir agents bug clear compact config context cost diff exit export fast feedback help hooks ide init login logout mcp memory model permissions plan plugin pr-comments release-notes rename resume rewind sandbox skills stats status statusline tasks theme todos upgrade usage vim")
const f=/^(?:(?:claude|anthropics?)(?:-|$)|cc-plugin-|official-(?:claude|anthropic))/i
const g=/^[a-z\d]+(?:-[a-z\d]+)*$/
const k=[{what:"options in .claude.json",since:"2.0.8",pattern:/\.claude\.json(?:(?<=(?:allowedTools|ignorePatterns|todoFeatureEnabled).{0,120})|(?=.{0,120}(?:allowedTools|ignorePatterns|todoFeatureEnabled)))/,hint:"Put them in settings.json."},{what:"the old SDK entry point",since:"2.0.25",pattern:/(?:from |require\(|import\()["']@anthropic-ai\/claude-code["']|(?:from|import) claude_code_sdk\b/,hint:"Use the Claude Agent SDK."},{what:"includeCoAuthoredBy",since:"2.0.62",pattern:/includeCoAuthoredBy/,hint:"Use the attribution setting."},{what:"$ARGUMENTS.0",since:"2.1.19",pattern:/\$ARGUMENTS\.\d/,hint:"Write $ARGUMENTS[0]."},{what:"a path rule on Write, Glob or NotebookEdit",since:"2.1.210",pattern:/^(?:[ \t]*(?:- )?"?|(?:allowed-)?tools:.{0,500}?\b|(?!.*"if" *:).{0,500}?")(?:Write|Glob|NotebookEdit)\([\w.*/~-][^\s()"']{0,200}\)(?=[",]|$| \w+[(,])/m,hint:"Use Edit(path) or Read(path), which cover those tools."}]
const v=[".claude.json","@anthropic-ai/","_code_sdk","CoAuthoredBy","$ARGUMENTS.","Write(","Glob(","NotebookEdit("]
const y=[{name:"agent memory",of:["agents"],field:"memory",isUsed:Boolean},{name:"a forked context",of:["skills"],field:"context",isUsed:e=>e==="fork"},{name:"hooks in front matter",of:["skills","agents"],field:"hooks",isUsed:Boolean},{name:"allowed-tools as a list",of:["skills"],field:"allowed-tools",isUsed:Array.isArray}]}),58711:(function(e,t,s){s.d(t,{Eg:()=>inlineParts,Sq:()=>p,Y9:()=>h,kD:()=>inJson})
var n=s(83776)
var o=s(91790)
var r=s(47275)
var a=s(875)
var i=s(12935)
var l=s(961)
var c=s(71638)
const inJson=e=>({subject:e.path,path:e.path,data:(0,r.Z)(e).data??{},placeOf:t=>(0,r.q)(e,t)})
function inlineParts(e,t){return(e.plugin?.declarations??[]).flatMap(({file:s,keyPath:n,data:o})=>{const r=o[t]
const a=Array.isArray(r)?r.map((e,s)=>[...n,t,s]):[[...n,t]]
const l=inJson(s)
return a.filter(e=>(0,i.Gv)((0,i.fK)(l.data,e))).map(t=>({...l,pack:e,keyPath:t}))})}const d=(0,n.__)(l.W0,({file:e,pack:t})=>[{...inJson(e),pack:t,keyPath:["hooks"]}])
const u=(0,n.__)(l.BG,({subject:e,path:t,file:s,pack:n,kind:r})=>{const a=(0,o.E)(s)
if(a?.data.hooks===void 0||a.error||r==="agent"&&n.plugin)return[]
const l=Object.keys((0,i.eB)(a.data.hooks)).some(e=>/^[A-Z]/.test(e)||e==="hooks")
return l?[{subject:e,path:t,pack:n,data:a.data,keyPath:["hooks"],placeOf:e=>a.at(...e)}]:[]})
const p=(0,a.ph)(e=>[...d(e),...(0,l.kg)(e).flatMap(e=>inlineParts(e,"hooks")),...u(e)])
const h=(0,n.__)(p,e=>(0,c.tp)((0,i.fK)(e.data,e.keyPath),e.keyPath).map(t=>({...e,handler:t})))}),39776:(function(e,t,s){s.d(t,{Hw:()=>whyNotRunnable,VA:()=>scriptPath,_Q:()=>missingScript,gM:()=>unsetVariable})
var n=s(49341)
var o=s(12935)
var r=s(51852)
var a=s(69820)
var i=s(26954)
var l=s(10643)
var c=s(56923)
const d=["package-lock.json","npm-shrinkwrap.json","bun.lock","bun.lockb"]
function scriptPath({from:e,path:t},{plugin:s,root:o,layout:a},u){const p=(0,n.ON)(t,o)
if(p===void 0)return
if(e==="plugin"){const e=(0,n.FK)(p,(0,n.uJ)(o,"node_modules"))&&d.some(e=>u.hasFile((0,n.uJ)(o,e)))
const r=(0,c.vo)(s)||u.has(p)?void 0:(0,n.ON)(t,(0,n.uJ)(o,"hooks"))
if(r!==void 0&&u.hasFile(r))return r
return e||a.name===i.u8?void 0:p}if(!u.has(p)&&(l.KB.test(p)||!s&&(0,r.p)(u,p)))return
if(!s)return a.name===i.u8?void 0:[p,(0,n.ON)(t)].find(e=>e!==void 0&&u.has(e))??p
return e==="session"&&n.E5.test(p)&&!/^(?:\.\/)?\.claude\//.test(t)?p:void 0}function missingScript(e,t,s){return(0,r.p)(s,t)?{item:t,severity:"warning",message:`git ignores ${e} ${t}, so a plugin that is installed from git does not have it`,hint:"Commit the file, or publish the plugin as a package that has it."}:{item:t,message:`${e} ${t} does not exist`,hint:(0,a.R)(s,t,"Restore the script, or stop naming it.")}}function whyNotRunnable(e,t,{plugin:s,root:o},r){if(s&&(0,c.vo)(s)&&e.from==="session"&&!e.isOptional)return{item:t,message:`${e.path} is looked for in the user's project, not in the plugin`,hint:`Write "\${CLAUDE_PLUGIN_ROOT}/${(0,n.ON)(e.path)??e.path}".`}
if(s&&!(0,n.FK)(t,o))return{item:t,message:`${t} lies outside the plugin, so an installed copy does not have it`,hint:`Move the script into ${o}.`}
const a=(0,l.hb)(e,t,r)
return a&&{item:a.item,message:a.reason,hint:a.hint,severity:a.atMost}}function unsetVariable(e,t,s,{layout:n}){const r=n.name===i.$X.name&&t.endsWith(".json")
const a=["CLAUDE_SKILL_DIR",...r?["CLAUDE_PLUGIN_ROOT"]:[]]
const c=(0,l.d)(e,a.filter(e=>(0,o.eB)(s.env)[e]===void 0))
if(c===void 0)return
const d=c==="CLAUDE_SKILL_DIR"?"in a skill's text, and not for a hook":"only for a plugin's hooks"
return{item:c,message:`Claude Code sets ${c} ${d}, so the script is not found`,hint:'Count the path from "${CLAUDE_PROJECT_DIR}", or in a plugin from "${CLAUDE_PLUGIN_ROOT}".'}}}),71638:(function(e,t,s){s.d(t,{IZ:()=>d,RV:()=>u,U7:()=>permissionsIn,tp:()=>handlersIn})
var n=s(28395)
var o=s(47275)
var r=s(875)
var a=s(12935)
var i=s(45389)
const l=n.lqM(n.YOg(n.YjP()))
const c=n.Ikc({hooks:n.lqM(n.Ikc({})),permissions:n.lqM(n.Ikc({allow:l,ask:l,deny:l}))})
const d=(0,r.ph)(e=>(0,i._8)(e,c))
function handlersIn(e,t=[]){return Object.entries((0,a.eB)(e)).flatMap(([e,s])=>(0,a.DD)(s).flatMap((s,n)=>(0,a.DD)((0,a.eB)(s).hooks).map((o,r)=>({event:e,matcher:(0,a.e1)((0,a.eB)(s).matcher)??"",data:(0,a.eB)(o),keyPath:[...t,e,n,"hooks",r]}))))}function permissionsIn(e){return["allow","ask","deny"].flatMap(t=>(0,a.DD)((0,a.eB)(e)[t]).flatMap((e,s)=>typeof e==="string"?{rule:e,list:t,keyPath:["permissions",t,s]}:[]))}const u=(0,r.ph)(e=>{const{data:t}=(0,o.Z)(e)
return d(e)?void 0:{file:e,handlers:handlersIn(t?.hooks,["hooks"]),permissions:permissionsIn(t?.permissions)}})}),81383:(function(e,t,s){s.d(t,{f:()=>sourceShape,k:()=>d})
var n=s(28395)
var o=s(43759)
var r=s(49341)
var a=s(19983)
var i=s(875)
var l=s(12935)
var c=s(99155)
const must=(e,t)=>n.YPB(e,{error:t,abort:true})
function partPath(e,t=""){return n.YjP().check(must(e=>e.startsWith("./"),"must start with ./"),must(e=>!e.split(/[/\\]/).includes(".."),"must not have .. in it, since only the plugin's own folder is installed"),must(e=>!/[*\\]|\$\{/.test(e),"must be a plain path, with no glob, variable or backslash"),must(t=>e?.test(t)??true,`must name ${t}`))}const d=(0,i.RZ)(()=>{const some=(...e)=>n.lqM(n.KCZ([...e,n.YOg(e.length>1?n.KCZ(e):e[0])]))
const e=partPath(/\.json$/,"a .json file")
const t=n.Ikc({})
const s=n.Ikc({name:c.Bq,email:c.Yj,url:c.Yj})
const r=n.FsL(n.pdi(e=>e==="."?"./":e),partPath(/(?<!\.md)$/i,"a folder, not a file"))
const i=n.FsL(n.pdi(e=>typeof e==="string"?e.replace(/^https:\/\/.*\/(?=.*\.(?:mcpb|dxt)$)/,"./"):e),partPath(/\.(?:json|mcpb|dxt)$/,"a .json, .mcpb or .dxt file"))
const d=n.Ikc({source:n.lqM(partPath()),content:c.Yj,description:c.Yj,argumentHint:c.Yj,model:c.Yj,allowedTools:c.P$}).check(n.YPB(({source:e,content:t})=>e===void 0!==(t===void 0),"must have either source or content"))
const u=(0,a.YI)({type:n.k5n(["string","number","boolean","directory","file"]),title:n.YjP(),description:n.YjP(),required:c.zM,default:n.lqM(n.L5J()),options:n.lqM(n.YOg(n.L5J())),multiple:c.zM,sensitive:c.zM,min:n.lqM(n.aig()),max:n.lqM(n.aig())}).check(n.YPB(e=>!e.options||e.required===true||[e.default].flat().every(t=>e.options?.includes(t)),"has options, so it needs a default among them, or required: true"))
const p=n.lqM(n.g1P(n.YjP().check(o.Fk(/^[A-Za-z_]\w*$/,"must be named with letters, digits and _")),u))
const h=n.g1P(n.YjP(),n.Ikc({command:c.Bq.check(must(e=>!e.includes(" ")||/^[/$]/.test(e),"must be one word, with its arguments under args")),args:c.P$,extensionToLanguage:n.g1P(n.YjP().check(o.Fk(/^\./,"must start with a dot")),n.YjP())}))
const m=(0,a.YI)({name:c.Bq,command:c.Bq,description:n.YjP(),when:n.lqM(n.YjP().check(o.Fk(/^(?:always$|on-skill-invoke:.)/,"must be always, or on-skill-invoke: with a skill's name")))})
const f=n.lqM(n.KCZ([e,n.YOg(m).check(n.YPB(e=>new Set(e.map(({name:e})=>e)).size===e.length,"has one name twice"))]))
const g=c.Bq.check(must(e=>!/\s/.test(e),"must be a plugin's name, without spaces"))
const k={version:c.Yj,description:c.Yj,displayName:c.Yj,author:n.lqM(s),homepage:n.lqM(c.OZ),repository:c.Yj,license:c.Yj,keywords:c.P$,defaultEnabled:c.zM,dependencies:n.lqM(n.YOg(n.KCZ([g,n.Ikc({name:g,version:c.Yj,marketplace:c.Yj})]))),userConfig:p,channels:n.lqM(n.YOg((0,a.YI)({server:c.Bq,displayName:c.Yj,userConfig:p}))),settings:c.Ik,skills:some(r),commands:n.lqM(n.KCZ([partPath(),n.YOg(partPath()),n.g1P(n.YjP(),d)])),agents:some(partPath(/\.md$/,"a .md file, not a folder")),outputStyles:some(partPath()),workflows:some(partPath()),hooks:some(e,t),mcpServers:some(i,t),lspServers:some(e,h)}
const v=n.Ikc({...k,name:c.Bq.check(must(e=>!/[\s@:/]|[^ -~]/.test(e),"must be one word of ASCII letters, digits and hyphens")),$schema:c.Yj,types:n.lqM(partPath()),experimental:n.lqM(n.FsL(n.pdi(l.eB),n.Ikc({monitors:f,themes:some(partPath())})))})
const y=c.Bq.check(must(e=>/^[A-Za-z\d][\w.-]*$/.test(e),"must be one word of ASCII letters, digits and hyphens"))
const P=n.Ikc({name:y.check(must(e=>!/^(?:inline|builtin|skills-dir|synced)$|official.*(?:claude|anthropic)|^(?:claude|anthropic)-(?:official|marketplace$|marketplace-|plugins-v\d)/i.test(e),"is reserved, or passes for one of Anthropic's")),owner:s,description:c.Yj,version:c.Yj,metadata:n.lqM(n.Ikc({description:c.Yj,version:c.Yj,pluginRoot:c.Yj})),plugins:n.YOg(n.Ikc({...k,name:y,source:n.KCZ([n.YjP(),t]),category:c.Yj,tags:c.P$,strict:c.zM}))})
return{plugin:v,marketplace:P}})
const u={ref:c.Yj,sha:n.lqM(n.YjP().check(o.Fk(/^[0-9a-f]{40}$/,"must be a whole commit id, in lower case")))}
const p=(0,i.RZ)(()=>new Map([["github",n.Ikc({repo:c.Bq,...u})],["url",n.Ikc({url:c.Bq,...u})],["git-subdir",n.Ikc({url:c.Bq,path:c.Bq,...u})],["npm",n.Ikc({package:c.Bq,version:c.Yj,registry:c.Yj})],["archive",n.Ikc({url:c.OZ.check(must(e=>e.startsWith("https:"),"must start with https://")),sha256:c.Yj})],["command",n.Ikc({command:c.Bq,mode:n.lqM(n.k5n(["copy","link"]))})]]))
function sourceShape(e,t){if((0,l.Gv)(e))return p().get(e.source)??n.Ikc({source:n.k5n([...p().keys()].map(String))})
if(typeof e!=="string")return n.L5J()
return n.YjP().check(must(e=>!(0,r.gU)(e),'is an address, which needs an object such as { "source": "url", "url": "\u2026" }'),must(e=>e==="."||e.startsWith("./")||t&&!e.includes("/"),"must start with ./"),must(e=>!e.split("/").includes(".."),"must not have .. in it"))}}),99155:(function(e,t,s){s.d(t,{Bq:()=>h,Ik:()=>u,OZ:()=>m,P$:()=>d,Qi:()=>p,YD:()=>keysOf,Yj:()=>l,aL:()=>words,gr:()=>asProblem,sQ:()=>issuesIn,zM:()=>c})
var n=s(28395)
var o=s(43759)
var r=s(59668)
var a=s(19983)
var i=s(12935)
const l=n.lqM(n.YjP())
const c=n.lqM(n.zMY())
const d=n.lqM(n.YOg(n.YjP()))
const u=n.lqM(n.Ikc({}))
const p=n.lqM(n.g1P(n.YjP(),n.YjP()))
const h=n.YjP().check(o.m9(1))
const m=n.YjP().check(n.YPB(e=>URL.canParse(e),"must be a whole address, such as https://example.com"))
const words=e=>e.split(" ")
const keysOf=(e,t)=>Object.fromEntries(words(e).map(e=>[e,n.lqM(t)]))
const f=20
function issuesIn(e,t,s){return(0,a._u)(s.safeParse((0,i.fK)(e,t)).error?.issues??[],e,t).slice(0,f)}function asProblem({path:e,message:t},s,n="Correct the value."){return{item:(0,r.kP)(e),at:s(e),message:t,hint:n}}}),29151:(function(e,t,s){s.d(t,{B:()=>scriptsRunBy})
var n=s(49341)
var o=s(77899)
var r=s(12935)
var a=s(99155)
const i={kind:"runner",verbs:["run"],valued:(0,a.aL)("-e -n -p --env --name --project"),folder:(0,a.aL)("-C --directory")}
const l={kind:"interpreter",valued:(0,a.aL)("-C --conditions --env-file --input-type --tsconfig --project -P"),preload:(0,a.aL)("-r --require --import --loader --experimental-loader --preload"),inline:/^(?:-[ep]+|--eval|--print|--run)$/}
const c=[[/^(?:exec|nohup|time|command|cross-env|setsid|winpty)$/,{kind:"runner",inline:/^-[vV]$/}],[/^env$/,{kind:"runner",valued:(0,a.aL)("-u --unset"),folder:(0,a.aL)("-C --chdir")}],[/^(?:nice|sudo)$/,{kind:"runner",valued:(0,a.aL)("-n -u")}],[/^g?timeout$/,{kind:"runner",valued:(0,a.aL)("-k -s --kill-after --signal"),operands:1}],[/^uv$/,{kind:"runner",verbs:["run"],valued:(0,a.aL)("-p -w --python --project --with --with-requirements --with-editable --extra --group --package --env-file --index --config-file"),folder:["--directory"],inline:/^(?:-m|--module)$/}],[/^(?:poetry|pipenv|pdm|hatch|rye|pixi|conda|pipx)$/,i],[/^(?:npx|bunx|pnpx|uvx|yarn)$/,{kind:"runner",installs:true,valued:(0,a.aL)("-p --package --from --with"),folder:["--cwd"]}],[/^(?:npm|pnpm|bundle|mise)$/,{kind:"runner",installs:true,verbs:(0,a.aL)("exec dlx x"),valued:(0,a.aL)("--package --prefix"),folder:(0,a.aL)("-C --dir")}],[/^(?:(?:ba|z|da|k)?sh|source|\.)$/,{kind:"shell",valued:(0,a.aL)("-o -O --rcfile"),inline:/^-[a-z]*c[a-z]*$/}],[/^(?:python[\d.]*|py|pypy3?)$/,{kind:"interpreter",valued:(0,a.aL)("-X -W"),inline:/^-[A-Za-z]*[cm]$/}],[/^(?:node|tsx|ts-node)(?:@.*)?$/,l],[/^bun$/,{...l,verbs:["run"],folder:["--cwd"]}],[/^deno$/,{kind:"interpreter",verbs:["run"],valued:(0,a.aL)("-c --config --import-map")}],[/^(?:ruby|perl|php)$/,{kind:"interpreter",valued:(0,a.aL)("-I -d"),inline:/^-(?:[a-z]*e|E|r)$/}],[/^(?:pwsh|powershell)$/i,{kind:"interpreter",valued:(0,a.aL)("-executionpolicy -ep -windowstyle -workingdirectory"),inline:/^-(?:c|command|encodedcommand)$/i}]]
function programNamed(e){const t=(0,n.Vb)(e).replace(/\.(?:exe|cmd)$/i,"")
return c.find(([e])=>e.test(t))?.[1]}const[d,u]=["\ue001","\ue002"]
const p={CLAUDE_PLUGIN_ROOT:d,CLAUDE_PROJECT_DIR:u}
const h=10
const isOwnScript=e=>e.startsWith(d)&&n.E5.test(e)
function runsOfLine(e,t,s){const n=(0,o.aV)(e,p)
if(typeof n==="string")return n
return n.commands.flatMap(e=>runsOf(e.words,e.folder?(0,o.ky)(t,e.folder):t,s).map(t=>({...t,isRunDirectly:t.isRunDirectly&&!n.madeExecutable.has(t.path),isOptional:t.isOptional||[...n.testedFiles].some(s=>[s,(0,o.ky)(e.folder,s)].includes(t.path))})))}function runsOf([e="",...t],s,r,a=true){let i=s
const run=(e,t=false)=>({path:(0,o.ky)(i,e),isOptional:false,isRunDirectly:t})
const handedOn=e=>e.filter(isOwnScript).map(e=>run(e))
const l=programNamed(e)
if(!l){const s=e.includes("/")||!a&&n.E5.test(e)
return s?[run(e,a),...handedOn(t)]:[]}if(r>h)return[]
const c=[]
let[d,u]=[l.verbs!==void 0,l.operands??0]
for(let e=0;e<t.length;e++){const s=t[e]??""
if(s.startsWith("-")){const[n="",a]=s.split(/=(.*)/s)
if(l.inline?.test(n)){const s=l.kind==="shell"?runsOfLine(t[e+1]??"",i,r+1):[]
return typeof s==="string"?c:[...c,...s]}const value=()=>a??t[++e]??o.HV
if(l.folder?.includes(n))i=(0,o.ky)(i,value())
else if(l.preload?.includes(n))c.push(...[value()].filter(isLocalModule).map(e=>run(e)))
else if([n,n.toLowerCase()].some(e=>l.valued?.includes(e)))value()}else if(d&&l.verbs?.includes(s))d=false
else if(l.kind!=="runner"){const o=n.E5.test(s)||s.includes("/")&&l.kind==="shell"
return o?[...c,run(s),...handedOn(t.slice(e+1))]:c}else if(d)return[]
else if(!/^\w+=/.test(s)&&u--<=0){if(l.installs&&!programNamed(s)&&!isLocalModule(s))return[]
return runsOf(t.slice(e),i,r+1,a&&!l.verbs&&!l.installs)}}return c}function isLocalModule(e){return/^[.\ue001\ue002]/.test(e)&&n.E5.test(e)}function withFolders(e,t=/\$\{(\w+)\}/g,s){return e.replace(t,(e,t)=>(Object.hasOwn(p,t)?p[t]:s)??e)}function fromPowerShell(e){return withFolders(e,/\$\{?env:(\w+)\}?/gi,o.HV).replaceAll("\\","/").replace(/(^|;)\s*&\s*/g,"$1pwsh ")}function scriptsRunBy(e){const t=(0,r.e1)(e.command)
if(t===void 0)return[]
const s=Array.isArray(e.args)?runsOf([t,...(0,r.DD)(e.args)].map(e=>withFolders(typeof e==="string"?e:JSON.stringify(e),/\$\{?(\w+)(?::-[^{}]*)?\}?/g,o.HV)),"",0):runsOfLine(withFolders(e.shell==="powershell"?fromPowerShell(t):t),"",0)
if(typeof s==="string")return`the command ${s}`
return s.flatMap(({path:e,...t})=>{const s=e.startsWith(d)?"plugin":e.startsWith(u)?"project":"session"
const n=s==="session"?e:`.${e.slice(1)}`
return/[\ue000-\ue002%]|^[/~]|^[A-Za-z]:/.test(n)?[]:{...t,from:s,path:n}})}}),10643:(function(e,t,s){s.d(t,{A4:()=>started,KB:()=>l,d:()=>unsetVariableIn,hb:()=>whyNotStarted})
var n=s(49341)
var o=s(12935)
var r=s(51852)
var a=s(69820)
var i=s(29151)
const l=/(?:^|\/)(?:node_modules|\.?venv|vendor|dist|build|target)\//
function whyNotStarted(e,t,s,n=true){if(/\.(?:cmd|bat|ps1|exe)$/i.test(t))return
if(n&&e.isRunDirectly&&s.entryOf(t)?.isExecutable===false)return{item:t,reason:`${t} is run directly, but git does not have it as executable`,hint:`Run chmod +x ${t} and git add --chmod=+x ${t}, or name its interpreter in the command.`}
const o=e.isRunDirectly||/\.(?:ba)?sh$/.test(t)?s.read(t):void 0
const r=o?.bytes.toString("latin1",0,o.bytes.indexOf("\n")+1)??""
const a=e.isRunDirectly&&r.startsWith("#!")
if(!r.endsWith("\r\n")||!(a||/sh$/.test(t))||!s.isAsStored(t))return
return{item:`${t} line ends`,reason:`${t} has CRLF line ends, ${a?"so the system does not find its interpreter":"which a shell takes for part of each command"}`,hint:`Convert them to LF, and put "${t} text eol=lf" in .gitattributes.`,atMost:a?void 0:"warning"}}const textsOf=({command:e,args:t})=>[e,...(0,o.DD)(t)].flatMap(e=>(0,o.e1)(e)??[])
function withFolders(e,t){const s=Array.isArray(e.args)?{args:e.args.map(e=>t(String(e)))}:{}
return{...e,command:t((0,o.e1)(e.command)??""),...s}}const withValue=(e,t,s)=>e.replace(new RegExp(String.raw`\$\{${t}\}|\$${t}\b`,"g"),()=>s)
function unsetVariableIn(e,t){const s=textsOf(e).join(" ")
return t.find(t=>{if(!["/","}/",'"/','}"/'].some(e=>s.includes(t+e))||s.includes(`${t}=`))return false
const n=(0,i.B)(withFolders(e,e=>withValue(e,t,`./${t}`)))
return typeof n!=="string"&&n.some(({path:e,isOptional:s})=>e.includes(t)&&!s)})}const c="${CLAUDE_PROJECT_DIR}"
const asProjectFolder=(e,t)=>t.reduce((e,t)=>withValue(e,t,c),e.replaceAll("$(git rev-parse --show-toplevel)",c))
function started({tree:e,root:t},s,d,u,{projectVariables:p=[],unset:h=[],alsoFrom:m,ignoresMode:f}){const g=textsOf(d).join(" ")
const fault=(e,t=false)=>({...e,at:u,code:s==="server"?"MCP_SERVER_INVALID":t?"HOOK_MISSING":"HOOK_NOT_RUNNABLE"})
const k=unsetVariableIn(d,h)
if(k!==void 0){const e=p[0]===void 0?"$(git rev-parse --show-toplevel)":`$${p[0]}`
const t=`it does not set ${k}, so the script is not found`
return{command:g,faults:[fault({item:k,reason:t,hint:`Count the path from "${e}".`})]}}const inProject=e=>asProjectFolder(e,p)
const v=(0,i.B)(withFolders(d,inProject))
const y=inProject((0,o.e1)(d.cwd)??".").replace(c,".")
const[P,w]=[[],[]]
for(const s of typeof v==="string"?[]:v){if(s.from==="plugin"||s.from==="session"&&/[$~]/.test(y))continue
const o=s.from==="project"?[t,""]:[y,m].map(e=>e&&(0,n.ON)(e,t))
const i=o.flatMap(e=>e===void 0?[]:(0,n.ON)(s.path,e)??[])
const[c,d]=[i[0],i.find(t=>e.has(t))]
if(d!==void 0){P.push(d)
const t=e.hasFile(d)?whyNotStarted(s,d,e,!f):void 0
if(t)w.push(fault(t))}else if(c!==void 0&&!s.isOptional&&!l.test(c)&&!(0,r.p)(e,c)){const t=(0,a.R)(e,c,"Restore the script, or stop naming it.")
w.push(fault({item:c,reason:`its script ${c} does not exist`,hint:t},true))}}return{command:g,scripts:P,faults:w}}}),961:(function(e,t,s){s.d(t,{BG:()=>definitions,HQ:()=>u,N8:()=>definePackRule,Po:()=>packFiles,VI:()=>c,W0:()=>f,X6:()=>p,kg:()=>packsIn,nt:()=>d,pb:()=>m,te:()=>l})
var n=s(83776)
var o=s(78128)
var r=s(875)
var a=s(71638)
var i=s(7928)
function definePackRule(e){return(0,n.Km)({...e,layers:e.severity==="error"?["write","pr","cycle"]:["pr","cycle"],appliesTo:t=>{const s=e.appliesTo(t)
const o=s.length===0&&t.layer!=="write"&&!(0,i.m0)(t.project).isEmpty
return o?[n.MO.notApplicable("the repository has no file that this rule checks")]:s}})}const packsIn=({project:e})=>(0,i.m0)(e).all
function packFiles(e){return(0,r.ph)(t=>{const{tree:s}=t.project
const r=packsIn(t).flatMap(s=>(e(s.layout,s,t)??[]).flatMap(e=>e===void 0?[]:{pack:s,path:e}))
s.readAll(r.map(({path:e})=>e))
return(0,o.pD)(r,({path:e})=>s.ownPath(e)).flatMap(({pack:e,path:t})=>{const o=s.read(t)
return o?{...(0,n.aJ)(o),pack:e}:[]})})}function documents(e){return(0,r.ph)(({project:t})=>{const s=(0,i.m0)(t)[e]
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
const f=(0,n.__)(m,e=>{const t=(0,a.RV)(e.file)
return[t?{...e,...t}:new n.MO("the settings file is not valid")]})}),77899:(function(e,t,s){s.d(t,{FK:()=>flowsIn,HV:()=>a,aV:()=>parseShell,ky:()=>seenFrom})
var n=s(88989)
var o=s(84040)
var r=s(41825)
const a="\ue000"
const i=/^-[defrsx]$/
const l=new Set(["Subshell","CommandExpansion","ProcessSubstitution"])
const[c,d]=[1e3,100]
function seenFrom(e,t){return e===""||/^(?:[\ue000-\uf8ff/~]|[A-Za-z]:)/.test(t)?t:`${e}/${t}`}function parseShell(e,t={}){if(e.length>r.VG)return`is longer than the limit of ${r.VG} characters`
const s=(0,n.qg)(e)
if(s.errors?.[0])return`is not valid shell (${(0,o.$Q)(s.errors[0].message,80)})`
const c=[]
const u=new Set
const p=new Set
const run=(e,t)=>{const s=[e.name,...e.args].filter(e=>e?.type==="Word")
const[n,...o]=s.map(e=>expand(e,t))
for(const s of n===void 0?e.prefix:e.args)if(s.type==="Assignment"&&s.value.type==="Word"&&t.variables.size<d)t.variables=new Map([...t.variables,[s.name,expand(s.value,t)]])
if(n===void 0)return
const r=s.map(({pos:e,end:t})=>({start:e,end:t}))
c.push({words:[n,...o],spans:r,folder:t.folder})
if(n==="cd"||n==="pushd")t.folder=bounded(seenFrom(t.folder,o.find(e=>!e.startsWith("-"))??a))
else if(n==="popd")t.folder=a
else if(n==="chmod")for(const e of o)u.add(e)
else if(n==="["||n==="test")for(const e of o.filter((e,t)=>i.test(o[t-1]??"")))p.add(e)}
const visit=(e,t,s)=>{const o=e.type==="Pipeline"&&e.commands.length>1
const a=l.has(e.type)?{...t}:t
if(s<r.M1)(0,n.dK)(e,e=>{visit(e,o?{...a}:a,s+1)})
if(e.type==="Command")run(e,t)
else if(e.type==="TestUnary"&&i.test(e.operator))p.add(expand(e.operand,t))}
visit(s,{folder:"",variables:new Map(Object.entries(t))},0)
return{commands:c,testedFiles:p,madeExecutable:u}}const bounded=e=>e.length>c?a:e
function expand(e,{variables:t}){const valueOf=e=>{switch(e.type){case"Literal":case"SingleQuoted":case"AnsiCQuoted":return e.value
case"DoubleQuoted":return e.parts.map(valueOf).join("")
case"SimpleExpansion":return bounded(t.get(e.text.slice(1))??a)
case"ParameterExpansion":{const{parameter:s,prefix:n,operation:o}=e
const r=!n&&(!o||o.type==="Default"&&!o.operator.endsWith("+"))
return bounded((r?t.get(s):void 0)??a)}default:return a}}
return e.parts?e.parts.map(valueOf).join(""):e.value}function flowsIn(e){const t=[]
const s=[]
const textOf=t=>textWithoutTests(e,t)
const visit=(e,o,a)=>{if(e.type==="Assignment")t.push({name:e.name,text:textOf(e.value)})
else if(e.type==="For")t.push({name:e.name.value,text:(e.wordlist??[]).map(textOf).join(" ")})
else if(e.type==="Command"){s.push(textOf(e))
if(/^(?:read|mapfile|readarray)$/.test(e.name?.value??""))for(const s of e.args)t.push({name:s.text,text:`${o} ${e.redirects.map(textOf).join(" ")}`})}const i=e.type==="Redirected"?e.redirects:e.type==="Pipeline"?e.commands.slice(0,-1):[]
const l=i.length>0?i.map(textOf).join(" "):o
if(a<r.M1)(0,n.dK)(e,e=>{visit(e,l,a+1)})}
if(e.length<=r.VG)visit((0,n.qg)(e),"",0)
return{flows:t,commands:s}}function textWithoutTests(e,t){let[s,o]=["",t.pos]
const visit=(t,a)=>{if(t.type==="TestCommand"||t.type==="Command"&&["[","test"].includes(t.name?.value??"")){s+=e.slice(o,t.pos)
o=Math.max(o,t.end)}else if(a<r.M1)(0,n.dK)(t,e=>{visit(e,a+1)})}
visit(t,0)
return s+e.slice(o,t.end)}}),51852:(function(e,t,s){s.d(t,{p:()=>isIgnored})
var n=s(70298)
var o=s.n(n)
var r=s(49341)
var a=s(875)
function isUsable(e){try{if(e.includes("[")||e.includes("\\"))o()({ignorecase:false}).add(e).test("a")
return true}catch{return false}}const i=(0,a.ph)(e=>e.text.split("\n").filter(isUsable))
const l=(0,a.ph)(e=>o()({ignorecase:false}).add(i(e)))
const c=(0,a.ph)(e=>i(e).map(e=>({line:e,rule:o()({ignorecase:false}).add(e)})))
function rulesThatSpare(e,t){const s=(0,r.yS)(e.path)
if(t===void 0||!(0,r.FK)(t,s))return l(e)
const n=t.slice(s?s.length+1:0)
const a=c(e).filter(({rule:e})=>!o().isPathValid(n)||!e.ignores(n))
return a.length===c(e).length?l(e):o()({ignorecase:false}).add(a.map(({line:e})=>e))}function isIgnored(e,t,s){if(s!==void 0&&!isIgnored(e,t))return false
for(let n=t;n!=="";){n=(0,r.yS)(n)
const a=e.read((0,r.uJ)(n,".gitignore"))
const i=t.slice(n?n.length+1:0)
if(!a||!o().isPathValid(i))continue
const l=rulesThatSpare(a,s)
const[c,d]=[l.test(i),l.test(`${i}/`)]
if(c.unignored)return false
if(c.ignored||d.ignored)return true}return false}})}
