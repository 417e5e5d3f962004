"use strict"
exports.id=7794
exports.ids=[7794]
exports.modules={7794:(e,o,t)=>{t.r(o)
t.d(o,{register:()=>register})
var n=t(9739)
var r=t(9175)
var i=t(8316)
var s=t(832)
function register(e,o){const openStore=()=>r.p.open(o.runOptions({})).catch(()=>r.p.withDefaults(o.runOptions({})))
const t=e.command("hook").description("install or remove this clone's commit hook and merge driver")
t.command("install").description("check each commit, and merge records by meaning; a hook that is already there keeps running").action(async()=>{const e=(0,n.db)(await openStore(),(0,i.rl)());(0,s.tj)([...(0,i.nQ)(e),"States, logs and ledgers now merge by meaning in this clone."])})
t.command("uninstall").description("take pmf out of the hook and git's settings, and leave the rest as it was").action(async()=>{(0,s.tj)((0,i.nQ)((0,n.Fr)(await openStore())))})}},8316:(e,o,t)=>{t.d(o,{nQ:()=>describeHookChange,rl:()=>thisInstallation,se:()=>remindOfHook})
var n=t(3024)
var r=t(9739)
var i=t(832)
function thisInstallation(){return{node:process.execPath,script:(0,n.realpathSync)(process.argv[1]??"")}}function describeHookChange({path:e,outcome:o,setAside:t,manager:n,steps:r=[]}){const i={installed:`Installed the commit hook in ${e}.`,unchanged:`The commit hook is already in ${e}.`,removed:`Removed pmf from ${e}.`,absent:`pmf is not in ${e}.`}
return[i[o],...t?[`The hook that was there is now ${t}, and runs after pmf as it did before.`]:[],...n&&o==="installed"?[`${n} runs it from there, so commit what has changed.`]:[],...r]}function remindOfHook(e){if(e.options.cache?.isCi!==true&&(0,r.u$)(e))(0,i.Vg)("pmf: this clone has no commit hook or merge driver yet. Run pmf hook install.")}},9739:(e,o,t)=>{t.d(o,{Fr:()=>clearClone,db:()=>setUpClone,u$:()=>lacksHook})
var n=t(3024)
var r=t(4343)
var i=t(7728)
var s=t(7709)
var a=t(3378)
const declinedMark=({repository:e})=>e.privatePath("no-hook")??""
function setUpClone(e,o,t=false){const r=(0,a.P_)(e.repository,o,t)
if(!t){(0,s.EI)(e);(0,n.rmSync)(declinedMark(e),{force:true})}return r}function clearClone(e){const o=(0,a.EQ)(e.repository)
if(!(0,s.lP)(e))e.repository.git.attempt(["config","--local","--remove-section","pmf"]);(0,i.f)(declinedMark(e),"")
return o}function lacksHook(e){return e.repository.checkout!==void 0&&e.config.isFromFile&&e.read((0,r.nk)(e.config,"manifest"))!==void 0&&!(0,n.existsSync)(declinedMark(e))&&(0,a.DG)(e.repository)==="missing"}}}
