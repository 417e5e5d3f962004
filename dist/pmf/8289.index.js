"use strict"
exports.id=8289
exports.ids=[8289]
exports.modules={62137:(function(e,t,s){s.r(t)
s.d(t,{register:()=>register})
var n=s(84040)
var a=s(94343)
var o=s(93547)
var r=s(7928)
var i=s(43953)
var c=s(87724)
var l=s(58284)
var f=s(91796)
var d=s(67213)
var h=s(93718)
var u=s(49438)
var p=s(28395)
var g=s(71929)
const v=p.Ikc({updated:p.lqM(p.L5J()),capabilities:p.lqM(p.L5J())})
function planFrameworkVersion(e,t,s){const r=(0,a.nk)(e.config,"manifest")
const i=e.read(r)
if(!i)throw new u.yo(`${r} does not exist. pmf init writes one.`)
const c=(0,h.C)(i,v)
const p=new d.q(i.bytes).set(["framework_version"],t)
for(const e of s)if(!Array.isArray(c.capabilities))p.set(["capabilities",e],true)
else if(!c.capabilities.includes(e))p.add(["capabilities"],e)
if(c.updated!==void 0)p.set(["updated"],(0,l.vE)(Date.now()))
const g=new Map([[r,p.bytes]])
for(const s of(0,o.S)(e.config).version_surfaces){const a=g.get(s.file)??e.read(s.file)?.bytes
const{text:o,encoding:r}=(0,f.D4)(a??Buffer.alloc(0))
const i=e.config.pattern(s.pattern)(o)
const c=i?[...o.slice(i.offset,i.offset+1e3).matchAll(new RegExp((0,n.Nt)(i.captured),"g"))].map(({index:e})=>o.slice(0,i.offset+e)+t+o.slice(i.offset+e+i.captured.length)):[]
const l=c.find(n=>e.config.pattern(s.pattern)(n)?.captured===t)
if(l!==void 0)g.set(s.file,(0,f.lF)({text:l,encoding:r}))}return{writes:g}}function planVerifiedVersion(e,t,s){const n=(0,i.J)(e.config).claude_code.verified_version!==void 0
const[a]=n?[]:(0,r.m0)(t).all.flatMap(({layout:t})=>t.verified_state&&e.read(t.verified_state)||[])
if(a){(0,h.C)(a,p.Ikc({}))
return{writes:new Map([[a.path,new d.q(a.bytes).set(["lastVerifiedVersion"],s).bytes]])}}const o=e.config.isFromFile?e.config.at().file:c.g2
return{writes:new Map([[o,(0,g.$)(o,e.read(o)?.bytes,"claude_code","verified_version",s)]])}}var m=s(48179)
var y=s(11428)
var k=s(20485)
var w=s(90832)
const versionLike=(e,t)=>s=>{if(!e.test(s))throw new m.Di(`Write it like ${t}.`)
return s.replace(/^v/,"")}
function register(e,t){(0,y.t6)(e,"framework-version","set the framework's version in the manifest and the documents that state it").argument("<version>","such as 7.8",versionLike(/^v?\d+(?:\.\d+){1,2}$/,"7.8")).option("--capability <name>","a capability that it adds; can be repeated",y.ZD).action((e,s)=>(0,k.$)(t,s,async t=>{const a=[...(await t.change(()=>planFrameworkVersion(t,e,s.capability??[]))).writes.keys()];(0,w.wV)(s,{version:e,files:a},[`Wrote ${e} to ${(0,n.KE)(a,"and")}.`])}));(0,y.t6)(e,"verified","store the Claude Code version with which you last checked your skills").argument("<version>","such as 2.1.240",versionLike(/^v?\d+\.\d+\.\d+$/,"2.1.240")).action((e,s)=>(0,k.$)(t,s,async t=>{const a=await t.project()
const o=[...(await t.change(()=>planVerifiedVersion(t,a,e))).writes.keys()];(0,w.wV)(s,{version:e,files:o},[`Wrote ${e} to ${(0,n.KE)(o,"and")}.`])}))}}),20485:(function(e,t,s){s.d(t,{$:()=>withRecordStore})
var n=s(29175)
var a=s(23732)
var o=s(90832)
const r=3e3
const i={STATE_NO_CASE_STUDY_LINK:"Start one with pmf case-study, or add --case-study PATH or --no-case-study REASON.",CACHE_HITS_EMPTY_POST_V6:"Record a hit or a miss with pmf cache-hit, or add --no-cache-hits REASON.",TASK_LIE:"Use pmf task done or pmf task defer, or reopen the feature with pmf advance --to."}
async function withRecordStore(e,t,s){try{await s(await n.p.open(e.runOptions(t,r)))}catch(e){if(!(e instanceof a.P))throw e
const s=e.reasons.map(({code:e,message:t,hint:s})=>({code:e,message:t,hint:i[e]??s}))
process.exitCode=1
if(t.json)(0,o.Q2)({refused:true,findings:s});(0,o.Vg)("pmf: this was refused and nothing was written, since it would add these errors:")
for(const{code:e,message:t,hint:n}of s)(0,o.Vg)(`  ${e}: ${t}. ${n}`)}}}),43953:(function(e,t,s){s.d(t,{J:()=>d})
var n=s(28395)
var a=s(24867)
var o=s(46182)
var r=s(19983)
const i=n.YOg(o.Ae)
const c={skills:(0,r.WY)("Folders that hold one folder for each skill.",i),agents:(0,r.WY)("Folders that hold one Markdown file for each agent.",i),commands:(0,r.WY)("Folders that hold one Markdown file for each command.",i),prefix:(0,r.WY)("What every skill's name starts with, so that /PREFIXname can be checked.",o.Qq),shared:(0,r.WY)("Further folders from which a skill's references may count.",i),manifest:(0,r.WY)("A JSON file that lists every skill and agent.",o.Ae),partial_manifests:(0,r.WY)("Files or globs for manifests that list only some.",i),settings:(0,r.WY)("Settings and hooks files.",i),skill_permissions:(0,r.WY)("Whether the settings must allow Skill(NAME) for every skill.",n.zMY()),hooks:(0,r.WY)("The folder of hook scripts that the installers copy to .claude/hooks.",o.Ae),required_hooks:(0,r.WY)("Scripts that this folder must have.",n.YOg(o.Qq)),installers:(0,r.WY)("The scripts that copy the hooks. In JavaScript, mapping names the object from source to installed name.",n.YOg((0,r.YI)({file:o.Ae,mapping:n.lqM(o.Qq),requires:n.lqM(i),only_updates:n.lqM(n.zMY())}))),installer_sources:(0,r.WY)("Further files or globs whose syntax is checked.",i),hooks_copy:(0,r.WY)("A JavaScript function that returns a copy of the settings' hooks.",(0,r.YI)({file:o.Ae,name:o.Qq})),permissions_copy:(0,r.WY)("A JavaScript function that returns a copy of the settings, with their permissions.",(0,r.YI)({file:o.Ae,name:o.Qq})),version_file:(0,r.WY)("A file that holds the version.",o.Ae),lists:(0,r.WY)("Files that must name every skill, in a form such as /{name}.",n.YOg((0,r.YI)({file:o.Ae,form:n.lqM(o.Qq),except:n.lqM(n.YOg(o.Qq))}))),counts:(0,r.WY)("Files whose totals of skills and agents must be right.",i),uncounted:(0,r.WY)("Skills that such a total may leave out.",n.YOg(o.Qq)),artifacts:(0,r.WY)("The convention for the files that skills write.",(0,r.YI)({folder:o.Ae,heading:o.Qq,schema:o.Qq,migrated:n.lqM(n.YOg(o.Qq))})),verified_state:(0,r.WY)("A JSON file whose lastVerifiedVersion says which Claude Code the pack was checked with.",o.Ae),suggest_features:(0,r.WY)("Whether to point out features of Claude Code that the pack does not use.",n.zMY())}
const l=(0,r.YI)({name:(0,r.WY)("A built-in layout's name changes that layout; any other adds one.",o.Qq),...n.OH3(n.Ikc(c)).shape})
const f=(0,r.YI)({verified_version:(0,r.WY)("The Claude Code version that the pack was last checked with.",n.lqM(o.Qq)),hook_events:(0,r.WY)("Hook events that pmf does not know yet.",n.Rvf(n.YOg(o.Qq),[])),deprecated:(0,r.WY)("Further patterns (RE2) to warn of.",n.Rvf(n.YOg((0,r.YI)({pattern:o.Qq,hint:o.Qq})),[]))})
function pathsIn(e){const t=["skills","agents","commands","shared","partial_manifests","settings","installer_sources","counts"]
return[...t.flatMap(t=>(e[t]??[]).map((e,s)=>({keyPath:[t,s],text:e}))),...["installers","lists"].flatMap(t=>(e[t]??[]).map(({file:e},s)=>({keyPath:[t,s,"file"],text:e}))),...["hooks_copy","permissions_copy"].flatMap(t=>e[t]?{keyPath:[t,"file"],text:e[t].file}:[]),...["hooks","verified_state"].flatMap(t=>e[t]===void 0?[]:{keyPath:[t],text:e[t]})].filter(({text:t})=>e.manifest===void 0||t!==e.settings?.[0])}const d=(0,a.h)({paths:{changelog:(0,r.WY)("The copy of Claude Code's changelog.",n.Rvf(o.Ae,"docs/development/claude-code-changelog.md"))},keys:{layouts:(0,r.WY)("Skill layouts of your own, and changes to the built-in ones.",n.Rvf(n.YOg(l),[])),claude_code:(0,r.WY)("Additions to what pmf knows about Claude Code.",n.SdS(f,{}))},expectedPaths:({paths:e,layouts:t})=>[{keyPath:["paths","changelog"],text:e.changelog},...t.flatMap((e,t)=>pathsIn(e).map(({keyPath:e,text:s})=>({keyPath:["layouts",t,...e],text:s})))],patterns:({claude_code:e})=>e.deprecated.map(({pattern:e},t)=>({keyPath:["claude_code","deprecated",t,"pattern"],text:e}))})}),91790:(function(e,t,s){s.d(t,{E:()=>v})
var n=s(19599)
var a=s.n(n)
var o=s(28395)
var r=s(875)
var i=s(12935)
var c=s(17862)
const l=o.Ikc({data:o.IeY(i.Gv),plainFields:o.YOg(o.YjP()),error:o.lqM(o.Ikc({reason:o.YjP(),offset:o.aig()}))})
const f={name:"front matter block",schema:o.mee(o.Ikc({length:o.aig(),content:l}))}
const d="\n---\n"
const h=200
const u=/^([A-Za-z_][\w-]*):(?=\s|$)/
const p=/^\.\.\.[ \t]*$/m
const g=/\n\s{500}/
const v=(0,r.ph)(e=>{const t=e.bytes[0]==="-".charCodeAt(0)?e.textThrough(d):e.text
const s=t.search(/\S/)
if(!t.startsWith("---",s))return
const n=t.indexOf(d,s)
const a=t.slice(s,n<0?void 0:n+d.length)
const o=e.derive(f,()=>{const e=blockIn(a)
return e?{length:e.yaml.length,content:contentOf(e.yaml,e.language,e.isClosed)}:null},a)
if(!o)return
const i=t.indexOf("\n",s)+1
const l=i+o.length
const h=t.slice(i,l)
const{data:u,plainFields:p,error:g}=o.content
const v=(0,r.RZ)(()=>g?([e])=>fieldsOf(h).find(t=>t.key===e)?.offset??-1:(0,c.h)(h).offsetOf)
return{data:u,plainFields:p,error:g&&{reason:g.reason,at:e.at(i+g.offset)},start:i,end:l,bodyStart:t.indexOf("\n",l)+1||t.length,at:(...t)=>({file:e.path,line:()=>e.lineAt(i+v()(t))})}})
function blockIn(e){const t=e.split(g,1).join()
const{raw:s,name:n}=a().language(t)
if(!t.includes("\n")||!/^(?:[A-Za-z]\w*)?$/.test(n))return
const o=n||"yaml"
const r=a()(t,{engines:{[o]:()=>({})}}).matter
const i=n?r:r.slice(s.length)
const c=`${i.slice(1)}\n`
const l=c.search(p)
if(l>=0)return{yaml:c.slice(0,l),language:o,isClosed:true}
if("---".length+s.length+i.length<t.length)return{yaml:i&&c,language:o,isClosed:true}
return u.test(c)?{yaml:c.slice(0,c.search(/\n\n|\n$/)),language:o,isClosed:false}:void 0}function contentOf(e,t,s){const faulty=(e,t={})=>({data:t,plainFields:[],error:{reason:e,offset:-1}})
if(!/^ya?ml$/i.test(t))return faulty(`it is marked as ${t}, and only YAML is read`)
if(!s)return faulty("it has no closing ---",salvage(e).data)
const{value:n,error:a}=(0,c.h)(e)
if(a)return{...salvage(e),error:{reason:a.reason,offset:Math.min(a.offset,e.length-1)}}
const o=n===null||n===void 0||(0,i.Gv)(n)
return{data:(0,i.eB)(n),plainFields:[],error:o?void 0:{reason:`it is ${(0,i.I)(n)}, not a set of fields`,offset:0}}}function fieldsOf(e){let t=0
return e.split(/^(?=[A-Za-z_][\w-]*:(?:\s|$))/m).flatMap(e=>{const s=u.exec(e)?.[1]
t+=e.length
return s===void 0?[]:{key:s,block:e,offset:t-e.length}})}function salvage(e){const t=[]
const s=fieldsOf(e).slice(0,h)
const n=s.map(({key:e,block:s})=>{const{value:n,error:a}=(0,c.h)(s)
if(a)t.push(e)
return[e,a?s.slice(e.length+1).trim():(0,i.eB)(n)[e]]})
return{data:Object.fromEntries(n),plainFields:t}}}),33506:(function(e,t,s){s.d(t,{k:()=>pathMatcher})
var n=s(98016)
var a=s.n(n)
var o=s(49341)
function pathMatcher(e){const t=e.map(e=>(0,o.ON)(e)??e)
const s=t.filter(e=>/[*?[{]/.test(e))
const n=s.length>0?a()(s,{dot:true,noextglob:true}):void 0
const r=new Set(t)
const isListed=e=>r.has(e)||e!==""&&isListed((0,o.yS)(e))
return e=>isListed(e)||n?.(e)===true}}),82961:(function(e,t,s){s.d(t,{i:()=>spanAt})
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
const f="a no-break space (U+00A0) stands where an ordinary space is needed"
function parseYaml(e,t=false,s=0){const failed=(e,t=0)=>({value:void 0,error:{reason:e,offset:t},offsetOf:()=>0})
if(e.length>r.ou*2**20)return failed(`it is larger than the limit of ${r.ou} MiB for YAML`)
let a
try{a=(0,n.gh)(e,{schema:c,json:t,maxDepth:r.M1})}catch(a){if(!(a instanceof n.tB))throw a
const o=s<l?withLineRejoined(e,a):void 0
const r=o===void 0?void 0:parseYaml(o,t,s+1)
if(r&&!r.error)return r
if(e.trimStart().startsWith("```"))return failed("it is wrapped in a Markdown code fence")
const[i]=noBreakSpacesIn(e)
return i===void 0?failed(a.reason,a.mark?.position):failed(f,i)}const o=e.includes("\xa0")?misleadingSpaceIn(e):void 0
if(o!==void 0)return failed(f,o)
const[i,...d]=a
if(d.some(e=>e!==null))return failed("more than one document")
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
return(0,o.r9)(t.node,[0])}}),71929:(function(e,t,s){s.d(t,{$:()=>withSetting})
var n=s(57975)
var a=s(91796)
var o=s(17862)
var r=s(49438)
var i=s(12935)
function withSetting(e,t,s,c,l){const{text:f,encoding:d}=(0,a.D4)(t??Buffer.alloc(0))
const h=/\r?\n/.exec(f)?.[0]??"\n"
const u=`${c}: ${JSON.stringify(l)}`
const p=[f.replace(new RegExp(`(?<=^[^#\\n]*\\b)${c}: *[^\\s,}]+`,"m"),()=>u),f.replace(new RegExp(`^${s}:.*\\r?\\n(?=(?:\\s*#.*\\r?\\n)*( +))`,"m"),(e,t)=>e+t+u+h),f.replace(new RegExp(`^${s}: *\\{`,"m"),e=>`${e} ${u},`),`${f}${f===""?"":f.endsWith("\n")?h:h+h}${s}:${h}  ${u}${h}`]
const plain=e=>JSON.parse(JSON.stringify(e??null))
const g=(0,i.eB)((0,o.h)(f).value)
const v=plain({...g,[s]:{...(0,i.eB)(g[s]),[c]:l}})
const m=p.find(e=>(0,n.isDeepStrictEqual)(plain((0,o.h)(e).value),v))
if(m===void 0)throw new r.yo(`${e} could not be edited safely, and was left as it is. Put ${u} under ${s} yourself.`)
return(0,a.lF)({text:m,encoding:d})}}),23732:(function(e,t,s){s.d(t,{P:()=>Refusal})
class Refusal extends Error{reasons
constructor(e){super(e.map(({message:e})=>e).join("; "))
this.reasons=e}}})}
