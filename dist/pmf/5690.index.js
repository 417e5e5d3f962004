"use strict"
exports.id=5690
exports.ids=[5690]
exports.modules={5690:(t,e,n)=>{n.r(e)
n.d(e,{register:()=>register})
var r=n(9438)
var s=n(3024)
var i=n(6760)
var o=n(7724)
var a=n(7862)
var c=n(2935)
var l=n(7157)
var f=n(3378)
var d=n(6460)
var h=n(7709)
const u="Run pmf hook install."
const m=["pr-integrity","write-time-check"]
const p=["integrity-cycle","framework-status-weekly"]
function installed(t,e,n){if(e==="current")return{part:t,state:"ok",detail:n}
return{part:t,state:e,detail:e==="missing"?"this clone does not have it":"it does not match this pmf or the configured paths",mend:u}}function workflow(t,e){const n=`workflow ${t}`
const r=new RegExp(String.raw`^[^#\n]*uses: *["']?(\S+)/${t}(?:\.ya?ml)?(?:@([^\s"']+))?`,"m")
const[s,i=""]=[...e].find(([,t])=>r.test(t))??[]
if(s===void 0)return{part:n,state:"missing",detail:"no workflow uses the action",mend:"Run pmf init."}
const[,o,f=""]=r.exec(i)??[]
const{value:h,error:u}=(0,a.h)(i)
if(u)return{part:n,state:"broken",detail:`${s} does not parse: ${u.reason}`,mend:"Correct it."}
if(o===d.X)return{part:n,state:"broken",detail:`${s} names the placeholder ${d.X}`,mend:"Write the repository that hosts your pmf."}
const p=l.x.split(".",1).join()
if(Number(/^v(\d+)/.exec(f)?.[1]??p)<Number(p))return{part:n,state:"outdated",detail:`${s} uses ${f}`,mend:`Write @v${p}.`}
const{on:g}=(0,c.eB)(h)
const y=(0,c.Gv)(g)?Object.keys(g):[g].flat()
return m.includes(t)&&!y.includes("merge_group")?{part:n,state:"outdated",detail:`${s} would stall a merge queue`,mend:"Add merge_group under on."}:{part:n,state:"ok",detail:s}}function diagnose(t){const e=(0,i.join)(t.repository.requireCheckout().top,".github/workflows")
const n=(0,s.existsSync)(e)?(0,s.readdirSync)(e).filter(t=>/\.ya?ml$/.test(t)):[]
const r=new Map(n.map(t=>[`.github/workflows/${t}`,(0,s.readFileSync)((0,i.join)(e,t),"utf8")]))
const a=t.repository.git.ask(["config","pmf.script"])
const c=a!==void 0&&!(0,s.existsSync)(a)
const orMoved=t=>t==="current"&&c?"outdated":t
return[installed("hook",orMoved((0,f.DG)(t.repository)),"checks each commit"),installed("merge driver",orMoved((0,h.SU)(t)),"merges states, logs and ledgers"),...[...m,...p].map(t=>({action:t,diagnosis:workflow(t,r)})).filter(({action:e,diagnosis:n})=>m.includes(e)||n.state!=="missing"||t.featureNames().length>0).map(({diagnosis:t})=>t),{part:"configuration",state:"ok",detail:t.config.isFromFile?t.config.at().file:`the defaults, since there is no ${o.g2}`}]}var g=n(9175)
var y=n(1428)
var w=n(832)
async function diagnosesOf(t,e){const n=t.runOptions(e)
n.repository.requireCheckout()
try{return diagnose(await g.p.open(n))}catch(t){if(!(t instanceof r.yo))throw t
return diagnose(g.p.withDefaults(n)).map(e=>e.part==="configuration"?{...e,state:"broken",detail:t.message.replace(/\.$/,""),mend:"Correct it there."}:e)}}function register(t,e){t.command("doctor").description("say what is missing or out of date among the hook, the merge driver, the workflows and the configuration").addOption((0,y.Ec)()).addOption((0,y.KJ)()).action(async t=>{const n=await diagnosesOf(e,t);(0,w.wV)(t,{parts:n},(0,w.tp)(n.map(({part:t,state:e,detail:n,mend:r})=>[e,t,r===void 0?n:`${n}. ${r}`])))
if(n.some(({state:t})=>t!=="ok"))process.exitCode=1})}},7213:(t,e,n)=>{n.d(e,{q:()=>JsonDocument,y:()=>jsonBytes})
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
return this.#l(n,nest(r))}add(t,e,n=1/0){const{node:r,rest:s}=this.#a(t)
return s.length===0&&r.type==="array"&&r.children?.length?this.#c(r,n,e):this.set(t,[e])}renameKey(t,e){const{node:n,rest:r}=this.#a(t)
const s=r.length===0?n.parent?.children?.[0]:void 0
return s?this.#l(s,e):this}remove(t){const{node:e,rest:n}=this.#a(t)
const r=e.parent?.type==="property"?e.parent:e
const s=r.parent
if(n.length>0||!s?.children)return this
const i=s.children.indexOf(r)
const[o,a]=[s.children[i-1],s.children[i+1]]
if(a)return this.#f(r.offset,a.offset,"")
return o?this.#f(endOf(o),endOf(r),""):this.#f(s.offset+1,endOf(s)-1,"")}#a(t){let e=(0,r.parseTree)(this.#t)
if(!e)throw new Error("JsonDocument was given text that is not JSON")
for(const[n,r]of t.entries()){const s=e.type==="array"?e.children?.[Number(r)]:e.children?.findLast(t=>t.children?.[0]?.value===r)?.children?.[1]
if(!s)return{node:e,rest:t.slice(n)}
e=s}return{node:e,rest:[]}}#l(t,e){const{parent:n}=t
const r=n?.type==="array"&&!/[\r\n]/.test(this.#t.slice(n.offset,endOf(n)))
return this.#f(t.offset,endOf(t),r?JSON.stringify(e):this.#d(e,this.#h(t.offset)))}#c({children:t=[]},e,n,r){const s=t[e]??t.at(-1)
if(!s)return this
const i=this.#t.slice(0,s.offset)
const o=i.slice(i.trimEnd().length)
const a=/[\r\n]/.test(o)
const c=this.#h(s.offset)
const l=`${r===void 0?"":`${JSON.stringify(r)}: `}${a?this.#d(n,c):JSON.stringify(n)}`
const f=a?`,${this.#n}${c}`:", "
return e<t.length?this.#f(s.offset,s.offset,l+f,r===void 0):this.#f(endOf(s),endOf(s),f+l,r===void 0)}#h(t){const e=Math.max(this.#t.lastIndexOf("\n",t),this.#t.lastIndexOf("\r",t))+1
return/^[ \t]*/.exec(this.#t.slice(e,t))?.[0]??""}#d(t,e){return JSON.stringify(t,null,this.#r).replaceAll("\n",this.#n+e)}#f(t,e,n,r=false){this.#i&&=r
this.#s={start:Math.min(this.#s.start,t),end:Math.min(this.#s.end,this.#t.length-e)}
this.#t=this.#t.slice(0,t)+n+this.#t.slice(e)
return this}}function endOf(t){return t.offset+t.length}},6895:(t,e,n)=>{n.d(e,{Fo:()=>requireCommit,fE:()=>isShallow,fY:()=>parentsOf,fe:()=>findMergeBase,fq:()=>findCommit,jh:()=>isCommitId,m_:()=>shortId,nh:()=>requireMergeBase,oD:()=>absentObjects})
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
return new Set([...n.toString().matchAll(/^(\w+) missing$/gm)].flatMap(t=>t[1]??[]))}},6460:(t,e,n)=>{n.d(e,{P:()=>starterFiles,X:()=>d})
var r=n(3024)
var s=n(6760)
var i=n(4343)
var o=n(7724)
var a=n(7213)
var c=n(2935)
var l=n(7157)
var f=n(6895)
const d="org/pmf"
const h=".claude/skills"
function defaultBranchOf(t){const exists=e=>["refs/heads","refs/remotes/origin"].some(n=>(0,f.fq)(t,`${n}/${e}`)!==void 0)
return t.ask(["symbolic-ref","--quiet","refs/remotes/origin/HEAD"])?.replace("refs/remotes/origin/","")??["main","master","trunk","develop"].find(exists)??t.ask(["symbolic-ref","--quiet","--short","HEAD"])}function starterFiles(t,{starter:e,actionRepo:n,withSkills:c}){const f=defaultBranchOf(t.repository.git)
const text=(...t)=>(0,r.readFileSync)((0,s.join)(e,...t),"utf8").replaceAll(d,n).replace(/(?<=branches: \[)main(?:, master)?(?=\])/,t=>f===void 0?t:/^[A-Za-z][\w./-]*$/.test(f)?f:JSON.stringify(f))
const u=t.repository.requireCheckout().prefix.replace(/\/$/,"")
const m=(0,r.readdirSync)((0,s.join)(e,"workflows")).map(t=>[`.github/workflows/${u&&`${u.replace(/\W+/g,"-")}-`}${t}`,Buffer.from(u?forFolder(text("workflows",t),u):text("workflows",t))])
const p=c?(0,r.readdirSync)((0,s.join)(e,"skills")):[]
const g=new Set([...p,...t.namesIn(h).filter(e=>t.read(`${h}/${e}/SKILL.md`)?.bytes.length)])
const y=Number(g.has("pm-workflow"))
const w={framework_version:l.x.replace(/\.\d+$/,""),description:"Which version of the PM Framework this repository follows, and how many skills it has.",structure:{hub_skills:y,spoke_skills:g.size-y,total_skills:g.size}}
const k=text("skill-routing.json")
const v=new Map([[t.config.isFromFile?t.config.at().file:o.g2,Buffer.from(text("pmf.yml"))],[(0,i.nk)(t.config,"manifest"),(0,a.y)(w)],[(0,i.nk)(t.config,"routing"),c?Buffer.from(k):routingFor(k,g)],...p.map(t=>[`${h}/${t}/SKILL.md`,Buffer.from(text("skills",t,"SKILL.md"))])])
return{workflows:new Map(m),records:v}}function forFolder(t,e){const n=e.replace(/\W+/g,"-")
return t.replace(/^name: .*/,t=>`${t} (${n})`).replace("group: pmf-",`group: pmf-${n}-`).replace(/^( +)- uses: \S+\/([\w-]+)@v7\n(?: +with:\n)?/m,(t,r,s)=>{const i=[`working-directory: ${JSON.stringify(e)}`,...s==="pr-integrity"?[`status-context: pm-framework/pr-integrity/${n}`]:[]]
return`${t.split("\n",1).join()}\n${r}  with:\n${i.map(t=>`${r}    ${t}\n`).join("")}`})}function routingFor(t,e){const n=(0,c.eB)(JSON.parse(t))
const r=Object.entries((0,c.eB)(n.phase_skills)).map(([t,n])=>[t,{...(0,c.eB)(n),skills:(0,c.DD)((0,c.eB)(n).skills).filter(t=>typeof t==="string"&&e.has(t))}])
return(0,a.y)({...n,phase_skills:Object.fromEntries(r),compressed_views:{}})}}}
