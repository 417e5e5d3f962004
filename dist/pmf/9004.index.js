"use strict"
exports.id=9004
exports.ids=[9004]
exports.modules={51012:(function(e,t,s){s.d(t,{b:()=>i})
var a=s(28395)
var n=s(24867)
var o=s(46182)
var r=s(19983)
const i=(0,n.h)({paths:{},keys:{instructions:(0,r.WY)("Which files are read for the paths that they name.",a.SdS((0,r.YI)({include:(0,r.WY)("More Markdown files, folders or globs.",a.Rvf(a.YOg(o.Ae),[])),exclude:(0,r.WY)("Files, folders or globs to leave out.",a.Rvf(a.YOg(o.Ae),[]))}),{}))},expectedPaths:({instructions:e})=>["include","exclude"].flatMap(t=>e[t].map((e,s)=>({keyPath:["instructions",t,s],text:e})))})}),44372:(function(e,t,s){s.d(t,{r:()=>i})
var a=s(28395)
var n=s(24867)
var o=s(19983)
const r=["claude","codex","copilot","cursor","gemini","opencode","windsurf","cline"]
const i=(0,n.h)({paths:{},keys:{clients:(0,o.WY)("The coding agents that the team uses. Without it, the repository's files tell.",a.lqM(a.YOg(a.k5n(r))))}})}),3821:(function(e,t,s){s.d(t,{B:()=>o})
var a=s(83776)
var n=s(23859)
const o=(0,a.Km)({code:"UNUSED_IGNORE",severity:"warning",layers:["pr","cycle"],runsLast:true,summary:"Every ignore entry of the configuration matches a finding.",details:"An entry that matches nothing would hide the fault if it came back. Remove it. An entry is not reported while its rule is off or had to skip something.",appliesTo:({config:e})=>(0,n.I8)(e).ignore.map((t,s)=>({subject:e.at().file,path:e.at().file,entry:t,index:s})),check:({entry:{code:e,path:t,item:s},index:a},{config:n,unusedIgnores:o})=>o?.has(a)?[{item:[e,t,s??[]].flat().join(" "),at:n.at("ignore",a),message:`the ignore entry for ${e}${s===void 0?"":` of ${s}`} in ${t} matches no finding`,hint:"Remove the entry, or correct it: its path is that of the file in which the finding stands."}]:[]})}),61063:(function(e,t,s){s.d(t,{J:()=>changedAccounts,X:()=>accountOf})
var a=s(41299)
var n=s(49341)
var o=s(78128)
var r=s(12935)
var i=s(84040)
var c=s(28251)
var h=s(83260)
var l=s(51721)
var d=s(36568)
var u=s(94343)
var f=s(3306)
var p=s(97417)
var m=s(69309)
var v=s(39891)
const omission=(e,t,s)=>({how:e,what:t,reason:(0,r.e1)(s)??null})
function phaseOmissions(e,t,s){const[a,n]=[e.waiverOf(t),e.skipOf(t)]
const o=(0,l.I$)(e.workType,s.config).includes(t)
if(n)return o?[omission("skipped",t,n.reason??a)]:[]
if(a!==void 0)return[omission("waived",t,a)]
const r=e.phaseData(t).output_missing===true?(0,d.Ge)(e,t,s):[]
return r.map(({what:e})=>omission("missing",`the output of ${t}`,e))}function unmendedRuns(e){const t=e.filter(({isBeforeRework:e})=>!e)
const s=new Map(t.map(e=>[e.measured?.command,e]))
return[...s.values()].filter(e=>e.measured&&e.measured.exit_code!==v.p2&&e.outcome==="failed"&&e!==t.at(-1)).map(({event:e})=>omission("missing","a pass after this failure",e.data.summary))}function unmendedTests(e){const t=e.findLast(({event:e})=>(0,v.Le)(e)>0)
return(0,r.DD)(t?.measured?.dropped_tests).map(e=>omission("skipped",`the test ${(0,i.hD)(String(e))}`,"it failed, and has not run since"))}function omissionsOf(e,t){const{case_study_exempt_reason:s,cache_hits_exempt_reason:a,cancelled_reason:n}=e.data
const i=!e.owesStudy&&!(s===h.bo&&(0,h.eq)(e))
const c=(0,r.e1)(a)!==void 0&&a!==h.DQ
const l=(0,v.A)(e,t)
return[...(0,o.Am)(e.phases.map(({phase:e})=>e)).flatMap(s=>phaseOmissions(e,s,t)),...unmendedRuns(l),...unmendedTests(l),...e.tasks.filter(m.bk).map(({id:e,status:t,data:s})=>{const{title:a}=(0,p.Ok)(s)
return omission(t.startsWith("deferred")?"deferred":"skipped",`task ${e}${a&&a!==e?` (${a})`:""}`,s.reason??s.deferred_reason??s.note)}),...i?[omission("waived","the case study",s??e.studyType)]:[],...c?[omission("waived","a use of the cache",a)]:[],...e.hasEnded&&!e.isFinished?[omission("cancelled","the feature",n)]:[]]}function testResultOf(e,t,s){const a=(0,v.A)(e,t).at(-1)
return a?{source:a.measured?"measured":"declared",outcome:a.outcome,summary:(0,r.e1)(a.event.data.summary)??"",is_current:a.isBeforeRework?false:(0,v.FL)(a.measured,s,"code_hash_without_docs")??null}:null}const approverOf=e=>e.approverOf("review")??null
function accountOf(e,t,s){return{feature:e.subject,not_done:omissionsOf(e,t),approved_by:approverOf(e),tests:testResultOf(e,t,s)}}function changedAccounts(e,t,s){const o=(0,u.di)(t.config).map(e=>t.tree.ownPath(e))
const r=new Set((0,c.P)(e.tree,t.tree).paths.filter(e=>o.some(t=>(0,n.FK)(e,t))))
if(r.size===0)return[]
const i=new a.E(e.tree,t.tree,[f.wK])
const isTouched=({path:e,subject:s})=>[e,(0,u.Q2)(t.config,s)].some(e=>r.has(t.tree.ownPath(e)))
return(0,f.M$)(t).features().filter(isTouched).flatMap(a=>{const n=(0,f.M$)(e).featureAt(i.oldPathOf(a.path))
const o=new Set((n?omissionsOf(n,e):[]).map(e=>JSON.stringify(e)))
const r=omissionsOf(a,t).filter(e=>!o.has(JSON.stringify(e)))
const c=!n||n.phase!==a.phase||(0,v.A)(n,e).length!==(0,v.A)(a,t).length
const h=c?testResultOf(a,t,s):null
const l=n&&approverOf(n)===approverOf(a)?null:approverOf(a)
return r.length>0||h||l?{feature:a.subject,not_done:r,approved_by:l,tests:h}:[]})}}),83260:(function(e,t,s){s.d(t,{DQ:()=>r,bo:()=>o,eq:()=>isSmall,lC:()=>keepsCache,sK:()=>closingLacks})
var a=s(23859)
var n=s(93547)
const o="A fix or a chore owes no case study."
const r="The project keeps no cache."
const isSmall=({workType:e})=>e==="fix"||e==="chore"
const keepsCache=({tree:e,config:t})=>e.filesUnder((0,n.S)(t).paths.cache).some(e=>e.endsWith(".json"))
function closingLacks(e,t){const{subject:s,lacksStudy:n,lacksCacheUse:o,data:r}=e
const i={code:"STATE_NO_CASE_STUDY_LINK",what:"no case study is linked",step:"Write the case study",command:`pmf case-study ${s}`}
const c={code:"CACHE_HITS_EMPTY_POST_V6",what:"no use of the cache is recorded",step:"Say why the cache was not looked at",command:`pmf finish ${s} --no-cache-hits REASON`}
return[...n&&!isSmall(e)?[i]:[],..."cache_hits"in r&&o&&keepsCache(t)?[c]:[]].filter(({code:e})=>!(e in(0,a.I8)(t.config).rules))}}),59523:(function(e,t,s){s.d(t,{x:()=>n})
var a=s(93547)
const n={settings:a.S,load:()=>Promise.all([s.e(3243),s.e(9547),s.e(1577),s.e(1957),s.e(6568),s.e(8504)]).then(s.bind(s,50343))}}),94343:(function(e,t,s){s.d(t,{BQ:()=>statePath,KQ:()=>sharedPaths,Q2:()=>logPath,Rw:()=>studyPath,cu:()=>r,di:()=>recordFolders,nk:()=>sharedPath})
var a=s(49341)
var n=s(93547)
const o={adoption:"measurement-adoption.json",history:"measurement-adoption-history.json",debt:"documentation-debt.json",registry:"feature-registry.json",routing:"skill-routing.json",manifest:"framework-manifest.json",changeLog:"change-log.json",monitoring:"case-study-monitoring.json"}
const r=".claude/active-feature"
function sharedPath(e,t){return(0,a.uJ)((0,n.S)(e).paths.shared,o[t])}function sharedPaths(e){return Object.values(o).map(t=>(0,a.uJ)((0,n.S)(e).paths.shared,t))}function statePath(e,t){return(0,a.uJ)((0,n.S)(e).paths.features,t,"state.json")}function logPath(e,t){return(0,a.uJ)((0,n.S)(e).paths.logs,`${t}.log.json`)}function studyPath(e,t){return(0,a.uJ)((0,n.S)(e).paths.studies,`${t}-case-study.md`)}function recordFolders(e){const{features:t,logs:s}=(0,n.S)(e).paths
return[t,s]}}),3306:(function(e,t,s){s.d(t,{wK:()=>w,Wu:()=>createdIn,E_:()=>g,M$:()=>k,Z:()=>y})
var a=s(33506)
var n=s(47275)
var o=s(49341)
var r=s(875)
var i=s(12935)
var c=s(22345)
var h=s(94343)
var l=s(93547)
var d=s(55316)
var u=s(58284)
var f=s(91790)
const p=["date_written","date","date_created"]
const m=/\*\*(?:date written|date|generated)(?::\*\*|\*\*:|\*\*(?<=^[ \t>*+-]{0,12}\*\*[a-z ]+\*\*))[ \t]*(.{0,60})/gim
const v=/^[ \t]{0,8}\|[ \t*]{0,40}(?:date written|date)[ \t*:]{0,40}\|[ \t]*([^|\n]{0,60})/gim
class Study{file
subject
path
#e=(0,r.RZ)(()=>{let e
for(const t of this.#t()){if(t.date)return t
e??=t}return e})
constructor(e){this.file=e
this.subject=this.path=e.path}get frontMatter(){return(0,f.E)(this.file)}get dateMarker(){return this.#e()}get date(){return this.dateMarker?.date}*#t(){const marker=(e,t)=>{const s=e.replace(/^[*_`]+/,"").trim()
return{text:s,date:(0,u.h2)(s),at:t}}
const{frontMatter:e,file:t}=this
for(const t of p){const s=e?.data[t]
const a=typeof s==="number"?String(s):(0,i.e1)(s)
if(e&&a!==void 0)yield marker(a,e.at(t))}for(const e of[m,v])for(const s of t.text.matchAll(e))if(!(0,d.i3)(t,s.index))yield marker(s[1]??"",t.at(s.index))}}const g=(0,r.ph)(e=>(0,r.ph)(t=>{const{data:s}=(0,n.qF)(t)
return s&&new c.Xj(t,s,e)}))
const y=(0,r.ph)(e=>new Study(e))
class Records{featureNames=(0,r.RZ)(()=>{const e=(0,l.S)(this.config).paths.features
const t=this.tree.children(e).filter(e=>!e.startsWith("."))
if(this.tree.isPlain(e)){const s=this.tree.ownPath(e)
return t.filter(e=>!this.tree.isListed((0,o.uJ)(s,e)))}const isLink=t=>this.tree.realPath((0,o.uJ)(e,t))!==(0,o.uJ)(this.tree.realPath(e)??"",t)
const isSecondName=t=>isLink(t)&&this.tree.realPath((0,o.uJ)(e,t))?.startsWith(`${e}/`)===true
return t.filter(e=>!isSecondName(e)).filter(t=>this.tree.hasFolder((0,o.uJ)(e,t))||this.tree.hasFile((0,h.BQ)(this.config,t)))})
studyPaths=(0,r.RZ)(()=>{const{paths:e,exempt_studies:t}=(0,l.S)(this.config)
const s=(0,a.k)(t.map(e=>e.toLowerCase()))
return this.tree.filesUnder(e.studies).filter(t=>{const a=t.toLowerCase()
return(0,o.YH)(t)&&![a,a.slice(e.studies.length+1),(0,o.Vb)(a),(0,o.Vb)(a).replace(/x$/,"")].some(s)})})
logPaths=(0,r.RZ)(()=>this.tree.filesUnder((0,l.S)(this.config).paths.logs).filter(e=>e.endsWith(".log.json")))
tree
config
constructor({tree:e,config:t}){this.tree=e
this.config=t}featureAt(e){const t=this.tree.read(e)
return t&&g(this.config)(t)}features(){const e=this.tree.readAll(this.featureNames().map(e=>(0,h.BQ)(this.config,e)))
return e.flatMap(e=>this.featureAt(e.path)??[])}studies(){return this.tree.readAll(this.studyPaths()).map(y)}}const k=(0,r.ph)(e=>new Records(e))
const createdIn=e=>(0,i.e1)((0,n.qF)(e).data?.created??(0,n.qF)(e).data?.created_at)
const w={fileName:"state.json",identityOf:createdIn}}),97417:(function(e,t,s){s.d(t,{Ok:()=>marksOf,mr:()=>o,xw:()=>pairTasks})
var a=s(78128)
var n=s(12935)
function marksOf({id:e,title:t,name:s,acceptance:a,added_at:o}){return{id:typeof e==="number"?String(e):typeof e==="string"?e:"",title:(0,n.e1)(t)??(0,n.e1)(s)??"",check:(0,n.e1)(a),stamp:(0,n.e1)(o)}}const hasOneStamp=(e,t)=>e.stamp!==void 0&&e.stamp===t.stamp
const lacksStamp=(e,t)=>e.stamp===void 0||t.stamp===void 0
const o=[(e,t)=>hasOneStamp(e,t)&&e.title===t.title,hasOneStamp,(e,t)=>e.id===t.id&&e.title===t.title&&e.check===t.check,(e,t)=>lacksStamp(e,t)&&e.title!==""&&e.title===t.title&&e.check===t.check]
const r=[...o,(e,t)=>lacksStamp(e,t)&&e.id===t.id&&e.title===t.title,(e,t)=>lacksStamp(e,t)&&e.title!==""&&e.title===t.title,(e,t)=>lacksStamp(e,t)&&e.id===t.id]
function pairTasks(e,t,s=r){const n=new Map
const keyOf=({id:e,title:t,check:s,stamp:a})=>JSON.stringify([e,t,s,a])
const o=(0,a.$z)(t,keyOf)
const i=new Set(t)
const take=(e,t)=>t!==void 0&&i.delete(t)&&n.set(e,t).size>0
let c=e.filter(e=>!take(e,o.get(keyOf(e))?.shift()))
for(const e of s)c=c.filter(t=>!take(t,[...i].find(s=>e(t,s))))
return n}}),21541:(function(e,t,s){s.d(t,{u:()=>S,o:()=>loadChecks})
var a={}
s.r(a)
s.d(a,{clientSubject:()=>m,featureSubject:()=>v.x,packSubject:()=>y,referenceSubject:()=>f,specSubject:()=>k,workflowSubject:()=>w})
function combineChecks(e){return{rules:Object.fromEntries(e.flatMap(({rules:e})=>Object.entries(e))),rulesFrom:t=>e.flatMap(({rulesFrom:e})=>e?.(t)??[]),inventory:(t,s)=>e.flatMap(({inventory:e})=>e?.(t,s)??[]),folderRecords:e.flatMap(({folderRecords:e=[]})=>e),jsonFiles:t=>e.flatMap(({jsonFiles:e})=>e?.(t)??[])}}var n=s(78128)
var o=s(83776)
var r=s(33506)
var i=s(59668)
var c=s(49341)
var h=s(84040)
var l=s(69820)
function configuredPathMissing(e){return(0,o.Km)({code:"CONFIGURED_PATH_MISSING",severity:"warning",layers:["write","pr","cycle"],summary:"Every path in the configuration names something.",details:"A mistyped folder holds no records, so everything in the real one would pass unchecked. This covers the folders of records, the version surfaces, and a layout's folders, files and globs. It leaves out the folders that pmf only writes to.",appliesTo:({config:t})=>{const{file:s}=t.at()
const a=e.flatMap(e=>e.expectedPaths(t))
return a.map(e=>({subject:s,path:s,...e}))},check:({keyPath:e,text:t},{project:{tree:s},config:a})=>{if(s.has(t)||s.paths().some((0,r.k)([t])))return[]
const n=(0,h.au)((0,c.Vb)(t),s.children((0,c.yS)(t)))
return[{item:t,at:a.at(...e),message:`${(0,i.P8)(e)} is ${t}, which does not exist, is empty, or is ignored by git`,hint:(0,l.R)(s,t,`Correct the path, or remove the setting.${n}`)}]}})}var d=s(3821)
function configurationSubject(e){const t=e.flatMap(({settings:e})=>e??[])
return{load:()=>Promise.resolve({checks:{rules:{Configuration:[configuredPathMissing(t),d.B]}}})}}var u=s(51012)
const f={settings:u.b,load:()=>Promise.all([s.e(3243),s.e(9547),s.e(1577),s.e(8989),s.e(2255),s.e(7928),s.e(6600),s.e(7367),s.e(4332)]).then(s.bind(s,24332))}
var p=s(44372)
const m={settings:p.r,load:()=>Promise.all([s.e(3243),s.e(9547),s.e(1577),s.e(8989),s.e(2255),s.e(8780),s.e(7928),s.e(6600),s.e(7367),s.e(7997)]).then(s.bind(s,7997))}
var v=s(59523)
var g=s(43953)
const y={settings:g.J,load:()=>Promise.all([s.e(3243),s.e(9547),s.e(1577),s.e(8989),s.e(8780),s.e(7928),s.e(6600),s.e(8353)]).then(s.bind(s,29212))}
const k={load:()=>Promise.all([s.e(3243),s.e(9547),s.e(1577),s.e(6830),s.e(1755)]).then(s.bind(s,50950))}
const w={load:()=>Promise.all([s.e(3243),s.e(8989),s.e(6224),s.e(7055)]).then(s.bind(s,17055))}
const _=Object.entries(a).sort(([e],[t])=>(0,n.n6)(e,t))
const S=new Map([..._,["configuration",configurationSubject(_.map(([,e])=>e))]])
async function loadChecks(e=[],t=[...S.values()]){const[{checksForAnyFile:a},...n]=await Promise.all([Promise.all([s.e(9547),s.e(9423)]).then(s.bind(s,69423)),...t.map(({load:e})=>e())])
const o=n.map(({checks:e})=>e)
const r=e.length>0?[{rules:{"Your own":e}}]:[]
return combineChecks([...o,a(combineChecks(o).jsonFiles),...r])}}),43953:(function(e,t,s){s.d(t,{J:()=>d})
var a=s(28395)
var n=s(24867)
var o=s(46182)
var r=s(19983)
const i=a.YOg(o.Ae)
const c={skills:(0,r.WY)("Folders that hold one folder for each skill.",i),agents:(0,r.WY)("Folders that hold one Markdown file for each agent.",i),commands:(0,r.WY)("Folders that hold one Markdown file for each command.",i),prefix:(0,r.WY)("What every skill's name starts with, so that /PREFIXname can be checked.",o.Qq),shared:(0,r.WY)("Further folders from which a skill's references may count.",i),manifest:(0,r.WY)("A JSON file that lists every skill and agent.",o.Ae),partial_manifests:(0,r.WY)("Files or globs for manifests that list only some.",i),settings:(0,r.WY)("Settings and hooks files.",i),skill_permissions:(0,r.WY)("Whether the settings must allow Skill(NAME) for every skill.",a.zMY()),hooks:(0,r.WY)("The folder of hook scripts that the installers copy to .claude/hooks.",o.Ae),required_hooks:(0,r.WY)("Scripts that this folder must have.",a.YOg(o.Qq)),installers:(0,r.WY)("The scripts that copy the hooks. In JavaScript, mapping names the object from source to installed name.",a.YOg((0,r.YI)({file:o.Ae,mapping:a.lqM(o.Qq),requires:a.lqM(i),only_updates:a.lqM(a.zMY())}))),installer_sources:(0,r.WY)("Further files or globs whose syntax is checked.",i),hooks_copy:(0,r.WY)("A JavaScript function that returns a copy of the settings' hooks.",(0,r.YI)({file:o.Ae,name:o.Qq})),permissions_copy:(0,r.WY)("A JavaScript function that returns a copy of the settings, with their permissions.",(0,r.YI)({file:o.Ae,name:o.Qq})),version_file:(0,r.WY)("A file that holds the version.",o.Ae),lists:(0,r.WY)("Files that must name every skill, in a form such as /{name}.",a.YOg((0,r.YI)({file:o.Ae,form:a.lqM(o.Qq),except:a.lqM(a.YOg(o.Qq))}))),counts:(0,r.WY)("Files whose totals of skills and agents must be right.",i),uncounted:(0,r.WY)("Skills that such a total may leave out.",a.YOg(o.Qq)),artifacts:(0,r.WY)("The convention for the files that skills write.",(0,r.YI)({folder:o.Ae,heading:o.Qq,schema:o.Qq,migrated:a.lqM(a.YOg(o.Qq))})),verified_state:(0,r.WY)("A JSON file whose lastVerifiedVersion says which Claude Code the pack was checked with.",o.Ae),suggest_features:(0,r.WY)("Whether to point out features of Claude Code that the pack does not use.",a.zMY())}
const h=(0,r.YI)({name:(0,r.WY)("A built-in layout's name changes that layout; any other adds one.",o.Qq),...a.OH3(a.Ikc(c)).shape})
const l=(0,r.YI)({verified_version:(0,r.WY)("The Claude Code version that the pack was last checked with.",a.lqM(o.Qq)),hook_events:(0,r.WY)("Hook events that pmf does not know yet.",a.Rvf(a.YOg(o.Qq),[])),deprecated:(0,r.WY)("Further patterns (RE2) to warn of.",a.Rvf(a.YOg((0,r.YI)({pattern:o.Qq,hint:o.Qq})),[]))})
function pathsIn(e){const t=["skills","agents","commands","shared","partial_manifests","settings","installer_sources","counts"]
return[...t.flatMap(t=>(e[t]??[]).map((e,s)=>({keyPath:[t,s],text:e}))),...["installers","lists"].flatMap(t=>(e[t]??[]).map(({file:e},s)=>({keyPath:[t,s,"file"],text:e}))),...["hooks_copy","permissions_copy"].flatMap(t=>e[t]?{keyPath:[t,"file"],text:e[t].file}:[]),...["hooks","verified_state"].flatMap(t=>e[t]===void 0?[]:{keyPath:[t],text:e[t]})].filter(({text:t})=>e.manifest===void 0||t!==e.settings?.[0])}const d=(0,n.h)({paths:{changelog:(0,r.WY)("The copy of Claude Code's changelog.",a.Rvf(o.Ae,"docs/development/claude-code-changelog.md"))},keys:{layouts:(0,r.WY)("Skill layouts of your own, and changes to the built-in ones.",a.Rvf(a.YOg(h),[])),claude_code:(0,r.WY)("Additions to what pmf knows about Claude Code.",a.SdS(l,{}))},expectedPaths:({paths:e,layouts:t})=>[{keyPath:["paths","changelog"],text:e.changelog},...t.flatMap((e,t)=>pathsIn(e).map(({keyPath:e,text:s})=>({keyPath:["layouts",t,...e],text:s})))],patterns:({claude_code:e})=>e.deprecated.map(({pattern:e},t)=>({keyPath:["claude_code","deprecated",t,"pattern"],text:e}))})}),85891:(function(e,t,s){s.d(t,{I8:()=>RuleCrash,RG:()=>r,kG:()=>atFile,r$:()=>crashOf})
var a=s(37319)
var n=s(49438)
var o=s(875)
const r="made a rule crash"
class CrashAtFile extends Error{path
constructor(e,t){super((0,n.bD)(t),{cause:t})
this.path=e}}class RuleCrash extends Error{code
file
constructor(e,t,s,a){super(`the rule ${e} crashed${s===void 0?"":` on ${s}`}: ${(0,n.bD)(a)}`,{cause:a})
this.code=e
this.file=t
if(a instanceof Error)this.stack=`${this.message}\n${a.stack??""}`}}function atFile(e,t){try{return t()}catch(t){throw t instanceof n.yo||t instanceof CrashAtFile?t:new CrashAtFile(e,t)}}function crashOf({code:e,isExtra:t},s,r){if(s instanceof n.yo)return s
const[i,c]=s instanceof CrashAtFile?[s.path,s.cause]:[void 0,s]
const h=(0,o.Ln)(c).find(e=>e instanceof a.sC)
const l=h??(i===void 0?void 0:r.read(i))
return new RuleCrash(e,t||l?.unreadable?void 0:l,l?.path??i,c)}}),83776:(function(e,t,s){s.d(t,{Km:()=>defineRule,MO:()=>Skip,_M:()=>where,__:()=>each,aJ:()=>fileTarget})
var a=s(85891)
class Skip{reason
subject
item
constructor(e,t,s){this.reason=e
this.subject=t
this.item=s}static notApplicable(e){return new Skip(e,"")}get isNotApplicable(){return this.subject===""}static ofItem(e,t){return new Skip(e,void 0,t)}}function defineRule({load:e,appliesTo:t,prepare:s,preparesEarly:n,check:o,tally:r,claims:i,...c}){return{...c,weighsClaims:i!==void 0,start:a=>{const begin=async()=>{const e=t(a).filter(e=>!(e instanceof Skip))
if(e.length>0)await(s?.(e,a))}
e?.(a).catch(()=>{})
if(n)begin().catch(()=>{})},run:async n=>{await(e?.(n))
const h=[]
const l=[]
for(const e of t(n))if(e instanceof Skip)l.push(e)
else h.push(e)
if(h.length>0)await(s?.(h,n))
let d=0
const isCounted=({path:e})=>c.isExtra===true||(n.isCounted?.(e)??true)
const u=[]
for(const e of h){const t=(0,a.kG)(e.path,()=>o(e,n))
if(t instanceof Skip)l.push(new Skip(t.reason,e.subject,t.item))
else{if(isCounted(e))d++
for(const s of t)u.push({target:e,problem:s})}}const f=n.isCounted?h.filter(isCounted):h
const p=f.length>0?r?.(f,n):void 0
const m=n.traced&&h.find(({path:e})=>n.traced?.includes(e))
const v=i&&f.flatMap(i.excusesOf)
const g=m&&i?.traceOf(m)
return{checked:d,targets:f,skips:l,problems:u,tally:p,excuses:v,trace:g}}}}function where(e,t){return s=>e(s).filter(e=>e instanceof Skip||(0,a.kG)(e.path,()=>t(e,s)))}function each(e,t){return s=>e(s).flatMap(e=>e instanceof Skip?[e]:(0,a.kG)(e.path,()=>t(e,s)))}function fileTarget(e){return{subject:e.path,path:e.path,file:e}}}),80666:(function(e,t,s){s.d(t,{KN:()=>percent,M3:()=>adoptionLedger,PF:()=>adoptionChange,Yf:()=>h})
var a=s(22345)
var n=s(3306)
var o=s(93547)
var r=s(58284)
var i=s(875)
var c=s(12935)
const h=["timing_wall_time","per_phase_timing","cache_hits","cu_v2"]
function percent(e,t){return t===0?0:Math.round(e/t*1e3)/10}const l=(0,i.ph)(e=>{const{data:t,created:s=""}=e
const n=(0,c.fK)(t,["complexity","cu_version"])
const o={timing_wall_time:(e.wallMinutes??0)>0,per_phase_timing:e.timedPhases.some(e=>(0,a.GH)(e)!==void 0&&(0,a.pJ)(e)!==void 0),cache_hits:e.cacheEntries.length>0,cu_v2:n===2||n==="2"||n==="v2"||(0,c.i)((0,c.fK)(t,["cu_v2","total"]))!==void 0}
return{feature:e.subject,created:s,current_phase:e.writtenPhase?.text??null,adoption:o,fully_adopted:Object.values(o).every(Boolean),any_adopted:Object.values(o).some(Boolean)}})
function adoptionLedger(e,t){const s=(0,o.S)(e.config).cutoffs.measurement
const a=(0,n.M$)(e).features().map(l).map(e=>({...e,post_v6:e.created>=s}))
const i=new Set(a.map(({feature:e})=>e))
const c=a.filter(e=>e.post_v6)
const d=a.filter(e=>e.fully_adopted)
const u=a.filter(e=>e.any_adopted&&!e.fully_adopted)
const f=a.filter(e=>!e.any_adopted)
const coverage=e=>{const[t=0,s=0]=[a,c].map(t=>t.filter(({adoption:t})=>t[e]).length)
return{overall_present:t,overall_percent:percent(t,a.length),post_v6_present:s,post_v6_percent:percent(s,c.length)}}
return{version:"1.0",updated:(0,r.vE)(t),v6_ship_date:s,description:"Which features record their wall time, phase times, cache hits and complexity units.",summary:{features_total:a.length,features_post_v6:c.length,features_pre_v6:a.length-c.length,fully_adopted:d.length,partial_adopted:u.length,zero_adopted:f.length,any_adopted:d.length+u.length,fully_adopted_post_v6:d.filter(e=>e.post_v6).length,tier_1_1_status:d.length===0?"not_adopted":d.length===a.length?"shipped":"partial"},dimension_coverage:Object.fromEntries(h.map(e=>[e,coverage(e)])),fully_adopted_features:d.map(({feature:e})=>e),partial_adopted_features:u.map(({feature:e,adoption:t})=>({feature:e,adoption:t})),zero_adopted_features:f.map(({feature:e,created:t,post_v6:s})=>({feature:e,created:t,post_v6:s})),features:a,unreadable_features:(0,n.M$)(e).featureNames().filter(e=>!i.has(e))}}function adoptionChange(e,t){const[s,a]=[(0,n.M$)(e).features(),(0,n.M$)(t).features()]
if(s.length===a.length&&s.every((e,t)=>e===a[t]))return[]
const[o,r]=[adoptionLedger(e,0),adoptionLedger(t,0)]
const counts=e=>[["fully adopted",e.summary.fully_adopted],["any adopted",e.summary.any_adopted],...h.map(t=>[t,e.dimension_coverage[t]?.overall_present])]
const i=new Map(counts(o))
const c=counts(r).flatMap(([e,t=0])=>i.get(e)===t?[]:`${e} ${i.get(e)??0} \u2192 ${t}`)
return c.length>0?[`Adoption: ${c.join(", ")}.`]:[]}}),82961:(function(e,t,s){s.d(t,{i:()=>spanAt})
function lastStartingBy(e,t){let[s,a]=[-1,e.length]
while(a-s>1){const n=s+a>>1
if((e[n]?.start??1/0)<=t)s=n
else a=n}return s}function spanAt(e,t){const s=e[lastStartingBy(e,t)]
return s&&t<s.end?s:void 0}}),17862:(function(e,t,s){s.d(t,{h:()=>parseYaml})
var a=s(33243)
var n=s(875)
var o=s(59668)
var r=s(41825)
var i=s(82961)
const c=a.OU.withTags(a.LJ,a.TX)
const h=50
const l="a no-break space (U+00A0) stands where an ordinary space is needed"
function parseYaml(e,t=false,s=0){const failed=(e,t=0)=>({value:void 0,error:{reason:e,offset:t},offsetOf:()=>0})
if(e.length>r.ou*2**20)return failed(`it is larger than the limit of ${r.ou} MiB for YAML`)
let n
try{n=(0,a.gh)(e,{schema:c,json:t,maxDepth:r.M1})}catch(n){if(!(n instanceof a.tB))throw n
const o=s<h?withLineRejoined(e,n):void 0
const r=o===void 0?void 0:parseYaml(o,t,s+1)
if(r&&!r.error)return r
if(e.trimStart().startsWith("```"))return failed("it is wrapped in a Markdown code fence")
const[i]=noBreakSpacesIn(e)
return i===void 0?failed(n.reason,n.mark?.position):failed(l,i)}const o=e.includes("\xa0")?misleadingSpaceIn(e):void 0
if(o!==void 0)return failed(l,o)
const[i,...d]=n
if(d.some(e=>e!==null))return failed("more than one document")
if(e.includes("*")&&expandsTooFar(i))return failed(`its aliases expand past the limit of ${r.Mp} values`)
return{value:i,offsetOf:yamlOffsets(e)}}function withLineRejoined(e,{reason:t,mark:s}){const a=t==="deficient indentation"&&s?e.lastIndexOf("\n",s.position-1):-1
const n=/[[{,]\s*$/.test(e.slice(Math.max(a-80,0),a))||/^\s*[\]}]/.test(e.slice(a))
if(a<0||!n)return
return`${e.slice(0,a).replace(/\r$/," ")} ${e.slice(a+1)}`}function noBreakSpacesIn(e){return[...e.matchAll(/^[ -]*(?:\w[\w-]*:?)?\xa0(?<=(?:^|[ :-])\xa0|\xa0(?=:))|\xa0(?=# )/gm)].map(({index:e,0:t})=>e+t.length-1)}function misleadingSpaceIn(e){const t=(0,a.PH)(e,{maxDepth:r.M1}).flatMap(e=>e.type===a.hy.SCALAR&&e.style!==a.jK.PLAIN?{start:e.valueStart,end:e.valueEnd}:[])
return noBreakSpacesIn(e).find(e=>!(0,i.i)(t,e))}function yamlOffsets(e){const t=(0,n.RZ)(()=>outlineOf(e))
return e=>(0,o.r9)(t(),e).offset}function expandsTooFar(e){const t=new Map
const sizeOf=(e,s)=>{if(typeof e==="string")return 1+e.length/32
if(typeof e!=="object"||e===null)return 1
let a=s>r.M1?1/0:t.get(e)
if(a===void 0){t.set(e,1/0)
a=Object.values(e).reduce((e,t)=>e+sizeOf(t,s+1),1)
t.set(e,a)}return a}
return sizeOf(e,0)>r.Mp}function outlineOf(e){const t={node:{offset:0,children:new Map},isMapping:false}
const s=[t]
const add=(e,a="")=>{const n=s.at(-1)??t
const o={offset:n.key?.offset??Math.max(e,0),children:new Map}
if(n.isMapping&&!n.key)n.key={name:a,offset:e}
else{n.node.children.set(n.key?.name??String(n.node.children.size),o)
n.key=void 0}return o}
for(const t of(0,a.PH)(e,{maxDepth:r.M1}))if(t.type===a.hy.SCALAR)add(t.valueStart,e.slice(t.valueStart,t.valueEnd))
else if(t.type===a.hy.ALIAS)add(t.anchorStart)
else if(t.type===a.hy.POP)s.pop()
else if(t.type!==a.hy.DOCUMENT)s.push({node:add(t.start),isMapping:t.type===a.hy.MAPPING})
return(0,o.r9)(t.node,[0])}}),85182:(function(e,t,s){s.d(t,{n:()=>withCache})
var a=s(15905)
var n=s(43977)
var o=s(73024)
var r=s(28395)
var i=s(12935)
var c=s(67157)
var h=s(80803)
const l=`${c.x} ${c.B}`
const d=1e3
class StoredParseCache{location
#s=new Map
#a
#n=false
constructor(e){this.location=e}get hasNews(){return this.#n}get(e){const t=this.#s.get(e)??this.#o()[e]
if(t!==void 0)this.#s.set(e,t)
return t}set(e,t){this.#s.set(e,t)
this.#n=true}save(){if(!this.#n&&(0,o.existsSync)(this.location))return
const e=this.#o()
const t=Object.entries(e).filter(([e])=>!this.#s.has(e))
const s=Object.fromEntries([...this.#s,...t.slice(0,d)]);(0,h.a)(this.location,{...this.#a,pmf:l,facts:s})}#o(){this.#a??=(0,i.eB)((0,h.x)(this.location,r.L5J()))
return this.#a.pmf===l?(0,i.eB)(this.#a.facts):{}}}async function withCache({repository:e,cache:t},s,o,r){if(!t)return r()
const i=o&&!t.isCi?(0,a.cP)(s).paths.check_cache:void 0
const c=i===void 0?e.privatePath("facts.json"):(0,n.x)(e,i)
if(c===void 0)return r()
const h=new StoredParseCache(c)
e.pool.parseCache=h
const l=e.privatePath("history.json")
const d=l===void 0?void 0:new StoredParseCache(l)
e.historyCache=d
const u=await r()
h.save()
if(d?.hasNews)d.save()
return u}}),33015:(function(e,t,s){s.r(t)
s.d(t,{check:()=>check,requireRecords:()=>requireRecords})
var a=s(3821)
var n=s(61063)
var o=s(93547)
var r=s(21541)
var i=s(63583)
var c=s(87724)
var h=s(1861)
var l=s(4255)
var d=s(80666)
var u=s(49438)
var f=s(12935)
var p=s(85182)
var m=s(56527)
var v=s(99824)
var g=s(83218)
async function check(e,{configTree:t,authoredCommit:s,...a}){const{repository:o,configFile:i,lookUpFor:c,extraRules:f,trace:y}=e
const{head:k,base:w}=a
const fileIn=e=>(0,g.OY)(o,e,i,e===k?w:k)
const _=fileIn(t??k)
const S=await(0,g.k$)(_,f)
const b=await(0,r.o)(f)
const M=w&&await(0,g.vK)(S,w,()=>fileIn(w))
const O={...a,checks:b,trace:y,config:S,baseConfig:M,host:(0,v.w)(o,c(S))}
const x=await(0,p.n)(e,S,a.layer==="cycle",()=>{if(!f?.length)requireRecords(o,b,S,w?[k,w]:[k])
return(0,l.x)(O)})
if(!w)return x
const[P,Y]=[h.M.of(w,M??S),h.M.of(k,S)]
const accountsAt=e=>(0,n.J)(P,Y,(0,m.ag)({repository:o,config:S},e))
const j=accountsAt(k.commit)
const A=j.some(({tests:e})=>e?.is_current===false)?await(s?.()):void 0
const C={...x,notes:(0,d.PF)(P,Y),accounts:A===void 0?j:accountsAt(A)}
const $=(t??k)===k
const W=fileIn($?w:k)
if(W?.text===_?.text)return C
const R=await(0,g.k$)(W,f).catch(asUserError)
if(R instanceof u.yo){const e=$?"The base's configuration is not valid, so silenced findings were not counted":"This change breaks the configuration"
return{...C,notes:[...C.notes,`${e}: ${R.message}`]}}if(!$)return{...C,notes:[...C.notes,"This change edits the configuration; it was judged under the base's."]}
return{...C,silenced:countSilenced(await(0,l.x)({...O,config:R,baseConfig:R}),C)}}function requireRecords(e,t,s,a){const hasRecords=e=>e.has(c.g2)||t.inventory(h.M.of(e,s),true).some(({value:e})=>!(0,f.Im)(e)&&e!==0)
if(s.isFromFile||a.some(hasRecords))return
throw new u.yo(`nothing to check in ${e.root}: no feature in ${(0,o.S)(s).paths.features}, no case study in ${(0,o.S)(s).paths.studies}, no skill, agent, hook or plugin, no instruction file such as AGENTS.md, no OpenSpec or Backlog.md folder, no workflow, and no ${c.g2}, leaving out what git ignores. `+`Run pmf in the folder that holds the records, name their paths in ${c.g2}, or start the lifecycle here with pmf init.`)}function countSilenced(e,t){const s=e.findings.filter(({code:e})=>e!==a.B.code)
return(0,i.U)(s,t.findings,i.f).added.size}function asUserError(e){if(e instanceof u.yo)return e
throw e}}),15905:(function(e,t,s){s.d(t,{Qn:()=>f,cP:()=>d,jH:()=>u})
var a=s(28395)
var n=s(21541)
var o=s(23859)
var r=s(24867)
var i=s(98959)
var c=s(46182)
var h=s(19983)
var l=s(875)
const d=(0,r.h)({paths:{check_cache:(0,h.WY)("Moves the cache of a check out of .git/. Only a check of the working tree outside CI reads it there.",a.lqM(c.Ae))},keys:{}})
const u=[...[...n.u.values()].flatMap(({settings:e})=>e??[]),i.f,d,o.I8]
const f=(0,l.RZ)(()=>{const merged=e=>Object.fromEntries(u.flatMap(t=>Object.entries(t[e])))
return(0,h.YI)({paths:(0,h.WY)("Where the records are.",a.SdS((0,h.YI)(merged("paths")),{})),...merged("keys")})})}),80803:(function(e,t,s){s.d(t,{a:()=>writeCache,x:()=>readCache})
var a=s(73024)
var n=s(76760)
function readCache(e,t){try{return e===void 0?void 0:t.safeParse(JSON.parse((0,a.readFileSync)(e,"utf8"))).data}catch{return}}function writeCache(e,t){if(e===void 0)return
try{const s=`${e}.${process.pid}`;(0,a.mkdirSync)((0,n.dirname)(e),{recursive:true});(0,a.writeFileSync)(s,JSON.stringify(t),{flag:"wx"});(0,a.renameSync)(s,e)}catch{}}}),69820:(function(e,t,s){s.d(t,{R:()=>missingPathHint,j:()=>rootedPath})
var a=s(49341)
function rootedPath(e){return(0,a.ON)(e.replace(/^[/\\]/,""))}function missingPathHint(e,t,s){if(t===void 0)return"Give a path inside the repository, from its root."
const a=e.otherCase(t)
return a===void 0?s:`Correct the letter case: it is ${a}.`}})}
