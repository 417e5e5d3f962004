"use strict"
exports.id=3753
exports.ids=[3753]
exports.modules={51012:(function(e,t,s){s.d(t,{b:()=>i})
var a=s(28395)
var r=s(24867)
var n=s(46182)
var o=s(19983)
const i=(0,r.h)({paths:{},keys:{instructions:(0,o.WY)("Which files are read for the paths that they name.",a.SdS((0,o.YI)({include:(0,o.WY)("More Markdown files, folders or globs.",a.Rvf(a.YOg(n.Ae),[])),exclude:(0,o.WY)("Files, folders or globs to leave out.",a.Rvf(a.YOg(n.Ae),[]))}),{}))},expectedPaths:({instructions:e})=>["include","exclude"].flatMap(t=>e[t].map((e,s)=>({keyPath:["instructions",t,s],text:e})))})}),3821:(function(e,t,s){s.d(t,{B:()=>n})
var a=s(83776)
var r=s(23859)
const n=(0,a.Km)({code:"UNUSED_IGNORE",severity:"warning",layers:["pr","cycle"],runsLast:true,summary:"Every ignore entry of the configuration matches a finding.",details:"An entry that matches nothing would hide the fault if it came back. Remove it. An entry is not reported while its rule is off or had to skip something.",appliesTo:({config:e})=>(0,r.I8)(e).ignore.map((t,s)=>({subject:e.at().file,path:e.at().file,entry:t,index:s})),check:({entry:{code:e,path:t,item:s},index:a},{config:r,unusedIgnores:n})=>n?.has(a)?[{item:[e,t,s??[]].flat().join(" "),at:r.at("ignore",a),message:`the ignore entry for ${e}${s===void 0?"":` of ${s}`} in ${t} matches no finding`,hint:"Remove the entry, or correct it: its path is that of the file in which the finding stands."}]:[]})}),22345:(function(e,t,s){s.d(t,{GH:()=>startOf,Xj:()=>Feature,pJ:()=>endOf,uc:()=>d})
var a=s(58284)
var r=s(47275)
var n=s(49341)
var o=s(12935)
var i=s(93547)
var c=s(42271)
const h=["case_study","parent_case_study","case_study_path","case_study_link"]
const l=new Set(["pre_pm_workflow_backfill","roundup","framework_meta_retroactive"])
const d="no_case_study_required"
class Feature{file
data
config
subject
path
writtenPhase
phase
#e
#t
#s
constructor(e,t,s){this.file=e
this.data=t
this.config=s
this.path=e.path
this.subject=(0,n.Vb)((0,n.yS)(e.path))
this.writtenPhase=this.fields("current_phase","phase")[0]
this.phase=this.writtenPhase&&(0,i.T)(s).standardName(this.writtenPhase.text)}at(...e){return(0,r.q)(this.file,e)}fields(...e){return e.flatMap(e=>{const t=(0,o.e1)(this.data[e])
return t===void 0?[]:{key:e,text:t}})}get phasePlace(){return this.at(this.writtenPhase?.key??"current_phase")}get isFinished(){return this.phase===c.Wz}get hasEnded(){return this.isFinished||this.phase===c.gD}get hasLeftImplement(){const e=this.phases.find(({phase:e})=>e==="implement")?.status??""
return this.phase!=="implement"&&c.H9.has(e)}get pause(){const{paused:e}=this.data
const t=(0,o.Gv)(e)?e:this.data
const s=(0,o.Gv)(e)?!(0,o.Im)(e)&&(0,o.Im)(e.lifted_at??e.resumed_at):(0,o.tB)(e)===true
return s&&!this.hasEnded?{since:(0,a.aQ)(t.paused_at??t.at),reason:(0,o.e1)(t.paused_reason??(0,o.eB)(e).reason)}:void 0}get workType(){return(0,c.Fs)((0,o.e1)(this.data.work_type)??"")}get writtenCreated(){return this.fields("created","created_at")[0]}get created(){return(0,a.h2)(this.writtenCreated?.text??"")?.day}get phases(){return this.#t??=this.#a(this.data.phases)}get timedPhases(){return this.#s??=this.#a((0,o.fK)(this.data,["timing","phases"]))}get taskListPath(){return(0,o.Gv)(this.data.tasks)?["tasks","task_list"]:["tasks"]}get tasks(){return this.#e??=this.#r()}#r(){const e=this.taskListPath
return(0,o.DD)((0,o.fK)(this.data,e)).flatMap((t,s)=>{if(!(0,o.Gv)(t))return[]
const a=typeof t.id==="number"?String(t.id):(0,o.e1)(t.id)??(0,o.e1)(t.title)??(0,o.e1)(t.name)??"without an id"
return{id:a,status:(0,c.AU)((0,o.e1)(t.status)??""),data:t,keyPath:[...e,s]}})}get studyLinks(){return h.flatMap(e=>{const t=(0,o.e1)(this.data[e])??(0,o.e1)((0,o.eB)(this.data[e]).case_study_path)
return t===void 0?[]:{key:e,text:t}})}get studyType(){return(0,o.e1)(this.data.case_study_type)&&(0,c.AU)(String(this.data.case_study_type))}get isBackfilled(){return l.has(this.studyType??"")}get owesStudy(){return!this.isBackfilled&&this.studyType!==d}get lacksStudy(){return this.owesStudy&&this.studyLinks.length===0}get wallMinutes(){return(0,o.i)((0,o.fK)(this.data,["timing","total_wall_time_minutes"]))}get cacheEntries(){return(0,o.DD)(this.data.cache_hits)}get lacksCacheUse(){return this.cacheEntries.length===0&&this.fields("cache_hits_exempt_reason").length===0}startsOf(e){return[...this.timedPhases,...this.phases].flatMap(t=>t.phase===e?startOf(t)??[]:[])}#a(e){return Object.entries((0,o.eB)(e)).map(([e,t])=>{const s=(0,o.eB)(t)
const a=(0,o.e1)(s.status)
return{phase:(0,i.T)(this.config).standardName(e),key:e,status:a&&(0,c.AU)(a),data:s}})}}function startOf({data:e}){return(0,a.aQ)(e.started_at)}function endOf({data:e}){return(0,a.aQ)(e.ended_at)??(0,a.aQ)(e.completed_at)}}),59523:(function(e,t,s){s.d(t,{x:()=>r})
var a=s(93547)
const r={settings:a.S,load:()=>Promise.all([s.e(9547),s.e(3243),s.e(9599),s.e(5251),s.e(5316),s.e(368),s.e(1417)]).then(s.bind(s,61417))}}),94343:(function(e,t,s){s.d(t,{BQ:()=>statePath,KQ:()=>sharedPaths,Q2:()=>logPath,di:()=>recordFolders,nk:()=>sharedPath})
var a=s(49341)
var r=s(93547)
const n={adoption:"measurement-adoption.json",history:"measurement-adoption-history.json",debt:"documentation-debt.json",registry:"feature-registry.json",routing:"skill-routing.json",manifest:"framework-manifest.json"}
function sharedPath(e,t){return(0,a.uJ)((0,r.S)(e).paths.shared,n[t])}function sharedPaths(e){return Object.values(n).map(t=>(0,a.uJ)((0,r.S)(e).paths.shared,t))}function statePath(e,t){return(0,a.uJ)((0,r.S)(e).paths.features,t,"state.json")}function logPath(e,t){return(0,a.uJ)((0,r.S)(e).paths.logs,`${t}.log.json`)}function recordFolders(e){const{features:t,logs:s}=(0,r.S)(e).paths
return[t,s]}}),99657:(function(e,t,s){s.d(t,{u:()=>_,o:()=>loadChecks})
var a={}
s.r(a)
s.d(a,{featureSubject:()=>u.x,packSubject:()=>p,referenceSubject:()=>m,specSubject:()=>y,workflowSubject:()=>v})
function combineChecks(e){return{rules:Object.fromEntries(e.flatMap(({rules:e})=>Object.entries(e))),rulesFrom:t=>e.flatMap(({rulesFrom:e})=>e?.(t)??[]),inventory:(t,s)=>e.flatMap(({inventory:e})=>e?.(t,s)??[]),folderRecords:e.flatMap(({folderRecords:e=[]})=>e),jsonFiles:t=>e.flatMap(({jsonFiles:e})=>e?.(t)??[])}}var r=s(78128)
var n=s(83776)
var o=s(33506)
var i=s(59668)
var c=s(49341)
var h=s(84040)
var l=s(69820)
function configuredPathMissing(e){return(0,n.Km)({code:"CONFIGURED_PATH_MISSING",severity:"warning",layers:["write","pr","cycle"],summary:"Every path in the configuration names something.",details:"A mistyped folder holds no records, so everything in the real one would pass unchecked. This covers the folders of records, the version surfaces, and a layout's folders, files and globs. It leaves out the folders that pmf only writes to.",appliesTo:({config:t})=>{const{file:s}=t.at()
const a=e.flatMap(e=>e.expectedPaths(t))
return a.map(e=>({subject:s,path:s,...e}))},check:({keyPath:e,text:t},{project:{tree:s},config:a})=>{if(s.has(t)||s.paths().some((0,o.k)([t])))return[]
const r=(0,h.au)((0,c.Vb)(t),s.children((0,c.yS)(t)))
return[{item:t,at:a.at(...e),message:`${(0,i.P8)(e)} is ${t}, which does not exist, is empty, or is ignored by git`,hint:(0,l.R)(s,t,`Correct the path, or remove the setting.${r}`)}]}})}var d=s(3821)
function configurationSubject(e){const t=e.flatMap(({settings:e})=>e??[])
return{load:()=>Promise.resolve({checks:{rules:{Configuration:[configuredPathMissing(t),d.B]}}})}}var u=s(59523)
var f=s(43953)
const p={settings:f.J,load:()=>Promise.all([s.e(9547),s.e(3243),s.e(9599),s.e(5251),s.e(8989),s.e(5907),s.e(5316),s.e(7380),s.e(3436),s.e(6299)]).then(s.bind(s,26299))}
var g=s(51012)
const m={settings:g.b,load:()=>Promise.all([s.e(9547),s.e(3243),s.e(9599),s.e(5251),s.e(8989),s.e(2255),s.e(5316),s.e(7380),s.e(3436),s.e(4779)]).then(s.bind(s,34779))}
const v={load:()=>Promise.all([s.e(3243),s.e(8989),s.e(6224),s.e(7055)]).then(s.bind(s,17055))}
const y={load:()=>Promise.all([s.e(9547),s.e(3243),s.e(9599),s.e(5251),s.e(5316),s.e(6830),s.e(6538)]).then(s.bind(s,50950))}
const k=Object.entries(a).sort(([e],[t])=>(0,r.n6)(e,t))
const _=new Map([...k,["configuration",configurationSubject(k.map(([,e])=>e))]])
async function loadChecks(e=[],t=[..._.values()]){const[{checksForAnyFile:a},...r]=await Promise.all([Promise.all([s.e(9547),s.e(9423)]).then(s.bind(s,69423)),...t.map(({load:e})=>e())])
const n=r.map(({checks:e})=>e)
const o=e.length>0?[{rules:{"Your own":e}}]:[]
return combineChecks([...n,a(combineChecks(n).jsonFiles),...o])}}),43953:(function(e,t,s){s.d(t,{J:()=>d})
var a=s(28395)
var r=s(24867)
var n=s(46182)
var o=s(19983)
const i=a.YOg(n.Ae)
const c={skills:(0,o.WY)("Folders that hold one folder for each skill.",i),agents:(0,o.WY)("Folders that hold one Markdown file for each agent.",i),commands:(0,o.WY)("Folders that hold one Markdown file for each command.",i),prefix:(0,o.WY)("What every skill's name starts with, so that /PREFIXname can be checked.",n.Qq),shared:(0,o.WY)("Further folders from which a skill's references may count.",i),manifest:(0,o.WY)("A JSON file that lists every skill and agent.",n.Ae),partial_manifests:(0,o.WY)("Files or globs for manifests that list only some.",i),settings:(0,o.WY)("Settings and hooks files.",i),skill_permissions:(0,o.WY)("Whether the settings must allow Skill(NAME) for every skill.",a.zMY()),hooks:(0,o.WY)("The folder of hook scripts that the installers copy to .claude/hooks.",n.Ae),required_hooks:(0,o.WY)("Scripts that this folder must have.",a.YOg(n.Qq)),installers:(0,o.WY)("The scripts that copy the hooks. In JavaScript, mapping names the object from source to installed name.",a.YOg((0,o.YI)({file:n.Ae,mapping:a.lqM(n.Qq),requires:a.lqM(i),only_updates:a.lqM(a.zMY())}))),installer_sources:(0,o.WY)("Further files or globs whose syntax is checked.",i),hooks_copy:(0,o.WY)("A JavaScript function that returns a copy of the settings' hooks.",(0,o.YI)({file:n.Ae,name:n.Qq})),permissions_copy:(0,o.WY)("A JavaScript function that returns a copy of the settings, with their permissions.",(0,o.YI)({file:n.Ae,name:n.Qq})),version_file:(0,o.WY)("A file that holds the version.",n.Ae),lists:(0,o.WY)("Files that must name every skill, in a form such as /{name}.",a.YOg((0,o.YI)({file:n.Ae,form:a.lqM(n.Qq),except:a.lqM(a.YOg(n.Qq))}))),counts:(0,o.WY)("Files whose totals of skills and agents must be right.",i),uncounted:(0,o.WY)("Skills that such a total may leave out.",a.YOg(n.Qq)),artifacts:(0,o.WY)("The convention for the files that skills write.",(0,o.YI)({folder:n.Ae,heading:n.Qq,schema:n.Qq,migrated:a.lqM(a.YOg(n.Qq))})),verified_state:(0,o.WY)("A JSON file whose lastVerifiedVersion says which Claude Code the pack was checked with.",n.Ae),suggest_features:(0,o.WY)("Whether to point out features of Claude Code that the pack does not use.",a.zMY())}
const h=(0,o.YI)({name:(0,o.WY)("A built-in layout's name changes that layout; any other adds one.",n.Qq),...a.OH3(a.Ikc(c)).shape})
const l=(0,o.YI)({verified_version:(0,o.WY)("The Claude Code version that the pack was last checked with.",a.lqM(n.Qq)),hook_events:(0,o.WY)("Hook events that pmf does not know yet.",a.Rvf(a.YOg(n.Qq),[])),deprecated:(0,o.WY)("Further patterns (RE2) to warn of.",a.Rvf(a.YOg((0,o.YI)({pattern:n.Qq,hint:n.Qq})),[]))})
function pathsIn(e){const t=["skills","agents","commands","shared","partial_manifests","settings","installer_sources","counts"]
return[...t.flatMap(t=>(e[t]??[]).map((e,s)=>({keyPath:[t,s],text:e}))),...["installers","lists"].flatMap(t=>(e[t]??[]).map(({file:e},s)=>({keyPath:[t,s,"file"],text:e}))),...["hooks_copy","permissions_copy"].flatMap(t=>e[t]?{keyPath:[t,"file"],text:e[t].file}:[]),...["hooks","verified_state"].flatMap(t=>e[t]===void 0?[]:{keyPath:[t],text:e[t]})].filter(({text:t})=>e.manifest===void 0||t!==e.settings?.[0])}const d=(0,r.h)({paths:{changelog:(0,o.WY)("The copy of Claude Code's changelog.",a.Rvf(n.Ae,"docs/development/claude-code-changelog.md"))},keys:{layouts:(0,o.WY)("Skill layouts of your own, and changes to the built-in ones.",a.Rvf(a.YOg(h),[])),claude_code:(0,o.WY)("Additions to what pmf knows about Claude Code.",a.SdS(l,{}))},expectedPaths:({paths:e,layouts:t})=>[{keyPath:["paths","changelog"],text:e.changelog},...t.flatMap((e,t)=>pathsIn(e).map(({keyPath:e,text:s})=>({keyPath:["layouts",t,...e],text:s})))],patterns:({claude_code:e})=>e.deprecated.map(({pattern:e},t)=>({keyPath:["claude_code","deprecated",t,"pattern"],text:e}))})}),85891:(function(e,t,s){s.d(t,{I8:()=>RuleCrash,RG:()=>o,kG:()=>atFile,r$:()=>crashOf})
var a=s(37319)
var r=s(49438)
var n=s(875)
const o="made a rule crash"
class CrashAtFile extends Error{path
constructor(e,t){super((0,r.bD)(t),{cause:t})
this.path=e}}class RuleCrash extends Error{code
file
constructor(e,t,s,a){super(`the rule ${e} crashed${s===void 0?"":` on ${s}`}: ${(0,r.bD)(a)}`,{cause:a})
this.code=e
this.file=t
if(a instanceof Error)this.stack=`${this.message}\n${a.stack??""}`}}function atFile(e,t){try{return t()}catch(t){throw t instanceof r.yo||t instanceof CrashAtFile?t:new CrashAtFile(e,t)}}function crashOf({code:e,isExtra:t},s,o){if(s instanceof r.yo)return s
const[i,c]=s instanceof CrashAtFile?[s.path,s.cause]:[void 0,s]
const h=(0,n.Ln)(c).find(e=>e instanceof a.sC)
const l=h??(i===void 0?void 0:o.read(i))
return new RuleCrash(e,t||l?.unreadable?void 0:l,l?.path??i,c)}}),1861:(function(e,t,s){s.d(t,{M:()=>Project})
var a=s(875)
class Project{tree
config
constructor(e,t){this.tree=e
this.config=t}static#n=(0,a.ph)(e=>(0,a.ph)(t=>new Project(t,e)))
static of(e,t){return Project.#n(t)(e)}}}),83776:(function(e,t,s){s.d(t,{Km:()=>defineRule,MO:()=>Skip,_M:()=>where,__:()=>each,aJ:()=>fileTarget})
var a=s(85891)
class Skip{reason
subject
item
constructor(e,t,s){this.reason=e
this.subject=t
this.item=s}static notApplicable(e){return new Skip(e,"")}get isNotApplicable(){return this.subject===""}static ofItem(e,t){return new Skip(e,void 0,t)}}function defineRule({load:e,appliesTo:t,prepare:s,preparesEarly:r,check:n,tally:o,claims:i,...c}){return{...c,weighsClaims:i!==void 0,start:a=>{const begin=async()=>{const e=t(a).filter(e=>!(e instanceof Skip))
if(e.length>0)await(s?.(e,a))}
e?.(a).catch(()=>{})
if(r)begin().catch(()=>{})},run:async r=>{await(e?.(r))
const h=[]
const l=[]
for(const e of t(r))if(e instanceof Skip)l.push(e)
else h.push(e)
if(h.length>0)await(s?.(h,r))
let d=0
const isCounted=({path:e})=>c.isExtra===true||(r.isCounted?.(e)??true)
const u=[]
for(const e of h){const t=(0,a.kG)(e.path,()=>n(e,r))
if(t instanceof Skip)l.push(new Skip(t.reason,e.subject,t.item))
else{if(isCounted(e))d++
for(const s of t)u.push({target:e,problem:s})}}const f=r.isCounted?h.filter(isCounted):h
const p=f.length>0?o?.(f,r):void 0
const g=r.traced&&h.find(({path:e})=>r.traced?.includes(e))
const m=i&&f.flatMap(i.excusesOf)
const v=g&&i?.traceOf(g)
return{checked:d,targets:f,skips:l,problems:u,tally:p,excuses:m,trace:v}}}}function where(e,t){return s=>e(s).filter(e=>e instanceof Skip||(0,a.kG)(e.path,()=>t(e,s)))}function each(e,t){return s=>e(s).flatMap(e=>e instanceof Skip?[e]:(0,a.kG)(e.path,()=>t(e,s)))}function fileTarget(e){return{subject:e.path,path:e.path,file:e}}}),80666:(function(e,t,s){s.d(t,{KN:()=>percent,M3:()=>adoptionLedger,PF:()=>adoptionChange,Yf:()=>h})
var a=s(22345)
var r=s(3306)
var n=s(93547)
var o=s(58284)
var i=s(875)
var c=s(12935)
const h=["timing_wall_time","per_phase_timing","cache_hits","cu_v2"]
function percent(e,t){return t===0?0:Math.round(e/t*1e3)/10}const l=(0,i.ph)(e=>{const{data:t,created:s=""}=e
const r=(0,c.fK)(t,["complexity","cu_version"])
const n={timing_wall_time:(e.wallMinutes??0)>0,per_phase_timing:e.timedPhases.some(e=>(0,a.GH)(e)!==void 0&&(0,a.pJ)(e)!==void 0),cache_hits:e.cacheEntries.length>0,cu_v2:r===2||r==="2"||r==="v2"||(0,c.i)((0,c.fK)(t,["cu_v2","total"]))!==void 0}
return{feature:e.subject,created:s,current_phase:e.writtenPhase?.text??null,adoption:n,fully_adopted:Object.values(n).every(Boolean),any_adopted:Object.values(n).some(Boolean)}})
function adoptionLedger(e,t){const s=(0,n.S)(e.config).cutoffs.measurement
const a=(0,r.M$)(e).features().map(l).map(e=>({...e,post_v6:e.created>=s}))
const i=new Set(a.map(({feature:e})=>e))
const c=a.filter(e=>e.post_v6)
const d=a.filter(e=>e.fully_adopted)
const u=a.filter(e=>e.any_adopted&&!e.fully_adopted)
const f=a.filter(e=>!e.any_adopted)
const coverage=e=>{const[t=0,s=0]=[a,c].map(t=>t.filter(({adoption:t})=>t[e]).length)
return{overall_present:t,overall_percent:percent(t,a.length),post_v6_present:s,post_v6_percent:percent(s,c.length)}}
return{version:"1.0",updated:(0,o.vE)(t),v6_ship_date:s,description:"Which features record their wall time, phase times, cache hits and complexity units.",summary:{features_total:a.length,features_post_v6:c.length,features_pre_v6:a.length-c.length,fully_adopted:d.length,partial_adopted:u.length,zero_adopted:f.length,any_adopted:d.length+u.length,fully_adopted_post_v6:d.filter(e=>e.post_v6).length,tier_1_1_status:d.length===0?"not_adopted":d.length===a.length?"shipped":"partial"},dimension_coverage:Object.fromEntries(h.map(e=>[e,coverage(e)])),fully_adopted_features:d.map(({feature:e})=>e),partial_adopted_features:u.map(({feature:e,adoption:t})=>({feature:e,adoption:t})),zero_adopted_features:f.map(({feature:e,created:t,post_v6:s})=>({feature:e,created:t,post_v6:s})),features:a,unreadable_features:(0,r.M$)(e).featureNames().filter(e=>!i.has(e))}}function adoptionChange(e,t){const[s,a]=[(0,r.M$)(e).features(),(0,r.M$)(t).features()]
if(s.length===a.length&&s.every((e,t)=>e===a[t]))return[]
const[n,o]=[adoptionLedger(e,0),adoptionLedger(t,0)]
const counts=e=>[["fully adopted",e.summary.fully_adopted],["any adopted",e.summary.any_adopted],...h.map(t=>[t,e.dimension_coverage[t]?.overall_present])]
const i=new Map(counts(n))
const c=counts(o).flatMap(([e,t=0])=>i.get(e)===t?[]:`${e} ${i.get(e)??0} \u2192 ${t}`)
return c.length>0?[`Adoption: ${c.join(", ")}.`]:[]}}),98959:(function(e,t,s){s.d(t,{f:()=>i})
var a=s(28395)
var r=s(24867)
var n=s(46182)
var o=s(19983)
const i=(0,r.h)({paths:{snapshots:a.Rvf(n.Ae,".claude/integrity/snapshots")},keys:{ledger_branch:(0,o.WY)("The branch that takes the ledgers when the checked-out one is protected.",a.Rvf(n.Qq,"pmf/ledgers"))}})}),85182:(function(e,t,s){s.d(t,{n:()=>withCache})
var a=s(15905)
var r=s(43977)
var n=s(73024)
var o=s(28395)
var i=s(12935)
var c=s(67157)
var h=s(80803)
const l=`${c.x} ${c.B}`
const d=1e3
class StoredParseCache{location
#o=new Map
#i
#c=false
constructor(e){this.location=e}get hasNews(){return this.#c}get(e){const t=this.#o.get(e)??this.#h()[e]
if(t!==void 0)this.#o.set(e,t)
return t}set(e,t){this.#o.set(e,t)
this.#c=true}save(){if(!this.#c&&(0,n.existsSync)(this.location))return
const e=this.#h()
const t=Object.entries(e).filter(([e])=>!this.#o.has(e))
const s=Object.fromEntries([...this.#o,...t.slice(0,d)]);(0,h.a)(this.location,{...this.#i,pmf:l,facts:s})}#h(){this.#i??=(0,i.eB)((0,h.x)(this.location,o.L5J()))
return this.#i.pmf===l?(0,i.eB)(this.#i.facts):{}}}async function withCache({repository:e,cache:t},s,n,o){if(!t)return o()
const i=n&&!t.isCi?(0,a.cP)(s).paths.check_cache:void 0
const c=i===void 0?e.privatePath("facts.json"):(0,r.x)(e,i)
if(c===void 0)return o()
const h=new StoredParseCache(c)
e.pool.parseCache=h
const l=e.privatePath("history.json")
const d=l===void 0?void 0:new StoredParseCache(l)
e.historyCache=d
const u=await o()
h.save()
if(d?.hasNews)d.save()
return u}}),33015:(function(e,t,s){s.r(t)
s.d(t,{check:()=>check,requireRecords:()=>requireRecords})
var a=s(3821)
var r=s(93547)
var n=s(99657)
var o=s(63583)
var i=s(87724)
var c=s(1861)
var h=s(4255)
var l=s(80666)
var d=s(49438)
var u=s(12935)
var f=s(85182)
var p=s(99824)
var g=s(83218)
async function check(e,{configTree:t,...s}){const{repository:a,configFile:r,lookUpFor:o,extraRules:i,trace:u}=e
const{head:m,base:v}=s
const fileIn=e=>(0,g.OY)(a,e,r,e===m?v:m)
const y=fileIn(t??m)
const k=await(0,g.k$)(y,i)
const _=await(0,n.o)(i)
const w=v&&await(0,g.vK)(k,v,()=>fileIn(v))
const b={...s,checks:_,trace:u,config:k,baseConfig:w,host:(0,p.w)(a,o(k))}
const P=await(0,f.n)(e,k,s.layer==="cycle",()=>{if(!i?.length)requireRecords(a,_,k,v?[m,v]:[m])
return(0,h.x)(b)})
if(!v)return P
const Y={...P,notes:(0,l.PF)(c.M.of(v,w??k),c.M.of(m,k))}
const S=(t??m)===m
const M=fileIn(S?v:m)
if(M?.text===y?.text)return Y
const j=await(0,g.k$)(M,i).catch(asUserError)
if(j instanceof d.yo){const e=S?"The base's configuration is not valid, so silenced findings were not counted":"This change breaks the configuration"
return{...Y,notes:[...Y.notes,`${e}: ${j.message}`]}}if(!S)return{...Y,notes:[...Y.notes,"This change edits the configuration; it was judged under the base's."]}
return{...Y,silenced:countSilenced(await(0,h.x)({...b,config:j,baseConfig:j}),Y)}}function requireRecords(e,t,s,a){const hasRecords=e=>e.has(i.g2)||t.inventory(c.M.of(e,s),true).some(({value:e})=>!(0,u.Im)(e)&&e!==0)
if(s.isFromFile||a.some(hasRecords))return
throw new d.yo(`nothing to check in ${e.root}: no feature in ${(0,r.S)(s).paths.features}, no case study in ${(0,r.S)(s).paths.studies}, no skill, agent, hook or plugin, no instruction file such as AGENTS.md, no OpenSpec or Backlog.md folder, no workflow, and no ${i.g2}, leaving out what git ignores. `+`Run pmf in the folder that holds the records, name their paths in ${i.g2}, or start the lifecycle here with pmf init.`)}function countSilenced(e,t){const s=e.findings.filter(({code:e})=>e!==a.B.code)
return(0,o.U)(s,t.findings,o.f).added.size}function asUserError(e){if(e instanceof d.yo)return e
throw e}}),15905:(function(e,t,s){s.d(t,{Qn:()=>f,cP:()=>d,jH:()=>u})
var a=s(28395)
var r=s(99657)
var n=s(23859)
var o=s(24867)
var i=s(98959)
var c=s(46182)
var h=s(19983)
var l=s(875)
const d=(0,o.h)({paths:{check_cache:(0,h.WY)("Moves the cache of a check out of .git/. Only a check of the working tree outside CI reads it there.",a.lqM(c.Ae))},keys:{}})
const u=[...[...r.u.values()].flatMap(({settings:e})=>e??[]),i.f,d,n.I8]
const f=(0,l.RZ)(()=>{const merged=e=>Object.fromEntries(u.flatMap(t=>Object.entries(t[e])))
return(0,h.YI)({paths:(0,h.WY)("Where the records are.",a.SdS((0,h.YI)(merged("paths")),{})),...merged("keys")})})}),69820:(function(e,t,s){s.d(t,{R:()=>missingPathHint,j:()=>rootedPath})
var a=s(49341)
function rootedPath(e){return(0,a.ON)(e.replace(/^[/\\]/,""))}function missingPathHint(e,t,s){if(t===void 0)return"Give a path inside the repository, from its root."
const a=e.otherCase(t)
return a===void 0?s:`Correct the letter case: it is ${a}.`}})}
