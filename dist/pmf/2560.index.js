"use strict"
exports.id=2560
exports.ids=[2560]
exports.modules={99129:(function(t,e,n){n.d(e,{M:()=>userFile})
var i=n(73024)
var r=n(37319)
var s=n(87184)
var o=n(67728)
var a=n(49438)
function userFile(t,e,n){if(e===void 0){const e=t.repository()
return{name:n,read:()=>(0,s.S)(e,n),write:t=>{(0,s.o)(e,new Map([[n,t]]))}}}const c=t.resolve(e)
if((0,i.statSync)(c,{throwIfNoEntry:false})?.isDirectory())throw new a.yo(`${e} is a folder. Name a file.`)
return{name:e,read:()=>(0,i.existsSync)(c)?new r.sC(e,(0,i.readFileSync)(c)):void 0,write:t=>{(0,o.f)(c,t)}}}}),90832:(function(t,e,n){n.d(e,{Q2:()=>printJson,Vg:()=>remark,nI:()=>paint,tj:()=>printLines,tp:()=>table,wV:()=>printData,yy:()=>print})
var i=n(7066)
var r=n(21313)
var s=n(57336)
var o=n.n(s)
function paint(){const{NO_COLOR:t,FORCE_COLOR:e,TERM:n}=process.env
const r=e?e!=="0":(0,i.isatty)(1)&&n!=="dumb"
return o().createColors(r&&!t)}function print(t){process.stdout.write(t)}function printLines(t){print(t.map(t=>`${(0,r.pj)(t)}\n`).join(""))}function printJson(t){print((0,r.Pq)(t))}function printData(t,e,n){if(t.json)printJson(e)
else printLines(n)}function remark(t){process.stderr.write(`${(0,r.pj)(t)}\n`)}function table(t){const e=[]
for(const n of t)n.forEach((t,n)=>e[n]=Math.max(e[n]??0,t.length))
return t.map(t=>t.map((t,n)=>t.padEnd(e[n]??0)).join("  ").trimEnd())}}),63583:(function(t,e,n){n.d(e,{U:()=>compare,f:()=>findingKey})
var i=n(78128)
var r=n(95737)
function findingKey({code:t,subject:e,item:n,origin:i}){return JSON.stringify([t,e,n,i])}function compare(t,e,n){const s=(0,i.$z)(e.toReversed(),t=>`${t.severity} ${n(t)}`)
const pair=(t,e)=>e.some(e=>s.get(`${e} ${n(t)}`)?.pop())
const rank=t=>r.o.indexOf(t.severity)
const o=t.filter(t=>!pair(t,[t.severity]))
const a=o.filter(t=>!pair(t,r.o.slice(0,rank(t))))
for(const t of a)pair(t,r.o.slice(rank(t)+1))
const c=new Set([...s.values()].flat())
return{added:new Set(a),gone:e.filter(t=>c.has(t))}}}),1069:(function(t,e,n){n.d(e,{N6:()=>toFinding,ax:()=>fingerprintOf,hz:()=>byPlace})
var i=n(78473)
var r=n(78128)
var s=n(84040)
const o=600
function fingerprintOf({code:t,subject:e,item:n}){return(0,i.BC)(JSON.stringify([t,e,n]))}function toFinding(t,e,{subject:n,path:i,isKnownBySubject:r},{item:a="",at:c,message:f,hint:d,fix:h,movedFrom:l}){return{code:t,severity:e,subject:n,item:a,origin:r?n:i,file:c.file,line:c.line(),message:(0,s.$Q)(f,o),hint:(0,s.$Q)(d,o),fix:h,...l&&{movedFrom:{subject:l.subject,origin:l.path}}}}function byPlace(t,e){return(0,r.n6)(t.file,e.file)||t.line-e.line||(0,r.n6)(t.code,e.code)||(0,r.n6)(t.item,e.item)}}),95737:(function(t,e,n){n.d(e,{d:()=>r,o:()=>i})
const i=["error","warning","advisory"]
const r=["error","warning","never"]}),11810:(function(t,e,n){n.d(e,{v:()=>stillOpen})
function stillOpen(t,e=""){return t.filter(({since:t})=>t>e)}}),81460:(function(t,e,n){n.d(e,{a:()=>c})
var i=n(28395)
var r=n(95737)
const s=i.Rvf(i.YjP(),"")
const o=i.Ikc({feature:i.YjP(),severity:i.YjP(),code:i.YjP(),message:s,pmf_severity:i.lqM(i.k5n(r.o)),item:s,origin:s,file:s,line:i.Rvf(i.aig(),1),hint:s,carried_over:i.lqM(i.zMY())})
const a=i.Ikc({code:i.YjP(),subject:i.YjP(),item:s,origin:s,file:s,line:i.Rvf(i.aig(),1),message:s,hint:s,since:i.YjP(),tolerated:i.Rvf(i.aig(),0)})
const c=i.Ikc({timestamp:s,commit_head:i.cl6(i.YjP()),snapshot_context:i.lqM(i.Ikc({counts_for_trend:i.lqM(i.zMY())})),finding_count:i.lqM(i.aig()),features:i.YOg(i.Ikc({name:i.YjP(),state_hash:i.cl6(i.YjP())})),case_studies:i.Rvf(i.YOg(i.Ikc({path:i.YjP(),size_bytes:i.lqM(i.aig())})),[]),findings:i.Rvf(i.YOg(o),[]),rules_run:i.lqM(i.YOg(i.YjP())),rule_revisions:i.Rvf(i.g1P(i.YjP(),i.aig()),{}),unchecked:i.Rvf(i.YOg(i.YjP()),[]),nested_case_studies:i.Rvf(i.YOg(i.Ikc({path:i.YjP(),size_bytes:i.lqM(i.aig())})),[]),open_regressions:i.Rvf(i.YOg(a),[])})}),67213:(function(t,e,n){n.d(e,{q:()=>JsonDocument,y:()=>jsonBytes})
var i=n(99547)
var r=n(91796)
function jsonBytes(t){return Buffer.from(`${JSON.stringify(t,null,2)}\n`)}class JsonDocument{#t
#e
#n
#i
#r={start:1/0,end:1/0}
#s=true
#o
constructor(t){({text:this.#t,encoding:this.#e}=(0,r.D4)(t))
this.#o=this.#t.length
this.#n=/\r\n?|\n/.exec(this.#t)?.[0]??"\n"
this.#i=/[\r\n]([ \t]+)\S/.exec(this.#t)?.[1]??(this.#t.includes('"')?"":"  ")}get bytes(){return(0,r.lF)({text:this.#t,encoding:this.#e})}get edit(){const t=Math.min(this.#r.start,this.#o)
const e=Math.min(this.#r.end,this.#o-t)
return{start:t,end:this.#o-e,text:this.#t.slice(t,this.#t.length-e),isListItem:this.#s}}set(t,e){const{node:n,rest:i}=this.#a(t)
const[r,...s]=i
const nest=t=>t.reduceRight((t,e)=>({[e]:t}),e)
if(r!==void 0&&n.type==="object"&&n.children?.length)return this.#c(n,1/0,nest(s),String(r))
return this.#f(n,nest(i))}add(t,e,n=1/0){const{node:i,rest:r}=this.#a(t)
return r.length===0&&i.type==="array"&&i.children?.length?this.#c(i,n,e):this.set(t,[e])}renameKey(t,e){const{node:n,rest:i}=this.#a(t)
const r=i.length===0?n.parent?.children?.[0]:void 0
return r?this.#f(r,e):this}remove(t){const{node:e,rest:n}=this.#a(t)
const i=e.parent?.type==="property"?e.parent:e
const r=i.parent
if(n.length>0||!r?.children)return this
const s=r.children.indexOf(i)
const[o,a]=[r.children[s-1],r.children[s+1]]
if(a)return this.#d(i.offset,a.offset,"")
return o?this.#d(endOf(o),endOf(i),""):this.#d(r.offset+1,endOf(r)-1,"")}#a(t){let e=(0,i.parseTree)(this.#t)
if(!e)throw new Error("JsonDocument was given text that is not JSON")
for(const[n,i]of t.entries()){const r=e.type==="array"?e.children?.[Number(i)]:e.children?.findLast(t=>t.children?.[0]?.value===i)?.children?.[1]
if(!r)return{node:e,rest:t.slice(n)}
e=r}return{node:e,rest:[]}}#f(t,e){const{parent:n}=t
const i=n?.type==="array"&&!/[\r\n]/.test(this.#t.slice(n.offset,endOf(n)))
return this.#d(t.offset,endOf(t),i?JSON.stringify(e):this.#h(e,this.#l(t.offset)))}#c({children:t=[]},e,n,i){const r=t[e]??t.at(-1)
if(!r)return this
const s=this.#t.slice(0,r.offset)
const o=s.slice(s.trimEnd().length)
const a=/[\r\n]/.test(o)
const c=this.#l(r.offset)
const f=`${i===void 0?"":`${JSON.stringify(i)}: `}${a?this.#h(n,c):JSON.stringify(n)}`
const d=a?`,${this.#n}${c}`:", "
return e<t.length?this.#d(r.offset,r.offset,f+d,i===void 0):this.#d(endOf(r),endOf(r),d+f,i===void 0)}#l(t){const e=Math.max(this.#t.lastIndexOf("\n",t),this.#t.lastIndexOf("\r",t))+1
return/^[ \t]*/.exec(this.#t.slice(e,t))?.[0]??""}#h(t,e){return JSON.stringify(t,null,this.#i).replaceAll("\n",this.#n+e)}#d(t,e,n,i=false){this.#s&&=i
this.#r={start:Math.min(this.#r.start,t),end:Math.min(this.#r.end,this.#t.length-e)}
this.#t=this.#t.slice(0,t)+n+this.#t.slice(e)
return this}}function endOf(t){return t.offset+t.length}}),43646:(function(t,e,n){n.d(e,{TQ:()=>inThisClone,tW:()=>openRecords,RI:()=>treeFinder})
var i=n(21541)
var r=n(1861)
var s=n(98959)
var o=n(58284)
var a=n(49341)
var c=n(93718)
var f=n(78128)
var d=n(81460)
const h=/^(\d{4}-\d\d-\d\dT\d\d)-(\d\d)-(\d\d)Z\.json$/
function momentOf(t){return h.test((0,a.Vb)(t))?Date.parse((0,a.Vb)(t).replace(h,"$1:$2:$3Z")):NaN}class StoredSnapshots{config
paths
#m=new Map
constructor(t,e){this.config=e
for(const n of t.toReversed()){const t=n.children((0,s.f)(e).paths.snapshots).map(t=>(0,a.uJ)((0,s.f)(e).paths.snapshots,t))
for(const e of t)if(momentOf(e)>0&&n.hasFile(e))this.#m.set(e,n)}this.paths=[...this.#m.keys()].sort()}newest(){const t=[]
for(const e of this.paths.toReversed()){const n=this.#m.get(e)?.read(e)
const i=n&&(0,c.X)(n,d.a)
if(i?.data)return{found:{path:e,snapshot:i.data},faults:t}
if(i)t.push(i.why)}return{faults:t}}all(){for(const[t,e]of(0,f.$z)(this.paths,t=>this.#m.get(t)))t?.readAll(e)
const t=this.paths.flatMap(t=>this.#m.get(t)?.read(t)??[])
return t.flatMap(t=>{const{data:e}=(0,c.X)(t,d.a)
return e?{path:t.path,snapshot:e}:[]})}nextPath(t){const e=Math.max(t,momentOf(this.paths.at(-1)??"")+1e3||0)
return(0,a.uJ)((0,s.f)(this.config).paths.snapshots,`${(0,o.vE)(e).replaceAll(":","-")}.json`)}}var l=n(66895)
var m=n(33015)
var u=n(83218)
function inThisClone({checkout:t}){return{ledgerTips:e=>{const{ledger_branch:n}=(0,s.f)(e)
const i=[`refs/heads/${n}`,`refs/remotes/origin/${n}`]
return(0,f.Am)((t?.git.ask(["for-each-ref","--format=%(objectname)",...i])??"").split("\n").filter(l.jh))},commit:e=>t&&(0,l.fq)(t.git,e)}}function treeFinder(t,e){return async n=>{const i=(0,l.jh)(n)?await e.commit(n):void 0
return i===void 0?void 0:t.commitTree(i)}}async function openRecords({repository:t,configFile:e},n,s){const o=s??await t.workingTree()
const a=await(0,u.k$)((0,u.OY)(t,o,e))
const c=await Promise.all((await n.ledgerTips(a)).map(e=>t.commitTree(e)))
const f=new StoredSnapshots([o,...c],a)
if(f.paths.length===0)(0,m.requireRecords)(t,await(0,i.o)(),a,[o])
return{project:r.M.of(o,a),ledgerTrees:c,snapshots:f}}}),67728:(function(t,e,n){n.d(e,{f:()=>writeWhole,n:()=>writeThrough})
var i=n(73024)
var r=n(76760)
var s=n(30238)
var o=n.n(s)
function writeWhole(t,e,n){(0,i.mkdirSync)((0,r.dirname)(t),{recursive:true})
o().sync(t,e,{mode:n})}function writeThrough(t,e,n){const s=(0,i.statSync)(e,{throwIfNoEntry:false})
const a=(0,r.join)(t,String(process.pid));(0,i.mkdirSync)((0,r.dirname)(e),{recursive:true})
try{(0,i.mkdirSync)(t,{recursive:true})
o().sync(a,n,s&&{mode:s.mode,chown:{uid:s.uid,gid:s.gid}});(0,i.renameSync)(a,s?(0,i.realpathSync)(e):e)}catch{if((0,i.existsSync)(a))(0,i.rmSync)(a)
writeWhole(e,n)}}}),23848:(function(t,e,n){n.d(e,{P:()=>incomingSides,T:()=>mergedSides})
var i=n(66895)
function incomingSides(t,{merged:e,squashed:n,edited:r,picked:s=r,reverted:o}){const a=o&&(0,i.fq)(t,`${o}^`)
return[...[...e,...n&&(0,i.fq)(t,n)?[n]:[]].map(e=>({commit:e,fork:(0,i.fe)(t,"HEAD",e)})),...s?[{commit:s,fork:(0,i.fq)(t,`${s}^`)}]:[],...a?[{commit:a,fork:o}]:[]]}function mergedSides(t,e){const[n="HEAD",...r]=typeof e==="string"?(0,i.fY)(t,e):[]
const s=typeof e==="string"?r.map(e=>({commit:e,fork:(0,i.fe)(t,n,e)})):incomingSides(t,{...e,edited:void 0,reverted:void 0})
return s.flatMap(({commit:t,fork:e})=>e===void 0?[]:[n,t].map(t=>({commit:t,fork:e})))}}),95388:(function(t,e,n){n.d(e,{Z:()=>startOperationOf,z:()=>operationOf})
var i=n(73024)
var r=n(76760)
var s=n(66895)
const o=["HEAD","CHERRY_PICK_HEAD","REBASE_HEAD","REVERT_HEAD"]
const a=["cat-file","--batch-check=%(objectname)"]
const c={input:o.map(t=>`${t}\n`).join("")}
function operationIn(t,e){const[n,o,a,c]=t.toString().split("\n").map(t=>(0,s.jh)(t)?t:void 0)
const textOf=t=>(0,i.existsSync)((0,r.join)(e,t))?(0,i.readFileSync)((0,r.join)(e,t),"utf8"):""
const f=["rebase-merge","rebase-apply"].some(t=>(0,i.existsSync)((0,r.join)(e,t)))
const d=(0,i.existsSync)((0,r.join)(e,"rebase-merge/amend"))
return{head:n,merged:textOf("MERGE_HEAD").split("\n").filter(s.jh),squashed:/^commit (\w+)$/m.exec(textOf("SQUASH_MSG"))?.[1],picked:o??(f&&!d?a:void 0),edited:d?a:void 0,reverted:c}}const operationOf=(t,e)=>operationIn(t.bytes(a,c),e)
const startOperationOf=async(t,e)=>operationIn(await t.startBytes(a,c),e)}),66895:(function(t,e,n){n.d(e,{Fo:()=>requireCommit,fE:()=>isShallow,fY:()=>parentsOf,fe:()=>findMergeBase,fq:()=>findCommit,jh:()=>isCommitId,m_:()=>shortId,nh:()=>requireMergeBase,oD:()=>absentObjects})
var i=n(49438)
var r=n(84040)
var s=n(88372)
function isCommitId(t){return/^(?:[0-9a-f]{40}|[0-9a-f]{64})$/.test(t)}function shortId(t){return t.slice(0,8)}function findCommit(t,e,n){return t.ask(["rev-parse","--verify","--quiet","--end-of-options",`${e}^{commit}`],n)}function requireCommit(t,e){const n=findCommit(t,e)
if(n===void 0||!isCommitId(n)){t.bytes(["rev-parse","--git-dir"])
throw new i.yo(`${(0,r.hD)(e)} names no commit in this repository. Check its spelling, or fetch it first.`)}return n}function parentsOf(t,e){const[n=""]=t.bytes(["cat-file","commit",e]).toString().split("\n\n",1)
return[...n.matchAll(/^parent (\w+)$/gm)].flatMap(t=>t[1]??[])}function findMergeBase(t,e,n){return t.ask(["merge-base","--end-of-options",e,n])}function requireMergeBase(t,e,n){const s=findMergeBase(t,e,n)
if(s!==void 0)return s
for(const i of[e,n])requireCommit(t,i)
const o=isShallow(t)?"This clone is shallow: run git fetch --unshallow.":"Name a base from the same history."
throw new i.yo(`${(0,r.hD)(e)} and ${(0,r.hD)(n)} have no merge base. ${o}`)}function isShallow(t){return t.ask(["rev-parse","--is-shallow-repository"])==="true"}function absentObjects(t,e){const n=t.bytes(["cat-file","--batch-check","--buffer"],{input:(0,s.tv)(e),env:s.ZZ})
return new Set([...n.toString().matchAll(/^(\w+) missing$/gm)].flatMap(t=>t[1]??[]))}})}
