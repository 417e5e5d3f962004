"use strict"
exports.id=3966
exports.ids=[3966]
exports.modules={99129:(function(e,t,n){n.d(t,{M:()=>userFile})
var s=n(73024)
var r=n(37319)
var i=n(87184)
var o=n(67728)
var a=n(49438)
function userFile(e,t,n){if(t===void 0){const t=e.repository()
return{name:n,read:()=>(0,i.S)(t,n),write:e=>{(0,i.o)(t,new Map([[n,e]]))}}}const c=e.resolve(t)
if((0,s.statSync)(c,{throwIfNoEntry:false})?.isDirectory())throw new a.yo(`${t} is a folder. Name a file.`)
return{name:t,read:()=>(0,s.existsSync)(c)?new r.sC(t,(0,s.readFileSync)(c)):void 0,write:e=>{(0,o.f)(c,e)}}}}),63583:(function(e,t,n){n.d(t,{U:()=>compare,f:()=>findingKey})
var s=n(78128)
var r=n(95737)
function findingKey({code:e,subject:t,item:n,origin:s}){return JSON.stringify([e,t,n,s])}function compare(e,t,n){const i=(0,s.$z)(t.toReversed(),e=>`${e.severity} ${n(e)}`)
const pair=(e,t)=>t.some(t=>i.get(`${t} ${n(e)}`)?.pop())
const rank=e=>r.o.indexOf(e.severity)
const o=e.filter(e=>!pair(e,[e.severity]))
const a=o.filter(e=>!pair(e,r.o.slice(0,rank(e))))
for(const e of a)pair(e,r.o.slice(rank(e)+1))
const c=new Set([...i.values()].flat())
return{added:new Set(a),gone:t.filter(e=>c.has(e))}}}),1069:(function(e,t,n){n.d(t,{N6:()=>toFinding,ax:()=>fingerprintOf,hz:()=>byPlace})
var s=n(78473)
var r=n(78128)
var i=n(84040)
const o=600
function fingerprintOf({code:e,subject:t,item:n}){return(0,s.BC)(JSON.stringify([e,t,n]))}function toFinding(e,t,{subject:n,path:s,isKnownBySubject:r},{item:a="",at:c,message:f,hint:d,fix:h,movedFrom:l}){return{code:e,severity:t,subject:n,item:a,origin:r?n:s,file:c.file,line:c.line(),message:(0,i.$Q)(f,o),hint:(0,i.$Q)(d,o),fix:h,...l&&{movedFrom:{subject:l.subject,origin:l.path}}}}function byPlace(e,t){return(0,r.n6)(e.file,t.file)||e.line-t.line||(0,r.n6)(e.code,t.code)||(0,r.n6)(e.item,t.item)}}),95737:(function(e,t,n){n.d(t,{d:()=>r,o:()=>s})
const s=["error","warning","advisory"]
const r=["error","warning","never"]}),11810:(function(e,t,n){n.d(t,{v:()=>stillOpen})
function stillOpen(e,t=""){return e.filter(({since:e})=>e>t)}}),81460:(function(e,t,n){n.d(t,{a:()=>c})
var s=n(28395)
var r=n(95737)
const i=s.Rvf(s.YjP(),"")
const o=s.Ikc({feature:s.YjP(),severity:s.YjP(),code:s.YjP(),message:i,pmf_severity:s.lqM(s.k5n(r.o)),item:i,origin:i,file:i,line:s.Rvf(s.aig(),1),hint:i,carried_over:s.lqM(s.zMY())})
const a=s.Ikc({code:s.YjP(),subject:s.YjP(),item:i,origin:i,file:i,line:s.Rvf(s.aig(),1),message:i,hint:i,since:s.YjP(),tolerated:s.Rvf(s.aig(),0)})
const c=s.Ikc({timestamp:i,commit_head:s.cl6(s.YjP()),snapshot_context:s.lqM(s.Ikc({counts_for_trend:s.lqM(s.zMY())})),finding_count:s.lqM(s.aig()),features:s.YOg(s.Ikc({name:s.YjP(),state_hash:s.cl6(s.YjP())})),case_studies:s.Rvf(s.YOg(s.Ikc({path:s.YjP(),size_bytes:s.lqM(s.aig())})),[]),findings:s.Rvf(s.YOg(o),[]),rules_run:s.lqM(s.YOg(s.YjP())),rule_revisions:s.Rvf(s.g1P(s.YjP(),s.aig()),{}),unchecked:s.Rvf(s.YOg(s.YjP()),[]),nested_case_studies:s.Rvf(s.YOg(s.Ikc({path:s.YjP(),size_bytes:s.lqM(s.aig())})),[]),open_regressions:s.Rvf(s.YOg(a),[])})}),10995:(function(e,t,n){n.d(t,{J:()=>parseAsMeant})
var s=n(12935)
function meaningOf(e,t){const n=e.trim().toLowerCase()
if(t.code==="invalid_value")return t.values.find(e=>String(e).toLowerCase()===n)
if(t.code!=="invalid_type")return
return t.expected==="number"?(0,s.i)(e):t.expected==="boolean"?(0,s.tB)(e):void 0}function mend(e,t,n=[]){for(const r of t){const t=[...n,...r.path]
if(r.code==="invalid_union")mend(e,r.errors.flat(),t)
const[i,o]=[(0,s.fK)(e,t.slice(0,-1)),(0,s.fK)(e,t)]
const a=typeof o==="string"?meaningOf(o,r):void 0
if(a!==void 0&&typeof i==="object"&&i!==null)Reflect.set(i,t.at(-1)??"",a)}}function parseAsMeant(e,t){const n=e.safeParse(t).error?.issues
if(!n)return{meant:t,issues:[]}
const s=structuredClone(t)
mend(s,n)
return{meant:s,issues:e.safeParse(s).error?.issues??[]}}}),67213:(function(e,t,n){n.d(t,{q:()=>JsonDocument,y:()=>jsonBytes})
var s=n(99547)
var r=n(91796)
function jsonBytes(e){return Buffer.from(`${JSON.stringify(e,null,2)}\n`)}class JsonDocument{#e
#t
#n
#s
#r={start:1/0,end:1/0}
#i=true
#o
constructor(e){({text:this.#e,encoding:this.#t}=(0,r.D4)(e))
this.#o=this.#e.length
this.#n=/\r\n?|\n/.exec(this.#e)?.[0]??"\n"
this.#s=/[\r\n]([ \t]+)\S/.exec(this.#e)?.[1]??(this.#e.includes('"')?"":"  ")}get bytes(){return(0,r.lF)({text:this.#e,encoding:this.#t})}get edit(){const e=Math.min(this.#r.start,this.#o)
const t=Math.min(this.#r.end,this.#o-e)
return{start:e,end:this.#o-t,text:this.#e.slice(e,this.#e.length-t),isListItem:this.#i}}set(e,t){const{node:n,rest:s}=this.#a(e)
const[r,...i]=s
const nest=e=>e.reduceRight((e,t)=>({[t]:e}),t)
if(r!==void 0&&n.type==="object"&&n.children?.length)return this.#c(n,1/0,nest(i),String(r))
return this.#f(n,nest(s))}add(e,t,n=1/0){const{node:s,rest:r}=this.#a(e)
return r.length===0&&s.type==="array"&&s.children?.length?this.#c(s,n,t):this.set(e,[t])}renameKey(e,t){const{node:n,rest:s}=this.#a(e)
const r=s.length===0?n.parent?.children?.[0]:void 0
return r?this.#f(r,t):this}remove(e){const{node:t,rest:n}=this.#a(e)
const s=t.parent?.type==="property"?t.parent:t
const r=s.parent
if(n.length>0||!r?.children)return this
const i=r.children.indexOf(s)
const[o,a]=[r.children[i-1],r.children[i+1]]
if(a)return this.#d(s.offset,a.offset,"")
return o?this.#d(endOf(o),endOf(s),""):this.#d(r.offset+1,endOf(r)-1,"")}#a(e){let t=(0,s.parseTree)(this.#e)
if(!t)throw new Error("JsonDocument was given text that is not JSON")
for(const[n,s]of e.entries()){const r=t.type==="array"?t.children?.[Number(s)]:t.children?.findLast(e=>e.children?.[0]?.value===s)?.children?.[1]
if(!r)return{node:t,rest:e.slice(n)}
t=r}return{node:t,rest:[]}}#f(e,t){const{parent:n}=e
const s=n?.type==="array"&&!/[\r\n]/.test(this.#e.slice(n.offset,endOf(n)))
return this.#d(e.offset,endOf(e),s?JSON.stringify(t):this.#h(t,this.#l(e.offset)))}#c({children:e=[]},t,n,s){const r=e[t]??e.at(-1)
if(!r)return this
const i=this.#e.slice(0,r.offset)
const o=i.slice(i.trimEnd().length)
const a=/[\r\n]/.test(o)
const c=this.#l(r.offset)
const f=`${s===void 0?"":`${JSON.stringify(s)}: `}${a?this.#h(n,c):JSON.stringify(n)}`
const d=a?`,${this.#n}${c}`:", "
return t<e.length?this.#d(r.offset,r.offset,f+d,s===void 0):this.#d(endOf(r),endOf(r),d+f,s===void 0)}#l(e){const t=Math.max(this.#e.lastIndexOf("\n",e),this.#e.lastIndexOf("\r",e))+1
return/^[ \t]*/.exec(this.#e.slice(t,e))?.[0]??""}#h(e,t){return JSON.stringify(e,null,this.#s).replaceAll("\n",this.#n+t)}#d(e,t,n,s=false){this.#i&&=s
this.#r={start:Math.min(this.#r.start,e),end:Math.min(this.#r.end,this.#e.length-t)}
this.#e=this.#e.slice(0,e)+n+this.#e.slice(t)
return this}}function endOf(e){return e.offset+e.length}}),93718:(function(e,t,n){n.d(t,{C:()=>readStored,X:()=>tryStored})
var s=n(49438)
var r=n(10995)
var i=n(47275)
var o=n(19983)
function tryStored(e,t){const{data:n,fault:s}=(0,i.Z)(e)
if(s)return{why:`${e.path}:${s.at.line()}: ${s.message}`}
const a=t.safeParse((0,r.J)(t,n).meant)
if(a.success)return{data:a.data}
const[{path:c,message:f}={path:[],message:"it has the wrong shape"}]=(0,o._u)(a.error.issues,n)
return{why:`${e.path}:${(0,i.q)(e,c).line()}: ${f}`}}function readStored(e,t){const n=tryStored(e,t)
if("why"in n)throw new s.yo(`${n.why}. The file was left as it is: mend it, or restore it from git.`)
return n.data}}),43646:(function(e,t,n){n.d(t,{TQ:()=>inThisClone,tW:()=>openRecords,RI:()=>treeFinder})
var s=n(99657)
var r=n(1861)
var i=n(98959)
var o=n(58284)
var a=n(49341)
var c=n(93718)
var f=n(78128)
var d=n(81460)
const h=/^(\d{4}-\d\d-\d\dT\d\d)-(\d\d)-(\d\d)Z\.json$/
function momentOf(e){return h.test((0,a.Vb)(e))?Date.parse((0,a.Vb)(e).replace(h,"$1:$2:$3Z")):NaN}class StoredSnapshots{config
paths
#u=new Map
constructor(e,t){this.config=t
for(const n of e.toReversed()){const e=n.children((0,i.f)(t).paths.snapshots).map(e=>(0,a.uJ)((0,i.f)(t).paths.snapshots,e))
for(const t of e)if(momentOf(t)>0&&n.hasFile(t))this.#u.set(t,n)}this.paths=[...this.#u.keys()].sort()}newest(){const e=[]
for(const t of this.paths.toReversed()){const n=this.#u.get(t)?.read(t)
const s=n&&(0,c.X)(n,d.a)
if(s?.data)return{found:{path:t,snapshot:s.data},faults:e}
if(s)e.push(s.why)}return{faults:e}}all(){for(const[e,t]of(0,f.$z)(this.paths,e=>this.#u.get(e)))e?.readAll(t)
const e=this.paths.flatMap(e=>this.#u.get(e)?.read(e)??[])
return e.flatMap(e=>{const{data:t}=(0,c.X)(e,d.a)
return t?{path:e.path,snapshot:t}:[]})}nextPath(e){const t=Math.max(e,momentOf(this.paths.at(-1)??"")+1e3||0)
return(0,a.uJ)((0,i.f)(this.config).paths.snapshots,`${(0,o.vE)(t).replaceAll(":","-")}.json`)}}var l=n(66895)
var u=n(33015)
var m=n(83218)
function inThisClone({checkout:e}){return{ledgerTips:t=>{const{ledger_branch:n}=(0,i.f)(t)
const s=[`refs/heads/${n}`,`refs/remotes/origin/${n}`]
return(0,f.Am)((e?.git.ask(["for-each-ref","--format=%(objectname)",...s])??"").split("\n").filter(l.jh))},commit:t=>e&&(0,l.fq)(e.git,t)}}function treeFinder(e,t){return async n=>{const s=(0,l.jh)(n)?await t.commit(n):void 0
return s===void 0?void 0:e.commitTree(s)}}async function openRecords({repository:e,configFile:t},n,i){const o=i??await e.workingTree()
const a=await(0,m.k$)((0,m.OY)(e,o,t))
const c=await Promise.all((await n.ledgerTips(a)).map(t=>e.commitTree(t)))
const f=new StoredSnapshots([o,...c],a)
if(f.paths.length===0)(0,u.requireRecords)(e,await(0,s.o)(),a,[o])
return{project:r.M.of(o,a),ledgerTrees:c,snapshots:f}}}),23848:(function(e,t,n){n.d(t,{P:()=>incomingSides,T:()=>mergedSides})
var s=n(66895)
function incomingSides(e,{merged:t,squashed:n,edited:r,picked:i=r,reverted:o}){const a=o&&(0,s.fq)(e,`${o}^`)
return[...[...t,...n&&(0,s.fq)(e,n)?[n]:[]].map(t=>({commit:t,fork:(0,s.fe)(e,"HEAD",t)})),...i?[{commit:i,fork:(0,s.fq)(e,`${i}^`)}]:[],...a?[{commit:a,fork:o}]:[]]}function mergedSides(e,t){const[n="HEAD",...r]=typeof t==="string"?(0,s.fY)(e,t):[]
const i=typeof t==="string"?r.map(t=>({commit:t,fork:(0,s.fe)(e,n,t)})):incomingSides(e,{...t,edited:void 0,reverted:void 0})
return i.flatMap(({commit:e,fork:t})=>t===void 0?[]:[n,e].map(e=>({commit:e,fork:t})))}}),95388:(function(e,t,n){n.d(t,{Z:()=>startOperationOf,z:()=>operationOf})
var s=n(73024)
var r=n(76760)
var i=n(66895)
const o=["HEAD","CHERRY_PICK_HEAD","REBASE_HEAD","REVERT_HEAD"]
const a=["cat-file","--batch-check=%(objectname)"]
const c={input:o.map(e=>`${e}\n`).join("")}
function operationIn(e,t){const[n,o,a,c]=e.toString().split("\n").map(e=>(0,i.jh)(e)?e:void 0)
const textOf=e=>(0,s.existsSync)((0,r.join)(t,e))?(0,s.readFileSync)((0,r.join)(t,e),"utf8"):""
const f=["rebase-merge","rebase-apply"].some(e=>(0,s.existsSync)((0,r.join)(t,e)))
const d=(0,s.existsSync)((0,r.join)(t,"rebase-merge/amend"))
return{head:n,merged:textOf("MERGE_HEAD").split("\n").filter(i.jh),squashed:/^commit (\w+)$/m.exec(textOf("SQUASH_MSG"))?.[1],picked:o??(f&&!d?a:void 0),edited:d?a:void 0,reverted:c}}const operationOf=(e,t)=>operationIn(e.bytes(a,c),t)
const startOperationOf=async(e,t)=>operationIn(await e.startBytes(a,c),t)}),66895:(function(e,t,n){n.d(t,{Fo:()=>requireCommit,fE:()=>isShallow,fY:()=>parentsOf,fe:()=>findMergeBase,fq:()=>findCommit,jh:()=>isCommitId,m_:()=>shortId,nh:()=>requireMergeBase,oD:()=>absentObjects})
var s=n(49438)
var r=n(84040)
var i=n(88372)
function isCommitId(e){return/^(?:[0-9a-f]{40}|[0-9a-f]{64})$/.test(e)}function shortId(e){return e.slice(0,8)}function findCommit(e,t,n){return e.ask(["rev-parse","--verify","--quiet","--end-of-options",`${t}^{commit}`],n)}function requireCommit(e,t){const n=findCommit(e,t)
if(n===void 0||!isCommitId(n)){e.bytes(["rev-parse","--git-dir"])
throw new s.yo(`${(0,r.hD)(t)} names no commit in this repository. Check its spelling, or fetch it first.`)}return n}function parentsOf(e,t){const[n=""]=e.bytes(["cat-file","commit",t]).toString().split("\n\n",1)
return[...n.matchAll(/^parent (\w+)$/gm)].flatMap(e=>e[1]??[])}function findMergeBase(e,t,n){return e.ask(["merge-base","--end-of-options",t,n])}function requireMergeBase(e,t,n){const i=findMergeBase(e,t,n)
if(i!==void 0)return i
for(const s of[t,n])requireCommit(e,s)
const o=isShallow(e)?"This clone is shallow: run git fetch --unshallow.":"Name a base from the same history."
throw new s.yo(`${(0,r.hD)(t)} and ${(0,r.hD)(n)} have no merge base. ${o}`)}function isShallow(e){return e.ask(["rev-parse","--is-shallow-repository"])==="true"}function absentObjects(e,t){const n=e.bytes(["cat-file","--batch-check","--buffer"],{input:(0,i.tv)(t),env:i.ZZ})
return new Set([...n.toString().matchAll(/^(\w+) missing$/gm)].flatMap(e=>e[1]??[]))}}),46202:(function(e,t,n){n.d(t,{Lw:()=>overlay,Yk:()=>withUnreadable,in:()=>a,wt:()=>treeOfNames})
var s=n(41825)
var r=n(37319)
var i=n(78473)
var o=n(73628)
function treeOfNames(e){const t=new Map
for(const n of e)t.set(n,{kind:"file"})
return new o.PH({entries:t,read:e=>r.sC.unreadable(e,"does not exist")})}const a=treeOfNames([])
function overlay(e,t){const n=new Map(e.source.entries)
for(const[e,s]of t)n.set(e,{...n.get(e),kind:"file",id:(0,i.zA)(s)})
return new o.PH({entries:n,isIndex:e.source.isIndex,preload:t=>e.source.preload?.(t),storedIdOf:e.source.storedIdOf,search:async(n,s)=>{const r=s.filter(e=>!t.has(e))
const{candidates:i=r,lacking:o=[]}=await(e.source.search?.(n,r))??{}
return{candidates:[...s.filter(e=>t.has(e)),...i],lacking:o}},read:n=>{const i=t.get(n)
if(!i)return e.source.read(n)
return i.length>s.gZ?r.sC.unreadable(n,s.PH):new r.sC(n,i)}})}function withUnreadable(e,t,n){const{source:s}=e
const i=e.realPath(t)
return new o.PH({...s,read:e=>e===i?r.sC.unreadable(e,n):s.read(e)})}})}
