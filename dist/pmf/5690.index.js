"use strict"
exports.id=5690
exports.ids=[5690]
exports.modules={15690:(function(e,t,o){o.r(t)
o.d(t,{register:()=>register})
var s=o(49438)
var n=o(73024)
var r=o(87724)
var i=o(17862)
var a=o(12935)
var c=o(67157)
var d=o(13001)
var f=o(63378)
var m=o(54001)
var l=o(96460)
var u=o(57709)
var p=o(21369)
const g="Run pmf hook install."
const h=["integrity-cycle","framework-status-weekly"]
function installed(e,t,o){if(t==="current")return{part:e,state:"ok",detail:o}
return{part:e,state:t,detail:t==="missing"?"this clone does not have it":"it does not match this pmf or the configured paths",mend:g}}function workflow(e,t,o){const s=`workflow ${e}`
const n=new RegExp(String.raw`^[^#\n]*uses: *["']?(\S+)/${e}(?:\.ya?ml)?(?:@([^\s"']+))?`,"m")
const[r,d=""]=[...t].find(([,e])=>n.test(e))??[]
if(r===void 0)return{part:s,state:"missing",detail:"no workflow uses the action",mend:`Run pmf init${o?"":" --gates-only"} --action-repo OWNER/NAME.`}
const[,f,m=""]=n.exec(d)??[]
const{value:u,error:g}=(0,i.h)(d)
if(g)return{part:s,state:"broken",detail:`${r} does not parse: ${g.reason}`,mend:"Correct it."}
if(f===p.Xw)return{part:s,state:"broken",detail:`${r} names the placeholder ${p.Xw}`,mend:"Write the repository that hosts your pmf."}
const h=c.x.split(".",1).join()
if(Number(/^v(\d+)/.exec(m)?.[1]??h)<Number(h))return{part:s,state:"outdated",detail:`${r} uses ${m}`,mend:`Write @v${h}.`}
const{on:k}=(0,a.eB)(u)
const v=(0,a.Gv)(k)?Object.keys(k):[k].flat()
return l.d.includes(e)&&!v.includes("merge_group")?{part:s,state:"outdated",detail:`${r} would stall a merge queue`,mend:"Add merge_group under on."}:{part:s,state:"ok",detail:r}}function diagnose(e){const t=(0,p.Yx)(e.repository)
const o=e.featureNames().length>0
const s=e.repository.git.ask(["config","pmf.script"])
const i=s!==void 0&&!(0,n.existsSync)(s)
const orMoved=e=>e==="current"&&i?"outdated":e
const a=installed("hook",orMoved((0,f.DG)(e.repository)),"checks each commit")
const c=(0,m.z)(e.repository)
return[{...a,...c!==void 0&&a.state!=="ok"&&{mend:c}},installed("merge driver",orMoved((0,u.SU)(e)),"merges states, logs and ledgers"),...(0,d.wr)(e)?[installed("Claude Code hooks",orMoved(s===void 0&&!e.read("node_modules/pmf/package.json")?"missing":"current"),"tell the agent of new errors")]:[],...[...l.d,...h].map(e=>({action:e,diagnosis:workflow(e,t,o)})).filter(({action:e,diagnosis:t})=>l.d.includes(e)||t.state!=="missing"||o).map(({diagnosis:e})=>e),{part:"configuration",state:"ok",detail:e.config.isFromFile?e.config.at().file:`the defaults, since there is no ${r.g2}`}]}var k=o(29175)
var v=o(11428)
var w=o(90832)
async function diagnosesOf(e,t){const o=e.runOptions(t)
o.repository.requireCheckout()
try{return diagnose(await k.p.open(o))}catch(e){if(!(e instanceof s.yo))throw e
return diagnose(k.p.withDefaults(o)).map(t=>t.part==="configuration"?{...t,state:"broken",detail:e.message.replace(/\.$/,""),mend:"Correct it there."}:t)}}function register(e,t){e.command("doctor").description("say what is missing or out of date among the hook, the merge driver, the workflows and the configuration").addOption((0,v.Ec)()).addOption((0,v.KJ)()).action(async e=>{const o=await diagnosesOf(t,e);(0,w.wV)(e,{parts:o},(0,w.tp)(o.map(({part:e,state:t,detail:o,mend:s})=>[t,e,s===void 0?o:`${o}. ${s}`])))
if(o.some(({state:e})=>e!=="ok"))process.exitCode=1})}}),13001:(function(e,t,o){o.d(t,{MS:()=>withAgentHooks,wr:()=>withoutAgentHooks,yy:()=>c})
var s=o(47275)
var n=o(67213)
var r=o(93718)
var i=o(12935)
var a=o(28395)
const c=".claude/settings.json"
const d='cd "${CLAUDE_PROJECT_DIR:-.}" && if [ -x node_modules/.bin/pmf ]; then node_modules/.bin/pmf agent-hook; elif pmf=$(git config pmf.script); then node "$pmf" agent-hook; fi || true'
const f={SessionStart:void 0,PostToolUse:"Read",Stop:void 0}
const m=a.Ikc({hooks:a.lqM(a.g1P(a.YjP(),a.YOg(a.L5J())))})
const isOurs=e=>/\bpmf"? agent-hook\b/.test((0,i.e1)((0,i.eB)(e).command)??"")
const handlersOf=e=>(0,i.DD)((0,i.eB)(e).hooks)
function withAgentHooks(e){const t=e.read(c)
const{hooks:o={}}=t?(0,r.C)(t,m):{}
const s=new n.q(t?.bytes??(0,n.y)({}))
for(const[e,t]of Object.entries(f))if(!o[e]?.flatMap(handlersOf).some(isOurs))s.add(["hooks",e],{matcher:t,hooks:[{type:"command",command:d,timeout:60}]})
return s.bytes}function withoutAgentHooks(e){const t=e.read(c)
const o=t&&(0,s.Z)(t).data
if(!t||!o)return
const r=new n.q(t.bytes)
const a=Object.entries((0,i.eB)(o.hooks)).filter(([e])=>{const t=(0,i.DD)((0,i.fK)(o,["hooks",e]))
const isAllOurs=e=>handlersOf(e).length>0&&handlersOf(e).every(isOurs)
for(const[o,s]of[...t.entries()].reverse())if(isAllOurs(s))r.remove(["hooks",e,o])
else for(const[t,n]of[...handlersOf(s).entries()].reverse())if(isOurs(n))r.remove(["hooks",e,o,"hooks",t])
const s=t.length>0&&t.every(isAllOurs)
if(s)r.remove(["hooks",e])
return!s})
if(a.length===0&&!(0,i.Im)(o.hooks))r.remove(["hooks"])
return r.bytes.equals(t.bytes)?void 0:r.bytes}})}
