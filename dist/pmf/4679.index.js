"use strict"
exports.id=4679
exports.ids=[4679]
exports.modules={4679:(t,e,r)=>{r.r(e)
r.d(e,{register:()=>register})
var n=r(3024)
var s=r(6760)
var o=r(7184)
var i=r(8089)
var a=r(9014)
var c=r(9739)
var h=r(6460)
var l=r(8179)
var f=r(8316)
var d=r(1428)
var p=r(485)
var m=r(3030)
var u=r(832)
function repositoryName(t){if(!(0,a.o)(t))throw new l.Di("Write it as OWNER/NAME.")
return t}function register(t,e){t.command("init").description("add the workflows, the hook, a configuration and the skills; it overwrites nothing").option("--action-repo <owner/name>","where your copy of pmf is hosted",repositoryName,h.X).option("--no-skills","leave the eleven skills out").option("--here","make this folder a project of its own, instead of setting up the one around it").option("--dry-run","say what would be written").addOption((0,d.Ec)()).addHelpText("after",(0,d.K1)({"pmf init --action-repo acme/pmf":"set this repository up"})).action(t=>(0,p.$)(t.here?new m.N(()=>e.resolve("."),true):e,t,r=>{const{repository:a}=r
const l=(0,f.rl)()
const{workflows:d,records:p}=(0,h.P)(r,{starter:(0,s.join)((0,s.dirname)(l.script),"starter"),actionRepo:t.actionRepo,withSkills:t.skills})
const m=[{home:i.L.at(a.requireCheckout().top),files:d},{home:a,files:p}]
const g=m.flatMap(({home:t,files:e})=>[...e].map(([e,r])=>({home:t,path:e,bytes:r,displayPath:(0,s.relative)(a.root,(0,s.join)(t.root,e)).replaceAll("\\","/"),existing:(0,o.S)(t,e)})))
const y=g.filter(({existing:t})=>!t)
const w=(0,c.db)(r,l,t.dryRun)
if(!t.dryRun)for(const{home:t,path:e,bytes:r}of y)(0,o.o)(t,new Map([[e,r]]))
const v=y.some(({path:t})=>t.endsWith("/SKILL.md"))?g.filter(({path:t,existing:e,bytes:r})=>t.endsWith(".json")&&e?.bytes.equals(r)===false):[]
const k=t.actionRepo===h.X&&y.some(({path:t})=>d.has(t));(0,u.wV)(t,{dry_run:t.dryRun??false,created:y.map(({displayPath:t})=>t),kept:g.flatMap(({displayPath:t,existing:e})=>e?t:[]),hook:w},[...(0,n.realpathSync)(e.resolve("."))===a.root?[]:[`This sets up ${a.root}, the root of the project around this folder. For the folder alone, add --here.`],...g.map(({displayPath:e,existing:r})=>`${r?"Kept":t.dryRun?"Would create":"Created"} ${e}`),...t.dryRun&&w.outcome==="installed"?[`Would install the commit hook in ${w.path}.`]:(0,f.nQ)(w),...v.map(({displayPath:t})=>`${t} may not know of the new skills. Edit it, or remove it and run pmf init again.`),...k?[`Replace ${h.X} in the workflows with the repository that hosts your pmf, or GitHub will not find the actions.`]:[],...t.dryRun||y.length===0?[]:["Commit these files, then start a feature: pmf new NAME --type feature"]])}))}},8316:(t,e,r)=>{r.d(e,{nQ:()=>describeHookChange,rl:()=>thisInstallation,se:()=>remindOfHook})
var n=r(3024)
var s=r(9739)
var o=r(832)
function thisInstallation(){return{node:process.execPath,script:(0,n.realpathSync)(process.argv[1]??"")}}function describeHookChange({path:t,outcome:e,setAside:r,manager:n,steps:s=[]}){const o={installed:`Installed the commit hook in ${t}.`,unchanged:`The commit hook is already in ${t}.`,removed:`Removed pmf from ${t}.`,absent:`pmf is not in ${t}.`}
return[o[e],...r?[`The hook that was there is now ${r}, and runs after pmf as it did before.`]:[],...n&&e==="installed"?[`${n} runs it from there, so commit what has changed.`]:[],...s]}function remindOfHook(t){if(t.options.cache?.isCi!==true&&(0,s.u$)(t))(0,o.Vg)("pmf: this clone has no commit hook or merge driver yet. Run pmf hook install.")}},485:(t,e,r)=>{r.d(e,{$:()=>withRecordStore})
var n=r(9175)
var s=r(3732)
var o=r(832)
const i=3e3
const a={STATE_NO_CASE_STUDY_LINK:"Start one with pmf case-study, or add --case-study PATH or --no-case-study REASON.",CACHE_HITS_EMPTY_POST_V6:"Record a hit or a miss with pmf cache-hit, or add --no-cache-hits REASON.",TASK_LIE:"Use pmf task done or pmf task defer, or reopen the feature with pmf advance --to."}
async function withRecordStore(t,e,r){try{await r(await n.p.open(t.runOptions(e,i)))}catch(t){if(!(t instanceof s.P))throw t
const r=t.reasons.map(({code:t,message:e,hint:r})=>({code:t,message:e,hint:a[t]??r}))
process.exitCode=1
if(e.json)(0,o.Q2)({refused:true,findings:r});(0,o.Vg)("pmf: a gate would reject this, so nothing was written.")
for(const{code:t,message:e,hint:n}of r)(0,o.Vg)(`  ${t}: ${e}. ${n}`)}}},7213:(t,e,r)=>{r.d(e,{q:()=>JsonDocument,y:()=>jsonBytes})
var n=r(9547)
var s=r(1796)
function jsonBytes(t){return Buffer.from(`${JSON.stringify(t,null,2)}\n`)}class JsonDocument{#t
#e
#r
#n
#s={start:1/0,end:1/0}
#o=true
#i
constructor(t){({text:this.#t,encoding:this.#e}=(0,s.D4)(t))
this.#i=this.#t.length
this.#r=/\r\n?|\n/.exec(this.#t)?.[0]??"\n"
this.#n=/[\r\n]([ \t]+)\S/.exec(this.#t)?.[1]??(this.#t.includes('"')?"":"  ")}get bytes(){return(0,s.lF)({text:this.#t,encoding:this.#e})}get edit(){const t=Math.min(this.#s.start,this.#i)
const e=Math.min(this.#s.end,this.#i-t)
return{start:t,end:this.#i-e,text:this.#t.slice(t,this.#t.length-e),isListItem:this.#o}}set(t,e){const{node:r,rest:n}=this.#a(t)
const[s,...o]=n
const nest=t=>t.reduceRight((t,e)=>({[e]:t}),e)
if(s!==void 0&&r.type==="object"&&r.children?.length)return this.#c(r,1/0,nest(o),String(s))
return this.#h(r,nest(n))}add(t,e,r=1/0){const{node:n,rest:s}=this.#a(t)
return s.length===0&&n.type==="array"&&n.children?.length?this.#c(n,r,e):this.set(t,[e])}renameKey(t,e){const{node:r,rest:n}=this.#a(t)
const s=n.length===0?r.parent?.children?.[0]:void 0
return s?this.#h(s,e):this}remove(t){const{node:e,rest:r}=this.#a(t)
const n=e.parent?.type==="property"?e.parent:e
const s=n.parent
if(r.length>0||!s?.children)return this
const o=s.children.indexOf(n)
const[i,a]=[s.children[o-1],s.children[o+1]]
if(a)return this.#l(n.offset,a.offset,"")
return i?this.#l(endOf(i),endOf(n),""):this.#l(s.offset+1,endOf(s)-1,"")}#a(t){let e=(0,n.parseTree)(this.#t)
if(!e)throw new Error("JsonDocument was given text that is not JSON")
for(const[r,n]of t.entries()){const s=e.type==="array"?e.children?.[Number(n)]:e.children?.findLast(t=>t.children?.[0]?.value===n)?.children?.[1]
if(!s)return{node:e,rest:t.slice(r)}
e=s}return{node:e,rest:[]}}#h(t,e){const{parent:r}=t
const n=r?.type==="array"&&!/[\r\n]/.test(this.#t.slice(r.offset,endOf(r)))
return this.#l(t.offset,endOf(t),n?JSON.stringify(e):this.#f(e,this.#d(t.offset)))}#c({children:t=[]},e,r,n){const s=t[e]??t.at(-1)
if(!s)return this
const o=this.#t.slice(0,s.offset)
const i=o.slice(o.trimEnd().length)
const a=/[\r\n]/.test(i)
const c=this.#d(s.offset)
const h=`${n===void 0?"":`${JSON.stringify(n)}: `}${a?this.#f(r,c):JSON.stringify(r)}`
const l=a?`,${this.#r}${c}`:", "
return e<t.length?this.#l(s.offset,s.offset,h+l,n===void 0):this.#l(endOf(s),endOf(s),l+h,n===void 0)}#d(t){const e=Math.max(this.#t.lastIndexOf("\n",t),this.#t.lastIndexOf("\r",t))+1
return/^[ \t]*/.exec(this.#t.slice(e,t))?.[0]??""}#f(t,e){return JSON.stringify(t,null,this.#n).replaceAll("\n",this.#r+e)}#l(t,e,r,n=false){this.#o&&=n
this.#s={start:Math.min(this.#s.start,t),end:Math.min(this.#s.end,this.#t.length-e)}
this.#t=this.#t.slice(0,t)+r+this.#t.slice(e)
return this}}function endOf(t){return t.offset+t.length}},6895:(t,e,r)=>{r.d(e,{Fo:()=>requireCommit,fE:()=>isShallow,fY:()=>parentsOf,fe:()=>findMergeBase,fq:()=>findCommit,jh:()=>isCommitId,m_:()=>shortId,nh:()=>requireMergeBase,oD:()=>absentObjects})
var n=r(9438)
var s=r(4040)
function isCommitId(t){return/^(?:[0-9a-f]{40}|[0-9a-f]{64})$/.test(t)}function shortId(t){return t.slice(0,8)}function findCommit(t,e,r){return t.ask(["rev-parse","--verify","--quiet","--end-of-options",`${e}^{commit}`],r)}function requireCommit(t,e){const r=findCommit(t,e)
if(r===void 0||!isCommitId(r)){t.bytes(["rev-parse","--git-dir"])
throw new n.yo(`${(0,s.hD)(e)} names no commit in this repository. Check its spelling, or fetch it first.`)}return r}function parentsOf(t,e){const[r=""]=t.bytes(["cat-file","commit",e]).toString().split("\n\n",1)
return[...r.matchAll(/^parent (\w+)$/gm)].flatMap(t=>t[1]??[])}function findMergeBase(t,e,r){return t.ask(["merge-base","--end-of-options",e,r])}function requireMergeBase(t,e,r){const o=findMergeBase(t,e,r)
if(o!==void 0)return o
for(const n of[e,r])requireCommit(t,n)
const i=isShallow(t)?"This clone is shallow: run git fetch --unshallow.":"Name a base from the same history."
throw new n.yo(`${(0,s.hD)(e)} and ${(0,s.hD)(r)} have no merge base. ${i}`)}function isShallow(t){return t.ask(["rev-parse","--is-shallow-repository"])==="true"}function absentObjects(t,e){const r=t.bytes(["cat-file","--batch-check","--buffer"],{input:e.map(t=>`${t}\n`).join("")})
return new Set([...r.toString().matchAll(/^(\w+) missing$/gm)].flatMap(t=>t[1]??[]))}},9014:(t,e,r)=>{r.d(e,{S:()=>serverFrom,o:()=>readRepositoryName})
var n=r(9438)
function serverFrom(t){const address=(e,r)=>{const s=t[e]||r
if(!URL.canParse(s))throw new n.yo(`${e} is not a URL. Set it to an address such as ${r}, or unset it.`)
return s.replace(/\/$/,"")}
const e=address("GITHUB_SERVER_URL","https://github.com")
const r=address("GITHUB_API_URL",e==="https://github.com"?"https://api.github.com":`${e}/api/v3`)
return{webUrl:e,apiUrl:r,graphqlUrl:address("GITHUB_GRAPHQL_URL",`${r.replace(/\/v3$/,"")}/graphql`)}}function readRepositoryName(t){const[,e,r]=/^(?!\.\.?\/)([\w.-]+)\/(?!\.\.?$)([\w.-]+)$/.exec(t??"")??[]
return e===void 0||r===void 0?void 0:{owner:e,repo:r}}},9739:(t,e,r)=>{r.d(e,{Fr:()=>clearClone,db:()=>setUpClone,u$:()=>lacksHook})
var n=r(3024)
var s=r(4343)
var o=r(7728)
var i=r(7709)
var a=r(3378)
const declinedMark=({repository:t})=>t.privatePath("no-hook")??""
function setUpClone(t,e,r=false){const s=(0,a.P_)(t.repository,e,r)
if(!r){(0,i.EI)(t);(0,n.rmSync)(declinedMark(t),{force:true})}return s}function clearClone(t){const e=(0,a.EQ)(t.repository)
if(!(0,i.lP)(t))t.repository.git.attempt(["config","--local","--remove-section","pmf"]);(0,o.f)(declinedMark(t),"")
return e}function lacksHook(t){return t.repository.checkout!==void 0&&t.config.isFromFile&&t.read((0,s.nk)(t.config,"manifest"))!==void 0&&!(0,n.existsSync)(declinedMark(t))&&(0,a.DG)(t.repository)==="missing"}},6460:(t,e,r)=>{r.d(e,{P:()=>starterFiles,X:()=>f})
var n=r(3024)
var s=r(6760)
var o=r(4343)
var i=r(7724)
var a=r(7213)
var c=r(2935)
var h=r(7157)
var l=r(6895)
const f="org/pmf"
const d=".claude/skills"
function defaultBranchOf(t){const exists=e=>["refs/heads","refs/remotes/origin"].some(r=>(0,l.fq)(t,`${r}/${e}`)!==void 0)
return t.ask(["symbolic-ref","--quiet","refs/remotes/origin/HEAD"])?.replace("refs/remotes/origin/","")??["main","master","trunk","develop"].find(exists)??t.ask(["symbolic-ref","--quiet","--short","HEAD"])}function starterFiles(t,{starter:e,actionRepo:r,withSkills:c}){const l=defaultBranchOf(t.repository.git)
const text=(...t)=>(0,n.readFileSync)((0,s.join)(e,...t),"utf8").replaceAll(f,r).replace(/(?<=branches: \[)main(?:, master)?(?=\])/,t=>l===void 0?t:/^[A-Za-z][\w./-]*$/.test(l)?l:JSON.stringify(l))
const p=t.repository.requireCheckout().prefix.replace(/\/$/,"")
const m=(0,n.readdirSync)((0,s.join)(e,"workflows")).map(t=>[`.github/workflows/${p&&`${p.replace(/\W+/g,"-")}-`}${t}`,Buffer.from(p?forFolder(text("workflows",t),p):text("workflows",t))])
const u=c?(0,n.readdirSync)((0,s.join)(e,"skills")):[]
const g=new Set([...u,...t.namesIn(d).filter(e=>t.read(`${d}/${e}/SKILL.md`)?.bytes.length)])
const y=Number(g.has("pm-workflow"))
const w={framework_version:h.x.replace(/\.\d+$/,""),description:"Which version of the PM Framework this repository follows, and how many skills it has.",structure:{hub_skills:y,spoke_skills:g.size-y,total_skills:g.size}}
const v=text("skill-routing.json")
const k=new Map([[t.config.isFromFile?t.config.at().file:i.g2,Buffer.from(text("pmf.yml"))],[(0,o.nk)(t.config,"manifest"),(0,a.y)(w)],[(0,o.nk)(t.config,"routing"),c?Buffer.from(v):routingFor(v,g)],...u.map(t=>[`${d}/${t}/SKILL.md`,Buffer.from(text("skills",t,"SKILL.md"))])])
return{workflows:new Map(m),records:k}}function forFolder(t,e){const r=e.replace(/\W+/g,"-")
return t.replace(/^name: .*/,t=>`${t} (${r})`).replace("group: pmf-",`group: pmf-${r}-`).replace(/^( +)- uses: \S+\/([\w-]+)@v7\n(?: +with:\n)?/m,(t,n,s)=>{const o=[`working-directory: ${JSON.stringify(e)}`,...s==="pr-integrity"?[`status-context: pm-framework/pr-integrity/${r}`]:[]]
return`${t.split("\n",1).join()}\n${n}  with:\n${o.map(t=>`${n}    ${t}\n`).join("")}`})}function routingFor(t,e){const r=(0,c.eB)(JSON.parse(t))
const n=Object.entries((0,c.eB)(r.phase_skills)).map(([t,r])=>[t,{...(0,c.eB)(r),skills:(0,c.DD)((0,c.eB)(r).skills).filter(t=>typeof t==="string"&&e.has(t))}])
return(0,a.y)({...r,phase_skills:Object.fromEntries(n),compressed_views:{}})}},3732:(t,e,r)=>{r.d(e,{P:()=>Refusal})
class Refusal extends Error{reasons
constructor(t){super(t.map(({message:t})=>t).join("; "))
this.reasons=t}}}}
