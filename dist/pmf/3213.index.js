"use strict"
exports.id=3213
exports.ids=[3213]
exports.modules={56923:(function(t,e,s){s.d(e,{C_:()=>mappedCommands,UC:()=>findPlugins,XN:()=>hasAgents,aH:()=>layoutOf,iv:()=>declares,kB:()=>mayHideParts,m:()=>m,vo:()=>isDeclared})
var n=s(91790)
var a=s(47275)
var i=s(49341)
var r=s(78128)
var l=s(875)
var o=s(12935)
var c=s(35064)
var u=s(45389)
const d=".claude-plugin/marketplace.json"
const p=".claude-plugin/plugin.json"
const m=["skills","agents","commands","hooks","mcpServers","lspServers","outputStyles","workflows","types","monitors","themes"]
const f=["monitors","themes"]
function mayHideParts({marketplaces:t},e){return t.some(h)||e.some(t=>t?.manifest&&!(0,a.qF)(t.manifest).data)}const h=(0,l.ph)(t=>(0,u._8)(t,u.Fx.marketplace)!==void 0)
function hasAgents(t,e){return t.readAll(t.filesUnder((0,i.uJ)(e,"agents")).filter(i.sl)).some(t=>{const{name:e,title:s,description:a,tools:i,model:r}=(0,n.E)(t)?.data??{}
return s===void 0&&(e??(a===void 0?void 0:i??r))!==void 0})}function findPlugins(t){const rootsWith=e=>t.filesNamed((0,i.Vb)(e)).filter(s=>`/${s}`.endsWith(`/${e}`)&&!(0,c.RN)(t,s)).map(t=>(0,i.yS)((0,i.yS)(t))).filter(e=>(0,c.qC)(t,e)===void 0).sort()
const e=t.readAll((0,r.Am)(["",...rootsWith(d)]).map(t=>(0,i.uJ)(t,d)))
const s=e.flatMap(localEntries)
const n=(0,r.$z)(s,({source:e})=>e.path&&t.realPath(e.path))
const hasParts=e=>[p,"hooks/hooks.json","SKILL.md"].some(s=>t.hasFile((0,i.uJ)(e,s)))||t.hasFolder((0,i.uJ)(e,"skills"))||hasAgents(t,e)
const l=["",...t.children("plugins").map(t=>`plugins/${t}`),...rootsWith(p)]
const u=(0,r.Am)([...l.filter(hasParts).map(e=>t.realPath(e)),...n.keys()]).filter(t=>t!==void 0)
t.readAll(u.map(t=>(0,i.uJ)(t,p)))
const m=u.map(e=>{const s=t.read((0,i.uJ)(e,p))
const l=n.get(e)??[]
const c=[...s?[{file:s,keyPath:[],data:(0,a.qF)(s).data??{}}]:[],...l]
const u=(0,r.Am)(c.flatMap(({data:t})=>(0,o.e1)(t.name)??[]))
return{root:e,names:u.length>0||e===""?u:[(0,i.Vb)(e)],manifest:s,entries:l,declarations:c,declared:c.flatMap(t=>declaredPaths(t,e))}})
return{marketplaces:e,sources:s.map(({source:t})=>t),plugins:m}}function localEntries(t){const e=(0,a.qF)(t).data??{}
const s=(0,o.e1)((0,o.fK)(e,["metadata","pluginRoot"]))??""
return(0,o.DD)(e.plugins).flatMap((e,n)=>{const r=(0,o.e1)((0,o.eB)(e).source)
if(r===void 0||(0,i.gU)(r))return[]
const l=(0,i.yS)((0,i.yS)(t.path))
const c=(0,i.ON)(r,r.startsWith(".")?l:(0,i.ON)(s,l))
return{file:t,keyPath:["plugins",n],data:(0,o.eB)(e),source:{kind:"source",written:r,path:c,at:(0,a.q1)(t,["plugins",n,"source"])}}})}function declaredPaths({file:t,keyPath:e,data:s},n){return m.flatMap(r=>{const l=f.includes(r)&&s[r]===void 0?["experimental",r]:[r]
const c=(0,o.fK)(s,l)
const u=r==="commands"&&(0,o.Gv)(c)?Object.keys(c).map(t=>[r,t,"source"]):Array.isArray(c)?c.map((t,e)=>[...l,e]):[l]
return u.flatMap(l=>{const c=(0,o.e1)((0,o.fK)(s,l))
if(c===void 0||c.includes("*")||(0,i.gU)(c))return[]
const u=(0,i.ON)(c.replace("${CLAUDE_PLUGIN_ROOT}","."),n)
return{kind:r,written:c,path:u,at:(0,a.q1)(t,[...e,...l])}})})}function mappedCommands({declarations:t}){return t.flatMap(({data:t})=>Object.keys((0,o.eB)(t.commands)))}function layoutOf({root:t,declared:e},s){const parts=(s,...n)=>(0,r.Am)([...n.map(e=>(0,i.uJ)(t,e)),...e.flatMap(t=>t.kind===s?t.path??[]:[])])
return{name:"plugin",skills:parts("skills",s.hasFolder((0,i.uJ)(t,"skills"))||e.some(({kind:t})=>t==="skills")?"skills":"SKILL.md"),agents:parts("agents","agents"),commands:parts("commands","commands"),settings:parts("hooks","hooks/hooks.json"),counts:[(0,i.uJ)(t,"README.md")]}}function isDeclared(t){return(t?.manifest??t?.entries[0])!==void 0}const declares=(t,e,s)=>t?.declared.some(t=>(s??t.kind)===t.kind&&t.path!==void 0&&(0,i.FK)(e,t.path))===true}),26954:(function(t,e,s){s.d(e,{$X:()=>a,PI:()=>projectLayoutIn,Up:()=>l,qr:()=>isMarkedIn,u8:()=>i})
var n=s(49341)
const a={name:"project",skills:[".claude/skills",".agents/skills"],agents:[".claude/agents"],commands:[".claude/commands"],settings:[".claude/settings.json",".claude/settings.local.json"]}
function projectLayoutIn(t){const inRoot=(e=[])=>e.map(e=>(0,n.uJ)(t,e))
const{name:e,skills:s,agents:i,commands:r,settings:l}=a
return{name:e,skills:inRoot(s),agents:inRoot(i),commands:inRoot(r),settings:inRoot(l)}}const i="other skills"
const r=["install/shared","install/shared/hooks","install/skills","install/agents","install/settings","install/claude-md","install/profiles","docs/generated"]
const l=[{name:"shipkit",skills:["install/skills"],agents:["install/agents"],prefix:"shipkit-",shared:["install","install/shared"],manifest:"install/profiles/shipkit.manifest.json",partial_manifests:["install/profiles/*.manifest.json"],settings:["install/settings/shipkit.settings.json"],skill_permissions:true,hooks:"install/shared/hooks",installers:[{file:"installers/install.py",requires:r},{file:"cli/src/init.js",mapping:"HOOK_FILES",requires:[...r,"cli/bin/shipkit.js","cli/src/index.js","cli/src/update.js","cli/src/settings.js","package.json"]},{file:"cli/src/update.js",mapping:"HOOK_FILES",only_updates:true}],installer_sources:["installers/*.py","cli/{bin,src}/*.js"],hooks_copy:{file:"cli/src/hooks.js",name:"buildHooksConfig"},permissions_copy:{file:"cli/src/settings.js",name:"generateSettings"},version_file:"VERSION",lists:[{file:"docs/generated/shipkit-overview.html"},{file:"install/rules/shipkit.md",form:"/{name}",except:["shipkit-detect","shipkit-master"]},{file:"install/skills/shipkit-master/SKILL.md",except:["shipkit-detect","shipkit-master"]}],counts:["README.md","CLAUDE.md","docs/generated/shipkit-overview.html"],uncounted:["shipkit-detect"],artifacts:{folder:".shipkit",heading:"Context Files This Skill Writes",schema:"shipkit-artifact",migrated:[".shipkit/specs",".shipkit/plans",".shipkit/architecture.json",".shipkit/why.json"]},verified_state:".claude/skills/shipkit-framework-integrity/.integrity-state.json",suggest_features:true}]
function isMarkedIn(t,{manifest:e,settings:s=[]}){return[e,...s].some(e=>e!==void 0&&t.hasFile(e))}}),35064:(function(t,e,s){s.d(e,{Fl:()=>isTemplate,RN:()=>isSample,Ys:()=>whyFileLeftOut,qC:()=>whyLeftOut,wL:()=>isPageOfSkill})
var n=s(91790)
var a=s(47275)
var i=s(49341)
var r=s(875)
var l=s(12935)
const o=/(?:^|\/)_{0,2}(?:(?:[\w-]+[-_])?fixtures?|test[-_]?data|snapshots|mocks)_{0,2}\//i
const c=/(?:^|(?<!(?:^|\/)(?:skills|plugins|commands|agents))\/)_{0,2}(?:tests?|e2e|evals?)_{0,2}\//i
const u=/(?:^|\/)(?:node_modules|vendor|vendored|third[-_]party|site-packages|\.venv)\//
const d=/(?:^|(?<!(?:^|\/)(?:plugins|commands|agents))\/)[._]?(?:archived?|deprecated|backups?)\//i
const p=(0,r.ph)(t=>{const e=t.readAll(t.filesNamed("skills-lock.json")).flatMap(t=>Object.entries((0,l.eB)((0,a.qF)(t).data?.skills)).flatMap(([e,s])=>(0,l.eB)(s).sourceType==="local"?[]:[".agents",".claude"].map(s=>(0,i.uJ)((0,i.yS)(t.path),s,"skills",e))))
return new Set(e)})
function whyLeftOut(t,e){const s=`${(0,i.yS)(e)}/`
if(u.test(s)||p(t).has(e))return"vendored"
if(d.test(s))return"archived"
return o.test(s)||c.test(s)?"a test fixture":void 0}function whyFileLeftOut(t){if(u.test(t))return"vendored"
return d.test(t)?"archived":o.test(t)?"a test fixture":void 0}function isSample(t,e){for(let s=(0,i.yS)(e);s!=="";s=(0,i.yS)(s)){const n=(0,i.Vb)(s)
if(/^_(?!_)/.test(n))return true
if(/^templates?$/.test(n)&&(0,i.Vb)((0,i.yS)(s))!=="skills"&&!/^\/(?:skills|\.claude)\//.test(e.slice(s.length)))return true
if(/^(?:templates?|assets|examples?|references?|resources)$/.test(n)&&t.hasFile((0,i.uJ)((0,i.yS)(s),"SKILL.md")))return true}return false}function isPageOfSkill(t,e){const hasSkillAbove=e=>e!==""&&(t.hasFile((0,i.uJ)((0,i.yS)(e),"SKILL.md"))||hasSkillAbove((0,i.yS)(e)))
const s=hasSkillAbove((0,i.yS)(e))&&!e.split("/").includes("skills")?t.read(e):void 0
return s!==void 0&&!s.unreadable&&(0,n.E)(s)===void 0}function isTemplate(t,e){return isSample(t,e)&&!e.includes("/reference")}}),45389:(function(t,e,s){s.d(e,{Fx:()=>u,ZX:()=>newListing,_8:()=>faultIn,n2:()=>d})
var n=s(28395)
var a=s(47275)
var i=s(19983)
var r=s(875)
var l=s(12935)
const o=n.YOg(n.KCZ([n.YjP(),n.Ikc({name:n.YjP()})]))
const c=n.g1P(n.YjP(),o)
const u={profile:n.Ikc({skills:n.KCZ([o,n.Ikc({mandatory:o,optional:c})]),agents:n.KCZ([o,c])}),plugin:n.Ikc({name:n.YjP(),version:n.lqM(n.YjP())}),marketplace:n.Ikc({plugins:n.YOg(n.Ikc({name:n.YjP(),source:n.KCZ([n.YjP(),n.Ikc({})])}))})}
function faultIn(t,e){const{data:s,fault:n}=(0,a.qF)(t)
const[r]=s?(0,i._u)(e.safeParse(s).error?.issues??[],s):[]
return n??(r&&{message:r.message,hint:"Correct the value.",at:(0,a.q1)(t,r.path)})}const d=(0,r.ph)(t=>{if(faultIn(t,u.profile))return
const collect=(e,s)=>{if((0,l.Gv)(e))return Object.entries(e).flatMap(([t,e])=>collect(e,[...s,t]))
if(!Array.isArray(e))return[]
return e.flatMap((e,n)=>{const i=(0,l.e1)(e)??(0,l.e1)((0,l.eB)(e).name)
return i===void 0?[]:{name:i,at:(0,a.q1)(t,[...s,n])}})}
const{data:e}=(0,a.qF)(t)
return{skills:collect(e?.skills,["skills"]),agents:collect(e?.agents,["agents"])}})
function newListing(t,e,s,n){const i=(0,l.fK)((0,a.qF)(t).data,[e])
if(Array.isArray(i))return{path:[e],entry:typeof i[0]==="string"?s:{name:s,desc:n}}
return{path:e==="skills"?[e,"optional","Other"]:[e,"other"],entry:{name:s,desc:n}}}}),7928:(function(t,e,s){s.d(e,{NP:()=>filesMatching,m0:()=>f,mM:()=>Pack})
var n=s(76760)
var a=s(33506)
var i=s(49341)
var r=s(78128)
var l=s(875)
var o=s(56923)
var c=s(26954)
var u=s(35064)
var d=s(43953)
const p=3
const isSkillFile=t=>t.toLowerCase()==="skill.md"
class Pack{layout
root
plugin
skills
agents
commands
settingsPaths
constructor(t,e,s="",a){this.layout=t
this.root=s
this.plugin=a
const once=t=>{const s=new Set(t.filter(t=>e.realPath(t)!==t))
if(s.size===0)return(0,r.Am)(t)
return(0,r.pD)([...t.filter(t=>!s.has(t)),...s],t=>e.ownPath(t))}
const skillFiles=(t,s)=>{if(isSkillFile((0,i.Vb)(t)))return e.hasFile(t)?[t]:[]
const n=e.children(t)
const a=n.find(isSkillFile)
if(a!==void 0)return skillFiles((0,i.uJ)(t,a),s)
return s<p?n.filter(t=>!t.startsWith("_")).flatMap(e=>skillFiles((0,i.uJ)(t,e),s+1)):[]}
const documents=(t,s=[])=>once(s.flatMap(t=>e.hasFolder(t)?e.filesUnder(t):[t])).filter(t=>(0,i.sl)(t)&&e.hasFile(t)&&!/^(?:(?:readme|claude|agents)\.md$|_)/i.test((0,i.Vb)(t))).map(e=>({kind:t,name:n.posix.parse(e).name,subject:e,path:e,pack:this}))
const isOwn=s=>t.name!==c.$X.name||(0,u.qC)(e,(0,i.yS)(s))===void 0
this.skills=once((t.skills??[]).flatMap(t=>skillFiles(t,0))).filter(t=>isOwn(t)).map(t=>{const e=(0,i.Vb)((0,i.yS)(t))
return{kind:"skill",name:e,subject:e||t,path:t,pack:this}})
this.agents=documents("agent",t.agents)
this.commands=documents("command",t.commands)
this.settingsPaths=(t.settings??[]).filter(t=>e.hasFile(t))}}class Packs{all
plugins
skills
agents
commands
leftOut
constructor(t,e){const configured=t=>({...t,...(0,d.J)(e).layouts.find(({name:e})=>e===t.name)})
const s=[c.$X,...c.Up,{name:"plugin"}].map(({name:t})=>t)
this.plugins=(0,o.UC)(t)
const n=[...(0,d.J)(e).layouts.filter(({name:t})=>!s.includes(t)),...c.Up.map(configured).filter(e=>(0,c.qr)(t,e))]
const a=[...this.plugins.plugins.map(e=>new Pack(configured((0,o.aH)(e,t)),t,e.root,e)),new Pack(configured(c.$X),t),...nestedProjects(t).map(e=>new Pack((0,c.PI)(e),t,e))]
const isReal=e=>e.skills.length+e.settingsPaths.length>0||(e.plugin?(0,o.vo)(e.plugin)||(0,o.XN)(t,e.root):e.agents.length+e.commands.length>0)
const l=[...n.map(e=>new Pack(e,t)),...a.filter(isReal)]
const p=new Set(l.flatMap(e=>e.skills.map(({path:e})=>t.realPath(e))))
const m=t.filesNamed("SKILL.md").filter(e=>!p.has(t.realPath(e))&&(0,i.Vb)(t.realPath(e)??"")==="SKILL.md"&&!(0,u.RN)(t,e)&&!(0,u.wL)(t,e))
const f=new Set(l.flatMap(({plugin:t,root:e})=>(0,o.vo)(t)?e:[]))
const whyNot=e=>f.has((0,i.yS)(e))?"a copy that its plugin does not load":(0,u.qC)(t,(0,i.yS)(e))
this.leftOut=m.flatMap(t=>{const e=whyNot(t)
return e?{path:t,why:e}:[]})
const h=m.filter(t=>whyNot(t)===void 0).sort()
this.all=h.length>0?[...l,new Pack({name:c.u8,skills:h},t)]:l
const g=this.all.toSorted((t,e)=>Number((0,o.vo)(e.plugin))*e.root.length-Number((0,o.vo)(t.plugin))*t.root.length)
const once=e=>(0,r.pD)(g.flatMap(e),({path:e})=>t.ownPath(e))
this.skills=once(t=>t.skills)
this.agents=once(t=>t.agents)
this.commands=once(t=>t.commands)}get isEmpty(){return this.all.length===0&&this.plugins.marketplaces.length===0}get layoutNames(){return(0,r.Am)([...this.plugins.marketplaces.length>0?["marketplace"]:[],...this.all.map(({layout:t})=>t.name)])}}const m=/^(?:skills|agents|commands|settings\.json)\b/
function nestedProjects(t){const e=[".claude",".agents"].flatMap(e=>t.foldersNamed(e)).filter(e=>e.includes("/")&&t.children(e).some(t=>m.test(t))).map(i.yS)
return(0,r.Am)(e).filter(e=>(0,u.qC)(t,`${e}/.claude`)===void 0&&!(0,u.RN)(t,`${e}/.claude/settings.json`)).sort()}const f=(0,l.ph)(({tree:t,config:e})=>new Packs(t,e))
function filesMatching(t,e=[]){const s=(0,a.k)(e)
const n=e.map(t=>(0,i.yS)(t.replace(/[*?[{].*/,"x")))
return(0,r.Am)(n.flatMap(e=>t.filesUnder(e).filter(t=>(0,i.FK)(t,e)&&s(t))))}}),82961:(function(t,e,s){s.d(e,{i:()=>spanAt})
function lastStartingBy(t,e){let[s,n]=[-1,t.length]
while(n-s>1){const a=s+n>>1
if((t[a]?.start??1/0)<=e)s=a
else n=a}return s}function spanAt(t,e){const s=t[lastStartingBy(t,e)]
return s&&e<s.end?s:void 0}}),17862:(function(t,e,s){s.d(e,{h:()=>parseYaml})
var n=s(33243)
var a=s(875)
var i=s(59668)
var r=s(41825)
var l=s(82961)
const o=n.OU.withTags(n.LJ,n.TX)
const c=50
const u="a no-break space (U+00A0) stands where an ordinary space is needed"
function parseYaml(t,e=false,s=0){const failed=(t,e=0)=>({value:void 0,error:{reason:t,offset:e},offsetOf:()=>0})
if(t.length>r.ou*2**20)return failed(`it is larger than the limit of ${r.ou} MiB for YAML`)
let a
try{a=(0,n.gh)(t,{schema:o,json:e,maxDepth:r.M1})}catch(a){if(!(a instanceof n.tB))throw a
const i=s<c?withLineRejoined(t,a):void 0
const r=i===void 0?void 0:parseYaml(i,e,s+1)
if(r&&!r.error)return r
if(t.trimStart().startsWith("```"))return failed("it is wrapped in a Markdown code fence")
const[l]=noBreakSpacesIn(t)
return l===void 0?failed(a.reason,a.mark?.position):failed(u,l)}const i=t.includes("\xa0")?misleadingSpaceIn(t):void 0
if(i!==void 0)return failed(u,i)
const[l,...d]=a
if(d.some(t=>t!==null))return failed("more than one document")
if(t.includes("*")&&expandsTooFar(l))return failed(`its aliases expand past the limit of ${r.Mp} values`)
return{value:l,offsetOf:yamlOffsets(t)}}function withLineRejoined(t,{reason:e,mark:s}){const n=e==="deficient indentation"&&s?t.lastIndexOf("\n",s.position-1):-1
const a=/[[{,]\s*$/.test(t.slice(Math.max(n-80,0),n))||/^\s*[\]}]/.test(t.slice(n))
if(n<0||!a)return
return`${t.slice(0,n).replace(/\r$/," ")} ${t.slice(n+1)}`}function noBreakSpacesIn(t){return[...t.matchAll(/^[ -]*(?:\w[\w-]*:?)?\xa0(?<=(?:^|[ :-])\xa0|\xa0(?=:))|\xa0(?=# )/gm)].map(({index:t,0:e})=>t+e.length-1)}function misleadingSpaceIn(t){const e=(0,n.PH)(t,{maxDepth:r.M1}).flatMap(t=>t.type===n.hy.SCALAR&&t.style!==n.jK.PLAIN?{start:t.valueStart,end:t.valueEnd}:[])
return noBreakSpacesIn(t).find(t=>!(0,l.i)(e,t))}function yamlOffsets(t){const e=(0,a.RZ)(()=>outlineOf(t))
return t=>(0,i.r9)(e(),t).offset}function expandsTooFar(t){const e=new Map
const sizeOf=(t,s)=>{if(typeof t==="string")return 1+t.length/32
if(typeof t!=="object"||t===null)return 1
let n=s>r.M1?1/0:e.get(t)
if(n===void 0){e.set(t,1/0)
n=Object.values(t).reduce((t,e)=>t+sizeOf(e,s+1),1)
e.set(t,n)}return n}
return sizeOf(t,0)>r.Mp}function outlineOf(t){const e={node:{offset:0,children:new Map},isMapping:false}
const s=[e]
const add=(t,n="")=>{const a=s.at(-1)??e
const i={offset:a.key?.offset??Math.max(t,0),children:new Map}
if(a.isMapping&&!a.key)a.key={name:n,offset:t}
else{a.node.children.set(a.key?.name??String(a.node.children.size),i)
a.key=void 0}return i}
for(const e of(0,n.PH)(t,{maxDepth:r.M1}))if(e.type===n.hy.SCALAR)add(e.valueStart,t.slice(e.valueStart,e.valueEnd))
else if(e.type===n.hy.ALIAS)add(e.anchorStart)
else if(e.type===n.hy.POP)s.pop()
else if(e.type!==n.hy.DOCUMENT)s.push({node:add(e.start),isMapping:e.type===n.hy.MAPPING})
return(0,i.r9)(e.node,[0])}})}
