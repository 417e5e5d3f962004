"use strict"
exports.id=3966
exports.ids=[3966]
exports.modules={99129:(function(e,t,n){n.d(t,{M:()=>userFile})
var r=n(73024)
var s=n(37319)
var i=n(87184)
var o=n(67728)
var a=n(49438)
function userFile(e,t,n){if(t===void 0){const t=e.repository()
return{name:n,read:()=>(0,i.S)(t,n),write:e=>{(0,i.o)(t,new Map([[n,e]]))}}}const c=e.resolve(t)
if((0,r.statSync)(c,{throwIfNoEntry:false})?.isDirectory())throw new a.yo(`${t} is a folder. Name a file.`)
return{name:t,read:()=>(0,r.existsSync)(c)?new s.sC(t,(0,r.readFileSync)(c)):void 0,write:e=>{(0,o.f)(c,e)}}}}),63583:(function(e,t,n){n.d(t,{U:()=>compare,f:()=>findingKey})
var r=n(78128)
var s=n(95737)
function findingKey({code:e,subject:t,item:n,origin:r}){return JSON.stringify([e,t,n,r])}function compare(e,t,n){const i=(0,r.$z)(t.toReversed(),e=>`${e.severity} ${n(e)}`)
const pair=(e,t)=>t.some(t=>i.get(`${t} ${n(e)}`)?.pop())
const rank=e=>s.o.indexOf(e.severity)
const o=e.filter(e=>!pair(e,[e.severity]))
const a=o.filter(e=>!pair(e,s.o.slice(0,rank(e))))
for(const e of a)pair(e,s.o.slice(rank(e)+1))
const c=new Set([...i.values()].flat())
return{added:new Set(a),gone:t.filter(e=>c.has(e))}}}),1069:(function(e,t,n){n.d(t,{N6:()=>toFinding,ax:()=>fingerprintOf,hz:()=>byPlace})
var r=n(78473)
var s=n(78128)
var i=n(84040)
const o=600
function fingerprintOf({code:e,subject:t,item:n}){return(0,r.BC)(JSON.stringify([e,t,n]))}function toFinding(e,t,{subject:n,path:r,isKnownBySubject:s},{item:a="",at:c,message:f,hint:d,fix:l,movedFrom:h}){return{code:e,severity:t,subject:n,item:a,origin:s?n:r,file:c.file,line:c.line(),message:(0,i.$Q)(f,o),hint:(0,i.$Q)(d,o),fix:l,...h&&{movedFrom:{subject:h.subject,origin:h.path}}}}function byPlace(e,t){return(0,s.n6)(e.file,t.file)||e.line-t.line||(0,s.n6)(e.code,t.code)||(0,s.n6)(e.item,t.item)}}),95737:(function(e,t,n){n.d(t,{d:()=>s,o:()=>r})
const r=["error","warning","advisory"]
const s=["error","warning","never"]}),11810:(function(e,t,n){n.d(t,{v:()=>stillOpen})
function stillOpen(e,t=""){return e.filter(({since:e})=>e>t)}}),81460:(function(e,t,n){n.d(t,{a:()=>c})
var r=n(28395)
var s=n(95737)
const i=r.Rvf(r.YjP(),"")
const o=r.Ikc({feature:r.YjP(),severity:r.YjP(),code:r.YjP(),message:i,pmf_severity:r.lqM(r.k5n(s.o)),item:i,origin:i,file:i,line:r.Rvf(r.aig(),1),hint:i,carried_over:r.lqM(r.zMY())})
const a=r.Ikc({code:r.YjP(),subject:r.YjP(),item:i,origin:i,file:i,line:r.Rvf(r.aig(),1),message:i,hint:i,since:r.YjP(),tolerated:r.Rvf(r.aig(),0)})
const c=r.Ikc({timestamp:i,commit_head:r.cl6(r.YjP()),snapshot_context:r.lqM(r.Ikc({counts_for_trend:r.lqM(r.zMY())})),finding_count:r.lqM(r.aig()),features:r.YOg(r.Ikc({name:r.YjP(),state_hash:r.cl6(r.YjP())})),case_studies:r.Rvf(r.YOg(r.Ikc({path:r.YjP(),size_bytes:r.lqM(r.aig())})),[]),findings:r.Rvf(r.YOg(o),[]),rules_run:r.lqM(r.YOg(r.YjP())),rule_revisions:r.Rvf(r.g1P(r.YjP(),r.aig()),{}),unchecked:r.Rvf(r.YOg(r.YjP()),[]),nested_case_studies:r.Rvf(r.YOg(r.Ikc({path:r.YjP(),size_bytes:r.lqM(r.aig())})),[]),open_regressions:r.Rvf(r.YOg(a),[])})}),10995:(function(e,t,n){n.d(t,{J:()=>parseAsMeant})
var r=n(12935)
function meaningOf(e,t){const n=e.trim().toLowerCase()
if(t.code==="invalid_value")return t.values.find(e=>String(e).toLowerCase()===n)
if(t.code!=="invalid_type")return
return t.expected==="number"?(0,r.i)(e):t.expected==="boolean"?(0,r.tB)(e):void 0}function mend(e,t,n=[]){for(const s of t){const t=[...n,...s.path]
if(s.code==="invalid_union")mend(e,s.errors.flat(),t)
const[i,o]=[(0,r.fK)(e,t.slice(0,-1)),(0,r.fK)(e,t)]
const a=typeof o==="string"?meaningOf(o,s):void 0
if(a!==void 0&&typeof i==="object"&&i!==null)Reflect.set(i,t.at(-1)??"",a)}}function parseAsMeant(e,t){const n=e.safeParse(t).error?.issues
if(!n)return{meant:t,issues:[]}
const r=structuredClone(t)
mend(r,n)
return{meant:r,issues:e.safeParse(r).error?.issues??[]}}}),67213:(function(e,t,n){n.d(t,{q:()=>JsonDocument,y:()=>jsonBytes})
var r=n(99547)
var s=n(91796)
function jsonBytes(e){return Buffer.from(`${JSON.stringify(e,null,2)}\n`)}class JsonDocument{#e
#t
#n
#r
#s={start:1/0,end:1/0}
#i=true
#o
constructor(e){({text:this.#e,encoding:this.#t}=(0,s.D4)(e))
this.#o=this.#e.length
this.#n=/\r\n?|\n/.exec(this.#e)?.[0]??"\n"
this.#r=/[\r\n]([ \t]+)\S/.exec(this.#e)?.[1]??(this.#e.includes('"')?"":"  ")}get bytes(){return(0,s.lF)({text:this.#e,encoding:this.#t})}get edit(){const e=Math.min(this.#s.start,this.#o)
const t=Math.min(this.#s.end,this.#o-e)
return{start:e,end:this.#o-t,text:this.#e.slice(e,this.#e.length-t),isListItem:this.#i}}set(e,t){const{node:n,rest:r}=this.#a(e)
const[s,...i]=r
const nest=e=>e.reduceRight((e,t)=>({[t]:e}),t)
if(s!==void 0&&n.type==="object"&&n.children?.length)return this.#c(n,1/0,nest(i),String(s))
return this.#f(n,nest(r))}add(e,t,n=1/0){const{node:r,rest:s}=this.#a(e)
return s.length===0&&r.type==="array"&&r.children?.length?this.#c(r,n,t):this.set(e,[t])}renameKey(e,t){const{node:n,rest:r}=this.#a(e)
const s=r.length===0?n.parent?.children?.[0]:void 0
return s?this.#f(s,t):this}remove(e){const{node:t,rest:n}=this.#a(e)
const r=t.parent?.type==="property"?t.parent:t
const s=r.parent
if(n.length>0||!s?.children)return this
const i=s.children.indexOf(r)
const[o,a]=[s.children[i-1],s.children[i+1]]
if(a)return this.#d(r.offset,a.offset,"")
return o?this.#d(endOf(o),endOf(r),""):this.#d(s.offset+1,endOf(s)-1,"")}#a(e){let t=(0,r.parseTree)(this.#e)
if(!t)throw new Error("JsonDocument was given text that is not JSON")
for(const[n,r]of e.entries()){const s=t.type==="array"?t.children?.[Number(r)]:t.children?.findLast(e=>e.children?.[0]?.value===r)?.children?.[1]
if(!s)return{node:t,rest:e.slice(n)}
t=s}return{node:t,rest:[]}}#f(e,t){const{parent:n}=e
const r=n?.type==="array"&&!/[\r\n]/.test(this.#e.slice(n.offset,endOf(n)))
return this.#d(e.offset,endOf(e),r?JSON.stringify(t):this.#l(t,this.#h(e.offset)))}#c({children:e=[]},t,n,r){const s=e[t]??e.at(-1)
if(!s)return this
const i=this.#e.slice(0,s.offset)
const o=i.slice(i.trimEnd().length)
const a=/[\r\n]/.test(o)
const c=this.#h(s.offset)
const f=`${r===void 0?"":`${JSON.stringify(r)}: `}${a?this.#l(n,c):JSON.stringify(n)}`
const d=a?`,${this.#n}${c}`:", "
return t<e.length?this.#d(s.offset,s.offset,f+d,r===void 0):this.#d(endOf(s),endOf(s),d+f,r===void 0)}#h(e){const t=Math.max(this.#e.lastIndexOf("\n",e),this.#e.lastIndexOf("\r",e))+1
return/^[ \t]*/.exec(this.#e.slice(t,e))?.[0]??""}#l(e,t){return JSON.stringify(e,null,this.#r).replaceAll("\n",this.#n+t)}#d(e,t,n,r=false){this.#i&&=r
this.#s={start:Math.min(this.#s.start,e),end:Math.min(this.#s.end,this.#e.length-t)}
this.#e=this.#e.slice(0,e)+n+this.#e.slice(t)
return this}}function endOf(e){return e.offset+e.length}}),93718:(function(e,t,n){n.d(t,{C:()=>readStored,X:()=>tryStored})
var r=n(49438)
var s=n(10995)
var i=n(47275)
var o=n(19983)
function tryStored(e,t){const{data:n,fault:r}=(0,i.qF)(e)
if(r)return{why:`${e.path}:${r.at.line()}: ${r.message}`}
const a=t.safeParse((0,s.J)(t,n).meant)
if(a.success)return{data:a.data}
const[{path:c,message:f}={path:[],message:"it has the wrong shape"}]=(0,o._u)(a.error.issues,n)
return{why:`${e.path}:${(0,i.q1)(e,c).line()}: ${f}`}}function readStored(e,t){const n=tryStored(e,t)
if("why"in n)throw new r.yo(`${n.why}. The file was left as it is: mend it, or restore it from git.`)
return n.data}}),49616:(function(e,t,n){n.d(t,{D:()=>noteWrites,u:()=>withJournal})
var r=n(73024)
var s=n(28395)
var i=n(78473)
var o=n(33867)
var a=n(43977)
var c=n(80803)
var f=n(67728)
const d=s.Ikc({command:s.YjP(),files:s.YOg(s.Ikc({path:s.YjP(),before:s.lqM(s.YjP()),after:s.YjP()}))})
const thisCommand=()=>process.argv.slice(2).join("\0")
const contentOf=e=>(0,r.existsSync)(e)?(0,r.readFileSync)(e):void 0
const l=new WeakSet
function noteWrites(e,t){if(!l.has(e)||t.size===0)return
const n=[...t].map(([t,n])=>({path:t,before:contentOf((0,a.x)(e,t))?.toString("base64"),after:(0,i.zA)(n)}));(0,f.f)(e.writersPath("journal"),JSON.stringify({command:thisCommand(),files:n}))}function halfWritten(e,{command:t,files:n}){const r=n.filter(({before:e,after:t})=>e===void 0||(0,i.zA)(Buffer.from(e,"base64"))!==t)
const s=r.map(t=>({file:t,bytes:contentOf((0,a.x)(e,t.path))}))
const c=s.flatMap(({file:e,bytes:t})=>t&&(0,i.zA)(t)===e.after?e:[])
const f=s.some(({file:e,bytes:t})=>!c.includes(e)&&t?.toString("base64")!==e.before)
const isInGit=({path:t})=>e.checkout?.git.ask(["status","--porcelain","--ignored","--",(0,o.eu)(t)])===""
const d=c.length===r.length&&t!==thisCommand()
return f||d||c.some(isInGit)?[]:c}async function withJournal(e,t,n){if(!e.checkout)return t()
const s=e.writersPath("journal")
const i=(0,c.x)(s,d)
const o=i?halfWritten(e,i):[]
for(const{path:t,before:n}of o)if(n===void 0)(0,r.rmSync)((0,a.x)(e,t))
else(0,f.f)((0,a.x)(e,t),Buffer.from(n,"base64"));(0,r.rmSync)(s,{force:true})
if(o.length>0)n(o.map(({path:e})=>e))
l.add(e)
try{const e=await t();(0,r.rmSync)(s,{force:true})
return e}finally{l.delete(e)}}}),87184:(function(e,t,n){n.d(t,{S:()=>readProjectFile,o:()=>writeProjectFiles})
var r=n(73024)
var s=n(76760)
var i=n(37505)
var o=n(49616)
var a=n(43977)
var c=n(67728)
function readProjectFile(e,t){const n=(0,a.x)(e,t)
const o=(0,r.statSync)((0,s.dirname)(n),{throwIfNoEntry:false})
const c=o?.isDirectory()&&(0,r.lstatSync)(n,{throwIfNoEntry:false})
return c?(0,i.m)(e.root,t,e.pool):void 0}function writeProjectFiles(e,t){const n=[...t].map(([t,n])=>({location:(0,a.x)(e,t),bytes:n}));(0,o.D)(e,t)
const r=e.privatePath("writing")
for(const{location:e,bytes:t}of n)if(r===void 0)(0,c.f)(e,t)
else(0,c.n)(r,e,t)}}),43646:(function(e,t,n){n.d(t,{TQ:()=>inThisClone,tW:()=>openRecords,RI:()=>treeFinder})
var r=n(21541)
var s=n(1861)
var i=n(98959)
var o=n(58284)
var a=n(49341)
var c=n(93718)
var f=n(78128)
var d=n(81460)
const l=/^(\d{4}-\d\d-\d\dT\d\d)-(\d\d)-(\d\d)Z\.json$/
function momentOf(e){return l.test((0,a.Vb)(e))?Date.parse((0,a.Vb)(e).replace(l,"$1:$2:$3Z")):NaN}class StoredSnapshots{config
paths
#u=new Map
constructor(e,t){this.config=t
for(const n of e.toReversed()){const e=n.children((0,i.f)(t).paths.snapshots).map(e=>(0,a.uJ)((0,i.f)(t).paths.snapshots,e))
for(const t of e)if(momentOf(t)>0&&n.hasFile(t))this.#u.set(t,n)}this.paths=[...this.#u.keys()].sort()}newest(){const e=[]
for(const t of this.paths.toReversed()){const n=this.#u.get(t)?.read(t)
const r=n&&(0,c.X)(n,d.a)
if(r?.data)return{found:{path:t,snapshot:r.data},faults:e}
if(r)e.push(r.why)}return{faults:e}}all(){for(const[e,t]of(0,f.$z)(this.paths,e=>this.#u.get(e)))e?.readAll(t)
const e=this.paths.flatMap(e=>this.#u.get(e)?.read(e)??[])
return e.flatMap(e=>{const{data:t}=(0,c.X)(e,d.a)
return t?{path:e.path,snapshot:t}:[]})}nextPath(e){const t=Math.max(e,momentOf(this.paths.at(-1)??"")+1e3||0)
return(0,a.uJ)((0,i.f)(this.config).paths.snapshots,`${(0,o.vE)(t).replaceAll(":","-")}.json`)}}var h=n(66895)
var u=n(33015)
var m=n(83218)
function inThisClone({checkout:e}){return{ledgerTips:t=>{const{ledger_branch:n}=(0,i.f)(t)
const r=[`refs/heads/${n}`,`refs/remotes/origin/${n}`]
return(0,f.Am)((e?.git.ask(["for-each-ref","--format=%(objectname)",...r])??"").split("\n").filter(h.jh))},commit:t=>e&&(0,h.fq)(e.git,t)}}function treeFinder(e,t){return async n=>{const r=(0,h.jh)(n)?await t.commit(n):void 0
return r===void 0?void 0:e.commitTree(r)}}async function openRecords({repository:e,configFile:t},n,i){const o=i??await e.workingTree()
const a=await(0,m.k$)((0,m.OY)(e,o,t))
const c=await Promise.all((await n.ledgerTips(a)).map(t=>e.commitTree(t)))
const f=new StoredSnapshots([o,...c],a)
if(f.paths.length===0)(0,u.requireRecords)(e,await(0,r.o)(),a,[o])
return{project:s.M.of(o,a),ledgerTrees:c,snapshots:f}}}),67728:(function(e,t,n){n.d(t,{f:()=>writeWhole,n:()=>writeThrough})
var r=n(73024)
var s=n(76760)
var i=n(30238)
var o=n.n(i)
function writeWhole(e,t,n){(0,r.mkdirSync)((0,s.dirname)(e),{recursive:true})
o().sync(e,t,{mode:n})}function writeThrough(e,t,n){const i=(0,r.statSync)(t,{throwIfNoEntry:false})
const a=(0,s.join)(e,String(process.pid));(0,r.mkdirSync)((0,s.dirname)(t),{recursive:true})
try{(0,r.mkdirSync)(e,{recursive:true})
o().sync(a,n,i&&{mode:i.mode,chown:{uid:i.uid,gid:i.gid}});(0,r.renameSync)(a,i?(0,r.realpathSync)(t):t)}catch{if((0,r.existsSync)(a))(0,r.rmSync)(a)
writeWhole(t,n)}}}),23848:(function(e,t,n){n.d(t,{P:()=>incomingSides,T:()=>mergedSides})
var r=n(66895)
function incomingSides(e,{merged:t,squashed:n,edited:s,picked:i=s,reverted:o}){const a=o&&(0,r.fq)(e,`${o}^`)
return[...[...t,...n&&(0,r.fq)(e,n)?[n]:[]].map(t=>({commit:t,fork:(0,r.fe)(e,"HEAD",t)})),...i?[{commit:i,fork:(0,r.fq)(e,`${i}^`)}]:[],...a?[{commit:a,fork:o}]:[]]}function mergedSides(e,t){const[n="HEAD",...s]=typeof t==="string"?(0,r.fY)(e,t):[]
const i=typeof t==="string"?s.map(t=>({commit:t,fork:(0,r.fe)(e,n,t)})):incomingSides(e,{...t,edited:void 0,reverted:void 0})
return i.flatMap(({commit:e,fork:t})=>t===void 0?[]:[n,e].map(e=>({commit:e,fork:t})))}}),95388:(function(e,t,n){n.d(t,{Z:()=>startOperationOf,z:()=>operationOf})
var r=n(73024)
var s=n(76760)
var i=n(66895)
const o=["HEAD","CHERRY_PICK_HEAD","REBASE_HEAD","REVERT_HEAD"]
const a=["cat-file","--batch-check=%(objectname)"]
const c={input:o.map(e=>`${e}\n`).join("")}
function operationIn(e,t){const[n,o,a,c]=e.toString().split("\n").map(e=>(0,i.jh)(e)?e:void 0)
const textOf=e=>(0,r.existsSync)((0,s.join)(t,e))?(0,r.readFileSync)((0,s.join)(t,e),"utf8"):""
const f=["rebase-merge","rebase-apply"].some(e=>(0,r.existsSync)((0,s.join)(t,e)))
const d=(0,r.existsSync)((0,s.join)(t,"rebase-merge/amend"))
return{head:n,merged:textOf("MERGE_HEAD").split("\n").filter(i.jh),squashed:/^commit (\w+)$/m.exec(textOf("SQUASH_MSG"))?.[1],picked:o??(f&&!d?a:void 0),edited:d?a:void 0,reverted:c}}const operationOf=(e,t)=>operationIn(e.bytes(a,c),t)
const startOperationOf=async(e,t)=>operationIn(await e.startBytes(a,c),t)}),66895:(function(e,t,n){n.d(t,{Fo:()=>requireCommit,fE:()=>isShallow,fY:()=>parentsOf,fe:()=>findMergeBase,fq:()=>findCommit,jh:()=>isCommitId,m_:()=>shortId,nh:()=>requireMergeBase,oD:()=>absentObjects})
var r=n(49438)
var s=n(84040)
var i=n(88372)
function isCommitId(e){return/^(?:[0-9a-f]{40}|[0-9a-f]{64})$/.test(e)}function shortId(e){return e.slice(0,8)}function findCommit(e,t,n){return e.ask(["rev-parse","--verify","--quiet","--end-of-options",`${t}^{commit}`],n)}function requireCommit(e,t){const n=findCommit(e,t)
if(n===void 0||!isCommitId(n)){e.bytes(["rev-parse","--git-dir"])
throw new r.yo(`${(0,s.hD)(t)} names no commit in this repository. Check its spelling, or fetch it first.`)}return n}function parentsOf(e,t){const[n=""]=e.bytes(["cat-file","commit",t]).toString().split("\n\n",1)
return[...n.matchAll(/^parent (\w+)$/gm)].flatMap(e=>e[1]??[])}function findMergeBase(e,t,n){return e.ask(["merge-base","--end-of-options",t,n])}function requireMergeBase(e,t,n){const i=findMergeBase(e,t,n)
if(i!==void 0)return i
for(const r of[t,n])requireCommit(e,r)
const o=isShallow(e)?"This clone is shallow: run git fetch --unshallow.":"Name a base from the same history."
throw new r.yo(`${(0,s.hD)(t)} and ${(0,s.hD)(n)} have no merge base. ${o}`)}function isShallow(e){return e.ask(["rev-parse","--is-shallow-repository"])==="true"}function absentObjects(e,t){const n=e.bytes(["cat-file","--batch-check","--buffer"],{input:(0,i.tv)(t),env:i.ZZ})
return new Set([...n.toString().matchAll(/^(\w+) missing$/gm)].flatMap(e=>e[1]??[]))}}),46202:(function(e,t,n){n.d(t,{Lw:()=>overlay,Yk:()=>withUnreadable,in:()=>a,wt:()=>treeOfNames})
var r=n(41825)
var s=n(37319)
var i=n(78473)
var o=n(73628)
function treeOfNames(e){const t=new Map
for(const n of e)t.set(n,{kind:"file"})
return new o.PH({entries:t,read:e=>s.sC.unreadable(e,"does not exist")})}const a=treeOfNames([])
function overlay(e,t){const n=new Map(e.source.entries)
for(const[e,r]of t)n.set(e,{...n.get(e),kind:"file",id:(0,i.zA)(r)})
return new o.PH({entries:n,isIndex:e.source.isIndex,preload:t=>e.source.preload?.(t),storedIdOf:e.source.storedIdOf,search:async(n,r)=>{const s=r.filter(e=>!t.has(e))
const{candidates:i=s,lacking:o=[]}=await(e.source.search?.(n,s))??{}
return{candidates:[...r.filter(e=>t.has(e)),...i],lacking:o}},read:n=>{const i=t.get(n)
if(!i)return e.source.read(n)
return i.length>r.gZ?s.sC.unreadable(n,r.PH):new s.sC(n,i)}})}function withUnreadable(e,t,n){const{source:r}=e
const i=e.realPath(t)
return new o.PH({...r,read:e=>e===i?s.sC.unreadable(e,n):r.read(e)})}})}
