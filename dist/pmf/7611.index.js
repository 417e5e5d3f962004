"use strict"
exports.id=7611
exports.ids=[7611]
exports.modules={7002:(t,e,n)=>{n.d(e,{IZ:()=>u,RV:()=>p,U7:()=>permissionsIn,tp:()=>handlersIn})
var s=n(8395)
var r=n(7275)
var a=n(875)
var i=n(2935)
var o=n(5389)
const l=s.lqM(s.YOg(s.YjP()))
const c=s.Ikc({type:s.lqM(s.YjP()),command:s.lqM(s.YjP())}).check(s.YPB(({type:t,command:e})=>t!=="command"||Boolean(e),"is of type command, but has no command"))
const h=s.g1P(s.YjP(),s.YOg(s.Ikc({hooks:s.YOg(c)})))
const f=s.Ikc({hooks:s.lqM(h),permissions:s.lqM(s.Ikc({allow:l,ask:l,deny:l}))})
const d=s.Ikc({hooks:s.Ikc({hooks:h})})
const hooksPathOf=t=>(0,i.Gv)((0,i.fK)(t,["hooks","hooks"]))?["hooks","hooks"]:["hooks"]
const u=(0,a.p)(t=>(0,o._8)(t,hooksPathOf((0,r.Z)(t).data).length>1?d:f))
function handlersIn(t,e=[]){return Object.entries((0,i.eB)(t)).flatMap(([t,n])=>(0,i.DD)(n).flatMap((n,s)=>(0,i.DD)((0,i.eB)(n).hooks).map((r,a)=>({event:t,matcher:(0,i.e1)((0,i.eB)(n).matcher)??"",data:(0,i.eB)(r),keyPath:[...e,t,s,"hooks",a]}))))}function permissionsIn(t){return["allow","ask","deny"].flatMap(e=>(0,i.DD)((0,i.eB)(t)[e]).flatMap((t,n)=>typeof t==="string"?{rule:t,list:e,keyPath:["permissions",e,n]}:[]))}const p=(0,a.p)(t=>{if(u(t))return
const{data:e}=(0,r.Z)(t)
const n=hooksPathOf(e)
const s=(0,i.eB)((0,i.fK)(e,n))
return{file:t,events:Object.keys(s).map(t=>({name:t,keyPath:[...n,t]})),handlers:handlersIn(s,n),permissions:permissionsIn(e?.permissions)}})},5389:(t,e,n)=>{n.d(e,{Fx:()=>h,ZX:()=>newListing,_8:()=>faultIn,n2:()=>f})
var s=n(8395)
var r=n(7275)
var a=n(9983)
var i=n(875)
var o=n(2935)
const l=s.YOg(s.KCZ([s.YjP(),s.Ikc({name:s.YjP()})]))
const c=s.g1P(s.YjP(),l)
const h={profile:s.Ikc({skills:s.KCZ([l,s.Ikc({mandatory:l,optional:c})]),agents:s.KCZ([l,c])}),plugin:s.Ikc({name:s.YjP(),version:s.lqM(s.YjP())}),marketplace:s.Ikc({plugins:s.YOg(s.Ikc({name:s.YjP(),source:s.KCZ([s.YjP(),s.Ikc({})])}))})}
function faultIn(t,e){const{data:n,fault:s}=(0,r.Z)(t)
const[i]=n?(0,a._u)(e.safeParse(n).error?.issues??[],n):[]
return s??(i&&{message:i.message,hint:"Correct the value.",at:(0,r.q)(t,i.path)})}const f=(0,i.p)(t=>{if(faultIn(t,h.profile))return
const collect=(e,n)=>{if((0,o.Gv)(e))return Object.entries(e).flatMap(([t,e])=>collect(e,[...n,t]))
if(!Array.isArray(e))return[]
return e.flatMap((e,s)=>{const a=(0,o.e1)(e)??(0,o.e1)((0,o.eB)(e).name)
return a===void 0?[]:{name:a,at:(0,r.q)(t,[...n,s])}})}
const{data:e}=(0,r.Z)(t)
return{skills:collect(e?.skills,["skills"]),agents:collect(e?.agents,["agents"])}})
function newListing(t,e,n,s){const a=(0,o.fK)((0,r.Z)(t).data,[e])
if(Array.isArray(a))return{path:[e],entry:typeof a[0]==="string"?n:{name:n,desc:s}}
return{path:e==="skills"?[e,"optional","Other"]:[e,"other"],entry:{name:n,desc:s}}}},7928:(t,e,n)=>{n.d(e,{NP:()=>filesMatching,m0:()=>d})
var s=n(6760)
var r=n(3506)
var a=n(9341)
var i=n(8128)
var o=n(875)
var l=n(6954)
var c=n(602)
var h=n(3953)
const f=3
const isSkillFile=t=>t.toLowerCase()==="skill.md"
class Pack{layout
plugin
skills
agents
commands
settingsPaths
constructor(t,e,n){this.layout=t
this.plugin=n
const once=t=>{const n=new Set(t.filter(t=>e.realPath(t)!==t))
if(n.size===0)return(0,i.Am)(t)
return(0,i.pD)([...t.filter(t=>!n.has(t)),...n],t=>e.realPath(t)??t)}
const skillFiles=(t,n)=>{if(isSkillFile((0,a.Vb)(t)))return e.hasFile(t)?[t]:[]
const s=e.children(t)
const r=s.find(isSkillFile)
if(r!==void 0)return skillFiles((0,a.uJ)(t,r),n)
return n<f?s.filter(t=>!t.startsWith("_")).flatMap(e=>skillFiles((0,a.uJ)(t,e),n+1)):[]}
const documents=(t,n=[])=>once(n.flatMap(t=>e.hasFolder(t)?e.filesUnder(t):[t])).filter(t=>(0,a.sl)(t)&&e.hasFile(t)&&!/^(?:(?:readme|claude|agents)\.md$|_)/i.test((0,a.Vb)(t))).map(e=>({kind:t,name:s.posix.parse(e).name,subject:e,path:e,pack:this}))
this.skills=once((t.skills??[]).flatMap(t=>skillFiles(t,0))).map(t=>{const e=(0,a.Vb)((0,a.yS)(t))
return{kind:"skill",name:e,subject:e||t,path:t,pack:this}})
this.agents=documents("agent",t.agents)
this.commands=documents("command",t.commands)
this.settingsPaths=(t.settings??[]).filter(t=>e.hasFile(t))}get root(){return this.plugin?.root??""}}class Packs{all
plugins
skills
agents
commands
owns=t=>/(?:^|\/)\.claude-plugin\//.test(t)||this.#t()(t)
#t=(0,o.R)(()=>{const t=this.all.flatMap(({layout:t})=>[t.skills,t.agents,t.commands,t.settings,t.manifest,t.partial_manifests,t.hooks,t.installers?.map(({file:t})=>t),t.installer_sources,t.hooks_copy?.file,t.version_file&&[t.version_file,(0,a.uJ)((0,a.yS)(t.version_file),"package.json")]])
return(0,r.k)(t.flat().filter(t=>t!==void 0))})
constructor(t,e){const configured=t=>({...t,...(0,h.J)(e).layouts.find(({name:e})=>e===t.name)})
const n=[l.$X,...l.Up,{name:"plugin"}].map(({name:t})=>t)
this.plugins=(0,c.UC)(t)
const s=[...(0,h.J)(e).layouts.filter(({name:t})=>!n.includes(t)),...l.Up.map(configured).filter(e=>(0,l.qr)(t,e))]
const r=[...this.plugins.plugins.map(e=>new Pack(configured((0,c.aH)(e)),t,e)),new Pack(configured(l.$X),t)]
const isReal=e=>e.skills.length+e.settingsPaths.length>0||(e.plugin?(e.plugin.manifest??e.plugin.entries[0])!==void 0||(0,c.XN)(t,e.root):e.agents.length+e.commands.length>0)
this.all=[...s.map(e=>new Pack(e,t)),...r.filter(isReal)]
const once=e=>(0,i.pD)(this.all.flatMap(e),({path:e})=>t.realPath(e)??e)
this.skills=once(t=>t.skills)
this.agents=once(t=>t.agents)
this.commands=once(t=>t.commands)}get isEmpty(){return this.all.length===0&&!this.plugins.marketplace}get layoutNames(){return(0,i.Am)([...this.plugins.marketplace?["marketplace"]:[],...this.all.map(({layout:t})=>t.name)])}}const d=(0,o.p)(({tree:t,config:e})=>new Packs(t,e))
function filesMatching(t,e=[]){const n=(0,r.k)(e)
const s=e.map(t=>(0,a.yS)(t.replace(/[*?[{].*/,"x")))
return(0,i.Am)(s.flatMap(e=>t.filesUnder(e).filter(t=>(0,a.FK)(t,e)&&n(t))))}},602:(t,e,n)=>{n.d(e,{OC:()=>h,UC:()=>findPlugins,XN:()=>hasAgents,aH:()=>layoutOf,kB:()=>mayHideParts})
var s=n(1790)
var r=n(7275)
var a=n(9341)
var i=n(8128)
var o=n(875)
var l=n(2935)
var c=n(5389)
const h=".claude-plugin/marketplace.json"
const f=".claude-plugin/plugin.json"
const d=["skills","agents","commands","hooks"]
function mayHideParts({marketplace:t},e){return t!==void 0&&u(t)||e.some(t=>t?.manifest&&!(0,r.Z)(t.manifest).data)}const u=(0,o.p)(t=>(0,c._8)(t,c.Fx.marketplace)!==void 0)
function hasAgents(t,e){return t.readAll(t.filesUnder((0,a.uJ)(e,"agents")).filter(a.sl)).some(t=>{const{name:e,title:n,description:r,tools:a,model:i}=(0,s.E)(t)?.data??{}
return n===void 0&&(e??(r===void 0?void 0:a??i))!==void 0})}function findPlugins(t){const e=t.read(h)
const n=e?localEntries(e):[]
const s=(0,i.$z)(n,({source:e})=>e.path&&t.realPath(e.path))
const hasParts=e=>[f,"hooks/hooks.json","SKILL.md"].some(n=>t.hasFile((0,a.uJ)(e,n)))||t.hasFolder((0,a.uJ)(e,"skills"))||hasAgents(t,e)
const o=["",...t.children("plugins").map(t=>`plugins/${t}`)]
const c=(0,i.Am)([...o.filter(hasParts).map(e=>t.realPath(e)),...s.keys()]).filter(t=>t!==void 0)
t.readAll(c.map(t=>(0,a.uJ)(t,f)))
const d=c.map(e=>{const n=t.read((0,a.uJ)(e,f))
const o=s.get(e)??[]
const c=[...n?[{file:n,keyPath:[],data:(0,r.Z)(n).data??{}}]:[],...o]
const h=(0,i.Am)(c.flatMap(({data:t})=>(0,l.e1)(t.name)??[]))
return{root:e,names:h.length>0||e===""?h:[(0,a.Vb)(e)],manifest:n,entries:o,declared:c.flatMap(t=>declaredPaths(t,e))}})
return{marketplace:e,sources:n.map(({source:t})=>t),plugins:d}}function localEntries(t){const e=(0,r.Z)(t).data??{}
const n=(0,l.e1)((0,l.fK)(e,["metadata","pluginRoot"]))??""
return(0,l.DD)(e.plugins).flatMap((e,s)=>{const i=(0,l.e1)((0,l.eB)(e).source)
if(i===void 0||(0,a.gU)(i))return[]
const o=(0,a.ON)(i,i.startsWith(".")?"":(0,a.ON)(n))
return{file:t,keyPath:["plugins",s],data:(0,l.eB)(e),source:{kind:"source",written:i,path:o,at:(0,r.q)(t,["plugins",s,"source"])}}})}function declaredPaths({file:t,keyPath:e,data:n},s){return d.flatMap(i=>[n[i]].flat().flatMap((n,o)=>{const c=(0,l.e1)(n)
if(c===void 0||c.includes("*"))return[]
return{kind:i,written:c,path:(0,a.ON)(c.replace("${CLAUDE_PLUGIN_ROOT}","."),s),at:(0,r.q)(t,[...e,i,o])}}))}function layoutOf({root:t,declared:e,manifest:n}){const parts=(n,...s)=>(0,i.Am)([...s.map(e=>(0,a.uJ)(t,e)),...e.flatMap(t=>t.kind===n?t.path??[]:[])])
const s=n&&(0,l.Gv)((0,r.Z)(n).data?.hooks)
return{name:"plugin",skills:parts("skills","skills","SKILL.md"),agents:parts("agents","agents"),commands:parts("commands","commands"),settings:[...parts("hooks","hooks/hooks.json"),...s?[n.path]:[]],counts:[(0,a.uJ)(t,"README.md")]}}},961:(t,e,n)=>{n.d(e,{HQ:()=>f,N8:()=>definePackRule,Pi:()=>u,Po:()=>packFiles,VI:()=>h,W0:()=>m,X6:()=>d,kg:()=>packsIn,nN:()=>l,pb:()=>p,te:()=>c})
var s=n(3776)
var r=n(8128)
var a=n(875)
var i=n(7002)
var o=n(7928)
function definePackRule(t){return(0,s.Km)({...t,layers:t.severity==="error"?["write","pr","cycle"]:["pr","cycle"],appliesTo:e=>{const n=t.appliesTo(e)
const r=n.length===0&&e.layer!=="write"&&!(0,o.m0)(e.project).isEmpty
return r?[s.MO.notApplicable("the repository has no file that this rule checks")]:n}})}const l=(0,a.p)(({changed:t,project:e,change:n})=>{const s=[e,...n?[n.before]:[]].map(t=>(0,o.m0)(t))
return!t.paths||t.removesFiles||t.paths.some(t=>s.some(({owns:e})=>e(t)))})
function packsIn(t){return l(t)?(0,o.m0)(t.project).all:[]}function packFiles(t){return(0,a.p)(e=>{const{tree:n}=e.project
const a=packsIn(e).flatMap(n=>(t(n.layout,n,e)??[]).flatMap(t=>t===void 0?[]:{pack:n,path:t}))
n.readAll(a.map(({path:t})=>t))
return(0,r.pD)(a,({path:t})=>n.realPath(t)??t).flatMap(({pack:t,path:e})=>{const r=n.read(e)
return r?{...(0,s.aJ)(r),pack:t}:[]})})}function documents(t){return(0,a.p)(e=>{const{project:n,changed:s}=e
const r=l(e)?(0,o.m0)(n)[t].filter(({path:t})=>s.removesFiles||s.includes(t)):[]
n.tree.readAll(r.map(({path:t})=>t))
return r.flatMap(t=>{const e=n.tree.read(t.path)
return e?{...t,file:e}:[]})})}const c=documents("skills")
const h=documents("agents")
const readable=t=>(0,s.__)(t,t=>[t.file.unreadable?new s.MO("the file cannot be read",t.subject):t])
const f=readable(c)
const d=readable(h)
const u=readable(documents("commands"))
const p=packFiles((t,e)=>e.settingsPaths)
const m=(0,s.__)(p,t=>{const e=(0,i.RV)(t.file)
return[e?{...t,...e}:new s.MO("the settings file is not valid")]})},5723:(t,e,n)=>{n.d(e,{EF:()=>overlap,NI:()=>textFix,WV:()=>jsonFix,ct:()=>applyEdits})
var s=n(1796)
var r=n(7213)
var a=n(8128)
var i=n(875)
function textFix(t,e,n,s){const r=(0,a.Am)(e).flatMap(e=>t.text.startsWith(n,e)?{start:e,end:e+n.length,text:s}:[])
return r.length>0?{file:t.path,edits:r}:void 0}function jsonFix(t,e){const n=(0,i.R)(()=>[e(new r.q(Buffer.from(t.text))).edit])
return{file:t.path,get edits(){return n()}}}function overlap(t,e){return t.start<=e.end&&e.start<=t.end&&!(t.isListItem&&e.isListItem)}function applyEdits(t,e){const{text:n,encoding:r}=(0,s.D4)(t)
const a=/\r\n?|\n/.exec(n)?.[0]??"\n"
let[i,o,l]=[0,0,""]
const readUntil=t=>{const e=i
for(;o<t&&i<n.length;o++)i+=n.startsWith("\r\n",i)?2:1
return n.slice(e,i)}
for(const{start:t,end:n,text:s}of e.toSorted((t,e)=>t.start-e.start)){l+=readUntil(t)+s.replaceAll("\n",a)
readUntil(n)}return(0,s.lF)({text:l+n.slice(i),encoding:r})}},7213:(t,e,n)=>{n.d(e,{q:()=>JsonDocument,y:()=>jsonBytes})
var s=n(9547)
var r=n(1796)
function jsonBytes(t){return Buffer.from(`${JSON.stringify(t,null,2)}\n`)}class JsonDocument{#e
#n
#s
#r
#a={start:1/0,end:1/0}
#i=true
#o
constructor(t){({text:this.#e,encoding:this.#n}=(0,r.D4)(t))
this.#o=this.#e.length
this.#s=/\r\n?|\n/.exec(this.#e)?.[0]??"\n"
this.#r=/[\r\n]([ \t]+)\S/.exec(this.#e)?.[1]??(this.#e.includes('"')?"":"  ")}get bytes(){return(0,r.lF)({text:this.#e,encoding:this.#n})}get edit(){const t=Math.min(this.#a.start,this.#o)
const e=Math.min(this.#a.end,this.#o-t)
return{start:t,end:this.#o-e,text:this.#e.slice(t,this.#e.length-e),isListItem:this.#i}}set(t,e){const{node:n,rest:s}=this.#l(t)
const[r,...a]=s
const nest=t=>t.reduceRight((t,e)=>({[e]:t}),e)
if(r!==void 0&&n.type==="object"&&n.children?.length)return this.#c(n,1/0,nest(a),String(r))
return this.#h(n,nest(s))}add(t,e,n=1/0){const{node:s,rest:r}=this.#l(t)
return r.length===0&&s.type==="array"&&s.children?.length?this.#c(s,n,e):this.set(t,[e])}renameKey(t,e){const{node:n,rest:s}=this.#l(t)
const r=s.length===0?n.parent?.children?.[0]:void 0
return r?this.#h(r,e):this}remove(t){const{node:e,rest:n}=this.#l(t)
const s=e.parent?.type==="property"?e.parent:e
const r=s.parent
if(n.length>0||!r?.children)return this
const a=r.children.indexOf(s)
const[i,o]=[r.children[a-1],r.children[a+1]]
if(o)return this.#f(s.offset,o.offset,"")
return i?this.#f(endOf(i),endOf(s),""):this.#f(r.offset+1,endOf(r)-1,"")}#l(t){let e=(0,s.parseTree)(this.#e)
if(!e)throw new Error("JsonDocument was given text that is not JSON")
for(const[n,s]of t.entries()){const r=e.type==="array"?e.children?.[Number(s)]:e.children?.findLast(t=>t.children?.[0]?.value===s)?.children?.[1]
if(!r)return{node:e,rest:t.slice(n)}
e=r}return{node:e,rest:[]}}#h(t,e){const{parent:n}=t
const s=n?.type==="array"&&!/[\r\n]/.test(this.#e.slice(n.offset,endOf(n)))
return this.#f(t.offset,endOf(t),s?JSON.stringify(e):this.#d(e,this.#u(t.offset)))}#c({children:t=[]},e,n,s){const r=t[e]??t.at(-1)
if(!r)return this
const a=this.#e.slice(0,r.offset)
const i=a.slice(a.trimEnd().length)
const o=/[\r\n]/.test(i)
const l=this.#u(r.offset)
const c=`${s===void 0?"":`${JSON.stringify(s)}: `}${o?this.#d(n,l):JSON.stringify(n)}`
const h=o?`,${this.#s}${l}`:", "
return e<t.length?this.#f(r.offset,r.offset,c+h,s===void 0):this.#f(endOf(r),endOf(r),h+c,s===void 0)}#u(t){const e=Math.max(this.#e.lastIndexOf("\n",t),this.#e.lastIndexOf("\r",t))+1
return/^[ \t]*/.exec(this.#e.slice(e,t))?.[0]??""}#d(t,e){return JSON.stringify(t,null,this.#r).replaceAll("\n",this.#s+e)}#f(t,e,n,s=false){this.#i&&=s
this.#a={start:Math.min(this.#a.start,t),end:Math.min(this.#a.end,this.#e.length-e)}
this.#e=this.#e.slice(0,t)+n+this.#e.slice(e)
return this}}function endOf(t){return t.offset+t.length}},7275:(t,e,n)=>{n.d(e,{Z:()=>h,q:()=>jsonPlace})
var s=n(9547)
var r=n(875)
var a=n(2935)
var i=n(1796)
var o=n(9668)
var l=n(1825)
var c
const h=(0,r.p)(t=>{const fault=(e,n)=>({fault:{message:e,hint:n,at:t.at(0)}})
if(t.unreadable)return fault(`the file ${t.unreadable}`,"Replace it with an ordinary JSON file.")
const e=(0,i.KK)(t)
if(e)return fault(`the file ${e}`,"Save it as UTF-8.")
const tooDeep=()=>fault(`the JSON nests deeper than the limit of ${l.M1} levels`,"Flatten the data.")
if(t.text.length>1e6&&textNestsTooDeeply(t.text))return tooDeep()
let n
try{n=JSON.parse(t.text)}catch{return textNestsTooDeeply(t.text)?tooDeep():{fault:diagnose(t)}}if(hasManyBrackets(t.text)&&nestsTooDeeply(n,1))return tooDeep()
return(0,a.Gv)(n)?{data:n}:fault(`the root is ${(0,a.I)(n)}, not an object`,"Make the file one JSON object.")})
function jsonPlace(t,e){return{file:t.path,line:()=>t.lineAt((0,o.r)(f(t),e).offset)}}function hasManyBrackets(t){let e=0
for(const n of"[{")for(let s=t.indexOf(n);s>=0&&e<=l.M1;s=t.indexOf(n,s+1))e++
return e>l.M1}function nestsTooDeeply(t,e){if(typeof t!=="object"||t===null)return false
return e>l.M1||Object.values(t).some(t=>nestsTooDeeply(t,e+1))}function textNestsTooDeeply(t){let e=0
let n=false
for(let s=0;s<t.length&&e<=l.M1;s++){const r=t[s]
if(r==='"')n=!n
else if(n)s+=r==="\\"?1:0
else if(r==="["||r==="{")e++
else if(r==="]"||r==="}")e--}return e>l.M1}function diagnose(t){const{text:e}=t
const fault=(e,n,s)=>{const r=t.lineAt(n)
const a=n-t.offsetOf(r)+1
return{message:`not valid JSON: ${e} at line ${r}, column ${a}`,hint:s,at:t.at(n)}}
if(e.trim()==="")return fault("the file is empty",0,"Restore it from git, or write a JSON object.")
const n=e.search(/^(?:```|~~~)/m)
if(n>=0)return fault("a Markdown code fence",n,"Remove the fence, and any text around it.")
const s=e.search(/^(?:<{7}|={7}|>{7})(?: |$)/m)
if(s>=0)return fault("merge-conflict markers",s,"Resolve the conflict and remove the markers.")
const{code:r,offset:a}=firstSyntaxError(e)
const i=e.slice(0,a).trimEnd()
if(r==="InvalidCommentToken")return fault("a comment",a,"Remove the comment: JSON allows none.")
if(r==="InvalidEscapeCharacter"||r==="InvalidUnicode")return fault("a single backslash in the text",a,"Write a path with /, or double each backslash.")
if(/[\u201c\u201d\u2018\u2019]/.test(e.charAt(a)))return fault("a curly quote",a,'Use the straight quote ".')
if(/[\xa0\u202f]/.test(e.charAt(a)))return fault("a no-break space",a,"Use an ordinary space.")
if(i.endsWith(",")&&/[\]}]/.test(e.charAt(a)))return fault("a trailing comma",i.length-1,"Remove the comma: JSON allows none after the last item.")
if(a>=e.trimEnd().length)return fault("the file ends too early",i.length,"Restore the rest from git, or close the open brackets.")
return fault(r.replace(/\B[A-Z]/g," $&").toLowerCase(),a,"Correct the syntax there.")}function firstSyntaxError(t){const e={code:"UnexpectedText",offset:0}
const n=new Error("the first error is enough")
const onError=(t,r)=>{Object.assign(e,{code:(0,s.printParseErrorCode)(t),offset:r})
throw n}
try{(0,s.visit)(t,{onError:onError},{disallowComments:true})}catch(t){if(t!==n)throw t}return e}const f=(0,r.p)(({text:t})=>{const e=t.search(/\S/)
return new LazyOutline(t,e,e)})
class LazyOutline{text
offset
start
#p
constructor(t,e,n){this.text=t
this.offset=e
this.start=n}get children(){return this.#p??=this.#m()}#m(){const{text:t,start:e}=this
const n=new Map
if(t[e]!=="{"&&t[e]!=="[")return n
const r=(0,s.createScanner)(t,true)
r.setPosition(e+1)
let a
for(let s=0;s>=0&&r.getPosition()<t.length;){r.scan()
const i=r.getTokenOffset()
const o=t.charAt(i)
if(o==="}"||o==="]")s--
else if(s===0&&o!==","&&o!==":")if(t[e]==="{"&&!a)a={name:r.getTokenValue(),offset:i}
else{n.set(a?.name??String(n.size),new c(t,a?.offset??i,i))
a=void 0}if(o==="{"||o==="[")s++}return n}}c=LazyOutline}}
