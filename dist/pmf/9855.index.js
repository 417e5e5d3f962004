"use strict"
exports.id=9855
exports.ids=[9855]
exports.modules={51012:(function(e,t,s){s.d(t,{b:()=>i})
var a=s(28395)
var o=s(24867)
var n=s(46182)
var r=s(19983)
const i=(0,o.h)({paths:{},keys:{instructions:(0,r.WY)("Which files are read for the paths that they name.",a.SdS((0,r.YI)({include:(0,r.WY)("More Markdown files, folders or globs.",a.Rvf(a.YOg(n.Ae),[])),exclude:(0,r.WY)("Files, folders or globs to leave out.",a.Rvf(a.YOg(n.Ae),[]))}),{}))},expectedPaths:({instructions:e})=>["include","exclude"].flatMap(t=>e[t].map((e,s)=>({keyPath:["instructions",t,s],text:e})))})}),44372:(function(e,t,s){s.d(t,{r:()=>i})
var a=s(28395)
var o=s(24867)
var n=s(19983)
const r=["claude","codex","copilot","cursor","gemini","opencode","windsurf","cline"]
const i=(0,o.h)({paths:{},keys:{clients:(0,n.WY)("The coding agents that the team uses. Without it, the repository's files tell.",a.lqM(a.YOg(a.k5n(r))))}})}),3821:(function(e,t,s){s.d(t,{B:()=>n})
var a=s(83776)
var o=s(23859)
const n=(0,a.Km)({code:"UNUSED_IGNORE",severity:"warning",layers:["pr","cycle"],runsLast:true,summary:"Every ignore entry of the configuration matches a finding.",details:"An entry that matches nothing would hide the fault if it came back. Remove it. An entry is not reported while its rule is off or had to skip something.",appliesTo:({config:e})=>(0,o.I8)(e).ignore.map((t,s)=>({subject:e.at().file,path:e.at().file,entry:t,index:s})),check:({entry:{code:e,path:t,item:s},index:a},{config:o,unusedIgnores:n})=>n?.has(a)?[{item:[e,t,s??[]].flat().join(" "),at:o.at("ignore",a),message:`the ignore entry for ${e}${s===void 0?"":` of ${s}`} in ${t} matches no finding`,hint:"Remove the entry, or correct it: its path is that of the file in which the finding stands."}]:[]})}),59523:(function(e,t,s){s.d(t,{x:()=>o})
var a=s(93547)
const o={settings:a.S,load:()=>Promise.all([s.e(3243),s.e(9547),s.e(1577),s.e(1957),s.e(6568),s.e(8504)]).then(s.bind(s,50343))}}),94343:(function(e,t,s){s.d(t,{BQ:()=>statePath,KQ:()=>sharedPaths,Q2:()=>logPath,Rw:()=>studyPath,cu:()=>r,di:()=>recordFolders,nk:()=>sharedPath})
var a=s(49341)
var o=s(93547)
const n={adoption:"measurement-adoption.json",history:"measurement-adoption-history.json",debt:"documentation-debt.json",registry:"feature-registry.json",routing:"skill-routing.json",manifest:"framework-manifest.json",changeLog:"change-log.json",monitoring:"case-study-monitoring.json"}
const r=".claude/active-feature"
function sharedPath(e,t){return(0,a.uJ)((0,o.S)(e).paths.shared,n[t])}function sharedPaths(e){return Object.values(n).map(t=>(0,a.uJ)((0,o.S)(e).paths.shared,t))}function statePath(e,t){return(0,a.uJ)((0,o.S)(e).paths.features,t,"state.json")}function logPath(e,t){return(0,a.uJ)((0,o.S)(e).paths.logs,`${t}.log.json`)}function studyPath(e,t){return(0,a.uJ)((0,o.S)(e).paths.studies,`${t}-case-study.md`)}function recordFolders(e){const{features:t,logs:s}=(0,o.S)(e).paths
return[t,s]}}),21541:(function(e,t,s){s.d(t,{u:()=>P,o:()=>loadChecks})
var a={}
s.r(a)
s.d(a,{clientSubject:()=>m,featureSubject:()=>g.x,packSubject:()=>y,referenceSubject:()=>u,specSubject:()=>k,workflowSubject:()=>w})
function combineChecks(e){return{rules:Object.fromEntries(e.flatMap(({rules:e})=>Object.entries(e))),rulesFrom:t=>e.flatMap(({rulesFrom:e})=>e?.(t)??[]),inventory:(t,s)=>e.flatMap(({inventory:e})=>e?.(t,s)??[]),folderRecords:e.flatMap(({folderRecords:e=[]})=>e),jsonFiles:t=>e.flatMap(({jsonFiles:e})=>e?.(t)??[])}}var o=s(78128)
var n=s(83776)
var r=s(33506)
var i=s(59668)
var c=s(49341)
var l=s(84040)
var h=s(69820)
function configuredPathMissing(e){return(0,n.Km)({code:"CONFIGURED_PATH_MISSING",severity:"warning",layers:["write","pr","cycle"],summary:"Every path in the configuration names something.",details:"A mistyped folder holds no records, so everything in the real one would pass unchecked. This covers the folders of records, the version surfaces, and a layout's folders, files and globs. It leaves out the folders that pmf only writes to.",appliesTo:({config:t})=>{const{file:s}=t.at()
const a=e.flatMap(e=>e.expectedPaths(t))
return a.map(e=>({subject:s,path:s,...e}))},check:({keyPath:e,text:t},{project:{tree:s},config:a})=>{if(s.has(t)||s.paths().some((0,r.k)([t])))return[]
const o=(0,l.au)((0,c.Vb)(t),s.children((0,c.yS)(t)))
return[{item:t,at:a.at(...e),message:`${(0,i.P8)(e)} is ${t}, which does not exist, is empty, or is ignored by git`,hint:(0,h.R)(s,t,`Correct the path, or remove the setting.${o}`)}]}})}var f=s(3821)
function configurationSubject(e){const t=e.flatMap(({settings:e})=>e??[])
return{load:()=>Promise.resolve({checks:{rules:{Configuration:[configuredPathMissing(t),f.B]}}})}}var d=s(51012)
const u={settings:d.b,load:()=>Promise.all([s.e(3243),s.e(9547),s.e(1577),s.e(8989),s.e(2255),s.e(7928),s.e(6600),s.e(7367),s.e(4332)]).then(s.bind(s,24332))}
var p=s(44372)
const m={settings:p.r,load:()=>Promise.all([s.e(3243),s.e(9547),s.e(1577),s.e(8989),s.e(2255),s.e(8780),s.e(7928),s.e(6600),s.e(7367),s.e(7997)]).then(s.bind(s,7997))}
var g=s(59523)
var v=s(43953)
const y={settings:v.J,load:()=>Promise.all([s.e(3243),s.e(9547),s.e(1577),s.e(8989),s.e(8780),s.e(7928),s.e(6600),s.e(8353)]).then(s.bind(s,29212))}
const k={load:()=>Promise.all([s.e(3243),s.e(9547),s.e(1577),s.e(6830),s.e(1755)]).then(s.bind(s,50950))}
const w={load:()=>Promise.all([s.e(3243),s.e(8989),s.e(6224),s.e(7055)]).then(s.bind(s,17055))}
const b=Object.entries(a).sort(([e],[t])=>(0,o.n6)(e,t))
const P=new Map([...b,["configuration",configurationSubject(b.map(([,e])=>e))]])
async function loadChecks(e=[],t=[...P.values()]){const[{checksForAnyFile:a},...o]=await Promise.all([Promise.all([s.e(9547),s.e(9423)]).then(s.bind(s,69423)),...t.map(({load:e})=>e())])
const n=o.map(({checks:e})=>e)
const r=e.length>0?[{rules:{"Your own":e}}]:[]
return combineChecks([...n,a(combineChecks(n).jsonFiles),...r])}}),43953:(function(e,t,s){s.d(t,{J:()=>f})
var a=s(28395)
var o=s(24867)
var n=s(46182)
var r=s(19983)
const i=a.YOg(n.Ae)
const c={skills:(0,r.WY)("Folders that hold one folder for each skill.",i),agents:(0,r.WY)("Folders that hold one Markdown file for each agent.",i),commands:(0,r.WY)("Folders that hold one Markdown file for each command.",i),prefix:(0,r.WY)("What every skill's name starts with, so that /PREFIXname can be checked.",n.Qq),shared:(0,r.WY)("Further folders from which a skill's references may count.",i),manifest:(0,r.WY)("A JSON file that lists every skill and agent.",n.Ae),partial_manifests:(0,r.WY)("Files or globs for manifests that list only some.",i),settings:(0,r.WY)("Settings and hooks files.",i),skill_permissions:(0,r.WY)("Whether the settings must allow Skill(NAME) for every skill.",a.zMY()),hooks:(0,r.WY)("The folder of hook scripts that the installers copy to .claude/hooks.",n.Ae),required_hooks:(0,r.WY)("Scripts that this folder must have.",a.YOg(n.Qq)),installers:(0,r.WY)("The scripts that copy the hooks. In JavaScript, mapping names the object from source to installed name.",a.YOg((0,r.YI)({file:n.Ae,mapping:a.lqM(n.Qq),requires:a.lqM(i),only_updates:a.lqM(a.zMY())}))),installer_sources:(0,r.WY)("Further files or globs whose syntax is checked.",i),hooks_copy:(0,r.WY)("A JavaScript function that returns a copy of the settings' hooks.",(0,r.YI)({file:n.Ae,name:n.Qq})),permissions_copy:(0,r.WY)("A JavaScript function that returns a copy of the settings, with their permissions.",(0,r.YI)({file:n.Ae,name:n.Qq})),version_file:(0,r.WY)("A file that holds the version.",n.Ae),lists:(0,r.WY)("Files that must name every skill, in a form such as /{name}.",a.YOg((0,r.YI)({file:n.Ae,form:a.lqM(n.Qq),except:a.lqM(a.YOg(n.Qq))}))),counts:(0,r.WY)("Files whose totals of skills and agents must be right.",i),uncounted:(0,r.WY)("Skills that such a total may leave out.",a.YOg(n.Qq)),artifacts:(0,r.WY)("The convention for the files that skills write.",(0,r.YI)({folder:n.Ae,heading:n.Qq,schema:n.Qq,migrated:a.lqM(a.YOg(n.Qq))})),verified_state:(0,r.WY)("A JSON file whose lastVerifiedVersion says which Claude Code the pack was checked with.",n.Ae),suggest_features:(0,r.WY)("Whether to point out features of Claude Code that the pack does not use.",a.zMY())}
const l=(0,r.YI)({name:(0,r.WY)("A built-in layout's name changes that layout; any other adds one.",n.Qq),...a.OH3(a.Ikc(c)).shape})
const h=(0,r.YI)({verified_version:(0,r.WY)("The Claude Code version that the pack was last checked with.",a.lqM(n.Qq)),hook_events:(0,r.WY)("Hook events that pmf does not know yet.",a.Rvf(a.YOg(n.Qq),[])),deprecated:(0,r.WY)("Further patterns (RE2) to warn of.",a.Rvf(a.YOg((0,r.YI)({pattern:n.Qq,hint:n.Qq})),[]))})
function pathsIn(e){const t=["skills","agents","commands","shared","partial_manifests","settings","installer_sources","counts"]
return[...t.flatMap(t=>(e[t]??[]).map((e,s)=>({keyPath:[t,s],text:e}))),...["installers","lists"].flatMap(t=>(e[t]??[]).map(({file:e},s)=>({keyPath:[t,s,"file"],text:e}))),...["hooks_copy","permissions_copy"].flatMap(t=>e[t]?{keyPath:[t,"file"],text:e[t].file}:[]),...["hooks","verified_state"].flatMap(t=>e[t]===void 0?[]:{keyPath:[t],text:e[t]})].filter(({text:t})=>e.manifest===void 0||t!==e.settings?.[0])}const f=(0,o.h)({paths:{changelog:(0,r.WY)("The copy of Claude Code's changelog.",a.Rvf(n.Ae,"docs/development/claude-code-changelog.md"))},keys:{layouts:(0,r.WY)("Skill layouts of your own, and changes to the built-in ones.",a.Rvf(a.YOg(l),[])),claude_code:(0,r.WY)("Additions to what pmf knows about Claude Code.",a.SdS(h,{}))},expectedPaths:({paths:e,layouts:t})=>[{keyPath:["paths","changelog"],text:e.changelog},...t.flatMap((e,t)=>pathsIn(e).map(({keyPath:e,text:s})=>({keyPath:["layouts",t,...e],text:s})))],patterns:({claude_code:e})=>e.deprecated.map(({pattern:e},t)=>({keyPath:["claude_code","deprecated",t,"pattern"],text:e}))})}),87724:(function(e,t,s){s.d(t,{PV:()=>i,We:()=>r,g2:()=>n})
var a=s(75666)
var o=s(37319)
const n=".pmf.yml"
const r=[n,".pmf.yaml"]
const i={written:{},isFromFile:false,pattern:a.c,at:()=>(0,o.Wg)(n)}}),85891:(function(e,t,s){s.d(t,{I8:()=>RuleCrash,RG:()=>r,kG:()=>atFile,r$:()=>crashOf})
var a=s(37319)
var o=s(49438)
var n=s(875)
const r="made a rule crash"
class CrashAtFile extends Error{path
constructor(e,t){super((0,o.bD)(t),{cause:t})
this.path=e}}class RuleCrash extends Error{code
file
constructor(e,t,s,a){super(`the rule ${e} crashed${s===void 0?"":` on ${s}`}: ${(0,o.bD)(a)}`,{cause:a})
this.code=e
this.file=t
if(a instanceof Error)this.stack=`${this.message}\n${a.stack??""}`}}function atFile(e,t){try{return t()}catch(t){throw t instanceof o.yo||t instanceof CrashAtFile?t:new CrashAtFile(e,t)}}function crashOf({code:e,isExtra:t},s,r){if(s instanceof o.yo)return s
const[i,c]=s instanceof CrashAtFile?[s.path,s.cause]:[void 0,s]
const l=(0,n.Ln)(c).find(e=>e instanceof a.sC)
const h=l??(i===void 0?void 0:r.read(i))
return new RuleCrash(e,t||h?.unreadable?void 0:h,h?.path??i,c)}}),1861:(function(e,t,s){s.d(t,{M:()=>Project})
var a=s(875)
class Project{tree
config
constructor(e,t){this.tree=e
this.config=t}static#e=(0,a.ph)(e=>(0,a.ph)(t=>new Project(t,e)))
static of(e,t){return Project.#e(t)(e)}}}),83776:(function(e,t,s){s.d(t,{Km:()=>defineRule,MO:()=>Skip,_M:()=>where,__:()=>each,aJ:()=>fileTarget})
var a=s(85891)
class Skip{reason
subject
item
constructor(e,t,s){this.reason=e
this.subject=t
this.item=s}static notApplicable(e){return new Skip(e,"")}get isNotApplicable(){return this.subject===""}static ofItem(e,t){return new Skip(e,void 0,t)}}function defineRule({load:e,appliesTo:t,prepare:s,preparesEarly:o,check:n,tally:r,claims:i,...c}){return{...c,weighsClaims:i!==void 0,start:a=>{const begin=async()=>{const e=t(a).filter(e=>!(e instanceof Skip))
if(e.length>0)await(s?.(e,a))}
e?.(a).catch(()=>{})
if(o)begin().catch(()=>{})},run:async o=>{await(e?.(o))
const l=[]
const h=[]
for(const e of t(o))if(e instanceof Skip)h.push(e)
else l.push(e)
if(l.length>0)await(s?.(l,o))
let f=0
const isCounted=({path:e})=>c.isExtra===true||(o.isCounted?.(e)??true)
const d=[]
for(const e of l){const t=(0,a.kG)(e.path,()=>n(e,o))
if(t instanceof Skip)h.push(new Skip(t.reason,e.subject,t.item))
else{if(isCounted(e))f++
for(const s of t)d.push({target:e,problem:s})}}const u=o.isCounted?l.filter(isCounted):l
const p=u.length>0?r?.(u,o):void 0
const m=o.traced&&l.find(({path:e})=>o.traced?.includes(e))
const g=i&&u.flatMap(i.excusesOf)
const v=m&&i?.traceOf(m)
return{checked:f,targets:u,skips:h,problems:d,tally:p,excuses:g,trace:v}}}}function where(e,t){return s=>e(s).filter(e=>e instanceof Skip||(0,a.kG)(e.path,()=>t(e,s)))}function each(e,t){return s=>e(s).flatMap(e=>e instanceof Skip?[e]:(0,a.kG)(e.path,()=>t(e,s)))}function fileTarget(e){return{subject:e.path,path:e.path,file:e}}}),66406:(function(e,t,s){s.d(t,{E:()=>runRulesOnMerge})
var a=s(63583)
var o=s(41299)
var n=s(95104)
var r=s(4255)
async function takenOver(e,t,{tree:s,start:i}){const notIn=(e,t)=>[...(0,a.U)(e,t,a.f).added]
const c=await(0,r.x)({...t,base:s})
const l=notIn(e,(0,n.FN)(c))
const h=new Set(c.tallies.flatMap(({code:e,perCommit:t})=>t?e:[]))
const f=notIn(l,(0,n.on)(c)).filter(({code:e})=>!h.has(e))
if(!i||f.length===0)return l
const d=await(0,r.x)({...t,head:s,base:i})
const u=new o.E(s,t.head,t.checks.folderRecords)
const p=d.findings.map(e=>(0,o.c)(e,e=>u.newPathOf(e)))
const m=new Set(notIn(f,p))
return l.filter(e=>!m.has(e))}async function runRulesOnMerge(e,t){const s=await(0,r.x)(e)
const a=new Set((0,n.FN)(s))
const o={...e,listsUntouched:true}
for(const e of a.size>0?await t():[])for(const t of await takenOver([...a],o,e))a.delete(t)
return{...s,findings:s.findings.map(e=>a.has(e)?e:{...e,status:"existing"})}}}),33506:(function(e,t,s){s.d(t,{f:()=>globMatcher,k:()=>pathMatcher})
var a=s(98016)
var o=s.n(a)
var n=s(875)
var r=s(49341)
function pathMatcher(e){const t=e.map(e=>(0,r.ON)(e)??e)
const s=t.filter(e=>/[*?[{]/.test(e))
const a=s.length>0?o()(s,{dot:true,noextglob:true}):void 0
const n=new Set(t)
const isListed=e=>n.has(e)||e!==""&&isListed((0,r.yS)(e))
return e=>isListed(e)||a?.(e)===true}function globMatcher(e,t=false){const s=e.filter(e=>e!==""&&!e.startsWith("!")).map(e=>e.replace(/[()|]/g,"\\$&"))
const a=(0,n.RZ)(()=>o()(s,{dot:true,noextglob:true,nocase:t}))
return e=>a()(e)}}),75666:(function(e,t,s){s.d(t,{G:()=>linearPattern,c:()=>nativePattern})
function nativePattern(e){const t=new RegExp(e,"m")
return e=>{const s=t.exec(e)
return s?{offset:s.index,captured:s[1]??s[0]}:void 0}}async function linearPattern(e){const{RE2JS:t}=await s.e(2856).then(s.bind(s,2856))
const a=t.compile(e,t.MULTILINE)
return e=>{const t=a.matcher(e)
if(!t.find())return
return{offset:t.start(),captured:t.group(Math.min(t.groupCount(),1))??""}}}}),9855:(function(e,t,s){s.r(t)
s.d(t,{checkRange:()=>checkRange,checkWhole:()=>checkWhole})
var a=s(94343)
var o=s(21541)
var n=s(1861)
var r=s(41299)
var i=s(95104)
var c=s(66406)
var l=s(4255)
var h=s(49341)
var f=s(78128)
var d=s(28251)
var u=s(50007)
var p=s(6634)
var m=s(23234)
var g=s(66895)
var v=s(46202)
var y=s(99824)
var k=s(83218)
async function checkRange({repository:e,configFile:t,lookUpFor:s,extraRules:w,trace:b},P){const[Y,S]=await Promise.all([e.commitTree(P.base),e.commitTree(P.head)])
const M=P.configCommit===void 0?S:await e.commitTree(P.configCommit)
const x=await(0,k.k$)((0,k.OY)(e,M,t,M===S?Y:S),w)
const F=await(0,o.o)(w)
const W={checks:F,layer:"write",config:x,host:(0,y.w)(e,s(x))}
const configFor=s=>(0,k.vK)(x,s,()=>(0,k.OY)(e,s,t,S))
const isPerCommit=e=>e.perCommit===true
const O=await(0,l.x)({...W,head:S,base:Y,trace:b,baseConfig:await configFor(Y),only:e=>!isPerCommit(e)})
const C=n.M.of(S,x)
const A=(0,f.Am)((0,a.di)(x).flatMap(e=>[e,S.ownPath(e)]));(0,p.xn)(e.git,P.base,P.head,A)
const j=[]
const R=new Map
let I={id:P.base,tree:Y}
const treeOf=async t=>t===I.id?I.tree:e.commitTree(t)
for(const{id:t,parents:s,authored:a,committed:o}of(0,u.$)(e.git,P.base,P.head,A)){const[n,...l]=s
const[u=v["in"],p=v["in"]]=await Promise.all([t,...s.slice(0,1)].map(treeOf))
const otherSides=()=>{const s=n===void 0?[]:(0,m.K)(e.git,n,t,A)
const a=(0,f.Am)(s).flatMap(t=>(t&&(0,g.fq)(e.git,`${t}^`))??[])
return Promise.all([...l,...a].map(async e=>({tree:await treeOf(e)})))}
const{paths:y,altersLinks:k}=(0,d.P)(p,u)
const w={authored:a,committed:o,trustsAddedEvents:P.trustsAddedEvents??false,end:C,replaced:R,renamesToEnd:new r.E(u,S,F.folderRecords)}
const b=await(0,c.E)({...W,head:u,base:p,baseConfig:await configFor(p),only:isPerCommit,replay:w,focus:k?void 0:y},otherSides)
const Y=(0,i.FN)(b).map(e=>({...e,commit:t,message:`in commit ${(0,g.m_)(t)}, ${e.message}`}))
j.push({...b,findings:Y,resolved:[]})
for(const e of p.readAll(y.filter(e=>A.some(t=>(0,h.FK)(e,t)))))R.set(e.path,[...R.get(e.path)??[],e])
I={id:t,tree:u}}return{...(0,i.B4)(O,j),notes:P.base===P.head?["The range holds no commit."]:[],isUnrelated:false}}async function checkWhole({repository:e,configFile:t,lookUpFor:s},a){const n=await e.commitTree(a)
const r=await(0,k.k$)((0,k.OY)(e,n,t))
return(0,l.x)({checks:await(0,o.o)(),layer:"write",head:n,config:r,host:(0,y.w)(e,s(r))})}}),83218:(function(e,t,s){s.d(t,{Fr:()=>configOnDisk,OY:()=>configFileOf,k$:()=>configIn,vK:()=>configForBase})
var a=s(73024)
var o=s(76760)
var n=s(93547)
var r=s(87724)
var i=s(41825)
var c=s(49341)
var l=s(37319)
var h=s(49438)
var f=s(875)
var d=s(12935)
var u=s(46202)
var p=s(37505)
const m=["features","logs","studies","shared"]
function configFileOf(e,t,s,n=t){if(s===void 0)return t.readAll(r.We)[0]
const f=(0,c.ON)((0,o.relative)(e.root,s))
if(f!==void 0&&(t.hasFile(f)||n.hasFile(f)))return t.read(f)
if(!(0,a.statSync)(s,{throwIfNoEntry:false})?.isFile())throw new h.yo(`the configuration file ${s} does not exist. Correct the path, or leave it out to use ${r.g2}.`)
if((0,a.statSync)(s).size>i.gZ)return l.sC.unreadable(f??s,i.PH)
return e.pool.fromBytes(f??s,(0,a.readFileSync)(s))}const g=(0,f.ph)(async e=>(await Promise.all([s.e(3243),s.e(8016),s.e(2907)]).then(s.bind(s,92907))).parseConfig(e))
async function configIn(e,t){if(!e)return r.PV
return t?(await Promise.all([s.e(3243),s.e(8016),s.e(2907)]).then(s.bind(s,92907))).parseConfig(e,t):g(e)}async function configOnDisk(e,t){if(t!==void 0)return configIn(configFileOf(e,u["in"],t))
const s=r.We.find(t=>(0,a.existsSync)((0,o.join)(e.root,t)))
return configIn(s===void 0?void 0:(0,p.m)(e.root,s,e.pool))}async function configForBase(e,t,s){const a=m.filter(s=>e.isFromFile&&!t.has((0,n.S)(e).paths[s]))
const o=a.length>0?await configIn(s()).catch(()=>e):e
const r=a.map(e=>[e,(0,n.S)(o).paths[e]]).filter(([,e])=>t.has(e))
const i={...(0,d.eB)(e.written.paths),...Object.fromEntries(r)}
return r.length>0?{...e,written:{...e.written,paths:i}}:e}}),50007:(function(e,t,s){s.d(t,{$:()=>commitsBetween,P:()=>firstCommitDays})
var a=s(49438)
var o=s(88372)
var n=s(6634)
var r=s(33867)
var i=s(66895)
function commitsBetween(e,t,s,o){const n=e.records(["log","-z","--reverse","--full-history","--no-follow","--format=%H %at %ct %P",s,`^${t}`,"--",...o.map(r.eu)])
return n.map(t=>{const[s="",o,n,...r]=t.trim().split(" ")
if(r.length===0&&(0,i.fE)(e))throw new a.yo(`this shallow clone ends at ${(0,i.m_)(s)}, inside the range. Run git fetch --unshallow.`)
return{id:s,parents:r,authored:Number(o)*1e3,committed:Number(n)*1e3}})}async function firstCommitDays(e,t){const s=new Map
const a=["-z","--relative","--name-status","--find-renames","--diff-filter=AR","--format=%as"]
const read=()=>e.start(["log",...a,"--",(0,r.eu)(t)],{env:o.ZZ})
const[i,c]=await Promise.all([e.start(["rev-parse","--is-shallow-repository"]),read()])
if(i.stdout.includes("true"))return s
if(!c.ok){(0,n.a1)(e,"HEAD");(0,n.dk)(e,["HEAD"],t)}const{ok:l,stdout:h}=c.ok?c:await read()
if(!l)return s
const f=h.toString().split("\0").reverse()
const d=new Map
const next=()=>f.pop()??""
for(let e="";f.length>0;){const t=next().trim()
if(/^\d/.test(t))e=t
else if(t){const a=next()
const o=t==="A"?a:next()
if(t==="A")s.set(d.get(o)??o,e)
else d.set(a,d.get(o)??o)}}return s}}),69820:(function(e,t,s){s.d(t,{R:()=>missingPathHint,j:()=>rootedPath})
var a=s(49341)
function rootedPath(e){return(0,a.ON)(e.replace(/^[/\\]/,""))}function missingPathHint(e,t,s){if(t===void 0)return"Give a path inside the repository, from its root."
const a=e.otherCase(t)
return a===void 0?s:`Correct the letter case: it is ${a}.`}})}
