"use strict"
exports.id=3547
exports.ids=[3547]
exports.modules={93547:(function(e,t,s){s.d(t,{S:()=>_,T:()=>W})
var a=s(28395)
var r=s(43759)
var n=s(24867)
var o=s(46182)
var i=s(19983)
var c=s(875)
var d=s(84040)
var u=s(23859)
var f=s(95737)
var l=s(49341)
var h=s(42271)
const m=(0,i.YI)({code:u.KF,summary:a.lqM(o.Qq),hint:(0,i.WY)("What the author should do about a finding.",a.lqM(o.Qq)),severity:a.Rvf(a.k5n(f.o),"error"),layers:a.Rvf(u.ZF,["pr","cycle"]),when:(0,i.WY)("Which features the rule checks. Absent, all of them.",a.SdS((0,i.YI)({phase:a.lqM((0,o.h9)(o.Qq)),work_type:a.lqM((0,o.h9)(a.k5n(h.AQ)))}),{})),require:(0,i.YI)({field:(0,i.WY)("A field of the state that must not be empty, with dots between the keys.",a.lqM(o.Qq)),file:(0,i.WY)("A file that must exist. {name} stands for the feature's name.",a.lqM(o.Qq.check(a.YPB(e=>(0,l.ON)(e)!==void 0,"must be a path inside the repository")))),pattern:(0,i.WY)("A regular expression (RE2) that the file must match.",a.lqM(o.Qq))}).check(a.YPB(({field:e,file:t})=>e!==void 0||t!==void 0,"must name a field or a file"),a.YPB(({file:e,pattern:t})=>t===void 0||e!==void 0,"has a pattern, so it must name a file"))})
const p=a.lqM(a.YOg(o.Qq).check(r.m9(1),a.YPB(e=>new Set(e).size===e.length,"must not repeat a phase")))
const v=(0,i.YI)({feature:p,enhancement:p,fix:p,chore:p,refactor:p,framework:p})
const seconds=e=>a.Rvf(a.aig().check(r.NC(),r.Zm(86400,"must be at most 86400")),e)
const g=(0,i.YI)({command:(0,i.WY)("Run by the shell, in the project's root.",o.Qq),timeout_seconds:seconds(600),requires:(0,i.WY)("What must be there. Without it the run is blocked, not failed.",a.SdS((0,i.YI)({env:a.Rvf(a.YOg(o.Qq),[]),files:a.Rvf(a.YOg(o.Ae),[]),commands:a.Rvf(a.YOg(o.Qq),[])}),{}))})
const y=(0,i.YI)({profiles:a.Rvf(a.g1P(a.YjP().check(r.Fk(/^\w[\w-]*$/,"must be named with letters, digits and hyphens")),g),{}),before_merge:(0,i.WY)("The profiles that must have passed in the last 72 hours before pmf advance enters merge.",a.Rvf(a.YOg(o.Qq),[]))}).check(a.YPB(({profiles:e,before_merge:t})=>t.every(t=>Object.hasOwn(e,t)),"names a profile under before_merge that is not under profiles"))
const b=(0,i.YI)({command:(0,i.WY)("Run by the shell, in the project's root. Without it, pmf looks for one.",a.lqM(o.Qq)),junit:(0,i.WY)("A path or glob of the JUnit XML that the command writes.",a.lqM(o.Ae)),timeout_seconds:seconds(1800),measured_only:(0,i.WY)("Whether only a run of pmf test opens the test gate, and no logged one.",a.Rvf(a.zMY(),false))})
const k=a.lqM(a.YOg(o.Qq))
const documentPath=e=>a.Rvf(o.Ae.check(a.YPB(e=>e.includes("{name}"),"must have {name} in it")),e)
const Y=(0,i.YI)({enforce:(0,i.WY)("Whether leaving a phase without its output is refused. Otherwise it is a warning.",a.Rvf(a.zMY(),false)),research:documentPath("docs/product/research/{name}.md"),prd:documentPath("docs/product/prd/{name}.md"),design:documentPath("docs/design-system/{name}-spec.md"),sections:(0,i.WY)("The headings that each document must have, where those are not the ones of pmf's template.",a.Rvf((0,i.YI)({research:k,prd:k,design:k,study:k}),{}))})
const w=["meta-analysis/","README.md","case-study-template.md","data-quality-tiers.md","normalization-framework.md","pm-workflow-skill.md","pm-workflow-evolution-v1-to-v4.md","fittracker-evolution-walkthrough.md"]
const O=[{file:"CLAUDE.md",pattern:String.raw`^## Data Integrity Framework.*\bv(\d+(?:\.\d+)+)`},{file:"docs/skills/evolution.md",pattern:String.raw`^> \*\*Status:\*\* v(\d+(?:\.\d+)+)`}]
const _=(0,n.h)({paths:{features:a.Rvf(o.Ae,".claude/features"),logs:a.Rvf(o.Ae,".claude/logs"),studies:a.Rvf(o.Ae,"docs/case-studies"),shared:(0,i.WY)("The ledgers, the registry, the manifest and the routing file.",a.Rvf(o.Ae,".claude/shared")),cache:(0,i.WY)("What pmf cache keeps.",a.Rvf(o.Ae,".claude/cache")),smoke:(0,i.WY)("The evidence of smoke runs.",a.Rvf(o.Ae,".claude/integrity/smoke")),integrations:(0,i.WY)("The adapters of pmf ingest.",a.Rvf(o.Ae,".claude/integrations")),skill_pages:(0,i.WY)("A page for people about each routed skill.",a.Rvf(o.Ae,"docs/skills"))},keys:{cutoffs:(0,i.WY)("The first day to which each dated rule applies.",a.SdS((0,i.YI)({measurement:a.Rvf(o.vd,"2026-04-16"),tier_tags:a.Rvf(o.vd,"2026-04-21"),study_fields:a.Rvf(o.vd,"2026-04-28")}),{})),freshness_minutes:(0,i.WY)("How old a log event may be to vouch for a phase change.",a.Rvf(a.aig().check(r.NC()),15)),phase_aliases:(0,i.WY)("Your own spellings, each with the phase that it means.",a.Rvf(a.g1P(a.YjP(),o.Qq),{})),exempt_studies:(0,i.WY)("Files and folders under paths.studies that are no case studies: names, paths or globs. Replaces the default list.",a.Rvf(a.YOg(o.Qq),w)),repository:(0,i.WY)("The OWNER/NAME in which pull request numbers are looked up.",a.lqM(o.aR)),repository_aliases:(0,i.WY)("Words that stand for another repository before a citation, each with its OWNER/NAME.",a.Rvf(a.g1P(a.YjP(),o.aR),{})),version_surfaces:(0,i.WY)("Files that state the framework's version, each with a regular expression (RE2) whose first group is that version.",a.Rvf(a.YOg((0,i.YI)({file:o.Ae,pattern:o.Qq})),O)),work_types:(0,i.WY)("The phases that pmf advance takes each work type through. A name of your own becomes a phase.",a.Rvf(v,{})),baseline_minutes_per_cu:(0,i.WY)("A figure from elsewhere for pmf measure to compare with. The default is that of the project where the framework began.",a.Rvf(a.aig().check(r.NC()),15.2)),gates:(0,i.WY)("What a phase must leave behind, and where its documents are.",a.SdS(Y,{})),test:(0,i.WY)("What pmf test runs, and what opens the test gate.",a.SdS(b,{})),smoke:(0,i.WY)("Commands for pmf smoke.",a.SdS(y,{})),custom_rules:(0,i.WY)("Rules of your own about features.",a.Rvf(a.YOg(m),[]))},patterns:({custom_rules:e,version_surfaces:t})=>[...e.flatMap(({require:{pattern:e}},t)=>e?{keyPath:["custom_rules",t,"require","pattern"],text:e}:[]),...t.flatMap(({pattern:e},t)=>O.some(t=>t.pattern===e)?[]:{keyPath:["version_surfaces",t,"pattern"],text:e})],expectedPaths:({paths:e,version_surfaces:t})=>[...["features","logs","studies","shared"].map(t=>({keyPath:["paths",t],text:e[t]})),...t.map(({file:e},t)=>({keyPath:["version_surfaces",t,"file"],text:e}))],mistakes:e=>{const t=new h.aK(e.phase_aliases,Object.values(e.work_types).flat())
const s=[...Object.entries(e.phase_aliases).map(([e,t])=>({path:["phase_aliases",e],phase:t})),...e.custom_rules.flatMap(({when:e},t)=>[e.phase??[]].flat().map(e=>({path:["custom_rules",t,"when","phase"],phase:e})))]
return s.filter(({phase:e})=>!t.knows(e)).map(({path:e,phase:s})=>({path:e,message:`${(0,d.hD)(s)} is no phase.${(0,d.au)(s,t.standard)||` Use ${(0,d.KE)(t.standard)}`}`}))}})
const W=(0,c.ph)(e=>{const{phase_aliases:t,work_types:s}=_(e)
return new h.aK(t,Object.values(s).flat())})}),42271:(function(e,t,s){s.d(t,{AQ:()=>c,AU:()=>fold,Fs:()=>workTypeOf,H9:()=>i,Wz:()=>n,ZG:()=>r,aK:()=>PhaseNames,gD:()=>o})
var a=s(78128)
const r=["research","prd","tasks","ux_or_integration","implement","test","review","merge","docs"]
const n="complete"
const o="cancelled"
const i=new Set(["approved","complete","completed","done","skipped","closed","pending_na"])
const c=["feature","enhancement","fix","chore","refactor","framework"]
const d={implementation:"implement",testing:"test",documentation:"docs",tasks_phase:"tasks",integration:"ux_or_integration",completed:n,closed:n,done:n,canceled:o}
function fold(e){if(!/[^a-z_]/.test(e))return e
return e.trim().toLowerCase().replace(/[\s-]+/g,"_")}function workTypeOf(e){const t=fold(e)
return c.find(e=>e===t)}class PhaseNames{standard
#e
constructor(e={},t=[]){const s=new Map(Object.entries(d))
const add=([e,t])=>void s.set(fold(e),s.get(fold(t))??fold(t))
Object.entries(e).forEach(add)
this.#e=s
this.standard=(0,a.Am)([...r,...t.map(e=>this.standardName(e)),n,o])}standardName(e){const t=fold(e)
return this.#e.get(t)??t}knows(e){return this.standard.includes(this.standardName(e))}}}),23859:(function(e,t,s){s.d(t,{ZF:()=>u,KF:()=>m,I8:()=>h})
var a=s(28395)
var r=s(43759)
var n=s(46182)
var o=s(19983)
const i=["write","pr","cycle"]
var c=s(24867)
var d=s(95737)
const u=a.YOg(a.k5n(i))
const f=a.KCZ([a.k5n([...d.o,"on","off"]),(0,o.YI)({severity:a.lqM(a.k5n([...d.o,"off"])),layers:a.lqM(u)})])
const l=(0,o.YI)({code:(0,o.WY)("The rule's code.",n.Qq),path:(0,o.WY)("A file, a folder or a glob.",n.Qq),item:(0,o.WY)("Only the finding with this item, such as one dead path or one task's id.",a.lqM(n.Qq)),reason:(0,o.WY)("Why the finding is accepted.",n.Qq)})
const h=(0,c.h)({keys:{rules:(0,o.WY)("Each rule's severity and layers, by code.",a.Rvf(a.g1P(a.YjP(),f),{})),ignore:(0,o.WY)("Findings that are accepted.",a.Rvf(a.YOg(l),[]))},paths:{}})
const m=a.YjP().check(r.Fk(/^[A-Z][A-Z0-9_]*$/,"must be in capitals, such as MISSING_METRIC_BASELINE"))}),24867:(function(e,t,s){s.d(t,{h:()=>defineSettings})
var a=s(28395)
var r=s(875)
var n=s(12935)
function defineSettings(e){const{keys:t,paths:s}=e
const o=(0,r.ph)(({written:e})=>({...a.Ikc(t).parse(e),paths:a.Ikc(s).parse((0,n.eB)(e.paths))}))
const isWritten=({written:e},{keyPath:t})=>(0,n.fK)(e,t)!==void 0
return Object.assign(o,{keys:t,paths:s,patterns:t=>e.patterns?.(o(t))??[],mistakes:t=>e.mistakes?.(o(t))??[],expectedPaths:t=>e.expectedPaths?.(o(t)).filter(e=>isWritten(t,e))??[]})}}),58284:(function(e,t,s){s.d(t,{aQ:()=>readTime,d9:()=>dateFault,h2:()=>readDate,vE:()=>timestamp})
var a=s(78128)
const r=200
const n=["jan","feb","mar","apr","may","jun","jul","aug","sep","oct","nov","dec"]
const o=/^(\d{4})[-/.](\d{1,2})[-/.](\d{1,2})(?!\d)/
const i=/^(\d{1,2})[-/.](\d{1,2})[-/.](\d{4})(?!\d)/
const c=/^([a-z]{3,9})\.? (\d{1,2})(?:st|nd|rd|th)?(?:, ?| )(\d{4})(?!\d)/i
const d=/^(\d{1,2})(?:st|nd|rd|th|\.)?(?: of)?[ -]([a-z]{3,9})\.?,?[ -](\d{4})(?!\d)/i
const u=/^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]{0,6},? /i
const f=/^,?(?:T| at | )(\d{1,2}):(\d\d)(?::(\d\d(?:[.,]\d+)?))? ?([ap]m)? ?(?:Z|UTC|GMT)?(?:([+-])(\d\d|\d(?!\d)):?(\d\d)?(?: \([^()]*\))?)?$/i
function readDate(e){const[t,s]=split(e).days
return t===void 0?void 0:{day:t,otherDay:s}}function readTime(e){if(typeof e!=="string")return
const{days:t,rest:s}=split(e)
if(t.length!==1)return
const a=Date.parse(`${t.join()}T00:00:00Z`)
if(s==="")return a
const r=f.exec(s)
if(!r)return
const[,n,o,i="0",c,d,u="0",l="0"]=r
const h=[[n,c?13:24],[o,60],[i,61],[u,15],[l,60]]
if(h.some(([e="",t])=>parseInt(e)>=t))return
const m=c?Number(n)%12+(/p/i.test(c)?12:0):Number(n)
const p=(d==="-"?-1:1)*(Number(u)*60+Number(l))
return a+((m*60+Number(o)-p)*60+Number(i.replace(",",".")))*1e3}function timestamp(e){return new Date(e).toISOString().replace(/\.\d+Z$/,"Z")}function dateFault(e){const t=readDate(e)
if(!t)return"is not a date"
if(!t.otherDay&&f.test(split(e).rest)&&readTime(e)===void 0)return"has an impossible time of day"
return t.otherDay&&`is ambiguous: it can mean ${t.day} or ${t.otherDay}`}function split(e){const t=e.trim().slice(0,r).replace(/\s+/g," ").replace(/[\u2010-\u2013\u2212]/g,"-").replace(u,"")
const found=(e,...s)=>({days:(0,a.Am)(s.filter(e=>e!==void 0)).sort(),rest:t.slice(e[0].length)})
let s
if(s=o.exec(t))return found(s,dayOf(s[1],s[2],s[3]))
if(s=c.exec(t))return found(s,dayOf(s[3],s[1],s[2]))
if(s=d.exec(t))return found(s,dayOf(s[3],s[2],s[1]))
if(s=i.exec(t))return found(s,dayOf(s[3],s[1],s[2]),dayOf(s[3],s[2],s[1]))
return{days:[],rest:t}}function dayOf(e="",t="",s=""){const a=/\d/.test(t)?Number(t)-1:n.indexOf(t.slice(0,3).toLowerCase())
const r=new Date(Date.UTC(Number(e),a,Number(s)))
return r.getUTCMonth()===a&&r.getUTCFullYear()===Number(e)?r.toISOString().slice(0,10):void 0}}),59668:(function(e,t,s){s.d(t,{P8:()=>showPath,kP:()=>itemOfPath,r9:()=>findIn})
function findIn(e,t){let s=e
for(const e of t){const t=s.children.get(String(e))
if(!t)break
s=t}return s}function showPath(e){return e.map((e,t)=>typeof e==="number"?`[${e}]`:`${t?".":""}${String(e)}`).join("")}function itemOfPath(e){return showPath(e.filter(e=>typeof e==="string"))}}),46182:(function(e,t,s){s.d(t,{Ae:()=>c,Qq:()=>i,aR:()=>u,h9:()=>oneOrMore,vd:()=>d})
var a=s(28395)
var r=s(43759)
var n=s(58284)
var o=s(49341)
const i=a.YjP().check(r.WN(),r.m9(1))
const c=i.check(a.YPB(e=>(0,o.ON)(e)!==void 0,"must be a path inside the repository"),r.bS(e=>(0,o.ON)(e)??e))
const d=i.check(a.YPB(e=>(0,n.d9)(e)===void 0,{error:({input:e})=>`${(0,n.d9)(String(e))??""}. Write it as YYYY-MM-DD`}),r.bS(e=>(0,n.h2)(e)?.day??e))
const u=i.check(r.Fk(/^[\w.-]+\/[\w.-]+$/,"must be OWNER/NAME"))
function oneOrMore(e){return a.KCZ([e,a.YOg(e)])}}),19983:(function(e,t,s){s.d(t,{WY:()=>described,YI:()=>closedObject,_u:()=>explainIssues})
var a=s(28395)
var r=s(29396)
var n=s(12935)
var o=s(84040)
var i=s(59668)
const c={string:"text",number:"a number",int:"a whole number",boolean:"true or false",array:"a list",object:"an object",record:"an object"}
function closedObject(e){const t=Object.keys(e)
const help=(e="")=>(0,o.au)(e,t)||` Use ${(0,o.KE)(t)}`
return a.rej(e,{error:e=>e.code==="unrecognized_keys"?help(e.keys[0]):void 0})}function described(e,t){const s=t.clone()
r.fd.add(s,{description:e})
return s}function explainIssues(e,t,s=[]){return e.flatMap(e=>{const a=[...s,...e.path.filter(e=>typeof e!=="symbol")]
const r=(0,n.fK)(t,a)
const say=e=>[{path:a,message:`${(0,i.P8)(a)||"the file"} ${e}`}]
switch(e.code){case"unrecognized_keys":{const t=[...a,...e.keys.slice(0,1)]
return[{path:t,message:`${(0,i.P8)(t)} is not a known key.${e.message}`}]}case"invalid_key":return say(e.issues[0]?.message??e.message)
case"invalid_union":{const s=e.errors.find(e=>!e.some(e=>rejectsType(e,r)))
return s?explainIssues(s,t,a):say(mismatch(e.errors.flat(),r))}case"invalid_type":case"invalid_value":return say(mismatch([e],r))
case"too_small":return say(e.origin==="number"?`must be ${e.inclusive?"at least":"above"} ${e.minimum}`:"must not be empty")
default:return say(e.message)}})}function rejectsType(e,t){if(e.path.length>0)return false
return e.code==="invalid_type"||e.code==="invalid_value"&&typeof e.values[0]!==typeof t}function mismatch(e,t){const s=e.flatMap(e=>{if(e.code==="invalid_value")return e.values.map(String)
return e.code==="invalid_type"?c[e.expected]??e.expected:[]})
if(t===void 0)return`is missing; it must be ${(0,o.KE)(s)}`
return`must be ${(0,o.KE)(s)}, not ${typeof t==="string"?(0,o.hD)(t):(0,n.I)(t)}`}}),12935:(function(e,t,s){s.d(t,{DD:()=>asList,Gv:()=>isObject,I:()=>kindOf,Im:()=>isEmpty,Sl:()=>isTextList,e1:()=>asText,eB:()=>asObject,fK:()=>valueAt,i:()=>asNumber,tB:()=>asBoolean})
function isObject(e){return typeof e==="object"&&e!==null&&!Array.isArray(e)}function asObject(e){return isObject(e)?e:{}}function asList(e){return Array.isArray(e)?e:[]}function asText(e){return typeof e==="string"?e.trim()||void 0:void 0}function asNumber(e){if(typeof e==="string")return/^\s*-?(?![1-9]\d{0,2}\.\d{3}\s*$)\d{1,15}(?:\.\d+)?\s*$/.test(e)?Number(e):void 0
return typeof e==="number"&&Number.isFinite(e)?e:void 0}function asBoolean(e){const t=typeof e==="boolean"?String(e):asText(e)?.toLowerCase()
return t==="true"||t==="false"?t==="true":void 0}function isEmpty(e){if(typeof e==="string")return e.trim()===""
if(Array.isArray(e))return e.length===0
return isObject(e)?Object.keys(e).length===0:e===void 0||e===null}function valueAt(e,t){let s=e
for(const e of t){if(typeof s!=="object"||s===null||!Object.hasOwn(s,e))return
s=Reflect.get(s,e)}return s}function kindOf(e){if(e===null||e===void 0)return"null"
if(Array.isArray(e))return"a list"
if(typeof e==="string")return"text"
return typeof e==="object"?"an object":`a ${typeof e}`}function isTextList(e){return Array.isArray(e)&&e.every(e=>typeof e==="string")}})}
