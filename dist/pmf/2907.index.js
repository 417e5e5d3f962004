"use strict"
exports.id=2907
exports.ids=[2907]
exports.modules={51012:(function(e,t,s){s.d(t,{b:()=>i})
var n=s(28395)
var a=s(24867)
var o=s(46182)
var r=s(19983)
const i=(0,a.h)({paths:{},keys:{instructions:(0,r.WY)("Which files are read for the paths that they name.",n.SdS((0,r.YI)({include:(0,r.WY)("More Markdown files, folders or globs.",n.Rvf(n.YOg(o.Ae),[])),exclude:(0,r.WY)("Files, folders or globs to leave out.",n.Rvf(n.YOg(o.Ae),[]))}),{}))},expectedPaths:({instructions:e})=>["include","exclude"].flatMap(t=>e[t].map((e,s)=>({keyPath:["instructions",t,s],text:e})))})}),44372:(function(e,t,s){s.d(t,{r:()=>i})
var n=s(28395)
var a=s(24867)
var o=s(19983)
const r=["claude","codex","copilot","cursor","gemini","opencode","windsurf","cline"]
const i=(0,a.h)({paths:{},keys:{clients:(0,o.WY)("The coding agents that the team uses. Without it, the repository's files tell.",n.lqM(n.YOg(n.k5n(r))))}})}),3821:(function(e,t,s){s.d(t,{B:()=>o})
var n=s(83776)
var a=s(23859)
const o=(0,n.Km)({code:"UNUSED_IGNORE",severity:"warning",layers:["pr","cycle"],runsLast:true,summary:"Every ignore entry of the configuration matches a finding.",details:"An entry that matches nothing would hide the fault if it came back. Remove it. An entry is not reported while its rule is off or had to skip something.",appliesTo:({config:e})=>(0,a.I8)(e).ignore.map((t,s)=>({subject:e.at().file,path:e.at().file,entry:t,index:s})),check:({entry:{code:e,path:t,item:s},index:n},{config:a,unusedIgnores:o})=>o?.has(n)?[{item:[e,t,s??[]].flat().join(" "),at:a.at("ignore",n),message:`the ignore entry for ${e}${s===void 0?"":` of ${s}`} in ${t} matches no finding`,hint:"Remove the entry, or correct it: its path is that of the file in which the finding stands."}]:[]})}),59523:(function(e,t,s){s.d(t,{x:()=>a})
var n=s(93547)
const a={settings:n.S,load:()=>Promise.all([s.e(3243),s.e(9547),s.e(1577),s.e(1957),s.e(6568),s.e(8504)]).then(s.bind(s,50343))}}),21541:(function(e,t,s){s.d(t,{u:()=>b,o:()=>loadChecks})
var n={}
s.r(n)
s.d(n,{clientSubject:()=>m,featureSubject:()=>v.x,packSubject:()=>y,referenceSubject:()=>d,specSubject:()=>k,workflowSubject:()=>w})
function combineChecks(e){return{rules:Object.fromEntries(e.flatMap(({rules:e})=>Object.entries(e))),rulesFrom:t=>e.flatMap(({rulesFrom:e})=>e?.(t)??[]),inventory:(t,s)=>e.flatMap(({inventory:e})=>e?.(t,s)??[]),folderRecords:e.flatMap(({folderRecords:e=[]})=>e),jsonFiles:t=>e.flatMap(({jsonFiles:e})=>e?.(t)??[])}}var a=s(78128)
var o=s(83776)
var r=s(33506)
var i=s(59668)
var c=s(49341)
var l=s(84040)
var h=s(69820)
function configuredPathMissing(e){return(0,o.Km)({code:"CONFIGURED_PATH_MISSING",severity:"warning",layers:["write","pr","cycle"],summary:"Every path in the configuration names something.",details:"A mistyped folder holds no records, so everything in the real one would pass unchecked. This covers the folders of records, the version surfaces, and a layout's folders, files and globs. It leaves out the folders that pmf only writes to.",appliesTo:({config:t})=>{const{file:s}=t.at()
const n=e.flatMap(e=>e.expectedPaths(t))
return n.map(e=>({subject:s,path:s,...e}))},check:({keyPath:e,text:t},{project:{tree:s},config:n})=>{if(s.has(t)||s.paths().some((0,r.k)([t])))return[]
const a=(0,l.au)((0,c.Vb)(t),s.children((0,c.yS)(t)))
return[{item:t,at:n.at(...e),message:`${(0,i.P8)(e)} is ${t}, which does not exist, is empty, or is ignored by git`,hint:(0,h.R)(s,t,`Correct the path, or remove the setting.${a}`)}]}})}var f=s(3821)
function configurationSubject(e){const t=e.flatMap(({settings:e})=>e??[])
return{load:()=>Promise.resolve({checks:{rules:{Configuration:[configuredPathMissing(t),f.B]}}})}}var u=s(51012)
const d={settings:u.b,load:()=>Promise.all([s.e(3243),s.e(9547),s.e(1577),s.e(8989),s.e(2255),s.e(7928),s.e(6600),s.e(7367),s.e(4332)]).then(s.bind(s,24332))}
var p=s(44372)
const m={settings:p.r,load:()=>Promise.all([s.e(3243),s.e(9547),s.e(1577),s.e(8989),s.e(2255),s.e(8780),s.e(7928),s.e(6600),s.e(7367),s.e(7997)]).then(s.bind(s,7997))}
var v=s(59523)
var g=s(43953)
const y={settings:g.J,load:()=>Promise.all([s.e(3243),s.e(9547),s.e(1577),s.e(8989),s.e(8780),s.e(7928),s.e(6600),s.e(8353)]).then(s.bind(s,29212))}
const k={load:()=>Promise.all([s.e(3243),s.e(9547),s.e(1577),s.e(6830),s.e(1755)]).then(s.bind(s,50950))}
const w={load:()=>Promise.all([s.e(3243),s.e(8989),s.e(6224),s.e(7055)]).then(s.bind(s,17055))}
const M=Object.entries(n).sort(([e],[t])=>(0,a.n6)(e,t))
const b=new Map([...M,["configuration",configurationSubject(M.map(([,e])=>e))]])
async function loadChecks(e=[],t=[...b.values()]){const[{checksForAnyFile:n},...a]=await Promise.all([Promise.all([s.e(9547),s.e(9423)]).then(s.bind(s,69423)),...t.map(({load:e})=>e())])
const o=a.map(({checks:e})=>e)
const r=e.length>0?[{rules:{"Your own":e}}]:[]
return combineChecks([...o,n(combineChecks(o).jsonFiles),...r])}}),43953:(function(e,t,s){s.d(t,{J:()=>f})
var n=s(28395)
var a=s(24867)
var o=s(46182)
var r=s(19983)
const i=n.YOg(o.Ae)
const c={skills:(0,r.WY)("Folders that hold one folder for each skill.",i),agents:(0,r.WY)("Folders that hold one Markdown file for each agent.",i),commands:(0,r.WY)("Folders that hold one Markdown file for each command.",i),prefix:(0,r.WY)("What every skill's name starts with, so that /PREFIXname can be checked.",o.Qq),shared:(0,r.WY)("Further folders from which a skill's references may count.",i),manifest:(0,r.WY)("A JSON file that lists every skill and agent.",o.Ae),partial_manifests:(0,r.WY)("Files or globs for manifests that list only some.",i),settings:(0,r.WY)("Settings and hooks files.",i),skill_permissions:(0,r.WY)("Whether the settings must allow Skill(NAME) for every skill.",n.zMY()),hooks:(0,r.WY)("The folder of hook scripts that the installers copy to .claude/hooks.",o.Ae),required_hooks:(0,r.WY)("Scripts that this folder must have.",n.YOg(o.Qq)),installers:(0,r.WY)("The scripts that copy the hooks. In JavaScript, mapping names the object from source to installed name.",n.YOg((0,r.YI)({file:o.Ae,mapping:n.lqM(o.Qq),requires:n.lqM(i),only_updates:n.lqM(n.zMY())}))),installer_sources:(0,r.WY)("Further files or globs whose syntax is checked.",i),hooks_copy:(0,r.WY)("A JavaScript function that returns a copy of the settings' hooks.",(0,r.YI)({file:o.Ae,name:o.Qq})),permissions_copy:(0,r.WY)("A JavaScript function that returns a copy of the settings, with their permissions.",(0,r.YI)({file:o.Ae,name:o.Qq})),version_file:(0,r.WY)("A file that holds the version.",o.Ae),lists:(0,r.WY)("Files that must name every skill, in a form such as /{name}.",n.YOg((0,r.YI)({file:o.Ae,form:n.lqM(o.Qq),except:n.lqM(n.YOg(o.Qq))}))),counts:(0,r.WY)("Files whose totals of skills and agents must be right.",i),uncounted:(0,r.WY)("Skills that such a total may leave out.",n.YOg(o.Qq)),artifacts:(0,r.WY)("The convention for the files that skills write.",(0,r.YI)({folder:o.Ae,heading:o.Qq,schema:o.Qq,migrated:n.lqM(n.YOg(o.Qq))})),verified_state:(0,r.WY)("A JSON file whose lastVerifiedVersion says which Claude Code the pack was checked with.",o.Ae),suggest_features:(0,r.WY)("Whether to point out features of Claude Code that the pack does not use.",n.zMY())}
const l=(0,r.YI)({name:(0,r.WY)("A built-in layout's name changes that layout; any other adds one.",o.Qq),...n.OH3(n.Ikc(c)).shape})
const h=(0,r.YI)({verified_version:(0,r.WY)("The Claude Code version that the pack was last checked with.",n.lqM(o.Qq)),hook_events:(0,r.WY)("Hook events that pmf does not know yet.",n.Rvf(n.YOg(o.Qq),[])),deprecated:(0,r.WY)("Further patterns (RE2) to warn of.",n.Rvf(n.YOg((0,r.YI)({pattern:o.Qq,hint:o.Qq})),[]))})
function pathsIn(e){const t=["skills","agents","commands","shared","partial_manifests","settings","installer_sources","counts"]
return[...t.flatMap(t=>(e[t]??[]).map((e,s)=>({keyPath:[t,s],text:e}))),...["installers","lists"].flatMap(t=>(e[t]??[]).map(({file:e},s)=>({keyPath:[t,s,"file"],text:e}))),...["hooks_copy","permissions_copy"].flatMap(t=>e[t]?{keyPath:[t,"file"],text:e[t].file}:[]),...["hooks","verified_state"].flatMap(t=>e[t]===void 0?[]:{keyPath:[t],text:e[t]})].filter(({text:t})=>e.manifest===void 0||t!==e.settings?.[0])}const f=(0,a.h)({paths:{changelog:(0,r.WY)("The copy of Claude Code's changelog.",n.Rvf(o.Ae,"docs/development/claude-code-changelog.md"))},keys:{layouts:(0,r.WY)("Skill layouts of your own, and changes to the built-in ones.",n.Rvf(n.YOg(l),[])),claude_code:(0,r.WY)("Additions to what pmf knows about Claude Code.",n.SdS(h,{}))},expectedPaths:({paths:e,layouts:t})=>[{keyPath:["paths","changelog"],text:e.changelog},...t.flatMap((e,t)=>pathsIn(e).map(({keyPath:e,text:s})=>({keyPath:["layouts",t,...e],text:s})))],patterns:({claude_code:e})=>e.deprecated.map(({pattern:e},t)=>({keyPath:["claude_code","deprecated",t,"pattern"],text:e}))})}),85891:(function(e,t,s){s.d(t,{I8:()=>RuleCrash,RG:()=>r,kG:()=>atFile,r$:()=>crashOf})
var n=s(37319)
var a=s(49438)
var o=s(875)
const r="made a rule crash"
class CrashAtFile extends Error{path
constructor(e,t){super((0,a.bD)(t),{cause:t})
this.path=e}}class RuleCrash extends Error{code
file
constructor(e,t,s,n){super(`the rule ${e} crashed${s===void 0?"":` on ${s}`}: ${(0,a.bD)(n)}`,{cause:n})
this.code=e
this.file=t
if(n instanceof Error)this.stack=`${this.message}\n${n.stack??""}`}}function atFile(e,t){try{return t()}catch(t){throw t instanceof a.yo||t instanceof CrashAtFile?t:new CrashAtFile(e,t)}}function crashOf({code:e,isExtra:t},s,r){if(s instanceof a.yo)return s
const[i,c]=s instanceof CrashAtFile?[s.path,s.cause]:[void 0,s]
const l=(0,o.Ln)(c).find(e=>e instanceof n.sC)
const h=l??(i===void 0?void 0:r.read(i))
return new RuleCrash(e,t||h?.unreadable?void 0:h,h?.path??i,c)}}),83776:(function(e,t,s){s.d(t,{Km:()=>defineRule,MO:()=>Skip,_M:()=>where,__:()=>each,aJ:()=>fileTarget})
var n=s(85891)
class Skip{reason
subject
item
constructor(e,t,s){this.reason=e
this.subject=t
this.item=s}static notApplicable(e){return new Skip(e,"")}get isNotApplicable(){return this.subject===""}static ofItem(e,t){return new Skip(e,void 0,t)}}function defineRule({load:e,appliesTo:t,prepare:s,preparesEarly:a,check:o,tally:r,claims:i,...c}){return{...c,weighsClaims:i!==void 0,start:n=>{const begin=async()=>{const e=t(n).filter(e=>!(e instanceof Skip))
if(e.length>0)await(s?.(e,n))}
e?.(n).catch(()=>{})
if(a)begin().catch(()=>{})},run:async a=>{await(e?.(a))
const l=[]
const h=[]
for(const e of t(a))if(e instanceof Skip)h.push(e)
else l.push(e)
if(l.length>0)await(s?.(l,a))
let f=0
const isCounted=({path:e})=>c.isExtra===true||(a.isCounted?.(e)??true)
const u=[]
for(const e of l){const t=(0,n.kG)(e.path,()=>o(e,a))
if(t instanceof Skip)h.push(new Skip(t.reason,e.subject,t.item))
else{if(isCounted(e))f++
for(const s of t)u.push({target:e,problem:s})}}const d=a.isCounted?l.filter(isCounted):l
const p=d.length>0?r?.(d,a):void 0
const m=a.traced&&l.find(({path:e})=>a.traced?.includes(e))
const v=i&&d.flatMap(i.excusesOf)
const g=m&&i?.traceOf(m)
return{checked:f,targets:d,skips:h,problems:u,tally:p,excuses:v,trace:g}}}}function where(e,t){return s=>e(s).filter(e=>e instanceof Skip||(0,n.kG)(e.path,()=>t(e,s)))}function each(e,t){return s=>e(s).flatMap(e=>e instanceof Skip?[e]:(0,n.kG)(e.path,()=>t(e,s)))}function fileTarget(e){return{subject:e.path,path:e.path,file:e}}}),98959:(function(e,t,s){s.d(t,{f:()=>i})
var n=s(28395)
var a=s(24867)
var o=s(46182)
var r=s(19983)
const i=(0,a.h)({paths:{snapshots:n.Rvf(o.Ae,".claude/integrity/snapshots")},keys:{ledger_branch:(0,r.WY)("The branch that takes the ledgers when the checked-out one is protected.",n.Rvf(o.Qq,"pmf/ledgers"))}})}),10995:(function(e,t,s){s.d(t,{J:()=>parseAsMeant})
var n=s(12935)
function meaningOf(e,t){const s=e.trim().toLowerCase()
if(t.code==="invalid_value")return t.values.find(e=>String(e).toLowerCase()===s)
if(t.code!=="invalid_type")return
return t.expected==="number"?(0,n.i)(e):t.expected==="boolean"?(0,n.tB)(e):void 0}function mend(e,t,s=[]){for(const a of t){const t=[...s,...a.path]
if(a.code==="invalid_union")mend(e,a.errors.flat(),t)
const[o,r]=[(0,n.fK)(e,t.slice(0,-1)),(0,n.fK)(e,t)]
const i=typeof r==="string"?meaningOf(r,a):void 0
if(i!==void 0&&typeof o==="object"&&o!==null)Reflect.set(o,t.at(-1)??"",i)}}function parseAsMeant(e,t){const s=e.safeParse(t).error?.issues
if(!s)return{meant:t,issues:[]}
const n=structuredClone(t)
mend(n,s)
return{meant:n,issues:e.safeParse(n).error?.issues??[]}}}),33506:(function(e,t,s){s.d(t,{f:()=>globMatcher,k:()=>pathMatcher})
var n=s(98016)
var a=s.n(n)
var o=s(875)
var r=s(49341)
function pathMatcher(e){const t=e.map(e=>(0,r.ON)(e)??e)
const s=t.filter(e=>/[*?[{]/.test(e))
const n=s.length>0?a()(s,{dot:true,noextglob:true}):void 0
const o=new Set(t)
const isListed=e=>o.has(e)||e!==""&&isListed((0,r.yS)(e))
return e=>isListed(e)||n?.(e)===true}function globMatcher(e,t=false){const s=e.filter(e=>e!==""&&!e.startsWith("!")).map(e=>e.replace(/[()|]/g,"\\$&"))
const n=(0,o.RZ)(()=>a()(s,{dot:true,noextglob:true,nocase:t}))
return e=>n()(e)}}),82961:(function(e,t,s){s.d(t,{i:()=>spanAt})
function lastStartingBy(e,t){let[s,n]=[-1,e.length]
while(n-s>1){const a=s+n>>1
if((e[a]?.start??1/0)<=t)s=a
else n=a}return s}function spanAt(e,t){const s=e[lastStartingBy(e,t)]
return s&&t<s.end?s:void 0}}),17862:(function(e,t,s){s.d(t,{h:()=>parseYaml})
var n=s(33243)
var a=s(875)
var o=s(59668)
var r=s(41825)
var i=s(82961)
const c=n.OU.withTags(n.LJ,n.TX)
const l=50
const h="a no-break space (U+00A0) stands where an ordinary space is needed"
function parseYaml(e,t=false,s=0){const failed=(e,t=0)=>({value:void 0,error:{reason:e,offset:t},offsetOf:()=>0})
if(e.length>r.ou*2**20)return failed(`it is larger than the limit of ${r.ou} MiB for YAML`)
let a
try{a=(0,n.gh)(e,{schema:c,json:t,maxDepth:r.M1})}catch(a){if(!(a instanceof n.tB))throw a
const o=s<l?withLineRejoined(e,a):void 0
const r=o===void 0?void 0:parseYaml(o,t,s+1)
if(r&&!r.error)return r
if(e.trimStart().startsWith("```"))return failed("it is wrapped in a Markdown code fence")
const[i]=noBreakSpacesIn(e)
return i===void 0?failed(a.reason,a.mark?.position):failed(h,i)}const o=e.includes("\xa0")?misleadingSpaceIn(e):void 0
if(o!==void 0)return failed(h,o)
const[i,...f]=a
if(f.some(e=>e!==null))return failed("more than one document")
if(e.includes("*")&&expandsTooFar(i))return failed(`its aliases expand past the limit of ${r.Mp} values`)
return{value:i,offsetOf:yamlOffsets(e)}}function withLineRejoined(e,{reason:t,mark:s}){const n=t==="deficient indentation"&&s?e.lastIndexOf("\n",s.position-1):-1
const a=/[[{,]\s*$/.test(e.slice(Math.max(n-80,0),n))||/^\s*[\]}]/.test(e.slice(n))
if(n<0||!a)return
return`${e.slice(0,n).replace(/\r$/," ")} ${e.slice(n+1)}`}function noBreakSpacesIn(e){return[...e.matchAll(/^[ -]*(?:\w[\w-]*:?)?\xa0(?<=(?:^|[ :-])\xa0|\xa0(?=:))|\xa0(?=# )/gm)].map(({index:e,0:t})=>e+t.length-1)}function misleadingSpaceIn(e){const t=(0,n.PH)(e,{maxDepth:r.M1}).flatMap(e=>e.type===n.hy.SCALAR&&e.style!==n.jK.PLAIN?{start:e.valueStart,end:e.valueEnd}:[])
return noBreakSpacesIn(e).find(e=>!(0,i.i)(t,e))}function yamlOffsets(e){const t=(0,a.RZ)(()=>outlineOf(e))
return e=>(0,o.r9)(t(),e).offset}function expandsTooFar(e){const t=new Map
const sizeOf=(e,s)=>{if(typeof e==="string")return 1+e.length/32
if(typeof e!=="object"||e===null)return 1
let n=s>r.M1?1/0:t.get(e)
if(n===void 0){t.set(e,1/0)
n=Object.values(e).reduce((e,t)=>e+sizeOf(t,s+1),1)
t.set(e,n)}return n}
return sizeOf(e,0)>r.Mp}function outlineOf(e){const t={node:{offset:0,children:new Map},isMapping:false}
const s=[t]
const add=(e,n="")=>{const a=s.at(-1)??t
const o={offset:a.key?.offset??Math.max(e,0),children:new Map}
if(a.isMapping&&!a.key)a.key={name:n,offset:e}
else{a.node.children.set(a.key?.name??String(a.node.children.size),o)
a.key=void 0}return o}
for(const t of(0,n.PH)(e,{maxDepth:r.M1}))if(t.type===n.hy.SCALAR)add(t.valueStart,e.slice(t.valueStart,t.valueEnd))
else if(t.type===n.hy.ALIAS)add(t.anchorStart)
else if(t.type===n.hy.POP)s.pop()
else if(t.type!==n.hy.DOCUMENT)s.push({node:add(t.start),isMapping:t.type===n.hy.MAPPING})
return(0,o.r9)(t.node,[0])}}),15905:(function(e,t,s){s.d(t,{Qn:()=>d,cP:()=>f,jH:()=>u})
var n=s(28395)
var a=s(21541)
var o=s(23859)
var r=s(24867)
var i=s(98959)
var c=s(46182)
var l=s(19983)
var h=s(875)
const f=(0,r.h)({paths:{check_cache:(0,l.WY)("Moves the cache of a check out of .git/. Only a check of the working tree outside CI reads it there.",n.lqM(c.Ae))},keys:{}})
const u=[...[...a.u.values()].flatMap(({settings:e})=>e??[]),i.f,f,o.I8]
const d=(0,h.RZ)(()=>{const merged=e=>Object.fromEntries(u.flatMap(t=>Object.entries(t[e])))
return(0,l.YI)({paths:(0,l.WY)("Where the records are.",n.SdS((0,l.YI)(merged("paths")),{})),...merged("keys")})})}),92907:(function(e,t,s){s.r(t)
s.d(t,{parseConfig:()=>parseConfig})
var n=s(93547)
var a=s(21541)
var o=s(23859)
var r=s(10995)
var i=s(91796)
var c=s(59668)
var l=s(75666)
var h=s(19983)
var f=s(17862)
var u=s(49438)
var d=s(12935)
var p=s(84040)
var m=s(15905)
async function parseConfig(e,t=[]){if(e.unreadable)throw new u.yo(`${e.path} ${e.unreadable}. Replace it with an ordinary YAML file.`)
const s=(0,i.KK)(e)
if(s)throw new u.yo(`${e.path} ${s}. Save it as UTF-8.`)
const{value:n,error:a,offsetOf:o}=(0,f.h)(e.text)
if(a)throw new u.yo(`${e.path}:${e.lineAt(a.offset)}: not valid YAML: ${a.reason}. Correct the syntax there.`)
const refuse=({path:t,message:s})=>{throw new u.yo(`${e.path}:${e.lineAt(o(t))}: ${s}${/[.?]$/.test(s)?"":"."}`)}
const{meant:p,issues:v}=(0,r.J)((0,m.Qn)(),(0,d.Gv)(n)?withoutEmptySections(n):n??{});(0,h._u)(v,p).forEach(refuse)
const g=new Map
const y={written:(0,d.eB)(p),isFromFile:true,pattern:e=>g.get(e)??(0,l.c)(e),at:(...t)=>({file:e.path,line:()=>e.lineAt(o(t))})}
for(const{keyPath:e,text:t}of m.jH.flatMap(e=>e.patterns(y))){const invalid=t=>refuse({path:e,message:`${(0,c.P8)(e)} is not an RE2 pattern: ${(0,u.bD)(t)}`})
g.set(t,await(0,l.G)(t).catch(invalid))}(await unknownCodes(y,t)).forEach(refuse)
m.jH.flatMap(e=>e.mistakes(y)).forEach(refuse)
return y}function withoutEmptySections(e){return Object.fromEntries(Object.entries(e).filter(([e,t])=>t!==null||!(e in(0,m.Qn)().shape)))}async function unknownCodes(e,t){const{rules:s,ignore:r}=(0,o.I8)(e)
const{custom_rules:i}=(0,n.S)(e)
const c=[...Object.keys(s).map(e=>({path:["rules",e],code:e})),...r.map(({code:e},t)=>({path:["ignore",t,"code"],code:e}))]
if(c.length+i.length===0)return[]
const l=Object.values((await(0,a.o)(t)).rules).flatMap(e=>e.map(({code:e})=>e))
const h=[]
for(const[e,{code:t}]of i.entries()){if(l.includes(t))h.push({path:["custom_rules",e,"code"],message:`the code ${t} is taken. Choose another`})
l.push(t)}for(const{path:e,code:t}of c.filter(e=>!l.includes(e.code)))h.push({path:e,message:`${(0,p.hD)(t)} is no rule's code.${(0,p.au)(t,l)||" pmf rules lists them"}`})
return h}}),69820:(function(e,t,s){s.d(t,{R:()=>missingPathHint,j:()=>rootedPath})
var n=s(49341)
function rootedPath(e){return(0,n.ON)(e.replace(/^[/\\]/,""))}function missingPathHint(e,t,s){if(t===void 0)return"Give a path inside the repository, from its root."
const n=e.otherCase(t)
return n===void 0?s:`Correct the letter case: it is ${n}.`}})}
