"use strict"
exports.id=6184
exports.ids=[6184]
exports.modules={485:(t,e,n)=>{n.d(e,{$:()=>withRecordStore})
var s=n(9175)
var r=n(3732)
var i=n(832)
const o=3e3
const a={STATE_NO_CASE_STUDY_LINK:"Start one with pmf case-study, or add --case-study PATH or --no-case-study REASON.",CACHE_HITS_EMPTY_POST_V6:"Record a hit or a miss with pmf cache-hit, or add --no-cache-hits REASON.",TASK_LIE:"Use pmf task done or pmf task defer, or reopen the feature with pmf advance --to."}
async function withRecordStore(t,e,n){try{await n(await s.p.open(t.runOptions(e,o)))}catch(t){if(!(t instanceof r.P))throw t
const n=t.reasons.map(({code:t,message:e,hint:n})=>({code:t,message:e,hint:a[t]??n}))
process.exitCode=1
if(e.json)(0,i.Q2)({refused:true,findings:n});(0,i.Vg)("pmf: a gate would reject this, so nothing was written.")
for(const{code:t,message:e,hint:s}of n)(0,i.Vg)(`  ${t}: ${e}. ${s}`)}}},9309:(t,e,n)=>{n.d(e,{$L:()=>isDone,Is:()=>isSettled,nT:()=>isOpen})
const words=t=>new Set(t.split(" "))
const s=words("done complete completed")
const r=words("done complete completed deferred skipped not_needed cancelled canceled")
const i=words("pending in_progress open queued todo to_do not_started failed failing wip planned in_review review needs_review ready started doing active backlog new paused on_hold reopened incomplete not_done draft")
const o=/_(?:part|pending|await|wait|need|except|but|not|un|fail|block)/
function isDone({status:t}){return s.has(t)}function isSettled({status:t}){return[...r].some(e=>t===e||t.startsWith(`${e}_`)&&!o.test(t.slice(e.length)))}function isOpen({status:t}){return i.has(t)||t.includes("blocked")}},5104:(t,e,n)=>{n.d(e,{FN:()=>newFindings,WE:()=>passes,aZ:()=>narrowedTo,on:()=>oldFindings})
var s=n(9341)
var r=n(8128)
function newFindings(t){return t.findings.filter(t=>t.status!=="existing")}function oldFindings(t){return t.findings.filter(t=>t.status==="existing")}function passes(t,e){const n={never:[],error:["error"],warning:["error","warning"]}
return!newFindings(t).some(t=>n[e].includes(t.severity))}function narrowedTo(t,e){const isAbout=({file:t,origin:e},n)=>(0,s.FK)(t,n)||(0,s.FK)(e,n)
const isWanted=t=>e.some(e=>isAbout(t,e))
const n=(0,r.Am)(t.tallies.flatMap(t=>[...t.paths]))
const i=[...t.findings,...t.resolved??[]]
const o=e.filter(t=>!n.some(e=>(0,s.FK)(e,t))&&!i.some(e=>isAbout(e,t)))
const a=t.layer==="write"?"the change leaves it alone":"git ignores it"
return{...t,findings:t.findings.filter(isWanted),resolved:t.resolved?.filter(isWanted),notes:[...t.notes,...o.map(t=>`${t||"."} was not checked: no rule applies to it, or ${a}.`)],isUnrelated:t.isUnrelated&&o.length===0}}},7213:(t,e,n)=>{n.d(e,{q:()=>JsonDocument,y:()=>jsonBytes})
var s=n(9547)
var r=n(1796)
function jsonBytes(t){return Buffer.from(`${JSON.stringify(t,null,2)}\n`)}class JsonDocument{#t
#e
#n
#s
#r={start:1/0,end:1/0}
#i=true
#o
constructor(t){({text:this.#t,encoding:this.#e}=(0,r.D4)(t))
this.#o=this.#t.length
this.#n=/\r\n?|\n/.exec(this.#t)?.[0]??"\n"
this.#s=/[\r\n]([ \t]+)\S/.exec(this.#t)?.[1]??(this.#t.includes('"')?"":"  ")}get bytes(){return(0,r.lF)({text:this.#t,encoding:this.#e})}get edit(){const t=Math.min(this.#r.start,this.#o)
const e=Math.min(this.#r.end,this.#o-t)
return{start:t,end:this.#o-e,text:this.#t.slice(t,this.#t.length-e),isListItem:this.#i}}set(t,e){const{node:n,rest:s}=this.#a(t)
const[r,...i]=s
const nest=t=>t.reduceRight((t,e)=>({[e]:t}),e)
if(r!==void 0&&n.type==="object"&&n.children?.length)return this.#c(n,1/0,nest(i),String(r))
return this.#f(n,nest(s))}add(t,e,n=1/0){const{node:s,rest:r}=this.#a(t)
return r.length===0&&s.type==="array"&&s.children?.length?this.#c(s,n,e):this.set(t,[e])}renameKey(t,e){const{node:n,rest:s}=this.#a(t)
const r=s.length===0?n.parent?.children?.[0]:void 0
return r?this.#f(r,e):this}remove(t){const{node:e,rest:n}=this.#a(t)
const s=e.parent?.type==="property"?e.parent:e
const r=s.parent
if(n.length>0||!r?.children)return this
const i=r.children.indexOf(s)
const[o,a]=[r.children[i-1],r.children[i+1]]
if(a)return this.#d(s.offset,a.offset,"")
return o?this.#d(endOf(o),endOf(s),""):this.#d(r.offset+1,endOf(r)-1,"")}#a(t){let e=(0,s.parseTree)(this.#t)
if(!e)throw new Error("JsonDocument was given text that is not JSON")
for(const[n,s]of t.entries()){const r=e.type==="array"?e.children?.[Number(s)]:e.children?.findLast(t=>t.children?.[0]?.value===s)?.children?.[1]
if(!r)return{node:e,rest:t.slice(n)}
e=r}return{node:e,rest:[]}}#f(t,e){const{parent:n}=t
const s=n?.type==="array"&&!/[\r\n]/.test(this.#t.slice(n.offset,endOf(n)))
return this.#d(t.offset,endOf(t),s?JSON.stringify(e):this.#l(e,this.#u(t.offset)))}#c({children:t=[]},e,n,s){const r=t[e]??t.at(-1)
if(!r)return this
const i=this.#t.slice(0,r.offset)
const o=i.slice(i.trimEnd().length)
const a=/[\r\n]/.test(o)
const c=this.#u(r.offset)
const f=`${s===void 0?"":`${JSON.stringify(s)}: `}${a?this.#l(n,c):JSON.stringify(n)}`
const d=a?`,${this.#n}${c}`:", "
return e<t.length?this.#d(r.offset,r.offset,f+d,s===void 0):this.#d(endOf(r),endOf(r),d+f,s===void 0)}#u(t){const e=Math.max(this.#t.lastIndexOf("\n",t),this.#t.lastIndexOf("\r",t))+1
return/^[ \t]*/.exec(this.#t.slice(e,t))?.[0]??""}#l(t,e){return JSON.stringify(t,null,this.#s).replaceAll("\n",this.#n+e)}#d(t,e,n,s=false){this.#i&&=s
this.#r={start:Math.min(this.#r.start,t),end:Math.min(this.#r.end,this.#t.length-e)}
this.#t=this.#t.slice(0,t)+n+this.#t.slice(e)
return this}}function endOf(t){return t.offset+t.length}},7:(t,e,n)=>{n.d(e,{$q:()=>commitsBetween,Py:()=>firstCommitDays,a6:()=>pathsInHistory,jJ:()=>incomingCommits})
var s=n(3024)
var r=n(6760)
var i=n(9341)
var o=n(9438)
var a=n(8128)
var c=n(3848)
var f=n(6895)
function commitsBetween(t,e,n,s){const r=s.map(t=>`:(literal)${t||"."}`)
const i=t.records(["log","-z","--reverse","--full-history","--no-follow","--format=%H %at %ct %P%n%B",n,`^${e}`,"--",...r])
return i.map(e=>{const[n="",s,r,...i]=e.split("\n",1).join().trim().split(" ")
if(i.length===0&&(0,f.fE)(t))throw new o.yo(`this shallow clone ends at ${(0,f.m_)(n)}, inside the range. Run git fetch --unshallow.`)
return{id:n,parents:i,authored:Number(s)*1e3,committed:Number(r)*1e3,message:e.slice(e.indexOf("\n")+1)}})}function incomingCommits(t,e){const read=t=>(0,s.existsSync)((0,r.join)(e,t))?(0,s.readFileSync)((0,r.join)(e,t),"utf8"):""
const ids=t=>(0,c.Sd)(e,t)
const n=[...ids("MERGE_HEAD"),...ids("CHERRY_PICK_HEAD"),...ids("REVERT_HEAD").map(t=>`${t}^`),...(0,s.existsSync)((0,r.join)(e,"rebase-merge"))?ids("REBASE_HEAD"):[],.../^commit (\w+)$/m.exec(read("SQUASH_MSG"))?.slice(1)??[]]
return n.flatMap(e=>(0,f.fq)(t,e)??[])}async function firstCommitDays(t,e,n){const i=new Map
if((0,s.existsSync)((0,r.join)(n,"shallow")))return i
const{ok:o,stdout:a}=await t.start(["log","-z","--no-follow","--relative","--name-status","--find-renames","--diff-filter=AR","--format=%as","--",`:(literal)${e||"."}`])
if(!o)return i
const c=a.toString().split("\0").reverse()
const f=new Map
const next=()=>c.pop()??""
for(let t="";c.length>0;){const e=next().trim()
if(/^\d/.test(e))t=e
else if(e){const n=next()
const s=e==="A"?n:next()
if(e==="A")i.set(f.get(s)??s,t)
else f.set(n,f.get(s)??s)}}return i}const d=30
function pathsInHistory(t,e,n){const s=[n,(0,a.Am)(n.map(i.yS)),(0,a.Am)(n.map(t=>t.split("/",1).join()))].find(t=>t.length<=d&&t.every(t=>/^[^\n\r]+$/.test(t)))
const r=[e,"--",...(s??[]).map(t=>`:(literal)${t}`),""].join("\n")
const o=["log","-z","--format=","--name-only","--relative","--no-renames","--no-follow","--diff-filter=A","--stdin"]
const{stdout:c}=t.attempt(o,{input:r})
const f=new Set
for(const t of c.toString().split("\0"))for(let e=t;e!=="";e=(0,i.yS)(e))f.add(e)
return new Set(n.filter(t=>f.has(t)))}},3848:(t,e,n)=>{n.d(e,{Kh:()=>revertedBetween,Sd:()=>idsIn,TI:()=>mergedSides,hF:()=>revertedBy})
var s=n(3024)
var r=n(6760)
var i=n(6895)
function idsIn(t,e){return(0,s.existsSync)((0,r.join)(t,e))?(0,s.readFileSync)((0,r.join)(t,e),"utf8").split("\n").filter(Boolean):[]}function revertedBy(t,e){const n=[...e.matchAll(/^\W*This reverts commit ([0-9a-f]{7,64})/gm)].map(([,e=""])=>(0,i.fq)(t,e))
return n.length===0&&/^Revert "|^Reverts \S*#\d/m.test(e)?[void 0]:n}function revertedBetween(t,e,n){const s=t.ask(["log","-z","--format=%B","-i","--grep=revert",n,`^${e}`,"--"])??""
return s.split("\0").flatMap(e=>revertedBy(t,e))}function mergedSides(t,e,n){const[s]=n===void 0?idsIn(e,"CHERRY_PICK_HEAD"):[]
if(s!==void 0){const e=(0,i.fq)(t,`${s}^`)
return e===void 0?[]:["HEAD",s].map(t=>({commit:t,fork:e}))}const[r="",...o]=n===void 0?["HEAD",...idsIn(e,"MERGE_HEAD")]:(0,i.fY)(t,n)
return o.flatMap(e=>{const n=(0,i.fe)(t,r,e)
return n===void 0?[]:[r,e].map(t=>({commit:t,fork:n}))})}},6895:(t,e,n)=>{n.d(e,{Fo:()=>requireCommit,fE:()=>isShallow,fY:()=>parentsOf,fe:()=>findMergeBase,fq:()=>findCommit,jh:()=>isCommitId,m_:()=>shortId,nh:()=>requireMergeBase,oD:()=>absentObjects})
var s=n(9438)
var r=n(4040)
function isCommitId(t){return/^(?:[0-9a-f]{40}|[0-9a-f]{64})$/.test(t)}function shortId(t){return t.slice(0,8)}function findCommit(t,e,n){return t.ask(["rev-parse","--verify","--quiet","--end-of-options",`${e}^{commit}`],n)}function requireCommit(t,e){const n=findCommit(t,e)
if(n===void 0||!isCommitId(n)){t.bytes(["rev-parse","--git-dir"])
throw new s.yo(`${(0,r.hD)(e)} names no commit in this repository. Check its spelling, or fetch it first.`)}return n}function parentsOf(t,e){const[n=""]=t.bytes(["cat-file","commit",e]).toString().split("\n\n",1)
return[...n.matchAll(/^parent (\w+)$/gm)].flatMap(t=>t[1]??[])}function findMergeBase(t,e,n){return t.ask(["merge-base","--end-of-options",e,n])}function requireMergeBase(t,e,n){const i=findMergeBase(t,e,n)
if(i!==void 0)return i
for(const s of[e,n])requireCommit(t,s)
const o=isShallow(t)?"This clone is shallow: run git fetch --unshallow.":"Name a base from the same history."
throw new s.yo(`${(0,r.hD)(e)} and ${(0,r.hD)(n)} have no merge base. ${o}`)}function isShallow(t){return t.ask(["rev-parse","--is-shallow-repository"])==="true"}function absentObjects(t,e){const n=t.bytes(["cat-file","--batch-check","--buffer"],{input:e.map(t=>`${t}\n`).join("")})
return new Set([...n.toString().matchAll(/^(\w+) missing$/gm)].flatMap(t=>t[1]??[]))}},1030:(t,e,n)=>{n.d(e,{Mc:()=>taskCountOf,Qb:()=>complexityUnits,R_:()=>planFactor,et:()=>factorsOf})
var s=n(2271)
var r=n(7213)
var i=n(9438)
var o=n(8128)
var a=n(2935)
const c={feature:1,enhancement:.8,fix:.5,chore:.3,refactor:.9,framework:.9}
const f=[[/redesign|full/,.25],[/interaction/,.2],[/layout/,.15],[/text|copy/,.1]]
const d=.15
const l=[{factor:"auth_external",value:.5,names:/(?:^|_)(?:auth|external)(?:_|$)/},{factor:"runtime_testing",value:.4,names:/runtime/},{factor:"cross_feature",value:.2,names:/cross_feature/},{factor:"architectural_novelty",value:.2,names:/novel|first_of_kind/}]
function declaredFactor(t){const[,e,n]=/^([^:]{1,200}):\s*([+-]?(?:\d+(?:\.\d+)?|\.\d+))/.exec((0,a.e1)(t)??"")??[]
const r=n===void 0?(0,a.i)((0,a.eB)(t).value):Number(n)
const i=e?.trim()??(0,a.e1)((0,a.eB)(t).factor)??"unnamed"
return r===void 0||(0,s.AU)(i)==="base"?void 0:{factor:i,value:r}}function derivedFactors(t){const stepped=(t,e)=>e.findLast(([e])=>((0,a.i)(t)??0)>=e)?.[1]??0
const e=(0,a.DD)(t.design_iteration_details).map(t=>{const{scope:e,type:n,kind:r}=(0,a.eB)(t)
return f.find(([i])=>i.test((0,s.AU)((0,a.e1)(t)??(0,a.e1)(e??n??r)??"")))?.[1]??d})
const n=[...Object.keys(t).filter(e=>t[e]===true),...(0,a.DD)(t.factors_applied).flatMap(t=>(0,a.e1)(t)??[])].map(s.AU)
return[{factor:"ui",value:stepped(t.view_count,[[1,.15],[2,.3],[4,.45]])},{factor:"design_iteration",value:e.length>0?(0,o.cz)(e):((0,a.i)(t.design_iteration_rounds)??0)*d},{factor:"new_model",value:stepped(t.new_types_count,[[1,.1],[3,.2],[6,.3]])},...l.filter(({names:t})=>n.some(e=>t.test(e))).map(({factor:t,value:e})=>({factor:t,value:e}))].filter(({value:t})=>t>0)}function factorsOf({data:t}){const e=(0,a.eB)(t.complexity)
const n=(0,a.DD)(e.factors_applied).flatMap(t=>declaredFactor(t)??[])
return n.length>0?n:derivedFactors(e)}function taskCountOf(t){return t.tasks.length||((0,a.i)((0,a.fK)(t.data,["tasks","total"]))??0)}function complexityUnits(t){if(!t.workType)return{reason:"the feature has no known work type"}
if(taskCountOf(t)<=0)return{reason:"the feature has no tasks"}
const e=taskCountOf(t)*c[t.workType]*(1+(0,o.cz)(factorsOf(t).map(({value:t})=>t)))
return e>0?e:{reason:"the factors add up to -1 or less"}}function planFactor(t,e,n,o){const c=n??l.find(({factor:t})=>t===(0,s.AU)(e))?.value
if(c===void 0)throw new i.yo(`the factor ${e} needs a value, such as 0.3. Only ${l.map(({factor:t})=>t).join(", ")} have a fixed one.`)
const f=["complexity","factors_applied"]
const d=(0,a.DD)((0,a.fK)(t.data,f)).findIndex(t=>(0,s.AU)(declaredFactor(t)?.factor??"")===(0,s.AU)(e))
const u=new r.q(t.file.bytes)
if((0,a.fK)(t.data,["complexity","cu_version"])===void 0)u.set(["complexity","cu_version"],2)
const h={factor:e,value:c,reason:o}
return{factor:h,writes:new Map([[t.path,(d<0?u.add(f,h):u.set([...f,d],h)).bytes]])}}},1245:(t,e,n)=>{n.d(e,{G:()=>passGates})
var s=n(77)
var r=n(5104)
var i=n(6471)
var o=n(7459)
var a=n(8128)
var c=n(6202)
var f=n(3732)
async function passGates({options:t,config:e},n){const d=await t.repository.workingTree()
const l={checks:await(0,s.o)(),head:(0,c.L)(d,n.writes),base:d,config:e,host:(0,o.w)(t.repository,t.lookUpFor(e)),onlyChanged:true}
const u=[await(0,i.x)({...l,layer:"write"}),await(0,i.x)({...l,layer:"pr"})]
const h=u.flatMap(r.FN).filter(({severity:t})=>t==="error")
if(h.length>0)throw new f.P((0,a.pD)(h,({message:t})=>t))
return n}},3732:(t,e,n)=>{n.d(e,{P:()=>Refusal})
class Refusal extends Error{reasons
constructor(t){super(t.map(({message:t})=>t).join("; "))
this.reasons=t}}}}
