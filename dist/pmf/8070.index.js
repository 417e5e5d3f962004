exports.id=8070
exports.ids=[8070]
exports.modules={57336:(function(e){let t=process||{},s=t.argv||[],r=t.env||{}
let n=!(!!r.NO_COLOR||s.includes("--no-color"))&&(!!r.FORCE_COLOR||s.includes("--color")||t.platform==="win32"||(t.stdout||{}).isTTY&&r.TERM!=="dumb"||!!r.CI)
let formatter=(e,t,s=e)=>r=>{let n=""+r,a=n.indexOf(t,e.length)
return~a?e+replaceClose(n,t,s,a)+t:e+n+t}
let replaceClose=(e,t,s,r)=>{let n="",a=0
do{n+=e.substring(a,r)+s
a=r+t.length
r=e.indexOf(t,a)}while(~r)
return n+e.substring(a)}
let createColors=(e=n)=>{let t=e?formatter:()=>String
return{isColorSupported:e,reset:t("\x1b[0m","\x1b[0m"),bold:t("\x1b[1m","\x1b[22m","\x1b[22m\x1b[1m"),dim:t("\x1b[2m","\x1b[22m","\x1b[22m\x1b[2m"),italic:t("\x1b[3m","\x1b[23m"),underline:t("\x1b[4m","\x1b[24m"),inverse:t("\x1b[7m","\x1b[27m"),hidden:t("\x1b[8m","\x1b[28m"),strikethrough:t("\x1b[9m","\x1b[29m"),black:t("\x1b[30m","\x1b[39m"),red:t("\x1b[31m","\x1b[39m"),green:t("\x1b[32m","\x1b[39m"),yellow:t("\x1b[33m","\x1b[39m"),blue:t("\x1b[34m","\x1b[39m"),magenta:t("\x1b[35m","\x1b[39m"),cyan:t("\x1b[36m","\x1b[39m"),white:t("\x1b[37m","\x1b[39m"),gray:t("\x1b[90m","\x1b[39m"),bgBlack:t("\x1b[40m","\x1b[49m"),bgRed:t("\x1b[41m","\x1b[49m"),bgGreen:t("\x1b[42m","\x1b[49m"),bgYellow:t("\x1b[43m","\x1b[49m"),bgBlue:t("\x1b[44m","\x1b[49m"),bgMagenta:t("\x1b[45m","\x1b[49m"),bgCyan:t("\x1b[46m","\x1b[49m"),bgWhite:t("\x1b[47m","\x1b[49m"),blackBright:t("\x1b[90m","\x1b[39m"),redBright:t("\x1b[91m","\x1b[39m"),greenBright:t("\x1b[92m","\x1b[39m"),yellowBright:t("\x1b[93m","\x1b[39m"),blueBright:t("\x1b[94m","\x1b[39m"),magentaBright:t("\x1b[95m","\x1b[39m"),cyanBright:t("\x1b[96m","\x1b[39m"),whiteBright:t("\x1b[97m","\x1b[39m"),bgBlackBright:t("\x1b[100m","\x1b[49m"),bgRedBright:t("\x1b[101m","\x1b[49m"),bgGreenBright:t("\x1b[102m","\x1b[49m"),bgYellowBright:t("\x1b[103m","\x1b[49m"),bgBlueBright:t("\x1b[104m","\x1b[49m"),bgMagentaBright:t("\x1b[105m","\x1b[49m"),bgCyanBright:t("\x1b[106m","\x1b[49m"),bgWhiteBright:t("\x1b[107m","\x1b[49m")}}
e.exports=createColors()
e.exports.createColors=createColors}),18782:(function(e,t,s){"use strict"
s.r(t)
s.d(t,{register:()=>register})
var r=s(21541)
var n=s(64216)
const a=[{code:"FEATURE_DISAPPEARED",printedBy:"pmf cycle and integrity-cycle",summary:"A feature of the last snapshot is still there.",details:"Its folder is gone and was not renamed, which is a regression. Restore it, or close the cycle's issue to accept that it is gone."},{code:"CASE_STUDY_DISAPPEARED",printedBy:"pmf cycle and integrity-cycle",summary:"A case study of the last snapshot is still there.",details:"Its file is gone and was not renamed, which is a regression. Restore it, or close the cycle's issue to accept that it is gone."},{code:"SMOKE_PASS_MISSING",printedBy:"pmf advance",summary:"A feature enters merge only after its smoke profiles have passed.",details:"Each profile under `smoke.before_merge` must have passed in the last 72 hours with its present command, on the code as it is now, and not have failed since. Run `pmf smoke PROFILE`."}]
var o=s(83218)
var i=s(49438)
var c=s(84040)
var l=s(11428)
var h=s(90832)
function register(e,t){e.command("rules").description("list the rules, as this repository has configured them").addOption((0,l.Ec)()).addOption((0,l.KJ)()).action(async e=>{const s=await rulesHere(t,e)
if(e.json)(0,h.Q2)(s.map(ruleData))
else(0,h.tj)((0,h.tp)(s.map(e=>[e.code,severityOf(e),e.layers.join(","),e.summary])))})
e.command("explain").description("say when a rule fires, and how to mend it").argument("<code>","a rule's code").addOption((0,l.Ec)()).addOption((0,l.KJ)()).addHelpText("after",(0,l.K1)({"pmf explain TASK_LIE":"the rule about open tasks"})).action(async(e,s)=>{const r=await rulesHere(t,s)
const n=[...r.map(e=>({...e,data:ruleData(e),use:`${severityOf(e)}; layers: ${e.layers.join(", ")}`})),...a.map(({printedBy:e,...t})=>({...t,data:{...t,severity:"error",enabled:true,layers:[]},use:`printed by ${e}`}))]
const o=n.find(t=>t.code===e.toUpperCase().replaceAll("-","_"))
if(!o){const t=n.map(e=>e.code)
throw new i.yo(`${(0,c.hD)(e)} is no rule's code.${(0,c.au)(e,t)||" pmf rules lists them."}`)}(0,h.wV)(s,o.data,[`${o.code} (${o.use})`,"",o.summary,"",o.details])})}async function rulesHere(e,t){const{repository:s,configFile:a}=e.runOptions(t)
return(0,n.c)(await(0,r.o)(),await(0,o.Fr)(s,a))}function severityOf({enabled:e,severity:t}){return e?t:"off"}function ruleData({code:e,severity:t,enabled:s,layers:r,summary:n,details:a}){return{code:e,severity:t,enabled:s,layers:r,summary:n,details:a}}}),90832:(function(e,t,s){"use strict"
s.d(t,{Q2:()=>printJson,Vg:()=>remark,nI:()=>paint,tj:()=>printLines,tp:()=>table,wV:()=>printData,yy:()=>print})
var r=s(7066)
var n=s(21313)
var a=s(57336)
var o=s.n(a)
function paint(){const{NO_COLOR:e,FORCE_COLOR:t,TERM:s}=process.env
const n=t?t!=="0":(0,r.isatty)(1)&&s!=="dumb"
return o().createColors(n&&!e)}function print(e){process.stdout.write(e)}function printLines(e){print(e.map(e=>`${(0,n.pj)(e)}\n`).join(""))}function printJson(e){print((0,n.Pq)(e))}function printData(e,t,s){if(e.json)printJson(t)
else printLines(s)}function remark(e){process.stderr.write(`${(0,n.pj)(e)}\n`)}function table(e){const t=[]
for(const s of e)s.forEach((e,s)=>t[s]=Math.max(t[s]??0,e.length))
return e.map(e=>e.map((e,s)=>e.padEnd(t[s]??0)).join("  ").trimEnd())}}),51012:(function(e,t,s){"use strict"
s.d(t,{b:()=>i})
var r=s(28395)
var n=s(24867)
var a=s(46182)
var o=s(19983)
const i=(0,n.h)({paths:{},keys:{instructions:(0,o.WY)("Which files are read for the paths that they name.",r.SdS((0,o.YI)({include:(0,o.WY)("More Markdown files, folders or globs.",r.Rvf(r.YOg(a.Ae),[])),exclude:(0,o.WY)("Files, folders or globs to leave out.",r.Rvf(r.YOg(a.Ae),[]))}),{}))},expectedPaths:({instructions:e})=>["include","exclude"].flatMap(t=>e[t].map((e,s)=>({keyPath:["instructions",t,s],text:e})))})}),44372:(function(e,t,s){"use strict"
s.d(t,{r:()=>i})
var r=s(28395)
var n=s(24867)
var a=s(19983)
const o=["claude","codex","copilot","cursor","gemini","opencode","windsurf","cline"]
const i=(0,n.h)({paths:{},keys:{clients:(0,a.WY)("The coding agents that the team uses. Without it, the repository's files tell.",r.lqM(r.YOg(r.k5n(o))))}})}),3821:(function(e,t,s){"use strict"
s.d(t,{B:()=>a})
var r=s(83776)
var n=s(23859)
const a=(0,r.Km)({code:"UNUSED_IGNORE",severity:"warning",layers:["pr","cycle"],runsLast:true,summary:"Every ignore entry of the configuration matches a finding.",details:"An entry that matches nothing would hide the fault if it came back. Remove it. An entry is not reported while its rule is off or had to skip something.",appliesTo:({config:e})=>(0,n.I8)(e).ignore.map((t,s)=>({subject:e.at().file,path:e.at().file,entry:t,index:s})),check:({entry:{code:e,path:t,item:s},index:r},{config:n,unusedIgnores:a})=>a?.has(r)?[{item:[e,t,s??[]].flat().join(" "),at:n.at("ignore",r),message:`the ignore entry for ${e}${s===void 0?"":` of ${s}`} in ${t} matches no finding`,hint:"Remove the entry, or correct it: its path is that of the file in which the finding stands."}]:[]})}),59523:(function(e,t,s){"use strict"
s.d(t,{x:()=>n})
var r=s(93547)
const n={settings:r.S,load:()=>Promise.all([s.e(3243),s.e(9547),s.e(1577),s.e(1957),s.e(6568),s.e(8504)]).then(s.bind(s,50343))}}),21541:(function(e,t,s){"use strict"
s.d(t,{u:()=>O,o:()=>loadChecks})
var r={}
s.r(r)
s.d(r,{clientSubject:()=>p,featureSubject:()=>g.x,packSubject:()=>y,referenceSubject:()=>f,specSubject:()=>k,workflowSubject:()=>b})
function combineChecks(e){return{rules:Object.fromEntries(e.flatMap(({rules:e})=>Object.entries(e))),rulesFrom:t=>e.flatMap(({rulesFrom:e})=>e?.(t)??[]),inventory:(t,s)=>e.flatMap(({inventory:e})=>e?.(t,s)??[]),folderRecords:e.flatMap(({folderRecords:e=[]})=>e),jsonFiles:t=>e.flatMap(({jsonFiles:e})=>e?.(t)??[])}}var n=s(78128)
var a=s(83776)
var o=s(33506)
var i=s(59668)
var c=s(49341)
var l=s(84040)
var h=s(69820)
function configuredPathMissing(e){return(0,a.Km)({code:"CONFIGURED_PATH_MISSING",severity:"warning",layers:["write","pr","cycle"],summary:"Every path in the configuration names something.",details:"A mistyped folder holds no records, so everything in the real one would pass unchecked. This covers the folders of records, the version surfaces, and a layout's folders, files and globs. It leaves out the folders that pmf only writes to.",appliesTo:({config:t})=>{const{file:s}=t.at()
const r=e.flatMap(e=>e.expectedPaths(t))
return r.map(e=>({subject:s,path:s,...e}))},check:({keyPath:e,text:t},{project:{tree:s},config:r})=>{if(s.has(t)||s.paths().some((0,o.k)([t])))return[]
const n=(0,l.au)((0,c.Vb)(t),s.children((0,c.yS)(t)))
return[{item:t,at:r.at(...e),message:`${(0,i.P8)(e)} is ${t}, which does not exist, is empty, or is ignored by git`,hint:(0,h.R)(s,t,`Correct the path, or remove the setting.${n}`)}]}})}var d=s(3821)
function configurationSubject(e){const t=e.flatMap(({settings:e})=>e??[])
return{load:()=>Promise.resolve({checks:{rules:{Configuration:[configuredPathMissing(t),d.B]}}})}}var u=s(51012)
const f={settings:u.b,load:()=>Promise.all([s.e(3243),s.e(9547),s.e(1577),s.e(8989),s.e(2255),s.e(7928),s.e(6600),s.e(7367),s.e(4332)]).then(s.bind(s,24332))}
var m=s(44372)
const p={settings:m.r,load:()=>Promise.all([s.e(3243),s.e(9547),s.e(1577),s.e(8989),s.e(2255),s.e(8780),s.e(7928),s.e(6600),s.e(7367),s.e(7997)]).then(s.bind(s,7997))}
var g=s(59523)
var v=s(43953)
const y={settings:v.J,load:()=>Promise.all([s.e(3243),s.e(9547),s.e(1577),s.e(8989),s.e(8780),s.e(7928),s.e(6600),s.e(8353)]).then(s.bind(s,29212))}
const k={load:()=>Promise.all([s.e(3243),s.e(9547),s.e(1577),s.e(6830),s.e(1755)]).then(s.bind(s,50950))}
const b={load:()=>Promise.all([s.e(3243),s.e(8989),s.e(6224),s.e(7055)]).then(s.bind(s,17055))}
const w=Object.entries(r).sort(([e],[t])=>(0,n.n6)(e,t))
const O=new Map([...w,["configuration",configurationSubject(w.map(([,e])=>e))]])
async function loadChecks(e=[],t=[...O.values()]){const[{checksForAnyFile:r},...n]=await Promise.all([Promise.all([s.e(9547),s.e(9423)]).then(s.bind(s,69423)),...t.map(({load:e})=>e())])
const a=n.map(({checks:e})=>e)
const o=e.length>0?[{rules:{"Your own":e}}]:[]
return combineChecks([...a,r(combineChecks(a).jsonFiles),...o])}}),43953:(function(e,t,s){"use strict"
s.d(t,{J:()=>d})
var r=s(28395)
var n=s(24867)
var a=s(46182)
var o=s(19983)
const i=r.YOg(a.Ae)
const c={skills:(0,o.WY)("Folders that hold one folder for each skill.",i),agents:(0,o.WY)("Folders that hold one Markdown file for each agent.",i),commands:(0,o.WY)("Folders that hold one Markdown file for each command.",i),prefix:(0,o.WY)("What every skill's name starts with, so that /PREFIXname can be checked.",a.Qq),shared:(0,o.WY)("Further folders from which a skill's references may count.",i),manifest:(0,o.WY)("A JSON file that lists every skill and agent.",a.Ae),partial_manifests:(0,o.WY)("Files or globs for manifests that list only some.",i),settings:(0,o.WY)("Settings and hooks files.",i),skill_permissions:(0,o.WY)("Whether the settings must allow Skill(NAME) for every skill.",r.zMY()),hooks:(0,o.WY)("The folder of hook scripts that the installers copy to .claude/hooks.",a.Ae),required_hooks:(0,o.WY)("Scripts that this folder must have.",r.YOg(a.Qq)),installers:(0,o.WY)("The scripts that copy the hooks. In JavaScript, mapping names the object from source to installed name.",r.YOg((0,o.YI)({file:a.Ae,mapping:r.lqM(a.Qq),requires:r.lqM(i),only_updates:r.lqM(r.zMY())}))),installer_sources:(0,o.WY)("Further files or globs whose syntax is checked.",i),hooks_copy:(0,o.WY)("A JavaScript function that returns a copy of the settings' hooks.",(0,o.YI)({file:a.Ae,name:a.Qq})),permissions_copy:(0,o.WY)("A JavaScript function that returns a copy of the settings, with their permissions.",(0,o.YI)({file:a.Ae,name:a.Qq})),version_file:(0,o.WY)("A file that holds the version.",a.Ae),lists:(0,o.WY)("Files that must name every skill, in a form such as /{name}.",r.YOg((0,o.YI)({file:a.Ae,form:r.lqM(a.Qq),except:r.lqM(r.YOg(a.Qq))}))),counts:(0,o.WY)("Files whose totals of skills and agents must be right.",i),uncounted:(0,o.WY)("Skills that such a total may leave out.",r.YOg(a.Qq)),artifacts:(0,o.WY)("The convention for the files that skills write.",(0,o.YI)({folder:a.Ae,heading:a.Qq,schema:a.Qq,migrated:r.lqM(r.YOg(a.Qq))})),verified_state:(0,o.WY)("A JSON file whose lastVerifiedVersion says which Claude Code the pack was checked with.",a.Ae),suggest_features:(0,o.WY)("Whether to point out features of Claude Code that the pack does not use.",r.zMY())}
const l=(0,o.YI)({name:(0,o.WY)("A built-in layout's name changes that layout; any other adds one.",a.Qq),...r.OH3(r.Ikc(c)).shape})
const h=(0,o.YI)({verified_version:(0,o.WY)("The Claude Code version that the pack was last checked with.",r.lqM(a.Qq)),hook_events:(0,o.WY)("Hook events that pmf does not know yet.",r.Rvf(r.YOg(a.Qq),[])),deprecated:(0,o.WY)("Further patterns (RE2) to warn of.",r.Rvf(r.YOg((0,o.YI)({pattern:a.Qq,hint:a.Qq})),[]))})
function pathsIn(e){const t=["skills","agents","commands","shared","partial_manifests","settings","installer_sources","counts"]
return[...t.flatMap(t=>(e[t]??[]).map((e,s)=>({keyPath:[t,s],text:e}))),...["installers","lists"].flatMap(t=>(e[t]??[]).map(({file:e},s)=>({keyPath:[t,s,"file"],text:e}))),...["hooks_copy","permissions_copy"].flatMap(t=>e[t]?{keyPath:[t,"file"],text:e[t].file}:[]),...["hooks","verified_state"].flatMap(t=>e[t]===void 0?[]:{keyPath:[t],text:e[t]})].filter(({text:t})=>e.manifest===void 0||t!==e.settings?.[0])}const d=(0,n.h)({paths:{changelog:(0,o.WY)("The copy of Claude Code's changelog.",r.Rvf(a.Ae,"docs/development/claude-code-changelog.md"))},keys:{layouts:(0,o.WY)("Skill layouts of your own, and changes to the built-in ones.",r.Rvf(r.YOg(l),[])),claude_code:(0,o.WY)("Additions to what pmf knows about Claude Code.",r.SdS(h,{}))},expectedPaths:({paths:e,layouts:t})=>[{keyPath:["paths","changelog"],text:e.changelog},...t.flatMap((e,t)=>pathsIn(e).map(({keyPath:e,text:s})=>({keyPath:["layouts",t,...e],text:s})))],patterns:({claude_code:e})=>e.deprecated.map(({pattern:e},t)=>({keyPath:["claude_code","deprecated",t,"pattern"],text:e}))})}),87724:(function(e,t,s){"use strict"
s.d(t,{PV:()=>i,We:()=>o,g2:()=>a})
var r=s(75666)
var n=s(37319)
const a=".pmf.yml"
const o=[a,".pmf.yaml"]
const i={written:{},isFromFile:false,pattern:r.c,at:()=>(0,n.Wg)(a)}}),64216:(function(e,t,s){"use strict"
s.d(t,{I:()=>activeRules,c:()=>configuredRules})
var r=s(49438)
var n=s(23859)
function configuredRules({rules:e,rulesFrom:t},s){const a=[...Object.values(e).flat(),...t?.(s)??[]]
const o=a.find(({code:e},t)=>a.findIndex(t=>t.code===e)<t)
if(o)throw new r.yo(`two rules have the code ${o.code}. Give yours another.`)
return a.map(e=>{const t=(0,n.I8)(s).rules[e.code]
const{severity:r,layers:a}=typeof t==="object"?t:{severity:t,layers:void 0}
const o=r==="on"||r==="off"?void 0:r
return{...e,enabled:t===void 0?!e.offByDefault:r!=="off",severity:o??e.severity,layers:a??e.layers,fixedSeverity:o}})}function activeRules(e,t,s){return configuredRules(e,t).filter(e=>e.enabled&&e.layers.includes(s))}}),85891:(function(e,t,s){"use strict"
s.d(t,{I8:()=>RuleCrash,RG:()=>o,kG:()=>atFile,r$:()=>crashOf})
var r=s(37319)
var n=s(49438)
var a=s(875)
const o="made a rule crash"
class CrashAtFile extends Error{path
constructor(e,t){super((0,n.bD)(t),{cause:t})
this.path=e}}class RuleCrash extends Error{code
file
constructor(e,t,s,r){super(`the rule ${e} crashed${s===void 0?"":` on ${s}`}: ${(0,n.bD)(r)}`,{cause:r})
this.code=e
this.file=t
if(r instanceof Error)this.stack=`${this.message}\n${r.stack??""}`}}function atFile(e,t){try{return t()}catch(t){throw t instanceof n.yo||t instanceof CrashAtFile?t:new CrashAtFile(e,t)}}function crashOf({code:e,isExtra:t},s,o){if(s instanceof n.yo)return s
const[i,c]=s instanceof CrashAtFile?[s.path,s.cause]:[void 0,s]
const l=(0,a.Ln)(c).find(e=>e instanceof r.sC)
const h=l??(i===void 0?void 0:o.read(i))
return new RuleCrash(e,t||h?.unreadable?void 0:h,h?.path??i,c)}}),83776:(function(e,t,s){"use strict"
s.d(t,{Km:()=>defineRule,MO:()=>Skip,_M:()=>where,__:()=>each,aJ:()=>fileTarget})
var r=s(85891)
class Skip{reason
subject
item
constructor(e,t,s){this.reason=e
this.subject=t
this.item=s}static notApplicable(e){return new Skip(e,"")}get isNotApplicable(){return this.subject===""}static ofItem(e,t){return new Skip(e,void 0,t)}}function defineRule({load:e,appliesTo:t,prepare:s,preparesEarly:n,check:a,tally:o,claims:i,...c}){return{...c,weighsClaims:i!==void 0,start:r=>{const begin=async()=>{const e=t(r).filter(e=>!(e instanceof Skip))
if(e.length>0)await(s?.(e,r))}
e?.(r).catch(()=>{})
if(n)begin().catch(()=>{})},run:async n=>{await(e?.(n))
const l=[]
const h=[]
for(const e of t(n))if(e instanceof Skip)h.push(e)
else l.push(e)
if(l.length>0)await(s?.(l,n))
let d=0
const isCounted=({path:e})=>c.isExtra===true||(n.isCounted?.(e)??true)
const u=[]
for(const e of l){const t=(0,r.kG)(e.path,()=>a(e,n))
if(t instanceof Skip)h.push(new Skip(t.reason,e.subject,t.item))
else{if(isCounted(e))d++
for(const s of t)u.push({target:e,problem:s})}}const f=n.isCounted?l.filter(isCounted):l
const m=f.length>0?o?.(f,n):void 0
const p=n.traced&&l.find(({path:e})=>n.traced?.includes(e))
const g=i&&f.flatMap(i.excusesOf)
const v=p&&i?.traceOf(p)
return{checked:d,targets:f,skips:h,problems:u,tally:m,excuses:g,trace:v}}}}function where(e,t){return s=>e(s).filter(e=>e instanceof Skip||(0,r.kG)(e.path,()=>t(e,s)))}function each(e,t){return s=>e(s).flatMap(e=>e instanceof Skip?[e]:(0,r.kG)(e.path,()=>t(e,s)))}function fileTarget(e){return{subject:e.path,path:e.path,file:e}}}),95737:(function(e,t,s){"use strict"
s.d(t,{d:()=>n,o:()=>r})
const r=["error","warning","advisory"]
const n=["error","warning","never"]}),33506:(function(e,t,s){"use strict"
s.d(t,{f:()=>globMatcher,k:()=>pathMatcher})
var r=s(98016)
var n=s.n(r)
var a=s(875)
var o=s(49341)
function pathMatcher(e){const t=e.map(e=>(0,o.ON)(e)??e)
const s=t.filter(e=>/[*?[{]/.test(e))
const r=s.length>0?n()(s,{dot:true,noextglob:true}):void 0
const a=new Set(t)
const isListed=e=>a.has(e)||e!==""&&isListed((0,o.yS)(e))
return e=>isListed(e)||r?.(e)===true}function globMatcher(e,t=false){const s=e.filter(e=>e!==""&&!e.startsWith("!")).map(e=>e.replace(/[()|]/g,"\\$&"))
const r=(0,a.RZ)(()=>n()(s,{dot:true,noextglob:true,nocase:t}))
return e=>r()(e)}}),75666:(function(e,t,s){"use strict"
s.d(t,{G:()=>linearPattern,c:()=>nativePattern})
function nativePattern(e){const t=new RegExp(e,"m")
return e=>{const s=t.exec(e)
return s?{offset:s.index,captured:s[1]??s[0]}:void 0}}async function linearPattern(e){const{RE2JS:t}=await s.e(2856).then(s.bind(s,2856))
const r=t.compile(e,t.MULTILINE)
return e=>{const t=r.matcher(e)
if(!t.find())return
return{offset:t.start(),captured:t.group(Math.min(t.groupCount(),1))??""}}}}),83218:(function(e,t,s){"use strict"
s.d(t,{Fr:()=>configOnDisk,OY:()=>configFileOf,k$:()=>configIn,vK:()=>configForBase})
var r=s(73024)
var n=s(76760)
var a=s(93547)
var o=s(87724)
var i=s(41825)
var c=s(49341)
var l=s(37319)
var h=s(49438)
var d=s(875)
var u=s(12935)
var f=s(46202)
var m=s(37505)
const p=["features","logs","studies","shared"]
function configFileOf(e,t,s,a=t){if(s===void 0)return t.readAll(o.We)[0]
const d=(0,c.ON)((0,n.relative)(e.root,s))
if(d!==void 0&&(t.hasFile(d)||a.hasFile(d)))return t.read(d)
if(!(0,r.statSync)(s,{throwIfNoEntry:false})?.isFile())throw new h.yo(`the configuration file ${s} does not exist. Correct the path, or leave it out to use ${o.g2}.`)
if((0,r.statSync)(s).size>i.gZ)return l.sC.unreadable(d??s,i.PH)
return e.pool.fromBytes(d??s,(0,r.readFileSync)(s))}const g=(0,d.ph)(async e=>(await Promise.all([s.e(3243),s.e(8016),s.e(2907)]).then(s.bind(s,92907))).parseConfig(e))
async function configIn(e,t){if(!e)return o.PV
return t?(await Promise.all([s.e(3243),s.e(8016),s.e(2907)]).then(s.bind(s,92907))).parseConfig(e,t):g(e)}async function configOnDisk(e,t){if(t!==void 0)return configIn(configFileOf(e,f["in"],t))
const s=o.We.find(t=>(0,r.existsSync)((0,n.join)(e.root,t)))
return configIn(s===void 0?void 0:(0,m.m)(e.root,s,e.pool))}async function configForBase(e,t,s){const r=p.filter(s=>e.isFromFile&&!t.has((0,a.S)(e).paths[s]))
const n=r.length>0?await configIn(s()).catch(()=>e):e
const o=r.map(e=>[e,(0,a.S)(n).paths[e]]).filter(([,e])=>t.has(e))
const i={...(0,u.eB)(e.written.paths),...Object.fromEntries(o)}
return o.length>0?{...e,written:{...e.written,paths:i}}:e}}),69820:(function(e,t,s){"use strict"
s.d(t,{R:()=>missingPathHint,j:()=>rootedPath})
var r=s(49341)
function rootedPath(e){return(0,r.ON)(e.replace(/^[/\\]/,""))}function missingPathHint(e,t,s){if(t===void 0)return"Give a path inside the repository, from its root."
const r=e.otherCase(t)
return r===void 0?s:`Correct the letter case: it is ${r}.`}}),46202:(function(e,t,s){"use strict"
s.d(t,{Lw:()=>overlay,Yk:()=>withUnreadable,in:()=>i,wt:()=>treeOfNames})
var r=s(41825)
var n=s(37319)
var a=s(78473)
var o=s(73628)
function treeOfNames(e){const t=new Map
for(const s of e)t.set(s,{kind:"file"})
return new o.PH({entries:t,read:e=>n.sC.unreadable(e,"does not exist")})}const i=treeOfNames([])
function overlay(e,t){const s=new Map(e.source.entries)
for(const[e,r]of t)s.set(e,{...s.get(e),kind:"file",id:(0,a.zA)(r)})
return new o.PH({entries:s,isIndex:e.source.isIndex,preload:t=>e.source.preload?.(t),storedIdOf:e.source.storedIdOf,search:async(s,r)=>{const n=r.filter(e=>!t.has(e))
const{candidates:a=n,lacking:o=[]}=await(e.source.search?.(s,n))??{}
return{candidates:[...r.filter(e=>t.has(e)),...a],lacking:o}},read:s=>{const a=t.get(s)
if(!a)return e.source.read(s)
return a.length>r.gZ?n.sC.unreadable(s,r.PH):new n.sC(s,a)}})}function withUnreadable(e,t,s){const{source:r}=e
const a=e.realPath(t)
return new o.PH({...r,read:e=>e===a?n.sC.unreadable(e,s):r.read(e)})}})}
