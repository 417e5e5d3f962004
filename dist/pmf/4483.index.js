"use strict"
exports.id=4483
exports.ids=[4483]
exports.modules={74483:(function(e,t,o){o.r(t)
o.d(t,{register:()=>register})
var n=o(21313)
var s=o(49438)
var r=o(36188)
var i=o(28395)
const c=i.Ikc({hook_event_name:i.YjP(),session_id:i.Rvf(i.YjP(),""),prompt_id:i.cl6(i.YjP()),agent_id:i.cl6(i.YjP()),transcript_path:i.cl6(i.YjP()),cwd:i.Rvf(i.YjP(),"."),source:i.cl6(i.YjP()),permission_mode:i.cl6(i.YjP()),stop_hook_active:i.cl6(i.zMY()),background_tasks:i.MfU(i.YOg(i.Ikc({type:i.YjP(),status:i.cl6(i.YjP())})),[]),tool_name:i.lqM(i.YjP()),tool_input:i.lqM(i.Ikc({file_path:i.lqM(i.YjP())}))})
var a=o(92014)
function withRunnableCommands(e,{node:t,script:o}){if((0,r.TV)((0,r.pq)("pmf")))return e
return e.replace(/\bpmf (?=[a-z])/g,()=>`${(0,r.ZL)(t)} ${(0,r.ZL)(o)} `)}async function answer(e,t,n){const runnable=e=>withRunnableCommands(e,n)
switch(t.hook_event_name){case"SessionStart":{const n=new a.u(e.repository,t)
if(t.source!=="compact"||!n.hasBegun)n.begin()
n.forgetOldSessions()
return(await Promise.all([o.e(9547),o.e(1577),o.e(8016),o.e(3648),o.e(1957),o.e(5700),o.e(6568),o.e(5329),o.e(2633)]).then(o.bind(o,72633))).briefing(e,runnable)}case"UserPromptSubmit":{const o=new a.u(e.repository,t)
if(!o.isPaused)o.begin()
return}case"PostToolUse":return(await Promise.all([o.e(9547),o.e(1577),o.e(8016),o.e(3648),o.e(1957),o.e(5700),o.e(6568),o.e(5329),o.e(2633)]).then(o.bind(o,72633))).recordCacheRead(e,t)
case"Stop":case"SubagentStop":return(await Promise.all([o.e(8016),o.e(3793)]).then(o.bind(o,93793))).atStop(e,t,runnable)
default:return}}async function respondTo(e,t,o){try{const n=c.safeParse(JSON.parse(e)).data
if(!n)return{systemMessage:"pmf does not understand this event of Claude Code, so it checked nothing."}
return await answer(t(),n,o)}catch(e){return{systemMessage:(0,n.pj)(`pmf cannot check the agent's changes: ${(0,s.Ic)(e)}`)}}}var l=o(38321)
var f=o(68316)
var m=o(90832)
function register(e,t){e.command("agent-hook",{hidden:true}).description("answer the hook event of Claude Code that is on standard input").action(async()=>{const e=await(0,l.text)(process.stdin)
const o=await respondTo(e,()=>t.runOptions({offline:true}),(0,f.rl)())
if(o)(0,m.Q2)(o)})}}),68316:(function(e,t,o){o.d(t,{O8:()=>starterFolder,nQ:()=>describeHookChange,rl:()=>thisInstallation,se:()=>remindOfHook})
var n=o(9393)
var s=o(73024)
var r=o(76760)
var i=o(90832)
function thisInstallation(){return{node:process.execPath,script:(0,s.realpathSync)(process.argv[1]??"")}}const starterFolder=()=>(0,r.join)((0,r.dirname)(thisInstallation().script),"starter")
function describeHookChange({path:e,outcome:t,setAside:o,manager:n,steps:s=[]}){const r={installed:`Installed the commit hook in ${e}.`,unchanged:`The commit hook is already in ${e}.`,removed:`Removed pmf from ${e}.`,"not installed":"The commit hook is not installed, so commits are not checked here.",left:`The block in ${e} no longer acts in this clone. Other repositories may need it; --shared removes it.`,absent:`pmf is not in ${e}.`}
return[r[t],...o?[`The hook that was there is now ${o}, and runs after pmf as it did before.`]:[],...n&&t==="installed"?[`${n} runs it from there, so commit what has changed.`]:[],...s]}function remindOfHook(e){if(e.options.cache?.isCi!==true&&(0,n.u$)(e))(0,i.Vg)("pmf: this clone has no commit hook or merge driver yet. Run pmf hook install.")}}),62276:(function(e,t,o){o.d(t,{IJ:()=>branchesOf,IV:()=>mergedWork,aK:()=>foundationsOf,e3:()=>movesOfHead})
const n=/^(?:commit|cherry-pick|revert|am)\b|^[^:]*\((?:pick|reword|edit|squash|fixup|continue|merge)\):|^[^:]*: Merge made /
function movesOfHead(e){const t=e.ask(["log","--walk-reflogs","--format=%H %P%x09%gs","HEAD","--"])?.split("\n")??[]
return t.filter(Boolean).map(e=>{const[t="",o=""]=e.split("\t")
const[s="",...r]=t.trim().split(" ")
return{commit:s,parents:r,makesCommit:n.test(o),isMerge:o.startsWith("merge ")}}).reverse()}function branchesOf(e){const t=e.ask(["for-each-ref","--format=%(objectname) %(refname:short)","refs/heads"])?.split("\n")??[]
return t.filter(Boolean).map(e=>{const[t="",o=""]=e.split(" ")
return{name:o,commit:t}})}function mergedWork(e,t,o,n){const s=t.flatMap(({commit:e,isMerge:t})=>t?e:[])
if(s.length===0)return[]
const r=[...s,...n.map(e=>`^${e}`),""].join("\n")
const i=["rev-list","--parents","--ignore-missing",`--max-age=${o}`,"--stdin","--not","--remotes"]
return(e.ask(i,{input:r})?.split("\n")??[]).filter(Boolean).map(e=>{const[t="",...o]=e.split(" ")
return{commit:t,parents:o,makesCommit:true}})}function foundationsOf(e,t){const o=new Map(t.flatMap(({commit:e,parents:t,makesCommit:o})=>o?[[e,t]]:[]))
const n=new Set([e])
for(const e of n)for(const t of o.get(e)??[])n.add(t)
return[...n].filter(e=>!o.has(e))}}),92014:(function(e,t,o){o.d(t,{u:()=>Turn,L:()=>stateOf})
var n=o(80803)
var s=o(3385)
var r=o(78473)
var i=o(78128)
var c=o(875)
var a=o(62276)
var l=o(66895)
var f=o(73024)
var m=o(48161)
var h=o(76760)
var u=o(41825)
var d=o(41953)
const p=Object.fromEntries(["AUTHOR","COMMITTER"].flatMap(e=>[[`GIT_${e}_NAME`,"pmf"],[`GIT_${e}_EMAIL`,"pmf"],[`GIT_${e}_DATE`,"2000-01-01T00:00:00Z"]]))
const v=["core.hooksPath=/dev/null","core.splitIndex=false","core.safecrlf=false"]
function statsOf(e){try{return(0,f.lstatSync)(e)}catch{return}}function commitWorkingFolder(e,t,o){const n=[...(0,d.ml)(e),...v.flatMap(e=>["-c",e])]
const s=["status","--porcelain","--untracked-files=normal","--ignore-submodules=dirty","--","."]
if(o!==void 0&&e.ask([...n,...s])==="")return o
const r=(0,f.mkdtempSync)((0,h.join)((0,m.tmpdir)(),"pmf-"))
const c={...p,GIT_INDEX_FILE:(0,h.join)(r,"index")}
const run=(t,o="")=>e.bytes([...n,...t],{env:c,input:o}).toString()
try{const n=(0,f.statSync)((0,h.join)(t,"index"),{throwIfNoEntry:false})
if(n){(0,f.copyFileSync)((0,h.join)(t,"index"),c.GIT_INDEX_FILE);(0,f.utimesSync)(c.GIT_INDEX_FILE,n.atime,n.mtime)}const s=run(["ls-files","-z","--modified","--others","--exclude-standard"]).split("\0")
const r=(0,i.Am)(s).filter(e=>e!==""&&!e.endsWith("/")).map(t=>({path:t,stats:statsOf((0,h.join)(e.folder,t))}))
const update=(e,t)=>{const o=r.flatMap(({path:e,stats:o})=>t(o)?`${e}\0`:[])
if(o.length>0)run(["update-index",...e,"-z","--stdin"],o.join(""))}
const isLarge=e=>(e?.size??0)>u.gZ
update(["--force-remove"],e=>!e)
update(["--add","--remove","--replace"],e=>e!==void 0&&!isLarge(e))
const a=r.filter(({stats:e})=>isLarge(e))
if(a.length>0){const[t,o]=[run(["hash-object","-w","--stdin"]).trim(),e.ask(["rev-parse","--show-prefix"])]
const n=a.map(({path:e})=>`100644 ${t}\t${o??""}${e}\0`)
run(["update-index","--add","--replace","-z","--index-info"],n.join(""))}const l=run(["write-tree","--missing-ok"]).trim()
const m=o===void 0?[]:["-p",o]
return run(["commit-tree","--no-gpg-sign",...m,"-m","The working folder",l]).trim()}finally{(0,f.rmSync)(r,{recursive:true,force:true})}}var g=o(28395)
var k=o(43759)
const y=10
const w=14*864e5
const S=g.YjP().check(k.Fk(/^[0-9a-f]+$/))
const j=g.Ikc({files:S,head:g.lqM(S),moves:g.aig(),seconds:g.aig(),branches:g.YOg(S)})
const $=g.Ikc({start:j,rounds:g.aig(),isVisited:g.zMY()})
const x=g.Ikc({worktrees:g.YOg(g.YjP()),isPaused:g.zMY()})
function stateOf(e){const{git:t,gitFolder:o}=e.requireCheckout()
const n=(0,l.fq)(t,"HEAD")
return{files:commitWorkingFolder(t,o,n),head:n,moves:(0,a.e3)(t).length,seconds:Math.floor(Date.now()/1e3),branches:(0,i.Am)((0,a.IJ)(t).map(({commit:e})=>e))}}class Turn{project
event
#e
#t
#o=(0,c.RZ)(()=>{const{git:e,prefix:t}=this.project.requireCheckout()
const o=(e.ask(["worktree","list","--porcelain"])??"").split("\n").flatMap(e=>e.startsWith("worktree ")?e.slice("worktree ".length):[])
const n=o.filter(e=>(0,f.existsSync)((0,h.join)(e,".git"))&&(0,f.existsSync)((0,h.join)(e,t)))
return(0,i.Am)([this.project.root,...n.map(e=>(0,f.realpathSync)((0,h.join)(e,t)))])})
constructor(e,t){this.project=e
this.event=t
this.#e=(0,h.join)(e.requireCheckout().commonFolder,"pmf","sessions")
this.#t=(0,h.join)(this.#e,(0,r.BC)(e.root+t.session_id))}get here(){const e=(0,f.existsSync)(this.event.cwd)?(0,f.realpathSync)(this.event.cwd)+h.sep:""
const t="../".repeat(this.project.requireCheckout().prefix.split("/").length-1)
const o=this.#o().filter(o=>e.startsWith((0,h.resolve)(o,t)+h.sep))
return o.sort((e,t)=>t.length-e.length)[0]??this.project.root}get hasBegun(){return this.#n()!==void 0}get isPaused(){return this.#n()?.isPaused===true}begin(){for(const e of this.#o())(0,f.rmSync)(this.#s(e),{force:true})
for(const e of(0,i.Am)([this.here,...this.#o()]).slice(0,y)){const t={start:stateOf(s.L.at(e)),rounds:0,isVisited:e===this.here}
this.note(e,t)}this.mark(false,this.#o())}mark(e,t=this.#n()?.worktrees??this.#o()){(0,n.a)((0,h.join)(this.#t,"turn.json"),{worktrees:t,isPaused:e})}workedIn(){const e=(0,c.RZ)(()=>{const e=this.event.transcript_path
return e&&(0,f.existsSync)(e)?(0,f.readFileSync)(e):void 0})
const isMadeByAgent=t=>this.#r(t)&&(e()?.includes((0,h.basename)(s.L.at(t).requireCheckout().top))??true)
return this.#o().filter(e=>e===this.here||(this.#i(e)?.isVisited??isMadeByAgent(e)))}progressIn({root:e,git:t},o){const n=this.#i(e)
if(n&&(0,l.fq)(t,n.start.files)!==void 0)return n
const s=this.#r(e)?(0,a.e3)(t)[0]?.commit:void 0
const r=s===void 0?{files:o.head??o.files}:{files:s,head:s,moves:1}
return{start:{...o,...r},rounds:0,isVisited:true}}note(e,t){(0,n.a)(this.#s(e),t)
return this.#i(e)?.rounds===t.rounds}forgetOldSessions(){for(const e of(0,f.existsSync)(this.#e)?(0,f.readdirSync)(this.#e):[]){const t=(0,h.join)(this.#e,e)
const o=(0,f.statSync)(t,{throwIfNoEntry:false})?.mtimeMs??0
if(Date.now()-o>w)(0,f.rmSync)(t,{recursive:true,force:true})}}#r(e){return this.#n()?.worktrees.includes(e)===false}#s(e){return(0,h.join)(this.#t,`${(0,r.BC)(e)}.json`)}#i(e){return(0,n.x)(this.#s(e),$)}#n(){return(0,n.x)((0,h.join)(this.#t,"turn.json"),x)}}}),9393:(function(e,t,o){o.d(t,{Fr:()=>clearClone,db:()=>setUpClone,u$:()=>lacksHook})
var n=o(94343)
var s=o(67728)
var r=o(73024)
var i=o(57709)
var c=o(19363)
var a=o(14237)
var l=o(44179)
const declinedMark=({repository:e})=>e.privatePath("no-hook")??""
function setUpClone(e,t,o){const{repository:n}=e
const s=(0,a.P_)(n,t,{actionRepo:(0,c.aU)(n),...o})
if(!o.dryRun){(0,i.EI)(e);(0,r.rmSync)(declinedMark(e),{force:true})}return s}function clearClone(e,t){const o=(0,a.EQ)(e.repository,t)
if(!(0,i.lP)(e))e.repository.git.attempt(["config","--local","--remove-section","pmf"]);(0,s.f)(declinedMark(e),"")
return o}function lacksHook(e){return e.repository.checkout!==void 0&&e.config.isFromFile&&e.read((0,n.nk)(e.config,"manifest"))!==void 0&&!(0,r.existsSync)(declinedMark(e))&&(0,l.i)(e.repository).is!=="off"&&(0,a.DG)(e.repository)==="missing"}}),14237:(function(e,t,o){o.d(t,{DG:()=>hookState,P_:()=>installHook,EQ:()=>uninstallHook})
var n=o(67728)
var s=o(49438)
var r=o(73024)
var i=o(76760)
var c=o(17862)
var a=o(12935)
var l=o(57975)
const f=".pmf-hook.sh"
const m=`sh ${f} # pmf check --staged`
const h=["lefthook",".lefthook",".config/lefthook"].flatMap(e=>["yml","yaml","toml","json"].map(t=>`${e}.${t}`))
function hookManagerOf(e){const{git:t,top:o}=e.requireCheckout()
const has=e=>(0,r.existsSync)((0,i.join)(o,e))
const n=t.ask(["config","--local","core.hooksPath"])??""
const s=n===""?has(".husky")&&has("package.json")&&(0,r.readFileSync)((0,i.join)(o,"package.json"),"utf8").includes("husky"):/\/_\/?$/.test(n)
if(s)return{name:"husky",script:`${n.replace(/\/_\/?$/,"")||".husky"}/pre-commit`,activation:"npx husky"}
const c=h.find(has)
if(c!==void 0)return{name:"lefthook",script:f,config:c,activation:"lefthook install"}
return has(".pre-commit-config.yaml")?{name:"pre-commit",script:f,config:".pre-commit-config.yaml",activation:"pre-commit install"}:void 0}const indented=(e,t)=>e.replace(/^(?=.)/gm,t)
const u=`pmf:\n  run: ${m}\n`
const d=`- repo: local\n  hooks:\n    - id: pmf\n      name: pmf\n      entry: ${m}\n      language: system\n      pass_filenames: false\n      always_run: true\n`
function linesFor({name:e}){return e==="lefthook"?`pre-commit:\n  commands:\n${indented(u,"    ")}`:`repos:\n${indented(d,"  ")}`}const callsPmf=e=>/^[^#\n]*(?:\.pmf-hook\.sh|pmf\b.* check --staged|id: *pmf\b)/m.test(e)
function withLefthookCommand(e,t){const o=/^pre-commit:.*\n(?:\s*(?:#.*)?\n)*( +)/m.exec(e)
if(!o)return e+linesFor(t)
const[n="",s]=[o[1],o.index+o[0].indexOf("\n")+1]
const r=e.slice(s).split(/^[^\s#]/m,1).join()
const i=new RegExp(`^${n}commands:.*\\n(?=(?:\\s*(?:#.*)?\\n)*( +))`,"m").exec(r)
const[c,a]=i?[s+i.index+i[0].length,indented(u,i[1]??"")]:[s,indented(`commands:\n${indented(u,"  ")}`,n)]
return e.slice(0,c)+a+e.slice(c)}function withPreCommitRepo(e){return e.replace(/^repos:.*\n(?=(?:\s*(?:#.*)?\n)*( *)- )/m,(e,t)=>e+indented(d,t))}function withCall(e,t){if(!/\.ya?ml$/.test(t.config??"")||e.includes("\r"))return
const o=e.replace(/(?<=[^\n])$/,"\n")
const n=t.name==="lefthook"?withLefthookCommand(o,t):withPreCommitRepo(o)
const[s,r]=[(0,c.h)(o),(0,c.h)(n)]
const[i,m]=[(0,a.eB)(s.value),(0,a.eB)(r.value)]
const h=t.name==="lefthook"?{...i,"pre-commit":{...(0,a.eB)(i["pre-commit"]),commands:{...(0,a.eB)((0,a.fK)(i,["pre-commit","commands"])),pmf:{run:`sh ${f}`}}}}:{...i,repos:[...(0,a.DD)((0,c.h)(d).value),...(0,a.DD)(i.repos)]}
return!s.error&&(0,l.isDeepStrictEqual)(JSON.parse(JSON.stringify(m)),JSON.parse(JSON.stringify(h)))?n:void 0}function withoutCall(e){const anyMargin=e=>new RegExp(e.replace(/[.]/g,"\\.").replace(/^ *(?=.)/gm,"^ *"),"m")
return e.replace(anyMargin(d),"").replace(anyMargin(u),"").replace(/^( +)commands:\n(?!(?:\s*(?:#.*)?\n)*\1 )/m,"").replace(/^pre-commit:\n(?!(?:\s*(?:#.*)?\n)* )/m,"")}var p=o(44179)
var v=o(94341)
const hookPath=e=>(0,p.i)(e).path
const isOutside=e=>["outside","shared"].includes((0,p.i)(e).is)
const statsOf=e=>(0,r.statSync)((0,i.dirname)(e),{throwIfNoEntry:false})?.isDirectory()?(0,r.lstatSync)(e,{throwIfNoEntry:false}):void 0
const textOf=e=>statsOf(e)?.isFile()?(0,r.readFileSync)(e,"utf8"):""
function installInGitsHook(e,t,o){const{dryRun:c,shared:a}=o
const{prefix:l}=e.requireCheckout()
const{path:f,is:m}=(0,p.i)(e)
const h=m==="shared"&&(a===true||(0,v.hL)(textOf(f),l,true)!=="missing")
const u=h?void 0:(0,p.z)(e)
if(u!==void 0)return{path:f,outcome:"not installed",steps:[u]}
const d=statsOf(f)
const g=d?.isFile()?(0,r.readFileSync)(f,"utf8"):void 0
const k=g!==void 0&&(0,v.EI)(g)&&(process.platform==="win32"||(Number(d?.mode)&64)!==0)
const y=d&&!k?(0,i.join)((0,i.dirname)(f),v.CO):void 0
if(y&&statsOf(y))throw new s.yo(`${f} is no shell script, and ${y} is taken. Remove one of them, or call pmf check --staged from your hook.`)
const w=(0,v.su)(k?g:y?v.Av:v.N8,{prefix:l,actionRepo:o.actionRepo,installation:m==="clone"?t:void 0,isGuarded:isOutside(e)})
if(!c){if(y)(0,r.renameSync)(f,y)
if(w!==g)(0,n.f)(f,w,k?void 0:493)}return{path:f,outcome:w===g?"unchanged":"installed",setAside:y}}function removeFrom(e,t){const o=textOf(e)
const s=(0,v.E5)(o,t)
if(s===o)return{path:e,outcome:"absent"}
const c=(0,i.join)((0,i.dirname)(e),v.CO)
if(s===v.Av&&statsOf(c))(0,r.renameSync)(c,e)
else if(["",v.N8,v.Av].includes(s))(0,r.rmSync)(e)
else(0,n.f)(e,s)
return{path:e,outcome:"removed"}}function isActive(e,{name:t}){return t==="husky"?/[/\\]_[/\\]pre-commit$/.test(hookPath(e))&&(0,r.existsSync)(hookPath(e)):textOf(hookPath(e)).includes(t==="lefthook"?t:"pre-commit.com")}function installThrough(e,t,{dryRun:o,actionRepo:s}){const{top:r,prefix:c}=t.requireCheckout()
const[a,l]=[(0,i.resolve)(r,e.script),(0,i.resolve)(r,e.config??e.script)]
const[f,m]=[textOf(a),textOf(l)]
const h=isActive(t,e)?[]:[`Run ${e.activation}, or git will not call it.`]
const u=callsPmf((0,v.E5)(m,c))&&!m.includes(e.script)&&!m.includes("# >>> pmf")
if(u)return{path:l,outcome:"unchanged",manager:e.name,steps:h}
const d=(0,v.su)(f||(e.config===void 0?"":v.N8),{prefix:c,actionRepo:s})
const g=e.config===void 0||callsPmf(m)?m:withCall(m,e)
if(!o){if(d!==f)(0,n.f)(a,d)
if(g!==void 0&&g!==m)(0,n.f)(l,g)
if(h.length===0&&(0,p.i)(t).is!=="shared")removeFrom(hookPath(t),c)}const k=g===void 0?[`Add this to ${e.config??""}:`,...linesFor(e).trimEnd().split("\n")]:[]
const y=d!==f||g!==m
return{path:a,outcome:y?"installed":"unchanged",manager:e.name,steps:[...k,...h]}}function installHook(e,t,o){const n=hookManagerOf(e)
if(!o.dryRun){e.git.bytes(["config","--local","pmf.node",t.node])
e.git.bytes(["config","--local","pmf.script",t.script])}return n?installThrough(n,e,o):installInGitsHook(e,t,o)}function uninstallHook(e,{shared:t}){const{top:o,prefix:s}=e.requireCheckout()
const c=hookManagerOf(e)
const{path:a,is:l}=(0,p.i)(e)
const f=l==="shared"&&!t&&(0,v.hL)(textOf(a),s,true)==="current"
const m=f?{path:a,outcome:"left"}:removeFrom(a,s)
if(!c)return m
const h=removeFrom((0,i.resolve)(o,c.script),s)
if(c.config!==void 0&&!(0,r.existsSync)(h.path)){const e=textOf((0,i.resolve)(o,c.config))
if(e.includes(c.script))(0,n.f)((0,i.resolve)(o,c.config),withoutCall(e))}return h.outcome==="removed"?h:m}function hookState(e){const{top:t,prefix:o}=e.requireCheckout()
const n=hookManagerOf(e)
const callsOwn=e=>callsPmf(textOf(e))&&!textOf(e).includes("# >>> pmf")
const stateOf=t=>{const n=t===hookPath(e)&&isOutside(e)
if(n&&e.git.ask(["config","--local","pmf.script"])===void 0&&!callsOwn(t))return"missing"
const s=(0,v.hL)(textOf(t),o,n)
return s==="missing"&&callsOwn(t)?"current":s}
const s=stateOf(hookPath(e))
if(!n||!isActive(e,n))return s
const r=n.config===void 0?void 0:textOf((0,i.resolve)(t,n.config))
if(r!==void 0&&!r.includes(n.script))return callsPmf(r)?"current":s==="missing"?s:"outdated"
return stateOf((0,i.resolve)(t,n.script))}}),44179:(function(e,t,o){o.d(t,{i:()=>c,z:()=>obstacleTo})
var n=o(49341)
var s=o(875)
var r=o(73024)
var i=o(76760)
const c=(0,s.ph)(e=>{const{git:t,top:o,commonFolder:s}=e.requireCheckout()
const c=(0,i.resolve)(e.root,t.bytes(["rev-parse","--git-path","hooks/pre-commit"]).toString().trim())
const[a,l]=t.ask(["config","--show-scope","core.hooksPath"])?.split("\t")??[]
const f=(0,r.statSync)((0,i.dirname)(c),{throwIfNoEntry:false})?.isDirectory()===false
if(f||a!==void 0&&/^(?:|nul|\/dev\/null)$/i.test(l??""))return{path:c,is:"off"}
const real=e=>(0,r.existsSync)(e)?(0,r.realpathSync)(e):(0,i.join)(real((0,i.dirname)(e)),(0,i.basename)(e))
const liesIn=e=>(0,n.ON)((0,i.relative)(real(e),real((0,i.dirname)(c))))!==void 0
if(liesIn(s))return{path:c,is:"clone"}
if(liesIn(o))return{path:c,is:"tree"}
return{path:c,is:a===void 0||a==="local"||a==="worktree"?"outside":"shared"}})
function obstacleTo(e){const{path:t,is:o}=c(e)
const n=`git config core.hooksPath ${JSON.stringify((0,i.resolve)(e.requireCheckout().commonFolder,"hooks"))}`
if(o==="off")return`core.hooksPath switches git's hooks off. To have them in this clone, run ${n}, then pmf hook install.`
return o==="shared"?`core.hooksPath sends all of your repositories to ${(0,i.dirname)(t)}. pmf hook install --shared adds a block there that acts only where pmf was set up.`:void 0}})}
