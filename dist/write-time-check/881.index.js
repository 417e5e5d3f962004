"use strict"
exports.id=881
exports.ids=[881]
exports.modules={8469:(function(e,t,s){const a=s(7163)
const compare=(e,t,s)=>new a(e,s).compare(new a(t,s))
e.exports=compare}),7881:(function(e,t,s){s.r(t)
s.d(t,{checks:()=>Oe})
var a=s(3776)
var n=s(7275)
var o=s(8284)
var i=s(7319)
var r=s(3342)
var l=s(3953)
function changelogPaths(e){const{paths:t}=(0,l.J)(e)
return{copy:t.changelog,meta:`${t.changelog.replace(/\.md$/i,"")}.meta.json`}}function releasesIn(e){const t=[...e.matchAll(/^## \[?(\d+\.\d+\.\d+)\b.*/gm)]
return t.map(({index:s,0:a,1:n=""},o)=>({version:n,offset:s,notes:e.slice(s+a.length,t[o+1]?.index)}))}const c=864e5
const h=7
function changelogCopy({project:{tree:e},config:t}){const{copy:s,meta:a}=changelogPaths(t)
return e.hasFile(s)||e.hasFile(a)?[{subject:s,path:s}]:[]}const d=(0,r.N8)({code:"CHANGELOG_STALE",severity:"warning",summary:"The copy of Claude Code's changelog is at most a week old.",details:"Only for a repository that keeps a copy at `paths.changelog`. Its age is `fetchedAt` in the meta file beside it. `pmf changelog` refreshes both; a check never does.",appliesTo:changelogCopy,check:({path:e},{project:{tree:t},config:s,host:a})=>{const r="Run pmf changelog."
const l=t.read(changelogPaths(s).meta)
const d=(0,o.aQ)(l&&(0,n.qF)(l).data?.fetchedAt)
if(!l||d===void 0)return[{at:(0,i.Wg)(l?.path??e),message:"nothing says when the changelog was fetched",hint:r}]
if(!t.hasFile(e))return[{at:l.at(0),message:`${e} does not exist`,hint:r}]
const p=(a.now-d)/c
return p>h?[{at:(0,n.q1)(l,["fetchedAt"]),message:`the changelog was fetched ${Math.floor(p)} days ago`,hint:r}]:[]}})
var p=s(8469)
var u=s.n(p)
var f=s(8780)
var m=s.n(f)
var g=s(2935)
var v=s(4040)
var y=s(7928)
var k=s(9008)
function verifiedVersion({project:e,config:t}){const s=e.tree.readAll((0,y.m0)(e).all.flatMap(({layout:e})=>e.verified_state??[]))
return(0,l.J)(t).claude_code.verified_version??s.flatMap(e=>(0,g.e1)((0,n.qF)(e).data?.lastVerifiedVersion)??[])[0]??k.RL}const w=(0,r.N8)({code:"CLAUDE_CODE_VERSION_DRIFT",severity:"advisory",summary:"The pack was checked with the newest Claude Code in the changelog copy.",details:`Counts the releases after \`claude_code.verified_version\`, and quotes the first of their notes about hooks, front matter and deprecations. Without that setting, the layout's \`verified_state\` is used, and then ${k.RL}, which pmf's own facts follow.`,appliesTo:changelogCopy,check:({path:e},t)=>{const s=t.project.tree.read(e)
const n=verifiedVersion(t)
if(!s||!m()(n))return new a.MO(s?"the verified version is no semantic version":"the changelog copy does not exist")
const o=releasesIn(s.text).filter(({version:e})=>m()(e)&&u()(e,n)>0)
const[i]=o
if(!i)return[]
const r=o.flatMap(e=>e.notes.split("\n")).filter(e=>/\bhook event|front ?matter|deprecat|breaking|\bremoved\b/i.test(e))
const l=r.slice(0,3).map(e=>(0,v.$Q)(e.replace(/^\W+/,""),120)).join("; ")
const c=`${(0,v.U9)(o.length,"release")} of Claude Code came after ${n}${l&&`: ${l}`}`
return[{at:s.at(i.offset),message:c,hint:`Read them, then run pmf verified ${i.version}.`}]}})
const b=(0,r.N8)({code:"DEPRECATED_PATTERN",severity:"warning",summary:"Skills, agents, commands and settings use nothing that Claude Code has retired.",details:`pmf knows of ${k.U8.map(({what:e,since:t})=>`${e.replace("$","\\$")} (${t})`).join("; ")}. \`claude_code.deprecated\` in the configuration adds more. There is one finding for each pattern and file.`,appliesTo:e=>[...(0,r.BG)(e),...(0,r.W0)(e)],check:({file:e},{config:t})=>{const s=(k.wZ.some(t=>e.includes(t))?k.U8:[]).map(({what:t,since:s,pattern:a,hint:n})=>({item:t,offset:e.text.search(a),message:`deprecated since Claude Code ${s}: ${t}`,hint:n}))
const a=(0,l.J)(t).claude_code.deprecated.map(({pattern:s,hint:a})=>({item:s,offset:t.pattern(s)(e.text)?.offset??-1,message:`deprecated: ${s}`,hint:a}))
return[...s,...a].filter(({offset:e})=>e>=0).map(({offset:t,...s})=>({...s,at:e.at(t)}))}})
var O=s(1790)
function uses(e){const t={skills:(0,r.HQ)(e),agents:(0,r.X6)(e)}
return k.Gv.flatMap(({name:e,of:s,field:n,isUsed:o})=>{const i=s.flatMap(e=>t[e]).filter(e=>!(e instanceof a.MO))
const r=i.find(({pack:e})=>e.layout.suggest_features)
const l=r?.pack.layout.manifest??(r??i[0])?.path
const c=i.filter(({file:e})=>o((0,O.E)(e)?.data[n])).length
return l===void 0?[]:{subject:l,path:l,name:e,field:n,using:c,able:i.length,isSuggested:r!==void 0}})}const _=(0,r.N8)({code:"FEATURE_OPPORTUNITY",severity:"advisory",summary:"The pack makes use of Claude Code's newer features.",details:"The report tallies how many skills and agents use agent memory, a forked context, hooks in front matter and a list of allowed tools. Where the layout has `suggest_features`, a feature that none uses is an advisory.",appliesTo:uses,check:({path:e,name:t,field:s,using:a,isSuggested:n})=>n&&a===0?[{item:s,at:(0,i.Wg)(e),message:`nothing in the pack uses ${t}`,hint:`See whether the ${s} field would help.`}]:[],tally:(e,t)=>({title:"How many skills and agents use each optional feature of Claude Code",figures:{...Object.fromEntries(e.map(({name:e,using:t,able:s})=>[e,`${t} of ${s}`])),"packaged as a plugin":(0,r.kg)(t).some(({plugin:e})=>e?.manifest??e?.entries[0])?"yes":"no"}})})
const $=/^(?:[A-Z]\w*(?:\([^]+\))?|mcp__[\w.*-]+|[\w*]*\*[\w*]*)$/
function faultOf({rule:e,list:t}){const[s=""]=e.split("(",1)
if(!$.test(e))return[`${(0,v.hD)(e)} is no permission rule`,`Write Tool, Tool(specifier) or mcp__server__tool.${(0,v.au)(s,k.It.filter(e=>e!==s))}`]
if(t==="allow"&&s.includes("*")&&!/^mcp__[^*]+__/.test(s))return[`${(0,v.hD)(e)} is ignored in allow, where a glob must start with mcp__SERVER__`,"Name each tool or server."]
if(s==="Bash"&&/:\*(?!\)$)/.test(e))return[`in ${(0,v.hD)(e)}, :* is not at the end`,"Use * without the colon inside a command."]
if(k.EB.test(e))return[`${(0,v.hD)(e)} is ignored, since it names the tool's main parameter`,s==="WebFetch"?"Write WebFetch(domain:HOST).":"Leave the parameter's name and the colon out."]
if(s==="MultiEdit"&&e!==s&&e!=="MultiEdit(*)")return[`${(0,v.hD)(e)} is never consulted`,"Use Edit(path), which covers every tool that edits."]
return}const j=(0,r.N8)({code:"PERMISSION_FORMAT",severity:"warning",summary:"Every permission rule has a form that Claude Code reads.",details:"The forms are `Tool`, `Tool(specifier)`, `mcp__server`, `mcp__server__tool` and `mcp__server__*`; `deny` and `ask` may have other globs too. In a Bash rule, `:*` is valid only at the end. Claude Code ignores a rule on a tool's main parameter, such as `Bash(command:rm *)`, and a path on MultiEdit.",appliesTo:(0,a.__)(r.W0,({subject:e,path:t,file:s,permissions:a})=>a.map(a=>({subject:e,path:t,permission:a,at:(0,n.q1)(s,a.keyPath)}))),check:({permission:e,at:t})=>{const[s,a=""]=faultOf(e)??[]
return s===void 0?[]:[{item:e.rule,at:t,message:s,hint:a}]}})
var A=s(6357)
var C=s(7367)
var M=s(9341)
var E=s(8128)
var S=s(875)
var T=s(1852)
var R=s(97)
var P=s(3490)
var N=s(5600)
const x=10
function endOf(e,t,s=0){const a=e.targetOf(t)??""
return e.isListed(a)&&s<x?endOf(e,a,s+1):a}function danglingLinksIn({tree:e,root:t},{signs:s,hints:a=[],skills:n}){const o=[...s,...a,...n?.folders??[]].map(e=>(0,M.uJ)(t,e.replace(/\/\*.*/,"")))
return e.links().filter(t=>o.some(e=>(0,M.FK)(t,e)||(0,M.FK)(e,t))&&!e.has(t)).map(s=>{const a=endOf(e,s)
const n=["guide","rule"].includes((0,R.a_)(s)?.role??"")||(0,M.Vb)(s)!=="SKILL.md"&&(0,P.$O)(e,(0,M.yS)(s))
const o=!n&&!(0,T.p)(e,a)
const[r,l]=[`it is a link to ${a} and leads to no file`,"Correct the link, or remove it."]
const c={code:o?"NEVER_LOADED":void 0,item:"link",at:(0,i.Wg)(s),reason:r,hint:l}
const h=s.includes("/skill")?"skill":(0,M.Vb)(s).endsWith(".md")?"instructions":"settings"
return{kind:h,path:s,folder:t,name:(0,M.Vb)(s),faults:[c]}})}function partsFor(e,t,s){const{client:a}=t
const n=[...(0,C.Zi)(e,t,s).flatMap(e=>[...a.read(e),...a.skills?(0,N.I3)(e,a.skills):[],...danglingLinksIn(e,a)]),...a.readEverywhere?.(e)??[]]
const realPathOf=({path:t})=>e.tree.ownPath(t)
const o=(0,E.$z)(n.filter(e=>(0,A.kA)(e)&&!(0,A.h0)(e)&&!e.scope),realPathOf)
const isLoadedAnyway=e=>(0,A.h0)(e)&&(0,M.sl)(e.path)&&(o.get(realPathOf(e))??[]).some(({folder:t})=>(0,M.FK)(e.folder,t))
return(0,E.pD)(n.filter(e=>!isLoadedAnyway(e)),e=>JSON.stringify([e.kind,(0,A.kA)(e)?realPathOf(e):e.path,e.name,e.command,e.folder,(0,A.h0)(e)&&e.importedBy]))}const I=(0,S.ph)(e=>(0,S.ph)(t=>{const s=[]
return{...t,parts:partsFor(e,t,{unread:s}),unread:s}}))
const loadingsOf=e=>(0,C.cS)(e).map(I(e))
var L=s(5316)
var F=s(3386)
var D=s(3125)
var V=s(9776)
var J=s(5737)
const K=(0,S.ph)(e=>(0,E.$z)(loadingsOf(e).flatMap(e=>e.parts.map(t=>({loading:e,part:t}))),({part:t})=>e.tree.ownPath(t.path)))
const isCut=({faults:e=[]})=>e.some(({item:e})=>e==="cap")
const loadedByOthers=(e,{loading:t,part:s})=>((0,A.kA)(s)?K(e).get(e.tree.ownPath(s.path))??[]:[]).flatMap(e=>e.loading!==t&&(0,A.kA)(e.part)&&!(0,A.h0)(e.part)?e.part:[])
function isPointedTo(e,{kind:t,path:s}){const a=/^skill\.md$/i.test((0,M.Vb)(s))?`${(0,M.Vb)((0,M.yS)(s))}/${(0,M.Vb)(s)}`:(0,M.Vb)(s)
const n=t==="instructions"?s:a
return W(e).some(e=>e.path!==s&&e.text.includes(n))}const W=(0,S.ph)(e=>{const t=loadingsOf(e).flatMap(({parts:e})=>e.filter(e=>(0,A.kA)(e)&&!(0,A.h0)(e)&&e.plugin===void 0))
return e.tree.readAll((0,E.Am)([...t.map(({path:e})=>e),".vscode/settings.json"]))})
const milder=(e,t)=>J.o.indexOf(e)>J.o.indexOf(t)?e:t
function severityOf(e,t){const{loading:s,part:a,fault:n}=t
const o=s.client.checkedAgainst!==void 0&&s.hints===void 0
const i=n.loses==="session"||loadedByOthers(e,t).every(isCut)
const r=milder(o&&i?"error":"warning",n.atMost??"error")
const l=["place","depth"].includes(n.item)&&(0,A.kA)(a)&&isPointedTo(e,a)
return l?milder(r,a.kind==="skill"?"warning":"advisory"):r}function isReported(e,{loading:t,part:s,fault:a}){const n=t.hints?.some(e=>(0,M.FK)(a.at.file,e))??true
const isAnothers=()=>(K(e).get(e.tree.ownPath(s.path))??[]).some(e=>e.loading!==t&&(!(0,A.h0)(e.part)||e.part.importedBy===void 0))
return n&&!(a.isForOthers&&isAnothers())}const Y={instructions:"the instructions",rule:"the rule",skill:"the skill",agent:"the agent",command:"the command",hook:"the hook",server:"the server",settings:"the file"}
function outcomeOf({part:e,fault:t}){if(t.loses==="session")return"start"
if(t.loses==="file")return"read any of the file"
if(e.importedBy!==void 0&&t.at.file===e.importedBy)return`import ${e.path}`
const s=e.kind==="hook"?"run":e.kind==="server"?"start":"load"
const a=e.kind==="instructions"&&t.at.file!==e.path?e.path:Y[e.kind]
return`${s} ${a}${t.loses==="some of it"?" as meant":""}`}function sentenceOf(e,t){const s=(0,E.Am)(e.map(({loading:e})=>e.client.title))
const a=e.every(({loading:e})=>e.client.checkedAgainst===void 0)
const n=a?`by ${s.length>1?"their":"its"} documentation, `:""
return`${n}${(0,v.KE)(s,"and")} ${s.length>1?"do":"does"} not ${outcomeOf(t)}`}const gravest=e=>J.o.find(t=>e.includes(t))??"advisory"
const lossesIn=e=>e.flatMap(e=>(e.part.faults??[]).map(t=>({...e,fault:t})))
const q=(0,S.ph)(e=>lossesIn([...K(e).values()].flat()).filter(t=>t.fault.code&&isReported(e,t)))
function partsJudged(e,...t){return({project:s})=>{const a=(0,E.$z)(q(s).filter(({fault:t})=>t.code===e),({fault:e})=>s.tree.ownPath(e.at.file))
const problemsIn=e=>[...(0,E.$z)(a.get(s.tree.ownPath(e))??[],({fault:e})=>`${e.item} ${e.reason}`).values()].flatMap(e=>e.slice(0,1).map(t=>{const{item:a,at:n,reason:o,hint:i}=t.fault
const r=gravest(e.map(e=>severityOf(s,e)))
return{item:a,at:n,severity:r,message:`${sentenceOf(e,t)}: ${o}`,hint:i}}))
const n=[...[...a.values()].flat().map(({part:e,fault:t})=>t.at.file===e.path?e:{path:t.at.file,subject:void 0}),...loadingsOf(s).flatMap(({parts:e})=>e.filter(({kind:e})=>t.includes(e)))]
return(0,E.pD)(n,({path:e})=>s.tree.ownPath(e)).map(({path:e,subject:t=e})=>({subject:t,path:e,problems:()=>problemsIn(e)}))}}function weighFlaw(e,t,s){const a=(K(e).get(e.tree.ownPath(t))??[]).filter(({part:e})=>e.kind==="skill")
if(a.length===0||a.some(({part:e})=>e.plugin!==void 0))return
const n=lossesIn(a).filter(t=>t.fault.item===s&&isReported(e,t))
const[o]=n
const i=n.map(t=>milder(severityOf(e,t),t.fault.loses?"warning":"error"))
const r=a.some(({loading:e,part:t})=>e.client.checkedAgainst&&!t.faults?.length)
return{severity:gravest(i),outcome:o&&sentenceOf(n,o),isSeenToLoad:r}}function defineClientRule(e,{appliesTo:t,prepare:s,check:n,...o}){return(0,r.N8)({...o,appliesTo:s=>[...t(s).map(e=>e instanceof a.MO?e:{subject:e.subject,path:e.path,own:e,problems:()=>[]}),...partsJudged(o.code,...e)(s)],prepare:s&&((e,t)=>s(e.flatMap(({own:e})=>e??[]),t)),check:({own:e,problems:t},s)=>e?n(e,s):t()})}function missing(e,t,{project:{tree:s}}){return s.hasFile(e)?[]:[{...(0,V._Q)("the hook",e,s),at:t}]}const U=(0,a.__)(F.Gc,({script:e,command:{isOptional:t},at:s,...a})=>[{...a,problems:n=>t?[]:missing("path"in e?e.path:(0,F.$d)(e.installedAs,a.pack,n),s,n)}])
const G=(0,a.__)((0,r.Po)(({hooks:e,installers:t})=>e===void 0?[]:t?.map(({file:e})=>e)),({file:e,...t})=>{const{pack:s}=t
const{hooks:n="",prefix:o}=s.layout
const problems=t=>{const r=(0,F.YG)(e,t)
if(r instanceof a.MO)return r
const l=(0,F.GS)(s,e,t)?.names
const isHook=({text:t,line:s})=>l?l.has(t):t.startsWith(o??"")&&/hook/i.test(e.text.slice(e.offsetOf(s),e.offsetOf(s+1)))
const c=(0,E.pD)(r.scriptNames.filter(isHook),({line:e,text:t})=>l?t:String(e))
return c.flatMap(({text:s,line:a})=>missing((0,M.uJ)(n,(0,M.Vb)(s)),(0,i.Wg)(e.path,a),t))}
return[{...t,problems:problems}]})
const B=(0,a.__)(r.HQ,({subject:e,path:t,file:s,pack:a})=>{if(a.layout.hooks===void 0)return[]
const n=new RegExp(String.raw`(?:${(0,v.Nt)(F.az)}|${(0,v.Nt)(a.layout.hooks)})/([\w-]+\.(?:py|sh|[cm]?js))\b`,"g")
const o=(0,E.pD)([...s.text.matchAll(n)].filter(({index:e})=>!(0,L.jM)(s,e)),([,e=""])=>e)
return o.map(({index:n,1:o=""})=>({subject:e,path:t,pack:a,problems:e=>missing((0,F.$d)(o,a,e),s.at(n),e)}))})
const H=/\bhooks?\W{1,4}`([\w-]+\.(?:py|sh|[cm]?js))`|`([\w-]+\.(?:py|sh|[cm]?js))`\W{1,3}hook\b/gi
const z=(0,a.__)(r.HQ,({subject:e,path:t,file:s,pack:a},{project:{tree:n}})=>{const o=a.layout.hooks??(0,M.uJ)(a.root,a.plugin?"hooks":F.az)
if(!n.hasFolder(o)||!s.includes("ook"))return[]
const i=[...s.text.matchAll(H)].map(({index:e,1:t,2:s=""})=>({index:e,name:t??s}))
return(0,E.pD)(i.filter(({index:e})=>!(0,L.jM)(s,e)),({name:e})=>e).map(({index:i,name:r})=>({subject:e,path:t,pack:a,problems:e=>{if(n.filesNamed(r).length>0)return[]
const t=a.layout.hooks===void 0?(0,M.uJ)(o,r):(0,F.$d)(r,a,e)
const l=r.startsWith(a.layout.prefix??"\0")||e.change?.before.tree.hasFile(t)
return missing(t,s.at(i),e).map(e=>l?e:{...e,severity:"warning"})}}))})
function byConfiguration(e){const t=e.config.at("layouts")
const s=(0,r.kg)(e).flatMap(({layout:{hooks:e="",required_hooks:t=[]}})=>t.map(t=>(0,M.uJ)(e,t)))
return s.map(s=>({subject:s,path:s,problems:()=>missing(s,t,e)}))}const asHookSource=({subject:e,path:t,problem:s})=>({subject:e,path:t,problems:e=>[s(e)??[]].flat()})
const Q=defineClientRule(["hook"],{code:"HOOK_MISSING",severity:"error",label:"MISSING",revision:3,summary:"Every hook script that something names exists.",details:"A script is required when a hook's command in any client, an installer, a skill, a plugin's manifest or the layout's `required_hooks` names it. A command is parsed as shell, through runners such as `uv run`, `poetry run` and `timeout`, with `${CLAUDE_PLUGIN_ROOT}` and `$CLAUDE_PROJECT_DIR` expanded. Programs on PATH, paths under `~/`, and a script that the command tests for first are left alone. A command that does not parse is a counted skip. A plugin's script that git ignores is a warning, and so is a hook that a skill names only by a file name without the layout's prefix.",appliesTo:e=>[...U(e),...G(e),...B(e),...z(e),...byConfiguration(e),...(0,D.$N)(e,"hooks").map(asHookSource)],prepare:(e,t)=>t.host.scripts.load((0,E.Am)(e.map(({pack:e})=>e)).flatMap(e=>e?(0,F.qp)(e,t):[])),check:({problems:e},t)=>e(t)})
var Z=s(8711)
var X=s(1084)
const ee=defineClientRule(["hook"],{code:"HOOK_NEVER_RUNS",severity:"warning",revision:2,summary:"Every hook can be triggered.",details:"A client loads these without a word and never runs them: a matcher that fits no tool (`bash`, `mcp__server` without `__.*`, `Bash(git *)`, another client's name for it) or no way in which a session starts or ends, a type that the client or the event does not support, an `if` on an event without a tool, a `command` with arguments in it beside `args`, and in Gemini CLI a timeout that was meant as seconds.",appliesTo:(0,a._M)(Z.Y9,({handler:e})=>k.CJ.includes(e.event)),check:({handler:e,placeOf:t})=>[...(0,X.e)(e)].flatMap(([s,a,n])=>{if(s==="matcher"&&e.keyPath.at(-1)!==0)return[]
const o=t([...e.keyPath.slice(0,s==="matcher"?-2:void 0),s])
return{item:`${e.event} ${s} ${s==="matcher"?e.matcher:""}`,at:o,message:a,hint:n}})})
const te=(0,a.__)(F.Gc,({script:e,command:t,pack:s,at:a,subject:n,path:o},{project:{tree:i}})=>"path"in e&&i.hasFile(e.path)?[{subject:n,path:o,at:a,fault:(0,V.Hw)(t,e.path,s,i)}]:[])
const se=(0,a.__)(Z.Y9,({subject:e,path:t,pack:s,data:a,handler:n,placeOf:o})=>{const i=(0,V.gM)(n.data,t,a,s)
return i?[{subject:e,path:t,at:o([...n.keyPath,"command"]),fault:i}]:[]})
const ae=defineClientRule(["hook"],{code:"HOOK_NOT_RUNNABLE",severity:"error",revision:2,summary:"Every hook's script can be started where the hook runs.",details:"The script exists, but it is run directly, and git has it without the executable bit or with CRLF line ends; or its path starts with a variable that is not set there, such as `CLAUDE_SKILL_DIR`, or `CLAUDE_PLUGIN_ROOT` outside a plugin; or a plugin names it by a relative path, which counts from the user's project; or it lies outside the plugin, and is not installed with it. A shell script with CRLF line ends that is handed to a shell is a warning.",appliesTo:e=>[...te(e),...se(e).filter(e=>!(e instanceof a.MO))],check:({at:e,fault:t})=>t?[{...t,at:e}]:[]})
function scripts(e){const t=(0,F.Gc)(e).flatMap(e=>e instanceof a.MO||!("path"in e.script)?[]:e.script.path)
const s=(0,C.cS)(e.project).filter(({client:e})=>e.id!=="claude").flatMap(t=>I(e.project)(t).parts).flatMap(({kind:e,command:t,scripts:s=[]})=>e==="hook"&&t!==void 0?s:[])
const n=(0,E.Am)([...(0,r.kg)(e).flatMap(t=>(0,F.gY)(t,e)),...t,...s])
return e.project.tree.readAll(n).map(a.aJ)}const ne=(0,r.N8)({code:"HOOK_SYNTAX",severity:"error",revision:3,summary:"Every hook script parses.",details:"JavaScript is parsed with acorn, and Python by one `python3 -I` process that only calls `ast.parse`; nothing is run. Other languages, and Python on a machine without python3, are counted skips.",appliesTo:(0,S.ph)(scripts),prepare:(e,{host:t})=>t.scripts.load(e.map(({file:e})=>e)),preparesEarly:true,check:({file:e},t)=>(0,F.uf)(e,t)})
var oe=s(9366)
const ie=defineClientRule(["server"],{code:"MCP_SERVER_INVALID",severity:"error",revision:2,summary:"Every MCP server of a project or a plugin can be started.",details:"Reads .mcp.json, a plugin's `mcpServers`, and the servers of every other [client in use](clients.md). Each client has a file, a key and a shape of its own, and ignores those of the others. In Claude Code a local server needs a `command`, and a remote one a `type` and a `url`; a project's file needs the `mcpServers` wrapper, and settings.json starts no server. A server's script is held to the same as a hook's. One that git ignores is a warning in a plugin, and fine in a project.",appliesTo:({project:e})=>(0,oe.X5)(e,(0,C.cS)(e).some(({client:e})=>e.id==="claude")),check:(e,{project:t})=>[...(0,oe.Vy)(e),...(0,oe.C1)(e).flatMap(s=>(0,oe.Q0)(e,s,t.tree))]})
const re=(0,r.N8)({code:"NEVER_LOADED",severity:"error",revision:2,summary:"Each client in use loads the instructions, rules, skills, agents and commands that are meant for it.",details:"Fires for a wrong name, ending or folder, a link that leads nowhere, a skill that lies too deep, a rule whose globs start with `./`, and a file whose fields [a client](clients.md) refuses. It is an error when the real client was seen to drop the file and no client in use loads it. It is a warning when another client loads it, when the fact is second-hand, when an instruction file sends the agent to it, and for most parts of a plugin. `pmf context` shows all that a client leaves out.",appliesTo:partsJudged("NEVER_LOADED","instructions","rule","skill","agent","command"),check:({problems:e})=>e()})
const le=(0,r.N8)({code:"PARTLY_LOADED",severity:"error",summary:"Each client in use loads all of an instruction file, and a rule for the files that it names.",details:"Fires for a file past [a client's](clients.md) cap, and names the first section that is lost. That is an error when the real client was seen to cut the file and no client in use loads all of it. The rest are warnings: an `@` import of something that exists and is not imported, such as a folder, and a rule whose scope the client does not read, as with `globs` in .claude/rules. BROKEN_REFERENCE has the imports that lead to nothing.",appliesTo:partsJudged("PARTLY_LOADED","instructions","rule"),check:({problems:e})=>e()})
var ce=s(537)
var he=s(2766)
var de=s(9155)
function absentSettings(e){return(0,r.kg)(e).flatMap(({layout:{manifest:t,settings:[s]=[]}})=>t===void 0||s===void 0||e.project.tree.hasFile(s)?[]:{subject:s,path:s})}function unreadFiles({project:e}){const t=loadingsOf(e).flatMap(({unread:e})=>e.filter(({path:e})=>/\.(?:jsonc?|toml)$/.test(e)))
return(0,E.pD)(t,({path:e})=>e).map(({path:e,unreadable:t=""})=>new a.MO(`${e} ${t}`,e))}const pe=defineClientRule(["settings"],{code:"SETTINGS_INVALID",severity:"error",label:"CRITICAL",revision:3,summary:"Every client accepts its configuration, and hooks have the right shape wherever they are declared.",details:"Each file is read as [its client](clients.md) reads it: as strict JSON, with comments, or as TOML. One that does not parse gets one finding, and the rules that need it skip. The known keys must have the right type. An unknown value, or a key that a client refuses, may be newer than pmf and only warns; but an unknown `permissions.defaultMode` is an error, since Claude Code then skips the whole file with its `deny` rules. Claude Code's hooks are read from settings, hooks files, plugin.json, marketplace entries and front matter. Each event is a list of groups inside `hooks`; a group has a list of `hooks` and may have a `matcher`, which is text; a handler has a `type` and the fields of that type. A plugin's hooks file may have `modules` instead. In a layout with a `manifest`, the first settings file must exist.",appliesTo:e=>[...(0,r.pb)(e),...(0,Z.Sq)(e).filter(e=>!(e instanceof a.MO)),...absentSettings(e),...unreadFiles(e)],check:(e,t)=>{if("file"in e)return(0,ce.h)(e.file,e.pack,t.project.tree).map(({item:e,at:t,reason:s,hint:a,atMost:n})=>({item:e,at:t,message:s,hint:a,severity:n}))
if("keyPath"in e)return(0,he.c)(e.data,e.keyPath).map(t=>(0,de.gr)(t,e.placeOf,"Correct it, or the hook does not run."))
return[{at:(0,i.Wg)(e.path),message:"the settings file does not exist",hint:"Restore it, or change the layout's `settings`."}]}})
var ue=s(8395)
var fe=s(6561)
var me=s(1796)
var ge=s(6609)
var ve=s(4372)
function weigh({path:e,kind:t},s,a){const n=t==="skill"?weighFlaw(a,e,s):void 0
if(n)return{severity:n.severity,loss:n.outcome===void 0?"":`, so ${n.outcome}`}
const o=R.ro.filter(({checkedAgainst:e,skills:t})=>e&&t?.drops.includes(s))
const i=(0,v.KE)(o.map(({title:e})=>e),"and")
return o.length>0?{severity:"warning",loss:`, so ${i} would not load it`}:{severity:"advisory",loss:""}}function*breachesOfSpec(e,t,s){const{name:a,file:n,path:o,pack:i}=e
const breach=(a,o,i,r)=>{const{severity:l="advisory",loss:c=""}=a?weigh(e,a,s):{}
return{item:`${o} spec`,severity:l,at:t?.at(o)??n.at(0),message:i+c,hint:r}}
const flawAmong=(...e)=>(0,ve.Pv)(n).find(({item:t})=>e.includes(t))?.item
const{name:r,description:l}=t?.data??{}
if(r!==void 0){const e=typeof r==="number"?String(r):(0,g.e1)(r)??""
if(!k.LK.test(e)||e.length>ve.Rl)yield breach(flawAmong("long name","odd name","other name"),"name",`the name ${(0,v.hD)(e)} breaks the Agent Skills spec`,`Use 1 to ${ve.Rl} lower-case letters, digits and single inner hyphens.`)
else if(a&&a!=="skills"&&e!==a&&(0,M.yS)(o)!==i.root)yield breach("other name","name",`the name is ${(0,v.hD)(e)}, but the folder is ${(0,v.hD)(a)}`,"Make them the same.")}const{length:c}=(0,g.e1)(l)??""
if(c===0){const e=breach(t?"no description":"no front matter","description","the skill has no description","Say in the front matter what it does and when to use it.")
yield e.severity==="advisory"?{...e,severity:"warning"}:e}if(c>ve.q$)yield breach("long description","description",`the description has ${c} characters`,`Shorten it to ${ve.q$}.`)}function isPartOfSkill({path:e},t){let s=(0,M.yS)((0,M.yS)(e))
while(s!==""&&!t.hasFile(`${s}/SKILL.md`))s=(0,M.yS)(s)
return s!==""}const ye=ue.Ikc({name:ue.cl6(ue.KCZ([ue.YjP(),ue.aig()])),description:ue.cl6(ue.KCZ([ue.YjP(),ue.aig(),ue.zMY()])),"allowed-tools":ue.cl6(ue.KCZ([ue.YjP(),ue.YOg(ue.YjP())])),shell:ue.cl6(ue.k5n(["bash","powershell"]))})
function syntaxProblems(e,t,s,a){const{file:n,path:o,kind:i,pack:r}=e
const l=(0,ge.jf)(n,t)
const c=l==="broken YAML"
const h=i==="skill"?weighFlaw(a,o,l):void 0
const{severity:d,loss:p}=c&&!h?.isSeenToLoad?{severity:void 0,loss:`, so ${h?.outcome??"Claude Code drops all of its fields"}`}:i==="skill"||r.plugin?weigh(e,l,a):{severity:"advisory",loss:""}
const u=(0,ge.zr)(n,t)
if(!u){const e="Correct the syntax there. A text of several lines needs | after its key, and each line indented."
return[{severity:d,at:s.at,message:`the front matter is not valid YAML${p}: ${s.reason}`,hint:e}]}return u.map(({key:e,value:t,offset:s,isNested:a})=>{const o=c?!a:i!=="skill"&&e!=="description"
return{item:e,severity:o?"advisory":d,at:n.at(s),message:`${e} is not valid YAML without quotes${o?"":p}`,hint:"Put the value in quotes.",fix:(0,fe.NI)(n,[s],t,JSON.stringify(t))}})}const ke=(0,r.N8)({code:"SKILL_FRONTMATTER_INVALID",severity:"error",revision:3,summary:"The front matter of a skill, an agent or a command parses, and a skill's follows the Agent Skills spec.",details:"An error when the file cannot be read, when Claude Code cannot parse its front matter, or when `name`, `description`, `allowed-tools` or `shell` has a type that it refuses. It also fires for a repeated key, a tab, a top-level value that needs quotes, which `--fix` adds, and front matter below the first line; for a `name` that is not 1 to 64 lower-case letters, digits and single inner hyphens equal to its folder; and for a `description` that is not 1 to 1,024 characters. In a project's skill those are weighed by [the clients in use](clients.md#how-grave-a-finding-is), so what they all load is an advisory. A skill that is shipped to others gets a warning for what any client that was run drops.",appliesTo:e=>[...(0,r.te)(e),...(0,r.VI)(e),...(0,r.nt)(e)],check:(e,{project:t})=>{const{file:s,kind:a}=e
if(s.unreadable)return[{at:s.at(0),message:`the file ${s.unreadable}`,hint:"Make it an ordinary Markdown file."}]
const n=(0,me.KK)(s)
if(n)return[{at:s.at(0),message:`the file ${n}`,hint:"Save it as UTF-8."}]
const o=a==="skill"?(0,ve.Pv)(s).find(({item:e})=>e==="late front matter"):void 0
if(o&&!isPartOfSkill(e,t.tree)){const{severity:s,loss:a}=weigh(e,o.item,t)
const n=`the front matter is not on the first line${a}`
return[{item:"description spec",severity:s,at:o.at,message:n,hint:"Move what stands above it below it."}]}const i=(0,O.E)(s)
const r=i?.error?syntaxProblems(e,i,i.error,t):(0,de.sQ)(i?.data??{},[],ye).map(e=>(0,de.gr)(e,e=>i?.at(...e)??s.at(0),"Correct the value. Text that starts with a bracket needs quotes."))
const l=r.every(({severity:e,item:t})=>e!==void 0&&t!==void 0)
return[...r,...a==="skill"&&l&&!isPartOfSkill(e,t.tree)?breachesOfSpec(e,i,t):[]]}})
var we=s(8595)
const be=defineClientRule(["hook"],{code:"UNKNOWN_HOOK_EVENT",severity:"warning",revision:2,summary:"Every hook event is one that its client has.",details:"A hook on a misspelled event, or on another client's, never runs. If an event of Claude Code is newer than pmf, add it under `claude_code.hook_events` in the configuration.",appliesTo:(0,a.__)(Z.Sq,({subject:e,path:t,data:s,keyPath:a,placeOf:n})=>Object.keys((0,g.eB)((0,g.fK)(s,a))).filter(e=>e!=="hooks"&&e!=="description"&&!(0,we.Jk)(e)).map(s=>({subject:e,path:t,name:s,at:n([...a,s])}))),check:({name:e,at:t},{config:s})=>{const a=[...k.CJ,...(0,l.J)(s).claude_code.hook_events]
const n=(0,v.au)(e,a).trim()||"If it is new, add it under claude_code.hook_events in .pmf.yml."
return a.includes(e)?[]:[{item:e,at:t,message:`${(0,v.hD)(e)} is no known hook event`,hint:n}]}})
function jsonFiles({project:e}){const t=loadingsOf(e).flatMap(({parts:e})=>e.flatMap(e=>e.kind==="settings"&&e.path.endsWith(".json")&&!(0,A.h0)(e)?e.path:[]))
return e.tree.readAll(t).flatMap(e=>(0,n.qF)(e).data?(0,a.aJ)(e):[])}const Oe={rules:{"What an agent loads":[re,le,ke],"Hooks and settings":[Q,ee,ae,ie,ne,j,pe,be],"Claude Code compatibility":[d,w,b,_]},inventory:e=>[{key:"clients",noun:"the configuration of",isLastResort:true,value:(0,C.cS)(e).map(({client:e})=>e.id)}],jsonFiles:jsonFiles,folderRecords:[{fileName:"SKILL.md"}]}}),3386:(function(e,t,s){s.d(t,{$d:()=>sourceOfInstalled,GS:()=>mappingOf,Gc:()=>f,YG:()=>summaryOf,az:()=>p,gY:()=>hookScripts,qp:()=>installerFiles,uf:()=>syntaxProblems})
var a=s(8395)
var n=s(3776)
var o=s(9341)
var i=s(7319)
var r=s(875)
var l=s(2935)
var c=s(8711)
var h=s(9776)
var d=s(9151)
const p=".claude/hooks"
function hookScripts({layout:{hooks:e}},{project:{tree:t}}){if(e===void 0)return[]
return t.children(e).filter(e=>o.E5.test(e)&&!/^(?:_|test_)|[._]test\./.test(e)).map(t=>(0,o.uJ)(e,t))}function summaryOf(e,{host:t}){const s=t.scripts.summaryOf(e)
if(typeof s==="string")return new n.MO(s)
return s.error?new n.MO("the script does not parse"):s}function syntaxProblems(e,{host:t}){const s=t.scripts.summaryOf(e)
if(typeof s==="string")return new n.MO(s)
return s.error?[{at:(0,i.Wg)(e.path,s.error.line),message:`the script does not parse: ${s.error.message}`,hint:"Correct the syntax there."}]:[]}function installerFiles({layout:e},{project:t}){return t.tree.readAll((e.installers??[]).map(({file:e})=>e))}function mappingOf(e,t,s){const a=summaryOf(t,s)
const o=e.layout.installers?.find(e=>e.file===t.path)?.mapping
const i=a instanceof n.MO||o===void 0?void 0:a.values[o]
if(!i)return
const r=Array.isArray(i.value)?i.value.map(e=>[String(e),e]):Object.entries((0,l.eB)(i.value))
return{names:new Map(r.map(([e,t])=>[e,(0,l.e1)(t)??e])),isWhole:i.gaps.length===0,line:i.line}}function sourceOfInstalled(e,t,s){const{hooks:a="",prefix:n=""}=t.layout
const i=installerFiles(t,s).flatMap(e=>[...mappingOf(t,e,s)?.names??[]]).filter(([,t])=>t===e)
const r=[...i.map(([e])=>e),e,n+e].map(e=>(0,o.uJ)(a,e))
return r.find(e=>s.project.tree.hasFile(e))??r[0]??e}function placeOf(e,t,s){const{hooks:a}=t.layout
if(a!==void 0&&e.from!=="plugin")return(0,o.ON)(e.path)?.startsWith(`${p}/`)?{installedAs:(0,o.Vb)(e.path)}:void 0
const n=(0,h.VA)(e,t,s)
return n===void 0?void 0:{path:n}}const u={name:"scripts of a handler",schema:a.KCZ([a.YjP(),a.YOg(a.Ikc({from:a.k5n(["plugin","project","session"]),path:a.YjP(),isOptional:a.zMY(),isRunDirectly:a.zMY()}))])}
const f=(0,r.ph)((0,n.__)(c.Y9,({subject:e,path:t,pack:s,data:a,handler:{data:o,keyPath:i},placeOf:r},{project:l})=>{if((0,h.gM)(o,t,a,s))return[]
const c=(o.type??"command")==="command"?l.tree.read(t)?.derive(u,()=>(0,d.B)(o),JSON.stringify(o))??[]:[]
if(typeof c==="string")return[new n.MO(`in ${t}, ${c}`,e)]
const p=c.flatMap(a=>{const n=placeOf(a,s,l.tree)
return n?{subject:e,path:t,pack:s,script:n,command:a,at:r([...i,"command"])}:[]})
return p.length>0||o.command===void 0?p:[n.MO.notApplicable("the hook runs no script of the repository")]}))})}
