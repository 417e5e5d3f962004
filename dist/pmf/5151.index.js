"use strict"
exports.id=5151
exports.ids=[5151]
exports.modules={85289:(function(t,e,n){n.r(e)
n.d(e,{register:()=>register})
var r=n(84040)
var s=n(73024)
var o=n(76760)
var i=n(57975)
var a=n(93547)
var c=n(58284)
var d=n(49438)
var h=n(36188)
var f=n(66895)
var u=n(37414)
var l=n(33191)
const p=4e3
const m=process.platform==="win32"
function missingFor({requires:t},e){const n=m?["",".exe",".cmd",".bat"]:[""]
const places=t=>t.includes("/")?[(0,o.resolve)(e,t)]:(process.env.PATH??"").split(o.delimiter).map(e=>(0,o.join)(e,t))
return[...t.env.filter(t=>!process.env[t]).map(t=>`the variable ${t}`),...t.files.filter(t=>!(0,s.existsSync)((0,o.join)(e,t))).map(t=>`the file ${t}`),...t.commands.filter(t=>!places(t).some(t=>n.some(e=>(0,h.TV)(t+e)))).map(t=>`the command ${t}`)]}function execute({command:t,timeout_seconds:e},n,r){return new Promise((s,o)=>{const i=(0,h.cY)(t,n)
let[a,c]=["",false]
const stop=()=>{try{if(i.pid===void 0)return
if(!m)process.kill(-i.pid,"SIGKILL")
else if(i.exitCode===null)(0,h.mB)("taskkill",["/PID",String(i.pid),"/T","/F"])}catch{}}
const d=setTimeout(()=>{c=true
stop()},e*1e3)
process.once("SIGINT",stop).once("SIGTERM",stop)
for(const t of[i.stdout,i.stderr])t.setEncoding("utf8").on("data",t=>{r(t)
a=(a+t).slice(-2*p)})
const finish=()=>{s({code:i.exitCode,timedOut:c,tail:a})}
i.on("error",o).on("close",finish)
i.on("exit",()=>{clearTimeout(d)
process.off("SIGINT",stop).off("SIGTERM",stop)
stop()
setTimeout(finish,1e3).unref()})})}async function runSmoke(t,e,n,s){const{profiles:o}=(0,a.S)(t.config).smoke
const h=Object.hasOwn(o,e)?o[e]:void 0
if(!h)throw new d.yo(`there is no smoke profile ${(0,r.hD)(e)}.${(0,r.au)(e,Object.keys(o))||" Add it under smoke.profiles in .pmf.yml."}`);(0,l.ky)(t,e)
const{root:m,checkout:v}=t.repository
const g=Date.now()
const y={timestamp:(0,c.vE)(g),commit:(v&&(0,f.fq)(v.git,"HEAD"))??null,command:h.command}
const w=missingFor(h,m)
if(w.length>0)return{status:"blocked",...y,missing:w}
if(n)return{status:"planned",...y}
const k=(0,u.lA)(t)
const{code:S,timedOut:x,tail:O}=await execute(h,m,s)
const _=(0,u.lA)(t)
const $=k&&_&&[...k].every(([t,e])=>_.get(t)===e)?_:k
const M=h.requires.env.flatMap(t=>process.env[t]??[]).filter(t=>t.length>=4)
const j=M.reduce((t,e)=>t.replaceAll(e,"***"),(0,i.stripVTControlCharacters)(O)).slice(-p)
return{status:S===0?"passed":"failed",...y,code_hash:$&&(0,u.X7)($),exit_code:S,timed_out:x,seconds:(Date.now()-g)/1e3,output_tail:j}}var v=n(11428)
var g=n(20485)
var y=n(90832)
function detailOf({status:t,missing:e=[],command:n,timed_out:s,exit_code:o,seconds:i=0}){if(t==="blocked")return`it lacks ${(0,r.KE)(e,"and")}`
if(t==="planned")return`it would run ${n}`
return s?"it ran out of time":`exit code ${o??"none"} after ${i} s`}function register(t,e){t.command("smoke").description("run a smoke test from .pmf.yml and store its result").argument("<profile>","a name under smoke.profiles in .pmf.yml").option("--dry-run","check the prerequisites and run nothing").addOption((0,v.Ec)()).addOption((0,v.KJ)()).action((t,n)=>(0,g.$)(e,n,async e=>{const r=await runSmoke(e,t,n.dryRun??false,t=>process.stderr.write(t))
await e.change(()=>(0,l.H0)(e,t,r))
const s=(0,l.Zz)(e,t);(0,y.wV)(n,{profile:t,...r,path:s},[`${t}: ${r.status}; ${detailOf(r)}. The evidence is in ${s}.`])
process.exitCode=r.status==="passed"||r.status==="planned"?0:1}))}}),20485:(function(t,e,n){n.d(e,{$:()=>withRecordStore})
var r=n(29175)
var s=n(23732)
var o=n(90832)
const i=3e3
const a={STATE_NO_CASE_STUDY_LINK:"Start one with pmf case-study, or add --case-study PATH or --no-case-study REASON.",CACHE_HITS_EMPTY_POST_V6:"Record a hit or a miss with pmf cache-hit, or add --no-cache-hits REASON.",TASK_LIE:"Use pmf task done or pmf task defer, or reopen the feature with pmf advance --to."}
async function withRecordStore(t,e,n){try{await n(await r.p.open(t.runOptions(e,i)))}catch(t){if(!(t instanceof s.P))throw t
const n=t.reasons.map(({code:t,message:e,hint:n})=>({code:t,message:e,hint:a[t]??n}))
process.exitCode=1
if(e.json)(0,o.Q2)({refused:true,findings:n});(0,o.Vg)("pmf: this was refused and nothing was written, since it would add these errors:")
for(const{code:t,message:e,hint:r}of n)(0,o.Vg)(`  ${t}: ${e}. ${r}`)}}}),90832:(function(t,e,n){n.d(e,{Q2:()=>printJson,Vg:()=>remark,nI:()=>paint,tj:()=>printLines,tp:()=>table,wV:()=>printData,yy:()=>print})
var r=n(7066)
var s=n(21313)
var o=n(57336)
var i=n.n(o)
function paint(){const{NO_COLOR:t,FORCE_COLOR:e,TERM:n}=process.env
const s=e?e!=="0":(0,r.isatty)(1)&&n!=="dumb"
return i().createColors(s&&!t)}function print(t){process.stdout.write(t)}function printLines(t){print(t.map(t=>`${(0,s.pj)(t)}\n`).join(""))}function printJson(t){print((0,s.Pq)(t))}function printData(t,e,n){if(t.json)printJson(e)
else printLines(n)}function remark(t){process.stderr.write(`${(0,s.pj)(t)}\n`)}function table(t){const e=[]
for(const n of t)n.forEach((t,n)=>e[n]=Math.max(e[n]??0,t.length))
return t.map(t=>t.map((t,n)=>t.padEnd(e[n]??0)).join("  ").trimEnd())}}),94343:(function(t,e,n){n.d(e,{BQ:()=>statePath,KQ:()=>sharedPaths,Q2:()=>logPath,di:()=>recordFolders,nk:()=>sharedPath})
var r=n(49341)
var s=n(93547)
const o={adoption:"measurement-adoption.json",history:"measurement-adoption-history.json",debt:"documentation-debt.json",registry:"feature-registry.json",routing:"skill-routing.json",manifest:"framework-manifest.json"}
function sharedPath(t,e){return(0,r.uJ)((0,s.S)(t).paths.shared,o[e])}function sharedPaths(t){return Object.values(o).map(e=>(0,r.uJ)((0,s.S)(t).paths.shared,e))}function statePath(t,e){return(0,r.uJ)((0,s.S)(t).paths.features,e,"state.json")}function logPath(t,e){return(0,r.uJ)((0,s.S)(t).paths.logs,`${e}.log.json`)}function recordFolders(t){const{features:e,logs:n}=(0,s.S)(t).paths
return[e,n]}}),50196:(function(t,e,n){n.d(e,{J:()=>f,Z:()=>h})
var r=n(28395)
var s=n(19983)
const o=r.cl6(r.YjP())
const i=r.cl6(r.aig())
const a=r.cl6(r.YOg(r.L5J()))
const c=r.cl6(r.KCZ([r.YjP(),r.Ikc({case_study_path:o})]))
const d=r.Ikc({id:r.cl6(r.KCZ([r.YjP(),r.aig()])),status:o})
const h=r.cl6(r.Ikc({status:o}))
const f=r.Ikc({name:(0,s.WY)("The feature's folder name.",o),feature:(0,s.WY)("Another spelling of name.",o),feature_name:(0,s.WY)("Another spelling of name.",o),work_type:(0,s.WY)("feature, enhancement, fix, chore, refactor or framework.",o),current_phase:(0,s.WY)("research, prd, tasks, ux_or_integration, implement, test, review, merge, docs, complete or cancelled.",o),created:(0,s.WY)("When the work began, in ISO 8601.",o),created_at:(0,s.WY)("Another spelling of created.",o),phases:(0,s.WY)("One entry for each phase that was entered, with its status and times.",r.cl6(r.Ikc({}))),tasks:r.cl6(r.KCZ([r.YOg(d),r.Ikc({task_list:r.cl6(r.YOg(d))})])),timing:r.cl6(r.Ikc({total_wall_time_minutes:i,phases:r.cl6(r.Ikc({}))})),complexity:(0,s.WY)("What the complexity units are computed from.",r.cl6(r.Ikc({factors_applied:a}))),cache_hits:(0,s.WY)("One entry for each cache hit or miss.",a),cache_hits_exempt_reason:(0,s.WY)("Why the feature finished without a cache entry.",o),case_study:(0,s.WY)("The path of the feature's case study.",c),parent_case_study:(0,s.WY)("The path of a study that covers this feature too.",c),paused:(0,s.WY)("true, or an object with paused_at and paused_reason.",r.lqM(r.L5J())),reviews:(0,s.WY)("What pmf review has recorded after the launch.",r.lqM(r.L5J())),case_study_path:c,case_study_link:c,case_study_type:(0,s.WY)("no_case_study_required, pre_pm_workflow_backfill, roundup and framework_meta_retroactive waive the study.",o),v2_file_path:(0,s.WY)("The file that a refactor produced.",o),partial_ship:(0,s.WY)("True while only a part has shipped.",r.cl6(r.zMY())),pr_repo:(0,s.WY)("The repository of phases.merge.pr_number, when that is not this one.",o)})}),95737:(function(t,e,n){n.d(e,{d:()=>s,o:()=>r})
const r=["error","warning","advisory"]
const s=["error","warning","never"]}),98959:(function(t,e,n){n.d(e,{f:()=>a})
var r=n(28395)
var s=n(24867)
var o=n(46182)
var i=n(19983)
const a=(0,s.h)({paths:{snapshots:r.Rvf(o.Ae,".claude/integrity/snapshots")},keys:{ledger_branch:(0,i.WY)("The branch that takes the ledgers when the checked-out one is protected.",r.Rvf(o.Qq,"pmf/ledgers"))}})}),33506:(function(t,e,n){n.d(e,{f:()=>globMatcher,k:()=>pathMatcher})
var r=n(98016)
var s=n.n(r)
var o=n(875)
var i=n(49341)
function pathMatcher(t){const e=t.map(t=>(0,i.ON)(t)??t)
const n=e.filter(t=>/[*?[{]/.test(t))
const r=n.length>0?s()(n,{dot:true,noextglob:true}):void 0
const o=new Set(e)
const isListed=t=>o.has(t)||t!==""&&isListed((0,i.yS)(t))
return t=>isListed(t)||r?.(t)===true}function globMatcher(t,e=false){const n=t.filter(t=>t!==""&&!t.startsWith("!")).map(t=>t.replace(/[()|]/g,"\\$&"))
const r=(0,o.RZ)(()=>s()(n,{dot:true,noextglob:true,nocase:e}))
return t=>r()(t)}}),67213:(function(t,e,n){n.d(e,{q:()=>JsonDocument,y:()=>jsonBytes})
var r=n(99547)
var s=n(91796)
function jsonBytes(t){return Buffer.from(`${JSON.stringify(t,null,2)}\n`)}class JsonDocument{#t
#e
#n
#r
#s={start:1/0,end:1/0}
#o=true
#i
constructor(t){({text:this.#t,encoding:this.#e}=(0,s.D4)(t))
this.#i=this.#t.length
this.#n=/\r\n?|\n/.exec(this.#t)?.[0]??"\n"
this.#r=/[\r\n]([ \t]+)\S/.exec(this.#t)?.[1]??(this.#t.includes('"')?"":"  ")}get bytes(){return(0,s.lF)({text:this.#t,encoding:this.#e})}get edit(){const t=Math.min(this.#s.start,this.#i)
const e=Math.min(this.#s.end,this.#i-t)
return{start:t,end:this.#i-e,text:this.#t.slice(t,this.#t.length-e),isListItem:this.#o}}set(t,e){const{node:n,rest:r}=this.#a(t)
const[s,...o]=r
const nest=t=>t.reduceRight((t,e)=>({[e]:t}),e)
if(s!==void 0&&n.type==="object"&&n.children?.length)return this.#c(n,1/0,nest(o),String(s))
return this.#d(n,nest(r))}add(t,e,n=1/0){const{node:r,rest:s}=this.#a(t)
return s.length===0&&r.type==="array"&&r.children?.length?this.#c(r,n,e):this.set(t,[e])}renameKey(t,e){const{node:n,rest:r}=this.#a(t)
const s=r.length===0?n.parent?.children?.[0]:void 0
return s?this.#d(s,e):this}remove(t){const{node:e,rest:n}=this.#a(t)
const r=e.parent?.type==="property"?e.parent:e
const s=r.parent
if(n.length>0||!s?.children)return this
const o=s.children.indexOf(r)
const[i,a]=[s.children[o-1],s.children[o+1]]
if(a)return this.#h(r.offset,a.offset,"")
return i?this.#h(endOf(i),endOf(r),""):this.#h(s.offset+1,endOf(s)-1,"")}#a(t){let e=(0,r.parseTree)(this.#t)
if(!e)throw new Error("JsonDocument was given text that is not JSON")
for(const[n,r]of t.entries()){const s=e.type==="array"?e.children?.[Number(r)]:e.children?.findLast(t=>t.children?.[0]?.value===r)?.children?.[1]
if(!s)return{node:e,rest:t.slice(n)}
e=s}return{node:e,rest:[]}}#d(t,e){const{parent:n}=t
const r=n?.type==="array"&&!/[\r\n]/.test(this.#t.slice(n.offset,endOf(n)))
return this.#h(t.offset,endOf(t),r?JSON.stringify(e):this.#f(e,this.#u(t.offset)))}#c({children:t=[]},e,n,r){const s=t[e]??t.at(-1)
if(!s)return this
const o=this.#t.slice(0,s.offset)
const i=o.slice(o.trimEnd().length)
const a=/[\r\n]/.test(i)
const c=this.#u(s.offset)
const d=`${r===void 0?"":`${JSON.stringify(r)}: `}${a?this.#f(n,c):JSON.stringify(n)}`
const h=a?`,${this.#n}${c}`:", "
return e<t.length?this.#h(s.offset,s.offset,d+h,r===void 0):this.#h(endOf(s),endOf(s),h+d,r===void 0)}#u(t){const e=Math.max(this.#t.lastIndexOf("\n",t),this.#t.lastIndexOf("\r",t))+1
return/^[ \t]*/.exec(this.#t.slice(e,t))?.[0]??""}#f(t,e){return JSON.stringify(t,null,this.#r).replaceAll("\n",this.#n+e)}#h(t,e,n,r=false){this.#o&&=r
this.#s={start:Math.min(this.#s.start,t),end:Math.min(this.#s.end,this.#t.length-e)}
this.#t=this.#t.slice(0,t)+n+this.#t.slice(e)
return this}}function endOf(t){return t.offset+t.length}}),82961:(function(t,e,n){n.d(e,{i:()=>spanAt})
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
const d=50
const h="a no-break space (U+00A0) stands where an ordinary space is needed"
function parseYaml(t,e=false,n=0){const failed=(t,e=0)=>({value:void 0,error:{reason:t,offset:e},offsetOf:()=>0})
if(t.length>i.ou*2**20)return failed(`it is larger than the limit of ${i.ou} MiB for YAML`)
let s
try{s=(0,r.gh)(t,{schema:c,json:e,maxDepth:i.M1})}catch(s){if(!(s instanceof r.tB))throw s
const o=n<d?withLineRejoined(t,s):void 0
const i=o===void 0?void 0:parseYaml(o,e,n+1)
if(i&&!i.error)return i
if(t.trimStart().startsWith("```"))return failed("it is wrapped in a Markdown code fence")
const[a]=noBreakSpacesIn(t)
return a===void 0?failed(s.reason,s.mark?.position):failed(h,a)}const o=t.includes("\xa0")?misleadingSpaceIn(t):void 0
if(o!==void 0)return failed(h,o)
const[a,...f]=s
if(f.some(t=>t!==null))return failed("more than one document")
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
return(0,o.r9)(e.node,[0])}}),63856:(function(t,e,n){n.d(e,{k:()=>withLock})
var r=n(73024)
var s=n(48161)
var o=n(76760)
var i=n(83648)
var a=n(28395)
var c=n(43759)
var d=n(21313)
var h=n(49438)
var f=n(84040)
var u=n(49616)
var l=n(80803)
const p=2e4
const m={retries:400,minTimeout:20,maxTimeout:150,randomize:true}
const v=2e3
const g=a.Ikc({host:a.YjP(),pid:a.Whr().check(c.NC())})
const say=t=>void process.stderr.write(`pmf: ${(0,d.pj)(t)}\n`)
function hasEnded(t){try{return!process.kill(t,0)}catch(t){return(0,h.$N)(t)==="ESRCH"}}function clearIfAbandoned(t,e){const n=(0,l.x)(e,g)
if(n?.host!==(0,s.hostname)()||!hasEnded(n.pid))return
try{(0,r.renameSync)(e,`${e}.ended`);(0,r.rmSync)(t,{recursive:true,force:true})}catch(t){if((0,h.$N)(t)!=="ENOENT")throw t}}async function withLock(t,e){const[n,a]=[t.writersPath("lock"),t.writersPath("owner")];(0,r.mkdirSync)((0,o.dirname)(n),{recursive:true})
clearIfAbandoned(n,a)
const c=setTimeout(say,v,`waiting for another pmf that is writing to ${t.root}.`)
const d=await(0,i.lock)(t.root,{lockfilePath:n,stale:p,retries:m}).catch(e=>{throw(0,h.$N)(e)==="ELOCKED"?new h.yo(`another pmf is still writing to ${t.root}. Try again when it has ended.`):e}).finally(()=>{clearTimeout(c)});(0,l.a)(a,{host:(0,s.hostname)(),pid:process.pid})
try{return await(0,u.u)(t,e,t=>{say(`an earlier command was cut short, so its change to ${(0,f.KE)(t,"and")} was undone.`)})}finally{(0,r.rmSync)(a,{force:true})
await d()}}}),80803:(function(t,e,n){n.d(e,{a:()=>writeCache,x:()=>readCache})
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
writeWhole(e,n)}}}),66895:(function(t,e,n){n.d(e,{Fo:()=>requireCommit,fE:()=>isShallow,fY:()=>parentsOf,fe:()=>findMergeBase,fq:()=>findCommit,jh:()=>isCommitId,m_:()=>shortId,nh:()=>requireMergeBase,oD:()=>absentObjects})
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
return new Set([...n.toString().matchAll(/^(\w+) missing$/gm)].flatMap(t=>t[1]??[]))}}),5839:(function(t,e,n){n.d(e,{b:()=>activeFeature,c:()=>d})
var r=n(58284)
var s=n(47275)
var o=n(49341)
var i=n(49438)
var a=n(12935)
var c=n(44100)
const d=".claude/active-feature"
function activeFeature(t){const e=t.features().filter(t=>!t.hasEnded)
const n=[t.read(d)?.text.trim(),(0,o.Vb)(t.repository.checkout?.git.ask(["symbolic-ref","--quiet","--short","HEAD"])??"")]
const h=n.find(t=>e.some(({subject:e})=>e===t))
if(h!==void 0)return h
const f=e.map(e=>{const n=t.log(e.subject)
const o=(0,r.aQ)((0,a.eB)((0,a.DD)(n&&(0,s.Z)(n).data?.events).at(-1)).timestamp)
return{name:e.subject,time:Math.max(o??0,(0,c.R)(e)??0),changed:t.modifiedAt(e.path)}})
const u=f.sort((t,e)=>e.time-t.time||e.changed-t.changed)[0]?.name
if(u===void 0)throw new i.yo("no feature is in progress. Name one with --feature, or start one with pmf new.")
return u}}),37414:(function(t,e,n){n.d(e,{LT:()=>codeAt,X7:()=>hashOfCode,lA:()=>workingCode})
var r=n(73024)
var s=n(76760)
var o=n(47625)
var i=n(93547)
var a=n(87724)
var c=n(98959)
var d=n(33506)
var h=n(78473)
var f=n(78128)
var u=n(66895)
var l=n(5839)
function withoutRecords({config:t},e){const n=(0,d.k)([...Object.values((0,i.S)(t).paths),(0,c.f)(t).paths.snapshots,...o.q6.map(e=>(0,o.jW)(t,e,"*")),a.g2,l.c])
return new Map([...e].filter(([t])=>!n(t)))}const entryOf=t=>[t.slice(t.indexOf("\t")+1),/[0-9a-f]{40,}/.exec(t)?.[0]??""]
function workingCode(t){const e=t.repository.checkout?.git
if(!e)return
const n=new Map(e.records(["ls-files","--stage","-z"]).map(entryOf))
const o=[...withoutRecords(t,e.records(["ls-files","-z","--modified","--others","--exclude-standard"]).map(t=>[t,""])).keys()]
const i=o.filter(t=>(0,r.lstatSync)((0,s.join)(e.folder,t),{throwIfNoEntry:false})?.isFile())
for(const t of o)if(!(0,r.lstatSync)((0,s.join)(e.folder,t),{throwIfNoEntry:false}))n.delete(t)
for(const t of(0,f.VN)(i,100)){const r=e.bytes(["hash-object","--",...t]).toString().split("\n")
t.forEach((t,e)=>n.set(t,r[e]??""))}return withoutRecords(t,n)}function codeAt(t,e){const n=t.repository.checkout?.git
const r=n&&(0,u.fq)(n,e)
return n&&r!==void 0?withoutRecords(t,n.records(["ls-tree","-r","-z",r]).map(entryOf)):void 0}const hashOfCode=t=>(0,h.BC)([...t].map(t=>t.join(" ")).sort().join("\0"))}),29175:(function(t,e,n){n.d(e,{p:()=>RecordStore,r:()=>requireName})
var r=n(73024)
var s=n(76760)
var o=n(22345)
var i=n(94343)
var a=n(93547)
var c=n(50196)
var d=n(87724)
var h=n(1861)
var f=n(47275)
var u=n(93718)
var l=n(83218)
var p=n(43977)
var m=n(63856)
var v=n(87184)
var g=n(49438)
var y=n(875)
var w=n(84040)
var k=n(33867)
function requireName(t,e){if(/^[\p{L}\p{N}][\p{L}\p{N}._-]{0,99}$/u.test(t)&&!t.includes("..")&&!t.endsWith("."))return t
throw new g.yo(`${(0,w.hD)(t)} cannot be ${e}'s name. Use letters, digits, dots and hyphens, as in guest-checkout.`)}class RecordStore{options
config
actor=(0,y.RZ)(()=>this.repository.checkout?.git.ask(["config","user.name"])||"human_or_agent")
constructor(t,e){this.options=t
this.config=e}static async open(t){return new RecordStore(t,await(0,l.Fr)(t.repository,t.configFile))}static withDefaults(t){return new RecordStore(t,d.PV)}get repository(){return this.options.repository}async project(){return h.M.of(await this.repository.workingTree(),this.config)}read(t){return(0,v.S)(this.repository,t)}modifiedAt(t){return(0,r.statSync)((0,p.x)(this.repository,t)).mtimeMs}namesIn(t){const e=(0,p.x)(this.repository,t)
return(0,r.statSync)(e,{throwIfNoEntry:false})?.isDirectory()?(0,r.readdirSync)(e).filter(t=>!t.startsWith(".")).sort():[]}featureNames(){return this.namesIn((0,a.S)(this.config).paths.features).filter(t=>(0,r.existsSync)((0,s.join)(this.repository.root,(0,i.BQ)(this.config,t))))}feature(t){const e=this.featureNames()
const n=e.includes(t)?this.read((0,i.BQ)(this.config,t)):void 0
if(!n){requireName(t,"a feature")
throw new g.yo(`there is no feature ${(0,w.hD)(t)} in ${(0,a.S)(this.config).paths.features}.${(0,w.au)(t,e)||" pmf status lists them, and pmf new starts one."}`)}(0,u.C)(n,c.J)
return new o.Xj(n,(0,f.Z)(n).data??{},this.config)}features(){return this.featureNames().flatMap(t=>{const e=this.read((0,i.BQ)(this.config,t))
const n=e&&(0,f.Z)(e).data
return e&&n?new o.Xj(e,n,this.config):[]})}log(t){return this.read((0,i.Q2)(this.config,t))}#l(t){const e=t.length>0?this.repository.checkout?.git:void 0
const n=e?.records(["ls-files","-z","-t","--",...t.map(k.eu)]).find(t=>t.startsWith("S "))
if(n!==void 0)throw new g.yo(`git has ${n.slice("S ".length)}, but this sparse checkout leaves it out. Add its folder with git sparse-checkout add.`)}change(t){return(0,m.k)(this.repository,async()=>{const e=await t()
this.#l([...e.writes.keys()].filter(t=>!this.read(t)));(0,v.o)(this.repository,e.writes)
return e})}}}),23732:(function(t,e,n){n.d(e,{P:()=>Refusal})
class Refusal extends Error{reasons
constructor(t){super(t.map(({message:t})=>t).join("; "))
this.reasons=t}}}),33191:(function(t,e,n){n.d(e,{H0:()=>planEvidence,Zz:()=>evidencePath,ky:()=>runsOf,q6:()=>requireSmokePasses})
var r=n(93547)
var s=n(58284)
var o=n(67213)
var i=n(49341)
var a=n(93718)
var c=n(28395)
var d=n(37414)
var h=n(23732)
const f=72
const u=5*6e4
const l=c.Ikc({runs:c.YOg(c.Ikc({status:c.YjP(),timestamp:c.YjP(),command:c.lqM(c.L5J()),commit:c.lqM(c.L5J()),code_hash:c.lqM(c.L5J())}))})
function evidencePath({config:t},e){return(0,i.uJ)((0,r.S)(t).paths.smoke,`${e}.json`)}function runsOf(t,e){const n=t.read(evidencePath(t,e))
return n?(0,a.C)(n,l).runs:[]}function planEvidence(t,e,n){runsOf(t,e)
const r=evidencePath(t,e)
const s=t.read(r)?.bytes??(0,o.y)({version:"1.0",profile:e,runs:[]})
return{writes:new Map([[r,new o.q(s).add(["runs"],n).bytes]])}}function ranOnPresentCode(t,{code_hash:e,commit:n}){const r=(0,d.lA)(t)
if(!r||e===void 0&&typeof n!=="string")return true
const s=e===void 0&&typeof n==="string"?(0,d.LT)(t,n):void 0
return(0,d.X7)(r)===(s?(0,d.X7)(s):e)}function requireSmokePasses(t){const e=(0,r.S)(t.config).smoke.before_merge.flatMap(e=>{const n=(0,r.S)(t.config).smoke.profiles[e]?.command
const o=runsOf(t,e).findLast(({status:t,command:e=n})=>e===n&&(t==="passed"||t==="failed"))
const i=Date.now()-((0,s.aQ)(o?.timestamp)??0)
const a=o?.status==="passed"&&i<=f*36e5&&i>=-u
if(a&&ranOnPresentCode(t,o))return[]
const c=o?.status==="failed"?"failed in its last run":`has no pass from the last ${f} hours`
const d=`the smoke profile ${e} ${a?"passed on other code than there is now":c}`
return{code:"SMOKE_PASS_MISSING",message:d,hint:`Run pmf smoke ${e}.`}})
if(e.length>0)throw new h.P(e)}})}
