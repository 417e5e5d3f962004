"use strict"
exports.id=416
exports.ids=[416]
exports.modules={3821:(function(e,t,s){s.d(t,{B:()=>n})
var i=s(3776)
var a=s(3859)
const n=(0,i.Km)({code:"UNUSED_IGNORE",severity:"warning",layers:["pr","cycle"],runsLast:true,summary:"Every ignore entry of the configuration matches a finding.",details:"An entry that matches nothing would hide the fault if it came back. Remove it. An entry is not reported while its rule is off or had to skip something.",appliesTo:({config:e})=>(0,a.I8)(e).ignore.map((t,s)=>({subject:e.at().file,path:e.at().file,entry:t,index:s})),check:({entry:{code:e,path:t,item:s},index:i},{config:a,unusedIgnores:n})=>n?.has(i)?[{item:[e,t,s??[]].flat().join(" "),at:a.at("ignore",i),message:`the ignore entry for ${e}${s===void 0?"":` of ${s}`} in ${t} matches no finding`,hint:"Remove the entry, or correct it: its path is that of the file in which the finding stands."}]:[]})}),416:(function(e,t,s){s.d(t,{u:()=>P,o:()=>loadChecks})
var i={}
s.r(i)
s.d(i,{featureSubject:()=>m,packSubject:()=>b,referenceSubject:()=>S,specSubject:()=>_,workflowSubject:()=>M})
function combineChecks(e){return{rules:Object.fromEntries(e.flatMap(({rules:e})=>Object.entries(e))),rulesFrom:t=>e.flatMap(({rulesFrom:e})=>e?.(t)??[]),inventory:(t,s)=>e.flatMap(({inventory:e})=>e?.(t,s)??[]),owns:(t,s)=>e.some(({owns:e})=>e(t,s)),folderRecords:e.flatMap(({folderRecords:e=[]})=>e),jsonFiles:t=>e.flatMap(({jsonFiles:e})=>e?.(t)??[])}}var a=s(8128)
var n=s(7724)
var o=s(3776)
var r=s(3506)
var l=s(9668)
var c=s(9341)
var h=s(4040)
var d=s(9820)
function configuredPathMissing(e){return(0,o.Km)({code:"CONFIGURED_PATH_MISSING",severity:"warning",layers:["write","pr","cycle"],summary:"Every path in the configuration names something.",details:"A mistyped folder holds no records, so everything in the real one would pass unchecked. This covers the folders of records, the version surfaces, and a layout's folders, files and globs. It leaves out the folders that pmf only writes to.",appliesTo:({config:t,changed:s})=>{const{file:i}=t.at()
const a=s.removesFiles||s.includes(i)?e.flatMap(e=>e.expectedPaths(t)):[]
return a.map(e=>({subject:i,path:i,...e}))},check:({keyPath:e,text:t},{project:{tree:s},config:i})=>{if(s.has(t)||[...s.source.entries.keys()].some((0,r.k)([t])))return[]
const a=(0,h.au)((0,c.Vb)(t),s.children((0,c.yS)(t)))
return[{item:t,at:i.at(...e),message:`${(0,l.P8)(e)} is ${t}, which does not exist, is empty, or is ignored by git`,hint:(0,d.R)(s,t,`Correct the path, or remove the setting.${a}`)}]}})}var u=s(3821)
const isConfigFile=e=>n.We.includes(e)
function configurationSubject(e){const t=e.flatMap(({settings:e})=>e??[])
return{mayRead:isConfigFile,load:()=>Promise.resolve({checks:{rules:{Configuration:[configuredPathMissing(t),u.B]},owns:isConfigFile}})}}var f=s(4343)
var p=s(3547)
const m={settings:p.S,mayRead:(e,t)=>(0,f.$k)(e,t)||(0,p.S)(t.config).custom_rules.length>0,load:()=>Promise.all([s.e(9547),s.e(3243),s.e(9599),s.e(5251),s.e(3306),s.e(1189)]).then(s.bind(s,1189))}
var g=s(875)
var k=s(6954)
var y=s(3953)
function mayRead(e,{tree:t,config:s}){if(e.endsWith(".log.json")||(0,c.Vb)(e)==="state.json")return(0,y.J)(s).layouts.length>0
if((0,c.sl)(e)||e.endsWith(".json")||(0,y.J)(s).layouts.length>0)return true
return w(t)||v(t).some(t=>t.includes((0,c.Vb)(e)))}const v=(0,g.p)(e=>e.readAll([...e.filesNamed(".mcp.json"),...["settings.json","settings.local.json"].flatMap(t=>e.filesNamed(t)).filter(e=>e.includes(".claude/"))]))
const w=(0,g.p)(e=>k.Up.some(t=>(0,k.qr)(e,t))||[...e.source.entries.keys()].some(e=>e.includes(".claude-plugin/")||e.endsWith("hooks/hooks.json")))
const b={settings:y.J,mayRead:mayRead,load:()=>Promise.all([s.e(9547),s.e(3243),s.e(9599),s.e(5251),s.e(8989),s.e(5907),s.e(7380),s.e(8887)]).then(s.bind(s,8887))}
var Y=s(6558)
var j=s(4909)
const S={settings:j.b,mayRead:e=>(0,Y.y)(e)||(0,c.Vb)(e)===".gitignore",load:()=>Promise.all([s.e(9547),s.e(3243),s.e(9599),s.e(5251),s.e(7380),s.e(8219)]).then(s.bind(s,6129))}
var W=s(7078)
const M={mayRead:W.$,load:()=>Promise.all([s.e(3243),s.e(8989),s.e(2506),s.e(8284)]).then(s.bind(s,3522))}
const _={mayRead:e=>(0,c.sl)(e)||/(?:^|[/.])(?:config|schema|openspec)\.ya?ml$/.test(e),load:()=>Promise.all([s.e(9547),s.e(3243),s.e(9599),s.e(5251),s.e(2238)]).then(s.bind(s,2238))}
const A=Object.entries(i).sort(([e],[t])=>(0,a.n6)(e,t)).map(([,e])=>e)
const P=[...A,configurationSubject(A)]
async function loadChecks(e=[],t=P){const[{duplicateKey:i},...a]=await Promise.all([Promise.all([s.e(9547),s.e(1261)]).then(s.bind(s,1261)),...t.map(({load:e})=>e())])
const n=a.map(({checks:e})=>e)
const o={rules:{"JSON files":[i(combineChecks(n).jsonFiles)]},owns:()=>false}
const r=e.length>0?[{rules:{"Your own":e},owns:()=>true}]:[]
return combineChecks([...n,o,...r])}}),6954:(function(e,t,s){s.d(t,{$X:()=>a,PI:()=>projectLayoutIn,Up:()=>r,qr:()=>isMarkedIn,u8:()=>n})
var i=s(9341)
const a={name:"project",skills:[".claude/skills",".agents/skills"],agents:[".claude/agents"],commands:[".claude/commands"],settings:[".claude/settings.json",".claude/settings.local.json"]}
function projectLayoutIn(e){const inRoot=(t=[])=>t.map(t=>(0,i.uJ)(e,t))
const{name:t,skills:s,agents:n,commands:o,settings:r}=a
return{name:t,skills:inRoot(s),agents:inRoot(n),commands:inRoot(o),settings:inRoot(r)}}const n="other skills"
const o=["install/shared","install/shared/hooks","install/skills","install/agents","install/settings","install/claude-md","install/profiles","docs/generated"]
const r=[{name:"shipkit",skills:["install/skills"],agents:["install/agents"],prefix:"shipkit-",shared:["install","install/shared"],manifest:"install/profiles/shipkit.manifest.json",partial_manifests:["install/profiles/*.manifest.json"],settings:["install/settings/shipkit.settings.json"],skill_permissions:true,hooks:"install/shared/hooks",installers:[{file:"installers/install.py",requires:o},{file:"cli/src/init.js",mapping:"HOOK_FILES",requires:[...o,"cli/bin/shipkit.js","cli/src/index.js","cli/src/update.js","cli/src/settings.js","package.json"]},{file:"cli/src/update.js",mapping:"HOOK_FILES",only_updates:true}],installer_sources:["installers/*.py","cli/{bin,src}/*.js"],hooks_copy:{file:"cli/src/hooks.js",name:"buildHooksConfig"},permissions_copy:{file:"cli/src/settings.js",name:"generateSettings"},version_file:"VERSION",lists:[{file:"docs/generated/shipkit-overview.html"},{file:"install/rules/shipkit.md",form:"/{name}",except:["shipkit-detect","shipkit-master"]},{file:"install/skills/shipkit-master/SKILL.md",except:["shipkit-detect","shipkit-master"]}],counts:["README.md","CLAUDE.md","docs/generated/shipkit-overview.html"],uncounted:["shipkit-detect"],artifacts:{folder:".shipkit",heading:"Context Files This Skill Writes",schema:"shipkit-artifact",migrated:[".shipkit/specs",".shipkit/plans",".shipkit/architecture.json",".shipkit/why.json"]},verified_state:".claude/skills/shipkit-framework-integrity/.integrity-state.json",suggest_features:true}]
function isMarkedIn(e,{manifest:t,settings:s=[]}){return[t,...s].some(t=>t!==void 0&&e.hasFile(t))}}),3953:(function(e,t,s){s.d(t,{J:()=>d})
var i=s(8395)
var a=s(4867)
var n=s(6182)
var o=s(9983)
const r=i.YOg(n.Ae)
const l={skills:(0,o.WY)("Folders that hold one folder for each skill.",r),agents:(0,o.WY)("Folders that hold one Markdown file for each agent.",r),commands:(0,o.WY)("Folders that hold one Markdown file for each command.",r),prefix:(0,o.WY)("What every skill's name starts with, so that /PREFIXname can be checked.",n.Qq),shared:(0,o.WY)("Further folders from which a skill's references may count.",r),manifest:(0,o.WY)("A JSON file that lists every skill and agent.",n.Ae),partial_manifests:(0,o.WY)("Files or globs for manifests that list only some.",r),settings:(0,o.WY)("Settings and hooks files.",r),skill_permissions:(0,o.WY)("Whether the settings must allow Skill(NAME) for every skill.",i.zMY()),hooks:(0,o.WY)("The folder of hook scripts that the installers copy to .claude/hooks.",n.Ae),required_hooks:(0,o.WY)("Scripts that this folder must have.",i.YOg(n.Qq)),installers:(0,o.WY)("The scripts that copy the hooks. In JavaScript, mapping names the object from source to installed name.",i.YOg((0,o.YI)({file:n.Ae,mapping:i.lqM(n.Qq),requires:i.lqM(r),only_updates:i.lqM(i.zMY())}))),installer_sources:(0,o.WY)("Further files or globs whose syntax is checked.",r),hooks_copy:(0,o.WY)("A JavaScript function that returns a copy of the settings' hooks.",(0,o.YI)({file:n.Ae,name:n.Qq})),permissions_copy:(0,o.WY)("A JavaScript function that returns a copy of the settings, with their permissions.",(0,o.YI)({file:n.Ae,name:n.Qq})),version_file:(0,o.WY)("A file that holds the version.",n.Ae),lists:(0,o.WY)("Files that must name every skill, in a form such as /{name}.",i.YOg((0,o.YI)({file:n.Ae,form:i.lqM(n.Qq),except:i.lqM(i.YOg(n.Qq))}))),counts:(0,o.WY)("Files whose totals of skills and agents must be right.",r),uncounted:(0,o.WY)("Skills that such a total may leave out.",i.YOg(n.Qq)),artifacts:(0,o.WY)("The convention for the files that skills write.",(0,o.YI)({folder:n.Ae,heading:n.Qq,schema:n.Qq,migrated:i.lqM(i.YOg(n.Qq))})),verified_state:(0,o.WY)("A JSON file whose lastVerifiedVersion says which Claude Code the pack was checked with.",n.Ae),suggest_features:(0,o.WY)("Whether to point out features of Claude Code that the pack does not use.",i.zMY())}
const c=(0,o.YI)({name:(0,o.WY)("A built-in layout's name changes that layout; any other adds one.",n.Qq),...i.OH3(i.Ikc(l)).shape})
const h=(0,o.YI)({verified_version:(0,o.WY)("The Claude Code version that the pack was last checked with.",i.lqM(n.Qq)),hook_events:(0,o.WY)("Hook events that pmf does not know yet.",i.Rvf(i.YOg(n.Qq),[])),deprecated:(0,o.WY)("Further patterns (RE2) to warn of.",i.Rvf(i.YOg((0,o.YI)({pattern:n.Qq,hint:n.Qq})),[]))})
function pathsIn(e){const t=["skills","agents","commands","shared","partial_manifests","settings","installer_sources","counts"]
return[...t.flatMap(t=>(e[t]??[]).map((e,s)=>({keyPath:[t,s],text:e}))),...["installers","lists"].flatMap(t=>(e[t]??[]).map(({file:e},s)=>({keyPath:[t,s,"file"],text:e}))),...["hooks_copy","permissions_copy"].flatMap(t=>e[t]?{keyPath:[t,"file"],text:e[t].file}:[]),...["hooks","verified_state"].flatMap(t=>e[t]===void 0?[]:{keyPath:[t],text:e[t]})].filter(({text:t})=>e.manifest===void 0||t!==e.settings?.[0])}const d=(0,a.h)({paths:{changelog:(0,o.WY)("The copy of Claude Code's changelog.",i.Rvf(n.Ae,"docs/development/claude-code-changelog.md"))},keys:{layouts:(0,o.WY)("Skill layouts of your own, and changes to the built-in ones.",i.Rvf(i.YOg(c),[])),claude_code:(0,o.WY)("Additions to what pmf knows about Claude Code.",i.SdS(h,{}))},expectedPaths:({paths:e,layouts:t})=>[{keyPath:["paths","changelog"],text:e.changelog},...t.flatMap((e,t)=>pathsIn(e).map(({keyPath:e,text:s})=>({keyPath:["layouts",t,...e],text:s})))],patterns:({claude_code:e})=>e.deprecated.map(({pattern:e},t)=>({keyPath:["claude_code","deprecated",t,"pattern"],text:e}))})}),6558:(function(e,t,s){s.d(t,{g:()=>i,y:()=>isPage})
function isPage(e){return/\.md[cx]?$/i.test(e)}const i=/(?:^|\/)(?:(?:\.claude\/)?(?:CLAUDE(?:\.local)?|AGENTS|GEMINI)\.md|\.(?:claude|cursor)\/rules\/.+|\.github\/(?:copilot-instructions\.md|instructions\/.+))$/}),4909:(function(e,t,s){s.d(t,{b:()=>r})
var i=s(8395)
var a=s(4867)
var n=s(6182)
var o=s(9983)
const r=(0,a.h)({paths:{},keys:{instructions:(0,o.WY)("Which files are read for the paths that they name.",i.SdS((0,o.YI)({include:(0,o.WY)("More Markdown files, folders or globs.",i.Rvf(i.YOg(n.Ae),[])),exclude:(0,o.WY)("Files, folders or globs to leave out.",i.Rvf(i.YOg(n.Ae),[]))}),{}))},expectedPaths:({instructions:e})=>["include","exclude"].flatMap(t=>e[t].map((e,s)=>({keyPath:["instructions",t,s],text:e})))})}),7078:(function(e,t,s){s.d(t,{$:()=>isWorkflowPath,p:()=>n})
var i=s(8128)
var a=s(875)
function isWorkflowPath(e){return/^\.github\/workflows\/[^/]+\.ya?ml$|^(?!.*(?:node_modules|fixtures?|testdata|vendor)\/)(?:.*\/)?action\.ya?ml$/.test(e)}const n=(0,a.p)(({tree:e})=>(0,i.Am)([...e.filesUnder(".github"),...e.filesNamed("action.yml"),...e.filesNamed("action.yaml")]).filter(isWorkflowPath).sort())}),5891:(function(e,t,s){s.d(t,{k:()=>atFile,r:()=>crashOf})
var i=s(9438)
class CrashAtFile extends Error{path
constructor(e,t){super((0,i.bD)(t),{cause:t})
this.path=e}}function atFile(e,t){try{return t()}catch(t){throw t instanceof i.yo||t instanceof CrashAtFile?t:new CrashAtFile(e,t)}}function crashOf(e,t){if(t instanceof i.yo)return t
const[s,a]=t instanceof CrashAtFile?[` on ${t.path}`,t.cause]:["",t]
const n=new Error(`the rule ${e} crashed${s}: ${(0,i.bD)(a)}`,{cause:a})
if(a instanceof Error)n.stack=`${n.message}\n${a.stack??""}`
return n}}),3776:(function(e,t,s){s.d(t,{Km:()=>defineRule,MO:()=>Skip,_M:()=>where,__:()=>each,aJ:()=>fileTarget})
var i=s(5891)
class Skip{reason
subject
item
constructor(e,t,s){this.reason=e
this.subject=t
this.item=s}static notApplicable(e){return new Skip(e,"")}get isNotApplicable(){return this.subject===""}static ofItem(e,t){return new Skip(e,void 0,t)}}function defineRule({appliesTo:e,prepare:t,preparesEarly:s,check:a,tally:n,...o}){return{...o,start:i=>{const begin=async()=>{const s=e(i).filter(e=>!(e instanceof Skip))
if(s.length>0)await(t?.(s,i))}
if(s)begin().catch(()=>{})},run:async s=>{const o=[]
const r=[]
for(const t of e(s))if(t instanceof Skip)r.push(t)
else o.push(t)
if(o.length>0)await(t?.(o,s))
let l=0
const c=new Set
const h=[]
for(const e of o){c.add(e.path)
const t=(0,i.k)(e.path,()=>a(e,s))
if(t instanceof Skip)r.push(new Skip(t.reason,e.subject,t.item))
else{l++
for(const s of t)h.push({target:e,problem:s})}}return{checked:l,paths:c,skips:r,problems:h,tally:o.length>0?n?.(o,s):void 0}}}}function where(e,t){return s=>e(s).filter(e=>e instanceof Skip||(0,i.k)(e.path,()=>t(e,s)))}function each(e,t){return s=>e(s).flatMap(e=>e instanceof Skip?[e]:(0,i.k)(e.path,()=>t(e,s)))}function fileTarget(e){return{subject:e.path,path:e.path,file:e}}}),3506:(function(e,t,s){s.d(t,{k:()=>pathMatcher})
var i=s(8016)
var a=s.n(i)
var n=s(9341)
function pathMatcher(e){const t=e.map(e=>(0,n.ON)(e)??e)
const s=t.filter(e=>/[*?[{]/.test(e))
const i=s.length>0?a()(s,{dot:true,noextglob:true}):void 0
const o=new Set(t)
const isListed=e=>o.has(e)||e!==""&&isListed((0,n.yS)(e))
return e=>isListed(e)||i?.(e)===true}}),9820:(function(e,t,s){s.d(t,{R:()=>missingPathHint,j:()=>rootedPath})
var i=s(9341)
function rootedPath(e){return(0,i.ON)(e.replace(/^[/\\]/,""))}function missingPathHint(e,t,s){if(t===void 0)return"Give a path inside the repository, from its root."
const i=e.otherCase(t)
return i===void 0?s:`Correct the letter case: it is ${i}.`}})}
