"use strict"
exports.id=2088
exports.ids=[2088]
exports.modules={21916:(function(t,e){e.Io=void 0
var r=new Uint32Array(65536)
var myers_32=function(t,e){var n=t.length
var a=e.length
var s=1<<n-1
var i=-1
var o=0
var c=n
var f=n
while(f--)r[t.charCodeAt(f)]|=1<<f
for(f=0;f<a;f++){var h=r[e.charCodeAt(f)]
var u=h|o
h|=(h&i)+i^i
o|=~(h|i)
i&=h
if(o&s)c++
if(i&s)c--
o=o<<1|1
i=i<<1|~(u|o)
o&=u}f=n
while(f--)r[t.charCodeAt(f)]=0
return c}
var myers_x=function(t,e){var n=e.length
var a=t.length
var s=[]
var i=[]
var o=Math.ceil(n/32)
var c=Math.ceil(a/32)
for(var f=0;f<o;f++){i[f]=-1
s[f]=0}var h=0
for(;h<c-1;h++){var u=0
var d=-1
var l=h*32
var p=Math.min(32,a)+l
for(var v=l;v<p;v++)r[t.charCodeAt(v)]|=1<<v
for(f=0;f<n;f++){var g=r[e.charCodeAt(f)]
var m=i[f/32|0]>>>f&1
var y=s[f/32|0]>>>f&1
var w=g|u
var k=((g|y)&d)+d^d|g|y
var P=u|~(k|d)
var x=d&k
if(P>>>31^m)i[f/32|0]^=1<<f
if(x>>>31^y)s[f/32|0]^=1<<f
P=P<<1|m
x=x<<1|y
d=x|~(w|P)
u=P&w}for(v=l;v<p;v++)r[t.charCodeAt(v)]=0}var O=0
var S=-1
var _=h*32
var j=Math.min(32,a-_)+_
for(v=_;v<j;v++)r[t.charCodeAt(v)]|=1<<v
var b=a
for(f=0;f<n;f++){g=r[e.charCodeAt(f)]
m=i[f/32|0]>>>f&1
y=s[f/32|0]>>>f&1
w=g|O
k=((g|y)&S)+S^S|g|y
P=O|~(k|S)
x=S&k
b+=P>>>a-1&1
b-=x>>>a-1&1
if(P>>>31^m)i[f/32|0]^=1<<f
if(x>>>31^y)s[f/32|0]^=1<<f
P=P<<1|m
x=x<<1|y
S=x|~(w|P)
O=P&w}for(v=_;v<j;v++)r[t.charCodeAt(v)]=0
return b}
var distance=function(t,e){if(t.length<e.length){var r=e
e=t
t=r}if(e.length===0)return t.length
if(t.length<=32)return myers_32(t,e)
return myers_x(t,e)}
e.Io=distance}),90832:(function(t,e,r){r.d(e,{Q2:()=>printJson,Vg:()=>remark,nI:()=>paint,tj:()=>printLines,tp:()=>table,wV:()=>printData,yy:()=>print})
var n=r(7066)
var a=r(21313)
var s=r(57336)
var i=r.n(s)
function paint(){const{NO_COLOR:t,FORCE_COLOR:e,TERM:r}=process.env
const a=e?e!=="0":(0,n.isatty)(1)&&r!=="dumb"
return i().createColors(a&&!t)}function print(t){process.stdout.write(t)}function printLines(t){print(t.map(t=>`${(0,a.pj)(t)}\n`).join(""))}function printJson(t){print((0,a.Pq)(t))}function printData(t,e,r){if(t.json)printJson(e)
else printLines(r)}function remark(t){process.stderr.write(`${(0,a.pj)(t)}\n`)}function table(t){const e=[]
for(const r of t)r.forEach((t,r)=>e[r]=Math.max(e[r]??0,t.length))
return t.map(t=>t.map((t,r)=>t.padEnd(e[r]??0)).join("  ").trimEnd())}}),22345:(function(t,e,r){r.d(e,{GH:()=>startOf,Xj:()=>Feature,pJ:()=>endOf,uc:()=>u})
var n=r(58284)
var a=r(47275)
var s=r(49341)
var i=r(12935)
var o=r(93547)
var c=r(42271)
const f=["case_study","parent_case_study","case_study_path","case_study_link"]
const h=new Set(["pre_pm_workflow_backfill","roundup","framework_meta_retroactive"])
const u="no_case_study_required"
class Feature{file
data
config
subject
path
writtenPhase
phase
#t
#e
#r
constructor(t,e,r){this.file=t
this.data=e
this.config=r
this.path=t.path
this.subject=(0,s.Vb)((0,s.yS)(t.path))
this.writtenPhase=this.fields("current_phase","phase")[0]
this.phase=this.writtenPhase&&(0,o.T)(r).standardName(this.writtenPhase.text)}at(...t){return(0,a.q)(this.file,t)}fields(...t){return t.flatMap(t=>{const e=(0,i.e1)(this.data[t])
return e===void 0?[]:{key:t,text:e}})}get phasePlace(){return this.at(this.writtenPhase?.key??"current_phase")}get isFinished(){return this.phase===c.Wz}get hasEnded(){return this.isFinished||this.phase===c.gD}get pause(){const{paused:t}=this.data
const e=(0,i.Gv)(t)?t:this.data
const r=(0,i.Gv)(t)?!(0,i.Im)(t)&&(0,i.Im)(t.lifted_at??t.resumed_at):(0,i.tB)(t)===true
return r&&!this.hasEnded?{since:(0,n.aQ)(e.paused_at??e.at),reason:(0,i.e1)(e.paused_reason??(0,i.eB)(t).reason)}:void 0}get workType(){return(0,c.Fs)((0,i.e1)(this.data.work_type)??"")}get writtenCreated(){return this.fields("created","created_at")[0]}get created(){return(0,n.h2)(this.writtenCreated?.text??"")?.day}get phases(){return this.#e??=this.#n(this.data.phases)}get timedPhases(){return this.#r??=this.#n((0,i.fK)(this.data,["timing","phases"]))}get taskListPath(){return(0,i.Gv)(this.data.tasks)?["tasks","task_list"]:["tasks"]}get tasks(){return this.#t??=this.#a()}#a(){const t=this.taskListPath
return(0,i.DD)((0,i.fK)(this.data,t)).flatMap((e,r)=>{if(!(0,i.Gv)(e))return[]
const n=typeof e.id==="number"?String(e.id):(0,i.e1)(e.id)??(0,i.e1)(e.title)??(0,i.e1)(e.name)??"without an id"
return{id:n,status:(0,c.AU)((0,i.e1)(e.status)??""),data:e,keyPath:[...t,r]}})}get studyLinks(){return f.flatMap(t=>{const e=(0,i.e1)(this.data[t])??(0,i.e1)((0,i.eB)(this.data[t]).case_study_path)
return e===void 0?[]:{key:t,text:e}})}get studyType(){return(0,i.e1)(this.data.case_study_type)&&(0,c.AU)(String(this.data.case_study_type))}get isBackfilled(){return h.has(this.studyType??"")}get owesStudy(){return!this.isBackfilled&&this.studyType!==u}get lacksStudy(){return this.owesStudy&&this.studyLinks.length===0}get wallMinutes(){return(0,i.i)((0,i.fK)(this.data,["timing","total_wall_time_minutes"]))}get cacheEntries(){return(0,i.DD)(this.data.cache_hits)}get lacksCacheUse(){return this.cacheEntries.length===0&&this.fields("cache_hits_exempt_reason").length===0}startsOf(t){return[...this.timedPhases,...this.phases].flatMap(e=>e.phase===t?startOf(e)??[]:[])}#n(t){return Object.entries((0,i.eB)(t)).map(([t,e])=>{const r=(0,i.eB)(e)
const n=(0,i.e1)(r.status)
return{phase:(0,o.T)(this.config).standardName(t),key:t,status:n&&(0,c.AU)(n),data:r}})}}function startOf({data:t}){return(0,n.aQ)(t.started_at)}function endOf({data:t}){return(0,n.aQ)(t.ended_at)??(0,n.aQ)(t.completed_at)}}),94343:(function(t,e,r){r.d(e,{$k:()=>isRecordPath,BQ:()=>statePath,KQ:()=>sharedPaths,Q2:()=>logPath,nk:()=>sharedPath})
var n=r(49341)
var a=r(93547)
const s={adoption:"measurement-adoption.json",history:"measurement-adoption-history.json",debt:"documentation-debt.json",registry:"feature-registry.json",routing:"skill-routing.json",manifest:"framework-manifest.json"}
function sharedPath(t,e){return(0,n.uJ)((0,a.S)(t).paths.shared,s[e])}function sharedPaths(t){return Object.values(s).map(e=>(0,n.uJ)((0,a.S)(t).paths.shared,e))}function statePath(t,e){return(0,n.uJ)((0,a.S)(t).paths.features,e,"state.json")}function logPath(t,e){return(0,n.uJ)((0,a.S)(t).paths.logs,`${e}.log.json`)}function isRecordPath(t,{config:e}){const{features:r,logs:s,studies:i,shared:o}=(0,a.S)(e).paths
return[r,s,i,o].some(e=>(0,n.FK)(t,e))}}),87724:(function(t,e,r){r.d(e,{PV:()=>o,We:()=>i,g2:()=>s})
var n=r(75666)
var a=r(37319)
const s=".pmf.yml"
const i=[s,".pmf.yaml"]
const o={written:{},isFromFile:false,pattern:n.c,at:()=>(0,a.W)(s)}}),1861:(function(t,e,r){r.d(e,{M:()=>Project})
var n=r(875)
class Project{tree
config
constructor(t,e){this.tree=t
this.config=e}static#s=(0,n.p)(t=>(0,n.p)(e=>new Project(e,t)))
static of(t,e){return Project.#s(e)(t)}}}),95737:(function(t,e,r){r.d(e,{d:()=>a,o:()=>n})
const n=["error","warning","advisory"]
const a=["error","warning","never"]}),10995:(function(t,e,r){r.d(e,{J:()=>parseAsMeant})
var n=r(12935)
function meaningOf(t,e){const r=t.trim().toLowerCase()
if(e.code==="invalid_value")return e.values.find(t=>String(t).toLowerCase()===r)
if(e.code!=="invalid_type")return
return e.expected==="number"?(0,n.i)(t):e.expected==="boolean"?(0,n.tB)(t):void 0}function mend(t,e,r=[]){for(const a of e){const e=[...r,...a.path]
if(a.code==="invalid_union")mend(t,a.errors.flat(),e)
const[s,i]=[(0,n.fK)(t,e.slice(0,-1)),(0,n.fK)(t,e)]
const o=typeof i==="string"?meaningOf(i,a):void 0
if(o!==void 0&&typeof s==="object"&&s!==null)Reflect.set(s,e.at(-1)??"",o)}}function parseAsMeant(t,e){const r=t.safeParse(e).error?.issues
if(!r)return{meant:e,issues:[]}
const n=structuredClone(e)
mend(n,r)
return{meant:n,issues:t.safeParse(n).error?.issues??[]}}}),47275:(function(t,e,r){r.d(e,{Z:()=>u,q:()=>jsonPlace})
var n=r(99547)
var a=r(28395)
var s=r(875)
var i=r(12935)
var o=r(91796)
var c=r(59668)
var f=r(41825)
var h
const u=(0,s.p)(t=>{const fault=(e,r)=>({fault:{message:e,hint:r,at:t.at(0)}})
if(t.unreadable)return fault(`the file ${t.unreadable}`,"Replace it with an ordinary JSON file.")
const e=(0,o.KK)(t)
if(e)return fault(`the file ${e}`,"Save it as UTF-8.")
const tooDeep=()=>fault(`the JSON nests deeper than the limit of ${f.M1} levels`,"Flatten the data.")
if(t.text.length>1e6&&textNestsTooDeeply(t.text))return tooDeep()
let r
try{r=JSON.parse(t.text)}catch{return textNestsTooDeeply(t.text)?tooDeep():{fault:diagnose(t)}}if(hasManyBrackets(t.text)&&nestsTooDeeply(r,1))return tooDeep()
return(0,i.Gv)(r)?{data:r}:fault(`the root is ${(0,i.I)(r)}, not an object`,"Make the file one JSON object.")})
const d=a.aig()
function jsonPlace(t,e){const find=()=>t.lineAt((0,c.r9)(l(t),e).offset)
return{file:t.path,line:()=>t.derive({name:`line of ${JSON.stringify(e)}`,schema:d},find)}}function hasManyBrackets(t){let e=0
for(const r of"[{")for(let n=t.indexOf(r);n>=0&&e<=f.M1;n=t.indexOf(r,n+1))e++
return e>f.M1}function nestsTooDeeply(t,e){if(typeof t!=="object"||t===null)return false
return e>f.M1||Object.values(t).some(t=>nestsTooDeeply(t,e+1))}function textNestsTooDeeply(t){let e=0
let r=false
for(let n=0;n<t.length&&e<=f.M1;n++){const a=t[n]
if(a==='"')r=!r
else if(r)n+=a==="\\"?1:0
else if(a==="["||a==="{")e++
else if(a==="]"||a==="}")e--}return e>f.M1}function diagnose(t){const{text:e}=t
const fault=(e,r,n)=>{const a=t.lineAt(r)
const s=r-t.offsetOf(a)+1
return{message:`not valid JSON: ${e} at line ${a}, column ${s}`,hint:n,at:t.at(r)}}
if(e.trim()==="")return{message:"not valid JSON: the file is empty",hint:"Restore it from git, or write a JSON object.",at:t.at(0)}
const r=e.search(/^(?:```|~~~)/m)
if(r>=0)return fault("a Markdown code fence",r,"Remove the fence, and any text around it.")
const n=e.search(/^(?:<{7}|={7}|>{7})(?: |$)/m)
if(n>=0)return fault("merge-conflict markers",n,"Resolve the conflict and remove the markers.")
const{code:a,offset:s}=firstSyntaxError(e)
const i=e.slice(0,s).trimEnd()
if(a==="InvalidCommentToken")return fault("a comment",s,"Remove the comment: JSON allows none.")
if(a==="InvalidEscapeCharacter"||a==="InvalidUnicode")return fault("a single backslash in the text",s,"Write a path with /, or double each backslash.")
if(/^(?:NaN|-?Infinity|undefined|None|True|False)/.test(e.slice(s,s+9)))return fault("a word that JSON does not have",s,"Write null, true, false or a number.")
if(/[\u201c\u201d\u2018\u2019]/.test(e.charAt(s)))return fault("a curly quote",s,'Use the straight quote ".')
if(/[\xa0\u202f]/.test(e.charAt(s)))return fault("a no-break space",s,"Use an ordinary space.")
if(i.endsWith(",")&&/[\]}]/.test(e.charAt(s)))return fault("a trailing comma",i.length-1,"Remove the comma: JSON allows none after the last item.")
if(s>=e.trimEnd().length)return fault("the file ends too early",i.length,"Restore the rest from git, or close the open brackets.")
return fault(a.replace(/\B[A-Z]/g," $&").toLowerCase(),s,"Correct the syntax there.")}function firstSyntaxError(t){const e={code:"UnexpectedText",offset:0}
const r=new Error("the first error is enough")
const onError=(t,a)=>{Object.assign(e,{code:(0,n.printParseErrorCode)(t),offset:a})
throw r}
try{(0,n.visit)(t,{onError:onError},{disallowComments:true})}catch(t){if(t!==r)throw t}return e}const l=(0,s.p)(({text:t})=>{const e=t.search(/\S/)
return new LazyOutline(t,e,e)})
class LazyOutline{text
offset
start
#i
constructor(t,e,r){this.text=t
this.offset=e
this.start=r}get children(){return this.#i??=this.#o()}#o(){const{text:t,start:e}=this
const r=new Map
if(t[e]!=="{"&&t[e]!=="[")return r
const a=(0,n.createScanner)(t,true)
a.setPosition(e+1)
let s
for(let n=0;n>=0&&a.getPosition()<t.length;){a.scan()
const i=a.getTokenOffset()
const o=t.charAt(i)
if(o==="}"||o==="]")n--
else if(n===0&&o!==","&&o!==":")if(t[e]==="{"&&!s)s={name:a.getTokenValue(),offset:i}
else{r.set(s?.name??String(r.size),new h(t,s?.offset??i,i))
s=void 0}if(o==="{"||o==="[")n++}return r}}h=LazyOutline}),75666:(function(t,e,r){r.d(e,{G:()=>linearPattern,c:()=>nativePattern})
function nativePattern(t){const e=new RegExp(t,"m")
return t=>{const r=e.exec(t)
return r?{offset:r.index,captured:r[1]??r[0]}:void 0}}async function linearPattern(t){const{RE2JS:e}=await r.e(2856).then(r.bind(r,2856))
const n=e.compile(t,e.MULTILINE)
return t=>{const e=n.matcher(t)
if(!e.find())return
return{offset:e.start(),captured:e.group(Math.min(e.groupCount(),1))??""}}}}),93718:(function(t,e,r){r.d(e,{C:()=>readStored,X:()=>tryStored})
var n=r(49438)
var a=r(10995)
var s=r(47275)
var i=r(19983)
function tryStored(t,e){const{data:r,fault:n}=(0,s.Z)(t)
if(n)return{why:`${t.path}:${n.at.line()}: ${n.message}`}
const o=e.safeParse((0,a.J)(e,r).meant)
if(o.success)return{data:o.data}
const[{path:c,message:f}={path:[],message:"it has the wrong shape"}]=(0,i._u)(o.error.issues,r)
return{why:`${t.path}:${(0,s.q)(t,c).line()}: ${f}`}}function readStored(t,e){const r=tryStored(t,e)
if("why"in r)throw new n.yo(`${r.why}. The file was left as it is: mend it, or restore it from git.`)
return r.data}}),83218:(function(t,e,r){r.d(e,{Fr:()=>configOnDisk,OY:()=>configFileOf,k$:()=>configIn,vK:()=>configForBase})
var n=r(73024)
var a=r(76760)
var s=r(93547)
var i=r(87724)
var o=r(41825)
var c=r(49341)
var f=r(37319)
var h=r(49438)
var u=r(875)
var d=r(12935)
var l=r(46202)
var p=r(37505)
const v=["features","logs","studies","shared"]
function configFileOf(t,e,r,s=e){if(r===void 0)return e.readAll(i.We)[0]
const u=(0,c.ON)((0,a.relative)(t.root,r))
if(u!==void 0&&(e.hasFile(u)||s.hasFile(u)))return e.read(u)
if(!(0,n.statSync)(r,{throwIfNoEntry:false})?.isFile())throw new h.yo(`the configuration file ${r} does not exist. Correct the path, or leave it out to use ${i.g2}.`)
if((0,n.statSync)(r).size>o.gZ)return f.s.unreadable(u??r,o.PH)
return t.pool.fromBytes(u??r,(0,n.readFileSync)(r))}const g=(0,u.p)(async t=>(await Promise.all([r.e(3243),r.e(8016),r.e(2578),r.e(4593)]).then(r.bind(r,92907))).parseConfig(t))
async function configIn(t,e){if(!t)return i.PV
return e?(await Promise.all([r.e(3243),r.e(8016),r.e(2578),r.e(4593)]).then(r.bind(r,92907))).parseConfig(t,e):g(t)}async function configOnDisk(t,e){if(e!==void 0)return configIn(configFileOf(t,l["in"],e))
const r=i.We.find(e=>(0,n.existsSync)((0,a.join)(t.root,e)))
return configIn(r===void 0?void 0:(0,p.m)(t.root,r,t.pool))}async function configForBase(t,e,r){const n=v.filter(r=>t.isFromFile&&!e.has((0,s.S)(t).paths[r]))
const a=n.length>0?await configIn(r()).catch(()=>t):t
const i=n.map(t=>[t,(0,s.S)(a).paths[t]]).filter(([,t])=>e.has(t))
const o={...(0,d.eB)(t.written.paths),...Object.fromEntries(i)}
return i.length>0?{...t,written:{...t.written,paths:o}}:t}}),43977:(function(t,e,r){r.d(e,{x:()=>locate})
var n=r(73024)
var a=r(76760)
var s=r(49341)
var i=r(49438)
function locate({root:t},e){const r=(0,a.join)(t,e)
let o=r
while(!(0,n.existsSync)(o))o=(0,a.dirname)(o)
if((0,s.ON)((0,a.relative)(t,(0,n.realpathSync)(o)))!==void 0)return r
throw new i.yo(`${e} lies behind a link that leaves the repository. Replace the link with an ordinary file or folder.`)}}),87184:(function(t,e,r){r.d(e,{S:()=>readProjectFile,o:()=>writeProjectFiles})
var n=r(73024)
var a=r(76760)
var s=r(37505)
var i=r(43977)
var o=r(67728)
function readProjectFile(t,e){const r=(0,i.x)(t,e)
const o=(0,n.statSync)((0,a.dirname)(r),{throwIfNoEntry:false})
const c=o?.isDirectory()&&(0,n.lstatSync)(r,{throwIfNoEntry:false})
return c?(0,s.m)(t.root,e,t.pool):void 0}function writeProjectFiles(t,e){const r=[...e].map(([e,r])=>({location:(0,i.x)(t,e),bytes:r}))
for(const{location:t,bytes:e}of r)(0,o.f)(t,e)}}),67728:(function(t,e,r){r.d(e,{f:()=>writeWhole})
var n=r(73024)
var a=r(76760)
var s=r(30238)
var i=r.n(s)
function writeWhole(t,e,r){(0,n.mkdirSync)((0,a.dirname)(t),{recursive:true})
i().sync(t,e,{mode:r})}}),84040:(function(t,e,r){r.d(e,{$Q:()=>clip,KE:()=>listed,Nt:()=>escapeRegExp,U9:()=>count,au:()=>didYouMean,hD:()=>quote,pA:()=>nearest})
var n=r(21916)
function count(t,e,r=`${e}s`){return`${t} ${t===1?e:r}`}function listed(t,e="or"){return t.length<2?t.join(""):`${t.slice(0,-1).join(", ")} ${e} ${t.at(-1)??""}`}function clip(t,e){return t.length<=e?t:`${t.slice(0,e-1).replace(/[\ud800-\udbff]$/,"")}\u2026`}function quote(t){return`"${clip(t,120)}"`}function nearest(t,e,r=1/0){const a=t.slice(0,200).toLowerCase()
let s
let i=Math.min(Math.max(2,Math.floor(a.length/3)),r)+1
for(const t of e){const e=t.toLowerCase()
const r=Math.min((0,n.Io)(a,e),a.length>3&&e.startsWith(a)?2:1/0)
if(r<i)[s,i]=[t,r]}return s}function didYouMean(t,e){const r=nearest(t,e)
return r===void 0?"":` Did you mean "${r}"?`}function escapeRegExp(t){return t.replace(/[.*+?^${}()|[\]\\]/g,"\\$&")}}),46202:(function(t,e,r){r.d(e,{Lw:()=>overlay,in:()=>o,wt:()=>treeOfNames})
var n=r(41825)
var a=r(37319)
var s=r(78473)
var i=r(73628)
function treeOfNames(t){const e=new Map
for(const r of t)e.set(r,{kind:"file"})
return new i.PH({entries:e,read:t=>a.s.unreadable(t,"does not exist")})}const o=treeOfNames([])
function overlay(t,e){const r=new Map(t.source.entries)
for(const[t,n]of e)r.set(t,{...r.get(t),kind:"file",id:(0,s.zA)(n)})
return new i.PH({entries:r,isIndex:t.source.isIndex,preload:e=>t.source.preload?.(e),read:r=>{const s=e.get(r)
if(!s)return t.source.read(r)
return s.length>n.gZ?a.s.unreadable(r,n.PH):new a.s(r,s)}})}})}
