"use strict"
exports.id=1541
exports.ids=[1541]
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
const o={settings:a.S,load:()=>Promise.all([s.e(9547),s.e(3243),s.e(9599),s.e(5251),s.e(5228),s.e(4371),s.e(1417)]).then(s.bind(s,61417))}}),21541:(function(e,t,s){s.d(t,{u:()=>w,o:()=>loadChecks})
var a={}
s.r(a)
s.d(a,{clientSubject:()=>m,featureSubject:()=>g.x,packSubject:()=>k,referenceSubject:()=>u,specSubject:()=>y,workflowSubject:()=>Y})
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
return[{item:t,at:a.at(...e),message:`${(0,i.P8)(e)} is ${t}, which does not exist, is empty, or is ignored by git`,hint:(0,h.R)(s,t,`Correct the path, or remove the setting.${o}`)}]}})}var d=s(3821)
function configurationSubject(e){const t=e.flatMap(({settings:e})=>e??[])
return{load:()=>Promise.resolve({checks:{rules:{Configuration:[configuredPathMissing(t),d.B]}}})}}var f=s(51012)
const u={settings:f.b,load:()=>Promise.all([s.e(9547),s.e(3243),s.e(9599),s.e(5251),s.e(8989),s.e(2255),s.e(5228),s.e(3213),s.e(5413),s.e(7367),s.e(1409)]).then(s.bind(s,71409))}
var p=s(44372)
const m={settings:p.r,load:()=>Promise.all([s.e(9547),s.e(3243),s.e(9599),s.e(5251),s.e(8989),s.e(2255),s.e(8780),s.e(5228),s.e(3213),s.e(5413),s.e(7367),s.e(7997)]).then(s.bind(s,7997))}
var g=s(59523)
var v=s(43953)
const k={settings:v.J,load:()=>Promise.all([s.e(9547),s.e(3243),s.e(9599),s.e(5251),s.e(8989),s.e(8780),s.e(5228),s.e(3213),s.e(5413),s.e(8353)]).then(s.bind(s,29212))}
const y={load:()=>Promise.all([s.e(9547),s.e(3243),s.e(9599),s.e(5251),s.e(5228),s.e(6830),s.e(5255)]).then(s.bind(s,50950))}
const Y={load:()=>Promise.all([s.e(3243),s.e(8989),s.e(6224),s.e(7055)]).then(s.bind(s,17055))}
const b=Object.entries(a).sort(([e],[t])=>(0,o.n6)(e,t))
const w=new Map([...b,["configuration",configurationSubject(b.map(([,e])=>e))]])
async function loadChecks(e=[],t=[...w.values()]){const[{checksForAnyFile:a},...o]=await Promise.all([Promise.all([s.e(9547),s.e(9423)]).then(s.bind(s,69423)),...t.map(({load:e})=>e())])
const n=o.map(({checks:e})=>e)
const r=e.length>0?[{rules:{"Your own":e}}]:[]
return combineChecks([...n,a(combineChecks(n).jsonFiles),...r])}}),43953:(function(e,t,s){s.d(t,{J:()=>d})
var a=s(28395)
var o=s(24867)
var n=s(46182)
var r=s(19983)
const i=a.YOg(n.Ae)
const c={skills:(0,r.WY)("Folders that hold one folder for each skill.",i),agents:(0,r.WY)("Folders that hold one Markdown file for each agent.",i),commands:(0,r.WY)("Folders that hold one Markdown file for each command.",i),prefix:(0,r.WY)("What every skill's name starts with, so that /PREFIXname can be checked.",n.Qq),shared:(0,r.WY)("Further folders from which a skill's references may count.",i),manifest:(0,r.WY)("A JSON file that lists every skill and agent.",n.Ae),partial_manifests:(0,r.WY)("Files or globs for manifests that list only some.",i),settings:(0,r.WY)("Settings and hooks files.",i),skill_permissions:(0,r.WY)("Whether the settings must allow Skill(NAME) for every skill.",a.zMY()),hooks:(0,r.WY)("The folder of hook scripts that the installers copy to .claude/hooks.",n.Ae),required_hooks:(0,r.WY)("Scripts that this folder must have.",a.YOg(n.Qq)),installers:(0,r.WY)("The scripts that copy the hooks. In JavaScript, mapping names the object from source to installed name.",a.YOg((0,r.YI)({file:n.Ae,mapping:a.lqM(n.Qq),requires:a.lqM(i),only_updates:a.lqM(a.zMY())}))),installer_sources:(0,r.WY)("Further files or globs whose syntax is checked.",i),hooks_copy:(0,r.WY)("A JavaScript function that returns a copy of the settings' hooks.",(0,r.YI)({file:n.Ae,name:n.Qq})),permissions_copy:(0,r.WY)("A JavaScript function that returns a copy of the settings, with their permissions.",(0,r.YI)({file:n.Ae,name:n.Qq})),version_file:(0,r.WY)("A file that holds the version.",n.Ae),lists:(0,r.WY)("Files that must name every skill, in a form such as /{name}.",a.YOg((0,r.YI)({file:n.Ae,form:a.lqM(n.Qq),except:a.lqM(a.YOg(n.Qq))}))),counts:(0,r.WY)("Files whose totals of skills and agents must be right.",i),uncounted:(0,r.WY)("Skills that such a total may leave out.",a.YOg(n.Qq)),artifacts:(0,r.WY)("The convention for the files that skills write.",(0,r.YI)({folder:n.Ae,heading:n.Qq,schema:n.Qq,migrated:a.lqM(a.YOg(n.Qq))})),verified_state:(0,r.WY)("A JSON file whose lastVerifiedVersion says which Claude Code the pack was checked with.",n.Ae),suggest_features:(0,r.WY)("Whether to point out features of Claude Code that the pack does not use.",a.zMY())}
const l=(0,r.YI)({name:(0,r.WY)("A built-in layout's name changes that layout; any other adds one.",n.Qq),...a.OH3(a.Ikc(c)).shape})
const h=(0,r.YI)({verified_version:(0,r.WY)("The Claude Code version that the pack was last checked with.",a.lqM(n.Qq)),hook_events:(0,r.WY)("Hook events that pmf does not know yet.",a.Rvf(a.YOg(n.Qq),[])),deprecated:(0,r.WY)("Further patterns (RE2) to warn of.",a.Rvf(a.YOg((0,r.YI)({pattern:n.Qq,hint:n.Qq})),[]))})
function pathsIn(e){const t=["skills","agents","commands","shared","partial_manifests","settings","installer_sources","counts"]
return[...t.flatMap(t=>(e[t]??[]).map((e,s)=>({keyPath:[t,s],text:e}))),...["installers","lists"].flatMap(t=>(e[t]??[]).map(({file:e},s)=>({keyPath:[t,s,"file"],text:e}))),...["hooks_copy","permissions_copy"].flatMap(t=>e[t]?{keyPath:[t,"file"],text:e[t].file}:[]),...["hooks","verified_state"].flatMap(t=>e[t]===void 0?[]:{keyPath:[t],text:e[t]})].filter(({text:t})=>e.manifest===void 0||t!==e.settings?.[0])}const d=(0,o.h)({paths:{changelog:(0,r.WY)("The copy of Claude Code's changelog.",a.Rvf(n.Ae,"docs/development/claude-code-changelog.md"))},keys:{layouts:(0,r.WY)("Skill layouts of your own, and changes to the built-in ones.",a.Rvf(a.YOg(l),[])),claude_code:(0,r.WY)("Additions to what pmf knows about Claude Code.",a.SdS(h,{}))},expectedPaths:({paths:e,layouts:t})=>[{keyPath:["paths","changelog"],text:e.changelog},...t.flatMap((e,t)=>pathsIn(e).map(({keyPath:e,text:s})=>({keyPath:["layouts",t,...e],text:s})))],patterns:({claude_code:e})=>e.deprecated.map(({pattern:e},t)=>({keyPath:["claude_code","deprecated",t,"pattern"],text:e}))})}),85891:(function(e,t,s){s.d(t,{I8:()=>RuleCrash,RG:()=>r,kG:()=>atFile,r$:()=>crashOf})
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
return new RuleCrash(e,t||h?.unreadable?void 0:h,h?.path??i,c)}}),83776:(function(e,t,s){s.d(t,{Km:()=>defineRule,MO:()=>Skip,_M:()=>where,__:()=>each,aJ:()=>fileTarget})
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
let d=0
const isCounted=({path:e})=>c.isExtra===true||(o.isCounted?.(e)??true)
const f=[]
for(const e of l){const t=(0,a.kG)(e.path,()=>n(e,o))
if(t instanceof Skip)h.push(new Skip(t.reason,e.subject,t.item))
else{if(isCounted(e))d++
for(const s of t)f.push({target:e,problem:s})}}const u=o.isCounted?l.filter(isCounted):l
const p=u.length>0?r?.(u,o):void 0
const m=o.traced&&l.find(({path:e})=>o.traced?.includes(e))
const g=i&&u.flatMap(i.excusesOf)
const v=m&&i?.traceOf(m)
return{checked:d,targets:u,skips:h,problems:f,tally:p,excuses:g,trace:v}}}}function where(e,t){return s=>e(s).filter(e=>e instanceof Skip||(0,a.kG)(e.path,()=>t(e,s)))}function each(e,t){return s=>e(s).flatMap(e=>e instanceof Skip?[e]:(0,a.kG)(e.path,()=>t(e,s)))}function fileTarget(e){return{subject:e.path,path:e.path,file:e}}}),33506:(function(e,t,s){s.d(t,{f:()=>globMatcher,k:()=>pathMatcher})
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
return e=>a()(e)}}),69820:(function(e,t,s){s.d(t,{R:()=>missingPathHint,j:()=>rootedPath})
var a=s(49341)
function rootedPath(e){return(0,a.ON)(e.replace(/^[/\\]/,""))}function missingPathHint(e,t,s){if(t===void 0)return"Give a path inside the repository, from its root."
const a=e.otherCase(t)
return a===void 0?s:`Correct the letter case: it is ${a}.`}})}
