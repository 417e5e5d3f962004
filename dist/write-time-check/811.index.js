"use strict"
exports.id=811
exports.ids=[811]
exports.modules={5064:(function(t,e,s){s.d(e,{RN:()=>isSample,Ys:()=>whyFileLeftOut,qC:()=>whyLeftOut})
var n=s(7275)
var a=s(9341)
var i=s(875)
var r=s(2935)
const o=/(?:^|\/)_{0,2}(?:(?:[\w-]+[-_])?fixtures?|test[-_]?data|snapshots|mocks)_{0,2}\//i
const l=/(?:^|(?<!(?:^|\/)(?:skills|plugins|commands|agents))\/)_{0,2}(?:tests?|e2e|evals?)_{0,2}\//i
const c=/(?:^|\/)(?:node_modules|vendor|vendored|third[-_]party|site-packages|\.venv)\//
const d=/(?:^|(?<!(?:^|\/)(?:plugins|commands|agents))\/)[._]?(?:archived?|deprecated|backups?)\//i
const u=(0,i.p)(t=>{const e=t.readAll(t.filesNamed("skills-lock.json")).flatMap(t=>Object.entries((0,r.eB)((0,n.Z)(t).data?.skills)).flatMap(([e,s])=>(0,r.eB)(s).sourceType==="local"?[]:[".agents",".claude"].map(s=>(0,a.uJ)((0,a.yS)(t.path),s,"skills",e))))
return new Set(e)})
function whyLeftOut(t,e){const s=`${(0,a.yS)(e)}/`
if(c.test(s)||u(t).has(e))return"vendored"
if(d.test(s))return"archived"
return o.test(s)||l.test(s)?"a test fixture":void 0}function whyFileLeftOut(t){if(c.test(t))return"vendored"
return d.test(t)?"archived":o.test(t)?"a test fixture":void 0}function isSample(t,e){for(let s=(0,a.yS)(e);s!=="";s=(0,a.yS)(s)){const n=(0,a.Vb)(s)
if(/^_(?!_)/.test(n))return true
if(/^templates?$/.test(n)&&(0,a.Vb)((0,a.yS)(s))!=="skills"&&!/^\/(?:skills|\.claude)\//.test(e.slice(s.length)))return true
if(/^(?:templates?|assets|examples?|references?|resources)$/.test(n)&&t.hasFile((0,a.uJ)((0,a.yS)(s),"SKILL.md")))return true}return false}}),5389:(function(t,e,s){s.d(e,{Fx:()=>d,ZX:()=>newListing,_8:()=>faultIn,n2:()=>u})
var n=s(8395)
var a=s(7275)
var i=s(9983)
var r=s(875)
var o=s(2935)
const l=n.YOg(n.KCZ([n.YjP(),n.Ikc({name:n.YjP()})]))
const c=n.g1P(n.YjP(),l)
const d={profile:n.Ikc({skills:n.KCZ([l,n.Ikc({mandatory:l,optional:c})]),agents:n.KCZ([l,c])}),plugin:n.Ikc({name:n.YjP(),version:n.lqM(n.YjP())}),marketplace:n.Ikc({plugins:n.YOg(n.Ikc({name:n.YjP(),source:n.KCZ([n.YjP(),n.Ikc({})])}))})}
function faultIn(t,e){const{data:s,fault:n}=(0,a.Z)(t)
const[r]=s?(0,i._u)(e.safeParse(s).error?.issues??[],s):[]
return n??(r&&{message:r.message,hint:"Correct the value.",at:(0,a.q)(t,r.path)})}const u=(0,r.p)(t=>{if(faultIn(t,d.profile))return
const collect=(e,s)=>{if((0,o.Gv)(e))return Object.entries(e).flatMap(([t,e])=>collect(e,[...s,t]))
if(!Array.isArray(e))return[]
return e.flatMap((e,n)=>{const i=(0,o.e1)(e)??(0,o.e1)((0,o.eB)(e).name)
return i===void 0?[]:{name:i,at:(0,a.q)(t,[...s,n])}})}
const{data:e}=(0,a.Z)(t)
return{skills:collect(e?.skills,["skills"]),agents:collect(e?.agents,["agents"])}})
function newListing(t,e,s,n){const i=(0,o.fK)((0,a.Z)(t).data,[e])
if(Array.isArray(i))return{path:[e],entry:typeof i[0]==="string"?s:{name:s,desc:n}}
return{path:e==="skills"?[e,"optional","Other"]:[e,"other"],entry:{name:s,desc:n}}}}),7928:(function(t,e,s){s.d(e,{NP:()=>filesMatching,m0:()=>f})
var n=s(6760)
var a=s(3506)
var i=s(9341)
var r=s(8128)
var o=s(875)
var l=s(6954)
var c=s(5064)
var d=s(602)
var u=s(3953)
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
const isOwn=s=>t.name!==l.$X.name||(0,c.qC)(e,(0,i.yS)(s))===void 0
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
#t=(0,o.R)(()=>{const t=this.all.flatMap(({layout:t,plugin:e})=>[e?.declared.map(({path:t})=>t||void 0),t.name===l.u8?t.skills?.map(t=>(0,i.yS)(t)||t):t.skills,t.agents,t.commands,t.settings,t.manifest,t.partial_manifests,t.hooks,t.installers?.map(({file:t})=>t),t.installer_sources,t.hooks_copy?.file,t.version_file&&[t.version_file,(0,i.uJ)((0,i.yS)(t.version_file),"package.json")]])
return(0,a.k)(t.flat().filter(t=>t!==void 0))})
constructor(t,e){const configured=t=>({...t,...(0,u.J)(e).layouts.find(({name:e})=>e===t.name)})
const s=[l.$X,...l.Up,{name:"plugin"}].map(({name:t})=>t)
this.plugins=(0,d.UC)(t)
const n=[...(0,u.J)(e).layouts.filter(({name:t})=>!s.includes(t)),...l.Up.map(configured).filter(e=>(0,l.qr)(t,e))]
const a=[...this.plugins.plugins.map(e=>new Pack(configured((0,d.aH)(e,t)),t,e.root,e)),new Pack(configured(l.$X),t),...nestedProjects(t).map(e=>new Pack((0,l.PI)(e),t,e))]
const isReal=e=>e.skills.length+e.settingsPaths.length>0||(e.plugin?(0,d.vo)(e.plugin)||(0,d.XN)(t,e.root):e.agents.length+e.commands.length>0)
const o=[...n.map(e=>new Pack(e,t)),...a.filter(isReal)]
const h=new Set(o.flatMap(e=>e.skills.map(({path:e})=>t.realPath(e))))
const f=t.filesNamed("SKILL.md").filter(e=>!h.has(t.realPath(e))&&(0,i.Vb)(t.realPath(e)??"")==="SKILL.md"&&!(0,c.RN)(t,e))
const p=new Set(o.flatMap(({plugin:t,root:e})=>(0,d.vo)(t)?e:[]))
const whyNot=e=>p.has((0,i.yS)(e))?"a copy that its plugin does not load":(0,c.qC)(t,(0,i.yS)(e))
this.leftOut=f.flatMap(t=>{const e=whyNot(t)
return e?{path:t,why:e}:[]})
const m=f.filter(t=>whyNot(t)===void 0).sort()
this.all=m.length>0?[...o,new Pack({name:l.u8,skills:m},t)]:o
const g=this.all.toSorted((t,e)=>Number((0,d.vo)(e.plugin))*e.root.length-Number((0,d.vo)(t.plugin))*t.root.length)
const once=e=>(0,r.pD)(g.flatMap(e),({path:e})=>t.realPath(e)??e)
this.skills=once(t=>t.skills)
this.agents=once(t=>t.agents)
this.commands=once(t=>t.commands)}get isEmpty(){return this.all.length===0&&this.plugins.marketplaces.length===0}get layoutNames(){return(0,r.Am)([...this.plugins.marketplaces.length>0?["marketplace"]:[],...this.all.map(({layout:t})=>t.name)])}}function nestedProjects(t){const e=[...t.source.entries.keys()].flatMap(t=>t.includes("/.")?/^(.+?)\/\.(?:claude|agents)\/(?:skills|agents|commands|settings\.json)\b/.exec(t)?.[1]??[]:[])
return(0,r.Am)(e).filter(e=>(0,c.qC)(t,`${e}/.claude`)===void 0&&!(0,c.RN)(t,`${e}/.claude/settings.json`)).sort()}const f=(0,o.p)(({tree:t,config:e})=>new Packs(t,e))
function filesMatching(t,e=[]){const s=(0,a.k)(e)
const n=e.map(t=>(0,i.yS)(t.replace(/[*?[{].*/,"x")))
return(0,r.Am)(n.flatMap(e=>t.filesUnder(e).filter(t=>(0,i.FK)(t,e)&&s(t))))}}),602:(function(t,e,s){s.d(e,{C_:()=>mappedCommands,UC:()=>findPlugins,XN:()=>hasAgents,aH:()=>layoutOf,kB:()=>mayHideParts,m:()=>f,vo:()=>isDeclared})
var n=s(1790)
var a=s(7275)
var i=s(9341)
var r=s(8128)
var o=s(875)
var l=s(2935)
var c=s(5064)
var d=s(5389)
const u=".claude-plugin/marketplace.json"
const h=".claude-plugin/plugin.json"
const f=["skills","agents","commands","hooks","mcpServers","lspServers","outputStyles","workflows","types","monitors","themes"]
const p=["monitors","themes"]
function mayHideParts({marketplaces:t},e){return t.some(m)||e.some(t=>t?.manifest&&!(0,a.Z)(t.manifest).data)}const m=(0,o.p)(t=>(0,d._8)(t,d.Fx.marketplace)!==void 0)
function hasAgents(t,e){return t.readAll(t.filesUnder((0,i.uJ)(e,"agents")).filter(i.sl)).some(t=>{const{name:e,title:s,description:a,tools:i,model:r}=(0,n.E)(t)?.data??{}
return s===void 0&&(e??(a===void 0?void 0:i??r))!==void 0})}function findPlugins(t){const rootsWith=e=>t.filesNamed((0,i.Vb)(e)).filter(s=>`/${s}`.endsWith(`/${e}`)&&!(0,c.RN)(t,s)).map(t=>(0,i.yS)((0,i.yS)(t))).filter(e=>(0,c.qC)(t,e)===void 0).sort()
const e=t.readAll((0,r.Am)(["",...rootsWith(u)]).map(t=>(0,i.uJ)(t,u)))
const s=e.flatMap(localEntries)
const n=(0,r.$z)(s,({source:e})=>e.path&&t.realPath(e.path))
const hasParts=e=>[h,"hooks/hooks.json","SKILL.md"].some(s=>t.hasFile((0,i.uJ)(e,s)))||t.hasFolder((0,i.uJ)(e,"skills"))||hasAgents(t,e)
const o=["",...t.children("plugins").map(t=>`plugins/${t}`),...rootsWith(h)]
const d=(0,r.Am)([...o.filter(hasParts).map(e=>t.realPath(e)),...n.keys()]).filter(t=>t!==void 0)
t.readAll(d.map(t=>(0,i.uJ)(t,h)))
const f=d.map(e=>{const s=t.read((0,i.uJ)(e,h))
const o=n.get(e)??[]
const c=[...s?[{file:s,keyPath:[],data:(0,a.Z)(s).data??{}}]:[],...o]
const d=(0,r.Am)(c.flatMap(({data:t})=>(0,l.e1)(t.name)??[]))
return{root:e,names:d.length>0||e===""?d:[(0,i.Vb)(e)],manifest:s,entries:o,declarations:c,declared:c.flatMap(t=>declaredPaths(t,e))}})
return{marketplaces:e,sources:s.map(({source:t})=>t),plugins:f}}function localEntries(t){const e=(0,a.Z)(t).data??{}
const s=(0,l.e1)((0,l.fK)(e,["metadata","pluginRoot"]))??""
return(0,l.DD)(e.plugins).flatMap((e,n)=>{const r=(0,l.e1)((0,l.eB)(e).source)
if(r===void 0||(0,i.gU)(r))return[]
const o=(0,i.yS)((0,i.yS)(t.path))
const c=(0,i.ON)(r,r.startsWith(".")?o:(0,i.ON)(s,o))
return{file:t,keyPath:["plugins",n],data:(0,l.eB)(e),source:{kind:"source",written:r,path:c,at:(0,a.q)(t,["plugins",n,"source"])}}})}function declaredPaths({file:t,keyPath:e,data:s},n){return f.flatMap(r=>{const o=p.includes(r)&&s[r]===void 0?["experimental",r]:[r]
const c=(0,l.fK)(s,o)
const d=r==="commands"&&(0,l.Gv)(c)?Object.keys(c).map(t=>[r,t,"source"]):Array.isArray(c)?c.map((t,e)=>[...o,e]):[o]
return d.flatMap(o=>{const c=(0,l.e1)((0,l.fK)(s,o))
if(c===void 0||c.includes("*")||(0,i.gU)(c))return[]
const d=(0,i.ON)(c.replace("${CLAUDE_PLUGIN_ROOT}","."),n)
return{kind:r,written:c,path:d,at:(0,a.q)(t,[...e,...o])}})})}function mappedCommands({declarations:t}){return t.flatMap(({data:t})=>Object.keys((0,l.eB)(t.commands)))}function layoutOf({root:t,declared:e},s){const parts=(s,...n)=>(0,r.Am)([...n.map(e=>(0,i.uJ)(t,e)),...e.flatMap(t=>t.kind===s?t.path??[]:[])])
return{name:"plugin",skills:parts("skills",s.hasFolder((0,i.uJ)(t,"skills"))||e.some(({kind:t})=>t==="skills")?"skills":"SKILL.md"),agents:parts("agents","agents"),commands:parts("commands","commands"),settings:parts("hooks","hooks/hooks.json"),counts:[(0,i.uJ)(t,"README.md")]}}function isDeclared(t){return(t?.manifest??t?.entries[0])!==void 0}}),6561:(function(t,e,s){s.d(e,{WV:()=>jsonFix,NI:()=>textFix})
var n=s(9547)
var a=s(1796)
class JsonDocument{#e
#s
#n
#a
#i={start:1/0,end:1/0}
#r=true
#o
constructor(t){({text:this.#e,encoding:this.#s}=(0,a.D4)(t))
this.#o=this.#e.length
this.#n=/\r\n?|\n/.exec(this.#e)?.[0]??"\n"
this.#a=/[\r\n]([ \t]+)\S/.exec(this.#e)?.[1]??(this.#e.includes('"')?"":"  ")}get bytes(){return(0,a.lF)({text:this.#e,encoding:this.#s})}get edit(){const t=Math.min(this.#i.start,this.#o)
const e=Math.min(this.#i.end,this.#o-t)
return{start:t,end:this.#o-e,text:this.#e.slice(t,this.#e.length-e),isListItem:this.#r}}set(t,e){const{node:s,rest:n}=this.#l(t)
const[a,...i]=n
const nest=t=>t.reduceRight((t,e)=>({[e]:t}),e)
if(a!==void 0&&s.type==="object"&&s.children?.length)return this.#c(s,1/0,nest(i),String(a))
return this.#d(s,nest(n))}add(t,e,s=1/0){const{node:n,rest:a}=this.#l(t)
return a.length===0&&n.type==="array"&&n.children?.length?this.#c(n,s,e):this.set(t,[e])}renameKey(t,e){const{node:s,rest:n}=this.#l(t)
const a=n.length===0?s.parent?.children?.[0]:void 0
return a?this.#d(a,e):this}remove(t){const{node:e,rest:s}=this.#l(t)
const n=e.parent?.type==="property"?e.parent:e
const a=n.parent
if(s.length>0||!a?.children)return this
const i=a.children.indexOf(n)
const[r,o]=[a.children[i-1],a.children[i+1]]
if(o)return this.#u(n.offset,o.offset,"")
return r?this.#u(endOf(r),endOf(n),""):this.#u(a.offset+1,endOf(a)-1,"")}#l(t){let e=(0,n.parseTree)(this.#e)
if(!e)throw new Error("JsonDocument was given text that is not JSON")
for(const[s,n]of t.entries()){const a=e.type==="array"?e.children?.[Number(n)]:e.children?.findLast(t=>t.children?.[0]?.value===n)?.children?.[1]
if(!a)return{node:e,rest:t.slice(s)}
e=a}return{node:e,rest:[]}}#d(t,e){const{parent:s}=t
const n=s?.type==="array"&&!/[\r\n]/.test(this.#e.slice(s.offset,endOf(s)))
return this.#u(t.offset,endOf(t),n?JSON.stringify(e):this.#h(e,this.#f(t.offset)))}#c({children:t=[]},e,s,n){const a=t[e]??t.at(-1)
if(!a)return this
const i=this.#e.slice(0,a.offset)
const r=i.slice(i.trimEnd().length)
const o=/[\r\n]/.test(r)
const l=this.#f(a.offset)
const c=`${n===void 0?"":`${JSON.stringify(n)}: `}${o?this.#h(s,l):JSON.stringify(s)}`
const d=o?`,${this.#n}${l}`:", "
return e<t.length?this.#u(a.offset,a.offset,c+d,n===void 0):this.#u(endOf(a),endOf(a),d+c,n===void 0)}#f(t){const e=Math.max(this.#e.lastIndexOf("\n",t),this.#e.lastIndexOf("\r",t))+1
return/^[ \t]*/.exec(this.#e.slice(e,t))?.[0]??""}#h(t,e){return JSON.stringify(t,null,this.#a).replaceAll("\n",this.#n+e)}#u(t,e,s,n=false){this.#r&&=n
this.#i={start:Math.min(this.#i.start,t),end:Math.min(this.#i.end,this.#e.length-e)}
this.#e=this.#e.slice(0,t)+s+this.#e.slice(e)
return this}}function endOf(t){return t.offset+t.length}var i=s(8128)
var r=s(875)
function textFix(t,e,s,n){const a=(0,i.Am)(e).flatMap(e=>t.text.startsWith(s,e)?{start:e,end:e+s.length,text:n}:[])
return a.length>0?{file:t.path,edits:a}:void 0}function jsonFix(t,e){const s=(0,r.R)(()=>[e(new JsonDocument(Buffer.from(t.text))).edit])
return{file:t.path,get edits(){return s()}}}}),1852:(function(t,e,s){s.d(e,{p:()=>isIgnored})
var n=s(298)
var a=s.n(n)
var i=s(9341)
var r=s(875)
const o=(0,r.p)(t=>a()({ignorecase:false}).add(t.text))
function isIgnored(t,e){for(let s=e;s!=="";){s=(0,i.yS)(s)
const n=t.read((0,i.uJ)(s,".gitignore"))
const r=e.slice(s?s.length+1:0)
if(!n||!a().isPathValid(r))continue
const[l,c]=[o(n).test(r),o(n).test(`${r}/`)]
if(l.unignored)return false
if(l.ignored||c.ignored)return true}return false}})}
