exports.id=129
exports.ids=[129]
exports.modules={298:t=>{function makeArray(t){return Array.isArray(t)?t:[t]}const e=""
const s=" "
const n="\\"
const r=/^\s+$/
const o=/(?:[^\\]|^)\\$/
const i=/^\\!/
const a=/^\\#/
const l=/\r?\n/g
const c=/^\.*\/|^\.+$/
const f="/"
let d="node-ignore"
if(typeof Symbol!=="undefined")d=Symbol.for("node-ignore")
const p=d
const define=(t,e,s)=>Object.defineProperty(t,e,{value:s})
const u=/([0-z])-([0-z])/g
const RETURN_FALSE=()=>false
const sanitizeRange=t=>t.replace(u,(t,s,n)=>s.charCodeAt(0)<=n.charCodeAt(0)?t:e)
const cleanRangeBackSlash=t=>{const{length:e}=t
return t.slice(0,e-e%2)}
const h=[[/^\uFEFF/,()=>e],[/((?:\\\\)*?)(\\?\s+)$/,(t,n,r)=>n+(r.indexOf("\\")===0?s:e)],[/(\\+?)\s/g,(t,e)=>{const{length:n}=e
return e.slice(0,n-n%2)+s}],[/[\\$.|*+(){^]/g,t=>`\\${t}`],[/(?!\\)\?/g,()=>"[^/]"],[/^\//,()=>"^"],[/\//g,()=>"\\/"],[/^\^*\\\*\\\*\\\//,()=>"^(?:.*\\/)?"],[/^(?=[^^])/,function(){return!/\/(?!$)/.test(this)?"(?:^|\\/)":"^"}],[/\\\/\\\*\\\*(?=\\\/|$)/g,(t,e,s)=>e+6<s.length?"(?:\\/[^\\/]+)*":"\\/.+"],[/(^|[^\\]+)(\\\*)+(?=.+)/g,(t,e,s)=>{const n=s.replace(/\\\*/g,"[^\\/]*")
return e+n}],[/\\\\\\(?=[$.|*+(){^])/g,()=>n],[/\\\\/g,()=>n],[/(\\)?\[([^\]/]*?)(\\*)($|\])/g,(t,e,s,r,o)=>e===n?`\\[${s}${cleanRangeBackSlash(r)}${o}`:o==="]"?r.length%2===0?`[${sanitizeRange(s)}${r}]`:"[]":"[]"],[/(?:[^*])$/,t=>/\/$/.test(t)?`${t}$`:`${t}(?=$|\\/$)`],[/(\^|\\\/)?\\\*$/,(t,e)=>{const s=e?`${e}[^/]+`:"[^/]*"
return`${s}(?=$|\\/$)`}]]
const m=Object.create(null)
const makeRegex=(t,e)=>{let s=m[t]
if(!s){s=h.reduce((e,[s,n])=>e.replace(s,n.bind(t)),t)
m[t]=s}return e?new RegExp(s,"i"):new RegExp(s)}
const isString=t=>typeof t==="string"
const checkPattern=t=>t&&isString(t)&&!r.test(t)&&!o.test(t)&&t.indexOf("#")!==0
const splitPattern=t=>t.split(l)
class IgnoreRule{constructor(t,e,s,n){this.origin=t
this.pattern=e
this.negative=s
this.regex=n}}const createRule=(t,e)=>{const s=t
let n=false
if(t.indexOf("!")===0){n=true
t=t.substr(1)}t=t.replace(i,"!").replace(a,"#")
const r=makeRegex(t,e)
return new IgnoreRule(s,t,n,r)}
const throwError=(t,e)=>{throw new e(t)}
const checkPath=(t,e,s)=>{if(!isString(t))return s(`path must be a string, but got \`${e}\``,TypeError)
if(!t)return s(`path must not be empty`,TypeError)
if(checkPath.isNotRelative(t)){const t="`path.relative()`d"
return s(`path should be a ${t} string, but got "${e}"`,RangeError)}return true}
const isNotRelative=t=>c.test(t)
checkPath.isNotRelative=isNotRelative
checkPath.convert=t=>t
class Ignore{constructor({ignorecase:t=true,ignoreCase:e=t,allowRelativePaths:s=false}={}){define(this,p,true)
this._rules=[]
this._ignoreCase=e
this._allowRelativePaths=s
this._initCache()}_initCache(){this._ignoreCache=Object.create(null)
this._testCache=Object.create(null)}_addPattern(t){if(t&&t[p]){this._rules=this._rules.concat(t._rules)
this._added=true
return}if(checkPattern(t)){const e=createRule(t,this._ignoreCase)
this._added=true
this._rules.push(e)}}add(t){this._added=false
makeArray(isString(t)?splitPattern(t):t).forEach(this._addPattern,this)
if(this._added)this._initCache()
return this}addPattern(t){return this.add(t)}_testOne(t,e){let s=false
let n=false
this._rules.forEach(r=>{const{negative:o}=r
if(n===o&&s!==n||o&&!s&&!n&&!e)return
const i=r.regex.test(t)
if(i){s=!o
n=o}})
return{ignored:s,unignored:n}}_test(t,e,s,n){const r=t&&checkPath.convert(t)
checkPath(r,t,this._allowRelativePaths?RETURN_FALSE:throwError)
return this._t(r,e,s,n)}_t(t,e,s,n){if(t in e)return e[t]
if(!n)n=t.split(f)
n.pop()
if(!n.length)return e[t]=this._testOne(t,s)
const r=this._t(n.join(f)+f,e,s,n)
return e[t]=r.ignored?r:this._testOne(t,s)}ignores(t){return this._test(t,this._ignoreCache,false).ignored}createFilter(){return t=>!this.ignores(t)}filter(t){return makeArray(t).filter(this.createFilter())}test(t){return this._test(t,this._testCache,true)}}const factory=t=>new Ignore(t)
const isPathValid=t=>checkPath(t&&checkPath.convert(t),t,RETURN_FALSE)
factory.isPathValid=isPathValid
factory.default=factory
t.exports=factory
if(typeof process!=="undefined"&&(process.env&&process.env.IGNORE_TEST_WIN32||process.platform==="win32")){const makePosix=t=>/^\\\\\?\\/.test(t)||/["<>|\u0000-\u001F]+/u.test(t)?t:t.replace(/\\/g,"/")
checkPath.convert=makePosix
const t=/^[a-z]:\//i
checkPath.isNotRelative=e=>t.test(e)||isNotRelative(e)}},5389:(t,e,s)=>{"use strict"
s.d(e,{Fx:()=>f,ZX:()=>newListing,_8:()=>faultIn,n2:()=>d})
var n=s(8395)
var r=s(7275)
var o=s(9983)
var i=s(875)
var a=s(2935)
const l=n.YOg(n.KCZ([n.YjP(),n.Ikc({name:n.YjP()})]))
const c=n.g1P(n.YjP(),l)
const f={profile:n.Ikc({skills:n.KCZ([l,n.Ikc({mandatory:l,optional:c})]),agents:n.KCZ([l,c])}),plugin:n.Ikc({name:n.YjP(),version:n.lqM(n.YjP())}),marketplace:n.Ikc({plugins:n.YOg(n.Ikc({name:n.YjP(),source:n.KCZ([n.YjP(),n.Ikc({})])}))})}
function faultIn(t,e){const{data:s,fault:n}=(0,r.Z)(t)
const[i]=s?(0,o._u)(e.safeParse(s).error?.issues??[],s):[]
return n??(i&&{message:i.message,hint:"Correct the value.",at:(0,r.q)(t,i.path)})}const d=(0,i.p)(t=>{if(faultIn(t,f.profile))return
const collect=(e,s)=>{if((0,a.Gv)(e))return Object.entries(e).flatMap(([t,e])=>collect(e,[...s,t]))
if(!Array.isArray(e))return[]
return e.flatMap((e,n)=>{const o=(0,a.e1)(e)??(0,a.e1)((0,a.eB)(e).name)
return o===void 0?[]:{name:o,at:(0,r.q)(t,[...s,n])}})}
const{data:e}=(0,r.Z)(t)
return{skills:collect(e?.skills,["skills"]),agents:collect(e?.agents,["agents"])}})
function newListing(t,e,s,n){const o=(0,a.fK)((0,r.Z)(t).data,[e])
if(Array.isArray(o))return{path:[e],entry:typeof o[0]==="string"?s:{name:s,desc:n}}
return{path:e==="skills"?[e,"optional","Other"]:[e,"other"],entry:{name:s,desc:n}}}},7928:(t,e,s)=>{"use strict"
s.d(e,{NP:()=>filesMatching,m0:()=>u})
var n=s(6760)
var r=s(3506)
var o=s(9341)
var i=s(8128)
var a=s(875)
var l=s(6954)
var c=s(5064)
var f=s(602)
var d=s(3953)
const p=3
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
const skillFiles=(t,s)=>{if(isSkillFile((0,o.Vb)(t)))return e.hasFile(t)?[t]:[]
const n=e.children(t)
const r=n.find(isSkillFile)
if(r!==void 0)return skillFiles((0,o.uJ)(t,r),s)
return s<p?n.filter(t=>!t.startsWith("_")).flatMap(e=>skillFiles((0,o.uJ)(t,e),s+1)):[]}
const documents=(t,s=[])=>once(s.flatMap(t=>e.hasFolder(t)?e.filesUnder(t):[t])).filter(t=>(0,o.sl)(t)&&e.hasFile(t)&&!/^(?:(?:readme|claude|agents)\.md$|_)/i.test((0,o.Vb)(t))).map(e=>({kind:t,name:n.posix.parse(e).name,subject:e,path:e,pack:this}))
const isOwn=s=>t.name!==l.$X.name||(0,c.qC)(e,(0,o.yS)(s))===void 0
this.skills=once((t.skills??[]).flatMap(t=>skillFiles(t,0))).filter(t=>isOwn(t)).map(t=>{const e=(0,o.Vb)((0,o.yS)(t))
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
#t=(0,a.R)(()=>{const t=this.all.flatMap(({layout:t,plugin:e})=>[e?.declared.map(({path:t})=>t||void 0),t.name===l.u8?t.skills?.map(t=>(0,o.yS)(t)||t):t.skills,t.agents,t.commands,t.settings,t.manifest,t.partial_manifests,t.hooks,t.installers?.map(({file:t})=>t),t.installer_sources,t.hooks_copy?.file,t.version_file&&[t.version_file,(0,o.uJ)((0,o.yS)(t.version_file),"package.json")]])
return(0,r.k)(t.flat().filter(t=>t!==void 0))})
constructor(t,e){const configured=t=>({...t,...(0,d.J)(e).layouts.find(({name:e})=>e===t.name)})
const s=[l.$X,...l.Up,{name:"plugin"}].map(({name:t})=>t)
this.plugins=(0,f.UC)(t)
const n=[...(0,d.J)(e).layouts.filter(({name:t})=>!s.includes(t)),...l.Up.map(configured).filter(e=>(0,l.qr)(t,e))]
const r=[...this.plugins.plugins.map(e=>new Pack(configured((0,f.aH)(e,t)),t,e.root,e)),new Pack(configured(l.$X),t),...nestedProjects(t).map(e=>new Pack((0,l.PI)(e),t,e))]
const isReal=e=>e.skills.length+e.settingsPaths.length>0||(e.plugin?(0,f.vo)(e.plugin)||(0,f.XN)(t,e.root):e.agents.length+e.commands.length>0)
const a=[...n.map(e=>new Pack(e,t)),...r.filter(isReal)]
const p=new Set(a.flatMap(e=>e.skills.map(({path:e})=>t.realPath(e))))
const u=t.filesNamed("SKILL.md").filter(e=>!p.has(t.realPath(e))&&(0,o.Vb)(t.realPath(e)??"")==="SKILL.md"&&!(0,c.RN)(t,e))
const h=new Set(a.flatMap(({plugin:t,root:e})=>(0,f.vo)(t)?e:[]))
const whyNot=e=>h.has((0,o.yS)(e))?"a copy that its plugin does not load":(0,c.qC)(t,(0,o.yS)(e))
this.leftOut=u.flatMap(t=>{const e=whyNot(t)
return e?{path:t,why:e}:[]})
const m=u.filter(t=>whyNot(t)===void 0).sort()
this.all=m.length>0?[...a,new Pack({name:l.u8,skills:m},t)]:a
const g=this.all.toSorted((t,e)=>Number((0,f.vo)(e.plugin))*e.root.length-Number((0,f.vo)(t.plugin))*t.root.length)
const once=e=>(0,i.pD)(g.flatMap(e),({path:e})=>t.realPath(e)??e)
this.skills=once(t=>t.skills)
this.agents=once(t=>t.agents)
this.commands=once(t=>t.commands)}get isEmpty(){return this.all.length===0&&this.plugins.marketplaces.length===0}get layoutNames(){return(0,i.Am)([...this.plugins.marketplaces.length>0?["marketplace"]:[],...this.all.map(({layout:t})=>t.name)])}}function nestedProjects(t){const e=[...t.source.entries.keys()].flatMap(t=>t.includes("/.")?/^(.+?)\/\.(?:claude|agents)\/(?:skills|agents|commands|settings\.json)\b/.exec(t)?.[1]??[]:[])
return(0,i.Am)(e).filter(e=>(0,c.qC)(t,`${e}/.claude`)===void 0&&!(0,c.RN)(t,`${e}/.claude/settings.json`)).sort()}const u=(0,a.p)(({tree:t,config:e})=>new Packs(t,e))
function filesMatching(t,e=[]){const s=(0,r.k)(e)
const n=e.map(t=>(0,o.yS)(t.replace(/[*?[{].*/,"x")))
return(0,i.Am)(n.flatMap(e=>t.filesUnder(e).filter(t=>(0,o.FK)(t,e)&&s(t))))}},602:(t,e,s)=>{"use strict"
s.d(e,{C_:()=>mappedCommands,UC:()=>findPlugins,XN:()=>hasAgents,aH:()=>layoutOf,kB:()=>mayHideParts,vo:()=>isDeclared})
var n=s(1790)
var r=s(7275)
var o=s(9341)
var i=s(8128)
var a=s(875)
var l=s(2935)
var c=s(5064)
var f=s(5389)
const d=".claude-plugin/marketplace.json"
const p=".claude-plugin/plugin.json"
const u=["skills","agents","commands","hooks","mcpServers","lspServers","outputStyles","workflows","types","monitors","themes"]
const h=["monitors","themes"]
function mayHideParts({marketplaces:t},e){return t.some(m)||e.some(t=>t?.manifest&&!(0,r.Z)(t.manifest).data)}const m=(0,a.p)(t=>(0,f._8)(t,f.Fx.marketplace)!==void 0)
function hasAgents(t,e){return t.readAll(t.filesUnder((0,o.uJ)(e,"agents")).filter(o.sl)).some(t=>{const{name:e,title:s,description:r,tools:o,model:i}=(0,n.E)(t)?.data??{}
return s===void 0&&(e??(r===void 0?void 0:o??i))!==void 0})}function findPlugins(t){const rootsWith=e=>t.filesNamed((0,o.Vb)(e)).filter(s=>`/${s}`.endsWith(`/${e}`)&&!(0,c.RN)(t,s)).map(t=>(0,o.yS)((0,o.yS)(t))).filter(e=>(0,c.qC)(t,e)===void 0).sort()
const e=t.readAll((0,i.Am)(["",...rootsWith(d)]).map(t=>(0,o.uJ)(t,d)))
const s=e.flatMap(localEntries)
const n=(0,i.$z)(s,({source:e})=>e.path&&t.realPath(e.path))
const hasParts=e=>[p,"hooks/hooks.json","SKILL.md"].some(s=>t.hasFile((0,o.uJ)(e,s)))||t.hasFolder((0,o.uJ)(e,"skills"))||hasAgents(t,e)
const a=["",...t.children("plugins").map(t=>`plugins/${t}`),...rootsWith(p)]
const f=(0,i.Am)([...a.filter(hasParts).map(e=>t.realPath(e)),...n.keys()]).filter(t=>t!==void 0)
t.readAll(f.map(t=>(0,o.uJ)(t,p)))
const u=f.map(e=>{const s=t.read((0,o.uJ)(e,p))
const a=n.get(e)??[]
const c=[...s?[{file:s,keyPath:[],data:(0,r.Z)(s).data??{}}]:[],...a]
const f=(0,i.Am)(c.flatMap(({data:t})=>(0,l.e1)(t.name)??[]))
return{root:e,names:f.length>0||e===""?f:[(0,o.Vb)(e)],manifest:s,entries:a,declarations:c,declared:c.flatMap(t=>declaredPaths(t,e))}})
return{marketplaces:e,sources:s.map(({source:t})=>t),plugins:u}}function localEntries(t){const e=(0,r.Z)(t).data??{}
const s=(0,l.e1)((0,l.fK)(e,["metadata","pluginRoot"]))??""
return(0,l.DD)(e.plugins).flatMap((e,n)=>{const i=(0,l.e1)((0,l.eB)(e).source)
if(i===void 0||(0,o.gU)(i))return[]
const a=(0,o.yS)((0,o.yS)(t.path))
const c=(0,o.ON)(i,i.startsWith(".")?a:(0,o.ON)(s,a))
return{file:t,keyPath:["plugins",n],data:(0,l.eB)(e),source:{kind:"source",written:i,path:c,at:(0,r.q)(t,["plugins",n,"source"])}}})}function declaredPaths({file:t,keyPath:e,data:s},n){return u.flatMap(i=>{const a=h.includes(i)&&s[i]===void 0?["experimental",i]:[i]
const c=(0,l.fK)(s,a)
const f=i==="commands"&&(0,l.Gv)(c)?Object.keys(c).map(t=>[i,t,"source"]):Array.isArray(c)?c.map((t,e)=>[...a,e]):[a]
return f.flatMap(a=>{const c=(0,l.e1)((0,l.fK)(s,a))
if(c===void 0||c.includes("*")||(0,o.gU)(c))return[]
const f=(0,o.ON)(c.replace("${CLAUDE_PLUGIN_ROOT}","."),n)
return{kind:i,written:c,path:f,at:(0,r.q)(t,[...e,...a])}})})}function mappedCommands({declarations:t}){return t.flatMap(({data:t})=>Object.keys((0,l.eB)(t.commands)))}function layoutOf({root:t,declared:e},s){const parts=(s,...n)=>(0,i.Am)([...n.map(e=>(0,o.uJ)(t,e)),...e.flatMap(t=>t.kind===s?t.path??[]:[])])
return{name:"plugin",skills:parts("skills",s.hasFolder((0,o.uJ)(t,"skills"))||e.some(({kind:t})=>t==="skills")?"skills":"SKILL.md"),agents:parts("agents","agents"),commands:parts("commands","commands"),settings:parts("hooks","hooks/hooks.json"),counts:[(0,o.uJ)(t,"README.md")]}}function isDeclared(t){return(t?.manifest??t?.entries[0])!==void 0}},6129:(t,e,s)=>{"use strict"
s.r(e)
s.d(e,{checks:()=>It})
var n=s(6558)
var r=s(3506)
var o=s(9341)
var i=s(8128)
var a=s(875)
var l=s(6954)
var c=s(5064)
var f=s(7928)
var d=s(7290)
const p=/(?:^|[/._-])(?:templates?|samples?|starters?|scaffolds?|boilerplates?|skeletons?)(?:[/._-])/i
const u=/(?:^|[/._-])(?:examples?|assets|tests?|evals?|changelog)(?:[/._-])/i
const h=5
function definitionPage({kind:t,subject:e,path:s,pack:n}){return{subject:e,path:s,pack:n,role:"entry",skillFolder:t==="skill"?(0,o.yS)(s):void 0,projectFolder:n.plugin?"":n.root,isShipped:n.layout.name!==l.$X.name&&!(n.layout.name===l.u8&&s.startsWith(".")),isSample:false}}function instructionPage(t){const e=p.test(`${(0,o.yS)(t)}/`)&&!/(?:^|\/)\.(?:claude|cursor|github)\/.*(?:templ|sampl)/.test(t)
const s=t.slice(0,Math.max(t.search(n.g),0))
return{subject:t,path:t,role:"instructions",projectFolder:s,isShipped:e,isSample:e}}function supportPage(t,e){let s=(0,o.yS)(t)
while(s!==""&&!e.has(s))s=(0,o.yS)(s)
const n=e.get(s)
if(!n||s===""&&!/^references?\//.test(t))return
const r=t.slice(s.length)
return(0,c.Ys)(r)?void 0:{...n,subject:t,path:t,role:"support",isSample:p.test(r)||u.test(r)}}function importedBy(t,e){t.readAll(e.map(({path:t})=>t))
return e.flatMap(e=>[...(t.read(e.path)?.text??"").matchAll(/(?<=^|\s)@([^\s@]{1,300}\.md)\b/g)].flatMap(([,s=""])=>{const n=(0,o.ON)(s,(0,o.yS)(e.path))
return n!==void 0&&t.hasFile(n)?{...e,subject:n,path:n}:[]}))}const m=(0,a.p)(t=>{const{tree:e,config:s}=t
const{include:a,exclude:l}=(0,d.b)(s).instructions
const[p,u]=[(0,r.k)(a),(0,r.k)(l)]
const m=(0,f.m0)(t)
const g=[...m.skills,...m.agents,...m.commands].map(definitionPage)
const v=new Map(g.map(t=>[t.skillFolder===void 0?void 0:e.realPath(t.skillFolder),t]))
const k=(0,r.k)(m.leftOut.map(({path:t,why:e})=>e.startsWith("a copy")?t:(0,o.yS)(t)))
const w=m.leftOut.filter(({path:t})=>!p(t))
const y=[...e.source.entries.keys()].filter(n.y).sort().flatMap(t=>{const e=n.g.test(t)
if(!p(t)&&k(t))return[]
const s=supportPage(t,v)
if(s||!(e||p(t)))return s??[]
const r=p(t)?void 0:(0,c.Ys)(t)
if(r)w.push({path:t,why:r})
return r?[]:instructionPage(t)})
const realPathOf=({path:t})=>e.realPath(t)??t
const b=[...g,...y.filter(t=>realPathOf(t)===t.path),...y]
const x=new Map((0,i.pD)(b,realPathOf).map(t=>[realPathOf(t),t]))
let $=[...x.values()].filter(({path:t})=>/(?:^|\/)(?:CLAUDE|AGENTS|GEMINI)[^/]*$/.test(t))
for(let t=0;t<h&&$.length>0;t++){$=(0,i.pD)(importedBy(e,$),realPathOf).filter(t=>!x.has(realPathOf(t)))
for(const t of $)x.set(realPathOf(t),t)}return{pages:[...x.values()].filter(({path:t})=>!u(t)),leftOut:w}})
var g=s(3776)
var v=s(5891)
var k=s(5723)
var w=s(4040)
var y=s(1852)
var b=s(8395)
var x=s(1790)
var $=s(4072)
var O=s(2961)
const S=/^(?:\$\{?CLAUDE_(SKILL_DIR|PLUGIN_ROOT|PROJECT_DIR)\}?"?|\{(baseDir)\})\//
const P={SKILL_DIR:"skill",baseDir:"skill",PLUGIN_ROOT:"plugin",PROJECT_DIR:"project"}
const j=/[{}<>*$[\]\u2026]|\.\.\./
const F=/\/|\.[A-Za-z]/g
const A=/\/|\.(?:mdc?|txt|json|ya?ml|toml|sh|py)\b/g
const I=/(?:\]\(\s*|^[ >]*\[[^\]\n]{1,200}\]:\s*)(?!https?:|#)([^\s)#]{1,300})/gm
const[_,M]=[/(?<=([\w\xc0-\u1fff\u3040-\ud7ff./\\%${}<>*~@[\]\u2026+-]{0,300}))/y,/[\w\xc0-\u1fff\u3040-\ud7ff./\\%${}<>*~@[\]\u2026+-]{0,300}/y]
const N=/(?: \w[\w-]{0,40}){1,5}\.\w{1,5}(?=`)/y
function hasEnding(t){return/[^/]\.[A-Za-z][A-Za-z\d]{0,9}$/.test(t)}function isPathLike(t,e){return e!=="prefix"&&(hasEnding(t)||t.endsWith("/"))}const E=b.YOg(b.Ikc({target:b.YjP(),targetOffset:b.aig(),start:b.aig(),end:b.aig()}))
const C={name:"links",schema:E}
const L=(0,a.p)(t=>T(t).linkTargets.length===0?[]:t.derive(C,()=>(0,$.R)(t).links.flatMap(({target:t,targetOffset:e,start:s,end:n})=>/^https?:/.test(t)?[]:{target:t,targetOffset:e,start:s,end:n}).sort((t,e)=>t.start-e.start)))
function mentionOf(t,e,s){const n=S.exec(t)
const r=n?.[0].length??0
const i=s==="link"?t.slice(r).replace(/[#?].*|:\d+(?:[:-]\d+)?$/s,""):t.slice(r)
const a=i.search(j)
const l=a<0?i:(0,o.yS)(i.slice(0,a))
if(!/[^./\\]/.test(l)||/^(?:~|\/\/|[a-z][\w+.-]*:)/i.test(l)||l.startsWith("/")&&s!=="link")return
return{written:l,offset:e+r,form:a<0?s:"prefix",from:P[n?.[1]??n?.[2]??""]}}function trimmed(t){const e=/^(?:<\w+>|\*\*(?!\/)|[*[](?=[\w.$@])|[\u3040-\ud7ff]+(?=[A-Za-z$@]|\.[/.]|\.\w+\/))*/.exec(t)?.[0].length??0
const s=t.slice(e).replace(/(?<=\.[A-Za-z\d]{1,10})[\u3040-\ud7ff].*|(?:<\/?\w*>|(?<![/.*])\*{1,2}|(?<!\.)\.|[\]\\]){1,8}$/,"")
return{lead:e,path:s}}function wordsIn(t,e){const{text:s}=t
const n=[]
e.lastIndex=(0,x.E)(t)?.bodyStart??0
for(let t;t=e.exec(s);){_.lastIndex=M.lastIndex=t.index
let r=t.index-(_.exec(s)?.[1]?.length??0)
M.test(s)
const o=e.lastIndex=M.lastIndex
if(s[o]==="("&&s[o-1]!=="]"&&/[^/]\.\w+$/.test(s.slice(r,o)))continue
if(s[r]==="/"&&s[r-1]==='"')r-=/\$\{?\w+\}?"$/.exec(s.slice(Math.max(r-30,0),r))?.[0].length??0
if(s[r-1]===":"&&s[r]!=="*")continue
if(s.startsWith("](",r-2)||s[r-1]==="<"&&s[r-2]==="(")continue
const{lead:i,path:a}=trimmed(s.slice(r,o))
N.lastIndex=o
const l=s[r-1]==="`"&&/^(?:references?|templates|assets)\/[^.]+$/.test(a)?N.exec(s)?.[0]??"":""
const c=a.startsWith("@")
const f=mentionOf(a.slice(Number(c))+l,r+i+Number(c),c?"import":"word")
if(f)n.push(f)}return n}const R=(0,a.p)(t=>wordsIn(t,F))
const W=["word","import","prefix"]
const K=[void 0,"skill","plugin","project"]
const U={name:"paths",schema:b.PVZ([b.YjP(),b.YjP()])}
const T=(0,a.p)(t=>{const[e,s]=t.derive(U,()=>[wordsIn(t,A).filter(({written:t,form:e,from:s})=>s!==void 0||isPathLike(t,e)).map(({written:t,offset:e,form:s,from:n})=>`${W.indexOf(s)}${K.indexOf(n)}${e} ${t}`).join("\n"),[...t.text.matchAll(I)].flatMap(([,t=""])=>/[/.]/.test(t)?t:[]).join("\n")])
const lines=t=>t?t.split("\n"):[]
return{paths:lines(e).map(t=>({written:t.slice(t.indexOf(" ")+1),offset:Number.parseInt(t.slice(2)),form:W[Number(t[0])]??"word",from:K[Number(t[1])]})),linkTargets:lines(s)}})
function linkMentionsIn(t){return(0,i.pD)(L(t),({targetOffset:t})=>String(t)).flatMap(({target:t,targetOffset:e})=>mentionOf(t,e,"link")??[])}function isInLink(t,{offset:e,form:s}){return s!=="link"&&(labelsUrl(t,e)||(0,O.i)(L(t),e)!==void 0)}const B=/[^[\]\n]{0,200}\]\(https?:/y
function labelsUrl({text:t},e){B.lastIndex=e
return B.test(t)}var D=s(5316)
const J=new Set(["sh","bash","zsh","shell","console","fish","powershell","pwsh","ps1","cmd","bat","shell-session"])
const z=/^\s*(?:\$ |!?`?(?:\.\/|(?:python[\d.]*|node|bash|sh|uv|npx|bun|deno|go|ruby|pytest|cat|source|pnpm|npm|yarn|make|cargo|docker) ))/
const V=(0,a.p)(t=>{const e=[]
let[s,n,r]=[0,0,false]
for(const{index:o,1:i}of t.text.matchAll(/^[ \t]*```(\w*)[^`\n]*$/gm)){if(s===0)[n,r]=[o,false]
s+=i||s===0?1:-1
r||=s>1
if(s===0&&r)e.push({start:n,end:o})}return e})
function isArgument(t,e){const s=/`[^`]+$/.test(t.text.slice(Math.max(t.offsetOf(t.lineAt(e)),e-300),e))
const n=s?(0,$.R)(t).codeSpanAt(e):void 0
return n!==void 0&&/\S+ \S+ /.test(t.text.slice(n.start,e))}function regionOf(t,e){const s=(0,D.iu)(t,e)
if(!s)return(0,O.i)((0,D.wL)(t),e)??(0,O.i)(V(t),e)?"sample":"text"
const n=t.text.slice(Math.max(t.offsetOf(t.lineAt(e)),e-500),e+2)
const r=s.language?J.has(s.language)&&!/^\s*(?:#|[\u2502\u251c\u2514|])/.test(n):z.test(n)
return r?"command":"sample"}function followsCd(t,e){const s=(0,D.iu)(t,e)?.start??t.offsetOf(t.lineAt(e))
return/(?:^|[\s`(;&])cd \S+[\s;]/.test(t.text.slice(Math.max(s,e-2e3),e))}function captionsBlock(t,{offset:e,written:s}){const n=t.lineAt(e)
const[r,o]=[t.text.slice(t.offsetOf(n),e),t.text.slice(e+s.length,e+s.length+200)]
return/^(?:#+ [^/]{0,40}|[\s\d.*`-]*)$/.test(r)&&/^[`*]*(?: \([^\n]*\))?[`*:]*\s*\n\s*(?:```|~~~)/.test(o)}function isInProgram(t,e){const s=(0,D.iu)(t,e)?.language??""
return!J.has(s)&&!["","text","txt","md","markdown"].includes(s)}var Y=s(6760)
const Z=["package.json","pyproject.toml","Cargo.toml","go.mod","composer.json","pom.xml","Gemfile"]
function packageFolder(t,e){let s=e
while(s!==""&&!Z.some(e=>t.source.entries.has(`${s}/${e}`)))s=(0,o.yS)(s)
return s}class Bases{page
folder
own
all
constructor(t,e){this.page=t
const{path:s,skillFolder:n,pack:r,projectFolder:a}=t
this.folder=(0,o.yS)(s)
const c=r?.plugin?.root?[r.root]:[]
this.own=(0,i.Am)([this.folder,(0,o.yS)(e.realPath(s)??s),...n===void 0?[]:[n],...c,...r?.layout.shared??[]])
const f=r&&r.layout.name!==l.u8?(r.layout.skills??[]).slice(0,2):[]
this.all=(0,i.Am)([...this.own,packageFolder(e,this.folder),a,"",(0,o.yS)(n??this.folder),...f])}of({from:t,written:e}){const{skillFolder:s=this.folder,pack:n,projectFolder:r}=this.page
const a=n?.plugin?n.root:""
if(e.startsWith("/"))return(0,i.Am)([r,""])
if(t===void 0)return this.all
const l=this.page.skillFolder===void 0?(n?.skills??[]).map(({path:t})=>(0,o.yS)(t)):[]
return(0,i.Am)(t==="skill"?[s,a,...l]:t==="plugin"?[a]:[r,""])}}function readingsOf(t,e){const s=(0,o.P1)(t.startsWith("/")?t.slice(1):t)
const n=[]
for(const t of e)for(const e of s){const s=(0,o.ON)(e,t)
if(s!==void 0)n.push({base:t,path:s})}return n}function endsSomePath(t,e){const s=e.replace(/^(?:\.{1,2}\/)+/,"")
return t.filesNamed((0,o.Vb)(s)).some(t=>t.endsWith(`/${s}`)||t.endsWith(` ${s}`))}function closestNamesakes(t,e){const s=e.split("/").reverse()
const n=(0,i.$z)(t.filesNamed((0,o.Vb)(e)),t=>{const e=t.split("/").reverse()
const n=s.findIndex((t,s)=>t!==e[s])
return n<0?s.length:n})
const r=Math.max(0,...n.keys())
return{paths:n.get(r)??[],sharedNames:r}}function rewritten({written:t,form:e,from:s},n,r,i){const a=e==="link"||e==="import"||t.startsWith("../")
if(s!==void 0&&!(0,o.FK)(n,r))return
const l=(0,o.FK)(n,r)?r:a?i:""
const c=Y.posix.relative(`/${l}`,`/${n}`)
const f=/^\.?\//.exec(t)?.[0]??""
const d=(c.startsWith("../")?"":f)+c+(t.endsWith("/")?"/":"")
return e==="link"&&!t.includes(" ")?d.replaceAll(" ","%20"):d}const isGeneric=t=>/^(?:settings|config|index|main|app|mod|lib|types?|utils?|readme|package|setup|schema|styles?|client|server|routes?|page|layout|__init__|skill)\./i.test((0,o.Vb)(t))
const G=3
function namesakesOf({mention:t,bases:e,context:s}){const n=s.project.tree.filesNamed((0,o.Vb)(t.written))
const r=e.own.map(t=>n.filter(e=>t!==""&&(0,o.FK)(e,t))).find(t=>t.length>0)
return r??closestNamesakes(s.project.tree,t.written).paths}function suggestionFor(t){const{mention:e,readings:s,bases:n,context:{project:{tree:r}}}=t
const[i,a]=namesakesOf(t).filter(t=>!isGeneric(t)||(0,o.Vb)((0,o.yS)(t))===(0,o.Vb)((0,o.yS)(e.written)))
const l=s.find(({path:t})=>r.hasFolder((0,o.yS)(t)))
const c=l&&(0,w.pA)((0,o.Vb)(l.path),r.children((0,o.yS)(l.path)).slice(0,500),G)
const f=i!==void 0&&a===void 0?i:l&&c&&(0,o.uJ)((0,o.yS)(l.path),c)
if(!f||f===t.page.path)return""
const d=e.form==="link"?n.folder:n.of(e).find(t=>(0,o.FK)(f,t))??""
return` Did you mean "${rewritten(e,f,d,n.folder)??f}"?`}const missing=(t,e,s)=>({severity:e,predicate:"does not exist",hint:s+suggestionFor(t)})
const q=/\b(?:see|read|load|follow|consult|refer to)\b/i
const X=/\bexamples?(?:\*\*)?:|\be\.g\b|\bfor (?:example|instance)\b|\bsuch as\b|\b(?:names?|paths?|files?|something) like\b|\u4f8b\u5982|\u6bd4\u5982|\u793a\u4f8b[:\uff1a]|\u4f8b[:\uff1a]|\uc608\uc2dc?:/i
const H=/(?:(?:^\W*|[.!?] \W*|\b(?:for|an) )examples?|\be\.g\.|\bfor instance|\bsuch as)\**:\**\s*$/i
const Q=/^\W*(?:good|bad|allowed|forbidden|avoid|wrong|right|correct|incorrect|instead of|before|after)\W{0,2}:|[\u2713\u2717\u274c]/iu
const tt=/^\s*(?:[-*+]|\d+\.) /
const et=/\b(?:creat(?:es?|ed|ing)|generate[sd]?|writes?|written|save[sd]?|stored?|outputs?|produces?|appends?|mkdir(?: -p)?|touch)\b(?: [\w-]+){0,5}[*:]{0,3} [`*"(]*$|\badd (?:an? |new )*[`*]*$/i
const st=/\b(?:not|never|instead of|rather than) (?:(?!forget|skip|edit|modify|change|touch|delete|remove)\w+ )?[`*"]*$/i
const nt=/(?:(?<=\S )>>?|(?<= )(?:-o|--out(?:put)?(?:-\w+)?|tee))[ =]"?$|\b(?:cp|mv) (?:-\w+ )*[^\s-]\S* "?$/
const rt=/\b(?:from|following|using|with|per|via|against|like|matching|(?:according|refer|conforming) to|based on|as (?:described|shown|defined|specified))\b(?!.*\b(?:to|into|named?|called)\b)|^outputs? (?:format|template|schema|style|structure|spec)\w*(?::| is| in)/i
const ot=/\b(?:create|move|put|split)\b.*\b(?:references|scripts|assets|templates)\/(?![\w.]).*:\**\s*$/i
const it=/\bif (?:it |they |one |this file |the file )?(?:exists?|(?:is |are )?(?:present|available|missing|needed|any))\b|\bif\b.{0,80}\b(?:exists?|is present)\b|\(optional\)|\bwould be (?:helpful|useful)|\[ -[def] |\btest -[def] |\bcat\b.*2> ?|\bto be (?:created|written|added)|\b(?:planned|coming soon|not yet|TODO|TBD)\b|\((?:future|later|upcoming|pending|generated)\b|\u672a\u6765|\u5c06\u6765|\u5f85[\u8865\u521b\u5efa]|\u5982\u679c?\u5b58\u5728|\u53ef\u9009|\uc608\uc815|\u4e88\u5b9a/i
const at=/\b(?:removed|deleted|retired|deprecated|dropped|replaced|superseded|renamed|moved|relocated|migrated|archived|legacy|former(?:ly)?|previous(?:ly)?|obsolete|no longer|used to|there (?:is no|was)|was \d|(?:does|do)(?: not|n't) exist|(?:do not|don't|never) (?:re-?)?(?:create|add|introduce))\b|~~|\bthe old\b/i
function isToBeMade(t){const e=et.exec(t)?.[0]
return e!==void 0&&!rt.test(e)||nt.test(t)}function introductionOf(t,e){const s=e(t)
for(let n=t-1;n>Math.max(t-20,0);n--){const t=e(n)
const r=tt.test(s)&&tt.test(t)&&t.search(/\S/)>=s.search(/\S/)
if(t.trim()&&!r)return t.trim()}return""}function wordingOf(t,{offset:e,written:s,form:n}){const{text:r}=t
const o=t.lineAt(e)
const lineText=e=>r.slice(t.offsetOf(e),Math.min(t.offsetOf(e+1),t.offsetOf(e)+500))
const i=r.slice(Math.max(t.offsetOf(o),e-300),e).replace(/\$\{?\w+\}?"?\/$/,"")
const a=r.slice(e+s.length,Math.min(t.offsetOf(o+1),e+s.length+300))
const l=i.split(/(?<!\be\.g|\bi\.e)[.!?] /).at(-1)??""
const c=`${l} ${a.split(/[.!?] /,1).join()}`.replace(/[\w./-]*[./]\w[\w./-]*/g,"")
const f=introductionOf(o,lineText)
const d=q.test(l)
const p=l.replace(/\[[^[]*$|\([^()]*\)/g,"").split("|").at(-1)??""
const u=H.test(f.slice(-60))&&!q.test(f)
const h=!d&&n!=="link"&&(isToBeMade(l)||ot.test(f))
return{isExample:!d&&!/example|sample/i.test(s)&&(X.test(p)||/\(e\.g\.[^()]*(?:\]\()?$/.test(i)||u||n!=="link"&&Q.test(i)),isNotExpected:h||it.test(c)||n!=="link"&&st.test(l),isToBeMade:h,tellsOfRemoval:at.test(c)||tt.test(lineText(o))&&at.test(f.slice(-80)),sendsReader:d,nearby:`${o>1?lineText(o-1):""} ${i} ${a}`}}const lt=/^(?:foo|bar|baz|[xyz]|x{2,}|y{3,}|N{3,}|file-?(?:name)?\d?|name|script|topic|something|(?:my|your|some|other|new)[-_]?(?:file|skill|plugin|feature|script|component|project|app|module|package|command|agent|tool|hook|name)s?|(?:skill|plugin|feature|agent|command|file|project|component|module|package)[-_]?name)$/i
function standInsIn(t){if(/(?:^|\/)path\/to\/|YYYY|\bX\.Y\b|(?:^|[/_-])(?:NN+|XX+)(?:[/_.-]|$)/.test(t))return[t]
return t.split("/").filter(t=>lt.test(t.replace(/(?<=.)\..*/,"")))}const ct=(0,a.p)(({text:t})=>(t.match(/(?<![\w/]\/)\b(?:SKILL\.md|plugin\.json|hooks\.json)|\bCLAUDE_PLUGIN_ROOT\}?(?![}"/])/g)?.length??0)>=4)
const ft=(0,a.p)(({text:t})=>/\b(?:lives?|are|is) in (?:a|the) (?:local |separate )?(?:clone|checkout) of\b/.test(t))
const dt=/^(?:\.\/)?(references?|templates|assets|scripts)\/./
const pt=/^(?:[\w.-]+\/){0,3}?([\w-]+)\/(?:references|templates|assets|scripts)\/./
const ut=/\.(?:md|txt|json|ya?ml|toml|template|tex|csv)$/i
const ht=/(?:^|[/._-])(?:credentials?|secrets?|tokens?|local|private|env)(?:[._-](?:key))?\.(?!md$)\w+$|\.env$/i
const mt=(0,a.p)(t=>(0,i.$z)(t.skills,({name:t})=>t))
function isLesson({file:t,page:e,context:s}){const n=e.role==="support"?s.project.tree.read((0,o.uJ)(e.skillFolder??"","SKILL.md")):void 0
return ct(t)||n!==void 0&&ct(n)}function inSkillFolder(t){const{mention:{written:e,form:s,from:n},page:r,file:i,bases:a,context:{project:l}}=t
const{tree:c}=l
if(n!==void 0||s==="prefix"||s==="link"||!hasEnding(e)||!r.pack)return
const d=mt((0,f.m0)(l))
const[,p]=dt.exec(e)??[]
const[,u=""]=p===void 0?pt.exec(e)??[]:[]
const h=e.includes("/references/")&&(d.has(u)||(r.pack.layout.shared??[]).some(t=>(0,o.Vb)(t)===u))
if(p===void 0?!h||/^\.\w/.test(e):r.skillFolder===void 0&&!a.own.some(t=>c.hasFolder((0,o.uJ)(t,p))))return
const m=p===void 0||a.own.some(t=>c.hasFolder((0,o.uJ)(t,p)))
const g=namesakesOf(t).some(t=>!isGeneric(t)&&a.own.some(e=>(0,o.FK)(t,e)))
const v=m||p.startsWith("reference")||p!=="scripts"&&ut.test(e)&&(r.role==="entry"||t.wording().sendsReader)
if(ht.test(e)||!v&&!g&&p==="scripts")return
if(t.region()==="sample")return
const{nearby:k,sendsReader:w}=t.wording()
const y=k.match(/[\w-]+/g)??[]
const b=y.flatMap(t=>d.get(t)??[]).map(({path:t})=>(0,o.yS)(t))
const isInNamedFolder=t=>t.endsWith(`/${e}`)&&y.some(e=>e.includes("-")&&`/${t}`.includes(`/${e}/`))
const isShippedForCopying=t=>t.endsWith(`/${e}`)&&["assets","templates"].some(e=>(0,o.FK)(t,(0,o.uJ)(r.skillFolder??"\0",e)))
if(readingsOf(e,b).some(({path:t})=>c.has(t))||c.filesNamed((0,o.Vb)(e)).some(t=>isInNamedFolder(t)||isShippedForCopying(t))||ft(i))return
if(isLesson(t)&&!w)return
const x=t.region()==="text"&&isArgument(i,t.mention.offset)?"command":t.region()
if(p==="templates"&&!m&&!g&&!w&&!/\.md\b/.test(e))return
if(x==="command"&&(followsCd(i,t.mention.offset)||!(m||g)))return
const $=w&&!/\bsee\b/i.test(k)?"The skill loads it: create the file, or correct the path.":"Create the file, or remove the reference if the page has the content itself."
const O=x==="text"&&(p==="scripts"?m&&r.role==="entry":v||r.role==="entry"&&a.own.some(t=>c.hasFolder((0,o.uJ)(t,"references"))))
return O||g||m&&r.role==="entry"?missing(t,O?"error":"warning",$):void 0}const gt=/^(?:\.\/)?(?:\.[\w-]+|src|docs?|lib|app|tests?|spec|specs|scripts|config|public|bin|examples|tools|data|assets|templates|hooks|agents|commands|rules|plans)(?:\/|$)/
function mayBeUsers({page:t,bases:e,mention:s},{base:n}){const r=gt.test(s.written)||!s.written.includes("/")
return t.isShipped&&s.from===void 0&&s.form!=="link"&&r&&(!e.own.includes(n)||/^\.\w/.test(s.written))}function mayBeJudged({written:t,form:e,from:s},n,{project:{tree:r},change:i}){if(e==="import"||s!==void 0)return true
const a=t.includes("%")||t.includes("\\")?(0,o.P1)(t).at(-1)??t:t
const l=(0,o.Vb)(a.endsWith("/")?a.slice(0,-1):a)
if(i?.before.tree.hasNameLike(l))return true
if(!isPathLike(t,e))return false
if(!a.includes("/"))return r.hasNameLike(l)&&r.filesNamed(l).length===0
if(dt.test(a)||pt.test(a))return true
const c=a.replace(/^(?:\.{1,2}\/)+/,"").split("/")
const f=[(0,o.yS)(n.path),n.skillFolder,n.pack?.plugin?.root,...n.pack?.layout.shared??[]]
const d=n.isShipped&&gt.test(a)&&!f.some(t=>t&&r.has(`${t}/${c[0]??""}`))
if(d)return false
return r.hasNameLike(l)||r.hasNameLike(c[0]??"")||!n.isShipped&&c.length>2}const vt=50
const kt=(0,a.p)(({project:{tree:t},change:e})=>{const s=[...e?.before.tree.source.entries.keys()??[]].filter(e=>!t.source.entries.has(e))
return(0,i.Am)(s.flatMap(e=>e.split("/").filter((e,s,n)=>!t.has(n.slice(0,s+1).join("/")))))})
function candidatesIn(t,e,s){const{tree:n}=s.project
const{paths:r,linkTargets:i}=T(e)
const a=kt(s)
const l=a.length>vt||a.some(t=>e.text.includes(t))
const isLive=e=>{const s=(0,o.ON)(e,(0,o.yS)(t.path))
const r=s!==void 0&&(!e.startsWith("../")||(0,o.FK)(s,t.pack?.plugin?.root??""))
return r&&n.realPath(s)!==void 0}
const c=(l?R(e):r).filter(e=>mayBeJudged(e,t,s))
return i.every(isLive)?c:[...linkMentionsIn(e),...c].sort((t,e)=>t.offset-e.offset)}const wt=3
const yt="the page seems to be copied from elsewhere, with its links"
function isUnexplained({suspect:{mention:t,context:e},outcome:s}){if(t.form!=="link"||typeof s==="string"||s.predicate!=="does not exist")return false
const{sharedNames:n}=closestNamesakes(e.project.tree,t.written)
return n<(isGeneric(t.written)||t.written.startsWith("../")?2:1)}function leavesSkill({suspect:{mention:t,readings:e,page:s}}){return!t.written.endsWith("SKILL.md")&&!e.some(({path:t})=>(0,o.FK)(t,s.skillFolder??""))}const bt=(0,a.p)(({project:t})=>(0,i.$z)(m(t).pages.filter(({role:t})=>t==="support"),({skillFolder:t})=>t))
const xt=(0,a.p)(()=>new Map)
function isInCopiedSkill({skillFolder:t},e,s){const n=xt(e)
if(!n.has(t)){const r=bt(e).get(t)??[]
const{tree:o}=e.project
o.readAll(r.map(({path:t})=>t))
const i=r.filter(t=>{const e=o.read(t.path)
return e&&s(t,e).verdicts.some(isUnexplained)})
n.set(t,i.length>=wt)}return n.get(t)===true}function withoutCopiedLinks(t,e,s,n){const{verdicts:r,liveLinks:o}=n(t,e)
const a=new Set(t.role==="support"?r.filter(isUnexplained):[])
if(a.size===0)return r
const l=(0,i.Am)([...a].map(({suspect:t})=>t.mention.written)).length
const c=l>=wt&&l>o||isInCopiedSkill(t,s,n)
return r.map(t=>a.has(t)&&(c||leavesSkill(t))?{...t,outcome:yt}:t)}var $t=s(602)
const Ot=/^(?:www\.|(?:[a-z\d-]+\.)+(?:com|org|net|io|dev|ai|edu|gov|app|cn)(?:\/|$))/i
function declared(t){const{mention:{written:e,form:s,from:n},page:r,file:i,context:{project:{tree:a}}}=t
if(s==="prefix")return
if(n!==void 0){if(n==="project"?r.isShipped:r.role==="instructions"&&n==="skill")return
if(!hasEnding(e)||ht.test(e))return
const s=i.text.startsWith("{baseDir}/",t.mention.offset-"{baseDir}/".length)&&e.includes("/")&&!e.endsWith(".md")&&!dt.test(e)
if(s&&!t.readings.some(({path:t})=>a.hasFolder((0,o.yS)(t))))return
const l=n==="plugin"&&!(0,$t.vo)(r.pack?.plugin)
if(l||t.region()==="sample"||isLesson(t))return namesakesOf(t).length===1&&!isLesson(t)?missing(t,"warning","Correct the path."):void 0
return missing(t,"error","Correct the path, or add the file.")}if(s==="import"){const s=r.role==="instructions"&&/\.(?:mdc?|txt|json|ya?ml|toml)$/i.test(e)&&/^\s?$/.test(i.text.charAt(t.mention.offset-2))
return s&&t.region()==="text"&&!(0,$.R)(i).codeSpanAt(t.mention.offset)?missing(t,"error","Nothing is imported: correct the path, or remove the import."):void 0}if(s!=="link"||!/[/.]/.test(e)||t.region()==="sample")return
if(Ot.test(e))return{severity:"error",predicate:"is a link without https://, so it leads to a file that does not exist",hint:"Put https:// in front.",replacement:`https://${e}`}
if(e.startsWith("/")&&!(hasEnding(e)&&a.hasFolder(e.split("/")[1]??"")&&!r.isShipped))return
if(r.isShipped&&/^(?:\.\/)?\.\w/.test(e))return
const l=r.skillFolder!==void 0&&e.startsWith("../../")&&hasEnding(e)&&!/\.mdx?$/i.test(e)&&r.isShipped
return missing(t,l?"warning":"error","Correct the link, or add the file.")}function climbsTooHigh(t){const e=t.mention.written.replace(/^(?:\.\.\/)+/,"")
const s=e.includes("/")&&t.context.project.tree.hasFile(e)
return s&&!t.page.isSample&&t.region()==="text"?{...missing(t,"warning","Correct the link."),predicate:"leads out of the repository"}:void 0}function wrongCase(t){const{mention:{written:e,form:s},readings:n,context:{project:{tree:r}}}=t
const o=s==="word"&&!e.includes("/")
if(s==="word"&&/^[A-Z_]{3,}\/.*[a-z]/.test(e)||s==="prefix"||s!=="link"&&!hasEnding(e)&&!/.\/.+\/$/.test(e)||o&&/^(?:skill|readme|claude|agents|gemini)\.md$|^[A-Z][a-z]+\.js$/i.test(e))return
const i=n.flatMap(e=>mayBeUsers(t,e)?[]:r.otherCase(e.path)??[])[0]
const a=t.page.role==="entry"&&t.page.skillFolder===void 0
if(o&&(i===t.page.path||a))return
const l=e.replace(/^(?:\.{0,2}[/\\])+|\/$/g,"")
const c=i&&e.replace(l,()=>i.slice(-l.length))
if(c?.toLowerCase()!==e.toLowerCase()||c===e)return
if(o&&c===e.charAt(0).toLowerCase()+e.slice(1)&&!(0,$.R)(t.file).codeSpanAt(t.mention.offset))return
if(t.region()==="sample"||t.wording().isExample||o&&r.filesNamed(e).length>0)return
return{severity:o?"warning":"error",predicate:"does not exist",hint:`Correct the letter case: it is ${c}.`,replacement:c}}function isInstalledPath({mention:t,page:e,context:s}){const[,n]=`/${t.written}`.split(`/${(0,o.Vb)(e.skillFolder??"\0")}/`)
return e.isShipped&&n!==void 0&&s.project.tree.has((0,o.uJ)(e.skillFolder??"",n))}function moved(t){const{mention:{written:e,form:s,from:n},page:r,file:i,context:{project:{tree:a}}}=t
const[l="",...f]=e.replace(/^(?:\.{1,2}\/)+/,"").split("/")
if(n!==void 0||s==="prefix"||f.join("")===""||!(hasEnding(e)||e.endsWith("/")))return
const d=t.readings.filter(e=>!mayBeUsers(t,e))
const p=d.some(({base:t})=>a.hasFolder((0,o.ON)(e.slice(0,e.indexOf(`${l}/`)+l.length),t)??l))
if(d.length===0||!(p||!r.isShipped&&f.length>1))return
if(endsSomePath(a,e)&&!p)return
if(isInstalledPath(t))return
const{paths:u,sharedNames:h}=closestNamesakes(a,e)
const m=u.some(t=>/\/(?:templates|assets)\//.test(t))
const g=a.filesNamed((0,o.Vb)(e)).length===1&&!isGeneric(e)&&!(r.isShipped&&gt.test(e))&&!u.some(t=>(0,c.Ys)(t)!==void 0||/\/(?:references|examples)\//.test(t)&&!(0,o.FK)(t,r.skillFolder??"\0"))
const v=u.length===1&&!m&&h>=(p?g?1:2:3)
const isMeant=()=>t.region()!=="sample"||h>1&&t.wording().sendsReader&&!isInProgram(i,t.mention.offset)
const k=v&&!endsSomePath(a,e)&&isMeant()&&!followsCd(i,t.mention.offset)?missing(t,"warning","Correct the path."):void 0
return k??{severity:"warning",predicate:"does not exist any more",hint:"",ifFormerly:d.map(({path:t})=>t)}}function newPlaceOf(t,{before:e,renames:s},n){const r=e.tree.hasFolder(t)?e.tree.filesUnder(t):[t]
const o=r.flatMap(e=>{const[r,o]=[s.newPathOf(e),e.slice(t.length)]
return n.has(r)&&r.endsWith(o)?r.slice(0,r.length-o.length):[]})
return[...(0,i.$z)(o,t=>t)].find(([,t])=>t.length*2>r.length)?.[0]}const St=(0,a.p)(({text:t})=>new Set(t.split("\n").map(t=>t.trim())))
function stranded(t){const{mention:e,page:s,file:n,bases:r,context:o}=t
const{change:i,project:{tree:a}}=o
if(!i)return
const l=i.renames.oldPathOf(s.path)
const c=l===s.path?s:m(i.before).pages.find(({path:t})=>t===l)
const f=c===s?r:c&&new Bases(c,i.before.tree)
const d=f&&(f===r?t.readings:readingsOf(e.written,f.of(e))).find(({path:t})=>i.before.tree.has(t))
const p=d&&i.before.tree.read(l)
const u=n.lineAt(e.offset)
if(!d||!p||!St(p).has(n.text.slice(n.offsetOf(u),n.offsetOf(u+1)).trim()))return
const h=!e.written.includes("/")&&e.from===void 0&&e.form!=="link"&&e.form!=="import"
if(h&&a.filesNamed(e.written).length>0&&t.region()!=="command")return
const g=mayBeUsers({...t,bases:f},d)
if(h&&(g||e.form==="prefix")||e.form!=="link"&&t.wording().tellsOfRemoval)return
const v=t.region()==="sample"||g||s.isSample?"warning":"error"
const k=a.has(d.path)?d.path:newPlaceOf(d.path,i,a)
const w=d.base===f.folder?r.folder:d.base
const y=k===void 0?void 0:rewritten(e,k,w,r.folder)
const b=d.path===e.written.replace(/^\.\/|\/$/g,"")?"it":d.path
const x=k===void 0?`removes ${b}`:k===d.path?`moves this file from ${l}`:`moves ${b} to ${k}`
return{severity:v,predicate:`does not exist any more: this change ${x}`,hint:y===void 0?`Update or remove the line.${suggestionFor(t)}`:`Write ${y}${g?", if the line means this repository's":"; pmf check --fix --base BRANCH does that"}.`,replacement:g?void 0:y}}const Pt=10
const targetOf=({written:t})=>((0,o.P1)(t)[0]??t).replaceAll("\\","/").replace(/^\.\//,"")
function hasTemplate(t,e){return t.some(({path:t})=>["example","sample","template"].some(s=>e.hasFile(`${t}.${s}`)||hasEnding(t)&&e.hasFile(t.replace(/\.\w+$/,`.${s}$&`))))}function isExcused({mention:t,readings:e,file:s,wording:n,context:r}){const o=(0,f.m0)(r.project).skills
if(standInsIn(t.written).some(t=>!o.some(e=>e.name===t)))return true
const{isExample:i,isNotExpected:a,tellsOfRemoval:l}=n()
if(i||a||hasTemplate(e,r.project.tree))return true
if(t.form==="link")return false
const isMadeElsewhere=()=>T(s).paths.filter(({written:e})=>e===t.written).slice(0,Pt).some(t=>wordingOf(s,t).isToBeMade)
return l||captionsBlock(s,t)||isMadeElsewhere()}const isIgnoredByGit=({readings:t,context:e})=>t.some(({path:t})=>(0,y.p)(e.project.tree,t))
function outcomeOf(t){const{mention:e,readings:s,page:n}=t
const r=e.form==="link"||e.from!==void 0
if(s.length===0)return r?climbsTooHigh(t)??"the path leads out of the repository":void 0
if((0,o.FK)(e.written,n.pack?.layout.artifacts?.folder??"\0"))return
const i=stranded(t)
const a=i??wrongCase(t)??(n.isSample?void 0:declared(t)??inSkillFolder(t)??moved(t))
if(!a||!i&&!a.ifFormerly&&isExcused(t))return
return!a.ifFormerly&&isIgnoredByGit(t)?"git ignores the path":a}function verdictsOn(t,e,s){const{tree:n}=s.project
const r=candidatesIn(t,e,s)
if(r.length===0)return{verdicts:[],liveLinks:0}
const o=new Bases(t,n)
const i=new Map
let l=0
const c=r.flatMap(r=>{const{written:c,form:f,from:d=""}=r
let p=i.get(d+c)
if(!p){const t=readingsOf(c,o.of(r))
const e=f==="link"&&!hasEnding(c)?["",".md",".mdx"]:[""]
i.set(d+c,p={readings:t,found:t.find(({path:t})=>e.some(e=>n.has(t+e)))})}const{readings:u,found:h}=p
if(h&&f==="link")l++
const m={mention:r,readings:u,page:t,file:e,bases:o,context:s,region:(0,a.R)(()=>regionOf(e,r.offset)),wording:(0,a.R)(()=>wordingOf(e,r))}
const g=h?outcomeOfExisting(m,h):outcomeOf(m)
const v=typeof g==="string"||!g?.ifFormerly
return g&&!(v&&isInLink(e,r))?{suspect:m,outcome:g}:[]})
return{verdicts:c,liveLinks:l}}function outcomeOfExisting({mention:t,page:e,region:s,context:n},{path:r}){const{tree:i}=n.project
if(i.has(r)&&i.realPath(r)===void 0)return"the path lies in a submodule, or behind a link that leaves the repository"
const a=e.pack?.plugin
const l=a&&a.entries.length>0&&t.written.startsWith("../")&&!(0,o.FK)(r,a.root)
return l&&(t.form==="link"||t.from!==void 0)&&e.role==="entry"&&s()==="text"?{severity:"warning",predicate:`lies outside the plugin, so an installed copy of ${a.root} does not have it`,hint:"Move the file into the plugin, or link to its web address."}:void 0}function affectedPages({project:t,changed:e}){const{tree:s}=t
if(e.paths&&!e.removesFiles&&!e.paths.some(t=>(0,n.y)(t)||t.endsWith(".gitignore")))return[]
const r=e.removesFiles||e.paths?.some(t=>t.endsWith(".gitignore"))
const o=m(t).pages.filter(({path:t})=>r||e.includes(t))
s.readAll(o.map(({path:t})=>t))
return o.flatMap(t=>{const e=s.read(t.path)
return e?{page:t,file:e}:[]})}const jt=(0,a.p)(t=>affectedPages(t).map(({page:e,file:s})=>({page:e,file:s,verdicts:s.unreadable?[]:(0,v.k)(e.path,()=>withoutCopiedLinks(e,s,t,(e,s)=>verdictsOn(e,s,t)))})))
function deadPathsOf(t,e){return[...(0,i.$z)(e,({mention:t})=>targetOf(t))].flatMap(([e,s])=>{const n=s.filter(({fault:t})=>t.severity==="error")
const r=n.find(({mention:t})=>t.form==="link")??n[0]??s[0]
if(!r)return[]
const o=T(t).paths.filter(e=>e.written===r.mention.written&&!r.fault.replacement?.startsWith("https:")&&isInLink(t,e))
const a=[...s,...o.map(t=>({...r,mention:t}))].flatMap(({mention:e,fault:{replacement:s}})=>s===void 0?[]:(0,k.NI)(t,[e.offset],e.written,s)?.edits??[])
const l=(0,i.Am)([r,...s]).map(({mention:t})=>t)
return{target:e,fault:r.fault,mentions:l,fix:a.length>0?{file:t.path,edits:(0,i.pD)(a,({start:t})=>String(t))}:void 0}})}function pagesWith(t){return e=>{const s=jt(e)
const n=t==="error"?[]:(0,i.Am)(s.flatMap(({verdicts:t})=>t.flatMap(({outcome:t})=>typeof t==="string"?[]:t.ifFormerly??[])))
const r=n.length>0?e.host.history?.formerPaths(e.project.tree,n):void 0
const a=s.flatMap(({page:{subject:e,path:s},file:n,verdicts:o})=>{if(n.unreadable)return[new g.MO("the file cannot be read",e)]
const i=new Map
const a=o.flatMap(({suspect:s,outcome:o})=>{const skip=t=>(i.set(targetOf(s.mention),new g.MO(t,e,targetOf(s.mention))),[])
if(typeof o==="string")return t==="error"?skip(o):[]
if(!o.ifFormerly)return{mention:s.mention,fault:o}
if(t==="error"||r&&!o.ifFormerly.some(t=>r.has(t))||isInLink(n,s.mention)||isExcused(s)||s.region()==="sample"||isIgnoredByGit(s))return[]
if(!r)return skip("only the history of a full clone tells whether the path once existed")
return{mention:s.mention,fault:{...o,hint:`Update or remove the line.${suggestionFor(s)}`}}})
const l=deadPathsOf(n,a).filter(({fault:e})=>e.severity===t)
return[{subject:e,path:s,file:n,deadPaths:l},...i.values()]})
const l=t==="error"&&!e.changed.paths?m(e.project).leftOut:[]
return[...a,...l.map(({path:t,why:e})=>new g.MO(`left out as ${e}: ${(0,o.yS)((0,o.yS)(t))||t}`,t))]}}function problemsOf({file:t,deadPaths:e}){return e.map(({target:e,fault:{predicate:s,hint:n},mentions:r,fix:o})=>{const a=(0,i.Am)(r.map(({offset:e})=>t.lineAt(e))).slice(1,6).map(String)
return{item:e,at:t.at(r[0]?.offset??0),message:`${e} ${s}${a.length>0?` (also named on line ${(0,w.KE)(a,"and")})`:""}`,hint:n,fix:o}})}const Ft=(0,g.Km)({code:"BROKEN_REFERENCE",severity:"error",layers:["write","pr","cycle"],label:"MISSING",revision:2,summary:"Every file that an agent is sent to exists.",details:"Reads instruction files, skills with their pages, agents and commands. It fires when the change moves or removes a path that an untouched line names, and `--fix` then writes the new path. It also fires on a dead link, `@` import or path after a variable such as `${CLAUDE_PLUGIN_ROOT}`, on a path in the wrong letter case, and on a missing file in a skill's own `references/`, `templates/`, `assets/` or `scripts/`. A path that git ignores, or that lies in a submodule, is a counted skip.",appliesTo:pagesWith("error"),check:problemsOf})
const At=(0,g.Km)({code:"STALE_REFERENCE",severity:"warning",layers:["pr","cycle"],summary:"What an agent is given names no file that has moved or gone.",details:"As BROKEN_REFERENCE, where the evidence is weaker: one file of the path's name lies elsewhere, or history shows that the path was removed, or the change strands a path in sample code. Also a bare name in the wrong letter case, and a link that leads out of its plugin. In a shallow clone, what only history could tell is a counted skip.",appliesTo:pagesWith("warning"),check:problemsOf})
const It={rules:{References:[Ft,At]},inventory:t=>[{key:"instructions",noun:"instruction file",value:m(t).pages.filter(({role:t})=>t==="instructions").length}],owns:(t,e)=>(0,n.y)(t)&&m(e).pages.some(e=>e.path===t)}},5723:(t,e,s)=>{"use strict"
s.d(e,{NI:()=>textFix,WV:()=>jsonFix})
var n=s(7213)
var r=s(8128)
var o=s(875)
function textFix(t,e,s,n){const o=(0,r.Am)(e).flatMap(e=>t.text.startsWith(s,e)?{start:e,end:e+s.length,text:n}:[])
return o.length>0?{file:t.path,edits:o}:void 0}function jsonFix(t,e){const s=(0,o.R)(()=>[e(new n.q(Buffer.from(t.text))).edit])
return{file:t.path,get edits(){return s()}}}},1852:(t,e,s)=>{"use strict"
s.d(e,{p:()=>isIgnored})
var n=s(298)
var r=s.n(n)
var o=s(9341)
var i=s(875)
const a=(0,i.p)(t=>r()({ignorecase:false}).add(t.text))
function isIgnored(t,e){for(let s=e;s!=="";){s=(0,o.yS)(s)
const n=t.read((0,o.uJ)(s,".gitignore"))
const i=e.slice(s?s.length+1:0)
if(!n||!r().isPathValid(i))continue
const[l,c]=[a(n).test(i),a(n).test(`${i}/`)]
if(l.unignored)return false
if(l.ignored||c.ignored)return true}return false}}}
