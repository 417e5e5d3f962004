"use strict"
exports.id=6600
exports.ids=[6600]
exports.modules={59008:(function(e,t,n){n.d(t,{CJ:()=>r,EB:()=>f,GX:()=>h,Gv:()=>y,I0:()=>p,It:()=>u,LK:()=>g,NQ:()=>m,Qc:()=>l,RL:()=>o,U8:()=>v,iK:()=>i,pk:()=>a,rj:()=>d,wZ:()=>k})
var s=n(99155)
const o="2.1.240"
const r=["SessionStart","Setup","InstructionsLoaded","UserPromptSubmit","UserPromptExpansion","MessageDisplay","PreToolUse","PermissionRequest","PermissionDenied","PostToolUse","PostToolUseFailure","PostToolBatch","Notification","SubagentStart","SubagentStop","TaskCreated","TaskCompleted","Stop","StopFailure","TeammateIdle","ConfigChange","CwdChanged","DirectoryAdded","FileChanged","WorktreeCreate","WorktreeRemove","PreCompact","PostCompact","SessionEnd","Elicitation","ElicitationResult","PreModelSwitch","PostModelSwitch","Interrupt","PreSkillShellCommand"]
const a=(0,s.aL)("PreToolUse PostToolUse PostToolUseFailure PermissionRequest PermissionDenied")
const i=new Map([["SessionStart",(0,s.aL)("startup resume clear compact fork")],["SessionEnd",(0,s.aL)("clear resume logout prompt_input_exit bypass_permissions_disabled other")],["PreCompact",(0,s.aL)("manual auto")],["PostCompact",(0,s.aL)("manual auto")],["Setup",(0,s.aL)("init maintenance")]])
const l=(0,s.aL)("PreToolUse PermissionRequest")
const c=(0,s.aL)("PreToolUse PostToolUse PostToolUseFailure PostToolBatch PermissionDenied Stop SubagentStop TaskCreated TaskCompleted TeammateIdle UserPromptSubmit UserPromptExpansion")
const d=new Map([["command",r],["mcp_tool",r.filter(e=>e!=="Setup")],["http",r.filter(e=>e!=="Setup"&&e!=="SessionStart")],["prompt",[...c,"PermissionRequest"]],["agent",c]])
const u=(0,s.aL)("Agent AskUserQuestion Bash Edit EnterPlanMode ExitPlanMode Glob Grep LSP Monitor MultiEdit NotebookEdit PowerShell Read SendMessage Skill Task TaskCreate TaskUpdate TodoWrite ToolSearch WebFetch WebSearch Write")
const f=/^(?:(?:Bash|PowerShell)\(command|(?:Read|Edit|Write)\(file_path|(?:Grep|Glob)\(path|NotebookEdit\(notebook_path|WebFetch\(url):(?!\*\)$)/
const p=(0,s.aL)("batch claude-api claude-in-chrome code-review dataviz debug deep-research design design-sync doctor fewer-permission-prompts loop plugin-authoring review run run-skill-generator security-review simplify slides update-config verify workflow-authoring")
const h=(0,s.aL)("add-dir agents bug clear compact config context cost diff exit export fast feedback help hooks ide init login logout mcp memory model permissions plan plugin pr-comments release-notes rename resume rewind sandbox skills stats status statusline tasks theme todos upgrade usage vim")
const m=/^(?:(?:claude|anthropics?)(?:-|$)|cc-plugin-|official-(?:claude|anthropic))/i
const g=/^[a-z\d]+(?:-[a-z\d]+)*$/
const v=[{what:"options in .claude.json",since:"2.0.8",pattern:/\.claude\.json(?:(?<=(?:allowedTools|ignorePatterns|todoFeatureEnabled).{0,120})|(?=.{0,120}(?:allowedTools|ignorePatterns|todoFeatureEnabled)))/,hint:"Put them in settings.json."},{what:"the old SDK entry point",since:"2.0.25",pattern:/(?:from |require\(|import\()["']@anthropic-ai\/claude-code["']|(?:from|import) claude_code_sdk\b/,hint:"Use the Claude Agent SDK."},{what:"includeCoAuthoredBy",since:"2.0.62",pattern:/includeCoAuthoredBy/,hint:"Use the attribution setting."},{what:"$ARGUMENTS.0",since:"2.1.19",pattern:/\$ARGUMENTS\.\d/,hint:"Write $ARGUMENTS[0]."},{what:"a path rule on Write, Glob or NotebookEdit",since:"2.1.210",pattern:/^(?:[ \t]*(?:- )?"?|(?:allowed-)?tools:.{0,500}?\b|(?!.*"if" *:).{0,500}?")(?:Write|Glob|NotebookEdit)\([\w.*/~-][^\s()"']{0,200}\)(?=[",]|$| \w+[(,])/m,hint:"Use Edit(path) or Read(path), which cover those tools."}]
const k=[".claude.json","@anthropic-ai/","_code_sdk","CoAuthoredBy","$ARGUMENTS.","Write(","Glob(","NotebookEdit("]
const y=[{name:"agent memory",of:["agents"],field:"memory",isUsed:Boolean},{name:"a forked context",of:["skills"],field:"context",isUsed:e=>e==="fork"},{name:"hooks in front matter",of:["skills","agents"],field:"hooks",isUsed:Boolean},{name:"allowed-tools as a list",of:["skills"],field:"allowed-tools",isUsed:Array.isArray}]}),58711:(function(e,t,n){n.d(t,{Eg:()=>inlineParts,Sq:()=>f,Y9:()=>p,kD:()=>inJson})
var s=n(83776)
var o=n(91790)
var r=n(47275)
var a=n(875)
var i=n(12935)
var l=n(961)
var c=n(71638)
const inJson=e=>({subject:e.path,path:e.path,data:(0,r.qF)(e).data??{},placeOf:t=>(0,r.q1)(e,t)})
function inlineParts(e,t){return(e.plugin?.declarations??[]).flatMap(({file:n,keyPath:s,data:o})=>{const r=o[t]
const a=Array.isArray(r)?r.map((e,n)=>[...s,t,n]):[[...s,t]]
const l=inJson(n)
return a.filter(e=>(0,i.Gv)((0,i.fK)(l.data,e))).map(t=>({...l,pack:e,keyPath:t}))})}const d=(0,s.__)(l.W0,({file:e,pack:t})=>[{...inJson(e),pack:t,keyPath:["hooks"]}])
const u=(0,s.__)(l.BG,({subject:e,path:t,file:n,pack:s,kind:r})=>{const a=(0,o.E)(n)
if(a?.data.hooks===void 0||a.error||r==="agent"&&s.plugin)return[]
const l=Object.keys((0,i.eB)(a.data.hooks)).some(e=>/^[A-Z]/.test(e)||e==="hooks")
return l?[{subject:e,path:t,pack:s,data:a.data,keyPath:["hooks"],placeOf:e=>a.at(...e)}]:[]})
const f=(0,a.ph)(e=>[...d(e),...(0,l.kg)(e).flatMap(e=>inlineParts(e,"hooks")),...u(e)])
const p=(0,s.__)(f,e=>(0,c.tp)((0,i.fK)(e.data,e.keyPath),e.keyPath).map(t=>({...e,handler:t})))}),39776:(function(e,t,n){n.d(t,{Hw:()=>whyNotRunnable,VA:()=>scriptPath,_Q:()=>missingScript,gM:()=>unsetVariable})
var s=n(49341)
var o=n(12935)
var r=n(51852)
var a=n(69820)
var i=n(26954)
var l=n(10643)
var c=n(56923)
const d=["package-lock.json","npm-shrinkwrap.json","bun.lock","bun.lockb"]
function scriptPath({from:e,path:t},{plugin:n,root:o,layout:a},u){const f=(0,s.ON)(t,o)
if(f===void 0)return
if(e==="plugin"){const e=(0,s.FK)(f,(0,s.uJ)(o,"node_modules"))&&d.some(e=>u.hasFile((0,s.uJ)(o,e)))
const r=(0,c.vo)(n)||u.has(f)?void 0:(0,s.ON)(t,(0,s.uJ)(o,"hooks"))
if(r!==void 0&&u.hasFile(r))return r
return e||a.name===i.u8?void 0:f}if(!u.has(f)&&(l.KB.test(f)||!n&&(0,r.p)(u,f)))return
if(!n)return a.name===i.u8?void 0:[f,(0,s.ON)(t)].find(e=>e!==void 0&&u.has(e))??f
return e==="session"&&s.E5.test(f)&&!/^(?:\.\/)?\.claude\//.test(t)?f:void 0}function missingScript(e,t,n){return(0,r.p)(n,t)?{item:t,severity:"warning",message:`git ignores ${e} ${t}, so a plugin that is installed from git does not have it`,hint:"Commit the file, or publish the plugin as a package that has it."}:{item:t,message:`${e} ${t} does not exist`,hint:(0,a.R)(n,t,"Restore the script, or stop naming it.")}}function whyNotRunnable(e,t,{plugin:n,root:o},r){if(n&&(0,c.vo)(n)&&e.from==="session"&&!e.isOptional)return{item:t,message:`${e.path} is looked for in the user's project, not in the plugin`,hint:`Write "\${CLAUDE_PLUGIN_ROOT}/${(0,s.ON)(e.path)??e.path}".`}
if(n&&!(0,s.FK)(t,o))return{item:t,message:`${t} lies outside the plugin, so an installed copy does not have it`,hint:`Move the script into ${o}.`}
const a=(0,l.hb)(e,t,r)
return a&&{item:a.item,message:a.reason,hint:a.hint,severity:a.atMost}}function unsetVariable(e,t,n,{layout:s}){const r=s.name===i.$X.name&&t.endsWith(".json")
const a=["CLAUDE_SKILL_DIR",...r?["CLAUDE_PLUGIN_ROOT"]:[]]
const c=(0,l.d)(e,a.filter(e=>(0,o.eB)(n.env)[e]===void 0))
if(c===void 0)return
const d=c==="CLAUDE_SKILL_DIR"?"in a skill's text, and not for a hook":"only for a plugin's hooks"
return{item:c,message:`Claude Code sets ${c} ${d}, so the script is not found`,hint:'Count the path from "${CLAUDE_PROJECT_DIR}", or in a plugin from "${CLAUDE_PLUGIN_ROOT}".'}}}),71638:(function(e,t,n){n.d(t,{IZ:()=>d,RV:()=>u,U7:()=>permissionsIn,tp:()=>handlersIn})
var s=n(28395)
var o=n(47275)
var r=n(875)
var a=n(12935)
var i=n(45389)
const l=s.lqM(s.YOg(s.YjP()))
const c=s.Ikc({hooks:s.lqM(s.Ikc({})),permissions:s.lqM(s.Ikc({allow:l,ask:l,deny:l}))})
const d=(0,r.ph)(e=>(0,i._8)(e,c))
function handlersIn(e,t=[]){return Object.entries((0,a.eB)(e)).flatMap(([e,n])=>(0,a.DD)(n).flatMap((n,s)=>(0,a.DD)((0,a.eB)(n).hooks).map((o,r)=>({event:e,matcher:(0,a.e1)((0,a.eB)(n).matcher)??"",data:(0,a.eB)(o),keyPath:[...t,e,s,"hooks",r]}))))}function permissionsIn(e){return["allow","ask","deny"].flatMap(t=>(0,a.DD)((0,a.eB)(e)[t]).flatMap((e,n)=>typeof e==="string"?{rule:e,list:t,keyPath:["permissions",t,n]}:[]))}const u=(0,r.ph)(e=>{const{data:t}=(0,o.qF)(e)
return d(e)?void 0:{file:e,handlers:handlersIn(t?.hooks,["hooks"]),permissions:permissionsIn(t?.permissions)}})}),81383:(function(e,t,n){n.d(t,{f:()=>sourceShape,k:()=>d})
var s=n(28395)
var o=n(43759)
var r=n(49341)
var a=n(19983)
var i=n(875)
var l=n(12935)
var c=n(99155)
const must=(e,t)=>s.YPB(e,{error:t,abort:true})
function partPath(e,t=""){return s.YjP().check(must(e=>e.startsWith("./"),"must start with ./"),must(e=>!e.split(/[/\\]/).includes(".."),"must not have .. in it, since only the plugin's own folder is installed"),must(e=>!/[*\\]|\$\{/.test(e),"must be a plain path, with no glob, variable or backslash"),must(t=>e?.test(t)??true,`must name ${t}`))}const d=(0,i.RZ)(()=>{const some=(...e)=>s.lqM(s.KCZ([...e,s.YOg(e.length>1?s.KCZ(e):e[0])]))
const e=partPath(/\.json$/,"a .json file")
const t=s.Ikc({})
const n=s.Ikc({name:c.Bq,email:c.Yj,url:c.Yj})
const r=s.FsL(s.pdi(e=>e==="."?"./":e),partPath(/(?<!\.md)$/i,"a folder, not a file"))
const i=s.FsL(s.pdi(e=>typeof e==="string"?e.replace(/^https:\/\/.*\/(?=.*\.(?:mcpb|dxt)$)/,"./"):e),partPath(/\.(?:json|mcpb|dxt)$/,"a .json, .mcpb or .dxt file"))
const d=s.Ikc({source:s.lqM(partPath()),content:c.Yj,description:c.Yj,argumentHint:c.Yj,model:c.Yj,allowedTools:c.P$}).check(s.YPB(({source:e,content:t})=>e===void 0!==(t===void 0),"must have either source or content"))
const u=(0,a.YI)({type:s.k5n(["string","number","boolean","directory","file"]),title:s.YjP(),description:s.YjP(),required:c.zM,default:s.lqM(s.L5J()),options:s.lqM(s.YOg(s.L5J())),multiple:c.zM,sensitive:c.zM,min:s.lqM(s.aig()),max:s.lqM(s.aig())}).check(s.YPB(e=>!e.options||e.required===true||[e.default].flat().every(t=>e.options?.includes(t)),"has options, so it needs a default among them, or required: true"))
const f=s.lqM(s.g1P(s.YjP().check(o.Fk(/^[A-Za-z_]\w*$/,"must be named with letters, digits and _")),u))
const p=s.g1P(s.YjP(),s.Ikc({command:c.Bq.check(must(e=>!e.includes(" ")||/^[/$]/.test(e),"must be one word, with its arguments under args")),args:c.P$,extensionToLanguage:s.g1P(s.YjP().check(o.Fk(/^\./,"must start with a dot")),s.YjP())}))
const h=(0,a.YI)({name:c.Bq,command:c.Bq,description:s.YjP(),when:s.lqM(s.YjP().check(o.Fk(/^(?:always$|on-skill-invoke:.)/,"must be always, or on-skill-invoke: with a skill's name")))})
const m=s.lqM(s.KCZ([e,s.YOg(h).check(s.YPB(e=>new Set(e.map(({name:e})=>e)).size===e.length,"has one name twice"))]))
const g=c.Bq.check(must(e=>!/\s/.test(e),"must be a plugin's name, without spaces"))
const v={version:c.Yj,description:c.Yj,displayName:c.Yj,author:s.lqM(n),homepage:s.lqM(c.OZ),repository:c.Yj,license:c.Yj,keywords:c.P$,defaultEnabled:c.zM,dependencies:s.lqM(s.YOg(s.KCZ([g,s.Ikc({name:g,version:c.Yj,marketplace:c.Yj})]))),userConfig:f,channels:s.lqM(s.YOg((0,a.YI)({server:c.Bq,displayName:c.Yj,userConfig:f}))),settings:c.Ik,skills:some(r),commands:s.lqM(s.KCZ([partPath(),s.YOg(partPath()),s.g1P(s.YjP(),d)])),agents:some(partPath(/\.md$/,"a .md file, not a folder")),outputStyles:some(partPath()),workflows:some(partPath()),hooks:some(e,t),mcpServers:some(i,t),lspServers:some(e,p)}
const k=s.Ikc({...v,name:c.Bq.check(must(e=>!/[\s@:/]|[^ -~]/.test(e),"must be one word of ASCII letters, digits and hyphens")),$schema:c.Yj,types:s.lqM(partPath()),experimental:s.lqM(s.FsL(s.pdi(l.eB),s.Ikc({monitors:m,themes:some(partPath())})))})
const y=c.Bq.check(must(e=>/^[A-Za-z\d][\w.-]*$/.test(e),"must be one word of ASCII letters, digits and hyphens"))
const w=s.Ikc({name:y.check(must(e=>!/^(?:inline|builtin|skills-dir|synced)$|official.*(?:claude|anthropic)|^(?:claude|anthropic)-(?:official|marketplace$|marketplace-|plugins-v\d)/i.test(e),"is reserved, or passes for one of Anthropic's")),owner:n,description:c.Yj,version:c.Yj,metadata:s.lqM(s.Ikc({description:c.Yj,version:c.Yj,pluginRoot:c.Yj})),plugins:s.YOg(s.Ikc({...v,name:y,source:s.KCZ([s.YjP(),t]),category:c.Yj,tags:c.P$,strict:c.zM}))})
return{plugin:k,marketplace:w}})
const u={ref:c.Yj,sha:s.lqM(s.YjP().check(o.Fk(/^[0-9a-f]{40}$/,"must be a whole commit id, in lower case")))}
const f=(0,i.RZ)(()=>new Map([["github",s.Ikc({repo:c.Bq,...u})],["url",s.Ikc({url:c.Bq,...u})],["git-subdir",s.Ikc({url:c.Bq,path:c.Bq,...u})],["npm",s.Ikc({package:c.Bq,version:c.Yj,registry:c.Yj})],["archive",s.Ikc({url:c.OZ.check(must(e=>e.startsWith("https:"),"must start with https://")),sha256:c.Yj})],["command",s.Ikc({command:c.Bq,mode:s.lqM(s.k5n(["copy","link"]))})]]))
function sourceShape(e,t){if((0,l.Gv)(e))return f().get(e.source)??s.Ikc({source:s.k5n([...f().keys()].map(String))})
if(typeof e!=="string")return s.L5J()
return s.YjP().check(must(e=>!(0,r.gU)(e),'is an address, which needs an object such as { "source": "url", "url": "\u2026" }'),must(e=>e==="."||e.startsWith("./")||t&&!e.includes("/"),"must start with ./"),must(e=>!e.split("/").includes(".."),"must not have .. in it"))}}),99155:(function(e,t,n){n.d(t,{Bq:()=>p,Ik:()=>u,OZ:()=>h,P$:()=>d,Qi:()=>f,YD:()=>keysOf,Yj:()=>l,aL:()=>words,gr:()=>asProblem,sQ:()=>issuesIn,zM:()=>c})
var s=n(28395)
var o=n(43759)
var r=n(59668)
var a=n(19983)
var i=n(12935)
const l=s.lqM(s.YjP())
const c=s.lqM(s.zMY())
const d=s.lqM(s.YOg(s.YjP()))
const u=s.lqM(s.Ikc({}))
const f=s.lqM(s.g1P(s.YjP(),s.YjP()))
const p=s.YjP().check(o.m9(1))
const h=s.YjP().check(s.YPB(e=>URL.canParse(e),"must be a whole address, such as https://example.com"))
const words=e=>e.split(" ")
const keysOf=(e,t)=>Object.fromEntries(words(e).map(e=>[e,s.lqM(t)]))
const m=20
function issuesIn(e,t,n){return(0,a._u)(n.safeParse((0,i.fK)(e,t)).error?.issues??[],e,t).slice(0,m)}function asProblem({path:e,message:t},n,s="Correct the value."){return{item:(0,r.kP)(e),at:n(e),message:t,hint:s}}}),29151:(function(e,t,n){n.d(t,{B:()=>scriptsRunBy})
var s=n(49341)
var o=n(77899)
var r=n(12935)
var a=n(99155)
const i={kind:"runner",verbs:["run"],valued:(0,a.aL)("-e -n -p --env --name --project"),folder:(0,a.aL)("-C --directory")}
const l={kind:"interpreter",valued:(0,a.aL)("-C --conditions --env-file --input-type --tsconfig --project -P"),preload:(0,a.aL)("-r --require --import --loader --experimental-loader --preload"),inline:/^(?:-[ep]+|--eval|--print|--run)$/}
const c=[[/^(?:exec|nohup|time|command|cross-env|setsid|winpty)$/,{kind:"runner",inline:/^-[vV]$/}],[/^env$/,{kind:"runner",valued:(0,a.aL)("-u --unset"),folder:(0,a.aL)("-C --chdir")}],[/^(?:nice|sudo)$/,{kind:"runner",valued:(0,a.aL)("-n -u")}],[/^g?timeout$/,{kind:"runner",valued:(0,a.aL)("-k -s --kill-after --signal"),operands:1}],[/^uv$/,{kind:"runner",verbs:["run"],valued:(0,a.aL)("-p -w --python --project --with --with-requirements --with-editable --extra --group --package --env-file --index --config-file"),folder:["--directory"],inline:/^(?:-m|--module)$/}],[/^(?:poetry|pipenv|pdm|hatch|rye|pixi|conda|pipx)$/,i],[/^(?:npx|bunx|pnpx|uvx|yarn)$/,{kind:"runner",installs:true,valued:(0,a.aL)("-p --package --from --with"),folder:["--cwd"]}],[/^(?:npm|pnpm|bundle|mise)$/,{kind:"runner",installs:true,verbs:(0,a.aL)("exec dlx x"),valued:(0,a.aL)("--package --prefix"),folder:(0,a.aL)("-C --dir")}],[/^(?:(?:ba|z|da|k)?sh|source|\.)$/,{kind:"shell",valued:(0,a.aL)("-o -O --rcfile"),inline:/^-[a-z]*c[a-z]*$/}],[/^(?:python[\d.]*|py|pypy3?)$/,{kind:"interpreter",valued:(0,a.aL)("-X -W"),inline:/^-[A-Za-z]*[cm]$/}],[/^(?:node|tsx|ts-node)(?:@.*)?$/,l],[/^bun$/,{...l,verbs:["run"],folder:["--cwd"]}],[/^deno$/,{kind:"interpreter",verbs:["run"],valued:(0,a.aL)("-c --config --import-map")}],[/^(?:ruby|perl|php)$/,{kind:"interpreter",valued:(0,a.aL)("-I -d"),inline:/^-(?:[a-z]*e|E|r)$/}],[/^(?:pwsh|powershell)$/i,{kind:"interpreter",valued:(0,a.aL)("-executionpolicy -ep -windowstyle -workingdirectory"),inline:/^-(?:c|command|encodedcommand)$/i}]]
function programNamed(e){const t=(0,s.Vb)(e).replace(/\.(?:exe|cmd)$/i,"")
return c.find(([e])=>e.test(t))?.[1]}const[d,u]=["\ue001","\ue002"]
const f={CLAUDE_PLUGIN_ROOT:d,CLAUDE_PROJECT_DIR:u}
const p=10
const isOwnScript=e=>e.startsWith(d)&&s.E5.test(e)
function runsOfLine(e,t,n){const s=(0,o.aV)(e,f)
if(typeof s==="string")return s
return s.commands.flatMap(e=>runsOf(e.words,e.folder?(0,o.ky)(t,e.folder):t,n).map(t=>({...t,isRunDirectly:t.isRunDirectly&&!s.madeExecutable.has(t.path),isOptional:t.isOptional||[...s.testedFiles].some(n=>[n,(0,o.ky)(e.folder,n)].includes(t.path))})))}function runsOf([e="",...t],n,r,a=true){let i=n
const run=(e,t=false)=>({path:(0,o.ky)(i,e),isOptional:false,isRunDirectly:t})
const handedOn=e=>e.filter(isOwnScript).map(e=>run(e))
const l=programNamed(e)
if(!l){const n=e.includes("/")||!a&&s.E5.test(e)
return n?[run(e,a),...handedOn(t)]:[]}if(r>p)return[]
const c=[]
let[d,u]=[l.verbs!==void 0,l.operands??0]
for(let e=0;e<t.length;e++){const n=t[e]??""
if(n.startsWith("-")){const[s="",a]=n.split(/=(.*)/s)
if(l.inline?.test(s)){const n=l.kind==="shell"?runsOfLine(t[e+1]??"",i,r+1):[]
return typeof n==="string"?c:[...c,...n]}const value=()=>a??t[++e]??o.HV
if(l.folder?.includes(s))i=(0,o.ky)(i,value())
else if(l.preload?.includes(s))c.push(...[value()].filter(isLocalModule).map(e=>run(e)))
else if([s,s.toLowerCase()].some(e=>l.valued?.includes(e)))value()}else if(d&&l.verbs?.includes(n))d=false
else if(l.kind!=="runner"){const o=s.E5.test(n)||n.includes("/")&&l.kind==="shell"
return o?[...c,run(n),...handedOn(t.slice(e+1))]:c}else if(d)return[]
else if(!/^\w+=/.test(n)&&u--<=0){if(l.installs&&!programNamed(n)&&!isLocalModule(n))return[]
return runsOf(t.slice(e),i,r+1,a&&!l.verbs&&!l.installs)}}return c}function isLocalModule(e){return/^[.\ue001\ue002]/.test(e)&&s.E5.test(e)}function withFolders(e,t=/\$\{(\w+)\}/g,n){return e.replace(t,(e,t)=>(Object.hasOwn(f,t)?f[t]:n)??e)}function fromPowerShell(e){return withFolders(e,/\$\{?env:(\w+)\}?/gi,o.HV).replaceAll("\\","/").replace(/(^|;)\s*&\s*/g,"$1pwsh ")}function scriptsRunBy(e){const t=(0,r.e1)(e.command)
if(t===void 0)return[]
const n=Array.isArray(e.args)?runsOf([t,...(0,r.DD)(e.args)].map(e=>withFolders(typeof e==="string"?e:JSON.stringify(e),/\$\{?(\w+)(?::-[^{}]*)?\}?/g,o.HV)),"",0):runsOfLine(withFolders(e.shell==="powershell"?fromPowerShell(t):t),"",0)
if(typeof n==="string")return`the command ${n}`
return n.flatMap(({path:e,...t})=>{const n=e.startsWith(d)?"plugin":e.startsWith(u)?"project":"session"
const s=n==="session"?e:`.${e.slice(1)}`
return/[\ue000-\ue002%]|^[/~]|^[A-Za-z]:/.test(s)?[]:{...t,from:n,path:s}})}}),10643:(function(e,t,n){n.d(t,{A4:()=>started,KB:()=>l,d:()=>unsetVariableIn,hb:()=>whyNotStarted})
var s=n(49341)
var o=n(12935)
var r=n(51852)
var a=n(69820)
var i=n(29151)
const l=/(?:^|\/)(?:node_modules|\.?venv|vendor|dist|build|target)\//
function whyNotStarted(e,t,n,s=true){if(/\.(?:cmd|bat|ps1|exe)$/i.test(t))return
if(s&&e.isRunDirectly&&n.entryOf(t)?.isExecutable===false)return{item:t,reason:`${t} is run directly, but git does not have it as executable`,hint:`Run chmod +x ${t} and git add --chmod=+x ${t}, or name its interpreter in the command.`}
const o=e.isRunDirectly||/\.(?:ba)?sh$/.test(t)?n.read(t):void 0
const r=o?.bytes.toString("latin1",0,o.bytes.indexOf("\n")+1)??""
const a=e.isRunDirectly&&r.startsWith("#!")
if(!r.endsWith("\r\n")||!(a||/sh$/.test(t))||!n.isAsStored(t))return
return{item:`${t} line ends`,reason:`${t} has CRLF line ends, ${a?"so the system does not find its interpreter":"which a shell takes for part of each command"}`,hint:`Convert them to LF, and put "${t} text eol=lf" in .gitattributes.`,atMost:a?void 0:"warning"}}const textsOf=({command:e,args:t})=>[e,...(0,o.DD)(t)].flatMap(e=>(0,o.e1)(e)??[])
function withFolders(e,t){const n=Array.isArray(e.args)?{args:e.args.map(e=>t(String(e)))}:{}
return{...e,command:t((0,o.e1)(e.command)??""),...n}}const withValue=(e,t,n)=>e.replace(new RegExp(String.raw`\$\{${t}\}|\$${t}\b`,"g"),()=>n)
function unsetVariableIn(e,t){const n=textsOf(e).join(" ")
return t.find(t=>{if(!["/","}/",'"/','}"/'].some(e=>n.includes(t+e))||n.includes(`${t}=`))return false
const s=(0,i.B)(withFolders(e,e=>withValue(e,t,`./${t}`)))
return typeof s!=="string"&&s.some(({path:e,isOptional:n})=>e.includes(t)&&!n)})}const c="${CLAUDE_PROJECT_DIR}"
const asProjectFolder=(e,t)=>t.reduce((e,t)=>withValue(e,t,c),e.replaceAll("$(git rev-parse --show-toplevel)",c))
function started({tree:e,root:t},n,d,u,{projectVariables:f=[],unset:p=[],alsoFrom:h,ignoresMode:m}){const g=textsOf(d).join(" ")
const fault=(e,t=false)=>({...e,at:u,code:n==="server"?"MCP_SERVER_INVALID":t?"HOOK_MISSING":"HOOK_NOT_RUNNABLE"})
const v=unsetVariableIn(d,p)
if(v!==void 0){const e=f[0]===void 0?"$(git rev-parse --show-toplevel)":`$${f[0]}`
const t=`it does not set ${v}, so the script is not found`
return{command:g,faults:[fault({item:v,reason:t,hint:`Count the path from "${e}".`})]}}const inProject=e=>asProjectFolder(e,f)
const k=(0,i.B)(withFolders(d,inProject))
const y=inProject((0,o.e1)(d.cwd)??".").replace(c,".")
const[w,b]=[[],[]]
for(const n of typeof k==="string"?[]:k){if(n.from==="plugin"||n.from==="session"&&/[$~]/.test(y))continue
const o=n.from==="project"?[t,""]:[y,h].map(e=>e&&(0,s.ON)(e,t))
const i=o.flatMap(e=>e===void 0?[]:(0,s.ON)(n.path,e)??[])
const[c,d]=[i[0],i.find(t=>e.has(t))]
if(d!==void 0){w.push(d)
const t=e.hasFile(d)?whyNotStarted(n,d,e,!m):void 0
if(t)b.push(fault(t))}else if(c!==void 0&&!n.isOptional&&!l.test(c)&&!(0,r.p)(e,c)){const t=(0,a.R)(e,c,"Restore the script, or stop naming it.")
b.push(fault({item:c,reason:`its script ${c} does not exist`,hint:t},true))}}return{command:g,scripts:w,faults:b}}}),961:(function(e,t,n){n.d(t,{BG:()=>definitions,HQ:()=>u,N8:()=>definePackRule,Po:()=>packFiles,VI:()=>c,W0:()=>m,X6:()=>f,kg:()=>packsIn,nt:()=>d,pb:()=>h,te:()=>l})
var s=n(83776)
var o=n(78128)
var r=n(875)
var a=n(71638)
var i=n(7928)
function definePackRule(e){return(0,s.Km)({...e,layers:e.severity==="error"?["write","pr","cycle"]:["pr","cycle"],appliesTo:t=>{const n=e.appliesTo(t)
const o=n.length===0&&t.layer!=="write"&&!(0,i.m0)(t.project).isEmpty
return o?[s.MO.notApplicable("the repository has no file that this rule checks")]:n}})}const packsIn=({project:e})=>(0,i.m0)(e).all
function packFiles(e){return(0,r.ph)(t=>{const{tree:n}=t.project
const r=packsIn(t).flatMap(n=>(e(n.layout,n,t)??[]).flatMap(e=>e===void 0?[]:{pack:n,path:e}))
n.readAll(r.map(({path:e})=>e))
return(0,o.pD)(r,({path:e})=>n.ownPath(e)).flatMap(({pack:e,path:t})=>{const o=n.read(t)
return o?{...(0,s.aJ)(o),pack:e}:[]})})}function documents(e){return(0,r.ph)(({project:t})=>{const n=(0,i.m0)(t)[e]
t.tree.readAll(n.map(({path:e})=>e))
return n.flatMap(e=>{const n=t.tree.read(e.path)
return n?{...e,file:n}:[]})})}const l=documents("skills")
const c=documents("agents")
const d=documents("commands")
const readable=e=>(0,s.__)(e,e=>[e.file.unreadable?new s.MO("the file cannot be read",e.subject):e])
const u=readable(l)
const f=readable(c)
const p=readable(d)
const definitions=e=>[...u(e),...f(e),...p(e)]
const h=packFiles((e,t)=>t.settingsPaths)
const m=(0,s.__)(h,e=>{const t=(0,a.RV)(e.file)
return[t?{...e,...t}:new s.MO("the settings file is not valid")]})}),55316:(function(e,t,n){n.d(t,{i3:()=>isFenced,jM:()=>isInCodeOrComment,wL:()=>u})
var s=n(28395)
var o=n(875)
var r=n(7688)
var a=n(82961)
const i={name:"code blocks",schema:s.YOg(s.Ikc({start:s.aig(),end:s.aig(),language:s.lqM(s.YjP())}))}
const l=(0,o.ph)(e=>e.derive(i,()=>(0,r.R)(e).codeBlocks.map(({start:e,end:t,language:n})=>({start:e,end:t,language:n}))))
function codeBlockAt(e,t){return(0,a.i)(l(e),t)}const c=(0,o.ph)(({text:e})=>e.includes("```")||e.includes("~~~"))
function isFenced(e,t){return c(e)&&codeBlockAt(e,t)?.language!==void 0}const d={name:"comments",schema:s.YOg(s.Ikc({start:s.aig(),end:s.aig()}))}
const u=(0,o.ph)(e=>e.includes("\x3c!--")?e.derive(d,()=>findComments(e)):[])
function findComments(e){const t=[]
let n
for(const{index:s,0:o}of e.text.matchAll(/<!--|-->/g))if(o==="--\x3e"){if(n!==void 0)t.push({start:n,end:s+o.length})
n=void 0}else if(n===void 0&&!isFenced(e,s)&&!(0,r.R)(e).codeSpanAt(s))n=s
return t}function isInCodeOrComment(e,t){return(codeBlockAt(e,t)??(0,a.i)(u(e),t))!==void 0}}),91790:(function(e,t,n){n.d(t,{E:()=>g})
var s=n(19599)
var o=n.n(s)
var r=n(28395)
var a=n(875)
var i=n(12935)
var l=n(17862)
const c=r.Ikc({data:r.IeY(i.Gv),plainFields:r.YOg(r.YjP()),error:r.lqM(r.Ikc({reason:r.YjP(),offset:r.aig()}))})
const d={name:"front matter block",schema:r.mee(r.Ikc({length:r.aig(),content:c}))}
const u="\n---\n"
const f=200
const p=/^([A-Za-z_][\w-]*):(?=\s|$)/
const h=/^\.\.\.[ \t]*$/m
const m=/\n\s{500}/
const g=(0,a.ph)(e=>{const t=e.bytes[0]==="-".charCodeAt(0)?e.textThrough(u):e.text
const n=t.search(/\S/)
if(!t.startsWith("---",n))return
const s=t.indexOf(u,n)
const o=t.slice(n,s<0?void 0:s+u.length)
const r=e.derive(d,()=>{const e=blockIn(o)
return e?{length:e.yaml.length,content:contentOf(e.yaml,e.language,e.isClosed)}:null},o)
if(!r)return
const i=t.indexOf("\n",n)+1
const c=i+r.length
const f=t.slice(i,c)
const{data:p,plainFields:h,error:m}=r.content
const g=(0,a.RZ)(()=>m?([e])=>fieldsOf(f).find(t=>t.key===e)?.offset??-1:(0,l.h)(f).offsetOf)
return{data:p,plainFields:h,error:m&&{reason:m.reason,at:e.at(i+m.offset)},start:i,end:c,bodyStart:t.indexOf("\n",c)+1||t.length,at:(...t)=>({file:e.path,line:()=>e.lineAt(i+g()(t))})}})
function blockIn(e){const t=e.split(m,1).join()
const{raw:n,name:s}=o().language(t)
if(!t.includes("\n")||!/^(?:[A-Za-z]\w*)?$/.test(s))return
const r=s||"yaml"
const a=o()(t,{engines:{[r]:()=>({})}}).matter
const i=s?a:a.slice(n.length)
const l=`${i.slice(1)}\n`
const c=l.search(h)
if(c>=0)return{yaml:l.slice(0,c),language:r,isClosed:true}
if("---".length+n.length+i.length<t.length)return{yaml:i&&l,language:r,isClosed:true}
return p.test(l)?{yaml:l.slice(0,l.search(/\n\n|\n$/)),language:r,isClosed:false}:void 0}function contentOf(e,t,n){const faulty=(e,t={})=>({data:t,plainFields:[],error:{reason:e,offset:-1}})
if(!/^ya?ml$/i.test(t))return faulty(`it is marked as ${t}, and only YAML is read`)
if(!n)return faulty("it has no closing ---",salvage(e).data)
const{value:s,error:o}=(0,l.h)(e)
if(o)return{...salvage(e),error:{reason:o.reason,offset:Math.min(o.offset,e.length-1)}}
const r=s===null||s===void 0||(0,i.Gv)(s)
return{data:(0,i.eB)(s),plainFields:[],error:r?void 0:{reason:`it is ${(0,i.I)(s)}, not a set of fields`,offset:0}}}function fieldsOf(e){let t=0
return e.split(/^(?=[A-Za-z_][\w-]*:(?:\s|$))/m).flatMap(e=>{const n=p.exec(e)?.[1]
t+=e.length
return n===void 0?[]:{key:n,block:e,offset:t-e.length}})}function salvage(e){const t=[]
const n=fieldsOf(e).slice(0,f)
const s=n.map(({key:e,block:n})=>{const{value:s,error:o}=(0,l.h)(n)
if(o)t.push(e)
return[e,o?n.slice(e.length+1).trim():(0,i.eB)(s)[e]]})
return{data:Object.fromEntries(s),plainFields:t}}}),47275:(function(e,t,n){n.d(t,{ZN:()=>parseJsonValue,q1:()=>jsonPlace,qF:()=>u})
var s=n(99547)
var o=n(28395)
var r=n(875)
var a=n(12935)
var i=n(91796)
var l=n(59668)
var c=n(41825)
var d
const u=(0,r.ph)(e=>{const t=parseJsonValue(e)
if(t.fault)return{fault:t.fault}
const{value:n}=t
if((0,a.Gv)(n))return{data:n}
const s=`the root is ${(0,a.I)(n)}, not an object`
return{fault:{message:s,hint:"Make the file one JSON object.",at:e.at(0)}}})
function parseJsonValue(e){const fault=(t,n)=>({fault:{message:t,hint:n,at:e.at(0)}})
if(e.unreadable)return fault(`the file ${e.unreadable}`,"Replace it with an ordinary JSON file.")
const t=(0,i.KK)(e)
if(t)return fault(`the file ${t}`,"Save it as UTF-8.")
const tooDeep=()=>fault(`the JSON nests deeper than the limit of ${c.M1} levels`,"Flatten the data.")
if(e.text.length>1e6&&textNestsTooDeeply(e.text))return tooDeep()
let n
try{n=JSON.parse(e.text)}catch{return textNestsTooDeeply(e.text)?tooDeep():{fault:diagnose(e)}}return hasManyBrackets(e.text)&&nestsTooDeeply(n,1)?tooDeep():{value:n}}const f=o.aig()
function jsonPlace(e,t){const find=()=>e.lineAt((0,l.r9)(p(e),t).offset)
return{file:e.path,line:()=>e.derive({name:`line of ${JSON.stringify(t)}`,schema:f},find)}}function hasManyBrackets(e){let t=0
for(const n of"[{")for(let s=e.indexOf(n);s>=0&&t<=c.M1;s=e.indexOf(n,s+1))t++
return t>c.M1}function nestsTooDeeply(e,t){if(typeof e!=="object"||e===null)return false
return t>c.M1||Object.values(e).some(e=>nestsTooDeeply(e,t+1))}function textNestsTooDeeply(e){let t=0
let n=false
for(let s=0;s<e.length&&t<=c.M1;s++){const o=e[s]
if(o==='"')n=!n
else if(n)s+=o==="\\"?1:0
else if(o==="["||o==="{")t++
else if(o==="]"||o==="}")t--}return t>c.M1}function diagnose(e){const{text:t}=e
const fault=(t,n,s)=>{const o=e.lineAt(n)
const r=n-e.offsetOf(o)+1
return{message:`not valid JSON: ${t} at line ${o}, column ${r}`,hint:s,at:e.at(n)}}
if(t.trim()==="")return{message:"not valid JSON: the file is empty",hint:"Restore it from git, or write a JSON object.",at:e.at(0)}
const n=t.search(/^(?:```|~~~)/m)
if(n>=0)return fault("a Markdown code fence",n,"Remove the fence, and any text around it.")
const s=t.search(/^(?:<{7}|={7}|>{7})(?: |$)/m)
if(s>=0)return fault("merge-conflict markers",s,"Resolve the conflict and remove the markers.")
const{code:o,offset:r}=firstSyntaxError(t)
const a=t.slice(0,r).trimEnd()
if(o==="InvalidCommentToken")return fault("a comment",r,"Remove the comment: JSON allows none.")
if(o==="InvalidEscapeCharacter"||o==="InvalidUnicode")return fault("a single backslash in the text",r,"Write a path with /, or double each backslash.")
if(/^(?:NaN|-?Infinity|undefined|None|True|False)/.test(t.slice(r,r+9)))return fault("a word that JSON does not have",r,"Write null, true, false or a number.")
if(/[\u201c\u201d\u2018\u2019]/.test(t.charAt(r)))return fault("a curly quote",r,'Use the straight quote ".')
if(/[\xa0\u202f]/.test(t.charAt(r)))return fault("a no-break space",r,"Use an ordinary space.")
if(a.endsWith(",")&&/[\]}]/.test(t.charAt(r)))return fault("a trailing comma",a.length-1,"Remove the comma: JSON allows none after the last item.")
if(r>=t.trimEnd().length)return fault("the file ends too early",a.length,"Restore the rest from git, or close the open brackets.")
return fault(o.replace(/\B[A-Z]/g," $&").toLowerCase(),r,"Correct the syntax there.")}function firstSyntaxError(e){const t={code:"UnexpectedText",offset:0}
const n=new Error("the first error is enough")
const onError=(e,o)=>{Object.assign(t,{code:(0,s.printParseErrorCode)(e),offset:o})
throw n}
try{(0,s.visit)(e,{onError:onError},{disallowComments:true})}catch(e){if(e!==n)throw e}return t}const p=(0,r.ph)(({text:e})=>{const t=e.search(/\S/)
return new LazyOutline(e,t,t)})
class LazyOutline{text
offset
start
#e
constructor(e,t,n){this.text=e
this.offset=t
this.start=n}get children(){return this.#e??=this.#t()}#t(){const{text:e,start:t}=this
const n=new Map
if(e[t]!=="{"&&e[t]!=="[")return n
const o=(0,s.createScanner)(e,true)
o.setPosition(t+1)
let r
for(let s=0;s>=0&&o.getPosition()<e.length;){o.scan()
const a=o.getTokenOffset()
const i=e.charAt(a)
if(i==="}"||i==="]")s--
else if(s===0&&i!==","&&i!==":")if(e[t]==="{"&&!r)r={name:o.getTokenValue(),offset:a}
else{n.set(r?.name??String(n.size),new d(e,r?.offset??a,a))
r=void 0}if(i==="{"||i==="[")s++}return n}}d=LazyOutline}),7688:(function(e,t,n){n.d(t,{R:()=>d})
var s=n(65251)
var o=n(875)
var r=n(12935)
var a=n(91790)
var i=n(82961)
const l=new WeakMap
const c=(0,o.RZ)(()=>{const e=new s.A("commonmark",{html:false,maxNesting:50})
e.disable(["emphasis","newline","entity"])
e.normalizeLink=e=>e
e.validateLink=()=>true
e.inline.State=class extends e.inline.State{push(e,t,n){const s=super.push(e,t,n)
if(t==="code"||t==="a"||t==="img")l.set(s,{from:this.pos,until:this.posMax})
return s}}
return e})
class Markdown{file
codeBlocks=[]
textBlocks=[]
#n=new Map
#s={}
inlineOf=(0,o.ph)(e=>this.#o(e))
constructor(e){this.file=e
const t=(0,a.E)(e)?.bodyStart??0
const n=e.lineAt(t)
const s=[]
c().block.parse(e.text.slice(t),c(),this.#s,s)
let o=0
s.forEach(({type:t,map:a,info:i,content:l,markup:c,meta:d,nesting:u},f)=>{if(t.startsWith("list_item"))o+=u
if(!a)return
const p={start:e.offsetOf(n+a[0]),end:e.offsetOf(n+a[1])}
if(t==="fence"){const t=e.offsetOf(n+a[1]-1)
const s=a[1]-a[0]>1&&e.text.slice(t,p.end).includes(c)
this.codeBlocks.push({...p,language:/[\w+#-]*/.exec(i.trim().toLowerCase())?.[0],fence:c,content:{start:e.offsetOf(n+a[0]+1),end:s?t:p.end}})}else if(t==="code_block")this.codeBlocks.push({...p,language:void 0,fence:"",content:p})
else if(t==="reference_definition")this.#n.set(String((0,r.eB)(d).label),p.start)
else if(t==="inline")this.textBlocks.push({...p,text:l,headingLevel:s[f-1]?.type==="heading_open"?Number(s[f-1]?.tag.slice(1)):0,listDepth:o,startsListItem:s[f-2]?.type==="list_item_open"})})}get headings(){return this.textBlocks.filter(({headingLevel:e})=>e>0)}get links(){const e=this.textBlocks.flatMap(e=>this.inlineOf(e).links)
const t=[...this.#n].map(([e,t])=>{const n=(0,r.e1)((0,r.fK)(this.#s,["references",e,"href"]))??""
const s=this.#r(n,this.#r("]:",t))
return{start:t,end:s+n.length,target:n,targetOffset:s,isImage:false}})
return[...e,...t]}codeSpanAt(e){const t=(0,i.i)(this.textBlocks,e)
return t&&(0,i.i)(this.inlineOf(t).codeSpans,e)}#o(e){const{text:t}=e
if(!t.includes("`")&&!t.includes("]"))return{codeSpans:[],links:[]}
const n=[]
c().inline.parse(t,c(),this.#s,n)
const s=this.#a(e)
const o=[]
const a=[]
for(const e of n){const{from:n=0,until:i=0}=l.get(e)??{}
if(e.type==="code_inline"){const r=n+e.markup.length
const a=t.slice(r,r+e.content.length).replaceAll("\n"," ")===e.content?0:1
o.push({start:s(r+a),end:s(r+a+e.content.length)})}else if(e.type==="image"||e.type==="link_open"&&e.markup!=="autolink"){const t=e.type==="image"
const o=String(e.attrGet(t?"src":"href")??"")
const l=s(t?n+"![".length+e.content.length:i)
const c=this.#n.get(String((0,r.eB)(e.meta).label))
const d=this.#r(o,c===void 0?l:this.#r("]:",c))
const u=c===void 0?d+o.length:l
a.push({start:s(n),end:u,target:o,targetOffset:d,isImage:t})}}return{codeSpans:o,links:a}}#r(e,t){return t+Math.max(this.file.text.slice(t,t+e.length+200).indexOf(e),0)}#a({text:e,start:t}){const{file:n}=this
const s=n.lineAt(t)
let o=0
const r=e.split("\n").map((e,t)=>{const r=n.offsetOf(s+t)
const a=n.text.slice(r,n.offsetOf(s+t+1)).indexOf(e.trim())
const i=o
o+=e.length+1
return{start:i,end:o,shift:r+Math.max(a,0)-i-(e.length-e.trimStart().length)}})
return e=>e+((0,i.i)(r,e)?.shift??0)}}const d=(0,o.ph)(e=>new Markdown(e))}),77899:(function(e,t,n){n.d(t,{FK:()=>flowsIn,HV:()=>a,aV:()=>parseShell,ky:()=>seenFrom})
var s=n(88989)
var o=n(84040)
var r=n(41825)
const a="\ue000"
const i=/^-[defrsx]$/
const l=new Set(["Subshell","CommandExpansion","ProcessSubstitution"])
const[c,d]=[1e3,100]
function seenFrom(e,t){return e===""||/^(?:[\ue000-\uf8ff/~]|[A-Za-z]:)/.test(t)?t:`${e}/${t}`}function parseShell(e,t={}){if(e.length>r.VG)return`is longer than the limit of ${r.VG} characters`
const n=(0,s.qg)(e)
if(n.errors?.[0])return`is not valid shell (${(0,o.$Q)(n.errors[0].message,80)})`
const c=[]
const u=new Set
const f=new Set
const run=(e,t)=>{const n=[e.name,...e.args].filter(e=>e?.type==="Word")
const[s,...o]=n.map(e=>expand(e,t))
for(const n of s===void 0?e.prefix:e.args)if(n.type==="Assignment"&&n.value.type==="Word"&&t.variables.size<d)t.variables=new Map([...t.variables,[n.name,expand(n.value,t)]])
if(s===void 0)return
const r=n.map(({pos:e,end:t})=>({start:e,end:t}))
c.push({words:[s,...o],spans:r,folder:t.folder})
if(s==="cd"||s==="pushd")t.folder=bounded(seenFrom(t.folder,o.find(e=>!e.startsWith("-"))??a))
else if(s==="popd")t.folder=a
else if(s==="chmod")for(const e of o)u.add(e)
else if(s==="["||s==="test")for(const e of o.filter((e,t)=>i.test(o[t-1]??"")))f.add(e)}
const visit=(e,t,n)=>{const o=e.type==="Pipeline"&&e.commands.length>1
const a=l.has(e.type)?{...t}:t
if(n<r.M1)(0,s.dK)(e,e=>{visit(e,o?{...a}:a,n+1)})
if(e.type==="Command")run(e,t)
else if(e.type==="TestUnary"&&i.test(e.operator))f.add(expand(e.operand,t))}
visit(n,{folder:"",variables:new Map(Object.entries(t))},0)
return{commands:c,testedFiles:f,madeExecutable:u}}const bounded=e=>e.length>c?a:e
function expand(e,{variables:t}){const valueOf=e=>{switch(e.type){case"Literal":case"SingleQuoted":case"AnsiCQuoted":return e.value
case"DoubleQuoted":return e.parts.map(valueOf).join("")
case"SimpleExpansion":return bounded(t.get(e.text.slice(1))??a)
case"ParameterExpansion":{const{parameter:n,prefix:s,operation:o}=e
const r=!s&&(!o||o.type==="Default"&&!o.operator.endsWith("+"))
return bounded((r?t.get(n):void 0)??a)}default:return a}}
return e.parts?e.parts.map(valueOf).join(""):e.value}function flowsIn(e){const t=[]
const n=[]
const textOf=t=>textWithoutTests(e,t)
const visit=(e,o,a)=>{if(e.type==="Assignment")t.push({name:e.name,text:textOf(e.value)})
else if(e.type==="For")t.push({name:e.name.value,text:(e.wordlist??[]).map(textOf).join(" ")})
else if(e.type==="Command"){n.push(textOf(e))
if(/^(?:read|mapfile|readarray)$/.test(e.name?.value??""))for(const n of e.args)t.push({name:n.text,text:`${o} ${e.redirects.map(textOf).join(" ")}`})}const i=e.type==="Redirected"?e.redirects:e.type==="Pipeline"?e.commands.slice(0,-1):[]
const l=i.length>0?i.map(textOf).join(" "):o
if(a<r.M1)(0,s.dK)(e,e=>{visit(e,l,a+1)})}
if(e.length<=r.VG)visit((0,s.qg)(e),"",0)
return{flows:t,commands:n}}function textWithoutTests(e,t){let[n,o]=["",t.pos]
const visit=(t,a)=>{if(t.type==="TestCommand"||t.type==="Command"&&["[","test"].includes(t.name?.value??"")){n+=e.slice(o,t.pos)
o=Math.max(o,t.end)}else if(a<r.M1)(0,s.dK)(t,e=>{visit(e,a+1)})}
visit(t,0)
return n+e.slice(o,t.end)}}),82961:(function(e,t,n){n.d(t,{i:()=>spanAt})
function lastStartingBy(e,t){let[n,s]=[-1,e.length]
while(s-n>1){const o=n+s>>1
if((e[o]?.start??1/0)<=t)n=o
else s=o}return n}function spanAt(e,t){const n=e[lastStartingBy(e,t)]
return n&&t<n.end?n:void 0}}),17862:(function(e,t,n){n.d(t,{h:()=>parseYaml})
var s=n(33243)
var o=n(875)
var r=n(59668)
var a=n(41825)
var i=n(82961)
const l=s.OU.withTags(s.LJ,s.TX)
const c=50
const d="a no-break space (U+00A0) stands where an ordinary space is needed"
function parseYaml(e,t=false,n=0){const failed=(e,t=0)=>({value:void 0,error:{reason:e,offset:t},offsetOf:()=>0})
if(e.length>a.ou*2**20)return failed(`it is larger than the limit of ${a.ou} MiB for YAML`)
let o
try{o=(0,s.gh)(e,{schema:l,json:t,maxDepth:a.M1})}catch(o){if(!(o instanceof s.tB))throw o
const r=n<c?withLineRejoined(e,o):void 0
const a=r===void 0?void 0:parseYaml(r,t,n+1)
if(a&&!a.error)return a
if(e.trimStart().startsWith("```"))return failed("it is wrapped in a Markdown code fence")
const[i]=noBreakSpacesIn(e)
return i===void 0?failed(o.reason,o.mark?.position):failed(d,i)}const r=e.includes("\xa0")?misleadingSpaceIn(e):void 0
if(r!==void 0)return failed(d,r)
const[i,...u]=o
if(u.some(e=>e!==null))return failed("more than one document")
if(e.includes("*")&&expandsTooFar(i))return failed(`its aliases expand past the limit of ${a.Mp} values`)
return{value:i,offsetOf:yamlOffsets(e)}}function withLineRejoined(e,{reason:t,mark:n}){const s=t==="deficient indentation"&&n?e.lastIndexOf("\n",n.position-1):-1
const o=/[[{,]\s*$/.test(e.slice(Math.max(s-80,0),s))||/^\s*[\]}]/.test(e.slice(s))
if(s<0||!o)return
return`${e.slice(0,s).replace(/\r$/," ")} ${e.slice(s+1)}`}function noBreakSpacesIn(e){return[...e.matchAll(/^[ -]*(?:\w[\w-]*:?)?\xa0(?<=(?:^|[ :-])\xa0|\xa0(?=:))|\xa0(?=# )/gm)].map(({index:e,0:t})=>e+t.length-1)}function misleadingSpaceIn(e){const t=(0,s.PH)(e,{maxDepth:a.M1}).flatMap(e=>e.type===s.hy.SCALAR&&e.style!==s.jK.PLAIN?{start:e.valueStart,end:e.valueEnd}:[])
return noBreakSpacesIn(e).find(e=>!(0,i.i)(t,e))}function yamlOffsets(e){const t=(0,o.RZ)(()=>outlineOf(e))
return e=>(0,r.r9)(t(),e).offset}function expandsTooFar(e){const t=new Map
const sizeOf=(e,n)=>{if(typeof e==="string")return 1+e.length/32
if(typeof e!=="object"||e===null)return 1
let s=n>a.M1?1/0:t.get(e)
if(s===void 0){t.set(e,1/0)
s=Object.values(e).reduce((e,t)=>e+sizeOf(t,n+1),1)
t.set(e,s)}return s}
return sizeOf(e,0)>a.Mp}function outlineOf(e){const t={node:{offset:0,children:new Map},isMapping:false}
const n=[t]
const add=(e,s="")=>{const o=n.at(-1)??t
const r={offset:o.key?.offset??Math.max(e,0),children:new Map}
if(o.isMapping&&!o.key)o.key={name:s,offset:e}
else{o.node.children.set(o.key?.name??String(o.node.children.size),r)
o.key=void 0}return r}
for(const t of(0,s.PH)(e,{maxDepth:a.M1}))if(t.type===s.hy.SCALAR)add(t.valueStart,e.slice(t.valueStart,t.valueEnd))
else if(t.type===s.hy.ALIAS)add(t.anchorStart)
else if(t.type===s.hy.POP)n.pop()
else if(t.type!==s.hy.DOCUMENT)n.push({node:add(t.start),isMapping:t.type===s.hy.MAPPING})
return(0,r.r9)(t.node,[0])}}),51852:(function(e,t,n){n.d(t,{p:()=>isIgnored})
var s=n(70298)
var o=n.n(s)
var r=n(49341)
var a=n(875)
function isUsable(e){try{if(e.includes("[")||e.includes("\\"))o()({ignorecase:false}).add(e).test("a")
return true}catch{return false}}const i=(0,a.ph)(e=>e.text.split("\n").filter(isUsable))
const l=(0,a.ph)(e=>o()({ignorecase:false}).add(i(e)))
const c=(0,a.ph)(e=>i(e).map(e=>({line:e,rule:o()({ignorecase:false}).add(e)})))
function rulesThatSpare(e,t){const n=(0,r.yS)(e.path)
if(t===void 0||!(0,r.FK)(t,n))return l(e)
const s=t.slice(n?n.length+1:0)
const a=c(e).filter(({rule:e})=>!o().isPathValid(s)||!e.ignores(s))
return a.length===c(e).length?l(e):o()({ignorecase:false}).add(a.map(({line:e})=>e))}function isIgnored(e,t,n){if(n!==void 0&&!isIgnored(e,t))return false
for(let s=t;s!=="";){s=(0,r.yS)(s)
const a=e.read((0,r.uJ)(s,".gitignore"))
const i=t.slice(s?s.length+1:0)
if(!a||!o().isPathValid(i))continue
const l=rulesThatSpare(a,n)
const[c,d]=[l.test(i),l.test(`${i}/`)]
if(c.unignored)return false
if(c.ignored||d.ignored)return true}return false}})}
