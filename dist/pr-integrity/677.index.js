"use strict"
exports.id=677
exports.ids=[677]
exports.modules={5064:(function(e,t,s){s.d(t,{Fl:()=>isTemplate,RN:()=>isSample,Ys:()=>whyFileLeftOut,qC:()=>whyLeftOut,wL:()=>isPageOfSkill})
var a=s(1790)
var n=s(7275)
var r=s(9341)
var o=s(875)
var i=s(2935)
const c=/(?:^|\/)_{0,2}(?:(?:[\w-]+[-_])?fixtures?|test[-_]?data|snapshots|mocks)_{0,2}\//i
const l=/(?:^|(?<!(?:^|\/)(?:skills|plugins|commands|agents))\/)_{0,2}(?:tests?|e2e|evals?)_{0,2}\//i
const d=/(?:^|\/)(?:node_modules|vendor|vendored|third[-_]party|site-packages|\.venv)\//
const p=/(?:^|(?<!(?:^|\/)(?:plugins|commands|agents))\/)[._]?(?:archived?|deprecated|backups?)\//i
const h=(0,o.p)(e=>{const t=e.readAll(e.filesNamed("skills-lock.json")).flatMap(e=>Object.entries((0,i.eB)((0,n.Z)(e).data?.skills)).flatMap(([t,s])=>(0,i.eB)(s).sourceType==="local"?[]:[".agents",".claude"].map(s=>(0,r.uJ)((0,r.yS)(e.path),s,"skills",t))))
return new Set(t)})
function whyLeftOut(e,t){const s=`${(0,r.yS)(t)}/`
if(d.test(s)||h(e).has(t))return"vendored"
if(p.test(s))return"archived"
return c.test(s)||l.test(s)?"a test fixture":void 0}function whyFileLeftOut(e){if(d.test(e))return"vendored"
return p.test(e)?"archived":c.test(e)?"a test fixture":void 0}function isSample(e,t){for(let s=(0,r.yS)(t);s!=="";s=(0,r.yS)(s)){const a=(0,r.Vb)(s)
if(/^_(?!_)/.test(a))return true
if(/^templates?$/.test(a)&&(0,r.Vb)((0,r.yS)(s))!=="skills"&&!/^\/(?:skills|\.claude)\//.test(t.slice(s.length)))return true
if(/^(?:templates?|assets|examples?|references?|resources)$/.test(a)&&e.hasFile((0,r.uJ)((0,r.yS)(s),"SKILL.md")))return true}return false}function isPageOfSkill(e,t){const hasSkillAbove=t=>t!==""&&(e.hasFile((0,r.uJ)((0,r.yS)(t),"SKILL.md"))||hasSkillAbove((0,r.yS)(t)))
const s=hasSkillAbove((0,r.yS)(t))&&!t.split("/").includes("skills")?e.read(t):void 0
return s!==void 0&&!s.unreadable&&(0,a.E)(s)===void 0}function isTemplate(e,t){return isSample(e,t)&&!t.includes("/reference")}}),9677:(function(e,t,s){s.r(t)
s.d(t,{checks:()=>ie})
var a=s(8128)
var n=s(1790)
var r=s(9341)
var o=s(37)
var i=s(875)
var c=s(2935)
var l=s(5064)
function readId(e){const[,t="",s]=/^(?:([a-z][a-z\d_]*)-)?(\d+(?:\.\d+)*)$/i.exec(typeof e==="number"?String(e):(0,c.e1)(e)??"")??[]
return s===void 0?void 0:{prefix:t.toLowerCase(),number:s.replace(/\b0+(?=\d)/g,"")}}const idInName=e=>readId(/^[a-z][a-z\d_]*-\d+(?:\.\d+)*(?![\w]|\.\d)/i.exec((0,r.Vb)(e))?.[0])
const d=(0,i.p)(({tree:e})=>{const t=e.readAll([...e.filesNamed("backlog.config.yml"),...["config.yml","config.yaml"].flatMap(t=>e.filesNamed(t)).filter(e=>/^\.?backlog$/.test((0,r.Vb)((0,r.yS)(e))))])
const s=t.flatMap(t=>{const s=(0,o.h)(t.text)
const a=s.error?t.text.split(/^(?=\w)/m).slice(0,200).map(e=>(0,o.h)(e)):[s]
const n=Object.fromEntries(a.flatMap(({value:e})=>Object.entries((0,c.eB)(e))))
const i=(0,r.yS)(t.path)
const d=e.hasFolder((0,r.uJ)(i,".backlog"))?".backlog":"backlog"
const p=(0,r.Vb)(t.path).startsWith("config")?i:(0,r.ON)((0,c.e1)(n.backlog_directory)??d,i)
if(p===void 0||(0,l.qC)(e,p)!==void 0)return[]
const h=(0,c.e1)(n.task_prefix)?.toLowerCase()??"task"
const f=["tasks","completed"].flatMap(t=>e.children((0,r.uJ)(p,t)).filter(e=>(0,r.sl)(e)&&idInName(e)!==void 0&&(e.includes(" - ")||idInName(e)?.prefix===h)).map(e=>(0,r.uJ)(p,t,e)))
return{folder:p,config:t,prefix:h,statuses:(0,c.DD)(n.statuses).flatMap(e=>(0,c.e1)(e)??[]),taskPaths:f}})
return(0,a.pD)(s,({folder:e})=>e)})
const p=(0,i.p)(e=>d(e).flatMap(t=>e.tree.readAll(t.taskPaths).flatMap(e=>{const s=(0,n.E)(e)
const a=s?.data.id
const o=typeof a==="string"&&a.trim()!==""?readId(a)??{prefix:"",number:a.toLowerCase()}:idInName(e.path)
if(!o)return[]
return{subject:(0,r.uJ)(t.folder,/^\d/.test(o.number)?`#${o.number}`:o.number),path:e.path,isKnownBySubject:true,file:e,backlog:t,id:o,frontMatter:s,status:(0,c.e1)(s?.data.status)??""}})))
const h=/^\W*(?:done|completed?|finished|closed|resolved|shipped)\W*$/i
const f=/won['\u2019]?t|cancel|abandon|reject|duplicate|obsolete|drop|supersed|archiv|block|hold|defer|icebox/i
function isDone({status:e,backlog:{statuses:t}}){if(h.test(e))return!/closed/i.test(e)||!t.some(e=>h.test(e)&&!/closed/i.test(e))
return!t.some(e=>h.test(e))&&t.findLast(e=>!f.test(e))?.toLowerCase()===e.toLowerCase()}const showId=e=>(0,c.e1)(e.frontMatter?.data.id)??standardId(e)
const standardId=({id:e,backlog:t})=>/^\d/.test(e.number)?`${e.prefix||t.prefix}-${e.number}`:e.number
var u=s(3506)
const m=1e3
const g=(0,i.p)(e=>(0,c.eB)((0,o.h)(e.text).value))
const b=(0,i.p)(e=>e.readAll(e.filesNamed(".openspec.yaml")))
function trackedBySchema(e,t,s){b(e)
const read=t=>{const s=e.read(t)
return s?g(s):{}}
const[a="spec-driven"]=[`${s}/.openspec.yaml`,`${t}/config.yaml`,`${t}/config.yml`].flatMap(e=>(0,c.e1)(read(e).schema)??[])
const{apply:n,artifacts:r}=read(`${t}/schemas/${a}/schema.yaml`)
const o=(0,c.DD)(r).map(c.eB).find(({id:e})=>e==="tasks")
return(0,c.e1)((0,c.eB)(n).tracks)??(0,c.e1)(o?.generates)}function taskPathsAmong(e,t,s,a){const n=t.hasFolder(`${s}/schemas`)?trackedBySchema(t,s,a):void 0
const r=n===void 0||n.length>m?void 0:(0,u.k)([n])
const o=r?e.filter(e=>r(e.slice(a.length+1))):[]
return o.length>0?o:e.filter(e=>e===`${a}/tasks.md`)}const v=/^((?:.*?\/)??openspec)\/changes\/(archive\/)?(?!archive\/|\.)([^/]+)\//
const k=(0,i.p)(({tree:e})=>{const t=[...e.source.entries.keys()].filter(e=>e.includes("openspec/changes/")&&(0,r.sl)(e)).sort()
return[...(0,a.$z)(t,e=>v.exec(e)?.[0]??"")].flatMap(([t,s])=>{const[,a,n,r=""]=v.exec(t)??[]
if(a===void 0||(0,l.qC)(e,a)!==void 0)return[]
const o=n?r.replace(/^\d{4}-\d\d-\d\d-/,""):r
const i=t.slice(0,-1)
const c=taskPathsAmong(s,e,a,i)
return{subject:`${a}/${o}`,path:c[0]??s[0]??t,isKnownBySubject:true,name:o,root:a,folder:i,isArchived:n!==void 0,files:s,taskPaths:c}})})
function deltasOf({root:e,folder:t,files:s}){return s.filter(e=>e.startsWith(`${t}/specs/`)&&(0,r.Vb)(e)==="spec.md").map(s=>({path:s,specPath:e+s.slice(t.length)}))}var y=s(3776)
var w=s(4040)
var $=s(8395)
var x=s(5316)
var S=s(4072)
var M=s(2961)
const _=$.Ikc({state:$.k5n(["ticked","open","excused"]),number:$.YjP(),text:$.YjP(),offset:$.aig(),isCriterion:$.zMY()})
const A={name:"boxes",schema:$.YOg(_)}
const O=/^\[\s*([^\]\s]?)\s*\](?![([])\s*(?:[*_]{0,2}(#\d+|\d+(?:\.\d+)+[a-z]?)[*_]{0,2}\.?(?=\s|$))?\s*([^]*)/u
const E=String.raw`optional(?:ly)?|deferred|postponed|skipped|dropped|descoped|cancell?ed|superseded|obsolete|n/a|not (?:needed|applicable|required)|out of scope|won['’]?t (?:do|fix)|follow[- ]?up|future|stretch|nice to have|if (?:needed|available|applicable|necessary|possible)`
const j=new RegExp(String.raw`^~~|~~\W*$|^[^\w\x60]*(?:${E})(?:\W*[:)\]*—–]| -|,)|(?:[([—–]|\s--?|\*\*|[.;:] )\s*[*_]*(?:${E})\b|\b(?:deferred|postponed|moved|split|carried over) (?:to|into|until) (?:an? |the )?(?:\w+-\d|follow|later|future|separate|next|phase|v\d|#\d)|\btracked (?:in|as|by|separately)\b|^optionally\b|\bif (?:needed|available|applicable|necessary|possible)\W*$`,"i")
const C=new RegExp(String.raw`\b(?:${E}|later|(?:post|after)[- ](?:merge|archive|release|deploy\w*|launch|mvp)|next steps|backlog)s?\b`,"i")
const T=400
function findBoxes(e){const t=[]
const s=[]
return(0,S.R)(e).textBlocks.flatMap(({text:a,start:n,headingLevel:r,listDepth:o,startsListItem:i})=>{if(r>0){t.length=r
t[r]=a}if(i)s.length=o
const[,c,l="",d=""]=i&&O.exec(a.slice(0,5*T))||[]
if(c===void 0||(0,M.i)((0,x.wL)(e),n))return[]
const p=d.replace(/\s*<!--[^]*/,"").replace(/\s+/g," ")
const h=c!==""||j.test(p)||t.slice(2).some(e=>C.test(e))||s.some(({state:e})=>e==="excused")
return s[o]={state:/^[x\u2713\u2714\u2705]$/iu.test(c)?"ticked":h?"excused":"open",number:l,text:p.slice(0,T),offset:n,isCriterion:t.some(e=>/^\W*acceptance criteria\b/i.test(e))}})}const B=(0,i.p)(e=>e.includes("[")?e.derive(A,()=>findBoxes(e)):[])
const showBox=({number:e,text:t})=>[e,(0,w.hD)((0,w.$Q)(t,60))].filter(Boolean).join(" ")
var I=s(1796)
const isOpenSpecPath=e=>/(?:^|\/)openspec\/(?:changes\/|specs\/|schemas\/|config\.ya?ml$)/.test(e)
const isBacklogPath=(e,t)=>d(t).some(({folder:t,config:s})=>(0,r.FK)(e,t)||e===s.path)
const specChanges=({project:e,changed:t})=>t.paths?.some(isOpenSpecPath)??true?k(e):[]
const allBacklogTasks=({project:e,changed:t})=>t.paths?.some(t=>isBacklogPath(t,e))??true?p(e):[]
const whyUnreadable=e=>e.unreadable??(0,I.KK)(e)
const D=(0,i.p)(e=>{const{project:t,changed:s}=e
const a=s.removesFiles||s.paths?.some(e=>isOpenSpecPath(e)&&!(0,r.sl)(e))
const n=specChanges(e).filter(({files:e})=>a||e.some(s.includes))
t.tree.readAll(n.flatMap(({taskPaths:e})=>e))
return n})
const taskListFiles=e=>D(e).flatMap(({subject:t,taskPaths:s})=>e.project.tree.readAll(s).map(e=>({subject:t,path:e.path,isKnownBySubject:true,file:e})))
const P=(0,y.__)(taskListFiles,e=>[whyUnreadable(e.file)?new y.MO("the task list cannot be read",e.subject):e])
const L=(0,y.__)(D,(e,{project:t})=>{const s=t.tree.readAll(e.taskPaths)
if(s.length===0)return e.isArchived?[new y.MO("the archived change has no task list that pmf can find",e.subject)]:[]
return[s.some(whyUnreadable)?new y.MO("the task list cannot be read",e.subject):{...e,boxes:s.flatMap(e=>B(e).map(t=>({...t,file:e})))}]})
function frontMatterFault({file:e,frontMatter:t}){const s=whyUnreadable(e)
if(s)return`the file ${s}`
if(!t)return"the task has no front matter"
const{error:a,plainFields:n,data:r}=t
const o=n.length>0&&n.every(e=>/^(?:assignee|reporter)$/.test(e)||/^(?:- |\[)?@/.test(String(r[e])))
if(a&&!o)return`the front matter is not valid YAML: ${a.reason}`
return r.id===void 0||r.id===null?"the front matter has no id":void 0}const R=(0,y.__)(allBacklogTasks,e=>[frontMatterFault(e)?new y.MO("the task cannot be read",e.subject):e])
const K=(0,i.p)(e=>{const{tree:t}=e.project
const s=specChanges(e).flatMap(e=>e.isArchived?[]:deltasOf(e).map(t=>({...t,subject:e.subject,isKnownBySubject:true})))
t.readAll(s.flatMap(({path:e,specPath:t})=>[e,t]))
return s.flatMap(e=>{const s=t.read(e.path)
return s?{...e,file:s}:[]})})
const N=(0,y.Km)({code:"BACKLOG_CRITERION_OPEN",severity:"error",layers:["write","pr","cycle"],summary:"A Backlog.md task that is done has its acceptance criteria ticked.",details:"Only the boxes under Acceptance Criteria count, and not one that is struck through or marked deferred or optional. Done is a status with such a name, or else the last of `statuses` that is not one like Wontfix.",appliesTo:(0,y._M)(R,isDone),check:e=>{const t=/\[ *\]/.test(e.file.text)?B(e.file).filter(({state:e,isCriterion:t})=>e==="open"&&t):[]
const[s]=t
if(!s)return[]
return[{at:e.file.at(s.offset),message:`${showId(e)} is ${e.status}, but has ${(0,w.U9)(t.length,"open criterion","open criteria")}${t.length>1?", such as":":"} ${showBox(s)}`,hint:"Tick what is met, mark the rest as deferred, or reopen the task."}]}})
var F=s(3204)
const W=["doc","decision","draft","m","milestone","pr","issue","adr"]
function namedBy({frontMatter:e,backlog:t},s){return[e?.data[s]].flat().flatMap(e=>{const s=readId(e)
return s&&(s.prefix===t.prefix||!W.includes(s.prefix))?{written:String(e),number:s.number}:[]})}const q=(0,i.p)(({project:e})=>new Map(d(e).map(t=>{const s=p(e).filter(e=>e.backlog===t)
const n=e.tree.filesUnder(t.folder).flatMap(e=>idInName(e)??[]).filter(({prefix:e})=>e===t.prefix||!W.includes(e))
const r=new Map([...(0,a.$z)(s,({id:e})=>e.number)].map(([e,t])=>[e,t.length>1?[]:(0,a.Am)(t.flatMap(e=>namedBy(e,"dependencies").map(e=>e.number)))]))
return[t,{known:new Set([...r.keys(),...n.map(({number:e})=>e)]),circles:(0,a.$z)((0,F.D)(r),([e])=>e)}]})))
const z=(0,y.Km)({code:"BACKLOG_DEPENDENCY_INVALID",severity:"error",layers:["write","pr","cycle"],summary:"What a Backlog.md task depends on exists, and does not lead back to it.",details:"Reads `dependencies` and `parent_task_id`. An archived task exists, and so does one that is named with the old prefix after a change of `task_prefix`.",appliesTo:R,check:(e,t)=>{const s=q(t).get(e.backlog)
const at=t=>e.frontMatter?.at(t)??e.file.at(0)
const a=Object.entries({dependencies:"depends on",parent_task_id:"has the parent"}).flatMap(([t,a])=>namedBy(e,t).filter(({number:e})=>!s?.known.has(e)).map(({written:s,number:n})=>({item:`${t} ${n}`,at:at(t),message:`${showId(e)} ${a} ${s}, but there is no such task`,hint:"Correct the id, or remove it."})))
const n=(s?.circles.get(e.id.number)??[]).map(t=>({item:t.toSorted().join(" "),at:at("dependencies"),message:`tasks wait for each other: ${(0,F.y)(t.map(t=>`${e.backlog.prefix}-${t}`))}`,hint:"Take one of those dependencies away."}))
return[...a,...n]}})
function withFirstTwin({change:e},t,s,n){const isNew=t=>Number(e?.before.tree.has(n(t))===false)
return[...(0,a.$z)(t,s).values()].flatMap(e=>e.toSorted((e,t)=>isNew(e)-isNew(t)).map((e,t,[s=e])=>({...e,first:s})))}function tasks(e){return withFirstTwin(e,allBacklogTasks(e).filter(e=>!frontMatterFault(e)),e=>`${e.subject} ${standardId(e)}`,({path:e})=>e)}const V=(0,y.Km)({code:"BACKLOG_ID_TWICE",severity:"error",layers:["write","pr","cycle"],summary:"No two Backlog.md tasks have one id.",details:"Two branches that each create a task both take the next id. Each passes alone, and the second fails once the first has merged. Leading zeros and letter case do not count. The id of an archived task or a draft may be used again.",appliesTo:tasks,check:e=>e.path===e.first.path?[]:[{at:e.frontMatter?.at("id")??e.file.at(0),message:`${showId(e)} is also the id of ${e.first.path}`,hint:"Give this task the next free id, in its front matter and its file's name. If it is a copy, remove it."}]})
const U=(0,y.Km)({code:"BACKLOG_TASK_UNREADABLE",severity:"error",layers:["write","pr","cycle"],summary:"Every Backlog.md task has front matter that can be read.",details:"Backlog.md leaves such a task out of its lists without a word. An unquoted `@name` is fine, and a file without an id in its name, such as a README, is no task.",appliesTo:allBacklogTasks,check:e=>{const t=frontMatterFault(e)
const s="Start the file with front matter that has id, title and status. A value with a colon needs quotes."
return t?[{at:e.frontMatter?.error?.at??e.file.at(0),message:t,hint:s}]:[]}})
var Y=s(7319)
function archived(e){return withFirstTwin(e,specChanges(e).filter(({isArchived:e})=>e),({subject:e})=>e,({folder:e})=>e)}const G=(0,y.Km)({code:"SPEC_ARCHIVED_TWICE",severity:"error",layers:["write","pr","cycle"],summary:"An OpenSpec change is archived once.",details:"Two folders in the archive differ only in their date, as when two branches archive the same change on different days.",appliesTo:archived,check:({name:e,path:t,folder:s,first:a})=>s===a.folder?[]:[{at:(0,Y.W)(t),message:`${e} is archived twice: here and in ${a.folder}`,hint:"Remove one of them, or rename it if it is another change."}]})
const J=/\barchiv(?:e|ing)\b\W*(?:$|(?:the |this )?(?:openspec )?change|it\b|per\b|after|once|when|via|with\b|and sync|or sync)|\bopenspec archive|opsx:(?:archive|sync)|\bsync\b.{0,40}\b(?:delta|specs?)\b|\b(?:after|once|post|upon|on)[- ](?:the |this )?(?:PR |change )?(?:is )?(?:merge|deploy|releas|archiv|land|rollout)|^\W*(?:open|create|submit|merge|push|commit|land)\b.{0,40}\b(?:PR|pull request|branch|main)\b|^\W*(?:merge|deploy|release|publish|monitor|commit)\b/i
const H=String.raw`superseded|abandoned|withdrawn|cancell?ed|rejected|obsolete|deferred|not implemented|never implemented|won['’]?t (?:do|fix|implement)`
const Q=new RegExp(String.raw`\bsuperseded[ _-]by\b|\b(?:this|the) (?:change|proposal|approach|plan)\b.{0,30}\b(?:${H})|^[^\w\n[]{0,12}(?:(?:status|note|outcome)\W{1,8})?(?:${H})(?:\W*$|\**[:.]| ?[(—–-]| (?:on|in) )|\barchived (?:without|unimplemented|as (?:${H}))`,"im")
function saysGivenUp({files:e,folder:t},{project:s}){const a=e.filter(e=>(0,r.yS)(e)===t&&(0,r.Vb)(e)!=="design.md")
return s.tree.readAll(a).some(({text:e,path:t})=>Q.test(e)||Q.test((0,r.Vb)(t).slice(0,-3)))}const Z=(0,y.Km)({code:"SPEC_ARCHIVED_UNFINISHED",revision:2,severity:"error",layers:["write","pr","cycle"],summary:"An archived OpenSpec change has its tasks ticked.",details:"An error when no task is ticked, and one warning when some are open. These do not count as open: a step that can only follow the archive or the merge; a task that is struck through, or marked optional or deferred; a follow-up section; and `[~]`. A change that says it was superseded or abandoned is fine.",appliesTo:(0,y._M)(L,({isArchived:e})=>e),check:(e,t)=>{const{boxes:s}=e
const a=s.filter(({state:e,text:t})=>e==="open"&&!J.test(t))
const[n]=a
if(!n||saysGivenUp(e,t))return[]
const r=!s.some(({state:e})=>e==="ticked")
const o=s.length===1?"its only task open":`none of its ${s.length} tasks ticked`
return[{severity:r?void 0:"warning",at:n.file.at(n.offset),message:`${e.name} is archived with ${r?o:`${(0,w.U9)(a.length,"open task")}, such as ${showBox(n)}`}`,hint:"Tick what was done, and mark the rest as deferred. If the change was given up, say so in its proposal."}]}})
const X=(0,y.Km)({code:"SPEC_NOT_ARCHIVED",severity:"warning",layers:["pr","cycle"],offByDefault:true,summary:"An OpenSpec change whose tasks are all ticked is archived.",details:"Teams differ on whether that happens before the merge or after it. Turn it on with `SPEC_NOT_ARCHIVED: on` under `rules`.",appliesTo:(0,y._M)(L,({isArchived:e})=>!e),check:({name:e,path:t,boxes:s})=>s.length>0&&s.every(({state:e})=>e==="ticked")?[{at:(0,Y.W)(t),message:`every task of ${e} is ticked, but it is not archived`,hint:`Run openspec archive ${e}.`}]:[]})
const ee=$.Ikc({name:$.YjP(),offset:$.aig(),operation:$.YjP()})
const te={name:"requirements",schema:$.YOg(ee)}
function findRequirements(e){let t=""
return(0,S.R)(e).textBlocks.flatMap(({text:e,start:s,headingLevel:a})=>{if(a===2)t=/^(added|modified|removed|renamed) +requirements$/i.exec(e)?.[1]?.toLowerCase()??""
const n=a===3?/^Requirement:\s*(.+)/i.exec(e)?.[1]:void 0
if(n!==void 0)return[{name:n,offset:s,operation:t}]
const r=t==="renamed"?[...e.matchAll(/^ *(FROM|TO): *`?### *Requirement: *(.*[^`\s])/gm)]:[]
return r.map(([,e="",t=""])=>({name:t,offset:s,operation:e.toLowerCase()}))})}const se=(0,i.p)(e=>e.derive(te,()=>findRequirements(e)))
const ae=(0,i.p)(e=>(0,a.$z)(K(e),({specPath:e})=>e))
const ne=(0,y.Km)({code:"SPEC_REQUIREMENT_MISSING",severity:"error",layers:["write","pr","cycle"],summary:"Every requirement that an active OpenSpec change modifies or renames exists.",details:"`openspec archive` aborts when a requirement under MODIFIED, or the FROM of a rename, is not in the present spec under exactly that name. It is fine when an active change adds the requirement, or renames another to it.",appliesTo:K,check:({file:e,specPath:t},s)=>{const a=s.project.tree.read(t)
if(whyUnreadable(e)??(a&&whyUnreadable(a)))return new y.MO("the spec cannot be read")
const n=se(e)
const o=n.filter(({operation:e})=>e==="modified"||e==="from")
if(o.length===0)return[]
const i=a?se(a).map(({name:e})=>e):[]
const c=(ae(s).get(t)??[]).flatMap(e=>se(e.file).filter(({operation:e})=>e==="added"||e==="to"))
const l=new Set([...i,...c.map(({name:e})=>e)])
return o.flatMap(s=>{const{name:o,offset:c,operation:d}=s
const p=d==="from"&&i.includes(n[n.indexOf(s)+1]?.name??"")
if(l.has(o)||p)return[]
return{item:`${(0,r.Vb)((0,r.yS)(t))} ${o}`,at:e.at(c),message:`the change ${d==="from"?"renames":"modifies"} ${(0,w.hD)(o)}, but ${t} ${a?"has no such requirement":"does not exist"}, so archiving will abort`,hint:`Use the spec's own name for it, or move it under ADDED Requirements.${(0,w.au)(o,i)}`}})}})
const re=(0,y.Km)({code:"SPEC_TASK_NUMBER_TWICE",revision:2,severity:"error",layers:["write","pr","cycle"],summary:"No two tasks of an OpenSpec change have one number.",details:"Numbers such as 2.1 are how people and agents name a task. Plain 1, 2, 3 may start again in each section.",appliesTo:P,check:({file:e})=>[...(0,a.$z)(B(e).filter(({number:e})=>e.includes(".")),({number:e})=>e)].flatMap(([t,[s,a]])=>s&&a?{item:t,at:e.at(a.offset),message:`the task on line ${e.lineAt(s.offset)} has the number ${t} too`,hint:"Give each task its own number."}:[])})
const oe=(0,y.Km)({code:"SPEC_UNREADABLE",severity:"error",layers:["write","pr","cycle"],summary:"The task list and the deltas of an OpenSpec change can be read.",details:"A file that is too large, or in an encoding that pmf cannot read, gets this one finding, and the other rules skip it.",appliesTo:e=>[...taskListFiles(e),...K(e)],check:({file:e})=>{const t=whyUnreadable(e)
return t?[{at:e.at(0),message:`the file ${t}`,hint:"Make it an ordinary Markdown file in UTF-8."}]:[]}})
const ie={rules:{OpenSpec:[G,Z,X,ne,re,oe],"Backlog.md":[N,z,V,U]},inventory:e=>[{key:"openspec_changes",noun:"OpenSpec change",value:k(e).length},{key:"backlog_tasks",noun:"Backlog.md task",value:(0,a.cz)(d(e).map(({taskPaths:e})=>e.length))},{key:"formats",noun:"format",value:[...[...e.tree.source.entries.keys()].some(e=>/(?:^|\/)openspec\/(?:changes\/|specs\/|config\.yaml$)/.test(e))?["OpenSpec"]:[],...d(e).length>0?["Backlog.md"]:[]]}],owns:(e,t)=>isOpenSpecPath(e)||isBacklogPath(e,t)}}),3204:(function(e,t,s){s.d(t,{D:()=>circlesIn,y:()=>showCircle})
function circlesIn(e){const t=[]
const s=new Set
const a=new Map([...e.keys()].map((e,t)=>[e,t]))
for(const n of e.keys()){const r=s.has(n)?[]:[{node:n,next:0}]
const o=new Map([[n,0]])
for(let n;n=r.at(-1);){const i=e.get(n.node)?.[n.next++]
const c=i===void 0?void 0:o.get(i)
if(i===void 0){s.add(n.node)
o.delete(n.node)
r.pop()}else if(c!==void 0){const e=r.slice(c).map(({node:e})=>e)
const s=e.indexOf(e.reduce((e,t)=>(a.get(e)??0)<=(a.get(t)??0)?e:t))
t.push([...e.slice(s),...e.slice(0,s)])}else if(!s.has(i)&&e.has(i))o.set(i,r.push({node:i,next:0})-1)}}return t}function showCircle(e){return[...e.slice(0,10),...e.length>10?["\u2026"]:[],e[0]].join(" \u2192 ")}})}
