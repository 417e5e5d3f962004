"use strict"
exports.id=5795
exports.ids=[5795]
exports.modules={3306:(function(t,e,r){r.d(e,{wK:()=>x,Wu:()=>createdIn,E_:()=>p,M$:()=>w,Z:()=>y})
var n=r(33506)
var a=r(47275)
var s=r(49341)
var i=r(875)
var o=r(12935)
var c=r(22345)
var f=r(94343)
var l=r(93547)
var h=r(55316)
var u=r(58284)
var d=r(91790)
const v=["date_written","date","date_created"]
const m=/\*\*(?:date written|date|generated)(?::\*\*|\*\*:|\*\*(?<=^[ \t>*+-]{0,12}\*\*[a-z ]+\*\*))[ \t]*(.{0,60})/gim
const g=/^[ \t]{0,8}\|[ \t*]{0,40}(?:date written|date)[ \t*:]{0,40}\|[ \t]*([^|\n]{0,60})/gim
class Study{file
subject
path
#t=(0,i.RZ)(()=>{let t
for(const e of this.#e()){if(e.date)return e
t??=e}return t})
constructor(t){this.file=t
this.subject=this.path=t.path}get frontMatter(){return(0,d.E)(this.file)}get dateMarker(){return this.#t()}get date(){return this.dateMarker?.date}*#e(){const marker=(t,e)=>{const r=t.replace(/^[*_`]+/,"").trim()
return{text:r,date:(0,u.h2)(r),at:e}}
const{frontMatter:t,file:e}=this
for(const e of v){const r=t?.data[e]
const n=typeof r==="number"?String(r):(0,o.e1)(r)
if(t&&n!==void 0)yield marker(n,t.at(e))}for(const t of[m,g])for(const r of e.text.matchAll(t))if(!(0,h.i3)(e,r.index))yield marker(r[1]??"",e.at(r.index))}}const p=(0,i.ph)(t=>(0,i.ph)(e=>{const{data:r}=(0,a.Z)(e)
return r&&new c.Xj(e,r,t)}))
const y=(0,i.ph)(t=>new Study(t))
class Records{featureNames=(0,i.RZ)(()=>{const t=(0,l.S)(this.config).paths.features
const e=this.tree.children(t).filter(t=>!t.startsWith("."))
if(this.tree.isPlain(t)){const r=this.tree.realPath(t)??t
return e.filter(t=>!this.tree.isListed((0,s.uJ)(r,t)))}const isLink=e=>this.tree.realPath((0,s.uJ)(t,e))!==(0,s.uJ)(this.tree.realPath(t)??"",e)
const isSecondName=e=>isLink(e)&&this.tree.realPath((0,s.uJ)(t,e))?.startsWith(`${t}/`)===true
return e.filter(t=>!isSecondName(t)).filter(e=>this.tree.hasFolder((0,s.uJ)(t,e))||this.tree.hasFile((0,f.BQ)(this.config,e)))})
studyPaths=(0,i.RZ)(()=>{const{paths:t,exempt_studies:e}=(0,l.S)(this.config)
const r=(0,n.k)(e.map(t=>t.toLowerCase()))
return this.tree.filesUnder(t.studies).filter(e=>{const n=e.toLowerCase()
return(0,s.YH)(e)&&![n,n.slice(t.studies.length+1),(0,s.Vb)(n),(0,s.Vb)(n).replace(/x$/,"")].some(r)})})
logPaths=(0,i.RZ)(()=>this.tree.filesUnder((0,l.S)(this.config).paths.logs).filter(t=>t.endsWith(".log.json")))
tree
config
constructor({tree:t,config:e}){this.tree=t
this.config=e}featureAt(t){const e=this.tree.read(t)
return e&&p(this.config)(e)}features(){const t=this.tree.readAll(this.featureNames().map(t=>(0,f.BQ)(this.config,t)))
return t.flatMap(t=>this.featureAt(t.path)??[])}studies(){return this.tree.readAll(this.studyPaths()).map(y)}}const w=(0,i.ph)(t=>new Records(t))
const createdIn=t=>(0,o.e1)((0,a.Z)(t).data?.created??(0,a.Z)(t).data?.created_at)
const x={fileName:"state.json",identityOf:createdIn}}),87724:(function(t,e,r){r.d(e,{PV:()=>o,We:()=>i,g2:()=>s})
var n=r(75666)
var a=r(37319)
const s=".pmf.yml"
const i=[s,".pmf.yaml"]
const o={written:{},isFromFile:false,pattern:n.c,at:()=>(0,a.Wg)(s)}}),33506:(function(t,e,r){r.d(e,{k:()=>pathMatcher})
var n=r(98016)
var a=r.n(n)
var s=r(49341)
function pathMatcher(t){const e=t.map(t=>(0,s.ON)(t)??t)
const r=e.filter(t=>/[*?[{]/.test(t))
const n=r.length>0?a()(r,{dot:true,noextglob:true}):void 0
const i=new Set(e)
const isListed=t=>i.has(t)||t!==""&&isListed((0,s.yS)(t))
return t=>isListed(t)||n?.(t)===true}}),47275:(function(t,e,r){r.d(e,{Z:()=>h,q:()=>jsonPlace})
var n=r(99547)
var a=r(28395)
var s=r(875)
var i=r(12935)
var o=r(91796)
var c=r(59668)
var f=r(41825)
var l
const h=(0,s.ph)(t=>{const fault=(e,r)=>({fault:{message:e,hint:r,at:t.at(0)}})
if(t.unreadable)return fault(`the file ${t.unreadable}`,"Replace it with an ordinary JSON file.")
const e=(0,o.KK)(t)
if(e)return fault(`the file ${e}`,"Save it as UTF-8.")
const tooDeep=()=>fault(`the JSON nests deeper than the limit of ${f.M1} levels`,"Flatten the data.")
if(t.text.length>1e6&&textNestsTooDeeply(t.text))return tooDeep()
let r
try{r=JSON.parse(t.text)}catch{return textNestsTooDeeply(t.text)?tooDeep():{fault:diagnose(t)}}if(hasManyBrackets(t.text)&&nestsTooDeeply(r,1))return tooDeep()
return(0,i.Gv)(r)?{data:r}:fault(`the root is ${(0,i.I)(r)}, not an object`,"Make the file one JSON object.")})
const u=a.aig()
function jsonPlace(t,e){const find=()=>t.lineAt((0,c.r9)(d(t),e).offset)
return{file:t.path,line:()=>t.derive({name:`line of ${JSON.stringify(e)}`,schema:u},find)}}function hasManyBrackets(t){let e=0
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
try{(0,n.visit)(t,{onError:onError},{disallowComments:true})}catch(t){if(t!==r)throw t}return e}const d=(0,s.ph)(({text:t})=>{const e=t.search(/\S/)
return new LazyOutline(t,e,e)})
class LazyOutline{text
offset
start
#r
constructor(t,e,r){this.text=t
this.offset=e
this.start=r}get children(){return this.#r??=this.#n()}#n(){const{text:t,start:e}=this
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
else{r.set(s?.name??String(r.size),new l(t,s?.offset??i,i))
s=void 0}if(o==="{"||o==="[")n++}return r}}l=LazyOutline}),75666:(function(t,e,r){r.d(e,{G:()=>linearPattern,c:()=>nativePattern})
function nativePattern(t){const e=new RegExp(t,"m")
return t=>{const r=e.exec(t)
return r?{offset:r.index,captured:r[1]??r[0]}:void 0}}async function linearPattern(t){const{RE2JS:e}=await r.e(2856).then(r.bind(r,2856))
const n=e.compile(t,e.MULTILINE)
return t=>{const e=n.matcher(t)
if(!e.find())return
return{offset:e.start(),captured:e.group(Math.min(e.groupCount(),1))??""}}}}),83218:(function(t,e,r){r.d(e,{Fr:()=>configOnDisk,OY:()=>configFileOf,k$:()=>configIn,vK:()=>configForBase})
var n=r(73024)
var a=r(76760)
var s=r(93547)
var i=r(87724)
var o=r(41825)
var c=r(49341)
var f=r(37319)
var l=r(49438)
var h=r(875)
var u=r(12935)
var d=r(46202)
var v=r(37505)
const m=["features","logs","studies","shared"]
function configFileOf(t,e,r,s=e){if(r===void 0)return e.readAll(i.We)[0]
const h=(0,c.ON)((0,a.relative)(t.root,r))
if(h!==void 0&&(e.hasFile(h)||s.hasFile(h)))return e.read(h)
if(!(0,n.statSync)(r,{throwIfNoEntry:false})?.isFile())throw new l.yo(`the configuration file ${r} does not exist. Correct the path, or leave it out to use ${i.g2}.`)
if((0,n.statSync)(r).size>o.gZ)return f.sC.unreadable(h??r,o.PH)
return t.pool.fromBytes(h??r,(0,n.readFileSync)(r))}const g=(0,h.ph)(async t=>(await Promise.all([r.e(3243),r.e(8016),r.e(2907)]).then(r.bind(r,92907))).parseConfig(t))
async function configIn(t,e){if(!t)return i.PV
return e?(await Promise.all([r.e(3243),r.e(8016),r.e(2907)]).then(r.bind(r,92907))).parseConfig(t,e):g(t)}async function configOnDisk(t,e){if(e!==void 0)return configIn(configFileOf(t,d["in"],e))
const r=i.We.find(e=>(0,n.existsSync)((0,a.join)(t.root,e)))
return configIn(r===void 0?void 0:(0,v.m)(t.root,r,t.pool))}async function configForBase(t,e,r){const n=m.filter(r=>t.isFromFile&&!e.has((0,s.S)(t).paths[r]))
const a=n.length>0?await configIn(r()).catch(()=>t):t
const i=n.map(t=>[t,(0,s.S)(a).paths[t]]).filter(([,t])=>e.has(t))
const o={...(0,u.eB)(t.written.paths),...Object.fromEntries(i)}
return i.length>0?{...t,written:{...t.written,paths:o}}:t}}),43977:(function(t,e,r){r.d(e,{x:()=>locate})
var n=r(73024)
var a=r(76760)
var s=r(49341)
var i=r(49438)
function locate({root:t},e){const r=(0,a.join)(t,e)
let o=r
while(!(0,n.existsSync)(o))o=(0,a.dirname)(o)
if((0,s.ON)((0,a.relative)(t,(0,n.realpathSync)(o)))!==void 0)return r
throw new i.yo(`${e} lies behind a link that leaves the repository. Replace the link with an ordinary file or folder.`)}}),80803:(function(t,e,r){r.d(e,{a:()=>writeCache,x:()=>readCache})
var n=r(73024)
var a=r(76760)
function readCache(t,e){try{return t===void 0?void 0:e.safeParse(JSON.parse((0,n.readFileSync)(t,"utf8"))).data}catch{return}}function writeCache(t,e){if(t===void 0)return
try{const r=`${t}.${process.pid}`;(0,n.mkdirSync)((0,a.dirname)(t),{recursive:true});(0,n.writeFileSync)(r,JSON.stringify(e),{flag:"wx"});(0,n.renameSync)(r,t)}catch{}}})}
