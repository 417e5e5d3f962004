"use strict"
exports.id=9795
exports.ids=[9795]
exports.modules={79795:(function(t,e,n){n.r(e)
n.d(e,{fix:()=>fix_fix})
var s=n(73543)
var r=n(21313)
var i=n(45723)
var o=n(37319)
var a=n(49438)
var c=n(87184)
async function carriedOver(t,e,s){const{applyPatch:r,diffLines:d,structuredPatch:h}=await n.e(1304).then(n.bind(n,38923))
const editsBetween=(t,e)=>{let n=0
return d(t,e).flatMap(({added:t,removed:e,value:s})=>{const r=n
n+=t?0:s.length
return t||e?{start:r,end:n,text:t?s:""}:[]})}
const carry=(n,s)=>{const[d,f]=[e.read(n)?.text??"",new o.sC(n,s).text]
const l=(0,c.S)(t,n)
if(l?.text===f)return l.bytes
const patched=t=>l!==void 0&&r(l.text,h(n,n,d,f,"","",{context:t}))
const u=patched(2)||patched(0)
if(l&&u!==false)return(0,i.ct)(l.bytes,editsBetween(l.text,u))
throw new a.yo(`${n} has changes that are not staged, where a fix belongs. Stage or stash them, and run this again. Nothing was written.`)}
return new Map([...s].map(([t,e])=>[t,carry(t,e)]))}var d=n(33015)
var h=n(31298)
var f=n(92042)
var l=n(63856)
var u=n(76173)
var p=n(84040)
var m=n(89834)
var v=n(23378)
const g=3
async function theIndex(t){const e=await(0,u.y)(t.repository,false)
return{tree:e.head,checkHead:n=>(0,h.checkStaged)(t,{...e,head:n},true)}}async function theWorkingTree(t,e){const n=await(0,f.v)(t.repository,e)
const configTreeOf=t=>e.configFrom==="base"?n.base:t
return{tree:n.head,checkHead:s=>(0,d.check)(t,{...n,head:s,configTree:configTreeOf(s),only:(0,m.N)(e)})}}async function fix_fix(t,e,n){if(!n.fix&&!n.loop)throw new a.yo("--dry-run shows what --fix would change. Add --fix.")
const i=t.runOptions(n)
const{repository:o}=i
const d=typeof n.loop==="number"?n.loop:g
await(0,l.k)(o,async()=>{const{tree:a,checkHead:h}=await(n.staged?theIndex(i):theWorkingTree(i,n))
const checkTree=async n=>(0,v.narrower)(t,e)(await h(n))
const{report:f,fixed:l,writes:u}=await(0,s.I)(a,d,checkTree)
const m=`${(0,p.U9)(l.length,"finding")} in ${(0,p.U9)(u.size,"file")}`
if(!n.dryRun){(0,c.o)(o,n.staged?await carriedOver(o,a,u):u);(0,v.present)(t,{...f,notes:[...f.notes,`Fixed ${m}.${n.staged&&u.size>0?" Stage that with git add.":""}`,...l.map(({code:t,file:e,message:n})=>`  ${e}: ${n}  ${t}`)]},n)
return}const g=(await(0,s.n)(a,u)).map(t=>`${t.split("\t").map(r.pj).join("\t")}\n`).join("");(n.format==="text"?process.stdout:process.stderr).write(g&&`${g}\n`)
const w=await checkTree(a);(0,v.present)(t,{...w,notes:[...w.notes,`--fix would mend ${m}. Nothing was written.`]},n)})}}),23378:(function(t,e,n){n.d(e,{H:()=>pathInTree,narrower:()=>narrower,present:()=>present})
var s=n(73024)
var r=n(76760)
var i=n(95104)
var o=n(49341)
var a=n(50774)
var c=n(49438)
var d=n(90832)
function present(t,e,n){const s=n.quick&&e.tallies.every(({checked:t})=>t===0)
const r=s?[...e.notes,"--quick found no manifest or count to compare, so nothing was checked."]:e.notes;(0,d.yy)(a.h[n.format]({...e,notes:r},{failOn:n.failOn,prefix:t.repository().checkout?.prefix,paint:(0,d.nI)(),rulesUrl:process.env.PMF_RULES_URL||void 0}))
process.exitCode=(0,i.WE)(e,n.failOn)?0:1}function narrower(t,e){return n=>e.length>0?(0,i.aZ)(n,e.map(e=>pathInTree(t,e,n))):n}function pathInTree(t,e,n){const{findings:i=[],resolved:a=[]}=n??{}
const{root:d}=t.repository()
const h=t.resolve(e.replaceAll("\\","/"))
const f=(0,s.existsSync)(h)
const l=(0,o.ON)((0,r.relative)(d,h))??(f?(0,o.ON)((0,r.relative)(d,(0,s.realpathSync)(h))):void 0)
if(l===void 0)throw new c.yo(`${e} is outside ${d}. Use -C to check another folder.`)
if(f||[...i,...a].some(({file:t})=>(0,o.FK)(t,l)))return l
throw new c.yo(`${e} does not exist. Name a file or folder of the repository.`)}}),45723:(function(t,e,n){n.d(e,{EF:()=>overlap,NI:()=>textFix,WV:()=>jsonFix,ct:()=>applyEdits})
var s=n(91796)
var r=n(67213)
var i=n(78128)
var o=n(875)
function textFix(t,e,n,s){const r=(0,i.Am)(e).flatMap(e=>t.text.startsWith(n,e)?{start:e,end:e+n.length,text:s}:[])
return r.length>0?{file:t.path,edits:r}:void 0}function jsonFix(t,e){const n=(0,o.RZ)(()=>[e(new r.q(Buffer.from(t.text))).edit])
return{file:t.path,get edits(){return n()}}}function overlap(t,e){return t.start<=e.end&&e.start<=t.end&&!(t.isListItem&&e.isListItem)}function applyEdits(t,e){const{text:n,encoding:r}=(0,s.D4)(t)
const i=/\r\n?|\n/.exec(n)?.[0]??"\n"
let[o,a,c]=[0,0,""]
const readUntil=t=>{const e=o
for(;a<t&&o<n.length;a++)o+=n.startsWith("\r\n",o)?2:1
return n.slice(e,o)}
for(const{start:t,end:n,text:s}of e.toSorted((t,e)=>t.start-e.start)){c+=readUntil(t)+s.replaceAll("\n",i)
readUntil(n)}return(0,s.lF)({text:c+n.slice(o),encoding:r})}}),73543:(function(t,e,n){n.d(e,{I:()=>repair,n:()=>diffOf})
var s=n(91796)
var r=n(46202)
var i=n(45723)
var o=n(95104)
const a=10
function compatibleFixes(t,e){const n=new Map
const s=[]
let r=false
for(const o of e){const{fix:e}=o
const a=e&&t.realPath(e.file)
if(!e||a===void 0)continue
const c=n.get(a)??[]
if(e.edits.some(t=>c.some(e=>(0,i.EF)(t,e))))r=true
else{n.set(a,[...c,...e.edits])
s.push(o)}}return{taken:s,edits:n,hasWaiting:r}}async function repair(t,e,n){const s=new Map
const c=[]
let d=t
let h=await n(d)
for(let f=0,l=0;f<e;){const{taken:e,edits:u,hasWaiting:p}=compatibleFixes(d,(0,o.FN)(h))
if(e.length===0)break
for(const[t,e]of u)s.set(t,(0,i.ct)(d.read(t)?.bytes??Buffer.alloc(0),e))
c.push(...e)
d=(0,r.Lw)(t,new Map(s))
h=await n(d)
if(!p||++l>a)f++}return{report:h,fixed:c,writes:s}}async function diffOf(t,e){const{structuredPatch:r}=await n.e(1304).then(n.bind(n,38923))
return[...e].flatMap(([e,n])=>{const{hunks:i}=r(e,e,t.read(e)?.text??"",(0,s.D4)(n).text.replace(/\r\n?/g,"\n"),"","",{context:2})
return[`--- a/${e}`,`+++ b/${e}`,...i.flatMap(t=>[`@@ -${t.oldStart},${t.oldLines} +${t.newStart},${t.newLines} @@`,...t.lines])]})}}),67213:(function(t,e,n){n.d(e,{q:()=>JsonDocument,y:()=>jsonBytes})
var s=n(99547)
var r=n(91796)
function jsonBytes(t){return Buffer.from(`${JSON.stringify(t,null,2)}\n`)}class JsonDocument{#t
#e
#n
#s
#r={start:1/0,end:1/0}
#i=true
#o
constructor(t){({text:this.#t,encoding:this.#e}=(0,r.D4)(t))
this.#o=this.#t.length
this.#n=/\r\n?|\n/.exec(this.#t)?.[0]??"\n"
this.#s=/[\r\n]([ \t]+)\S/.exec(this.#t)?.[1]??(this.#t.includes('"')?"":"  ")}get bytes(){return(0,r.lF)({text:this.#t,encoding:this.#e})}get edit(){const t=Math.min(this.#r.start,this.#o)
const e=Math.min(this.#r.end,this.#o-t)
return{start:t,end:this.#o-e,text:this.#t.slice(t,this.#t.length-e),isListItem:this.#i}}set(t,e){const{node:n,rest:s}=this.#a(t)
const[r,...i]=s
const nest=t=>t.reduceRight((t,e)=>({[e]:t}),e)
if(r!==void 0&&n.type==="object"&&n.children?.length)return this.#c(n,1/0,nest(i),String(r))
return this.#d(n,nest(s))}add(t,e,n=1/0){const{node:s,rest:r}=this.#a(t)
return r.length===0&&s.type==="array"&&s.children?.length?this.#c(s,n,e):this.set(t,[e])}renameKey(t,e){const{node:n,rest:s}=this.#a(t)
const r=s.length===0?n.parent?.children?.[0]:void 0
return r?this.#d(r,e):this}remove(t){const{node:e,rest:n}=this.#a(t)
const s=e.parent?.type==="property"?e.parent:e
const r=s.parent
if(n.length>0||!r?.children)return this
const i=r.children.indexOf(s)
const[o,a]=[r.children[i-1],r.children[i+1]]
if(a)return this.#h(s.offset,a.offset,"")
return o?this.#h(endOf(o),endOf(s),""):this.#h(r.offset+1,endOf(r)-1,"")}#a(t){let e=(0,s.parseTree)(this.#t)
if(!e)throw new Error("JsonDocument was given text that is not JSON")
for(const[n,s]of t.entries()){const r=e.type==="array"?e.children?.[Number(s)]:e.children?.findLast(t=>t.children?.[0]?.value===s)?.children?.[1]
if(!r)return{node:e,rest:t.slice(n)}
e=r}return{node:e,rest:[]}}#d(t,e){const{parent:n}=t
const s=n?.type==="array"&&!/[\r\n]/.test(this.#t.slice(n.offset,endOf(n)))
return this.#h(t.offset,endOf(t),s?JSON.stringify(e):this.#f(e,this.#l(t.offset)))}#c({children:t=[]},e,n,s){const r=t[e]??t.at(-1)
if(!r)return this
const i=this.#t.slice(0,r.offset)
const o=i.slice(i.trimEnd().length)
const a=/[\r\n]/.test(o)
const c=this.#l(r.offset)
const d=`${s===void 0?"":`${JSON.stringify(s)}: `}${a?this.#f(n,c):JSON.stringify(n)}`
const h=a?`,${this.#n}${c}`:", "
return e<t.length?this.#h(r.offset,r.offset,d+h,s===void 0):this.#h(endOf(r),endOf(r),h+d,s===void 0)}#l(t){const e=Math.max(this.#t.lastIndexOf("\n",t),this.#t.lastIndexOf("\r",t))+1
return/^[ \t]*/.exec(this.#t.slice(e,t))?.[0]??""}#f(t,e){return JSON.stringify(t,null,this.#s).replaceAll("\n",this.#n+e)}#h(t,e,n,s=false){this.#i&&=s
this.#r={start:Math.min(this.#r.start,t),end:Math.min(this.#r.end,this.#t.length-e)}
this.#t=this.#t.slice(0,t)+n+this.#t.slice(e)
return this}}function endOf(t){return t.offset+t.length}}),31298:(function(t,e,n){n.r(e)
n.d(e,{checkStaged:()=>checkStaged})
var s=n(21541)
var r=n(23859)
var i=n(83218)
var o=n(76760)
var a=n(28395)
var c=n(43759)
var d=n(12935)
var h=n(67157)
var f=n(49341)
var l=n(875)
var u=n(28251)
var p=n(73628)
const m={place:(t,e)=>`${t.hasFile(e)} ${t.realPath(e)??"/"}`,paths:t=>t.paths().join("\0"),named:(t,e)=>[...t.filesNamed(e),"",...t.foldersNamed(e)].join("\0"),nameLike:(t,e)=>t.hasNameLike(e),endingIn:(t,e)=>t.filesEndingIn(e).join("\0"),hasEnding:(t,e)=>t.hasEnding(e),children:(t,e)=>t.children(e).join("\0"),filesUnder:(t,e)=>t.filesUnder(e).join("\0"),otherCase:(t,e)=>t.otherCase(e)}
const v=(0,l.ph)(({source:t})=>(0,l.ph)(e=>{const{added:n,removed:s}=(0,u.P)({source:t},e)
const r=new Set([...n,...s].map(f.yS))
const i=new Map
t.entries.forEach((t,n)=>{if(t.kind!=="file"||r.has((0,f.yS)(n))&&e.isListed(n))i.set(n,t)})
const o=new Map(i)
for(const t of[...n,...s])o.set(t,{kind:"file"})
return[new p.PH({...t,entries:i}),new p.PH({...t,entries:o})]}))
class Reads{#u
constructor(t={}){this.#u=new Map(Object.entries(t).map(([t,e])=>[t,new Set(e)]))}note(t,e=""){const n=this.#u.get(t)
if(n)n.add(e)
else this.#u.set(t,new Set([e]))}noteChecked(t){if(!this.#p(t))this.note("file",t)}effectOf(t,e){const{paths:n,removed:s,added:r,altersLinks:i}=(0,u.P)(t,e)
const isAnsweredOtherwise=([n,s])=>{const[r,i]=v(t)(e)
return[...this.#u.get(n)??[]].some(n=>s(r,n)!==s(i,n)&&s(t,n)!==s(e,n))}
const o=i||n.length>0&&this.#u.has("everything")||s.length>0&&this.#u.has("removals")||n.some(t=>this.#u.get("file")?.has(t))||s.length+r.length>0&&Object.entries(m).some(isAnsweredOtherwise)
return o?{on:"everything"}:{on:"files",paths:n.filter(t=>this.#p(t))}}losesDefinition(t,e){const n=this.#u.get("definitions")
const s=n&&t.definitionsNotIn(e,[...n])
return s!==void 0&&(s.byName.size>0||s.fault!==void 0)}toJSON(){return Object.fromEntries([...this.#u].map(([t,e])=>[t,[...e]]))}#p(t){for(const e of this.#u.get("separate")??[])if((0,f.FK)(t,e))return true
return false}}var g=n(80803)
const w=a.Ikc({key:a.YjP(),commit:a.YjP().check(c.Fk(/^[0-9a-f]+$/)),subjects:a.g1P(a.YjP(),a.g1P(a.YjP(),a.IeY(d.Sl)))})
class StoredReads{location
stamp
earlier
#m=new Map
#v=false
constructor(t,e,n){this.location=t
this.stamp=e
this.earlier=n}static async open(t,e,n,s){const{gitFolder:r,prefix:i}=t.requireCheckout()
const a=(0,o.join)(r,"pmf",`reads-${encodeURIComponent(i)}.json`.replace("-.","."))
const c={key:`${h.B} ${s}`,commit:n}
const d=(0,g.x)(a,w)
if(d?.key!==c.key)return new StoredReads(a,c)
const f=d.commit===n?e:await t.commitTree(d.commit).catch(()=>{})
return new StoredReads(a,c,f&&{...d,tree:f})}workloadOf(t,e,n){const{earlier:s}=this
const r=s?.subjects[t]
const i=new Reads(r)
const o=s&&r&&i.effectOf(s.tree,e)
const a=o?.on==="files"?i.effectOf(e,n):void 0
const c=o?.on==="files"&&a?.on==="files"&&!i.losesDefinition(e,n)?{focus:[...o.paths,...a.paths],reads:i}:{reads:new Reads}
this.#m.set(t,c.reads)
this.#v||=s?.commit!==this.stamp.commit||o?.on!=="files"
return c}save(){if(this.#v)(0,g.a)(this.location,{...this.stamp,subjects:Object.fromEntries(this.#m)})}}function needsAllFindings(t){const e=(0,r.I8)(t).rules.UNUSED_IGNORE
return typeof e==="object"&&e.layers?.includes("write")===true}async function checkStaged(t,e,r){const{repository:o,configFile:a,cache:c,trace:d}=t
const{head:h,base:f,baseCommit:l,hasOtherSides:u}=e
const p=(0,i.OY)(o,h,a,f)
const m=await(0,i.k$)(p)
const v=await(0,i.vK)(m,f,()=>(0,i.OY)(o,f,a,h))
const g=!u&&d===void 0&&v===m&&!needsAllFindings(m)
const w=c&&g&&l!==void 0?await StoredReads.open(o,f,l,`${p?.path??""} ${p?.id??""}`):void 0
const y=needsAllFindings(m)?[{subjects:[...s.u.values()]}]:[...s.u].map(([t,e])=>({subjects:[e],...w?.workloadOf(t,f,h)}))
const x=r||y.some(({focus:t})=>t?.length!==0)?await(await Promise.all([n.e(9522),n.e(5681)]).then(n.bind(n,15681))).checkSubjects(t,e,{config:m,baseConfig:v},y,r):void 0
w?.save()
return x}}),49616:(function(t,e,n){n.d(e,{D:()=>noteWrites,u:()=>withJournal})
var s=n(73024)
var r=n(28395)
var i=n(78473)
var o=n(33867)
var a=n(43977)
var c=n(80803)
var d=n(67728)
const h=r.Ikc({command:r.YjP(),files:r.YOg(r.Ikc({path:r.YjP(),before:r.lqM(r.YjP()),after:r.YjP()}))})
const thisCommand=()=>process.argv.slice(2).join("\0")
const contentOf=t=>(0,s.existsSync)(t)?(0,s.readFileSync)(t):void 0
const f=new WeakSet
function noteWrites(t,e){if(!f.has(t)||e.size===0)return
const n=[...e].map(([e,n])=>({path:e,before:contentOf((0,a.x)(t,e))?.toString("base64"),after:(0,i.zA)(n)}));(0,d.f)(t.writersPath("journal"),JSON.stringify({command:thisCommand(),files:n}))}function halfWritten(t,{command:e,files:n}){const s=n.filter(({before:t,after:e})=>t===void 0||(0,i.zA)(Buffer.from(t,"base64"))!==e)
const r=s.map(e=>({file:e,bytes:contentOf((0,a.x)(t,e.path))}))
const c=r.flatMap(({file:t,bytes:e})=>e&&(0,i.zA)(e)===t.after?t:[])
const d=r.some(({file:t,bytes:e})=>!c.includes(t)&&e?.toString("base64")!==t.before)
const isInGit=({path:e})=>t.checkout?.git.ask(["status","--porcelain","--ignored","--",(0,o.eu)(e)])===""
const h=c.length===s.length&&e!==thisCommand()
return d||h||c.some(isInGit)?[]:c}async function withJournal(t,e,n){if(!t.checkout)return e()
const r=t.writersPath("journal")
const i=(0,c.x)(r,h)
const o=i?halfWritten(t,i):[]
for(const{path:e,before:n}of o)if(n===void 0)(0,s.rmSync)((0,a.x)(t,e))
else(0,d.f)((0,a.x)(t,e),Buffer.from(n,"base64"));(0,s.rmSync)(r,{force:true})
if(o.length>0)n(o.map(({path:t})=>t))
f.add(t)
try{const t=await e();(0,s.rmSync)(r,{force:true})
return t}finally{f.delete(t)}}}),63856:(function(t,e,n){n.d(e,{k:()=>withLock})
var s=n(73024)
var r=n(48161)
var i=n(76760)
var o=n(83648)
var a=n(28395)
var c=n(43759)
var d=n(21313)
var h=n(49438)
var f=n(84040)
var l=n(49616)
var u=n(80803)
const p=2e4
const m={retries:400,minTimeout:20,maxTimeout:150,randomize:true}
const v=2e3
const g=a.Ikc({host:a.YjP(),pid:a.Whr().check(c.NC())})
const say=t=>void process.stderr.write(`pmf: ${(0,d.pj)(t)}\n`)
function hasEnded(t){try{return!process.kill(t,0)}catch(t){return(0,h.$N)(t)==="ESRCH"}}function clearIfAbandoned(t,e){const n=(0,u.x)(e,g)
if(n?.host!==(0,r.hostname)()||!hasEnded(n.pid))return
try{(0,s.renameSync)(e,`${e}.ended`);(0,s.rmSync)(t,{recursive:true,force:true})}catch(t){if((0,h.$N)(t)!=="ENOENT")throw t}}async function withLock(t,e){const[n,a]=[t.writersPath("lock"),t.writersPath("owner")];(0,s.mkdirSync)((0,i.dirname)(n),{recursive:true})
clearIfAbandoned(n,a)
const c=setTimeout(say,v,`waiting for another pmf that is writing to ${t.root}.`)
const d=await(0,o.lock)(t.root,{lockfilePath:n,stale:p,retries:m}).catch(e=>{throw(0,h.$N)(e)==="ELOCKED"?new h.yo(`another pmf is still writing to ${t.root}. Try again when it has ended.`):e}).finally(()=>{clearTimeout(c)});(0,u.a)(a,{host:(0,r.hostname)(),pid:process.pid})
try{return await(0,l.u)(t,e,t=>{say(`an earlier command was cut short, so its change to ${(0,f.KE)(t,"and")} was undone.`)})}finally{(0,s.rmSync)(a,{force:true})
await d()}}}),87184:(function(t,e,n){n.d(e,{S:()=>readProjectFile,o:()=>writeProjectFiles})
var s=n(73024)
var r=n(76760)
var i=n(37505)
var o=n(49616)
var a=n(43977)
var c=n(67728)
function readProjectFile(t,e){const n=(0,a.x)(t,e)
const o=(0,s.statSync)((0,r.dirname)(n),{throwIfNoEntry:false})
const c=o?.isDirectory()&&(0,s.lstatSync)(n,{throwIfNoEntry:false})
return c?(0,i.m)(t.root,e,t.pool):void 0}function writeProjectFiles(t,e){const n=[...e].map(([e,n])=>({location:(0,a.x)(t,e),bytes:n}));(0,o.D)(t,e)
const s=t.privatePath("writing")
for(const{location:t,bytes:e}of n)if(s===void 0)(0,c.f)(t,e)
else(0,c.n)(s,t,e)}}),67728:(function(t,e,n){n.d(e,{f:()=>writeWhole,n:()=>writeThrough})
var s=n(73024)
var r=n(76760)
var i=n(30238)
var o=n.n(i)
function writeWhole(t,e,n){(0,s.mkdirSync)((0,r.dirname)(t),{recursive:true})
o().sync(t,e,{mode:n})}function writeThrough(t,e,n){const i=(0,s.statSync)(e,{throwIfNoEntry:false})
const a=(0,r.join)(t,String(process.pid));(0,s.mkdirSync)((0,r.dirname)(e),{recursive:true})
try{(0,s.mkdirSync)(t,{recursive:true})
o().sync(a,n,i&&{mode:i.mode,chown:{uid:i.uid,gid:i.gid}});(0,s.renameSync)(a,i?(0,s.realpathSync)(e):e)}catch{if((0,s.existsSync)(a))(0,s.rmSync)(a)
writeWhole(e,n)}}})}
