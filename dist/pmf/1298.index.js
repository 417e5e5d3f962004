"use strict"
exports.id=1298
exports.ids=[1298]
exports.modules={51012:(function(e,t,s){s.d(t,{b:()=>r})
var n=s(28395)
var a=s(24867)
var o=s(46182)
var i=s(19983)
const r=(0,a.h)({paths:{},keys:{instructions:(0,i.WY)("Which files are read for the paths that they name.",n.SdS((0,i.YI)({include:(0,i.WY)("More Markdown files, folders or globs.",n.Rvf(n.YOg(o.Ae),[])),exclude:(0,i.WY)("Files, folders or globs to leave out.",n.Rvf(n.YOg(o.Ae),[]))}),{}))},expectedPaths:({instructions:e})=>["include","exclude"].flatMap(t=>e[t].map((e,s)=>({keyPath:["instructions",t,s],text:e})))})}),44372:(function(e,t,s){s.d(t,{r:()=>r})
var n=s(28395)
var a=s(24867)
var o=s(19983)
const i=["claude","codex","copilot","cursor","gemini","opencode","windsurf","cline"]
const r=(0,a.h)({paths:{},keys:{clients:(0,o.WY)("The coding agents that the team uses. Without it, the repository's files tell.",n.lqM(n.YOg(n.k5n(i))))}})}),3821:(function(e,t,s){s.d(t,{B:()=>o})
var n=s(83776)
var a=s(23859)
const o=(0,n.Km)({code:"UNUSED_IGNORE",severity:"warning",layers:["pr","cycle"],runsLast:true,summary:"Every ignore entry of the configuration matches a finding.",details:"An entry that matches nothing would hide the fault if it came back. Remove it. An entry is not reported while its rule is off or had to skip something.",appliesTo:({config:e})=>(0,a.I8)(e).ignore.map((t,s)=>({subject:e.at().file,path:e.at().file,entry:t,index:s})),check:({entry:{code:e,path:t,item:s},index:n},{config:a,unusedIgnores:o})=>o?.has(n)?[{item:[e,t,s??[]].flat().join(" "),at:a.at("ignore",n),message:`the ignore entry for ${e}${s===void 0?"":` of ${s}`} in ${t} matches no finding`,hint:"Remove the entry, or correct it: its path is that of the file in which the finding stands."}]:[]})}),59523:(function(e,t,s){s.d(t,{x:()=>a})
var n=s(93547)
const a={settings:n.S,load:()=>Promise.all([s.e(3243),s.e(9547),s.e(1577),s.e(1957),s.e(6568),s.e(8504)]).then(s.bind(s,50343))}}),21541:(function(e,t,s){s.d(t,{u:()=>S,o:()=>loadChecks})
var n={}
s.r(n)
s.d(n,{clientSubject:()=>m,featureSubject:()=>g.x,packSubject:()=>k,referenceSubject:()=>u,specSubject:()=>y,workflowSubject:()=>w})
function combineChecks(e){return{rules:Object.fromEntries(e.flatMap(({rules:e})=>Object.entries(e))),rulesFrom:t=>e.flatMap(({rulesFrom:e})=>e?.(t)??[]),inventory:(t,s)=>e.flatMap(({inventory:e})=>e?.(t,s)??[]),folderRecords:e.flatMap(({folderRecords:e=[]})=>e),jsonFiles:t=>e.flatMap(({jsonFiles:e})=>e?.(t)??[])}}var a=s(78128)
var o=s(83776)
var i=s(33506)
var r=s(59668)
var c=s(49341)
var l=s(84040)
var h=s(69820)
function configuredPathMissing(e){return(0,o.Km)({code:"CONFIGURED_PATH_MISSING",severity:"warning",layers:["write","pr","cycle"],summary:"Every path in the configuration names something.",details:"A mistyped folder holds no records, so everything in the real one would pass unchecked. This covers the folders of records, the version surfaces, and a layout's folders, files and globs. It leaves out the folders that pmf only writes to.",appliesTo:({config:t})=>{const{file:s}=t.at()
const n=e.flatMap(e=>e.expectedPaths(t))
return n.map(e=>({subject:s,path:s,...e}))},check:({keyPath:e,text:t},{project:{tree:s},config:n})=>{if(s.has(t)||s.paths().some((0,i.k)([t])))return[]
const a=(0,l.au)((0,c.Vb)(t),s.children((0,c.yS)(t)))
return[{item:t,at:n.at(...e),message:`${(0,r.P8)(e)} is ${t}, which does not exist, is empty, or is ignored by git`,hint:(0,h.R)(s,t,`Correct the path, or remove the setting.${a}`)}]}})}var d=s(3821)
function configurationSubject(e){const t=e.flatMap(({settings:e})=>e??[])
return{load:()=>Promise.resolve({checks:{rules:{Configuration:[configuredPathMissing(t),d.B]}}})}}var f=s(51012)
const u={settings:f.b,load:()=>Promise.all([s.e(3243),s.e(9547),s.e(1577),s.e(8989),s.e(2255),s.e(7928),s.e(6600),s.e(7367),s.e(4332)]).then(s.bind(s,24332))}
var p=s(44372)
const m={settings:p.r,load:()=>Promise.all([s.e(3243),s.e(9547),s.e(1577),s.e(8989),s.e(2255),s.e(8780),s.e(7928),s.e(6600),s.e(7367),s.e(7997)]).then(s.bind(s,7997))}
var g=s(59523)
var v=s(43953)
const k={settings:v.J,load:()=>Promise.all([s.e(3243),s.e(9547),s.e(1577),s.e(8989),s.e(8780),s.e(7928),s.e(6600),s.e(8353)]).then(s.bind(s,29212))}
const y={load:()=>Promise.all([s.e(3243),s.e(9547),s.e(1577),s.e(6830),s.e(1755)]).then(s.bind(s,50950))}
const w={load:()=>Promise.all([s.e(3243),s.e(8989),s.e(6224),s.e(7055)]).then(s.bind(s,17055))}
const b=Object.entries(n).sort(([e],[t])=>(0,a.n6)(e,t))
const S=new Map([...b,["configuration",configurationSubject(b.map(([,e])=>e))]])
async function loadChecks(e=[],t=[...S.values()]){const[{checksForAnyFile:n},...a]=await Promise.all([Promise.all([s.e(9547),s.e(9423)]).then(s.bind(s,69423)),...t.map(({load:e})=>e())])
const o=a.map(({checks:e})=>e)
const i=e.length>0?[{rules:{"Your own":e}}]:[]
return combineChecks([...o,n(combineChecks(o).jsonFiles),...i])}}),43953:(function(e,t,s){s.d(t,{J:()=>d})
var n=s(28395)
var a=s(24867)
var o=s(46182)
var i=s(19983)
const r=n.YOg(o.Ae)
const c={skills:(0,i.WY)("Folders that hold one folder for each skill.",r),agents:(0,i.WY)("Folders that hold one Markdown file for each agent.",r),commands:(0,i.WY)("Folders that hold one Markdown file for each command.",r),prefix:(0,i.WY)("What every skill's name starts with, so that /PREFIXname can be checked.",o.Qq),shared:(0,i.WY)("Further folders from which a skill's references may count.",r),manifest:(0,i.WY)("A JSON file that lists every skill and agent.",o.Ae),partial_manifests:(0,i.WY)("Files or globs for manifests that list only some.",r),settings:(0,i.WY)("Settings and hooks files.",r),skill_permissions:(0,i.WY)("Whether the settings must allow Skill(NAME) for every skill.",n.zMY()),hooks:(0,i.WY)("The folder of hook scripts that the installers copy to .claude/hooks.",o.Ae),required_hooks:(0,i.WY)("Scripts that this folder must have.",n.YOg(o.Qq)),installers:(0,i.WY)("The scripts that copy the hooks. In JavaScript, mapping names the object from source to installed name.",n.YOg((0,i.YI)({file:o.Ae,mapping:n.lqM(o.Qq),requires:n.lqM(r),only_updates:n.lqM(n.zMY())}))),installer_sources:(0,i.WY)("Further files or globs whose syntax is checked.",r),hooks_copy:(0,i.WY)("A JavaScript function that returns a copy of the settings' hooks.",(0,i.YI)({file:o.Ae,name:o.Qq})),permissions_copy:(0,i.WY)("A JavaScript function that returns a copy of the settings, with their permissions.",(0,i.YI)({file:o.Ae,name:o.Qq})),version_file:(0,i.WY)("A file that holds the version.",o.Ae),lists:(0,i.WY)("Files that must name every skill, in a form such as /{name}.",n.YOg((0,i.YI)({file:o.Ae,form:n.lqM(o.Qq),except:n.lqM(n.YOg(o.Qq))}))),counts:(0,i.WY)("Files whose totals of skills and agents must be right.",r),uncounted:(0,i.WY)("Skills that such a total may leave out.",n.YOg(o.Qq)),artifacts:(0,i.WY)("The convention for the files that skills write.",(0,i.YI)({folder:o.Ae,heading:o.Qq,schema:o.Qq,migrated:n.lqM(n.YOg(o.Qq))})),verified_state:(0,i.WY)("A JSON file whose lastVerifiedVersion says which Claude Code the pack was checked with.",o.Ae),suggest_features:(0,i.WY)("Whether to point out features of Claude Code that the pack does not use.",n.zMY())}
const l=(0,i.YI)({name:(0,i.WY)("A built-in layout's name changes that layout; any other adds one.",o.Qq),...n.OH3(n.Ikc(c)).shape})
const h=(0,i.YI)({verified_version:(0,i.WY)("The Claude Code version that the pack was last checked with.",n.lqM(o.Qq)),hook_events:(0,i.WY)("Hook events that pmf does not know yet.",n.Rvf(n.YOg(o.Qq),[])),deprecated:(0,i.WY)("Further patterns (RE2) to warn of.",n.Rvf(n.YOg((0,i.YI)({pattern:o.Qq,hint:o.Qq})),[]))})
function pathsIn(e){const t=["skills","agents","commands","shared","partial_manifests","settings","installer_sources","counts"]
return[...t.flatMap(t=>(e[t]??[]).map((e,s)=>({keyPath:[t,s],text:e}))),...["installers","lists"].flatMap(t=>(e[t]??[]).map(({file:e},s)=>({keyPath:[t,s,"file"],text:e}))),...["hooks_copy","permissions_copy"].flatMap(t=>e[t]?{keyPath:[t,"file"],text:e[t].file}:[]),...["hooks","verified_state"].flatMap(t=>e[t]===void 0?[]:{keyPath:[t],text:e[t]})].filter(({text:t})=>e.manifest===void 0||t!==e.settings?.[0])}const d=(0,a.h)({paths:{changelog:(0,i.WY)("The copy of Claude Code's changelog.",n.Rvf(o.Ae,"docs/development/claude-code-changelog.md"))},keys:{layouts:(0,i.WY)("Skill layouts of your own, and changes to the built-in ones.",n.Rvf(n.YOg(l),[])),claude_code:(0,i.WY)("Additions to what pmf knows about Claude Code.",n.SdS(h,{}))},expectedPaths:({paths:e,layouts:t})=>[{keyPath:["paths","changelog"],text:e.changelog},...t.flatMap((e,t)=>pathsIn(e).map(({keyPath:e,text:s})=>({keyPath:["layouts",t,...e],text:s})))],patterns:({claude_code:e})=>e.deprecated.map(({pattern:e},t)=>({keyPath:["claude_code","deprecated",t,"pattern"],text:e}))})}),87724:(function(e,t,s){s.d(t,{PV:()=>r,We:()=>i,g2:()=>o})
var n=s(75666)
var a=s(37319)
const o=".pmf.yml"
const i=[o,".pmf.yaml"]
const r={written:{},isFromFile:false,pattern:n.c,at:()=>(0,a.Wg)(o)}}),85891:(function(e,t,s){s.d(t,{I8:()=>RuleCrash,RG:()=>i,kG:()=>atFile,r$:()=>crashOf})
var n=s(37319)
var a=s(49438)
var o=s(875)
const i="made a rule crash"
class CrashAtFile extends Error{path
constructor(e,t){super((0,a.bD)(t),{cause:t})
this.path=e}}class RuleCrash extends Error{code
file
constructor(e,t,s,n){super(`the rule ${e} crashed${s===void 0?"":` on ${s}`}: ${(0,a.bD)(n)}`,{cause:n})
this.code=e
this.file=t
if(n instanceof Error)this.stack=`${this.message}\n${n.stack??""}`}}function atFile(e,t){try{return t()}catch(t){throw t instanceof a.yo||t instanceof CrashAtFile?t:new CrashAtFile(e,t)}}function crashOf({code:e,isExtra:t},s,i){if(s instanceof a.yo)return s
const[r,c]=s instanceof CrashAtFile?[s.path,s.cause]:[void 0,s]
const l=(0,o.Ln)(c).find(e=>e instanceof n.sC)
const h=l??(r===void 0?void 0:i.read(r))
return new RuleCrash(e,t||h?.unreadable?void 0:h,h?.path??r,c)}}),83776:(function(e,t,s){s.d(t,{Km:()=>defineRule,MO:()=>Skip,_M:()=>where,__:()=>each,aJ:()=>fileTarget})
var n=s(85891)
class Skip{reason
subject
item
constructor(e,t,s){this.reason=e
this.subject=t
this.item=s}static notApplicable(e){return new Skip(e,"")}get isNotApplicable(){return this.subject===""}static ofItem(e,t){return new Skip(e,void 0,t)}}function defineRule({load:e,appliesTo:t,prepare:s,preparesEarly:a,check:o,tally:i,claims:r,...c}){return{...c,weighsClaims:r!==void 0,start:n=>{const begin=async()=>{const e=t(n).filter(e=>!(e instanceof Skip))
if(e.length>0)await(s?.(e,n))}
e?.(n).catch(()=>{})
if(a)begin().catch(()=>{})},run:async a=>{await(e?.(a))
const l=[]
const h=[]
for(const e of t(a))if(e instanceof Skip)h.push(e)
else l.push(e)
if(l.length>0)await(s?.(l,a))
let d=0
const isCounted=({path:e})=>c.isExtra===true||(a.isCounted?.(e)??true)
const f=[]
for(const e of l){const t=(0,n.kG)(e.path,()=>o(e,a))
if(t instanceof Skip)h.push(new Skip(t.reason,e.subject,t.item))
else{if(isCounted(e))d++
for(const s of t)f.push({target:e,problem:s})}}const u=a.isCounted?l.filter(isCounted):l
const p=u.length>0?i?.(u,a):void 0
const m=a.traced&&l.find(({path:e})=>a.traced?.includes(e))
const g=r&&u.flatMap(r.excusesOf)
const v=m&&r?.traceOf(m)
return{checked:d,targets:u,skips:h,problems:f,tally:p,excuses:g,trace:v}}}}function where(e,t){return s=>e(s).filter(e=>e instanceof Skip||(0,n.kG)(e.path,()=>t(e,s)))}function each(e,t){return s=>e(s).flatMap(e=>e instanceof Skip?[e]:(0,n.kG)(e.path,()=>t(e,s)))}function fileTarget(e){return{subject:e.path,path:e.path,file:e}}}),33506:(function(e,t,s){s.d(t,{f:()=>globMatcher,k:()=>pathMatcher})
var n=s(98016)
var a=s.n(n)
var o=s(875)
var i=s(49341)
function pathMatcher(e){const t=e.map(e=>(0,i.ON)(e)??e)
const s=t.filter(e=>/[*?[{]/.test(e))
const n=s.length>0?a()(s,{dot:true,noextglob:true}):void 0
const o=new Set(t)
const isListed=e=>o.has(e)||e!==""&&isListed((0,i.yS)(e))
return e=>isListed(e)||n?.(e)===true}function globMatcher(e,t=false){const s=e.filter(e=>e!==""&&!e.startsWith("!")).map(e=>e.replace(/[()|]/g,"\\$&"))
const n=(0,o.RZ)(()=>a()(s,{dot:true,noextglob:true,nocase:t}))
return e=>n()(e)}}),75666:(function(e,t,s){s.d(t,{G:()=>linearPattern,c:()=>nativePattern})
function nativePattern(e){const t=new RegExp(e,"m")
return e=>{const s=t.exec(e)
return s?{offset:s.index,captured:s[1]??s[0]}:void 0}}async function linearPattern(e){const{RE2JS:t}=await s.e(2856).then(s.bind(s,2856))
const n=t.compile(e,t.MULTILINE)
return e=>{const t=n.matcher(e)
if(!t.find())return
return{offset:t.start(),captured:t.group(Math.min(t.groupCount(),1))??""}}}}),31298:(function(e,t,s){s.r(t)
s.d(t,{checkStaged:()=>checkStaged})
var n=s(21541)
var a=s(23859)
var o=s(83218)
var i=s(76760)
var r=s(28395)
var c=s(43759)
var l=s(12935)
var h=s(67157)
var d=s(49341)
var f=s(875)
var u=s(28251)
var p=s(73628)
const m={place:(e,t)=>`${e.hasFile(t)} ${e.realPath(t)??"/"}`,paths:e=>e.paths().join("\0"),named:(e,t)=>[...e.filesNamed(t),"",...e.foldersNamed(t)].join("\0"),nameLike:(e,t)=>e.hasNameLike(t),endingIn:(e,t)=>e.filesEndingIn(t).join("\0"),hasEnding:(e,t)=>e.hasEnding(t),children:(e,t)=>e.children(t).join("\0"),filesUnder:(e,t)=>e.filesUnder(t).join("\0"),otherCase:(e,t)=>e.otherCase(t)}
const g=(0,f.ph)(({source:e})=>(0,f.ph)(t=>{const{added:s,removed:n}=(0,u.P)({source:e},t)
const a=new Set([...s,...n].map(d.yS))
const o=new Map
e.entries.forEach((e,s)=>{if(e.kind!=="file"||a.has((0,d.yS)(s))&&t.isListed(s))o.set(s,e)})
const i=new Map(o)
for(const e of[...s,...n])i.set(e,{kind:"file"})
return[new p.PH({...e,entries:o}),new p.PH({...e,entries:i})]}))
class Reads{#e
constructor(e={}){this.#e=new Map(Object.entries(e).map(([e,t])=>[e,new Set(t)]))}note(e,t=""){const s=this.#e.get(e)
if(s)s.add(t)
else this.#e.set(e,new Set([t]))}noteChecked(e){if(!this.#t(e))this.note("file",e)}effectOf(e,t){const{paths:s,removed:n,added:a,altersLinks:o}=(0,u.P)(e,t)
const isAnsweredOtherwise=([s,n])=>{const[a,o]=g(e)(t)
return[...this.#e.get(s)??[]].some(s=>n(a,s)!==n(o,s)&&n(e,s)!==n(t,s))}
const i=o||s.length>0&&this.#e.has("everything")||n.length>0&&this.#e.has("removals")||s.some(e=>this.#e.get("file")?.has(e))||n.length+a.length>0&&Object.entries(m).some(isAnsweredOtherwise)
return i?{on:"everything"}:{on:"files",paths:s.filter(e=>this.#t(e))}}losesDefinition(e,t){const s=this.#e.get("definitions")
const n=s&&e.definitionsNotIn(t,[...s])
return n!==void 0&&(n.byName.size>0||n.fault!==void 0)}toJSON(){return Object.fromEntries([...this.#e].map(([e,t])=>[e,[...t]]))}#t(e){for(const t of this.#e.get("separate")??[])if((0,d.FK)(e,t))return true
return false}}var v=s(80803)
const k=r.Ikc({key:r.YjP(),commit:r.YjP().check(c.Fk(/^[0-9a-f]+$/)),subjects:r.g1P(r.YjP(),r.g1P(r.YjP(),r.IeY(l.Sl)))})
class StoredReads{location
stamp
earlier
#s=new Map
#n=false
constructor(e,t,s){this.location=e
this.stamp=t
this.earlier=s}static async open(e,t,s,n){const{gitFolder:a,prefix:o}=e.requireCheckout()
const r=(0,i.join)(a,"pmf",`reads-${encodeURIComponent(o)}.json`.replace("-.","."))
const c={key:`${h.B} ${n}`,commit:s}
const l=(0,v.x)(r,k)
if(l?.key!==c.key)return new StoredReads(r,c)
const d=l.commit===s?t:await e.commitTree(l.commit).catch(()=>{})
return new StoredReads(r,c,d&&{...l,tree:d})}workloadOf(e,t,s){const{earlier:n}=this
const a=n?.subjects[e]
const o=new Reads(a)
const i=n&&a&&o.effectOf(n.tree,t)
const r=i?.on==="files"?o.effectOf(t,s):void 0
const c=i?.on==="files"&&r?.on==="files"&&!o.losesDefinition(t,s)?{focus:[...i.paths,...r.paths],reads:o}:{reads:new Reads}
this.#s.set(e,c.reads)
this.#n||=n?.commit!==this.stamp.commit||i?.on!=="files"
return c}save(){if(this.#n)(0,v.a)(this.location,{...this.stamp,subjects:Object.fromEntries(this.#s)})}}function needsAllFindings(e){const t=(0,a.I8)(e).rules.UNUSED_IGNORE
return typeof t==="object"&&t.layers?.includes("write")===true}async function checkStaged(e,t,a){const{repository:i,configFile:r,cache:c,trace:l}=e
const{head:h,base:d,baseCommit:f,hasOtherSides:u}=t
const p=(0,o.OY)(i,h,r,d)
const m=await(0,o.k$)(p)
const g=await(0,o.vK)(m,d,()=>(0,o.OY)(i,d,r,h))
const v=!u&&l===void 0&&g===m&&!needsAllFindings(m)
const k=c&&v&&f!==void 0?await StoredReads.open(i,d,f,`${p?.path??""} ${p?.id??""}`):void 0
const y=needsAllFindings(m)?[{subjects:[...n.u.values()]}]:[...n.u].map(([e,t])=>({subjects:[t],...k?.workloadOf(e,d,h)}))
const w=a||y.some(({focus:e})=>e?.length!==0)?await(await Promise.all([s.e(9522),s.e(5681)]).then(s.bind(s,15681))).checkSubjects(e,t,{config:m,baseConfig:g},y,a):void 0
k?.save()
return w}}),83218:(function(e,t,s){s.d(t,{Fr:()=>configOnDisk,OY:()=>configFileOf,k$:()=>configIn,vK:()=>configForBase})
var n=s(73024)
var a=s(76760)
var o=s(93547)
var i=s(87724)
var r=s(41825)
var c=s(49341)
var l=s(37319)
var h=s(49438)
var d=s(875)
var f=s(12935)
var u=s(46202)
var p=s(37505)
const m=["features","logs","studies","shared"]
function configFileOf(e,t,s,o=t){if(s===void 0)return t.readAll(i.We)[0]
const d=(0,c.ON)((0,a.relative)(e.root,s))
if(d!==void 0&&(t.hasFile(d)||o.hasFile(d)))return t.read(d)
if(!(0,n.statSync)(s,{throwIfNoEntry:false})?.isFile())throw new h.yo(`the configuration file ${s} does not exist. Correct the path, or leave it out to use ${i.g2}.`)
if((0,n.statSync)(s).size>r.gZ)return l.sC.unreadable(d??s,r.PH)
return e.pool.fromBytes(d??s,(0,n.readFileSync)(s))}const g=(0,d.ph)(async e=>(await Promise.all([s.e(3243),s.e(8016),s.e(2907)]).then(s.bind(s,92907))).parseConfig(e))
async function configIn(e,t){if(!e)return i.PV
return t?(await Promise.all([s.e(3243),s.e(8016),s.e(2907)]).then(s.bind(s,92907))).parseConfig(e,t):g(e)}async function configOnDisk(e,t){if(t!==void 0)return configIn(configFileOf(e,u["in"],t))
const s=i.We.find(t=>(0,n.existsSync)((0,a.join)(e.root,t)))
return configIn(s===void 0?void 0:(0,p.m)(e.root,s,e.pool))}async function configForBase(e,t,s){const n=m.filter(s=>e.isFromFile&&!t.has((0,o.S)(e).paths[s]))
const a=n.length>0?await configIn(s()).catch(()=>e):e
const i=n.map(e=>[e,(0,o.S)(a).paths[e]]).filter(([,e])=>t.has(e))
const r={...(0,f.eB)(e.written.paths),...Object.fromEntries(i)}
return i.length>0?{...e,written:{...e.written,paths:r}}:e}}),80803:(function(e,t,s){s.d(t,{a:()=>writeCache,x:()=>readCache})
var n=s(73024)
var a=s(76760)
function readCache(e,t){try{return e===void 0?void 0:t.safeParse(JSON.parse((0,n.readFileSync)(e,"utf8"))).data}catch{return}}function writeCache(e,t){if(e===void 0)return
try{const s=`${e}.${process.pid}`;(0,n.mkdirSync)((0,a.dirname)(e),{recursive:true});(0,n.writeFileSync)(s,JSON.stringify(t),{flag:"wx"});(0,n.renameSync)(s,e)}catch{}}}),69820:(function(e,t,s){s.d(t,{R:()=>missingPathHint,j:()=>rootedPath})
var n=s(49341)
function rootedPath(e){return(0,n.ON)(e.replace(/^[/\\]/,""))}function missingPathHint(e,t,s){if(t===void 0)return"Give a path inside the repository, from its root."
const n=e.otherCase(t)
return n===void 0?s:`Correct the letter case: it is ${n}.`}})}
