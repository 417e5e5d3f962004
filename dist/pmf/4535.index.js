"use strict"
exports.id=4535
exports.ids=[4535]
exports.modules={9129:(function(t,e,n){n.d(e,{M:()=>userFile})
var s=n(3024)
var r=n(7319)
var i=n(7184)
var o=n(7728)
var a=n(9438)
function userFile(t,e,n){if(e===void 0){const e=t.repository()
return{name:n,read:()=>(0,i.S)(e,n),write:t=>{(0,i.o)(e,new Map([[n,t]]))}}}const c=t.resolve(e)
if((0,s.statSync)(c,{throwIfNoEntry:false})?.isDirectory())throw new a.yo(`${e} is a folder. Name a file.`)
return{name:e,read:()=>(0,s.existsSync)(c)?new r.s(e,(0,s.readFileSync)(c)):void 0,write:t=>{(0,o.f)(c,t)}}}}),666:(function(t,e,n){n.d(e,{KN:()=>percent,M3:()=>adoptionLedger,PF:()=>adoptionChange,Yf:()=>f})
var s=n(2345)
var r=n(3306)
var i=n(3547)
var o=n(8284)
var a=n(875)
var c=n(2935)
const f=["timing_wall_time","per_phase_timing","cache_hits","cu_v2"]
function percent(t,e){return e===0?0:Math.round(t/e*1e3)/10}const d=(0,a.p)(t=>{const{data:e,created:n=""}=t
const r=(0,c.fK)(e,["complexity","cu_version"])
const i={timing_wall_time:(t.wallMinutes??0)>0,per_phase_timing:t.timedPhases.some(t=>(0,s.GH)(t)!==void 0&&(0,s.pJ)(t)!==void 0),cache_hits:t.cacheEntries.length>0,cu_v2:r===2||r==="2"||r==="v2"||(0,c.i)((0,c.fK)(e,["cu_v2","total"]))!==void 0}
return{feature:t.subject,created:n,current_phase:t.writtenPhase?.text??null,adoption:i,fully_adopted:Object.values(i).every(Boolean),any_adopted:Object.values(i).some(Boolean)}})
function adoptionLedger(t,e){const n=(0,i.S)(t.config).cutoffs.measurement
const s=(0,r.M$)(t).features().map(d).map(t=>({...t,post_v6:t.created>=n}))
const a=new Set(s.map(({feature:t})=>t))
const c=s.filter(t=>t.post_v6)
const h=s.filter(t=>t.fully_adopted)
const l=s.filter(t=>t.any_adopted&&!t.fully_adopted)
const u=s.filter(t=>!t.any_adopted)
const coverage=t=>{const[e=0,n=0]=[s,c].map(e=>e.filter(({adoption:e})=>e[t]).length)
return{overall_present:e,overall_percent:percent(e,s.length),post_v6_present:n,post_v6_percent:percent(n,c.length)}}
return{version:"1.0",updated:(0,o.vE)(e),v6_ship_date:n,description:"Which features record their wall time, phase times, cache hits and complexity units.",summary:{features_total:s.length,features_post_v6:c.length,features_pre_v6:s.length-c.length,fully_adopted:h.length,partial_adopted:l.length,zero_adopted:u.length,any_adopted:h.length+l.length,fully_adopted_post_v6:h.filter(t=>t.post_v6).length,tier_1_1_status:h.length===0?"not_adopted":h.length===s.length?"shipped":"partial"},dimension_coverage:Object.fromEntries(f.map(t=>[t,coverage(t)])),fully_adopted_features:h.map(({feature:t})=>t),partial_adopted_features:l.map(({feature:t,adoption:e})=>({feature:t,adoption:e})),zero_adopted_features:u.map(({feature:t,created:e,post_v6:n})=>({feature:t,created:e,post_v6:n})),features:s,unreadable_features:(0,r.M$)(t).featureNames().filter(t=>!a.has(t))}}function adoptionChange(t,e){const[n,s]=[(0,r.M$)(t).features(),(0,r.M$)(e).features()]
if(n.length===s.length&&n.every((t,e)=>t===s[e]))return[]
const[i,o]=[adoptionLedger(t,0),adoptionLedger(e,0)]
const counts=t=>[["fully adopted",t.summary.fully_adopted],["any adopted",t.summary.any_adopted],...f.map(e=>[e,t.dimension_coverage[e]?.overall_present])]
const a=new Map(counts(i))
const c=counts(o).flatMap(([t,e=0])=>a.get(t)===e?[]:`${t} ${a.get(t)??0} \u2192 ${e}`)
return c.length>0?[`Adoption: ${c.join(", ")}.`]:[]}}),1810:(function(t,e,n){n.d(e,{v:()=>stillOpen})
function stillOpen(t,e=""){return t.filter(({since:t})=>t>e)}}),8959:(function(t,e,n){n.d(e,{f:()=>a})
var s=n(8395)
var r=n(4867)
var i=n(6182)
var o=n(9983)
const a=(0,r.h)({paths:{snapshots:s.Rvf(i.Ae,".claude/integrity/snapshots")},keys:{ledger_branch:(0,o.WY)("The branch that takes the ledgers when the checked-out one is protected.",s.Rvf(i.Qq,"pmf/ledgers"))}})}),1460:(function(t,e,n){n.d(e,{a:()=>c})
var s=n(8395)
var r=n(5737)
const i=s.Rvf(s.YjP(),"")
const o=s.Ikc({feature:s.YjP(),severity:s.YjP(),code:s.YjP(),message:i,pmf_severity:s.lqM(s.k5n(r.o)),item:i,origin:i,file:i,line:s.Rvf(s.aig(),1),hint:i,carried_over:s.lqM(s.zMY())})
const a=s.Ikc({code:s.YjP(),subject:s.YjP(),item:i,origin:i,file:i,line:s.Rvf(s.aig(),1),message:i,hint:i,since:s.YjP(),tolerated:s.Rvf(s.aig(),0)})
const c=s.Ikc({timestamp:i,commit_head:s.cl6(s.YjP()),snapshot_context:s.lqM(s.Ikc({counts_for_trend:s.lqM(s.zMY())})),finding_count:s.lqM(s.aig()),features:s.YOg(s.Ikc({name:s.YjP(),state_hash:s.cl6(s.YjP())})),case_studies:s.Rvf(s.YOg(s.Ikc({path:s.YjP(),size_bytes:s.lqM(s.aig())})),[]),findings:s.Rvf(s.YOg(o),[]),rules_run:s.lqM(s.YOg(s.YjP())),rule_revisions:s.Rvf(s.g1P(s.YjP(),s.aig()),{}),unchecked:s.Rvf(s.YOg(s.YjP()),[]),nested_case_studies:s.Rvf(s.YOg(s.Ikc({path:s.YjP(),size_bytes:s.lqM(s.aig())})),[]),open_regressions:s.Rvf(s.YOg(a),[])})}),7213:(function(t,e,n){n.d(e,{q:()=>JsonDocument,y:()=>jsonBytes})
var s=n(9547)
var r=n(1796)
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
return this.#f(n,nest(s))}add(t,e,n=1/0){const{node:s,rest:r}=this.#a(t)
return r.length===0&&s.type==="array"&&s.children?.length?this.#c(s,n,e):this.set(t,[e])}renameKey(t,e){const{node:n,rest:s}=this.#a(t)
const r=s.length===0?n.parent?.children?.[0]:void 0
return r?this.#f(r,e):this}remove(t){const{node:e,rest:n}=this.#a(t)
const s=e.parent?.type==="property"?e.parent:e
const r=s.parent
if(n.length>0||!r?.children)return this
const i=r.children.indexOf(s)
const[o,a]=[r.children[i-1],r.children[i+1]]
if(a)return this.#d(s.offset,a.offset,"")
return o?this.#d(endOf(o),endOf(s),""):this.#d(r.offset+1,endOf(r)-1,"")}#a(t){let e=(0,s.parseTree)(this.#t)
if(!e)throw new Error("JsonDocument was given text that is not JSON")
for(const[n,s]of t.entries()){const r=e.type==="array"?e.children?.[Number(s)]:e.children?.findLast(t=>t.children?.[0]?.value===s)?.children?.[1]
if(!r)return{node:e,rest:t.slice(n)}
e=r}return{node:e,rest:[]}}#f(t,e){const{parent:n}=t
const s=n?.type==="array"&&!/[\r\n]/.test(this.#t.slice(n.offset,endOf(n)))
return this.#d(t.offset,endOf(t),s?JSON.stringify(e):this.#h(e,this.#l(t.offset)))}#c({children:t=[]},e,n,s){const r=t[e]??t.at(-1)
if(!r)return this
const i=this.#t.slice(0,r.offset)
const o=i.slice(i.trimEnd().length)
const a=/[\r\n]/.test(o)
const c=this.#l(r.offset)
const f=`${s===void 0?"":`${JSON.stringify(s)}: `}${a?this.#h(n,c):JSON.stringify(n)}`
const d=a?`,${this.#n}${c}`:", "
return e<t.length?this.#d(r.offset,r.offset,f+d,s===void 0):this.#d(endOf(r),endOf(r),d+f,s===void 0)}#l(t){const e=Math.max(this.#t.lastIndexOf("\n",t),this.#t.lastIndexOf("\r",t))+1
return/^[ \t]*/.exec(this.#t.slice(e,t))?.[0]??""}#h(t,e){return JSON.stringify(t,null,this.#s).replaceAll("\n",this.#n+e)}#d(t,e,n,s=false){this.#i&&=s
this.#r={start:Math.min(this.#r.start,t),end:Math.min(this.#r.end,this.#t.length-e)}
this.#t=this.#t.slice(0,t)+n+this.#t.slice(e)
return this}}function endOf(t){return t.offset+t.length}}),5182:(function(t,e,n){n.d(e,{n:()=>withCache})
var s=n(5905)
var r=n(3977)
var i=n(3024)
var o=n(8395)
var a=n(2935)
var c=n(7157)
var f=n(803)
const d=`${c.x} 3`
const h=1e3
class StoredParseCache{location
isTrusted
#u=new Map
#p
#m=false
constructor(t,e){this.location=t
this.isTrusted=e}get(t){const e=this.#u.get(t)??this.#g()[t]
if(e!==void 0)this.#u.set(t,e)
return e}set(t,e){this.#u.set(t,e)
this.#m=true}save(){if(!this.#m&&(0,i.existsSync)(this.location))return
const t=this.#g()
const e=Object.entries(t).filter(([t])=>!this.#u.has(t))
const n=Object.fromEntries([...this.#u,...e.slice(0,h)]);(0,f.a)(this.location,{...this.#p,pmf:d,facts:n})}#g(){this.#p??=(0,a.eB)((0,f.x)(this.location,o.L5J()))
return this.isTrusted&&this.#p.pmf===d?(0,a.eB)(this.#p.facts):{}}}async function withCache({repository:t,cache:e},n,i,o){if(!e)return o()
const a=i&&!e.isCi?(0,s.cP)(n).paths.check_cache:void 0
const c=a===void 0?t.privatePath("facts.json"):(0,r.x)(t,a)
if(c===void 0)return o()
const f=new StoredParseCache(c,!e.full)
t.pool.parseCache=f
const d=await o()
f.save()
return d}}),3015:(function(t,e,n){n.r(e)
n.d(e,{check:()=>check,requireRecords:()=>requireRecords})
var s=n(3821)
var r=n(3547)
var i=n(416)
var o=n(3583)
var a=n(7724)
var c=n(1861)
var f=n(6471)
var d=n(666)
var h=n(9438)
var l=n(2935)
var u=n(5182)
var p=n(7459)
var m=n(3218)
async function check(t,{configTree:e,...n}){const{repository:s,configFile:r,lookUpFor:o,extraRules:a}=t
const{head:l,base:g}=n
const fileIn=t=>(0,m.OY)(s,t,r,t===l?g:l)
const v=fileIn(e??l)
const y=await(0,m.k$)(v,a)
const _=await(0,i.o)(a)
if(!a?.length)requireRecords(s,_,y,g?[l,g]:[l])
const w=g&&await(0,m.vK)(y,g,()=>fileIn(g))
const S={...n,checks:_,config:y,baseConfig:w,host:(0,p.w)(s,o(y))}
const x=await(0,u.n)(t,y,n.layer==="cycle",()=>(0,f.x)(S))
if(!g)return x
const $={...x,notes:(0,d.PF)(c.M.of(g,w??y),c.M.of(l,y))}
const M=(e??l)===l
const O=fileIn(M?g:l)
if(O?.text===v?.text)return $
const k=await(0,m.k$)(O,a).catch(asUserError)
if(k instanceof h.yo){const t=M?"The base's configuration is not valid, so silenced findings were not counted":"This change breaks the configuration"
return{...$,notes:[...$.notes,`${t}: ${k.message}`]}}if(!M)return{...$,notes:[...$.notes,"This change edits the configuration; it was judged under the base's."]}
return{...$,silenced:countSilenced(await(0,f.x)({...S,config:k,baseConfig:k}),$)}}function requireRecords(t,e,n,s){const hasRecords=t=>t.has(a.g2)||e.inventory(c.M.of(t,n),true).some(({value:t,isIncidental:e})=>!e&&!(0,l.Im)(t)&&t!==0)
if(n.isFromFile||s.some(hasRecords))return
throw new h.yo(`nothing to check in ${t.root}: no feature in ${(0,r.S)(n).paths.features}, no case study in ${(0,r.S)(n).paths.studies}, no skill, agent, hook or plugin, no instruction file such as AGENTS.md, no OpenSpec or Backlog.md folder, and no ${a.g2}, leaving out what git ignores. `+`Run pmf in the folder that holds the records, name their paths in ${a.g2}, or start the lifecycle here with pmf init.`)}function countSilenced(t,e){const n=t.findings.filter(({code:t})=>t!==s.B.code)
return(0,o.U)(n,e.findings,o.f).added.size}function asUserError(t){if(t instanceof h.yo)return t
throw t}}),5905:(function(t,e,n){n.d(e,{Qn:()=>u,cP:()=>h,jH:()=>l})
var s=n(8395)
var r=n(416)
var i=n(3859)
var o=n(4867)
var a=n(8959)
var c=n(6182)
var f=n(9983)
var d=n(875)
const h=(0,o.h)({paths:{check_cache:(0,f.WY)("Moves the cache of a check out of .git/. Only a check of the working tree outside CI reads it there.",s.lqM(c.Ae))},keys:{}})
const l=[...r.u.flatMap(({settings:t})=>t??[]),a.f,h,i.I8]
const u=(0,d.R)(()=>{const merged=t=>Object.fromEntries(l.flatMap(e=>Object.entries(e[t])))
return(0,f.YI)({paths:(0,f.WY)("Where the records are.",s.SdS((0,f.YI)(merged("paths")),{})),...merged("keys")})})}),803:(function(t,e,n){n.d(e,{a:()=>writeCache,x:()=>readCache})
var s=n(3024)
var r=n(6760)
function readCache(t,e){try{return t===void 0?void 0:e.safeParse(JSON.parse((0,s.readFileSync)(t,"utf8"))).data}catch{return}}function writeCache(t,e){if(t===void 0)return
try{const n=`${t}.${process.pid}`;(0,s.mkdirSync)((0,r.dirname)(t),{recursive:true});(0,s.writeFileSync)(n,JSON.stringify(e),{flag:"wx"});(0,s.renameSync)(n,t)}catch{}}}),3646:(function(t,e,n){n.d(e,{TQ:()=>inThisClone,tW:()=>openRecords,RI:()=>treeFinder})
var s=n(416)
var r=n(1861)
var i=n(8959)
var o=n(8284)
var a=n(9341)
var c=n(3718)
var f=n(8128)
var d=n(1460)
const h=/^(\d{4}-\d\d-\d\dT\d\d)-(\d\d)-(\d\d)Z\.json$/
function momentOf(t){return h.test((0,a.Vb)(t))?Date.parse((0,a.Vb)(t).replace(h,"$1:$2:$3Z")):NaN}class StoredSnapshots{config
paths
#v=new Map
constructor(t,e){this.config=e
for(const n of t.toReversed()){const t=n.children((0,i.f)(e).paths.snapshots).map(t=>(0,a.uJ)((0,i.f)(e).paths.snapshots,t))
for(const e of t)if(momentOf(e)>0&&n.hasFile(e))this.#v.set(e,n)}this.paths=[...this.#v.keys()].sort()}newest(){const t=[]
for(const e of this.paths.toReversed()){const n=this.#v.get(e)?.read(e)
const s=n&&(0,c.X)(n,d.a)
if(s?.data)return{found:{path:e,snapshot:s.data},faults:t}
if(s)t.push(s.why)}return{faults:t}}all(){for(const[t,e]of(0,f.$z)(this.paths,t=>this.#v.get(t)))t?.readAll(e)
const t=this.paths.flatMap(t=>this.#v.get(t)?.read(t)??[])
return t.flatMap(t=>{const{data:e}=(0,c.X)(t,d.a)
return e?{path:t.path,snapshot:e}:[]})}nextPath(t){const e=Math.max(t,momentOf(this.paths.at(-1)??"")+1e3||0)
return(0,a.uJ)((0,i.f)(this.config).paths.snapshots,`${(0,o.vE)(e).replaceAll(":","-")}.json`)}}var l=n(6895)
var u=n(3015)
var p=n(3218)
function inThisClone({checkout:t}){return{ledgerTips:e=>{const{ledger_branch:n}=(0,i.f)(e)
const s=[`refs/heads/${n}`,`refs/remotes/origin/${n}`]
return(0,f.Am)((t?.git.ask(["for-each-ref","--format=%(objectname)",...s])??"").split("\n").filter(l.jh))},commit:e=>t&&(0,l.fq)(t.git,e)}}function treeFinder(t,e){return async n=>{const s=(0,l.jh)(n)?await e.commit(n):void 0
return s===void 0?void 0:t.commitTree(s)}}async function openRecords({repository:t,configFile:e},n,i){const o=i??await t.workingTree()
const a=await(0,p.k$)((0,p.OY)(t,o,e))
const c=await Promise.all((await n.ledgerTips(a)).map(e=>t.commitTree(e)))
const f=new StoredSnapshots([o,...c],a)
if(f.paths.length===0)(0,u.requireRecords)(t,await(0,s.o)(),a,[o])
return{project:r.M.of(o,a),ledgerTrees:c,snapshots:f}}}),7:(function(t,e,n){n.d(e,{$q:()=>commitsBetween,Py:()=>firstCommitDays,a6:()=>pathsInHistory,jJ:()=>incomingCommits})
var s=n(3024)
var r=n(6760)
var i=n(9341)
var o=n(9438)
var a=n(8128)
var c=n(3848)
var f=n(6895)
function commitsBetween(t,e,n,s){const r=s.map(t=>`:(literal)${t||"."}`)
const i=t.records(["log","-z","--reverse","--full-history","--no-follow","--format=%H %at %ct %P%n%B",n,`^${e}`,"--",...r])
return i.map(e=>{const[n="",s,r,...i]=e.split("\n",1).join().trim().split(" ")
if(i.length===0&&(0,f.fE)(t))throw new o.yo(`this shallow clone ends at ${(0,f.m_)(n)}, inside the range. Run git fetch --unshallow.`)
return{id:n,parents:i,authored:Number(s)*1e3,committed:Number(r)*1e3,message:e.slice(e.indexOf("\n")+1)}})}function incomingCommits(t,e){const read=t=>(0,s.existsSync)((0,r.join)(e,t))?(0,s.readFileSync)((0,r.join)(e,t),"utf8"):""
const ids=t=>(0,c.Sd)(e,t)
const n=[...ids("MERGE_HEAD"),...ids("CHERRY_PICK_HEAD"),...ids("REVERT_HEAD").map(t=>`${t}^`),...(0,s.existsSync)((0,r.join)(e,"rebase-merge"))?ids("REBASE_HEAD"):[],.../^commit (\w+)$/m.exec(read("SQUASH_MSG"))?.slice(1)??[]]
return n.flatMap(e=>(0,f.fq)(t,e)??[])}async function firstCommitDays(t,e,n){const i=new Map
if((0,s.existsSync)((0,r.join)(n,"shallow")))return i
const{ok:o,stdout:a}=await t.start(["log","-z","--no-follow","--relative","--name-status","--find-renames","--diff-filter=AR","--format=%as","--",`:(literal)${e||"."}`])
if(!o)return i
const c=a.toString().split("\0").reverse()
const f=new Map
const next=()=>c.pop()??""
for(let t="";c.length>0;){const e=next().trim()
if(/^\d/.test(e))t=e
else if(e){const n=next()
const s=e==="A"?n:next()
if(e==="A")i.set(f.get(s)??s,t)
else f.set(n,f.get(s)??s)}}return i}const d=30
function pathsInHistory(t,e,n){const s=[n,(0,a.Am)(n.map(i.yS)),(0,a.Am)(n.map(t=>t.split("/",1).join()))].find(t=>t.length<=d&&t.every(t=>/^[^\n\r]+$/.test(t)))
const r=[e,"--",...(s??[]).map(t=>`:(literal)${t}`),""].join("\n")
const o=["log","-z","--format=","--name-only","--relative","--no-renames","--no-follow","--diff-filter=A","--stdin"]
const{stdout:c}=t.attempt(o,{input:r})
const f=new Set
for(const t of c.toString().split("\0"))for(let e=t;e!=="";e=(0,i.yS)(e))f.add(e)
return new Set(n.filter(t=>f.has(t)))}}),3848:(function(t,e,n){n.d(e,{Kh:()=>revertedBetween,Sd:()=>idsIn,TI:()=>mergedSides,hF:()=>revertedBy})
var s=n(3024)
var r=n(6760)
var i=n(6895)
function idsIn(t,e){return(0,s.existsSync)((0,r.join)(t,e))?(0,s.readFileSync)((0,r.join)(t,e),"utf8").split("\n").filter(Boolean):[]}function revertedBy(t,e){const n=[...e.matchAll(/^\W*This reverts commit ([0-9a-f]{7,64})/gm)].map(([,e=""])=>(0,i.fq)(t,e))
return n.length===0&&/^Revert "|^Reverts \S*#\d/m.test(e)?[void 0]:n}function revertedBetween(t,e,n){const s=t.ask(["log","-z","--format=%B","-i","--grep=revert",n,`^${e}`,"--"])??""
return s.split("\0").flatMap(e=>revertedBy(t,e))}function mergedSides(t,e,n){const[s]=n===void 0?idsIn(e,"CHERRY_PICK_HEAD"):[]
if(s!==void 0){const e=(0,i.fq)(t,`${s}^`)
return e===void 0?[]:["HEAD",s].map(t=>({commit:t,fork:e}))}const[r="",...o]=n===void 0?["HEAD",...idsIn(e,"MERGE_HEAD")]:(0,i.fY)(t,n)
return o.flatMap(e=>{const n=(0,i.fe)(t,r,e)
return n===void 0?[]:[r,e].map(t=>({commit:t,fork:n}))})}}),6895:(function(t,e,n){n.d(e,{Fo:()=>requireCommit,fE:()=>isShallow,fY:()=>parentsOf,fe:()=>findMergeBase,fq:()=>findCommit,jh:()=>isCommitId,m_:()=>shortId,nh:()=>requireMergeBase,oD:()=>absentObjects})
var s=n(9438)
var r=n(4040)
function isCommitId(t){return/^(?:[0-9a-f]{40}|[0-9a-f]{64})$/.test(t)}function shortId(t){return t.slice(0,8)}function findCommit(t,e,n){return t.ask(["rev-parse","--verify","--quiet","--end-of-options",`${e}^{commit}`],n)}function requireCommit(t,e){const n=findCommit(t,e)
if(n===void 0||!isCommitId(n)){t.bytes(["rev-parse","--git-dir"])
throw new s.yo(`${(0,r.hD)(e)} names no commit in this repository. Check its spelling, or fetch it first.`)}return n}function parentsOf(t,e){const[n=""]=t.bytes(["cat-file","commit",e]).toString().split("\n\n",1)
return[...n.matchAll(/^parent (\w+)$/gm)].flatMap(t=>t[1]??[])}function findMergeBase(t,e,n){return t.ask(["merge-base","--end-of-options",e,n])}function requireMergeBase(t,e,n){const i=findMergeBase(t,e,n)
if(i!==void 0)return i
for(const s of[e,n])requireCommit(t,s)
const o=isShallow(t)?"This clone is shallow: run git fetch --unshallow.":"Name a base from the same history."
throw new s.yo(`${(0,r.hD)(e)} and ${(0,r.hD)(n)} have no merge base. ${o}`)}function isShallow(t){return t.ask(["rev-parse","--is-shallow-repository"])==="true"}function absentObjects(t,e){const n=t.bytes(["cat-file","--batch-check","--buffer"],{input:e.map(t=>`${t}\n`).join("")})
return new Set([...n.toString().matchAll(/^(\w+) missing$/gm)].flatMap(t=>t[1]??[]))}})}
