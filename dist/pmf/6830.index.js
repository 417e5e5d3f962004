"use strict"
exports.id=6830
exports.ids=[6830]
exports.modules={35064:(function(e,t,s){s.d(t,{Fl:()=>isTemplate,RN:()=>isSample,Ys:()=>whyFileLeftOut,qC:()=>whyLeftOut,wL:()=>isPageOfSkill})
var n=s(91790)
var r=s(47275)
var a=s(49341)
var o=s(875)
var i=s(12935)
const c=/(?:^|\/)_{0,2}(?:(?:[\w-]+[-_])?fixtures?|test[-_]?data|snapshots|mocks)_{0,2}\//i
const l=/(?:^|(?<!(?:^|\/)(?:skills|plugins|commands|agents))\/)_{0,2}(?:tests?|e2e|evals?)_{0,2}\//i
const d=/(?:^|\/)(?:node_modules|vendor|vendored|third[-_]party|site-packages|\.venv)\//
const f=/(?:^|(?<!(?:^|\/)(?:plugins|commands|agents))\/)[._]?(?:archived?|deprecated|backups?)\//i
const p=(0,o.ph)(e=>{const t=e.readAll(e.filesNamed("skills-lock.json")).flatMap(e=>Object.entries((0,i.eB)((0,r.qF)(e).data?.skills)).flatMap(([t,s])=>(0,i.eB)(s).sourceType==="local"?[]:[".agents",".claude"].map(s=>(0,a.uJ)((0,a.yS)(e.path),s,"skills",t))))
return new Set(t)})
function whyLeftOut(e,t){const s=`${(0,a.yS)(t)}/`
if(d.test(s)||p(e).has(t))return"vendored"
if(f.test(s))return"archived"
return c.test(s)||l.test(s)?"a test fixture":void 0}function whyFileLeftOut(e){if(d.test(e))return"vendored"
return f.test(e)?"archived":c.test(e)?"a test fixture":void 0}function isSample(e,t){for(let s=(0,a.yS)(t);s!=="";s=(0,a.yS)(s)){const n=(0,a.Vb)(s)
if(/^_(?!_)/.test(n))return true
if(/^templates?$/.test(n)&&(0,a.Vb)((0,a.yS)(s))!=="skills"&&!/^\/(?:skills|\.claude)\//.test(t.slice(s.length)))return true
if(/^(?:templates?|assets|examples?|references?|resources)$/.test(n)&&e.hasFile((0,a.uJ)((0,a.yS)(s),"SKILL.md")))return true}return false}function isPageOfSkill(e,t){const hasSkillAbove=t=>t!==""&&(e.hasFile((0,a.uJ)((0,a.yS)(t),"SKILL.md"))||hasSkillAbove((0,a.yS)(t)))
const s=hasSkillAbove((0,a.yS)(t))&&!t.split("/").includes("skills")?e.read(t):void 0
return s!==void 0&&!s.unreadable&&(0,n.E)(s)===void 0}function isTemplate(e,t){return isSample(e,t)&&!t.includes("/reference")}}),67041:(function(e,t,s){s.d(t,{V:()=>i,k:()=>switchIn})
var n=s(28395)
var r=s(43759)
var a=s(17862)
var o=s(12935)
const i=".openspec.yaml"
const c=n.YjP().check(r.m9(1))
const l=n.Ikc({schema:c,created:n.lqM(n.YjP().check(r.Fk(/^\d{4}-\d\d-\d\d$/))),goal:n.lqM(c),affected_areas:n.lqM(n.YOg(c)),skip_specs:n.lqM(n.zMY()),retire_capabilities:n.lqM(n.zMY())})
function switchIn(e,t){const s=e?.text.search(new RegExp(`^ *["']?${t}\\b`,"m"))??-1
if(!e||s<0)return{is:"off"}
const n=e.at(s)
const{value:r,error:i}=(0,a.h)(e.text)
if(i)return{is:"refused",at:n,reason:`the file is not valid YAML: ${i.reason}`}
if([false,void 0].some(e=>(0,o.eB)(r)[t]===e))return{is:"off"}
const[c]=l.safeParse(r).error?.issues??[]
return c?{is:"refused",at:n,reason:`the file has no valid ${String(c.path[0])}`}:{is:"on",at:n}}}),78589:(function(e,t,s){s.d(t,{V:()=>p})
var n=s(28395)
var r=s(37319)
var a=s(78128)
var o=s(875)
var i=s(46389)
const c=n.X$i(i.fB,{isCounted:n.zMY()})
const l={name:"criteria",schema:n.YOg(c)}
const d=/^<!-- (SECTION:[A-Z][A-Z\d_]*|COMMENTS?|AC|DOD):(BEGIN|END) -->[\t ]*$/gm
const f=/^##[\t ]+acceptance criteria\s*$/i
function between(e){return[...(0,a.$z)(e,({section:e})=>e).values()].flatMap(e=>{const t=[]
return e.flatMap(({isBegin:e,offset:s})=>{if(e)t.push(s)
const n=e?void 0:t.pop()
return n===void 0?[]:{start:n,end:s}})})}function findCriteria(e){const{text:t}=e
const s=[...t.matchAll(d)].map(({1:e="",2:t,index:s})=>({section:e,isBegin:t==="BEGIN",offset:s}))
const n=between(s.filter(({section:e})=>e!=="AC"))
const isOwn=({offset:e})=>!n.some(({start:t,end:s})=>t<=e&&e<s)
const a=s.filter(e=>e.section==="AC"&&isOwn(e))
const o=a.length%2===0&&a.every(({isBegin:e},t)=>e===(t%2===0))
const c=[...t.matchAll(/^##[\t ].*/gm)].map(({0:e,index:t})=>({line:e,offset:t})).filter(isOwn).flatMap(({line:e,offset:s},n,r)=>f.test(e)?{start:s+e.length,end:r[n+1]?.offset??t.length}:[])
const l=between(a).filter(e=>c.some(({start:s})=>s<e.start&&t.slice(s,e.start).trim()===""))
const boxesOf=({start:s,end:n})=>(0,i.B6)(new r.sC(e.path,Buffer.from(t.slice(s,n)))).map(e=>({...e,offset:s+e.offset}))
const p=o?l.length>0?l:c:[]
const u=p.flatMap(boxesOf).filter(isOwn).map(e=>({...e,isCounted:/^- \[[ x]\] /.test(t.slice(e.offset,e.offset+6))}))
return u.length>0?u:(0,i.B6)(e).flatMap(e=>e.isCriterion?{...e,isCounted:false}:[])}const p=(0,o.ph)(e=>e.includes("[")?e.derive(l,()=>findCriteria(e)):[])}),50278:(function(e,t,s){s.d(t,{$:()=>isDone,h:()=>hasEnded})
var n=s(49341)
const r=/^\W*(?:done|completed?|finished|closed|resolved|shipped)\W*$/i
const a=/won['\u2019]?t|will not|not (?:planned|needed|doing)|cancel|abandon|reject|declin|discard|duplicate|invalid|obsolete|deprecat|drop|supersed|archiv|skip|out of scope|descop|withdr|remov|delet|trash/i
const o=/block|fail|hold|defer|icebox|park|paus|postpon|shelv|suspend|stale|someday|maybe|later|future|frozen/i
const i=/to.?do|backlog|draft|idea|inbox|triage|\b(?:not|new|open|next|ready|review|test|qa|bugs?|wip|active)\b|reopen|plan|progress|need|wait|ing\b/i
function isDone({status:e,backlog:{statuses:t}}){if(r.test(e))return!/closed/i.test(e)||!t.some(e=>r.test(e)&&!/closed/i.test(e))
const s=t.filter(e=>!a.test(e)&&!o.test(e))
const n=s.findIndex(e=>r.test(e))
const c=n<0?s.slice(-1):s.slice(n).filter(e=>!i.test(e))
return c.some(t=>t.toLowerCase()===e.toLowerCase())}const hasEnded=e=>isDone(e)||r.test(e.status)||(0,n.Vb)((0,n.yS)(e.path))==="completed"||a.test(e.status)}),79961:(function(e,t,s){s.d(t,{lb:()=>b,uC:()=>g,Kq:()=>idInName,wh:()=>readId,Tz:()=>showId,n7:()=>standardId})
var n=s(49341)
var r=s(875)
var a=s(12935)
var o=s(35064)
var i=s(17862)
var c=s(78128)
const l="backlog.config.yml"
const d=["backlog/config.yml","backlog/config.yaml",".backlog/config.yml",".backlog/config.yaml"]
function setting({text:e},...t){const s=e.split(/^(?=\w)/m).findLast(e=>t.some(t=>e.startsWith(`${t}:`)))
return s&&Object.values((0,a.eB)((0,i.h)(s).value))[0]}const isRoot=({path:e})=>(0,n.Vb)(e)===l
const projectOf=e=>(0,n.yS)(isRoot(e)?e.path:(0,n.yS)(e.path))
function folderNamedBy(e,t){if(!isRoot(e))return(0,n.yS)(e.path)
const inProject=t=>(0,n.uJ)(projectOf(e),t)
const s=(0,n.ON)((0,a.e1)(setting(e,"backlog_directory","backlogDirectory"))??"")
const r=[...d,"backlog",".backlog"].find(e=>t.has(inProject(e)))
return inProject(s||(r?.split("/")[0]??"backlog"))}function backlogConfigsIn(e){const t=e.readAll(e.filesNamed(l))
const s=e.readAll(d.flatMap(t=>e.filesNamed((0,n.Vb)(t)).filter(e=>`/${e}`.endsWith(`/${t}`))))
const r=t.filter(e=>/^(?:project_name|projectName): *[^\s#]/m.test(e.text))
const o=(0,c.pD)([...r,...s,...t],projectOf).map(t=>({folder:folderNamedBy(t,e),config:t,prefix:(0,a.e1)(setting(t,"task_prefix"))?.toLowerCase()??"task",statuses:(0,a.DD)(setting(t,"statuses")).flatMap(e=>(0,a.e1)(e)??[])}))
return(0,c.pD)(o,({folder:e})=>e)}var f=s(91790)
var p=s(37319)
const u="---"
const h=30
const m=/^([ \t]*(?:assignee:|reporter:|(["']?)due_date\2 *:)[ \t]*)(\S.*)/gm
function withQuotes(e){return e.replace(m,(e,t,s,n)=>{const r=n.trimEnd()
if(/^["']/.test(r))return e
if(t.includes("due_date")){const s=r.split(/\s#/,1).join().trim()
return/^(?:null|~)$/i.test(s)?e:t+JSON.stringify(s)}if(r.startsWith("["))return t+r.replace(/(?<=(?:^\[|,) *)@[^,\]]*/g,e=>JSON.stringify(e))
return r.startsWith("-")?e:t+JSON.stringify(r)})}function parseLoosely(e,t=0){const s=e.replace(/^( *)\t[ \t]*/gm,"$1").split("\n")
const n=s.join("\n")
const r=(0,i.h)(n)
const a=n.slice(0,Math.min(r.error?.offset??0,n.length-1)).split("\n").length-1
if(r.error?.reason!=="deficient indentation"||t>=h)return{...r,errorLine:a}
const o=parseLoosely(s.with(a,`    ${s[a]??""}`).join("\n"),t+1)
return o.error?{...r,errorLine:a}:o}const v=(0,r.ph)(e=>{const t=(0,f.E)(e)
const s=e.textThrough(`\n${u}`)
if(!t||!s.startsWith(u))return
if(!/^---[ \t]*(?:ya?ml)?[ \t]*\n/i.test(s))return t
const n=s.indexOf(`\n${u}`)
const r=s.slice(t.start,n<0?void 0:n+1)
const o=n>=0&&s.startsWith(`${u}\n`)?withQuotes(r):r
if(!t.error&&o===s.slice(t.start,t.end))return t
const{value:i,error:c,errorLine:l}=parseLoosely(o)
if(!c)return{data:(0,a.eB)(i),at:t.at}
if(c.reason.includes("complex keys"))return{data:t.data,at:t.at}
const d=n<0?{reason:`it has no closing ${u}`,at:e.at(0)}:{reason:c.reason,at:(0,p.Wg)(e.path,e.lineAt(t.start)+l)}
return{data:t.data,error:d,at:t.at}})
function readId(e){const[,t="",s]=/^(?:([a-z][a-z\d_]*)-)?(\d+(?:\.\d+)*)$/i.exec(typeof e==="number"?String(e):(0,a.e1)(e)??"")??[]
return s===void 0?void 0:{prefix:t.toLowerCase(),number:s.replace(/\b0+(?=\d)/g,"")}}const idInName=e=>readId(/^[a-z][a-z\d_]*-\d+(?:\.\d+)*(?![\w]|\.\d)/i.exec((0,n.Vb)(e))?.[0])
function isTask(e,t,s){const r=(0,n.Vb)(e)
const a=idInName(r)
if(a?.prefix===t)return true
if(r.includes(" - ")&&(a!==void 0||r.startsWith(`${t}-`)))return true
const o=/readme|template|example/i.test(r)?void 0:s.read(e)
return readId(o&&v(o)?.data.id)?.prefix===t}const g=(0,r.ph)(({tree:e})=>backlogConfigsIn(e).filter(({folder:t})=>(0,o.qC)(e,t)===void 0).map(t=>({...t,taskPaths:["tasks","completed"].map(e=>(0,n.uJ)(t.folder,e)).flatMap(t=>e.children(t).map(e=>(0,n.uJ)(t,e))).filter(s=>(0,n.sl)(s)&&isTask(s,t.prefix,e))})))
const b=(0,r.ph)(e=>g(e).flatMap(t=>e.tree.readAll(t.taskPaths).map(e=>{const s=v(e)
const r=(0,a.e1)(s?.data.id)
const o=(r?readId(r):idInName(e.path))??{prefix:"",number:(r??(0,n.Vb)(e.path).split(" - ",1).join()).toLowerCase()}
return{subject:(0,n.uJ)(t.folder,/^\d/.test(o.number)?`#${o.number}`:o.number),path:e.path,isKnownBySubject:true,file:e,backlog:t,id:o,frontMatter:s,status:(0,a.e1)(s?.data.status)??""}})))
const showId=e=>(0,a.e1)(e.frontMatter?.data.id)??standardId(e)
const standardId=({id:e,backlog:t})=>/^\d/.test(e.number)?`${e.prefix||t.prefix}-${e.number}`:e.number}),46389:(function(e,t,s){s.d(t,{B6:()=>v,fB:()=>l,rL:()=>showBox})
var n=s(28395)
var r=s(55316)
var a=s(7688)
var o=s(82961)
var i=s(875)
var c=s(84040)
const l=n.Ikc({state:n.k5n(["ticked","open","excused"]),number:n.YjP(),text:n.YjP(),offset:n.aig(),isCriterion:n.zMY()})
const d={name:"boxes",schema:n.YOg(l)}
const f=/^\[\s*([^\]\s]?)\s*\](?![([])\s*(?:[*_]{0,2}(#\d+|\d+(?:\.\d+)+[a-z]?)[*_]{0,2}\.?(?=\s|$))?\s*([^]*)/u
const p=String.raw`optional(?:ly)?|deferred|postponed|skipped|dropped|descoped|cancell?ed|superseded|obsolete|n/a|not (?:needed|applicable|required)|out of scope|won['’]?t (?:do|fix)|follow[- ]?up|future|stretch|nice to have|if (?:needed|available|applicable|necessary|possible)`
const u=new RegExp(String.raw`^~~|~~\W*$|^[^\w\x60]*(?:${p})(?:\W*[:)\]*—–]| -|,)|(?:[([—–]|\s--?|\*\*|[.;:] )\s*[*_]*(?:${p})\b|\b(?:deferred|postponed|moved|split|carried over) (?:to|into|until) (?:an? |the )?(?:\w+-\d|follow|later|future|separate|next|phase|v\d|#\d)|\btracked (?:in|as|by|separately)\b|^optionally\b|\bif (?:needed|available|applicable|necessary|possible)\W*$`,"i")
const h=new RegExp(String.raw`\b(?:${p}|later|(?:post|after)[- ](?:merge|archive|release|deploy\w*|launch|mvp)|next steps|backlog)s?\b`,"i")
const m=400
function findBoxes(e){const t=[]
const s=[]
return(0,a.R)(e).textBlocks.flatMap(({text:n,start:a,headingLevel:i,listDepth:c,startsListItem:l})=>{if(i>0){t.length=i
t[i]=n}if(l)s.length=c
const[,d,p="",v=""]=l&&f.exec(n.slice(0,5*m))||[]
if(d===void 0||(0,o.i)((0,r.wL)(e),a))return[]
const g=v.replace(/\s*<!--[^]*/,"").replace(/\s+/g," ")
const b=d!==""||u.test(g)||t.slice(2).some(e=>h.test(e))||s.some(({state:e})=>e==="excused")
return s[c]={state:/^[x\u2713\u2714\u2705]$/iu.test(d)?"ticked":b?"excused":"open",number:p,text:g.slice(0,m),offset:a,isCriterion:t.some(e=>/^\W*acceptance criteria\b/i.test(e))}})}const v=(0,i.ph)(e=>e.includes("[")?e.derive(d,()=>findBoxes(e)):[])
const showBox=({number:e,text:t})=>[e,(0,c.hD)((0,c.$Q)(t,60))].filter(Boolean).join(" ")}),85061:(function(e,t,s){s.d(t,{DC:()=>isDated,Us:()=>d,bE:()=>deltasOf,i7:()=>isReadInSpecs})
var n=s(49341)
var r=s(78128)
var a=s(875)
var o=s(35064)
var i=s(55197)
const c=/^(?:\d{4}-\d\d-\d\d-)+/
const isDated=e=>c.test(e)
const l=/^((?:.*?\/)??openspec)\/changes\/(archive\/)?(?!archive\/|\.)([^/]+)\//
const d=(0,a.ph)(({tree:e})=>{const t=(0,r.Am)(e.foldersNamed("openspec").flatMap(t=>e.filesUnder(`${t}/changes`))).filter(n.sl).sort()
return[...(0,r.$z)(t,e=>l.exec(e)?.[0]??"")].flatMap(([t,s])=>{const[,n,r,a=""]=l.exec(t)??[]
if(n===void 0||(0,o.qC)(e,n)!==void 0)return[]
const d=a.replace(c,"")
const f=t.slice(0,-1)
const p=(0,i.k)(s,e,n,f)
return{subject:`${n}/${d}`,path:p[0]??s[0]??t,isKnownBySubject:true,name:r?d:a,root:n,folder:f,isArchived:r!==void 0,files:s,taskPaths:p}})})
const isReadInSpecs=(e,{folder:t})=>e.startsWith(`${t}/specs/`)&&!e.includes("/.",t.length)
function deltasOf(e){const{root:t,folder:s,files:r}=e
return r.filter(t=>isReadInSpecs(t,e)&&(0,n.Vb)(t)==="spec.md"&&t!==`${s}/specs/spec.md`).map(e=>({path:e,specPath:t+e.slice(s.length)}))}}),55197:(function(e,t,s){s.d(t,{f:()=>yamlAt,k:()=>taskPathsAmong})
var n=s(33506)
var r=s(17862)
var a=s(875)
var o=s(12935)
var i=s(67041)
const c=1e3
const l=(0,a.ph)(e=>(0,o.eB)((0,r.h)(e.text).value))
const d=(0,a.ph)(e=>e.readAll(e.filesNamed(i.V)))
function yamlAt(e,t){const s=e.read(t)
return s?l(s):{}}function trackedBySchema(e,t,s){d(e)
const[n="spec-driven"]=[`${s}/${i.V}`,`${t}/config.yaml`,`${t}/config.yml`].flatMap(t=>(0,o.e1)(yamlAt(e,t).schema)??[])
const{apply:r,artifacts:a}=yamlAt(e,`${t}/schemas/${n}/schema.yaml`)
const c=(0,o.DD)(a).map(o.eB).find(({id:e})=>e==="tasks")
return(0,o.e1)((0,o.eB)(r).tracks)??(0,o.e1)(c?.generates)}function taskPathsAmong(e,t,s,r){const a=t.hasFolder(`${s}/schemas`)?trackedBySchema(t,s,r):void 0
const o=a===void 0||a.length>c?void 0:(0,n.k)([a])
const i=o?e.filter(e=>o(e.slice(r.length+1))):[]
return i.length>0?i:e.filter(e=>e===`${r}/tasks.md`)}})}
