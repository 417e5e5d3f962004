"use strict"
exports.id=8213
exports.ids=[8213]
exports.modules={7724:(e,t,n)=>{n.d(t,{PV:()=>i,We:()=>s,g2:()=>o})
var r=n(5666)
var a=n(7319)
const o=".pmf.yml"
const s=[o,".pmf.yaml"]
const i={written:{},isFromFile:false,pattern:r.c,at:()=>(0,a.W)(o)}},666:(e,t,n)=>{n.d(t,{KN:()=>percent,M3:()=>adoptionLedger,PF:()=>adoptionChange,Yf:()=>l})
var r=n(2345)
var a=n(3306)
var o=n(3547)
var s=n(8284)
var i=n(875)
var c=n(2935)
const l=["timing_wall_time","per_phase_timing","cache_hits","cu_v2"]
function percent(e,t){return t===0?0:Math.round(e/t*1e3)/10}const f=(0,i.p)(e=>{const{data:t,created:n=""}=e
const a=(0,c.fK)(t,["complexity","cu_version"])
const o={timing_wall_time:(e.wallMinutes??0)>0,per_phase_timing:e.timedPhases.some(e=>(0,r.GH)(e)!==void 0&&(0,r.pJ)(e)!==void 0),cache_hits:e.cacheEntries.length>0,cu_v2:a===2||a==="2"||a==="v2"||(0,c.i)((0,c.fK)(t,["cu_v2","total"]))!==void 0}
return{feature:e.subject,created:n,current_phase:e.writtenPhase?.text??null,adoption:o,fully_adopted:Object.values(o).every(Boolean),any_adopted:Object.values(o).some(Boolean)}})
function adoptionLedger(e,t){const n=(0,o.S)(e.config).cutoffs.measurement
const r=(0,a.M$)(e).features().map(f).map(e=>({...e,post_v6:e.created>=n}))
const i=new Set(r.map(({feature:e})=>e))
const c=r.filter(e=>e.post_v6)
const h=r.filter(e=>e.fully_adopted)
const d=r.filter(e=>e.any_adopted&&!e.fully_adopted)
const u=r.filter(e=>!e.any_adopted)
const coverage=e=>{const[t=0,n=0]=[r,c].map(t=>t.filter(({adoption:t})=>t[e]).length)
return{overall_present:t,overall_percent:percent(t,r.length),post_v6_present:n,post_v6_percent:percent(n,c.length)}}
return{version:"1.0",updated:(0,s.vE)(t),v6_ship_date:n,description:"Which features record their wall time, phase times, cache hits and complexity units.",summary:{features_total:r.length,features_post_v6:c.length,features_pre_v6:r.length-c.length,fully_adopted:h.length,partial_adopted:d.length,zero_adopted:u.length,any_adopted:h.length+d.length,fully_adopted_post_v6:h.filter(e=>e.post_v6).length,tier_1_1_status:h.length===0?"not_adopted":h.length===r.length?"shipped":"partial"},dimension_coverage:Object.fromEntries(l.map(e=>[e,coverage(e)])),fully_adopted_features:h.map(({feature:e})=>e),partial_adopted_features:d.map(({feature:e,adoption:t})=>({feature:e,adoption:t})),zero_adopted_features:u.map(({feature:e,created:t,post_v6:n})=>({feature:e,created:t,post_v6:n})),features:r,unreadable_features:(0,a.M$)(e).featureNames().filter(e=>!i.has(e))}}function adoptionChange(e,t){const[n,r]=[(0,a.M$)(e).features(),(0,a.M$)(t).features()]
if(n.length===r.length&&n.every((e,t)=>e===r[t]))return[]
const[o,s]=[adoptionLedger(e,0),adoptionLedger(t,0)]
const counts=e=>[["fully adopted",e.summary.fully_adopted],["any adopted",e.summary.any_adopted],...l.map(t=>[t,e.dimension_coverage[t]?.overall_present])]
const i=new Map(counts(o))
const c=counts(s).flatMap(([e,t=0])=>i.get(e)===t?[]:`${e} ${i.get(e)??0} \u2192 ${t}`)
return c.length>0?[`Adoption: ${c.join(", ")}.`]:[]}},8959:(e,t,n)=>{n.d(t,{f:()=>i})
var r=n(8395)
var a=n(4867)
var o=n(6182)
var s=n(9983)
const i=(0,a.h)({paths:{snapshots:r.Rvf(o.Ae,".claude/integrity/snapshots")},keys:{ledger_branch:(0,s.WY)("The branch that takes the ledgers when the checked-out one is protected.",r.Rvf(o.Qq,"pmf/ledgers"))}})},7275:(e,t,n)=>{n.d(t,{Z:()=>f,q:()=>jsonPlace})
var r=n(9547)
var a=n(875)
var o=n(2935)
var s=n(1796)
var i=n(9668)
var c=n(1825)
var l
const f=(0,a.p)(e=>{const fault=(t,n)=>({fault:{message:t,hint:n,at:e.at(0)}})
if(e.unreadable)return fault(`the file ${e.unreadable}`,"Replace it with an ordinary JSON file.")
const t=(0,s.KK)(e)
if(t)return fault(`the file ${t}`,"Save it as UTF-8.")
const tooDeep=()=>fault(`the JSON nests deeper than the limit of ${c.M1} levels`,"Flatten the data.")
if(e.text.length>1e6&&textNestsTooDeeply(e.text))return tooDeep()
let n
try{n=JSON.parse(e.text)}catch{return textNestsTooDeeply(e.text)?tooDeep():{fault:diagnose(e)}}if(hasManyBrackets(e.text)&&nestsTooDeeply(n,1))return tooDeep()
return(0,o.Gv)(n)?{data:n}:fault(`the root is ${(0,o.I)(n)}, not an object`,"Make the file one JSON object.")})
function jsonPlace(e,t){return{file:e.path,line:()=>e.lineAt((0,i.r)(h(e),t).offset)}}function hasManyBrackets(e){let t=0
for(const n of"[{")for(let r=e.indexOf(n);r>=0&&t<=c.M1;r=e.indexOf(n,r+1))t++
return t>c.M1}function nestsTooDeeply(e,t){if(typeof e!=="object"||e===null)return false
return t>c.M1||Object.values(e).some(e=>nestsTooDeeply(e,t+1))}function textNestsTooDeeply(e){let t=0
let n=false
for(let r=0;r<e.length&&t<=c.M1;r++){const a=e[r]
if(a==='"')n=!n
else if(n)r+=a==="\\"?1:0
else if(a==="["||a==="{")t++
else if(a==="]"||a==="}")t--}return t>c.M1}function diagnose(e){const{text:t}=e
const fault=(t,n,r)=>{const a=e.lineAt(n)
const o=n-e.offsetOf(a)+1
return{message:`not valid JSON: ${t} at line ${a}, column ${o}`,hint:r,at:e.at(n)}}
if(t.trim()==="")return fault("the file is empty",0,"Restore it from git, or write a JSON object.")
const n=t.search(/^(?:```|~~~)/m)
if(n>=0)return fault("a Markdown code fence",n,"Remove the fence, and any text around it.")
const r=t.search(/^(?:<{7}|={7}|>{7})(?: |$)/m)
if(r>=0)return fault("merge-conflict markers",r,"Resolve the conflict and remove the markers.")
const{code:a,offset:o}=firstSyntaxError(t)
const s=t.slice(0,o).trimEnd()
if(a==="InvalidCommentToken")return fault("a comment",o,"Remove the comment: JSON allows none.")
if(a==="InvalidEscapeCharacter"||a==="InvalidUnicode")return fault("a single backslash in the text",o,"Write a path with /, or double each backslash.")
if(/[\u201c\u201d\u2018\u2019]/.test(t.charAt(o)))return fault("a curly quote",o,'Use the straight quote ".')
if(/[\xa0\u202f]/.test(t.charAt(o)))return fault("a no-break space",o,"Use an ordinary space.")
if(s.endsWith(",")&&/[\]}]/.test(t.charAt(o)))return fault("a trailing comma",s.length-1,"Remove the comma: JSON allows none after the last item.")
if(o>=t.trimEnd().length)return fault("the file ends too early",s.length,"Restore the rest from git, or close the open brackets.")
return fault(a.replace(/\B[A-Z]/g," $&").toLowerCase(),o,"Correct the syntax there.")}function firstSyntaxError(e){const t={code:"UnexpectedText",offset:0}
const n=new Error("the first error is enough")
const onError=(e,a)=>{Object.assign(t,{code:(0,r.printParseErrorCode)(e),offset:a})
throw n}
try{(0,r.visit)(e,{onError:onError},{disallowComments:true})}catch(e){if(e!==n)throw e}return t}const h=(0,a.p)(({text:e})=>{const t=e.search(/\S/)
return new LazyOutline(e,t,t)})
class LazyOutline{text
offset
start
#e
constructor(e,t,n){this.text=e
this.offset=t
this.start=n}get children(){return this.#e??=this.#t()}#t(){const{text:e,start:t}=this
const n=new Map
if(e[t]!=="{"&&e[t]!=="[")return n
const a=(0,r.createScanner)(e,true)
a.setPosition(t+1)
let o
for(let r=0;r>=0&&a.getPosition()<e.length;){a.scan()
const s=a.getTokenOffset()
const i=e.charAt(s)
if(i==="}"||i==="]")r--
else if(r===0&&i!==","&&i!==":")if(e[t]==="{"&&!o)o={name:a.getTokenValue(),offset:s}
else{n.set(o?.name??String(n.size),new l(e,o?.offset??s,s))
o=void 0}if(i==="{"||i==="[")r++}return n}}l=LazyOutline},5666:(e,t,n)=>{n.d(t,{G:()=>linearPattern,c:()=>nativePattern})
function nativePattern(e){const t=new RegExp(e,"m")
return e=>{const n=t.exec(e)
return n?{offset:n.index,captured:n[1]??n[0]}:void 0}}async function linearPattern(e){const{RE2JS:t}=await n.e(2856).then(n.bind(n,2856))
const r=t.compile(e,t.MULTILINE)
return e=>{const t=r.matcher(e)
if(!t.find())return
return{offset:t.start(),captured:t.group(Math.min(t.groupCount(),1))??""}}}},5182:(e,t,n)=>{n.d(t,{n:()=>withCache})
var r=n(5905)
var a=n(3977)
var o=n(3024)
var s=n(8395)
var i=n(2935)
var c=n(7157)
var l=n(803)
const f=`${c.x} 2`
const h=1e3
class StoredParseCache{location
isTrusted
#n=new Map
#r
#a=false
constructor(e,t){this.location=e
this.isTrusted=t}get(e){const t=this.#n.get(e)??this.#o()[e]
if(t!==void 0)this.#n.set(e,t)
return t}set(e,t){this.#n.set(e,t)
this.#a=true}save(){if(!this.#a&&(0,o.existsSync)(this.location))return
const e=this.#o()
const t=Object.entries(e).filter(([e])=>!this.#n.has(e))
const n=Object.fromEntries([...this.#n,...t.slice(0,h)]);(0,l.a)(this.location,{...this.#r,pmf:f,facts:n})}#o(){this.#r??=(0,i.eB)((0,l.x)(this.location,s.L5J()))
return this.isTrusted&&this.#r.pmf===f?(0,i.eB)(this.#r.facts):{}}}async function withCache({repository:e,cache:t},n,o,s){if(!t)return s()
const i=o&&!t.isCi?(0,r.cP)(n).paths.check_cache:void 0
const c=i===void 0?e.privatePath("facts.json"):(0,a.x)(e,i)
if(c===void 0)return s()
const l=new StoredParseCache(c,!t.full)
e.pool.parseCache=l
const f=await s()
l.save()
return f}},3015:(e,t,n)=>{n.r(t)
n.d(t,{check:()=>check,requireRecords:()=>requireRecords})
var r=n(3821)
var a=n(3547)
var o=n(77)
var s=n(3583)
var i=n(7724)
var c=n(1861)
var l=n(6471)
var f=n(666)
var h=n(9438)
var d=n(2935)
var u=n(5182)
var p=n(7459)
var v=n(3218)
async function check(e,{configTree:t,...n}){const{repository:r,configFile:a,lookUpFor:s,extraRules:i}=e
const{head:d,base:g}=n
const fileIn=e=>(0,v.OY)(r,e,a,e===d?g:d)
const m=fileIn(t??d)
const y=await(0,v.k$)(m,i)
const _=await(0,o.o)(i)
if(!i?.length)requireRecords(r,_,y,g?[d,g]:[d])
const w=g&&await(0,v.vK)(y,g,()=>fileIn(g))
const x={...n,checks:_,config:y,baseConfig:w,host:(0,p.w)(r,s(y))}
const k=await(0,u.n)(e,y,n.layer==="cycle",()=>(0,l.x)(x))
if(!g)return k
const S={...k,notes:(0,f.PF)(c.M.of(g,w??y),c.M.of(d,y))}
const O=(t??d)===d
const b=fileIn(O?g:d)
if(b?.text===m?.text)return S
const $=await(0,v.k$)(b,i).catch(asUserError)
if($ instanceof h.yo){const e=O?"The base's configuration is not valid, so silenced findings were not counted":"This change breaks the configuration"
return{...S,notes:[...S.notes,`${e}: ${$.message}`]}}if(!O)return{...S,notes:[...S.notes,"This change edits the configuration; it was judged under the base's."]}
return{...S,silenced:countSilenced(await(0,l.x)({...x,config:$,baseConfig:$}),S)}}function requireRecords(e,t,n,r){const hasRecords=e=>e.has(i.g2)||t.inventory(c.M.of(e,n),true).some(({value:e,isIncidental:t})=>!t&&!(0,d.Im)(e)&&e!==0)
if(n.isFromFile||r.some(hasRecords))return
throw new h.yo(`nothing to check in ${e.root}: no feature in ${(0,a.S)(n).paths.features}, no case study in ${(0,a.S)(n).paths.studies}, no skill, agent, hook or plugin, and no ${i.g2}, leaving out what git ignores. `+`Run pmf in the folder that holds the records, or name their paths in ${i.g2}.`)}function countSilenced(e,t){const n=e.findings.filter(({code:e})=>e!==r.B.code)
return(0,s.U)(n,t.findings,s.f).added.size}function asUserError(e){if(e instanceof h.yo)return e
throw e}},5905:(e,t,n)=>{n.d(t,{Qn:()=>u,cP:()=>h,jH:()=>d})
var r=n(8395)
var a=n(77)
var o=n(3859)
var s=n(4867)
var i=n(8959)
var c=n(6182)
var l=n(9983)
var f=n(875)
const h=(0,s.h)({paths:{check_cache:(0,l.WY)("Moves the cache of a check out of .git/. Only a check of the working tree outside CI reads it there.",r.lqM(c.Ae))},keys:{}})
const d=[...a.u.flatMap(({settings:e})=>e??[]),i.f,h,o.I8]
const u=(0,f.R)(()=>{const merged=e=>Object.fromEntries(d.flatMap(t=>Object.entries(t[e])))
return(0,l.YI)({paths:(0,l.WY)("Where the records are.",r.SdS((0,l.YI)(merged("paths")),{})),...merged("keys")})})},3218:(e,t,n)=>{n.d(t,{Fr:()=>configOnDisk,OY:()=>configFileOf,k$:()=>configIn,vK:()=>configForBase})
var r=n(3024)
var a=n(6760)
var o=n(3547)
var s=n(7724)
var i=n(1825)
var c=n(9341)
var l=n(7319)
var f=n(9438)
var h=n(875)
var d=n(2935)
var u=n(6202)
var p=n(7505)
const v=["features","logs","studies","shared"]
function configFileOf(e,t,n,o=t){if(n===void 0)return t.readAll(s.We)[0]
const h=(0,c.ON)((0,a.relative)(e.root,n))
if(h!==void 0&&(t.hasFile(h)||o.hasFile(h)))return t.read(h)
if(!(0,r.statSync)(n,{throwIfNoEntry:false})?.isFile())throw new f.yo(`the configuration file ${n} does not exist. Correct the path, or leave it out to use ${s.g2}.`)
if((0,r.statSync)(n).size>i.gZ)return l.s.unreadable(h??n,i.PH)
return e.pool.fromBytes(h??n,(0,r.readFileSync)(n))}const g=(0,h.p)(async e=>(await Promise.all([n.e(3243),n.e(8016),n.e(77),n.e(2907)]).then(n.bind(n,5288))).parseConfig(e))
async function configIn(e,t){if(!e)return s.PV
return t?(await Promise.all([n.e(3243),n.e(8016),n.e(77),n.e(2907)]).then(n.bind(n,5288))).parseConfig(e,t):g(e)}async function configOnDisk(e,t){if(t!==void 0)return configIn(configFileOf(e,u.i,t))
const n=s.We.find(t=>(0,r.existsSync)((0,a.join)(e.root,t)))
return configIn(n===void 0?void 0:(0,p.m)(e.root,n,e.pool))}async function configForBase(e,t,n){const r=v.filter(n=>e.isFromFile&&!t.has((0,o.S)(e).paths[n]))
const a=r.length>0?await configIn(n()).catch(()=>e):e
const s=r.map(e=>[e,(0,o.S)(a).paths[e]]).filter(([,e])=>t.has(e))
const i={...(0,d.eB)(e.written.paths),...Object.fromEntries(s)}
return s.length>0?{...e,written:{...e.written,paths:i}}:e}},3977:(e,t,n)=>{n.d(t,{x:()=>locate})
var r=n(3024)
var a=n(6760)
var o=n(9341)
var s=n(9438)
function locate({root:e},t){const n=(0,a.join)(e,t)
let i=n
while(!(0,r.existsSync)(i))i=(0,a.dirname)(i)
if((0,o.ON)((0,a.relative)(e,(0,r.realpathSync)(i)))!==void 0)return n
throw new s.yo(`${t} lies behind a link that leaves the repository. Replace the link with an ordinary file or folder.`)}},803:(e,t,n)=>{n.d(t,{a:()=>writeCache,x:()=>readCache})
var r=n(3024)
var a=n(6760)
function readCache(e,t){try{return e===void 0?void 0:t.safeParse(JSON.parse((0,r.readFileSync)(e,"utf8"))).data}catch{return}}function writeCache(e,t){if(e===void 0)return
try{const n=`${e}.${process.pid}`;(0,r.mkdirSync)((0,a.dirname)(e),{recursive:true});(0,r.writeFileSync)(n,JSON.stringify(t),{flag:"wx"});(0,r.renameSync)(n,e)}catch{}}}}
