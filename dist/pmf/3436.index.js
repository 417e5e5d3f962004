"use strict"
exports.id=3436
exports.ids=[3436]
exports.modules={20818:(function(e,t,n){n.d(t,{CJ:()=>o,EB:()=>c,GX:()=>p,Gv:()=>k,I0:()=>d,It:()=>l,LK:()=>u,NQ:()=>f,RL:()=>s,Rl:()=>h,U8:()=>g,pk:()=>a,q$:()=>m,rj:()=>i,wZ:()=>v})
const s="2.1.240"
const o=["SessionStart","Setup","InstructionsLoaded","UserPromptSubmit","UserPromptExpansion","MessageDisplay","PreToolUse","PermissionRequest","PermissionDenied","PostToolUse","PostToolUseFailure","PostToolBatch","Notification","SubagentStart","SubagentStop","TaskCreated","TaskCompleted","Stop","StopFailure","TeammateIdle","ConfigChange","CwdChanged","DirectoryAdded","FileChanged","WorktreeCreate","WorktreeRemove","PreCompact","PostCompact","SessionEnd","Elicitation","ElicitationResult","PreModelSwitch","PostModelSwitch"]
const words=e=>e.split(" ")
const a=words("PreToolUse PostToolUse PostToolUseFailure PermissionRequest PermissionDenied")
const r=words("PreToolUse PostToolUse PostToolUseFailure PostToolBatch PermissionDenied Stop SubagentStop TaskCreated TaskCompleted TeammateIdle UserPromptSubmit UserPromptExpansion")
const i=new Map([["command",o],["mcp_tool",o.filter(e=>e!=="Setup")],["http",o.filter(e=>e!=="Setup"&&e!=="SessionStart")],["prompt",[...r,"PermissionRequest"]],["agent",r]])
const l=words("Agent AskUserQuestion Bash Edit EnterPlanMode ExitPlanMode Glob Grep LSP Monitor MultiEdit NotebookEdit PowerShell Read SendMessage Skill Task TaskCreate TaskUpdate TodoWrite ToolSearch WebFetch WebSearch Write")
const c=/^(?:(?:Bash|PowerShell)\(command|(?:Read|Edit|Write)\(file_path|(?:Grep|Glob)\(path|NotebookEdit\(notebook_path|WebFetch\(url):(?!\*\)$)/
const d=words("batch claude-api claude-in-chrome code-review dataviz debug deep-research design design-sync doctor fewer-permission-prompts loop plugin-authoring review run run-skill-generator security-review simplify slides update-config verify workflow-authoring")
const p=words("add-dir agents bug clear compact config context cost diff exit export fast feedback help hooks ide init login logout mcp memory model permissions plan plugin pr-comments release-notes rename resume rewind sandbox skills stats status statusline tasks theme todos upgrade usage vim")
const f=/^(?:(?:claude|anthropics?)(?:-|$)|cc-plugin-|official-(?:claude|anthropic))/i
const u=/^[a-z\d]+(?:-[a-z\d]+)*$/
const h=64
const m=1024
const g=[{what:"options in .claude.json",since:"2.0.8",pattern:/\.claude\.json(?:(?<=(?:allowedTools|ignorePatterns|todoFeatureEnabled).{0,120})|(?=.{0,120}(?:allowedTools|ignorePatterns|todoFeatureEnabled)))/,hint:"Put them in settings.json."},{what:"the old SDK entry point",since:"2.0.25",pattern:/(?:from |require\(|import\()["']@anthropic-ai\/claude-code["']|(?:from|import) claude_code_sdk\b/,hint:"Use the Claude Agent SDK."},{what:"includeCoAuthoredBy",since:"2.0.62",pattern:/includeCoAuthoredBy/,hint:"Use the attribution setting."},{what:"$ARGUMENTS.0",since:"2.1.19",pattern:/\$ARGUMENTS\.\d/,hint:"Write $ARGUMENTS[0]."},{what:"a path rule on Write, Glob or NotebookEdit",since:"2.1.210",pattern:/^(?:[ \t]*(?:- )?"?|(?:allowed-)?tools:.{0,500}?\b|(?!.*"if" *:).{0,500}?")(?:Write|Glob|NotebookEdit)\([\w.*/~-][^\s()"']{0,200}\)(?=[",]|$| \w+[(,])/m,hint:"Use Edit(path) or Read(path), which cover those tools."}]
const v=[".claude.json","@anthropic-ai/","_code_sdk","CoAuthoredBy","$ARGUMENTS.","Write(","Glob(","NotebookEdit("]
const k=[{name:"agent memory",of:["agents"],field:"memory",isUsed:Boolean},{name:"a forked context",of:["skills"],field:"context",isUsed:e=>e==="fork"},{name:"hooks in front matter",of:["skills","agents"],field:"hooks",isUsed:Boolean},{name:"allowed-tools as a list",of:["skills"],field:"allowed-tools",isUsed:Array.isArray}]}),87002:(function(e,t,n){n.d(t,{IZ:()=>d,RV:()=>p,U7:()=>permissionsIn,tp:()=>handlersIn})
var s=n(28395)
var o=n(47275)
var a=n(875)
var r=n(12935)
var i=n(45389)
const l=s.lqM(s.YOg(s.YjP()))
const c=s.Ikc({hooks:s.lqM(s.Ikc({})),permissions:s.lqM(s.Ikc({allow:l,ask:l,deny:l}))})
const d=(0,a.ph)(e=>(0,i._8)(e,c))
function handlersIn(e,t=[]){return Object.entries((0,r.eB)(e)).flatMap(([e,n])=>(0,r.DD)(n).flatMap((n,s)=>(0,r.DD)((0,r.eB)(n).hooks).map((o,a)=>({event:e,matcher:(0,r.e1)((0,r.eB)(n).matcher)??"",data:(0,r.eB)(o),keyPath:[...t,e,s,"hooks",a]}))))}function permissionsIn(e){return["allow","ask","deny"].flatMap(t=>(0,r.DD)((0,r.eB)(e)[t]).flatMap((e,n)=>typeof e==="string"?{rule:e,list:t,keyPath:["permissions",t,n]}:[]))}const p=(0,a.ph)(e=>{const{data:t}=(0,o.Z)(e)
return d(e)?void 0:{file:e,handlers:handlersIn(t?.hooks,["hooks"]),permissions:permissionsIn(t?.permissions)}})}),33125:(function(e,t,n){n.d(t,{$N:()=>declaredPaths,G_:()=>h,LN:()=>m,cr:()=>listedNames,e2:()=>ghostCheck,fh:()=>manifested,vk:()=>orphanProblems})
var s=n(45723)
var o=n(83776)
var a=n(91790)
var r=n(49341)
var i=n(37319)
var l=n(12935)
var c=n(84040)
var d=n(69820)
var p=n(45389)
var f=n(7928)
var u=n(961)
const h="the manifest is not valid"
const m=(0,u.Po)(({manifest:e,partial_manifests:t},n,{project:s})=>[e,...(0,f.NP)(s.tree,t)])
function listedNames(e,t,{project:n}){const s=e[t].map(({name:e})=>e)
if(e.layout.manifest===void 0)return s
const a=n.tree.read(e.layout.manifest)
const r=a&&(0,p.n2)(a)?.[t]
return r?s.filter(e=>r.some(t=>t.name===e)):new o.MO(h)}function manifested(e){return t=>(0,u.kg)(t).flatMap(t=>t.layout.manifest===void 0?[]:t[e])}function orphanProblems(e,t){const{pack:n,name:r,path:d}=e
const f=e.kind==="skill"?"skills":"agents"
const u=listedNames(n,f,t)
const m=t.project.tree.read(n.layout.manifest??"")
if(u instanceof o.MO||!m)return new o.MO(h)
if(u.includes(r))return[]
const g=t.project.tree.read(d)
const v=(0,l.e1)(g&&(0,a.E)(g)?.data.description)??""
const k=(0,p.ZX)(m,f,r,(0,c.$Q)(v.split(/(?<=\.)\s/,1).join(),100))
return[{at:(0,i.Wg)(d),message:`the ${e.kind} ${(0,c.hD)(r)} is not in ${m.path}, so it is never installed`,hint:"Add it to the manifest, or delete it.",fix:(0,s.WV)(m,e=>e.add(k.path,k.entry))}]}function declaredTarget({kind:e,written:t,path:n,at:s}){const o=e==="skills"&&!/^(?:skills|\.)?$/.test((0,r.Vb)(n??t))
return{subject:o?(0,r.Vb)(n??t):s.file,path:s.file,problem:({project:{tree:o}})=>n!==void 0&&o.has(n)&&!(e==="source"&&o.hasFile(n))?void 0:{item:n??t,at:s,message:`${e} names ${t}, which ${n!==void 0&&o.hasFile(n)?"is no folder":"does not exist"}`,hint:(0,d.R)(o,n,"Correct the path, or remove it.")}}}function declaredPaths(e,...t){const{sources:n,plugins:s}=(0,f.m0)(e.project).plugins
return[...n,...s.flatMap(({declared:e})=>e)].filter(({kind:e})=>t.includes(e)).map(declaredTarget)}function ghostCheck(e,...t){const ghost=(t,n,s)=>{const o=t[e].map(e=>e.name)
if(o.includes(n))return
const a=`the manifest lists ${(0,c.hD)(n)}, but there is no such ${e.slice(0,-1)}`
return{item:n,at:s,message:a,hint:`Restore it, or remove the entry.${(0,c.au)(n,o)}`}}
const n=(0,o.__)(m,({file:t,path:n,pack:s})=>{const a=(0,p.n2)(t)?.[e]
return a?.map(({name:t,at:o})=>({subject:e==="skills"?t:n,path:n,problem:()=>ghost(s,t,o)}))??[new o.MO(h)]})
return{appliesTo:e=>[...n(e),...declaredPaths(e,...t)],check:({problem:e},t)=>[e(t)??[]].flat()}}}),961:(function(e,t,n){n.d(t,{BG:()=>definitions,HQ:()=>p,N8:()=>definePackRule,Po:()=>packFiles,VI:()=>c,W0:()=>m,X6:()=>f,kg:()=>packsIn,nt:()=>d,pb:()=>h,te:()=>l})
var s=n(83776)
var o=n(78128)
var a=n(875)
var r=n(87002)
var i=n(7928)
function definePackRule(e){return(0,s.Km)({...e,layers:e.severity==="error"?["write","pr","cycle"]:["pr","cycle"],appliesTo:t=>{const n=e.appliesTo(t)
const o=n.length===0&&t.layer!=="write"&&!(0,i.m0)(t.project).isEmpty
return o?[s.MO.notApplicable("the repository has no file that this rule checks")]:n}})}const packsIn=({project:e})=>(0,i.m0)(e).all
function packFiles(e){return(0,a.ph)(t=>{const{tree:n}=t.project
const a=packsIn(t).flatMap(n=>(e(n.layout,n,t)??[]).flatMap(e=>e===void 0?[]:{pack:n,path:e}))
n.readAll(a.map(({path:e})=>e))
return(0,o.pD)(a,({path:e})=>n.realPath(e)??e).flatMap(({pack:e,path:t})=>{const o=n.read(t)
return o?{...(0,s.aJ)(o),pack:e}:[]})})}function documents(e){return(0,a.ph)(({project:t})=>{const n=(0,i.m0)(t)[e]
t.tree.readAll(n.map(({path:e})=>e))
return n.flatMap(e=>{const n=t.tree.read(e.path)
return n?{...e,file:n}:[]})})}const l=documents("skills")
const c=documents("agents")
const d=documents("commands")
const readable=e=>(0,s.__)(e,e=>[e.file.unreadable?new s.MO("the file cannot be read",e.subject):e])
const p=readable(l)
const f=readable(c)
const u=readable(d)
const definitions=e=>[...p(e),...f(e),...u(e)]
const h=packFiles((e,t)=>t.settingsPaths)
const m=(0,s.__)(h,e=>{const t=(0,r.RV)(e.file)
return[t?{...e,...t}:new s.MO("the settings file is not valid")]})}),14746:(function(e,t,n){n.d(t,{E3:()=>p,N6:()=>namespaceOf,OT:()=>preloadsOf})
var s=n(91790)
var o=n(49341)
var a=n(78128)
var r=n(875)
var i=n(12935)
var l=n(7928)
var c=n(80602)
function namespaceFrom(e,t,n){const{tree:a}=e
const d=new Map(t.map(({name:e,path:t})=>[e,t]))
const p=(0,r.RZ)(()=>{const e=(n??[]).flatMap(({root:e})=>a.filesUnder((0,o.uJ)(e,"workflows")))
return new Map([...a.readAll(t.map(({path:e})=>e)).map(e=>[(0,i.e1)((0,s.E)(e)?.data.name),e.path]),...a.readAll(e).map(({text:e,path:t})=>[/\bname\s*:\s*["'`]([\w-]+)/.exec(e)?.[1],t]),...(n??[]).flatMap(e=>(0,c.C_)(e).map(t=>[t,e.manifest?.path??e.root]))])})
const f=(0,l.m0)(e).plugins
return{names:[...d.keys()],roots:n?.map(({root:e})=>e)??[""],placeOf:e=>d.get(e)??p().get(e),mayHideNames:(0,c.kB)(f,n??f.plugins)}}const d=(0,r.ph)(e=>{const t=(0,l.m0)(e)
const ofPlugin=n=>{const s=t.all.filter(({plugin:e})=>e?.names.includes(n))
const o=s.flatMap(e=>[...e.agents,...e.commands,...e.skills])
return namespaceFrom(e,o,t.plugins.plugins.filter(({names:e})=>e.includes(n)))}
const n=(0,a.Am)(t.plugins.plugins.flatMap(e=>e.names))
return new Map([[void 0,(0,r.RZ)(()=>namespaceFrom(e,[...t.agents,...t.commands,...t.skills]))],...n.map(e=>[e,(0,r.RZ)(()=>ofPlugin(e))])])})
function namespaceOf(e,t){return d(e).get(t)?.()}const p=(0,r.ph)(e=>(0,l.m0)(e).all.flatMap(({layout:e})=>e.prefix??[]))
function preloadsOf({data:e,plainFields:t}){return t.includes("skills")?[]:[e.skills].flat().flatMap(e=>(0,i.e1)(e)?.split(/[\s,]+/).filter(Boolean)??[])}}),45723:(function(e,t,n){n.d(t,{EF:()=>overlap,NI:()=>textFix,WV:()=>jsonFix,ct:()=>applyEdits})
var s=n(91796)
var o=n(67213)
var a=n(78128)
var r=n(875)
function textFix(e,t,n,s){const o=(0,a.Am)(t).flatMap(t=>e.text.startsWith(n,t)?{start:t,end:t+n.length,text:s}:[])
return o.length>0?{file:e.path,edits:o}:void 0}function jsonFix(e,t){const n=(0,r.RZ)(()=>[t(new o.q(Buffer.from(e.text))).edit])
return{file:e.path,get edits(){return n()}}}function overlap(e,t){return e.start<=t.end&&t.start<=e.end&&!(e.isListItem&&t.isListItem)}function applyEdits(e,t){const{text:n,encoding:o}=(0,s.D4)(e)
const a=/\r\n?|\n/.exec(n)?.[0]??"\n"
let[r,i,l]=[0,0,""]
const readUntil=e=>{const t=r
for(;i<e&&r<n.length;i++)r+=n.startsWith("\r\n",r)?2:1
return n.slice(t,r)}
for(const{start:e,end:n,text:s}of t.toSorted((e,t)=>e.start-t.start)){l+=readUntil(e)+s.replaceAll("\n",a)
readUntil(n)}return(0,s.lF)({text:l+n.slice(r),encoding:o})}}),47275:(function(e,t,n){n.d(t,{Z:()=>p,q:()=>jsonPlace})
var s=n(99547)
var o=n(28395)
var a=n(875)
var r=n(12935)
var i=n(91796)
var l=n(59668)
var c=n(41825)
var d
const p=(0,a.ph)(e=>{const fault=(t,n)=>({fault:{message:t,hint:n,at:e.at(0)}})
if(e.unreadable)return fault(`the file ${e.unreadable}`,"Replace it with an ordinary JSON file.")
const t=(0,i.KK)(e)
if(t)return fault(`the file ${t}`,"Save it as UTF-8.")
const tooDeep=()=>fault(`the JSON nests deeper than the limit of ${c.M1} levels`,"Flatten the data.")
if(e.text.length>1e6&&textNestsTooDeeply(e.text))return tooDeep()
let n
try{n=JSON.parse(e.text)}catch{return textNestsTooDeeply(e.text)?tooDeep():{fault:diagnose(e)}}if(hasManyBrackets(e.text)&&nestsTooDeeply(n,1))return tooDeep()
return(0,r.Gv)(n)?{data:n}:fault(`the root is ${(0,r.I)(n)}, not an object`,"Make the file one JSON object.")})
const f=o.aig()
function jsonPlace(e,t){const find=()=>e.lineAt((0,l.r9)(u(e),t).offset)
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
const a=n-e.offsetOf(o)+1
return{message:`not valid JSON: ${t} at line ${o}, column ${a}`,hint:s,at:e.at(n)}}
if(t.trim()==="")return{message:"not valid JSON: the file is empty",hint:"Restore it from git, or write a JSON object.",at:e.at(0)}
const n=t.search(/^(?:```|~~~)/m)
if(n>=0)return fault("a Markdown code fence",n,"Remove the fence, and any text around it.")
const s=t.search(/^(?:<{7}|={7}|>{7})(?: |$)/m)
if(s>=0)return fault("merge-conflict markers",s,"Resolve the conflict and remove the markers.")
const{code:o,offset:a}=firstSyntaxError(t)
const r=t.slice(0,a).trimEnd()
if(o==="InvalidCommentToken")return fault("a comment",a,"Remove the comment: JSON allows none.")
if(o==="InvalidEscapeCharacter"||o==="InvalidUnicode")return fault("a single backslash in the text",a,"Write a path with /, or double each backslash.")
if(/^(?:NaN|-?Infinity|undefined|None|True|False)/.test(t.slice(a,a+9)))return fault("a word that JSON does not have",a,"Write null, true, false or a number.")
if(/[\u201c\u201d\u2018\u2019]/.test(t.charAt(a)))return fault("a curly quote",a,'Use the straight quote ".')
if(/[\xa0\u202f]/.test(t.charAt(a)))return fault("a no-break space",a,"Use an ordinary space.")
if(r.endsWith(",")&&/[\]}]/.test(t.charAt(a)))return fault("a trailing comma",r.length-1,"Remove the comma: JSON allows none after the last item.")
if(a>=t.trimEnd().length)return fault("the file ends too early",r.length,"Restore the rest from git, or close the open brackets.")
return fault(o.replace(/\B[A-Z]/g," $&").toLowerCase(),a,"Correct the syntax there.")}function firstSyntaxError(e){const t={code:"UnexpectedText",offset:0}
const n=new Error("the first error is enough")
const onError=(e,o)=>{Object.assign(t,{code:(0,s.printParseErrorCode)(e),offset:o})
throw n}
try{(0,s.visit)(e,{onError:onError},{disallowComments:true})}catch(e){if(e!==n)throw e}return t}const u=(0,a.ph)(({text:e})=>{const t=e.search(/\S/)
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
let a
for(let s=0;s>=0&&o.getPosition()<e.length;){o.scan()
const r=o.getTokenOffset()
const i=e.charAt(r)
if(i==="}"||i==="]")s--
else if(s===0&&i!==","&&i!==":")if(e[t]==="{"&&!a)a={name:o.getTokenValue(),offset:r}
else{n.set(a?.name??String(n.size),new d(e,a?.offset??r,r))
a=void 0}if(i==="{"||i==="[")s++}return n}}d=LazyOutline}),77899:(function(e,t,n){n.d(t,{FK:()=>flowsIn,HV:()=>r,aV:()=>parseShell,ky:()=>seenFrom})
var s=n(88989)
var o=n(84040)
var a=n(41825)
const r="\ue000"
const i=/^-[defrsx]$/
const l=new Set(["Subshell","CommandExpansion","ProcessSubstitution"])
const[c,d]=[1e3,100]
function seenFrom(e,t){return e===""||/^(?:[\ue000-\uf8ff/~]|[A-Za-z]:)/.test(t)?t:`${e}/${t}`}function parseShell(e,t={}){if(e.length>a.VG)return`is longer than the limit of ${a.VG} characters`
const n=(0,s.qg)(e)
if(n.errors?.[0])return`is not valid shell (${(0,o.$Q)(n.errors[0].message,80)})`
const c=[]
const p=new Set
const f=new Set
const run=(e,t)=>{const n=[e.name,...e.args].filter(e=>e?.type==="Word")
const[s,...o]=n.map(e=>expand(e,t))
for(const n of s===void 0?e.prefix:e.args)if(n.type==="Assignment"&&n.value.type==="Word"&&t.variables.size<d)t.variables=new Map([...t.variables,[n.name,expand(n.value,t)]])
if(s===void 0)return
const a=n.map(({pos:e,end:t})=>({start:e,end:t}))
c.push({words:[s,...o],spans:a,folder:t.folder})
if(s==="cd"||s==="pushd")t.folder=bounded(seenFrom(t.folder,o.find(e=>!e.startsWith("-"))??r))
else if(s==="popd")t.folder=r
else if(s==="chmod")for(const e of o)p.add(e)
else if(s==="["||s==="test")for(const e of o.filter((e,t)=>i.test(o[t-1]??"")))f.add(e)}
const visit=(e,t,n)=>{const o=e.type==="Pipeline"&&e.commands.length>1
const r=l.has(e.type)?{...t}:t
if(n<a.M1)(0,s.dK)(e,e=>{visit(e,o?{...r}:r,n+1)})
if(e.type==="Command")run(e,t)
else if(e.type==="TestUnary"&&i.test(e.operator))f.add(expand(e.operand,t))}
visit(n,{folder:"",variables:new Map(Object.entries(t))},0)
return{commands:c,testedFiles:f,madeExecutable:p}}const bounded=e=>e.length>c?r:e
function expand(e,{variables:t}){const valueOf=e=>{switch(e.type){case"Literal":case"SingleQuoted":case"AnsiCQuoted":return e.value
case"DoubleQuoted":return e.parts.map(valueOf).join("")
case"SimpleExpansion":return bounded(t.get(e.text.slice(1))??r)
case"ParameterExpansion":{const{parameter:n,prefix:s,operation:o}=e
const a=!s&&(!o||o.type==="Default"&&!o.operator.endsWith("+"))
return bounded((a?t.get(n):void 0)??r)}default:return r}}
return e.parts?e.parts.map(valueOf).join(""):e.value}function flowsIn(e){const t=[]
const n=[]
const textOf=t=>textWithoutTests(e,t)
const visit=(e,o,r)=>{if(e.type==="Assignment")t.push({name:e.name,text:textOf(e.value)})
else if(e.type==="For")t.push({name:e.name.value,text:(e.wordlist??[]).map(textOf).join(" ")})
else if(e.type==="Command"){n.push(textOf(e))
if(/^(?:read|mapfile|readarray)$/.test(e.name?.value??""))for(const n of e.args)t.push({name:n.text,text:`${o} ${e.redirects.map(textOf).join(" ")}`})}const i=e.type==="Redirected"?e.redirects:e.type==="Pipeline"?e.commands.slice(0,-1):[]
const l=i.length>0?i.map(textOf).join(" "):o
if(r<a.M1)(0,s.dK)(e,e=>{visit(e,l,r+1)})}
if(e.length<=a.VG)visit((0,s.qg)(e),"",0)
return{flows:t,commands:n}}function textWithoutTests(e,t){let[n,o]=["",t.pos]
const visit=(t,r)=>{if(t.type==="TestCommand"||t.type==="Command"&&["[","test"].includes(t.name?.value??"")){n+=e.slice(o,t.pos)
o=Math.max(o,t.end)}else if(r<a.M1)(0,s.dK)(t,e=>{visit(e,r+1)})}
visit(t,0)
return n+e.slice(o,t.end)}}),51852:(function(e,t,n){n.d(t,{p:()=>isIgnored})
var s=n(70298)
var o=n.n(s)
var a=n(49341)
var r=n(875)
function isUsable(e){try{if(e.includes("[")||e.includes("\\"))o()({ignorecase:false}).add(e).test("a")
return true}catch{return false}}const i=(0,r.ph)(e=>e.text.split("\n").filter(isUsable))
const l=(0,r.ph)(e=>o()({ignorecase:false}).add(i(e)))
const c=(0,r.ph)(e=>i(e).map(e=>({line:e,rule:o()({ignorecase:false}).add(e)})))
function rulesThatSpare(e,t){const n=(0,a.yS)(e.path)
if(t===void 0||!(0,a.FK)(t,n))return l(e)
const s=t.slice(n?n.length+1:0)
const r=c(e).filter(({rule:e})=>!o().isPathValid(s)||!e.ignores(s))
return r.length===c(e).length?l(e):o()({ignorecase:false}).add(r.map(({line:e})=>e))}function isIgnored(e,t,n){if(n!==void 0&&!isIgnored(e,t))return false
for(let s=t;s!=="";){s=(0,a.yS)(s)
const r=e.read((0,a.uJ)(s,".gitignore"))
const i=t.slice(s?s.length+1:0)
if(!r||!o().isPathValid(i))continue
const l=rulesThatSpare(r,n)
const[c,d]=[l.test(i),l.test(`${i}/`)]
if(c.unignored)return false
if(c.ignored||d.ignored)return true}return false}})}
