"use strict"
exports.id=7987
exports.ids=[7987]
exports.modules={77987:(function(e,t,o){o.r(t)
o.d(t,{register:()=>register})
var s=o(73024)
var n=o(94343)
var r=o(99657)
var a=o(73543)
var i=o(87184)
var c=o(84040)
var l=o(46202)
var d=o(9014)
var h=o(59739)
var f=o(96460)
var u=o(76760)
var p=o(10601)
var m=o(71929)
var g=o(34283)
function planFiles(e,{workflows:t,records:o},{starter:s,update:n,enforce:r}){const{repository:a}=e
const c=(0,g.et)(s)
const[l]=o.keys()
const d=[{home:p.L.at(a.requireCheckout().top),files:t},{home:a,files:o}]
return d.flatMap(({home:e,files:t})=>[...t].map(([t,o])=>{const s=(0,i.S)(e,t)
const d=(0,u.relative)(a.root,(0,u.join)(e.root,t)).replaceAll("\\","/")
const h=s?.text===o.toString()
const f=s!==void 0&&c.has((0,g.sx)(s.text))
const p=!s||n&&f&&!h?o:s.bytes
const v=r&&t===l?(0,m.$)(t,p,"gates","enforce",true):p
if(!s||!v.equals(s.bytes))return{home:e,path:t,displayPath:d,bytes:v,existing:s,action:s?"update":"create"}
const y=t!==l&&!t.endsWith("manifest.json")
return{home:e,path:t,displayPath:d,bytes:o,existing:s,action:n&&y&&!h?"edited":"keep"}}))}var v=o(21369)
var y=o(48179)
var w=o(68316)
var k=o(11428)
var b=o(20485)
var $=o(71240)
var x=o(90832)
function repositoryName(e){if(!(0,d.o2)(e))throw new y.Di("Write it as OWNER/NAME.")
return e}async function foundIn(e){return(await(0,r.o)()).inventory(await e.project(),true).flatMap(({value:e,noun:t,plural:o})=>typeof e==="number"&&e>0?(0,c.U9)(e,t,o):[])}async function describeFile({action:e,displayPath:t,existing:o,bytes:s},n=false){if(e==="keep")return[`Kept ${t}`]
if(e!=="edited")return[`${n?`Would ${e}`:e==="create"?"Created":"Updated"} ${t}`]
const r=(0,l.Lw)(l["in"],new Map([[t,o?.bytes??Buffer.alloc(0)]]))
return[`Kept ${t}, which you have edited. This would make it the starter's:`,...await(0,a.n)(r,new Map([[t,s]]))]}async function init_init(e,t,o){const{gatesOnly:s=false,update:r=false,enforce:a=false,dryRun:l=false}=t
const d=(0,w.O8)()
const u=(0,v.aU)(e.repository)
const p=t.actionRepo??u??v.Xw
const m=s||r&&e.read((0,n.nk)(e.config,"manifest"))===void 0
const g=t.skills&&!(r&&e.read(".claude/skills/pm-workflow/SKILL.md")===void 0)
const y=(0,f.P)(e,{starter:d,actionRepo:p,withSkills:g,gatesOnly:m})
const k=planFiles(e,y,{starter:d,update:r,enforce:a})
const b=await foundIn(e)
const $=(0,h.db)(e,(0,w.rl)(),{dryRun:l,actionRepo:p})
const S=k.filter(({action:e})=>e==="create"||e==="update")
if(!l)for(const{home:e,path:t,bytes:o}of S)(0,i.o)(e,new Map([[t,o]]))
const pathsTo=(...e)=>k.flatMap(({action:t,displayPath:o})=>e.includes(t)?o:[])
const Y=pathsTo("create")
const F=Y.some(e=>e.endsWith("/SKILL.md"))?k.filter(({path:e,action:t,existing:o,bytes:s})=>t==="keep"&&e.endsWith(".json")&&o?.bytes.equals(s)===false):[]
const R=[[p===v.Xw&&S.some(({path:e})=>y.workflows.has(e)),`Replace ${v.Xw} in the workflows with the repository that hosts your pmf, or GitHub will not find the actions.`],[!r&&u!==void 0&&u!==p,`The workflows that were kept take pmf from ${u??""}. Add --update to make that ${p}.`],[!m&&b.length>0&&e.featureNames().length===0&&Y.some(e=>e.endsWith("manifest.json")),"To check only what is here, without the lifecycle's skills and ledgers, use --gates-only."],[!l&&S.length>0,m||r?"Commit these files. pmf check shows what is wrong today.":"Commit these files, then start a feature: pmf new NAME --type feature"]];(0,x.wV)(t,{dry_run:l,found:b,created:Y,updated:pathsTo("update"),edited:pathsTo("edited"),kept:pathsTo("keep","edited"),own_skills:y.clashes,hook:$},[...o===e.repository.root?[]:[`This sets up ${e.repository.root}, the root of the project around this folder. For the folder alone, add --here.`],...b.length>0?[`Found ${(0,c.KE)(b,"and")}.`]:[],...(await Promise.all(k.map(e=>describeFile(e,l)))).flat(),...y.clashes.map(e=>`You have a skill of your own called ${e}, so pmf's was left out. pmf route will load yours in its place.`),...l&&$.outcome==="installed"?[`Would install the commit hook in ${$.path}.`]:(0,w.nQ)($),...F.map(({displayPath:e})=>`${e} may not know of the new skills. Edit it, or remove it and run pmf init again.`),...R.flatMap(([e,t])=>e?t:[])])}function register(e,t){e.command("init").description("add the workflows, the hook, a configuration and the lifecycle's skills").option("--action-repo <owner/name>",`where your copy of pmf is hosted; ${v.Xw} stands in for it`,repositoryName).addOption(new y.c$("--gates-only","only check what is here: no skills, ledgers or scheduled workflows").conflicts("enforce")).option("--no-skills","leave the eleven skills out").option("--enforce","refuse to leave a phase without its output, instead of warning").option("--update","renew the starter files that nobody has edited, and show a diff for the others").option("--here","make this folder a project of its own, instead of setting up the one around it").option("--dry-run","say what would be written").addOption((0,k.Ec)()).addHelpText("after",(0,k.K1)({"pmf init --action-repo acme/pmf --gates-only":"check each commit and pull request","pmf init --action-repo acme/pmf --enforce":"adopt the lifecycle too"})).action(e=>(0,b.$)(e.here?new $.N(()=>t.resolve("."),true):t,e,o=>init_init(o,e,(0,s.realpathSync)(t.resolve(".")))))}}),68316:(function(e,t,o){o.d(t,{O8:()=>starterFolder,nQ:()=>describeHookChange,rl:()=>thisInstallation,se:()=>remindOfHook})
var s=o(73024)
var n=o(76760)
var r=o(59739)
var a=o(90832)
function thisInstallation(){return{node:process.execPath,script:(0,s.realpathSync)(process.argv[1]??"")}}const starterFolder=()=>(0,n.join)((0,n.dirname)(thisInstallation().script),"starter")
function describeHookChange({path:e,outcome:t,setAside:o,manager:s,steps:n=[]}){const r={installed:`Installed the commit hook in ${e}.`,unchanged:`The commit hook is already in ${e}.`,removed:`Removed pmf from ${e}.`,"not installed":"The commit hook is not installed, so commits are not checked here.",left:`The block in ${e} no longer acts in this clone. Other repositories may need it; --shared removes it.`,absent:`pmf is not in ${e}.`}
return[r[t],...o?[`The hook that was there is now ${o}, and runs after pmf as it did before.`]:[],...s&&t==="installed"?[`${s} runs it from there, so commit what has changed.`]:[],...n]}function remindOfHook(e){if(e.options.cache?.isCi!==true&&(0,r.u$)(e))(0,a.Vg)("pmf: this clone has no commit hook or merge driver yet. Run pmf hook install.")}}),20485:(function(e,t,o){o.d(t,{$:()=>withRecordStore})
var s=o(29175)
var n=o(23732)
var r=o(90832)
const a=3e3
const i={STATE_NO_CASE_STUDY_LINK:"Start one with pmf case-study, or add --case-study PATH or --no-case-study REASON.",CACHE_HITS_EMPTY_POST_V6:"Record a hit or a miss with pmf cache-hit, or add --no-cache-hits REASON.",TASK_LIE:"Use pmf task done or pmf task defer, or reopen the feature with pmf advance --to."}
async function withRecordStore(e,t,o){try{await o(await s.p.open(e.runOptions(t,a)))}catch(e){if(!(e instanceof n.P))throw e
const o=e.reasons.map(({code:e,message:t,hint:o})=>({code:e,message:t,hint:i[e]??o}))
process.exitCode=1
if(t.json)(0,r.Q2)({refused:true,findings:o});(0,r.Vg)("pmf: this was refused and nothing was written, since it would add these errors:")
for(const{code:e,message:t,hint:s}of o)(0,r.Vg)(`  ${e}: ${t}. ${s}`)}}}),51012:(function(e,t,o){o.d(t,{b:()=>i})
var s=o(28395)
var n=o(24867)
var r=o(46182)
var a=o(19983)
const i=(0,n.h)({paths:{},keys:{instructions:(0,a.WY)("Which files are read for the paths that they name.",s.SdS((0,a.YI)({include:(0,a.WY)("More Markdown files, folders or globs.",s.Rvf(s.YOg(r.Ae),[])),exclude:(0,a.WY)("Files, folders or globs to leave out.",s.Rvf(s.YOg(r.Ae),[]))}),{}))},expectedPaths:({instructions:e})=>["include","exclude"].flatMap(t=>e[t].map((e,o)=>({keyPath:["instructions",t,o],text:e})))})}),3821:(function(e,t,o){o.d(t,{B:()=>r})
var s=o(83776)
var n=o(23859)
const r=(0,s.Km)({code:"UNUSED_IGNORE",severity:"warning",layers:["pr","cycle"],runsLast:true,summary:"Every ignore entry of the configuration matches a finding.",details:"An entry that matches nothing would hide the fault if it came back. Remove it. An entry is not reported while its rule is off or had to skip something.",appliesTo:({config:e})=>(0,n.I8)(e).ignore.map((t,o)=>({subject:e.at().file,path:e.at().file,entry:t,index:o})),check:({entry:{code:e,path:t,item:o},index:s},{config:n,unusedIgnores:r})=>r?.has(s)?[{item:[e,t,o??[]].flat().join(" "),at:n.at("ignore",s),message:`the ignore entry for ${e}${o===void 0?"":` of ${o}`} in ${t} matches no finding`,hint:"Remove the entry, or correct it: its path is that of the file in which the finding stands."}]:[]})}),59523:(function(e,t,o){o.d(t,{x:()=>n})
var s=o(93547)
const n={settings:s.S,load:()=>Promise.all([o.e(9547),o.e(3243),o.e(9599),o.e(5251),o.e(5316),o.e(368),o.e(1417)]).then(o.bind(o,61417))}}),99657:(function(e,t,o){o.d(t,{u:()=>k,o:()=>loadChecks})
var s={}
o.r(s)
o.d(s,{featureSubject:()=>f.x,packSubject:()=>p,referenceSubject:()=>g,specSubject:()=>y,workflowSubject:()=>v})
function combineChecks(e){return{rules:Object.fromEntries(e.flatMap(({rules:e})=>Object.entries(e))),rulesFrom:t=>e.flatMap(({rulesFrom:e})=>e?.(t)??[]),inventory:(t,o)=>e.flatMap(({inventory:e})=>e?.(t,o)??[]),folderRecords:e.flatMap(({folderRecords:e=[]})=>e),jsonFiles:t=>e.flatMap(({jsonFiles:e})=>e?.(t)??[])}}var n=o(78128)
var r=o(83776)
var a=o(33506)
var i=o(59668)
var c=o(49341)
var l=o(84040)
var d=o(69820)
function configuredPathMissing(e){return(0,r.Km)({code:"CONFIGURED_PATH_MISSING",severity:"warning",layers:["write","pr","cycle"],summary:"Every path in the configuration names something.",details:"A mistyped folder holds no records, so everything in the real one would pass unchecked. This covers the folders of records, the version surfaces, and a layout's folders, files and globs. It leaves out the folders that pmf only writes to.",appliesTo:({config:t})=>{const{file:o}=t.at()
const s=e.flatMap(e=>e.expectedPaths(t))
return s.map(e=>({subject:o,path:o,...e}))},check:({keyPath:e,text:t},{project:{tree:o},config:s})=>{if(o.has(t)||o.paths().some((0,a.k)([t])))return[]
const n=(0,l.au)((0,c.Vb)(t),o.children((0,c.yS)(t)))
return[{item:t,at:s.at(...e),message:`${(0,i.P8)(e)} is ${t}, which does not exist, is empty, or is ignored by git`,hint:(0,d.R)(o,t,`Correct the path, or remove the setting.${n}`)}]}})}var h=o(3821)
function configurationSubject(e){const t=e.flatMap(({settings:e})=>e??[])
return{load:()=>Promise.resolve({checks:{rules:{Configuration:[configuredPathMissing(t),h.B]}}})}}var f=o(59523)
var u=o(43953)
const p={settings:u.J,load:()=>Promise.all([o.e(9547),o.e(3243),o.e(9599),o.e(5251),o.e(8989),o.e(5907),o.e(5316),o.e(7380),o.e(3436),o.e(6299)]).then(o.bind(o,26299))}
var m=o(51012)
const g={settings:m.b,load:()=>Promise.all([o.e(9547),o.e(3243),o.e(9599),o.e(5251),o.e(8989),o.e(2255),o.e(5316),o.e(7380),o.e(3436),o.e(4779)]).then(o.bind(o,34779))}
const v={load:()=>Promise.all([o.e(3243),o.e(8989),o.e(6224),o.e(7055)]).then(o.bind(o,17055))}
const y={load:()=>Promise.all([o.e(9547),o.e(3243),o.e(9599),o.e(5251),o.e(5316),o.e(6830),o.e(6538)]).then(o.bind(o,50950))}
const w=Object.entries(s).sort(([e],[t])=>(0,n.n6)(e,t))
const k=new Map([...w,["configuration",configurationSubject(w.map(([,e])=>e))]])
async function loadChecks(e=[],t=[...k.values()]){const[{checksForAnyFile:s},...n]=await Promise.all([Promise.all([o.e(9547),o.e(9423)]).then(o.bind(o,69423)),...t.map(({load:e})=>e())])
const r=n.map(({checks:e})=>e)
const a=e.length>0?[{rules:{"Your own":e}}]:[]
return combineChecks([...r,s(combineChecks(r).jsonFiles),...a])}}),43953:(function(e,t,o){o.d(t,{J:()=>h})
var s=o(28395)
var n=o(24867)
var r=o(46182)
var a=o(19983)
const i=s.YOg(r.Ae)
const c={skills:(0,a.WY)("Folders that hold one folder for each skill.",i),agents:(0,a.WY)("Folders that hold one Markdown file for each agent.",i),commands:(0,a.WY)("Folders that hold one Markdown file for each command.",i),prefix:(0,a.WY)("What every skill's name starts with, so that /PREFIXname can be checked.",r.Qq),shared:(0,a.WY)("Further folders from which a skill's references may count.",i),manifest:(0,a.WY)("A JSON file that lists every skill and agent.",r.Ae),partial_manifests:(0,a.WY)("Files or globs for manifests that list only some.",i),settings:(0,a.WY)("Settings and hooks files.",i),skill_permissions:(0,a.WY)("Whether the settings must allow Skill(NAME) for every skill.",s.zMY()),hooks:(0,a.WY)("The folder of hook scripts that the installers copy to .claude/hooks.",r.Ae),required_hooks:(0,a.WY)("Scripts that this folder must have.",s.YOg(r.Qq)),installers:(0,a.WY)("The scripts that copy the hooks. In JavaScript, mapping names the object from source to installed name.",s.YOg((0,a.YI)({file:r.Ae,mapping:s.lqM(r.Qq),requires:s.lqM(i),only_updates:s.lqM(s.zMY())}))),installer_sources:(0,a.WY)("Further files or globs whose syntax is checked.",i),hooks_copy:(0,a.WY)("A JavaScript function that returns a copy of the settings' hooks.",(0,a.YI)({file:r.Ae,name:r.Qq})),permissions_copy:(0,a.WY)("A JavaScript function that returns a copy of the settings, with their permissions.",(0,a.YI)({file:r.Ae,name:r.Qq})),version_file:(0,a.WY)("A file that holds the version.",r.Ae),lists:(0,a.WY)("Files that must name every skill, in a form such as /{name}.",s.YOg((0,a.YI)({file:r.Ae,form:s.lqM(r.Qq),except:s.lqM(s.YOg(r.Qq))}))),counts:(0,a.WY)("Files whose totals of skills and agents must be right.",i),uncounted:(0,a.WY)("Skills that such a total may leave out.",s.YOg(r.Qq)),artifacts:(0,a.WY)("The convention for the files that skills write.",(0,a.YI)({folder:r.Ae,heading:r.Qq,schema:r.Qq,migrated:s.lqM(s.YOg(r.Qq))})),verified_state:(0,a.WY)("A JSON file whose lastVerifiedVersion says which Claude Code the pack was checked with.",r.Ae),suggest_features:(0,a.WY)("Whether to point out features of Claude Code that the pack does not use.",s.zMY())}
const l=(0,a.YI)({name:(0,a.WY)("A built-in layout's name changes that layout; any other adds one.",r.Qq),...s.OH3(s.Ikc(c)).shape})
const d=(0,a.YI)({verified_version:(0,a.WY)("The Claude Code version that the pack was last checked with.",s.lqM(r.Qq)),hook_events:(0,a.WY)("Hook events that pmf does not know yet.",s.Rvf(s.YOg(r.Qq),[])),deprecated:(0,a.WY)("Further patterns (RE2) to warn of.",s.Rvf(s.YOg((0,a.YI)({pattern:r.Qq,hint:r.Qq})),[]))})
function pathsIn(e){const t=["skills","agents","commands","shared","partial_manifests","settings","installer_sources","counts"]
return[...t.flatMap(t=>(e[t]??[]).map((e,o)=>({keyPath:[t,o],text:e}))),...["installers","lists"].flatMap(t=>(e[t]??[]).map(({file:e},o)=>({keyPath:[t,o,"file"],text:e}))),...["hooks_copy","permissions_copy"].flatMap(t=>e[t]?{keyPath:[t,"file"],text:e[t].file}:[]),...["hooks","verified_state"].flatMap(t=>e[t]===void 0?[]:{keyPath:[t],text:e[t]})].filter(({text:t})=>e.manifest===void 0||t!==e.settings?.[0])}const h=(0,n.h)({paths:{changelog:(0,a.WY)("The copy of Claude Code's changelog.",s.Rvf(r.Ae,"docs/development/claude-code-changelog.md"))},keys:{layouts:(0,a.WY)("Skill layouts of your own, and changes to the built-in ones.",s.Rvf(s.YOg(l),[])),claude_code:(0,a.WY)("Additions to what pmf knows about Claude Code.",s.SdS(d,{}))},expectedPaths:({paths:e,layouts:t})=>[{keyPath:["paths","changelog"],text:e.changelog},...t.flatMap((e,t)=>pathsIn(e).map(({keyPath:e,text:o})=>({keyPath:["layouts",t,...e],text:o})))],patterns:({claude_code:e})=>e.deprecated.map(({pattern:e},t)=>({keyPath:["claude_code","deprecated",t,"pattern"],text:e}))})}),63583:(function(e,t,o){o.d(t,{U:()=>compare,f:()=>findingKey})
var s=o(78128)
var n=o(95737)
function findingKey({code:e,subject:t,item:o,origin:s}){return JSON.stringify([e,t,o,s])}function compare(e,t,o){const r=(0,s.$z)(t.toReversed(),e=>`${e.severity} ${o(e)}`)
const pair=(e,t)=>t.some(t=>r.get(`${t} ${o(e)}`)?.pop())
const rank=e=>n.o.indexOf(e.severity)
const a=e.filter(e=>!pair(e,[e.severity]))
const i=a.filter(e=>!pair(e,n.o.slice(0,rank(e))))
for(const e of i)pair(e,n.o.slice(rank(e)+1))
const c=new Set([...r.values()].flat())
return{added:new Set(i),gone:t.filter(e=>c.has(e))}}}),85891:(function(e,t,o){o.d(t,{I8:()=>RuleCrash,RG:()=>a,kG:()=>atFile,r$:()=>crashOf})
var s=o(37319)
var n=o(49438)
var r=o(875)
const a="made a rule crash"
class CrashAtFile extends Error{path
constructor(e,t){super((0,n.bD)(t),{cause:t})
this.path=e}}class RuleCrash extends Error{code
file
constructor(e,t,o,s){super(`the rule ${e} crashed${o===void 0?"":` on ${o}`}: ${(0,n.bD)(s)}`,{cause:s})
this.code=e
this.file=t
if(s instanceof Error)this.stack=`${this.message}\n${s.stack??""}`}}function atFile(e,t){try{return t()}catch(t){throw t instanceof n.yo||t instanceof CrashAtFile?t:new CrashAtFile(e,t)}}function crashOf({code:e,isExtra:t},o,a){if(o instanceof n.yo)return o
const[i,c]=o instanceof CrashAtFile?[o.path,o.cause]:[void 0,o]
const l=(0,r.Ln)(c).find(e=>e instanceof s.sC)
const d=l??(i===void 0?void 0:a.read(i))
return new RuleCrash(e,t||d?.unreadable?void 0:d,d?.path??i,c)}}),1069:(function(e,t,o){o.d(t,{N6:()=>toFinding,ax:()=>fingerprintOf,hz:()=>byPlace})
var s=o(78473)
var n=o(78128)
var r=o(84040)
const a=600
function fingerprintOf({code:e,subject:t,item:o}){return(0,s.BC)(JSON.stringify([e,t,o]))}function toFinding(e,t,{subject:o,path:s,isKnownBySubject:n},{item:i="",at:c,message:l,hint:d,fix:h,movedFrom:f}){return{code:e,severity:t,subject:o,item:i,origin:n?o:s,file:c.file,line:c.line(),message:(0,r.$Q)(l,a),hint:(0,r.$Q)(d,a),fix:h,...f&&{movedFrom:{subject:f.subject,origin:f.path}}}}function byPlace(e,t){return(0,n.n6)(e.file,t.file)||e.line-t.line||(0,n.n6)(e.code,t.code)||(0,n.n6)(e.item,t.item)}}),45723:(function(e,t,o){o.d(t,{EF:()=>overlap,NI:()=>textFix,WV:()=>jsonFix,ct:()=>applyEdits})
var s=o(91796)
var n=o(67213)
var r=o(78128)
var a=o(875)
function textFix(e,t,o,s){const n=(0,r.Am)(t).flatMap(t=>e.text.startsWith(o,t)?{start:t,end:t+o.length,text:s}:[])
return n.length>0?{file:e.path,edits:n}:void 0}function jsonFix(e,t){const o=(0,a.RZ)(()=>[t(new n.q(Buffer.from(e.text))).edit])
return{file:e.path,get edits(){return o()}}}function overlap(e,t){return e.start<=t.end&&t.start<=e.end&&!(e.isListItem&&t.isListItem)}function applyEdits(e,t){const{text:o,encoding:n}=(0,s.D4)(e)
const r=/\r\n?|\n/.exec(o)?.[0]??"\n"
let[a,i,c]=[0,0,""]
const readUntil=e=>{const t=a
for(;i<e&&a<o.length;i++)a+=o.startsWith("\r\n",a)?2:1
return o.slice(t,a)}
for(const{start:e,end:o,text:s}of t.toSorted((e,t)=>e.start-t.start)){c+=readUntil(e)+s.replaceAll("\n",r)
readUntil(o)}return(0,s.lF)({text:c+o.slice(a),encoding:n})}}),73543:(function(e,t,o){o.d(t,{I:()=>repair,n:()=>diffOf})
var s=o(91796)
var n=o(46202)
var r=o(45723)
var a=o(95104)
const i=10
function compatibleFixes(e,t){const o=new Map
const s=[]
let n=false
for(const a of t){const{fix:t}=a
const i=t&&e.realPath(t.file)
if(!t||i===void 0)continue
const c=o.get(i)??[]
if(t.edits.some(e=>c.some(t=>(0,r.EF)(e,t))))n=true
else{o.set(i,[...c,...t.edits])
s.push(a)}}return{taken:s,edits:o,hasWaiting:n}}async function repair(e,t,o){const s=new Map
const c=[]
let l=e
let d=await o(l)
for(let h=0,f=0;h<t;){const{taken:t,edits:u,hasWaiting:p}=compatibleFixes(l,(0,a.FN)(d))
if(t.length===0)break
for(const[e,t]of u)s.set(e,(0,r.ct)(l.read(e)?.bytes??Buffer.alloc(0),t))
c.push(...t)
l=(0,n.Lw)(e,new Map(s))
d=await o(l)
if(!p||++f>i)h++}return{report:d,fixed:c,writes:s}}async function diffOf(e,t){const{structuredPatch:n}=await o.e(1304).then(o.bind(o,38923))
return[...t].flatMap(([t,o])=>{const{hunks:r}=n(t,t,e.read(t)?.text??"",(0,s.D4)(o).text.replace(/\r\n?/g,"\n"),"","",{context:2})
return[`--- a/${t}`,`+++ b/${t}`,...r.flatMap(e=>[`@@ -${e.oldStart},${e.oldLines} +${e.newStart},${e.newLines} @@`,...e.lines])]})}}),95104:(function(e,t,o){o.d(t,{B4:()=>combineReports,FN:()=>newFindings,WE:()=>passes,aZ:()=>narrowedTo,on:()=>oldFindings})
var s=o(49341)
var n=o(78128)
var r=o(63583)
var a=o(1069)
function newFindings(e){return e.findings.filter(e=>e.status!=="existing")}function oldFindings(e){return e.findings.filter(e=>e.status==="existing")}function passes(e,t){const o={never:[],error:["error"],warning:["error","warning"]}
return!newFindings(e).some(e=>o[t].includes(e.severity))}function combineReports(e,t){const o=[e,...t]
const once=e=>e.filter(e=>e.length>0).reduce((e,t)=>[...e,...(0,r.U)(t,e,e=>`${e.commit??""} ${(0,r.f)(e)}`).added],[])
const s=(0,n.$z)(o.flatMap(({tallies:e})=>e),({code:e})=>e)
const i=[...s.values()].map(e=>e.reduce((e,t)=>({...t,checked:e.checked+t.checked,targets:[...e.targets,...t.targets],skips:[...e.skips,...t.skips]})))
return{...e,found:(0,n.pD)(o.flatMap(({found:e})=>e),({key:e})=>e),findings:once(o.map(({findings:e})=>e)).sort(a.hz),resolved:once(o.map(({resolved:e=[]})=>e)).sort(a.hz),ignored:o.flatMap(({ignored:e})=>e),tallies:i,trace:o.find(({trace:e})=>e)?.trace}}function narrowedTo(e,t){const isAbout=({file:e,origin:t},o)=>(0,s.FK)(e,o)||(0,s.FK)(t,o)
const isWanted=e=>t.some(t=>isAbout(e,t))
const o=(0,n.Am)(e.tallies.flatMap(e=>e.targets.map(({path:e})=>e)))
const r=[...e.findings,...e.resolved??[]]
const a=t.filter(t=>!e.trace&&!o.some(e=>(0,s.FK)(e,t))&&!r.some(e=>isAbout(e,t)))
const i=e.layer==="write"?"the change leaves it alone":"git ignores it"
return{...e,findings:e.findings.filter(isWanted),resolved:e.resolved?.filter(isWanted),notes:[...e.notes,...a.map(e=>`${e||"."} was not checked: no rule applies to it, or ${i}.`)],isUnrelated:e.isUnrelated&&a.length===0&&!e.trace}}}),83776:(function(e,t,o){o.d(t,{Km:()=>defineRule,MO:()=>Skip,_M:()=>where,__:()=>each,aJ:()=>fileTarget})
var s=o(85891)
class Skip{reason
subject
item
constructor(e,t,o){this.reason=e
this.subject=t
this.item=o}static notApplicable(e){return new Skip(e,"")}get isNotApplicable(){return this.subject===""}static ofItem(e,t){return new Skip(e,void 0,t)}}function defineRule({load:e,appliesTo:t,prepare:o,preparesEarly:n,check:r,tally:a,claims:i,...c}){return{...c,weighsClaims:i!==void 0,start:s=>{const begin=async()=>{const e=t(s).filter(e=>!(e instanceof Skip))
if(e.length>0)await(o?.(e,s))}
e?.(s).catch(()=>{})
if(n)begin().catch(()=>{})},run:async n=>{await(e?.(n))
const l=[]
const d=[]
for(const e of t(n))if(e instanceof Skip)d.push(e)
else l.push(e)
if(l.length>0)await(o?.(l,n))
let h=0
const isCounted=({path:e})=>c.isExtra===true||(n.isCounted?.(e)??true)
const f=[]
for(const e of l){const t=(0,s.kG)(e.path,()=>r(e,n))
if(t instanceof Skip)d.push(new Skip(t.reason,e.subject,t.item))
else{if(isCounted(e))h++
for(const o of t)f.push({target:e,problem:o})}}const u=n.isCounted?l.filter(isCounted):l
const p=u.length>0?a?.(u,n):void 0
const m=n.traced&&l.find(({path:e})=>n.traced?.includes(e))
const g=i&&u.flatMap(i.excusesOf)
const v=m&&i?.traceOf(m)
return{checked:h,targets:u,skips:d,problems:f,tally:p,excuses:g,trace:v}}}}function where(e,t){return o=>e(o).filter(e=>e instanceof Skip||(0,s.kG)(e.path,()=>t(e,o)))}function each(e,t){return o=>e(o).flatMap(e=>e instanceof Skip?[e]:(0,s.kG)(e.path,()=>t(e,o)))}function fileTarget(e){return{subject:e.path,path:e.path,file:e}}}),33506:(function(e,t,o){o.d(t,{k:()=>pathMatcher})
var s=o(98016)
var n=o.n(s)
var r=o(49341)
function pathMatcher(e){const t=e.map(e=>(0,r.ON)(e)??e)
const o=t.filter(e=>/[*?[{]/.test(e))
const s=o.length>0?n()(o,{dot:true,noextglob:true}):void 0
const a=new Set(t)
const isListed=e=>a.has(e)||e!==""&&isListed((0,r.yS)(e))
return e=>isListed(e)||s?.(e)===true}}),69820:(function(e,t,o){o.d(t,{R:()=>missingPathHint,j:()=>rootedPath})
var s=o(49341)
function rootedPath(e){return(0,s.ON)(e.replace(/^[/\\]/,""))}function missingPathHint(e,t,o){if(t===void 0)return"Give a path inside the repository, from its root."
const s=e.otherCase(t)
return s===void 0?o:`Correct the letter case: it is ${s}.`}}),9014:(function(e,t,o){o.d(t,{Sj:()=>serverFrom,o2:()=>readRepositoryName,uw:()=>repositoryAt,vY:()=>cloneUrl})
var s=o(49438)
function serverFrom(e){const address=(t,o)=>{const n=e[t]||o
if(!URL.canParse(n))throw new s.yo(`${t} is not a URL. Set it to an address such as ${o}, or unset it.`)
return n.replace(/\/$/,"")}
const t=address("GITHUB_SERVER_URL","https://github.com")
const o=address("GITHUB_API_URL",t==="https://github.com"?"https://api.github.com":`${t}/api/v3`)
return{webUrl:t,apiUrl:o,graphqlUrl:address("GITHUB_GRAPHQL_URL",`${o.replace(/\/v3$/,"")}/graphql`)}}function readRepositoryName(e){const[,t,o]=/^(?!\.\.?\/)([\w.-]+)\/(?!\.\.?$)([\w.-]+)$/.exec(e??"")??[]
return t===void 0||o===void 0?void 0:{owner:t,repo:o}}function repositoryAt(e,t){const[,o,s]=/^(?:\w+:\/\/)?(?:[^@/]+@)?([\w.-]+)(?::\d+\/|[:/])(.+?)(?:\.git)?\/?$/.exec(e)??[]
return o?.toLowerCase()===new URL(t.webUrl).hostname?readRepositoryName(s):void 0}function cloneUrl(e,{owner:t,repo:o}){return`${e.webUrl}/${t}/${o}.git`}}),71929:(function(e,t,o){o.d(t,{$:()=>withSetting})
var s=o(57975)
var n=o(91796)
var r=o(17862)
var a=o(49438)
var i=o(12935)
function withSetting(e,t,o,c,l){const{text:d,encoding:h}=(0,n.D4)(t??Buffer.alloc(0))
const f=/\r?\n/.exec(d)?.[0]??"\n"
const u=`${c}: ${JSON.stringify(l)}`
const p=[d.replace(new RegExp(`(?<=^[^#\\n]*\\b)${c}: *[^\\s,}]+`,"m"),()=>u),d.replace(new RegExp(`^${o}:.*\\r?\\n(?=(?:\\s*#.*\\r?\\n)*( +))`,"m"),(e,t)=>e+t+u+f),d.replace(new RegExp(`^${o}: *\\{`,"m"),e=>`${e} ${u},`),`${d}${d===""?"":d.endsWith("\n")?f:f+f}${o}:${f}  ${u}${f}`]
const plain=e=>JSON.parse(JSON.stringify(e??null))
const m=(0,i.eB)((0,r.h)(d).value)
const g=plain({...m,[o]:{...(0,i.eB)(m[o]),[c]:l}})
const v=p.find(e=>(0,s.isDeepStrictEqual)(plain((0,r.h)(e).value),g))
if(v===void 0)throw new a.yo(`${e} could not be edited safely, and was left as it is. Put ${u} under ${o} yourself.`)
return(0,n.lF)({text:v,encoding:h})}}),59739:(function(e,t,o){o.d(t,{Fr:()=>clearClone,db:()=>setUpClone,u$:()=>lacksHook})
var s=o(73024)
var n=o(94343)
var r=o(67728)
var a=o(57709)
var i=o(21369)
var c=o(63378)
var l=o(54001)
const declinedMark=({repository:e})=>e.privatePath("no-hook")??""
function setUpClone(e,t,o){const{repository:n}=e
const r=(0,c.P_)(n,t,{actionRepo:(0,i.aU)(n),...o})
if(!o.dryRun){(0,a.EI)(e);(0,s.rmSync)(declinedMark(e),{force:true})}return r}function clearClone(e,t){const o=(0,c.EQ)(e.repository,t)
if(!(0,a.lP)(e))e.repository.git.attempt(["config","--local","--remove-section","pmf"]);(0,r.f)(declinedMark(e),"")
return o}function lacksHook(e){return e.repository.checkout!==void 0&&e.config.isFromFile&&e.read((0,n.nk)(e.config,"manifest"))!==void 0&&!(0,s.existsSync)(declinedMark(e))&&(0,l.i)(e.repository).is!=="off"&&(0,c.DG)(e.repository)==="missing"}}),23732:(function(e,t,o){o.d(t,{P:()=>Refusal})
class Refusal extends Error{reasons
constructor(e){super(e.map(({message:e})=>e).join("; "))
this.reasons=e}}})}
