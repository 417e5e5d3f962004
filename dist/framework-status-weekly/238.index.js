"use strict"
exports.id=238
exports.ids=[238]
exports.modules={2238:(function(e,t,a){a.r(t)
a.d(t,{checks:()=>q})
var n=a(8128)
var s=a(7059)
var r=a(9179)
var o=a(3776)
var i=a(4040)
var c=a(6389)
var h=a(1796)
var d=a(9341)
var l=a(875)
const isOpenSpecPath=e=>/(?:^|\/)openspec\/(?:changes\/|specs\/|schemas\/|config\.ya?ml$)/.test(e)
const isBacklogPath=(e,t)=>(0,s.uC)(t).some(({folder:t,config:a})=>(0,d.FK)(e,t)||e===a.path)
const specChanges=({project:e,changed:t})=>t.paths?.some(isOpenSpecPath)??true?(0,r.U)(e):[]
const allBacklogTasks=({project:e,changed:t})=>t.paths?.some(t=>isBacklogPath(t,e))??true?(0,s.lb)(e):[]
const whyUnreadable=e=>e.unreadable??(0,h.KK)(e)
const p=(0,l.p)(e=>{const{project:t,changed:a}=e
const n=a.removesFiles||a.paths?.some(e=>isOpenSpecPath(e)&&!(0,d.sl)(e))
const s=specChanges(e).filter(({files:e})=>n||e.some(a.includes))
t.tree.readAll(s.flatMap(({taskPaths:e})=>e))
return s})
const taskListFiles=e=>p(e).flatMap(({subject:t,taskPaths:a})=>e.project.tree.readAll(a).map(e=>({subject:t,path:e.path,isKnownBySubject:true,file:e})))
const m=(0,o.__)(taskListFiles,e=>[whyUnreadable(e.file)?new o.MO("the task list cannot be read",e.subject):e])
const f=(0,o.__)(p,(e,{project:t})=>{const a=t.tree.readAll(e.taskPaths)
if(a.length===0)return e.isArchived?[new o.MO("the archived change has no task list that pmf can find",e.subject)]:[]
return[a.some(whyUnreadable)?new o.MO("the task list cannot be read",e.subject):{...e,boxes:a.flatMap(e=>(0,c.B)(e).map(t=>({...t,file:e})))}]})
function frontMatterFault({file:e,frontMatter:t}){const a=whyUnreadable(e)
if(a)return`the file ${a}`
if(!t)return"the task has no front matter"
const{error:n,plainFields:s,data:r}=t
const o=s.length>0&&s.every(e=>/^(?:assignee|reporter)$/.test(e)||/^(?:- |\[)?@/.test(String(r[e])))
if(n&&!o)return`the front matter is not valid YAML: ${n.reason}`
return r.id===void 0||r.id===null?"the front matter has no id":void 0}const u=(0,o.__)(allBacklogTasks,e=>[frontMatterFault(e)?new o.MO("the task cannot be read",e.subject):e])
const g=(0,l.p)(e=>{const{tree:t}=e.project
const a=specChanges(e).flatMap(e=>e.isArchived?[]:(0,r.b)(e).map(t=>({...t,subject:e.subject,isKnownBySubject:true})))
t.readAll(a.flatMap(({path:e,specPath:t})=>[e,t]))
return a.flatMap(e=>{const a=t.read(e.path)
return a?{...e,file:a}:[]})})
const k=(0,o.Km)({code:"BACKLOG_CRITERION_OPEN",severity:"error",layers:["write","pr","cycle"],summary:"A Backlog.md task that is done has its acceptance criteria ticked.",details:"Only the boxes under Acceptance Criteria count, and not one that is struck through or marked deferred or optional. Done is a status with such a name, or else the last of `statuses` that is not one like Wontfix.",appliesTo:(0,o._M)(u,s.$L),check:e=>{const t=/\[ *\]/.test(e.file.text)?(0,c.B)(e.file).filter(({state:e,isCriterion:t})=>e==="open"&&t):[]
const[a]=t
if(!a)return[]
return[{at:e.file.at(a.offset),message:`${(0,s.Tz)(e)} is ${e.status}, but has ${(0,i.U9)(t.length,"open criterion","open criteria")}${t.length>1?", such as":":"} ${(0,c.r)(a)}`,hint:"Tick what is met, mark the rest as deferred, or reopen the task."}]}})
var v=a(3204)
const b=["doc","decision","draft","m","milestone","pr","issue","adr"]
function namedBy({frontMatter:e,backlog:t},a){return[e?.data[a]].flat().flatMap(e=>{const a=(0,s.wh)(e)
return a&&(a.prefix===t.prefix||!b.includes(a.prefix))?{written:String(e),number:a.number}:[]})}const w=(0,l.p)(({project:e})=>new Map((0,s.uC)(e).map(t=>{const a=(0,s.lb)(e).filter(e=>e.backlog===t)
const r=e.tree.filesUnder(t.folder).flatMap(e=>(0,s.Kq)(e)??[]).filter(({prefix:e})=>e===t.prefix||!b.includes(e))
const o=new Map([...(0,n.$z)(a,({id:e})=>e.number)].map(([e,t])=>[e,t.length>1?[]:(0,n.Am)(t.flatMap(e=>namedBy(e,"dependencies").map(e=>e.number)))]))
return[t,{known:new Set([...o.keys(),...r.map(({number:e})=>e)]),circles:(0,n.$z)((0,v.D)(o),([e])=>e)}]})))
const y=(0,o.Km)({code:"BACKLOG_DEPENDENCY_INVALID",severity:"error",layers:["write","pr","cycle"],summary:"What a Backlog.md task depends on exists, and does not lead back to it.",details:"Reads `dependencies` and `parent_task_id`. An archived task exists, and so does one that is named with the old prefix after a change of `task_prefix`.",appliesTo:u,check:(e,t)=>{const a=w(t).get(e.backlog)
const at=t=>e.frontMatter?.at(t)??e.file.at(0)
const n=Object.entries({dependencies:"depends on",parent_task_id:"has the parent"}).flatMap(([t,n])=>namedBy(e,t).filter(({number:e})=>!a?.known.has(e)).map(({written:a,number:r})=>({item:`${t} ${r}`,at:at(t),message:`${(0,s.Tz)(e)} ${n} ${a}, but there is no such task`,hint:"Correct the id, or remove it."})))
const r=(a?.circles.get(e.id.number)??[]).map(t=>({item:t.toSorted().join(" "),at:at("dependencies"),message:`tasks wait for each other: ${(0,v.y)(t.map(t=>`${e.backlog.prefix}-${t}`))}`,hint:"Take one of those dependencies away."}))
return[...n,...r]}})
function withFirstTwin({change:e},t,a,s){const isNew=t=>Number(e?.before.tree.has(s(t))===false)
return[...(0,n.$z)(t,a).values()].flatMap(e=>e.toSorted((e,t)=>isNew(e)-isNew(t)).map((e,t,[a=e])=>({...e,first:a})))}function tasks(e){return withFirstTwin(e,allBacklogTasks(e).filter(e=>!frontMatterFault(e)),e=>`${e.subject} ${(0,s.n7)(e)}`,({path:e})=>e)}const $=(0,o.Km)({code:"BACKLOG_ID_TWICE",severity:"error",layers:["write","pr","cycle"],summary:"No two Backlog.md tasks have one id.",details:"Two branches that each create a task both take the next id. Each passes alone, and the second fails once the first has merged. Leading zeros and letter case do not count. The id of an archived task or a draft may be used again.",appliesTo:tasks,check:e=>e.path===e.first.path?[]:[{at:e.frontMatter?.at("id")??e.file.at(0),message:`${(0,s.Tz)(e)} is also the id of ${e.first.path}`,hint:"Give this task the next free id, in its front matter and its file's name. If it is a copy, remove it."}]})
const M=(0,o.Km)({code:"BACKLOG_TASK_UNREADABLE",severity:"error",layers:["write","pr","cycle"],summary:"Every Backlog.md task has front matter that can be read.",details:"Backlog.md leaves such a task out of its lists without a word. An unquoted `@name` is fine, and a file without an id in its name, such as a README, is no task.",appliesTo:allBacklogTasks,check:e=>{const t=frontMatterFault(e)
const a="Start the file with front matter that has id, title and status. A value with a colon needs quotes."
return t?[{at:e.frontMatter?.error?.at??e.file.at(0),message:t,hint:a}]:[]}})
var A=a(7319)
function archived(e){return withFirstTwin(e,specChanges(e).filter(({isArchived:e})=>e),({subject:e})=>e,({folder:e})=>e)}const _=(0,o.Km)({code:"SPEC_ARCHIVED_TWICE",severity:"error",layers:["write","pr","cycle"],summary:"An OpenSpec change is archived once.",details:"Two folders in the archive differ only in their date, as when two branches archive the same change on different days.",appliesTo:archived,check:({name:e,path:t,folder:a,first:n})=>a===n.folder?[]:[{at:(0,A.W)(t),message:`${e} is archived twice: here and in ${n.folder}`,hint:"Remove one of them, or rename it if it is another change."}]})
const x=/\barchiv(?:e|ing)\b\W*(?:$|(?:the |this )?(?:openspec )?change|it\b|per\b|after|once|when|via|with\b|and sync|or sync)|\bopenspec archive|opsx:(?:archive|sync)|\bsync\b.{0,40}\b(?:delta|specs?)\b|\b(?:after|once|post|upon|on)[- ](?:the |this )?(?:PR |change )?(?:is )?(?:merge|deploy|releas|archiv|land|rollout)|^\W*(?:open|create|submit|merge|push|commit|land)\b.{0,40}\b(?:PR|pull request|branch|main)\b|^\W*(?:merge|deploy|release|publish|monitor|commit)\b/i
const T=String.raw`superseded|abandoned|withdrawn|cancell?ed|rejected|obsolete|deferred|not implemented|never implemented|won['’]?t (?:do|fix|implement)`
const E=new RegExp(String.raw`\bsuperseded[ _-]by\b|\b(?:this|the) (?:change|proposal|approach|plan)\b.{0,30}\b(?:${T})|^[^\w\n[]{0,12}(?:(?:status|note|outcome)\W{1,8})?(?:${T})(?:\W*$|\**[:.]| ?[(—–-]| (?:on|in) )|\barchived (?:without|unimplemented|as (?:${T}))`,"im")
function saysGivenUp({files:e,folder:t},{project:a}){const n=e.filter(e=>(0,d.yS)(e)===t&&(0,d.Vb)(e)!=="design.md")
return a.tree.readAll(n).some(({text:e,path:t})=>E.test(e)||E.test((0,d.Vb)(t).slice(0,-3)))}const S=(0,o.Km)({code:"SPEC_ARCHIVED_UNFINISHED",revision:2,severity:"error",layers:["write","pr","cycle"],summary:"An archived OpenSpec change has its tasks ticked.",details:"An error when no task is ticked, and one warning when some are open. These do not count as open: a step that can only follow the archive or the merge; a task that is struck through, or marked optional or deferred; a follow-up section; and `[~]`. A change that says it was superseded or abandoned is fine.",appliesTo:(0,o._M)(f,({isArchived:e})=>e),check:(e,t)=>{const{boxes:a}=e
const n=a.filter(({state:e,text:t})=>e==="open"&&!x.test(t))
const[s]=n
if(!s||saysGivenUp(e,t))return[]
const r=!a.some(({state:e})=>e==="ticked")
const o=a.length===1?"its only task open":`none of its ${a.length} tasks ticked`
return[{severity:r?void 0:"warning",at:s.file.at(s.offset),message:`${e.name} is archived with ${r?o:`${(0,i.U9)(n.length,"open task")}, such as ${(0,c.r)(s)}`}`,hint:"Tick what was done, and mark the rest as deferred. If the change was given up, say so in its proposal."}]}})
const C=(0,o.Km)({code:"SPEC_NOT_ARCHIVED",severity:"warning",layers:["pr","cycle"],offByDefault:true,summary:"An OpenSpec change whose tasks are all ticked is archived.",details:"Teams differ on whether that happens before the merge or after it. Turn it on with `SPEC_NOT_ARCHIVED: on` under `rules`.",appliesTo:(0,o._M)(f,({isArchived:e})=>!e),check:({name:e,path:t,boxes:a})=>a.length>0&&a.every(({state:e})=>e==="ticked")?[{at:(0,A.W)(t),message:`every task of ${e} is ticked, but it is not archived`,hint:`Run openspec archive ${e}.`}]:[]})
var O=a(8395)
var j=a(4072)
const R=O.Ikc({name:O.YjP(),offset:O.aig(),operation:O.YjP()})
const B={name:"requirements",schema:O.YOg(R)}
function findRequirements(e){let t=""
return(0,j.R)(e).textBlocks.flatMap(({text:e,start:a,headingLevel:n})=>{if(n===2)t=/^(added|modified|removed|renamed) +requirements$/i.exec(e)?.[1]?.toLowerCase()??""
const s=n===3?/^Requirement:\s*(.+)/i.exec(e)?.[1]:void 0
if(s!==void 0)return[{name:s,offset:a,operation:t}]
const r=t==="renamed"?[...e.matchAll(/^ *(FROM|TO): *`?### *Requirement: *(.*[^`\s])/gm)]:[]
return r.map(([,e="",t=""])=>({name:t,offset:a,operation:e.toLowerCase()}))})}const I=(0,l.p)(e=>e.derive(B,()=>findRequirements(e)))
const D=(0,l.p)(e=>(0,n.$z)(g(e),({specPath:e})=>e))
const K=(0,o.Km)({code:"SPEC_REQUIREMENT_MISSING",severity:"error",layers:["write","pr","cycle"],summary:"Every requirement that an active OpenSpec change modifies or renames exists.",details:"`openspec archive` aborts when a requirement under MODIFIED, or the FROM of a rename, is not in the present spec under exactly that name. It is fine when an active change adds the requirement, or renames another to it.",appliesTo:g,check:({file:e,specPath:t},a)=>{const n=a.project.tree.read(t)
if(whyUnreadable(e)??(n&&whyUnreadable(n)))return new o.MO("the spec cannot be read")
const s=I(e)
const r=s.filter(({operation:e})=>e==="modified"||e==="from")
if(r.length===0)return[]
const c=n?I(n).map(({name:e})=>e):[]
const h=(D(a).get(t)??[]).flatMap(e=>I(e.file).filter(({operation:e})=>e==="added"||e==="to"))
const l=new Set([...c,...h.map(({name:e})=>e)])
return r.flatMap(a=>{const{name:r,offset:o,operation:h}=a
const p=h==="from"&&c.includes(s[s.indexOf(a)+1]?.name??"")
if(l.has(r)||p)return[]
return{item:`${(0,d.Vb)((0,d.yS)(t))} ${r}`,at:e.at(o),message:`the change ${h==="from"?"renames":"modifies"} ${(0,i.hD)(r)}, but ${t} ${n?"has no such requirement":"does not exist"}, so archiving will abort`,hint:`Use the spec's own name for it, or move it under ADDED Requirements.${(0,i.au)(r,c)}`}})}})
const P=(0,o.Km)({code:"SPEC_TASK_NUMBER_TWICE",revision:2,severity:"error",layers:["write","pr","cycle"],summary:"No two tasks of an OpenSpec change have one number.",details:"Numbers such as 2.1 are how people and agents name a task. Plain 1, 2, 3 may start again in each section.",appliesTo:m,check:({file:e})=>[...(0,n.$z)((0,c.B)(e).filter(({number:e})=>e.includes(".")),({number:e})=>e)].flatMap(([t,[a,n]])=>a&&n?{item:t,at:e.at(n.offset),message:`the task on line ${e.lineAt(a.offset)} has the number ${t} too`,hint:"Give each task its own number."}:[])})
const N=(0,o.Km)({code:"SPEC_UNREADABLE",severity:"error",layers:["write","pr","cycle"],summary:"The task list and the deltas of an OpenSpec change can be read.",details:"A file that is too large, or in an encoding that pmf cannot read, gets this one finding, and the other rules skip it.",appliesTo:e=>[...taskListFiles(e),...g(e)],check:({file:e})=>{const t=whyUnreadable(e)
return t?[{at:e.at(0),message:`the file ${t}`,hint:"Make it an ordinary Markdown file in UTF-8."}]:[]}})
const q={rules:{OpenSpec:[_,S,C,K,P,N],"Backlog.md":[k,y,$,M]},inventory:e=>[{key:"openspec_changes",noun:"OpenSpec change",value:(0,r.U)(e).length},{key:"backlog_tasks",noun:"Backlog.md task",value:(0,n.cz)((0,s.uC)(e).map(({taskPaths:e})=>e.length))},{key:"formats",noun:"format",value:[...[...e.tree.source.entries.keys()].some(e=>/(?:^|\/)openspec\/(?:changes\/|specs\/|config\.yaml$)/.test(e))?["OpenSpec"]:[],...(0,s.uC)(e).length>0?["Backlog.md"]:[]]}],owns:(e,t)=>isOpenSpecPath(e)||isBacklogPath(e,t)}}),3204:(function(e,t,a){a.d(t,{D:()=>circlesIn,y:()=>showCircle})
function circlesIn(e){const t=[]
const a=new Set
const n=new Map([...e.keys()].map((e,t)=>[e,t]))
for(const s of e.keys()){const r=a.has(s)?[]:[{node:s,next:0}]
const o=new Map([[s,0]])
for(let s;s=r.at(-1);){const i=e.get(s.node)?.[s.next++]
const c=i===void 0?void 0:o.get(i)
if(i===void 0){a.add(s.node)
o.delete(s.node)
r.pop()}else if(c!==void 0){const e=r.slice(c).map(({node:e})=>e)
const a=e.indexOf(e.reduce((e,t)=>(n.get(e)??0)<=(n.get(t)??0)?e:t))
t.push([...e.slice(a),...e.slice(0,a)])}else if(!a.has(i)&&e.has(i))o.set(i,r.push({node:i,next:0})-1)}}return t}function showCircle(e){return[...e.slice(0,10),...e.length>10?["\u2026"]:[],e[0]].join(" \u2192 ")}})}
