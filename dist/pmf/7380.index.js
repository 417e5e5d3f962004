"use strict"
exports.id=7380
exports.ids=[7380]
exports.modules={5064:(function(t,e,n){n.d(e,{RN:()=>isSample,Ys:()=>whyFileLeftOut,qC:()=>whyLeftOut})
var s=n(7275)
var a=n(9341)
var r=n(875)
var i=n(2935)
const o=/(?:^|\/)_{0,2}(?:(?:[\w-]+[-_])?fixtures?|test[-_]?data|snapshots|mocks)_{0,2}\//i
const l=/(?:^|(?<!(?:^|\/)(?:skills|plugins|commands|agents))\/)_{0,2}(?:tests?|e2e|evals?)_{0,2}\//i
const c=/(?:^|\/)(?:node_modules|vendor|vendored|third[-_]party|site-packages|\.venv)\//
const d=/(?:^|(?<!(?:^|\/)(?:plugins|commands|agents))\/)[._]?(?:archived?|deprecated|backups?)\//i
const f=(0,r.p)(t=>{const e=t.readAll(t.filesNamed("skills-lock.json")).flatMap(t=>Object.entries((0,i.eB)((0,s.Z)(t).data?.skills)).flatMap(([e,n])=>(0,i.eB)(n).sourceType==="local"?[]:[".agents",".claude"].map(n=>(0,a.uJ)((0,a.yS)(t.path),n,"skills",e))))
return new Set(e)})
function whyLeftOut(t,e){const n=`${(0,a.yS)(e)}/`
if(c.test(n)||f(t).has(e))return"vendored"
if(d.test(n))return"archived"
return o.test(n)||l.test(n)?"a test fixture":void 0}function whyFileLeftOut(t){if(c.test(t))return"vendored"
return d.test(t)?"archived":o.test(t)?"a test fixture":void 0}function isSample(t,e){for(let n=(0,a.yS)(e);n!=="";n=(0,a.yS)(n)){const s=(0,a.Vb)(n)
if(/^_(?!_)/.test(s))return true
if(/^templates?$/.test(s)&&(0,a.Vb)((0,a.yS)(n))!=="skills"&&!/^\/(?:skills|\.claude)\//.test(e.slice(n.length)))return true
if(/^(?:templates?|assets|examples?|references?|resources)$/.test(s)&&t.hasFile((0,a.uJ)((0,a.yS)(n),"SKILL.md")))return true}return false}}),5389:(function(t,e,n){n.d(e,{Fx:()=>d,ZX:()=>newListing,_8:()=>faultIn,n2:()=>f})
var s=n(8395)
var a=n(7275)
var r=n(9983)
var i=n(875)
var o=n(2935)
const l=s.YOg(s.KCZ([s.YjP(),s.Ikc({name:s.YjP()})]))
const c=s.g1P(s.YjP(),l)
const d={profile:s.Ikc({skills:s.KCZ([l,s.Ikc({mandatory:l,optional:c})]),agents:s.KCZ([l,c])}),plugin:s.Ikc({name:s.YjP(),version:s.lqM(s.YjP())}),marketplace:s.Ikc({plugins:s.YOg(s.Ikc({name:s.YjP(),source:s.KCZ([s.YjP(),s.Ikc({})])}))})}
function faultIn(t,e){const{data:n,fault:s}=(0,a.Z)(t)
const[i]=n?(0,r._u)(e.safeParse(n).error?.issues??[],n):[]
return s??(i&&{message:i.message,hint:"Correct the value.",at:(0,a.q)(t,i.path)})}const f=(0,i.p)(t=>{if(faultIn(t,d.profile))return
const collect=(e,n)=>{if((0,o.Gv)(e))return Object.entries(e).flatMap(([t,e])=>collect(e,[...n,t]))
if(!Array.isArray(e))return[]
return e.flatMap((e,s)=>{const r=(0,o.e1)(e)??(0,o.e1)((0,o.eB)(e).name)
return r===void 0?[]:{name:r,at:(0,a.q)(t,[...n,s])}})}
const{data:e}=(0,a.Z)(t)
return{skills:collect(e?.skills,["skills"]),agents:collect(e?.agents,["agents"])}})
function newListing(t,e,n,s){const r=(0,o.fK)((0,a.Z)(t).data,[e])
if(Array.isArray(r))return{path:[e],entry:typeof r[0]==="string"?n:{name:n,desc:s}}
return{path:e==="skills"?[e,"optional","Other"]:[e,"other"],entry:{name:n,desc:s}}}}),7928:(function(t,e,n){n.d(e,{NP:()=>filesMatching,m0:()=>h})
var s=n(6760)
var a=n(3506)
var r=n(9341)
var i=n(8128)
var o=n(875)
var l=n(6954)
var c=n(5064)
var d=n(602)
var f=n(3953)
const u=3
const isSkillFile=t=>t.toLowerCase()==="skill.md"
class Pack{layout
root
plugin
skills
agents
commands
settingsPaths
constructor(t,e,n="",a){this.layout=t
this.root=n
this.plugin=a
const once=t=>{const n=new Set(t.filter(t=>e.realPath(t)!==t))
if(n.size===0)return(0,i.Am)(t)
return(0,i.pD)([...t.filter(t=>!n.has(t)),...n],t=>e.realPath(t)??t)}
const skillFiles=(t,n)=>{if(isSkillFile((0,r.Vb)(t)))return e.hasFile(t)?[t]:[]
const s=e.children(t)
const a=s.find(isSkillFile)
if(a!==void 0)return skillFiles((0,r.uJ)(t,a),n)
return n<u?s.filter(t=>!t.startsWith("_")).flatMap(e=>skillFiles((0,r.uJ)(t,e),n+1)):[]}
const documents=(t,n=[])=>once(n.flatMap(t=>e.hasFolder(t)?e.filesUnder(t):[t])).filter(t=>(0,r.sl)(t)&&e.hasFile(t)&&!/^(?:(?:readme|claude|agents)\.md$|_)/i.test((0,r.Vb)(t))).map(e=>({kind:t,name:s.posix.parse(e).name,subject:e,path:e,pack:this}))
const isOwn=n=>t.name!==l.$X.name||(0,c.qC)(e,(0,r.yS)(n))===void 0
this.skills=once((t.skills??[]).flatMap(t=>skillFiles(t,0))).filter(t=>isOwn(t)).map(t=>{const e=(0,r.Vb)((0,r.yS)(t))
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
#t=(0,o.R)(()=>{const t=this.all.flatMap(({layout:t,plugin:e})=>[e?.declared.map(({path:t})=>t||void 0),t.name===l.u8?t.skills?.map(t=>(0,r.yS)(t)||t):t.skills,t.agents,t.commands,t.settings,t.manifest,t.partial_manifests,t.hooks,t.installers?.map(({file:t})=>t),t.installer_sources,t.hooks_copy?.file,t.version_file&&[t.version_file,(0,r.uJ)((0,r.yS)(t.version_file),"package.json")]])
return(0,a.k)(t.flat().filter(t=>t!==void 0))})
constructor(t,e){const configured=t=>({...t,...(0,f.J)(e).layouts.find(({name:e})=>e===t.name)})
const n=[l.$X,...l.Up,{name:"plugin"}].map(({name:t})=>t)
this.plugins=(0,d.UC)(t)
const s=[...(0,f.J)(e).layouts.filter(({name:t})=>!n.includes(t)),...l.Up.map(configured).filter(e=>(0,l.qr)(t,e))]
const a=[...this.plugins.plugins.map(e=>new Pack(configured((0,d.aH)(e,t)),t,e.root,e)),new Pack(configured(l.$X),t),...nestedProjects(t).map(e=>new Pack((0,l.PI)(e),t,e))]
const isReal=e=>e.skills.length+e.settingsPaths.length>0||(e.plugin?(0,d.vo)(e.plugin)||(0,d.XN)(t,e.root):e.agents.length+e.commands.length>0)
const o=[...s.map(e=>new Pack(e,t)),...a.filter(isReal)]
const u=new Set(o.flatMap(e=>e.skills.map(({path:e})=>t.realPath(e))))
const h=t.filesNamed("SKILL.md").filter(e=>!u.has(t.realPath(e))&&(0,r.Vb)(t.realPath(e)??"")==="SKILL.md"&&!(0,c.RN)(t,e))
const p=new Set(o.flatMap(({plugin:t,root:e})=>(0,d.vo)(t)?e:[]))
const whyNot=e=>p.has((0,r.yS)(e))?"a copy that its plugin does not load":(0,c.qC)(t,(0,r.yS)(e))
this.leftOut=h.flatMap(t=>{const e=whyNot(t)
return e?{path:t,why:e}:[]})
const m=h.filter(t=>whyNot(t)===void 0).sort()
this.all=m.length>0?[...o,new Pack({name:l.u8,skills:m},t)]:o
const g=this.all.toSorted((t,e)=>Number((0,d.vo)(e.plugin))*e.root.length-Number((0,d.vo)(t.plugin))*t.root.length)
const once=e=>(0,i.pD)(g.flatMap(e),({path:e})=>t.realPath(e)??e)
this.skills=once(t=>t.skills)
this.agents=once(t=>t.agents)
this.commands=once(t=>t.commands)}get isEmpty(){return this.all.length===0&&this.plugins.marketplaces.length===0}get layoutNames(){return(0,i.Am)([...this.plugins.marketplaces.length>0?["marketplace"]:[],...this.all.map(({layout:t})=>t.name)])}}function nestedProjects(t){const e=[...t.source.entries.keys()].flatMap(t=>t.includes("/.")?/^(.+?)\/\.(?:claude|agents)\/(?:skills|agents|commands|settings\.json)\b/.exec(t)?.[1]??[]:[])
return(0,i.Am)(e).filter(e=>(0,c.qC)(t,`${e}/.claude`)===void 0&&!(0,c.RN)(t,`${e}/.claude/settings.json`)).sort()}const h=(0,o.p)(({tree:t,config:e})=>new Packs(t,e))
function filesMatching(t,e=[]){const n=(0,a.k)(e)
const s=e.map(t=>(0,r.yS)(t.replace(/[*?[{].*/,"x")))
return(0,i.Am)(s.flatMap(e=>t.filesUnder(e).filter(t=>(0,r.FK)(t,e)&&n(t))))}}),602:(function(t,e,n){n.d(e,{C_:()=>mappedCommands,UC:()=>findPlugins,XN:()=>hasAgents,aH:()=>layoutOf,kB:()=>mayHideParts,m:()=>h,vo:()=>isDeclared})
var s=n(1790)
var a=n(7275)
var r=n(9341)
var i=n(8128)
var o=n(875)
var l=n(2935)
var c=n(5064)
var d=n(5389)
const f=".claude-plugin/marketplace.json"
const u=".claude-plugin/plugin.json"
const h=["skills","agents","commands","hooks","mcpServers","lspServers","outputStyles","workflows","types","monitors","themes"]
const p=["monitors","themes"]
function mayHideParts({marketplaces:t},e){return t.some(m)||e.some(t=>t?.manifest&&!(0,a.Z)(t.manifest).data)}const m=(0,o.p)(t=>(0,d._8)(t,d.Fx.marketplace)!==void 0)
function hasAgents(t,e){return t.readAll(t.filesUnder((0,r.uJ)(e,"agents")).filter(r.sl)).some(t=>{const{name:e,title:n,description:a,tools:r,model:i}=(0,s.E)(t)?.data??{}
return n===void 0&&(e??(a===void 0?void 0:r??i))!==void 0})}function findPlugins(t){const rootsWith=e=>t.filesNamed((0,r.Vb)(e)).filter(n=>`/${n}`.endsWith(`/${e}`)&&!(0,c.RN)(t,n)).map(t=>(0,r.yS)((0,r.yS)(t))).filter(e=>(0,c.qC)(t,e)===void 0).sort()
const e=t.readAll((0,i.Am)(["",...rootsWith(f)]).map(t=>(0,r.uJ)(t,f)))
const n=e.flatMap(localEntries)
const s=(0,i.$z)(n,({source:e})=>e.path&&t.realPath(e.path))
const hasParts=e=>[u,"hooks/hooks.json","SKILL.md"].some(n=>t.hasFile((0,r.uJ)(e,n)))||t.hasFolder((0,r.uJ)(e,"skills"))||hasAgents(t,e)
const o=["",...t.children("plugins").map(t=>`plugins/${t}`),...rootsWith(u)]
const d=(0,i.Am)([...o.filter(hasParts).map(e=>t.realPath(e)),...s.keys()]).filter(t=>t!==void 0)
t.readAll(d.map(t=>(0,r.uJ)(t,u)))
const h=d.map(e=>{const n=t.read((0,r.uJ)(e,u))
const o=s.get(e)??[]
const c=[...n?[{file:n,keyPath:[],data:(0,a.Z)(n).data??{}}]:[],...o]
const d=(0,i.Am)(c.flatMap(({data:t})=>(0,l.e1)(t.name)??[]))
return{root:e,names:d.length>0||e===""?d:[(0,r.Vb)(e)],manifest:n,entries:o,declarations:c,declared:c.flatMap(t=>declaredPaths(t,e))}})
return{marketplaces:e,sources:n.map(({source:t})=>t),plugins:h}}function localEntries(t){const e=(0,a.Z)(t).data??{}
const n=(0,l.e1)((0,l.fK)(e,["metadata","pluginRoot"]))??""
return(0,l.DD)(e.plugins).flatMap((e,s)=>{const i=(0,l.e1)((0,l.eB)(e).source)
if(i===void 0||(0,r.gU)(i))return[]
const o=(0,r.yS)((0,r.yS)(t.path))
const c=(0,r.ON)(i,i.startsWith(".")?o:(0,r.ON)(n,o))
return{file:t,keyPath:["plugins",s],data:(0,l.eB)(e),source:{kind:"source",written:i,path:c,at:(0,a.q)(t,["plugins",s,"source"])}}})}function declaredPaths({file:t,keyPath:e,data:n},s){return h.flatMap(i=>{const o=p.includes(i)&&n[i]===void 0?["experimental",i]:[i]
const c=(0,l.fK)(n,o)
const d=i==="commands"&&(0,l.Gv)(c)?Object.keys(c).map(t=>[i,t,"source"]):Array.isArray(c)?c.map((t,e)=>[...o,e]):[o]
return d.flatMap(o=>{const c=(0,l.e1)((0,l.fK)(n,o))
if(c===void 0||c.includes("*")||(0,r.gU)(c))return[]
const d=(0,r.ON)(c.replace("${CLAUDE_PLUGIN_ROOT}","."),s)
return{kind:i,written:c,path:d,at:(0,a.q)(t,[...e,...o])}})})}function mappedCommands({declarations:t}){return t.flatMap(({data:t})=>Object.keys((0,l.eB)(t.commands)))}function layoutOf({root:t,declared:e},n){const parts=(n,...s)=>(0,i.Am)([...s.map(e=>(0,r.uJ)(t,e)),...e.flatMap(t=>t.kind===n?t.path??[]:[])])
return{name:"plugin",skills:parts("skills",n.hasFolder((0,r.uJ)(t,"skills"))||e.some(({kind:t})=>t==="skills")?"skills":"SKILL.md"),agents:parts("agents","agents"),commands:parts("commands","commands"),settings:parts("hooks","hooks/hooks.json"),counts:[(0,r.uJ)(t,"README.md")]}}function isDeclared(t){return(t?.manifest??t?.entries[0])!==void 0}}),1790:(function(t,e,n){n.d(e,{E:()=>g})
var s=n(9599)
var a=n.n(s)
var r=n(8395)
var i=n(875)
var o=n(2935)
var l=n(7862)
const c=r.Ikc({data:r.IeY(o.Gv),plainFields:r.YOg(r.YjP()),error:r.lqM(r.Ikc({reason:r.YjP(),offset:r.aig()}))})
const d={name:"front matter block",schema:r.mee(r.Ikc({length:r.aig(),content:c}))}
const f="\n---\n"
const u=200
const h=/^([A-Za-z_][\w-]*):(?=\s|$)/
const p=/^\.\.\.[ \t]*$/m
const m=/\n\s{500}/
const g=(0,i.p)(t=>{const e=t.bytes[0]==="-".charCodeAt(0)?t.textThrough(f):t.text
const n=e.search(/\S/)
if(!e.startsWith("---",n))return
const s=e.indexOf(f,n)
const a=e.slice(n,s<0?void 0:s+f.length)
const r=t.derive(d,()=>{const t=blockIn(a)
return t?{length:t.yaml.length,content:contentOf(t.yaml,t.language,t.isClosed)}:null},a)
if(!r)return
const o=e.indexOf("\n",n)+1
const c=o+r.length
const u=e.slice(o,c)
const{data:h,plainFields:p,error:m}=r.content
const g=(0,i.R)(()=>m?([t])=>fieldsOf(u).find(e=>e.key===t)?.offset??-1:(0,l.k)(u))
return{data:h,plainFields:p,error:m&&{reason:m.reason,at:t.at(o+m.offset)},start:o,end:c,bodyStart:e.indexOf("\n",c)+1||e.length,at:(...e)=>({file:t.path,line:()=>t.lineAt(o+g()(e))})}})
function blockIn(t){const e=t.split(m,1).join()
const{raw:n,name:s}=a().language(e)
if(!e.includes("\n")||!/^(?:[A-Za-z]\w*)?$/.test(s))return
const r=s||"yaml"
const i=a()(e,{engines:{[r]:()=>({})}}).matter
const o=`${i.slice(1)}\n`
const l=o.search(p)
if(l>=0)return{yaml:o.slice(0,l),language:r,isClosed:true}
if("---".length+n.length+i.length<e.length)return{yaml:i&&o,language:r,isClosed:true}
return h.test(o)?{yaml:o.slice(0,o.search(/\n\n|\n$/)),language:r,isClosed:false}:void 0}function contentOf(t,e,n){const faulty=(t,e={})=>({data:e,plainFields:[],error:{reason:t,offset:-1}})
if(!/^ya?ml$/i.test(e))return faulty(`it is marked as ${e}, and only YAML is read`)
if(!n)return faulty("it has no closing ---",salvage(t).data)
const{value:s,error:a}=(0,l.h)(t)
if(a)return{...salvage(t),error:{reason:a.reason,offset:Math.min(a.offset,t.length-1)}}
const r=s===null||s===void 0||(0,o.Gv)(s)
return{data:(0,o.eB)(s),plainFields:[],error:r?void 0:{reason:`it is ${(0,o.I)(s)}, not a set of fields`,offset:0}}}function fieldsOf(t){let e=0
return t.split(/^(?=[A-Za-z_][\w-]*:(?:\s|$))/m).flatMap(t=>{const n=h.exec(t)?.[1]
e+=t.length
return n===void 0?[]:{key:n,block:t,offset:e-t.length}})}function salvage(t){const e=[]
const n=fieldsOf(t).slice(0,u)
const s=n.map(({key:t,block:n})=>{const{value:s,error:a}=(0,l.h)(n)
if(a)e.push(t)
return[t,a?n.slice(t.length+1).trim():(0,o.eB)(s)[t]]})
return{data:Object.fromEntries(s),plainFields:e}}}),7213:(function(t,e,n){n.d(e,{q:()=>JsonDocument,y:()=>jsonBytes})
var s=n(9547)
var a=n(1796)
function jsonBytes(t){return Buffer.from(`${JSON.stringify(t,null,2)}\n`)}class JsonDocument{#e
#n
#s
#a
#r={start:1/0,end:1/0}
#i=true
#o
constructor(t){({text:this.#e,encoding:this.#n}=(0,a.D4)(t))
this.#o=this.#e.length
this.#s=/\r\n?|\n/.exec(this.#e)?.[0]??"\n"
this.#a=/[\r\n]([ \t]+)\S/.exec(this.#e)?.[1]??(this.#e.includes('"')?"":"  ")}get bytes(){return(0,a.lF)({text:this.#e,encoding:this.#n})}get edit(){const t=Math.min(this.#r.start,this.#o)
const e=Math.min(this.#r.end,this.#o-t)
return{start:t,end:this.#o-e,text:this.#e.slice(t,this.#e.length-e),isListItem:this.#i}}set(t,e){const{node:n,rest:s}=this.#l(t)
const[a,...r]=s
const nest=t=>t.reduceRight((t,e)=>({[e]:t}),e)
if(a!==void 0&&n.type==="object"&&n.children?.length)return this.#c(n,1/0,nest(r),String(a))
return this.#d(n,nest(s))}add(t,e,n=1/0){const{node:s,rest:a}=this.#l(t)
return a.length===0&&s.type==="array"&&s.children?.length?this.#c(s,n,e):this.set(t,[e])}renameKey(t,e){const{node:n,rest:s}=this.#l(t)
const a=s.length===0?n.parent?.children?.[0]:void 0
return a?this.#d(a,e):this}remove(t){const{node:e,rest:n}=this.#l(t)
const s=e.parent?.type==="property"?e.parent:e
const a=s.parent
if(n.length>0||!a?.children)return this
const r=a.children.indexOf(s)
const[i,o]=[a.children[r-1],a.children[r+1]]
if(o)return this.#f(s.offset,o.offset,"")
return i?this.#f(endOf(i),endOf(s),""):this.#f(a.offset+1,endOf(a)-1,"")}#l(t){let e=(0,s.parseTree)(this.#e)
if(!e)throw new Error("JsonDocument was given text that is not JSON")
for(const[n,s]of t.entries()){const a=e.type==="array"?e.children?.[Number(s)]:e.children?.findLast(t=>t.children?.[0]?.value===s)?.children?.[1]
if(!a)return{node:e,rest:t.slice(n)}
e=a}return{node:e,rest:[]}}#d(t,e){const{parent:n}=t
const s=n?.type==="array"&&!/[\r\n]/.test(this.#e.slice(n.offset,endOf(n)))
return this.#f(t.offset,endOf(t),s?JSON.stringify(e):this.#u(e,this.#h(t.offset)))}#c({children:t=[]},e,n,s){const a=t[e]??t.at(-1)
if(!a)return this
const r=this.#e.slice(0,a.offset)
const i=r.slice(r.trimEnd().length)
const o=/[\r\n]/.test(i)
const l=this.#h(a.offset)
const c=`${s===void 0?"":`${JSON.stringify(s)}: `}${o?this.#u(n,l):JSON.stringify(n)}`
const d=o?`,${this.#s}${l}`:", "
return e<t.length?this.#f(a.offset,a.offset,c+d,s===void 0):this.#f(endOf(a),endOf(a),d+c,s===void 0)}#h(t){const e=Math.max(this.#e.lastIndexOf("\n",t),this.#e.lastIndexOf("\r",t))+1
return/^[ \t]*/.exec(this.#e.slice(e,t))?.[0]??""}#u(t,e){return JSON.stringify(t,null,this.#a).replaceAll("\n",this.#s+e)}#f(t,e,n,s=false){this.#i&&=s
this.#r={start:Math.min(this.#r.start,t),end:Math.min(this.#r.end,this.#e.length-e)}
this.#e=this.#e.slice(0,t)+n+this.#e.slice(e)
return this}}function endOf(t){return t.offset+t.length}}),2961:(function(t,e,n){n.d(e,{i:()=>spanAt})
function lastStartingBy(t,e){let[n,s]=[-1,t.length]
while(s-n>1){const a=n+s>>1
if((t[a]?.start??1/0)<=e)n=a
else s=a}return n}function spanAt(t,e){const n=t[lastStartingBy(t,e)]
return n&&e<n.end?n:void 0}}),7862:(function(t,e,n){n.d(e,{h:()=>parseYaml,k:()=>yamlOffsets})
var s=n(3243)
var a=n(875)
var r=n(9668)
var i=n(1825)
var o=n(2961)
const l=s.OU.withTags(s.LJ,s.TX)
const c=50
const d="a no-break space (U+00A0) stands where an ordinary space is needed"
function parseYaml(t,e=false,n=0){const failed=(t,e=0)=>({value:void 0,error:{reason:t,offset:e},offsetOf:()=>0})
if(t.length>i.ou*2**20)return failed(`it is larger than the limit of ${i.ou} MiB for YAML`)
let a
try{a=(0,s.gh)(t,{schema:l,json:e,maxDepth:i.M1})}catch(a){if(!(a instanceof s.tB))throw a
const r=n<c?withLineRejoined(t,a):void 0
const i=r===void 0?void 0:parseYaml(r,e,n+1)
if(i&&!i.error)return i
if(t.trimStart().startsWith("```"))return failed("it is wrapped in a Markdown code fence")
const[o]=noBreakSpacesIn(t)
return o===void 0?failed(a.reason,a.mark?.position):failed(d,o)}const r=t.includes("\xa0")?misleadingSpaceIn(t):void 0
if(r!==void 0)return failed(d,r)
const[o,...f]=a
if(f.some(t=>t!==null))return failed("more than one document")
if(t.includes("*")&&expandsTooFar(o))return failed(`its aliases expand past the limit of ${i.Mp} values`)
return{value:o,offsetOf:yamlOffsets(t)}}function withLineRejoined(t,{reason:e,mark:n}){const s=e==="deficient indentation"&&n?t.lastIndexOf("\n",n.position-1):-1
const a=/[[{,]\s*$/.test(t.slice(Math.max(s-80,0),s))||/^\s*[\]}]/.test(t.slice(s))
if(s<0||!a)return
return`${t.slice(0,s).replace(/\r$/," ")} ${t.slice(s+1)}`}function noBreakSpacesIn(t){return[...t.matchAll(/^[ -]*(?:\w[\w-]*:?)?\xa0(?<=(?:^|[ :-])\xa0|\xa0(?=:))|\xa0(?=# )/gm)].map(({index:t,0:e})=>t+e.length-1)}function misleadingSpaceIn(t){const e=(0,s.PH)(t,{maxDepth:i.M1}).flatMap(t=>t.type===s.hy.SCALAR&&t.style!==s.jK.PLAIN?{start:t.valueStart,end:t.valueEnd}:[])
return noBreakSpacesIn(t).find(t=>!(0,o.i)(e,t))}function yamlOffsets(t){const e=(0,a.R)(()=>outlineOf(t))
return t=>(0,r.r9)(e(),t).offset}function expandsTooFar(t){const e=new Map
const sizeOf=(t,n)=>{if(typeof t==="string")return 1+t.length/32
if(typeof t!=="object"||t===null)return 1
let s=n>i.M1?1/0:e.get(t)
if(s===void 0){e.set(t,1/0)
s=Object.values(t).reduce((t,e)=>t+sizeOf(e,n+1),1)
e.set(t,s)}return s}
return sizeOf(t,0)>i.Mp}function outlineOf(t){const e={node:{offset:0,children:new Map},isMapping:false}
const n=[e]
const add=(t,s="")=>{const a=n.at(-1)??e
const r={offset:a.key?.offset??Math.max(t,0),children:new Map}
if(a.isMapping&&!a.key)a.key={name:s,offset:t}
else{a.node.children.set(a.key?.name??String(a.node.children.size),r)
a.key=void 0}return r}
for(const e of(0,s.PH)(t,{maxDepth:i.M1}))if(e.type===s.hy.SCALAR)add(e.valueStart,t.slice(e.valueStart,e.valueEnd))
else if(e.type===s.hy.ALIAS)add(e.anchorStart)
else if(e.type===s.hy.POP)n.pop()
else if(e.type!==s.hy.DOCUMENT)n.push({node:add(e.start),isMapping:e.type===s.hy.MAPPING})
return(0,r.r9)(e.node,[0])}})}
