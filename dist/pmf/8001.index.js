"use strict"
exports.id=8001
exports.ids=[8001]
exports.modules={34001:(function(o,e,t){t.d(e,{H:()=>cell,M:()=>readableFeatures})
var n=t(90832)
const cell=o=>String(o??"-")
function readableFeatures(o){const e=o.features()
const t=new Set(e.map(({subject:o})=>o))
const s=o.featureNames().filter(o=>!t.has(o))
for(const o of s)(0,n.Vg)(`pmf: warning: the state of ${o} does not parse, so it is left out. pmf check says where.`)
return{features:e,unreadable:s}}}),68316:(function(o,e,t){t.d(e,{O8:()=>starterFolder,nQ:()=>describeHookChange,rl:()=>thisInstallation,se:()=>remindOfHook})
var n=t(9393)
var s=t(73024)
var i=t(76760)
var r=t(90832)
function thisInstallation(){return{node:process.execPath,script:(0,s.realpathSync)(process.argv[1]??"")}}const starterFolder=()=>(0,i.join)((0,i.dirname)(thisInstallation().script),"starter")
function describeHookChange({path:o,outcome:e,setAside:t,manager:n,steps:s=[]}){const i={installed:`Installed the commit hook in ${o}.`,unchanged:`The commit hook is already in ${o}.`,removed:`Removed pmf from ${o}.`,"not installed":"The commit hook is not installed, so commits are not checked here.",left:`The block in ${o} no longer acts in this clone. Other repositories may need it; --shared removes it.`,absent:`pmf is not in ${o}.`}
return[i[e],...t?[`The hook that was there is now ${t}, and runs after pmf as it did before.`]:[],...n&&e==="installed"?[`${n} runs it from there, so commit what has changed.`]:[],...s]}function remindOfHook(o){if(o.options.cache?.isCi!==true&&(0,n.u$)(o))(0,r.Vg)("pmf: this clone has no commit hook or merge driver yet. Run pmf hook install.")}}),20485:(function(o,e,t){t.d(e,{$:()=>withRecordStore})
var n=t(75700)
var s=t(74297)
var i=t(90832)
const r=3e3
const c={STATE_NO_CASE_STUDY_LINK:"Start one with pmf case-study, or add --case-study PATH or --no-case-study REASON. pmf finish asks none of a fix or a chore.",CACHE_HITS_EMPTY_POST_V6:"Record a hit or a miss with pmf cache-hit, or add --no-cache-hits REASON. pmf finish asks only a project that keeps a cache.",TASK_LIE:"Use pmf task done or pmf task defer, or reopen the feature with pmf advance --to."}
async function withRecordStore(o,e,t){try{await t(await n.p.open(o.runOptions(e,r)))}catch(o){if(!(o instanceof s.P))throw o
const t=o.reasons.map(({code:o,message:e,hint:t})=>({code:o,message:e,hint:c[o]??t}))
process.exitCode=1
if(e.json)(0,i.Q2)({refused:true,findings:t});(0,i.Vg)(`pmf: ${o.outcome}, since it would add these errors:`)
for(const{code:o,message:e,hint:n}of t)(0,i.Vg)(`  ${o}: ${e}. ${n}`)}}}),82042:(function(o,e,t){t.d(e,{aZ:()=>readyTasks,be:()=>blockersOf,nX:()=>awaitedBy})
var n=t(12935)
var s=t(69309)
const i=["depends_on","deps","blocked_by"]
function awaitedBy({data:o}){return i.flatMap(e=>[o[e]].flat().flatMap(o=>{const t=typeof o==="number"?String(o):(0,n.e1)(o)
return t===void 0||/\s/.test(t)?[]:{key:e,id:t}}))}function blockersOf(o,e){return awaitedBy(o).flatMap(({id:o})=>e.some(e=>e.id===o&&!(0,s.Is)(e))?o:[])}function readyTasks({tasks:o}){return o.filter(e=>!(0,s.Is)(e)&&!e.status.includes("blocked")&&blockersOf(e,o).length===0)}}),74297:(function(o,e,t){t.d(e,{P:()=>Refusal})
class Refusal extends Error{reasons
outcome
constructor(o,e="this was refused and nothing was written"){super(o.map(({message:o})=>o).join("; "))
this.reasons=o
this.outcome=e}}}),9393:(function(o,e,t){t.d(e,{Fr:()=>clearClone,db:()=>setUpClone,u$:()=>lacksHook})
var n=t(94343)
var s=t(67728)
var i=t(73024)
var r=t(57709)
var c=t(19363)
var a=t(14237)
var f=t(44179)
const declinedMark=({repository:o})=>o.privatePath("no-hook")??""
function setUpClone(o,e,t){const{repository:n}=o
const s=(0,a.P_)(n,e,{actionRepo:(0,c.aU)(n),...t})
if(!t.dryRun){(0,r.EI)(o);(0,i.rmSync)(declinedMark(o),{force:true})}return s}function clearClone(o,e){const t=(0,a.EQ)(o.repository,e)
if(!(0,r.lP)(o))o.repository.git.attempt(["config","--local","--remove-section","pmf"]);(0,s.f)(declinedMark(o),"")
return t}function lacksHook(o){return o.repository.checkout!==void 0&&o.config.isFromFile&&o.read((0,n.nk)(o.config,"manifest"))!==void 0&&!(0,i.existsSync)(declinedMark(o))&&(0,f.i)(o.repository).is!=="off"&&(0,a.DG)(o.repository)==="missing"}}),14237:(function(o,e,t){t.d(e,{DG:()=>hookState,P_:()=>installHook,EQ:()=>uninstallHook})
var n=t(67728)
var s=t(49438)
var i=t(73024)
var r=t(76760)
var c=t(17862)
var a=t(12935)
var f=t(57975)
const l=".pmf-hook.sh"
const m=`sh ${l} # pmf check --staged`
const h=["lefthook",".lefthook",".config/lefthook"].flatMap(o=>["yml","yaml","toml","json"].map(e=>`${o}.${e}`))
function hookManagerOf(o){const{git:e,top:t}=o.requireCheckout()
const has=o=>(0,i.existsSync)((0,r.join)(t,o))
const n=e.ask(["config","--local","core.hooksPath"])??""
const s=n===""?has(".husky")&&has("package.json")&&(0,i.readFileSync)((0,r.join)(t,"package.json"),"utf8").includes("husky"):/\/_\/?$/.test(n)
if(s)return{name:"husky",script:`${n.replace(/\/_\/?$/,"")||".husky"}/pre-commit`,activation:"npx husky"}
const c=h.find(has)
if(c!==void 0)return{name:"lefthook",script:l,config:c,activation:"lefthook install"}
return has(".pre-commit-config.yaml")?{name:"pre-commit",script:l,config:".pre-commit-config.yaml",activation:"pre-commit install"}:void 0}const indented=(o,e)=>o.replace(/^(?=.)/gm,e)
const u=`pmf:\n  run: ${m}\n`
const d=`- repo: local\n  hooks:\n    - id: pmf\n      name: pmf\n      entry: ${m}\n      language: system\n      pass_filenames: false\n      always_run: true\n`
function linesFor({name:o}){return o==="lefthook"?`pre-commit:\n  commands:\n${indented(u,"    ")}`:`repos:\n${indented(d,"  ")}`}const callsPmf=o=>/^[^#\n]*(?:\.pmf-hook\.sh|pmf\b.* check --staged|id: *pmf\b)/m.test(o)
function withLefthookCommand(o,e){const t=/^pre-commit:.*\n(?:\s*(?:#.*)?\n)*( +)/m.exec(o)
if(!t)return o+linesFor(e)
const[n="",s]=[t[1],t.index+t[0].indexOf("\n")+1]
const i=o.slice(s).split(/^[^\s#]/m,1).join()
const r=new RegExp(`^${n}commands:.*\\n(?=(?:\\s*(?:#.*)?\\n)*( +))`,"m").exec(i)
const[c,a]=r?[s+r.index+r[0].length,indented(u,r[1]??"")]:[s,indented(`commands:\n${indented(u,"  ")}`,n)]
return o.slice(0,c)+a+o.slice(c)}function withPreCommitRepo(o){return o.replace(/^repos:.*\n(?=(?:\s*(?:#.*)?\n)*( *)- )/m,(o,e)=>o+indented(d,e))}function withCall(o,e){if(!/\.ya?ml$/.test(e.config??"")||o.includes("\r"))return
const t=o.replace(/(?<=[^\n])$/,"\n")
const n=e.name==="lefthook"?withLefthookCommand(t,e):withPreCommitRepo(t)
const[s,i]=[(0,c.h)(t),(0,c.h)(n)]
const[r,m]=[(0,a.eB)(s.value),(0,a.eB)(i.value)]
const h=e.name==="lefthook"?{...r,"pre-commit":{...(0,a.eB)(r["pre-commit"]),commands:{...(0,a.eB)((0,a.fK)(r,["pre-commit","commands"])),pmf:{run:`sh ${l}`}}}}:{...r,repos:[...(0,a.DD)((0,c.h)(d).value),...(0,a.DD)(r.repos)]}
return!s.error&&(0,f.isDeepStrictEqual)(JSON.parse(JSON.stringify(m)),JSON.parse(JSON.stringify(h)))?n:void 0}function withoutCall(o){const anyMargin=o=>new RegExp(o.replace(/[.]/g,"\\.").replace(/^ *(?=.)/gm,"^ *"),"m")
return o.replace(anyMargin(d),"").replace(anyMargin(u),"").replace(/^( +)commands:\n(?!(?:\s*(?:#.*)?\n)*\1 )/m,"").replace(/^pre-commit:\n(?!(?:\s*(?:#.*)?\n)* )/m,"")}var p=t(44179)
var v=t(94341)
const hookPath=o=>(0,p.i)(o).path
const isOutside=o=>["outside","shared"].includes((0,p.i)(o).is)
const statsOf=o=>(0,i.statSync)((0,r.dirname)(o),{throwIfNoEntry:false})?.isDirectory()?(0,i.lstatSync)(o,{throwIfNoEntry:false}):void 0
const textOf=o=>statsOf(o)?.isFile()?(0,i.readFileSync)(o,"utf8"):""
function installInGitsHook(o,e,t){const{dryRun:c,shared:a}=t
const{prefix:f}=o.requireCheckout()
const{path:l,is:m}=(0,p.i)(o)
const h=m==="shared"&&(a===true||(0,v.hL)(textOf(l),f,true)!=="missing")
const u=h?void 0:(0,p.z)(o)
if(u!==void 0)return{path:l,outcome:"not installed",steps:[u]}
const d=statsOf(l)
const k=d?.isFile()?(0,i.readFileSync)(l,"utf8"):void 0
const g=k!==void 0&&(0,v.EI)(k)&&(process.platform==="win32"||(Number(d?.mode)&64)!==0)
const y=d&&!g?(0,r.join)((0,r.dirname)(l),v.CO):void 0
if(y&&statsOf(y))throw new s.yo(`${l} is no shell script, and ${y} is taken. Remove one of them, or call pmf check --staged from your hook.`)
const w=(0,v.su)(g?k:y?v.Av:v.N8,{prefix:f,actionRepo:t.actionRepo,installation:m==="clone"?e:void 0,isGuarded:isOutside(o)})
if(!c){if(y)(0,i.renameSync)(l,y)
if(w!==k)(0,n.f)(l,w,g?void 0:493)}return{path:l,outcome:w===k?"unchanged":"installed",setAside:y}}function removeFrom(o,e){const t=textOf(o)
const s=(0,v.E5)(t,e)
if(s===t)return{path:o,outcome:"absent"}
const c=(0,r.join)((0,r.dirname)(o),v.CO)
if(s===v.Av&&statsOf(c))(0,i.renameSync)(c,o)
else if(["",v.N8,v.Av].includes(s))(0,i.rmSync)(o)
else(0,n.f)(o,s)
return{path:o,outcome:"removed"}}function isActive(o,{name:e}){return e==="husky"?/[/\\]_[/\\]pre-commit$/.test(hookPath(o))&&(0,i.existsSync)(hookPath(o)):textOf(hookPath(o)).includes(e==="lefthook"?e:"pre-commit.com")}function installThrough(o,e,{dryRun:t,actionRepo:s}){const{top:i,prefix:c}=e.requireCheckout()
const[a,f]=[(0,r.resolve)(i,o.script),(0,r.resolve)(i,o.config??o.script)]
const[l,m]=[textOf(a),textOf(f)]
const h=isActive(e,o)?[]:[`Run ${o.activation}, or git will not call it.`]
const u=callsPmf((0,v.E5)(m,c))&&!m.includes(o.script)&&!m.includes("# >>> pmf")
if(u)return{path:f,outcome:"unchanged",manager:o.name,steps:h}
const d=(0,v.su)(l||(o.config===void 0?"":v.N8),{prefix:c,actionRepo:s})
const k=o.config===void 0||callsPmf(m)?m:withCall(m,o)
if(!t){if(d!==l)(0,n.f)(a,d)
if(k!==void 0&&k!==m)(0,n.f)(f,k)
if(h.length===0&&(0,p.i)(e).is!=="shared")removeFrom(hookPath(e),c)}const g=k===void 0?[`Add this to ${o.config??""}:`,...linesFor(o).trimEnd().split("\n")]:[]
const y=d!==l||k!==m
return{path:a,outcome:y?"installed":"unchanged",manager:o.name,steps:[...g,...h]}}function installHook(o,e,t){const n=hookManagerOf(o)
if(!t.dryRun){o.git.bytes(["config","--local","pmf.node",e.node])
o.git.bytes(["config","--local","pmf.script",e.script])}return n?installThrough(n,o,t):installInGitsHook(o,e,t)}function uninstallHook(o,{shared:e}){const{top:t,prefix:s}=o.requireCheckout()
const c=hookManagerOf(o)
const{path:a,is:f}=(0,p.i)(o)
const l=f==="shared"&&!e&&(0,v.hL)(textOf(a),s,true)==="current"
const m=l?{path:a,outcome:"left"}:removeFrom(a,s)
if(!c)return m
const h=removeFrom((0,r.resolve)(t,c.script),s)
if(c.config!==void 0&&!(0,i.existsSync)(h.path)){const o=textOf((0,r.resolve)(t,c.config))
if(o.includes(c.script))(0,n.f)((0,r.resolve)(t,c.config),withoutCall(o))}return h.outcome==="removed"?h:m}function hookState(o){const{top:e,prefix:t}=o.requireCheckout()
const n=hookManagerOf(o)
const callsOwn=o=>callsPmf(textOf(o))&&!textOf(o).includes("# >>> pmf")
const stateOf=e=>{const n=e===hookPath(o)&&isOutside(o)
if(n&&o.git.ask(["config","--local","pmf.script"])===void 0&&!callsOwn(e))return"missing"
const s=(0,v.hL)(textOf(e),t,n)
return s==="missing"&&callsOwn(e)?"current":s}
const s=stateOf(hookPath(o))
if(!n||!isActive(o,n))return s
const i=n.config===void 0?void 0:textOf((0,r.resolve)(e,n.config))
if(i!==void 0&&!i.includes(n.script))return callsPmf(i)?"current":s==="missing"?s:"outdated"
return stateOf((0,r.resolve)(e,n.script))}}),44179:(function(o,e,t){t.d(e,{i:()=>c,z:()=>obstacleTo})
var n=t(49341)
var s=t(875)
var i=t(73024)
var r=t(76760)
const c=(0,s.ph)(o=>{const{git:e,top:t,commonFolder:s}=o.requireCheckout()
const c=(0,r.resolve)(o.root,e.bytes(["rev-parse","--git-path","hooks/pre-commit"]).toString().trim())
const[a,f]=e.ask(["config","--show-scope","core.hooksPath"])?.split("\t")??[]
const l=(0,i.statSync)((0,r.dirname)(c),{throwIfNoEntry:false})?.isDirectory()===false
if(l||a!==void 0&&/^(?:|nul|\/dev\/null)$/i.test(f??""))return{path:c,is:"off"}
const real=o=>(0,i.existsSync)(o)?(0,i.realpathSync)(o):(0,r.join)(real((0,r.dirname)(o)),(0,r.basename)(o))
const liesIn=o=>(0,n.ON)((0,r.relative)(real(o),real((0,r.dirname)(c))))!==void 0
if(liesIn(s))return{path:c,is:"clone"}
if(liesIn(t))return{path:c,is:"tree"}
return{path:c,is:a===void 0||a==="local"||a==="worktree"?"outside":"shared"}})
function obstacleTo(o){const{path:e,is:t}=c(o)
const n=`git config core.hooksPath ${JSON.stringify((0,r.resolve)(o.requireCheckout().commonFolder,"hooks"))}`
if(t==="off")return`core.hooksPath switches git's hooks off. To have them in this clone, run ${n}, then pmf hook install.`
return t==="shared"?`core.hooksPath sends all of your repositories to ${(0,r.dirname)(e)}. pmf hook install --shared adds a block there that acts only where pmf was set up.`:void 0}})}
