"use strict"
exports.id=5690
exports.ids=[5690]
exports.modules={5690:(e,t,o)=>{o.r(t)
o.d(t,{register:()=>register})
var s=o(9438)
var n=o(3024)
var r=o(6760)
var i=o(7724)
var a=o(7862)
var d=o(2935)
var c=o(7157)
var f=o(3001)
var u=o(3378)
var l=o(6460)
var m=o(7709)
const h="Run pmf hook install."
const p=["integrity-cycle","framework-status-weekly"]
function installed(e,t,o){if(t==="current")return{part:e,state:"ok",detail:o}
return{part:e,state:t,detail:t==="missing"?"this clone does not have it":"it does not match this pmf or the configured paths",mend:h}}function workflow(e,t){const o=`workflow ${e}`
const s=new RegExp(String.raw`^[^#\n]*uses: *["']?(\S+)/${e}(?:\.ya?ml)?(?:@([^\s"']+))?`,"m")
const[n,r=""]=[...t].find(([,e])=>s.test(e))??[]
if(n===void 0)return{part:o,state:"missing",detail:"no workflow uses the action",mend:"Run pmf init."}
const[,i,f=""]=s.exec(r)??[]
const{value:u,error:m}=(0,a.h)(r)
if(m)return{part:o,state:"broken",detail:`${n} does not parse: ${m.reason}`,mend:"Correct it."}
if(i===l.Xw)return{part:o,state:"broken",detail:`${n} names the placeholder ${l.Xw}`,mend:"Write the repository that hosts your pmf."}
const h=c.x.split(".",1).join()
if(Number(/^v(\d+)/.exec(f)?.[1]??h)<Number(h))return{part:o,state:"outdated",detail:`${n} uses ${f}`,mend:`Write @v${h}.`}
const{on:p}=(0,d.eB)(u)
const g=(0,d.Gv)(p)?Object.keys(p):[p].flat()
return l.dd.includes(e)&&!g.includes("merge_group")?{part:o,state:"outdated",detail:`${n} would stall a merge queue`,mend:"Add merge_group under on."}:{part:o,state:"ok",detail:n}}function diagnose(e){const t=(0,r.join)(e.repository.requireCheckout().top,".github/workflows")
const o=(0,n.existsSync)(t)?(0,n.readdirSync)(t).filter(e=>/\.ya?ml$/.test(e)):[]
const s=new Map(o.map(e=>[`.github/workflows/${e}`,(0,n.readFileSync)((0,r.join)(t,e),"utf8")]))
const a=e.repository.git.ask(["config","pmf.script"])
const d=a!==void 0&&!(0,n.existsSync)(a)
const orMoved=e=>e==="current"&&d?"outdated":e
return[installed("hook",orMoved((0,u.DG)(e.repository)),"checks each commit"),installed("merge driver",orMoved((0,m.SU)(e)),"merges states, logs and ledgers"),...(0,f.wr)(e)?[installed("Claude Code hooks",orMoved(a===void 0&&!e.read("node_modules/pmf/package.json")?"missing":"current"),"tell the agent of new errors")]:[],...[...l.dd,...p].map(e=>({action:e,diagnosis:workflow(e,s)})).filter(({action:t,diagnosis:o})=>l.dd.includes(t)||o.state!=="missing"||e.featureNames().length>0).map(({diagnosis:e})=>e),{part:"configuration",state:"ok",detail:e.config.isFromFile?e.config.at().file:`the defaults, since there is no ${i.g2}`}]}var g=o(9175)
var k=o(1428)
var v=o(832)
async function diagnosesOf(e,t){const o=e.runOptions(t)
o.repository.requireCheckout()
try{return diagnose(await g.p.open(o))}catch(e){if(!(e instanceof s.yo))throw e
return diagnose(g.p.withDefaults(o)).map(t=>t.part==="configuration"?{...t,state:"broken",detail:e.message.replace(/\.$/,""),mend:"Correct it there."}:t)}}function register(e,t){e.command("doctor").description("say what is missing or out of date among the hook, the merge driver, the workflows and the configuration").addOption((0,k.Ec)()).addOption((0,k.KJ)()).action(async e=>{const o=await diagnosesOf(t,e);(0,v.wV)(e,{parts:o},(0,v.tp)(o.map(({part:e,state:t,detail:o,mend:s})=>[t,e,s===void 0?o:`${o}. ${s}`])))
if(o.some(({state:e})=>e!=="ok"))process.exitCode=1})}},3001:(e,t,o)=>{o.d(t,{MS:()=>withAgentHooks,wr:()=>withoutAgentHooks,yy:()=>d})
var s=o(7275)
var n=o(7213)
var r=o(3718)
var i=o(2935)
var a=o(8395)
const d=".claude/settings.json"
const c='cd "${CLAUDE_PROJECT_DIR:-.}" && if [ -x node_modules/.bin/pmf ]; then node_modules/.bin/pmf agent-hook; elif pmf=$(git config pmf.script); then node "$pmf" agent-hook; fi || true'
const f={SessionStart:void 0,PostToolUse:"Read",Stop:void 0}
const u=a.Ikc({hooks:a.lqM(a.g1P(a.YjP(),a.YOg(a.L5J())))})
const isOurs=e=>/\bpmf"? agent-hook\b/.test((0,i.e1)((0,i.eB)(e).command)??"")
const handlersOf=e=>(0,i.DD)((0,i.eB)(e).hooks)
function withAgentHooks(e){const t=e.read(d)
const{hooks:o={}}=t?(0,r.C)(t,u):{}
const s=new n.q(t?.bytes??(0,n.y)({}))
for(const[e,t]of Object.entries(f))if(!o[e]?.flatMap(handlersOf).some(isOurs))s.add(["hooks",e],{matcher:t,hooks:[{type:"command",command:c,timeout:60}]})
return s.bytes}function withoutAgentHooks(e){const t=e.read(d)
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
return r.bytes.equals(t.bytes)?void 0:r.bytes}}}
