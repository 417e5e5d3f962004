"use strict"
exports.id=7111
exports.ids=[7111]
exports.modules={7111:(e,t,a)=>{a.r(t)
a.d(t,{register:()=>register})
var n=a(9438)
var o=a(5839)
var s=a(6524)
var r=a(1475)
var i=a(8179)
var c=a(1428)
var d=a(485)
var h=a(832)
function metric(e,t){const[,a,n=""]=/^([^=]+)=(.*)$/s.exec(e)??[]
if(a===void 0)throw new i.Di("Write it as KEY=VALUE.")
const o=String(Number(n))===n&&Number.isFinite(Number(n))?Number(n):n==="true"||n==="false"?n==="true":n
return{...t,[a]:o}}function entryFrom({retroactive:e,cacheHit:t,cacheKey:a,cacheHitType:o,cacheSkill:s,...r}){if(Boolean(e)!==(r.retroactiveReason!==void 0))throw new n.yo("--retroactive and --retroactive-reason go together. Give both.")
if((t??a??o??s)!==void 0&&(t===void 0||a===void 0))throw new n.yo("a cache hit needs both --cache-hit LEVEL and --cache-key. Give both.")
return{...r,artifacts:r.artifact,metrics:r.metric,cacheHit:t&&a!==void 0?{level:t,key:a,type:o??"exact",skill:s}:void 0}}function register(e,t){e.command("log").description("add an event to a feature's log").requiredOption("--feature <name>","the feature").requiredOption("--event-type <type>","such as code_change, test_run or phase_transition",c.aX).requiredOption("--summary <text>","what happened",c.aX).option("--phase <phase>","instead of the current one").option("--artifact <path>","a file or id that it produced; can be repeated",c.ZD).option("--metric <key=value>","a figure; can be repeated",metric).option("--actor <name>","who did it").option("--status <status>","instead of recorded").option("--timestamp <time>","instead of now").option("--retroactive","record it after the fact, which an event older than the last needs").option("--retroactive-reason <text>","why",c.aX).addOption(new i.c$("--cache-hit <level>","record a cache hit in the log and the state").choices(s.p)).option("--cache-key <key>","what was reused",c.aX).addOption(new i.c$("--cache-hit-type <type>","exact by default").choices(s.T)).option("--cache-skill <skill>","where it came from").addOption((0,c.Ec)()).addOption((0,c.KJ)()).addHelpText("after",(0,c.K1)({'pmf log --feature search --event-type test_run --summary "All green" --metric tests=48':""})).action(e=>(0,d.$)(t,e,async t=>{const{event:a,writes:n}=await t.change(()=>(0,r.Cd)(t,e.feature,entryFrom(e),e.timestamp));(0,h.wV)(e,a,[`Logged ${e.eventType} in ${[...n.keys()].join(" and ")}.`])}))
e.command("cache-hit").description("record a cache hit for the active feature; it warns, but never fails").requiredOption("--key <key>","what was reused",c.aX).addOption(new i.c$("--layer <level>","where it was found").choices(s.p).makeOptionMandatory()).addOption(new i.c$("--hit-type <type>","how well it fitted").choices(s.T).default("exact")).option("--skill <skill>","the skill that looked").option("--feature <name>","instead of the active one").addOption((0,c.Ec)()).addOption((0,c.KJ)()).exitOverride(({code:e,message:t})=>{throw new i.b7(0,e,t)}).action(e=>(0,d.$)(t,e,async t=>{const a=e.feature??(0,o.b)(t)
const{event:n}=await t.change(()=>(0,r.D7)(t,a,{level:e.layer,key:e.key,type:e.hitType,skill:e.skill}));(0,h.wV)(e,{feature:a,...n},[`Recorded for ${a}.`])}).catch(t=>{(0,h.Vg)(`pmf: warning: the cache hit was not recorded: ${(0,n.Ic)(t)}`)
if(e.json)(0,h.Q2)({feature:null,error:(0,n.Ic)(t)})}))}},4343:(e,t,a)=>{a.d(t,{$k:()=>isRecordPath,BQ:()=>statePath,KQ:()=>sharedPaths,Q2:()=>logPath,nk:()=>sharedPath})
var n=a(9341)
var o=a(3547)
const s={adoption:"measurement-adoption.json",history:"measurement-adoption-history.json",debt:"documentation-debt.json",registry:"feature-registry.json",routing:"skill-routing.json",manifest:"framework-manifest.json"}
function sharedPath(e,t){return(0,n.uJ)((0,o.S)(e).paths.shared,s[t])}function sharedPaths(e){return Object.values(s).map(t=>(0,n.uJ)((0,o.S)(e).paths.shared,t))}function statePath(e,t){return(0,n.uJ)((0,o.S)(e).paths.features,t,"state.json")}function logPath(e,t){return(0,n.uJ)((0,o.S)(e).paths.logs,`${t}.log.json`)}function isRecordPath(e,{config:t}){const{features:a,logs:s,studies:r,shared:i}=(0,o.S)(t).paths
return[a,s,r,i].some(t=>(0,n.FK)(e,t))}},9309:(e,t,a)=>{a.d(t,{$L:()=>isDone,Is:()=>isSettled,nT:()=>isOpen})
const words=e=>new Set(e.split(" "))
const n=words("done complete completed")
const o=words("done complete completed deferred skipped not_needed cancelled canceled")
const s=words("pending in_progress open queued todo to_do not_started failed failing wip planned in_review review needs_review ready started doing active backlog new paused on_hold reopened incomplete not_done draft")
const r=/_(?:part|pending|await|wait|need|except|but|not|un|fail|block)/
function isDone({status:e}){return n.has(e)}function isSettled({status:e}){return[...o].some(t=>e===t||e.startsWith(`${t}_`)&&!r.test(e.slice(t.length)))}function isOpen({status:e}){return s.has(e)||e.includes("blocked")}},5839:(e,t,a)=>{a.d(t,{b:()=>activeFeature})
var n=a(8284)
var o=a(7275)
var s=a(9341)
var r=a(9438)
var i=a(2935)
var c=a(4100)
const d=".claude/active-feature"
function activeFeature(e){const t=e.features().filter(e=>!e.hasEnded)
const a=[e.read(d)?.text.trim(),(0,s.Vb)(e.repository.checkout?.git.ask(["symbolic-ref","--quiet","--short","HEAD"])??"")]
const h=a.find(e=>t.some(({subject:t})=>t===e))
if(h!==void 0)return h
const u=t.map(t=>{const a=e.log(t.subject)
const s=(0,n.aQ)((0,i.eB)((0,i.DD)(a&&(0,o.Z)(a).data?.events).at(-1)).timestamp)
return{name:t.subject,time:Math.max(s??0,(0,c.R)(t)??0),changed:e.modifiedAt(t.path)}})
const p=u.sort((e,t)=>t.time-e.time||t.changed-e.changed)[0]?.name
if(p===void 0)throw new r.yo("no feature is in progress. Name one with --feature, or start one with pmf new.")
return p}},6524:(e,t,a)=>{a.d(t,{T:()=>o,p:()=>n})
const n=["L1","L2","L3"]
const o=["exact","adapted","miss"]},1475:(e,t,a)=>{a.d(t,{A6:()=>eventOf,Cd:()=>planEntry,D7:()=>planCacheHit,xK:()=>logWith})
var n=a(4343)
var o=a(8284)
var s=a(7213)
var r=a(3718)
var i=a(9438)
var c=a(2935)
var d=a(4040)
var h=a(8395)
var u=a(5478)
var p=a(9175)
const l=864e5
const f=h.Ikc({updated_at:h.lqM(h.L5J()),current_phase:h.lqM(h.L5J()),events:h.cl6(h.YOg(h.L5J()))})
function eventOf({eventType:e,phase:t,summary:a,artifacts:n=[],metrics:s={},actor:r="human_or_agent",status:i="recorded",retroactiveReason:c,cacheHit:d},h){return{timestamp:(0,o.vE)(h),event_type:e,phase:t??null,summary:a,artifacts:n,metrics:s,actor:r,status:i,recording_mode:c===void 0?"contemporaneous":"retroactive",retroactive_reason:c,cache_hit:d&&{...d,skill:d.skill??null}}}function logWith(e,t,a,i){const c=e.log(t)
const d=(0,n.Q2)(e.config,t)
const h=(0,o.vE)(Date.now())
if(!c)return new Map([[d,(0,s.y)({version:"1.0",feature:t,started_at:a.timestamp,updated_at:h,events:[a]})]])
const u=(0,r.C)(c,f)
const p=new s.q(c.bytes).add(["events"],a)
if(u.updated_at!==void 0)p.set(["updated_at"],h)
if(u.current_phase!==void 0&&i!==void 0)p.set(["current_phase"],i)
return new Map([[d,p.bytes]])}function momentFor(e,t,a,n){const s=a===void 0?Date.now():(0,o.aQ)(a)
if(s===void 0)throw new i.yo(`${(0,d.hD)(a??"")} is not a time. Write it like 2026-05-04T09:30:00Z.`)
const h=Date.now()+l
if(s>h)throw new i.yo(`${(0,o.vE)(s)} is in the future. Give the time at which it happened.`)
const u=e.log(t)
const p=(u&&(0,r.C)(u,f).events)??[]
const m=p.map(e=>(0,o.aQ)((0,c.eB)(e).timestamp)??0)
const v=m.reduce((e,t)=>t>h?e:Math.max(e,t),0)
if(Math.floor(s/1e3)>=Math.floor(v/1e3)||n)return s
throw new i.yo(`${(0,o.vE)(s)} is before the log's last event, at ${(0,o.vE)(v)}. To record it anyway, add --retroactive and --retroactive-reason.`)}function planEntry(e,t,a,n){const o=!a.cacheHit&&!e.featureNames().includes(t)&&e.log((0,p.r)(t,"a feature"))!==void 0
const r=o?void 0:e.feature(t)
const i=r?.phases.some(({key:e})=>e===a.phase)
if(a.phase!==void 0&&r&&!i)(0,u.hV)(a.phase,e.config)
const d=a.phase??r?.writtenPhase?.text
const h=eventOf({...a,phase:d},momentFor(e,t,n,a.retroactiveReason!==void 0))
const l=new Map(logWith(e,t,h))
if(a.cacheHit&&r){const e={timestamp:h.timestamp,...(0,c.eB)(h.cache_hit),event_type:a.eventType,phase:h.phase}
l.set(r.path,new s.q(r.file.bytes).add(["cache_hits"],e).bytes)}return{writes:l,event:h}}function planCacheHit(e,t,a){const n=a.type==="miss"
const o=n?`Nothing cached for ${a.key}.`:`Reused ${a.key} from ${a.level}.`
return planEntry(e,t,{eventType:n?"cache_miss":"cache_hit",summary:o,cacheHit:a})}},5478:(e,t,a)=>{a.d(t,{I$:()=>phasesOf,hV:()=>requirePhase,ll:()=>nextPhase,or:()=>spellingIn,zo:()=>routeThrough})
var n=a(3547)
var o=a(2271)
var s=a(9438)
var r=a(4040)
const i={feature:o.ZG,refactor:o.ZG,framework:o.ZG,enhancement:["tasks","implement","test","merge"],fix:["implement","test"],chore:["implement"]}
const c=new Map([["implement","implementation"],["test","testing"],["docs","documentation"]])
function phasesOf(e,t){return((0,n.S)(t).work_types[e??"feature"]??i[e??"feature"]).map(e=>(0,n.T)(t).standardName(e)).filter(e=>e!==o.Wz)}function requirePhase(e,t){const a=(0,n.T)(t)
if(a.knows(e))return a.standardName(e)
throw new s.yo(`${(0,r.hD)(e)} is no phase.${(0,r.au)(e,a.standard)||` Use ${(0,r.KE)(a.standard)}.`}`)}function routeThrough(e,t,...a){const s=[...phasesOf(e.workType,t),o.Wz]
const rank=e=>(0,n.T)(t).standard.indexOf(e)
for(const e of a){if(e===void 0||s.includes(e))continue
const t=s.findIndex(t=>rank(t)>rank(e))
s.splice(t<0?s.length:t,0,e)}return s}function nextPhase(e,t){if(e.hasEnded)return
const a=routeThrough(e,t,e.phase)
return a[a.indexOf(e.phase??"")+1]}function spellingIn(e,t){const a=[...e.phases,...e.timedPhases]
const n=[e.writtenPhase?.text??"",...a.map(({key:e})=>e)].map(o.AU)
const s=[...c.values()].some(e=>n.includes(e))
return a.find(e=>e.phase===t)?.key??(s?c.get(t):void 0)??t}},4100:(e,t,a)=>{a.d(t,{R:()=>phaseStartOf,c:()=>statusOf})
var n=a(2345)
var o=a(9309)
var s=a(8284)
var r=a(2935)
var i=a(5478)
function phaseStartOf(e){return[...e.timedPhases,...e.phases].flatMap(t=>t.phase===e.phase?(0,n.GH)(t)??[]:[])[0]}function statusOf(e,t){const{tasks:a}=e
const n=phaseStartOf(e)
return{name:e.subject,work_type:e.workType??null,phase:e.phase??null,ended:e.hasEnded,next_phase:(0,i.ll)(e,t)??null,since:n===void 0?null:(0,s.vE)(n),tasks_total:a.length,tasks_done:a.filter(o.$L).length,open_tasks:a.filter(e=>!(0,o.Is)(e)).map(({id:e,status:t,data:a})=>({id:e,status:t,title:(0,r.e1)(a.title)??(0,r.e1)(a.name)??""})),cache_entries:e.cacheEntries.length,case_study:e.studyLinks[0]?.text??null}}}}
