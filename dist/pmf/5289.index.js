"use strict"
exports.id=5289
exports.ids=[5289]
exports.modules={85289:(function(t,e,s){s.r(e)
s.d(e,{register:()=>register})
var n=s(84040)
var r=s(73024)
var o=s(76760)
var i=s(57975)
var a=s(93547)
var c=s(58284)
var d=s(49438)
var f=s(36188)
var h=s(66895)
var l=s(37414)
var u=s(33191)
const m=4e3
const p=process.platform==="win32"
function missingFor({requires:t},e){const s=p?["",".exe",".cmd",".bat"]:[""]
const places=t=>t.includes("/")?[(0,o.resolve)(e,t)]:(process.env.PATH??"").split(o.delimiter).map(e=>(0,o.join)(e,t))
return[...t.env.filter(t=>!process.env[t]).map(t=>`the variable ${t}`),...t.files.filter(t=>!(0,r.existsSync)((0,o.join)(e,t))).map(t=>`the file ${t}`),...t.commands.filter(t=>!places(t).some(t=>s.some(e=>(0,f.TV)(t+e)))).map(t=>`the command ${t}`)]}function execute({command:t,timeout_seconds:e},s,n){return new Promise((r,o)=>{const i=(0,f.cY)(t,s)
let[a,c]=["",false]
const stop=()=>{try{if(i.pid===void 0)return
if(!p)process.kill(-i.pid,"SIGKILL")
else if(i.exitCode===null)(0,f.mB)("taskkill",["/PID",String(i.pid),"/T","/F"])}catch{}}
const d=setTimeout(()=>{c=true
stop()},e*1e3)
process.once("SIGINT",stop).once("SIGTERM",stop)
for(const t of[i.stdout,i.stderr])t.setEncoding("utf8").on("data",t=>{n(t)
a=(a+t).slice(-2*m)})
const finish=()=>{r({code:i.exitCode,timedOut:c,tail:a})}
i.on("error",o).on("close",finish)
i.on("exit",()=>{clearTimeout(d)
process.off("SIGINT",stop).off("SIGTERM",stop)
stop()
setTimeout(finish,1e3).unref()})})}async function runSmoke(t,e,s,r){const{profiles:o}=(0,a.S)(t.config).smoke
const f=Object.hasOwn(o,e)?o[e]:void 0
if(!f)throw new d.yo(`there is no smoke profile ${(0,n.hD)(e)}.${(0,n.au)(e,Object.keys(o))||" Add it under smoke.profiles in .pmf.yml."}`);(0,u.ky)(t,e)
const{root:p,checkout:g}=t.repository
const v=Date.now()
const y={timestamp:(0,c.vE)(v),commit:(g&&(0,h.fq)(g.git,"HEAD"))??null,command:f.command}
const w=missingFor(f,p)
if(w.length>0)return{status:"blocked",...y,missing:w}
if(s)return{status:"planned",...y}
const k=(0,l.lA)(t)
const{code:x,timedOut:S,tail:O}=await execute(f,p,r)
const $=(0,l.lA)(t)
const b=k&&$&&[...k].every(([t,e])=>$.get(t)===e)?$:k
const A=f.requires.env.flatMap(t=>process.env[t]??[]).filter(t=>t.length>=4)
const E=A.reduce((t,e)=>t.replaceAll(e,"***"),(0,i.stripVTControlCharacters)(O)).slice(-m)
return{status:x===0?"passed":"failed",...y,code_hash:b&&(0,l.X7)(b),exit_code:x,timed_out:S,seconds:(Date.now()-v)/1e3,output_tail:E}}var g=s(11428)
var v=s(20485)
var y=s(90832)
function detailOf({status:t,missing:e=[],command:s,timed_out:r,exit_code:o,seconds:i=0}){if(t==="blocked")return`it lacks ${(0,n.KE)(e,"and")}`
if(t==="planned")return`it would run ${s}`
return r?"it ran out of time":`exit code ${o??"none"} after ${i} s`}function register(t,e){t.command("smoke").description("run a smoke test from .pmf.yml and store its result").argument("<profile>","a name under smoke.profiles in .pmf.yml").option("--dry-run","check the prerequisites and run nothing").addOption((0,g.Ec)()).addOption((0,g.KJ)()).action((t,s)=>(0,v.$)(e,s,async e=>{const n=await runSmoke(e,t,s.dryRun??false,t=>process.stderr.write(t))
await e.change(()=>(0,u.H0)(e,t,n))
const r=(0,u.Zz)(e,t);(0,y.wV)(s,{profile:t,...n,path:r},[`${t}: ${n.status}; ${detailOf(n)}. The evidence is in ${r}.`])
process.exitCode=n.status==="passed"||n.status==="planned"?0:1}))}}),20485:(function(t,e,s){s.d(e,{$:()=>withRecordStore})
var n=s(29175)
var r=s(23732)
var o=s(90832)
const i=3e3
const a={STATE_NO_CASE_STUDY_LINK:"Start one with pmf case-study, or add --case-study PATH or --no-case-study REASON.",CACHE_HITS_EMPTY_POST_V6:"Record a hit or a miss with pmf cache-hit, or add --no-cache-hits REASON.",TASK_LIE:"Use pmf task done or pmf task defer, or reopen the feature with pmf advance --to."}
async function withRecordStore(t,e,s){try{await s(await n.p.open(t.runOptions(e,i)))}catch(t){if(!(t instanceof r.P))throw t
const s=t.reasons.map(({code:t,message:e,hint:s})=>({code:t,message:e,hint:a[t]??s}))
process.exitCode=1
if(e.json)(0,o.Q2)({refused:true,findings:s});(0,o.Vg)("pmf: this was refused and nothing was written, since it would add these errors:")
for(const{code:t,message:e,hint:n}of s)(0,o.Vg)(`  ${t}: ${e}. ${n}`)}}}),98959:(function(t,e,s){s.d(e,{f:()=>a})
var n=s(28395)
var r=s(24867)
var o=s(46182)
var i=s(19983)
const a=(0,r.h)({paths:{snapshots:n.Rvf(o.Ae,".claude/integrity/snapshots")},keys:{ledger_branch:(0,i.WY)("The branch that takes the ledgers when the checked-out one is protected.",n.Rvf(o.Qq,"pmf/ledgers"))}})}),67213:(function(t,e,s){s.d(e,{q:()=>JsonDocument,y:()=>jsonBytes})
var n=s(99547)
var r=s(91796)
function jsonBytes(t){return Buffer.from(`${JSON.stringify(t,null,2)}\n`)}class JsonDocument{#t
#e
#s
#n
#r={start:1/0,end:1/0}
#o=true
#i
constructor(t){({text:this.#t,encoding:this.#e}=(0,r.D4)(t))
this.#i=this.#t.length
this.#s=/\r\n?|\n/.exec(this.#t)?.[0]??"\n"
this.#n=/[\r\n]([ \t]+)\S/.exec(this.#t)?.[1]??(this.#t.includes('"')?"":"  ")}get bytes(){return(0,r.lF)({text:this.#t,encoding:this.#e})}get edit(){const t=Math.min(this.#r.start,this.#i)
const e=Math.min(this.#r.end,this.#i-t)
return{start:t,end:this.#i-e,text:this.#t.slice(t,this.#t.length-e),isListItem:this.#o}}set(t,e){const{node:s,rest:n}=this.#a(t)
const[r,...o]=n
const nest=t=>t.reduceRight((t,e)=>({[e]:t}),e)
if(r!==void 0&&s.type==="object"&&s.children?.length)return this.#c(s,1/0,nest(o),String(r))
return this.#d(s,nest(n))}add(t,e,s=1/0){const{node:n,rest:r}=this.#a(t)
return r.length===0&&n.type==="array"&&n.children?.length?this.#c(n,s,e):this.set(t,[e])}renameKey(t,e){const{node:s,rest:n}=this.#a(t)
const r=n.length===0?s.parent?.children?.[0]:void 0
return r?this.#d(r,e):this}remove(t){const{node:e,rest:s}=this.#a(t)
const n=e.parent?.type==="property"?e.parent:e
const r=n.parent
if(s.length>0||!r?.children)return this
const o=r.children.indexOf(n)
const[i,a]=[r.children[o-1],r.children[o+1]]
if(a)return this.#f(n.offset,a.offset,"")
return i?this.#f(endOf(i),endOf(n),""):this.#f(r.offset+1,endOf(r)-1,"")}#a(t){let e=(0,n.parseTree)(this.#t)
if(!e)throw new Error("JsonDocument was given text that is not JSON")
for(const[s,n]of t.entries()){const r=e.type==="array"?e.children?.[Number(n)]:e.children?.findLast(t=>t.children?.[0]?.value===n)?.children?.[1]
if(!r)return{node:e,rest:t.slice(s)}
e=r}return{node:e,rest:[]}}#d(t,e){const{parent:s}=t
const n=s?.type==="array"&&!/[\r\n]/.test(this.#t.slice(s.offset,endOf(s)))
return this.#f(t.offset,endOf(t),n?JSON.stringify(e):this.#h(e,this.#l(t.offset)))}#c({children:t=[]},e,s,n){const r=t[e]??t.at(-1)
if(!r)return this
const o=this.#t.slice(0,r.offset)
const i=o.slice(o.trimEnd().length)
const a=/[\r\n]/.test(i)
const c=this.#l(r.offset)
const d=`${n===void 0?"":`${JSON.stringify(n)}: `}${a?this.#h(s,c):JSON.stringify(s)}`
const f=a?`,${this.#s}${c}`:", "
return e<t.length?this.#f(r.offset,r.offset,d+f,n===void 0):this.#f(endOf(r),endOf(r),f+d,n===void 0)}#l(t){const e=Math.max(this.#t.lastIndexOf("\n",t),this.#t.lastIndexOf("\r",t))+1
return/^[ \t]*/.exec(this.#t.slice(e,t))?.[0]??""}#h(t,e){return JSON.stringify(t,null,this.#n).replaceAll("\n",this.#s+e)}#f(t,e,s,n=false){this.#o&&=n
this.#r={start:Math.min(this.#r.start,t),end:Math.min(this.#r.end,this.#t.length-e)}
this.#t=this.#t.slice(0,t)+s+this.#t.slice(e)
return this}}function endOf(t){return t.offset+t.length}}),66895:(function(t,e,s){s.d(e,{Fo:()=>requireCommit,fE:()=>isShallow,fY:()=>parentsOf,fe:()=>findMergeBase,fq:()=>findCommit,jh:()=>isCommitId,m_:()=>shortId,nh:()=>requireMergeBase,oD:()=>absentObjects})
var n=s(49438)
var r=s(84040)
var o=s(88372)
function isCommitId(t){return/^(?:[0-9a-f]{40}|[0-9a-f]{64})$/.test(t)}function shortId(t){return t.slice(0,8)}function findCommit(t,e,s){return t.ask(["rev-parse","--verify","--quiet","--end-of-options",`${e}^{commit}`],s)}function requireCommit(t,e){const s=findCommit(t,e)
if(s===void 0||!isCommitId(s)){t.bytes(["rev-parse","--git-dir"])
throw new n.yo(`${(0,r.hD)(e)} names no commit in this repository. Check its spelling, or fetch it first.`)}return s}function parentsOf(t,e){const[s=""]=t.bytes(["cat-file","commit",e]).toString().split("\n\n",1)
return[...s.matchAll(/^parent (\w+)$/gm)].flatMap(t=>t[1]??[])}function findMergeBase(t,e,s){return t.ask(["merge-base","--end-of-options",e,s])}function requireMergeBase(t,e,s){const o=findMergeBase(t,e,s)
if(o!==void 0)return o
for(const n of[e,s])requireCommit(t,n)
const i=isShallow(t)?"This clone is shallow: run git fetch --unshallow.":"Name a base from the same history."
throw new n.yo(`${(0,r.hD)(e)} and ${(0,r.hD)(s)} have no merge base. ${i}`)}function isShallow(t){return t.ask(["rev-parse","--is-shallow-repository"])==="true"}function absentObjects(t,e){const s=t.bytes(["cat-file","--batch-check","--buffer"],{input:(0,o.tv)(e),env:o.ZZ})
return new Set([...s.toString().matchAll(/^(\w+) missing$/gm)].flatMap(t=>t[1]??[]))}}),5839:(function(t,e,s){s.d(e,{b:()=>activeFeature,c:()=>d})
var n=s(58284)
var r=s(47275)
var o=s(49341)
var i=s(49438)
var a=s(12935)
var c=s(44100)
const d=".claude/active-feature"
function activeFeature(t){const e=t.features().filter(t=>!t.hasEnded)
const s=[t.read(d)?.text.trim(),(0,o.Vb)(t.repository.checkout?.git.ask(["symbolic-ref","--quiet","--short","HEAD"])??"")]
const f=s.find(t=>e.some(({subject:e})=>e===t))
if(f!==void 0)return f
const h=e.map(e=>{const s=t.log(e.subject)
const o=(0,n.aQ)((0,a.eB)((0,a.DD)(s&&(0,r.Z)(s).data?.events).at(-1)).timestamp)
return{name:e.subject,time:Math.max(o??0,(0,c.R)(e)??0),changed:t.modifiedAt(e.path)}})
const l=h.sort((t,e)=>e.time-t.time||e.changed-t.changed)[0]?.name
if(l===void 0)throw new i.yo("no feature is in progress. Name one with --feature, or start one with pmf new.")
return l}}),37414:(function(t,e,s){s.d(e,{LT:()=>codeAt,X7:()=>hashOfCode,lA:()=>workingCode})
var n=s(73024)
var r=s(76760)
var o=s(47625)
var i=s(93547)
var a=s(87724)
var c=s(98959)
var d=s(33506)
var f=s(78473)
var h=s(78128)
var l=s(66895)
var u=s(5839)
function withoutRecords({config:t},e){const s=(0,d.k)([...Object.values((0,i.S)(t).paths),(0,c.f)(t).paths.snapshots,...o.q6.map(e=>(0,o.jW)(t,e,"*")),a.g2,u.c])
return new Map([...e].filter(([t])=>!s(t)))}const entryOf=t=>[t.slice(t.indexOf("\t")+1),/[0-9a-f]{40,}/.exec(t)?.[0]??""]
function workingCode(t){const e=t.repository.checkout?.git
if(!e)return
const s=new Map(e.records(["ls-files","--stage","-z"]).map(entryOf))
const o=[...withoutRecords(t,e.records(["ls-files","-z","--modified","--others","--exclude-standard"]).map(t=>[t,""])).keys()]
const i=o.filter(t=>(0,n.lstatSync)((0,r.join)(e.folder,t),{throwIfNoEntry:false})?.isFile())
for(const t of o)if(!(0,n.lstatSync)((0,r.join)(e.folder,t),{throwIfNoEntry:false}))s.delete(t)
for(const t of(0,h.VN)(i,100)){const n=e.bytes(["hash-object","--",...t]).toString().split("\n")
t.forEach((t,e)=>s.set(t,n[e]??""))}return withoutRecords(t,s)}function codeAt(t,e){const s=t.repository.checkout?.git
const n=s&&(0,l.fq)(s,e)
return s&&n!==void 0?withoutRecords(t,s.records(["ls-tree","-r","-z",n]).map(entryOf)):void 0}const hashOfCode=t=>(0,f.BC)([...t].map(t=>t.join(" ")).sort().join("\0"))}),23732:(function(t,e,s){s.d(e,{P:()=>Refusal})
class Refusal extends Error{reasons
constructor(t){super(t.map(({message:t})=>t).join("; "))
this.reasons=t}}}),33191:(function(t,e,s){s.d(e,{H0:()=>planEvidence,Zz:()=>evidencePath,ky:()=>runsOf,q6:()=>requireSmokePasses})
var n=s(93547)
var r=s(58284)
var o=s(67213)
var i=s(49341)
var a=s(93718)
var c=s(28395)
var d=s(37414)
var f=s(23732)
const h=72
const l=5*6e4
const u=c.Ikc({runs:c.YOg(c.Ikc({status:c.YjP(),timestamp:c.YjP(),command:c.lqM(c.L5J()),commit:c.lqM(c.L5J()),code_hash:c.lqM(c.L5J())}))})
function evidencePath({config:t},e){return(0,i.uJ)((0,n.S)(t).paths.smoke,`${e}.json`)}function runsOf(t,e){const s=t.read(evidencePath(t,e))
return s?(0,a.C)(s,u).runs:[]}function planEvidence(t,e,s){runsOf(t,e)
const n=evidencePath(t,e)
const r=t.read(n)?.bytes??(0,o.y)({version:"1.0",profile:e,runs:[]})
return{writes:new Map([[n,new o.q(r).add(["runs"],s).bytes]])}}function ranOnPresentCode(t,{code_hash:e,commit:s}){const n=(0,d.lA)(t)
if(!n||e===void 0&&typeof s!=="string")return true
const r=e===void 0&&typeof s==="string"?(0,d.LT)(t,s):void 0
return(0,d.X7)(n)===(r?(0,d.X7)(r):e)}function requireSmokePasses(t){const e=(0,n.S)(t.config).smoke.before_merge.flatMap(e=>{const s=(0,n.S)(t.config).smoke.profiles[e]?.command
const o=runsOf(t,e).findLast(({status:t,command:e=s})=>e===s&&(t==="passed"||t==="failed"))
const i=Date.now()-((0,r.aQ)(o?.timestamp)??0)
const a=o?.status==="passed"&&i<=h*36e5&&i>=-l
if(a&&ranOnPresentCode(t,o))return[]
const c=o?.status==="failed"?"failed in its last run":`has no pass from the last ${h} hours`
const d=`the smoke profile ${e} ${a?"passed on other code than there is now":c}`
return{code:"SMOKE_PASS_MISSING",message:d,hint:`Run pmf smoke ${e}.`}})
if(e.length>0)throw new f.P(e)}})}
