"use strict"
exports.id=3793
exports.ids=[3793]
exports.modules={51012:(function(e,t,s){s.d(t,{b:()=>a})
var n=s(28395)
var o=s(24867)
var r=s(46182)
var i=s(19983)
const a=(0,o.h)({paths:{},keys:{instructions:(0,i.WY)("Which files are read for the paths that they name.",n.SdS((0,i.YI)({include:(0,i.WY)("More Markdown files, folders or globs.",n.Rvf(n.YOg(r.Ae),[])),exclude:(0,i.WY)("Files, folders or globs to leave out.",n.Rvf(n.YOg(r.Ae),[]))}),{}))},expectedPaths:({instructions:e})=>["include","exclude"].flatMap(t=>e[t].map((e,s)=>({keyPath:["instructions",t,s],text:e})))})}),44372:(function(e,t,s){s.d(t,{r:()=>a})
var n=s(28395)
var o=s(24867)
var r=s(19983)
const i=["claude","codex","copilot","cursor","gemini","opencode","windsurf","cline"]
const a=(0,o.h)({paths:{},keys:{clients:(0,r.WY)("The coding agents that the team uses. Without it, the repository's files tell.",n.lqM(n.YOg(n.k5n(i))))}})}),3821:(function(e,t,s){s.d(t,{B:()=>r})
var n=s(83776)
var o=s(23859)
const r=(0,n.Km)({code:"UNUSED_IGNORE",severity:"warning",layers:["pr","cycle"],runsLast:true,summary:"Every ignore entry of the configuration matches a finding.",details:"An entry that matches nothing would hide the fault if it came back. Remove it. An entry is not reported while its rule is off or had to skip something.",appliesTo:({config:e})=>(0,o.I8)(e).ignore.map((t,s)=>({subject:e.at().file,path:e.at().file,entry:t,index:s})),check:({entry:{code:e,path:t,item:s},index:n},{config:o,unusedIgnores:r})=>r?.has(n)?[{item:[e,t,s??[]].flat().join(" "),at:o.at("ignore",n),message:`the ignore entry for ${e}${s===void 0?"":` of ${s}`} in ${t} matches no finding`,hint:"Remove the entry, or correct it: its path is that of the file in which the finding stands."}]:[]})}),59523:(function(e,t,s){s.d(t,{x:()=>o})
var n=s(93547)
const o={settings:n.S,load:()=>Promise.all([s.e(3243),s.e(9547),s.e(1577),s.e(1957),s.e(6568),s.e(8504)]).then(s.bind(s,50343))}}),21541:(function(e,t,s){s.d(t,{u:()=>S,o:()=>loadChecks})
var n={}
s.r(n)
s.d(n,{clientSubject:()=>p,featureSubject:()=>g.x,packSubject:()=>k,referenceSubject:()=>u,specSubject:()=>y,workflowSubject:()=>w})
function combineChecks(e){return{rules:Object.fromEntries(e.flatMap(({rules:e})=>Object.entries(e))),rulesFrom:t=>e.flatMap(({rulesFrom:e})=>e?.(t)??[]),inventory:(t,s)=>e.flatMap(({inventory:e})=>e?.(t,s)??[]),folderRecords:e.flatMap(({folderRecords:e=[]})=>e),jsonFiles:t=>e.flatMap(({jsonFiles:e})=>e?.(t)??[])}}var o=s(78128)
var r=s(83776)
var i=s(33506)
var a=s(59668)
var c=s(49341)
var l=s(84040)
var d=s(69820)
function configuredPathMissing(e){return(0,r.Km)({code:"CONFIGURED_PATH_MISSING",severity:"warning",layers:["write","pr","cycle"],summary:"Every path in the configuration names something.",details:"A mistyped folder holds no records, so everything in the real one would pass unchecked. This covers the folders of records, the version surfaces, and a layout's folders, files and globs. It leaves out the folders that pmf only writes to.",appliesTo:({config:t})=>{const{file:s}=t.at()
const n=e.flatMap(e=>e.expectedPaths(t))
return n.map(e=>({subject:s,path:s,...e}))},check:({keyPath:e,text:t},{project:{tree:s},config:n})=>{if(s.has(t)||s.paths().some((0,i.k)([t])))return[]
const o=(0,l.au)((0,c.Vb)(t),s.children((0,c.yS)(t)))
return[{item:t,at:n.at(...e),message:`${(0,a.P8)(e)} is ${t}, which does not exist, is empty, or is ignored by git`,hint:(0,d.R)(s,t,`Correct the path, or remove the setting.${o}`)}]}})}var f=s(3821)
function configurationSubject(e){const t=e.flatMap(({settings:e})=>e??[])
return{load:()=>Promise.resolve({checks:{rules:{Configuration:[configuredPathMissing(t),f.B]}}})}}var h=s(51012)
const u={settings:h.b,load:()=>Promise.all([s.e(3243),s.e(9547),s.e(1577),s.e(8989),s.e(2255),s.e(7928),s.e(6600),s.e(7367),s.e(4332)]).then(s.bind(s,24332))}
var m=s(44372)
const p={settings:m.r,load:()=>Promise.all([s.e(3243),s.e(9547),s.e(1577),s.e(8989),s.e(2255),s.e(8780),s.e(7928),s.e(6600),s.e(7367),s.e(7997)]).then(s.bind(s,7997))}
var g=s(59523)
var v=s(43953)
const k={settings:v.J,load:()=>Promise.all([s.e(3243),s.e(9547),s.e(1577),s.e(8989),s.e(8780),s.e(7928),s.e(6600),s.e(8353)]).then(s.bind(s,29212))}
const y={load:()=>Promise.all([s.e(3243),s.e(9547),s.e(1577),s.e(6830),s.e(1755)]).then(s.bind(s,50950))}
const w={load:()=>Promise.all([s.e(3243),s.e(8989),s.e(6224),s.e(7055)]).then(s.bind(s,17055))}
const b=Object.entries(n).sort(([e],[t])=>(0,o.n6)(e,t))
const S=new Map([...b,["configuration",configurationSubject(b.map(([,e])=>e))]])
async function loadChecks(e=[],t=[...S.values()]){const[{checksForAnyFile:n},...o]=await Promise.all([Promise.all([s.e(9547),s.e(9423)]).then(s.bind(s,69423)),...t.map(({load:e})=>e())])
const r=o.map(({checks:e})=>e)
const i=e.length>0?[{rules:{"Your own":e}}]:[]
return combineChecks([...r,n(combineChecks(r).jsonFiles),...i])}}),43953:(function(e,t,s){s.d(t,{J:()=>f})
var n=s(28395)
var o=s(24867)
var r=s(46182)
var i=s(19983)
const a=n.YOg(r.Ae)
const c={skills:(0,i.WY)("Folders that hold one folder for each skill.",a),agents:(0,i.WY)("Folders that hold one Markdown file for each agent.",a),commands:(0,i.WY)("Folders that hold one Markdown file for each command.",a),prefix:(0,i.WY)("What every skill's name starts with, so that /PREFIXname can be checked.",r.Qq),shared:(0,i.WY)("Further folders from which a skill's references may count.",a),manifest:(0,i.WY)("A JSON file that lists every skill and agent.",r.Ae),partial_manifests:(0,i.WY)("Files or globs for manifests that list only some.",a),settings:(0,i.WY)("Settings and hooks files.",a),skill_permissions:(0,i.WY)("Whether the settings must allow Skill(NAME) for every skill.",n.zMY()),hooks:(0,i.WY)("The folder of hook scripts that the installers copy to .claude/hooks.",r.Ae),required_hooks:(0,i.WY)("Scripts that this folder must have.",n.YOg(r.Qq)),installers:(0,i.WY)("The scripts that copy the hooks. In JavaScript, mapping names the object from source to installed name.",n.YOg((0,i.YI)({file:r.Ae,mapping:n.lqM(r.Qq),requires:n.lqM(a),only_updates:n.lqM(n.zMY())}))),installer_sources:(0,i.WY)("Further files or globs whose syntax is checked.",a),hooks_copy:(0,i.WY)("A JavaScript function that returns a copy of the settings' hooks.",(0,i.YI)({file:r.Ae,name:r.Qq})),permissions_copy:(0,i.WY)("A JavaScript function that returns a copy of the settings, with their permissions.",(0,i.YI)({file:r.Ae,name:r.Qq})),version_file:(0,i.WY)("A file that holds the version.",r.Ae),lists:(0,i.WY)("Files that must name every skill, in a form such as /{name}.",n.YOg((0,i.YI)({file:r.Ae,form:n.lqM(r.Qq),except:n.lqM(n.YOg(r.Qq))}))),counts:(0,i.WY)("Files whose totals of skills and agents must be right.",a),uncounted:(0,i.WY)("Skills that such a total may leave out.",n.YOg(r.Qq)),artifacts:(0,i.WY)("The convention for the files that skills write.",(0,i.YI)({folder:r.Ae,heading:r.Qq,schema:r.Qq,migrated:n.lqM(n.YOg(r.Qq))})),verified_state:(0,i.WY)("A JSON file whose lastVerifiedVersion says which Claude Code the pack was checked with.",r.Ae),suggest_features:(0,i.WY)("Whether to point out features of Claude Code that the pack does not use.",n.zMY())}
const l=(0,i.YI)({name:(0,i.WY)("A built-in layout's name changes that layout; any other adds one.",r.Qq),...n.OH3(n.Ikc(c)).shape})
const d=(0,i.YI)({verified_version:(0,i.WY)("The Claude Code version that the pack was last checked with.",n.lqM(r.Qq)),hook_events:(0,i.WY)("Hook events that pmf does not know yet.",n.Rvf(n.YOg(r.Qq),[])),deprecated:(0,i.WY)("Further patterns (RE2) to warn of.",n.Rvf(n.YOg((0,i.YI)({pattern:r.Qq,hint:r.Qq})),[]))})
function pathsIn(e){const t=["skills","agents","commands","shared","partial_manifests","settings","installer_sources","counts"]
return[...t.flatMap(t=>(e[t]??[]).map((e,s)=>({keyPath:[t,s],text:e}))),...["installers","lists"].flatMap(t=>(e[t]??[]).map(({file:e},s)=>({keyPath:[t,s,"file"],text:e}))),...["hooks_copy","permissions_copy"].flatMap(t=>e[t]?{keyPath:[t,"file"],text:e[t].file}:[]),...["hooks","verified_state"].flatMap(t=>e[t]===void 0?[]:{keyPath:[t],text:e[t]})].filter(({text:t})=>e.manifest===void 0||t!==e.settings?.[0])}const f=(0,o.h)({paths:{changelog:(0,i.WY)("The copy of Claude Code's changelog.",n.Rvf(r.Ae,"docs/development/claude-code-changelog.md"))},keys:{layouts:(0,i.WY)("Skill layouts of your own, and changes to the built-in ones.",n.Rvf(n.YOg(l),[])),claude_code:(0,i.WY)("Additions to what pmf knows about Claude Code.",n.SdS(d,{}))},expectedPaths:({paths:e,layouts:t})=>[{keyPath:["paths","changelog"],text:e.changelog},...t.flatMap((e,t)=>pathsIn(e).map(({keyPath:e,text:s})=>({keyPath:["layouts",t,...e],text:s})))],patterns:({claude_code:e})=>e.deprecated.map(({pattern:e},t)=>({keyPath:["claude_code","deprecated",t,"pattern"],text:e}))})}),63583:(function(e,t,s){s.d(t,{U:()=>compare,f:()=>findingKey})
var n=s(78128)
var o=s(95737)
function findingKey({code:e,subject:t,item:s,origin:n}){return JSON.stringify([e,t,s,n])}function compare(e,t,s){const r=(0,n.$z)(t.toReversed(),e=>`${e.severity} ${s(e)}`)
const pair=(e,t)=>t.some(t=>r.get(`${t} ${s(e)}`)?.pop())
const rank=e=>o.o.indexOf(e.severity)
const i=e.filter(e=>!pair(e,[e.severity]))
const a=i.filter(e=>!pair(e,o.o.slice(0,rank(e))))
for(const e of a)pair(e,o.o.slice(rank(e)+1))
const c=new Set([...r.values()].flat())
return{added:new Set(a),gone:t.filter(e=>c.has(e))}}}),87724:(function(e,t,s){s.d(t,{PV:()=>a,We:()=>i,g2:()=>r})
var n=s(75666)
var o=s(37319)
const r=".pmf.yml"
const i=[r,".pmf.yaml"]
const a={written:{},isFromFile:false,pattern:n.c,at:()=>(0,o.Wg)(r)}}),85891:(function(e,t,s){s.d(t,{I8:()=>RuleCrash,RG:()=>i,kG:()=>atFile,r$:()=>crashOf})
var n=s(37319)
var o=s(49438)
var r=s(875)
const i="made a rule crash"
class CrashAtFile extends Error{path
constructor(e,t){super((0,o.bD)(t),{cause:t})
this.path=e}}class RuleCrash extends Error{code
file
constructor(e,t,s,n){super(`the rule ${e} crashed${s===void 0?"":` on ${s}`}: ${(0,o.bD)(n)}`,{cause:n})
this.code=e
this.file=t
if(n instanceof Error)this.stack=`${this.message}\n${n.stack??""}`}}function atFile(e,t){try{return t()}catch(t){throw t instanceof o.yo||t instanceof CrashAtFile?t:new CrashAtFile(e,t)}}function crashOf({code:e,isExtra:t},s,i){if(s instanceof o.yo)return s
const[a,c]=s instanceof CrashAtFile?[s.path,s.cause]:[void 0,s]
const l=(0,r.Ln)(c).find(e=>e instanceof n.sC)
const d=l??(a===void 0?void 0:i.read(a))
return new RuleCrash(e,t||d?.unreadable?void 0:d,d?.path??a,c)}}),1069:(function(e,t,s){s.d(t,{N6:()=>toFinding,ax:()=>fingerprintOf,hz:()=>byPlace})
var n=s(78473)
var o=s(78128)
var r=s(84040)
const i=600
function fingerprintOf({code:e,subject:t,item:s}){return(0,n.BC)(JSON.stringify([e,t,s]))}function toFinding(e,t,{subject:s,path:n,isKnownBySubject:o},{item:a="",at:c,message:l,hint:d,fix:f,movedFrom:h}){return{code:e,severity:t,subject:s,item:a,origin:o?s:n,file:c.file,line:c.line(),message:(0,r.$Q)(l,i),hint:(0,r.$Q)(d,i),fix:f,...h&&{movedFrom:{subject:h.subject,origin:h.path}}}}function byPlace(e,t){return(0,o.n6)(e.file,t.file)||e.line-t.line||(0,o.n6)(e.code,t.code)||(0,o.n6)(e.item,t.item)}}),95104:(function(e,t,s){s.d(t,{B4:()=>combineReports,FN:()=>newFindings,WE:()=>passes,aZ:()=>narrowedTo,on:()=>oldFindings})
var n=s(49341)
var o=s(78128)
var r=s(63583)
var i=s(1069)
function newFindings(e){return e.findings.filter(e=>e.status!=="existing")}function oldFindings(e){return e.findings.filter(e=>e.status==="existing")}function passes(e,t){const s={never:[],error:["error"],warning:["error","warning"]}
return!newFindings(e).some(e=>s[t].includes(e.severity))}function combineReports(e,t){const s=[e,...t]
const once=e=>e.filter(e=>e.length>0).reduce((e,t)=>[...e,...(0,r.U)(t,e,e=>`${e.commit??""} ${(0,r.f)(e)}`).added],[])
const n=(0,o.$z)(s.flatMap(({tallies:e})=>e),({code:e})=>e)
const a=[...n.values()].map(e=>e.reduce((e,t)=>({...t,checked:e.checked+t.checked,targets:[...e.targets,...t.targets],skips:[...e.skips,...t.skips]})))
return{...e,found:(0,o.pD)(s.flatMap(({found:e})=>e),({key:e})=>e),findings:once(s.map(({findings:e})=>e)).sort(i.hz),resolved:once(s.map(({resolved:e=[]})=>e)).sort(i.hz),ignored:s.flatMap(({ignored:e})=>e),tallies:a,trace:s.find(({trace:e})=>e)?.trace}}function narrowedTo(e,t){const isAbout=({file:e,origin:t},s)=>(0,n.FK)(e,s)||(0,n.FK)(t,s)
const isWanted=e=>t.some(t=>isAbout(e,t))
const s=(0,o.Am)(e.tallies.flatMap(e=>e.targets.map(({path:e})=>e)))
const r=[...e.findings,...e.resolved??[]]
const i=t.filter(t=>!e.trace&&!s.some(e=>(0,n.FK)(e,t))&&!r.some(e=>isAbout(e,t)))
const a=e.layer==="write"?"the change leaves it alone":"git ignores it"
return{...e,findings:e.findings.filter(isWanted),resolved:e.resolved?.filter(isWanted),notes:[...e.notes,...i.map(e=>`${e||"."} was not checked: no rule applies to it, or ${a}.`)],isUnrelated:e.isUnrelated&&i.length===0&&!e.trace}}}),83776:(function(e,t,s){s.d(t,{Km:()=>defineRule,MO:()=>Skip,_M:()=>where,__:()=>each,aJ:()=>fileTarget})
var n=s(85891)
class Skip{reason
subject
item
constructor(e,t,s){this.reason=e
this.subject=t
this.item=s}static notApplicable(e){return new Skip(e,"")}get isNotApplicable(){return this.subject===""}static ofItem(e,t){return new Skip(e,void 0,t)}}function defineRule({load:e,appliesTo:t,prepare:s,preparesEarly:o,check:r,tally:i,claims:a,...c}){return{...c,weighsClaims:a!==void 0,start:n=>{const begin=async()=>{const e=t(n).filter(e=>!(e instanceof Skip))
if(e.length>0)await(s?.(e,n))}
e?.(n).catch(()=>{})
if(o)begin().catch(()=>{})},run:async o=>{await(e?.(o))
const l=[]
const d=[]
for(const e of t(o))if(e instanceof Skip)d.push(e)
else l.push(e)
if(l.length>0)await(s?.(l,o))
let f=0
const isCounted=({path:e})=>c.isExtra===true||(o.isCounted?.(e)??true)
const h=[]
for(const e of l){const t=(0,n.kG)(e.path,()=>r(e,o))
if(t instanceof Skip)d.push(new Skip(t.reason,e.subject,t.item))
else{if(isCounted(e))f++
for(const s of t)h.push({target:e,problem:s})}}const u=o.isCounted?l.filter(isCounted):l
const m=u.length>0?i?.(u,o):void 0
const p=o.traced&&l.find(({path:e})=>o.traced?.includes(e))
const g=a&&u.flatMap(a.excusesOf)
const v=p&&a?.traceOf(p)
return{checked:f,targets:u,skips:d,problems:h,tally:m,excuses:g,trace:v}}}}function where(e,t){return s=>e(s).filter(e=>e instanceof Skip||(0,n.kG)(e.path,()=>t(e,s)))}function each(e,t){return s=>e(s).flatMap(e=>e instanceof Skip?[e]:(0,n.kG)(e.path,()=>t(e,s)))}function fileTarget(e){return{subject:e.path,path:e.path,file:e}}}),33506:(function(e,t,s){s.d(t,{f:()=>globMatcher,k:()=>pathMatcher})
var n=s(98016)
var o=s.n(n)
var r=s(875)
var i=s(49341)
function pathMatcher(e){const t=e.map(e=>(0,i.ON)(e)??e)
const s=t.filter(e=>/[*?[{]/.test(e))
const n=s.length>0?o()(s,{dot:true,noextglob:true}):void 0
const r=new Set(t)
const isListed=e=>r.has(e)||e!==""&&isListed((0,i.yS)(e))
return e=>isListed(e)||n?.(e)===true}function globMatcher(e,t=false){const s=e.filter(e=>e!==""&&!e.startsWith("!")).map(e=>e.replace(/[()|]/g,"\\$&"))
const n=(0,r.RZ)(()=>o()(s,{dot:true,noextglob:true,nocase:t}))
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
var o=s(23859)
var r=s(83218)
var i=s(76760)
var a=s(28395)
var c=s(43759)
var l=s(12935)
var d=s(67157)
var f=s(49341)
var h=s(875)
var u=s(28251)
var m=s(73628)
const p={place:(e,t)=>`${e.hasFile(t)} ${e.realPath(t)??"/"}`,paths:e=>e.paths().join("\0"),named:(e,t)=>[...e.filesNamed(t),"",...e.foldersNamed(t)].join("\0"),nameLike:(e,t)=>e.hasNameLike(t),endingIn:(e,t)=>e.filesEndingIn(t).join("\0"),hasEnding:(e,t)=>e.hasEnding(t),children:(e,t)=>e.children(t).join("\0"),filesUnder:(e,t)=>e.filesUnder(t).join("\0"),otherCase:(e,t)=>e.otherCase(t)}
const g=(0,h.ph)(({source:e})=>(0,h.ph)(t=>{const{added:s,removed:n}=(0,u.P)({source:e},t)
const o=new Set([...s,...n].map(f.yS))
const r=new Map
e.entries.forEach((e,s)=>{if(e.kind!=="file"||o.has((0,f.yS)(s))&&t.isListed(s))r.set(s,e)})
const i=new Map(r)
for(const e of[...s,...n])i.set(e,{kind:"file"})
return[new m.PH({...e,entries:r}),new m.PH({...e,entries:i})]}))
class Reads{#e
constructor(e={}){this.#e=new Map(Object.entries(e).map(([e,t])=>[e,new Set(t)]))}note(e,t=""){const s=this.#e.get(e)
if(s)s.add(t)
else this.#e.set(e,new Set([t]))}noteChecked(e){if(!this.#t(e))this.note("file",e)}effectOf(e,t){const{paths:s,removed:n,added:o,altersLinks:r}=(0,u.P)(e,t)
const isAnsweredOtherwise=([s,n])=>{const[o,r]=g(e)(t)
return[...this.#e.get(s)??[]].some(s=>n(o,s)!==n(r,s)&&n(e,s)!==n(t,s))}
const i=r||s.length>0&&this.#e.has("everything")||n.length>0&&this.#e.has("removals")||s.some(e=>this.#e.get("file")?.has(e))||n.length+o.length>0&&Object.entries(p).some(isAnsweredOtherwise)
return i?{on:"everything"}:{on:"files",paths:s.filter(e=>this.#t(e))}}losesDefinition(e,t){const s=this.#e.get("definitions")
const n=s&&e.definitionsNotIn(t,[...s])
return n!==void 0&&(n.byName.size>0||n.fault!==void 0)}toJSON(){return Object.fromEntries([...this.#e].map(([e,t])=>[e,[...t]]))}#t(e){for(const t of this.#e.get("separate")??[])if((0,f.FK)(e,t))return true
return false}}var v=s(80803)
const k=a.Ikc({key:a.YjP(),commit:a.YjP().check(c.Fk(/^[0-9a-f]+$/)),subjects:a.g1P(a.YjP(),a.g1P(a.YjP(),a.IeY(l.Sl)))})
class StoredReads{location
stamp
earlier
#s=new Map
#n=false
constructor(e,t,s){this.location=e
this.stamp=t
this.earlier=s}static async open(e,t,s,n){const{gitFolder:o,prefix:r}=e.requireCheckout()
const a=(0,i.join)(o,"pmf",`reads-${encodeURIComponent(r)}.json`.replace("-.","."))
const c={key:`${d.B} ${n}`,commit:s}
const l=(0,v.x)(a,k)
if(l?.key!==c.key)return new StoredReads(a,c)
const f=l.commit===s?t:await e.commitTree(l.commit).catch(()=>{})
return new StoredReads(a,c,f&&{...l,tree:f})}workloadOf(e,t,s){const{earlier:n}=this
const o=n?.subjects[e]
const r=new Reads(o)
const i=n&&o&&r.effectOf(n.tree,t)
const a=i?.on==="files"?r.effectOf(t,s):void 0
const c=i?.on==="files"&&a?.on==="files"&&!r.losesDefinition(t,s)?{focus:[...i.paths,...a.paths],reads:r}:{reads:new Reads}
this.#s.set(e,c.reads)
this.#n||=n?.commit!==this.stamp.commit||i?.on!=="files"
return c}save(){if(this.#n)(0,v.a)(this.location,{...this.stamp,subjects:Object.fromEntries(this.#s)})}}function needsAllFindings(e){const t=(0,o.I8)(e).rules.UNUSED_IGNORE
return typeof t==="object"&&t.layers?.includes("write")===true}async function checkStaged(e,t,o){const{repository:i,configFile:a,cache:c,trace:l}=e
const{head:d,base:f,baseCommit:h,hasOtherSides:u}=t
const m=(0,r.OY)(i,d,a,f)
const p=await(0,r.k$)(m)
const g=await(0,r.vK)(p,f,()=>(0,r.OY)(i,f,a,d))
const v=!u&&l===void 0&&g===p&&!needsAllFindings(p)
const k=c&&v&&h!==void 0?await StoredReads.open(i,f,h,`${m?.path??""} ${m?.id??""}`):void 0
const y=needsAllFindings(p)?[{subjects:[...n.u.values()]}]:[...n.u].map(([e,t])=>({subjects:[t],...k?.workloadOf(e,f,d)}))
const w=o||y.some(({focus:e})=>e?.length!==0)?await(await Promise.all([s.e(9522),s.e(5681)]).then(s.bind(s,15681))).checkSubjects(e,t,{config:p,baseConfig:g},y,o):void 0
k?.save()
return w}}),83218:(function(e,t,s){s.d(t,{Fr:()=>configOnDisk,OY:()=>configFileOf,k$:()=>configIn,vK:()=>configForBase})
var n=s(73024)
var o=s(76760)
var r=s(93547)
var i=s(87724)
var a=s(41825)
var c=s(49341)
var l=s(37319)
var d=s(49438)
var f=s(875)
var h=s(12935)
var u=s(46202)
var m=s(37505)
const p=["features","logs","studies","shared"]
function configFileOf(e,t,s,r=t){if(s===void 0)return t.readAll(i.We)[0]
const f=(0,c.ON)((0,o.relative)(e.root,s))
if(f!==void 0&&(t.hasFile(f)||r.hasFile(f)))return t.read(f)
if(!(0,n.statSync)(s,{throwIfNoEntry:false})?.isFile())throw new d.yo(`the configuration file ${s} does not exist. Correct the path, or leave it out to use ${i.g2}.`)
if((0,n.statSync)(s).size>a.gZ)return l.sC.unreadable(f??s,a.PH)
return e.pool.fromBytes(f??s,(0,n.readFileSync)(s))}const g=(0,f.ph)(async e=>(await Promise.all([s.e(3243),s.e(8016),s.e(2907)]).then(s.bind(s,92907))).parseConfig(e))
async function configIn(e,t){if(!e)return i.PV
return t?(await Promise.all([s.e(3243),s.e(8016),s.e(2907)]).then(s.bind(s,92907))).parseConfig(e,t):g(e)}async function configOnDisk(e,t){if(t!==void 0)return configIn(configFileOf(e,u["in"],t))
const s=i.We.find(t=>(0,n.existsSync)((0,o.join)(e.root,t)))
return configIn(s===void 0?void 0:(0,m.m)(e.root,s,e.pool))}async function configForBase(e,t,s){const n=p.filter(s=>e.isFromFile&&!t.has((0,r.S)(e).paths[s]))
const o=n.length>0?await configIn(s()).catch(()=>e):e
const i=n.map(e=>[e,(0,r.S)(o).paths[e]]).filter(([,e])=>t.has(e))
const a={...(0,h.eB)(e.written.paths),...Object.fromEntries(i)}
return i.length>0?{...e,written:{...e.written,paths:a}}:e}}),76173:(function(e,t,s){s.d(t,{f:()=>treesOfSides,y:()=>stagedTrees})
var n=s(73024)
var o=s(76760)
var r=s(49438)
var i=s(875)
var a=s(23848)
var c=s(95388)
var l=s(66895)
var d=s(46202)
function requireIndex(e,t){const s=(0,o.resolve)(e.folder,e.ask(["rev-parse","--git-path","index"])??"")
if(!(0,n.existsSync)(s)&&(t.source.entries.size>0||process.env.GIT_INDEX_FILE))throw new r.yo(`git's index ${s} does not exist. Correct GIT_INDEX_FILE, or run git reset to make it again.`)}async function stagedTrees(e,t){const{git:s,gitFolder:n}=e.requireCheckout()
const o=(0,c.Z)(s,n)
const r=e.commitTree("HEAD").catch(async e=>{if((await o).head===void 0)return d["in"]
throw e})
const[i,f,h]=await Promise.all([e.indexTree(r),r,o])
if(i.source.entries.size===0)requireIndex(s,f)
const u=t&&(0,l.fq)(s,"HEAD^2")===void 0?(0,l.fq)(s,"HEAD^"):void 0
const m=[...(0,a.P)(s,h),...u?[{commit:u,fork:void 0}]:[]]
return{head:i,base:f,baseCommit:h.head,...treesOfSides(e,m)}}function treesOfSides(e,t){const s=(0,i.RZ)(()=>Promise.all(t.map(async({commit:t,fork:s})=>({tree:await e.commitTree(t),start:s===void 0?void 0:await e.commitTree(s)}))))
return{hasOtherSides:t.length>0,otherSides:s}}}),23848:(function(e,t,s){s.d(t,{P:()=>incomingSides,T:()=>mergedSides})
var n=s(66895)
function incomingSides(e,{merged:t,squashed:s,edited:o,picked:r=o,reverted:i}){const a=i&&(0,n.fq)(e,`${i}^`)
return[...[...t,...s&&(0,n.fq)(e,s)?[s]:[]].map(t=>({commit:t,fork:(0,n.fe)(e,"HEAD",t)})),...r?[{commit:r,fork:(0,n.fq)(e,`${r}^`)}]:[],...a?[{commit:a,fork:i}]:[]]}function mergedSides(e,t){const[s="HEAD",...o]=typeof t==="string"?(0,n.fY)(e,t):[]
const r=typeof t==="string"?o.map(t=>({commit:t,fork:(0,n.fe)(e,s,t)})):incomingSides(e,{...t,edited:void 0,reverted:void 0})
return r.flatMap(({commit:e,fork:t})=>t===void 0?[]:[s,e].map(e=>({commit:e,fork:t})))}}),95388:(function(e,t,s){s.d(t,{Z:()=>startOperationOf,z:()=>operationOf})
var n=s(73024)
var o=s(76760)
var r=s(66895)
const i=["HEAD","CHERRY_PICK_HEAD","REBASE_HEAD","REVERT_HEAD"]
const a=["cat-file","--batch-check=%(objectname)"]
const c={input:i.map(e=>`${e}\n`).join("")}
function operationIn(e,t){const[s,i,a,c]=e.toString().split("\n").map(e=>(0,r.jh)(e)?e:void 0)
const textOf=e=>(0,n.existsSync)((0,o.join)(t,e))?(0,n.readFileSync)((0,o.join)(t,e),"utf8"):""
const l=["rebase-merge","rebase-apply"].some(e=>(0,n.existsSync)((0,o.join)(t,e)))
const d=(0,n.existsSync)((0,o.join)(t,"rebase-merge/amend"))
return{head:s,merged:textOf("MERGE_HEAD").split("\n").filter(r.jh),squashed:/^commit (\w+)$/m.exec(textOf("SQUASH_MSG"))?.[1],picked:i??(l&&!d?a:void 0),edited:d?a:void 0,reverted:c}}const operationOf=(e,t)=>operationIn(e.bytes(a,c),t)
const startOperationOf=async(e,t)=>operationIn(await e.startBytes(a,c),t)}),69820:(function(e,t,s){s.d(t,{R:()=>missingPathHint,j:()=>rootedPath})
var n=s(49341)
function rootedPath(e){return(0,n.ON)(e.replace(/^[/\\]/,""))}function missingPathHint(e,t,s){if(t===void 0)return"Give a path inside the repository, from its root."
const n=e.otherCase(t)
return n===void 0?s:`Correct the letter case: it is ${n}.`}}),46202:(function(e,t,s){s.d(t,{Lw:()=>overlay,Yk:()=>withUnreadable,in:()=>a,wt:()=>treeOfNames})
var n=s(41825)
var o=s(37319)
var r=s(78473)
var i=s(73628)
function treeOfNames(e){const t=new Map
for(const s of e)t.set(s,{kind:"file"})
return new i.PH({entries:t,read:e=>o.sC.unreadable(e,"does not exist")})}const a=treeOfNames([])
function overlay(e,t){const s=new Map(e.source.entries)
for(const[e,n]of t)s.set(e,{...s.get(e),kind:"file",id:(0,r.zA)(n)})
return new i.PH({entries:s,isIndex:e.source.isIndex,preload:t=>e.source.preload?.(t),storedIdOf:e.source.storedIdOf,search:async(s,n)=>{const o=n.filter(e=>!t.has(e))
const{candidates:r=o,lacking:i=[]}=await(e.source.search?.(s,o))??{}
return{candidates:[...n.filter(e=>t.has(e)),...r],lacking:i}},read:s=>{const r=t.get(s)
if(!r)return e.source.read(s)
return r.length>n.gZ?o.sC.unreadable(s,n.PH):new o.sC(s,r)}})}function withUnreadable(e,t,s){const{source:n}=e
const r=e.realPath(t)
return new i.PH({...n,read:e=>e===r?o.sC.unreadable(e,s):n.read(e)})}}),93793:(function(e,t,s){s.r(t)
s.d(t,{atStop:()=>atStop})
var n=s(21313)
var o=s(3385)
var r=s(84040)
var i=s(95104)
var a=s(31298)
var c=s(83218)
var l=s(76173)
var d=s(49438)
var f=s(36188)
var h=s(23848)
var u=s(95388)
var m=s(62276)
var p=s(66895)
async function configFault({repository:e},t){try{await(0,c.k$)((0,c.OY)(e,t))
return}catch(e){if(e instanceof d.yo)return e
throw e}}function lineFor({file:e,line:t,code:s,message:n,hint:o},{head:r},i){const a=`pmf check --fix${r===void 0?"":` --base ${(0,p.m_)(r)}`} -C ${(0,f.ZL)(i)} does that.`
return`${e}:${t} ${s}: ${n}. ${o.replace(/pmf check --fix .*/,()=>a)}`}async function errorsOfCommit(e,t,s,n,o){const{repository:r}=e
const[c,d]=await Promise.all([r.commitTree(s),r.commitTree(n)])
const f=await configFault(e,d)
if(f&&!await configFault(e,c))return[f.message]
const h=await(0,a.checkStaged)(e,{base:c,head:d,baseCommit:s,...(0,l.f)(r,o)},false)
return(h?(0,i.FN)(h):[]).filter(({severity:e})=>e==="error").map(e=>lineFor(e,t,r.root))}async function errorsBetween(e,t,s){const{git:n,gitFolder:o}=e.repository.requireCheckout()
const r=s.moves>t.moves?(0,m.e3)(n).slice(t.moves):[]
const i=[...r,...(0,m.IV)(n,r,t.seconds,t.branches)]
const sidesOf=(e,t)=>(0,m.aK)(e,i).filter(e=>e!==t).map(e=>({commit:e,fork:(0,p.fe)(n,t,e)}))
const a=i.length>0||s.head===t.head
const sides=()=>[...s.head!==void 0&&a?sidesOf(s.head,t.files):[],...(0,h.P)(n,(0,u.z)(n,o))]
const c=t.files===s.files?[]:await errorsOfCommit(e,t,t.files,s.files,sides())
const l=new Set(r.flatMap(({commit:e,makesCommit:t})=>t?e:[]))
for(const{name:o,commit:r}of l.size>0?(0,m.IJ)(n):[]){if(!l.has(r)||(0,p.fe)(n,r,s.files)===r)continue
const[a=r]=(0,m.aK)(r,i)
const d=await errorsOfCommit(e,{...t,head:a},a,r,sidesOf(r,a))
c.push(...d.map(e=>`On the branch ${o}: ${e}`))}return c}var g=s(92014)
const v=3
const k=20
const y=["subagent","teammate","workflow"]
async function judge(e,t,s,n){const r=o.L.at(n)
const i=(0,g.L)(r)
const{start:a,rounds:c}=s.progressIn(r,i)
const l=await errorsBetween({...e,repository:r},a,i)
const d=(t.stop_hook_active?c:0)+1
const f=l.length>0&&d<=v&&s.note(n,{start:a,rounds:d,isVisited:true})
if(!f)s.note(n,{start:i,rounds:0,isVisited:true})
const h=n===s.here?"":`In ${n}: `
return{errors:l.map(e=>h+e),round:d,isGivenUp:!f}}function rootsToJudge(e,t){const s=e.hook_event_name==="SubagentStop"
if(s)return e.agent_id&&t.here.includes(e.agent_id)?[t.here]:[]
const n=e.background_tasks.some(({type:e,status:t})=>y.includes(e)&&["running","pending"].includes(t??"running"))
t.mark(n)
return n?[]:t.workedIn()}async function atStop(e,t,s){if(t.permission_mode==="plan")return
const o=new g.u(e.repository,t)
const i=[]
for(const s of rootsToJudge(t,o))i.push(await judge(e,t,o,s))
const listOf=e=>[...e.slice(0,k).map(e=>s((0,n.pj)((0,r.$Q)(e,800)))),...e.length>k?[`And ${e.length-k} more.`]:[]]
const a=i.flatMap(({errors:e,isGivenUp:t})=>t?e:[])
const c=[`pmf: ${(0,r.U9)(a.length,"new error")} left unmended.`,...listOf(a)].join("\n")
const l=a.length>0?{systemMessage:c}:void 0
const d=i.filter(({isGivenUp:e})=>!e)
if(d.length===0)return l
const f=d.flatMap(e=>e.errors)
const h=Math.max(...d.map(e=>e.round))
const u=[`pmf found ${(0,r.U9)(f.length,"new error")} in what you have changed, committed or not. Mend what is listed, then stop (round ${h} of ${v}):`,...listOf(f)].join("\n")
return t.prompt_id?{...l,hookSpecificOutput:{hookEventName:t.hook_event_name,additionalContext:u}}:{...l,decision:"block",reason:u}}})}
