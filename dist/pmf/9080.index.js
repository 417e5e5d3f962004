"use strict"
exports.id=9080
exports.ids=[9080]
exports.modules={20485:(function(e,t,s){s.d(t,{$:()=>withRecordStore})
var n=s(75700)
var i=s(74297)
var o=s(90832)
const r=3e3
const a={STATE_NO_CASE_STUDY_LINK:"Start one with pmf case-study, or add --case-study PATH or --no-case-study REASON. pmf finish asks none of a fix or a chore.",CACHE_HITS_EMPTY_POST_V6:"Record a hit or a miss with pmf cache-hit, or add --no-cache-hits REASON. pmf finish asks only a project that keeps a cache.",TASK_LIE:"Use pmf task done or pmf task defer, or reopen the feature with pmf advance --to."}
async function withRecordStore(e,t,s){try{await s(await n.p.open(e.runOptions(t,r)))}catch(e){if(!(e instanceof i.P))throw e
const s=e.reasons.map(({code:e,message:t,hint:s})=>({code:e,message:t,hint:a[e]??s}))
process.exitCode=1
if(t.json)(0,o.Q2)({refused:true,findings:s});(0,o.Vg)(`pmf: ${e.outcome}, since it would add these errors:`)
for(const{code:e,message:t,hint:n}of s)(0,o.Vg)(`  ${e}: ${t}. ${n}`)}}}),51012:(function(e,t,s){s.d(t,{b:()=>a})
var n=s(28395)
var i=s(24867)
var o=s(46182)
var r=s(19983)
const a=(0,i.h)({paths:{},keys:{instructions:(0,r.WY)("Which files are read for the paths that they name.",n.SdS((0,r.YI)({include:(0,r.WY)("More Markdown files, folders or globs.",n.Rvf(n.YOg(o.Ae),[])),exclude:(0,r.WY)("Files, folders or globs to leave out.",n.Rvf(n.YOg(o.Ae),[]))}),{}))},expectedPaths:({instructions:e})=>["include","exclude"].flatMap(t=>e[t].map((e,s)=>({keyPath:["instructions",t,s],text:e})))})}),44372:(function(e,t,s){s.d(t,{r:()=>a})
var n=s(28395)
var i=s(24867)
var o=s(19983)
const r=["claude","codex","copilot","cursor","gemini","opencode","windsurf","cline"]
const a=(0,i.h)({paths:{},keys:{clients:(0,o.WY)("The coding agents that the team uses. Without it, the repository's files tell.",n.lqM(n.YOg(n.k5n(r))))}})}),3821:(function(e,t,s){s.d(t,{B:()=>o})
var n=s(83776)
var i=s(23859)
const o=(0,n.Km)({code:"UNUSED_IGNORE",severity:"warning",layers:["pr","cycle"],runsLast:true,summary:"Every ignore entry of the configuration matches a finding.",details:"An entry that matches nothing would hide the fault if it came back. Remove it. An entry is not reported while its rule is off or had to skip something.",appliesTo:({config:e})=>(0,i.I8)(e).ignore.map((t,s)=>({subject:e.at().file,path:e.at().file,entry:t,index:s})),check:({entry:{code:e,path:t,item:s},index:n},{config:i,unusedIgnores:o})=>o?.has(n)?[{item:[e,t,s??[]].flat().join(" "),at:i.at("ignore",n),message:`the ignore entry for ${e}${s===void 0?"":` of ${s}`} in ${t} matches no finding`,hint:"Remove the entry, or correct it: its path is that of the file in which the finding stands."}]:[]})}),59523:(function(e,t,s){s.d(t,{x:()=>i})
var n=s(93547)
const i={settings:n.S,load:()=>Promise.all([s.e(3243),s.e(9547),s.e(1577),s.e(1957),s.e(6568),s.e(8504)]).then(s.bind(s,50343))}}),21541:(function(e,t,s){s.d(t,{u:()=>S,o:()=>loadChecks})
var n={}
s.r(n)
s.d(n,{clientSubject:()=>g,featureSubject:()=>m.x,packSubject:()=>y,referenceSubject:()=>u,specSubject:()=>k,workflowSubject:()=>w})
function combineChecks(e){return{rules:Object.fromEntries(e.flatMap(({rules:e})=>Object.entries(e))),rulesFrom:t=>e.flatMap(({rulesFrom:e})=>e?.(t)??[]),inventory:(t,s)=>e.flatMap(({inventory:e})=>e?.(t,s)??[]),folderRecords:e.flatMap(({folderRecords:e=[]})=>e),jsonFiles:t=>e.flatMap(({jsonFiles:e})=>e?.(t)??[])}}var i=s(78128)
var o=s(83776)
var r=s(33506)
var a=s(59668)
var c=s(49341)
var l=s(84040)
var h=s(69820)
function configuredPathMissing(e){return(0,o.Km)({code:"CONFIGURED_PATH_MISSING",severity:"warning",layers:["write","pr","cycle"],summary:"Every path in the configuration names something.",details:"A mistyped folder holds no records, so everything in the real one would pass unchecked. This covers the folders of records, the version surfaces, and a layout's folders, files and globs. It leaves out the folders that pmf only writes to.",appliesTo:({config:t})=>{const{file:s}=t.at()
const n=e.flatMap(e=>e.expectedPaths(t))
return n.map(e=>({subject:s,path:s,...e}))},check:({keyPath:e,text:t},{project:{tree:s},config:n})=>{if(s.has(t)||s.paths().some((0,r.k)([t])))return[]
const i=(0,l.au)((0,c.Vb)(t),s.children((0,c.yS)(t)))
return[{item:t,at:n.at(...e),message:`${(0,a.P8)(e)} is ${t}, which does not exist, is empty, or is ignored by git`,hint:(0,h.R)(s,t,`Correct the path, or remove the setting.${i}`)}]}})}var d=s(3821)
function configurationSubject(e){const t=e.flatMap(({settings:e})=>e??[])
return{load:()=>Promise.resolve({checks:{rules:{Configuration:[configuredPathMissing(t),d.B]}}})}}var f=s(51012)
const u={settings:f.b,load:()=>Promise.all([s.e(3243),s.e(9547),s.e(1577),s.e(8989),s.e(2255),s.e(3213),s.e(6600),s.e(7367),s.e(4332)]).then(s.bind(s,24332))}
var p=s(44372)
const g={settings:p.r,load:()=>Promise.all([s.e(3243),s.e(9547),s.e(1577),s.e(8989),s.e(2255),s.e(8780),s.e(3213),s.e(6600),s.e(7367),s.e(7997)]).then(s.bind(s,7997))}
var m=s(59523)
var v=s(43953)
const y={settings:v.J,load:()=>Promise.all([s.e(3243),s.e(9547),s.e(1577),s.e(8989),s.e(8780),s.e(3213),s.e(6600),s.e(8353)]).then(s.bind(s,29212))}
const k={load:()=>Promise.all([s.e(3243),s.e(9547),s.e(1577),s.e(6830),s.e(1755)]).then(s.bind(s,50950))}
const w={load:()=>Promise.all([s.e(3243),s.e(8989),s.e(6224),s.e(7055)]).then(s.bind(s,17055))}
const x=Object.entries(n).sort(([e],[t])=>(0,i.n6)(e,t))
const S=new Map([...x,["configuration",configurationSubject(x.map(([,e])=>e))]])
async function loadChecks(e=[],t=[...S.values()]){const[{checksForAnyFile:n},...i]=await Promise.all([Promise.all([s.e(9547),s.e(9423)]).then(s.bind(s,69423)),...t.map(({load:e})=>e())])
const o=i.map(({checks:e})=>e)
const r=e.length>0?[{rules:{"Your own":e}}]:[]
return combineChecks([...o,n(combineChecks(o).jsonFiles),...r])}}),43953:(function(e,t,s){s.d(t,{J:()=>d})
var n=s(28395)
var i=s(24867)
var o=s(46182)
var r=s(19983)
const a=n.YOg(o.Ae)
const c={skills:(0,r.WY)("Folders that hold one folder for each skill.",a),agents:(0,r.WY)("Folders that hold one Markdown file for each agent.",a),commands:(0,r.WY)("Folders that hold one Markdown file for each command.",a),prefix:(0,r.WY)("What every skill's name starts with, so that /PREFIXname can be checked.",o.Qq),shared:(0,r.WY)("Further folders from which a skill's references may count.",a),manifest:(0,r.WY)("A JSON file that lists every skill and agent.",o.Ae),partial_manifests:(0,r.WY)("Files or globs for manifests that list only some.",a),settings:(0,r.WY)("Settings and hooks files.",a),skill_permissions:(0,r.WY)("Whether the settings must allow Skill(NAME) for every skill.",n.zMY()),hooks:(0,r.WY)("The folder of hook scripts that the installers copy to .claude/hooks.",o.Ae),required_hooks:(0,r.WY)("Scripts that this folder must have.",n.YOg(o.Qq)),installers:(0,r.WY)("The scripts that copy the hooks. In JavaScript, mapping names the object from source to installed name.",n.YOg((0,r.YI)({file:o.Ae,mapping:n.lqM(o.Qq),requires:n.lqM(a),only_updates:n.lqM(n.zMY())}))),installer_sources:(0,r.WY)("Further files or globs whose syntax is checked.",a),hooks_copy:(0,r.WY)("A JavaScript function that returns a copy of the settings' hooks.",(0,r.YI)({file:o.Ae,name:o.Qq})),permissions_copy:(0,r.WY)("A JavaScript function that returns a copy of the settings, with their permissions.",(0,r.YI)({file:o.Ae,name:o.Qq})),version_file:(0,r.WY)("A file that holds the version.",o.Ae),lists:(0,r.WY)("Files that must name every skill, in a form such as /{name}.",n.YOg((0,r.YI)({file:o.Ae,form:n.lqM(o.Qq),except:n.lqM(n.YOg(o.Qq))}))),counts:(0,r.WY)("Files whose totals of skills and agents must be right.",a),uncounted:(0,r.WY)("Skills that such a total may leave out.",n.YOg(o.Qq)),artifacts:(0,r.WY)("The convention for the files that skills write.",(0,r.YI)({folder:o.Ae,heading:o.Qq,schema:o.Qq,migrated:n.lqM(n.YOg(o.Qq))})),verified_state:(0,r.WY)("A JSON file whose lastVerifiedVersion says which Claude Code the pack was checked with.",o.Ae),suggest_features:(0,r.WY)("Whether to point out features of Claude Code that the pack does not use.",n.zMY())}
const l=(0,r.YI)({name:(0,r.WY)("A built-in layout's name changes that layout; any other adds one.",o.Qq),...n.OH3(n.Ikc(c)).shape})
const h=(0,r.YI)({verified_version:(0,r.WY)("The Claude Code version that the pack was last checked with.",n.lqM(o.Qq)),hook_events:(0,r.WY)("Hook events that pmf does not know yet.",n.Rvf(n.YOg(o.Qq),[])),deprecated:(0,r.WY)("Further patterns (RE2) to warn of.",n.Rvf(n.YOg((0,r.YI)({pattern:o.Qq,hint:o.Qq})),[]))})
function pathsIn(e){const t=["skills","agents","commands","shared","partial_manifests","settings","installer_sources","counts"]
return[...t.flatMap(t=>(e[t]??[]).map((e,s)=>({keyPath:[t,s],text:e}))),...["installers","lists"].flatMap(t=>(e[t]??[]).map(({file:e},s)=>({keyPath:[t,s,"file"],text:e}))),...["hooks_copy","permissions_copy"].flatMap(t=>e[t]?{keyPath:[t,"file"],text:e[t].file}:[]),...["hooks","verified_state"].flatMap(t=>e[t]===void 0?[]:{keyPath:[t],text:e[t]})].filter(({text:t})=>e.manifest===void 0||t!==e.settings?.[0])}const d=(0,i.h)({paths:{changelog:(0,r.WY)("The copy of Claude Code's changelog.",n.Rvf(o.Ae,"docs/development/claude-code-changelog.md"))},keys:{layouts:(0,r.WY)("Skill layouts of your own, and changes to the built-in ones.",n.Rvf(n.YOg(l),[])),claude_code:(0,r.WY)("Additions to what pmf knows about Claude Code.",n.SdS(h,{}))},expectedPaths:({paths:e,layouts:t})=>[{keyPath:["paths","changelog"],text:e.changelog},...t.flatMap((e,t)=>pathsIn(e).map(({keyPath:e,text:s})=>({keyPath:["layouts",t,...e],text:s})))],patterns:({claude_code:e})=>e.deprecated.map(({pattern:e},t)=>({keyPath:["claude_code","deprecated",t,"pattern"],text:e}))})}),63583:(function(e,t,s){s.d(t,{U:()=>compare,f:()=>findingKey})
var n=s(78128)
var i=s(95737)
function findingKey({code:e,subject:t,item:s,origin:n}){return JSON.stringify([e,t,s,n])}function compare(e,t,s){const o=(0,n.$z)(t.toReversed(),e=>`${e.severity} ${s(e)}`)
const pair=(e,t)=>t.some(t=>o.get(`${t} ${s(e)}`)?.pop())
const rank=e=>i.o.indexOf(e.severity)
const r=e.filter(e=>!pair(e,[e.severity]))
const a=r.filter(e=>!pair(e,i.o.slice(0,rank(e))))
for(const e of a)pair(e,i.o.slice(rank(e)+1))
const c=new Set([...o.values()].flat())
return{added:new Set(a),gone:t.filter(e=>c.has(e))}}}),85891:(function(e,t,s){s.d(t,{I8:()=>RuleCrash,RG:()=>r,kG:()=>atFile,r$:()=>crashOf})
var n=s(37319)
var i=s(49438)
var o=s(875)
const r="made a rule crash"
class CrashAtFile extends Error{path
constructor(e,t){super((0,i.bD)(t),{cause:t})
this.path=e}}class RuleCrash extends Error{code
file
constructor(e,t,s,n){super(`the rule ${e} crashed${s===void 0?"":` on ${s}`}: ${(0,i.bD)(n)}`,{cause:n})
this.code=e
this.file=t
if(n instanceof Error)this.stack=`${this.message}\n${n.stack??""}`}}function atFile(e,t){try{return t()}catch(t){throw t instanceof i.yo||t instanceof CrashAtFile?t:new CrashAtFile(e,t)}}function crashOf({code:e,isExtra:t},s,r){if(s instanceof i.yo)return s
const[a,c]=s instanceof CrashAtFile?[s.path,s.cause]:[void 0,s]
const l=(0,o.Ln)(c).find(e=>e instanceof n.sC)
const h=l??(a===void 0?void 0:r.read(a))
return new RuleCrash(e,t||h?.unreadable?void 0:h,h?.path??a,c)}}),1069:(function(e,t,s){s.d(t,{N6:()=>toFinding,ax:()=>fingerprintOf,hz:()=>byPlace})
var n=s(78473)
var i=s(78128)
var o=s(84040)
const r=600
function fingerprintOf({code:e,subject:t,item:s}){return(0,n.BC)(JSON.stringify([e,t,s]))}function toFinding(e,t,{subject:s,path:n,isKnownBySubject:i},{item:a="",at:c,message:l,hint:h,fix:d,movedFrom:f}){return{code:e,severity:t,subject:s,item:a,origin:i?s:n,file:c.file,line:c.line(),message:(0,o.$Q)(l,r),hint:(0,o.$Q)(h,r),fix:d,...f&&{movedFrom:{subject:f.subject,origin:f.path}}}}function byPlace(e,t){return(0,i.n6)(e.file,t.file)||e.line-t.line||(0,i.n6)(e.code,t.code)||(0,i.n6)(e.item,t.item)}}),95104:(function(e,t,s){s.d(t,{B4:()=>combineReports,FN:()=>newFindings,WE:()=>passes,aZ:()=>narrowedTo,on:()=>oldFindings})
var n=s(49341)
var i=s(78128)
var o=s(63583)
var r=s(1069)
function newFindings(e){return e.findings.filter(e=>e.status!=="existing")}function oldFindings(e){return e.findings.filter(e=>e.status==="existing")}function passes(e,t){const s={never:[],error:["error"],warning:["error","warning"]}
return!newFindings(e).some(e=>s[t].includes(e.severity))}function combineReports(e,t){const s=[e,...t]
const once=e=>e.filter(e=>e.length>0).reduce((e,t)=>[...e,...(0,o.U)(t,e,e=>`${e.commit??""} ${(0,o.f)(e)}`).added],[])
const n=(0,i.$z)(s.flatMap(({tallies:e})=>e),({code:e})=>e)
const a=[...n.values()].map(e=>e.reduce((e,t)=>({...t,checked:e.checked+t.checked,targets:[...e.targets,...t.targets],skips:[...e.skips,...t.skips]})))
return{...e,found:(0,i.pD)(s.flatMap(({found:e})=>e),({key:e})=>e),findings:once(s.map(({findings:e})=>e)).sort(r.hz),resolved:once(s.map(({resolved:e=[]})=>e)).sort(r.hz),ignored:s.flatMap(({ignored:e})=>e),tallies:a,trace:s.find(({trace:e})=>e)?.trace}}function narrowedTo(e,t){const isAbout=({file:e,origin:t},s)=>(0,n.FK)(e,s)||(0,n.FK)(t,s)
const isWanted=e=>t.some(t=>isAbout(e,t))
const s=(0,i.Am)(e.tallies.flatMap(e=>e.targets.map(({path:e})=>e)))
const o=[...e.findings,...e.resolved??[]]
const r=t.filter(t=>!e.trace&&!s.some(e=>(0,n.FK)(e,t))&&!o.some(e=>isAbout(e,t)))
const a=e.layer==="write"?"the change leaves it alone":"git ignores it"
return{...e,findings:e.findings.filter(isWanted),resolved:e.resolved?.filter(isWanted),notes:[...e.notes,...r.map(e=>`${e||"."} was not checked: no rule applies to it, or ${a}.`)],isUnrelated:e.isUnrelated&&r.length===0&&!e.trace}}}),83776:(function(e,t,s){s.d(t,{Km:()=>defineRule,MO:()=>Skip,_M:()=>where,__:()=>each,aJ:()=>fileTarget})
var n=s(85891)
class Skip{reason
subject
item
constructor(e,t,s){this.reason=e
this.subject=t
this.item=s}static notApplicable(e){return new Skip(e,"")}get isNotApplicable(){return this.subject===""}static ofItem(e,t){return new Skip(e,void 0,t)}}function defineRule({load:e,appliesTo:t,prepare:s,preparesEarly:i,check:o,tally:r,claims:a,...c}){return{...c,weighsClaims:a!==void 0,start:n=>{const begin=async()=>{const e=t(n).filter(e=>!(e instanceof Skip))
if(e.length>0)await(s?.(e,n))}
e?.(n).catch(()=>{})
if(i)begin().catch(()=>{})},run:async i=>{await(e?.(i))
const l=[]
const h=[]
for(const e of t(i))if(e instanceof Skip)h.push(e)
else l.push(e)
if(l.length>0)await(s?.(l,i))
let d=0
const isCounted=({path:e})=>c.isExtra===true||(i.isCounted?.(e)??true)
const f=[]
for(const e of l){const t=(0,n.kG)(e.path,()=>o(e,i))
if(t instanceof Skip)h.push(new Skip(t.reason,e.subject,t.item))
else{if(isCounted(e))d++
for(const s of t)f.push({target:e,problem:s})}}const u=i.isCounted?l.filter(isCounted):l
const p=u.length>0?r?.(u,i):void 0
const g=i.traced&&l.find(({path:e})=>i.traced?.includes(e))
const m=a&&u.flatMap(a.excusesOf)
const v=g&&a?.traceOf(g)
return{checked:d,targets:u,skips:h,problems:f,tally:p,excuses:m,trace:v}}}}function where(e,t){return s=>e(s).filter(e=>e instanceof Skip||(0,n.kG)(e.path,()=>t(e,s)))}function each(e,t){return s=>e(s).flatMap(e=>e instanceof Skip?[e]:(0,n.kG)(e.path,()=>t(e,s)))}function fileTarget(e){return{subject:e.path,path:e.path,file:e}}}),67213:(function(e,t,s){s.d(t,{q:()=>JsonDocument,y:()=>jsonBytes})
var n=s(99547)
var i=s(91796)
function jsonBytes(e){return Buffer.from(`${JSON.stringify(e,null,2)}\n`)}class JsonDocument{#e
#t
#s
#n
#i={start:1/0,end:1/0}
#o=true
#r
constructor(e){({text:this.#e,encoding:this.#t}=(0,i.D4)(e))
this.#r=this.#e.length
this.#s=/\r\n?|\n/.exec(this.#e)?.[0]??"\n"
this.#n=/[\r\n]([ \t]+)\S/.exec(this.#e)?.[1]??(this.#e.includes('"')?"":"  ")}get bytes(){return(0,i.lF)({text:this.#e,encoding:this.#t})}get edit(){const e=Math.min(this.#i.start,this.#r)
const t=Math.min(this.#i.end,this.#r-e)
return{start:e,end:this.#r-t,text:this.#e.slice(e,this.#e.length-t),isListItem:this.#o}}set(e,t){const{node:s,rest:n}=this.#a(e)
const[i,...o]=n
const nest=e=>e.reduceRight((e,t)=>({[t]:e}),t)
if(i!==void 0&&s.type==="object"&&s.children?.length)return this.#c(s,1/0,nest(o),String(i))
return this.#l(s,nest(n))}add(e,t,s=1/0){const{node:n,rest:i}=this.#a(e)
return i.length===0&&n.type==="array"&&n.children?.length?this.#c(n,s,t):this.set(e,[t])}renameKey(e,t){const{node:s,rest:n}=this.#a(e)
const i=n.length===0?s.parent?.children?.[0]:void 0
return i?this.#l(i,t):this}remove(e){const{node:t,rest:s}=this.#a(e)
const n=t.parent?.type==="property"?t.parent:t
const i=n.parent
if(s.length>0||!i?.children)return this
const o=i.children.indexOf(n)
const[r,a]=[i.children[o-1],i.children[o+1]]
if(a)return this.#h(n.offset,a.offset,"")
return r?this.#h(endOf(r),endOf(n),""):this.#h(i.offset+1,endOf(i)-1,"")}#a(e){let t=(0,n.parseTree)(this.#e)
if(!t)throw new Error("JsonDocument was given text that is not JSON")
for(const[s,n]of e.entries()){const i=t.type==="array"?t.children?.[Number(n)]:t.children?.findLast(e=>e.children?.[0]?.value===n)?.children?.[1]
if(!i)return{node:t,rest:e.slice(s)}
t=i}return{node:t,rest:[]}}#l(e,t){const{parent:s}=e
const n=s?.type==="array"&&!/[\r\n]/.test(this.#e.slice(s.offset,endOf(s)))
return this.#h(e.offset,endOf(e),n?JSON.stringify(t):this.#d(t,this.#f(e.offset)))}#c({children:e=[]},t,s,n){const i=e[t]??e.at(-1)
if(!i)return this
const o=this.#e.slice(0,i.offset)
const r=o.slice(o.trimEnd().length)
const a=/[\r\n]/.test(r)
const c=this.#f(i.offset)
const l=`${n===void 0?"":`${JSON.stringify(n)}: `}${a?this.#d(s,c):JSON.stringify(s)}`
const h=a?`,${this.#s}${c}`:", "
return t<e.length?this.#h(i.offset,i.offset,l+h,n===void 0):this.#h(endOf(i),endOf(i),h+l,n===void 0)}#f(e){const t=Math.max(this.#e.lastIndexOf("\n",e),this.#e.lastIndexOf("\r",e))+1
return/^[ \t]*/.exec(this.#e.slice(t,e))?.[0]??""}#d(e,t){return JSON.stringify(e,null,this.#n).replaceAll("\n",this.#s+t)}#h(e,t,s,n=false){this.#o&&=n
this.#i={start:Math.min(this.#i.start,e),end:Math.min(this.#i.end,this.#e.length-t)}
this.#e=this.#e.slice(0,e)+s+this.#e.slice(t)
return this}}function endOf(e){return e.offset+e.length}}),23848:(function(e,t,s){s.d(t,{P:()=>incomingSides,T:()=>mergedSides})
var n=s(66895)
function incomingSides(e,{merged:t,squashed:s,edited:i,picked:o=i,reverted:r}){const a=r&&(0,n.fq)(e,`${r}^`)
return[...[...t,...s&&(0,n.fq)(e,s)?[s]:[]].map(t=>({commit:t,fork:(0,n.fe)(e,"HEAD",t)})),...o?[{commit:o,fork:(0,n.fq)(e,`${o}^`)}]:[],...a?[{commit:a,fork:r}]:[]]}function mergedSides(e,t){const[s="HEAD",...i]=typeof t==="string"?(0,n.fY)(e,t):[]
const o=typeof t==="string"?i.map(t=>({commit:t,fork:(0,n.fe)(e,s,t)})):incomingSides(e,{...t,edited:void 0,reverted:void 0})
return o.flatMap(({commit:e,fork:t})=>t===void 0?[]:[s,e].map(e=>({commit:e,fork:t})))}}),95388:(function(e,t,s){s.d(t,{Z:()=>startOperationOf,z:()=>operationOf})
var n=s(73024)
var i=s(76760)
var o=s(66895)
const r=["HEAD","CHERRY_PICK_HEAD","REBASE_HEAD","REVERT_HEAD"]
const a=["cat-file","--batch-check=%(objectname)"]
const c={input:r.map(e=>`${e}\n`).join("")}
function operationIn(e,t){const[s,r,a,c]=e.toString().split("\n").map(e=>(0,o.jh)(e)?e:void 0)
const textOf=e=>(0,n.existsSync)((0,i.join)(t,e))?(0,n.readFileSync)((0,i.join)(t,e),"utf8"):""
const l=["rebase-merge","rebase-apply"].some(e=>(0,n.existsSync)((0,i.join)(t,e)))
const h=(0,n.existsSync)((0,i.join)(t,"rebase-merge/amend"))
return{head:s,merged:textOf("MERGE_HEAD").split("\n").filter(o.jh),squashed:/^commit (\w+)$/m.exec(textOf("SQUASH_MSG"))?.[1],picked:r??(l&&!h?a:void 0),edited:h?a:void 0,reverted:c}}const operationOf=(e,t)=>operationIn(e.bytes(a,c),t)
const startOperationOf=async(e,t)=>operationIn(await e.startBytes(a,c),t)}),69820:(function(e,t,s){s.d(t,{R:()=>missingPathHint,j:()=>rootedPath})
var n=s(49341)
function rootedPath(e){return(0,n.ON)(e.replace(/^[/\\]/,""))}function missingPathHint(e,t,s){if(t===void 0)return"Give a path inside the repository, from its root."
const n=e.otherCase(t)
return n===void 0?s:`Correct the letter case: it is ${n}.`}}),97298:(function(e,t,s){s.d(t,{G:()=>passGates,P:()=>addedFindings})
var n=s(59523)
var i=s(21541)
var o=s(95104)
var r=s(4255)
var a=s(99824)
var c=s(78128)
var l=s(46202)
var h=s(74297)
async function addedFindings(e,t){const{options:s,repository:h,config:d,presentCode:f}=e
const u=await h.workingTree()
const p={checks:await(0,i.o)([],[n.x]),head:(0,l.Lw)(u,t),base:u,config:d,host:{...(0,a.w)(h,s.lookUpFor(d)),presentCode:f},focus:[...t.keys()]}
const g=[await(0,r.x)({...p,layer:"write"}),await(0,r.x)({...p,layer:"pr"})]
return(0,c.pD)(g.flatMap(o.FN),({file:e,message:t})=>`${e} ${t}`)}async function passGates(e,t){const s=await addedFindings(e,t.writes)
const n=s.filter(({severity:e})=>e==="error")
if(n.length>0)throw new h.P(n)
return{...t,warnings:s.filter(({severity:e})=>e==="warning")}}}),74297:(function(e,t,s){s.d(t,{P:()=>Refusal})
class Refusal extends Error{reasons
outcome
constructor(e,t="this was refused and nothing was written"){super(e.map(({message:e})=>e).join("; "))
this.reasons=e
this.outcome=t}}})}
