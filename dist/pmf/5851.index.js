"use strict"
exports.id=5851
exports.ids=[5851]
exports.modules={51279:(function(e,t,n){n.r(t)
n.d(t,{register:()=>register})
var r=n(49341)
var s=n(49438)
var a=n(64392)
var o=n(38775)
var i=n(82046)
var c=n(60402)
var l=n(48179)
var d=n(76760)
var f=n(38321)
var u=n(11428)
var h=n(20485)
var p=n(90832)
async function record(e,t,n){try{const r=t??(0,a.b)(e)
await e.change(()=>(0,i.D7)(e,r,n))
return r}catch(e){(0,p.Vg)(`pmf: warning: the look-up was not recorded: ${(0,s.Ic)(e)}`)
return null}}function register(e,t){const n=e.command("cache").description("store and look up notes that agents can reuse").addHelpText("after",(0,u.K1)({'pmf cache put test-command "npm test" --file package.json':"stale once that file changes","pmf cache get test-command":"prints it, and records the hit"}))
const subcommand=(e,t)=>n.command(e).description(t).addOption((0,u.Ec)()).addOption((0,u.KJ)())
subcommand("put","store an entry").argument("<key>","a stable name for it",u.aX).argument("[value]","its text; standard input by default").addOption(new l.c$("--layer <level>","L1 is one skill's, L2 is shared by skills, L3 is the project's; L1 with --skill, else L3").choices(o.p)).option("--skill <skill>","the skill that it belongs to").option("--file <path>","a file that it was worked out from; can be repeated",u.ZD).option("--feature <name>","the feature that had to work it out, for which that counts as a miss").action((e,n,a)=>(0,h.$)(t,a,async o=>{const i=n??(process.stdin.isTTY?"":await(0,f.text)(process.stdin))
if(i.trim()==="")throw new s.yo("the entry has no text. Give it after the key, or on standard input.")
const l=(a.file??[]).map(e=>{const n=(0,r.ON)((0,d.relative)(o.repository.root,t.resolve(e)))
if(!n)throw new s.yo(`${e} is not a file inside ${o.repository.root}. Name files of the repository.`)
return n})
const u=a.layer??(a.skill===void 0?"L3":"L1")
const{path:h}=await o.change(()=>(0,c.gH)(o,{key:e,value:i,level:u,skill:a.skill,files:l}))
if(a.feature!==void 0)await record(o,a.feature,{key:e,level:u,type:"miss",skill:a.skill});(0,p.wV)(a,{key:e,level:u,path:h},[`Stored ${e} in ${u}, as ${h}.`])}))
subcommand("get","print an entry, and record the hit or miss for the active feature; a miss is exit 1").argument("<key>","its name",u.aX).option("--skill <skill>","look among this skill's own entries first").option("--feature <name>","record the hit for this feature, not the active one").action((e,n)=>(0,h.$)(t,n,async t=>{const{hit:r,stale:s}=(0,c.dQ)(t,e,n.skill)
const a=await record(t,n.feature,{key:e,level:r?.level??"L3",type:r?"exact":"miss",skill:n.skill})
for(const e of s)(0,p.Vg)(`The ${e.level} entry is stale: ${e.stale??""}.`)
process.exitCode=r?0:1
if(n.json)(0,p.Q2)({key:e,hit:r!==void 0,level:r?.level??null,value:r?.value??null,stale:s.map(e=>({level:e.level,reason:e.stale})),recorded_in:a})
else if(r)(0,p.yy)(r.value.endsWith("\n")?r.value:`${r.value}\n`)
else(0,p.Vg)(`Nothing is cached for ${e}.`)}))
subcommand("list","list the entries, and say which are stale").action(e=>(0,h.$)(t,e,t=>{const n=(0,c.v2)(t).map(({key:e,level:t,skill:n=null,path:r,stale:s})=>({key:e,level:t,skill:n,path:r,stale:s!==void 0,reason:s}))
const r=n.map(({key:e,level:t,skill:n,reason:r})=>[t,n??"",e,r===void 0?"":`stale: ${r}`]);(0,p.wV)(e,{entries:n},r.length>0?(0,p.tp)(r):["The cache is empty."])}))}}),20485:(function(e,t,n){n.d(t,{$:()=>withRecordStore})
var r=n(75700)
var s=n(74297)
var a=n(90832)
const o=3e3
const i={STATE_NO_CASE_STUDY_LINK:"Start one with pmf case-study, or add --case-study PATH or --no-case-study REASON. pmf finish asks none of a fix or a chore.",CACHE_HITS_EMPTY_POST_V6:"Record a hit or a miss with pmf cache-hit, or add --no-cache-hits REASON. pmf finish asks only a project that keeps a cache.",TASK_LIE:"Use pmf task done or pmf task defer, or reopen the feature with pmf advance --to."}
async function withRecordStore(e,t,n){try{await n(await r.p.open(e.runOptions(t,o)))}catch(e){if(!(e instanceof s.P))throw e
const n=e.reasons.map(({code:e,message:t,hint:n})=>({code:e,message:t,hint:i[e]??n}))
process.exitCode=1
if(t.json)(0,a.Q2)({refused:true,findings:n});(0,a.Vg)(`pmf: ${e.outcome}, since it would add these errors:`)
for(const{code:e,message:t,hint:r}of n)(0,a.Vg)(`  ${e}: ${t}. ${r}`)}}}),90832:(function(e,t,n){n.d(t,{Q2:()=>printJson,Vg:()=>remark,nI:()=>paint,tj:()=>printLines,tp:()=>table,wV:()=>printData,yy:()=>print})
var r=n(7066)
var s=n(21313)
var a=n(57336)
var o=n.n(a)
function paint(){const{NO_COLOR:e,FORCE_COLOR:t,TERM:n}=process.env
const s=t?t!=="0":(0,r.isatty)(1)&&n!=="dumb"
return o().createColors(s&&!e)}function print(e){process.stdout.write(e)}function printLines(e){print(e.map(e=>`${(0,s.pj)(e)}\n`).join(""))}function printJson(e){print((0,s.Pq)(e))}function printData(e,t,n){if(e.json)printJson(t)
else printLines(n)}function remark(e){process.stderr.write(`${(0,s.pj)(e)}\n`)}function table(e){const t=[]
for(const n of e)n.forEach((e,n)=>t[n]=Math.max(t[n]??0,e.length))
return e.map(e=>e.map((e,n)=>e.padEnd(t[n]??0)).join("  ").trimEnd())}}),94343:(function(e,t,n){n.d(t,{BQ:()=>statePath,KQ:()=>sharedPaths,Q2:()=>logPath,Rw:()=>studyPath,cu:()=>o,di:()=>recordFolders,nk:()=>sharedPath})
var r=n(49341)
var s=n(93547)
const a={adoption:"measurement-adoption.json",history:"measurement-adoption-history.json",debt:"documentation-debt.json",registry:"feature-registry.json",routing:"skill-routing.json",manifest:"framework-manifest.json",changeLog:"change-log.json",monitoring:"case-study-monitoring.json"}
const o=".claude/active-feature"
function sharedPath(e,t){return(0,r.uJ)((0,s.S)(e).paths.shared,a[t])}function sharedPaths(e){return Object.values(a).map(t=>(0,r.uJ)((0,s.S)(e).paths.shared,t))}function statePath(e,t){return(0,r.uJ)((0,s.S)(e).paths.features,t,"state.json")}function logPath(e,t){return(0,r.uJ)((0,s.S)(e).paths.logs,`${t}.log.json`)}function studyPath(e,t){return(0,r.uJ)((0,s.S)(e).paths.studies,`${t}-case-study.md`)}function recordFolders(e){const{features:t,logs:n}=(0,s.S)(e).paths
return[t,n]}}),95737:(function(e,t,n){n.d(t,{d:()=>s,o:()=>r})
const r=["error","warning","advisory"]
const s=["error","warning","never"]}),82961:(function(e,t,n){n.d(t,{i:()=>spanAt})
function lastStartingBy(e,t){let[n,r]=[-1,e.length]
while(r-n>1){const s=n+r>>1
if((e[s]?.start??1/0)<=t)n=s
else r=s}return n}function spanAt(e,t){const n=e[lastStartingBy(e,t)]
return n&&t<n.end?n:void 0}}),17862:(function(e,t,n){n.d(t,{h:()=>parseYaml})
var r=n(33243)
var s=n(875)
var a=n(59668)
var o=n(41825)
var i=n(82961)
const c=r.OU.withTags(r.LJ,r.TX)
const l=50
const d="a no-break space (U+00A0) stands where an ordinary space is needed"
function parseYaml(e,t=false,n=0){const failed=(e,t=0)=>({value:void 0,error:{reason:e,offset:t},offsetOf:()=>0})
if(e.length>o.ou*2**20)return failed(`it is larger than the limit of ${o.ou} MiB for YAML`)
let s
try{s=(0,r.gh)(e,{schema:c,json:t,maxDepth:o.M1})}catch(s){if(!(s instanceof r.tB))throw s
const a=n<l?withLineRejoined(e,s):void 0
const o=a===void 0?void 0:parseYaml(a,t,n+1)
if(o&&!o.error)return o
if(e.trimStart().startsWith("```"))return failed("it is wrapped in a Markdown code fence")
const[i]=noBreakSpacesIn(e)
return i===void 0?failed(s.reason,s.mark?.position):failed(d,i)}const a=e.includes("\xa0")?misleadingSpaceIn(e):void 0
if(a!==void 0)return failed(d,a)
const[i,...f]=s
if(f.some(e=>e!==null))return failed("more than one document")
if(e.includes("*")&&expandsTooFar(i))return failed(`its aliases expand past the limit of ${o.Mp} values`)
return{value:i,offsetOf:yamlOffsets(e)}}function withLineRejoined(e,{reason:t,mark:n}){const r=t==="deficient indentation"&&n?e.lastIndexOf("\n",n.position-1):-1
const s=/[[{,]\s*$/.test(e.slice(Math.max(r-80,0),r))||/^\s*[\]}]/.test(e.slice(r))
if(r<0||!s)return
return`${e.slice(0,r).replace(/\r$/," ")} ${e.slice(r+1)}`}function noBreakSpacesIn(e){return[...e.matchAll(/^[ -]*(?:\w[\w-]*:?)?\xa0(?<=(?:^|[ :-])\xa0|\xa0(?=:))|\xa0(?=# )/gm)].map(({index:e,0:t})=>e+t.length-1)}function misleadingSpaceIn(e){const t=(0,r.PH)(e,{maxDepth:o.M1}).flatMap(e=>e.type===r.hy.SCALAR&&e.style!==r.jK.PLAIN?{start:e.valueStart,end:e.valueEnd}:[])
return noBreakSpacesIn(e).find(e=>!(0,i.i)(t,e))}function yamlOffsets(e){const t=(0,s.RZ)(()=>outlineOf(e))
return e=>(0,a.r9)(t(),e).offset}function expandsTooFar(e){const t=new Map
const sizeOf=(e,n)=>{if(typeof e==="string")return 1+e.length/32
if(typeof e!=="object"||e===null)return 1
let r=n>o.M1?1/0:t.get(e)
if(r===void 0){t.set(e,1/0)
r=Object.values(e).reduce((e,t)=>e+sizeOf(t,n+1),1)
t.set(e,r)}return r}
return sizeOf(e,0)>o.Mp}function outlineOf(e){const t={node:{offset:0,children:new Map},isMapping:false}
const n=[t]
const add=(e,r="")=>{const s=n.at(-1)??t
const a={offset:s.key?.offset??Math.max(e,0),children:new Map}
if(s.isMapping&&!s.key)s.key={name:r,offset:e}
else{s.node.children.set(s.key?.name??String(s.node.children.size),a)
s.key=void 0}return a}
for(const t of(0,r.PH)(e,{maxDepth:o.M1}))if(t.type===r.hy.SCALAR)add(t.valueStart,e.slice(t.valueStart,t.valueEnd))
else if(t.type===r.hy.ALIAS)add(t.anchorStart)
else if(t.type===r.hy.POP)n.pop()
else if(t.type!==r.hy.DOCUMENT)n.push({node:add(t.start),isMapping:t.type===r.hy.MAPPING})
return(0,a.r9)(t.node,[0])}}),80803:(function(e,t,n){n.d(t,{a:()=>writeCache,x:()=>readCache})
var r=n(73024)
var s=n(76760)
function readCache(e,t){try{return e===void 0?void 0:t.safeParse(JSON.parse((0,r.readFileSync)(e,"utf8"))).data}catch{return}}function writeCache(e,t){if(e===void 0)return
try{const n=`${e}.${process.pid}`;(0,r.mkdirSync)((0,s.dirname)(e),{recursive:true});(0,r.writeFileSync)(n,JSON.stringify(t),{flag:"wx"});(0,r.renameSync)(n,e)}catch{}}}),67728:(function(e,t,n){n.d(t,{f:()=>writeWhole,n:()=>writeThrough})
var r=n(73024)
var s=n(76760)
var a=n(30238)
var o=n.n(a)
function writeWhole(e,t,n){(0,r.mkdirSync)((0,s.dirname)(e),{recursive:true})
o().sync(e,t,{mode:n})}function writeThrough(e,t,n){const a=(0,r.statSync)(t,{throwIfNoEntry:false})
const i=(0,s.join)(e,String(process.pid));(0,r.mkdirSync)((0,s.dirname)(t),{recursive:true})
try{(0,r.mkdirSync)(e,{recursive:true})
o().sync(i,n,a&&{mode:a.mode,chown:{uid:a.uid,gid:a.gid}});(0,r.renameSync)(i,a?(0,r.realpathSync)(t):t)}catch{if((0,r.existsSync)(i))(0,r.rmSync)(i)
writeWhole(t,n)}}}),66895:(function(e,t,n){n.d(t,{Fo:()=>requireCommit,fE:()=>isShallow,fY:()=>parentsOf,fe:()=>findMergeBase,fq:()=>findCommit,jh:()=>isCommitId,m_:()=>shortId,nh:()=>requireMergeBase,oD:()=>absentObjects})
var r=n(49438)
var s=n(84040)
var a=n(88372)
function isCommitId(e){return/^(?:[0-9a-f]{40}|[0-9a-f]{64})$/.test(e)}function shortId(e){return e.slice(0,8)}function findCommit(e,t,n){return e.ask(["rev-parse","--verify","--quiet","--end-of-options",`${t}^{commit}`],n)}function requireCommit(e,t){const n=findCommit(e,t)
if(n===void 0||!isCommitId(n)){e.bytes(["rev-parse","--git-dir"])
throw new r.yo(`${(0,s.hD)(t)} names no commit in this repository. Check its spelling, or fetch it first.`)}return n}function parentsOf(e,t){const[n=""]=e.bytes(["cat-file","commit",t]).toString().split("\n\n",1)
return[...n.matchAll(/^parent (\w+)$/gm)].flatMap(e=>e[1]??[])}function findMergeBase(e,t,n){return e.ask(["merge-base","--end-of-options",t,n])}function requireMergeBase(e,t,n){const a=findMergeBase(e,t,n)
if(a!==void 0)return a
for(const r of[t,n])requireCommit(e,r)
const o=isShallow(e)?"This clone is shallow: run git fetch --unshallow.":"Name a base from the same history."
throw new r.yo(`${(0,s.hD)(t)} and ${(0,s.hD)(n)} have no merge base. ${o}`)}function isShallow(e){return e.ask(["rev-parse","--is-shallow-repository"])==="true"}function absentObjects(e,t){const n=e.bytes(["cat-file","--batch-check","--buffer"],{input:(0,a.tv)(t),env:a.ZZ})
return new Set([...n.toString().matchAll(/^(\w+) missing$/gm)].flatMap(e=>e[1]??[]))}}),38775:(function(e,t,n){n.d(t,{T:()=>s,p:()=>r})
const r=["L1","L2","L3"]
const s=["exact","adapted","miss"]}),74297:(function(e,t,n){n.d(t,{P:()=>Refusal})
class Refusal extends Error{reasons
outcome
constructor(e,t="this was refused and nothing was written"){super(e.map(({message:e})=>e).join("; "))
this.reasons=e
this.outcome=t}}}),60402:(function(e,t,n){n.d(t,{dQ:()=>lookUpEntry,gH:()=>planCacheEntry,v2:()=>cacheEntries})
var r=n(93547)
var s=n(58284)
var a=n(47275)
var o=n(67213)
var i=n(49341)
var c=n(49438)
var l=n(78473)
var d=n(12935)
var f=n(75700)
const u={L2:"_shared",L3:"_project"}
const hashOf=e=>(0,l.BC)(e.text)
function entryIn(e,t,n){const s=e.read((0,i.uJ)((0,r.S)(e.config).paths.cache,t,n))
if(!s)return[]
const{data:o,fault:c}=(0,a.qF)(s)
const l=Object.entries((0,d.eB)(o?.files)).find(([t,n])=>{const r=(0,i.ON)(t)
const s=r===void 0?void 0:e.read(r)
return!s||hashOf(s)!==n})
const f=t===u.L2?"L2":t===u.L3?"L3":"L1"
return[{key:(0,d.e1)(o?.key)??n.replace(/\.json$/,""),level:f,skill:f==="L1"?t:void 0,path:s.path,value:typeof o?.value==="string"?o.value:s.text,compressedView:(0,d.e1)(o?.compressed_view),stale:c?"it does not parse":l&&`${l[0]} has changed`}]}function cacheEntries(e,t){const n=(0,r.S)(e.config).paths.cache
const s=e.namesIn(n).filter(e=>!e.startsWith("_")&&!e.endsWith(".json")&&(t?.includes(e)??true))
return[...s,u.L2,u.L3].flatMap(t=>e.namesIn((0,i.uJ)(n,t)).flatMap(n=>n.endsWith(".json")&&!n.startsWith("_")?entryIn(e,t,n):[]))}function lookUpEntry(e,t,n){const r=cacheEntries(e,n===void 0?[]:[n]).filter(e=>e.key===t)
return{hit:r.find(({stale:e})=>e===void 0),stale:r.filter(({stale:e})=>e!==void 0)}}function planCacheEntry(e,{key:t,value:n,level:d,skill:h,files:p}){if(d==="L1"&&h===void 0)throw new c.yo("an L1 entry belongs to one skill. Name it with --skill.")
const m=d==="L1"?(0,f.r)(h??"","a skill"):u[d]
const v=t.toLowerCase().replace(/[^a-z\d]+/g,"-").replace(/^-|-$/g,"").slice(0,60)
const y=(0,i.uJ)((0,r.S)(e.config).paths.cache,m,`${v===t?v:`${v||"entry"}-${(0,l.BC)(t).slice(0,8)}`}.json`)
const g=e.read(y)
if(g&&(0,a.qF)(g).data?.key!==t)throw new c.yo(`${y} ${(0,a.qF)(g).fault?"does not parse":"was not written by pmf cache put"}, and was left as it is. Choose another key, or remove the file.`)
const w=p.map(t=>{const n=e.read(t)
if(!n||n.unreadable)throw new c.yo(`${t} ${n?.unreadable??"does not exist"}. Name files of the repository.`)
return[t,hashOf(n)]})
return{path:y,writes:new Map([[y,(0,o.y)({key:t,level:d,skill:h,created:(0,s.vE)(Date.now()),files:Object.fromEntries(w),value:n})]])}}})}
