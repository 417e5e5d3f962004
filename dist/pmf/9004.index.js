"use strict"
exports.id=9004
exports.ids=[9004]
exports.modules={51012:(function(e,t,s){s.d(t,{b:()=>i})
var n=s(28395)
var a=s(24867)
var o=s(46182)
var r=s(19983)
const i=(0,a.h)({paths:{},keys:{instructions:(0,r.WY)("Which files are read for the paths that they name.",n.SdS((0,r.YI)({include:(0,r.WY)("More Markdown files, folders or globs.",n.Rvf(n.YOg(o.Ae),[])),exclude:(0,r.WY)("Files, folders or globs to leave out.",n.Rvf(n.YOg(o.Ae),[]))}),{}))},expectedPaths:({instructions:e})=>["include","exclude"].flatMap(t=>e[t].map((e,s)=>({keyPath:["instructions",t,s],text:e})))})}),44372:(function(e,t,s){s.d(t,{r:()=>i})
var n=s(28395)
var a=s(24867)
var o=s(19983)
const r=["claude","codex","copilot","cursor","gemini","opencode","windsurf","cline"]
const i=(0,a.h)({paths:{},keys:{clients:(0,o.WY)("The coding agents that the team uses. Without it, the repository's files tell.",n.lqM(n.YOg(n.k5n(r))))}})}),3821:(function(e,t,s){s.d(t,{B:()=>o})
var n=s(83776)
var a=s(23859)
const o=(0,n.Km)({code:"UNUSED_IGNORE",severity:"warning",layers:["pr","cycle"],runsLast:true,summary:"Every ignore entry of the configuration matches a finding.",details:"An entry that matches nothing would hide the fault if it came back. Remove it. An entry is not reported while its rule is off or had to skip something.",appliesTo:({config:e})=>(0,a.I8)(e).ignore.map((t,s)=>({subject:e.at().file,path:e.at().file,entry:t,index:s})),check:({entry:{code:e,path:t,item:s},index:n},{config:a,unusedIgnores:o})=>o?.has(n)?[{item:[e,t,s??[]].flat().join(" "),at:a.at("ignore",n),message:`the ignore entry for ${e}${s===void 0?"":` of ${s}`} in ${t} matches no finding`,hint:"Remove the entry, or correct it: its path is that of the file in which the finding stands."}]:[]})}),61063:(function(e,t,s){s.d(t,{J:()=>changedAccounts,X:()=>accountOf})
var n=s(41299)
var a=s(49341)
var o=s(78128)
var r=s(12935)
var i=s(28251)
var c=s(83260)
var l=s(51721)
var h=s(36568)
var d=s(94343)
var f=s(3306)
var u=s(97417)
var p=s(69309)
var v=s(39891)
const omission=(e,t,s)=>({how:e,what:t,reason:(0,r.e1)(s)??null})
function phaseOmissions(e,t,s){const[n,a]=[e.waiverOf(t),e.skipOf(t)]
const o=(0,l.I$)(e.workType,s.config).includes(t)
if(a)return o?[omission("skipped",t,a.reason??n)]:[]
if(n!==void 0)return[omission("waived",t,n)]
const r=e.phaseData(t).output_missing===true?(0,h.Ge)(e,t,s):[]
return r.map(({what:e})=>omission("missing",`the output of ${t}`,e))}function unmendedRuns(e,t){const s=(0,v.A)(e,t).filter(({isBeforeRework:e})=>!e)
const n=new Map(s.map(e=>[e.measured?.command,e]))
return[...n.values()].filter(e=>e.measured&&e.measured.exit_code!==v.p2&&e.outcome==="failed"&&e!==s.at(-1)).map(({event:e})=>omission("missing","a pass after this failure",e.data.summary))}function omissionsOf(e,t){const{case_study_exempt_reason:s,cache_hits_exempt_reason:n,cancelled_reason:a}=e.data
const i=!e.owesStudy&&!(s===c.bo&&(0,c.eq)(e))
const l=(0,r.e1)(n)!==void 0&&n!==c.DQ
return[...(0,o.Am)(e.phases.map(({phase:e})=>e)).flatMap(s=>phaseOmissions(e,s,t)),...unmendedRuns(e,t),...e.tasks.filter(p.bk).map(({id:e,status:t,data:s})=>{const{title:n}=(0,u.Ok)(s)
return omission(t.startsWith("deferred")?"deferred":"skipped",`task ${e}${n&&n!==e?` (${n})`:""}`,s.reason??s.deferred_reason??s.note)}),...i?[omission("waived","the case study",s??e.studyType)]:[],...l?[omission("waived","a use of the cache",n)]:[],...e.hasEnded&&!e.isFinished?[omission("cancelled","the feature",a)]:[]]}function testResultOf(e,t,s){const n=(0,v.A)(e,t).at(-1)
return n?{source:n.measured?"measured":"declared",outcome:n.outcome,summary:(0,r.e1)(n.event.data.summary)??"",is_current:n.isBeforeRework?false:(0,v.FL)(n.measured,s,"code_hash_without_docs")??null}:null}const approverOf=e=>e.approverOf("review")??null
function accountOf(e,t,s){return{feature:e.subject,not_done:omissionsOf(e,t),approved_by:approverOf(e),tests:testResultOf(e,t,s)}}function changedAccounts(e,t,s){const o=(0,d.di)(t.config).map(e=>t.tree.ownPath(e))
const r=new Set((0,i.P)(e.tree,t.tree).paths.filter(e=>o.some(t=>(0,a.FK)(e,t))))
if(r.size===0)return[]
const c=new n.E(e.tree,t.tree,[f.wK])
const isTouched=({path:e,subject:s})=>[e,(0,d.Q2)(t.config,s)].some(e=>r.has(t.tree.ownPath(e)))
return(0,f.M$)(t).features().filter(isTouched).flatMap(n=>{const a=(0,f.M$)(e).featureAt(c.oldPathOf(n.path))
const o=new Set((a?omissionsOf(a,e):[]).map(e=>JSON.stringify(e)))
const r=omissionsOf(n,t).filter(e=>!o.has(JSON.stringify(e)))
const i=!a||a.phase!==n.phase||(0,v.A)(a,e).length!==(0,v.A)(n,t).length
const l=i?testResultOf(n,t,s):null
const h=a&&approverOf(a)===approverOf(n)?null:approverOf(n)
return r.length>0||l||h?{feature:n.subject,not_done:r,approved_by:h,tests:l}:[]})}}),83260:(function(e,t,s){s.d(t,{DQ:()=>r,bo:()=>o,eq:()=>isSmall,lC:()=>keepsCache,sK:()=>closingLacks})
var n=s(23859)
var a=s(93547)
const o="A fix or a chore owes no case study."
const r="The project keeps no cache."
const isSmall=({workType:e})=>e==="fix"||e==="chore"
const keepsCache=({tree:e,config:t})=>e.filesUnder((0,a.S)(t).paths.cache).some(e=>e.endsWith(".json"))
function closingLacks(e,t){const{subject:s,lacksStudy:a,lacksCacheUse:o,data:r}=e
const i={code:"STATE_NO_CASE_STUDY_LINK",what:"no case study is linked",step:"Write the case study",command:`pmf case-study ${s}`}
const c={code:"CACHE_HITS_EMPTY_POST_V6",what:"no use of the cache is recorded",step:"Say why the cache was not looked at",command:`pmf finish ${s} --no-cache-hits REASON`}
return[...a&&!isSmall(e)?[i]:[],..."cache_hits"in r&&o&&keepsCache(t)?[c]:[]].filter(({code:e})=>!(e in(0,n.I8)(t.config).rules))}}),59523:(function(e,t,s){s.d(t,{x:()=>a})
var n=s(93547)
const a={settings:n.S,load:()=>Promise.all([s.e(3243),s.e(9547),s.e(1577),s.e(1957),s.e(6568),s.e(8504)]).then(s.bind(s,50343))}}),94343:(function(e,t,s){s.d(t,{BQ:()=>statePath,KQ:()=>sharedPaths,Q2:()=>logPath,Rw:()=>studyPath,cu:()=>r,di:()=>recordFolders,nk:()=>sharedPath})
var n=s(49341)
var a=s(93547)
const o={adoption:"measurement-adoption.json",history:"measurement-adoption-history.json",debt:"documentation-debt.json",registry:"feature-registry.json",routing:"skill-routing.json",manifest:"framework-manifest.json",changeLog:"change-log.json",monitoring:"case-study-monitoring.json"}
const r=".claude/active-feature"
function sharedPath(e,t){return(0,n.uJ)((0,a.S)(e).paths.shared,o[t])}function sharedPaths(e){return Object.values(o).map(t=>(0,n.uJ)((0,a.S)(e).paths.shared,t))}function statePath(e,t){return(0,n.uJ)((0,a.S)(e).paths.features,t,"state.json")}function logPath(e,t){return(0,n.uJ)((0,a.S)(e).paths.logs,`${t}.log.json`)}function studyPath(e,t){return(0,n.uJ)((0,a.S)(e).paths.studies,`${t}-case-study.md`)}function recordFolders(e){const{features:t,logs:s}=(0,a.S)(e).paths
return[t,s]}}),3306:(function(e,t,s){s.d(t,{wK:()=>w,Wu:()=>createdIn,E_:()=>g,M$:()=>k,Z:()=>y})
var n=s(33506)
var a=s(47275)
var o=s(49341)
var r=s(875)
var i=s(12935)
var c=s(22345)
var l=s(94343)
var h=s(93547)
var d=s(55316)
var f=s(58284)
var u=s(91790)
const p=["date_written","date","date_created"]
const v=/\*\*(?:date written|date|generated)(?::\*\*|\*\*:|\*\*(?<=^[ \t>*+-]{0,12}\*\*[a-z ]+\*\*))[ \t]*(.{0,60})/gim
const m=/^[ \t]{0,8}\|[ \t*]{0,40}(?:date written|date)[ \t*:]{0,40}\|[ \t]*([^|\n]{0,60})/gim
class Study{file
subject
path
#e=(0,r.RZ)(()=>{let e
for(const t of this.#t()){if(t.date)return t
e??=t}return e})
constructor(e){this.file=e
this.subject=this.path=e.path}get frontMatter(){return(0,u.E)(this.file)}get dateMarker(){return this.#e()}get date(){return this.dateMarker?.date}*#t(){const marker=(e,t)=>{const s=e.replace(/^[*_`]+/,"").trim()
return{text:s,date:(0,f.h2)(s),at:t}}
const{frontMatter:e,file:t}=this
for(const t of p){const s=e?.data[t]
const n=typeof s==="number"?String(s):(0,i.e1)(s)
if(e&&n!==void 0)yield marker(n,e.at(t))}for(const e of[v,m])for(const s of t.text.matchAll(e))if(!(0,d.i3)(t,s.index))yield marker(s[1]??"",t.at(s.index))}}const g=(0,r.ph)(e=>(0,r.ph)(t=>{const{data:s}=(0,a.qF)(t)
return s&&new c.Xj(t,s,e)}))
const y=(0,r.ph)(e=>new Study(e))
class Records{featureNames=(0,r.RZ)(()=>{const e=(0,h.S)(this.config).paths.features
const t=this.tree.children(e).filter(e=>!e.startsWith("."))
if(this.tree.isPlain(e)){const s=this.tree.ownPath(e)
return t.filter(e=>!this.tree.isListed((0,o.uJ)(s,e)))}const isLink=t=>this.tree.realPath((0,o.uJ)(e,t))!==(0,o.uJ)(this.tree.realPath(e)??"",t)
const isSecondName=t=>isLink(t)&&this.tree.realPath((0,o.uJ)(e,t))?.startsWith(`${e}/`)===true
return t.filter(e=>!isSecondName(e)).filter(t=>this.tree.hasFolder((0,o.uJ)(e,t))||this.tree.hasFile((0,l.BQ)(this.config,t)))})
studyPaths=(0,r.RZ)(()=>{const{paths:e,exempt_studies:t}=(0,h.S)(this.config)
const s=(0,n.k)(t.map(e=>e.toLowerCase()))
return this.tree.filesUnder(e.studies).filter(t=>{const n=t.toLowerCase()
return(0,o.YH)(t)&&![n,n.slice(e.studies.length+1),(0,o.Vb)(n),(0,o.Vb)(n).replace(/x$/,"")].some(s)})})
logPaths=(0,r.RZ)(()=>this.tree.filesUnder((0,h.S)(this.config).paths.logs).filter(e=>e.endsWith(".log.json")))
tree
config
constructor({tree:e,config:t}){this.tree=e
this.config=t}featureAt(e){const t=this.tree.read(e)
return t&&g(this.config)(t)}features(){const e=this.tree.readAll(this.featureNames().map(e=>(0,l.BQ)(this.config,e)))
return e.flatMap(e=>this.featureAt(e.path)??[])}studies(){return this.tree.readAll(this.studyPaths()).map(y)}}const k=(0,r.ph)(e=>new Records(e))
const createdIn=e=>(0,i.e1)((0,a.qF)(e).data?.created??(0,a.qF)(e).data?.created_at)
const w={fileName:"state.json",identityOf:createdIn}}),97417:(function(e,t,s){s.d(t,{Ok:()=>marksOf,mr:()=>o,xw:()=>pairTasks})
var n=s(78128)
var a=s(12935)
function marksOf({id:e,title:t,name:s,acceptance:n,added_at:o}){return{id:typeof e==="number"?String(e):typeof e==="string"?e:"",title:(0,a.e1)(t)??(0,a.e1)(s)??"",check:(0,a.e1)(n),stamp:(0,a.e1)(o)}}const hasOneStamp=(e,t)=>e.stamp!==void 0&&e.stamp===t.stamp
const lacksStamp=(e,t)=>e.stamp===void 0||t.stamp===void 0
const o=[(e,t)=>hasOneStamp(e,t)&&e.title===t.title,hasOneStamp,(e,t)=>e.id===t.id&&e.title===t.title&&e.check===t.check,(e,t)=>lacksStamp(e,t)&&e.title!==""&&e.title===t.title&&e.check===t.check]
const r=[...o,(e,t)=>lacksStamp(e,t)&&e.id===t.id&&e.title===t.title,(e,t)=>lacksStamp(e,t)&&e.title!==""&&e.title===t.title,(e,t)=>lacksStamp(e,t)&&e.id===t.id]
function pairTasks(e,t,s=r){const a=new Map
const keyOf=({id:e,title:t,check:s,stamp:n})=>JSON.stringify([e,t,s,n])
const o=(0,n.$z)(t,keyOf)
const i=new Set(t)
const take=(e,t)=>t!==void 0&&i.delete(t)&&a.set(e,t).size>0
let c=e.filter(e=>!take(e,o.get(keyOf(e))?.shift()))
for(const e of s)c=c.filter(t=>!take(t,[...i].find(s=>e(t,s))))
return a}}),21541:(function(e,t,s){s.d(t,{u:()=>S,o:()=>loadChecks})
var n={}
s.r(n)
s.d(n,{clientSubject:()=>v,featureSubject:()=>m.x,packSubject:()=>y,referenceSubject:()=>u,specSubject:()=>k,workflowSubject:()=>w})
function combineChecks(e){return{rules:Object.fromEntries(e.flatMap(({rules:e})=>Object.entries(e))),rulesFrom:t=>e.flatMap(({rulesFrom:e})=>e?.(t)??[]),inventory:(t,s)=>e.flatMap(({inventory:e})=>e?.(t,s)??[]),folderRecords:e.flatMap(({folderRecords:e=[]})=>e),jsonFiles:t=>e.flatMap(({jsonFiles:e})=>e?.(t)??[])}}var a=s(78128)
var o=s(83776)
var r=s(33506)
var i=s(59668)
var c=s(49341)
var l=s(84040)
var h=s(69820)
function configuredPathMissing(e){return(0,o.Km)({code:"CONFIGURED_PATH_MISSING",severity:"warning",layers:["write","pr","cycle"],summary:"Every path in the configuration names something.",details:"A mistyped folder holds no records, so everything in the real one would pass unchecked. This covers the folders of records, the version surfaces, and a layout's folders, files and globs. It leaves out the folders that pmf only writes to.",appliesTo:({config:t})=>{const{file:s}=t.at()
const n=e.flatMap(e=>e.expectedPaths(t))
return n.map(e=>({subject:s,path:s,...e}))},check:({keyPath:e,text:t},{project:{tree:s},config:n})=>{if(s.has(t)||s.paths().some((0,r.k)([t])))return[]
const a=(0,l.au)((0,c.Vb)(t),s.children((0,c.yS)(t)))
return[{item:t,at:n.at(...e),message:`${(0,i.P8)(e)} is ${t}, which does not exist, is empty, or is ignored by git`,hint:(0,h.R)(s,t,`Correct the path, or remove the setting.${a}`)}]}})}var d=s(3821)
function configurationSubject(e){const t=e.flatMap(({settings:e})=>e??[])
return{load:()=>Promise.resolve({checks:{rules:{Configuration:[configuredPathMissing(t),d.B]}}})}}var f=s(51012)
const u={settings:f.b,load:()=>Promise.all([s.e(3243),s.e(9547),s.e(1577),s.e(8989),s.e(2255),s.e(3213),s.e(6600),s.e(7367),s.e(4332)]).then(s.bind(s,24332))}
var p=s(44372)
const v={settings:p.r,load:()=>Promise.all([s.e(3243),s.e(9547),s.e(1577),s.e(8989),s.e(2255),s.e(8780),s.e(3213),s.e(6600),s.e(7367),s.e(7997)]).then(s.bind(s,7997))}
var m=s(59523)
var g=s(43953)
const y={settings:g.J,load:()=>Promise.all([s.e(3243),s.e(9547),s.e(1577),s.e(8989),s.e(8780),s.e(3213),s.e(6600),s.e(8353)]).then(s.bind(s,29212))}
const k={load:()=>Promise.all([s.e(3243),s.e(9547),s.e(1577),s.e(6830),s.e(1755)]).then(s.bind(s,50950))}
const w={load:()=>Promise.all([s.e(3243),s.e(8989),s.e(6224),s.e(7055)]).then(s.bind(s,17055))}
const _=Object.entries(n).sort(([e],[t])=>(0,a.n6)(e,t))
const S=new Map([..._,["configuration",configurationSubject(_.map(([,e])=>e))]])
async function loadChecks(e=[],t=[...S.values()]){const[{checksForAnyFile:n},...a]=await Promise.all([Promise.all([s.e(9547),s.e(9423)]).then(s.bind(s,69423)),...t.map(({load:e})=>e())])
const o=a.map(({checks:e})=>e)
const r=e.length>0?[{rules:{"Your own":e}}]:[]
return combineChecks([...o,n(combineChecks(o).jsonFiles),...r])}}),43953:(function(e,t,s){s.d(t,{J:()=>d})
var n=s(28395)
var a=s(24867)
var o=s(46182)
var r=s(19983)
const i=n.YOg(o.Ae)
const c={skills:(0,r.WY)("Folders that hold one folder for each skill.",i),agents:(0,r.WY)("Folders that hold one Markdown file for each agent.",i),commands:(0,r.WY)("Folders that hold one Markdown file for each command.",i),prefix:(0,r.WY)("What every skill's name starts with, so that /PREFIXname can be checked.",o.Qq),shared:(0,r.WY)("Further folders from which a skill's references may count.",i),manifest:(0,r.WY)("A JSON file that lists every skill and agent.",o.Ae),partial_manifests:(0,r.WY)("Files or globs for manifests that list only some.",i),settings:(0,r.WY)("Settings and hooks files.",i),skill_permissions:(0,r.WY)("Whether the settings must allow Skill(NAME) for every skill.",n.zMY()),hooks:(0,r.WY)("The folder of hook scripts that the installers copy to .claude/hooks.",o.Ae),required_hooks:(0,r.WY)("Scripts that this folder must have.",n.YOg(o.Qq)),installers:(0,r.WY)("The scripts that copy the hooks. In JavaScript, mapping names the object from source to installed name.",n.YOg((0,r.YI)({file:o.Ae,mapping:n.lqM(o.Qq),requires:n.lqM(i),only_updates:n.lqM(n.zMY())}))),installer_sources:(0,r.WY)("Further files or globs whose syntax is checked.",i),hooks_copy:(0,r.WY)("A JavaScript function that returns a copy of the settings' hooks.",(0,r.YI)({file:o.Ae,name:o.Qq})),permissions_copy:(0,r.WY)("A JavaScript function that returns a copy of the settings, with their permissions.",(0,r.YI)({file:o.Ae,name:o.Qq})),version_file:(0,r.WY)("A file that holds the version.",o.Ae),lists:(0,r.WY)("Files that must name every skill, in a form such as /{name}.",n.YOg((0,r.YI)({file:o.Ae,form:n.lqM(o.Qq),except:n.lqM(n.YOg(o.Qq))}))),counts:(0,r.WY)("Files whose totals of skills and agents must be right.",i),uncounted:(0,r.WY)("Skills that such a total may leave out.",n.YOg(o.Qq)),artifacts:(0,r.WY)("The convention for the files that skills write.",(0,r.YI)({folder:o.Ae,heading:o.Qq,schema:o.Qq,migrated:n.lqM(n.YOg(o.Qq))})),verified_state:(0,r.WY)("A JSON file whose lastVerifiedVersion says which Claude Code the pack was checked with.",o.Ae),suggest_features:(0,r.WY)("Whether to point out features of Claude Code that the pack does not use.",n.zMY())}
const l=(0,r.YI)({name:(0,r.WY)("A built-in layout's name changes that layout; any other adds one.",o.Qq),...n.OH3(n.Ikc(c)).shape})
const h=(0,r.YI)({verified_version:(0,r.WY)("The Claude Code version that the pack was last checked with.",n.lqM(o.Qq)),hook_events:(0,r.WY)("Hook events that pmf does not know yet.",n.Rvf(n.YOg(o.Qq),[])),deprecated:(0,r.WY)("Further patterns (RE2) to warn of.",n.Rvf(n.YOg((0,r.YI)({pattern:o.Qq,hint:o.Qq})),[]))})
function pathsIn(e){const t=["skills","agents","commands","shared","partial_manifests","settings","installer_sources","counts"]
return[...t.flatMap(t=>(e[t]??[]).map((e,s)=>({keyPath:[t,s],text:e}))),...["installers","lists"].flatMap(t=>(e[t]??[]).map(({file:e},s)=>({keyPath:[t,s,"file"],text:e}))),...["hooks_copy","permissions_copy"].flatMap(t=>e[t]?{keyPath:[t,"file"],text:e[t].file}:[]),...["hooks","verified_state"].flatMap(t=>e[t]===void 0?[]:{keyPath:[t],text:e[t]})].filter(({text:t})=>e.manifest===void 0||t!==e.settings?.[0])}const d=(0,a.h)({paths:{changelog:(0,r.WY)("The copy of Claude Code's changelog.",n.Rvf(o.Ae,"docs/development/claude-code-changelog.md"))},keys:{layouts:(0,r.WY)("Skill layouts of your own, and changes to the built-in ones.",n.Rvf(n.YOg(l),[])),claude_code:(0,r.WY)("Additions to what pmf knows about Claude Code.",n.SdS(h,{}))},expectedPaths:({paths:e,layouts:t})=>[{keyPath:["paths","changelog"],text:e.changelog},...t.flatMap((e,t)=>pathsIn(e).map(({keyPath:e,text:s})=>({keyPath:["layouts",t,...e],text:s})))],patterns:({claude_code:e})=>e.deprecated.map(({pattern:e},t)=>({keyPath:["claude_code","deprecated",t,"pattern"],text:e}))})}),87724:(function(e,t,s){s.d(t,{PV:()=>i,We:()=>r,g2:()=>o})
var n=s(75666)
var a=s(37319)
const o=".pmf.yml"
const r=[o,".pmf.yaml"]
const i={written:{},isFromFile:false,pattern:n.c,at:()=>(0,a.Wg)(o)}}),85891:(function(e,t,s){s.d(t,{I8:()=>RuleCrash,RG:()=>r,kG:()=>atFile,r$:()=>crashOf})
var n=s(37319)
var a=s(49438)
var o=s(875)
const r="made a rule crash"
class CrashAtFile extends Error{path
constructor(e,t){super((0,a.bD)(t),{cause:t})
this.path=e}}class RuleCrash extends Error{code
file
constructor(e,t,s,n){super(`the rule ${e} crashed${s===void 0?"":` on ${s}`}: ${(0,a.bD)(n)}`,{cause:n})
this.code=e
this.file=t
if(n instanceof Error)this.stack=`${this.message}\n${n.stack??""}`}}function atFile(e,t){try{return t()}catch(t){throw t instanceof a.yo||t instanceof CrashAtFile?t:new CrashAtFile(e,t)}}function crashOf({code:e,isExtra:t},s,r){if(s instanceof a.yo)return s
const[i,c]=s instanceof CrashAtFile?[s.path,s.cause]:[void 0,s]
const l=(0,o.Ln)(c).find(e=>e instanceof n.sC)
const h=l??(i===void 0?void 0:r.read(i))
return new RuleCrash(e,t||h?.unreadable?void 0:h,h?.path??i,c)}}),83776:(function(e,t,s){s.d(t,{Km:()=>defineRule,MO:()=>Skip,_M:()=>where,__:()=>each,aJ:()=>fileTarget})
var n=s(85891)
class Skip{reason
subject
item
constructor(e,t,s){this.reason=e
this.subject=t
this.item=s}static notApplicable(e){return new Skip(e,"")}get isNotApplicable(){return this.subject===""}static ofItem(e,t){return new Skip(e,void 0,t)}}function defineRule({load:e,appliesTo:t,prepare:s,preparesEarly:a,check:o,tally:r,claims:i,...c}){return{...c,weighsClaims:i!==void 0,start:n=>{const begin=async()=>{const e=t(n).filter(e=>!(e instanceof Skip))
if(e.length>0)await(s?.(e,n))}
e?.(n).catch(()=>{})
if(a)begin().catch(()=>{})},run:async a=>{await(e?.(a))
const l=[]
const h=[]
for(const e of t(a))if(e instanceof Skip)h.push(e)
else l.push(e)
if(l.length>0)await(s?.(l,a))
let d=0
const isCounted=({path:e})=>c.isExtra===true||(a.isCounted?.(e)??true)
const f=[]
for(const e of l){const t=(0,n.kG)(e.path,()=>o(e,a))
if(t instanceof Skip)h.push(new Skip(t.reason,e.subject,t.item))
else{if(isCounted(e))d++
for(const s of t)f.push({target:e,problem:s})}}const u=a.isCounted?l.filter(isCounted):l
const p=u.length>0?r?.(u,a):void 0
const v=a.traced&&l.find(({path:e})=>a.traced?.includes(e))
const m=i&&u.flatMap(i.excusesOf)
const g=v&&i?.traceOf(v)
return{checked:d,targets:u,skips:h,problems:f,tally:p,excuses:m,trace:g}}}}function where(e,t){return s=>e(s).filter(e=>e instanceof Skip||(0,n.kG)(e.path,()=>t(e,s)))}function each(e,t){return s=>e(s).flatMap(e=>e instanceof Skip?[e]:(0,n.kG)(e.path,()=>t(e,s)))}function fileTarget(e){return{subject:e.path,path:e.path,file:e}}}),80666:(function(e,t,s){s.d(t,{KN:()=>percent,M3:()=>adoptionLedger,PF:()=>adoptionChange,Yf:()=>l})
var n=s(22345)
var a=s(3306)
var o=s(93547)
var r=s(58284)
var i=s(875)
var c=s(12935)
const l=["timing_wall_time","per_phase_timing","cache_hits","cu_v2"]
function percent(e,t){return t===0?0:Math.round(e/t*1e3)/10}const h=(0,i.ph)(e=>{const{data:t,created:s=""}=e
const a=(0,c.fK)(t,["complexity","cu_version"])
const o={timing_wall_time:(e.wallMinutes??0)>0,per_phase_timing:e.timedPhases.some(e=>(0,n.GH)(e)!==void 0&&(0,n.pJ)(e)!==void 0),cache_hits:e.cacheEntries.length>0,cu_v2:a===2||a==="2"||a==="v2"||(0,c.i)((0,c.fK)(t,["cu_v2","total"]))!==void 0}
return{feature:e.subject,created:s,current_phase:e.writtenPhase?.text??null,adoption:o,fully_adopted:Object.values(o).every(Boolean),any_adopted:Object.values(o).some(Boolean)}})
function adoptionLedger(e,t){const s=(0,o.S)(e.config).cutoffs.measurement
const n=(0,a.M$)(e).features().map(h).map(e=>({...e,post_v6:e.created>=s}))
const i=new Set(n.map(({feature:e})=>e))
const c=n.filter(e=>e.post_v6)
const d=n.filter(e=>e.fully_adopted)
const f=n.filter(e=>e.any_adopted&&!e.fully_adopted)
const u=n.filter(e=>!e.any_adopted)
const coverage=e=>{const[t=0,s=0]=[n,c].map(t=>t.filter(({adoption:t})=>t[e]).length)
return{overall_present:t,overall_percent:percent(t,n.length),post_v6_present:s,post_v6_percent:percent(s,c.length)}}
return{version:"1.0",updated:(0,r.vE)(t),v6_ship_date:s,description:"Which features record their wall time, phase times, cache hits and complexity units.",summary:{features_total:n.length,features_post_v6:c.length,features_pre_v6:n.length-c.length,fully_adopted:d.length,partial_adopted:f.length,zero_adopted:u.length,any_adopted:d.length+f.length,fully_adopted_post_v6:d.filter(e=>e.post_v6).length,tier_1_1_status:d.length===0?"not_adopted":d.length===n.length?"shipped":"partial"},dimension_coverage:Object.fromEntries(l.map(e=>[e,coverage(e)])),fully_adopted_features:d.map(({feature:e})=>e),partial_adopted_features:f.map(({feature:e,adoption:t})=>({feature:e,adoption:t})),zero_adopted_features:u.map(({feature:e,created:t,post_v6:s})=>({feature:e,created:t,post_v6:s})),features:n,unreadable_features:(0,a.M$)(e).featureNames().filter(e=>!i.has(e))}}function adoptionChange(e,t){const[s,n]=[(0,a.M$)(e).features(),(0,a.M$)(t).features()]
if(s.length===n.length&&s.every((e,t)=>e===n[t]))return[]
const[o,r]=[adoptionLedger(e,0),adoptionLedger(t,0)]
const counts=e=>[["fully adopted",e.summary.fully_adopted],["any adopted",e.summary.any_adopted],...l.map(t=>[t,e.dimension_coverage[t]?.overall_present])]
const i=new Map(counts(o))
const c=counts(r).flatMap(([e,t=0])=>i.get(e)===t?[]:`${e} ${i.get(e)??0} \u2192 ${t}`)
return c.length>0?[`Adoption: ${c.join(", ")}.`]:[]}}),98959:(function(e,t,s){s.d(t,{f:()=>i})
var n=s(28395)
var a=s(24867)
var o=s(46182)
var r=s(19983)
const i=(0,a.h)({paths:{snapshots:n.Rvf(o.Ae,".claude/integrity/snapshots")},keys:{ledger_branch:(0,r.WY)("The branch that takes the ledgers when the checked-out one is protected.",n.Rvf(o.Qq,"pmf/ledgers"))}})}),33506:(function(e,t,s){s.d(t,{f:()=>globMatcher,k:()=>pathMatcher})
var n=s(98016)
var a=s.n(n)
var o=s(875)
var r=s(49341)
function pathMatcher(e){const t=e.map(e=>(0,r.ON)(e)??e)
const s=t.filter(e=>/[*?[{]/.test(e))
const n=s.length>0?a()(s,{dot:true,noextglob:true}):void 0
const o=new Set(t)
const isListed=e=>o.has(e)||e!==""&&isListed((0,r.yS)(e))
return e=>isListed(e)||n?.(e)===true}function globMatcher(e,t=false){const s=e.filter(e=>e!==""&&!e.startsWith("!")).map(e=>e.replace(/[()|]/g,"\\$&"))
const n=(0,o.RZ)(()=>a()(s,{dot:true,noextglob:true,nocase:t}))
return e=>n()(e)}}),75666:(function(e,t,s){s.d(t,{G:()=>linearPattern,c:()=>nativePattern})
function nativePattern(e){const t=new RegExp(e,"m")
return e=>{const s=t.exec(e)
return s?{offset:s.index,captured:s[1]??s[0]}:void 0}}async function linearPattern(e){const{RE2JS:t}=await s.e(2856).then(s.bind(s,2856))
const n=t.compile(e,t.MULTILINE)
return e=>{const t=n.matcher(e)
if(!t.find())return
return{offset:t.start(),captured:t.group(Math.min(t.groupCount(),1))??""}}}}),82961:(function(e,t,s){s.d(t,{i:()=>spanAt})
function lastStartingBy(e,t){let[s,n]=[-1,e.length]
while(n-s>1){const a=s+n>>1
if((e[a]?.start??1/0)<=t)s=a
else n=a}return s}function spanAt(e,t){const s=e[lastStartingBy(e,t)]
return s&&t<s.end?s:void 0}}),17862:(function(e,t,s){s.d(t,{h:()=>parseYaml})
var n=s(33243)
var a=s(875)
var o=s(59668)
var r=s(41825)
var i=s(82961)
const c=n.OU.withTags(n.LJ,n.TX)
const l=50
const h="a no-break space (U+00A0) stands where an ordinary space is needed"
function parseYaml(e,t=false,s=0){const failed=(e,t=0)=>({value:void 0,error:{reason:e,offset:t},offsetOf:()=>0})
if(e.length>r.ou*2**20)return failed(`it is larger than the limit of ${r.ou} MiB for YAML`)
let a
try{a=(0,n.gh)(e,{schema:c,json:t,maxDepth:r.M1})}catch(a){if(!(a instanceof n.tB))throw a
const o=s<l?withLineRejoined(e,a):void 0
const r=o===void 0?void 0:parseYaml(o,t,s+1)
if(r&&!r.error)return r
if(e.trimStart().startsWith("```"))return failed("it is wrapped in a Markdown code fence")
const[i]=noBreakSpacesIn(e)
return i===void 0?failed(a.reason,a.mark?.position):failed(h,i)}const o=e.includes("\xa0")?misleadingSpaceIn(e):void 0
if(o!==void 0)return failed(h,o)
const[i,...d]=a
if(d.some(e=>e!==null))return failed("more than one document")
if(e.includes("*")&&expandsTooFar(i))return failed(`its aliases expand past the limit of ${r.Mp} values`)
return{value:i,offsetOf:yamlOffsets(e)}}function withLineRejoined(e,{reason:t,mark:s}){const n=t==="deficient indentation"&&s?e.lastIndexOf("\n",s.position-1):-1
const a=/[[{,]\s*$/.test(e.slice(Math.max(n-80,0),n))||/^\s*[\]}]/.test(e.slice(n))
if(n<0||!a)return
return`${e.slice(0,n).replace(/\r$/," ")} ${e.slice(n+1)}`}function noBreakSpacesIn(e){return[...e.matchAll(/^[ -]*(?:\w[\w-]*:?)?\xa0(?<=(?:^|[ :-])\xa0|\xa0(?=:))|\xa0(?=# )/gm)].map(({index:e,0:t})=>e+t.length-1)}function misleadingSpaceIn(e){const t=(0,n.PH)(e,{maxDepth:r.M1}).flatMap(e=>e.type===n.hy.SCALAR&&e.style!==n.jK.PLAIN?{start:e.valueStart,end:e.valueEnd}:[])
return noBreakSpacesIn(e).find(e=>!(0,i.i)(t,e))}function yamlOffsets(e){const t=(0,a.RZ)(()=>outlineOf(e))
return e=>(0,o.r9)(t(),e).offset}function expandsTooFar(e){const t=new Map
const sizeOf=(e,s)=>{if(typeof e==="string")return 1+e.length/32
if(typeof e!=="object"||e===null)return 1
let n=s>r.M1?1/0:t.get(e)
if(n===void 0){t.set(e,1/0)
n=Object.values(e).reduce((e,t)=>e+sizeOf(t,s+1),1)
t.set(e,n)}return n}
return sizeOf(e,0)>r.Mp}function outlineOf(e){const t={node:{offset:0,children:new Map},isMapping:false}
const s=[t]
const add=(e,n="")=>{const a=s.at(-1)??t
const o={offset:a.key?.offset??Math.max(e,0),children:new Map}
if(a.isMapping&&!a.key)a.key={name:n,offset:e}
else{a.node.children.set(a.key?.name??String(a.node.children.size),o)
a.key=void 0}return o}
for(const t of(0,n.PH)(e,{maxDepth:r.M1}))if(t.type===n.hy.SCALAR)add(t.valueStart,e.slice(t.valueStart,t.valueEnd))
else if(t.type===n.hy.ALIAS)add(t.anchorStart)
else if(t.type===n.hy.POP)s.pop()
else if(t.type!==n.hy.DOCUMENT)s.push({node:add(t.start),isMapping:t.type===n.hy.MAPPING})
return(0,o.r9)(t.node,[0])}}),85182:(function(e,t,s){s.d(t,{n:()=>withCache})
var n=s(15905)
var a=s(43977)
var o=s(73024)
var r=s(28395)
var i=s(12935)
var c=s(67157)
var l=s(80803)
const h=`${c.x} ${c.B}`
const d=1e3
class StoredParseCache{location
#s=new Map
#n
#a=false
constructor(e){this.location=e}get hasNews(){return this.#a}get(e){const t=this.#s.get(e)??this.#o()[e]
if(t!==void 0)this.#s.set(e,t)
return t}set(e,t){this.#s.set(e,t)
this.#a=true}save(){if(!this.#a&&(0,o.existsSync)(this.location))return
const e=this.#o()
const t=Object.entries(e).filter(([e])=>!this.#s.has(e))
const s=Object.fromEntries([...this.#s,...t.slice(0,d)]);(0,l.a)(this.location,{...this.#n,pmf:h,facts:s})}#o(){this.#n??=(0,i.eB)((0,l.x)(this.location,r.L5J()))
return this.#n.pmf===h?(0,i.eB)(this.#n.facts):{}}}async function withCache({repository:e,cache:t},s,o,r){if(!t)return r()
const i=o&&!t.isCi?(0,n.cP)(s).paths.check_cache:void 0
const c=i===void 0?e.privatePath("facts.json"):(0,a.x)(e,i)
if(c===void 0)return r()
const l=new StoredParseCache(c)
e.pool.parseCache=l
const h=e.privatePath("history.json")
const d=h===void 0?void 0:new StoredParseCache(h)
e.historyCache=d
const f=await r()
l.save()
if(d?.hasNews)d.save()
return f}}),33015:(function(e,t,s){s.r(t)
s.d(t,{check:()=>check,requireRecords:()=>requireRecords})
var n=s(3821)
var a=s(61063)
var o=s(93547)
var r=s(21541)
var i=s(63583)
var c=s(87724)
var l=s(1861)
var h=s(4255)
var d=s(80666)
var f=s(49438)
var u=s(12935)
var p=s(85182)
var v=s(56527)
var m=s(99824)
var g=s(83218)
async function check(e,{configTree:t,authoredCommit:s,...n}){const{repository:o,configFile:i,lookUpFor:c,extraRules:u,trace:y}=e
const{head:k,base:w}=n
const fileIn=e=>(0,g.OY)(o,e,i,e===k?w:k)
const _=fileIn(t??k)
const S=await(0,g.k$)(_,u)
const b=await(0,r.o)(u)
const M=w&&await(0,g.vK)(S,w,()=>fileIn(w))
const O={...n,checks:b,trace:y,config:S,baseConfig:M,host:(0,m.w)(o,c(S))}
const x=await(0,p.n)(e,S,n.layer==="cycle",()=>{if(!u?.length)requireRecords(o,b,S,w?[k,w]:[k])
return(0,h.x)(O)})
if(!w)return x
const[P,j]=[l.M.of(w,M??S),l.M.of(k,S)]
const accountsAt=e=>(0,a.J)(P,j,(0,v.ag)({repository:o,config:S},e))
const Y=accountsAt(k.commit)
const A=Y.some(({tests:e})=>e?.is_current===false)?await(s?.()):void 0
const C={...x,notes:(0,d.PF)(P,j),accounts:A===void 0?Y:accountsAt(A)}
const $=(t??k)===k
const F=fileIn($?w:k)
if(F?.text===_?.text)return C
const R=await(0,g.k$)(F,u).catch(asUserError)
if(R instanceof f.yo){const e=$?"The base's configuration is not valid, so silenced findings were not counted":"This change breaks the configuration"
return{...C,notes:[...C.notes,`${e}: ${R.message}`]}}if(!$)return{...C,notes:[...C.notes,"This change edits the configuration; it was judged under the base's."]}
return{...C,silenced:countSilenced(await(0,h.x)({...O,config:R,baseConfig:R}),C)}}function requireRecords(e,t,s,n){const hasRecords=e=>e.has(c.g2)||t.inventory(l.M.of(e,s),true).some(({value:e})=>!(0,u.Im)(e)&&e!==0)
if(s.isFromFile||n.some(hasRecords))return
throw new f.yo(`nothing to check in ${e.root}: no feature in ${(0,o.S)(s).paths.features}, no case study in ${(0,o.S)(s).paths.studies}, no skill, agent, hook or plugin, no instruction file such as AGENTS.md, no OpenSpec or Backlog.md folder, no workflow, and no ${c.g2}, leaving out what git ignores. `+`Run pmf in the folder that holds the records, name their paths in ${c.g2}, or start the lifecycle here with pmf init.`)}function countSilenced(e,t){const s=e.findings.filter(({code:e})=>e!==n.B.code)
return(0,i.U)(s,t.findings,i.f).added.size}function asUserError(e){if(e instanceof f.yo)return e
throw e}}),56527:(function(e,t,s){s.d(t,{X7:()=>hashOfCode,ag:()=>presentCodeOf,lA:()=>workingCode})
var n=s(73024)
var a=s(76760)
var o=s(47625)
var r=s(94343)
var i=s(93547)
var c=s(87724)
var l=s(98959)
var h=s(33506)
var d=s(78473)
var f=s(78128)
var u=s(875)
var p=s(66895)
function withoutRecords({config:e},t){const{features:s,logs:n,studies:a,shared:d,cache:f,smoke:u}=(0,i.S)(e).paths
const p=(0,h.k)([s,n,a,d,f,u,(0,l.f)(e).paths.snapshots,...o.q6.map(t=>(0,o.jW)(e,t,"*")),c.g2,r.cu])
return new Map([...t].filter(([e])=>!p(e)))}const entryOf=e=>[e.slice(e.indexOf("\t")+1),/[0-9a-f]{40,}/.exec(e)?.[0]??""]
function workingCode(e){const t=e.repository.checkout?.git
if(!t)return
const s=new Map(t.records(["ls-files","--stage","-z"]).map(entryOf))
const o=[...withoutRecords(e,t.records(["ls-files","-z","--modified","--others","--exclude-standard"]).map(e=>[e,""])).keys()]
const r=[]
for(const e of o){const o=(0,a.join)(t.folder,e)
const i=(0,n.lstatSync)(o,{throwIfNoEntry:false})
if(!i)s.delete(e)
else if(i.isSymbolicLink())s.set(e,(0,d.zA)((0,n.readlinkSync)(o,"buffer")))
else if(i.isFile())r.push(e)}for(const e of(0,f.VN)(r,100)){const n=t.bytes(["hash-object","--",...e]).toString().split("\n")
e.forEach((e,t)=>s.set(e,n[t]??""))}return withoutRecords(e,s)}function codeAt(e,t){const s=e.repository.checkout?.git
const n=s&&(0,p.fq)(s,t)
return s&&n!==void 0?withoutRecords(e,s.records(["ls-tree","-r","-z",n]).map(entryOf)):void 0}const hashOfCode=(e,t)=>(0,d.BC)([...e].filter(([e])=>!t?.(e)).map(e=>e.join(" ")).sort().join("\0"))
function presentCodeOf(e,t){const s=(0,u.RZ)(()=>t===void 0?workingCode(e):codeAt(e,t))
return e=>{const t=s()
return t&&hashOfCode(t,e)}}}),15905:(function(e,t,s){s.d(t,{Qn:()=>u,cP:()=>d,jH:()=>f})
var n=s(28395)
var a=s(21541)
var o=s(23859)
var r=s(24867)
var i=s(98959)
var c=s(46182)
var l=s(19983)
var h=s(875)
const d=(0,r.h)({paths:{check_cache:(0,l.WY)("Moves the cache of a check out of .git/. Only a check of the working tree outside CI reads it there.",n.lqM(c.Ae))},keys:{}})
const f=[...[...a.u.values()].flatMap(({settings:e})=>e??[]),i.f,d,o.I8]
const u=(0,h.RZ)(()=>{const merged=e=>Object.fromEntries(f.flatMap(t=>Object.entries(t[e])))
return(0,l.YI)({paths:(0,l.WY)("Where the records are.",n.SdS((0,l.YI)(merged("paths")),{})),...merged("keys")})})}),83218:(function(e,t,s){s.d(t,{Fr:()=>configOnDisk,OY:()=>configFileOf,k$:()=>configIn,vK:()=>configForBase})
var n=s(73024)
var a=s(76760)
var o=s(93547)
var r=s(87724)
var i=s(41825)
var c=s(49341)
var l=s(37319)
var h=s(49438)
var d=s(875)
var f=s(12935)
var u=s(46202)
var p=s(37505)
const v=["features","logs","studies","shared"]
function configFileOf(e,t,s,o=t){if(s===void 0)return t.readAll(r.We)[0]
const d=(0,c.ON)((0,a.relative)(e.root,s))
if(d!==void 0&&(t.hasFile(d)||o.hasFile(d)))return t.read(d)
if(!(0,n.statSync)(s,{throwIfNoEntry:false})?.isFile())throw new h.yo(`the configuration file ${s} does not exist. Correct the path, or leave it out to use ${r.g2}.`)
if((0,n.statSync)(s).size>i.gZ)return l.sC.unreadable(d??s,i.PH)
return e.pool.fromBytes(d??s,(0,n.readFileSync)(s))}const m=(0,d.ph)(async e=>(await Promise.all([s.e(3243),s.e(8016),s.e(2907)]).then(s.bind(s,92907))).parseConfig(e))
async function configIn(e,t){if(!e)return r.PV
return t?(await Promise.all([s.e(3243),s.e(8016),s.e(2907)]).then(s.bind(s,92907))).parseConfig(e,t):m(e)}async function configOnDisk(e,t){if(t!==void 0)return configIn(configFileOf(e,u["in"],t))
const s=r.We.find(t=>(0,n.existsSync)((0,a.join)(e.root,t)))
return configIn(s===void 0?void 0:(0,p.m)(e.root,s,e.pool))}async function configForBase(e,t,s){const n=v.filter(s=>e.isFromFile&&!t.has((0,o.S)(e).paths[s]))
const a=n.length>0?await configIn(s()).catch(()=>e):e
const r=n.map(e=>[e,(0,o.S)(a).paths[e]]).filter(([,e])=>t.has(e))
const i={...(0,f.eB)(e.written.paths),...Object.fromEntries(r)}
return r.length>0?{...e,written:{...e.written,paths:i}}:e}}),43977:(function(e,t,s){s.d(t,{x:()=>locate})
var n=s(73024)
var a=s(76760)
var o=s(49341)
var r=s(49438)
function locate({root:e},t){const s=(0,a.join)(e,t)
let i=s
while(!(0,n.existsSync)(i))i=(0,a.dirname)(i)
if((0,o.ON)((0,a.relative)(e,(0,n.realpathSync)(i)))!==void 0)return s
throw new r.yo(`${t} lies behind a link that leaves the repository. Replace the link with an ordinary file or folder.`)}}),80803:(function(e,t,s){s.d(t,{a:()=>writeCache,x:()=>readCache})
var n=s(73024)
var a=s(76760)
function readCache(e,t){try{return e===void 0?void 0:t.safeParse(JSON.parse((0,n.readFileSync)(e,"utf8"))).data}catch{return}}function writeCache(e,t){if(e===void 0)return
try{const s=`${e}.${process.pid}`;(0,n.mkdirSync)((0,a.dirname)(e),{recursive:true});(0,n.writeFileSync)(s,JSON.stringify(t),{flag:"wx"});(0,n.renameSync)(s,e)}catch{}}}),69820:(function(e,t,s){s.d(t,{R:()=>missingPathHint,j:()=>rootedPath})
var n=s(49341)
function rootedPath(e){return(0,n.ON)(e.replace(/^[/\\]/,""))}function missingPathHint(e,t,s){if(t===void 0)return"Give a path inside the repository, from its root."
const n=e.otherCase(t)
return n===void 0?s:`Correct the letter case: it is ${n}.`}})}
