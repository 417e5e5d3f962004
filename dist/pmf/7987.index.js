"use strict"
exports.id=7987
exports.ids=[7987]
exports.modules={77987:(function(e,t,n){n.r(t)
n.d(t,{register:()=>register})
var o=n(94343)
var r=n(21541)
var s=n(73543)
var i=n(87184)
var a=n(84040)
var c=n(46202)
var l=n(9014)
var f=n(59739)
var d=n(96460)
var u=n(3385)
var p=n(76760)
var h=n(13001)
var m=n(71929)
var w=n(34283)
function planFiles(e,{workflows:t,records:n},{starter:o,update:r,enforce:s}){const{repository:a}=e
const c=(0,w.et)(o)
const[l]=n.keys()
const f=[{home:u.L.at(a.requireCheckout().top),files:t},{home:a,files:n}]
const d=f.flatMap(({home:e,files:t})=>[...t].map(([t,n])=>{const o=(0,i.S)(e,t)
const f=(0,p.relative)(a.root,(0,p.join)(e.root,t)).replaceAll("\\","/")
const d=o?.text===n.toString()
const u=o!==void 0&&c.has((0,w.sx)(o.text))
const h=!o||r&&u&&!d?n:o.bytes
const g=s&&t===l?(0,m.$)(t,h,"gates","enforce",true):h
if(!o||!g.equals(o.bytes))return{home:e,path:t,displayPath:f,bytes:g,existing:o,action:o?"update":"create"}
const v=t!==l&&!t.endsWith("manifest.json")
return{home:e,path:t,displayPath:f,bytes:n,existing:o,action:r&&v&&!d?"edited":"keep"}}))
const g=r?(0,h.qE)(e):void 0
const v={home:a,path:h.yy,displayPath:h.yy,action:"update"}
return g?[...d,{...v,bytes:g,existing:e.read(h.yy)}]:d}var g=n(21369)
var v=n(48179)
var y=n(73024)
var k=n(68316)
var $=n(11428)
var b=n(20485)
var S=n(71240)
var x=n(90832)
function repositoryName(e){if(!(0,l.o2)(e))throw new v.Di("Write it as OWNER/NAME.")
return e}async function foundIn(e){return(await(0,r.o)()).inventory(await e.project(),true).flatMap(({value:e,noun:t,plural:n})=>typeof e==="number"&&e>0?(0,a.U9)(e,t,n):[])}async function describeFile({action:e,displayPath:t,existing:n,bytes:o},r=false){if(e==="keep")return[`Kept ${t}`]
if(e!=="edited")return[`${r?`Would ${e}`:e==="create"?"Created":"Updated"} ${t}`]
const i=(0,c.Lw)(c["in"],new Map([[t,n?.bytes??Buffer.alloc(0)]]))
return[`Kept ${t}, which you have edited. This would make it the starter's:`,...await(0,s.n)(i,new Map([[t,o]]))]}async function init_init(e,t,n){const{gatesOnly:r=false,update:s=false,enforce:c=false,dryRun:l=false}=t
const u=(0,k.O8)()
const p=(0,g.aU)(e.repository)
const h=t.actionRepo??p??g.Xw
const m=r||s&&e.read((0,o.nk)(e.config,"manifest"))===void 0
const w=t.skills&&!(s&&e.read(".claude/skills/pm-workflow/SKILL.md")===void 0)
const v=(0,d.P)(e,{starter:u,actionRepo:h,withSkills:w,gatesOnly:m})
const y=planFiles(e,v,{starter:u,update:s,enforce:c})
const $=await foundIn(e)
const b=(0,f.db)(e,(0,k.rl)(),{dryRun:l,actionRepo:h})
const S=y.filter(({action:e})=>e==="create"||e==="update")
if(!l)for(const{home:e,path:t,bytes:n}of S)(0,i.o)(e,new Map([[t,n]]))
const pathsTo=(...e)=>y.flatMap(({action:t,displayPath:n})=>e.includes(t)?n:[])
const F=pathsTo("create")
const O=F.some(e=>e.endsWith("/SKILL.md"))?y.filter(({path:e,action:t,existing:n,bytes:o})=>t==="keep"&&e.endsWith(".json")&&n?.bytes.equals(o)===false):[]
const R=[[h===g.Xw&&S.some(({path:e})=>v.workflows.has(e)),`Replace ${g.Xw} in the workflows with the repository that hosts your pmf, or GitHub will not find the actions.`],[!s&&p!==void 0&&p!==h,`The workflows that were kept take pmf from ${p??""}. Add --update to make that ${h}.`],[!m&&$.length>0&&e.featureNames().length===0&&F.some(e=>e.endsWith("manifest.json")),"To check only what is here, without the lifecycle's skills and ledgers, use --gates-only."],[!l&&S.length>0,m||s?"Commit these files. pmf check shows what is wrong today.":"Commit these files, then start a feature: pmf new NAME --type feature"]];(0,x.wV)(t,{dry_run:l,found:$,created:F,updated:pathsTo("update"),edited:pathsTo("edited"),kept:pathsTo("keep","edited"),own_skills:v.clashes,hook:b},[...n===e.repository.root?[]:[`This sets up ${e.repository.root}, the root of the project around this folder. For the folder alone, add --here.`],...$.length>0?[`Found ${(0,a.KE)($,"and")}.`]:[],...(await Promise.all(y.map(e=>describeFile(e,l)))).flat(),...v.clashes.map(e=>`You have a skill of your own called ${e}, so pmf's was left out. pmf route will load yours in its place.`),...l&&b.outcome==="installed"?[`Would install the commit hook in ${b.path}.`]:(0,k.nQ)(b),...O.map(({displayPath:e})=>`${e} may not know of the new skills. Edit it, or remove it and run pmf init again.`),...R.flatMap(([e,t])=>e?t:[])])}function register(e,t){e.command("init").description("add the workflows, the hook, a configuration and the lifecycle's skills").option("--action-repo <owner/name>",`where your copy of pmf is hosted; ${g.Xw} stands in for it`,repositoryName).addOption(new v.c$("--gates-only","only check what is here: no skills, ledgers or scheduled workflows").conflicts("enforce")).option("--no-skills","leave the eleven skills out").option("--enforce","refuse to leave a phase without its output, instead of warning").option("--update","renew the agent's hooks and the starter files that nobody has edited, and show a diff for the others").option("--here","make this folder a project of its own, instead of setting up the one around it").option("--dry-run","say what would be written").addOption((0,$.Ec)()).addHelpText("after",(0,$.K1)({"pmf init --action-repo acme/pmf --gates-only":"check each commit and pull request","pmf init --action-repo acme/pmf --enforce":"adopt the lifecycle too"})).action(e=>(0,b.$)(e.here?new S.N(()=>t.resolve("."),true):t,e,n=>init_init(n,e,(0,y.realpathSync)(t.resolve(".")))))}}),68316:(function(e,t,n){n.d(t,{O8:()=>starterFolder,nQ:()=>describeHookChange,rl:()=>thisInstallation,se:()=>remindOfHook})
var o=n(73024)
var r=n(76760)
var s=n(59739)
var i=n(90832)
function thisInstallation(){return{node:process.execPath,script:(0,o.realpathSync)(process.argv[1]??"")}}const starterFolder=()=>(0,r.join)((0,r.dirname)(thisInstallation().script),"starter")
function describeHookChange({path:e,outcome:t,setAside:n,manager:o,steps:r=[]}){const s={installed:`Installed the commit hook in ${e}.`,unchanged:`The commit hook is already in ${e}.`,removed:`Removed pmf from ${e}.`,"not installed":"The commit hook is not installed, so commits are not checked here.",left:`The block in ${e} no longer acts in this clone. Other repositories may need it; --shared removes it.`,absent:`pmf is not in ${e}.`}
return[s[t],...n?[`The hook that was there is now ${n}, and runs after pmf as it did before.`]:[],...o&&t==="installed"?[`${o} runs it from there, so commit what has changed.`]:[],...r]}function remindOfHook(e){if(e.options.cache?.isCi!==true&&(0,s.u$)(e))(0,i.Vg)("pmf: this clone has no commit hook or merge driver yet. Run pmf hook install.")}}),20485:(function(e,t,n){n.d(t,{$:()=>withRecordStore})
var o=n(29175)
var r=n(23732)
var s=n(90832)
const i=3e3
const a={STATE_NO_CASE_STUDY_LINK:"Start one with pmf case-study, or add --case-study PATH or --no-case-study REASON.",CACHE_HITS_EMPTY_POST_V6:"Record a hit or a miss with pmf cache-hit, or add --no-cache-hits REASON.",TASK_LIE:"Use pmf task done or pmf task defer, or reopen the feature with pmf advance --to."}
async function withRecordStore(e,t,n){try{await n(await o.p.open(e.runOptions(t,i)))}catch(e){if(!(e instanceof r.P))throw e
const n=e.reasons.map(({code:e,message:t,hint:n})=>({code:e,message:t,hint:a[e]??n}))
process.exitCode=1
if(t.json)(0,s.Q2)({refused:true,findings:n});(0,s.Vg)("pmf: this was refused and nothing was written, since it would add these errors:")
for(const{code:e,message:t,hint:o}of n)(0,s.Vg)(`  ${e}: ${t}. ${o}`)}}}),63583:(function(e,t,n){n.d(t,{U:()=>compare,f:()=>findingKey})
var o=n(78128)
var r=n(95737)
function findingKey({code:e,subject:t,item:n,origin:o}){return JSON.stringify([e,t,n,o])}function compare(e,t,n){const s=(0,o.$z)(t.toReversed(),e=>`${e.severity} ${n(e)}`)
const pair=(e,t)=>t.some(t=>s.get(`${t} ${n(e)}`)?.pop())
const rank=e=>r.o.indexOf(e.severity)
const i=e.filter(e=>!pair(e,[e.severity]))
const a=i.filter(e=>!pair(e,r.o.slice(0,rank(e))))
for(const e of a)pair(e,r.o.slice(rank(e)+1))
const c=new Set([...s.values()].flat())
return{added:new Set(a),gone:t.filter(e=>c.has(e))}}}),1069:(function(e,t,n){n.d(t,{N6:()=>toFinding,ax:()=>fingerprintOf,hz:()=>byPlace})
var o=n(78473)
var r=n(78128)
var s=n(84040)
const i=600
function fingerprintOf({code:e,subject:t,item:n}){return(0,o.BC)(JSON.stringify([e,t,n]))}function toFinding(e,t,{subject:n,path:o,isKnownBySubject:r},{item:a="",at:c,message:l,hint:f,fix:d,movedFrom:u}){return{code:e,severity:t,subject:n,item:a,origin:r?n:o,file:c.file,line:c.line(),message:(0,s.$Q)(l,i),hint:(0,s.$Q)(f,i),fix:d,...u&&{movedFrom:{subject:u.subject,origin:u.path}}}}function byPlace(e,t){return(0,r.n6)(e.file,t.file)||e.line-t.line||(0,r.n6)(e.code,t.code)||(0,r.n6)(e.item,t.item)}}),45723:(function(e,t,n){n.d(t,{EF:()=>overlap,NI:()=>textFix,WV:()=>jsonFix,ct:()=>applyEdits})
var o=n(91796)
var r=n(67213)
var s=n(78128)
var i=n(875)
function textFix(e,t,n,o){const r=(0,s.Am)(t).flatMap(t=>e.text.startsWith(n,t)?{start:t,end:t+n.length,text:o}:[])
return r.length>0?{file:e.path,edits:r}:void 0}function jsonFix(e,t){const n=(0,i.RZ)(()=>[t(new r.q(Buffer.from(e.text))).edit])
return{file:e.path,get edits(){return n()}}}function overlap(e,t){return e.start<=t.end&&t.start<=e.end&&!(e.isListItem&&t.isListItem)}function applyEdits(e,t){const{text:n,encoding:r}=(0,o.D4)(e)
const s=/\r\n?|\n/.exec(n)?.[0]??"\n"
let[i,a,c]=[0,0,""]
const readUntil=e=>{const t=i
for(;a<e&&i<n.length;a++)i+=n.startsWith("\r\n",i)?2:1
return n.slice(t,i)}
for(const{start:e,end:n,text:o}of t.toSorted((e,t)=>e.start-t.start)){c+=readUntil(e)+o.replaceAll("\n",s)
readUntil(n)}return(0,o.lF)({text:c+n.slice(i),encoding:r})}}),73543:(function(e,t,n){n.d(t,{I:()=>repair,n:()=>diffOf})
var o=n(91796)
var r=n(46202)
var s=n(45723)
var i=n(95104)
const a=10
function compatibleFixes(e,t){const n=new Map
const o=[]
let r=false
for(const i of t){const{fix:t}=i
const a=t&&e.realPath(t.file)
if(!t||a===void 0)continue
const c=n.get(a)??[]
if(t.edits.some(e=>c.some(t=>(0,s.EF)(e,t))))r=true
else{n.set(a,[...c,...t.edits])
o.push(i)}}return{taken:o,edits:n,hasWaiting:r}}async function repair(e,t,n){const o=new Map
const c=[]
let l=e
let f=await n(l)
for(let d=0,u=0;d<t;){const{taken:t,edits:p,hasWaiting:h}=compatibleFixes(l,(0,i.FN)(f))
if(t.length===0)break
for(const[e,t]of p)o.set(e,(0,s.ct)(l.read(e)?.bytes??Buffer.alloc(0),t))
c.push(...t)
l=(0,r.Lw)(e,new Map(o))
f=await n(l)
if(!h||++u>a)d++}return{report:f,fixed:c,writes:o}}async function diffOf(e,t){const{structuredPatch:r}=await n.e(1304).then(n.bind(n,38923))
return[...t].flatMap(([t,n])=>{const{hunks:s}=r(t,t,e.read(t)?.text??"",(0,o.D4)(n).text.replace(/\r\n?/g,"\n"),"","",{context:2})
return[`--- a/${t}`,`+++ b/${t}`,...s.flatMap(e=>[`@@ -${e.oldStart},${e.oldLines} +${e.newStart},${e.newLines} @@`,...e.lines])]})}}),95104:(function(e,t,n){n.d(t,{B4:()=>combineReports,FN:()=>newFindings,WE:()=>passes,aZ:()=>narrowedTo,on:()=>oldFindings})
var o=n(49341)
var r=n(78128)
var s=n(63583)
var i=n(1069)
function newFindings(e){return e.findings.filter(e=>e.status!=="existing")}function oldFindings(e){return e.findings.filter(e=>e.status==="existing")}function passes(e,t){const n={never:[],error:["error"],warning:["error","warning"]}
return!newFindings(e).some(e=>n[t].includes(e.severity))}function combineReports(e,t){const n=[e,...t]
const once=e=>e.filter(e=>e.length>0).reduce((e,t)=>[...e,...(0,s.U)(t,e,e=>`${e.commit??""} ${(0,s.f)(e)}`).added],[])
const o=(0,r.$z)(n.flatMap(({tallies:e})=>e),({code:e})=>e)
const a=[...o.values()].map(e=>e.reduce((e,t)=>({...t,checked:e.checked+t.checked,targets:[...e.targets,...t.targets],skips:[...e.skips,...t.skips]})))
return{...e,found:(0,r.pD)(n.flatMap(({found:e})=>e),({key:e})=>e),findings:once(n.map(({findings:e})=>e)).sort(i.hz),resolved:once(n.map(({resolved:e=[]})=>e)).sort(i.hz),ignored:n.flatMap(({ignored:e})=>e),tallies:a,trace:n.find(({trace:e})=>e)?.trace}}function narrowedTo(e,t){const isAbout=({file:e,origin:t},n)=>(0,o.FK)(e,n)||(0,o.FK)(t,n)
const isWanted=e=>t.some(t=>isAbout(e,t))
const n=(0,r.Am)(e.tallies.flatMap(e=>e.targets.map(({path:e})=>e)))
const s=[...e.findings,...e.resolved??[]]
const i=t.filter(t=>!e.trace&&!n.some(e=>(0,o.FK)(e,t))&&!s.some(e=>isAbout(e,t)))
const a=e.layer==="write"?"the change leaves it alone":"git ignores it"
return{...e,findings:e.findings.filter(isWanted),resolved:e.resolved?.filter(isWanted),notes:[...e.notes,...i.map(e=>`${e||"."} was not checked: no rule applies to it, or ${a}.`)],isUnrelated:e.isUnrelated&&i.length===0&&!e.trace}}}),66895:(function(e,t,n){n.d(t,{Fo:()=>requireCommit,fE:()=>isShallow,fY:()=>parentsOf,fe:()=>findMergeBase,fq:()=>findCommit,jh:()=>isCommitId,m_:()=>shortId,nh:()=>requireMergeBase,oD:()=>absentObjects})
var o=n(49438)
var r=n(84040)
var s=n(88372)
function isCommitId(e){return/^(?:[0-9a-f]{40}|[0-9a-f]{64})$/.test(e)}function shortId(e){return e.slice(0,8)}function findCommit(e,t,n){return e.ask(["rev-parse","--verify","--quiet","--end-of-options",`${t}^{commit}`],n)}function requireCommit(e,t){const n=findCommit(e,t)
if(n===void 0||!isCommitId(n)){e.bytes(["rev-parse","--git-dir"])
throw new o.yo(`${(0,r.hD)(t)} names no commit in this repository. Check its spelling, or fetch it first.`)}return n}function parentsOf(e,t){const[n=""]=e.bytes(["cat-file","commit",t]).toString().split("\n\n",1)
return[...n.matchAll(/^parent (\w+)$/gm)].flatMap(e=>e[1]??[])}function findMergeBase(e,t,n){return e.ask(["merge-base","--end-of-options",t,n])}function requireMergeBase(e,t,n){const s=findMergeBase(e,t,n)
if(s!==void 0)return s
for(const o of[t,n])requireCommit(e,o)
const i=isShallow(e)?"This clone is shallow: run git fetch --unshallow.":"Name a base from the same history."
throw new o.yo(`${(0,r.hD)(t)} and ${(0,r.hD)(n)} have no merge base. ${i}`)}function isShallow(e){return e.ask(["rev-parse","--is-shallow-repository"])==="true"}function absentObjects(e,t){const n=e.bytes(["cat-file","--batch-check","--buffer"],{input:(0,s.tv)(t),env:s.ZZ})
return new Set([...n.toString().matchAll(/^(\w+) missing$/gm)].flatMap(e=>e[1]??[]))}}),9014:(function(e,t,n){n.d(t,{Sj:()=>serverFrom,o2:()=>readRepositoryName,uw:()=>repositoryAt,vY:()=>cloneUrl})
var o=n(49438)
function serverFrom(e){const address=(t,n)=>{const r=e[t]||n
if(!URL.canParse(r))throw new o.yo(`${t} is not a URL. Set it to an address such as ${n}, or unset it.`)
return r.replace(/\/$/,"")}
const t=address("GITHUB_SERVER_URL","https://github.com")
const n=address("GITHUB_API_URL",t==="https://github.com"?"https://api.github.com":`${t}/api/v3`)
return{webUrl:t,apiUrl:n,graphqlUrl:address("GITHUB_GRAPHQL_URL",`${n.replace(/\/v3$/,"")}/graphql`)}}function readRepositoryName(e){const[,t,n]=/^(?!\.\.?\/)([\w.-]+)\/(?!\.\.?$)([\w.-]+)$/.exec(e??"")??[]
return t===void 0||n===void 0?void 0:{owner:t,repo:n}}function repositoryAt(e,t){const[,n,o]=/^(?:\w+:\/\/)?(?:[^@/]+@)?([\w.-]+)(?::\d+\/|[:/])(.+?)(?:\.git)?\/?$/.exec(e)??[]
return n?.toLowerCase()===new URL(t.webUrl).hostname?readRepositoryName(o):void 0}function cloneUrl(e,{owner:t,repo:n}){return`${e.webUrl}/${t}/${n}.git`}}),71929:(function(e,t,n){n.d(t,{$:()=>withSetting})
var o=n(57975)
var r=n(91796)
var s=n(17862)
var i=n(49438)
var a=n(12935)
function withSetting(e,t,n,c,l){const{text:f,encoding:d}=(0,r.D4)(t??Buffer.alloc(0))
const u=/\r?\n/.exec(f)?.[0]??"\n"
const p=`${c}: ${JSON.stringify(l)}`
const h=[f.replace(new RegExp(`(?<=^[^#\\n]*\\b)${c}: *[^\\s,}]+`,"m"),()=>p),f.replace(new RegExp(`^${n}:.*\\r?\\n(?=(?:\\s*#.*\\r?\\n)*( +))`,"m"),(e,t)=>e+t+p+u),f.replace(new RegExp(`^${n}: *\\{`,"m"),e=>`${e} ${p},`),`${f}${f===""?"":f.endsWith("\n")?u:u+u}${n}:${u}  ${p}${u}`]
const plain=e=>JSON.parse(JSON.stringify(e??null))
const m=(0,a.eB)((0,s.h)(f).value)
const w=plain({...m,[n]:{...(0,a.eB)(m[n]),[c]:l}})
const g=h.find(e=>(0,o.isDeepStrictEqual)(plain((0,s.h)(e).value),w))
if(g===void 0)throw new i.yo(`${e} could not be edited safely, and was left as it is. Put ${p} under ${n} yourself.`)
return(0,r.lF)({text:g,encoding:d})}}),59739:(function(e,t,n){n.d(t,{Fr:()=>clearClone,db:()=>setUpClone,u$:()=>lacksHook})
var o=n(73024)
var r=n(94343)
var s=n(67728)
var i=n(57709)
var a=n(21369)
var c=n(63378)
var l=n(54001)
const declinedMark=({repository:e})=>e.privatePath("no-hook")??""
function setUpClone(e,t,n){const{repository:r}=e
const s=(0,c.P_)(r,t,{actionRepo:(0,a.aU)(r),...n})
if(!n.dryRun){(0,i.EI)(e);(0,o.rmSync)(declinedMark(e),{force:true})}return s}function clearClone(e,t){const n=(0,c.EQ)(e.repository,t)
if(!(0,i.lP)(e))e.repository.git.attempt(["config","--local","--remove-section","pmf"]);(0,s.f)(declinedMark(e),"")
return n}function lacksHook(e){return e.repository.checkout!==void 0&&e.config.isFromFile&&e.read((0,r.nk)(e.config,"manifest"))!==void 0&&!(0,o.existsSync)(declinedMark(e))&&(0,l.i)(e.repository).is!=="off"&&(0,c.DG)(e.repository)==="missing"}}),96460:(function(e,t,n){n.d(t,{P:()=>starterFiles,d:()=>h})
var o=n(73024)
var r=n(76760)
var s=n(94343)
var i=n(87724)
var a=n(67213)
var c=n(12935)
var l=n(67157)
var f=n(66895)
var d=n(34283)
var u=n(21369)
const p=".claude/skills"
const h=["pr-integrity","write-time-check"]
function defaultBranchOf(e){const exists=t=>["refs/heads","refs/remotes/origin"].some(n=>(0,f.fq)(e,`${n}/${t}`)!==void 0)
return e.ask(["symbolic-ref","--quiet","refs/remotes/origin/HEAD"])?.replace("refs/remotes/origin/","")??["main","master","trunk","develop"].find(exists)??e.ask(["symbolic-ref","--quiet","--short","HEAD"])}function starterFiles(e,{starter:t,actionRepo:n,withSkills:c,gatesOnly:f}){const m=defaultBranchOf(e.repository.git)
const text=(...e)=>(0,o.readFileSync)((0,r.join)(t,...e),"utf8").replaceAll(u.Xw,n).replace("branches: [main]",e=>m===void 0?e:`branches: [${/^[A-Za-z][\w./-]*$/.test(m)?m:JSON.stringify(m)}]`)
const w=e.repository.requireCheckout().prefix.replace(/\/$/,"")
const g=new Map((0,o.readdirSync)((0,r.join)(t,"workflows")).filter(e=>!f||h.includes(e.replace(".yml",""))).map(e=>[`.github/workflows/${w&&`${w.replace(/\W+/g,"-")}-`}${e}`,Buffer.from(w?forFolder(text("workflows",e),w):text("workflows",e))]))
const v=new Map([[e.config.isFromFile?e.config.at().file:i.g2,Buffer.from(text("pmf.yml"))]])
if(f)return{workflows:g,records:v,clashes:[]}
const y=c?(0,d.JW)(t):[]
const k=y.filter(t=>{const n=e.read(`${p}/${t}/SKILL.md`)
return n!==void 0&&(0,d.v)(n)})
const $=e.namesIn(p).filter(t=>e.read(`${p}/${t}/SKILL.md`)?.bytes.length)
const b=new Set([...y,...$.filter(e=>(0,d.JW)(t).includes(e))])
const S=Number(b.has("pm-workflow"))
const x={framework_version:l.x.replace(/\.\d+$/,""),description:"Which version of the PM Framework this repository follows, and how many skills it has.",structure:{hub_skills:S,spoke_skills:b.size-S,total_skills:b.size}}
const F=text("skill-routing.json")
v.set((0,s.nk)(e.config,"manifest"),(0,a.y)(x))
v.set((0,s.nk)(e.config,"routing"),c?Buffer.from(F):routingFor(F,b))
for(const e of y.filter(e=>!k.includes(e)))for(const n of(0,d.nG)((0,r.join)(t,"skills",e)))v.set(`${p}/${e}/${n}`,Buffer.from(text("skills",e,n)))
return{workflows:g,records:v,clashes:k}}function forFolder(e,t){const n=t.replace(/\W+/g,"-")
return e.replace(/^name: .*/,e=>`${e} (${n})`).replace("group: pmf-",`group: pmf-${n}-`).replace(/^( +)- uses: \S+\/([\w-]+)@v7\n(?: +with:\n)?/m,(e,o,r)=>{const s=[`working-directory: ${JSON.stringify(t)}`,...r==="pr-integrity"?[`status-context: pm-framework/pr-integrity/${n}`]:[]]
return`${e.split("\n",1).join()}\n${o}  with:\n${s.map(e=>`${o}    ${e}\n`).join("")}`})}function routingFor(e,t){const n=(0,c.eB)(JSON.parse(e))
const o=Object.entries((0,c.eB)(n.phase_skills)).map(([e,n])=>[e,{...(0,c.eB)(n),skills:(0,c.DD)((0,c.eB)(n).skills).filter(e=>typeof e==="string"&&t.has(e))}])
return(0,a.y)({...n,phase_skills:Object.fromEntries(o),compressed_views:{}})}}),23732:(function(e,t,n){n.d(t,{P:()=>Refusal})
class Refusal extends Error{reasons
constructor(e){super(e.map(({message:e})=>e).join("; "))
this.reasons=e}}}),34283:(function(e,t,n){n.d(t,{JW:()=>starterSkillsIn,et:()=>releasedHashes,nG:()=>filesIn,sx:()=>starterHash,v:()=>isTeamsOwn})
var o=n(73024)
var r=n(76760)
var s=n(78473)
var i=n(12935)
function filesIn(e){return(0,o.readdirSync)(e,{recursive:true,encoding:"utf8"}).filter(t=>(0,o.statSync)((0,r.join)(e,t)).isFile()).map(e=>e.replaceAll("\\","/")).sort()}const starterSkillsIn=e=>(0,o.readdirSync)((0,r.join)(e,"skills"))
const isTeamsOwn=({text:e})=>!/\bpmf [a-z]/.test(e)
function starterHash(e){const t=e.replaceAll("\r\n","\n").replace(/(?<=uses: |githubusercontent\.com\/)[\w.-]+\/[\w.-]+(?=\/)/g,"").replace(/(?<=branches: )\[[^,\n]*(?:, master)?\]/,"")
return(0,s.BC)(t)}function releasedHashes(e){return new Set(Object.values((0,i.eB)(JSON.parse((0,o.readFileSync)((0,r.join)(e,"released.json"),"utf8")))).flatMap(i.DD))}})}
