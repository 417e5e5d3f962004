"use strict"
exports.id=2296
exports.ids=[2296]
exports.modules={63583:(function(e,t,n){n.d(t,{U:()=>compare,f:()=>findingKey})
var s=n(78128)
var o=n(95737)
function findingKey({code:e,subject:t,item:n,origin:s}){return JSON.stringify([e,t,n,s])}function compare(e,t,n){const r=(0,s.$z)(t.toReversed(),e=>`${e.severity} ${n(e)}`)
const pair=(e,t)=>t.some(t=>r.get(`${t} ${n(e)}`)?.pop())
const rank=e=>o.o.indexOf(e.severity)
const i=e.filter(e=>!pair(e,[e.severity]))
const a=i.filter(e=>!pair(e,o.o.slice(0,rank(e))))
for(const e of a)pair(e,o.o.slice(rank(e)+1))
const c=new Set([...r.values()].flat())
return{added:new Set(a),gone:t.filter(e=>c.has(e))}}}),87724:(function(e,t,n){n.d(t,{PV:()=>a,We:()=>i,g2:()=>r})
var s=n(75666)
var o=n(37319)
const r=".pmf.yml"
const i=[r,".pmf.yaml"]
const a={written:{},isFromFile:false,pattern:s.c,at:()=>(0,o.Wg)(r)}}),1069:(function(e,t,n){n.d(t,{N6:()=>toFinding,ax:()=>fingerprintOf,hz:()=>byPlace})
var s=n(78473)
var o=n(78128)
var r=n(84040)
const i=600
function fingerprintOf({code:e,subject:t,item:n}){return(0,s.BC)(JSON.stringify([e,t,n]))}function toFinding(e,t,{subject:n,path:s,isKnownBySubject:o},{item:a="",at:c,message:d,hint:f,fix:l,movedFrom:u}){return{code:e,severity:t,subject:n,item:a,origin:o?n:s,file:c.file,line:c.line(),message:(0,r.$Q)(d,i),hint:(0,r.$Q)(f,i),fix:l,...u&&{movedFrom:{subject:u.subject,origin:u.path}}}}function byPlace(e,t){return(0,o.n6)(e.file,t.file)||e.line-t.line||(0,o.n6)(e.code,t.code)||(0,o.n6)(e.item,t.item)}}),95104:(function(e,t,n){n.d(t,{B4:()=>combineReports,FN:()=>newFindings,WE:()=>passes,aZ:()=>narrowedTo,on:()=>oldFindings})
var s=n(49341)
var o=n(78128)
var r=n(63583)
var i=n(1069)
function newFindings(e){return e.findings.filter(e=>e.status!=="existing")}function oldFindings(e){return e.findings.filter(e=>e.status==="existing")}function passes(e,t){const n={never:[],error:["error"],warning:["error","warning"]}
return!newFindings(e).some(e=>n[t].includes(e.severity))}function combineReports(e,t){const n=[e,...t]
const once=e=>e.filter(e=>e.length>0).reduce((e,t)=>[...e,...(0,r.U)(t,e,e=>`${e.commit??""} ${(0,r.f)(e)}`).added],[])
const s=(0,o.$z)(n.flatMap(({tallies:e})=>e),({code:e})=>e)
const a=[...s.values()].map(e=>e.reduce((e,t)=>({...t,checked:e.checked+t.checked,targets:[...e.targets,...t.targets],skips:[...e.skips,...t.skips]})))
return{...e,found:(0,o.pD)(n.flatMap(({found:e})=>e),({key:e})=>e),findings:once(n.map(({findings:e})=>e)).sort(i.hz),resolved:once(n.map(({resolved:e=[]})=>e)).sort(i.hz),ignored:n.flatMap(({ignored:e})=>e),tallies:a,trace:n.find(({trace:e})=>e)?.trace}}function narrowedTo(e,t){const isAbout=({file:e,origin:t},n)=>(0,s.FK)(e,n)||(0,s.FK)(t,n)
const isWanted=e=>t.some(t=>isAbout(e,t))
const n=(0,o.Am)(e.tallies.flatMap(e=>e.targets.map(({path:e})=>e)))
const r=[...e.findings,...e.resolved??[]]
const i=t.filter(t=>!e.trace&&!n.some(e=>(0,s.FK)(e,t))&&!r.some(e=>isAbout(e,t)))
const a=e.layer==="write"?"the change leaves it alone":"git ignores it"
return{...e,findings:e.findings.filter(isWanted),resolved:e.resolved?.filter(isWanted),notes:[...e.notes,...i.map(e=>`${e||"."} was not checked: no rule applies to it, or ${a}.`)],isUnrelated:e.isUnrelated&&i.length===0&&!e.trace}}}),75666:(function(e,t,n){n.d(t,{G:()=>linearPattern,c:()=>nativePattern})
function nativePattern(e){const t=new RegExp(e,"m")
return e=>{const n=t.exec(e)
return n?{offset:n.index,captured:n[1]??n[0]}:void 0}}async function linearPattern(e){const{RE2JS:t}=await n.e(2856).then(n.bind(n,2856))
const s=t.compile(e,t.MULTILINE)
return e=>{const t=s.matcher(e)
if(!t.find())return
return{offset:t.start(),captured:t.group(Math.min(t.groupCount(),1))??""}}}}),31298:(function(e,t,n){n.r(t)
n.d(t,{checkStaged:()=>checkStaged})
var s=n(21541)
var o=n(23859)
var r=n(83218)
var i=n(76760)
var a=n(28395)
var c=n(43759)
var d=n(12935)
var f=n(67157)
var l=n(49341)
var u=n(875)
var m=n(28251)
var h=n(73628)
const g={place:(e,t)=>`${e.hasFile(t)} ${e.realPath(t)??"/"}`,paths:e=>e.paths().join("\0"),named:(e,t)=>[...e.filesNamed(t),"",...e.foldersNamed(t)].join("\0"),nameLike:(e,t)=>e.hasNameLike(t),endingIn:(e,t)=>e.filesEndingIn(t).join("\0"),hasEnding:(e,t)=>e.hasEnding(t),children:(e,t)=>e.children(t).join("\0"),filesUnder:(e,t)=>e.filesUnder(t).join("\0"),otherCase:(e,t)=>e.otherCase(t)}
const p=(0,u.ph)(({source:e})=>(0,u.ph)(t=>{const{added:n,removed:s}=(0,m.P)({source:e},t)
const o=new Set([...n,...s].map(l.yS))
const r=new Map
e.entries.forEach((e,n)=>{if(e.kind!=="file"||o.has((0,l.yS)(n))&&t.isListed(n))r.set(n,e)})
const i=new Map(r)
for(const e of[...n,...s])i.set(e,{kind:"file"})
return[new h.PH({...e,entries:r}),new h.PH({...e,entries:i})]}))
class Reads{#e
constructor(e={}){this.#e=new Map(Object.entries(e).map(([e,t])=>[e,new Set(t)]))}note(e,t=""){const n=this.#e.get(e)
if(n)n.add(t)
else this.#e.set(e,new Set([t]))}noteChecked(e){if(!this.#t(e))this.note("file",e)}effectOf(e,t){const{paths:n,removed:s,added:o,altersLinks:r}=(0,m.P)(e,t)
const isAnsweredOtherwise=([n,s])=>{const[o,r]=p(e)(t)
return[...this.#e.get(n)??[]].some(n=>s(o,n)!==s(r,n)&&s(e,n)!==s(t,n))}
const i=r||n.length>0&&this.#e.has("everything")||s.length>0&&this.#e.has("removals")||n.some(e=>this.#e.get("file")?.has(e))||s.length+o.length>0&&Object.entries(g).some(isAnsweredOtherwise)
return i?{on:"everything"}:{on:"files",paths:n.filter(e=>this.#t(e))}}losesDefinition(e,t){const n=this.#e.get("definitions")
const s=n&&e.definitionsNotIn(t,[...n])
return s!==void 0&&(s.byName.size>0||s.fault!==void 0)}toJSON(){return Object.fromEntries([...this.#e].map(([e,t])=>[e,[...t]]))}#t(e){for(const t of this.#e.get("separate")??[])if((0,l.FK)(e,t))return true
return false}}var v=n(80803)
const w=a.Ikc({key:a.YjP(),commit:a.YjP().check(c.Fk(/^[0-9a-f]+$/)),subjects:a.g1P(a.YjP(),a.g1P(a.YjP(),a.IeY(d.Sl)))})
class StoredReads{location
stamp
earlier
#n=new Map
#s=false
constructor(e,t,n){this.location=e
this.stamp=t
this.earlier=n}static async open(e,t,n,s){const{gitFolder:o,prefix:r}=e.requireCheckout()
const a=(0,i.join)(o,"pmf",`reads-${encodeURIComponent(r)}.json`.replace("-.","."))
const c={key:`${f.B} ${s}`,commit:n}
const d=(0,v.x)(a,w)
if(d?.key!==c.key)return new StoredReads(a,c)
const l=d.commit===n?t:await e.commitTree(d.commit).catch(()=>{})
return new StoredReads(a,c,l&&{...d,tree:l})}workloadOf(e,t,n){const{earlier:s}=this
const o=s?.subjects[e]
const r=new Reads(o)
const i=s&&o&&r.effectOf(s.tree,t)
const a=i?.on==="files"?r.effectOf(t,n):void 0
const c=i?.on==="files"&&a?.on==="files"&&!r.losesDefinition(t,n)?{focus:[...i.paths,...a.paths],reads:r}:{reads:new Reads}
this.#n.set(e,c.reads)
this.#s||=s?.commit!==this.stamp.commit||i?.on!=="files"
return c}save(){if(this.#s)(0,v.a)(this.location,{...this.stamp,subjects:Object.fromEntries(this.#n)})}}function needsAllFindings(e){const t=(0,o.I8)(e).rules.UNUSED_IGNORE
return typeof t==="object"&&t.layers?.includes("write")===true}async function checkStaged(e,t,o){const{repository:i,configFile:a,cache:c,trace:d}=e
const{head:f,base:l,baseCommit:u,hasOtherSides:m}=t
const h=(0,r.OY)(i,f,a,l)
const g=await(0,r.k$)(h)
const p=await(0,r.vK)(g,l,()=>(0,r.OY)(i,l,a,f))
const v=!m&&d===void 0&&p===g&&!needsAllFindings(g)
const w=c&&v&&u!==void 0?await StoredReads.open(i,l,u,`${h?.path??""} ${h?.id??""}`):void 0
const k=needsAllFindings(g)?[{subjects:[...s.u.values()]}]:[...s.u].map(([e,t])=>({subjects:[t],...w?.workloadOf(e,l,f)}))
const y=o||k.some(({focus:e})=>e?.length!==0)?await(await Promise.all([n.e(9522),n.e(5681)]).then(n.bind(n,15681))).checkSubjects(e,t,{config:g,baseConfig:p},k,o):void 0
w?.save()
return y}}),83218:(function(e,t,n){n.d(t,{Fr:()=>configOnDisk,OY:()=>configFileOf,k$:()=>configIn,vK:()=>configForBase})
var s=n(73024)
var o=n(76760)
var r=n(93547)
var i=n(87724)
var a=n(41825)
var c=n(49341)
var d=n(37319)
var f=n(49438)
var l=n(875)
var u=n(12935)
var m=n(46202)
var h=n(37505)
const g=["features","logs","studies","shared"]
function configFileOf(e,t,n,r=t){if(n===void 0)return t.readAll(i.We)[0]
const l=(0,c.ON)((0,o.relative)(e.root,n))
if(l!==void 0&&(t.hasFile(l)||r.hasFile(l)))return t.read(l)
if(!(0,s.statSync)(n,{throwIfNoEntry:false})?.isFile())throw new f.yo(`the configuration file ${n} does not exist. Correct the path, or leave it out to use ${i.g2}.`)
if((0,s.statSync)(n).size>a.gZ)return d.sC.unreadable(l??n,a.PH)
return e.pool.fromBytes(l??n,(0,s.readFileSync)(n))}const p=(0,l.ph)(async e=>(await Promise.all([n.e(3243),n.e(8016),n.e(1541),n.e(2907)]).then(n.bind(n,92907))).parseConfig(e))
async function configIn(e,t){if(!e)return i.PV
return t?(await Promise.all([n.e(3243),n.e(8016),n.e(1541),n.e(2907)]).then(n.bind(n,92907))).parseConfig(e,t):p(e)}async function configOnDisk(e,t){if(t!==void 0)return configIn(configFileOf(e,m["in"],t))
const n=i.We.find(t=>(0,s.existsSync)((0,o.join)(e.root,t)))
return configIn(n===void 0?void 0:(0,h.m)(e.root,n,e.pool))}async function configForBase(e,t,n){const s=g.filter(n=>e.isFromFile&&!t.has((0,r.S)(e).paths[n]))
const o=s.length>0?await configIn(n()).catch(()=>e):e
const i=s.map(e=>[e,(0,r.S)(o).paths[e]]).filter(([,e])=>t.has(e))
const a={...(0,u.eB)(e.written.paths),...Object.fromEntries(i)}
return i.length>0?{...e,written:{...e.written,paths:a}}:e}}),76173:(function(e,t,n){n.d(t,{f:()=>treesOfSides,y:()=>stagedTrees})
var s=n(73024)
var o=n(76760)
var r=n(49438)
var i=n(875)
var a=n(23848)
var c=n(95388)
var d=n(66895)
var f=n(46202)
function requireIndex(e,t){const n=(0,o.resolve)(e.folder,e.ask(["rev-parse","--git-path","index"])??"")
if(!(0,s.existsSync)(n)&&(t.source.entries.size>0||process.env.GIT_INDEX_FILE))throw new r.yo(`git's index ${n} does not exist. Correct GIT_INDEX_FILE, or run git reset to make it again.`)}async function stagedTrees(e,t){const{git:n,gitFolder:s}=e.requireCheckout()
const o=(0,c.Z)(n,s)
const r=e.commitTree("HEAD").catch(async e=>{if((await o).head===void 0)return f["in"]
throw e})
const[i,l,u]=await Promise.all([e.indexTree(r),r,o])
if(i.source.entries.size===0)requireIndex(n,l)
const m=t&&(0,d.fq)(n,"HEAD^2")===void 0?(0,d.fq)(n,"HEAD^"):void 0
const h=[...(0,a.P)(n,u),...m?[{commit:m,fork:void 0}]:[]]
return{head:i,base:l,baseCommit:u.head,...treesOfSides(e,h)}}function treesOfSides(e,t){const n=(0,i.RZ)(()=>Promise.all(t.map(async({commit:t,fork:n})=>({tree:await e.commitTree(t),start:n===void 0?void 0:await e.commitTree(n)}))))
return{hasOtherSides:t.length>0,otherSides:n}}}),23848:(function(e,t,n){n.d(t,{P:()=>incomingSides,T:()=>mergedSides})
var s=n(66895)
function incomingSides(e,{merged:t,squashed:n,edited:o,picked:r=o,reverted:i}){const a=i&&(0,s.fq)(e,`${i}^`)
return[...[...t,...n&&(0,s.fq)(e,n)?[n]:[]].map(t=>({commit:t,fork:(0,s.fe)(e,"HEAD",t)})),...r?[{commit:r,fork:(0,s.fq)(e,`${r}^`)}]:[],...a?[{commit:a,fork:i}]:[]]}function mergedSides(e,t){const[n="HEAD",...o]=typeof t==="string"?(0,s.fY)(e,t):[]
const r=typeof t==="string"?o.map(t=>({commit:t,fork:(0,s.fe)(e,n,t)})):incomingSides(e,{...t,edited:void 0,reverted:void 0})
return r.flatMap(({commit:e,fork:t})=>t===void 0?[]:[n,e].map(e=>({commit:e,fork:t})))}}),95388:(function(e,t,n){n.d(t,{Z:()=>startOperationOf,z:()=>operationOf})
var s=n(73024)
var o=n(76760)
var r=n(66895)
const i=["HEAD","CHERRY_PICK_HEAD","REBASE_HEAD","REVERT_HEAD"]
const a=["cat-file","--batch-check=%(objectname)"]
const c={input:i.map(e=>`${e}\n`).join("")}
function operationIn(e,t){const[n,i,a,c]=e.toString().split("\n").map(e=>(0,r.jh)(e)?e:void 0)
const textOf=e=>(0,s.existsSync)((0,o.join)(t,e))?(0,s.readFileSync)((0,o.join)(t,e),"utf8"):""
const d=["rebase-merge","rebase-apply"].some(e=>(0,s.existsSync)((0,o.join)(t,e)))
const f=(0,s.existsSync)((0,o.join)(t,"rebase-merge/amend"))
return{head:n,merged:textOf("MERGE_HEAD").split("\n").filter(r.jh),squashed:/^commit (\w+)$/m.exec(textOf("SQUASH_MSG"))?.[1],picked:i??(d&&!f?a:void 0),edited:f?a:void 0,reverted:c}}const operationOf=(e,t)=>operationIn(e.bytes(a,c),t)
const startOperationOf=async(e,t)=>operationIn(await e.startBytes(a,c),t)}),46202:(function(e,t,n){n.d(t,{Lw:()=>overlay,Yk:()=>withUnreadable,in:()=>a,wt:()=>treeOfNames})
var s=n(41825)
var o=n(37319)
var r=n(78473)
var i=n(73628)
function treeOfNames(e){const t=new Map
for(const n of e)t.set(n,{kind:"file"})
return new i.PH({entries:t,read:e=>o.sC.unreadable(e,"does not exist")})}const a=treeOfNames([])
function overlay(e,t){const n=new Map(e.source.entries)
for(const[e,s]of t)n.set(e,{...n.get(e),kind:"file",id:(0,r.zA)(s)})
return new i.PH({entries:n,isIndex:e.source.isIndex,preload:t=>e.source.preload?.(t),storedIdOf:e.source.storedIdOf,search:async(n,s)=>{const o=s.filter(e=>!t.has(e))
const{candidates:r=o,lacking:i=[]}=await(e.source.search?.(n,o))??{}
return{candidates:[...s.filter(e=>t.has(e)),...r],lacking:i}},read:n=>{const r=t.get(n)
if(!r)return e.source.read(n)
return r.length>s.gZ?o.sC.unreadable(n,s.PH):new o.sC(n,r)}})}function withUnreadable(e,t,n){const{source:s}=e
const r=e.realPath(t)
return new i.PH({...s,read:e=>e===r?o.sC.unreadable(e,n):s.read(e)})}}),32296:(function(e,t,n){n.r(t)
n.d(t,{atStop:()=>atStop})
var s=n(21313)
var o=n(3385)
var r=n(84040)
var i=n(95104)
var a=n(31298)
var c=n(83218)
var d=n(76173)
var f=n(49438)
var l=n(23848)
var u=n(95388)
var m=n(62276)
var h=n(66895)
var g=n(4823)
async function configFault({repository:e},t){try{await(0,c.k$)((0,c.OY)(e,t))
return}catch(e){if(e instanceof f.yo)return e
throw e}}function lineFor({file:e,line:t,code:n,message:s,hint:o},{head:r},i){const a=`pmf check --fix${r===void 0?"":` --base ${(0,h.m_)(r)}`} -C ${(0,g.ZL)(i)} does that.`
return`${e}:${t} ${n}: ${s}. ${o.replace(/pmf check --fix .*/,()=>a)}`}async function errorsOfCommit(e,t,n,s,o){const{repository:r}=e
const[c,f]=await Promise.all([r.commitTree(n),r.commitTree(s)])
const l=await configFault(e,f)
if(l&&!await configFault(e,c))return[l.message]
const u=await(0,a.checkStaged)(e,{base:c,head:f,baseCommit:n,...(0,d.f)(r,o)},false)
return(u?(0,i.FN)(u):[]).filter(({severity:e})=>e==="error").map(e=>lineFor(e,t,r.root))}async function errorsBetween(e,t,n){const{git:s,gitFolder:o}=e.repository.requireCheckout()
const r=n.moves>t.moves?(0,m.e3)(s).slice(t.moves):[]
const i=[...r,...(0,m.IV)(s,r,t.seconds,t.branches)]
const sidesOf=(e,t)=>(0,m.aK)(e,i).filter(e=>e!==t).map(e=>({commit:e,fork:(0,h.fe)(s,t,e)}))
const a=i.length>0||n.head===t.head
const sides=()=>[...n.head!==void 0&&a?sidesOf(n.head,t.files):[],...(0,l.P)(s,(0,u.z)(s,o))]
const c=t.files===n.files?[]:await errorsOfCommit(e,t,t.files,n.files,sides())
const d=new Set(r.flatMap(({commit:e,makesCommit:t})=>t?e:[]))
for(const{name:o,commit:r}of d.size>0?(0,m.IJ)(s):[]){if(!d.has(r)||(0,h.fe)(s,r,n.files)===r)continue
const[a=r]=(0,m.aK)(r,i)
const f=await errorsOfCommit(e,{...t,head:a},a,r,sidesOf(r,a))
c.push(...f.map(e=>`On the branch ${o}: ${e}`))}return c}var p=n(19131)
const v=3
const w=20
const k=["subagent","teammate","workflow"]
async function judge(e,t,n,s){const r=o.L.at(s)
const i=(0,p.L)(r)
const{start:a,rounds:c}=n.progressIn(r,i)
const d=await errorsBetween({...e,repository:r},a,i)
const f=(t.stop_hook_active?c:0)+1
const l=d.length>0&&f<=v&&n.note(s,{start:a,rounds:f,isVisited:true})
if(!l)n.note(s,{start:i,rounds:0,isVisited:true})
const u=s===n.here?"":`In ${s}: `
return{errors:d.map(e=>u+e),round:f,isGivenUp:!l}}function rootsToJudge(e,t){const n=e.hook_event_name==="SubagentStop"
if(n)return e.agent_id&&t.here.includes(e.agent_id)?[t.here]:[]
const s=e.background_tasks.some(({type:e,status:t})=>k.includes(e)&&["running","pending"].includes(t??"running"))
t.mark(s)
return s?[]:t.workedIn()}async function atStop(e,t,n){if(t.permission_mode==="plan")return
const o=new p.u(e.repository,t)
const i=[]
for(const n of rootsToJudge(t,o))i.push(await judge(e,t,o,n))
const listOf=e=>[...e.slice(0,w).map(e=>n((0,s.pj)((0,r.$Q)(e,800)))),...e.length>w?[`And ${e.length-w} more.`]:[]]
const a=i.flatMap(({errors:e,isGivenUp:t})=>t?e:[])
const c=[`pmf: ${(0,r.U9)(a.length,"new error")} left unmended.`,...listOf(a)].join("\n")
const d=a.length>0?{systemMessage:c}:void 0
const f=i.filter(({isGivenUp:e})=>!e)
if(f.length===0)return d
const l=f.flatMap(e=>e.errors)
const u=Math.max(...f.map(e=>e.round))
const m=[`pmf found ${(0,r.U9)(l.length,"new error")} in what you have changed, committed or not. Mend what is listed, then stop (round ${u} of ${v}):`,...listOf(l)].join("\n")
return t.prompt_id?{...d,hookSpecificOutput:{hookEventName:t.hook_event_name,additionalContext:m}}:{...d,decision:"block",reason:m}}})}
