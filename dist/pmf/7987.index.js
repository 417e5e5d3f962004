"use strict"
exports.id=7987
exports.ids=[7987]
exports.modules={77987:(function(e,t,o){o.r(t)
o.d(t,{register:()=>register})
var n=o(73024)
var s=o(94343)
var r=o(22578)
var i=o(73543)
var a=o(87184)
var c=o(84040)
var l=o(46202)
var d=o(9014)
var f=o(59739)
var p=o(96460)
var h=o(76760)
var u=o(3385)
var m=o(71929)
var w=o(34283)
function planFiles(e,{workflows:t,records:o},{starter:n,update:s,enforce:r}){const{repository:i}=e
const c=(0,w.et)(n)
const[l]=o.keys()
const d=[{home:u.L.at(i.requireCheckout().top),files:t},{home:i,files:o}]
return d.flatMap(({home:e,files:t})=>[...t].map(([t,o])=>{const n=(0,a.S)(e,t)
const d=(0,h.relative)(i.root,(0,h.join)(e.root,t)).replaceAll("\\","/")
const f=n?.text===o.toString()
const p=n!==void 0&&c.has((0,w.sx)(n.text))
const u=!n||s&&p&&!f?o:n.bytes
const v=r&&t===l?(0,m.$)(t,u,"gates","enforce",true):u
if(!n||!v.equals(n.bytes))return{home:e,path:t,displayPath:d,bytes:v,existing:n,action:n?"update":"create"}
const g=t!==l&&!t.endsWith("manifest.json")
return{home:e,path:t,displayPath:d,bytes:o,existing:n,action:s&&g&&!f?"edited":"keep"}}))}var v=o(48179)
var g=o(68316)
var y=o(11428)
var k=o(20485)
var $=o(13030)
var x=o(90832)
function repositoryName(e){if(!(0,d.o)(e))throw new v.Di("Write it as OWNER/NAME.")
return e}async function foundIn(e){return(await(0,r.o)()).inventory(await e.project(),true).flatMap(({value:e,noun:t,plural:o,isIncidental:n})=>typeof e==="number"&&e>0&&!n?(0,c.U9)(e,t,o):[])}async function describeFile({action:e,displayPath:t,existing:o,bytes:n},s=false){if(e==="keep")return[`Kept ${t}`]
if(e!=="edited")return[`${s?`Would ${e}`:e==="create"?"Created":"Updated"} ${t}`]
const r=(0,l.Lw)(l["in"],new Map([[t,o?.bytes??Buffer.alloc(0)]]))
return[`Kept ${t}, which you have edited. This would make it the starter's:`,...await(0,i.n)(r,new Map([[t,n]]))]}async function init_init(e,t,o){const{gatesOnly:n=false,update:r=false,enforce:i=false,dryRun:l=false}=t
const d=(0,g.O8)()
const h=(0,p.aU)(e)
const u=t.actionRepo??h??p.Xw
const m=n||r&&e.read((0,s.nk)(e.config,"manifest"))===void 0
const w=t.skills&&!(r&&e.read(".claude/skills/pm-workflow/SKILL.md")===void 0)
const v=(0,p.Pq)(e,{starter:d,actionRepo:u,withSkills:w,gatesOnly:m})
const y=planFiles(e,v,{starter:d,update:r,enforce:i})
const k=await foundIn(e)
const $=(0,f.db)(e,(0,g.rl)(),l)
const b=y.filter(({action:e})=>e==="create"||e==="update")
if(!l)for(const{home:e,path:t,bytes:o}of b)(0,a.o)(e,new Map([[t,o]]))
const pathsTo=(...e)=>y.flatMap(({action:t,displayPath:o})=>e.includes(t)?o:[])
const S=pathsTo("create")
const F=S.some(e=>e.endsWith("/SKILL.md"))?y.filter(({path:e,action:t,existing:o,bytes:n})=>t==="keep"&&e.endsWith(".json")&&o?.bytes.equals(n)===false):[]
const R=[[u===p.Xw&&b.some(({path:e})=>v.workflows.has(e)),`Replace ${p.Xw} in the workflows with the repository that hosts your pmf, or GitHub will not find the actions.`],[!r&&h!==void 0&&h!==u,`The workflows that were kept take pmf from ${h??""}. Add --update to make that ${u}.`],[!m&&k.length>0&&e.featureNames().length===0&&S.some(e=>e.endsWith("manifest.json")),"To check only what is here, without the lifecycle's skills and ledgers, use --gates-only."],[!l&&b.length>0,m||r?"Commit these files. pmf check shows what is wrong today.":"Commit these files, then start a feature: pmf new NAME --type feature"]];(0,x.wV)(t,{dry_run:l,found:k,created:S,updated:pathsTo("update"),edited:pathsTo("edited"),kept:pathsTo("keep","edited"),own_skills:v.clashes,hook:$},[...o===e.repository.root?[]:[`This sets up ${e.repository.root}, the root of the project around this folder. For the folder alone, add --here.`],...k.length>0?[`Found ${(0,c.KE)(k,"and")}.`]:[],...(await Promise.all(y.map(e=>describeFile(e,l)))).flat(),...v.clashes.map(e=>`You have a skill of your own called ${e}, so pmf's was left out. pmf route will load yours in its place.`),...l&&$.outcome==="installed"?[`Would install the commit hook in ${$.path}.`]:(0,g.nQ)($),...F.map(({displayPath:e})=>`${e} may not know of the new skills. Edit it, or remove it and run pmf init again.`),...R.flatMap(([e,t])=>e?t:[])])}function register(e,t){e.command("init").description("add the workflows, the hook, a configuration and the lifecycle's skills").option("--action-repo <owner/name>",`where your copy of pmf is hosted; ${p.Xw} stands in for it`,repositoryName).addOption(new v.c$("--gates-only","only check what is here: no skills, ledgers or scheduled workflows").conflicts("enforce")).option("--no-skills","leave the eleven skills out").option("--enforce","refuse to leave a phase without its output, instead of warning").option("--update","renew the starter files that nobody has edited, and show a diff for the others").option("--here","make this folder a project of its own, instead of setting up the one around it").option("--dry-run","say what would be written").addOption((0,y.Ec)()).addHelpText("after",(0,y.K1)({"pmf init --action-repo acme/pmf --gates-only":"check each commit and pull request","pmf init --action-repo acme/pmf --enforce":"adopt the lifecycle too"})).action(e=>(0,k.$)(e.here?new $.N(()=>t.resolve("."),true):t,e,o=>init_init(o,e,(0,n.realpathSync)(t.resolve(".")))))}}),68316:(function(e,t,o){o.d(t,{O8:()=>starterFolder,nQ:()=>describeHookChange,rl:()=>thisInstallation,se:()=>remindOfHook})
var n=o(73024)
var s=o(76760)
var r=o(59739)
var i=o(90832)
function thisInstallation(){return{node:process.execPath,script:(0,n.realpathSync)(process.argv[1]??"")}}const starterFolder=()=>(0,s.join)((0,s.dirname)(thisInstallation().script),"starter")
function describeHookChange({path:e,outcome:t,setAside:o,manager:n,steps:s=[]}){const r={installed:`Installed the commit hook in ${e}.`,unchanged:`The commit hook is already in ${e}.`,removed:`Removed pmf from ${e}.`,absent:`pmf is not in ${e}.`}
return[r[t],...o?[`The hook that was there is now ${o}, and runs after pmf as it did before.`]:[],...n&&t==="installed"?[`${n} runs it from there, so commit what has changed.`]:[],...s]}function remindOfHook(e){if(e.options.cache?.isCi!==true&&(0,r.u$)(e))(0,i.Vg)("pmf: this clone has no commit hook or merge driver yet. Run pmf hook install.")}}),20485:(function(e,t,o){o.d(t,{$:()=>withRecordStore})
var n=o(29175)
var s=o(23732)
var r=o(90832)
const i=3e3
const a={STATE_NO_CASE_STUDY_LINK:"Start one with pmf case-study, or add --case-study PATH or --no-case-study REASON.",CACHE_HITS_EMPTY_POST_V6:"Record a hit or a miss with pmf cache-hit, or add --no-cache-hits REASON.",TASK_LIE:"Use pmf task done or pmf task defer, or reopen the feature with pmf advance --to."}
async function withRecordStore(e,t,o){try{await o(await n.p.open(e.runOptions(t,i)))}catch(e){if(!(e instanceof s.P))throw e
const o=e.reasons.map(({code:e,message:t,hint:o})=>({code:e,message:t,hint:a[e]??o}))
process.exitCode=1
if(t.json)(0,r.Q2)({refused:true,findings:o});(0,r.Vg)("pmf: this was refused and nothing was written, since it would add these errors:")
for(const{code:e,message:t,hint:n}of o)(0,r.Vg)(`  ${e}: ${t}. ${n}`)}}}),45723:(function(e,t,o){o.d(t,{EF:()=>overlap,NI:()=>textFix,WV:()=>jsonFix,ct:()=>applyEdits})
var n=o(91796)
var s=o(67213)
var r=o(78128)
var i=o(875)
function textFix(e,t,o,n){const s=(0,r.Am)(t).flatMap(t=>e.text.startsWith(o,t)?{start:t,end:t+o.length,text:n}:[])
return s.length>0?{file:e.path,edits:s}:void 0}function jsonFix(e,t){const o=(0,i.R)(()=>[t(new s.q(Buffer.from(e.text))).edit])
return{file:e.path,get edits(){return o()}}}function overlap(e,t){return e.start<=t.end&&t.start<=e.end&&!(e.isListItem&&t.isListItem)}function applyEdits(e,t){const{text:o,encoding:s}=(0,n.D4)(e)
const r=/\r\n?|\n/.exec(o)?.[0]??"\n"
let[i,a,c]=[0,0,""]
const readUntil=e=>{const t=i
for(;a<e&&i<o.length;a++)i+=o.startsWith("\r\n",i)?2:1
return o.slice(t,i)}
for(const{start:e,end:o,text:n}of t.toSorted((e,t)=>e.start-t.start)){c+=readUntil(e)+n.replaceAll("\n",r)
readUntil(o)}return(0,n.lF)({text:c+o.slice(i),encoding:s})}}),73543:(function(e,t,o){o.d(t,{I:()=>repair,n:()=>diffOf})
var n=o(91796)
var s=o(46202)
var r=o(45723)
var i=o(95104)
const a=10
function compatibleFixes(e,t){const o=new Map
const n=[]
let s=false
for(const i of t){const{fix:t}=i
const a=t&&e.realPath(t.file)
if(!t||a===void 0)continue
const c=o.get(a)??[]
if(t.edits.some(e=>c.some(t=>(0,r.EF)(e,t))))s=true
else{o.set(a,[...c,...t.edits])
n.push(i)}}return{taken:n,edits:o,hasWaiting:s}}async function repair(e,t,o){const n=new Map
const c=[]
let l=e
let d=await o(l)
for(let f=0,p=0;f<t;){const{taken:t,edits:h,hasWaiting:u}=compatibleFixes(l,(0,i.FN)(d))
if(t.length===0)break
for(const[e,t]of h)n.set(e,(0,r.ct)(l.read(e)?.bytes??Buffer.alloc(0),t))
c.push(...t)
l=(0,s.Lw)(e,new Map(n))
d=await o(l)
if(!u||++p>a)f++}return{report:d,fixed:c,writes:n}}async function diffOf(e,t){const{structuredPatch:s}=await o.e(1304).then(o.bind(o,38923))
return[...t].flatMap(([t,o])=>{const{hunks:r}=s(t,t,e.read(t)?.text??"",(0,n.D4)(o).text.replace(/\r\n?/g,"\n"),"","",{context:2})
return[`--- a/${t}`,`+++ b/${t}`,...r.flatMap(e=>[`@@ -${e.oldStart},${e.oldLines} +${e.newStart},${e.newLines} @@`,...e.lines])]})}}),95104:(function(e,t,o){o.d(t,{FN:()=>newFindings,WE:()=>passes,aZ:()=>narrowedTo,on:()=>oldFindings})
var n=o(49341)
var s=o(78128)
function newFindings(e){return e.findings.filter(e=>e.status!=="existing")}function oldFindings(e){return e.findings.filter(e=>e.status==="existing")}function passes(e,t){const o={never:[],error:["error"],warning:["error","warning"]}
return!newFindings(e).some(e=>o[t].includes(e.severity))}function narrowedTo(e,t){const isAbout=({file:e,origin:t},o)=>(0,n.FK)(e,o)||(0,n.FK)(t,o)
const isWanted=e=>t.some(t=>isAbout(e,t))
const o=(0,s.Am)(e.tallies.flatMap(e=>[...e.paths]))
const r=[...e.findings,...e.resolved??[]]
const i=t.filter(t=>!e.trace&&!o.some(e=>(0,n.FK)(e,t))&&!r.some(e=>isAbout(e,t)))
const a=e.layer==="write"?"the change leaves it alone":"git ignores it"
return{...e,findings:e.findings.filter(isWanted),resolved:e.resolved?.filter(isWanted),notes:[...e.notes,...i.map(e=>`${e||"."} was not checked: no rule applies to it, or ${a}.`)],isUnrelated:e.isUnrelated&&i.length===0&&!e.trace}}}),9014:(function(e,t,o){o.d(t,{S:()=>serverFrom,o:()=>readRepositoryName})
var n=o(49438)
function serverFrom(e){const address=(t,o)=>{const s=e[t]||o
if(!URL.canParse(s))throw new n.yo(`${t} is not a URL. Set it to an address such as ${o}, or unset it.`)
return s.replace(/\/$/,"")}
const t=address("GITHUB_SERVER_URL","https://github.com")
const o=address("GITHUB_API_URL",t==="https://github.com"?"https://api.github.com":`${t}/api/v3`)
return{webUrl:t,apiUrl:o,graphqlUrl:address("GITHUB_GRAPHQL_URL",`${o.replace(/\/v3$/,"")}/graphql`)}}function readRepositoryName(e){const[,t,o]=/^(?!\.\.?\/)([\w.-]+)\/(?!\.\.?$)([\w.-]+)$/.exec(e??"")??[]
return t===void 0||o===void 0?void 0:{owner:t,repo:o}}}),71929:(function(e,t,o){o.d(t,{$:()=>withSetting})
var n=o(57975)
var s=o(91796)
var r=o(17862)
var i=o(49438)
var a=o(12935)
function withSetting(e,t,o,c,l){const{text:d,encoding:f}=(0,s.D4)(t??Buffer.alloc(0))
const p=/\r?\n/.exec(d)?.[0]??"\n"
const h=`${c}: ${JSON.stringify(l)}`
const u=[d.replace(new RegExp(`(?<=^[^#\\n]*\\b)${c}: *[^\\s,}]+`,"m"),()=>h),d.replace(new RegExp(`^${o}:.*\\r?\\n(?=(?:\\s*#.*\\r?\\n)*( +))`,"m"),(e,t)=>e+t+h+p),d.replace(new RegExp(`^${o}: *\\{`,"m"),e=>`${e} ${h},`),`${d}${d===""?"":d.endsWith("\n")?p:p+p}${o}:${p}  ${h}${p}`]
const plain=e=>JSON.parse(JSON.stringify(e??null))
const m=(0,a.eB)((0,r.h)(d).value)
const w=plain({...m,[o]:{...(0,a.eB)(m[o]),[c]:l}})
const v=u.find(e=>(0,n.isDeepStrictEqual)(plain((0,r.h)(e).value),w))
if(v===void 0)throw new i.yo(`${e} could not be edited safely, and was left as it is. Put ${h} under ${o} yourself.`)
return(0,s.lF)({text:v,encoding:f})}}),59739:(function(e,t,o){o.d(t,{Fr:()=>clearClone,db:()=>setUpClone,u$:()=>lacksHook})
var n=o(73024)
var s=o(94343)
var r=o(67728)
var i=o(57709)
var a=o(63378)
const declinedMark=({repository:e})=>e.privatePath("no-hook")??""
function setUpClone(e,t,o=false){const s=(0,a.P_)(e.repository,t,o)
if(!o){(0,i.EI)(e);(0,n.rmSync)(declinedMark(e),{force:true})}return s}function clearClone(e){const t=(0,a.EQ)(e.repository)
if(!(0,i.lP)(e))e.repository.git.attempt(["config","--local","--remove-section","pmf"]);(0,r.f)(declinedMark(e),"")
return t}function lacksHook(e){return e.repository.checkout!==void 0&&e.config.isFromFile&&e.read((0,s.nk)(e.config,"manifest"))!==void 0&&!(0,n.existsSync)(declinedMark(e))&&(0,a.DG)(e.repository)==="missing"}}),23732:(function(e,t,o){o.d(t,{P:()=>Refusal})
class Refusal extends Error{reasons
constructor(e){super(e.map(({message:e})=>e).join("; "))
this.reasons=e}}})}
