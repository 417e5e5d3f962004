"use strict"
exports.id=8240
exports.ids=[8240]
exports.modules={5064:(t,e,s)=>{s.d(e,{RN:()=>isSample,Ys:()=>whyFileLeftOut,qC:()=>whyLeftOut})
var n=s(7275)
var r=s(9341)
var a=s(875)
var i=s(2935)
const o=/(?:^|\/)_{0,2}(?:(?:[\w-]+[-_])?fixtures?|test[-_]?data|snapshots|mocks)_{0,2}\//i
const l=/(?:^|(?<!(?:^|\/)(?:skills|plugins|commands|agents))\/)_{0,2}(?:tests?|e2e|evals?)_{0,2}\//i
const c=/(?:^|\/)(?:node_modules|vendor|vendored|third[-_]party|site-packages|\.venv)\//
const d=/(?:^|(?<!(?:^|\/)(?:plugins|commands|agents))\/)[._]?(?:archived?|deprecated|backups?)\//i
const f=(0,a.p)(t=>{const e=t.readAll(t.filesNamed("skills-lock.json")).flatMap(t=>Object.entries((0,i.eB)((0,n.Z)(t).data?.skills)).flatMap(([e,s])=>(0,i.eB)(s).sourceType==="local"?[]:[".agents",".claude"].map(s=>(0,r.uJ)((0,r.yS)(t.path),s,"skills",e))))
return new Set(e)})
function whyLeftOut(t,e){const s=`${(0,r.yS)(e)}/`
if(c.test(s)||f(t).has(e))return"vendored"
if(d.test(s))return"archived"
return o.test(s)||l.test(s)?"a test fixture":void 0}function whyFileLeftOut(t){if(c.test(t))return"vendored"
return d.test(t)?"archived":o.test(t)?"a test fixture":void 0}function isSample(t,e){for(let s=(0,r.yS)(e);s!=="";s=(0,r.yS)(s)){const n=(0,r.Vb)(s)
if(/^_(?!_)/.test(n))return true
if(/^templates?$/.test(n)&&(0,r.Vb)((0,r.yS)(s))!=="skills"&&!/^\/(?:skills|\.claude)\//.test(e.slice(s.length)))return true
if(/^(?:templates?|assets|examples?|references?|resources)$/.test(n)&&t.hasFile((0,r.uJ)((0,r.yS)(s),"SKILL.md")))return true}return false}},5389:(t,e,s)=>{s.d(e,{Fx:()=>d,ZX:()=>newListing,_8:()=>faultIn,n2:()=>f})
var n=s(8395)
var r=s(7275)
var a=s(9983)
var i=s(875)
var o=s(2935)
const l=n.YOg(n.KCZ([n.YjP(),n.Ikc({name:n.YjP()})]))
const c=n.g1P(n.YjP(),l)
const d={profile:n.Ikc({skills:n.KCZ([l,n.Ikc({mandatory:l,optional:c})]),agents:n.KCZ([l,c])}),plugin:n.Ikc({name:n.YjP(),version:n.lqM(n.YjP())}),marketplace:n.Ikc({plugins:n.YOg(n.Ikc({name:n.YjP(),source:n.KCZ([n.YjP(),n.Ikc({})])}))})}
function faultIn(t,e){const{data:s,fault:n}=(0,r.Z)(t)
const[i]=s?(0,a._u)(e.safeParse(s).error?.issues??[],s):[]
return n??(i&&{message:i.message,hint:"Correct the value.",at:(0,r.q)(t,i.path)})}const f=(0,i.p)(t=>{if(faultIn(t,d.profile))return
const collect=(e,s)=>{if((0,o.Gv)(e))return Object.entries(e).flatMap(([t,e])=>collect(e,[...s,t]))
if(!Array.isArray(e))return[]
return e.flatMap((e,n)=>{const a=(0,o.e1)(e)??(0,o.e1)((0,o.eB)(e).name)
return a===void 0?[]:{name:a,at:(0,r.q)(t,[...s,n])}})}
const{data:e}=(0,r.Z)(t)
return{skills:collect(e?.skills,["skills"]),agents:collect(e?.agents,["agents"])}})
function newListing(t,e,s,n){const a=(0,o.fK)((0,r.Z)(t).data,[e])
if(Array.isArray(a))return{path:[e],entry:typeof a[0]==="string"?s:{name:s,desc:n}}
return{path:e==="skills"?[e,"optional","Other"]:[e,"other"],entry:{name:s,desc:n}}}},7928:(t,e,s)=>{s.d(e,{NP:()=>filesMatching,m0:()=>u})
var n=s(6760)
var r=s(3506)
var a=s(9341)
var i=s(8128)
var o=s(875)
var l=s(6954)
var c=s(5064)
var d=s(602)
var f=s(3953)
const h=3
const isSkillFile=t=>t.toLowerCase()==="skill.md"
class Pack{layout
root
plugin
skills
agents
commands
settingsPaths
constructor(t,e,s="",r){this.layout=t
this.root=s
this.plugin=r
const once=t=>{const s=new Set(t.filter(t=>e.realPath(t)!==t))
if(s.size===0)return(0,i.Am)(t)
return(0,i.pD)([...t.filter(t=>!s.has(t)),...s],t=>e.realPath(t)??t)}
const skillFiles=(t,s)=>{if(isSkillFile((0,a.Vb)(t)))return e.hasFile(t)?[t]:[]
const n=e.children(t)
const r=n.find(isSkillFile)
if(r!==void 0)return skillFiles((0,a.uJ)(t,r),s)
return s<h?n.filter(t=>!t.startsWith("_")).flatMap(e=>skillFiles((0,a.uJ)(t,e),s+1)):[]}
const documents=(t,s=[])=>once(s.flatMap(t=>e.hasFolder(t)?e.filesUnder(t):[t])).filter(t=>(0,a.sl)(t)&&e.hasFile(t)&&!/^(?:(?:readme|claude|agents)\.md$|_)/i.test((0,a.Vb)(t))).map(e=>({kind:t,name:n.posix.parse(e).name,subject:e,path:e,pack:this}))
const isOwn=s=>t.name!==l.$X.name||(0,c.qC)(e,(0,a.yS)(s))===void 0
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
owns=t=>/(?:^|\/)(?:\.claude-plugin\/|\.mcp\.json$)/.test(t)||this.#t()(t)
#t=(0,o.R)(()=>{const t=this.all.flatMap(({layout:t,plugin:e})=>[e?.declared.map(({path:t})=>t||void 0),t.name===l.u8?t.skills?.map(t=>(0,a.yS)(t)||t):t.skills,t.agents,t.commands,t.settings,t.manifest,t.partial_manifests,t.hooks,t.installers?.map(({file:t})=>t),t.installer_sources,t.hooks_copy?.file,t.version_file&&[t.version_file,(0,a.uJ)((0,a.yS)(t.version_file),"package.json")]])
return(0,r.k)(t.flat().filter(t=>t!==void 0))})
constructor(t,e){const configured=t=>({...t,...(0,f.J)(e).layouts.find(({name:e})=>e===t.name)})
const s=[l.$X,...l.Up,{name:"plugin"}].map(({name:t})=>t)
this.plugins=(0,d.UC)(t)
const n=[...(0,f.J)(e).layouts.filter(({name:t})=>!s.includes(t)),...l.Up.map(configured).filter(e=>(0,l.qr)(t,e))]
const r=[...this.plugins.plugins.map(e=>new Pack(configured((0,d.aH)(e,t)),t,e.root,e)),new Pack(configured(l.$X),t),...nestedProjects(t).map(e=>new Pack((0,l.PI)(e),t,e))]
const isReal=e=>e.skills.length+e.settingsPaths.length>0||(e.plugin?(0,d.vo)(e.plugin)||(0,d.XN)(t,e.root):e.agents.length+e.commands.length>0)
const o=[...n.map(e=>new Pack(e,t)),...r.filter(isReal)]
const h=new Set(o.flatMap(e=>e.skills.map(({path:e})=>t.realPath(e))))
const u=t.filesNamed("SKILL.md").filter(e=>!h.has(t.realPath(e))&&(0,a.Vb)(t.realPath(e)??"")==="SKILL.md"&&!(0,c.RN)(t,e))
const m=new Set(o.flatMap(({plugin:t,root:e})=>(0,d.vo)(t)?e:[]))
const whyNot=e=>m.has((0,a.yS)(e))?"a copy that its plugin does not load":(0,c.qC)(t,(0,a.yS)(e))
this.leftOut=u.flatMap(t=>{const e=whyNot(t)
return e?{path:t,why:e}:[]})
const p=u.filter(t=>whyNot(t)===void 0).sort()
this.all=p.length>0?[...o,new Pack({name:l.u8,skills:p},t)]:o
const g=this.all.toSorted((t,e)=>Number((0,d.vo)(e.plugin))*e.root.length-Number((0,d.vo)(t.plugin))*t.root.length)
const once=e=>(0,i.pD)(g.flatMap(e),({path:e})=>t.realPath(e)??e)
this.skills=once(t=>t.skills)
this.agents=once(t=>t.agents)
this.commands=once(t=>t.commands)}get isEmpty(){return this.all.length===0&&this.plugins.marketplaces.length===0}get layoutNames(){return(0,i.Am)([...this.plugins.marketplaces.length>0?["marketplace"]:[],...this.all.map(({layout:t})=>t.name)])}}function nestedProjects(t){const e=[...t.source.entries.keys()].flatMap(t=>t.includes("/.")?/^(.+?)\/\.(?:claude|agents)\/(?:skills|agents|commands|settings\.json)\b/.exec(t)?.[1]??[]:[])
return(0,i.Am)(e).filter(e=>(0,c.qC)(t,`${e}/.claude`)===void 0&&!(0,c.RN)(t,`${e}/.claude/settings.json`)).sort()}const u=(0,o.p)(({tree:t,config:e})=>new Packs(t,e))
function filesMatching(t,e=[]){const s=(0,r.k)(e)
const n=e.map(t=>(0,a.yS)(t.replace(/[*?[{].*/,"x")))
return(0,i.Am)(n.flatMap(e=>t.filesUnder(e).filter(t=>(0,a.FK)(t,e)&&s(t))))}},602:(t,e,s)=>{s.d(e,{C_:()=>mappedCommands,UC:()=>findPlugins,XN:()=>hasAgents,aH:()=>layoutOf,kB:()=>mayHideParts,vo:()=>isDeclared})
var n=s(1790)
var r=s(7275)
var a=s(9341)
var i=s(8128)
var o=s(875)
var l=s(2935)
var c=s(5064)
var d=s(5389)
const f=".claude-plugin/marketplace.json"
const h=".claude-plugin/plugin.json"
const u=["skills","agents","commands","hooks","mcpServers","lspServers","outputStyles","workflows","types","monitors","themes"]
const m=["monitors","themes"]
function mayHideParts({marketplaces:t},e){return t.some(p)||e.some(t=>t?.manifest&&!(0,r.Z)(t.manifest).data)}const p=(0,o.p)(t=>(0,d._8)(t,d.Fx.marketplace)!==void 0)
function hasAgents(t,e){return t.readAll(t.filesUnder((0,a.uJ)(e,"agents")).filter(a.sl)).some(t=>{const{name:e,title:s,description:r,tools:a,model:i}=(0,n.E)(t)?.data??{}
return s===void 0&&(e??(r===void 0?void 0:a??i))!==void 0})}function findPlugins(t){const rootsWith=e=>t.filesNamed((0,a.Vb)(e)).filter(s=>`/${s}`.endsWith(`/${e}`)&&!(0,c.RN)(t,s)).map(t=>(0,a.yS)((0,a.yS)(t))).filter(e=>(0,c.qC)(t,e)===void 0).sort()
const e=t.readAll((0,i.Am)(["",...rootsWith(f)]).map(t=>(0,a.uJ)(t,f)))
const s=e.flatMap(localEntries)
const n=(0,i.$z)(s,({source:e})=>e.path&&t.realPath(e.path))
const hasParts=e=>[h,"hooks/hooks.json","SKILL.md"].some(s=>t.hasFile((0,a.uJ)(e,s)))||t.hasFolder((0,a.uJ)(e,"skills"))||hasAgents(t,e)
const o=["",...t.children("plugins").map(t=>`plugins/${t}`),...rootsWith(h)]
const d=(0,i.Am)([...o.filter(hasParts).map(e=>t.realPath(e)),...n.keys()]).filter(t=>t!==void 0)
t.readAll(d.map(t=>(0,a.uJ)(t,h)))
const u=d.map(e=>{const s=t.read((0,a.uJ)(e,h))
const o=n.get(e)??[]
const c=[...s?[{file:s,keyPath:[],data:(0,r.Z)(s).data??{}}]:[],...o]
const d=(0,i.Am)(c.flatMap(({data:t})=>(0,l.e1)(t.name)??[]))
return{root:e,names:d.length>0||e===""?d:[(0,a.Vb)(e)],manifest:s,entries:o,declarations:c,declared:c.flatMap(t=>declaredPaths(t,e))}})
return{marketplaces:e,sources:s.map(({source:t})=>t),plugins:u}}function localEntries(t){const e=(0,r.Z)(t).data??{}
const s=(0,l.e1)((0,l.fK)(e,["metadata","pluginRoot"]))??""
return(0,l.DD)(e.plugins).flatMap((e,n)=>{const i=(0,l.e1)((0,l.eB)(e).source)
if(i===void 0||(0,a.gU)(i))return[]
const o=(0,a.yS)((0,a.yS)(t.path))
const c=(0,a.ON)(i,i.startsWith(".")?o:(0,a.ON)(s,o))
return{file:t,keyPath:["plugins",n],data:(0,l.eB)(e),source:{kind:"source",written:i,path:c,at:(0,r.q)(t,["plugins",n,"source"])}}})}function declaredPaths({file:t,keyPath:e,data:s},n){return u.flatMap(i=>{const o=m.includes(i)&&s[i]===void 0?["experimental",i]:[i]
const c=(0,l.fK)(s,o)
const d=i==="commands"&&(0,l.Gv)(c)?Object.keys(c).map(t=>[i,t,"source"]):Array.isArray(c)?c.map((t,e)=>[...o,e]):[o]
return d.flatMap(o=>{const c=(0,l.e1)((0,l.fK)(s,o))
if(c===void 0||c.includes("*")||(0,a.gU)(c))return[]
const d=(0,a.ON)(c.replace("${CLAUDE_PLUGIN_ROOT}","."),n)
return{kind:i,written:c,path:d,at:(0,r.q)(t,[...e,...o])}})})}function mappedCommands({declarations:t}){return t.flatMap(({data:t})=>Object.keys((0,l.eB)(t.commands)))}function layoutOf({root:t,declared:e},s){const parts=(s,...n)=>(0,i.Am)([...n.map(e=>(0,a.uJ)(t,e)),...e.flatMap(t=>t.kind===s?t.path??[]:[])])
return{name:"plugin",skills:parts("skills",s.hasFolder((0,a.uJ)(t,"skills"))||e.some(({kind:t})=>t==="skills")?"skills":"SKILL.md"),agents:parts("agents","agents"),commands:parts("commands","commands"),settings:parts("hooks","hooks/hooks.json"),counts:[(0,a.uJ)(t,"README.md")]}}function isDeclared(t){return(t?.manifest??t?.entries[0])!==void 0}},5723:(t,e,s)=>{s.d(e,{EF:()=>overlap,NI:()=>textFix,WV:()=>jsonFix,ct:()=>applyEdits})
var n=s(1796)
var r=s(7213)
var a=s(8128)
var i=s(875)
function textFix(t,e,s,n){const r=(0,a.Am)(e).flatMap(e=>t.text.startsWith(s,e)?{start:e,end:e+s.length,text:n}:[])
return r.length>0?{file:t.path,edits:r}:void 0}function jsonFix(t,e){const s=(0,i.R)(()=>[e(new r.q(Buffer.from(t.text))).edit])
return{file:t.path,get edits(){return s()}}}function overlap(t,e){return t.start<=e.end&&e.start<=t.end&&!(t.isListItem&&e.isListItem)}function applyEdits(t,e){const{text:s,encoding:r}=(0,n.D4)(t)
const a=/\r\n?|\n/.exec(s)?.[0]??"\n"
let[i,o,l]=[0,0,""]
const readUntil=t=>{const e=i
for(;o<t&&i<s.length;o++)i+=s.startsWith("\r\n",i)?2:1
return s.slice(e,i)}
for(const{start:t,end:s,text:n}of e.toSorted((t,e)=>t.start-e.start)){l+=readUntil(t)+n.replaceAll("\n",a)
readUntil(s)}return(0,n.lF)({text:l+s.slice(i),encoding:r})}},7213:(t,e,s)=>{s.d(e,{q:()=>JsonDocument,y:()=>jsonBytes})
var n=s(9547)
var r=s(1796)
function jsonBytes(t){return Buffer.from(`${JSON.stringify(t,null,2)}\n`)}class JsonDocument{#e
#s
#n
#r
#a={start:1/0,end:1/0}
#i=true
#o
constructor(t){({text:this.#e,encoding:this.#s}=(0,r.D4)(t))
this.#o=this.#e.length
this.#n=/\r\n?|\n/.exec(this.#e)?.[0]??"\n"
this.#r=/[\r\n]([ \t]+)\S/.exec(this.#e)?.[1]??(this.#e.includes('"')?"":"  ")}get bytes(){return(0,r.lF)({text:this.#e,encoding:this.#s})}get edit(){const t=Math.min(this.#a.start,this.#o)
const e=Math.min(this.#a.end,this.#o-t)
return{start:t,end:this.#o-e,text:this.#e.slice(t,this.#e.length-e),isListItem:this.#i}}set(t,e){const{node:s,rest:n}=this.#l(t)
const[r,...a]=n
const nest=t=>t.reduceRight((t,e)=>({[e]:t}),e)
if(r!==void 0&&s.type==="object"&&s.children?.length)return this.#c(s,1/0,nest(a),String(r))
return this.#d(s,nest(n))}add(t,e,s=1/0){const{node:n,rest:r}=this.#l(t)
return r.length===0&&n.type==="array"&&n.children?.length?this.#c(n,s,e):this.set(t,[e])}renameKey(t,e){const{node:s,rest:n}=this.#l(t)
const r=n.length===0?s.parent?.children?.[0]:void 0
return r?this.#d(r,e):this}remove(t){const{node:e,rest:s}=this.#l(t)
const n=e.parent?.type==="property"?e.parent:e
const r=n.parent
if(s.length>0||!r?.children)return this
const a=r.children.indexOf(n)
const[i,o]=[r.children[a-1],r.children[a+1]]
if(o)return this.#f(n.offset,o.offset,"")
return i?this.#f(endOf(i),endOf(n),""):this.#f(r.offset+1,endOf(r)-1,"")}#l(t){let e=(0,n.parseTree)(this.#e)
if(!e)throw new Error("JsonDocument was given text that is not JSON")
for(const[s,n]of t.entries()){const r=e.type==="array"?e.children?.[Number(n)]:e.children?.findLast(t=>t.children?.[0]?.value===n)?.children?.[1]
if(!r)return{node:e,rest:t.slice(s)}
e=r}return{node:e,rest:[]}}#d(t,e){const{parent:s}=t
const n=s?.type==="array"&&!/[\r\n]/.test(this.#e.slice(s.offset,endOf(s)))
return this.#f(t.offset,endOf(t),n?JSON.stringify(e):this.#h(e,this.#u(t.offset)))}#c({children:t=[]},e,s,n){const r=t[e]??t.at(-1)
if(!r)return this
const a=this.#e.slice(0,r.offset)
const i=a.slice(a.trimEnd().length)
const o=/[\r\n]/.test(i)
const l=this.#u(r.offset)
const c=`${n===void 0?"":`${JSON.stringify(n)}: `}${o?this.#h(s,l):JSON.stringify(s)}`
const d=o?`,${this.#n}${l}`:", "
return e<t.length?this.#f(r.offset,r.offset,c+d,n===void 0):this.#f(endOf(r),endOf(r),d+c,n===void 0)}#u(t){const e=Math.max(this.#e.lastIndexOf("\n",t),this.#e.lastIndexOf("\r",t))+1
return/^[ \t]*/.exec(this.#e.slice(e,t))?.[0]??""}#h(t,e){return JSON.stringify(t,null,this.#r).replaceAll("\n",this.#n+e)}#f(t,e,s,n=false){this.#i&&=n
this.#a={start:Math.min(this.#a.start,t),end:Math.min(this.#a.end,this.#e.length-e)}
this.#e=this.#e.slice(0,t)+s+this.#e.slice(e)
return this}}function endOf(t){return t.offset+t.length}},7275:(t,e,s)=>{s.d(e,{Z:()=>d,q:()=>jsonPlace})
var n=s(9547)
var r=s(875)
var a=s(2935)
var i=s(1796)
var o=s(9668)
var l=s(1825)
var c
const d=(0,r.p)(t=>{const fault=(e,s)=>({fault:{message:e,hint:s,at:t.at(0)}})
if(t.unreadable)return fault(`the file ${t.unreadable}`,"Replace it with an ordinary JSON file.")
const e=(0,i.KK)(t)
if(e)return fault(`the file ${e}`,"Save it as UTF-8.")
const tooDeep=()=>fault(`the JSON nests deeper than the limit of ${l.M1} levels`,"Flatten the data.")
if(t.text.length>1e6&&textNestsTooDeeply(t.text))return tooDeep()
let s
try{s=JSON.parse(t.text)}catch{return textNestsTooDeeply(t.text)?tooDeep():{fault:diagnose(t)}}if(hasManyBrackets(t.text)&&nestsTooDeeply(s,1))return tooDeep()
return(0,a.Gv)(s)?{data:s}:fault(`the root is ${(0,a.I)(s)}, not an object`,"Make the file one JSON object.")})
function jsonPlace(t,e){return{file:t.path,line:()=>t.lineAt((0,o.r)(f(t),e).offset)}}function hasManyBrackets(t){let e=0
for(const s of"[{")for(let n=t.indexOf(s);n>=0&&e<=l.M1;n=t.indexOf(s,n+1))e++
return e>l.M1}function nestsTooDeeply(t,e){if(typeof t!=="object"||t===null)return false
return e>l.M1||Object.values(t).some(t=>nestsTooDeeply(t,e+1))}function textNestsTooDeeply(t){let e=0
let s=false
for(let n=0;n<t.length&&e<=l.M1;n++){const r=t[n]
if(r==='"')s=!s
else if(s)n+=r==="\\"?1:0
else if(r==="["||r==="{")e++
else if(r==="]"||r==="}")e--}return e>l.M1}function diagnose(t){const{text:e}=t
const fault=(e,s,n)=>{const r=t.lineAt(s)
const a=s-t.offsetOf(r)+1
return{message:`not valid JSON: ${e} at line ${r}, column ${a}`,hint:n,at:t.at(s)}}
if(e.trim()==="")return{message:"not valid JSON: the file is empty",hint:"Restore it from git, or write a JSON object.",at:t.at(0)}
const s=e.search(/^(?:```|~~~)/m)
if(s>=0)return fault("a Markdown code fence",s,"Remove the fence, and any text around it.")
const n=e.search(/^(?:<{7}|={7}|>{7})(?: |$)/m)
if(n>=0)return fault("merge-conflict markers",n,"Resolve the conflict and remove the markers.")
const{code:r,offset:a}=firstSyntaxError(e)
const i=e.slice(0,a).trimEnd()
if(r==="InvalidCommentToken")return fault("a comment",a,"Remove the comment: JSON allows none.")
if(r==="InvalidEscapeCharacter"||r==="InvalidUnicode")return fault("a single backslash in the text",a,"Write a path with /, or double each backslash.")
if(/^(?:NaN|-?Infinity|undefined|None|True|False)/.test(e.slice(a,a+9)))return fault("a word that JSON does not have",a,"Write null, true, false or a number.")
if(/[\u201c\u201d\u2018\u2019]/.test(e.charAt(a)))return fault("a curly quote",a,'Use the straight quote ".')
if(/[\xa0\u202f]/.test(e.charAt(a)))return fault("a no-break space",a,"Use an ordinary space.")
if(i.endsWith(",")&&/[\]}]/.test(e.charAt(a)))return fault("a trailing comma",i.length-1,"Remove the comma: JSON allows none after the last item.")
if(a>=e.trimEnd().length)return fault("the file ends too early",i.length,"Restore the rest from git, or close the open brackets.")
return fault(r.replace(/\B[A-Z]/g," $&").toLowerCase(),a,"Correct the syntax there.")}function firstSyntaxError(t){const e={code:"UnexpectedText",offset:0}
const s=new Error("the first error is enough")
const onError=(t,r)=>{Object.assign(e,{code:(0,n.printParseErrorCode)(t),offset:r})
throw s}
try{(0,n.visit)(t,{onError:onError},{disallowComments:true})}catch(t){if(t!==s)throw t}return e}const f=(0,r.p)(({text:t})=>{const e=t.search(/\S/)
return new LazyOutline(t,e,e)})
class LazyOutline{text
offset
start
#m
constructor(t,e,s){this.text=t
this.offset=e
this.start=s}get children(){return this.#m??=this.#p()}#p(){const{text:t,start:e}=this
const s=new Map
if(t[e]!=="{"&&t[e]!=="[")return s
const r=(0,n.createScanner)(t,true)
r.setPosition(e+1)
let a
for(let n=0;n>=0&&r.getPosition()<t.length;){r.scan()
const i=r.getTokenOffset()
const o=t.charAt(i)
if(o==="}"||o==="]")n--
else if(n===0&&o!==","&&o!==":")if(t[e]==="{"&&!a)a={name:r.getTokenValue(),offset:i}
else{s.set(a?.name??String(s.size),new c(t,a?.offset??i,i))
a=void 0}if(o==="{"||o==="[")n++}return s}}c=LazyOutline}}
