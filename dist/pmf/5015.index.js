"use strict"
exports.id=5015
exports.ids=[5015]
exports.modules={74483:(function(t,e,n){n.r(e)
n.d(e,{register:()=>register})
var r=n(21313)
var s=n(49438)
var o=n(36188)
var i=n(28395)
const a=i.Ikc({hook_event_name:i.YjP(),session_id:i.Rvf(i.YjP(),""),prompt_id:i.cl6(i.YjP()),agent_id:i.cl6(i.YjP()),transcript_path:i.cl6(i.YjP()),cwd:i.Rvf(i.YjP(),"."),source:i.cl6(i.YjP()),permission_mode:i.cl6(i.YjP()),stop_hook_active:i.cl6(i.zMY()),background_tasks:i.MfU(i.YOg(i.Ikc({type:i.YjP(),status:i.cl6(i.YjP())})),[]),tool_name:i.lqM(i.YjP()),tool_input:i.lqM(i.Ikc({file_path:i.lqM(i.YjP())}))})
var c=n(92014)
function withRunnableCommands(t,{node:e,script:n}){if((0,o.TV)((0,o.pq)("pmf")))return t
return t.replace(/\bpmf (?=[a-z])/g,()=>`${(0,o.ZL)(e)} ${(0,o.ZL)(n)} `)}async function answer(t,e,r){const runnable=t=>withRunnableCommands(t,r)
switch(e.hook_event_name){case"SessionStart":{const r=new c.u(t.repository,e)
if(e.source!=="compact"||!r.hasBegun)r.begin()
r.forgetOldSessions()
return(await Promise.all([n.e(9547),n.e(1577),n.e(8016),n.e(3648),n.e(1957),n.e(3936),n.e(6568),n.e(7192),n.e(2633)]).then(n.bind(n,72633))).briefing(t,runnable)}case"UserPromptSubmit":{const n=new c.u(t.repository,e)
if(!n.isPaused)n.begin()
return}case"PostToolUse":return(await Promise.all([n.e(9547),n.e(1577),n.e(8016),n.e(3648),n.e(1957),n.e(3936),n.e(6568),n.e(7192),n.e(2633)]).then(n.bind(n,72633))).recordCacheRead(t,e)
case"Stop":case"SubagentStop":return(await Promise.all([n.e(8016),n.e(3793)]).then(n.bind(n,93793))).atStop(t,e,runnable)
default:return}}async function respondTo(t,e,n){try{const r=a.safeParse(JSON.parse(t)).data
if(!r)return{systemMessage:"pmf does not understand this event of Claude Code, so it checked nothing."}
return await answer(e(),r,n)}catch(t){return{systemMessage:(0,r.pj)(`pmf cannot check the agent's changes: ${(0,s.Ic)(t)}`)}}}var f=n(38321)
var u=n(68316)
var d=n(90832)
function register(t,e){t.command("agent-hook",{hidden:true}).description("answer the hook event of Claude Code that is on standard input").action(async()=>{const t=await(0,f.text)(process.stdin)
const n=await respondTo(t,()=>e.runOptions({offline:true}),(0,u.rl)())
if(n)(0,d.Q2)(n)})}}),90832:(function(t,e,n){n.d(e,{Q2:()=>printJson,Vg:()=>remark,nI:()=>paint,tj:()=>printLines,tp:()=>table,wV:()=>printData,yy:()=>print})
var r=n(7066)
var s=n(21313)
var o=n(57336)
var i=n.n(o)
function paint(){const{NO_COLOR:t,FORCE_COLOR:e,TERM:n}=process.env
const s=e?e!=="0":(0,r.isatty)(1)&&n!=="dumb"
return i().createColors(s&&!t)}function print(t){process.stdout.write(t)}function printLines(t){print(t.map(t=>`${(0,s.pj)(t)}\n`).join(""))}function printJson(t){print((0,s.Pq)(t))}function printData(t,e,n){if(t.json)printJson(e)
else printLines(n)}function remark(t){process.stderr.write(`${(0,s.pj)(t)}\n`)}function table(t){const e=[]
for(const n of t)n.forEach((t,n)=>e[n]=Math.max(e[n]??0,t.length))
return t.map(t=>t.map((t,n)=>t.padEnd(e[n]??0)).join("  ").trimEnd())}}),94343:(function(t,e,n){n.d(e,{BQ:()=>statePath,KQ:()=>sharedPaths,Q2:()=>logPath,Rw:()=>studyPath,cu:()=>i,di:()=>recordFolders,nk:()=>sharedPath})
var r=n(49341)
var s=n(93547)
const o={adoption:"measurement-adoption.json",history:"measurement-adoption-history.json",debt:"documentation-debt.json",registry:"feature-registry.json",routing:"skill-routing.json",manifest:"framework-manifest.json",changeLog:"change-log.json",monitoring:"case-study-monitoring.json"}
const i=".claude/active-feature"
function sharedPath(t,e){return(0,r.uJ)((0,s.S)(t).paths.shared,o[e])}function sharedPaths(t){return Object.values(o).map(e=>(0,r.uJ)((0,s.S)(t).paths.shared,e))}function statePath(t,e){return(0,r.uJ)((0,s.S)(t).paths.features,e,"state.json")}function logPath(t,e){return(0,r.uJ)((0,s.S)(t).paths.logs,`${e}.log.json`)}function studyPath(t,e){return(0,r.uJ)((0,s.S)(t).paths.studies,`${e}-case-study.md`)}function recordFolders(t){const{features:e,logs:n}=(0,s.S)(t).paths
return[e,n]}}),95737:(function(t,e,n){n.d(e,{d:()=>s,o:()=>r})
const r=["error","warning","advisory"]
const s=["error","warning","never"]}),82961:(function(t,e,n){n.d(e,{i:()=>spanAt})
function lastStartingBy(t,e){let[n,r]=[-1,t.length]
while(r-n>1){const s=n+r>>1
if((t[s]?.start??1/0)<=e)n=s
else r=s}return n}function spanAt(t,e){const n=t[lastStartingBy(t,e)]
return n&&e<n.end?n:void 0}}),17862:(function(t,e,n){n.d(e,{h:()=>parseYaml})
var r=n(33243)
var s=n(875)
var o=n(59668)
var i=n(41825)
var a=n(82961)
const c=r.OU.withTags(r.LJ,r.TX)
const f=50
const u="a no-break space (U+00A0) stands where an ordinary space is needed"
function parseYaml(t,e=false,n=0){const failed=(t,e=0)=>({value:void 0,error:{reason:t,offset:e},offsetOf:()=>0})
if(t.length>i.ou*2**20)return failed(`it is larger than the limit of ${i.ou} MiB for YAML`)
let s
try{s=(0,r.gh)(t,{schema:c,json:e,maxDepth:i.M1})}catch(s){if(!(s instanceof r.tB))throw s
const o=n<f?withLineRejoined(t,s):void 0
const i=o===void 0?void 0:parseYaml(o,e,n+1)
if(i&&!i.error)return i
if(t.trimStart().startsWith("```"))return failed("it is wrapped in a Markdown code fence")
const[a]=noBreakSpacesIn(t)
return a===void 0?failed(s.reason,s.mark?.position):failed(u,a)}const o=t.includes("\xa0")?misleadingSpaceIn(t):void 0
if(o!==void 0)return failed(u,o)
const[a,...d]=s
if(d.some(t=>t!==null))return failed("more than one document")
if(t.includes("*")&&expandsTooFar(a))return failed(`its aliases expand past the limit of ${i.Mp} values`)
return{value:a,offsetOf:yamlOffsets(t)}}function withLineRejoined(t,{reason:e,mark:n}){const r=e==="deficient indentation"&&n?t.lastIndexOf("\n",n.position-1):-1
const s=/[[{,]\s*$/.test(t.slice(Math.max(r-80,0),r))||/^\s*[\]}]/.test(t.slice(r))
if(r<0||!s)return
return`${t.slice(0,r).replace(/\r$/," ")} ${t.slice(r+1)}`}function noBreakSpacesIn(t){return[...t.matchAll(/^[ -]*(?:\w[\w-]*:?)?\xa0(?<=(?:^|[ :-])\xa0|\xa0(?=:))|\xa0(?=# )/gm)].map(({index:t,0:e})=>t+e.length-1)}function misleadingSpaceIn(t){const e=(0,r.PH)(t,{maxDepth:i.M1}).flatMap(t=>t.type===r.hy.SCALAR&&t.style!==r.jK.PLAIN?{start:t.valueStart,end:t.valueEnd}:[])
return noBreakSpacesIn(t).find(t=>!(0,a.i)(e,t))}function yamlOffsets(t){const e=(0,s.RZ)(()=>outlineOf(t))
return t=>(0,o.r9)(e(),t).offset}function expandsTooFar(t){const e=new Map
const sizeOf=(t,n)=>{if(typeof t==="string")return 1+t.length/32
if(typeof t!=="object"||t===null)return 1
let r=n>i.M1?1/0:e.get(t)
if(r===void 0){e.set(t,1/0)
r=Object.values(t).reduce((t,e)=>t+sizeOf(e,n+1),1)
e.set(t,r)}return r}
return sizeOf(t,0)>i.Mp}function outlineOf(t){const e={node:{offset:0,children:new Map},isMapping:false}
const n=[e]
const add=(t,r="")=>{const s=n.at(-1)??e
const o={offset:s.key?.offset??Math.max(t,0),children:new Map}
if(s.isMapping&&!s.key)s.key={name:r,offset:t}
else{s.node.children.set(s.key?.name??String(s.node.children.size),o)
s.key=void 0}return o}
for(const e of(0,r.PH)(t,{maxDepth:i.M1}))if(e.type===r.hy.SCALAR)add(e.valueStart,t.slice(e.valueStart,e.valueEnd))
else if(e.type===r.hy.ALIAS)add(e.anchorStart)
else if(e.type===r.hy.POP)n.pop()
else if(e.type!==r.hy.DOCUMENT)n.push({node:add(e.start),isMapping:e.type===r.hy.MAPPING})
return(0,o.r9)(e.node,[0])}}),80803:(function(t,e,n){n.d(e,{a:()=>writeCache,x:()=>readCache})
var r=n(73024)
var s=n(76760)
function readCache(t,e){try{return t===void 0?void 0:e.safeParse(JSON.parse((0,r.readFileSync)(t,"utf8"))).data}catch{return}}function writeCache(t,e){if(t===void 0)return
try{const n=`${t}.${process.pid}`;(0,r.mkdirSync)((0,s.dirname)(t),{recursive:true});(0,r.writeFileSync)(n,JSON.stringify(e),{flag:"wx"});(0,r.renameSync)(n,t)}catch{}}}),67728:(function(t,e,n){n.d(e,{f:()=>writeWhole,n:()=>writeThrough})
var r=n(73024)
var s=n(76760)
var o=n(30238)
var i=n.n(o)
function writeWhole(t,e,n){(0,r.mkdirSync)((0,s.dirname)(t),{recursive:true})
i().sync(t,e,{mode:n})}function writeThrough(t,e,n){const o=(0,r.statSync)(e,{throwIfNoEntry:false})
const a=(0,s.join)(t,String(process.pid));(0,r.mkdirSync)((0,s.dirname)(e),{recursive:true})
try{(0,r.mkdirSync)(t,{recursive:true})
i().sync(a,n,o&&{mode:o.mode,chown:{uid:o.uid,gid:o.gid}});(0,r.renameSync)(a,o?(0,r.realpathSync)(e):e)}catch{if((0,r.existsSync)(a))(0,r.rmSync)(a)
writeWhole(e,n)}}}),62276:(function(t,e,n){n.d(e,{IJ:()=>branchesOf,IV:()=>mergedWork,aK:()=>foundationsOf,e3:()=>movesOfHead})
const r=/^(?:commit|cherry-pick|revert|am)\b|^[^:]*\((?:pick|reword|edit|squash|fixup|continue|merge)\):|^[^:]*: Merge made /
function movesOfHead(t){const e=t.ask(["log","--walk-reflogs","--format=%H %P%x09%gs","HEAD","--"])?.split("\n")??[]
return e.filter(Boolean).map(t=>{const[e="",n=""]=t.split("\t")
const[s="",...o]=e.trim().split(" ")
return{commit:s,parents:o,makesCommit:r.test(n),isMerge:n.startsWith("merge ")}}).reverse()}function branchesOf(t){const e=t.ask(["for-each-ref","--format=%(objectname) %(refname:short)","refs/heads"])?.split("\n")??[]
return e.filter(Boolean).map(t=>{const[e="",n=""]=t.split(" ")
return{name:n,commit:e}})}function mergedWork(t,e,n,r){const s=e.flatMap(({commit:t,isMerge:e})=>e?t:[])
if(s.length===0)return[]
const o=[...s,...r.map(t=>`^${t}`),""].join("\n")
const i=["rev-list","--parents","--ignore-missing",`--max-age=${n}`,"--stdin","--not","--remotes"]
return(t.ask(i,{input:o})?.split("\n")??[]).filter(Boolean).map(t=>{const[e="",...n]=t.split(" ")
return{commit:e,parents:n,makesCommit:true}})}function foundationsOf(t,e){const n=new Map(e.flatMap(({commit:t,parents:e,makesCommit:n})=>n?[[t,e]]:[]))
const r=new Set([t])
for(const t of r)for(const e of n.get(t)??[])r.add(e)
return[...r].filter(t=>!n.has(t))}}),66895:(function(t,e,n){n.d(e,{Fo:()=>requireCommit,fE:()=>isShallow,fY:()=>parentsOf,fe:()=>findMergeBase,fq:()=>findCommit,jh:()=>isCommitId,m_:()=>shortId,nh:()=>requireMergeBase,oD:()=>absentObjects})
var r=n(49438)
var s=n(84040)
var o=n(88372)
function isCommitId(t){return/^(?:[0-9a-f]{40}|[0-9a-f]{64})$/.test(t)}function shortId(t){return t.slice(0,8)}function findCommit(t,e,n){return t.ask(["rev-parse","--verify","--quiet","--end-of-options",`${e}^{commit}`],n)}function requireCommit(t,e){const n=findCommit(t,e)
if(n===void 0||!isCommitId(n)){t.bytes(["rev-parse","--git-dir"])
throw new r.yo(`${(0,s.hD)(e)} names no commit in this repository. Check its spelling, or fetch it first.`)}return n}function parentsOf(t,e){const[n=""]=t.bytes(["cat-file","commit",e]).toString().split("\n\n",1)
return[...n.matchAll(/^parent (\w+)$/gm)].flatMap(t=>t[1]??[])}function findMergeBase(t,e,n){return t.ask(["merge-base","--end-of-options",e,n])}function requireMergeBase(t,e,n){const o=findMergeBase(t,e,n)
if(o!==void 0)return o
for(const r of[e,n])requireCommit(t,r)
const i=isShallow(t)?"This clone is shallow: run git fetch --unshallow.":"Name a base from the same history."
throw new r.yo(`${(0,s.hD)(e)} and ${(0,s.hD)(n)} have no merge base. ${i}`)}function isShallow(t){return t.ask(["rev-parse","--is-shallow-repository"])==="true"}function absentObjects(t,e){const n=t.bytes(["cat-file","--batch-check","--buffer"],{input:(0,o.tv)(e),env:o.ZZ})
return new Set([...n.toString().matchAll(/^(\w+) missing$/gm)].flatMap(t=>t[1]??[]))}}),92014:(function(t,e,n){n.d(e,{u:()=>Turn,L:()=>stateOf})
var r=n(80803)
var s=n(3385)
var o=n(78473)
var i=n(78128)
var a=n(875)
var c=n(62276)
var f=n(66895)
var u=n(73024)
var d=n(48161)
var l=n(76760)
var h=n(41825)
var m=n(41953)
const p=Object.fromEntries(["AUTHOR","COMMITTER"].flatMap(t=>[[`GIT_${t}_NAME`,"pmf"],[`GIT_${t}_EMAIL`,"pmf"],[`GIT_${t}_DATE`,"2000-01-01T00:00:00Z"]]))
const g=["core.hooksPath=/dev/null","core.splitIndex=false","core.safecrlf=false"]
function statsOf(t){try{return(0,u.lstatSync)(t)}catch{return}}function commitWorkingFolder(t,e,n){const r=[...(0,m.ml)(t),...g.flatMap(t=>["-c",t])]
const s=["status","--porcelain","--untracked-files=normal","--ignore-submodules=dirty","--","."]
if(n!==void 0&&t.ask([...r,...s])==="")return n
const o=(0,u.mkdtempSync)((0,l.join)((0,d.tmpdir)(),"pmf-"))
const a={...p,GIT_INDEX_FILE:(0,l.join)(o,"index")}
const run=(e,n="")=>t.bytes([...r,...e],{env:a,input:n}).toString()
try{const r=(0,u.statSync)((0,l.join)(e,"index"),{throwIfNoEntry:false})
if(r){(0,u.copyFileSync)((0,l.join)(e,"index"),a.GIT_INDEX_FILE);(0,u.utimesSync)(a.GIT_INDEX_FILE,r.atime,r.mtime)}const s=run(["ls-files","-z","--modified","--others","--exclude-standard"]).split("\0")
const o=(0,i.Am)(s).filter(t=>t!==""&&!t.endsWith("/")).map(e=>({path:e,stats:statsOf((0,l.join)(t.folder,e))}))
const update=(t,e)=>{const n=o.flatMap(({path:t,stats:n})=>e(n)?`${t}\0`:[])
if(n.length>0)run(["update-index",...t,"-z","--stdin"],n.join(""))}
const isLarge=t=>(t?.size??0)>h.gZ
update(["--force-remove"],t=>!t)
update(["--add","--remove","--replace"],t=>t!==void 0&&!isLarge(t))
const c=o.filter(({stats:t})=>isLarge(t))
if(c.length>0){const[e,n]=[run(["hash-object","-w","--stdin"]).trim(),t.ask(["rev-parse","--show-prefix"])]
const r=c.map(({path:t})=>`100644 ${e}\t${n??""}${t}\0`)
run(["update-index","--add","--replace","-z","--index-info"],r.join(""))}const f=run(["write-tree","--missing-ok"]).trim()
const d=n===void 0?[]:["-p",n]
return run(["commit-tree","--no-gpg-sign",...d,"-m","The working folder",f]).trim()}finally{(0,u.rmSync)(o,{recursive:true,force:true})}}var v=n(28395)
var y=n(43759)
const w=10
const k=14*864e5
const S=v.YjP().check(y.Fk(/^[0-9a-f]+$/))
const j=v.Ikc({files:S,head:v.lqM(S),moves:v.aig(),seconds:v.aig(),branches:v.YOg(S)})
const M=v.Ikc({start:j,rounds:v.aig(),isVisited:v.zMY()})
const O=v.Ikc({worktrees:v.YOg(v.YjP()),isPaused:v.zMY()})
function stateOf(t){const{git:e,gitFolder:n}=t.requireCheckout()
const r=(0,f.fq)(e,"HEAD")
return{files:commitWorkingFolder(e,n,r),head:r,moves:(0,c.e3)(e).length,seconds:Math.floor(Date.now()/1e3),branches:(0,i.Am)((0,c.IJ)(e).map(({commit:t})=>t))}}class Turn{project
event
#t
#e
#n=(0,a.RZ)(()=>{const{git:t,prefix:e}=this.project.requireCheckout()
const n=(t.ask(["worktree","list","--porcelain"])??"").split("\n").flatMap(t=>t.startsWith("worktree ")?t.slice("worktree ".length):[])
const r=n.filter(t=>(0,u.existsSync)((0,l.join)(t,".git"))&&(0,u.existsSync)((0,l.join)(t,e)))
return(0,i.Am)([this.project.root,...r.map(t=>(0,u.realpathSync)((0,l.join)(t,e)))])})
constructor(t,e){this.project=t
this.event=e
this.#t=(0,l.join)(t.requireCheckout().commonFolder,"pmf","sessions")
this.#e=(0,l.join)(this.#t,(0,o.BC)(t.root+e.session_id))}get here(){const t=(0,u.existsSync)(this.event.cwd)?(0,u.realpathSync)(this.event.cwd)+l.sep:""
const e="../".repeat(this.project.requireCheckout().prefix.split("/").length-1)
const n=this.#n().filter(n=>t.startsWith((0,l.resolve)(n,e)+l.sep))
return n.sort((t,e)=>e.length-t.length)[0]??this.project.root}get hasBegun(){return this.#r()!==void 0}get isPaused(){return this.#r()?.isPaused===true}begin(){for(const t of this.#n())(0,u.rmSync)(this.#s(t),{force:true})
for(const t of(0,i.Am)([this.here,...this.#n()]).slice(0,w)){const e={start:stateOf(s.L.at(t)),rounds:0,isVisited:t===this.here}
this.note(t,e)}this.mark(false,this.#n())}mark(t,e=this.#r()?.worktrees??this.#n()){(0,r.a)((0,l.join)(this.#e,"turn.json"),{worktrees:e,isPaused:t})}workedIn(){const t=(0,a.RZ)(()=>{const t=this.event.transcript_path
return t&&(0,u.existsSync)(t)?(0,u.readFileSync)(t):void 0})
const isMadeByAgent=e=>this.#o(e)&&(t()?.includes((0,l.basename)(s.L.at(e).requireCheckout().top))??true)
return this.#n().filter(t=>t===this.here||(this.#i(t)?.isVisited??isMadeByAgent(t)))}progressIn({root:t,git:e},n){const r=this.#i(t)
if(r&&(0,f.fq)(e,r.start.files)!==void 0)return r
const s=this.#o(t)?(0,c.e3)(e)[0]?.commit:void 0
const o=s===void 0?{files:n.head??n.files}:{files:s,head:s,moves:1}
return{start:{...n,...o},rounds:0,isVisited:true}}note(t,e){(0,r.a)(this.#s(t),e)
return this.#i(t)?.rounds===e.rounds}forgetOldSessions(){for(const t of(0,u.existsSync)(this.#t)?(0,u.readdirSync)(this.#t):[]){const e=(0,l.join)(this.#t,t)
const n=(0,u.statSync)(e,{throwIfNoEntry:false})?.mtimeMs??0
if(Date.now()-n>k)(0,u.rmSync)(e,{recursive:true,force:true})}}#o(t){return this.#r()?.worktrees.includes(t)===false}#s(t){return(0,l.join)(this.#e,`${(0,o.BC)(t)}.json`)}#i(t){return(0,r.x)(this.#s(t),M)}#r(){return(0,r.x)((0,l.join)(this.#e,"turn.json"),O)}}})}
