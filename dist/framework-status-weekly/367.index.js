"use strict"
exports.id=367
exports.ids=[367]
exports.modules={97:(function(t,e,s){s.d(e,{ro:()=>Zt,Ds:()=>zt,a_:()=>pagePlaceOf})
var n=s(1790)
var o=s(9341)
var a=s(7928)
var r=s(9155)
var i=s(3490)
var l=s(5600)
var c=s(702)
var d=s(9668)
var u=s(2935)
var m=s(4040)
var p=s(3953)
var h=s(8595)
var f=s(9151)
var g=s(9008)
var v=s(8711)
var k=s(1084)
var y=s(6923)
var b=s(9776)
var M=s(9366)
var w=s(537)
var I=s(1638)
var _=s(2766)
var A=s(1383)
const asFault=({item:t="",at:e,message:s,hint:n})=>({item:t,at:e,reason:s,hint:n})
const placeOf=({path:t,pack:e})=>({path:t,folder:e.root,plugin:e.plugin&&(e.plugin.names[0]??e.root)})
function runOf(t,e,s){const n=(0,f.B)(t)
const o=(typeof n==="string"?[]:n).flatMap(t=>{const n=(0,b.VA)(t,e,s)
return n===void 0?[]:{script:t,path:n}})
return{command:[t.command??t.url??t.prompt,...(0,u.DD)(t.args)].flatMap(t=>(0,u.e1)(t)??[]).join(" "),scripts:o.map(({path:t})=>t).filter(t=>s.hasFile(t)),problems:o.flatMap(({script:t,path:n})=>{if(s.hasFile(n))return(0,b.Hw)(t,n,e,s)??[]
return t.isOptional?[]:(0,b._Q)("its script",n,s)})}}function hook(t,e,s,n){const{event:o,data:a,keyPath:r}=s
const{problems:i,...l}=runOf(a,e.pack,t.tree)
const c=[...g.CJ,...(0,p.J)(t.config).claude_code.hook_events].includes(o)
const isOwn=t=>(0,d.P8)(t).startsWith((0,d.P8)(r))||(0,d.P8)(t)===(0,d.P8)([...r.slice(0,-2),"matcher"])
const u=[...n?["disableAllHooks is set"]:[],...c?[...(0,k.e)(s)].map(([,t])=>t):[`${(0,m.hD)(o)} is none of its events`],...(0,_.c)(e.data,e.keyPath).flatMap(({path:t,message:e})=>isOwn(t)?e:[]),...[(0,b.gM)(a,e.path,e.data,e.pack)??i].flat().map(({message:t})=>t)]
const h=u.map(t=>({item:"",at:e.placeOf(r),reason:t,hint:""}))
return{kind:"hook",...placeOf(e),name:o,...l,faults:h}}function hooksOf(t,e){const{tree:s}=t
const n=s.readAll(e.settingsPaths).map(t=>{const n={...(0,v.kD)(t),pack:e,keyPath:["hooks"]}
const o=(0,_.c)(n.data,n.keyPath).map(({path:t,message:e})=>{const s=g.Qc.includes(String(t[1]))?"file":"some of it"
return{item:"",at:n.placeOf(t),reason:e,hint:"",loses:s}})
const a={kind:"settings",...placeOf(n),faults:[...(0,w.h)(t,e,s),...o]}
return{block:n,part:a}})
const o=n.some(({block:t})=>t.data.disableAllHooks===true)
return[...n.map(({part:t})=>t),...[...n.map(({block:t})=>t),...(0,v.Eg)(e,"hooks")].flatMap(e=>(0,I.tp)((0,u.fK)(e.data,e.keyPath),e.keyPath).map(s=>hook(t,e,s,o)))]}function serversOf(t){const{tree:e}=t
return(0,M.X5)(t,true).flatMap(t=>{const s={kind:"server",...placeOf(t)}
const n=(0,M.Vy)(t).map(asFault)
if(n.length>0)return[{...s,faults:n}]
const o=e.readAll(t.pack.settingsPaths).flatMap(t=>(0,u.DD)((0,v.kD)(t).data.disabledMcpjsonServers))
return(0,M.C1)(t).map(n=>{const{command:a,scripts:r}=runOf({args:[],...(0,u.eB)((0,u.fK)(t.data,[...t.keyPath,n]))},t.pack,e)
const i={at:t.placeOf(t.keyPath),message:"disabledMcpjsonServers names it",hint:""}
const l=o.includes(n)?[i]:(0,M.Q0)(t,n,e)
return{...s,name:n,command:a,scripts:r,faults:l.map(asFault)}})})}function manifestOf(t){const e=t.plugin?.manifest
if(!e)return[]
const s={code:"SETTINGS_INVALID",loses:"plugin"}
const n=(0,h.Pm)((0,h.Vh)(e,["byte order mark"]),[],(0,A.k)().plugin,s).map(t=>["","name",...y.m].includes(t.item)?t:{...t,loses:"some of it"})
return[{kind:"settings",...placeOf({path:e.path,pack:t}),faults:n}]}const hooksAndServersIn=t=>[...(0,c.U)(t).flatMap(e=>[...manifestOf(e),...hooksOf(t,e)]),...serversOf(t)]
var P=s(3506)
var S=s(7275)
var E=s(7319)
var j=s(6357)
var x=s(6609)
var O=s(6760)
var D=s(8395)
var $=s(5316)
var L=s(4072)
var Y=s(2961)
const N=D.Ikc({word:D.YjP(),offset:D.aig(),wholeLine:D.lqM(D.YjP()),isInTable:D.zMY()})
const C={name:"words after an @",schema:D.YOg(N)}
const T=/(?<=^|[\s*[])@((?:\\ |[^\s*\]])+)/g
const F=300
function mentionsIn(t){if(!t.includes("@"))return[]
return t.derive(C,()=>[...t.text.matchAll(T)].flatMap(({index:e,1:s=""})=>{const n=(0,L.R)(t)
if(!(0,Y.i)(n.textBlocks,e)||n.codeSpanAt(e)||(0,Y.i)((0,$.wL)(t),e))return[]
const o=t.offsetOf(t.lineAt(e))
const a=t.text.slice(o,o+F).split("\n",1).join()
const r=/^[ *+-]*$/.test(a.slice(0,e-o))?a.slice(e-o+1).trim():void 0
return{word:s.replaceAll("\\ "," "),offset:e,wholeLine:r,isInTable:a.startsWith("|")}}))}const withoutPunctuation=t=>t.replace(/(?<=[^./])[.,:;!?)]{1,5}$/,"")
const mildness=({word:t,wholeLine:e})=>({atMost:e===void 0||e!==t&&e.includes(" ")?"advisory":"warning"})
function nearMiss({tree:t,root:e},s,n,a){const{word:r,wholeLine:i=r}=a
const l=withoutPunctuation(r).split("#",1).join()
const[c,d]=[(0,o.ON)(l,n),(0,o.ON)(i,n)]
const u=(0,o.ON)(l.replace(/^\//,""),e)
if(d&&i!==r&&t.isListed(d))return{path:d,fault:{reason:"a path ends at its first space",hint:"Give the file a name without spaces."}}
if(!/[./]/.test(l))return
if(c&&t.hasFolder(c))return{path:c,fault:{reason:"a folder or a glob imports nothing",hint:"Import each file.",...mildness(a)}}
if(c&&t.realPath(c)!==void 0&&l===r)return{path:c,fault:{reason:"it takes no path that starts so",hint:`Write @./${r}.`}}
if(c&&t.realPath(c)!==void 0)return{path:c,fault:{reason:`it takes all of ${r} for the path`,hint:"Put a space after the path."}}
if(!u||!t.hasFile(u))return
const m=(/^(?:CLAUDE|GEMINI)\./.test((0,o.Vb)(s.path))||s.importedBy!==void 0)&&!l.startsWith("/")
const p=`Write @${O.posix.relative(`/${n}`,`/${u}`)}.`
const h=m?{code:void 0}:mildness(a)
return{path:u,fault:{reason:"an import counts from the folder of its own file",hint:p,...h}}}function refusal(t,e,s,n){if(!s){const t=mildness(e).atMost==="warning"?{isForOthers:true}:{code:void 0}
return{reason:"it follows no @ import",hint:"Put the text itself there.",...t}}const o=O.posix.extname(t)
if(s.refuses?.includes(o))return{reason:`it imports no ${o} file`,hint:"Import a .md file, or link to this one.",...mildness(e)}
if(e.isInTable&&!s.readsTables)return{reason:"a table's cell imports nothing",hint:"",code:void 0}
return n>s.hops?{reason:`it follows imports only ${s.hops} deep`,hint:"Import the file from higher up."}:void 0}function importsOf(t,e,s,n){const{tree:a}=t
const r=a.read(e.path)
if(!r)return[]
const i=(0,o.yS)(a.ownPath(e.path))
return mentionsIn(r).flatMap(l=>{const c=(0,o.ON)((s?.pathIn??withoutPunctuation)(l.word),i)
const d=c!==void 0&&a.realPath(c)!==void 0&&a.hasFile(c)?{path:c,fault:refusal(c,l,s,n)}:s&&nearMiss(t,e,i,l)
if(!d)return[]
const u={code:"PARTLY_LOADED",item:`import ${d.path}`,at:r.at(l.offset),atMost:"warning"}
const m=d.fault?[{...u,...d.fault}]:[]
return{kind:"instructions",path:d.path,folder:e.folder,importedBy:e.path,faults:m}})}function withImports(t,e,s){t.tree.readAll(e.map(({path:t})=>t))
return e.flatMap(e=>{const n=new Set([e.path])
const follow=(e,o)=>{const a=(0,j.h0)(e)?[]:importsOf(t,e,s,o)
const r=a.filter(t=>!n.has(t.path)&&((0,j.h0)(t)||n.add(t.path)))
return[e,...r.flatMap(t=>follow(t,o+1))]}
return follow(e,1)})}var R=s(8173)
const W=4*2**20
const G=400
const B={hops:4,pathIn:t=>{const e=t.split("#",1).join()
return withoutPunctuation(e).endsWith(".md")?withoutPunctuation(e):e},refuses:(0,r.aL)(".mdc .mdx .markdown .jsonc .json5 .jsonl .prisma .tf .hcl .nix .ipynb .svg .png .pdf .example")}
function guides(t){const{tree:e}=t
const s=(0,R.Ju)(t,(0,r.aL)("CLAUDE.md .claude/CLAUDE.md CLAUDE.local.md AGENTS.md .claude/AGENTS.md"))
e.readAll(s.map(({path:t})=>t))
const isShared=({path:t})=>(0,o.Vb)(t)==="AGENTS.md"
const n=new Map(s.filter(t=>!isShared(t)&&e.read(t.path)?.text.trim()).reverse().map(t=>[t.folder,t.path]))
const a=(0,i.Wx)(t,".claude/settings.json").flatMap(t=>(0,u.DD)((0,S.qF)(t).data?.claudeMdExcludes))
const l=(0,P.f)(a.map(String))
return s.map(t=>{const{path:s}=t
const a=(0,E.Wg)(s)
if(l(s))return(0,j.iO)(t,[{item:"off",at:a,reason:"claudeMdExcludes names it",hint:""}])
if((e.read(s)?.bytes.length??0)>W)return(0,j.iO)(t,[{code:"NEVER_LOADED",item:"cap",at:a,reason:"it is over 4 MiB",hint:"Shorten it."}])
const r=isShared(t)?n.get(t.folder)??n.get(""):void 0
if(r===void 0)return t
const i=n.has(t.folder)?e.read(r)?.text??"":""
const c=(0,R.W0)(r,t,`Put the line @AGENTS.md in ${(0,o.uJ)(t.folder,"CLAUDE.md")}.`)
if(i.length>G||!i.includes("AGENTS.md")||/@\S*AGENTS\.md/.test(i))return(0,j.iO)(t,[c])
const d=`${r} only names it, which imports nothing`
return(0,j.iO)(t,[{...c,at:(0,E.Wg)(r),reason:d,isForOthers:false,atMost:"warning"}])})}function scopeOf(t,e){const s=t.filter(t=>!t.startsWith("./")).map(t=>t.replace(/\/(?:\*\*)?$/,"")).map(t=>(0,o.uJ)(e,t.includes("/")||t.startsWith("!")?t.replace(/^\//,""):`**/${t}`))
return{globs:t,fits:(0,P.f)(s.flatMap(t=>[t,`${t}/**`]),true)}}function rule({root:t},e){const s={kind:"rule",path:e.path,folder:t}
const o=(0,n.E)(e)
const always=(t,e,n)=>{const o=`${e}, so it loads in every session`
return(0,j.iO)(s,[{code:"PARTLY_LOADED",item:"scope",at:t,reason:o,hint:n,loses:"some of it",atMost:"warning"}])}
const a=e.includes("\npaths:")?(0,x.WX)(e):void 0
if(a!==void 0)return always(e.at(a),"its front matter is not on the first line","Move what stands above it below it.")
const r=o?.data.paths
if(o?.plainFields.includes("paths")&&String(r).startsWith("- "))return always(o.at("paths"),"its paths are not valid YAML","Put each glob in quotes.")
const i=(0,R.Lu)(r)
if(!o||i.every(R.c9))return(0,j.iO)(s,(0,R.f4)(e,"paths","it loads in every session"))
const l=i.filter(t=>t.startsWith("./")||t.includes("|"))
const c=l.slice(0,1).map(t=>({...l.length<i.length?{code:"PARTLY_LOADED",loses:"some of it"}:{code:"NEVER_LOADED"},item:"scope",at:o.at("paths"),...t.startsWith("./")?{reason:`${(0,m.hD)(t)} starts with ./, and so fits no file`,hint:`Write ${t.slice("./".length)}.`}:{reason:`${(0,m.hD)(t)} has a |, and so fits no file`,hint:"Write alternatives as in {ts,tsx}."}}))
return{...s,scope:scopeOf(i,t),faults:c}}function instructionsIn(t){const e=(0,i.nG)(t,[".claude/rules"],".md").map(e=>{if(t.tree.realPath(e.path)?.endsWith(".md")!==false)return rule(t,e)
const[s,n]=["it is a link to a file that does not end in .md","Keep the text in a .md file, and link to that."]
return(0,j.iO)({kind:"rule",path:e.path,folder:t.root},[{code:"NEVER_LOADED",item:"link",at:e.at(0),reason:s,hint:n}])})
return withImports(t,[...guides(t),...e],B)}var K=s(4249)
const J=(0,r.aL)("claude.md Claude.md CLAUDE.MD")
function inSingularFolders(t){return["skill","agent","command","rule"].flatMap(e=>(0,i.nG)(t,[`.claude/${e}`],e==="skill"?"SKILL.md":".md").filter(t=>e!=="agent"||(0,n.E)(t)?.data.description!==void 0).map(({path:s})=>(0,i.j5)(e,t,s,{reason:`it looks in .claude/${e}s, and not in .claude/${e}`,hint:`Rename the folder to ${(0,o.uJ)(t.root,`.claude/${e}s`)}.`})))}function read(t){const e=[...instructionsIn(t),...inSingularFolders(t),...(0,l._2)(t,(0,o.uJ)(t.root,".claude/skills")),...(0,i.Hz)(t,[{kind:"rule",folder:".claude/rules",wrong:[".mdc",".MD",".markdown"],right:".md"},{kind:"agent",folder:".claude/agents",wrong:(0,r.aL)(".yaml .yml .toml .json"),right:".md",isMeant:t=>t.includes("description"),atMost:"warning"},{kind:"command",folder:".claude/commands",wrong:[".toml",".mdc"],right:".md",isMeant:t=>(0,i.xx)(t)||t.includes("prompt")}]),...(0,i.ML)(t,[{kind:"instructions",paths:[...J,".claude/claude.md"],right:"CLAUDE.md"},{kind:"instructions",paths:[".claude/CLAUDE.local.md"],right:"CLAUDE.local.md",atMost:"warning"},{kind:"settings",paths:(0,r.aL)(".claude/settings.jsonc .claude/setting.json"),right:".claude/settings.json"},{kind:"server",paths:(0,r.aL)(".claude/mcp.json .claude/.mcp.json"),right:".mcp.json"},{kind:"hook",paths:(0,r.aL)(".claude/hooks.json .claude/hooks/hooks.json"),right:".claude/settings.json",clue:'"hooks"'}])]
const isNamed=({path:e,faults:s=[]})=>s.some(({item:t})=>t==="place")&&(0,a.m0)(t.project).all.some(({plugin:t,settingsPaths:s})=>s.includes(e)||t?.declared.some(t=>t.path===e))
return e.filter(t=>!isNamed(t))}const U={id:"claude",title:"Claude Code",checkedAgainst:"2.1.358",signs:["CLAUDE.md","CLAUDE.local.md",".claude-plugin",...(0,i.ux)(".claude","CLAUDE.md AGENTS.md settings.json settings.local.json skills agents commands rules"),...(0,i.ux)(".claude","claude.md CLAUDE.local.md settings.jsonc setting.json hooks.json hooks/hooks.json mcp.json .mcp.json skill agent command rule")],hints:[...J,".mcp.json"],pages:[...(0,r.aL)(".claude/CLAUDE.md .claude/CLAUDE.local.md .claude/AGENTS.md CLAUDE.md CLAUDE.local.md").map(t=>({path:t,role:"guide"})),{path:".claude/rules/",role:"rule",scopeField:"paths"}],skills:{...K.J3,folders:[]},takesFromBelow:["instructions","rule","skill"],read:read,readEverywhere:c.k,readForContext:hooksAndServersIn}
function cline_rule({root:t},e){const s=(0,n.E)(e)
const o=s?.data.paths
const a={kind:"rule",path:e.path,folder:t}
if(s?.error&&o!==void 0){const[t,e]=["its front matter is not valid YAML, so it loads in every session","Put each glob in quotes."]
const n={code:"PARTLY_LOADED",item:"scope",at:s.error.at,reason:t,hint:e,loses:"some of it"}
return{...a,faults:[n]}}if(s&&Array.isArray(o)&&o.length===0){const[t,e]=["an empty list of paths fits no file","List some, or remove the field."]
return{...a,faults:[{code:"NEVER_LOADED",item:"scope",at:s.at("paths"),reason:t,hint:e}]}}return{...a,scope:(0,R.J6)((0,R.Lu)(o),t),faults:(0,R.f4)(e,"paths","it loads in every session")}}const V={id:"cline",title:"Cline",signs:[".clinerules",".cline/skills"],alsoReads:["AGENTS.md"],pages:[{path:".clinerules",role:"rule"},{path:".clinerules/workflows/",role:"command"},{path:".clinerules/",role:"rule",scopeField:"paths"}],skills:{folders:[".cline/skills",".clinerules/skills",".claude/skills"],depth:6,drops:["other name","long description"]},read:t=>[...(0,R.Ju)(t,["AGENTS.md"]),...(0,R.Dp)(t,".clinerules",".cursorrules",".windsurfrules"),...(0,i.nG)(t,[".clinerules"],".md",".txt").filter(({path:t})=>!/\.clinerules\/(?:workflows|hooks|skills)\//.test(t)).map(e=>cline_rule(t,e))]}
var Z=s(875)
var z=s(1852)
var q=s(2116)
var Q=s(2976)
const H=(0,r.aL)("startup resume clear compact fork")
const X={events:(0,r.aL)("PreToolUse PermissionRequest PostToolUse PreCompact PostCompact SessionStart SessionEnd UserPromptSubmit SubagentStart SubagentStop Stop Interrupt PreModelRequest PostModelRequest"),otherKeys:["state"],unset:(0,r.aL)("CLAUDE_PROJECT_DIR CLAUDE_PLUGIN_ROOT CODEX_PROJECT_DIR"),handler:()=>D.L5J(),whyNever:({event:t,matcher:e,handler:{type:s}})=>{if(s==="prompt"||s==="agent")return["type",`it runs no hook of type ${s}`,"Use a command."]
return t==="SessionStart"&&(0,q.l)(e,H,/\|/)?["matcher",`no session starts by ${(0,m.hD)(e??"")}`,`Use ${(0,m.KE)(H)}, with | between them.`]:void 0}}
const tt=(0,Z.RZ)(()=>{const t=D.Ikc({type:D.YjP(),command:r.Yj,timeout:D.lqM(D.Whr())}).check(D.YPB(({type:t,command:e})=>t!=="command"||e!==void 0,"has no command"))
const e=D.YOg(D.Ikc({matcher:D.cl6(D.YjP()),hooks:D.lqM(D.YOg(t))}))
return D.Ikc({hooks:D.lqM(D.Ikc((0,r.YD)(X.events.join(" "),e)))})})
function fromHooksFile(t,e){const s=[...(0,h.Pm)(e,[],tt(),h.JZ),...(0,h.dk)(e,[],["description","hooks",...X.events],h.JZ)]
const n=s.some(({atMost:t})=>t===void 0)
return[(0,h.hy)(t,e,s),...n?[]:(0,q.a)(t,e,X)]}const et=".codex/config.toml"
const st=(0,r.aL)("model approval_policy sandbox_mode developer_instructions model_instructions_file project_doc_max_bytes project_doc_fallback_filenames")
const nt=(0,Z.RZ)(()=>D.Ikc({...(0,r.YD)("model review_model model_reasoning_effort sandbox_mode web_search model_verbosity personality developer_instructions model_instructions_file",D.YjP()),...(0,r.YD)("project_doc_max_bytes model_context_window model_auto_compact_token_limit tool_output_token_limit",D.Whr()),...(0,r.YD)("project_doc_fallback_filenames project_root_markers",D.YOg(D.YjP())),...(0,r.YD)("agents history hooks mcp_servers permissions sandbox_workspace_write shell_environment_policy skills tools tui",D.Ikc({})),features:D.lqM(D.g1P(D.YjP(),D.KCZ([D.zMY(),D.Ikc({})])))}))
const ot={approval_policy:"on-request never on-failure",sandbox_mode:"read-only workspace-write danger-full-access",web_search:"disabled cached indexed live",model_verbosity:"low medium high",model_reasoning_summary:"auto concise detailed none",personality:"none friendly pragmatic","shell_environment_policy.inherit":"core all none"}
const at=(0,Z.RZ)(()=>D.Ikc({command:r.Yj,url:r.Yj,args:r.P$,env:r.Qi}))
const ownConfigsOf=t=>(0,i.Wx)(t,et).map(t=>(0,h.D7)(t,["byte order mark"]))
function configsOf(t,e){const s=ownConfigsOf({...t,root:e})
return e===""?s:[...configsOf(t,(0,o.yS)(e)),...s]}function fileNamedAt({tree:t},e,s){const n=(0,u.e1)(s)
const a=n&&!n.startsWith("~")?(0,o.ON)(n,(0,o.yS)(e.file.path)):void 0
return a===void 0?void 0:{path:a,isMissing:!t.has(a)&&!(0,z.p)(t,a)}}const missingFile=(t,e,s,n)=>(0,h.ux)(t,e,n,`${e.at(-1)??""} names ${s}, which does not exist`,"The path counts from the .codex folder.")
function keysUnderTables(t){const e=Object.keys((0,u.eB)(t.data.mcp_servers)).map(t=>["mcp_servers",t])
const s={code:"SETTINGS_INVALID",loses:"some of it",atMost:"warning"}
return[...e,["sandbox_workspace_write"],["shell_environment_policy"],["tools"],["tui"]].flatMap(e=>st.filter(s=>(0,u.fK)(t.data,[...e,s])!==void 0).map(n=>(0,h.ux)(t,[...e,n],s,`${n} stands under [${e.join(".")}], where it does nothing`,"Move it above the first table.")))}function fromConfig(t,e){const{data:s,file:n}=e
const o={kind:"settings",path:n.path,folder:t.root}
const a=fileNamedAt(t,e,s.model_instructions_file)
const r=[...(0,h.Pm)(e,[],nt(),h.t0),...e.syntaxFault?[]:(0,h.Pm)(e,[],tt(),h.t0),...(0,h.PK)(e,[],ot,h.t0),...a?.isMissing?[missingFile(e,["model_instructions_file"],a.path,h.t0)]:[]]
const i=configsOf(t,t.root).slice(0,-1)
const l=(0,Q.AX)(t,e,{key:["mcp_servers"],isOff:({enabled:t})=>t===false,faultsOf:(t,e,s)=>{const{command:n,url:o,args:a,type:r}=s
const l={...Q.az,loses:"session"}
const c=String(e.at(-1))
const d=(n??o)===void 0?Object.keys(s).find(t=>(0,Q.S$)(s[t])):void 0
if(d!==void 0)return[(0,h.ux)(t,e,l,`the dot in ${c}.${d} makes two tables`,"Put the name in quotes.")]
if(c.includes(" "))return[(0,h.ux)(t,e,Q.az,"its name has a space","Use a hyphen.")]
if(n!==void 0&&o!==void 0)return[(0,h.ux)(t,e,l,`${c} has both a command and a url`,"Keep one.")]
const m=(a??r)===void 0||i.some(t=>(0,u.eB)(t.data.mcp_servers)[c]!==void 0)
const p="Add one, unless each user's own configuration has it."
return(n??o)!==void 0||m?(0,h.Pm)(t,e,at(),l):[(0,h.ux)(t,e,{...l,atMost:"warning"},`${c} has no command and no url`,p)]}})
return[{...o,faults:[...r,...keysUnderTables(e)]},...a&&!a.isMissing?[{...o,kind:"instructions",path:a.path}]:[],...[(0,u.e1)(s.developer_instructions)??[]].flat().map(t=>({...o,kind:"instructions",name:"developer_instructions",text:t})),...l.map(t=>{const e=i.map(e=>(0,u.eB)((0,u.eB)(e.data.mcp_servers)[t.name??""]).command)
return{...t,command:[e.findLast(u.e1),t.command].join(" ").trim()}}),...(0,Q.ZG)(t,e,[["mcp_servers"]],"[mcp_servers.NAME]"),...r.length>0?[]:(0,q.a)(t,e,X)]}const rt=(0,r.aL)("color prompt system_prompt max_turns maxTurns reasoning_effort sandbox temperature mode")
const it=(0,Z.RZ)(()=>D.Ikc({name:r.Bq,description:r.Bq,developer_instructions:r.Bq}))
function agentsIn(t,e){const s={code:"NEVER_LOADED"}
const described=(e,s,n)=>({kind:"agent",path:e,folder:t.root,name:(0,u.e1)(n.name)??s,description:(0,u.e1)(n.description)})
const n=e.flatMap(e=>Object.entries((0,u.eB)(e.data.agents)).filter(([,t])=>!(0,u.Im)((0,u.eB)(t))).map(([n,o])=>{const a=fileNamedAt(t,e,(0,u.eB)(o).config_file)
const r=described(a&&!a.isMissing?a.path:e.file.path,n,(0,u.eB)(o))
return a?.isMissing?(0,j.iO)(r,[missingFile(e,["agents",n,"config_file"],a.path,s)]):r}))
const a=(0,i.nG)(t,[".codex/agents"],".toml").map(t=>{const e=(0,h.D7)(t,["byte order mark"])
const a=n.find(({path:e})=>e===t.path)
const r=Object.keys(e.data).filter(t=>!rt.includes(t))
const i=[...(0,h.Pm)(e,[],nt(),s),...a||e.syntaxFault?[]:(0,h.Pm)(e,[],it(),s),...(0,h.PK)(e,[],ot,s),...(0,h.dk)(e,[],r,s)]
return(0,j.iO)(a??described(t.path,(0,o.Vb)(t.path),e.data),i)})
return[...a,...n.filter(({path:t})=>!a.some(e=>e.path===t))]}const lt=32768
const settingIn=(t,e)=>t.map(({data:t})=>t[e]).findLast(t=>t!==void 0)
const fallbackNames=t=>(0,u.DD)(settingIn(configsOf(t,t.root),"project_doc_fallback_filenames")).flatMap(t=>(0,u.e1)(t)??[]).filter(t=>!t.includes("/"))
function instructions_instructionsIn(t){const e=(0,R.Bg)({...t,root:""},["AGENTS.override.md","AGENTS.md",...fallbackNames(t)])
const s=new Map(t.tree.readAll(e.map(({path:t})=>t)).map(({path:t,bytes:e})=>[t,e.length]))
const n=new Map(e.flatMap(t=>(0,j.h0)(t)?[]:[[t.folder,s.get(t.path)??0]]))
const spentAbove=t=>t===""?0:(n.get((0,o.yS)(t))??0)+spentAbove((0,o.yS)(t))
const a=e.filter(({folder:e})=>(0,o.FK)(e,t.root)).map(e=>{const s=t.tree.read(e.path)
if(!s||(0,j.h0)(e))return e
const n=(0,u.i)(settingIn(configsOf(t,t.at??e.folder),"project_doc_max_bytes"))??lt
const o=spentAbove(e.folder)
const a={limit:n,unit:"bytes",keptBytes:Math.min(Math.max(n-o,0),s.bytes.length)}
const r=`it stops at ${n} bytes, and this has ${s.bytes.length}${o>0?` after ${o} from the folders above`:""}`
const i=(0,R.og)(e,s,a,r,`Shorten it, or raise project_doc_max_bytes at the top of ${et}.`)
return n===0||o>n?(0,j.B8)(i):i})
return withImports(t,a)}function codex_read(t){const e=ownConfigsOf(t)
return[...instructions_instructionsIn(t),...e.flatMap(e=>fromConfig(t,e)),...(0,i.Wx)(t,".codex/hooks.json").flatMap(e=>fromHooksFile(t,(0,h.Vh)(e))),...agentsIn(t,e),...(0,i.Hz)(t,[{kind:"agent",folder:".codex/agents",wrong:[".md"],right:".toml",isMeant:i.xx}]),...(0,i._5)(t,".codex/rules",".codex/rules holds rules for commands, and no prose","Put the text in AGENTS.md, or name the file there."),...(0,i.ML)(t,[{kind:"instructions",paths:(0,r.aL)("agents.md Agents.md AGENTS.MD .codex/AGENTS.md"),right:"AGENTS.md",atMost:"warning"},{kind:"settings",paths:(0,r.aL)(".codex/config.json .codex/config.yaml .codex/settings.json"),right:et,atMost:"warning"},{kind:"server",paths:[".codex/mcp.json"],right:et},{kind:"hook",paths:[".codex/hooks/hooks.json"],right:".codex/hooks.json"}])]}const ct={id:"codex",title:"Codex",checkedAgainst:"0.177.3",signs:[...(0,i.ux)(".codex","config.toml hooks.json agents skills rules AGENTS.md config.json config.yaml settings.json mcp.json hooks/hooks.json"),"AGENTS.override.md"],hints:["AGENTS.md",".agents/skills","agents.md","Agents.md","AGENTS.MD"],pages:[{path:"AGENTS.md",role:"guide"},{path:"AGENTS.override.md",role:"guide"}],configuredPages:t=>fallbackNames(t).map(e=>(0,o.uJ)(t.root,e)),skills:{folders:[".agents/skills",".codex/skills"],depth:5,cutsAt:1024,drops:["byte order mark","link","no front matter","late front matter","broken YAML","tab","long name","no description","description type","metadata type"]},read:codex_read}
const dt=(0,r.aL)("bash command linux exec powershell windows osx")
const ut={events:(0,r.aL)("sessionStart sessionEnd userPromptSubmitted userPromptTransformed preToolUse preMcpToolCall postToolUse postToolUseFailure agentStop subagentStart subagentStop errorOccurred preCompact permissionRequest notification SessionStart SessionEnd UserPromptSubmit PreToolUse PreMcpToolCall PostToolUse PostToolUseFailure Stop PreCompact SubagentStart SubagentStop PermissionRequest ErrorOccurred Notification"),renamed:{stop:"agentStop",userPromptSubmit:"userPromptSubmitted",AgentStop:"Stop",UserPromptSubmitted:"UserPromptSubmit"},takesBareHandlers:true,commandKeys:dt,ignoresMode:true,handler:(0,Z.RZ)(()=>D._H3({...(0,r.YD)("timeout timeoutSec",D.aig()),...(0,r.YD)("bash command",r.Bq),env:r.Qi}).check(D.YPB(t=>(t.type??"command")!=="command"||dt.some(e=>t[e]!==void 0),"has no command under bash or command")))}
const mt=(0,Z.RZ)(()=>D.Ikc({version:D.lqM(D.aig()),hooks:D.lqM(D.Ikc((0,r.YD)(ut.events.join(" "),D.YOg(D.L5J()))))}))
function hooks_fromHooksFile(t,e){const s=(0,h.Pm)(e,[],mt(),h.JZ)
if(typeof e.data.version==="number"&&e.data.version!==1)s.push((0,h.ux)(e,["version"],{...h.JZ,atMost:"warning"},"version must be 1","Write 1."))
return[(0,h.hy)(t,e,s),...(0,q.a)(t,e,ut)]}function fromSettingsFile(t,e){const{text:s}=e.file
const n=(0,r.aL)("PreToolUse PostToolUse Notification PreCompact SubagentStart PermissionRequest").some(t=>[(0,u.eB)(e.data.hooks)[t]].flat().some(t=>(0,u.eB)(t).matcher===""))
const o="it refuses an empty matcher on some events, and a hook of type prompt or agent"
const a=n||/"type": *"(?:prompt|agent)"/.test(s)
const i=a?[(0,h.ux)(e,["hooks"],h.JZ,o,"Leave those out.")]:(0,h.Rp)(e,h.JZ)
return[(0,h.hy)(t,e,i),...(0,q.a)(t,e,ut)]}const pt=D.lqM(D.KCZ([D.YjP(),D.YOg(D.YjP())]))
const ht=(0,Z.RZ)(()=>D.Ikc({name:r.Yj,description:D.YjP(),tools:pt,"mcp-servers":r.Ik,"user-invocable":r.zM}))
const ft=(0,Z.RZ)(()=>D.Ikc({description:r.Yj,"argument-hint":r.Yj}))
function ruleIn(t,e){const s=(0,n.E)(e)
const{applyTo:o,paths:a,description:r,excludeAgent:i}=s?.data??{}
const l=(0,R.J6)((0,R.Lu)(o??a),"")
const c=s?.at("applyTo")??e.at(0)
const d=a===void 0?(0,R.f4)(e,"applyTo","the CLI loads it in every session"):[]
if(Array.isArray(o)){const[t,e]=["VS Code takes one text under applyTo, and drops a list","Join the globs with commas."]
d.push({code:"PARTLY_LOADED",item:"scope",at:c,reason:t,hint:e,loses:"some of it",atMost:"warning"})}if([i].flat().includes("coding-agent"))d.push({item:"off",at:c,reason:"excludeAgent leaves it out",hint:""})
return{kind:"rule",path:e.path,folder:t.root,description:(0,u.e1)(r),scope:l,faults:d}}function agentIn(t,e){const s=(0,h.Xz)(e)
const n={code:"NEVER_LOADED",atMost:(0,i.xx)(e)||e.path.endsWith(".agent.md")?"warning":"advisory"}
const o=(0,h.Pm)(s,[],ht(),n).map(t=>({...t,reason:`in the CLI, ${t.reason}`}))
const a=(0,l.Mp)(s.data["disable-model-invocation"])||s.data.infer===false
return{...(0,i.rY)("agent",t,e,o),loadedWhen:a?"when the user calls it":void 0}}function claudesCommandIn(t,e){const s=(0,i.xx)(e)?(0,h.Pm)((0,h.Xz)(e),[],ft(),{code:"NEVER_LOADED"}):[]
const n=(0,i.rY)("command",t,e,s)
return(0,j.B8)({...n,description:n.description??(0,i.Qy)(e)})}const gt=(0,Z.RZ)(()=>D.Ikc({command:r.Yj,args:r.P$,env:r.Qi,tools:r.P$,timeout:D.lqM(D.aig())}))
const serverHabits=t=>({key:t,projectVariables:["workspaceFolder"],isOff:({disabled:t})=>t===true,faultsOf:(t,e)=>(0,h.Pm)(t,e,gt(),Q.az)})
const secondHand=t=>({...t,faults:t.faults?.map(t=>({atMost:"warning",...t}))})
function servers_serversOf(t){const[e,...s]=(0,i.Wx)(t,".mcp.json",".github/mcp.json")
const n=[e??[]].flat().flatMap(e=>{const s=(0,h.Vh)(e)
const n=s.data.mcpServers??s.data.servers?["mcpServers"]:[]
const a=[(0,Q.Q3)(t,s),...(0,Q.AX)(t,s,serverHabits(n)),...(0,Q.ZG)(t,s,[["mcpServers"]],"mcpServers")]
return(0,o.Vb)(e.path)===".mcp.json"&&t.uses("claude")?a.map(j.B8):a})
const a=(0,i.Wx)(t,".vscode/mcp.json").flatMap(e=>{const s=(0,h.Vh)(e,h.y0)
const n=(0,Q.AX)(t,s,serverHabits(["servers"]))
return[(0,Q.Q3)(t,s),...n.map(t=>({...t,loadedWhen:"in VS Code"})),...n.length>0?[]:(0,Q.ZG)(t,s,[["servers"]],"servers")]})
const r={reason:"it takes .mcp.json instead",hint:"Keep the servers in one file.",atMost:"warning"}
return[...n,...s.map(({path:e})=>(0,i.j5)("server",t,e,r)),...a.map(secondHand)]}const vt=".github/copilot-instructions.md"
const kt=(0,r.aL)("copilot-instructions.md .github/copilot_instructions.md .github/copilot-instruction.md .github/copilot.instructions.md .github/copilot/instructions.md .copilot/copilot-instructions.md .vscode/copilot-instructions.md")
function copilot_read(t){const e=(0,R.Ju)(t,[vt,"AGENTS.md","CLAUDE.md","GEMINI.md",".claude/CLAUDE.md"])
const s=(0,R.Dp)(t,"agents.md","claude.md")
const meantForCopilot=t=>["mode","agent","tools","description"].some(e=>(0,n.E)(t)?.data[e]!==void 0)
const a={hops:6,pathIn:withoutPunctuation,readsTables:true}
return[...[...e,...s].flatMap(e=>{if(e.path===".claude/CLAUDE.md")return(0,j.iO)(e,[{item:"place",at:(0,E.Wg)(e.path),reason:"it reads that file only below the root",hint:""}])
const s=e.path.endsWith("GEMINI.md")?[e]:withImports(t,[e],a)
return e.path.endsWith(vt)?s:s.map(j.B8)}),...(0,i.nG)(t,[".github/instructions"],".instructions.md").map(e=>ruleIn(t,e)),...(0,i.nG)(t,[".claude/rules"],".md").map(e=>(0,j.B8)(ruleIn(t,e))),...(0,i.nG)(t,[".github/agents"],".md").flatMap(e=>(0,i.Zl)(e.path)||!(0,i.xx)(e)&&!(0,o.yS)(e.path).endsWith(".github/agents")?[]:agentIn(t,e)),...(0,i.nG)(t,[".claude/agents"],".md").map(e=>(0,j.B8)(agentIn(t,e))),...(0,i.nG)(t,[".github/prompts"],".prompt.md").map(e=>({...(0,i.rY)("command",t,e),loadedWhen:"in VS Code"})),...(0,i.nG)(t,[".github/chatmodes"],".chatmode.md").map(e=>({...(0,i.rY)("agent",t,e),loadedWhen:"in VS Code"})),...(0,i.nG)(t,[".claude/commands"],".md").filter(({path:e})=>(0,o.yS)(e)===(0,o.uJ)(t.root,".claude/commands")).map(e=>claudesCommandIn(t,e)),...(0,i.nG)(t,[".github/hooks"],".json").map(t=>(0,h.Vh)(t)).filter(({file:t,data:e})=>t.includes('"hooks"')||ut.events.some(t=>!(0,u.Im)(e[t]))).flatMap(e=>hooks_fromHooksFile(t,e)),...(0,i.Wx)(t,".github/copilot/settings.json").flatMap(e=>fromSettingsFile(t,(0,h.Vh)(e))),...(0,i.Wx)(t,".claude/settings.json").flatMap(e=>fromSettingsFile(t,(0,h.Vh)(e)).map(j.B8)),...servers_serversOf(t),...(0,i.Hz)(t,[{kind:"rule",folder:".github/instructions",wrong:[".instruction.md",".md",".mdc"],right:".instructions.md"},{kind:"command",folder:".github/prompts",wrong:[".prompts.md",".md"],right:".prompt.md",isMeant:meantForCopilot,atMost:"warning"}]),...t.tree.children((0,o.uJ)(t.root,".github")).filter(t=>t.endsWith(".instructions.md")&&!kt.includes(`.github/${t}`)).map(e=>(0,i.j5)("rule",t,(0,o.uJ)(t.root,".github",e),{reason:"it looks for such files in .github/instructions",hint:"Move it there.",atMost:"warning"})),...(0,i.ML)(t,[{kind:"instructions",paths:kt,right:vt},{kind:"hook",paths:[".github/hooks.json"],right:".github/hooks/hooks.json",clue:'"hooks"'}])]}const yt={id:"copilot",title:"Copilot",checkedAgainst:"1.0.102",signs:[vt,...(0,r.aL)(".github/instructions .github/skills .github/chatmodes .github/mcp.json .github/copilot/settings.json .vscode/mcp.json .github/prompts/*.prompt.md .github/agents/*.md .github/hooks/*.json")],hints:[...kt,".github/prompts",".github/hooks.json"],alsoReads:["AGENTS.md","agents.md","claude.md",".agents/skills",".mcp.json"],pages:[{path:vt,role:"guide"},{path:".github/instructions/",role:"rule",scopeField:"applyTo"},{path:".github/prompts/",role:"command"},{path:".github/agents/",role:"agent"}],skills:{folders:[".github/skills",".agents/skills",".claude/skills"],depth:6,drops:["no front matter","late front matter","broken YAML","unquoted colon","unquoted value","repeated key","tab","long name","odd name","long description","description type","field type"],stopsAtTop:true,fallsBack:true,hides:true},takesFromBelow:["instructions","rule"],read:copilot_read}
const bt={events:(0,r.aL)("sessionStart sessionEnd preToolUse postToolUse postToolUseFailure subagentStart subagentStop beforeShellExecution afterShellExecution beforeMCPExecution afterMCPExecution beforeReadFile afterFileEdit beforeSubmitPrompt preCompact stop afterAgentResponse afterAgentThought beforeTabFileRead afterTabFileEdit workspaceOpen"),renamed:{UserPromptSubmit:"beforeSubmitPrompt"},takesBareHandlers:true,projectVariables:["CURSOR_PROJECT_DIR"],alsoFrom:".cursor",handler:(0,Z.RZ)(()=>D.Ikc({command:r.Yj}))}
const Mt=(0,Z.RZ)(()=>D.Ikc({command:r.Yj,args:r.P$}))
function ruleFaults(t){const e=(0,n.E)(t)
const fault=(s,n,o)=>[{code:"PARTLY_LOADED",item:s,at:e?.at(s)??t.at(0),reason:n,hint:o,loses:"some of it"}]
const s="so it is applied only when somebody names it"
if(!e)return(0,x.WX)(t)===void 0?fault("front matter",`it has no front matter, ${s}`,"Add one with alwaysApply, globs or description."):fault("front matter",`its front matter is not on the first line, ${s}`,"Move what stands above it below it.")
const{alwaysApply:o,globs:a,description:r}=e.data
if(o==="true")return fault("alwaysApply",'"true" in quotes is a text, and does not count',"Remove the quotes.")
const i=(0,R.f4)(t,"globs","no file brings it in")
return i.length>0||[o,a,r].some(t=>t!==void 0)?i:fault("front matter",`it has no alwaysApply, globs or description, ${s}`,"Add one of them.")}function cursor_rule({root:t},e){const{alwaysApply:s,globs:o,description:a}=(0,n.E)(e)?.data??{}
const r=(0,R.Lu)(o)
const i=(0,u.e1)(a)?"when the agent finds its description apt":"when somebody names it"
return{kind:"rule",path:e.path,folder:t,description:(0,u.e1)(a),scope:s===true?void 0:(0,R.J6)(r,t),loadedWhen:s===true||r.length>0?void 0:i,faults:ruleFaults(e)}}function cursor_read(t){const isForCursor=({path:t})=>!t.endsWith("/RULE.md")
return[...(0,R.Ju)(t,["AGENTS.md"]),...(0,R.Dp)(t,".cursorrules"),...(0,i.nG)(t,[".cursor/rules"],".mdc").map(e=>cursor_rule(t,e)),...(0,i.nG)(t,[".cursor/commands"],".md").map(e=>(0,i.rY)("command",t,e)),...(0,i.nG)(t,[".cursor/agents"],".md").map(e=>(0,i.rY)("agent",t,e)),...(0,i.Wx)(t,".cursor/hooks.json").flatMap(e=>{const s=(0,h.Vh)(e,h.y0)
return[(0,h.hy)(t,s,(0,h.Rp)(s,h.JZ)),...(0,q.a)(t,s,bt)]}),...(0,i.Wx)(t,".cursor/mcp.json").flatMap(e=>{const s=(0,h.Vh)(e,h.y0)
return[(0,Q.Q3)(t,s),...(0,Q.AX)(t,s,{key:["mcpServers"],projectVariables:["workspaceFolder"],isOff:({disabled:t})=>t===true,splitsCommand:true,faultsOf:(t,e)=>(0,h.Pm)(s,e,Mt(),Q.az)}),...(0,Q.ZG)(t,s,[["mcpServers"]],"mcpServers")]}),...(0,i.Hz)(t,[{kind:"rule",folder:".cursor/rules",wrong:[".md"],right:".mdc",isMeant:isForCursor}]),...(0,i.ML)(t,[{kind:"hook",paths:[".cursor/hooks/hooks.json"],right:".cursor/hooks.json"}])]}const wt={id:"cursor",title:"Cursor",signs:[...(0,i.ux)(".cursor","rules commands agents skills mcp.json hooks.json hooks/hooks.json"),".cursorrules"],alsoReads:["AGENTS.md",".agents/skills"],pages:[{path:".cursor/rules/",role:"rule",scopeField:"globs"},{path:".cursorrules",role:"rule"},{path:".cursor/commands/",role:"command"},{path:".cursor/agents/",role:"agent"}],skills:{folders:[".cursor/skills",".agents/skills",".claude/skills",".codex/skills"],depth:6,drops:["other name"],hides:true},read:cursor_read}
var It=s(3759)
const _t=(0,r.aL)("glob grep_search search_file_content list_directory read_file read_many_files write_file replace run_shell_command google_web_search web_fetch write_todos activate_skill ask_user get_internal_docs enter_plan_mode exit_plan_mode update_topic complete_task invoke_agent read_mcp_resource list_mcp_resources *")
const At=(0,r.aL)("Bash Edit MultiEdit Write Read Grep Glob WebFetch WebSearch Task")
const Pt={code:"NEVER_LOADED"}
const St=(0,r.aL)("name description kind display_name tools mcp_servers model temperature max_turns timeout_mins")
const Et=(0,Z.RZ)(()=>D.Ikc({prompt:D.YjP(),description:r.Yj}))
const jt=(0,Z.RZ)(()=>D.Ikc({name:D.YjP().check(It.Fk(/^[a-z\d_-]+$/,"must have only lower-case letters, digits, - and _")),description:r.Bq,tools:r.P$,mcp_servers:r.Ik,model:r.Yj}))
function commandIn(t,e){const s=(0,h.D7)(e)
const n=e.path.slice((0,o.uJ)(t.root,".gemini/commands/").length,-".toml".length).replaceAll("/",":")
const a=(0,h.Pm)(s,[],Et(),Pt).map(t=>t.item==="prompt"?{...t,hint:"Put prompt at the top, above any [table]."}:t)
return{kind:"command",path:e.path,folder:t.root,name:n,description:(0,u.e1)(s.data.description),faults:a}}function agentFaults({tree:t,root:e},s){const{path:a}=s
const r={...Pt,item:"place",at:(0,E.Wg)(a)}
if((0,o.yS)(a)!==(0,o.uJ)(e,".gemini/agents"))return[{...r,reason:"it looks in no folder below .gemini/agents",hint:"Move the file up."}]
if(t.links().includes(a))return[{...r,reason:"the file is a link",hint:"Copy the file there."}]
const l=(0,h.Xz)(s)
if(l.data.kind==="remote"||(0,n.E)(s)?.error?.reason.startsWith("it is a list"))return[]
const c=(0,h.Pm)(l,[],jt(),(0,i.xx)(s)?Pt:{...Pt,atMost:"warning"})
if(l.syntaxFault)return c
const d=(0,u.DD)(l.data.tools).map(String).filter(t=>!_t.includes(t)&&!/^(?:mcp_[^_]|discovered_tool_|tracker_)/.test(t))
const p=d.some(t=>At.includes(t))?Pt:{...Pt,atMost:"warning"}
return[...c,...(0,h.dk)(l,[],St,Pt),...d.length>0?[(0,h.ux)(l,["tools"],p,`it has no tool called ${(0,m.KE)(d)}`,"Use its own names, such as read_file.")]:[]]}const xt=".gemini/settings.json"
const Ot=(0,r.aL)("startup resume clear")
const Dt=120
const $t=(0,Z.RZ)(()=>D.Ikc({context:D.lqM(D.Ikc({fileName:D.lqM(D.KCZ([D.YjP(),D.YOg(D.YjP())]))}))}))
const Lt=(0,Z.RZ)(()=>D._H3({command:r.Yj,args:r.P$,env:r.Qi}).check(D.YPB(t=>(0,r.aL)("command url httpUrl tcp").some(e=>e in t),"has no command, url or httpUrl")))
const Yt={events:(0,r.aL)("SessionStart SessionEnd BeforeAgent AfterAgent BeforeModel AfterModel BeforeToolSelection BeforeTool AfterTool PreCompress Notification"),renamed:{PreToolUse:"BeforeTool",PostToolUse:"AfterTool",UserPromptSubmit:"BeforeAgent",Stop:"AfterAgent",PreCompact:"PreCompress"},otherKeys:(0,r.aL)("enabled disabled notifications"),projectVariables:["GEMINI_PROJECT_DIR","GEMINI_CWD"],unset:["CLAUDE_PLUGIN_ROOT"],handler:(0,Z.RZ)(()=>D.Ikc({type:D.YjP(),command:r.Yj})),whyNever:({event:t,matcher:e,handler:{type:s,timeout:n}})=>{if(s!=="command")return["type",`it runs no hook of type ${(0,m.hD)(String(s))}`,"Use a command."]
if(t==="SessionStart"&&![void 0,"*",...Ot].includes(e))return["matcher",`${(0,m.hD)(e??"")} is no source of a session`,`Write one of ${(0,m.KE)(Ot)}, or none.`]
if(t.endsWith("Tool")&&(0,q.l)(e,_t,/\|/)&&e?.split("|").every(t=>At.includes(t)))return["matcher",`${(0,m.hD)(e)} names Claude Code's tools`,"Use its own, such as run_shell_command, write_file or replace."]
return typeof n==="number"&&n>0&&n<=Dt?["timeout",`its timeout is in milliseconds, so the hook is ended after ${n} ms`,`Write ${n*1e3}.`]:void 0}}
const settingsOf=t=>(0,i.Wx)(t,xt).map(t=>(0,h.Vh)(t,["comments"]))
const configuredNames=t=>settingsOf(t).flatMap(({data:t})=>[(0,u.fK)(t,["context","fileName"])].flat()).flatMap(t=>(0,o.ON)((0,u.e1)(t)??"/")??[])
function fromSettings(t,e){const s=[...(0,h.Pm)(e,[],$t(),h.t0),...(0,h.PK)(e,[],{"general.defaultApprovalMode":"default auto_edit plan yolo"},h.t0)]
const n={code:"SETTINGS_INVALID",loses:"some of it",atMost:"warning"}
for(const o of configuredNames(t).length>0?[]:[["contextFileName"],["context.fileName"],["context","filename"]])if([(0,u.fK)(e.data,o)??[]].flat().some(t=>t!=="GEMINI.md"))s.push((0,h.ux)(e,o,n,`it does not read ${o.at(-1)??""}`,'Write "context": { "fileName": \u2026 }.'))
const o=(0,u.DD)((0,u.fK)(e.data,["mcp","allowed"]))
const a=(0,u.DD)((0,u.fK)(e.data,["mcp","excluded"]))
return[(0,h.hy)(t,e,s),...(0,q.a)(t,e,Yt),...(0,Q.AX)(t,e,{key:["mcpServers"],faultsOf:(t,e)=>a.includes(e.at(-1))||o.length>0&&!o.includes(e.at(-1))?[{item:"off",at:t.placeOf(e),reason:"mcp.allowed or mcp.excluded leaves it out",hint:""}]:(0,h.Pm)(t,e,Lt(),Q.az)}),...(0,Q.ZG)(t,e,[["mcpServers"]],"mcpServers")]}function gemini_read(t){const e={hops:5,pathIn:t=>/^[A-Za-z./]/.test(t)?t:"/",readsTables:true}
const s=withImports(t,(0,R.Ju)(t,[...configuredNames(t),"GEMINI.md"]),e)
return[...s,...settingsOf(t).flatMap(e=>fromSettings(t,e)),...(0,i.nG)(t,[".gemini/commands"],".toml").map(e=>commandIn(t,e)),...(0,i.nG)(t,[".gemini/agents"],".md").filter(t=>!(0,i.Zl)(t.path)&&((0,i.xx)(t)||(0,o.yS)(t.path).endsWith(".gemini/agents"))).map(e=>(0,i.rY)("agent",t,e,agentFaults(t,e))),...(0,i.Hz)(t,[{kind:"command",folder:".gemini/commands",wrong:[".md"],right:".toml"}]),...(0,i._5)(t,".gemini/rules","it has no folder of rules","Import the file in GEMINI.md."),...(0,i.ML)(t,[{kind:"instructions",paths:(0,r.aL)("gemini.md Gemini.md .gemini/GEMINI.md"),right:"GEMINI.md",atMost:"warning"},{kind:"hook",paths:[".gemini/hooks.json"],right:xt},{kind:"server",paths:[".gemini/mcp.json"],right:xt}])]}const Nt={id:"gemini",title:"Gemini CLI",checkedAgainst:"0.72.0",signs:["GEMINI.md",xt,".gemini/commands",".gemini/agents",".gemini/skills"],hints:(0,r.aL)("gemini.md Gemini.md .gemini/GEMINI.md .gemini/hooks.json .gemini/mcp.json"),alsoReads:[".agents/skills"],pages:[{path:"GEMINI.md",role:"guide"},{path:".gemini/agents/",role:"agent"},{path:".gemini/commands/",role:"command"}],configuredPages:t=>configuredNames(t).map(e=>(0,o.uJ)(t.root,e)),skills:{folders:[".agents/skills",".gemini/skills"],depth:0,drops:["no front matter","late front matter","no name","no description"]},takesFromBelow:["instructions"],read:gemini_read}
var Ct=s(5881)
const Tt=/^(?:#[\da-fA-F]{6}|primary|secondary|accent|success|warning|error|info)$/
const Ft={mode:"subagent primary all"}
const Rt=(0,Z.RZ)(()=>{const t=D.k5n(["ask","allow","deny"])
const e=D.KCZ([t,D.g1P(D.YjP(),D.KCZ([t,D.g1P(D.YjP(),t)]))])
const s=D.g1P(D.YjP(),D.zMY())
const n=D.Ikc({...(0,r.YD)("description model variant prompt mode",D.YjP()),...(0,r.YD)("temperature top_p steps maxSteps",D.aig()),...(0,r.YD)("disable hidden",D.zMY()),...(0,r.YD)("tools",s),...(0,r.YD)("permission",e),...(0,r.YD)("color",D.YjP().check(It.Fk(Tt,'must be a theme\'s colour such as accent, or one such as "#44AA88" in quotes')))})
const o={...(0,r.YD)("description agent model variant",D.YjP()),...(0,r.YD)("subtask",D.zMY())}
const a=D.Ikc({...(0,r.YD)("$schema shell small_model default_agent username share logLevel",D.YjP()),...(0,r.YD)("instructions disabled_providers enabled_providers",D.YOg(D.YjP())),...(0,r.YD)("server mode provider mcp watcher compaction experimental",D.Ikc({})),...(0,r.YD)("plugin",D.YOg(D.L5J())),...(0,r.YD)("tools",s),...(0,r.YD)("permission",e),...(0,r.YD)("agent",D.g1P(D.YjP(),n)),...(0,r.YD)("command",D.g1P(D.YjP(),D.Ikc({...o,template:D.YjP()}))),...(0,r.YD)("permissions",D.L5J().check(D.YPB(()=>false,"must be called permission")))})
const i=D.Ikc({type:D.k5n(["local","remote"]),command:D.YOg(D.YjP()),environment:r.Qi})
const l=D.Ikc({type:D.k5n(["local","remote"]),url:D.YjP(),headers:r.Qi})
return{agent:n,command:D.Ikc(o),config:a,local:i,remote:l}})
const Wt=(0,r.aL)("opencode.json opencode.jsonc .opencode/opencode.json .opencode/opencode.jsonc")
const Gt={folders:[".opencode/skills",".opencode/skill",".agents/skills",".claude/skills"],depth:6,listsDespite:["no description"],drops:["no front matter","late front matter","broken YAML","unquoted value","repeated key","no name","no description","description type"]}
function configIn(t){const e=(0,h.Vh)(t,h.y0)
const s=t.text.replace(/(?<=:\s{0,9})\{(?:env|file):[^}"]+\}/g,"null")
const n=e.syntaxFault&&!(0,h.Vh)(new E.sC(t.path,Buffer.from(s)),h.y0).syntaxFault
return n?{...e,syntaxFault:void 0}:e}function missingFiles({tree:t},{file:e}){return[...e.text.matchAll(/\{file:([^}~]+)\}/g)].flatMap(({index:s,1:n=""})=>{const a=(0,o.ON)(n,(0,o.yS)(e.path))
const r=e.text.slice(e.offsetOf(e.lineAt(s)),s).trimStart().startsWith("//")
if(a===void 0||r||t.has(a)||(0,z.p)(t,a))return[]
const[i,l]=[`${a} does not exist`,"The path in {file:\u2026} counts from this file's folder."]
return{...h.t0,item:a,at:e.at(s),reason:i,hint:l}})}function namedInstructions({tree:t,root:e},s){return(0,u.DD)(s.data.instructions).flatMap((n,a)=>{const r=(0,u.e1)(n)??""
const i=(0,o.gU)(r)||/^[~{]/.test(r)?void 0:(0,o.ON)(r,e)
if(!i)return[]
const l={kind:"instructions",path:i,folder:e}
if(/[*?[{]/.test(i)){const e=t.filesUnder((0,o.yS)(i.replace(/[*?[{].*/,"x"))).filter((0,P.f)([i]))
return e.map(t=>({...l,path:t}))}if(t.hasFile(i))return[l]
if((0,z.p)(t,i))return[]
const[c,d]=t.has(i)?[`${i} is a folder`,`Write ${r.replace(/\/$/,"")}/*.md.`]:[`${i} does not exist`,"Correct the path, which counts from the project's folder."]
const m=(0,h.ux)(s,["instructions",a],{code:"NEVER_LOADED",atMost:"warning"},c,d)
return[{...l,path:s.file.path,name:r,faults:[{...m,item:i}]}]})}function namedPlugins({tree:t,root:e},s){return(0,u.DD)(s.data.plugin).flatMap((n,a)=>{const r=(0,u.e1)([n].flat()[0])??""
const i=r.startsWith(".")?(0,o.ON)(r,(0,o.yS)(s.file.path)):void 0
if(i===void 0)return[]
const l={kind:"hook",path:s.file.path,folder:e,name:"plugin",command:r}
if(t.has(i)||(0,z.p)(t,i)||Ct.KB.test(i))return{...l,scripts:t.hasFile(i)?[i]:[]}
const[c,d]=[`its script ${i} does not exist`,"The path counts from this file's folder."]
return{...l,faults:[{...(0,h.ux)(s,["plugin",a],{code:"HOOK_MISSING"},c,d),item:i}]}})}const namedSkillFolders=({data:{skills:t}})=>(0,u.DD)((0,u.eB)(t).paths??t).flatMap(t=>(0,o.ON)((0,u.e1)(t)?.replace(/^~/,"/")??"/")||[])
function serverFaults(t,e,s){if(Object.keys(s).join()==="enabled"||e.at(-1)==="servers")return[]
const n=typeof s.enabled==="boolean"?Q.az:{...Q.az,loses:"session"}
const o=s.type==="remote"||s.url!==void 0
const a=Object.entries({env:"Call it environment.",args:"Put them in the list under command."}).filter(([t])=>s[t]!==void 0&&!o).map(([s,n])=>(0,h.ux)(t,[...e,s],{...Q.az,loses:"some of it",atMost:"warning"},`it ignores ${s}`,n))
const r=(0,h.Pm)(t,e,o?Rt().remote:Rt().local,n)
return r.length>0?r:a}function config_fromConfig(t,e){const s=[...(0,h.Pm)(e,[],Rt().config,h.t0),...(0,h.PK)(e,[],{share:"manual auto disabled",logLevel:"DEBUG INFO WARN ERROR"},h.t0),...missingFiles(t,e)]
const n={path:e.file.path,folder:t.root}
const isOff=({enabled:t,disabled:e})=>t===false||e===true
const o=(0,u.Gv)((0,u.eB)(e.data.mcp).servers)
return[(0,h.hy)(t,e,s),...namedInstructions(t,e),...namedPlugins(t,e),...(0,l.I3)(t,{...Gt,folders:namedSkillFolders(e)}),...["agent","command"].flatMap(t=>Object.entries((0,u.eB)(e.data[t])).map(([e,s])=>({kind:t,...n,name:e,description:(0,u.e1)((0,u.eB)(s).description)}))),...(0,Q.AX)(t,e,{key:o?["mcp","servers"]:["mcp"],isOff:isOff,faultsOf:o?()=>[]:serverFaults}),...(0,Q.ZG)(t,e,[["mcp"],["mcp","servers"]],'mcp, each with a type of "local" or "remote"')]}const Bt=(0,r.aL)("build plan general explore")
function definitionOf(t,e,s,o){const a=(0,n.E)(s)
const r=(0,h.Xz)(s)
const l=s.path.replace(/^.*?\.opencode\/\w+\/|\.md$/g,"")
const c=a!==void 0&&!s.text.startsWith("---")
if(c||a?.error&&(0,x.jf)(s,a)!=="unquoted colon"){const n={code:"PARTLY_LOADED",loses:"some of it",atMost:"warning"}
return{kind:e,path:s.path,folder:t.root,name:l,faults:(0,h.Pm)(r,[],o,n)}}const d={...r,syntaxFault:void 0}
const m=[...(0,h.Pm)(d,[],o,h.t0),...(0,h.PK)(d,[],e==="agent"?Ft:{},h.t0)]
const{mode:p,disable:f}=r.data
const g=p==="primary"||f===true?"when the user chooses it":void 0
return{...(0,i.rY)(e,t,s,m),name:(0,u.e1)(r.data.name)??l,loadedWhen:g}}function withAgentChecked({tree:t},e,s){const n=e.kind==="command"&&(0,o.sl)(e.path)?t.read(e.path):void 0
const a=n&&(0,h.Xz)(n)
const r=(0,u.e1)(a?.data.agent)
if(!a||r===void 0||[...s,...Bt].includes(r))return e
const i=(0,m.pA)(r,s)??s.find(t=>t.endsWith(r))
if(i===void 0)return e
const l={code:"NEVER_LOADED",atMost:"warning"}
return(0,j.iO)(e,[(0,h.ux)(a,["agent"],l,`no agent is called ${(0,m.hD)(r)}`,`Did you mean "${i}"?`)])}function opencode_read(t){const{root:e}=t
const s=[...withImports(t,(0,R.Bg)(t,["AGENTS.md","CLAUDE.md","CONTEXT.md"])),...(0,i.Wx)(t,...Wt).flatMap(e=>config_fromConfig(t,configIn(e))),...["agent","command"].flatMap(e=>(0,i.nG)(t,[`.opencode/${e}`,`.opencode/${e}s`],".md").filter(t=>!(0,i.Zl)(t.path)||(0,n.E)(t)).map(s=>definitionOf(t,e,s,Rt()[e]))),...[".opencode/plugin",".opencode/plugins"].flatMap(s=>{const isOnTop=({path:t})=>(0,o.yS)(t)===(0,o.uJ)(e,s)
const n=(0,i.nG)(t,[s],".js",".ts").filter(isOnTop)
const isMeant=e=>isOnTop(e)&&![...n,...(0,i.Wx)(t,...Wt)].some(({text:t})=>t.includes((0,o.Vb)(e.path)))
return[...n.map(({path:t})=>({kind:"hook",path:t,folder:e,name:"plugin",scripts:[t]})),...(0,i.Hz)(t,[{kind:"hook",folder:s,wrong:[".mjs",".cjs"],right:".js",isMeant:isMeant,atMost:"warning"}])]}),...(0,i._5)(t,".opencode/rules","it has no folder of rules","List the file under instructions in opencode.json."),...(0,i.ML)(t,[{kind:"instructions",paths:[".opencode/AGENTS.md"],right:"AGENTS.md",atMost:"warning"},{kind:"settings",paths:[".opencode.json",".opencode/config.json"],right:"opencode.json",atMost:"warning"}])]
const a=s.flatMap(({kind:t,name:e})=>t==="agent"?e??[]:[])
return s.map(e=>withAgentChecked(t,e,a))}const Kt={id:"opencode",title:"OpenCode",checkedAgainst:"1.19.5",signs:[...Wt,...(0,i.ux)(".opencode","agent agents command commands skill skills plugin plugins rules AGENTS.md config.json")],hints:[".opencode.json"],alsoReads:["AGENTS.md",".agents/skills"],pages:["agent","command"].flatMap(t=>["","s"].map(e=>({path:`.opencode/${t}${e}/`,role:t}))),configuredPages:t=>(0,i.Wx)(t,...Wt).flatMap(e=>namedInstructions(t,configIn(e)).map(({path:t})=>t)),skills:Gt,takesFromBelow:["instructions"],read:opencode_read}
const Jt=12e3
const Ut=new Map([["model_decision","when the agent finds its description apt"],["manual","when somebody names it"]])
function windsurf_rule({root:t},e){const s=(0,h.Xz)(e)
const{trigger:n,globs:o}=s.data
const a={trigger:"always_on glob model_decision manual"}
const r={kind:"rule",path:e.path,folder:t,scope:n==="glob"?(0,R.J6)((0,R.Lu)(o),t):void 0,loadedWhen:Ut.get((0,u.e1)(n)??""),faults:n==="glob"&&(0,u.Im)(o)?[(0,h.ux)(s,["trigger"],{code:"PARTLY_LOADED"},"its trigger is glob, and it has no globs","Add some.")]:(0,h.PK)(s,[],a,{code:"NEVER_LOADED"})}
const i=e.text.length>Jt?Buffer.byteLength(e.text.slice(0,Jt)):e.bytes.length
const l=`it stops at ${Jt} characters, and this has ${e.text.length}`
return(0,R.og)(r,e,{limit:Jt,unit:"characters",keptBytes:i},l,"Divide it among several rules.")}const Vt={id:"windsurf",title:"Windsurf",signs:[".windsurf/rules",".windsurfrules",".devin/rules"],alsoReads:["AGENTS.md"],pages:[{path:".windsurf/rules/",role:"rule",scopeField:"globs"},{path:".devin/rules/",role:"rule",scopeField:"globs"},{path:".windsurfrules",role:"rule"}],read:t=>{const[e,s]=[(0,i.nG)(t,[".devin/rules"],".md"),(0,i.nG)(t,[".windsurf/rules"],".md")]
return[...(0,R.Ju)(t,["AGENTS.md"]),...(0,R.Dp)(t,".windsurfrules"),...(e.length>0?e:s).map(e=>windsurf_rule(t,e)),...(e.length>0?s:[]).map(({path:e})=>(0,i.j5)("rule",t,e,{reason:"it takes .devin/rules instead",hint:"Move it there.",atMost:"advisory"}))]}}
const Zt=[U,ct,yt,wt,Nt,Kt,Vt,V]
const zt=Zt.flatMap(({pages:t})=>t)
function startOf({path:t},e){if(t.endsWith("/"))return e.includes(t)?`/${e}`.indexOf(`/${t}`):-1
return e.endsWith(t)&&`/${e}`.endsWith(`/${t}`)?e.length-t.length:-1}function pagePlaceOf(t){const e=zt.find(e=>startOf(e,t)>=0)
return e&&{...e,projectFolder:t.slice(0,Math.max(startOf(e,t)-1,0))}}}),702:(function(t,e,s){s.d(e,{U:()=>claudesPacks,k:()=>definitionsIn})
var n=s(1790)
var o=s(9341)
var a=s(7319)
var r=s(8128)
var i=s(4040)
var l=s(6954)
var c=s(7928)
var d=s(6357)
var u=s(6609)
var m=s(3490)
var p=s(5600)
var h=s(2935)
var f=s(4746)
var g=s(9008)
var v=s(3238)
var k=s(6923)
function toolFaults(t){const e=[t.data.tools].flat().flatMap(t=>(0,h.e1)(t)?.replace(/\(.*?\)/g,"").split(/[\s,]+/)??[])
const s=e.filter(t=>/^[a-z]/.test(t)&&!t.startsWith("mcp__"))
const n=g.It.filter(t=>s.includes(t.toLowerCase()))
const o=n.length>0?`Letter case counts: write ${(0,i.KE)(n,"and")}.`:"Name tools such as Read and Grep, or remove the field."
const a=t.at("tools")
if(e.length>0&&s.length===e.length)return[(0,v.EK)("tools",a,"it knows none of the agent's tools, and so refuses to start it",o,n.length>0?{}:v.Nz)]
return n.length>0?[(0,v.EK)("tools",a,"it leaves out the tools that it does not know",o,v.c0)]:[]}function*agentFaults({tree:t},{path:e,pack:s},r){const{plugin:l}=s
const c=(0,n.E)(r)
const d=l?.declarations.find(t=>t.file===l.manifest&&t.data.agents!==void 0)
if(d&&c&&!(0,k.iv)(s.plugin,e,"agents")){const t=`agents in ${d.file.path} replaces the folder and leaves it out`
yield(0,v.EK)("not listed",(0,a.Wg)(e),t,"List it there, or remove the list.",v.Nz)}const m=(0,o.Vb)((0,o.yS)(e))==="agents"
const g=(0,u.WX)(r)
if(g!==void 0)yield(0,v.EK)("front matter",r.at(g),"its front matter is not at the top of the file","Move what stands above it below it.")
else if(!c){const t="Add one with name and description, or move the file out of the folder."
const s=m&&!/^[A-Z_-]+\.md$/.test((0,o.Vb)(e))
yield(0,v.EK)("front matter",r.at(0),"it has no front matter",t,{...l?v.c0:v.Nz,...!s&&{code:void 0}})}if(!c||g!==void 0)return
if(c.error){const t=(0,u.jf)(r,c)==="broken YAML"
if(t)yield(0,v.EK)("YAML",c.error.at,"its front matter is not valid YAML","",{code:void 0})
return}const y=(0,h.e1)(c.data.name)
const b=[...y===void 0&&!l?["name"]:[],...(0,h.Im)(c.data.description)?["description"]:[]]
if(b.length>0){const t=y===void 0&&!m?{code:void 0}:l&&v.c0
yield(0,v.EK)("fields",c.at(),`it has no ${b.join(" and no ")}`,"Add that to the front matter.",t)}if(y!==void 0&&!l&&/^-|:/.test(y)){const t=`its name ${(0,i.hD)(y)} has a colon or starts with a hyphen`
yield(0,v.EK)("name",c.at("name"),t,"Use letters, digits and inner hyphens.")}yield*toolFaults(c)
for(const e of(0,f.OT)(c)){const o=t.read(s.skills.find(t=>t.name===e.split(":").at(-1))?.path??"")
if(o&&(0,p.Mp)((0,n.E)(o)?.data["disable-model-invocation"])){const t=`the skill ${(0,i.hD)(e)} is not preloaded, since it has disable-model-invocation`
yield(0,v.EK)(`preload ${e}`,c.at("skills"),t,"Remove that from the skill, or the skill from this list.",v.c0)}}}var y=s(4249)
function command(t,{path:e,pack:s},o){const r=(0,m.rY)("command",t,o)
const i=(0,u.WX)(o)
const l=s.plugin?.declarations.some(({data:t})=>t.commands!==void 0)&&!(0,k.iv)(s.plugin,e,"commands")
return{...r,description:i===void 0?r.description??(0,m.Qy)(o):void 0,loadedWhen:(0,p.Mp)((0,n.E)(o)?.data["disable-model-invocation"])?"when the user calls it":void 0,faults:[...i===void 0?[]:[(0,v.EK)("front matter",o.at(i),"its front matter is not at the top of the file","Move what stands above it below it.",v.c0)],...l?[(0,v.EK)("not listed",(0,a.Wg)(e),"commands in the manifest replaces the folder and leaves it out","",{code:void 0})]:[]]}}function unlessSkillsHaveNames(t,e){const s=(0,r.$z)(e,({path:t})=>`${(0,o.yS)(t).replace("/skills/","/commands/")}.md`)
return t.map(t=>{const[e]=s.get(t.path)??[]
if(!e)return t
const n=`it takes the skill ${e.path} instead`
return(0,d.iO)(t,[(0,v.EK)("name twice",(0,a.Wg)(t.path),n,"Remove one of the two.",{atMost:"advisory"})])})}function withoutNamesakes(t,{plugin:e}){const callName=({kind:t,name:s="",path:n})=>t==="agent"&&e?`${(0,o.yS)(n)} ${s}`:s
const s=(0,r.$z)(t,callName)
return t.map(t=>{const[e=t]=s.get(callName(t))??[]
const n=`${e.path} is called ${(0,i.hD)(t.name??"")} too, and only one of the two loads`
const o=e!==t&&e.description!==void 0
return o?(0,d.iO)(t,[(0,v.EK)("name twice",(0,a.Wg)(t.path),n,"Give each its own name.",v.Nz)]):t})}function besideTheManifest(t,e){const{tree:s,root:n}=t
const a=["skill","agent","command","hook"].flatMap(a=>{const r=(0,o.uJ)(n,`.claude-plugin/${a}s`)
const i=e.plugin?.declared.some(({path:t})=>t!==void 0&&(0,o.FK)(t,r))
const[l]=!i&&s.realPath(r)===r?s.filesUnder(r):[]
const[c,d]=[`it does not look for ${a}s inside .claude-plugin`,"Move the folder up, beside .claude-plugin."]
return l===void 0?[]:(0,m.j5)(a,t,l,{reason:c,hint:d,...v.Nz})})
const r=e.settingsPaths.length>0||e.plugin?.declarations.some(({data:t})=>t.hooks!==void 0)
const[i,l]=["it reads a plugin's hooks from hooks/hooks.json","Move the file there, or name it under hooks in plugin.json."]
const c=r?[]:s.readAll(["hooks.json",".claude-plugin/hooks.json"].map(t=>(0,o.uJ)(n,t)))
return[...a,...c.map(({path:e})=>(0,m.j5)("hook",t,e,{reason:i,hint:l,...v.Nz}))]}const claudesPacks=t=>(0,c.m0)(t).all.filter(({plugin:t,layout:e})=>(0,k.vo)(t)||e.name===l.$X.name)
function definitionsIn(t){const{tree:e}=t
return claudesPacks(t).flatMap(s=>{const{root:n,plugin:a}=s
const r={project:t,tree:e,root:n,uses:()=>true}
const read=(t,s)=>{const r=t.filter(({path:t})=>a!==void 0||(0,o.FK)(t,(0,o.uJ)(n,".claude")))
e.readAll(r.map(({path:t})=>t))
return r.flatMap(t=>{const n=e.read(t.path)
return n&&!n.unreadable?s(t,n):[]})}
const i=read(a?s.skills:(0,y.C8)(r,s),(t,s)=>(0,p.pG)(e,(0,y.zk)(r,t,s)))
const l=read(s.agents,(t,e)=>(0,m.rY)("agent",r,e,[...agentFaults(r,t,e)]))
const c=read(s.commands,(t,e)=>command(r,t,e))
const d=a?(0,p._2)(r,(0,o.uJ)(n,"skills")):[]
const u=[...a&&a.entries.length<2?withoutNamesakes(i,s):i,...withoutNamesakes(l,s),...unlessSkillsHaveNames(c,i),...d.map(t=>({...t,faults:t.faults?.map(t=>({...t,atMost:t.atMost??"warning"}))})),...a?besideTheManifest(r,s):[]]
return u.map(t=>({...t,plugin:a&&(a.names[0]??n)}))})}}),3238:(function(t,e,s){s.d(e,{EK:()=>neverLoads,Nz:()=>n,c0:()=>o})
const neverLoads=(t,e,s,n,o)=>({code:"NEVER_LOADED",item:t,at:e,reason:s,hint:n,...o})
const n={atMost:"warning"}
const o={...n,loses:"some of it"}}),1084:(function(t,e,s){s.d(e,{e:()=>whyNeverRun})
var n=s(2935)
var o=s(4040)
var a=s(2116)
var r=s(9008)
const i=/^[\w ,|-]*$/
function matcherFault(t){if(!i.test(t)){if(/^(?:Bash|Edit|Write|Read)\(.*[*: ].*\)$/.test(t)||/^tool(?:_name)? *==/.test(t))return["matcher",`the matcher ${(0,o.hD)(t)} is held against the tool's name alone, and matches none`,"Name the tool in matcher, and put a rule such as Bash(git *) in the handler's if."]
try{RegExp(t==="*"?"":t)
return}catch{return["matcher",`the matcher ${(0,o.hD)(t)} is no regular expression`,"Write names with | between them, or .* for any text."]}}const e=t.split(/[|,]/).map(t=>t.trim())
for(const t of e){const s=r.It.find(e=>e.toLowerCase()===t.toLowerCase())
if(s!==void 0&&!e.includes(s))return["matcher",`the matcher ${(0,o.hD)(t)} matches no tool`,`Letter case counts: write ${s}.`]
if(/^mcp__(?!.+__.)/.test(t))return["matcher",`the matcher ${(0,o.hD)(t)} matches no tool, since a tool's name is matched whole`,`Write ${t.replace(/_+$/,"")}__.* for all tools of the server.`]}return}function*whyNeverRun({event:t,matcher:e,data:s}){const i=(0,n.e1)(s.type)
const l=r.rj.get(i??"command")
if(!l)yield["type",`${(0,o.hD)(i??"")} is no known type of hook`,`Use ${(0,o.KE)([...r.rj.keys()])}.`]
else if(!l.includes(t))yield["type",`a hook of type ${i??""} does not run on ${t}`,"Use a command, or another event."]
if(!r.pk.includes(t)&&s.if!==void 0)yield["if",`a hook with an if never runs on ${t}, which has no tool`,"Remove the if, and test in the hook itself."]
if(Array.isArray(s.args)&&/^[\w.-]+ /.test((0,n.e1)(s.command)??""))yield["command","with args there is no shell, so the whole command is taken for one program's name","Move all but the program into args."]
const c=r.pk.includes(t)&&matcherFault(e)
if(c)yield c
const d=r.iK.get(t)
if(d&&(0,a.l)((0,n.e1)(e),d,/[|,]/))yield["matcher",`the matcher ${(0,o.hD)(e)} fits no ${t}`,`Use ${(0,o.KE)(d)}, or no matcher.`]}}),9366:(function(t,e,s){s.d(e,{X5:()=>serverMaps,C1:()=>serverNames,Q0:()=>serverProblems,Vy:()=>serversFileProblems})
var n=s(8395)
var o=s(7275)
var a=s(9341)
var r=s(8128)
var i=s(2935)
var l=s(4040)
var c=s(1852)
var d=s(6954)
var u=s(7928)
var m=s(8595)
var p=s(9155)
var h=s(9151)
var f=s(2976)
var g=s(702)
var v=s(8711)
var k=s(9776)
var y=s(9668)
const b=n.Ikc({command:p.Bq,args:p.P$,env:p.Qi})
const M=n.YjP().check(n.YPB(t=>t===""||t.includes("${")||URL.canParse(t),"must be a whole address, such as https://example.com"))
const w=n.Ikc({url:M,headers:p.Qi})
const I=n.Ikc({type:n.lqM(n.k5n(["stdio","http","streamable-http","sse","ws"]))})
function serverIssues(t,e){const{type:s,url:n,command:o}=(0,i.eB)((0,i.fK)(t,e))
if(s===void 0&&o===void 0&&n!==void 0)return[{path:e,message:`${(0,y.P8)(e)} has a url, so it needs a type such as http`}]
const a=(0,p.sQ)(t,e,I)
return a.length>0?a:(0,p.sQ)(t,e,(s??"stdio")==="stdio"?b:w)}function serverMaps(t,e){const{tree:s}=t
const n=[...(0,g.U)(t),...e?[new u.mM({name:d.$X.name},s)]:[]]
const i=n.flatMap(t=>{const e=t.plugin?.declared.flatMap(({kind:t,path:e})=>t==="mcpServers"&&e?.endsWith(".json")?e:[])??[]
return s.readAll([(0,a.uJ)(t.root,".mcp.json"),...e]).map(e=>{const{data:s,fault:n}=(0,o.qF)(e)
return{...(0,v.kD)(e),pack:t,fault:n,keyPath:t.plugin&&s?.mcpServers===void 0?[]:["mcpServers"],servesProject:e.path===".mcp.json"}})})
const l=n.flatMap(t=>s.readAll(t.plugin?[]:t.settingsPaths).filter(e=>(0,o.qF)(e).data?.mcpServers!==void 0&&(0,f.He)(e,s.read((0,a.uJ)(t.root,".mcp.json")))).map(e=>{const s=(0,v.kD)(e)
const[n,o]=["Claude Code starts no server from its settings","Move mcpServers to .mcp.json."]
return{...s,pack:t,keyPath:["mcpServers"],fault:{message:n,hint:o,at:s.placeOf(["mcpServers"])}}}))
return[...(0,r.pD)(i,({path:t})=>t),...l,...n.flatMap(t=>(0,v.Eg)(t,"mcpServers"))]}function scriptProblems({pack:t,data:e,placeOf:s,servesProject:n},o,a){const{command:r,args:l=[],cwd:d}=(0,i.eB)((0,i.fK)(e,o))
const u=d===void 0?(0,h.B)({command:r,args:l}):[]
return(typeof u==="string"?[]:u).flatMap(e=>{const r=(0,k.VA)(e,t,a)
if(r===void 0||e.isOptional)return[]
const i=e.from==="session"&&(n===true||!t.plugin)
const l=a.hasFile(r)?i&&t.plugin?void 0:(0,k.Hw)(e,r,t,a):i&&(0,c.p)(a,r)?void 0:(0,k._Q)("the server's script",r,a)
return l?{...l,at:s(o)}:[]})}function undeclaredOptions({pack:t,data:e,placeOf:s},n){const a=t.plugin?.declarations??[]
if(a.length===0||a.some(({file:t})=>!(0,o.qF)(t).data))return[]
const c=a.flatMap(t=>[t.data,...(0,i.DD)(t.data.channels).map(i.eB)]).flatMap(({userConfig:t})=>Object.keys((0,i.eB)(t)))
const d=[...JSON.stringify((0,i.fK)(e,n)).matchAll(/\$\{user_config\.(\w+)\}/g)]
return(0,r.Am)(d.map(([,t=""])=>t)).filter(t=>!c.includes(t)).map(t=>({item:t,at:s(n),message:`the server uses user_config.${t}, which the plugin does not declare`,hint:`Add it under userConfig in plugin.json.${(0,l.au)(t,c)}`}))}function serversFileProblems({data:t,keyPath:e,placeOf:s,fault:o}){if(o)return[o]
const a=(0,i.fK)(t,e)
if((0,i.Gv)(a)||(0,i.Im)(t)||Array.isArray(a)&&a.length===0)return[]
const r=t.servers===void 0?void 0:"Call the key mcpServers: servers is VS Code's."
return(0,p.sQ)(t,e,n.Ikc({})).map(t=>(0,p.gr)(t,s,r))}function serverNames({data:t,keyPath:e,fault:s}){const n=s?{}:(0,i.eB)((0,i.fK)(t,e))
return Object.keys(n).filter(t=>!(0,m.Jk)(t)&&(e.length>0||(0,i.Gv)(n[t])))}function serverProblems(t,e,s){const{data:n,placeOf:o}=t
const a=[...t.keyPath,e]
return[...serverIssues(n,a).map(t=>(0,p.gr)(t,o,"Correct it, or the server does not start.")),...(0,f.dv)(t,a,(0,i.fK)(n,[...a,"command"])).map(({item:t,at:e,reason:s,hint:n})=>({item:t,at:e,message:`Claude Code does not start the server: ${s}`,hint:n})),...scriptProblems(t,a,s),...undeclaredOptions(t,a)]}}),537:(function(t,e,s){s.d(e,{h:()=>settingsFaults})
var n=s(9341)
var o=s(2935)
var a=s(8595)
var r=s(9008)
var i=s(1638)
var l=s(2766)
var c=s(8395)
var d=s(3759)
var u=s(875)
var m=s(9155)
const nullable=(t,e)=>(0,m.YD)(t,c.mee(e))
const command=()=>c.Ikc({type:c.k5n(["command"]),command:c.YjP()})
const p=(0,u.RZ)(()=>c.Ikc({...nullable("$schema model agent outputStyle language apiKeyHelper awsAuthRefresh awsCredentialExport otelHeadersHelper plansDirectory effortLevel defaultShell autoUpdatesChannel forceLoginMethod teammateMode",c.YjP()),...nullable("alwaysThinkingEnabled autoCompactEnabled autoMemoryEnabled disableAllHooks enableAllProjectMcpServers fastMode includeCoAuthoredBy includeGitInstructions respectGitignore showThinkingSummaries showTurnDuration spinnerTipsEnabled verbose",c.zMY()),...nullable("availableModels claudeMdExcludes companyAnnouncements allowedHttpHookUrls",c.YOg(c.YjP())),...nullable("feedbackSurveyRate autoCompactWindow",c.aig()),...nullable("cleanupPeriodDays",c.aig().check(d.NC())),...nullable("worktree spinnerVerbs modelOverrides autoMode",c.Ikc({})),...nullable("sandbox",c.Ikc((0,m.YD)("enabled",c.zMY()))),...nullable("attribution",c.KCZ([c.zMY(),c.Ikc({commit:m.Yj})])),...nullable("statusLine fileSuggestion",command()),...nullable("env",c.g1P(c.YjP(),c.KCZ([c.YjP(),c.aig(),c.zMY()]))),...nullable("enabledPlugins",c.g1P(c.YjP(),c.KCZ([c.zMY(),c.YOg(c.YjP())]))),permissions:c.lqM(c.Ikc({additionalDirectories:m.P$,defaultMode:c.lqM(c.k5n(["acceptEdits","auto","bypassPermissions","default","dontAsk","manual","plan"])),disableBypassPermissionsMode:m.Yj}))}))
const h=(0,u.RZ)(()=>c.Ikc({...nullable("enabledMcpjsonServers disabledMcpjsonServers",c.YOg(c.YjP())),...nullable("subagentStatusLine",command()),...nullable("extraKnownMarketplaces",c.g1P(c.YjP(),c.Ikc({source:c.Ikc({})})))}))
const f={"permissions.disableBypassPermissionsMode":"disable",defaultShell:"bash powershell",autoUpdatesChannel:"latest stable rc",tui:"default fullscreen","spinnerVerbs.mode":"append replace","worktree.baseRef":"fresh head"}
const g={code:"SETTINGS_INVALID",loses:"some of it"}
const v="Correct it, or Claude Code ignores the whole file."
function settingsFaults(t,{plugin:e},s){const c={...(0,a.Vh)(t,["byte order mark"]),syntaxFault:(0,i.IZ)(t)}
if(c.syntaxFault)return(0,a.Rp)(c,a.JZ)
const{data:d}=c
if(e){const e=(0,o.DD)(d.modules).flatMap((e,o)=>typeof e==="string"&&!s.hasFile((0,n.ON)(e,(0,n.yS)(t.path))??"")?{path:["modules",o],message:`the module ${e} does not exist`}:[])
return[...(0,l.H)(d),...e].map(({path:t,message:e})=>(0,a.ux)(c,t,a.JZ,e,v))}const u=Object.keys(d).filter(t=>r.CJ.includes(t)).map(t=>{const e=r.Qc.includes(t)?a.JZ:g
return(0,a.ux)(c,[t],e,`${t} is at the top of the file, so its hooks do not run`,"Put it inside a hooks key.")})
return[...(0,a.Pm)(c,[],p(),a.JZ).map(t=>({...t,hint:v})),...(0,a.PK)(c,[],f,a.JZ),...(0,a.Pm)(c,[],h(),{...g,atMost:"warning"}),...u]}}),2766:(function(t,e,s){s.d(e,{H:()=>hooksFileIssues,c:()=>hookIssues})
var n=s(8395)
var o=s(3759)
var a=s(9668)
var r=s(2935)
var i=s(9155)
var l=s(9008)
var c=s(1638)
const d={timeout:n.lqM(n.aig().check(o.NC())),if:i.Yj,statusMessage:i.Yj,once:i.zM}
const u=new Map([["command",n.Ikc({...d,command:n.YjP(),args:i.P$,async:i.zM,asyncRewake:i.zM,shell:n.lqM(n.k5n(["bash","powershell"]))})],["http",n.Ikc({...d,url:i.OZ,headers:i.Qi,allowedEnvVars:i.P$})],["mcp_tool",n.Ikc({...d,server:n.YjP(),tool:n.YjP(),input:i.Ik})],["prompt",n.Ikc({...d,prompt:n.YjP(),model:i.Yj})],["agent",n.Ikc({...d,prompt:n.YjP(),model:i.Yj})]])
const m=n.YOg(n.Ikc({matcher:i.Yj,hooks:n.YOg(n.Ikc({type:n.YjP()}))}))
function hookIssues(t,e){const s=(0,r.fK)(t,e)
if(!(0,r.Gv)(s))return(0,i.sQ)(t,e,i.Ik)
if((0,r.Gv)(s.hooks))return[{path:[...e,"hooks"],message:`${(0,a.P8)(e)} has a second hooks key inside it, so none of its hooks runs`}]
return[...Object.entries(s).flatMap(([s,n])=>l.CJ.includes(s)||Array.isArray(n)?(0,i.sQ)(t,[...e,s],m):[]),...(0,c.tp)(s,e).flatMap(e=>(0,i.sQ)(t,e.keyPath,u.get(e.data.type)??n.L5J()))]}const p=n.Ikc({modules:n.lqM(n.YOg(n.YjP()).check(o.Eb(1,"may name only one module")))})
function hooksFileIssues(t){const e=Object.keys(t).find(t=>l.CJ.includes(t))
if(e!==void 0)return[{path:[e],message:`${e} is at the top of the file, but must be inside a hooks key`}]
if(t.hooks===void 0&&t.modules===void 0)return[{path:[],message:"the file has neither hooks nor modules"}]
return(0,i.sQ)(t,[],p)}}),4249:(function(t,e,s){s.d(e,{C8:()=>projectSkills,J3:()=>r,zk:()=>skillOf})
var n=s(9341)
var o=s(5600)
var a=s(3238)
const r={folders:[".claude/skills"],depth:0,drops:["late front matter","broken YAML","description type"],cutsAt:1536,fallsBack:true,hides:true}
function skillOf({tree:t},{path:e,pack:s},i){const l=(0,o.Pt)(t,i,r)
const c=(l.faults??[]).map(t=>t.code?t:{...t,loses:"some of it"})
const d=c.some(({loses:t})=>t)?i.text.trimStart().split("\n",1).join():l.description
const u=(0,n.yS)(e)
const m=s.layout.skills??[]
const p=m.some(t=>[e,(0,n.yS)(u),...s.plugin?[u]:[]].includes(t))
const isLinked=()=>m.some(e=>t.children(e).some(s=>t.realPath((0,n.uJ)(e,s))===u))
const h=!s.plugin&&t.hasFolder((0,n.uJ)((0,n.yS)((0,n.yS)(u)),".claude-plugin"))
if(!p&&!h&&!isLinked()){const t=s.plugin?.declared.some(({kind:t,path:e})=>t==="skills"&&e!==m[0])
const n=s.plugin&&"Move it up, or list its folder under skills in plugin.json."
c.push({...(0,o.DI)(e,m[0]??"",n),...s.plugin&&a.Nz,...t&&{code:void 0}})}return{...l,folder:s.root,description:d,faults:c}}function projectSkills({tree:t,root:e},s){const a=(0,n.uJ)(e,".claude/skills")
return(0,o.QU)(t,a).map(t=>({kind:"skill",name:(0,n.Vb)((0,n.yS)(t)),subject:t,path:t,pack:s}))}}),6357:(function(t,e,s){s.d(e,{B8:()=>unreported,h0:()=>isDropped,iO:()=>withFaults,kA:()=>isWholeFile})
const isDropped=({faults:t=[]})=>t.some(({loses:t})=>t!=="some of it")
const isWholeFile=({kind:t})=>t!=="hook"&&t!=="server"&&t!=="settings"
const withFaults=(t,e)=>e.length>0?{...t,faults:[...t.faults??[],...e]}:t
const unreported=t=>({...t,faults:t.faults?.map(t=>({...t,code:void 0}))})}),8595:(function(t,e,s){s.d(e,{t0:()=>p,y0:()=>m,JZ:()=>h,PK:()=>choiceFaults,ux:()=>faultAt,ke:()=>hasByteOrderMark,Jk:()=>isCommentKey,Xz:()=>readFrontMatter,Vh:()=>readJson,D7:()=>readToml,hy:()=>settingsPart,Pm:()=>shapeFaults,Rp:()=>syntaxFaults,dk:()=>unknownKeyFaults})
var n=s(1790)
var o=s(7275)
var a=s(9547)
var r=s(7319)
function asPlainJson(t,e){const{text:s}=t
const n=(0,a.createScanner)(s)
const o=[]
let i
while(n.getPosition()<s.length){n.scan()
const t=s.slice(n.getTokenOffset(),n.getPosition())
const a=t.startsWith("//")||t.startsWith("/*")&&t.endsWith("*/")
if(i!==void 0&&e&&(t==="}"||t==="]"))o[i]=" "
if(!a&&t.trim()!=="")i=t===","?o.length:void 0
o.push(a?t.replace(/[^\n]/g," "):t)}const l=o.join("")
return l===s?t:new r.sC(t.path,Buffer.from(l))}var i=s(9668)
var l=s(6881)
var c=s(2935)
var d=s(4040)
var u=s(9155)
const m=["byte order mark","comments","trailing commas","empty file"]
const hasByteOrderMark=({bytes:t})=>t[0]===239&&t[1]===187
function markFault(t,e){return hasByteOrderMark(t)&&!e.includes("byte order mark")?{message:"the file starts with a byte order mark",hint:"Save it as UTF-8 without one.",at:t.at(0)}:void 0}function readJson(t,e=[]){const s=e.includes("comments")?asPlainJson(t,e.includes("trailing commas")):t
const n=e.includes("empty file")&&s.text.trim()===""
const{data:a={},fault:r}=n?{data:{},fault:void 0}:(0,o.qF)(s)
return{file:t,data:a,placeOf:t=>(0,o.q1)(s,t),syntaxFault:r??markFault(t,e)}}function readToml(t,e=[]){const s=(0,l.rI)(t)??markFault(t,e)
return{file:t,data:(0,l.MT)(t)??{},placeOf:e=>(0,l.gT)(t,e),syntaxFault:s}}function readFrontMatter(t){const e=(0,n.E)(t)
const{error:s,data:o={}}=e??{}
const placeOf=s=>e?.at(...s)??t.at(0)
if(!e||!t.text.startsWith("---")){const e="the file does not start with front matter"
return{file:t,data:o,placeOf:placeOf,syntaxFault:{message:e,hint:"Put it on the first line.",at:t.at(0)}}}const a="Correct the syntax there. A value with a colon or brackets needs quotes."
const r=s&&{message:`the front matter is not valid YAML: ${s.reason}`,hint:a,at:s.at}
return{file:t,data:o,placeOf:placeOf,syntaxFault:r}}const p={code:"SETTINGS_INVALID",loses:"session"}
const h={code:"SETTINGS_INVALID",loses:"file"}
const settingsPart=({root:t},{file:e},s)=>({kind:"settings",path:e.path,folder:t,faults:s})
const isCommentKey=t=>/^[_$/#]/.test(t)
function faultAt(t,e,s,n,o){return{...s,item:(0,i.kP)(e),at:t.placeOf(e),reason:n,hint:o}}function syntaxFaults({syntaxFault:t},e){return t?[{...e,item:"",at:t.at,reason:t.message,hint:t.hint}]:[]}function shapeFaults(t,e,s,n){if(t.syntaxFault)return syntaxFaults(t,n)
return(0,u.sQ)(t.data,e,s).map(e=>faultAt(t,e.path,n,e.message,"Correct the value."))}const letters=t=>t.toLowerCase().replace(/[^a-z\d]/g,"")
function choiceFaults(t,e,s,n){return Object.entries(s).flatMap(([s,o])=>{const[a,r]=[[...e,...s.split(".")],o.split(" ")]
const l=(0,c.fK)(t.data,a)
if(typeof l!=="string"||r.includes(l))return[]
const u=r.find(t=>letters(t)===letters(l))
const m=`${(0,i.P8)(a)} must be ${(0,d.KE)(r)}, not ${(0,d.hD)(l)}`
return u===void 0?faultAt(t,a,{atMost:"warning",...n},m,"Use one of those, unless it is newer than pmf."):faultAt(t,a,n,m,`Write ${u}.`)})}function unknownKeyFaults(t,e,s,n){return Object.keys((0,c.eB)((0,c.fK)(t.data,e))).filter(t=>!s.includes(t)).map(o=>{const a=(0,d.pA)(o,s)
const r=a===void 0?"Remove it, unless it is newer than pmf.":`Did you mean "${a}"?`
return faultAt(t,[...e,o],{...n,atMost:"warning"},`it knows no key ${(0,d.hD)(o)}`,r)})}}),6609:(function(t,e,s){s.d(e,{WX:()=>lateFrontMatterIn,jf:()=>syntaxFlawOf,zr:()=>valuesToQuoteIn})
var n=s(5316)
var o=s(1790)
var a=s(37)
const r=200
const i=/^([ -]*)(\w[\w-]*):(?: +(\S.*))?$/gm
const l=/(?<=[.!?"'\] ]) #(?: (?!(?:of|or|and)\b)|$)/
function needsQuotes(t,e){return!/^(?:["'|>]|[[{][^\]}]*$|$)|:$/.test(e)&&(0,a.h)(`${t}: ${e}`).error!==void 0}function unquotedValues(t,{start:e,end:s,plainFields:n}){const o=[]
let c=""
const d=t.text.slice(e,s).replace(i,(t,s,a,i="",d)=>{const u=i.split(l,1).join().trimEnd()
if(!s)c=a
if(!n.includes(c)||o.length>r||!needsQuotes(a,u))return t
o.push({key:a,value:u,offset:e+d+t.length-i.length,isNested:s!==""})
return`${s}${a}: ${JSON.stringify(u)}`})
return o.length>0&&!(0,a.h)(d).error?o:void 0}function lateFrontMatterIn(t){if(t.bytes[0]==="-".charCodeAt(0)||t.text.startsWith("---"))return
const e=/^---\n(?:name|description|paths):/m.exec(t.text.slice(0,1e3))
if(e)return(0,n.i3)(t,e.index)?void 0:e.index
return(0,o.E)(t)&&t.text.indexOf("---")}function valuesToQuoteIn(t,e){const s=/limit|maxDepth|alias.* (?:itself|expand)/.test(e.error?.reason??"")
return s?void 0:unquotedValues(t,e)}function syntaxFlawOf(t,e){const s=e.error?.reason??""
const n=valuesToQuoteIn(t,e)
if(n?.every(({isNested:t})=>!t))return n.every(({value:t})=>t.includes(":"))?"unquoted colon":"unquoted value"
const o=t.text.slice(e.start,e.end).replace(/^\t+/gm,t=>"  ".repeat(t.length))
if(n||!/^duplicated mapping key|^tab characters/.test(s)||(0,a.h)(o,true).error)return"broken YAML"
return s.startsWith("tab")?"tab":"repeated key"}}),2116:(function(t,e,s){s.d(e,{a:()=>hooksIn,l:()=>namesNone})
var n=s(2935)
var o=s(4040)
var a=s(8595)
var r=s(5881)
const i={code:"HOOK_NEVER_RUNS",atMost:"warning"}
function hooksOf(t,e){const s=(0,n.Gv)(e)?[[[],e]]:(0,n.DD)(e).map((t,e)=>[[e],t])
return s.flatMap(([e,s])=>{const[o,a]=[(0,n.eB)(s),["hooks",t,...e]]
const r=(0,n.e1)(o.matcher)
return Array.isArray(o.hooks)?o.hooks.map((e,s)=>({event:t,matcher:r,handler:(0,n.eB)(e),keyPath:[...a,"hooks",s],isBare:false})):{event:t,matcher:r,handler:o,keyPath:a,isBare:true}})}function unknownEvent(t,e,{events:s,renamed:n={}}){const r=Object.hasOwn(n,e)?`It calls that ${n[e]??""}.`:(0,o.au)(e,s).trim()
const i=r||"Remove the hook, unless the event is newer than pmf."
const l={code:"UNKNOWN_HOOK_EVENT",atMost:"warning"}
return(0,a.ux)(t,["hooks",e],l,`${(0,o.hD)(e)} is none of its events`,i)}function unwrapped(t,e,{events:s}){return Object.keys(e.data).filter(t=>s.includes(t)).map(s=>{const[n,o]=[`${s} is at the top of the file`,"Put the events inside a hooks key."]
const r=[(0,a.ux)(e,[s],{code:"SETTINGS_INVALID"},n,o)]
return{kind:"hook",path:e.file.path,folder:t.root,name:s,faults:r}})}function hooksIn(t,e,s){const{events:o,otherKeys:l=[],takesBareHandlers:c,commandKeys:d=["command"],whyNever:u}=s
const m=Object.entries((0,n.eB)(e.data.hooks)).filter(([t])=>!l.includes(t)&&!(0,a.Jk)(t)).flatMap(([t,e])=>hooksOf(t,e))
const p=m.map(l=>{const{event:m,handler:p,keyPath:h,isBare:f}=l
const g=d.find(t=>p[t]!==void 0)??"command"
const v={command:p[g],cwd:p.cwd,...g==="exec"&&{args:(0,n.DD)(p.args)}}
const k=(0,r.A4)(t,"hook",v,e.placeOf([...h,g]),s)
const y={kind:"hook",path:e.file.path,folder:t.root,name:m,...k}
if(!o.includes(m))return{...y,faults:[unknownEvent(e,m,s)]}
const b={code:"SETTINGS_INVALID"}
if(f&&!c){const[t,s]=["the handler has no group around it",'Wrap it as in { "hooks": [ \u2026 ] }.']
return{...y,faults:[(0,a.ux)(e,h,b,t,s)]}}const M=(0,a.Pm)(e,h,s.handler(),b)
if(M.length>0)return{...y,faults:M}
const[w,I="",_=""]=u?.(l)??[]
if(w===void 0)return y
const A=(0,n.fK)(e.data,[...h,w])===void 0&&!f?h.slice(0,-2):h
return{...y,faults:[(0,a.ux)(e,[...A,w],i,I,_),...k.faults??[]]}})
return[...unwrapped(t,e,s),...p]}function namesNone(t,e,s){if(t===void 0||!/^[\w ,|-]+$/.test(t))return false
return!t.split(s).some(t=>e.includes(t.trim()))}}),7367:(function(t,e,s){s.d(e,{Me:()=>configuredPagesOf,Zi:()=>scenesOf,cS:()=>u})
var n=s(3506)
var o=s(9341)
var a=s(8128)
var r=s(875)
var i=s(5064)
var l=s(97)
var c=s(3490)
var d=s(1991)
function isThere(t,e){if(!e.includes("*"))return t.has(e)||t.isListed(e)
return t.filesUnder((0,o.yS)(e)).some((0,n.f)([e]))}function signsIn(t,e){return e.flatMap(e=>{const s=e.split("/",1).join()
const n=/^[A-Z]+\.md$/.test(e)
const a=n?t.filesNamed(e).filter(e=>(0,c.AE)(t,e)).map(t=>({root:"",path:t})):(s.startsWith(".")?t.foldersNamed(s):[]).filter(e=>e!==s&&(0,c.AE)(t,`${e}/x`)&&!(0,i.qC)(t,e)).map(t=>({root:(0,o.yS)(t),path:(0,o.uJ)((0,o.yS)(t),e)}))
return[{root:"",path:e},...a].filter(({path:e})=>isThere(t,e))})}const u=(0,r.ph)(({tree:t,config:e})=>{const s=(0,d.r)(e).clients
const n=l.ro.filter(({id:t})=>s?.includes(t)??true).flatMap(n=>{const o=signsIn(t,n.signs)
const r=s!==void 0||o.some(({root:t})=>t==="")
const i=r?signsIn(t,n.hints??[]):[]
const l=(0,a.Am)([...r?[""]:[],...[...o,...i].map(({root:t})=>t)]).sort()
const c=s?e.at().file:o.find(({root:t})=>t===l[0])?.path??""
return l.length>0?{client:n,roots:l,shownBy:c}:[]})
if(s)return n
const o=n.flatMap(({client:t,roots:e})=>e.includes("")?t.alsoReads??[]:[])
return l.ro.flatMap(e=>{const s=n.find(t=>t.client===e)
if(s?.roots.includes(""))return s
const r=signsIn(t,e.hints?.filter(t=>!o.includes(t))??[])
const[i]=r
if(!i)return s??[]
const l=(0,a.Am)([...r.map(({root:t})=>t),...s?.roots??[]]).sort()
return{client:e,roots:l,shownBy:i.path,hints:[...r.map(({path:t})=>t),...s?.roots??[]]}})})
function scenesOf(t,{roots:e},s){const uses=e=>u(t).some(({client:t})=>t.id===e)
return e.map(e=>({project:t,tree:t.tree,root:e,uses:uses,...s}))}function configuredPagesOf(t){return u(t).flatMap(e=>scenesOf(t,e).flatMap(t=>e.client.configuredPages?.(t)??[])).filter(e=>t.tree.hasFile(e))}}),8173:(function(t,e,s){s.d(e,{Bg:()=>firstGuidesCalled,Dp:()=>guidesAtRoot,J6:()=>scopeByName,Ju:()=>guidesCalled,Lu:()=>globsIn,W0:()=>hiddenBy,c9:()=>coversAll,f4:()=>wrongScopeFaults,og:()=>cutAt})
var n=s(1790)
var o=s(3506)
var a=s(4072)
var r=s(9341)
var i=s(7319)
var l=s(8128)
var c=s(2935)
var d=s(4040)
var u=s(6357)
var m=s(3490)
function guidesCalled(t,e){const s=e.flatMap(e=>(0,m.fv)(t,e).map(t=>({kind:"instructions",path:t,folder:(0,r.yS)(`${t.slice(0,-e.length)}x`)})))
const n=new Map(s.toSorted((t,e)=>e.folder.length-t.folder.length).map(t=>[t.path,t]))
return s.filter(t=>n.get(t.path)===t).sort((t,e)=>(0,l.n6)(t.folder,e.folder))}const guidesAtRoot=(t,...e)=>(0,m.Wx)(t,...e).map(({path:e})=>({kind:"instructions",path:e,folder:t.root}))
function hiddenBy(t,{path:e},s){const n=`it takes ${t} instead`
return{code:"NEVER_LOADED",item:"hidden",at:(0,i.Wg)(e),reason:n,hint:s,isForOthers:true}}function firstGuidesCalled(t,e){return[...(0,l.$z)(guidesCalled(t,e),({folder:t})=>t).values()].flatMap(([e,...s])=>{if(!e)return[]
const n=s.length>0&&t.tree.read(e.path)?.text.trim()===""
const o=s.map(t=>{const s=hiddenBy(e.path,t,`${e.path} is empty: remove it.`)
return(0,u.iO)(t,[n?{...s,isForOthers:false}:{...s,code:void 0}])})
return[e,...o]})}function cutAt(t,e,s,n,o){if(s.keptBytes>=e.bytes.length)return{...t,cap:s}
const r=e.bytes.subarray(0,s.keptBytes).toString().replaceAll("\r\n","\n").length
if(e.text.slice(r).trim()==="")return{...t,cap:s}
const{headings:i}=(0,a.R)(e)
const[l,c]=[i.findLast(({start:t})=>t<r),i.find(({start:t})=>t>=r)]
const m=[...l?[`the rest of ${(0,d.hD)(l.text)}`]:[],...c?[`everything from ${(0,d.hD)(c.text)} on`]:[]]
const p=`${n}, which loses ${m.join(" and ")||"everything from this line on"}`
const h=s.keptBytes>0?"some of it":void 0
return(0,u.iO)({...t,cap:s},[{code:"PARTLY_LOADED",item:"cap",at:e.at(r),reason:p,hint:o,loses:h}])}function globsIn(t){return(typeof t==="string"?[t]:(0,c.DD)(t).map(String)).flatMap(t=>t.split(/,(?![^{]*\})/)).map(t=>t.replace(/^[\s"']+|[\s"']+$/g,"")).filter(t=>t!=="")}function scopeByName(t,e){if(t.length===0||t.some(coversAll))return
const s=t.map(t=>(0,r.uJ)(e,t.includes("/")?t.replace(/^\.\//,""):`**/${t}`))
return{globs:t,fits:(0,o.f)(s)}}const coversAll=t=>["**","**/*","*","**/**"].includes(t)
const p=["paths","globs","applyTo","applyto","apply_to","glob","path","fileMatchPattern"]
function wrongScopeFaults(t,e,s){const o=(0,n.E)(t)
if(!o||(0,c.tB)(o.data.alwaysApply)||!(0,c.Im)(o.data[e]))return[]
return p.filter(t=>!globsIn(o.data[t]).every(coversAll)).slice(0,1).map(t=>({code:"PARTLY_LOADED",item:"scope",at:o.at(t),reason:`it scopes a rule by ${e}, so with ${t} ${s}`,hint:`Call the field ${e}.`,loses:"some of it",atMost:"warning"}))}}),3490:(function(t,e,s){s.d(e,{$O:()=>isInSkill,AE:()=>isRepositorysOwn,Hz:()=>wrongEndingsIn,ML:()=>straysIn,Qy:()=>firstLineOf,Wx:()=>readIn,Zl:()=>isAside,_5:()=>unreadRulesIn,fv:()=>filesCalled,j5:()=>misplaced,nG:()=>filesIn,rY:()=>definitionIn,ux:()=>within,xx:()=>hasFrontMatter})
var n=s(1790)
var o=s(9341)
var a=s(7319)
var r=s(2935)
var i=s(5064)
var l=s(2976)
const within=(t,e)=>e.split(" ").map(e=>`${t}/${e}`)
const isRepositorysOwn=(t,e)=>(0,i.Ys)(e)===void 0&&!(0,i.RN)(t,e)
const isAside=t=>/^(?:[._]|(?:[A-Z_-]+|readme|index)\.\w+$)/.test((0,o.Vb)(t))
function readable({tree:t,unread:e},s){const n=t.readAll(s)
e?.push(...n.filter(({unreadable:t})=>t))
return n.filter(({unreadable:t})=>!t)}function readIn(t,...e){return readable(t,e.map(e=>(0,o.uJ)(t.root,e)))}function filesIn(t,e,...s){const n=e.flatMap(e=>t.tree.filesUnder((0,o.uJ)(t.root,e)))
return readable(t,n.filter(t=>s.some(e=>t.endsWith(e))))}const isInSkill=(t,e)=>e!==""&&(t.isListed(`${e}/SKILL.md`)||isInSkill(t,(0,o.yS)(e)))
function filesCalled({tree:t,root:e},s){return t.filesNamed((0,o.Vb)(s)).filter(n=>(0,o.FK)(n,e)&&`/${n}`.endsWith(`/${s}`)&&t.hasFile(n)).filter(e=>isRepositorysOwn(t,e)&&!isInSkill(t,(0,o.yS)(e)))}function misplaced(t,{root:e},s,n){return{kind:t,path:s,folder:e,faults:[{code:"NEVER_LOADED",item:"place",at:(0,a.Wg)(s),...n}]}}function unreadRulesIn(t,e,s,n){return filesIn(t,[e],".md").filter(({path:s})=>!isAside(s)&&(0,o.yS)(s)===(0,o.uJ)(t.root,e)).map(({path:e})=>misplaced("rule",t,e,{reason:s,hint:n,atMost:"warning"}))}function straysIn(t,e){const{tree:s,root:n}=t
return e.flatMap(({kind:e,paths:a,right:r,clue:i="",atMost:c})=>readIn(t,...a).flatMap(a=>{const{path:d}=a
const u=s.read((0,o.uJ)(n,r))
const m=e==="server"?(0,l.He)(a,u):a.includes(i)&&u?.contentId!==a.contentId
if(!m||s.realPath(d)!==d)return[]
return misplaced(e,t,d,{reason:`it reads ${r}, and not ${d.slice(n?n.length+1:0)}`,hint:`Move what it holds to ${(0,o.uJ)(n,r)}.`,atMost:u&&e==="instructions"?"warning":c})}))}const hasFrontMatter=t=>(0,n.E)(t)!==void 0
function wrongEndingsIn(t,e){return e.flatMap(({kind:e,folder:s,wrong:n,right:a,isMeant:r=()=>true,atMost:i})=>filesIn(t,[s],...n).flatMap(l=>{const{path:c}=l
const d=n.find(t=>c.endsWith(t))??""
const u=c.slice(0,-d.length)+a
if(c.endsWith(a)||isAside(c)||t.tree.hasFile(u)||!r(l))return[]
const m=d===".md"&&!hasFrontMatter(l)
const p=[a,d].every(t=>t.toLowerCase().includes(".md"))
return misplaced(e,t,c,{reason:`it reads only ${a} files in ${s}`,hint:`${p?"Rename it to":"Rewrite it as"} ${(0,o.Vb)(u)}.`,atMost:!m?i:(0,o.yS)(c)===(0,o.uJ)(t.root,s)?"warning":"advisory"})}))}function firstLineOf(t){return(0,r.e1)(t.text.slice((0,n.E)(t)?.bodyStart).trimStart().split("\n",1).join())}function definitionIn(t,{root:e},s,a=[]){const{name:i,description:l}=(0,n.E)(s)?.data??{}
const c=(0,o.Vb)(s.path).split(".",1).join()
return{kind:t,path:s.path,folder:e,name:(0,r.e1)(i)??c,description:(0,r.e1)(l),faults:a}}}),2976:(function(t,e,s){s.d(e,{AX:()=>serversIn,He:()=>hasOwnServers,Q3:()=>serversFilePart,S$:()=>isServer,ZG:()=>strayServersIn,az:()=>i,dv:()=>unsplitCommand})
var n=s(9668)
var o=s(2935)
var a=s(8595)
var r=s(5881)
const i={code:"MCP_SERVER_INVALID"}
const serversFilePart=(t,e)=>(0,a.hy)(t,e,(0,a.Rp)(e,{...i,loses:"file"}))
const l=[["mcpServers"],["servers"],["mcp_servers"],["mcp-servers"],["mcp","servers"],["mcp"]]
const isServer=t=>["command","url","httpUrl","serverUrl"].some(e=>(0,o.eB)(t)[e]!==void 0)
function serverNamesIn(t){const{data:e}=t.path.endsWith(".toml")?(0,a.D7)(t):(0,a.Vh)(t,a.y0)
return l.flatMap(t=>Object.keys((0,o.eB)((0,o.fK)(e,t))))}function hasOwnServers(t,e){const s=e?serverNamesIn(e):[]
return serverNamesIn(t).some(t=>!s.includes(t))}function unsplitCommand(t,e,s){const n="its command has arguments in it, and no shell splits them"
return/^[\w.-]+ +\S/.test((0,o.e1)(s)??"")?[(0,a.ux)(t,[...e,"command"],i,n,"Give each argument as an item of its own.")]:[]}function strayServersIn(t,e,s,r){return l.filter(t=>!s.some(e=>(0,n.P8)(e)===(0,n.P8)(t))).flatMap(s=>Object.entries((0,o.eB)((0,o.fK)(e.data,s))).filter(([,t])=>isServer(t)).map(([o])=>{const l=(0,a.ux)(e,s,i,`it reads no servers under ${(0,n.P8)(s)} here`,`Move them to ${r}.`)
return{kind:"server",path:e.file.path,folder:t.root,name:o,faults:[l]}}))}function serversIn(t,e,s){const{key:n,faultsOf:i,splitsCommand:l,isOff:c}=s
return Object.entries((0,o.eB)((0,o.fK)(e.data,n))).filter(([t,e])=>(0,o.Gv)(e)&&!(0,a.Jk)(t)).map(([a,d])=>{const[u,m]=[(0,o.eB)(d),[...n,a]]
const[p,...h]=[u.command].flat()
const f=e.placeOf(m)
const g=Array.isArray(u.command)?h:[u.args??[]].flat()
const v=l&&g.length===0?{command:p}:{command:p,args:g}
const k=(0,r.A4)(t,"server",{...v,cwd:u.cwd},f,s)
const y={kind:"server",path:e.file.path,folder:t.root,name:a,...k}
const b=i(e,m,u)
if(c?.(u)){const t={item:"off",at:f,reason:"it is switched off",hint:""}
return{...y,faults:[t,...b.filter(({loses:t})=>t==="session")]}}const M=b.length>0||l?b:unsplitCommand(e,m,p)
return M.length>0?{...y,faults:M}:y})}}),4372:(function(t,e,s){s.d(e,{Pv:()=>f,Rl:()=>m,q$:()=>p})
var n=s(8395)
var o=s(1790)
var a=s(9341)
var r=s(875)
var i=s(2935)
var l=s(4040)
var c=s(8595)
var d=s(9155)
var u=s(6609)
const m=64
const p=1024
const h=(0,r.RZ)(()=>n.Ikc({...(0,d.YD)("name description argument-hint",n.YjP()),...(0,d.YD)("disable-model-invocation user-invocable",n.zMY()),...(0,d.YD)("allowed-tools",n.KCZ([n.YjP(),n.YOg(n.YjP())]))}))
function*flawsIn(t){const e=(0,o.E)(t)
const flaw=(s,n,o,a="")=>({item:s,at:e?.at(n)??t.at(0),reason:o,hint:a,code:a?"NEVER_LOADED":void 0})
if((0,c.ke)(t))yield flaw("byte order mark","","the file starts with a byte order mark","Save it as UTF-8 without one.")
const s=(0,u.WX)(t)
if(s!==void 0){const e="its front matter is not on the first line"
yield{...flaw("late front matter","",e),at:t.at(s)}
return}if(!e)yield flaw("no front matter","","it has no front matter")
if(e?.error)yield flaw((0,u.jf)(t,e),"","its front matter is not valid YAML")
const{data:n={},plainFields:r=[]}=e??{}
const{name:f,description:g,metadata:v}=n
if((0,i.Im)(g))yield flaw("no description","description","it has no description")
else if(typeof g==="object")yield flaw("description type","description","its description is no text")
else{if(f===void 0)yield flaw("no name","name","it has no name","Add name to the front matter.")
for(const{path:t,message:e}of(0,d.sQ)(n,[],h()).slice(0,1))if(!r.includes(String(t[0])))yield flaw("field type",String(t[0]),e,"Correct the value. Text in brackets needs quotes.")}if(typeof g==="string"&&g.trim().length>p)yield flaw("long description","description",`its description has over ${p} characters`)
if(typeof f==="string"){if(f.length>m)yield flaw("long name","name",`its name has over ${m} characters`)
if(!/^[A-Za-z\d][\w .:-]*$/.test(f))yield flaw("odd name","name",`its name is ${(0,l.hD)(f)}`)
if(f!==(0,a.Vb)((0,a.yS)(t.path)))yield flaw("other name","name","its name is not its folder's")}if(v!==void 0&&v!==null&&!(0,i.Gv)(v)&&!r.includes("metadata"))yield flaw("metadata type","metadata","its metadata is no map","Write keys and values under metadata.")}const f=(0,r.ph)(t=>t.unreadable?[]:[...flawsIn(t)])}),5600:(function(t,e,s){s.d(e,{DI:()=>tooDeep,I3:()=>skillsIn,Mp:()=>isOn,Pt:()=>skillIn,QU:()=>skillFilesIn,_2:()=>looseSkillsIn,pG:()=>unlessOthers})
var n=s(1790)
var o=s(9341)
var a=s(7319)
var r=s(2935)
var i=s(5064)
var l=s(6357)
var c=s(3490)
var d=s(4372)
const u=6
const isOn=t=>/^(?:true|yes|on|1)$/i.test(String(t))
function skillFilesIn(t,e,s=0){const n=t.children(e)
const a=n.find(t=>t==="SKILL.md")??n.find(t=>t.toLowerCase()==="skill.md")
const r=a===void 0?[]:[(0,o.uJ)(e,a)]
if(a!==void 0&&s>0||s>u)return r
const i=n.map(t=>(0,o.uJ)(e,t)).filter(e=>s===0||!t.isListed(e))
return[...r,...i.flatMap(e=>skillFilesIn(t,e,s+1))]}function skillIn(t,e,{drops:s,listsDespite:i,cutsAt:l,fallsBack:u,hides:m}){const{path:p}=e
const h=(0,n.E)(e)?.data??{}
const f=(0,d.Pv)(e).filter(({item:t})=>s.includes(t)).map(t=>i?.includes(t.item)?{...t,atMost:"warning"}:t)
const g={code:"NEVER_LOADED",at:(0,a.Wg)(p)}
if((0,o.Vb)(p)!=="SKILL.md"){const t=`on Linux the file must be called SKILL.md, and not ${(0,o.Vb)(p)}`
f.unshift({...g,item:"file name",reason:t,hint:"Rename it to SKILL.md."})}if(s.includes("link")&&t.links().includes((0,o.uJ)(t.realPath((0,o.yS)(p))??"",(0,o.Vb)(p))))f.push({...g,item:"link",reason:"its SKILL.md is a link",hint:"Link the skill's folder instead."})
return{kind:"skill",path:p,subject:(0,o.Vb)((0,o.yS)(p))||p,name:(0,r.e1)(h.name)??(0,o.Vb)((0,o.yS)(p)),description:(0,r.e1)(h.description)?.slice(0,l)??(u?(0,c.Qy)(e):void 0),loadedWhen:m&&isOn(h["disable-model-invocation"])?"when the user calls it":void 0,faults:f}}function tooDeep(t,e,s="Move its folder up."){const n=(0,o.yS)(t)===e?"it has no folder of its own":`it lies too deep in ${e}`
return{code:"NEVER_LOADED",item:"depth",at:(0,a.Wg)(t),reason:n,hint:s}}function looseSkillsIn(t,e){const{tree:s}=t
const folderFor=t=>t.slice(0,-".md".length)
const a=s.children(e).filter(t=>(0,o.sl)(t)&&!(0,c.Zl)(t)&&t!=="skill.md")
return s.readAll(a.map(t=>(0,o.uJ)(e,t))).filter(t=>(0,n.E)(t)?.data.description!==void 0).map(({path:e})=>(0,c.j5)("skill",t,e,{reason:"a skill is a folder with a SKILL.md",hint:`Move it to ${folderFor(e)}/SKILL.md.`,atMost:s.hasFile(`${folderFor(e)}/SKILL.md`)?"advisory":void 0}))}function unlessOthers(t,e){if(!e.faults?.length)return e
const{path:s}=e
return(0,i.RN)(t,s)||(0,i.qC)(t,(0,o.yS)(t.ownPath(s)))?(0,l.B8)(e):e}function skillsIn(t,e){const{tree:s,root:n}=t
return e.folders.flatMap(r=>{const i=(0,o.uJ)(n,r)
const l=s.readAll(skillFilesIn(s,i)).map(t=>{const{path:r}=t
const l={...skillIn(s,t,e),folder:n}
const c=(0,o.uJ)(i,"SKILL.md")
const d=r.slice(i.length).split("/").length-"/NAME/SKILL.md".split("/").length
const[u,m]=[`it takes ${c} for the only skill there`,"Give that one a folder of its own."]
const p=e.stopsAtTop&&r!==c&&s.hasFile(c)?[{code:"NEVER_LOADED",item:"hidden",at:(0,a.Wg)(r),reason:u,hint:m}]:d>e.depth?[tooDeep(r,i)]:l.faults
return unlessOthers(s,{...l,faults:p})})
return[...l,...looseSkillsIn(t,i)]})}}),4746:(function(t,e,s){s.d(e,{E3:()=>u,N6:()=>namespaceOf,OT:()=>preloadsOf})
var n=s(1790)
var o=s(9341)
var a=s(8128)
var r=s(875)
var i=s(2935)
var l=s(6923)
var c=s(7928)
function namespaceFrom(t,e,s){const{tree:a}=t
const d=new Map(e.map(({name:t,path:e})=>[t,e]))
const u=(0,r.RZ)(()=>{const t=(s??[]).flatMap(({root:t})=>a.filesUnder((0,o.uJ)(t,"workflows")))
return new Map([...a.readAll(e.map(({path:t})=>t)).map(t=>[(0,i.e1)((0,n.E)(t)?.data.name),t.path]),...a.readAll(t).map(({text:t,path:e})=>[/\bname\s*:\s*["'`]([\w-]+)/.exec(t)?.[1],e]),...(s??[]).flatMap(t=>(0,l.C_)(t).map(e=>[e,t.manifest?.path??t.root]))])})
const m=(0,c.m0)(t).plugins
return{names:[...d.keys()],roots:s?.map(({root:t})=>t)??[""],placeOf:t=>d.get(t)??u().get(t),mayHideNames:(0,l.kB)(m,s??m.plugins)}}const d=(0,r.ph)(t=>{const e=(0,c.m0)(t)
const ofPlugin=s=>{const n=e.all.filter(({plugin:t})=>t?.names.includes(s))
const o=n.flatMap(t=>[...t.agents,...t.commands,...t.skills])
return namespaceFrom(t,o,e.plugins.plugins.filter(({names:t})=>t.includes(s)))}
const s=(0,a.Am)(e.plugins.plugins.flatMap(t=>t.names))
return new Map([[void 0,(0,r.RZ)(()=>namespaceFrom(t,[...e.agents,...e.commands,...e.skills]))],...s.map(t=>[t,(0,r.RZ)(()=>ofPlugin(t))])])})
function namespaceOf(t,e){return d(t).get(e)?.()}const u=(0,r.ph)(t=>(0,c.m0)(t).all.flatMap(({layout:t})=>t.prefix??[]))
function preloadsOf({data:t,plainFields:e}){return e.includes("skills")?[]:[t.skills].flat().flatMap(t=>(0,i.e1)(t)?.split(/[\s,]+/).filter(Boolean)??[])}}),6881:(function(t,e,s){s.d(e,{MT:()=>parseToml,gT:()=>tomlPlace,rI:()=>tomlFault})
var n=s(3292)
var o=s(875)
var a=s(1825)
var r=s(7319)
const i=(0,o.ph)(t=>{try{return t.unreadable?{}:{data:(0,n.qg)(t.text,{maxDepth:a.M1,integersAsBigInt:"asNeeded"})}}catch(e){if(!(e instanceof n.zx))throw e
const s=e.message.split("\n",1).join().replace("Invalid TOML document: ","")
const o=(0,r.Wg)(t.path,e.line)
return{fault:{message:`not valid TOML: ${s}`,hint:"Correct the syntax there.",at:o}}}})
const parseToml=t=>i(t).data
const tomlFault=t=>i(t).fault
function tomlPlace(t,e){const line=()=>{const s=t.text.split("\n").map(t=>t.replace(/[=#].*/,"").split(/[^\w-]+/))
return e.reduce((t,e)=>{const n=s.findIndex((s,n)=>n>=t&&typeof e==="string"&&s.includes(e))
return Math.max(n,t)},0)+1}
return{file:t.path,line:line}}})}
