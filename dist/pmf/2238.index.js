"use strict"
exports.id=2238
exports.ids=[2238]
exports.modules={35064:(function(e,t,s){s.d(t,{Fl:()=>isTemplate,RN:()=>isSample,Ys:()=>whyFileLeftOut,qC:()=>whyLeftOut,wL:()=>isPageOfSkill})
var n=s(91790)
var a=s(47275)
var r=s(49341)
var o=s(875)
var i=s(12935)
const c=/(?:^|\/)_{0,2}(?:(?:[\w-]+[-_])?fixtures?|test[-_]?data|snapshots|mocks)_{0,2}\//i
const l=/(?:^|(?<!(?:^|\/)(?:skills|plugins|commands|agents))\/)_{0,2}(?:tests?|e2e|evals?)_{0,2}\//i
const d=/(?:^|\/)(?:node_modules|vendor|vendored|third[-_]party|site-packages|\.venv)\//
const h=/(?:^|(?<!(?:^|\/)(?:plugins|commands|agents))\/)[._]?(?:archived?|deprecated|backups?)\//i
const f=(0,o.p)(e=>{const t=e.readAll(e.filesNamed("skills-lock.json")).flatMap(e=>Object.entries((0,i.eB)((0,a.Z)(e).data?.skills)).flatMap(([t,s])=>(0,i.eB)(s).sourceType==="local"?[]:[".agents",".claude"].map(s=>(0,r.uJ)((0,r.yS)(e.path),s,"skills",t))))
return new Set(t)})
function whyLeftOut(e,t){const s=`${(0,r.yS)(t)}/`
if(d.test(s)||f(e).has(t))return"vendored"
if(h.test(s))return"archived"
return c.test(s)||l.test(s)?"a test fixture":void 0}function whyFileLeftOut(e){if(d.test(e))return"vendored"
return h.test(e)?"archived":c.test(e)?"a test fixture":void 0}function isSample(e,t){for(let s=(0,r.yS)(t);s!=="";s=(0,r.yS)(s)){const n=(0,r.Vb)(s)
if(/^_(?!_)/.test(n))return true
if(/^templates?$/.test(n)&&(0,r.Vb)((0,r.yS)(s))!=="skills"&&!/^\/(?:skills|\.claude)\//.test(t.slice(s.length)))return true
if(/^(?:templates?|assets|examples?|references?|resources)$/.test(n)&&e.hasFile((0,r.uJ)((0,r.yS)(s),"SKILL.md")))return true}return false}function isPageOfSkill(e,t){const hasSkillAbove=t=>t!==""&&(e.hasFile((0,r.uJ)((0,r.yS)(t),"SKILL.md"))||hasSkillAbove((0,r.yS)(t)))
const s=hasSkillAbove((0,r.yS)(t))&&!t.split("/").includes("skills")?e.read(t):void 0
return s!==void 0&&!s.unreadable&&(0,n.E)(s)===void 0}function isTemplate(e,t){return isSample(e,t)&&!t.includes("/reference")}}),27059:(function(e,t,s){s.d(t,{$L:()=>isDone,Kq:()=>idInName,Tz:()=>showId,hY:()=>hasEnded,lb:()=>h,n7:()=>standardId,uC:()=>d,wh:()=>readId})
var n=s(91790)
var a=s(49341)
var r=s(17862)
var o=s(78128)
var i=s(875)
var c=s(12935)
var l=s(35064)
function readId(e){const[,t="",s]=/^(?:([a-z][a-z\d_]*)-)?(\d+(?:\.\d+)*)$/i.exec(typeof e==="number"?String(e):(0,c.e1)(e)??"")??[]
return s===void 0?void 0:{prefix:t.toLowerCase(),number:s.replace(/\b0+(?=\d)/g,"")}}const idInName=e=>readId(/^[a-z][a-z\d_]*-\d+(?:\.\d+)*(?![\w]|\.\d)/i.exec((0,a.Vb)(e))?.[0])
const d=(0,i.p)(({tree:e})=>{const t=e.readAll([...e.filesNamed("backlog.config.yml"),...["config.yml","config.yaml"].flatMap(t=>e.filesNamed(t)).filter(e=>/^\.?backlog$/.test((0,a.Vb)((0,a.yS)(e))))])
const s=t.flatMap(t=>{const s=(0,r.h)(t.text)
const n=s.error?t.text.split(/^(?=\w)/m).slice(0,200).map(e=>(0,r.h)(e)):[s]
const o=Object.fromEntries(n.flatMap(({value:e})=>Object.entries((0,c.eB)(e))))
const i=(0,a.yS)(t.path)
const d=e.hasFolder((0,a.uJ)(i,".backlog"))?".backlog":"backlog"
const h=(0,a.Vb)(t.path).startsWith("config")?i:(0,a.ON)((0,c.e1)(o.backlog_directory)??d,i)
if(h===void 0||(0,l.qC)(e,h)!==void 0)return[]
const f=(0,c.e1)(o.task_prefix)?.toLowerCase()??"task"
const p=["tasks","completed"].flatMap(t=>e.children((0,a.uJ)(h,t)).filter(e=>(0,a.sl)(e)&&idInName(e)!==void 0&&(e.includes(" - ")||idInName(e)?.prefix===f)).map(e=>(0,a.uJ)(h,t,e)))
return{folder:h,config:t,prefix:f,statuses:(0,c.DD)(o.statuses).flatMap(e=>(0,c.e1)(e)??[]),taskPaths:p}})
return(0,o.pD)(s,({folder:e})=>e)})
const h=(0,i.p)(e=>d(e).flatMap(t=>e.tree.readAll(t.taskPaths).flatMap(e=>{const s=(0,n.E)(e)
const r=s?.data.id
const o=typeof r==="string"&&r.trim()!==""?readId(r)??{prefix:"",number:r.toLowerCase()}:idInName(e.path)
if(!o)return[]
return{subject:(0,a.uJ)(t.folder,/^\d/.test(o.number)?`#${o.number}`:o.number),path:e.path,isKnownBySubject:true,file:e,backlog:t,id:o,frontMatter:s,status:(0,c.e1)(s?.data.status)??""}})))
const f=/^\W*(?:done|completed?|finished|closed|resolved|shipped)\W*$/i
const p=/won['\u2019]?t|cancel|abandon|reject|duplicate|obsolete|drop|supersed|archiv|block|hold|defer|icebox/i
function isDone({status:e,backlog:{statuses:t}}){if(f.test(e))return!/closed/i.test(e)||!t.some(e=>f.test(e)&&!/closed/i.test(e))
return!t.some(e=>f.test(e))&&t.findLast(e=>!p.test(e))?.toLowerCase()===e.toLowerCase()}const hasEnded=e=>isDone(e)||f.test(e.status)||(0,a.Vb)((0,a.yS)(e.path))==="completed"||p.test(e.status)&&!/block|hold|defer/i.test(e.status)
const showId=e=>(0,c.e1)(e.frontMatter?.data.id)??standardId(e)
const standardId=({id:e,backlog:t})=>/^\d/.test(e.number)?`${e.prefix||t.prefix}-${e.number}`:e.number}),46389:(function(e,t,s){s.d(t,{B:()=>v,r:()=>showBox})
var n=s(28395)
var a=s(55316)
var r=s(7688)
var o=s(82961)
var i=s(875)
var c=s(84040)
const l=n.Ikc({state:n.k5n(["ticked","open","excused"]),number:n.YjP(),text:n.YjP(),offset:n.aig(),isCriterion:n.zMY()})
const d={name:"boxes",schema:n.YOg(l)}
const h=/^\[\s*([^\]\s]?)\s*\](?![([])\s*(?:[*_]{0,2}(#\d+|\d+(?:\.\d+)+[a-z]?)[*_]{0,2}\.?(?=\s|$))?\s*([^]*)/u
const f=String.raw`optional(?:ly)?|deferred|postponed|skipped|dropped|descoped|cancell?ed|superseded|obsolete|n/a|not (?:needed|applicable|required)|out of scope|won['’]?t (?:do|fix)|follow[- ]?up|future|stretch|nice to have|if (?:needed|available|applicable|necessary|possible)`
const p=new RegExp(String.raw`^~~|~~\W*$|^[^\w\x60]*(?:${f})(?:\W*[:)\]*—–]| -|,)|(?:[([—–]|\s--?|\*\*|[.;:] )\s*[*_]*(?:${f})\b|\b(?:deferred|postponed|moved|split|carried over) (?:to|into|until) (?:an? |the )?(?:\w+-\d|follow|later|future|separate|next|phase|v\d|#\d)|\btracked (?:in|as|by|separately)\b|^optionally\b|\bif (?:needed|available|applicable|necessary|possible)\W*$`,"i")
const u=new RegExp(String.raw`\b(?:${f}|later|(?:post|after)[- ](?:merge|archive|release|deploy\w*|launch|mvp)|next steps|backlog)s?\b`,"i")
const m=400
function findBoxes(e){const t=[]
const s=[]
return(0,r.R)(e).textBlocks.flatMap(({text:n,start:r,headingLevel:i,listDepth:c,startsListItem:l})=>{if(i>0){t.length=i
t[i]=n}if(l)s.length=c
const[,d,f="",v=""]=l&&h.exec(n.slice(0,5*m))||[]
if(d===void 0||(0,o.i)((0,a.wL)(e),r))return[]
const g=v.replace(/\s*<!--[^]*/,"").replace(/\s+/g," ")
const b=d!==""||p.test(g)||t.slice(2).some(e=>u.test(e))||s.some(({state:e})=>e==="excused")
return s[c]={state:/^[x\u2713\u2714\u2705]$/iu.test(d)?"ticked":b?"excused":"open",number:f,text:g.slice(0,m),offset:r,isCriterion:t.some(e=>/^\W*acceptance criteria\b/i.test(e))}})}const v=(0,i.p)(e=>e.includes("[")?e.derive(d,()=>findBoxes(e)):[])
const showBox=({number:e,text:t})=>[e,(0,c.hD)((0,c.$Q)(t,60))].filter(Boolean).join(" ")}),62238:(function(e,t,s){s.r(t)
s.d(t,{checks:()=>K})
var n=s(78128)
var a=s(27059)
var r=s(49179)
var o=s(83776)
var i=s(84040)
var c=s(46389)
var l=s(91796)
var d=s(49341)
var h=s(875)
const isOpenSpecPath=e=>/(?:^|\/)openspec\/(?:changes\/|specs\/|schemas\/|config\.ya?ml$)/.test(e)
const isBacklogPath=(e,t)=>(0,a.uC)(t).some(({folder:t,config:s})=>(0,d.FK)(e,t)||e===s.path)
const specChanges=({project:e,changed:t})=>t.paths?.some(isOpenSpecPath)??true?(0,r.U)(e):[]
const allBacklogTasks=({project:e,changed:t})=>t.paths?.some(t=>isBacklogPath(t,e))??true?(0,a.lb)(e):[]
const whyUnreadable=e=>e.unreadable??(0,l.KK)(e)
const f=(0,h.p)(e=>{const{project:t,changed:s}=e
const n=s.removesFiles||s.paths?.some(e=>isOpenSpecPath(e)&&!(0,d.sl)(e))
const a=specChanges(e).filter(({files:e})=>n||e.some(s.includes))
t.tree.readAll(a.flatMap(({taskPaths:e})=>e))
return a})
const taskListFiles=e=>f(e).flatMap(({subject:t,taskPaths:s})=>e.project.tree.readAll(s).map(e=>({subject:t,path:e.path,isKnownBySubject:true,file:e})))
const p=(0,o.__)(taskListFiles,e=>[whyUnreadable(e.file)?new o.MO("the task list cannot be read",e.subject):e])
const u=(0,o.__)(f,(e,{project:t})=>{const s=t.tree.readAll(e.taskPaths)
if(s.length===0)return e.isArchived?[new o.MO("the archived change has no task list that pmf can find",e.subject)]:[]
return[s.some(whyUnreadable)?new o.MO("the task list cannot be read",e.subject):{...e,boxes:s.flatMap(e=>(0,c.B)(e).map(t=>({...t,file:e})))}]})
function frontMatterFault({file:e,frontMatter:t}){const s=whyUnreadable(e)
if(s)return`the file ${s}`
if(!t)return"the task has no front matter"
const{error:n,plainFields:a,data:r}=t
const o=a.length>0&&a.every(e=>/^(?:assignee|reporter)$/.test(e)||/^(?:- |\[)?@/.test(String(r[e])))
if(n&&!o)return`the front matter is not valid YAML: ${n.reason}`
return r.id===void 0||r.id===null?"the front matter has no id":void 0}const m=(0,o.__)(allBacklogTasks,e=>[frontMatterFault(e)?new o.MO("the task cannot be read",e.subject):e])
const v=(0,h.p)(e=>{const{tree:t}=e.project
const s=specChanges(e).flatMap(e=>e.isArchived?[]:(0,r.b)(e).map(t=>({...t,subject:e.subject,isKnownBySubject:true})))
t.readAll(s.flatMap(({path:e,specPath:t})=>[e,t]))
return s.flatMap(e=>{const s=t.read(e.path)
return s?{...e,file:s}:[]})})
const g=(0,o.Km)({code:"BACKLOG_CRITERION_OPEN",severity:"error",layers:["write","pr","cycle"],summary:"A Backlog.md task that is done has its acceptance criteria ticked.",details:"Only the boxes under Acceptance Criteria count, and not one that is struck through or marked deferred or optional. Done is a status with such a name, or else the last of `statuses` that is not one like Wontfix.",appliesTo:(0,o._M)(m,a.$L),check:e=>{const t=/\[ *\]/.test(e.file.text)?(0,c.B)(e.file).filter(({state:e,isCriterion:t})=>e==="open"&&t):[]
const[s]=t
if(!s)return[]
return[{at:e.file.at(s.offset),message:`${(0,a.Tz)(e)} is ${e.status}, but has ${(0,i.U9)(t.length,"open criterion","open criteria")}${t.length>1?", such as":":"} ${(0,c.r)(s)}`,hint:"Tick what is met, mark the rest as deferred, or reopen the task."}]}})
var b=s(33204)
const k=["doc","decision","draft","m","milestone","pr","issue","adr"]
function namedBy({frontMatter:e,backlog:t},s){return[e?.data[s]].flat().flatMap(e=>{const s=(0,a.wh)(e)
return s&&(s.prefix===t.prefix||!k.includes(s.prefix))?{written:String(e),number:s.number}:[]})}const y=(0,h.p)(({project:e})=>new Map((0,a.uC)(e).map(t=>{const s=(0,a.lb)(e).filter(e=>e.backlog===t)
const r=e.tree.filesUnder(t.folder).flatMap(e=>(0,a.Kq)(e)??[]).filter(({prefix:e})=>e===t.prefix||!k.includes(e))
const o=new Map([...(0,n.$z)(s,({id:e})=>e.number)].map(([e,t])=>[e,t.length>1?[]:(0,n.Am)(t.flatMap(e=>namedBy(e,"dependencies").map(e=>e.number)))]))
return[t,{known:new Set([...o.keys(),...r.map(({number:e})=>e)]),circles:(0,n.$z)((0,b.D)(o),([e])=>e)}]})))
const w=(0,o.Km)({code:"BACKLOG_DEPENDENCY_INVALID",severity:"error",layers:["write","pr","cycle"],summary:"What a Backlog.md task depends on exists, and does not lead back to it.",details:"Reads `dependencies` and `parent_task_id`. An archived task exists, and so does one that is named with the old prefix after a change of `task_prefix`.",appliesTo:m,check:(e,t)=>{const s=y(t).get(e.backlog)
const at=t=>e.frontMatter?.at(t)??e.file.at(0)
const n=Object.entries({dependencies:"depends on",parent_task_id:"has the parent"}).flatMap(([t,n])=>namedBy(e,t).filter(({number:e})=>!s?.known.has(e)).map(({written:s,number:r})=>({item:`${t} ${r}`,at:at(t),message:`${(0,a.Tz)(e)} ${n} ${s}, but there is no such task`,hint:"Correct the id, or remove it."})))
const r=(s?.circles.get(e.id.number)??[]).map(t=>({item:t.toSorted().join(" "),at:at("dependencies"),message:`tasks wait for each other: ${(0,b.y)(t.map(t=>`${e.backlog.prefix}-${t}`))}`,hint:"Take one of those dependencies away."}))
return[...n,...r]}})
function withFirstTwin({change:e},t,s,a){const isNew=t=>Number(e?.before.tree.has(a(t))===false)
return[...(0,n.$z)(t,s).values()].flatMap(e=>e.toSorted((e,t)=>isNew(e)-isNew(t)).map((e,t,[s=e])=>({...e,first:s})))}function tasks(e){return withFirstTwin(e,allBacklogTasks(e).filter(e=>!frontMatterFault(e)),e=>`${e.subject} ${(0,a.n7)(e)}`,({path:e})=>e)}const x=(0,o.Km)({code:"BACKLOG_ID_TWICE",severity:"error",layers:["write","pr","cycle"],summary:"No two Backlog.md tasks have one id.",details:"Two branches that each create a task both take the next id. Each passes alone, and the second fails once the first has merged. Leading zeros and letter case do not count. The id of an archived task or a draft may be used again.",appliesTo:tasks,check:e=>e.path===e.first.path?[]:[{at:e.frontMatter?.at("id")??e.file.at(0),message:`${(0,a.Tz)(e)} is also the id of ${e.first.path}`,hint:"Give this task the next free id, in its front matter and its file's name. If it is a copy, remove it."}]})
const $=(0,o.Km)({code:"BACKLOG_TASK_UNREADABLE",severity:"error",layers:["write","pr","cycle"],summary:"Every Backlog.md task has front matter that can be read.",details:"Backlog.md leaves such a task out of its lists without a word. An unquoted `@name` is fine, and a file without an id in its name, such as a README, is no task.",appliesTo:allBacklogTasks,check:e=>{const t=frontMatterFault(e)
const s="Start the file with front matter that has id, title and status. A value with a colon needs quotes."
return t?[{at:e.frontMatter?.error?.at??e.file.at(0),message:t,hint:s}]:[]}})
var S=s(37319)
function archived(e){return withFirstTwin(e,specChanges(e).filter(({isArchived:e})=>e),({subject:e})=>e,({folder:e})=>e)}const M=(0,o.Km)({code:"SPEC_ARCHIVED_TWICE",severity:"error",layers:["write","pr","cycle"],summary:"An OpenSpec change is archived once.",details:"Two folders in the archive differ only in their date, as when two branches archive the same change on different days.",appliesTo:archived,check:({name:e,path:t,folder:s,first:n})=>s===n.folder?[]:[{at:(0,S.W)(t),message:`${e} is archived twice: here and in ${n.folder}`,hint:"Remove one of them, or rename it if it is another change."}]})
const O=/\barchiv(?:e|ing)\b\W*(?:$|(?:the |this )?(?:openspec )?change|it\b|per\b|after|once|when|via|with\b|and sync|or sync)|\bopenspec archive|opsx:(?:archive|sync)|\bsync\b.{0,40}\b(?:delta|specs?)\b|\b(?:after|once|post|upon|on)[- ](?:the |this )?(?:PR |change )?(?:is )?(?:merge|deploy|releas|archiv|land|rollout)|^\W*(?:open|create|submit|merge|push|commit|land)\b.{0,40}\b(?:PR|pull request|branch|main)\b|^\W*(?:merge|deploy|release|publish|monitor|commit)\b/i
const _=String.raw`superseded|abandoned|withdrawn|cancell?ed|rejected|obsolete|deferred|not implemented|never implemented|won['’]?t (?:do|fix|implement)`
const A=new RegExp(String.raw`\bsuperseded[ _-]by\b|\b(?:this|the) (?:change|proposal|approach|plan)\b.{0,30}\b(?:${_})|^[^\w\n[]{0,12}(?:(?:status|note|outcome)\W{1,8})?(?:${_})(?:\W*$|\**[:.]| ?[(—–-]| (?:on|in) )|\barchived (?:without|unimplemented|as (?:${_}))`,"im")
function saysGivenUp({files:e,folder:t},{project:s}){const n=e.filter(e=>(0,d.yS)(e)===t&&(0,d.Vb)(e)!=="design.md")
return s.tree.readAll(n).some(({text:e,path:t})=>A.test(e)||A.test((0,d.Vb)(t).slice(0,-3)))}const T=(0,o.Km)({code:"SPEC_ARCHIVED_UNFINISHED",revision:2,severity:"error",layers:["write","pr","cycle"],summary:"An archived OpenSpec change has its tasks ticked.",details:"An error when no task is ticked, and one warning when some are open. These do not count as open: a step that can only follow the archive or the merge; a task that is struck through, or marked optional or deferred; a follow-up section; and `[~]`. A change that says it was superseded or abandoned is fine.",appliesTo:(0,o._M)(u,({isArchived:e})=>e),check:(e,t)=>{const{boxes:s}=e
const n=s.filter(({state:e,text:t})=>e==="open"&&!O.test(t))
const[a]=n
if(!a||saysGivenUp(e,t))return[]
const r=!s.some(({state:e})=>e==="ticked")
const o=s.length===1?"its only task open":`none of its ${s.length} tasks ticked`
return[{severity:r?void 0:"warning",at:a.file.at(a.offset),message:`${e.name} is archived with ${r?o:`${(0,i.U9)(n.length,"open task")}, such as ${(0,c.r)(a)}`}`,hint:"Tick what was done, and mark the rest as deferred. If the change was given up, say so in its proposal."}]}})
const E=(0,o.Km)({code:"SPEC_NOT_ARCHIVED",severity:"warning",layers:["pr","cycle"],offByDefault:true,summary:"An OpenSpec change whose tasks are all ticked is archived.",details:"Teams differ on whether that happens before the merge or after it. Turn it on with `SPEC_NOT_ARCHIVED: on` under `rules`.",appliesTo:(0,o._M)(u,({isArchived:e})=>!e),check:({name:e,path:t,boxes:s})=>s.length>0&&s.every(({state:e})=>e==="ticked")?[{at:(0,S.W)(t),message:`every task of ${e} is ticked, but it is not archived`,hint:`Run openspec archive ${e}.`}]:[]})
var C=s(28395)
var j=s(7688)
const B=C.Ikc({name:C.YjP(),offset:C.aig(),operation:C.YjP()})
const N={name:"requirements",schema:C.YOg(B)}
function findRequirements(e){let t=""
return(0,j.R)(e).textBlocks.flatMap(({text:e,start:s,headingLevel:n})=>{if(n===2)t=/^(added|modified|removed|renamed) +requirements$/i.exec(e)?.[1]?.toLowerCase()??""
const a=n===3?/^Requirement:\s*(.+)/i.exec(e)?.[1]:void 0
if(a!==void 0)return[{name:a,offset:s,operation:t}]
const r=t==="renamed"?[...e.matchAll(/^ *(FROM|TO): *`?### *Requirement: *(.*[^`\s])/gm)]:[]
return r.map(([,e="",t=""])=>({name:t,offset:s,operation:e.toLowerCase()}))})}const D=(0,h.p)(e=>e.derive(N,()=>findRequirements(e)))
const I=(0,h.p)(e=>(0,n.$z)(v(e),({specPath:e})=>e))
const R=(0,o.Km)({code:"SPEC_REQUIREMENT_MISSING",severity:"error",layers:["write","pr","cycle"],summary:"Every requirement that an active OpenSpec change modifies or renames exists.",details:"`openspec archive` aborts when a requirement under MODIFIED, or the FROM of a rename, is not in the present spec under exactly that name. It is fine when an active change adds the requirement, or renames another to it.",appliesTo:v,check:({file:e,specPath:t},s)=>{const n=s.project.tree.read(t)
if(whyUnreadable(e)??(n&&whyUnreadable(n)))return new o.MO("the spec cannot be read")
const a=D(e)
const r=a.filter(({operation:e})=>e==="modified"||e==="from")
if(r.length===0)return[]
const c=n?D(n).map(({name:e})=>e):[]
const l=(I(s).get(t)??[]).flatMap(e=>D(e.file).filter(({operation:e})=>e==="added"||e==="to"))
const h=new Set([...c,...l.map(({name:e})=>e)])
return r.flatMap(s=>{const{name:r,offset:o,operation:l}=s
const f=l==="from"&&c.includes(a[a.indexOf(s)+1]?.name??"")
if(h.has(r)||f)return[]
return{item:`${(0,d.Vb)((0,d.yS)(t))} ${r}`,at:e.at(o),message:`the change ${l==="from"?"renames":"modifies"} ${(0,i.hD)(r)}, but ${t} ${n?"has no such requirement":"does not exist"}, so archiving will abort`,hint:`Use the spec's own name for it, or move it under ADDED Requirements.${(0,i.au)(r,c)}`}})}})
const L=(0,o.Km)({code:"SPEC_TASK_NUMBER_TWICE",revision:2,severity:"error",layers:["write","pr","cycle"],summary:"No two tasks of an OpenSpec change have one number.",details:"Numbers such as 2.1 are how people and agents name a task. Plain 1, 2, 3 may start again in each section.",appliesTo:p,check:({file:e})=>[...(0,n.$z)((0,c.B)(e).filter(({number:e})=>e.includes(".")),({number:e})=>e)].flatMap(([t,[s,n]])=>s&&n?{item:t,at:e.at(n.offset),message:`the task on line ${e.lineAt(s.offset)} has the number ${t} too`,hint:"Give each task its own number."}:[])})
const P=(0,o.Km)({code:"SPEC_UNREADABLE",severity:"error",layers:["write","pr","cycle"],summary:"The task list and the deltas of an OpenSpec change can be read.",details:"A file that is too large, or in an encoding that pmf cannot read, gets this one finding, and the other rules skip it.",appliesTo:e=>[...taskListFiles(e),...v(e)],check:({file:e})=>{const t=whyUnreadable(e)
return t?[{at:e.at(0),message:`the file ${t}`,hint:"Make it an ordinary Markdown file in UTF-8."}]:[]}})
const K={rules:{OpenSpec:[M,T,E,R,L,P],"Backlog.md":[g,w,x,$]},inventory:e=>[{key:"openspec_changes",noun:"OpenSpec change",value:(0,r.U)(e).length},{key:"backlog_tasks",noun:"Backlog.md task",value:(0,n.cz)((0,a.uC)(e).map(({taskPaths:e})=>e.length))},{key:"formats",noun:"format",value:[...[...e.tree.source.entries.keys()].some(e=>/(?:^|\/)openspec\/(?:changes\/|specs\/|config\.yaml$)/.test(e))?["OpenSpec"]:[],...(0,a.uC)(e).length>0?["Backlog.md"]:[]]}],owns:(e,t)=>isOpenSpecPath(e)||isBacklogPath(e,t)}}),49179:(function(e,t,s){s.d(t,{b:()=>deltasOf,U:()=>u})
var n=s(49341)
var a=s(78128)
var r=s(875)
var o=s(35064)
var i=s(33506)
var c=s(17862)
var l=s(12935)
const d=1e3
const h=(0,r.p)(e=>(0,l.eB)((0,c.h)(e.text).value))
const f=(0,r.p)(e=>e.readAll(e.filesNamed(".openspec.yaml")))
function trackedBySchema(e,t,s){f(e)
const read=t=>{const s=e.read(t)
return s?h(s):{}}
const[n="spec-driven"]=[`${s}/.openspec.yaml`,`${t}/config.yaml`,`${t}/config.yml`].flatMap(e=>(0,l.e1)(read(e).schema)??[])
const{apply:a,artifacts:r}=read(`${t}/schemas/${n}/schema.yaml`)
const o=(0,l.DD)(r).map(l.eB).find(({id:e})=>e==="tasks")
return(0,l.e1)((0,l.eB)(a).tracks)??(0,l.e1)(o?.generates)}function taskPathsAmong(e,t,s,n){const a=t.hasFolder(`${s}/schemas`)?trackedBySchema(t,s,n):void 0
const r=a===void 0||a.length>d?void 0:(0,i.k)([a])
const o=r?e.filter(e=>r(e.slice(n.length+1))):[]
return o.length>0?o:e.filter(e=>e===`${n}/tasks.md`)}const p=/^((?:.*?\/)??openspec)\/changes\/(archive\/)?(?!archive\/|\.)([^/]+)\//
const u=(0,r.p)(({tree:e})=>{const t=[...e.source.entries.keys()].filter(e=>e.includes("openspec/changes/")&&(0,n.sl)(e)).sort()
return[...(0,a.$z)(t,e=>p.exec(e)?.[0]??"")].flatMap(([t,s])=>{const[,n,a,r=""]=p.exec(t)??[]
if(n===void 0||(0,o.qC)(e,n)!==void 0)return[]
const i=a?r.replace(/^\d{4}-\d\d-\d\d-/,""):r
const c=t.slice(0,-1)
const l=taskPathsAmong(s,e,n,c)
return{subject:`${n}/${i}`,path:l[0]??s[0]??t,isKnownBySubject:true,name:i,root:n,folder:c,isArchived:a!==void 0,files:s,taskPaths:l}})})
function deltasOf({root:e,folder:t,files:s}){return s.filter(e=>e.startsWith(`${t}/specs/`)&&(0,n.Vb)(e)==="spec.md").map(s=>({path:s,specPath:e+s.slice(t.length)}))}}),47275:(function(e,t,s){s.d(t,{Z:()=>h,q:()=>jsonPlace})
var n=s(99547)
var a=s(28395)
var r=s(875)
var o=s(12935)
var i=s(91796)
var c=s(59668)
var l=s(41825)
var d
const h=(0,r.p)(e=>{const fault=(t,s)=>({fault:{message:t,hint:s,at:e.at(0)}})
if(e.unreadable)return fault(`the file ${e.unreadable}`,"Replace it with an ordinary JSON file.")
const t=(0,i.KK)(e)
if(t)return fault(`the file ${t}`,"Save it as UTF-8.")
const tooDeep=()=>fault(`the JSON nests deeper than the limit of ${l.M1} levels`,"Flatten the data.")
if(e.text.length>1e6&&textNestsTooDeeply(e.text))return tooDeep()
let s
try{s=JSON.parse(e.text)}catch{return textNestsTooDeeply(e.text)?tooDeep():{fault:diagnose(e)}}if(hasManyBrackets(e.text)&&nestsTooDeeply(s,1))return tooDeep()
return(0,o.Gv)(s)?{data:s}:fault(`the root is ${(0,o.I)(s)}, not an object`,"Make the file one JSON object.")})
const f=a.aig()
function jsonPlace(e,t){const find=()=>e.lineAt((0,c.r9)(p(e),t).offset)
return{file:e.path,line:()=>e.derive({name:`line of ${JSON.stringify(t)}`,schema:f},find)}}function hasManyBrackets(e){let t=0
for(const s of"[{")for(let n=e.indexOf(s);n>=0&&t<=l.M1;n=e.indexOf(s,n+1))t++
return t>l.M1}function nestsTooDeeply(e,t){if(typeof e!=="object"||e===null)return false
return t>l.M1||Object.values(e).some(e=>nestsTooDeeply(e,t+1))}function textNestsTooDeeply(e){let t=0
let s=false
for(let n=0;n<e.length&&t<=l.M1;n++){const a=e[n]
if(a==='"')s=!s
else if(s)n+=a==="\\"?1:0
else if(a==="["||a==="{")t++
else if(a==="]"||a==="}")t--}return t>l.M1}function diagnose(e){const{text:t}=e
const fault=(t,s,n)=>{const a=e.lineAt(s)
const r=s-e.offsetOf(a)+1
return{message:`not valid JSON: ${t} at line ${a}, column ${r}`,hint:n,at:e.at(s)}}
if(t.trim()==="")return{message:"not valid JSON: the file is empty",hint:"Restore it from git, or write a JSON object.",at:e.at(0)}
const s=t.search(/^(?:```|~~~)/m)
if(s>=0)return fault("a Markdown code fence",s,"Remove the fence, and any text around it.")
const n=t.search(/^(?:<{7}|={7}|>{7})(?: |$)/m)
if(n>=0)return fault("merge-conflict markers",n,"Resolve the conflict and remove the markers.")
const{code:a,offset:r}=firstSyntaxError(t)
const o=t.slice(0,r).trimEnd()
if(a==="InvalidCommentToken")return fault("a comment",r,"Remove the comment: JSON allows none.")
if(a==="InvalidEscapeCharacter"||a==="InvalidUnicode")return fault("a single backslash in the text",r,"Write a path with /, or double each backslash.")
if(/^(?:NaN|-?Infinity|undefined|None|True|False)/.test(t.slice(r,r+9)))return fault("a word that JSON does not have",r,"Write null, true, false or a number.")
if(/[\u201c\u201d\u2018\u2019]/.test(t.charAt(r)))return fault("a curly quote",r,'Use the straight quote ".')
if(/[\xa0\u202f]/.test(t.charAt(r)))return fault("a no-break space",r,"Use an ordinary space.")
if(o.endsWith(",")&&/[\]}]/.test(t.charAt(r)))return fault("a trailing comma",o.length-1,"Remove the comma: JSON allows none after the last item.")
if(r>=t.trimEnd().length)return fault("the file ends too early",o.length,"Restore the rest from git, or close the open brackets.")
return fault(a.replace(/\B[A-Z]/g," $&").toLowerCase(),r,"Correct the syntax there.")}function firstSyntaxError(e){const t={code:"UnexpectedText",offset:0}
const s=new Error("the first error is enough")
const onError=(e,a)=>{Object.assign(t,{code:(0,n.printParseErrorCode)(e),offset:a})
throw s}
try{(0,n.visit)(e,{onError:onError},{disallowComments:true})}catch(e){if(e!==s)throw e}return t}const p=(0,r.p)(({text:e})=>{const t=e.search(/\S/)
return new LazyOutline(e,t,t)})
class LazyOutline{text
offset
start
#e
constructor(e,t,s){this.text=e
this.offset=t
this.start=s}get children(){return this.#e??=this.#t()}#t(){const{text:e,start:t}=this
const s=new Map
if(e[t]!=="{"&&e[t]!=="[")return s
const a=(0,n.createScanner)(e,true)
a.setPosition(t+1)
let r
for(let n=0;n>=0&&a.getPosition()<e.length;){a.scan()
const o=a.getTokenOffset()
const i=e.charAt(o)
if(i==="}"||i==="]")n--
else if(n===0&&i!==","&&i!==":")if(e[t]==="{"&&!r)r={name:a.getTokenValue(),offset:o}
else{s.set(r?.name??String(s.size),new d(e,r?.offset??o,o))
r=void 0}if(i==="{"||i==="[")n++}return s}}d=LazyOutline}),33204:(function(e,t,s){s.d(t,{D:()=>circlesIn,y:()=>showCircle})
function circlesIn(e){const t=[]
const s=new Set
const n=new Map([...e.keys()].map((e,t)=>[e,t]))
for(const a of e.keys()){const r=s.has(a)?[]:[{node:a,next:0}]
const o=new Map([[a,0]])
for(let a;a=r.at(-1);){const i=e.get(a.node)?.[a.next++]
const c=i===void 0?void 0:o.get(i)
if(i===void 0){s.add(a.node)
o.delete(a.node)
r.pop()}else if(c!==void 0){const e=r.slice(c).map(({node:e})=>e)
const s=e.indexOf(e.reduce((e,t)=>(n.get(e)??0)<=(n.get(t)??0)?e:t))
t.push([...e.slice(s),...e.slice(0,s)])}else if(!s.has(i)&&e.has(i))o.set(i,r.push({node:i,next:0})-1)}}return t}function showCircle(e){return[...e.slice(0,10),...e.length>10?["\u2026"]:[],e[0]].join(" \u2192 ")}})}
