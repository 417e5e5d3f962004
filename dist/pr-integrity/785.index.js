"use strict"
exports.id=785
exports.ids=[785]
exports.modules={5064:(function(e,t,s){s.d(t,{Fl:()=>isTemplate,RN:()=>isSample,Ys:()=>whyFileLeftOut,qC:()=>whyLeftOut,wL:()=>isPageOfSkill})
var n=s(1790)
var a=s(7275)
var r=s(9341)
var i=s(875)
var o=s(2935)
const c=/(?:^|\/)_{0,2}(?:(?:[\w-]+[-_])?fixtures?|test[-_]?data|snapshots|mocks)_{0,2}\//i
const l=/(?:^|(?<!(?:^|\/)(?:skills|plugins|commands|agents))\/)_{0,2}(?:tests?|e2e|evals?)_{0,2}\//i
const d=/(?:^|\/)(?:node_modules|vendor|vendored|third[-_]party|site-packages|\.venv)\//
const h=/(?:^|(?<!(?:^|\/)(?:plugins|commands|agents))\/)[._]?(?:archived?|deprecated|backups?)\//i
const p=(0,i.ph)(e=>{const t=e.readAll(e.filesNamed("skills-lock.json")).flatMap(e=>Object.entries((0,o.eB)((0,a.qF)(e).data?.skills)).flatMap(([t,s])=>(0,o.eB)(s).sourceType==="local"?[]:[".agents",".claude"].map(s=>(0,r.uJ)((0,r.yS)(e.path),s,"skills",t))))
return new Set(t)})
function whyLeftOut(e,t){const s=`${(0,r.yS)(t)}/`
if(d.test(s)||p(e).has(t))return"vendored"
if(h.test(s))return"archived"
return c.test(s)||l.test(s)?"a test fixture":void 0}function whyFileLeftOut(e){if(d.test(e))return"vendored"
return h.test(e)?"archived":c.test(e)?"a test fixture":void 0}function isSample(e,t){for(let s=(0,r.yS)(t);s!=="";s=(0,r.yS)(s)){const n=(0,r.Vb)(s)
if(/^_(?!_)/.test(n))return true
if(/^templates?$/.test(n)&&(0,r.Vb)((0,r.yS)(s))!=="skills"&&!/^\/(?:skills|\.claude)\//.test(t.slice(s.length)))return true
if(/^(?:templates?|assets|examples?|references?|resources)$/.test(n)&&e.hasFile((0,r.uJ)((0,r.yS)(s),"SKILL.md")))return true}return false}function isPageOfSkill(e,t){const hasSkillAbove=t=>t!==""&&(e.hasFile((0,r.uJ)((0,r.yS)(t),"SKILL.md"))||hasSkillAbove((0,r.yS)(t)))
const s=hasSkillAbove((0,r.yS)(t))&&!t.split("/").includes("skills")?e.read(t):void 0
return s!==void 0&&!s.unreadable&&(0,n.E)(s)===void 0}function isTemplate(e,t){return isSample(e,t)&&!t.includes("/reference")}}),785:(function(e,t,s){s.r(t)
s.d(t,{checks:()=>Be})
var n=s(8128)
var a=s(9341)
var r=s(875)
var i=s(2935)
var o=s(5064)
var c=s(37)
const l="backlog.config.yml"
const d=["backlog/config.yml","backlog/config.yaml",".backlog/config.yml",".backlog/config.yaml"]
function setting({text:e},...t){const s=e.split(/^(?=\w)/m).findLast(e=>t.some(t=>e.startsWith(`${t}:`)))
return s&&Object.values((0,i.eB)((0,c.h)(s).value))[0]}const isRoot=({path:e})=>(0,a.Vb)(e)===l
const projectOf=e=>(0,a.yS)(isRoot(e)?e.path:(0,a.yS)(e.path))
function folderNamedBy(e,t){if(!isRoot(e))return(0,a.yS)(e.path)
const inProject=t=>(0,a.uJ)(projectOf(e),t)
const s=(0,a.ON)((0,i.e1)(setting(e,"backlog_directory","backlogDirectory"))??"")
const n=[...d,"backlog",".backlog"].find(e=>t.has(inProject(e)))
return inProject(s||(n?.split("/")[0]??"backlog"))}function backlogConfigsIn(e){const t=e.readAll(e.filesNamed(l))
const s=e.readAll(d.flatMap(t=>e.filesNamed((0,a.Vb)(t)).filter(e=>`/${e}`.endsWith(`/${t}`))))
const r=t.filter(e=>/^(?:project_name|projectName): *[^\s#]/m.test(e.text))
const o=(0,n.pD)([...r,...s,...t],projectOf).map(t=>({folder:folderNamedBy(t,e),config:t,prefix:(0,i.e1)(setting(t,"task_prefix"))?.toLowerCase()??"task",statuses:(0,i.DD)(setting(t,"statuses")).flatMap(e=>(0,i.e1)(e)??[])}))
return(0,n.pD)(o,({folder:e})=>e)}var h=s(1790)
var p=s(7319)
const m="---"
const f=30
const u=/^([ \t]*(?:assignee:|reporter:|(["']?)due_date\2 *:)[ \t]*)(\S.*)/gm
function withQuotes(e){return e.replace(u,(e,t,s,n)=>{const a=n.trimEnd()
if(/^["']/.test(a))return e
if(t.includes("due_date")){const s=a.split(/\s#/,1).join().trim()
return/^(?:null|~)$/i.test(s)?e:t+JSON.stringify(s)}if(a.startsWith("["))return t+a.replace(/(?<=(?:^\[|,) *)@[^,\]]*/g,e=>JSON.stringify(e))
return a.startsWith("-")?e:t+JSON.stringify(a)})}function parseLoosely(e,t=0){const s=e.replace(/^( *)\t[ \t]*/gm,"$1").split("\n")
const n=s.join("\n")
const a=(0,c.h)(n)
const r=n.slice(0,Math.min(a.error?.offset??0,n.length-1)).split("\n").length-1
if(a.error?.reason!=="deficient indentation"||t>=f)return{...a,errorLine:r}
const i=parseLoosely(s.with(r,`    ${s[r]??""}`).join("\n"),t+1)
return i.error?{...a,errorLine:r}:i}const g=(0,r.ph)(e=>{const t=(0,h.E)(e)
const s=e.textThrough(`\n${m}`)
if(!t||!s.startsWith(m))return
if(!/^---[ \t]*(?:ya?ml)?[ \t]*\n/i.test(s))return t
const n=s.indexOf(`\n${m}`)
const a=s.slice(t.start,n<0?void 0:n+1)
const r=n>=0&&s.startsWith(`${m}\n`)?withQuotes(a):a
if(!t.error&&r===s.slice(t.start,t.end))return t
const{value:o,error:c,errorLine:l}=parseLoosely(r)
if(!c)return{data:(0,i.eB)(o),at:t.at}
if(c.reason.includes("complex keys"))return{data:t.data,at:t.at}
const d=n<0?{reason:`it has no closing ${m}`,at:e.at(0)}:{reason:c.reason,at:(0,p.Wg)(e.path,e.lineAt(t.start)+l)}
return{data:t.data,error:d,at:t.at}})
function readId(e){const[,t="",s]=/^(?:([a-z][a-z\d_]*)-)?(\d+(?:\.\d+)*)$/i.exec(typeof e==="number"?String(e):(0,i.e1)(e)??"")??[]
return s===void 0?void 0:{prefix:t.toLowerCase(),number:s.replace(/\b0+(?=\d)/g,"")}}const idInName=e=>readId(/^[a-z][a-z\d_]*-\d+(?:\.\d+)*(?![\w]|\.\d)/i.exec((0,a.Vb)(e))?.[0])
function isTask(e,t,s){const n=(0,a.Vb)(e)
const r=idInName(n)
if(r?.prefix===t)return true
if(n.includes(" - ")&&(r!==void 0||n.startsWith(`${t}-`)))return true
const i=/readme|template|example/i.test(n)?void 0:s.read(e)
return readId(i&&g(i)?.data.id)?.prefix===t}const v=(0,r.ph)(({tree:e})=>backlogConfigsIn(e).filter(({folder:t})=>(0,o.qC)(e,t)===void 0).map(t=>({...t,taskPaths:["tasks","completed"].map(e=>(0,a.uJ)(t.folder,e)).flatMap(t=>e.children(t).map(e=>(0,a.uJ)(t,e))).filter(s=>(0,a.sl)(s)&&isTask(s,t.prefix,e))})))
const b=(0,r.ph)(e=>v(e).flatMap(t=>e.tree.readAll(t.taskPaths).map(e=>{const s=g(e)
const n=(0,i.e1)(s?.data.id)
const r=(n?readId(n):idInName(e.path))??{prefix:"",number:(n??(0,a.Vb)(e.path).split(" - ",1).join()).toLowerCase()}
return{subject:(0,a.uJ)(t.folder,/^\d/.test(r.number)?`#${r.number}`:r.number),path:e.path,isKnownBySubject:true,file:e,backlog:t,id:r,frontMatter:s,status:(0,i.e1)(s?.data.status)??""}})))
const showId=e=>(0,i.e1)(e.frontMatter?.data.id)??standardId(e)
const standardId=({id:e,backlog:t})=>/^\d/.test(e.number)?`${e.prefix||t.prefix}-${e.number}`:e.number
var w=s(3506)
var k=s(8395)
var y=s(3759)
const $=".openspec.yaml"
const M=k.YjP().check(y.m9(1))
const x=k.Ikc({schema:M,created:k.lqM(k.YjP().check(y.Fk(/^\d{4}-\d\d-\d\d$/))),goal:k.lqM(M),affected_areas:k.lqM(k.YOg(M)),skip_specs:k.lqM(k.zMY()),retire_capabilities:k.lqM(k.zMY())})
function switchIn(e,t){const s=e?.text.search(new RegExp(`^ *["']?${t}\\b`,"m"))??-1
if(!e||s<0)return{is:"off"}
const n=e.at(s)
const{value:a,error:r}=(0,c.h)(e.text)
if(r)return{is:"refused",at:n,reason:`the file is not valid YAML: ${r.reason}`}
if([false,void 0].some(e=>(0,i.eB)(a)[t]===e))return{is:"off"}
const[o]=x.safeParse(a).error?.issues??[]
return o?{is:"refused",at:n,reason:`the file has no valid ${String(o.path[0])}`}:{is:"on",at:n}}const S=1e3
const A=(0,r.ph)(e=>(0,i.eB)((0,c.h)(e.text).value))
const D=(0,r.ph)(e=>e.readAll(e.filesNamed($)))
function yamlAt(e,t){const s=e.read(t)
return s?A(s):{}}function trackedBySchema(e,t,s){D(e)
const[n="spec-driven"]=[`${s}/${$}`,`${t}/config.yaml`,`${t}/config.yml`].flatMap(t=>(0,i.e1)(yamlAt(e,t).schema)??[])
const{apply:a,artifacts:r}=yamlAt(e,`${t}/schemas/${n}/schema.yaml`)
const o=(0,i.DD)(r).map(i.eB).find(({id:e})=>e==="tasks")
return(0,i.e1)((0,i.eB)(a).tracks)??(0,i.e1)(o?.generates)}function taskPathsAmong(e,t,s,n){const a=t.hasFolder(`${s}/schemas`)?trackedBySchema(t,s,n):void 0
const r=a===void 0||a.length>S?void 0:(0,w.k)([a])
const i=r?e.filter(e=>r(e.slice(n.length+1))):[]
return i.length>0?i:e.filter(e=>e===`${n}/tasks.md`)}const O=/^(?:\d{4}-\d\d-\d\d-)+/
const isDated=e=>O.test(e)
const _=/^((?:.*?\/)??openspec)\/changes\/(archive\/)?(?!archive\/|\.)([^/]+)\//
const q=(0,r.ph)(({tree:e})=>{const t=(0,n.Am)(e.foldersNamed("openspec").flatMap(t=>e.filesUnder(`${t}/changes`))).filter(a.sl).sort()
return[...(0,n.$z)(t,e=>_.exec(e)?.[0]??"")].flatMap(([t,s])=>{const[,n,a,r=""]=_.exec(t)??[]
if(n===void 0||(0,o.qC)(e,n)!==void 0)return[]
const i=r.replace(O,"")
const c=t.slice(0,-1)
const l=taskPathsAmong(s,e,n,c)
return{subject:`${n}/${i}`,path:l[0]??s[0]??t,isKnownBySubject:true,name:a?i:r,root:n,folder:c,isArchived:a!==void 0,files:s,taskPaths:l}})})
const isReadInSpecs=(e,{folder:t})=>e.startsWith(`${t}/specs/`)&&!e.includes("/.",t.length)
function deltasOf(e){const{root:t,folder:s,files:n}=e
return n.filter(t=>isReadInSpecs(t,e)&&(0,a.Vb)(t)==="spec.md"&&t!==`${s}/specs/spec.md`).map(e=>({path:e,specPath:t+e.slice(s.length)}))}var E=s(3776)
var I=s(4040)
var C=s(5316)
var T=s(4072)
var R=s(2961)
const N=k.Ikc({state:k.k5n(["ticked","open","excused"]),number:k.YjP(),text:k.YjP(),offset:k.aig(),isCriterion:k.zMY()})
const P={name:"boxes",schema:k.YOg(N)}
const j=/^\[\s*([^\]\s]?)\s*\](?![([])\s*(?:[*_]{0,2}(#\d+|\d+(?:\.\d+)+[a-z]?)[*_]{0,2}\.?(?=\s|$))?\s*([^]*)/u
const B=String.raw`optional(?:ly)?|deferred|postponed|skipped|dropped|descoped|cancell?ed|superseded|obsolete|n/a|not (?:needed|applicable|required)|out of scope|won['’]?t (?:do|fix)|follow[- ]?up|future|stretch|nice to have|if (?:needed|available|applicable|necessary|possible)`
const L=new RegExp(String.raw`^~~|~~\W*$|^[^\w\x60]*(?:${B})(?:\W*[:)\]*—–]| -|,)|(?:[([—–]|\s--?|\*\*|[.;:] )\s*[*_]*(?:${B})\b|\b(?:deferred|postponed|moved|split|carried over) (?:to|into|until) (?:an? |the )?(?:\w+-\d|follow|later|future|separate|next|phase|v\d|#\d)|\btracked (?:in|as|by|separately)\b|^optionally\b|\bif (?:needed|available|applicable|necessary|possible)\W*$`,"i")
const W=new RegExp(String.raw`\b(?:${B}|later|(?:post|after)[- ](?:merge|archive|release|deploy\w*|launch|mvp)|next steps|backlog)s?\b`,"i")
const F=400
function findBoxes(e){const t=[]
const s=[]
return(0,T.R)(e).textBlocks.flatMap(({text:n,start:a,headingLevel:r,listDepth:i,startsListItem:o})=>{if(r>0){t.length=r
t[r]=n}if(o)s.length=i
const[,c,l="",d=""]=o&&j.exec(n.slice(0,5*F))||[]
if(c===void 0||(0,R.i)((0,C.wL)(e),a))return[]
const h=d.replace(/\s*<!--[^]*/,"").replace(/\s+/g," ")
const p=c!==""||L.test(h)||t.slice(2).some(e=>W.test(e))||s.some(({state:e})=>e==="excused")
return s[i]={state:/^[x\u2713\u2714\u2705]$/iu.test(c)?"ticked":p?"excused":"open",number:l,text:h.slice(0,F),offset:a,isCriterion:t.some(e=>/^\W*acceptance criteria\b/i.test(e))}})}const K=(0,r.ph)(e=>e.includes("[")?e.derive(P,()=>findBoxes(e)):[])
const showBox=({number:e,text:t})=>[e,(0,I.hD)((0,I.$Q)(t,60))].filter(Boolean).join(" ")
const z=k.X$i(N,{isCounted:k.zMY()})
const Y={name:"criteria",schema:k.YOg(z)}
const V=/^<!-- (SECTION:[A-Z][A-Z\d_]*|COMMENTS?|AC|DOD):(BEGIN|END) -->[\t ]*$/gm
const U=/^##[\t ]+acceptance criteria\s*$/i
function between(e){return[...(0,n.$z)(e,({section:e})=>e).values()].flatMap(e=>{const t=[]
return e.flatMap(({isBegin:e,offset:s})=>{if(e)t.push(s)
const n=e?void 0:t.pop()
return n===void 0?[]:{start:n,end:s}})})}function findCriteria(e){const{text:t}=e
const s=[...t.matchAll(V)].map(({1:e="",2:t,index:s})=>({section:e,isBegin:t==="BEGIN",offset:s}))
const n=between(s.filter(({section:e})=>e!=="AC"))
const isOwn=({offset:e})=>!n.some(({start:t,end:s})=>t<=e&&e<s)
const a=s.filter(e=>e.section==="AC"&&isOwn(e))
const r=a.length%2===0&&a.every(({isBegin:e},t)=>e===(t%2===0))
const i=[...t.matchAll(/^##[\t ].*/gm)].map(({0:e,index:t})=>({line:e,offset:t})).filter(isOwn).flatMap(({line:e,offset:s},n,a)=>U.test(e)?{start:s+e.length,end:a[n+1]?.offset??t.length}:[])
const o=between(a).filter(e=>i.some(({start:s})=>s<e.start&&t.slice(s,e.start).trim()===""))
const boxesOf=({start:s,end:n})=>K(new p.sC(e.path,Buffer.from(t.slice(s,n)))).map(e=>({...e,offset:s+e.offset}))
const c=r?o.length>0?o:i:[]
const l=c.flatMap(boxesOf).filter(isOwn).map(e=>({...e,isCounted:/^- \[[ x]\] /.test(t.slice(e.offset,e.offset+6))}))
return l.length>0?l:K(e).flatMap(e=>e.isCriterion?{...e,isCounted:false}:[])}const G=(0,r.ph)(e=>e.includes("[")?e.derive(Y,()=>findCriteria(e)):[])
const H=/^\W*(?:done|completed?|finished|closed|resolved|shipped)\W*$/i
const J=/won['\u2019]?t|will not|not (?:planned|needed|doing)|cancel|abandon|reject|declin|discard|duplicate|invalid|obsolete|deprecat|drop|supersed|archiv|skip|out of scope|descop|withdr|remov|delet|trash/i
const Q=/block|fail|hold|defer|icebox|park|paus|postpon|shelv|suspend|stale|someday|maybe|later|future|frozen/i
const Z=/to.?do|backlog|draft|idea|inbox|triage|\b(?:not|new|open|next|ready|review|test|qa|bugs?|wip|active)\b|reopen|plan|progress|need|wait|ing\b/i
function isDone({status:e,backlog:{statuses:t}}){if(H.test(e))return!/closed/i.test(e)||!t.some(e=>H.test(e)&&!/closed/i.test(e))
const s=t.filter(e=>!J.test(e)&&!Q.test(e))
const n=s.findIndex(e=>H.test(e))
const a=n<0?s.slice(-1):s.slice(n).filter(e=>!Z.test(e))
return a.some(t=>t.toLowerCase()===e.toLowerCase())}var X=s(1796)
const specChanges=({project:e})=>q(e)
const allBacklogTasks=({project:e})=>b(e)
const whyUnreadable=e=>e.unreadable??(0,X.KK)(e)
const ee=(0,r.ph)(({project:e})=>{const t=q(e)
e.tree.readAll(t.flatMap(({taskPaths:e})=>e))
return t})
const taskListFiles=e=>ee(e).flatMap(({subject:t,taskPaths:s})=>e.project.tree.readAll(s).map(e=>({subject:t,path:e.path,isKnownBySubject:true,file:e})))
const te=(0,E.__)(taskListFiles,e=>[whyUnreadable(e.file)?new E.MO("the task list cannot be read",e.subject):e])
const se=(0,E.__)(ee,(e,{project:t})=>{const s=t.tree.readAll(e.taskPaths)
if(s.length===0)return e.isArchived?[new E.MO("the archived change has no task list that pmf can find",e.subject)]:[]
return[s.some(whyUnreadable)?new E.MO("the task list cannot be read",e.subject):{...e,boxes:s.flatMap(e=>K(e).map(t=>({...t,file:e})))}]})
function frontMatterFault({file:e,frontMatter:t}){const s=whyUnreadable(e)
if(s)return`the file ${s}`
if(!t)return"the task has no front matter at its start"
if(t.error)return`the front matter is not valid YAML: ${t.error.reason}`
return t.data.id?void 0:"the front matter has no id"}const ne=(0,E.__)(allBacklogTasks,e=>[frontMatterFault(e)?new E.MO("the task cannot be read",e.subject):e])
const ae=(0,r.ph)(e=>{const{tree:t}=e.project
const s=specChanges(e).flatMap(e=>e.isArchived?[]:deltasOf(e).map(t=>({...t,change:e,subject:e.subject,isKnownBySubject:true})))
t.readAll(s.flatMap(({path:e,specPath:t})=>[e,t]))
return s.flatMap(e=>{const s=t.read(e.path)
return s?{...e,file:s}:[]})})
const re="Tick what is met, mark the rest as deferred, or reopen the task."
const ie=(0,E.Km)({code:"BACKLOG_CRITERION_OPEN",revision:2,severity:"error",layers:["write","pr","cycle"],summary:"A Backlog.md task that is done has its acceptance criteria ticked.",details:"The criteria are the boxes between `AC:BEGIN` and `AC:END`, or else under Acceptance Criteria. One that is struck through or marked deferred or optional is not open. It is a warning when Backlog.md shows none of the open boxes as a criterion, as with a nested one. Done is a status with such a name, one after it such as Released, or else the last of `statuses`; never one like Wontfix or Blocked.",appliesTo:(0,E._M)(ne,isDone),check:e=>{const t=/\[ *\]/.test(e.file.text)?G(e.file).filter(({state:e})=>e==="open"):[]
const s=t.filter(({isCounted:e})=>e)
const n=s.length>0?s:t
const[a]=n
if(!a)return[]
return[{severity:a.isCounted?void 0:"warning",at:e.file.at(a.offset),message:`${showId(e)} is ${e.status}, but has ${(0,I.U9)(n.length,"open criterion","open criteria")}${n.length>1?", such as":":"} ${showBox(a)}`,hint:a.isCounted?re:`${re} Backlog.md shows only the lines that start with "- [ ]" in the task's own "## Acceptance Criteria".`}]}})
var oe=s(3204)
const ce=["doc","decision","draft","m","milestone","pr","issue","adr"]
function namedBy({frontMatter:e,backlog:t},s){return[e?.data[s]].flat().flatMap(e=>{const s=readId(e)
return s&&(s.prefix===t.prefix||!ce.includes(s.prefix))?{written:String(e),number:s.number}:[]})}const le=(0,r.ph)(({project:e})=>new Map(v(e).map(t=>{const s=b(e).filter(e=>e.backlog===t)
const a=e.tree.filesUnder(t.folder).flatMap(e=>idInName(e)??[]).filter(({prefix:e})=>e===t.prefix||!ce.includes(e))
const r=new Map([...(0,n.$z)(s,({id:e})=>e.number)].map(([e,t])=>[e,t.length>1?[]:(0,n.Am)(t.flatMap(e=>namedBy(e,"dependencies").map(e=>e.number)))]))
return[t,{known:new Set([...r.keys(),...a.map(({number:e})=>e)]),circles:(0,n.$z)((0,oe.D)(r),([e])=>e)}]})))
const de=(0,E.Km)({code:"BACKLOG_DEPENDENCY_INVALID",revision:2,severity:"error",layers:["write","pr","cycle"],summary:"What a Backlog.md task depends on exists, and does not lead back to it.",details:"Reads `dependencies` and `parent_task_id`. An archived task exists, and so does one that is named with the old prefix after a change of `task_prefix`.",appliesTo:ne,check:(e,t)=>{const s=le(t).get(e.backlog)
const at=t=>e.frontMatter?.at(t)??e.file.at(0)
const n=Object.entries({dependencies:"depends on",parent_task_id:"has the parent"}).flatMap(([t,n])=>namedBy(e,t).filter(({number:e})=>!s?.known.has(e)).map(({written:s,number:a})=>({item:`${t} ${a}`,at:at(t),message:`${showId(e)} ${n} ${s}, but there is no such task`,hint:"Correct the id, or remove it."})))
const a=(s?.circles.get(e.id.number)??[]).map(t=>({item:t.toSorted().join(" "),at:at("dependencies"),message:`tasks wait for each other: ${(0,oe.y)(t.map(t=>`${e.backlog.prefix}-${t}`))}`,hint:"Take one of those dependencies away."}))
return[...n,...a]}})
const he=50
function withEarlierTwins({change:e},t,s,a){const isNew=t=>Number(e?.before.tree.has(a(t))===false)
return[...(0,n.$z)(t,s).values()].flatMap(e=>e.toSorted((e,t)=>isNew(e)-isNew(t)).map((e,t,s)=>({...e,earlier:s.slice(0,Math.min(t,he))})))}function tasks(e){return withEarlierTwins(e,allBacklogTasks(e).filter(e=>!frontMatterFault(e)),e=>`${e.subject} ${standardId(e)}`,({path:e})=>e)}const pe=(0,E.Km)({code:"BACKLOG_ID_TWICE",revision:2,severity:"error",layers:["write","pr","cycle"],summary:"No two Backlog.md tasks have one id.",details:"Two branches that each create a task both take the next id. Each passes alone, and the second fails once the first has merged. Leading zeros and letter case do not count. The id of an archived task or a draft may be used again.",appliesTo:tasks,check:e=>e.earlier.slice(0,1).map(t=>({at:e.frontMatter?.at("id")??e.file.at(0),message:`${showId(e)} is also the id of ${t.path}`,hint:"Give this task the next free id, in its front matter and its file's name. If it is a copy, remove it."}))})
var me=s(8284)
const fe=/^(\d{4}-\d\d-\d\d)(?:[ T](?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d+)?)?(?:Z|[+-]\d\d:?\d\d)?)?$/
const unlisted=e=>`${e}, so the task is not listed`
function unreadable(e){const t=frontMatterFault(e)
if(t===void 0)return
const s=e.frontMatter?.error
return{at:s?.at??e.file.at(0),message:s?unlisted(t):`${t}, so it is not listed under its id`,hint:s?"Put quotes around a value that has a colon or starts with @, and close the front matter with ---.":"Start the file, on its first line, with front matter that has id, title and status."}}function wrongDueDate({frontMatter:e}){const t=e?.data.due_date??""
const s=typeof t==="string"?t.trim():JSON.stringify(t)
if(!e||s===""||(0,me.h2)(fe.exec(s)?.[1]??""))return
return{item:"due_date",at:e.at("due_date"),message:unlisted(`due_date is ${(0,I.hD)(s)}, which Backlog.md does not read as a date`),hint:"Write the day as YYYY-MM-DD, or remove the field."}}function wrongName(e){const{prefix:t}=e.backlog
const s=(0,a.Vb)(e.path)
const n=(0,a.Vb)((0,a.yS)(e.path))==="completed"&&idInName(s)?.prefix!==t
if(s.startsWith(`${t}-`)&&s.endsWith(".md")||n)return
return{item:"name",at:e.file.at(0),message:unlisted(`the file of ${showId(e)} is not named ${t}-\u2026.md, in lower case`),hint:`Rename it, as in "${t}-1 - Title.md". The configuration's task_prefix says how it must start.`}}const ue=(0,E.Km)({code:"BACKLOG_TASK_UNREADABLE",revision:2,severity:"error",layers:["write","pr","cycle"],summary:"Backlog.md can read and list every task.",details:"Backlog.md says nothing of a task that it leaves out: one whose front matter is not YAML, whose `due_date` is no date, or whose file name does not start with the prefix in lower case. Without front matter or an id, a task is listed without its id. An unquoted `@name` is fine only on the line of `assignee` or `reporter` itself. A README or a template is no task.",appliesTo:allBacklogTasks,check:e=>[unreadable(e)??wrongDueDate(e)??[],wrongName(e)??[]].flat()})
const ge=.75
function archived(e){return withEarlierTwins(e,specChanges(e).filter(({isArchived:e})=>e),({subject:e})=>e,({folder:e})=>e)}function linesOf({folder:e,files:t},s,n){const a=s.readAll(n?[`${e}/proposal.md`]:t).flatMap(({text:e})=>e.split("\n"))
return new Set(a.map(e=>e.replace(/\[.\]/,"").trim()).filter(e=>/^[^#]/.test(e)))}function isOneChange(e,t,{project:{tree:s},change:n}){if([e,t].some(({root:e,folder:t})=>n?.before.tree.has(`${e}/changes/${(0,a.Vb)(t)}`)))return false
const[r,o]=[e,t].map(({folder:e})=>(0,i.e1)(yamlAt(s,`${e}/${$}`).created))
if(r&&o&&r!==o)return false
const c=[e,t].every(({folder:e})=>s.has(`${e}/proposal.md`))
const[l,d]=[linesOf(e,s,c),linesOf(t,s,c)]
return[...l].filter(e=>d.has(e)).length>=ge*Math.min(l.size,d.size)}const ve=(0,E.Km)({code:"SPEC_ARCHIVED_TWICE",severity:"error",layers:["write","pr","cycle"],summary:"An OpenSpec change is archived once.",details:"Two folders in the archive differ only in their date and hold much the same proposal, as when two branches archive the same change on different days. With another proposal, or another `created` date in `.openspec.yaml`, they are two changes.",appliesTo:archived,check:(e,t)=>{const s=e.earlier.find(s=>isOneChange(s,e,t))
return s?[{at:(0,p.Wg)(e.path),message:`${e.name} is archived twice: here and in ${s.folder}`,hint:"Remove one of them, or rename it if it is another change."}]:[]}})
const be=/\barchiv(?:e|ing)\b\W*(?:$|(?:the |this )?(?:openspec )?change|it\b|per\b|after|once|when|via|with\b|and sync|or sync)|\bopenspec archive|opsx:(?:archive|sync)|\bsync\b.{0,40}\b(?:delta|specs?)\b|\b(?:after|once|post|upon|on)[- ](?:the |this )?(?:PR |change )?(?:is )?(?:merge|deploy|releas|archiv|land|rollout)|^\W*(?:open|create|submit|merge|push|commit|land)\b.{0,40}\b(?:PR|pull request|branch|main)\b|^\W*(?:merge|deploy|release|publish|monitor|commit)\b/i
const we=String.raw`superseded|abandoned|withdrawn|cancell?ed|rejected|obsolete|deferred|not implemented|never implemented|won['’]?t (?:do|fix|implement)`
const ke=new RegExp(String.raw`\bsuperseded[ _-]by\b|\b(?:this|the) (?:change|proposal|approach|plan)\b.{0,30}\b(?:${we})|^[^\w\n[]{0,12}(?:(?:status|note|outcome)\W{1,8})?(?:${we})(?:\W*$|\**[:.]| ?[(—–-]| (?:on|in) )|\barchived (?:without|unimplemented|as (?:${we}))`,"im")
function saysGivenUp({files:e,folder:t},{project:s}){const n=e.filter(e=>(0,a.yS)(e)===t&&(0,a.Vb)(e)!=="design.md")
return s.tree.readAll(n).some(({text:e,path:t})=>ke.test(e)||ke.test((0,a.Vb)(t).slice(0,-3)))}const ye=(0,E.Km)({code:"SPEC_ARCHIVED_UNFINISHED",revision:2,severity:"error",layers:["write","pr","cycle"],summary:"An archived OpenSpec change has its tasks ticked.",details:"An error when no task is ticked, and one warning when some are open. These do not count as open: a step that can only follow the archive or the merge; a task that is struck through, or marked optional or deferred; a follow-up section; and `[~]`. A change that says it was superseded or abandoned is fine.",appliesTo:(0,E._M)(se,({isArchived:e})=>e),check:(e,t)=>{const{boxes:s}=e
const n=s.filter(({state:e,text:t})=>e==="open"&&!be.test(t))
const[a]=n
if(!a||saysGivenUp(e,t))return[]
const r=!s.some(({state:e})=>e==="ticked")
const i=s.length===1?"its only task open":`none of its ${s.length} tasks ticked`
return[{severity:r?void 0:"warning",at:a.file.at(a.offset),message:`${e.name} is archived with ${r?i:`${(0,I.U9)(n.length,"open task")}, such as ${showBox(a)}`}`,hint:"Tick what was done, and mark the rest as deferred. If the change was given up, say so in its proposal."}]}})
const $e=/^(?:(#{1,6})\s|###(?=Requirement:))/i
const Me=/^(?:`{3,}|~{3,})/
function sectionsIn(e){const t=[]
let s
let n=0
for(const a of e.text.split("\n")){const r=a.trim()
const i=Me.exec(r)?.[0]
const o=$e.exec(a)
if(s!==void 0)s=i===r&&r.startsWith(s)?void 0:s
else if(i!==void 0)s=i
else if(o){const[s,r]=o[1]?[o[1].length,true]:[3,false]
t.push({level:s,isHeading:r,title:a.slice(s).trim(),at:e.at(n),lines:[],start:n})}else if(r!=="")t.at(-1)?.lines.push({text:r,at:e.at(n)})
n+=a.length+1}return t.map((s,n)=>({...s,text:e.text.slice(s.start,t[n+1]?.start)}))}const withoutClosingMarks=e=>e.replace(/(?<=[ \t])#+$/,"").trim()
function named(e,t){const s=withoutClosingMarks(e.trim())
return{name:s,folded:s.toLowerCase().replace(/\s+/g," "),at:t}}const requirementNameOf=({level:e,title:t})=>e===3?/^Requirement:\s*(.+)/i.exec(t)?.[1]:void 0
const hasBody=({text:e})=>e.trimEnd().includes("\n")
const xe=(0,r.ph)(e=>{let t={title:"",intro:[],requirements:[]}
const s=[t]
for(const n of sectionsIn(e)){const e=requirementNameOf(n)
if(n.level===2)s.push(t={title:n.title,intro:[n],requirements:[]})
else if(e!==void 0)t.requirements.push({...named(e,n.at),sections:[n]})
else(t.requirements.at(-1)?.sections??t.intro).push(n)}return s})
const Se=/^(?:[-*+]\s*|(?=FROM:|TO:))(?:(FROM|TO):\s*)?`?###\s*Requirement:\s*(.+?)`?$/
const delta_linesOf=({intro:e,requirements:t})=>[...e,...t.flatMap(({sections:e})=>e)].flatMap(({lines:e})=>e)
function listedIn(e){return delta_linesOf(e).flatMap(({text:e,at:t})=>{const[,s,n]=Se.exec(e)??[]
return n===void 0?[]:{...named(n,t),label:s}})}const Ae=(0,r.ph)(e=>{const[t=[],s=[],n=[],a=[]]=["added","modified","removed","renamed"].map(t=>xe(e).filter(({title:e})=>e.toLowerCase()===`${t} requirements`))
const r=a.map(e=>listedIn(e).filter(({label:e})=>e!==void 0))
const i=r.flatMap(e=>e.flatMap((t,s)=>{const n=e[s+1]
return t.label==="FROM"&&n?.label==="TO"?{from:t,to:n}:[]}))
const o=new Set(i.flatMap(({from:e,to:t})=>[e,t]))
return{hasParts:[t,s,n,a].flat().length>0,added:t.flatMap(({requirements:e})=>e),modified:s.flatMap(({requirements:e})=>e),removed:n.flatMap(e=>[...e.requirements,...listedIn(e).filter(({label:e})=>e===void 0)]),renamed:i,unpaired:r.flat().filter(e=>!o.has(e))}})
const aborts=e=>`${e}, so archiving will abort`
const firstFew=e=>(0,I.KE)(e.length>4?[...e.slice(0,3),`${e.length-3} more`]:e,"and")
function misplacedDeltas(e,{project:t}){const s=new Set(deltasOf(e).map(({path:e})=>e))
return t.tree.readAll(e.files.filter(t=>isReadInSpecs(t,e)&&!s.has(t))).filter(e=>(0,a.Vb)(e.path)==="spec.md"||Ae(e).hasParts).map(t=>({item:t.path.slice(e.folder.length+1),at:t.at(0),message:aborts("the delta is not at specs/CAPABILITY/spec.md"),hint:"Move its requirements to a file spec.md, in a folder that has the capability's name."}))}function wrongSkip(e,{project:{tree:t}}){const s=switchIn(t.read(`${e.folder}/${$}`),"skip_specs")
if(s.is==="off")return[]
const n={item:"skip_specs",at:s.at}
if(s.is==="refused")return[{...n,message:aborts(`skip_specs is set, but ${s.reason}`),hint:"Write skip_specs: true beside a line such as schema: spec-driven. A date is YYYY-MM-DD."}]
const a=t.filesUnder(`${e.folder}/specs`).find(t=>isReadInSpecs(t,e))
return a===void 0?[]:[{...n,message:aborts(`skip_specs is set, but there is ${a}`),hint:"Remove one of the two."}]}function takenName({name:e,root:t,path:s},{project:n}){const a=`${t}/changes/archive/${e}`
return isDated(e)&&n.tree.has(a)?[{item:"name",at:(0,p.Wg)(s),message:aborts(`${a} exists already`),hint:"Remove this folder if it is a leftover, or else rename it."}]:[]}const De=(0,E.Km)({code:"SPEC_CHANGE_INVALID",severity:"error",layers:["write","pr","cycle"],summary:"The folder of an active OpenSpec change is one that can be archived.",details:"`openspec archive` aborts for a delta that is not at `specs/CAPABILITY/spec.md`; for `skip_specs` beside files in `specs/`, or in a `.openspec.yaml` that is not valid; and for a name that starts with a date and is in the archive already.",appliesTo:(0,E._M)(specChanges,({isArchived:e})=>!e),prepare:(e,{project:t})=>{t.tree.readAll(e.map(({folder:e})=>`${e}/${$}`))},check:(e,t)=>[misplacedDeltas,wrongSkip,takenName].flatMap(s=>s(e,t))})
const Oe={renames:["adds","renames another to"],"renames another to":["modifies","removes"]}
function contradictionsIn({added:e,modified:t,removed:s,renamed:a}){const r=[["renames",a.map(({from:e})=>e)],["renames another to",a.map(({to:e})=>e)],["adds",e],["modifies",t],["removes",s]]
const i=r.flatMap(([e,t])=>t.map(t=>({...t,operation:e})))
return[...(0,n.$z)(i,({folded:e})=>e).values()].flatMap(e=>e.flatMap(t=>{const{name:s,operation:n,at:a}=t
const r=e.find(e=>!Oe[e.operation]?.includes(n)&&(e.name===s||e.operation==="renames"&&n==="removes"))
if(!r||r===t)return[]
const i=r.operation==="renames"&&n==="modifies"
return{kind:"delta",item:`twice ${s}`,name:s,at:a,message:`the change ${r.operation} ${(0,I.hD)(r.name)}${r.operation===n?" twice":` and also ${n} it`}`,hint:i?"Use the new name under MODIFIED.":"Keep one entry, which says how it ends up."}}))}const requirement_faults_nameOf=e=>withoutClosingMarks(requirementNameOf(e)??e.title)
function withoutText(e,t){const s=requirement_faults_nameOf(e)
return{kind:t,item:`text ${s}`,name:s,at:e.at,message:`the requirement ${(0,I.hD)(s)} has no text`,hint:"Say what the system SHALL do, between the heading and the first scenario."}}function withoutScenario(e,t){const s=requirement_faults_nameOf(e)
const n={kind:t,item:`scenario ${s}`,name:s,at:e.at}
return requirementNameOf(e)===void 0?{...n,message:`OpenSpec takes the heading ${(0,I.hD)(s)} for a requirement, and it has no scenario`,hint:'Make it plain text, or move it away from the requirements. If it is a scenario, its requirement must start with "### Requirement:".'}:{...n,message:`the requirement ${(0,I.hD)(s)} has no scenario with a body`,hint:'Give it a heading "#### Scenario: NAME", with its steps below.'}}const hasScenario=({sections:e})=>e.some((t,s)=>t.level===4&&(hasBody(t)||(e[s+1]?.level??0)>4))
function deltaFaults(e){const t=Ae(e)
const s=[...t.added,...t.modified]
if(s.length+t.removed.length+t.renamed.length+t.unpaired.length===0)return[{kind:"delta",item:"empty",at:e.at(0),message:t.hasParts?"the delta names no requirement in a form that OpenSpec reads":"the delta has no heading ## ADDED, MODIFIED, REMOVED or RENAMED Requirements",hint:'Put each requirement as "### Requirement: NAME" under a heading such as "## ADDED Requirements", or move the file out of specs/.'}]
return[...t.unpaired.map(({name:e,at:t,label:s})=>({kind:"delta",item:`unpaired ${e}`,at:t,message:`the rename ${s==="FROM"?`of ${(0,I.hD)(e)} has no TO`:`to ${(0,I.hD)(e)} has no FROM`}`,hint:"Write each rename as two lines: - FROM: `### Requirement: OLD` and - TO: `### Requirement: NEW`."})),...s.flatMap(e=>{const[t]=e.sections
return[...t.lines.length>0?[]:[withoutText(t,"delta")],...hasScenario(e)?[]:[withoutScenario(t,"delta")]]})]}const textOf=({sections:e})=>e.map(({text:e})=>e).join("").trim()
const scenariosOf=({sections:e})=>e.flatMap(({level:e,title:t})=>e===4?withoutClosingMarks(t).replace(/^Scenario:\s*/i,""):[])
function droppedScenarios(e,t){const s=(0,n.$z)(scenariosOf(t),e=>e)
return scenariosOf(e).filter(e=>s.get(e)?.pop()===void 0)}function withName({sections:[e,...t],at:s},{name:n,folded:a}){const r=e.text.replace(/.*/,()=>`### Requirement: ${n}`)
return{name:n,folded:a,at:s,sections:[{...e,text:r,isHeading:true},...t]}}function merge(e,t,s,n){const a=[...t??[]]
const r=[]
const namesIn=e=>new Set(n.flatMap(e).map(({name:e})=>e))
const i=namesIn(({added:e,renamed:t})=>[...e,...t.map(({to:e})=>e)])
const o=namesIn(({removed:e,renamed:t})=>[...e,...t.map(({from:e})=>e)])
const exactly=({name:e})=>a.find(t=>t.name===e)
const alike=({folded:e},t)=>a.find(s=>s.folded===e&&s!==t)
const replace=(e,...t)=>{a.splice(a.indexOf(e),1,...t)}
const missing=(e,{name:n,at:o})=>{if(i.has(n))return
const c=a.map(e=>e.name)
r.push({kind:"missing",item:n,name:n,at:o,message:`the change ${e} ${(0,I.hD)(n)}, but ${s} ${t?"has no such requirement":"does not exist"}`,hint:`Use the spec's own name for it${e==="removes"?"":", or move it under ADDED Requirements"}.${(0,I.au)(n,c)}`})}
const taken=(e,{name:t,at:n},a,i)=>{if(o.has(a.name))return
const c=a.at.file===n.file?"it also adds":`${s} already has`
const l=`the change ${e} ${(0,I.hD)(t)}, but ${c} ${a.name===t?"a requirement of that name":(0,I.hD)(a.name)}`
r.push({kind:"conflict",item:`taken ${t}`,name:t,at:n,message:l,hint:i})}
for(const{from:t,to:s}of e.renamed){const e=exactly(t)
if(e){const t=exactly(s)??alike(s,e)
if(t)taken("renames a requirement to",s,t,"Choose a name that the spec does not have.")
replace(e,withName(e,s))}else if(!exactly(s)||alike(t,exactly(s))){missing("renames",t)
i.add(s.name)}}for(const t of e.removed){const e=exactly(t)
if(e)replace(e)
else if(alike(t))missing("removes",t)}for(const t of e.modified){const{name:e,at:i}=t
const[o,c]=n.flatMap(({added:t})=>t.filter(t=>t.name===e))
if(o&&!c&&!exactly(t))a.push(o)
const l=exactly(t)
const d=l?droppedScenarios(l,t):[]
if(l)replace(l,t)
else missing("modifies",t)
if(d.length>0)r.push({kind:"conflict",item:`scenarios ${e}`,name:e,at:i,message:`the change modifies ${(0,I.hD)(e)}, but leaves out its ${d.length>1?"scenarios":"scenario"} ${firstFew(d.map(I.hD))}`,hint:`A MODIFIED block replaces the whole requirement: copy every scenario from ${s}, under the same name.`})}for(const t of e.added){const e=exactly(t)??alike(t)
if(!e)a.push(t)
else if(textOf(e)!==textOf(t))taken("adds",t,e,"Move it under MODIFIED Requirements, or give it another name. If the spec has this change already, archive with --skip-specs.")}return{requirements:a,obstacles:r}}const hasHeading=({sections:[e]})=>e.isHeading
function misplaced({title:e,intro:[t],requirements:s}){const n=s.filter(hasHeading)
const a=firstFew(n.map(({name:e})=>(0,I.hD)(e)))
const r={kind:"spec",item:`part ${e}`}
if(t&&/^(?:added|modified|removed|renamed)\s+requirements$/i.test(e))return[{...r,at:t.at,message:`the spec has a delta's heading, ${(0,I.hD)(e)}${a&&`, over ${a}`}`,hint:'Only a change has such headings. Put the requirements that hold today under one "## Requirements".'}]
return n.slice(0,1).map(({at:t})=>({...r,at:t,message:`the spec has ${a} ${e?`under ${(0,I.hD)(e)}, `:""}outside its Requirements section`,hint:'Put every requirement under the first "## Requirements". Any other "##" heading ends that section.'}))}function repeated(e){return[...(0,n.$z)(e.requirements.filter(hasHeading),({name:e})=>e)].flatMap(([e,[t,s]])=>t&&s?{kind:"spec",item:`twice ${e}`,at:s.at,message:`the spec has the requirement ${(0,I.hD)(e)} on line ${t.at.line()} too`,hint:"Join the two, or rename one."}:[])}const _e=(0,r.ph)(e=>{const t=xe(e)
const s=t.find(({title:e})=>e.toLowerCase()==="requirements")
return{parts:t,home:s,requirements:t.flatMap(e=>e===s?e.requirements:e.requirements.filter(hasHeading)),faults:t.flatMap(e=>e===s?repeated(e):misplaced(e))}})
function nested(e){const t=[]
return e.flatMap(e=>{while(e.isHeading&&(t.at(-1)?.section.level??0)>=e.level)t.pop()
const s=t.at(-1)
if(s)s.hasContent=true
if(!e.isHeading)return[]
const n={section:e,children:[],hasContent:hasBody(e)}
s?.children.push(n)
t.push(n)
return n})}function mergedSections(e,t,s){const{parts:n=[],home:a}=e?_e(e):{}
const r=t.flatMap(({sections:e})=>e)
const i=n.flatMap(e=>e===a?[...e.intro,...r]:e.intro)
return a?i:[...i,s,...r]}function mergedFaults(e,t,s){const n={level:2,title:"Requirements",isHeading:true,at:e.at(0),text:"",lines:[]}
const a=nested(mergedSections(t,s,n))
const titled=e=>a.find(({section:t})=>t.title.toLowerCase()===e)
const kindOf=({at:t})=>t.file===e.path?"delta":"spec"
const[r,i]=[titled("purpose"),titled("requirements")]
const o=[...s.flatMap(({sections:[e]})=>e.lines.length>0?[]:withoutText(e,kindOf(e))),...(i?.children??[]).flatMap(({section:e,children:t})=>t.some(({hasContent:e})=>e)?[]:withoutScenario(e,kindOf(e)))]
if(t&&!r?.hasContent)o.push({kind:"spec",item:"purpose",at:r?.section.at??t.at(0),message:r?"the spec's Purpose is empty":"the spec has no Purpose",hint:'Say what the capability is for, under "## Purpose".'})
if(i?.children.length===0&&s.length>0)o.push({kind:kindOf(i.section),item:"requirements",at:i.section.at,message:"OpenSpec looks for the requirements under the first heading of that name, and finds none",hint:'Keep one heading "## Requirements", with "### Requirement: NAME" directly under it.'})
return o}const qe=(0,r.ph)(e=>(0,n.$z)(ae(e),({specPath:e})=>e))
function emptied({file:e,specPath:t,change:s},n,a){const[r]=Ae(e).removed
if(!r)return[]
const i={kind:"conflict",item:"emptied",at:r.at}
if(switchIn(a.project.tree.read(`${s.folder}/${$}`),"retire_capabilities").is!=="on")return[{...i,message:n?`the change leaves ${t} without requirements`:`the change only removes requirements, and ${t} does not exist`,hint:`To retire the capability, put retire_capabilities: true beside schema in the change's ${$}.`}]
const{parts:o=[],home:c,requirements:l=[]}=n?_e(n):{}
const d=o.some(e=>e===c?e.intro.length>1||e.intro.some(({lines:e})=>e.length>0):e.title.toLowerCase()!=="purpose"&&e.intro.some(({level:e,lines:t})=>e>1||t.length>0))
return d||n&&l.length===0?[{...i,message:`the change retires ${t}, but that has ${d?"text besides its Purpose and requirements":"no requirement to remove"}`,hint:"Delete the spec by hand."}]:[]}function inUtf16(e,t){if(!e||!(0,X.D4)(e.bytes.subarray(0,2)).encoding.startsWith("utf-16"))return[]
return[{kind:t,item:"encoding",at:e.at(0),message:"the file is in UTF-16",hint:"Save it as UTF-8."}]}function obstaclesTo(e,t,s){const{file:a,specPath:r}=e
const i=(qe(s).get(r)??[]).flatMap(t=>t===e?[]:Ae(t.file))
const o=contradictionsIn(Ae(a))
const{requirements:c,obstacles:l}=merge(Ae(a),t&&_e(t).requirements,r,i)
const d=new Set(o.map(({name:e})=>e))
const h=new Set(i.flatMap(({modified:e,removed:t})=>[...e,...t]).map(({name:e})=>e))
const p=c.length===0&&i.every(({added:e})=>e.length===0)
return(0,n.pD)([...inUtf16(a,"delta"),...inUtf16(t,"spec"),...deltaFaults(a),...o,...l.filter(({name:e})=>!d.has(e)),...t?_e(t).faults:[],...mergedFaults(a,t,c).filter(({kind:e,name:t})=>e!=="spec"||!h.has(t)),...p&&l.length===0?emptied(e,t,s):[]],({kind:e,item:t})=>`${e} ${t}`)}const Ee=(0,r.ph)((0,E.__)(ae,(e,t)=>{const s=t.project.tree.read(e.specPath)
return whyUnreadable(e.file)??(s&&whyUnreadable(s))?[new E.MO("the spec cannot be read",e.subject)]:[{...e,obstacles:obstaclesTo(e,s,t)}]}))
const problemsOfKind=e=>({obstacles:t,specPath:s})=>t.filter(({kind:t})=>t===e).map(({item:e,at:t,message:n,hint:r})=>({item:`${(0,a.Vb)((0,a.yS)(s))} ${e}`,at:t,message:aborts(n),hint:r}))
const Ie=(0,E.Km)({code:"SPEC_DELTA_CONFLICT",severity:"error",layers:["write","pr","cycle"],summary:"The deltas of an active OpenSpec change fit what the present specs hold.",details:"`openspec archive` aborts when a MODIFIED block leaves out a scenario that the spec has; when an added or renamed requirement takes a name that the spec has, whatever its letter case and spacing; and when no requirement is left, unless the change sets `retire_capabilities`. An addition that the spec has word for word is fine, and so is a name that another active change frees.",appliesTo:Ee,check:problemsOfKind("conflict")})
const Ce=(0,E.Km)({code:"SPEC_DELTA_INVALID",severity:"error",layers:["write","pr","cycle"],summary:"The deltas of an active OpenSpec change are well formed.",details:"`openspec archive` aborts for a delta that names no requirement; a requirement without text, or without a scenario that has a body; another `###` heading among the requirements; a FROM or a TO alone; and two entries for one requirement, such as modifying the change's own addition or a renamed requirement's old name.",appliesTo:Ee,check:problemsOfKind("delta")})
function changedSpecs(e){const t=Ee(e)
const s=(0,n.$z)(t.flatMap(t=>t instanceof E.MO||!e.project.tree.has(t.specPath)?[]:t),({specPath:e})=>e)
return[...t.filter(e=>e instanceof E.MO),...[...s].map(([e,t])=>({subject:e,path:e,deltas:t}))]}const Te=(0,E.Km)({code:"SPEC_INVALID",severity:"error",layers:["write","pr","cycle"],summary:"A present spec that an active OpenSpec change applies to is well formed.",details:"`openspec archive` aborts when the spec has a requirement outside `## Requirements`, a delta's heading, one name twice or no Purpose, or when a requirement lacks its text or a scenario with a body. It is fine when an active change rewrites or removes that requirement. A spec that no active change applies to is not checked.",appliesTo:changedSpecs,check:({deltas:e})=>{const t=e.flatMap(({obstacles:e,change:t})=>e.filter(({kind:e})=>e==="spec").map(e=>({...e,change:t})))
return[...(0,n.$z)(t,({item:e})=>e).values()].flatMap(e=>e.slice(0,1).map(({item:t,at:s,message:n,hint:a})=>({item:t,at:s,message:`${aborts(n)} for ${firstFew(e.map(({change:e})=>e.name))}`,hint:a})))}})
const Re=(0,E.Km)({code:"SPEC_NOT_ARCHIVED",revision:2,severity:"warning",layers:["pr","cycle"],offByDefault:true,summary:"An OpenSpec change whose tasks are all ticked is archived.",details:"Teams differ on whether that happens before the merge or after it. Turn it on with `SPEC_NOT_ARCHIVED: on` under `rules`.",appliesTo:(0,E._M)(se,({isArchived:e})=>!e),check:({name:e,path:t,boxes:s})=>s.length>0&&s.every(({state:e})=>e==="ticked")?[{at:(0,p.Wg)(t),message:`every task of ${e} is ticked, but it is not archived`,hint:`Run openspec archive ${e}.`}]:[]})
const Ne=(0,E.Km)({code:"SPEC_REQUIREMENT_MISSING",revision:2,severity:"error",layers:["write","pr","cycle"],summary:"Every requirement that an active OpenSpec change modifies or renames exists.",details:"`openspec archive` aborts when a requirement under MODIFIED, or the FROM of a rename, is not in the present spec under exactly that name. One under REMOVED may be gone, but may not differ from the spec's in letter case or spacing alone. It is fine when another active change adds the requirement, or renames another to it.",appliesTo:Ee,check:problemsOfKind("missing")})
const Pe=(0,E.Km)({code:"SPEC_TASK_NUMBER_TWICE",revision:3,severity:"error",layers:["write","pr","cycle"],summary:"No two tasks of an OpenSpec change have one number.",details:"Numbers such as 2.1 are how people and agents name a task. Plain 1, 2, 3 may start again in each section.",appliesTo:te,check:({file:e})=>[...(0,n.$z)(K(e).filter(({number:e})=>e.includes(".")),({number:e})=>e)].flatMap(([t,[s,n]])=>s&&n?{item:t,at:e.at(n.offset),message:`the task on line ${e.lineAt(s.offset)} has the number ${t} too`,hint:"Give each task its own number."}:[])})
const je=(0,E.Km)({code:"SPEC_UNREADABLE",revision:2,severity:"error",layers:["write","pr","cycle"],summary:"The task list and the deltas of an OpenSpec change can be read.",details:"A file that is too large, or in an encoding that pmf cannot read, gets this one finding, and the other rules skip it.",appliesTo:e=>[...taskListFiles(e),...ae(e)],check:({file:e})=>{const t=whyUnreadable(e)
return t?[{at:e.at(0),message:`the file ${t}`,hint:"Make it an ordinary Markdown file in UTF-8."}]:[]}})
const Be={rules:{OpenSpec:[ve,ye,De,Ie,Ce,Te,Re,Ne,Pe,je],"Backlog.md":[ie,de,pe,ue]},inventory:e=>[{key:"openspec_changes",noun:"OpenSpec change",value:q(e).length},{key:"backlog_tasks",noun:"Backlog.md task",value:(0,n.cz)(v(e).map(({taskPaths:e})=>e.length))},{key:"formats",noun:"format",value:[...e.tree.paths().some(e=>/(?:^|\/)openspec\/(?:changes\/|specs\/|config\.yaml$)/.test(e))?["OpenSpec"]:[],...v(e).length>0?["Backlog.md"]:[]]}]}}),3204:(function(e,t,s){s.d(t,{D:()=>circlesIn,y:()=>showCircle})
function circlesIn(e){const t=[]
const s=new Set
const n=new Map([...e.keys()].map((e,t)=>[e,t]))
for(const a of e.keys()){const r=s.has(a)?[]:[{node:a,next:0}]
const i=new Map([[a,0]])
for(let a;a=r.at(-1);){const o=e.get(a.node)?.[a.next++]
const c=o===void 0?void 0:i.get(o)
if(o===void 0){s.add(a.node)
i.delete(a.node)
r.pop()}else if(c!==void 0){const e=r.slice(c).map(({node:e})=>e)
const s=e.indexOf(e.reduce((e,t)=>(n.get(e)??0)<=(n.get(t)??0)?e:t))
t.push([...e.slice(s),...e.slice(0,s)])}else if(!s.has(o)&&e.has(o))i.set(o,r.push({node:o,next:0})-1)}}return t}function showCircle(e){return[...e.slice(0,10),...e.length>10?["\u2026"]:[],e[0]].join(" \u2192 ")}})}
