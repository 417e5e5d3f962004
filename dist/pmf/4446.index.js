"use strict"
exports.id=4446
exports.ids=[4446]
exports.modules={90832:(function(t,e,n){n.d(e,{Q2:()=>printJson,Vg:()=>remark,nI:()=>paint,tj:()=>printLines,tp:()=>table,wV:()=>printData,yy:()=>print})
var r=n(7066)
var o=n(21313)
var i=n(57336)
var a=n.n(i)
function paint(){const{NO_COLOR:t,FORCE_COLOR:e,TERM:n}=process.env
const o=e?e!=="0":(0,r.isatty)(1)&&n!=="dumb"
return a().createColors(o&&!t)}function print(t){process.stdout.write(t)}function printLines(t){print(t.map(t=>`${(0,o.pj)(t)}\n`).join(""))}function printJson(t){print((0,o.Pq)(t))}function printData(t,e,n){if(t.json)printJson(e)
else printLines(n)}function remark(t){process.stderr.write(`${(0,o.pj)(t)}\n`)}function table(t){const e=[]
for(const n of t)n.forEach((t,n)=>e[n]=Math.max(e[n]??0,t.length))
return t.map(t=>t.map((t,n)=>t.padEnd(e[n]??0)).join("  ").trimEnd())}}),87724:(function(t,e,n){n.d(e,{PV:()=>s,We:()=>a,g2:()=>i})
var r=n(75666)
var o=n(37319)
const i=".pmf.yml"
const a=[i,".pmf.yaml"]
const s={written:{},isFromFile:false,pattern:r.c,at:()=>(0,o.Wg)(i)}}),47275:(function(t,e,n){n.d(e,{Z:()=>u,q:()=>jsonPlace})
var r=n(99547)
var o=n(28395)
var i=n(875)
var a=n(12935)
var s=n(91796)
var c=n(59668)
var f=n(41825)
var l
const u=(0,i.ph)(t=>{const fault=(e,n)=>({fault:{message:e,hint:n,at:t.at(0)}})
if(t.unreadable)return fault(`the file ${t.unreadable}`,"Replace it with an ordinary JSON file.")
const e=(0,s.KK)(t)
if(e)return fault(`the file ${e}`,"Save it as UTF-8.")
const tooDeep=()=>fault(`the JSON nests deeper than the limit of ${f.M1} levels`,"Flatten the data.")
if(t.text.length>1e6&&textNestsTooDeeply(t.text))return tooDeep()
let n
try{n=JSON.parse(t.text)}catch{return textNestsTooDeeply(t.text)?tooDeep():{fault:diagnose(t)}}if(hasManyBrackets(t.text)&&nestsTooDeeply(n,1))return tooDeep()
return(0,a.Gv)(n)?{data:n}:fault(`the root is ${(0,a.I)(n)}, not an object`,"Make the file one JSON object.")})
const h=o.aig()
function jsonPlace(t,e){const find=()=>t.lineAt((0,c.r9)(d(t),e).offset)
return{file:t.path,line:()=>t.derive({name:`line of ${JSON.stringify(e)}`,schema:h},find)}}function hasManyBrackets(t){let e=0
for(const n of"[{")for(let r=t.indexOf(n);r>=0&&e<=f.M1;r=t.indexOf(n,r+1))e++
return e>f.M1}function nestsTooDeeply(t,e){if(typeof t!=="object"||t===null)return false
return e>f.M1||Object.values(t).some(t=>nestsTooDeeply(t,e+1))}function textNestsTooDeeply(t){let e=0
let n=false
for(let r=0;r<t.length&&e<=f.M1;r++){const o=t[r]
if(o==='"')n=!n
else if(n)r+=o==="\\"?1:0
else if(o==="["||o==="{")e++
else if(o==="]"||o==="}")e--}return e>f.M1}function diagnose(t){const{text:e}=t
const fault=(e,n,r)=>{const o=t.lineAt(n)
const i=n-t.offsetOf(o)+1
return{message:`not valid JSON: ${e} at line ${o}, column ${i}`,hint:r,at:t.at(n)}}
if(e.trim()==="")return{message:"not valid JSON: the file is empty",hint:"Restore it from git, or write a JSON object.",at:t.at(0)}
const n=e.search(/^(?:```|~~~)/m)
if(n>=0)return fault("a Markdown code fence",n,"Remove the fence, and any text around it.")
const r=e.search(/^(?:<{7}|={7}|>{7})(?: |$)/m)
if(r>=0)return fault("merge-conflict markers",r,"Resolve the conflict and remove the markers.")
const{code:o,offset:i}=firstSyntaxError(e)
const a=e.slice(0,i).trimEnd()
if(o==="InvalidCommentToken")return fault("a comment",i,"Remove the comment: JSON allows none.")
if(o==="InvalidEscapeCharacter"||o==="InvalidUnicode")return fault("a single backslash in the text",i,"Write a path with /, or double each backslash.")
if(/^(?:NaN|-?Infinity|undefined|None|True|False)/.test(e.slice(i,i+9)))return fault("a word that JSON does not have",i,"Write null, true, false or a number.")
if(/[\u201c\u201d\u2018\u2019]/.test(e.charAt(i)))return fault("a curly quote",i,'Use the straight quote ".')
if(/[\xa0\u202f]/.test(e.charAt(i)))return fault("a no-break space",i,"Use an ordinary space.")
if(a.endsWith(",")&&/[\]}]/.test(e.charAt(i)))return fault("a trailing comma",a.length-1,"Remove the comma: JSON allows none after the last item.")
if(i>=e.trimEnd().length)return fault("the file ends too early",a.length,"Restore the rest from git, or close the open brackets.")
return fault(o.replace(/\B[A-Z]/g," $&").toLowerCase(),i,"Correct the syntax there.")}function firstSyntaxError(t){const e={code:"UnexpectedText",offset:0}
const n=new Error("the first error is enough")
const onError=(t,o)=>{Object.assign(e,{code:(0,r.printParseErrorCode)(t),offset:o})
throw n}
try{(0,r.visit)(t,{onError:onError},{disallowComments:true})}catch(t){if(t!==n)throw t}return e}const d=(0,i.ph)(({text:t})=>{const e=t.search(/\S/)
return new LazyOutline(t,e,e)})
class LazyOutline{text
offset
start
#t
constructor(t,e,n){this.text=t
this.offset=e
this.start=n}get children(){return this.#t??=this.#e()}#e(){const{text:t,start:e}=this
const n=new Map
if(t[e]!=="{"&&t[e]!=="[")return n
const o=(0,r.createScanner)(t,true)
o.setPosition(e+1)
let i
for(let r=0;r>=0&&o.getPosition()<t.length;){o.scan()
const a=o.getTokenOffset()
const s=t.charAt(a)
if(s==="}"||s==="]")r--
else if(r===0&&s!==","&&s!==":")if(t[e]==="{"&&!i)i={name:o.getTokenValue(),offset:a}
else{n.set(i?.name??String(n.size),new l(t,i?.offset??a,a))
i=void 0}if(s==="{"||s==="[")r++}return n}}l=LazyOutline}),75666:(function(t,e,n){n.d(e,{G:()=>linearPattern,c:()=>nativePattern})
function nativePattern(t){const e=new RegExp(t,"m")
return t=>{const n=e.exec(t)
return n?{offset:n.index,captured:n[1]??n[0]}:void 0}}async function linearPattern(t){const{RE2JS:e}=await n.e(2856).then(n.bind(n,2856))
const r=e.compile(t,e.MULTILINE)
return t=>{const e=r.matcher(t)
if(!e.find())return
return{offset:e.start(),captured:e.group(Math.min(e.groupCount(),1))??""}}}}),49616:(function(t,e,n){n.d(e,{D:()=>noteWrites,u:()=>withJournal})
var r=n(73024)
var o=n(28395)
var i=n(78473)
var a=n(33867)
var s=n(43977)
var c=n(80803)
var f=n(67728)
const l=o.Ikc({command:o.YjP(),files:o.YOg(o.Ikc({path:o.YjP(),before:o.lqM(o.YjP()),after:o.YjP()}))})
const thisCommand=()=>process.argv.slice(2).join("\0")
const contentOf=t=>(0,r.existsSync)(t)?(0,r.readFileSync)(t):void 0
const u=new WeakSet
function noteWrites(t,e){if(!u.has(t)||e.size===0)return
const n=[...e].map(([e,n])=>({path:e,before:contentOf((0,s.x)(t,e))?.toString("base64"),after:(0,i.zA)(n)}));(0,f.f)(t.writersPath("journal"),JSON.stringify({command:thisCommand(),files:n}))}function halfWritten(t,{command:e,files:n}){const r=n.filter(({before:t,after:e})=>t===void 0||(0,i.zA)(Buffer.from(t,"base64"))!==e)
const o=r.map(e=>({file:e,bytes:contentOf((0,s.x)(t,e.path))}))
const c=o.flatMap(({file:t,bytes:e})=>e&&(0,i.zA)(e)===t.after?t:[])
const f=o.some(({file:t,bytes:e})=>!c.includes(t)&&e?.toString("base64")!==t.before)
const isInGit=({path:e})=>t.checkout?.git.ask(["status","--porcelain","--ignored","--",(0,a.eu)(e)])===""
const l=c.length===r.length&&e!==thisCommand()
return f||l||c.some(isInGit)?[]:c}async function withJournal(t,e,n){if(!t.checkout)return e()
const o=t.writersPath("journal")
const i=(0,c.x)(o,l)
const a=i?halfWritten(t,i):[]
for(const{path:e,before:n}of a)if(n===void 0)(0,r.rmSync)((0,s.x)(t,e))
else(0,f.f)((0,s.x)(t,e),Buffer.from(n,"base64"));(0,r.rmSync)(o,{force:true})
if(a.length>0)n(a.map(({path:t})=>t))
u.add(t)
try{const t=await e();(0,r.rmSync)(o,{force:true})
return t}finally{u.delete(t)}}}),83218:(function(t,e,n){n.d(e,{Fr:()=>configOnDisk,OY:()=>configFileOf,k$:()=>configIn,vK:()=>configForBase})
var r=n(73024)
var o=n(76760)
var i=n(93547)
var a=n(87724)
var s=n(41825)
var c=n(49341)
var f=n(37319)
var l=n(49438)
var u=n(875)
var h=n(12935)
var d=n(46202)
var m=n(37505)
const v=["features","logs","studies","shared"]
function configFileOf(t,e,n,i=e){if(n===void 0)return e.readAll(a.We)[0]
const u=(0,c.ON)((0,o.relative)(t.root,n))
if(u!==void 0&&(e.hasFile(u)||i.hasFile(u)))return e.read(u)
if(!(0,r.statSync)(n,{throwIfNoEntry:false})?.isFile())throw new l.yo(`the configuration file ${n} does not exist. Correct the path, or leave it out to use ${a.g2}.`)
if((0,r.statSync)(n).size>s.gZ)return f.sC.unreadable(u??n,s.PH)
return t.pool.fromBytes(u??n,(0,r.readFileSync)(n))}const p=(0,u.ph)(async t=>(await Promise.all([n.e(3243),n.e(8016),n.e(2907)]).then(n.bind(n,92907))).parseConfig(t))
async function configIn(t,e){if(!t)return a.PV
return e?(await Promise.all([n.e(3243),n.e(8016),n.e(2907)]).then(n.bind(n,92907))).parseConfig(t,e):p(t)}async function configOnDisk(t,e){if(e!==void 0)return configIn(configFileOf(t,d["in"],e))
const n=a.We.find(e=>(0,r.existsSync)((0,o.join)(t.root,e)))
return configIn(n===void 0?void 0:(0,m.m)(t.root,n,t.pool))}async function configForBase(t,e,n){const r=v.filter(n=>t.isFromFile&&!e.has((0,i.S)(t).paths[n]))
const o=r.length>0?await configIn(n()).catch(()=>t):t
const a=r.map(t=>[t,(0,i.S)(o).paths[t]]).filter(([,t])=>e.has(t))
const s={...(0,h.eB)(t.written.paths),...Object.fromEntries(a)}
return a.length>0?{...t,written:{...t.written,paths:s}}:t}}),43977:(function(t,e,n){n.d(e,{x:()=>locate})
var r=n(73024)
var o=n(76760)
var i=n(49341)
var a=n(49438)
function locate({root:t},e){const n=(0,o.join)(t,e)
let s=n
while(!(0,r.existsSync)(s))s=(0,o.dirname)(s)
if((0,i.ON)((0,o.relative)(t,(0,r.realpathSync)(s)))!==void 0)return n
throw new a.yo(`${e} lies behind a link that leaves the repository. Replace the link with an ordinary file or folder.`)}}),80803:(function(t,e,n){n.d(e,{a:()=>writeCache,x:()=>readCache})
var r=n(73024)
var o=n(76760)
function readCache(t,e){try{return t===void 0?void 0:e.safeParse(JSON.parse((0,r.readFileSync)(t,"utf8"))).data}catch{return}}function writeCache(t,e){if(t===void 0)return
try{const n=`${t}.${process.pid}`;(0,r.mkdirSync)((0,o.dirname)(t),{recursive:true});(0,r.writeFileSync)(n,JSON.stringify(e),{flag:"wx"});(0,r.renameSync)(n,t)}catch{}}}),87184:(function(t,e,n){n.d(e,{S:()=>readProjectFile,o:()=>writeProjectFiles})
var r=n(73024)
var o=n(76760)
var i=n(37505)
var a=n(49616)
var s=n(43977)
var c=n(67728)
function readProjectFile(t,e){const n=(0,s.x)(t,e)
const a=(0,r.statSync)((0,o.dirname)(n),{throwIfNoEntry:false})
const c=a?.isDirectory()&&(0,r.lstatSync)(n,{throwIfNoEntry:false})
return c?(0,i.m)(t.root,e,t.pool):void 0}function writeProjectFiles(t,e){const n=[...e].map(([e,n])=>({location:(0,s.x)(t,e),bytes:n}));(0,a.D)(t,e)
const r=t.privatePath("writing")
for(const{location:t,bytes:e}of n)if(r===void 0)(0,c.f)(t,e)
else(0,c.n)(r,t,e)}}),67728:(function(t,e,n){n.d(e,{f:()=>writeWhole,n:()=>writeThrough})
var r=n(73024)
var o=n(76760)
var i=n(30238)
var a=n.n(i)
function writeWhole(t,e,n){(0,r.mkdirSync)((0,o.dirname)(t),{recursive:true})
a().sync(t,e,{mode:n})}function writeThrough(t,e,n){const i=(0,r.statSync)(e,{throwIfNoEntry:false})
const s=(0,o.join)(t,String(process.pid));(0,r.mkdirSync)((0,o.dirname)(e),{recursive:true})
try{(0,r.mkdirSync)(t,{recursive:true})
a().sync(s,n,i&&{mode:i.mode,chown:{uid:i.uid,gid:i.gid}});(0,r.renameSync)(s,i?(0,r.realpathSync)(e):e)}catch{if((0,r.existsSync)(s))(0,r.rmSync)(s)
writeWhole(e,n)}}})}
