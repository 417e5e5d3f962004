"use strict"
exports.id=6228
exports.ids=[6228]
exports.modules={86228:(function(e,t,s){s.r(t)
s.d(t,{register:()=>register})
var a=s(95360)
var n=s(42271)
var o=s(64422)
var r=s(58284)
var i=s(12935)
var c=s(84040)
var d=s(14909)
var l=s(3306)
var p=s(47275)
function historyOf(e,{since:t,feature:s,type:a}){const o=e.tree.readAll((0,l.M$)(e).logPaths().filter(e=>s===void 0||(0,d["in"])(e)===s))
const r=o.flatMap(({path:t})=>(0,d.XL)(e,(0,d["in"])(t)).map(e=>({...e,feature:(0,d["in"])(t)}))).filter(e=>(t===void 0||(e.time??-1/0)>=t)&&(a===void 0||e.type===(0,n.AU)(a))).sort((e,t)=>(e.time??0)-(t.time??0))
return{events:r.map(({data:e,feature:t})=>({...e,feature:t})),unreadable:o.filter(e=>!(0,p.Z)(e).data).map(({path:e})=>e)}}var u=s(65478)
var f=s(29175)
var h=s(44100)
var m=s(48179)
var v=s(34001)
var g=s(68316)
var k=s(11428)
var w=s(20485)
var y=s(90832)
function featureTable(e){const t=e.map(e=>[e.name,(0,v.H)(e.work_type),`${(0,v.H)(e.phase)}${e.paused?" (paused)":""}`,(0,v.H)(e.since?.slice(0,10)??null),`${e.tasks_done}/${e.tasks_total}`,(0,v.H)(e.next_phase)])
return t.length>0?(0,y.tp)([["FEATURE","TYPE","PHASE","SINCE","TASKS","NEXT"],...t]):[]}function workTable(e){const t=e.map(({name:e,kind:t,status:s,tasks_done:a,tasks_total:n,open_tasks:o})=>[(0,c.$Q)(e,60),t,s,`${a}/${n}`,(0,c.$Q)(o.map(({id:e,title:t})=>e||t).join(", "),40)])
return t.length>0?(0,y.tp)([["NAME","KIND","STATUS","TASKS","OPEN"],...t]):[]}function taskRow({id:e,status:t,title:s,acceptance:a,waits_for:n,can_start:o}){const r=n.length>0?`waits for ${(0,c.KE)(n,"and")}`:o?"can start now":""
return[`  ${e}`,t,s,r,a===void 0?"":`done when: ${a}`]}async function showOne(e,t,s){const a=await e.project()
const isCalled=({name:e})=>e.split(" ",1).join().toLowerCase()===t.toLowerCase()
const n=e.featureNames().includes(t)?void 0:(0,o.n)(a).find(isCalled)
if(n){(0,y.wV)(s,n,[...workTable([n]),...(0,y.tp)(n.open_tasks.map(({id:e,title:t})=>[`  ${e}`,t]))])
return}const r=(0,h.c)(e.feature(t),a);(0,y.wV)(s,r,[...featureTable([r]),...(0,y.tp)(r.open_tasks.map(taskRow)),...(0,i.DD)(e.feature(t).data.reviews).map(i.eB).map(({timestamp:e,value:t,decision:s})=>`Reviewed on ${String(e).slice(0,10)}: ${String(t)}, ${String(s)}.`),...r.next_step===null?[]:[`Next: ${r.next_step}.`]])}async function showAll(e,t){const s=await e.project()
const{features:n,unreadable:r}=(0,v.M)(e)
const i=t.phase===void 0?void 0:(0,u.h)(t.phase,e.config)
const c=n.map(e=>(0,h.c)(e,s)).filter(e=>!(t.open&&e.ended)&&!(t.paused&&!e.paused)&&e.phase===(i??e.phase)&&e.work_type===(t.type??e.work_type)).sort((e,t)=>Number(e.ended)-Number(t.ended)||Number(e.paused)-Number(t.paused))
const d=t.paused||i!==void 0||t.type!==void 0?[]:(0,o.n)(s)
const l=(0,a.Y)(s,Date.now())
const p=[...featureTable(c),...workTable(d),...l.map(({feature:e,due:t})=>`Review due since ${t}: pmf review ${e}`)]
const f=n.length>0?["No feature fits."]:r.length>0?[]:["There is no feature yet. pmf new starts one."];(0,y.wV)(t,{features:c,unreadable:r,reviews_due:l,other_work:d},p.length>0?p:f)}function eventRow(e){const t=Object.entries((0,i.eB)(e.metrics)).map(([e,t])=>`${e}=${JSON.stringify(t)}`)
const s=["timestamp","feature","event_type","actor"].map(t=>(0,i.e1)(e[t])??"-")
return[...s,[(0,i.e1)(e.summary)??"",(0,c.$Q)(t.join(" "),100)].join(" ")]}function workType(e){const t=(0,n.Fs)(e)
if(!t)throw new m.Di(`Use ${(0,c.KE)(n.AQ)}.`)
return t}function moment(e){const t=(0,r.aQ)(e)
if(t===void 0)throw new m.Di("Write it as YYYY-MM-DD.")
return t}function register(e,t){(0,k.t6)(e,"status","show open work and the reviews that are due, or one feature with its next step").argument("[name]","a feature, an OpenSpec change or a Backlog.md task").option("--open","only what has not ended").option("--paused","only paused features").option("--phase <phase>","only features in this phase").option("--type <type>","only features of this work type",workType).action((e,s)=>(0,w.$)(t,s,t=>{(0,g.se)(t)
return e===void 0?showAll(t,s):showOne(t,e,s)}));(0,k.t6)(e,"history","list the events of all features, oldest first").option("--since <date>","only from this day or time on",moment).option("--feature <name>","only this feature's").option("--type <type>","only events of this type, such as phase_transition").action(e=>(0,w.$)(t,e,async t=>{if(e.feature!==void 0&&!t.log((0,f.r)(e.feature,"a feature")))t.feature(e.feature)
const{events:s,unreadable:a}=historyOf(await t.project(),e)
for(const e of a)(0,y.Vg)(`pmf: warning: ${e} does not parse, so it is left out. pmf check says where.`)
const n=s.map(eventRow);(0,y.wV)(e,{events:s,unreadable:a},n.length>0?(0,y.tp)(n):["There is no such event."])}))}}),34001:(function(e,t,s){s.d(t,{H:()=>cell,M:()=>readableFeatures})
var a=s(90832)
const cell=e=>String(e??"-")
function readableFeatures(e){const t=e.features()
const s=new Set(t.map(({subject:e})=>e))
const n=e.featureNames().filter(e=>!s.has(e))
for(const e of n)(0,a.Vg)(`pmf: warning: the state of ${e} does not parse, so it is left out. pmf check says where.`)
return{features:t,unreadable:n}}}),68316:(function(e,t,s){s.d(t,{O8:()=>starterFolder,nQ:()=>describeHookChange,rl:()=>thisInstallation,se:()=>remindOfHook})
var a=s(73024)
var n=s(76760)
var o=s(59739)
var r=s(90832)
function thisInstallation(){return{node:process.execPath,script:(0,a.realpathSync)(process.argv[1]??"")}}const starterFolder=()=>(0,n.join)((0,n.dirname)(thisInstallation().script),"starter")
function describeHookChange({path:e,outcome:t,setAside:s,manager:a,steps:n=[]}){const o={installed:`Installed the commit hook in ${e}.`,unchanged:`The commit hook is already in ${e}.`,removed:`Removed pmf from ${e}.`,absent:`pmf is not in ${e}.`}
return[o[t],...s?[`The hook that was there is now ${s}, and runs after pmf as it did before.`]:[],...a&&t==="installed"?[`${a} runs it from there, so commit what has changed.`]:[],...n]}function remindOfHook(e){if(e.options.cache?.isCi!==true&&(0,o.u$)(e))(0,r.Vg)("pmf: this clone has no commit hook or merge driver yet. Run pmf hook install.")}}),20485:(function(e,t,s){s.d(t,{$:()=>withRecordStore})
var a=s(29175)
var n=s(23732)
var o=s(90832)
const r=3e3
const i={STATE_NO_CASE_STUDY_LINK:"Start one with pmf case-study, or add --case-study PATH or --no-case-study REASON.",CACHE_HITS_EMPTY_POST_V6:"Record a hit or a miss with pmf cache-hit, or add --no-cache-hits REASON.",TASK_LIE:"Use pmf task done or pmf task defer, or reopen the feature with pmf advance --to."}
async function withRecordStore(e,t,s){try{await s(await a.p.open(e.runOptions(t,r)))}catch(e){if(!(e instanceof n.P))throw e
const s=e.reasons.map(({code:e,message:t,hint:s})=>({code:e,message:t,hint:i[e]??s}))
process.exitCode=1
if(t.json)(0,o.Q2)({refused:true,findings:s});(0,o.Vg)("pmf: this was refused and nothing was written, since it would add these errors:")
for(const{code:e,message:t,hint:a}of s)(0,o.Vg)(`  ${e}: ${t}. ${a}`)}}}),35064:(function(e,t,s){s.d(t,{Fl:()=>isTemplate,RN:()=>isSample,Ys:()=>whyFileLeftOut,qC:()=>whyLeftOut,wL:()=>isPageOfSkill})
var a=s(91790)
var n=s(47275)
var o=s(49341)
var r=s(875)
var i=s(12935)
const c=/(?:^|\/)_{0,2}(?:(?:[\w-]+[-_])?fixtures?|test[-_]?data|snapshots|mocks)_{0,2}\//i
const d=/(?:^|(?<!(?:^|\/)(?:skills|plugins|commands|agents))\/)_{0,2}(?:tests?|e2e|evals?)_{0,2}\//i
const l=/(?:^|\/)(?:node_modules|vendor|vendored|third[-_]party|site-packages|\.venv)\//
const p=/(?:^|(?<!(?:^|\/)(?:plugins|commands|agents))\/)[._]?(?:archived?|deprecated|backups?)\//i
const u=(0,r.p)(e=>{const t=e.readAll(e.filesNamed("skills-lock.json")).flatMap(e=>Object.entries((0,i.eB)((0,n.Z)(e).data?.skills)).flatMap(([t,s])=>(0,i.eB)(s).sourceType==="local"?[]:[".agents",".claude"].map(s=>(0,o.uJ)((0,o.yS)(e.path),s,"skills",t))))
return new Set(t)})
function whyLeftOut(e,t){const s=`${(0,o.yS)(t)}/`
if(l.test(s)||u(e).has(t))return"vendored"
if(p.test(s))return"archived"
return c.test(s)||d.test(s)?"a test fixture":void 0}function whyFileLeftOut(e){if(l.test(e))return"vendored"
return p.test(e)?"archived":c.test(e)?"a test fixture":void 0}function isSample(e,t){for(let s=(0,o.yS)(t);s!=="";s=(0,o.yS)(s)){const a=(0,o.Vb)(s)
if(/^_(?!_)/.test(a))return true
if(/^templates?$/.test(a)&&(0,o.Vb)((0,o.yS)(s))!=="skills"&&!/^\/(?:skills|\.claude)\//.test(t.slice(s.length)))return true
if(/^(?:templates?|assets|examples?|references?|resources)$/.test(a)&&e.hasFile((0,o.uJ)((0,o.yS)(s),"SKILL.md")))return true}return false}function isPageOfSkill(e,t){const hasSkillAbove=t=>t!==""&&(e.hasFile((0,o.uJ)((0,o.yS)(t),"SKILL.md"))||hasSkillAbove((0,o.yS)(t)))
const s=hasSkillAbove((0,o.yS)(t))&&!t.split("/").includes("skills")?e.read(t):void 0
return s!==void 0&&!s.unreadable&&(0,a.E)(s)===void 0}function isTemplate(e,t){return isSample(e,t)&&!t.includes("/reference")}}),27059:(function(e,t,s){s.d(t,{$L:()=>isDone,Kq:()=>idInName,Tz:()=>showId,hY:()=>hasEnded,lb:()=>p,n7:()=>standardId,uC:()=>l,wh:()=>readId})
var a=s(91790)
var n=s(49341)
var o=s(17862)
var r=s(78128)
var i=s(875)
var c=s(12935)
var d=s(35064)
function readId(e){const[,t="",s]=/^(?:([a-z][a-z\d_]*)-)?(\d+(?:\.\d+)*)$/i.exec(typeof e==="number"?String(e):(0,c.e1)(e)??"")??[]
return s===void 0?void 0:{prefix:t.toLowerCase(),number:s.replace(/\b0+(?=\d)/g,"")}}const idInName=e=>readId(/^[a-z][a-z\d_]*-\d+(?:\.\d+)*(?![\w]|\.\d)/i.exec((0,n.Vb)(e))?.[0])
const l=(0,i.p)(({tree:e})=>{const t=e.readAll([...e.filesNamed("backlog.config.yml"),...["config.yml","config.yaml"].flatMap(t=>e.filesNamed(t)).filter(e=>/^\.?backlog$/.test((0,n.Vb)((0,n.yS)(e))))])
const s=t.flatMap(t=>{const s=(0,o.h)(t.text)
const a=s.error?t.text.split(/^(?=\w)/m).slice(0,200).map(e=>(0,o.h)(e)):[s]
const r=Object.fromEntries(a.flatMap(({value:e})=>Object.entries((0,c.eB)(e))))
const i=(0,n.yS)(t.path)
const l=e.hasFolder((0,n.uJ)(i,".backlog"))?".backlog":"backlog"
const p=(0,n.Vb)(t.path).startsWith("config")?i:(0,n.ON)((0,c.e1)(r.backlog_directory)??l,i)
if(p===void 0||(0,d.qC)(e,p)!==void 0)return[]
const u=(0,c.e1)(r.task_prefix)?.toLowerCase()??"task"
const f=["tasks","completed"].flatMap(t=>e.children((0,n.uJ)(p,t)).filter(e=>(0,n.sl)(e)&&idInName(e)!==void 0&&(e.includes(" - ")||idInName(e)?.prefix===u)).map(e=>(0,n.uJ)(p,t,e)))
return{folder:p,config:t,prefix:u,statuses:(0,c.DD)(r.statuses).flatMap(e=>(0,c.e1)(e)??[]),taskPaths:f}})
return(0,r.pD)(s,({folder:e})=>e)})
const p=(0,i.p)(e=>l(e).flatMap(t=>e.tree.readAll(t.taskPaths).flatMap(e=>{const s=(0,a.E)(e)
const o=s?.data.id
const r=typeof o==="string"&&o.trim()!==""?readId(o)??{prefix:"",number:o.toLowerCase()}:idInName(e.path)
if(!r)return[]
return{subject:(0,n.uJ)(t.folder,/^\d/.test(r.number)?`#${r.number}`:r.number),path:e.path,isKnownBySubject:true,file:e,backlog:t,id:r,frontMatter:s,status:(0,c.e1)(s?.data.status)??""}})))
const u=/^\W*(?:done|completed?|finished|closed|resolved|shipped)\W*$/i
const f=/won['\u2019]?t|cancel|abandon|reject|duplicate|obsolete|drop|supersed|archiv|block|hold|defer|icebox/i
function isDone({status:e,backlog:{statuses:t}}){if(u.test(e))return!/closed/i.test(e)||!t.some(e=>u.test(e)&&!/closed/i.test(e))
return!t.some(e=>u.test(e))&&t.findLast(e=>!f.test(e))?.toLowerCase()===e.toLowerCase()}const hasEnded=e=>isDone(e)||u.test(e.status)||(0,n.Vb)((0,n.yS)(e.path))==="completed"||f.test(e.status)&&!/block|hold|defer/i.test(e.status)
const showId=e=>(0,c.e1)(e.frontMatter?.data.id)??standardId(e)
const standardId=({id:e,backlog:t})=>/^\d/.test(e.number)?`${e.prefix||t.prefix}-${e.number}`:e.number}),46389:(function(e,t,s){s.d(t,{B:()=>v,r:()=>showBox})
var a=s(28395)
var n=s(55316)
var o=s(7688)
var r=s(82961)
var i=s(875)
var c=s(84040)
const d=a.Ikc({state:a.k5n(["ticked","open","excused"]),number:a.YjP(),text:a.YjP(),offset:a.aig(),isCriterion:a.zMY()})
const l={name:"boxes",schema:a.YOg(d)}
const p=/^\[\s*([^\]\s]?)\s*\](?![([])\s*(?:[*_]{0,2}(#\d+|\d+(?:\.\d+)+[a-z]?)[*_]{0,2}\.?(?=\s|$))?\s*([^]*)/u
const u=String.raw`optional(?:ly)?|deferred|postponed|skipped|dropped|descoped|cancell?ed|superseded|obsolete|n/a|not (?:needed|applicable|required)|out of scope|won['’]?t (?:do|fix)|follow[- ]?up|future|stretch|nice to have|if (?:needed|available|applicable|necessary|possible)`
const f=new RegExp(String.raw`^~~|~~\W*$|^[^\w\x60]*(?:${u})(?:\W*[:)\]*—–]| -|,)|(?:[([—–]|\s--?|\*\*|[.;:] )\s*[*_]*(?:${u})\b|\b(?:deferred|postponed|moved|split|carried over) (?:to|into|until) (?:an? |the )?(?:\w+-\d|follow|later|future|separate|next|phase|v\d|#\d)|\btracked (?:in|as|by|separately)\b|^optionally\b|\bif (?:needed|available|applicable|necessary|possible)\W*$`,"i")
const h=new RegExp(String.raw`\b(?:${u}|later|(?:post|after)[- ](?:merge|archive|release|deploy\w*|launch|mvp)|next steps|backlog)s?\b`,"i")
const m=400
function findBoxes(e){const t=[]
const s=[]
return(0,o.R)(e).textBlocks.flatMap(({text:a,start:o,headingLevel:i,listDepth:c,startsListItem:d})=>{if(i>0){t.length=i
t[i]=a}if(d)s.length=c
const[,l,u="",v=""]=d&&p.exec(a.slice(0,5*m))||[]
if(l===void 0||(0,r.i)((0,n.wL)(e),o))return[]
const g=v.replace(/\s*<!--[^]*/,"").replace(/\s+/g," ")
const k=l!==""||f.test(g)||t.slice(2).some(e=>h.test(e))||s.some(({state:e})=>e==="excused")
return s[c]={state:/^[x\u2713\u2714\u2705]$/iu.test(l)?"ticked":k?"excused":"open",number:u,text:g.slice(0,m),offset:o,isCriterion:t.some(e=>/^\W*acceptance criteria\b/i.test(e))}})}const v=(0,i.p)(e=>e.includes("[")?e.derive(l,()=>findBoxes(e)):[])
const showBox=({number:e,text:t})=>[e,(0,c.hD)((0,c.$Q)(t,60))].filter(Boolean).join(" ")}),64422:(function(e,t,s){s.d(t,{n:()=>openWorkOf})
var a=s(12935)
var n=s(27059)
var o=s(46389)
var r=s(49179)
function progressOf(e){const t=e.filter(({state:e})=>e!=="ticked")
return{tasks_total:e.length,tasks_done:e.length-t.length,open_tasks:t.map(({number:e,text:t})=>({id:e,title:t}))}}function openWorkOf(e){const t=(0,r.U)(e).filter(({isArchived:e})=>!e).map(({name:t,path:s,taskPaths:a})=>{const n=progressOf(e.tree.readAll(a).flatMap(e=>(0,o.B)(e)))
const r=n.tasks_total>0&&n.open_tasks.length===0?"ready to archive":"active"
return{kind:"OpenSpec change",name:t,path:s,status:r,...n}})
const s=(0,n.lb)(e).filter(e=>!(0,n.hY)(e)).map(e=>({kind:"Backlog.md task",name:`${(0,n.Tz)(e)} ${(0,a.e1)(e.frontMatter?.data.title)??""}`.trim(),path:e.path,status:e.status||"no status",...progressOf((0,o.B)(e.file).filter(({isCriterion:e})=>e))}))
return[...t,...s]}}),49179:(function(e,t,s){s.d(t,{b:()=>deltasOf,U:()=>h})
var a=s(49341)
var n=s(78128)
var o=s(875)
var r=s(35064)
var i=s(33506)
var c=s(17862)
var d=s(12935)
const l=1e3
const p=(0,o.p)(e=>(0,d.eB)((0,c.h)(e.text).value))
const u=(0,o.p)(e=>e.readAll(e.filesNamed(".openspec.yaml")))
function trackedBySchema(e,t,s){u(e)
const read=t=>{const s=e.read(t)
return s?p(s):{}}
const[a="spec-driven"]=[`${s}/.openspec.yaml`,`${t}/config.yaml`,`${t}/config.yml`].flatMap(e=>(0,d.e1)(read(e).schema)??[])
const{apply:n,artifacts:o}=read(`${t}/schemas/${a}/schema.yaml`)
const r=(0,d.DD)(o).map(d.eB).find(({id:e})=>e==="tasks")
return(0,d.e1)((0,d.eB)(n).tracks)??(0,d.e1)(r?.generates)}function taskPathsAmong(e,t,s,a){const n=t.hasFolder(`${s}/schemas`)?trackedBySchema(t,s,a):void 0
const o=n===void 0||n.length>l?void 0:(0,i.k)([n])
const r=o?e.filter(e=>o(e.slice(a.length+1))):[]
return r.length>0?r:e.filter(e=>e===`${a}/tasks.md`)}const f=/^((?:.*?\/)??openspec)\/changes\/(archive\/)?(?!archive\/|\.)([^/]+)\//
const h=(0,o.p)(({tree:e})=>{const t=[...e.source.entries.keys()].filter(e=>e.includes("openspec/changes/")&&(0,a.sl)(e)).sort()
return[...(0,n.$z)(t,e=>f.exec(e)?.[0]??"")].flatMap(([t,s])=>{const[,a,n,o=""]=f.exec(t)??[]
if(a===void 0||(0,r.qC)(e,a)!==void 0)return[]
const i=n?o.replace(/^\d{4}-\d\d-\d\d-/,""):o
const c=t.slice(0,-1)
const d=taskPathsAmong(s,e,a,c)
return{subject:`${a}/${i}`,path:d[0]??s[0]??t,isKnownBySubject:true,name:i,root:a,folder:c,isArchived:n!==void 0,files:s,taskPaths:d}})})
function deltasOf({root:e,folder:t,files:s}){return s.filter(e=>e.startsWith(`${t}/specs/`)&&(0,a.Vb)(e)==="spec.md").map(s=>({path:s,specPath:e+s.slice(t.length)}))}}),33506:(function(e,t,s){s.d(t,{k:()=>pathMatcher})
var a=s(98016)
var n=s.n(a)
var o=s(49341)
function pathMatcher(e){const t=e.map(e=>(0,o.ON)(e)??e)
const s=t.filter(e=>/[*?[{]/.test(e))
const a=s.length>0?n()(s,{dot:true,noextglob:true}):void 0
const r=new Set(t)
const isListed=e=>r.has(e)||e!==""&&isListed((0,o.yS)(e))
return e=>isListed(e)||a?.(e)===true}}),59739:(function(e,t,s){s.d(t,{Fr:()=>clearClone,db:()=>setUpClone,u$:()=>lacksHook})
var a=s(73024)
var n=s(94343)
var o=s(67728)
var r=s(57709)
var i=s(63378)
const declinedMark=({repository:e})=>e.privatePath("no-hook")??""
function setUpClone(e,t,s=false){const n=(0,i.P_)(e.repository,t,s)
if(!s){(0,r.EI)(e);(0,a.rmSync)(declinedMark(e),{force:true})}return n}function clearClone(e){const t=(0,i.EQ)(e.repository)
if(!(0,r.lP)(e))e.repository.git.attempt(["config","--local","--remove-section","pmf"]);(0,o.f)(declinedMark(e),"")
return t}function lacksHook(e){return e.repository.checkout!==void 0&&e.config.isFromFile&&e.read((0,n.nk)(e.config,"manifest"))!==void 0&&!(0,a.existsSync)(declinedMark(e))&&(0,i.DG)(e.repository)==="missing"}}),65478:(function(e,t,s){s.d(t,{h:()=>requirePhase,o:()=>spellingIn})
var a=s(93547)
var n=s(42271)
var o=s(49438)
var r=s(84040)
const i=new Map([["implement","implementation"],["test","testing"],["docs","documentation"]])
function requirePhase(e,t){const s=(0,a.T)(t)
if(s.knows(e))return s.standardName(e)
throw new o.yo(`${(0,r.hD)(e)} is no phase.${(0,r.au)(e,s.standard)||` Use ${(0,r.KE)(s.standard)}.`}`)}function spellingIn(e,t){const s=[...e.phases,...e.timedPhases]
const a=[e.writtenPhase?.text??"",...s.map(({key:e})=>e)].map(n.AU)
const o=[...i.values()].some(e=>a.includes(e))
return s.find(e=>e.phase===t)?.key??(o?i.get(t):void 0)??t}}),23732:(function(e,t,s){s.d(t,{P:()=>Refusal})
class Refusal extends Error{reasons
constructor(e){super(e.map(({message:e})=>e).join("; "))
this.reasons=e}}})}
