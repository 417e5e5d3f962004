"use strict"
exports.id=2931
exports.ids=[2931]
exports.modules={47111:(function(e,t,n){n.r(t)
n.d(t,{register:()=>register})
var r=n(49438)
var a=n(64392)
var o=n(38775)
var i=n(82046)
var s=n(48179)
var c=n(11428)
var d=n(20485)
var u=n(90832)
function metric(e,t){const[,n,r=""]=/^([^=]+)=(.*)$/s.exec(e)??[]
if(n===void 0)throw new s.Di("Write it as KEY=VALUE.")
const a=String(Number(r))===r&&Number.isFinite(Number(r))?Number(r):r==="true"||r==="false"?r==="true":r
return{...t,[n]:a}}function entryFrom({retroactive:e,cacheHit:t,cacheKey:n,cacheHitType:a,cacheSkill:o,...i}){if(Boolean(e)!==(i.retroactiveReason!==void 0))throw new r.yo("--retroactive and --retroactive-reason go together. Give both.")
if((t??n??a??o)!==void 0&&(t===void 0||n===void 0))throw new r.yo("a cache hit needs both --cache-hit LEVEL and --cache-key. Give both.")
return{...i,artifacts:i.artifact,metrics:i.metric,cacheHit:t&&n!==void 0?{level:t,key:n,type:a??"exact",skill:o}:void 0}}function register(e,t){e.command("log").description("add an event to a feature's log").requiredOption("--feature <name>","the feature").requiredOption("--event-type <type>","such as code_change, test_run or phase_transition",c.aX).requiredOption("--summary <text>","what happened",c.aX).option("--phase <phase>","its phase; the feature's current one by default").option("--artifact <path>","a file or id that it produced; can be repeated",c.ZD).option("--metric <key=value>","a figure; can be repeated",metric).option("--actor <name>","who did it; git's user by default").option("--status <status>",'the event\'s status; "recorded" by default').option("--timestamp <time>","when it happened; now by default").option("--retroactive","mark it as recorded after the fact; needed when --timestamp is before the last event").option("--retroactive-reason <text>","why it was not logged at the time",c.aX).addOption(new s.c$("--cache-hit <level>","record a cache hit in the log and the state").choices(o.p)).option("--cache-key <key>","what was reused",c.aX).addOption(new s.c$("--cache-hit-type <type>","exact by default").choices(o.T)).option("--cache-skill <skill>","where it came from").addOption((0,c.Ec)()).addOption((0,c.KJ)()).addHelpText("after",(0,c.K1)({'pmf log --feature search --event-type test_run --summary "All green" --metric failed=0':""})).action(e=>(0,d.$)(t,e,async t=>{const{event:n,writes:r}=await t.change(()=>(0,i.Cd)(t,e.feature,entryFrom(e),e.timestamp));(0,u.wV)(e,n,[`Logged ${e.eventType} in ${[...r.keys()].join(" and ")}.`])}))
e.command("cache-hit").description("record a cache hit for the active feature; it warns, but never fails").requiredOption("--key <key>","what was reused",c.aX).addOption(new s.c$("--layer <level>","where it was found").choices(o.p).makeOptionMandatory()).addOption(new s.c$("--hit-type <type>","how well it fitted").choices(o.T).default("exact")).option("--skill <skill>","the skill that looked").option("--feature <name>","the feature; the active one by default").addOption((0,c.Ec)()).addOption((0,c.KJ)()).exitOverride(({code:e,message:t})=>{throw new s.b7(0,e,t)}).action(e=>(0,d.$)(t,e,async t=>{const n=e.feature??(0,a.b)(t)
const{event:r}=await t.change(()=>(0,i.D7)(t,n,{level:e.layer,key:e.key,type:e.hitType,skill:e.skill}));(0,u.wV)(e,{feature:n,...r},[`Recorded for ${n}.`])}).catch(t=>{(0,u.Vg)(`pmf: warning: the cache hit was not recorded: ${(0,r.Ic)(t)}`)
if(e.json)(0,u.Q2)({feature:null,error:(0,r.Ic)(t)})}))}}),20485:(function(e,t,n){n.d(t,{$:()=>withRecordStore})
var r=n(75700)
var a=n(74297)
var o=n(90832)
const i=3e3
const s={STATE_NO_CASE_STUDY_LINK:"Start one with pmf case-study, or add --case-study PATH or --no-case-study REASON. pmf finish asks none of a fix or a chore.",CACHE_HITS_EMPTY_POST_V6:"Record a hit or a miss with pmf cache-hit, or add --no-cache-hits REASON. pmf finish asks only a project that keeps a cache.",TASK_LIE:"Use pmf task done or pmf task defer, or reopen the feature with pmf advance --to."}
async function withRecordStore(e,t,n){try{await n(await r.p.open(e.runOptions(t,i)))}catch(e){if(!(e instanceof a.P))throw e
const n=e.reasons.map(({code:e,message:t,hint:n})=>({code:e,message:t,hint:s[e]??n}))
process.exitCode=1
if(t.json)(0,o.Q2)({refused:true,findings:n});(0,o.Vg)(`pmf: ${e.outcome}, since it would add these errors:`)
for(const{code:e,message:t,hint:r}of n)(0,o.Vg)(`  ${e}: ${t}. ${r}`)}}}),90832:(function(e,t,n){n.d(t,{Q2:()=>printJson,Vg:()=>remark,nI:()=>paint,tj:()=>printLines,tp:()=>table,wV:()=>printData,yy:()=>print})
var r=n(7066)
var a=n(21313)
var o=n(57336)
var i=n.n(o)
function paint(){const{NO_COLOR:e,FORCE_COLOR:t,TERM:n}=process.env
const a=t?t!=="0":(0,r.isatty)(1)&&n!=="dumb"
return i().createColors(a&&!e)}function print(e){process.stdout.write(e)}function printLines(e){print(e.map(e=>`${(0,a.pj)(e)}\n`).join(""))}function printJson(e){print((0,a.Pq)(e))}function printData(e,t,n){if(e.json)printJson(t)
else printLines(n)}function remark(e){process.stderr.write(`${(0,a.pj)(e)}\n`)}function table(e){const t=[]
for(const n of e)n.forEach((e,n)=>t[n]=Math.max(t[n]??0,e.length))
return e.map(e=>e.map((e,n)=>e.padEnd(t[n]??0)).join("  ").trimEnd())}}),94343:(function(e,t,n){n.d(t,{BQ:()=>statePath,KQ:()=>sharedPaths,Q2:()=>logPath,Rw:()=>studyPath,cu:()=>i,di:()=>recordFolders,nk:()=>sharedPath})
var r=n(49341)
var a=n(93547)
const o={adoption:"measurement-adoption.json",history:"measurement-adoption-history.json",debt:"documentation-debt.json",registry:"feature-registry.json",routing:"skill-routing.json",manifest:"framework-manifest.json",changeLog:"change-log.json",monitoring:"case-study-monitoring.json"}
const i=".claude/active-feature"
function sharedPath(e,t){return(0,r.uJ)((0,a.S)(e).paths.shared,o[t])}function sharedPaths(e){return Object.values(o).map(t=>(0,r.uJ)((0,a.S)(e).paths.shared,t))}function statePath(e,t){return(0,r.uJ)((0,a.S)(e).paths.features,t,"state.json")}function logPath(e,t){return(0,r.uJ)((0,a.S)(e).paths.logs,`${t}.log.json`)}function studyPath(e,t){return(0,r.uJ)((0,a.S)(e).paths.studies,`${t}-case-study.md`)}function recordFolders(e){const{features:t,logs:n}=(0,a.S)(e).paths
return[t,n]}}),95737:(function(e,t,n){n.d(t,{d:()=>a,o:()=>r})
const r=["error","warning","advisory"]
const a=["error","warning","never"]}),82961:(function(e,t,n){n.d(t,{i:()=>spanAt})
function lastStartingBy(e,t){let[n,r]=[-1,e.length]
while(r-n>1){const a=n+r>>1
if((e[a]?.start??1/0)<=t)n=a
else r=a}return n}function spanAt(e,t){const n=e[lastStartingBy(e,t)]
return n&&t<n.end?n:void 0}}),17862:(function(e,t,n){n.d(t,{h:()=>parseYaml})
var r=n(33243)
var a=n(875)
var o=n(59668)
var i=n(41825)
var s=n(82961)
const c=r.OU.withTags(r.LJ,r.TX)
const d=50
const u="a no-break space (U+00A0) stands where an ordinary space is needed"
function parseYaml(e,t=false,n=0){const failed=(e,t=0)=>({value:void 0,error:{reason:e,offset:t},offsetOf:()=>0})
if(e.length>i.ou*2**20)return failed(`it is larger than the limit of ${i.ou} MiB for YAML`)
let a
try{a=(0,r.gh)(e,{schema:c,json:t,maxDepth:i.M1})}catch(a){if(!(a instanceof r.tB))throw a
const o=n<d?withLineRejoined(e,a):void 0
const i=o===void 0?void 0:parseYaml(o,t,n+1)
if(i&&!i.error)return i
if(e.trimStart().startsWith("```"))return failed("it is wrapped in a Markdown code fence")
const[s]=noBreakSpacesIn(e)
return s===void 0?failed(a.reason,a.mark?.position):failed(u,s)}const o=e.includes("\xa0")?misleadingSpaceIn(e):void 0
if(o!==void 0)return failed(u,o)
const[s,...f]=a
if(f.some(e=>e!==null))return failed("more than one document")
if(e.includes("*")&&expandsTooFar(s))return failed(`its aliases expand past the limit of ${i.Mp} values`)
return{value:s,offsetOf:yamlOffsets(e)}}function withLineRejoined(e,{reason:t,mark:n}){const r=t==="deficient indentation"&&n?e.lastIndexOf("\n",n.position-1):-1
const a=/[[{,]\s*$/.test(e.slice(Math.max(r-80,0),r))||/^\s*[\]}]/.test(e.slice(r))
if(r<0||!a)return
return`${e.slice(0,r).replace(/\r$/," ")} ${e.slice(r+1)}`}function noBreakSpacesIn(e){return[...e.matchAll(/^[ -]*(?:\w[\w-]*:?)?\xa0(?<=(?:^|[ :-])\xa0|\xa0(?=:))|\xa0(?=# )/gm)].map(({index:e,0:t})=>e+t.length-1)}function misleadingSpaceIn(e){const t=(0,r.PH)(e,{maxDepth:i.M1}).flatMap(e=>e.type===r.hy.SCALAR&&e.style!==r.jK.PLAIN?{start:e.valueStart,end:e.valueEnd}:[])
return noBreakSpacesIn(e).find(e=>!(0,s.i)(t,e))}function yamlOffsets(e){const t=(0,a.RZ)(()=>outlineOf(e))
return e=>(0,o.r9)(t(),e).offset}function expandsTooFar(e){const t=new Map
const sizeOf=(e,n)=>{if(typeof e==="string")return 1+e.length/32
if(typeof e!=="object"||e===null)return 1
let r=n>i.M1?1/0:t.get(e)
if(r===void 0){t.set(e,1/0)
r=Object.values(e).reduce((e,t)=>e+sizeOf(t,n+1),1)
t.set(e,r)}return r}
return sizeOf(e,0)>i.Mp}function outlineOf(e){const t={node:{offset:0,children:new Map},isMapping:false}
const n=[t]
const add=(e,r="")=>{const a=n.at(-1)??t
const o={offset:a.key?.offset??Math.max(e,0),children:new Map}
if(a.isMapping&&!a.key)a.key={name:r,offset:e}
else{a.node.children.set(a.key?.name??String(a.node.children.size),o)
a.key=void 0}return o}
for(const t of(0,r.PH)(e,{maxDepth:i.M1}))if(t.type===r.hy.SCALAR)add(t.valueStart,e.slice(t.valueStart,t.valueEnd))
else if(t.type===r.hy.ALIAS)add(t.anchorStart)
else if(t.type===r.hy.POP)n.pop()
else if(t.type!==r.hy.DOCUMENT)n.push({node:add(t.start),isMapping:t.type===r.hy.MAPPING})
return(0,o.r9)(t.node,[0])}}),80803:(function(e,t,n){n.d(t,{a:()=>writeCache,x:()=>readCache})
var r=n(73024)
var a=n(76760)
function readCache(e,t){try{return e===void 0?void 0:t.safeParse(JSON.parse((0,r.readFileSync)(e,"utf8"))).data}catch{return}}function writeCache(e,t){if(e===void 0)return
try{const n=`${e}.${process.pid}`;(0,r.mkdirSync)((0,a.dirname)(e),{recursive:true});(0,r.writeFileSync)(n,JSON.stringify(t),{flag:"wx"});(0,r.renameSync)(n,e)}catch{}}}),67728:(function(e,t,n){n.d(t,{f:()=>writeWhole,n:()=>writeThrough})
var r=n(73024)
var a=n(76760)
var o=n(30238)
var i=n.n(o)
function writeWhole(e,t,n){(0,r.mkdirSync)((0,a.dirname)(e),{recursive:true})
i().sync(e,t,{mode:n})}function writeThrough(e,t,n){const o=(0,r.statSync)(t,{throwIfNoEntry:false})
const s=(0,a.join)(e,String(process.pid));(0,r.mkdirSync)((0,a.dirname)(t),{recursive:true})
try{(0,r.mkdirSync)(e,{recursive:true})
i().sync(s,n,o&&{mode:o.mode,chown:{uid:o.uid,gid:o.gid}});(0,r.renameSync)(s,o?(0,r.realpathSync)(t):t)}catch{if((0,r.existsSync)(s))(0,r.rmSync)(s)
writeWhole(t,n)}}}),66895:(function(e,t,n){n.d(t,{Fo:()=>requireCommit,fE:()=>isShallow,fY:()=>parentsOf,fe:()=>findMergeBase,fq:()=>findCommit,jh:()=>isCommitId,m_:()=>shortId,nh:()=>requireMergeBase,oD:()=>absentObjects})
var r=n(49438)
var a=n(84040)
var o=n(88372)
function isCommitId(e){return/^(?:[0-9a-f]{40}|[0-9a-f]{64})$/.test(e)}function shortId(e){return e.slice(0,8)}function findCommit(e,t,n){return e.ask(["rev-parse","--verify","--quiet","--end-of-options",`${t}^{commit}`],n)}function requireCommit(e,t){const n=findCommit(e,t)
if(n===void 0||!isCommitId(n)){e.bytes(["rev-parse","--git-dir"])
throw new r.yo(`${(0,a.hD)(t)} names no commit in this repository. Check its spelling, or fetch it first.`)}return n}function parentsOf(e,t){const[n=""]=e.bytes(["cat-file","commit",t]).toString().split("\n\n",1)
return[...n.matchAll(/^parent (\w+)$/gm)].flatMap(e=>e[1]??[])}function findMergeBase(e,t,n){return e.ask(["merge-base","--end-of-options",t,n])}function requireMergeBase(e,t,n){const o=findMergeBase(e,t,n)
if(o!==void 0)return o
for(const r of[t,n])requireCommit(e,r)
const i=isShallow(e)?"This clone is shallow: run git fetch --unshallow.":"Name a base from the same history."
throw new r.yo(`${(0,a.hD)(t)} and ${(0,a.hD)(n)} have no merge base. ${i}`)}function isShallow(e){return e.ask(["rev-parse","--is-shallow-repository"])==="true"}function absentObjects(e,t){const n=e.bytes(["cat-file","--batch-check","--buffer"],{input:(0,o.tv)(t),env:o.ZZ})
return new Set([...n.toString().matchAll(/^(\w+) missing$/gm)].flatMap(e=>e[1]??[]))}}),38775:(function(e,t,n){n.d(t,{T:()=>a,p:()=>r})
const r=["L1","L2","L3"]
const a=["exact","adapted","miss"]}),74297:(function(e,t,n){n.d(t,{P:()=>Refusal})
class Refusal extends Error{reasons
outcome
constructor(e,t="this was refused and nothing was written"){super(e.map(({message:e})=>e).join("; "))
this.reasons=e
this.outcome=t}}})}
