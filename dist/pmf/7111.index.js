"use strict"
exports.id=7111
exports.ids=[7111]
exports.modules={47111:(function(e,t,a){a.r(t)
a.d(t,{register:()=>register})
var i=a(49438)
var r=a(64392)
var o=a(38775)
var n=a(82046)
var c=a(48179)
var s=a(11428)
var d=a(20485)
var h=a(90832)
function metric(e,t){const[,a,i=""]=/^([^=]+)=(.*)$/s.exec(e)??[]
if(a===void 0)throw new c.Di("Write it as KEY=VALUE.")
const r=String(Number(i))===i&&Number.isFinite(Number(i))?Number(i):i==="true"||i==="false"?i==="true":i
return{...t,[a]:r}}function entryFrom({retroactive:e,cacheHit:t,cacheKey:a,cacheHitType:r,cacheSkill:o,...n}){if(Boolean(e)!==(n.retroactiveReason!==void 0))throw new i.yo("--retroactive and --retroactive-reason go together. Give both.")
if((t??a??r??o)!==void 0&&(t===void 0||a===void 0))throw new i.yo("a cache hit needs both --cache-hit LEVEL and --cache-key. Give both.")
return{...n,artifacts:n.artifact,metrics:n.metric,cacheHit:t&&a!==void 0?{level:t,key:a,type:r??"exact",skill:o}:void 0}}function register(e,t){e.command("log").description("add an event to a feature's log").requiredOption("--feature <name>","the feature").requiredOption("--event-type <type>","such as code_change, test_run or phase_transition",s.aX).requiredOption("--summary <text>","what happened",s.aX).option("--phase <phase>","its phase; the feature's current one by default").option("--artifact <path>","a file or id that it produced; can be repeated",s.ZD).option("--metric <key=value>","a figure; can be repeated",metric).option("--actor <name>","who did it; git's user by default").option("--status <status>",'the event\'s status; "recorded" by default').option("--timestamp <time>","when it happened; now by default").option("--retroactive","mark it as recorded after the fact; needed when --timestamp is before the last event").option("--retroactive-reason <text>","why it was not logged at the time",s.aX).addOption(new c.c$("--cache-hit <level>","record a cache hit in the log and the state").choices(o.p)).option("--cache-key <key>","what was reused",s.aX).addOption(new c.c$("--cache-hit-type <type>","exact by default").choices(o.T)).option("--cache-skill <skill>","where it came from").addOption((0,s.Ec)()).addOption((0,s.KJ)()).addHelpText("after",(0,s.K1)({'pmf log --feature search --event-type test_run --summary "All green" --metric failed=0':""})).action(e=>(0,d.$)(t,e,async t=>{const{event:a,writes:i}=await t.change(()=>(0,n.Cd)(t,e.feature,entryFrom(e),e.timestamp));(0,h.wV)(e,a,[`Logged ${e.eventType} in ${[...i.keys()].join(" and ")}.`])}))
e.command("cache-hit").description("record a cache hit for the active feature; it warns, but never fails").requiredOption("--key <key>","what was reused",s.aX).addOption(new c.c$("--layer <level>","where it was found").choices(o.p).makeOptionMandatory()).addOption(new c.c$("--hit-type <type>","how well it fitted").choices(o.T).default("exact")).option("--skill <skill>","the skill that looked").option("--feature <name>","the feature; the active one by default").addOption((0,s.Ec)()).addOption((0,s.KJ)()).exitOverride(({code:e,message:t})=>{throw new c.b7(0,e,t)}).action(e=>(0,d.$)(t,e,async t=>{const a=e.feature??(0,r.b)(t)
const{event:i}=await t.change(()=>(0,n.D7)(t,a,{level:e.layer,key:e.key,type:e.hitType,skill:e.skill}));(0,h.wV)(e,{feature:a,...i},[`Recorded for ${a}.`])}).catch(t=>{(0,h.Vg)(`pmf: warning: the cache hit was not recorded: ${(0,i.Ic)(t)}`)
if(e.json)(0,h.Q2)({feature:null,error:(0,i.Ic)(t)})}))}}),64392:(function(e,t,a){a.d(t,{b:()=>activeFeature})
var i=a(94343)
var r=a(58284)
var o=a(47275)
var n=a(49341)
var c=a(49438)
var s=a(12935)
var d=a(46569)
function activeFeature(e){const t=e.features().filter(e=>!e.hasEnded)
const a=[e.read(i.cu)?.text.trim(),(0,n.Vb)(e.repository.checkout?.git.ask(["symbolic-ref","--quiet","--short","HEAD"])??"")]
const h=a.find(e=>t.some(({subject:t})=>t===e))
if(h!==void 0)return h
const p=t.map(t=>{const a=e.log(t.subject)
const i=(0,r.aQ)((0,s.eB)((0,s.DD)(a&&(0,o.qF)(a).data?.events).at(-1)).timestamp)
return{name:t.subject,time:Math.max(i??0,(0,d.R)(t)??0),changed:e.modifiedAt(t.path)}})
const u=p.sort((e,t)=>t.time-e.time||t.changed-e.changed)[0]?.name
if(u===void 0)throw new c.yo("no feature is in progress. Name one with --feature, or start one with pmf new.")
return u}}),38775:(function(e,t,a){a.d(t,{T:()=>r,p:()=>i})
const i=["L1","L2","L3"]
const r=["exact","adapted","miss"]})}
