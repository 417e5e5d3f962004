"use strict"
exports.id=8687
exports.ids=[8687]
exports.modules={5289:(e,t,s)=>{s.r(t)
s.d(t,{register:()=>register})
var n=s(4040)
var o=s(1421)
var r=s(3024)
var i=s(6760)
var a=s(7975)
var c=s(3547)
var u=s(8284)
var d=s(9438)
var m=s(6895)
var f=s(3191)
const l=4e3
const p=process.platform==="win32"
function isExecutable(e){try{(0,r.accessSync)(e,r.constants.X_OK)
return true}catch{return false}}function missingFor({requires:e},t){const s=p?["",".exe",".cmd",".bat"]:[""]
const places=e=>e.includes("/")?[(0,i.resolve)(t,e)]:(process.env.PATH??"").split(i.delimiter).map(t=>(0,i.join)(t,e))
return[...e.env.filter(e=>!process.env[e]).map(e=>`the variable ${e}`),...e.files.filter(e=>!(0,r.existsSync)((0,i.join)(t,e))).map(e=>`the file ${e}`),...e.commands.filter(e=>!places(e).some(e=>s.some(t=>isExecutable(e+t)))).map(e=>`the command ${e}`)]}function execute({command:e,timeout_seconds:t},s,n){return new Promise((r,i)=>{const a=(0,o.spawn)(e,{cwd:s,shell:true,detached:!p,stdio:["ignore","pipe","pipe"]})
let[c,u]=["",false]
const stop=()=>{try{if(a.pid!==void 0)process.kill(p?a.pid:-a.pid,"SIGKILL")}catch{}}
const d=setTimeout(()=>{u=true
stop()},t*1e3)
process.once("SIGINT",stop).once("SIGTERM",stop)
for(const e of[a.stdout,a.stderr])e.setEncoding("utf8").on("data",e=>{n(e)
c=(c+e).slice(-2*l)})
const finish=()=>{r({code:a.exitCode,timedOut:u,tail:c})}
a.on("error",i).on("close",finish)
a.on("exit",()=>{clearTimeout(d)
process.off("SIGINT",stop).off("SIGTERM",stop)
stop()
setTimeout(finish,1e3).unref()})})}async function runSmoke(e,t,s,o){const{profiles:r}=(0,c.S)(e.config).smoke
const i=Object.hasOwn(r,t)?r[t]:void 0
if(!i)throw new d.yo(`there is no smoke profile ${(0,n.hD)(t)}.${(0,n.au)(t,Object.keys(r))||" Add it under smoke.profiles in .pmf.yml."}`);(0,f.ky)(e,t)
const{root:p,checkout:h}=e.repository
const v=Date.now()
const g={timestamp:(0,u.vE)(v),commit:(h&&(0,m.fq)(h.git,"HEAD"))??null,command:i.command}
const k=missingFor(i,p)
if(k.length>0)return{status:"blocked",...g,missing:k}
if(s)return{status:"planned",...g}
const{code:w,timedOut:y,tail:S}=await execute(i,p,o)
const $=i.requires.env.flatMap(e=>process.env[e]??[]).filter(e=>e.length>=4)
const b=$.reduce((e,t)=>e.replaceAll(t,"***"),(0,a.stripVTControlCharacters)(S)).slice(-l)
return{status:w===0?"passed":"failed",...g,exit_code:w,timed_out:y,seconds:(Date.now()-v)/1e3,output_tail:b}}var h=s(1428)
var v=s(485)
var g=s(832)
function detailOf({status:e,missing:t=[],command:s,timed_out:o,exit_code:r,seconds:i=0}){if(e==="blocked")return`it lacks ${(0,n.KE)(t,"and")}`
if(e==="planned")return`it would run ${s}`
return o?"it ran out of time":`exit code ${r??"none"} after ${i} s`}function register(e,t){e.command("smoke").description("run a smoke test from .pmf.yml and store its result").argument("<profile>","a name under smoke.profiles in .pmf.yml").option("--dry-run","check the prerequisites and run nothing").addOption((0,h.Ec)()).addOption((0,h.KJ)()).action((e,s)=>(0,v.$)(t,s,async t=>{const n=await runSmoke(t,e,s.dryRun??false,e=>process.stderr.write(e))
await t.change(()=>(0,f.H0)(t,e,n))
const o=(0,f.Zz)(t,e);(0,g.wV)(s,{profile:e,...n,path:o},[`${e}: ${n.status}; ${detailOf(n)}. The evidence is in ${o}.`])
process.exitCode=n.status==="passed"||n.status==="planned"?0:1}))}},4343:(e,t,s)=>{s.d(t,{$k:()=>isRecordPath,BQ:()=>statePath,KQ:()=>sharedPaths,Q2:()=>logPath,nk:()=>sharedPath})
var n=s(9341)
var o=s(3547)
const r={adoption:"measurement-adoption.json",history:"measurement-adoption-history.json",debt:"documentation-debt.json",registry:"feature-registry.json",routing:"skill-routing.json",manifest:"framework-manifest.json"}
function sharedPath(e,t){return(0,n.uJ)((0,o.S)(e).paths.shared,r[t])}function sharedPaths(e){return Object.values(r).map(t=>(0,n.uJ)((0,o.S)(e).paths.shared,t))}function statePath(e,t){return(0,n.uJ)((0,o.S)(e).paths.features,t,"state.json")}function logPath(e,t){return(0,n.uJ)((0,o.S)(e).paths.logs,`${t}.log.json`)}function isRecordPath(e,{config:t}){const{features:s,logs:r,studies:i,shared:a}=(0,o.S)(t).paths
return[s,r,i,a].some(t=>(0,n.FK)(e,t))}},6895:(e,t,s)=>{s.d(t,{Fo:()=>requireCommit,fE:()=>isShallow,fq:()=>findCommit,jh:()=>isCommitId,m_:()=>shortId,nh:()=>requireMergeBase,oD:()=>absentObjects})
var n=s(9438)
var o=s(4040)
function isCommitId(e){return/^(?:[0-9a-f]{40}|[0-9a-f]{64})$/.test(e)}function shortId(e){return e.slice(0,8)}function findCommit(e,t){return e.ask(["rev-parse","--verify","--quiet","--end-of-options",`${t}^{commit}`])}function requireCommit(e,t){const s=findCommit(e,t)
if(s===void 0||!isCommitId(s))throw new n.yo(`${(0,o.hD)(t)} names no commit in this repository. Check its spelling, or fetch it first.`)
return s}function findMergeBase(e,t,s){return e.ask(["merge-base","--end-of-options",t,s])}function requireMergeBase(e,t,s){const r=findMergeBase(e,t,s)
if(r!==void 0)return r
for(const n of[t,s])requireCommit(e,n)
const i=isShallow(e)?"This clone is shallow: run git fetch --unshallow.":"Name a base from the same history."
throw new n.yo(`${(0,o.hD)(t)} and ${(0,o.hD)(s)} have no merge base. ${i}`)}function isShallow(e){return e.ask(["rev-parse","--is-shallow-repository"])==="true"}function absentObjects(e,t){const s=e.bytes(["cat-file","--batch-check","--buffer"],{input:t.map(e=>`${e}\n`).join("")})
return new Set([...s.toString().matchAll(/^(\w+) missing$/gm)].flatMap(e=>e[1]??[]))}},3191:(e,t,s)=>{s.d(t,{H0:()=>planEvidence,Zz:()=>evidencePath,ky:()=>runsOf,q6:()=>requireSmokePasses})
var n=s(3547)
var o=s(8284)
var r=s(7213)
var i=s(9341)
var a=s(3718)
var c=s(8395)
var u=s(3732)
const d=72
const m=5*6e4
const f=c.Ikc({runs:c.YOg(c.Ikc({status:c.YjP(),timestamp:c.YjP(),command:c.lqM(c.L5J())}))})
function evidencePath({config:e},t){return(0,i.uJ)((0,n.S)(e).paths.smoke,`${t}.json`)}function runsOf(e,t){const s=e.read(evidencePath(e,t))
return s?(0,a.C)(s,f).runs:[]}function planEvidence(e,t,s){runsOf(e,t)
const n=evidencePath(e,t)
const o=e.read(n)?.bytes??(0,r.y)({version:"1.0",profile:t,runs:[]})
return{writes:new Map([[n,new r.q(o).add(["runs"],s).bytes]])}}function requireSmokePasses(e){const t=(0,n.S)(e.config).smoke.before_merge.flatMap(t=>{const s=(0,n.S)(e.config).smoke.profiles[t]?.command
const r=runsOf(e,t).findLast(({status:e,command:t=s})=>t===s&&(e==="passed"||e==="failed"))
const i=Date.now()-((0,o.aQ)(r?.timestamp)??0)
if(r?.status==="passed"&&i<=d*36e5&&i>=-m)return[]
const a=`the smoke profile ${t} ${r?.status==="failed"?"failed in its last run":`has no pass from the last ${d} hours`}`
return{code:"SMOKE_PASS_MISSING",message:a,hint:`Run pmf smoke ${t}.`}})
if(t.length>0)throw new u.P(t)}}}
