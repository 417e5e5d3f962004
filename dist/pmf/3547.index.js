"use strict"
exports.id=3547
exports.ids=[3547]
exports.modules={93547:(function(e,t,s){s.d(t,{S:()=>w,T:()=>O})
var r=s(28395)
var a=s(43759)
var n=s(24867)
var o=s(46182)
var i=s(19983)
var c=s(875)
var d=s(84040)
var u=s(23859)
var f=s(95737)
var l=s(49341)
var h=s(42271)
const m=(0,i.YI)({code:u.KF,summary:r.lqM(o.Qq),hint:(0,i.WY)("What the author should do about a finding.",r.lqM(o.Qq)),severity:r.Rvf(r.k5n(f.o),"error"),layers:r.Rvf(u.ZF,["pr","cycle"]),when:(0,i.WY)("Which features the rule checks. Absent, all of them.",r.SdS((0,i.YI)({phase:r.lqM((0,o.h9)(o.Qq)),work_type:r.lqM((0,o.h9)(r.k5n(h.AQ)))}),{})),require:(0,i.YI)({field:(0,i.WY)("A field of the state that must not be empty, with dots between the keys.",r.lqM(o.Qq)),file:(0,i.WY)("A file that must exist. {name} stands for the feature's name.",r.lqM(o.Qq.check(r.YPB(e=>(0,l.ON)(e)!==void 0,"must be a path inside the repository")))),pattern:(0,i.WY)("A regular expression (RE2) that the file must match.",r.lqM(o.Qq))}).check(r.YPB(({field:e,file:t})=>e!==void 0||t!==void 0,"must name a field or a file"),r.YPB(({file:e,pattern:t})=>t===void 0||e!==void 0,"has a pattern, so it must name a file"))})
const p=r.lqM(r.YOg(o.Qq).check(a.m9(1),r.YPB(e=>new Set(e).size===e.length,"must not repeat a phase")))
const v=(0,i.YI)({feature:p,enhancement:p,fix:p,chore:p,refactor:p,framework:p})
const y=(0,i.YI)({command:(0,i.WY)("Run by the shell, in the project's root.",o.Qq),timeout_seconds:r.Rvf(r.aig().check(a.NC(),a.Zm(86400,"must be at most 86400")),600),requires:(0,i.WY)("What must be there. Without it the run is blocked, not failed.",r.SdS((0,i.YI)({env:r.Rvf(r.YOg(o.Qq),[]),files:r.Rvf(r.YOg(o.Ae),[]),commands:r.Rvf(r.YOg(o.Qq),[])}),{}))})
const g=(0,i.YI)({profiles:r.Rvf(r.g1P(r.YjP().check(a.Fk(/^\w[\w-]*$/,"must be named with letters, digits and hyphens")),y),{}),before_merge:(0,i.WY)("The profiles that must have passed in the last 72 hours before pmf advance enters merge.",r.Rvf(r.YOg(o.Qq),[]))}).check(r.YPB(({profiles:e,before_merge:t})=>t.every(t=>Object.hasOwn(e,t)),"names a profile under before_merge that is not under profiles"))
const documentPath=e=>r.Rvf(o.Ae.check(r.YPB(e=>e.includes("{name}"),"must have {name} in it")),e)
const b=(0,i.YI)({enforce:(0,i.WY)("Whether leaving a phase without its output is refused. Otherwise it is a warning.",r.Rvf(r.zMY(),false)),research:documentPath("docs/product/research/{name}.md"),prd:documentPath("docs/product/prd/{name}.md"),design:documentPath("docs/design-system/{name}-spec.md")})
const k=["meta-analysis/","README.md","case-study-template.md","data-quality-tiers.md","normalization-framework.md","pm-workflow-skill.md","pm-workflow-evolution-v1-to-v4.md","fittracker-evolution-walkthrough.md"]
const Y=[{file:"CLAUDE.md",pattern:String.raw`^## Data Integrity Framework.*\bv(\d+(?:\.\d+)+)`},{file:"docs/skills/evolution.md",pattern:String.raw`^> \*\*Status:\*\* v(\d+(?:\.\d+)+)`}]
const w=(0,n.h)({paths:{features:r.Rvf(o.Ae,".claude/features"),logs:r.Rvf(o.Ae,".claude/logs"),studies:r.Rvf(o.Ae,"docs/case-studies"),shared:(0,i.WY)("The ledgers, the registry, the manifest and the routing file.",r.Rvf(o.Ae,".claude/shared")),cache:(0,i.WY)("What pmf cache keeps.",r.Rvf(o.Ae,".claude/cache")),smoke:(0,i.WY)("The evidence of smoke runs.",r.Rvf(o.Ae,".claude/integrity/smoke"))},keys:{cutoffs:(0,i.WY)("The first day to which each dated rule applies.",r.SdS((0,i.YI)({measurement:r.Rvf(o.vd,"2026-04-16"),tier_tags:r.Rvf(o.vd,"2026-04-21"),study_fields:r.Rvf(o.vd,"2026-04-28")}),{})),freshness_minutes:(0,i.WY)("How old a log event may be to vouch for a phase change.",r.Rvf(r.aig().check(a.NC()),15)),phase_aliases:(0,i.WY)("Your own spellings, each with the phase that it means.",r.Rvf(r.g1P(r.YjP(),o.Qq),{})),exempt_studies:(0,i.WY)("Files and folders under paths.studies that are no case studies: names, paths or globs. Replaces the default list.",r.Rvf(r.YOg(o.Qq),k)),repository:(0,i.WY)("The OWNER/NAME in which pull request numbers are looked up.",r.lqM(o.aR)),repository_aliases:(0,i.WY)("Words that stand for another repository before a citation, each with its OWNER/NAME.",r.Rvf(r.g1P(r.YjP(),o.aR),{})),version_surfaces:(0,i.WY)("Files that state the framework's version, each with a regular expression (RE2) whose first group is that version.",r.Rvf(r.YOg((0,i.YI)({file:o.Ae,pattern:o.Qq})),Y)),work_types:(0,i.WY)("The phases that pmf advance takes each work type through. A name of your own becomes a phase.",r.Rvf(v,{})),baseline_minutes_per_cu:(0,i.WY)("A figure from elsewhere for pmf measure to compare with. The default is that of the project where the framework began.",r.Rvf(r.aig().check(a.NC()),15.2)),gates:(0,i.WY)("What a phase must leave behind, and where its documents are.",r.SdS(b,{})),smoke:(0,i.WY)("Commands for pmf smoke.",r.SdS(g,{})),custom_rules:(0,i.WY)("Rules of your own about features.",r.Rvf(r.YOg(m),[]))},patterns:({custom_rules:e,version_surfaces:t})=>[...e.flatMap(({require:{pattern:e}},t)=>e?{keyPath:["custom_rules",t,"require","pattern"],text:e}:[]),...t.flatMap(({pattern:e},t)=>Y.some(t=>t.pattern===e)?[]:{keyPath:["version_surfaces",t,"pattern"],text:e})],expectedPaths:({paths:e,version_surfaces:t})=>[...["features","logs","studies","shared"].map(t=>({keyPath:["paths",t],text:e[t]})),...t.map(({file:e},t)=>({keyPath:["version_surfaces",t,"file"],text:e}))],mistakes:e=>{const t=new h.aK(e.phase_aliases,Object.values(e.work_types).flat())
const s=[...Object.entries(e.phase_aliases).map(([e,t])=>({path:["phase_aliases",e],phase:t})),...e.custom_rules.flatMap(({when:e},t)=>[e.phase??[]].flat().map(e=>({path:["custom_rules",t,"when","phase"],phase:e})))]
return s.filter(({phase:e})=>!t.knows(e)).map(({path:e,phase:s})=>({path:e,message:`${(0,d.hD)(s)} is no phase.${(0,d.au)(s,t.standard)||` Use ${(0,d.KE)(t.standard)}`}`}))}})
const O=(0,c.ph)(e=>{const{phase_aliases:t,work_types:s}=w(e)
return new h.aK(t,Object.values(s).flat())})}),42271:(function(e,t,s){s.d(t,{AQ:()=>c,AU:()=>fold,Fs:()=>workTypeOf,H9:()=>i,Wz:()=>n,ZG:()=>a,aK:()=>PhaseNames,gD:()=>o})
var r=s(78128)
const a=["research","prd","tasks","ux_or_integration","implement","test","review","merge","docs"]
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
this.standard=(0,r.Am)([...a,...t.map(e=>this.standardName(e)),n,o])}standardName(e){const t=fold(e)
return this.#e.get(t)??t}knows(e){return this.standard.includes(this.standardName(e))}}}),23859:(function(e,t,s){s.d(t,{ZF:()=>u,KF:()=>m,I8:()=>h})
var r=s(28395)
var a=s(43759)
var n=s(46182)
var o=s(19983)
const i=["write","pr","cycle"]
var c=s(24867)
var d=s(95737)
const u=r.YOg(r.k5n(i))
const f=r.KCZ([r.k5n([...d.o,"on","off"]),(0,o.YI)({severity:r.lqM(r.k5n([...d.o,"off"])),layers:r.lqM(u)})])
const l=(0,o.YI)({code:(0,o.WY)("The rule's code.",n.Qq),path:(0,o.WY)("A file, a folder or a glob.",n.Qq),item:(0,o.WY)("Only the finding with this item, such as one dead path or one task's id.",r.lqM(n.Qq)),reason:(0,o.WY)("Why the finding is accepted.",n.Qq)})
const h=(0,c.h)({keys:{rules:(0,o.WY)("Each rule's severity and layers, by code.",r.Rvf(r.g1P(r.YjP(),f),{})),ignore:(0,o.WY)("Findings that are accepted.",r.Rvf(r.YOg(l),[]))},paths:{}})
const m=r.YjP().check(a.Fk(/^[A-Z][A-Z0-9_]*$/,"must be in capitals, such as MISSING_METRIC_BASELINE"))}),24867:(function(e,t,s){s.d(t,{h:()=>defineSettings})
var r=s(28395)
var a=s(875)
var n=s(12935)
function defineSettings(e){const{keys:t,paths:s}=e
const o=(0,a.ph)(({written:e})=>({...r.Ikc(t).parse(e),paths:r.Ikc(s).parse((0,n.eB)(e.paths))}))
const isWritten=({written:e},{keyPath:t})=>(0,n.fK)(e,t)!==void 0
return Object.assign(o,{keys:t,paths:s,patterns:t=>e.patterns?.(o(t))??[],mistakes:t=>e.mistakes?.(o(t))??[],expectedPaths:t=>e.expectedPaths?.(o(t)).filter(e=>isWritten(t,e))??[]})}}),58284:(function(e,t,s){s.d(t,{aQ:()=>readTime,d9:()=>dateFault,h2:()=>readDate,vE:()=>timestamp})
var r=s(78128)
const a=200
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
const r=Date.parse(`${t.join()}T00:00:00Z`)
if(s==="")return r
const a=f.exec(s)
if(!a)return
const[,n,o,i="0",c,d,u="0",l="0"]=a
const h=[[n,c?13:24],[o,60],[i,61],[u,15],[l,60]]
if(h.some(([e="",t])=>parseInt(e)>=t))return
const m=c?Number(n)%12+(/p/i.test(c)?12:0):Number(n)
const p=(d==="-"?-1:1)*(Number(u)*60+Number(l))
return r+((m*60+Number(o)-p)*60+Number(i.replace(",",".")))*1e3}function timestamp(e){return new Date(e).toISOString().replace(/\.\d+Z$/,"Z")}function dateFault(e){const t=readDate(e)
if(!t)return"is not a date"
if(!t.otherDay&&f.test(split(e).rest)&&readTime(e)===void 0)return"has an impossible time of day"
return t.otherDay&&`is ambiguous: it can mean ${t.day} or ${t.otherDay}`}function split(e){const t=e.trim().slice(0,a).replace(/\s+/g," ").replace(/[\u2010-\u2013\u2212]/g,"-").replace(u,"")
const found=(e,...s)=>({days:(0,r.Am)(s.filter(e=>e!==void 0)).sort(),rest:t.slice(e[0].length)})
let s
if(s=o.exec(t))return found(s,dayOf(s[1],s[2],s[3]))
if(s=c.exec(t))return found(s,dayOf(s[3],s[1],s[2]))
if(s=d.exec(t))return found(s,dayOf(s[3],s[2],s[1]))
if(s=i.exec(t))return found(s,dayOf(s[3],s[1],s[2]),dayOf(s[3],s[2],s[1]))
return{days:[],rest:t}}function dayOf(e="",t="",s=""){const r=/\d/.test(t)?Number(t)-1:n.indexOf(t.slice(0,3).toLowerCase())
const a=new Date(Date.UTC(Number(e),r,Number(s)))
return a.getUTCMonth()===r&&a.getUTCFullYear()===Number(e)?a.toISOString().slice(0,10):void 0}}),59668:(function(e,t,s){s.d(t,{P8:()=>showPath,kP:()=>itemOfPath,r9:()=>findIn})
function findIn(e,t){let s=e
for(const e of t){const t=s.children.get(String(e))
if(!t)break
s=t}return s}function showPath(e){return e.map((e,t)=>typeof e==="number"?`[${e}]`:`${t?".":""}${String(e)}`).join("")}function itemOfPath(e){return showPath(e.filter(e=>typeof e==="string"))}}),46182:(function(e,t,s){s.d(t,{Ae:()=>c,Qq:()=>i,aR:()=>u,h9:()=>oneOrMore,vd:()=>d})
var r=s(28395)
var a=s(43759)
var n=s(58284)
var o=s(49341)
const i=r.YjP().check(a.WN(),a.m9(1))
const c=i.check(r.YPB(e=>(0,o.ON)(e)!==void 0,"must be a path inside the repository"),a.bS(e=>(0,o.ON)(e)??e))
const d=i.check(r.YPB(e=>(0,n.d9)(e)===void 0,{error:({input:e})=>`${(0,n.d9)(String(e))??""}. Write it as YYYY-MM-DD`}),a.bS(e=>(0,n.h2)(e)?.day??e))
const u=i.check(a.Fk(/^[\w.-]+\/[\w.-]+$/,"must be OWNER/NAME"))
function oneOrMore(e){return r.KCZ([e,r.YOg(e)])}}),19983:(function(e,t,s){s.d(t,{WY:()=>described,YI:()=>closedObject,_u:()=>explainIssues})
var r=s(28395)
var a=s(29396)
var n=s(12935)
var o=s(84040)
var i=s(59668)
const c={string:"text",number:"a number",int:"a whole number",boolean:"true or false",array:"a list",object:"an object",record:"an object"}
function closedObject(e){const t=Object.keys(e)
const help=(e="")=>(0,o.au)(e,t)||` Use ${(0,o.KE)(t)}`
return r.rej(e,{error:e=>e.code==="unrecognized_keys"?help(e.keys[0]):void 0})}function described(e,t){const s=t.clone()
a.fd.add(s,{description:e})
return s}function explainIssues(e,t,s=[]){return e.flatMap(e=>{const r=[...s,...e.path.filter(e=>typeof e!=="symbol")]
const a=(0,n.fK)(t,r)
const say=e=>[{path:r,message:`${(0,i.P8)(r)||"the file"} ${e}`}]
switch(e.code){case"unrecognized_keys":{const t=[...r,...e.keys.slice(0,1)]
return[{path:t,message:`${(0,i.P8)(t)} is not a known key.${e.message}`}]}case"invalid_key":return say(e.issues[0]?.message??e.message)
case"invalid_union":{const s=e.errors.find(e=>!e.some(e=>rejectsType(e,a)))
return s?explainIssues(s,t,r):say(mismatch(e.errors.flat(),a))}case"invalid_type":case"invalid_value":return say(mismatch([e],a))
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
