"use strict"
exports.id=2238
exports.ids=[2238]
exports.modules={5064:(function(e,t,n){n.d(t,{RN:()=>isSample,Ys:()=>whyFileLeftOut,qC:()=>whyLeftOut})
var s=n(7275)
var a=n(9341)
var r=n(875)
var o=n(2935)
const i=/(?:^|\/)_{0,2}(?:(?:[\w-]+[-_])?fixtures?|test[-_]?data|snapshots|mocks)_{0,2}\//i
const c=/(?:^|(?<!(?:^|\/)(?:skills|plugins|commands|agents))\/)_{0,2}(?:tests?|e2e|evals?)_{0,2}\//i
const l=/(?:^|\/)(?:node_modules|vendor|vendored|third[-_]party|site-packages|\.venv)\//
const d=/(?:^|(?<!(?:^|\/)(?:plugins|commands|agents))\/)[._]?(?:archived?|deprecated|backups?)\//i
const f=(0,r.p)(e=>{const t=e.readAll(e.filesNamed("skills-lock.json")).flatMap(e=>Object.entries((0,o.eB)((0,s.Z)(e).data?.skills)).flatMap(([t,n])=>(0,o.eB)(n).sourceType==="local"?[]:[".agents",".claude"].map(n=>(0,a.uJ)((0,a.yS)(e.path),n,"skills",t))))
return new Set(t)})
function whyLeftOut(e,t){const n=`${(0,a.yS)(t)}/`
if(l.test(n)||f(e).has(t))return"vendored"
if(d.test(n))return"archived"
return i.test(n)||c.test(n)?"a test fixture":void 0}function whyFileLeftOut(e){if(l.test(e))return"vendored"
return d.test(e)?"archived":i.test(e)?"a test fixture":void 0}function isSample(e,t){for(let n=(0,a.yS)(t);n!=="";n=(0,a.yS)(n)){const s=(0,a.Vb)(n)
if(/^_(?!_)/.test(s))return true
if(/^templates?$/.test(s)&&(0,a.Vb)((0,a.yS)(n))!=="skills"&&!/^\/(?:skills|\.claude)\//.test(t.slice(n.length)))return true
if(/^(?:templates?|assets|examples?|references?|resources)$/.test(s)&&e.hasFile((0,a.uJ)((0,a.yS)(n),"SKILL.md")))return true}return false}}),7059:(function(e,t,n){n.d(t,{$L:()=>isDone,Kq:()=>idInName,Tz:()=>showId,hY:()=>hasEnded,lb:()=>f,n7:()=>standardId,uC:()=>d,wh:()=>readId})
var s=n(1790)
var a=n(9341)
var r=n(7862)
var o=n(8128)
var i=n(875)
var c=n(2935)
var l=n(5064)
function readId(e){const[,t="",n]=/^(?:([a-z][a-z\d_]*)-)?(\d+(?:\.\d+)*)$/i.exec(typeof e==="number"?String(e):(0,c.e1)(e)??"")??[]
return n===void 0?void 0:{prefix:t.toLowerCase(),number:n.replace(/\b0+(?=\d)/g,"")}}const idInName=e=>readId(/^[a-z][a-z\d_]*-\d+(?:\.\d+)*(?![\w]|\.\d)/i.exec((0,a.Vb)(e))?.[0])
const d=(0,i.p)(({tree:e})=>{const t=e.readAll([...e.filesNamed("backlog.config.yml"),...["config.yml","config.yaml"].flatMap(t=>e.filesNamed(t)).filter(e=>/^\.?backlog$/.test((0,a.Vb)((0,a.yS)(e))))])
const n=t.flatMap(t=>{const n=(0,r.h)(t.text)
const s=n.error?t.text.split(/^(?=\w)/m).slice(0,200).map(e=>(0,r.h)(e)):[n]
const o=Object.fromEntries(s.flatMap(({value:e})=>Object.entries((0,c.eB)(e))))
const i=(0,a.yS)(t.path)
const d=e.hasFolder((0,a.uJ)(i,".backlog"))?".backlog":"backlog"
const f=(0,a.Vb)(t.path).startsWith("config")?i:(0,a.ON)((0,c.e1)(o.backlog_directory)??d,i)
if(f===void 0||(0,l.qC)(e,f)!==void 0)return[]
const h=(0,c.e1)(o.task_prefix)?.toLowerCase()??"task"
const u=["tasks","completed"].flatMap(t=>e.children((0,a.uJ)(f,t)).filter(e=>(0,a.sl)(e)&&idInName(e)!==void 0&&(e.includes(" - ")||idInName(e)?.prefix===h)).map(e=>(0,a.uJ)(f,t,e)))
return{folder:f,config:t,prefix:h,statuses:(0,c.DD)(o.statuses).flatMap(e=>(0,c.e1)(e)??[]),taskPaths:u}})
return(0,o.pD)(n,({folder:e})=>e)})
const f=(0,i.p)(e=>d(e).flatMap(t=>e.tree.readAll(t.taskPaths).flatMap(e=>{const n=(0,s.E)(e)
const r=n?.data.id
const o=typeof r==="string"&&r.trim()!==""?readId(r)??{prefix:"",number:r.toLowerCase()}:idInName(e.path)
if(!o)return[]
return{subject:(0,a.uJ)(t.folder,/^\d/.test(o.number)?`#${o.number}`:o.number),path:e.path,isKnownBySubject:true,file:e,backlog:t,id:o,frontMatter:n,status:(0,c.e1)(n?.data.status)??""}})))
const h=/^\W*(?:done|completed?|finished|closed|resolved|shipped)\W*$/i
const u=/won['\u2019]?t|cancel|abandon|reject|duplicate|obsolete|drop|supersed|archiv|block|hold|defer|icebox/i
function isDone({status:e,backlog:{statuses:t}}){if(h.test(e))return!/closed/i.test(e)||!t.some(e=>h.test(e)&&!/closed/i.test(e))
return!t.some(e=>h.test(e))&&t.findLast(e=>!u.test(e))?.toLowerCase()===e.toLowerCase()}const hasEnded=e=>isDone(e)||h.test(e.status)||(0,a.Vb)((0,a.yS)(e.path))==="completed"||u.test(e.status)&&!/block|hold|defer/i.test(e.status)
const showId=e=>(0,c.e1)(e.frontMatter?.data.id)??standardId(e)
const standardId=({id:e,backlog:t})=>/^\d/.test(e.number)?`${e.prefix||t.prefix}-${e.number}`:e.number}),6389:(function(e,t,n){n.d(t,{B:()=>g,r:()=>showBox})
var s=n(8395)
var a=n(5316)
var r=n(7688)
var o=n(2961)
var i=n(875)
var c=n(4040)
const l=s.Ikc({state:s.k5n(["ticked","open","excused"]),number:s.YjP(),text:s.YjP(),offset:s.aig(),isCriterion:s.zMY()})
const d={name:"boxes",schema:s.YOg(l)}
const f=/^\[\s*([^\]\s]?)\s*\](?![([])\s*(?:[*_]{0,2}(#\d+|\d+(?:\.\d+)+[a-z]?)[*_]{0,2}\.?(?=\s|$))?\s*([^]*)/u
const h=String.raw`optional(?:ly)?|deferred|postponed|skipped|dropped|descoped|cancell?ed|superseded|obsolete|n/a|not (?:needed|applicable|required)|out of scope|won['’]?t (?:do|fix)|follow[- ]?up|future|stretch|nice to have|if (?:needed|available|applicable|necessary|possible)`
const u=new RegExp(String.raw`^~~|~~\W*$|^[^\w\x60]*(?:${h})(?:\W*[:)\]*—–]| -|,)|(?:[([—–]|\s--?|\*\*|[.;:] )\s*[*_]*(?:${h})\b|\b(?:deferred|postponed|moved|split|carried over) (?:to|into|until) (?:an? |the )?(?:\w+-\d|follow|later|future|separate|next|phase|v\d|#\d)|\btracked (?:in|as|by|separately)\b|^optionally\b|\bif (?:needed|available|applicable|necessary|possible)\W*$`,"i")
const p=new RegExp(String.raw`\b(?:${h}|later|(?:post|after)[- ](?:merge|archive|release|deploy\w*|launch|mvp)|next steps|backlog)s?\b`,"i")
const m=400
function findBoxes(e){const t=[]
const n=[]
return(0,r.R)(e).textBlocks.flatMap(({text:s,start:r,headingLevel:i,listDepth:c,startsListItem:l})=>{if(i>0){t.length=i
t[i]=s}if(l)n.length=c
const[,d,h="",g=""]=l&&f.exec(s.slice(0,5*m))||[]
if(d===void 0||(0,o.i)((0,a.wL)(e),r))return[]
const v=g.replace(/\s*<!--[^]*/,"").replace(/\s+/g," ")
const k=d!==""||u.test(v)||t.slice(2).some(e=>p.test(e))||n.some(({state:e})=>e==="excused")
return n[c]={state:/^[x\u2713\u2714\u2705]$/iu.test(d)?"ticked":k?"excused":"open",number:h,text:v.slice(0,m),offset:r,isCriterion:t.some(e=>/^\W*acceptance criteria\b/i.test(e))}})}const g=(0,i.p)(e=>e.includes("[")?e.derive(d,()=>findBoxes(e)):[])
const showBox=({number:e,text:t})=>[e,(0,c.hD)((0,c.$Q)(t,60))].filter(Boolean).join(" ")}),2238:(function(e,t,n){n.r(t)
n.d(t,{checks:()=>F})
var s=n(8128)
var a=n(7059)
var r=n(9179)
var o=n(3776)
var i=n(4040)
var c=n(6389)
var l=n(1796)
var d=n(9341)
var f=n(875)
const isOpenSpecPath=e=>/(?:^|\/)openspec\/(?:changes\/|specs\/|schemas\/|config\.ya?ml$)/.test(e)
const isBacklogPath=(e,t)=>(0,a.uC)(t).some(({folder:t,config:n})=>(0,d.FK)(e,t)||e===n.path)
const specChanges=({project:e,changed:t})=>t.paths?.some(isOpenSpecPath)??true?(0,r.U)(e):[]
const allBacklogTasks=({project:e,changed:t})=>t.paths?.some(t=>isBacklogPath(t,e))??true?(0,a.lb)(e):[]
const whyUnreadable=e=>e.unreadable??(0,l.KK)(e)
const h=(0,f.p)(e=>{const{project:t,changed:n}=e
const s=n.removesFiles||n.paths?.some(e=>isOpenSpecPath(e)&&!(0,d.sl)(e))
const a=specChanges(e).filter(({files:e})=>s||e.some(n.includes))
t.tree.readAll(a.flatMap(({taskPaths:e})=>e))
return a})
const taskListFiles=e=>h(e).flatMap(({subject:t,taskPaths:n})=>e.project.tree.readAll(n).map(e=>({subject:t,path:e.path,isKnownBySubject:true,file:e})))
const u=(0,o.__)(taskListFiles,e=>[whyUnreadable(e.file)?new o.MO("the task list cannot be read",e.subject):e])
const p=(0,o.__)(h,(e,{project:t})=>{const n=t.tree.readAll(e.taskPaths)
if(n.length===0)return e.isArchived?[new o.MO("the archived change has no task list that pmf can find",e.subject)]:[]
return[n.some(whyUnreadable)?new o.MO("the task list cannot be read",e.subject):{...e,boxes:n.flatMap(e=>(0,c.B)(e).map(t=>({...t,file:e})))}]})
function frontMatterFault({file:e,frontMatter:t}){const n=whyUnreadable(e)
if(n)return`the file ${n}`
if(!t)return"the task has no front matter"
const{error:s,plainFields:a,data:r}=t
const o=a.length>0&&a.every(e=>/^(?:assignee|reporter)$/.test(e)||/^(?:- |\[)?@/.test(String(r[e])))
if(s&&!o)return`the front matter is not valid YAML: ${s.reason}`
return r.id===void 0||r.id===null?"the front matter has no id":void 0}const m=(0,o.__)(allBacklogTasks,e=>[frontMatterFault(e)?new o.MO("the task cannot be read",e.subject):e])
const g=(0,f.p)(e=>{const{tree:t}=e.project
const n=specChanges(e).flatMap(e=>e.isArchived?[]:(0,r.b)(e).map(t=>({...t,subject:e.subject,isKnownBySubject:true})))
t.readAll(n.flatMap(({path:e,specPath:t})=>[e,t]))
return n.flatMap(e=>{const n=t.read(e.path)
return n?{...e,file:n}:[]})})
const v=(0,o.Km)({code:"BACKLOG_CRITERION_OPEN",severity:"error",layers:["write","pr","cycle"],summary:"A Backlog.md task that is done has its acceptance criteria ticked.",details:"Only the boxes under Acceptance Criteria count, and not one that is struck through or marked deferred or optional. Done is a status with such a name, or else the last of `statuses` that is not one like Wontfix.",appliesTo:(0,o._M)(m,a.$L),check:e=>{const t=/\[ *\]/.test(e.file.text)?(0,c.B)(e.file).filter(({state:e,isCriterion:t})=>e==="open"&&t):[]
const[n]=t
if(!n)return[]
return[{at:e.file.at(n.offset),message:`${(0,a.Tz)(e)} is ${e.status}, but has ${(0,i.U9)(t.length,"open criterion","open criteria")}${t.length>1?", such as":":"} ${(0,c.r)(n)}`,hint:"Tick what is met, mark the rest as deferred, or reopen the task."}]}})
var k=n(3204)
const y=["doc","decision","draft","m","milestone","pr","issue","adr"]
function namedBy({frontMatter:e,backlog:t},n){return[e?.data[n]].flat().flatMap(e=>{const n=(0,a.wh)(e)
return n&&(n.prefix===t.prefix||!y.includes(n.prefix))?{written:String(e),number:n.number}:[]})}const b=(0,f.p)(({project:e})=>new Map((0,a.uC)(e).map(t=>{const n=(0,a.lb)(e).filter(e=>e.backlog===t)
const r=e.tree.filesUnder(t.folder).flatMap(e=>(0,a.Kq)(e)??[]).filter(({prefix:e})=>e===t.prefix||!y.includes(e))
const o=new Map([...(0,s.$z)(n,({id:e})=>e.number)].map(([e,t])=>[e,t.length>1?[]:(0,s.Am)(t.flatMap(e=>namedBy(e,"dependencies").map(e=>e.number)))]))
return[t,{known:new Set([...o.keys(),...r.map(({number:e})=>e)]),circles:(0,s.$z)((0,k.D)(o),([e])=>e)}]})))
const w=(0,o.Km)({code:"BACKLOG_DEPENDENCY_INVALID",severity:"error",layers:["write","pr","cycle"],summary:"What a Backlog.md task depends on exists, and does not lead back to it.",details:"Reads `dependencies` and `parent_task_id`. An archived task exists, and so does one that is named with the old prefix after a change of `task_prefix`.",appliesTo:m,check:(e,t)=>{const n=b(t).get(e.backlog)
const at=t=>e.frontMatter?.at(t)??e.file.at(0)
const s=Object.entries({dependencies:"depends on",parent_task_id:"has the parent"}).flatMap(([t,s])=>namedBy(e,t).filter(({number:e})=>!n?.known.has(e)).map(({written:n,number:r})=>({item:`${t} ${r}`,at:at(t),message:`${(0,a.Tz)(e)} ${s} ${n}, but there is no such task`,hint:"Correct the id, or remove it."})))
const r=(n?.circles.get(e.id.number)??[]).map(t=>({item:t.toSorted().join(" "),at:at("dependencies"),message:`tasks wait for each other: ${(0,k.y)(t.map(t=>`${e.backlog.prefix}-${t}`))}`,hint:"Take one of those dependencies away."}))
return[...s,...r]}})
function withFirstTwin({change:e},t,n,a){const isNew=t=>Number(e?.before.tree.has(a(t))===false)
return[...(0,s.$z)(t,n).values()].flatMap(e=>e.toSorted((e,t)=>isNew(e)-isNew(t)).map((e,t,[n=e])=>({...e,first:n})))}function tasks(e){return withFirstTwin(e,allBacklogTasks(e).filter(e=>!frontMatterFault(e)),e=>`${e.subject} ${(0,a.n7)(e)}`,({path:e})=>e)}const x=(0,o.Km)({code:"BACKLOG_ID_TWICE",severity:"error",layers:["write","pr","cycle"],summary:"No two Backlog.md tasks have one id.",details:"Two branches that each create a task both take the next id. Each passes alone, and the second fails once the first has merged. Leading zeros and letter case do not count. The id of an archived task or a draft may be used again.",appliesTo:tasks,check:e=>e.path===e.first.path?[]:[{at:e.frontMatter?.at("id")??e.file.at(0),message:`${(0,a.Tz)(e)} is also the id of ${e.first.path}`,hint:"Give this task the next free id, in its front matter and its file's name. If it is a copy, remove it."}]})
const $=(0,o.Km)({code:"BACKLOG_TASK_UNREADABLE",severity:"error",layers:["write","pr","cycle"],summary:"Every Backlog.md task has front matter that can be read.",details:"Backlog.md leaves such a task out of its lists without a word. An unquoted `@name` is fine, and a file without an id in its name, such as a README, is no task.",appliesTo:allBacklogTasks,check:e=>{const t=frontMatterFault(e)
const n="Start the file with front matter that has id, title and status. A value with a colon needs quotes."
return t?[{at:e.frontMatter?.error?.at??e.file.at(0),message:t,hint:n}]:[]}})
var M=n(7319)
function archived(e){return withFirstTwin(e,specChanges(e).filter(({isArchived:e})=>e),({subject:e})=>e,({folder:e})=>e)}const S=(0,o.Km)({code:"SPEC_ARCHIVED_TWICE",severity:"error",layers:["write","pr","cycle"],summary:"An OpenSpec change is archived once.",details:"Two folders in the archive differ only in their date, as when two branches archive the same change on different days.",appliesTo:archived,check:({name:e,path:t,folder:n,first:s})=>n===s.folder?[]:[{at:(0,M.W)(t),message:`${e} is archived twice: here and in ${s.folder}`,hint:"Remove one of them, or rename it if it is another change."}]})
const O=/\barchiv(?:e|ing)\b\W*(?:$|(?:the |this )?(?:openspec )?change|it\b|per\b|after|once|when|via|with\b|and sync|or sync)|\bopenspec archive|opsx:(?:archive|sync)|\bsync\b.{0,40}\b(?:delta|specs?)\b|\b(?:after|once|post|upon|on)[- ](?:the |this )?(?:PR |change )?(?:is )?(?:merge|deploy|releas|archiv|land|rollout)|^\W*(?:open|create|submit|merge|push|commit|land)\b.{0,40}\b(?:PR|pull request|branch|main)\b|^\W*(?:merge|deploy|release|publish|monitor|commit)\b/i
const A=String.raw`superseded|abandoned|withdrawn|cancell?ed|rejected|obsolete|deferred|not implemented|never implemented|won['’]?t (?:do|fix|implement)`
const B=new RegExp(String.raw`\bsuperseded[ _-]by\b|\b(?:this|the) (?:change|proposal|approach|plan)\b.{0,30}\b(?:${A})|^[^\w\n[]{0,12}(?:(?:status|note|outcome)\W{1,8})?(?:${A})(?:\W*$|\**[:.]| ?[(—–-]| (?:on|in) )|\barchived (?:without|unimplemented|as (?:${A}))`,"im")
function saysGivenUp({files:e,folder:t},{project:n}){const s=e.filter(e=>(0,d.yS)(e)===t&&(0,d.Vb)(e)!=="design.md")
return n.tree.readAll(s).some(({text:e,path:t})=>B.test(e)||B.test((0,d.Vb)(t).slice(0,-3)))}const _=(0,o.Km)({code:"SPEC_ARCHIVED_UNFINISHED",revision:2,severity:"error",layers:["write","pr","cycle"],summary:"An archived OpenSpec change has its tasks ticked.",details:"An error when no task is ticked, and one warning when some are open. These do not count as open: a step that can only follow the archive or the merge; a task that is struck through, or marked optional or deferred; a follow-up section; and `[~]`. A change that says it was superseded or abandoned is fine.",appliesTo:(0,o._M)(p,({isArchived:e})=>e),check:(e,t)=>{const{boxes:n}=e
const s=n.filter(({state:e,text:t})=>e==="open"&&!O.test(t))
const[a]=s
if(!a||saysGivenUp(e,t))return[]
const r=!n.some(({state:e})=>e==="ticked")
const o=n.length===1?"its only task open":`none of its ${n.length} tasks ticked`
return[{severity:r?void 0:"warning",at:a.file.at(a.offset),message:`${e.name} is archived with ${r?o:`${(0,i.U9)(s.length,"open task")}, such as ${(0,c.r)(a)}`}`,hint:"Tick what was done, and mark the rest as deferred. If the change was given up, say so in its proposal."}]}})
const C=(0,o.Km)({code:"SPEC_NOT_ARCHIVED",severity:"warning",layers:["pr","cycle"],offByDefault:true,summary:"An OpenSpec change whose tasks are all ticked is archived.",details:"Teams differ on whether that happens before the merge or after it. Turn it on with `SPEC_NOT_ARCHIVED: on` under `rules`.",appliesTo:(0,o._M)(p,({isArchived:e})=>!e),check:({name:e,path:t,boxes:n})=>n.length>0&&n.every(({state:e})=>e==="ticked")?[{at:(0,M.W)(t),message:`every task of ${e} is ticked, but it is not archived`,hint:`Run openspec archive ${e}.`}]:[]})
var I=n(8395)
var j=n(7688)
const T=I.Ikc({name:I.YjP(),offset:I.aig(),operation:I.YjP()})
const E={name:"requirements",schema:I.YOg(T)}
function findRequirements(e){let t=""
return(0,j.R)(e).textBlocks.flatMap(({text:e,start:n,headingLevel:s})=>{if(s===2)t=/^(added|modified|removed|renamed) +requirements$/i.exec(e)?.[1]?.toLowerCase()??""
const a=s===3?/^Requirement:\s*(.+)/i.exec(e)?.[1]:void 0
if(a!==void 0)return[{name:a,offset:n,operation:t}]
const r=t==="renamed"?[...e.matchAll(/^ *(FROM|TO): *`?### *Requirement: *(.*[^`\s])/gm)]:[]
return r.map(([,e="",t=""])=>({name:t,offset:n,operation:e.toLowerCase()}))})}const L=(0,f.p)(e=>e.derive(E,()=>findRequirements(e)))
const R=(0,f.p)(e=>(0,s.$z)(g(e),({specPath:e})=>e))
const N=(0,o.Km)({code:"SPEC_REQUIREMENT_MISSING",severity:"error",layers:["write","pr","cycle"],summary:"Every requirement that an active OpenSpec change modifies or renames exists.",details:"`openspec archive` aborts when a requirement under MODIFIED, or the FROM of a rename, is not in the present spec under exactly that name. It is fine when an active change adds the requirement, or renames another to it.",appliesTo:g,check:({file:e,specPath:t},n)=>{const s=n.project.tree.read(t)
if(whyUnreadable(e)??(s&&whyUnreadable(s)))return new o.MO("the spec cannot be read")
const a=L(e)
const r=a.filter(({operation:e})=>e==="modified"||e==="from")
if(r.length===0)return[]
const c=s?L(s).map(({name:e})=>e):[]
const l=(R(n).get(t)??[]).flatMap(e=>L(e.file).filter(({operation:e})=>e==="added"||e==="to"))
const f=new Set([...c,...l.map(({name:e})=>e)])
return r.flatMap(n=>{const{name:r,offset:o,operation:l}=n
const h=l==="from"&&c.includes(a[a.indexOf(n)+1]?.name??"")
if(f.has(r)||h)return[]
return{item:`${(0,d.Vb)((0,d.yS)(t))} ${r}`,at:e.at(o),message:`the change ${l==="from"?"renames":"modifies"} ${(0,i.hD)(r)}, but ${t} ${s?"has no such requirement":"does not exist"}, so archiving will abort`,hint:`Use the spec's own name for it, or move it under ADDED Requirements.${(0,i.au)(r,c)}`}})}})
const P=(0,o.Km)({code:"SPEC_TASK_NUMBER_TWICE",revision:2,severity:"error",layers:["write","pr","cycle"],summary:"No two tasks of an OpenSpec change have one number.",details:"Numbers such as 2.1 are how people and agents name a task. Plain 1, 2, 3 may start again in each section.",appliesTo:u,check:({file:e})=>[...(0,s.$z)((0,c.B)(e).filter(({number:e})=>e.includes(".")),({number:e})=>e)].flatMap(([t,[n,s]])=>n&&s?{item:t,at:e.at(s.offset),message:`the task on line ${e.lineAt(n.offset)} has the number ${t} too`,hint:"Give each task its own number."}:[])})
const D=(0,o.Km)({code:"SPEC_UNREADABLE",severity:"error",layers:["write","pr","cycle"],summary:"The task list and the deltas of an OpenSpec change can be read.",details:"A file that is too large, or in an encoding that pmf cannot read, gets this one finding, and the other rules skip it.",appliesTo:e=>[...taskListFiles(e),...g(e)],check:({file:e})=>{const t=whyUnreadable(e)
return t?[{at:e.at(0),message:`the file ${t}`,hint:"Make it an ordinary Markdown file in UTF-8."}]:[]}})
const F={rules:{OpenSpec:[S,_,C,N,P,D],"Backlog.md":[v,w,x,$]},inventory:e=>[{key:"openspec_changes",noun:"OpenSpec change",value:(0,r.U)(e).length},{key:"backlog_tasks",noun:"Backlog.md task",value:(0,s.cz)((0,a.uC)(e).map(({taskPaths:e})=>e.length))},{key:"formats",noun:"format",value:[...[...e.tree.source.entries.keys()].some(e=>/(?:^|\/)openspec\/(?:changes\/|specs\/|config\.yaml$)/.test(e))?["OpenSpec"]:[],...(0,a.uC)(e).length>0?["Backlog.md"]:[]]}],owns:(e,t)=>isOpenSpecPath(e)||isBacklogPath(e,t)}}),9179:(function(e,t,n){n.d(t,{b:()=>deltasOf,U:()=>p})
var s=n(9341)
var a=n(8128)
var r=n(875)
var o=n(5064)
var i=n(3506)
var c=n(7862)
var l=n(2935)
const d=1e3
const f=(0,r.p)(e=>(0,l.eB)((0,c.h)(e.text).value))
const h=(0,r.p)(e=>e.readAll(e.filesNamed(".openspec.yaml")))
function trackedBySchema(e,t,n){h(e)
const read=t=>{const n=e.read(t)
return n?f(n):{}}
const[s="spec-driven"]=[`${n}/.openspec.yaml`,`${t}/config.yaml`,`${t}/config.yml`].flatMap(e=>(0,l.e1)(read(e).schema)??[])
const{apply:a,artifacts:r}=read(`${t}/schemas/${s}/schema.yaml`)
const o=(0,l.DD)(r).map(l.eB).find(({id:e})=>e==="tasks")
return(0,l.e1)((0,l.eB)(a).tracks)??(0,l.e1)(o?.generates)}function taskPathsAmong(e,t,n,s){const a=t.hasFolder(`${n}/schemas`)?trackedBySchema(t,n,s):void 0
const r=a===void 0||a.length>d?void 0:(0,i.k)([a])
const o=r?e.filter(e=>r(e.slice(s.length+1))):[]
return o.length>0?o:e.filter(e=>e===`${s}/tasks.md`)}const u=/^((?:.*?\/)??openspec)\/changes\/(archive\/)?(?!archive\/|\.)([^/]+)\//
const p=(0,r.p)(({tree:e})=>{const t=[...e.source.entries.keys()].filter(e=>e.includes("openspec/changes/")&&(0,s.sl)(e)).sort()
return[...(0,a.$z)(t,e=>u.exec(e)?.[0]??"")].flatMap(([t,n])=>{const[,s,a,r=""]=u.exec(t)??[]
if(s===void 0||(0,o.qC)(e,s)!==void 0)return[]
const i=a?r.replace(/^\d{4}-\d\d-\d\d-/,""):r
const c=t.slice(0,-1)
const l=taskPathsAmong(n,e,s,c)
return{subject:`${s}/${i}`,path:l[0]??n[0]??t,isKnownBySubject:true,name:i,root:s,folder:c,isArchived:a!==void 0,files:n,taskPaths:l}})})
function deltasOf({root:e,folder:t,files:n}){return n.filter(e=>e.startsWith(`${t}/specs/`)&&(0,s.Vb)(e)==="spec.md").map(n=>({path:n,specPath:e+n.slice(t.length)}))}}),5316:(function(e,t,n){n.d(t,{i3:()=>isFenced,iu:()=>codeBlockAt,jM:()=>isInCodeOrComment,wL:()=>f})
var s=n(8395)
var a=n(875)
var r=n(7688)
var o=n(2961)
const i={name:"code blocks",schema:s.YOg(s.Ikc({start:s.aig(),end:s.aig(),language:s.lqM(s.YjP())}))}
const c=(0,a.p)(e=>e.derive(i,()=>(0,r.R)(e).codeBlocks))
function codeBlockAt(e,t){return(0,o.i)(c(e),t)}const l=(0,a.p)(({text:e})=>e.includes("```")||e.includes("~~~"))
function isFenced(e,t){return l(e)&&codeBlockAt(e,t)?.language!==void 0}const d={name:"comments",schema:s.YOg(s.Ikc({start:s.aig(),end:s.aig()}))}
const f=(0,a.p)(e=>e.includes("\x3c!--")?e.derive(d,()=>findComments(e)):[])
function findComments(e){const t=[]
let n
for(const{index:s,0:a}of e.text.matchAll(/<!--|-->/g))if(a==="--\x3e"){if(n!==void 0)t.push({start:n,end:s+a.length})
n=void 0}else if(n===void 0&&!isFenced(e,s)&&!(0,r.R)(e).codeSpanAt(s))n=s
return t}function isInCodeOrComment(e,t){return(codeBlockAt(e,t)??(0,o.i)(f(e),t))!==void 0}}),1790:(function(e,t,n){n.d(t,{E:()=>g})
var s=n(9599)
var a=n.n(s)
var r=n(8395)
var o=n(875)
var i=n(2935)
var c=n(7862)
const l=r.Ikc({data:r.IeY(i.Gv),plainFields:r.YOg(r.YjP()),error:r.lqM(r.Ikc({reason:r.YjP(),offset:r.aig()}))})
const d={name:"front matter block",schema:r.mee(r.Ikc({length:r.aig(),content:l}))}
const f="\n---\n"
const h=200
const u=/^([A-Za-z_][\w-]*):(?=\s|$)/
const p=/^\.\.\.[ \t]*$/m
const m=/\n\s{500}/
const g=(0,o.p)(e=>{const t=e.bytes[0]==="-".charCodeAt(0)?e.textThrough(f):e.text
const n=t.search(/\S/)
if(!t.startsWith("---",n))return
const s=t.indexOf(f,n)
const a=t.slice(n,s<0?void 0:s+f.length)
const r=e.derive(d,()=>{const e=blockIn(a)
return e?{length:e.yaml.length,content:contentOf(e.yaml,e.language,e.isClosed)}:null},a)
if(!r)return
const i=t.indexOf("\n",n)+1
const l=i+r.length
const h=t.slice(i,l)
const{data:u,plainFields:p,error:m}=r.content
const g=(0,o.R)(()=>m?([e])=>fieldsOf(h).find(t=>t.key===e)?.offset??-1:(0,c.k)(h))
return{data:u,plainFields:p,error:m&&{reason:m.reason,at:e.at(i+m.offset)},start:i,end:l,bodyStart:t.indexOf("\n",l)+1||t.length,at:(...t)=>({file:e.path,line:()=>e.lineAt(i+g()(t))})}})
function blockIn(e){const t=e.split(m,1).join()
const{raw:n,name:s}=a().language(t)
if(!t.includes("\n")||!/^(?:[A-Za-z]\w*)?$/.test(s))return
const r=s||"yaml"
const o=a()(t,{engines:{[r]:()=>({})}}).matter
const i=`${o.slice(1)}\n`
const c=i.search(p)
if(c>=0)return{yaml:i.slice(0,c),language:r,isClosed:true}
if("---".length+n.length+o.length<t.length)return{yaml:o&&i,language:r,isClosed:true}
return u.test(i)?{yaml:i.slice(0,i.search(/\n\n|\n$/)),language:r,isClosed:false}:void 0}function contentOf(e,t,n){const faulty=(e,t={})=>({data:t,plainFields:[],error:{reason:e,offset:-1}})
if(!/^ya?ml$/i.test(t))return faulty(`it is marked as ${t}, and only YAML is read`)
if(!n)return faulty("it has no closing ---",salvage(e).data)
const{value:s,error:a}=(0,c.h)(e)
if(a)return{...salvage(e),error:{reason:a.reason,offset:Math.min(a.offset,e.length-1)}}
const r=s===null||s===void 0||(0,i.Gv)(s)
return{data:(0,i.eB)(s),plainFields:[],error:r?void 0:{reason:`it is ${(0,i.I)(s)}, not a set of fields`,offset:0}}}function fieldsOf(e){let t=0
return e.split(/^(?=[A-Za-z_][\w-]*:(?:\s|$))/m).flatMap(e=>{const n=u.exec(e)?.[1]
t+=e.length
return n===void 0?[]:{key:n,block:e,offset:t-e.length}})}function salvage(e){const t=[]
const n=fieldsOf(e).slice(0,h)
const s=n.map(({key:e,block:n})=>{const{value:s,error:a}=(0,c.h)(n)
if(a)t.push(e)
return[e,a?n.slice(e.length+1).trim():(0,i.eB)(s)[e]]})
return{data:Object.fromEntries(s),plainFields:t}}}),7275:(function(e,t,n){n.d(t,{Z:()=>f,q:()=>jsonPlace})
var s=n(9547)
var a=n(8395)
var r=n(875)
var o=n(2935)
var i=n(1796)
var c=n(9668)
var l=n(1825)
var d
const f=(0,r.p)(e=>{const fault=(t,n)=>({fault:{message:t,hint:n,at:e.at(0)}})
if(e.unreadable)return fault(`the file ${e.unreadable}`,"Replace it with an ordinary JSON file.")
const t=(0,i.KK)(e)
if(t)return fault(`the file ${t}`,"Save it as UTF-8.")
const tooDeep=()=>fault(`the JSON nests deeper than the limit of ${l.M1} levels`,"Flatten the data.")
if(e.text.length>1e6&&textNestsTooDeeply(e.text))return tooDeep()
let n
try{n=JSON.parse(e.text)}catch{return textNestsTooDeeply(e.text)?tooDeep():{fault:diagnose(e)}}if(hasManyBrackets(e.text)&&nestsTooDeeply(n,1))return tooDeep()
return(0,o.Gv)(n)?{data:n}:fault(`the root is ${(0,o.I)(n)}, not an object`,"Make the file one JSON object.")})
const h=a.aig()
function jsonPlace(e,t){const find=()=>e.lineAt((0,c.r9)(u(e),t).offset)
return{file:e.path,line:()=>e.derive({name:`line of ${JSON.stringify(t)}`,schema:h},find)}}function hasManyBrackets(e){let t=0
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
const o=t.slice(0,r).trimEnd()
if(a==="InvalidCommentToken")return fault("a comment",r,"Remove the comment: JSON allows none.")
if(a==="InvalidEscapeCharacter"||a==="InvalidUnicode")return fault("a single backslash in the text",r,"Write a path with /, or double each backslash.")
if(/^(?:NaN|-?Infinity|undefined|None|True|False)/.test(t.slice(r,r+9)))return fault("a word that JSON does not have",r,"Write null, true, false or a number.")
if(/[\u201c\u201d\u2018\u2019]/.test(t.charAt(r)))return fault("a curly quote",r,'Use the straight quote ".')
if(/[\xa0\u202f]/.test(t.charAt(r)))return fault("a no-break space",r,"Use an ordinary space.")
if(o.endsWith(",")&&/[\]}]/.test(t.charAt(r)))return fault("a trailing comma",o.length-1,"Remove the comma: JSON allows none after the last item.")
if(r>=t.trimEnd().length)return fault("the file ends too early",o.length,"Restore the rest from git, or close the open brackets.")
return fault(a.replace(/\B[A-Z]/g," $&").toLowerCase(),r,"Correct the syntax there.")}function firstSyntaxError(e){const t={code:"UnexpectedText",offset:0}
const n=new Error("the first error is enough")
const onError=(e,a)=>{Object.assign(t,{code:(0,s.printParseErrorCode)(e),offset:a})
throw n}
try{(0,s.visit)(e,{onError:onError},{disallowComments:true})}catch(e){if(e!==n)throw e}return t}const u=(0,r.p)(({text:e})=>{const t=e.search(/\S/)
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
const o=a.getTokenOffset()
const i=e.charAt(o)
if(i==="}"||i==="]")s--
else if(s===0&&i!==","&&i!==":")if(e[t]==="{"&&!r)r={name:a.getTokenValue(),offset:o}
else{n.set(r?.name??String(n.size),new d(e,r?.offset??o,o))
r=void 0}if(i==="{"||i==="[")s++}return n}}d=LazyOutline}),7688:(function(e,t,n){n.d(t,{R:()=>d})
var s=n(5251)
var a=n(875)
var r=n(2935)
var o=n(1790)
var i=n(2961)
const c=new WeakMap
const l=(0,a.R)(()=>{const e=new s.A("commonmark",{html:false,maxNesting:50})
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
inlineOf=(0,a.p)(e=>this.#a(e))
constructor(e){this.file=e
const t=(0,o.E)(e)?.bodyStart??0
const n=e.lineAt(t)
const s=[]
l().block.parse(e.text.slice(t),l(),this.#s,s)
let a=0
s.forEach(({type:t,map:o,info:i,content:c,meta:l,nesting:d},f)=>{if(t.startsWith("list_item"))a+=d
if(!o)return
const h={start:e.offsetOf(n+o[0]),end:e.offsetOf(n+o[1])}
if(t==="fence")this.codeBlocks.push({...h,language:/[\w+#-]*/.exec(i.trim().toLowerCase())?.[0]})
else if(t==="code_block")this.codeBlocks.push({...h,language:void 0})
else if(t==="reference_definition")this.#n.set(String((0,r.eB)(l).label),h.start)
else if(t==="inline")this.textBlocks.push({...h,text:c,headingLevel:s[f-1]?.type==="heading_open"?Number(s[f-1]?.tag.slice(1)):0,listDepth:a,startsListItem:s[f-2]?.type==="list_item_open"})})}get headings(){return this.textBlocks.filter(({headingLevel:e})=>e>0)}get links(){const e=this.textBlocks.flatMap(e=>e.text.includes("]")?this.inlineOf(e).links:[])
const t=[...this.#n].map(([e,t])=>{const n=(0,r.e1)((0,r.fK)(this.#s,["references",e,"href"]))??""
const s=this.#r(n,this.#r("]:",t))
return{start:t,end:s+n.length,target:n,targetOffset:s,isImage:false}})
return[...e,...t]}codeSpanAt(e){const t=(0,i.i)(this.textBlocks,e)
return t?.text.includes("`")?(0,i.i)(this.inlineOf(t).codeSpans,e):void 0}#a(e){const{text:t}=e
const n=[]
l().inline.parse(t,l(),this.#s,n)
const s=this.#o(e)
const a=[]
const o=[]
for(const e of n){const{from:n=0,until:i=0}=c.get(e)??{}
if(e.type==="code_inline"){const r=n+e.markup.length
const o=t.slice(r,r+e.content.length).replaceAll("\n"," ")===e.content?0:1
a.push({start:s(r+o),end:s(r+o+e.content.length)})}else if(e.type==="image"||e.type==="link_open"&&e.markup!=="autolink"){const t=e.type==="image"
const a=String(e.attrGet(t?"src":"href")??"")
const c=s(t?n+"![".length+e.content.length:i)
const l=this.#n.get(String((0,r.eB)(e.meta).label))
const d=this.#r(a,l===void 0?c:this.#r("]:",l))
const f=l===void 0?d+a.length:c
o.push({start:s(n),end:f,target:a,targetOffset:d,isImage:t})}}return{codeSpans:a,links:o}}#r(e,t){return t+Math.max(this.file.text.slice(t,t+e.length+200).indexOf(e),0)}#o({text:e,start:t}){const{file:n}=this
const s=n.lineAt(t)
let a=0
const r=e.split("\n").map((e,t)=>{const r=n.offsetOf(s+t)
const o=n.text.slice(r,n.offsetOf(s+t+1)).indexOf(e.trim())
const i=a
a+=e.length+1
return{start:i,end:a,shift:r+Math.max(o,0)-i-(e.length-e.trimStart().length)}})
return e=>e+((0,i.i)(r,e)?.shift??0)}}const d=(0,a.p)(e=>new Markdown(e))}),2961:(function(e,t,n){n.d(t,{i:()=>spanAt})
function lastStartingBy(e,t){let[n,s]=[-1,e.length]
while(s-n>1){const a=n+s>>1
if((e[a]?.start??1/0)<=t)n=a
else s=a}return n}function spanAt(e,t){const n=e[lastStartingBy(e,t)]
return n&&t<n.end?n:void 0}}),7862:(function(e,t,n){n.d(t,{h:()=>parseYaml,k:()=>yamlOffsets})
var s=n(3243)
var a=n(875)
var r=n(9668)
var o=n(1825)
var i=n(2961)
const c=s.OU.withTags(s.LJ,s.TX)
const l=50
const d="a no-break space (U+00A0) stands where an ordinary space is needed"
function parseYaml(e,t=false,n=0){const failed=(e,t=0)=>({value:void 0,error:{reason:e,offset:t},offsetOf:()=>0})
if(e.length>o.ou*2**20)return failed(`it is larger than the limit of ${o.ou} MiB for YAML`)
let a
try{a=(0,s.gh)(e,{schema:c,json:t,maxDepth:o.M1})}catch(a){if(!(a instanceof s.tB))throw a
const r=n<l?withLineRejoined(e,a):void 0
const o=r===void 0?void 0:parseYaml(r,t,n+1)
if(o&&!o.error)return o
if(e.trimStart().startsWith("```"))return failed("it is wrapped in a Markdown code fence")
const[i]=noBreakSpacesIn(e)
return i===void 0?failed(a.reason,a.mark?.position):failed(d,i)}const r=e.includes("\xa0")?misleadingSpaceIn(e):void 0
if(r!==void 0)return failed(d,r)
const[i,...f]=a
if(f.some(e=>e!==null))return failed("more than one document")
if(e.includes("*")&&expandsTooFar(i))return failed(`its aliases expand past the limit of ${o.Mp} values`)
return{value:i,offsetOf:yamlOffsets(e)}}function withLineRejoined(e,{reason:t,mark:n}){const s=t==="deficient indentation"&&n?e.lastIndexOf("\n",n.position-1):-1
const a=/[[{,]\s*$/.test(e.slice(Math.max(s-80,0),s))||/^\s*[\]}]/.test(e.slice(s))
if(s<0||!a)return
return`${e.slice(0,s).replace(/\r$/," ")} ${e.slice(s+1)}`}function noBreakSpacesIn(e){return[...e.matchAll(/^[ -]*(?:\w[\w-]*:?)?\xa0(?<=(?:^|[ :-])\xa0|\xa0(?=:))|\xa0(?=# )/gm)].map(({index:e,0:t})=>e+t.length-1)}function misleadingSpaceIn(e){const t=(0,s.PH)(e,{maxDepth:o.M1}).flatMap(e=>e.type===s.hy.SCALAR&&e.style!==s.jK.PLAIN?{start:e.valueStart,end:e.valueEnd}:[])
return noBreakSpacesIn(e).find(e=>!(0,i.i)(t,e))}function yamlOffsets(e){const t=(0,a.R)(()=>outlineOf(e))
return e=>(0,r.r9)(t(),e).offset}function expandsTooFar(e){const t=new Map
const sizeOf=(e,n)=>{if(typeof e==="string")return 1+e.length/32
if(typeof e!=="object"||e===null)return 1
let s=n>o.M1?1/0:t.get(e)
if(s===void 0){t.set(e,1/0)
s=Object.values(e).reduce((e,t)=>e+sizeOf(t,n+1),1)
t.set(e,s)}return s}
return sizeOf(e,0)>o.Mp}function outlineOf(e){const t={node:{offset:0,children:new Map},isMapping:false}
const n=[t]
const add=(e,s="")=>{const a=n.at(-1)??t
const r={offset:a.key?.offset??Math.max(e,0),children:new Map}
if(a.isMapping&&!a.key)a.key={name:s,offset:e}
else{a.node.children.set(a.key?.name??String(a.node.children.size),r)
a.key=void 0}return r}
for(const t of(0,s.PH)(e,{maxDepth:o.M1}))if(t.type===s.hy.SCALAR)add(t.valueStart,e.slice(t.valueStart,t.valueEnd))
else if(t.type===s.hy.ALIAS)add(t.anchorStart)
else if(t.type===s.hy.POP)n.pop()
else if(t.type!==s.hy.DOCUMENT)n.push({node:add(t.start),isMapping:t.type===s.hy.MAPPING})
return(0,r.r9)(t.node,[0])}}),3204:(function(e,t,n){n.d(t,{D:()=>circlesIn,y:()=>showCircle})
function circlesIn(e){const t=[]
const n=new Set
const s=new Map([...e.keys()].map((e,t)=>[e,t]))
for(const a of e.keys()){const r=n.has(a)?[]:[{node:a,next:0}]
const o=new Map([[a,0]])
for(let a;a=r.at(-1);){const i=e.get(a.node)?.[a.next++]
const c=i===void 0?void 0:o.get(i)
if(i===void 0){n.add(a.node)
o.delete(a.node)
r.pop()}else if(c!==void 0){const e=r.slice(c).map(({node:e})=>e)
const n=e.indexOf(e.reduce((e,t)=>(s.get(e)??0)<=(s.get(t)??0)?e:t))
t.push([...e.slice(n),...e.slice(0,n)])}else if(!n.has(i)&&e.has(i))o.set(i,r.push({node:i,next:0})-1)}}return t}function showCircle(e){return[...e.slice(0,10),...e.length>10?["\u2026"]:[],e[0]].join(" \u2192 ")}})}
