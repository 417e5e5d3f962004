"use strict"
exports.id=6540
exports.ids=[6540]
exports.modules={42501:(function(e,t,n){n.r(t)
n.d(t,{register:()=>register})
var r=n(38321)
var s=n(49438)
var i=n(73024)
var o=n(76760)
var a=n(95360)
var c=n(93547)
var h=n(63583)
var d=n(49341)
var l=n(21313)
var f=n(80803)
var u=n(78473)
var p=n(84040)
var v=n(66895)
var m=n(46202)
var g=n(28395)
var y=n(5839)
var w=n(71245)
var k=n(34823)
var _=n(41475)
const $=3
const x=20
const S=g.Ikc({hook_event_name:g.YjP(),session_id:g.Rvf(g.YjP(),""),cwd:g.lqM(g.YjP()),source:g.lqM(g.YjP()),stop_hook_active:g.lqM(g.zMY()),tool_name:g.lqM(g.YjP()),tool_input:g.lqM(g.Ikc({file_path:g.lqM(g.YjP())}))})
const E=g.Ikc({rounds:g.aig(),old:g.YOg(g.YjP())})
const sessionPath=({repository:e},{session_id:t})=>e.privatePath(`sessions/${(0,u.BC)(e.root+t)}.json`)??""
const hasOpenFeature=e=>e.features().some(({hasEnded:e})=>!e)
async function uncommittedErrors(e){const{repository:t}=e
if(t.git.ask(["status","--porcelain","--","."])==="")return[]
const n=(0,v.fq)(t.git,"HEAD")
const r=n===void 0?m["in"]:await t.commitTree(n)
return(await(0,w.P)(e,r,await t.workingTree())).filter(({severity:e})=>e==="error")}async function atStart(e,t){if(!(0,f.x)(sessionPath(e,t),E))(0,f.a)(sessionPath(e,t),{rounds:0,old:(await uncommittedErrors(e)).map(h.f)})
const n=await e.project()
const r=hasOpenFeature(e)?e.feature((0,y.b)(e)):void 0
const s=(0,a.Y)(n,Date.now()).map(({feature:e})=>e)
const i=[...r?[`The active feature is ${r.subject}, in ${r.phase??"no phase"}. Next: ${(0,a.s)(r,n)??""}.`]:[],...s.length>0?[`A review after launch is due for ${(0,p.KE)(s,"and")}.`]:[]]
const o=i.map(e=>(0,l.pj)((0,p.$Q)(e,500))).join("\n")
return i.length>0?{hookSpecificOutput:{hookEventName:"SessionStart",additionalContext:o}}:void 0}async function afterRead(e,{tool_name:t,tool_input:n,cwd:r="."}){if(t!=="Read"||n?.file_path===void 0)return
const s=(0,d.ON)((0,o.relative)(e.repository.root,(0,i.realpathSync)((0,o.resolve)(r,n.file_path))))
if(s===void 0||!(0,d.FK)(s,(0,c.S)(e.config).paths.cache)||!hasOpenFeature(e))return
const a=(0,k.v2)(e).find(e=>e.path===s&&e.stale===void 0)
if(a)await e.change(()=>(0,_.D7)(e,(0,y.b)(e),{level:a.level,key:a.key,type:"exact",skill:a.skill}))}async function atStop(e,t){const n=(0,f.x)(sessionPath(e,t),E)
const{old:r=[],rounds:s=0}=n??{}
const i=(await uncommittedErrors(e)).filter(e=>!r.includes((0,h.f)(e)))
const o=i.length===0?0:(t.stop_hook_active?s:0)+1;(0,f.a)(sessionPath(e,t),{rounds:o,old:r})
if(i.length===0)return
if(o>$||(0,f.x)(sessionPath(e,t),E)?.rounds!==o)return{systemMessage:`pmf: ${(0,p.U9)(i.length,"new error")} left unmended. pmf check --base HEAD shows them.`}
const a=i.slice(0,x).map(({file:e,line:t,code:n,message:r,hint:s})=>(0,l.pj)((0,p.$Q)(`${e}:${t} ${n}: ${r}. ${s}`,400)))
return{decision:"block",reason:[`pmf found ${(0,p.U9)(i.length,"new error")} in the working tree. Mend what is listed, then stop (round ${o} of ${$}):`,...a].join("\n")}}function respondTo(e,t){const n=S.safeParse(t).data
if(n?.hook_event_name==="SessionStart")return atStart(e,n)
if(n?.hook_event_name==="PostToolUse")return afterRead(e,n)
return n?.hook_event_name==="Stop"?atStop(e,n):Promise.resolve(void 0)}var M=n(29175)
var b=n(90832)
function register(e,t){e.command("agent-hook",{hidden:true}).description("answer the hook event of Claude Code that is on standard input").action(async()=>{try{const e=JSON.parse(await(0,r.text)(process.stdin))
const n=await respondTo(await M.p.open(t.runOptions({offline:true})),e)
if(n)(0,b.Q2)(n)}catch(e){(0,b.Vg)(`pmf: warning: the hook did nothing: ${(0,s.Ic)(e)}`)}})}}),50196:(function(e,t,n){n.d(t,{J:()=>l,Z:()=>d})
var r=n(28395)
var s=n(19983)
const i=r.cl6(r.YjP())
const o=r.cl6(r.aig())
const a=r.cl6(r.YOg(r.L5J()))
const c=r.cl6(r.KCZ([r.YjP(),r.Ikc({case_study_path:i})]))
const h=r.Ikc({id:r.cl6(r.KCZ([r.YjP(),r.aig()])),status:i})
const d=r.cl6(r.Ikc({status:i}))
const l=r.Ikc({name:(0,s.WY)("The feature's folder name.",i),feature:(0,s.WY)("Another spelling of name.",i),feature_name:(0,s.WY)("Another spelling of name.",i),work_type:(0,s.WY)("feature, enhancement, fix, chore, refactor or framework.",i),current_phase:(0,s.WY)("research, prd, tasks, ux_or_integration, implement, test, review, merge, docs, complete or cancelled.",i),created:(0,s.WY)("When the work began, in ISO 8601.",i),created_at:(0,s.WY)("Another spelling of created.",i),phases:(0,s.WY)("One entry for each phase that was entered, with its status and times.",r.cl6(r.Ikc({}))),tasks:r.cl6(r.KCZ([r.YOg(h),r.Ikc({task_list:r.cl6(r.YOg(h))})])),timing:r.cl6(r.Ikc({total_wall_time_minutes:o,phases:r.cl6(r.Ikc({}))})),complexity:(0,s.WY)("What the complexity units are computed from.",r.cl6(r.Ikc({factors_applied:a}))),cache_hits:(0,s.WY)("One entry for each cache hit or miss.",a),cache_hits_exempt_reason:(0,s.WY)("Why the feature finished without a cache entry.",i),case_study:(0,s.WY)("The path of the feature's case study.",c),parent_case_study:(0,s.WY)("The path of a study that covers this feature too.",c),paused:(0,s.WY)("true, or an object with paused_at and paused_reason.",r.lqM(r.L5J())),reviews:(0,s.WY)("What pmf review has recorded after the launch.",r.lqM(r.L5J())),case_study_path:c,case_study_link:c,case_study_type:(0,s.WY)("no_case_study_required, pre_pm_workflow_backfill, roundup and framework_meta_retroactive waive the study.",i),v2_file_path:(0,s.WY)("The file that a refactor produced.",i),partial_ship:(0,s.WY)("True while only a part has shipped.",r.cl6(r.zMY())),pr_repo:(0,s.WY)("The repository of phases.merge.pr_number, when that is not this one.",i)})}),95104:(function(e,t,n){n.d(t,{FN:()=>newFindings,WE:()=>passes,aZ:()=>narrowedTo,on:()=>oldFindings})
var r=n(49341)
var s=n(78128)
function newFindings(e){return e.findings.filter(e=>e.status!=="existing")}function oldFindings(e){return e.findings.filter(e=>e.status==="existing")}function passes(e,t){const n={never:[],error:["error"],warning:["error","warning"]}
return!newFindings(e).some(e=>n[t].includes(e.severity))}function narrowedTo(e,t){const isAbout=({file:e,origin:t},n)=>(0,r.FK)(e,n)||(0,r.FK)(t,n)
const isWanted=e=>t.some(t=>isAbout(e,t))
const n=(0,s.Am)(e.tallies.flatMap(e=>[...e.paths]))
const i=[...e.findings,...e.resolved??[]]
const o=t.filter(t=>!e.trace&&!n.some(e=>(0,r.FK)(e,t))&&!i.some(e=>isAbout(e,t)))
const a=e.layer==="write"?"the change leaves it alone":"git ignores it"
return{...e,findings:e.findings.filter(isWanted),resolved:e.resolved?.filter(isWanted),notes:[...e.notes,...o.map(e=>`${e||"."} was not checked: no rule applies to it, or ${a}.`)],isUnrelated:e.isUnrelated&&o.length===0&&!e.trace}}}),67213:(function(e,t,n){n.d(t,{q:()=>JsonDocument,y:()=>jsonBytes})
var r=n(99547)
var s=n(91796)
function jsonBytes(e){return Buffer.from(`${JSON.stringify(e,null,2)}\n`)}class JsonDocument{#e
#t
#n
#r
#s={start:1/0,end:1/0}
#i=true
#o
constructor(e){({text:this.#e,encoding:this.#t}=(0,s.D4)(e))
this.#o=this.#e.length
this.#n=/\r\n?|\n/.exec(this.#e)?.[0]??"\n"
this.#r=/[\r\n]([ \t]+)\S/.exec(this.#e)?.[1]??(this.#e.includes('"')?"":"  ")}get bytes(){return(0,s.lF)({text:this.#e,encoding:this.#t})}get edit(){const e=Math.min(this.#s.start,this.#o)
const t=Math.min(this.#s.end,this.#o-e)
return{start:e,end:this.#o-t,text:this.#e.slice(e,this.#e.length-t),isListItem:this.#i}}set(e,t){const{node:n,rest:r}=this.#a(e)
const[s,...i]=r
const nest=e=>e.reduceRight((e,t)=>({[t]:e}),t)
if(s!==void 0&&n.type==="object"&&n.children?.length)return this.#c(n,1/0,nest(i),String(s))
return this.#h(n,nest(r))}add(e,t,n=1/0){const{node:r,rest:s}=this.#a(e)
return s.length===0&&r.type==="array"&&r.children?.length?this.#c(r,n,t):this.set(e,[t])}renameKey(e,t){const{node:n,rest:r}=this.#a(e)
const s=r.length===0?n.parent?.children?.[0]:void 0
return s?this.#h(s,t):this}remove(e){const{node:t,rest:n}=this.#a(e)
const r=t.parent?.type==="property"?t.parent:t
const s=r.parent
if(n.length>0||!s?.children)return this
const i=s.children.indexOf(r)
const[o,a]=[s.children[i-1],s.children[i+1]]
if(a)return this.#d(r.offset,a.offset,"")
return o?this.#d(endOf(o),endOf(r),""):this.#d(s.offset+1,endOf(s)-1,"")}#a(e){let t=(0,r.parseTree)(this.#e)
if(!t)throw new Error("JsonDocument was given text that is not JSON")
for(const[n,r]of e.entries()){const s=t.type==="array"?t.children?.[Number(r)]:t.children?.findLast(e=>e.children?.[0]?.value===r)?.children?.[1]
if(!s)return{node:t,rest:e.slice(n)}
t=s}return{node:t,rest:[]}}#h(e,t){const{parent:n}=e
const r=n?.type==="array"&&!/[\r\n]/.test(this.#e.slice(n.offset,endOf(n)))
return this.#d(e.offset,endOf(e),r?JSON.stringify(t):this.#l(t,this.#f(e.offset)))}#c({children:e=[]},t,n,r){const s=e[t]??e.at(-1)
if(!s)return this
const i=this.#e.slice(0,s.offset)
const o=i.slice(i.trimEnd().length)
const a=/[\r\n]/.test(o)
const c=this.#f(s.offset)
const h=`${r===void 0?"":`${JSON.stringify(r)}: `}${a?this.#l(n,c):JSON.stringify(n)}`
const d=a?`,${this.#n}${c}`:", "
return t<e.length?this.#d(s.offset,s.offset,h+d,r===void 0):this.#d(endOf(s),endOf(s),d+h,r===void 0)}#f(e){const t=Math.max(this.#e.lastIndexOf("\n",e),this.#e.lastIndexOf("\r",e))+1
return/^[ \t]*/.exec(this.#e.slice(t,e))?.[0]??""}#l(e,t){return JSON.stringify(e,null,this.#r).replaceAll("\n",this.#n+t)}#d(e,t,n,r=false){this.#i&&=r
this.#s={start:Math.min(this.#s.start,e),end:Math.min(this.#s.end,this.#e.length-t)}
this.#e=this.#e.slice(0,e)+n+this.#e.slice(t)
return this}}function endOf(e){return e.offset+e.length}}),63856:(function(e,t,n){n.d(t,{k:()=>withLock})
var r=n(73024)
var s=n(48161)
var i=n(76760)
var o=n(83648)
var a=n(49438)
var c=n(78473)
const h=2e4
const d={retries:400,minTimeout:20,maxTimeout:150,randomize:true}
async function withLock(e,t){const n=`${(0,c.BC)(e.root)}.lock`
const l=e.privatePath(n)??(0,i.join)((0,s.tmpdir)(),`pmf-${n}`);(0,r.mkdirSync)((0,i.dirname)(l),{recursive:true})
const f=await(0,o.lock)(e.root,{lockfilePath:l,stale:h,retries:d}).catch(t=>{throw(0,a.$N)(t)==="ELOCKED"?new a.yo(`another pmf is still writing to ${e.root}. Try again when it has ended.`):t})
try{return await t()}finally{await f()}}}),80803:(function(e,t,n){n.d(t,{a:()=>writeCache,x:()=>readCache})
var r=n(73024)
var s=n(76760)
function readCache(e,t){try{return e===void 0?void 0:t.safeParse(JSON.parse((0,r.readFileSync)(e,"utf8"))).data}catch{return}}function writeCache(e,t){if(e===void 0)return
try{const n=`${e}.${process.pid}`;(0,r.mkdirSync)((0,s.dirname)(e),{recursive:true});(0,r.writeFileSync)(n,JSON.stringify(t),{flag:"wx"});(0,r.renameSync)(n,e)}catch{}}}),23848:(function(e,t,n){n.d(t,{Kh:()=>revertedBetween,Sd:()=>idsIn,TI:()=>mergedSides,hF:()=>revertedBy})
var r=n(73024)
var s=n(76760)
var i=n(66895)
function idsIn(e,t){return(0,r.existsSync)((0,s.join)(e,t))?(0,r.readFileSync)((0,s.join)(e,t),"utf8").split("\n").filter(Boolean):[]}function revertedBy(e,t){const n=[...t.matchAll(/^\W*This reverts commit ([0-9a-f]{7,64})/gm)].map(([,t=""])=>(0,i.fq)(e,t))
return n.length===0&&/^Revert "|^Reverts \S*#\d/m.test(t)?[void 0]:n}function revertedBetween(e,t,n){const r=e.ask(["log","-z","--format=%B","-i","--grep=revert",n,`^${t}`,"--"])??""
return r.split("\0").flatMap(t=>revertedBy(e,t))}function mergedSides(e,t,n){const[r]=n===void 0?idsIn(t,"CHERRY_PICK_HEAD"):[]
if(r!==void 0){const t=(0,i.fq)(e,`${r}^`)
return t===void 0?[]:["HEAD",r].map(e=>({commit:e,fork:t}))}const[s="",...o]=n===void 0?["HEAD",...idsIn(t,"MERGE_HEAD")]:(0,i.fY)(e,n)
return o.flatMap(t=>{const n=(0,i.fe)(e,s,t)
return n===void 0?[]:[s,t].map(e=>({commit:e,fork:n}))})}}),66895:(function(e,t,n){n.d(t,{Fo:()=>requireCommit,fE:()=>isShallow,fY:()=>parentsOf,fe:()=>findMergeBase,fq:()=>findCommit,jh:()=>isCommitId,m_:()=>shortId,nh:()=>requireMergeBase,oD:()=>absentObjects})
var r=n(49438)
var s=n(84040)
function isCommitId(e){return/^(?:[0-9a-f]{40}|[0-9a-f]{64})$/.test(e)}function shortId(e){return e.slice(0,8)}function findCommit(e,t,n){return e.ask(["rev-parse","--verify","--quiet","--end-of-options",`${t}^{commit}`],n)}function requireCommit(e,t){const n=findCommit(e,t)
if(n===void 0||!isCommitId(n)){e.bytes(["rev-parse","--git-dir"])
throw new r.yo(`${(0,s.hD)(t)} names no commit in this repository. Check its spelling, or fetch it first.`)}return n}function parentsOf(e,t){const[n=""]=e.bytes(["cat-file","commit",t]).toString().split("\n\n",1)
return[...n.matchAll(/^parent (\w+)$/gm)].flatMap(e=>e[1]??[])}function findMergeBase(e,t,n){return e.ask(["merge-base","--end-of-options",t,n])}function requireMergeBase(e,t,n){const i=findMergeBase(e,t,n)
if(i!==void 0)return i
for(const r of[t,n])requireCommit(e,r)
const o=isShallow(e)?"This clone is shallow: run git fetch --unshallow.":"Name a base from the same history."
throw new r.yo(`${(0,s.hD)(t)} and ${(0,s.hD)(n)} have no merge base. ${o}`)}function isShallow(e){return e.ask(["rev-parse","--is-shallow-repository"])==="true"}function absentObjects(e,t){const n=e.bytes(["cat-file","--batch-check","--buffer"],{input:t.map(e=>`${e}\n`).join("")})
return new Set([...n.toString().matchAll(/^(\w+) missing$/gm)].flatMap(e=>e[1]??[]))}}),5839:(function(e,t,n){n.d(t,{b:()=>activeFeature,c:()=>h})
var r=n(58284)
var s=n(47275)
var i=n(49341)
var o=n(49438)
var a=n(12935)
var c=n(44100)
const h=".claude/active-feature"
function activeFeature(e){const t=e.features().filter(e=>!e.hasEnded)
const n=[e.read(h)?.text.trim(),(0,i.Vb)(e.repository.checkout?.git.ask(["symbolic-ref","--quiet","--short","HEAD"])??"")]
const d=n.find(e=>t.some(({subject:t})=>t===e))
if(d!==void 0)return d
const l=t.map(t=>{const n=e.log(t.subject)
const i=(0,r.aQ)((0,a.eB)((0,a.DD)(n&&(0,s.Z)(n).data?.events).at(-1)).timestamp)
return{name:t.subject,time:Math.max(i??0,(0,c.R)(t)??0),changed:e.modifiedAt(t.path)}})
const f=l.sort((e,t)=>t.time-e.time||t.changed-e.changed)[0]?.name
if(f===void 0)throw new o.yo("no feature is in progress. Name one with --feature, or start one with pmf new.")
return f}}),71245:(function(e,t,n){n.d(t,{G:()=>passGates,P:()=>addedFindings})
var r=n(22578)
var s=n(95104)
var i=n(66357)
var o=n(76118)
var a=n(78128)
var c=n(46202)
var h=n(23732)
async function addedFindings({options:e,config:t},n,c){const h=(0,o.w)(e.repository,e.lookUpFor(t))
const d={checks:await(0,r.o)(),head:c,base:n,config:t,host:h,onlyChanged:true}
const l=[await(0,i.x)({...d,layer:"write"}),await(0,i.x)({...d,layer:"pr"})]
return(0,a.pD)(l.flatMap(s.FN),({file:e,message:t})=>`${e} ${t}`)}async function passGates(e,t){const n=await e.repository.workingTree()
const r=await addedFindings(e,n,(0,c.Lw)(n,t.writes))
const s=r.filter(({severity:e})=>e==="error")
if(s.length>0)throw new h.P(s)
return{...t,warnings:r.filter(({severity:e})=>e==="warning")}}}),34823:(function(e,t,n){n.d(t,{dQ:()=>lookUpEntry,gH:()=>planCacheEntry,v2:()=>cacheEntries})
var r=n(93547)
var s=n(58284)
var i=n(47275)
var o=n(67213)
var a=n(49341)
var c=n(49438)
var h=n(78473)
var d=n(12935)
var l=n(29175)
const f={L2:"_shared",L3:"_project"}
const hashOf=e=>(0,h.BC)(e.text)
function entryIn(e,t,n){const s=e.read((0,a.uJ)((0,r.S)(e.config).paths.cache,t,n))
if(!s)return[]
const{data:o,fault:c}=(0,i.Z)(s)
const h=Object.entries((0,d.eB)(o?.files)).find(([t,n])=>{const r=(0,a.ON)(t)
const s=r===void 0?void 0:e.read(r)
return!s||hashOf(s)!==n})
const l=t===f.L2?"L2":t===f.L3?"L3":"L1"
return[{key:(0,d.e1)(o?.key)??n.replace(/\.json$/,""),level:l,skill:l==="L1"?t:void 0,path:s.path,value:typeof o?.value==="string"?o.value:s.text,compressedView:(0,d.e1)(o?.compressed_view),stale:c?"it does not parse":h&&`${h[0]} has changed`}]}function cacheEntries(e,t){const n=(0,r.S)(e.config).paths.cache
const s=e.namesIn(n).filter(e=>!e.startsWith("_")&&!e.endsWith(".json")&&(t?.includes(e)??true))
return[...s,f.L2,f.L3].flatMap(t=>e.namesIn((0,a.uJ)(n,t)).flatMap(n=>n.endsWith(".json")&&!n.startsWith("_")?entryIn(e,t,n):[]))}function lookUpEntry(e,t,n){const r=cacheEntries(e,n===void 0?[]:[n]).filter(e=>e.key===t)
return{hit:r.find(({stale:e})=>e===void 0),stale:r.filter(({stale:e})=>e!==void 0)}}function planCacheEntry(e,{key:t,value:n,level:d,skill:u,files:p}){if(d==="L1"&&u===void 0)throw new c.yo("an L1 entry belongs to one skill. Name it with --skill.")
const v=d==="L1"?(0,l.r)(u??"","a skill"):f[d]
const m=t.toLowerCase().replace(/[^a-z\d]+/g,"-").replace(/^-|-$/g,"").slice(0,60)
const g=(0,a.uJ)((0,r.S)(e.config).paths.cache,v,`${m===t?m:`${m||"entry"}-${(0,h.BC)(t).slice(0,8)}`}.json`)
const y=e.read(g)
if(y&&(0,i.Z)(y).data?.key!==t)throw new c.yo(`${g} ${(0,i.Z)(y).fault?"does not parse":"was not written by pmf cache put"}, and was left as it is. Choose another key, or remove the file.`)
const w=p.map(t=>{const n=e.read(t)
if(!n||n.unreadable)throw new c.yo(`${t} ${n?.unreadable??"does not exist"}. Name files of the repository.`)
return[t,hashOf(n)]})
return{path:g,writes:new Map([[g,(0,o.y)({key:t,level:d,skill:u,created:(0,s.vE)(Date.now()),files:Object.fromEntries(w),value:n})]])}}}),41475:(function(e,t,n){n.d(t,{A6:()=>eventOf,Cd:()=>planEntry,D7:()=>planCacheHit,Rn:()=>withEvent,xK:()=>logWith})
var r=n(94343)
var s=n(58284)
var i=n(67213)
var o=n(93718)
var a=n(49438)
var c=n(12935)
var h=n(84040)
var d=n(28395)
var l=n(65478)
var f=n(29175)
const u=864e5
const p=d.Ikc({updated_at:d.lqM(d.L5J()),current_phase:d.lqM(d.L5J()),events:d.cl6(d.YOg(d.L5J()))})
function eventOf({eventType:e,phase:t,summary:n,artifacts:r=[],metrics:i={},actor:o,status:a="recorded",retroactiveReason:c,cacheHit:h},d){return{timestamp:(0,s.vE)(d),event_type:e,phase:t??null,summary:n,artifacts:r,metrics:i,actor:o,status:a,recording_mode:c===void 0?"contemporaneous":"retroactive",retroactive_reason:c,cache_hit:h&&{...h,skill:h.skill??null}}}function logWith(e,t,n,a){const c={...n,actor:n.actor??e.actor()}
const h=e.log(t)
const d=(0,r.Q2)(e.config,t)
const l=(0,s.vE)(Date.now())
if(!h)return new Map([[d,(0,i.y)({version:"1.0",feature:t,started_at:n.timestamp,updated_at:l,events:[c]})]])
const f=(0,o.C)(h,p)
const u=new i.q(h.bytes).add(["events"],c)
if(f.updated_at!==void 0)u.set(["updated_at"],l)
if(f.current_phase!==void 0&&a!==void 0)u.set(["current_phase"],a)
return new Map([[d,u.bytes]])}function withEvent(e,t,n,r){const s=eventOf({phase:t.writtenPhase?.text,...r},Date.now())
return{writes:new Map([...logWith(e,t.subject,s),[t.path,n.bytes]])}}function momentFor(e,t,n,r){const i=n===void 0?Date.now():(0,s.aQ)(n)
if(i===void 0)throw new a.yo(`${(0,h.hD)(n??"")} is not a time. Write it like 2026-05-04T09:30:00Z.`)
const d=Date.now()+u
if(i>d)throw new a.yo(`${(0,s.vE)(i)} is in the future. Give the time at which it happened.`)
const l=e.log(t)
const f=(l&&(0,o.C)(l,p).events)??[]
const v=f.map(e=>(0,s.aQ)((0,c.eB)(e).timestamp)??0)
const m=v.reduce((e,t)=>t>d?e:Math.max(e,t),0)
if(Math.floor(i/1e3)>=Math.floor(m/1e3)||r)return i
throw new a.yo(`${(0,s.vE)(i)} is before the log's last event, at ${(0,s.vE)(m)}. To record it anyway, add --retroactive and --retroactive-reason.`)}function planEntry(e,t,n,r){const s=!n.cacheHit&&!e.featureNames().includes(t)&&e.log((0,f.r)(t,"a feature"))!==void 0
const o=s?void 0:e.feature(t)
const a=o?.phases.some(({key:e})=>e===n.phase)
if(n.phase!==void 0&&o&&!a)(0,l.h)(n.phase,e.config)
const h=n.phase??o?.writtenPhase?.text
const d=eventOf({...n,phase:h,actor:n.actor??e.actor()},momentFor(e,t,r,n.retroactiveReason!==void 0))
const u=new Map(logWith(e,t,d))
if(n.cacheHit&&o){const e={timestamp:d.timestamp,...(0,c.eB)(d.cache_hit),event_type:n.eventType,phase:d.phase}
u.set(o.path,new i.q(o.file.bytes).add(["cache_hits"],e).bytes)}return{writes:u,event:d}}function planCacheHit(e,t,n){const r=n.type==="miss"
const s=r?`Nothing cached for ${n.key}.`:`Reused ${n.key} from ${n.level}.`
return planEntry(e,t,{eventType:r?"cache_miss":"cache_hit",summary:s,cacheHit:n})}}),65478:(function(e,t,n){n.d(t,{h:()=>requirePhase,o:()=>spellingIn})
var r=n(93547)
var s=n(42271)
var i=n(49438)
var o=n(84040)
const a=new Map([["implement","implementation"],["test","testing"],["docs","documentation"]])
function requirePhase(e,t){const n=(0,r.T)(t)
if(n.knows(e))return n.standardName(e)
throw new i.yo(`${(0,o.hD)(e)} is no phase.${(0,o.au)(e,n.standard)||` Use ${(0,o.KE)(n.standard)}.`}`)}function spellingIn(e,t){const n=[...e.phases,...e.timedPhases]
const r=[e.writtenPhase?.text??"",...n.map(({key:e})=>e)].map(s.AU)
const i=[...a.values()].some(e=>r.includes(e))
return n.find(e=>e.phase===t)?.key??(i?a.get(t):void 0)??t}}),29175:(function(e,t,n){n.d(t,{p:()=>RecordStore,r:()=>requireName})
var r=n(73024)
var s=n(76760)
var i=n(22345)
var o=n(94343)
var a=n(93547)
var c=n(50196)
var h=n(87724)
var d=n(1861)
var l=n(47275)
var f=n(93718)
var u=n(83218)
var p=n(43977)
var v=n(63856)
var m=n(87184)
var g=n(49438)
var y=n(875)
var w=n(84040)
function requireName(e,t){if(/^[\p{L}\p{N}][\p{L}\p{N}._-]{0,99}$/u.test(e)&&!e.includes("..")&&!e.endsWith("."))return e
throw new g.yo(`${(0,w.hD)(e)} cannot be ${t}'s name. Use letters, digits, dots and hyphens, as in guest-checkout.`)}class RecordStore{options
config
actor=(0,y.R)(()=>this.repository.checkout?.git.ask(["config","user.name"])||"human_or_agent")
constructor(e,t){this.options=e
this.config=t}static async open(e){return new RecordStore(e,await(0,u.Fr)(e.repository,e.configFile))}static withDefaults(e){return new RecordStore(e,h.PV)}get repository(){return this.options.repository}async project(){return d.M.of(await this.repository.workingTree(),this.config)}read(e){return(0,m.S)(this.repository,e)}modifiedAt(e){return(0,r.statSync)((0,p.x)(this.repository,e)).mtimeMs}namesIn(e){const t=(0,p.x)(this.repository,e)
return(0,r.statSync)(t,{throwIfNoEntry:false})?.isDirectory()?(0,r.readdirSync)(t).filter(e=>!e.startsWith(".")).sort():[]}featureNames(){return this.namesIn((0,a.S)(this.config).paths.features).filter(e=>(0,r.existsSync)((0,s.join)(this.repository.root,(0,o.BQ)(this.config,e))))}feature(e){const t=this.featureNames()
const n=t.includes(e)?this.read((0,o.BQ)(this.config,e)):void 0
if(!n){requireName(e,"a feature")
throw new g.yo(`there is no feature ${(0,w.hD)(e)} in ${(0,a.S)(this.config).paths.features}.${(0,w.au)(e,t)||" pmf status lists them, and pmf new starts one."}`)}(0,f.C)(n,c.J)
return new i.Xj(n,(0,l.Z)(n).data??{},this.config)}features(){return this.featureNames().flatMap(e=>{const t=this.read((0,o.BQ)(this.config,e))
const n=t&&(0,l.Z)(t).data
return t&&n?new i.Xj(t,n,this.config):[]})}log(e){return this.read((0,o.Q2)(this.config,e))}change(e){return(0,v.k)(this.repository,async()=>{const t=await e();(0,m.o)(this.repository,t.writes)
return t})}}}),23732:(function(e,t,n){n.d(t,{P:()=>Refusal})
class Refusal extends Error{reasons
constructor(e){super(e.map(({message:e})=>e).join("; "))
this.reasons=e}}})}
