"use strict"
exports.id=5690
exports.ids=[5690]
exports.modules={15690:(function(e,t,r){r.r(t)
r.d(t,{register:()=>register})
var s=r(49438)
var o=r(87724)
var n=r(17862)
var i=r(36188)
var a=r(12935)
var c=r(67157)
var l=r(73024)
var f=r(13001)
var d=r(63378)
var u=r(54001)
var m=r(96460)
var p=r(57709)
var h=r(21369)
const g="Run pmf hook install."
const w=["integrity-cycle","framework-status-weekly"]
function installed(e,t,r){if(t==="current")return{part:e,state:"ok",detail:r}
return{part:e,state:t,detail:t==="missing"?"this clone does not have it":"it does not match this pmf or the configured paths",mend:g}}function agentHooks(e,t){const r="Claude Code hooks"
if((0,f.qE)(e)){const e=`those in ${f.yy} do not match this pmf or the configured paths`
return{part:r,state:"outdated",detail:e,mend:"Run pmf init --update."}}const s=t||e.read("node_modules/pmf/package.json")!==void 0||(0,i.TV)((0,i.pq)("pmf"))
return installed(r,s?"current":"missing","tell the agent of new errors")}function workflow(e,t,r){const s=`workflow ${e}`
const o=new RegExp(String.raw`^[^#\n]*uses: *["']?(\S+)/${e}(?:\.ya?ml)?(?:@([^\s"']+))?`,"m")
const[i,l=""]=[...t].find(([,e])=>o.test(e))??[]
if(i===void 0)return{part:s,state:"missing",detail:"no workflow uses the action",mend:`Run pmf init${r?"":" --gates-only"} --action-repo OWNER/NAME.`}
const[,f,d=""]=o.exec(l)??[]
const{value:u,error:p}=(0,n.h)(l)
if(p)return{part:s,state:"broken",detail:`${i} does not parse: ${p.reason}`,mend:"Correct it."}
if(f===h.Xw)return{part:s,state:"broken",detail:`${i} names the placeholder ${h.Xw}`,mend:"Write the repository that hosts your pmf."}
const g=c.x.split(".",1).join()
if(Number(/^v(\d+)/.exec(d)?.[1]??g)<Number(g))return{part:s,state:"outdated",detail:`${i} uses ${d}`,mend:`Write @v${g}.`}
const{on:w}=(0,a.eB)(u)
const v=(0,a.Gv)(w)?Object.keys(w):[w].flat()
return m.d.includes(e)&&!v.includes("merge_group")?{part:s,state:"outdated",detail:`${i} would stall a merge queue`,mend:"Add merge_group under on."}:{part:s,state:"ok",detail:i}}function diagnose(e){const t=(0,h.Yx)(e.repository)
const r=e.featureNames().length>0
const s=e.repository.git.ask(["config","pmf.script"])
const n=s!==void 0&&!(0,l.existsSync)(s)
const orMoved=e=>e==="current"&&n?"outdated":e
const i=installed("hook",orMoved((0,d.DG)(e.repository)),"checks each commit")
const a=(0,u.z)(e.repository)
return[{...i,...a!==void 0&&i.state!=="ok"&&{mend:a}},installed("merge driver",orMoved((0,p.SU)(e)),"merges states, logs and ledgers"),...(0,f.wr)(e)?[agentHooks(e,s!==void 0&&!n)]:[],...[...m.d,...w].map(e=>({action:e,diagnosis:workflow(e,t,r)})).filter(({action:e,diagnosis:t})=>m.d.includes(e)||t.state!=="missing"||r).map(({diagnosis:e})=>e),{part:"configuration",state:"ok",detail:e.config.isFromFile?e.config.at().file:`the defaults, since there is no ${o.g2}`}]}var v=r(29175)
var k=r(11428)
var y=r(90832)
async function diagnosesOf(e,t){const r=e.runOptions(t)
r.repository.requireCheckout()
try{return diagnose(await v.p.open(r))}catch(e){if(!(e instanceof s.yo))throw e
return diagnose(v.p.withDefaults(r)).map(t=>t.part==="configuration"?{...t,state:"broken",detail:e.message.replace(/\.$/,""),mend:"Correct it there."}:t)}}function register(e,t){e.command("doctor").description("say what is missing or out of date among the hook, the merge driver, the workflows and the configuration").addOption((0,k.Ec)()).addOption((0,k.KJ)()).action(async e=>{const r=await diagnosesOf(t,e);(0,y.wV)(e,{parts:r},(0,y.tp)(r.map(({part:e,state:t,detail:r,mend:s})=>[t,e,s===void 0?r:`${r}. ${s}`])))
if(r.some(({state:e})=>e!=="ok"))process.exitCode=1})}}),66895:(function(e,t,r){r.d(t,{Fo:()=>requireCommit,fE:()=>isShallow,fY:()=>parentsOf,fe:()=>findMergeBase,fq:()=>findCommit,jh:()=>isCommitId,m_:()=>shortId,nh:()=>requireMergeBase,oD:()=>absentObjects})
var s=r(49438)
var o=r(84040)
var n=r(88372)
function isCommitId(e){return/^(?:[0-9a-f]{40}|[0-9a-f]{64})$/.test(e)}function shortId(e){return e.slice(0,8)}function findCommit(e,t,r){return e.ask(["rev-parse","--verify","--quiet","--end-of-options",`${t}^{commit}`],r)}function requireCommit(e,t){const r=findCommit(e,t)
if(r===void 0||!isCommitId(r)){e.bytes(["rev-parse","--git-dir"])
throw new s.yo(`${(0,o.hD)(t)} names no commit in this repository. Check its spelling, or fetch it first.`)}return r}function parentsOf(e,t){const[r=""]=e.bytes(["cat-file","commit",t]).toString().split("\n\n",1)
return[...r.matchAll(/^parent (\w+)$/gm)].flatMap(e=>e[1]??[])}function findMergeBase(e,t,r){return e.ask(["merge-base","--end-of-options",t,r])}function requireMergeBase(e,t,r){const n=findMergeBase(e,t,r)
if(n!==void 0)return n
for(const s of[t,r])requireCommit(e,s)
const i=isShallow(e)?"This clone is shallow: run git fetch --unshallow.":"Name a base from the same history."
throw new s.yo(`${(0,o.hD)(t)} and ${(0,o.hD)(r)} have no merge base. ${i}`)}function isShallow(e){return e.ask(["rev-parse","--is-shallow-repository"])==="true"}function absentObjects(e,t){const r=e.bytes(["cat-file","--batch-check","--buffer"],{input:(0,n.tv)(t),env:n.ZZ})
return new Set([...r.toString().matchAll(/^(\w+) missing$/gm)].flatMap(e=>e[1]??[]))}}),96460:(function(e,t,r){r.d(t,{P:()=>starterFiles,d:()=>p})
var s=r(73024)
var o=r(76760)
var n=r(94343)
var i=r(87724)
var a=r(67213)
var c=r(12935)
var l=r(67157)
var f=r(66895)
var d=r(34283)
var u=r(21369)
const m=".claude/skills"
const p=["pr-integrity","write-time-check"]
function defaultBranchOf(e){const exists=t=>["refs/heads","refs/remotes/origin"].some(r=>(0,f.fq)(e,`${r}/${t}`)!==void 0)
return e.ask(["symbolic-ref","--quiet","refs/remotes/origin/HEAD"])?.replace("refs/remotes/origin/","")??["main","master","trunk","develop"].find(exists)??e.ask(["symbolic-ref","--quiet","--short","HEAD"])}function starterFiles(e,{starter:t,actionRepo:r,withSkills:c,gatesOnly:f}){const h=defaultBranchOf(e.repository.git)
const text=(...e)=>(0,s.readFileSync)((0,o.join)(t,...e),"utf8").replaceAll(u.Xw,r).replace("branches: [main]",e=>h===void 0?e:`branches: [${/^[A-Za-z][\w./-]*$/.test(h)?h:JSON.stringify(h)}]`)
const g=e.repository.requireCheckout().prefix.replace(/\/$/,"")
const w=new Map((0,s.readdirSync)((0,o.join)(t,"workflows")).filter(e=>!f||p.includes(e.replace(".yml",""))).map(e=>[`.github/workflows/${g&&`${g.replace(/\W+/g,"-")}-`}${e}`,Buffer.from(g?forFolder(text("workflows",e),g):text("workflows",e))]))
const v=new Map([[e.config.isFromFile?e.config.at().file:i.g2,Buffer.from(text("pmf.yml"))]])
if(f)return{workflows:w,records:v,clashes:[]}
const k=c?(0,d.JW)(t):[]
const y=k.filter(t=>{const r=e.read(`${m}/${t}/SKILL.md`)
return r!==void 0&&(0,d.v)(r)})
const $=e.namesIn(m).filter(t=>e.read(`${m}/${t}/SKILL.md`)?.bytes.length)
const b=new Set([...k,...$.filter(e=>(0,d.JW)(t).includes(e))])
const S=Number(b.has("pm-workflow"))
const O={framework_version:l.x.replace(/\.\d+$/,""),description:"Which version of the PM Framework this repository follows, and how many skills it has.",structure:{hub_skills:S,spoke_skills:b.size-S,total_skills:b.size}}
const j=text("skill-routing.json")
v.set((0,n.nk)(e.config,"manifest"),(0,a.y)(O))
v.set((0,n.nk)(e.config,"routing"),c?Buffer.from(j):routingFor(j,b))
for(const e of k.filter(e=>!y.includes(e)))for(const r of(0,d.nG)((0,o.join)(t,"skills",e)))v.set(`${m}/${e}/${r}`,Buffer.from(text("skills",e,r)))
return{workflows:w,records:v,clashes:y}}function forFolder(e,t){const r=t.replace(/\W+/g,"-")
return e.replace(/^name: .*/,e=>`${e} (${r})`).replace("group: pmf-",`group: pmf-${r}-`).replace(/^( +)- uses: \S+\/([\w-]+)@v7\n(?: +with:\n)?/m,(e,s,o)=>{const n=[`working-directory: ${JSON.stringify(t)}`,...o==="pr-integrity"?[`status-context: pm-framework/pr-integrity/${r}`]:[]]
return`${e.split("\n",1).join()}\n${s}  with:\n${n.map(e=>`${s}    ${e}\n`).join("")}`})}function routingFor(e,t){const r=(0,c.eB)(JSON.parse(e))
const s=Object.entries((0,c.eB)(r.phase_skills)).map(([e,r])=>[e,{...(0,c.eB)(r),skills:(0,c.DD)((0,c.eB)(r).skills).filter(e=>typeof e==="string"&&t.has(e))}])
return(0,a.y)({...r,phase_skills:Object.fromEntries(s),compressed_views:{}})}}),34283:(function(e,t,r){r.d(t,{JW:()=>starterSkillsIn,et:()=>releasedHashes,nG:()=>filesIn,sx:()=>starterHash,v:()=>isTeamsOwn})
var s=r(73024)
var o=r(76760)
var n=r(78473)
var i=r(12935)
function filesIn(e){return(0,s.readdirSync)(e,{recursive:true,encoding:"utf8"}).filter(t=>(0,s.statSync)((0,o.join)(e,t)).isFile()).map(e=>e.replaceAll("\\","/")).sort()}const starterSkillsIn=e=>(0,s.readdirSync)((0,o.join)(e,"skills"))
const isTeamsOwn=({text:e})=>!/\bpmf [a-z]/.test(e)
function starterHash(e){const t=e.replaceAll("\r\n","\n").replace(/(?<=uses: |githubusercontent\.com\/)[\w.-]+\/[\w.-]+(?=\/)/g,"").replace(/(?<=branches: )\[[^,\n]*(?:, master)?\]/,"")
return(0,n.BC)(t)}function releasedHashes(e){return new Set(Object.values((0,i.eB)(JSON.parse((0,s.readFileSync)((0,o.join)(e,"released.json"),"utf8")))).flatMap(i.DD))}})}
