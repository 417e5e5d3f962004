"use strict"
exports.id=7448
exports.ids=[7448]
exports.modules={87448:(function(e,t,r){r.r(t)
r.d(t,{register:()=>register})
var s=r(49438)
var n=r(75700)
var o=r(87724)
var i=r(17862)
var a=r(78128)
var c=r(36188)
var l=r(12935)
var d=r(67157)
var f=r(84040)
var u=r(73024)
var p=r(57709)
var m=r(63107)
var h=r(14237)
var g=r(44179)
var v=r(56204)
var w=r(44942)
var k=r(20345)
var y=r(19363)
const $="Run pmf hook install."
const S=["integrity-cycle","framework-status-weekly"]
function installed(e,t,r){if(t==="current")return{part:e,state:"ok",detail:r}
return{part:e,state:t,detail:t==="missing"?"this clone does not have it":"it does not match this pmf or the configured paths",mend:$}}function agentHooks(e,t){const r="Claude Code hooks"
if((0,m.qE)(e)){const e=`those in ${m.yy} do not match this pmf or the configured paths`
return{part:r,state:"outdated",detail:e,mend:"Run pmf init --update."}}const s=t||e.read("node_modules/pmf/package.json")!==void 0||(0,c.TV)((0,c.pq)("pmf"))
return installed(r,s?"current":"missing","tell the agent of new errors")}function workflow(e,t,r){const s=`workflow ${e}`
const n=new RegExp(String.raw`^[^#\n]*uses: *["']?(\S+)/${e}(?:\.ya?ml)?(?:@([^\s"']+))?`,"m")
const[o,a=""]=[...t].find(([,e])=>n.test(e))??[]
if(o===void 0)return{part:s,state:"missing",detail:"no workflow uses the action",mend:`Run pmf init${r?"":" --gates-only"} --action-repo OWNER/NAME.`}
const[,c,f=""]=n.exec(a)??[]
const{value:u,error:p}=(0,i.h)(a)
if(p)return{part:s,state:"broken",detail:`${o} does not parse: ${p.reason}`,mend:"Correct it."}
if(c===y.Xw)return{part:s,state:"broken",detail:`${o} names the placeholder ${y.Xw}`,mend:"Write the repository that hosts your pmf."}
const m=d.x.split(".",1).join()
if(Number(/^v(\d+)/.exec(f)?.[1]??m)<Number(m))return{part:s,state:"outdated",detail:`${o} uses ${f}`,mend:`Write @v${m}.`}
const{on:h}=(0,l.eB)(u)
const g=(0,l.Gv)(h)?Object.keys(h):[h].flat()
return w.d.includes(e)&&!g.includes("merge_group")?{part:s,state:"outdated",detail:`${o} would stall a merge queue`,mend:"Add merge_group under on."}:{part:s,state:"ok",detail:o}}function skills(e,t){const r=e.read(".claude/skills/pm-workflow/SKILL.md")
if(!r||(0,k.v)(r))return[]
const s=(0,w.P)(e,{starter:t,actionRepo:y.Xw,withSkills:true,gatesOnly:false})
const n=(0,v.j)(e,s,{starter:t,update:true,enforce:false})
const having=e=>(0,a.Am)(n.flatMap(({path:t,action:r})=>r===e&&/^\.claude\/skills\/([^/]+)/.exec(t)?.[1]||[]))
const[o,i]=[having("update"),having("edited")]
const c=i.length>0?`; you have edited ${(0,f.KE)(i,"and")}, which pmf init --update compares`:""
return[o.length>0?{part:"skills",state:"outdated",detail:`an earlier release wrote ${(0,f.KE)(o,"and")}${c}`,mend:"Run pmf init --update."}:{part:"skills",state:"ok",detail:`as this release writes them${c}`}]}function diagnose(e,t){const r=(0,y.Yx)(e.repository)
const s=e.featureNames().length>0
const n=e.repository.git.ask(["config","pmf.script"])
const i=n!==void 0&&!(0,u.existsSync)(n)
const orMoved=e=>e==="current"&&i?"outdated":e
const a=installed("hook",orMoved((0,h.DG)(e.repository)),"checks each commit")
const c=(0,g.z)(e.repository)
return[{...a,...c!==void 0&&a.state!=="ok"&&{mend:c}},installed("merge driver",orMoved((0,p.SU)(e)),"merges states, logs and ledgers"),...(0,m.wr)(e)?[agentHooks(e,n!==void 0&&!i)]:[],...[...w.d,...S].map(e=>({action:e,diagnosis:workflow(e,r,s)})).filter(({action:e,diagnosis:t})=>w.d.includes(e)||t.state!=="missing"||s).map(({diagnosis:e})=>e),...skills(e,t),{part:"configuration",state:"ok",detail:e.config.isFromFile?e.config.at().file:`the defaults, since there is no ${o.g2}`}]}var x=r(68316)
var b=r(11428)
var O=r(90832)
async function diagnosesOf(e,t){const r=e.runOptions(t)
r.repository.requireCheckout()
try{return diagnose(await n.p.open(r),(0,x.O8)())}catch(e){if(!(e instanceof s.yo))throw e
return diagnose(n.p.withDefaults(r),(0,x.O8)()).map(t=>t.part==="configuration"?{...t,state:"broken",detail:e.message.replace(/\.$/,""),mend:"Correct it there."}:t)}}function register(e,t){e.command("doctor").description("say what is missing or out of date among the hook, the merge driver, the skills, the workflows and the configuration").addOption((0,b.Ec)()).addOption((0,b.KJ)()).action(async e=>{const r=await diagnosesOf(t,e);(0,O.wV)(e,{parts:r},(0,O.tp)(r.map(({part:e,state:t,detail:r,mend:s})=>[t,e,s===void 0?r:`${r}. ${s}`])))
if(r.some(({state:e})=>e!=="ok"))process.exitCode=1})}}),24151:(function(e,t,r){r.d(t,{$:()=>withSetting})
var s=r(91796)
var n=r(17862)
var o=r(49438)
var i=r(12935)
var a=r(57975)
function withSetting(e,t,r,c,l){const{text:d,encoding:f}=(0,s.D4)(t??Buffer.alloc(0))
const u=/\r?\n/.exec(d)?.[0]??"\n"
const p=`${c}: ${JSON.stringify(l)}`
const m=[d.replace(new RegExp(`(?<=^[^#\\n]*\\b)${c}: *[^\\s,}]+`,"m"),()=>p),d.replace(new RegExp(`^${r}:.*\\r?\\n(?=(?:\\s*#.*\\r?\\n)*( +))`,"m"),(e,t)=>e+t+p+u),d.replace(new RegExp(`^${r}: *\\{`,"m"),e=>`${e} ${p},`),`${d}${d===""?"":d.endsWith("\n")?u:u+u}${r}:${u}  ${p}${u}`]
const plain=e=>JSON.parse(JSON.stringify(e??null))
const h=(0,i.eB)((0,n.h)(d).value)
const g=plain({...h,[r]:{...(0,i.eB)(h[r]),[c]:l}})
const v=m.find(e=>(0,a.isDeepStrictEqual)(plain((0,n.h)(e).value),g))
if(v===void 0)throw new o.yo(`${e} could not be edited safely, and was left as it is. Put ${p} under ${r} yourself.`)
return(0,s.lF)({text:v,encoding:f})}}),56204:(function(e,t,r){r.d(t,{j:()=>planFiles})
var s=r(87184)
var n=r(3385)
var o=r(76760)
var i=r(63107)
var a=r(24151)
var c=r(20345)
function planFiles(e,{workflows:t,records:r},{starter:l,update:d,enforce:f}){const{repository:u}=e
const p=(0,c.et)(l)
const[m]=r.keys()
const h=[{home:n.L.at(u.requireCheckout().top),files:t},{home:u,files:r}]
const g=h.flatMap(({home:e,files:t})=>[...t].map(([t,r])=>{const n=(0,s.S)(e,t)
const i=(0,o.relative)(u.root,(0,o.join)(e.root,t)).replaceAll("\\","/")
const l=n?.text===r.toString()
const h=n!==void 0&&p.has((0,c.sx)(n.text))
const g=!n||d&&h&&!l?r:n.bytes
const v=f&&t===m?(0,a.$)(t,g,"gates","enforce",true):g
if(!n||!v.equals(n.bytes))return{home:e,path:t,displayPath:i,bytes:v,existing:n,action:n?"update":"create"}
const w=t!==m&&!t.endsWith("manifest.json")
return{home:e,path:t,displayPath:i,bytes:r,existing:n,action:d&&w&&!l?"edited":"keep"}}))
const v=d?(0,i.qE)(e):void 0
const w={home:u,path:i.yy,displayPath:i.yy,action:"update"}
return v?[...g,{...w,bytes:v,existing:e.read(i.yy)}]:g}}),44942:(function(e,t,r){r.d(t,{P:()=>starterFiles,d:()=>m})
var s=r(94343)
var n=r(87724)
var o=r(67213)
var i=r(12935)
var a=r(67157)
var c=r(66895)
var l=r(73024)
var d=r(76760)
var f=r(20345)
var u=r(19363)
const p=".claude/skills"
const m=["pr-integrity","write-time-check"]
function defaultBranchOf(e){const exists=t=>["refs/heads","refs/remotes/origin"].some(r=>(0,c.fq)(e,`${r}/${t}`)!==void 0)
return e.ask(["symbolic-ref","--quiet","refs/remotes/origin/HEAD"])?.replace("refs/remotes/origin/","")??["main","master","trunk","develop"].find(exists)??e.ask(["symbolic-ref","--quiet","--short","HEAD"])}function starterFiles(e,{starter:t,actionRepo:r,withSkills:i,gatesOnly:c}){const h=defaultBranchOf(e.repository.git)
const text=(...e)=>(0,l.readFileSync)((0,d.join)(t,...e),"utf8").replaceAll(u.Xw,r).replace("branches: [main]",e=>h===void 0?e:`branches: [${/^[A-Za-z][\w./-]*$/.test(h)?h:JSON.stringify(h)}]`)
const g=e.repository.requireCheckout().prefix.replace(/\/$/,"")
const v=new Map((0,l.readdirSync)((0,d.join)(t,"workflows")).filter(e=>!c||m.includes(e.replace(".yml",""))).map(e=>[`.github/workflows/${g&&`${g.replace(/\W+/g,"-")}-`}${e}`,Buffer.from(g?forFolder(text("workflows",e),g):text("workflows",e))]))
const w=new Map([[e.config.isFromFile?e.config.at().file:n.g2,Buffer.from(text("pmf.yml"))]])
if(c)return{workflows:v,records:w,clashes:[]}
const k=i?(0,f.JW)(t):[]
const y=k.filter(t=>{const r=e.read(`${p}/${t}/SKILL.md`)
return r!==void 0&&(0,f.v)(r)})
const $=e.namesIn(p).filter(t=>e.read(`${p}/${t}/SKILL.md`)?.bytes.length)
const S=new Set([...k,...$.filter(e=>(0,f.JW)(t).includes(e))])
const x=Number(S.has("pm-workflow"))
const b={framework_version:a.x.replace(/\.\d+$/,""),description:"Which version of the PM Framework this repository follows, and how many skills it has.",structure:{hub_skills:x,spoke_skills:S.size-x,total_skills:S.size}}
const O=text("skill-routing.json")
w.set((0,s.nk)(e.config,"manifest"),(0,o.y)(b))
w.set((0,s.nk)(e.config,"routing"),i?Buffer.from(O):routingFor(O,S))
for(const e of k.filter(e=>!y.includes(e)))for(const r of(0,f.nG)((0,d.join)(t,"skills",e)))w.set(`${p}/${e}/${r}`,Buffer.from(text("skills",e,r)))
return{workflows:v,records:w,clashes:y}}function forFolder(e,t){const r=t.replace(/\W+/g,"-")
return e.replace(/^name: .*/,e=>`${e} (${r})`).replace("group: pmf-",`group: pmf-${r}-`).replace(/^( +)- uses: \S+\/([\w-]+)@v7\n(?: +with:\n)?/m,(e,s,n)=>{const o=[`working-directory: ${JSON.stringify(t)}`,...n==="pr-integrity"?[`status-context: pm-framework/pr-integrity/${r}`]:[]]
return`${e.split("\n",1).join()}\n${s}  with:\n${o.map(e=>`${s}    ${e}\n`).join("")}`})}function routingFor(e,t){const r=(0,i.eB)(JSON.parse(e))
const s=Object.entries((0,i.eB)(r.phase_skills)).map(([e,r])=>[e,{...(0,i.eB)(r),skills:(0,i.DD)((0,i.eB)(r).skills).filter(e=>typeof e==="string"&&t.has(e))}])
return(0,o.y)({...r,phase_skills:Object.fromEntries(s),compressed_views:{}})}}),20345:(function(e,t,r){r.d(t,{JW:()=>starterSkillsIn,et:()=>releasedHashes,nG:()=>filesIn,sx:()=>starterHash,v:()=>isTeamsOwn})
var s=r(78473)
var n=r(12935)
var o=r(73024)
var i=r(76760)
function filesIn(e){return(0,o.readdirSync)(e,{recursive:true,encoding:"utf8"}).filter(t=>(0,o.statSync)((0,i.join)(e,t)).isFile()).map(e=>e.replaceAll("\\","/")).sort()}const starterSkillsIn=e=>(0,o.readdirSync)((0,i.join)(e,"skills"))
const isTeamsOwn=({text:e})=>!/\bpmf [a-z]/.test(e)
function starterHash(e){const t=e.replaceAll("\r\n","\n").replace(/(?<=uses: |githubusercontent\.com\/)[\w.-]+\/[\w.-]+(?=\/)/g,"").replace(/(?<=branches: )\[[^,\n]*(?:, master)?\]/,"")
return(0,s.BC)(t)}function releasedHashes(e){return new Set(Object.values((0,n.eB)(JSON.parse((0,o.readFileSync)((0,i.join)(e,"released.json"),"utf8")))).flatMap(n.DD))}})}
