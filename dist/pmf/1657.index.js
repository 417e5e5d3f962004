"use strict"
exports.id=1657
exports.ids=[1657]
exports.modules={20485:(function(e,t,r){r.d(t,{$:()=>withRecordStore})
var n=r(75700)
var s=r(74297)
var o=r(90832)
const a=3e3
const i={STATE_NO_CASE_STUDY_LINK:"Start one with pmf case-study, or add --case-study PATH or --no-case-study REASON. pmf finish asks none of a fix or a chore.",CACHE_HITS_EMPTY_POST_V6:"Record a hit or a miss with pmf cache-hit, or add --no-cache-hits REASON. pmf finish asks only a project that keeps a cache.",TASK_LIE:"Use pmf task done or pmf task defer, or reopen the feature with pmf advance --to."}
async function withRecordStore(e,t,r){try{await r(await n.p.open(e.runOptions(t,a)))}catch(e){if(!(e instanceof s.P))throw e
const r=e.reasons.map(({code:e,message:t,hint:r})=>({code:e,message:t,hint:i[e]??r}))
process.exitCode=1
if(t.json)(0,o.Q2)({refused:true,findings:r});(0,o.Vg)(`pmf: ${e.outcome}, since it would add these errors:`)
for(const{code:e,message:t,hint:n}of r)(0,o.Vg)(`  ${e}: ${t}. ${n}`)}}}),90832:(function(e,t,r){r.d(t,{Q2:()=>printJson,Vg:()=>remark,nI:()=>paint,tj:()=>printLines,tp:()=>table,wV:()=>printData,yy:()=>print})
var n=r(7066)
var s=r(21313)
var o=r(57336)
var a=r.n(o)
function paint(){const{NO_COLOR:e,FORCE_COLOR:t,TERM:r}=process.env
const s=t?t!=="0":(0,n.isatty)(1)&&r!=="dumb"
return a().createColors(s&&!e)}function print(e){process.stdout.write(e)}function printLines(e){print(e.map(e=>`${(0,s.pj)(e)}\n`).join(""))}function printJson(e){print((0,s.Pq)(e))}function printData(e,t,r){if(e.json)printJson(t)
else printLines(r)}function remark(e){process.stderr.write(`${(0,s.pj)(e)}\n`)}function table(e){const t=[]
for(const r of e)r.forEach((e,r)=>t[r]=Math.max(t[r]??0,e.length))
return e.map(e=>e.map((e,r)=>e.padEnd(t[r]??0)).join("  ").trimEnd())}}),94343:(function(e,t,r){r.d(t,{BQ:()=>statePath,KQ:()=>sharedPaths,Q2:()=>logPath,Rw:()=>studyPath,cu:()=>a,di:()=>recordFolders,nk:()=>sharedPath})
var n=r(49341)
var s=r(93547)
const o={adoption:"measurement-adoption.json",history:"measurement-adoption-history.json",debt:"documentation-debt.json",registry:"feature-registry.json",routing:"skill-routing.json",manifest:"framework-manifest.json",changeLog:"change-log.json",monitoring:"case-study-monitoring.json"}
const a=".claude/active-feature"
function sharedPath(e,t){return(0,n.uJ)((0,s.S)(e).paths.shared,o[t])}function sharedPaths(e){return Object.values(o).map(t=>(0,n.uJ)((0,s.S)(e).paths.shared,t))}function statePath(e,t){return(0,n.uJ)((0,s.S)(e).paths.features,t,"state.json")}function logPath(e,t){return(0,n.uJ)((0,s.S)(e).paths.logs,`${t}.log.json`)}function studyPath(e,t){return(0,n.uJ)((0,s.S)(e).paths.studies,`${t}-case-study.md`)}function recordFolders(e){const{features:t,logs:r}=(0,s.S)(e).paths
return[t,r]}}),50196:(function(e,t,r){r.d(t,{J:()=>d,Z:()=>u})
var n=r(28395)
var s=r(19983)
const o=n.cl6(n.YjP())
const a=n.cl6(n.aig())
const i=n.cl6(n.YOg(n.L5J()))
const c=n.cl6(n.KCZ([n.YjP(),n.Ikc({case_study_path:o})]))
const h=n.Ikc({id:n.cl6(n.KCZ([n.YjP(),n.aig()])),status:o})
const u=n.cl6(n.Ikc({status:o}))
const d=n.Ikc({name:(0,s.WY)("The feature's folder name.",o),feature:(0,s.WY)("Another spelling of name.",o),feature_name:(0,s.WY)("Another spelling of name.",o),work_type:(0,s.WY)("feature, enhancement, fix, chore, refactor or framework.",o),current_phase:(0,s.WY)("research, prd, tasks, ux_or_integration, implement, test, review, merge, docs, complete or cancelled.",o),created:(0,s.WY)("When the work began, in ISO 8601.",o),created_at:(0,s.WY)("Another spelling of created.",o),phases:(0,s.WY)("One entry for each phase that was entered, with its status and times.",n.cl6(n.Ikc({}))),tasks:n.cl6(n.KCZ([n.YOg(h),n.Ikc({task_list:n.cl6(n.YOg(h))})])),timing:n.cl6(n.Ikc({total_wall_time_minutes:a,phases:n.cl6(n.Ikc({}))})),complexity:(0,s.WY)("What the complexity units are computed from.",n.cl6(n.Ikc({factors_applied:i}))),cache_hits:(0,s.WY)("One entry for each cache hit or miss.",i),cache_hits_exempt_reason:(0,s.WY)("Why the feature finished without a cache entry.",o),case_study:(0,s.WY)("The path of the feature's case study.",c),parent_case_study:(0,s.WY)("The path of a study that covers this feature too.",c),paused:(0,s.WY)("true, or an object with paused_at and paused_reason.",n.lqM(n.L5J())),reviews:(0,s.WY)("What pmf review has recorded after the launch.",n.lqM(n.L5J())),case_study_path:c,case_study_link:c,case_study_type:(0,s.WY)("no_case_study_required, pre_pm_workflow_backfill, roundup and framework_meta_retroactive waive the study.",o),v2_file_path:(0,s.WY)("The file that a refactor produced.",o),partial_ship:(0,s.WY)("True while only a part has shipped.",n.cl6(n.zMY())),pr_repo:(0,s.WY)("The repository of phases.merge.pr_number, when that is not this one.",o)})}),95737:(function(e,t,r){r.d(t,{d:()=>s,o:()=>n})
const n=["error","warning","advisory"]
const s=["error","warning","never"]}),82961:(function(e,t,r){r.d(t,{i:()=>spanAt})
function lastStartingBy(e,t){let[r,n]=[-1,e.length]
while(n-r>1){const s=r+n>>1
if((e[s]?.start??1/0)<=t)r=s
else n=s}return r}function spanAt(e,t){const r=e[lastStartingBy(e,t)]
return r&&t<r.end?r:void 0}}),17862:(function(e,t,r){r.d(t,{h:()=>parseYaml})
var n=r(33243)
var s=r(875)
var o=r(59668)
var a=r(41825)
var i=r(82961)
const c=n.OU.withTags(n.LJ,n.TX)
const h=50
const u="a no-break space (U+00A0) stands where an ordinary space is needed"
function parseYaml(e,t=false,r=0){const failed=(e,t=0)=>({value:void 0,error:{reason:e,offset:t},offsetOf:()=>0})
if(e.length>a.ou*2**20)return failed(`it is larger than the limit of ${a.ou} MiB for YAML`)
let s
try{s=(0,n.gh)(e,{schema:c,json:t,maxDepth:a.M1})}catch(s){if(!(s instanceof n.tB))throw s
const o=r<h?withLineRejoined(e,s):void 0
const a=o===void 0?void 0:parseYaml(o,t,r+1)
if(a&&!a.error)return a
if(e.trimStart().startsWith("```"))return failed("it is wrapped in a Markdown code fence")
const[i]=noBreakSpacesIn(e)
return i===void 0?failed(s.reason,s.mark?.position):failed(u,i)}const o=e.includes("\xa0")?misleadingSpaceIn(e):void 0
if(o!==void 0)return failed(u,o)
const[i,...d]=s
if(d.some(e=>e!==null))return failed("more than one document")
if(e.includes("*")&&expandsTooFar(i))return failed(`its aliases expand past the limit of ${a.Mp} values`)
return{value:i,offsetOf:yamlOffsets(e)}}function withLineRejoined(e,{reason:t,mark:r}){const n=t==="deficient indentation"&&r?e.lastIndexOf("\n",r.position-1):-1
const s=/[[{,]\s*$/.test(e.slice(Math.max(n-80,0),n))||/^\s*[\]}]/.test(e.slice(n))
if(n<0||!s)return
return`${e.slice(0,n).replace(/\r$/," ")} ${e.slice(n+1)}`}function noBreakSpacesIn(e){return[...e.matchAll(/^[ -]*(?:\w[\w-]*:?)?\xa0(?<=(?:^|[ :-])\xa0|\xa0(?=:))|\xa0(?=# )/gm)].map(({index:e,0:t})=>e+t.length-1)}function misleadingSpaceIn(e){const t=(0,n.PH)(e,{maxDepth:a.M1}).flatMap(e=>e.type===n.hy.SCALAR&&e.style!==n.jK.PLAIN?{start:e.valueStart,end:e.valueEnd}:[])
return noBreakSpacesIn(e).find(e=>!(0,i.i)(t,e))}function yamlOffsets(e){const t=(0,s.RZ)(()=>outlineOf(e))
return e=>(0,o.r9)(t(),e).offset}function expandsTooFar(e){const t=new Map
const sizeOf=(e,r)=>{if(typeof e==="string")return 1+e.length/32
if(typeof e!=="object"||e===null)return 1
let n=r>a.M1?1/0:t.get(e)
if(n===void 0){t.set(e,1/0)
n=Object.values(e).reduce((e,t)=>e+sizeOf(t,r+1),1)
t.set(e,n)}return n}
return sizeOf(e,0)>a.Mp}function outlineOf(e){const t={node:{offset:0,children:new Map},isMapping:false}
const r=[t]
const add=(e,n="")=>{const s=r.at(-1)??t
const o={offset:s.key?.offset??Math.max(e,0),children:new Map}
if(s.isMapping&&!s.key)s.key={name:n,offset:e}
else{s.node.children.set(s.key?.name??String(s.node.children.size),o)
s.key=void 0}return o}
for(const t of(0,n.PH)(e,{maxDepth:a.M1}))if(t.type===n.hy.SCALAR)add(t.valueStart,e.slice(t.valueStart,t.valueEnd))
else if(t.type===n.hy.ALIAS)add(t.anchorStart)
else if(t.type===n.hy.POP)r.pop()
else if(t.type!==n.hy.DOCUMENT)r.push({node:add(t.start),isMapping:t.type===n.hy.MAPPING})
return(0,o.r9)(t.node,[0])}}),63856:(function(e,t,r){r.d(t,{k:()=>withLock})
var n=r(73024)
var s=r(48161)
var o=r(76760)
var a=r(83648)
var i=r(28395)
var c=r(43759)
var h=r(21313)
var u=r(49438)
var d=r(84040)
var f=r(49616)
var p=r(80803)
const l=2e4
const m={retries:400,minTimeout:20,maxTimeout:150,randomize:true}
const y=2e3
const g=i.Ikc({host:i.YjP(),pid:i.Whr().check(c.NC())})
const say=e=>void process.stderr.write(`pmf: ${(0,h.pj)(e)}\n`)
function hasEnded(e){try{return!process.kill(e,0)}catch(e){return(0,u.$N)(e)==="ESRCH"}}function clearIfAbandoned(e,t){const r=(0,p.x)(t,g)
if(r?.host!==(0,s.hostname)()||!hasEnded(r.pid))return
try{(0,n.renameSync)(t,`${t}.ended`);(0,n.rmSync)(e,{recursive:true,force:true})}catch(e){if((0,u.$N)(e)!=="ENOENT")throw e}}async function withLock(e,t){const[r,i]=[e.writersPath("lock"),e.writersPath("owner")];(0,n.mkdirSync)((0,o.dirname)(r),{recursive:true})
clearIfAbandoned(r,i)
const c=setTimeout(say,y,`waiting for another pmf that is writing to ${e.root}.`)
const h=await(0,a.lock)(e.root,{lockfilePath:r,stale:l,retries:m}).catch(t=>{throw(0,u.$N)(t)==="ELOCKED"?new u.yo(`another pmf is still writing to ${e.root}. Try again when it has ended.`):t}).finally(()=>{clearTimeout(c)});(0,p.a)(i,{host:(0,s.hostname)(),pid:process.pid})
try{return await(0,f.u)(e,t,e=>{say(`an earlier command was cut short, so its change to ${(0,d.KE)(e,"and")} was undone.`)})}finally{(0,n.rmSync)(i,{force:true})
await h()}}}),80803:(function(e,t,r){r.d(t,{a:()=>writeCache,x:()=>readCache})
var n=r(73024)
var s=r(76760)
function readCache(e,t){try{return e===void 0?void 0:t.safeParse(JSON.parse((0,n.readFileSync)(e,"utf8"))).data}catch{return}}function writeCache(e,t){if(e===void 0)return
try{const r=`${e}.${process.pid}`;(0,n.mkdirSync)((0,s.dirname)(e),{recursive:true});(0,n.writeFileSync)(r,JSON.stringify(t),{flag:"wx"});(0,n.renameSync)(r,e)}catch{}}}),67728:(function(e,t,r){r.d(t,{f:()=>writeWhole,n:()=>writeThrough})
var n=r(73024)
var s=r(76760)
var o=r(30238)
var a=r.n(o)
function writeWhole(e,t,r){(0,n.mkdirSync)((0,s.dirname)(e),{recursive:true})
a().sync(e,t,{mode:r})}function writeThrough(e,t,r){const o=(0,n.statSync)(t,{throwIfNoEntry:false})
const i=(0,s.join)(e,String(process.pid));(0,n.mkdirSync)((0,s.dirname)(t),{recursive:true})
try{(0,n.mkdirSync)(e,{recursive:true})
a().sync(i,r,o&&{mode:o.mode,chown:{uid:o.uid,gid:o.gid}});(0,n.renameSync)(i,o?(0,n.realpathSync)(t):t)}catch{if((0,n.existsSync)(i))(0,n.rmSync)(i)
writeWhole(t,r)}}}),66895:(function(e,t,r){r.d(t,{Fo:()=>requireCommit,fE:()=>isShallow,fY:()=>parentsOf,fe:()=>findMergeBase,fq:()=>findCommit,jh:()=>isCommitId,m_:()=>shortId,nh:()=>requireMergeBase,oD:()=>absentObjects})
var n=r(49438)
var s=r(84040)
var o=r(88372)
function isCommitId(e){return/^(?:[0-9a-f]{40}|[0-9a-f]{64})$/.test(e)}function shortId(e){return e.slice(0,8)}function findCommit(e,t,r){return e.ask(["rev-parse","--verify","--quiet","--end-of-options",`${t}^{commit}`],r)}function requireCommit(e,t){const r=findCommit(e,t)
if(r===void 0||!isCommitId(r)){e.bytes(["rev-parse","--git-dir"])
throw new n.yo(`${(0,s.hD)(t)} names no commit in this repository. Check its spelling, or fetch it first.`)}return r}function parentsOf(e,t){const[r=""]=e.bytes(["cat-file","commit",t]).toString().split("\n\n",1)
return[...r.matchAll(/^parent (\w+)$/gm)].flatMap(e=>e[1]??[])}function findMergeBase(e,t,r){return e.ask(["merge-base","--end-of-options",t,r])}function requireMergeBase(e,t,r){const o=findMergeBase(e,t,r)
if(o!==void 0)return o
for(const n of[t,r])requireCommit(e,n)
const a=isShallow(e)?"This clone is shallow: run git fetch --unshallow.":"Name a base from the same history."
throw new n.yo(`${(0,s.hD)(t)} and ${(0,s.hD)(r)} have no merge base. ${a}`)}function isShallow(e){return e.ask(["rev-parse","--is-shallow-repository"])==="true"}function absentObjects(e,t){const r=e.bytes(["cat-file","--batch-check","--buffer"],{input:(0,o.tv)(t),env:o.ZZ})
return new Set([...r.toString().matchAll(/^(\w+) missing$/gm)].flatMap(e=>e[1]??[]))}}),75700:(function(e,t,r){r.d(t,{p:()=>RecordStore,r:()=>requireName})
var n=r(22345)
var s=r(94343)
var o=r(93547)
var a=r(50196)
var i=r(87724)
var c=r(1861)
var h=r(47275)
var u=r(37319)
var d=r(93718)
var f=r(56527)
var p=r(83218)
var l=r(43977)
var m=r(63856)
var y=r(87184)
var g=r(49438)
var w=r(875)
var v=r(84040)
var S=r(33867)
var k=r(46202)
var _=r(73024)
var j=r(76760)
function requireName(e,t){if(/^[\p{L}\p{N}][\p{L}\p{N}._-]{0,99}$/u.test(e)&&!e.includes("..")&&!e.endsWith("."))return e
throw new g.yo(`${(0,v.hD)(e)} cannot be ${t}'s name. Use letters, digits, dots and hyphens, as in guest-checkout.`)}class RecordStore{options
config
pending
actor
presentCode
constructor(e,t,r=new Map,n=(0,w.RZ)(()=>e.repository.checkout?.git.ask(["config","user.name"])||"human_or_agent"),s=(0,f.ag)({repository:e.repository,config:t})){this.options=e
this.config=t
this.pending=r
this.actor=n
this.presentCode=s}static async open(e){return new RecordStore(e,await(0,p.Fr)(e.repository,e.configFile))}static withDefaults(e){return new RecordStore(e,i.PV)}after(e){const t=new Map([...this.pending,...e])
return new RecordStore(this.options,this.config,t,this.actor,this.presentCode)}get repository(){return this.options.repository}async project(){const e=await this.repository.workingTree()
return c.M.of(this.pending.size>0?(0,k.Lw)(e,this.pending):e,this.config)}read(e){const t=this.pending.get(e)
return t?new u.sC(e,t):(0,y.S)(this.repository,e)}modifiedAt(e){return(0,_.statSync)((0,l.x)(this.repository,e)).mtimeMs}namesIn(e){const t=(0,l.x)(this.repository,e)
return(0,_.statSync)(t,{throwIfNoEntry:false})?.isDirectory()?(0,_.readdirSync)(t).filter(e=>!e.startsWith(".")).sort():[]}featureNames(){return this.namesIn((0,o.S)(this.config).paths.features).filter(e=>(0,_.existsSync)((0,j.join)(this.repository.root,(0,s.BQ)(this.config,e))))}feature(e){const t=this.featureNames()
const r=t.includes(e)?this.read((0,s.BQ)(this.config,e)):void 0
if(!r){requireName(e,"a feature")
throw new g.yo(`there is no feature ${(0,v.hD)(e)} in ${(0,o.S)(this.config).paths.features}.${(0,v.au)(e,t)||" pmf status lists them, and pmf new starts one."}`)}(0,d.C)(r,a.J)
return new n.Xj(r,(0,h.qF)(r).data??{},this.config)}features(){return this.featureNames().flatMap(e=>{const t=this.read((0,s.BQ)(this.config,e))
const r=t&&(0,h.qF)(t).data
return t&&r?new n.Xj(t,r,this.config):[]})}log(e){return this.read((0,s.Q2)(this.config,e))}#e(e){const t=e.length>0?this.repository.checkout?.git:void 0
const r=t?.records(["ls-files","-z","-t","--",...e.map(S.eu)]).find(e=>e.startsWith("S "))
if(r!==void 0)throw new g.yo(`git has ${r.slice("S ".length)}, but this sparse checkout leaves it out. Add its folder with git sparse-checkout add.`)}change(e){return(0,m.k)(this.repository,async()=>{const t=await e()
this.#e([...t.writes.keys()].filter(e=>!this.read(e)));(0,y.o)(this.repository,t.writes)
return t})}}}),74297:(function(e,t,r){r.d(t,{P:()=>Refusal})
class Refusal extends Error{reasons
outcome
constructor(e,t="this was refused and nothing was written"){super(e.map(({message:e})=>e).join("; "))
this.reasons=e
this.outcome=t}}})}
