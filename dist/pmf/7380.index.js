"use strict"
exports.id=7380
exports.ids=[7380]
exports.modules={35064:(function(t,e,s){s.d(e,{Fl:()=>isTemplate,RN:()=>isSample,Ys:()=>whyFileLeftOut,qC:()=>whyLeftOut,wL:()=>isPageOfSkill})
var n=s(91790)
var a=s(47275)
var i=s(49341)
var r=s(875)
var l=s(12935)
const o=/(?:^|\/)_{0,2}(?:(?:[\w-]+[-_])?fixtures?|test[-_]?data|snapshots|mocks)_{0,2}\//i
const c=/(?:^|(?<!(?:^|\/)(?:skills|plugins|commands|agents))\/)_{0,2}(?:tests?|e2e|evals?)_{0,2}\//i
const d=/(?:^|\/)(?:node_modules|vendor|vendored|third[-_]party|site-packages|\.venv)\//
const u=/(?:^|(?<!(?:^|\/)(?:plugins|commands|agents))\/)[._]?(?:archived?|deprecated|backups?)\//i
const h=(0,r.p)(t=>{const e=t.readAll(t.filesNamed("skills-lock.json")).flatMap(t=>Object.entries((0,l.eB)((0,a.Z)(t).data?.skills)).flatMap(([e,s])=>(0,l.eB)(s).sourceType==="local"?[]:[".agents",".claude"].map(s=>(0,i.uJ)((0,i.yS)(t.path),s,"skills",e))))
return new Set(e)})
function whyLeftOut(t,e){const s=`${(0,i.yS)(e)}/`
if(d.test(s)||h(t).has(e))return"vendored"
if(u.test(s))return"archived"
return o.test(s)||c.test(s)?"a test fixture":void 0}function whyFileLeftOut(t){if(d.test(t))return"vendored"
return u.test(t)?"archived":o.test(t)?"a test fixture":void 0}function isSample(t,e){for(let s=(0,i.yS)(e);s!=="";s=(0,i.yS)(s)){const n=(0,i.Vb)(s)
if(/^_(?!_)/.test(n))return true
if(/^templates?$/.test(n)&&(0,i.Vb)((0,i.yS)(s))!=="skills"&&!/^\/(?:skills|\.claude)\//.test(e.slice(s.length)))return true
if(/^(?:templates?|assets|examples?|references?|resources)$/.test(n)&&t.hasFile((0,i.uJ)((0,i.yS)(s),"SKILL.md")))return true}return false}function isPageOfSkill(t,e){const hasSkillAbove=e=>e!==""&&(t.hasFile((0,i.uJ)((0,i.yS)(e),"SKILL.md"))||hasSkillAbove((0,i.yS)(e)))
const s=hasSkillAbove((0,i.yS)(e))&&!e.split("/").includes("skills")?t.read(e):void 0
return s!==void 0&&!s.unreadable&&(0,n.E)(s)===void 0}function isTemplate(t,e){return isSample(t,e)&&!e.includes("/reference")}}),45389:(function(t,e,s){s.d(e,{Fx:()=>d,ZX:()=>newListing,_8:()=>faultIn,n2:()=>u})
var n=s(28395)
var a=s(47275)
var i=s(19983)
var r=s(875)
var l=s(12935)
const o=n.YOg(n.KCZ([n.YjP(),n.Ikc({name:n.YjP()})]))
const c=n.g1P(n.YjP(),o)
const d={profile:n.Ikc({skills:n.KCZ([o,n.Ikc({mandatory:o,optional:c})]),agents:n.KCZ([o,c])}),plugin:n.Ikc({name:n.YjP(),version:n.lqM(n.YjP())}),marketplace:n.Ikc({plugins:n.YOg(n.Ikc({name:n.YjP(),source:n.KCZ([n.YjP(),n.Ikc({})])}))})}
function faultIn(t,e){const{data:s,fault:n}=(0,a.Z)(t)
const[r]=s?(0,i._u)(e.safeParse(s).error?.issues??[],s):[]
return n??(r&&{message:r.message,hint:"Correct the value.",at:(0,a.q)(t,r.path)})}const u=(0,r.p)(t=>{if(faultIn(t,d.profile))return
const collect=(e,s)=>{if((0,l.Gv)(e))return Object.entries(e).flatMap(([t,e])=>collect(e,[...s,t]))
if(!Array.isArray(e))return[]
return e.flatMap((e,n)=>{const i=(0,l.e1)(e)??(0,l.e1)((0,l.eB)(e).name)
return i===void 0?[]:{name:i,at:(0,a.q)(t,[...s,n])}})}
const{data:e}=(0,a.Z)(t)
return{skills:collect(e?.skills,["skills"]),agents:collect(e?.agents,["agents"])}})
function newListing(t,e,s,n){const i=(0,l.fK)((0,a.Z)(t).data,[e])
if(Array.isArray(i))return{path:[e],entry:typeof i[0]==="string"?s:{name:s,desc:n}}
return{path:e==="skills"?[e,"optional","Other"]:[e,"other"],entry:{name:s,desc:n}}}}),7928:(function(t,e,s){s.d(e,{NP:()=>filesMatching,m0:()=>f})
var n=s(76760)
var a=s(33506)
var i=s(49341)
var r=s(78128)
var l=s(875)
var o=s(26954)
var c=s(35064)
var d=s(80602)
var u=s(43953)
const h=3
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
return(0,r.pD)([...t.filter(t=>!s.has(t)),...s],t=>e.realPath(t)??t)}
const skillFiles=(t,s)=>{if(isSkillFile((0,i.Vb)(t)))return e.hasFile(t)?[t]:[]
const n=e.children(t)
const a=n.find(isSkillFile)
if(a!==void 0)return skillFiles((0,i.uJ)(t,a),s)
return s<h?n.filter(t=>!t.startsWith("_")).flatMap(e=>skillFiles((0,i.uJ)(t,e),s+1)):[]}
const documents=(t,s=[])=>once(s.flatMap(t=>e.hasFolder(t)?e.filesUnder(t):[t])).filter(t=>(0,i.sl)(t)&&e.hasFile(t)&&!/^(?:(?:readme|claude|agents)\.md$|_)/i.test((0,i.Vb)(t))).map(e=>({kind:t,name:n.posix.parse(e).name,subject:e,path:e,pack:this}))
const isOwn=s=>t.name!==o.$X.name||(0,c.qC)(e,(0,i.yS)(s))===void 0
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
owns=t=>/(?:^|\/)(?:\.claude-plugin\/|\.mcp\.json$)/.test(t)||this.#t()(t)
#t=(0,l.R)(()=>{const t=this.all.flatMap(({layout:t,plugin:e})=>[e?.declared.map(({path:t})=>t||void 0),t.name===o.u8?t.skills?.map(t=>(0,i.yS)(t)||t):t.skills,t.agents,t.commands,t.settings,t.manifest,t.partial_manifests,t.hooks,t.installers?.map(({file:t})=>t),t.installer_sources,t.hooks_copy?.file,t.version_file&&[t.version_file,(0,i.uJ)((0,i.yS)(t.version_file),"package.json")]])
return(0,a.k)(t.flat().filter(t=>t!==void 0))})
constructor(t,e){const configured=t=>({...t,...(0,u.J)(e).layouts.find(({name:e})=>e===t.name)})
const s=[o.$X,...o.Up,{name:"plugin"}].map(({name:t})=>t)
this.plugins=(0,d.UC)(t)
const n=[...(0,u.J)(e).layouts.filter(({name:t})=>!s.includes(t)),...o.Up.map(configured).filter(e=>(0,o.qr)(t,e))]
const a=[...this.plugins.plugins.map(e=>new Pack(configured((0,d.aH)(e,t)),t,e.root,e)),new Pack(configured(o.$X),t),...nestedProjects(t).map(e=>new Pack((0,o.PI)(e),t,e))]
const isReal=e=>e.skills.length+e.settingsPaths.length>0||(e.plugin?(0,d.vo)(e.plugin)||(0,d.XN)(t,e.root):e.agents.length+e.commands.length>0)
const l=[...n.map(e=>new Pack(e,t)),...a.filter(isReal)]
const h=new Set(l.flatMap(e=>e.skills.map(({path:e})=>t.realPath(e))))
const f=t.filesNamed("SKILL.md").filter(e=>!h.has(t.realPath(e))&&(0,i.Vb)(t.realPath(e)??"")==="SKILL.md"&&!(0,c.RN)(t,e)&&!(0,c.wL)(t,e))
const p=new Set(l.flatMap(({plugin:t,root:e})=>(0,d.vo)(t)?e:[]))
const whyNot=e=>p.has((0,i.yS)(e))?"a copy that its plugin does not load":(0,c.qC)(t,(0,i.yS)(e))
this.leftOut=f.flatMap(t=>{const e=whyNot(t)
return e?{path:t,why:e}:[]})
const m=f.filter(t=>whyNot(t)===void 0).sort()
this.all=m.length>0?[...l,new Pack({name:o.u8,skills:m},t)]:l
const g=this.all.toSorted((t,e)=>Number((0,d.vo)(e.plugin))*e.root.length-Number((0,d.vo)(t.plugin))*t.root.length)
const once=e=>(0,r.pD)(g.flatMap(e),({path:e})=>t.realPath(e)??e)
this.skills=once(t=>t.skills)
this.agents=once(t=>t.agents)
this.commands=once(t=>t.commands)}get isEmpty(){return this.all.length===0&&this.plugins.marketplaces.length===0}get layoutNames(){return(0,r.Am)([...this.plugins.marketplaces.length>0?["marketplace"]:[],...this.all.map(({layout:t})=>t.name)])}}function nestedProjects(t){const e=[...t.source.entries.keys()].filter(t=>t.includes("/.")).flatMap(t=>/^(.+?)\/\.(?:claude|agents)\/(?:skills|agents|commands|settings\.json)\b/.exec(t)?.[1]??[])
return(0,r.Am)(e).filter(e=>(0,c.qC)(t,`${e}/.claude`)===void 0&&!(0,c.RN)(t,`${e}/.claude/settings.json`)).sort()}const f=(0,l.p)(({tree:t,config:e})=>new Packs(t,e))
function filesMatching(t,e=[]){const s=(0,a.k)(e)
const n=e.map(t=>(0,i.yS)(t.replace(/[*?[{].*/,"x")))
return(0,r.Am)(n.flatMap(e=>t.filesUnder(e).filter(t=>(0,i.FK)(t,e)&&s(t))))}}),80602:(function(t,e,s){s.d(e,{C_:()=>mappedCommands,UC:()=>findPlugins,XN:()=>hasAgents,aH:()=>layoutOf,kB:()=>mayHideParts,m:()=>f,vo:()=>isDeclared})
var n=s(91790)
var a=s(47275)
var i=s(49341)
var r=s(78128)
var l=s(875)
var o=s(12935)
var c=s(35064)
var d=s(45389)
const u=".claude-plugin/marketplace.json"
const h=".claude-plugin/plugin.json"
const f=["skills","agents","commands","hooks","mcpServers","lspServers","outputStyles","workflows","types","monitors","themes"]
const p=["monitors","themes"]
function mayHideParts({marketplaces:t},e){return t.some(m)||e.some(t=>t?.manifest&&!(0,a.Z)(t.manifest).data)}const m=(0,l.p)(t=>(0,d._8)(t,d.Fx.marketplace)!==void 0)
function hasAgents(t,e){return t.readAll(t.filesUnder((0,i.uJ)(e,"agents")).filter(i.sl)).some(t=>{const{name:e,title:s,description:a,tools:i,model:r}=(0,n.E)(t)?.data??{}
return s===void 0&&(e??(a===void 0?void 0:i??r))!==void 0})}function findPlugins(t){const rootsWith=e=>t.filesNamed((0,i.Vb)(e)).filter(s=>`/${s}`.endsWith(`/${e}`)&&!(0,c.RN)(t,s)).map(t=>(0,i.yS)((0,i.yS)(t))).filter(e=>(0,c.qC)(t,e)===void 0).sort()
const e=t.readAll((0,r.Am)(["",...rootsWith(u)]).map(t=>(0,i.uJ)(t,u)))
const s=e.flatMap(localEntries)
const n=(0,r.$z)(s,({source:e})=>e.path&&t.realPath(e.path))
const hasParts=e=>[h,"hooks/hooks.json","SKILL.md"].some(s=>t.hasFile((0,i.uJ)(e,s)))||t.hasFolder((0,i.uJ)(e,"skills"))||hasAgents(t,e)
const l=["",...t.children("plugins").map(t=>`plugins/${t}`),...rootsWith(h)]
const d=(0,r.Am)([...l.filter(hasParts).map(e=>t.realPath(e)),...n.keys()]).filter(t=>t!==void 0)
t.readAll(d.map(t=>(0,i.uJ)(t,h)))
const f=d.map(e=>{const s=t.read((0,i.uJ)(e,h))
const l=n.get(e)??[]
const c=[...s?[{file:s,keyPath:[],data:(0,a.Z)(s).data??{}}]:[],...l]
const d=(0,r.Am)(c.flatMap(({data:t})=>(0,o.e1)(t.name)??[]))
return{root:e,names:d.length>0||e===""?d:[(0,i.Vb)(e)],manifest:s,entries:l,declarations:c,declared:c.flatMap(t=>declaredPaths(t,e))}})
return{marketplaces:e,sources:s.map(({source:t})=>t),plugins:f}}function localEntries(t){const e=(0,a.Z)(t).data??{}
const s=(0,o.e1)((0,o.fK)(e,["metadata","pluginRoot"]))??""
return(0,o.DD)(e.plugins).flatMap((e,n)=>{const r=(0,o.e1)((0,o.eB)(e).source)
if(r===void 0||(0,i.gU)(r))return[]
const l=(0,i.yS)((0,i.yS)(t.path))
const c=(0,i.ON)(r,r.startsWith(".")?l:(0,i.ON)(s,l))
return{file:t,keyPath:["plugins",n],data:(0,o.eB)(e),source:{kind:"source",written:r,path:c,at:(0,a.q)(t,["plugins",n,"source"])}}})}function declaredPaths({file:t,keyPath:e,data:s},n){return f.flatMap(r=>{const l=p.includes(r)&&s[r]===void 0?["experimental",r]:[r]
const c=(0,o.fK)(s,l)
const d=r==="commands"&&(0,o.Gv)(c)?Object.keys(c).map(t=>[r,t,"source"]):Array.isArray(c)?c.map((t,e)=>[...l,e]):[l]
return d.flatMap(l=>{const c=(0,o.e1)((0,o.fK)(s,l))
if(c===void 0||c.includes("*")||(0,i.gU)(c))return[]
const d=(0,i.ON)(c.replace("${CLAUDE_PLUGIN_ROOT}","."),n)
return{kind:r,written:c,path:d,at:(0,a.q)(t,[...e,...l])}})})}function mappedCommands({declarations:t}){return t.flatMap(({data:t})=>Object.keys((0,o.eB)(t.commands)))}function layoutOf({root:t,declared:e},s){const parts=(s,...n)=>(0,r.Am)([...n.map(e=>(0,i.uJ)(t,e)),...e.flatMap(t=>t.kind===s?t.path??[]:[])])
return{name:"plugin",skills:parts("skills",s.hasFolder((0,i.uJ)(t,"skills"))||e.some(({kind:t})=>t==="skills")?"skills":"SKILL.md"),agents:parts("agents","agents"),commands:parts("commands","commands"),settings:parts("hooks","hooks/hooks.json"),counts:[(0,i.uJ)(t,"README.md")]}}function isDeclared(t){return(t?.manifest??t?.entries[0])!==void 0}}),67213:(function(t,e,s){s.d(e,{q:()=>JsonDocument,y:()=>jsonBytes})
var n=s(99547)
var a=s(91796)
function jsonBytes(t){return Buffer.from(`${JSON.stringify(t,null,2)}\n`)}class JsonDocument{#e
#s
#n
#a
#i={start:1/0,end:1/0}
#r=true
#l
constructor(t){({text:this.#e,encoding:this.#s}=(0,a.D4)(t))
this.#l=this.#e.length
this.#n=/\r\n?|\n/.exec(this.#e)?.[0]??"\n"
this.#a=/[\r\n]([ \t]+)\S/.exec(this.#e)?.[1]??(this.#e.includes('"')?"":"  ")}get bytes(){return(0,a.lF)({text:this.#e,encoding:this.#s})}get edit(){const t=Math.min(this.#i.start,this.#l)
const e=Math.min(this.#i.end,this.#l-t)
return{start:t,end:this.#l-e,text:this.#e.slice(t,this.#e.length-e),isListItem:this.#r}}set(t,e){const{node:s,rest:n}=this.#o(t)
const[a,...i]=n
const nest=t=>t.reduceRight((t,e)=>({[e]:t}),e)
if(a!==void 0&&s.type==="object"&&s.children?.length)return this.#c(s,1/0,nest(i),String(a))
return this.#d(s,nest(n))}add(t,e,s=1/0){const{node:n,rest:a}=this.#o(t)
return a.length===0&&n.type==="array"&&n.children?.length?this.#c(n,s,e):this.set(t,[e])}renameKey(t,e){const{node:s,rest:n}=this.#o(t)
const a=n.length===0?s.parent?.children?.[0]:void 0
return a?this.#d(a,e):this}remove(t){const{node:e,rest:s}=this.#o(t)
const n=e.parent?.type==="property"?e.parent:e
const a=n.parent
if(s.length>0||!a?.children)return this
const i=a.children.indexOf(n)
const[r,l]=[a.children[i-1],a.children[i+1]]
if(l)return this.#u(n.offset,l.offset,"")
return r?this.#u(endOf(r),endOf(n),""):this.#u(a.offset+1,endOf(a)-1,"")}#o(t){let e=(0,n.parseTree)(this.#e)
if(!e)throw new Error("JsonDocument was given text that is not JSON")
for(const[s,n]of t.entries()){const a=e.type==="array"?e.children?.[Number(n)]:e.children?.findLast(t=>t.children?.[0]?.value===n)?.children?.[1]
if(!a)return{node:e,rest:t.slice(s)}
e=a}return{node:e,rest:[]}}#d(t,e){const{parent:s}=t
const n=s?.type==="array"&&!/[\r\n]/.test(this.#e.slice(s.offset,endOf(s)))
return this.#u(t.offset,endOf(t),n?JSON.stringify(e):this.#h(e,this.#f(t.offset)))}#c({children:t=[]},e,s,n){const a=t[e]??t.at(-1)
if(!a)return this
const i=this.#e.slice(0,a.offset)
const r=i.slice(i.trimEnd().length)
const l=/[\r\n]/.test(r)
const o=this.#f(a.offset)
const c=`${n===void 0?"":`${JSON.stringify(n)}: `}${l?this.#h(s,o):JSON.stringify(s)}`
const d=l?`,${this.#n}${o}`:", "
return e<t.length?this.#u(a.offset,a.offset,c+d,n===void 0):this.#u(endOf(a),endOf(a),d+c,n===void 0)}#f(t){const e=Math.max(this.#e.lastIndexOf("\n",t),this.#e.lastIndexOf("\r",t))+1
return/^[ \t]*/.exec(this.#e.slice(e,t))?.[0]??""}#h(t,e){return JSON.stringify(t,null,this.#a).replaceAll("\n",this.#n+e)}#u(t,e,s,n=false){this.#r&&=n
this.#i={start:Math.min(this.#i.start,t),end:Math.min(this.#i.end,this.#e.length-e)}
this.#e=this.#e.slice(0,t)+s+this.#e.slice(e)
return this}}function endOf(t){return t.offset+t.length}})}
