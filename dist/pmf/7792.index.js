"use strict"
exports.id=7792
exports.ids=[7792]
exports.modules={51279:(function(e,t,n){n.r(t)
n.d(t,{register:()=>register})
var r=n(76760)
var a=n(38321)
var s=n(49341)
var o=n(49438)
var i=n(5839)
var c=n(76524)
var l=n(34823)
var d=n(41475)
var u=n(48179)
var f=n(11428)
var h=n(20485)
var p=n(90832)
async function record(e,t,n){try{const r=t??(0,i.b)(e)
await e.change(()=>(0,d.D7)(e,r,n))
return r}catch(e){(0,p.Vg)(`pmf: warning: the look-up was not recorded: ${(0,o.Ic)(e)}`)
return null}}function register(e,t){const n=e.command("cache").description("store and look up notes that agents can reuse").addHelpText("after",(0,f.K1)({'pmf cache put test-command "npm test" --file package.json':"stale once that file changes","pmf cache get test-command":"prints it, and records the hit"}))
const subcommand=(e,t)=>n.command(e).description(t).addOption((0,f.Ec)()).addOption((0,f.KJ)())
subcommand("put","store an entry").argument("<key>","a stable name for it",f.aX).argument("[value]","its text; standard input by default").addOption(new u.c$("--layer <level>","L1 is one skill's, L2 is shared by skills, L3 is the project's; L1 with --skill, else L3").choices(c.p)).option("--skill <skill>","the skill that it belongs to").option("--file <path>","a file that it was worked out from; can be repeated",f.ZD).action((e,n,i)=>(0,h.$)(t,i,async c=>{const d=n??(process.stdin.isTTY?"":await(0,a.text)(process.stdin))
if(d.trim()==="")throw new o.yo("the entry has no text. Give it after the key, or on standard input.")
const u=(i.file??[]).map(e=>{const n=(0,s.ON)((0,r.relative)(c.repository.root,t.resolve(e)))
if(!n)throw new o.yo(`${e} is not a file inside ${c.repository.root}. Name files of the repository.`)
return n})
const f=i.layer??(i.skill===void 0?"L3":"L1")
const{path:h}=await c.change(()=>(0,l.gH)(c,{key:e,value:d,level:f,skill:i.skill,files:u}));(0,p.wV)(i,{key:e,level:f,path:h},[`Stored ${e} in ${f}, as ${h}.`])}))
subcommand("get","print an entry, and record the hit or miss for the active feature; a miss is exit 1").argument("<key>","its name",f.aX).option("--skill <skill>","look among this skill's own entries first").option("--feature <name>","record the hit for this feature, not the active one").action((e,n)=>(0,h.$)(t,n,async t=>{const{hit:r,stale:a}=(0,l.dQ)(t,e,n.skill)
const s=await record(t,n.feature,{key:e,level:r?.level??"L3",type:r?"exact":"miss",skill:n.skill})
for(const e of a)(0,p.Vg)(`The ${e.level} entry is stale: ${e.stale??""}.`)
process.exitCode=r?0:1
if(n.json)(0,p.Q2)({key:e,hit:r!==void 0,level:r?.level??null,value:r?.value??null,stale:a.map(e=>({level:e.level,reason:e.stale})),recorded_in:s})
else if(r)(0,p.yy)(r.value.endsWith("\n")?r.value:`${r.value}\n`)
else(0,p.Vg)(`Nothing is cached for ${e}.`)}))
subcommand("list","list the entries, and say which are stale").action(e=>(0,h.$)(t,e,t=>{const n=(0,l.v2)(t).map(({key:e,level:t,skill:n=null,path:r,stale:a})=>({key:e,level:t,skill:n,path:r,stale:a!==void 0,reason:a}))
const r=n.map(({key:e,level:t,skill:n,reason:r})=>[t,n??"",e,r===void 0?"":`stale: ${r}`]);(0,p.wV)(e,{entries:n},r.length>0?(0,p.tp)(r):["The cache is empty."])}))}}),20485:(function(e,t,n){n.d(t,{$:()=>withRecordStore})
var r=n(29175)
var a=n(23732)
var s=n(90832)
const o=3e3
const i={STATE_NO_CASE_STUDY_LINK:"Start one with pmf case-study, or add --case-study PATH or --no-case-study REASON.",CACHE_HITS_EMPTY_POST_V6:"Record a hit or a miss with pmf cache-hit, or add --no-cache-hits REASON.",TASK_LIE:"Use pmf task done or pmf task defer, or reopen the feature with pmf advance --to."}
async function withRecordStore(e,t,n){try{await n(await r.p.open(e.runOptions(t,o)))}catch(e){if(!(e instanceof a.P))throw e
const n=e.reasons.map(({code:e,message:t,hint:n})=>({code:e,message:t,hint:i[e]??n}))
process.exitCode=1
if(t.json)(0,s.Q2)({refused:true,findings:n});(0,s.Vg)("pmf: this was refused and nothing was written, since it would add these errors:")
for(const{code:e,message:t,hint:r}of n)(0,s.Vg)(`  ${e}: ${t}. ${r}`)}}}),90832:(function(e,t,n){n.d(t,{Q2:()=>printJson,Vg:()=>remark,nI:()=>paint,tj:()=>printLines,tp:()=>table,wV:()=>printData,yy:()=>print})
var r=n(7066)
var a=n(21313)
var s=n(57336)
var o=n.n(s)
function paint(){const{NO_COLOR:e,FORCE_COLOR:t,TERM:n}=process.env
const a=t?t!=="0":(0,r.isatty)(1)&&n!=="dumb"
return o().createColors(a&&!e)}function print(e){process.stdout.write(e)}function printLines(e){print(e.map(e=>`${(0,a.pj)(e)}\n`).join(""))}function printJson(e){print((0,a.Pq)(e))}function printData(e,t,n){if(e.json)printJson(t)
else printLines(n)}function remark(e){process.stderr.write(`${(0,a.pj)(e)}\n`)}function table(e){const t=[]
for(const n of e)n.forEach((e,n)=>t[n]=Math.max(t[n]??0,e.length))
return e.map(e=>e.map((e,n)=>e.padEnd(t[n]??0)).join("  ").trimEnd())}}),94343:(function(e,t,n){n.d(t,{BQ:()=>statePath,KQ:()=>sharedPaths,Q2:()=>logPath,di:()=>recordFolders,nk:()=>sharedPath})
var r=n(49341)
var a=n(93547)
const s={adoption:"measurement-adoption.json",history:"measurement-adoption-history.json",debt:"documentation-debt.json",registry:"feature-registry.json",routing:"skill-routing.json",manifest:"framework-manifest.json"}
function sharedPath(e,t){return(0,r.uJ)((0,a.S)(e).paths.shared,s[t])}function sharedPaths(e){return Object.values(s).map(t=>(0,r.uJ)((0,a.S)(e).paths.shared,t))}function statePath(e,t){return(0,r.uJ)((0,a.S)(e).paths.features,t,"state.json")}function logPath(e,t){return(0,r.uJ)((0,a.S)(e).paths.logs,`${t}.log.json`)}function recordFolders(e){const{features:t,logs:n}=(0,a.S)(e).paths
return[t,n]}}),95737:(function(e,t,n){n.d(t,{d:()=>a,o:()=>r})
const r=["error","warning","advisory"]
const a=["error","warning","never"]}),33506:(function(e,t,n){n.d(t,{f:()=>globMatcher,k:()=>pathMatcher})
var r=n(98016)
var a=n.n(r)
var s=n(875)
var o=n(49341)
function pathMatcher(e){const t=e.map(e=>(0,o.ON)(e)??e)
const n=t.filter(e=>/[*?[{]/.test(e))
const r=n.length>0?a()(n,{dot:true,noextglob:true}):void 0
const s=new Set(t)
const isListed=e=>s.has(e)||e!==""&&isListed((0,o.yS)(e))
return e=>isListed(e)||r?.(e)===true}function globMatcher(e,t=false){const n=e.filter(e=>e!==""&&!e.startsWith("!")).map(e=>e.replace(/[()|]/g,"\\$&"))
const r=(0,s.RZ)(()=>a()(n,{dot:true,noextglob:true,nocase:t}))
return e=>r()(e)}}),82961:(function(e,t,n){n.d(t,{i:()=>spanAt})
function lastStartingBy(e,t){let[n,r]=[-1,e.length]
while(r-n>1){const a=n+r>>1
if((e[a]?.start??1/0)<=t)n=a
else r=a}return n}function spanAt(e,t){const n=e[lastStartingBy(e,t)]
return n&&t<n.end?n:void 0}}),17862:(function(e,t,n){n.d(t,{h:()=>parseYaml})
var r=n(33243)
var a=n(875)
var s=n(59668)
var o=n(41825)
var i=n(82961)
const c=r.OU.withTags(r.LJ,r.TX)
const l=50
const d="a no-break space (U+00A0) stands where an ordinary space is needed"
function parseYaml(e,t=false,n=0){const failed=(e,t=0)=>({value:void 0,error:{reason:e,offset:t},offsetOf:()=>0})
if(e.length>o.ou*2**20)return failed(`it is larger than the limit of ${o.ou} MiB for YAML`)
let a
try{a=(0,r.gh)(e,{schema:c,json:t,maxDepth:o.M1})}catch(a){if(!(a instanceof r.tB))throw a
const s=n<l?withLineRejoined(e,a):void 0
const o=s===void 0?void 0:parseYaml(s,t,n+1)
if(o&&!o.error)return o
if(e.trimStart().startsWith("```"))return failed("it is wrapped in a Markdown code fence")
const[i]=noBreakSpacesIn(e)
return i===void 0?failed(a.reason,a.mark?.position):failed(d,i)}const s=e.includes("\xa0")?misleadingSpaceIn(e):void 0
if(s!==void 0)return failed(d,s)
const[i,...u]=a
if(u.some(e=>e!==null))return failed("more than one document")
if(e.includes("*")&&expandsTooFar(i))return failed(`its aliases expand past the limit of ${o.Mp} values`)
return{value:i,offsetOf:yamlOffsets(e)}}function withLineRejoined(e,{reason:t,mark:n}){const r=t==="deficient indentation"&&n?e.lastIndexOf("\n",n.position-1):-1
const a=/[[{,]\s*$/.test(e.slice(Math.max(r-80,0),r))||/^\s*[\]}]/.test(e.slice(r))
if(r<0||!a)return
return`${e.slice(0,r).replace(/\r$/," ")} ${e.slice(r+1)}`}function noBreakSpacesIn(e){return[...e.matchAll(/^[ -]*(?:\w[\w-]*:?)?\xa0(?<=(?:^|[ :-])\xa0|\xa0(?=:))|\xa0(?=# )/gm)].map(({index:e,0:t})=>e+t.length-1)}function misleadingSpaceIn(e){const t=(0,r.PH)(e,{maxDepth:o.M1}).flatMap(e=>e.type===r.hy.SCALAR&&e.style!==r.jK.PLAIN?{start:e.valueStart,end:e.valueEnd}:[])
return noBreakSpacesIn(e).find(e=>!(0,i.i)(t,e))}function yamlOffsets(e){const t=(0,a.RZ)(()=>outlineOf(e))
return e=>(0,s.r9)(t(),e).offset}function expandsTooFar(e){const t=new Map
const sizeOf=(e,n)=>{if(typeof e==="string")return 1+e.length/32
if(typeof e!=="object"||e===null)return 1
let r=n>o.M1?1/0:t.get(e)
if(r===void 0){t.set(e,1/0)
r=Object.values(e).reduce((e,t)=>e+sizeOf(t,n+1),1)
t.set(e,r)}return r}
return sizeOf(e,0)>o.Mp}function outlineOf(e){const t={node:{offset:0,children:new Map},isMapping:false}
const n=[t]
const add=(e,r="")=>{const a=n.at(-1)??t
const s={offset:a.key?.offset??Math.max(e,0),children:new Map}
if(a.isMapping&&!a.key)a.key={name:r,offset:e}
else{a.node.children.set(a.key?.name??String(a.node.children.size),s)
a.key=void 0}return s}
for(const t of(0,r.PH)(e,{maxDepth:o.M1}))if(t.type===r.hy.SCALAR)add(t.valueStart,e.slice(t.valueStart,t.valueEnd))
else if(t.type===r.hy.ALIAS)add(t.anchorStart)
else if(t.type===r.hy.POP)n.pop()
else if(t.type!==r.hy.DOCUMENT)n.push({node:add(t.start),isMapping:t.type===r.hy.MAPPING})
return(0,s.r9)(t.node,[0])}}),80803:(function(e,t,n){n.d(t,{a:()=>writeCache,x:()=>readCache})
var r=n(73024)
var a=n(76760)
function readCache(e,t){try{return e===void 0?void 0:t.safeParse(JSON.parse((0,r.readFileSync)(e,"utf8"))).data}catch{return}}function writeCache(e,t){if(e===void 0)return
try{const n=`${e}.${process.pid}`;(0,r.mkdirSync)((0,a.dirname)(e),{recursive:true});(0,r.writeFileSync)(n,JSON.stringify(t),{flag:"wx"});(0,r.renameSync)(n,e)}catch{}}}),67728:(function(e,t,n){n.d(t,{f:()=>writeWhole,n:()=>writeThrough})
var r=n(73024)
var a=n(76760)
var s=n(30238)
var o=n.n(s)
function writeWhole(e,t,n){(0,r.mkdirSync)((0,a.dirname)(e),{recursive:true})
o().sync(e,t,{mode:n})}function writeThrough(e,t,n){const s=(0,r.statSync)(t,{throwIfNoEntry:false})
const i=(0,a.join)(e,String(process.pid));(0,r.mkdirSync)((0,a.dirname)(t),{recursive:true})
try{(0,r.mkdirSync)(e,{recursive:true})
o().sync(i,n,s&&{mode:s.mode,chown:{uid:s.uid,gid:s.gid}});(0,r.renameSync)(i,s?(0,r.realpathSync)(t):t)}catch{if((0,r.existsSync)(i))(0,r.rmSync)(i)
writeWhole(t,n)}}}),5839:(function(e,t,n){n.d(t,{b:()=>activeFeature,c:()=>l})
var r=n(58284)
var a=n(47275)
var s=n(49341)
var o=n(49438)
var i=n(12935)
var c=n(44100)
const l=".claude/active-feature"
function activeFeature(e){const t=e.features().filter(e=>!e.hasEnded)
const n=[e.read(l)?.text.trim(),(0,s.Vb)(e.repository.checkout?.git.ask(["symbolic-ref","--quiet","--short","HEAD"])??"")]
const d=n.find(e=>t.some(({subject:t})=>t===e))
if(d!==void 0)return d
const u=t.map(t=>{const n=e.log(t.subject)
const s=(0,r.aQ)((0,i.eB)((0,i.DD)(n&&(0,a.Z)(n).data?.events).at(-1)).timestamp)
return{name:t.subject,time:Math.max(s??0,(0,c.R)(t)??0),changed:e.modifiedAt(t.path)}})
const f=u.sort((e,t)=>t.time-e.time||t.changed-e.changed)[0]?.name
if(f===void 0)throw new o.yo("no feature is in progress. Name one with --feature, or start one with pmf new.")
return f}}),76524:(function(e,t,n){n.d(t,{T:()=>a,p:()=>r})
const r=["L1","L2","L3"]
const a=["exact","adapted","miss"]}),34823:(function(e,t,n){n.d(t,{dQ:()=>lookUpEntry,gH:()=>planCacheEntry,v2:()=>cacheEntries})
var r=n(93547)
var a=n(58284)
var s=n(47275)
var o=n(67213)
var i=n(49341)
var c=n(49438)
var l=n(78473)
var d=n(12935)
var u=n(29175)
const f={L2:"_shared",L3:"_project"}
const hashOf=e=>(0,l.BC)(e.text)
function entryIn(e,t,n){const a=e.read((0,i.uJ)((0,r.S)(e.config).paths.cache,t,n))
if(!a)return[]
const{data:o,fault:c}=(0,s.Z)(a)
const l=Object.entries((0,d.eB)(o?.files)).find(([t,n])=>{const r=(0,i.ON)(t)
const a=r===void 0?void 0:e.read(r)
return!a||hashOf(a)!==n})
const u=t===f.L2?"L2":t===f.L3?"L3":"L1"
return[{key:(0,d.e1)(o?.key)??n.replace(/\.json$/,""),level:u,skill:u==="L1"?t:void 0,path:a.path,value:typeof o?.value==="string"?o.value:a.text,compressedView:(0,d.e1)(o?.compressed_view),stale:c?"it does not parse":l&&`${l[0]} has changed`}]}function cacheEntries(e,t){const n=(0,r.S)(e.config).paths.cache
const a=e.namesIn(n).filter(e=>!e.startsWith("_")&&!e.endsWith(".json")&&(t?.includes(e)??true))
return[...a,f.L2,f.L3].flatMap(t=>e.namesIn((0,i.uJ)(n,t)).flatMap(n=>n.endsWith(".json")&&!n.startsWith("_")?entryIn(e,t,n):[]))}function lookUpEntry(e,t,n){const r=cacheEntries(e,n===void 0?[]:[n]).filter(e=>e.key===t)
return{hit:r.find(({stale:e})=>e===void 0),stale:r.filter(({stale:e})=>e!==void 0)}}function planCacheEntry(e,{key:t,value:n,level:d,skill:h,files:p}){if(d==="L1"&&h===void 0)throw new c.yo("an L1 entry belongs to one skill. Name it with --skill.")
const v=d==="L1"?(0,u.r)(h??"","a skill"):f[d]
const m=t.toLowerCase().replace(/[^a-z\d]+/g,"-").replace(/^-|-$/g,"").slice(0,60)
const y=(0,i.uJ)((0,r.S)(e.config).paths.cache,v,`${m===t?m:`${m||"entry"}-${(0,l.BC)(t).slice(0,8)}`}.json`)
const g=e.read(y)
if(g&&(0,s.Z)(g).data?.key!==t)throw new c.yo(`${y} ${(0,s.Z)(g).fault?"does not parse":"was not written by pmf cache put"}, and was left as it is. Choose another key, or remove the file.`)
const w=p.map(t=>{const n=e.read(t)
if(!n||n.unreadable)throw new c.yo(`${t} ${n?.unreadable??"does not exist"}. Name files of the repository.`)
return[t,hashOf(n)]})
return{path:y,writes:new Map([[y,(0,o.y)({key:t,level:d,skill:h,created:(0,a.vE)(Date.now()),files:Object.fromEntries(w),value:n})]])}}}),23732:(function(e,t,n){n.d(t,{P:()=>Refusal})
class Refusal extends Error{reasons
constructor(e){super(e.map(({message:e})=>e).join("; "))
this.reasons=e}}})}
