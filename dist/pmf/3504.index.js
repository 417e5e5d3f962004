"use strict"
exports.id=3504
exports.ids=[3504]
exports.modules={51012:(function(e,t,s){s.d(t,{b:()=>r})
var n=s(28395)
var o=s(24867)
var i=s(46182)
var a=s(19983)
const r=(0,o.h)({paths:{},keys:{instructions:(0,a.WY)("Which files are read for the paths that they name.",n.SdS((0,a.YI)({include:(0,a.WY)("More Markdown files, folders or globs.",n.Rvf(n.YOg(i.Ae),[])),exclude:(0,a.WY)("Files, folders or globs to leave out.",n.Rvf(n.YOg(i.Ae),[]))}),{}))},expectedPaths:({instructions:e})=>["include","exclude"].flatMap(t=>e[t].map((e,s)=>({keyPath:["instructions",t,s],text:e})))})}),44372:(function(e,t,s){s.d(t,{r:()=>r})
var n=s(28395)
var o=s(24867)
var i=s(19983)
const a=["claude","codex","copilot","cursor","gemini","opencode","windsurf","cline"]
const r=(0,o.h)({paths:{},keys:{clients:(0,i.WY)("The coding agents that the team uses. Without it, the repository's files tell.",n.lqM(n.YOg(n.k5n(a))))}})}),3821:(function(e,t,s){s.d(t,{B:()=>i})
var n=s(83776)
var o=s(23859)
const i=(0,n.Km)({code:"UNUSED_IGNORE",severity:"warning",layers:["pr","cycle"],runsLast:true,summary:"Every ignore entry of the configuration matches a finding.",details:"An entry that matches nothing would hide the fault if it came back. Remove it. An entry is not reported while its rule is off or had to skip something.",appliesTo:({config:e})=>(0,o.I8)(e).ignore.map((t,s)=>({subject:e.at().file,path:e.at().file,entry:t,index:s})),check:({entry:{code:e,path:t,item:s},index:n},{config:o,unusedIgnores:i})=>i?.has(n)?[{item:[e,t,s??[]].flat().join(" "),at:o.at("ignore",n),message:`the ignore entry for ${e}${s===void 0?"":` of ${s}`} in ${t} matches no finding`,hint:"Remove the entry, or correct it: its path is that of the file in which the finding stands."}]:[]})}),59523:(function(e,t,s){s.d(t,{x:()=>o})
var n=s(93547)
const o={settings:n.S,load:()=>Promise.all([s.e(3243),s.e(9547),s.e(1577),s.e(1957),s.e(6568),s.e(8504)]).then(s.bind(s,50343))}}),21541:(function(e,t,s){s.d(t,{u:()=>Y,o:()=>loadChecks})
var n={}
s.r(n)
s.d(n,{clientSubject:()=>m,featureSubject:()=>g.x,packSubject:()=>y,referenceSubject:()=>u,specSubject:()=>k,workflowSubject:()=>w})
function combineChecks(e){return{rules:Object.fromEntries(e.flatMap(({rules:e})=>Object.entries(e))),rulesFrom:t=>e.flatMap(({rulesFrom:e})=>e?.(t)??[]),inventory:(t,s)=>e.flatMap(({inventory:e})=>e?.(t,s)??[]),folderRecords:e.flatMap(({folderRecords:e=[]})=>e),jsonFiles:t=>e.flatMap(({jsonFiles:e})=>e?.(t)??[])}}var o=s(78128)
var i=s(83776)
var a=s(33506)
var r=s(59668)
var c=s(49341)
var l=s(84040)
var d=s(69820)
function configuredPathMissing(e){return(0,i.Km)({code:"CONFIGURED_PATH_MISSING",severity:"warning",layers:["write","pr","cycle"],summary:"Every path in the configuration names something.",details:"A mistyped folder holds no records, so everything in the real one would pass unchecked. This covers the folders of records, the version surfaces, and a layout's folders, files and globs. It leaves out the folders that pmf only writes to.",appliesTo:({config:t})=>{const{file:s}=t.at()
const n=e.flatMap(e=>e.expectedPaths(t))
return n.map(e=>({subject:s,path:s,...e}))},check:({keyPath:e,text:t},{project:{tree:s},config:n})=>{if(s.has(t)||s.paths().some((0,a.k)([t])))return[]
const o=(0,l.au)((0,c.Vb)(t),s.children((0,c.yS)(t)))
return[{item:t,at:n.at(...e),message:`${(0,r.P8)(e)} is ${t}, which does not exist, is empty, or is ignored by git`,hint:(0,d.R)(s,t,`Correct the path, or remove the setting.${o}`)}]}})}var h=s(3821)
function configurationSubject(e){const t=e.flatMap(({settings:e})=>e??[])
return{load:()=>Promise.resolve({checks:{rules:{Configuration:[configuredPathMissing(t),h.B]}}})}}var f=s(51012)
const u={settings:f.b,load:()=>Promise.all([s.e(3243),s.e(9547),s.e(1577),s.e(8989),s.e(2255),s.e(7928),s.e(6600),s.e(7367),s.e(4332)]).then(s.bind(s,24332))}
var p=s(44372)
const m={settings:p.r,load:()=>Promise.all([s.e(3243),s.e(9547),s.e(1577),s.e(8989),s.e(2255),s.e(8780),s.e(7928),s.e(6600),s.e(7367),s.e(7997)]).then(s.bind(s,7997))}
var g=s(59523)
var v=s(43953)
const y={settings:v.J,load:()=>Promise.all([s.e(3243),s.e(9547),s.e(1577),s.e(8989),s.e(8780),s.e(7928),s.e(6600),s.e(8353)]).then(s.bind(s,29212))}
const k={load:()=>Promise.all([s.e(3243),s.e(9547),s.e(1577),s.e(6830),s.e(1755)]).then(s.bind(s,50950))}
const w={load:()=>Promise.all([s.e(3243),s.e(8989),s.e(6224),s.e(7055)]).then(s.bind(s,17055))}
const b=Object.entries(n).sort(([e],[t])=>(0,o.n6)(e,t))
const Y=new Map([...b,["configuration",configurationSubject(b.map(([,e])=>e))]])
async function loadChecks(e=[],t=[...Y.values()]){const[{checksForAnyFile:n},...o]=await Promise.all([Promise.all([s.e(9547),s.e(9423)]).then(s.bind(s,69423)),...t.map(({load:e})=>e())])
const i=o.map(({checks:e})=>e)
const a=e.length>0?[{rules:{"Your own":e}}]:[]
return combineChecks([...i,n(combineChecks(i).jsonFiles),...a])}}),43953:(function(e,t,s){s.d(t,{J:()=>h})
var n=s(28395)
var o=s(24867)
var i=s(46182)
var a=s(19983)
const r=n.YOg(i.Ae)
const c={skills:(0,a.WY)("Folders that hold one folder for each skill.",r),agents:(0,a.WY)("Folders that hold one Markdown file for each agent.",r),commands:(0,a.WY)("Folders that hold one Markdown file for each command.",r),prefix:(0,a.WY)("What every skill's name starts with, so that /PREFIXname can be checked.",i.Qq),shared:(0,a.WY)("Further folders from which a skill's references may count.",r),manifest:(0,a.WY)("A JSON file that lists every skill and agent.",i.Ae),partial_manifests:(0,a.WY)("Files or globs for manifests that list only some.",r),settings:(0,a.WY)("Settings and hooks files.",r),skill_permissions:(0,a.WY)("Whether the settings must allow Skill(NAME) for every skill.",n.zMY()),hooks:(0,a.WY)("The folder of hook scripts that the installers copy to .claude/hooks.",i.Ae),required_hooks:(0,a.WY)("Scripts that this folder must have.",n.YOg(i.Qq)),installers:(0,a.WY)("The scripts that copy the hooks. In JavaScript, mapping names the object from source to installed name.",n.YOg((0,a.YI)({file:i.Ae,mapping:n.lqM(i.Qq),requires:n.lqM(r),only_updates:n.lqM(n.zMY())}))),installer_sources:(0,a.WY)("Further files or globs whose syntax is checked.",r),hooks_copy:(0,a.WY)("A JavaScript function that returns a copy of the settings' hooks.",(0,a.YI)({file:i.Ae,name:i.Qq})),permissions_copy:(0,a.WY)("A JavaScript function that returns a copy of the settings, with their permissions.",(0,a.YI)({file:i.Ae,name:i.Qq})),version_file:(0,a.WY)("A file that holds the version.",i.Ae),lists:(0,a.WY)("Files that must name every skill, in a form such as /{name}.",n.YOg((0,a.YI)({file:i.Ae,form:n.lqM(i.Qq),except:n.lqM(n.YOg(i.Qq))}))),counts:(0,a.WY)("Files whose totals of skills and agents must be right.",r),uncounted:(0,a.WY)("Skills that such a total may leave out.",n.YOg(i.Qq)),artifacts:(0,a.WY)("The convention for the files that skills write.",(0,a.YI)({folder:i.Ae,heading:i.Qq,schema:i.Qq,migrated:n.lqM(n.YOg(i.Qq))})),verified_state:(0,a.WY)("A JSON file whose lastVerifiedVersion says which Claude Code the pack was checked with.",i.Ae),suggest_features:(0,a.WY)("Whether to point out features of Claude Code that the pack does not use.",n.zMY())}
const l=(0,a.YI)({name:(0,a.WY)("A built-in layout's name changes that layout; any other adds one.",i.Qq),...n.OH3(n.Ikc(c)).shape})
const d=(0,a.YI)({verified_version:(0,a.WY)("The Claude Code version that the pack was last checked with.",n.lqM(i.Qq)),hook_events:(0,a.WY)("Hook events that pmf does not know yet.",n.Rvf(n.YOg(i.Qq),[])),deprecated:(0,a.WY)("Further patterns (RE2) to warn of.",n.Rvf(n.YOg((0,a.YI)({pattern:i.Qq,hint:i.Qq})),[]))})
function pathsIn(e){const t=["skills","agents","commands","shared","partial_manifests","settings","installer_sources","counts"]
return[...t.flatMap(t=>(e[t]??[]).map((e,s)=>({keyPath:[t,s],text:e}))),...["installers","lists"].flatMap(t=>(e[t]??[]).map(({file:e},s)=>({keyPath:[t,s,"file"],text:e}))),...["hooks_copy","permissions_copy"].flatMap(t=>e[t]?{keyPath:[t,"file"],text:e[t].file}:[]),...["hooks","verified_state"].flatMap(t=>e[t]===void 0?[]:{keyPath:[t],text:e[t]})].filter(({text:t})=>e.manifest===void 0||t!==e.settings?.[0])}const h=(0,o.h)({paths:{changelog:(0,a.WY)("The copy of Claude Code's changelog.",n.Rvf(i.Ae,"docs/development/claude-code-changelog.md"))},keys:{layouts:(0,a.WY)("Skill layouts of your own, and changes to the built-in ones.",n.Rvf(n.YOg(l),[])),claude_code:(0,a.WY)("Additions to what pmf knows about Claude Code.",n.SdS(d,{}))},expectedPaths:({paths:e,layouts:t})=>[{keyPath:["paths","changelog"],text:e.changelog},...t.flatMap((e,t)=>pathsIn(e).map(({keyPath:e,text:s})=>({keyPath:["layouts",t,...e],text:s})))],patterns:({claude_code:e})=>e.deprecated.map(({pattern:e},t)=>({keyPath:["claude_code","deprecated",t,"pattern"],text:e}))})}),63583:(function(e,t,s){s.d(t,{U:()=>compare,f:()=>findingKey})
var n=s(78128)
var o=s(95737)
function findingKey({code:e,subject:t,item:s,origin:n}){return JSON.stringify([e,t,s,n])}function compare(e,t,s){const i=(0,n.$z)(t.toReversed(),e=>`${e.severity} ${s(e)}`)
const pair=(e,t)=>t.some(t=>i.get(`${t} ${s(e)}`)?.pop())
const rank=e=>o.o.indexOf(e.severity)
const a=e.filter(e=>!pair(e,[e.severity]))
const r=a.filter(e=>!pair(e,o.o.slice(0,rank(e))))
for(const e of r)pair(e,o.o.slice(rank(e)+1))
const c=new Set([...i.values()].flat())
return{added:new Set(r),gone:t.filter(e=>c.has(e))}}}),85891:(function(e,t,s){s.d(t,{I8:()=>RuleCrash,RG:()=>a,kG:()=>atFile,r$:()=>crashOf})
var n=s(37319)
var o=s(49438)
var i=s(875)
const a="made a rule crash"
class CrashAtFile extends Error{path
constructor(e,t){super((0,o.bD)(t),{cause:t})
this.path=e}}class RuleCrash extends Error{code
file
constructor(e,t,s,n){super(`the rule ${e} crashed${s===void 0?"":` on ${s}`}: ${(0,o.bD)(n)}`,{cause:n})
this.code=e
this.file=t
if(n instanceof Error)this.stack=`${this.message}\n${n.stack??""}`}}function atFile(e,t){try{return t()}catch(t){throw t instanceof o.yo||t instanceof CrashAtFile?t:new CrashAtFile(e,t)}}function crashOf({code:e,isExtra:t},s,a){if(s instanceof o.yo)return s
const[r,c]=s instanceof CrashAtFile?[s.path,s.cause]:[void 0,s]
const l=(0,i.Ln)(c).find(e=>e instanceof n.sC)
const d=l??(r===void 0?void 0:a.read(r))
return new RuleCrash(e,t||d?.unreadable?void 0:d,d?.path??r,c)}}),1069:(function(e,t,s){s.d(t,{N6:()=>toFinding,ax:()=>fingerprintOf,hz:()=>byPlace})
var n=s(78473)
var o=s(78128)
var i=s(84040)
const a=600
function fingerprintOf({code:e,subject:t,item:s}){return(0,n.BC)(JSON.stringify([e,t,s]))}function toFinding(e,t,{subject:s,path:n,isKnownBySubject:o},{item:r="",at:c,message:l,hint:d,fix:h,movedFrom:f}){return{code:e,severity:t,subject:s,item:r,origin:o?s:n,file:c.file,line:c.line(),message:(0,i.$Q)(l,a),hint:(0,i.$Q)(d,a),fix:h,...f&&{movedFrom:{subject:f.subject,origin:f.path}}}}function byPlace(e,t){return(0,o.n6)(e.file,t.file)||e.line-t.line||(0,o.n6)(e.code,t.code)||(0,o.n6)(e.item,t.item)}}),95104:(function(e,t,s){s.d(t,{B4:()=>combineReports,FN:()=>newFindings,WE:()=>passes,aZ:()=>narrowedTo,on:()=>oldFindings})
var n=s(49341)
var o=s(78128)
var i=s(63583)
var a=s(1069)
function newFindings(e){return e.findings.filter(e=>e.status!=="existing")}function oldFindings(e){return e.findings.filter(e=>e.status==="existing")}function passes(e,t){const s={never:[],error:["error"],warning:["error","warning"]}
return!newFindings(e).some(e=>s[t].includes(e.severity))}function combineReports(e,t){const s=[e,...t]
const once=e=>e.filter(e=>e.length>0).reduce((e,t)=>[...e,...(0,i.U)(t,e,e=>`${e.commit??""} ${(0,i.f)(e)}`).added],[])
const n=(0,o.$z)(s.flatMap(({tallies:e})=>e),({code:e})=>e)
const r=[...n.values()].map(e=>e.reduce((e,t)=>({...t,checked:e.checked+t.checked,targets:[...e.targets,...t.targets],skips:[...e.skips,...t.skips]})))
return{...e,found:(0,o.pD)(s.flatMap(({found:e})=>e),({key:e})=>e),findings:once(s.map(({findings:e})=>e)).sort(a.hz),resolved:once(s.map(({resolved:e=[]})=>e)).sort(a.hz),ignored:s.flatMap(({ignored:e})=>e),tallies:r,trace:s.find(({trace:e})=>e)?.trace}}function narrowedTo(e,t){const isAbout=({file:e,origin:t},s)=>(0,n.FK)(e,s)||(0,n.FK)(t,s)
const isWanted=e=>t.some(t=>isAbout(e,t))
const s=(0,o.Am)(e.tallies.flatMap(e=>e.targets.map(({path:e})=>e)))
const i=[...e.findings,...e.resolved??[]]
const a=t.filter(t=>!e.trace&&!s.some(e=>(0,n.FK)(e,t))&&!i.some(e=>isAbout(e,t)))
const r=e.layer==="write"?"the change leaves it alone":"git ignores it"
return{...e,findings:e.findings.filter(isWanted),resolved:e.resolved?.filter(isWanted),notes:[...e.notes,...a.map(e=>`${e||"."} was not checked: no rule applies to it, or ${r}.`)],isUnrelated:e.isUnrelated&&a.length===0&&!e.trace}}}),83776:(function(e,t,s){s.d(t,{Km:()=>defineRule,MO:()=>Skip,_M:()=>where,__:()=>each,aJ:()=>fileTarget})
var n=s(85891)
class Skip{reason
subject
item
constructor(e,t,s){this.reason=e
this.subject=t
this.item=s}static notApplicable(e){return new Skip(e,"")}get isNotApplicable(){return this.subject===""}static ofItem(e,t){return new Skip(e,void 0,t)}}function defineRule({load:e,appliesTo:t,prepare:s,preparesEarly:o,check:i,tally:a,claims:r,...c}){return{...c,weighsClaims:r!==void 0,start:n=>{const begin=async()=>{const e=t(n).filter(e=>!(e instanceof Skip))
if(e.length>0)await(s?.(e,n))}
e?.(n).catch(()=>{})
if(o)begin().catch(()=>{})},run:async o=>{await(e?.(o))
const l=[]
const d=[]
for(const e of t(o))if(e instanceof Skip)d.push(e)
else l.push(e)
if(l.length>0)await(s?.(l,o))
let h=0
const isCounted=({path:e})=>c.isExtra===true||(o.isCounted?.(e)??true)
const f=[]
for(const e of l){const t=(0,n.kG)(e.path,()=>i(e,o))
if(t instanceof Skip)d.push(new Skip(t.reason,e.subject,t.item))
else{if(isCounted(e))h++
for(const s of t)f.push({target:e,problem:s})}}const u=o.isCounted?l.filter(isCounted):l
const p=u.length>0?a?.(u,o):void 0
const m=o.traced&&l.find(({path:e})=>o.traced?.includes(e))
const g=r&&u.flatMap(r.excusesOf)
const v=m&&r?.traceOf(m)
return{checked:h,targets:u,skips:d,problems:f,tally:p,excuses:g,trace:v}}}}function where(e,t){return s=>e(s).filter(e=>e instanceof Skip||(0,n.kG)(e.path,()=>t(e,s)))}function each(e,t){return s=>e(s).flatMap(e=>e instanceof Skip?[e]:(0,n.kG)(e.path,()=>t(e,s)))}function fileTarget(e){return{subject:e.path,path:e.path,file:e}}}),23848:(function(e,t,s){s.d(t,{P:()=>incomingSides,T:()=>mergedSides})
var n=s(66895)
function incomingSides(e,{merged:t,squashed:s,edited:o,picked:i=o,reverted:a}){const r=a&&(0,n.fq)(e,`${a}^`)
return[...[...t,...s&&(0,n.fq)(e,s)?[s]:[]].map(t=>({commit:t,fork:(0,n.fe)(e,"HEAD",t)})),...i?[{commit:i,fork:(0,n.fq)(e,`${i}^`)}]:[],...r?[{commit:r,fork:a}]:[]]}function mergedSides(e,t){const[s="HEAD",...o]=typeof t==="string"?(0,n.fY)(e,t):[]
const i=typeof t==="string"?o.map(t=>({commit:t,fork:(0,n.fe)(e,s,t)})):incomingSides(e,{...t,edited:void 0,reverted:void 0})
return i.flatMap(({commit:e,fork:t})=>t===void 0?[]:[s,e].map(e=>({commit:e,fork:t})))}}),95388:(function(e,t,s){s.d(t,{Z:()=>startOperationOf,z:()=>operationOf})
var n=s(73024)
var o=s(76760)
var i=s(66895)
const a=["HEAD","CHERRY_PICK_HEAD","REBASE_HEAD","REVERT_HEAD"]
const r=["cat-file","--batch-check=%(objectname)"]
const c={input:a.map(e=>`${e}\n`).join("")}
function operationIn(e,t){const[s,a,r,c]=e.toString().split("\n").map(e=>(0,i.jh)(e)?e:void 0)
const textOf=e=>(0,n.existsSync)((0,o.join)(t,e))?(0,n.readFileSync)((0,o.join)(t,e),"utf8"):""
const l=["rebase-merge","rebase-apply"].some(e=>(0,n.existsSync)((0,o.join)(t,e)))
const d=(0,n.existsSync)((0,o.join)(t,"rebase-merge/amend"))
return{head:s,merged:textOf("MERGE_HEAD").split("\n").filter(i.jh),squashed:/^commit (\w+)$/m.exec(textOf("SQUASH_MSG"))?.[1],picked:a??(l&&!d?r:void 0),edited:d?r:void 0,reverted:c}}const operationOf=(e,t)=>operationIn(e.bytes(r,c),t)
const startOperationOf=async(e,t)=>operationIn(await e.startBytes(r,c),t)}),69820:(function(e,t,s){s.d(t,{R:()=>missingPathHint,j:()=>rootedPath})
var n=s(49341)
function rootedPath(e){return(0,n.ON)(e.replace(/^[/\\]/,""))}function missingPathHint(e,t,s){if(t===void 0)return"Give a path inside the repository, from its root."
const n=e.otherCase(t)
return n===void 0?s:`Correct the letter case: it is ${n}.`}}),97298:(function(e,t,s){s.d(t,{G:()=>passGates,P:()=>addedFindings})
var n=s(59523)
var o=s(21541)
var i=s(95104)
var a=s(4255)
var r=s(99824)
var c=s(78128)
var l=s(46202)
var d=s(74297)
async function addedFindings(e,t){const{options:s,repository:d,config:h,presentCode:f}=e
const u=await d.workingTree()
const p={checks:await(0,o.o)([],[n.x]),head:(0,l.Lw)(u,t),base:u,config:h,host:{...(0,r.w)(d,s.lookUpFor(h)),presentCode:f},focus:[...t.keys()]}
const m=[await(0,a.x)({...p,layer:"write"}),await(0,a.x)({...p,layer:"pr"})]
return(0,c.pD)(m.flatMap(i.FN),({file:e,message:t})=>`${e} ${t}`)}async function passGates(e,t){const s=await addedFindings(e,t.writes)
const n=s.filter(({severity:e})=>e==="error")
if(n.length>0)throw new d.P(n)
return{...t,warnings:s.filter(({severity:e})=>e==="warning")}}})}
