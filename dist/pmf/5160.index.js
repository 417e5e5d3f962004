"use strict"
exports.id=5160
exports.ids=[5160]
exports.modules={62137:(function(e,t,n){n.r(t)
n.d(t,{register:()=>register})
var s=n(84040)
var r=n(94343)
var a=n(93547)
var o=n(7928)
var i=n(43953)
var c=n(87724)
var h=n(58284)
var l=n(91796)
var d=n(67213)
var f=n(93718)
var u=n(49438)
var p=n(28395)
var m=n(71929)
const g=p.Ikc({updated:p.lqM(p.L5J()),capabilities:p.lqM(p.L5J())})
function planFrameworkVersion(e,t,n){const o=(0,r.nk)(e.config,"manifest")
const i=e.read(o)
if(!i)throw new u.yo(`${o} does not exist. pmf init writes one.`)
const c=(0,f.C)(i,g)
const p=new d.q(i.bytes).set(["framework_version"],t)
for(const e of n)if(!Array.isArray(c.capabilities))p.set(["capabilities",e],true)
else if(!c.capabilities.includes(e))p.add(["capabilities"],e)
if(c.updated!==void 0)p.set(["updated"],(0,h.vE)(Date.now()))
const m=new Map([[o,p.bytes]])
for(const n of(0,a.S)(e.config).version_surfaces){const r=m.get(n.file)??e.read(n.file)?.bytes
const{text:a,encoding:o}=(0,l.D4)(r??Buffer.alloc(0))
const i=e.config.pattern(n.pattern)(a)
const c=i?[...a.slice(i.offset,i.offset+1e3).matchAll(new RegExp((0,s.Nt)(i.captured),"g"))].map(({index:e})=>a.slice(0,i.offset+e)+t+a.slice(i.offset+e+i.captured.length)):[]
const h=c.find(s=>e.config.pattern(n.pattern)(s)?.captured===t)
if(h!==void 0)m.set(n.file,(0,l.lF)({text:h,encoding:o}))}return{writes:m}}function planVerifiedVersion(e,t,n){const s=(0,i.J)(e.config).claude_code.verified_version!==void 0
const[r]=s?[]:(0,o.m0)(t).all.flatMap(({layout:t})=>t.verified_state&&e.read(t.verified_state)||[])
if(r){(0,f.C)(r,p.Ikc({}))
return{writes:new Map([[r.path,new d.q(r.bytes).set(["lastVerifiedVersion"],n).bytes]])}}const a=e.config.isFromFile?e.config.at().file:c.g2
return{writes:new Map([[a,(0,m.$)(a,e.read(a)?.bytes,"claude_code","verified_version",n)]])}}var y=n(48179)
var v=n(11428)
var w=n(20485)
var k=n(90832)
const versionLike=(e,t)=>n=>{if(!e.test(n))throw new y.Di(`Write it like ${t}.`)
return n.replace(/^v/,"")}
function register(e,t){(0,v.t6)(e,"framework-version","set the framework's version in the manifest and the documents that state it").argument("<version>","such as 7.8",versionLike(/^v?\d+(?:\.\d+){1,2}$/,"7.8")).option("--capability <name>","a capability that it adds; can be repeated",v.ZD).action((e,n)=>(0,w.$)(t,n,async t=>{const r=[...(await t.change(()=>planFrameworkVersion(t,e,n.capability??[]))).writes.keys()];(0,k.wV)(n,{version:e,files:r},[`Wrote ${e} to ${(0,s.KE)(r,"and")}.`])}));(0,v.t6)(e,"verified","store the Claude Code version with which you last checked your skills").argument("<version>","such as 2.1.240",versionLike(/^v?\d+\.\d+\.\d+$/,"2.1.240")).action((e,n)=>(0,w.$)(t,n,async t=>{const r=await t.project()
const a=[...(await t.change(()=>planVerifiedVersion(t,r,e))).writes.keys()];(0,k.wV)(n,{version:e,files:a},[`Wrote ${e} to ${(0,s.KE)(a,"and")}.`])}))}}),20485:(function(e,t,n){n.d(t,{$:()=>withRecordStore})
var s=n(29175)
var r=n(23732)
var a=n(90832)
const o=3e3
const i={STATE_NO_CASE_STUDY_LINK:"Start one with pmf case-study, or add --case-study PATH or --no-case-study REASON.",CACHE_HITS_EMPTY_POST_V6:"Record a hit or a miss with pmf cache-hit, or add --no-cache-hits REASON.",TASK_LIE:"Use pmf task done or pmf task defer, or reopen the feature with pmf advance --to."}
async function withRecordStore(e,t,n){try{await n(await s.p.open(e.runOptions(t,o)))}catch(e){if(!(e instanceof r.P))throw e
const n=e.reasons.map(({code:e,message:t,hint:n})=>({code:e,message:t,hint:i[e]??n}))
process.exitCode=1
if(t.json)(0,a.Q2)({refused:true,findings:n});(0,a.Vg)("pmf: this was refused and nothing was written, since it would add these errors:")
for(const{code:e,message:t,hint:s}of n)(0,a.Vg)(`  ${e}: ${t}. ${s}`)}}}),90832:(function(e,t,n){n.d(t,{Q2:()=>printJson,Vg:()=>remark,nI:()=>paint,tj:()=>printLines,tp:()=>table,wV:()=>printData,yy:()=>print})
var s=n(7066)
var r=n(21313)
var a=n(57336)
var o=n.n(a)
function paint(){const{NO_COLOR:e,FORCE_COLOR:t,TERM:n}=process.env
const r=t?t!=="0":(0,s.isatty)(1)&&n!=="dumb"
return o().createColors(r&&!e)}function print(e){process.stdout.write(e)}function printLines(e){print(e.map(e=>`${(0,r.pj)(e)}\n`).join(""))}function printJson(e){print((0,r.Pq)(e))}function printData(e,t,n){if(e.json)printJson(t)
else printLines(n)}function remark(e){process.stderr.write(`${(0,r.pj)(e)}\n`)}function table(e){const t=[]
for(const n of e)n.forEach((e,n)=>t[n]=Math.max(t[n]??0,e.length))
return e.map(e=>e.map((e,n)=>e.padEnd(t[n]??0)).join("  ").trimEnd())}}),94343:(function(e,t,n){n.d(t,{BQ:()=>statePath,KQ:()=>sharedPaths,Q2:()=>logPath,di:()=>recordFolders,nk:()=>sharedPath})
var s=n(49341)
var r=n(93547)
const a={adoption:"measurement-adoption.json",history:"measurement-adoption-history.json",debt:"documentation-debt.json",registry:"feature-registry.json",routing:"skill-routing.json",manifest:"framework-manifest.json"}
function sharedPath(e,t){return(0,s.uJ)((0,r.S)(e).paths.shared,a[t])}function sharedPaths(e){return Object.values(a).map(t=>(0,s.uJ)((0,r.S)(e).paths.shared,t))}function statePath(e,t){return(0,s.uJ)((0,r.S)(e).paths.features,t,"state.json")}function logPath(e,t){return(0,s.uJ)((0,r.S)(e).paths.logs,`${t}.log.json`)}function recordFolders(e){const{features:t,logs:n}=(0,r.S)(e).paths
return[t,n]}}),50196:(function(e,t,n){n.d(t,{J:()=>d,Z:()=>l})
var s=n(28395)
var r=n(19983)
const a=s.cl6(s.YjP())
const o=s.cl6(s.aig())
const i=s.cl6(s.YOg(s.L5J()))
const c=s.cl6(s.KCZ([s.YjP(),s.Ikc({case_study_path:a})]))
const h=s.Ikc({id:s.cl6(s.KCZ([s.YjP(),s.aig()])),status:a})
const l=s.cl6(s.Ikc({status:a}))
const d=s.Ikc({name:(0,r.WY)("The feature's folder name.",a),feature:(0,r.WY)("Another spelling of name.",a),feature_name:(0,r.WY)("Another spelling of name.",a),work_type:(0,r.WY)("feature, enhancement, fix, chore, refactor or framework.",a),current_phase:(0,r.WY)("research, prd, tasks, ux_or_integration, implement, test, review, merge, docs, complete or cancelled.",a),created:(0,r.WY)("When the work began, in ISO 8601.",a),created_at:(0,r.WY)("Another spelling of created.",a),phases:(0,r.WY)("One entry for each phase that was entered, with its status and times.",s.cl6(s.Ikc({}))),tasks:s.cl6(s.KCZ([s.YOg(h),s.Ikc({task_list:s.cl6(s.YOg(h))})])),timing:s.cl6(s.Ikc({total_wall_time_minutes:o,phases:s.cl6(s.Ikc({}))})),complexity:(0,r.WY)("What the complexity units are computed from.",s.cl6(s.Ikc({factors_applied:i}))),cache_hits:(0,r.WY)("One entry for each cache hit or miss.",i),cache_hits_exempt_reason:(0,r.WY)("Why the feature finished without a cache entry.",a),case_study:(0,r.WY)("The path of the feature's case study.",c),parent_case_study:(0,r.WY)("The path of a study that covers this feature too.",c),paused:(0,r.WY)("true, or an object with paused_at and paused_reason.",s.lqM(s.L5J())),reviews:(0,r.WY)("What pmf review has recorded after the launch.",s.lqM(s.L5J())),case_study_path:c,case_study_link:c,case_study_type:(0,r.WY)("no_case_study_required, pre_pm_workflow_backfill, roundup and framework_meta_retroactive waive the study.",a),v2_file_path:(0,r.WY)("The file that a refactor produced.",a),partial_ship:(0,r.WY)("True while only a part has shipped.",s.cl6(s.zMY())),pr_repo:(0,r.WY)("The repository of phases.merge.pr_number, when that is not this one.",a)})}),43953:(function(e,t,n){n.d(t,{J:()=>d})
var s=n(28395)
var r=n(24867)
var a=n(46182)
var o=n(19983)
const i=s.YOg(a.Ae)
const c={skills:(0,o.WY)("Folders that hold one folder for each skill.",i),agents:(0,o.WY)("Folders that hold one Markdown file for each agent.",i),commands:(0,o.WY)("Folders that hold one Markdown file for each command.",i),prefix:(0,o.WY)("What every skill's name starts with, so that /PREFIXname can be checked.",a.Qq),shared:(0,o.WY)("Further folders from which a skill's references may count.",i),manifest:(0,o.WY)("A JSON file that lists every skill and agent.",a.Ae),partial_manifests:(0,o.WY)("Files or globs for manifests that list only some.",i),settings:(0,o.WY)("Settings and hooks files.",i),skill_permissions:(0,o.WY)("Whether the settings must allow Skill(NAME) for every skill.",s.zMY()),hooks:(0,o.WY)("The folder of hook scripts that the installers copy to .claude/hooks.",a.Ae),required_hooks:(0,o.WY)("Scripts that this folder must have.",s.YOg(a.Qq)),installers:(0,o.WY)("The scripts that copy the hooks. In JavaScript, mapping names the object from source to installed name.",s.YOg((0,o.YI)({file:a.Ae,mapping:s.lqM(a.Qq),requires:s.lqM(i),only_updates:s.lqM(s.zMY())}))),installer_sources:(0,o.WY)("Further files or globs whose syntax is checked.",i),hooks_copy:(0,o.WY)("A JavaScript function that returns a copy of the settings' hooks.",(0,o.YI)({file:a.Ae,name:a.Qq})),permissions_copy:(0,o.WY)("A JavaScript function that returns a copy of the settings, with their permissions.",(0,o.YI)({file:a.Ae,name:a.Qq})),version_file:(0,o.WY)("A file that holds the version.",a.Ae),lists:(0,o.WY)("Files that must name every skill, in a form such as /{name}.",s.YOg((0,o.YI)({file:a.Ae,form:s.lqM(a.Qq),except:s.lqM(s.YOg(a.Qq))}))),counts:(0,o.WY)("Files whose totals of skills and agents must be right.",i),uncounted:(0,o.WY)("Skills that such a total may leave out.",s.YOg(a.Qq)),artifacts:(0,o.WY)("The convention for the files that skills write.",(0,o.YI)({folder:a.Ae,heading:a.Qq,schema:a.Qq,migrated:s.lqM(s.YOg(a.Qq))})),verified_state:(0,o.WY)("A JSON file whose lastVerifiedVersion says which Claude Code the pack was checked with.",a.Ae),suggest_features:(0,o.WY)("Whether to point out features of Claude Code that the pack does not use.",s.zMY())}
const h=(0,o.YI)({name:(0,o.WY)("A built-in layout's name changes that layout; any other adds one.",a.Qq),...s.OH3(s.Ikc(c)).shape})
const l=(0,o.YI)({verified_version:(0,o.WY)("The Claude Code version that the pack was last checked with.",s.lqM(a.Qq)),hook_events:(0,o.WY)("Hook events that pmf does not know yet.",s.Rvf(s.YOg(a.Qq),[])),deprecated:(0,o.WY)("Further patterns (RE2) to warn of.",s.Rvf(s.YOg((0,o.YI)({pattern:a.Qq,hint:a.Qq})),[]))})
function pathsIn(e){const t=["skills","agents","commands","shared","partial_manifests","settings","installer_sources","counts"]
return[...t.flatMap(t=>(e[t]??[]).map((e,n)=>({keyPath:[t,n],text:e}))),...["installers","lists"].flatMap(t=>(e[t]??[]).map(({file:e},n)=>({keyPath:[t,n,"file"],text:e}))),...["hooks_copy","permissions_copy"].flatMap(t=>e[t]?{keyPath:[t,"file"],text:e[t].file}:[]),...["hooks","verified_state"].flatMap(t=>e[t]===void 0?[]:{keyPath:[t],text:e[t]})].filter(({text:t})=>e.manifest===void 0||t!==e.settings?.[0])}const d=(0,r.h)({paths:{changelog:(0,o.WY)("The copy of Claude Code's changelog.",s.Rvf(a.Ae,"docs/development/claude-code-changelog.md"))},keys:{layouts:(0,o.WY)("Skill layouts of your own, and changes to the built-in ones.",s.Rvf(s.YOg(h),[])),claude_code:(0,o.WY)("Additions to what pmf knows about Claude Code.",s.SdS(l,{}))},expectedPaths:({paths:e,layouts:t})=>[{keyPath:["paths","changelog"],text:e.changelog},...t.flatMap((e,t)=>pathsIn(e).map(({keyPath:e,text:n})=>({keyPath:["layouts",t,...e],text:n})))],patterns:({claude_code:e})=>e.deprecated.map(({pattern:e},t)=>({keyPath:["claude_code","deprecated",t,"pattern"],text:e}))})}),95737:(function(e,t,n){n.d(t,{d:()=>r,o:()=>s})
const s=["error","warning","advisory"]
const r=["error","warning","never"]}),91790:(function(e,t,n){n.d(t,{E:()=>g})
var s=n(19599)
var r=n.n(s)
var a=n(28395)
var o=n(875)
var i=n(12935)
var c=n(17862)
const h=a.Ikc({data:a.IeY(i.Gv),plainFields:a.YOg(a.YjP()),error:a.lqM(a.Ikc({reason:a.YjP(),offset:a.aig()}))})
const l={name:"front matter block",schema:a.mee(a.Ikc({length:a.aig(),content:h}))}
const d="\n---\n"
const f=200
const u=/^([A-Za-z_][\w-]*):(?=\s|$)/
const p=/^\.\.\.[ \t]*$/m
const m=/\n\s{500}/
const g=(0,o.ph)(e=>{const t=e.bytes[0]==="-".charCodeAt(0)?e.textThrough(d):e.text
const n=t.search(/\S/)
if(!t.startsWith("---",n))return
const s=t.indexOf(d,n)
const r=t.slice(n,s<0?void 0:s+d.length)
const a=e.derive(l,()=>{const e=blockIn(r)
return e?{length:e.yaml.length,content:contentOf(e.yaml,e.language,e.isClosed)}:null},r)
if(!a)return
const i=t.indexOf("\n",n)+1
const h=i+a.length
const f=t.slice(i,h)
const{data:u,plainFields:p,error:m}=a.content
const g=(0,o.RZ)(()=>m?([e])=>fieldsOf(f).find(t=>t.key===e)?.offset??-1:(0,c.h)(f).offsetOf)
return{data:u,plainFields:p,error:m&&{reason:m.reason,at:e.at(i+m.offset)},start:i,end:h,bodyStart:t.indexOf("\n",h)+1||t.length,at:(...t)=>({file:e.path,line:()=>e.lineAt(i+g()(t))})}})
function blockIn(e){const t=e.split(m,1).join()
const{raw:n,name:s}=r().language(t)
if(!t.includes("\n")||!/^(?:[A-Za-z]\w*)?$/.test(s))return
const a=s||"yaml"
const o=r()(t,{engines:{[a]:()=>({})}}).matter
const i=s?o:o.slice(n.length)
const c=`${i.slice(1)}\n`
const h=c.search(p)
if(h>=0)return{yaml:c.slice(0,h),language:a,isClosed:true}
if("---".length+n.length+i.length<t.length)return{yaml:i&&c,language:a,isClosed:true}
return u.test(c)?{yaml:c.slice(0,c.search(/\n\n|\n$/)),language:a,isClosed:false}:void 0}function contentOf(e,t,n){const faulty=(e,t={})=>({data:t,plainFields:[],error:{reason:e,offset:-1}})
if(!/^ya?ml$/i.test(t))return faulty(`it is marked as ${t}, and only YAML is read`)
if(!n)return faulty("it has no closing ---",salvage(e).data)
const{value:s,error:r}=(0,c.h)(e)
if(r)return{...salvage(e),error:{reason:r.reason,offset:Math.min(r.offset,e.length-1)}}
const a=s===null||s===void 0||(0,i.Gv)(s)
return{data:(0,i.eB)(s),plainFields:[],error:a?void 0:{reason:`it is ${(0,i.I)(s)}, not a set of fields`,offset:0}}}function fieldsOf(e){let t=0
return e.split(/^(?=[A-Za-z_][\w-]*:(?:\s|$))/m).flatMap(e=>{const n=u.exec(e)?.[1]
t+=e.length
return n===void 0?[]:{key:n,block:e,offset:t-e.length}})}function salvage(e){const t=[]
const n=fieldsOf(e).slice(0,f)
const s=n.map(({key:e,block:n})=>{const{value:s,error:r}=(0,c.h)(n)
if(r)t.push(e)
return[e,r?n.slice(e.length+1).trim():(0,i.eB)(s)[e]]})
return{data:Object.fromEntries(s),plainFields:t}}}),33506:(function(e,t,n){n.d(t,{f:()=>globMatcher,k:()=>pathMatcher})
var s=n(98016)
var r=n.n(s)
var a=n(875)
var o=n(49341)
function pathMatcher(e){const t=e.map(e=>(0,o.ON)(e)??e)
const n=t.filter(e=>/[*?[{]/.test(e))
const s=n.length>0?r()(n,{dot:true,noextglob:true}):void 0
const a=new Set(t)
const isListed=e=>a.has(e)||e!==""&&isListed((0,o.yS)(e))
return e=>isListed(e)||s?.(e)===true}function globMatcher(e,t=false){const n=e.filter(e=>e!==""&&!e.startsWith("!")).map(e=>e.replace(/[()|]/g,"\\$&"))
const s=(0,a.RZ)(()=>r()(n,{dot:true,noextglob:true,nocase:t}))
return e=>s()(e)}}),67213:(function(e,t,n){n.d(t,{q:()=>JsonDocument,y:()=>jsonBytes})
var s=n(99547)
var r=n(91796)
function jsonBytes(e){return Buffer.from(`${JSON.stringify(e,null,2)}\n`)}class JsonDocument{#e
#t
#n
#s
#r={start:1/0,end:1/0}
#a=true
#o
constructor(e){({text:this.#e,encoding:this.#t}=(0,r.D4)(e))
this.#o=this.#e.length
this.#n=/\r\n?|\n/.exec(this.#e)?.[0]??"\n"
this.#s=/[\r\n]([ \t]+)\S/.exec(this.#e)?.[1]??(this.#e.includes('"')?"":"  ")}get bytes(){return(0,r.lF)({text:this.#e,encoding:this.#t})}get edit(){const e=Math.min(this.#r.start,this.#o)
const t=Math.min(this.#r.end,this.#o-e)
return{start:e,end:this.#o-t,text:this.#e.slice(e,this.#e.length-t),isListItem:this.#a}}set(e,t){const{node:n,rest:s}=this.#i(e)
const[r,...a]=s
const nest=e=>e.reduceRight((e,t)=>({[t]:e}),t)
if(r!==void 0&&n.type==="object"&&n.children?.length)return this.#c(n,1/0,nest(a),String(r))
return this.#h(n,nest(s))}add(e,t,n=1/0){const{node:s,rest:r}=this.#i(e)
return r.length===0&&s.type==="array"&&s.children?.length?this.#c(s,n,t):this.set(e,[t])}renameKey(e,t){const{node:n,rest:s}=this.#i(e)
const r=s.length===0?n.parent?.children?.[0]:void 0
return r?this.#h(r,t):this}remove(e){const{node:t,rest:n}=this.#i(e)
const s=t.parent?.type==="property"?t.parent:t
const r=s.parent
if(n.length>0||!r?.children)return this
const a=r.children.indexOf(s)
const[o,i]=[r.children[a-1],r.children[a+1]]
if(i)return this.#l(s.offset,i.offset,"")
return o?this.#l(endOf(o),endOf(s),""):this.#l(r.offset+1,endOf(r)-1,"")}#i(e){let t=(0,s.parseTree)(this.#e)
if(!t)throw new Error("JsonDocument was given text that is not JSON")
for(const[n,s]of e.entries()){const r=t.type==="array"?t.children?.[Number(s)]:t.children?.findLast(e=>e.children?.[0]?.value===s)?.children?.[1]
if(!r)return{node:t,rest:e.slice(n)}
t=r}return{node:t,rest:[]}}#h(e,t){const{parent:n}=e
const s=n?.type==="array"&&!/[\r\n]/.test(this.#e.slice(n.offset,endOf(n)))
return this.#l(e.offset,endOf(e),s?JSON.stringify(t):this.#d(t,this.#f(e.offset)))}#c({children:e=[]},t,n,s){const r=e[t]??e.at(-1)
if(!r)return this
const a=this.#e.slice(0,r.offset)
const o=a.slice(a.trimEnd().length)
const i=/[\r\n]/.test(o)
const c=this.#f(r.offset)
const h=`${s===void 0?"":`${JSON.stringify(s)}: `}${i?this.#d(n,c):JSON.stringify(n)}`
const l=i?`,${this.#n}${c}`:", "
return t<e.length?this.#l(r.offset,r.offset,h+l,s===void 0):this.#l(endOf(r),endOf(r),l+h,s===void 0)}#f(e){const t=Math.max(this.#e.lastIndexOf("\n",e),this.#e.lastIndexOf("\r",e))+1
return/^[ \t]*/.exec(this.#e.slice(t,e))?.[0]??""}#d(e,t){return JSON.stringify(e,null,this.#s).replaceAll("\n",this.#n+t)}#l(e,t,n,s=false){this.#a&&=s
this.#r={start:Math.min(this.#r.start,e),end:Math.min(this.#r.end,this.#e.length-t)}
this.#e=this.#e.slice(0,e)+n+this.#e.slice(t)
return this}}function endOf(e){return e.offset+e.length}}),47275:(function(e,t,n){n.d(t,{Z:()=>d,q:()=>jsonPlace})
var s=n(99547)
var r=n(28395)
var a=n(875)
var o=n(12935)
var i=n(91796)
var c=n(59668)
var h=n(41825)
var l
const d=(0,a.ph)(e=>{const fault=(t,n)=>({fault:{message:t,hint:n,at:e.at(0)}})
if(e.unreadable)return fault(`the file ${e.unreadable}`,"Replace it with an ordinary JSON file.")
const t=(0,i.KK)(e)
if(t)return fault(`the file ${t}`,"Save it as UTF-8.")
const tooDeep=()=>fault(`the JSON nests deeper than the limit of ${h.M1} levels`,"Flatten the data.")
if(e.text.length>1e6&&textNestsTooDeeply(e.text))return tooDeep()
let n
try{n=JSON.parse(e.text)}catch{return textNestsTooDeeply(e.text)?tooDeep():{fault:diagnose(e)}}if(hasManyBrackets(e.text)&&nestsTooDeeply(n,1))return tooDeep()
return(0,o.Gv)(n)?{data:n}:fault(`the root is ${(0,o.I)(n)}, not an object`,"Make the file one JSON object.")})
const f=r.aig()
function jsonPlace(e,t){const find=()=>e.lineAt((0,c.r9)(u(e),t).offset)
return{file:e.path,line:()=>e.derive({name:`line of ${JSON.stringify(t)}`,schema:f},find)}}function hasManyBrackets(e){let t=0
for(const n of"[{")for(let s=e.indexOf(n);s>=0&&t<=h.M1;s=e.indexOf(n,s+1))t++
return t>h.M1}function nestsTooDeeply(e,t){if(typeof e!=="object"||e===null)return false
return t>h.M1||Object.values(e).some(e=>nestsTooDeeply(e,t+1))}function textNestsTooDeeply(e){let t=0
let n=false
for(let s=0;s<e.length&&t<=h.M1;s++){const r=e[s]
if(r==='"')n=!n
else if(n)s+=r==="\\"?1:0
else if(r==="["||r==="{")t++
else if(r==="]"||r==="}")t--}return t>h.M1}function diagnose(e){const{text:t}=e
const fault=(t,n,s)=>{const r=e.lineAt(n)
const a=n-e.offsetOf(r)+1
return{message:`not valid JSON: ${t} at line ${r}, column ${a}`,hint:s,at:e.at(n)}}
if(t.trim()==="")return{message:"not valid JSON: the file is empty",hint:"Restore it from git, or write a JSON object.",at:e.at(0)}
const n=t.search(/^(?:```|~~~)/m)
if(n>=0)return fault("a Markdown code fence",n,"Remove the fence, and any text around it.")
const s=t.search(/^(?:<{7}|={7}|>{7})(?: |$)/m)
if(s>=0)return fault("merge-conflict markers",s,"Resolve the conflict and remove the markers.")
const{code:r,offset:a}=firstSyntaxError(t)
const o=t.slice(0,a).trimEnd()
if(r==="InvalidCommentToken")return fault("a comment",a,"Remove the comment: JSON allows none.")
if(r==="InvalidEscapeCharacter"||r==="InvalidUnicode")return fault("a single backslash in the text",a,"Write a path with /, or double each backslash.")
if(/^(?:NaN|-?Infinity|undefined|None|True|False)/.test(t.slice(a,a+9)))return fault("a word that JSON does not have",a,"Write null, true, false or a number.")
if(/[\u201c\u201d\u2018\u2019]/.test(t.charAt(a)))return fault("a curly quote",a,'Use the straight quote ".')
if(/[\xa0\u202f]/.test(t.charAt(a)))return fault("a no-break space",a,"Use an ordinary space.")
if(o.endsWith(",")&&/[\]}]/.test(t.charAt(a)))return fault("a trailing comma",o.length-1,"Remove the comma: JSON allows none after the last item.")
if(a>=t.trimEnd().length)return fault("the file ends too early",o.length,"Restore the rest from git, or close the open brackets.")
return fault(r.replace(/\B[A-Z]/g," $&").toLowerCase(),a,"Correct the syntax there.")}function firstSyntaxError(e){const t={code:"UnexpectedText",offset:0}
const n=new Error("the first error is enough")
const onError=(e,r)=>{Object.assign(t,{code:(0,s.printParseErrorCode)(e),offset:r})
throw n}
try{(0,s.visit)(e,{onError:onError},{disallowComments:true})}catch(e){if(e!==n)throw e}return t}const u=(0,a.ph)(({text:e})=>{const t=e.search(/\S/)
return new LazyOutline(e,t,t)})
class LazyOutline{text
offset
start
#u
constructor(e,t,n){this.text=e
this.offset=t
this.start=n}get children(){return this.#u??=this.#p()}#p(){const{text:e,start:t}=this
const n=new Map
if(e[t]!=="{"&&e[t]!=="[")return n
const r=(0,s.createScanner)(e,true)
r.setPosition(t+1)
let a
for(let s=0;s>=0&&r.getPosition()<e.length;){r.scan()
const o=r.getTokenOffset()
const i=e.charAt(o)
if(i==="}"||i==="]")s--
else if(s===0&&i!==","&&i!==":")if(e[t]==="{"&&!a)a={name:r.getTokenValue(),offset:o}
else{n.set(a?.name??String(n.size),new l(e,a?.offset??o,o))
a=void 0}if(i==="{"||i==="[")s++}return n}}l=LazyOutline}),63856:(function(e,t,n){n.d(t,{k:()=>withLock})
var s=n(73024)
var r=n(48161)
var a=n(76760)
var o=n(83648)
var i=n(28395)
var c=n(43759)
var h=n(21313)
var l=n(49438)
var d=n(84040)
var f=n(49616)
var u=n(80803)
const p=2e4
const m={retries:400,minTimeout:20,maxTimeout:150,randomize:true}
const g=2e3
const y=i.Ikc({host:i.YjP(),pid:i.Whr().check(c.NC())})
const say=e=>void process.stderr.write(`pmf: ${(0,h.pj)(e)}\n`)
function hasEnded(e){try{return!process.kill(e,0)}catch(e){return(0,l.$N)(e)==="ESRCH"}}function clearIfAbandoned(e,t){const n=(0,u.x)(t,y)
if(n?.host!==(0,r.hostname)()||!hasEnded(n.pid))return
try{(0,s.renameSync)(t,`${t}.ended`);(0,s.rmSync)(e,{recursive:true,force:true})}catch(e){if((0,l.$N)(e)!=="ENOENT")throw e}}async function withLock(e,t){const[n,i]=[e.writersPath("lock"),e.writersPath("owner")];(0,s.mkdirSync)((0,a.dirname)(n),{recursive:true})
clearIfAbandoned(n,i)
const c=setTimeout(say,g,`waiting for another pmf that is writing to ${e.root}.`)
const h=await(0,o.lock)(e.root,{lockfilePath:n,stale:p,retries:m}).catch(t=>{throw(0,l.$N)(t)==="ELOCKED"?new l.yo(`another pmf is still writing to ${e.root}. Try again when it has ended.`):t}).finally(()=>{clearTimeout(c)});(0,u.a)(i,{host:(0,r.hostname)(),pid:process.pid})
try{return await(0,f.u)(e,t,e=>{say(`an earlier command was cut short, so its change to ${(0,d.KE)(e,"and")} was undone.`)})}finally{(0,s.rmSync)(i,{force:true})
await h()}}}),80803:(function(e,t,n){n.d(t,{a:()=>writeCache,x:()=>readCache})
var s=n(73024)
var r=n(76760)
function readCache(e,t){try{return e===void 0?void 0:t.safeParse(JSON.parse((0,s.readFileSync)(e,"utf8"))).data}catch{return}}function writeCache(e,t){if(e===void 0)return
try{const n=`${e}.${process.pid}`;(0,s.mkdirSync)((0,r.dirname)(e),{recursive:true});(0,s.writeFileSync)(n,JSON.stringify(t),{flag:"wx"});(0,s.renameSync)(n,e)}catch{}}}),67728:(function(e,t,n){n.d(t,{f:()=>writeWhole,n:()=>writeThrough})
var s=n(73024)
var r=n(76760)
var a=n(30238)
var o=n.n(a)
function writeWhole(e,t,n){(0,s.mkdirSync)((0,r.dirname)(e),{recursive:true})
o().sync(e,t,{mode:n})}function writeThrough(e,t,n){const a=(0,s.statSync)(t,{throwIfNoEntry:false})
const i=(0,r.join)(e,String(process.pid));(0,s.mkdirSync)((0,r.dirname)(t),{recursive:true})
try{(0,s.mkdirSync)(e,{recursive:true})
o().sync(i,n,a&&{mode:a.mode,chown:{uid:a.uid,gid:a.gid}});(0,s.renameSync)(i,a?(0,s.realpathSync)(t):t)}catch{if((0,s.existsSync)(i))(0,s.rmSync)(i)
writeWhole(t,n)}}}),71929:(function(e,t,n){n.d(t,{$:()=>withSetting})
var s=n(57975)
var r=n(91796)
var a=n(17862)
var o=n(49438)
var i=n(12935)
function withSetting(e,t,n,c,h){const{text:l,encoding:d}=(0,r.D4)(t??Buffer.alloc(0))
const f=/\r?\n/.exec(l)?.[0]??"\n"
const u=`${c}: ${JSON.stringify(h)}`
const p=[l.replace(new RegExp(`(?<=^[^#\\n]*\\b)${c}: *[^\\s,}]+`,"m"),()=>u),l.replace(new RegExp(`^${n}:.*\\r?\\n(?=(?:\\s*#.*\\r?\\n)*( +))`,"m"),(e,t)=>e+t+u+f),l.replace(new RegExp(`^${n}: *\\{`,"m"),e=>`${e} ${u},`),`${l}${l===""?"":l.endsWith("\n")?f:f+f}${n}:${f}  ${u}${f}`]
const plain=e=>JSON.parse(JSON.stringify(e??null))
const m=(0,i.eB)((0,a.h)(l).value)
const g=plain({...m,[n]:{...(0,i.eB)(m[n]),[c]:h}})
const y=p.find(e=>(0,s.isDeepStrictEqual)(plain((0,a.h)(e).value),g))
if(y===void 0)throw new o.yo(`${e} could not be edited safely, and was left as it is. Put ${u} under ${n} yourself.`)
return(0,r.lF)({text:y,encoding:d})}}),29175:(function(e,t,n){n.d(t,{p:()=>RecordStore,r:()=>requireName})
var s=n(73024)
var r=n(76760)
var a=n(22345)
var o=n(94343)
var i=n(93547)
var c=n(50196)
var h=n(87724)
var l=n(1861)
var d=n(47275)
var f=n(93718)
var u=n(83218)
var p=n(43977)
var m=n(63856)
var g=n(87184)
var y=n(49438)
var v=n(875)
var w=n(84040)
var k=n(33867)
function requireName(e,t){if(/^[\p{L}\p{N}][\p{L}\p{N}._-]{0,99}$/u.test(e)&&!e.includes("..")&&!e.endsWith("."))return e
throw new y.yo(`${(0,w.hD)(e)} cannot be ${t}'s name. Use letters, digits, dots and hyphens, as in guest-checkout.`)}class RecordStore{options
config
actor=(0,v.RZ)(()=>this.repository.checkout?.git.ask(["config","user.name"])||"human_or_agent")
constructor(e,t){this.options=e
this.config=t}static async open(e){return new RecordStore(e,await(0,u.Fr)(e.repository,e.configFile))}static withDefaults(e){return new RecordStore(e,h.PV)}get repository(){return this.options.repository}async project(){return l.M.of(await this.repository.workingTree(),this.config)}read(e){return(0,g.S)(this.repository,e)}modifiedAt(e){return(0,s.statSync)((0,p.x)(this.repository,e)).mtimeMs}namesIn(e){const t=(0,p.x)(this.repository,e)
return(0,s.statSync)(t,{throwIfNoEntry:false})?.isDirectory()?(0,s.readdirSync)(t).filter(e=>!e.startsWith(".")).sort():[]}featureNames(){return this.namesIn((0,i.S)(this.config).paths.features).filter(e=>(0,s.existsSync)((0,r.join)(this.repository.root,(0,o.BQ)(this.config,e))))}feature(e){const t=this.featureNames()
const n=t.includes(e)?this.read((0,o.BQ)(this.config,e)):void 0
if(!n){requireName(e,"a feature")
throw new y.yo(`there is no feature ${(0,w.hD)(e)} in ${(0,i.S)(this.config).paths.features}.${(0,w.au)(e,t)||" pmf status lists them, and pmf new starts one."}`)}(0,f.C)(n,c.J)
return new a.Xj(n,(0,d.Z)(n).data??{},this.config)}features(){return this.featureNames().flatMap(e=>{const t=this.read((0,o.BQ)(this.config,e))
const n=t&&(0,d.Z)(t).data
return t&&n?new a.Xj(t,n,this.config):[]})}log(e){return this.read((0,o.Q2)(this.config,e))}#m(e){const t=e.length>0?this.repository.checkout?.git:void 0
const n=t?.records(["ls-files","-z","-t","--",...e.map(k.eu)]).find(e=>e.startsWith("S "))
if(n!==void 0)throw new y.yo(`git has ${n.slice("S ".length)}, but this sparse checkout leaves it out. Add its folder with git sparse-checkout add.`)}change(e){return(0,m.k)(this.repository,async()=>{const t=await e()
this.#m([...t.writes.keys()].filter(e=>!this.read(e)));(0,g.o)(this.repository,t.writes)
return t})}}}),23732:(function(e,t,n){n.d(t,{P:()=>Refusal})
class Refusal extends Error{reasons
constructor(e){super(e.map(({message:e})=>e).join("; "))
this.reasons=e}}})}
