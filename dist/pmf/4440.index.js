"use strict"
exports.id=4440
exports.ids=[4440]
exports.modules={4440:(function(e,t,s){s.r(t)
s.d(t,{register:()=>register})
var a=s(84040)
var o=s(94343)
var i=s(93547)
var n=s(7928)
var r=s(43953)
var l=s(87724)
var c=s(58284)
var d=s(91796)
var h=s(67213)
var f=s(93718)
var p=s(49438)
var u=s(28395)
var v=s(24151)
const g=u.Ikc({updated:u.lqM(u.L5J()),capabilities:u.lqM(u.L5J())})
function planFrameworkVersion(e,t,s){const n=(0,o.nk)(e.config,"manifest")
const r=e.read(n)
if(!r)throw new p.yo(`${n} does not exist. pmf init writes one.`)
const l=(0,f.C)(r,g)
const u=new h.q(r.bytes).set(["framework_version"],t)
for(const e of s)if(!Array.isArray(l.capabilities))u.set(["capabilities",e],true)
else if(!l.capabilities.includes(e))u.add(["capabilities"],e)
if(l.updated!==void 0)u.set(["updated"],(0,c.vE)(Date.now()))
const v=new Map([[n,u.bytes]])
for(const s of(0,i.S)(e.config).version_surfaces){const o=v.get(s.file)??e.read(s.file)?.bytes
const{text:i,encoding:n}=(0,d.D4)(o??Buffer.alloc(0))
const r=e.config.pattern(s.pattern)(i)
const l=r?[...i.slice(r.offset,r.offset+1e3).matchAll(new RegExp((0,a.Nt)(r.captured),"g"))].map(({index:e})=>i.slice(0,r.offset+e)+t+i.slice(r.offset+e+r.captured.length)):[]
const c=l.find(a=>e.config.pattern(s.pattern)(a)?.captured===t)
if(c!==void 0)v.set(s.file,(0,d.lF)({text:c,encoding:n}))}return{writes:v}}function planVerifiedVersion(e,t,s){const a=(0,r.J)(e.config).claude_code.verified_version!==void 0
const[o]=a?[]:(0,n.m0)(t).all.flatMap(({layout:t})=>t.verified_state&&e.read(t.verified_state)||[])
if(o){(0,f.C)(o,u.Ikc({}))
return{writes:new Map([[o.path,new h.q(o.bytes).set(["lastVerifiedVersion"],s).bytes]])}}const i=e.config.isFromFile?e.config.at().file:l.g2
return{writes:new Map([[i,(0,v.$)(i,e.read(i)?.bytes,"claude_code","verified_version",s)]])}}var m=s(48179)
var y=s(11428)
var k=s(20485)
var w=s(90832)
const versionLike=(e,t)=>s=>{if(!e.test(s))throw new m.Di(`Write it like ${t}.`)
return s.replace(/^v/,"")}
function register(e,t){(0,y.t6)(e,"framework-version","set the framework's version in the manifest and the documents that state it").argument("<version>","such as 7.8",versionLike(/^v?\d+(?:\.\d+){1,2}$/,"7.8")).option("--capability <name>","a capability that it adds; can be repeated",y.ZD).action((e,s)=>(0,k.$)(t,s,async t=>{const o=[...(await t.change(()=>planFrameworkVersion(t,e,s.capability??[]))).writes.keys()];(0,w.wV)(s,{version:e,files:o},[`Wrote ${e} to ${(0,a.KE)(o,"and")}.`])}));(0,y.t6)(e,"verified","store the Claude Code version with which you last checked your skills").argument("<version>","such as 2.1.240",versionLike(/^v?\d+\.\d+\.\d+$/,"2.1.240")).action((e,s)=>(0,k.$)(t,s,async t=>{const o=await t.project()
const i=[...(await t.change(()=>planVerifiedVersion(t,o,e))).writes.keys()];(0,w.wV)(s,{version:e,files:i},[`Wrote ${e} to ${(0,a.KE)(i,"and")}.`])}))}}),43953:(function(e,t,s){s.d(t,{J:()=>h})
var a=s(28395)
var o=s(24867)
var i=s(46182)
var n=s(19983)
const r=a.YOg(i.Ae)
const l={skills:(0,n.WY)("Folders that hold one folder for each skill.",r),agents:(0,n.WY)("Folders that hold one Markdown file for each agent.",r),commands:(0,n.WY)("Folders that hold one Markdown file for each command.",r),prefix:(0,n.WY)("What every skill's name starts with, so that /PREFIXname can be checked.",i.Qq),shared:(0,n.WY)("Further folders from which a skill's references may count.",r),manifest:(0,n.WY)("A JSON file that lists every skill and agent.",i.Ae),partial_manifests:(0,n.WY)("Files or globs for manifests that list only some.",r),settings:(0,n.WY)("Settings and hooks files.",r),skill_permissions:(0,n.WY)("Whether the settings must allow Skill(NAME) for every skill.",a.zMY()),hooks:(0,n.WY)("The folder of hook scripts that the installers copy to .claude/hooks.",i.Ae),required_hooks:(0,n.WY)("Scripts that this folder must have.",a.YOg(i.Qq)),installers:(0,n.WY)("The scripts that copy the hooks. In JavaScript, mapping names the object from source to installed name.",a.YOg((0,n.YI)({file:i.Ae,mapping:a.lqM(i.Qq),requires:a.lqM(r),only_updates:a.lqM(a.zMY())}))),installer_sources:(0,n.WY)("Further files or globs whose syntax is checked.",r),hooks_copy:(0,n.WY)("A JavaScript function that returns a copy of the settings' hooks.",(0,n.YI)({file:i.Ae,name:i.Qq})),permissions_copy:(0,n.WY)("A JavaScript function that returns a copy of the settings, with their permissions.",(0,n.YI)({file:i.Ae,name:i.Qq})),version_file:(0,n.WY)("A file that holds the version.",i.Ae),lists:(0,n.WY)("Files that must name every skill, in a form such as /{name}.",a.YOg((0,n.YI)({file:i.Ae,form:a.lqM(i.Qq),except:a.lqM(a.YOg(i.Qq))}))),counts:(0,n.WY)("Files whose totals of skills and agents must be right.",r),uncounted:(0,n.WY)("Skills that such a total may leave out.",a.YOg(i.Qq)),artifacts:(0,n.WY)("The convention for the files that skills write.",(0,n.YI)({folder:i.Ae,heading:i.Qq,schema:i.Qq,migrated:a.lqM(a.YOg(i.Qq))})),verified_state:(0,n.WY)("A JSON file whose lastVerifiedVersion says which Claude Code the pack was checked with.",i.Ae),suggest_features:(0,n.WY)("Whether to point out features of Claude Code that the pack does not use.",a.zMY())}
const c=(0,n.YI)({name:(0,n.WY)("A built-in layout's name changes that layout; any other adds one.",i.Qq),...a.OH3(a.Ikc(l)).shape})
const d=(0,n.YI)({verified_version:(0,n.WY)("The Claude Code version that the pack was last checked with.",a.lqM(i.Qq)),hook_events:(0,n.WY)("Hook events that pmf does not know yet.",a.Rvf(a.YOg(i.Qq),[])),deprecated:(0,n.WY)("Further patterns (RE2) to warn of.",a.Rvf(a.YOg((0,n.YI)({pattern:i.Qq,hint:i.Qq})),[]))})
function pathsIn(e){const t=["skills","agents","commands","shared","partial_manifests","settings","installer_sources","counts"]
return[...t.flatMap(t=>(e[t]??[]).map((e,s)=>({keyPath:[t,s],text:e}))),...["installers","lists"].flatMap(t=>(e[t]??[]).map(({file:e},s)=>({keyPath:[t,s,"file"],text:e}))),...["hooks_copy","permissions_copy"].flatMap(t=>e[t]?{keyPath:[t,"file"],text:e[t].file}:[]),...["hooks","verified_state"].flatMap(t=>e[t]===void 0?[]:{keyPath:[t],text:e[t]})].filter(({text:t})=>e.manifest===void 0||t!==e.settings?.[0])}const h=(0,o.h)({paths:{changelog:(0,n.WY)("The copy of Claude Code's changelog.",a.Rvf(i.Ae,"docs/development/claude-code-changelog.md"))},keys:{layouts:(0,n.WY)("Skill layouts of your own, and changes to the built-in ones.",a.Rvf(a.YOg(c),[])),claude_code:(0,n.WY)("Additions to what pmf knows about Claude Code.",a.SdS(d,{}))},expectedPaths:({paths:e,layouts:t})=>[{keyPath:["paths","changelog"],text:e.changelog},...t.flatMap((e,t)=>pathsIn(e).map(({keyPath:e,text:s})=>({keyPath:["layouts",t,...e],text:s})))],patterns:({claude_code:e})=>e.deprecated.map(({pattern:e},t)=>({keyPath:["claude_code","deprecated",t,"pattern"],text:e}))})}),24151:(function(e,t,s){s.d(t,{$:()=>withSetting})
var a=s(91796)
var o=s(17862)
var i=s(49438)
var n=s(12935)
var r=s(57975)
function withSetting(e,t,s,l,c){const{text:d,encoding:h}=(0,a.D4)(t??Buffer.alloc(0))
const f=/\r?\n/.exec(d)?.[0]??"\n"
const p=`${l}: ${JSON.stringify(c)}`
const u=[d.replace(new RegExp(`(?<=^[^#\\n]*\\b)${l}: *[^\\s,}]+`,"m"),()=>p),d.replace(new RegExp(`^${s}:.*\\r?\\n(?=(?:\\s*#.*\\r?\\n)*( +))`,"m"),(e,t)=>e+t+p+f),d.replace(new RegExp(`^${s}: *\\{`,"m"),e=>`${e} ${p},`),`${d}${d===""?"":d.endsWith("\n")?f:f+f}${s}:${f}  ${p}${f}`]
const plain=e=>JSON.parse(JSON.stringify(e??null))
const v=(0,n.eB)((0,o.h)(d).value)
const g=plain({...v,[s]:{...(0,n.eB)(v[s]),[l]:c}})
const m=u.find(e=>(0,r.isDeepStrictEqual)(plain((0,o.h)(e).value),g))
if(m===void 0)throw new i.yo(`${e} could not be edited safely, and was left as it is. Put ${p} under ${s} yourself.`)
return(0,a.lF)({text:m,encoding:h})}})}
