"use strict"
exports.id=6165
exports.ids=[6165]
exports.modules={62137:(function(e,t,s){s.r(t)
s.d(t,{register:()=>register})
var a=s(84040)
var n=s(94343)
var i=s(93547)
var r=s(7928)
var o=s(43953)
var c=s(87724)
var l=s(58284)
var h=s(91796)
var d=s(67213)
var f=s(93718)
var u=s(49438)
var p=s(28395)
var m=s(71929)
const g=p.Ikc({updated:p.lqM(p.L5J()),capabilities:p.lqM(p.L5J())})
function planFrameworkVersion(e,t,s){const r=(0,n.nk)(e.config,"manifest")
const o=e.read(r)
if(!o)throw new u.yo(`${r} does not exist. pmf init writes one.`)
const c=(0,f.C)(o,g)
const p=new d.q(o.bytes).set(["framework_version"],t)
for(const e of s)if(!Array.isArray(c.capabilities))p.set(["capabilities",e],true)
else if(!c.capabilities.includes(e))p.add(["capabilities"],e)
if(c.updated!==void 0)p.set(["updated"],(0,l.vE)(Date.now()))
const m=new Map([[r,p.bytes]])
for(const s of(0,i.S)(e.config).version_surfaces){const n=m.get(s.file)??e.read(s.file)?.bytes
const{text:i,encoding:r}=(0,h.D4)(n??Buffer.alloc(0))
const o=e.config.pattern(s.pattern)(i)
const c=o?[...i.slice(o.offset,o.offset+1e3).matchAll(new RegExp((0,a.Nt)(o.captured),"g"))].map(({index:e})=>i.slice(0,o.offset+e)+t+i.slice(o.offset+e+o.captured.length)):[]
const l=c.find(a=>e.config.pattern(s.pattern)(a)?.captured===t)
if(l!==void 0)m.set(s.file,(0,h.lF)({text:l,encoding:r}))}return{writes:m}}function planVerifiedVersion(e,t,s){const a=(0,o.J)(e.config).claude_code.verified_version!==void 0
const[n]=a?[]:(0,r.m0)(t).all.flatMap(({layout:t})=>t.verified_state&&e.read(t.verified_state)||[])
if(n){(0,f.C)(n,p.Ikc({}))
return{writes:new Map([[n.path,new d.q(n.bytes).set(["lastVerifiedVersion"],s).bytes]])}}const i=e.config.isFromFile?e.config.at().file:c.g2
return{writes:new Map([[i,(0,m.$)(i,e.read(i)?.bytes,"claude_code","verified_version",s)]])}}var v=s(48179)
var y=s(11428)
var k=s(20485)
var w=s(90832)
const versionLike=(e,t)=>s=>{if(!e.test(s))throw new v.Di(`Write it like ${t}.`)
return s.replace(/^v/,"")}
function register(e,t){(0,y.t6)(e,"framework-version","set the framework's version in the manifest and the documents that state it").argument("<version>","such as 7.8",versionLike(/^v?\d+(?:\.\d+){1,2}$/,"7.8")).option("--capability <name>","a capability that it adds; can be repeated",y.ZD).action((e,s)=>(0,k.$)(t,s,async t=>{const n=[...(await t.change(()=>planFrameworkVersion(t,e,s.capability??[]))).writes.keys()];(0,w.wV)(s,{version:e,files:n},[`Wrote ${e} to ${(0,a.KE)(n,"and")}.`])}));(0,y.t6)(e,"verified","store the Claude Code version with which you last checked your skills").argument("<version>","such as 2.1.240",versionLike(/^v?\d+\.\d+\.\d+$/,"2.1.240")).action((e,s)=>(0,k.$)(t,s,async t=>{const n=await t.project()
const i=[...(await t.change(()=>planVerifiedVersion(t,n,e))).writes.keys()];(0,w.wV)(s,{version:e,files:i},[`Wrote ${e} to ${(0,a.KE)(i,"and")}.`])}))}}),20485:(function(e,t,s){s.d(t,{$:()=>withRecordStore})
var a=s(29175)
var n=s(23732)
var i=s(90832)
const r=3e3
const o={STATE_NO_CASE_STUDY_LINK:"Start one with pmf case-study, or add --case-study PATH or --no-case-study REASON.",CACHE_HITS_EMPTY_POST_V6:"Record a hit or a miss with pmf cache-hit, or add --no-cache-hits REASON.",TASK_LIE:"Use pmf task done or pmf task defer, or reopen the feature with pmf advance --to."}
async function withRecordStore(e,t,s){try{await s(await a.p.open(e.runOptions(t,r)))}catch(e){if(!(e instanceof n.P))throw e
const s=e.reasons.map(({code:e,message:t,hint:s})=>({code:e,message:t,hint:o[e]??s}))
process.exitCode=1
if(t.json)(0,i.Q2)({refused:true,findings:s});(0,i.Vg)("pmf: this was refused and nothing was written, since it would add these errors:")
for(const{code:e,message:t,hint:a}of s)(0,i.Vg)(`  ${e}: ${t}. ${a}`)}}}),50196:(function(e,t,s){s.d(t,{J:()=>d,Z:()=>h})
var a=s(28395)
var n=s(19983)
const i=a.cl6(a.YjP())
const r=a.cl6(a.aig())
const o=a.cl6(a.YOg(a.L5J()))
const c=a.cl6(a.KCZ([a.YjP(),a.Ikc({case_study_path:i})]))
const l=a.Ikc({id:a.cl6(a.KCZ([a.YjP(),a.aig()])),status:i})
const h=a.cl6(a.Ikc({status:i}))
const d=a.Ikc({name:(0,n.WY)("The feature's folder name.",i),feature:(0,n.WY)("Another spelling of name.",i),feature_name:(0,n.WY)("Another spelling of name.",i),work_type:(0,n.WY)("feature, enhancement, fix, chore, refactor or framework.",i),current_phase:(0,n.WY)("research, prd, tasks, ux_or_integration, implement, test, review, merge, docs, complete or cancelled.",i),created:(0,n.WY)("When the work began, in ISO 8601.",i),created_at:(0,n.WY)("Another spelling of created.",i),phases:(0,n.WY)("One entry for each phase that was entered, with its status and times.",a.cl6(a.Ikc({}))),tasks:a.cl6(a.KCZ([a.YOg(l),a.Ikc({task_list:a.cl6(a.YOg(l))})])),timing:a.cl6(a.Ikc({total_wall_time_minutes:r,phases:a.cl6(a.Ikc({}))})),complexity:(0,n.WY)("What the complexity units are computed from.",a.cl6(a.Ikc({factors_applied:o}))),cache_hits:(0,n.WY)("One entry for each cache hit or miss.",o),cache_hits_exempt_reason:(0,n.WY)("Why the feature finished without a cache entry.",i),case_study:(0,n.WY)("The path of the feature's case study.",c),parent_case_study:(0,n.WY)("The path of a study that covers this feature too.",c),paused:(0,n.WY)("true, or an object with paused_at and paused_reason.",a.lqM(a.L5J())),reviews:(0,n.WY)("What pmf review has recorded after the launch.",a.lqM(a.L5J())),case_study_path:c,case_study_link:c,case_study_type:(0,n.WY)("no_case_study_required, pre_pm_workflow_backfill, roundup and framework_meta_retroactive waive the study.",i),v2_file_path:(0,n.WY)("The file that a refactor produced.",i),partial_ship:(0,n.WY)("True while only a part has shipped.",a.cl6(a.zMY())),pr_repo:(0,n.WY)("The repository of phases.merge.pr_number, when that is not this one.",i)})}),26954:(function(e,t,s){s.d(t,{$X:()=>n,PI:()=>projectLayoutIn,Up:()=>o,qr:()=>isMarkedIn,u8:()=>i})
var a=s(49341)
const n={name:"project",skills:[".claude/skills",".agents/skills"],agents:[".claude/agents"],commands:[".claude/commands"],settings:[".claude/settings.json",".claude/settings.local.json"]}
function projectLayoutIn(e){const inRoot=(t=[])=>t.map(t=>(0,a.uJ)(e,t))
const{name:t,skills:s,agents:i,commands:r,settings:o}=n
return{name:t,skills:inRoot(s),agents:inRoot(i),commands:inRoot(r),settings:inRoot(o)}}const i="other skills"
const r=["install/shared","install/shared/hooks","install/skills","install/agents","install/settings","install/claude-md","install/profiles","docs/generated"]
const o=[{name:"shipkit",skills:["install/skills"],agents:["install/agents"],prefix:"shipkit-",shared:["install","install/shared"],manifest:"install/profiles/shipkit.manifest.json",partial_manifests:["install/profiles/*.manifest.json"],settings:["install/settings/shipkit.settings.json"],skill_permissions:true,hooks:"install/shared/hooks",installers:[{file:"installers/install.py",requires:r},{file:"cli/src/init.js",mapping:"HOOK_FILES",requires:[...r,"cli/bin/shipkit.js","cli/src/index.js","cli/src/update.js","cli/src/settings.js","package.json"]},{file:"cli/src/update.js",mapping:"HOOK_FILES",only_updates:true}],installer_sources:["installers/*.py","cli/{bin,src}/*.js"],hooks_copy:{file:"cli/src/hooks.js",name:"buildHooksConfig"},permissions_copy:{file:"cli/src/settings.js",name:"generateSettings"},version_file:"VERSION",lists:[{file:"docs/generated/shipkit-overview.html"},{file:"install/rules/shipkit.md",form:"/{name}",except:["shipkit-detect","shipkit-master"]},{file:"install/skills/shipkit-master/SKILL.md",except:["shipkit-detect","shipkit-master"]}],counts:["README.md","CLAUDE.md","docs/generated/shipkit-overview.html"],uncounted:["shipkit-detect"],artifacts:{folder:".shipkit",heading:"Context Files This Skill Writes",schema:"shipkit-artifact",migrated:[".shipkit/specs",".shipkit/plans",".shipkit/architecture.json",".shipkit/why.json"]},verified_state:".claude/skills/shipkit-framework-integrity/.integrity-state.json",suggest_features:true}]
function isMarkedIn(e,{manifest:t,settings:s=[]}){return[t,...s].some(t=>t!==void 0&&e.hasFile(t))}}),43953:(function(e,t,s){s.d(t,{J:()=>d})
var a=s(28395)
var n=s(24867)
var i=s(46182)
var r=s(19983)
const o=a.YOg(i.Ae)
const c={skills:(0,r.WY)("Folders that hold one folder for each skill.",o),agents:(0,r.WY)("Folders that hold one Markdown file for each agent.",o),commands:(0,r.WY)("Folders that hold one Markdown file for each command.",o),prefix:(0,r.WY)("What every skill's name starts with, so that /PREFIXname can be checked.",i.Qq),shared:(0,r.WY)("Further folders from which a skill's references may count.",o),manifest:(0,r.WY)("A JSON file that lists every skill and agent.",i.Ae),partial_manifests:(0,r.WY)("Files or globs for manifests that list only some.",o),settings:(0,r.WY)("Settings and hooks files.",o),skill_permissions:(0,r.WY)("Whether the settings must allow Skill(NAME) for every skill.",a.zMY()),hooks:(0,r.WY)("The folder of hook scripts that the installers copy to .claude/hooks.",i.Ae),required_hooks:(0,r.WY)("Scripts that this folder must have.",a.YOg(i.Qq)),installers:(0,r.WY)("The scripts that copy the hooks. In JavaScript, mapping names the object from source to installed name.",a.YOg((0,r.YI)({file:i.Ae,mapping:a.lqM(i.Qq),requires:a.lqM(o),only_updates:a.lqM(a.zMY())}))),installer_sources:(0,r.WY)("Further files or globs whose syntax is checked.",o),hooks_copy:(0,r.WY)("A JavaScript function that returns a copy of the settings' hooks.",(0,r.YI)({file:i.Ae,name:i.Qq})),permissions_copy:(0,r.WY)("A JavaScript function that returns a copy of the settings, with their permissions.",(0,r.YI)({file:i.Ae,name:i.Qq})),version_file:(0,r.WY)("A file that holds the version.",i.Ae),lists:(0,r.WY)("Files that must name every skill, in a form such as /{name}.",a.YOg((0,r.YI)({file:i.Ae,form:a.lqM(i.Qq),except:a.lqM(a.YOg(i.Qq))}))),counts:(0,r.WY)("Files whose totals of skills and agents must be right.",o),uncounted:(0,r.WY)("Skills that such a total may leave out.",a.YOg(i.Qq)),artifacts:(0,r.WY)("The convention for the files that skills write.",(0,r.YI)({folder:i.Ae,heading:i.Qq,schema:i.Qq,migrated:a.lqM(a.YOg(i.Qq))})),verified_state:(0,r.WY)("A JSON file whose lastVerifiedVersion says which Claude Code the pack was checked with.",i.Ae),suggest_features:(0,r.WY)("Whether to point out features of Claude Code that the pack does not use.",a.zMY())}
const l=(0,r.YI)({name:(0,r.WY)("A built-in layout's name changes that layout; any other adds one.",i.Qq),...a.OH3(a.Ikc(c)).shape})
const h=(0,r.YI)({verified_version:(0,r.WY)("The Claude Code version that the pack was last checked with.",a.lqM(i.Qq)),hook_events:(0,r.WY)("Hook events that pmf does not know yet.",a.Rvf(a.YOg(i.Qq),[])),deprecated:(0,r.WY)("Further patterns (RE2) to warn of.",a.Rvf(a.YOg((0,r.YI)({pattern:i.Qq,hint:i.Qq})),[]))})
function pathsIn(e){const t=["skills","agents","commands","shared","partial_manifests","settings","installer_sources","counts"]
return[...t.flatMap(t=>(e[t]??[]).map((e,s)=>({keyPath:[t,s],text:e}))),...["installers","lists"].flatMap(t=>(e[t]??[]).map(({file:e},s)=>({keyPath:[t,s,"file"],text:e}))),...["hooks_copy","permissions_copy"].flatMap(t=>e[t]?{keyPath:[t,"file"],text:e[t].file}:[]),...["hooks","verified_state"].flatMap(t=>e[t]===void 0?[]:{keyPath:[t],text:e[t]})].filter(({text:t})=>e.manifest===void 0||t!==e.settings?.[0])}const d=(0,n.h)({paths:{changelog:(0,r.WY)("The copy of Claude Code's changelog.",a.Rvf(i.Ae,"docs/development/claude-code-changelog.md"))},keys:{layouts:(0,r.WY)("Skill layouts of your own, and changes to the built-in ones.",a.Rvf(a.YOg(l),[])),claude_code:(0,r.WY)("Additions to what pmf knows about Claude Code.",a.SdS(h,{}))},expectedPaths:({paths:e,layouts:t})=>[{keyPath:["paths","changelog"],text:e.changelog},...t.flatMap((e,t)=>pathsIn(e).map(({keyPath:e,text:s})=>({keyPath:["layouts",t,...e],text:s})))],patterns:({claude_code:e})=>e.deprecated.map(({pattern:e},t)=>({keyPath:["claude_code","deprecated",t,"pattern"],text:e}))})}),91790:(function(e,t,s){s.d(t,{E:()=>g})
var a=s(19599)
var n=s.n(a)
var i=s(28395)
var r=s(875)
var o=s(12935)
var c=s(17862)
const l=i.Ikc({data:i.IeY(o.Gv),plainFields:i.YOg(i.YjP()),error:i.lqM(i.Ikc({reason:i.YjP(),offset:i.aig()}))})
const h={name:"front matter block",schema:i.mee(i.Ikc({length:i.aig(),content:l}))}
const d="\n---\n"
const f=200
const u=/^([A-Za-z_][\w-]*):(?=\s|$)/
const p=/^\.\.\.[ \t]*$/m
const m=/\n\s{500}/
const g=(0,r.p)(e=>{const t=e.bytes[0]==="-".charCodeAt(0)?e.textThrough(d):e.text
const s=t.search(/\S/)
if(!t.startsWith("---",s))return
const a=t.indexOf(d,s)
const n=t.slice(s,a<0?void 0:a+d.length)
const i=e.derive(h,()=>{const e=blockIn(n)
return e?{length:e.yaml.length,content:contentOf(e.yaml,e.language,e.isClosed)}:null},n)
if(!i)return
const o=t.indexOf("\n",s)+1
const l=o+i.length
const f=t.slice(o,l)
const{data:u,plainFields:p,error:m}=i.content
const g=(0,r.R)(()=>m?([e])=>fieldsOf(f).find(t=>t.key===e)?.offset??-1:(0,c.k)(f))
return{data:u,plainFields:p,error:m&&{reason:m.reason,at:e.at(o+m.offset)},start:o,end:l,bodyStart:t.indexOf("\n",l)+1||t.length,at:(...t)=>({file:e.path,line:()=>e.lineAt(o+g()(t))})}})
function blockIn(e){const t=e.split(m,1).join()
const{raw:s,name:a}=n().language(t)
if(!t.includes("\n")||!/^(?:[A-Za-z]\w*)?$/.test(a))return
const i=a||"yaml"
const r=n()(t,{engines:{[i]:()=>({})}}).matter
const o=`${r.slice(1)}\n`
const c=o.search(p)
if(c>=0)return{yaml:o.slice(0,c),language:i,isClosed:true}
if("---".length+s.length+r.length<t.length)return{yaml:r&&o,language:i,isClosed:true}
return u.test(o)?{yaml:o.slice(0,o.search(/\n\n|\n$/)),language:i,isClosed:false}:void 0}function contentOf(e,t,s){const faulty=(e,t={})=>({data:t,plainFields:[],error:{reason:e,offset:-1}})
if(!/^ya?ml$/i.test(t))return faulty(`it is marked as ${t}, and only YAML is read`)
if(!s)return faulty("it has no closing ---",salvage(e).data)
const{value:a,error:n}=(0,c.h)(e)
if(n)return{...salvage(e),error:{reason:n.reason,offset:Math.min(n.offset,e.length-1)}}
const i=a===null||a===void 0||(0,o.Gv)(a)
return{data:(0,o.eB)(a),plainFields:[],error:i?void 0:{reason:`it is ${(0,o.I)(a)}, not a set of fields`,offset:0}}}function fieldsOf(e){let t=0
return e.split(/^(?=[A-Za-z_][\w-]*:(?:\s|$))/m).flatMap(e=>{const s=u.exec(e)?.[1]
t+=e.length
return s===void 0?[]:{key:s,block:e,offset:t-e.length}})}function salvage(e){const t=[]
const s=fieldsOf(e).slice(0,f)
const a=s.map(({key:e,block:s})=>{const{value:a,error:n}=(0,c.h)(s)
if(n)t.push(e)
return[e,n?s.slice(e.length+1).trim():(0,o.eB)(a)[e]]})
return{data:Object.fromEntries(a),plainFields:t}}}),33506:(function(e,t,s){s.d(t,{k:()=>pathMatcher})
var a=s(98016)
var n=s.n(a)
var i=s(49341)
function pathMatcher(e){const t=e.map(e=>(0,i.ON)(e)??e)
const s=t.filter(e=>/[*?[{]/.test(e))
const a=s.length>0?n()(s,{dot:true,noextglob:true}):void 0
const r=new Set(t)
const isListed=e=>r.has(e)||e!==""&&isListed((0,i.yS)(e))
return e=>isListed(e)||a?.(e)===true}}),82961:(function(e,t,s){s.d(t,{i:()=>spanAt})
function lastStartingBy(e,t){let[s,a]=[-1,e.length]
while(a-s>1){const n=s+a>>1
if((e[n]?.start??1/0)<=t)s=n
else a=n}return s}function spanAt(e,t){const s=e[lastStartingBy(e,t)]
return s&&t<s.end?s:void 0}}),17862:(function(e,t,s){s.d(t,{h:()=>parseYaml,k:()=>yamlOffsets})
var a=s(33243)
var n=s(875)
var i=s(59668)
var r=s(41825)
var o=s(82961)
const c=a.OU.withTags(a.LJ,a.TX)
const l=50
const h="a no-break space (U+00A0) stands where an ordinary space is needed"
function parseYaml(e,t=false,s=0){const failed=(e,t=0)=>({value:void 0,error:{reason:e,offset:t},offsetOf:()=>0})
if(e.length>r.ou*2**20)return failed(`it is larger than the limit of ${r.ou} MiB for YAML`)
let n
try{n=(0,a.gh)(e,{schema:c,json:t,maxDepth:r.M1})}catch(n){if(!(n instanceof a.tB))throw n
const i=s<l?withLineRejoined(e,n):void 0
const r=i===void 0?void 0:parseYaml(i,t,s+1)
if(r&&!r.error)return r
if(e.trimStart().startsWith("```"))return failed("it is wrapped in a Markdown code fence")
const[o]=noBreakSpacesIn(e)
return o===void 0?failed(n.reason,n.mark?.position):failed(h,o)}const i=e.includes("\xa0")?misleadingSpaceIn(e):void 0
if(i!==void 0)return failed(h,i)
const[o,...d]=n
if(d.some(e=>e!==null))return failed("more than one document")
if(e.includes("*")&&expandsTooFar(o))return failed(`its aliases expand past the limit of ${r.Mp} values`)
return{value:o,offsetOf:yamlOffsets(e)}}function withLineRejoined(e,{reason:t,mark:s}){const a=t==="deficient indentation"&&s?e.lastIndexOf("\n",s.position-1):-1
const n=/[[{,]\s*$/.test(e.slice(Math.max(a-80,0),a))||/^\s*[\]}]/.test(e.slice(a))
if(a<0||!n)return
return`${e.slice(0,a).replace(/\r$/," ")} ${e.slice(a+1)}`}function noBreakSpacesIn(e){return[...e.matchAll(/^[ -]*(?:\w[\w-]*:?)?\xa0(?<=(?:^|[ :-])\xa0|\xa0(?=:))|\xa0(?=# )/gm)].map(({index:e,0:t})=>e+t.length-1)}function misleadingSpaceIn(e){const t=(0,a.PH)(e,{maxDepth:r.M1}).flatMap(e=>e.type===a.hy.SCALAR&&e.style!==a.jK.PLAIN?{start:e.valueStart,end:e.valueEnd}:[])
return noBreakSpacesIn(e).find(e=>!(0,o.i)(t,e))}function yamlOffsets(e){const t=(0,n.R)(()=>outlineOf(e))
return e=>(0,i.r9)(t(),e).offset}function expandsTooFar(e){const t=new Map
const sizeOf=(e,s)=>{if(typeof e==="string")return 1+e.length/32
if(typeof e!=="object"||e===null)return 1
let a=s>r.M1?1/0:t.get(e)
if(a===void 0){t.set(e,1/0)
a=Object.values(e).reduce((e,t)=>e+sizeOf(t,s+1),1)
t.set(e,a)}return a}
return sizeOf(e,0)>r.Mp}function outlineOf(e){const t={node:{offset:0,children:new Map},isMapping:false}
const s=[t]
const add=(e,a="")=>{const n=s.at(-1)??t
const i={offset:n.key?.offset??Math.max(e,0),children:new Map}
if(n.isMapping&&!n.key)n.key={name:a,offset:e}
else{n.node.children.set(n.key?.name??String(n.node.children.size),i)
n.key=void 0}return i}
for(const t of(0,a.PH)(e,{maxDepth:r.M1}))if(t.type===a.hy.SCALAR)add(t.valueStart,e.slice(t.valueStart,t.valueEnd))
else if(t.type===a.hy.ALIAS)add(t.anchorStart)
else if(t.type===a.hy.POP)s.pop()
else if(t.type!==a.hy.DOCUMENT)s.push({node:add(t.start),isMapping:t.type===a.hy.MAPPING})
return(0,i.r9)(t.node,[0])}}),63856:(function(e,t,s){s.d(t,{k:()=>withLock})
var a=s(73024)
var n=s(48161)
var i=s(76760)
var r=s(83648)
var o=s(49438)
var c=s(78473)
const l=2e4
const h={retries:400,minTimeout:20,maxTimeout:150,randomize:true}
async function withLock(e,t){const s=`${(0,c.BC)(e.root)}.lock`
const d=e.privatePath(s)??(0,i.join)((0,n.tmpdir)(),`pmf-${s}`);(0,a.mkdirSync)((0,i.dirname)(d),{recursive:true})
const f=await(0,r.lock)(e.root,{lockfilePath:d,stale:l,retries:h}).catch(t=>{throw(0,o.$N)(t)==="ELOCKED"?new o.yo(`another pmf is still writing to ${e.root}. Try again when it has ended.`):t})
try{return await t()}finally{await f()}}}),71929:(function(e,t,s){s.d(t,{$:()=>withSetting})
var a=s(57975)
var n=s(91796)
var i=s(17862)
var r=s(49438)
var o=s(12935)
function withSetting(e,t,s,c,l){const{text:h,encoding:d}=(0,n.D4)(t??Buffer.alloc(0))
const f=/\r?\n/.exec(h)?.[0]??"\n"
const u=`${c}: ${JSON.stringify(l)}`
const p=[h.replace(new RegExp(`(?<=^[^#\\n]*\\b)${c}: *[^\\s,}]+`,"m"),()=>u),h.replace(new RegExp(`^${s}:.*\\r?\\n(?=(?:\\s*#.*\\r?\\n)*( +))`,"m"),(e,t)=>e+t+u+f),h.replace(new RegExp(`^${s}: *\\{`,"m"),e=>`${e} ${u},`),`${h}${h===""?"":h.endsWith("\n")?f:f+f}${s}:${f}  ${u}${f}`]
const plain=e=>JSON.parse(JSON.stringify(e??null))
const m=(0,o.eB)((0,i.h)(h).value)
const g=plain({...m,[s]:{...(0,o.eB)(m[s]),[c]:l}})
const v=p.find(e=>(0,a.isDeepStrictEqual)(plain((0,i.h)(e).value),g))
if(v===void 0)throw new r.yo(`${e} could not be edited safely, and was left as it is. Put ${u} under ${s} yourself.`)
return(0,n.lF)({text:v,encoding:d})}}),29175:(function(e,t,s){s.d(t,{p:()=>RecordStore,r:()=>requireName})
var a=s(73024)
var n=s(76760)
var i=s(22345)
var r=s(94343)
var o=s(93547)
var c=s(50196)
var l=s(87724)
var h=s(1861)
var d=s(47275)
var f=s(93718)
var u=s(83218)
var p=s(43977)
var m=s(63856)
var g=s(87184)
var v=s(49438)
var y=s(875)
var k=s(84040)
function requireName(e,t){if(/^[\p{L}\p{N}][\p{L}\p{N}._-]{0,99}$/u.test(e)&&!e.includes("..")&&!e.endsWith("."))return e
throw new v.yo(`${(0,k.hD)(e)} cannot be ${t}'s name. Use letters, digits, dots and hyphens, as in guest-checkout.`)}class RecordStore{options
config
actor=(0,y.R)(()=>this.repository.checkout?.git.ask(["config","user.name"])||"human_or_agent")
constructor(e,t){this.options=e
this.config=t}static async open(e){return new RecordStore(e,await(0,u.Fr)(e.repository,e.configFile))}static withDefaults(e){return new RecordStore(e,l.PV)}get repository(){return this.options.repository}async project(){return h.M.of(await this.repository.workingTree(),this.config)}read(e){return(0,g.S)(this.repository,e)}modifiedAt(e){return(0,a.statSync)((0,p.x)(this.repository,e)).mtimeMs}namesIn(e){const t=(0,p.x)(this.repository,e)
return(0,a.statSync)(t,{throwIfNoEntry:false})?.isDirectory()?(0,a.readdirSync)(t).filter(e=>!e.startsWith(".")).sort():[]}featureNames(){return this.namesIn((0,o.S)(this.config).paths.features).filter(e=>(0,a.existsSync)((0,n.join)(this.repository.root,(0,r.BQ)(this.config,e))))}feature(e){const t=this.featureNames()
const s=t.includes(e)?this.read((0,r.BQ)(this.config,e)):void 0
if(!s){requireName(e,"a feature")
throw new v.yo(`there is no feature ${(0,k.hD)(e)} in ${(0,o.S)(this.config).paths.features}.${(0,k.au)(e,t)||" pmf status lists them, and pmf new starts one."}`)}(0,f.C)(s,c.J)
return new i.Xj(s,(0,d.Z)(s).data??{},this.config)}features(){return this.featureNames().flatMap(e=>{const t=this.read((0,r.BQ)(this.config,e))
const s=t&&(0,d.Z)(t).data
return t&&s?new i.Xj(t,s,this.config):[]})}log(e){return this.read((0,r.Q2)(this.config,e))}change(e){return(0,m.k)(this.repository,async()=>{const t=await e();(0,g.o)(this.repository,t.writes)
return t})}}}),23732:(function(e,t,s){s.d(t,{P:()=>Refusal})
class Refusal extends Error{reasons
constructor(e){super(e.map(({message:e})=>e).join("; "))
this.reasons=e}}})}
