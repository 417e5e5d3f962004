"use strict"
exports.id=2578
exports.ids=[2578]
exports.modules={42223:(function(e,t,s){s.d(t,{dv:()=>affectsEveryPage,gc:()=>i,yp:()=>isPage})
var a=s(49341)
function isPage(e){return[".md",".mdc",".mdx"].includes(e.slice(e.lastIndexOf(".")).toLowerCase())}function affectsEveryPage(e){return(0,a.Vb)(e)===".gitignore"||e.includes(".claude-plugin/")}const i=/(?:^|\/)(?:(?:\.claude\/)?(?:CLAUDE(?:\.local)?|AGENTS|GEMINI)\.md|\.(?:claude|cursor)\/rules\/.+|\.github\/(?:copilot-instructions\.md|instructions\/.+))$/}),51012:(function(e,t,s){s.d(t,{b:()=>r})
var a=s(28395)
var i=s(24867)
var n=s(46182)
var o=s(19983)
const r=(0,i.h)({paths:{},keys:{instructions:(0,o.WY)("Which files are read for the paths that they name.",a.SdS((0,o.YI)({include:(0,o.WY)("More Markdown files, folders or globs.",a.Rvf(a.YOg(n.Ae),[])),exclude:(0,o.WY)("Files, folders or globs to leave out.",a.Rvf(a.YOg(n.Ae),[]))}),{}))},expectedPaths:({instructions:e})=>["include","exclude"].flatMap(t=>e[t].map((e,s)=>({keyPath:["instructions",t,s],text:e})))})}),3821:(function(e,t,s){s.d(t,{B:()=>n})
var a=s(83776)
var i=s(23859)
const n=(0,a.Km)({code:"UNUSED_IGNORE",severity:"warning",layers:["pr","cycle"],runsLast:true,summary:"Every ignore entry of the configuration matches a finding.",details:"An entry that matches nothing would hide the fault if it came back. Remove it. An entry is not reported while its rule is off or had to skip something.",appliesTo:({config:e})=>(0,i.I8)(e).ignore.map((t,s)=>({subject:e.at().file,path:e.at().file,entry:t,index:s})),check:({entry:{code:e,path:t,item:s},index:a},{config:i,unusedIgnores:n})=>n?.has(a)?[{item:[e,t,s??[]].flat().join(" "),at:i.at("ignore",a),message:`the ignore entry for ${e}${s===void 0?"":` of ${s}`} in ${t} matches no finding`,hint:"Remove the entry, or correct it: its path is that of the file in which the finding stands."}]:[]})}),22578:(function(e,t,s){s.d(t,{u:()=>x,o:()=>loadChecks})
var a={}
s.r(a)
s.d(a,{featureSubject:()=>m,packSubject:()=>b,referenceSubject:()=>S,specSubject:()=>_,workflowSubject:()=>M})
function combineChecks(e){return{rules:Object.fromEntries(e.flatMap(({rules:e})=>Object.entries(e))),rulesFrom:t=>e.flatMap(({rulesFrom:e})=>e?.(t)??[]),inventory:(t,s)=>e.flatMap(({inventory:e})=>e?.(t,s)??[]),owns:(t,s)=>e.some(({owns:e})=>e(t,s)),folderRecords:e.flatMap(({folderRecords:e=[]})=>e),jsonFiles:t=>e.flatMap(({jsonFiles:e})=>e?.(t)??[])}}var i=s(78128)
var n=s(87724)
var o=s(83776)
var r=s(33506)
var l=s(59668)
var c=s(49341)
var h=s(84040)
var d=s(69820)
function configuredPathMissing(e){return(0,o.Km)({code:"CONFIGURED_PATH_MISSING",severity:"warning",layers:["write","pr","cycle"],summary:"Every path in the configuration names something.",details:"A mistyped folder holds no records, so everything in the real one would pass unchecked. This covers the folders of records, the version surfaces, and a layout's folders, files and globs. It leaves out the folders that pmf only writes to.",appliesTo:({config:t,changed:s})=>{const{file:a}=t.at()
const i=s.removesFiles||s.includes(a)?e.flatMap(e=>e.expectedPaths(t)):[]
return i.map(e=>({subject:a,path:a,...e}))},check:({keyPath:e,text:t},{project:{tree:s},config:a})=>{if(s.has(t)||[...s.source.entries.keys()].some((0,r.k)([t])))return[]
const i=(0,h.au)((0,c.Vb)(t),s.children((0,c.yS)(t)))
return[{item:t,at:a.at(...e),message:`${(0,l.P8)(e)} is ${t}, which does not exist, is empty, or is ignored by git`,hint:(0,d.R)(s,t,`Correct the path, or remove the setting.${i}`)}]}})}var f=s(3821)
const isConfigFile=e=>n.We.includes(e)
function configurationSubject(e){const t=e.flatMap(({settings:e})=>e??[])
return{mayRead:isConfigFile,load:()=>Promise.resolve({checks:{rules:{Configuration:[configuredPathMissing(t),f.B]},owns:isConfigFile}})}}var u=s(94343)
var p=s(93547)
const m={settings:p.S,mayRead:(e,t)=>(0,u.$k)(e,t)||(0,p.S)(t.config).custom_rules.length>0,load:()=>Promise.all([s.e(9547),s.e(3243),s.e(9599),s.e(5251),s.e(5316),s.e(1189)]).then(s.bind(s,61189))}
var g=s(875)
var k=s(26954)
var y=s(43953)
function mayRead(e,{tree:t,config:s}){if(e.endsWith(".log.json")||(0,c.Vb)(e)==="state.json")return(0,y.J)(s).layouts.length>0
if((0,c.sl)(e)||e.endsWith(".json")||(0,y.J)(s).layouts.length>0)return true
return w(t)||v(t).some(t=>t.includes((0,c.Vb)(e)))}const v=(0,g.p)(e=>e.readAll([...e.filesNamed(".mcp.json"),...["settings.json","settings.local.json"].flatMap(t=>e.filesNamed(t)).filter(e=>e.includes(".claude/"))]))
const w=(0,g.p)(e=>k.Up.some(t=>(0,k.qr)(e,t))||[...e.source.entries.keys()].some(e=>e.includes(".claude-plugin/")||e.endsWith("hooks/hooks.json")))
const b={settings:y.J,mayRead:mayRead,load:()=>Promise.all([s.e(9547),s.e(3243),s.e(9599),s.e(5251),s.e(8989),s.e(5907),s.e(5316),s.e(7380),s.e(3436),s.e(6299)]).then(s.bind(s,26299))}
var Y=s(42223)
var j=s(51012)
const S={settings:j.b,mayRead:(e,{config:t})=>(0,Y.yp)(e)||(0,Y.dv)(e)||e===(0,u.nk)(t,"routing"),load:()=>Promise.all([s.e(9547),s.e(3243),s.e(9599),s.e(5251),s.e(8989),s.e(5316),s.e(7380),s.e(3436),s.e(8455)]).then(s.bind(s,27972))}
var W=s(47078)
const M={mayRead:W.$,load:()=>Promise.all([s.e(3243),s.e(8989),s.e(2506),s.e(8284)]).then(s.bind(s,88284))}
const _={mayRead:e=>(0,c.sl)(e)||/(?:^|[/.])(?:config|schema|openspec)\.ya?ml$/.test(e),load:()=>Promise.all([s.e(9547),s.e(3243),s.e(9599),s.e(5251),s.e(5316),s.e(2238)]).then(s.bind(s,62238))}
const P=Object.entries(a).sort(([e],[t])=>(0,i.n6)(e,t)).map(([,e])=>e)
const x=[...P,configurationSubject(P)]
async function loadChecks(e=[],t=x){const[{duplicateKey:a},...i]=await Promise.all([Promise.all([s.e(9547),s.e(1261)]).then(s.bind(s,1261)),...t.map(({load:e})=>e())])
const n=i.map(({checks:e})=>e)
const o={rules:{"JSON files":[a(combineChecks(n).jsonFiles)]},owns:()=>false}
const r=e.length>0?[{rules:{"Your own":e},owns:()=>true}]:[]
return combineChecks([...n,o,...r])}}),26954:(function(e,t,s){s.d(t,{$X:()=>i,PI:()=>projectLayoutIn,Up:()=>r,qr:()=>isMarkedIn,u8:()=>n})
var a=s(49341)
const i={name:"project",skills:[".claude/skills",".agents/skills"],agents:[".claude/agents"],commands:[".claude/commands"],settings:[".claude/settings.json",".claude/settings.local.json"]}
function projectLayoutIn(e){const inRoot=(t=[])=>t.map(t=>(0,a.uJ)(e,t))
const{name:t,skills:s,agents:n,commands:o,settings:r}=i
return{name:t,skills:inRoot(s),agents:inRoot(n),commands:inRoot(o),settings:inRoot(r)}}const n="other skills"
const o=["install/shared","install/shared/hooks","install/skills","install/agents","install/settings","install/claude-md","install/profiles","docs/generated"]
const r=[{name:"shipkit",skills:["install/skills"],agents:["install/agents"],prefix:"shipkit-",shared:["install","install/shared"],manifest:"install/profiles/shipkit.manifest.json",partial_manifests:["install/profiles/*.manifest.json"],settings:["install/settings/shipkit.settings.json"],skill_permissions:true,hooks:"install/shared/hooks",installers:[{file:"installers/install.py",requires:o},{file:"cli/src/init.js",mapping:"HOOK_FILES",requires:[...o,"cli/bin/shipkit.js","cli/src/index.js","cli/src/update.js","cli/src/settings.js","package.json"]},{file:"cli/src/update.js",mapping:"HOOK_FILES",only_updates:true}],installer_sources:["installers/*.py","cli/{bin,src}/*.js"],hooks_copy:{file:"cli/src/hooks.js",name:"buildHooksConfig"},permissions_copy:{file:"cli/src/settings.js",name:"generateSettings"},version_file:"VERSION",lists:[{file:"docs/generated/shipkit-overview.html"},{file:"install/rules/shipkit.md",form:"/{name}",except:["shipkit-detect","shipkit-master"]},{file:"install/skills/shipkit-master/SKILL.md",except:["shipkit-detect","shipkit-master"]}],counts:["README.md","CLAUDE.md","docs/generated/shipkit-overview.html"],uncounted:["shipkit-detect"],artifacts:{folder:".shipkit",heading:"Context Files This Skill Writes",schema:"shipkit-artifact",migrated:[".shipkit/specs",".shipkit/plans",".shipkit/architecture.json",".shipkit/why.json"]},verified_state:".claude/skills/shipkit-framework-integrity/.integrity-state.json",suggest_features:true}]
function isMarkedIn(e,{manifest:t,settings:s=[]}){return[t,...s].some(t=>t!==void 0&&e.hasFile(t))}}),43953:(function(e,t,s){s.d(t,{J:()=>d})
var a=s(28395)
var i=s(24867)
var n=s(46182)
var o=s(19983)
const r=a.YOg(n.Ae)
const l={skills:(0,o.WY)("Folders that hold one folder for each skill.",r),agents:(0,o.WY)("Folders that hold one Markdown file for each agent.",r),commands:(0,o.WY)("Folders that hold one Markdown file for each command.",r),prefix:(0,o.WY)("What every skill's name starts with, so that /PREFIXname can be checked.",n.Qq),shared:(0,o.WY)("Further folders from which a skill's references may count.",r),manifest:(0,o.WY)("A JSON file that lists every skill and agent.",n.Ae),partial_manifests:(0,o.WY)("Files or globs for manifests that list only some.",r),settings:(0,o.WY)("Settings and hooks files.",r),skill_permissions:(0,o.WY)("Whether the settings must allow Skill(NAME) for every skill.",a.zMY()),hooks:(0,o.WY)("The folder of hook scripts that the installers copy to .claude/hooks.",n.Ae),required_hooks:(0,o.WY)("Scripts that this folder must have.",a.YOg(n.Qq)),installers:(0,o.WY)("The scripts that copy the hooks. In JavaScript, mapping names the object from source to installed name.",a.YOg((0,o.YI)({file:n.Ae,mapping:a.lqM(n.Qq),requires:a.lqM(r),only_updates:a.lqM(a.zMY())}))),installer_sources:(0,o.WY)("Further files or globs whose syntax is checked.",r),hooks_copy:(0,o.WY)("A JavaScript function that returns a copy of the settings' hooks.",(0,o.YI)({file:n.Ae,name:n.Qq})),permissions_copy:(0,o.WY)("A JavaScript function that returns a copy of the settings, with their permissions.",(0,o.YI)({file:n.Ae,name:n.Qq})),version_file:(0,o.WY)("A file that holds the version.",n.Ae),lists:(0,o.WY)("Files that must name every skill, in a form such as /{name}.",a.YOg((0,o.YI)({file:n.Ae,form:a.lqM(n.Qq),except:a.lqM(a.YOg(n.Qq))}))),counts:(0,o.WY)("Files whose totals of skills and agents must be right.",r),uncounted:(0,o.WY)("Skills that such a total may leave out.",a.YOg(n.Qq)),artifacts:(0,o.WY)("The convention for the files that skills write.",(0,o.YI)({folder:n.Ae,heading:n.Qq,schema:n.Qq,migrated:a.lqM(a.YOg(n.Qq))})),verified_state:(0,o.WY)("A JSON file whose lastVerifiedVersion says which Claude Code the pack was checked with.",n.Ae),suggest_features:(0,o.WY)("Whether to point out features of Claude Code that the pack does not use.",a.zMY())}
const c=(0,o.YI)({name:(0,o.WY)("A built-in layout's name changes that layout; any other adds one.",n.Qq),...a.OH3(a.Ikc(l)).shape})
const h=(0,o.YI)({verified_version:(0,o.WY)("The Claude Code version that the pack was last checked with.",a.lqM(n.Qq)),hook_events:(0,o.WY)("Hook events that pmf does not know yet.",a.Rvf(a.YOg(n.Qq),[])),deprecated:(0,o.WY)("Further patterns (RE2) to warn of.",a.Rvf(a.YOg((0,o.YI)({pattern:n.Qq,hint:n.Qq})),[]))})
function pathsIn(e){const t=["skills","agents","commands","shared","partial_manifests","settings","installer_sources","counts"]
return[...t.flatMap(t=>(e[t]??[]).map((e,s)=>({keyPath:[t,s],text:e}))),...["installers","lists"].flatMap(t=>(e[t]??[]).map(({file:e},s)=>({keyPath:[t,s,"file"],text:e}))),...["hooks_copy","permissions_copy"].flatMap(t=>e[t]?{keyPath:[t,"file"],text:e[t].file}:[]),...["hooks","verified_state"].flatMap(t=>e[t]===void 0?[]:{keyPath:[t],text:e[t]})].filter(({text:t})=>e.manifest===void 0||t!==e.settings?.[0])}const d=(0,i.h)({paths:{changelog:(0,o.WY)("The copy of Claude Code's changelog.",a.Rvf(n.Ae,"docs/development/claude-code-changelog.md"))},keys:{layouts:(0,o.WY)("Skill layouts of your own, and changes to the built-in ones.",a.Rvf(a.YOg(c),[])),claude_code:(0,o.WY)("Additions to what pmf knows about Claude Code.",a.SdS(h,{}))},expectedPaths:({paths:e,layouts:t})=>[{keyPath:["paths","changelog"],text:e.changelog},...t.flatMap((e,t)=>pathsIn(e).map(({keyPath:e,text:s})=>({keyPath:["layouts",t,...e],text:s})))],patterns:({claude_code:e})=>e.deprecated.map(({pattern:e},t)=>({keyPath:["claude_code","deprecated",t,"pattern"],text:e}))})}),47078:(function(e,t,s){s.d(t,{$:()=>isWorkflowPath,p:()=>n})
var a=s(78128)
var i=s(875)
function isWorkflowPath(e){return/^\.github\/workflows\/[^/]+\.ya?ml$|^(?!.*(?:node_modules|fixtures?|testdata|vendor)\/)(?:.*\/)?action\.ya?ml$/.test(e)}const n=(0,i.p)(({tree:e})=>(0,a.Am)([...e.filesUnder(".github"),...e.filesNamed("action.yml"),...e.filesNamed("action.yaml")]).filter(isWorkflowPath).sort())}),85891:(function(e,t,s){s.d(t,{k:()=>atFile,r:()=>crashOf})
var a=s(49438)
class CrashAtFile extends Error{path
constructor(e,t){super((0,a.bD)(t),{cause:t})
this.path=e}}function atFile(e,t){try{return t()}catch(t){throw t instanceof a.yo||t instanceof CrashAtFile?t:new CrashAtFile(e,t)}}function crashOf(e,t){if(t instanceof a.yo)return t
const[s,i]=t instanceof CrashAtFile?[` on ${t.path}`,t.cause]:["",t]
const n=new Error(`the rule ${e} crashed${s}: ${(0,a.bD)(i)}`,{cause:i})
if(i instanceof Error)n.stack=`${n.message}\n${i.stack??""}`
return n}}),83776:(function(e,t,s){s.d(t,{Km:()=>defineRule,MO:()=>Skip,_M:()=>where,__:()=>each,aJ:()=>fileTarget})
var a=s(85891)
class Skip{reason
subject
item
constructor(e,t,s){this.reason=e
this.subject=t
this.item=s}static notApplicable(e){return new Skip(e,"")}get isNotApplicable(){return this.subject===""}static ofItem(e,t){return new Skip(e,void 0,t)}}function defineRule({load:e,appliesTo:t,prepare:s,preparesEarly:i,check:n,tally:o,claims:r,...l}){return{...l,start:a=>{const begin=async()=>{const e=t(a).filter(e=>!(e instanceof Skip))
if(e.length>0)await(s?.(e,a))}
e?.(a).catch(()=>{})
if(i)begin().catch(()=>{})},run:async i=>{await(e?.(i))
const l=[]
const c=[]
for(const e of t(i))if(e instanceof Skip)c.push(e)
else l.push(e)
if(l.length>0)await(s?.(l,i))
let h=0
const d=new Set
const f=[]
for(const e of l){d.add(e.path)
const t=(0,a.k)(e.path,()=>n(e,i))
if(t instanceof Skip)c.push(new Skip(t.reason,e.subject,t.item))
else{h++
for(const s of t)f.push({target:e,problem:s})}}const u=l.length>0?o?.(l,i):void 0
const p=i.traced&&l.find(({path:e})=>i.traced?.includes(e))
const m=r&&l.flatMap(r.excusesOf)
const g=p&&r?.traceOf(p)
return{checked:h,paths:d,skips:c,problems:f,tally:u,excuses:m,trace:g}}}}function where(e,t){return s=>e(s).filter(e=>e instanceof Skip||(0,a.k)(e.path,()=>t(e,s)))}function each(e,t){return s=>e(s).flatMap(e=>e instanceof Skip?[e]:(0,a.k)(e.path,()=>t(e,s)))}function fileTarget(e){return{subject:e.path,path:e.path,file:e}}}),33506:(function(e,t,s){s.d(t,{k:()=>pathMatcher})
var a=s(98016)
var i=s.n(a)
var n=s(49341)
function pathMatcher(e){const t=e.map(e=>(0,n.ON)(e)??e)
const s=t.filter(e=>/[*?[{]/.test(e))
const a=s.length>0?i()(s,{dot:true,noextglob:true}):void 0
const o=new Set(t)
const isListed=e=>o.has(e)||e!==""&&isListed((0,n.yS)(e))
return e=>isListed(e)||a?.(e)===true}}),69820:(function(e,t,s){s.d(t,{R:()=>missingPathHint,j:()=>rootedPath})
var a=s(49341)
function rootedPath(e){return(0,a.ON)(e.replace(/^[/\\]/,""))}function missingPathHint(e,t,s){if(t===void 0)return"Give a path inside the repository, from its root."
const a=e.otherCase(t)
return a===void 0?s:`Correct the letter case: it is ${a}.`}})}
