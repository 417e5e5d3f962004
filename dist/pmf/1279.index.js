"use strict"
exports.id=1279
exports.ids=[1279]
exports.modules={1279:(e,t,a)=>{a.r(t)
a.d(t,{register:()=>register})
var n=a(6760)
var s=a(8321)
var o=a(9341)
var r=a(9438)
var i=a(5839)
var c=a(6524)
var l=a(4823)
var d=a(1475)
var h=a(8179)
var u=a(1428)
var p=a(485)
var f=a(832)
async function record(e,t,a){try{const n=t??(0,i.b)(e)
await e.change(()=>(0,d.D7)(e,n,a))
return n}catch(e){(0,f.Vg)(`pmf: warning: the look-up was not recorded: ${(0,r.Ic)(e)}`)
return null}}function register(e,t){const a=e.command("cache").description("store and look up notes that agents can reuse").addHelpText("after",(0,u.K1)({'pmf cache put test-command "npm test" --file package.json':"stale once that file changes","pmf cache get test-command":"prints it, and records the hit"}))
const subcommand=(e,t)=>a.command(e).description(t).addOption((0,u.Ec)()).addOption((0,u.KJ)())
subcommand("put","store an entry").argument("<key>","a stable name for it",u.aX).argument("[value]","its text; standard input by default").addOption(new h.c$("--layer <level>","L1 with --skill, and otherwise L3").choices(c.p)).option("--skill <skill>","the skill that it belongs to").option("--file <path>","a file that it was worked out from; can be repeated",u.ZD).action((e,a,i)=>(0,p.$)(t,i,async c=>{const d=a??(process.stdin.isTTY?"":await(0,s.text)(process.stdin))
if(d.trim()==="")throw new r.yo("the entry has no text. Give it after the key, or on standard input.")
const h=(i.file??[]).map(e=>{const a=(0,o.ON)((0,n.relative)(c.repository.root,t.resolve(e)))
if(!a)throw new r.yo(`${e} is not a file inside ${c.repository.root}. Name files of the repository.`)
return a})
const u=i.layer??(i.skill===void 0?"L3":"L1")
const{path:p}=await c.change(()=>(0,l.gH)(c,{key:e,value:d,level:u,skill:i.skill,files:h}));(0,f.wV)(i,{key:e,level:u,path:p},[`Stored ${e} in ${u}, as ${p}.`])}))
subcommand("get","print an entry, and record the hit or miss for the active feature; a miss is exit 1").argument("<key>","its name",u.aX).option("--skill <skill>","look in this skill's L1 first").option("--feature <name>","record it here instead").action((e,a)=>(0,p.$)(t,a,async t=>{const{hit:n,stale:s}=(0,l.dQ)(t,e,a.skill)
const o=await record(t,a.feature,{key:e,level:n?.level??"L3",type:n?"exact":"miss",skill:a.skill})
for(const e of s)(0,f.Vg)(`The ${e.level} entry is stale: ${e.stale??""}.`)
process.exitCode=n?0:1
if(a.json)(0,f.Q2)({key:e,hit:n!==void 0,level:n?.level??null,value:n?.value??null,stale:s.map(e=>({level:e.level,reason:e.stale})),recorded_in:o})
else if(n)(0,f.yy)(n.value.endsWith("\n")?n.value:`${n.value}\n`)
else(0,f.Vg)(`Nothing is cached for ${e}.`)}))
subcommand("list","list the entries, and say which are stale").action(e=>(0,p.$)(t,e,t=>{const a=(0,l.v2)(t).map(({key:e,level:t,skill:a=null,path:n,stale:s})=>({key:e,level:t,skill:a,path:n,stale:s!==void 0,reason:s}))
const n=a.map(({key:e,level:t,skill:a,reason:n})=>[t,a??"",e,n===void 0?"":`stale: ${n}`]);(0,f.wV)(e,{entries:a},n.length>0?(0,f.tp)(n):["The cache is empty."])}))}},4343:(e,t,a)=>{a.d(t,{$k:()=>isRecordPath,BQ:()=>statePath,KQ:()=>sharedPaths,Q2:()=>logPath,nk:()=>sharedPath})
var n=a(9341)
var s=a(3547)
const o={adoption:"measurement-adoption.json",history:"measurement-adoption-history.json",debt:"documentation-debt.json",registry:"feature-registry.json",routing:"skill-routing.json",manifest:"framework-manifest.json"}
function sharedPath(e,t){return(0,n.uJ)((0,s.S)(e).paths.shared,o[t])}function sharedPaths(e){return Object.values(o).map(t=>(0,n.uJ)((0,s.S)(e).paths.shared,t))}function statePath(e,t){return(0,n.uJ)((0,s.S)(e).paths.features,t,"state.json")}function logPath(e,t){return(0,n.uJ)((0,s.S)(e).paths.logs,`${t}.log.json`)}function isRecordPath(e,{config:t}){const{features:a,logs:o,studies:r,shared:i}=(0,s.S)(t).paths
return[a,o,r,i].some(t=>(0,n.FK)(e,t))}},9309:(e,t,a)=>{a.d(t,{$L:()=>isDone,Is:()=>isSettled,nT:()=>isOpen})
const words=e=>new Set(e.split(" "))
const n=words("done complete completed")
const s=words("done complete completed deferred skipped not_needed cancelled canceled")
const o=words("pending in_progress open queued todo to_do not_started failed failing wip planned in_review review needs_review ready started doing active backlog new paused on_hold reopened incomplete not_done draft")
const r=/_(?:part|pending|await|wait|need|except|but|not|un|fail|block)/
function isDone({status:e}){return n.has(e)}function isSettled({status:e}){return[...s].some(t=>e===t||e.startsWith(`${t}_`)&&!r.test(e.slice(t.length)))}function isOpen({status:e}){return o.has(e)||e.includes("blocked")}},5839:(e,t,a)=>{a.d(t,{b:()=>activeFeature})
var n=a(8284)
var s=a(7275)
var o=a(9341)
var r=a(9438)
var i=a(2935)
var c=a(4100)
const l=".claude/active-feature"
function activeFeature(e){const t=e.features().filter(e=>!e.hasEnded)
const a=[e.read(l)?.text.trim(),(0,o.Vb)(e.repository.checkout?.git.ask(["symbolic-ref","--quiet","--short","HEAD"])??"")]
const d=a.find(e=>t.some(({subject:t})=>t===e))
if(d!==void 0)return d
const h=t.map(t=>{const a=e.log(t.subject)
const o=(0,n.aQ)((0,i.eB)((0,i.DD)(a&&(0,s.Z)(a).data?.events).at(-1)).timestamp)
return{name:t.subject,time:Math.max(o??0,(0,c.R)(t)??0),changed:e.modifiedAt(t.path)}})
const u=h.sort((e,t)=>t.time-e.time||t.changed-e.changed)[0]?.name
if(u===void 0)throw new r.yo("no feature is in progress. Name one with --feature, or start one with pmf new.")
return u}},6524:(e,t,a)=>{a.d(t,{T:()=>s,p:()=>n})
const n=["L1","L2","L3"]
const s=["exact","adapted","miss"]},4823:(e,t,a)=>{a.d(t,{dQ:()=>lookUpEntry,gH:()=>planCacheEntry,v2:()=>cacheEntries})
var n=a(3547)
var s=a(8284)
var o=a(7275)
var r=a(7213)
var i=a(9341)
var c=a(9438)
var l=a(8473)
var d=a(2935)
var h=a(9175)
const u={L2:"_shared",L3:"_project"}
const hashOf=e=>(0,l.BC)(e.text)
function entryIn(e,t,a){const s=e.read((0,i.uJ)((0,n.S)(e.config).paths.cache,t,a))
if(!s)return[]
const{data:r,fault:c}=(0,o.Z)(s)
const l=Object.entries((0,d.eB)(r?.files)).find(([t,a])=>{const n=(0,i.ON)(t)
const s=n===void 0?void 0:e.read(n)
return!s||hashOf(s)!==a})
const h=t===u.L2?"L2":t===u.L3?"L3":"L1"
return[{key:(0,d.e1)(r?.key)??a.replace(/\.json$/,""),level:h,skill:h==="L1"?t:void 0,path:s.path,value:typeof r?.value==="string"?r.value:s.text,compressedView:(0,d.e1)(r?.compressed_view),stale:c?"it does not parse":l&&`${l[0]} has changed`}]}function cacheEntries(e,t){const a=(0,n.S)(e.config).paths.cache
const s=e.namesIn(a).filter(e=>!e.startsWith("_")&&!e.endsWith(".json")&&(t?.includes(e)??true))
return[...s,u.L2,u.L3].flatMap(t=>e.namesIn((0,i.uJ)(a,t)).flatMap(a=>a.endsWith(".json")&&!a.startsWith("_")?entryIn(e,t,a):[]))}function lookUpEntry(e,t,a){const n=cacheEntries(e,a===void 0?[]:[a]).filter(e=>e.key===t)
return{hit:n.find(({stale:e})=>e===void 0),stale:n.filter(({stale:e})=>e!==void 0)}}function planCacheEntry(e,{key:t,value:a,level:d,skill:p,files:f}){if(d==="L1"&&p===void 0)throw new c.yo("an L1 entry belongs to one skill. Name it with --skill.")
const v=d==="L1"?(0,h.r)(p??"","a skill"):u[d]
const m=t.toLowerCase().replace(/[^a-z\d]+/g,"-").replace(/^-|-$/g,"").slice(0,60)
const y=(0,i.uJ)((0,n.S)(e.config).paths.cache,v,`${m===t?m:`${m||"entry"}-${(0,l.BC)(t).slice(0,8)}`}.json`)
const g=e.read(y)
if(g&&(0,o.Z)(g).data?.key!==t)throw new c.yo(`${y} ${(0,o.Z)(g).fault?"does not parse":"was not written by pmf cache put"}, and was left as it is. Choose another key, or remove the file.`)
const k=f.map(t=>{const a=e.read(t)
if(!a||a.unreadable)throw new c.yo(`${t} ${a?.unreadable??"does not exist"}. Name files of the repository.`)
return[t,hashOf(a)]})
return{path:y,writes:new Map([[y,(0,r.y)({key:t,level:d,skill:p,created:(0,s.vE)(Date.now()),files:Object.fromEntries(k),value:a})]])}}},1475:(e,t,a)=>{a.d(t,{A6:()=>eventOf,Cd:()=>planEntry,D7:()=>planCacheHit,xK:()=>logWith})
var n=a(4343)
var s=a(8284)
var o=a(7213)
var r=a(3718)
var i=a(9438)
var c=a(2935)
var l=a(4040)
var d=a(8395)
var h=a(5478)
var u=a(9175)
const p=864e5
const f=d.Ikc({updated_at:d.lqM(d.L5J()),current_phase:d.lqM(d.L5J()),events:d.cl6(d.YOg(d.L5J()))})
function eventOf({eventType:e,phase:t,summary:a,artifacts:n=[],metrics:o={},actor:r="human_or_agent",status:i="recorded",retroactiveReason:c,cacheHit:l},d){return{timestamp:(0,s.vE)(d),event_type:e,phase:t??null,summary:a,artifacts:n,metrics:o,actor:r,status:i,recording_mode:c===void 0?"contemporaneous":"retroactive",retroactive_reason:c,cache_hit:l&&{...l,skill:l.skill??null}}}function logWith(e,t,a,i){const c=e.log(t)
const l=(0,n.Q2)(e.config,t)
const d=(0,s.vE)(Date.now())
if(!c)return new Map([[l,(0,o.y)({version:"1.0",feature:t,started_at:a.timestamp,updated_at:d,events:[a]})]])
const h=(0,r.C)(c,f)
const u=new o.q(c.bytes).add(["events"],a)
if(h.updated_at!==void 0)u.set(["updated_at"],d)
if(h.current_phase!==void 0&&i!==void 0)u.set(["current_phase"],i)
return new Map([[l,u.bytes]])}function momentFor(e,t,a,n){const o=a===void 0?Date.now():(0,s.aQ)(a)
if(o===void 0)throw new i.yo(`${(0,l.hD)(a??"")} is not a time. Write it like 2026-05-04T09:30:00Z.`)
const d=Date.now()+p
if(o>d)throw new i.yo(`${(0,s.vE)(o)} is in the future. Give the time at which it happened.`)
const h=e.log(t)
const u=(h&&(0,r.C)(h,f).events)??[]
const v=u.map(e=>(0,s.aQ)((0,c.eB)(e).timestamp)??0)
const m=v.reduce((e,t)=>t>d?e:Math.max(e,t),0)
if(Math.floor(o/1e3)>=Math.floor(m/1e3)||n)return o
throw new i.yo(`${(0,s.vE)(o)} is before the log's last event, at ${(0,s.vE)(m)}. To record it anyway, add --retroactive and --retroactive-reason.`)}function planEntry(e,t,a,n){const s=!a.cacheHit&&!e.featureNames().includes(t)&&e.log((0,u.r)(t,"a feature"))!==void 0
const r=s?void 0:e.feature(t)
const i=r?.phases.some(({key:e})=>e===a.phase)
if(a.phase!==void 0&&r&&!i)(0,h.hV)(a.phase,e.config)
const l=a.phase??r?.writtenPhase?.text
const d=eventOf({...a,phase:l},momentFor(e,t,n,a.retroactiveReason!==void 0))
const p=new Map(logWith(e,t,d))
if(a.cacheHit&&r){const e={timestamp:d.timestamp,...(0,c.eB)(d.cache_hit),event_type:a.eventType,phase:d.phase}
p.set(r.path,new o.q(r.file.bytes).add(["cache_hits"],e).bytes)}return{writes:p,event:d}}function planCacheHit(e,t,a){const n=a.type==="miss"
const s=n?`Nothing cached for ${a.key}.`:`Reused ${a.key} from ${a.level}.`
return planEntry(e,t,{eventType:n?"cache_miss":"cache_hit",summary:s,cacheHit:a})}},5478:(e,t,a)=>{a.d(t,{I$:()=>phasesOf,hV:()=>requirePhase,ll:()=>nextPhase,or:()=>spellingIn,zo:()=>routeThrough})
var n=a(3547)
var s=a(2271)
var o=a(9438)
var r=a(4040)
const i={feature:s.ZG,refactor:s.ZG,framework:s.ZG,enhancement:["tasks","implement","test","merge"],fix:["implement","test"],chore:["implement"]}
const c=new Map([["implement","implementation"],["test","testing"],["docs","documentation"]])
function phasesOf(e,t){return((0,n.S)(t).work_types[e??"feature"]??i[e??"feature"]).map(e=>(0,n.T)(t).standardName(e)).filter(e=>e!==s.Wz)}function requirePhase(e,t){const a=(0,n.T)(t)
if(a.knows(e))return a.standardName(e)
throw new o.yo(`${(0,r.hD)(e)} is no phase.${(0,r.au)(e,a.standard)||` Use ${(0,r.KE)(a.standard)}.`}`)}function routeThrough(e,t,...a){const o=[...phasesOf(e.workType,t),s.Wz]
const rank=e=>(0,n.T)(t).standard.indexOf(e)
for(const e of a){if(e===void 0||o.includes(e))continue
const t=o.findIndex(t=>rank(t)>rank(e))
o.splice(t<0?o.length:t,0,e)}return o}function nextPhase(e,t){if(e.hasEnded)return
const a=routeThrough(e,t,e.phase)
return a[a.indexOf(e.phase??"")+1]}function spellingIn(e,t){const a=[...e.phases,...e.timedPhases]
const n=[e.writtenPhase?.text??"",...a.map(({key:e})=>e)].map(s.AU)
const o=[...c.values()].some(e=>n.includes(e))
return a.find(e=>e.phase===t)?.key??(o?c.get(t):void 0)??t}},4100:(e,t,a)=>{a.d(t,{R:()=>phaseStartOf,c:()=>statusOf})
var n=a(2345)
var s=a(9309)
var o=a(8284)
var r=a(2935)
var i=a(5478)
function phaseStartOf(e){return[...e.timedPhases,...e.phases].flatMap(t=>t.phase===e.phase?(0,n.GH)(t)??[]:[])[0]}function statusOf(e,t){const{tasks:a}=e
const n=phaseStartOf(e)
return{name:e.subject,work_type:e.workType??null,phase:e.phase??null,ended:e.hasEnded,next_phase:(0,i.ll)(e,t)??null,since:n===void 0?null:(0,o.vE)(n),tasks_total:a.length,tasks_done:a.filter(s.$L).length,open_tasks:a.filter(e=>!(0,s.Is)(e)).map(({id:e,status:t,data:a})=>({id:e,status:t,title:(0,r.e1)(a.title)??(0,r.e1)(a.name)??""})),cache_entries:e.cacheEntries.length,case_study:e.studyLinks[0]?.text??null}}}}
