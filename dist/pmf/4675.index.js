"use strict"
exports.id=4675
exports.ids=[4675]
exports.modules={2501:(function(t,e,n){n.r(e)
n.d(e,{register:()=>register})
var r=n(8321)
var s=n(9438)
var i=n(3024)
var o=n(6760)
var a=n(5360)
var c=n(3547)
var h=n(3583)
var d=n(9341)
var l=n(1313)
var f=n(803)
var u=n(8473)
var p=n(4040)
var m=n(6895)
var v=n(6202)
var g=n(8395)
var y=n(5839)
var w=n(1245)
var k=n(7204)
var _=n(1475)
const $=3
const x=20
const S=g.Ikc({hook_event_name:g.YjP(),session_id:g.Rvf(g.YjP(),""),cwd:g.lqM(g.YjP()),source:g.lqM(g.YjP()),stop_hook_active:g.lqM(g.zMY()),tool_name:g.lqM(g.YjP()),tool_input:g.lqM(g.Ikc({file_path:g.lqM(g.YjP())}))})
const E=g.Ikc({rounds:g.aig(),old:g.YOg(g.YjP())})
const sessionPath=({repository:t},{session_id:e})=>t.privatePath(`sessions/${(0,u.BC)(t.root+e)}.json`)??""
const hasOpenFeature=t=>t.features().some(({hasEnded:t})=>!t)
async function uncommittedErrors(t){const{repository:e}=t
if(e.git.ask(["status","--porcelain","--","."])==="")return[]
const n=(0,m.fq)(e.git,"HEAD")
const r=n===void 0?v.i:await e.commitTree(n)
return(await(0,w.P)(t,r,await e.workingTree())).filter(({severity:t})=>t==="error")}async function atStart(t,e){if(!(0,f.x)(sessionPath(t,e),E))(0,f.a)(sessionPath(t,e),{rounds:0,old:(await uncommittedErrors(t)).map(h.f)})
const n=await t.project()
const r=hasOpenFeature(t)?t.feature((0,y.b)(t)):void 0
const s=(0,a.Y)(n,Date.now()).map(({feature:t})=>t)
const i=[...r?[`The active feature is ${r.subject}, in ${r.phase??"no phase"}. Next: ${(0,a.s)(r,n)??""}.`]:[],...s.length>0?[`A review after launch is due for ${(0,p.KE)(s,"and")}.`]:[]]
const o=i.map(t=>(0,l.pj)((0,p.$Q)(t,500))).join("\n")
return i.length>0?{hookSpecificOutput:{hookEventName:"SessionStart",additionalContext:o}}:void 0}async function afterRead(t,{tool_name:e,tool_input:n,cwd:r="."}){if(e!=="Read"||n?.file_path===void 0)return
const s=(0,d.ON)((0,o.relative)(t.repository.root,(0,i.realpathSync)((0,o.resolve)(r,n.file_path))))
if(s===void 0||!(0,d.FK)(s,(0,c.S)(t.config).paths.cache)||!hasOpenFeature(t))return
const a=(0,k.v2)(t).find(t=>t.path===s&&t.stale===void 0)
if(a)await t.change(()=>(0,_.D7)(t,(0,y.b)(t),{level:a.level,key:a.key,type:"exact",skill:a.skill}))}async function atStop(t,e){const n=(0,f.x)(sessionPath(t,e),E)
const{old:r=[],rounds:s=0}=n??{}
const i=(await uncommittedErrors(t)).filter(t=>!r.includes((0,h.f)(t)))
const o=i.length===0?0:(e.stop_hook_active?s:0)+1;(0,f.a)(sessionPath(t,e),{rounds:o,old:r})
if(i.length===0)return
if(o>$||(0,f.x)(sessionPath(t,e),E)?.rounds!==o)return{systemMessage:`pmf: ${(0,p.U9)(i.length,"new error")} left unmended. pmf check --base HEAD shows them.`}
const a=i.slice(0,x).map(({file:t,line:e,code:n,message:r,hint:s})=>(0,l.pj)((0,p.$Q)(`${t}:${e} ${n}: ${r}. ${s}`,400)))
return{decision:"block",reason:[`pmf found ${(0,p.U9)(i.length,"new error")} in the working tree. Mend what is listed, then stop (round ${o} of ${$}):`,...a].join("\n")}}function respondTo(t,e){const n=S.safeParse(e).data
if(n?.hook_event_name==="SessionStart")return atStart(t,n)
if(n?.hook_event_name==="PostToolUse")return afterRead(t,n)
return n?.hook_event_name==="Stop"?atStop(t,n):Promise.resolve(void 0)}var j=n(9175)
var M=n(832)
function register(t,e){t.command("agent-hook",{hidden:true}).description("answer the hook event of Claude Code that is on standard input").action(async()=>{try{const t=JSON.parse(await(0,r.text)(process.stdin))
const n=await respondTo(await j.p.open(e.runOptions({offline:true})),t)
if(n)(0,M.Q2)(n)}catch(t){(0,M.Vg)(`pmf: warning: the hook did nothing: ${(0,s.Ic)(t)}`)}})}}),196:(function(t,e,n){n.d(e,{J:()=>l,Z:()=>d})
var r=n(8395)
var s=n(9983)
const i=r.cl6(r.YjP())
const o=r.cl6(r.aig())
const a=r.cl6(r.YOg(r.L5J()))
const c=r.cl6(r.KCZ([r.YjP(),r.Ikc({case_study_path:i})]))
const h=r.Ikc({id:r.cl6(r.KCZ([r.YjP(),r.aig()])),status:i})
const d=r.cl6(r.Ikc({status:i}))
const l=r.Ikc({name:(0,s.WY)("The feature's folder name.",i),feature:(0,s.WY)("Another spelling of name.",i),feature_name:(0,s.WY)("Another spelling of name.",i),work_type:(0,s.WY)("feature, enhancement, fix, chore, refactor or framework.",i),current_phase:(0,s.WY)("research, prd, tasks, ux_or_integration, implement, test, review, merge, docs, complete or cancelled.",i),created:(0,s.WY)("When the work began, in ISO 8601.",i),created_at:(0,s.WY)("Another spelling of created.",i),phases:(0,s.WY)("One entry for each phase that was entered, with its status and times.",r.cl6(r.Ikc({}))),tasks:r.cl6(r.KCZ([r.YOg(h),r.Ikc({task_list:r.cl6(r.YOg(h))})])),timing:r.cl6(r.Ikc({total_wall_time_minutes:o,phases:r.cl6(r.Ikc({}))})),complexity:(0,s.WY)("What the complexity units are computed from.",r.cl6(r.Ikc({factors_applied:a}))),cache_hits:(0,s.WY)("One entry for each cache hit or miss.",a),cache_hits_exempt_reason:(0,s.WY)("Why the feature finished without a cache entry.",i),case_study:(0,s.WY)("The path of the feature's case study.",c),parent_case_study:(0,s.WY)("The path of a study that covers this feature too.",c),paused:(0,s.WY)("true, or an object with paused_at and paused_reason.",r.lqM(r.L5J())),reviews:(0,s.WY)("What pmf review has recorded after the launch.",r.lqM(r.L5J())),case_study_path:c,case_study_link:c,case_study_type:(0,s.WY)("no_case_study_required, pre_pm_workflow_backfill, roundup and framework_meta_retroactive waive the study.",i),v2_file_path:(0,s.WY)("The file that a refactor produced.",i),partial_ship:(0,s.WY)("True while only a part has shipped.",r.cl6(r.zMY())),pr_repo:(0,s.WY)("The repository of phases.merge.pr_number, when that is not this one.",i)})}),5104:(function(t,e,n){n.d(e,{FN:()=>newFindings,WE:()=>passes,aZ:()=>narrowedTo,on:()=>oldFindings})
var r=n(9341)
var s=n(8128)
function newFindings(t){return t.findings.filter(t=>t.status!=="existing")}function oldFindings(t){return t.findings.filter(t=>t.status==="existing")}function passes(t,e){const n={never:[],error:["error"],warning:["error","warning"]}
return!newFindings(t).some(t=>n[e].includes(t.severity))}function narrowedTo(t,e){const isAbout=({file:t,origin:e},n)=>(0,r.FK)(t,n)||(0,r.FK)(e,n)
const isWanted=t=>e.some(e=>isAbout(t,e))
const n=(0,s.Am)(t.tallies.flatMap(t=>[...t.paths]))
const i=[...t.findings,...t.resolved??[]]
const o=e.filter(t=>!n.some(e=>(0,r.FK)(e,t))&&!i.some(e=>isAbout(e,t)))
const a=t.layer==="write"?"the change leaves it alone":"git ignores it"
return{...t,findings:t.findings.filter(isWanted),resolved:t.resolved?.filter(isWanted),notes:[...t.notes,...o.map(t=>`${t||"."} was not checked: no rule applies to it, or ${a}.`)],isUnrelated:t.isUnrelated&&o.length===0}}}),7213:(function(t,e,n){n.d(e,{q:()=>JsonDocument,y:()=>jsonBytes})
var r=n(9547)
var s=n(1796)
function jsonBytes(t){return Buffer.from(`${JSON.stringify(t,null,2)}\n`)}class JsonDocument{#t
#e
#n
#r
#s={start:1/0,end:1/0}
#i=true
#o
constructor(t){({text:this.#t,encoding:this.#e}=(0,s.D4)(t))
this.#o=this.#t.length
this.#n=/\r\n?|\n/.exec(this.#t)?.[0]??"\n"
this.#r=/[\r\n]([ \t]+)\S/.exec(this.#t)?.[1]??(this.#t.includes('"')?"":"  ")}get bytes(){return(0,s.lF)({text:this.#t,encoding:this.#e})}get edit(){const t=Math.min(this.#s.start,this.#o)
const e=Math.min(this.#s.end,this.#o-t)
return{start:t,end:this.#o-e,text:this.#t.slice(t,this.#t.length-e),isListItem:this.#i}}set(t,e){const{node:n,rest:r}=this.#a(t)
const[s,...i]=r
const nest=t=>t.reduceRight((t,e)=>({[e]:t}),e)
if(s!==void 0&&n.type==="object"&&n.children?.length)return this.#c(n,1/0,nest(i),String(s))
return this.#h(n,nest(r))}add(t,e,n=1/0){const{node:r,rest:s}=this.#a(t)
return s.length===0&&r.type==="array"&&r.children?.length?this.#c(r,n,e):this.set(t,[e])}renameKey(t,e){const{node:n,rest:r}=this.#a(t)
const s=r.length===0?n.parent?.children?.[0]:void 0
return s?this.#h(s,e):this}remove(t){const{node:e,rest:n}=this.#a(t)
const r=e.parent?.type==="property"?e.parent:e
const s=r.parent
if(n.length>0||!s?.children)return this
const i=s.children.indexOf(r)
const[o,a]=[s.children[i-1],s.children[i+1]]
if(a)return this.#d(r.offset,a.offset,"")
return o?this.#d(endOf(o),endOf(r),""):this.#d(s.offset+1,endOf(s)-1,"")}#a(t){let e=(0,r.parseTree)(this.#t)
if(!e)throw new Error("JsonDocument was given text that is not JSON")
for(const[n,r]of t.entries()){const s=e.type==="array"?e.children?.[Number(r)]:e.children?.findLast(t=>t.children?.[0]?.value===r)?.children?.[1]
if(!s)return{node:e,rest:t.slice(n)}
e=s}return{node:e,rest:[]}}#h(t,e){const{parent:n}=t
const r=n?.type==="array"&&!/[\r\n]/.test(this.#t.slice(n.offset,endOf(n)))
return this.#d(t.offset,endOf(t),r?JSON.stringify(e):this.#l(e,this.#f(t.offset)))}#c({children:t=[]},e,n,r){const s=t[e]??t.at(-1)
if(!s)return this
const i=this.#t.slice(0,s.offset)
const o=i.slice(i.trimEnd().length)
const a=/[\r\n]/.test(o)
const c=this.#f(s.offset)
const h=`${r===void 0?"":`${JSON.stringify(r)}: `}${a?this.#l(n,c):JSON.stringify(n)}`
const d=a?`,${this.#n}${c}`:", "
return e<t.length?this.#d(s.offset,s.offset,h+d,r===void 0):this.#d(endOf(s),endOf(s),d+h,r===void 0)}#f(t){const e=Math.max(this.#t.lastIndexOf("\n",t),this.#t.lastIndexOf("\r",t))+1
return/^[ \t]*/.exec(this.#t.slice(e,t))?.[0]??""}#l(t,e){return JSON.stringify(t,null,this.#r).replaceAll("\n",this.#n+e)}#d(t,e,n,r=false){this.#i&&=r
this.#s={start:Math.min(this.#s.start,t),end:Math.min(this.#s.end,this.#t.length-e)}
this.#t=this.#t.slice(0,t)+n+this.#t.slice(e)
return this}}function endOf(t){return t.offset+t.length}}),3856:(function(t,e,n){n.d(e,{k:()=>withLock})
var r=n(3024)
var s=n(8161)
var i=n(6760)
var o=n(3648)
var a=n(9438)
var c=n(8473)
const h=2e4
const d={retries:400,minTimeout:20,maxTimeout:150,randomize:true}
async function withLock(t,e){const n=`${(0,c.BC)(t.root)}.lock`
const l=t.privatePath(n)??(0,i.join)((0,s.tmpdir)(),`pmf-${n}`);(0,r.mkdirSync)((0,i.dirname)(l),{recursive:true})
const f=await(0,o.lock)(t.root,{lockfilePath:l,stale:h,retries:d}).catch(e=>{throw(0,a.$N)(e)==="ELOCKED"?new a.yo(`another pmf is still writing to ${t.root}. Try again when it has ended.`):e})
try{return await e()}finally{await f()}}}),803:(function(t,e,n){n.d(e,{a:()=>writeCache,x:()=>readCache})
var r=n(3024)
var s=n(6760)
function readCache(t,e){try{return t===void 0?void 0:e.safeParse(JSON.parse((0,r.readFileSync)(t,"utf8"))).data}catch{return}}function writeCache(t,e){if(t===void 0)return
try{const n=`${t}.${process.pid}`;(0,r.mkdirSync)((0,s.dirname)(t),{recursive:true});(0,r.writeFileSync)(n,JSON.stringify(e),{flag:"wx"});(0,r.renameSync)(n,t)}catch{}}}),7:(function(t,e,n){n.d(e,{$q:()=>commitsBetween,Py:()=>firstCommitDays,a6:()=>pathsInHistory,jJ:()=>incomingCommits})
var r=n(3024)
var s=n(6760)
var i=n(9341)
var o=n(9438)
var a=n(8128)
var c=n(3848)
var h=n(6895)
function commitsBetween(t,e,n,r){const s=r.map(t=>`:(literal)${t||"."}`)
const i=t.records(["log","-z","--reverse","--full-history","--no-follow","--format=%H %at %ct %P%n%B",n,`^${e}`,"--",...s])
return i.map(e=>{const[n="",r,s,...i]=e.split("\n",1).join().trim().split(" ")
if(i.length===0&&(0,h.fE)(t))throw new o.yo(`this shallow clone ends at ${(0,h.m_)(n)}, inside the range. Run git fetch --unshallow.`)
return{id:n,parents:i,authored:Number(r)*1e3,committed:Number(s)*1e3,message:e.slice(e.indexOf("\n")+1)}})}function incomingCommits(t,e){const read=t=>(0,r.existsSync)((0,s.join)(e,t))?(0,r.readFileSync)((0,s.join)(e,t),"utf8"):""
const ids=t=>(0,c.Sd)(e,t)
const n=[...ids("MERGE_HEAD"),...ids("CHERRY_PICK_HEAD"),...ids("REVERT_HEAD").map(t=>`${t}^`),...(0,r.existsSync)((0,s.join)(e,"rebase-merge"))?ids("REBASE_HEAD"):[],.../^commit (\w+)$/m.exec(read("SQUASH_MSG"))?.slice(1)??[]]
return n.flatMap(e=>(0,h.fq)(t,e)??[])}async function firstCommitDays(t,e,n){const i=new Map
if((0,r.existsSync)((0,s.join)(n,"shallow")))return i
const{ok:o,stdout:a}=await t.start(["log","-z","--no-follow","--relative","--name-status","--find-renames","--diff-filter=AR","--format=%as","--",`:(literal)${e||"."}`])
if(!o)return i
const c=a.toString().split("\0").reverse()
const h=new Map
const next=()=>c.pop()??""
for(let t="";c.length>0;){const e=next().trim()
if(/^\d/.test(e))t=e
else if(e){const n=next()
const r=e==="A"?n:next()
if(e==="A")i.set(h.get(r)??r,t)
else h.set(n,h.get(r)??r)}}return i}const d=30
function pathsInHistory(t,e,n){const r=[n,(0,a.Am)(n.map(i.yS)),(0,a.Am)(n.map(t=>t.split("/",1).join()))].find(t=>t.length<=d&&t.every(t=>/^[^\n\r]+$/.test(t)))
const s=[e,"--",...(r??[]).map(t=>`:(literal)${t}`),""].join("\n")
const o=["log","-z","--format=","--name-only","--relative","--no-renames","--no-follow","--diff-filter=A","--stdin"]
const{stdout:c}=t.attempt(o,{input:s})
const h=new Set
for(const t of c.toString().split("\0"))for(let e=t;e!=="";e=(0,i.yS)(e))h.add(e)
return new Set(n.filter(t=>h.has(t)))}}),3848:(function(t,e,n){n.d(e,{Kh:()=>revertedBetween,Sd:()=>idsIn,TI:()=>mergedSides,hF:()=>revertedBy})
var r=n(3024)
var s=n(6760)
var i=n(6895)
function idsIn(t,e){return(0,r.existsSync)((0,s.join)(t,e))?(0,r.readFileSync)((0,s.join)(t,e),"utf8").split("\n").filter(Boolean):[]}function revertedBy(t,e){const n=[...e.matchAll(/^\W*This reverts commit ([0-9a-f]{7,64})/gm)].map(([,e=""])=>(0,i.fq)(t,e))
return n.length===0&&/^Revert "|^Reverts \S*#\d/m.test(e)?[void 0]:n}function revertedBetween(t,e,n){const r=t.ask(["log","-z","--format=%B","-i","--grep=revert",n,`^${e}`,"--"])??""
return r.split("\0").flatMap(e=>revertedBy(t,e))}function mergedSides(t,e,n){const[r]=n===void 0?idsIn(e,"CHERRY_PICK_HEAD"):[]
if(r!==void 0){const e=(0,i.fq)(t,`${r}^`)
return e===void 0?[]:["HEAD",r].map(t=>({commit:t,fork:e}))}const[s="",...o]=n===void 0?["HEAD",...idsIn(e,"MERGE_HEAD")]:(0,i.fY)(t,n)
return o.flatMap(e=>{const n=(0,i.fe)(t,s,e)
return n===void 0?[]:[s,e].map(t=>({commit:t,fork:n}))})}}),6895:(function(t,e,n){n.d(e,{Fo:()=>requireCommit,fE:()=>isShallow,fY:()=>parentsOf,fe:()=>findMergeBase,fq:()=>findCommit,jh:()=>isCommitId,m_:()=>shortId,nh:()=>requireMergeBase,oD:()=>absentObjects})
var r=n(9438)
var s=n(4040)
function isCommitId(t){return/^(?:[0-9a-f]{40}|[0-9a-f]{64})$/.test(t)}function shortId(t){return t.slice(0,8)}function findCommit(t,e,n){return t.ask(["rev-parse","--verify","--quiet","--end-of-options",`${e}^{commit}`],n)}function requireCommit(t,e){const n=findCommit(t,e)
if(n===void 0||!isCommitId(n)){t.bytes(["rev-parse","--git-dir"])
throw new r.yo(`${(0,s.hD)(e)} names no commit in this repository. Check its spelling, or fetch it first.`)}return n}function parentsOf(t,e){const[n=""]=t.bytes(["cat-file","commit",e]).toString().split("\n\n",1)
return[...n.matchAll(/^parent (\w+)$/gm)].flatMap(t=>t[1]??[])}function findMergeBase(t,e,n){return t.ask(["merge-base","--end-of-options",e,n])}function requireMergeBase(t,e,n){const i=findMergeBase(t,e,n)
if(i!==void 0)return i
for(const r of[e,n])requireCommit(t,r)
const o=isShallow(t)?"This clone is shallow: run git fetch --unshallow.":"Name a base from the same history."
throw new r.yo(`${(0,s.hD)(e)} and ${(0,s.hD)(n)} have no merge base. ${o}`)}function isShallow(t){return t.ask(["rev-parse","--is-shallow-repository"])==="true"}function absentObjects(t,e){const n=t.bytes(["cat-file","--batch-check","--buffer"],{input:e.map(t=>`${t}\n`).join("")})
return new Set([...n.toString().matchAll(/^(\w+) missing$/gm)].flatMap(t=>t[1]??[]))}}),5839:(function(t,e,n){n.d(e,{b:()=>activeFeature,c:()=>h})
var r=n(8284)
var s=n(7275)
var i=n(9341)
var o=n(9438)
var a=n(2935)
var c=n(4100)
const h=".claude/active-feature"
function activeFeature(t){const e=t.features().filter(t=>!t.hasEnded)
const n=[t.read(h)?.text.trim(),(0,i.Vb)(t.repository.checkout?.git.ask(["symbolic-ref","--quiet","--short","HEAD"])??"")]
const d=n.find(t=>e.some(({subject:e})=>e===t))
if(d!==void 0)return d
const l=e.map(e=>{const n=t.log(e.subject)
const i=(0,r.aQ)((0,a.eB)((0,a.DD)(n&&(0,s.Z)(n).data?.events).at(-1)).timestamp)
return{name:e.subject,time:Math.max(i??0,(0,c.R)(e)??0),changed:t.modifiedAt(e.path)}})
const f=l.sort((t,e)=>e.time-t.time||e.changed-t.changed)[0]?.name
if(f===void 0)throw new o.yo("no feature is in progress. Name one with --feature, or start one with pmf new.")
return f}}),1245:(function(t,e,n){n.d(e,{G:()=>passGates,P:()=>addedFindings})
var r=n(416)
var s=n(5104)
var i=n(6471)
var o=n(7459)
var a=n(8128)
var c=n(6202)
var h=n(3732)
async function addedFindings({options:t,config:e},n,c){const h=(0,o.w)(t.repository,t.lookUpFor(e))
const d={checks:await(0,r.o)(),head:c,base:n,config:e,host:h,onlyChanged:true}
const l=[await(0,i.x)({...d,layer:"write"}),await(0,i.x)({...d,layer:"pr"})]
return(0,a.pD)(l.flatMap(s.FN),({file:t,message:e})=>`${t} ${e}`)}async function passGates(t,e){const n=await t.repository.workingTree()
const r=await addedFindings(t,n,(0,c.L)(n,e.writes))
const s=r.filter(({severity:t})=>t==="error")
if(s.length>0)throw new h.P(s)
return{...e,warnings:r.filter(({severity:t})=>t==="warning")}}}),7204:(function(t,e,n){n.d(e,{dQ:()=>lookUpEntry,gH:()=>planCacheEntry,v2:()=>cacheEntries})
var r=n(3547)
var s=n(8284)
var i=n(7275)
var o=n(7213)
var a=n(9341)
var c=n(9438)
var h=n(8473)
var d=n(2935)
var l=n(9175)
const f={L2:"_shared",L3:"_project"}
const hashOf=t=>(0,h.BC)(t.text)
function entryIn(t,e,n){const s=t.read((0,a.uJ)((0,r.S)(t.config).paths.cache,e,n))
if(!s)return[]
const{data:o,fault:c}=(0,i.Z)(s)
const h=Object.entries((0,d.eB)(o?.files)).find(([e,n])=>{const r=(0,a.ON)(e)
const s=r===void 0?void 0:t.read(r)
return!s||hashOf(s)!==n})
const l=e===f.L2?"L2":e===f.L3?"L3":"L1"
return[{key:(0,d.e1)(o?.key)??n.replace(/\.json$/,""),level:l,skill:l==="L1"?e:void 0,path:s.path,value:typeof o?.value==="string"?o.value:s.text,compressedView:(0,d.e1)(o?.compressed_view),stale:c?"it does not parse":h&&`${h[0]} has changed`}]}function cacheEntries(t,e){const n=(0,r.S)(t.config).paths.cache
const s=t.namesIn(n).filter(t=>!t.startsWith("_")&&!t.endsWith(".json")&&(e?.includes(t)??true))
return[...s,f.L2,f.L3].flatMap(e=>t.namesIn((0,a.uJ)(n,e)).flatMap(n=>n.endsWith(".json")&&!n.startsWith("_")?entryIn(t,e,n):[]))}function lookUpEntry(t,e,n){const r=cacheEntries(t,n===void 0?[]:[n]).filter(t=>t.key===e)
return{hit:r.find(({stale:t})=>t===void 0),stale:r.filter(({stale:t})=>t!==void 0)}}function planCacheEntry(t,{key:e,value:n,level:d,skill:u,files:p}){if(d==="L1"&&u===void 0)throw new c.yo("an L1 entry belongs to one skill. Name it with --skill.")
const m=d==="L1"?(0,l.r)(u??"","a skill"):f[d]
const v=e.toLowerCase().replace(/[^a-z\d]+/g,"-").replace(/^-|-$/g,"").slice(0,60)
const g=(0,a.uJ)((0,r.S)(t.config).paths.cache,m,`${v===e?v:`${v||"entry"}-${(0,h.BC)(e).slice(0,8)}`}.json`)
const y=t.read(g)
if(y&&(0,i.Z)(y).data?.key!==e)throw new c.yo(`${g} ${(0,i.Z)(y).fault?"does not parse":"was not written by pmf cache put"}, and was left as it is. Choose another key, or remove the file.`)
const w=p.map(e=>{const n=t.read(e)
if(!n||n.unreadable)throw new c.yo(`${e} ${n?.unreadable??"does not exist"}. Name files of the repository.`)
return[e,hashOf(n)]})
return{path:g,writes:new Map([[g,(0,o.y)({key:e,level:d,skill:u,created:(0,s.vE)(Date.now()),files:Object.fromEntries(w),value:n})]])}}}),1475:(function(t,e,n){n.d(e,{A6:()=>eventOf,Cd:()=>planEntry,D7:()=>planCacheHit,Rn:()=>withEvent,xK:()=>logWith})
var r=n(4343)
var s=n(8284)
var i=n(7213)
var o=n(3718)
var a=n(9438)
var c=n(2935)
var h=n(4040)
var d=n(8395)
var l=n(5478)
var f=n(9175)
const u=864e5
const p=d.Ikc({updated_at:d.lqM(d.L5J()),current_phase:d.lqM(d.L5J()),events:d.cl6(d.YOg(d.L5J()))})
function eventOf({eventType:t,phase:e,summary:n,artifacts:r=[],metrics:i={},actor:o,status:a="recorded",retroactiveReason:c,cacheHit:h},d){return{timestamp:(0,s.vE)(d),event_type:t,phase:e??null,summary:n,artifacts:r,metrics:i,actor:o,status:a,recording_mode:c===void 0?"contemporaneous":"retroactive",retroactive_reason:c,cache_hit:h&&{...h,skill:h.skill??null}}}function logWith(t,e,n,a){const c={...n,actor:n.actor??t.actor()}
const h=t.log(e)
const d=(0,r.Q2)(t.config,e)
const l=(0,s.vE)(Date.now())
if(!h)return new Map([[d,(0,i.y)({version:"1.0",feature:e,started_at:n.timestamp,updated_at:l,events:[c]})]])
const f=(0,o.C)(h,p)
const u=new i.q(h.bytes).add(["events"],c)
if(f.updated_at!==void 0)u.set(["updated_at"],l)
if(f.current_phase!==void 0&&a!==void 0)u.set(["current_phase"],a)
return new Map([[d,u.bytes]])}function withEvent(t,e,n,r){const s=eventOf({phase:e.writtenPhase?.text,...r},Date.now())
return{writes:new Map([...logWith(t,e.subject,s),[e.path,n.bytes]])}}function momentFor(t,e,n,r){const i=n===void 0?Date.now():(0,s.aQ)(n)
if(i===void 0)throw new a.yo(`${(0,h.hD)(n??"")} is not a time. Write it like 2026-05-04T09:30:00Z.`)
const d=Date.now()+u
if(i>d)throw new a.yo(`${(0,s.vE)(i)} is in the future. Give the time at which it happened.`)
const l=t.log(e)
const f=(l&&(0,o.C)(l,p).events)??[]
const m=f.map(t=>(0,s.aQ)((0,c.eB)(t).timestamp)??0)
const v=m.reduce((t,e)=>e>d?t:Math.max(t,e),0)
if(Math.floor(i/1e3)>=Math.floor(v/1e3)||r)return i
throw new a.yo(`${(0,s.vE)(i)} is before the log's last event, at ${(0,s.vE)(v)}. To record it anyway, add --retroactive and --retroactive-reason.`)}function planEntry(t,e,n,r){const s=!n.cacheHit&&!t.featureNames().includes(e)&&t.log((0,f.r)(e,"a feature"))!==void 0
const o=s?void 0:t.feature(e)
const a=o?.phases.some(({key:t})=>t===n.phase)
if(n.phase!==void 0&&o&&!a)(0,l.h)(n.phase,t.config)
const h=n.phase??o?.writtenPhase?.text
const d=eventOf({...n,phase:h,actor:n.actor??t.actor()},momentFor(t,e,r,n.retroactiveReason!==void 0))
const u=new Map(logWith(t,e,d))
if(n.cacheHit&&o){const t={timestamp:d.timestamp,...(0,c.eB)(d.cache_hit),event_type:n.eventType,phase:d.phase}
u.set(o.path,new i.q(o.file.bytes).add(["cache_hits"],t).bytes)}return{writes:u,event:d}}function planCacheHit(t,e,n){const r=n.type==="miss"
const s=r?`Nothing cached for ${n.key}.`:`Reused ${n.key} from ${n.level}.`
return planEntry(t,e,{eventType:r?"cache_miss":"cache_hit",summary:s,cacheHit:n})}}),5478:(function(t,e,n){n.d(e,{h:()=>requirePhase,o:()=>spellingIn})
var r=n(3547)
var s=n(2271)
var i=n(9438)
var o=n(4040)
const a=new Map([["implement","implementation"],["test","testing"],["docs","documentation"]])
function requirePhase(t,e){const n=(0,r.T)(e)
if(n.knows(t))return n.standardName(t)
throw new i.yo(`${(0,o.hD)(t)} is no phase.${(0,o.au)(t,n.standard)||` Use ${(0,o.KE)(n.standard)}.`}`)}function spellingIn(t,e){const n=[...t.phases,...t.timedPhases]
const r=[t.writtenPhase?.text??"",...n.map(({key:t})=>t)].map(s.AU)
const i=[...a.values()].some(t=>r.includes(t))
return n.find(t=>t.phase===e)?.key??(i?a.get(e):void 0)??e}}),9175:(function(t,e,n){n.d(e,{p:()=>RecordStore,r:()=>requireName})
var r=n(3024)
var s=n(6760)
var i=n(2345)
var o=n(4343)
var a=n(3547)
var c=n(196)
var h=n(7724)
var d=n(1861)
var l=n(7275)
var f=n(3718)
var u=n(3218)
var p=n(3977)
var m=n(3856)
var v=n(7184)
var g=n(9438)
var y=n(875)
var w=n(4040)
function requireName(t,e){if(/^[\p{L}\p{N}][\p{L}\p{N}._-]{0,99}$/u.test(t)&&!t.includes("..")&&!t.endsWith("."))return t
throw new g.yo(`${(0,w.hD)(t)} cannot be ${e}'s name. Use letters, digits, dots and hyphens, as in guest-checkout.`)}class RecordStore{options
config
actor=(0,y.R)(()=>this.repository.checkout?.git.ask(["config","user.name"])||"human_or_agent")
constructor(t,e){this.options=t
this.config=e}static async open(t){return new RecordStore(t,await(0,u.Fr)(t.repository,t.configFile))}static withDefaults(t){return new RecordStore(t,h.PV)}get repository(){return this.options.repository}async project(){return d.M.of(await this.repository.workingTree(),this.config)}read(t){return(0,v.S)(this.repository,t)}modifiedAt(t){return(0,r.statSync)((0,p.x)(this.repository,t)).mtimeMs}namesIn(t){const e=(0,p.x)(this.repository,t)
return(0,r.statSync)(e,{throwIfNoEntry:false})?.isDirectory()?(0,r.readdirSync)(e).filter(t=>!t.startsWith(".")).sort():[]}featureNames(){return this.namesIn((0,a.S)(this.config).paths.features).filter(t=>(0,r.existsSync)((0,s.join)(this.repository.root,(0,o.BQ)(this.config,t))))}feature(t){const e=this.featureNames()
const n=e.includes(t)?this.read((0,o.BQ)(this.config,t)):void 0
if(!n){requireName(t,"a feature")
throw new g.yo(`there is no feature ${(0,w.hD)(t)} in ${(0,a.S)(this.config).paths.features}.${(0,w.au)(t,e)||" pmf status lists them, and pmf new starts one."}`)}(0,f.C)(n,c.J)
return new i.Xj(n,(0,l.Z)(n).data??{},this.config)}features(){return this.featureNames().flatMap(t=>{const e=this.read((0,o.BQ)(this.config,t))
const n=e&&(0,l.Z)(e).data
return e&&n?new i.Xj(e,n,this.config):[]})}log(t){return this.read((0,o.Q2)(this.config,t))}change(t){return(0,m.k)(this.repository,async()=>{const e=await t();(0,v.o)(this.repository,e.writes)
return e})}}}),3732:(function(t,e,n){n.d(e,{P:()=>Refusal})
class Refusal extends Error{reasons
constructor(t){super(t.map(({message:t})=>t).join("; "))
this.reasons=t}}})}
