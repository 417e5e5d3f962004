"use strict"
exports.id=5700
exports.ids=[5700]
exports.modules={50196:(function(e,t,r){r.d(t,{J:()=>d,Z:()=>h})
var n=r(28395)
var o=r(19983)
const s=n.cl6(n.YjP())
const a=n.cl6(n.aig())
const i=n.cl6(n.YOg(n.L5J()))
const c=n.cl6(n.KCZ([n.YjP(),n.Ikc({case_study_path:s})]))
const f=n.Ikc({id:n.cl6(n.KCZ([n.YjP(),n.aig()])),status:s})
const h=n.cl6(n.Ikc({status:s}))
const d=n.Ikc({name:(0,o.WY)("The feature's folder name.",s),feature:(0,o.WY)("Another spelling of name.",s),feature_name:(0,o.WY)("Another spelling of name.",s),work_type:(0,o.WY)("feature, enhancement, fix, chore, refactor or framework.",s),current_phase:(0,o.WY)("research, prd, tasks, ux_or_integration, implement, test, review, merge, docs, complete or cancelled.",s),created:(0,o.WY)("When the work began, in ISO 8601.",s),created_at:(0,o.WY)("Another spelling of created.",s),phases:(0,o.WY)("One entry for each phase that was entered, with its status and times.",n.cl6(n.Ikc({}))),tasks:n.cl6(n.KCZ([n.YOg(f),n.Ikc({task_list:n.cl6(n.YOg(f))})])),timing:n.cl6(n.Ikc({total_wall_time_minutes:a,phases:n.cl6(n.Ikc({}))})),complexity:(0,o.WY)("What the complexity units are computed from.",n.cl6(n.Ikc({factors_applied:i}))),cache_hits:(0,o.WY)("One entry for each cache hit or miss.",i),cache_hits_exempt_reason:(0,o.WY)("Why the feature finished without a cache entry.",s),case_study:(0,o.WY)("The path of the feature's case study.",c),parent_case_study:(0,o.WY)("The path of a study that covers this feature too.",c),paused:(0,o.WY)("true, or an object with paused_at and paused_reason.",n.lqM(n.L5J())),reviews:(0,o.WY)("What pmf review has recorded after the launch.",n.lqM(n.L5J())),case_study_path:c,case_study_link:c,case_study_type:(0,o.WY)("no_case_study_required, pre_pm_workflow_backfill, roundup and framework_meta_retroactive waive the study.",s),v2_file_path:(0,o.WY)("The file that a refactor produced.",s),partial_ship:(0,o.WY)("True while only a part has shipped.",n.cl6(n.zMY())),pr_repo:(0,o.WY)("The repository of phases.merge.pr_number, when that is not this one.",s)})}),87724:(function(e,t,r){r.d(t,{PV:()=>i,We:()=>a,g2:()=>s})
var n=r(75666)
var o=r(37319)
const s=".pmf.yml"
const a=[s,".pmf.yaml"]
const i={written:{},isFromFile:false,pattern:n.c,at:()=>(0,o.Wg)(s)}}),98959:(function(e,t,r){r.d(t,{f:()=>i})
var n=r(28395)
var o=r(24867)
var s=r(46182)
var a=r(19983)
const i=(0,o.h)({paths:{snapshots:n.Rvf(s.Ae,".claude/integrity/snapshots")},keys:{ledger_branch:(0,a.WY)("The branch that takes the ledgers when the checked-out one is protected.",n.Rvf(s.Qq,"pmf/ledgers"))}})}),10995:(function(e,t,r){r.d(t,{J:()=>parseAsMeant})
var n=r(12935)
function meaningOf(e,t){const r=e.trim().toLowerCase()
if(t.code==="invalid_value")return t.values.find(e=>String(e).toLowerCase()===r)
if(t.code!=="invalid_type")return
return t.expected==="number"?(0,n.i)(e):t.expected==="boolean"?(0,n.tB)(e):void 0}function mend(e,t,r=[]){for(const o of t){const t=[...r,...o.path]
if(o.code==="invalid_union")mend(e,o.errors.flat(),t)
const[s,a]=[(0,n.fK)(e,t.slice(0,-1)),(0,n.fK)(e,t)]
const i=typeof a==="string"?meaningOf(a,o):void 0
if(i!==void 0&&typeof s==="object"&&s!==null)Reflect.set(s,t.at(-1)??"",i)}}function parseAsMeant(e,t){const r=e.safeParse(t).error?.issues
if(!r)return{meant:t,issues:[]}
const n=structuredClone(t)
mend(n,r)
return{meant:n,issues:e.safeParse(n).error?.issues??[]}}}),33506:(function(e,t,r){r.d(t,{f:()=>globMatcher,k:()=>pathMatcher})
var n=r(98016)
var o=r.n(n)
var s=r(875)
var a=r(49341)
function pathMatcher(e){const t=e.map(e=>(0,a.ON)(e)??e)
const r=t.filter(e=>/[*?[{]/.test(e))
const n=r.length>0?o()(r,{dot:true,noextglob:true}):void 0
const s=new Set(t)
const isListed=e=>s.has(e)||e!==""&&isListed((0,a.yS)(e))
return e=>isListed(e)||n?.(e)===true}function globMatcher(e,t=false){const r=e.filter(e=>e!==""&&!e.startsWith("!")).map(e=>e.replace(/[()|]/g,"\\$&"))
const n=(0,s.RZ)(()=>o()(r,{dot:true,noextglob:true,nocase:t}))
return e=>n()(e)}}),75666:(function(e,t,r){r.d(t,{G:()=>linearPattern,c:()=>nativePattern})
function nativePattern(e){const t=new RegExp(e,"m")
return e=>{const r=t.exec(e)
return r?{offset:r.index,captured:r[1]??r[0]}:void 0}}async function linearPattern(e){const{RE2JS:t}=await r.e(2856).then(r.bind(r,2856))
const n=t.compile(e,t.MULTILINE)
return e=>{const t=n.matcher(e)
if(!t.find())return
return{offset:t.start(),captured:t.group(Math.min(t.groupCount(),1))??""}}}}),93718:(function(e,t,r){r.d(t,{C:()=>readStored,X:()=>tryStored})
var n=r(49438)
var o=r(10995)
var s=r(47275)
var a=r(19983)
function tryStored(e,t){const{data:r,fault:n}=(0,s.qF)(e)
if(n)return{why:`${e.path}:${n.at.line()}: ${n.message}`}
const i=t.safeParse((0,o.J)(t,r).meant)
if(i.success)return{data:i.data}
const[{path:c,message:f}={path:[],message:"it has the wrong shape"}]=(0,a._u)(i.error.issues,r)
return{why:`${e.path}:${(0,s.q1)(e,c).line()}: ${f}`}}function readStored(e,t){const r=tryStored(e,t)
if("why"in r)throw new n.yo(`${r.why}. The file was left as it is: mend it, or restore it from git.`)
return r.data}}),56527:(function(e,t,r){r.d(t,{X7:()=>hashOfCode,ag:()=>presentCodeOf,lA:()=>workingCode})
var n=r(73024)
var o=r(76760)
var s=r(47625)
var a=r(94343)
var i=r(93547)
var c=r(87724)
var f=r(98959)
var h=r(33506)
var d=r(78473)
var u=r(78128)
var l=r(875)
var p=r(66895)
function withoutRecords({config:e},t){const{features:r,logs:n,studies:o,shared:d,cache:u,smoke:l}=(0,i.S)(e).paths
const p=(0,h.k)([r,n,o,d,u,l,(0,f.f)(e).paths.snapshots,...s.q6.map(t=>(0,s.jW)(e,t,"*")),c.g2,a.cu])
return new Map([...t].filter(([e])=>!p(e)))}const entryOf=e=>[e.slice(e.indexOf("\t")+1),/[0-9a-f]{40,}/.exec(e)?.[0]??""]
function workingCode(e){const t=e.repository.checkout?.git
if(!t)return
const r=new Map(t.records(["ls-files","--stage","-z"]).map(entryOf))
const s=[...withoutRecords(e,t.records(["ls-files","-z","--modified","--others","--exclude-standard"]).map(e=>[e,""])).keys()]
const a=[]
for(const e of s){const s=(0,o.join)(t.folder,e)
const i=(0,n.lstatSync)(s,{throwIfNoEntry:false})
if(!i)r.delete(e)
else if(i.isSymbolicLink())r.set(e,(0,d.zA)((0,n.readlinkSync)(s,"buffer")))
else if(i.isFile())a.push(e)}for(const e of(0,u.VN)(a,100)){const n=t.bytes(["hash-object","--",...e]).toString().split("\n")
e.forEach((e,t)=>r.set(e,n[t]??""))}return withoutRecords(e,r)}function codeAt(e,t){const r=e.repository.checkout?.git
const n=r&&(0,p.fq)(r,t)
return r&&n!==void 0?withoutRecords(e,r.records(["ls-tree","-r","-z",n]).map(entryOf)):void 0}const hashOfCode=(e,t)=>(0,d.BC)([...e].filter(([e])=>!t?.(e)).map(e=>e.join(" ")).sort().join("\0"))
function presentCodeOf(e,t){const r=(0,l.RZ)(()=>t===void 0?workingCode(e):codeAt(e,t))
return e=>{const t=r()
return t&&hashOfCode(t,e)}}}),49616:(function(e,t,r){r.d(t,{D:()=>noteWrites,u:()=>withJournal})
var n=r(73024)
var o=r(28395)
var s=r(78473)
var a=r(33867)
var i=r(43977)
var c=r(80803)
var f=r(67728)
const h=o.Ikc({command:o.YjP(),files:o.YOg(o.Ikc({path:o.YjP(),before:o.lqM(o.YjP()),after:o.YjP()}))})
const thisCommand=()=>process.argv.slice(2).join("\0")
const contentOf=e=>(0,n.existsSync)(e)?(0,n.readFileSync)(e):void 0
const d=new WeakSet
function noteWrites(e,t){if(!d.has(e)||t.size===0)return
const r=[...t].map(([t,r])=>({path:t,before:contentOf((0,i.x)(e,t))?.toString("base64"),after:(0,s.zA)(r)}));(0,f.f)(e.writersPath("journal"),JSON.stringify({command:thisCommand(),files:r}))}function halfWritten(e,{command:t,files:r}){const n=r.filter(({before:e,after:t})=>e===void 0||(0,s.zA)(Buffer.from(e,"base64"))!==t)
const o=n.map(t=>({file:t,bytes:contentOf((0,i.x)(e,t.path))}))
const c=o.flatMap(({file:e,bytes:t})=>t&&(0,s.zA)(t)===e.after?e:[])
const f=o.some(({file:e,bytes:t})=>!c.includes(e)&&t?.toString("base64")!==e.before)
const isInGit=({path:t})=>e.checkout?.git.ask(["status","--porcelain","--ignored","--",(0,a.eu)(t)])===""
const h=c.length===n.length&&t!==thisCommand()
return f||h||c.some(isInGit)?[]:c}async function withJournal(e,t,r){if(!e.checkout)return t()
const o=e.writersPath("journal")
const s=(0,c.x)(o,h)
const a=s?halfWritten(e,s):[]
for(const{path:t,before:r}of a)if(r===void 0)(0,n.rmSync)((0,i.x)(e,t))
else(0,f.f)((0,i.x)(e,t),Buffer.from(r,"base64"));(0,n.rmSync)(o,{force:true})
if(a.length>0)r(a.map(({path:e})=>e))
d.add(e)
try{const e=await t();(0,n.rmSync)(o,{force:true})
return e}finally{d.delete(e)}}}),83218:(function(e,t,r){r.d(t,{Fr:()=>configOnDisk,OY:()=>configFileOf,k$:()=>configIn,vK:()=>configForBase})
var n=r(73024)
var o=r(76760)
var s=r(93547)
var a=r(87724)
var i=r(41825)
var c=r(49341)
var f=r(37319)
var h=r(49438)
var d=r(875)
var u=r(12935)
var l=r(46202)
var p=r(37505)
const v=["features","logs","studies","shared"]
function configFileOf(e,t,r,s=t){if(r===void 0)return t.readAll(a.We)[0]
const d=(0,c.ON)((0,o.relative)(e.root,r))
if(d!==void 0&&(t.hasFile(d)||s.hasFile(d)))return t.read(d)
if(!(0,n.statSync)(r,{throwIfNoEntry:false})?.isFile())throw new h.yo(`the configuration file ${r} does not exist. Correct the path, or leave it out to use ${a.g2}.`)
if((0,n.statSync)(r).size>i.gZ)return f.sC.unreadable(d??r,i.PH)
return e.pool.fromBytes(d??r,(0,n.readFileSync)(r))}const m=(0,d.ph)(async e=>(await Promise.all([r.e(3243),r.e(8016),r.e(2907)]).then(r.bind(r,92907))).parseConfig(e))
async function configIn(e,t){if(!e)return a.PV
return t?(await Promise.all([r.e(3243),r.e(8016),r.e(2907)]).then(r.bind(r,92907))).parseConfig(e,t):m(e)}async function configOnDisk(e,t){if(t!==void 0)return configIn(configFileOf(e,l["in"],t))
const r=a.We.find(t=>(0,n.existsSync)((0,o.join)(e.root,t)))
return configIn(r===void 0?void 0:(0,p.m)(e.root,r,e.pool))}async function configForBase(e,t,r){const n=v.filter(r=>e.isFromFile&&!t.has((0,s.S)(e).paths[r]))
const o=n.length>0?await configIn(r()).catch(()=>e):e
const a=n.map(e=>[e,(0,s.S)(o).paths[e]]).filter(([,e])=>t.has(e))
const i={...(0,u.eB)(e.written.paths),...Object.fromEntries(a)}
return a.length>0?{...e,written:{...e.written,paths:i}}:e}}),43977:(function(e,t,r){r.d(t,{x:()=>locate})
var n=r(73024)
var o=r(76760)
var s=r(49341)
var a=r(49438)
function locate({root:e},t){const r=(0,o.join)(e,t)
let i=r
while(!(0,n.existsSync)(i))i=(0,o.dirname)(i)
if((0,s.ON)((0,o.relative)(e,(0,n.realpathSync)(i)))!==void 0)return r
throw new a.yo(`${t} lies behind a link that leaves the repository. Replace the link with an ordinary file or folder.`)}}),63856:(function(e,t,r){r.d(t,{k:()=>withLock})
var n=r(73024)
var o=r(48161)
var s=r(76760)
var a=r(83648)
var i=r(28395)
var c=r(43759)
var f=r(21313)
var h=r(49438)
var d=r(84040)
var u=r(49616)
var l=r(80803)
const p=2e4
const v={retries:400,minTimeout:20,maxTimeout:150,randomize:true}
const m=2e3
const g=i.Ikc({host:i.YjP(),pid:i.Whr().check(c.NC())})
const say=e=>void process.stderr.write(`pmf: ${(0,f.pj)(e)}\n`)
function hasEnded(e){try{return!process.kill(e,0)}catch(e){return(0,h.$N)(e)==="ESRCH"}}function clearIfAbandoned(e,t){const r=(0,l.x)(t,g)
if(r?.host!==(0,o.hostname)()||!hasEnded(r.pid))return
try{(0,n.renameSync)(t,`${t}.ended`);(0,n.rmSync)(e,{recursive:true,force:true})}catch(e){if((0,h.$N)(e)!=="ENOENT")throw e}}async function withLock(e,t){const[r,i]=[e.writersPath("lock"),e.writersPath("owner")];(0,n.mkdirSync)((0,s.dirname)(r),{recursive:true})
clearIfAbandoned(r,i)
const c=setTimeout(say,m,`waiting for another pmf that is writing to ${e.root}.`)
const f=await(0,a.lock)(e.root,{lockfilePath:r,stale:p,retries:v}).catch(t=>{throw(0,h.$N)(t)==="ELOCKED"?new h.yo(`another pmf is still writing to ${e.root}. Try again when it has ended.`):t}).finally(()=>{clearTimeout(c)});(0,l.a)(i,{host:(0,o.hostname)(),pid:process.pid})
try{return await(0,u.u)(e,t,e=>{say(`an earlier command was cut short, so its change to ${(0,d.KE)(e,"and")} was undone.`)})}finally{(0,n.rmSync)(i,{force:true})
await f()}}}),87184:(function(e,t,r){r.d(t,{S:()=>readProjectFile,o:()=>writeProjectFiles})
var n=r(73024)
var o=r(76760)
var s=r(37505)
var a=r(49616)
var i=r(43977)
var c=r(67728)
function readProjectFile(e,t){const r=(0,i.x)(e,t)
const a=(0,n.statSync)((0,o.dirname)(r),{throwIfNoEntry:false})
const c=a?.isDirectory()&&(0,n.lstatSync)(r,{throwIfNoEntry:false})
return c?(0,s.m)(e.root,t,e.pool):void 0}function writeProjectFiles(e,t){const r=[...t].map(([t,r])=>({location:(0,i.x)(e,t),bytes:r}));(0,a.D)(e,t)
const n=e.privatePath("writing")
for(const{location:e,bytes:t}of r)if(n===void 0)(0,c.f)(e,t)
else(0,c.n)(n,e,t)}}),46202:(function(e,t,r){r.d(t,{Lw:()=>overlay,Yk:()=>withUnreadable,in:()=>i,wt:()=>treeOfNames})
var n=r(41825)
var o=r(37319)
var s=r(78473)
var a=r(73628)
function treeOfNames(e){const t=new Map
for(const r of e)t.set(r,{kind:"file"})
return new a.PH({entries:t,read:e=>o.sC.unreadable(e,"does not exist")})}const i=treeOfNames([])
function overlay(e,t){const r=new Map(e.source.entries)
for(const[e,n]of t)r.set(e,{...r.get(e),kind:"file",id:(0,s.zA)(n)})
return new a.PH({entries:r,isIndex:e.source.isIndex,preload:t=>e.source.preload?.(t),storedIdOf:e.source.storedIdOf,search:async(r,n)=>{const o=n.filter(e=>!t.has(e))
const{candidates:s=o,lacking:a=[]}=await(e.source.search?.(r,o))??{}
return{candidates:[...n.filter(e=>t.has(e)),...s],lacking:a}},read:r=>{const s=t.get(r)
if(!s)return e.source.read(r)
return s.length>n.gZ?o.sC.unreadable(r,n.PH):new o.sC(r,s)}})}function withUnreadable(e,t,r){const{source:n}=e
const s=e.realPath(t)
return new a.PH({...n,read:e=>e===s?o.sC.unreadable(e,r):n.read(e)})}}),75700:(function(e,t,r){r.d(t,{p:()=>RecordStore,r:()=>requireName})
var n=r(22345)
var o=r(94343)
var s=r(93547)
var a=r(50196)
var i=r(87724)
var c=r(1861)
var f=r(47275)
var h=r(37319)
var d=r(93718)
var u=r(56527)
var l=r(83218)
var p=r(43977)
var v=r(63856)
var m=r(87184)
var g=r(49438)
var y=r(875)
var w=r(84040)
var k=r(33867)
var S=r(46202)
var _=r(73024)
var b=r(76760)
function requireName(e,t){if(/^[\p{L}\p{N}][\p{L}\p{N}._-]{0,99}$/u.test(e)&&!e.includes("..")&&!e.endsWith("."))return e
throw new g.yo(`${(0,w.hD)(e)} cannot be ${t}'s name. Use letters, digits, dots and hyphens, as in guest-checkout.`)}class RecordStore{options
config
pending
actor
presentCode
constructor(e,t,r=new Map,n=(0,y.RZ)(()=>e.repository.checkout?.git.ask(["config","user.name"])||"human_or_agent"),o=(0,u.ag)({repository:e.repository,config:t})){this.options=e
this.config=t
this.pending=r
this.actor=n
this.presentCode=o}static async open(e){return new RecordStore(e,await(0,l.Fr)(e.repository,e.configFile))}static withDefaults(e){return new RecordStore(e,i.PV)}after(e){const t=new Map([...this.pending,...e])
return new RecordStore(this.options,this.config,t,this.actor,this.presentCode)}get repository(){return this.options.repository}async project(){const e=await this.repository.workingTree()
return c.M.of(this.pending.size>0?(0,S.Lw)(e,this.pending):e,this.config)}read(e){const t=this.pending.get(e)
return t?new h.sC(e,t):(0,m.S)(this.repository,e)}modifiedAt(e){return(0,_.statSync)((0,p.x)(this.repository,e)).mtimeMs}namesIn(e){const t=(0,p.x)(this.repository,e)
return(0,_.statSync)(t,{throwIfNoEntry:false})?.isDirectory()?(0,_.readdirSync)(t).filter(e=>!e.startsWith(".")).sort():[]}featureNames(){return this.namesIn((0,s.S)(this.config).paths.features).filter(e=>(0,_.existsSync)((0,b.join)(this.repository.root,(0,o.BQ)(this.config,e))))}feature(e){const t=this.featureNames()
const r=t.includes(e)?this.read((0,o.BQ)(this.config,e)):void 0
if(!r){requireName(e,"a feature")
throw new g.yo(`there is no feature ${(0,w.hD)(e)} in ${(0,s.S)(this.config).paths.features}.${(0,w.au)(e,t)||" pmf status lists them, and pmf new starts one."}`)}(0,d.C)(r,a.J)
return new n.Xj(r,(0,f.qF)(r).data??{},this.config)}features(){return this.featureNames().flatMap(e=>{const t=this.read((0,o.BQ)(this.config,e))
const r=t&&(0,f.qF)(t).data
return t&&r?new n.Xj(t,r,this.config):[]})}log(e){return this.read((0,o.Q2)(this.config,e))}#e(e){const t=e.length>0?this.repository.checkout?.git:void 0
const r=t?.records(["ls-files","-z","-t","--",...e.map(k.eu)]).find(e=>e.startsWith("S "))
if(r!==void 0)throw new g.yo(`git has ${r.slice("S ".length)}, but this sparse checkout leaves it out. Add its folder with git sparse-checkout add.`)}change(e){return(0,v.k)(this.repository,async()=>{const t=await e()
this.#e([...t.writes.keys()].filter(e=>!this.read(e)));(0,m.o)(this.repository,t.writes)
return t})}}})}
