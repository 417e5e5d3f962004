"use strict"
exports.id=3936
exports.ids=[3936,1402]
exports.modules={87724:(function(t,e,n){n.d(e,{PV:()=>a,We:()=>o,g2:()=>i})
var r=n(75666)
var s=n(37319)
const i=".pmf.yml"
const o=[i,".pmf.yaml"]
const a={written:{},isFromFile:false,pattern:r.c,at:()=>(0,s.Wg)(i)}}),98959:(function(t,e,n){n.d(e,{f:()=>a})
var r=n(28395)
var s=n(24867)
var i=n(46182)
var o=n(19983)
const a=(0,s.h)({paths:{snapshots:r.Rvf(i.Ae,".claude/integrity/snapshots")},keys:{ledger_branch:(0,o.WY)("The branch that takes the ledgers when the checked-out one is protected.",r.Rvf(i.Qq,"pmf/ledgers"))}})}),10995:(function(t,e,n){n.d(e,{J:()=>parseAsMeant})
var r=n(12935)
function meaningOf(t,e){const n=t.trim().toLowerCase()
if(e.code==="invalid_value")return e.values.find(t=>String(t).toLowerCase()===n)
if(e.code!=="invalid_type")return
return e.expected==="number"?(0,r.i)(t):e.expected==="boolean"?(0,r.tB)(t):void 0}function mend(t,e,n=[]){for(const s of e){const e=[...n,...s.path]
if(s.code==="invalid_union")mend(t,s.errors.flat(),e)
const[i,o]=[(0,r.fK)(t,e.slice(0,-1)),(0,r.fK)(t,e)]
const a=typeof o==="string"?meaningOf(o,s):void 0
if(a!==void 0&&typeof i==="object"&&i!==null)Reflect.set(i,e.at(-1)??"",a)}}function parseAsMeant(t,e){const n=t.safeParse(e).error?.issues
if(!n)return{meant:e,issues:[]}
const r=structuredClone(e)
mend(r,n)
return{meant:r,issues:t.safeParse(r).error?.issues??[]}}}),33506:(function(t,e,n){n.d(e,{f:()=>globMatcher,k:()=>pathMatcher})
var r=n(98016)
var s=n.n(r)
var i=n(875)
var o=n(49341)
function pathMatcher(t){const e=t.map(t=>(0,o.ON)(t)??t)
const n=e.filter(t=>/[*?[{]/.test(t))
const r=n.length>0?s()(n,{dot:true,noextglob:true}):void 0
const i=new Set(e)
const isListed=t=>i.has(t)||t!==""&&isListed((0,o.yS)(t))
return t=>isListed(t)||r?.(t)===true}function globMatcher(t,e=false){const n=t.filter(t=>t!==""&&!t.startsWith("!")).map(t=>t.replace(/[()|]/g,"\\$&"))
const r=(0,i.RZ)(()=>s()(n,{dot:true,noextglob:true,nocase:e}))
return t=>r()(t)}}),67213:(function(t,e,n){n.d(e,{q:()=>JsonDocument,y:()=>jsonBytes})
var r=n(99547)
var s=n(91796)
function jsonBytes(t){return Buffer.from(`${JSON.stringify(t,null,2)}\n`)}class JsonDocument{#t
#e
#n
#r
#s={start:1/0,end:1/0}
#i=true
#o
constructor(t){({text:this.#t,encoding:this.#e}=(0,s.D4)(t))
this.#o=this.#t.length
this.#n=/\r\n?|\n/.exec(this.#t)?.[0]??"\n"
this.#r=/[\r\n]([ \t]+)\S/.exec(this.#t)?.[1]??(this.#t.includes('"')?"":"  ")}get bytes(){return(0,s.lF)({text:this.#t,encoding:this.#e})}get edit(){const t=Math.min(this.#s.start,this.#o)
const e=Math.min(this.#s.end,this.#o-t)
return{start:t,end:this.#o-e,text:this.#t.slice(t,this.#t.length-e),isListItem:this.#i}}set(t,e){const{node:n,rest:r}=this.#a(t)
const[s,...i]=r
const nest=t=>t.reduceRight((t,e)=>({[e]:t}),e)
if(s!==void 0&&n.type==="object"&&n.children?.length)return this.#c(n,1/0,nest(i),String(s))
return this.#f(n,nest(r))}add(t,e,n=1/0){const{node:r,rest:s}=this.#a(t)
return s.length===0&&r.type==="array"&&r.children?.length?this.#c(r,n,e):this.set(t,[e])}renameKey(t,e){const{node:n,rest:r}=this.#a(t)
const s=r.length===0?n.parent?.children?.[0]:void 0
return s?this.#f(s,e):this}remove(t){const{node:e,rest:n}=this.#a(t)
const r=e.parent?.type==="property"?e.parent:e
const s=r.parent
if(n.length>0||!s?.children)return this
const i=s.children.indexOf(r)
const[o,a]=[s.children[i-1],s.children[i+1]]
if(a)return this.#d(r.offset,a.offset,"")
return o?this.#d(endOf(o),endOf(r),""):this.#d(s.offset+1,endOf(s)-1,"")}#a(t){let e=(0,r.parseTree)(this.#t)
if(!e)throw new Error("JsonDocument was given text that is not JSON")
for(const[n,r]of t.entries()){const s=e.type==="array"?e.children?.[Number(r)]:e.children?.findLast(t=>t.children?.[0]?.value===r)?.children?.[1]
if(!s)return{node:e,rest:t.slice(n)}
e=s}return{node:e,rest:[]}}#f(t,e){const{parent:n}=t
const r=n?.type==="array"&&!/[\r\n]/.test(this.#t.slice(n.offset,endOf(n)))
return this.#d(t.offset,endOf(t),r?JSON.stringify(e):this.#l(e,this.#h(t.offset)))}#c({children:t=[]},e,n,r){const s=t[e]??t.at(-1)
if(!s)return this
const i=this.#t.slice(0,s.offset)
const o=i.slice(i.trimEnd().length)
const a=/[\r\n]/.test(o)
const c=this.#h(s.offset)
const f=`${r===void 0?"":`${JSON.stringify(r)}: `}${a?this.#l(n,c):JSON.stringify(n)}`
const d=a?`,${this.#n}${c}`:", "
return e<t.length?this.#d(s.offset,s.offset,f+d,r===void 0):this.#d(endOf(s),endOf(s),d+f,r===void 0)}#h(t){const e=Math.max(this.#t.lastIndexOf("\n",t),this.#t.lastIndexOf("\r",t))+1
return/^[ \t]*/.exec(this.#t.slice(e,t))?.[0]??""}#l(t,e){return JSON.stringify(t,null,this.#r).replaceAll("\n",this.#n+e)}#d(t,e,n,r=false){this.#i&&=r
this.#s={start:Math.min(this.#s.start,t),end:Math.min(this.#s.end,this.#t.length-e)}
this.#t=this.#t.slice(0,t)+n+this.#t.slice(e)
return this}}function endOf(t){return t.offset+t.length}}),75666:(function(t,e,n){n.d(e,{G:()=>linearPattern,c:()=>nativePattern})
function nativePattern(t){const e=new RegExp(t,"m")
return t=>{const n=e.exec(t)
return n?{offset:n.index,captured:n[1]??n[0]}:void 0}}async function linearPattern(t){const{RE2JS:e}=await n.e(2856).then(n.bind(n,2856))
const r=e.compile(t,e.MULTILINE)
return t=>{const e=r.matcher(t)
if(!e.find())return
return{offset:e.start(),captured:e.group(Math.min(e.groupCount(),1))??""}}}}),93718:(function(t,e,n){n.d(e,{C:()=>readStored,X:()=>tryStored})
var r=n(49438)
var s=n(10995)
var i=n(47275)
var o=n(19983)
function tryStored(t,e){const{data:n,fault:r}=(0,i.qF)(t)
if(r)return{why:`${t.path}:${r.at.line()}: ${r.message}`}
const a=e.safeParse((0,s.J)(e,n).meant)
if(a.success)return{data:a.data}
const[{path:c,message:f}={path:[],message:"it has the wrong shape"}]=(0,o._u)(a.error.issues,n)
return{why:`${t.path}:${(0,i.q1)(t,c).line()}: ${f}`}}function readStored(t,e){const n=tryStored(t,e)
if("why"in n)throw new r.yo(`${n.why}. The file was left as it is: mend it, or restore it from git.`)
return n.data}}),56527:(function(t,e,n){n.d(e,{X7:()=>hashOfCode,ag:()=>presentCodeOf,lA:()=>workingCode})
var r=n(73024)
var s=n(76760)
var i=n(47625)
var o=n(94343)
var a=n(93547)
var c=n(87724)
var f=n(98959)
var d=n(33506)
var l=n(78473)
var h=n(78128)
var u=n(875)
var p=n(66895)
function withoutRecords({config:t},e){const{features:n,logs:r,studies:s,shared:l,cache:h,smoke:u}=(0,a.S)(t).paths
const p=(0,d.k)([n,r,s,l,h,u,(0,f.f)(t).paths.snapshots,...i.q6.map(e=>(0,i.jW)(t,e,"*")),c.g2,o.cu])
return new Map([...e].filter(([t])=>!p(t)))}const entryOf=t=>[t.slice(t.indexOf("\t")+1),/[0-9a-f]{40,}/.exec(t)?.[0]??""]
function workingCode(t){const e=t.repository.checkout?.git
if(!e)return
const n=new Map(e.records(["ls-files","--stage","-z"]).map(entryOf))
const i=[...withoutRecords(t,e.records(["ls-files","-z","--modified","--others","--exclude-standard"]).map(t=>[t,""])).keys()]
const o=[]
for(const t of i){const i=(0,s.join)(e.folder,t)
const a=(0,r.lstatSync)(i,{throwIfNoEntry:false})
if(!a)n.delete(t)
else if(a.isSymbolicLink())n.set(t,(0,l.zA)((0,r.readlinkSync)(i,"buffer")))
else if(a.isFile())o.push(t)}for(const t of(0,h.VN)(o,100)){const r=e.bytes(["hash-object","--",...t]).toString().split("\n")
t.forEach((t,e)=>n.set(t,r[e]??""))}return withoutRecords(t,n)}function codeAt(t,e){const n=t.repository.checkout?.git
const r=n&&(0,p.fq)(n,e)
return n&&r!==void 0?withoutRecords(t,n.records(["ls-tree","-r","-z",r]).map(entryOf)):void 0}const hashOfCode=(t,e)=>(0,l.BC)([...t].filter(([t])=>!e?.(t)).map(t=>t.join(" ")).sort().join("\0"))
function presentCodeOf(t,e){const n=(0,u.RZ)(()=>e===void 0?workingCode(t):codeAt(t,e))
return t=>{const e=n()
return e&&hashOfCode(e,t)}}}),49616:(function(t,e,n){n.d(e,{D:()=>noteWrites,u:()=>withJournal})
var r=n(73024)
var s=n(28395)
var i=n(78473)
var o=n(33867)
var a=n(43977)
var c=n(80803)
var f=n(67728)
const d=s.Ikc({command:s.YjP(),files:s.YOg(s.Ikc({path:s.YjP(),before:s.lqM(s.YjP()),after:s.YjP()}))})
const thisCommand=()=>process.argv.slice(2).join("\0")
const contentOf=t=>(0,r.existsSync)(t)?(0,r.readFileSync)(t):void 0
const l=new WeakSet
function noteWrites(t,e){if(!l.has(t)||e.size===0)return
const n=[...e].map(([e,n])=>({path:e,before:contentOf((0,a.x)(t,e))?.toString("base64"),after:(0,i.zA)(n)}));(0,f.f)(t.writersPath("journal"),JSON.stringify({command:thisCommand(),files:n}))}function halfWritten(t,{command:e,files:n}){const r=n.filter(({before:t,after:e})=>t===void 0||(0,i.zA)(Buffer.from(t,"base64"))!==e)
const s=r.map(e=>({file:e,bytes:contentOf((0,a.x)(t,e.path))}))
const c=s.flatMap(({file:t,bytes:e})=>e&&(0,i.zA)(e)===t.after?t:[])
const f=s.some(({file:t,bytes:e})=>!c.includes(t)&&e?.toString("base64")!==t.before)
const isInGit=({path:e})=>t.checkout?.git.ask(["status","--porcelain","--ignored","--",(0,o.eu)(e)])===""
const d=c.length===r.length&&e!==thisCommand()
return f||d||c.some(isInGit)?[]:c}async function withJournal(t,e,n){if(!t.checkout)return e()
const s=t.writersPath("journal")
const i=(0,c.x)(s,d)
const o=i?halfWritten(t,i):[]
for(const{path:e,before:n}of o)if(n===void 0)(0,r.rmSync)((0,a.x)(t,e))
else(0,f.f)((0,a.x)(t,e),Buffer.from(n,"base64"));(0,r.rmSync)(s,{force:true})
if(o.length>0)n(o.map(({path:t})=>t))
l.add(t)
try{const t=await e();(0,r.rmSync)(s,{force:true})
return t}finally{l.delete(t)}}}),83218:(function(t,e,n){n.d(e,{Fr:()=>configOnDisk,OY:()=>configFileOf,k$:()=>configIn,vK:()=>configForBase})
var r=n(73024)
var s=n(76760)
var i=n(93547)
var o=n(87724)
var a=n(41825)
var c=n(49341)
var f=n(37319)
var d=n(49438)
var l=n(875)
var h=n(12935)
var u=n(46202)
var p=n(37505)
const g=["features","logs","studies","shared"]
function configFileOf(t,e,n,i=e){if(n===void 0)return e.readAll(o.We)[0]
const l=(0,c.ON)((0,s.relative)(t.root,n))
if(l!==void 0&&(e.hasFile(l)||i.hasFile(l)))return e.read(l)
if(!(0,r.statSync)(n,{throwIfNoEntry:false})?.isFile())throw new d.yo(`the configuration file ${n} does not exist. Correct the path, or leave it out to use ${o.g2}.`)
if((0,r.statSync)(n).size>a.gZ)return f.sC.unreadable(l??n,a.PH)
return t.pool.fromBytes(l??n,(0,r.readFileSync)(n))}const v=(0,l.ph)(async t=>(await Promise.all([n.e(3243),n.e(8016),n.e(2907)]).then(n.bind(n,92907))).parseConfig(t))
async function configIn(t,e){if(!t)return o.PV
return e?(await Promise.all([n.e(3243),n.e(8016),n.e(2907)]).then(n.bind(n,92907))).parseConfig(t,e):v(t)}async function configOnDisk(t,e){if(e!==void 0)return configIn(configFileOf(t,u["in"],e))
const n=o.We.find(e=>(0,r.existsSync)((0,s.join)(t.root,e)))
return configIn(n===void 0?void 0:(0,p.m)(t.root,n,t.pool))}async function configForBase(t,e,n){const r=g.filter(n=>t.isFromFile&&!e.has((0,i.S)(t).paths[n]))
const s=r.length>0?await configIn(n()).catch(()=>t):t
const o=r.map(t=>[t,(0,i.S)(s).paths[t]]).filter(([,t])=>e.has(t))
const a={...(0,h.eB)(t.written.paths),...Object.fromEntries(o)}
return o.length>0?{...t,written:{...t.written,paths:a}}:t}}),43977:(function(t,e,n){n.d(e,{x:()=>locate})
var r=n(73024)
var s=n(76760)
var i=n(49341)
var o=n(49438)
function locate({root:t},e){const n=(0,s.join)(t,e)
let a=n
while(!(0,r.existsSync)(a))a=(0,s.dirname)(a)
if((0,i.ON)((0,s.relative)(t,(0,r.realpathSync)(a)))!==void 0)return n
throw new o.yo(`${e} lies behind a link that leaves the repository. Replace the link with an ordinary file or folder.`)}}),87184:(function(t,e,n){n.d(e,{S:()=>readProjectFile,o:()=>writeProjectFiles})
var r=n(73024)
var s=n(76760)
var i=n(37505)
var o=n(49616)
var a=n(43977)
var c=n(67728)
function readProjectFile(t,e){const n=(0,a.x)(t,e)
const o=(0,r.statSync)((0,s.dirname)(n),{throwIfNoEntry:false})
const c=o?.isDirectory()&&(0,r.lstatSync)(n,{throwIfNoEntry:false})
return c?(0,i.m)(t.root,e,t.pool):void 0}function writeProjectFiles(t,e){const n=[...e].map(([e,n])=>({location:(0,a.x)(t,e),bytes:n}));(0,o.D)(t,e)
const r=t.privatePath("writing")
for(const{location:t,bytes:e}of n)if(r===void 0)(0,c.f)(t,e)
else(0,c.n)(r,t,e)}}),46202:(function(t,e,n){n.d(e,{Lw:()=>overlay,Yk:()=>withUnreadable,in:()=>a,wt:()=>treeOfNames})
var r=n(41825)
var s=n(37319)
var i=n(78473)
var o=n(73628)
function treeOfNames(t){const e=new Map
for(const n of t)e.set(n,{kind:"file"})
return new o.PH({entries:e,read:t=>s.sC.unreadable(t,"does not exist")})}const a=treeOfNames([])
function overlay(t,e){const n=new Map(t.source.entries)
for(const[t,r]of e)n.set(t,{...n.get(t),kind:"file",id:(0,i.zA)(r)})
return new o.PH({entries:n,isIndex:t.source.isIndex,preload:e=>t.source.preload?.(e),storedIdOf:t.source.storedIdOf,search:async(n,r)=>{const s=r.filter(t=>!e.has(t))
const{candidates:i=s,lacking:o=[]}=await(t.source.search?.(n,s))??{}
return{candidates:[...r.filter(t=>e.has(t)),...i],lacking:o}},read:n=>{const i=e.get(n)
if(!i)return t.source.read(n)
return i.length>r.gZ?s.sC.unreadable(n,r.PH):new s.sC(n,i)}})}function withUnreadable(t,e,n){const{source:r}=t
const i=t.realPath(e)
return new o.PH({...r,read:t=>t===i?s.sC.unreadable(t,n):r.read(t)})}})}
