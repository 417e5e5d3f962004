"use strict"
exports.id=1321
exports.ids=[1321]
exports.modules={87448:(function(e,t,r){r.r(t)
r.d(t,{register:()=>register})
var n=r(49438)
var s=r(75700)
var o=r(87724)
var a=r(17862)
var i=r(78128)
var c=r(36188)
var d=r(12935)
var l=r(67157)
var f=r(84040)
var u=r(73024)
var h=r(57709)
var p=r(63107)
var m=r(14237)
var g=r(44179)
var v=r(56204)
var y=r(44942)
var w=r(20345)
var k=r(19363)
const $="Run pmf hook install."
const S=["integrity-cycle","framework-status-weekly"]
function installed(e,t,r){if(t==="current")return{part:e,state:"ok",detail:r}
return{part:e,state:t,detail:t==="missing"?"this clone does not have it":"it does not match this pmf or the configured paths",mend:$}}function agentHooks(e,t){const r="Claude Code hooks"
if((0,p.qE)(e)){const e=`those in ${p.yy} do not match this pmf or the configured paths`
return{part:r,state:"outdated",detail:e,mend:"Run pmf init --update."}}const n=t||e.read("node_modules/pmf/package.json")!==void 0||(0,c.TV)((0,c.pq)("pmf"))
return installed(r,n?"current":"missing","tell the agent of new errors")}function workflow(e,t,r){const n=`workflow ${e}`
const s=new RegExp(String.raw`^[^#\n]*uses: *["']?(\S+)/${e}(?:\.ya?ml)?(?:@([^\s"']+))?`,"m")
const[o,i=""]=[...t].find(([,e])=>s.test(e))??[]
if(o===void 0)return{part:n,state:"missing",detail:"no workflow uses the action",mend:`Run pmf init${r?"":" --gates-only"} --action-repo OWNER/NAME.`}
const[,c,f=""]=s.exec(i)??[]
const{value:u,error:h}=(0,a.h)(i)
if(h)return{part:n,state:"broken",detail:`${o} does not parse: ${h.reason}`,mend:"Correct it."}
if(c===k.Xw)return{part:n,state:"broken",detail:`${o} names the placeholder ${k.Xw}`,mend:"Write the repository that hosts your pmf."}
const p=l.x.split(".",1).join()
if(Number(/^v(\d+)/.exec(f)?.[1]??p)<Number(p))return{part:n,state:"outdated",detail:`${o} uses ${f}`,mend:`Write @v${p}.`}
const{on:m}=(0,d.eB)(u)
const g=(0,d.Gv)(m)?Object.keys(m):[m].flat()
return y.d.includes(e)&&!g.includes("merge_group")?{part:n,state:"outdated",detail:`${o} would stall a merge queue`,mend:"Add merge_group under on."}:{part:n,state:"ok",detail:o}}function skills(e,t){const r=e.read(".claude/skills/pm-workflow/SKILL.md")
if(!r||(0,w.v)(r))return[]
const n=(0,y.P)(e,{starter:t,actionRepo:k.Xw,withSkills:true,gatesOnly:false})
const s=(0,v.j)(e,n,{starter:t,update:true,enforce:false})
const having=e=>(0,i.Am)(s.flatMap(({path:t,action:r})=>r===e&&/^\.claude\/skills\/([^/]+)/.exec(t)?.[1]||[]))
const[o,a]=[having("update"),having("edited")]
const c=a.length>0?`; you have edited ${(0,f.KE)(a,"and")}, which pmf init --update compares`:""
return[o.length>0?{part:"skills",state:"outdated",detail:`an earlier release wrote ${(0,f.KE)(o,"and")}${c}`,mend:"Run pmf init --update."}:{part:"skills",state:"ok",detail:`as this release writes them${c}`}]}function diagnose(e,t){const r=(0,k.Yx)(e.repository)
const n=e.featureNames().length>0
const s=e.repository.git.ask(["config","pmf.script"])
const a=s!==void 0&&!(0,u.existsSync)(s)
const orMoved=e=>e==="current"&&a?"outdated":e
const i=installed("hook",orMoved((0,m.DG)(e.repository)),"checks each commit")
const c=(0,g.z)(e.repository)
return[{...i,...c!==void 0&&i.state!=="ok"&&{mend:c}},installed("merge driver",orMoved((0,h.SU)(e)),"merges states, logs and ledgers"),...(0,p.wr)(e)?[agentHooks(e,s!==void 0&&!a)]:[],...[...y.d,...S].map(e=>({action:e,diagnosis:workflow(e,r,n)})).filter(({action:e,diagnosis:t})=>y.d.includes(e)||t.state!=="missing"||n).map(({diagnosis:e})=>e),...skills(e,t),{part:"configuration",state:"ok",detail:e.config.isFromFile?e.config.at().file:`the defaults, since there is no ${o.g2}`}]}var b=r(68316)
var j=r(11428)
var _=r(90832)
async function diagnosesOf(e,t){const r=e.runOptions(t)
r.repository.requireCheckout()
try{return diagnose(await s.p.open(r),(0,b.O8)())}catch(e){if(!(e instanceof n.yo))throw e
return diagnose(s.p.withDefaults(r),(0,b.O8)()).map(t=>t.part==="configuration"?{...t,state:"broken",detail:e.message.replace(/\.$/,""),mend:"Correct it there."}:t)}}function register(e,t){e.command("doctor").description("say what is missing or out of date among the hook, the merge driver, the skills, the workflows and the configuration").addOption((0,j.Ec)()).addOption((0,j.KJ)()).action(async e=>{const r=await diagnosesOf(t,e);(0,_.wV)(e,{parts:r},(0,_.tp)(r.map(({part:e,state:t,detail:r,mend:n})=>[t,e,n===void 0?r:`${r}. ${n}`])))
if(r.some(({state:e})=>e!=="ok"))process.exitCode=1})}}),90832:(function(e,t,r){r.d(t,{Q2:()=>printJson,Vg:()=>remark,nI:()=>paint,tj:()=>printLines,tp:()=>table,wV:()=>printData,yy:()=>print})
var n=r(7066)
var s=r(21313)
var o=r(57336)
var a=r.n(o)
function paint(){const{NO_COLOR:e,FORCE_COLOR:t,TERM:r}=process.env
const s=t?t!=="0":(0,n.isatty)(1)&&r!=="dumb"
return a().createColors(s&&!e)}function print(e){process.stdout.write(e)}function printLines(e){print(e.map(e=>`${(0,s.pj)(e)}\n`).join(""))}function printJson(e){print((0,s.Pq)(e))}function printData(e,t,r){if(e.json)printJson(t)
else printLines(r)}function remark(e){process.stderr.write(`${(0,s.pj)(e)}\n`)}function table(e){const t=[]
for(const r of e)r.forEach((e,r)=>t[r]=Math.max(t[r]??0,e.length))
return e.map(e=>e.map((e,r)=>e.padEnd(t[r]??0)).join("  ").trimEnd())}}),71638:(function(e,t,r){r.d(t,{IZ:()=>l,RV:()=>f,U7:()=>permissionsIn,tp:()=>handlersIn})
var n=r(28395)
var s=r(47275)
var o=r(875)
var a=r(12935)
var i=r(45389)
const c=n.lqM(n.YOg(n.YjP()))
const d=n.Ikc({hooks:n.lqM(n.Ikc({})),permissions:n.lqM(n.Ikc({allow:c,ask:c,deny:c}))})
const l=(0,o.ph)(e=>(0,i._8)(e,d))
function handlersIn(e,t=[]){return Object.entries((0,a.eB)(e)).flatMap(([e,r])=>(0,a.DD)(r).flatMap((r,n)=>(0,a.DD)((0,a.eB)(r).hooks).map((s,o)=>({event:e,matcher:(0,a.e1)((0,a.eB)(r).matcher)??"",data:(0,a.eB)(s),keyPath:[...t,e,n,"hooks",o]}))))}function permissionsIn(e){return["allow","ask","deny"].flatMap(t=>(0,a.DD)((0,a.eB)(e)[t]).flatMap((e,r)=>typeof e==="string"?{rule:e,list:t,keyPath:["permissions",t,r]}:[]))}const f=(0,o.ph)(e=>{const{data:t}=(0,s.qF)(e)
return l(e)?void 0:{file:e,handlers:handlersIn(t?.hooks,["hooks"]),permissions:permissionsIn(t?.permissions)}})}),94343:(function(e,t,r){r.d(t,{BQ:()=>statePath,KQ:()=>sharedPaths,Q2:()=>logPath,Rw:()=>studyPath,cu:()=>a,di:()=>recordFolders,nk:()=>sharedPath})
var n=r(49341)
var s=r(93547)
const o={adoption:"measurement-adoption.json",history:"measurement-adoption-history.json",debt:"documentation-debt.json",registry:"feature-registry.json",routing:"skill-routing.json",manifest:"framework-manifest.json",changeLog:"change-log.json",monitoring:"case-study-monitoring.json"}
const a=".claude/active-feature"
function sharedPath(e,t){return(0,n.uJ)((0,s.S)(e).paths.shared,o[t])}function sharedPaths(e){return Object.values(o).map(t=>(0,n.uJ)((0,s.S)(e).paths.shared,t))}function statePath(e,t){return(0,n.uJ)((0,s.S)(e).paths.features,t,"state.json")}function logPath(e,t){return(0,n.uJ)((0,s.S)(e).paths.logs,`${t}.log.json`)}function studyPath(e,t){return(0,n.uJ)((0,s.S)(e).paths.studies,`${t}-case-study.md`)}function recordFolders(e){const{features:t,logs:r}=(0,s.S)(e).paths
return[t,r]}}),50196:(function(e,t,r){r.d(t,{J:()=>f,Z:()=>l})
var n=r(28395)
var s=r(19983)
const o=n.cl6(n.YjP())
const a=n.cl6(n.aig())
const i=n.cl6(n.YOg(n.L5J()))
const c=n.cl6(n.KCZ([n.YjP(),n.Ikc({case_study_path:o})]))
const d=n.Ikc({id:n.cl6(n.KCZ([n.YjP(),n.aig()])),status:o})
const l=n.cl6(n.Ikc({status:o}))
const f=n.Ikc({name:(0,s.WY)("The feature's folder name.",o),feature:(0,s.WY)("Another spelling of name.",o),feature_name:(0,s.WY)("Another spelling of name.",o),work_type:(0,s.WY)("feature, enhancement, fix, chore, refactor or framework.",o),current_phase:(0,s.WY)("research, prd, tasks, ux_or_integration, implement, test, review, merge, docs, complete or cancelled.",o),created:(0,s.WY)("When the work began, in ISO 8601.",o),created_at:(0,s.WY)("Another spelling of created.",o),phases:(0,s.WY)("One entry for each phase that was entered, with its status and times.",n.cl6(n.Ikc({}))),tasks:n.cl6(n.KCZ([n.YOg(d),n.Ikc({task_list:n.cl6(n.YOg(d))})])),timing:n.cl6(n.Ikc({total_wall_time_minutes:a,phases:n.cl6(n.Ikc({}))})),complexity:(0,s.WY)("What the complexity units are computed from.",n.cl6(n.Ikc({factors_applied:i}))),cache_hits:(0,s.WY)("One entry for each cache hit or miss.",i),cache_hits_exempt_reason:(0,s.WY)("Why the feature finished without a cache entry.",o),case_study:(0,s.WY)("The path of the feature's case study.",c),parent_case_study:(0,s.WY)("The path of a study that covers this feature too.",c),paused:(0,s.WY)("true, or an object with paused_at and paused_reason.",n.lqM(n.L5J())),reviews:(0,s.WY)("What pmf review has recorded after the launch.",n.lqM(n.L5J())),case_study_path:c,case_study_link:c,case_study_type:(0,s.WY)("no_case_study_required, pre_pm_workflow_backfill, roundup and framework_meta_retroactive waive the study.",o),v2_file_path:(0,s.WY)("The file that a refactor produced.",o),partial_ship:(0,s.WY)("True while only a part has shipped.",n.cl6(n.zMY())),pr_repo:(0,s.WY)("The repository of phases.merge.pr_number, when that is not this one.",o)})}),45389:(function(e,t,r){r.d(t,{Fx:()=>l,ZX:()=>newListing,_8:()=>faultIn,n2:()=>f})
var n=r(28395)
var s=r(47275)
var o=r(19983)
var a=r(875)
var i=r(12935)
const c=n.YOg(n.KCZ([n.YjP(),n.Ikc({name:n.YjP()})]))
const d=n.g1P(n.YjP(),c)
const l={profile:n.Ikc({skills:n.KCZ([c,n.Ikc({mandatory:c,optional:d})]),agents:n.KCZ([c,d])}),plugin:n.Ikc({name:n.YjP(),version:n.lqM(n.YjP())}),marketplace:n.Ikc({plugins:n.YOg(n.Ikc({name:n.YjP(),source:n.KCZ([n.YjP(),n.Ikc({})])}))})}
function faultIn(e,t){const{data:r,fault:n}=(0,s.qF)(e)
const[a]=r?(0,o._u)(t.safeParse(r).error?.issues??[],r):[]
return n??(a&&{message:a.message,hint:"Correct the value.",at:(0,s.q1)(e,a.path)})}const f=(0,a.ph)(e=>{if(faultIn(e,l.profile))return
const collect=(t,r)=>{if((0,i.Gv)(t))return Object.entries(t).flatMap(([e,t])=>collect(t,[...r,e]))
if(!Array.isArray(t))return[]
return t.flatMap((t,n)=>{const o=(0,i.e1)(t)??(0,i.e1)((0,i.eB)(t).name)
return o===void 0?[]:{name:o,at:(0,s.q1)(e,[...r,n])}})}
const{data:t}=(0,s.qF)(e)
return{skills:collect(t?.skills,["skills"]),agents:collect(t?.agents,["agents"])}})
function newListing(e,t,r,n){const o=(0,i.fK)((0,s.qF)(e).data,[t])
if(Array.isArray(o))return{path:[t],entry:typeof o[0]==="string"?r:{name:r,desc:n}}
return{path:t==="skills"?[t,"optional","Other"]:[t,"other"],entry:{name:r,desc:n}}}}),95737:(function(e,t,r){r.d(t,{d:()=>s,o:()=>n})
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
const d=50
const l="a no-break space (U+00A0) stands where an ordinary space is needed"
function parseYaml(e,t=false,r=0){const failed=(e,t=0)=>({value:void 0,error:{reason:e,offset:t},offsetOf:()=>0})
if(e.length>a.ou*2**20)return failed(`it is larger than the limit of ${a.ou} MiB for YAML`)
let s
try{s=(0,n.gh)(e,{schema:c,json:t,maxDepth:a.M1})}catch(s){if(!(s instanceof n.tB))throw s
const o=r<d?withLineRejoined(e,s):void 0
const a=o===void 0?void 0:parseYaml(o,t,r+1)
if(a&&!a.error)return a
if(e.trimStart().startsWith("```"))return failed("it is wrapped in a Markdown code fence")
const[i]=noBreakSpacesIn(e)
return i===void 0?failed(s.reason,s.mark?.position):failed(l,i)}const o=e.includes("\xa0")?misleadingSpaceIn(e):void 0
if(o!==void 0)return failed(l,o)
const[i,...f]=s
if(f.some(e=>e!==null))return failed("more than one document")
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
var d=r(21313)
var l=r(49438)
var f=r(84040)
var u=r(49616)
var h=r(80803)
const p=2e4
const m={retries:400,minTimeout:20,maxTimeout:150,randomize:true}
const g=2e3
const v=i.Ikc({host:i.YjP(),pid:i.Whr().check(c.NC())})
const say=e=>void process.stderr.write(`pmf: ${(0,d.pj)(e)}\n`)
function hasEnded(e){try{return!process.kill(e,0)}catch(e){return(0,l.$N)(e)==="ESRCH"}}function clearIfAbandoned(e,t){const r=(0,h.x)(t,v)
if(r?.host!==(0,s.hostname)()||!hasEnded(r.pid))return
try{(0,n.renameSync)(t,`${t}.ended`);(0,n.rmSync)(e,{recursive:true,force:true})}catch(e){if((0,l.$N)(e)!=="ENOENT")throw e}}async function withLock(e,t){const[r,i]=[e.writersPath("lock"),e.writersPath("owner")];(0,n.mkdirSync)((0,o.dirname)(r),{recursive:true})
clearIfAbandoned(r,i)
const c=setTimeout(say,g,`waiting for another pmf that is writing to ${e.root}.`)
const d=await(0,a.lock)(e.root,{lockfilePath:r,stale:p,retries:m}).catch(t=>{throw(0,l.$N)(t)==="ELOCKED"?new l.yo(`another pmf is still writing to ${e.root}. Try again when it has ended.`):t}).finally(()=>{clearTimeout(c)});(0,h.a)(i,{host:(0,s.hostname)(),pid:process.pid})
try{return await(0,u.u)(e,t,e=>{say(`an earlier command was cut short, so its change to ${(0,f.KE)(e,"and")} was undone.`)})}finally{(0,n.rmSync)(i,{force:true})
await d()}}}),80803:(function(e,t,r){r.d(t,{a:()=>writeCache,x:()=>readCache})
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
var d=r(47275)
var l=r(37319)
var f=r(93718)
var u=r(56527)
var h=r(83218)
var p=r(43977)
var m=r(63856)
var g=r(87184)
var v=r(49438)
var y=r(875)
var w=r(84040)
var k=r(33867)
var $=r(46202)
var S=r(73024)
var b=r(76760)
function requireName(e,t){if(/^[\p{L}\p{N}][\p{L}\p{N}._-]{0,99}$/u.test(e)&&!e.includes("..")&&!e.endsWith("."))return e
throw new v.yo(`${(0,w.hD)(e)} cannot be ${t}'s name. Use letters, digits, dots and hyphens, as in guest-checkout.`)}class RecordStore{options
config
pending
actor
presentCode
constructor(e,t,r=new Map,n=(0,y.RZ)(()=>e.repository.checkout?.git.ask(["config","user.name"])||"human_or_agent"),s=(0,u.ag)({repository:e.repository,config:t})){this.options=e
this.config=t
this.pending=r
this.actor=n
this.presentCode=s}static async open(e){return new RecordStore(e,await(0,h.Fr)(e.repository,e.configFile))}static withDefaults(e){return new RecordStore(e,i.PV)}after(e){const t=new Map([...this.pending,...e])
return new RecordStore(this.options,this.config,t,this.actor,this.presentCode)}get repository(){return this.options.repository}async project(){const e=await this.repository.workingTree()
return c.M.of(this.pending.size>0?(0,$.Lw)(e,this.pending):e,this.config)}read(e){const t=this.pending.get(e)
return t?new l.sC(e,t):(0,g.S)(this.repository,e)}modifiedAt(e){return(0,S.statSync)((0,p.x)(this.repository,e)).mtimeMs}namesIn(e){const t=(0,p.x)(this.repository,e)
return(0,S.statSync)(t,{throwIfNoEntry:false})?.isDirectory()?(0,S.readdirSync)(t).filter(e=>!e.startsWith(".")).sort():[]}featureNames(){return this.namesIn((0,o.S)(this.config).paths.features).filter(e=>(0,S.existsSync)((0,b.join)(this.repository.root,(0,s.BQ)(this.config,e))))}feature(e){const t=this.featureNames()
const r=t.includes(e)?this.read((0,s.BQ)(this.config,e)):void 0
if(!r){requireName(e,"a feature")
throw new v.yo(`there is no feature ${(0,w.hD)(e)} in ${(0,o.S)(this.config).paths.features}.${(0,w.au)(e,t)||" pmf status lists them, and pmf new starts one."}`)}(0,f.C)(r,a.J)
return new n.Xj(r,(0,d.qF)(r).data??{},this.config)}features(){return this.featureNames().flatMap(e=>{const t=this.read((0,s.BQ)(this.config,e))
const r=t&&(0,d.qF)(t).data
return t&&r?new n.Xj(t,r,this.config):[]})}log(e){return this.read((0,s.Q2)(this.config,e))}#e(e){const t=e.length>0?this.repository.checkout?.git:void 0
const r=t?.records(["ls-files","-z","-t","--",...e.map(k.eu)]).find(e=>e.startsWith("S "))
if(r!==void 0)throw new v.yo(`git has ${r.slice("S ".length)}, but this sparse checkout leaves it out. Add its folder with git sparse-checkout add.`)}change(e){return(0,m.k)(this.repository,async()=>{const t=await e()
this.#e([...t.writes.keys()].filter(e=>!this.read(e)));(0,g.o)(this.repository,t.writes)
return t})}}}),63107:(function(e,t,r){r.d(t,{MS:()=>withAgentHooks,qE:()=>withRenewedAgentHooks,wr:()=>withoutAgentHooks,yy:()=>l})
var n=r(71638)
var s=r(93547)
var o=r(47275)
var a=r(67213)
var i=r(93718)
var c=r(12935)
var d=r(28395)
const l=".claude/settings.json"
const f='cd "${CLAUDE_PROJECT_DIR:-.}" && { command -v node >/dev/null || { node=$(git config pmf.node) && PATH="$PATH:${node%/*}"; }; if [ -x node_modules/.bin/pmf ]; then node_modules/.bin/pmf agent-hook; elif pmf=$(git config pmf.script) && [ -f "$pmf" ]; then node "$pmf" agent-hook; else pmf agent-hook; fi; }'
const u=`${f} || true`
const h=`${f} || echo '{"systemMessage":"pmf could not start, so the changes of the agent are not checked. Install Node.js and pmf, then run pmf hook install in a terminal."}'`
const p=[u,h,'cd "${CLAUDE_PROJECT_DIR:-.}" && if [ -x node_modules/.bin/pmf ]; then node_modules/.bin/pmf agent-hook; elif pmf=$(git config pmf.script); then node "$pmf" agent-hook; fi || true']
function wantedHooks({config:e}){const t=`Read(/${(0,s.S)(e).paths.cache}/**)`
return{SessionStart:{fields:{command:h}},UserPromptSubmit:{fields:{command:u}},PostToolUse:{matcher:"Read",fields:{command:u,if:t}},SubagentStop:{fields:{command:u}},Stop:{fields:{command:h}}}}const m=d.Ikc({hooks:d.lqM(d.g1P(d.YjP(),d.YOg(d.L5J())))})
const isOurs=e=>/\bpmf"? agent-hook\b/.test((0,c.e1)((0,c.eB)(e).command)??"")
const handlersOf=e=>(0,c.DD)((0,c.eB)(e).hooks)
function withAgentHooks(e){const t=e.read(l)
const{hooks:r}=t?(0,i.C)(t,m):{}
const s=new a.q(t?.bytes??(0,a.y)({}))
for(const[t,{matcher:o,fields:a}]of Object.entries(wantedHooks(e))){const e=(0,n.tp)(r,["hooks"]).filter(e=>e.event===t&&isOurs(e.data))
if(e.length===0)s.add(["hooks",t],{matcher:o,hooks:[{type:"command",...a,timeout:60}]})
for(const{keyPath:t,data:r}of e.filter(e=>p.includes(e.data.command)))for(const[e,n]of Object.entries(a))if(r[e]!==n)s.set([...t,e],n)}return s.bytes}function withRenewedAgentHooks(e){const t=e.read(l)
const r=t!==void 0&&m.safeParse((0,o.qF)(t).data).success
const n=r&&withoutAgentHooks(e)?withAgentHooks(e):void 0
return t&&n?.equals(t.bytes)?void 0:n}function withoutAgentHooks(e){const t=e.read(l)
const r=t&&(0,o.qF)(t).data
if(!t||!r)return
const n=new a.q(t.bytes)
const s=Object.entries((0,c.eB)(r.hooks)).filter(([e])=>{const t=(0,c.DD)((0,c.fK)(r,["hooks",e]))
const isAllOurs=e=>handlersOf(e).length>0&&handlersOf(e).every(isOurs)
for(const[r,s]of[...t.entries()].reverse())if(isAllOurs(s))n.remove(["hooks",e,r])
else for(const[t,o]of[...handlersOf(s).entries()].reverse())if(isOurs(o))n.remove(["hooks",e,r,"hooks",t])
const s=t.length>0&&t.every(isAllOurs)
if(s)n.remove(["hooks",e])
return!s})
if(s.length===0&&!(0,c.Im)(r.hooks))n.remove(["hooks"])
return n.bytes.equals(t.bytes)?void 0:n.bytes}}),24151:(function(e,t,r){r.d(t,{$:()=>withSetting})
var n=r(91796)
var s=r(17862)
var o=r(49438)
var a=r(12935)
var i=r(57975)
function withSetting(e,t,r,c,d){const{text:l,encoding:f}=(0,n.D4)(t??Buffer.alloc(0))
const u=/\r?\n/.exec(l)?.[0]??"\n"
const h=`${c}: ${JSON.stringify(d)}`
const p=[l.replace(new RegExp(`(?<=^[^#\\n]*\\b)${c}: *[^\\s,}]+`,"m"),()=>h),l.replace(new RegExp(`^${r}:.*\\r?\\n(?=(?:\\s*#.*\\r?\\n)*( +))`,"m"),(e,t)=>e+t+h+u),l.replace(new RegExp(`^${r}: *\\{`,"m"),e=>`${e} ${h},`),`${l}${l===""?"":l.endsWith("\n")?u:u+u}${r}:${u}  ${h}${u}`]
const plain=e=>JSON.parse(JSON.stringify(e??null))
const m=(0,a.eB)((0,s.h)(l).value)
const g=plain({...m,[r]:{...(0,a.eB)(m[r]),[c]:d}})
const v=p.find(e=>(0,i.isDeepStrictEqual)(plain((0,s.h)(e).value),g))
if(v===void 0)throw new o.yo(`${e} could not be edited safely, and was left as it is. Put ${h} under ${r} yourself.`)
return(0,n.lF)({text:v,encoding:f})}}),56204:(function(e,t,r){r.d(t,{j:()=>planFiles})
var n=r(87184)
var s=r(3385)
var o=r(76760)
var a=r(63107)
var i=r(24151)
var c=r(20345)
function planFiles(e,{workflows:t,records:r},{starter:d,update:l,enforce:f}){const{repository:u}=e
const h=(0,c.et)(d)
const[p]=r.keys()
const m=[{home:s.L.at(u.requireCheckout().top),files:t},{home:u,files:r}]
const g=m.flatMap(({home:e,files:t})=>[...t].map(([t,r])=>{const s=(0,n.S)(e,t)
const a=(0,o.relative)(u.root,(0,o.join)(e.root,t)).replaceAll("\\","/")
const d=s?.text===r.toString()
const m=s!==void 0&&h.has((0,c.sx)(s.text))
const g=!s||l&&m&&!d?r:s.bytes
const v=f&&t===p?(0,i.$)(t,g,"gates","enforce",true):g
if(!s||!v.equals(s.bytes))return{home:e,path:t,displayPath:a,bytes:v,existing:s,action:s?"update":"create"}
const y=t!==p&&!t.endsWith("manifest.json")
return{home:e,path:t,displayPath:a,bytes:r,existing:s,action:l&&y&&!d?"edited":"keep"}}))
const v=l?(0,a.qE)(e):void 0
const y={home:u,path:a.yy,displayPath:a.yy,action:"update"}
return v?[...g,{...y,bytes:v,existing:e.read(a.yy)}]:g}}),44942:(function(e,t,r){r.d(t,{P:()=>starterFiles,d:()=>p})
var n=r(94343)
var s=r(87724)
var o=r(67213)
var a=r(12935)
var i=r(67157)
var c=r(66895)
var d=r(73024)
var l=r(76760)
var f=r(20345)
var u=r(19363)
const h=".claude/skills"
const p=["pr-integrity","write-time-check"]
function defaultBranchOf(e){const exists=t=>["refs/heads","refs/remotes/origin"].some(r=>(0,c.fq)(e,`${r}/${t}`)!==void 0)
return e.ask(["symbolic-ref","--quiet","refs/remotes/origin/HEAD"])?.replace("refs/remotes/origin/","")??["main","master","trunk","develop"].find(exists)??e.ask(["symbolic-ref","--quiet","--short","HEAD"])}function starterFiles(e,{starter:t,actionRepo:r,withSkills:a,gatesOnly:c}){const m=defaultBranchOf(e.repository.git)
const text=(...e)=>(0,d.readFileSync)((0,l.join)(t,...e),"utf8").replaceAll(u.Xw,r).replace("branches: [main]",e=>m===void 0?e:`branches: [${/^[A-Za-z][\w./-]*$/.test(m)?m:JSON.stringify(m)}]`)
const g=e.repository.requireCheckout().prefix.replace(/\/$/,"")
const v=new Map((0,d.readdirSync)((0,l.join)(t,"workflows")).filter(e=>!c||p.includes(e.replace(".yml",""))).map(e=>[`.github/workflows/${g&&`${g.replace(/\W+/g,"-")}-`}${e}`,Buffer.from(g?forFolder(text("workflows",e),g):text("workflows",e))]))
const y=new Map([[e.config.isFromFile?e.config.at().file:s.g2,Buffer.from(text("pmf.yml"))]])
if(c)return{workflows:v,records:y,clashes:[]}
const w=a?(0,f.JW)(t):[]
const k=w.filter(t=>{const r=e.read(`${h}/${t}/SKILL.md`)
return r!==void 0&&(0,f.v)(r)})
const $=e.namesIn(h).filter(t=>e.read(`${h}/${t}/SKILL.md`)?.bytes.length)
const S=new Set([...w,...$.filter(e=>(0,f.JW)(t).includes(e))])
const b=Number(S.has("pm-workflow"))
const j={framework_version:i.x.replace(/\.\d+$/,""),description:"Which version of the PM Framework this repository follows, and how many skills it has.",structure:{hub_skills:b,spoke_skills:S.size-b,total_skills:S.size}}
const _=text("skill-routing.json")
y.set((0,n.nk)(e.config,"manifest"),(0,o.y)(j))
y.set((0,n.nk)(e.config,"routing"),a?Buffer.from(_):routingFor(_,S))
for(const e of w.filter(e=>!k.includes(e)))for(const r of(0,f.nG)((0,l.join)(t,"skills",e)))y.set(`${h}/${e}/${r}`,Buffer.from(text("skills",e,r)))
return{workflows:v,records:y,clashes:k}}function forFolder(e,t){const r=t.replace(/\W+/g,"-")
return e.replace(/^name: .*/,e=>`${e} (${r})`).replace("group: pmf-",`group: pmf-${r}-`).replace(/^( +)- uses: \S+\/([\w-]+)@v7\n(?: +with:\n)?/m,(e,n,s)=>{const o=[`working-directory: ${JSON.stringify(t)}`,...s==="pr-integrity"?[`status-context: pm-framework/pr-integrity/${r}`]:[]]
return`${e.split("\n",1).join()}\n${n}  with:\n${o.map(e=>`${n}    ${e}\n`).join("")}`})}function routingFor(e,t){const r=(0,a.eB)(JSON.parse(e))
const n=Object.entries((0,a.eB)(r.phase_skills)).map(([e,r])=>[e,{...(0,a.eB)(r),skills:(0,a.DD)((0,a.eB)(r).skills).filter(e=>typeof e==="string"&&t.has(e))}])
return(0,o.y)({...r,phase_skills:Object.fromEntries(n),compressed_views:{}})}}),20345:(function(e,t,r){r.d(t,{JW:()=>starterSkillsIn,et:()=>releasedHashes,nG:()=>filesIn,sx:()=>starterHash,v:()=>isTeamsOwn})
var n=r(78473)
var s=r(12935)
var o=r(73024)
var a=r(76760)
function filesIn(e){return(0,o.readdirSync)(e,{recursive:true,encoding:"utf8"}).filter(t=>(0,o.statSync)((0,a.join)(e,t)).isFile()).map(e=>e.replaceAll("\\","/")).sort()}const starterSkillsIn=e=>(0,o.readdirSync)((0,a.join)(e,"skills"))
const isTeamsOwn=({text:e})=>!/\bpmf [a-z]/.test(e)
function starterHash(e){const t=e.replaceAll("\r\n","\n").replace(/(?<=uses: |githubusercontent\.com\/)[\w.-]+\/[\w.-]+(?=\/)/g,"").replace(/(?<=branches: )\[[^,\n]*(?:, master)?\]/,"")
return(0,n.BC)(t)}function releasedHashes(e){return new Set(Object.values((0,s.eB)(JSON.parse((0,o.readFileSync)((0,a.join)(e,"released.json"),"utf8")))).flatMap(s.DD))}})}
