"use strict"
exports.id=5255
exports.ids=[5255]
exports.modules={50950:(function(e,t,n){n.r(t)
n.d(t,{checks:()=>ae})
var a=n(78128)
var s=n(79961)
var r=n(85061)
var i=n(83776)
var o=n(84040)
var c=n(78589)
var h=n(50278)
var d=n(46389)
var l=n(91796)
var m=n(875)
const specChanges=({project:e})=>(0,r.Us)(e)
const allBacklogTasks=({project:e})=>(0,s.lb)(e)
const whyUnreadable=e=>e.unreadable??(0,l.KK)(e)
const p=(0,m.ph)(({project:e})=>{const t=(0,r.Us)(e)
e.tree.readAll(t.flatMap(({taskPaths:e})=>e))
return t})
const taskListFiles=e=>p(e).flatMap(({subject:t,taskPaths:n})=>e.project.tree.readAll(n).map(e=>({subject:t,path:e.path,isKnownBySubject:true,file:e})))
const f=(0,i.__)(taskListFiles,e=>[whyUnreadable(e.file)?new i.MO("the task list cannot be read",e.subject):e])
const u=(0,i.__)(p,(e,{project:t})=>{const n=t.tree.readAll(e.taskPaths)
if(n.length===0)return e.isArchived?[new i.MO("the archived change has no task list that pmf can find",e.subject)]:[]
return[n.some(whyUnreadable)?new i.MO("the task list cannot be read",e.subject):{...e,boxes:n.flatMap(e=>(0,d.B6)(e).map(t=>({...t,file:e})))}]})
function frontMatterFault({file:e,frontMatter:t}){const n=whyUnreadable(e)
if(n)return`the file ${n}`
if(!t)return"the task has no front matter at its start"
if(t.error)return`the front matter is not valid YAML: ${t.error.reason}`
return t.data.id?void 0:"the front matter has no id"}const g=(0,i.__)(allBacklogTasks,e=>[frontMatterFault(e)?new i.MO("the task cannot be read",e.subject):e])
const v=(0,m.ph)(e=>{const{tree:t}=e.project
const n=specChanges(e).flatMap(e=>e.isArchived?[]:(0,r.bE)(e).map(t=>({...t,change:e,subject:e.subject,isKnownBySubject:true})))
t.readAll(n.flatMap(({path:e,specPath:t})=>[e,t]))
return n.flatMap(e=>{const n=t.read(e.path)
return n?{...e,file:n}:[]})})
const w="Tick what is met, mark the rest as deferred, or reopen the task."
const y=(0,i.Km)({code:"BACKLOG_CRITERION_OPEN",revision:2,severity:"error",layers:["write","pr","cycle"],summary:"A Backlog.md task that is done has its acceptance criteria ticked.",details:"The criteria are the boxes between `AC:BEGIN` and `AC:END`, or else under Acceptance Criteria. One that is struck through or marked deferred or optional is not open. It is a warning when Backlog.md shows none of the open boxes as a criterion, as with a nested one. Done is a status with such a name, one after it such as Released, or else the last of `statuses`; never one like Wontfix or Blocked.",appliesTo:(0,i._M)(g,h.$),check:e=>{const t=/\[ *\]/.test(e.file.text)?(0,c.V)(e.file).filter(({state:e})=>e==="open"):[]
const n=t.filter(({isCounted:e})=>e)
const a=n.length>0?n:t
const[r]=a
if(!r)return[]
return[{severity:r.isCounted?void 0:"warning",at:e.file.at(r.offset),message:`${(0,s.Tz)(e)} is ${e.status}, but has ${(0,o.U9)(a.length,"open criterion","open criteria")}${a.length>1?", such as":":"} ${(0,d.rL)(r)}`,hint:r.isCounted?w:`${w} Backlog.md shows only the lines that start with "- [ ]" in the task's own "## Acceptance Criteria".`}]}})
var k=n(33204)
const b=["doc","decision","draft","m","milestone","pr","issue","adr"]
function namedBy({frontMatter:e,backlog:t},n){return[e?.data[n]].flat().flatMap(e=>{const n=(0,s.wh)(e)
return n&&(n.prefix===t.prefix||!b.includes(n.prefix))?{written:String(e),number:n.number}:[]})}const $=(0,m.ph)(({project:e})=>new Map((0,s.uC)(e).map(t=>{const n=(0,s.lb)(e).filter(e=>e.backlog===t)
const r=e.tree.filesUnder(t.folder).flatMap(e=>(0,s.Kq)(e)??[]).filter(({prefix:e})=>e===t.prefix||!b.includes(e))
const i=new Map([...(0,a.$z)(n,({id:e})=>e.number)].map(([e,t])=>[e,t.length>1?[]:(0,a.Am)(t.flatMap(e=>namedBy(e,"dependencies").map(e=>e.number)))]))
return[t,{known:new Set([...i.keys(),...r.map(({number:e})=>e)]),circles:(0,a.$z)((0,k.D)(i),([e])=>e)}]})))
const M=(0,i.Km)({code:"BACKLOG_DEPENDENCY_INVALID",revision:2,severity:"error",layers:["write","pr","cycle"],summary:"What a Backlog.md task depends on exists, and does not lead back to it.",details:"Reads `dependencies` and `parent_task_id`. An archived task exists, and so does one that is named with the old prefix after a change of `task_prefix`.",appliesTo:g,check:(e,t)=>{const n=$(t).get(e.backlog)
const at=t=>e.frontMatter?.at(t)??e.file.at(0)
const a=Object.entries({dependencies:"depends on",parent_task_id:"has the parent"}).flatMap(([t,a])=>namedBy(e,t).filter(({number:e})=>!n?.known.has(e)).map(({written:n,number:r})=>({item:`${t} ${r}`,at:at(t),message:`${(0,s.Tz)(e)} ${a} ${n}, but there is no such task`,hint:"Correct the id, or remove it."})))
const r=(n?.circles.get(e.id.number)??[]).map(t=>({item:t.toSorted().join(" "),at:at("dependencies"),message:`tasks wait for each other: ${(0,k.y)(t.map(t=>`${e.backlog.prefix}-${t}`))}`,hint:"Take one of those dependencies away."}))
return[...a,...r]}})
const A=50
function withEarlierTwins({change:e},t,n,s){const isNew=t=>Number(e?.before.tree.has(s(t))===false)
return[...(0,a.$z)(t,n).values()].flatMap(e=>e.toSorted((e,t)=>isNew(e)-isNew(t)).map((e,t,n)=>({...e,earlier:n.slice(0,Math.min(t,A))})))}function tasks(e){return withEarlierTwins(e,allBacklogTasks(e).filter(e=>!frontMatterFault(e)),e=>`${e.subject} ${(0,s.n7)(e)}`,({path:e})=>e)}const S=(0,i.Km)({code:"BACKLOG_ID_TWICE",revision:2,severity:"error",layers:["write","pr","cycle"],summary:"No two Backlog.md tasks have one id.",details:"Two branches that each create a task both take the next id. Each passes alone, and the second fails once the first has merged. Leading zeros and letter case do not count. The id of an archived task or a draft may be used again.",appliesTo:tasks,check:e=>e.earlier.slice(0,1).map(t=>({at:e.frontMatter?.at("id")??e.file.at(0),message:`${(0,s.Tz)(e)} is also the id of ${t.path}`,hint:"Give this task the next free id, in its front matter and its file's name. If it is a copy, remove it."}))})
var D=n(58284)
var x=n(49341)
const q=/^(\d{4}-\d\d-\d\d)(?:[ T](?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d+)?)?(?:Z|[+-]\d\d:?\d\d)?)?$/
const unlisted=e=>`${e}, so the task is not listed`
function unreadable(e){const t=frontMatterFault(e)
if(t===void 0)return
const n=e.frontMatter?.error
return{at:n?.at??e.file.at(0),message:n?unlisted(t):`${t}, so it is not listed under its id`,hint:n?"Put quotes around a value that has a colon or starts with @, and close the front matter with ---.":"Start the file, on its first line, with front matter that has id, title and status."}}function wrongDueDate({frontMatter:e}){const t=e?.data.due_date??""
const n=typeof t==="string"?t.trim():JSON.stringify(t)
if(!e||n===""||(0,D.h2)(q.exec(n)?.[1]??""))return
return{item:"due_date",at:e.at("due_date"),message:unlisted(`due_date is ${(0,o.hD)(n)}, which Backlog.md does not read as a date`),hint:"Write the day as YYYY-MM-DD, or remove the field."}}function wrongName(e){const{prefix:t}=e.backlog
const n=(0,x.Vb)(e.path)
const a=(0,x.Vb)((0,x.yS)(e.path))==="completed"&&(0,s.Kq)(n)?.prefix!==t
if(n.startsWith(`${t}-`)&&n.endsWith(".md")||a)return
return{item:"name",at:e.file.at(0),message:unlisted(`the file of ${(0,s.Tz)(e)} is not named ${t}-\u2026.md, in lower case`),hint:`Rename it, as in "${t}-1 - Title.md". The configuration's task_prefix says how it must start.`}}const O=(0,i.Km)({code:"BACKLOG_TASK_UNREADABLE",revision:2,severity:"error",layers:["write","pr","cycle"],summary:"Backlog.md can read and list every task.",details:"Backlog.md says nothing of a task that it leaves out: one whose front matter is not YAML, whose `due_date` is no date, or whose file name does not start with the prefix in lower case. Without front matter or an id, a task is listed without its id. An unquoted `@name` is fine only on the line of `assignee` or `reporter` itself. A README or a template is no task.",appliesTo:allBacklogTasks,check:e=>[unreadable(e)??wrongDueDate(e)??[],wrongName(e)??[]].flat()})
var T=n(37319)
var E=n(12935)
var I=n(67041)
var _=n(55197)
const C=.75
function archived(e){return withEarlierTwins(e,specChanges(e).filter(({isArchived:e})=>e),({subject:e})=>e,({folder:e})=>e)}function linesOf({folder:e,files:t},n,a){const s=n.readAll(a?[`${e}/proposal.md`]:t).flatMap(({text:e})=>e.split("\n"))
return new Set(s.map(e=>e.replace(/\[.\]/,"").trim()).filter(e=>/^[^#]/.test(e)))}function isOneChange(e,t,{project:{tree:n},change:a}){if([e,t].some(({root:e,folder:t})=>a?.before.tree.has(`${e}/changes/${(0,x.Vb)(t)}`)))return false
const[s,r]=[e,t].map(({folder:e})=>(0,E.e1)((0,_.f)(n,`${e}/${I.V}`).created))
if(s&&r&&s!==r)return false
const i=[e,t].every(({folder:e})=>n.has(`${e}/proposal.md`))
const[o,c]=[linesOf(e,n,i),linesOf(t,n,i)]
return[...o].filter(e=>c.has(e)).length>=C*Math.min(o.size,c.size)}const R=(0,i.Km)({code:"SPEC_ARCHIVED_TWICE",severity:"error",layers:["write","pr","cycle"],summary:"An OpenSpec change is archived once.",details:"Two folders in the archive differ only in their date and hold much the same proposal, as when two branches archive the same change on different days. With another proposal, or another `created` date in `.openspec.yaml`, they are two changes.",appliesTo:archived,check:(e,t)=>{const n=e.earlier.find(n=>isOneChange(n,e,t))
return n?[{at:(0,T.Wg)(e.path),message:`${e.name} is archived twice: here and in ${n.folder}`,hint:"Remove one of them, or rename it if it is another change."}]:[]}})
const P=/\barchiv(?:e|ing)\b\W*(?:$|(?:the |this )?(?:openspec )?change|it\b|per\b|after|once|when|via|with\b|and sync|or sync)|\bopenspec archive|opsx:(?:archive|sync)|\bsync\b.{0,40}\b(?:delta|specs?)\b|\b(?:after|once|post|upon|on)[- ](?:the |this )?(?:PR |change )?(?:is )?(?:merge|deploy|releas|archiv|land|rollout)|^\W*(?:open|create|submit|merge|push|commit|land)\b.{0,40}\b(?:PR|pull request|branch|main)\b|^\W*(?:merge|deploy|release|publish|monitor|commit)\b/i
const j=String.raw`superseded|abandoned|withdrawn|cancell?ed|rejected|obsolete|deferred|not implemented|never implemented|won['’]?t (?:do|fix|implement)`
const N=new RegExp(String.raw`\bsuperseded[ _-]by\b|\b(?:this|the) (?:change|proposal|approach|plan)\b.{0,30}\b(?:${j})|^[^\w\n[]{0,12}(?:(?:status|note|outcome)\W{1,8})?(?:${j})(?:\W*$|\**[:.]| ?[(—–-]| (?:on|in) )|\barchived (?:without|unimplemented|as (?:${j}))`,"im")
function saysGivenUp({files:e,folder:t},{project:n}){const a=e.filter(e=>(0,x.yS)(e)===t&&(0,x.Vb)(e)!=="design.md")
return n.tree.readAll(a).some(({text:e,path:t})=>N.test(e)||N.test((0,x.Vb)(t).slice(0,-3)))}const B=(0,i.Km)({code:"SPEC_ARCHIVED_UNFINISHED",revision:2,severity:"error",layers:["write","pr","cycle"],summary:"An archived OpenSpec change has its tasks ticked.",details:"An error when no task is ticked, and one warning when some are open. These do not count as open: a step that can only follow the archive or the merge; a task that is struck through, or marked optional or deferred; a follow-up section; and `[~]`. A change that says it was superseded or abandoned is fine.",appliesTo:(0,i._M)(u,({isArchived:e})=>e),check:(e,t)=>{const{boxes:n}=e
const a=n.filter(({state:e,text:t})=>e==="open"&&!P.test(t))
const[s]=a
if(!s||saysGivenUp(e,t))return[]
const r=!n.some(({state:e})=>e==="ticked")
const i=n.length===1?"its only task open":`none of its ${n.length} tasks ticked`
return[{severity:r?void 0:"warning",at:s.file.at(s.offset),message:`${e.name} is archived with ${r?i:`${(0,o.U9)(a.length,"open task")}, such as ${(0,d.rL)(s)}`}`,hint:"Tick what was done, and mark the rest as deferred. If the change was given up, say so in its proposal."}]}})
const L=/^(?:(#{1,6})\s|###(?=Requirement:))/i
const K=/^(?:`{3,}|~{3,})/
function sectionsIn(e){const t=[]
let n
let a=0
for(const s of e.text.split("\n")){const r=s.trim()
const i=K.exec(r)?.[0]
const o=L.exec(s)
if(n!==void 0)n=i===r&&r.startsWith(n)?void 0:n
else if(i!==void 0)n=i
else if(o){const[n,r]=o[1]?[o[1].length,true]:[3,false]
t.push({level:n,isHeading:r,title:s.slice(n).trim(),at:e.at(a),lines:[],start:a})}else if(r!=="")t.at(-1)?.lines.push({text:r,at:e.at(a)})
a+=s.length+1}return t.map((n,a)=>({...n,text:e.text.slice(n.start,t[a+1]?.start)}))}const withoutClosingMarks=e=>e.replace(/(?<=[ \t])#+$/,"").trim()
function named(e,t){const n=withoutClosingMarks(e.trim())
return{name:n,folded:n.toLowerCase().replace(/\s+/g," "),at:t}}const requirementNameOf=({level:e,title:t})=>e===3?/^Requirement:\s*(.+)/i.exec(t)?.[1]:void 0
const hasBody=({text:e})=>e.trimEnd().includes("\n")
const F=(0,m.ph)(e=>{let t={title:"",intro:[],requirements:[]}
const n=[t]
for(const a of sectionsIn(e)){const e=requirementNameOf(a)
if(a.level===2)n.push(t={title:a.title,intro:[a],requirements:[]})
else if(e!==void 0)t.requirements.push({...named(e,a.at),sections:[a]})
else(t.requirements.at(-1)?.sections??t.intro).push(a)}return n})
const U=/^(?:[-*+]\s*|(?=FROM:|TO:))(?:(FROM|TO):\s*)?`?###\s*Requirement:\s*(.+?)`?$/
const delta_linesOf=({intro:e,requirements:t})=>[...e,...t.flatMap(({sections:e})=>e)].flatMap(({lines:e})=>e)
function listedIn(e){return delta_linesOf(e).flatMap(({text:e,at:t})=>{const[,n,a]=U.exec(e)??[]
return a===void 0?[]:{...named(a,t),label:n}})}const W=(0,m.ph)(e=>{const[t=[],n=[],a=[],s=[]]=["added","modified","removed","renamed"].map(t=>F(e).filter(({title:e})=>e.toLowerCase()===`${t} requirements`))
const r=s.map(e=>listedIn(e).filter(({label:e})=>e!==void 0))
const i=r.flatMap(e=>e.flatMap((t,n)=>{const a=e[n+1]
return t.label==="FROM"&&a?.label==="TO"?{from:t,to:a}:[]}))
const o=new Set(i.flatMap(({from:e,to:t})=>[e,t]))
return{hasParts:[t,n,a,s].flat().length>0,added:t.flatMap(({requirements:e})=>e),modified:n.flatMap(({requirements:e})=>e),removed:a.flatMap(e=>[...e.requirements,...listedIn(e).filter(({label:e})=>e===void 0)]),renamed:i,unpaired:r.flat().filter(e=>!o.has(e))}})
const aborts=e=>`${e}, so archiving will abort`
const firstFew=e=>(0,o.KE)(e.length>4?[...e.slice(0,3),`${e.length-3} more`]:e,"and")
function misplacedDeltas(e,{project:t}){const n=new Set((0,r.bE)(e).map(({path:e})=>e))
return t.tree.readAll(e.files.filter(t=>(0,r.i7)(t,e)&&!n.has(t))).filter(e=>(0,x.Vb)(e.path)==="spec.md"||W(e).hasParts).map(t=>({item:t.path.slice(e.folder.length+1),at:t.at(0),message:aborts("the delta is not at specs/CAPABILITY/spec.md"),hint:"Move its requirements to a file spec.md, in a folder that has the capability's name."}))}function wrongSkip(e,{project:{tree:t}}){const n=(0,I.k)(t.read(`${e.folder}/${I.V}`),"skip_specs")
if(n.is==="off")return[]
const a={item:"skip_specs",at:n.at}
if(n.is==="refused")return[{...a,message:aborts(`skip_specs is set, but ${n.reason}`),hint:"Write skip_specs: true beside a line such as schema: spec-driven. A date is YYYY-MM-DD."}]
const s=t.filesUnder(`${e.folder}/specs`).find(t=>(0,r.i7)(t,e))
return s===void 0?[]:[{...a,message:aborts(`skip_specs is set, but there is ${s}`),hint:"Remove one of the two."}]}function takenName({name:e,root:t,path:n},{project:a}){const s=`${t}/changes/archive/${e}`
return(0,r.DC)(e)&&a.tree.has(s)?[{item:"name",at:(0,T.Wg)(n),message:aborts(`${s} exists already`),hint:"Remove this folder if it is a leftover, or else rename it."}]:[]}const V=(0,i.Km)({code:"SPEC_CHANGE_INVALID",severity:"error",layers:["write","pr","cycle"],summary:"The folder of an active OpenSpec change is one that can be archived.",details:"`openspec archive` aborts for a delta that is not at `specs/CAPABILITY/spec.md`; for `skip_specs` beside files in `specs/`, or in a `.openspec.yaml` that is not valid; and for a name that starts with a date and is in the archive already.",appliesTo:(0,i._M)(specChanges,({isArchived:e})=>!e),prepare:(e,{project:t})=>{t.tree.readAll(e.map(({folder:e})=>`${e}/${I.V}`))},check:(e,t)=>[misplacedDeltas,wrongSkip,takenName].flatMap(n=>n(e,t))})
const z={renames:["adds","renames another to"],"renames another to":["modifies","removes"]}
function contradictionsIn({added:e,modified:t,removed:n,renamed:s}){const r=[["renames",s.map(({from:e})=>e)],["renames another to",s.map(({to:e})=>e)],["adds",e],["modifies",t],["removes",n]]
const i=r.flatMap(([e,t])=>t.map(t=>({...t,operation:e})))
return[...(0,a.$z)(i,({folded:e})=>e).values()].flatMap(e=>e.flatMap(t=>{const{name:n,operation:a,at:s}=t
const r=e.find(e=>!z[e.operation]?.includes(a)&&(e.name===n||e.operation==="renames"&&a==="removes"))
if(!r||r===t)return[]
const i=r.operation==="renames"&&a==="modifies"
return{kind:"delta",item:`twice ${n}`,name:n,at:s,message:`the change ${r.operation} ${(0,o.hD)(r.name)}${r.operation===a?" twice":` and also ${a} it`}`,hint:i?"Use the new name under MODIFIED.":"Keep one entry, which says how it ends up."}}))}const nameOf=e=>withoutClosingMarks(requirementNameOf(e)??e.title)
function withoutText(e,t){const n=nameOf(e)
return{kind:t,item:`text ${n}`,name:n,at:e.at,message:`the requirement ${(0,o.hD)(n)} has no text`,hint:"Say what the system SHALL do, between the heading and the first scenario."}}function withoutScenario(e,t){const n=nameOf(e)
const a={kind:t,item:`scenario ${n}`,name:n,at:e.at}
return requirementNameOf(e)===void 0?{...a,message:`OpenSpec takes the heading ${(0,o.hD)(n)} for a requirement, and it has no scenario`,hint:'Make it plain text, or move it away from the requirements. If it is a scenario, its requirement must start with "### Requirement:".'}:{...a,message:`the requirement ${(0,o.hD)(n)} has no scenario with a body`,hint:'Give it a heading "#### Scenario: NAME", with its steps below.'}}const hasScenario=({sections:e})=>e.some((t,n)=>t.level===4&&(hasBody(t)||(e[n+1]?.level??0)>4))
function deltaFaults(e){const t=W(e)
const n=[...t.added,...t.modified]
if(n.length+t.removed.length+t.renamed.length+t.unpaired.length===0)return[{kind:"delta",item:"empty",at:e.at(0),message:t.hasParts?"the delta names no requirement in a form that OpenSpec reads":"the delta has no heading ## ADDED, MODIFIED, REMOVED or RENAMED Requirements",hint:'Put each requirement as "### Requirement: NAME" under a heading such as "## ADDED Requirements", or move the file out of specs/.'}]
return[...t.unpaired.map(({name:e,at:t,label:n})=>({kind:"delta",item:`unpaired ${e}`,at:t,message:`the rename ${n==="FROM"?`of ${(0,o.hD)(e)} has no TO`:`to ${(0,o.hD)(e)} has no FROM`}`,hint:"Write each rename as two lines: - FROM: `### Requirement: OLD` and - TO: `### Requirement: NEW`."})),...n.flatMap(e=>{const[t]=e.sections
return[...t.lines.length>0?[]:[withoutText(t,"delta")],...hasScenario(e)?[]:[withoutScenario(t,"delta")]]})]}const textOf=({sections:e})=>e.map(({text:e})=>e).join("").trim()
const scenariosOf=({sections:e})=>e.flatMap(({level:e,title:t})=>e===4?withoutClosingMarks(t).replace(/^Scenario:\s*/i,""):[])
function droppedScenarios(e,t){const n=(0,a.$z)(scenariosOf(t),e=>e)
return scenariosOf(e).filter(e=>n.get(e)?.pop()===void 0)}function withName({sections:[e,...t],at:n},{name:a,folded:s}){const r=e.text.replace(/.*/,()=>`### Requirement: ${a}`)
return{name:a,folded:s,at:n,sections:[{...e,text:r,isHeading:true},...t]}}function merge(e,t,n,a){const s=[...t??[]]
const r=[]
const namesIn=e=>new Set(a.flatMap(e).map(({name:e})=>e))
const i=namesIn(({added:e,renamed:t})=>[...e,...t.map(({to:e})=>e)])
const c=namesIn(({removed:e,renamed:t})=>[...e,...t.map(({from:e})=>e)])
const exactly=({name:e})=>s.find(t=>t.name===e)
const alike=({folded:e},t)=>s.find(n=>n.folded===e&&n!==t)
const replace=(e,...t)=>{s.splice(s.indexOf(e),1,...t)}
const missing=(e,{name:a,at:c})=>{if(i.has(a))return
const h=s.map(e=>e.name)
r.push({kind:"missing",item:a,name:a,at:c,message:`the change ${e} ${(0,o.hD)(a)}, but ${n} ${t?"has no such requirement":"does not exist"}`,hint:`Use the spec's own name for it${e==="removes"?"":", or move it under ADDED Requirements"}.${(0,o.au)(a,h)}`})}
const taken=(e,{name:t,at:a},s,i)=>{if(c.has(s.name))return
const h=s.at.file===a.file?"it also adds":`${n} already has`
const d=`the change ${e} ${(0,o.hD)(t)}, but ${h} ${s.name===t?"a requirement of that name":(0,o.hD)(s.name)}`
r.push({kind:"conflict",item:`taken ${t}`,name:t,at:a,message:d,hint:i})}
for(const{from:t,to:n}of e.renamed){const e=exactly(t)
if(e){const t=exactly(n)??alike(n,e)
if(t)taken("renames a requirement to",n,t,"Choose a name that the spec does not have.")
replace(e,withName(e,n))}else if(!exactly(n)||alike(t,exactly(n))){missing("renames",t)
i.add(n.name)}}for(const t of e.removed){const e=exactly(t)
if(e)replace(e)
else if(alike(t))missing("removes",t)}for(const t of e.modified){const{name:e,at:i}=t
const[c,h]=a.flatMap(({added:t})=>t.filter(t=>t.name===e))
if(c&&!h&&!exactly(t))s.push(c)
const d=exactly(t)
const l=d?droppedScenarios(d,t):[]
if(d)replace(d,t)
else missing("modifies",t)
if(l.length>0)r.push({kind:"conflict",item:`scenarios ${e}`,name:e,at:i,message:`the change modifies ${(0,o.hD)(e)}, but leaves out its ${l.length>1?"scenarios":"scenario"} ${firstFew(l.map(o.hD))}`,hint:`A MODIFIED block replaces the whole requirement: copy every scenario from ${n}, under the same name.`})}for(const t of e.added){const e=exactly(t)??alike(t)
if(!e)s.push(t)
else if(textOf(e)!==textOf(t))taken("adds",t,e,"Move it under MODIFIED Requirements, or give it another name. If the spec has this change already, archive with --skip-specs.")}return{requirements:s,obstacles:r}}const hasHeading=({sections:[e]})=>e.isHeading
function misplaced({title:e,intro:[t],requirements:n}){const a=n.filter(hasHeading)
const s=firstFew(a.map(({name:e})=>(0,o.hD)(e)))
const r={kind:"spec",item:`part ${e}`}
if(t&&/^(?:added|modified|removed|renamed)\s+requirements$/i.test(e))return[{...r,at:t.at,message:`the spec has a delta's heading, ${(0,o.hD)(e)}${s&&`, over ${s}`}`,hint:'Only a change has such headings. Put the requirements that hold today under one "## Requirements".'}]
return a.slice(0,1).map(({at:t})=>({...r,at:t,message:`the spec has ${s} ${e?`under ${(0,o.hD)(e)}, `:""}outside its Requirements section`,hint:'Put every requirement under the first "## Requirements". Any other "##" heading ends that section.'}))}function repeated(e){return[...(0,a.$z)(e.requirements.filter(hasHeading),({name:e})=>e)].flatMap(([e,[t,n]])=>t&&n?{kind:"spec",item:`twice ${e}`,at:n.at,message:`the spec has the requirement ${(0,o.hD)(e)} on line ${t.at.line()} too`,hint:"Join the two, or rename one."}:[])}const Y=(0,m.ph)(e=>{const t=F(e)
const n=t.find(({title:e})=>e.toLowerCase()==="requirements")
return{parts:t,home:n,requirements:t.flatMap(e=>e===n?e.requirements:e.requirements.filter(hasHeading)),faults:t.flatMap(e=>e===n?repeated(e):misplaced(e))}})
function nested(e){const t=[]
return e.flatMap(e=>{while(e.isHeading&&(t.at(-1)?.section.level??0)>=e.level)t.pop()
const n=t.at(-1)
if(n)n.hasContent=true
if(!e.isHeading)return[]
const a={section:e,children:[],hasContent:hasBody(e)}
n?.children.push(a)
t.push(a)
return a})}function mergedSections(e,t,n){const{parts:a=[],home:s}=e?Y(e):{}
const r=t.flatMap(({sections:e})=>e)
const i=a.flatMap(e=>e===s?[...e.intro,...r]:e.intro)
return s?i:[...i,n,...r]}function mergedFaults(e,t,n){const a={level:2,title:"Requirements",isHeading:true,at:e.at(0),text:"",lines:[]}
const s=nested(mergedSections(t,n,a))
const titled=e=>s.find(({section:t})=>t.title.toLowerCase()===e)
const kindOf=({at:t})=>t.file===e.path?"delta":"spec"
const[r,i]=[titled("purpose"),titled("requirements")]
const o=[...n.flatMap(({sections:[e]})=>e.lines.length>0?[]:withoutText(e,kindOf(e))),...(i?.children??[]).flatMap(({section:e,children:t})=>t.some(({hasContent:e})=>e)?[]:withoutScenario(e,kindOf(e)))]
if(t&&!r?.hasContent)o.push({kind:"spec",item:"purpose",at:r?.section.at??t.at(0),message:r?"the spec's Purpose is empty":"the spec has no Purpose",hint:'Say what the capability is for, under "## Purpose".'})
if(i?.children.length===0&&n.length>0)o.push({kind:kindOf(i.section),item:"requirements",at:i.section.at,message:"OpenSpec looks for the requirements under the first heading of that name, and finds none",hint:'Keep one heading "## Requirements", with "### Requirement: NAME" directly under it.'})
return o}const H=(0,m.ph)(e=>(0,a.$z)(v(e),({specPath:e})=>e))
function emptied({file:e,specPath:t,change:n},a,s){const[r]=W(e).removed
if(!r)return[]
const i={kind:"conflict",item:"emptied",at:r.at}
if((0,I.k)(s.project.tree.read(`${n.folder}/${I.V}`),"retire_capabilities").is!=="on")return[{...i,message:a?`the change leaves ${t} without requirements`:`the change only removes requirements, and ${t} does not exist`,hint:`To retire the capability, put retire_capabilities: true beside schema in the change's ${I.V}.`}]
const{parts:o=[],home:c,requirements:h=[]}=a?Y(a):{}
const d=o.some(e=>e===c?e.intro.length>1||e.intro.some(({lines:e})=>e.length>0):e.title.toLowerCase()!=="purpose"&&e.intro.some(({level:e,lines:t})=>e>1||t.length>0))
return d||a&&h.length===0?[{...i,message:`the change retires ${t}, but that has ${d?"text besides its Purpose and requirements":"no requirement to remove"}`,hint:"Delete the spec by hand."}]:[]}function inUtf16(e,t){if(!e||!(0,l.D4)(e.bytes.subarray(0,2)).encoding.startsWith("utf-16"))return[]
return[{kind:t,item:"encoding",at:e.at(0),message:"the file is in UTF-16",hint:"Save it as UTF-8."}]}function obstaclesTo(e,t,n){const{file:s,specPath:r}=e
const i=(H(n).get(r)??[]).flatMap(t=>t===e?[]:W(t.file))
const o=contradictionsIn(W(s))
const{requirements:c,obstacles:h}=merge(W(s),t&&Y(t).requirements,r,i)
const d=new Set(o.map(({name:e})=>e))
const l=new Set(i.flatMap(({modified:e,removed:t})=>[...e,...t]).map(({name:e})=>e))
const m=c.length===0&&i.every(({added:e})=>e.length===0)
return(0,a.pD)([...inUtf16(s,"delta"),...inUtf16(t,"spec"),...deltaFaults(s),...o,...h.filter(({name:e})=>!d.has(e)),...t?Y(t).faults:[],...mergedFaults(s,t,c).filter(({kind:e,name:t})=>e!=="spec"||!l.has(t)),...m&&h.length===0?emptied(e,t,n):[]],({kind:e,item:t})=>`${e} ${t}`)}const G=(0,m.ph)((0,i.__)(v,(e,t)=>{const n=t.project.tree.read(e.specPath)
return whyUnreadable(e.file)??(n&&whyUnreadable(n))?[new i.MO("the spec cannot be read",e.subject)]:[{...e,obstacles:obstaclesTo(e,n,t)}]}))
const problemsOfKind=e=>({obstacles:t,specPath:n})=>t.filter(({kind:t})=>t===e).map(({item:e,at:t,message:a,hint:s})=>({item:`${(0,x.Vb)((0,x.yS)(n))} ${e}`,at:t,message:aborts(a),hint:s}))
const J=(0,i.Km)({code:"SPEC_DELTA_CONFLICT",severity:"error",layers:["write","pr","cycle"],summary:"The deltas of an active OpenSpec change fit what the present specs hold.",details:"`openspec archive` aborts when a MODIFIED block leaves out a scenario that the spec has; when an added or renamed requirement takes a name that the spec has, whatever its letter case and spacing; and when no requirement is left, unless the change sets `retire_capabilities`. An addition that the spec has word for word is fine, and so is a name that another active change frees.",appliesTo:G,check:problemsOfKind("conflict")})
const Z=(0,i.Km)({code:"SPEC_DELTA_INVALID",severity:"error",layers:["write","pr","cycle"],summary:"The deltas of an active OpenSpec change are well formed.",details:"`openspec archive` aborts for a delta that names no requirement; a requirement without text, or without a scenario that has a body; another `###` heading among the requirements; a FROM or a TO alone; and two entries for one requirement, such as modifying the change's own addition or a renamed requirement's old name.",appliesTo:G,check:problemsOfKind("delta")})
function changedSpecs(e){const t=G(e)
const n=(0,a.$z)(t.flatMap(t=>t instanceof i.MO||!e.project.tree.has(t.specPath)?[]:t),({specPath:e})=>e)
return[...t.filter(e=>e instanceof i.MO),...[...n].map(([e,t])=>({subject:e,path:e,deltas:t}))]}const Q=(0,i.Km)({code:"SPEC_INVALID",severity:"error",layers:["write","pr","cycle"],summary:"A present spec that an active OpenSpec change applies to is well formed.",details:"`openspec archive` aborts when the spec has a requirement outside `## Requirements`, a delta's heading, one name twice or no Purpose, or when a requirement lacks its text or a scenario with a body. It is fine when an active change rewrites or removes that requirement. A spec that no active change applies to is not checked.",appliesTo:changedSpecs,check:({deltas:e})=>{const t=e.flatMap(({obstacles:e,change:t})=>e.filter(({kind:e})=>e==="spec").map(e=>({...e,change:t})))
return[...(0,a.$z)(t,({item:e})=>e).values()].flatMap(e=>e.slice(0,1).map(({item:t,at:n,message:a,hint:s})=>({item:t,at:n,message:`${aborts(a)} for ${firstFew(e.map(({change:e})=>e.name))}`,hint:s})))}})
const X=(0,i.Km)({code:"SPEC_NOT_ARCHIVED",revision:2,severity:"warning",layers:["pr","cycle"],offByDefault:true,summary:"An OpenSpec change whose tasks are all ticked is archived.",details:"Teams differ on whether that happens before the merge or after it. Turn it on with `SPEC_NOT_ARCHIVED: on` under `rules`.",appliesTo:(0,i._M)(u,({isArchived:e})=>!e),check:({name:e,path:t,boxes:n})=>n.length>0&&n.every(({state:e})=>e==="ticked")?[{at:(0,T.Wg)(t),message:`every task of ${e} is ticked, but it is not archived`,hint:`Run openspec archive ${e}.`}]:[]})
const ee=(0,i.Km)({code:"SPEC_REQUIREMENT_MISSING",revision:2,severity:"error",layers:["write","pr","cycle"],summary:"Every requirement that an active OpenSpec change modifies or renames exists.",details:"`openspec archive` aborts when a requirement under MODIFIED, or the FROM of a rename, is not in the present spec under exactly that name. One under REMOVED may be gone, but may not differ from the spec's in letter case or spacing alone. It is fine when another active change adds the requirement, or renames another to it.",appliesTo:G,check:problemsOfKind("missing")})
const te=(0,i.Km)({code:"SPEC_TASK_NUMBER_TWICE",revision:3,severity:"error",layers:["write","pr","cycle"],summary:"No two tasks of an OpenSpec change have one number.",details:"Numbers such as 2.1 are how people and agents name a task. Plain 1, 2, 3 may start again in each section.",appliesTo:f,check:({file:e})=>[...(0,a.$z)((0,d.B6)(e).filter(({number:e})=>e.includes(".")),({number:e})=>e)].flatMap(([t,[n,a]])=>n&&a?{item:t,at:e.at(a.offset),message:`the task on line ${e.lineAt(n.offset)} has the number ${t} too`,hint:"Give each task its own number."}:[])})
const ne=(0,i.Km)({code:"SPEC_UNREADABLE",revision:2,severity:"error",layers:["write","pr","cycle"],summary:"The task list and the deltas of an OpenSpec change can be read.",details:"A file that is too large, or in an encoding that pmf cannot read, gets this one finding, and the other rules skip it.",appliesTo:e=>[...taskListFiles(e),...v(e)],check:({file:e})=>{const t=whyUnreadable(e)
return t?[{at:e.at(0),message:`the file ${t}`,hint:"Make it an ordinary Markdown file in UTF-8."}]:[]}})
const ae={rules:{OpenSpec:[R,B,V,J,Z,Q,X,ee,te,ne],"Backlog.md":[y,M,S,O]},inventory:e=>[{key:"openspec_changes",noun:"OpenSpec change",value:(0,r.Us)(e).length},{key:"backlog_tasks",noun:"Backlog.md task",value:(0,a.cz)((0,s.uC)(e).map(({taskPaths:e})=>e.length))},{key:"formats",noun:"format",value:[...e.tree.paths().some(e=>/(?:^|\/)openspec\/(?:changes\/|specs\/|config\.yaml$)/.test(e))?["OpenSpec"]:[],...(0,s.uC)(e).length>0?["Backlog.md"]:[]]}]}}),82961:(function(e,t,n){n.d(t,{i:()=>spanAt})
function lastStartingBy(e,t){let[n,a]=[-1,e.length]
while(a-n>1){const s=n+a>>1
if((e[s]?.start??1/0)<=t)n=s
else a=s}return n}function spanAt(e,t){const n=e[lastStartingBy(e,t)]
return n&&t<n.end?n:void 0}}),17862:(function(e,t,n){n.d(t,{h:()=>parseYaml})
var a=n(33243)
var s=n(875)
var r=n(59668)
var i=n(41825)
var o=n(82961)
const c=a.OU.withTags(a.LJ,a.TX)
const h=50
const d="a no-break space (U+00A0) stands where an ordinary space is needed"
function parseYaml(e,t=false,n=0){const failed=(e,t=0)=>({value:void 0,error:{reason:e,offset:t},offsetOf:()=>0})
if(e.length>i.ou*2**20)return failed(`it is larger than the limit of ${i.ou} MiB for YAML`)
let s
try{s=(0,a.gh)(e,{schema:c,json:t,maxDepth:i.M1})}catch(s){if(!(s instanceof a.tB))throw s
const r=n<h?withLineRejoined(e,s):void 0
const i=r===void 0?void 0:parseYaml(r,t,n+1)
if(i&&!i.error)return i
if(e.trimStart().startsWith("```"))return failed("it is wrapped in a Markdown code fence")
const[o]=noBreakSpacesIn(e)
return o===void 0?failed(s.reason,s.mark?.position):failed(d,o)}const r=e.includes("\xa0")?misleadingSpaceIn(e):void 0
if(r!==void 0)return failed(d,r)
const[o,...l]=s
if(l.some(e=>e!==null))return failed("more than one document")
if(e.includes("*")&&expandsTooFar(o))return failed(`its aliases expand past the limit of ${i.Mp} values`)
return{value:o,offsetOf:yamlOffsets(e)}}function withLineRejoined(e,{reason:t,mark:n}){const a=t==="deficient indentation"&&n?e.lastIndexOf("\n",n.position-1):-1
const s=/[[{,]\s*$/.test(e.slice(Math.max(a-80,0),a))||/^\s*[\]}]/.test(e.slice(a))
if(a<0||!s)return
return`${e.slice(0,a).replace(/\r$/," ")} ${e.slice(a+1)}`}function noBreakSpacesIn(e){return[...e.matchAll(/^[ -]*(?:\w[\w-]*:?)?\xa0(?<=(?:^|[ :-])\xa0|\xa0(?=:))|\xa0(?=# )/gm)].map(({index:e,0:t})=>e+t.length-1)}function misleadingSpaceIn(e){const t=(0,a.PH)(e,{maxDepth:i.M1}).flatMap(e=>e.type===a.hy.SCALAR&&e.style!==a.jK.PLAIN?{start:e.valueStart,end:e.valueEnd}:[])
return noBreakSpacesIn(e).find(e=>!(0,o.i)(t,e))}function yamlOffsets(e){const t=(0,s.RZ)(()=>outlineOf(e))
return e=>(0,r.r9)(t(),e).offset}function expandsTooFar(e){const t=new Map
const sizeOf=(e,n)=>{if(typeof e==="string")return 1+e.length/32
if(typeof e!=="object"||e===null)return 1
let a=n>i.M1?1/0:t.get(e)
if(a===void 0){t.set(e,1/0)
a=Object.values(e).reduce((e,t)=>e+sizeOf(t,n+1),1)
t.set(e,a)}return a}
return sizeOf(e,0)>i.Mp}function outlineOf(e){const t={node:{offset:0,children:new Map},isMapping:false}
const n=[t]
const add=(e,a="")=>{const s=n.at(-1)??t
const r={offset:s.key?.offset??Math.max(e,0),children:new Map}
if(s.isMapping&&!s.key)s.key={name:a,offset:e}
else{s.node.children.set(s.key?.name??String(s.node.children.size),r)
s.key=void 0}return r}
for(const t of(0,a.PH)(e,{maxDepth:i.M1}))if(t.type===a.hy.SCALAR)add(t.valueStart,e.slice(t.valueStart,t.valueEnd))
else if(t.type===a.hy.ALIAS)add(t.anchorStart)
else if(t.type===a.hy.POP)n.pop()
else if(t.type!==a.hy.DOCUMENT)n.push({node:add(t.start),isMapping:t.type===a.hy.MAPPING})
return(0,r.r9)(t.node,[0])}}),33204:(function(e,t,n){n.d(t,{D:()=>circlesIn,y:()=>showCircle})
function circlesIn(e){const t=[]
const n=new Set
const a=new Map([...e.keys()].map((e,t)=>[e,t]))
for(const s of e.keys()){const r=n.has(s)?[]:[{node:s,next:0}]
const i=new Map([[s,0]])
for(let s;s=r.at(-1);){const o=e.get(s.node)?.[s.next++]
const c=o===void 0?void 0:i.get(o)
if(o===void 0){n.add(s.node)
i.delete(s.node)
r.pop()}else if(c!==void 0){const e=r.slice(c).map(({node:e})=>e)
const n=e.indexOf(e.reduce((e,t)=>(a.get(e)??0)<=(a.get(t)??0)?e:t))
t.push([...e.slice(n),...e.slice(0,n)])}else if(!n.has(o)&&e.has(o))i.set(o,r.push({node:o,next:0})-1)}}return t}function showCircle(e){return[...e.slice(0,10),...e.length>10?["\u2026"]:[],e[0]].join(" \u2192 ")}})}
