"use strict"
exports.id=9665
exports.ids=[9665]
exports.modules={29665:(function(e,t,s){s.r(t)
s.d(t,{register:()=>register})
var o=s(21313)
var r=s(49438)
var n=s(36188)
var i=s(4823)
var a=s(28395)
const c=a.Ikc({hook_event_name:a.YjP(),session_id:a.Rvf(a.YjP(),""),prompt_id:a.cl6(a.YjP()),agent_id:a.cl6(a.YjP()),transcript_path:a.cl6(a.YjP()),cwd:a.Rvf(a.YjP(),"."),source:a.cl6(a.YjP()),permission_mode:a.cl6(a.YjP()),stop_hook_active:a.cl6(a.zMY()),background_tasks:a.MfU(a.YOg(a.Ikc({type:a.YjP(),status:a.cl6(a.YjP())})),[]),tool_name:a.lqM(a.YjP()),tool_input:a.lqM(a.Ikc({file_path:a.lqM(a.YjP())}))})
var f=s(19131)
function withRunnableCommands(e,{node:t,script:s}){if((0,n.TV)((0,n.pq)("pmf")))return e
return e.replace(/\bpmf (?=[a-z])/g,()=>`${(0,i.ZL)(t)} ${(0,i.ZL)(s)} `)}async function answer(e,t,o){const runnable=e=>withRunnableCommands(e,o)
switch(t.hook_event_name){case"SessionStart":{const o=new f.u(e.repository,t)
if(t.source!=="compact"||!o.hasBegun)o.begin()
o.forgetOldSessions()
return(await Promise.all([s.e(9547),s.e(8016),s.e(9599),s.e(5251),s.e(3648),s.e(5228),s.e(5104),s.e(4100),s.e(1475),s.e(9618)]).then(s.bind(s,81695))).briefing(e,runnable)}case"UserPromptSubmit":{const s=new f.u(e.repository,t)
if(!s.isPaused)s.begin()
return}case"PostToolUse":return(await Promise.all([s.e(9547),s.e(8016),s.e(9599),s.e(5251),s.e(3648),s.e(5228),s.e(5104),s.e(4100),s.e(1475),s.e(9618)]).then(s.bind(s,81695))).recordCacheRead(e,t)
case"Stop":case"SubagentStop":return(await Promise.all([s.e(8016),s.e(1541),s.e(2296)]).then(s.bind(s,32296))).atStop(e,t,runnable)
default:return}}async function respondTo(e,t,s){try{const o=c.safeParse(JSON.parse(e)).data
if(!o)return{systemMessage:"pmf does not understand this event of Claude Code, so it checked nothing."}
return await answer(t(),o,s)}catch(e){return{systemMessage:(0,o.pj)(`pmf cannot check the agent's changes: ${(0,r.Ic)(e)}`)}}}var m=s(38321)
var l=s(68316)
var d=s(90832)
function register(e,t){e.command("agent-hook",{hidden:true}).description("answer the hook event of Claude Code that is on standard input").action(async()=>{const e=await(0,m.text)(process.stdin)
const s=await respondTo(e,()=>t.runOptions({offline:true}),(0,l.rl)())
if(s)(0,d.Q2)(s)})}}),68316:(function(e,t,s){s.d(t,{O8:()=>starterFolder,nQ:()=>describeHookChange,rl:()=>thisInstallation,se:()=>remindOfHook})
var o=s(73024)
var r=s(76760)
var n=s(59739)
var i=s(90832)
function thisInstallation(){return{node:process.execPath,script:(0,o.realpathSync)(process.argv[1]??"")}}const starterFolder=()=>(0,r.join)((0,r.dirname)(thisInstallation().script),"starter")
function describeHookChange({path:e,outcome:t,setAside:s,manager:o,steps:r=[]}){const n={installed:`Installed the commit hook in ${e}.`,unchanged:`The commit hook is already in ${e}.`,removed:`Removed pmf from ${e}.`,"not installed":"The commit hook is not installed, so commits are not checked here.",left:`The block in ${e} no longer acts in this clone. Other repositories may need it; --shared removes it.`,absent:`pmf is not in ${e}.`}
return[n[t],...s?[`The hook that was there is now ${s}, and runs after pmf as it did before.`]:[],...o&&t==="installed"?[`${o} runs it from there, so commit what has changed.`]:[],...r]}function remindOfHook(e){if(e.options.cache?.isCi!==true&&(0,n.u$)(e))(0,i.Vg)("pmf: this clone has no commit hook or merge driver yet. Run pmf hook install.")}}),62276:(function(e,t,s){s.d(t,{IJ:()=>branchesOf,IV:()=>mergedWork,aK:()=>foundationsOf,e3:()=>movesOfHead})
const o=/^(?:commit|cherry-pick|revert|am)\b|^[^:]*\((?:pick|reword|edit|squash|fixup|continue|merge)\):|^[^:]*: Merge made /
function movesOfHead(e){const t=e.ask(["log","--walk-reflogs","--format=%H %P%x09%gs","HEAD","--"])?.split("\n")??[]
return t.filter(Boolean).map(e=>{const[t="",s=""]=e.split("\t")
const[r="",...n]=t.trim().split(" ")
return{commit:r,parents:n,makesCommit:o.test(s),isMerge:s.startsWith("merge ")}}).reverse()}function branchesOf(e){const t=e.ask(["for-each-ref","--format=%(objectname) %(refname:short)","refs/heads"])?.split("\n")??[]
return t.filter(Boolean).map(e=>{const[t="",s=""]=e.split(" ")
return{name:s,commit:t}})}function mergedWork(e,t,s,o){const r=t.flatMap(({commit:e,isMerge:t})=>t?e:[])
if(r.length===0)return[]
const n=[...r,...o.map(e=>`^${e}`),""].join("\n")
const i=["rev-list","--parents","--ignore-missing",`--max-age=${s}`,"--stdin","--not","--remotes"]
return(e.ask(i,{input:n})?.split("\n")??[]).filter(Boolean).map(e=>{const[t="",...s]=e.split(" ")
return{commit:t,parents:s,makesCommit:true}})}function foundationsOf(e,t){const s=new Map(t.flatMap(({commit:e,parents:t,makesCommit:s})=>s?[[e,t]]:[]))
const o=new Set([e])
for(const e of o)for(const t of s.get(e)??[])o.add(t)
return[...o].filter(e=>!s.has(e))}}),66895:(function(e,t,s){s.d(t,{Fo:()=>requireCommit,fE:()=>isShallow,fY:()=>parentsOf,fe:()=>findMergeBase,fq:()=>findCommit,jh:()=>isCommitId,m_:()=>shortId,nh:()=>requireMergeBase,oD:()=>absentObjects})
var o=s(49438)
var r=s(84040)
var n=s(88372)
function isCommitId(e){return/^(?:[0-9a-f]{40}|[0-9a-f]{64})$/.test(e)}function shortId(e){return e.slice(0,8)}function findCommit(e,t,s){return e.ask(["rev-parse","--verify","--quiet","--end-of-options",`${t}^{commit}`],s)}function requireCommit(e,t){const s=findCommit(e,t)
if(s===void 0||!isCommitId(s)){e.bytes(["rev-parse","--git-dir"])
throw new o.yo(`${(0,r.hD)(t)} names no commit in this repository. Check its spelling, or fetch it first.`)}return s}function parentsOf(e,t){const[s=""]=e.bytes(["cat-file","commit",t]).toString().split("\n\n",1)
return[...s.matchAll(/^parent (\w+)$/gm)].flatMap(e=>e[1]??[])}function findMergeBase(e,t,s){return e.ask(["merge-base","--end-of-options",t,s])}function requireMergeBase(e,t,s){const n=findMergeBase(e,t,s)
if(n!==void 0)return n
for(const o of[t,s])requireCommit(e,o)
const i=isShallow(e)?"This clone is shallow: run git fetch --unshallow.":"Name a base from the same history."
throw new o.yo(`${(0,r.hD)(t)} and ${(0,r.hD)(s)} have no merge base. ${i}`)}function isShallow(e){return e.ask(["rev-parse","--is-shallow-repository"])==="true"}function absentObjects(e,t){const s=e.bytes(["cat-file","--batch-check","--buffer"],{input:(0,n.tv)(t),env:n.ZZ})
return new Set([...s.toString().matchAll(/^(\w+) missing$/gm)].flatMap(e=>e[1]??[]))}}),19131:(function(e,t,s){s.d(t,{u:()=>Turn,L:()=>stateOf})
var o=s(80803)
var r=s(3385)
var n=s(78473)
var i=s(78128)
var a=s(875)
var c=s(62276)
var f=s(66895)
var m=s(73024)
var l=s(48161)
var d=s(76760)
var h=s(41825)
var u=s(41953)
const p=Object.fromEntries(["AUTHOR","COMMITTER"].flatMap(e=>[[`GIT_${e}_NAME`,"pmf"],[`GIT_${e}_EMAIL`,"pmf"],[`GIT_${e}_DATE`,"2000-01-01T00:00:00Z"]]))
const g=["core.hooksPath=/dev/null","core.splitIndex=false","core.safecrlf=false"]
function statsOf(e){try{return(0,m.lstatSync)(e)}catch{return}}function commitWorkingFolder(e,t,s){const o=[...(0,u.ml)(e),...g.flatMap(e=>["-c",e])]
const r=["status","--porcelain","--untracked-files=normal","--ignore-submodules=dirty","--","."]
if(s!==void 0&&e.ask([...o,...r])==="")return s
const n=(0,m.mkdtempSync)((0,d.join)((0,l.tmpdir)(),"pmf-"))
const a={...p,GIT_INDEX_FILE:(0,d.join)(n,"index")}
const run=(t,s="")=>e.bytes([...o,...t],{env:a,input:s}).toString()
try{const o=(0,m.statSync)((0,d.join)(t,"index"),{throwIfNoEntry:false})
if(o){(0,m.copyFileSync)((0,d.join)(t,"index"),a.GIT_INDEX_FILE);(0,m.utimesSync)(a.GIT_INDEX_FILE,o.atime,o.mtime)}const r=run(["ls-files","-z","--modified","--others","--exclude-standard"]).split("\0")
const n=(0,i.Am)(r).filter(e=>e!==""&&!e.endsWith("/")).map(t=>({path:t,stats:statsOf((0,d.join)(e.folder,t))}))
const update=(e,t)=>{const s=n.flatMap(({path:e,stats:s})=>t(s)?`${e}\0`:[])
if(s.length>0)run(["update-index",...e,"-z","--stdin"],s.join(""))}
const isLarge=e=>(e?.size??0)>h.gZ
update(["--force-remove"],e=>!e)
update(["--add","--remove","--replace"],e=>e!==void 0&&!isLarge(e))
const c=n.filter(({stats:e})=>isLarge(e))
if(c.length>0){const[t,s]=[run(["hash-object","-w","--stdin"]).trim(),e.ask(["rev-parse","--show-prefix"])]
const o=c.map(({path:e})=>`100644 ${t}\t${s??""}${e}\0`)
run(["update-index","--add","--replace","-z","--index-info"],o.join(""))}const f=run(["write-tree","--missing-ok"]).trim()
const l=s===void 0?[]:["-p",s]
return run(["commit-tree","--no-gpg-sign",...l,"-m","The working folder",f]).trim()}finally{(0,m.rmSync)(n,{recursive:true,force:true})}}var v=s(28395)
var k=s(43759)
const y=10
const w=14*864e5
const j=v.YjP().check(k.Fk(/^[0-9a-f]+$/))
const b=v.Ikc({files:j,head:v.lqM(j),moves:v.aig(),seconds:v.aig(),branches:v.YOg(j)})
const I=v.Ikc({start:b,rounds:v.aig(),isVisited:v.zMY()})
const S=v.Ikc({worktrees:v.YOg(v.YjP()),isPaused:v.zMY()})
function stateOf(e){const{git:t,gitFolder:s}=e.requireCheckout()
const o=(0,f.fq)(t,"HEAD")
return{files:commitWorkingFolder(t,s,o),head:o,moves:(0,c.e3)(t).length,seconds:Math.floor(Date.now()/1e3),branches:(0,i.Am)((0,c.IJ)(t).map(({commit:e})=>e))}}class Turn{project
event
#e
#t
#s=(0,a.RZ)(()=>{const{git:e,prefix:t}=this.project.requireCheckout()
const s=(e.ask(["worktree","list","--porcelain"])??"").split("\n").flatMap(e=>e.startsWith("worktree ")?e.slice("worktree ".length):[])
const o=s.filter(e=>(0,m.existsSync)((0,d.join)(e,".git"))&&(0,m.existsSync)((0,d.join)(e,t)))
return(0,i.Am)([this.project.root,...o.map(e=>(0,m.realpathSync)((0,d.join)(e,t)))])})
constructor(e,t){this.project=e
this.event=t
this.#e=(0,d.join)(e.requireCheckout().commonFolder,"pmf","sessions")
this.#t=(0,d.join)(this.#e,(0,n.BC)(e.root+t.session_id))}get here(){const e=(0,m.existsSync)(this.event.cwd)?(0,m.realpathSync)(this.event.cwd)+d.sep:""
const t="../".repeat(this.project.requireCheckout().prefix.split("/").length-1)
const s=this.#s().filter(s=>e.startsWith((0,d.resolve)(s,t)+d.sep))
return s.sort((e,t)=>t.length-e.length)[0]??this.project.root}get hasBegun(){return this.#o()!==void 0}get isPaused(){return this.#o()?.isPaused===true}begin(){for(const e of this.#s())(0,m.rmSync)(this.#r(e),{force:true})
for(const e of(0,i.Am)([this.here,...this.#s()]).slice(0,y)){const t={start:stateOf(r.L.at(e)),rounds:0,isVisited:e===this.here}
this.note(e,t)}this.mark(false,this.#s())}mark(e,t=this.#o()?.worktrees??this.#s()){(0,o.a)((0,d.join)(this.#t,"turn.json"),{worktrees:t,isPaused:e})}workedIn(){const e=(0,a.RZ)(()=>{const e=this.event.transcript_path
return e&&(0,m.existsSync)(e)?(0,m.readFileSync)(e):void 0})
const isMadeByAgent=t=>this.#n(t)&&(e()?.includes((0,d.basename)(r.L.at(t).requireCheckout().top))??true)
return this.#s().filter(e=>e===this.here||(this.#i(e)?.isVisited??isMadeByAgent(e)))}progressIn({root:e,git:t},s){const o=this.#i(e)
if(o&&(0,f.fq)(t,o.start.files)!==void 0)return o
const r=this.#n(e)?(0,c.e3)(t)[0]?.commit:void 0
const n=r===void 0?{files:s.head??s.files}:{files:r,head:r,moves:1}
return{start:{...s,...n},rounds:0,isVisited:true}}note(e,t){(0,o.a)(this.#r(e),t)
return this.#i(e)?.rounds===t.rounds}forgetOldSessions(){for(const e of(0,m.existsSync)(this.#e)?(0,m.readdirSync)(this.#e):[]){const t=(0,d.join)(this.#e,e)
const s=(0,m.statSync)(t,{throwIfNoEntry:false})?.mtimeMs??0
if(Date.now()-s>w)(0,m.rmSync)(t,{recursive:true,force:true})}}#n(e){return this.#o()?.worktrees.includes(e)===false}#r(e){return(0,d.join)(this.#t,`${(0,n.BC)(e)}.json`)}#i(e){return(0,o.x)(this.#r(e),I)}#o(){return(0,o.x)((0,d.join)(this.#t,"turn.json"),S)}}}),59739:(function(e,t,s){s.d(t,{Fr:()=>clearClone,db:()=>setUpClone,u$:()=>lacksHook})
var o=s(73024)
var r=s(94343)
var n=s(67728)
var i=s(57709)
var a=s(21369)
var c=s(63378)
var f=s(54001)
const declinedMark=({repository:e})=>e.privatePath("no-hook")??""
function setUpClone(e,t,s){const{repository:r}=e
const n=(0,c.P_)(r,t,{actionRepo:(0,a.aU)(r),...s})
if(!s.dryRun){(0,i.EI)(e);(0,o.rmSync)(declinedMark(e),{force:true})}return n}function clearClone(e,t){const s=(0,c.EQ)(e.repository,t)
if(!(0,i.lP)(e))e.repository.git.attempt(["config","--local","--remove-section","pmf"]);(0,n.f)(declinedMark(e),"")
return s}function lacksHook(e){return e.repository.checkout!==void 0&&e.config.isFromFile&&e.read((0,r.nk)(e.config,"manifest"))!==void 0&&!(0,o.existsSync)(declinedMark(e))&&(0,f.i)(e.repository).is!=="off"&&(0,c.DG)(e.repository)==="missing"}})}
