"use strict"
exports.id=7794
exports.ids=[7794]
exports.modules={7794:(function(e,o,t){t.r(o)
t.d(o,{register:()=>register})
var s=t(87184)
var r=t(75700)
var a=t(63107)
var i=t(9393)
var n=t(68316)
var d=t(90832)
function register(e,o){const openStore=()=>r.p.open(o.runOptions({})).catch(()=>r.p.withDefaults(o.runOptions({})))
const t=e.command("hook").description("install or remove this clone's commit hook and merge driver")
t.command("install").description("check each commit, and merge records by meaning; a hook that is already there keeps running").option("--claude",`also tell Claude Code of its next step and its new errors, through ${a.yy}`).option("--shared","use the hook that a global core.hooksPath gives all your repositories, for this one alone").action(async({claude:e,shared:o})=>{const t=await openStore()
const r=e?(0,a.MS)(t):void 0
const l=(0,i.db)(t,(0,n.rl)(),{shared:o})
if(l.outcome==="not installed")process.exitCode=1
if(r)(0,s.o)(t.repository,new Map([[a.yy,r]]));(0,d.tj)([...r?[`${a.yy} has pmf's hooks for Claude Code. Commit it.`]:[],...(0,n.nQ)(l),"Registered the merge driver in this clone. It only touches the lifecycle's states, logs and ledgers."])})
t.command("uninstall").description("take pmf out of the hook, git's settings and Claude Code's, and leave the rest as it was").option("--claude","remove only the hooks for Claude Code").option("--shared","also take pmf out of the hook that all your repositories run").action(async({claude:e,shared:o})=>{const t=await openStore()
const r=(0,a.wr)(t)
if(r)(0,s.o)(t.repository,new Map([[a.yy,r]]));(0,d.tj)([...e?[]:(0,n.nQ)((0,i.Fr)(t,{shared:o})),...r?[`Removed pmf from ${a.yy}.`]:e?[`pmf is not in ${a.yy}.`]:[]])})}})}
