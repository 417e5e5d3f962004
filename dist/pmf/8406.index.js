"use strict"
exports.id=8406
exports.ids=[8406]
exports.modules={8777:(e,t,s)=>{s.d(t,{q:()=>phaseRoutes})
var n=s(2935)
function phaseRoutes(e){return Object.entries((0,n.eB)(e.phase_skills)).filter(([e,t])=>!e.startsWith("_")&&typeof t==="object").map(([e,t])=>{const s=(0,n.Gv)(t)?["phase_skills",e,"skills"]:["phase_skills",e]
const a=(0,n.DD)((0,n.Gv)(t)?t.skills:t).flatMap((e,t)=>{const a=(0,n.e1)(e)
return a===void 0?[]:{name:a,keyPath:[...s,t]}})
return{key:e,skills:a,modelTier:(0,n.e1)((0,n.eB)(t).model_tier)}})}},9112:(e,t,s)=>{s.d(t,{v:()=>changelogPaths,y:()=>releasesIn})
var n=s(3953)
function changelogPaths(e){const{paths:t}=(0,n.J)(e)
return{copy:t.changelog,meta:`${t.changelog.replace(/\.md$/i,"")}.meta.json`}}function releasesIn(e){const t=[...e.matchAll(/^## \[?(\d+\.\d+\.\d+)\b.*/gm)]
return t.map(({index:s,0:n,1:a=""},i)=>({version:a,offset:s,notes:e.slice(s+n.length,t[i+1]?.index)}))}},8406:(e,t,s)=>{s.r(t)
s.d(t,{checks:()=>Ot})
var n=s(8128)
var a=s(7002)
var i=s(7928)
var o=s(8284)
var r=s(7275)
var l=s(7319)
var c=s(9112)
var d=s(961)
const h=864e5
const u=7
function changelogCopy({project:{tree:e},config:t}){const{copy:s,meta:n}=(0,c.v)(t)
return e.hasFile(s)||e.hasFile(n)?[{subject:s,path:s}]:[]}const p=(0,d.N8)({code:"CHANGELOG_STALE",severity:"warning",summary:"The copy of Claude Code's changelog is at most a week old.",details:"Only for a repository that keeps a copy at `paths.changelog`. Its age is `fetchedAt` in the meta file beside it. `pmf changelog` refreshes both; a check never does.",appliesTo:changelogCopy,check:({path:e},{project:{tree:t},config:s,host:n})=>{const a="Run pmf changelog."
const i=t.read((0,c.v)(s).meta)
const d=(0,o.aQ)(i&&(0,r.Z)(i).data?.fetchedAt)
if(!i||d===void 0)return[{at:(0,l.W)(i?.path??e),message:"nothing says when the changelog was fetched",hint:a}]
if(!t.hasFile(e))return[{at:i.at(0),message:`${e} does not exist`,hint:a}]
const p=(n.now-d)/h
return p>u?[{at:(0,r.q)(i,["fetchedAt"]),message:`the changelog was fetched ${Math.floor(p)} days ago`,hint:a}]:[]}})
var f=s(8469)
var m=s.n(f)
var g=s(8780)
var v=s.n(g)
var k=s(3776)
var y=s(2935)
var w=s(4040)
const b="2.1.240"
const $=["SessionStart","Setup","InstructionsLoaded","UserPromptSubmit","UserPromptExpansion","MessageDisplay","PreToolUse","PermissionRequest","PermissionDenied","PostToolUse","PostToolUseFailure","PostToolBatch","Notification","SubagentStart","SubagentStop","TaskCreated","TaskCompleted","Stop","StopFailure","TeammateIdle","ConfigChange","CwdChanged","DirectoryAdded","FileChanged","WorktreeCreate","WorktreeRemove","PreCompact","PostCompact","SessionEnd","Elicitation","ElicitationResult","PreModelSwitch","PostModelSwitch"]
const x=/^(?:[A-Z]\w*(?:\([^]+\))?|mcp__[\w.-]+\*?)$/
const O=/^[a-z\d]+(?:-[a-z\d]+)*$/
const S=64
const M=1024
const A=[{what:"options in .claude.json",since:"2.0.8",pattern:/\.claude\.json(?:(?<=(?:allowedTools|ignorePatterns|todoFeatureEnabled).{0,120})|(?=.{0,120}(?:allowedTools|ignorePatterns|todoFeatureEnabled)))/,hint:"Put them in settings.json."},{what:"the old SDK entry point",since:"2.0.25",pattern:/(?:from |require\(|import\()["']@anthropic-ai\/claude-code["']|(?:from|import) claude_code_sdk\b/,hint:"Use the Claude Agent SDK."},{what:"includeCoAuthoredBy",since:"2.0.62",pattern:/includeCoAuthoredBy/,hint:"Use the attribution setting."},{what:"$ARGUMENTS.0",since:"2.1.19",pattern:/\$ARGUMENTS\.\d/,hint:"Write $ARGUMENTS[0]."},{what:"a path rule on Write, Glob or NotebookEdit",since:"2.1.210",pattern:/^(?:[ \t]*(?:- )?"?|(?:allowed-)?tools:.{0,500}?\b|.{0,500}?")(?:Write|Glob|NotebookEdit)\([\w.*/~-][^\s()"']{0,200}\)(?=[",]|$| \w+[(,])/m,hint:"Use Edit(path) or Read(path), which cover those tools."}]
const _=[".claude.json","@anthropic-ai/","_code_sdk","CoAuthoredBy","$ARGUMENTS.","Write(","Glob(","NotebookEdit("]
const N=[{name:"agent memory",of:["agents"],field:"memory",isUsed:Boolean},{name:"a forked context",of:["skills"],field:"context",isUsed:e=>e==="fork"},{name:"hooks in front matter",of:["skills","agents"],field:"hooks",isUsed:Boolean},{name:"allowed-tools as a list",of:["skills"],field:"allowed-tools",isUsed:Array.isArray}]
var T=s(3953)
function verifiedVersion({project:e,config:t}){const s=e.tree.readAll((0,i.m0)(e).all.flatMap(({layout:e})=>e.verified_state??[]))
return(0,T.J)(t).claude_code.verified_version??s.flatMap(e=>(0,y.e1)((0,r.Z)(e).data?.lastVerifiedVersion)??[])[0]??b}const I=(0,d.N8)({code:"CLAUDE_CODE_VERSION_DRIFT",severity:"advisory",summary:"The pack was checked with the newest Claude Code in the changelog copy.",details:`Counts the releases after \`claude_code.verified_version\`, and quotes the first of their notes about hooks, front matter and deprecations. Without that setting, the layout's \`verified_state\` is used, and then ${b}, which pmf's own facts follow.`,appliesTo:changelogCopy,check:({path:e},t)=>{const s=t.project.tree.read(e)
const n=verifiedVersion(t)
if(!s||!v()(n))return new k.MO(s?"the verified version is no semantic version":"the changelog copy does not exist")
const a=(0,c.y)(s.text).filter(({version:e})=>v()(e)&&m()(e,n)>0)
const[i]=a
if(!i)return[]
const o=a.flatMap(e=>e.notes.split("\n")).filter(e=>/\bhook event|front ?matter|deprecat|breaking|\bremoved\b/i.test(e))
const r=o.slice(0,3).map(e=>(0,w.$Q)(e.replace(/^\W+/,""),120)).join("; ")
const l=`${(0,w.U9)(a.length,"release")} of Claude Code came after ${n}${r&&`: ${r}`}`
return[{at:s.at(i.offset),message:l,hint:`Read them, then set claude_code.verified_version to ${i.version} in .pmf.yml.`}]}})
const j=(0,d.N8)({code:"DEPRECATED_PATTERN",severity:"warning",summary:"Skills, agents, commands and settings use nothing that Claude Code has retired.",details:`pmf knows of ${A.map(({what:e,since:t})=>`${e.replace("$","\\$")} (${t})`).join("; ")}. \`claude_code.deprecated\` in the configuration adds more. There is one finding for each pattern and file.`,appliesTo:e=>[...(0,d.HQ)(e),...(0,d.X6)(e),...(0,d.Pi)(e),...(0,d.W0)(e)],check:({file:e},{config:t})=>{const s=(_.some(t=>e.includes(t))?A:[]).map(({what:t,since:s,pattern:n,hint:a})=>({item:t,offset:e.text.search(n),message:`deprecated since Claude Code ${s}: ${t}`,hint:a}))
const n=(0,T.J)(t).claude_code.deprecated.map(({pattern:s,hint:n})=>({item:s,offset:t.pattern(s)(e.text)?.offset??-1,message:`deprecated: ${s}`,hint:n}))
return[...s,...n].filter(({offset:e})=>e>=0).map(({offset:t,...s})=>({...s,at:e.at(t)}))}})
var E=s(1790)
function uses(e){const t={skills:(0,d.HQ)(e),agents:(0,d.X6)(e)}
return N.flatMap(({name:e,of:s,field:n,isUsed:a})=>{const i=s.flatMap(e=>t[e]).filter(e=>!(e instanceof k.MO))
const o=i.find(({pack:e})=>e.layout.suggest_features)
const r=o?.pack.layout.manifest??(o??i[0])?.path
const l=i.filter(({file:e})=>a((0,E.E)(e)?.data[n])).length
return r===void 0?[]:{subject:r,path:r,name:e,field:n,using:l,able:i.length,isSuggested:o!==void 0}})}const C=(0,d.N8)({code:"FEATURE_OPPORTUNITY",severity:"advisory",summary:"The pack makes use of Claude Code's newer features.",details:"The report tallies how many skills and agents use agent memory, a forked context, hooks in front matter and a list of allowed tools. Where the layout has `suggest_features`, a feature that none uses is an advisory.",appliesTo:uses,check:({path:e,name:t,field:s,using:n,isSuggested:a})=>a&&n===0?[{item:s,at:(0,l.W)(e),message:`nothing in the pack uses ${t}`,hint:`See whether the ${s} field would help.`}]:[],tally:(e,t)=>({title:"Claude Code features in use",figures:{...Object.fromEntries(e.map(({name:e,using:t,able:s})=>[e,`${t} of ${s}`])),"packaged as a plugin":(0,d.kg)(t).some(({plugin:e})=>e?.manifest??e?.entries[0])?"yes":"no"}})})
var L=s(5316)
var R=s(9341)
var P=s(9820)
var W=s(8989)
var F=s(1825)
const D="\ue000"
const B=/^-[defrsx]$/
const U=new Set(["Subshell","CommandExpansion","ProcessSubstitution"])
const[G,V]=[1e3,100]
function seenFrom(e,t){return e===""||/^(?:[\ue000-\uf8ff/~]|[A-Za-z]:)/.test(t)?t:`${e}/${t}`}function parseShell(e,t={}){if(e.length>F.VG)return`is longer than the limit of ${F.VG} characters`
const s=(0,W.qg)(e)
if(s.errors?.[0])return`is not valid shell (${(0,w.$Q)(s.errors[0].message,80)})`
const n=[]
const a=new Set
const run=(e,t)=>{const[s,...i]=[e.name,...e.args].flatMap(e=>e?.type==="Word"?expand(e,t):[])
for(const n of s===void 0?e.prefix:e.args)if(n.type==="Assignment"&&n.value.type==="Word"&&t.variables.size<V)t.variables=new Map([...t.variables,[n.name,expand(n.value,t)]])
if(s===void 0)return
n.push({words:[s,...i],folder:t.folder})
if(s==="cd"||s==="pushd")t.folder=bounded(seenFrom(t.folder,i.find(e=>!e.startsWith("-"))??D))
else if(s==="popd")t.folder=D
else if(s==="["||s==="test")for(const e of i.filter((e,t)=>B.test(i[t-1]??"")))a.add(e)}
const visit=(e,t,s)=>{const n=e.type==="Pipeline"&&e.commands.length>1
const i=U.has(e.type)?{...t}:t
if(s<F.M1)(0,W.dK)(e,e=>{visit(e,n?{...i}:i,s+1)})
if(e.type==="Command")run(e,t)
else if(e.type==="TestUnary"&&B.test(e.operator))a.add(expand(e.operand,t))}
visit(s,{folder:"",variables:new Map(Object.entries(t))},0)
return{commands:n,testedFiles:a}}const bounded=e=>e.length>G?D:e
function expand(e,{variables:t}){const valueOf=e=>{switch(e.type){case"Literal":case"SingleQuoted":case"AnsiCQuoted":return e.value
case"DoubleQuoted":return e.parts.map(valueOf).join("")
case"SimpleExpansion":return bounded(t.get(e.text.slice(1))??D)
case"ParameterExpansion":{const{parameter:s,prefix:n,operation:a}=e
const i=!n&&(!a||a.type==="Default"&&!a.operator.endsWith("+"))
return bounded((i?t.get(s):void 0)??D)}default:return D}}
return e.parts?e.parts.map(valueOf).join(""):e.value}const programs_words=e=>e.split(" ")
const q={kind:"runner",verbs:["run"],valued:programs_words("-e -n -p --env --name --project"),folder:programs_words("-C --directory")}
const J={kind:"interpreter",valued:programs_words("-C --conditions --env-file --input-type --tsconfig --project -P"),preload:programs_words("-r --require --import --loader --experimental-loader --preload"),inline:/^(?:-[ep]+|--eval|--print|--run)$/}
const H=[[/^(?:exec|nohup|time|command|cross-env|setsid|winpty)$/,{kind:"runner",inline:/^-[vV]$/}],[/^env$/,{kind:"runner",valued:programs_words("-u --unset"),folder:programs_words("-C --chdir")}],[/^(?:nice|sudo)$/,{kind:"runner",valued:programs_words("-n -u")}],[/^g?timeout$/,{kind:"runner",valued:programs_words("-k -s --kill-after --signal"),operands:1}],[/^uv$/,{kind:"runner",verbs:["run"],valued:programs_words("-p -w --python --project --with --with-requirements --with-editable --extra --group --package --env-file --index --config-file"),folder:["--directory"],inline:/^(?:-m|--module)$/}],[/^(?:poetry|pipenv|pdm|hatch|rye|pixi|conda|pipx)$/,q],[/^(?:npx|bunx|pnpx|uvx|yarn)$/,{kind:"runner",installs:true,valued:programs_words("-p --package --from --with"),folder:["--cwd"]}],[/^(?:npm|pnpm|bundle|mise)$/,{kind:"runner",installs:true,verbs:programs_words("exec dlx x"),valued:programs_words("--package --prefix"),folder:programs_words("-C --dir")}],[/^(?:(?:ba|z|da|k)?sh|source|\.)$/,{kind:"shell",valued:programs_words("-o -O --rcfile"),inline:/^-[a-z]*c[a-z]*$/}],[/^(?:python[\d.]*|py|pypy3?)$/,{kind:"interpreter",valued:programs_words("-X -W"),inline:/^-[A-Za-z]*[cm]$/}],[/^(?:node|tsx|ts-node)(?:@.*)?$/,J],[/^bun$/,{...J,verbs:["run"],folder:["--cwd"]}],[/^deno$/,{kind:"interpreter",verbs:["run"],valued:programs_words("-c --config --import-map")}],[/^(?:ruby|perl|php)$/,{kind:"interpreter",valued:programs_words("-I -d"),inline:/^-(?:[a-z]*e|E|r)$/}],[/^(?:pwsh|powershell)$/i,{kind:"interpreter",valued:programs_words("-executionpolicy -ep -windowstyle -workingdirectory"),inline:/^-(?:c|command|encodedcommand)$/i}]]
function programNamed(e){const t=(0,R.Vb)(e).replace(/\.(?:exe|cmd)$/i,"")
return H.find(([e])=>e.test(t))?.[1]}const[z,K]=["\ue001","\ue002"]
const Q={CLAUDE_PLUGIN_ROOT:z,CLAUDE_PROJECT_DIR:K}
const Z=10
const isOwnScript=e=>e.startsWith(z)&&R.E5.test(e)
function runsOfLine(e,t,s){const n=parseShell(e,Q)
if(typeof n==="string")return n
return n.commands.flatMap(e=>runsOf(e.words,e.folder?seenFrom(t,e.folder):t,s).map(t=>({...t,isOptional:t.isOptional||[...n.testedFiles].some(s=>[s,seenFrom(e.folder,s)].includes(t.path))})))}function runsOf([e="",...t],s,n,a=true){let i=s
const run=(e,t=false)=>({path:seenFrom(i,e),isOptional:false,isRunDirectly:t})
const handedOn=e=>e.filter(isOwnScript).map(e=>run(e))
const o=programNamed(e)
if(!o){const s=e.includes("/")||!a&&R.E5.test(e)
return s?[run(e,a),...handedOn(t)]:[]}if(n>Z)return[]
const r=[]
let[l,c]=[o.verbs!==void 0,o.operands??0]
for(let e=0;e<t.length;e++){const s=t[e]??""
if(s.startsWith("-")){const[a="",l]=s.split(/=(.*)/s)
if(o.inline?.test(a)){const s=o.kind==="shell"?runsOfLine(t[e+1]??"",i,n+1):[]
return typeof s==="string"?r:[...r,...s]}const value=()=>l??t[++e]??D
if(o.folder?.includes(a))i=seenFrom(i,value())
else if(o.preload?.includes(a))r.push(...[value()].filter(isLocalModule).map(e=>run(e)))
else if([a,a.toLowerCase()].some(e=>o.valued?.includes(e)))value()}else if(l&&o.verbs?.includes(s))l=false
else if(o.kind!=="runner"){const n=R.E5.test(s)||s.includes("/")&&o.kind==="shell"
return n?[...r,run(s),...handedOn(t.slice(e+1))]:r}else if(l)return[]
else if(!/^\w+=/.test(s)&&c--<=0){if(o.installs&&!programNamed(s)&&!isLocalModule(s))return[]
return runsOf(t.slice(e),i,n+1,a&&!o.verbs&&!o.installs)}}return r}function isLocalModule(e){return/^[.\ue001\ue002]/.test(e)&&R.E5.test(e)}function withFolders(e,t=/\$\{(\w+)\}/g,s){return e.replace(t,(e,t)=>(Object.hasOwn(Q,t)?Q[t]:s)??e)}function fromPowerShell(e){return withFolders(e,/\$\{?env:(\w+)\}?/gi,D).replaceAll("\\","/").replace(/(^|;)\s*&\s*/g,"$1pwsh ")}function scriptsRunBy(e){const t=(0,y.e1)(e.command)
if(t===void 0)return[]
const s=Array.isArray(e.args)?runsOf([t,...(0,y.DD)(e.args)].map(e=>withFolders(String(e),/\$\{?(\w+)(?::-[^{}]*)?\}?/g,D)),"",0):runsOfLine(withFolders(e.shell==="powershell"?fromPowerShell(t):t),"",0)
if(typeof s==="string")return`the command ${s}`
return s.flatMap(({path:e,...t})=>{const s=e.startsWith(z)?"plugin":e.startsWith(K)?"project":"session"
const n=s==="session"?e:`.${e.slice(1)}`
return/[\ue000-\ue002%]|^[/~]|^[A-Za-z]:/.test(n)?[]:{...t,from:s,path:n}})}const Y=".claude/hooks"
const X=/(?:^|\/)(?:node_modules|\.?venv|vendor|dist|build|target)\//
function hookScripts({layout:{hooks:e}},{project:{tree:t}}){if(e===void 0)return[]
return t.children(e).filter(e=>R.E5.test(e)&&!/^(?:_|test_)|[._]test\./.test(e)).map(t=>(0,R.uJ)(e,t))}function summaryOf(e,{host:t}){const s=t.scripts.summaryOf(e)
if(typeof s==="string")return new k.MO(s)
return s.error?new k.MO("the script does not parse"):s}function syntaxProblems(e,{host:t}){const s=t.scripts.summaryOf(e)
if(typeof s==="string")return new k.MO(s)
return s.error?[{at:(0,l.W)(e.path,s.error.line),message:`the script does not parse: ${s.error.message}`,hint:"Correct the syntax there."}]:[]}function installerFiles({layout:e},{project:t}){return t.tree.readAll((e.installers??[]).map(({file:e})=>e))}function mappingOf(e,t,s){const n=summaryOf(t,s)
const a=e.layout.installers?.find(e=>e.file===t.path)?.mapping
const i=n instanceof k.MO||a===void 0?void 0:n.values[a]
if(!i)return
const o=Array.isArray(i.value)?i.value.map(e=>[String(e),e]):Object.entries((0,y.eB)(i.value))
return{names:new Map(o.map(([e,t])=>[e,(0,y.e1)(t)??e])),isWhole:i.gaps.length===0,line:i.line}}function sourceOfInstalled(e,t,s){const{hooks:n="",prefix:a=""}=t.layout
const i=installerFiles(t,s).flatMap(e=>[...mappingOf(t,e,s)?.names??[]]).filter(([,t])=>t===e)
const o=[...i.map(([e])=>e),e,a+e].map(e=>(0,R.uJ)(n,e))
return o.find(e=>s.project.tree.hasFile(e))??o[0]??e}function placeOf({from:e,path:t},{pack:s},{project:{tree:n}}){const a=(0,R.ON)(t,e==="plugin"?s.root:"")
if(a===void 0)return
if(e==="plugin")return{path:a}
if(s.layout.hooks!==void 0)return a.startsWith(`${Y}/`)?{installedAs:(0,R.Vb)(a)}:void 0
if(X.test(a)&&!n.has(a))return
if(!s.plugin)return{path:a}
return e==="session"&&R.E5.test(a)?{path:n.has(a)?a:(0,R.uJ)(s.root,a)}:void 0}function scriptsWiredIn(e,t){const{subject:s,path:n,pack:a}=e
return e.handlers.flatMap(({data:i,keyPath:o})=>{const l=(i.type??"command")==="command"?scriptsRunBy(i):[]
if(typeof l==="string")return[new k.MO(l,s)]
const c=l.flatMap(i=>{const l=placeOf(i,e,t)
return l?{subject:s,path:n,pack:a,script:l,isOptional:i.isOptional,at:(0,r.q)(e.file,[...o,"command"])}:[]})
return c.length>0||i.command===void 0?c:[k.MO.notApplicable("the hook runs no script of the repository")]})}const ee=(0,k.__)(d.W0,scriptsWiredIn)
var te=s(3125)
function missing(e,t,{project:{tree:s}}){return s.hasFile(e)?[]:[{item:e,at:t,message:`the hook ${e} does not exist`,hint:(0,P.R)(s,e,"Restore the script, or stop naming it.")}]}const se=(0,k.__)(ee,({script:e,isOptional:t,at:s,...n})=>[{...n,problems:a=>t?[]:missing("path"in e?e.path:sourceOfInstalled(e.installedAs,n.pack,a),s,a)}])
const ne=(0,k.__)((0,d.Po)(({hooks:e,installers:t})=>e===void 0?[]:t?.map(({file:e})=>e)),({file:e,...t})=>{const{pack:s}=t
const{hooks:a="",prefix:i}=s.layout
const problems=t=>{const o=summaryOf(e,t)
if(o instanceof k.MO)return o
const r=mappingOf(s,e,t)?.names
const isHook=({text:t,line:s})=>r?r.has(t):t.startsWith(i??"")&&/hook/i.test(e.text.slice(e.offsetOf(s),e.offsetOf(s+1)))
const c=(0,n.pD)(o.scriptNames.filter(isHook),({line:e,text:t})=>r?t:String(e))
return c.flatMap(({text:s,line:n})=>missing((0,R.uJ)(a,(0,R.Vb)(s)),(0,l.W)(e.path,n),t))}
return[{...t,problems:problems}]})
const ae=(0,k.__)(d.HQ,({subject:e,path:t,file:s,pack:a})=>{if(a.layout.hooks===void 0)return[]
const i=new RegExp(String.raw`(?:${(0,w.Nt)(Y)}|${(0,w.Nt)(a.layout.hooks)})/([\w-]+\.(?:py|sh|[cm]?js))\b`,"g")
const o=(0,n.pD)([...s.text.matchAll(i)].filter(({index:e})=>!(0,L.jM)(s,e)),([,e=""])=>e)
return o.map(({index:n,1:i=""})=>({subject:e,path:t,pack:a,problems:e=>missing(sourceOfInstalled(i,a,e),s.at(n),e)}))})
function byConfiguration(e){const t=e.config.at("layouts")
const s=(0,d.kg)(e).flatMap(({layout:{hooks:e="",required_hooks:t=[]}})=>t.map(t=>(0,R.uJ)(e,t)))
return s.map(s=>({subject:s,path:s,problems:()=>missing(s,t,e)}))}const asHookSource=({subject:e,path:t,problem:s})=>({subject:e,path:t,problems:e=>[s(e)??[]].flat()})
const ie=(0,d.N8)({code:"HOOK_MISSING",severity:"error",label:"MISSING",revision:2,summary:"Every hook script that something names exists.",details:"A script is required when a hook's command, an installer, a skill, a plugin's manifest or the layout's `required_hooks` names it. A command is parsed as shell, through runners such as `uv run`, `poetry run` and `timeout`, with `${CLAUDE_PLUGIN_ROOT}` and `$CLAUDE_PROJECT_DIR` expanded. Programs on PATH, paths under `~/`, and a script that the command tests for first are left alone. A command that does not parse is a counted skip.",appliesTo:e=>[...se(e),...ne(e),...ae(e),...byConfiguration(e),...(0,te.$N)(e,"hooks").map(asHookSource)],prepare:(e,t)=>t.host.scripts.load((0,n.Am)(e.map(({pack:e})=>e)).flatMap(e=>e?installerFiles(e,t):[])),check:({problems:e},t)=>e(t)})
var oe=s(7685)
var re=s(875)
function scripts(e){const{project:t,changed:s}=e
if(!(0,d.nN)(e)&&!s.paths?.some(e=>R.E5.test(e)))return[]
const a=s.paths?{...e,changed:oe.f}:e
const i=ee(a).flatMap(e=>e instanceof k.MO||!("path"in e.script)?[]:e.script.path)
const o=(0,n.Am)([...(0,d.kg)(a).flatMap(e=>hookScripts(e,a)),...i])
return t.tree.readAll(o.filter(t=>(0,d.nN)(e)||s.includes(t))).map(k.aJ)}const le=(0,d.N8)({code:"HOOK_SYNTAX",severity:"error",revision:2,summary:"Every hook script parses.",details:"JavaScript is parsed with acorn, and Python by one `python3 -I` process that only calls `ast.parse`; nothing is run. Other languages, and Python on a machine without python3, are counted skips.",appliesTo:(0,re.p)(scripts),prepare:(e,{host:t})=>t.scripts.load(e.map(({file:e})=>e)),preparesEarly:true,check:({file:e},t)=>syntaxProblems(e,t)})
const ce=(0,d.N8)({code:"PERMISSION_FORMAT",severity:"warning",summary:"Every permission rule has a form that Claude Code reads.",details:"The forms are `Tool`, `Tool(specifier)`, `mcp__server`, `mcp__server__tool` and `mcp__server__*`. In a Bash rule, `:*` is valid only at the end.",appliesTo:(0,k.__)(d.W0,({subject:e,path:t,file:s,permissions:n})=>n.map(({rule:n,keyPath:a})=>({subject:e,path:t,rule:n,at:(0,r.q)(s,a)}))),check:({rule:e,at:t})=>{if(!x.test(e))return[{item:e,at:t,message:`${(0,w.hD)(e)} is no permission rule`,hint:"Write Tool, Tool(specifier) or mcp__server__tool."}]
const s=e.startsWith("Bash(")&&/:\*(?!\)$)/.test(e)
return s?[{item:e,at:t,message:`in ${(0,w.hD)(e)}, :* is not at the end`,hint:"Use * without the colon inside a command."}]:[]}})
function absentSettings(e){return(0,d.kg)(e).flatMap(({layout:{manifest:t,settings:[s]=[]}})=>t===void 0||s===void 0||e.project.tree.hasFile(s)?[]:{subject:s,path:s})}const de=(0,d.N8)({code:"SETTINGS_INVALID",severity:"error",label:"CRITICAL",summary:"Every settings and hooks file parses, and its hooks and permissions have the right shape.",details:"Each event under `hooks` is a list of groups, each with a list of `hooks`; the permission lists hold text. A hook needs no matcher, and may be of any type. A file gets one finding, and the rules that need it skip. In a layout with a `manifest`, the first settings file must exist.",appliesTo:e=>[...(0,d.pb)(e),...absentSettings(e)],check:e=>"file"in e?[(0,a.IZ)(e.file)??[]].flat():[{at:(0,l.W)(e.path),message:"the settings file does not exist",hint:"Restore it, or change the layout's `settings`."}]})
const he=(0,d.N8)({code:"UNKNOWN_HOOK_EVENT",severity:"warning",summary:"Every hook event is one that Claude Code has.",details:"A hook on a misspelled event never runs. If the event is newer than pmf, add it under `claude_code.hook_events` in the configuration.",appliesTo:(0,k.__)(d.W0,({subject:e,path:t,file:s,events:n})=>n.map(({name:n,keyPath:a})=>({subject:e,path:t,name:n,at:(0,r.q)(s,a)}))),check:({name:e,at:t},{config:s})=>{const n=[...$,...(0,T.J)(s).claude_code.hook_events]
const a=(0,w.au)(e,n).trim()||"If it is new, add it under claude_code.hook_events in .pmf.yml."
return n.includes(e)?[]:[{item:e,at:t,message:`${(0,w.hD)(e)} is no known hook event`,hint:a}]}})
const ue=(0,d.Po)(({installers:e})=>e?.map(({file:e})=>e))
const pe=(0,k.__)(ue,({file:e,pack:t},s)=>hookScripts(t,s).map(s=>({subject:s,path:s,pack:t,installer:e})))
const fe=(0,d.N8)({code:"HOOK_NOT_INSTALLED",severity:"error",summary:"Every installer copies every hook.",details:"Installers that name each hook fall behind when one is added. There is one finding for each hook and installer, also when a mapping installs the hook under another name than the settings run. An installer that copies the whole folder passes; one whose list is not a literal is a counted skip. For a script that only updates an installation, it is a warning.",appliesTo:pe,prepare:(e,{host:t})=>t.scripts.load(e.map(({installer:e})=>e)),check:({path:e,pack:t,installer:s},n)=>{const a=summaryOf(s,n)
if(a instanceof k.MO)return k.MO.ofItem(a.reason,s.path)
const i=(0,R.Vb)(e)
const o=mappingOf(t,s,n)
const r=hookScripts(t,n).map(R.Vb)
const c=a.scriptNames.filter(({text:e})=>r.includes((0,R.Vb)(e)))
const d=(0,l.W)(s.path,o?.line??c.at(-1)?.line)
const h=o?.names.get(i)
if(h!==void 0){const a=ee(n).flatMap(e=>e instanceof k.MO||e.pack!==t||"path"in e.script?[]:e.script.installedAs)
const o=a.find(s=>s!==h&&sourceOfInstalled(s,t,n)===e)
const r=`this installs ${i} as ${h}, but the settings run ${o??""}`
return o===void 0?[]:[{item:s.path,at:d,message:r,hint:"Use one name in both."}]}if(a.copiesHookFolder||!o&&c.some(({text:e})=>(0,R.Vb)(e)===i))return[]
if(o?!o.isWhole:c.length===0)return k.MO.ofItem("the installer does not name its hooks in a literal",s.path)
const u=t.layout.installers?.find(({file:e})=>e===s.path)?.only_updates?"warning":void 0
return[{item:s.path,severity:u,at:d,message:`${s.path} does not install ${i}`,hint:"Copy it there too, or delete the hook."}]}})
function copiesOf(e){return(0,k.__)((0,d.Po)(t=>[t[e]?.file]),(t,{project:s})=>{const{layout:n}=t.pack
const i=s.tree.read(n.settings?.[0]??"")
const o=i&&(0,a.RV)(i)
return[o?{...t,name:n[e]?.name??"",original:o}:new k.MO("the settings file is not valid",t.subject)]})}function literalIn({file:e,name:t},s,n){const a=summaryOf(e,s)
if(a instanceof k.MO)return a
const i=a.values[t]
return i&&!i.gaps.some(n)?i:new k.MO("the installer does not keep its copy as a literal")}function describe({matcher:e,data:t}){const s=(0,y.i)(t.timeout)
const n=(0,y.e1)(t.command)??(0,y.e1)(t.prompt)??(0,y.e1)(t.url)??(0,y.e1)(t.type)??""
return`"${n}"${e&&` on ${e}`}${s===void 0?"":` with timeout ${s}`}`}const me=(0,d.N8)({code:"INSTALLER_HOOKS_DRIFT",severity:"error",summary:"An installer's copy of the hooks matches the settings.",details:"The function that the layout names as `hooks_copy` must return the same events, matchers, commands and timeouts as the settings file. There is one finding for each event that differs.",appliesTo:copiesOf("hooks_copy"),prepare:(e,{host:t})=>t.scripts.load(e.map(({file:e})=>e)),check:(e,t)=>{const s=literalIn(e,t,()=>true)
if(s instanceof k.MO)return s
const[i,o]=[(0,a.tp)(s.value),e.original.handlers]
return(0,n.Am)([...o,...i].map(({event:e})=>e)).flatMap(t=>{const[n=[],a=[]]=[i,o].map(e=>e.filter(e=>e.event===t).map(describe))
const r=[...a.filter(e=>!n.includes(e)).map(e=>`lacks ${e}`),...n.filter(e=>!a.includes(e)).map(e=>`adds ${e}`)]
const c=`for ${t}, ${e.name} ${r.join(" and ")}`
return r.length>0?{item:t,at:(0,l.W)(e.path,s.line),message:c,hint:`Make it match ${e.original.file.path}.`}:[]})}})
const ge=(0,d.Po)(({installers:e=[],installer_sources:t,hooks_copy:s,permissions_copy:n},a,{project:o})=>[...e.map(({file:e})=>e),s?.file,n?.file,...(0,i.NP)(o.tree,t)])
const ve=(0,d.N8)({code:"INSTALLER_SYNTAX",severity:"error",summary:"Every file of an installer parses.",details:"The layout's `installers` and `installer_sources` are parsed as for HOOK_SYNTAX, and are never run or imported. The rules that read a broken file skip it.",appliesTo:ge,prepare:(e,{host:t})=>t.scripts.load(e.map(({file:e})=>e)),check:({file:e},t)=>syntaxProblems(e,t)})
const ke=["",".js",".json",".cjs",".mjs","/index.js"]
function deletedInstallers(e){const{project:{tree:t},change:s}=e
return(0,d.kg)(e).flatMap(({layout:{installers:e=[]}})=>{const n=e.flatMap(({file:e,requires:s=[]})=>t.hasFile(e)?s:[])
return e.filter(({file:e})=>s?.before.tree.hasFile(e)&&!t.hasFile(e)&&!n.includes(e)).map(({file:e})=>({subject:e,path:e}))})}const ye=(0,d.N8)({code:"INSTALLER_PATH_MISSING",severity:"error",label:"MISSING",summary:"Every path that an installer needs exists.",details:"Those are the paths that the layout lists under the installer's `requires`, and the files that its JavaScript requires or imports by a relative path. A change that deletes an installer which the layout still lists is reported too.",appliesTo:e=>[...ge(e),...deletedInstallers(e)],prepare:(e,{host:t})=>t.scripts.load(e.flatMap(e=>"file"in e?e.file:[])),check:(e,{project:{tree:t},host:s})=>{if(!("file"in e))return[{at:(0,l.W)(e.path),message:"the change deletes this installer",hint:"Restore it, or take it out of the layout's `installers`."}]
const{file:n,pack:a}=e
const i=a.layout.installers?.find(e=>e.file===n.path)?.requires??[]
const o=s.scripts.summaryOf(n)
if(typeof o==="string"&&i.length===0)return new k.MO(o)
const r=(typeof o==="string"?[]:o.imports).map(({text:e,line:t})=>({path:(0,R.ON)(e,(0,R.yS)(n.path))??e,line:t}))
const c=r.filter(({path:e})=>!ke.some(s=>t.hasFile(e+s)))
const isImported=e=>c.some(t=>ke.some(s=>t.path+s===e))
return[...c,...i.filter(e=>!t.has(e)&&!isImported(e)).map(e=>({path:e,line:1}))].map(({path:e,line:t})=>({item:e,at:(0,l.W)(n.path,t),message:`the installer needs ${e}, which does not exist`,hint:"Restore it, or change the installer and the layout."}))}})
const baseRules=e=>e.filter(({rule:e})=>!e.startsWith("Skill(")).map(({list:e,rule:t})=>`${e} ${t}`)
const we=(0,d.N8)({code:"INSTALLER_PERMISSIONS_DRIFT",severity:"warning",summary:"An installer's copy of the permissions matches the settings.",details:"The function that the layout names as `permissions_copy` must return the same permission rules as the settings file, apart from the `Skill(\u2026)` entries, which it may spread into the list.",appliesTo:copiesOf("permissions_copy"),prepare:(e,{host:t})=>t.scripts.load(e.map(({file:e})=>e)),check:(e,t)=>{const s=literalIn(e,t,e=>e===""||e==="permissions")
if(s instanceof k.MO)return s
const{permissions:n}=(0,y.eB)(s.value)
if(!Array.isArray((0,y.eB)(n).allow))return new k.MO("the installer does not keep its copy as a literal")
const[i,o]=[baseRules((0,a.U7)(n)),baseRules(e.original.permissions)]
const problem=t=>n=>({item:n,at:(0,l.W)(e.path,s.line),message:`${e.name} ${t} the rule ${n}`,hint:`Make it match ${e.original.file.path}.`})
return[...o.filter(e=>!i.includes(e)).map(problem("lacks")),...i.filter(e=>!o.includes(e)).map(problem("adds"))]}})
var be=s(5723)
var $e=s(7688)
const xe=String.raw`(?:\s|\*|<[^<>]{0,120}>){1,12}`
const Oe=new RegExp(String.raw`(?<![\w.,#/~+\u2013-])(\d{1,5})${xe}(skills|agents)\b(?!-|/)`,"gi")
const Se=/\((?:[^()]{0,40})$|\b(?:the|these|those|other|top|first|last|next|to|about|around|over|under|than|least|most|only|another|adds?|added|removed?|of|per|max|spawns?|launch(?:es)?|dispatch(?:es)?|runs?|uses?|using|needs?|requires?|takes?|picks?|chooses?|and \w+|phase|step|tier|level|wave|v)\s$/i
const Me=/^(?:\s*(?:[-*+]|\d+\.)\s|#+\s)?[\w &/'\u2019`-]{1,40}(?::| [\u2014\u2013-])\s*$/
const Ae=/^\s*(?:\)|(?:in parallel|incl|each|per|at a time|at once|that|which|are|were|have|had)\b)/i
const _e=/\b(?:claude|opus|sonnet|haiku|gpt|gemini|llama|version)\s$/i
const Ne=/\bv\d+\.\d|\b(?:version|release) \d|\b(?:shipped|had|was|were|launched|started|began|grew|used to|originally|previously|formerly|initially|planned|plans? to)\b/i
const Te=/(?:^| )(?:has|have|ships|includes|contains|marketplaceItems|provides|bundles|comes|features)(?: with)?(?: all)?$/i
const Ie=/(?: (?:now|currently|also|only|already|still))+$/i
const je=/\b(?:this|our|we|it|you)\b|^(?:an?|the) (?:[\w-]+ )?(?:pack|plugin|repo|repository|marketplace|collection)\b/i
const Ee=/(?:\b\d{1,5} [a-z-]{1,20}(?: \([^()]{0,60}\))?(?:,? and|,) ?)+$/i
const Ce=/<h([1-6])\b[^<>]{0,120}>(.{0,200})/gi
const Le=/\b(?:change ?log|history|what['\u2019]?s new|new in|release notes|roadmap)\b|^\W*(?:(?:recent |latest )?(?:releases|changes|updates|news)\W*$|unreleased\b|(?:v|version |release v?)\d|\d+\.\d+(?:\.\d|\W*$|\]| [(\u2014\u2013-])|\d{4}-\d\d)/i
const Re=1e3
function hasTooManyCounts({text:e}){return(e.match(Oe)?.length??0)>Re}const bare=e=>e.replace(/<[^<>]*>|\*/g,"")
const Pe=(0,re.p)(e=>{let t=1/0
const s=[...(0,$e.R)(e).headings.map(({start:e,headingLevel:t,text:s})=>({index:e,level:t,text:s})),...[...e.text.matchAll(Ce)].flatMap(({index:t,1:s,2:n=""})=>(0,L.i3)(e,t)?[]:{index:t,level:Number(s),text:n})]
return s.sort((e,t)=>e.index-t.index).map(({index:e,level:s,text:n})=>{const a=bare(n.slice(0,200))
if(s<=t)t=Le.test(a)?s:1/0
return{offset:e,title:a,isHistory:t<1/0}})})
function titleOf(e){return Pe(e)[0]?.title??""}function attribution(e,t){const s=e.replace(Ee,"").replace(/^\W+/,"").trimEnd()
const n=s.replace(Te,"").replace(Ie,"")
const a=je.test(n)
const i=!a&&Te.test(s)&&/[A-Z`\]]/.test(n)
return{isCertain:t||i||a&&Te.test(s),owner:i?n:void 0}}const We=(0,re.p)(e=>(0,n.pD)([...markedClaims(e),...claimsInProse(e)],({offset:e})=>String(e)))
function markedClaims({text:e}){return[...e.matchAll(/<!--[ \w:]{0,30}?(skill|agent)s?[_-]?(?:count|total) *-->(?:\s|<\w[^<>]{0,120}>){0,6}(\d{1,5})\b/gi)].map(({index:e,0:t,1:s="",2:n=""})=>({of:s.toLowerCase()==="skill"?"skills":"agents",digits:n,offset:e+t.length-n.length,nearby:"",isCertain:true}))}function claimsInProse(e){let t=0
const isInHistory=s=>{const n=Pe(e)
while((n[t]?.offset??1/0)<=s)t++
return n[t-1]?.isHistory??false}
return[...e.text.matchAll(Oe)].flatMap(({index:t,0:s,1:n="",2:a=""})=>{const i=e.lineAt(t)
const o=bare(e.text.slice(Math.max(e.offsetOf(i),t-300),t))
const r=bare(e.text.slice(t+s.length,t+s.length+200).split("\n",1).join())
const l=/\b(?:total|all)\b\W{0,4}(?:of )?$/i.test(o)
const c=Se.test(o)||Me.test(o)||Ae.test(r)||/^\s*\|/.test(o)
const d=s.includes("\n")&&!s.includes("<")
if(c&&!l||d||(0,L.i3)(e,t))return[]
const h=o.split(/[.!?;] /).at(-1)??""
const u=Ne.test(h)||/^ (?:in|as of|at) (?:v|version |release )\d/i.test(r)
if(u||_e.test(o)||isInHistory(t))return[]
return{...attribution(h,l),of:a.toLowerCase()==="skills"?"skills":"agents",digits:n,offset:t,nearby:`${o} ${r}`}})}var Fe=s(602)
const De=["README.md","CLAUDE.md"]
const wordsOf=e=>` ${(e.toLowerCase().match(/[a-z\d]+/g)??[]).join(" ")} `
function isOwnName(e,t,s){const n=wordsOf(e.replace(/^the /i,""))
const a=[t,...s.flatMap(({plugin:e,layout:t})=>e?.names??[t.name])]
return wordsOf(t).includes(n)||a.some(e=>n.includes(wordsOf(e)))}function claims(e){const t=(0,d.kg)(e)
const s=t.filter(({layout:e})=>e.name!=="project")
const packsFor=e=>{const n=t.filter(({layout:t,plugin:s})=>t.counts?.includes(e)&&!(s&&De.includes(e)))
return n.length>0?n:s.length>0?s:t}
const a=t.length>0?(0,n.Am)([...De,...t.flatMap(({layout:e})=>e.counts??[])]):[]
return e.project.tree.readAll(a).flatMap(e=>{if(hasTooManyCounts(e))return[new k.MO(`the file has more than the limit of ${Re} counts`,e.path)]
const t=packsFor(e.path)
const isAboutOnePlugin=({nearby:e})=>t.length>1&&t.some(({plugin:t})=>t?.names.some(t=>e.includes(t)))
const s=We(e).filter(e=>t.some(t=>t[e.of].length>0)&&!isAboutOnePlugin(e)).filter(({owner:s})=>s===void 0||isOwnName(s,titleOf(e),t))
const a=["skills","agents"].filter(e=>(0,n.Am)(s.filter(({of:t})=>t===e).map(({digits:e})=>e)).length===1)
return s.map(s=>({...(0,k.aJ)(e),...s,packs:t,isSafe:s.isCertain||a.includes(s.of)}))})}const Be=(0,d.N8)({code:"COUNT_MISMATCH",severity:"warning",isQuick:true,summary:"A stated total of skills or agents is right.",details:'Reads README.md, CLAUDE.md, each plugin\'s README.md and the layout\'s `counts` for totals such as "40 skills", also between HTML comments and tags. Subtotals such as "(5 skills)" or "Planning: 5 skills", tables and fenced blocks are no claim about the whole. Nor is a number under a version or changelog heading, in a sentence about the past, or said of another product. Where there is a manifest, its skills count. `--fix` corrects a number that is marked or worded as the total, or that is the only one in its file.',appliesTo:claims,check:({file:e,packs:t,of:s,digits:n,offset:a,isSafe:o},r)=>{const l=t.map(({plugin:e})=>e)
if((0,Fe.kB)((0,i.m0)(r.project).plugins,l))return new k.MO(te.G_)
let[c,d]=[0,0]
for(const e of t){const t=(0,te.cr)(e,s,r)
if(t instanceof k.MO)return t
c+=t.length
d+=t.filter(t=>e.layout.uncounted?.includes(t)).length}if(Number(n)===c||Number(n)===c-d)return[]
return[{item:s,at:e.at(a),message:`this says ${n} ${s}, but there ${c===1?"is":"are"} ${c}`,hint:o?`Write ${c}.`:`If it means the total, write ${c}.`,fix:o?(0,be.NI)(e,[a],n,String(c)):void 0}]}})
const Ue=(0,d.Po)(({version_file:e})=>[e])
function versionIn(e){const t=e.text.trim()
return/^\d/.test(t)&&v()(t)?t:void 0}const Ge=(0,k.__)(Ue,e=>{const t=versionIn(e.file)
return[t===void 0?new k.MO("the version file is not valid"):{...e,version:t}]})
const Ve=(0,d.N8)({code:"VERSION_INVALID",severity:"error",summary:"The version file holds a semantic version.",details:"White space around it is fine; a leading v, or fewer than three numbers, is not. The rules that compare the version skip until it is mended.",appliesTo:Ue,check:({file:e})=>versionIn(e)?[]:[{at:e.at(0),message:`${(0,w.hD)(e.text.trim())} is no semantic version`,hint:"Write it like 1.3.0."}]})
const qe=(0,k.__)(Ge,({path:e,version:t},{project:s})=>{const n=s.tree.read((0,R.uJ)((0,R.yS)(e),"package.json"))
if(!n)return[]
const{data:a,fault:i}=(0,r.Z)(n)
const o=(0,y.e1)(a?.version)
const l=i??{at:(0,r.q)(n,["version"]),message:`the package's version is ${o??""}, but ${e} is ${t}`,hint:`Set it to ${t}.`,fix:(0,be.WV)(n,e=>e.set(["version"],t))}
return i||o!==void 0?[{...(0,k.aJ)(n),stated:o,expected:t,problem:l}]:[]})
function marketplacePairs(e){return(0,d.kg)(e).flatMap(({plugin:e})=>{const t=(0,y.e1)(e?.manifest&&(0,r.Z)(e.manifest).data?.version)
if(!e?.manifest||t===void 0)return[]
const{path:s}=e.manifest
return e.entries.flatMap(({file:e,keyPath:n,data:a})=>{const i=(0,y.e1)(a.version)
const o=`the marketplace says version ${i??""}, but ${s} says ${t}`
const l={item:s,severity:"warning",at:(0,r.q)(e,[...n,"version"]),message:o,hint:"Make them the same, or keep the version in plugin.json alone."}
return i===void 0?[]:{...(0,k.aJ)(e),stated:i,expected:t,problem:l}})})}const Je=(0,d.N8)({code:"VERSION_MISMATCH",severity:"error",summary:"The version is the same wherever it is stated.",details:"A package.json beside the layout's version file must have the same version; `--fix` sets it. A plugin.json that differs from its entry in the marketplace is a warning.",appliesTo:e=>[...qe(e),...marketplacePairs(e)],check:({stated:e,expected:t,problem:s})=>e===t?[]:[s]})
const He=(0,d.N8)({code:"VERSION_MISSING",severity:"error",label:"MISSING",summary:"The layout's version file exists.",details:"Where a layout has a `version_file`, its installers read the version from there, and fail without it.",appliesTo:e=>(0,d.kg)(e).flatMap(({layout:{version_file:e}})=>e===void 0?[]:{subject:e,path:e}),check:({path:e},{project:t})=>t.tree.hasFile(e)?[]:[{at:(0,l.W)(e),message:`${e} does not exist`,hint:"Add it, with a version such as 1.3.0."}]})
const ze=(0,d.N8)({code:"VERSION_TAG_MISMATCH",severity:"warning",summary:"The version file agrees with the latest tag.",details:"The latest tag is the nearest one behind the checked-out commit that holds a version. A clone without such a tag, as a shallow one usually is, is a counted skip.",appliesTo:Ge,check:({file:e,version:t},{host:s})=>{const n=s.history?.latestTag()
if(n===void 0)return new k.MO("there is no version tag")
const a=`${e.path} is ${t}, but the latest tag is ${n}`
return/\d+\.\d+\.\d+.*/.exec(n)?.[0]===t?[]:[{at:e.at(0),message:a,hint:"Tag the release, or correct the file."}]}})
const Ke=(0,d.N8)({code:"AGENT_GHOST",severity:"error",isQuick:true,summary:"Every agent that a manifest lists exists.",details:"Fires for a listed name with no Markdown file, and for an absent path under `agents` in plugin.json or marketplace.json.",...(0,te.e2)("agents","agents")})
const Qe=(0,d.N8)({code:"AGENT_ORPHAN",severity:"error",isQuick:true,summary:"Every agent on disk is in the manifest.",details:"The manifest's `agents` may be a list, or an object of lists. An agent that it does not list is never installed. `--fix` adds it.",appliesTo:(0,te.fh)("agents"),check:te.vk})
var Ze=s(3506)
const Ye=/status|progress|tasks|todo|inventory|index|registry|metrics|counts?\b|checklist|queue|coverage/i
function artifactsOf(e,{folder:t,heading:s,schema:a,migrated:i=[]},o){const{headings:r}=(0,$e.R)(e)
const l=r.find(({text:e})=>e.toLowerCase().startsWith(s.toLowerCase()))
if(!l)return[]
const c=l.end
const d=e.text.slice(c,r.find(e=>e.start>=c&&e.headingLevel<=l.headingLevel)?.start)
const followsConvention=()=>[e,...o.readAll(o.filesUnder((0,R.yS)(e.path)))].some(({text:e})=>e.includes(a))
const kindOf=e=>{if(e.endsWith(".md"))return Ye.test(e)?"candidate":"narrative"
return(0,Ze.k)(i)(e)||followsConvention()?"migrated":"without convention"}
const h=[...d.matchAll(new RegExp(String.raw`${(0,w.Nt)(t)}/[\w./{}[\]<>*-]{1,200}\.(?:json|md)\b`,"g"))]
const u=h.filter(([e])=>!/\/\.|\.local\.|\/\*\./.test(e.slice(t.length)))
return(0,n.pD)(u,([e])=>e).map(({index:e,0:t})=>({path:t,offset:c+e,kind:kindOf(t)}))}const Xe=(0,k.__)(d.HQ,(e,{project:t})=>{const s=e.pack.layout.artifacts
return s?[{...e,convention:s,artifacts:artifactsOf(e.file,s,t.tree)}]:[]})
const et=(0,d.N8)({code:"ARTIFACT_MIGRATION_CANDIDATE",severity:"warning",summary:"Skills write structured data as JSON, not as Markdown.",details:"Where the layout has an `artifacts` convention, this fires for a Markdown output whose name suggests lists, states or counts, such as status.md. The report has the tally of migrated skills.",appliesTo:Xe,check:({file:e,artifacts:t})=>t.filter(({kind:e})=>e==="candidate").map(({path:t,offset:s})=>({item:t,at:e.at(s),message:`${t} looks like structured data in Markdown`,hint:"Write it as a JSON artifact, which tools can read."})),tally:e=>{const t=["candidate","without convention","migrated","narrative"]
const s=e.map(({artifacts:e})=>t.find(t=>e.some(e=>e.kind===t)))
const having=e=>s.filter(t=>t===e).length
return{title:"JSON artifact migration, in skills",figures:{migrated:having("migrated"),candidates:having("candidate"),"without the convention":having("without convention"),"right as Markdown":having("narrative"),"no output":having()}}}})
const tt=(0,d.N8)({code:"ARTIFACT_CONVENTION_MISSING",severity:"warning",summary:"A skill that writes JSON follows the pack's convention for it.",details:"Where the layout has an `artifacts` convention, a skill that writes a JSON file must name the convention's schema in one of its own files.",appliesTo:Xe,check:({file:e,artifacts:t,convention:{schema:s}})=>t.filter(({kind:e})=>e==="without convention").map(({path:t,offset:n})=>({item:t,at:e.at(n),message:`the skill writes ${t} without the convention`,hint:`Give the file "$schema": "${s}", and say so in the skill.`}))})
var st=s(5389)
function allManifests(e){const{tree:t}=e.project
const{marketplace:s,plugins:n}=(0,i.m0)(e.project).plugins
const as=(t,s)=>s&&(0,d.nN)(e)?[{...(0,k.aJ)(s),shape:t}]:[]
const a=(0,d.kg)(e).flatMap(({layout:{manifest:e}})=>e===void 0||t.hasFile(e)?[]:[{subject:e,path:e,shape:"profile"}])
return[...a,...(0,te.LN)(e).flatMap(e=>e instanceof k.MO?[]:as("profile",e.file)),...as("marketplace",s),...n.flatMap(({manifest:e})=>as("plugin",e))]}const nt=(0,d.N8)({code:"MANIFEST_INVALID",severity:"error",label:"CRITICAL",isQuick:true,summary:"Every manifest parses and has the keys that its readers need.",details:"A layout's manifests need `skills` (a list, or `mandatory` and `optional`) and `agents`; plugin.json needs `name`; marketplace.json needs `plugins`, each with `name` and `source`. A file gets one finding, and the rules that need it skip.",appliesTo:allManifests,check:({path:e,file:t,shape:s})=>{if(!t)return[{at:(0,l.W)(e),message:"the manifest does not exist",hint:"Restore it."}]
return[(0,st._8)(t,st.Fx[s])??[]].flat()}})
var at=s(1796)
var it=s(7862)
const ot=/^([ -]*)(\w[\w-]*):(?: +(\S.*))?$/gm
const rt=/(?<=[.!?"'\] ]) #(?: (?!(?:of|or|and)\b)|$)/
const isPlainWithColon=e=>/^[^"'[{|>&!#]/.test(e)&&/:(?:\s|$)/.test(e)
function unquotedValues(e,{start:t,end:s,plainFields:n,data:a}){const i=[]
let o=""
const r=e.text.slice(t,s).replace(ot,(e,s,a,r="",l)=>{const c=r.split(rt,1).join().trimEnd()
if(!s)o=a
if(!n.includes(o)||!(isPlainWithColon(c)||a==="argument-hint"))return e
i.push({key:a,value:c,offset:t+l+e.length-r.length,isOneLine:true})
return`${s}${a}: ${JSON.stringify(c)}`})
if(i.length>0&&!(0,it.h)(r).error)return i
const l=n.map(e=>({key:e,value:(0,y.e1)(a[e])??""}))
const offsetOf=({key:s,value:n})=>e.text.indexOf(`${s}: ${n.slice(0,20)}`,t)
const isProse=({key:e,value:t})=>isPlainWithColon(t)&&(e==="description"||!t.includes("\n"))
const c=l.length>0&&l.every(e=>offsetOf(e)>=0&&(isProse(e)||e.key==="argument-hint"))
return c?l.map(e=>({...e,offset:offsetOf(e),isOneLine:false})):void 0}function*breachesOfSpec({name:e,file:t},s){const breach=(e,n,a)=>({item:`${e} spec`,severity:"warning",at:s?.at(e)??t.at(0),message:n,hint:a})
const{name:n,description:a}=s?.data??{}
if(n!==void 0){const t=typeof n==="number"?String(n):(0,y.e1)(n)??""
if(!O.test(t)||t.length>S)yield breach("name",`the name ${(0,w.hD)(t)} breaks the Agent Skills spec`,`Use 1 to ${S} lower-case letters, digits and single inner hyphens.`)
else if(e&&t!==e)yield breach("name",`the name is ${(0,w.hD)(t)}, but the folder is ${(0,w.hD)(e)}`,"Make them the same.")}const i=((0,y.e1)(a)??"").replace(/[\u{10000}-\u{10ffff}]/gu," ").length
if(i===0)yield breach("description","the skill has no description","Say in the front matter what it does and when to use it.")
if(i>M)yield breach("description",`the description has ${i} characters`,`Shorten it to ${M}.`)}const lt=(0,d.N8)({code:"SKILL_FRONTMATTER_INVALID",severity:"error",revision:2,summary:"A skill's or agent's front matter parses, and a skill's follows the Agent Skills spec.",details:"An error when the file cannot be read or its front matter does not parse. A warning for an unquoted `: ` or `argument-hint`, which Claude Code tolerates and `--fix` quotes. Also a warning when a skill's `name` is not 1 to 64 lower-case letters, digits and single inner hyphens equal to its folder, or its `description` is not 1 to 1,024 characters.",appliesTo:e=>[...(0,d.te)(e),...(0,d.VI)(e)],check:e=>{const{file:t,kind:s}=e
if(t.unreadable)return[{at:t.at(0),message:`the file ${t.unreadable}`,hint:"Make it an ordinary Markdown file."}]
const n=(0,at.KK)(t)
if(n)return[{at:t.at(0),message:`the file ${n}`,hint:"Save it as UTF-8."}]
const a=(0,E.E)(t)
const i=a?.error
const o=a&&i?unquotedValues(t,a):[]
if(i&&!o)return[{at:i.at,message:`the front matter is not valid YAML: ${i.reason}`,hint:"Correct the syntax there."}]
const r=(o??[]).map(({key:e,value:s,offset:n,isOneLine:a})=>({item:e,severity:"warning",at:t.at(n),message:`${e} is not valid YAML without quotes, so stricter tools drop the whole front matter`,hint:"Put the value in quotes.",fix:a?(0,be.NI)(t,[n],s,JSON.stringify(s)):void 0}))
return[...r,...s==="skill"?breachesOfSpec(e,a):[]]}})
const ct=(0,d.N8)({code:"SKILL_GHOST",severity:"error",isQuick:true,summary:"Every skill that a manifest lists exists.",details:"Fires for a listed name with no SKILL.md, and for an absent path under `skills`, `commands` or a local `source` in plugin.json or marketplace.json. `--fix` leaves it alone, since only you know whether the skill or the entry is the mistake.",...(0,te.e2)("skills","skills","commands","source")})
function dueEntries(e,{file:t,form:s="{name}",except:n=[]},a){const i=a.project.tree.read(t)
const o=(0,te.cr)(e,"skills",a)
if(!i)return a.change?.before.tree.hasFile(t)?[new k.MO(`${t} does not exist`)]:[]
if(o instanceof k.MO)return[o]
const r=o.filter(e=>!n.includes(e)).map(e=>{const n=s.replaceAll("{name}",()=>e)
return{subject:e,path:t,file:i,text:n,isThere:new RegExp(String.raw`${(0,w.Nt)(n)}(?![\w-])`).test(i.text)}})
const l=r.filter(({isThere:e})=>!e).length
if(l<=10||l<=r.length*.75)return r
return[{...(0,k.aJ)(i),text:`${r.length-l} of the ${r.length} skills`,isThere:false,isEmptied:true},...r.flatMap(({subject:e,isThere:s})=>s?[]:new k.MO(`${t} leaves out most skills, which is reported once`,e,t))]}const dt=(0,d.N8)({code:"SKILL_NOT_LISTED",severity:"warning",summary:"The files that must name every skill do.",details:"A layout's `lists` are files such as an overview page or a routing table. A skill that one of them leaves out is hard to find. A list that lacks more than ten skills and three quarters of them all gets one warning instead of one for each. Emptying or deleting a list resolves no earlier finding.",appliesTo:e=>(0,d.kg)(e).flatMap(t=>(t.layout.lists??[]).flatMap(s=>dueEntries(t,s,e))),check:({path:e,file:t,text:s,isThere:n,isEmptied:a})=>{if(n)return[]
const[i,o]=a?[`this must list every skill, but names only ${s}`,"Add the others, or take the file out of the layout's `lists`."]:[`${s} is not listed here`,"Add it."]
return[{item:e,at:t.at(0),message:i,hint:o}]}})
function listsSkillsOneByOne({manifest:e,entries:t}){return!e&&t.length>0&&t.every(({data:e})=>Array.isArray(e.skills))}function marketplaceItems(e){const{marketplace:t}=(0,i.m0)(e.project).plugins
if(!t)return[]
if(!(0,r.Z)(t).data)return[new k.MO(te.G_)]
return(0,d.kg)(e).flatMap(({plugin:e,skills:t})=>{const s=e?.manifest?.path??t[0]?.path
if(!e||s===void 0)return[]
if(!listsSkillsOneByOne(e))return[{subject:(0,R.Vb)(e.root)||s,path:s,what:"plugin",isListed:e.entries.length>0}]
const isDeclared=t=>e.declared.some(e=>e.path!==void 0&&(0,R.FK)((0,R.yS)(t.path),e.path))
return t.map(e=>({subject:e.subject,path:e.path,what:"skill",isListed:isDeclared(e)}))})}const ht=(0,d.N8)({code:"SKILL_ORPHAN",severity:"error",isQuick:true,summary:"Every skill on disk is in the manifest.",details:"A skill that the layout's manifest does not list is never installed. `--fix` adds it. Manifests that list only some skills have no orphans. A plugin or skill that the marketplace does not offer is a warning.",appliesTo:e=>[...(0,te.fh)("skills")(e),...marketplaceItems(e)],check:(e,t)=>{if("pack"in e)return(0,te.vk)(e,t)
const s=`the ${e.what} is not listed in ${Fe.OC}`
return e.isListed?[]:[{severity:"warning",at:(0,l.W)(e.path),message:s,hint:"List it there, so that it can be installed."}]}})
const ut=(0,k.__)((0,k._M)(d.W0,({pack:e,path:t})=>e.layout.skill_permissions===true&&t===e.layout.settings?.[0]),({pack:e,path:t,file:s,permissions:n},a)=>{const i=(0,te.cr)(e,"skills",a)
const o=new Set(n.filter(({list:e})=>e==="allow").map(({rule:e})=>e))
return i instanceof k.MO?[i]:i.map(e=>({subject:e,path:t,file:s,allowed:o}))})
const pt=(0,d.N8)({code:"SKILL_PERMISSION_MISSING",severity:"error",summary:"The settings allow every skill of the manifest.",details:"Where the layout has `skill_permissions`, its settings must have `Skill(NAME)` under `permissions.allow` for each listed skill, or allow `Skill` whole. `--fix` adds the entry.",appliesTo:ut,check:({subject:e,file:t,allowed:s})=>{const n=`Skill(${e})`
if([n,`Skill(${e} *)`,`Skill(${e}:*)`,"Skill","Skill(*)"].some(e=>s.has(e)))return[]
const a=["permissions","allow"]
return[{at:(0,r.q)(t,a),message:`permissions.allow lacks ${n}`,hint:"Add it.",fix:(0,be.WV)(t,e=>e.add(a,n))}]}})
var ft=s(4343)
var mt=s(8777)
const gt=String.raw`[a-z\d]+(?:-[a-z\d]+)*(?![\w{<[/-]|\*(?!\*)|[.:]\w)`
const vt=/(?:^|-)(?:foo|bar|baz|x+|name|(?:my|your|some|other|example)-.*)$/
const kt=new RegExp(String.raw`:(?=[a-z\d])(?<=(?<![\w./:@-])(/?)([a-z\d][\w-]{0,63}):)(${gt})`,"g")
function relatedSections(e){const t=/(?:Before|After) This Skill/i
if(!t.test(e.text))return[]
const{headings:s}=(0,$e.R)(e)
return s.flatMap(({text:n,start:a},i)=>t.test(n)?{start:a,end:s[i+1]?.start??e.text.length}:[])}const yt=(0,re.p)(e=>e.flatMap(({layout:{prefix:e,skills:t=[]}})=>e===void 0?[]:{prefix:e,skills:t}))
function prefixedCalls(e,t){const s=yt(t).flatMap(({prefix:t,skills:s})=>{const n=`(${(0,w.Nt)(t)}${gt})`
const find=(t,s=e.text,n=0)=>[...s.matchAll(new RegExp(t,"g"))].map(({index:e,1:t=""})=>({name:t,offset:n+e}))
return[...find(String.raw`(?<![\w./}>~\]-]|/\*{1,2})/${n}`),...s.flatMap(e=>find(String.raw`${(0,w.Nt)(e)}/(${(0,w.Nt)(t)}[a-z\d]+(?:-[a-z\d]+)*)(?![\w{<[*-])`)),...relatedSections(e).flatMap(({start:t,end:s})=>find(String.raw`(?<![\w./-])${n}`,e.text.slice(t,s),t))]})
return s.filter(({name:e})=>!vt.test(e))}function namespacedCalls(e,t,s){if(s.size===0)return[]
return[...e.text.matchAll(kt)].filter(({index:n,1:a,2:i="",3:o=""})=>!vt.test(o)&&(a?s.has(i):t.includes(i)&&!(0,L.i3)(e,n))).map(({index:e,2:t,3:s=""})=>({name:s,namespace:t,offset:e}))}const wt=(0,re.p)(({project:e})=>new Set((0,i.m0)(e).plugins.plugins.flatMap(({names:e})=>e)))
const bt=(0,k.__)(d.HQ,({subject:e,path:t,file:s,pack:a},o)=>{const r=[...prefixedCalls(s,(0,i.m0)(o.project).all),...namespacedCalls(s,a.plugin?.names??[],wt(o))]
const l=r.map(({name:n,namespace:a,offset:i})=>({subject:e,path:t,name:n,namespace:a,at:s.at(i),isFenced:(0,L.i3)(s,i)}))
return(0,n.pD)(l.toSorted((e,t)=>Number(e.isFenced)-Number(t.isFenced)),({namespace:e="",name:t})=>`${e}:${t}`)})
const $t=(0,k.__)(d.X6,({subject:e,path:t,file:s},n)=>{const a=(0,E.E)(s)
const i=[a?.data.skills].flat().flatMap(e=>(0,y.e1)(e)?.split(/[\s,]+/)??[])
if(!a||a.plainFields.includes("skills"))return[]
return i.filter(Boolean).map(s=>{const[i="",o]=s.split(":").reverse()
if(o!==void 0&&!wt(n).has(o))return new k.MO("the skill is in another plugin",e,s)
return{subject:e,path:t,name:i,namespace:o,at:a.at("skills")}})})
function inRouting(e){const t=(0,ft.nk)(e.config,"routing")
const s=(0,d.nN)(e)||e.changed.includes(t)?e.project.tree.read(t):void 0
if(!s)return[]
const{data:n}=(0,r.Z)(s)
if(!n)return[new k.MO("the routing file does not parse",t)]
return(0,mt.q)(n).flatMap(e=>e.skills.map(({name:e,keyPath:n})=>({subject:t,path:t,name:e,at:(0,r.q)(s,n)})))}function unknownUse({name:e,namespace:t,at:s,isFenced:n},{project:a}){const o=(0,i.m0)(a)
if(o.skills.length===0)return new k.MO("the repository has no skills")
const r=t===void 0?[o]:o.all.filter(({plugin:e})=>e?.names.includes(t))
const l=r.flatMap(e=>[...e.skills,...e.commands,...e.agents])
if(l.some(t=>t.name===e))return[]
if(a.tree.readAll(l.map(({path:e})=>e)).some(t=>(0,E.E)(t)?.data.name===e))return[]
const c=o.all.flatMap(({plugin:e})=>e?.names.includes(t??"")?a.tree.filesUnder((0,R.uJ)(e.root,"workflows")):[])
if(a.tree.readAll(c).some(({text:t})=>/\bname\s*:\s*["'`]([\w-]+)/.exec(t)?.[1]===e))return[]
const d=t===void 0?e:`${t}:${e}`
const h=o.plugins.plugins.filter(({names:e})=>t===void 0||e.includes(t))
if((0,Fe.kB)(o.plugins,h))return k.MO.ofItem(te.G_,d)
const u=`Correct the name, or remove the reference.${(0,w.au)(e,l.map(e=>e.name))}`
return[{item:d,severity:n?"warning":void 0,at:s,message:`there is no skill ${(0,w.hD)(d)}`,hint:u}]}const xt=(0,d.N8)({code:"UNKNOWN_SKILL_REFERENCE",severity:"error",label:"MISSING",summary:"Every skill that a skill, an agent or the routing file names exists.",details:"Checks the names that must be the repository's own: those with the layout's prefix (as `/name`, as a path, or under Before or After This Skill), those in a plugin's namespace (`plugin:name`), an agent's `skills:`, and the routing file's `phase_skills`. A name that stands only in a fenced block is a warning. A repository without skills is a counted skip, and so is a name that a broken manifest may declare.",appliesTo:e=>[...bt(e),...$t(e),...inRouting(e)],check:unknownUse})
function inventory(e,t){const{all:s,layoutNames:o,skills:r,agents:l}=(0,i.m0)(e)
const settings=()=>e.tree.readAll((0,n.Am)(s.flatMap(e=>e.settingsPaths)))
return[{key:"layouts",noun:"layout",value:o},{key:"skills",noun:"skill",value:r.length},{key:"agents",noun:"agent",value:l.length},{key:"hooks",noun:"hook",value:t?void 0:(0,n.cz)(settings().map(e=>(0,a.RV)(e)?.handlers.length??0))}]}const Ot={rules:{"Skills and agents":[Ke,Qe,tt,et,nt,lt,ct,dt,ht,pt,xt],"Hooks and settings":[ie,le,ce,de,he],Installers:[fe,me,ye,we,ve],"Versions and counts":[Be,Ve,Je,He,ze],"Claude Code compatibility":[p,I,j,C]},inventory:inventory,owns:(e,t)=>(0,i.m0)(t).owns(e),folderRecords:[{fileName:"SKILL.md"}]}},3125:(e,t,s)=>{s.d(t,{$N:()=>declaredPaths,G_:()=>f,LN:()=>m,cr:()=>listedNames,e2:()=>ghostCheck,fh:()=>manifested,vk:()=>orphanProblems})
var n=s(5723)
var a=s(3776)
var i=s(1790)
var o=s(9341)
var r=s(7319)
var l=s(2935)
var c=s(4040)
var d=s(9820)
var h=s(5389)
var u=s(7928)
var p=s(961)
const f="the manifest is not valid"
const m=(0,p.Po)(({manifest:e,partial_manifests:t},s,{project:n})=>[e,...(0,u.NP)(n.tree,t)])
function listedNames(e,t,{project:s}){const n=e[t].map(({name:e})=>e)
if(e.layout.manifest===void 0)return n
const i=s.tree.read(e.layout.manifest)
const o=i&&(0,h.n2)(i)?.[t]
return o?n.filter(e=>o.some(t=>t.name===e)):new a.MO(f)}function manifested(e){return t=>(0,p.kg)(t).flatMap(t=>t.layout.manifest===void 0?[]:t[e])}function orphanProblems(e,t){const{pack:s,name:o,path:d}=e
const u=e.kind==="skill"?"skills":"agents"
const p=listedNames(s,u,t)
const m=t.project.tree.read(s.layout.manifest??"")
if(p instanceof a.MO||!m)return new a.MO(f)
if(p.includes(o))return[]
const g=t.project.tree.read(d)
const v=(0,l.e1)(g&&(0,i.E)(g)?.data.description)??""
const k=(0,h.ZX)(m,u,o,(0,c.$Q)(v.split(/(?<=\.)\s/,1).join(),100))
return[{at:(0,r.W)(d),message:`the ${e.kind} ${(0,c.hD)(o)} is not in ${m.path}, so it is never installed`,hint:"Add it to the manifest, or delete it.",fix:(0,n.WV)(m,e=>e.add(k.path,k.entry))}]}function declaredTarget({kind:e,written:t,path:s,at:n}){const a=e==="skills"&&!/^(?:skills|\.)?$/.test((0,o.Vb)(s??t))
return{subject:a?(0,o.Vb)(s??t):n.file,path:n.file,problem:({project:{tree:a}})=>s!==void 0&&a.has(s)?void 0:{item:s??t,at:n,message:`${e} names ${t}, which does not exist`,hint:(0,d.R)(a,s,"Correct the path, or remove it.")}}}function declaredPaths(e,...t){if(!(0,p.nN)(e))return[]
const{sources:s,plugins:n}=(0,u.m0)(e.project).plugins
return[...s,...n.flatMap(({declared:e})=>e)].filter(({kind:e})=>t.includes(e)).map(declaredTarget)}function ghostCheck(e,...t){const ghost=(t,s,n)=>{const a=t[e].map(e=>e.name)
if(a.includes(s))return
const i=`the manifest lists ${(0,c.hD)(s)}, but there is no such ${e.slice(0,-1)}`
return{item:s,at:n,message:i,hint:`Restore it, or remove the entry.${(0,c.au)(s,a)}`}}
const s=(0,a.__)(m,({file:t,path:s,pack:n})=>{const i=(0,h.n2)(t)?.[e]
return i?.map(({name:t,at:a})=>({subject:e==="skills"?t:s,path:s,problem:()=>ghost(n,t,a)}))??[new a.MO(f)]})
return{appliesTo:e=>[...s(e),...declaredPaths(e,...t)],check:({problem:e},t)=>[e(t)??[]].flat()}}},7685:(e,t,s)=>{s.d(t,{f:()=>a,j:()=>changedBetween})
var n=s(9341)
const a={includes:()=>true,among:(e,t)=>t(),removesFiles:false}
function changedBetween(e,t){const[s,a]=[e.source.entries,t.source.entries]
const i=new Set
let o=0
a.forEach(({id:e,kind:t},n)=>{const a=s.get(n)
if(a)o++
if(!a||a.id!==e||a.kind!==t)i.add(n)})
const r=o<s.size
if(r)for(const e of s.keys())if(!a.has(e))i.add(e)
const l=[...i].some(e=>s.get(e)?.kind==="link"||a.get(e)?.kind==="link")
const includes=e=>l||i.has(e)||i.has(t.realPath(e)??e)
const among=(e,s)=>{if(l||!t.isPlain(e)||t.realPath(e)!==e)return s().filter(includes)
return[...i].some(t=>(0,n.FK)(t,e))?s().filter(e=>i.has(e)):[]}
return{includes:includes,among:among,paths:[...i],removesFiles:r||l}}},5316:(e,t,s)=>{s.d(t,{i3:()=>isFenced,jM:()=>isInCodeOrComment,wL:()=>r})
var n=s(875)
var a=s(7688)
var i=s(2961)
const o=(0,n.p)(({text:e})=>e.includes("```")||e.includes("~~~"))
function isFenced(e,t){return o(e)&&(0,i.i)((0,a.R)(e).codeBlocks,t)?.language!==void 0}const r=(0,n.p)(e=>{const t=[]
let s
for(const{index:n,0:i}of e.text.matchAll(/<!--|-->/g))if(i==="--\x3e"){if(s!==void 0)t.push({start:s,end:n+i.length})
s=void 0}else if(s===void 0&&!isFenced(e,n)&&!(0,a.R)(e).codeSpanAt(n))s=n
return t})
function isInCodeOrComment(e,t){return((0,i.i)((0,a.R)(e).codeBlocks,t)??(0,i.i)(r(e),t))!==void 0}},1790:(e,t,s)=>{s.d(t,{E:()=>m})
var n=s(9599)
var a=s.n(n)
var i=s(8395)
var o=s(875)
var r=s(2935)
var l=s(7862)
const c=i.Ikc({data:i.IeY(r.Gv),plainFields:i.YOg(i.YjP()),error:i.lqM(i.Ikc({reason:i.YjP(),offset:i.aig()}))})
const d={name:"front matter",schema:c}
const h=200
const u=/^([A-Za-z_][\w-]*):(?=\s|$)/
const p=/^\.\.\.[ \t]*$/m
const f=/\n\s{500}/
const m=(0,o.p)(e=>{const t=e.bytes[0]==="-".charCodeAt(0)?e.textThrough("\n---\n"):e.text
const s=t.search(/\S/)
if(!t.startsWith("---",s))return
const n=blockIn(t.slice(s))
if(!n)return
const{yaml:a,language:i,isClosed:r}=n
const c=t.indexOf("\n",s)+1
const h=c+a.length
const{data:u,plainFields:p,error:f}=e.derive(d,()=>contentOf(a,i,r),`${i} ${r} ${a}`)
const m=(0,o.R)(()=>f?([e])=>fieldsOf(a).find(t=>t.key===e)?.offset??-1:(0,l.k)(a))
return{data:u,plainFields:p,error:f&&{reason:f.reason,at:e.at(c+f.offset)},start:c,end:h,bodyStart:t.indexOf("\n",h)+1||t.length,at:(...t)=>({file:e.path,line:()=>e.lineAt(c+m()(t))})}})
function blockIn(e){const t=e.split(f,1).join()
const{raw:s,name:n}=a().language(t)
if(!t.includes("\n")||!/^(?:[A-Za-z]\w*)?$/.test(n))return
const i=n||"yaml"
const o=a()(t,{engines:{[i]:()=>({})}}).matter
const r=`${o.slice(1)}\n`
const l=r.search(p)
if(l>=0)return{yaml:r.slice(0,l),language:i,isClosed:true}
if("---".length+s.length+o.length<t.length)return{yaml:o&&r,language:i,isClosed:true}
return u.test(r)?{yaml:r.slice(0,r.search(/\n\n|\n$/)),language:i,isClosed:false}:void 0}function contentOf(e,t,s){const faulty=(e,t={})=>({data:t,plainFields:[],error:{reason:e,offset:-1}})
if(!/^ya?ml$/i.test(t))return faulty(`it is marked as ${t}, and only YAML is read`)
if(!s)return faulty("it has no closing ---",salvage(e).data)
const{value:n,error:a}=(0,l.h)(e)
if(a)return{...salvage(e),error:{reason:a.reason,offset:Math.min(a.offset,e.length-1)}}
const i=n===null||n===void 0||(0,r.Gv)(n)
return{data:(0,r.eB)(n),plainFields:[],error:i?void 0:{reason:`it is ${(0,r.I)(n)}, not a set of fields`,offset:0}}}function fieldsOf(e){let t=0
return e.split(/^(?=[A-Za-z_][\w-]*:(?:\s|$))/m).flatMap(e=>{const s=u.exec(e)?.[1]
t+=e.length
return s===void 0?[]:{key:s,block:e,offset:t-e.length}})}function salvage(e){const t=[]
const s=fieldsOf(e).slice(0,h)
const n=s.map(({key:e,block:s})=>{const{value:n,error:a}=(0,l.h)(s)
if(a)t.push(e)
return[e,a?s.slice(e.length+1).trim():(0,r.eB)(n)[e]]})
return{data:Object.fromEntries(n),plainFields:t}}},7688:(e,t,s)=>{s.d(t,{R:()=>d})
var n=s(5251)
var a=s(875)
var i=s(2935)
var o=s(1790)
var r=s(2961)
const l=new WeakMap
const c=(0,a.R)(()=>{const e=new n.A("commonmark",{html:false,maxNesting:50})
e.disable(["emphasis","newline","entity"])
e.normalizeLink=e=>e
e.validateLink=()=>true
e.inline.State=class extends e.inline.State{push(e,t,s){const n=super.push(e,t,s)
if(t==="code"||t==="a"||t==="img")l.set(n,{from:this.pos,until:this.posMax})
return n}}
return e})
class Markdown{file
codeBlocks=[]
textBlocks=[]
#e=new Map
#t={}
inlineOf=(0,a.p)(e=>this.#s(e))
constructor(e){this.file=e
const t=(0,o.E)(e)?.bodyStart??0
const s=e.lineAt(t)
const n=[]
c().block.parse(e.text.slice(t),c(),this.#t,n)
let a=0
n.forEach(({type:t,map:o,info:r,content:l,meta:c,nesting:d},h)=>{if(t.startsWith("list_item"))a+=d
if(!o)return
const u={start:e.offsetOf(s+o[0]),end:e.offsetOf(s+o[1])}
if(t==="fence")this.codeBlocks.push({...u,language:/[\w+#-]*/.exec(r.trim().toLowerCase())?.[0]})
else if(t==="code_block")this.codeBlocks.push({...u,language:void 0})
else if(t==="reference_definition")this.#e.set(String((0,i.eB)(c).label),u.start)
else if(t==="inline")this.textBlocks.push({...u,text:l,headingLevel:n[h-1]?.type==="heading_open"?Number(n[h-1]?.tag.slice(1)):0,listDepth:a,startsListItem:n[h-2]?.type==="list_item_open"})})}get headings(){return this.textBlocks.filter(({headingLevel:e})=>e>0)}get links(){const e=this.textBlocks.flatMap(e=>e.text.includes("]")?this.inlineOf(e).links:[])
const t=[...this.#e].map(([e,t])=>{const s=(0,i.e1)((0,i.fK)(this.#t,["references",e,"href"]))??""
const n=this.#n(s,this.#n("]:",t))
return{start:t,end:n+s.length,target:s,targetOffset:n,isImage:false}})
return[...e,...t]}codeSpanAt(e){const t=(0,r.i)(this.textBlocks,e)
return t?.text.includes("`")?(0,r.i)(this.inlineOf(t).codeSpans,e):void 0}#s(e){const{text:t}=e
const s=[]
c().inline.parse(t,c(),this.#t,s)
const n=this.#a(e)
const a=[]
const o=[]
for(const e of s){const{from:s=0,until:r=0}=l.get(e)??{}
if(e.type==="code_inline"){const i=s+e.markup.length
const o=t.slice(i,i+e.content.length).replaceAll("\n"," ")===e.content?0:1
a.push({start:n(i+o),end:n(i+o+e.content.length)})}else if(e.type==="image"||e.type==="link_open"&&e.markup!=="autolink"){const t=e.type==="image"
const a=String(e.attrGet(t?"src":"href")??"")
const l=n(t?s+"![".length+e.content.length:r)
const c=this.#e.get(String((0,i.eB)(e.meta).label))
const d=this.#n(a,c===void 0?l:this.#n("]:",c))
const h=c===void 0?d+a.length:l
o.push({start:n(s),end:h,target:a,targetOffset:d,isImage:t})}}return{codeSpans:a,links:o}}#n(e,t){return t+Math.max(this.file.text.slice(t,t+e.length+200).indexOf(e),0)}#a({text:e,start:t}){const{file:s}=this
const n=s.lineAt(t)
let a=0
const i=e.split("\n").map((e,t)=>{const i=s.offsetOf(n+t)
const o=s.text.slice(i,s.offsetOf(n+t+1)).indexOf(e.trim())
const r=a
a+=e.length+1
return{start:r,end:a,shift:i+Math.max(o,0)-r-(e.length-e.trimStart().length)}})
return e=>e+((0,r.i)(i,e)?.shift??0)}}const d=(0,a.p)(e=>new Markdown(e))},2961:(e,t,s)=>{s.d(t,{i:()=>spanAt})
function lastStartingBy(e,t){let[s,n]=[-1,e.length]
while(n-s>1){const a=s+n>>1
if((e[a]?.start??1/0)<=t)s=a
else n=a}return s}function spanAt(e,t){const s=e[lastStartingBy(e,t)]
return s&&t<s.end?s:void 0}},7862:(e,t,s)=>{s.d(t,{h:()=>parseYaml,k:()=>yamlOffsets})
var n=s(3243)
var a=s(875)
var i=s(9668)
var o=s(1825)
var r=s(2961)
const l=n.OU.withTags(n.LJ,n.TX)
const c="a no-break space (U+00A0) stands where an ordinary space is needed"
function parseYaml(e){const failed=(e,t=0)=>({value:void 0,error:{reason:e,offset:t},offsetOf:()=>0})
if(e.length>o.ou*2**20)return failed(`it is larger than the limit of ${o.ou} MiB for YAML`)
let t
try{t=(0,n.gh)(e,{schema:l,maxDepth:o.M1})}catch(t){if(!(t instanceof n.tB))throw t
const[s]=noBreakSpacesIn(e)
return s===void 0?failed(t.reason,t.mark?.position):failed(c,s)}const s=e.includes("\xa0")?misleadingSpaceIn(e):void 0
if(s!==void 0)return failed(c,s)
const[a,...i]=t
if(i.some(e=>e!==null))return failed("more than one document")
if(e.includes("*")&&expandsTooFar(a))return failed(`its aliases expand past the limit of ${o.Mp} values`)
return{value:a,offsetOf:yamlOffsets(e)}}function noBreakSpacesIn(e){return[...e.matchAll(/^[ -]*(?:\w[\w-]*:)?\xa0/gm)].map(({index:e,0:t})=>e+t.length-1)}function misleadingSpaceIn(e){const t=(0,n.PH)(e,{maxDepth:o.M1}).flatMap(e=>e.type===n.hy.SCALAR&&e.style!==n.jK.PLAIN?{start:e.valueStart,end:e.valueEnd}:[])
return noBreakSpacesIn(e).find(e=>!(0,r.i)(t,e))}function yamlOffsets(e){const t=(0,a.R)(()=>outlineOf(e))
return e=>(0,i.r)(t(),e).offset}function expandsTooFar(e){const t=new Map
const sizeOf=(e,s)=>{if(typeof e==="string")return 1+e.length/32
if(typeof e!=="object"||e===null)return 1
let n=s>o.M1?1/0:t.get(e)
if(n===void 0){t.set(e,1/0)
n=Object.values(e).reduce((e,t)=>e+sizeOf(t,s+1),1)
t.set(e,n)}return n}
return sizeOf(e,0)>o.Mp}function outlineOf(e){const t={node:{offset:0,children:new Map},isMapping:false}
const s=[t]
const add=(e,n="")=>{const a=s.at(-1)??t
const i={offset:a.key?.offset??Math.max(e,0),children:new Map}
if(a.isMapping&&!a.key)a.key={name:n,offset:e}
else{a.node.children.set(a.key?.name??String(a.node.children.size),i)
a.key=void 0}return i}
for(const t of(0,n.PH)(e,{maxDepth:o.M1}))if(t.type===n.hy.SCALAR)add(t.valueStart,e.slice(t.valueStart,t.valueEnd))
else if(t.type===n.hy.ALIAS)add(t.anchorStart)
else if(t.type===n.hy.POP)s.pop()
else if(t.type!==n.hy.DOCUMENT)s.push({node:add(t.start),isMapping:t.type===n.hy.MAPPING})
return(0,i.r)(t.node,[0])}}}
