"use strict"
exports.id=7997
exports.ids=[7997]
exports.modules={78469:(function(e,t,s){const n=s(7163)
const compare=(e,t,s)=>new n(e,s).compare(new n(t,s))
e.exports=compare}),7997:(function(e,t,s){s.r(t)
s.d(t,{checks:()=>ke})
var n=s(83776)
var a=s(47275)
var i=s(58284)
var r=s(37319)
var o=s(961)
var l=s(98933)
const c=864e5
const h=7
function changelogCopy({project:{tree:e},config:t}){const{copy:s,meta:n}=(0,l.v)(t)
return e.hasFile(s)||e.hasFile(n)?[{subject:s,path:s}]:[]}const d=(0,o.N8)({code:"CHANGELOG_STALE",severity:"warning",summary:"The copy of Claude Code's changelog is at most a week old.",details:"Only for a repository that keeps a copy at `paths.changelog`. Its age is `fetchedAt` in the meta file beside it. `pmf changelog` refreshes both; a check never does.",appliesTo:changelogCopy,check:({path:e},{project:{tree:t},config:s,host:n})=>{const o="Run pmf changelog."
const d=t.read((0,l.v)(s).meta)
const p=(0,i.aQ)(d&&(0,a.qF)(d).data?.fetchedAt)
if(!d||p===void 0)return[{at:(0,r.Wg)(d?.path??e),message:"nothing says when the changelog was fetched",hint:o}]
if(!t.hasFile(e))return[{at:d.at(0),message:`${e} does not exist`,hint:o}]
const f=(n.now-p)/c
return f>h?[{at:(0,a.q1)(d,["fetchedAt"]),message:`the changelog was fetched ${Math.floor(f)} days ago`,hint:o}]:[]}})
var p=s(78469)
var f=s.n(p)
var u=s(58780)
var m=s.n(u)
var g=s(12935)
var v=s(84040)
var y=s(7928)
var k=s(43953)
var w=s(59008)
function verifiedVersion({project:e,config:t}){const s=e.tree.readAll((0,y.m0)(e).all.flatMap(({layout:e})=>e.verified_state??[]))
return(0,k.J)(t).claude_code.verified_version??s.flatMap(e=>(0,g.e1)((0,a.qF)(e).data?.lastVerifiedVersion)??[])[0]??w.RL}const b=(0,o.N8)({code:"CLAUDE_CODE_VERSION_DRIFT",severity:"advisory",summary:"The pack was checked with the newest Claude Code in the changelog copy.",details:`Counts the releases after \`claude_code.verified_version\`, and quotes the first of their notes about hooks, front matter and deprecations. Without that setting, the layout's \`verified_state\` is used, and then ${w.RL}, which pmf's own facts follow.`,appliesTo:changelogCopy,check:({path:e},t)=>{const s=t.project.tree.read(e)
const a=verifiedVersion(t)
if(!s||!m()(a))return new n.MO(s?"the verified version is no semantic version":"the changelog copy does not exist")
const i=(0,l.y)(s.text).filter(({version:e})=>m()(e)&&f()(e,a)>0)
const[r]=i
if(!r)return[]
const o=i.flatMap(e=>e.notes.split("\n")).filter(e=>/\bhook event|front ?matter|deprecat|breaking|\bremoved\b/i.test(e))
const c=o.slice(0,3).map(e=>(0,v.$Q)(e.replace(/^\W+/,""),120)).join("; ")
const h=`${(0,v.U9)(i.length,"release")} of Claude Code came after ${a}${c&&`: ${c}`}`
return[{at:s.at(r.offset),message:h,hint:`Read them, then run pmf verified ${r.version}.`}]}})
const O=(0,o.N8)({code:"DEPRECATED_PATTERN",severity:"warning",summary:"Skills, agents, commands and settings use nothing that Claude Code has retired.",details:`pmf knows of ${w.U8.map(({what:e,since:t})=>`${e.replace("$","\\$")} (${t})`).join("; ")}. \`claude_code.deprecated\` in the configuration adds more. There is one finding for each pattern and file.`,appliesTo:e=>[...(0,o.BG)(e),...(0,o.W0)(e)],check:({file:e},{config:t})=>{const s=(w.wZ.some(t=>e.includes(t))?w.U8:[]).map(({what:t,since:s,pattern:n,hint:a})=>({item:t,offset:e.text.search(n),message:`deprecated since Claude Code ${s}: ${t}`,hint:a}))
const n=(0,k.J)(t).claude_code.deprecated.map(({pattern:s,hint:n})=>({item:s,offset:t.pattern(s)(e.text)?.offset??-1,message:`deprecated: ${s}`,hint:n}))
return[...s,...n].filter(({offset:e})=>e>=0).map(({offset:t,...s})=>({...s,at:e.at(t)}))}})
var $=s(91790)
function uses(e){const t={skills:(0,o.HQ)(e),agents:(0,o.X6)(e)}
return w.Gv.flatMap(({name:e,of:s,field:a,isUsed:i})=>{const r=s.flatMap(e=>t[e]).filter(e=>!(e instanceof n.MO))
const o=r.find(({pack:e})=>e.layout.suggest_features)
const l=o?.pack.layout.manifest??(o??r[0])?.path
const c=r.filter(({file:e})=>i((0,$.E)(e)?.data[a])).length
return l===void 0?[]:{subject:l,path:l,name:e,field:a,using:c,able:r.length,isSuggested:o!==void 0}})}const _=(0,o.N8)({code:"FEATURE_OPPORTUNITY",severity:"advisory",summary:"The pack makes use of Claude Code's newer features.",details:"The report tallies how many skills and agents use agent memory, a forked context, hooks in front matter and a list of allowed tools. Where the layout has `suggest_features`, a feature that none uses is an advisory.",appliesTo:uses,check:({path:e,name:t,field:s,using:n,isSuggested:a})=>a&&n===0?[{item:s,at:(0,r.Wg)(e),message:`nothing in the pack uses ${t}`,hint:`See whether the ${s} field would help.`}]:[],tally:(e,t)=>({title:"How many skills and agents use each optional feature of Claude Code",figures:{...Object.fromEntries(e.map(({name:e,using:t,able:s})=>[e,`${t} of ${s}`])),"packaged as a plugin":(0,o.kg)(t).some(({plugin:e})=>e?.manifest??e?.entries[0])?"yes":"no"}})})
const x=/^(?:[A-Z]\w*(?:\([^]+\))?|mcp__[\w.*-]+|[\w*]*\*[\w*]*)$/
function faultOf({rule:e,list:t}){const[s=""]=e.split("(",1)
if(!x.test(e))return[`${(0,v.hD)(e)} is no permission rule`,`Write Tool, Tool(specifier) or mcp__server__tool.${(0,v.au)(s,w.It.filter(e=>e!==s))}`]
if(t==="allow"&&s.includes("*")&&!/^mcp__[^*]+__/.test(s))return[`${(0,v.hD)(e)} is ignored in allow, where a glob must start with mcp__SERVER__`,"Name each tool or server."]
if(s==="Bash"&&/:\*(?!\)$)/.test(e))return[`in ${(0,v.hD)(e)}, :* is not at the end`,"Use * without the colon inside a command."]
if(w.EB.test(e))return[`${(0,v.hD)(e)} is ignored, since it names the tool's main parameter`,s==="WebFetch"?"Write WebFetch(domain:HOST).":"Leave the parameter's name and the colon out."]
if(s==="MultiEdit"&&e!==s&&e!=="MultiEdit(*)")return[`${(0,v.hD)(e)} is never consulted`,"Use Edit(path), which covers every tool that edits."]
return}const j=(0,o.N8)({code:"PERMISSION_FORMAT",severity:"warning",summary:"Every permission rule has a form that Claude Code reads.",details:"The forms are `Tool`, `Tool(specifier)`, `mcp__server`, `mcp__server__tool` and `mcp__server__*`; `deny` and `ask` may have other globs too. In a Bash rule, `:*` is valid only at the end. Claude Code ignores a rule on a tool's main parameter, such as `Bash(command:rm *)`, and a path on MultiEdit.",appliesTo:(0,n.__)(o.W0,({subject:e,path:t,file:s,permissions:n})=>n.map(n=>({subject:e,path:t,permission:n,at:(0,a.q1)(s,n.keyPath)}))),check:({permission:e,at:t})=>{const[s,n=""]=faultOf(e)??[]
return s===void 0?[]:[{item:e.rule,at:t,message:s,hint:n}]}})
var A=s(36357)
var M=s(47367)
var E=s(25340)
var C=s(55316)
var S=s(49341)
var T=s(78128)
var N=s(13386)
var I=s(33125)
var P=s(39776)
var R=s(95737)
var L=s(875)
const F=(0,L.ph)(e=>(0,T.$z)((0,E.Xr)(e).flatMap(e=>e.parts.map(t=>({loading:e,part:t}))),({part:t})=>e.tree.ownPath(t.path)))
const isCut=({faults:e=[]})=>e.some(({item:e})=>e==="cap")
const loadedByOthers=(e,{loading:t,part:s})=>((0,A.kA)(s)?F(e).get(e.tree.ownPath(s.path))??[]:[]).flatMap(e=>e.loading!==t&&(0,A.kA)(e.part)&&!(0,A.h0)(e.part)?e.part:[])
function isPointedTo(e,{kind:t,path:s}){const n=/^skill\.md$/i.test((0,S.Vb)(s))?`${(0,S.Vb)((0,S.yS)(s))}/${(0,S.Vb)(s)}`:(0,S.Vb)(s)
const a=t==="instructions"?s:n
return D(e).some(e=>e.path!==s&&e.text.includes(a))}const D=(0,L.ph)(e=>{const t=(0,E.Xr)(e).flatMap(({parts:e})=>e.filter(e=>(0,A.kA)(e)&&!(0,A.h0)(e)&&e.plugin===void 0))
return e.tree.readAll((0,T.Am)([...t.map(({path:e})=>e),".vscode/settings.json"]))})
const milder=(e,t)=>R.o.indexOf(e)>R.o.indexOf(t)?e:t
function severityOf(e,t){const{loading:s,part:n,fault:a}=t
const i=s.client.checkedAgainst!==void 0&&s.hints===void 0
const r=a.loses==="session"||loadedByOthers(e,t).every(isCut)
const o=milder(i&&r?"error":"warning",a.atMost??"error")
const l=["place","depth"].includes(a.item)&&(0,A.kA)(n)&&isPointedTo(e,n)
return l?milder(o,n.kind==="skill"?"warning":"advisory"):o}function isReported(e,{loading:t,part:s,fault:n}){const a=t.hints?.some(e=>(0,S.FK)(n.at.file,e))??true
const isAnothers=()=>(F(e).get(e.tree.ownPath(s.path))??[]).some(e=>e.loading!==t&&(!(0,A.h0)(e.part)||e.part.importedBy===void 0))
return a&&!(n.isForOthers&&isAnothers())}const J={instructions:"the instructions",rule:"the rule",skill:"the skill",agent:"the agent",command:"the command",hook:"the hook",server:"the server",settings:"the file"}
function outcomeOf({part:e,fault:t}){if(t.loses==="session")return"start"
if(t.loses==="file")return"read any of the file"
if(e.importedBy!==void 0&&t.at.file===e.importedBy)return`import ${e.path}`
const s=e.kind==="hook"?"run":e.kind==="server"?"start":"load"
const n=e.kind==="instructions"&&t.at.file!==e.path?e.path:J[e.kind]
return`${s} ${n}${t.loses==="some of it"?" as meant":""}`}function sentenceOf(e,t){const s=(0,T.Am)(e.map(({loading:e})=>e.client.title))
const n=e.every(({loading:e})=>e.client.checkedAgainst===void 0)
const a=n?`by ${s.length>1?"their":"its"} documentation, `:""
return`${a}${(0,v.KE)(s,"and")} ${s.length>1?"do":"does"} not ${outcomeOf(t)}`}const gravest=e=>R.o.find(t=>e.includes(t))??"advisory"
const lossesIn=e=>e.flatMap(e=>(e.part.faults??[]).map(t=>({...e,fault:t})))
const V=(0,L.ph)(e=>lossesIn([...F(e).values()].flat()).filter(t=>t.fault.code&&isReported(e,t)))
function partsJudged(e,...t){return({project:s})=>{const n=(0,T.$z)(V(s).filter(({fault:t})=>t.code===e),({fault:e})=>s.tree.ownPath(e.at.file))
const problemsIn=e=>[...(0,T.$z)(n.get(s.tree.ownPath(e))??[],({fault:e})=>`${e.item} ${e.reason}`).values()].flatMap(e=>e.slice(0,1).map(t=>{const{item:n,at:a,reason:i,hint:r}=t.fault
const o=gravest(e.map(e=>severityOf(s,e)))
return{item:n,at:a,severity:o,message:`${sentenceOf(e,t)}: ${i}`,hint:r}}))
const a=[...[...n.values()].flat().map(({part:e,fault:t})=>t.at.file===e.path?e:{path:t.at.file,subject:void 0}),...(0,E.Xr)(s).flatMap(({parts:e})=>e.filter(({kind:e})=>t.includes(e)))]
return(0,T.pD)(a,({path:e})=>s.tree.ownPath(e)).map(({path:e,subject:t=e})=>({subject:t,path:e,problems:()=>problemsIn(e)}))}}function weighFlaw(e,t,s){const n=(F(e).get(e.tree.ownPath(t))??[]).filter(({part:e})=>e.kind==="skill")
if(n.length===0||n.some(({part:e})=>e.plugin!==void 0))return
const a=lossesIn(n).filter(t=>t.fault.item===s&&isReported(e,t))
const[i]=a
const r=a.map(t=>milder(severityOf(e,t),t.fault.loses?"warning":"error"))
const o=n.some(({loading:e,part:t})=>e.client.checkedAgainst&&!t.faults?.length)
return{severity:gravest(r),outcome:i&&sentenceOf(a,i),isSeenToLoad:o}}function defineClientRule(e,{appliesTo:t,prepare:s,check:a,...i}){return(0,o.N8)({...i,appliesTo:s=>[...t(s).map(e=>e instanceof n.MO?e:{subject:e.subject,path:e.path,own:e,problems:()=>[]}),...partsJudged(i.code,...e)(s)],prepare:s&&((e,t)=>s(e.flatMap(({own:e})=>e??[]),t)),check:({own:e,problems:t},s)=>e?a(e,s):t()})}function missing(e,t,{project:{tree:s}}){return s.hasFile(e)?[]:[{...(0,P._Q)("the hook",e,s),at:t}]}const W=(0,n.__)(N.Gc,({script:e,command:{isOptional:t},at:s,...n})=>[{...n,problems:a=>t?[]:missing("path"in e?e.path:(0,N.$d)(e.installedAs,n.pack,a),s,a)}])
const K=(0,n.__)((0,o.Po)(({hooks:e,installers:t})=>e===void 0?[]:t?.map(({file:e})=>e)),({file:e,...t})=>{const{pack:s}=t
const{hooks:a="",prefix:i}=s.layout
const problems=t=>{const o=(0,N.YG)(e,t)
if(o instanceof n.MO)return o
const l=(0,N.GS)(s,e,t)?.names
const isHook=({text:t,line:s})=>l?l.has(t):t.startsWith(i??"")&&/hook/i.test(e.text.slice(e.offsetOf(s),e.offsetOf(s+1)))
const c=(0,T.pD)(o.scriptNames.filter(isHook),({line:e,text:t})=>l?t:String(e))
return c.flatMap(({text:s,line:n})=>missing((0,S.uJ)(a,(0,S.Vb)(s)),(0,r.Wg)(e.path,n),t))}
return[{...t,problems:problems}]})
const Y=(0,n.__)(o.HQ,({subject:e,path:t,file:s,pack:n})=>{if(n.layout.hooks===void 0)return[]
const a=new RegExp(String.raw`(?:${(0,v.Nt)(N.az)}|${(0,v.Nt)(n.layout.hooks)})/([\w-]+\.(?:py|sh|[cm]?js))\b`,"g")
const i=(0,T.pD)([...s.text.matchAll(a)].filter(({index:e})=>!(0,C.jM)(s,e)),([,e=""])=>e)
return i.map(({index:a,1:i=""})=>({subject:e,path:t,pack:n,problems:e=>missing((0,N.$d)(i,n,e),s.at(a),e)}))})
const q=/\bhooks?\W{1,4}`([\w-]+\.(?:py|sh|[cm]?js))`|`([\w-]+\.(?:py|sh|[cm]?js))`\W{1,3}hook\b/gi
const U=(0,n.__)(o.HQ,({subject:e,path:t,file:s,pack:n},{project:{tree:a}})=>{const i=n.layout.hooks??(0,S.uJ)(n.root,n.plugin?"hooks":N.az)
if(!a.hasFolder(i)||!s.includes("ook"))return[]
const r=[...s.text.matchAll(q)].map(({index:e,1:t,2:s=""})=>({index:e,name:t??s}))
return(0,T.pD)(r.filter(({index:e})=>!(0,C.jM)(s,e)),({name:e})=>e).map(({index:r,name:o})=>({subject:e,path:t,pack:n,problems:e=>{if(a.filesNamed(o).length>0)return[]
const t=n.layout.hooks===void 0?(0,S.uJ)(i,o):(0,N.$d)(o,n,e)
const l=o.startsWith(n.layout.prefix??"\0")||e.change?.before.tree.hasFile(t)
return missing(t,s.at(r),e).map(e=>l?e:{...e,severity:"warning"})}}))})
function byConfiguration(e){const t=e.config.at("layouts")
const s=(0,o.kg)(e).flatMap(({layout:{hooks:e="",required_hooks:t=[]}})=>t.map(t=>(0,S.uJ)(e,t)))
return s.map(s=>({subject:s,path:s,problems:()=>missing(s,t,e)}))}const asHookSource=({subject:e,path:t,problem:s})=>({subject:e,path:t,problems:e=>[s(e)??[]].flat()})
const B=defineClientRule(["hook"],{code:"HOOK_MISSING",severity:"error",label:"MISSING",revision:3,summary:"Every hook script that something names exists.",details:"A script is required when a hook's command in any client, an installer, a skill, a plugin's manifest or the layout's `required_hooks` names it. A command is parsed as shell, through runners such as `uv run`, `poetry run` and `timeout`, with `${CLAUDE_PLUGIN_ROOT}` and `$CLAUDE_PROJECT_DIR` expanded. Programs on PATH, paths under `~/`, and a script that the command tests for first are left alone. A command that does not parse is a counted skip. A plugin's script that git ignores is a warning, and so is a hook that a skill names only by a file name without the layout's prefix.",appliesTo:e=>[...W(e),...K(e),...Y(e),...U(e),...byConfiguration(e),...(0,I.$N)(e,"hooks").map(asHookSource)],prepare:(e,t)=>t.host.scripts.load((0,T.Am)(e.map(({pack:e})=>e)).flatMap(e=>e?(0,N.qp)(e,t):[])),check:({problems:e},t)=>e(t)})
var G=s(58711)
var H=s(1084)
const z=defineClientRule(["hook"],{code:"HOOK_NEVER_RUNS",severity:"warning",revision:2,summary:"Every hook can be triggered.",details:"A client loads these without a word and never runs them: a matcher that fits no tool (`bash`, `mcp__server` without `__.*`, `Bash(git *)`, another client's name for it) or no way in which a session starts or ends, a type that the client or the event does not support, an `if` on an event without a tool, a `command` with arguments in it beside `args`, and in Gemini CLI a timeout that was meant as seconds.",appliesTo:(0,n._M)(G.Y9,({handler:e})=>w.CJ.includes(e.event)),check:({handler:e,placeOf:t})=>[...(0,H.e)(e)].flatMap(([s,n,a])=>{if(s==="matcher"&&e.keyPath.at(-1)!==0)return[]
const i=t([...e.keyPath.slice(0,s==="matcher"?-2:void 0),s])
return{item:`${e.event} ${s} ${s==="matcher"?e.matcher:""}`,at:i,message:n,hint:a}})})
const X=(0,n.__)(N.Gc,({script:e,command:t,pack:s,at:n,subject:a,path:i},{project:{tree:r}})=>"path"in e&&r.hasFile(e.path)?[{subject:a,path:i,at:n,fault:(0,P.Hw)(t,e.path,s,r)}]:[])
const Q=(0,n.__)(G.Y9,({subject:e,path:t,pack:s,data:n,handler:a,placeOf:i})=>{const r=(0,P.gM)(a.data,t,n,s)
return r?[{subject:e,path:t,at:i([...a.keyPath,"command"]),fault:r}]:[]})
const Z=defineClientRule(["hook"],{code:"HOOK_NOT_RUNNABLE",severity:"error",revision:2,summary:"Every hook's script can be started where the hook runs.",details:"The script exists, but it is run directly, and git has it without the executable bit or with CRLF line ends; or its path starts with a variable that is not set there, such as `CLAUDE_SKILL_DIR`, or `CLAUDE_PLUGIN_ROOT` outside a plugin; or a plugin names it by a relative path, which counts from the user's project; or it lies outside the plugin, and is not installed with it. A shell script with CRLF line ends that is handed to a shell is a warning.",appliesTo:e=>[...X(e),...Q(e).filter(e=>!(e instanceof n.MO))],check:({at:e,fault:t})=>t?[{...t,at:e}]:[]})
function scripts(e){const t=(0,N.Gc)(e).flatMap(e=>e instanceof n.MO||!("path"in e.script)?[]:e.script.path)
const s=(0,M.cS)(e.project).filter(({client:e})=>e.id!=="claude").flatMap(t=>(0,E.wu)(e.project)(t).parts).flatMap(({kind:e,command:t,scripts:s=[]})=>e==="hook"&&t!==void 0?s:[])
const a=(0,T.Am)([...(0,o.kg)(e).flatMap(t=>(0,N.gY)(t,e)),...t,...s])
return e.project.tree.readAll(a).map(n.aJ)}const ee=(0,o.N8)({code:"HOOK_SYNTAX",severity:"error",revision:3,summary:"Every hook script parses.",details:"JavaScript is parsed with acorn, and Python by one `python3 -I` process that only calls `ast.parse`; nothing is run. Other languages, and Python on a machine without python3, are counted skips.",appliesTo:(0,L.ph)(scripts),prepare:(e,{host:t})=>t.scripts.load(e.map(({file:e})=>e)),preparesEarly:true,check:({file:e},t)=>(0,N.uf)(e,t)})
var te=s(89366)
const se=defineClientRule(["server"],{code:"MCP_SERVER_INVALID",severity:"error",revision:2,summary:"Every MCP server of a project or a plugin can be started.",details:"Reads .mcp.json, a plugin's `mcpServers`, and the servers of every other [client in use](clients.md). Each client has a file, a key and a shape of its own, and ignores those of the others. In Claude Code a local server needs a `command`, and a remote one a `type` and a `url`; a project's file needs the `mcpServers` wrapper, and settings.json starts no server. A server's script is held to the same as a hook's. One that git ignores is a warning in a plugin, and fine in a project.",appliesTo:({project:e})=>(0,te.X5)(e,(0,M.cS)(e).some(({client:e})=>e.id==="claude")),check:(e,{project:t})=>[...(0,te.Vy)(e),...(0,te.C1)(e).flatMap(s=>(0,te.Q0)(e,s,t.tree))]})
const ne=(0,o.N8)({code:"NEVER_LOADED",severity:"error",revision:2,summary:"Each client in use loads the instructions, rules, skills, agents and commands that are meant for it.",details:"Fires for a wrong name, ending or folder, a link that leads nowhere, a skill that lies too deep, a rule whose globs start with `./`, and a file whose fields [a client](clients.md) refuses. It is an error when the real client was seen to drop the file and no client in use loads it. It is a warning when another client loads it, when the fact is second-hand, when an instruction file sends the agent to it, and for most parts of a plugin. `pmf context` shows all that a client leaves out.",appliesTo:partsJudged("NEVER_LOADED","instructions","rule","skill","agent","command"),check:({problems:e})=>e()})
const ae=(0,o.N8)({code:"PARTLY_LOADED",severity:"error",summary:"Each client in use loads all of an instruction file, and a rule for the files that it names.",details:"Fires for a file past [a client's](clients.md) cap, and names the first section that is lost. That is an error when the real client was seen to cut the file and no client in use loads all of it. The rest are warnings: an `@` import of something that exists and is not imported, such as a folder, and a rule whose scope the client does not read, as with `globs` in .claude/rules. BROKEN_REFERENCE has the imports that lead to nothing.",appliesTo:partsJudged("PARTLY_LOADED","instructions","rule"),check:({problems:e})=>e()})
var ie=s(60537)
var re=s(82766)
var oe=s(99155)
function absentSettings(e){return(0,o.kg)(e).flatMap(({layout:{manifest:t,settings:[s]=[]}})=>t===void 0||s===void 0||e.project.tree.hasFile(s)?[]:{subject:s,path:s})}function unreadFiles({project:e}){const t=(0,E.Xr)(e).flatMap(({unread:e})=>e.filter(({path:e})=>/\.(?:jsonc?|toml)$/.test(e)))
return(0,T.pD)(t,({path:e})=>e).map(({path:e,unreadable:t=""})=>new n.MO(`${e} ${t}`,e))}const le=defineClientRule(["settings"],{code:"SETTINGS_INVALID",severity:"error",label:"CRITICAL",revision:3,summary:"Every client accepts its configuration, and hooks have the right shape wherever they are declared.",details:"Each file is read as [its client](clients.md) reads it: as strict JSON, with comments, or as TOML. One that does not parse gets one finding, and the rules that need it skip. The known keys must have the right type. An unknown value, or a key that a client refuses, may be newer than pmf and only warns; but an unknown `permissions.defaultMode` is an error, since Claude Code then skips the whole file with its `deny` rules. Claude Code's hooks are read from settings, hooks files, plugin.json, marketplace entries and front matter. Each event is a list of groups inside `hooks`; a group has a list of `hooks` and may have a `matcher`, which is text; a handler has a `type` and the fields of that type. A plugin's hooks file may have `modules` instead. In a layout with a `manifest`, the first settings file must exist.",appliesTo:e=>[...(0,o.pb)(e),...(0,G.Sq)(e).filter(e=>!(e instanceof n.MO)),...absentSettings(e),...unreadFiles(e)],check:(e,t)=>{if("file"in e)return(0,ie.h)(e.file,e.pack,t.project.tree).map(({item:e,at:t,reason:s,hint:n,atMost:a})=>({item:e,at:t,message:s,hint:n,severity:a}))
if("keyPath"in e)return(0,re.c)(e.data,e.keyPath).map(t=>(0,oe.gr)(t,e.placeOf,"Correct it, or the hook does not run."))
return[{at:(0,r.Wg)(e.path),message:"the settings file does not exist",hint:"Restore it, or change the layout's `settings`."}]}})
var ce=s(28395)
var he=s(45723)
var de=s(91796)
var pe=s(97)
var fe=s(76609)
var ue=s(21991)
function weigh({path:e,kind:t},s,n){const a=t==="skill"?weighFlaw(n,e,s):void 0
if(a)return{severity:a.severity,loss:a.outcome===void 0?"":`, so ${a.outcome}`}
const i=pe.ro.filter(({checkedAgainst:e,skills:t})=>e&&t?.drops.includes(s))
const r=(0,v.KE)(i.map(({title:e})=>e),"and")
return i.length>0?{severity:"warning",loss:`, so ${r} would not load it`}:{severity:"advisory",loss:""}}function*breachesOfSpec(e,t,s){const{name:n,file:a,path:i,pack:r}=e
const breach=(n,i,r,o)=>{const{severity:l="advisory",loss:c=""}=n?weigh(e,n,s):{}
return{item:`${i} spec`,severity:l,at:t?.at(i)??a.at(0),message:r+c,hint:o}}
const flawAmong=(...e)=>(0,ue.Pv)(a).find(({item:t})=>e.includes(t))?.item
const{name:o,description:l}=t?.data??{}
if(o!==void 0){const e=typeof o==="number"?String(o):(0,g.e1)(o)??""
if(!w.LK.test(e)||e.length>ue.Rl)yield breach(flawAmong("long name","odd name","other name"),"name",`the name ${(0,v.hD)(e)} breaks the Agent Skills spec`,`Use 1 to ${ue.Rl} lower-case letters, digits and single inner hyphens.`)
else if(n&&n!=="skills"&&e!==n&&(0,S.yS)(i)!==r.root)yield breach("other name","name",`the name is ${(0,v.hD)(e)}, but the folder is ${(0,v.hD)(n)}`,"Make them the same.")}const{length:c}=(0,g.e1)(l)??""
if(c===0){const e=breach(t?"no description":"no front matter","description","the skill has no description","Say in the front matter what it does and when to use it.")
yield e.severity==="advisory"?{...e,severity:"warning"}:e}if(c>ue.q$)yield breach("long description","description",`the description has ${c} characters`,`Shorten it to ${ue.q$}.`)}function isPartOfSkill({path:e},t){let s=(0,S.yS)((0,S.yS)(e))
while(s!==""&&!t.hasFile(`${s}/SKILL.md`))s=(0,S.yS)(s)
return s!==""}const me=ce.Ikc({name:ce.cl6(ce.KCZ([ce.YjP(),ce.aig()])),description:ce.cl6(ce.KCZ([ce.YjP(),ce.aig(),ce.zMY()])),"allowed-tools":ce.cl6(ce.KCZ([ce.YjP(),ce.YOg(ce.YjP())])),shell:ce.cl6(ce.k5n(["bash","powershell"]))})
function syntaxProblems(e,t,s,n){const{file:a,path:i,kind:r,pack:o}=e
const l=(0,fe.jf)(a,t)
const c=l==="broken YAML"
const h=r==="skill"?weighFlaw(n,i,l):void 0
const{severity:d,loss:p}=c&&!h?.isSeenToLoad?{severity:void 0,loss:`, so ${h?.outcome??"Claude Code drops all of its fields"}`}:r==="skill"||o.plugin?weigh(e,l,n):{severity:"advisory",loss:""}
const f=(0,fe.zr)(a,t)
if(!f){const e="Correct the syntax there. A text of several lines needs | after its key, and each line indented."
return[{severity:d,at:s.at,message:`the front matter is not valid YAML${p}: ${s.reason}`,hint:e}]}return f.map(({key:e,value:t,offset:s,isNested:n})=>{const i=c?!n:r!=="skill"&&e!=="description"
return{item:e,severity:i?"advisory":d,at:a.at(s),message:`${e} is not valid YAML without quotes${i?"":p}`,hint:"Put the value in quotes.",fix:(0,he.NI)(a,[s],t,JSON.stringify(t))}})}const ge=(0,o.N8)({code:"SKILL_FRONTMATTER_INVALID",severity:"error",revision:3,summary:"The front matter of a skill, an agent or a command parses, and a skill's follows the Agent Skills spec.",details:"An error when the file cannot be read, when Claude Code cannot parse its front matter, or when `name`, `description`, `allowed-tools` or `shell` has a type that it refuses. It also fires for a repeated key, a tab, a top-level value that needs quotes, which `--fix` adds, and front matter below the first line; for a `name` that is not 1 to 64 lower-case letters, digits and single inner hyphens equal to its folder; and for a `description` that is not 1 to 1,024 characters. In a project's skill those are weighed by [the clients in use](clients.md#how-grave-a-finding-is), so what they all load is an advisory. A skill that is shipped to others gets a warning for what any client that was run drops.",appliesTo:e=>[...(0,o.te)(e),...(0,o.VI)(e),...(0,o.nt)(e)],check:(e,{project:t})=>{const{file:s,kind:n}=e
if(s.unreadable)return[{at:s.at(0),message:`the file ${s.unreadable}`,hint:"Make it an ordinary Markdown file."}]
const a=(0,de.KK)(s)
if(a)return[{at:s.at(0),message:`the file ${a}`,hint:"Save it as UTF-8."}]
const i=n==="skill"?(0,ue.Pv)(s).find(({item:e})=>e==="late front matter"):void 0
if(i&&!isPartOfSkill(e,t.tree)){const{severity:s,loss:n}=weigh(e,i.item,t)
const a=`the front matter is not on the first line${n}`
return[{item:"description spec",severity:s,at:i.at,message:a,hint:"Move what stands above it below it."}]}const r=(0,$.E)(s)
const o=r?.error?syntaxProblems(e,r,r.error,t):(0,oe.sQ)(r?.data??{},[],me).map(e=>(0,oe.gr)(e,e=>r?.at(...e)??s.at(0),"Correct the value. Text that starts with a bracket needs quotes."))
const l=o.every(({severity:e,item:t})=>e!==void 0&&t!==void 0)
return[...o,...n==="skill"&&l&&!isPartOfSkill(e,t.tree)?breachesOfSpec(e,r,t):[]]}})
var ve=s(58595)
const ye=defineClientRule(["hook"],{code:"UNKNOWN_HOOK_EVENT",severity:"warning",revision:2,summary:"Every hook event is one that its client has.",details:"A hook on a misspelled event, or on another client's, never runs. If an event of Claude Code is newer than pmf, add it under `claude_code.hook_events` in the configuration.",appliesTo:(0,n.__)(G.Sq,({subject:e,path:t,data:s,keyPath:n,placeOf:a})=>Object.keys((0,g.eB)((0,g.fK)(s,n))).filter(e=>e!=="hooks"&&e!=="description"&&!(0,ve.Jk)(e)).map(s=>({subject:e,path:t,name:s,at:a([...n,s])}))),check:({name:e,at:t},{config:s})=>{const n=[...w.CJ,...(0,k.J)(s).claude_code.hook_events]
const a=(0,v.au)(e,n).trim()||"If it is new, add it under claude_code.hook_events in .pmf.yml."
return n.includes(e)?[]:[{item:e,at:t,message:`${(0,v.hD)(e)} is no known hook event`,hint:a}]}})
function jsonFiles({project:e}){const t=(0,E.Xr)(e).flatMap(({parts:e})=>e.flatMap(e=>e.kind==="settings"&&e.path.endsWith(".json")&&!(0,A.h0)(e)?e.path:[]))
return e.tree.readAll(t).flatMap(e=>(0,a.qF)(e).data?(0,n.aJ)(e):[])}const ke={rules:{"What an agent loads":[ne,ae,ge],"Hooks and settings":[B,z,Z,se,ee,j,le,ye],"Claude Code compatibility":[d,b,O,_]},inventory:e=>[{key:"clients",noun:"the configuration of",isLastResort:true,value:(0,M.cS)(e).map(({client:e})=>e.id)}],jsonFiles:jsonFiles,folderRecords:[{fileName:"SKILL.md"}]}}),98933:(function(e,t,s){s.d(t,{v:()=>changelogPaths,y:()=>releasesIn})
var n=s(43953)
function changelogPaths(e){const{paths:t}=(0,n.J)(e)
return{copy:t.changelog,meta:`${t.changelog.replace(/\.md$/i,"")}.meta.json`}}function releasesIn(e){const t=[...e.matchAll(/^## \[?(\d+\.\d+\.\d+)\b.*/gm)]
return t.map(({index:s,0:n,1:a=""},i)=>({version:a,offset:s,notes:e.slice(s+n.length,t[i+1]?.index)}))}}),25340:(function(e,t,s){s.d(t,{Xr:()=>loadingsOf,_c:()=>partsFor,wu:()=>u})
var n=s(49341)
var a=s(37319)
var i=s(78128)
var r=s(875)
var o=s(51852)
var l=s(97)
var c=s(36357)
var h=s(47367)
var d=s(53490)
var p=s(5600)
const f=10
function endOf(e,t,s=0){const n=e.targetOf(t)??""
return e.isListed(n)&&s<f?endOf(e,n,s+1):n}function danglingLinksIn({tree:e,root:t},{signs:s,hints:i=[],skills:r}){const c=[...s,...i,...r?.folders??[]].map(e=>(0,n.uJ)(t,e.replace(/\/\*.*/,"")))
return e.links().filter(t=>c.some(e=>(0,n.FK)(t,e)||(0,n.FK)(e,t))&&!e.has(t)).map(s=>{const i=endOf(e,s)
const r=["guide","rule"].includes((0,l.a_)(s)?.role??"")||(0,n.Vb)(s)!=="SKILL.md"&&(0,d.$O)(e,(0,n.yS)(s))
const c=!r&&!(0,o.p)(e,i)
const[h,p]=[`it is a link to ${i} and leads to no file`,"Correct the link, or remove it."]
const f={code:c?"NEVER_LOADED":void 0,item:"link",at:(0,a.Wg)(s),reason:h,hint:p}
const u=s.includes("/skill")?"skill":(0,n.Vb)(s).endsWith(".md")?"instructions":"settings"
return{kind:u,path:s,folder:t,name:(0,n.Vb)(s),faults:[f]}})}function partsFor(e,t,s){const{client:a}=t
const r=[...(0,h.Zi)(e,t,s).flatMap(e=>[...a.read(e),...a.skills?(0,p.I3)(e,a.skills):[],...danglingLinksIn(e,a)]),...a.readEverywhere?.(e)??[]]
const realPathOf=({path:t})=>e.tree.ownPath(t)
const o=(0,i.$z)(r.filter(e=>(0,c.kA)(e)&&!(0,c.h0)(e)&&!e.scope),realPathOf)
const isLoadedAnyway=e=>(0,c.h0)(e)&&(0,n.sl)(e.path)&&(o.get(realPathOf(e))??[]).some(({folder:t})=>(0,n.FK)(e.folder,t))
return(0,i.pD)(r.filter(e=>!isLoadedAnyway(e)),e=>JSON.stringify([e.kind,(0,c.kA)(e)?realPathOf(e):e.path,e.name,e.command,e.folder,(0,c.h0)(e)&&e.importedBy]))}const u=(0,r.ph)(e=>(0,r.ph)(t=>{const s=[]
return{...t,parts:partsFor(e,t,{unread:s}),unread:s}}))
const loadingsOf=e=>(0,h.cS)(e).map(u(e))}),13386:(function(e,t,s){s.d(t,{$d:()=>sourceOfInstalled,GS:()=>mappingOf,Gc:()=>u,YG:()=>summaryOf,az:()=>p,gY:()=>hookScripts,qp:()=>installerFiles,uf:()=>syntaxProblems})
var n=s(28395)
var a=s(83776)
var i=s(49341)
var r=s(37319)
var o=s(875)
var l=s(12935)
var c=s(58711)
var h=s(39776)
var d=s(29151)
const p=".claude/hooks"
function hookScripts({layout:{hooks:e}},{project:{tree:t}}){if(e===void 0)return[]
return t.children(e).filter(e=>i.E5.test(e)&&!/^(?:_|test_)|[._]test\./.test(e)).map(t=>(0,i.uJ)(e,t))}function summaryOf(e,{host:t}){const s=t.scripts.summaryOf(e)
if(typeof s==="string")return new a.MO(s)
return s.error?new a.MO("the script does not parse"):s}function syntaxProblems(e,{host:t}){const s=t.scripts.summaryOf(e)
if(typeof s==="string")return new a.MO(s)
return s.error?[{at:(0,r.Wg)(e.path,s.error.line),message:`the script does not parse: ${s.error.message}`,hint:"Correct the syntax there."}]:[]}function installerFiles({layout:e},{project:t}){return t.tree.readAll((e.installers??[]).map(({file:e})=>e))}function mappingOf(e,t,s){const n=summaryOf(t,s)
const i=e.layout.installers?.find(e=>e.file===t.path)?.mapping
const r=n instanceof a.MO||i===void 0?void 0:n.values[i]
if(!r)return
const o=Array.isArray(r.value)?r.value.map(e=>[String(e),e]):Object.entries((0,l.eB)(r.value))
return{names:new Map(o.map(([e,t])=>[e,(0,l.e1)(t)??e])),isWhole:r.gaps.length===0,line:r.line}}function sourceOfInstalled(e,t,s){const{hooks:n="",prefix:a=""}=t.layout
const r=installerFiles(t,s).flatMap(e=>[...mappingOf(t,e,s)?.names??[]]).filter(([,t])=>t===e)
const o=[...r.map(([e])=>e),e,a+e].map(e=>(0,i.uJ)(n,e))
return o.find(e=>s.project.tree.hasFile(e))??o[0]??e}function placeOf(e,t,s){const{hooks:n}=t.layout
if(n!==void 0&&e.from!=="plugin")return(0,i.ON)(e.path)?.startsWith(`${p}/`)?{installedAs:(0,i.Vb)(e.path)}:void 0
const a=(0,h.VA)(e,t,s)
return a===void 0?void 0:{path:a}}const f={name:"scripts of a handler",schema:n.KCZ([n.YjP(),n.YOg(n.Ikc({from:n.k5n(["plugin","project","session"]),path:n.YjP(),isOptional:n.zMY(),isRunDirectly:n.zMY()}))])}
const u=(0,o.ph)((0,a.__)(c.Y9,({subject:e,path:t,pack:s,data:n,handler:{data:i,keyPath:r},placeOf:o},{project:l})=>{if((0,h.gM)(i,t,n,s))return[]
const c=(i.type??"command")==="command"?l.tree.read(t)?.derive(f,()=>(0,d.B)(i),JSON.stringify(i))??[]:[]
if(typeof c==="string")return[new a.MO(`in ${t}, ${c}`,e)]
const p=c.flatMap(n=>{const a=placeOf(n,s,l.tree)
return a?{subject:e,path:t,pack:s,script:a,command:n,at:o([...r,"command"])}:[]})
return p.length>0||i.command===void 0?p:[a.MO.notApplicable("the hook runs no script of the repository")]}))}),33125:(function(e,t,s){s.d(t,{$N:()=>declaredPaths,G_:()=>u,LN:()=>m,cr:()=>listedNames,e2:()=>ghostCheck,fh:()=>manifested,vk:()=>orphanProblems})
var n=s(45723)
var a=s(83776)
var i=s(91790)
var r=s(49341)
var o=s(37319)
var l=s(12935)
var c=s(84040)
var h=s(69820)
var d=s(45389)
var p=s(7928)
var f=s(961)
const u="the manifest is not valid"
const m=(0,f.Po)(({manifest:e,partial_manifests:t},s,{project:n})=>[e,...(0,p.NP)(n.tree,t)])
function listedNames(e,t,{project:s}){const n=e[t].map(({name:e})=>e)
if(e.layout.manifest===void 0)return n
const i=s.tree.read(e.layout.manifest)
const r=i&&(0,d.n2)(i)?.[t]
return r?n.filter(e=>r.some(t=>t.name===e)):new a.MO(u)}function manifested(e){return t=>(0,f.kg)(t).flatMap(t=>t.layout.manifest===void 0?[]:t[e])}function orphanProblems(e,t){const{pack:s,name:r,path:h}=e
const p=e.kind==="skill"?"skills":"agents"
const f=listedNames(s,p,t)
const m=t.project.tree.read(s.layout.manifest??"")
if(f instanceof a.MO||!m)return new a.MO(u)
if(f.includes(r))return[]
const g=t.project.tree.read(h)
const v=(0,l.e1)(g&&(0,i.E)(g)?.data.description)??""
const y=(0,d.ZX)(m,p,r,(0,c.$Q)(v.split(/(?<=\.)\s/,1).join(),100))
return[{at:(0,o.Wg)(h),message:`the ${e.kind} ${(0,c.hD)(r)} is not in ${m.path}, so it is never installed`,hint:"Add it to the manifest, or delete it.",fix:(0,n.WV)(m,e=>e.add(y.path,y.entry))}]}function declaredTarget({kind:e,written:t,path:s,at:n}){const a=e==="skills"&&!/^(?:skills|\.)?$/.test((0,r.Vb)(s??t))
return{subject:a?(0,r.Vb)(s??t):n.file,path:n.file,problem:({project:{tree:a}})=>s!==void 0&&a.has(s)&&!(e==="source"&&a.hasFile(s))?void 0:{item:s??t,at:n,message:`${e} names ${t}, which ${s!==void 0&&a.hasFile(s)?"is no folder":"does not exist"}`,hint:(0,h.R)(a,s,"Correct the path, or remove it.")}}}function declaredPaths(e,...t){const{sources:s,plugins:n}=(0,p.m0)(e.project).plugins
return[...s,...n.flatMap(({declared:e})=>e)].filter(({kind:e})=>t.includes(e)).map(declaredTarget)}function ghostCheck(e,...t){const ghost=(t,s,n)=>{const a=t[e].map(e=>e.name)
if(a.includes(s))return
const i=`the manifest lists ${(0,c.hD)(s)}, but there is no such ${e.slice(0,-1)}`
return{item:s,at:n,message:i,hint:`Restore it, or remove the entry.${(0,c.au)(s,a)}`}}
const s=(0,a.__)(m,({file:t,path:s,pack:n})=>{const i=(0,d.n2)(t)?.[e]
return i?.map(({name:t,at:a})=>({subject:e==="skills"?t:s,path:s,problem:()=>ghost(n,t,a)}))??[new a.MO(u)]})
return{appliesTo:e=>[...s(e),...declaredPaths(e,...t)],check:({problem:e},t)=>[e(t)??[]].flat()}}}),45723:(function(e,t,s){s.d(t,{EF:()=>overlap,NI:()=>textFix,WV:()=>jsonFix,ct:()=>applyEdits})
var n=s(91796)
var a=s(67213)
var i=s(78128)
var r=s(875)
function textFix(e,t,s,n){const a=(0,i.Am)(t).flatMap(t=>e.text.startsWith(s,t)?{start:t,end:t+s.length,text:n}:[])
return a.length>0?{file:e.path,edits:a}:void 0}function jsonFix(e,t){const s=(0,r.RZ)(()=>[t(new a.q(Buffer.from(e.text))).edit])
return{file:e.path,get edits(){return s()}}}function overlap(e,t){return e.start<=t.end&&t.start<=e.end&&!(e.isListItem&&t.isListItem)}function applyEdits(e,t){const{text:s,encoding:a}=(0,n.D4)(e)
const i=/\r\n?|\n/.exec(s)?.[0]??"\n"
let[r,o,l]=[0,0,""]
const readUntil=e=>{const t=r
for(;o<e&&r<s.length;o++)r+=s.startsWith("\r\n",r)?2:1
return s.slice(t,r)}
for(const{start:e,end:s,text:n}of t.toSorted((e,t)=>e.start-t.start)){l+=readUntil(e)+n.replaceAll("\n",i)
readUntil(s)}return(0,n.lF)({text:l+s.slice(r),encoding:a})}}),67213:(function(e,t,s){s.d(t,{q:()=>JsonDocument,y:()=>jsonBytes})
var n=s(99547)
var a=s(91796)
function jsonBytes(e){return Buffer.from(`${JSON.stringify(e,null,2)}\n`)}class JsonDocument{#e
#t
#s
#n
#a={start:1/0,end:1/0}
#i=true
#r
constructor(e){({text:this.#e,encoding:this.#t}=(0,a.D4)(e))
this.#r=this.#e.length
this.#s=/\r\n?|\n/.exec(this.#e)?.[0]??"\n"
this.#n=/[\r\n]([ \t]+)\S/.exec(this.#e)?.[1]??(this.#e.includes('"')?"":"  ")}get bytes(){return(0,a.lF)({text:this.#e,encoding:this.#t})}get edit(){const e=Math.min(this.#a.start,this.#r)
const t=Math.min(this.#a.end,this.#r-e)
return{start:e,end:this.#r-t,text:this.#e.slice(e,this.#e.length-t),isListItem:this.#i}}set(e,t){const{node:s,rest:n}=this.#o(e)
const[a,...i]=n
const nest=e=>e.reduceRight((e,t)=>({[t]:e}),t)
if(a!==void 0&&s.type==="object"&&s.children?.length)return this.#l(s,1/0,nest(i),String(a))
return this.#c(s,nest(n))}add(e,t,s=1/0){const{node:n,rest:a}=this.#o(e)
return a.length===0&&n.type==="array"&&n.children?.length?this.#l(n,s,t):this.set(e,[t])}renameKey(e,t){const{node:s,rest:n}=this.#o(e)
const a=n.length===0?s.parent?.children?.[0]:void 0
return a?this.#c(a,t):this}remove(e){const{node:t,rest:s}=this.#o(e)
const n=t.parent?.type==="property"?t.parent:t
const a=n.parent
if(s.length>0||!a?.children)return this
const i=a.children.indexOf(n)
const[r,o]=[a.children[i-1],a.children[i+1]]
if(o)return this.#h(n.offset,o.offset,"")
return r?this.#h(endOf(r),endOf(n),""):this.#h(a.offset+1,endOf(a)-1,"")}#o(e){let t=(0,n.parseTree)(this.#e)
if(!t)throw new Error("JsonDocument was given text that is not JSON")
for(const[s,n]of e.entries()){const a=t.type==="array"?t.children?.[Number(n)]:t.children?.findLast(e=>e.children?.[0]?.value===n)?.children?.[1]
if(!a)return{node:t,rest:e.slice(s)}
t=a}return{node:t,rest:[]}}#c(e,t){const{parent:s}=e
const n=s?.type==="array"&&!/[\r\n]/.test(this.#e.slice(s.offset,endOf(s)))
return this.#h(e.offset,endOf(e),n?JSON.stringify(t):this.#d(t,this.#p(e.offset)))}#l({children:e=[]},t,s,n){const a=e[t]??e.at(-1)
if(!a)return this
const i=this.#e.slice(0,a.offset)
const r=i.slice(i.trimEnd().length)
const o=/[\r\n]/.test(r)
const l=this.#p(a.offset)
const c=`${n===void 0?"":`${JSON.stringify(n)}: `}${o?this.#d(s,l):JSON.stringify(s)}`
const h=o?`,${this.#s}${l}`:", "
return t<e.length?this.#h(a.offset,a.offset,c+h,n===void 0):this.#h(endOf(a),endOf(a),h+c,n===void 0)}#p(e){const t=Math.max(this.#e.lastIndexOf("\n",e),this.#e.lastIndexOf("\r",e))+1
return/^[ \t]*/.exec(this.#e.slice(t,e))?.[0]??""}#d(e,t){return JSON.stringify(e,null,this.#n).replaceAll("\n",this.#s+t)}#h(e,t,s,n=false){this.#i&&=n
this.#a={start:Math.min(this.#a.start,e),end:Math.min(this.#a.end,this.#e.length-t)}
this.#e=this.#e.slice(0,e)+s+this.#e.slice(t)
return this}}function endOf(e){return e.offset+e.length}})}
