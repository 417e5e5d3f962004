"use strict"
exports.id=4679
exports.ids=[4679]
exports.modules={94679:(function(e,t,s){s.r(t)
s.d(t,{register:()=>register})
var o=s(94343)
var n=s(21541)
var r=s(73543)
var a=s(87184)
var i=s(84040)
var c=s(46202)
var l=s(9014)
var f=s(9393)
var d=s(44942)
var h=s(56204)
var u=s(19363)
var p=s(48179)
var m=s(73024)
var g=s(68316)
var v=s(11428)
var k=s(20485)
var y=s(71240)
var w=s(90832)
function repositoryName(e){if(!(0,l.o2)(e))throw new p.Di("Write it as OWNER/NAME.")
return e}async function foundIn(e){return(await(0,n.o)()).inventory(await e.project(),true).flatMap(({value:e,noun:t,plural:s})=>typeof e==="number"&&e>0?(0,i.U9)(e,t,s):[])}async function describeFile({action:e,displayPath:t,existing:s,bytes:o},n=false){if(e==="keep")return[`Kept ${t}`]
if(e!=="edited")return[`${n?`Would ${e}`:e==="create"?"Created":"Updated"} ${t}`]
const a=(0,c.Lw)(c["in"],new Map([[t,s?.bytes??Buffer.alloc(0)]]))
return[`Kept ${t}, which you have edited. This would make it the starter's:`,...await(0,r.n)(a,new Map([[t,o]]))]}async function init(e,t,s){const{gatesOnly:n=false,update:r=false,enforce:c=false,dryRun:l=false}=t
const p=(0,g.O8)()
const m=(0,u.aU)(e.repository)
const v=t.actionRepo??m??u.Xw
const k=n||r&&e.read((0,o.nk)(e.config,"manifest"))===void 0
const y=t.skills&&!(r&&e.read(".claude/skills/pm-workflow/SKILL.md")===void 0)
const b=(0,d.P)(e,{starter:p,actionRepo:v,withSkills:y,gatesOnly:k})
const $=(0,h.j)(e,b,{starter:p,update:r,enforce:c})
const x=await foundIn(e)
const S=(0,f.db)(e,(0,g.rl)(),{dryRun:l,actionRepo:v})
const F=$.filter(({action:e})=>e==="create"||e==="update")
if(!l)for(const{home:e,path:t,bytes:s}of F)(0,a.o)(e,new Map([[t,s]]))
const pathsTo=(...e)=>$.flatMap(({action:t,displayPath:s})=>e.includes(t)?s:[])
const Y=pathsTo("create")
const j=Y.some(e=>e.endsWith("/SKILL.md"))?$.filter(({path:e,action:t,existing:s,bytes:o})=>t==="keep"&&e.endsWith(".json")&&s?.bytes.equals(o)===false):[]
const M=[[v===u.Xw&&F.some(({path:e})=>b.workflows.has(e)),`Replace ${u.Xw} in the workflows with the repository that hosts your pmf, or GitHub will not find the actions.`],[!r&&m!==void 0&&m!==v,`The workflows that were kept take pmf from ${m??""}. Add --update to make that ${v}.`],[!k&&x.length>0&&e.featureNames().length===0&&Y.some(e=>e.endsWith("manifest.json")),"To check only what is here, without the lifecycle's skills and ledgers, use --gates-only."],[!l&&F.length>0,k||r?"Commit these files. pmf check shows what is wrong today.":"Commit these files, then start a feature: pmf new NAME --type feature"]];(0,w.wV)(t,{dry_run:l,found:x,created:Y,updated:pathsTo("update"),edited:pathsTo("edited"),kept:pathsTo("keep","edited"),own_skills:b.clashes,hook:S},[...s===e.repository.root?[]:[`This sets up ${e.repository.root}, the root of the project around this folder. For the folder alone, add --here.`],...x.length>0?[`Found ${(0,i.KE)(x,"and")}.`]:[],...(await Promise.all($.map(e=>describeFile(e,l)))).flat(),...b.clashes.map(e=>`You have a skill of your own called ${e}, so pmf's was left out. pmf route will load yours in its place.`),...l&&S.outcome==="installed"?[`Would install the commit hook in ${S.path}.`]:(0,g.nQ)(S),...j.map(({displayPath:e})=>`${e} may not know of the new skills. Edit it, or remove it and run pmf init again.`),...M.flatMap(([e,t])=>e?t:[])])}function register(e,t){e.command("init").description("add the workflows, the hook, a configuration and the lifecycle's skills").option("--action-repo <owner/name>",`where your copy of pmf is hosted; ${u.Xw} stands in for it`,repositoryName).addOption(new p.c$("--gates-only","only check what is here: no skills, ledgers or scheduled workflows").conflicts("enforce")).option("--no-skills","leave the eleven skills out").option("--enforce","refuse to leave a phase without its output, instead of warning").option("--update","renew the agent's hooks and the starter files that nobody has edited, and show a diff for the others").option("--here","make this folder a project of its own, instead of setting up the one around it").option("--dry-run","say what would be written").addOption((0,v.Ec)()).addHelpText("after",(0,v.K1)({"pmf init --action-repo acme/pmf --gates-only":"check each commit and pull request","pmf init --action-repo acme/pmf --enforce":"adopt the lifecycle too"})).action(e=>(0,k.$)(e.here?new y.N(()=>t.resolve("."),true):t,e,s=>init(s,e,(0,m.realpathSync)(t.resolve(".")))))}}),51012:(function(e,t,s){s.d(t,{b:()=>i})
var o=s(28395)
var n=s(24867)
var r=s(46182)
var a=s(19983)
const i=(0,n.h)({paths:{},keys:{instructions:(0,a.WY)("Which files are read for the paths that they name.",o.SdS((0,a.YI)({include:(0,a.WY)("More Markdown files, folders or globs.",o.Rvf(o.YOg(r.Ae),[])),exclude:(0,a.WY)("Files, folders or globs to leave out.",o.Rvf(o.YOg(r.Ae),[]))}),{}))},expectedPaths:({instructions:e})=>["include","exclude"].flatMap(t=>e[t].map((e,s)=>({keyPath:["instructions",t,s],text:e})))})}),71638:(function(e,t,s){s.d(t,{IZ:()=>f,RV:()=>d,U7:()=>permissionsIn,tp:()=>handlersIn})
var o=s(28395)
var n=s(47275)
var r=s(875)
var a=s(12935)
var i=s(45389)
const c=o.lqM(o.YOg(o.YjP()))
const l=o.Ikc({hooks:o.lqM(o.Ikc({})),permissions:o.lqM(o.Ikc({allow:c,ask:c,deny:c}))})
const f=(0,r.ph)(e=>(0,i._8)(e,l))
function handlersIn(e,t=[]){return Object.entries((0,a.eB)(e)).flatMap(([e,s])=>(0,a.DD)(s).flatMap((s,o)=>(0,a.DD)((0,a.eB)(s).hooks).map((n,r)=>({event:e,matcher:(0,a.e1)((0,a.eB)(s).matcher)??"",data:(0,a.eB)(n),keyPath:[...t,e,o,"hooks",r]}))))}function permissionsIn(e){return["allow","ask","deny"].flatMap(t=>(0,a.DD)((0,a.eB)(e)[t]).flatMap((e,s)=>typeof e==="string"?{rule:e,list:t,keyPath:["permissions",t,s]}:[]))}const d=(0,r.ph)(e=>{const{data:t}=(0,n.qF)(e)
return f(e)?void 0:{file:e,handlers:handlersIn(t?.hooks,["hooks"]),permissions:permissionsIn(t?.permissions)}})}),44372:(function(e,t,s){s.d(t,{r:()=>i})
var o=s(28395)
var n=s(24867)
var r=s(19983)
const a=["claude","codex","copilot","cursor","gemini","opencode","windsurf","cline"]
const i=(0,n.h)({paths:{},keys:{clients:(0,r.WY)("The coding agents that the team uses. Without it, the repository's files tell.",o.lqM(o.YOg(o.k5n(a))))}})}),3821:(function(e,t,s){s.d(t,{B:()=>r})
var o=s(83776)
var n=s(23859)
const r=(0,o.Km)({code:"UNUSED_IGNORE",severity:"warning",layers:["pr","cycle"],runsLast:true,summary:"Every ignore entry of the configuration matches a finding.",details:"An entry that matches nothing would hide the fault if it came back. Remove it. An entry is not reported while its rule is off or had to skip something.",appliesTo:({config:e})=>(0,n.I8)(e).ignore.map((t,s)=>({subject:e.at().file,path:e.at().file,entry:t,index:s})),check:({entry:{code:e,path:t,item:s},index:o},{config:n,unusedIgnores:r})=>r?.has(o)?[{item:[e,t,s??[]].flat().join(" "),at:n.at("ignore",o),message:`the ignore entry for ${e}${s===void 0?"":` of ${s}`} in ${t} matches no finding`,hint:"Remove the entry, or correct it: its path is that of the file in which the finding stands."}]:[]})}),59523:(function(e,t,s){s.d(t,{x:()=>n})
var o=s(93547)
const n={settings:o.S,load:()=>Promise.all([s.e(3243),s.e(9547),s.e(1577),s.e(1957),s.e(6568),s.e(8504)]).then(s.bind(s,50343))}}),21541:(function(e,t,s){s.d(t,{u:()=>$,o:()=>loadChecks})
var o={}
s.r(o)
s.d(o,{clientSubject:()=>m,featureSubject:()=>g.x,packSubject:()=>k,referenceSubject:()=>u,specSubject:()=>y,workflowSubject:()=>w})
function combineChecks(e){return{rules:Object.fromEntries(e.flatMap(({rules:e})=>Object.entries(e))),rulesFrom:t=>e.flatMap(({rulesFrom:e})=>e?.(t)??[]),inventory:(t,s)=>e.flatMap(({inventory:e})=>e?.(t,s)??[]),folderRecords:e.flatMap(({folderRecords:e=[]})=>e),jsonFiles:t=>e.flatMap(({jsonFiles:e})=>e?.(t)??[])}}var n=s(78128)
var r=s(83776)
var a=s(33506)
var i=s(59668)
var c=s(49341)
var l=s(84040)
var f=s(69820)
function configuredPathMissing(e){return(0,r.Km)({code:"CONFIGURED_PATH_MISSING",severity:"warning",layers:["write","pr","cycle"],summary:"Every path in the configuration names something.",details:"A mistyped folder holds no records, so everything in the real one would pass unchecked. This covers the folders of records, the version surfaces, and a layout's folders, files and globs. It leaves out the folders that pmf only writes to.",appliesTo:({config:t})=>{const{file:s}=t.at()
const o=e.flatMap(e=>e.expectedPaths(t))
return o.map(e=>({subject:s,path:s,...e}))},check:({keyPath:e,text:t},{project:{tree:s},config:o})=>{if(s.has(t)||s.paths().some((0,a.k)([t])))return[]
const n=(0,l.au)((0,c.Vb)(t),s.children((0,c.yS)(t)))
return[{item:t,at:o.at(...e),message:`${(0,i.P8)(e)} is ${t}, which does not exist, is empty, or is ignored by git`,hint:(0,f.R)(s,t,`Correct the path, or remove the setting.${n}`)}]}})}var d=s(3821)
function configurationSubject(e){const t=e.flatMap(({settings:e})=>e??[])
return{load:()=>Promise.resolve({checks:{rules:{Configuration:[configuredPathMissing(t),d.B]}}})}}var h=s(51012)
const u={settings:h.b,load:()=>Promise.all([s.e(3243),s.e(9547),s.e(1577),s.e(8989),s.e(2255),s.e(7928),s.e(6600),s.e(7367),s.e(4332)]).then(s.bind(s,24332))}
var p=s(44372)
const m={settings:p.r,load:()=>Promise.all([s.e(3243),s.e(9547),s.e(1577),s.e(8989),s.e(2255),s.e(8780),s.e(7928),s.e(6600),s.e(7367),s.e(7997)]).then(s.bind(s,7997))}
var g=s(59523)
var v=s(43953)
const k={settings:v.J,load:()=>Promise.all([s.e(3243),s.e(9547),s.e(1577),s.e(8989),s.e(8780),s.e(7928),s.e(6600),s.e(8353)]).then(s.bind(s,29212))}
const y={load:()=>Promise.all([s.e(3243),s.e(9547),s.e(1577),s.e(6830),s.e(1755)]).then(s.bind(s,50950))}
const w={load:()=>Promise.all([s.e(3243),s.e(8989),s.e(6224),s.e(7055)]).then(s.bind(s,17055))}
const b=Object.entries(o).sort(([e],[t])=>(0,n.n6)(e,t))
const $=new Map([...b,["configuration",configurationSubject(b.map(([,e])=>e))]])
async function loadChecks(e=[],t=[...$.values()]){const[{checksForAnyFile:o},...n]=await Promise.all([Promise.all([s.e(9547),s.e(9423)]).then(s.bind(s,69423)),...t.map(({load:e})=>e())])
const r=n.map(({checks:e})=>e)
const a=e.length>0?[{rules:{"Your own":e}}]:[]
return combineChecks([...r,o(combineChecks(r).jsonFiles),...a])}}),45389:(function(e,t,s){s.d(t,{Fx:()=>f,ZX:()=>newListing,_8:()=>faultIn,n2:()=>d})
var o=s(28395)
var n=s(47275)
var r=s(19983)
var a=s(875)
var i=s(12935)
const c=o.YOg(o.KCZ([o.YjP(),o.Ikc({name:o.YjP()})]))
const l=o.g1P(o.YjP(),c)
const f={profile:o.Ikc({skills:o.KCZ([c,o.Ikc({mandatory:c,optional:l})]),agents:o.KCZ([c,l])}),plugin:o.Ikc({name:o.YjP(),version:o.lqM(o.YjP())}),marketplace:o.Ikc({plugins:o.YOg(o.Ikc({name:o.YjP(),source:o.KCZ([o.YjP(),o.Ikc({})])}))})}
function faultIn(e,t){const{data:s,fault:o}=(0,n.qF)(e)
const[a]=s?(0,r._u)(t.safeParse(s).error?.issues??[],s):[]
return o??(a&&{message:a.message,hint:"Correct the value.",at:(0,n.q1)(e,a.path)})}const d=(0,a.ph)(e=>{if(faultIn(e,f.profile))return
const collect=(t,s)=>{if((0,i.Gv)(t))return Object.entries(t).flatMap(([e,t])=>collect(t,[...s,e]))
if(!Array.isArray(t))return[]
return t.flatMap((t,o)=>{const r=(0,i.e1)(t)??(0,i.e1)((0,i.eB)(t).name)
return r===void 0?[]:{name:r,at:(0,n.q1)(e,[...s,o])}})}
const{data:t}=(0,n.qF)(e)
return{skills:collect(t?.skills,["skills"]),agents:collect(t?.agents,["agents"])}})
function newListing(e,t,s,o){const r=(0,i.fK)((0,n.qF)(e).data,[t])
if(Array.isArray(r))return{path:[t],entry:typeof r[0]==="string"?s:{name:s,desc:o}}
return{path:t==="skills"?[t,"optional","Other"]:[t,"other"],entry:{name:s,desc:o}}}}),43953:(function(e,t,s){s.d(t,{J:()=>d})
var o=s(28395)
var n=s(24867)
var r=s(46182)
var a=s(19983)
const i=o.YOg(r.Ae)
const c={skills:(0,a.WY)("Folders that hold one folder for each skill.",i),agents:(0,a.WY)("Folders that hold one Markdown file for each agent.",i),commands:(0,a.WY)("Folders that hold one Markdown file for each command.",i),prefix:(0,a.WY)("What every skill's name starts with, so that /PREFIXname can be checked.",r.Qq),shared:(0,a.WY)("Further folders from which a skill's references may count.",i),manifest:(0,a.WY)("A JSON file that lists every skill and agent.",r.Ae),partial_manifests:(0,a.WY)("Files or globs for manifests that list only some.",i),settings:(0,a.WY)("Settings and hooks files.",i),skill_permissions:(0,a.WY)("Whether the settings must allow Skill(NAME) for every skill.",o.zMY()),hooks:(0,a.WY)("The folder of hook scripts that the installers copy to .claude/hooks.",r.Ae),required_hooks:(0,a.WY)("Scripts that this folder must have.",o.YOg(r.Qq)),installers:(0,a.WY)("The scripts that copy the hooks. In JavaScript, mapping names the object from source to installed name.",o.YOg((0,a.YI)({file:r.Ae,mapping:o.lqM(r.Qq),requires:o.lqM(i),only_updates:o.lqM(o.zMY())}))),installer_sources:(0,a.WY)("Further files or globs whose syntax is checked.",i),hooks_copy:(0,a.WY)("A JavaScript function that returns a copy of the settings' hooks.",(0,a.YI)({file:r.Ae,name:r.Qq})),permissions_copy:(0,a.WY)("A JavaScript function that returns a copy of the settings, with their permissions.",(0,a.YI)({file:r.Ae,name:r.Qq})),version_file:(0,a.WY)("A file that holds the version.",r.Ae),lists:(0,a.WY)("Files that must name every skill, in a form such as /{name}.",o.YOg((0,a.YI)({file:r.Ae,form:o.lqM(r.Qq),except:o.lqM(o.YOg(r.Qq))}))),counts:(0,a.WY)("Files whose totals of skills and agents must be right.",i),uncounted:(0,a.WY)("Skills that such a total may leave out.",o.YOg(r.Qq)),artifacts:(0,a.WY)("The convention for the files that skills write.",(0,a.YI)({folder:r.Ae,heading:r.Qq,schema:r.Qq,migrated:o.lqM(o.YOg(r.Qq))})),verified_state:(0,a.WY)("A JSON file whose lastVerifiedVersion says which Claude Code the pack was checked with.",r.Ae),suggest_features:(0,a.WY)("Whether to point out features of Claude Code that the pack does not use.",o.zMY())}
const l=(0,a.YI)({name:(0,a.WY)("A built-in layout's name changes that layout; any other adds one.",r.Qq),...o.OH3(o.Ikc(c)).shape})
const f=(0,a.YI)({verified_version:(0,a.WY)("The Claude Code version that the pack was last checked with.",o.lqM(r.Qq)),hook_events:(0,a.WY)("Hook events that pmf does not know yet.",o.Rvf(o.YOg(r.Qq),[])),deprecated:(0,a.WY)("Further patterns (RE2) to warn of.",o.Rvf(o.YOg((0,a.YI)({pattern:r.Qq,hint:r.Qq})),[]))})
function pathsIn(e){const t=["skills","agents","commands","shared","partial_manifests","settings","installer_sources","counts"]
return[...t.flatMap(t=>(e[t]??[]).map((e,s)=>({keyPath:[t,s],text:e}))),...["installers","lists"].flatMap(t=>(e[t]??[]).map(({file:e},s)=>({keyPath:[t,s,"file"],text:e}))),...["hooks_copy","permissions_copy"].flatMap(t=>e[t]?{keyPath:[t,"file"],text:e[t].file}:[]),...["hooks","verified_state"].flatMap(t=>e[t]===void 0?[]:{keyPath:[t],text:e[t]})].filter(({text:t})=>e.manifest===void 0||t!==e.settings?.[0])}const d=(0,n.h)({paths:{changelog:(0,a.WY)("The copy of Claude Code's changelog.",o.Rvf(r.Ae,"docs/development/claude-code-changelog.md"))},keys:{layouts:(0,a.WY)("Skill layouts of your own, and changes to the built-in ones.",o.Rvf(o.YOg(l),[])),claude_code:(0,a.WY)("Additions to what pmf knows about Claude Code.",o.SdS(f,{}))},expectedPaths:({paths:e,layouts:t})=>[{keyPath:["paths","changelog"],text:e.changelog},...t.flatMap((e,t)=>pathsIn(e).map(({keyPath:e,text:s})=>({keyPath:["layouts",t,...e],text:s})))],patterns:({claude_code:e})=>e.deprecated.map(({pattern:e},t)=>({keyPath:["claude_code","deprecated",t,"pattern"],text:e}))})}),63583:(function(e,t,s){s.d(t,{U:()=>compare,f:()=>findingKey})
var o=s(78128)
var n=s(95737)
function findingKey({code:e,subject:t,item:s,origin:o}){return JSON.stringify([e,t,s,o])}function compare(e,t,s){const r=(0,o.$z)(t.toReversed(),e=>`${e.severity} ${s(e)}`)
const pair=(e,t)=>t.some(t=>r.get(`${t} ${s(e)}`)?.pop())
const rank=e=>n.o.indexOf(e.severity)
const a=e.filter(e=>!pair(e,[e.severity]))
const i=a.filter(e=>!pair(e,n.o.slice(0,rank(e))))
for(const e of i)pair(e,n.o.slice(rank(e)+1))
const c=new Set([...r.values()].flat())
return{added:new Set(i),gone:t.filter(e=>c.has(e))}}}),85891:(function(e,t,s){s.d(t,{I8:()=>RuleCrash,RG:()=>a,kG:()=>atFile,r$:()=>crashOf})
var o=s(37319)
var n=s(49438)
var r=s(875)
const a="made a rule crash"
class CrashAtFile extends Error{path
constructor(e,t){super((0,n.bD)(t),{cause:t})
this.path=e}}class RuleCrash extends Error{code
file
constructor(e,t,s,o){super(`the rule ${e} crashed${s===void 0?"":` on ${s}`}: ${(0,n.bD)(o)}`,{cause:o})
this.code=e
this.file=t
if(o instanceof Error)this.stack=`${this.message}\n${o.stack??""}`}}function atFile(e,t){try{return t()}catch(t){throw t instanceof n.yo||t instanceof CrashAtFile?t:new CrashAtFile(e,t)}}function crashOf({code:e,isExtra:t},s,a){if(s instanceof n.yo)return s
const[i,c]=s instanceof CrashAtFile?[s.path,s.cause]:[void 0,s]
const l=(0,r.Ln)(c).find(e=>e instanceof o.sC)
const f=l??(i===void 0?void 0:a.read(i))
return new RuleCrash(e,t||f?.unreadable?void 0:f,f?.path??i,c)}}),1069:(function(e,t,s){s.d(t,{N6:()=>toFinding,ax:()=>fingerprintOf,hz:()=>byPlace})
var o=s(78473)
var n=s(78128)
var r=s(84040)
const a=600
function fingerprintOf({code:e,subject:t,item:s}){return(0,o.BC)(JSON.stringify([e,t,s]))}function toFinding(e,t,{subject:s,path:o,isKnownBySubject:n},{item:i="",at:c,message:l,hint:f,fix:d,movedFrom:h}){return{code:e,severity:t,subject:s,item:i,origin:n?s:o,file:c.file,line:c.line(),message:(0,r.$Q)(l,a),hint:(0,r.$Q)(f,a),fix:d,...h&&{movedFrom:{subject:h.subject,origin:h.path}}}}function byPlace(e,t){return(0,n.n6)(e.file,t.file)||e.line-t.line||(0,n.n6)(e.code,t.code)||(0,n.n6)(e.item,t.item)}}),45723:(function(e,t,s){s.d(t,{EF:()=>overlap,NI:()=>textFix,WV:()=>jsonFix,ct:()=>applyEdits})
var o=s(91796)
var n=s(67213)
var r=s(78128)
var a=s(875)
function textFix(e,t,s,o){const n=(0,r.Am)(t).flatMap(t=>e.text.startsWith(s,t)?{start:t,end:t+s.length,text:o}:[])
return n.length>0?{file:e.path,edits:n}:void 0}function jsonFix(e,t){const s=(0,a.RZ)(()=>[t(new n.q(Buffer.from(e.text))).edit])
return{file:e.path,get edits(){return s()}}}function overlap(e,t){return e.start<=t.end&&t.start<=e.end&&!(e.isListItem&&t.isListItem)}function applyEdits(e,t){const{text:s,encoding:n}=(0,o.D4)(e)
const r=/\r\n?|\n/.exec(s)?.[0]??"\n"
let[a,i,c]=[0,0,""]
const readUntil=e=>{const t=a
for(;i<e&&a<s.length;i++)a+=s.startsWith("\r\n",a)?2:1
return s.slice(t,a)}
for(const{start:e,end:s,text:o}of t.toSorted((e,t)=>e.start-t.start)){c+=readUntil(e)+o.replaceAll("\n",r)
readUntil(s)}return(0,o.lF)({text:c+s.slice(a),encoding:n})}}),73543:(function(e,t,s){s.d(t,{I:()=>repair,n:()=>diffOf})
var o=s(91796)
var n=s(46202)
var r=s(45723)
var a=s(95104)
const i=10
function compatibleFixes(e,t){const s=new Map
const o=[]
let n=false
for(const a of t){const{fix:t}=a
const i=t&&e.realPath(t.file)
if(!t||i===void 0)continue
const c=s.get(i)??[]
if(t.edits.some(e=>c.some(t=>(0,r.EF)(e,t))))n=true
else{s.set(i,[...c,...t.edits])
o.push(a)}}return{taken:o,edits:s,hasWaiting:n}}async function repair(e,t,s){const o=new Map
const c=[]
let l=e
let f=await s(l)
for(let d=0,h=0;d<t;){const{taken:t,edits:u,hasWaiting:p}=compatibleFixes(l,(0,a.FN)(f))
if(t.length===0)break
for(const[e,t]of u)o.set(e,(0,r.ct)(l.read(e)?.bytes??Buffer.alloc(0),t))
c.push(...t)
l=(0,n.Lw)(e,new Map(o))
f=await s(l)
if(!p||++h>i)d++}return{report:f,fixed:c,writes:o}}async function diffOf(e,t){const{structuredPatch:n}=await s.e(1304).then(s.bind(s,38923))
return[...t].flatMap(([t,s])=>{const{hunks:r}=n(t,t,e.read(t)?.text??"",(0,o.D4)(s).text.replace(/\r\n?/g,"\n"),"","",{context:2})
return[`--- a/${t}`,`+++ b/${t}`,...r.flatMap(e=>[`@@ -${e.oldStart},${e.oldLines} +${e.newStart},${e.newLines} @@`,...e.lines])]})}}),95104:(function(e,t,s){s.d(t,{B4:()=>combineReports,FN:()=>newFindings,WE:()=>passes,aZ:()=>narrowedTo,on:()=>oldFindings})
var o=s(49341)
var n=s(78128)
var r=s(63583)
var a=s(1069)
function newFindings(e){return e.findings.filter(e=>e.status!=="existing")}function oldFindings(e){return e.findings.filter(e=>e.status==="existing")}function passes(e,t){const s={never:[],error:["error"],warning:["error","warning"]}
return!newFindings(e).some(e=>s[t].includes(e.severity))}function combineReports(e,t){const s=[e,...t]
const once=e=>e.filter(e=>e.length>0).reduce((e,t)=>[...e,...(0,r.U)(t,e,e=>`${e.commit??""} ${(0,r.f)(e)}`).added],[])
const o=(0,n.$z)(s.flatMap(({tallies:e})=>e),({code:e})=>e)
const i=[...o.values()].map(e=>e.reduce((e,t)=>({...t,checked:e.checked+t.checked,targets:[...e.targets,...t.targets],skips:[...e.skips,...t.skips]})))
return{...e,found:(0,n.pD)(s.flatMap(({found:e})=>e),({key:e})=>e),findings:once(s.map(({findings:e})=>e)).sort(a.hz),resolved:once(s.map(({resolved:e=[]})=>e)).sort(a.hz),ignored:s.flatMap(({ignored:e})=>e),tallies:i,trace:s.find(({trace:e})=>e)?.trace}}function narrowedTo(e,t){const isAbout=({file:e,origin:t},s)=>(0,o.FK)(e,s)||(0,o.FK)(t,s)
const isWanted=e=>t.some(t=>isAbout(e,t))
const s=(0,n.Am)(e.tallies.flatMap(e=>e.targets.map(({path:e})=>e)))
const r=[...e.findings,...e.resolved??[]]
const a=t.filter(t=>!e.trace&&!s.some(e=>(0,o.FK)(e,t))&&!r.some(e=>isAbout(e,t)))
const i=e.layer==="write"?"the change leaves it alone":"git ignores it"
return{...e,findings:e.findings.filter(isWanted),resolved:e.resolved?.filter(isWanted),notes:[...e.notes,...a.map(e=>`${e||"."} was not checked: no rule applies to it, or ${i}.`)],isUnrelated:e.isUnrelated&&a.length===0&&!e.trace}}}),83776:(function(e,t,s){s.d(t,{Km:()=>defineRule,MO:()=>Skip,_M:()=>where,__:()=>each,aJ:()=>fileTarget})
var o=s(85891)
class Skip{reason
subject
item
constructor(e,t,s){this.reason=e
this.subject=t
this.item=s}static notApplicable(e){return new Skip(e,"")}get isNotApplicable(){return this.subject===""}static ofItem(e,t){return new Skip(e,void 0,t)}}function defineRule({load:e,appliesTo:t,prepare:s,preparesEarly:n,check:r,tally:a,claims:i,...c}){return{...c,weighsClaims:i!==void 0,start:o=>{const begin=async()=>{const e=t(o).filter(e=>!(e instanceof Skip))
if(e.length>0)await(s?.(e,o))}
e?.(o).catch(()=>{})
if(n)begin().catch(()=>{})},run:async n=>{await(e?.(n))
const l=[]
const f=[]
for(const e of t(n))if(e instanceof Skip)f.push(e)
else l.push(e)
if(l.length>0)await(s?.(l,n))
let d=0
const isCounted=({path:e})=>c.isExtra===true||(n.isCounted?.(e)??true)
const h=[]
for(const e of l){const t=(0,o.kG)(e.path,()=>r(e,n))
if(t instanceof Skip)f.push(new Skip(t.reason,e.subject,t.item))
else{if(isCounted(e))d++
for(const s of t)h.push({target:e,problem:s})}}const u=n.isCounted?l.filter(isCounted):l
const p=u.length>0?a?.(u,n):void 0
const m=n.traced&&l.find(({path:e})=>n.traced?.includes(e))
const g=i&&u.flatMap(i.excusesOf)
const v=m&&i?.traceOf(m)
return{checked:d,targets:u,skips:f,problems:h,tally:p,excuses:g,trace:v}}}}function where(e,t){return s=>e(s).filter(e=>e instanceof Skip||(0,o.kG)(e.path,()=>t(e,s)))}function each(e,t){return s=>e(s).flatMap(e=>e instanceof Skip?[e]:(0,o.kG)(e.path,()=>t(e,s)))}function fileTarget(e){return{subject:e.path,path:e.path,file:e}}}),69820:(function(e,t,s){s.d(t,{R:()=>missingPathHint,j:()=>rootedPath})
var o=s(49341)
function rootedPath(e){return(0,o.ON)(e.replace(/^[/\\]/,""))}function missingPathHint(e,t,s){if(t===void 0)return"Give a path inside the repository, from its root."
const o=e.otherCase(t)
return o===void 0?s:`Correct the letter case: it is ${o}.`}}),9014:(function(e,t,s){s.d(t,{Sj:()=>serverFrom,o2:()=>readRepositoryName,uw:()=>repositoryAt,vY:()=>cloneUrl})
var o=s(49438)
function serverFrom(e){const address=(t,s)=>{const n=e[t]||s
if(!URL.canParse(n))throw new o.yo(`${t} is not a URL. Set it to an address such as ${s}, or unset it.`)
return n.replace(/\/$/,"")}
const t=address("GITHUB_SERVER_URL","https://github.com")
const s=address("GITHUB_API_URL",t==="https://github.com"?"https://api.github.com":`${t}/api/v3`)
return{webUrl:t,apiUrl:s,graphqlUrl:address("GITHUB_GRAPHQL_URL",`${s.replace(/\/v3$/,"")}/graphql`)}}function readRepositoryName(e){const[,t,s]=/^(?!\.\.?\/)([\w.-]+)\/(?!\.\.?$)([\w.-]+)$/.exec(e??"")??[]
return t===void 0||s===void 0?void 0:{owner:t,repo:s}}function repositoryAt(e,t){const[,s,o]=/^(?:\w+:\/\/)?(?:[^@/]+@)?([\w.-]+)(?::\d+\/|[:/])(.+?)(?:\.git)?\/?$/.exec(e)??[]
return s?.toLowerCase()===new URL(t.webUrl).hostname?readRepositoryName(o):void 0}function cloneUrl(e,{owner:t,repo:s}){return`${e.webUrl}/${t}/${s}.git`}}),63107:(function(e,t,s){s.d(t,{MS:()=>withAgentHooks,qE:()=>withRenewedAgentHooks,wr:()=>withoutAgentHooks,yy:()=>f})
var o=s(71638)
var n=s(93547)
var r=s(47275)
var a=s(67213)
var i=s(93718)
var c=s(12935)
var l=s(28395)
const f=".claude/settings.json"
const d='cd "${CLAUDE_PROJECT_DIR:-.}" && { command -v node >/dev/null || { node=$(git config pmf.node) && PATH="$PATH:${node%/*}"; }; if [ -x node_modules/.bin/pmf ]; then node_modules/.bin/pmf agent-hook; elif pmf=$(git config pmf.script) && [ -f "$pmf" ]; then node "$pmf" agent-hook; else pmf agent-hook; fi; }'
const h=`${d} || true`
const u=`${d} || echo '{"systemMessage":"pmf could not start, so the changes of the agent are not checked. Install Node.js and pmf, then run pmf hook install in a terminal."}'`
const p=[h,u,'cd "${CLAUDE_PROJECT_DIR:-.}" && if [ -x node_modules/.bin/pmf ]; then node_modules/.bin/pmf agent-hook; elif pmf=$(git config pmf.script); then node "$pmf" agent-hook; fi || true']
function wantedHooks({config:e}){const t=`Read(/${(0,n.S)(e).paths.cache}/**)`
return{SessionStart:{fields:{command:u}},UserPromptSubmit:{fields:{command:h}},PostToolUse:{matcher:"Read",fields:{command:h,if:t}},SubagentStop:{fields:{command:h}},Stop:{fields:{command:u}}}}const m=l.Ikc({hooks:l.lqM(l.g1P(l.YjP(),l.YOg(l.L5J())))})
const isOurs=e=>/\bpmf"? agent-hook\b/.test((0,c.e1)((0,c.eB)(e).command)??"")
const handlersOf=e=>(0,c.DD)((0,c.eB)(e).hooks)
function withAgentHooks(e){const t=e.read(f)
const{hooks:s}=t?(0,i.C)(t,m):{}
const n=new a.q(t?.bytes??(0,a.y)({}))
for(const[t,{matcher:r,fields:a}]of Object.entries(wantedHooks(e))){const e=(0,o.tp)(s,["hooks"]).filter(e=>e.event===t&&isOurs(e.data))
if(e.length===0)n.add(["hooks",t],{matcher:r,hooks:[{type:"command",...a,timeout:60}]})
for(const{keyPath:t,data:s}of e.filter(e=>p.includes(e.data.command)))for(const[e,o]of Object.entries(a))if(s[e]!==o)n.set([...t,e],o)}return n.bytes}function withRenewedAgentHooks(e){const t=e.read(f)
const s=t!==void 0&&m.safeParse((0,r.qF)(t).data).success
const o=s&&withoutAgentHooks(e)?withAgentHooks(e):void 0
return t&&o?.equals(t.bytes)?void 0:o}function withoutAgentHooks(e){const t=e.read(f)
const s=t&&(0,r.qF)(t).data
if(!t||!s)return
const o=new a.q(t.bytes)
const n=Object.entries((0,c.eB)(s.hooks)).filter(([e])=>{const t=(0,c.DD)((0,c.fK)(s,["hooks",e]))
const isAllOurs=e=>handlersOf(e).length>0&&handlersOf(e).every(isOurs)
for(const[s,n]of[...t.entries()].reverse())if(isAllOurs(n))o.remove(["hooks",e,s])
else for(const[t,r]of[...handlersOf(n).entries()].reverse())if(isOurs(r))o.remove(["hooks",e,s,"hooks",t])
const n=t.length>0&&t.every(isAllOurs)
if(n)o.remove(["hooks",e])
return!n})
if(n.length===0&&!(0,c.Im)(s.hooks))o.remove(["hooks"])
return o.bytes.equals(t.bytes)?void 0:o.bytes}}),24151:(function(e,t,s){s.d(t,{$:()=>withSetting})
var o=s(91796)
var n=s(17862)
var r=s(49438)
var a=s(12935)
var i=s(57975)
function withSetting(e,t,s,c,l){const{text:f,encoding:d}=(0,o.D4)(t??Buffer.alloc(0))
const h=/\r?\n/.exec(f)?.[0]??"\n"
const u=`${c}: ${JSON.stringify(l)}`
const p=[f.replace(new RegExp(`(?<=^[^#\\n]*\\b)${c}: *[^\\s,}]+`,"m"),()=>u),f.replace(new RegExp(`^${s}:.*\\r?\\n(?=(?:\\s*#.*\\r?\\n)*( +))`,"m"),(e,t)=>e+t+u+h),f.replace(new RegExp(`^${s}: *\\{`,"m"),e=>`${e} ${u},`),`${f}${f===""?"":f.endsWith("\n")?h:h+h}${s}:${h}  ${u}${h}`]
const plain=e=>JSON.parse(JSON.stringify(e??null))
const m=(0,a.eB)((0,n.h)(f).value)
const g=plain({...m,[s]:{...(0,a.eB)(m[s]),[c]:l}})
const v=p.find(e=>(0,i.isDeepStrictEqual)(plain((0,n.h)(e).value),g))
if(v===void 0)throw new r.yo(`${e} could not be edited safely, and was left as it is. Put ${u} under ${s} yourself.`)
return(0,o.lF)({text:v,encoding:d})}}),56204:(function(e,t,s){s.d(t,{j:()=>planFiles})
var o=s(87184)
var n=s(3385)
var r=s(76760)
var a=s(63107)
var i=s(24151)
var c=s(20345)
function planFiles(e,{workflows:t,records:s},{starter:l,update:f,enforce:d}){const{repository:h}=e
const u=(0,c.et)(l)
const[p]=s.keys()
const m=[{home:n.L.at(h.requireCheckout().top),files:t},{home:h,files:s}]
const g=m.flatMap(({home:e,files:t})=>[...t].map(([t,s])=>{const n=(0,o.S)(e,t)
const a=(0,r.relative)(h.root,(0,r.join)(e.root,t)).replaceAll("\\","/")
const l=n?.text===s.toString()
const m=n!==void 0&&u.has((0,c.sx)(n.text))
const g=!n||f&&m&&!l?s:n.bytes
const v=d&&t===p?(0,i.$)(t,g,"gates","enforce",true):g
if(!n||!v.equals(n.bytes))return{home:e,path:t,displayPath:a,bytes:v,existing:n,action:n?"update":"create"}
const k=t!==p&&!t.endsWith("manifest.json")
return{home:e,path:t,displayPath:a,bytes:s,existing:n,action:f&&k&&!l?"edited":"keep"}}))
const v=f?(0,a.qE)(e):void 0
const k={home:h,path:a.yy,displayPath:a.yy,action:"update"}
return v?[...g,{...k,bytes:v,existing:e.read(a.yy)}]:g}}),44942:(function(e,t,s){s.d(t,{P:()=>starterFiles,d:()=>p})
var o=s(94343)
var n=s(87724)
var r=s(67213)
var a=s(12935)
var i=s(67157)
var c=s(66895)
var l=s(73024)
var f=s(76760)
var d=s(20345)
var h=s(19363)
const u=".claude/skills"
const p=["pr-integrity","write-time-check"]
function defaultBranchOf(e){const exists=t=>["refs/heads","refs/remotes/origin"].some(s=>(0,c.fq)(e,`${s}/${t}`)!==void 0)
return e.ask(["symbolic-ref","--quiet","refs/remotes/origin/HEAD"])?.replace("refs/remotes/origin/","")??["main","master","trunk","develop"].find(exists)??e.ask(["symbolic-ref","--quiet","--short","HEAD"])}function starterFiles(e,{starter:t,actionRepo:s,withSkills:a,gatesOnly:c}){const m=defaultBranchOf(e.repository.git)
const text=(...e)=>(0,l.readFileSync)((0,f.join)(t,...e),"utf8").replaceAll(h.Xw,s).replace("branches: [main]",e=>m===void 0?e:`branches: [${/^[A-Za-z][\w./-]*$/.test(m)?m:JSON.stringify(m)}]`)
const g=e.repository.requireCheckout().prefix.replace(/\/$/,"")
const v=new Map((0,l.readdirSync)((0,f.join)(t,"workflows")).filter(e=>!c||p.includes(e.replace(".yml",""))).map(e=>[`.github/workflows/${g&&`${g.replace(/\W+/g,"-")}-`}${e}`,Buffer.from(g?forFolder(text("workflows",e),g):text("workflows",e))]))
const k=new Map([[e.config.isFromFile?e.config.at().file:n.g2,Buffer.from(text("pmf.yml"))]])
if(c)return{workflows:v,records:k,clashes:[]}
const y=a?(0,d.JW)(t):[]
const w=y.filter(t=>{const s=e.read(`${u}/${t}/SKILL.md`)
return s!==void 0&&(0,d.v)(s)})
const b=e.namesIn(u).filter(t=>e.read(`${u}/${t}/SKILL.md`)?.bytes.length)
const $=new Set([...y,...b.filter(e=>(0,d.JW)(t).includes(e))])
const x=Number($.has("pm-workflow"))
const S={framework_version:i.x.replace(/\.\d+$/,""),description:"Which version of the PM Framework this repository follows, and how many skills it has.",structure:{hub_skills:x,spoke_skills:$.size-x,total_skills:$.size}}
const F=text("skill-routing.json")
k.set((0,o.nk)(e.config,"manifest"),(0,r.y)(S))
k.set((0,o.nk)(e.config,"routing"),a?Buffer.from(F):routingFor(F,$))
for(const e of y.filter(e=>!w.includes(e)))for(const s of(0,d.nG)((0,f.join)(t,"skills",e)))k.set(`${u}/${e}/${s}`,Buffer.from(text("skills",e,s)))
return{workflows:v,records:k,clashes:w}}function forFolder(e,t){const s=t.replace(/\W+/g,"-")
return e.replace(/^name: .*/,e=>`${e} (${s})`).replace("group: pmf-",`group: pmf-${s}-`).replace(/^( +)- uses: \S+\/([\w-]+)@v7\n(?: +with:\n)?/m,(e,o,n)=>{const r=[`working-directory: ${JSON.stringify(t)}`,...n==="pr-integrity"?[`status-context: pm-framework/pr-integrity/${s}`]:[]]
return`${e.split("\n",1).join()}\n${o}  with:\n${r.map(e=>`${o}    ${e}\n`).join("")}`})}function routingFor(e,t){const s=(0,a.eB)(JSON.parse(e))
const o=Object.entries((0,a.eB)(s.phase_skills)).map(([e,s])=>[e,{...(0,a.eB)(s),skills:(0,a.DD)((0,a.eB)(s).skills).filter(e=>typeof e==="string"&&t.has(e))}])
return(0,r.y)({...s,phase_skills:Object.fromEntries(o),compressed_views:{}})}}),20345:(function(e,t,s){s.d(t,{JW:()=>starterSkillsIn,et:()=>releasedHashes,nG:()=>filesIn,sx:()=>starterHash,v:()=>isTeamsOwn})
var o=s(78473)
var n=s(12935)
var r=s(73024)
var a=s(76760)
function filesIn(e){return(0,r.readdirSync)(e,{recursive:true,encoding:"utf8"}).filter(t=>(0,r.statSync)((0,a.join)(e,t)).isFile()).map(e=>e.replaceAll("\\","/")).sort()}const starterSkillsIn=e=>(0,r.readdirSync)((0,a.join)(e,"skills"))
const isTeamsOwn=({text:e})=>!/\bpmf [a-z]/.test(e)
function starterHash(e){const t=e.replaceAll("\r\n","\n").replace(/(?<=uses: |githubusercontent\.com\/)[\w.-]+\/[\w.-]+(?=\/)/g,"").replace(/(?<=branches: )\[[^,\n]*(?:, master)?\]/,"")
return(0,o.BC)(t)}function releasedHashes(e){return new Set(Object.values((0,n.eB)(JSON.parse((0,r.readFileSync)((0,a.join)(e,"released.json"),"utf8")))).flatMap(n.DD))}})}
