"use strict"
exports.id=394
exports.ids=[394]
exports.modules={8777:(function(e,t,s){s.d(t,{q:()=>phaseRoutes})
var n=s(2935)
function phaseRoutes(e){return Object.entries((0,n.eB)(e.phase_skills)).filter(([e,t])=>!e.startsWith("_")&&typeof t==="object").map(([e,t])=>{const s=(0,n.Gv)(t)?["phase_skills",e,"skills"]:["phase_skills",e]
const a=(0,n.DD)((0,n.Gv)(t)?t.skills:t).flatMap((e,t)=>{const a=(0,n.e1)(e)
return a===void 0?[]:{name:a,keyPath:[...s,t]}})
return{key:e,skills:a,modelTier:(0,n.e1)((0,n.eB)(t).model_tier)}})}}),5394:(function(e,t,s){s.r(t)
s.d(t,{checks:()=>As})
var n=s(3776)
var a=s(8128)
var i=s(8395)
var o=s(7275)
var r=s(875)
var l=s(2935)
var c=s(5389)
const d=i.lqM(i.YOg(i.YjP()))
const h=i.Ikc({hooks:i.lqM(i.Ikc({})),permissions:i.lqM(i.Ikc({allow:d,ask:d,deny:d}))})
const p=(0,r.p)(e=>(0,c._8)(e,h))
function handlersIn(e,t=[]){return Object.entries((0,l.eB)(e)).flatMap(([e,s])=>(0,l.DD)(s).flatMap((s,n)=>(0,l.DD)((0,l.eB)(s).hooks).map((a,i)=>({event:e,matcher:(0,l.e1)((0,l.eB)(s).matcher)??"",data:(0,l.eB)(a),keyPath:[...t,e,n,"hooks",i]}))))}function permissionsIn(e){return["allow","ask","deny"].flatMap(t=>(0,l.DD)((0,l.eB)(e)[t]).flatMap((e,s)=>typeof e==="string"?{rule:e,list:t,keyPath:["permissions",t,s]}:[]))}const u=(0,r.p)(e=>{const{data:t}=(0,o.Z)(e)
return p(e)?void 0:{file:e,handlers:handlersIn(t?.hooks,["hooks"]),permissions:permissionsIn(t?.permissions)}})
var m=s(7928)
var f=s(8284)
var g=s(7319)
var k=s(3953)
function changelogPaths(e){const{paths:t}=(0,k.J)(e)
return{copy:t.changelog,meta:`${t.changelog.replace(/\.md$/i,"")}.meta.json`}}function releasesIn(e){const t=[...e.matchAll(/^## \[?(\d+\.\d+\.\d+)\b.*/gm)]
return t.map(({index:s,0:n,1:a=""},i)=>({version:a,offset:s,notes:e.slice(s+n.length,t[i+1]?.index)}))}function definePackRule(e){return(0,n.Km)({...e,layers:e.severity==="error"?["write","pr","cycle"]:["pr","cycle"],appliesTo:t=>{const s=e.appliesTo(t)
const a=s.length===0&&t.layer!=="write"&&!(0,m.m0)(t.project).isEmpty
return a?[n.MO.notApplicable("the repository has no file that this rule checks")]:s}})}const y=(0,r.p)(({changed:e,project:t,change:s})=>{const n=[t,...s?[s.before]:[]].map(e=>(0,m.m0)(e))
return!e.paths||e.removesFiles||e.paths.some(e=>n.some(({owns:t})=>t(e)))})
function packsIn(e){return y(e)?(0,m.m0)(e.project).all:[]}function packFiles(e){return(0,r.p)(t=>{const{tree:s}=t.project
const i=packsIn(t).flatMap(s=>(e(s.layout,s,t)??[]).flatMap(e=>e===void 0?[]:{pack:s,path:e}))
s.readAll(i.map(({path:e})=>e))
return(0,a.pD)(i,({path:e})=>s.realPath(e)??e).flatMap(({pack:e,path:t})=>{const a=s.read(t)
return a?{...(0,n.aJ)(a),pack:e}:[]})})}function documents(e){return(0,r.p)(t=>{const{project:s,changed:n}=t
const a=y(t)?(0,m.m0)(s)[e].filter(({path:e})=>n.removesFiles||n.includes(e)):[]
s.tree.readAll(a.map(({path:e})=>e))
return a.flatMap(e=>{const t=s.tree.read(e.path)
return t?{...e,file:t}:[]})})}const v=documents("skills")
const w=documents("agents")
const b=documents("commands")
const readable=e=>(0,n.__)(e,e=>[e.file.unreadable?new n.MO("the file cannot be read",e.subject):e])
const $=readable(v)
const M=readable(w)
const P=readable(b)
const definitions=e=>[...$(e),...M(e),...P(e)]
const j=packFiles((e,t)=>t.settingsPaths)
const S=(0,n.__)(j,e=>{const t=u(e.file)
return[t?{...e,...t}:new n.MO("the settings file is not valid")]})
const O=864e5
const I=7
function changelogCopy({project:{tree:e},config:t}){const{copy:s,meta:n}=changelogPaths(t)
return e.hasFile(s)||e.hasFile(n)?[{subject:s,path:s}]:[]}const _=definePackRule({code:"CHANGELOG_STALE",severity:"warning",summary:"The copy of Claude Code's changelog is at most a week old.",details:"Only for a repository that keeps a copy at `paths.changelog`. Its age is `fetchedAt` in the meta file beside it. `pmf changelog` refreshes both; a check never does.",appliesTo:changelogCopy,check:({path:e},{project:{tree:t},config:s,host:n})=>{const a="Run pmf changelog."
const i=t.read(changelogPaths(s).meta)
const r=(0,f.aQ)(i&&(0,o.Z)(i).data?.fetchedAt)
if(!i||r===void 0)return[{at:(0,g.W)(i?.path??e),message:"nothing says when the changelog was fetched",hint:a}]
if(!t.hasFile(e))return[{at:i.at(0),message:`${e} does not exist`,hint:a}]
const l=(n.now-r)/O
return l>I?[{at:(0,o.q)(i,["fetchedAt"]),message:`the changelog was fetched ${Math.floor(l)} days ago`,hint:a}]:[]}})
var x=s(8469)
var A=s.n(x)
var C=s(8780)
var T=s.n(C)
var E=s(4040)
const R="2.1.240"
const N=["SessionStart","Setup","InstructionsLoaded","UserPromptSubmit","UserPromptExpansion","MessageDisplay","PreToolUse","PermissionRequest","PermissionDenied","PostToolUse","PostToolUseFailure","PostToolBatch","Notification","SubagentStart","SubagentStop","TaskCreated","TaskCompleted","Stop","StopFailure","TeammateIdle","ConfigChange","CwdChanged","DirectoryAdded","FileChanged","WorktreeCreate","WorktreeRemove","PreCompact","PostCompact","SessionEnd","Elicitation","ElicitationResult","PreModelSwitch","PostModelSwitch"]
const claude_code_words=e=>e.split(" ")
const L=claude_code_words("PreToolUse PostToolUse PostToolUseFailure PermissionRequest PermissionDenied")
const D=claude_code_words("PreToolUse PostToolUse PostToolUseFailure PostToolBatch PermissionDenied Stop SubagentStop TaskCreated TaskCompleted TeammateIdle UserPromptSubmit UserPromptExpansion")
const F=new Map([["command",N],["mcp_tool",N.filter(e=>e!=="Setup")],["http",N.filter(e=>e!=="Setup"&&e!=="SessionStart")],["prompt",[...D,"PermissionRequest"]],["agent",D]])
const Y=claude_code_words("Agent AskUserQuestion Bash Edit EnterPlanMode ExitPlanMode Glob Grep LSP Monitor MultiEdit NotebookEdit PowerShell Read SendMessage Skill Task TaskCreate TaskUpdate TodoWrite ToolSearch WebFetch WebSearch Write")
const W=/^(?:(?:Bash|PowerShell)\(command|(?:Read|Edit|Write)\(file_path|(?:Grep|Glob)\(path|NotebookEdit\(notebook_path|WebFetch\(url):(?!\*\)$)/
const q=claude_code_words("batch claude-api claude-in-chrome code-review dataviz debug deep-research design design-sync doctor fewer-permission-prompts loop plugin-authoring review run run-skill-generator security-review simplify slides update-config verify workflow-authoring")
const U=/^(?:(?:claude|anthropics?)(?:-|$)|cc-plugin-|official-(?:claude|anthropic))/i
const K=/^[a-z\d]+(?:-[a-z\d]+)*$/
const B=64
const V=1024
const J=[{what:"options in .claude.json",since:"2.0.8",pattern:/\.claude\.json(?:(?<=(?:allowedTools|ignorePatterns|todoFeatureEnabled).{0,120})|(?=.{0,120}(?:allowedTools|ignorePatterns|todoFeatureEnabled)))/,hint:"Put them in settings.json."},{what:"the old SDK entry point",since:"2.0.25",pattern:/(?:from |require\(|import\()["']@anthropic-ai\/claude-code["']|(?:from|import) claude_code_sdk\b/,hint:"Use the Claude Agent SDK."},{what:"includeCoAuthoredBy",since:"2.0.62",pattern:/includeCoAuthoredBy/,hint:"Use the attribution setting."},{what:"$ARGUMENTS.0",since:"2.1.19",pattern:/\$ARGUMENTS\.\d/,hint:"Write $ARGUMENTS[0]."},{what:"a path rule on Write, Glob or NotebookEdit",since:"2.1.210",pattern:/^(?:[ \t]*(?:- )?"?|(?:allowed-)?tools:.{0,500}?\b|(?!.*"if" *:).{0,500}?")(?:Write|Glob|NotebookEdit)\([\w.*/~-][^\s()"']{0,200}\)(?=[",]|$| \w+[(,])/m,hint:"Use Edit(path) or Read(path), which cover those tools."}]
const G=[".claude.json","@anthropic-ai/","_code_sdk","CoAuthoredBy","$ARGUMENTS.","Write(","Glob(","NotebookEdit("]
const z=[{name:"agent memory",of:["agents"],field:"memory",isUsed:Boolean},{name:"a forked context",of:["skills"],field:"context",isUsed:e=>e==="fork"},{name:"hooks in front matter",of:["skills","agents"],field:"hooks",isUsed:Boolean},{name:"allowed-tools as a list",of:["skills"],field:"allowed-tools",isUsed:Array.isArray}]
function verifiedVersion({project:e,config:t}){const s=e.tree.readAll((0,m.m0)(e).all.flatMap(({layout:e})=>e.verified_state??[]))
return(0,k.J)(t).claude_code.verified_version??s.flatMap(e=>(0,l.e1)((0,o.Z)(e).data?.lastVerifiedVersion)??[])[0]??R}const H=definePackRule({code:"CLAUDE_CODE_VERSION_DRIFT",severity:"advisory",summary:"The pack was checked with the newest Claude Code in the changelog copy.",details:`Counts the releases after \`claude_code.verified_version\`, and quotes the first of their notes about hooks, front matter and deprecations. Without that setting, the layout's \`verified_state\` is used, and then ${R}, which pmf's own facts follow.`,appliesTo:changelogCopy,check:({path:e},t)=>{const s=t.project.tree.read(e)
const a=verifiedVersion(t)
if(!s||!T()(a))return new n.MO(s?"the verified version is no semantic version":"the changelog copy does not exist")
const i=releasesIn(s.text).filter(({version:e})=>T()(e)&&A()(e,a)>0)
const[o]=i
if(!o)return[]
const r=i.flatMap(e=>e.notes.split("\n")).filter(e=>/\bhook event|front ?matter|deprecat|breaking|\bremoved\b/i.test(e))
const l=r.slice(0,3).map(e=>(0,E.$Q)(e.replace(/^\W+/,""),120)).join("; ")
const c=`${(0,E.U9)(i.length,"release")} of Claude Code came after ${a}${l&&`: ${l}`}`
return[{at:s.at(o.offset),message:c,hint:`Read them, then run pmf verified ${o.version}.`}]}})
const Z=definePackRule({code:"DEPRECATED_PATTERN",severity:"warning",summary:"Skills, agents, commands and settings use nothing that Claude Code has retired.",details:`pmf knows of ${J.map(({what:e,since:t})=>`${e.replace("$","\\$")} (${t})`).join("; ")}. \`claude_code.deprecated\` in the configuration adds more. There is one finding for each pattern and file.`,appliesTo:e=>[...definitions(e),...S(e)],check:({file:e},{config:t})=>{const s=(G.some(t=>e.includes(t))?J:[]).map(({what:t,since:s,pattern:n,hint:a})=>({item:t,offset:e.text.search(n),message:`deprecated since Claude Code ${s}: ${t}`,hint:a}))
const n=(0,k.J)(t).claude_code.deprecated.map(({pattern:s,hint:n})=>({item:s,offset:t.pattern(s)(e.text)?.offset??-1,message:`deprecated: ${s}`,hint:n}))
return[...s,...n].filter(({offset:e})=>e>=0).map(({offset:t,...s})=>({...s,at:e.at(t)}))}})
var Q=s(1790)
function uses(e){const t={skills:$(e),agents:M(e)}
return z.flatMap(({name:e,of:s,field:a,isUsed:i})=>{const o=s.flatMap(e=>t[e]).filter(e=>!(e instanceof n.MO))
const r=o.find(({pack:e})=>e.layout.suggest_features)
const l=r?.pack.layout.manifest??(r??o[0])?.path
const c=o.filter(({file:e})=>i((0,Q.E)(e)?.data[a])).length
return l===void 0?[]:{subject:l,path:l,name:e,field:a,using:c,able:o.length,isSuggested:r!==void 0}})}const X=definePackRule({code:"FEATURE_OPPORTUNITY",severity:"advisory",summary:"The pack makes use of Claude Code's newer features.",details:"The report tallies how many skills and agents use agent memory, a forked context, hooks in front matter and a list of allowed tools. Where the layout has `suggest_features`, a feature that none uses is an advisory.",appliesTo:uses,check:({path:e,name:t,field:s,using:n,isSuggested:a})=>a&&n===0?[{item:s,at:(0,g.W)(e),message:`nothing in the pack uses ${t}`,hint:`See whether the ${s} field would help.`}]:[],tally:(e,t)=>({title:"How many skills and agents use each optional feature of Claude Code",figures:{...Object.fromEntries(e.map(({name:e,using:t,able:s})=>[e,`${t} of ${s}`])),"packaged as a plugin":packsIn(t).some(({plugin:e})=>e?.manifest??e?.entries[0])?"yes":"no"}})})
var ee=s(5316)
var te=s(9341)
const inJson=e=>({subject:e.path,path:e.path,data:(0,o.Z)(e).data??{},placeOf:t=>(0,o.q)(e,t)})
function inlineParts(e,t){return(e.plugin?.declarations??[]).flatMap(({file:s,keyPath:n,data:a})=>{const i=a[t]
const o=Array.isArray(i)?i.map((e,s)=>[...n,t,s]):[[...n,t]]
const r=inJson(s)
return o.filter(e=>(0,l.Gv)((0,l.fK)(r.data,e))).map(t=>({...r,pack:e,keyPath:t}))})}const se=(0,n.__)(S,({file:e,pack:t})=>[{...inJson(e),pack:t,keyPath:["hooks"]}])
const ne=(0,n.__)(definitions,({subject:e,path:t,file:s,pack:n,kind:a})=>{const i=(0,Q.E)(s)
if(i?.data.hooks===void 0||i.error||a==="agent"&&n.plugin)return[]
const o=Object.keys((0,l.eB)(i.data.hooks)).some(e=>/^[A-Z]/.test(e)||e==="hooks")
return o?[{subject:e,path:t,pack:n,data:i.data,keyPath:["hooks"],placeOf:e=>i.at(...e)}]:[]})
const ae=(0,r.p)(e=>[...se(e),...packsIn(e).flatMap(e=>inlineParts(e,"hooks")),...ne(e)])
const ie=(0,n.__)(ae,e=>handlersIn((0,l.fK)(e.data,e.keyPath),e.keyPath).map(t=>({...e,handler:t})))
var oe=s(7899)
const programs_words=e=>e.split(" ")
const re={kind:"runner",verbs:["run"],valued:programs_words("-e -n -p --env --name --project"),folder:programs_words("-C --directory")}
const le={kind:"interpreter",valued:programs_words("-C --conditions --env-file --input-type --tsconfig --project -P"),preload:programs_words("-r --require --import --loader --experimental-loader --preload"),inline:/^(?:-[ep]+|--eval|--print|--run)$/}
const ce=[[/^(?:exec|nohup|time|command|cross-env|setsid|winpty)$/,{kind:"runner",inline:/^-[vV]$/}],[/^env$/,{kind:"runner",valued:programs_words("-u --unset"),folder:programs_words("-C --chdir")}],[/^(?:nice|sudo)$/,{kind:"runner",valued:programs_words("-n -u")}],[/^g?timeout$/,{kind:"runner",valued:programs_words("-k -s --kill-after --signal"),operands:1}],[/^uv$/,{kind:"runner",verbs:["run"],valued:programs_words("-p -w --python --project --with --with-requirements --with-editable --extra --group --package --env-file --index --config-file"),folder:["--directory"],inline:/^(?:-m|--module)$/}],[/^(?:poetry|pipenv|pdm|hatch|rye|pixi|conda|pipx)$/,re],[/^(?:npx|bunx|pnpx|uvx|yarn)$/,{kind:"runner",installs:true,valued:programs_words("-p --package --from --with"),folder:["--cwd"]}],[/^(?:npm|pnpm|bundle|mise)$/,{kind:"runner",installs:true,verbs:programs_words("exec dlx x"),valued:programs_words("--package --prefix"),folder:programs_words("-C --dir")}],[/^(?:(?:ba|z|da|k)?sh|source|\.)$/,{kind:"shell",valued:programs_words("-o -O --rcfile"),inline:/^-[a-z]*c[a-z]*$/}],[/^(?:python[\d.]*|py|pypy3?)$/,{kind:"interpreter",valued:programs_words("-X -W"),inline:/^-[A-Za-z]*[cm]$/}],[/^(?:node|tsx|ts-node)(?:@.*)?$/,le],[/^bun$/,{...le,verbs:["run"],folder:["--cwd"]}],[/^deno$/,{kind:"interpreter",verbs:["run"],valued:programs_words("-c --config --import-map")}],[/^(?:ruby|perl|php)$/,{kind:"interpreter",valued:programs_words("-I -d"),inline:/^-(?:[a-z]*e|E|r)$/}],[/^(?:pwsh|powershell)$/i,{kind:"interpreter",valued:programs_words("-executionpolicy -ep -windowstyle -workingdirectory"),inline:/^-(?:c|command|encodedcommand)$/i}]]
function programNamed(e){const t=(0,te.Vb)(e).replace(/\.(?:exe|cmd)$/i,"")
return ce.find(([e])=>e.test(t))?.[1]}const[de,he]=["\ue001","\ue002"]
const pe={CLAUDE_PLUGIN_ROOT:de,CLAUDE_PROJECT_DIR:he}
const ue=10
const isOwnScript=e=>e.startsWith(de)&&te.E5.test(e)
function runsOfLine(e,t,s){const n=(0,oe.aV)(e,pe)
if(typeof n==="string")return n
return n.commands.flatMap(e=>runsOf(e.words,e.folder?(0,oe.ky)(t,e.folder):t,s).map(t=>({...t,isRunDirectly:t.isRunDirectly&&!n.madeExecutable.has(t.path),isOptional:t.isOptional||[...n.testedFiles].some(s=>[s,(0,oe.ky)(e.folder,s)].includes(t.path))})))}function runsOf([e="",...t],s,n,a=true){let i=s
const run=(e,t=false)=>({path:(0,oe.ky)(i,e),isOptional:false,isRunDirectly:t})
const handedOn=e=>e.filter(isOwnScript).map(e=>run(e))
const o=programNamed(e)
if(!o){const s=e.includes("/")||!a&&te.E5.test(e)
return s?[run(e,a),...handedOn(t)]:[]}if(n>ue)return[]
const r=[]
let[l,c]=[o.verbs!==void 0,o.operands??0]
for(let e=0;e<t.length;e++){const s=t[e]??""
if(s.startsWith("-")){const[a="",l]=s.split(/=(.*)/s)
if(o.inline?.test(a)){const s=o.kind==="shell"?runsOfLine(t[e+1]??"",i,n+1):[]
return typeof s==="string"?r:[...r,...s]}const value=()=>l??t[++e]??oe.HV
if(o.folder?.includes(a))i=(0,oe.ky)(i,value())
else if(o.preload?.includes(a))r.push(...[value()].filter(isLocalModule).map(e=>run(e)))
else if([a,a.toLowerCase()].some(e=>o.valued?.includes(e)))value()}else if(l&&o.verbs?.includes(s))l=false
else if(o.kind!=="runner"){const n=te.E5.test(s)||s.includes("/")&&o.kind==="shell"
return n?[...r,run(s),...handedOn(t.slice(e+1))]:r}else if(l)return[]
else if(!/^\w+=/.test(s)&&c--<=0){if(o.installs&&!programNamed(s)&&!isLocalModule(s))return[]
return runsOf(t.slice(e),i,n+1,a&&!o.verbs&&!o.installs)}}return r}function isLocalModule(e){return/^[.\ue001\ue002]/.test(e)&&te.E5.test(e)}function withFolders(e,t=/\$\{(\w+)\}/g,s){return e.replace(t,(e,t)=>(Object.hasOwn(pe,t)?pe[t]:s)??e)}function fromPowerShell(e){return withFolders(e,/\$\{?env:(\w+)\}?/gi,oe.HV).replaceAll("\\","/").replace(/(^|;)\s*&\s*/g,"$1pwsh ")}function scriptsRunBy(e){const t=(0,l.e1)(e.command)
if(t===void 0)return[]
const s=Array.isArray(e.args)?runsOf([t,...(0,l.DD)(e.args)].map(e=>withFolders(String(e),/\$\{?(\w+)(?::-[^{}]*)?\}?/g,oe.HV)),"",0):runsOfLine(withFolders(e.shell==="powershell"?fromPowerShell(t):t),"",0)
if(typeof s==="string")return`the command ${s}`
return s.flatMap(({path:e,...t})=>{const s=e.startsWith(de)?"plugin":e.startsWith(he)?"project":"session"
const n=s==="session"?e:`.${e.slice(1)}`
return/[\ue000-\ue002%]|^[/~]|^[A-Za-z]:/.test(n)?[]:{...t,from:s,path:n}})}var me=s(1852)
var fe=s(9820)
var ge=s(6954)
var ke=s(602)
const ye=/(?:^|\/)(?:node_modules|\.?venv|vendor|dist|build|target)\//
const ve=["package-lock.json","npm-shrinkwrap.json","bun.lock","bun.lockb"]
function scriptPath({from:e,path:t},{plugin:s,root:n,layout:a},i){const o=(0,te.ON)(t,n)
if(o===void 0)return
if(e==="plugin"){const e=(0,te.FK)(o,(0,te.uJ)(n,"node_modules"))&&ve.some(e=>i.hasFile((0,te.uJ)(n,e)))
const r=(0,ke.vo)(s)||i.has(o)?void 0:(0,te.ON)(t,(0,te.uJ)(n,"hooks"))
if(r!==void 0&&i.hasFile(r))return r
return e||a.name===ge.u8?void 0:o}if(!i.has(o)&&(ye.test(o)||!s&&(0,me.p)(i,o)))return
if(!s)return a.name===ge.u8?void 0:[o,(0,te.ON)(t)].find(e=>e!==void 0&&i.has(e))??o
return e==="session"&&te.E5.test(o)&&!/^(?:\.\/)?\.claude\//.test(t)?o:void 0}function missingScript(e,t,s){return(0,me.p)(s,t)?{item:t,severity:"warning",message:`git ignores ${e} ${t}, so a plugin that is installed from git does not have it`,hint:"Commit the file, or publish the plugin as a package that has it."}:{item:t,message:`${e} ${t} does not exist`,hint:(0,fe.R)(s,t,"Restore the script, or stop naming it.")}}function whyNotRunnable(e,t,{plugin:s,root:n},a){if(s&&(0,ke.vo)(s)&&e.from==="session"&&!e.isOptional)return{item:t,message:`${e.path} is looked for in the user's project, not in the plugin`,hint:`Write "\${CLAUDE_PLUGIN_ROOT}/${(0,te.ON)(e.path)??e.path}".`}
if(s&&!(0,te.FK)(t,n))return{item:t,message:`${t} lies outside the plugin, so an installed copy does not have it`,hint:`Move the script into ${n}.`}
const i=a.source.entries.get(a.realPath(t)??t)?.isExecutable===false
return e.isRunDirectly&&i&&!/\.(?:cmd|bat|ps1|exe)$/i.test(t)?{item:t,message:`${t} is run directly, but git does not have it as executable`,hint:`Run chmod +x ${t} and git add --chmod=+x ${t}, or name its interpreter in the command.`}:void 0}const we=".claude/hooks"
function hookScripts({layout:{hooks:e}},{project:{tree:t}}){if(e===void 0)return[]
return t.children(e).filter(e=>te.E5.test(e)&&!/^(?:_|test_)|[._]test\./.test(e)).map(t=>(0,te.uJ)(e,t))}function summaryOf(e,{host:t}){const s=t.scripts.summaryOf(e)
if(typeof s==="string")return new n.MO(s)
return s.error?new n.MO("the script does not parse"):s}function syntaxProblems(e,{host:t}){const s=t.scripts.summaryOf(e)
if(typeof s==="string")return new n.MO(s)
return s.error?[{at:(0,g.W)(e.path,s.error.line),message:`the script does not parse: ${s.error.message}`,hint:"Correct the syntax there."}]:[]}function installerFiles({layout:e},{project:t}){return t.tree.readAll((e.installers??[]).map(({file:e})=>e))}function mappingOf(e,t,s){const a=summaryOf(t,s)
const i=e.layout.installers?.find(e=>e.file===t.path)?.mapping
const o=a instanceof n.MO||i===void 0?void 0:a.values[i]
if(!o)return
const r=Array.isArray(o.value)?o.value.map(e=>[String(e),e]):Object.entries((0,l.eB)(o.value))
return{names:new Map(r.map(([e,t])=>[e,(0,l.e1)(t)??e])),isWhole:o.gaps.length===0,line:o.line}}function sourceOfInstalled(e,t,s){const{hooks:n="",prefix:a=""}=t.layout
const i=installerFiles(t,s).flatMap(e=>[...mappingOf(t,e,s)?.names??[]]).filter(([,t])=>t===e)
const o=[...i.map(([e])=>e),e,a+e].map(e=>(0,te.uJ)(n,e))
return o.find(e=>s.project.tree.hasFile(e))??o[0]??e}function placeOf(e,t,s){const{hooks:n}=t.layout
if(n!==void 0&&e.from!=="plugin")return(0,te.ON)(e.path)?.startsWith(`${we}/`)?{installedAs:(0,te.Vb)(e.path)}:void 0
const a=scriptPath(e,t,s)
return a===void 0?void 0:{path:a}}const be={name:"scripts of a handler",schema:i.KCZ([i.YjP(),i.YOg(i.Ikc({from:i.k5n(["plugin","project","session"]),path:i.YjP(),isOptional:i.zMY(),isRunDirectly:i.zMY()}))])}
const $e=(0,r.p)((0,n.__)(ie,({subject:e,path:t,pack:s,handler:{data:a,keyPath:i},placeOf:o},{project:r})=>{const l=(a.type??"command")==="command"?r.tree.read(t)?.derive(be,()=>scriptsRunBy(a),JSON.stringify(a))??[]:[]
if(typeof l==="string")return[new n.MO(`in ${t}, ${l}`,e)]
const c=l.flatMap(n=>{const a=placeOf(n,s,r.tree)
return a?{subject:e,path:t,pack:s,script:a,command:n,at:o([...i,"command"])}:[]})
return c.length>0||a.command===void 0?c:[n.MO.notApplicable("the hook runs no script of the repository")]}))
var Me=s(5723)
const Pe="the manifest is not valid"
const je=packFiles(({manifest:e,partial_manifests:t},s,{project:n})=>[e,...(0,m.NP)(n.tree,t)])
function listedNames(e,t,{project:s}){const a=e[t].map(({name:e})=>e)
if(e.layout.manifest===void 0)return a
const i=s.tree.read(e.layout.manifest)
const o=i&&(0,c.n2)(i)?.[t]
return o?a.filter(e=>o.some(t=>t.name===e)):new n.MO(Pe)}function manifested(e){return t=>packsIn(t).flatMap(t=>t.layout.manifest===void 0?[]:t[e])}function orphanProblems(e,t){const{pack:s,name:a,path:i}=e
const o=e.kind==="skill"?"skills":"agents"
const r=listedNames(s,o,t)
const d=t.project.tree.read(s.layout.manifest??"")
if(r instanceof n.MO||!d)return new n.MO(Pe)
if(r.includes(a))return[]
const h=t.project.tree.read(i)
const p=(0,l.e1)(h&&(0,Q.E)(h)?.data.description)??""
const u=(0,c.ZX)(d,o,a,(0,E.$Q)(p.split(/(?<=\.)\s/,1).join(),100))
return[{at:(0,g.W)(i),message:`the ${e.kind} ${(0,E.hD)(a)} is not in ${d.path}, so it is never installed`,hint:"Add it to the manifest, or delete it.",fix:(0,Me.WV)(d,e=>e.add(u.path,u.entry))}]}function declaredTarget({kind:e,written:t,path:s,at:n}){const a=e==="skills"&&!/^(?:skills|\.)?$/.test((0,te.Vb)(s??t))
return{subject:a?(0,te.Vb)(s??t):n.file,path:n.file,problem:({project:{tree:a}})=>s!==void 0&&a.has(s)&&!(e==="source"&&a.hasFile(s))?void 0:{item:s??t,at:n,message:`${e} names ${t}, which ${s!==void 0&&a.hasFile(s)?"is no folder":"does not exist"}`,hint:(0,fe.R)(a,s,"Correct the path, or remove it.")}}}function declaredPaths(e,...t){if(!y(e))return[]
const{sources:s,plugins:n}=(0,m.m0)(e.project).plugins
return[...s,...n.flatMap(({declared:e})=>e)].filter(({kind:e})=>t.includes(e)).map(declaredTarget)}function ghostCheck(e,...t){const ghost=(t,s,n)=>{const a=t[e].map(e=>e.name)
if(a.includes(s))return
const i=`the manifest lists ${(0,E.hD)(s)}, but there is no such ${e.slice(0,-1)}`
return{item:s,at:n,message:i,hint:`Restore it, or remove the entry.${(0,E.au)(s,a)}`}}
const s=(0,n.__)(je,({file:t,path:s,pack:a})=>{const i=(0,c.n2)(t)?.[e]
return i?.map(({name:t,at:n})=>({subject:e==="skills"?t:s,path:s,problem:()=>ghost(a,t,n)}))??[new n.MO(Pe)]})
return{appliesTo:e=>[...s(e),...declaredPaths(e,...t)],check:({problem:e},t)=>[e(t)??[]].flat()}}function missing(e,t,{project:{tree:s}}){return s.hasFile(e)?[]:[{...missingScript("the hook",e,s),at:t}]}const Se=(0,n.__)($e,({script:e,command:{isOptional:t},at:s,...n})=>[{...n,problems:a=>t?[]:missing("path"in e?e.path:sourceOfInstalled(e.installedAs,n.pack,a),s,a)}])
const Oe=(0,n.__)(packFiles(({hooks:e,installers:t})=>e===void 0?[]:t?.map(({file:e})=>e)),({file:e,...t})=>{const{pack:s}=t
const{hooks:i="",prefix:o}=s.layout
const problems=t=>{const r=summaryOf(e,t)
if(r instanceof n.MO)return r
const l=mappingOf(s,e,t)?.names
const isHook=({text:t,line:s})=>l?l.has(t):t.startsWith(o??"")&&/hook/i.test(e.text.slice(e.offsetOf(s),e.offsetOf(s+1)))
const c=(0,a.pD)(r.scriptNames.filter(isHook),({line:e,text:t})=>l?t:String(e))
return c.flatMap(({text:s,line:n})=>missing((0,te.uJ)(i,(0,te.Vb)(s)),(0,g.W)(e.path,n),t))}
return[{...t,problems:problems}]})
const Ie=(0,n.__)($,({subject:e,path:t,file:s,pack:n})=>{if(n.layout.hooks===void 0)return[]
const i=new RegExp(String.raw`(?:${(0,E.Nt)(we)}|${(0,E.Nt)(n.layout.hooks)})/([\w-]+\.(?:py|sh|[cm]?js))\b`,"g")
const o=(0,a.pD)([...s.text.matchAll(i)].filter(({index:e})=>!(0,ee.jM)(s,e)),([,e=""])=>e)
return o.map(({index:a,1:i=""})=>({subject:e,path:t,pack:n,problems:e=>missing(sourceOfInstalled(i,n,e),s.at(a),e)}))})
const _e=/\bhooks?\W{1,4}`([\w-]+\.(?:py|sh|[cm]?js))`|`([\w-]+\.(?:py|sh|[cm]?js))`\W{1,3}hook\b/gi
const xe=(0,n.__)($,({subject:e,path:t,file:s,pack:n},{project:{tree:i}})=>{const o=n.layout.hooks??(0,te.uJ)(n.root,n.plugin?"hooks":we)
if(!i.hasFolder(o)||!s.includes("ook"))return[]
const r=[...s.text.matchAll(_e)].map(({index:e,1:t,2:s=""})=>({index:e,name:t??s}))
return(0,a.pD)(r.filter(({index:e})=>!(0,ee.jM)(s,e)),({name:e})=>e).map(({index:a,name:r})=>({subject:e,path:t,pack:n,problems:e=>{if(i.filesNamed(r).length>0)return[]
const t=n.layout.hooks===void 0?(0,te.uJ)(o,r):sourceOfInstalled(r,n,e)
const l=r.startsWith(n.layout.prefix??"\0")||e.change?.before.tree.hasFile(t)
return missing(t,s.at(a),e).map(e=>l?e:{...e,severity:"warning"})}}))})
function byConfiguration(e){const t=e.config.at("layouts")
const s=packsIn(e).flatMap(({layout:{hooks:e="",required_hooks:t=[]}})=>t.map(t=>(0,te.uJ)(e,t)))
return s.map(s=>({subject:s,path:s,problems:()=>missing(s,t,e)}))}const asHookSource=({subject:e,path:t,problem:s})=>({subject:e,path:t,problems:e=>[s(e)??[]].flat()})
const Ae=definePackRule({code:"HOOK_MISSING",severity:"error",label:"MISSING",revision:2,summary:"Every hook script that something names exists.",details:"A script is required when a hook's command, an installer, a skill, a plugin's manifest or the layout's `required_hooks` names it. A command is parsed as shell, through runners such as `uv run`, `poetry run` and `timeout`, with `${CLAUDE_PLUGIN_ROOT}` and `$CLAUDE_PROJECT_DIR` expanded. Programs on PATH, paths under `~/`, and a script that the command tests for first are left alone. A command that does not parse is a counted skip. A plugin's script that git ignores is a warning, and so is a hook that a skill names only by a file name without the layout's prefix.",appliesTo:e=>[...Se(e),...Oe(e),...Ie(e),...xe(e),...byConfiguration(e),...declaredPaths(e,"hooks").map(asHookSource)],prepare:(e,t)=>t.host.scripts.load((0,a.Am)(e.map(({pack:e})=>e)).flatMap(e=>e?installerFiles(e,t):[])),check:({problems:e},t)=>e(t)})
const Ce=/^[\w ,|-]*$/
function matcherFault(e){if(!Ce.test(e)){if(/^(?:Bash|Edit|Write|Read)\(.*[*: ].*\)$/.test(e)||/^tool(?:_name)? *==/.test(e))return["matcher",`the matcher ${(0,E.hD)(e)} is held against the tool's name alone, and matches none`,"Name the tool in matcher, and put a rule such as Bash(git *) in the handler's if."]
try{RegExp(e==="*"?"":e)
return}catch{return["matcher",`the matcher ${(0,E.hD)(e)} is no regular expression`,"Write names with | between them, or .* for any text."]}}const t=e.split(/[|,]/).map(e=>e.trim())
for(const e of t){const s=Y.find(t=>t.toLowerCase()===e.toLowerCase())
if(s!==void 0&&!t.includes(s))return["matcher",`the matcher ${(0,E.hD)(e)} matches no tool`,`Letter case counts: write ${s}.`]
if(/^mcp__(?!.+__.)/.test(e))return["matcher",`the matcher ${(0,E.hD)(e)} matches no tool, since a tool's name is matched whole`,`Write ${e.replace(/_+$/,"")}__.* for all tools of the server.`]}return}function*reasons({event:e,matcher:t,data:s}){const n=(0,l.e1)(s.type)
const a=F.get(n??"command")
if(!a)yield["type",`${(0,E.hD)(n??"")} is no known type of hook`,`Use ${(0,E.KE)([...F.keys()])}.`]
else if(!a.includes(e))yield["type",`a hook of type ${n??""} does not run on ${e}`,"Use a command, or another event."]
if(!L.includes(e)&&s.if!==void 0)yield["if",`a hook with an if never runs on ${e}, which has no tool`,"Remove the if, and test in the hook itself."]
if(Array.isArray(s.args)&&/^[\w.-]+ /.test((0,l.e1)(s.command)??""))yield["command","with args there is no shell, so the whole command is taken for one program's name","Move all but the program into args."]
const i=L.includes(e)&&matcherFault(t)
if(i)yield i}const Te=definePackRule({code:"HOOK_NEVER_RUNS",severity:"warning",summary:"Every hook can be triggered.",details:"Claude Code loads these without a word and never runs them: a matcher that fits no tool (`bash`, `mcp__server` without `__.*`, `Bash(git *)`), a type that the event does not support, an `if` on an event without a tool, and a `command` with arguments in it beside `args`.",appliesTo:(0,n._M)(ie,({handler:e})=>N.includes(e.event)),check:({handler:e,placeOf:t})=>[...reasons(e)].flatMap(([s,n,a])=>{if(s==="matcher"&&e.keyPath.at(-1)!==0)return[]
const i=t([...e.keyPath.slice(0,s==="matcher"?-2:void 0),s])
return{item:`${e.event} ${s} ${s==="matcher"?e.matcher:""}`,at:i,message:n,hint:a}})})
const Ee=definePackRule({code:"HOOK_NOT_RUNNABLE",severity:"error",summary:"Every hook's script can be started where the hook runs.",details:"The script exists, but a plugin names it by a relative path, which counts from the user's project; or it lies outside the plugin, and is not installed with it; or it is run directly, and git has it without the executable bit.",appliesTo:(0,n.__)($e,({script:e,...t},{project:s})=>"path"in e&&s.tree.hasFile(e.path)?[{...t,script:e}]:[]),check:({command:e,script:t,pack:s,at:n},{project:a})=>{const i=whyNotRunnable(e,t.path,s,a.tree)
return i?[{...i,at:n}]:[]}})
var Re=s(7685)
function scripts(e){const{project:t,changed:s}=e
if(!y(e)&&!s.paths?.some(e=>te.E5.test(e)))return[]
const i=s.paths?{...e,changed:Re.f}:e
const o=$e(i).flatMap(e=>e instanceof n.MO||!("path"in e.script)?[]:e.script.path)
const r=(0,a.Am)([...packsIn(i).flatMap(e=>hookScripts(e,i)),...o])
return t.tree.readAll(r.filter(t=>y(e)||s.includes(t))).map(n.aJ)}const Ne=definePackRule({code:"HOOK_SYNTAX",severity:"error",revision:2,summary:"Every hook script parses.",details:"JavaScript is parsed with acorn, and Python by one `python3 -I` process that only calls `ast.parse`; nothing is run. Other languages, and Python on a machine without python3, are counted skips.",appliesTo:(0,r.p)(scripts),prepare:(e,{host:t})=>t.scripts.load(e.map(({file:e})=>e)),preparesEarly:true,check:({file:e},t)=>syntaxProblems(e,t)})
var Le=s(3759)
var De=s(9668)
var Fe=s(9983)
const Ye=i.lqM(i.YjP())
const We=i.lqM(i.zMY())
const qe=i.lqM(i.YOg(i.YjP()))
const Ue=i.lqM(i.Ikc({}))
const Ke=i.lqM(i.g1P(i.YjP(),i.YjP()))
const Be=i.YjP().check(Le.m9(1))
const Ve=i.YjP().check(i.YPB(e=>URL.canParse(e),"must be a whole address, such as https://example.com"))
const Je=20
function issuesIn(e,t,s){return(0,Fe._u)(s.safeParse((0,l.fK)(e,t)).error?.issues??[],e,t).slice(0,Je)}function asProblem({path:e,message:t},s,n="Correct the value."){return{item:(0,De.kP)(e),at:s(e),message:t,hint:n}}const Ge=i.Ikc({command:Be,args:qe,env:Ke})
const ze=i.YjP().check(i.YPB(e=>e===""||e.includes("${")||URL.canParse(e),"must be a whole address, such as https://example.com"))
const He=i.Ikc({url:ze,headers:Ke})
const Ze=i.Ikc({type:i.lqM(i.k5n(["stdio","http","streamable-http","sse","ws"]))})
function serverIssues(e,t){const{type:s,url:n,command:a}=(0,l.eB)((0,l.fK)(e,t))
if(s===void 0&&a===void 0&&n!==void 0)return[{path:t,message:`${(0,De.P8)(t)} has a url, so it needs a type such as http`}]
const i=issuesIn(e,t,Ze)
return i.length>0?i:issuesIn(e,t,(s??"stdio")==="stdio"?Ge:He)}function serverMaps(e){const{tree:t}=e.project
const s=packsIn(e).filter(({plugin:e,layout:t})=>(0,ke.vo)(e)||t.name===ge.$X.name)
const n=s.flatMap(e=>{const s=e.plugin?.declared.flatMap(({kind:e,path:t})=>e==="mcpServers"&&t?.endsWith(".json")?t:[])??[]
return t.readAll([(0,te.uJ)(e.root,".mcp.json"),...s]).map(t=>{const{data:s,fault:n}=(0,o.Z)(t)
return{...inJson(t),pack:e,fault:n,keyPath:e.plugin&&s?.mcpServers===void 0?[]:["mcpServers"],servesProject:t.path===".mcp.json"}})})
return[...(0,a.pD)(n,({path:e})=>e),...s.flatMap(e=>inlineParts(e,"mcpServers"))]}function scriptProblems({pack:e,data:t,placeOf:s,servesProject:n},a,i){const{command:o,args:r=[],cwd:c}=(0,l.eB)((0,l.fK)(t,a))
const d=c===void 0?scriptsRunBy({command:o,args:r}):[]
return(typeof d==="string"?[]:d).flatMap(t=>{const o=scriptPath(t,e,i)
if(o===void 0||t.isOptional)return[]
const r=t.from==="session"&&(n===true||!e.plugin)
const l=i.hasFile(o)?r&&e.plugin?void 0:whyNotRunnable(t,o,e,i):r&&(0,me.p)(i,o)?void 0:missingScript("the server's script",o,i)
return l?{...l,at:s(a)}:[]})}function undeclaredOptions({pack:e,data:t,placeOf:s},n){const i=e.plugin?.declarations??[]
if(i.length===0||i.some(({file:e})=>!(0,o.Z)(e).data))return[]
const r=i.flatMap(e=>[e.data,...(0,l.DD)(e.data.channels).map(l.eB)]).flatMap(({userConfig:e})=>Object.keys((0,l.eB)(e)))
const c=[...JSON.stringify((0,l.fK)(t,n)).matchAll(/\$\{user_config\.(\w+)\}/g)]
return(0,a.Am)(c.map(([,e=""])=>e)).filter(e=>!r.includes(e)).map(e=>({item:e,at:s(n),message:`the server uses user_config.${e}, which the plugin does not declare`,hint:`Add it under userConfig in plugin.json.${(0,E.au)(e,r)}`}))}const Qe=definePackRule({code:"MCP_SERVER_INVALID",severity:"error",summary:"Every MCP server of a project or a plugin can be started.",details:"Reads .mcp.json and a plugin's `mcpServers`. A local server needs a `command`, and a remote one a `type` and a `url`; a project's file needs the `mcpServers` wrapper. A server's script is held to the same as a hook's. One that git ignores is a warning in a plugin, and fine in a project.",appliesTo:serverMaps,check:(e,{project:t})=>{const{data:s,keyPath:n,placeOf:a,fault:o}=e
if(o)return[o]
const r=(0,l.fK)(s,n)
if(!(0,l.Gv)(r))return(0,l.Im)(s)||Array.isArray(r)&&r.length===0?[]:issuesIn(s,n,i.Ikc({})).map(e=>asProblem(e,a))
return Object.keys(r).filter(e=>!/^[_$/#]/.test(e)&&(n.length>0||(0,l.Gv)(r[e]))).flatMap(i=>[...serverIssues(s,[...n,i]).map(e=>asProblem(e,a,"Correct it, or the server does not start.")),...scriptProblems(e,[...n,i],t.tree),...undeclaredOptions(e,[...n,i])])}})
const Xe=/^(?:[A-Z]\w*(?:\([^]+\))?|mcp__[\w.*-]+|[\w*]*\*[\w*]*)$/
function faultOf({rule:e,list:t}){const[s=""]=e.split("(",1)
if(!Xe.test(e))return[`${(0,E.hD)(e)} is no permission rule`,`Write Tool, Tool(specifier) or mcp__server__tool.${(0,E.au)(s,Y.filter(e=>e!==s))}`]
if(t==="allow"&&s.includes("*")&&!/^mcp__[^*]+__/.test(s))return[`${(0,E.hD)(e)} is ignored in allow, where a glob must start with mcp__SERVER__`,"Name each tool or server."]
if(s==="Bash"&&/:\*(?!\)$)/.test(e))return[`in ${(0,E.hD)(e)}, :* is not at the end`,"Use * without the colon inside a command."]
if(W.test(e))return[`${(0,E.hD)(e)} is ignored, since it names the tool's main parameter`,s==="WebFetch"?"Write WebFetch(domain:HOST).":"Leave the parameter's name and the colon out."]
if(s==="MultiEdit"&&e!==s&&e!=="MultiEdit(*)")return[`${(0,E.hD)(e)} is never consulted`,"Use Edit(path), which covers every tool that edits."]
return}const et=definePackRule({code:"PERMISSION_FORMAT",severity:"warning",summary:"Every permission rule has a form that Claude Code reads.",details:"The forms are `Tool`, `Tool(specifier)`, `mcp__server`, `mcp__server__tool` and `mcp__server__*`; `deny` and `ask` may have other globs too. In a Bash rule, `:*` is valid only at the end. Claude Code ignores a rule on a tool's main parameter, such as `Bash(command:rm *)`, and a path on MultiEdit.",appliesTo:(0,n.__)(S,({subject:e,path:t,file:s,permissions:n})=>n.map(n=>({subject:e,path:t,permission:n,at:(0,o.q)(s,n.keyPath)}))),check:({permission:e,at:t})=>{const[s,n=""]=faultOf(e)??[]
return s===void 0?[]:[{item:e.rule,at:t,message:s,hint:n}]}})
const tt={timeout:i.lqM(i.aig().check(Le.NC())),if:Ye,statusMessage:Ye,once:We}
const st=new Map([["command",i.Ikc({...tt,command:i.YjP(),args:qe,async:We,asyncRewake:We,shell:i.lqM(i.k5n(["bash","powershell"]))})],["http",i.Ikc({...tt,url:Ve,headers:Ke,allowedEnvVars:qe})],["mcp_tool",i.Ikc({...tt,server:i.YjP(),tool:i.YjP(),input:Ue})],["prompt",i.Ikc({...tt,prompt:i.YjP(),model:Ye})],["agent",i.Ikc({...tt,prompt:i.YjP(),model:Ye})]])
const nt=i.YOg(i.Ikc({matcher:Ye,hooks:i.YOg(i.Ikc({type:i.YjP()}))}))
function hookIssues(e,t){const s=(0,l.fK)(e,t)
if(!(0,l.Gv)(s))return issuesIn(e,t,Ue)
if((0,l.Gv)(s.hooks))return[{path:[...t,"hooks"],message:`${(0,De.P8)(t)} has a second hooks key inside it, so none of its hooks runs`}]
return[...Object.entries(s).flatMap(([s,n])=>N.includes(s)||Array.isArray(n)?issuesIn(e,[...t,s],nt):[]),...handlersIn(s,t).flatMap(t=>issuesIn(e,t.keyPath,st.get(t.data.type)??i.L5J()))]}const at=i.Ikc({modules:i.lqM(i.YOg(i.YjP()).check(Le.Eb(1,"may name only one module")))})
function hooksFileIssues(e){const t=Object.keys(e).find(e=>N.includes(e))
if(t!==void 0)return[{path:[t],message:`${t} is at the top of the file, but must be inside a hooks key`}]
if(e.hooks===void 0&&e.modules===void 0)return[{path:[],message:"the file has neither hooks nor modules"}]
return issuesIn(e,[],at)}const keysOf=(e,t)=>Object.fromEntries(e.split(" ").map(e=>[e,i.cl6(t)]))
const it=(0,r.R)(()=>i.Ikc({...keysOf("$schema model agent outputStyle language apiKeyHelper awsAuthRefresh awsCredentialExport otelHeadersHelper plansDirectory effortLevel defaultShell autoUpdatesChannel forceLoginMethod teammateMode",i.YjP()),...keysOf("alwaysThinkingEnabled autoMemoryEnabled disableAllHooks enableAllProjectMcpServers fastMode includeCoAuthoredBy includeGitInstructions respectGitignore showTurnDuration spinnerTipsEnabled",i.zMY()),...keysOf("availableModels claudeMdExcludes companyAnnouncements enabledMcpjsonServers disabledMcpjsonServers allowedHttpHookUrls",i.YOg(i.YjP())),...keysOf("cleanupPeriodDays feedbackSurveyRate autoCompactWindow",i.aig()),...keysOf("sandbox worktree attribution spinnerVerbs",i.Ikc({})),...keysOf("statusLine subagentStatusLine fileSuggestion",i.Ikc({type:i.k5n(["command"]),command:i.YjP()})),...keysOf("env",i.g1P(i.YjP(),i.KCZ([i.YjP(),i.aig(),i.zMY()]))),...keysOf("enabledPlugins",i.g1P(i.YjP(),i.KCZ([i.zMY(),i.YOg(i.YjP())]))),...keysOf("extraKnownMarketplaces",i.g1P(i.YjP(),i.Ikc({source:i.Ikc({})}))),permissions:i.lqM(i.Ikc({additionalDirectories:qe,defaultMode:Ye}))}))
function absentSettings(e){return packsIn(e).flatMap(({layout:{manifest:t,settings:[s]=[]}})=>t===void 0||s===void 0||e.project.tree.hasFile(s)?[]:{subject:s,path:s})}function fileProblems({file:e,pack:t},{project:{tree:s}}){const n=p(e)
if(n)return[n]
const{data:a,placeOf:i}=inJson(e)
const o=(0,l.DD)(a.modules).flatMap((t,n)=>typeof t==="string"&&!s.hasFile((0,te.ON)(t,(0,te.yS)(e.path))??"")?{path:["modules",n],message:`the module ${t} does not exist`}:[])
const r=t.plugin?[...hooksFileIssues(a),...o]:issuesIn(a,[],it())
return r.map(e=>asProblem(e,i,"Correct it, or Claude Code ignores the whole file."))}const ot=definePackRule({code:"SETTINGS_INVALID",severity:"error",label:"CRITICAL",revision:2,summary:"Every settings and hooks file parses, and hooks have the right shape wherever they are declared.",details:"Hooks are read from settings, hooks files, plugin.json, marketplace entries and front matter. Each event is a list of groups; a group has a list of `hooks` and may have a `matcher`, which is text; a handler has a `type` and the fields of that type. A plugin's hooks file wraps its events in `hooks`, or has `modules`, and nothing else has that wrapper twice. The known keys of a settings file must have the right type. A file that does not parse gets one finding, and the rules that need it skip. In a layout with a `manifest`, the first settings file must exist.",appliesTo:e=>[...j(e),...ae(e).filter(e=>!(e instanceof n.MO)),...absentSettings(e)],check:(e,t)=>{if("file"in e)return fileProblems(e,t)
if("keyPath"in e)return hookIssues(e.data,e.keyPath).map(t=>asProblem(t,e.placeOf,"Correct it, or the hook does not run."))
return[{at:(0,g.W)(e.path),message:"the settings file does not exist",hint:"Restore it, or change the layout's `settings`."}]}})
const rt=definePackRule({code:"UNKNOWN_HOOK_EVENT",severity:"warning",summary:"Every hook event is one that Claude Code has.",details:"A hook on a misspelled event never runs. If the event is newer than pmf, add it under `claude_code.hook_events` in the configuration.",appliesTo:(0,n.__)(ae,({subject:e,path:t,data:s,keyPath:n,placeOf:a})=>Object.keys((0,l.eB)((0,l.fK)(s,n))).filter(e=>!/^(?:hooks$|description$|[_$/#])/.test(e)).map(s=>({subject:e,path:t,name:s,at:a([...n,s])}))),check:({name:e,at:t},{config:s})=>{const n=[...N,...(0,k.J)(s).claude_code.hook_events]
const a=(0,E.au)(e,n).trim()||"If it is new, add it under claude_code.hook_events in .pmf.yml."
return n.includes(e)?[]:[{item:e,at:t,message:`${(0,E.hD)(e)} is no known hook event`,hint:a}]}})
const lt=packFiles(({installers:e})=>e?.map(({file:e})=>e))
const ct=(0,n.__)(lt,({file:e,pack:t},s)=>hookScripts(t,s).map(s=>({subject:s,path:s,pack:t,installer:e})))
const dt=definePackRule({code:"HOOK_NOT_INSTALLED",severity:"error",summary:"Every installer copies every hook.",details:"Installers that name each hook fall behind when one is added. There is one finding for each hook and installer, also when a mapping installs the hook under another name than the settings run. An installer that copies the whole folder passes; one whose list is not a literal is a counted skip. For a script that only updates an installation, it is a warning.",appliesTo:ct,prepare:(e,{host:t})=>t.scripts.load(e.map(({installer:e})=>e)),check:({path:e,pack:t,installer:s},a)=>{const i=summaryOf(s,a)
if(i instanceof n.MO)return n.MO.ofItem(i.reason,s.path)
const o=(0,te.Vb)(e)
const r=mappingOf(t,s,a)
const l=hookScripts(t,a).map(te.Vb)
const c=i.scriptNames.filter(({text:e})=>l.includes((0,te.Vb)(e)))
const d=(0,g.W)(s.path,r?.line??c.at(-1)?.line)
const h=r?.names.get(o)
if(h!==void 0){const i=$e(a).flatMap(e=>e instanceof n.MO||e.pack!==t||"path"in e.script?[]:e.script.installedAs)
const r=i.find(s=>s!==h&&sourceOfInstalled(s,t,a)===e)
const l=`this installs ${o} as ${h}, but the settings run ${r??""}`
return r===void 0?[]:[{item:s.path,at:d,message:l,hint:"Use one name in both."}]}if(i.copiesHookFolder||!r&&c.some(({text:e})=>(0,te.Vb)(e)===o))return[]
if(r?!r.isWhole:c.length===0)return n.MO.ofItem("the installer does not name its hooks in a literal",s.path)
const p=t.layout.installers?.find(({file:e})=>e===s.path)?.only_updates?"warning":void 0
return[{item:s.path,severity:p,at:d,message:`${s.path} does not install ${o}`,hint:"Copy it there too, or delete the hook."}]}})
function copiesOf(e){return(0,n.__)(packFiles(t=>[t[e]?.file]),(t,{project:s})=>{const{layout:a}=t.pack
const i=s.tree.read(a.settings?.[0]??"")
const o=i&&u(i)
return[o?{...t,name:a[e]?.name??"",original:o}:new n.MO("the settings file is not valid",t.subject)]})}function literalIn({file:e,name:t},s,a){const i=summaryOf(e,s)
if(i instanceof n.MO)return i
const o=i.values[t]
return o&&!o.gaps.some(a)?o:new n.MO("the installer does not keep its copy as a literal")}function describe({matcher:e,data:t}){const s=(0,l.i)(t.timeout)
const n=(0,l.e1)(t.command)??(0,l.e1)(t.prompt)??(0,l.e1)(t.url)??(0,l.e1)(t.type)??""
return`"${n}"${e&&` on ${e}`}${s===void 0?"":` with timeout ${s}`}`}const ht=definePackRule({code:"INSTALLER_HOOKS_DRIFT",severity:"error",summary:"An installer's copy of the hooks matches the settings.",details:"The function that the layout names as `hooks_copy` must return the same events, matchers, commands and timeouts as the settings file. There is one finding for each event that differs.",appliesTo:copiesOf("hooks_copy"),prepare:(e,{host:t})=>t.scripts.load(e.map(({file:e})=>e)),check:(e,t)=>{const s=literalIn(e,t,()=>true)
if(s instanceof n.MO)return s
const[i,o]=[handlersIn(s.value),e.original.handlers]
return(0,a.Am)([...o,...i].map(({event:e})=>e)).flatMap(t=>{const[n=[],a=[]]=[i,o].map(e=>e.filter(e=>e.event===t).map(describe))
const r=[...a.filter(e=>!n.includes(e)).map(e=>`lacks ${e}`),...n.filter(e=>!a.includes(e)).map(e=>`adds ${e}`)]
const l=`for ${t}, ${e.name} ${r.join(" and ")}`
return r.length>0?{item:t,at:(0,g.W)(e.path,s.line),message:l,hint:`Make it match ${e.original.file.path}.`}:[]})}})
const pt=packFiles(({installers:e=[],installer_sources:t,hooks_copy:s,permissions_copy:n},a,{project:i})=>[...e.map(({file:e})=>e),s?.file,n?.file,...(0,m.NP)(i.tree,t)])
const ut=definePackRule({code:"INSTALLER_SYNTAX",severity:"error",summary:"Every file of an installer parses.",details:"The layout's `installers` and `installer_sources` are parsed as for HOOK_SYNTAX, and are never run or imported. The rules that read a broken file skip it.",appliesTo:pt,prepare:(e,{host:t})=>t.scripts.load(e.map(({file:e})=>e)),check:({file:e},t)=>syntaxProblems(e,t)})
const mt=["",".js",".json",".cjs",".mjs","/index.js"]
function deletedInstallers(e){const{project:{tree:t},change:s}=e
return packsIn(e).flatMap(({layout:{installers:e=[]}})=>{const n=e.flatMap(({file:e,requires:s=[]})=>t.hasFile(e)?s:[])
return e.filter(({file:e})=>s?.before.tree.hasFile(e)&&!t.hasFile(e)&&!n.includes(e)).map(({file:e})=>({subject:e,path:e}))})}const ft=definePackRule({code:"INSTALLER_PATH_MISSING",severity:"error",label:"MISSING",summary:"Every path that an installer needs exists.",details:"Those are the paths that the layout lists under the installer's `requires`, and the files that its JavaScript requires or imports by a relative path. A change that deletes an installer which the layout still lists is reported too.",appliesTo:e=>[...pt(e),...deletedInstallers(e)],prepare:(e,{host:t})=>t.scripts.load(e.flatMap(e=>"file"in e?e.file:[])),check:(e,{project:{tree:t},host:s})=>{if(!("file"in e))return[{at:(0,g.W)(e.path),message:"the change deletes this installer",hint:"Restore it, or take it out of the layout's `installers`."}]
const{file:a,pack:i}=e
const o=i.layout.installers?.find(e=>e.file===a.path)?.requires??[]
const r=s.scripts.summaryOf(a)
if(typeof r==="string"&&o.length===0)return new n.MO(r)
const l=(typeof r==="string"?[]:r.imports).map(({text:e,line:t})=>({path:(0,te.ON)(e,(0,te.yS)(a.path))??e,line:t}))
const c=l.filter(({path:e})=>!mt.some(s=>t.hasFile(e+s)))
const isImported=e=>c.some(t=>mt.some(s=>t.path+s===e))
return[...c,...o.filter(e=>!t.has(e)&&!isImported(e)).map(e=>({path:e,line:1}))].map(({path:e,line:t})=>({item:e,at:(0,g.W)(a.path,t),message:`the installer needs ${e}, which does not exist`,hint:"Restore it, or change the installer and the layout."}))}})
const baseRules=e=>e.filter(({rule:e})=>!e.startsWith("Skill(")).map(({list:e,rule:t})=>`${e} ${t}`)
const gt=definePackRule({code:"INSTALLER_PERMISSIONS_DRIFT",severity:"warning",summary:"An installer's copy of the permissions matches the settings.",details:"The function that the layout names as `permissions_copy` must return the same permission rules as the settings file, apart from the `Skill(\u2026)` entries, which it may spread into the list.",appliesTo:copiesOf("permissions_copy"),prepare:(e,{host:t})=>t.scripts.load(e.map(({file:e})=>e)),check:(e,t)=>{const s=literalIn(e,t,e=>e===""||e==="permissions")
if(s instanceof n.MO)return s
const{permissions:a}=(0,l.eB)(s.value)
if(!Array.isArray((0,l.eB)(a).allow))return new n.MO("the installer does not keep its copy as a literal")
const[i,o]=[baseRules(permissionsIn(a)),baseRules(e.original.permissions)]
const problem=t=>n=>({item:n,at:(0,g.W)(e.path,s.line),message:`${e.name} ${t} the rule ${n}`,hint:`Make it match ${e.original.file.path}.`})
return[...o.filter(e=>!i.includes(e)).map(problem("lacks")),...i.filter(e=>!o.includes(e)).map(problem("adds"))]}})
var kt=s(4072)
const yt=String.raw`(?:\s|\*|<[^<>]{0,120}>){1,12}`
const vt=new RegExp(String.raw`(?<![\w.,#/~+\u2013-])(\d{1,5})${yt}(skills|agents)\b(?!-|/)`,"gi")
const wt=/\((?:[^()]{0,40})$|\b(?:the|these|those|other|top|first|last|next|to|about|around|over|under|than|least|most|only|another|adds?|added|removed?|of|per|max|spawns?|launch(?:es)?|dispatch(?:es)?|runs?|uses?|using|needs?|requires?|takes?|picks?|chooses?|and \w+|phase|step|tier|level|wave|v)\s$/i
const bt=/^(?:\s*(?:[-*+]|\d+\.)\s|#+\s)?[\w &/'\u2019`-]{1,40}(?::| [\u2014\u2013-])\s*$/
const $t=/^\s*(?:\)|(?:in parallel|incl|each|per|at a time|at once|that|which|are|were|have|had)\b)/i
const Mt=/^ (?!(?:organi[sz]|group|design|focus|bas|tailor|cover|includ|packag|bundl)ed)[a-z]+ed\b/i
const Pt=/\b(?:claude|opus|sonnet|haiku|gpt|gemini|llama|version)\s$/i
const jt=/\bv\d+\.\d|\b(?:version|release) \d|\b(?:shipped|had|was|were|launched|started|began|grew|used to|originally|previously|formerly|initially|planned|plans? to)\b/i
const St=/(?:^| )(?:has|have|ships|includes|contains|offers|provides|bundles|comes|features)(?: with)?(?: all)?$/i
const Ot=/(?: (?:now|currently|also|only|already|still))+$/i
const It=/\b(?:this|our|we|it|you)\b|^(?:an?|the) (?:[\w-]+ )?(?:pack|plugin|repo|repository|marketplace|collection)\b/i
const _t=/(?:\b\d{1,5} [a-z-]{1,20}(?: \([^()]{0,60}\))?(?:,? and|,) ?)+$/i
const xt=/<h([1-6])\b[^<>]{0,120}>(.{0,200})/gi
const At=/\b(?:change ?log|history|what['\u2019]?s new|new in|release notes|roadmap)\b|^\W*(?:(?:recent |latest )?(?:releases|changes|updates|news)\W*$|unreleased\b|(?:v|version |release v?)\d|\d+\.\d+(?:\.\d|\W*$|\]| [(\u2014\u2013-])|\d{4}-\d\d)/i
const Ct=1e3
function hasTooManyCounts({text:e}){return(e.match(vt)?.length??0)>Ct}const bare=e=>e.replace(/<[^<>]*>|\*/g,"")
const Tt=(0,r.p)(e=>{let t=1/0
const s=[...(0,kt.R)(e).headings.map(({start:e,headingLevel:t,text:s})=>({index:e,level:t,text:s})),...[...e.text.matchAll(xt)].flatMap(({index:t,1:s,2:n=""})=>(0,ee.i3)(e,t)?[]:{index:t,level:Number(s),text:n})]
return s.sort((e,t)=>e.index-t.index).map(({index:e,level:s,text:n})=>{const a=bare(n.slice(0,200))
if(s<=t)t=At.test(a)?s:1/0
return{offset:e,title:a,isHistory:t<1/0}})})
function titleOf(e){return Tt(e)[0]?.title??""}function attribution(e,t){const s=e.replace(_t,"").replace(/^\W+/,"").trimEnd()
const n=s.replace(St,"").replace(Ot,"")
const a=It.test(n)
const i=!a&&St.test(s)&&/[A-Z`\]]/.test(n)
return{isCertain:t||i||a&&St.test(s),owner:i?n:void 0}}const Et={name:"counts",schema:i.YOg(i.Ikc({of:i.k5n(["skills","agents"]),digits:i.YjP(),offset:i.aig(),nearby:i.YjP(),isCertain:i.zMY(),owner:i.lqM(i.YjP())}))}
const Rt=(0,r.p)(e=>e.derive(Et,()=>(0,a.pD)([...markedClaims(e),...claimsInProse(e)],({offset:e})=>String(e))))
function markedClaims({text:e}){return[...e.matchAll(/<!--[ \w:]{0,30}?(skill|agent)s?[_-]?(?:count|total) *-->(?:\s|<\w[^<>]{0,120}>){0,6}(\d{1,5})\b/gi)].map(({index:e,0:t,1:s="",2:n=""})=>({of:s.toLowerCase()==="skill"?"skills":"agents",digits:n,offset:e+t.length-n.length,nearby:"",isCertain:true}))}function followsVersionLabel(e,t){const{textBlocks:s}=(0,kt.R)(e)
const n=s.findLastIndex(({start:e})=>e<=t)
const a=s[n]?.listDepth?s.slice(0,n).findLast(({listDepth:e})=>e===0):s[n]
return/^\*\*[^*\n]{0,60}(?:\bv\d+\.\d|\d+\.\d+\.\d|\b20\d\d\b|\b(?:phase|sprint) \d)/i.test(a?.text??"")&&a?.headingLevel===0}function claimsInProse(e){let t=0
const isInHistory=s=>{const n=Tt(e)
while((n[t]?.offset??1/0)<=s)t++
return n[t-1]?.isHistory??false}
return[...e.text.matchAll(vt)].flatMap(({index:t,0:s,1:n="",2:a=""})=>{const i=e.lineAt(t)
const o=bare(e.text.slice(Math.max(e.offsetOf(i),t-300),t))
const r=bare(e.text.slice(t+s.length,t+s.length+200).split("\n",1).join())
const l=/\b(?:total|all)\b\W{0,4}(?:of )?$/i.test(o)
const c=wt.test(o)||bt.test(o)||$t.test(r)||/^\s*\|/.test(o)
const d=s.includes("\n")&&!s.includes("<")
if(c&&!l||d||(0,ee.i3)(e,t))return[]
const h=o.split(/[.!?;] /).at(-1)??""
const p=jt.test(h)||/^ (?:in|as of|at) (?:v|version |release )\d/i.test(r)
if(p||Mt.test(r)||Pt.test(o)||isInHistory(t)||followsVersionLabel(e,t))return[]
const u=attribution(h,l)
if(!u.isCertain&&(0,te.sl)(e.path)&&t>(Tt(e)[1]?.offset??1/0))return[]
return{...u,of:a.toLowerCase()==="skills"?"skills":"agents",digits:n,offset:t,nearby:`${o} ${r}`}})}const Nt=["README.md","CLAUDE.md"]
const wordsOf=e=>` ${(e.toLowerCase().match(/[a-z\d]+/g)??[]).join(" ")} `
function isOwnName(e,t,s){const n=wordsOf(e.replace(/^the /i,""))
const a=[t,...s.flatMap(({plugin:e,layout:t})=>e?.names??[t.name])]
return wordsOf(t).includes(n)||a.some(e=>n.includes(wordsOf(e)))}function claims(e){const t=packsIn(e)
const s=t.filter(({layout:e})=>e.name!==ge.$X.name&&e.name!==ge.u8)
const i=s.length>0?s:t.filter(({layout:e})=>e.name===ge.u8)
const packsFor=e=>{const s=t.filter(({layout:t,plugin:s})=>t.counts?.includes(e)&&!(s&&Nt.includes(e)))
return s.length>0?s:i.length>0?i:t}
const o=t.length>0?(0,a.Am)([...Nt,...t.flatMap(({layout:e})=>e.counts??[])]):[]
return e.project.tree.readAll(o).flatMap(e=>{if(hasTooManyCounts(e))return[new n.MO(`${e.path} counts skills or agents more often than the limit of ${Ct} times`,e.path)]
const t=packsFor(e.path)
const isAboutOnePlugin=({nearby:e})=>t.length>1&&t.some(({plugin:t})=>t?.names.some(t=>e.includes(t)))
const s=Rt(e).filter(e=>t.some(t=>t[e.of].length>0)&&!isAboutOnePlugin(e)).filter(({owner:s})=>s===void 0||isOwnName(s,titleOf(e),t))
const i=["skills","agents"].filter(e=>(0,a.Am)(s.filter(({of:t})=>t===e).map(({digits:e})=>e)).length===1)
return s.map(s=>({...(0,n.aJ)(e),...s,packs:t,isSafe:s.isCertain||i.includes(s.of)}))})}const Lt=definePackRule({code:"COUNT_MISMATCH",severity:"warning",isQuick:true,summary:"A stated total of skills or agents is right.",details:'Reads README.md, CLAUDE.md, each plugin\'s README.md and the layout\'s `counts` for totals such as "40 skills", also between HTML comments and tags. Subtotals such as "(5 skills)" or "Planning: 5 skills", tables and fenced blocks are no claim about the whole. Nor is a number under a version or changelog heading, in a sentence about the past, or said of another product. Past the opening of a file, a number counts only where its sentence says that it is the total. Where there is a manifest, its skills count. `--fix` corrects a number that is marked or worded as the total, or that is the only one in its file.',appliesTo:claims,check:({file:e,packs:t,of:s,digits:i,offset:o,isSafe:r},l)=>{const c=t.map(({plugin:e})=>e)
if((0,ke.kB)((0,m.m0)(l.project).plugins,c))return new n.MO(Pe)
let[d,h]=[0,0]
for(const e of t){const t=listedNames(e,s,l)
if(t instanceof n.MO)return t
d+=t.length
h+=t.filter(t=>e.layout.uncounted?.includes(t)).length}const p=t.length>1||t[0]?.root===""?(0,m.m0)(l.project)[s]:[]
const u=[d,d-h,...t.some(({layout:e})=>e.manifest)?[]:[(0,a.Am)(t.flatMap(e=>e[s].map(({name:e})=>e))).length,p.length,(0,a.Am)(p.map(({name:e})=>e)).length,s==="skills"?d+(0,a.cz)(t.map(({commands:e})=>e.length)):d]]
if(u.includes(Number(i)))return[]
return[{item:s,at:e.at(o),message:`this says ${i} ${s}, but there ${d===1?"is":"are"} ${d}`,hint:r?`Write ${d}.`:`If it means the total, write ${d}.`,fix:r?(0,Me.NI)(e,[o],i,String(d)):void 0}]}})
const Dt=packFiles(({version_file:e})=>[e])
function versionIn(e){const t=e.text.trim()
return/^\d/.test(t)&&T()(t)?t:void 0}const Ft=(0,n.__)(Dt,e=>{const t=versionIn(e.file)
return[t===void 0?new n.MO("the version file is not valid"):{...e,version:t}]})
const Yt=definePackRule({code:"VERSION_INVALID",severity:"error",summary:"The version file holds a semantic version.",details:"White space around it is fine; a leading v, or fewer than three numbers, is not. The rules that compare the version skip until it is mended.",appliesTo:Dt,check:({file:e})=>versionIn(e)?[]:[{at:e.at(0),message:`${(0,E.hD)(e.text.trim())} is no semantic version`,hint:"Write it like 1.3.0."}]})
const Wt=(0,n.__)(Ft,({path:e,version:t},{project:s})=>{const a=s.tree.read((0,te.uJ)((0,te.yS)(e),"package.json"))
if(!a)return[]
const{data:i,fault:r}=(0,o.Z)(a)
const c=(0,l.e1)(i?.version)
const d=r??{at:(0,o.q)(a,["version"]),message:`the package's version is ${c??""}, but ${e} is ${t}`,hint:`Set it to ${t}.`,fix:(0,Me.WV)(a,e=>e.set(["version"],t))}
return r||c!==void 0?[{...(0,n.aJ)(a),stated:c,expected:t,problem:d}]:[]})
function marketplacePairs(e){return packsIn(e).flatMap(({plugin:e})=>{const t=(0,l.e1)(e?.manifest&&(0,o.Z)(e.manifest).data?.version)
if(!e?.manifest||t===void 0)return[]
const{path:s}=e.manifest
return e.entries.flatMap(({file:e,keyPath:a,data:i})=>{const r=(0,l.e1)(i.version)
const c=`the marketplace says version ${r??""}, but ${s} says ${t}`
const d={item:s,severity:"warning",at:(0,o.q)(e,[...a,"version"]),message:c,hint:"Make them the same, or keep the version in plugin.json alone."}
return r===void 0?[]:{...(0,n.aJ)(e),stated:r,expected:t,problem:d}})})}const qt=definePackRule({code:"VERSION_MISMATCH",severity:"error",summary:"The version is the same wherever it is stated.",details:"A package.json beside the layout's version file must have the same version; `--fix` sets it. A plugin.json that differs from its entry in the marketplace is a warning.",appliesTo:e=>[...Wt(e),...marketplacePairs(e)],check:({stated:e,expected:t,problem:s})=>e===t?[]:[s]})
const Ut=definePackRule({code:"VERSION_MISSING",severity:"error",label:"MISSING",summary:"The layout's version file exists.",details:"Where a layout has a `version_file`, its installers read the version from there, and fail without it.",appliesTo:e=>packsIn(e).flatMap(({layout:{version_file:e}})=>e===void 0?[]:{subject:e,path:e}),check:({path:e},{project:t})=>t.tree.hasFile(e)?[]:[{at:(0,g.W)(e),message:`${e} does not exist`,hint:"Add it, with a version such as 1.3.0."}]})
const Kt=definePackRule({code:"VERSION_TAG_MISMATCH",severity:"warning",summary:"The version file agrees with the latest tag.",details:"The latest tag is the nearest one behind the checked-out commit that holds a version. A clone without such a tag, as a shallow one usually is, is a counted skip.",appliesTo:Ft,check:({file:e,version:t},{host:s})=>{const a=s.history?.latestTag()
if(a===void 0)return new n.MO("there is no version tag")
const i=`${e.path} is ${t}, but the latest tag is ${a}`
return/\d+\.\d+\.\d+.*/.exec(a)?.[0]===t?[]:[{at:e.at(0),message:i,hint:"Tag the release, or correct the file."}]}})
const Bt=definePackRule({code:"AGENT_GHOST",severity:"error",isQuick:true,summary:"Every agent that a manifest lists exists.",details:"Fires for a listed name with no Markdown file, and for an absent path under `agents` in plugin.json or marketplace.json.",...ghostCheck("agents","agents")})
const Vt=definePackRule({code:"AGENT_ORPHAN",severity:"error",isQuick:true,summary:"Every agent on disk is in the manifest.",details:"The manifest's `agents` may be a list, or an object of lists. An agent that it does not list is never installed. `--fix` adds it.",appliesTo:manifested("agents"),check:orphanProblems})
var Jt=s(3506)
const Gt=/status|progress|tasks|todo|inventory|index|registry|metrics|counts?\b|checklist|queue|coverage/i
function artifactsOf(e,{folder:t,heading:s,schema:n,migrated:i=[]},o){const{headings:r}=(0,kt.R)(e)
const l=r.find(({text:e})=>e.toLowerCase().startsWith(s.toLowerCase()))
if(!l)return[]
const c=l.end
const d=e.text.slice(c,r.find(e=>e.start>=c&&e.headingLevel<=l.headingLevel)?.start)
const followsConvention=()=>[e,...o.readAll(o.filesUnder((0,te.yS)(e.path)))].some(({text:e})=>e.includes(n))
const kindOf=e=>{if(e.endsWith(".md"))return Gt.test(e)?"candidate":"narrative"
return(0,Jt.k)(i)(e)||followsConvention()?"migrated":"without convention"}
const h=[...d.matchAll(new RegExp(String.raw`${(0,E.Nt)(t)}/[\w./{}[\]<>*-]{1,200}\.(?:json|md)\b`,"g"))]
const p=h.filter(([e])=>!/\/\.|\.local\.|\/\*\./.test(e.slice(t.length)))
return(0,a.pD)(p,([e])=>e).map(({index:e,0:t})=>({path:t,offset:c+e,kind:kindOf(t)}))}const zt=(0,n.__)($,(e,{project:t})=>{const s=e.pack.layout.artifacts
return s?[{...e,convention:s,artifacts:artifactsOf(e.file,s,t.tree)}]:[]})
const Ht=definePackRule({code:"ARTIFACT_MIGRATION_CANDIDATE",severity:"warning",summary:"Skills write structured data as JSON, not as Markdown.",details:"Where the layout has an `artifacts` convention, this fires for a Markdown output whose name suggests lists, states or counts, such as status.md. The report has the tally of migrated skills.",appliesTo:zt,check:({file:e,artifacts:t})=>t.filter(({kind:e})=>e==="candidate").map(({path:t,offset:s})=>({item:t,at:e.at(s),message:`${t} looks like structured data in Markdown`,hint:"Write it as a JSON artifact, which tools can read."})),tally:e=>{const t=["candidate","without convention","migrated","narrative"]
const s=e.map(({artifacts:e})=>t.find(t=>e.some(e=>e.kind===t)))
const having=e=>s.filter(t=>t===e).length
return{title:"JSON artifact migration, in skills",figures:{migrated:having("migrated"),candidates:having("candidate"),"without the convention":having("without convention"),"right as Markdown":having("narrative"),"no output":having()}}}})
const Zt=definePackRule({code:"ARTIFACT_CONVENTION_MISSING",severity:"warning",summary:"A skill that writes JSON follows the pack's convention for it.",details:"Where the layout has an `artifacts` convention, a skill that writes a JSON file must name the convention's schema in one of its own files.",appliesTo:zt,check:({file:e,artifacts:t,convention:{schema:s}})=>t.filter(({kind:e})=>e==="without convention").map(({path:t,offset:n})=>({item:t,at:e.at(n),message:`the skill writes ${t} without the convention`,hint:`Give the file "$schema": "${s}", and say so in the skill.`}))})
const must=(e,t)=>i.YPB(e,{error:t,abort:true})
function partPath(e,t=""){return i.YjP().check(must(e=>e.startsWith("./"),"must start with ./"),must(e=>!e.split(/[/\\]/).includes(".."),"must not have .. in it, since only the plugin's own folder is installed"),must(e=>!/[*\\]|\$\{/.test(e),"must be a plain path, with no glob, variable or backslash"),must(t=>e?.test(t)??true,`must name ${t}`))}const Qt=(0,r.R)(()=>{const some=(...e)=>i.lqM(i.KCZ([...e,i.YOg(e.length>1?i.KCZ(e):e[0])]))
const e=partPath(/\.json$/,"a .json file")
const t=i.Ikc({})
const s=i.Ikc({name:Be,email:Ye,url:Ye})
const n=i.FsL(i.pdi(e=>e==="."?"./":e),partPath(/(?<!\.md)$/i,"a folder, not a file"))
const a=i.FsL(i.pdi(e=>typeof e==="string"?e.replace(/^https:\/\/.*\/(?=.*\.(?:mcpb|dxt)$)/,"./"):e),partPath(/\.(?:json|mcpb|dxt)$/,"a .json, .mcpb or .dxt file"))
const o=i.Ikc({source:i.lqM(partPath()),content:Ye,description:Ye,argumentHint:Ye,model:Ye,allowedTools:qe}).check(i.YPB(({source:e,content:t})=>e===void 0!==(t===void 0),"must have either source or content"))
const r=(0,Fe.YI)({type:i.k5n(["string","number","boolean","directory","file"]),title:i.YjP(),description:i.YjP(),required:We,default:i.lqM(i.L5J()),options:i.lqM(i.YOg(i.L5J())),multiple:We,sensitive:We,min:i.lqM(i.aig()),max:i.lqM(i.aig())}).check(i.YPB(e=>!e.options||e.required===true||[e.default].flat().every(t=>e.options?.includes(t)),"has options, so it needs a default among them, or required: true"))
const c=i.lqM(i.g1P(i.YjP().check(Le.Fk(/^[A-Za-z_]\w*$/,"must be named with letters, digits and _")),r))
const d=i.g1P(i.YjP(),i.Ikc({command:Be.check(must(e=>!e.includes(" ")||/^[/$]/.test(e),"must be one word, with its arguments under args")),args:qe,extensionToLanguage:i.g1P(i.YjP().check(Le.Fk(/^\./,"must start with a dot")),i.YjP())}))
const h=(0,Fe.YI)({name:Be,command:Be,description:i.YjP(),when:i.lqM(i.YjP().check(Le.Fk(/^(?:always$|on-skill-invoke:.)/,"must be always, or on-skill-invoke: with a skill's name")))})
const p=i.lqM(i.KCZ([e,i.YOg(h).check(i.YPB(e=>new Set(e.map(({name:e})=>e)).size===e.length,"has one name twice"))]))
const u=Be.check(must(e=>!/\s/.test(e),"must be a plugin's name, without spaces"))
const m={version:Ye,description:Ye,displayName:Ye,author:i.lqM(s),homepage:i.lqM(Ve),repository:Ye,license:Ye,keywords:qe,defaultEnabled:We,dependencies:i.lqM(i.YOg(i.KCZ([u,i.Ikc({name:u,version:Ye,marketplace:Ye})]))),userConfig:c,channels:i.lqM(i.YOg((0,Fe.YI)({server:Be,displayName:Ye,userConfig:c}))),settings:Ue,skills:some(n),commands:i.lqM(i.KCZ([partPath(),i.YOg(partPath()),i.g1P(i.YjP(),o)])),agents:some(partPath(/\.md$/,"a .md file, not a folder")),outputStyles:some(partPath()),workflows:some(partPath()),hooks:some(e,t),mcpServers:some(a,t),lspServers:some(e,d)}
const f=i.Ikc({...m,name:Be.check(must(e=>!/[\s@:/]|[^ -~]/.test(e),"must be one word of ASCII letters, digits and hyphens")),$schema:Ye,types:i.lqM(partPath()),experimental:i.lqM(i.FsL(i.pdi(l.eB),i.Ikc({monitors:p,themes:some(partPath())})))})
const g=Be.check(must(e=>/^[A-Za-z\d][\w.-]*$/.test(e),"must be one word of ASCII letters, digits and hyphens"))
const k=i.Ikc({name:g.check(must(e=>!/^(?:inline|builtin|skills-dir|synced)$|official.*(?:claude|anthropic)|^(?:claude|anthropic)-(?:official|marketplace$|marketplace-|plugins-v\d)/i.test(e),"is reserved, or passes for one of Anthropic's")),owner:s,description:Ye,version:Ye,metadata:i.lqM(i.Ikc({description:Ye,version:Ye,pluginRoot:Ye})),plugins:i.YOg(i.Ikc({...m,name:g,source:i.KCZ([i.YjP(),t]),category:Ye,tags:qe,strict:We}))})
return{plugin:f,marketplace:k}})
const Xt={ref:Ye,sha:i.lqM(i.YjP().check(Le.Fk(/^[0-9a-f]{40}$/,"must be a whole commit id, in lower case")))}
const es=(0,r.R)(()=>new Map([["github",i.Ikc({repo:Be,...Xt})],["url",i.Ikc({url:Be,...Xt})],["git-subdir",i.Ikc({url:Be,path:Be,...Xt})],["npm",i.Ikc({package:Be,version:Ye,registry:Ye})],["archive",i.Ikc({url:Ve.check(must(e=>e.startsWith("https:"),"must start with https://")),sha256:Ye})],["command",i.Ikc({command:Be,mode:i.lqM(i.k5n(["copy","link"]))})]]))
function sourceShape(e,t){if((0,l.Gv)(e))return es().get(e.source)??i.Ikc({source:i.k5n([...es().keys()].map(String))})
if(typeof e!=="string")return i.L5J()
return i.YjP().check(must(e=>!(0,te.gU)(e),'is an address, which needs an object such as { "source": "url", "url": "\u2026" }'),must(e=>e==="."||e.startsWith("./")||t&&!e.includes("/"),"must start with ./"),must(e=>!e.split("/").includes(".."),"must not have .. in it"))}function allManifests(e){const{tree:t}=e.project
const{marketplaces:s,plugins:a}=(0,m.m0)(e.project).plugins
const as=(t,s)=>s&&y(e)?[{...(0,n.aJ)(s),shape:t}]:[]
const i=packsIn(e).flatMap(({layout:{manifest:e}})=>e===void 0||t.hasFile(e)?[]:[{subject:e,path:e,shape:"profile"}])
return[...i,...je(e).flatMap(e=>e instanceof n.MO?[]:as("profile",e.file)),...s.flatMap(e=>as("marketplace",e)),...a.flatMap(({manifest:e})=>as("plugin",e))]}const ts=["commands","agents","skills","hooks","outputStyles","themes"]
const ss=i.YOg(i.Ikc({path:i.YOg(i.KCZ([i.YjP(),i.aig()])),message:i.YjP()}))
function shapeIssues(e,t,s){return e.derive({name:`faults of a ${s}`,schema:ss},()=>{const e=(0,l.fK)(t,["metadata","pluginRoot"])!==void 0
const n=s==="marketplace"?(0,l.DD)(t.plugins).map(l.eB):[]
return[...issuesIn(t,[],Qt()[s]),...n.flatMap(({source:s},n)=>issuesIn(t,["plugins",n,"source"],sourceShape(s,e)))]})}function*marketplaceIssues(e,t,{project:s}){yield*shapeIssues(e,t,"marketplace")
const n=new Set
for(const[e,{name:s}]of(0,l.DD)(t.plugins).map(l.eB).entries()){if(typeof s==="string"&&n.has(s))yield{path:["plugins",e,"name"],message:`an earlier entry is called ${(0,E.hD)(s)} too`}
n.add(s)}const a=(0,l.eB)(t.renames)
for(const[e,t]of Object.entries(a))if(typeof t==="string"&&!n.has(t)&&!Object.hasOwn(a,t))yield{path:["renames",e],message:`${(0,E.hD)(e)} is renamed to ${(0,E.hD)(t)}, which no entry is called`}
for(const{manifest:t,entries:n}of(0,m.m0)(s).plugins.plugins)for(const{keyPath:s,data:a}of n.filter(t=>t.file===e)){const e=ts.find(e=>a[e]!==void 0)
if(t&&a.strict===false&&e!==void 0)yield{path:[...s,"strict"],message:`with strict: false the entry alone defines the plugin, so it cannot have ${e} while ${t.path} exists`}}}function reservedName(e,{name:t,author:s}){if(typeof t!=="string"||!U.test(t)||/anthropic/i.test(JSON.stringify(s??"")))return[]
const n=`the name ${(0,E.hD)(t)} is reserved for Anthropic, so claude plugin validate refuses it`
return[{item:"reserved name",severity:"advisory",at:(0,o.q)(e,["name"]),message:n,hint:"Choose a name that does not start with claude or anthropic."}]}const ns=definePackRule({code:"MANIFEST_INVALID",severity:"error",label:"CRITICAL",isQuick:true,revision:2,summary:"Every manifest parses, and is one that its reader accepts.",details:"plugin.json and marketplace.json are held to what Claude Code loads: the required keys, the types of the known ones, names, paths that start with `./` and stay inside the plugin, each kind of `source`, no entry's name twice, and no parts in a `strict: false` entry whose plugin has a manifest. Unknown keys are fine. A layout's manifests need `skills` (a list, or `mandatory` and `optional`) and `agents`. A file that does not parse gets one finding, and the rules that need it skip.",appliesTo:allManifests,check:({path:e,file:t,shape:s},n)=>{if(!t)return[{at:(0,g.W)(e),message:"the manifest does not exist",hint:"Restore it."}]
const{data:a}=(0,o.Z)(t)
if(!a||s==="profile")return[(0,c._8)(t,c.Fx[s])??[]].flat()
const i=s==="plugin"?shapeIssues(t,a,s):[...marketplaceIssues(t,a,n)]
return[...i.map(e=>asProblem(e,e=>(0,o.q)(t,e),"Correct it, or Claude Code does not load the plugin.")),...s==="plugin"?reservedName(t,a):[]]}})
const is=String.raw`[a-z\d]+(?:-[a-z\d]+)*(?![\w{<[/-]|\*(?!\*)|[.:]\w)`
const os=/(?:^|-)(?:foo|bar|baz|x+|name|(?:my|your|some|other|example)-.*)$/
const rs=new RegExp(String.raw`:(?=[a-z\d])(?<=(?<![\w./:@-])(/?)([a-z\d][\w-]{0,63}):)(${is})`,"g")
const ls={name:"words with a colon",schema:i.YjP()}
const cs=["node","bun","deno","npm","jsr","cloudflare","astro","virtual","dart","java"]
const ds=/\b(?:(?:npm|bun|mise) run|pnpm(?: run)?|yarn|rake|rails|artisan|mvn|task) $/
function relatedSections(e){const t=/(?:Before|After) This Skill/i
if(!t.test(e.text))return[]
const{headings:s}=(0,kt.R)(e)
return s.flatMap(({text:n,start:a},i)=>t.test(n)?{start:a,end:s[i+1]?.start??e.text.length}:[])}const hs=(0,r.p)(e=>e.flatMap(({layout:{prefix:e,skills:t=[]}})=>e===void 0?[]:{prefix:e,skills:t}))
function prefixedCalls(e,t){const s=hs(t).flatMap(({prefix:t,skills:s})=>{const n=`(${(0,E.Nt)(t)}${is})`
const find=(t,s=e.text,n=0)=>[...s.matchAll(new RegExp(t,"g"))].map(({index:e,1:t=""})=>({name:t,offset:n+e}))
return[...find(String.raw`(?<![\w./}>~\]-]|/\*{1,2})/${n}`),...s.flatMap(e=>find(String.raw`${(0,E.Nt)(e)}/(${(0,E.Nt)(t)}[a-z\d]+(?:-[a-z\d]+)*)(?![\w{<[*-])`)),...relatedSections(e).flatMap(({start:t,end:s})=>find(String.raw`(?<![\w./-])${n}`,e.text.slice(t,s),t))]})
return s.filter(({name:e})=>!os.test(e))}function namespacedCalls(e,t,s){if(s.size===0)return[]
const isCall=(t,s)=>!cs.includes(t)&&!ds.test(e.text.slice(Math.max(s-t.length-12,0),s-t.length))&&!(0,ee.jM)(e,s)
const n=e.derive(ls,()=>[...e.text.matchAll(rs)].map(({index:e,1:t="",2:s="",3:n=""})=>[e,t,s,n].join(" ")).join("\n"))
return n.split("\n").flatMap(e=>{const[n,a,i="",o=""]=e.split(" ")
const r=Number(n)
const l=a?s.has(i):t.includes(i)&&isCall(i,r)
return l&&!os.test(o)?{name:o,namespace:i,offset:r}:[]})}function preloadsOf({data:e,plainFields:t}){return t.includes("skills")?[]:[e.skills].flat().flatMap(e=>(0,l.e1)(e)?.split(/[\s,]+/).filter(Boolean)??[])}const warning=(e,t,s,n)=>({item:e,severity:"warning",at:t,message:s,hint:n})
const isOn=e=>/^(?:true|yes|on|1)$/i.test(String(e))
function isClaudes({pack:e,path:t}){return e.plugin?(0,ke.vo)(e.plugin):(0,te.FK)(t,(0,te.uJ)(e.root,".claude"))}function*skillProblems({path:e,pack:t},{project:{tree:s}}){if((0,te.Vb)(e)!=="SKILL.md")yield{item:"file name",at:(0,g.W)(e),message:`the skill does not load on Linux, since its file is ${(0,te.Vb)(e)}`,hint:"Rename it to SKILL.md."}
const n=(0,te.yS)(e)
const a=t.layout.skills??[]
const i=a.some(t=>[e,n,(0,te.yS)(n)].includes(t))
const o=t.plugin?.declared.some(({kind:e,path:t})=>e==="skills"&&t!==a[0])
const isLinked=()=>a.some(e=>s.children(e).some(t=>s.realPath((0,te.uJ)(e,t))===n))
const r=!t.plugin&&s.hasFolder((0,te.uJ)((0,te.yS)((0,te.yS)(n)),".claude-plugin"))
if(!i&&!o&&!r&&!isLinked())yield warning("depth",(0,g.W)(e),`the skill lies too deep for Claude Code, which looks only directly in ${a[0]??""}`,t.plugin?"Move it up, or list its folder under skills in plugin.json.":"Move its folder up.")}function*agentProblems({file:e,path:t,pack:s},{project:n}){const a=(0,Q.E)(e)
const i=s.plugin?.declarations.find(({file:e,data:t})=>e===s.plugin?.manifest&&t.agents!==void 0)
if(i&&a&&!s.plugin?.declared.some(e=>e.kind==="agents"&&(0,te.FK)(t,e.path??"\0")))yield warning("not listed",(0,g.W)(t),`the agent does not load, since agents in ${i.file.path} replaces the folder and leaves it out`,"List it there, or remove the list.")
if(!a){const n=/^---\n(?:name|description):/m.exec(e.text.slice(0,1e3))
if(n&&!(0,ee.i3)(e,n.index))yield{item:"front matter",at:e.at(n.index),message:"the front matter is not at the top of the file, so the agent has no name or description",hint:"Move what stands above it below it."}
else if((0,te.Vb)((0,te.yS)(t))==="agents"&&!/^[A-Z_-]+\.md$/.test((0,te.Vb)(t)))yield warning("front matter",e.at(0),`the agent has no front matter, so Claude Code ${s.plugin?"cannot tell when to use it":"skips it"}`,"Add one with name and description, or move the file out of the folder.")
return}if(a.error)return
const o=(0,l.e1)(a.data.name)
const r=[...o===void 0&&!s.plugin?["name"]:[],...(0,l.Im)(a.data.description)?["description"]:[]]
const c=o===void 0&&(0,te.Vb)((0,te.yS)(t))!=="agents"
if(r.length>0&&!c)yield warning("fields",a.at(),`the agent has no ${r.join(" and no ")}, so Claude Code ${s.plugin?"cannot tell when to use it":"skips it"}`,"Add that to the front matter.")
if(o!==void 0&&!s.plugin&&/^-|:/.test(o))yield{item:"name",at:a.at("name"),message:`Claude Code skips the agent, since its name ${(0,E.hD)(o)} has a colon or starts with a hyphen`,hint:"Use letters, digits and inner hyphens."}
for(const e of preloadsOf(a)){const t=s.skills.find(t=>t.name===e.split(":").at(-1))
const i=t&&n.tree.read(t.path)
if(i&&isOn((0,Q.E)(i)?.data["disable-model-invocation"]))yield warning(`preload ${e}`,a.at("skills"),`the skill ${(0,E.hD)(e)} is not preloaded, since it has disable-model-invocation`,"Remove that from the skill, or the skill from this list.")}}function namesakes(e,{project:{tree:t}}){const callName=({kind:s,name:n,path:a})=>{const i=t.read(a)
const o=(0,l.e1)(i&&(0,Q.E)(i)?.data.name)
return s==="skill"?o??n:`${e.plugin?(0,te.yS)(a):""} ${o??a}`}
return[e.agents,e.plugin&&e.plugin.entries.length<2?e.skills:[]].flatMap(e=>{const s=e.filter(isClaudes)
t.readAll(s.map(({path:e})=>e))
return[...(0,a.$z)(s,callName)].flatMap(([e,[t,...s]])=>s.map(({subject:s,path:n,kind:a})=>({subject:s,path:n,problems:()=>[warning("name twice",(0,g.W)(n),`${t?.path??""} is called ${(0,E.hD)(e.slice(e.indexOf(" ")+1))} too, so only one of the two ${a}s loads`,"Give each its own name.")]})))})}function misplaced(e,{project:{tree:t}}){const candidate=(e,t,s)=>({subject:e,path:e,problems:()=>[warning("place",(0,g.W)(e),t,s)]})
const s=["skills","agents","commands","hooks"].flatMap(s=>{const n=(0,te.uJ)(e.root,".claude-plugin",s)
const a=e.plugin?.declared.some(({path:e})=>e!==void 0&&(0,te.FK)(e,n))
const[i]=e.plugin&&!a&&t.realPath(n)===n?t.filesUnder(n):[]
return i===void 0?[]:candidate(i,`Claude Code does not look for ${s} inside .claude-plugin`,"Move the folder up, beside .claude-plugin.")})
const n=(0,te.uJ)(e.root,e.plugin?"skills":".claude/skills")
const a=(0,ke.vo)(e.plugin)||e.layout.name===ge.$X.name?t.children(n).filter(e=>(0,te.sl)(e)&&!/^(?:[A-Z_]+\.|_)/.test(e)):[]
const i=t.readAll(a.map(e=>(0,te.uJ)(n,e))).filter(e=>(0,Q.E)(e)?.data.description!==void 0)
return[...s,...i.map(({path:e})=>candidate(e,"a skill is a folder, so this file does not load",`Move it to ${e.replace(/\.md$/i,"")}/SKILL.md.`))]}const ps=definePackRule({code:"NEVER_LOADED",severity:"error",summary:"Claude Code loads every skill and agent that lies in its folders.",details:"An error for a skill whose file is not called SKILL.md, an agent whose front matter is not at the top, and a project's agent with a colon in its name. A warning for a skill that lies too deep or is a loose file, parts inside .claude-plugin, an agent without front matter, name or description, one that the manifest's `agents` leaves out, one name used twice, and a preloaded skill that has `disable-model-invocation`.",appliesTo:e=>[...(0,n.__)((0,n._M)($,isClaudes),t=>[{...t,problems:()=>[...skillProblems(t,e)]}])(e),...(0,n.__)((0,n._M)(M,isClaudes),t=>[{...t,problems:()=>[...agentProblems(t,e)]}])(e),...packsIn(e).flatMap(t=>[...namesakes(t,e),...misplaced(t,e)])],check:({problems:e})=>e()})
var us=s(1796)
var ms=s(37)
const fs=200
const gs=/^([ -]*)(\w[\w-]*):(?: +(\S.*))?$/gm
const ks=/(?<=[.!?"'\] ]) #(?: (?!(?:of|or|and)\b)|$)/
function needsQuotes(e,t){return!/^(?:["'|>]|[[{][^\]}]*$|$)|:$/.test(t)&&(0,ms.h)(`${e}: ${t}`).error!==void 0}function unquotedValues(e,{start:t,end:s,plainFields:n}){const a=[]
let i=""
const o=e.text.slice(t,s).replace(gs,(e,s,o,r="",l)=>{const c=r.split(ks,1).join().trimEnd()
if(!s)i=o
if(!n.includes(i)||a.length>fs||!needsQuotes(o,c))return e
a.push({key:o,value:c,offset:t+l+e.length-r.length,isNested:s!==""})
return`${s}${o}: ${JSON.stringify(c)}`})
return a.length>0&&!(0,ms.h)(o).error?a:void 0}function*breachesOfSpec({name:e,file:t,path:s,pack:n},a){const breach=(e,s,n)=>({item:`${e} spec`,severity:"warning",at:a?.at(e)??t.at(0),message:s,hint:n})
const{name:i,description:o}=a?.data??{}
if(i!==void 0){const t=typeof i==="number"?String(i):(0,l.e1)(i)??""
if(!K.test(t)||t.length>B)yield breach("name",`the name ${(0,E.hD)(t)} breaks the Agent Skills spec`,`Use 1 to ${B} lower-case letters, digits and single inner hyphens.`)
else if(e&&e!=="skills"&&t!==e&&(0,te.yS)(s)!==n.root)yield breach("name",`the name is ${(0,E.hD)(t)}, but the folder is ${(0,E.hD)(e)}`,"Make them the same.")}const r=((0,l.e1)(o)??"").replace(/[\u{10000}-\u{10ffff}]/gu," ").length
if(r===0)yield breach("description","the skill has no description","Say in the front matter what it does and when to use it.")
if(r>V)yield breach("description",`the description has ${r} characters`,`Shorten it to ${V}.`)}function isPartOfSkill({path:e},t){let s=(0,te.yS)((0,te.yS)(e))
while(s!==""&&!t.hasFile(`${s}/SKILL.md`))s=(0,te.yS)(s)
return s!==""}const ys=i.Ikc({name:i.cl6(i.KCZ([i.YjP(),i.aig()])),description:i.cl6(i.KCZ([i.YjP(),i.aig(),i.zMY()])),"allowed-tools":i.cl6(i.KCZ([i.YjP(),i.YOg(i.YjP())])),shell:i.cl6(i.k5n(["bash","powershell"]))})
function skill_frontmatter_invalid_syntaxProblems({file:e,kind:t},s,n){const a=t==="skill"?"warning":"advisory"
const i=/limit|maxDepth|alias.* (?:itself|expand)/.test(n.reason)?void 0:unquotedValues(e,s)
if(!i){const t=e.text.slice(s.start,s.end).replace(/^\t+/gm,e=>"  ".repeat(e.length))
const a=/^duplicated mapping key|^tab characters/.test(n.reason)&&!(0,ms.h)(t,true).error
const i=a?"":", so Claude Code drops all of its fields"
return[{severity:a?"warning":void 0,at:n.at,message:`the front matter is not valid YAML${i}: ${n.reason}`,hint:"Correct the syntax there. A text of several lines needs | after its key, and each line indented."}]}return i.map(({key:t,value:s,offset:n,isNested:i})=>({item:t,severity:i?void 0:a,at:e.at(n),message:`${t} is not valid YAML without quotes, so ${i?"Claude Code drops":"stricter tools drop"} the whole front matter`,hint:"Put the value in quotes.",fix:(0,Me.NI)(e,[n],s,JSON.stringify(s))}))}const vs=definePackRule({code:"SKILL_FRONTMATTER_INVALID",severity:"error",revision:2,summary:"The front matter of a skill, an agent or a command parses, and a skill's follows the Agent Skills spec.",details:"An error when the file cannot be read, when Claude Code cannot parse its front matter, or when `name`, `description`, `allowed-tools` or `shell` has a type that it refuses. What Claude Code tolerates is milder: a repeated key, a tab, and a top-level value that needs quotes, which `--fix` adds and which is only an advisory outside a skill. Also a warning when a skill's `name` is not 1 to 64 lower-case letters, digits and single inner hyphens equal to its folder, or its `description` is not 1 to 1,024 characters.",appliesTo:e=>[...v(e),...w(e),...b(e)],check:(e,{project:{tree:t}})=>{const{file:s,kind:n}=e
if(s.unreadable)return[{at:s.at(0),message:`the file ${s.unreadable}`,hint:"Make it an ordinary Markdown file."}]
const a=(0,us.KK)(s)
if(a)return[{at:s.at(0),message:`the file ${a}`,hint:"Save it as UTF-8."}]
const i=(0,Q.E)(s)
const o=i?.error?skill_frontmatter_invalid_syntaxProblems(e,i,i.error):issuesIn(i?.data??{},[],ys).map(e=>asProblem(e,e=>i?.at(...e)??s.at(0),"Correct the value. Text that starts with a bracket needs quotes."))
const r=o.every(({severity:e,item:t})=>e!==void 0&&t!==void 0)
return[...o,...n==="skill"&&r&&!isPartOfSkill(e,t)?breachesOfSpec(e,i):[]]}})
const ws=definePackRule({code:"SKILL_GHOST",severity:"error",isQuick:true,revision:2,summary:"Every skill that a manifest lists exists.",details:"Fires for a listed name with no SKILL.md, and for an absent path under `skills`, `commands`, `mcpServers`, `lspServers`, `outputStyles`, `workflows` or a local `source` in plugin.json or marketplace.json. `--fix` leaves it alone, since only you know whether the skill or the entry is the mistake.",...ghostCheck("skills","source",...ke.m.filter(e=>e!=="agents"&&e!=="hooks"))})
function dueEntries(e,{file:t,form:s="{name}",except:a=[]},i){const o=i.project.tree.read(t)
const r=listedNames(e,"skills",i)
if(!o)return i.change?.before.tree.hasFile(t)?[new n.MO(`${t} does not exist`)]:[]
if(r instanceof n.MO)return[r]
const l=r.filter(e=>!a.includes(e)).map(e=>{const n=s.replaceAll("{name}",()=>e)
return{subject:e,path:t,file:o,text:n,isThere:new RegExp(String.raw`${(0,E.Nt)(n)}(?![\w-])`).test(o.text)}})
const c=l.filter(({isThere:e})=>!e).length
if(c<=10||c<=l.length*.75)return l
return[{...(0,n.aJ)(o),text:`${l.length-c} of the ${l.length} skills`,isThere:false,isEmptied:true},...l.flatMap(({subject:e,isThere:s})=>s?[]:new n.MO(`${t} leaves out most skills, which is reported once`,e,t))]}const bs=definePackRule({code:"SKILL_NOT_LISTED",severity:"warning",summary:"The files that must name every skill do.",details:"A layout's `lists` are files such as an overview page or a routing table. A skill that one of them leaves out is hard to find. A list that lacks more than ten skills and three quarters of them all gets one warning instead of one for each. Emptying or deleting a list resolves no earlier finding.",appliesTo:e=>packsIn(e).flatMap(t=>(t.layout.lists??[]).flatMap(s=>dueEntries(t,s,e))),check:({path:e,file:t,text:s,isThere:n,isEmptied:a})=>{if(n)return[]
const[i,o]=a?[`this must list every skill, but names only ${s}`,"Add the others, or take the file out of the layout's `lists`."]:[`${s} is not listed here`,"Add it."]
return[{item:e,at:t.at(0),message:i,hint:o}]}})
const homeOf=({path:e})=>(0,te.yS)((0,te.yS)(e))
function listsSkillsOneByOne({root:e,manifest:t,entries:s}){return!t&&s.length>0&&s.every(({file:t,data:s})=>homeOf(t)===e&&Array.isArray(s.skills))}function marketplaceItems(e){return packsIn(e).flatMap(({plugin:t,skills:s})=>{const a=t?.manifest?.path??s[0]?.path
if(!t||a===void 0)return[]
const i=(0,m.m0)(e.project).plugins.marketplaces.findLast(e=>(0,te.FK)(t.root,homeOf(e)))
if(!i)return[]
const r=(0,o.Z)(i).data
if(!r||!Array.isArray(r.plugins))return[new n.MO(Pe)]
const c=i.path
if(!listsSkillsOneByOne(t)){const s=t.entries.length>0||(0,l.DD)(r.plugins).some(e=>t.names.includes((0,l.e1)((0,l.eB)(e).name)??""))
const n=e.project.tree.children(t.root).some(e=>/^\.\w+-plugin$/.test(e))
const o=t.manifest!==void 0||t.root!==homeOf(i)&&!n
return o||s?[{subject:(0,te.Vb)(t.root)||a,path:a,what:"plugin",marketplace:c,isListed:s}]:[]}const isNamed=e=>t.declared.some(t=>t.path!==void 0&&(0,te.FK)((0,te.yS)(e.path),t.path))
return s.map(e=>({subject:e.subject,path:e.path,what:"skill",marketplace:c,isListed:isNamed(e)}))})}const $s=definePackRule({code:"SKILL_ORPHAN",severity:"error",isQuick:true,summary:"Every skill on disk is in the manifest.",details:"A skill that the layout's manifest does not list is never installed. `--fix` adds it. Manifests that list only some skills have no orphans. A plugin or skill that the marketplace does not offer is a warning.",appliesTo:e=>[...manifested("skills")(e),...marketplaceItems(e)],check:(e,t)=>{if("pack"in e)return orphanProblems(e,t)
const s=`the ${e.what} is not listed in ${e.marketplace}`
return e.isListed?[]:[{severity:"warning",at:(0,g.W)(e.path),message:s,hint:"List it there, so that it can be installed."}]}})
const Ms=(0,n.__)((0,n._M)(S,({pack:e,path:t})=>e.layout.skill_permissions===true&&t===e.layout.settings?.[0]),({pack:e,path:t,file:s,permissions:a},i)=>{const o=listedNames(e,"skills",i)
const r=new Set(a.filter(({list:e})=>e==="allow").map(({rule:e})=>e))
return o instanceof n.MO?[o]:o.map(e=>({subject:e,path:t,file:s,allowed:r}))})
const Ps=definePackRule({code:"SKILL_PERMISSION_MISSING",severity:"error",summary:"The settings allow every skill of the manifest.",details:"Where the layout has `skill_permissions`, its settings must have `Skill(NAME)` under `permissions.allow` for each listed skill, or allow `Skill` whole. `--fix` adds the entry.",appliesTo:Ms,check:({subject:e,file:t,allowed:s})=>{const n=`Skill(${e})`
if([n,`Skill(${e} *)`,`Skill(${e}:*)`,"Skill","Skill(*)"].some(e=>s.has(e)))return[]
const a=["permissions","allow"]
return[{at:(0,o.q)(t,a),message:`permissions.allow lacks ${n}`,hint:"Add it.",fix:(0,Me.WV)(t,e=>e.add(a,n))}]}})
var js=s(4343)
var Ss=s(8777)
const Os=(0,r.p)(({project:e})=>new Set((0,m.m0)(e).plugins.plugins.flatMap(({names:e})=>e)))
const Is=(0,n.__)($,({subject:e,path:t,file:s,pack:n},i)=>{const o=[...prefixedCalls(s,(0,m.m0)(i.project).all),...namespacedCalls(s,n.plugin?.names??[],Os(i))]
const r=o.map(({name:n,namespace:a,offset:i})=>({subject:e,path:t,name:n,namespace:a,at:s.at(i),isFenced:(0,ee.i3)(s,i)}))
return(0,a.pD)(r.toSorted((e,t)=>Number(e.isFenced)-Number(t.isFenced)),({namespace:e="",name:t})=>`${e}:${t}`)})
const _s=(0,n.__)(M,({subject:e,path:t,file:s,pack:a},i)=>{const o=(0,Q.E)(s)
if(!o)return[]
return preloadsOf(o).map(s=>{const[r="",l]=s.split(":").reverse()
if(l!==void 0&&!Os(i).has(l))return new n.MO("the skill is in another plugin",e,s)
return{subject:e,path:t,name:r,namespace:l,at:o.at("skills"),mayBePersonal:l===void 0&&!a.plugin&&a.layout.prefix===void 0&&!r.includes("/")}})})
function inRouting(e){const t=(0,js.nk)(e.config,"routing")
const s=y(e)||e.changed.includes(t)?e.project.tree.read(t):void 0
if(!s)return[]
const{data:a}=(0,o.Z)(s)
if(!a)return[new n.MO("the routing file does not parse",t)]
return(0,Ss.q)(a).flatMap(e=>e.skills.map(({name:e,keyPath:n})=>({subject:t,path:t,name:e,at:(0,o.q)(s,n)})))}function unknownUse({name:e,namespace:t,at:s,isFenced:a,mayBePersonal:i},{project:o,change:r}){const l=(0,m.m0)(o)
if(l.skills.length===0)return new n.MO("the repository has no skills")
const c=t===void 0?[l]:l.all.filter(({plugin:e})=>e?.names.includes(t))
const d=c.flatMap(e=>[...e.skills,...e.commands,...e.agents])
if(d.some(t=>t.name===e))return[]
if(t===void 0&&q.includes(e))return[]
if(l.plugins.plugins.some(s=>s.names.includes(t??"")&&(0,ke.C_)(s).includes(e)))return[]
if(o.tree.readAll(d.map(({path:e})=>e)).some(t=>(0,Q.E)(t)?.data.name===e))return[]
const h=l.all.flatMap(({plugin:e})=>e?.names.includes(t??"")?o.tree.filesUnder((0,te.uJ)(e.root,"workflows")):[])
if(o.tree.readAll(h).some(({text:t})=>/\bname\s*:\s*["'`]([\w-]+)/.exec(t)?.[1]===e))return[]
const p=t===void 0?e:`${t}:${e}`
const u=l.plugins.plugins.filter(({names:e})=>t===void 0||e.includes(t))
if((0,ke.kB)(l.plugins,u))return n.MO.ofItem(Pe,p)
const f=(0,E.pA)(e,d.map(e=>e.name),2)!==void 0||r&&(0,m.m0)(r.before).skills.some(t=>t.name===e)
const g=`Correct the name, or remove the reference.${(0,E.au)(e,d.map(e=>e.name))}`
return[{item:p,severity:a||i&&!f?"warning":void 0,at:s,message:`there is no skill ${(0,E.hD)(p)}`,hint:g}]}const xs=definePackRule({code:"UNKNOWN_SKILL_REFERENCE",severity:"error",label:"MISSING",summary:"Every skill that a skill, an agent or the routing file names exists.",details:"Checks the names that must be the repository's own: those with the layout's prefix (as `/name`, as a path, or under Before or After This Skill), those in a plugin's namespace (`plugin:name`), an agent's `skills:`, and the routing file's `phase_skills`. A name that stands only in a fenced block is a warning, and so is one that a project's agent preloads, unless it is a near miss or the change removes it: it may be a personal skill. Claude Code's bundled skills are known. A repository without skills is a counted skip, and so is a name that a broken manifest may declare.",appliesTo:e=>[...Is(e),..._s(e),...inRouting(e)],check:unknownUse})
function inventory(e,t){const{all:s,layoutNames:n,skills:i,agents:o}=(0,m.m0)(e)
const settings=()=>e.tree.readAll((0,a.Am)(s.flatMap(e=>e.settingsPaths)))
return[{key:"layouts",noun:"layout",value:n},{key:"skills",noun:"skill",value:i.length},{key:"agents",noun:"agent",value:o.length},{key:"hooks",noun:"hook",value:t?void 0:(0,a.cz)(settings().map(e=>u(e)?.handlers.length??0))}]}function jsonFiles(e){const{marketplaces:t,plugins:s}=(0,m.m0)(e.project).plugins
const a=y(e)?[...t,...s.map(({manifest:e})=>e)]:[]
return[...j(e),...je(e),...a.flatMap(e=>e?(0,n.aJ)(e):[])]}const As={rules:{"Skills and agents":[Bt,Vt,Zt,Ht,ns,ps,vs,ws,bs,$s,Ps,xs],"Hooks and settings":[Ae,Te,Ee,Qe,Ne,et,ot,rt],Installers:[dt,ht,ft,gt,ut],"Versions and counts":[Lt,Yt,qt,Ut,Kt],"Claude Code compatibility":[_,H,Z,X]},inventory:inventory,owns:(e,t)=>(0,m.m0)(t).owns(e),jsonFiles:jsonFiles,folderRecords:[{fileName:"SKILL.md"}]}}),7899:(function(e,t,s){s.d(t,{FK:()=>flowsIn,HV:()=>o,aV:()=>parseShell,ky:()=>seenFrom})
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
return{flows:t,commands:s}}})}
