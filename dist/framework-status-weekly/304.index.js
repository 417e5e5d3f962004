"use strict"
exports.id=304
exports.ids=[304]
exports.modules={8777:(e,t,s)=>{s.d(t,{q:()=>phaseRoutes})
var n=s(2935)
function phaseRoutes(e){return Object.entries((0,n.eB)(e.phase_skills)).filter(([e,t])=>!e.startsWith("_")&&typeof t==="object").map(([e,t])=>{const s=(0,n.Gv)(t)?["phase_skills",e,"skills"]:["phase_skills",e]
const a=(0,n.DD)((0,n.Gv)(t)?t.skills:t).flatMap((e,t)=>{const a=(0,n.e1)(e)
return a===void 0?[]:{name:a,keyPath:[...s,t]}})
return{key:e,skills:a,modelTier:(0,n.e1)((0,n.eB)(t).model_tier)}})}},304:(e,t,s)=>{s.r(t)
s.d(t,{checks:()=>vs})
var n=s(8128)
var a=s(7002)
var i=s(7928)
var o=s(8284)
var r=s(7275)
var l=s(7319)
var c=s(3953)
function changelogPaths(e){const{paths:t}=(0,c.J)(e)
return{copy:t.changelog,meta:`${t.changelog.replace(/\.md$/i,"")}.meta.json`}}function releasesIn(e){const t=[...e.matchAll(/^## \[?(\d+\.\d+\.\d+)\b.*/gm)]
return t.map(({index:s,0:n,1:a=""},i)=>({version:a,offset:s,notes:e.slice(s+n.length,t[i+1]?.index)}))}var d=s(3342)
const h=864e5
const p=7
function changelogCopy({project:{tree:e},config:t}){const{copy:s,meta:n}=changelogPaths(t)
return e.hasFile(s)||e.hasFile(n)?[{subject:s,path:s}]:[]}const u=(0,d.N8)({code:"CHANGELOG_STALE",severity:"warning",summary:"The copy of Claude Code's changelog is at most a week old.",details:"Only for a repository that keeps a copy at `paths.changelog`. Its age is `fetchedAt` in the meta file beside it. `pmf changelog` refreshes both; a check never does.",appliesTo:changelogCopy,check:({path:e},{project:{tree:t},config:s,host:n})=>{const a="Run pmf changelog."
const i=t.read(changelogPaths(s).meta)
const c=(0,o.aQ)(i&&(0,r.Z)(i).data?.fetchedAt)
if(!i||c===void 0)return[{at:(0,l.W)(i?.path??e),message:"nothing says when the changelog was fetched",hint:a}]
if(!t.hasFile(e))return[{at:i.at(0),message:`${e} does not exist`,hint:a}]
const d=(n.now-c)/h
return d>p?[{at:(0,r.q)(i,["fetchedAt"]),message:`the changelog was fetched ${Math.floor(d)} days ago`,hint:a}]:[]}})
var m=s(8469)
var f=s.n(m)
var g=s(8780)
var k=s.n(g)
var y=s(3776)
var v=s(2935)
var w=s(4040)
const b="2.1.240"
const $=["SessionStart","Setup","InstructionsLoaded","UserPromptSubmit","UserPromptExpansion","MessageDisplay","PreToolUse","PermissionRequest","PermissionDenied","PostToolUse","PostToolUseFailure","PostToolBatch","Notification","SubagentStart","SubagentStop","TaskCreated","TaskCompleted","Stop","StopFailure","TeammateIdle","ConfigChange","CwdChanged","DirectoryAdded","FileChanged","WorktreeCreate","WorktreeRemove","PreCompact","PostCompact","SessionEnd","Elicitation","ElicitationResult","PreModelSwitch","PostModelSwitch"]
const claude_code_words=e=>e.split(" ")
const M=claude_code_words("PreToolUse PostToolUse PostToolUseFailure PermissionRequest PermissionDenied")
const S=claude_code_words("PreToolUse PostToolUse PostToolUseFailure PostToolBatch PermissionDenied Stop SubagentStop TaskCreated TaskCompleted TeammateIdle UserPromptSubmit UserPromptExpansion")
const j=new Map([["command",$],["mcp_tool",$.filter(e=>e!=="Setup")],["http",$.filter(e=>e!=="Setup"&&e!=="SessionStart")],["prompt",[...S,"PermissionRequest"]],["agent",S]])
const _=claude_code_words("Agent AskUserQuestion Bash Edit EnterPlanMode ExitPlanMode Glob Grep LSP Monitor MultiEdit NotebookEdit PowerShell Read SendMessage Skill Task TaskCreate TaskUpdate TodoWrite ToolSearch WebFetch WebSearch Write")
const O=/^(?:(?:Bash|PowerShell)\(command|(?:Read|Edit|Write)\(file_path|(?:Grep|Glob)\(path|NotebookEdit\(notebook_path|WebFetch\(url):(?!\*\)$)/
const P=claude_code_words("batch claude-api claude-in-chrome code-review dataviz debug deep-research design design-sync doctor fewer-permission-prompts loop plugin-authoring review run run-skill-generator security-review simplify slides update-config verify workflow-authoring")
const x=/^(?:(?:claude|anthropics?)(?:-|$)|cc-plugin-|official-(?:claude|anthropic))/i
const I=/^[a-z\d]+(?:-[a-z\d]+)*$/
const A=64
const C=1024
const N=[{what:"options in .claude.json",since:"2.0.8",pattern:/\.claude\.json(?:(?<=(?:allowedTools|ignorePatterns|todoFeatureEnabled).{0,120})|(?=.{0,120}(?:allowedTools|ignorePatterns|todoFeatureEnabled)))/,hint:"Put them in settings.json."},{what:"the old SDK entry point",since:"2.0.25",pattern:/(?:from |require\(|import\()["']@anthropic-ai\/claude-code["']|(?:from|import) claude_code_sdk\b/,hint:"Use the Claude Agent SDK."},{what:"includeCoAuthoredBy",since:"2.0.62",pattern:/includeCoAuthoredBy/,hint:"Use the attribution setting."},{what:"$ARGUMENTS.0",since:"2.1.19",pattern:/\$ARGUMENTS\.\d/,hint:"Write $ARGUMENTS[0]."},{what:"a path rule on Write, Glob or NotebookEdit",since:"2.1.210",pattern:/^(?:[ \t]*(?:- )?"?|(?:allowed-)?tools:.{0,500}?\b|(?!.*"if" *:).{0,500}?")(?:Write|Glob|NotebookEdit)\([\w.*/~-][^\s()"']{0,200}\)(?=[",]|$| \w+[(,])/m,hint:"Use Edit(path) or Read(path), which cover those tools."}]
const T=[".claude.json","@anthropic-ai/","_code_sdk","CoAuthoredBy","$ARGUMENTS.","Write(","Glob(","NotebookEdit("]
const E=[{name:"agent memory",of:["agents"],field:"memory",isUsed:Boolean},{name:"a forked context",of:["skills"],field:"context",isUsed:e=>e==="fork"},{name:"hooks in front matter",of:["skills","agents"],field:"hooks",isUsed:Boolean},{name:"allowed-tools as a list",of:["skills"],field:"allowed-tools",isUsed:Array.isArray}]
function verifiedVersion({project:e,config:t}){const s=e.tree.readAll((0,i.m0)(e).all.flatMap(({layout:e})=>e.verified_state??[]))
return(0,c.J)(t).claude_code.verified_version??s.flatMap(e=>(0,v.e1)((0,r.Z)(e).data?.lastVerifiedVersion)??[])[0]??b}const R=(0,d.N8)({code:"CLAUDE_CODE_VERSION_DRIFT",severity:"advisory",summary:"The pack was checked with the newest Claude Code in the changelog copy.",details:`Counts the releases after \`claude_code.verified_version\`, and quotes the first of their notes about hooks, front matter and deprecations. Without that setting, the layout's \`verified_state\` is used, and then ${b}, which pmf's own facts follow.`,appliesTo:changelogCopy,check:({path:e},t)=>{const s=t.project.tree.read(e)
const n=verifiedVersion(t)
if(!s||!k()(n))return new y.MO(s?"the verified version is no semantic version":"the changelog copy does not exist")
const a=releasesIn(s.text).filter(({version:e})=>k()(e)&&f()(e,n)>0)
const[i]=a
if(!i)return[]
const o=a.flatMap(e=>e.notes.split("\n")).filter(e=>/\bhook event|front ?matter|deprecat|breaking|\bremoved\b/i.test(e))
const r=o.slice(0,3).map(e=>(0,w.$Q)(e.replace(/^\W+/,""),120)).join("; ")
const l=`${(0,w.U9)(a.length,"release")} of Claude Code came after ${n}${r&&`: ${r}`}`
return[{at:s.at(i.offset),message:l,hint:`Read them, then run pmf verified ${i.version}.`}]}})
const L=(0,d.N8)({code:"DEPRECATED_PATTERN",severity:"warning",summary:"Skills, agents, commands and settings use nothing that Claude Code has retired.",details:`pmf knows of ${N.map(({what:e,since:t})=>`${e.replace("$","\\$")} (${t})`).join("; ")}. \`claude_code.deprecated\` in the configuration adds more. There is one finding for each pattern and file.`,appliesTo:e=>[...(0,d.BG)(e),...(0,d.W0)(e)],check:({file:e},{config:t})=>{const s=(T.some(t=>e.includes(t))?N:[]).map(({what:t,since:s,pattern:n,hint:a})=>({item:t,offset:e.text.search(n),message:`deprecated since Claude Code ${s}: ${t}`,hint:a}))
const n=(0,c.J)(t).claude_code.deprecated.map(({pattern:s,hint:n})=>({item:s,offset:t.pattern(s)(e.text)?.offset??-1,message:`deprecated: ${s}`,hint:n}))
return[...s,...n].filter(({offset:e})=>e>=0).map(({offset:t,...s})=>({...s,at:e.at(t)}))}})
var D=s(1790)
function uses(e){const t={skills:(0,d.HQ)(e),agents:(0,d.X6)(e)}
return E.flatMap(({name:e,of:s,field:n,isUsed:a})=>{const i=s.flatMap(e=>t[e]).filter(e=>!(e instanceof y.MO))
const o=i.find(({pack:e})=>e.layout.suggest_features)
const r=o?.pack.layout.manifest??(o??i[0])?.path
const l=i.filter(({file:e})=>a((0,D.E)(e)?.data[n])).length
return r===void 0?[]:{subject:r,path:r,name:e,field:n,using:l,able:i.length,isSuggested:o!==void 0}})}const W=(0,d.N8)({code:"FEATURE_OPPORTUNITY",severity:"advisory",summary:"The pack makes use of Claude Code's newer features.",details:"The report tallies how many skills and agents use agent memory, a forked context, hooks in front matter and a list of allowed tools. Where the layout has `suggest_features`, a feature that none uses is an advisory.",appliesTo:uses,check:({path:e,name:t,field:s,using:n,isSuggested:a})=>a&&n===0?[{item:s,at:(0,l.W)(e),message:`nothing in the pack uses ${t}`,hint:`See whether the ${s} field would help.`}]:[],tally:(e,t)=>({title:"How many skills and agents use each optional feature of Claude Code",figures:{...Object.fromEntries(e.map(({name:e,using:t,able:s})=>[e,`${t} of ${s}`])),"packaged as a plugin":(0,d.kg)(t).some(({plugin:e})=>e?.manifest??e?.entries[0])?"yes":"no"}})})
var Y=s(5316)
var F=s(9341)
var q=s(8395)
var U=s(875)
const inJson=e=>({subject:e.path,path:e.path,data:(0,r.Z)(e).data??{},placeOf:t=>(0,r.q)(e,t)})
function inlineParts(e,t){return(e.plugin?.declarations??[]).flatMap(({file:s,keyPath:n,data:a})=>{const i=a[t]
const o=Array.isArray(i)?i.map((e,s)=>[...n,t,s]):[[...n,t]]
const r=inJson(s)
return o.filter(e=>(0,v.Gv)((0,v.fK)(r.data,e))).map(t=>({...r,pack:e,keyPath:t}))})}const K=(0,y.__)(d.W0,({file:e,pack:t})=>[{...inJson(e),pack:t,keyPath:["hooks"]}])
const V=(0,y.__)(d.BG,({subject:e,path:t,file:s,pack:n,kind:a})=>{const i=(0,D.E)(s)
if(i?.data.hooks===void 0||i.error||a==="agent"&&n.plugin)return[]
const o=Object.keys((0,v.eB)(i.data.hooks)).some(e=>/^[A-Z]/.test(e)||e==="hooks")
return o?[{subject:e,path:t,pack:n,data:i.data,keyPath:["hooks"],placeOf:e=>i.at(...e)}]:[]})
const B=(0,U.p)(e=>[...K(e),...(0,d.kg)(e).flatMap(e=>inlineParts(e,"hooks")),...V(e)])
const G=(0,y.__)(B,e=>(0,a.tp)((0,v.fK)(e.data,e.keyPath),e.keyPath).map(t=>({...e,handler:t})))
var J=s(7899)
const programs_words=e=>e.split(" ")
const H={kind:"runner",verbs:["run"],valued:programs_words("-e -n -p --env --name --project"),folder:programs_words("-C --directory")}
const z={kind:"interpreter",valued:programs_words("-C --conditions --env-file --input-type --tsconfig --project -P"),preload:programs_words("-r --require --import --loader --experimental-loader --preload"),inline:/^(?:-[ep]+|--eval|--print|--run)$/}
const Z=[[/^(?:exec|nohup|time|command|cross-env|setsid|winpty)$/,{kind:"runner",inline:/^-[vV]$/}],[/^env$/,{kind:"runner",valued:programs_words("-u --unset"),folder:programs_words("-C --chdir")}],[/^(?:nice|sudo)$/,{kind:"runner",valued:programs_words("-n -u")}],[/^g?timeout$/,{kind:"runner",valued:programs_words("-k -s --kill-after --signal"),operands:1}],[/^uv$/,{kind:"runner",verbs:["run"],valued:programs_words("-p -w --python --project --with --with-requirements --with-editable --extra --group --package --env-file --index --config-file"),folder:["--directory"],inline:/^(?:-m|--module)$/}],[/^(?:poetry|pipenv|pdm|hatch|rye|pixi|conda|pipx)$/,H],[/^(?:npx|bunx|pnpx|uvx|yarn)$/,{kind:"runner",installs:true,valued:programs_words("-p --package --from --with"),folder:["--cwd"]}],[/^(?:npm|pnpm|bundle|mise)$/,{kind:"runner",installs:true,verbs:programs_words("exec dlx x"),valued:programs_words("--package --prefix"),folder:programs_words("-C --dir")}],[/^(?:(?:ba|z|da|k)?sh|source|\.)$/,{kind:"shell",valued:programs_words("-o -O --rcfile"),inline:/^-[a-z]*c[a-z]*$/}],[/^(?:python[\d.]*|py|pypy3?)$/,{kind:"interpreter",valued:programs_words("-X -W"),inline:/^-[A-Za-z]*[cm]$/}],[/^(?:node|tsx|ts-node)(?:@.*)?$/,z],[/^bun$/,{...z,verbs:["run"],folder:["--cwd"]}],[/^deno$/,{kind:"interpreter",verbs:["run"],valued:programs_words("-c --config --import-map")}],[/^(?:ruby|perl|php)$/,{kind:"interpreter",valued:programs_words("-I -d"),inline:/^-(?:[a-z]*e|E|r)$/}],[/^(?:pwsh|powershell)$/i,{kind:"interpreter",valued:programs_words("-executionpolicy -ep -windowstyle -workingdirectory"),inline:/^-(?:c|command|encodedcommand)$/i}]]
function programNamed(e){const t=(0,F.Vb)(e).replace(/\.(?:exe|cmd)$/i,"")
return Z.find(([e])=>e.test(t))?.[1]}const[Q,X]=["\ue001","\ue002"]
const ee={CLAUDE_PLUGIN_ROOT:Q,CLAUDE_PROJECT_DIR:X}
const te=10
const isOwnScript=e=>e.startsWith(Q)&&F.E5.test(e)
function runsOfLine(e,t,s){const n=(0,J.aV)(e,ee)
if(typeof n==="string")return n
return n.commands.flatMap(e=>runsOf(e.words,e.folder?(0,J.ky)(t,e.folder):t,s).map(t=>({...t,isRunDirectly:t.isRunDirectly&&!n.madeExecutable.has(t.path),isOptional:t.isOptional||[...n.testedFiles].some(s=>[s,(0,J.ky)(e.folder,s)].includes(t.path))})))}function runsOf([e="",...t],s,n,a=true){let i=s
const run=(e,t=false)=>({path:(0,J.ky)(i,e),isOptional:false,isRunDirectly:t})
const handedOn=e=>e.filter(isOwnScript).map(e=>run(e))
const o=programNamed(e)
if(!o){const s=e.includes("/")||!a&&F.E5.test(e)
return s?[run(e,a),...handedOn(t)]:[]}if(n>te)return[]
const r=[]
let[l,c]=[o.verbs!==void 0,o.operands??0]
for(let e=0;e<t.length;e++){const s=t[e]??""
if(s.startsWith("-")){const[a="",l]=s.split(/=(.*)/s)
if(o.inline?.test(a)){const s=o.kind==="shell"?runsOfLine(t[e+1]??"",i,n+1):[]
return typeof s==="string"?r:[...r,...s]}const value=()=>l??t[++e]??J.HV
if(o.folder?.includes(a))i=(0,J.ky)(i,value())
else if(o.preload?.includes(a))r.push(...[value()].filter(isLocalModule).map(e=>run(e)))
else if([a,a.toLowerCase()].some(e=>o.valued?.includes(e)))value()}else if(l&&o.verbs?.includes(s))l=false
else if(o.kind!=="runner"){const n=F.E5.test(s)||s.includes("/")&&o.kind==="shell"
return n?[...r,run(s),...handedOn(t.slice(e+1))]:r}else if(l)return[]
else if(!/^\w+=/.test(s)&&c--<=0){if(o.installs&&!programNamed(s)&&!isLocalModule(s))return[]
return runsOf(t.slice(e),i,n+1,a&&!o.verbs&&!o.installs)}}return r}function isLocalModule(e){return/^[.\ue001\ue002]/.test(e)&&F.E5.test(e)}function withFolders(e,t=/\$\{(\w+)\}/g,s){return e.replace(t,(e,t)=>(Object.hasOwn(ee,t)?ee[t]:s)??e)}function fromPowerShell(e){return withFolders(e,/\$\{?env:(\w+)\}?/gi,J.HV).replaceAll("\\","/").replace(/(^|;)\s*&\s*/g,"$1pwsh ")}function scriptsRunBy(e){const t=(0,v.e1)(e.command)
if(t===void 0)return[]
const s=Array.isArray(e.args)?runsOf([t,...(0,v.DD)(e.args)].map(e=>withFolders(String(e),/\$\{?(\w+)(?::-[^{}]*)?\}?/g,J.HV)),"",0):runsOfLine(withFolders(e.shell==="powershell"?fromPowerShell(t):t),"",0)
if(typeof s==="string")return`the command ${s}`
return s.flatMap(({path:e,...t})=>{const s=e.startsWith(Q)?"plugin":e.startsWith(X)?"project":"session"
const n=s==="session"?e:`.${e.slice(1)}`
return/[\ue000-\ue002%]|^[/~]|^[A-Za-z]:/.test(n)?[]:{...t,from:s,path:n}})}var se=s(1852)
var ne=s(9820)
var ae=s(6954)
var ie=s(602)
const oe=/(?:^|\/)(?:node_modules|\.?venv|vendor|dist|build|target)\//
const re=["package-lock.json","npm-shrinkwrap.json","bun.lock","bun.lockb"]
function scriptPath({from:e,path:t},{plugin:s,root:n,layout:a},i){const o=(0,F.ON)(t,n)
if(o===void 0)return
if(e==="plugin"){const e=(0,F.FK)(o,(0,F.uJ)(n,"node_modules"))&&re.some(e=>i.hasFile((0,F.uJ)(n,e)))
const r=(0,ie.vo)(s)||i.has(o)?void 0:(0,F.ON)(t,(0,F.uJ)(n,"hooks"))
if(r!==void 0&&i.hasFile(r))return r
return e||a.name===ae.u8?void 0:o}if(!i.has(o)&&(oe.test(o)||!s&&(0,se.p)(i,o)))return
if(!s)return a.name===ae.u8?void 0:[o,(0,F.ON)(t)].find(e=>e!==void 0&&i.has(e))??o
return e==="session"&&F.E5.test(o)&&!/^(?:\.\/)?\.claude\//.test(t)?o:void 0}function missingScript(e,t,s){return(0,se.p)(s,t)?{item:t,severity:"warning",message:`git ignores ${e} ${t}, so a plugin that is installed from git does not have it`,hint:"Commit the file, or publish the plugin as a package that has it."}:{item:t,message:`${e} ${t} does not exist`,hint:(0,ne.R)(s,t,"Restore the script, or stop naming it.")}}function whyNotRunnable(e,t,{plugin:s,root:n},a){if(s&&(0,ie.vo)(s)&&e.from==="session"&&!e.isOptional)return{item:t,message:`${e.path} is looked for in the user's project, not in the plugin`,hint:`Write "\${CLAUDE_PLUGIN_ROOT}/${(0,F.ON)(e.path)??e.path}".`}
if(s&&!(0,F.FK)(t,n))return{item:t,message:`${t} lies outside the plugin, so an installed copy does not have it`,hint:`Move the script into ${n}.`}
const i=a.source.entries.get(a.realPath(t)??t)?.isExecutable===false
return e.isRunDirectly&&i&&!/\.(?:cmd|bat|ps1|exe)$/i.test(t)?{item:t,message:`${t} is run directly, but git does not have it as executable`,hint:`Run git add --chmod=+x ${t}, or name its interpreter in the command.`}:void 0}const le=".claude/hooks"
function hookScripts({layout:{hooks:e}},{project:{tree:t}}){if(e===void 0)return[]
return t.children(e).filter(e=>F.E5.test(e)&&!/^(?:_|test_)|[._]test\./.test(e)).map(t=>(0,F.uJ)(e,t))}function summaryOf(e,{host:t}){const s=t.scripts.summaryOf(e)
if(typeof s==="string")return new y.MO(s)
return s.error?new y.MO("the script does not parse"):s}function syntaxProblems(e,{host:t}){const s=t.scripts.summaryOf(e)
if(typeof s==="string")return new y.MO(s)
return s.error?[{at:(0,l.W)(e.path,s.error.line),message:`the script does not parse: ${s.error.message}`,hint:"Correct the syntax there."}]:[]}function installerFiles({layout:e},{project:t}){return t.tree.readAll((e.installers??[]).map(({file:e})=>e))}function mappingOf(e,t,s){const n=summaryOf(t,s)
const a=e.layout.installers?.find(e=>e.file===t.path)?.mapping
const i=n instanceof y.MO||a===void 0?void 0:n.values[a]
if(!i)return
const o=Array.isArray(i.value)?i.value.map(e=>[String(e),e]):Object.entries((0,v.eB)(i.value))
return{names:new Map(o.map(([e,t])=>[e,(0,v.e1)(t)??e])),isWhole:i.gaps.length===0,line:i.line}}function sourceOfInstalled(e,t,s){const{hooks:n="",prefix:a=""}=t.layout
const i=installerFiles(t,s).flatMap(e=>[...mappingOf(t,e,s)?.names??[]]).filter(([,t])=>t===e)
const o=[...i.map(([e])=>e),e,a+e].map(e=>(0,F.uJ)(n,e))
return o.find(e=>s.project.tree.hasFile(e))??o[0]??e}function placeOf(e,t,s){const{hooks:n}=t.layout
if(n!==void 0&&e.from!=="plugin")return(0,F.ON)(e.path)?.startsWith(`${le}/`)?{installedAs:(0,F.Vb)(e.path)}:void 0
const a=scriptPath(e,t,s)
return a===void 0?void 0:{path:a}}const ce={name:"scripts of a handler",schema:q.KCZ([q.YjP(),q.YOg(q.Ikc({from:q.k5n(["plugin","project","session"]),path:q.YjP(),isOptional:q.zMY(),isRunDirectly:q.zMY()}))])}
const de=(0,U.p)((0,y.__)(G,({subject:e,path:t,pack:s,handler:{data:n,keyPath:a},placeOf:i},{project:o})=>{const r=(n.type??"command")==="command"?o.tree.read(t)?.derive(ce,()=>scriptsRunBy(n),JSON.stringify(n))??[]:[]
if(typeof r==="string")return[new y.MO(`in ${t}, ${r}`,e)]
const l=r.flatMap(n=>{const r=placeOf(n,s,o.tree)
return r?{subject:e,path:t,pack:s,script:r,command:n,at:i([...a,"command"])}:[]})
return l.length>0||n.command===void 0?l:[y.MO.notApplicable("the hook runs no script of the repository")]}))
var he=s(3125)
function missing(e,t,{project:{tree:s}}){return s.hasFile(e)?[]:[{...missingScript("the hook",e,s),at:t}]}const pe=(0,y.__)(de,({script:e,command:{isOptional:t},at:s,...n})=>[{...n,problems:a=>t?[]:missing("path"in e?e.path:sourceOfInstalled(e.installedAs,n.pack,a),s,a)}])
const ue=(0,y.__)((0,d.Po)(({hooks:e,installers:t})=>e===void 0?[]:t?.map(({file:e})=>e)),({file:e,...t})=>{const{pack:s}=t
const{hooks:a="",prefix:i}=s.layout
const problems=t=>{const o=summaryOf(e,t)
if(o instanceof y.MO)return o
const r=mappingOf(s,e,t)?.names
const isHook=({text:t,line:s})=>r?r.has(t):t.startsWith(i??"")&&/hook/i.test(e.text.slice(e.offsetOf(s),e.offsetOf(s+1)))
const c=(0,n.pD)(o.scriptNames.filter(isHook),({line:e,text:t})=>r?t:String(e))
return c.flatMap(({text:s,line:n})=>missing((0,F.uJ)(a,(0,F.Vb)(s)),(0,l.W)(e.path,n),t))}
return[{...t,problems:problems}]})
const me=(0,y.__)(d.HQ,({subject:e,path:t,file:s,pack:a})=>{if(a.layout.hooks===void 0)return[]
const i=new RegExp(String.raw`(?:${(0,w.Nt)(le)}|${(0,w.Nt)(a.layout.hooks)})/([\w-]+\.(?:py|sh|[cm]?js))\b`,"g")
const o=(0,n.pD)([...s.text.matchAll(i)].filter(({index:e})=>!(0,Y.jM)(s,e)),([,e=""])=>e)
return o.map(({index:n,1:i=""})=>({subject:e,path:t,pack:a,problems:e=>missing(sourceOfInstalled(i,a,e),s.at(n),e)}))})
const fe=/\bhooks?\W{1,4}`([\w-]+\.(?:py|sh|[cm]?js))`|`([\w-]+\.(?:py|sh|[cm]?js))`\W{1,3}hook\b/gi
const ge=(0,y.__)(d.HQ,({subject:e,path:t,file:s,pack:a},{project:{tree:i}})=>{const o=a.layout.hooks??(0,F.uJ)(a.root,a.plugin?"hooks":le)
if(!i.hasFolder(o)||!s.includes("ook"))return[]
const r=[...s.text.matchAll(fe)].map(({index:e,1:t,2:s=""})=>({index:e,name:t??s}))
return(0,n.pD)(r.filter(({index:e})=>!(0,Y.jM)(s,e)),({name:e})=>e).map(({index:n,name:r})=>({subject:e,path:t,pack:a,problems:e=>{if(i.filesNamed(r).length>0)return[]
const t=a.layout.hooks===void 0?(0,F.uJ)(o,r):sourceOfInstalled(r,a,e)
const l=r.startsWith(a.layout.prefix??"\0")||e.change?.before.tree.hasFile(t)
return missing(t,s.at(n),e).map(e=>l?e:{...e,severity:"warning"})}}))})
function byConfiguration(e){const t=e.config.at("layouts")
const s=(0,d.kg)(e).flatMap(({layout:{hooks:e="",required_hooks:t=[]}})=>t.map(t=>(0,F.uJ)(e,t)))
return s.map(s=>({subject:s,path:s,problems:()=>missing(s,t,e)}))}const asHookSource=({subject:e,path:t,problem:s})=>({subject:e,path:t,problems:e=>[s(e)??[]].flat()})
const ke=(0,d.N8)({code:"HOOK_MISSING",severity:"error",label:"MISSING",revision:2,summary:"Every hook script that something names exists.",details:"A script is required when a hook's command, an installer, a skill, a plugin's manifest or the layout's `required_hooks` names it. A command is parsed as shell, through runners such as `uv run`, `poetry run` and `timeout`, with `${CLAUDE_PLUGIN_ROOT}` and `$CLAUDE_PROJECT_DIR` expanded. Programs on PATH, paths under `~/`, and a script that the command tests for first are left alone. A command that does not parse is a counted skip. A plugin's script that git ignores is a warning, and so is a hook that a skill names only by a file name without the layout's prefix.",appliesTo:e=>[...pe(e),...ue(e),...me(e),...ge(e),...byConfiguration(e),...(0,he.$N)(e,"hooks").map(asHookSource)],prepare:(e,t)=>t.host.scripts.load((0,n.Am)(e.map(({pack:e})=>e)).flatMap(e=>e?installerFiles(e,t):[])),check:({problems:e},t)=>e(t)})
const ye=/^[\w ,|-]*$/
function matcherFault(e){if(!ye.test(e)){if(/^(?:Bash|Edit|Write|Read)\(.*[*: ].*\)$/.test(e)||/^tool(?:_name)? *==/.test(e))return["matcher",`the matcher ${(0,w.hD)(e)} is held against the tool's name alone, and matches none`,"Name the tool in matcher, and put a rule such as Bash(git *) in the handler's if."]
try{RegExp(e==="*"?"":e)
return}catch{return["matcher",`the matcher ${(0,w.hD)(e)} is no regular expression`,"Write names with | between them, or .* for any text."]}}const t=e.split(/[|,]/).map(e=>e.trim())
for(const e of t){const s=_.find(t=>t.toLowerCase()===e.toLowerCase())
if(s!==void 0&&!t.includes(s))return["matcher",`the matcher ${(0,w.hD)(e)} matches no tool`,`Letter case counts: write ${s}.`]
if(/^mcp__(?!.+__.)/.test(e))return["matcher",`the matcher ${(0,w.hD)(e)} matches no tool, since a tool's name is matched whole`,`Write ${e.replace(/_+$/,"")}__.* for all tools of the server.`]}return}function*reasons({event:e,matcher:t,data:s}){const n=(0,v.e1)(s.type)
const a=j.get(n??"command")
if(!a)yield["type",`${(0,w.hD)(n??"")} is no known type of hook`,`Use ${(0,w.KE)([...j.keys()])}.`]
else if(!a.includes(e))yield["type",`a hook of type ${n??""} does not run on ${e}`,"Use a command, or another event."]
if(!M.includes(e)&&s.if!==void 0)yield["if",`a hook with an if never runs on ${e}, which has no tool`,"Remove the if, and test in the hook itself."]
if(Array.isArray(s.args)&&/^[\w.-]+ /.test((0,v.e1)(s.command)??""))yield["command","with args there is no shell, so the whole command is taken for one program's name","Move all but the program into args."]
const i=M.includes(e)&&matcherFault(t)
if(i)yield i}const ve=(0,d.N8)({code:"HOOK_NEVER_RUNS",severity:"warning",summary:"Every hook can be triggered.",details:"Claude Code loads these without a word and never runs them: a matcher that fits no tool (`bash`, `mcp__server` without `__.*`, `Bash(git *)`), a type that the event does not support, an `if` on an event without a tool, and a `command` with arguments in it beside `args`.",appliesTo:(0,y._M)(G,({handler:e})=>$.includes(e.event)),check:({handler:e,placeOf:t})=>[...reasons(e)].flatMap(([s,n,a])=>{if(s==="matcher"&&e.keyPath.at(-1)!==0)return[]
const i=t([...e.keyPath.slice(0,s==="matcher"?-2:void 0),s])
return{item:`${e.event} ${s} ${s==="matcher"?e.matcher:""}`,at:i,message:n,hint:a}})})
const we=(0,d.N8)({code:"HOOK_NOT_RUNNABLE",severity:"error",summary:"Every hook's script can be started where the hook runs.",details:"The script exists, but a plugin names it by a relative path, which counts from the user's project; or it lies outside the plugin, and is not installed with it; or it is run directly, and git has it without the executable bit.",appliesTo:(0,y.__)(de,({script:e,...t},{project:s})=>"path"in e&&s.tree.hasFile(e.path)?[{...t,script:e}]:[]),check:({command:e,script:t,pack:s,at:n},{project:a})=>{const i=whyNotRunnable(e,t.path,s,a.tree)
return i?[{...i,at:n}]:[]}})
var be=s(7685)
function scripts(e){const{project:t,changed:s}=e
if(!(0,d.nN)(e)&&!s.paths?.some(e=>F.E5.test(e)))return[]
const a=s.paths?{...e,changed:be.f}:e
const i=de(a).flatMap(e=>e instanceof y.MO||!("path"in e.script)?[]:e.script.path)
const o=(0,n.Am)([...(0,d.kg)(a).flatMap(e=>hookScripts(e,a)),...i])
return t.tree.readAll(o.filter(t=>(0,d.nN)(e)||s.includes(t))).map(y.aJ)}const $e=(0,d.N8)({code:"HOOK_SYNTAX",severity:"error",revision:2,summary:"Every hook script parses.",details:"JavaScript is parsed with acorn, and Python by one `python3 -I` process that only calls `ast.parse`; nothing is run. Other languages, and Python on a machine without python3, are counted skips.",appliesTo:(0,U.p)(scripts),prepare:(e,{host:t})=>t.scripts.load(e.map(({file:e})=>e)),preparesEarly:true,check:({file:e},t)=>syntaxProblems(e,t)})
var Me=s(3759)
var Se=s(9668)
var je=s(9983)
const _e=q.lqM(q.YjP())
const Oe=q.lqM(q.zMY())
const Pe=q.lqM(q.YOg(q.YjP()))
const xe=q.lqM(q.Ikc({}))
const Ie=q.lqM(q.g1P(q.YjP(),q.YjP()))
const Ae=q.YjP().check(Me.m9(1))
const Ce=q.YjP().check(q.YPB(e=>URL.canParse(e),"must be a whole address, such as https://example.com"))
const Ne=20
function issuesIn(e,t,s){return(0,je._u)(s.safeParse((0,v.fK)(e,t)).error?.issues??[],e,t).slice(0,Ne)}function asProblem({path:e,message:t},s,n="Correct the value."){return{item:(0,Se.P)(e.filter(e=>typeof e==="string")),at:s(e),message:t,hint:n}}const Te=q.Ikc({command:Ae,args:Pe,env:Ie})
const Ee=q.YjP().check(q.YPB(e=>e===""||e.includes("${")||URL.canParse(e),"must be a whole address, such as https://example.com"))
const Re=q.Ikc({url:Ee,headers:Ie})
const Le=q.Ikc({type:q.lqM(q.k5n(["stdio","http","streamable-http","sse","ws"]))})
function serverIssues(e,t){const{type:s,url:n,command:a}=(0,v.eB)((0,v.fK)(e,t))
if(s===void 0&&a===void 0&&n!==void 0)return[{path:t,message:`${(0,Se.P)(t)} has a url, so it needs a type such as http`}]
const i=issuesIn(e,t,Le)
return i.length>0?i:issuesIn(e,t,(s??"stdio")==="stdio"?Te:Re)}function serverMaps(e){const{tree:t}=e.project
const s=(0,d.kg)(e).filter(({plugin:e,layout:t})=>(0,ie.vo)(e)||t.name===ae.$X.name)
const a=s.flatMap(e=>{const s=e.plugin?.declared.flatMap(({kind:e,path:t})=>e==="mcpServers"&&t?.endsWith(".json")?t:[])??[]
return t.readAll([(0,F.uJ)(e.root,".mcp.json"),...s]).map(t=>{const{data:s,fault:n}=(0,r.Z)(t)
return{...inJson(t),pack:e,fault:n,keyPath:e.plugin&&s?.mcpServers===void 0?[]:["mcpServers"],servesProject:t.path===".mcp.json"}})})
return[...(0,n.pD)(a,({path:e})=>e),...s.flatMap(e=>inlineParts(e,"mcpServers"))]}function scriptProblems({pack:e,data:t,placeOf:s,servesProject:n},a,i){const{command:o,args:r=[],cwd:l}=(0,v.eB)((0,v.fK)(t,a))
const c=l===void 0?scriptsRunBy({command:o,args:r}):[]
return(typeof c==="string"?[]:c).flatMap(t=>{const o=scriptPath(t,e,i)
if(o===void 0||t.isOptional)return[]
const r=t.from==="session"&&(n===true||!e.plugin)
const l=i.hasFile(o)?r&&e.plugin?void 0:whyNotRunnable(t,o,e,i):r&&(0,se.p)(i,o)?void 0:missingScript("the server's script",o,i)
return l?{...l,at:s(a)}:[]})}function undeclaredOptions({pack:e,data:t,placeOf:s},a){const i=e.plugin?.declarations??[]
if(i.length===0||i.some(({file:e})=>!(0,r.Z)(e).data))return[]
const o=i.flatMap(e=>[e.data,...(0,v.DD)(e.data.channels).map(v.eB)]).flatMap(({userConfig:e})=>Object.keys((0,v.eB)(e)))
const l=[...JSON.stringify((0,v.fK)(t,a)).matchAll(/\$\{user_config\.(\w+)\}/g)]
return(0,n.Am)(l.map(([,e=""])=>e)).filter(e=>!o.includes(e)).map(e=>({item:e,at:s(a),message:`the server uses user_config.${e}, which the plugin does not declare`,hint:`Add it under userConfig in plugin.json.${(0,w.au)(e,o)}`}))}const De=(0,d.N8)({code:"MCP_SERVER_INVALID",severity:"error",summary:"Every MCP server of a project or a plugin can be started.",details:"Reads .mcp.json and a plugin's `mcpServers`. A local server needs a `command`, and a remote one a `type` and a `url`; a project's file needs the `mcpServers` wrapper. A server's script is held to the same as a hook's. One that git ignores is a warning in a plugin, and fine in a project.",appliesTo:serverMaps,check:(e,{project:t})=>{const{data:s,keyPath:n,placeOf:a,fault:i}=e
if(i)return[i]
const o=(0,v.fK)(s,n)
if(!(0,v.Gv)(o))return(0,v.Im)(s)||Array.isArray(o)&&o.length===0?[]:issuesIn(s,n,q.Ikc({})).map(e=>asProblem(e,a))
return Object.keys(o).filter(e=>!/^[_$/#]/.test(e)&&(n.length>0||(0,v.Gv)(o[e]))).flatMap(i=>[...serverIssues(s,[...n,i]).map(e=>asProblem(e,a,"Correct it, or the server does not start.")),...scriptProblems(e,[...n,i],t.tree),...undeclaredOptions(e,[...n,i])])}})
const We=/^(?:[A-Z]\w*(?:\([^]+\))?|mcp__[\w.*-]+|[\w*]*\*[\w*]*)$/
function faultOf({rule:e,list:t}){const[s=""]=e.split("(",1)
if(!We.test(e))return[`${(0,w.hD)(e)} is no permission rule`,`Write Tool, Tool(specifier) or mcp__server__tool.${(0,w.au)(s,_.filter(e=>e!==s))}`]
if(t==="allow"&&s.includes("*")&&!/^mcp__[^*]+__/.test(s))return[`${(0,w.hD)(e)} is ignored in allow, where a glob must start with mcp__SERVER__`,"Name each tool or server."]
if(s==="Bash"&&/:\*(?!\)$)/.test(e))return[`in ${(0,w.hD)(e)}, :* is not at the end`,"Use * without the colon inside a command."]
if(O.test(e))return[`${(0,w.hD)(e)} is ignored, since it names the tool's main parameter`,s==="WebFetch"?"Write WebFetch(domain:HOST).":"Leave the parameter's name and the colon out."]
if(s==="MultiEdit"&&e!==s&&e!=="MultiEdit(*)")return[`${(0,w.hD)(e)} is never consulted`,"Use Edit(path), which covers every tool that edits."]
return}const Ye=(0,d.N8)({code:"PERMISSION_FORMAT",severity:"warning",summary:"Every permission rule has a form that Claude Code reads.",details:"The forms are `Tool`, `Tool(specifier)`, `mcp__server`, `mcp__server__tool` and `mcp__server__*`; `deny` and `ask` may have other globs too. In a Bash rule, `:*` is valid only at the end. Claude Code ignores a rule on a tool's main parameter, such as `Bash(command:rm *)`, and a path on MultiEdit.",appliesTo:(0,y.__)(d.W0,({subject:e,path:t,file:s,permissions:n})=>n.map(n=>({subject:e,path:t,permission:n,at:(0,r.q)(s,n.keyPath)}))),check:({permission:e,at:t})=>{const[s,n=""]=faultOf(e)??[]
return s===void 0?[]:[{item:e.rule,at:t,message:s,hint:n}]}})
const Fe={timeout:q.lqM(q.aig().check(Me.NC())),if:_e,statusMessage:_e,once:Oe}
const qe=new Map([["command",q.Ikc({...Fe,command:q.YjP(),args:Pe,async:Oe,asyncRewake:Oe,shell:q.lqM(q.k5n(["bash","powershell"]))})],["http",q.Ikc({...Fe,url:Ce,headers:Ie,allowedEnvVars:Pe})],["mcp_tool",q.Ikc({...Fe,server:q.YjP(),tool:q.YjP(),input:xe})],["prompt",q.Ikc({...Fe,prompt:q.YjP(),model:_e})],["agent",q.Ikc({...Fe,prompt:q.YjP(),model:_e})]])
const Ue=q.YOg(q.Ikc({matcher:_e,hooks:q.YOg(q.Ikc({type:q.YjP()}))}))
function hookIssues(e,t){const s=(0,v.fK)(e,t)
if(!(0,v.Gv)(s))return issuesIn(e,t,xe)
if((0,v.Gv)(s.hooks))return[{path:[...t,"hooks"],message:`${(0,Se.P)(t)} has a second hooks key inside it, so none of its hooks runs`}]
return[...Object.entries(s).flatMap(([s,n])=>$.includes(s)||Array.isArray(n)?issuesIn(e,[...t,s],Ue):[]),...(0,a.tp)(s,t).flatMap(t=>issuesIn(e,t.keyPath,qe.get(t.data.type)??q.L5J()))]}const Ke=q.Ikc({modules:q.lqM(q.YOg(q.YjP()).check(Me.Eb(1,"may name only one module")))})
function hooksFileIssues(e){const t=Object.keys(e).find(e=>$.includes(e))
if(t!==void 0)return[{path:[t],message:`${t} is at the top of the file, but must be inside a hooks key`}]
if(e.hooks===void 0&&e.modules===void 0)return[{path:[],message:"the file has neither hooks nor modules"}]
return issuesIn(e,[],Ke)}const keysOf=(e,t)=>Object.fromEntries(e.split(" ").map(e=>[e,q.cl6(t)]))
const Ve=(0,U.R)(()=>q.Ikc({...keysOf("$schema model agent outputStyle language apiKeyHelper awsAuthRefresh awsCredentialExport otelHeadersHelper plansDirectory effortLevel defaultShell autoUpdatesChannel forceLoginMethod teammateMode",q.YjP()),...keysOf("alwaysThinkingEnabled autoMemoryEnabled disableAllHooks enableAllProjectMcpServers fastMode includeCoAuthoredBy includeGitInstructions respectGitignore showTurnDuration spinnerTipsEnabled",q.zMY()),...keysOf("availableModels claudeMdExcludes companyAnnouncements enabledMcpjsonServers disabledMcpjsonServers allowedHttpHookUrls",q.YOg(q.YjP())),...keysOf("cleanupPeriodDays feedbackSurveyRate autoCompactWindow",q.aig()),...keysOf("sandbox worktree attribution spinnerVerbs",q.Ikc({})),...keysOf("statusLine subagentStatusLine fileSuggestion",q.Ikc({type:q.k5n(["command"]),command:q.YjP()})),...keysOf("env",q.g1P(q.YjP(),q.KCZ([q.YjP(),q.aig(),q.zMY()]))),...keysOf("enabledPlugins",q.g1P(q.YjP(),q.KCZ([q.zMY(),q.YOg(q.YjP())]))),...keysOf("extraKnownMarketplaces",q.g1P(q.YjP(),q.Ikc({source:q.Ikc({})}))),permissions:q.lqM(q.Ikc({additionalDirectories:Pe,defaultMode:_e}))}))
function absentSettings(e){return(0,d.kg)(e).flatMap(({layout:{manifest:t,settings:[s]=[]}})=>t===void 0||s===void 0||e.project.tree.hasFile(s)?[]:{subject:s,path:s})}function fileProblems({file:e,pack:t},{project:{tree:s}}){const n=(0,a.IZ)(e)
if(n)return[n]
const{data:i,placeOf:o}=inJson(e)
const r=(0,v.DD)(i.modules).flatMap((t,n)=>typeof t==="string"&&!s.hasFile((0,F.ON)(t,(0,F.yS)(e.path))??"")?{path:["modules",n],message:`the module ${t} does not exist`}:[])
const l=t.plugin?[...hooksFileIssues(i),...r]:issuesIn(i,[],Ve())
return l.map(e=>asProblem(e,o,"Correct it, or Claude Code ignores the whole file."))}const Be=(0,d.N8)({code:"SETTINGS_INVALID",severity:"error",label:"CRITICAL",revision:2,summary:"Every settings and hooks file parses, and hooks have the right shape wherever they are declared.",details:"Hooks are read from settings, hooks files, plugin.json, marketplace entries and front matter. Each event is a list of groups; a group has a list of `hooks` and may have a `matcher`, which is text; a handler has a `type` and the fields of that type. A plugin's hooks file wraps its events in `hooks`, or has `modules`, and nothing else has that wrapper twice. The known keys of a settings file must have the right type. A file that does not parse gets one finding, and the rules that need it skip. In a layout with a `manifest`, the first settings file must exist.",appliesTo:e=>[...(0,d.pb)(e),...B(e).filter(e=>!(e instanceof y.MO)),...absentSettings(e)],check:(e,t)=>{if("file"in e)return fileProblems(e,t)
if("keyPath"in e)return hookIssues(e.data,e.keyPath).map(t=>asProblem(t,e.placeOf,"Correct it, or the hook does not run."))
return[{at:(0,l.W)(e.path),message:"the settings file does not exist",hint:"Restore it, or change the layout's `settings`."}]}})
const Ge=(0,d.N8)({code:"UNKNOWN_HOOK_EVENT",severity:"warning",summary:"Every hook event is one that Claude Code has.",details:"A hook on a misspelled event never runs. If the event is newer than pmf, add it under `claude_code.hook_events` in the configuration.",appliesTo:(0,y.__)(B,({subject:e,path:t,data:s,keyPath:n,placeOf:a})=>Object.keys((0,v.eB)((0,v.fK)(s,n))).filter(e=>!/^(?:hooks$|description$|[_$/#])/.test(e)).map(s=>({subject:e,path:t,name:s,at:a([...n,s])}))),check:({name:e,at:t},{config:s})=>{const n=[...$,...(0,c.J)(s).claude_code.hook_events]
const a=(0,w.au)(e,n).trim()||"If it is new, add it under claude_code.hook_events in .pmf.yml."
return n.includes(e)?[]:[{item:e,at:t,message:`${(0,w.hD)(e)} is no known hook event`,hint:a}]}})
const Je=(0,d.Po)(({installers:e})=>e?.map(({file:e})=>e))
const He=(0,y.__)(Je,({file:e,pack:t},s)=>hookScripts(t,s).map(s=>({subject:s,path:s,pack:t,installer:e})))
const ze=(0,d.N8)({code:"HOOK_NOT_INSTALLED",severity:"error",summary:"Every installer copies every hook.",details:"Installers that name each hook fall behind when one is added. There is one finding for each hook and installer, also when a mapping installs the hook under another name than the settings run. An installer that copies the whole folder passes; one whose list is not a literal is a counted skip. For a script that only updates an installation, it is a warning.",appliesTo:He,prepare:(e,{host:t})=>t.scripts.load(e.map(({installer:e})=>e)),check:({path:e,pack:t,installer:s},n)=>{const a=summaryOf(s,n)
if(a instanceof y.MO)return y.MO.ofItem(a.reason,s.path)
const i=(0,F.Vb)(e)
const o=mappingOf(t,s,n)
const r=hookScripts(t,n).map(F.Vb)
const c=a.scriptNames.filter(({text:e})=>r.includes((0,F.Vb)(e)))
const d=(0,l.W)(s.path,o?.line??c.at(-1)?.line)
const h=o?.names.get(i)
if(h!==void 0){const a=de(n).flatMap(e=>e instanceof y.MO||e.pack!==t||"path"in e.script?[]:e.script.installedAs)
const o=a.find(s=>s!==h&&sourceOfInstalled(s,t,n)===e)
const r=`this installs ${i} as ${h}, but the settings run ${o??""}`
return o===void 0?[]:[{item:s.path,at:d,message:r,hint:"Use one name in both."}]}if(a.copiesHookFolder||!o&&c.some(({text:e})=>(0,F.Vb)(e)===i))return[]
if(o?!o.isWhole:c.length===0)return y.MO.ofItem("the installer does not name its hooks in a literal",s.path)
const p=t.layout.installers?.find(({file:e})=>e===s.path)?.only_updates?"warning":void 0
return[{item:s.path,severity:p,at:d,message:`${s.path} does not install ${i}`,hint:"Copy it there too, or delete the hook."}]}})
function copiesOf(e){return(0,y.__)((0,d.Po)(t=>[t[e]?.file]),(t,{project:s})=>{const{layout:n}=t.pack
const i=s.tree.read(n.settings?.[0]??"")
const o=i&&(0,a.RV)(i)
return[o?{...t,name:n[e]?.name??"",original:o}:new y.MO("the settings file is not valid",t.subject)]})}function literalIn({file:e,name:t},s,n){const a=summaryOf(e,s)
if(a instanceof y.MO)return a
const i=a.values[t]
return i&&!i.gaps.some(n)?i:new y.MO("the installer does not keep its copy as a literal")}function describe({matcher:e,data:t}){const s=(0,v.i)(t.timeout)
const n=(0,v.e1)(t.command)??(0,v.e1)(t.prompt)??(0,v.e1)(t.url)??(0,v.e1)(t.type)??""
return`"${n}"${e&&` on ${e}`}${s===void 0?"":` with timeout ${s}`}`}const Ze=(0,d.N8)({code:"INSTALLER_HOOKS_DRIFT",severity:"error",summary:"An installer's copy of the hooks matches the settings.",details:"The function that the layout names as `hooks_copy` must return the same events, matchers, commands and timeouts as the settings file. There is one finding for each event that differs.",appliesTo:copiesOf("hooks_copy"),prepare:(e,{host:t})=>t.scripts.load(e.map(({file:e})=>e)),check:(e,t)=>{const s=literalIn(e,t,()=>true)
if(s instanceof y.MO)return s
const[i,o]=[(0,a.tp)(s.value),e.original.handlers]
return(0,n.Am)([...o,...i].map(({event:e})=>e)).flatMap(t=>{const[n=[],a=[]]=[i,o].map(e=>e.filter(e=>e.event===t).map(describe))
const r=[...a.filter(e=>!n.includes(e)).map(e=>`lacks ${e}`),...n.filter(e=>!a.includes(e)).map(e=>`adds ${e}`)]
const c=`for ${t}, ${e.name} ${r.join(" and ")}`
return r.length>0?{item:t,at:(0,l.W)(e.path,s.line),message:c,hint:`Make it match ${e.original.file.path}.`}:[]})}})
const Qe=(0,d.Po)(({installers:e=[],installer_sources:t,hooks_copy:s,permissions_copy:n},a,{project:o})=>[...e.map(({file:e})=>e),s?.file,n?.file,...(0,i.NP)(o.tree,t)])
const Xe=(0,d.N8)({code:"INSTALLER_SYNTAX",severity:"error",summary:"Every file of an installer parses.",details:"The layout's `installers` and `installer_sources` are parsed as for HOOK_SYNTAX, and are never run or imported. The rules that read a broken file skip it.",appliesTo:Qe,prepare:(e,{host:t})=>t.scripts.load(e.map(({file:e})=>e)),check:({file:e},t)=>syntaxProblems(e,t)})
const et=["",".js",".json",".cjs",".mjs","/index.js"]
function deletedInstallers(e){const{project:{tree:t},change:s}=e
return(0,d.kg)(e).flatMap(({layout:{installers:e=[]}})=>{const n=e.flatMap(({file:e,requires:s=[]})=>t.hasFile(e)?s:[])
return e.filter(({file:e})=>s?.before.tree.hasFile(e)&&!t.hasFile(e)&&!n.includes(e)).map(({file:e})=>({subject:e,path:e}))})}const tt=(0,d.N8)({code:"INSTALLER_PATH_MISSING",severity:"error",label:"MISSING",summary:"Every path that an installer needs exists.",details:"Those are the paths that the layout lists under the installer's `requires`, and the files that its JavaScript requires or imports by a relative path. A change that deletes an installer which the layout still lists is reported too.",appliesTo:e=>[...Qe(e),...deletedInstallers(e)],prepare:(e,{host:t})=>t.scripts.load(e.flatMap(e=>"file"in e?e.file:[])),check:(e,{project:{tree:t},host:s})=>{if(!("file"in e))return[{at:(0,l.W)(e.path),message:"the change deletes this installer",hint:"Restore it, or take it out of the layout's `installers`."}]
const{file:n,pack:a}=e
const i=a.layout.installers?.find(e=>e.file===n.path)?.requires??[]
const o=s.scripts.summaryOf(n)
if(typeof o==="string"&&i.length===0)return new y.MO(o)
const r=(typeof o==="string"?[]:o.imports).map(({text:e,line:t})=>({path:(0,F.ON)(e,(0,F.yS)(n.path))??e,line:t}))
const c=r.filter(({path:e})=>!et.some(s=>t.hasFile(e+s)))
const isImported=e=>c.some(t=>et.some(s=>t.path+s===e))
return[...c,...i.filter(e=>!t.has(e)&&!isImported(e)).map(e=>({path:e,line:1}))].map(({path:e,line:t})=>({item:e,at:(0,l.W)(n.path,t),message:`the installer needs ${e}, which does not exist`,hint:"Restore it, or change the installer and the layout."}))}})
const baseRules=e=>e.filter(({rule:e})=>!e.startsWith("Skill(")).map(({list:e,rule:t})=>`${e} ${t}`)
const st=(0,d.N8)({code:"INSTALLER_PERMISSIONS_DRIFT",severity:"warning",summary:"An installer's copy of the permissions matches the settings.",details:"The function that the layout names as `permissions_copy` must return the same permission rules as the settings file, apart from the `Skill(\u2026)` entries, which it may spread into the list.",appliesTo:copiesOf("permissions_copy"),prepare:(e,{host:t})=>t.scripts.load(e.map(({file:e})=>e)),check:(e,t)=>{const s=literalIn(e,t,e=>e===""||e==="permissions")
if(s instanceof y.MO)return s
const{permissions:n}=(0,v.eB)(s.value)
if(!Array.isArray((0,v.eB)(n).allow))return new y.MO("the installer does not keep its copy as a literal")
const[i,o]=[baseRules((0,a.U7)(n)),baseRules(e.original.permissions)]
const problem=t=>n=>({item:n,at:(0,l.W)(e.path,s.line),message:`${e.name} ${t} the rule ${n}`,hint:`Make it match ${e.original.file.path}.`})
return[...o.filter(e=>!i.includes(e)).map(problem("lacks")),...i.filter(e=>!o.includes(e)).map(problem("adds"))]}})
var nt=s(5723)
var at=s(4072)
const it=String.raw`(?:\s|\*|<[^<>]{0,120}>){1,12}`
const ot=new RegExp(String.raw`(?<![\w.,#/~+\u2013-])(\d{1,5})${it}(skills|agents)\b(?!-|/)`,"gi")
const rt=/\((?:[^()]{0,40})$|\b(?:the|these|those|other|top|first|last|next|to|about|around|over|under|than|least|most|only|another|adds?|added|removed?|of|per|max|spawns?|launch(?:es)?|dispatch(?:es)?|runs?|uses?|using|needs?|requires?|takes?|picks?|chooses?|and \w+|phase|step|tier|level|wave|v)\s$/i
const lt=/^(?:\s*(?:[-*+]|\d+\.)\s|#+\s)?[\w &/'\u2019`-]{1,40}(?::| [\u2014\u2013-])\s*$/
const ct=/^\s*(?:\)|(?:in parallel|incl|each|per|at a time|at once|that|which|are|were|have|had)\b)/i
const dt=/^ (?!(?:organi[sz]|group|design|focus|bas|tailor|cover|includ|packag|bundl)ed)[a-z]+ed\b/i
const ht=/\b(?:claude|opus|sonnet|haiku|gpt|gemini|llama|version)\s$/i
const pt=/\bv\d+\.\d|\b(?:version|release) \d|\b(?:shipped|had|was|were|launched|started|began|grew|used to|originally|previously|formerly|initially|planned|plans? to)\b/i
const ut=/(?:^| )(?:has|have|ships|includes|contains|offers|provides|bundles|comes|features)(?: with)?(?: all)?$/i
const mt=/(?: (?:now|currently|also|only|already|still))+$/i
const ft=/\b(?:this|our|we|it|you)\b|^(?:an?|the) (?:[\w-]+ )?(?:pack|plugin|repo|repository|marketplace|collection)\b/i
const gt=/(?:\b\d{1,5} [a-z-]{1,20}(?: \([^()]{0,60}\))?(?:,? and|,) ?)+$/i
const kt=/<h([1-6])\b[^<>]{0,120}>(.{0,200})/gi
const yt=/\b(?:change ?log|history|what['\u2019]?s new|new in|release notes|roadmap)\b|^\W*(?:(?:recent |latest )?(?:releases|changes|updates|news)\W*$|unreleased\b|(?:v|version |release v?)\d|\d+\.\d+(?:\.\d|\W*$|\]| [(\u2014\u2013-])|\d{4}-\d\d)/i
const vt=1e3
function hasTooManyCounts({text:e}){return(e.match(ot)?.length??0)>vt}const bare=e=>e.replace(/<[^<>]*>|\*/g,"")
const wt=(0,U.p)(e=>{let t=1/0
const s=[...(0,at.R)(e).headings.map(({start:e,headingLevel:t,text:s})=>({index:e,level:t,text:s})),...[...e.text.matchAll(kt)].flatMap(({index:t,1:s,2:n=""})=>(0,Y.i3)(e,t)?[]:{index:t,level:Number(s),text:n})]
return s.sort((e,t)=>e.index-t.index).map(({index:e,level:s,text:n})=>{const a=bare(n.slice(0,200))
if(s<=t)t=yt.test(a)?s:1/0
return{offset:e,title:a,isHistory:t<1/0}})})
function titleOf(e){return wt(e)[0]?.title??""}function attribution(e,t){const s=e.replace(gt,"").replace(/^\W+/,"").trimEnd()
const n=s.replace(ut,"").replace(mt,"")
const a=ft.test(n)
const i=!a&&ut.test(s)&&/[A-Z`\]]/.test(n)
return{isCertain:t||i||a&&ut.test(s),owner:i?n:void 0}}const bt={name:"counts",schema:q.YOg(q.Ikc({of:q.k5n(["skills","agents"]),digits:q.YjP(),offset:q.aig(),nearby:q.YjP(),isCertain:q.zMY(),owner:q.lqM(q.YjP())}))}
const $t=(0,U.p)(e=>e.derive(bt,()=>(0,n.pD)([...markedClaims(e),...claimsInProse(e)],({offset:e})=>String(e))))
function markedClaims({text:e}){return[...e.matchAll(/<!--[ \w:]{0,30}?(skill|agent)s?[_-]?(?:count|total) *-->(?:\s|<\w[^<>]{0,120}>){0,6}(\d{1,5})\b/gi)].map(({index:e,0:t,1:s="",2:n=""})=>({of:s.toLowerCase()==="skill"?"skills":"agents",digits:n,offset:e+t.length-n.length,nearby:"",isCertain:true}))}function followsVersionLabel(e,t){const{textBlocks:s}=(0,at.R)(e)
const n=s.findLastIndex(({start:e})=>e<=t)
const a=s[n]?.listDepth?s.slice(0,n).findLast(({listDepth:e})=>e===0):s[n]
return/^\*\*[^*\n]{0,60}(?:\bv\d+\.\d|\d+\.\d+\.\d|\b20\d\d\b|\b(?:phase|sprint) \d)/i.test(a?.text??"")&&a?.headingLevel===0}function claimsInProse(e){let t=0
const isInHistory=s=>{const n=wt(e)
while((n[t]?.offset??1/0)<=s)t++
return n[t-1]?.isHistory??false}
return[...e.text.matchAll(ot)].flatMap(({index:t,0:s,1:n="",2:a=""})=>{const i=e.lineAt(t)
const o=bare(e.text.slice(Math.max(e.offsetOf(i),t-300),t))
const r=bare(e.text.slice(t+s.length,t+s.length+200).split("\n",1).join())
const l=/\b(?:total|all)\b\W{0,4}(?:of )?$/i.test(o)
const c=rt.test(o)||lt.test(o)||ct.test(r)||/^\s*\|/.test(o)
const d=s.includes("\n")&&!s.includes("<")
if(c&&!l||d||(0,Y.i3)(e,t))return[]
const h=o.split(/[.!?;] /).at(-1)??""
const p=pt.test(h)||/^ (?:in|as of|at) (?:v|version |release )\d/i.test(r)
if(p||dt.test(r)||ht.test(o)||isInHistory(t)||followsVersionLabel(e,t))return[]
const u=attribution(h,l)
if(!u.isCertain&&(0,F.sl)(e.path)&&t>(wt(e)[1]?.offset??1/0))return[]
return{...u,of:a.toLowerCase()==="skills"?"skills":"agents",digits:n,offset:t,nearby:`${o} ${r}`}})}const Mt=["README.md","CLAUDE.md"]
const wordsOf=e=>` ${(e.toLowerCase().match(/[a-z\d]+/g)??[]).join(" ")} `
function isOwnName(e,t,s){const n=wordsOf(e.replace(/^the /i,""))
const a=[t,...s.flatMap(({plugin:e,layout:t})=>e?.names??[t.name])]
return wordsOf(t).includes(n)||a.some(e=>n.includes(wordsOf(e)))}function claims(e){const t=(0,d.kg)(e)
const s=t.filter(({layout:e})=>e.name!==ae.$X.name&&e.name!==ae.u8)
const a=s.length>0?s:t.filter(({layout:e})=>e.name===ae.u8)
const packsFor=e=>{const s=t.filter(({layout:t,plugin:s})=>t.counts?.includes(e)&&!(s&&Mt.includes(e)))
return s.length>0?s:a.length>0?a:t}
const i=t.length>0?(0,n.Am)([...Mt,...t.flatMap(({layout:e})=>e.counts??[])]):[]
return e.project.tree.readAll(i).flatMap(e=>{if(hasTooManyCounts(e))return[new y.MO(`${e.path} counts skills or agents more often than the limit of ${vt} times`,e.path)]
const t=packsFor(e.path)
const isAboutOnePlugin=({nearby:e})=>t.length>1&&t.some(({plugin:t})=>t?.names.some(t=>e.includes(t)))
const s=$t(e).filter(e=>t.some(t=>t[e.of].length>0)&&!isAboutOnePlugin(e)).filter(({owner:s})=>s===void 0||isOwnName(s,titleOf(e),t))
const a=["skills","agents"].filter(e=>(0,n.Am)(s.filter(({of:t})=>t===e).map(({digits:e})=>e)).length===1)
return s.map(s=>({...(0,y.aJ)(e),...s,packs:t,isSafe:s.isCertain||a.includes(s.of)}))})}const St=(0,d.N8)({code:"COUNT_MISMATCH",severity:"warning",isQuick:true,summary:"A stated total of skills or agents is right.",details:'Reads README.md, CLAUDE.md, each plugin\'s README.md and the layout\'s `counts` for totals such as "40 skills", also between HTML comments and tags. Subtotals such as "(5 skills)" or "Planning: 5 skills", tables and fenced blocks are no claim about the whole. Nor is a number under a version or changelog heading, in a sentence about the past, or said of another product. Past the opening of a file, a number counts only where its sentence says that it is the total. Where there is a manifest, its skills count. `--fix` corrects a number that is marked or worded as the total, or that is the only one in its file.',appliesTo:claims,check:({file:e,packs:t,of:s,digits:a,offset:o,isSafe:r},l)=>{const c=t.map(({plugin:e})=>e)
if((0,ie.kB)((0,i.m0)(l.project).plugins,c))return new y.MO(he.G_)
let[d,h]=[0,0]
for(const e of t){const t=(0,he.cr)(e,s,l)
if(t instanceof y.MO)return t
d+=t.length
h+=t.filter(t=>e.layout.uncounted?.includes(t)).length}const p=t.length>1||t[0]?.root===""?(0,i.m0)(l.project)[s]:[]
const u=[d,d-h,...t.some(({layout:e})=>e.manifest)?[]:[(0,n.Am)(t.flatMap(e=>e[s].map(({name:e})=>e))).length,p.length,(0,n.Am)(p.map(({name:e})=>e)).length,s==="skills"?d+(0,n.cz)(t.map(({commands:e})=>e.length)):d]]
if(u.includes(Number(a)))return[]
return[{item:s,at:e.at(o),message:`this says ${a} ${s}, but there ${d===1?"is":"are"} ${d}`,hint:r?`Write ${d}.`:`If it means the total, write ${d}.`,fix:r?(0,nt.NI)(e,[o],a,String(d)):void 0}]}})
const jt=(0,d.Po)(({version_file:e})=>[e])
function versionIn(e){const t=e.text.trim()
return/^\d/.test(t)&&k()(t)?t:void 0}const _t=(0,y.__)(jt,e=>{const t=versionIn(e.file)
return[t===void 0?new y.MO("the version file is not valid"):{...e,version:t}]})
const Ot=(0,d.N8)({code:"VERSION_INVALID",severity:"error",summary:"The version file holds a semantic version.",details:"White space around it is fine; a leading v, or fewer than three numbers, is not. The rules that compare the version skip until it is mended.",appliesTo:jt,check:({file:e})=>versionIn(e)?[]:[{at:e.at(0),message:`${(0,w.hD)(e.text.trim())} is no semantic version`,hint:"Write it like 1.3.0."}]})
const Pt=(0,y.__)(_t,({path:e,version:t},{project:s})=>{const n=s.tree.read((0,F.uJ)((0,F.yS)(e),"package.json"))
if(!n)return[]
const{data:a,fault:i}=(0,r.Z)(n)
const o=(0,v.e1)(a?.version)
const l=i??{at:(0,r.q)(n,["version"]),message:`the package's version is ${o??""}, but ${e} is ${t}`,hint:`Set it to ${t}.`,fix:(0,nt.WV)(n,e=>e.set(["version"],t))}
return i||o!==void 0?[{...(0,y.aJ)(n),stated:o,expected:t,problem:l}]:[]})
function marketplacePairs(e){return(0,d.kg)(e).flatMap(({plugin:e})=>{const t=(0,v.e1)(e?.manifest&&(0,r.Z)(e.manifest).data?.version)
if(!e?.manifest||t===void 0)return[]
const{path:s}=e.manifest
return e.entries.flatMap(({file:e,keyPath:n,data:a})=>{const i=(0,v.e1)(a.version)
const o=`the marketplace says version ${i??""}, but ${s} says ${t}`
const l={item:s,severity:"warning",at:(0,r.q)(e,[...n,"version"]),message:o,hint:"Make them the same, or keep the version in plugin.json alone."}
return i===void 0?[]:{...(0,y.aJ)(e),stated:i,expected:t,problem:l}})})}const xt=(0,d.N8)({code:"VERSION_MISMATCH",severity:"error",summary:"The version is the same wherever it is stated.",details:"A package.json beside the layout's version file must have the same version; `--fix` sets it. A plugin.json that differs from its entry in the marketplace is a warning.",appliesTo:e=>[...Pt(e),...marketplacePairs(e)],check:({stated:e,expected:t,problem:s})=>e===t?[]:[s]})
const It=(0,d.N8)({code:"VERSION_MISSING",severity:"error",label:"MISSING",summary:"The layout's version file exists.",details:"Where a layout has a `version_file`, its installers read the version from there, and fail without it.",appliesTo:e=>(0,d.kg)(e).flatMap(({layout:{version_file:e}})=>e===void 0?[]:{subject:e,path:e}),check:({path:e},{project:t})=>t.tree.hasFile(e)?[]:[{at:(0,l.W)(e),message:`${e} does not exist`,hint:"Add it, with a version such as 1.3.0."}]})
const At=(0,d.N8)({code:"VERSION_TAG_MISMATCH",severity:"warning",summary:"The version file agrees with the latest tag.",details:"The latest tag is the nearest one behind the checked-out commit that holds a version. A clone without such a tag, as a shallow one usually is, is a counted skip.",appliesTo:_t,check:({file:e,version:t},{host:s})=>{const n=s.history?.latestTag()
if(n===void 0)return new y.MO("there is no version tag")
const a=`${e.path} is ${t}, but the latest tag is ${n}`
return/\d+\.\d+\.\d+.*/.exec(n)?.[0]===t?[]:[{at:e.at(0),message:a,hint:"Tag the release, or correct the file."}]}})
const Ct=(0,d.N8)({code:"AGENT_GHOST",severity:"error",isQuick:true,summary:"Every agent that a manifest lists exists.",details:"Fires for a listed name with no Markdown file, and for an absent path under `agents` in plugin.json or marketplace.json.",...(0,he.e2)("agents","agents")})
const Nt=(0,d.N8)({code:"AGENT_ORPHAN",severity:"error",isQuick:true,summary:"Every agent on disk is in the manifest.",details:"The manifest's `agents` may be a list, or an object of lists. An agent that it does not list is never installed. `--fix` adds it.",appliesTo:(0,he.fh)("agents"),check:he.vk})
var Tt=s(3506)
const Et=/status|progress|tasks|todo|inventory|index|registry|metrics|counts?\b|checklist|queue|coverage/i
function artifactsOf(e,{folder:t,heading:s,schema:a,migrated:i=[]},o){const{headings:r}=(0,at.R)(e)
const l=r.find(({text:e})=>e.toLowerCase().startsWith(s.toLowerCase()))
if(!l)return[]
const c=l.end
const d=e.text.slice(c,r.find(e=>e.start>=c&&e.headingLevel<=l.headingLevel)?.start)
const followsConvention=()=>[e,...o.readAll(o.filesUnder((0,F.yS)(e.path)))].some(({text:e})=>e.includes(a))
const kindOf=e=>{if(e.endsWith(".md"))return Et.test(e)?"candidate":"narrative"
return(0,Tt.k)(i)(e)||followsConvention()?"migrated":"without convention"}
const h=[...d.matchAll(new RegExp(String.raw`${(0,w.Nt)(t)}/[\w./{}[\]<>*-]{1,200}\.(?:json|md)\b`,"g"))]
const p=h.filter(([e])=>!/\/\.|\.local\.|\/\*\./.test(e.slice(t.length)))
return(0,n.pD)(p,([e])=>e).map(({index:e,0:t})=>({path:t,offset:c+e,kind:kindOf(t)}))}const Rt=(0,y.__)(d.HQ,(e,{project:t})=>{const s=e.pack.layout.artifacts
return s?[{...e,convention:s,artifacts:artifactsOf(e.file,s,t.tree)}]:[]})
const Lt=(0,d.N8)({code:"ARTIFACT_MIGRATION_CANDIDATE",severity:"warning",summary:"Skills write structured data as JSON, not as Markdown.",details:"Where the layout has an `artifacts` convention, this fires for a Markdown output whose name suggests lists, states or counts, such as status.md. The report has the tally of migrated skills.",appliesTo:Rt,check:({file:e,artifacts:t})=>t.filter(({kind:e})=>e==="candidate").map(({path:t,offset:s})=>({item:t,at:e.at(s),message:`${t} looks like structured data in Markdown`,hint:"Write it as a JSON artifact, which tools can read."})),tally:e=>{const t=["candidate","without convention","migrated","narrative"]
const s=e.map(({artifacts:e})=>t.find(t=>e.some(e=>e.kind===t)))
const having=e=>s.filter(t=>t===e).length
return{title:"JSON artifact migration, in skills",figures:{migrated:having("migrated"),candidates:having("candidate"),"without the convention":having("without convention"),"right as Markdown":having("narrative"),"no output":having()}}}})
const Dt=(0,d.N8)({code:"ARTIFACT_CONVENTION_MISSING",severity:"warning",summary:"A skill that writes JSON follows the pack's convention for it.",details:"Where the layout has an `artifacts` convention, a skill that writes a JSON file must name the convention's schema in one of its own files.",appliesTo:Rt,check:({file:e,artifacts:t,convention:{schema:s}})=>t.filter(({kind:e})=>e==="without convention").map(({path:t,offset:n})=>({item:t,at:e.at(n),message:`the skill writes ${t} without the convention`,hint:`Give the file "$schema": "${s}", and say so in the skill.`}))})
var Wt=s(5389)
const must=(e,t)=>q.YPB(e,{error:t,abort:true})
function partPath(e,t=""){return q.YjP().check(must(e=>e.startsWith("./"),"must start with ./"),must(e=>!e.split(/[/\\]/).includes(".."),"must not have .. in it, since only the plugin's own folder is installed"),must(e=>!/[*\\]|\$\{/.test(e),"must be a plain path, with no glob, variable or backslash"),must(t=>e?.test(t)??true,`must name ${t}`))}const Yt=(0,U.R)(()=>{const some=(...e)=>q.lqM(q.KCZ([...e,q.YOg(e.length>1?q.KCZ(e):e[0])]))
const e=partPath(/\.json$/,"a .json file")
const t=q.Ikc({})
const s=q.Ikc({name:Ae,email:_e,url:_e})
const n=q.FsL(q.pdi(e=>e==="."?"./":e),partPath(/(?<!\.md)$/i,"a folder, not a file"))
const a=q.FsL(q.pdi(e=>typeof e==="string"?e.replace(/^https:\/\/.*\/(?=.*\.(?:mcpb|dxt)$)/,"./"):e),partPath(/\.(?:json|mcpb|dxt)$/,"a .json, .mcpb or .dxt file"))
const i=q.Ikc({source:q.lqM(partPath()),content:_e,description:_e,argumentHint:_e,model:_e,allowedTools:Pe}).check(q.YPB(({source:e,content:t})=>e===void 0!==(t===void 0),"must have either source or content"))
const o=(0,je.YI)({type:q.k5n(["string","number","boolean","directory","file"]),title:q.YjP(),description:q.YjP(),required:Oe,default:q.lqM(q.L5J()),options:q.lqM(q.YOg(q.L5J())),multiple:Oe,sensitive:Oe,min:q.lqM(q.aig()),max:q.lqM(q.aig())}).check(q.YPB(e=>!e.options||e.required===true||[e.default].flat().every(t=>e.options?.includes(t)),"has options, so it needs a default among them, or required: true"))
const r=q.lqM(q.g1P(q.YjP().check(Me.Fk(/^[A-Za-z_]\w*$/,"must be named with letters, digits and _")),o))
const l=q.g1P(q.YjP(),q.Ikc({command:Ae.check(must(e=>!e.includes(" ")||/^[/$]/.test(e),"must be one word, with its arguments under args")),args:Pe,extensionToLanguage:q.g1P(q.YjP().check(Me.Fk(/^\./,"must start with a dot")),q.YjP())}))
const c=(0,je.YI)({name:Ae,command:Ae,description:q.YjP(),when:q.lqM(q.YjP().check(Me.Fk(/^(?:always$|on-skill-invoke:.)/,"must be always, or on-skill-invoke: with a skill's name")))})
const d=q.lqM(q.KCZ([e,q.YOg(c).check(q.YPB(e=>new Set(e.map(({name:e})=>e)).size===e.length,"has one name twice"))]))
const h=Ae.check(must(e=>!/\s/.test(e),"must be a plugin's name, without spaces"))
const p={version:_e,description:_e,displayName:_e,author:q.lqM(s),homepage:q.lqM(Ce),repository:_e,license:_e,keywords:Pe,defaultEnabled:Oe,dependencies:q.lqM(q.YOg(q.KCZ([h,q.Ikc({name:h,version:_e,marketplace:_e})]))),userConfig:r,channels:q.lqM(q.YOg((0,je.YI)({server:Ae,displayName:_e,userConfig:r}))),settings:xe,skills:some(n),commands:q.lqM(q.KCZ([partPath(),q.YOg(partPath()),q.g1P(q.YjP(),i)])),agents:some(partPath(/\.md$/,"a .md file, not a folder")),outputStyles:some(partPath()),workflows:some(partPath()),hooks:some(e,t),mcpServers:some(a,t),lspServers:some(e,l)}
const u=q.Ikc({...p,name:Ae.check(must(e=>!/[\s@:/]|[^ -~]/.test(e),"must be one word of ASCII letters, digits and hyphens")),$schema:_e,types:q.lqM(partPath()),experimental:q.lqM(q.FsL(q.pdi(v.eB),q.Ikc({monitors:d,themes:some(partPath())})))})
const m=Ae.check(must(e=>/^[A-Za-z\d][\w.-]*$/.test(e),"must be one word of ASCII letters, digits and hyphens"))
const f=q.Ikc({name:m.check(must(e=>!/^(?:inline|builtin|skills-dir|synced)$|official.*(?:claude|anthropic)|^(?:claude|anthropic)-(?:official|marketplace$|marketplace-|plugins-v\d)/i.test(e),"is reserved, or passes for one of Anthropic's")),owner:s,description:_e,version:_e,metadata:q.lqM(q.Ikc({description:_e,version:_e,pluginRoot:_e})),plugins:q.YOg(q.Ikc({...p,name:m,source:q.KCZ([q.YjP(),t]),category:_e,tags:Pe,strict:Oe}))})
return{plugin:u,marketplace:f}})
const Ft={ref:_e,sha:q.lqM(q.YjP().check(Me.Fk(/^[0-9a-f]{40}$/,"must be a whole commit id, in lower case")))}
const qt=(0,U.R)(()=>new Map([["github",q.Ikc({repo:Ae,...Ft})],["url",q.Ikc({url:Ae,...Ft})],["git-subdir",q.Ikc({url:Ae,path:Ae,...Ft})],["npm",q.Ikc({package:Ae,version:_e,registry:_e})],["archive",q.Ikc({url:Ce.check(must(e=>e.startsWith("https:"),"must start with https://")),sha256:_e})],["command",q.Ikc({command:Ae,mode:q.lqM(q.k5n(["copy","link"]))})]]))
function sourceShape(e,t){if((0,v.Gv)(e))return qt().get(e.source)??q.Ikc({source:q.k5n([...qt().keys()].map(String))})
if(typeof e!=="string")return q.L5J()
return q.YjP().check(must(e=>!(0,F.gU)(e),'is an address, which needs an object such as { "source": "url", "url": "\u2026" }'),must(e=>e==="."||e.startsWith("./")||t&&!e.includes("/"),"must start with ./"),must(e=>!e.split("/").includes(".."),"must not have .. in it"))}function allManifests(e){const{tree:t}=e.project
const{marketplaces:s,plugins:n}=(0,i.m0)(e.project).plugins
const as=(t,s)=>s&&(0,d.nN)(e)?[{...(0,y.aJ)(s),shape:t}]:[]
const a=(0,d.kg)(e).flatMap(({layout:{manifest:e}})=>e===void 0||t.hasFile(e)?[]:[{subject:e,path:e,shape:"profile"}])
return[...a,...(0,he.LN)(e).flatMap(e=>e instanceof y.MO?[]:as("profile",e.file)),...s.flatMap(e=>as("marketplace",e)),...n.flatMap(({manifest:e})=>as("plugin",e))]}const Ut=["commands","agents","skills","hooks","outputStyles","themes"]
const Kt=q.YOg(q.Ikc({path:q.YOg(q.KCZ([q.YjP(),q.aig()])),message:q.YjP()}))
function shapeIssues(e,t,s){return e.derive({name:`faults of a ${s}`,schema:Kt},()=>{const e=(0,v.fK)(t,["metadata","pluginRoot"])!==void 0
const n=s==="marketplace"?(0,v.DD)(t.plugins).map(v.eB):[]
return[...issuesIn(t,[],Yt()[s]),...n.flatMap(({source:s},n)=>issuesIn(t,["plugins",n,"source"],sourceShape(s,e)))]})}function*marketplaceIssues(e,t,{project:s}){yield*shapeIssues(e,t,"marketplace")
const n=new Set
for(const[e,{name:s}]of(0,v.DD)(t.plugins).map(v.eB).entries()){if(typeof s==="string"&&n.has(s))yield{path:["plugins",e,"name"],message:`an earlier entry is called ${(0,w.hD)(s)} too`}
n.add(s)}const a=(0,v.eB)(t.renames)
for(const[e,t]of Object.entries(a))if(typeof t==="string"&&!n.has(t)&&!Object.hasOwn(a,t))yield{path:["renames",e],message:`${(0,w.hD)(e)} is renamed to ${(0,w.hD)(t)}, which no entry is called`}
for(const{manifest:t,entries:n}of(0,i.m0)(s).plugins.plugins)for(const{keyPath:s,data:a}of n.filter(t=>t.file===e)){const e=Ut.find(e=>a[e]!==void 0)
if(t&&a.strict===false&&e!==void 0)yield{path:[...s,"strict"],message:`with strict: false the entry alone defines the plugin, so it cannot have ${e} while ${t.path} exists`}}}function reservedName(e,{name:t,author:s}){if(typeof t!=="string"||!x.test(t)||/anthropic/i.test(JSON.stringify(s??"")))return[]
const n=`the name ${(0,w.hD)(t)} is reserved for Anthropic, so claude plugin validate refuses it`
return[{item:"reserved name",severity:"advisory",at:(0,r.q)(e,["name"]),message:n,hint:"Choose a name that does not start with claude or anthropic."}]}const Vt=(0,d.N8)({code:"MANIFEST_INVALID",severity:"error",label:"CRITICAL",isQuick:true,revision:2,summary:"Every manifest parses, and is one that its reader accepts.",details:"plugin.json and marketplace.json are held to what Claude Code loads: the required keys, the types of the known ones, names, paths that start with `./` and stay inside the plugin, each kind of `source`, no entry's name twice, and no parts in a `strict: false` entry whose plugin has a manifest. Unknown keys are fine. A layout's manifests need `skills` (a list, or `mandatory` and `optional`) and `agents`. A file that does not parse gets one finding, and the rules that need it skip.",appliesTo:allManifests,check:({path:e,file:t,shape:s},n)=>{if(!t)return[{at:(0,l.W)(e),message:"the manifest does not exist",hint:"Restore it."}]
const{data:a}=(0,r.Z)(t)
if(!a||s==="profile")return[(0,Wt._8)(t,Wt.Fx[s])??[]].flat()
const i=s==="plugin"?shapeIssues(t,a,s):[...marketplaceIssues(t,a,n)]
return[...i.map(e=>asProblem(e,e=>(0,r.q)(t,e),"Correct it, or Claude Code does not load the plugin.")),...s==="plugin"?reservedName(t,a):[]]}})
const Bt=String.raw`[a-z\d]+(?:-[a-z\d]+)*(?![\w{<[/-]|\*(?!\*)|[.:]\w)`
const Gt=/(?:^|-)(?:foo|bar|baz|x+|name|(?:my|your|some|other|example)-.*)$/
const Jt=new RegExp(String.raw`:(?=[a-z\d])(?<=(?<![\w./:@-])(/?)([a-z\d][\w-]{0,63}):)(${Bt})`,"g")
const Ht={name:"words with a colon",schema:q.YjP()}
const zt=["node","bun","deno","npm","jsr","cloudflare","astro","virtual","dart","java"]
const Zt=/\b(?:(?:npm|bun|mise) run|pnpm(?: run)?|yarn|rake|rails|artisan|mvn|task) $/
function relatedSections(e){const t=/(?:Before|After) This Skill/i
if(!t.test(e.text))return[]
const{headings:s}=(0,at.R)(e)
return s.flatMap(({text:n,start:a},i)=>t.test(n)?{start:a,end:s[i+1]?.start??e.text.length}:[])}const Qt=(0,U.p)(e=>e.flatMap(({layout:{prefix:e,skills:t=[]}})=>e===void 0?[]:{prefix:e,skills:t}))
function prefixedCalls(e,t){const s=Qt(t).flatMap(({prefix:t,skills:s})=>{const n=`(${(0,w.Nt)(t)}${Bt})`
const find=(t,s=e.text,n=0)=>[...s.matchAll(new RegExp(t,"g"))].map(({index:e,1:t=""})=>({name:t,offset:n+e}))
return[...find(String.raw`(?<![\w./}>~\]-]|/\*{1,2})/${n}`),...s.flatMap(e=>find(String.raw`${(0,w.Nt)(e)}/(${(0,w.Nt)(t)}[a-z\d]+(?:-[a-z\d]+)*)(?![\w{<[*-])`)),...relatedSections(e).flatMap(({start:t,end:s})=>find(String.raw`(?<![\w./-])${n}`,e.text.slice(t,s),t))]})
return s.filter(({name:e})=>!Gt.test(e))}function namespacedCalls(e,t,s){if(s.size===0)return[]
const isCall=(t,s)=>!zt.includes(t)&&!Zt.test(e.text.slice(Math.max(s-t.length-12,0),s-t.length))&&!(0,Y.jM)(e,s)
const n=e.derive(Ht,()=>[...e.text.matchAll(Jt)].map(({index:e,1:t="",2:s="",3:n=""})=>[e,t,s,n].join(" ")).join("\n"))
return n.split("\n").flatMap(e=>{const[n,a,i="",o=""]=e.split(" ")
const r=Number(n)
const l=a?s.has(i):t.includes(i)&&isCall(i,r)
return l&&!Gt.test(o)?{name:o,namespace:i,offset:r}:[]})}function preloadsOf({data:e,plainFields:t}){return t.includes("skills")?[]:[e.skills].flat().flatMap(e=>(0,v.e1)(e)?.split(/[\s,]+/).filter(Boolean)??[])}const warning=(e,t,s,n)=>({item:e,severity:"warning",at:t,message:s,hint:n})
const isOn=e=>/^(?:true|yes|on|1)$/i.test(String(e))
function isClaudes({pack:e,path:t}){return e.plugin?(0,ie.vo)(e.plugin):(0,F.FK)(t,(0,F.uJ)(e.root,".claude"))}function*skillProblems({path:e,pack:t},{project:{tree:s}}){if((0,F.Vb)(e)!=="SKILL.md")yield{item:"file name",at:(0,l.W)(e),message:`the skill does not load on Linux, since its file is ${(0,F.Vb)(e)}`,hint:"Rename it to SKILL.md."}
const n=(0,F.yS)(e)
const a=t.layout.skills??[]
const i=a.some(t=>[e,n,(0,F.yS)(n)].includes(t))
const o=t.plugin?.declared.some(({kind:e,path:t})=>e==="skills"&&t!==a[0])
const isLinked=()=>a.some(e=>s.children(e).some(t=>s.realPath((0,F.uJ)(e,t))===n))
const r=!t.plugin&&s.hasFolder((0,F.uJ)((0,F.yS)((0,F.yS)(n)),".claude-plugin"))
if(!i&&!o&&!r&&!isLinked())yield warning("depth",(0,l.W)(e),`the skill lies too deep for Claude Code, which looks only directly in ${a[0]??""}`,t.plugin?"Move it up, or list its folder under skills in plugin.json.":"Move its folder up.")}function*agentProblems({file:e,path:t,pack:s},{project:n}){const a=(0,D.E)(e)
const i=s.plugin?.declarations.find(({file:e,data:t})=>e===s.plugin?.manifest&&t.agents!==void 0)
if(i&&a&&!s.plugin?.declared.some(e=>e.kind==="agents"&&(0,F.FK)(t,e.path??"\0")))yield warning("not listed",(0,l.W)(t),`the agent does not load, since agents in ${i.file.path} replaces the folder and leaves it out`,"List it there, or remove the list.")
if(!a){const n=/^---\n(?:name|description):/m.exec(e.text.slice(0,1e3))
if(n&&!(0,Y.i3)(e,n.index))yield{item:"front matter",at:e.at(n.index),message:"the front matter is not at the top of the file, so the agent has no name or description",hint:"Move what stands above it below it."}
else if((0,F.Vb)((0,F.yS)(t))==="agents"&&!/^[A-Z_-]+\.md$/.test((0,F.Vb)(t)))yield warning("front matter",e.at(0),`the agent has no front matter, so Claude Code ${s.plugin?"cannot tell when to use it":"skips it"}`,"Add one with name and description, or move the file out of the folder.")
return}if(a.error)return
const o=(0,v.e1)(a.data.name)
const r=[...o===void 0&&!s.plugin?["name"]:[],...(0,v.Im)(a.data.description)?["description"]:[]]
const c=o===void 0&&(0,F.Vb)((0,F.yS)(t))!=="agents"
if(r.length>0&&!c)yield warning("fields",a.at(),`the agent has no ${r.join(" and no ")}, so Claude Code ${s.plugin?"cannot tell when to use it":"skips it"}`,"Add that to the front matter.")
if(o!==void 0&&!s.plugin&&/^-|:/.test(o))yield{item:"name",at:a.at("name"),message:`Claude Code skips the agent, since its name ${(0,w.hD)(o)} has a colon or starts with a hyphen`,hint:"Use letters, digits and inner hyphens."}
for(const e of preloadsOf(a)){const t=s.skills.find(t=>t.name===e.split(":").at(-1))
const i=t&&n.tree.read(t.path)
if(i&&isOn((0,D.E)(i)?.data["disable-model-invocation"]))yield warning(`preload ${e}`,a.at("skills"),`the skill ${(0,w.hD)(e)} is not preloaded, since it has disable-model-invocation`,"Remove that from the skill, or the skill from this list.")}}function namesakes(e,{project:{tree:t}}){const callName=({kind:s,name:n,path:a})=>{const i=t.read(a)
const o=(0,v.e1)(i&&(0,D.E)(i)?.data.name)
return s==="skill"?o??n:`${e.plugin?(0,F.yS)(a):""} ${o??a}`}
return[e.agents,e.plugin&&e.plugin.entries.length<2?e.skills:[]].flatMap(e=>{const s=e.filter(isClaudes)
t.readAll(s.map(({path:e})=>e))
return[...(0,n.$z)(s,callName)].flatMap(([e,[t,...s]])=>s.map(({subject:s,path:n,kind:a})=>({subject:s,path:n,problems:()=>[warning("name twice",(0,l.W)(n),`${t?.path??""} is called ${(0,w.hD)(e.slice(e.indexOf(" ")+1))} too, so only one of the two ${a}s loads`,"Give each its own name.")]})))})}function misplaced(e,{project:{tree:t}}){const candidate=(e,t,s)=>({subject:e,path:e,problems:()=>[warning("place",(0,l.W)(e),t,s)]})
const s=["skills","agents","commands","hooks"].flatMap(s=>{const n=(0,F.uJ)(e.root,".claude-plugin",s)
const a=e.plugin?.declared.some(({path:e})=>e!==void 0&&(0,F.FK)(e,n))
const[i]=e.plugin&&!a&&t.realPath(n)===n?t.filesUnder(n):[]
return i===void 0?[]:candidate(i,`Claude Code does not look for ${s} inside .claude-plugin`,"Move the folder up, beside .claude-plugin.")})
const n=(0,F.uJ)(e.root,e.plugin?"skills":".claude/skills")
const a=(0,ie.vo)(e.plugin)||e.layout.name===ae.$X.name?t.children(n).filter(e=>(0,F.sl)(e)&&!/^(?:[A-Z_]+\.|_)/.test(e)):[]
const i=t.readAll(a.map(e=>(0,F.uJ)(n,e))).filter(e=>(0,D.E)(e)?.data.description!==void 0)
return[...s,...i.map(({path:e})=>candidate(e,"a skill is a folder, so this file does not load",`Move it to ${e.replace(/\.md$/i,"")}/SKILL.md.`))]}const Xt=(0,d.N8)({code:"NEVER_LOADED",severity:"error",summary:"Claude Code loads every skill and agent that lies in its folders.",details:"An error for a skill whose file is not called SKILL.md, an agent whose front matter is not at the top, and a project's agent with a colon in its name. A warning for a skill that lies too deep or is a loose file, parts inside .claude-plugin, an agent without front matter, name or description, one that the manifest's `agents` leaves out, one name used twice, and a preloaded skill that has `disable-model-invocation`.",appliesTo:e=>[...(0,y.__)((0,y._M)(d.HQ,isClaudes),t=>[{...t,problems:()=>[...skillProblems(t,e)]}])(e),...(0,y.__)((0,y._M)(d.X6,isClaudes),t=>[{...t,problems:()=>[...agentProblems(t,e)]}])(e),...(0,d.kg)(e).flatMap(t=>[...namesakes(t,e),...misplaced(t,e)])],check:({problems:e})=>e()})
var es=s(1796)
var ts=s(37)
const ss=200
const ns=/^([ -]*)(\w[\w-]*):(?: +(\S.*))?$/gm
const is=/(?<=[.!?"'\] ]) #(?: (?!(?:of|or|and)\b)|$)/
function needsQuotes(e,t){return!/^(?:["'|>]|[[{][^\]}]*$|$)|:$/.test(t)&&(0,ts.h)(`${e}: ${t}`).error!==void 0}function unquotedValues(e,{start:t,end:s,plainFields:n}){const a=[]
let i=""
const o=e.text.slice(t,s).replace(ns,(e,s,o,r="",l)=>{const c=r.split(is,1).join().trimEnd()
if(!s)i=o
if(!n.includes(i)||a.length>ss||!needsQuotes(o,c))return e
a.push({key:o,value:c,offset:t+l+e.length-r.length,isNested:s!==""})
return`${s}${o}: ${JSON.stringify(c)}`})
return a.length>0&&!(0,ts.h)(o).error?a:void 0}function*breachesOfSpec({name:e,file:t,path:s,pack:n},a){const breach=(e,s,n)=>({item:`${e} spec`,severity:"warning",at:a?.at(e)??t.at(0),message:s,hint:n})
const{name:i,description:o}=a?.data??{}
if(i!==void 0){const t=typeof i==="number"?String(i):(0,v.e1)(i)??""
if(!I.test(t)||t.length>A)yield breach("name",`the name ${(0,w.hD)(t)} breaks the Agent Skills spec`,`Use 1 to ${A} lower-case letters, digits and single inner hyphens.`)
else if(e&&e!=="skills"&&t!==e&&(0,F.yS)(s)!==n.root)yield breach("name",`the name is ${(0,w.hD)(t)}, but the folder is ${(0,w.hD)(e)}`,"Make them the same.")}const r=((0,v.e1)(o)??"").replace(/[\u{10000}-\u{10ffff}]/gu," ").length
if(r===0)yield breach("description","the skill has no description","Say in the front matter what it does and when to use it.")
if(r>C)yield breach("description",`the description has ${r} characters`,`Shorten it to ${C}.`)}function isPartOfSkill({path:e},t){let s=(0,F.yS)((0,F.yS)(e))
while(s!==""&&!t.hasFile(`${s}/SKILL.md`))s=(0,F.yS)(s)
return s!==""}const os=q.Ikc({name:q.cl6(q.KCZ([q.YjP(),q.aig()])),description:q.cl6(q.KCZ([q.YjP(),q.aig(),q.zMY()])),"allowed-tools":q.cl6(q.KCZ([q.YjP(),q.YOg(q.YjP())])),shell:q.cl6(q.k5n(["bash","powershell"]))})
function skill_frontmatter_invalid_syntaxProblems({file:e,kind:t},s,n){const a=t==="skill"?"warning":"advisory"
const i=/limit|maxDepth|alias.* (?:itself|expand)/.test(n.reason)?void 0:unquotedValues(e,s)
if(!i){const t=e.text.slice(s.start,s.end).replace(/^\t+/gm,e=>"  ".repeat(e.length))
const a=/^duplicated mapping key|^tab characters/.test(n.reason)&&!(0,ts.h)(t,true).error
const i=a?"":", so Claude Code drops all of its fields"
return[{severity:a?"warning":void 0,at:n.at,message:`the front matter is not valid YAML${i}: ${n.reason}`,hint:"Correct the syntax there. A text of several lines needs | after its key, and each line indented."}]}return i.map(({key:t,value:s,offset:n,isNested:i})=>({item:t,severity:i?void 0:a,at:e.at(n),message:`${t} is not valid YAML without quotes, so ${i?"Claude Code drops":"stricter tools drop"} the whole front matter`,hint:"Put the value in quotes.",fix:(0,nt.NI)(e,[n],s,JSON.stringify(s))}))}const rs=(0,d.N8)({code:"SKILL_FRONTMATTER_INVALID",severity:"error",revision:2,summary:"The front matter of a skill, an agent or a command parses, and a skill's follows the Agent Skills spec.",details:"An error when the file cannot be read, when Claude Code cannot parse its front matter, or when `name`, `description`, `allowed-tools` or `shell` has a type that it refuses. What Claude Code tolerates is milder: a repeated key, a tab, and a top-level value that needs quotes, which `--fix` adds and which is only an advisory outside a skill. Also a warning when a skill's `name` is not 1 to 64 lower-case letters, digits and single inner hyphens equal to its folder, or its `description` is not 1 to 1,024 characters.",appliesTo:e=>[...(0,d.te)(e),...(0,d.VI)(e),...(0,d.nt)(e)],check:(e,{project:{tree:t}})=>{const{file:s,kind:n}=e
if(s.unreadable)return[{at:s.at(0),message:`the file ${s.unreadable}`,hint:"Make it an ordinary Markdown file."}]
const a=(0,es.KK)(s)
if(a)return[{at:s.at(0),message:`the file ${a}`,hint:"Save it as UTF-8."}]
const i=(0,D.E)(s)
const o=i?.error?skill_frontmatter_invalid_syntaxProblems(e,i,i.error):issuesIn(i?.data??{},[],os).map(e=>asProblem(e,e=>i?.at(...e)??s.at(0),"Correct the value. Text that starts with a bracket needs quotes."))
const r=o.every(({severity:e,item:t})=>e!==void 0&&t!==void 0)
return[...o,...n==="skill"&&r&&!isPartOfSkill(e,t)?breachesOfSpec(e,i):[]]}})
const ls=(0,d.N8)({code:"SKILL_GHOST",severity:"error",isQuick:true,revision:2,summary:"Every skill that a manifest lists exists.",details:"Fires for a listed name with no SKILL.md, and for an absent path under `skills`, `commands`, `mcpServers`, `lspServers`, `outputStyles`, `workflows` or a local `source` in plugin.json or marketplace.json. `--fix` leaves it alone, since only you know whether the skill or the entry is the mistake.",...(0,he.e2)("skills","skills","commands","source","mcpServers","lspServers","outputStyles","workflows","types","monitors","themes")})
function dueEntries(e,{file:t,form:s="{name}",except:n=[]},a){const i=a.project.tree.read(t)
const o=(0,he.cr)(e,"skills",a)
if(!i)return a.change?.before.tree.hasFile(t)?[new y.MO(`${t} does not exist`)]:[]
if(o instanceof y.MO)return[o]
const r=o.filter(e=>!n.includes(e)).map(e=>{const n=s.replaceAll("{name}",()=>e)
return{subject:e,path:t,file:i,text:n,isThere:new RegExp(String.raw`${(0,w.Nt)(n)}(?![\w-])`).test(i.text)}})
const l=r.filter(({isThere:e})=>!e).length
if(l<=10||l<=r.length*.75)return r
return[{...(0,y.aJ)(i),text:`${r.length-l} of the ${r.length} skills`,isThere:false,isEmptied:true},...r.flatMap(({subject:e,isThere:s})=>s?[]:new y.MO(`${t} leaves out most skills, which is reported once`,e,t))]}const cs=(0,d.N8)({code:"SKILL_NOT_LISTED",severity:"warning",summary:"The files that must name every skill do.",details:"A layout's `lists` are files such as an overview page or a routing table. A skill that one of them leaves out is hard to find. A list that lacks more than ten skills and three quarters of them all gets one warning instead of one for each. Emptying or deleting a list resolves no earlier finding.",appliesTo:e=>(0,d.kg)(e).flatMap(t=>(t.layout.lists??[]).flatMap(s=>dueEntries(t,s,e))),check:({path:e,file:t,text:s,isThere:n,isEmptied:a})=>{if(n)return[]
const[i,o]=a?[`this must list every skill, but names only ${s}`,"Add the others, or take the file out of the layout's `lists`."]:[`${s} is not listed here`,"Add it."]
return[{item:e,at:t.at(0),message:i,hint:o}]}})
const homeOf=({path:e})=>(0,F.yS)((0,F.yS)(e))
function listsSkillsOneByOne({root:e,manifest:t,entries:s}){return!t&&s.length>0&&s.every(({file:t,data:s})=>homeOf(t)===e&&Array.isArray(s.skills))}function marketplaceItems(e){return(0,d.kg)(e).flatMap(({plugin:t,skills:s})=>{const n=t?.manifest?.path??s[0]?.path
if(!t||n===void 0)return[]
const a=(0,i.m0)(e.project).plugins.marketplaces.findLast(e=>(0,F.FK)(t.root,homeOf(e)))
if(!a)return[]
const o=(0,r.Z)(a).data
if(!o||!Array.isArray(o.plugins))return[new y.MO(he.G_)]
const l=a.path
if(!listsSkillsOneByOne(t)){const s=t.entries.length>0||(0,v.DD)(o.plugins).some(e=>t.names.includes((0,v.e1)((0,v.eB)(e).name)??""))
const i=e.project.tree.children(t.root).some(e=>/^\.\w+-plugin$/.test(e))
const r=t.manifest!==void 0||t.root!==homeOf(a)&&!i
return r||s?[{subject:(0,F.Vb)(t.root)||n,path:n,what:"plugin",marketplace:l,isListed:s}]:[]}const isNamed=e=>t.declared.some(t=>t.path!==void 0&&(0,F.FK)((0,F.yS)(e.path),t.path))
return s.map(e=>({subject:e.subject,path:e.path,what:"skill",marketplace:l,isListed:isNamed(e)}))})}const ds=(0,d.N8)({code:"SKILL_ORPHAN",severity:"error",isQuick:true,summary:"Every skill on disk is in the manifest.",details:"A skill that the layout's manifest does not list is never installed. `--fix` adds it. Manifests that list only some skills have no orphans. A plugin or skill that the marketplace does not offer is a warning.",appliesTo:e=>[...(0,he.fh)("skills")(e),...marketplaceItems(e)],check:(e,t)=>{if("pack"in e)return(0,he.vk)(e,t)
const s=`the ${e.what} is not listed in ${e.marketplace}`
return e.isListed?[]:[{severity:"warning",at:(0,l.W)(e.path),message:s,hint:"List it there, so that it can be installed."}]}})
const hs=(0,y.__)((0,y._M)(d.W0,({pack:e,path:t})=>e.layout.skill_permissions===true&&t===e.layout.settings?.[0]),({pack:e,path:t,file:s,permissions:n},a)=>{const i=(0,he.cr)(e,"skills",a)
const o=new Set(n.filter(({list:e})=>e==="allow").map(({rule:e})=>e))
return i instanceof y.MO?[i]:i.map(e=>({subject:e,path:t,file:s,allowed:o}))})
const ps=(0,d.N8)({code:"SKILL_PERMISSION_MISSING",severity:"error",summary:"The settings allow every skill of the manifest.",details:"Where the layout has `skill_permissions`, its settings must have `Skill(NAME)` under `permissions.allow` for each listed skill, or allow `Skill` whole. `--fix` adds the entry.",appliesTo:hs,check:({subject:e,file:t,allowed:s})=>{const n=`Skill(${e})`
if([n,`Skill(${e} *)`,`Skill(${e}:*)`,"Skill","Skill(*)"].some(e=>s.has(e)))return[]
const a=["permissions","allow"]
return[{at:(0,r.q)(t,a),message:`permissions.allow lacks ${n}`,hint:"Add it.",fix:(0,nt.WV)(t,e=>e.add(a,n))}]}})
var us=s(4343)
var ms=s(8777)
const fs=(0,U.p)(({project:e})=>new Set((0,i.m0)(e).plugins.plugins.flatMap(({names:e})=>e)))
const gs=(0,y.__)(d.HQ,({subject:e,path:t,file:s,pack:a},o)=>{const r=[...prefixedCalls(s,(0,i.m0)(o.project).all),...namespacedCalls(s,a.plugin?.names??[],fs(o))]
const l=r.map(({name:n,namespace:a,offset:i})=>({subject:e,path:t,name:n,namespace:a,at:s.at(i),isFenced:(0,Y.i3)(s,i)}))
return(0,n.pD)(l.toSorted((e,t)=>Number(e.isFenced)-Number(t.isFenced)),({namespace:e="",name:t})=>`${e}:${t}`)})
const ks=(0,y.__)(d.X6,({subject:e,path:t,file:s,pack:n},a)=>{const i=(0,D.E)(s)
if(!i)return[]
return preloadsOf(i).map(s=>{const[o="",r]=s.split(":").reverse()
if(r!==void 0&&!fs(a).has(r))return new y.MO("the skill is in another plugin",e,s)
return{subject:e,path:t,name:o,namespace:r,at:i.at("skills"),mayBePersonal:r===void 0&&!n.plugin&&n.layout.prefix===void 0&&!o.includes("/")}})})
function inRouting(e){const t=(0,us.nk)(e.config,"routing")
const s=(0,d.nN)(e)||e.changed.includes(t)?e.project.tree.read(t):void 0
if(!s)return[]
const{data:n}=(0,r.Z)(s)
if(!n)return[new y.MO("the routing file does not parse",t)]
return(0,ms.q)(n).flatMap(e=>e.skills.map(({name:e,keyPath:n})=>({subject:t,path:t,name:e,at:(0,r.q)(s,n)})))}function unknownUse({name:e,namespace:t,at:s,isFenced:n,mayBePersonal:a},{project:o,change:r}){const l=(0,i.m0)(o)
if(l.skills.length===0)return new y.MO("the repository has no skills")
const c=t===void 0?[l]:l.all.filter(({plugin:e})=>e?.names.includes(t))
const d=c.flatMap(e=>[...e.skills,...e.commands,...e.agents])
if(d.some(t=>t.name===e))return[]
if(t===void 0&&P.includes(e))return[]
if(l.plugins.plugins.some(s=>s.names.includes(t??"")&&(0,ie.C_)(s).includes(e)))return[]
if(o.tree.readAll(d.map(({path:e})=>e)).some(t=>(0,D.E)(t)?.data.name===e))return[]
const h=l.all.flatMap(({plugin:e})=>e?.names.includes(t??"")?o.tree.filesUnder((0,F.uJ)(e.root,"workflows")):[])
if(o.tree.readAll(h).some(({text:t})=>/\bname\s*:\s*["'`]([\w-]+)/.exec(t)?.[1]===e))return[]
const p=t===void 0?e:`${t}:${e}`
const u=l.plugins.plugins.filter(({names:e})=>t===void 0||e.includes(t))
if((0,ie.kB)(l.plugins,u))return y.MO.ofItem(he.G_,p)
const m=(0,w.pA)(e,d.map(e=>e.name),2)!==void 0||r&&(0,i.m0)(r.before).skills.some(t=>t.name===e)
const f=`Correct the name, or remove the reference.${(0,w.au)(e,d.map(e=>e.name))}`
return[{item:p,severity:n||a&&!m?"warning":void 0,at:s,message:`there is no skill ${(0,w.hD)(p)}`,hint:f}]}const ys=(0,d.N8)({code:"UNKNOWN_SKILL_REFERENCE",severity:"error",label:"MISSING",summary:"Every skill that a skill, an agent or the routing file names exists.",details:"Checks the names that must be the repository's own: those with the layout's prefix (as `/name`, as a path, or under Before or After This Skill), those in a plugin's namespace (`plugin:name`), an agent's `skills:`, and the routing file's `phase_skills`. A name that stands only in a fenced block is a warning, and so is one that a project's agent preloads, unless it is a near miss or the change removes it: it may be a personal skill. Claude Code's bundled skills are known. A repository without skills is a counted skip, and so is a name that a broken manifest may declare.",appliesTo:e=>[...gs(e),...ks(e),...inRouting(e)],check:unknownUse})
function inventory(e,t){const{all:s,layoutNames:o,skills:r,agents:l}=(0,i.m0)(e)
const settings=()=>e.tree.readAll((0,n.Am)(s.flatMap(e=>e.settingsPaths)))
return[{key:"layouts",noun:"layout",value:o},{key:"skills",noun:"skill",value:r.length},{key:"agents",noun:"agent",value:l.length},{key:"hooks",noun:"hook",value:t?void 0:(0,n.cz)(settings().map(e=>(0,a.RV)(e)?.handlers.length??0))}]}const vs={rules:{"Skills and agents":[Ct,Nt,Dt,Lt,Vt,Xt,rs,ls,cs,ds,ps,ys],"Hooks and settings":[ke,ve,we,De,$e,Ye,Be,Ge],Installers:[ze,Ze,tt,st,Xe],"Versions and counts":[St,Ot,xt,It,At],"Claude Code compatibility":[u,R,L,W]},inventory:inventory,owns:(e,t)=>(0,i.m0)(t).owns(e),folderRecords:[{fileName:"SKILL.md"}]}},7899:(e,t,s)=>{s.d(t,{FK:()=>flowsIn,HV:()=>o,aV:()=>parseShell,ky:()=>seenFrom})
var n=s(8989)
var a=s(4040)
var i=s(1825)
const o="\ue000"
const r=/^-[defrsx]$/
const l=new Set(["Subshell","CommandExpansion","ProcessSubstitution"])
const[c,d]=[1e3,100]
function seenFrom(e,t){return e===""||/^(?:[\ue000-\uf8ff/~]|[A-Za-z]:)/.test(t)?t:`${e}/${t}`}function parseShell(e,t={}){if(e.length>i.VG)return`is longer than the limit of ${i.VG} characters`
const s=(0,n.qg)(e)
if(s.errors?.[0])return`is not valid shell (${(0,a.$Q)(s.errors[0].message,80)})`
const c=[]
const h=new Set
const p=new Set
const run=(e,t)=>{const[s,...n]=[e.name,...e.args].flatMap(e=>e?.type==="Word"?expand(e,t):[])
for(const n of s===void 0?e.prefix:e.args)if(n.type==="Assignment"&&n.value.type==="Word"&&t.variables.size<d)t.variables=new Map([...t.variables,[n.name,expand(n.value,t)]])
if(s===void 0)return
c.push({words:[s,...n],folder:t.folder})
if(s==="cd"||s==="pushd")t.folder=bounded(seenFrom(t.folder,n.find(e=>!e.startsWith("-"))??o))
else if(s==="popd")t.folder=o
else if(s==="chmod")for(const e of n)h.add(e)
else if(s==="["||s==="test")for(const e of n.filter((e,t)=>r.test(n[t-1]??"")))p.add(e)}
const visit=(e,t,s)=>{const a=e.type==="Pipeline"&&e.commands.length>1
const o=l.has(e.type)?{...t}:t
if(s<i.M1)(0,n.dK)(e,e=>{visit(e,a?{...o}:o,s+1)})
if(e.type==="Command")run(e,t)
else if(e.type==="TestUnary"&&r.test(e.operator))p.add(expand(e.operand,t))}
visit(s,{folder:"",variables:new Map(Object.entries(t))},0)
return{commands:c,testedFiles:p,madeExecutable:h}}const bounded=e=>e.length>c?o:e
function expand(e,{variables:t}){const valueOf=e=>{switch(e.type){case"Literal":case"SingleQuoted":case"AnsiCQuoted":return e.value
case"DoubleQuoted":return e.parts.map(valueOf).join("")
case"SimpleExpansion":return bounded(t.get(e.text.slice(1))??o)
case"ParameterExpansion":{const{parameter:s,prefix:n,operation:a}=e
const i=!n&&(!a||a.type==="Default"&&!a.operator.endsWith("+"))
return bounded((i?t.get(s):void 0)??o)}default:return o}}
return e.parts?e.parts.map(valueOf).join(""):e.value}function flowsIn(e){const t=[]
const s=[]
const textOf=({pos:t,end:s})=>e.slice(t,s)
const visit=(e,a,o)=>{if(e.type==="Assignment")t.push({name:e.name,text:textOf(e.value)})
else if(e.type==="For")t.push({name:e.name.value,text:(e.wordlist??[]).map(textOf).join(" ")})
else if(e.type==="Command"){s.push(textOf(e))
if(/^(?:read|mapfile|readarray)$/.test(e.name?.value??""))for(const s of e.args)t.push({name:s.text,text:`${a} ${e.redirects.map(textOf).join(" ")}`})}const r=e.type==="Redirected"?e.redirects:e.type==="Pipeline"?e.commands.slice(0,-1):[]
const l=r.length>0?r.map(textOf).join(" "):a
if(o<i.M1)(0,n.dK)(e,e=>{visit(e,l,o+1)})}
if(e.length<=i.VG)visit((0,n.qg)(e),"",0)
return{flows:t,commands:s}}},1852:(e,t,s)=>{s.d(t,{p:()=>isIgnored})
var n=s(298)
var a=s.n(n)
var i=s(9341)
var o=s(875)
const r=(0,o.p)(e=>a()({ignorecase:false}).add(e.text))
function isIgnored(e,t){for(let s=t;s!=="";){s=(0,i.yS)(s)
const n=e.read((0,i.uJ)(s,".gitignore"))
const o=t.slice(s?s.length+1:0)
if(!n||!a().isPathValid(o))continue
const[l,c]=[r(n).test(o),r(n).test(`${o}/`)]
if(l.unignored)return false
if(l.ignored||c.ignored)return true}return false}}}
