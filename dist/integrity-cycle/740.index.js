"use strict"
exports.id=740
exports.ids=[740]
exports.modules={6740:(function(e,t,s){s.r(t)
s.d(t,{checks:()=>Zt})
var n=s(3776)
var a=s(8128)
var i=s(7002)
var o=s(7928)
var r=s(8284)
var l=s(7275)
var c=s(7319)
var h=s(3953)
function changelogPaths(e){const{paths:t}=(0,h.J)(e)
return{copy:t.changelog,meta:`${t.changelog.replace(/\.md$/i,"")}.meta.json`}}function releasesIn(e){const t=[...e.matchAll(/^## \[?(\d+\.\d+\.\d+)\b.*/gm)]
return t.map(({index:s,0:n,1:a=""},i)=>({version:a,offset:s,notes:e.slice(s+n.length,t[i+1]?.index)}))}var d=s(3342)
const p=864e5
const u=7
function changelogCopy({project:{tree:e},config:t}){const{copy:s,meta:n}=changelogPaths(t)
return e.hasFile(s)||e.hasFile(n)?[{subject:s,path:s}]:[]}const m=(0,d.N8)({code:"CHANGELOG_STALE",severity:"warning",summary:"The copy of Claude Code's changelog is at most a week old.",details:"Only for a repository that keeps a copy at `paths.changelog`. Its age is `fetchedAt` in the meta file beside it. `pmf changelog` refreshes both; a check never does.",appliesTo:changelogCopy,check:({path:e},{project:{tree:t},config:s,host:n})=>{const a="Run pmf changelog."
const i=t.read(changelogPaths(s).meta)
const o=(0,r.aQ)(i&&(0,l.Z)(i).data?.fetchedAt)
if(!i||o===void 0)return[{at:(0,c.Wg)(i?.path??e),message:"nothing says when the changelog was fetched",hint:a}]
if(!t.hasFile(e))return[{at:i.at(0),message:`${e} does not exist`,hint:a}]
const h=(n.now-o)/p
return h>u?[{at:(0,l.q)(i,["fetchedAt"]),message:`the changelog was fetched ${Math.floor(h)} days ago`,hint:a}]:[]}})
var f=s(8469)
var g=s.n(f)
var k=s(8780)
var y=s.n(k)
var v=s(2935)
var w=s(4040)
var b=s(818)
function verifiedVersion({project:e,config:t}){const s=e.tree.readAll((0,o.m0)(e).all.flatMap(({layout:e})=>e.verified_state??[]))
return(0,h.J)(t).claude_code.verified_version??s.flatMap(e=>(0,v.e1)((0,l.Z)(e).data?.lastVerifiedVersion)??[])[0]??b.RL}const $=(0,d.N8)({code:"CLAUDE_CODE_VERSION_DRIFT",severity:"advisory",summary:"The pack was checked with the newest Claude Code in the changelog copy.",details:`Counts the releases after \`claude_code.verified_version\`, and quotes the first of their notes about hooks, front matter and deprecations. Without that setting, the layout's \`verified_state\` is used, and then ${b.RL}, which pmf's own facts follow.`,appliesTo:changelogCopy,check:({path:e},t)=>{const s=t.project.tree.read(e)
const a=verifiedVersion(t)
if(!s||!y()(a))return new n.MO(s?"the verified version is no semantic version":"the changelog copy does not exist")
const i=releasesIn(s.text).filter(({version:e})=>y()(e)&&g()(e,a)>0)
const[o]=i
if(!o)return[]
const r=i.flatMap(e=>e.notes.split("\n")).filter(e=>/\bhook event|front ?matter|deprecat|breaking|\bremoved\b/i.test(e))
const l=r.slice(0,3).map(e=>(0,w.$Q)(e.replace(/^\W+/,""),120)).join("; ")
const c=`${(0,w.U9)(i.length,"release")} of Claude Code came after ${a}${l&&`: ${l}`}`
return[{at:s.at(o.offset),message:c,hint:`Read them, then run pmf verified ${o.version}.`}]}})
const M=(0,d.N8)({code:"DEPRECATED_PATTERN",severity:"warning",summary:"Skills, agents, commands and settings use nothing that Claude Code has retired.",details:`pmf knows of ${b.U8.map(({what:e,since:t})=>`${e.replace("$","\\$")} (${t})`).join("; ")}. \`claude_code.deprecated\` in the configuration adds more. There is one finding for each pattern and file.`,appliesTo:e=>[...(0,d.BG)(e),...(0,d.W0)(e)],check:({file:e},{config:t})=>{const s=(b.wZ.some(t=>e.includes(t))?b.U8:[]).map(({what:t,since:s,pattern:n,hint:a})=>({item:t,offset:e.text.search(n),message:`deprecated since Claude Code ${s}: ${t}`,hint:a}))
const n=(0,h.J)(t).claude_code.deprecated.map(({pattern:s,hint:n})=>({item:s,offset:t.pattern(s)(e.text)?.offset??-1,message:`deprecated: ${s}`,hint:n}))
return[...s,...n].filter(({offset:e})=>e>=0).map(({offset:t,...s})=>({...s,at:e.at(t)}))}})
var O=s(1790)
function uses(e){const t={skills:(0,d.HQ)(e),agents:(0,d.X6)(e)}
return b.Gv.flatMap(({name:e,of:s,field:a,isUsed:i})=>{const o=s.flatMap(e=>t[e]).filter(e=>!(e instanceof n.MO))
const r=o.find(({pack:e})=>e.layout.suggest_features)
const l=r?.pack.layout.manifest??(r??o[0])?.path
const c=o.filter(({file:e})=>i((0,O.E)(e)?.data[a])).length
return l===void 0?[]:{subject:l,path:l,name:e,field:a,using:c,able:o.length,isSuggested:r!==void 0}})}const j=(0,d.N8)({code:"FEATURE_OPPORTUNITY",severity:"advisory",summary:"The pack makes use of Claude Code's newer features.",details:"The report tallies how many skills and agents use agent memory, a forked context, hooks in front matter and a list of allowed tools. Where the layout has `suggest_features`, a feature that none uses is an advisory.",appliesTo:uses,check:({path:e,name:t,field:s,using:n,isSuggested:a})=>a&&n===0?[{item:s,at:(0,c.Wg)(e),message:`nothing in the pack uses ${t}`,hint:`See whether the ${s} field would help.`}]:[],tally:(e,t)=>({title:"How many skills and agents use each optional feature of Claude Code",figures:{...Object.fromEntries(e.map(({name:e,using:t,able:s})=>[e,`${t} of ${s}`])),"packaged as a plugin":(0,d.kg)(t).some(({plugin:e})=>e?.manifest??e?.entries[0])?"yes":"no"}})})
var _=s(5316)
var I=s(9341)
var S=s(8395)
var P=s(875)
const inJson=e=>({subject:e.path,path:e.path,data:(0,l.Z)(e).data??{},placeOf:t=>(0,l.q)(e,t)})
function inlineParts(e,t){return(e.plugin?.declarations??[]).flatMap(({file:s,keyPath:n,data:a})=>{const i=a[t]
const o=Array.isArray(i)?i.map((e,s)=>[...n,t,s]):[[...n,t]]
const r=inJson(s)
return o.filter(e=>(0,v.Gv)((0,v.fK)(r.data,e))).map(t=>({...r,pack:e,keyPath:t}))})}const A=(0,n.__)(d.W0,({file:e,pack:t})=>[{...inJson(e),pack:t,keyPath:["hooks"]}])
const x=(0,n.__)(d.BG,({subject:e,path:t,file:s,pack:n,kind:a})=>{const i=(0,O.E)(s)
if(i?.data.hooks===void 0||i.error||a==="agent"&&n.plugin)return[]
const o=Object.keys((0,v.eB)(i.data.hooks)).some(e=>/^[A-Z]/.test(e)||e==="hooks")
return o?[{subject:e,path:t,pack:n,data:i.data,keyPath:["hooks"],placeOf:e=>i.at(...e)}]:[]})
const N=(0,P.ph)(e=>[...A(e),...(0,d.kg)(e).flatMap(e=>inlineParts(e,"hooks")),...x(e)])
const C=(0,n.__)(N,e=>(0,i.tp)((0,v.fK)(e.data,e.keyPath),e.keyPath).map(t=>({...e,handler:t})))
var T=s(7899)
const programs_words=e=>e.split(" ")
const E={kind:"runner",verbs:["run"],valued:programs_words("-e -n -p --env --name --project"),folder:programs_words("-C --directory")}
const L={kind:"interpreter",valued:programs_words("-C --conditions --env-file --input-type --tsconfig --project -P"),preload:programs_words("-r --require --import --loader --experimental-loader --preload"),inline:/^(?:-[ep]+|--eval|--print|--run)$/}
const R=[[/^(?:exec|nohup|time|command|cross-env|setsid|winpty)$/,{kind:"runner",inline:/^-[vV]$/}],[/^env$/,{kind:"runner",valued:programs_words("-u --unset"),folder:programs_words("-C --chdir")}],[/^(?:nice|sudo)$/,{kind:"runner",valued:programs_words("-n -u")}],[/^g?timeout$/,{kind:"runner",valued:programs_words("-k -s --kill-after --signal"),operands:1}],[/^uv$/,{kind:"runner",verbs:["run"],valued:programs_words("-p -w --python --project --with --with-requirements --with-editable --extra --group --package --env-file --index --config-file"),folder:["--directory"],inline:/^(?:-m|--module)$/}],[/^(?:poetry|pipenv|pdm|hatch|rye|pixi|conda|pipx)$/,E],[/^(?:npx|bunx|pnpx|uvx|yarn)$/,{kind:"runner",installs:true,valued:programs_words("-p --package --from --with"),folder:["--cwd"]}],[/^(?:npm|pnpm|bundle|mise)$/,{kind:"runner",installs:true,verbs:programs_words("exec dlx x"),valued:programs_words("--package --prefix"),folder:programs_words("-C --dir")}],[/^(?:(?:ba|z|da|k)?sh|source|\.)$/,{kind:"shell",valued:programs_words("-o -O --rcfile"),inline:/^-[a-z]*c[a-z]*$/}],[/^(?:python[\d.]*|py|pypy3?)$/,{kind:"interpreter",valued:programs_words("-X -W"),inline:/^-[A-Za-z]*[cm]$/}],[/^(?:node|tsx|ts-node)(?:@.*)?$/,L],[/^bun$/,{...L,verbs:["run"],folder:["--cwd"]}],[/^deno$/,{kind:"interpreter",verbs:["run"],valued:programs_words("-c --config --import-map")}],[/^(?:ruby|perl|php)$/,{kind:"interpreter",valued:programs_words("-I -d"),inline:/^-(?:[a-z]*e|E|r)$/}],[/^(?:pwsh|powershell)$/i,{kind:"interpreter",valued:programs_words("-executionpolicy -ep -windowstyle -workingdirectory"),inline:/^-(?:c|command|encodedcommand)$/i}]]
function programNamed(e){const t=(0,I.Vb)(e).replace(/\.(?:exe|cmd)$/i,"")
return R.find(([e])=>e.test(t))?.[1]}const[Y,D]=["\ue001","\ue002"]
const W={CLAUDE_PLUGIN_ROOT:Y,CLAUDE_PROJECT_DIR:D}
const F=10
const isOwnScript=e=>e.startsWith(Y)&&I.E5.test(e)
function runsOfLine(e,t,s){const n=(0,T.aV)(e,W)
if(typeof n==="string")return n
return n.commands.flatMap(e=>runsOf(e.words,e.folder?(0,T.ky)(t,e.folder):t,s).map(t=>({...t,isRunDirectly:t.isRunDirectly&&!n.madeExecutable.has(t.path),isOptional:t.isOptional||[...n.testedFiles].some(s=>[s,(0,T.ky)(e.folder,s)].includes(t.path))})))}function runsOf([e="",...t],s,n,a=true){let i=s
const run=(e,t=false)=>({path:(0,T.ky)(i,e),isOptional:false,isRunDirectly:t})
const handedOn=e=>e.filter(isOwnScript).map(e=>run(e))
const o=programNamed(e)
if(!o){const s=e.includes("/")||!a&&I.E5.test(e)
return s?[run(e,a),...handedOn(t)]:[]}if(n>F)return[]
const r=[]
let[l,c]=[o.verbs!==void 0,o.operands??0]
for(let e=0;e<t.length;e++){const s=t[e]??""
if(s.startsWith("-")){const[a="",l]=s.split(/=(.*)/s)
if(o.inline?.test(a)){const s=o.kind==="shell"?runsOfLine(t[e+1]??"",i,n+1):[]
return typeof s==="string"?r:[...r,...s]}const value=()=>l??t[++e]??T.HV
if(o.folder?.includes(a))i=(0,T.ky)(i,value())
else if(o.preload?.includes(a))r.push(...[value()].filter(isLocalModule).map(e=>run(e)))
else if([a,a.toLowerCase()].some(e=>o.valued?.includes(e)))value()}else if(l&&o.verbs?.includes(s))l=false
else if(o.kind!=="runner"){const n=I.E5.test(s)||s.includes("/")&&o.kind==="shell"
return n?[...r,run(s),...handedOn(t.slice(e+1))]:r}else if(l)return[]
else if(!/^\w+=/.test(s)&&c--<=0){if(o.installs&&!programNamed(s)&&!isLocalModule(s))return[]
return runsOf(t.slice(e),i,n+1,a&&!o.verbs&&!o.installs)}}return r}function isLocalModule(e){return/^[.\ue001\ue002]/.test(e)&&I.E5.test(e)}function withFolders(e,t=/\$\{(\w+)\}/g,s){return e.replace(t,(e,t)=>(Object.hasOwn(W,t)?W[t]:s)??e)}function fromPowerShell(e){return withFolders(e,/\$\{?env:(\w+)\}?/gi,T.HV).replaceAll("\\","/").replace(/(^|;)\s*&\s*/g,"$1pwsh ")}function scriptsRunBy(e){const t=(0,v.e1)(e.command)
if(t===void 0)return[]
const s=Array.isArray(e.args)?runsOf([t,...(0,v.DD)(e.args)].map(e=>withFolders(typeof e==="string"?e:JSON.stringify(e),/\$\{?(\w+)(?::-[^{}]*)?\}?/g,T.HV)),"",0):runsOfLine(withFolders(e.shell==="powershell"?fromPowerShell(t):t),"",0)
if(typeof s==="string")return`the command ${s}`
return s.flatMap(({path:e,...t})=>{const s=e.startsWith(Y)?"plugin":e.startsWith(D)?"project":"session"
const n=s==="session"?e:`.${e.slice(1)}`
return/[\ue000-\ue002%]|^[/~]|^[A-Za-z]:/.test(n)?[]:{...t,from:s,path:n}})}var q=s(1852)
var K=s(9820)
var J=s(6954)
var V=s(602)
const H=/(?:^|\/)(?:node_modules|\.?venv|vendor|dist|build|target)\//
const B=["package-lock.json","npm-shrinkwrap.json","bun.lock","bun.lockb"]
function scriptPath({from:e,path:t},{plugin:s,root:n,layout:a},i){const o=(0,I.ON)(t,n)
if(o===void 0)return
if(e==="plugin"){const e=(0,I.FK)(o,(0,I.uJ)(n,"node_modules"))&&B.some(e=>i.hasFile((0,I.uJ)(n,e)))
const r=(0,V.vo)(s)||i.has(o)?void 0:(0,I.ON)(t,(0,I.uJ)(n,"hooks"))
if(r!==void 0&&i.hasFile(r))return r
return e||a.name===J.u8?void 0:o}if(!i.has(o)&&(H.test(o)||!s&&(0,q.p)(i,o)))return
if(!s)return a.name===J.u8?void 0:[o,(0,I.ON)(t)].find(e=>e!==void 0&&i.has(e))??o
return e==="session"&&I.E5.test(o)&&!/^(?:\.\/)?\.claude\//.test(t)?o:void 0}function missingScript(e,t,s){return(0,q.p)(s,t)?{item:t,severity:"warning",message:`git ignores ${e} ${t}, so a plugin that is installed from git does not have it`,hint:"Commit the file, or publish the plugin as a package that has it."}:{item:t,message:`${e} ${t} does not exist`,hint:(0,K.R)(s,t,"Restore the script, or stop naming it.")}}function whyNotRunnable(e,t,{plugin:s,root:n},a){if(s&&(0,V.vo)(s)&&e.from==="session"&&!e.isOptional)return{item:t,message:`${e.path} is looked for in the user's project, not in the plugin`,hint:`Write "\${CLAUDE_PLUGIN_ROOT}/${(0,I.ON)(e.path)??e.path}".`}
if(s&&!(0,I.FK)(t,n))return{item:t,message:`${t} lies outside the plugin, so an installed copy does not have it`,hint:`Move the script into ${n}.`}
const i=a.entryOf(t)?.isExecutable===false
return e.isRunDirectly&&i&&!/\.(?:cmd|bat|ps1|exe)$/i.test(t)?{item:t,message:`${t} is run directly, but git does not have it as executable`,hint:`Run chmod +x ${t} and git add --chmod=+x ${t}, or name its interpreter in the command.`}:void 0}const U=".claude/hooks"
function hookScripts({layout:{hooks:e}},{project:{tree:t}}){if(e===void 0)return[]
return t.children(e).filter(e=>I.E5.test(e)&&!/^(?:_|test_)|[._]test\./.test(e)).map(t=>(0,I.uJ)(e,t))}function summaryOf(e,{host:t}){const s=t.scripts.summaryOf(e)
if(typeof s==="string")return new n.MO(s)
return s.error?new n.MO("the script does not parse"):s}function syntaxProblems(e,{host:t}){const s=t.scripts.summaryOf(e)
if(typeof s==="string")return new n.MO(s)
return s.error?[{at:(0,c.Wg)(e.path,s.error.line),message:`the script does not parse: ${s.error.message}`,hint:"Correct the syntax there."}]:[]}function installerFiles({layout:e},{project:t}){return t.tree.readAll((e.installers??[]).map(({file:e})=>e))}function mappingOf(e,t,s){const a=summaryOf(t,s)
const i=e.layout.installers?.find(e=>e.file===t.path)?.mapping
const o=a instanceof n.MO||i===void 0?void 0:a.values[i]
if(!o)return
const r=Array.isArray(o.value)?o.value.map(e=>[String(e),e]):Object.entries((0,v.eB)(o.value))
return{names:new Map(r.map(([e,t])=>[e,(0,v.e1)(t)??e])),isWhole:o.gaps.length===0,line:o.line}}function sourceOfInstalled(e,t,s){const{hooks:n="",prefix:a=""}=t.layout
const i=installerFiles(t,s).flatMap(e=>[...mappingOf(t,e,s)?.names??[]]).filter(([,t])=>t===e)
const o=[...i.map(([e])=>e),e,a+e].map(e=>(0,I.uJ)(n,e))
return o.find(e=>s.project.tree.hasFile(e))??o[0]??e}function placeOf(e,t,s){const{hooks:n}=t.layout
if(n!==void 0&&e.from!=="plugin")return(0,I.ON)(e.path)?.startsWith(`${U}/`)?{installedAs:(0,I.Vb)(e.path)}:void 0
const a=scriptPath(e,t,s)
return a===void 0?void 0:{path:a}}const Z={name:"scripts of a handler",schema:S.KCZ([S.YjP(),S.YOg(S.Ikc({from:S.k5n(["plugin","project","session"]),path:S.YjP(),isOptional:S.zMY(),isRunDirectly:S.zMY()}))])}
const G=(0,P.ph)((0,n.__)(C,({subject:e,path:t,pack:s,handler:{data:a,keyPath:i},placeOf:o},{project:r})=>{const l=(a.type??"command")==="command"?r.tree.read(t)?.derive(Z,()=>scriptsRunBy(a),JSON.stringify(a))??[]:[]
if(typeof l==="string")return[new n.MO(`in ${t}, ${l}`,e)]
const c=l.flatMap(n=>{const a=placeOf(n,s,r.tree)
return a?{subject:e,path:t,pack:s,script:a,command:n,at:o([...i,"command"])}:[]})
return c.length>0||a.command===void 0?c:[n.MO.notApplicable("the hook runs no script of the repository")]}))
var z=s(3125)
function missing(e,t,{project:{tree:s}}){return s.hasFile(e)?[]:[{...missingScript("the hook",e,s),at:t}]}const Q=(0,n.__)(G,({script:e,command:{isOptional:t},at:s,...n})=>[{...n,problems:a=>t?[]:missing("path"in e?e.path:sourceOfInstalled(e.installedAs,n.pack,a),s,a)}])
const X=(0,n.__)((0,d.Po)(({hooks:e,installers:t})=>e===void 0?[]:t?.map(({file:e})=>e)),({file:e,...t})=>{const{pack:s}=t
const{hooks:i="",prefix:o}=s.layout
const problems=t=>{const r=summaryOf(e,t)
if(r instanceof n.MO)return r
const l=mappingOf(s,e,t)?.names
const isHook=({text:t,line:s})=>l?l.has(t):t.startsWith(o??"")&&/hook/i.test(e.text.slice(e.offsetOf(s),e.offsetOf(s+1)))
const h=(0,a.pD)(r.scriptNames.filter(isHook),({line:e,text:t})=>l?t:String(e))
return h.flatMap(({text:s,line:n})=>missing((0,I.uJ)(i,(0,I.Vb)(s)),(0,c.Wg)(e.path,n),t))}
return[{...t,problems:problems}]})
const ee=(0,n.__)(d.HQ,({subject:e,path:t,file:s,pack:n})=>{if(n.layout.hooks===void 0)return[]
const i=new RegExp(String.raw`(?:${(0,w.Nt)(U)}|${(0,w.Nt)(n.layout.hooks)})/([\w-]+\.(?:py|sh|[cm]?js))\b`,"g")
const o=(0,a.pD)([...s.text.matchAll(i)].filter(({index:e})=>!(0,_.jM)(s,e)),([,e=""])=>e)
return o.map(({index:a,1:i=""})=>({subject:e,path:t,pack:n,problems:e=>missing(sourceOfInstalled(i,n,e),s.at(a),e)}))})
const te=/\bhooks?\W{1,4}`([\w-]+\.(?:py|sh|[cm]?js))`|`([\w-]+\.(?:py|sh|[cm]?js))`\W{1,3}hook\b/gi
const se=(0,n.__)(d.HQ,({subject:e,path:t,file:s,pack:n},{project:{tree:i}})=>{const o=n.layout.hooks??(0,I.uJ)(n.root,n.plugin?"hooks":U)
if(!i.hasFolder(o)||!s.includes("ook"))return[]
const r=[...s.text.matchAll(te)].map(({index:e,1:t,2:s=""})=>({index:e,name:t??s}))
return(0,a.pD)(r.filter(({index:e})=>!(0,_.jM)(s,e)),({name:e})=>e).map(({index:a,name:r})=>({subject:e,path:t,pack:n,problems:e=>{if(i.filesNamed(r).length>0)return[]
const t=n.layout.hooks===void 0?(0,I.uJ)(o,r):sourceOfInstalled(r,n,e)
const l=r.startsWith(n.layout.prefix??"\0")||e.change?.before.tree.hasFile(t)
return missing(t,s.at(a),e).map(e=>l?e:{...e,severity:"warning"})}}))})
function byConfiguration(e){const t=e.config.at("layouts")
const s=(0,d.kg)(e).flatMap(({layout:{hooks:e="",required_hooks:t=[]}})=>t.map(t=>(0,I.uJ)(e,t)))
return s.map(s=>({subject:s,path:s,problems:()=>missing(s,t,e)}))}const asHookSource=({subject:e,path:t,problem:s})=>({subject:e,path:t,problems:e=>[s(e)??[]].flat()})
const ne=(0,d.N8)({code:"HOOK_MISSING",severity:"error",label:"MISSING",revision:2,summary:"Every hook script that something names exists.",details:"A script is required when a hook's command, an installer, a skill, a plugin's manifest or the layout's `required_hooks` names it. A command is parsed as shell, through runners such as `uv run`, `poetry run` and `timeout`, with `${CLAUDE_PLUGIN_ROOT}` and `$CLAUDE_PROJECT_DIR` expanded. Programs on PATH, paths under `~/`, and a script that the command tests for first are left alone. A command that does not parse is a counted skip. A plugin's script that git ignores is a warning, and so is a hook that a skill names only by a file name without the layout's prefix.",appliesTo:e=>[...Q(e),...X(e),...ee(e),...se(e),...byConfiguration(e),...(0,z.$N)(e,"hooks").map(asHookSource)],prepare:(e,t)=>t.host.scripts.load((0,a.Am)(e.map(({pack:e})=>e)).flatMap(e=>e?installerFiles(e,t):[])),check:({problems:e},t)=>e(t)})
const ae=/^[\w ,|-]*$/
function matcherFault(e){if(!ae.test(e)){if(/^(?:Bash|Edit|Write|Read)\(.*[*: ].*\)$/.test(e)||/^tool(?:_name)? *==/.test(e))return["matcher",`the matcher ${(0,w.hD)(e)} is held against the tool's name alone, and matches none`,"Name the tool in matcher, and put a rule such as Bash(git *) in the handler's if."]
try{RegExp(e==="*"?"":e)
return}catch{return["matcher",`the matcher ${(0,w.hD)(e)} is no regular expression`,"Write names with | between them, or .* for any text."]}}const t=e.split(/[|,]/).map(e=>e.trim())
for(const e of t){const s=b.It.find(t=>t.toLowerCase()===e.toLowerCase())
if(s!==void 0&&!t.includes(s))return["matcher",`the matcher ${(0,w.hD)(e)} matches no tool`,`Letter case counts: write ${s}.`]
if(/^mcp__(?!.+__.)/.test(e))return["matcher",`the matcher ${(0,w.hD)(e)} matches no tool, since a tool's name is matched whole`,`Write ${e.replace(/_+$/,"")}__.* for all tools of the server.`]}return}function*reasons({event:e,matcher:t,data:s}){const n=(0,v.e1)(s.type)
const a=b.rj.get(n??"command")
if(!a)yield["type",`${(0,w.hD)(n??"")} is no known type of hook`,`Use ${(0,w.KE)([...b.rj.keys()])}.`]
else if(!a.includes(e))yield["type",`a hook of type ${n??""} does not run on ${e}`,"Use a command, or another event."]
if(!b.pk.includes(e)&&s.if!==void 0)yield["if",`a hook with an if never runs on ${e}, which has no tool`,"Remove the if, and test in the hook itself."]
if(Array.isArray(s.args)&&/^[\w.-]+ /.test((0,v.e1)(s.command)??""))yield["command","with args there is no shell, so the whole command is taken for one program's name","Move all but the program into args."]
const i=b.pk.includes(e)&&matcherFault(t)
if(i)yield i}const ie=(0,d.N8)({code:"HOOK_NEVER_RUNS",severity:"warning",summary:"Every hook can be triggered.",details:"Claude Code loads these without a word and never runs them: a matcher that fits no tool (`bash`, `mcp__server` without `__.*`, `Bash(git *)`), a type that the event does not support, an `if` on an event without a tool, and a `command` with arguments in it beside `args`.",appliesTo:(0,n._M)(C,({handler:e})=>b.CJ.includes(e.event)),check:({handler:e,placeOf:t})=>[...reasons(e)].flatMap(([s,n,a])=>{if(s==="matcher"&&e.keyPath.at(-1)!==0)return[]
const i=t([...e.keyPath.slice(0,s==="matcher"?-2:void 0),s])
return{item:`${e.event} ${s} ${s==="matcher"?e.matcher:""}`,at:i,message:n,hint:a}})})
const oe=(0,d.N8)({code:"HOOK_NOT_RUNNABLE",severity:"error",summary:"Every hook's script can be started where the hook runs.",details:"The script exists, but a plugin names it by a relative path, which counts from the user's project; or it lies outside the plugin, and is not installed with it; or it is run directly, and git has it without the executable bit.",appliesTo:(0,n.__)(G,({script:e,...t},{project:s})=>"path"in e&&s.tree.hasFile(e.path)?[{...t,script:e}]:[]),check:({command:e,script:t,pack:s,at:n},{project:a})=>{const i=whyNotRunnable(e,t.path,s,a.tree)
return i?[{...i,at:n}]:[]}})
function scripts(e){const t=G(e).flatMap(e=>e instanceof n.MO||!("path"in e.script)?[]:e.script.path)
const s=(0,a.Am)([...(0,d.kg)(e).flatMap(t=>hookScripts(t,e)),...t])
return e.project.tree.readAll(s).map(n.aJ)}const re=(0,d.N8)({code:"HOOK_SYNTAX",severity:"error",revision:2,summary:"Every hook script parses.",details:"JavaScript is parsed with acorn, and Python by one `python3 -I` process that only calls `ast.parse`; nothing is run. Other languages, and Python on a machine without python3, are counted skips.",appliesTo:(0,P.ph)(scripts),prepare:(e,{host:t})=>t.scripts.load(e.map(({file:e})=>e)),preparesEarly:true,check:({file:e},t)=>syntaxProblems(e,t)})
var le=s(3759)
var ce=s(9668)
var he=s(9983)
const de=S.lqM(S.YjP())
const pe=S.lqM(S.zMY())
const ue=S.lqM(S.YOg(S.YjP()))
const me=S.lqM(S.Ikc({}))
const fe=S.lqM(S.g1P(S.YjP(),S.YjP()))
const ge=S.YjP().check(le.m9(1))
const ke=S.YjP().check(S.YPB(e=>URL.canParse(e),"must be a whole address, such as https://example.com"))
const ye=20
function issuesIn(e,t,s){return(0,he._u)(s.safeParse((0,v.fK)(e,t)).error?.issues??[],e,t).slice(0,ye)}function asProblem({path:e,message:t},s,n="Correct the value."){return{item:(0,ce.kP)(e),at:s(e),message:t,hint:n}}const ve=S.Ikc({command:ge,args:ue,env:fe})
const we=S.YjP().check(S.YPB(e=>e===""||e.includes("${")||URL.canParse(e),"must be a whole address, such as https://example.com"))
const be=S.Ikc({url:we,headers:fe})
const $e=S.Ikc({type:S.lqM(S.k5n(["stdio","http","streamable-http","sse","ws"]))})
function serverIssues(e,t){const{type:s,url:n,command:a}=(0,v.eB)((0,v.fK)(e,t))
if(s===void 0&&a===void 0&&n!==void 0)return[{path:t,message:`${(0,ce.P8)(t)} has a url, so it needs a type such as http`}]
const i=issuesIn(e,t,$e)
return i.length>0?i:issuesIn(e,t,(s??"stdio")==="stdio"?ve:be)}function serverMaps(e){const{tree:t}=e.project
const s=(0,d.kg)(e).filter(({plugin:e,layout:t})=>(0,V.vo)(e)||t.name===J.$X.name)
const n=s.flatMap(e=>{const s=e.plugin?.declared.flatMap(({kind:e,path:t})=>e==="mcpServers"&&t?.endsWith(".json")?t:[])??[]
return t.readAll([(0,I.uJ)(e.root,".mcp.json"),...s]).map(t=>{const{data:s,fault:n}=(0,l.Z)(t)
return{...inJson(t),pack:e,fault:n,keyPath:e.plugin&&s?.mcpServers===void 0?[]:["mcpServers"],servesProject:t.path===".mcp.json"}})})
return[...(0,a.pD)(n,({path:e})=>e),...s.flatMap(e=>inlineParts(e,"mcpServers"))]}function scriptProblems({pack:e,data:t,placeOf:s,servesProject:n},a,i){const{command:o,args:r=[],cwd:l}=(0,v.eB)((0,v.fK)(t,a))
const c=l===void 0?scriptsRunBy({command:o,args:r}):[]
return(typeof c==="string"?[]:c).flatMap(t=>{const o=scriptPath(t,e,i)
if(o===void 0||t.isOptional)return[]
const r=t.from==="session"&&(n===true||!e.plugin)
const l=i.hasFile(o)?r&&e.plugin?void 0:whyNotRunnable(t,o,e,i):r&&(0,q.p)(i,o)?void 0:missingScript("the server's script",o,i)
return l?{...l,at:s(a)}:[]})}function undeclaredOptions({pack:e,data:t,placeOf:s},n){const i=e.plugin?.declarations??[]
if(i.length===0||i.some(({file:e})=>!(0,l.Z)(e).data))return[]
const o=i.flatMap(e=>[e.data,...(0,v.DD)(e.data.channels).map(v.eB)]).flatMap(({userConfig:e})=>Object.keys((0,v.eB)(e)))
const r=[...JSON.stringify((0,v.fK)(t,n)).matchAll(/\$\{user_config\.(\w+)\}/g)]
return(0,a.Am)(r.map(([,e=""])=>e)).filter(e=>!o.includes(e)).map(e=>({item:e,at:s(n),message:`the server uses user_config.${e}, which the plugin does not declare`,hint:`Add it under userConfig in plugin.json.${(0,w.au)(e,o)}`}))}const Me=(0,d.N8)({code:"MCP_SERVER_INVALID",severity:"error",summary:"Every MCP server of a project or a plugin can be started.",details:"Reads .mcp.json and a plugin's `mcpServers`. A local server needs a `command`, and a remote one a `type` and a `url`; a project's file needs the `mcpServers` wrapper. A server's script is held to the same as a hook's. One that git ignores is a warning in a plugin, and fine in a project.",appliesTo:serverMaps,check:(e,{project:t})=>{const{data:s,keyPath:n,placeOf:a,fault:i}=e
if(i)return[i]
const o=(0,v.fK)(s,n)
if(!(0,v.Gv)(o))return(0,v.Im)(s)||Array.isArray(o)&&o.length===0?[]:issuesIn(s,n,S.Ikc({})).map(e=>asProblem(e,a))
return Object.keys(o).filter(e=>!/^[_$/#]/.test(e)&&(n.length>0||(0,v.Gv)(o[e]))).flatMap(i=>[...serverIssues(s,[...n,i]).map(e=>asProblem(e,a,"Correct it, or the server does not start.")),...scriptProblems(e,[...n,i],t.tree),...undeclaredOptions(e,[...n,i])])}})
const Oe=/^(?:[A-Z]\w*(?:\([^]+\))?|mcp__[\w.*-]+|[\w*]*\*[\w*]*)$/
function faultOf({rule:e,list:t}){const[s=""]=e.split("(",1)
if(!Oe.test(e))return[`${(0,w.hD)(e)} is no permission rule`,`Write Tool, Tool(specifier) or mcp__server__tool.${(0,w.au)(s,b.It.filter(e=>e!==s))}`]
if(t==="allow"&&s.includes("*")&&!/^mcp__[^*]+__/.test(s))return[`${(0,w.hD)(e)} is ignored in allow, where a glob must start with mcp__SERVER__`,"Name each tool or server."]
if(s==="Bash"&&/:\*(?!\)$)/.test(e))return[`in ${(0,w.hD)(e)}, :* is not at the end`,"Use * without the colon inside a command."]
if(b.EB.test(e))return[`${(0,w.hD)(e)} is ignored, since it names the tool's main parameter`,s==="WebFetch"?"Write WebFetch(domain:HOST).":"Leave the parameter's name and the colon out."]
if(s==="MultiEdit"&&e!==s&&e!=="MultiEdit(*)")return[`${(0,w.hD)(e)} is never consulted`,"Use Edit(path), which covers every tool that edits."]
return}const je=(0,d.N8)({code:"PERMISSION_FORMAT",severity:"warning",summary:"Every permission rule has a form that Claude Code reads.",details:"The forms are `Tool`, `Tool(specifier)`, `mcp__server`, `mcp__server__tool` and `mcp__server__*`; `deny` and `ask` may have other globs too. In a Bash rule, `:*` is valid only at the end. Claude Code ignores a rule on a tool's main parameter, such as `Bash(command:rm *)`, and a path on MultiEdit.",appliesTo:(0,n.__)(d.W0,({subject:e,path:t,file:s,permissions:n})=>n.map(n=>({subject:e,path:t,permission:n,at:(0,l.q)(s,n.keyPath)}))),check:({permission:e,at:t})=>{const[s,n=""]=faultOf(e)??[]
return s===void 0?[]:[{item:e.rule,at:t,message:s,hint:n}]}})
const _e={timeout:S.lqM(S.aig().check(le.NC())),if:de,statusMessage:de,once:pe}
const Ie=new Map([["command",S.Ikc({..._e,command:S.YjP(),args:ue,async:pe,asyncRewake:pe,shell:S.lqM(S.k5n(["bash","powershell"]))})],["http",S.Ikc({..._e,url:ke,headers:fe,allowedEnvVars:ue})],["mcp_tool",S.Ikc({..._e,server:S.YjP(),tool:S.YjP(),input:me})],["prompt",S.Ikc({..._e,prompt:S.YjP(),model:de})],["agent",S.Ikc({..._e,prompt:S.YjP(),model:de})]])
const Se=S.YOg(S.Ikc({matcher:de,hooks:S.YOg(S.Ikc({type:S.YjP()}))}))
function hookIssues(e,t){const s=(0,v.fK)(e,t)
if(!(0,v.Gv)(s))return issuesIn(e,t,me)
if((0,v.Gv)(s.hooks))return[{path:[...t,"hooks"],message:`${(0,ce.P8)(t)} has a second hooks key inside it, so none of its hooks runs`}]
return[...Object.entries(s).flatMap(([s,n])=>b.CJ.includes(s)||Array.isArray(n)?issuesIn(e,[...t,s],Se):[]),...(0,i.tp)(s,t).flatMap(t=>issuesIn(e,t.keyPath,Ie.get(t.data.type)??S.L5J()))]}const Pe=S.Ikc({modules:S.lqM(S.YOg(S.YjP()).check(le.Eb(1,"may name only one module")))})
function hooksFileIssues(e){const t=Object.keys(e).find(e=>b.CJ.includes(e))
if(t!==void 0)return[{path:[t],message:`${t} is at the top of the file, but must be inside a hooks key`}]
if(e.hooks===void 0&&e.modules===void 0)return[{path:[],message:"the file has neither hooks nor modules"}]
return issuesIn(e,[],Pe)}const keysOf=(e,t)=>Object.fromEntries(e.split(" ").map(e=>[e,S.cl6(t)]))
const Ae=(0,P.RZ)(()=>S.Ikc({...keysOf("$schema model agent outputStyle language apiKeyHelper awsAuthRefresh awsCredentialExport otelHeadersHelper plansDirectory effortLevel defaultShell autoUpdatesChannel forceLoginMethod teammateMode",S.YjP()),...keysOf("alwaysThinkingEnabled autoMemoryEnabled disableAllHooks enableAllProjectMcpServers fastMode includeCoAuthoredBy includeGitInstructions respectGitignore showTurnDuration spinnerTipsEnabled",S.zMY()),...keysOf("availableModels claudeMdExcludes companyAnnouncements enabledMcpjsonServers disabledMcpjsonServers allowedHttpHookUrls",S.YOg(S.YjP())),...keysOf("cleanupPeriodDays feedbackSurveyRate autoCompactWindow",S.aig()),...keysOf("sandbox worktree attribution spinnerVerbs",S.Ikc({})),...keysOf("statusLine subagentStatusLine fileSuggestion",S.Ikc({type:S.k5n(["command"]),command:S.YjP()})),...keysOf("env",S.g1P(S.YjP(),S.KCZ([S.YjP(),S.aig(),S.zMY()]))),...keysOf("enabledPlugins",S.g1P(S.YjP(),S.KCZ([S.zMY(),S.YOg(S.YjP())]))),...keysOf("extraKnownMarketplaces",S.g1P(S.YjP(),S.Ikc({source:S.Ikc({})}))),permissions:S.lqM(S.Ikc({additionalDirectories:ue,defaultMode:de}))}))
function absentSettings(e){return(0,d.kg)(e).flatMap(({layout:{manifest:t,settings:[s]=[]}})=>t===void 0||s===void 0||e.project.tree.hasFile(s)?[]:{subject:s,path:s})}function fileProblems({file:e,pack:t},{project:{tree:s}}){const n=(0,i.IZ)(e)
if(n)return[n]
const{data:a,placeOf:o}=inJson(e)
const r=(0,v.DD)(a.modules).flatMap((t,n)=>typeof t==="string"&&!s.hasFile((0,I.ON)(t,(0,I.yS)(e.path))??"")?{path:["modules",n],message:`the module ${t} does not exist`}:[])
const l=t.plugin?[...hooksFileIssues(a),...r]:issuesIn(a,[],Ae())
return l.map(e=>asProblem(e,o,"Correct it, or Claude Code ignores the whole file."))}const xe=(0,d.N8)({code:"SETTINGS_INVALID",severity:"error",label:"CRITICAL",revision:2,summary:"Every settings and hooks file parses, and hooks have the right shape wherever they are declared.",details:"Hooks are read from settings, hooks files, plugin.json, marketplace entries and front matter. Each event is a list of groups; a group has a list of `hooks` and may have a `matcher`, which is text; a handler has a `type` and the fields of that type. A plugin's hooks file wraps its events in `hooks`, or has `modules`, and nothing else has that wrapper twice. The known keys of a settings file must have the right type. A file that does not parse gets one finding, and the rules that need it skip. In a layout with a `manifest`, the first settings file must exist.",appliesTo:e=>[...(0,d.pb)(e),...N(e).filter(e=>!(e instanceof n.MO)),...absentSettings(e)],check:(e,t)=>{if("file"in e)return fileProblems(e,t)
if("keyPath"in e)return hookIssues(e.data,e.keyPath).map(t=>asProblem(t,e.placeOf,"Correct it, or the hook does not run."))
return[{at:(0,c.Wg)(e.path),message:"the settings file does not exist",hint:"Restore it, or change the layout's `settings`."}]}})
const Ne=(0,d.N8)({code:"UNKNOWN_HOOK_EVENT",severity:"warning",summary:"Every hook event is one that Claude Code has.",details:"A hook on a misspelled event never runs. If the event is newer than pmf, add it under `claude_code.hook_events` in the configuration.",appliesTo:(0,n.__)(N,({subject:e,path:t,data:s,keyPath:n,placeOf:a})=>Object.keys((0,v.eB)((0,v.fK)(s,n))).filter(e=>!/^(?:hooks$|description$|[_$/#])/.test(e)).map(s=>({subject:e,path:t,name:s,at:a([...n,s])}))),check:({name:e,at:t},{config:s})=>{const n=[...b.CJ,...(0,h.J)(s).claude_code.hook_events]
const a=(0,w.au)(e,n).trim()||"If it is new, add it under claude_code.hook_events in .pmf.yml."
return n.includes(e)?[]:[{item:e,at:t,message:`${(0,w.hD)(e)} is no known hook event`,hint:a}]}})
const Ce=(0,d.Po)(({installers:e})=>e?.map(({file:e})=>e))
const Te=(0,n.__)(Ce,({file:e,pack:t},s)=>hookScripts(t,s).map(s=>({subject:s,path:s,pack:t,installer:e})))
const Ee=(0,d.N8)({code:"HOOK_NOT_INSTALLED",severity:"error",summary:"Every installer copies every hook.",details:"Installers that name each hook fall behind when one is added. There is one finding for each hook and installer, also when a mapping installs the hook under another name than the settings run. An installer that copies the whole folder passes; one whose list is not a literal is a counted skip. For a script that only updates an installation, it is a warning.",appliesTo:Te,prepare:(e,{host:t})=>t.scripts.load(e.map(({installer:e})=>e)),check:({path:e,pack:t,installer:s},a)=>{const i=summaryOf(s,a)
if(i instanceof n.MO)return n.MO.ofItem(i.reason,s.path)
const o=(0,I.Vb)(e)
const r=mappingOf(t,s,a)
const l=hookScripts(t,a).map(I.Vb)
const h=i.scriptNames.filter(({text:e})=>l.includes((0,I.Vb)(e)))
const d=(0,c.Wg)(s.path,r?.line??h.at(-1)?.line)
const p=r?.names.get(o)
if(p!==void 0){const i=G(a).flatMap(e=>e instanceof n.MO||e.pack!==t||"path"in e.script?[]:e.script.installedAs)
const r=i.find(s=>s!==p&&sourceOfInstalled(s,t,a)===e)
const l=`this installs ${o} as ${p}, but the settings run ${r??""}`
return r===void 0?[]:[{item:s.path,at:d,message:l,hint:"Use one name in both."}]}if(i.copiesHookFolder||!r&&h.some(({text:e})=>(0,I.Vb)(e)===o))return[]
if(r?!r.isWhole:h.length===0)return n.MO.ofItem("the installer does not name its hooks in a literal",s.path)
const u=t.layout.installers?.find(({file:e})=>e===s.path)?.only_updates?"warning":void 0
return[{item:s.path,severity:u,at:d,message:`${s.path} does not install ${o}`,hint:"Copy it there too, or delete the hook."}]}})
function copiesOf(e){return(0,n.__)((0,d.Po)(t=>[t[e]?.file]),(t,{project:s})=>{const{layout:a}=t.pack
const o=s.tree.read(a.settings?.[0]??"")
const r=o&&(0,i.RV)(o)
return[r?{...t,name:a[e]?.name??"",original:r}:new n.MO("the settings file is not valid",t.subject)]})}function literalIn({file:e,name:t},s,a){const i=summaryOf(e,s)
if(i instanceof n.MO)return i
const o=i.values[t]
return o&&!o.gaps.some(a)?o:new n.MO("the installer does not keep its copy as a literal")}function describe({matcher:e,data:t}){const s=(0,v.i)(t.timeout)
const n=(0,v.e1)(t.command)??(0,v.e1)(t.prompt)??(0,v.e1)(t.url)??(0,v.e1)(t.type)??""
return`"${n}"${e&&` on ${e}`}${s===void 0?"":` with timeout ${s}`}`}const Le=(0,d.N8)({code:"INSTALLER_HOOKS_DRIFT",severity:"error",summary:"An installer's copy of the hooks matches the settings.",details:"The function that the layout names as `hooks_copy` must return the same events, matchers, commands and timeouts as the settings file. There is one finding for each event that differs.",appliesTo:copiesOf("hooks_copy"),prepare:(e,{host:t})=>t.scripts.load(e.map(({file:e})=>e)),check:(e,t)=>{const s=literalIn(e,t,()=>true)
if(s instanceof n.MO)return s
const[o,r]=[(0,i.tp)(s.value),e.original.handlers]
return(0,a.Am)([...r,...o].map(({event:e})=>e)).flatMap(t=>{const[n=[],a=[]]=[o,r].map(e=>e.filter(e=>e.event===t).map(describe))
const i=[...a.filter(e=>!n.includes(e)).map(e=>`lacks ${e}`),...n.filter(e=>!a.includes(e)).map(e=>`adds ${e}`)]
const l=`for ${t}, ${e.name} ${i.join(" and ")}`
return i.length>0?{item:t,at:(0,c.Wg)(e.path,s.line),message:l,hint:`Make it match ${e.original.file.path}.`}:[]})}})
const Re=(0,d.Po)(({installers:e=[],installer_sources:t,hooks_copy:s,permissions_copy:n},a,{project:i})=>[...e.map(({file:e})=>e),s?.file,n?.file,...(0,o.NP)(i.tree,t)])
const Ye=(0,d.N8)({code:"INSTALLER_SYNTAX",severity:"error",summary:"Every file of an installer parses.",details:"The layout's `installers` and `installer_sources` are parsed as for HOOK_SYNTAX, and are never run or imported. The rules that read a broken file skip it.",appliesTo:Re,prepare:(e,{host:t})=>t.scripts.load(e.map(({file:e})=>e)),check:({file:e},t)=>syntaxProblems(e,t)})
const De=["",".js",".json",".cjs",".mjs","/index.js"]
function deletedInstallers(e){const{project:{tree:t},change:s}=e
return(0,d.kg)(e).flatMap(({layout:{installers:e=[]}})=>{const n=e.flatMap(({file:e,requires:s=[]})=>t.hasFile(e)?s:[])
return e.filter(({file:e})=>s?.before.tree.hasFile(e)&&!t.hasFile(e)&&!n.includes(e)).map(({file:e})=>({subject:e,path:e}))})}const We=(0,d.N8)({code:"INSTALLER_PATH_MISSING",severity:"error",label:"MISSING",summary:"Every path that an installer needs exists.",details:"Those are the paths that the layout lists under the installer's `requires`, and the files that its JavaScript requires or imports by a relative path. A change that deletes an installer which the layout still lists is reported too.",appliesTo:e=>[...Re(e),...deletedInstallers(e)],prepare:(e,{host:t})=>t.scripts.load(e.flatMap(e=>"file"in e?e.file:[])),check:(e,{project:{tree:t},host:s})=>{if(!("file"in e))return[{at:(0,c.Wg)(e.path),message:"the change deletes this installer",hint:"Restore it, or take it out of the layout's `installers`."}]
const{file:a,pack:i}=e
const o=i.layout.installers?.find(e=>e.file===a.path)?.requires??[]
const r=s.scripts.summaryOf(a)
if(typeof r==="string"&&o.length===0)return new n.MO(r)
const l=(typeof r==="string"?[]:r.imports).map(({text:e,line:t})=>({path:(0,I.ON)(e,(0,I.yS)(a.path))??e,line:t}))
const h=l.filter(({path:e})=>!De.some(s=>t.hasFile(e+s)))
const isImported=e=>h.some(t=>De.some(s=>t.path+s===e))
return[...h,...o.filter(e=>!t.has(e)&&!isImported(e)).map(e=>({path:e,line:1}))].map(({path:e,line:t})=>({item:e,at:(0,c.Wg)(a.path,t),message:`the installer needs ${e}, which does not exist`,hint:"Restore it, or change the installer and the layout."}))}})
const baseRules=e=>e.filter(({rule:e})=>!e.startsWith("Skill(")).map(({list:e,rule:t})=>`${e} ${t}`)
const Fe=(0,d.N8)({code:"INSTALLER_PERMISSIONS_DRIFT",severity:"warning",summary:"An installer's copy of the permissions matches the settings.",details:"The function that the layout names as `permissions_copy` must return the same permission rules as the settings file, apart from the `Skill(\u2026)` entries, which it may spread into the list.",appliesTo:copiesOf("permissions_copy"),prepare:(e,{host:t})=>t.scripts.load(e.map(({file:e})=>e)),check:(e,t)=>{const s=literalIn(e,t,e=>e===""||e==="permissions")
if(s instanceof n.MO)return s
const{permissions:a}=(0,v.eB)(s.value)
if(!Array.isArray((0,v.eB)(a).allow))return new n.MO("the installer does not keep its copy as a literal")
const[o,r]=[baseRules((0,i.U7)(a)),baseRules(e.original.permissions)]
const problem=t=>n=>({item:n,at:(0,c.Wg)(e.path,s.line),message:`${e.name} ${t} the rule ${n}`,hint:`Make it match ${e.original.file.path}.`})
return[...r.filter(e=>!o.includes(e)).map(problem("lacks")),...o.filter(e=>!r.includes(e)).map(problem("adds"))]}})
var qe=s(5723)
var Ke=s(4072)
const Je=String.raw`(?:\s|\*|<[^<>]{0,120}>){1,12}`
const Ve=new RegExp(String.raw`(?<![\w.,#/~+\u2013-])(\d{1,5})${Je}(skills|agents)\b(?!-|/)`,"gi")
const He=/\((?:[^()]{0,40})$|\b(?:the|these|those|other|top|first|last|next|to|about|around|over|under|than|least|most|only|another|adds?|added|removed?|of|per|max|spawns?|launch(?:es)?|dispatch(?:es)?|runs?|uses?|using|needs?|requires?|takes?|picks?|chooses?|and \w+|phase|step|tier|level|wave|v)\s$/i
const Be=/^(?:\s*(?:[-*+]|\d+\.)\s|#+\s)?[\w &/'\u2019`-]{1,40}(?::| [\u2014\u2013-])\s*$/
const Ue=/^\s*(?:\)|(?:in parallel|incl|each|per|at a time|at once|that|which|are|were|have|had)\b)/i
const Ze=/^ (?!(?:organi[sz]|group|design|focus|bas|tailor|cover|includ|packag|bundl)ed)[a-z]+ed\b/i
const Ge=/\b(?:claude|opus|sonnet|haiku|gpt|gemini|llama|version)\s$/i
const ze=/\bv\d+\.\d|\b(?:version|release) \d|\b(?:shipped|had|was|were|launched|started|began|grew|used to|originally|previously|formerly|initially|planned|plans? to)\b/i
const Qe=/(?:^| )(?:has|have|ships|includes|contains|offers|provides|bundles|comes|features)(?: with)?(?: all)?$/i
const Xe=/(?: (?:now|currently|also|only|already|still))+$/i
const et=/\b(?:this|our|we|it|you)\b|^(?:an?|the) (?:[\w-]+ )?(?:pack|plugin|repo|repository|marketplace|collection)\b/i
const tt=/^(?:(?:this|our|the|an?) (?:[\w-]+ )?(?:pack|plugin|repo|repository|marketplace|collection|toolkit)(?: with| of)?)?$/i
const st=/^(?: in (?:all|total)| total)?(?:[.!]?\s*$|[.!] |,? (?:and |[+\xb7|] |\()?\d)/i
const nt=/(?:\b\d{1,5} [a-z-]{1,20}(?: \([^()]{0,60}\))?(?:,? and|,) ?)+$/i
const at=/<h([1-6])\b[^<>]{0,120}>(.{0,200})/gi
const it=/\b(?:change ?log|history|what['\u2019]?s new|new in|release notes|roadmap)\b|^\W*(?:(?:recent |latest )?(?:releases|changes|updates|news)\W*$|unreleased\b|(?:v|version |release v?)\d|\d+\.\d+(?:\.\d|\W*$|\]| [(\u2014\u2013-])|\d{4}-\d\d)/i
const ot=1e3
function hasTooManyCounts({text:e}){return(e.match(Ve)?.length??0)>ot}const bare=e=>e.replace(/<[^<>]*>|\*/g,"")
const rt=(0,P.ph)(e=>{let t=1/0
const s=[...(0,Ke.R)(e).headings.map(({start:e,headingLevel:t,text:s})=>({index:e,level:t,text:s})),...[...e.text.matchAll(at)].flatMap(({index:t,1:s,2:n=""})=>(0,_.i3)(e,t)?[]:{index:t,level:Number(s),text:n})]
return s.sort((e,t)=>e.index-t.index).map(({index:e,level:s,text:n})=>{const a=bare(n.slice(0,200))
if(s<=t)t=it.test(a)?s:1/0
return{offset:e,title:a,isHistory:t<1/0}})})
function titleOf(e){return rt(e)[0]?.title??""}function attribution(e,t,s){const n=e.replace(nt,"").replace(/^\W+/,"").trimEnd()
const a=n.replace(Qe,"").replace(Xe,"")
const i=et.test(a)
const o=!i&&Qe.test(n)&&/[A-Z`\]]/.test(a)
const r=o||n!==""&&tt.test(a)||/^total\W*$/i.test(n)
return{isCertain:s||o||i&&Qe.test(n),owner:o?a:void 0,proof:r&&st.test(t)?"total":r||s||n===""?"likely":void 0}}const lt={name:"counts and their proof",schema:S.YOg(S.Ikc({of:S.k5n(["skills","agents"]),digits:S.YjP(),offset:S.aig(),nearby:S.YjP(),isCertain:S.zMY(),owner:S.lqM(S.YjP()),proof:S.lqM(S.k5n(["total","likely"])),isListed:S.zMY()}))}
const ct=(0,P.ph)(e=>e.derive(lt,()=>(0,a.pD)([...markedClaims(e),...claimsInProse(e)],({offset:e})=>String(e))))
function markedClaims({text:e}){return[...e.matchAll(/<!--[ \w:]{0,30}?(skill|agent)s?[_-]?(?:count|total) *-->(?:\s|<\w[^<>]{0,120}>){0,6}(\d{1,5})\b/gi)].map(({index:e,0:t,1:s="",2:n=""})=>({of:s.toLowerCase()==="skill"?"skills":"agents",digits:n,offset:e+t.length-n.length,nearby:"",isCertain:true,proof:"total",isListed:false}))}function followsVersionLabel(e,t){const{textBlocks:s}=(0,Ke.R)(e)
const n=s.findLastIndex(({start:e})=>e<=t)
const a=s[n]?.listDepth?s.slice(0,n).findLast(({listDepth:e})=>e===0):s[n]
return/^\*\*[^*\n]{0,60}(?:\bv\d+\.\d|\d+\.\d+\.\d|\b20\d\d\b|\b(?:phase|sprint) \d)/i.test(a?.text??"")&&a?.headingLevel===0}function claimsInProse(e){let t=0
const isInHistory=s=>{const n=rt(e)
while((n[t]?.offset??1/0)<=s)t++
return n[t-1]?.isHistory??false}
return[...e.text.matchAll(Ve)].flatMap(({index:t,0:s,1:n="",2:a=""})=>{const i=e.lineAt(t)
const o=bare(e.text.slice(Math.max(e.offsetOf(i),t-300),t))
const r=bare(e.text.slice(t+s.length,t+s.length+200).split("\n",1).join())
const l=/\b(?:total|all)\b\W{0,4}(?:of )?$/i.test(o)
const c=He.test(o)||Be.test(o)||Ue.test(r)||/^\s*\|/.test(o)
const h=s.includes("\n")&&!s.includes("<")
if(c&&!l||h||(0,_.i3)(e,t))return[]
const d=o.split(/[.!?;] /).at(-1)??""
const p=ze.test(d)||/^ (?:in|as of|at) (?:v|version |release )\d/i.test(r)
if(p||Ze.test(r)||Ge.test(o)||isInHistory(t)||followsVersionLabel(e,t))return[]
const u=attribution(d,r,l)
if(!u.isCertain&&(0,I.sl)(e.path)&&t>(rt(e)[1]?.offset??1/0))return[]
return{...u,of:a.toLowerCase()==="skills"?"skills":"agents",digits:n,offset:t,nearby:`${o} ${r}`,isListed:/^[^.!]*[:(\u2014\u2013]/.test(r)}})}const ht=["README.md","CLAUDE.md"]
const wordsOf=e=>` ${(e.toLowerCase().match(/[a-z\d]+/g)??[]).join(" ")} `
function isOwnName(e,t,s){const n=wordsOf(e.replace(/^the /i,""))
const a=[t,...s.flatMap(({plugin:e,layout:t})=>e?.names??[t.name])]
return wordsOf(t).includes(n)||a.some(e=>n.includes(wordsOf(e)))}function claims(e){const t=(0,d.kg)(e)
const s=t.filter(({layout:e})=>e.name!==J.$X.name&&e.name!==J.u8)
const i=s.length>0?s:t.filter(({layout:e})=>e.name===J.u8)
const packsFor=e=>{const s=t.filter(({layout:t,plugin:s})=>t.counts?.includes(e)&&!(s&&ht.includes(e)))
return s.length>0?s:i.length>0?i:t}
const o=t.length>0?(0,a.Am)([...ht,...t.flatMap(({layout:e})=>e.counts??[])]):[]
return e.project.tree.readAll(o).flatMap(e=>{if(hasTooManyCounts(e))return[new n.MO(`${e.path} counts skills or agents more often than the limit of ${ot} times`,e.path)]
const t=packsFor(e.path)
const isAboutOnePlugin=({nearby:e})=>t.length>1&&t.some(({plugin:t})=>t?.names.some(t=>e.includes(t)))
const s=ct(e).filter(e=>t.some(t=>t[e.of].length>0)&&!isAboutOnePlugin(e)).filter(({owner:s})=>s===void 0||isOwnName(s,titleOf(e),t))
return s.map(s=>({...(0,n.aJ)(e),...s,packs:t}))})}function totalsOf({packs:e,of:t},s){const i=e.map(({plugin:e})=>e)
if((0,V.kB)((0,o.m0)(s.project).plugins,i))return new n.MO(z.G_)
let[r,l]=[0,0]
for(const a of e){const e=(0,z.cr)(a,t,s)
if(e instanceof n.MO)return e
r+=e.length
l+=e.filter(e=>a.layout.uncounted?.includes(e)).length}const c=e.length>1||e[0]?.root===""?(0,o.m0)(s.project)[t]:[]
return[r,r-l,...e.some(({layout:e})=>e.manifest)?[]:[(0,a.Am)(e.flatMap(e=>e[t].map(({name:e})=>e))).length,c.length,(0,a.Am)(c.map(({name:e})=>e)).length,t==="skills"?r+(0,a.cz)(e.map(({commands:e})=>e.length)):r]]}const dt=(0,P.ph)(({change:e,...t})=>e&&{...t,project:e.before})
const pt=(0,P.ph)(e=>claims(e).filter(e=>!(e instanceof n.MO)))
function provenTotal(e,t,s){const n=dt(s)
const a=(n?pt(n):[]).find(({path:t,of:s,digits:n,nearby:a})=>t===e.path&&s===e.of&&n===e.digits&&a===e.nearby)
const i=n&&a&&totalsOf(a,n)
const o=Array.isArray(i)?i.indexOf(Number(e.digits)):-1
const r=e.proof!==void 0&&!e.isListed
if(o>=0&&r)return t[o]
const l=!(0,I.sl)(e.path)&&e.nearby.trim()===""
const c=r&&ct(e.file).some(({proof:t,of:s,digits:n})=>t==="total"&&s===e.of&&n===e.digits)
return e.proof==="total"||l||c?t[0]:void 0}const ut=(0,d.N8)({code:"COUNT_MISMATCH",severity:"warning",isQuick:true,summary:"A stated total of skills or agents is right.",details:'Reads README.md, CLAUDE.md, each plugin\'s README.md and the layout\'s `counts` for totals such as "40 skills", also between HTML comments and tags. Subtotals such as "(5 skills)" or "Planning: 5 skills", tables and fenced blocks are no claim about the whole. Nor is a number under a version or changelog heading, in a sentence about the past, or said of another product. Past the opening of a file, a number counts only where its sentence says that it is the total. Where there is a manifest, its skills count. `--fix` corrects a number that a comment marks as the total, that is plainly said of the whole pack, or that was the total until the change. It leaves one whose sentence narrows it down or lists the skills.',appliesTo:claims,check:(e,t)=>{const{file:s,of:a,digits:i,offset:o}=e
const r=totalsOf(e,t)
if(r instanceof n.MO)return r
if(r.includes(Number(i)))return[]
const[l=0]=r
const c=provenTotal(e,r,t)
return[{item:a,at:s.at(o),message:`this says ${i} ${a}, but there ${l===1?"is":"are"} ${l}`,hint:c===void 0?`If it means the total, write ${l}.`:`Write ${c}.`,fix:c===void 0?void 0:(0,qe.NI)(s,[o],i,String(c))}]}})
const mt=(0,d.Po)(({version_file:e})=>[e])
function versionIn(e){const t=e.text.trim()
return/^\d/.test(t)&&y()(t)?t:void 0}const ft=(0,n.__)(mt,e=>{const t=versionIn(e.file)
return[t===void 0?new n.MO("the version file is not valid"):{...e,version:t}]})
const gt=(0,d.N8)({code:"VERSION_INVALID",severity:"error",summary:"The version file holds a semantic version.",details:"White space around it is fine; a leading v, or fewer than three numbers, is not. The rules that compare the version skip until it is mended.",appliesTo:mt,check:({file:e})=>versionIn(e)?[]:[{at:e.at(0),message:`${(0,w.hD)(e.text.trim())} is no semantic version`,hint:"Write it like 1.3.0."}]})
const kt=(0,n.__)(ft,({path:e,version:t},{project:s})=>{const a=s.tree.read((0,I.uJ)((0,I.yS)(e),"package.json"))
if(!a)return[]
const{data:i,fault:o}=(0,l.Z)(a)
const r=(0,v.e1)(i?.version)
const c=o??{at:(0,l.q)(a,["version"]),message:`the package's version is ${r??""}, but ${e} is ${t}`,hint:`Set it to ${t}.`,fix:(0,qe.WV)(a,e=>e.set(["version"],t))}
return o||r!==void 0?[{...(0,n.aJ)(a),stated:r,expected:t,problem:c}]:[]})
function marketplacePairs(e){return(0,d.kg)(e).flatMap(({plugin:e})=>{const t=(0,v.e1)(e?.manifest&&(0,l.Z)(e.manifest).data?.version)
if(!e?.manifest||t===void 0)return[]
const{path:s}=e.manifest
return e.entries.flatMap(({file:e,keyPath:a,data:i})=>{const o=(0,v.e1)(i.version)
const r=`the marketplace says version ${o??""}, but ${s} says ${t}`
const c={item:s,severity:"warning",at:(0,l.q)(e,[...a,"version"]),message:r,hint:"Make them the same, or keep the version in plugin.json alone."}
return o===void 0?[]:{...(0,n.aJ)(e),stated:o,expected:t,problem:c}})})}const yt=(0,d.N8)({code:"VERSION_MISMATCH",severity:"error",summary:"The version is the same wherever it is stated.",details:"A package.json beside the layout's version file must have the same version; `--fix` sets it. A plugin.json that differs from its entry in the marketplace is a warning.",appliesTo:e=>[...kt(e),...marketplacePairs(e)],check:({stated:e,expected:t,problem:s})=>e===t?[]:[s]})
const vt=(0,d.N8)({code:"VERSION_MISSING",severity:"error",label:"MISSING",summary:"The layout's version file exists.",details:"Where a layout has a `version_file`, its installers read the version from there, and fail without it.",appliesTo:e=>(0,d.kg)(e).flatMap(({layout:{version_file:e}})=>e===void 0?[]:{subject:e,path:e}),check:({path:e},{project:t})=>t.tree.hasFile(e)?[]:[{at:(0,c.Wg)(e),message:`${e} does not exist`,hint:"Add it, with a version such as 1.3.0."}]})
const wt=(0,d.N8)({code:"VERSION_TAG_MISMATCH",severity:"warning",summary:"The version file agrees with the latest tag.",details:"The latest tag is the nearest one behind the checked-out commit that holds a version. A clone without such a tag, as a shallow one usually is, is a counted skip.",appliesTo:ft,check:({file:e,version:t},{host:s})=>{const a=s.history?.latestTag()
if(a===void 0)return new n.MO("there is no version tag")
const i=`${e.path} is ${t}, but the latest tag is ${a}`
return/\d+\.\d+\.\d+.*/.exec(a)?.[0]===t?[]:[{at:e.at(0),message:i,hint:"Tag the release, or correct the file."}]}})
const bt=(0,d.N8)({code:"AGENT_GHOST",severity:"error",isQuick:true,summary:"Every agent that a manifest lists exists.",details:"Fires for a listed name with no Markdown file, and for an absent path under `agents` in plugin.json or marketplace.json.",...(0,z.e2)("agents","agents")})
const $t=(0,d.N8)({code:"AGENT_ORPHAN",severity:"error",isQuick:true,summary:"Every agent on disk is in the manifest.",details:"The manifest's `agents` may be a list, or an object of lists. An agent that it does not list is never installed. `--fix` adds it.",appliesTo:(0,z.fh)("agents"),check:z.vk})
var Mt=s(3506)
const Ot=/status|progress|tasks|todo|inventory|index|registry|metrics|counts?\b|checklist|queue|coverage/i
function artifactsOf(e,{folder:t,heading:s,schema:n,migrated:i=[]},o){const{headings:r}=(0,Ke.R)(e)
const l=r.find(({text:e})=>e.toLowerCase().startsWith(s.toLowerCase()))
if(!l)return[]
const c=l.end
const h=e.text.slice(c,r.find(e=>e.start>=c&&e.headingLevel<=l.headingLevel)?.start)
const followsConvention=()=>[e,...o.readAll(o.filesUnder((0,I.yS)(e.path)))].some(({text:e})=>e.includes(n))
const kindOf=e=>{if(e.endsWith(".md"))return Ot.test(e)?"candidate":"narrative"
return(0,Mt.k)(i)(e)||followsConvention()?"migrated":"without convention"}
const d=[...h.matchAll(new RegExp(String.raw`${(0,w.Nt)(t)}/[\w./{}[\]<>*-]{1,200}\.(?:json|md)\b`,"g"))]
const p=d.filter(([e])=>!/\/\.|\.local\.|\/\*\./.test(e.slice(t.length)))
return(0,a.pD)(p,([e])=>e).map(({index:e,0:t})=>({path:t,offset:c+e,kind:kindOf(t)}))}const jt=(0,n.__)(d.HQ,(e,{project:t})=>{const s=e.pack.layout.artifacts
return s?[{...e,convention:s,artifacts:artifactsOf(e.file,s,t.tree)}]:[]})
const _t=(0,d.N8)({code:"ARTIFACT_MIGRATION_CANDIDATE",severity:"warning",summary:"Skills write structured data as JSON, not as Markdown.",details:"Where the layout has an `artifacts` convention, this fires for a Markdown output whose name suggests lists, states or counts, such as status.md. The report has the tally of migrated skills.",appliesTo:jt,check:({file:e,artifacts:t})=>t.filter(({kind:e})=>e==="candidate").map(({path:t,offset:s})=>({item:t,at:e.at(s),message:`${t} looks like structured data in Markdown`,hint:"Write it as a JSON artifact, which tools can read."})),tally:e=>{const t=["candidate","without convention","migrated","narrative"]
const s=e.map(({artifacts:e})=>t.find(t=>e.some(e=>e.kind===t)))
const having=e=>s.filter(t=>t===e).length
return{title:"JSON artifact migration, in skills",figures:{migrated:having("migrated"),candidates:having("candidate"),"without the convention":having("without convention"),"right as Markdown":having("narrative"),"no output":having()}}}})
const It=(0,d.N8)({code:"ARTIFACT_CONVENTION_MISSING",severity:"warning",summary:"A skill that writes JSON follows the pack's convention for it.",details:"Where the layout has an `artifacts` convention, a skill that writes a JSON file must name the convention's schema in one of its own files.",appliesTo:jt,check:({file:e,artifacts:t,convention:{schema:s}})=>t.filter(({kind:e})=>e==="without convention").map(({path:t,offset:n})=>({item:t,at:e.at(n),message:`the skill writes ${t} without the convention`,hint:`Give the file "$schema": "${s}", and say so in the skill.`}))})
var St=s(5389)
const must=(e,t)=>S.YPB(e,{error:t,abort:true})
function partPath(e,t=""){return S.YjP().check(must(e=>e.startsWith("./"),"must start with ./"),must(e=>!e.split(/[/\\]/).includes(".."),"must not have .. in it, since only the plugin's own folder is installed"),must(e=>!/[*\\]|\$\{/.test(e),"must be a plain path, with no glob, variable or backslash"),must(t=>e?.test(t)??true,`must name ${t}`))}const Pt=(0,P.RZ)(()=>{const some=(...e)=>S.lqM(S.KCZ([...e,S.YOg(e.length>1?S.KCZ(e):e[0])]))
const e=partPath(/\.json$/,"a .json file")
const t=S.Ikc({})
const s=S.Ikc({name:ge,email:de,url:de})
const n=S.FsL(S.pdi(e=>e==="."?"./":e),partPath(/(?<!\.md)$/i,"a folder, not a file"))
const a=S.FsL(S.pdi(e=>typeof e==="string"?e.replace(/^https:\/\/.*\/(?=.*\.(?:mcpb|dxt)$)/,"./"):e),partPath(/\.(?:json|mcpb|dxt)$/,"a .json, .mcpb or .dxt file"))
const i=S.Ikc({source:S.lqM(partPath()),content:de,description:de,argumentHint:de,model:de,allowedTools:ue}).check(S.YPB(({source:e,content:t})=>e===void 0!==(t===void 0),"must have either source or content"))
const o=(0,he.YI)({type:S.k5n(["string","number","boolean","directory","file"]),title:S.YjP(),description:S.YjP(),required:pe,default:S.lqM(S.L5J()),options:S.lqM(S.YOg(S.L5J())),multiple:pe,sensitive:pe,min:S.lqM(S.aig()),max:S.lqM(S.aig())}).check(S.YPB(e=>!e.options||e.required===true||[e.default].flat().every(t=>e.options?.includes(t)),"has options, so it needs a default among them, or required: true"))
const r=S.lqM(S.g1P(S.YjP().check(le.Fk(/^[A-Za-z_]\w*$/,"must be named with letters, digits and _")),o))
const l=S.g1P(S.YjP(),S.Ikc({command:ge.check(must(e=>!e.includes(" ")||/^[/$]/.test(e),"must be one word, with its arguments under args")),args:ue,extensionToLanguage:S.g1P(S.YjP().check(le.Fk(/^\./,"must start with a dot")),S.YjP())}))
const c=(0,he.YI)({name:ge,command:ge,description:S.YjP(),when:S.lqM(S.YjP().check(le.Fk(/^(?:always$|on-skill-invoke:.)/,"must be always, or on-skill-invoke: with a skill's name")))})
const h=S.lqM(S.KCZ([e,S.YOg(c).check(S.YPB(e=>new Set(e.map(({name:e})=>e)).size===e.length,"has one name twice"))]))
const d=ge.check(must(e=>!/\s/.test(e),"must be a plugin's name, without spaces"))
const p={version:de,description:de,displayName:de,author:S.lqM(s),homepage:S.lqM(ke),repository:de,license:de,keywords:ue,defaultEnabled:pe,dependencies:S.lqM(S.YOg(S.KCZ([d,S.Ikc({name:d,version:de,marketplace:de})]))),userConfig:r,channels:S.lqM(S.YOg((0,he.YI)({server:ge,displayName:de,userConfig:r}))),settings:me,skills:some(n),commands:S.lqM(S.KCZ([partPath(),S.YOg(partPath()),S.g1P(S.YjP(),i)])),agents:some(partPath(/\.md$/,"a .md file, not a folder")),outputStyles:some(partPath()),workflows:some(partPath()),hooks:some(e,t),mcpServers:some(a,t),lspServers:some(e,l)}
const u=S.Ikc({...p,name:ge.check(must(e=>!/[\s@:/]|[^ -~]/.test(e),"must be one word of ASCII letters, digits and hyphens")),$schema:de,types:S.lqM(partPath()),experimental:S.lqM(S.FsL(S.pdi(v.eB),S.Ikc({monitors:h,themes:some(partPath())})))})
const m=ge.check(must(e=>/^[A-Za-z\d][\w.-]*$/.test(e),"must be one word of ASCII letters, digits and hyphens"))
const f=S.Ikc({name:m.check(must(e=>!/^(?:inline|builtin|skills-dir|synced)$|official.*(?:claude|anthropic)|^(?:claude|anthropic)-(?:official|marketplace$|marketplace-|plugins-v\d)/i.test(e),"is reserved, or passes for one of Anthropic's")),owner:s,description:de,version:de,metadata:S.lqM(S.Ikc({description:de,version:de,pluginRoot:de})),plugins:S.YOg(S.Ikc({...p,name:m,source:S.KCZ([S.YjP(),t]),category:de,tags:ue,strict:pe}))})
return{plugin:u,marketplace:f}})
const At={ref:de,sha:S.lqM(S.YjP().check(le.Fk(/^[0-9a-f]{40}$/,"must be a whole commit id, in lower case")))}
const xt=(0,P.RZ)(()=>new Map([["github",S.Ikc({repo:ge,...At})],["url",S.Ikc({url:ge,...At})],["git-subdir",S.Ikc({url:ge,path:ge,...At})],["npm",S.Ikc({package:ge,version:de,registry:de})],["archive",S.Ikc({url:ke.check(must(e=>e.startsWith("https:"),"must start with https://")),sha256:de})],["command",S.Ikc({command:ge,mode:S.lqM(S.k5n(["copy","link"]))})]]))
function sourceShape(e,t){if((0,v.Gv)(e))return xt().get(e.source)??S.Ikc({source:S.k5n([...xt().keys()].map(String))})
if(typeof e!=="string")return S.L5J()
return S.YjP().check(must(e=>!(0,I.gU)(e),'is an address, which needs an object such as { "source": "url", "url": "\u2026" }'),must(e=>e==="."||e.startsWith("./")||t&&!e.includes("/"),"must start with ./"),must(e=>!e.split("/").includes(".."),"must not have .. in it"))}function allManifests(e){const{tree:t}=e.project
const{marketplaces:s,plugins:a}=(0,o.m0)(e.project).plugins
const as=(e,t)=>t?[{...(0,n.aJ)(t),shape:e}]:[]
const i=(0,d.kg)(e).flatMap(({layout:{manifest:e}})=>e===void 0||t.hasFile(e)?[]:[{subject:e,path:e,shape:"profile"}])
return[...i,...(0,z.LN)(e).flatMap(e=>e instanceof n.MO?[]:as("profile",e.file)),...s.flatMap(e=>as("marketplace",e)),...a.flatMap(({manifest:e})=>as("plugin",e))]}const Nt=["commands","agents","skills","hooks","outputStyles","themes"]
const Ct=S.YOg(S.Ikc({path:S.YOg(S.KCZ([S.YjP(),S.aig()])),message:S.YjP()}))
function shapeIssues(e,t,s){return e.derive({name:`faults of a ${s}`,schema:Ct},()=>{const e=(0,v.fK)(t,["metadata","pluginRoot"])!==void 0
const n=s==="marketplace"?(0,v.DD)(t.plugins).map(v.eB):[]
return[...issuesIn(t,[],Pt()[s]),...n.flatMap(({source:s},n)=>issuesIn(t,["plugins",n,"source"],sourceShape(s,e)))]})}function*marketplaceIssues(e,t,{project:s}){yield*shapeIssues(e,t,"marketplace")
const n=new Set
for(const[e,{name:s}]of(0,v.DD)(t.plugins).map(v.eB).entries()){if(typeof s==="string"&&n.has(s))yield{path:["plugins",e,"name"],message:`an earlier entry is called ${(0,w.hD)(s)} too`}
n.add(s)}const a=(0,v.eB)(t.renames)
for(const[e,t]of Object.entries(a))if(typeof t==="string"&&!n.has(t)&&!Object.hasOwn(a,t))yield{path:["renames",e],message:`${(0,w.hD)(e)} is renamed to ${(0,w.hD)(t)}, which no entry is called`}
for(const{manifest:t,entries:n}of(0,o.m0)(s).plugins.plugins)for(const{keyPath:s,data:a}of n.filter(t=>t.file===e)){const e=Nt.find(e=>a[e]!==void 0)
if(t&&a.strict===false&&e!==void 0)yield{path:[...s,"strict"],message:`with strict: false the entry alone defines the plugin, so it cannot have ${e} while ${t.path} exists`}}}function reservedName(e,{name:t,author:s}){if(typeof t!=="string"||!b.NQ.test(t)||/anthropic/i.test(JSON.stringify(s??"")))return[]
const n=`the name ${(0,w.hD)(t)} is reserved for Anthropic, so claude plugin validate refuses it`
return[{item:"reserved name",severity:"advisory",at:(0,l.q)(e,["name"]),message:n,hint:"Choose a name that does not start with claude or anthropic."}]}const Tt=(0,d.N8)({code:"MANIFEST_INVALID",severity:"error",label:"CRITICAL",isQuick:true,revision:2,summary:"Every manifest parses, and is one that its reader accepts.",details:"plugin.json and marketplace.json are held to what Claude Code loads: the required keys, the types of the known ones, names, paths that start with `./` and stay inside the plugin, each kind of `source`, no entry's name twice, and no parts in a `strict: false` entry whose plugin has a manifest. Unknown keys are fine. A layout's manifests need `skills` (a list, or `mandatory` and `optional`) and `agents`. A file that does not parse gets one finding, and the rules that need it skip.",appliesTo:allManifests,check:({path:e,file:t,shape:s},n)=>{if(!t)return[{at:(0,c.Wg)(e),message:"the manifest does not exist",hint:"Restore it."}]
const{data:a}=(0,l.Z)(t)
if(!a||s==="profile")return[(0,St._8)(t,St.Fx[s])??[]].flat()
const i=s==="plugin"?shapeIssues(t,a,s):[...marketplaceIssues(t,a,n)]
return[...i.map(e=>asProblem(e,e=>(0,l.q)(t,e),"Correct it, or Claude Code does not load the plugin.")),...s==="plugin"?reservedName(t,a):[]]}})
var Et=s(4746)
const warning=(e,t,s,n)=>({item:e,severity:"warning",at:t,message:s,hint:n})
const isOn=e=>/^(?:true|yes|on|1)$/i.test(String(e))
function isClaudes({pack:e,path:t}){return e.plugin?(0,V.vo)(e.plugin):(0,I.FK)(t,(0,I.uJ)(e.root,".claude"))}function*skillProblems({path:e,pack:t},{project:{tree:s}}){if((0,I.Vb)(e)!=="SKILL.md")yield{item:"file name",at:(0,c.Wg)(e),message:`the skill does not load on Linux, since its file is ${(0,I.Vb)(e)}`,hint:"Rename it to SKILL.md."}
const n=(0,I.yS)(e)
const a=t.layout.skills??[]
const i=a.some(t=>[e,n,(0,I.yS)(n)].includes(t))
const o=t.plugin?.declared.some(({kind:e,path:t})=>e==="skills"&&t!==a[0])
const isLinked=()=>a.some(e=>s.children(e).some(t=>s.realPath((0,I.uJ)(e,t))===n))
const r=!t.plugin&&s.hasFolder((0,I.uJ)((0,I.yS)((0,I.yS)(n)),".claude-plugin"))
if(!i&&!o&&!r&&!isLinked())yield warning("depth",(0,c.Wg)(e),`the skill lies too deep for Claude Code, which looks only directly in ${a[0]??""}`,t.plugin?"Move it up, or list its folder under skills in plugin.json.":"Move its folder up.")}function*agentProblems({file:e,path:t,pack:s},{project:n}){const a=(0,O.E)(e)
const i=s.plugin?.declarations.find(({file:e,data:t})=>e===s.plugin?.manifest&&t.agents!==void 0)
if(i&&a&&!s.plugin?.declared.some(e=>e.kind==="agents"&&(0,I.FK)(t,e.path??"\0")))yield warning("not listed",(0,c.Wg)(t),`the agent does not load, since agents in ${i.file.path} replaces the folder and leaves it out`,"List it there, or remove the list.")
if(!a){const n=/^---\n(?:name|description):/m.exec(e.text.slice(0,1e3))
if(n&&!(0,_.i3)(e,n.index))yield{item:"front matter",at:e.at(n.index),message:"the front matter is not at the top of the file, so the agent has no name or description",hint:"Move what stands above it below it."}
else if((0,I.Vb)((0,I.yS)(t))==="agents"&&!/^[A-Z_-]+\.md$/.test((0,I.Vb)(t)))yield warning("front matter",e.at(0),`the agent has no front matter, so Claude Code ${s.plugin?"cannot tell when to use it":"skips it"}`,"Add one with name and description, or move the file out of the folder.")
return}if(a.error)return
const o=(0,v.e1)(a.data.name)
const r=[...o===void 0&&!s.plugin?["name"]:[],...(0,v.Im)(a.data.description)?["description"]:[]]
const l=o===void 0&&(0,I.Vb)((0,I.yS)(t))!=="agents"
if(r.length>0&&!l)yield warning("fields",a.at(),`the agent has no ${r.join(" and no ")}, so Claude Code ${s.plugin?"cannot tell when to use it":"skips it"}`,"Add that to the front matter.")
if(o!==void 0&&!s.plugin&&/^-|:/.test(o))yield{item:"name",at:a.at("name"),message:`Claude Code skips the agent, since its name ${(0,w.hD)(o)} has a colon or starts with a hyphen`,hint:"Use letters, digits and inner hyphens."}
for(const e of(0,Et.OT)(a)){const t=s.skills.find(t=>t.name===e.split(":").at(-1))
const i=t&&n.tree.read(t.path)
if(i&&isOn((0,O.E)(i)?.data["disable-model-invocation"]))yield warning(`preload ${e}`,a.at("skills"),`the skill ${(0,w.hD)(e)} is not preloaded, since it has disable-model-invocation`,"Remove that from the skill, or the skill from this list.")}}function namesakes(e,{project:{tree:t}}){const callName=({kind:s,name:n,path:a})=>{const i=t.read(a)
const o=(0,v.e1)(i&&(0,O.E)(i)?.data.name)
return s==="skill"?o??n:`${e.plugin?(0,I.yS)(a):""} ${o??a}`}
return[e.agents,e.plugin&&e.plugin.entries.length<2?e.skills:[]].flatMap(e=>{const s=e.filter(isClaudes)
t.readAll(s.map(({path:e})=>e))
return[...(0,a.$z)(s,callName)].flatMap(([e,[t,...s]])=>s.map(({subject:s,path:n,kind:a})=>({subject:s,path:n,problems:()=>[warning("name twice",(0,c.Wg)(n),`${t?.path??""} is called ${(0,w.hD)(e.slice(e.indexOf(" ")+1))} too, so only one of the two ${a}s loads`,"Give each its own name.")]})))})}function misplaced(e,{project:{tree:t}}){const candidate=(e,t,s)=>({subject:e,path:e,problems:()=>[warning("place",(0,c.Wg)(e),t,s)]})
const s=["skills","agents","commands","hooks"].flatMap(s=>{const n=(0,I.uJ)(e.root,".claude-plugin",s)
const a=e.plugin?.declared.some(({path:e})=>e!==void 0&&(0,I.FK)(e,n))
const[i]=e.plugin&&!a&&t.realPath(n)===n?t.filesUnder(n):[]
return i===void 0?[]:candidate(i,`Claude Code does not look for ${s} inside .claude-plugin`,"Move the folder up, beside .claude-plugin.")})
const n=(0,I.uJ)(e.root,e.plugin?"skills":".claude/skills")
const a=(0,V.vo)(e.plugin)||e.layout.name===J.$X.name?t.children(n).filter(e=>(0,I.sl)(e)&&!/^(?:[A-Z_]+\.|_)/.test(e)):[]
const i=t.readAll(a.map(e=>(0,I.uJ)(n,e))).filter(e=>(0,O.E)(e)?.data.description!==void 0)
return[...s,...i.map(({path:e})=>candidate(e,"a skill is a folder, so this file does not load",`Move it to ${e.replace(/\.md$/i,"")}/SKILL.md.`))]}const Lt=(0,d.N8)({code:"NEVER_LOADED",severity:"error",summary:"Claude Code loads every skill and agent that lies in its folders.",details:"An error for a skill whose file is not called SKILL.md, an agent whose front matter is not at the top, and a project's agent with a colon in its name. A warning for a skill that lies too deep or is a loose file, parts inside .claude-plugin, an agent without front matter, name or description, one that the manifest's `agents` leaves out, one name used twice, and a preloaded skill that has `disable-model-invocation`.",appliesTo:e=>[...(0,n.__)((0,n._M)(d.HQ,isClaudes),t=>[{...t,problems:()=>[...skillProblems(t,e)]}])(e),...(0,n.__)((0,n._M)(d.X6,isClaudes),t=>[{...t,problems:()=>[...agentProblems(t,e)]}])(e),...(0,d.kg)(e).flatMap(t=>[...namesakes(t,e),...misplaced(t,e)])],check:({problems:e})=>e()})
var Rt=s(1796)
var Yt=s(37)
const Dt=200
const Wt=/^([ -]*)(\w[\w-]*):(?: +(\S.*))?$/gm
const Ft=/(?<=[.!?"'\] ]) #(?: (?!(?:of|or|and)\b)|$)/
function needsQuotes(e,t){return!/^(?:["'|>]|[[{][^\]}]*$|$)|:$/.test(t)&&(0,Yt.h)(`${e}: ${t}`).error!==void 0}function unquotedValues(e,{start:t,end:s,plainFields:n}){const a=[]
let i=""
const o=e.text.slice(t,s).replace(Wt,(e,s,o,r="",l)=>{const c=r.split(Ft,1).join().trimEnd()
if(!s)i=o
if(!n.includes(i)||a.length>Dt||!needsQuotes(o,c))return e
a.push({key:o,value:c,offset:t+l+e.length-r.length,isNested:s!==""})
return`${s}${o}: ${JSON.stringify(c)}`})
return a.length>0&&!(0,Yt.h)(o).error?a:void 0}function*breachesOfSpec({name:e,file:t,path:s,pack:n},a){const breach=(e,s,n)=>({item:`${e} spec`,severity:"warning",at:a?.at(e)??t.at(0),message:s,hint:n})
const{name:i,description:o}=a?.data??{}
if(i!==void 0){const t=typeof i==="number"?String(i):(0,v.e1)(i)??""
if(!b.LK.test(t)||t.length>b.Rl)yield breach("name",`the name ${(0,w.hD)(t)} breaks the Agent Skills spec`,`Use 1 to ${b.Rl} lower-case letters, digits and single inner hyphens.`)
else if(e&&e!=="skills"&&t!==e&&(0,I.yS)(s)!==n.root)yield breach("name",`the name is ${(0,w.hD)(t)}, but the folder is ${(0,w.hD)(e)}`,"Make them the same.")}const r=((0,v.e1)(o)??"").replace(/[\u{10000}-\u{10ffff}]/gu," ").length
if(r===0)yield breach("description","the skill has no description","Say in the front matter what it does and when to use it.")
if(r>b.q$)yield breach("description",`the description has ${r} characters`,`Shorten it to ${b.q$}.`)}function isPartOfSkill({path:e},t){let s=(0,I.yS)((0,I.yS)(e))
while(s!==""&&!t.hasFile(`${s}/SKILL.md`))s=(0,I.yS)(s)
return s!==""}const qt=S.Ikc({name:S.cl6(S.KCZ([S.YjP(),S.aig()])),description:S.cl6(S.KCZ([S.YjP(),S.aig(),S.zMY()])),"allowed-tools":S.cl6(S.KCZ([S.YjP(),S.YOg(S.YjP())])),shell:S.cl6(S.k5n(["bash","powershell"]))})
function skill_frontmatter_invalid_syntaxProblems({file:e,kind:t},s,n){const a=t==="skill"?"warning":"advisory"
const i=/limit|maxDepth|alias.* (?:itself|expand)/.test(n.reason)?void 0:unquotedValues(e,s)
if(!i){const t=e.text.slice(s.start,s.end).replace(/^\t+/gm,e=>"  ".repeat(e.length))
const a=/^duplicated mapping key|^tab characters/.test(n.reason)&&!(0,Yt.h)(t,true).error
const i=a?"":", so Claude Code drops all of its fields"
return[{severity:a?"warning":void 0,at:n.at,message:`the front matter is not valid YAML${i}: ${n.reason}`,hint:"Correct the syntax there. A text of several lines needs | after its key, and each line indented."}]}return i.map(({key:t,value:s,offset:n,isNested:i})=>({item:t,severity:i?void 0:a,at:e.at(n),message:`${t} is not valid YAML without quotes, so ${i?"Claude Code drops":"stricter tools drop"} the whole front matter`,hint:"Put the value in quotes.",fix:(0,qe.NI)(e,[n],s,JSON.stringify(s))}))}const Kt=(0,d.N8)({code:"SKILL_FRONTMATTER_INVALID",severity:"error",revision:2,summary:"The front matter of a skill, an agent or a command parses, and a skill's follows the Agent Skills spec.",details:"An error when the file cannot be read, when Claude Code cannot parse its front matter, or when `name`, `description`, `allowed-tools` or `shell` has a type that it refuses. What Claude Code tolerates is milder: a repeated key, a tab, and a top-level value that needs quotes, which `--fix` adds and which is only an advisory outside a skill. Also a warning when a skill's `name` is not 1 to 64 lower-case letters, digits and single inner hyphens equal to its folder, or its `description` is not 1 to 1,024 characters.",appliesTo:e=>[...(0,d.te)(e),...(0,d.VI)(e),...(0,d.nt)(e)],check:(e,{project:{tree:t}})=>{const{file:s,kind:n}=e
if(s.unreadable)return[{at:s.at(0),message:`the file ${s.unreadable}`,hint:"Make it an ordinary Markdown file."}]
const a=(0,Rt.KK)(s)
if(a)return[{at:s.at(0),message:`the file ${a}`,hint:"Save it as UTF-8."}]
const i=(0,O.E)(s)
const o=i?.error?skill_frontmatter_invalid_syntaxProblems(e,i,i.error):issuesIn(i?.data??{},[],qt).map(e=>asProblem(e,e=>i?.at(...e)??s.at(0),"Correct the value. Text that starts with a bracket needs quotes."))
const r=o.every(({severity:e,item:t})=>e!==void 0&&t!==void 0)
return[...o,...n==="skill"&&r&&!isPartOfSkill(e,t)?breachesOfSpec(e,i):[]]}})
const Jt=(0,d.N8)({code:"SKILL_GHOST",severity:"error",isQuick:true,revision:2,summary:"Every skill that a manifest lists exists.",details:"Fires for a listed name with no SKILL.md, and for an absent path under `skills`, `commands`, `mcpServers`, `lspServers`, `outputStyles`, `workflows` or a local `source` in plugin.json or marketplace.json. `--fix` leaves it alone, since only you know whether the skill or the entry is the mistake.",...(0,z.e2)("skills","source",...V.m.filter(e=>e!=="agents"&&e!=="hooks"))})
function dueEntries(e,{file:t,form:s="{name}",except:a=[]},i){const o=i.project.tree.read(t)
const r=(0,z.cr)(e,"skills",i)
if(!o)return i.change?.before.tree.hasFile(t)?[new n.MO(`${t} does not exist`)]:[]
if(r instanceof n.MO)return[r]
const l=r.filter(e=>!a.includes(e)).map(e=>{const n=s.replaceAll("{name}",()=>e)
return{subject:e,path:t,file:o,text:n,isThere:new RegExp(String.raw`${(0,w.Nt)(n)}(?![\w-])`).test(o.text)}})
const c=l.filter(({isThere:e})=>!e).length
if(c<=10||c<=l.length*.75)return l
return[{...(0,n.aJ)(o),text:`${l.length-c} of the ${l.length} skills`,isThere:false,isEmptied:true},...l.flatMap(({subject:e,isThere:s})=>s?[]:new n.MO(`${t} leaves out most skills, which is reported once`,e,t))]}const Vt=(0,d.N8)({code:"SKILL_NOT_LISTED",severity:"warning",summary:"The files that must name every skill do.",details:"A layout's `lists` are files such as an overview page or a routing table. A skill that one of them leaves out is hard to find. A list that lacks more than ten skills and three quarters of them all gets one warning instead of one for each. Emptying or deleting a list resolves no earlier finding.",appliesTo:e=>(0,d.kg)(e).flatMap(t=>(t.layout.lists??[]).flatMap(s=>dueEntries(t,s,e))),check:({path:e,file:t,text:s,isThere:n,isEmptied:a})=>{if(n)return[]
const[i,o]=a?[`this must list every skill, but names only ${s}`,"Add the others, or take the file out of the layout's `lists`."]:[`${s} is not listed here`,"Add it."]
return[{item:e,at:t.at(0),message:i,hint:o}]}})
const homeOf=({path:e})=>(0,I.yS)((0,I.yS)(e))
function listsSkillsOneByOne({root:e,manifest:t,entries:s}){return!t&&s.length>0&&s.every(({file:t,data:s})=>homeOf(t)===e&&Array.isArray(s.skills))}function marketplaceItems(e){return(0,d.kg)(e).flatMap(({plugin:t,skills:s})=>{const a=t?.manifest?.path??s[0]?.path
if(!t||a===void 0)return[]
const i=(0,o.m0)(e.project).plugins.marketplaces.findLast(e=>(0,I.FK)(t.root,homeOf(e)))
if(!i)return[]
const r=(0,l.Z)(i).data
if(!r||!Array.isArray(r.plugins))return[new n.MO(z.G_)]
const c=i.path
if(!listsSkillsOneByOne(t)){const s=t.entries.length>0||(0,v.DD)(r.plugins).some(e=>t.names.includes((0,v.e1)((0,v.eB)(e).name)??""))
const n=e.project.tree.children(t.root).some(e=>/^\.\w+-plugin$/.test(e))
const o=t.manifest!==void 0||t.root!==homeOf(i)&&!n
return o||s?[{subject:(0,I.Vb)(t.root)||a,path:a,what:"plugin",marketplace:c,isListed:s}]:[]}const isNamed=e=>t.declared.some(t=>t.path!==void 0&&(0,I.FK)((0,I.yS)(e.path),t.path))
return s.map(e=>({subject:e.subject,path:e.path,what:"skill",marketplace:c,isListed:isNamed(e)}))})}const Ht=(0,d.N8)({code:"SKILL_ORPHAN",severity:"error",isQuick:true,summary:"Every skill on disk is in the manifest.",details:"A skill that the layout's manifest does not list is never installed. `--fix` adds it. Manifests that list only some skills have no orphans. A plugin or skill that the marketplace does not offer is a warning.",appliesTo:e=>[...(0,z.fh)("skills")(e),...marketplaceItems(e)],check:(e,t)=>{if("pack"in e)return(0,z.vk)(e,t)
const s=`the ${e.what} is not listed in ${e.marketplace}`
return e.isListed?[]:[{severity:"warning",at:(0,c.Wg)(e.path),message:s,hint:"List it there, so that it can be installed."}]}})
const Bt=(0,n.__)((0,n._M)(d.W0,({pack:e,path:t})=>e.layout.skill_permissions===true&&t===e.layout.settings?.[0]),({pack:e,path:t,file:s,permissions:a},i)=>{const o=(0,z.cr)(e,"skills",i)
const r=new Set(a.filter(({list:e})=>e==="allow").map(({rule:e})=>e))
return o instanceof n.MO?[o]:o.map(e=>({subject:e,path:t,file:s,allowed:r}))})
const Ut=(0,d.N8)({code:"SKILL_PERMISSION_MISSING",severity:"error",summary:"The settings allow every skill of the manifest.",details:"Where the layout has `skill_permissions`, its settings must have `Skill(NAME)` under `permissions.allow` for each listed skill, or allow `Skill` whole. `--fix` adds the entry.",appliesTo:Bt,check:({subject:e,file:t,allowed:s})=>{const n=`Skill(${e})`
if([n,`Skill(${e} *)`,`Skill(${e}:*)`,"Skill","Skill(*)"].some(e=>s.has(e)))return[]
const a=["permissions","allow"]
return[{at:(0,l.q)(t,a),message:`permissions.allow lacks ${n}`,hint:"Add it.",fix:(0,qe.WV)(t,e=>e.add(a,n))}]}})
function inventory(e,t){const{all:s,layoutNames:n,skills:r,agents:l}=(0,o.m0)(e)
const settings=()=>e.tree.readAll((0,a.Am)(s.flatMap(e=>e.settingsPaths)))
return[{key:"layouts",noun:"layout",value:n},{key:"skills",noun:"skill",value:r.length},{key:"agents",noun:"agent",value:l.length},{key:"hooks",noun:"hook",value:t?void 0:(0,a.cz)(settings().map(e=>(0,i.RV)(e)?.handlers.length??0))}]}function jsonFiles(e){const{marketplaces:t,plugins:s}=(0,o.m0)(e.project).plugins
const a=[...t,...s.map(({manifest:e})=>e)]
return[...(0,d.pb)(e),...(0,z.LN)(e),...a.flatMap(e=>e?(0,n.aJ)(e):[])]}const Zt={rules:{"Skills and agents":[bt,$t,It,_t,Tt,Lt,Kt,Jt,Vt,Ht,Ut],"Hooks and settings":[ne,ie,oe,Me,re,je,xe,Ne],Installers:[Ee,Le,We,Fe,Ye],"Versions and counts":[ut,gt,yt,vt,wt],"Claude Code compatibility":[m,$,M,j]},inventory:inventory,jsonFiles:jsonFiles,folderRecords:[{fileName:"SKILL.md"}]}})}
