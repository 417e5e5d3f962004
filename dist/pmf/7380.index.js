"use strict"
exports.id=7380
exports.ids=[7380]
exports.modules={26954:(function(t,e,s){s.d(e,{$X:()=>i,PI:()=>projectLayoutIn,Up:()=>l,qr:()=>isMarkedIn,u8:()=>a})
var n=s(49341)
const i={name:"project",skills:[".claude/skills",".agents/skills"],agents:[".claude/agents"],commands:[".claude/commands"],settings:[".claude/settings.json",".claude/settings.local.json"]}
function projectLayoutIn(t){const inRoot=(e=[])=>e.map(e=>(0,n.uJ)(t,e))
const{name:e,skills:s,agents:a,commands:r,settings:l}=i
return{name:e,skills:inRoot(s),agents:inRoot(a),commands:inRoot(r),settings:inRoot(l)}}const a="other skills"
const r=["install/shared","install/shared/hooks","install/skills","install/agents","install/settings","install/claude-md","install/profiles","docs/generated"]
const l=[{name:"shipkit",skills:["install/skills"],agents:["install/agents"],prefix:"shipkit-",shared:["install","install/shared"],manifest:"install/profiles/shipkit.manifest.json",partial_manifests:["install/profiles/*.manifest.json"],settings:["install/settings/shipkit.settings.json"],skill_permissions:true,hooks:"install/shared/hooks",installers:[{file:"installers/install.py",requires:r},{file:"cli/src/init.js",mapping:"HOOK_FILES",requires:[...r,"cli/bin/shipkit.js","cli/src/index.js","cli/src/update.js","cli/src/settings.js","package.json"]},{file:"cli/src/update.js",mapping:"HOOK_FILES",only_updates:true}],installer_sources:["installers/*.py","cli/{bin,src}/*.js"],hooks_copy:{file:"cli/src/hooks.js",name:"buildHooksConfig"},permissions_copy:{file:"cli/src/settings.js",name:"generateSettings"},version_file:"VERSION",lists:[{file:"docs/generated/shipkit-overview.html"},{file:"install/rules/shipkit.md",form:"/{name}",except:["shipkit-detect","shipkit-master"]},{file:"install/skills/shipkit-master/SKILL.md",except:["shipkit-detect","shipkit-master"]}],counts:["README.md","CLAUDE.md","docs/generated/shipkit-overview.html"],uncounted:["shipkit-detect"],artifacts:{folder:".shipkit",heading:"Context Files This Skill Writes",schema:"shipkit-artifact",migrated:[".shipkit/specs",".shipkit/plans",".shipkit/architecture.json",".shipkit/why.json"]},verified_state:".claude/skills/shipkit-framework-integrity/.integrity-state.json",suggest_features:true}]
function isMarkedIn(t,{manifest:e,settings:s=[]}){return[e,...s].some(e=>e!==void 0&&t.hasFile(e))}}),35064:(function(t,e,s){s.d(e,{Fl:()=>isTemplate,RN:()=>isSample,Ys:()=>whyFileLeftOut,qC:()=>whyLeftOut,wL:()=>isPageOfSkill})
var n=s(91790)
var i=s(47275)
var a=s(49341)
var r=s(875)
var l=s(12935)
const o=/(?:^|\/)_{0,2}(?:(?:[\w-]+[-_])?fixtures?|test[-_]?data|snapshots|mocks)_{0,2}\//i
const c=/(?:^|(?<!(?:^|\/)(?:skills|plugins|commands|agents))\/)_{0,2}(?:tests?|e2e|evals?)_{0,2}\//i
const d=/(?:^|\/)(?:node_modules|vendor|vendored|third[-_]party|site-packages|\.venv)\//
const h=/(?:^|(?<!(?:^|\/)(?:plugins|commands|agents))\/)[._]?(?:archived?|deprecated|backups?)\//i
const u=(0,r.ph)(t=>{const e=t.readAll(t.filesNamed("skills-lock.json")).flatMap(t=>Object.entries((0,l.eB)((0,i.Z)(t).data?.skills)).flatMap(([e,s])=>(0,l.eB)(s).sourceType==="local"?[]:[".agents",".claude"].map(s=>(0,a.uJ)((0,a.yS)(t.path),s,"skills",e))))
return new Set(e)})
function whyLeftOut(t,e){const s=`${(0,a.yS)(e)}/`
if(d.test(s)||u(t).has(e))return"vendored"
if(h.test(s))return"archived"
return o.test(s)||c.test(s)?"a test fixture":void 0}function whyFileLeftOut(t){if(d.test(t))return"vendored"
return h.test(t)?"archived":o.test(t)?"a test fixture":void 0}function isSample(t,e){for(let s=(0,a.yS)(e);s!=="";s=(0,a.yS)(s)){const n=(0,a.Vb)(s)
if(/^_(?!_)/.test(n))return true
if(/^templates?$/.test(n)&&(0,a.Vb)((0,a.yS)(s))!=="skills"&&!/^\/(?:skills|\.claude)\//.test(e.slice(s.length)))return true
if(/^(?:templates?|assets|examples?|references?|resources)$/.test(n)&&t.hasFile((0,a.uJ)((0,a.yS)(s),"SKILL.md")))return true}return false}function isPageOfSkill(t,e){const hasSkillAbove=e=>e!==""&&(t.hasFile((0,a.uJ)((0,a.yS)(e),"SKILL.md"))||hasSkillAbove((0,a.yS)(e)))
const s=hasSkillAbove((0,a.yS)(e))&&!e.split("/").includes("skills")?t.read(e):void 0
return s!==void 0&&!s.unreadable&&(0,n.E)(s)===void 0}function isTemplate(t,e){return isSample(t,e)&&!e.includes("/reference")}}),45389:(function(t,e,s){s.d(e,{Fx:()=>d,ZX:()=>newListing,_8:()=>faultIn,n2:()=>h})
var n=s(28395)
var i=s(47275)
var a=s(19983)
var r=s(875)
var l=s(12935)
const o=n.YOg(n.KCZ([n.YjP(),n.Ikc({name:n.YjP()})]))
const c=n.g1P(n.YjP(),o)
const d={profile:n.Ikc({skills:n.KCZ([o,n.Ikc({mandatory:o,optional:c})]),agents:n.KCZ([o,c])}),plugin:n.Ikc({name:n.YjP(),version:n.lqM(n.YjP())}),marketplace:n.Ikc({plugins:n.YOg(n.Ikc({name:n.YjP(),source:n.KCZ([n.YjP(),n.Ikc({})])}))})}
function faultIn(t,e){const{data:s,fault:n}=(0,i.Z)(t)
const[r]=s?(0,a._u)(e.safeParse(s).error?.issues??[],s):[]
return n??(r&&{message:r.message,hint:"Correct the value.",at:(0,i.q)(t,r.path)})}const h=(0,r.ph)(t=>{if(faultIn(t,d.profile))return
const collect=(e,s)=>{if((0,l.Gv)(e))return Object.entries(e).flatMap(([t,e])=>collect(e,[...s,t]))
if(!Array.isArray(e))return[]
return e.flatMap((e,n)=>{const a=(0,l.e1)(e)??(0,l.e1)((0,l.eB)(e).name)
return a===void 0?[]:{name:a,at:(0,i.q)(t,[...s,n])}})}
const{data:e}=(0,i.Z)(t)
return{skills:collect(e?.skills,["skills"]),agents:collect(e?.agents,["agents"])}})
function newListing(t,e,s,n){const a=(0,l.fK)((0,i.Z)(t).data,[e])
if(Array.isArray(a))return{path:[e],entry:typeof a[0]==="string"?s:{name:s,desc:n}}
return{path:e==="skills"?[e,"optional","Other"]:[e,"other"],entry:{name:s,desc:n}}}}),7928:(function(t,e,s){s.d(e,{NP:()=>filesMatching,m0:()=>m})
var n=s(76760)
var i=s(33506)
var a=s(49341)
var r=s(78128)
var l=s(875)
var o=s(26954)
var c=s(35064)
var d=s(80602)
var h=s(43953)
const u=3
const isSkillFile=t=>t.toLowerCase()==="skill.md"
class Pack{layout
root
plugin
skills
agents
commands
settingsPaths
constructor(t,e,s="",i){this.layout=t
this.root=s
this.plugin=i
const once=t=>{const s=new Set(t.filter(t=>e.realPath(t)!==t))
if(s.size===0)return(0,r.Am)(t)
return(0,r.pD)([...t.filter(t=>!s.has(t)),...s],t=>e.realPath(t)??t)}
const skillFiles=(t,s)=>{if(isSkillFile((0,a.Vb)(t)))return e.hasFile(t)?[t]:[]
const n=e.children(t)
const i=n.find(isSkillFile)
if(i!==void 0)return skillFiles((0,a.uJ)(t,i),s)
return s<u?n.filter(t=>!t.startsWith("_")).flatMap(e=>skillFiles((0,a.uJ)(t,e),s+1)):[]}
const documents=(t,s=[])=>once(s.flatMap(t=>e.hasFolder(t)?e.filesUnder(t):[t])).filter(t=>(0,a.sl)(t)&&e.hasFile(t)&&!/^(?:(?:readme|claude|agents)\.md$|_)/i.test((0,a.Vb)(t))).map(e=>({kind:t,name:n.posix.parse(e).name,subject:e,path:e,pack:this}))
const isOwn=s=>t.name!==o.$X.name||(0,c.qC)(e,(0,a.yS)(s))===void 0
this.skills=once((t.skills??[]).flatMap(t=>skillFiles(t,0))).filter(t=>isOwn(t)).map(t=>{const e=(0,a.Vb)((0,a.yS)(t))
return{kind:"skill",name:e,subject:e||t,path:t,pack:this}})
this.agents=documents("agent",t.agents)
this.commands=documents("command",t.commands)
this.settingsPaths=(t.settings??[]).filter(t=>e.hasFile(t))}}class Packs{all
plugins
skills
agents
commands
leftOut
constructor(t,e){const configured=t=>({...t,...(0,h.J)(e).layouts.find(({name:e})=>e===t.name)})
const s=[o.$X,...o.Up,{name:"plugin"}].map(({name:t})=>t)
this.plugins=(0,d.UC)(t)
const n=[...(0,h.J)(e).layouts.filter(({name:t})=>!s.includes(t)),...o.Up.map(configured).filter(e=>(0,o.qr)(t,e))]
const i=[...this.plugins.plugins.map(e=>new Pack(configured((0,d.aH)(e,t)),t,e.root,e)),new Pack(configured(o.$X),t),...nestedProjects(t).map(e=>new Pack((0,o.PI)(e),t,e))]
const isReal=e=>e.skills.length+e.settingsPaths.length>0||(e.plugin?(0,d.vo)(e.plugin)||(0,d.XN)(t,e.root):e.agents.length+e.commands.length>0)
const l=[...n.map(e=>new Pack(e,t)),...i.filter(isReal)]
const u=new Set(l.flatMap(e=>e.skills.map(({path:e})=>t.realPath(e))))
const p=t.filesNamed("SKILL.md").filter(e=>!u.has(t.realPath(e))&&(0,a.Vb)(t.realPath(e)??"")==="SKILL.md"&&!(0,c.RN)(t,e)&&!(0,c.wL)(t,e))
const m=new Set(l.flatMap(({plugin:t,root:e})=>(0,d.vo)(t)?e:[]))
const whyNot=e=>m.has((0,a.yS)(e))?"a copy that its plugin does not load":(0,c.qC)(t,(0,a.yS)(e))
this.leftOut=p.flatMap(t=>{const e=whyNot(t)
return e?{path:t,why:e}:[]})
const f=p.filter(t=>whyNot(t)===void 0).sort()
this.all=f.length>0?[...l,new Pack({name:o.u8,skills:f},t)]:l
const g=this.all.toSorted((t,e)=>Number((0,d.vo)(e.plugin))*e.root.length-Number((0,d.vo)(t.plugin))*t.root.length)
const once=e=>(0,r.pD)(g.flatMap(e),({path:e})=>t.realPath(e)??e)
this.skills=once(t=>t.skills)
this.agents=once(t=>t.agents)
this.commands=once(t=>t.commands)}get isEmpty(){return this.all.length===0&&this.plugins.marketplaces.length===0}get layoutNames(){return(0,r.Am)([...this.plugins.marketplaces.length>0?["marketplace"]:[],...this.all.map(({layout:t})=>t.name)])}}const p=/^(?:skills|agents|commands|settings\.json)\b/
function nestedProjects(t){const e=[".claude",".agents"].flatMap(e=>t.foldersNamed(e)).filter(e=>e.includes("/")&&t.children(e).some(t=>p.test(t))).map(a.yS)
return(0,r.Am)(e).filter(e=>(0,c.qC)(t,`${e}/.claude`)===void 0&&!(0,c.RN)(t,`${e}/.claude/settings.json`)).sort()}const m=(0,l.ph)(({tree:t,config:e})=>new Packs(t,e))
function filesMatching(t,e=[]){const s=(0,i.k)(e)
const n=e.map(t=>(0,a.yS)(t.replace(/[*?[{].*/,"x")))
return(0,r.Am)(n.flatMap(e=>t.filesUnder(e).filter(t=>(0,a.FK)(t,e)&&s(t))))}}),80602:(function(t,e,s){s.d(e,{C_:()=>mappedCommands,UC:()=>findPlugins,XN:()=>hasAgents,aH:()=>layoutOf,kB:()=>mayHideParts,m:()=>p,vo:()=>isDeclared})
var n=s(91790)
var i=s(47275)
var a=s(49341)
var r=s(78128)
var l=s(875)
var o=s(12935)
var c=s(35064)
var d=s(45389)
const h=".claude-plugin/marketplace.json"
const u=".claude-plugin/plugin.json"
const p=["skills","agents","commands","hooks","mcpServers","lspServers","outputStyles","workflows","types","monitors","themes"]
const m=["monitors","themes"]
function mayHideParts({marketplaces:t},e){return t.some(f)||e.some(t=>t?.manifest&&!(0,i.Z)(t.manifest).data)}const f=(0,l.ph)(t=>(0,d._8)(t,d.Fx.marketplace)!==void 0)
function hasAgents(t,e){return t.readAll(t.filesUnder((0,a.uJ)(e,"agents")).filter(a.sl)).some(t=>{const{name:e,title:s,description:i,tools:a,model:r}=(0,n.E)(t)?.data??{}
return s===void 0&&(e??(i===void 0?void 0:a??r))!==void 0})}function findPlugins(t){const rootsWith=e=>t.filesNamed((0,a.Vb)(e)).filter(s=>`/${s}`.endsWith(`/${e}`)&&!(0,c.RN)(t,s)).map(t=>(0,a.yS)((0,a.yS)(t))).filter(e=>(0,c.qC)(t,e)===void 0).sort()
const e=t.readAll((0,r.Am)(["",...rootsWith(h)]).map(t=>(0,a.uJ)(t,h)))
const s=e.flatMap(localEntries)
const n=(0,r.$z)(s,({source:e})=>e.path&&t.realPath(e.path))
const hasParts=e=>[u,"hooks/hooks.json","SKILL.md"].some(s=>t.hasFile((0,a.uJ)(e,s)))||t.hasFolder((0,a.uJ)(e,"skills"))||hasAgents(t,e)
const l=["",...t.children("plugins").map(t=>`plugins/${t}`),...rootsWith(u)]
const d=(0,r.Am)([...l.filter(hasParts).map(e=>t.realPath(e)),...n.keys()]).filter(t=>t!==void 0)
t.readAll(d.map(t=>(0,a.uJ)(t,u)))
const p=d.map(e=>{const s=t.read((0,a.uJ)(e,u))
const l=n.get(e)??[]
const c=[...s?[{file:s,keyPath:[],data:(0,i.Z)(s).data??{}}]:[],...l]
const d=(0,r.Am)(c.flatMap(({data:t})=>(0,o.e1)(t.name)??[]))
return{root:e,names:d.length>0||e===""?d:[(0,a.Vb)(e)],manifest:s,entries:l,declarations:c,declared:c.flatMap(t=>declaredPaths(t,e))}})
return{marketplaces:e,sources:s.map(({source:t})=>t),plugins:p}}function localEntries(t){const e=(0,i.Z)(t).data??{}
const s=(0,o.e1)((0,o.fK)(e,["metadata","pluginRoot"]))??""
return(0,o.DD)(e.plugins).flatMap((e,n)=>{const r=(0,o.e1)((0,o.eB)(e).source)
if(r===void 0||(0,a.gU)(r))return[]
const l=(0,a.yS)((0,a.yS)(t.path))
const c=(0,a.ON)(r,r.startsWith(".")?l:(0,a.ON)(s,l))
return{file:t,keyPath:["plugins",n],data:(0,o.eB)(e),source:{kind:"source",written:r,path:c,at:(0,i.q)(t,["plugins",n,"source"])}}})}function declaredPaths({file:t,keyPath:e,data:s},n){return p.flatMap(r=>{const l=m.includes(r)&&s[r]===void 0?["experimental",r]:[r]
const c=(0,o.fK)(s,l)
const d=r==="commands"&&(0,o.Gv)(c)?Object.keys(c).map(t=>[r,t,"source"]):Array.isArray(c)?c.map((t,e)=>[...l,e]):[l]
return d.flatMap(l=>{const c=(0,o.e1)((0,o.fK)(s,l))
if(c===void 0||c.includes("*")||(0,a.gU)(c))return[]
const d=(0,a.ON)(c.replace("${CLAUDE_PLUGIN_ROOT}","."),n)
return{kind:r,written:c,path:d,at:(0,i.q)(t,[...e,...l])}})})}function mappedCommands({declarations:t}){return t.flatMap(({data:t})=>Object.keys((0,o.eB)(t.commands)))}function layoutOf({root:t,declared:e},s){const parts=(s,...n)=>(0,r.Am)([...n.map(e=>(0,a.uJ)(t,e)),...e.flatMap(t=>t.kind===s?t.path??[]:[])])
return{name:"plugin",skills:parts("skills",s.hasFolder((0,a.uJ)(t,"skills"))||e.some(({kind:t})=>t==="skills")?"skills":"SKILL.md"),agents:parts("agents","agents"),commands:parts("commands","commands"),settings:parts("hooks","hooks/hooks.json"),counts:[(0,a.uJ)(t,"README.md")]}}function isDeclared(t){return(t?.manifest??t?.entries[0])!==void 0}}),67213:(function(t,e,s){s.d(e,{q:()=>JsonDocument,y:()=>jsonBytes})
var n=s(99547)
var i=s(91796)
function jsonBytes(t){return Buffer.from(`${JSON.stringify(t,null,2)}\n`)}class JsonDocument{#t
#e
#s
#n
#i={start:1/0,end:1/0}
#a=true
#r
constructor(t){({text:this.#t,encoding:this.#e}=(0,i.D4)(t))
this.#r=this.#t.length
this.#s=/\r\n?|\n/.exec(this.#t)?.[0]??"\n"
this.#n=/[\r\n]([ \t]+)\S/.exec(this.#t)?.[1]??(this.#t.includes('"')?"":"  ")}get bytes(){return(0,i.lF)({text:this.#t,encoding:this.#e})}get edit(){const t=Math.min(this.#i.start,this.#r)
const e=Math.min(this.#i.end,this.#r-t)
return{start:t,end:this.#r-e,text:this.#t.slice(t,this.#t.length-e),isListItem:this.#a}}set(t,e){const{node:s,rest:n}=this.#l(t)
const[i,...a]=n
const nest=t=>t.reduceRight((t,e)=>({[e]:t}),e)
if(i!==void 0&&s.type==="object"&&s.children?.length)return this.#o(s,1/0,nest(a),String(i))
return this.#c(s,nest(n))}add(t,e,s=1/0){const{node:n,rest:i}=this.#l(t)
return i.length===0&&n.type==="array"&&n.children?.length?this.#o(n,s,e):this.set(t,[e])}renameKey(t,e){const{node:s,rest:n}=this.#l(t)
const i=n.length===0?s.parent?.children?.[0]:void 0
return i?this.#c(i,e):this}remove(t){const{node:e,rest:s}=this.#l(t)
const n=e.parent?.type==="property"?e.parent:e
const i=n.parent
if(s.length>0||!i?.children)return this
const a=i.children.indexOf(n)
const[r,l]=[i.children[a-1],i.children[a+1]]
if(l)return this.#d(n.offset,l.offset,"")
return r?this.#d(endOf(r),endOf(n),""):this.#d(i.offset+1,endOf(i)-1,"")}#l(t){let e=(0,n.parseTree)(this.#t)
if(!e)throw new Error("JsonDocument was given text that is not JSON")
for(const[s,n]of t.entries()){const i=e.type==="array"?e.children?.[Number(n)]:e.children?.findLast(t=>t.children?.[0]?.value===n)?.children?.[1]
if(!i)return{node:e,rest:t.slice(s)}
e=i}return{node:e,rest:[]}}#c(t,e){const{parent:s}=t
const n=s?.type==="array"&&!/[\r\n]/.test(this.#t.slice(s.offset,endOf(s)))
return this.#d(t.offset,endOf(t),n?JSON.stringify(e):this.#h(e,this.#u(t.offset)))}#o({children:t=[]},e,s,n){const i=t[e]??t.at(-1)
if(!i)return this
const a=this.#t.slice(0,i.offset)
const r=a.slice(a.trimEnd().length)
const l=/[\r\n]/.test(r)
const o=this.#u(i.offset)
const c=`${n===void 0?"":`${JSON.stringify(n)}: `}${l?this.#h(s,o):JSON.stringify(s)}`
const d=l?`,${this.#s}${o}`:", "
return e<t.length?this.#d(i.offset,i.offset,c+d,n===void 0):this.#d(endOf(i),endOf(i),d+c,n===void 0)}#u(t){const e=Math.max(this.#t.lastIndexOf("\n",t),this.#t.lastIndexOf("\r",t))+1
return/^[ \t]*/.exec(this.#t.slice(e,t))?.[0]??""}#h(t,e){return JSON.stringify(t,null,this.#n).replaceAll("\n",this.#s+e)}#d(t,e,s,n=false){this.#a&&=n
this.#i={start:Math.min(this.#i.start,t),end:Math.min(this.#i.end,this.#t.length-e)}
this.#t=this.#t.slice(0,t)+s+this.#t.slice(e)
return this}}function endOf(t){return t.offset+t.length}})}
