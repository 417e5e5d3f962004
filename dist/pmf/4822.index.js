"use strict"
exports.id=4822
exports.ids=[4822]
exports.modules={2137:(function(e,t,s){s.r(t)
s.d(t,{register:()=>register})
var a=s(4040)
var i=s(4343)
var r=s(3547)
var n=s(7928)
var o=s(3953)
var c=s(7724)
var l=s(8284)
var h=s(1796)
var d=s(7213)
var f=s(3718)
var p=s(9438)
var u=s(8395)
var m=s(1929)
const g=u.Ikc({updated:u.lqM(u.L5J()),capabilities:u.lqM(u.L5J())})
function planFrameworkVersion(e,t,s){const n=(0,i.nk)(e.config,"manifest")
const o=e.read(n)
if(!o)throw new p.yo(`${n} does not exist. pmf init writes one.`)
const c=(0,f.C)(o,g)
const u=new d.q(o.bytes).set(["framework_version"],t)
for(const e of s)if(!Array.isArray(c.capabilities))u.set(["capabilities",e],true)
else if(!c.capabilities.includes(e))u.add(["capabilities"],e)
if(c.updated!==void 0)u.set(["updated"],(0,l.vE)(Date.now()))
const m=new Map([[n,u.bytes]])
for(const s of(0,r.S)(e.config).version_surfaces){const i=m.get(s.file)??e.read(s.file)?.bytes
const{text:r,encoding:n}=(0,h.D4)(i??Buffer.alloc(0))
const o=e.config.pattern(s.pattern)(r)
const c=o?[...r.slice(o.offset,o.offset+1e3).matchAll(new RegExp((0,a.Nt)(o.captured),"g"))].map(({index:e})=>r.slice(0,o.offset+e)+t+r.slice(o.offset+e+o.captured.length)):[]
const l=c.find(a=>e.config.pattern(s.pattern)(a)?.captured===t)
if(l!==void 0)m.set(s.file,(0,h.lF)({text:l,encoding:n}))}return{writes:m}}function planVerifiedVersion(e,t,s){const a=(0,o.J)(e.config).claude_code.verified_version!==void 0
const[i]=a?[]:(0,n.m0)(t).all.flatMap(({layout:t})=>t.verified_state&&e.read(t.verified_state)||[])
if(i){(0,f.C)(i,u.Ikc({}))
return{writes:new Map([[i.path,new d.q(i.bytes).set(["lastVerifiedVersion"],s).bytes]])}}const r=e.config.isFromFile?e.config.at().file:c.g2
return{writes:new Map([[r,(0,m.$)(r,e.read(r)?.bytes,"claude_code","verified_version",s)]])}}var k=s(8179)
var v=s(1428)
var y=s(485)
var w=s(832)
const versionLike=(e,t)=>s=>{if(!e.test(s))throw new k.Di(`Write it like ${t}.`)
return s.replace(/^v/,"")}
function register(e,t){(0,v.t6)(e,"framework-version","set the framework's version in the manifest and the documents that state it").argument("<version>","such as 7.8",versionLike(/^v?\d+(?:\.\d+){1,2}$/,"7.8")).option("--capability <name>","a capability that it adds; can be repeated",v.ZD).action((e,s)=>(0,y.$)(t,s,async t=>{const i=[...(await t.change(()=>planFrameworkVersion(t,e,s.capability??[]))).writes.keys()];(0,w.wV)(s,{version:e,files:i},[`Wrote ${e} to ${(0,a.KE)(i,"and")}.`])}));(0,v.t6)(e,"verified","store the Claude Code version with which you last checked your skills").argument("<version>","such as 2.1.240",versionLike(/^v?\d+\.\d+\.\d+$/,"2.1.240")).action((e,s)=>(0,y.$)(t,s,async t=>{const i=await t.project()
const r=[...(await t.change(()=>planVerifiedVersion(t,i,e))).writes.keys()];(0,w.wV)(s,{version:e,files:r},[`Wrote ${e} to ${(0,a.KE)(r,"and")}.`])}))}}),485:(function(e,t,s){s.d(t,{$:()=>withRecordStore})
var a=s(9175)
var i=s(3732)
var r=s(832)
const n=3e3
const o={STATE_NO_CASE_STUDY_LINK:"Start one with pmf case-study, or add --case-study PATH or --no-case-study REASON.",CACHE_HITS_EMPTY_POST_V6:"Record a hit or a miss with pmf cache-hit, or add --no-cache-hits REASON.",TASK_LIE:"Use pmf task done or pmf task defer, or reopen the feature with pmf advance --to."}
async function withRecordStore(e,t,s){try{await s(await a.p.open(e.runOptions(t,n)))}catch(e){if(!(e instanceof i.P))throw e
const s=e.reasons.map(({code:e,message:t,hint:s})=>({code:e,message:t,hint:o[e]??s}))
process.exitCode=1
if(t.json)(0,r.Q2)({refused:true,findings:s});(0,r.Vg)("pmf: this was refused and nothing was written, since it would add these errors:")
for(const{code:e,message:t,hint:a}of s)(0,r.Vg)(`  ${e}: ${t}. ${a}`)}}}),196:(function(e,t,s){s.d(t,{J:()=>d,Z:()=>h})
var a=s(8395)
var i=s(9983)
const r=a.cl6(a.YjP())
const n=a.cl6(a.aig())
const o=a.cl6(a.YOg(a.L5J()))
const c=a.cl6(a.KCZ([a.YjP(),a.Ikc({case_study_path:r})]))
const l=a.Ikc({id:a.cl6(a.KCZ([a.YjP(),a.aig()])),status:r})
const h=a.cl6(a.Ikc({status:r}))
const d=a.Ikc({name:(0,i.WY)("The feature's folder name.",r),feature:(0,i.WY)("Another spelling of name.",r),feature_name:(0,i.WY)("Another spelling of name.",r),work_type:(0,i.WY)("feature, enhancement, fix, chore, refactor or framework.",r),current_phase:(0,i.WY)("research, prd, tasks, ux_or_integration, implement, test, review, merge, docs, complete or cancelled.",r),created:(0,i.WY)("When the work began, in ISO 8601.",r),created_at:(0,i.WY)("Another spelling of created.",r),phases:(0,i.WY)("One entry for each phase that was entered, with its status and times.",a.cl6(a.Ikc({}))),tasks:a.cl6(a.KCZ([a.YOg(l),a.Ikc({task_list:a.cl6(a.YOg(l))})])),timing:a.cl6(a.Ikc({total_wall_time_minutes:n,phases:a.cl6(a.Ikc({}))})),complexity:(0,i.WY)("What the complexity units are computed from.",a.cl6(a.Ikc({factors_applied:o}))),cache_hits:(0,i.WY)("One entry for each cache hit or miss.",o),cache_hits_exempt_reason:(0,i.WY)("Why the feature finished without a cache entry.",r),case_study:(0,i.WY)("The path of the feature's case study.",c),parent_case_study:(0,i.WY)("The path of a study that covers this feature too.",c),paused:(0,i.WY)("true, or an object with paused_at and paused_reason.",a.lqM(a.L5J())),reviews:(0,i.WY)("What pmf review has recorded after the launch.",a.lqM(a.L5J())),case_study_path:c,case_study_link:c,case_study_type:(0,i.WY)("no_case_study_required, pre_pm_workflow_backfill, roundup and framework_meta_retroactive waive the study.",r),v2_file_path:(0,i.WY)("The file that a refactor produced.",r),partial_ship:(0,i.WY)("True while only a part has shipped.",a.cl6(a.zMY())),pr_repo:(0,i.WY)("The repository of phases.merge.pr_number, when that is not this one.",r)})}),6954:(function(e,t,s){s.d(t,{$X:()=>i,PI:()=>projectLayoutIn,Up:()=>o,qr:()=>isMarkedIn,u8:()=>r})
var a=s(9341)
const i={name:"project",skills:[".claude/skills",".agents/skills"],agents:[".claude/agents"],commands:[".claude/commands"],settings:[".claude/settings.json",".claude/settings.local.json"]}
function projectLayoutIn(e){const inRoot=(t=[])=>t.map(t=>(0,a.uJ)(e,t))
const{name:t,skills:s,agents:r,commands:n,settings:o}=i
return{name:t,skills:inRoot(s),agents:inRoot(r),commands:inRoot(n),settings:inRoot(o)}}const r="other skills"
const n=["install/shared","install/shared/hooks","install/skills","install/agents","install/settings","install/claude-md","install/profiles","docs/generated"]
const o=[{name:"shipkit",skills:["install/skills"],agents:["install/agents"],prefix:"shipkit-",shared:["install","install/shared"],manifest:"install/profiles/shipkit.manifest.json",partial_manifests:["install/profiles/*.manifest.json"],settings:["install/settings/shipkit.settings.json"],skill_permissions:true,hooks:"install/shared/hooks",installers:[{file:"installers/install.py",requires:n},{file:"cli/src/init.js",mapping:"HOOK_FILES",requires:[...n,"cli/bin/shipkit.js","cli/src/index.js","cli/src/update.js","cli/src/settings.js","package.json"]},{file:"cli/src/update.js",mapping:"HOOK_FILES",only_updates:true}],installer_sources:["installers/*.py","cli/{bin,src}/*.js"],hooks_copy:{file:"cli/src/hooks.js",name:"buildHooksConfig"},permissions_copy:{file:"cli/src/settings.js",name:"generateSettings"},version_file:"VERSION",lists:[{file:"docs/generated/shipkit-overview.html"},{file:"install/rules/shipkit.md",form:"/{name}",except:["shipkit-detect","shipkit-master"]},{file:"install/skills/shipkit-master/SKILL.md",except:["shipkit-detect","shipkit-master"]}],counts:["README.md","CLAUDE.md","docs/generated/shipkit-overview.html"],uncounted:["shipkit-detect"],artifacts:{folder:".shipkit",heading:"Context Files This Skill Writes",schema:"shipkit-artifact",migrated:[".shipkit/specs",".shipkit/plans",".shipkit/architecture.json",".shipkit/why.json"]},verified_state:".claude/skills/shipkit-framework-integrity/.integrity-state.json",suggest_features:true}]
function isMarkedIn(e,{manifest:t,settings:s=[]}){return[t,...s].some(t=>t!==void 0&&e.hasFile(t))}}),3953:(function(e,t,s){s.d(t,{J:()=>d})
var a=s(8395)
var i=s(4867)
var r=s(6182)
var n=s(9983)
const o=a.YOg(r.Ae)
const c={skills:(0,n.WY)("Folders that hold one folder for each skill.",o),agents:(0,n.WY)("Folders that hold one Markdown file for each agent.",o),commands:(0,n.WY)("Folders that hold one Markdown file for each command.",o),prefix:(0,n.WY)("What every skill's name starts with, so that /PREFIXname can be checked.",r.Qq),shared:(0,n.WY)("Further folders from which a skill's references may count.",o),manifest:(0,n.WY)("A JSON file that lists every skill and agent.",r.Ae),partial_manifests:(0,n.WY)("Files or globs for manifests that list only some.",o),settings:(0,n.WY)("Settings and hooks files.",o),skill_permissions:(0,n.WY)("Whether the settings must allow Skill(NAME) for every skill.",a.zMY()),hooks:(0,n.WY)("The folder of hook scripts that the installers copy to .claude/hooks.",r.Ae),required_hooks:(0,n.WY)("Scripts that this folder must have.",a.YOg(r.Qq)),installers:(0,n.WY)("The scripts that copy the hooks. In JavaScript, mapping names the object from source to installed name.",a.YOg((0,n.YI)({file:r.Ae,mapping:a.lqM(r.Qq),requires:a.lqM(o),only_updates:a.lqM(a.zMY())}))),installer_sources:(0,n.WY)("Further files or globs whose syntax is checked.",o),hooks_copy:(0,n.WY)("A JavaScript function that returns a copy of the settings' hooks.",(0,n.YI)({file:r.Ae,name:r.Qq})),permissions_copy:(0,n.WY)("A JavaScript function that returns a copy of the settings, with their permissions.",(0,n.YI)({file:r.Ae,name:r.Qq})),version_file:(0,n.WY)("A file that holds the version.",r.Ae),lists:(0,n.WY)("Files that must name every skill, in a form such as /{name}.",a.YOg((0,n.YI)({file:r.Ae,form:a.lqM(r.Qq),except:a.lqM(a.YOg(r.Qq))}))),counts:(0,n.WY)("Files whose totals of skills and agents must be right.",o),uncounted:(0,n.WY)("Skills that such a total may leave out.",a.YOg(r.Qq)),artifacts:(0,n.WY)("The convention for the files that skills write.",(0,n.YI)({folder:r.Ae,heading:r.Qq,schema:r.Qq,migrated:a.lqM(a.YOg(r.Qq))})),verified_state:(0,n.WY)("A JSON file whose lastVerifiedVersion says which Claude Code the pack was checked with.",r.Ae),suggest_features:(0,n.WY)("Whether to point out features of Claude Code that the pack does not use.",a.zMY())}
const l=(0,n.YI)({name:(0,n.WY)("A built-in layout's name changes that layout; any other adds one.",r.Qq),...a.OH3(a.Ikc(c)).shape})
const h=(0,n.YI)({verified_version:(0,n.WY)("The Claude Code version that the pack was last checked with.",a.lqM(r.Qq)),hook_events:(0,n.WY)("Hook events that pmf does not know yet.",a.Rvf(a.YOg(r.Qq),[])),deprecated:(0,n.WY)("Further patterns (RE2) to warn of.",a.Rvf(a.YOg((0,n.YI)({pattern:r.Qq,hint:r.Qq})),[]))})
function pathsIn(e){const t=["skills","agents","commands","shared","partial_manifests","settings","installer_sources","counts"]
return[...t.flatMap(t=>(e[t]??[]).map((e,s)=>({keyPath:[t,s],text:e}))),...["installers","lists"].flatMap(t=>(e[t]??[]).map(({file:e},s)=>({keyPath:[t,s,"file"],text:e}))),...["hooks_copy","permissions_copy"].flatMap(t=>e[t]?{keyPath:[t,"file"],text:e[t].file}:[]),...["hooks","verified_state"].flatMap(t=>e[t]===void 0?[]:{keyPath:[t],text:e[t]})].filter(({text:t})=>e.manifest===void 0||t!==e.settings?.[0])}const d=(0,i.h)({paths:{changelog:(0,n.WY)("The copy of Claude Code's changelog.",a.Rvf(r.Ae,"docs/development/claude-code-changelog.md"))},keys:{layouts:(0,n.WY)("Skill layouts of your own, and changes to the built-in ones.",a.Rvf(a.YOg(l),[])),claude_code:(0,n.WY)("Additions to what pmf knows about Claude Code.",a.SdS(h,{}))},expectedPaths:({paths:e,layouts:t})=>[{keyPath:["paths","changelog"],text:e.changelog},...t.flatMap((e,t)=>pathsIn(e).map(({keyPath:e,text:s})=>({keyPath:["layouts",t,...e],text:s})))],patterns:({claude_code:e})=>e.deprecated.map(({pattern:e},t)=>({keyPath:["claude_code","deprecated",t,"pattern"],text:e}))})}),3506:(function(e,t,s){s.d(t,{k:()=>pathMatcher})
var a=s(8016)
var i=s.n(a)
var r=s(9341)
function pathMatcher(e){const t=e.map(e=>(0,r.ON)(e)??e)
const s=t.filter(e=>/[*?[{]/.test(e))
const a=s.length>0?i()(s,{dot:true,noextglob:true}):void 0
const n=new Set(t)
const isListed=e=>n.has(e)||e!==""&&isListed((0,r.yS)(e))
return e=>isListed(e)||a?.(e)===true}}),3856:(function(e,t,s){s.d(t,{k:()=>withLock})
var a=s(3024)
var i=s(8161)
var r=s(6760)
var n=s(3648)
var o=s(9438)
var c=s(8473)
const l=2e4
const h={retries:400,minTimeout:20,maxTimeout:150,randomize:true}
async function withLock(e,t){const s=`${(0,c.BC)(e.root)}.lock`
const d=e.privatePath(s)??(0,r.join)((0,i.tmpdir)(),`pmf-${s}`);(0,a.mkdirSync)((0,r.dirname)(d),{recursive:true})
const f=await(0,n.lock)(e.root,{lockfilePath:d,stale:l,retries:h}).catch(t=>{throw(0,o.$N)(t)==="ELOCKED"?new o.yo(`another pmf is still writing to ${e.root}. Try again when it has ended.`):t})
try{return await t()}finally{await f()}}}),1929:(function(e,t,s){s.d(t,{$:()=>withSetting})
var a=s(7975)
var i=s(1796)
var r=s(7862)
var n=s(9438)
var o=s(2935)
function withSetting(e,t,s,c,l){const{text:h,encoding:d}=(0,i.D4)(t??Buffer.alloc(0))
const f=/\r?\n/.exec(h)?.[0]??"\n"
const p=`${c}: ${JSON.stringify(l)}`
const u=[h.replace(new RegExp(`(?<=^[^#\\n]*\\b)${c}: *[^\\s,}]+`,"m"),()=>p),h.replace(new RegExp(`^${s}:.*\\r?\\n(?=(?:\\s*#.*\\r?\\n)*( +))`,"m"),(e,t)=>e+t+p+f),h.replace(new RegExp(`^${s}: *\\{`,"m"),e=>`${e} ${p},`),`${h}${h===""?"":h.endsWith("\n")?f:f+f}${s}:${f}  ${p}${f}`]
const plain=e=>JSON.parse(JSON.stringify(e??null))
const m=(0,o.eB)((0,r.h)(h).value)
const g=plain({...m,[s]:{...(0,o.eB)(m[s]),[c]:l}})
const k=u.find(e=>(0,a.isDeepStrictEqual)(plain((0,r.h)(e).value),g))
if(k===void 0)throw new n.yo(`${e} could not be edited safely, and was left as it is. Put ${p} under ${s} yourself.`)
return(0,i.lF)({text:k,encoding:d})}}),9175:(function(e,t,s){s.d(t,{p:()=>RecordStore,r:()=>requireName})
var a=s(3024)
var i=s(6760)
var r=s(2345)
var n=s(4343)
var o=s(3547)
var c=s(196)
var l=s(7724)
var h=s(1861)
var d=s(7275)
var f=s(3718)
var p=s(3218)
var u=s(3977)
var m=s(3856)
var g=s(7184)
var k=s(9438)
var v=s(875)
var y=s(4040)
function requireName(e,t){if(/^[\p{L}\p{N}][\p{L}\p{N}._-]{0,99}$/u.test(e)&&!e.includes("..")&&!e.endsWith("."))return e
throw new k.yo(`${(0,y.hD)(e)} cannot be ${t}'s name. Use letters, digits, dots and hyphens, as in guest-checkout.`)}class RecordStore{options
config
actor=(0,v.R)(()=>this.repository.checkout?.git.ask(["config","user.name"])||"human_or_agent")
constructor(e,t){this.options=e
this.config=t}static async open(e){return new RecordStore(e,await(0,p.Fr)(e.repository,e.configFile))}static withDefaults(e){return new RecordStore(e,l.PV)}get repository(){return this.options.repository}async project(){return h.M.of(await this.repository.workingTree(),this.config)}read(e){return(0,g.S)(this.repository,e)}modifiedAt(e){return(0,a.statSync)((0,u.x)(this.repository,e)).mtimeMs}namesIn(e){const t=(0,u.x)(this.repository,e)
return(0,a.statSync)(t,{throwIfNoEntry:false})?.isDirectory()?(0,a.readdirSync)(t).filter(e=>!e.startsWith(".")).sort():[]}featureNames(){return this.namesIn((0,o.S)(this.config).paths.features).filter(e=>(0,a.existsSync)((0,i.join)(this.repository.root,(0,n.BQ)(this.config,e))))}feature(e){const t=this.featureNames()
const s=t.includes(e)?this.read((0,n.BQ)(this.config,e)):void 0
if(!s){requireName(e,"a feature")
throw new k.yo(`there is no feature ${(0,y.hD)(e)} in ${(0,o.S)(this.config).paths.features}.${(0,y.au)(e,t)||" pmf status lists them, and pmf new starts one."}`)}(0,f.C)(s,c.J)
return new r.Xj(s,(0,d.Z)(s).data??{},this.config)}features(){return this.featureNames().flatMap(e=>{const t=this.read((0,n.BQ)(this.config,e))
const s=t&&(0,d.Z)(t).data
return t&&s?new r.Xj(t,s,this.config):[]})}log(e){return this.read((0,n.Q2)(this.config,e))}change(e){return(0,m.k)(this.repository,async()=>{const t=await e();(0,g.o)(this.repository,t.writes)
return t})}}}),3732:(function(e,t,s){s.d(t,{P:()=>Refusal})
class Refusal extends Error{reasons
constructor(e){super(e.map(({message:e})=>e).join("; "))
this.reasons=e}}})}
