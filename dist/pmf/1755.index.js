"use strict"
exports.id=1755
exports.ids=[1755]
exports.modules={50950:(function(e,t,n){n.r(t)
n.d(t,{checks:()=>se})
var s=n(78128)
var a=n(79961)
var r=n(85061)
var i=n(83776)
var o=n(84040)
var c=n(78589)
var l=n(50278)
var h=n(46389)
var d=n(91796)
var f=n(875)
const specChanges=({project:e})=>(0,r.Us)(e)
const allBacklogTasks=({project:e})=>(0,a.lb)(e)
const whyUnreadable=e=>e.unreadable??(0,d.KK)(e)
const m=(0,f.ph)(({project:e})=>{const t=(0,r.Us)(e)
e.tree.readAll(t.flatMap(({taskPaths:e})=>e))
return t})
const taskListFiles=e=>m(e).flatMap(({subject:t,taskPaths:n})=>e.project.tree.readAll(n).map(e=>({subject:t,path:e.path,isKnownBySubject:true,file:e})))
const u=(0,i.__)(taskListFiles,e=>[whyUnreadable(e.file)?new i.MO("the task list cannot be read",e.subject):e])
const p=(0,i.__)(m,(e,{project:t})=>{const n=t.tree.readAll(e.taskPaths)
if(n.length===0)return e.isArchived?[new i.MO("the archived change has no task list that pmf can find",e.subject)]:[]
return[n.some(whyUnreadable)?new i.MO("the task list cannot be read",e.subject):{...e,boxes:n.flatMap(e=>(0,h.B6)(e).map(t=>({...t,file:e})))}]})
function frontMatterFault({file:e,frontMatter:t}){const n=whyUnreadable(e)
if(n)return`the file ${n}`
if(!t)return"the task has no front matter at its start"
if(t.error)return`the front matter is not valid YAML: ${t.error.reason}`
return t.data.id?void 0:"the front matter has no id"}const g=(0,i.__)(allBacklogTasks,e=>[frontMatterFault(e)?new i.MO("the task cannot be read",e.subject):e])
const v=(0,f.ph)(e=>{const{tree:t}=e.project
const n=specChanges(e).flatMap(e=>e.isArchived?[]:(0,r.bE)(e).map(t=>({...t,change:e,subject:e.subject,isKnownBySubject:true})))
t.readAll(n.flatMap(({path:e,specPath:t})=>[e,t]))
return n.flatMap(e=>{const n=t.read(e.path)
return n?{...e,file:n}:[]})})
const k="Tick what is met, mark the rest as deferred, or reopen the task."
const y=(0,i.Km)({code:"BACKLOG_CRITERION_OPEN",revision:2,severity:"error",layers:["write","pr","cycle"],summary:"A Backlog.md task that is done has its acceptance criteria ticked.",details:"The criteria are the boxes between `AC:BEGIN` and `AC:END`, or else under Acceptance Criteria. One that is struck through or marked deferred or optional is not open. It is a warning when Backlog.md shows none of the open boxes as a criterion, as with a nested one. Done is a status with such a name, one after it such as Released, or else the last of `statuses`; never one like Wontfix or Blocked.",appliesTo:(0,i._M)(g,l.$),check:e=>{const t=/\[ *\]/.test(e.file.text)?(0,c.V)(e.file).filter(({state:e})=>e==="open"):[]
const n=t.filter(({isCounted:e})=>e)
const s=n.length>0?n:t
const[r]=s
if(!r)return[]
return[{severity:r.isCounted?void 0:"warning",at:e.file.at(r.offset),message:`${(0,a.Tz)(e)} is ${e.status}, but has ${(0,o.U9)(s.length,"open criterion","open criteria")}${s.length>1?", such as":":"} ${(0,h.rL)(r)}`,hint:r.isCounted?k:`${k} Backlog.md shows only the lines that start with "- [ ]" in the task's own "## Acceptance Criteria".`}]}})
var w=n(33204)
const b=["doc","decision","draft","m","milestone","pr","issue","adr"]
function namedBy({frontMatter:e,backlog:t},n){return[e?.data[n]].flat().flatMap(e=>{const n=(0,a.wh)(e)
return n&&(n.prefix===t.prefix||!b.includes(n.prefix))?{written:String(e),number:n.number}:[]})}const $=(0,f.ph)(({project:e})=>new Map((0,a.uC)(e).map(t=>{const n=(0,a.lb)(e).filter(e=>e.backlog===t)
const r=e.tree.filesUnder(t.folder).flatMap(e=>(0,a.Kq)(e)??[]).filter(({prefix:e})=>e===t.prefix||!b.includes(e))
const i=new Map([...(0,s.$z)(n,({id:e})=>e.number)].map(([e,t])=>[e,t.length>1?[]:(0,s.Am)(t.flatMap(e=>namedBy(e,"dependencies").map(e=>e.number)))]))
return[t,{known:new Set([...i.keys(),...r.map(({number:e})=>e)]),circles:(0,s.$z)((0,w.D)(i),([e])=>e)}]})))
const M=(0,i.Km)({code:"BACKLOG_DEPENDENCY_INVALID",revision:2,severity:"error",layers:["write","pr","cycle"],summary:"What a Backlog.md task depends on exists, and does not lead back to it.",details:"Reads `dependencies` and `parent_task_id`. An archived task exists, and so does one that is named with the old prefix after a change of `task_prefix`.",appliesTo:g,check:(e,t)=>{const n=$(t).get(e.backlog)
const at=t=>e.frontMatter?.at(t)??e.file.at(0)
const s=Object.entries({dependencies:"depends on",parent_task_id:"has the parent"}).flatMap(([t,s])=>namedBy(e,t).filter(({number:e})=>!n?.known.has(e)).map(({written:n,number:r})=>({item:`${t} ${r}`,at:at(t),message:`${(0,a.Tz)(e)} ${s} ${n}, but there is no such task`,hint:"Correct the id, or remove it."})))
const r=(n?.circles.get(e.id.number)??[]).map(t=>({item:t.toSorted().join(" "),at:at("dependencies"),message:`tasks wait for each other: ${(0,w.y)(t.map(t=>`${e.backlog.prefix}-${t}`))}`,hint:"Take one of those dependencies away."}))
return[...s,...r]}})
const x=50
function withEarlierTwins({change:e},t,n,a){const isNew=t=>Number(e?.before.tree.has(a(t))===false)
return[...(0,s.$z)(t,n).values()].flatMap(e=>e.toSorted((e,t)=>isNew(e)-isNew(t)).map((e,t,n)=>({...e,earlier:n.slice(0,Math.min(t,x))})))}function tasks(e){return withEarlierTwins(e,allBacklogTasks(e).filter(e=>!frontMatterFault(e)),e=>`${e.subject} ${(0,a.n7)(e)}`,({path:e})=>e)}const O=(0,i.Km)({code:"BACKLOG_ID_TWICE",revision:2,severity:"error",layers:["write","pr","cycle"],summary:"No two Backlog.md tasks have one id.",details:"Two branches that each create a task both take the next id. Each passes alone, and the second fails once the first has merged. Leading zeros and letter case do not count. The id of an archived task or a draft may be used again.",appliesTo:tasks,check:e=>e.earlier.slice(0,1).map(t=>({at:e.frontMatter?.at("id")??e.file.at(0),message:`${(0,a.Tz)(e)} is also the id of ${t.path}`,hint:"Give this task the next free id, in its front matter and its file's name. If it is a copy, remove it."}))})
var S=n(58284)
var A=n(49341)
const D=/^(\d{4}-\d\d-\d\d)(?:[ T](?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d+)?)?(?:Z|[+-]\d\d:?\d\d)?)?$/
const unlisted=e=>`${e}, so the task is not listed`
function unreadable(e){const t=frontMatterFault(e)
if(t===void 0)return
const n=e.frontMatter?.error
return{at:n?.at??e.file.at(0),message:n?unlisted(t):`${t}, so it is not listed under its id`,hint:n?"Put quotes around a value that has a colon or starts with @, and close the front matter with ---.":"Start the file, on its first line, with front matter that has id, title and status."}}function wrongDueDate({frontMatter:e}){const t=e?.data.due_date??""
const n=typeof t==="string"?t.trim():JSON.stringify(t)
if(!e||n===""||(0,S.h2)(D.exec(n)?.[1]??""))return
return{item:"due_date",at:e.at("due_date"),message:unlisted(`due_date is ${(0,o.hD)(n)}, which Backlog.md does not read as a date`),hint:"Write the day as YYYY-MM-DD, or remove the field."}}function wrongName(e){const{prefix:t}=e.backlog
const n=(0,A.Vb)(e.path)
const s=(0,A.Vb)((0,A.yS)(e.path))==="completed"&&(0,a.Kq)(n)?.prefix!==t
if(n.startsWith(`${t}-`)&&n.endsWith(".md")||s)return
return{item:"name",at:e.file.at(0),message:unlisted(`the file of ${(0,a.Tz)(e)} is not named ${t}-\u2026.md, in lower case`),hint:`Rename it, as in "${t}-1 - Title.md". The configuration's task_prefix says how it must start.`}}const I=(0,i.Km)({code:"BACKLOG_TASK_UNREADABLE",revision:2,severity:"error",layers:["write","pr","cycle"],summary:"Backlog.md can read and list every task.",details:"Backlog.md says nothing of a task that it leaves out: one whose front matter is not YAML, whose `due_date` is no date, or whose file name does not start with the prefix in lower case. Without front matter or an id, a task is listed without its id. An unquoted `@name` is fine only on the line of `assignee` or `reporter` itself. A README or a template is no task.",appliesTo:allBacklogTasks,check:e=>[unreadable(e)??wrongDueDate(e)??[],wrongName(e)??[]].flat()})
var q=n(37319)
var T=n(12935)
var E=n(67041)
var C=n(55197)
const _=.75
function archived(e){return withEarlierTwins(e,specChanges(e).filter(({isArchived:e})=>e),({subject:e})=>e,({folder:e})=>e)}function linesOf({folder:e,files:t},n,s){const a=n.readAll(s?[`${e}/proposal.md`]:t).flatMap(({text:e})=>e.split("\n"))
return new Set(a.map(e=>e.replace(/\[.\]/,"").trim()).filter(e=>/^[^#]/.test(e)))}function isOneChange(e,t,{project:{tree:n},change:s}){if([e,t].some(({root:e,folder:t})=>s?.before.tree.has(`${e}/changes/${(0,A.Vb)(t)}`)))return false
const[a,r]=[e,t].map(({folder:e})=>(0,T.e1)((0,C.f)(n,`${e}/${E.V}`).created))
if(a&&r&&a!==r)return false
const i=[e,t].every(({folder:e})=>n.has(`${e}/proposal.md`))
const[o,c]=[linesOf(e,n,i),linesOf(t,n,i)]
return[...o].filter(e=>c.has(e)).length>=_*Math.min(o.size,c.size)}const R=(0,i.Km)({code:"SPEC_ARCHIVED_TWICE",severity:"error",layers:["write","pr","cycle"],summary:"An OpenSpec change is archived once.",details:"Two folders in the archive differ only in their date and hold much the same proposal, as when two branches archive the same change on different days. With another proposal, or another `created` date in `.openspec.yaml`, they are two changes.",appliesTo:archived,check:(e,t)=>{const n=e.earlier.find(n=>isOneChange(n,e,t))
return n?[{at:(0,q.Wg)(e.path),message:`${e.name} is archived twice: here and in ${n.folder}`,hint:"Remove one of them, or rename it if it is another change."}]:[]}})
const N=/\barchiv(?:e|ing)\b\W*(?:$|(?:the |this )?(?:openspec )?change|it\b|per\b|after|once|when|via|with\b|and sync|or sync)|\bopenspec archive|opsx:(?:archive|sync)|\bsync\b.{0,40}\b(?:delta|specs?)\b|\b(?:after|once|post|upon|on)[- ](?:the |this )?(?:PR |change )?(?:is )?(?:merge|deploy|releas|archiv|land|rollout)|^\W*(?:open|create|submit|merge|push|commit|land)\b.{0,40}\b(?:PR|pull request|branch|main)\b|^\W*(?:merge|deploy|release|publish|monitor|commit)\b/i
const P=String.raw`superseded|abandoned|withdrawn|cancell?ed|rejected|obsolete|deferred|not implemented|never implemented|won['’]?t (?:do|fix|implement)`
const B=new RegExp(String.raw`\bsuperseded[ _-]by\b|\b(?:this|the) (?:change|proposal|approach|plan)\b.{0,30}\b(?:${P})|^[^\w\n[]{0,12}(?:(?:status|note|outcome)\W{1,8})?(?:${P})(?:\W*$|\**[:.]| ?[(—–-]| (?:on|in) )|\barchived (?:without|unimplemented|as (?:${P}))`,"im")
function saysGivenUp({files:e,folder:t},{project:n}){const s=e.filter(e=>(0,A.yS)(e)===t&&(0,A.Vb)(e)!=="design.md")
return n.tree.readAll(s).some(({text:e,path:t})=>B.test(e)||B.test((0,A.Vb)(t).slice(0,-3)))}const j=(0,i.Km)({code:"SPEC_ARCHIVED_UNFINISHED",revision:2,severity:"error",layers:["write","pr","cycle"],summary:"An archived OpenSpec change has its tasks ticked.",details:"An error when no task is ticked, and one warning when some are open. These do not count as open: a step that can only follow the archive or the merge; a task that is struck through, or marked optional or deferred; a follow-up section; and `[~]`. A change that says it was superseded or abandoned is fine.",appliesTo:(0,i._M)(p,({isArchived:e})=>e),check:(e,t)=>{const{boxes:n}=e
const s=n.filter(({state:e,text:t})=>e==="open"&&!N.test(t))
const[a]=s
if(!a||saysGivenUp(e,t))return[]
const r=!n.some(({state:e})=>e==="ticked")
const i=n.length===1?"its only task open":`none of its ${n.length} tasks ticked`
return[{severity:r?void 0:"warning",at:a.file.at(a.offset),message:`${e.name} is archived with ${r?i:`${(0,o.U9)(s.length,"open task")}, such as ${(0,h.rL)(a)}`}`,hint:"Tick what was done, and mark the rest as deferred. If the change was given up, say so in its proposal."}]}})
const L=/^(?:(#{1,6})\s|###(?=Requirement:))/i
const F=/^(?:`{3,}|~{3,})/
function sectionsIn(e){const t=[]
let n
let s=0
for(const a of e.text.split("\n")){const r=a.trim()
const i=F.exec(r)?.[0]
const o=L.exec(a)
if(n!==void 0)n=i===r&&r.startsWith(n)?void 0:n
else if(i!==void 0)n=i
else if(o){const[n,r]=o[1]?[o[1].length,true]:[3,false]
t.push({level:n,isHeading:r,title:a.slice(n).trim(),at:e.at(s),lines:[],start:s})}else if(r!=="")t.at(-1)?.lines.push({text:r,at:e.at(s)})
s+=a.length+1}return t.map((n,s)=>({...n,text:e.text.slice(n.start,t[s+1]?.start)}))}const withoutClosingMarks=e=>e.replace(/(?<=[ \t])#+$/,"").trim()
function named(e,t){const n=withoutClosingMarks(e.trim())
return{name:n,folded:n.toLowerCase().replace(/\s+/g," "),at:t}}const requirementNameOf=({level:e,title:t})=>e===3?/^Requirement:\s*(.+)/i.exec(t)?.[1]:void 0
const hasBody=({text:e})=>e.trimEnd().includes("\n")
const K=(0,f.ph)(e=>{let t={title:"",intro:[],requirements:[]}
const n=[t]
for(const s of sectionsIn(e)){const e=requirementNameOf(s)
if(s.level===2)n.push(t={title:s.title,intro:[s],requirements:[]})
else if(e!==void 0)t.requirements.push({...named(e,s.at),sections:[s]})
else(t.requirements.at(-1)?.sections??t.intro).push(s)}return n})
const U=/^(?:[-*+]\s*|(?=FROM:|TO:))(?:(FROM|TO):\s*)?`?###\s*Requirement:\s*(.+?)`?$/
const delta_linesOf=({intro:e,requirements:t})=>[...e,...t.flatMap(({sections:e})=>e)].flatMap(({lines:e})=>e)
function listedIn(e){return delta_linesOf(e).flatMap(({text:e,at:t})=>{const[,n,s]=U.exec(e)??[]
return s===void 0?[]:{...named(s,t),label:n}})}const W=(0,f.ph)(e=>{const[t=[],n=[],s=[],a=[]]=["added","modified","removed","renamed"].map(t=>K(e).filter(({title:e})=>e.toLowerCase()===`${t} requirements`))
const r=a.map(e=>listedIn(e).filter(({label:e})=>e!==void 0))
const i=r.flatMap(e=>e.flatMap((t,n)=>{const s=e[n+1]
return t.label==="FROM"&&s?.label==="TO"?{from:t,to:s}:[]}))
const o=new Set(i.flatMap(({from:e,to:t})=>[e,t]))
return{hasParts:[t,n,s,a].flat().length>0,added:t.flatMap(({requirements:e})=>e),modified:n.flatMap(({requirements:e})=>e),removed:s.flatMap(e=>[...e.requirements,...listedIn(e).filter(({label:e})=>e===void 0)]),renamed:i,unpaired:r.flat().filter(e=>!o.has(e))}})
const aborts=e=>`${e}, so archiving will abort`
const firstFew=e=>(0,o.KE)(e.length>4?[...e.slice(0,3),`${e.length-3} more`]:e,"and")
function misplacedDeltas(e,{project:t}){const n=new Set((0,r.bE)(e).map(({path:e})=>e))
return t.tree.readAll(e.files.filter(t=>(0,r.i7)(t,e)&&!n.has(t))).filter(e=>(0,A.Vb)(e.path)==="spec.md"||W(e).hasParts).map(t=>({item:t.path.slice(e.folder.length+1),at:t.at(0),message:aborts("the delta is not at specs/CAPABILITY/spec.md"),hint:"Move its requirements to a file spec.md, in a folder that has the capability's name."}))}function wrongSkip(e,{project:{tree:t}}){const n=(0,E.k)(t.read(`${e.folder}/${E.V}`),"skip_specs")
if(n.is==="off")return[]
const s={item:"skip_specs",at:n.at}
if(n.is==="refused")return[{...s,message:aborts(`skip_specs is set, but ${n.reason}`),hint:"Write skip_specs: true beside a line such as schema: spec-driven. A date is YYYY-MM-DD."}]
const a=t.filesUnder(`${e.folder}/specs`).find(t=>(0,r.i7)(t,e))
return a===void 0?[]:[{...s,message:aborts(`skip_specs is set, but there is ${a}`),hint:"Remove one of the two."}]}function takenName({name:e,root:t,path:n},{project:s}){const a=`${t}/changes/archive/${e}`
return(0,r.DC)(e)&&s.tree.has(a)?[{item:"name",at:(0,q.Wg)(n),message:aborts(`${a} exists already`),hint:"Remove this folder if it is a leftover, or else rename it."}]:[]}const z=(0,i.Km)({code:"SPEC_CHANGE_INVALID",severity:"error",layers:["write","pr","cycle"],summary:"The folder of an active OpenSpec change is one that can be archived.",details:"`openspec archive` aborts for a delta that is not at `specs/CAPABILITY/spec.md`; for `skip_specs` beside files in `specs/`, or in a `.openspec.yaml` that is not valid; and for a name that starts with a date and is in the archive already.",appliesTo:(0,i._M)(specChanges,({isArchived:e})=>!e),prepare:(e,{project:t})=>{t.tree.readAll(e.map(({folder:e})=>`${e}/${E.V}`))},check:(e,t)=>[misplacedDeltas,wrongSkip,takenName].flatMap(n=>n(e,t))})
const V={renames:["adds","renames another to"],"renames another to":["modifies","removes"]}
function contradictionsIn({added:e,modified:t,removed:n,renamed:a}){const r=[["renames",a.map(({from:e})=>e)],["renames another to",a.map(({to:e})=>e)],["adds",e],["modifies",t],["removes",n]]
const i=r.flatMap(([e,t])=>t.map(t=>({...t,operation:e})))
return[...(0,s.$z)(i,({folded:e})=>e).values()].flatMap(e=>e.flatMap(t=>{const{name:n,operation:s,at:a}=t
const r=e.find(e=>!V[e.operation]?.includes(s)&&(e.name===n||e.operation==="renames"&&s==="removes"))
if(!r||r===t)return[]
const i=r.operation==="renames"&&s==="modifies"
return{kind:"delta",item:`twice ${n}`,name:n,at:a,message:`the change ${r.operation} ${(0,o.hD)(r.name)}${r.operation===s?" twice":` and also ${s} it`}`,hint:i?"Use the new name under MODIFIED.":"Keep one entry, which says how it ends up."}}))}const nameOf=e=>withoutClosingMarks(requirementNameOf(e)??e.title)
function withoutText(e,t){const n=nameOf(e)
return{kind:t,item:`text ${n}`,name:n,at:e.at,message:`the requirement ${(0,o.hD)(n)} has no text`,hint:"Say what the system SHALL do, between the heading and the first scenario."}}function withoutScenario(e,t){const n=nameOf(e)
const s={kind:t,item:`scenario ${n}`,name:n,at:e.at}
return requirementNameOf(e)===void 0?{...s,message:`OpenSpec takes the heading ${(0,o.hD)(n)} for a requirement, and it has no scenario`,hint:'Make it plain text, or move it away from the requirements. If it is a scenario, its requirement must start with "### Requirement:".'}:{...s,message:`the requirement ${(0,o.hD)(n)} has no scenario with a body`,hint:'Give it a heading "#### Scenario: NAME", with its steps below.'}}const hasScenario=({sections:e})=>e.some((t,n)=>t.level===4&&(hasBody(t)||(e[n+1]?.level??0)>4))
function deltaFaults(e){const t=W(e)
const n=[...t.added,...t.modified]
if(n.length+t.removed.length+t.renamed.length+t.unpaired.length===0)return[{kind:"delta",item:"empty",at:e.at(0),message:t.hasParts?"the delta names no requirement in a form that OpenSpec reads":"the delta has no heading ## ADDED, MODIFIED, REMOVED or RENAMED Requirements",hint:'Put each requirement as "### Requirement: NAME" under a heading such as "## ADDED Requirements", or move the file out of specs/.'}]
return[...t.unpaired.map(({name:e,at:t,label:n})=>({kind:"delta",item:`unpaired ${e}`,at:t,message:`the rename ${n==="FROM"?`of ${(0,o.hD)(e)} has no TO`:`to ${(0,o.hD)(e)} has no FROM`}`,hint:"Write each rename as two lines: - FROM: `### Requirement: OLD` and - TO: `### Requirement: NEW`."})),...n.flatMap(e=>{const[t]=e.sections
return[...t.lines.length>0?[]:[withoutText(t,"delta")],...hasScenario(e)?[]:[withoutScenario(t,"delta")]]})]}const textOf=({sections:e})=>e.map(({text:e})=>e).join("").trim()
const scenariosOf=({sections:e})=>e.flatMap(({level:e,title:t})=>e===4?withoutClosingMarks(t).replace(/^Scenario:\s*/i,""):[])
function droppedScenarios(e,t){const n=(0,s.$z)(scenariosOf(t),e=>e)
return scenariosOf(e).filter(e=>n.get(e)?.pop()===void 0)}function withName({sections:[e,...t],at:n},{name:s,folded:a}){const r=e.text.replace(/.*/,()=>`### Requirement: ${s}`)
return{name:s,folded:a,at:n,sections:[{...e,text:r,isHeading:true},...t]}}function merge(e,t,n,s){const a=[...t??[]]
const r=[]
const namesIn=e=>new Set(s.flatMap(e).map(({name:e})=>e))
const i=namesIn(({added:e,renamed:t})=>[...e,...t.map(({to:e})=>e)])
const c=namesIn(({removed:e,renamed:t})=>[...e,...t.map(({from:e})=>e)])
const exactly=({name:e})=>a.find(t=>t.name===e)
const alike=({folded:e},t)=>a.find(n=>n.folded===e&&n!==t)
const replace=(e,...t)=>{a.splice(a.indexOf(e),1,...t)}
const missing=(e,{name:s,at:c})=>{if(i.has(s))return
const l=a.map(e=>e.name)
r.push({kind:"missing",item:s,name:s,at:c,message:`the change ${e} ${(0,o.hD)(s)}, but ${n} ${t?"has no such requirement":"does not exist"}`,hint:`Use the spec's own name for it${e==="removes"?"":", or move it under ADDED Requirements"}.${(0,o.au)(s,l)}`})}
const taken=(e,{name:t,at:s},a,i)=>{if(c.has(a.name))return
const l=a.at.file===s.file?"it also adds":`${n} already has`
const h=`the change ${e} ${(0,o.hD)(t)}, but ${l} ${a.name===t?"a requirement of that name":(0,o.hD)(a.name)}`
r.push({kind:"conflict",item:`taken ${t}`,name:t,at:s,message:h,hint:i})}
for(const{from:t,to:n}of e.renamed){const e=exactly(t)
if(e){const t=exactly(n)??alike(n,e)
if(t)taken("renames a requirement to",n,t,"Choose a name that the spec does not have.")
replace(e,withName(e,n))}else if(!exactly(n)||alike(t,exactly(n))){missing("renames",t)
i.add(n.name)}}for(const t of e.removed){const e=exactly(t)
if(e)replace(e)
else if(alike(t))missing("removes",t)}for(const t of e.modified){const{name:e,at:i}=t
const[c,l]=s.flatMap(({added:t})=>t.filter(t=>t.name===e))
if(c&&!l&&!exactly(t))a.push(c)
const h=exactly(t)
const d=h?droppedScenarios(h,t):[]
if(h)replace(h,t)
else missing("modifies",t)
if(d.length>0)r.push({kind:"conflict",item:`scenarios ${e}`,name:e,at:i,message:`the change modifies ${(0,o.hD)(e)}, but leaves out its ${d.length>1?"scenarios":"scenario"} ${firstFew(d.map(o.hD))}`,hint:`A MODIFIED block replaces the whole requirement: copy every scenario from ${n}, under the same name.`})}for(const t of e.added){const e=exactly(t)??alike(t)
if(!e)a.push(t)
else if(textOf(e)!==textOf(t))taken("adds",t,e,"Move it under MODIFIED Requirements, or give it another name. If the spec has this change already, archive with --skip-specs.")}return{requirements:a,obstacles:r}}const hasHeading=({sections:[e]})=>e.isHeading
function misplaced({title:e,intro:[t],requirements:n}){const s=n.filter(hasHeading)
const a=firstFew(s.map(({name:e})=>(0,o.hD)(e)))
const r={kind:"spec",item:`part ${e}`}
if(t&&/^(?:added|modified|removed|renamed)\s+requirements$/i.test(e))return[{...r,at:t.at,message:`the spec has a delta's heading, ${(0,o.hD)(e)}${a&&`, over ${a}`}`,hint:'Only a change has such headings. Put the requirements that hold today under one "## Requirements".'}]
return s.slice(0,1).map(({at:t})=>({...r,at:t,message:`the spec has ${a} ${e?`under ${(0,o.hD)(e)}, `:""}outside its Requirements section`,hint:'Put every requirement under the first "## Requirements". Any other "##" heading ends that section.'}))}function repeated(e){return[...(0,s.$z)(e.requirements.filter(hasHeading),({name:e})=>e)].flatMap(([e,[t,n]])=>t&&n?{kind:"spec",item:`twice ${e}`,at:n.at,message:`the spec has the requirement ${(0,o.hD)(e)} on line ${t.at.line()} too`,hint:"Join the two, or rename one."}:[])}const Y=(0,f.ph)(e=>{const t=K(e)
const n=t.find(({title:e})=>e.toLowerCase()==="requirements")
return{parts:t,home:n,requirements:t.flatMap(e=>e===n?e.requirements:e.requirements.filter(hasHeading)),faults:t.flatMap(e=>e===n?repeated(e):misplaced(e))}})
function nested(e){const t=[]
return e.flatMap(e=>{while(e.isHeading&&(t.at(-1)?.section.level??0)>=e.level)t.pop()
const n=t.at(-1)
if(n)n.hasContent=true
if(!e.isHeading)return[]
const s={section:e,children:[],hasContent:hasBody(e)}
n?.children.push(s)
t.push(s)
return s})}function mergedSections(e,t,n){const{parts:s=[],home:a}=e?Y(e):{}
const r=t.flatMap(({sections:e})=>e)
const i=s.flatMap(e=>e===a?[...e.intro,...r]:e.intro)
return a?i:[...i,n,...r]}function mergedFaults(e,t,n){const s={level:2,title:"Requirements",isHeading:true,at:e.at(0),text:"",lines:[]}
const a=nested(mergedSections(t,n,s))
const titled=e=>a.find(({section:t})=>t.title.toLowerCase()===e)
const kindOf=({at:t})=>t.file===e.path?"delta":"spec"
const[r,i]=[titled("purpose"),titled("requirements")]
const o=[...n.flatMap(({sections:[e]})=>e.lines.length>0?[]:withoutText(e,kindOf(e))),...(i?.children??[]).flatMap(({section:e,children:t})=>t.some(({hasContent:e})=>e)?[]:withoutScenario(e,kindOf(e)))]
if(t&&!r?.hasContent)o.push({kind:"spec",item:"purpose",at:r?.section.at??t.at(0),message:r?"the spec's Purpose is empty":"the spec has no Purpose",hint:'Say what the capability is for, under "## Purpose".'})
if(i?.children.length===0&&n.length>0)o.push({kind:kindOf(i.section),item:"requirements",at:i.section.at,message:"OpenSpec looks for the requirements under the first heading of that name, and finds none",hint:'Keep one heading "## Requirements", with "### Requirement: NAME" directly under it.'})
return o}const G=(0,f.ph)(e=>(0,s.$z)(v(e),({specPath:e})=>e))
function emptied({file:e,specPath:t,change:n},s,a){const[r]=W(e).removed
if(!r)return[]
const i={kind:"conflict",item:"emptied",at:r.at}
if((0,E.k)(a.project.tree.read(`${n.folder}/${E.V}`),"retire_capabilities").is!=="on")return[{...i,message:s?`the change leaves ${t} without requirements`:`the change only removes requirements, and ${t} does not exist`,hint:`To retire the capability, put retire_capabilities: true beside schema in the change's ${E.V}.`}]
const{parts:o=[],home:c,requirements:l=[]}=s?Y(s):{}
const h=o.some(e=>e===c?e.intro.length>1||e.intro.some(({lines:e})=>e.length>0):e.title.toLowerCase()!=="purpose"&&e.intro.some(({level:e,lines:t})=>e>1||t.length>0))
return h||s&&l.length===0?[{...i,message:`the change retires ${t}, but that has ${h?"text besides its Purpose and requirements":"no requirement to remove"}`,hint:"Delete the spec by hand."}]:[]}function inUtf16(e,t){if(!e||!(0,d.D4)(e.bytes.subarray(0,2)).encoding.startsWith("utf-16"))return[]
return[{kind:t,item:"encoding",at:e.at(0),message:"the file is in UTF-16",hint:"Save it as UTF-8."}]}function obstaclesTo(e,t,n){const{file:a,specPath:r}=e
const i=(G(n).get(r)??[]).flatMap(t=>t===e?[]:W(t.file))
const o=contradictionsIn(W(a))
const{requirements:c,obstacles:l}=merge(W(a),t&&Y(t).requirements,r,i)
const h=new Set(o.map(({name:e})=>e))
const d=new Set(i.flatMap(({modified:e,removed:t})=>[...e,...t]).map(({name:e})=>e))
const f=c.length===0&&i.every(({added:e})=>e.length===0)
return(0,s.pD)([...inUtf16(a,"delta"),...inUtf16(t,"spec"),...deltaFaults(a),...o,...l.filter(({name:e})=>!h.has(e)),...t?Y(t).faults:[],...mergedFaults(a,t,c).filter(({kind:e,name:t})=>e!=="spec"||!d.has(t)),...f&&l.length===0?emptied(e,t,n):[]],({kind:e,item:t})=>`${e} ${t}`)}const J=(0,f.ph)((0,i.__)(v,(e,t)=>{const n=t.project.tree.read(e.specPath)
return whyUnreadable(e.file)??(n&&whyUnreadable(n))?[new i.MO("the spec cannot be read",e.subject)]:[{...e,obstacles:obstaclesTo(e,n,t)}]}))
const problemsOfKind=e=>({obstacles:t,specPath:n})=>t.filter(({kind:t})=>t===e).map(({item:e,at:t,message:s,hint:a})=>({item:`${(0,A.Vb)((0,A.yS)(n))} ${e}`,at:t,message:aborts(s),hint:a}))
const H=(0,i.Km)({code:"SPEC_DELTA_CONFLICT",severity:"error",layers:["write","pr","cycle"],summary:"The deltas of an active OpenSpec change fit what the present specs hold.",details:"`openspec archive` aborts when a MODIFIED block leaves out a scenario that the spec has; when an added or renamed requirement takes a name that the spec has, whatever its letter case and spacing; and when no requirement is left, unless the change sets `retire_capabilities`. An addition that the spec has word for word is fine, and so is a name that another active change frees.",appliesTo:J,check:problemsOfKind("conflict")})
const Z=(0,i.Km)({code:"SPEC_DELTA_INVALID",severity:"error",layers:["write","pr","cycle"],summary:"The deltas of an active OpenSpec change are well formed.",details:"`openspec archive` aborts for a delta that names no requirement; a requirement without text, or without a scenario that has a body; another `###` heading among the requirements; a FROM or a TO alone; and two entries for one requirement, such as modifying the change's own addition or a renamed requirement's old name.",appliesTo:J,check:problemsOfKind("delta")})
function changedSpecs(e){const t=J(e)
const n=(0,s.$z)(t.flatMap(t=>t instanceof i.MO||!e.project.tree.has(t.specPath)?[]:t),({specPath:e})=>e)
return[...t.filter(e=>e instanceof i.MO),...[...n].map(([e,t])=>({subject:e,path:e,deltas:t}))]}const Q=(0,i.Km)({code:"SPEC_INVALID",severity:"error",layers:["write","pr","cycle"],summary:"A present spec that an active OpenSpec change applies to is well formed.",details:"`openspec archive` aborts when the spec has a requirement outside `## Requirements`, a delta's heading, one name twice or no Purpose, or when a requirement lacks its text or a scenario with a body. It is fine when an active change rewrites or removes that requirement. A spec that no active change applies to is not checked.",appliesTo:changedSpecs,check:({deltas:e})=>{const t=e.flatMap(({obstacles:e,change:t})=>e.filter(({kind:e})=>e==="spec").map(e=>({...e,change:t})))
return[...(0,s.$z)(t,({item:e})=>e).values()].flatMap(e=>e.slice(0,1).map(({item:t,at:n,message:s,hint:a})=>({item:t,at:n,message:`${aborts(s)} for ${firstFew(e.map(({change:e})=>e.name))}`,hint:a})))}})
const X=(0,i.Km)({code:"SPEC_NOT_ARCHIVED",revision:2,severity:"warning",layers:["pr","cycle"],offByDefault:true,summary:"An OpenSpec change whose tasks are all ticked is archived.",details:"Teams differ on whether that happens before the merge or after it. Turn it on with `SPEC_NOT_ARCHIVED: on` under `rules`.",appliesTo:(0,i._M)(p,({isArchived:e})=>!e),check:({name:e,path:t,boxes:n})=>n.length>0&&n.every(({state:e})=>e==="ticked")?[{at:(0,q.Wg)(t),message:`every task of ${e} is ticked, but it is not archived`,hint:`Run openspec archive ${e}.`}]:[]})
const ee=(0,i.Km)({code:"SPEC_REQUIREMENT_MISSING",revision:2,severity:"error",layers:["write","pr","cycle"],summary:"Every requirement that an active OpenSpec change modifies or renames exists.",details:"`openspec archive` aborts when a requirement under MODIFIED, or the FROM of a rename, is not in the present spec under exactly that name. One under REMOVED may be gone, but may not differ from the spec's in letter case or spacing alone. It is fine when another active change adds the requirement, or renames another to it.",appliesTo:J,check:problemsOfKind("missing")})
const te=(0,i.Km)({code:"SPEC_TASK_NUMBER_TWICE",revision:3,severity:"error",layers:["write","pr","cycle"],summary:"No two tasks of an OpenSpec change have one number.",details:"Numbers such as 2.1 are how people and agents name a task. Plain 1, 2, 3 may start again in each section.",appliesTo:u,check:({file:e})=>[...(0,s.$z)((0,h.B6)(e).filter(({number:e})=>e.includes(".")),({number:e})=>e)].flatMap(([t,[n,s]])=>n&&s?{item:t,at:e.at(s.offset),message:`the task on line ${e.lineAt(n.offset)} has the number ${t} too`,hint:"Give each task its own number."}:[])})
const ne=(0,i.Km)({code:"SPEC_UNREADABLE",revision:2,severity:"error",layers:["write","pr","cycle"],summary:"The task list and the deltas of an OpenSpec change can be read.",details:"A file that is too large, or in an encoding that pmf cannot read, gets this one finding, and the other rules skip it.",appliesTo:e=>[...taskListFiles(e),...v(e)],check:({file:e})=>{const t=whyUnreadable(e)
return t?[{at:e.at(0),message:`the file ${t}`,hint:"Make it an ordinary Markdown file in UTF-8."}]:[]}})
const se={rules:{OpenSpec:[R,j,z,H,Z,Q,X,ee,te,ne],"Backlog.md":[y,M,O,I]},inventory:e=>[{key:"openspec_changes",noun:"OpenSpec change",value:(0,r.Us)(e).length},{key:"backlog_tasks",noun:"Backlog.md task",value:(0,s.cz)((0,a.uC)(e).map(({taskPaths:e})=>e.length))},{key:"formats",noun:"format",value:[...e.tree.paths().some(e=>/(?:^|\/)openspec\/(?:changes\/|specs\/|config\.yaml$)/.test(e))?["OpenSpec"]:[],...(0,a.uC)(e).length>0?["Backlog.md"]:[]]}]}}),55316:(function(e,t,n){n.d(t,{i3:()=>isFenced,jM:()=>isInCodeOrComment,wL:()=>d})
var s=n(28395)
var a=n(875)
var r=n(7688)
var i=n(82961)
const o={name:"code blocks",schema:s.YOg(s.Ikc({start:s.aig(),end:s.aig(),language:s.lqM(s.YjP())}))}
const c=(0,a.ph)(e=>e.derive(o,()=>(0,r.R)(e).codeBlocks.map(({start:e,end:t,language:n})=>({start:e,end:t,language:n}))))
function codeBlockAt(e,t){return(0,i.i)(c(e),t)}const l=(0,a.ph)(({text:e})=>e.includes("```")||e.includes("~~~"))
function isFenced(e,t){return l(e)&&codeBlockAt(e,t)?.language!==void 0}const h={name:"comments",schema:s.YOg(s.Ikc({start:s.aig(),end:s.aig()}))}
const d=(0,a.ph)(e=>e.includes("\x3c!--")?e.derive(h,()=>findComments(e)):[])
function findComments(e){const t=[]
let n
for(const{index:s,0:a}of e.text.matchAll(/<!--|-->/g))if(a==="--\x3e"){if(n!==void 0)t.push({start:n,end:s+a.length})
n=void 0}else if(n===void 0&&!isFenced(e,s)&&!(0,r.R)(e).codeSpanAt(s))n=s
return t}function isInCodeOrComment(e,t){return(codeBlockAt(e,t)??(0,i.i)(d(e),t))!==void 0}}),91790:(function(e,t,n){n.d(t,{E:()=>g})
var s=n(19599)
var a=n.n(s)
var r=n(28395)
var i=n(875)
var o=n(12935)
var c=n(17862)
const l=r.Ikc({data:r.IeY(o.Gv),plainFields:r.YOg(r.YjP()),error:r.lqM(r.Ikc({reason:r.YjP(),offset:r.aig()}))})
const h={name:"front matter block",schema:r.mee(r.Ikc({length:r.aig(),content:l}))}
const d="\n---\n"
const f=200
const m=/^([A-Za-z_][\w-]*):(?=\s|$)/
const u=/^\.\.\.[ \t]*$/m
const p=/\n\s{500}/
const g=(0,i.ph)(e=>{const t=e.bytes[0]==="-".charCodeAt(0)?e.textThrough(d):e.text
const n=t.search(/\S/)
if(!t.startsWith("---",n))return
const s=t.indexOf(d,n)
const a=t.slice(n,s<0?void 0:s+d.length)
const r=e.derive(h,()=>{const e=blockIn(a)
return e?{length:e.yaml.length,content:contentOf(e.yaml,e.language,e.isClosed)}:null},a)
if(!r)return
const o=t.indexOf("\n",n)+1
const l=o+r.length
const f=t.slice(o,l)
const{data:m,plainFields:u,error:p}=r.content
const g=(0,i.RZ)(()=>p?([e])=>fieldsOf(f).find(t=>t.key===e)?.offset??-1:(0,c.h)(f).offsetOf)
return{data:m,plainFields:u,error:p&&{reason:p.reason,at:e.at(o+p.offset)},start:o,end:l,bodyStart:t.indexOf("\n",l)+1||t.length,at:(...t)=>({file:e.path,line:()=>e.lineAt(o+g()(t))})}})
function blockIn(e){const t=e.split(p,1).join()
const{raw:n,name:s}=a().language(t)
if(!t.includes("\n")||!/^(?:[A-Za-z]\w*)?$/.test(s))return
const r=s||"yaml"
const i=a()(t,{engines:{[r]:()=>({})}}).matter
const o=s?i:i.slice(n.length)
const c=`${o.slice(1)}\n`
const l=c.search(u)
if(l>=0)return{yaml:c.slice(0,l),language:r,isClosed:true}
if("---".length+n.length+o.length<t.length)return{yaml:o&&c,language:r,isClosed:true}
return m.test(c)?{yaml:c.slice(0,c.search(/\n\n|\n$/)),language:r,isClosed:false}:void 0}function contentOf(e,t,n){const faulty=(e,t={})=>({data:t,plainFields:[],error:{reason:e,offset:-1}})
if(!/^ya?ml$/i.test(t))return faulty(`it is marked as ${t}, and only YAML is read`)
if(!n)return faulty("it has no closing ---",salvage(e).data)
const{value:s,error:a}=(0,c.h)(e)
if(a)return{...salvage(e),error:{reason:a.reason,offset:Math.min(a.offset,e.length-1)}}
const r=s===null||s===void 0||(0,o.Gv)(s)
return{data:(0,o.eB)(s),plainFields:[],error:r?void 0:{reason:`it is ${(0,o.I)(s)}, not a set of fields`,offset:0}}}function fieldsOf(e){let t=0
return e.split(/^(?=[A-Za-z_][\w-]*:(?:\s|$))/m).flatMap(e=>{const n=m.exec(e)?.[1]
t+=e.length
return n===void 0?[]:{key:n,block:e,offset:t-e.length}})}function salvage(e){const t=[]
const n=fieldsOf(e).slice(0,f)
const s=n.map(({key:e,block:n})=>{const{value:s,error:a}=(0,c.h)(n)
if(a)t.push(e)
return[e,a?n.slice(e.length+1).trim():(0,o.eB)(s)[e]]})
return{data:Object.fromEntries(s),plainFields:t}}}),47275:(function(e,t,n){n.d(t,{ZN:()=>parseJsonValue,q1:()=>jsonPlace,qF:()=>d})
var s=n(99547)
var a=n(28395)
var r=n(875)
var i=n(12935)
var o=n(91796)
var c=n(59668)
var l=n(41825)
var h
const d=(0,r.ph)(e=>{const t=parseJsonValue(e)
if(t.fault)return{fault:t.fault}
const{value:n}=t
if((0,i.Gv)(n))return{data:n}
const s=`the root is ${(0,i.I)(n)}, not an object`
return{fault:{message:s,hint:"Make the file one JSON object.",at:e.at(0)}}})
function parseJsonValue(e){const fault=(t,n)=>({fault:{message:t,hint:n,at:e.at(0)}})
if(e.unreadable)return fault(`the file ${e.unreadable}`,"Replace it with an ordinary JSON file.")
const t=(0,o.KK)(e)
if(t)return fault(`the file ${t}`,"Save it as UTF-8.")
const tooDeep=()=>fault(`the JSON nests deeper than the limit of ${l.M1} levels`,"Flatten the data.")
if(e.text.length>1e6&&textNestsTooDeeply(e.text))return tooDeep()
let n
try{n=JSON.parse(e.text)}catch{return textNestsTooDeeply(e.text)?tooDeep():{fault:diagnose(e)}}return hasManyBrackets(e.text)&&nestsTooDeeply(n,1)?tooDeep():{value:n}}const f=a.aig()
function jsonPlace(e,t){const find=()=>e.lineAt((0,c.r9)(m(e),t).offset)
return{file:e.path,line:()=>e.derive({name:`line of ${JSON.stringify(t)}`,schema:f},find)}}function hasManyBrackets(e){let t=0
for(const n of"[{")for(let s=e.indexOf(n);s>=0&&t<=l.M1;s=e.indexOf(n,s+1))t++
return t>l.M1}function nestsTooDeeply(e,t){if(typeof e!=="object"||e===null)return false
return t>l.M1||Object.values(e).some(e=>nestsTooDeeply(e,t+1))}function textNestsTooDeeply(e){let t=0
let n=false
for(let s=0;s<e.length&&t<=l.M1;s++){const a=e[s]
if(a==='"')n=!n
else if(n)s+=a==="\\"?1:0
else if(a==="["||a==="{")t++
else if(a==="]"||a==="}")t--}return t>l.M1}function diagnose(e){const{text:t}=e
const fault=(t,n,s)=>{const a=e.lineAt(n)
const r=n-e.offsetOf(a)+1
return{message:`not valid JSON: ${t} at line ${a}, column ${r}`,hint:s,at:e.at(n)}}
if(t.trim()==="")return{message:"not valid JSON: the file is empty",hint:"Restore it from git, or write a JSON object.",at:e.at(0)}
const n=t.search(/^(?:```|~~~)/m)
if(n>=0)return fault("a Markdown code fence",n,"Remove the fence, and any text around it.")
const s=t.search(/^(?:<{7}|={7}|>{7})(?: |$)/m)
if(s>=0)return fault("merge-conflict markers",s,"Resolve the conflict and remove the markers.")
const{code:a,offset:r}=firstSyntaxError(t)
const i=t.slice(0,r).trimEnd()
if(a==="InvalidCommentToken")return fault("a comment",r,"Remove the comment: JSON allows none.")
if(a==="InvalidEscapeCharacter"||a==="InvalidUnicode")return fault("a single backslash in the text",r,"Write a path with /, or double each backslash.")
if(/^(?:NaN|-?Infinity|undefined|None|True|False)/.test(t.slice(r,r+9)))return fault("a word that JSON does not have",r,"Write null, true, false or a number.")
if(/[\u201c\u201d\u2018\u2019]/.test(t.charAt(r)))return fault("a curly quote",r,'Use the straight quote ".')
if(/[\xa0\u202f]/.test(t.charAt(r)))return fault("a no-break space",r,"Use an ordinary space.")
if(i.endsWith(",")&&/[\]}]/.test(t.charAt(r)))return fault("a trailing comma",i.length-1,"Remove the comma: JSON allows none after the last item.")
if(r>=t.trimEnd().length)return fault("the file ends too early",i.length,"Restore the rest from git, or close the open brackets.")
return fault(a.replace(/\B[A-Z]/g," $&").toLowerCase(),r,"Correct the syntax there.")}function firstSyntaxError(e){const t={code:"UnexpectedText",offset:0}
const n=new Error("the first error is enough")
const onError=(e,a)=>{Object.assign(t,{code:(0,s.printParseErrorCode)(e),offset:a})
throw n}
try{(0,s.visit)(e,{onError:onError},{disallowComments:true})}catch(e){if(e!==n)throw e}return t}const m=(0,r.ph)(({text:e})=>{const t=e.search(/\S/)
return new LazyOutline(e,t,t)})
class LazyOutline{text
offset
start
#e
constructor(e,t,n){this.text=e
this.offset=t
this.start=n}get children(){return this.#e??=this.#t()}#t(){const{text:e,start:t}=this
const n=new Map
if(e[t]!=="{"&&e[t]!=="[")return n
const a=(0,s.createScanner)(e,true)
a.setPosition(t+1)
let r
for(let s=0;s>=0&&a.getPosition()<e.length;){a.scan()
const i=a.getTokenOffset()
const o=e.charAt(i)
if(o==="}"||o==="]")s--
else if(s===0&&o!==","&&o!==":")if(e[t]==="{"&&!r)r={name:a.getTokenValue(),offset:i}
else{n.set(r?.name??String(n.size),new h(e,r?.offset??i,i))
r=void 0}if(o==="{"||o==="[")s++}return n}}h=LazyOutline}),7688:(function(e,t,n){n.d(t,{R:()=>h})
var s=n(65251)
var a=n(875)
var r=n(12935)
var i=n(91790)
var o=n(82961)
const c=new WeakMap
const l=(0,a.RZ)(()=>{const e=new s.A("commonmark",{html:false,maxNesting:50})
e.disable(["emphasis","newline","entity"])
e.normalizeLink=e=>e
e.validateLink=()=>true
e.inline.State=class extends e.inline.State{push(e,t,n){const s=super.push(e,t,n)
if(t==="code"||t==="a"||t==="img")c.set(s,{from:this.pos,until:this.posMax})
return s}}
return e})
class Markdown{file
codeBlocks=[]
textBlocks=[]
#n=new Map
#s={}
inlineOf=(0,a.ph)(e=>this.#a(e))
constructor(e){this.file=e
const t=(0,i.E)(e)?.bodyStart??0
const n=e.lineAt(t)
const s=[]
l().block.parse(e.text.slice(t),l(),this.#s,s)
let a=0
s.forEach(({type:t,map:i,info:o,content:c,markup:l,meta:h,nesting:d},f)=>{if(t.startsWith("list_item"))a+=d
if(!i)return
const m={start:e.offsetOf(n+i[0]),end:e.offsetOf(n+i[1])}
if(t==="fence"){const t=e.offsetOf(n+i[1]-1)
const s=i[1]-i[0]>1&&e.text.slice(t,m.end).includes(l)
this.codeBlocks.push({...m,language:/[\w+#-]*/.exec(o.trim().toLowerCase())?.[0],fence:l,content:{start:e.offsetOf(n+i[0]+1),end:s?t:m.end}})}else if(t==="code_block")this.codeBlocks.push({...m,language:void 0,fence:"",content:m})
else if(t==="reference_definition")this.#n.set(String((0,r.eB)(h).label),m.start)
else if(t==="inline")this.textBlocks.push({...m,text:c,headingLevel:s[f-1]?.type==="heading_open"?Number(s[f-1]?.tag.slice(1)):0,listDepth:a,startsListItem:s[f-2]?.type==="list_item_open"})})}get headings(){return this.textBlocks.filter(({headingLevel:e})=>e>0)}get links(){const e=this.textBlocks.flatMap(e=>this.inlineOf(e).links)
const t=[...this.#n].map(([e,t])=>{const n=(0,r.e1)((0,r.fK)(this.#s,["references",e,"href"]))??""
const s=this.#r(n,this.#r("]:",t))
return{start:t,end:s+n.length,target:n,targetOffset:s,isImage:false}})
return[...e,...t]}codeSpanAt(e){const t=(0,o.i)(this.textBlocks,e)
return t&&(0,o.i)(this.inlineOf(t).codeSpans,e)}#a(e){const{text:t}=e
if(!t.includes("`")&&!t.includes("]"))return{codeSpans:[],links:[]}
const n=[]
l().inline.parse(t,l(),this.#s,n)
const s=this.#i(e)
const a=[]
const i=[]
for(const e of n){const{from:n=0,until:o=0}=c.get(e)??{}
if(e.type==="code_inline"){const r=n+e.markup.length
const i=t.slice(r,r+e.content.length).replaceAll("\n"," ")===e.content?0:1
a.push({start:s(r+i),end:s(r+i+e.content.length)})}else if(e.type==="image"||e.type==="link_open"&&e.markup!=="autolink"){const t=e.type==="image"
const a=String(e.attrGet(t?"src":"href")??"")
const c=s(t?n+"![".length+e.content.length:o)
const l=this.#n.get(String((0,r.eB)(e.meta).label))
const h=this.#r(a,l===void 0?c:this.#r("]:",l))
const d=l===void 0?h+a.length:c
i.push({start:s(n),end:d,target:a,targetOffset:h,isImage:t})}}return{codeSpans:a,links:i}}#r(e,t){return t+Math.max(this.file.text.slice(t,t+e.length+200).indexOf(e),0)}#i({text:e,start:t}){const{file:n}=this
const s=n.lineAt(t)
let a=0
const r=e.split("\n").map((e,t)=>{const r=n.offsetOf(s+t)
const i=n.text.slice(r,n.offsetOf(s+t+1)).indexOf(e.trim())
const o=a
a+=e.length+1
return{start:o,end:a,shift:r+Math.max(i,0)-o-(e.length-e.trimStart().length)}})
return e=>e+((0,o.i)(r,e)?.shift??0)}}const h=(0,a.ph)(e=>new Markdown(e))}),82961:(function(e,t,n){n.d(t,{i:()=>spanAt})
function lastStartingBy(e,t){let[n,s]=[-1,e.length]
while(s-n>1){const a=n+s>>1
if((e[a]?.start??1/0)<=t)n=a
else s=a}return n}function spanAt(e,t){const n=e[lastStartingBy(e,t)]
return n&&t<n.end?n:void 0}}),17862:(function(e,t,n){n.d(t,{h:()=>parseYaml})
var s=n(33243)
var a=n(875)
var r=n(59668)
var i=n(41825)
var o=n(82961)
const c=s.OU.withTags(s.LJ,s.TX)
const l=50
const h="a no-break space (U+00A0) stands where an ordinary space is needed"
function parseYaml(e,t=false,n=0){const failed=(e,t=0)=>({value:void 0,error:{reason:e,offset:t},offsetOf:()=>0})
if(e.length>i.ou*2**20)return failed(`it is larger than the limit of ${i.ou} MiB for YAML`)
let a
try{a=(0,s.gh)(e,{schema:c,json:t,maxDepth:i.M1})}catch(a){if(!(a instanceof s.tB))throw a
const r=n<l?withLineRejoined(e,a):void 0
const i=r===void 0?void 0:parseYaml(r,t,n+1)
if(i&&!i.error)return i
if(e.trimStart().startsWith("```"))return failed("it is wrapped in a Markdown code fence")
const[o]=noBreakSpacesIn(e)
return o===void 0?failed(a.reason,a.mark?.position):failed(h,o)}const r=e.includes("\xa0")?misleadingSpaceIn(e):void 0
if(r!==void 0)return failed(h,r)
const[o,...d]=a
if(d.some(e=>e!==null))return failed("more than one document")
if(e.includes("*")&&expandsTooFar(o))return failed(`its aliases expand past the limit of ${i.Mp} values`)
return{value:o,offsetOf:yamlOffsets(e)}}function withLineRejoined(e,{reason:t,mark:n}){const s=t==="deficient indentation"&&n?e.lastIndexOf("\n",n.position-1):-1
const a=/[[{,]\s*$/.test(e.slice(Math.max(s-80,0),s))||/^\s*[\]}]/.test(e.slice(s))
if(s<0||!a)return
return`${e.slice(0,s).replace(/\r$/," ")} ${e.slice(s+1)}`}function noBreakSpacesIn(e){return[...e.matchAll(/^[ -]*(?:\w[\w-]*:?)?\xa0(?<=(?:^|[ :-])\xa0|\xa0(?=:))|\xa0(?=# )/gm)].map(({index:e,0:t})=>e+t.length-1)}function misleadingSpaceIn(e){const t=(0,s.PH)(e,{maxDepth:i.M1}).flatMap(e=>e.type===s.hy.SCALAR&&e.style!==s.jK.PLAIN?{start:e.valueStart,end:e.valueEnd}:[])
return noBreakSpacesIn(e).find(e=>!(0,o.i)(t,e))}function yamlOffsets(e){const t=(0,a.RZ)(()=>outlineOf(e))
return e=>(0,r.r9)(t(),e).offset}function expandsTooFar(e){const t=new Map
const sizeOf=(e,n)=>{if(typeof e==="string")return 1+e.length/32
if(typeof e!=="object"||e===null)return 1
let s=n>i.M1?1/0:t.get(e)
if(s===void 0){t.set(e,1/0)
s=Object.values(e).reduce((e,t)=>e+sizeOf(t,n+1),1)
t.set(e,s)}return s}
return sizeOf(e,0)>i.Mp}function outlineOf(e){const t={node:{offset:0,children:new Map},isMapping:false}
const n=[t]
const add=(e,s="")=>{const a=n.at(-1)??t
const r={offset:a.key?.offset??Math.max(e,0),children:new Map}
if(a.isMapping&&!a.key)a.key={name:s,offset:e}
else{a.node.children.set(a.key?.name??String(a.node.children.size),r)
a.key=void 0}return r}
for(const t of(0,s.PH)(e,{maxDepth:i.M1}))if(t.type===s.hy.SCALAR)add(t.valueStart,e.slice(t.valueStart,t.valueEnd))
else if(t.type===s.hy.ALIAS)add(t.anchorStart)
else if(t.type===s.hy.POP)n.pop()
else if(t.type!==s.hy.DOCUMENT)n.push({node:add(t.start),isMapping:t.type===s.hy.MAPPING})
return(0,r.r9)(t.node,[0])}}),33204:(function(e,t,n){n.d(t,{D:()=>circlesIn,y:()=>showCircle})
function circlesIn(e){const t=[]
const n=new Set
const s=new Map([...e.keys()].map((e,t)=>[e,t]))
for(const a of e.keys()){const r=n.has(a)?[]:[{node:a,next:0}]
const i=new Map([[a,0]])
for(let a;a=r.at(-1);){const o=e.get(a.node)?.[a.next++]
const c=o===void 0?void 0:i.get(o)
if(o===void 0){n.add(a.node)
i.delete(a.node)
r.pop()}else if(c!==void 0){const e=r.slice(c).map(({node:e})=>e)
const n=e.indexOf(e.reduce((e,t)=>(s.get(e)??0)<=(s.get(t)??0)?e:t))
t.push([...e.slice(n),...e.slice(0,n)])}else if(!n.has(o)&&e.has(o))i.set(o,r.push({node:o,next:0})-1)}}return t}function showCircle(e){return[...e.slice(0,10),...e.length>10?["\u2026"]:[],e[0]].join(" \u2192 ")}})}
