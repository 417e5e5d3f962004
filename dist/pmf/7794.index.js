"use strict"
exports.id=7794
exports.ids=[7794]
exports.modules={7794:(function(o,e,t){t.r(e)
t.d(e,{register:()=>register})
var r=t(87184)
var s=t(13001)
var n=t(59739)
var i=t(29175)
var a=t(68316)
var c=t(90832)
function register(o,e){const openStore=()=>i.p.open(e.runOptions({})).catch(()=>i.p.withDefaults(e.runOptions({})))
const t=o.command("hook").description("install or remove this clone's commit hook and merge driver")
t.command("install").description("check each commit, and merge records by meaning; a hook that is already there keeps running").option("--claude",`also tell Claude Code of its next step and its new errors, through ${s.yy}`).option("--shared","use the hook that a global core.hooksPath gives all your repositories, for this one alone").action(async({claude:o,shared:e})=>{const t=await openStore()
const i=o?(0,s.MS)(t):void 0
const l=(0,n.db)(t,(0,a.rl)(),{shared:e})
if(l.outcome==="not installed")process.exitCode=1
if(i)(0,r.o)(t.repository,new Map([[s.yy,i]]));(0,c.tj)([...i?[`${s.yy} has pmf's hooks for Claude Code. Commit it.`]:[],...(0,a.nQ)(l),"Registered the merge driver in this clone. It only touches the lifecycle's states, logs and ledgers."])})
t.command("uninstall").description("take pmf out of the hook, git's settings and Claude Code's, and leave the rest as it was").option("--claude","remove only the hooks for Claude Code").option("--shared","also take pmf out of the hook that all your repositories run").action(async({claude:o,shared:e})=>{const t=await openStore()
const i=(0,s.wr)(t)
if(i)(0,r.o)(t.repository,new Map([[s.yy,i]]));(0,c.tj)([...o?[]:(0,a.nQ)((0,n.Fr)(t,{shared:e})),...i?[`Removed pmf from ${s.yy}.`]:o?[`pmf is not in ${s.yy}.`]:[]])})}}),68316:(function(o,e,t){t.d(e,{O8:()=>starterFolder,nQ:()=>describeHookChange,rl:()=>thisInstallation,se:()=>remindOfHook})
var r=t(73024)
var s=t(76760)
var n=t(59739)
var i=t(90832)
function thisInstallation(){return{node:process.execPath,script:(0,r.realpathSync)(process.argv[1]??"")}}const starterFolder=()=>(0,s.join)((0,s.dirname)(thisInstallation().script),"starter")
function describeHookChange({path:o,outcome:e,setAside:t,manager:r,steps:s=[]}){const n={installed:`Installed the commit hook in ${o}.`,unchanged:`The commit hook is already in ${o}.`,removed:`Removed pmf from ${o}.`,"not installed":"The commit hook is not installed, so commits are not checked here.",left:`The block in ${o} no longer acts in this clone. Other repositories may need it; --shared removes it.`,absent:`pmf is not in ${o}.`}
return[n[e],...t?[`The hook that was there is now ${t}, and runs after pmf as it did before.`]:[],...r&&e==="installed"?[`${r} runs it from there, so commit what has changed.`]:[],...s]}function remindOfHook(o){if(o.options.cache?.isCi!==true&&(0,n.u$)(o))(0,i.Vg)("pmf: this clone has no commit hook or merge driver yet. Run pmf hook install.")}}),59739:(function(o,e,t){t.d(e,{Fr:()=>clearClone,db:()=>setUpClone,u$:()=>lacksHook})
var r=t(73024)
var s=t(94343)
var n=t(67728)
var i=t(57709)
var a=t(21369)
var c=t(63378)
var l=t(54001)
const declinedMark=({repository:o})=>o.privatePath("no-hook")??""
function setUpClone(o,e,t){const{repository:s}=o
const n=(0,c.P_)(s,e,{actionRepo:(0,a.aU)(s),...t})
if(!t.dryRun){(0,i.EI)(o);(0,r.rmSync)(declinedMark(o),{force:true})}return n}function clearClone(o,e){const t=(0,c.EQ)(o.repository,e)
if(!(0,i.lP)(o))o.repository.git.attempt(["config","--local","--remove-section","pmf"]);(0,n.f)(declinedMark(o),"")
return t}function lacksHook(o){return o.repository.checkout!==void 0&&o.config.isFromFile&&o.read((0,s.nk)(o.config,"manifest"))!==void 0&&!(0,r.existsSync)(declinedMark(o))&&(0,l.i)(o.repository).is!=="off"&&(0,c.DG)(o.repository)==="missing"}})}
