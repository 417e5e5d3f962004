exports.id=9973
exports.ids=[9973,7529]
exports.modules={57336:(function(e){let t=process||{},n=t.argv||[],s=t.env||{}
let r=!(!!s.NO_COLOR||n.includes("--no-color"))&&(!!s.FORCE_COLOR||n.includes("--color")||t.platform==="win32"||(t.stdout||{}).isTTY&&s.TERM!=="dumb"||!!s.CI)
let formatter=(e,t,n=e)=>s=>{let r=""+s,o=r.indexOf(t,e.length)
return~o?e+replaceClose(r,t,n,o)+t:e+r+t}
let replaceClose=(e,t,n,s)=>{let r="",o=0
do{r+=e.substring(o,s)+n
o=s+t.length
s=e.indexOf(t,o)}while(~s)
return r+e.substring(o)}
let createColors=(e=r)=>{let t=e?formatter:()=>String
return{isColorSupported:e,reset:t("\x1b[0m","\x1b[0m"),bold:t("\x1b[1m","\x1b[22m","\x1b[22m\x1b[1m"),dim:t("\x1b[2m","\x1b[22m","\x1b[22m\x1b[2m"),italic:t("\x1b[3m","\x1b[23m"),underline:t("\x1b[4m","\x1b[24m"),inverse:t("\x1b[7m","\x1b[27m"),hidden:t("\x1b[8m","\x1b[28m"),strikethrough:t("\x1b[9m","\x1b[29m"),black:t("\x1b[30m","\x1b[39m"),red:t("\x1b[31m","\x1b[39m"),green:t("\x1b[32m","\x1b[39m"),yellow:t("\x1b[33m","\x1b[39m"),blue:t("\x1b[34m","\x1b[39m"),magenta:t("\x1b[35m","\x1b[39m"),cyan:t("\x1b[36m","\x1b[39m"),white:t("\x1b[37m","\x1b[39m"),gray:t("\x1b[90m","\x1b[39m"),bgBlack:t("\x1b[40m","\x1b[49m"),bgRed:t("\x1b[41m","\x1b[49m"),bgGreen:t("\x1b[42m","\x1b[49m"),bgYellow:t("\x1b[43m","\x1b[49m"),bgBlue:t("\x1b[44m","\x1b[49m"),bgMagenta:t("\x1b[45m","\x1b[49m"),bgCyan:t("\x1b[46m","\x1b[49m"),bgWhite:t("\x1b[47m","\x1b[49m"),blackBright:t("\x1b[90m","\x1b[39m"),redBright:t("\x1b[91m","\x1b[39m"),greenBright:t("\x1b[92m","\x1b[39m"),yellowBright:t("\x1b[93m","\x1b[39m"),blueBright:t("\x1b[94m","\x1b[39m"),magentaBright:t("\x1b[95m","\x1b[39m"),cyanBright:t("\x1b[96m","\x1b[39m"),whiteBright:t("\x1b[97m","\x1b[39m"),bgBlackBright:t("\x1b[100m","\x1b[49m"),bgRedBright:t("\x1b[101m","\x1b[49m"),bgGreenBright:t("\x1b[102m","\x1b[49m"),bgYellowBright:t("\x1b[103m","\x1b[49m"),bgBlueBright:t("\x1b[104m","\x1b[49m"),bgMagentaBright:t("\x1b[105m","\x1b[49m"),bgCyanBright:t("\x1b[106m","\x1b[49m"),bgWhiteBright:t("\x1b[107m","\x1b[49m")}}
e.exports=createColors()
e.exports.createColors=createColors}),23378:(function(e,t,n){"use strict"
n.d(t,{H:()=>pathInTree,narrower:()=>narrower,present:()=>present})
var s=n(73024)
var r=n(76760)
var o=n(95104)
var i=n(49341)
var a=n(50774)
var c=n(49438)
var l=n(90832)
function present(e,t,n){const s=n.quick&&t.tallies.every(({checked:e})=>e===0)
const r=s?[...t.notes,"--quick found no manifest or count to compare, so nothing was checked."]:t.notes;(0,l.yy)(a.h[n.format]({...t,notes:r},{failOn:n.failOn,prefix:e.repository().checkout?.prefix,paint:(0,l.nI)(),rulesUrl:process.env.PMF_RULES_URL||void 0}))
process.exitCode=(0,o.WE)(t,n.failOn)?0:1}function narrower(e,t){return n=>t.length>0?(0,o.aZ)(n,t.map(t=>pathInTree(e,t,n))):n}function pathInTree(e,t,n){const{findings:o=[],resolved:a=[]}=n??{}
const{root:l}=e.repository()
const d=e.resolve(t.replaceAll("\\","/"))
const h=(0,s.existsSync)(d)
const f=(0,i.ON)((0,r.relative)(l,d))??(h?(0,i.ON)((0,r.relative)(l,(0,s.realpathSync)(d))):void 0)
if(f===void 0)throw new c.yo(`${t} is outside ${l}. Use -C to check another folder.`)
if(h||[...o,...a].some(({file:e})=>(0,i.FK)(e,f)))return f
throw new c.yo(`${t} does not exist. Name a file or folder of the repository.`)}}),77095:(function(e,t,n){"use strict"
n.r(t)
n.d(t,{register:()=>register})
var s=n(49341)
var r=n(78128)
var o=n(84040)
var i=n(7928)
var a=n(36357)
var c=n(47367)
var l=n(25340)
const isText=({kind:e})=>e==="instructions"||e==="rule"
function itemOf({tree:e},t,n){const{kind:s,path:r,name:o,description:i,text:a,plugin:c,importedBy:l,cap:d,scope:h,loadedWhen:f,command:u,scripts:p}=t
return{kind:s,path:r,name:o,description:i,plugin:c,imported_by:l,text:a,bytes:isText(t)?Buffer.byteLength(a??e.read(r)?.bytes??""):void 0,cap:d&&{limit:d.limit,unit:d.unit,kept_bytes:d.keptBytes},globs:h?.globs,loaded_when:f,command:u,scripts:p,reason:n}}function partsAt(e,t,n){const{takesFromBelow:r,readForContext:o}=t.client
const i=[...(0,l._c)(e,t,{at:n}),...o?.(e)??[]]
return i.filter(({kind:e,folder:t,plugin:o})=>(0,s.FK)(n,t)&&(t===""||o!==void 0||(r?.includes(e)??true)))}function whyLost({tree:e},t,n,s){if((0,a.h0)(t))return t.faults?.find(({loses:e})=>e!=="some of it")?.reason
for(const{path:e,plugin:s,faults:r=[]}of n){if(s===t.plugin&&r.some(({loses:e})=>e==="plugin"))return`the plugin does not load, because of ${e}`
if(r.some(({loses:e})=>e==="session"))return`the client does not start, because of ${e}`
if(e===t.path&&r.some(({loses:e})=>e==="file"))return"the whole file is skipped"}const{scope:r}=t
const i=!r||(e.hasFolder(s)?e.filesUnder(s):[s]).some(r.fits)
return i?void 0:`it is for ${(0,o.KE)(r.globs,"and")}`}function othersOnly(e,t,n,s){const realPathOf=({path:t})=>e.tree.ownPath(t)
const o=new Set(n.map(realPathOf))
const isShared=e=>(isText(e)||e.kind==="skill")&&e.plugin===void 0
return(0,r.pD)(s.filter(e=>isShared(e)&&!(0,a.h0)(e)&&!o.has(realPathOf(e))),realPathOf).map(({kind:n,path:s,name:r,folder:o})=>itemOf(e,{kind:n,path:s,name:r,folder:o},`${t.title} does not look there`))}function contextAt(e,t){const n=(0,c.cS)(e).filter(({roots:e})=>e.some(e=>(0,s.FK)(t,e))).map(n=>({...n,parts:partsAt(e,n,t)}))
const r=(0,i.m0)(e).skills.filter(({path:e})=>e.startsWith(".")).map(({path:e,name:t})=>({kind:"skill",path:e,name:t,folder:""}))
return n.map(({client:s,shownBy:o,hints:i,parts:a})=>{const c=a.filter(({faults:e})=>e?.some(({loses:e="some of it"})=>e!=="some of it"))
const waits=n=>n.scope&&e.tree.hasFolder(t)?{...n,loadedWhen:"once it reads such a file"}:n
const l=a.map(n=>({part:waits(n),why:whyLost(e,n,c,t)}))
return{client:s.id,title:s.title,checked_against:s.checkedAgainst??null,shown_by:o,is_presumed:i!==void 0,loaded:l.flatMap(({part:t,why:n})=>n===void 0?itemOf(e,t,t.faults?.[0]?.reason):[]),not_loaded:[...l.flatMap(({part:t,why:n})=>n===void 0?[]:itemOf(e,t,n)),...othersOnly(e,s,a,[...n.flatMap(e=>e.parts),...r])]}})}var d=n(1861)
var h=n(83218)
var f=n(23378)
var u=n(11428)
var p=n(90832)
const m={Skills:"skill",Agents:"agent",Commands:"command",Hooks:"hook","MCP servers":"server",Settings:"settings"}
function remarksOn({plugin:e,imported_by:t,globs:n,loaded_when:s,reason:r}){return[e&&`in the plugin ${e}`,t&&`imported by ${t}`,n&&`for ${n.join(", ")}`,s,r].filter(Boolean).join("; ")}function sizeOf({bytes:e=0,cap:t}){const n=t&&t.kept_bytes<e?`${t.kept_bytes} of `:""
return`${n}${(0,o.U9)(e,"byte")}${t?` (cap: ${t.limit} ${t.unit})`:""}`}function section(e,t){return t.length>0?[`  ${e}`,...(0,p.tp)(t).map(e=>`    ${e}`)]:[]}function linesFor({title:e,checked_against:t,shown_by:n,is_presumed:s,loaded:i,not_loaded:a}){const c=i.filter(({bytes:e})=>e!==void 0)
const l=(0,r.cz)(c.flatMap(({bytes:e=0,cap:t,loaded_when:n})=>n?[]:t?.kept_bytes??e))
const d=t===null?"by its documentation":`as of ${t}`
return["",`${e} (${s?"presumed from":"shown by"} ${n}; ${d})`,...section(`Instructions, in order: ${(0,o.U9)(l,"byte")}`,c.map(e=>[e.path,sizeOf(e),remarksOn(e)])),...Object.entries(m).flatMap(([e,t])=>section(e,i.filter(e=>e.kind===t).map(e=>[...e.name===void 0?[]:[e.name],e.path,[(0,o.$Q)(e.command??"",60),remarksOn(e)].filter(Boolean).join("; ")]))),...i.length>0?[]:["  Nothing is loaded."],...section("Not loaded",a.map(({kind:e,path:t,name:n,reason:s=""})=>[t,e==="hook"||e==="server"?`${e} ${n??""}`:e,s]))]}function register(e,t){e.command("context").description("show what each coding agent in use is given at a path, and what it will not get").argument("[path]","the file or folder at which the agent works",".").addOption((0,u.Ec)()).addOption((0,u.KJ)()).addHelpText("after",(0,u.K1)({"pmf context":"at this folder","pmf context src/api/orders.ts":"at one file, with the rules for it"})).action(async(e,n)=>{const{repository:s,configFile:r}=t.runOptions(n)
const o=(0,f.H)(t,e)
const i=await s.workingTree()
const a=contextAt(d.M.of(i,await(0,h.k$)((0,h.OY)(s,i,r))),o)
const c="No file here shows that a coding agent is used. Name yours under clients in .pmf.yml.";(0,p.wV)(n,{path:o,clients:a},a.length>0?[`An agent at ${o||"the root"} is given:`,...a.flatMap(linesFor)]:[c])})}}),25340:(function(e,t,n){"use strict"
n.d(t,{Xr:()=>loadingsOf,_c:()=>partsFor,wu:()=>p})
var s=n(49341)
var r=n(37319)
var o=n(78128)
var i=n(875)
var a=n(51852)
var c=n(97)
var l=n(36357)
var d=n(47367)
var h=n(53490)
var f=n(5600)
const u=10
function endOf(e,t,n=0){const s=e.targetOf(t)??""
return e.isListed(s)&&n<u?endOf(e,s,n+1):s}function danglingLinksIn({tree:e,root:t},{signs:n,hints:o=[],skills:i}){const l=[...n,...o,...i?.folders??[]].map(e=>(0,s.uJ)(t,e.replace(/\/\*.*/,"")))
return e.links().filter(t=>l.some(e=>(0,s.FK)(t,e)||(0,s.FK)(e,t))&&!e.has(t)).map(n=>{const o=endOf(e,n)
const i=["guide","rule"].includes((0,c.a_)(n)?.role??"")||(0,s.Vb)(n)!=="SKILL.md"&&(0,h.$O)(e,(0,s.yS)(n))
const l=!i&&!(0,a.p)(e,o)
const[d,f]=[`it is a link to ${o} and leads to no file`,"Correct the link, or remove it."]
const u={code:l?"NEVER_LOADED":void 0,item:"link",at:(0,r.Wg)(n),reason:d,hint:f}
const p=n.includes("/skill")?"skill":(0,s.Vb)(n).endsWith(".md")?"instructions":"settings"
return{kind:p,path:n,folder:t,name:(0,s.Vb)(n),faults:[u]}})}function partsFor(e,t,n){const{client:r}=t
const i=[...(0,d.Zi)(e,t,n).flatMap(e=>[...r.read(e),...r.skills?(0,f.I3)(e,r.skills):[],...danglingLinksIn(e,r)]),...r.readEverywhere?.(e)??[]]
const realPathOf=({path:t})=>e.tree.ownPath(t)
const a=(0,o.$z)(i.filter(e=>(0,l.kA)(e)&&!(0,l.h0)(e)&&!e.scope),realPathOf)
const isLoadedAnyway=e=>(0,l.h0)(e)&&(0,s.sl)(e.path)&&(a.get(realPathOf(e))??[]).some(({folder:t})=>(0,s.FK)(e.folder,t))
return(0,o.pD)(i.filter(e=>!isLoadedAnyway(e)),e=>JSON.stringify([e.kind,(0,l.kA)(e)?realPathOf(e):e.path,e.name,e.command,e.folder,(0,l.h0)(e)&&e.importedBy]))}const p=(0,i.ph)(e=>(0,i.ph)(t=>{const n=[]
return{...t,parts:partsFor(e,t,{unread:n}),unread:n}}))
const loadingsOf=e=>(0,d.cS)(e).map(p(e))}),44372:(function(e,t,n){"use strict"
n.d(t,{r:()=>a})
var s=n(28395)
var r=n(24867)
var o=n(19983)
const i=["claude","codex","copilot","cursor","gemini","opencode","windsurf","cline"]
const a=(0,r.h)({paths:{},keys:{clients:(0,o.WY)("The coding agents that the team uses. Without it, the repository's files tell.",s.lqM(s.YOg(s.k5n(i))))}})}),43953:(function(e,t,n){"use strict"
n.d(t,{J:()=>h})
var s=n(28395)
var r=n(24867)
var o=n(46182)
var i=n(19983)
const a=s.YOg(o.Ae)
const c={skills:(0,i.WY)("Folders that hold one folder for each skill.",a),agents:(0,i.WY)("Folders that hold one Markdown file for each agent.",a),commands:(0,i.WY)("Folders that hold one Markdown file for each command.",a),prefix:(0,i.WY)("What every skill's name starts with, so that /PREFIXname can be checked.",o.Qq),shared:(0,i.WY)("Further folders from which a skill's references may count.",a),manifest:(0,i.WY)("A JSON file that lists every skill and agent.",o.Ae),partial_manifests:(0,i.WY)("Files or globs for manifests that list only some.",a),settings:(0,i.WY)("Settings and hooks files.",a),skill_permissions:(0,i.WY)("Whether the settings must allow Skill(NAME) for every skill.",s.zMY()),hooks:(0,i.WY)("The folder of hook scripts that the installers copy to .claude/hooks.",o.Ae),required_hooks:(0,i.WY)("Scripts that this folder must have.",s.YOg(o.Qq)),installers:(0,i.WY)("The scripts that copy the hooks. In JavaScript, mapping names the object from source to installed name.",s.YOg((0,i.YI)({file:o.Ae,mapping:s.lqM(o.Qq),requires:s.lqM(a),only_updates:s.lqM(s.zMY())}))),installer_sources:(0,i.WY)("Further files or globs whose syntax is checked.",a),hooks_copy:(0,i.WY)("A JavaScript function that returns a copy of the settings' hooks.",(0,i.YI)({file:o.Ae,name:o.Qq})),permissions_copy:(0,i.WY)("A JavaScript function that returns a copy of the settings, with their permissions.",(0,i.YI)({file:o.Ae,name:o.Qq})),version_file:(0,i.WY)("A file that holds the version.",o.Ae),lists:(0,i.WY)("Files that must name every skill, in a form such as /{name}.",s.YOg((0,i.YI)({file:o.Ae,form:s.lqM(o.Qq),except:s.lqM(s.YOg(o.Qq))}))),counts:(0,i.WY)("Files whose totals of skills and agents must be right.",a),uncounted:(0,i.WY)("Skills that such a total may leave out.",s.YOg(o.Qq)),artifacts:(0,i.WY)("The convention for the files that skills write.",(0,i.YI)({folder:o.Ae,heading:o.Qq,schema:o.Qq,migrated:s.lqM(s.YOg(o.Qq))})),verified_state:(0,i.WY)("A JSON file whose lastVerifiedVersion says which Claude Code the pack was checked with.",o.Ae),suggest_features:(0,i.WY)("Whether to point out features of Claude Code that the pack does not use.",s.zMY())}
const l=(0,i.YI)({name:(0,i.WY)("A built-in layout's name changes that layout; any other adds one.",o.Qq),...s.OH3(s.Ikc(c)).shape})
const d=(0,i.YI)({verified_version:(0,i.WY)("The Claude Code version that the pack was last checked with.",s.lqM(o.Qq)),hook_events:(0,i.WY)("Hook events that pmf does not know yet.",s.Rvf(s.YOg(o.Qq),[])),deprecated:(0,i.WY)("Further patterns (RE2) to warn of.",s.Rvf(s.YOg((0,i.YI)({pattern:o.Qq,hint:o.Qq})),[]))})
function pathsIn(e){const t=["skills","agents","commands","shared","partial_manifests","settings","installer_sources","counts"]
return[...t.flatMap(t=>(e[t]??[]).map((e,n)=>({keyPath:[t,n],text:e}))),...["installers","lists"].flatMap(t=>(e[t]??[]).map(({file:e},n)=>({keyPath:[t,n,"file"],text:e}))),...["hooks_copy","permissions_copy"].flatMap(t=>e[t]?{keyPath:[t,"file"],text:e[t].file}:[]),...["hooks","verified_state"].flatMap(t=>e[t]===void 0?[]:{keyPath:[t],text:e[t]})].filter(({text:t})=>e.manifest===void 0||t!==e.settings?.[0])}const h=(0,r.h)({paths:{changelog:(0,i.WY)("The copy of Claude Code's changelog.",s.Rvf(o.Ae,"docs/development/claude-code-changelog.md"))},keys:{layouts:(0,i.WY)("Skill layouts of your own, and changes to the built-in ones.",s.Rvf(s.YOg(l),[])),claude_code:(0,i.WY)("Additions to what pmf knows about Claude Code.",s.SdS(d,{}))},expectedPaths:({paths:e,layouts:t})=>[{keyPath:["paths","changelog"],text:e.changelog},...t.flatMap((e,t)=>pathsIn(e).map(({keyPath:e,text:n})=>({keyPath:["layouts",t,...e],text:n})))],patterns:({claude_code:e})=>e.deprecated.map(({pattern:e},t)=>({keyPath:["claude_code","deprecated",t,"pattern"],text:e}))})}),63583:(function(e,t,n){"use strict"
n.d(t,{U:()=>compare,f:()=>findingKey})
var s=n(78128)
var r=n(95737)
function findingKey({code:e,subject:t,item:n,origin:s}){return JSON.stringify([e,t,n,s])}function compare(e,t,n){const o=(0,s.$z)(t.toReversed(),e=>`${e.severity} ${n(e)}`)
const pair=(e,t)=>t.some(t=>o.get(`${t} ${n(e)}`)?.pop())
const rank=e=>r.o.indexOf(e.severity)
const i=e.filter(e=>!pair(e,[e.severity]))
const a=i.filter(e=>!pair(e,r.o.slice(0,rank(e))))
for(const e of a)pair(e,r.o.slice(rank(e)+1))
const c=new Set([...o.values()].flat())
return{added:new Set(a),gone:t.filter(e=>c.has(e))}}}),87724:(function(e,t,n){"use strict"
n.d(t,{PV:()=>a,We:()=>i,g2:()=>o})
var s=n(75666)
var r=n(37319)
const o=".pmf.yml"
const i=[o,".pmf.yaml"]
const a={written:{},isFromFile:false,pattern:s.c,at:()=>(0,r.Wg)(o)}}),85891:(function(e,t,n){"use strict"
n.d(t,{I8:()=>RuleCrash,RG:()=>i,kG:()=>atFile,r$:()=>crashOf})
var s=n(37319)
var r=n(49438)
var o=n(875)
const i="made a rule crash"
class CrashAtFile extends Error{path
constructor(e,t){super((0,r.bD)(t),{cause:t})
this.path=e}}class RuleCrash extends Error{code
file
constructor(e,t,n,s){super(`the rule ${e} crashed${n===void 0?"":` on ${n}`}: ${(0,r.bD)(s)}`,{cause:s})
this.code=e
this.file=t
if(s instanceof Error)this.stack=`${this.message}\n${s.stack??""}`}}function atFile(e,t){try{return t()}catch(t){throw t instanceof r.yo||t instanceof CrashAtFile?t:new CrashAtFile(e,t)}}function crashOf({code:e,isExtra:t},n,i){if(n instanceof r.yo)return n
const[a,c]=n instanceof CrashAtFile?[n.path,n.cause]:[void 0,n]
const l=(0,o.Ln)(c).find(e=>e instanceof s.sC)
const d=l??(a===void 0?void 0:i.read(a))
return new RuleCrash(e,t||d?.unreadable?void 0:d,d?.path??a,c)}}),1069:(function(e,t,n){"use strict"
n.d(t,{N6:()=>toFinding,ax:()=>fingerprintOf,hz:()=>byPlace})
var s=n(78473)
var r=n(78128)
var o=n(84040)
const i=600
function fingerprintOf({code:e,subject:t,item:n}){return(0,s.BC)(JSON.stringify([e,t,n]))}function toFinding(e,t,{subject:n,path:s,isKnownBySubject:r},{item:a="",at:c,message:l,hint:d,fix:h,movedFrom:f}){return{code:e,severity:t,subject:n,item:a,origin:r?n:s,file:c.file,line:c.line(),message:(0,o.$Q)(l,i),hint:(0,o.$Q)(d,i),fix:h,...f&&{movedFrom:{subject:f.subject,origin:f.path}}}}function byPlace(e,t){return(0,r.n6)(e.file,t.file)||e.line-t.line||(0,r.n6)(e.code,t.code)||(0,r.n6)(e.item,t.item)}}),1861:(function(e,t,n){"use strict"
n.d(t,{M:()=>Project})
var s=n(875)
class Project{tree
config
constructor(e,t){this.tree=e
this.config=t}static#e=(0,s.ph)(e=>(0,s.ph)(t=>new Project(t,e)))
static of(e,t){return Project.#e(t)(e)}}}),95104:(function(e,t,n){"use strict"
n.d(t,{B4:()=>combineReports,FN:()=>newFindings,WE:()=>passes,aZ:()=>narrowedTo,on:()=>oldFindings})
var s=n(49341)
var r=n(78128)
var o=n(63583)
var i=n(1069)
function newFindings(e){return e.findings.filter(e=>e.status!=="existing")}function oldFindings(e){return e.findings.filter(e=>e.status==="existing")}function passes(e,t){const n={never:[],error:["error"],warning:["error","warning"]}
return!newFindings(e).some(e=>n[t].includes(e.severity))}function combineReports(e,t){const n=[e,...t]
const once=e=>e.filter(e=>e.length>0).reduce((e,t)=>[...e,...(0,o.U)(t,e,e=>`${e.commit??""} ${(0,o.f)(e)}`).added],[])
const s=(0,r.$z)(n.flatMap(({tallies:e})=>e),({code:e})=>e)
const a=[...s.values()].map(e=>e.reduce((e,t)=>({...t,checked:e.checked+t.checked,targets:[...e.targets,...t.targets],skips:[...e.skips,...t.skips]})))
return{...e,found:(0,r.pD)(n.flatMap(({found:e})=>e),({key:e})=>e),findings:once(n.map(({findings:e})=>e)).sort(i.hz),resolved:once(n.map(({resolved:e=[]})=>e)).sort(i.hz),ignored:n.flatMap(({ignored:e})=>e),tallies:a,trace:n.find(({trace:e})=>e)?.trace}}function narrowedTo(e,t){const isAbout=({file:e,origin:t},n)=>(0,s.FK)(e,n)||(0,s.FK)(t,n)
const isWanted=e=>t.some(t=>isAbout(e,t))
const n=(0,r.Am)(e.tallies.flatMap(e=>e.targets.map(({path:e})=>e)))
const o=[...e.findings,...e.resolved??[]]
const i=t.filter(t=>!e.trace&&!n.some(e=>(0,s.FK)(e,t))&&!o.some(e=>isAbout(e,t)))
const a=e.layer==="write"?"the change leaves it alone":"git ignores it"
return{...e,findings:e.findings.filter(isWanted),resolved:e.resolved?.filter(isWanted),notes:[...e.notes,...i.map(e=>`${e||"."} was not checked: no rule applies to it, or ${a}.`)],isUnrelated:e.isUnrelated&&i.length===0&&!e.trace}}}),83776:(function(e,t,n){"use strict"
n.d(t,{Km:()=>defineRule,MO:()=>Skip,_M:()=>where,__:()=>each,aJ:()=>fileTarget})
var s=n(85891)
class Skip{reason
subject
item
constructor(e,t,n){this.reason=e
this.subject=t
this.item=n}static notApplicable(e){return new Skip(e,"")}get isNotApplicable(){return this.subject===""}static ofItem(e,t){return new Skip(e,void 0,t)}}function defineRule({load:e,appliesTo:t,prepare:n,preparesEarly:r,check:o,tally:i,claims:a,...c}){return{...c,weighsClaims:a!==void 0,start:s=>{const begin=async()=>{const e=t(s).filter(e=>!(e instanceof Skip))
if(e.length>0)await(n?.(e,s))}
e?.(s).catch(()=>{})
if(r)begin().catch(()=>{})},run:async r=>{await(e?.(r))
const l=[]
const d=[]
for(const e of t(r))if(e instanceof Skip)d.push(e)
else l.push(e)
if(l.length>0)await(n?.(l,r))
let h=0
const isCounted=({path:e})=>c.isExtra===true||(r.isCounted?.(e)??true)
const f=[]
for(const e of l){const t=(0,s.kG)(e.path,()=>o(e,r))
if(t instanceof Skip)d.push(new Skip(t.reason,e.subject,t.item))
else{if(isCounted(e))h++
for(const n of t)f.push({target:e,problem:n})}}const u=r.isCounted?l.filter(isCounted):l
const p=u.length>0?i?.(u,r):void 0
const m=r.traced&&l.find(({path:e})=>r.traced?.includes(e))
const g=a&&u.flatMap(a.excusesOf)
const v=m&&a?.traceOf(m)
return{checked:h,targets:u,skips:d,problems:f,tally:p,excuses:g,trace:v}}}}function where(e,t){return n=>e(n).filter(e=>e instanceof Skip||(0,s.kG)(e.path,()=>t(e,n)))}function each(e,t){return n=>e(n).flatMap(e=>e instanceof Skip?[e]:(0,s.kG)(e.path,()=>t(e,n)))}function fileTarget(e){return{subject:e.path,path:e.path,file:e}}}),95737:(function(e,t,n){"use strict"
n.d(t,{d:()=>r,o:()=>s})
const s=["error","warning","advisory"]
const r=["error","warning","never"]}),33506:(function(e,t,n){"use strict"
n.d(t,{f:()=>globMatcher,k:()=>pathMatcher})
var s=n(98016)
var r=n.n(s)
var o=n(875)
var i=n(49341)
function pathMatcher(e){const t=e.map(e=>(0,i.ON)(e)??e)
const n=t.filter(e=>/[*?[{]/.test(e))
const s=n.length>0?r()(n,{dot:true,noextglob:true}):void 0
const o=new Set(t)
const isListed=e=>o.has(e)||e!==""&&isListed((0,i.yS)(e))
return e=>isListed(e)||s?.(e)===true}function globMatcher(e,t=false){const n=e.filter(e=>e!==""&&!e.startsWith("!")).map(e=>e.replace(/[()|]/g,"\\$&"))
const s=(0,o.RZ)(()=>r()(n,{dot:true,noextglob:true,nocase:t}))
return e=>s()(e)}}),75666:(function(e,t,n){"use strict"
n.d(t,{G:()=>linearPattern,c:()=>nativePattern})
function nativePattern(e){const t=new RegExp(e,"m")
return e=>{const n=t.exec(e)
return n?{offset:n.index,captured:n[1]??n[0]}:void 0}}async function linearPattern(e){const{RE2JS:t}=await n.e(2856).then(n.bind(n,2856))
const s=t.compile(e,t.MULTILINE)
return e=>{const t=s.matcher(e)
if(!t.find())return
return{offset:t.start(),captured:t.group(Math.min(t.groupCount(),1))??""}}}}),83218:(function(e,t,n){"use strict"
n.d(t,{Fr:()=>configOnDisk,OY:()=>configFileOf,k$:()=>configIn,vK:()=>configForBase})
var s=n(73024)
var r=n(76760)
var o=n(93547)
var i=n(87724)
var a=n(41825)
var c=n(49341)
var l=n(37319)
var d=n(49438)
var h=n(875)
var f=n(12935)
var u=n(46202)
var p=n(37505)
const m=["features","logs","studies","shared"]
function configFileOf(e,t,n,o=t){if(n===void 0)return t.readAll(i.We)[0]
const h=(0,c.ON)((0,r.relative)(e.root,n))
if(h!==void 0&&(t.hasFile(h)||o.hasFile(h)))return t.read(h)
if(!(0,s.statSync)(n,{throwIfNoEntry:false})?.isFile())throw new d.yo(`the configuration file ${n} does not exist. Correct the path, or leave it out to use ${i.g2}.`)
if((0,s.statSync)(n).size>a.gZ)return l.sC.unreadable(h??n,a.PH)
return e.pool.fromBytes(h??n,(0,s.readFileSync)(n))}const g=(0,h.ph)(async e=>(await Promise.all([n.e(3243),n.e(8016),n.e(2907)]).then(n.bind(n,92907))).parseConfig(e))
async function configIn(e,t){if(!e)return i.PV
return t?(await Promise.all([n.e(3243),n.e(8016),n.e(2907)]).then(n.bind(n,92907))).parseConfig(e,t):g(e)}async function configOnDisk(e,t){if(t!==void 0)return configIn(configFileOf(e,u["in"],t))
const n=i.We.find(t=>(0,s.existsSync)((0,r.join)(e.root,t)))
return configIn(n===void 0?void 0:(0,p.m)(e.root,n,e.pool))}async function configForBase(e,t,n){const s=m.filter(n=>e.isFromFile&&!t.has((0,o.S)(e).paths[n]))
const r=s.length>0?await configIn(n()).catch(()=>e):e
const i=s.map(e=>[e,(0,o.S)(r).paths[e]]).filter(([,e])=>t.has(e))
const a={...(0,f.eB)(e.written.paths),...Object.fromEntries(i)}
return i.length>0?{...e,written:{...e.written,paths:a}}:e}}),69820:(function(e,t,n){"use strict"
n.d(t,{R:()=>missingPathHint,j:()=>rootedPath})
var s=n(49341)
function rootedPath(e){return(0,s.ON)(e.replace(/^[/\\]/,""))}function missingPathHint(e,t,n){if(t===void 0)return"Give a path inside the repository, from its root."
const s=e.otherCase(t)
return s===void 0?n:`Correct the letter case: it is ${s}.`}}),46202:(function(e,t,n){"use strict"
n.d(t,{Lw:()=>overlay,Yk:()=>withUnreadable,in:()=>a,wt:()=>treeOfNames})
var s=n(41825)
var r=n(37319)
var o=n(78473)
var i=n(73628)
function treeOfNames(e){const t=new Map
for(const n of e)t.set(n,{kind:"file"})
return new i.PH({entries:t,read:e=>r.sC.unreadable(e,"does not exist")})}const a=treeOfNames([])
function overlay(e,t){const n=new Map(e.source.entries)
for(const[e,s]of t)n.set(e,{...n.get(e),kind:"file",id:(0,o.zA)(s)})
return new i.PH({entries:n,isIndex:e.source.isIndex,preload:t=>e.source.preload?.(t),storedIdOf:e.source.storedIdOf,search:async(n,s)=>{const r=s.filter(e=>!t.has(e))
const{candidates:o=r,lacking:i=[]}=await(e.source.search?.(n,r))??{}
return{candidates:[...s.filter(e=>t.has(e)),...o],lacking:i}},read:n=>{const o=t.get(n)
if(!o)return e.source.read(n)
return o.length>s.gZ?r.sC.unreadable(n,s.PH):new r.sC(n,o)}})}function withUnreadable(e,t,n){const{source:s}=e
const o=e.realPath(t)
return new i.PH({...s,read:e=>e===o?r.sC.unreadable(e,n):s.read(e)})}})}
