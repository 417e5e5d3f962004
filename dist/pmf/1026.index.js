"use strict"
exports.id=1026
exports.ids=[1026]
exports.modules={7794:(function(e,t,n){n.r(t)
n.d(t,{register:()=>register})
var r=n(87184)
var o=n(75700)
var s=n(63107)
var a=n(9393)
var i=n(68316)
var c=n(90832)
function register(e,t){const openStore=()=>o.p.open(t.runOptions({})).catch(()=>o.p.withDefaults(t.runOptions({})))
const n=e.command("hook").description("install or remove this clone's commit hook and merge driver")
n.command("install").description("check each commit, and merge records by meaning; a hook that is already there keeps running").option("--claude",`also tell Claude Code of its next step and its new errors, through ${s.yy}`).option("--shared","use the hook that a global core.hooksPath gives all your repositories, for this one alone").action(async({claude:e,shared:t})=>{const n=await openStore()
const o=e?(0,s.MS)(n):void 0
const h=(0,a.db)(n,(0,i.rl)(),{shared:t})
if(h.outcome==="not installed")process.exitCode=1
if(o)(0,r.o)(n.repository,new Map([[s.yy,o]]));(0,c.tj)([...o?[`${s.yy} has pmf's hooks for Claude Code. Commit it.`]:[],...(0,i.nQ)(h),"Registered the merge driver in this clone. It only touches the lifecycle's states, logs and ledgers."])})
n.command("uninstall").description("take pmf out of the hook, git's settings and Claude Code's, and leave the rest as it was").option("--claude","remove only the hooks for Claude Code").option("--shared","also take pmf out of the hook that all your repositories run").action(async({claude:e,shared:t})=>{const n=await openStore()
const o=(0,s.wr)(n)
if(o)(0,r.o)(n.repository,new Map([[s.yy,o]]));(0,c.tj)([...e?[]:(0,i.nQ)((0,a.Fr)(n,{shared:t})),...o?[`Removed pmf from ${s.yy}.`]:e?[`pmf is not in ${s.yy}.`]:[]])})}}),90832:(function(e,t,n){n.d(t,{Q2:()=>printJson,Vg:()=>remark,nI:()=>paint,tj:()=>printLines,tp:()=>table,wV:()=>printData,yy:()=>print})
var r=n(7066)
var o=n(21313)
var s=n(57336)
var a=n.n(s)
function paint(){const{NO_COLOR:e,FORCE_COLOR:t,TERM:n}=process.env
const o=t?t!=="0":(0,r.isatty)(1)&&n!=="dumb"
return a().createColors(o&&!e)}function print(e){process.stdout.write(e)}function printLines(e){print(e.map(e=>`${(0,o.pj)(e)}\n`).join(""))}function printJson(e){print((0,o.Pq)(e))}function printData(e,t,n){if(e.json)printJson(t)
else printLines(n)}function remark(e){process.stderr.write(`${(0,o.pj)(e)}\n`)}function table(e){const t=[]
for(const n of e)n.forEach((e,n)=>t[n]=Math.max(t[n]??0,e.length))
return e.map(e=>e.map((e,n)=>e.padEnd(t[n]??0)).join("  ").trimEnd())}}),71638:(function(e,t,n){n.d(t,{IZ:()=>d,RV:()=>f,U7:()=>permissionsIn,tp:()=>handlersIn})
var r=n(28395)
var o=n(47275)
var s=n(875)
var a=n(12935)
var i=n(45389)
const c=r.lqM(r.YOg(r.YjP()))
const h=r.Ikc({hooks:r.lqM(r.Ikc({})),permissions:r.lqM(r.Ikc({allow:c,ask:c,deny:c}))})
const d=(0,s.ph)(e=>(0,i._8)(e,h))
function handlersIn(e,t=[]){return Object.entries((0,a.eB)(e)).flatMap(([e,n])=>(0,a.DD)(n).flatMap((n,r)=>(0,a.DD)((0,a.eB)(n).hooks).map((o,s)=>({event:e,matcher:(0,a.e1)((0,a.eB)(n).matcher)??"",data:(0,a.eB)(o),keyPath:[...t,e,r,"hooks",s]}))))}function permissionsIn(e){return["allow","ask","deny"].flatMap(t=>(0,a.DD)((0,a.eB)(e)[t]).flatMap((e,n)=>typeof e==="string"?{rule:e,list:t,keyPath:["permissions",t,n]}:[]))}const f=(0,s.ph)(e=>{const{data:t}=(0,o.qF)(e)
return d(e)?void 0:{file:e,handlers:handlersIn(t?.hooks,["hooks"]),permissions:permissionsIn(t?.permissions)}})}),94343:(function(e,t,n){n.d(t,{BQ:()=>statePath,KQ:()=>sharedPaths,Q2:()=>logPath,Rw:()=>studyPath,cu:()=>a,di:()=>recordFolders,nk:()=>sharedPath})
var r=n(49341)
var o=n(93547)
const s={adoption:"measurement-adoption.json",history:"measurement-adoption-history.json",debt:"documentation-debt.json",registry:"feature-registry.json",routing:"skill-routing.json",manifest:"framework-manifest.json",changeLog:"change-log.json",monitoring:"case-study-monitoring.json"}
const a=".claude/active-feature"
function sharedPath(e,t){return(0,r.uJ)((0,o.S)(e).paths.shared,s[t])}function sharedPaths(e){return Object.values(s).map(t=>(0,r.uJ)((0,o.S)(e).paths.shared,t))}function statePath(e,t){return(0,r.uJ)((0,o.S)(e).paths.features,t,"state.json")}function logPath(e,t){return(0,r.uJ)((0,o.S)(e).paths.logs,`${t}.log.json`)}function studyPath(e,t){return(0,r.uJ)((0,o.S)(e).paths.studies,`${t}-case-study.md`)}function recordFolders(e){const{features:t,logs:n}=(0,o.S)(e).paths
return[t,n]}}),50196:(function(e,t,n){n.d(t,{J:()=>f,Z:()=>d})
var r=n(28395)
var o=n(19983)
const s=r.cl6(r.YjP())
const a=r.cl6(r.aig())
const i=r.cl6(r.YOg(r.L5J()))
const c=r.cl6(r.KCZ([r.YjP(),r.Ikc({case_study_path:s})]))
const h=r.Ikc({id:r.cl6(r.KCZ([r.YjP(),r.aig()])),status:s})
const d=r.cl6(r.Ikc({status:s}))
const f=r.Ikc({name:(0,o.WY)("The feature's folder name.",s),feature:(0,o.WY)("Another spelling of name.",s),feature_name:(0,o.WY)("Another spelling of name.",s),work_type:(0,o.WY)("feature, enhancement, fix, chore, refactor or framework.",s),current_phase:(0,o.WY)("research, prd, tasks, ux_or_integration, implement, test, review, merge, docs, complete or cancelled.",s),created:(0,o.WY)("When the work began, in ISO 8601.",s),created_at:(0,o.WY)("Another spelling of created.",s),phases:(0,o.WY)("One entry for each phase that was entered, with its status and times.",r.cl6(r.Ikc({}))),tasks:r.cl6(r.KCZ([r.YOg(h),r.Ikc({task_list:r.cl6(r.YOg(h))})])),timing:r.cl6(r.Ikc({total_wall_time_minutes:a,phases:r.cl6(r.Ikc({}))})),complexity:(0,o.WY)("What the complexity units are computed from.",r.cl6(r.Ikc({factors_applied:i}))),cache_hits:(0,o.WY)("One entry for each cache hit or miss.",i),cache_hits_exempt_reason:(0,o.WY)("Why the feature finished without a cache entry.",s),case_study:(0,o.WY)("The path of the feature's case study.",c),parent_case_study:(0,o.WY)("The path of a study that covers this feature too.",c),paused:(0,o.WY)("true, or an object with paused_at and paused_reason.",r.lqM(r.L5J())),reviews:(0,o.WY)("What pmf review has recorded after the launch.",r.lqM(r.L5J())),case_study_path:c,case_study_link:c,case_study_type:(0,o.WY)("no_case_study_required, pre_pm_workflow_backfill, roundup and framework_meta_retroactive waive the study.",s),v2_file_path:(0,o.WY)("The file that a refactor produced.",s),partial_ship:(0,o.WY)("True while only a part has shipped.",r.cl6(r.zMY())),pr_repo:(0,o.WY)("The repository of phases.merge.pr_number, when that is not this one.",s)})}),45389:(function(e,t,n){n.d(t,{Fx:()=>d,ZX:()=>newListing,_8:()=>faultIn,n2:()=>f})
var r=n(28395)
var o=n(47275)
var s=n(19983)
var a=n(875)
var i=n(12935)
const c=r.YOg(r.KCZ([r.YjP(),r.Ikc({name:r.YjP()})]))
const h=r.g1P(r.YjP(),c)
const d={profile:r.Ikc({skills:r.KCZ([c,r.Ikc({mandatory:c,optional:h})]),agents:r.KCZ([c,h])}),plugin:r.Ikc({name:r.YjP(),version:r.lqM(r.YjP())}),marketplace:r.Ikc({plugins:r.YOg(r.Ikc({name:r.YjP(),source:r.KCZ([r.YjP(),r.Ikc({})])}))})}
function faultIn(e,t){const{data:n,fault:r}=(0,o.qF)(e)
const[a]=n?(0,s._u)(t.safeParse(n).error?.issues??[],n):[]
return r??(a&&{message:a.message,hint:"Correct the value.",at:(0,o.q1)(e,a.path)})}const f=(0,a.ph)(e=>{if(faultIn(e,d.profile))return
const collect=(t,n)=>{if((0,i.Gv)(t))return Object.entries(t).flatMap(([e,t])=>collect(t,[...n,e]))
if(!Array.isArray(t))return[]
return t.flatMap((t,r)=>{const s=(0,i.e1)(t)??(0,i.e1)((0,i.eB)(t).name)
return s===void 0?[]:{name:s,at:(0,o.q1)(e,[...n,r])}})}
const{data:t}=(0,o.qF)(e)
return{skills:collect(t?.skills,["skills"]),agents:collect(t?.agents,["agents"])}})
function newListing(e,t,n,r){const s=(0,i.fK)((0,o.qF)(e).data,[t])
if(Array.isArray(s))return{path:[t],entry:typeof s[0]==="string"?n:{name:n,desc:r}}
return{path:t==="skills"?[t,"optional","Other"]:[t,"other"],entry:{name:n,desc:r}}}}),95737:(function(e,t,n){n.d(t,{d:()=>o,o:()=>r})
const r=["error","warning","advisory"]
const o=["error","warning","never"]}),82961:(function(e,t,n){n.d(t,{i:()=>spanAt})
function lastStartingBy(e,t){let[n,r]=[-1,e.length]
while(r-n>1){const o=n+r>>1
if((e[o]?.start??1/0)<=t)n=o
else r=o}return n}function spanAt(e,t){const n=e[lastStartingBy(e,t)]
return n&&t<n.end?n:void 0}}),17862:(function(e,t,n){n.d(t,{h:()=>parseYaml})
var r=n(33243)
var o=n(875)
var s=n(59668)
var a=n(41825)
var i=n(82961)
const c=r.OU.withTags(r.LJ,r.TX)
const h=50
const d="a no-break space (U+00A0) stands where an ordinary space is needed"
function parseYaml(e,t=false,n=0){const failed=(e,t=0)=>({value:void 0,error:{reason:e,offset:t},offsetOf:()=>0})
if(e.length>a.ou*2**20)return failed(`it is larger than the limit of ${a.ou} MiB for YAML`)
let o
try{o=(0,r.gh)(e,{schema:c,json:t,maxDepth:a.M1})}catch(o){if(!(o instanceof r.tB))throw o
const s=n<h?withLineRejoined(e,o):void 0
const a=s===void 0?void 0:parseYaml(s,t,n+1)
if(a&&!a.error)return a
if(e.trimStart().startsWith("```"))return failed("it is wrapped in a Markdown code fence")
const[i]=noBreakSpacesIn(e)
return i===void 0?failed(o.reason,o.mark?.position):failed(d,i)}const s=e.includes("\xa0")?misleadingSpaceIn(e):void 0
if(s!==void 0)return failed(d,s)
const[i,...f]=o
if(f.some(e=>e!==null))return failed("more than one document")
if(e.includes("*")&&expandsTooFar(i))return failed(`its aliases expand past the limit of ${a.Mp} values`)
return{value:i,offsetOf:yamlOffsets(e)}}function withLineRejoined(e,{reason:t,mark:n}){const r=t==="deficient indentation"&&n?e.lastIndexOf("\n",n.position-1):-1
const o=/[[{,]\s*$/.test(e.slice(Math.max(r-80,0),r))||/^\s*[\]}]/.test(e.slice(r))
if(r<0||!o)return
return`${e.slice(0,r).replace(/\r$/," ")} ${e.slice(r+1)}`}function noBreakSpacesIn(e){return[...e.matchAll(/^[ -]*(?:\w[\w-]*:?)?\xa0(?<=(?:^|[ :-])\xa0|\xa0(?=:))|\xa0(?=# )/gm)].map(({index:e,0:t})=>e+t.length-1)}function misleadingSpaceIn(e){const t=(0,r.PH)(e,{maxDepth:a.M1}).flatMap(e=>e.type===r.hy.SCALAR&&e.style!==r.jK.PLAIN?{start:e.valueStart,end:e.valueEnd}:[])
return noBreakSpacesIn(e).find(e=>!(0,i.i)(t,e))}function yamlOffsets(e){const t=(0,o.RZ)(()=>outlineOf(e))
return e=>(0,s.r9)(t(),e).offset}function expandsTooFar(e){const t=new Map
const sizeOf=(e,n)=>{if(typeof e==="string")return 1+e.length/32
if(typeof e!=="object"||e===null)return 1
let r=n>a.M1?1/0:t.get(e)
if(r===void 0){t.set(e,1/0)
r=Object.values(e).reduce((e,t)=>e+sizeOf(t,n+1),1)
t.set(e,r)}return r}
return sizeOf(e,0)>a.Mp}function outlineOf(e){const t={node:{offset:0,children:new Map},isMapping:false}
const n=[t]
const add=(e,r="")=>{const o=n.at(-1)??t
const s={offset:o.key?.offset??Math.max(e,0),children:new Map}
if(o.isMapping&&!o.key)o.key={name:r,offset:e}
else{o.node.children.set(o.key?.name??String(o.node.children.size),s)
o.key=void 0}return s}
for(const t of(0,r.PH)(e,{maxDepth:a.M1}))if(t.type===r.hy.SCALAR)add(t.valueStart,e.slice(t.valueStart,t.valueEnd))
else if(t.type===r.hy.ALIAS)add(t.anchorStart)
else if(t.type===r.hy.POP)n.pop()
else if(t.type!==r.hy.DOCUMENT)n.push({node:add(t.start),isMapping:t.type===r.hy.MAPPING})
return(0,s.r9)(t.node,[0])}}),63856:(function(e,t,n){n.d(t,{k:()=>withLock})
var r=n(73024)
var o=n(48161)
var s=n(76760)
var a=n(83648)
var i=n(28395)
var c=n(43759)
var h=n(21313)
var d=n(49438)
var f=n(84040)
var u=n(49616)
var l=n(80803)
const p=2e4
const m={retries:400,minTimeout:20,maxTimeout:150,randomize:true}
const g=2e3
const y=i.Ikc({host:i.YjP(),pid:i.Whr().check(c.NC())})
const say=e=>void process.stderr.write(`pmf: ${(0,h.pj)(e)}\n`)
function hasEnded(e){try{return!process.kill(e,0)}catch(e){return(0,d.$N)(e)==="ESRCH"}}function clearIfAbandoned(e,t){const n=(0,l.x)(t,y)
if(n?.host!==(0,o.hostname)()||!hasEnded(n.pid))return
try{(0,r.renameSync)(t,`${t}.ended`);(0,r.rmSync)(e,{recursive:true,force:true})}catch(e){if((0,d.$N)(e)!=="ENOENT")throw e}}async function withLock(e,t){const[n,i]=[e.writersPath("lock"),e.writersPath("owner")];(0,r.mkdirSync)((0,s.dirname)(n),{recursive:true})
clearIfAbandoned(n,i)
const c=setTimeout(say,g,`waiting for another pmf that is writing to ${e.root}.`)
const h=await(0,a.lock)(e.root,{lockfilePath:n,stale:p,retries:m}).catch(t=>{throw(0,d.$N)(t)==="ELOCKED"?new d.yo(`another pmf is still writing to ${e.root}. Try again when it has ended.`):t}).finally(()=>{clearTimeout(c)});(0,l.a)(i,{host:(0,o.hostname)(),pid:process.pid})
try{return await(0,u.u)(e,t,e=>{say(`an earlier command was cut short, so its change to ${(0,f.KE)(e,"and")} was undone.`)})}finally{(0,r.rmSync)(i,{force:true})
await h()}}}),80803:(function(e,t,n){n.d(t,{a:()=>writeCache,x:()=>readCache})
var r=n(73024)
var o=n(76760)
function readCache(e,t){try{return e===void 0?void 0:t.safeParse(JSON.parse((0,r.readFileSync)(e,"utf8"))).data}catch{return}}function writeCache(e,t){if(e===void 0)return
try{const n=`${e}.${process.pid}`;(0,r.mkdirSync)((0,o.dirname)(e),{recursive:true});(0,r.writeFileSync)(n,JSON.stringify(t),{flag:"wx"});(0,r.renameSync)(n,e)}catch{}}}),67728:(function(e,t,n){n.d(t,{f:()=>writeWhole,n:()=>writeThrough})
var r=n(73024)
var o=n(76760)
var s=n(30238)
var a=n.n(s)
function writeWhole(e,t,n){(0,r.mkdirSync)((0,o.dirname)(e),{recursive:true})
a().sync(e,t,{mode:n})}function writeThrough(e,t,n){const s=(0,r.statSync)(t,{throwIfNoEntry:false})
const i=(0,o.join)(e,String(process.pid));(0,r.mkdirSync)((0,o.dirname)(t),{recursive:true})
try{(0,r.mkdirSync)(e,{recursive:true})
a().sync(i,n,s&&{mode:s.mode,chown:{uid:s.uid,gid:s.gid}});(0,r.renameSync)(i,s?(0,r.realpathSync)(t):t)}catch{if((0,r.existsSync)(i))(0,r.rmSync)(i)
writeWhole(t,n)}}}),66895:(function(e,t,n){n.d(t,{Fo:()=>requireCommit,fE:()=>isShallow,fY:()=>parentsOf,fe:()=>findMergeBase,fq:()=>findCommit,jh:()=>isCommitId,m_:()=>shortId,nh:()=>requireMergeBase,oD:()=>absentObjects})
var r=n(49438)
var o=n(84040)
var s=n(88372)
function isCommitId(e){return/^(?:[0-9a-f]{40}|[0-9a-f]{64})$/.test(e)}function shortId(e){return e.slice(0,8)}function findCommit(e,t,n){return e.ask(["rev-parse","--verify","--quiet","--end-of-options",`${t}^{commit}`],n)}function requireCommit(e,t){const n=findCommit(e,t)
if(n===void 0||!isCommitId(n)){e.bytes(["rev-parse","--git-dir"])
throw new r.yo(`${(0,o.hD)(t)} names no commit in this repository. Check its spelling, or fetch it first.`)}return n}function parentsOf(e,t){const[n=""]=e.bytes(["cat-file","commit",t]).toString().split("\n\n",1)
return[...n.matchAll(/^parent (\w+)$/gm)].flatMap(e=>e[1]??[])}function findMergeBase(e,t,n){return e.ask(["merge-base","--end-of-options",t,n])}function requireMergeBase(e,t,n){const s=findMergeBase(e,t,n)
if(s!==void 0)return s
for(const r of[t,n])requireCommit(e,r)
const a=isShallow(e)?"This clone is shallow: run git fetch --unshallow.":"Name a base from the same history."
throw new r.yo(`${(0,o.hD)(t)} and ${(0,o.hD)(n)} have no merge base. ${a}`)}function isShallow(e){return e.ask(["rev-parse","--is-shallow-repository"])==="true"}function absentObjects(e,t){const n=e.bytes(["cat-file","--batch-check","--buffer"],{input:(0,s.tv)(t),env:s.ZZ})
return new Set([...n.toString().matchAll(/^(\w+) missing$/gm)].flatMap(e=>e[1]??[]))}}),75700:(function(e,t,n){n.d(t,{p:()=>RecordStore,r:()=>requireName})
var r=n(22345)
var o=n(94343)
var s=n(93547)
var a=n(50196)
var i=n(87724)
var c=n(1861)
var h=n(47275)
var d=n(37319)
var f=n(93718)
var u=n(56527)
var l=n(83218)
var p=n(43977)
var m=n(63856)
var g=n(87184)
var y=n(49438)
var v=n(875)
var k=n(84040)
var w=n(33867)
var S=n(46202)
var I=n(73024)
var _=n(76760)
function requireName(e,t){if(/^[\p{L}\p{N}][\p{L}\p{N}._-]{0,99}$/u.test(e)&&!e.includes("..")&&!e.endsWith("."))return e
throw new y.yo(`${(0,k.hD)(e)} cannot be ${t}'s name. Use letters, digits, dots and hyphens, as in guest-checkout.`)}class RecordStore{options
config
pending
actor
presentCode
constructor(e,t,n=new Map,r=(0,v.RZ)(()=>e.repository.checkout?.git.ask(["config","user.name"])||"human_or_agent"),o=(0,u.ag)({repository:e.repository,config:t})){this.options=e
this.config=t
this.pending=n
this.actor=r
this.presentCode=o}static async open(e){return new RecordStore(e,await(0,l.Fr)(e.repository,e.configFile))}static withDefaults(e){return new RecordStore(e,i.PV)}after(e){const t=new Map([...this.pending,...e])
return new RecordStore(this.options,this.config,t,this.actor,this.presentCode)}get repository(){return this.options.repository}async project(){const e=await this.repository.workingTree()
return c.M.of(this.pending.size>0?(0,S.Lw)(e,this.pending):e,this.config)}read(e){const t=this.pending.get(e)
return t?new d.sC(e,t):(0,g.S)(this.repository,e)}modifiedAt(e){return(0,I.statSync)((0,p.x)(this.repository,e)).mtimeMs}namesIn(e){const t=(0,p.x)(this.repository,e)
return(0,I.statSync)(t,{throwIfNoEntry:false})?.isDirectory()?(0,I.readdirSync)(t).filter(e=>!e.startsWith(".")).sort():[]}featureNames(){return this.namesIn((0,s.S)(this.config).paths.features).filter(e=>(0,I.existsSync)((0,_.join)(this.repository.root,(0,o.BQ)(this.config,e))))}feature(e){const t=this.featureNames()
const n=t.includes(e)?this.read((0,o.BQ)(this.config,e)):void 0
if(!n){requireName(e,"a feature")
throw new y.yo(`there is no feature ${(0,k.hD)(e)} in ${(0,s.S)(this.config).paths.features}.${(0,k.au)(e,t)||" pmf status lists them, and pmf new starts one."}`)}(0,f.C)(n,a.J)
return new r.Xj(n,(0,h.qF)(n).data??{},this.config)}features(){return this.featureNames().flatMap(e=>{const t=this.read((0,o.BQ)(this.config,e))
const n=t&&(0,h.qF)(t).data
return t&&n?new r.Xj(t,n,this.config):[]})}log(e){return this.read((0,o.Q2)(this.config,e))}#e(e){const t=e.length>0?this.repository.checkout?.git:void 0
const n=t?.records(["ls-files","-z","-t","--",...e.map(w.eu)]).find(e=>e.startsWith("S "))
if(n!==void 0)throw new y.yo(`git has ${n.slice("S ".length)}, but this sparse checkout leaves it out. Add its folder with git sparse-checkout add.`)}change(e){return(0,m.k)(this.repository,async()=>{const t=await e()
this.#e([...t.writes.keys()].filter(e=>!this.read(e)));(0,g.o)(this.repository,t.writes)
return t})}}}),63107:(function(e,t,n){n.d(t,{MS:()=>withAgentHooks,qE:()=>withRenewedAgentHooks,wr:()=>withoutAgentHooks,yy:()=>d})
var r=n(71638)
var o=n(93547)
var s=n(47275)
var a=n(67213)
var i=n(93718)
var c=n(12935)
var h=n(28395)
const d=".claude/settings.json"
const f='cd "${CLAUDE_PROJECT_DIR:-.}" && { command -v node >/dev/null || { node=$(git config pmf.node) && PATH="$PATH:${node%/*}"; }; if [ -x node_modules/.bin/pmf ]; then node_modules/.bin/pmf agent-hook; elif pmf=$(git config pmf.script) && [ -f "$pmf" ]; then node "$pmf" agent-hook; else pmf agent-hook; fi; }'
const u=`${f} || true`
const l=`${f} || echo '{"systemMessage":"pmf could not start, so the changes of the agent are not checked. Install Node.js and pmf, then run pmf hook install in a terminal."}'`
const p=[u,l,'cd "${CLAUDE_PROJECT_DIR:-.}" && if [ -x node_modules/.bin/pmf ]; then node_modules/.bin/pmf agent-hook; elif pmf=$(git config pmf.script); then node "$pmf" agent-hook; fi || true']
function wantedHooks({config:e}){const t=`Read(/${(0,o.S)(e).paths.cache}/**)`
return{SessionStart:{fields:{command:l}},UserPromptSubmit:{fields:{command:u}},PostToolUse:{matcher:"Read",fields:{command:u,if:t}},SubagentStop:{fields:{command:u}},Stop:{fields:{command:l}}}}const m=h.Ikc({hooks:h.lqM(h.g1P(h.YjP(),h.YOg(h.L5J())))})
const isOurs=e=>/\bpmf"? agent-hook\b/.test((0,c.e1)((0,c.eB)(e).command)??"")
const handlersOf=e=>(0,c.DD)((0,c.eB)(e).hooks)
function withAgentHooks(e){const t=e.read(d)
const{hooks:n}=t?(0,i.C)(t,m):{}
const o=new a.q(t?.bytes??(0,a.y)({}))
for(const[t,{matcher:s,fields:a}]of Object.entries(wantedHooks(e))){const e=(0,r.tp)(n,["hooks"]).filter(e=>e.event===t&&isOurs(e.data))
if(e.length===0)o.add(["hooks",t],{matcher:s,hooks:[{type:"command",...a,timeout:60}]})
for(const{keyPath:t,data:n}of e.filter(e=>p.includes(e.data.command)))for(const[e,r]of Object.entries(a))if(n[e]!==r)o.set([...t,e],r)}return o.bytes}function withRenewedAgentHooks(e){const t=e.read(d)
const n=t!==void 0&&m.safeParse((0,s.qF)(t).data).success
const r=n&&withoutAgentHooks(e)?withAgentHooks(e):void 0
return t&&r?.equals(t.bytes)?void 0:r}function withoutAgentHooks(e){const t=e.read(d)
const n=t&&(0,s.qF)(t).data
if(!t||!n)return
const r=new a.q(t.bytes)
const o=Object.entries((0,c.eB)(n.hooks)).filter(([e])=>{const t=(0,c.DD)((0,c.fK)(n,["hooks",e]))
const isAllOurs=e=>handlersOf(e).length>0&&handlersOf(e).every(isOurs)
for(const[n,o]of[...t.entries()].reverse())if(isAllOurs(o))r.remove(["hooks",e,n])
else for(const[t,s]of[...handlersOf(o).entries()].reverse())if(isOurs(s))r.remove(["hooks",e,n,"hooks",t])
const o=t.length>0&&t.every(isAllOurs)
if(o)r.remove(["hooks",e])
return!o})
if(o.length===0&&!(0,c.Im)(n.hooks))r.remove(["hooks"])
return r.bytes.equals(t.bytes)?void 0:r.bytes}})}
