"use strict"
exports.id=1208
exports.ids=[1208]
exports.modules={99129:(function(e,t,n){n.d(t,{M:()=>userFile})
var s=n(73024)
var r=n(37319)
var i=n(87184)
var o=n(67728)
var a=n(49438)
function userFile(e,t,n){if(t===void 0){const t=e.repository()
return{name:n,read:()=>(0,i.S)(t,n),write:e=>{(0,i.o)(t,new Map([[n,e]]))}}}const c=e.resolve(t)
if((0,s.statSync)(c,{throwIfNoEntry:false})?.isDirectory())throw new a.yo(`${t} is a folder. Name a file.`)
return{name:t,read:()=>(0,s.existsSync)(c)?new r.s(t,(0,s.readFileSync)(c)):void 0,write:e=>{(0,o.f)(c,e)}}}}),80666:(function(e,t,n){n.d(t,{KN:()=>percent,M3:()=>adoptionLedger,PF:()=>adoptionChange,Yf:()=>h})
var s=n(22345)
var r=n(3306)
var i=n(93547)
var o=n(58284)
var a=n(875)
var c=n(12935)
const h=["timing_wall_time","per_phase_timing","cache_hits","cu_v2"]
function percent(e,t){return t===0?0:Math.round(e/t*1e3)/10}const d=(0,a.p)(e=>{const{data:t,created:n=""}=e
const r=(0,c.fK)(t,["complexity","cu_version"])
const i={timing_wall_time:(e.wallMinutes??0)>0,per_phase_timing:e.timedPhases.some(e=>(0,s.GH)(e)!==void 0&&(0,s.pJ)(e)!==void 0),cache_hits:e.cacheEntries.length>0,cu_v2:r===2||r==="2"||r==="v2"||(0,c.i)((0,c.fK)(t,["cu_v2","total"]))!==void 0}
return{feature:e.subject,created:n,current_phase:e.writtenPhase?.text??null,adoption:i,fully_adopted:Object.values(i).every(Boolean),any_adopted:Object.values(i).some(Boolean)}})
function adoptionLedger(e,t){const n=(0,i.S)(e.config).cutoffs.measurement
const s=(0,r.M$)(e).features().map(d).map(e=>({...e,post_v6:e.created>=n}))
const a=new Set(s.map(({feature:e})=>e))
const c=s.filter(e=>e.post_v6)
const f=s.filter(e=>e.fully_adopted)
const l=s.filter(e=>e.any_adopted&&!e.fully_adopted)
const u=s.filter(e=>!e.any_adopted)
const coverage=e=>{const[t=0,n=0]=[s,c].map(t=>t.filter(({adoption:t})=>t[e]).length)
return{overall_present:t,overall_percent:percent(t,s.length),post_v6_present:n,post_v6_percent:percent(n,c.length)}}
return{version:"1.0",updated:(0,o.vE)(t),v6_ship_date:n,description:"Which features record their wall time, phase times, cache hits and complexity units.",summary:{features_total:s.length,features_post_v6:c.length,features_pre_v6:s.length-c.length,fully_adopted:f.length,partial_adopted:l.length,zero_adopted:u.length,any_adopted:f.length+l.length,fully_adopted_post_v6:f.filter(e=>e.post_v6).length,tier_1_1_status:f.length===0?"not_adopted":f.length===s.length?"shipped":"partial"},dimension_coverage:Object.fromEntries(h.map(e=>[e,coverage(e)])),fully_adopted_features:f.map(({feature:e})=>e),partial_adopted_features:l.map(({feature:e,adoption:t})=>({feature:e,adoption:t})),zero_adopted_features:u.map(({feature:e,created:t,post_v6:n})=>({feature:e,created:t,post_v6:n})),features:s,unreadable_features:(0,r.M$)(e).featureNames().filter(e=>!a.has(e))}}function adoptionChange(e,t){const[n,s]=[(0,r.M$)(e).features(),(0,r.M$)(t).features()]
if(n.length===s.length&&n.every((e,t)=>e===s[t]))return[]
const[i,o]=[adoptionLedger(e,0),adoptionLedger(t,0)]
const counts=e=>[["fully adopted",e.summary.fully_adopted],["any adopted",e.summary.any_adopted],...h.map(t=>[t,e.dimension_coverage[t]?.overall_present])]
const a=new Map(counts(i))
const c=counts(o).flatMap(([e,t=0])=>a.get(e)===t?[]:`${e} ${a.get(e)??0} \u2192 ${t}`)
return c.length>0?[`Adoption: ${c.join(", ")}.`]:[]}}),11810:(function(e,t,n){n.d(t,{v:()=>stillOpen})
function stillOpen(e,t=""){return e.filter(({since:e})=>e>t)}}),98959:(function(e,t,n){n.d(t,{f:()=>a})
var s=n(28395)
var r=n(24867)
var i=n(46182)
var o=n(19983)
const a=(0,r.h)({paths:{snapshots:s.Rvf(i.Ae,".claude/integrity/snapshots")},keys:{ledger_branch:(0,o.WY)("The branch that takes the ledgers when the checked-out one is protected.",s.Rvf(i.Qq,"pmf/ledgers"))}})}),81460:(function(e,t,n){n.d(t,{a:()=>c})
var s=n(28395)
var r=n(95737)
const i=s.Rvf(s.YjP(),"")
const o=s.Ikc({feature:s.YjP(),severity:s.YjP(),code:s.YjP(),message:i,pmf_severity:s.lqM(s.k5n(r.o)),item:i,origin:i,file:i,line:s.Rvf(s.aig(),1),hint:i,carried_over:s.lqM(s.zMY())})
const a=s.Ikc({code:s.YjP(),subject:s.YjP(),item:i,origin:i,file:i,line:s.Rvf(s.aig(),1),message:i,hint:i,since:s.YjP(),tolerated:s.Rvf(s.aig(),0)})
const c=s.Ikc({timestamp:i,commit_head:s.cl6(s.YjP()),snapshot_context:s.lqM(s.Ikc({counts_for_trend:s.lqM(s.zMY())})),finding_count:s.lqM(s.aig()),features:s.YOg(s.Ikc({name:s.YjP(),state_hash:s.cl6(s.YjP())})),case_studies:s.Rvf(s.YOg(s.Ikc({path:s.YjP(),size_bytes:s.lqM(s.aig())})),[]),findings:s.Rvf(s.YOg(o),[]),rules_run:s.lqM(s.YOg(s.YjP())),rule_revisions:s.Rvf(s.g1P(s.YjP(),s.aig()),{}),unchecked:s.Rvf(s.YOg(s.YjP()),[]),nested_case_studies:s.Rvf(s.YOg(s.Ikc({path:s.YjP(),size_bytes:s.lqM(s.aig())})),[]),open_regressions:s.Rvf(s.YOg(a),[])})}),67213:(function(e,t,n){n.d(t,{q:()=>JsonDocument,y:()=>jsonBytes})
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
return this.#h(n,nest(s))}add(e,t,n=1/0){const{node:s,rest:r}=this.#a(e)
return r.length===0&&s.type==="array"&&s.children?.length?this.#c(s,n,t):this.set(e,[t])}renameKey(e,t){const{node:n,rest:s}=this.#a(e)
const r=s.length===0?n.parent?.children?.[0]:void 0
return r?this.#h(r,t):this}remove(e){const{node:t,rest:n}=this.#a(e)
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
t=r}return{node:t,rest:[]}}#h(e,t){const{parent:n}=e
const s=n?.type==="array"&&!/[\r\n]/.test(this.#e.slice(n.offset,endOf(n)))
return this.#d(e.offset,endOf(e),s?JSON.stringify(t):this.#f(t,this.#l(e.offset)))}#c({children:e=[]},t,n,s){const r=e[t]??e.at(-1)
if(!r)return this
const i=this.#e.slice(0,r.offset)
const o=i.slice(i.trimEnd().length)
const a=/[\r\n]/.test(o)
const c=this.#l(r.offset)
const h=`${s===void 0?"":`${JSON.stringify(s)}: `}${a?this.#f(n,c):JSON.stringify(n)}`
const d=a?`,${this.#n}${c}`:", "
return t<e.length?this.#d(r.offset,r.offset,h+d,s===void 0):this.#d(endOf(r),endOf(r),d+h,s===void 0)}#l(e){const t=Math.max(this.#e.lastIndexOf("\n",e),this.#e.lastIndexOf("\r",e))+1
return/^[ \t]*/.exec(this.#e.slice(t,e))?.[0]??""}#f(e,t){return JSON.stringify(e,null,this.#s).replaceAll("\n",this.#n+t)}#d(e,t,n,s=false){this.#i&&=s
this.#r={start:Math.min(this.#r.start,e),end:Math.min(this.#r.end,this.#e.length-t)}
this.#e=this.#e.slice(0,e)+n+this.#e.slice(t)
return this}}function endOf(e){return e.offset+e.length}}),85182:(function(e,t,n){n.d(t,{n:()=>withCache})
var s=n(15905)
var r=n(43977)
var i=n(73024)
var o=n(28395)
var a=n(12935)
var c=n(67157)
var h=n(80803)
const d=`${c.x} 3`
const f=1e3
class StoredParseCache{location
#u=new Map
#p
#g=false
constructor(e){this.location=e}get hasNews(){return this.#g}get(e){const t=this.#u.get(e)??this.#v()[e]
if(t!==void 0)this.#u.set(e,t)
return t}set(e,t){this.#u.set(e,t)
this.#g=true}save(){if(!this.#g&&(0,i.existsSync)(this.location))return
const e=this.#v()
const t=Object.entries(e).filter(([e])=>!this.#u.has(e))
const n=Object.fromEntries([...this.#u,...t.slice(0,f)]);(0,h.a)(this.location,{...this.#p,pmf:d,facts:n})}#v(){this.#p??=(0,a.eB)((0,h.x)(this.location,o.L5J()))
return this.#p.pmf===d?(0,a.eB)(this.#p.facts):{}}}async function withCache({repository:e,cache:t},n,i,o){if(!t)return o()
const a=i&&!t.isCi?(0,s.cP)(n).paths.check_cache:void 0
const c=a===void 0?e.privatePath("facts.json"):(0,r.x)(e,a)
if(c===void 0)return o()
const h=new StoredParseCache(c)
e.pool.parseCache=h
const d=e.privatePath("history.json")
const f=d===void 0?void 0:new StoredParseCache(d)
e.historyCache=f
const l=await o()
h.save()
if(f?.hasNews)f.save()
return l}}),33015:(function(e,t,n){n.r(t)
n.d(t,{check:()=>check,requireRecords:()=>requireRecords})
var s=n(3821)
var r=n(93547)
var i=n(22578)
var o=n(63583)
var a=n(87724)
var c=n(1861)
var h=n(66357)
var d=n(80666)
var f=n(49438)
var l=n(12935)
var u=n(85182)
var p=n(76118)
var g=n(83218)
async function check(e,{configTree:t,...n}){const{repository:s,configFile:r,lookUpFor:o,extraRules:a,trace:l}=e
const{head:v,base:m}=n
const fileIn=e=>(0,g.OY)(s,e,r,e===v?m:v)
const y=fileIn(t??v)
const _=await(0,g.k$)(y,a)
const w=await(0,i.o)(a)
const x=m&&await(0,g.vK)(_,m,()=>fileIn(m))
const O={...n,checks:w,trace:l,config:_,baseConfig:x,host:(0,p.w)(s,o(_))}
const k=await(0,u.n)(e,_,n.layer==="cycle",()=>{if(!a?.length)requireRecords(s,w,_,m?[v,m]:[v])
return(0,h.x)(O)})
if(!m)return k
const M={...k,notes:(0,d.PF)(c.M.of(m,x??_),c.M.of(v,_))}
const S=(t??v)===v
const $=fileIn(S?m:v)
if($?.text===y?.text)return M
const j=await(0,g.k$)($,a).catch(asUserError)
if(j instanceof f.yo){const e=S?"The base's configuration is not valid, so silenced findings were not counted":"This change breaks the configuration"
return{...M,notes:[...M.notes,`${e}: ${j.message}`]}}if(!S)return{...M,notes:[...M.notes,"This change edits the configuration; it was judged under the base's."]}
return{...M,silenced:countSilenced(await(0,h.x)({...O,config:j,baseConfig:j}),M)}}function requireRecords(e,t,n,s){const hasRecords=e=>e.has(a.g2)||t.inventory(c.M.of(e,n),true).some(({value:e,isIncidental:t})=>!t&&!(0,l.Im)(e)&&e!==0)
if(n.isFromFile||s.some(hasRecords))return
throw new f.yo(`nothing to check in ${e.root}: no feature in ${(0,r.S)(n).paths.features}, no case study in ${(0,r.S)(n).paths.studies}, no skill, agent, hook or plugin, no instruction file such as AGENTS.md, no OpenSpec or Backlog.md folder, and no ${a.g2}, leaving out what git ignores. `+`Run pmf in the folder that holds the records, name their paths in ${a.g2}, or start the lifecycle here with pmf init.`)}function countSilenced(e,t){const n=e.findings.filter(({code:e})=>e!==s.B.code)
return(0,o.U)(n,t.findings,o.f).added.size}function asUserError(e){if(e instanceof f.yo)return e
throw e}}),15905:(function(e,t,n){n.d(t,{Qn:()=>u,cP:()=>f,jH:()=>l})
var s=n(28395)
var r=n(22578)
var i=n(23859)
var o=n(24867)
var a=n(98959)
var c=n(46182)
var h=n(19983)
var d=n(875)
const f=(0,o.h)({paths:{check_cache:(0,h.WY)("Moves the cache of a check out of .git/. Only a check of the working tree outside CI reads it there.",s.lqM(c.Ae))},keys:{}})
const l=[...r.u.flatMap(({settings:e})=>e??[]),a.f,f,i.I8]
const u=(0,d.R)(()=>{const merged=e=>Object.fromEntries(l.flatMap(t=>Object.entries(t[e])))
return(0,h.YI)({paths:(0,h.WY)("Where the records are.",s.SdS((0,h.YI)(merged("paths")),{})),...merged("keys")})})}),80803:(function(e,t,n){n.d(t,{a:()=>writeCache,x:()=>readCache})
var s=n(73024)
var r=n(76760)
function readCache(e,t){try{return e===void 0?void 0:t.safeParse(JSON.parse((0,s.readFileSync)(e,"utf8"))).data}catch{return}}function writeCache(e,t){if(e===void 0)return
try{const n=`${e}.${process.pid}`;(0,s.mkdirSync)((0,r.dirname)(e),{recursive:true});(0,s.writeFileSync)(n,JSON.stringify(t),{flag:"wx"});(0,s.renameSync)(n,e)}catch{}}}),43646:(function(e,t,n){n.d(t,{TQ:()=>inThisClone,tW:()=>openRecords,RI:()=>treeFinder})
var s=n(22578)
var r=n(1861)
var i=n(98959)
var o=n(58284)
var a=n(49341)
var c=n(93718)
var h=n(78128)
var d=n(81460)
const f=/^(\d{4}-\d\d-\d\dT\d\d)-(\d\d)-(\d\d)Z\.json$/
function momentOf(e){return f.test((0,a.Vb)(e))?Date.parse((0,a.Vb)(e).replace(f,"$1:$2:$3Z")):NaN}class StoredSnapshots{config
paths
#m=new Map
constructor(e,t){this.config=t
for(const n of e.toReversed()){const e=n.children((0,i.f)(t).paths.snapshots).map(e=>(0,a.uJ)((0,i.f)(t).paths.snapshots,e))
for(const t of e)if(momentOf(t)>0&&n.hasFile(t))this.#m.set(t,n)}this.paths=[...this.#m.keys()].sort()}newest(){const e=[]
for(const t of this.paths.toReversed()){const n=this.#m.get(t)?.read(t)
const s=n&&(0,c.X)(n,d.a)
if(s?.data)return{found:{path:t,snapshot:s.data},faults:e}
if(s)e.push(s.why)}return{faults:e}}all(){for(const[e,t]of(0,h.$z)(this.paths,e=>this.#m.get(e)))e?.readAll(t)
const e=this.paths.flatMap(e=>this.#m.get(e)?.read(e)??[])
return e.flatMap(e=>{const{data:t}=(0,c.X)(e,d.a)
return t?{path:e.path,snapshot:t}:[]})}nextPath(e){const t=Math.max(e,momentOf(this.paths.at(-1)??"")+1e3||0)
return(0,a.uJ)((0,i.f)(this.config).paths.snapshots,`${(0,o.vE)(t).replaceAll(":","-")}.json`)}}var l=n(66895)
var u=n(33015)
var p=n(83218)
function inThisClone({checkout:e}){return{ledgerTips:t=>{const{ledger_branch:n}=(0,i.f)(t)
const s=[`refs/heads/${n}`,`refs/remotes/origin/${n}`]
return(0,h.Am)((e?.git.ask(["for-each-ref","--format=%(objectname)",...s])??"").split("\n").filter(l.jh))},commit:t=>e&&(0,l.fq)(e.git,t)}}function treeFinder(e,t){return async n=>{const s=(0,l.jh)(n)?await t.commit(n):void 0
return s===void 0?void 0:e.commitTree(s)}}async function openRecords({repository:e,configFile:t},n,i){const o=i??await e.workingTree()
const a=await(0,p.k$)((0,p.OY)(e,o,t))
const c=await Promise.all((await n.ledgerTips(a)).map(t=>e.commitTree(t)))
const h=new StoredSnapshots([o,...c],a)
if(h.paths.length===0)(0,u.requireRecords)(e,await(0,s.o)(),a,[o])
return{project:r.M.of(o,a),ledgerTrees:c,snapshots:h}}}),23848:(function(e,t,n){n.d(t,{Kh:()=>revertedBetween,Sd:()=>idsIn,TI:()=>mergedSides,hF:()=>revertedBy})
var s=n(73024)
var r=n(76760)
var i=n(66895)
function idsIn(e,t){return(0,s.existsSync)((0,r.join)(e,t))?(0,s.readFileSync)((0,r.join)(e,t),"utf8").split("\n").filter(Boolean):[]}function revertedBy(e,t){const n=[...t.matchAll(/^\W*This reverts commit ([0-9a-f]{7,64})/gm)].map(([,t=""])=>(0,i.fq)(e,t))
return n.length===0&&/^Revert "|^Reverts \S*#\d/m.test(t)?[void 0]:n}function revertedBetween(e,t,n){const s=e.ask(["log","-z","--format=%B","-i","--grep=revert",n,`^${t}`,"--"])??""
return s.split("\0").flatMap(t=>revertedBy(e,t))}function mergedSides(e,t,n){const[s]=n===void 0?idsIn(t,"CHERRY_PICK_HEAD"):[]
if(s!==void 0){const t=(0,i.fq)(e,`${s}^`)
return t===void 0?[]:["HEAD",s].map(e=>({commit:e,fork:t}))}const[r="",...o]=n===void 0?["HEAD",...idsIn(t,"MERGE_HEAD")]:(0,i.fY)(e,n)
return o.flatMap(t=>{const n=(0,i.fe)(e,r,t)
return n===void 0?[]:[r,t].map(e=>({commit:e,fork:n}))})}}),66895:(function(e,t,n){n.d(t,{Fo:()=>requireCommit,fE:()=>isShallow,fY:()=>parentsOf,fe:()=>findMergeBase,fq:()=>findCommit,jh:()=>isCommitId,m_:()=>shortId,nh:()=>requireMergeBase,oD:()=>absentObjects})
var s=n(49438)
var r=n(84040)
function isCommitId(e){return/^(?:[0-9a-f]{40}|[0-9a-f]{64})$/.test(e)}function shortId(e){return e.slice(0,8)}function findCommit(e,t,n){return e.ask(["rev-parse","--verify","--quiet","--end-of-options",`${t}^{commit}`],n)}function requireCommit(e,t){const n=findCommit(e,t)
if(n===void 0||!isCommitId(n)){e.bytes(["rev-parse","--git-dir"])
throw new s.yo(`${(0,r.hD)(t)} names no commit in this repository. Check its spelling, or fetch it first.`)}return n}function parentsOf(e,t){const[n=""]=e.bytes(["cat-file","commit",t]).toString().split("\n\n",1)
return[...n.matchAll(/^parent (\w+)$/gm)].flatMap(e=>e[1]??[])}function findMergeBase(e,t,n){return e.ask(["merge-base","--end-of-options",t,n])}function requireMergeBase(e,t,n){const i=findMergeBase(e,t,n)
if(i!==void 0)return i
for(const s of[t,n])requireCommit(e,s)
const o=isShallow(e)?"This clone is shallow: run git fetch --unshallow.":"Name a base from the same history."
throw new s.yo(`${(0,r.hD)(t)} and ${(0,r.hD)(n)} have no merge base. ${o}`)}function isShallow(e){return e.ask(["rev-parse","--is-shallow-repository"])==="true"}function absentObjects(e,t){const n=e.bytes(["cat-file","--batch-check","--buffer"],{input:t.map(e=>`${e}\n`).join("")})
return new Set([...n.toString().matchAll(/^(\w+) missing$/gm)].flatMap(e=>e[1]??[]))}})}
