"use strict"
exports.id=2521
exports.ids=[2521]
exports.modules={4440:(function(t,e,n){n.r(e)
n.d(e,{register:()=>register})
var s=n(84040)
var i=n(94343)
var r=n(93547)
var o=n(7928)
var a=n(43953)
var c=n(87724)
var h=n(58284)
var d=n(91796)
var l=n(67213)
var f=n(93718)
var u=n(49438)
var p=n(28395)
var m=n(24151)
const g=p.Ikc({updated:p.lqM(p.L5J()),capabilities:p.lqM(p.L5J())})
function planFrameworkVersion(t,e,n){const o=(0,i.nk)(t.config,"manifest")
const a=t.read(o)
if(!a)throw new u.yo(`${o} does not exist. pmf init writes one.`)
const c=(0,f.C)(a,g)
const p=new l.q(a.bytes).set(["framework_version"],e)
for(const t of n)if(!Array.isArray(c.capabilities))p.set(["capabilities",t],true)
else if(!c.capabilities.includes(t))p.add(["capabilities"],t)
if(c.updated!==void 0)p.set(["updated"],(0,h.vE)(Date.now()))
const m=new Map([[o,p.bytes]])
for(const n of(0,r.S)(t.config).version_surfaces){const i=m.get(n.file)??t.read(n.file)?.bytes
const{text:r,encoding:o}=(0,d.D4)(i??Buffer.alloc(0))
const a=t.config.pattern(n.pattern)(r)
const c=a?[...r.slice(a.offset,a.offset+1e3).matchAll(new RegExp((0,s.Nt)(a.captured),"g"))].map(({index:t})=>r.slice(0,a.offset+t)+e+r.slice(a.offset+t+a.captured.length)):[]
const h=c.find(s=>t.config.pattern(n.pattern)(s)?.captured===e)
if(h!==void 0)m.set(n.file,(0,d.lF)({text:h,encoding:o}))}return{writes:m}}function planVerifiedVersion(t,e,n){const s=(0,a.J)(t.config).claude_code.verified_version!==void 0
const[i]=s?[]:(0,o.m0)(e).all.flatMap(({layout:e})=>e.verified_state&&t.read(e.verified_state)||[])
if(i){(0,f.C)(i,p.Ikc({}))
return{writes:new Map([[i.path,new l.q(i.bytes).set(["lastVerifiedVersion"],n).bytes]])}}const r=t.config.isFromFile?t.config.at().file:c.g2
return{writes:new Map([[r,(0,m.$)(r,t.read(r)?.bytes,"claude_code","verified_version",n)]])}}var y=n(48179)
var v=n(11428)
var w=n(20485)
var k=n(90832)
const versionLike=(t,e)=>n=>{if(!t.test(n))throw new y.Di(`Write it like ${e}.`)
return n.replace(/^v/,"")}
function register(t,e){(0,v.t6)(t,"framework-version","set the framework's version in the manifest and the documents that state it").argument("<version>","such as 7.8",versionLike(/^v?\d+(?:\.\d+){1,2}$/,"7.8")).option("--capability <name>","a capability that it adds; can be repeated",v.ZD).action((t,n)=>(0,w.$)(e,n,async e=>{const i=[...(await e.change(()=>planFrameworkVersion(e,t,n.capability??[]))).writes.keys()];(0,k.wV)(n,{version:t,files:i},[`Wrote ${t} to ${(0,s.KE)(i,"and")}.`])}));(0,v.t6)(t,"verified","store the Claude Code version with which you last checked your skills").argument("<version>","such as 2.1.240",versionLike(/^v?\d+\.\d+\.\d+$/,"2.1.240")).action((t,n)=>(0,w.$)(e,n,async e=>{const i=await e.project()
const r=[...(await e.change(()=>planVerifiedVersion(e,i,t))).writes.keys()];(0,k.wV)(n,{version:t,files:r},[`Wrote ${t} to ${(0,s.KE)(r,"and")}.`])}))}}),20485:(function(t,e,n){n.d(e,{$:()=>withRecordStore})
var s=n(75700)
var i=n(74297)
var r=n(90832)
const o=3e3
const a={STATE_NO_CASE_STUDY_LINK:"Start one with pmf case-study, or add --case-study PATH or --no-case-study REASON. pmf finish asks none of a fix or a chore.",CACHE_HITS_EMPTY_POST_V6:"Record a hit or a miss with pmf cache-hit, or add --no-cache-hits REASON. pmf finish asks only a project that keeps a cache.",TASK_LIE:"Use pmf task done or pmf task defer, or reopen the feature with pmf advance --to."}
async function withRecordStore(t,e,n){try{await n(await s.p.open(t.runOptions(e,o)))}catch(t){if(!(t instanceof i.P))throw t
const n=t.reasons.map(({code:t,message:e,hint:n})=>({code:t,message:e,hint:a[t]??n}))
process.exitCode=1
if(e.json)(0,r.Q2)({refused:true,findings:n});(0,r.Vg)(`pmf: ${t.outcome}, since it would add these errors:`)
for(const{code:t,message:e,hint:s}of n)(0,r.Vg)(`  ${t}: ${e}. ${s}`)}}}),90832:(function(t,e,n){n.d(e,{Q2:()=>printJson,Vg:()=>remark,nI:()=>paint,tj:()=>printLines,tp:()=>table,wV:()=>printData,yy:()=>print})
var s=n(7066)
var i=n(21313)
var r=n(57336)
var o=n.n(r)
function paint(){const{NO_COLOR:t,FORCE_COLOR:e,TERM:n}=process.env
const i=e?e!=="0":(0,s.isatty)(1)&&n!=="dumb"
return o().createColors(i&&!t)}function print(t){process.stdout.write(t)}function printLines(t){print(t.map(t=>`${(0,i.pj)(t)}\n`).join(""))}function printJson(t){print((0,i.Pq)(t))}function printData(t,e,n){if(t.json)printJson(e)
else printLines(n)}function remark(t){process.stderr.write(`${(0,i.pj)(t)}\n`)}function table(t){const e=[]
for(const n of t)n.forEach((t,n)=>e[n]=Math.max(e[n]??0,t.length))
return t.map(t=>t.map((t,n)=>t.padEnd(e[n]??0)).join("  ").trimEnd())}}),94343:(function(t,e,n){n.d(e,{BQ:()=>statePath,KQ:()=>sharedPaths,Q2:()=>logPath,Rw:()=>studyPath,cu:()=>o,di:()=>recordFolders,nk:()=>sharedPath})
var s=n(49341)
var i=n(93547)
const r={adoption:"measurement-adoption.json",history:"measurement-adoption-history.json",debt:"documentation-debt.json",registry:"feature-registry.json",routing:"skill-routing.json",manifest:"framework-manifest.json",changeLog:"change-log.json",monitoring:"case-study-monitoring.json"}
const o=".claude/active-feature"
function sharedPath(t,e){return(0,s.uJ)((0,i.S)(t).paths.shared,r[e])}function sharedPaths(t){return Object.values(r).map(e=>(0,s.uJ)((0,i.S)(t).paths.shared,e))}function statePath(t,e){return(0,s.uJ)((0,i.S)(t).paths.features,e,"state.json")}function logPath(t,e){return(0,s.uJ)((0,i.S)(t).paths.logs,`${e}.log.json`)}function studyPath(t,e){return(0,s.uJ)((0,i.S)(t).paths.studies,`${e}-case-study.md`)}function recordFolders(t){const{features:e,logs:n}=(0,i.S)(t).paths
return[e,n]}}),43953:(function(t,e,n){n.d(e,{J:()=>l})
var s=n(28395)
var i=n(24867)
var r=n(46182)
var o=n(19983)
const a=s.YOg(r.Ae)
const c={skills:(0,o.WY)("Folders that hold one folder for each skill.",a),agents:(0,o.WY)("Folders that hold one Markdown file for each agent.",a),commands:(0,o.WY)("Folders that hold one Markdown file for each command.",a),prefix:(0,o.WY)("What every skill's name starts with, so that /PREFIXname can be checked.",r.Qq),shared:(0,o.WY)("Further folders from which a skill's references may count.",a),manifest:(0,o.WY)("A JSON file that lists every skill and agent.",r.Ae),partial_manifests:(0,o.WY)("Files or globs for manifests that list only some.",a),settings:(0,o.WY)("Settings and hooks files.",a),skill_permissions:(0,o.WY)("Whether the settings must allow Skill(NAME) for every skill.",s.zMY()),hooks:(0,o.WY)("The folder of hook scripts that the installers copy to .claude/hooks.",r.Ae),required_hooks:(0,o.WY)("Scripts that this folder must have.",s.YOg(r.Qq)),installers:(0,o.WY)("The scripts that copy the hooks. In JavaScript, mapping names the object from source to installed name.",s.YOg((0,o.YI)({file:r.Ae,mapping:s.lqM(r.Qq),requires:s.lqM(a),only_updates:s.lqM(s.zMY())}))),installer_sources:(0,o.WY)("Further files or globs whose syntax is checked.",a),hooks_copy:(0,o.WY)("A JavaScript function that returns a copy of the settings' hooks.",(0,o.YI)({file:r.Ae,name:r.Qq})),permissions_copy:(0,o.WY)("A JavaScript function that returns a copy of the settings, with their permissions.",(0,o.YI)({file:r.Ae,name:r.Qq})),version_file:(0,o.WY)("A file that holds the version.",r.Ae),lists:(0,o.WY)("Files that must name every skill, in a form such as /{name}.",s.YOg((0,o.YI)({file:r.Ae,form:s.lqM(r.Qq),except:s.lqM(s.YOg(r.Qq))}))),counts:(0,o.WY)("Files whose totals of skills and agents must be right.",a),uncounted:(0,o.WY)("Skills that such a total may leave out.",s.YOg(r.Qq)),artifacts:(0,o.WY)("The convention for the files that skills write.",(0,o.YI)({folder:r.Ae,heading:r.Qq,schema:r.Qq,migrated:s.lqM(s.YOg(r.Qq))})),verified_state:(0,o.WY)("A JSON file whose lastVerifiedVersion says which Claude Code the pack was checked with.",r.Ae),suggest_features:(0,o.WY)("Whether to point out features of Claude Code that the pack does not use.",s.zMY())}
const h=(0,o.YI)({name:(0,o.WY)("A built-in layout's name changes that layout; any other adds one.",r.Qq),...s.OH3(s.Ikc(c)).shape})
const d=(0,o.YI)({verified_version:(0,o.WY)("The Claude Code version that the pack was last checked with.",s.lqM(r.Qq)),hook_events:(0,o.WY)("Hook events that pmf does not know yet.",s.Rvf(s.YOg(r.Qq),[])),deprecated:(0,o.WY)("Further patterns (RE2) to warn of.",s.Rvf(s.YOg((0,o.YI)({pattern:r.Qq,hint:r.Qq})),[]))})
function pathsIn(t){const e=["skills","agents","commands","shared","partial_manifests","settings","installer_sources","counts"]
return[...e.flatMap(e=>(t[e]??[]).map((t,n)=>({keyPath:[e,n],text:t}))),...["installers","lists"].flatMap(e=>(t[e]??[]).map(({file:t},n)=>({keyPath:[e,n,"file"],text:t}))),...["hooks_copy","permissions_copy"].flatMap(e=>t[e]?{keyPath:[e,"file"],text:t[e].file}:[]),...["hooks","verified_state"].flatMap(e=>t[e]===void 0?[]:{keyPath:[e],text:t[e]})].filter(({text:e})=>t.manifest===void 0||e!==t.settings?.[0])}const l=(0,i.h)({paths:{changelog:(0,o.WY)("The copy of Claude Code's changelog.",s.Rvf(r.Ae,"docs/development/claude-code-changelog.md"))},keys:{layouts:(0,o.WY)("Skill layouts of your own, and changes to the built-in ones.",s.Rvf(s.YOg(h),[])),claude_code:(0,o.WY)("Additions to what pmf knows about Claude Code.",s.SdS(d,{}))},expectedPaths:({paths:t,layouts:e})=>[{keyPath:["paths","changelog"],text:t.changelog},...e.flatMap((t,e)=>pathsIn(t).map(({keyPath:t,text:n})=>({keyPath:["layouts",e,...t],text:n})))],patterns:({claude_code:t})=>t.deprecated.map(({pattern:t},e)=>({keyPath:["claude_code","deprecated",e,"pattern"],text:t}))})}),95737:(function(t,e,n){n.d(e,{d:()=>i,o:()=>s})
const s=["error","warning","advisory"]
const i=["error","warning","never"]}),67213:(function(t,e,n){n.d(e,{q:()=>JsonDocument,y:()=>jsonBytes})
var s=n(99547)
var i=n(91796)
function jsonBytes(t){return Buffer.from(`${JSON.stringify(t,null,2)}\n`)}class JsonDocument{#t
#e
#n
#s
#i={start:1/0,end:1/0}
#r=true
#o
constructor(t){({text:this.#t,encoding:this.#e}=(0,i.D4)(t))
this.#o=this.#t.length
this.#n=/\r\n?|\n/.exec(this.#t)?.[0]??"\n"
this.#s=/[\r\n]([ \t]+)\S/.exec(this.#t)?.[1]??(this.#t.includes('"')?"":"  ")}get bytes(){return(0,i.lF)({text:this.#t,encoding:this.#e})}get edit(){const t=Math.min(this.#i.start,this.#o)
const e=Math.min(this.#i.end,this.#o-t)
return{start:t,end:this.#o-e,text:this.#t.slice(t,this.#t.length-e),isListItem:this.#r}}set(t,e){const{node:n,rest:s}=this.#a(t)
const[i,...r]=s
const nest=t=>t.reduceRight((t,e)=>({[e]:t}),e)
if(i!==void 0&&n.type==="object"&&n.children?.length)return this.#c(n,1/0,nest(r),String(i))
return this.#h(n,nest(s))}add(t,e,n=1/0){const{node:s,rest:i}=this.#a(t)
return i.length===0&&s.type==="array"&&s.children?.length?this.#c(s,n,e):this.set(t,[e])}renameKey(t,e){const{node:n,rest:s}=this.#a(t)
const i=s.length===0?n.parent?.children?.[0]:void 0
return i?this.#h(i,e):this}remove(t){const{node:e,rest:n}=this.#a(t)
const s=e.parent?.type==="property"?e.parent:e
const i=s.parent
if(n.length>0||!i?.children)return this
const r=i.children.indexOf(s)
const[o,a]=[i.children[r-1],i.children[r+1]]
if(a)return this.#d(s.offset,a.offset,"")
return o?this.#d(endOf(o),endOf(s),""):this.#d(i.offset+1,endOf(i)-1,"")}#a(t){let e=(0,s.parseTree)(this.#t)
if(!e)throw new Error("JsonDocument was given text that is not JSON")
for(const[n,s]of t.entries()){const i=e.type==="array"?e.children?.[Number(s)]:e.children?.findLast(t=>t.children?.[0]?.value===s)?.children?.[1]
if(!i)return{node:e,rest:t.slice(n)}
e=i}return{node:e,rest:[]}}#h(t,e){const{parent:n}=t
const s=n?.type==="array"&&!/[\r\n]/.test(this.#t.slice(n.offset,endOf(n)))
return this.#d(t.offset,endOf(t),s?JSON.stringify(e):this.#l(e,this.#f(t.offset)))}#c({children:t=[]},e,n,s){const i=t[e]??t.at(-1)
if(!i)return this
const r=this.#t.slice(0,i.offset)
const o=r.slice(r.trimEnd().length)
const a=/[\r\n]/.test(o)
const c=this.#f(i.offset)
const h=`${s===void 0?"":`${JSON.stringify(s)}: `}${a?this.#l(n,c):JSON.stringify(n)}`
const d=a?`,${this.#n}${c}`:", "
return e<t.length?this.#d(i.offset,i.offset,h+d,s===void 0):this.#d(endOf(i),endOf(i),d+h,s===void 0)}#f(t){const e=Math.max(this.#t.lastIndexOf("\n",t),this.#t.lastIndexOf("\r",t))+1
return/^[ \t]*/.exec(this.#t.slice(e,t))?.[0]??""}#l(t,e){return JSON.stringify(t,null,this.#s).replaceAll("\n",this.#n+e)}#d(t,e,n,s=false){this.#r&&=s
this.#i={start:Math.min(this.#i.start,t),end:Math.min(this.#i.end,this.#t.length-e)}
this.#t=this.#t.slice(0,t)+n+this.#t.slice(e)
return this}}function endOf(t){return t.offset+t.length}}),80803:(function(t,e,n){n.d(e,{a:()=>writeCache,x:()=>readCache})
var s=n(73024)
var i=n(76760)
function readCache(t,e){try{return t===void 0?void 0:e.safeParse(JSON.parse((0,s.readFileSync)(t,"utf8"))).data}catch{return}}function writeCache(t,e){if(t===void 0)return
try{const n=`${t}.${process.pid}`;(0,s.mkdirSync)((0,i.dirname)(t),{recursive:true});(0,s.writeFileSync)(n,JSON.stringify(e),{flag:"wx"});(0,s.renameSync)(n,t)}catch{}}}),67728:(function(t,e,n){n.d(e,{f:()=>writeWhole,n:()=>writeThrough})
var s=n(73024)
var i=n(76760)
var r=n(30238)
var o=n.n(r)
function writeWhole(t,e,n){(0,s.mkdirSync)((0,i.dirname)(t),{recursive:true})
o().sync(t,e,{mode:n})}function writeThrough(t,e,n){const r=(0,s.statSync)(e,{throwIfNoEntry:false})
const a=(0,i.join)(t,String(process.pid));(0,s.mkdirSync)((0,i.dirname)(e),{recursive:true})
try{(0,s.mkdirSync)(t,{recursive:true})
o().sync(a,n,r&&{mode:r.mode,chown:{uid:r.uid,gid:r.gid}});(0,s.renameSync)(a,r?(0,s.realpathSync)(e):e)}catch{if((0,s.existsSync)(a))(0,s.rmSync)(a)
writeWhole(e,n)}}}),66895:(function(t,e,n){n.d(e,{Fo:()=>requireCommit,fE:()=>isShallow,fY:()=>parentsOf,fe:()=>findMergeBase,fq:()=>findCommit,jh:()=>isCommitId,m_:()=>shortId,nh:()=>requireMergeBase,oD:()=>absentObjects})
var s=n(49438)
var i=n(84040)
var r=n(88372)
function isCommitId(t){return/^(?:[0-9a-f]{40}|[0-9a-f]{64})$/.test(t)}function shortId(t){return t.slice(0,8)}function findCommit(t,e,n){return t.ask(["rev-parse","--verify","--quiet","--end-of-options",`${e}^{commit}`],n)}function requireCommit(t,e){const n=findCommit(t,e)
if(n===void 0||!isCommitId(n)){t.bytes(["rev-parse","--git-dir"])
throw new s.yo(`${(0,i.hD)(e)} names no commit in this repository. Check its spelling, or fetch it first.`)}return n}function parentsOf(t,e){const[n=""]=t.bytes(["cat-file","commit",e]).toString().split("\n\n",1)
return[...n.matchAll(/^parent (\w+)$/gm)].flatMap(t=>t[1]??[])}function findMergeBase(t,e,n){return t.ask(["merge-base","--end-of-options",e,n])}function requireMergeBase(t,e,n){const r=findMergeBase(t,e,n)
if(r!==void 0)return r
for(const s of[e,n])requireCommit(t,s)
const o=isShallow(t)?"This clone is shallow: run git fetch --unshallow.":"Name a base from the same history."
throw new s.yo(`${(0,i.hD)(e)} and ${(0,i.hD)(n)} have no merge base. ${o}`)}function isShallow(t){return t.ask(["rev-parse","--is-shallow-repository"])==="true"}function absentObjects(t,e){const n=t.bytes(["cat-file","--batch-check","--buffer"],{input:(0,r.tv)(e),env:r.ZZ})
return new Set([...n.toString().matchAll(/^(\w+) missing$/gm)].flatMap(t=>t[1]??[]))}}),74297:(function(t,e,n){n.d(e,{P:()=>Refusal})
class Refusal extends Error{reasons
outcome
constructor(t,e="this was refused and nothing was written"){super(t.map(({message:t})=>t).join("; "))
this.reasons=t
this.outcome=e}}}),24151:(function(t,e,n){n.d(e,{$:()=>withSetting})
var s=n(91796)
var i=n(17862)
var r=n(49438)
var o=n(12935)
var a=n(57975)
function withSetting(t,e,n,c,h){const{text:d,encoding:l}=(0,s.D4)(e??Buffer.alloc(0))
const f=/\r?\n/.exec(d)?.[0]??"\n"
const u=`${c}: ${JSON.stringify(h)}`
const p=[d.replace(new RegExp(`(?<=^[^#\\n]*\\b)${c}: *[^\\s,}]+`,"m"),()=>u),d.replace(new RegExp(`^${n}:.*\\r?\\n(?=(?:\\s*#.*\\r?\\n)*( +))`,"m"),(t,e)=>t+e+u+f),d.replace(new RegExp(`^${n}: *\\{`,"m"),t=>`${t} ${u},`),`${d}${d===""?"":d.endsWith("\n")?f:f+f}${n}:${f}  ${u}${f}`]
const plain=t=>JSON.parse(JSON.stringify(t??null))
const m=(0,o.eB)((0,i.h)(d).value)
const g=plain({...m,[n]:{...(0,o.eB)(m[n]),[c]:h}})
const y=p.find(t=>(0,a.isDeepStrictEqual)(plain((0,i.h)(t).value),g))
if(y===void 0)throw new r.yo(`${t} could not be edited safely, and was left as it is. Put ${u} under ${n} yourself.`)
return(0,s.lF)({text:y,encoding:l})}})}
