"use strict"
exports.id=1843
exports.ids=[1843]
exports.modules={8777:(e,t,s)=>{s.d(t,{q:()=>phaseRoutes})
var n=s(2935)
function phaseRoutes(e){return Object.entries((0,n.eB)(e.phase_skills)).filter(([e,t])=>!e.startsWith("_")&&typeof t==="object").map(([e,t])=>{const s=(0,n.Gv)(t)?["phase_skills",e,"skills"]:["phase_skills",e]
const a=(0,n.DD)((0,n.Gv)(t)?t.skills:t).flatMap((e,t)=>{const a=(0,n.e1)(e)
return a===void 0?[]:{name:a,keyPath:[...s,t]}})
return{key:e,skills:a,modelTier:(0,n.e1)((0,n.eB)(t).model_tier)}})}},9112:(e,t,s)=>{s.d(t,{v:()=>changelogPaths,y:()=>releasesIn})
var n=s(3953)
function changelogPaths(e){const{paths:t}=(0,n.J)(e)
return{copy:t.changelog,meta:`${t.changelog.replace(/\.md$/i,"")}.meta.json`}}function releasesIn(e){const t=[...e.matchAll(/^## \[?(\d+\.\d+\.\d+)\b.*/gm)]
return t.map(({index:s,0:n,1:a=""},o)=>({version:a,offset:s,notes:e.slice(s+n.length,t[o+1]?.index)}))}},1843:(e,t,s)=>{s.r(t)
s.d(t,{checks:()=>ws})
var n=s(8128)
var a=s(7002)
var o=s(7928)
var i=s(8284)
var r=s(7275)
var l=s(7319)
var c=s(9112)
var d=s(961)
const h=864e5
const p=7
function changelogCopy({project:{tree:e},config:t}){const{copy:s,meta:n}=(0,c.v)(t)
return e.hasFile(s)||e.hasFile(n)?[{subject:s,path:s}]:[]}const u=(0,d.N8)({code:"CHANGELOG_STALE",severity:"warning",summary:"The copy of Claude Code's changelog is at most a week old.",details:"Only for a repository that keeps a copy at `paths.changelog`. Its age is `fetchedAt` in the meta file beside it. `pmf changelog` refreshes both; a check never does.",appliesTo:changelogCopy,check:({path:e},{project:{tree:t},config:s,host:n})=>{const a="Run pmf changelog."
const o=t.read((0,c.v)(s).meta)
const d=(0,i.aQ)(o&&(0,r.Z)(o).data?.fetchedAt)
if(!o||d===void 0)return[{at:(0,l.W)(o?.path??e),message:"nothing says when the changelog was fetched",hint:a}]
if(!t.hasFile(e))return[{at:o.at(0),message:`${e} does not exist`,hint:a}]
const u=(n.now-d)/h
return u>p?[{at:(0,r.q)(o,["fetchedAt"]),message:`the changelog was fetched ${Math.floor(u)} days ago`,hint:a}]:[]}})
var m=s(8469)
var f=s.n(m)
var g=s(8780)
var k=s.n(g)
var v=s(3776)
var y=s(2935)
var w=s(4040)
const b="2.1.240"
const $=["SessionStart","Setup","InstructionsLoaded","UserPromptSubmit","UserPromptExpansion","MessageDisplay","PreToolUse","PermissionRequest","PermissionDenied","PostToolUse","PostToolUseFailure","PostToolBatch","Notification","SubagentStart","SubagentStop","TaskCreated","TaskCompleted","Stop","StopFailure","TeammateIdle","ConfigChange","CwdChanged","DirectoryAdded","FileChanged","WorktreeCreate","WorktreeRemove","PreCompact","PostCompact","SessionEnd","Elicitation","ElicitationResult","PreModelSwitch","PostModelSwitch"]
const claude_code_words=e=>e.split(" ")
const M=claude_code_words("PreToolUse PostToolUse PostToolUseFailure PermissionRequest PermissionDenied")
const S=claude_code_words("PreToolUse PostToolUse PostToolUseFailure PostToolBatch PermissionDenied Stop SubagentStop TaskCreated TaskCompleted TeammateIdle UserPromptSubmit UserPromptExpansion")
const j=new Map([["command",$],["mcp_tool",$.filter(e=>e!=="Setup")],["http",$.filter(e=>e!=="Setup"&&e!=="SessionStart")],["prompt",[...S,"PermissionRequest"]],["agent",S]])
const P=claude_code_words("Agent AskUserQuestion Bash Edit EnterPlanMode ExitPlanMode Glob Grep LSP Monitor MultiEdit NotebookEdit PowerShell Read SendMessage Skill Task TaskCreate TaskUpdate TodoWrite ToolSearch WebFetch WebSearch Write")
const _=/^(?:(?:Bash|PowerShell)\(command|(?:Read|Edit|Write)\(file_path|(?:Grep|Glob)\(path|NotebookEdit\(notebook_path|WebFetch\(url):(?!\*\)$)/
const O=claude_code_words("batch claude-api claude-in-chrome code-review dataviz debug deep-research design design-sync doctor fewer-permission-prompts loop plugin-authoring review run run-skill-generator security-review simplify slides update-config verify workflow-authoring")
const I=/^(?:(?:claude|anthropics?)(?:-|$)|cc-plugin-|official-(?:claude|anthropic))/i
const x=/^[a-z\d]+(?:-[a-z\d]+)*$/
const A=64
const N=1024
const C=[{what:"options in .claude.json",since:"2.0.8",pattern:/\.claude\.json(?:(?<=(?:allowedTools|ignorePatterns|todoFeatureEnabled).{0,120})|(?=.{0,120}(?:allowedTools|ignorePatterns|todoFeatureEnabled)))/,hint:"Put them in settings.json."},{what:"the old SDK entry point",since:"2.0.25",pattern:/(?:from |require\(|import\()["']@anthropic-ai\/claude-code["']|(?:from|import) claude_code_sdk\b/,hint:"Use the Claude Agent SDK."},{what:"includeCoAuthoredBy",since:"2.0.62",pattern:/includeCoAuthoredBy/,hint:"Use the attribution setting."},{what:"$ARGUMENTS.0",since:"2.1.19",pattern:/\$ARGUMENTS\.\d/,hint:"Write $ARGUMENTS[0]."},{what:"a path rule on Write, Glob or NotebookEdit",since:"2.1.210",pattern:/^(?:[ \t]*(?:- )?"?|(?:allowed-)?tools:.{0,500}?\b|(?!.*"if" *:).{0,500}?")(?:Write|Glob|NotebookEdit)\([\w.*/~-][^\s()"']{0,200}\)(?=[",]|$| \w+[(,])/m,hint:"Use Edit(path) or Read(path), which cover those tools."}]
const T=[".claude.json","@anthropic-ai/","_code_sdk","CoAuthoredBy","$ARGUMENTS.","Write(","Glob(","NotebookEdit("]
const E=[{name:"agent memory",of:["agents"],field:"memory",isUsed:Boolean},{name:"a forked context",of:["skills"],field:"context",isUsed:e=>e==="fork"},{name:"hooks in front matter",of:["skills","agents"],field:"hooks",isUsed:Boolean},{name:"allowed-tools as a list",of:["skills"],field:"allowed-tools",isUsed:Array.isArray}]
var R=s(3953)
function verifiedVersion({project:e,config:t}){const s=e.tree.readAll((0,o.m0)(e).all.flatMap(({layout:e})=>e.verified_state??[]))
return(0,R.J)(t).claude_code.verified_version??s.flatMap(e=>(0,y.e1)((0,r.Z)(e).data?.lastVerifiedVersion)??[])[0]??b}const L=(0,d.N8)({code:"CLAUDE_CODE_VERSION_DRIFT",severity:"advisory",summary:"The pack was checked with the newest Claude Code in the changelog copy.",details:`Counts the releases after \`claude_code.verified_version\`, and quotes the first of their notes about hooks, front matter and deprecations. Without that setting, the layout's \`verified_state\` is used, and then ${b}, which pmf's own facts follow.`,appliesTo:changelogCopy,check:({path:e},t)=>{const s=t.project.tree.read(e)
const n=verifiedVersion(t)
if(!s||!k()(n))return new v.MO(s?"the verified version is no semantic version":"the changelog copy does not exist")
const a=(0,c.y)(s.text).filter(({version:e})=>k()(e)&&f()(e,n)>0)
const[o]=a
if(!o)return[]
const i=a.flatMap(e=>e.notes.split("\n")).filter(e=>/\bhook event|front ?matter|deprecat|breaking|\bremoved\b/i.test(e))
const r=i.slice(0,3).map(e=>(0,w.$Q)(e.replace(/^\W+/,""),120)).join("; ")
const l=`${(0,w.U9)(a.length,"release")} of Claude Code came after ${n}${r&&`: ${r}`}`
return[{at:s.at(o.offset),message:l,hint:`Read them, then run pmf verified ${o.version}.`}]}})
const D=(0,d.N8)({code:"DEPRECATED_PATTERN",severity:"warning",summary:"Skills, agents, commands and settings use nothing that Claude Code has retired.",details:`pmf knows of ${C.map(({what:e,since:t})=>`${e.replace("$","\\$")} (${t})`).join("; ")}. \`claude_code.deprecated\` in the configuration adds more. There is one finding for each pattern and file.`,appliesTo:e=>[...(0,d.BG)(e),...(0,d.W0)(e)],check:({file:e},{config:t})=>{const s=(T.some(t=>e.includes(t))?C:[]).map(({what:t,since:s,pattern:n,hint:a})=>({item:t,offset:e.text.search(n),message:`deprecated since Claude Code ${s}: ${t}`,hint:a}))
const n=(0,R.J)(t).claude_code.deprecated.map(({pattern:s,hint:n})=>({item:s,offset:t.pattern(s)(e.text)?.offset??-1,message:`deprecated: ${s}`,hint:n}))
return[...s,...n].filter(({offset:e})=>e>=0).map(({offset:t,...s})=>({...s,at:e.at(t)}))}})
var F=s(1790)
function uses(e){const t={skills:(0,d.HQ)(e),agents:(0,d.X6)(e)}
return E.flatMap(({name:e,of:s,field:n,isUsed:a})=>{const o=s.flatMap(e=>t[e]).filter(e=>!(e instanceof v.MO))
const i=o.find(({pack:e})=>e.layout.suggest_features)
const r=i?.pack.layout.manifest??(i??o[0])?.path
const l=o.filter(({file:e})=>a((0,F.E)(e)?.data[n])).length
return r===void 0?[]:{subject:r,path:r,name:e,field:n,using:l,able:o.length,isSuggested:i!==void 0}})}const W=(0,d.N8)({code:"FEATURE_OPPORTUNITY",severity:"advisory",summary:"The pack makes use of Claude Code's newer features.",details:"The report tallies how many skills and agents use agent memory, a forked context, hooks in front matter and a list of allowed tools. Where the layout has `suggest_features`, a feature that none uses is an advisory.",appliesTo:uses,check:({path:e,name:t,field:s,using:n,isSuggested:a})=>a&&n===0?[{item:s,at:(0,l.W)(e),message:`nothing in the pack uses ${t}`,hint:`See whether the ${s} field would help.`}]:[],tally:(e,t)=>({title:"How many skills and agents use each optional feature of Claude Code",figures:{...Object.fromEntries(e.map(({name:e,using:t,able:s})=>[e,`${t} of ${s}`])),"packaged as a plugin":(0,d.kg)(t).some(({plugin:e})=>e?.manifest??e?.entries[0])?"yes":"no"}})})
var Y=s(5316)
var q=s(9341)
var U=s(8395)
var K=s(875)
const inJson=e=>({subject:e.path,path:e.path,data:(0,r.Z)(e).data??{},placeOf:t=>(0,r.q)(e,t)})
function inlineParts(e,t){return(e.plugin?.declarations??[]).flatMap(({file:s,keyPath:n,data:a})=>{const o=a[t]
const i=Array.isArray(o)?o.map((e,s)=>[...n,t,s]):[[...n,t]]
const r=inJson(s)
return i.filter(e=>(0,y.Gv)((0,y.fK)(r.data,e))).map(t=>({...r,pack:e,keyPath:t}))})}const B=(0,v.__)(d.W0,({file:e,pack:t})=>[{...inJson(e),pack:t,keyPath:["hooks"]}])
const V=(0,v.__)(d.BG,({subject:e,path:t,file:s,pack:n,kind:a})=>{const o=(0,F.E)(s)
if(o?.data.hooks===void 0||o.error||a==="agent"&&n.plugin)return[]
const i=Object.keys((0,y.eB)(o.data.hooks)).some(e=>/^[A-Z]/.test(e)||e==="hooks")
return i?[{subject:e,path:t,pack:n,data:o.data,keyPath:["hooks"],placeOf:e=>o.at(...e)}]:[]})
const G=(0,K.p)(e=>[...B(e),...(0,d.kg)(e).flatMap(e=>inlineParts(e,"hooks")),...V(e)])
const J=(0,v.__)(G,e=>(0,a.tp)((0,y.fK)(e.data,e.keyPath),e.keyPath).map(t=>({...e,handler:t})))
var H=s(7899)
const programs_words=e=>e.split(" ")
const z={kind:"runner",verbs:["run"],valued:programs_words("-e -n -p --env --name --project"),folder:programs_words("-C --directory")}
const Z={kind:"interpreter",valued:programs_words("-C --conditions --env-file --input-type --tsconfig --project -P"),preload:programs_words("-r --require --import --loader --experimental-loader --preload"),inline:/^(?:-[ep]+|--eval|--print|--run)$/}
const Q=[[/^(?:exec|nohup|time|command|cross-env|setsid|winpty)$/,{kind:"runner",inline:/^-[vV]$/}],[/^env$/,{kind:"runner",valued:programs_words("-u --unset"),folder:programs_words("-C --chdir")}],[/^(?:nice|sudo)$/,{kind:"runner",valued:programs_words("-n -u")}],[/^g?timeout$/,{kind:"runner",valued:programs_words("-k -s --kill-after --signal"),operands:1}],[/^uv$/,{kind:"runner",verbs:["run"],valued:programs_words("-p -w --python --project --with --with-requirements --with-editable --extra --group --package --env-file --index --config-file"),folder:["--directory"],inline:/^(?:-m|--module)$/}],[/^(?:poetry|pipenv|pdm|hatch|rye|pixi|conda|pipx)$/,z],[/^(?:npx|bunx|pnpx|uvx|yarn)$/,{kind:"runner",installs:true,valued:programs_words("-p --package --from --with"),folder:["--cwd"]}],[/^(?:npm|pnpm|bundle|mise)$/,{kind:"runner",installs:true,verbs:programs_words("exec dlx x"),valued:programs_words("--package --prefix"),folder:programs_words("-C --dir")}],[/^(?:(?:ba|z|da|k)?sh|source|\.)$/,{kind:"shell",valued:programs_words("-o -O --rcfile"),inline:/^-[a-z]*c[a-z]*$/}],[/^(?:python[\d.]*|py|pypy3?)$/,{kind:"interpreter",valued:programs_words("-X -W"),inline:/^-[A-Za-z]*[cm]$/}],[/^(?:node|tsx|ts-node)(?:@.*)?$/,Z],[/^bun$/,{...Z,verbs:["run"],folder:["--cwd"]}],[/^deno$/,{kind:"interpreter",verbs:["run"],valued:programs_words("-c --config --import-map")}],[/^(?:ruby|perl|php)$/,{kind:"interpreter",valued:programs_words("-I -d"),inline:/^-(?:[a-z]*e|E|r)$/}],[/^(?:pwsh|powershell)$/i,{kind:"interpreter",valued:programs_words("-executionpolicy -ep -windowstyle -workingdirectory"),inline:/^-(?:c|command|encodedcommand)$/i}]]
function programNamed(e){const t=(0,q.Vb)(e).replace(/\.(?:exe|cmd)$/i,"")
return Q.find(([e])=>e.test(t))?.[1]}const[X,ee]=["\ue001","\ue002"]
const te={CLAUDE_PLUGIN_ROOT:X,CLAUDE_PROJECT_DIR:ee}
const se=10
const isOwnScript=e=>e.startsWith(X)&&q.E5.test(e)
function runsOfLine(e,t,s){const n=(0,H.aV)(e,te)
if(typeof n==="string")return n
return n.commands.flatMap(e=>runsOf(e.words,e.folder?(0,H.ky)(t,e.folder):t,s).map(t=>({...t,isRunDirectly:t.isRunDirectly&&!n.madeExecutable.has(t.path),isOptional:t.isOptional||[...n.testedFiles].some(s=>[s,(0,H.ky)(e.folder,s)].includes(t.path))})))}function runsOf([e="",...t],s,n,a=true){let o=s
const run=(e,t=false)=>({path:(0,H.ky)(o,e),isOptional:false,isRunDirectly:t})
const handedOn=e=>e.filter(isOwnScript).map(e=>run(e))
const i=programNamed(e)
if(!i){const s=e.includes("/")||!a&&q.E5.test(e)
return s?[run(e,a),...handedOn(t)]:[]}if(n>se)return[]
const r=[]
let[l,c]=[i.verbs!==void 0,i.operands??0]
for(let e=0;e<t.length;e++){const s=t[e]??""
if(s.startsWith("-")){const[a="",l]=s.split(/=(.*)/s)
if(i.inline?.test(a)){const s=i.kind==="shell"?runsOfLine(t[e+1]??"",o,n+1):[]
return typeof s==="string"?r:[...r,...s]}const value=()=>l??t[++e]??H.HV
if(i.folder?.includes(a))o=(0,H.ky)(o,value())
else if(i.preload?.includes(a))r.push(...[value()].filter(isLocalModule).map(e=>run(e)))
else if([a,a.toLowerCase()].some(e=>i.valued?.includes(e)))value()}else if(l&&i.verbs?.includes(s))l=false
else if(i.kind!=="runner"){const n=q.E5.test(s)||s.includes("/")&&i.kind==="shell"
return n?[...r,run(s),...handedOn(t.slice(e+1))]:r}else if(l)return[]
else if(!/^\w+=/.test(s)&&c--<=0){if(i.installs&&!programNamed(s)&&!isLocalModule(s))return[]
return runsOf(t.slice(e),o,n+1,a&&!i.verbs&&!i.installs)}}return r}function isLocalModule(e){return/^[.\ue001\ue002]/.test(e)&&q.E5.test(e)}function withFolders(e,t=/\$\{(\w+)\}/g,s){return e.replace(t,(e,t)=>(Object.hasOwn(te,t)?te[t]:s)??e)}function fromPowerShell(e){return withFolders(e,/\$\{?env:(\w+)\}?/gi,H.HV).replaceAll("\\","/").replace(/(^|;)\s*&\s*/g,"$1pwsh ")}function scriptsRunBy(e){const t=(0,y.e1)(e.command)
if(t===void 0)return[]
const s=Array.isArray(e.args)?runsOf([t,...(0,y.DD)(e.args)].map(e=>withFolders(String(e),/\$\{?(\w+)(?::-[^{}]*)?\}?/g,H.HV)),"",0):runsOfLine(withFolders(e.shell==="powershell"?fromPowerShell(t):t),"",0)
if(typeof s==="string")return`the command ${s}`
return s.flatMap(({path:e,...t})=>{const s=e.startsWith(X)?"plugin":e.startsWith(ee)?"project":"session"
const n=s==="session"?e:`.${e.slice(1)}`
return/[\ue000-\ue002%]|^[/~]|^[A-Za-z]:/.test(n)?[]:{...t,from:s,path:n}})}var ne=s(1852)
var ae=s(9820)
var oe=s(6954)
var ie=s(602)
const re=/(?:^|\/)(?:node_modules|\.?venv|vendor|dist|build|target)\//
const le=["package-lock.json","npm-shrinkwrap.json","bun.lock","bun.lockb"]
function scriptPath({from:e,path:t},{plugin:s,root:n,layout:a},o){const i=(0,q.ON)(t,n)
if(i===void 0)return
if(e==="plugin"){const e=(0,q.FK)(i,(0,q.uJ)(n,"node_modules"))&&le.some(e=>o.hasFile((0,q.uJ)(n,e)))
const r=(0,ie.vo)(s)||o.has(i)?void 0:(0,q.ON)(t,(0,q.uJ)(n,"hooks"))
if(r!==void 0&&o.hasFile(r))return r
return e||a.name===oe.u8?void 0:i}if(!o.has(i)&&(re.test(i)||!s&&(0,ne.p)(o,i)))return
if(!s)return a.name===oe.u8?void 0:[i,(0,q.ON)(t)].find(e=>e!==void 0&&o.has(e))??i
return e==="session"&&q.E5.test(i)&&!/^(?:\.\/)?\.claude\//.test(t)?i:void 0}function missingScript(e,t,s){return(0,ne.p)(s,t)?{item:t,severity:"warning",message:`git ignores ${e} ${t}, so a plugin that is installed from git does not have it`,hint:"Commit the file, or publish the plugin as a package that has it."}:{item:t,message:`${e} ${t} does not exist`,hint:(0,ae.R)(s,t,"Restore the script, or stop naming it.")}}function whyNotRunnable(e,t,{plugin:s,root:n},a){if(s&&(0,ie.vo)(s)&&e.from==="session"&&!e.isOptional)return{item:t,message:`${e.path} is looked for in the user's project, not in the plugin`,hint:`Write "\${CLAUDE_PLUGIN_ROOT}/${(0,q.ON)(e.path)??e.path}".`}
if(s&&!(0,q.FK)(t,n))return{item:t,message:`${t} lies outside the plugin, so an installed copy does not have it`,hint:`Move the script into ${n}.`}
const o=a.source.entries.get(a.realPath(t)??t)?.isExecutable===false
return e.isRunDirectly&&o&&!/\.(?:cmd|bat|ps1|exe)$/i.test(t)?{item:t,message:`${t} is run directly, but git does not have it as executable`,hint:`Run git add --chmod=+x ${t}, or name its interpreter in the command.`}:void 0}const ce=".claude/hooks"
function hookScripts({layout:{hooks:e}},{project:{tree:t}}){if(e===void 0)return[]
return t.children(e).filter(e=>q.E5.test(e)&&!/^(?:_|test_)|[._]test\./.test(e)).map(t=>(0,q.uJ)(e,t))}function summaryOf(e,{host:t}){const s=t.scripts.summaryOf(e)
if(typeof s==="string")return new v.MO(s)
return s.error?new v.MO("the script does not parse"):s}function syntaxProblems(e,{host:t}){const s=t.scripts.summaryOf(e)
if(typeof s==="string")return new v.MO(s)
return s.error?[{at:(0,l.W)(e.path,s.error.line),message:`the script does not parse: ${s.error.message}`,hint:"Correct the syntax there."}]:[]}function installerFiles({layout:e},{project:t}){return t.tree.readAll((e.installers??[]).map(({file:e})=>e))}function mappingOf(e,t,s){const n=summaryOf(t,s)
const a=e.layout.installers?.find(e=>e.file===t.path)?.mapping
const o=n instanceof v.MO||a===void 0?void 0:n.values[a]
if(!o)return
const i=Array.isArray(o.value)?o.value.map(e=>[String(e),e]):Object.entries((0,y.eB)(o.value))
return{names:new Map(i.map(([e,t])=>[e,(0,y.e1)(t)??e])),isWhole:o.gaps.length===0,line:o.line}}function sourceOfInstalled(e,t,s){const{hooks:n="",prefix:a=""}=t.layout
const o=installerFiles(t,s).flatMap(e=>[...mappingOf(t,e,s)?.names??[]]).filter(([,t])=>t===e)
const i=[...o.map(([e])=>e),e,a+e].map(e=>(0,q.uJ)(n,e))
return i.find(e=>s.project.tree.hasFile(e))??i[0]??e}function placeOf(e,t,s){const{hooks:n}=t.layout
if(n!==void 0&&e.from!=="plugin")return(0,q.ON)(e.path)?.startsWith(`${ce}/`)?{installedAs:(0,q.Vb)(e.path)}:void 0
const a=scriptPath(e,t,s)
return a===void 0?void 0:{path:a}}const de={name:"scripts of a handler",schema:U.KCZ([U.YjP(),U.YOg(U.Ikc({from:U.k5n(["plugin","project","session"]),path:U.YjP(),isOptional:U.zMY(),isRunDirectly:U.zMY()}))])}
const he=(0,K.p)((0,v.__)(J,({subject:e,path:t,pack:s,handler:{data:n,keyPath:a},placeOf:o},{project:i})=>{const r=(n.type??"command")==="command"?i.tree.read(t)?.derive(de,()=>scriptsRunBy(n),JSON.stringify(n))??[]:[]
if(typeof r==="string")return[new v.MO(`in ${t}, ${r}`,e)]
const l=r.flatMap(n=>{const r=placeOf(n,s,i.tree)
return r?{subject:e,path:t,pack:s,script:r,command:n,at:o([...a,"command"])}:[]})
return l.length>0||n.command===void 0?l:[v.MO.notApplicable("the hook runs no script of the repository")]}))
var pe=s(3125)
function missing(e,t,{project:{tree:s}}){return s.hasFile(e)?[]:[{...missingScript("the hook",e,s),at:t}]}const ue=(0,v.__)(he,({script:e,command:{isOptional:t},at:s,...n})=>[{...n,problems:a=>t?[]:missing("path"in e?e.path:sourceOfInstalled(e.installedAs,n.pack,a),s,a)}])
const me=(0,v.__)((0,d.Po)(({hooks:e,installers:t})=>e===void 0?[]:t?.map(({file:e})=>e)),({file:e,...t})=>{const{pack:s}=t
const{hooks:a="",prefix:o}=s.layout
const problems=t=>{const i=summaryOf(e,t)
if(i instanceof v.MO)return i
const r=mappingOf(s,e,t)?.names
const isHook=({text:t,line:s})=>r?r.has(t):t.startsWith(o??"")&&/hook/i.test(e.text.slice(e.offsetOf(s),e.offsetOf(s+1)))
const c=(0,n.pD)(i.scriptNames.filter(isHook),({line:e,text:t})=>r?t:String(e))
return c.flatMap(({text:s,line:n})=>missing((0,q.uJ)(a,(0,q.Vb)(s)),(0,l.W)(e.path,n),t))}
return[{...t,problems:problems}]})
const fe=(0,v.__)(d.HQ,({subject:e,path:t,file:s,pack:a})=>{if(a.layout.hooks===void 0)return[]
const o=new RegExp(String.raw`(?:${(0,w.Nt)(ce)}|${(0,w.Nt)(a.layout.hooks)})/([\w-]+\.(?:py|sh|[cm]?js))\b`,"g")
const i=(0,n.pD)([...s.text.matchAll(o)].filter(({index:e})=>!(0,Y.jM)(s,e)),([,e=""])=>e)
return i.map(({index:n,1:o=""})=>({subject:e,path:t,pack:a,problems:e=>missing(sourceOfInstalled(o,a,e),s.at(n),e)}))})
const ge=/\bhooks?\W{1,4}`([\w-]+\.(?:py|sh|[cm]?js))`|`([\w-]+\.(?:py|sh|[cm]?js))`\W{1,3}hook\b/gi
const ke=(0,v.__)(d.HQ,({subject:e,path:t,file:s,pack:a},{project:{tree:o}})=>{const i=a.layout.hooks??(0,q.uJ)(a.root,a.plugin?"hooks":ce)
if(!o.hasFolder(i)||!s.includes("ook"))return[]
const r=[...s.text.matchAll(ge)].map(({index:e,1:t,2:s=""})=>({index:e,name:t??s}))
return(0,n.pD)(r.filter(({index:e})=>!(0,Y.jM)(s,e)),({name:e})=>e).map(({index:n,name:r})=>({subject:e,path:t,pack:a,problems:e=>{if(o.filesNamed(r).length>0)return[]
const t=a.layout.hooks===void 0?(0,q.uJ)(i,r):sourceOfInstalled(r,a,e)
const l=r.startsWith(a.layout.prefix??"\0")||e.change?.before.tree.hasFile(t)
return missing(t,s.at(n),e).map(e=>l?e:{...e,severity:"warning"})}}))})
function byConfiguration(e){const t=e.config.at("layouts")
const s=(0,d.kg)(e).flatMap(({layout:{hooks:e="",required_hooks:t=[]}})=>t.map(t=>(0,q.uJ)(e,t)))
return s.map(s=>({subject:s,path:s,problems:()=>missing(s,t,e)}))}const asHookSource=({subject:e,path:t,problem:s})=>({subject:e,path:t,problems:e=>[s(e)??[]].flat()})
const ve=(0,d.N8)({code:"HOOK_MISSING",severity:"error",label:"MISSING",revision:2,summary:"Every hook script that something names exists.",details:"A script is required when a hook's command, an installer, a skill, a plugin's manifest or the layout's `required_hooks` names it. A command is parsed as shell, through runners such as `uv run`, `poetry run` and `timeout`, with `${CLAUDE_PLUGIN_ROOT}` and `$CLAUDE_PROJECT_DIR` expanded. Programs on PATH, paths under `~/`, and a script that the command tests for first are left alone. A command that does not parse is a counted skip. A plugin's script that git ignores is a warning, and so is a hook that a skill names only by a file name without the layout's prefix.",appliesTo:e=>[...ue(e),...me(e),...fe(e),...ke(e),...byConfiguration(e),...(0,pe.$N)(e,"hooks").map(asHookSource)],prepare:(e,t)=>t.host.scripts.load((0,n.Am)(e.map(({pack:e})=>e)).flatMap(e=>e?installerFiles(e,t):[])),check:({problems:e},t)=>e(t)})
const ye=/^[\w ,|-]*$/
function matcherFault(e){if(!ye.test(e)){if(/^(?:Bash|Edit|Write|Read)\(.*[*: ].*\)$/.test(e)||/^tool(?:_name)? *==/.test(e))return["matcher",`the matcher ${(0,w.hD)(e)} is held against the tool's name alone, and matches none`,"Name the tool in matcher, and put a rule such as Bash(git *) in the handler's if."]
try{RegExp(e==="*"?"":e)
return}catch{return["matcher",`the matcher ${(0,w.hD)(e)} is no regular expression`,"Write names with | between them, or .* for any text."]}}const t=e.split(/[|,]/).map(e=>e.trim())
for(const e of t){const s=P.find(t=>t.toLowerCase()===e.toLowerCase())
if(s!==void 0&&!t.includes(s))return["matcher",`the matcher ${(0,w.hD)(e)} matches no tool`,`Letter case counts: write ${s}.`]
if(/^mcp__(?!.+__.)/.test(e))return["matcher",`the matcher ${(0,w.hD)(e)} matches no tool, since a tool's name is matched whole`,`Write ${e.replace(/_+$/,"")}__.* for all tools of the server.`]}return}function*reasons({event:e,matcher:t,data:s}){const n=(0,y.e1)(s.type)
const a=j.get(n??"command")
if(!a)yield["type",`${(0,w.hD)(n??"")} is no known type of hook`,`Use ${(0,w.KE)([...j.keys()])}.`]
else if(!a.includes(e))yield["type",`a hook of type ${n??""} does not run on ${e}`,"Use a command, or another event."]
if(!M.includes(e)&&s.if!==void 0)yield["if",`a hook with an if never runs on ${e}, which has no tool`,"Remove the if, and test in the hook itself."]
if(Array.isArray(s.args)&&/^[\w.-]+ /.test((0,y.e1)(s.command)??""))yield["command","with args there is no shell, so the whole command is taken for one program's name","Move all but the program into args."]
const o=M.includes(e)&&matcherFault(t)
if(o)yield o}const we=(0,d.N8)({code:"HOOK_NEVER_RUNS",severity:"warning",summary:"Every hook can be triggered.",details:"Claude Code loads these without a word and never runs them: a matcher that fits no tool (`bash`, `mcp__server` without `__.*`, `Bash(git *)`), a type that the event does not support, an `if` on an event without a tool, and a `command` with arguments in it beside `args`.",appliesTo:(0,v._M)(J,({handler:e})=>$.includes(e.event)),check:({handler:e,placeOf:t})=>[...reasons(e)].flatMap(([s,n,a])=>{if(s==="matcher"&&e.keyPath.at(-1)!==0)return[]
const o=t([...e.keyPath.slice(0,s==="matcher"?-2:void 0),s])
return{item:`${e.event} ${s} ${s==="matcher"?e.matcher:""}`,at:o,message:n,hint:a}})})
const be=(0,d.N8)({code:"HOOK_NOT_RUNNABLE",severity:"error",summary:"Every hook's script can be started where the hook runs.",details:"The script exists, but a plugin names it by a relative path, which counts from the user's project; or it lies outside the plugin, and is not installed with it; or it is run directly, and git has it without the executable bit.",appliesTo:(0,v.__)(he,({script:e,...t},{project:s})=>"path"in e&&s.tree.hasFile(e.path)?[{...t,script:e}]:[]),check:({command:e,script:t,pack:s,at:n},{project:a})=>{const o=whyNotRunnable(e,t.path,s,a.tree)
return o?[{...o,at:n}]:[]}})
var $e=s(7685)
function scripts(e){const{project:t,changed:s}=e
if(!(0,d.nN)(e)&&!s.paths?.some(e=>q.E5.test(e)))return[]
const a=s.paths?{...e,changed:$e.f}:e
const o=he(a).flatMap(e=>e instanceof v.MO||!("path"in e.script)?[]:e.script.path)
const i=(0,n.Am)([...(0,d.kg)(a).flatMap(e=>hookScripts(e,a)),...o])
return t.tree.readAll(i.filter(t=>(0,d.nN)(e)||s.includes(t))).map(v.aJ)}const Me=(0,d.N8)({code:"HOOK_SYNTAX",severity:"error",revision:2,summary:"Every hook script parses.",details:"JavaScript is parsed with acorn, and Python by one `python3 -I` process that only calls `ast.parse`; nothing is run. Other languages, and Python on a machine without python3, are counted skips.",appliesTo:(0,K.p)(scripts),prepare:(e,{host:t})=>t.scripts.load(e.map(({file:e})=>e)),preparesEarly:true,check:({file:e},t)=>syntaxProblems(e,t)})
var Se=s(3759)
var je=s(9668)
var Pe=s(9983)
const _e=U.lqM(U.YjP())
const Oe=U.lqM(U.zMY())
const Ie=U.lqM(U.YOg(U.YjP()))
const xe=U.lqM(U.Ikc({}))
const Ae=U.lqM(U.g1P(U.YjP(),U.YjP()))
const Ne=U.YjP().check(Se.m9(1))
const Ce=U.YjP().check(U.YPB(e=>URL.canParse(e),"must be a whole address, such as https://example.com"))
const Te=20
function issuesIn(e,t,s){return(0,Pe._u)(s.safeParse((0,y.fK)(e,t)).error?.issues??[],e,t).slice(0,Te)}function asProblem({path:e,message:t},s,n="Correct the value."){return{item:(0,je.P)(e.filter(e=>typeof e==="string")),at:s(e),message:t,hint:n}}const Ee=U.Ikc({command:Ne,args:Ie,env:Ae})
const Re=U.YjP().check(U.YPB(e=>e===""||e.includes("${")||URL.canParse(e),"must be a whole address, such as https://example.com"))
const Le=U.Ikc({url:Re,headers:Ae})
const De=U.Ikc({type:U.lqM(U.k5n(["stdio","http","streamable-http","sse","ws"]))})
function serverIssues(e,t){const{type:s,url:n,command:a}=(0,y.eB)((0,y.fK)(e,t))
if(s===void 0&&a===void 0&&n!==void 0)return[{path:t,message:`${(0,je.P)(t)} has a url, so it needs a type such as http`}]
const o=issuesIn(e,t,De)
return o.length>0?o:issuesIn(e,t,(s??"stdio")==="stdio"?Ee:Le)}function serverMaps(e){const{tree:t}=e.project
const s=(0,d.kg)(e).filter(({plugin:e,layout:t})=>(0,ie.vo)(e)||t.name===oe.$X.name)
const a=s.flatMap(e=>{const s=e.plugin?.declared.flatMap(({kind:e,path:t})=>e==="mcpServers"&&t?.endsWith(".json")?t:[])??[]
return t.readAll([(0,q.uJ)(e.root,".mcp.json"),...s]).map(t=>{const{data:s,fault:n}=(0,r.Z)(t)
return{...inJson(t),pack:e,fault:n,keyPath:e.plugin&&s?.mcpServers===void 0?[]:["mcpServers"],servesProject:t.path===".mcp.json"}})})
return[...(0,n.pD)(a,({path:e})=>e),...s.flatMap(e=>inlineParts(e,"mcpServers"))]}function scriptProblems({pack:e,data:t,placeOf:s,servesProject:n},a,o){const{command:i,args:r=[],cwd:l}=(0,y.eB)((0,y.fK)(t,a))
const c=l===void 0?scriptsRunBy({command:i,args:r}):[]
return(typeof c==="string"?[]:c).flatMap(t=>{const i=scriptPath(t,e,o)
if(i===void 0||t.isOptional)return[]
const r=t.from==="session"&&(n===true||!e.plugin)
const l=o.hasFile(i)?r&&e.plugin?void 0:whyNotRunnable(t,i,e,o):r&&(0,ne.p)(o,i)?void 0:missingScript("the server's script",i,o)
return l?{...l,at:s(a)}:[]})}function undeclaredOptions({pack:e,data:t,placeOf:s},a){const o=e.plugin?.declarations??[]
if(o.length===0||o.some(({file:e})=>!(0,r.Z)(e).data))return[]
const i=o.flatMap(e=>[e.data,...(0,y.DD)(e.data.channels).map(y.eB)]).flatMap(({userConfig:e})=>Object.keys((0,y.eB)(e)))
const l=[...JSON.stringify((0,y.fK)(t,a)).matchAll(/\$\{user_config\.(\w+)\}/g)]
return(0,n.Am)(l.map(([,e=""])=>e)).filter(e=>!i.includes(e)).map(e=>({item:e,at:s(a),message:`the server uses user_config.${e}, which the plugin does not declare`,hint:`Add it under userConfig in plugin.json.${(0,w.au)(e,i)}`}))}const Fe=(0,d.N8)({code:"MCP_SERVER_INVALID",severity:"error",summary:"Every MCP server of a project or a plugin can be started.",details:"Reads .mcp.json and a plugin's `mcpServers`. A local server needs a `command`, and a remote one a `type` and a `url`; a project's file needs the `mcpServers` wrapper. A server's script is held to the same as a hook's. One that git ignores is a warning in a plugin, and fine in a project.",appliesTo:serverMaps,check:(e,{project:t})=>{const{data:s,keyPath:n,placeOf:a,fault:o}=e
if(o)return[o]
const i=(0,y.fK)(s,n)
if(!(0,y.Gv)(i))return(0,y.Im)(s)||Array.isArray(i)&&i.length===0?[]:issuesIn(s,n,U.Ikc({})).map(e=>asProblem(e,a))
return Object.keys(i).filter(e=>!/^[_$/#]/.test(e)&&(n.length>0||(0,y.Gv)(i[e]))).flatMap(o=>[...serverIssues(s,[...n,o]).map(e=>asProblem(e,a,"Correct it, or the server does not start.")),...scriptProblems(e,[...n,o],t.tree),...undeclaredOptions(e,[...n,o])])}})
const We=/^(?:[A-Z]\w*(?:\([^]+\))?|mcp__[\w.*-]+|[\w*]*\*[\w*]*)$/
function faultOf({rule:e,list:t}){const[s=""]=e.split("(",1)
if(!We.test(e))return[`${(0,w.hD)(e)} is no permission rule`,`Write Tool, Tool(specifier) or mcp__server__tool.${(0,w.au)(s,P.filter(e=>e!==s))}`]
if(t==="allow"&&s.includes("*")&&!/^mcp__[^*]+__/.test(s))return[`${(0,w.hD)(e)} is ignored in allow, where a glob must start with mcp__SERVER__`,"Name each tool or server."]
if(s==="Bash"&&/:\*(?!\)$)/.test(e))return[`in ${(0,w.hD)(e)}, :* is not at the end`,"Use * without the colon inside a command."]
if(_.test(e))return[`${(0,w.hD)(e)} is ignored, since it names the tool's main parameter`,s==="WebFetch"?"Write WebFetch(domain:HOST).":"Leave the parameter's name and the colon out."]
if(s==="MultiEdit"&&e!==s&&e!=="MultiEdit(*)")return[`${(0,w.hD)(e)} is never consulted`,"Use Edit(path), which covers every tool that edits."]
return}const Ye=(0,d.N8)({code:"PERMISSION_FORMAT",severity:"warning",summary:"Every permission rule has a form that Claude Code reads.",details:"The forms are `Tool`, `Tool(specifier)`, `mcp__server`, `mcp__server__tool` and `mcp__server__*`; `deny` and `ask` may have other globs too. In a Bash rule, `:*` is valid only at the end. Claude Code ignores a rule on a tool's main parameter, such as `Bash(command:rm *)`, and a path on MultiEdit.",appliesTo:(0,v.__)(d.W0,({subject:e,path:t,file:s,permissions:n})=>n.map(n=>({subject:e,path:t,permission:n,at:(0,r.q)(s,n.keyPath)}))),check:({permission:e,at:t})=>{const[s,n=""]=faultOf(e)??[]
return s===void 0?[]:[{item:e.rule,at:t,message:s,hint:n}]}})
const qe={timeout:U.lqM(U.aig().check(Se.NC())),if:_e,statusMessage:_e,once:Oe}
const Ue=new Map([["command",U.Ikc({...qe,command:U.YjP(),args:Ie,async:Oe,asyncRewake:Oe,shell:U.lqM(U.k5n(["bash","powershell"]))})],["http",U.Ikc({...qe,url:Ce,headers:Ae,allowedEnvVars:Ie})],["mcp_tool",U.Ikc({...qe,server:U.YjP(),tool:U.YjP(),input:xe})],["prompt",U.Ikc({...qe,prompt:U.YjP(),model:_e})],["agent",U.Ikc({...qe,prompt:U.YjP(),model:_e})]])
const Ke=U.YOg(U.Ikc({matcher:_e,hooks:U.YOg(U.Ikc({type:U.YjP()}))}))
function hookIssues(e,t){const s=(0,y.fK)(e,t)
if(!(0,y.Gv)(s))return issuesIn(e,t,xe)
if((0,y.Gv)(s.hooks))return[{path:[...t,"hooks"],message:`${(0,je.P)(t)} has a second hooks key inside it, so none of its hooks runs`}]
return[...Object.entries(s).flatMap(([s,n])=>$.includes(s)||Array.isArray(n)?issuesIn(e,[...t,s],Ke):[]),...(0,a.tp)(s,t).flatMap(t=>issuesIn(e,t.keyPath,Ue.get(t.data.type)??U.L5J()))]}const Be=U.Ikc({modules:U.lqM(U.YOg(U.YjP()).check(Se.Eb(1,"may name only one module")))})
function hooksFileIssues(e){const t=Object.keys(e).find(e=>$.includes(e))
if(t!==void 0)return[{path:[t],message:`${t} is at the top of the file, but must be inside a hooks key`}]
if(e.hooks===void 0&&e.modules===void 0)return[{path:[],message:"the file has neither hooks nor modules"}]
return issuesIn(e,[],Be)}const keysOf=(e,t)=>Object.fromEntries(e.split(" ").map(e=>[e,U.cl6(t)]))
const Ve=(0,K.R)(()=>U.Ikc({...keysOf("$schema model agent outputStyle language apiKeyHelper awsAuthRefresh awsCredentialExport otelHeadersHelper plansDirectory effortLevel defaultShell autoUpdatesChannel forceLoginMethod teammateMode",U.YjP()),...keysOf("alwaysThinkingEnabled autoMemoryEnabled disableAllHooks enableAllProjectMcpServers fastMode includeCoAuthoredBy includeGitInstructions respectGitignore showTurnDuration spinnerTipsEnabled",U.zMY()),...keysOf("availableModels claudeMdExcludes companyAnnouncements enabledMcpjsonServers disabledMcpjsonServers allowedHttpHookUrls",U.YOg(U.YjP())),...keysOf("cleanupPeriodDays feedbackSurveyRate autoCompactWindow",U.aig()),...keysOf("sandbox worktree attribution spinnerVerbs",U.Ikc({})),...keysOf("statusLine subagentStatusLine fileSuggestion",U.Ikc({type:U.k5n(["command"]),command:U.YjP()})),...keysOf("env",U.g1P(U.YjP(),U.KCZ([U.YjP(),U.aig(),U.zMY()]))),...keysOf("enabledPlugins",U.g1P(U.YjP(),U.KCZ([U.zMY(),U.YOg(U.YjP())]))),...keysOf("extraKnownMarketplaces",U.g1P(U.YjP(),U.Ikc({source:U.Ikc({})}))),permissions:U.lqM(U.Ikc({additionalDirectories:Ie,defaultMode:_e}))}))
function absentSettings(e){return(0,d.kg)(e).flatMap(({layout:{manifest:t,settings:[s]=[]}})=>t===void 0||s===void 0||e.project.tree.hasFile(s)?[]:{subject:s,path:s})}function fileProblems({file:e,pack:t},{project:{tree:s}}){const n=(0,a.IZ)(e)
if(n)return[n]
const{data:o,placeOf:i}=inJson(e)
const r=(0,y.DD)(o.modules).flatMap((t,n)=>typeof t==="string"&&!s.hasFile((0,q.ON)(t,(0,q.yS)(e.path))??"")?{path:["modules",n],message:`the module ${t} does not exist`}:[])
const l=t.plugin?[...hooksFileIssues(o),...r]:issuesIn(o,[],Ve())
return l.map(e=>asProblem(e,i,"Correct it, or Claude Code ignores the whole file."))}const Ge=(0,d.N8)({code:"SETTINGS_INVALID",severity:"error",label:"CRITICAL",revision:2,summary:"Every settings and hooks file parses, and hooks have the right shape wherever they are declared.",details:"Hooks are read from settings, hooks files, plugin.json, marketplace entries and front matter. Each event is a list of groups; a group has a list of `hooks` and may have a `matcher`, which is text; a handler has a `type` and the fields of that type. A plugin's hooks file wraps its events in `hooks`, or has `modules`, and nothing else has that wrapper twice. The known keys of a settings file must have the right type. A file that does not parse gets one finding, and the rules that need it skip. In a layout with a `manifest`, the first settings file must exist.",appliesTo:e=>[...(0,d.pb)(e),...G(e).filter(e=>!(e instanceof v.MO)),...absentSettings(e)],check:(e,t)=>{if("file"in e)return fileProblems(e,t)
if("keyPath"in e)return hookIssues(e.data,e.keyPath).map(t=>asProblem(t,e.placeOf,"Correct it, or the hook does not run."))
return[{at:(0,l.W)(e.path),message:"the settings file does not exist",hint:"Restore it, or change the layout's `settings`."}]}})
const Je=(0,d.N8)({code:"UNKNOWN_HOOK_EVENT",severity:"warning",summary:"Every hook event is one that Claude Code has.",details:"A hook on a misspelled event never runs. If the event is newer than pmf, add it under `claude_code.hook_events` in the configuration.",appliesTo:(0,v.__)(G,({subject:e,path:t,data:s,keyPath:n,placeOf:a})=>Object.keys((0,y.eB)((0,y.fK)(s,n))).filter(e=>!/^(?:hooks$|description$|[_$/#])/.test(e)).map(s=>({subject:e,path:t,name:s,at:a([...n,s])}))),check:({name:e,at:t},{config:s})=>{const n=[...$,...(0,R.J)(s).claude_code.hook_events]
const a=(0,w.au)(e,n).trim()||"If it is new, add it under claude_code.hook_events in .pmf.yml."
return n.includes(e)?[]:[{item:e,at:t,message:`${(0,w.hD)(e)} is no known hook event`,hint:a}]}})
const He=(0,d.Po)(({installers:e})=>e?.map(({file:e})=>e))
const ze=(0,v.__)(He,({file:e,pack:t},s)=>hookScripts(t,s).map(s=>({subject:s,path:s,pack:t,installer:e})))
const Ze=(0,d.N8)({code:"HOOK_NOT_INSTALLED",severity:"error",summary:"Every installer copies every hook.",details:"Installers that name each hook fall behind when one is added. There is one finding for each hook and installer, also when a mapping installs the hook under another name than the settings run. An installer that copies the whole folder passes; one whose list is not a literal is a counted skip. For a script that only updates an installation, it is a warning.",appliesTo:ze,prepare:(e,{host:t})=>t.scripts.load(e.map(({installer:e})=>e)),check:({path:e,pack:t,installer:s},n)=>{const a=summaryOf(s,n)
if(a instanceof v.MO)return v.MO.ofItem(a.reason,s.path)
const o=(0,q.Vb)(e)
const i=mappingOf(t,s,n)
const r=hookScripts(t,n).map(q.Vb)
const c=a.scriptNames.filter(({text:e})=>r.includes((0,q.Vb)(e)))
const d=(0,l.W)(s.path,i?.line??c.at(-1)?.line)
const h=i?.names.get(o)
if(h!==void 0){const a=he(n).flatMap(e=>e instanceof v.MO||e.pack!==t||"path"in e.script?[]:e.script.installedAs)
const i=a.find(s=>s!==h&&sourceOfInstalled(s,t,n)===e)
const r=`this installs ${o} as ${h}, but the settings run ${i??""}`
return i===void 0?[]:[{item:s.path,at:d,message:r,hint:"Use one name in both."}]}if(a.copiesHookFolder||!i&&c.some(({text:e})=>(0,q.Vb)(e)===o))return[]
if(i?!i.isWhole:c.length===0)return v.MO.ofItem("the installer does not name its hooks in a literal",s.path)
const p=t.layout.installers?.find(({file:e})=>e===s.path)?.only_updates?"warning":void 0
return[{item:s.path,severity:p,at:d,message:`${s.path} does not install ${o}`,hint:"Copy it there too, or delete the hook."}]}})
function copiesOf(e){return(0,v.__)((0,d.Po)(t=>[t[e]?.file]),(t,{project:s})=>{const{layout:n}=t.pack
const o=s.tree.read(n.settings?.[0]??"")
const i=o&&(0,a.RV)(o)
return[i?{...t,name:n[e]?.name??"",original:i}:new v.MO("the settings file is not valid",t.subject)]})}function literalIn({file:e,name:t},s,n){const a=summaryOf(e,s)
if(a instanceof v.MO)return a
const o=a.values[t]
return o&&!o.gaps.some(n)?o:new v.MO("the installer does not keep its copy as a literal")}function describe({matcher:e,data:t}){const s=(0,y.i)(t.timeout)
const n=(0,y.e1)(t.command)??(0,y.e1)(t.prompt)??(0,y.e1)(t.url)??(0,y.e1)(t.type)??""
return`"${n}"${e&&` on ${e}`}${s===void 0?"":` with timeout ${s}`}`}const Qe=(0,d.N8)({code:"INSTALLER_HOOKS_DRIFT",severity:"error",summary:"An installer's copy of the hooks matches the settings.",details:"The function that the layout names as `hooks_copy` must return the same events, matchers, commands and timeouts as the settings file. There is one finding for each event that differs.",appliesTo:copiesOf("hooks_copy"),prepare:(e,{host:t})=>t.scripts.load(e.map(({file:e})=>e)),check:(e,t)=>{const s=literalIn(e,t,()=>true)
if(s instanceof v.MO)return s
const[o,i]=[(0,a.tp)(s.value),e.original.handlers]
return(0,n.Am)([...i,...o].map(({event:e})=>e)).flatMap(t=>{const[n=[],a=[]]=[o,i].map(e=>e.filter(e=>e.event===t).map(describe))
const r=[...a.filter(e=>!n.includes(e)).map(e=>`lacks ${e}`),...n.filter(e=>!a.includes(e)).map(e=>`adds ${e}`)]
const c=`for ${t}, ${e.name} ${r.join(" and ")}`
return r.length>0?{item:t,at:(0,l.W)(e.path,s.line),message:c,hint:`Make it match ${e.original.file.path}.`}:[]})}})
const Xe=(0,d.Po)(({installers:e=[],installer_sources:t,hooks_copy:s,permissions_copy:n},a,{project:i})=>[...e.map(({file:e})=>e),s?.file,n?.file,...(0,o.NP)(i.tree,t)])
const et=(0,d.N8)({code:"INSTALLER_SYNTAX",severity:"error",summary:"Every file of an installer parses.",details:"The layout's `installers` and `installer_sources` are parsed as for HOOK_SYNTAX, and are never run or imported. The rules that read a broken file skip it.",appliesTo:Xe,prepare:(e,{host:t})=>t.scripts.load(e.map(({file:e})=>e)),check:({file:e},t)=>syntaxProblems(e,t)})
const tt=["",".js",".json",".cjs",".mjs","/index.js"]
function deletedInstallers(e){const{project:{tree:t},change:s}=e
return(0,d.kg)(e).flatMap(({layout:{installers:e=[]}})=>{const n=e.flatMap(({file:e,requires:s=[]})=>t.hasFile(e)?s:[])
return e.filter(({file:e})=>s?.before.tree.hasFile(e)&&!t.hasFile(e)&&!n.includes(e)).map(({file:e})=>({subject:e,path:e}))})}const st=(0,d.N8)({code:"INSTALLER_PATH_MISSING",severity:"error",label:"MISSING",summary:"Every path that an installer needs exists.",details:"Those are the paths that the layout lists under the installer's `requires`, and the files that its JavaScript requires or imports by a relative path. A change that deletes an installer which the layout still lists is reported too.",appliesTo:e=>[...Xe(e),...deletedInstallers(e)],prepare:(e,{host:t})=>t.scripts.load(e.flatMap(e=>"file"in e?e.file:[])),check:(e,{project:{tree:t},host:s})=>{if(!("file"in e))return[{at:(0,l.W)(e.path),message:"the change deletes this installer",hint:"Restore it, or take it out of the layout's `installers`."}]
const{file:n,pack:a}=e
const o=a.layout.installers?.find(e=>e.file===n.path)?.requires??[]
const i=s.scripts.summaryOf(n)
if(typeof i==="string"&&o.length===0)return new v.MO(i)
const r=(typeof i==="string"?[]:i.imports).map(({text:e,line:t})=>({path:(0,q.ON)(e,(0,q.yS)(n.path))??e,line:t}))
const c=r.filter(({path:e})=>!tt.some(s=>t.hasFile(e+s)))
const isImported=e=>c.some(t=>tt.some(s=>t.path+s===e))
return[...c,...o.filter(e=>!t.has(e)&&!isImported(e)).map(e=>({path:e,line:1}))].map(({path:e,line:t})=>({item:e,at:(0,l.W)(n.path,t),message:`the installer needs ${e}, which does not exist`,hint:"Restore it, or change the installer and the layout."}))}})
const baseRules=e=>e.filter(({rule:e})=>!e.startsWith("Skill(")).map(({list:e,rule:t})=>`${e} ${t}`)
const nt=(0,d.N8)({code:"INSTALLER_PERMISSIONS_DRIFT",severity:"warning",summary:"An installer's copy of the permissions matches the settings.",details:"The function that the layout names as `permissions_copy` must return the same permission rules as the settings file, apart from the `Skill(\u2026)` entries, which it may spread into the list.",appliesTo:copiesOf("permissions_copy"),prepare:(e,{host:t})=>t.scripts.load(e.map(({file:e})=>e)),check:(e,t)=>{const s=literalIn(e,t,e=>e===""||e==="permissions")
if(s instanceof v.MO)return s
const{permissions:n}=(0,y.eB)(s.value)
if(!Array.isArray((0,y.eB)(n).allow))return new v.MO("the installer does not keep its copy as a literal")
const[o,i]=[baseRules((0,a.U7)(n)),baseRules(e.original.permissions)]
const problem=t=>n=>({item:n,at:(0,l.W)(e.path,s.line),message:`${e.name} ${t} the rule ${n}`,hint:`Make it match ${e.original.file.path}.`})
return[...i.filter(e=>!o.includes(e)).map(problem("lacks")),...o.filter(e=>!i.includes(e)).map(problem("adds"))]}})
var at=s(5723)
var ot=s(7688)
const it=String.raw`(?:\s|\*|<[^<>]{0,120}>){1,12}`
const rt=new RegExp(String.raw`(?<![\w.,#/~+\u2013-])(\d{1,5})${it}(skills|agents)\b(?!-|/)`,"gi")
const lt=/\((?:[^()]{0,40})$|\b(?:the|these|those|other|top|first|last|next|to|about|around|over|under|than|least|most|only|another|adds?|added|removed?|of|per|max|spawns?|launch(?:es)?|dispatch(?:es)?|runs?|uses?|using|needs?|requires?|takes?|picks?|chooses?|and \w+|phase|step|tier|level|wave|v)\s$/i
const ct=/^(?:\s*(?:[-*+]|\d+\.)\s|#+\s)?[\w &/'\u2019`-]{1,40}(?::| [\u2014\u2013-])\s*$/
const dt=/^\s*(?:\)|(?:in parallel|incl|each|per|at a time|at once|that|which|are|were|have|had)\b)/i
const ht=/^ (?!(?:organi[sz]|group|design|focus|bas|tailor|cover|includ|packag|bundl)ed)[a-z]+ed\b/i
const pt=/\b(?:claude|opus|sonnet|haiku|gpt|gemini|llama|version)\s$/i
const ut=/\bv\d+\.\d|\b(?:version|release) \d|\b(?:shipped|had|was|were|launched|started|began|grew|used to|originally|previously|formerly|initially|planned|plans? to)\b/i
const mt=/(?:^| )(?:has|have|ships|includes|contains|offers|provides|bundles|comes|features)(?: with)?(?: all)?$/i
const ft=/(?: (?:now|currently|also|only|already|still))+$/i
const gt=/\b(?:this|our|we|it|you)\b|^(?:an?|the) (?:[\w-]+ )?(?:pack|plugin|repo|repository|marketplace|collection)\b/i
const kt=/(?:\b\d{1,5} [a-z-]{1,20}(?: \([^()]{0,60}\))?(?:,? and|,) ?)+$/i
const vt=/<h([1-6])\b[^<>]{0,120}>(.{0,200})/gi
const yt=/\b(?:change ?log|history|what['\u2019]?s new|new in|release notes|roadmap)\b|^\W*(?:(?:recent |latest )?(?:releases|changes|updates|news)\W*$|unreleased\b|(?:v|version |release v?)\d|\d+\.\d+(?:\.\d|\W*$|\]| [(\u2014\u2013-])|\d{4}-\d\d)/i
const wt=1e3
function hasTooManyCounts({text:e}){return(e.match(rt)?.length??0)>wt}const bare=e=>e.replace(/<[^<>]*>|\*/g,"")
const bt=(0,K.p)(e=>{let t=1/0
const s=[...(0,ot.R)(e).headings.map(({start:e,headingLevel:t,text:s})=>({index:e,level:t,text:s})),...[...e.text.matchAll(vt)].flatMap(({index:t,1:s,2:n=""})=>(0,Y.i3)(e,t)?[]:{index:t,level:Number(s),text:n})]
return s.sort((e,t)=>e.index-t.index).map(({index:e,level:s,text:n})=>{const a=bare(n.slice(0,200))
if(s<=t)t=yt.test(a)?s:1/0
return{offset:e,title:a,isHistory:t<1/0}})})
function titleOf(e){return bt(e)[0]?.title??""}function attribution(e,t){const s=e.replace(kt,"").replace(/^\W+/,"").trimEnd()
const n=s.replace(mt,"").replace(ft,"")
const a=gt.test(n)
const o=!a&&mt.test(s)&&/[A-Z`\]]/.test(n)
return{isCertain:t||o||a&&mt.test(s),owner:o?n:void 0}}const $t={name:"counts",schema:U.YOg(U.Ikc({of:U.k5n(["skills","agents"]),digits:U.YjP(),offset:U.aig(),nearby:U.YjP(),isCertain:U.zMY(),owner:U.lqM(U.YjP())}))}
const Mt=(0,K.p)(e=>e.derive($t,()=>(0,n.pD)([...markedClaims(e),...claimsInProse(e)],({offset:e})=>String(e))))
function markedClaims({text:e}){return[...e.matchAll(/<!--[ \w:]{0,30}?(skill|agent)s?[_-]?(?:count|total) *-->(?:\s|<\w[^<>]{0,120}>){0,6}(\d{1,5})\b/gi)].map(({index:e,0:t,1:s="",2:n=""})=>({of:s.toLowerCase()==="skill"?"skills":"agents",digits:n,offset:e+t.length-n.length,nearby:"",isCertain:true}))}function followsVersionLabel(e,t){const{textBlocks:s}=(0,ot.R)(e)
const n=s.findLastIndex(({start:e})=>e<=t)
const a=s[n]?.listDepth?s.slice(0,n).findLast(({listDepth:e})=>e===0):s[n]
return/^\*\*[^*\n]{0,60}(?:\bv\d+\.\d|\d+\.\d+\.\d|\b20\d\d\b|\b(?:phase|sprint) \d)/i.test(a?.text??"")&&a?.headingLevel===0}function claimsInProse(e){let t=0
const isInHistory=s=>{const n=bt(e)
while((n[t]?.offset??1/0)<=s)t++
return n[t-1]?.isHistory??false}
return[...e.text.matchAll(rt)].flatMap(({index:t,0:s,1:n="",2:a=""})=>{const o=e.lineAt(t)
const i=bare(e.text.slice(Math.max(e.offsetOf(o),t-300),t))
const r=bare(e.text.slice(t+s.length,t+s.length+200).split("\n",1).join())
const l=/\b(?:total|all)\b\W{0,4}(?:of )?$/i.test(i)
const c=lt.test(i)||ct.test(i)||dt.test(r)||/^\s*\|/.test(i)
const d=s.includes("\n")&&!s.includes("<")
if(c&&!l||d||(0,Y.i3)(e,t))return[]
const h=i.split(/[.!?;] /).at(-1)??""
const p=ut.test(h)||/^ (?:in|as of|at) (?:v|version |release )\d/i.test(r)
if(p||ht.test(r)||pt.test(i)||isInHistory(t)||followsVersionLabel(e,t))return[]
const u=attribution(h,l)
if(!u.isCertain&&(0,q.sl)(e.path)&&t>(bt(e)[1]?.offset??1/0))return[]
return{...u,of:a.toLowerCase()==="skills"?"skills":"agents",digits:n,offset:t,nearby:`${i} ${r}`}})}const St=["README.md","CLAUDE.md"]
const wordsOf=e=>` ${(e.toLowerCase().match(/[a-z\d]+/g)??[]).join(" ")} `
function isOwnName(e,t,s){const n=wordsOf(e.replace(/^the /i,""))
const a=[t,...s.flatMap(({plugin:e,layout:t})=>e?.names??[t.name])]
return wordsOf(t).includes(n)||a.some(e=>n.includes(wordsOf(e)))}function claims(e){const t=(0,d.kg)(e)
const s=t.filter(({layout:e})=>e.name!==oe.$X.name&&e.name!==oe.u8)
const a=s.length>0?s:t.filter(({layout:e})=>e.name===oe.u8)
const packsFor=e=>{const s=t.filter(({layout:t,plugin:s})=>t.counts?.includes(e)&&!(s&&St.includes(e)))
return s.length>0?s:a.length>0?a:t}
const o=t.length>0?(0,n.Am)([...St,...t.flatMap(({layout:e})=>e.counts??[])]):[]
return e.project.tree.readAll(o).flatMap(e=>{if(hasTooManyCounts(e))return[new v.MO(`${e.path} counts skills or agents more often than the limit of ${wt} times`,e.path)]
const t=packsFor(e.path)
const isAboutOnePlugin=({nearby:e})=>t.length>1&&t.some(({plugin:t})=>t?.names.some(t=>e.includes(t)))
const s=Mt(e).filter(e=>t.some(t=>t[e.of].length>0)&&!isAboutOnePlugin(e)).filter(({owner:s})=>s===void 0||isOwnName(s,titleOf(e),t))
const a=["skills","agents"].filter(e=>(0,n.Am)(s.filter(({of:t})=>t===e).map(({digits:e})=>e)).length===1)
return s.map(s=>({...(0,v.aJ)(e),...s,packs:t,isSafe:s.isCertain||a.includes(s.of)}))})}const jt=(0,d.N8)({code:"COUNT_MISMATCH",severity:"warning",isQuick:true,summary:"A stated total of skills or agents is right.",details:'Reads README.md, CLAUDE.md, each plugin\'s README.md and the layout\'s `counts` for totals such as "40 skills", also between HTML comments and tags. Subtotals such as "(5 skills)" or "Planning: 5 skills", tables and fenced blocks are no claim about the whole. Nor is a number under a version or changelog heading, in a sentence about the past, or said of another product. Past the opening of a file, a number counts only where its sentence says that it is the total. Where there is a manifest, its skills count. `--fix` corrects a number that is marked or worded as the total, or that is the only one in its file.',appliesTo:claims,check:({file:e,packs:t,of:s,digits:a,offset:i,isSafe:r},l)=>{const c=t.map(({plugin:e})=>e)
if((0,ie.kB)((0,o.m0)(l.project).plugins,c))return new v.MO(pe.G_)
let[d,h]=[0,0]
for(const e of t){const t=(0,pe.cr)(e,s,l)
if(t instanceof v.MO)return t
d+=t.length
h+=t.filter(t=>e.layout.uncounted?.includes(t)).length}const p=t.length>1||t[0]?.root===""?(0,o.m0)(l.project)[s]:[]
const u=[d,d-h,...t.some(({layout:e})=>e.manifest)?[]:[(0,n.Am)(t.flatMap(e=>e[s].map(({name:e})=>e))).length,p.length,(0,n.Am)(p.map(({name:e})=>e)).length,s==="skills"?d+(0,n.cz)(t.map(({commands:e})=>e.length)):d]]
if(u.includes(Number(a)))return[]
return[{item:s,at:e.at(i),message:`this says ${a} ${s}, but there ${d===1?"is":"are"} ${d}`,hint:r?`Write ${d}.`:`If it means the total, write ${d}.`,fix:r?(0,at.NI)(e,[i],a,String(d)):void 0}]}})
const Pt=(0,d.Po)(({version_file:e})=>[e])
function versionIn(e){const t=e.text.trim()
return/^\d/.test(t)&&k()(t)?t:void 0}const _t=(0,v.__)(Pt,e=>{const t=versionIn(e.file)
return[t===void 0?new v.MO("the version file is not valid"):{...e,version:t}]})
const Ot=(0,d.N8)({code:"VERSION_INVALID",severity:"error",summary:"The version file holds a semantic version.",details:"White space around it is fine; a leading v, or fewer than three numbers, is not. The rules that compare the version skip until it is mended.",appliesTo:Pt,check:({file:e})=>versionIn(e)?[]:[{at:e.at(0),message:`${(0,w.hD)(e.text.trim())} is no semantic version`,hint:"Write it like 1.3.0."}]})
const It=(0,v.__)(_t,({path:e,version:t},{project:s})=>{const n=s.tree.read((0,q.uJ)((0,q.yS)(e),"package.json"))
if(!n)return[]
const{data:a,fault:o}=(0,r.Z)(n)
const i=(0,y.e1)(a?.version)
const l=o??{at:(0,r.q)(n,["version"]),message:`the package's version is ${i??""}, but ${e} is ${t}`,hint:`Set it to ${t}.`,fix:(0,at.WV)(n,e=>e.set(["version"],t))}
return o||i!==void 0?[{...(0,v.aJ)(n),stated:i,expected:t,problem:l}]:[]})
function marketplacePairs(e){return(0,d.kg)(e).flatMap(({plugin:e})=>{const t=(0,y.e1)(e?.manifest&&(0,r.Z)(e.manifest).data?.version)
if(!e?.manifest||t===void 0)return[]
const{path:s}=e.manifest
return e.entries.flatMap(({file:e,keyPath:n,data:a})=>{const o=(0,y.e1)(a.version)
const i=`the marketplace says version ${o??""}, but ${s} says ${t}`
const l={item:s,severity:"warning",at:(0,r.q)(e,[...n,"version"]),message:i,hint:"Make them the same, or keep the version in plugin.json alone."}
return o===void 0?[]:{...(0,v.aJ)(e),stated:o,expected:t,problem:l}})})}const xt=(0,d.N8)({code:"VERSION_MISMATCH",severity:"error",summary:"The version is the same wherever it is stated.",details:"A package.json beside the layout's version file must have the same version; `--fix` sets it. A plugin.json that differs from its entry in the marketplace is a warning.",appliesTo:e=>[...It(e),...marketplacePairs(e)],check:({stated:e,expected:t,problem:s})=>e===t?[]:[s]})
const At=(0,d.N8)({code:"VERSION_MISSING",severity:"error",label:"MISSING",summary:"The layout's version file exists.",details:"Where a layout has a `version_file`, its installers read the version from there, and fail without it.",appliesTo:e=>(0,d.kg)(e).flatMap(({layout:{version_file:e}})=>e===void 0?[]:{subject:e,path:e}),check:({path:e},{project:t})=>t.tree.hasFile(e)?[]:[{at:(0,l.W)(e),message:`${e} does not exist`,hint:"Add it, with a version such as 1.3.0."}]})
const Nt=(0,d.N8)({code:"VERSION_TAG_MISMATCH",severity:"warning",summary:"The version file agrees with the latest tag.",details:"The latest tag is the nearest one behind the checked-out commit that holds a version. A clone without such a tag, as a shallow one usually is, is a counted skip.",appliesTo:_t,check:({file:e,version:t},{host:s})=>{const n=s.history?.latestTag()
if(n===void 0)return new v.MO("there is no version tag")
const a=`${e.path} is ${t}, but the latest tag is ${n}`
return/\d+\.\d+\.\d+.*/.exec(n)?.[0]===t?[]:[{at:e.at(0),message:a,hint:"Tag the release, or correct the file."}]}})
const Ct=(0,d.N8)({code:"AGENT_GHOST",severity:"error",isQuick:true,summary:"Every agent that a manifest lists exists.",details:"Fires for a listed name with no Markdown file, and for an absent path under `agents` in plugin.json or marketplace.json.",...(0,pe.e2)("agents","agents")})
const Tt=(0,d.N8)({code:"AGENT_ORPHAN",severity:"error",isQuick:true,summary:"Every agent on disk is in the manifest.",details:"The manifest's `agents` may be a list, or an object of lists. An agent that it does not list is never installed. `--fix` adds it.",appliesTo:(0,pe.fh)("agents"),check:pe.vk})
var Et=s(3506)
const Rt=/status|progress|tasks|todo|inventory|index|registry|metrics|counts?\b|checklist|queue|coverage/i
function artifactsOf(e,{folder:t,heading:s,schema:a,migrated:o=[]},i){const{headings:r}=(0,ot.R)(e)
const l=r.find(({text:e})=>e.toLowerCase().startsWith(s.toLowerCase()))
if(!l)return[]
const c=l.end
const d=e.text.slice(c,r.find(e=>e.start>=c&&e.headingLevel<=l.headingLevel)?.start)
const followsConvention=()=>[e,...i.readAll(i.filesUnder((0,q.yS)(e.path)))].some(({text:e})=>e.includes(a))
const kindOf=e=>{if(e.endsWith(".md"))return Rt.test(e)?"candidate":"narrative"
return(0,Et.k)(o)(e)||followsConvention()?"migrated":"without convention"}
const h=[...d.matchAll(new RegExp(String.raw`${(0,w.Nt)(t)}/[\w./{}[\]<>*-]{1,200}\.(?:json|md)\b`,"g"))]
const p=h.filter(([e])=>!/\/\.|\.local\.|\/\*\./.test(e.slice(t.length)))
return(0,n.pD)(p,([e])=>e).map(({index:e,0:t})=>({path:t,offset:c+e,kind:kindOf(t)}))}const Lt=(0,v.__)(d.HQ,(e,{project:t})=>{const s=e.pack.layout.artifacts
return s?[{...e,convention:s,artifacts:artifactsOf(e.file,s,t.tree)}]:[]})
const Dt=(0,d.N8)({code:"ARTIFACT_MIGRATION_CANDIDATE",severity:"warning",summary:"Skills write structured data as JSON, not as Markdown.",details:"Where the layout has an `artifacts` convention, this fires for a Markdown output whose name suggests lists, states or counts, such as status.md. The report has the tally of migrated skills.",appliesTo:Lt,check:({file:e,artifacts:t})=>t.filter(({kind:e})=>e==="candidate").map(({path:t,offset:s})=>({item:t,at:e.at(s),message:`${t} looks like structured data in Markdown`,hint:"Write it as a JSON artifact, which tools can read."})),tally:e=>{const t=["candidate","without convention","migrated","narrative"]
const s=e.map(({artifacts:e})=>t.find(t=>e.some(e=>e.kind===t)))
const having=e=>s.filter(t=>t===e).length
return{title:"JSON artifact migration, in skills",figures:{migrated:having("migrated"),candidates:having("candidate"),"without the convention":having("without convention"),"right as Markdown":having("narrative"),"no output":having()}}}})
const Ft=(0,d.N8)({code:"ARTIFACT_CONVENTION_MISSING",severity:"warning",summary:"A skill that writes JSON follows the pack's convention for it.",details:"Where the layout has an `artifacts` convention, a skill that writes a JSON file must name the convention's schema in one of its own files.",appliesTo:Lt,check:({file:e,artifacts:t,convention:{schema:s}})=>t.filter(({kind:e})=>e==="without convention").map(({path:t,offset:n})=>({item:t,at:e.at(n),message:`the skill writes ${t} without the convention`,hint:`Give the file "$schema": "${s}", and say so in the skill.`}))})
var Wt=s(5389)
const must=(e,t)=>U.YPB(e,{error:t,abort:true})
function partPath(e,t=""){return U.YjP().check(must(e=>e.startsWith("./"),"must start with ./"),must(e=>!e.split(/[/\\]/).includes(".."),"must not have .. in it, since only the plugin's own folder is installed"),must(e=>!/[*\\]|\$\{/.test(e),"must be a plain path, with no glob, variable or backslash"),must(t=>e?.test(t)??true,`must name ${t}`))}const Yt=(0,K.R)(()=>{const some=(...e)=>U.lqM(U.KCZ([...e,U.YOg(e.length>1?U.KCZ(e):e[0])]))
const e=partPath(/\.json$/,"a .json file")
const t=U.Ikc({})
const s=U.Ikc({name:Ne,email:_e,url:_e})
const n=U.FsL(U.pdi(e=>e==="."?"./":e),partPath(/(?<!\.md)$/i,"a folder, not a file"))
const a=U.FsL(U.pdi(e=>typeof e==="string"?e.replace(/^https:\/\/.*\/(?=.*\.(?:mcpb|dxt)$)/,"./"):e),partPath(/\.(?:json|mcpb|dxt)$/,"a .json, .mcpb or .dxt file"))
const o=U.Ikc({source:U.lqM(partPath()),content:_e,description:_e,argumentHint:_e,model:_e,allowedTools:Ie}).check(U.YPB(({source:e,content:t})=>e===void 0!==(t===void 0),"must have either source or content"))
const i=(0,Pe.YI)({type:U.k5n(["string","number","boolean","directory","file"]),title:U.YjP(),description:U.YjP(),required:Oe,default:U.lqM(U.L5J()),options:U.lqM(U.YOg(U.L5J())),multiple:Oe,sensitive:Oe,min:U.lqM(U.aig()),max:U.lqM(U.aig())}).check(U.YPB(e=>!e.options||e.required===true||[e.default].flat().every(t=>e.options?.includes(t)),"has options, so it needs a default among them, or required: true"))
const r=U.lqM(U.g1P(U.YjP().check(Se.Fk(/^[A-Za-z_]\w*$/,"must be named with letters, digits and _")),i))
const l=U.g1P(U.YjP(),U.Ikc({command:Ne.check(must(e=>!e.includes(" ")||/^[/$]/.test(e),"must be one word, with its arguments under args")),args:Ie,extensionToLanguage:U.g1P(U.YjP().check(Se.Fk(/^\./,"must start with a dot")),U.YjP())}))
const c=(0,Pe.YI)({name:Ne,command:Ne,description:U.YjP(),when:U.lqM(U.YjP().check(Se.Fk(/^(?:always$|on-skill-invoke:.)/,"must be always, or on-skill-invoke: with a skill's name")))})
const d=U.lqM(U.KCZ([e,U.YOg(c).check(U.YPB(e=>new Set(e.map(({name:e})=>e)).size===e.length,"has one name twice"))]))
const h=Ne.check(must(e=>!/\s/.test(e),"must be a plugin's name, without spaces"))
const p={version:_e,description:_e,displayName:_e,author:U.lqM(s),homepage:U.lqM(Ce),repository:_e,license:_e,keywords:Ie,defaultEnabled:Oe,dependencies:U.lqM(U.YOg(U.KCZ([h,U.Ikc({name:h,version:_e,marketplace:_e})]))),userConfig:r,channels:U.lqM(U.YOg((0,Pe.YI)({server:Ne,displayName:_e,userConfig:r}))),settings:xe,skills:some(n),commands:U.lqM(U.KCZ([partPath(),U.YOg(partPath()),U.g1P(U.YjP(),o)])),agents:some(partPath(/\.md$/,"a .md file, not a folder")),outputStyles:some(partPath()),workflows:some(partPath()),hooks:some(e,t),mcpServers:some(a,t),lspServers:some(e,l)}
const u=U.Ikc({...p,name:Ne.check(must(e=>!/[\s@:/]|[^ -~]/.test(e),"must be one word of ASCII letters, digits and hyphens")),$schema:_e,types:U.lqM(partPath()),experimental:U.lqM(U.FsL(U.pdi(y.eB),U.Ikc({monitors:d,themes:some(partPath())})))})
const m=Ne.check(must(e=>/^[A-Za-z\d][\w.-]*$/.test(e),"must be one word of ASCII letters, digits and hyphens"))
const f=U.Ikc({name:m.check(must(e=>!/^(?:inline|builtin|skills-dir|synced)$|official.*(?:claude|anthropic)|^(?:claude|anthropic)-(?:official|marketplace$|marketplace-|plugins-v\d)/i.test(e),"is reserved, or passes for one of Anthropic's")),owner:s,description:_e,version:_e,metadata:U.lqM(U.Ikc({description:_e,version:_e,pluginRoot:_e})),plugins:U.YOg(U.Ikc({...p,name:m,source:U.KCZ([U.YjP(),t]),category:_e,tags:Ie,strict:Oe}))})
return{plugin:u,marketplace:f}})
const qt={ref:_e,sha:U.lqM(U.YjP().check(Se.Fk(/^[0-9a-f]{40}$/,"must be a whole commit id, in lower case")))}
const Ut=(0,K.R)(()=>new Map([["github",U.Ikc({repo:Ne,...qt})],["url",U.Ikc({url:Ne,...qt})],["git-subdir",U.Ikc({url:Ne,path:Ne,...qt})],["npm",U.Ikc({package:Ne,version:_e,registry:_e})],["archive",U.Ikc({url:Ce.check(must(e=>e.startsWith("https:"),"must start with https://")),sha256:_e})],["command",U.Ikc({command:Ne,mode:U.lqM(U.k5n(["copy","link"]))})]]))
function sourceShape(e,t){if((0,y.Gv)(e))return Ut().get(e.source)??U.Ikc({source:U.k5n([...Ut().keys()].map(String))})
if(typeof e!=="string")return U.L5J()
return U.YjP().check(must(e=>!(0,q.gU)(e),'is an address, which needs an object such as { "source": "url", "url": "\u2026" }'),must(e=>e==="."||e.startsWith("./")||t&&!e.includes("/"),"must start with ./"),must(e=>!e.split("/").includes(".."),"must not have .. in it"))}function allManifests(e){const{tree:t}=e.project
const{marketplaces:s,plugins:n}=(0,o.m0)(e.project).plugins
const as=(t,s)=>s&&(0,d.nN)(e)?[{...(0,v.aJ)(s),shape:t}]:[]
const a=(0,d.kg)(e).flatMap(({layout:{manifest:e}})=>e===void 0||t.hasFile(e)?[]:[{subject:e,path:e,shape:"profile"}])
return[...a,...(0,pe.LN)(e).flatMap(e=>e instanceof v.MO?[]:as("profile",e.file)),...s.flatMap(e=>as("marketplace",e)),...n.flatMap(({manifest:e})=>as("plugin",e))]}const Kt=["commands","agents","skills","hooks","outputStyles","themes"]
const Bt=U.YOg(U.Ikc({path:U.YOg(U.KCZ([U.YjP(),U.aig()])),message:U.YjP()}))
function shapeIssues(e,t,s){return e.derive({name:`faults of a ${s}`,schema:Bt},()=>{const e=(0,y.fK)(t,["metadata","pluginRoot"])!==void 0
const n=s==="marketplace"?(0,y.DD)(t.plugins).map(y.eB):[]
return[...issuesIn(t,[],Yt()[s]),...n.flatMap(({source:s},n)=>issuesIn(t,["plugins",n,"source"],sourceShape(s,e)))]})}function*marketplaceIssues(e,t,{project:s}){yield*shapeIssues(e,t,"marketplace")
const n=new Set
for(const[e,{name:s}]of(0,y.DD)(t.plugins).map(y.eB).entries()){if(typeof s==="string"&&n.has(s))yield{path:["plugins",e,"name"],message:`an earlier entry is called ${(0,w.hD)(s)} too`}
n.add(s)}const a=(0,y.eB)(t.renames)
for(const[e,t]of Object.entries(a))if(typeof t==="string"&&!n.has(t)&&!Object.hasOwn(a,t))yield{path:["renames",e],message:`${(0,w.hD)(e)} is renamed to ${(0,w.hD)(t)}, which no entry is called`}
for(const{manifest:t,entries:n}of(0,o.m0)(s).plugins.plugins)for(const{keyPath:s,data:a}of n.filter(t=>t.file===e)){const e=Kt.find(e=>a[e]!==void 0)
if(t&&a.strict===false&&e!==void 0)yield{path:[...s,"strict"],message:`with strict: false the entry alone defines the plugin, so it cannot have ${e} while ${t.path} exists`}}}function reservedName(e,{name:t,author:s}){if(typeof t!=="string"||!I.test(t)||/anthropic/i.test(JSON.stringify(s??"")))return[]
const n=`the name ${(0,w.hD)(t)} is reserved for Anthropic, so claude plugin validate refuses it`
return[{item:"reserved name",severity:"advisory",at:(0,r.q)(e,["name"]),message:n,hint:"Choose a name that does not start with claude or anthropic."}]}const Vt=(0,d.N8)({code:"MANIFEST_INVALID",severity:"error",label:"CRITICAL",isQuick:true,revision:2,summary:"Every manifest parses, and is one that its reader accepts.",details:"plugin.json and marketplace.json are held to what Claude Code loads: the required keys, the types of the known ones, names, paths that start with `./` and stay inside the plugin, each kind of `source`, no entry's name twice, and no parts in a `strict: false` entry whose plugin has a manifest. Unknown keys are fine. A layout's manifests need `skills` (a list, or `mandatory` and `optional`) and `agents`. A file that does not parse gets one finding, and the rules that need it skip.",appliesTo:allManifests,check:({path:e,file:t,shape:s},n)=>{if(!t)return[{at:(0,l.W)(e),message:"the manifest does not exist",hint:"Restore it."}]
const{data:a}=(0,r.Z)(t)
if(!a||s==="profile")return[(0,Wt._8)(t,Wt.Fx[s])??[]].flat()
const o=s==="plugin"?shapeIssues(t,a,s):[...marketplaceIssues(t,a,n)]
return[...o.map(e=>asProblem(e,e=>(0,r.q)(t,e),"Correct it, or Claude Code does not load the plugin.")),...s==="plugin"?reservedName(t,a):[]]}})
const Gt=String.raw`[a-z\d]+(?:-[a-z\d]+)*(?![\w{<[/-]|\*(?!\*)|[.:]\w)`
const Jt=/(?:^|-)(?:foo|bar|baz|x+|name|(?:my|your|some|other|example)-.*)$/
const Ht=new RegExp(String.raw`:(?=[a-z\d])(?<=(?<![\w./:@-])(/?)([a-z\d][\w-]{0,63}):)(${Gt})`,"g")
const zt={name:"words with a colon",schema:U.YjP()}
const Zt=["node","bun","deno","npm","jsr","cloudflare","astro","virtual","dart","java"]
const Qt=/\b(?:(?:npm|bun|mise) run|pnpm(?: run)?|yarn|rake|rails|artisan|mvn|task) $/
function relatedSections(e){const t=/(?:Before|After) This Skill/i
if(!t.test(e.text))return[]
const{headings:s}=(0,ot.R)(e)
return s.flatMap(({text:n,start:a},o)=>t.test(n)?{start:a,end:s[o+1]?.start??e.text.length}:[])}const Xt=(0,K.p)(e=>e.flatMap(({layout:{prefix:e,skills:t=[]}})=>e===void 0?[]:{prefix:e,skills:t}))
function prefixedCalls(e,t){const s=Xt(t).flatMap(({prefix:t,skills:s})=>{const n=`(${(0,w.Nt)(t)}${Gt})`
const find=(t,s=e.text,n=0)=>[...s.matchAll(new RegExp(t,"g"))].map(({index:e,1:t=""})=>({name:t,offset:n+e}))
return[...find(String.raw`(?<![\w./}>~\]-]|/\*{1,2})/${n}`),...s.flatMap(e=>find(String.raw`${(0,w.Nt)(e)}/(${(0,w.Nt)(t)}[a-z\d]+(?:-[a-z\d]+)*)(?![\w{<[*-])`)),...relatedSections(e).flatMap(({start:t,end:s})=>find(String.raw`(?<![\w./-])${n}`,e.text.slice(t,s),t))]})
return s.filter(({name:e})=>!Jt.test(e))}function namespacedCalls(e,t,s){if(s.size===0)return[]
const isCall=(t,s)=>!Zt.includes(t)&&!Qt.test(e.text.slice(Math.max(s-t.length-12,0),s-t.length))&&!(0,Y.jM)(e,s)
const n=e.derive(zt,()=>[...e.text.matchAll(Ht)].map(({index:e,1:t="",2:s="",3:n=""})=>[e,t,s,n].join(" ")).join("\n"))
return n.split("\n").flatMap(e=>{const[n,a,o="",i=""]=e.split(" ")
const r=Number(n)
const l=a?s.has(o):t.includes(o)&&isCall(o,r)
return l&&!Jt.test(i)?{name:i,namespace:o,offset:r}:[]})}function preloadsOf({data:e,plainFields:t}){return t.includes("skills")?[]:[e.skills].flat().flatMap(e=>(0,y.e1)(e)?.split(/[\s,]+/).filter(Boolean)??[])}const warning=(e,t,s,n)=>({item:e,severity:"warning",at:t,message:s,hint:n})
const isOn=e=>/^(?:true|yes|on|1)$/i.test(String(e))
function isClaudes({pack:e,path:t}){return e.plugin?(0,ie.vo)(e.plugin):(0,q.FK)(t,(0,q.uJ)(e.root,".claude"))}function*skillProblems({path:e,pack:t},{project:{tree:s}}){if((0,q.Vb)(e)!=="SKILL.md")yield{item:"file name",at:(0,l.W)(e),message:`the skill does not load on Linux, since its file is ${(0,q.Vb)(e)}`,hint:"Rename it to SKILL.md."}
const n=(0,q.yS)(e)
const a=t.layout.skills??[]
const o=a.some(t=>[e,n,(0,q.yS)(n)].includes(t))
const i=t.plugin?.declared.some(({kind:e,path:t})=>e==="skills"&&t!==a[0])
const isLinked=()=>a.some(e=>s.children(e).some(t=>s.realPath((0,q.uJ)(e,t))===n))
const r=!t.plugin&&s.hasFolder((0,q.uJ)((0,q.yS)((0,q.yS)(n)),".claude-plugin"))
if(!o&&!i&&!r&&!isLinked())yield warning("depth",(0,l.W)(e),`the skill lies too deep for Claude Code, which looks only directly in ${a[0]??""}`,t.plugin?"Move it up, or list its folder under skills in plugin.json.":"Move its folder up.")}function*agentProblems({file:e,path:t,pack:s},{project:n}){const a=(0,F.E)(e)
const o=s.plugin?.declarations.find(({file:e,data:t})=>e===s.plugin?.manifest&&t.agents!==void 0)
if(o&&a&&!s.plugin?.declared.some(e=>e.kind==="agents"&&(0,q.FK)(t,e.path??"\0")))yield warning("not listed",(0,l.W)(t),`the agent does not load, since agents in ${o.file.path} replaces the folder and leaves it out`,"List it there, or remove the list.")
if(!a){const n=/^---\n(?:name|description):/m.exec(e.text.slice(0,1e3))
if(n&&!(0,Y.i3)(e,n.index))yield{item:"front matter",at:e.at(n.index),message:"the front matter is not at the top of the file, so the agent has no name or description",hint:"Move what stands above it below it."}
else if((0,q.Vb)((0,q.yS)(t))==="agents"&&!/^[A-Z_-]+\.md$/.test((0,q.Vb)(t)))yield warning("front matter",e.at(0),`the agent has no front matter, so Claude Code ${s.plugin?"cannot tell when to use it":"skips it"}`,"Add one with name and description, or move the file out of the folder.")
return}if(a.error)return
const i=(0,y.e1)(a.data.name)
const r=[...i===void 0&&!s.plugin?["name"]:[],...(0,y.Im)(a.data.description)?["description"]:[]]
const c=i===void 0&&(0,q.Vb)((0,q.yS)(t))!=="agents"
if(r.length>0&&!c)yield warning("fields",a.at(),`the agent has no ${r.join(" and no ")}, so Claude Code ${s.plugin?"cannot tell when to use it":"skips it"}`,"Add that to the front matter.")
if(i!==void 0&&!s.plugin&&/^-|:/.test(i))yield{item:"name",at:a.at("name"),message:`Claude Code skips the agent, since its name ${(0,w.hD)(i)} has a colon or starts with a hyphen`,hint:"Use letters, digits and inner hyphens."}
for(const e of preloadsOf(a)){const t=s.skills.find(t=>t.name===e.split(":").at(-1))
const o=t&&n.tree.read(t.path)
if(o&&isOn((0,F.E)(o)?.data["disable-model-invocation"]))yield warning(`preload ${e}`,a.at("skills"),`the skill ${(0,w.hD)(e)} is not preloaded, since it has disable-model-invocation`,"Remove that from the skill, or the skill from this list.")}}function namesakes(e,{project:{tree:t}}){const callName=({kind:s,name:n,path:a})=>{const o=t.read(a)
const i=(0,y.e1)(o&&(0,F.E)(o)?.data.name)
return s==="skill"?i??n:`${e.plugin?(0,q.yS)(a):""} ${i??a}`}
return[e.agents,e.plugin&&e.plugin.entries.length<2?e.skills:[]].flatMap(e=>{const s=e.filter(isClaudes)
t.readAll(s.map(({path:e})=>e))
return[...(0,n.$z)(s,callName)].flatMap(([e,[t,...s]])=>s.map(({subject:s,path:n,kind:a})=>({subject:s,path:n,problems:()=>[warning("name twice",(0,l.W)(n),`${t?.path??""} is called ${(0,w.hD)(e.slice(e.indexOf(" ")+1))} too, so only one of the two ${a}s loads`,"Give each its own name.")]})))})}function misplaced(e,{project:{tree:t}}){const candidate=(e,t,s)=>({subject:e,path:e,problems:()=>[warning("place",(0,l.W)(e),t,s)]})
const s=["skills","agents","commands","hooks"].flatMap(s=>{const n=(0,q.uJ)(e.root,".claude-plugin",s)
const a=e.plugin?.declared.some(({path:e})=>e!==void 0&&(0,q.FK)(e,n))
const[o]=e.plugin&&!a&&t.realPath(n)===n?t.filesUnder(n):[]
return o===void 0?[]:candidate(o,`Claude Code does not look for ${s} inside .claude-plugin`,"Move the folder up, beside .claude-plugin.")})
const n=(0,q.uJ)(e.root,e.plugin?"skills":".claude/skills")
const a=(0,ie.vo)(e.plugin)||e.layout.name===oe.$X.name?t.children(n).filter(e=>(0,q.sl)(e)&&!/^(?:[A-Z_]+\.|_)/.test(e)):[]
const o=t.readAll(a.map(e=>(0,q.uJ)(n,e))).filter(e=>(0,F.E)(e)?.data.description!==void 0)
return[...s,...o.map(({path:e})=>candidate(e,"a skill is a folder, so this file does not load",`Move it to ${e.replace(/\.md$/i,"")}/SKILL.md.`))]}const es=(0,d.N8)({code:"NEVER_LOADED",severity:"error",summary:"Claude Code loads every skill and agent that lies in its folders.",details:"An error for a skill whose file is not called SKILL.md, an agent whose front matter is not at the top, and a project's agent with a colon in its name. A warning for a skill that lies too deep or is a loose file, parts inside .claude-plugin, an agent without front matter, name or description, one that the manifest's `agents` leaves out, one name used twice, and a preloaded skill that has `disable-model-invocation`.",appliesTo:e=>[...(0,v.__)((0,v._M)(d.HQ,isClaudes),t=>[{...t,problems:()=>[...skillProblems(t,e)]}])(e),...(0,v.__)((0,v._M)(d.X6,isClaudes),t=>[{...t,problems:()=>[...agentProblems(t,e)]}])(e),...(0,d.kg)(e).flatMap(t=>[...namesakes(t,e),...misplaced(t,e)])],check:({problems:e})=>e()})
var ts=s(1796)
var ss=s(7862)
const ns=200
const os=/^([ -]*)(\w[\w-]*):(?: +(\S.*))?$/gm
const is=/(?<=[.!?"'\] ]) #(?: (?!(?:of|or|and)\b)|$)/
function needsQuotes(e,t){return!/^(?:["'|>]|[[{][^\]}]*$|$)|:$/.test(t)&&(0,ss.h)(`${e}: ${t}`).error!==void 0}function unquotedValues(e,{start:t,end:s,plainFields:n}){const a=[]
let o=""
const i=e.text.slice(t,s).replace(os,(e,s,i,r="",l)=>{const c=r.split(is,1).join().trimEnd()
if(!s)o=i
if(!n.includes(o)||a.length>ns||!needsQuotes(i,c))return e
a.push({key:i,value:c,offset:t+l+e.length-r.length,isNested:s!==""})
return`${s}${i}: ${JSON.stringify(c)}`})
return a.length>0&&!(0,ss.h)(i).error?a:void 0}function*breachesOfSpec({name:e,file:t,path:s,pack:n},a){const breach=(e,s,n)=>({item:`${e} spec`,severity:"warning",at:a?.at(e)??t.at(0),message:s,hint:n})
const{name:o,description:i}=a?.data??{}
if(o!==void 0){const t=typeof o==="number"?String(o):(0,y.e1)(o)??""
if(!x.test(t)||t.length>A)yield breach("name",`the name ${(0,w.hD)(t)} breaks the Agent Skills spec`,`Use 1 to ${A} lower-case letters, digits and single inner hyphens.`)
else if(e&&e!=="skills"&&t!==e&&(0,q.yS)(s)!==n.root)yield breach("name",`the name is ${(0,w.hD)(t)}, but the folder is ${(0,w.hD)(e)}`,"Make them the same.")}const r=((0,y.e1)(i)??"").replace(/[\u{10000}-\u{10ffff}]/gu," ").length
if(r===0)yield breach("description","the skill has no description","Say in the front matter what it does and when to use it.")
if(r>N)yield breach("description",`the description has ${r} characters`,`Shorten it to ${N}.`)}function isPartOfSkill({path:e},t){let s=(0,q.yS)((0,q.yS)(e))
while(s!==""&&!t.hasFile(`${s}/SKILL.md`))s=(0,q.yS)(s)
return s!==""}const rs=U.Ikc({name:U.cl6(U.KCZ([U.YjP(),U.aig()])),description:U.cl6(U.KCZ([U.YjP(),U.aig(),U.zMY()])),"allowed-tools":U.cl6(U.KCZ([U.YjP(),U.YOg(U.YjP())])),shell:U.cl6(U.k5n(["bash","powershell"]))})
function skill_frontmatter_invalid_syntaxProblems({file:e,kind:t},s,n){const a=t==="skill"?"warning":"advisory"
const o=/limit|maxDepth|alias.* (?:itself|expand)/.test(n.reason)?void 0:unquotedValues(e,s)
if(!o){const t=e.text.slice(s.start,s.end).replace(/^\t+/gm,e=>"  ".repeat(e.length))
const a=/^duplicated mapping key|^tab characters/.test(n.reason)&&!(0,ss.h)(t,true).error
const o=a?"":", so Claude Code drops all of its fields"
return[{severity:a?"warning":void 0,at:n.at,message:`the front matter is not valid YAML${o}: ${n.reason}`,hint:"Correct the syntax there. A text of several lines needs | after its key, and each line indented."}]}return o.map(({key:t,value:s,offset:n,isNested:o})=>({item:t,severity:o?void 0:a,at:e.at(n),message:`${t} is not valid YAML without quotes, so ${o?"Claude Code drops":"stricter tools drop"} the whole front matter`,hint:"Put the value in quotes.",fix:(0,at.NI)(e,[n],s,JSON.stringify(s))}))}const ls=(0,d.N8)({code:"SKILL_FRONTMATTER_INVALID",severity:"error",revision:2,summary:"The front matter of a skill, an agent or a command parses, and a skill's follows the Agent Skills spec.",details:"An error when the file cannot be read, when Claude Code cannot parse its front matter, or when `name`, `description`, `allowed-tools` or `shell` has a type that it refuses. What Claude Code tolerates is milder: a repeated key, a tab, and a top-level value that needs quotes, which `--fix` adds and which is only an advisory outside a skill. Also a warning when a skill's `name` is not 1 to 64 lower-case letters, digits and single inner hyphens equal to its folder, or its `description` is not 1 to 1,024 characters.",appliesTo:e=>[...(0,d.te)(e),...(0,d.VI)(e),...(0,d.nt)(e)],check:(e,{project:{tree:t}})=>{const{file:s,kind:n}=e
if(s.unreadable)return[{at:s.at(0),message:`the file ${s.unreadable}`,hint:"Make it an ordinary Markdown file."}]
const a=(0,ts.KK)(s)
if(a)return[{at:s.at(0),message:`the file ${a}`,hint:"Save it as UTF-8."}]
const o=(0,F.E)(s)
const i=o?.error?skill_frontmatter_invalid_syntaxProblems(e,o,o.error):issuesIn(o?.data??{},[],rs).map(e=>asProblem(e,e=>o?.at(...e)??s.at(0),"Correct the value. Text that starts with a bracket needs quotes."))
const r=i.every(({severity:e,item:t})=>e!==void 0&&t!==void 0)
return[...i,...n==="skill"&&r&&!isPartOfSkill(e,t)?breachesOfSpec(e,o):[]]}})
const cs=(0,d.N8)({code:"SKILL_GHOST",severity:"error",isQuick:true,revision:2,summary:"Every skill that a manifest lists exists.",details:"Fires for a listed name with no SKILL.md, and for an absent path under `skills`, `commands`, `mcpServers`, `lspServers`, `outputStyles`, `workflows` or a local `source` in plugin.json or marketplace.json. `--fix` leaves it alone, since only you know whether the skill or the entry is the mistake.",...(0,pe.e2)("skills","skills","commands","source","mcpServers","lspServers","outputStyles","workflows","types","monitors","themes")})
function dueEntries(e,{file:t,form:s="{name}",except:n=[]},a){const o=a.project.tree.read(t)
const i=(0,pe.cr)(e,"skills",a)
if(!o)return a.change?.before.tree.hasFile(t)?[new v.MO(`${t} does not exist`)]:[]
if(i instanceof v.MO)return[i]
const r=i.filter(e=>!n.includes(e)).map(e=>{const n=s.replaceAll("{name}",()=>e)
return{subject:e,path:t,file:o,text:n,isThere:new RegExp(String.raw`${(0,w.Nt)(n)}(?![\w-])`).test(o.text)}})
const l=r.filter(({isThere:e})=>!e).length
if(l<=10||l<=r.length*.75)return r
return[{...(0,v.aJ)(o),text:`${r.length-l} of the ${r.length} skills`,isThere:false,isEmptied:true},...r.flatMap(({subject:e,isThere:s})=>s?[]:new v.MO(`${t} leaves out most skills, which is reported once`,e,t))]}const ds=(0,d.N8)({code:"SKILL_NOT_LISTED",severity:"warning",summary:"The files that must name every skill do.",details:"A layout's `lists` are files such as an overview page or a routing table. A skill that one of them leaves out is hard to find. A list that lacks more than ten skills and three quarters of them all gets one warning instead of one for each. Emptying or deleting a list resolves no earlier finding.",appliesTo:e=>(0,d.kg)(e).flatMap(t=>(t.layout.lists??[]).flatMap(s=>dueEntries(t,s,e))),check:({path:e,file:t,text:s,isThere:n,isEmptied:a})=>{if(n)return[]
const[o,i]=a?[`this must list every skill, but names only ${s}`,"Add the others, or take the file out of the layout's `lists`."]:[`${s} is not listed here`,"Add it."]
return[{item:e,at:t.at(0),message:o,hint:i}]}})
const homeOf=({path:e})=>(0,q.yS)((0,q.yS)(e))
function listsSkillsOneByOne({root:e,manifest:t,entries:s}){return!t&&s.length>0&&s.every(({file:t,data:s})=>homeOf(t)===e&&Array.isArray(s.skills))}function marketplaceItems(e){return(0,d.kg)(e).flatMap(({plugin:t,skills:s})=>{const n=t?.manifest?.path??s[0]?.path
if(!t||n===void 0)return[]
const a=(0,o.m0)(e.project).plugins.marketplaces.findLast(e=>(0,q.FK)(t.root,homeOf(e)))
if(!a)return[]
const i=(0,r.Z)(a).data
if(!i||!Array.isArray(i.plugins))return[new v.MO(pe.G_)]
const l=a.path
if(!listsSkillsOneByOne(t)){const s=t.entries.length>0||(0,y.DD)(i.plugins).some(e=>t.names.includes((0,y.e1)((0,y.eB)(e).name)??""))
const o=e.project.tree.children(t.root).some(e=>/^\.\w+-plugin$/.test(e))
const r=t.manifest!==void 0||t.root!==homeOf(a)&&!o
return r||s?[{subject:(0,q.Vb)(t.root)||n,path:n,what:"plugin",marketplace:l,isListed:s}]:[]}const isNamed=e=>t.declared.some(t=>t.path!==void 0&&(0,q.FK)((0,q.yS)(e.path),t.path))
return s.map(e=>({subject:e.subject,path:e.path,what:"skill",marketplace:l,isListed:isNamed(e)}))})}const hs=(0,d.N8)({code:"SKILL_ORPHAN",severity:"error",isQuick:true,summary:"Every skill on disk is in the manifest.",details:"A skill that the layout's manifest does not list is never installed. `--fix` adds it. Manifests that list only some skills have no orphans. A plugin or skill that the marketplace does not offer is a warning.",appliesTo:e=>[...(0,pe.fh)("skills")(e),...marketplaceItems(e)],check:(e,t)=>{if("pack"in e)return(0,pe.vk)(e,t)
const s=`the ${e.what} is not listed in ${e.marketplace}`
return e.isListed?[]:[{severity:"warning",at:(0,l.W)(e.path),message:s,hint:"List it there, so that it can be installed."}]}})
const ps=(0,v.__)((0,v._M)(d.W0,({pack:e,path:t})=>e.layout.skill_permissions===true&&t===e.layout.settings?.[0]),({pack:e,path:t,file:s,permissions:n},a)=>{const o=(0,pe.cr)(e,"skills",a)
const i=new Set(n.filter(({list:e})=>e==="allow").map(({rule:e})=>e))
return o instanceof v.MO?[o]:o.map(e=>({subject:e,path:t,file:s,allowed:i}))})
const us=(0,d.N8)({code:"SKILL_PERMISSION_MISSING",severity:"error",summary:"The settings allow every skill of the manifest.",details:"Where the layout has `skill_permissions`, its settings must have `Skill(NAME)` under `permissions.allow` for each listed skill, or allow `Skill` whole. `--fix` adds the entry.",appliesTo:ps,check:({subject:e,file:t,allowed:s})=>{const n=`Skill(${e})`
if([n,`Skill(${e} *)`,`Skill(${e}:*)`,"Skill","Skill(*)"].some(e=>s.has(e)))return[]
const a=["permissions","allow"]
return[{at:(0,r.q)(t,a),message:`permissions.allow lacks ${n}`,hint:"Add it.",fix:(0,at.WV)(t,e=>e.add(a,n))}]}})
var ms=s(4343)
var fs=s(8777)
const gs=(0,K.p)(({project:e})=>new Set((0,o.m0)(e).plugins.plugins.flatMap(({names:e})=>e)))
const ks=(0,v.__)(d.HQ,({subject:e,path:t,file:s,pack:a},i)=>{const r=[...prefixedCalls(s,(0,o.m0)(i.project).all),...namespacedCalls(s,a.plugin?.names??[],gs(i))]
const l=r.map(({name:n,namespace:a,offset:o})=>({subject:e,path:t,name:n,namespace:a,at:s.at(o),isFenced:(0,Y.i3)(s,o)}))
return(0,n.pD)(l.toSorted((e,t)=>Number(e.isFenced)-Number(t.isFenced)),({namespace:e="",name:t})=>`${e}:${t}`)})
const vs=(0,v.__)(d.X6,({subject:e,path:t,file:s,pack:n},a)=>{const o=(0,F.E)(s)
if(!o)return[]
return preloadsOf(o).map(s=>{const[i="",r]=s.split(":").reverse()
if(r!==void 0&&!gs(a).has(r))return new v.MO("the skill is in another plugin",e,s)
return{subject:e,path:t,name:i,namespace:r,at:o.at("skills"),mayBePersonal:r===void 0&&!n.plugin&&n.layout.prefix===void 0&&!i.includes("/")}})})
function inRouting(e){const t=(0,ms.nk)(e.config,"routing")
const s=(0,d.nN)(e)||e.changed.includes(t)?e.project.tree.read(t):void 0
if(!s)return[]
const{data:n}=(0,r.Z)(s)
if(!n)return[new v.MO("the routing file does not parse",t)]
return(0,fs.q)(n).flatMap(e=>e.skills.map(({name:e,keyPath:n})=>({subject:t,path:t,name:e,at:(0,r.q)(s,n)})))}function unknownUse({name:e,namespace:t,at:s,isFenced:n,mayBePersonal:a},{project:i,change:r}){const l=(0,o.m0)(i)
if(l.skills.length===0)return new v.MO("the repository has no skills")
const c=t===void 0?[l]:l.all.filter(({plugin:e})=>e?.names.includes(t))
const d=c.flatMap(e=>[...e.skills,...e.commands,...e.agents])
if(d.some(t=>t.name===e))return[]
if(t===void 0&&O.includes(e))return[]
if(l.plugins.plugins.some(s=>s.names.includes(t??"")&&(0,ie.C_)(s).includes(e)))return[]
if(i.tree.readAll(d.map(({path:e})=>e)).some(t=>(0,F.E)(t)?.data.name===e))return[]
const h=l.all.flatMap(({plugin:e})=>e?.names.includes(t??"")?i.tree.filesUnder((0,q.uJ)(e.root,"workflows")):[])
if(i.tree.readAll(h).some(({text:t})=>/\bname\s*:\s*["'`]([\w-]+)/.exec(t)?.[1]===e))return[]
const p=t===void 0?e:`${t}:${e}`
const u=l.plugins.plugins.filter(({names:e})=>t===void 0||e.includes(t))
if((0,ie.kB)(l.plugins,u))return v.MO.ofItem(pe.G_,p)
const m=(0,w.pA)(e,d.map(e=>e.name),2)!==void 0||r&&(0,o.m0)(r.before).skills.some(t=>t.name===e)
const f=`Correct the name, or remove the reference.${(0,w.au)(e,d.map(e=>e.name))}`
return[{item:p,severity:n||a&&!m?"warning":void 0,at:s,message:`there is no skill ${(0,w.hD)(p)}`,hint:f}]}const ys=(0,d.N8)({code:"UNKNOWN_SKILL_REFERENCE",severity:"error",label:"MISSING",summary:"Every skill that a skill, an agent or the routing file names exists.",details:"Checks the names that must be the repository's own: those with the layout's prefix (as `/name`, as a path, or under Before or After This Skill), those in a plugin's namespace (`plugin:name`), an agent's `skills:`, and the routing file's `phase_skills`. A name that stands only in a fenced block is a warning, and so is one that a project's agent preloads, unless it is a near miss or the change removes it: it may be a personal skill. Claude Code's bundled skills are known. A repository without skills is a counted skip, and so is a name that a broken manifest may declare.",appliesTo:e=>[...ks(e),...vs(e),...inRouting(e)],check:unknownUse})
function inventory(e,t){const{all:s,layoutNames:i,skills:r,agents:l}=(0,o.m0)(e)
const settings=()=>e.tree.readAll((0,n.Am)(s.flatMap(e=>e.settingsPaths)))
return[{key:"layouts",noun:"layout",value:i},{key:"skills",noun:"skill",value:r.length},{key:"agents",noun:"agent",value:l.length},{key:"hooks",noun:"hook",value:t?void 0:(0,n.cz)(settings().map(e=>(0,a.RV)(e)?.handlers.length??0))}]}const ws={rules:{"Skills and agents":[Ct,Tt,Ft,Dt,Vt,es,ls,cs,ds,hs,us,ys],"Hooks and settings":[ve,we,be,Fe,Me,Ye,Ge,Je],Installers:[Ze,Qe,st,nt,et],"Versions and counts":[jt,Ot,xt,At,Nt],"Claude Code compatibility":[u,L,D,W]},inventory:inventory,owns:(e,t)=>(0,o.m0)(t).owns(e),folderRecords:[{fileName:"SKILL.md"}]}},7002:(e,t,s)=>{s.d(t,{IZ:()=>d,RV:()=>h,U7:()=>permissionsIn,tp:()=>handlersIn})
var n=s(8395)
var a=s(7275)
var o=s(875)
var i=s(2935)
var r=s(5389)
const l=n.lqM(n.YOg(n.YjP()))
const c=n.Ikc({hooks:n.lqM(n.Ikc({})),permissions:n.lqM(n.Ikc({allow:l,ask:l,deny:l}))})
const d=(0,o.p)(e=>(0,r._8)(e,c))
function handlersIn(e,t=[]){return Object.entries((0,i.eB)(e)).flatMap(([e,s])=>(0,i.DD)(s).flatMap((s,n)=>(0,i.DD)((0,i.eB)(s).hooks).map((a,o)=>({event:e,matcher:(0,i.e1)((0,i.eB)(s).matcher)??"",data:(0,i.eB)(a),keyPath:[...t,e,n,"hooks",o]}))))}function permissionsIn(e){return["allow","ask","deny"].flatMap(t=>(0,i.DD)((0,i.eB)(e)[t]).flatMap((e,s)=>typeof e==="string"?{rule:e,list:t,keyPath:["permissions",t,s]}:[]))}const h=(0,o.p)(e=>{const{data:t}=(0,a.Z)(e)
return d(e)?void 0:{file:e,handlers:handlersIn(t?.hooks,["hooks"]),permissions:permissionsIn(t?.permissions)}})},3125:(e,t,s)=>{s.d(t,{$N:()=>declaredPaths,G_:()=>m,LN:()=>f,cr:()=>listedNames,e2:()=>ghostCheck,fh:()=>manifested,vk:()=>orphanProblems})
var n=s(5723)
var a=s(3776)
var o=s(1790)
var i=s(9341)
var r=s(7319)
var l=s(2935)
var c=s(4040)
var d=s(9820)
var h=s(5389)
var p=s(7928)
var u=s(961)
const m="the manifest is not valid"
const f=(0,u.Po)(({manifest:e,partial_manifests:t},s,{project:n})=>[e,...(0,p.NP)(n.tree,t)])
function listedNames(e,t,{project:s}){const n=e[t].map(({name:e})=>e)
if(e.layout.manifest===void 0)return n
const o=s.tree.read(e.layout.manifest)
const i=o&&(0,h.n2)(o)?.[t]
return i?n.filter(e=>i.some(t=>t.name===e)):new a.MO(m)}function manifested(e){return t=>(0,u.kg)(t).flatMap(t=>t.layout.manifest===void 0?[]:t[e])}function orphanProblems(e,t){const{pack:s,name:i,path:d}=e
const p=e.kind==="skill"?"skills":"agents"
const u=listedNames(s,p,t)
const f=t.project.tree.read(s.layout.manifest??"")
if(u instanceof a.MO||!f)return new a.MO(m)
if(u.includes(i))return[]
const g=t.project.tree.read(d)
const k=(0,l.e1)(g&&(0,o.E)(g)?.data.description)??""
const v=(0,h.ZX)(f,p,i,(0,c.$Q)(k.split(/(?<=\.)\s/,1).join(),100))
return[{at:(0,r.W)(d),message:`the ${e.kind} ${(0,c.hD)(i)} is not in ${f.path}, so it is never installed`,hint:"Add it to the manifest, or delete it.",fix:(0,n.WV)(f,e=>e.add(v.path,v.entry))}]}function declaredTarget({kind:e,written:t,path:s,at:n}){const a=e==="skills"&&!/^(?:skills|\.)?$/.test((0,i.Vb)(s??t))
return{subject:a?(0,i.Vb)(s??t):n.file,path:n.file,problem:({project:{tree:a}})=>s!==void 0&&a.has(s)&&!(e==="source"&&a.hasFile(s))?void 0:{item:s??t,at:n,message:`${e} names ${t}, which ${s!==void 0&&a.hasFile(s)?"is no folder":"does not exist"}`,hint:(0,d.R)(a,s,"Correct the path, or remove it.")}}}function declaredPaths(e,...t){if(!(0,u.nN)(e))return[]
const{sources:s,plugins:n}=(0,p.m0)(e.project).plugins
return[...s,...n.flatMap(({declared:e})=>e)].filter(({kind:e})=>t.includes(e)).map(declaredTarget)}function ghostCheck(e,...t){const ghost=(t,s,n)=>{const a=t[e].map(e=>e.name)
if(a.includes(s))return
const o=`the manifest lists ${(0,c.hD)(s)}, but there is no such ${e.slice(0,-1)}`
return{item:s,at:n,message:o,hint:`Restore it, or remove the entry.${(0,c.au)(s,a)}`}}
const s=(0,a.__)(f,({file:t,path:s,pack:n})=>{const o=(0,h.n2)(t)?.[e]
return o?.map(({name:t,at:a})=>({subject:e==="skills"?t:s,path:s,problem:()=>ghost(n,t,a)}))??[new a.MO(m)]})
return{appliesTo:e=>[...s(e),...declaredPaths(e,...t)],check:({problem:e},t)=>[e(t)??[]].flat()}}},961:(e,t,s)=>{s.d(t,{BG:()=>definitions,HQ:()=>p,N8:()=>definePackRule,Po:()=>packFiles,VI:()=>d,W0:()=>g,X6:()=>u,kg:()=>packsIn,nN:()=>l,nt:()=>h,pb:()=>f,te:()=>c})
var n=s(3776)
var a=s(8128)
var o=s(875)
var i=s(7002)
var r=s(7928)
function definePackRule(e){return(0,n.Km)({...e,layers:e.severity==="error"?["write","pr","cycle"]:["pr","cycle"],appliesTo:t=>{const s=e.appliesTo(t)
const a=s.length===0&&t.layer!=="write"&&!(0,r.m0)(t.project).isEmpty
return a?[n.MO.notApplicable("the repository has no file that this rule checks")]:s}})}const l=(0,o.p)(({changed:e,project:t,change:s})=>{const n=[t,...s?[s.before]:[]].map(e=>(0,r.m0)(e))
return!e.paths||e.removesFiles||e.paths.some(e=>n.some(({owns:t})=>t(e)))})
function packsIn(e){return l(e)?(0,r.m0)(e.project).all:[]}function packFiles(e){return(0,o.p)(t=>{const{tree:s}=t.project
const o=packsIn(t).flatMap(s=>(e(s.layout,s,t)??[]).flatMap(e=>e===void 0?[]:{pack:s,path:e}))
s.readAll(o.map(({path:e})=>e))
return(0,a.pD)(o,({path:e})=>s.realPath(e)??e).flatMap(({pack:e,path:t})=>{const a=s.read(t)
return a?{...(0,n.aJ)(a),pack:e}:[]})})}function documents(e){return(0,o.p)(t=>{const{project:s,changed:n}=t
const a=l(t)?(0,r.m0)(s)[e].filter(({path:e})=>n.removesFiles||n.includes(e)):[]
s.tree.readAll(a.map(({path:e})=>e))
return a.flatMap(e=>{const t=s.tree.read(e.path)
return t?{...e,file:t}:[]})})}const c=documents("skills")
const d=documents("agents")
const h=documents("commands")
const readable=e=>(0,n.__)(e,e=>[e.file.unreadable?new n.MO("the file cannot be read",e.subject):e])
const p=readable(c)
const u=readable(d)
const m=readable(h)
const definitions=e=>[...p(e),...u(e),...m(e)]
const f=packFiles((e,t)=>t.settingsPaths)
const g=(0,n.__)(f,e=>{const t=(0,i.RV)(e.file)
return[t?{...e,...t}:new n.MO("the settings file is not valid")]})},7685:(e,t,s)=>{s.d(t,{f:()=>a,j:()=>changedBetween})
var n=s(9341)
const a={includes:()=>true,among:(e,t)=>t(),removesFiles:false}
function changedBetween(e,t){const[s,a]=[e.source.entries,t.source.entries]
const o=new Set
let i=0
a.forEach(({id:e,kind:t,isExecutable:n},a)=>{const r=s.get(a)
if(r)i++
if(!r||r.id!==e||r.kind!==t||r.isExecutable!==n)o.add(a)})
const r=i<s.size
if(r)for(const e of s.keys())if(!a.has(e))o.add(e)
const l=[...o].some(e=>s.get(e)?.kind==="link"||a.get(e)?.kind==="link")
const includes=e=>l||o.has(e)||o.has(t.realPath(e)??e)
const among=(e,s)=>{if(l||!t.isPlain(e)||t.realPath(e)!==e)return s().filter(includes)
return[...o].some(t=>(0,n.FK)(t,e))?s().filter(e=>o.has(e)):[]}
return{includes:includes,among:among,paths:[...o],removesFiles:r||l}}},7899:(e,t,s)=>{s.d(t,{FK:()=>flowsIn,HV:()=>i,aV:()=>parseShell,ky:()=>seenFrom})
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
const h=new Set
const p=new Set
const run=(e,t)=>{const[s,...n]=[e.name,...e.args].flatMap(e=>e?.type==="Word"?expand(e,t):[])
for(const n of s===void 0?e.prefix:e.args)if(n.type==="Assignment"&&n.value.type==="Word"&&t.variables.size<d)t.variables=new Map([...t.variables,[n.name,expand(n.value,t)]])
if(s===void 0)return
c.push({words:[s,...n],folder:t.folder})
if(s==="cd"||s==="pushd")t.folder=bounded(seenFrom(t.folder,n.find(e=>!e.startsWith("-"))??i))
else if(s==="popd")t.folder=i
else if(s==="chmod")for(const e of n)h.add(e)
else if(s==="["||s==="test")for(const e of n.filter((e,t)=>r.test(n[t-1]??"")))p.add(e)}
const visit=(e,t,s)=>{const a=e.type==="Pipeline"&&e.commands.length>1
const i=l.has(e.type)?{...t}:t
if(s<o.M1)(0,n.dK)(e,e=>{visit(e,a?{...i}:i,s+1)})
if(e.type==="Command")run(e,t)
else if(e.type==="TestUnary"&&r.test(e.operator))p.add(expand(e.operand,t))}
visit(s,{folder:"",variables:new Map(Object.entries(t))},0)
return{commands:c,testedFiles:p,madeExecutable:h}}const bounded=e=>e.length>c?i:e
function expand(e,{variables:t}){const valueOf=e=>{switch(e.type){case"Literal":case"SingleQuoted":case"AnsiCQuoted":return e.value
case"DoubleQuoted":return e.parts.map(valueOf).join("")
case"SimpleExpansion":return bounded(t.get(e.text.slice(1))??i)
case"ParameterExpansion":{const{parameter:s,prefix:n,operation:a}=e
const o=!n&&(!a||a.type==="Default"&&!a.operator.endsWith("+"))
return bounded((o?t.get(s):void 0)??i)}default:return i}}
return e.parts?e.parts.map(valueOf).join(""):e.value}function flowsIn(e){const t=[]
const s=[]
const textOf=({pos:t,end:s})=>e.slice(t,s)
const visit=(e,a,i)=>{if(e.type==="Assignment")t.push({name:e.name,text:textOf(e.value)})
else if(e.type==="For")t.push({name:e.name.value,text:(e.wordlist??[]).map(textOf).join(" ")})
else if(e.type==="Command"){s.push(textOf(e))
if(/^(?:read|mapfile|readarray)$/.test(e.name?.value??""))for(const s of e.args)t.push({name:s.text,text:`${a} ${e.redirects.map(textOf).join(" ")}`})}const r=e.type==="Redirected"?e.redirects:e.type==="Pipeline"?e.commands.slice(0,-1):[]
const l=r.length>0?r.map(textOf).join(" "):a
if(i<o.M1)(0,n.dK)(e,e=>{visit(e,l,i+1)})}
if(e.length<=o.VG)visit((0,n.qg)(e),"",0)
return{flows:t,commands:s}}}}
