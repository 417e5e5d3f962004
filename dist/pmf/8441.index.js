"use strict"
exports.id=8441
exports.ids=[8441,1402]
exports.modules={79795:(function(t,e,n){n.r(e)
n.d(e,{fix:()=>fix_fix})
var r=n(73543)
var s=n(21313)
var o=n(45723)
var i=n(37319)
var a=n(49438)
var c=n(87184)
async function carriedOver(t,e,r){const{applyPatch:s,diffLines:d,structuredPatch:f}=await n.e(1304).then(n.bind(n,38923))
const editsBetween=(t,e)=>{let n=0
return d(t,e).flatMap(({added:t,removed:e,value:r})=>{const s=n
n+=t?0:r.length
return t||e?{start:s,end:n,text:t?r:""}:[]})}
const carry=(n,r)=>{const[d,h]=[e.read(n)?.text??"",new i.sC(n,r).text]
const l=(0,c.S)(t,n)
if(l?.text===h)return l.bytes
const patched=t=>l!==void 0&&s(l.text,f(n,n,d,h,"","",{context:t}))
const u=patched(2)||patched(0)
if(l&&u!==false)return(0,o.ct)(l.bytes,editsBetween(l.text,u))
throw new a.yo(`${n} has changes that are not staged, where a fix belongs. Stage or stash them, and run this again. Nothing was written.`)}
return new Map([...r].map(([t,e])=>[t,carry(t,e)]))}var d=n(33015)
var f=n(31298)
var h=n(92042)
var l=n(63856)
var u=n(76173)
var p=n(84040)
var v=n(89834)
var g=n(23378)
const m=3
async function theIndex(t){const e=await(0,u.y)(t.repository,false)
return{tree:e.head,checkHead:n=>(0,f.checkStaged)(t,{...e,head:n},true)}}async function theWorkingTree(t,e){const n=await(0,h.v)(t.repository,e)
const configTreeOf=t=>e.configFrom==="base"?n.base:t
return{tree:n.head,checkHead:r=>(0,d.check)(t,{...n,head:r,configTree:configTreeOf(r),only:(0,v.N)(e)})}}async function fix_fix(t,e,n){if(!n.fix&&!n.loop)throw new a.yo("--dry-run shows what --fix would change. Add --fix.")
const o=t.runOptions(n)
const{repository:i}=o
const d=typeof n.loop==="number"?n.loop:m
await(0,l.k)(i,async()=>{const{tree:a,checkHead:f}=await(n.staged?theIndex(o):theWorkingTree(o,n))
const checkTree=async n=>(0,g.narrower)(t,e)(await f(n))
const{report:h,fixed:l,writes:u}=await(0,r.I)(a,d,checkTree)
const v=`${(0,p.U9)(l.length,"finding")} in ${(0,p.U9)(u.size,"file")}`
if(!n.dryRun){(0,c.o)(i,n.staged?await carriedOver(i,a,u):u);(0,g.present)(t,{...h,notes:[...h.notes,`Fixed ${v}.${n.staged&&u.size>0?" Stage that with git add.":""}`,...l.map(({code:t,file:e,message:n})=>`  ${e}: ${n}  ${t}`)]},n)
return}const m=(await(0,r.n)(a,u)).map(t=>`${t.split("\t").map(s.pj).join("\t")}\n`).join("");(n.format==="text"?process.stdout:process.stderr).write(m&&`${m}\n`)
const w=await checkTree(a);(0,g.present)(t,{...w,notes:[...w.notes,`--fix would mend ${v}. Nothing was written.`]},n)})}}),23378:(function(t,e,n){n.d(e,{H:()=>pathInTree,narrower:()=>narrower,present:()=>present})
var r=n(73024)
var s=n(76760)
var o=n(95104)
var i=n(49341)
var a=n(50774)
var c=n(49438)
var d=n(90832)
function present(t,e,n){const r=n.quick&&e.tallies.every(({checked:t})=>t===0)
const s=r?[...e.notes,"--quick found no manifest or count to compare, so nothing was checked."]:e.notes;(0,d.yy)(a.h[n.format]({...e,notes:s},{failOn:n.failOn,prefix:t.repository().checkout?.prefix,paint:(0,d.nI)(),rulesUrl:process.env.PMF_RULES_URL||void 0}))
process.exitCode=(0,o.WE)(e,n.failOn)?0:1}function narrower(t,e){return n=>e.length>0?(0,o.aZ)(n,e.map(e=>pathInTree(t,e,n))):n}function pathInTree(t,e,n){const{findings:o=[],resolved:a=[]}=n??{}
const{root:d}=t.repository()
const f=t.resolve(e.replaceAll("\\","/"))
const h=(0,r.existsSync)(f)
const l=(0,i.ON)((0,s.relative)(d,f))??(h?(0,i.ON)((0,s.relative)(d,(0,r.realpathSync)(f))):void 0)
if(l===void 0)throw new c.yo(`${e} is outside ${d}. Use -C to check another folder.`)
if(h||[...o,...a].some(({file:t})=>(0,i.FK)(t,l)))return l
throw new c.yo(`${e} does not exist. Name a file or folder of the repository.`)}}),87724:(function(t,e,n){n.d(e,{PV:()=>a,We:()=>i,g2:()=>o})
var r=n(75666)
var s=n(37319)
const o=".pmf.yml"
const i=[o,".pmf.yaml"]
const a={written:{},isFromFile:false,pattern:r.c,at:()=>(0,s.Wg)(o)}}),45723:(function(t,e,n){n.d(e,{EF:()=>overlap,NI:()=>textFix,WV:()=>jsonFix,ct:()=>applyEdits})
var r=n(91796)
var s=n(67213)
var o=n(78128)
var i=n(875)
function textFix(t,e,n,r){const s=(0,o.Am)(e).flatMap(e=>t.text.startsWith(n,e)?{start:e,end:e+n.length,text:r}:[])
return s.length>0?{file:t.path,edits:s}:void 0}function jsonFix(t,e){const n=(0,i.RZ)(()=>[e(new s.q(Buffer.from(t.text))).edit])
return{file:t.path,get edits(){return n()}}}function overlap(t,e){return t.start<=e.end&&e.start<=t.end&&!(t.isListItem&&e.isListItem)}function applyEdits(t,e){const{text:n,encoding:s}=(0,r.D4)(t)
const o=/\r\n?|\n/.exec(n)?.[0]??"\n"
let[i,a,c]=[0,0,""]
const readUntil=t=>{const e=i
for(;a<t&&i<n.length;a++)i+=n.startsWith("\r\n",i)?2:1
return n.slice(e,i)}
for(const{start:t,end:n,text:r}of e.toSorted((t,e)=>t.start-e.start)){c+=readUntil(t)+r.replaceAll("\n",o)
readUntil(n)}return(0,r.lF)({text:c+n.slice(i),encoding:s})}}),73543:(function(t,e,n){n.d(e,{I:()=>repair,n:()=>diffOf})
var r=n(91796)
var s=n(46202)
var o=n(45723)
var i=n(95104)
const a=10
function compatibleFixes(t,e){const n=new Map
const r=[]
let s=false
for(const i of e){const{fix:e}=i
const a=e&&t.realPath(e.file)
if(!e||a===void 0)continue
const c=n.get(a)??[]
if(e.edits.some(t=>c.some(e=>(0,o.EF)(t,e))))s=true
else{n.set(a,[...c,...e.edits])
r.push(i)}}return{taken:r,edits:n,hasWaiting:s}}async function repair(t,e,n){const r=new Map
const c=[]
let d=t
let f=await n(d)
for(let h=0,l=0;h<e;){const{taken:e,edits:u,hasWaiting:p}=compatibleFixes(d,(0,i.FN)(f))
if(e.length===0)break
for(const[t,e]of u)r.set(t,(0,o.ct)(d.read(t)?.bytes??Buffer.alloc(0),e))
c.push(...e)
d=(0,s.Lw)(t,new Map(r))
f=await n(d)
if(!p||++l>a)h++}return{report:f,fixed:c,writes:r}}async function diffOf(t,e){const{structuredPatch:s}=await n.e(1304).then(n.bind(n,38923))
return[...e].flatMap(([e,n])=>{const{hunks:o}=s(e,e,t.read(e)?.text??"",(0,r.D4)(n).text.replace(/\r\n?/g,"\n"),"","",{context:2})
return[`--- a/${e}`,`+++ b/${e}`,...o.flatMap(t=>[`@@ -${t.oldStart},${t.oldLines} +${t.newStart},${t.newLines} @@`,...t.lines])]})}}),98959:(function(t,e,n){n.d(e,{f:()=>a})
var r=n(28395)
var s=n(24867)
var o=n(46182)
var i=n(19983)
const a=(0,s.h)({paths:{snapshots:r.Rvf(o.Ae,".claude/integrity/snapshots")},keys:{ledger_branch:(0,i.WY)("The branch that takes the ledgers when the checked-out one is protected.",r.Rvf(o.Qq,"pmf/ledgers"))}})}),33506:(function(t,e,n){n.d(e,{f:()=>globMatcher,k:()=>pathMatcher})
var r=n(98016)
var s=n.n(r)
var o=n(875)
var i=n(49341)
function pathMatcher(t){const e=t.map(t=>(0,i.ON)(t)??t)
const n=e.filter(t=>/[*?[{]/.test(t))
const r=n.length>0?s()(n,{dot:true,noextglob:true}):void 0
const o=new Set(e)
const isListed=t=>o.has(t)||t!==""&&isListed((0,i.yS)(t))
return t=>isListed(t)||r?.(t)===true}function globMatcher(t,e=false){const n=t.filter(t=>t!==""&&!t.startsWith("!")).map(t=>t.replace(/[()|]/g,"\\$&"))
const r=(0,o.RZ)(()=>s()(n,{dot:true,noextglob:true,nocase:e}))
return t=>r()(t)}}),67213:(function(t,e,n){n.d(e,{q:()=>JsonDocument,y:()=>jsonBytes})
var r=n(99547)
var s=n(91796)
function jsonBytes(t){return Buffer.from(`${JSON.stringify(t,null,2)}\n`)}class JsonDocument{#t
#e
#n
#r
#s={start:1/0,end:1/0}
#o=true
#i
constructor(t){({text:this.#t,encoding:this.#e}=(0,s.D4)(t))
this.#i=this.#t.length
this.#n=/\r\n?|\n/.exec(this.#t)?.[0]??"\n"
this.#r=/[\r\n]([ \t]+)\S/.exec(this.#t)?.[1]??(this.#t.includes('"')?"":"  ")}get bytes(){return(0,s.lF)({text:this.#t,encoding:this.#e})}get edit(){const t=Math.min(this.#s.start,this.#i)
const e=Math.min(this.#s.end,this.#i-t)
return{start:t,end:this.#i-e,text:this.#t.slice(t,this.#t.length-e),isListItem:this.#o}}set(t,e){const{node:n,rest:r}=this.#a(t)
const[s,...o]=r
const nest=t=>t.reduceRight((t,e)=>({[e]:t}),e)
if(s!==void 0&&n.type==="object"&&n.children?.length)return this.#c(n,1/0,nest(o),String(s))
return this.#d(n,nest(r))}add(t,e,n=1/0){const{node:r,rest:s}=this.#a(t)
return s.length===0&&r.type==="array"&&r.children?.length?this.#c(r,n,e):this.set(t,[e])}renameKey(t,e){const{node:n,rest:r}=this.#a(t)
const s=r.length===0?n.parent?.children?.[0]:void 0
return s?this.#d(s,e):this}remove(t){const{node:e,rest:n}=this.#a(t)
const r=e.parent?.type==="property"?e.parent:e
const s=r.parent
if(n.length>0||!s?.children)return this
const o=s.children.indexOf(r)
const[i,a]=[s.children[o-1],s.children[o+1]]
if(a)return this.#f(r.offset,a.offset,"")
return i?this.#f(endOf(i),endOf(r),""):this.#f(s.offset+1,endOf(s)-1,"")}#a(t){let e=(0,r.parseTree)(this.#t)
if(!e)throw new Error("JsonDocument was given text that is not JSON")
for(const[n,r]of t.entries()){const s=e.type==="array"?e.children?.[Number(r)]:e.children?.findLast(t=>t.children?.[0]?.value===r)?.children?.[1]
if(!s)return{node:e,rest:t.slice(n)}
e=s}return{node:e,rest:[]}}#d(t,e){const{parent:n}=t
const r=n?.type==="array"&&!/[\r\n]/.test(this.#t.slice(n.offset,endOf(n)))
return this.#f(t.offset,endOf(t),r?JSON.stringify(e):this.#h(e,this.#l(t.offset)))}#c({children:t=[]},e,n,r){const s=t[e]??t.at(-1)
if(!s)return this
const o=this.#t.slice(0,s.offset)
const i=o.slice(o.trimEnd().length)
const a=/[\r\n]/.test(i)
const c=this.#l(s.offset)
const d=`${r===void 0?"":`${JSON.stringify(r)}: `}${a?this.#h(n,c):JSON.stringify(n)}`
const f=a?`,${this.#n}${c}`:", "
return e<t.length?this.#f(s.offset,s.offset,d+f,r===void 0):this.#f(endOf(s),endOf(s),f+d,r===void 0)}#l(t){const e=Math.max(this.#t.lastIndexOf("\n",t),this.#t.lastIndexOf("\r",t))+1
return/^[ \t]*/.exec(this.#t.slice(e,t))?.[0]??""}#h(t,e){return JSON.stringify(t,null,this.#r).replaceAll("\n",this.#n+e)}#f(t,e,n,r=false){this.#o&&=r
this.#s={start:Math.min(this.#s.start,t),end:Math.min(this.#s.end,this.#t.length-e)}
this.#t=this.#t.slice(0,t)+n+this.#t.slice(e)
return this}}function endOf(t){return t.offset+t.length}}),75666:(function(t,e,n){n.d(e,{G:()=>linearPattern,c:()=>nativePattern})
function nativePattern(t){const e=new RegExp(t,"m")
return t=>{const n=e.exec(t)
return n?{offset:n.index,captured:n[1]??n[0]}:void 0}}async function linearPattern(t){const{RE2JS:e}=await n.e(2856).then(n.bind(n,2856))
const r=e.compile(t,e.MULTILINE)
return t=>{const e=r.matcher(t)
if(!e.find())return
return{offset:e.start(),captured:e.group(Math.min(e.groupCount(),1))??""}}}}),31298:(function(t,e,n){n.r(e)
n.d(e,{checkStaged:()=>checkStaged})
var r=n(21541)
var s=n(23859)
var o=n(83218)
var i=n(76760)
var a=n(28395)
var c=n(43759)
var d=n(12935)
var f=n(67157)
var h=n(49341)
var l=n(875)
var u=n(28251)
var p=n(73628)
const v={place:(t,e)=>`${t.hasFile(e)} ${t.realPath(e)??"/"}`,paths:t=>t.paths().join("\0"),named:(t,e)=>[...t.filesNamed(e),"",...t.foldersNamed(e)].join("\0"),nameLike:(t,e)=>t.hasNameLike(e),endingIn:(t,e)=>t.filesEndingIn(e).join("\0"),hasEnding:(t,e)=>t.hasEnding(e),children:(t,e)=>t.children(e).join("\0"),filesUnder:(t,e)=>t.filesUnder(e).join("\0"),otherCase:(t,e)=>t.otherCase(e)}
const g=(0,l.ph)(({source:t})=>(0,l.ph)(e=>{const{added:n,removed:r}=(0,u.P)({source:t},e)
const s=new Set([...n,...r].map(h.yS))
const o=new Map
t.entries.forEach((t,n)=>{if(t.kind!=="file"||s.has((0,h.yS)(n))&&e.isListed(n))o.set(n,t)})
const i=new Map(o)
for(const t of[...n,...r])i.set(t,{kind:"file"})
return[new p.PH({...t,entries:o}),new p.PH({...t,entries:i})]}))
class Reads{#u
constructor(t={}){this.#u=new Map(Object.entries(t).map(([t,e])=>[t,new Set(e)]))}note(t,e=""){const n=this.#u.get(t)
if(n)n.add(e)
else this.#u.set(t,new Set([e]))}noteChecked(t){if(!this.#p(t))this.note("file",t)}effectOf(t,e){const{paths:n,removed:r,added:s,altersLinks:o}=(0,u.P)(t,e)
const isAnsweredOtherwise=([n,r])=>{const[s,o]=g(t)(e)
return[...this.#u.get(n)??[]].some(n=>r(s,n)!==r(o,n)&&r(t,n)!==r(e,n))}
const i=o||n.length>0&&this.#u.has("everything")||r.length>0&&this.#u.has("removals")||n.some(t=>this.#u.get("file")?.has(t))||r.length+s.length>0&&Object.entries(v).some(isAnsweredOtherwise)
return i?{on:"everything"}:{on:"files",paths:n.filter(t=>this.#p(t))}}losesDefinition(t,e){const n=this.#u.get("definitions")
const r=n&&t.definitionsNotIn(e,[...n])
return r!==void 0&&(r.byName.size>0||r.fault!==void 0)}toJSON(){return Object.fromEntries([...this.#u].map(([t,e])=>[t,[...e]]))}#p(t){for(const e of this.#u.get("separate")??[])if((0,h.FK)(t,e))return true
return false}}var m=n(80803)
const w=a.Ikc({key:a.YjP(),commit:a.YjP().check(c.Fk(/^[0-9a-f]+$/)),subjects:a.g1P(a.YjP(),a.g1P(a.YjP(),a.IeY(d.Sl)))})
class StoredReads{location
stamp
earlier
#v=new Map
#g=false
constructor(t,e,n){this.location=t
this.stamp=e
this.earlier=n}static async open(t,e,n,r){const{gitFolder:s,prefix:o}=t.requireCheckout()
const a=(0,i.join)(s,"pmf",`reads-${encodeURIComponent(o)}.json`.replace("-.","."))
const c={key:`${f.B} ${r}`,commit:n}
const d=(0,m.x)(a,w)
if(d?.key!==c.key)return new StoredReads(a,c)
const h=d.commit===n?e:await t.commitTree(d.commit).catch(()=>{})
return new StoredReads(a,c,h&&{...d,tree:h})}workloadOf(t,e,n){const{earlier:r}=this
const s=r?.subjects[t]
const o=new Reads(s)
const i=r&&s&&o.effectOf(r.tree,e)
const a=i?.on==="files"?o.effectOf(e,n):void 0
const c=i?.on==="files"&&a?.on==="files"&&!o.losesDefinition(e,n)?{focus:[...i.paths,...a.paths],reads:o}:{reads:new Reads}
this.#v.set(t,c.reads)
this.#g||=r?.commit!==this.stamp.commit||i?.on!=="files"
return c}save(){if(this.#g)(0,m.a)(this.location,{...this.stamp,subjects:Object.fromEntries(this.#v)})}}function needsAllFindings(t){const e=(0,s.I8)(t).rules.UNUSED_IGNORE
return typeof e==="object"&&e.layers?.includes("write")===true}async function checkStaged(t,e,s){const{repository:i,configFile:a,cache:c,trace:d}=t
const{head:f,base:h,baseCommit:l,hasOtherSides:u}=e
const p=(0,o.OY)(i,f,a,h)
const v=await(0,o.k$)(p)
const g=await(0,o.vK)(v,h,()=>(0,o.OY)(i,h,a,f))
const m=!u&&d===void 0&&g===v&&!needsAllFindings(v)
const w=c&&m&&l!==void 0?await StoredReads.open(i,h,l,`${p?.path??""} ${p?.id??""}`):void 0
const y=needsAllFindings(v)?[{subjects:[...r.u.values()]}]:[...r.u].map(([t,e])=>({subjects:[e],...w?.workloadOf(t,h,f)}))
const x=s||y.some(({focus:t})=>t?.length!==0)?await(await Promise.all([n.e(9522),n.e(5681)]).then(n.bind(n,15681))).checkSubjects(t,e,{config:v,baseConfig:g},y,s):void 0
w?.save()
return x}}),56527:(function(t,e,n){n.d(e,{X7:()=>hashOfCode,ag:()=>presentCodeOf,lA:()=>workingCode})
var r=n(73024)
var s=n(76760)
var o=n(47625)
var i=n(94343)
var a=n(93547)
var c=n(87724)
var d=n(98959)
var f=n(33506)
var h=n(78473)
var l=n(78128)
var u=n(875)
var p=n(66895)
function withoutRecords({config:t},e){const{features:n,logs:r,studies:s,shared:h,cache:l,smoke:u}=(0,a.S)(t).paths
const p=(0,f.k)([n,r,s,h,l,u,(0,d.f)(t).paths.snapshots,...o.q6.map(e=>(0,o.jW)(t,e,"*")),c.g2,i.cu])
return new Map([...e].filter(([t])=>!p(t)))}const entryOf=t=>[t.slice(t.indexOf("\t")+1),/[0-9a-f]{40,}/.exec(t)?.[0]??""]
function workingCode(t){const e=t.repository.checkout?.git
if(!e)return
const n=new Map(e.records(["ls-files","--stage","-z"]).map(entryOf))
const o=[...withoutRecords(t,e.records(["ls-files","-z","--modified","--others","--exclude-standard"]).map(t=>[t,""])).keys()]
const i=[]
for(const t of o){const o=(0,s.join)(e.folder,t)
const a=(0,r.lstatSync)(o,{throwIfNoEntry:false})
if(!a)n.delete(t)
else if(a.isSymbolicLink())n.set(t,(0,h.zA)((0,r.readlinkSync)(o,"buffer")))
else if(a.isFile())i.push(t)}for(const t of(0,l.VN)(i,100)){const r=e.bytes(["hash-object","--",...t]).toString().split("\n")
t.forEach((t,e)=>n.set(t,r[e]??""))}return withoutRecords(t,n)}function codeAt(t,e){const n=t.repository.checkout?.git
const r=n&&(0,p.fq)(n,e)
return n&&r!==void 0?withoutRecords(t,n.records(["ls-tree","-r","-z",r]).map(entryOf)):void 0}const hashOfCode=(t,e)=>(0,h.BC)([...t].filter(([t])=>!e?.(t)).map(t=>t.join(" ")).sort().join("\0"))
function presentCodeOf(t,e){const n=(0,u.RZ)(()=>e===void 0?workingCode(t):codeAt(t,e))
return t=>{const e=n()
return e&&hashOfCode(e,t)}}}),49616:(function(t,e,n){n.d(e,{D:()=>noteWrites,u:()=>withJournal})
var r=n(73024)
var s=n(28395)
var o=n(78473)
var i=n(33867)
var a=n(43977)
var c=n(80803)
var d=n(67728)
const f=s.Ikc({command:s.YjP(),files:s.YOg(s.Ikc({path:s.YjP(),before:s.lqM(s.YjP()),after:s.YjP()}))})
const thisCommand=()=>process.argv.slice(2).join("\0")
const contentOf=t=>(0,r.existsSync)(t)?(0,r.readFileSync)(t):void 0
const h=new WeakSet
function noteWrites(t,e){if(!h.has(t)||e.size===0)return
const n=[...e].map(([e,n])=>({path:e,before:contentOf((0,a.x)(t,e))?.toString("base64"),after:(0,o.zA)(n)}));(0,d.f)(t.writersPath("journal"),JSON.stringify({command:thisCommand(),files:n}))}function halfWritten(t,{command:e,files:n}){const r=n.filter(({before:t,after:e})=>t===void 0||(0,o.zA)(Buffer.from(t,"base64"))!==e)
const s=r.map(e=>({file:e,bytes:contentOf((0,a.x)(t,e.path))}))
const c=s.flatMap(({file:t,bytes:e})=>e&&(0,o.zA)(e)===t.after?t:[])
const d=s.some(({file:t,bytes:e})=>!c.includes(t)&&e?.toString("base64")!==t.before)
const isInGit=({path:e})=>t.checkout?.git.ask(["status","--porcelain","--ignored","--",(0,i.eu)(e)])===""
const f=c.length===r.length&&e!==thisCommand()
return d||f||c.some(isInGit)?[]:c}async function withJournal(t,e,n){if(!t.checkout)return e()
const s=t.writersPath("journal")
const o=(0,c.x)(s,f)
const i=o?halfWritten(t,o):[]
for(const{path:e,before:n}of i)if(n===void 0)(0,r.rmSync)((0,a.x)(t,e))
else(0,d.f)((0,a.x)(t,e),Buffer.from(n,"base64"));(0,r.rmSync)(s,{force:true})
if(i.length>0)n(i.map(({path:t})=>t))
h.add(t)
try{const t=await e();(0,r.rmSync)(s,{force:true})
return t}finally{h.delete(t)}}}),83218:(function(t,e,n){n.d(e,{Fr:()=>configOnDisk,OY:()=>configFileOf,k$:()=>configIn,vK:()=>configForBase})
var r=n(73024)
var s=n(76760)
var o=n(93547)
var i=n(87724)
var a=n(41825)
var c=n(49341)
var d=n(37319)
var f=n(49438)
var h=n(875)
var l=n(12935)
var u=n(46202)
var p=n(37505)
const v=["features","logs","studies","shared"]
function configFileOf(t,e,n,o=e){if(n===void 0)return e.readAll(i.We)[0]
const h=(0,c.ON)((0,s.relative)(t.root,n))
if(h!==void 0&&(e.hasFile(h)||o.hasFile(h)))return e.read(h)
if(!(0,r.statSync)(n,{throwIfNoEntry:false})?.isFile())throw new f.yo(`the configuration file ${n} does not exist. Correct the path, or leave it out to use ${i.g2}.`)
if((0,r.statSync)(n).size>a.gZ)return d.sC.unreadable(h??n,a.PH)
return t.pool.fromBytes(h??n,(0,r.readFileSync)(n))}const g=(0,h.ph)(async t=>(await Promise.all([n.e(3243),n.e(8016),n.e(2907)]).then(n.bind(n,92907))).parseConfig(t))
async function configIn(t,e){if(!t)return i.PV
return e?(await Promise.all([n.e(3243),n.e(8016),n.e(2907)]).then(n.bind(n,92907))).parseConfig(t,e):g(t)}async function configOnDisk(t,e){if(e!==void 0)return configIn(configFileOf(t,u["in"],e))
const n=i.We.find(e=>(0,r.existsSync)((0,s.join)(t.root,e)))
return configIn(n===void 0?void 0:(0,p.m)(t.root,n,t.pool))}async function configForBase(t,e,n){const r=v.filter(n=>t.isFromFile&&!e.has((0,o.S)(t).paths[n]))
const s=r.length>0?await configIn(n()).catch(()=>t):t
const i=r.map(t=>[t,(0,o.S)(s).paths[t]]).filter(([,t])=>e.has(t))
const a={...(0,l.eB)(t.written.paths),...Object.fromEntries(i)}
return i.length>0?{...t,written:{...t.written,paths:a}}:t}}),43977:(function(t,e,n){n.d(e,{x:()=>locate})
var r=n(73024)
var s=n(76760)
var o=n(49341)
var i=n(49438)
function locate({root:t},e){const n=(0,s.join)(t,e)
let a=n
while(!(0,r.existsSync)(a))a=(0,s.dirname)(a)
if((0,o.ON)((0,s.relative)(t,(0,r.realpathSync)(a)))!==void 0)return n
throw new i.yo(`${e} lies behind a link that leaves the repository. Replace the link with an ordinary file or folder.`)}}),63856:(function(t,e,n){n.d(e,{k:()=>withLock})
var r=n(73024)
var s=n(48161)
var o=n(76760)
var i=n(83648)
var a=n(28395)
var c=n(43759)
var d=n(21313)
var f=n(49438)
var h=n(84040)
var l=n(49616)
var u=n(80803)
const p=2e4
const v={retries:400,minTimeout:20,maxTimeout:150,randomize:true}
const g=2e3
const m=a.Ikc({host:a.YjP(),pid:a.Whr().check(c.NC())})
const say=t=>void process.stderr.write(`pmf: ${(0,d.pj)(t)}\n`)
function hasEnded(t){try{return!process.kill(t,0)}catch(t){return(0,f.$N)(t)==="ESRCH"}}function clearIfAbandoned(t,e){const n=(0,u.x)(e,m)
if(n?.host!==(0,s.hostname)()||!hasEnded(n.pid))return
try{(0,r.renameSync)(e,`${e}.ended`);(0,r.rmSync)(t,{recursive:true,force:true})}catch(t){if((0,f.$N)(t)!=="ENOENT")throw t}}async function withLock(t,e){const[n,a]=[t.writersPath("lock"),t.writersPath("owner")];(0,r.mkdirSync)((0,o.dirname)(n),{recursive:true})
clearIfAbandoned(n,a)
const c=setTimeout(say,g,`waiting for another pmf that is writing to ${t.root}.`)
const d=await(0,i.lock)(t.root,{lockfilePath:n,stale:p,retries:v}).catch(e=>{throw(0,f.$N)(e)==="ELOCKED"?new f.yo(`another pmf is still writing to ${t.root}. Try again when it has ended.`):e}).finally(()=>{clearTimeout(c)});(0,u.a)(a,{host:(0,s.hostname)(),pid:process.pid})
try{return await(0,l.u)(t,e,t=>{say(`an earlier command was cut short, so its change to ${(0,h.KE)(t,"and")} was undone.`)})}finally{(0,r.rmSync)(a,{force:true})
await d()}}}),87184:(function(t,e,n){n.d(e,{S:()=>readProjectFile,o:()=>writeProjectFiles})
var r=n(73024)
var s=n(76760)
var o=n(37505)
var i=n(49616)
var a=n(43977)
var c=n(67728)
function readProjectFile(t,e){const n=(0,a.x)(t,e)
const i=(0,r.statSync)((0,s.dirname)(n),{throwIfNoEntry:false})
const c=i?.isDirectory()&&(0,r.lstatSync)(n,{throwIfNoEntry:false})
return c?(0,o.m)(t.root,e,t.pool):void 0}function writeProjectFiles(t,e){const n=[...e].map(([e,n])=>({location:(0,a.x)(t,e),bytes:n}));(0,i.D)(t,e)
const r=t.privatePath("writing")
for(const{location:t,bytes:e}of n)if(r===void 0)(0,c.f)(t,e)
else(0,c.n)(r,t,e)}}),67728:(function(t,e,n){n.d(e,{f:()=>writeWhole,n:()=>writeThrough})
var r=n(73024)
var s=n(76760)
var o=n(30238)
var i=n.n(o)
function writeWhole(t,e,n){(0,r.mkdirSync)((0,s.dirname)(t),{recursive:true})
i().sync(t,e,{mode:n})}function writeThrough(t,e,n){const o=(0,r.statSync)(e,{throwIfNoEntry:false})
const a=(0,s.join)(t,String(process.pid));(0,r.mkdirSync)((0,s.dirname)(e),{recursive:true})
try{(0,r.mkdirSync)(t,{recursive:true})
i().sync(a,n,o&&{mode:o.mode,chown:{uid:o.uid,gid:o.gid}});(0,r.renameSync)(a,o?(0,r.realpathSync)(e):e)}catch{if((0,r.existsSync)(a))(0,r.rmSync)(a)
writeWhole(e,n)}}})}
