"use strict"
exports.id=4074
exports.ids=[4074]
exports.modules={94074:(function(e,t,r){r.r(t)
r.d(t,{register:()=>register})
var n=r(49438)
var a=r(84040)
var i=r(61586)
var s=r(93547)
var o=r(49341)
var c=r(37319)
var f=r(78128)
var u=r(73024)
var l=r(76760)
const shippedIn=e=>(0,l.join)(e,"integrations")
const shippedServices=e=>(0,u.readdirSync)(shippedIn(e))
function ownServices(e){const{integrations:t}=(0,s.S)(e.config).paths
const hasFile=r=>e.namesIn((0,o.uJ)(t,r)).some(e=>e===i.EH.mapping||e===i.EH.schema)
return e.namesIn(t).filter(e=>!e.startsWith("_")&&hasFile(e))}const servicesOf=(e,t)=>(0,f.Am)([...ownServices(e),...shippedServices(t)]).sort()
function adapterFor(e,t,r){const{integrations:f}=(0,s.S)(e.config).paths
const d=ownServices(e).includes(t)
if(!d&&!shippedServices(r).includes(t)){const i=servicesOf(e,r)
throw new n.yo(`there is no adapter ${(0,a.hD)(t)}.${(0,a.au)(t,i)||` Use ${(0,a.KE)(i)}, or write one in ${f}.`}`)}const read=s=>{const h=i.EH[s]
const[p,m]=[(0,o.uJ)(f,t,h),(0,l.join)(shippedIn(r),t,h)]
if(!d&&(0,u.existsSync)(m))return new c.sC(`pmf's ${t}/${h}`,(0,u.readFileSync)(m))
const v=e.read(p)
if(!v)throw new n.yo(`${p} does not exist. Add it: an adapter has ${(0,a.KE)(Object.values(i.EH),"and")}.`)
return v}
return{service:t,read:read}}var d=r(47275)
var h=r(43977)
var p=r(12935)
var m=r(25648)
var v=r.n(m)
const g="_ingested"
function figuresIn(e){const{shared:t}=(0,s.S)(e.config).paths
const r=v().sync("**/*.json",{cwd:(0,h.x)(e.repository,t),followSymbolicLinks:false})
return r.sort().flatMap(r=>{const n=e.read((0,o.uJ)(t,r))
return Object.entries((0,p.eB)(n&&(0,d.qF)(n).data?.[g])).flatMap(([e,t])=>{const{value:r,source:a,timestamp:i,data_type:s}=(0,p.eB)(t)
if(!n||!["number","string","boolean"].includes(typeof r))return[]
const o={source:(0,p.e1)(a)??"",timestamp:(0,p.e1)(i)??""}
return{name:e,file:n.path,value:String(r),...o,is_estimate:s==="estimated"}})})}function findFigure(e,t){const r=figuresIn(e)
const i=r.filter(({name:e,file:r})=>e===t||`${r}:${e}`.endsWith(`/${t}`))
const[s,...c]=i.length>0?i:r.filter(({name:e})=>e.endsWith(`.${t}`))
if(s&&c.length===0)return s
if(s){const e=[s,...c].map(({file:e,name:t})=>(0,a.hD)(`${(0,o.Vb)(e)}:${t}`))
throw new n.yo(`${(0,a.hD)(t)} names several figures. Use ${(0,a.$Q)((0,a.KE)(e),400)}.`)}const f=r.map(({name:e})=>e)
const u=f.length>0?(0,a.au)(t,f)||` Use ${(0,a.$Q)((0,a.KE)(f.map(a.hD)),400)}.`:" Run pmf ingest SERVICE FILE first."
throw new n.yo(`no figure ${(0,a.hD)(t)} has been ingested.${u}`)}var w=r(34756)
var y=r(58284)
var $=r(67213)
var _=r(47163)
var k=r(60207)
const D=3
const asError=({at:e,message:t,hint:r})=>new n.yo(`${e.file}:${e.line()}: ${t}. ${r} Nothing was written.`)
function misfitsOf(e,t){const{data:r,fault:i}=(0,d.qF)(t)
if(i)throw asError(i)
const s=["4","7"].find(e=>String(r.$schema).includes(`draft-0${e}`))??"2020-12"
try{return new k.D(structuredClone(r),s,false).validate(e).errors}catch(e){throw new n.yo(`${t.path} cannot be used as a JSON Schema: ${(0,a.$Q)((0,n.bD)(e),200)} Correct it.`)}}function readReply(e,t){const r=(0,d.ZN)(e)
if(r.fault)throw asError(r.fault)
const i=misfitsOf(r.value,t)
if(i.length===0)return r.value
const isCause=({keyword:e,keywordLocation:t},r)=>e!=="if"&&!i[r+1]?.keywordLocation.startsWith(`${t}/`)
const s=(0,f.Am)(i.filter(isCause).map(({instanceLocation:e,error:t})=>`At ${decodeURI(e.slice(2))||"its root"}: ${(0,a.$Q)(t,200)}`))
const o=(0,p.e1)((0,p.fK)(r.value,["error","message"])??(0,p.fK)(r.value,["detail"]))
if(o!==void 0)s.unshift(`It says ${(0,a.hD)((0,a.$Q)(o,200))}.`)
const c=s.length>D?[`And ${s.length-D} more.`]:[]
throw new n.yo(`${e.path} does not fit ${t.path}, so nothing was written. ${[...s.slice(0,D),...c].join(" ")} Fetch it as the adapter's page says.`)}function stepInto(e,t){if(t.is==="key")return[(0,p.fK)(e,[t.key])]
if(t.is==="index")return[(0,p.DD)(e)[t.index]]
return(0,p.DD)(e).filter(e=>t.is==="each"||String((0,p.fK)(e,[t.key]))===t.value)}function valueIn(e,t){const r=Array.isArray(e)&&t[0]?.is==="key"?(0,p.DD)(e):[e]
let[n,a]=[r,false]
for(const e of t){if(!a&&n.length===0)return
n=n.flatMap(t=>stepInto(t,e)).filter(e=>e!==void 0)
a||=e.is==="each"||e.is==="where"}return a||n.length>1?n:n[0]}function numberIn(e){const t=typeof e==="string"&&e.trim()!==""?Number(e):e
return typeof t==="number"&&Number.isFinite(t)?t:void 0}function figuresOf(e){const t=e.flatMap(({by:e,values:t})=>{const r=e.map(([e,t])=>`${e}=${String(t)}`).join(", ")
return t.flatMap(([e,t])=>{const n=numberIn(t)
return n===void 0?[]:[[r?`${e} (${r})`:e,n]]})})
const r=Object.fromEntries(t)
return t.every(([e,t])=>r[e]===t)?r:void 0}function ga4Report(e){const{dimensionHeaders:t,metricHeaders:r,rows:n,totals:a}=(0,p.eB)(e)
const named=(e,t)=>(0,p.DD)(e).map((e,r)=>[String((0,p.fK)(e,["name"])),(0,p.fK)(t,[r,"value"])])
return figuresOf([...(0,p.DD)(n),...(0,p.DD)(a)].map(p.eB).map(({dimensionValues:e,metricValues:n})=>({by:named(t,e).filter(([,e])=>e!=="RESERVED_TOTAL"&&e!==void 0),values:named(r,n)})))}const sentryGroups=e=>figuresOf((0,p.DD)(e).map(p.eB).map(({by:e,totals:t})=>({by:Object.entries((0,p.eB)(e)),values:Object.entries((0,p.eB)(t))})))
const b={direct:e=>e,percentage:e=>{const t=numberIn(e)
return t===void 0?void 0:Number((t*100).toPrecision(12))},timestamp:e=>{const t=(0,y.aQ)(e)
return t===void 0?void 0:(0,y.vE)(t)},count:e=>Array.isArray(e)?e.length:void 0,ga4_report:ga4Report,sentry_groups:sentryGroups}
const leavesOf=({target:e,value:t})=>(0,p.Gv)(t)?Object.entries(t).flatMap(([t,r])=>leavesOf({target:[...e,{is:"key",key:t}],value:r})):[{target:e,value:t}]
function paired({source:e,target:t},{key:r,sourceKey:n},a,i){const[s,o]=[e.findLastIndex(({is:e})=>e==="each")+1,t.findIndex(({is:e})=>e==="each")]
const c=t.at(-1)
const f=(0,p.DD)(valueIn(i,t.slice(0,o)))
const u=(0,w.N)(t.slice(0,o))!=="features"&&f.every(e=>(0,p.fK)(e,[r])!==void 0)
return(0,p.DD)(valueIn(a,e.slice(0,s))).flatMap(a=>{const f=(0,p.fK)(a,[n])
if(typeof f!=="string"&&typeof f!=="number")return[]
const l=t.with(o,{is:"where",key:r,value:String(f)})
if(!u&&(0,p.DD)(valueIn(i,l.slice(0,o+1))).length===0)return[]
const d=c?.is==="key"?(0,p.fK)(a,[c.key]):void 0
return{target:l,value:s<e.length?valueIn(a,e.slice(s)):d??a}})}function placementsOf(e,t,r){const{source:a,target:i,pairing:s,transform:o,written:c}=e
const f=valueIn(t,a)??void 0
if(f===void 0)return{is:"left",why:"the reply does not have it"}
if(o==="custom")return{is:"left",why:`a custom transform is the agent's to apply${(0,p.e1)(c.transform_note)===void 0?"":`: ${String(c.transform_note)}`}`}
const u=(s?paired(e,s,t,r):[{target:i,value:f}]).filter(({value:e})=>e!==void 0)
if(u.length===0)return{is:"left",why:`nothing in ${e.file} has ${c.match_on??""}`}
const l=u.flatMap(e=>{const t=b[o](e.value)
if(t===void 0)throw new n.yo(`${c.source_path} is ${(0,p.I)(e.value)} that the transform ${o} cannot take. Correct the reply or the mapping. Nothing was written.`)
return leavesOf({...e,value:t})})
return l.length>0?{is:"found",placements:l}:{is:"left",why:"it is empty"}}function withPlacement(e,{target:t,value:r},a){const put=(e,i)=>{const s=t[i]
const o=s?s.is==="key"?{}:[]:r
const isPlain=e=>typeof e!=="object"||e===null
const c=e===void 0||e===null||(0,p.I)(e)===(0,p.I)(o)||isPlain(e)&&isPlain(o)
if(!c||s?.is==="index"&&s.index>(0,p.DD)(e).length)throw new n.yo(`${a} has ${(0,p.I)(e)} at ${(0,w.N)(t.slice(0,i))}, where ${(0,w.N)(t)} does not fit. Give the mapping another target_path. Nothing was written.`)
if(!s)return r
if(s.is==="key")return{...(0,p.eB)(e),[s.key]:put((0,p.fK)(e,[s.key]),i+1)}
const f=(0,p.DD)(e)
const u=s.is==="index"?s.index:f.findIndex(e=>s.is==="where"&&String((0,p.fK)(e,[s.key]))===s.value)
return u>=0&&u<f.length?f.with(u,put(f[u],i+1)):[...f,put(s.is==="where"?{[s.key]:s.value}:void 0,i+1)]}
return(0,p.eB)(put(e,0))}const S=500
function requireInShared(e,t){const{shared:r}=(0,s.S)(e.config).paths
const a=(0,h.x)(e.repository,r)
let i=(0,h.x)(e.repository,t)
while(!(0,u.existsSync)(i))i=(0,l.dirname)(i)
if((0,u.existsSync)(a)&&(0,o.ON)((0,l.relative)((0,u.realpathSync)(a),(0,u.realpathSync)(i)))===void 0)throw new n.yo(`${t} lies behind a link that leads out of ${r}. Replace the link. Nothing was written.`)}function ingestInto(e,t,r,a,i){requireInShared(e,t)
const s=e.read(t)
const{data:o={},fault:c}=s?(0,d.qF)(s):{}
if(c)throw asError(c)
const f=r.map(e=>({...placementsOf(e,a,o),written:e.written}))
const u=f.flatMap(e=>e.is==="left"?{source_path:e.written.source_path,reason:e.why}:[])
const l=f.flatMap(e=>e.is==="found"?e.placements.map(t=>({...t,isEstimate:e.written.data_type==="estimated"})):[])
if(l.length===0)return{writes:new Map,mapped:[],left_out:u}
if(l.length>S)throw new n.yo(`the reply has ${l.length} values for ${t}, and at most ${S} are taken. Ask for fewer rows. Nothing was written.`)
const h=l.map(({target:e,value:t,isEstimate:r})=>[(0,w.N)(e),{...i,data_type:r?"estimated":"measured",...!Array.isArray(t)&&{value:t}}])
const m={...l.reduce((e,r)=>withPlacement(e,r,t),o),...o.updated!==void 0&&{updated:(0,y.vE)(Date.now())},[g]:{...(0,p.eB)(o[g]),...Object.fromEntries(h)}}
return{writes:new Map([[t,s?(0,_.f)(s.bytes,o,m):(0,$.y)(m)]]),mapped:l.map(({target:e,value:r})=>({file:t,name:(0,w.N)(e),value:r})),left_out:u}}function planIngest(e,t,r){const{fields:s,time:o,faults:c}=(0,i.vh)(t.read("mapping"),e.config)
const u=c.find(({isFatal:e})=>e)
if(u)throw asError(u)
const l=readReply(r,t.read("schema"))
const d={source:t.service,timestamp:(0,y.vE)((0,y.aQ)([o&&valueIn(l,o)].flat()[0])??Date.now())}
const h=[...(0,f.$z)(s,({file:e})=>e)].map(([t,r])=>ingestInto(e,t,r,l,d))
const p=[...c.map(({item:e,message:t,hint:r})=>({source_path:e,reason:`${t}. ${r}`})),...h.flatMap(e=>e.left_out)]
const m=h.flatMap(e=>e.mapped)
if(m.length===0){const e=p.map(({source_path:e,reason:t})=>`${e}: ${t}`).join("; ")||"the mapping is empty"
throw new n.yo(`${r.path} has nothing to map (${(0,a.$Q)(e,400)}). Hold the reply against ${t.read("mapping").path}.`)}return{writes:new Map(h.flatMap(({writes:e})=>[...e])),timestamp:d.timestamp,mapped:m,left_out:p}}var O=r(97298)
var E=r(98106)
var I=r(48179)
var x=r(99129)
var K=r(68316)
var M=r(11428)
var j=r(20485)
var F=r(90832)
const describeFigure=({value:e,name:t,source:r,timestamp:n,is_estimate:a})=>`${e}, ${a?"estimated":"measured"} by ${r} as ${t} on ${n.slice(0,10)}`
async function launch_review(e,t,r){const{decision:a,criteriaMet:i,reason:s,next:o}=r
const c=e.feature(t)
const f=(0,E.O6)(e,c)
const u=(0,F.tp)(Object.entries(f).map(([e,t])=>[e.replace("_"," "),t??"not stated in a PRD"]))
const l=r.value===void 0?r.from??(0,E.n$)(e,c):void 0
if((r.value??a??i??s??o)===void 0){const n=r.from===void 0?void 0:findFigure(e,r.from);(0,F.wV)(r,{feature:t,...f,figure:n},[...u,...(0,E.Ml)(c),...n?[`It is now ${describeFigure(n)}.`]:[],`Record the outcome with pmf review ${t} ${l===void 0?"--value VALUE":`--from ${JSON.stringify(l)}`} --decision ${E.Yv.join("|")}`])
return}const d=l===void 0?void 0:findFigure(e,l)
const h=r.value??d?.value
if(h===void 0||a===void 0)throw new n.yo("a review needs both --value and --decision. Give both, or --from FIGURE for the value.")
await e.change(()=>(0,E.Kp)(e,t,{...r,value:h,figure:d,decision:a}));(0,F.wV)(r,{feature:t,...f,value:h,figure:d,decision:a},[...u,`${t}: recorded ${d?describeFigure(d):h}, and the decision to ${a}.`,...(0,E.Zn)(c,d?.timestamp)?[`${E.Bs} Ingest a newer reply, and review again.`]:[]])}async function ingest(e,t,r,i,s){const o=adapterFor(e,t,(0,K.O8)())
if(r===void 0){const{text:e}=o.read("page");(0,F.wV)(i,{service:t,page:e},e.trimEnd().split("\n"))
return}const c=(0,x.M)(s,r,r).read()
if(!c)throw new n.yo(`${r} does not exist. pmf ingest ${t} says how to fetch it.`)
const{writes:f,timestamp:u,mapped:l,left_out:d}=await e.change(()=>(0,O.G)(e,planIngest(e,o,c)))
const h=[...f.keys()];(0,F.wV)(i,{service:t,timestamp:u,files:h,mapped:l,left_out:d},[`Ingested the reply of ${t} from ${u} into ${(0,a.KE)(h,"and")}:`,...(0,F.tp)(l.map(({name:e,value:t})=>[`  ${e}`,(0,a.$Q)(JSON.stringify(t),60)])),...d.map(({source_path:e,reason:t})=>`Left out ${e}: ${t}`)])}function register(e,t){(0,M.t6)(e,"ingest","check a service's reply that you have fetched, and map it into the shared files").argument("[service]","an adapter; without it, they are listed").argument("[file]","the reply, as JSON; without it, the adapter says how to fetch one").addHelpText("after",(0,M.K1)({"pmf ingest ga4":"how to ask","pmf ingest ga4 reply.json":"store its figures"})).action((e,r,n)=>(0,j.$)(t,n,async i=>{if(e!==void 0)return ingest(i,e,r,n,t)
const s=servicesOf(i,(0,K.O8)());(0,F.wV)(n,{services:s},[`There are adapters for ${(0,a.KE)(s,"and")}. pmf ingest SERVICE says how to fetch a reply.`])}));(0,M.t6)(e,"review","hold a launched feature against its PRD, and record whether to keep it").argument("<name>","the feature").option("--value <value>","what the primary metric is now",M.aX).addOption(new I.c$("--from <figure>","take the value from what pmf ingest stored; the PRD's metric_source by default").argParser(M.aX).conflicts("value")).addOption(new I.c$("--decision <decision>","what happens to the feature").choices(E.Yv)).option("--criteria-met","the kill criteria are met, so any decision but kill needs a reason").option("--reason <text>","why",M.aX).option("--next <date>","when to look again").addHelpText("after",(0,M.K1)({"pmf review search":"what the PRD promised",'pmf review search --value "41%" --decision keep':"record the outcome","pmf review search --from ga4.activeUsers --decision keep":"with a measured figure"})).action((e,r)=>(0,j.$)(t,r,t=>launch_review(t,e,r)))}}),99129:(function(e,t,r){r.d(t,{M:()=>userFile})
var n=r(73024)
var a=r(37319)
var i=r(87184)
var s=r(67728)
var o=r(49438)
function userFile(e,t,r){if(t===void 0){const t=e.repository()
return{name:r,read:()=>(0,i.S)(t,r),write:e=>{(0,i.o)(t,new Map([[r,e]]))}}}const c=e.resolve(t)
if((0,n.statSync)(c,{throwIfNoEntry:false})?.isDirectory())throw new o.yo(`${t} is a folder. Name a file.`)
return{name:t,read:()=>(0,n.existsSync)(c)?new a.sC(t,(0,n.readFileSync)(c)):void 0,write:e=>{(0,s.f)(c,e)}}}}),34756:(function(e,t,r){r.d(t,{N:()=>showDataPath,_:()=>readDataPath})
const n=/(?:^|\.)([^.[\]]+)|\[(\d*)\]|\[([^=[\]]+)=([^\]]*)\]/gy
function readDataPath(e){if(e==="$")return[]
const t=[...e.matchAll(n)]
if(t.map(([e])=>e).join("")!==e)return
return t.map(([,e,t,r,n=""])=>{if(e!==void 0)return{is:"key",key:e}
if(r!==void 0)return{is:"where",key:r,value:n}
return t?{is:"index",index:Number(t)}:{is:"each"}})}function showDataPath(e){const show=(e,t)=>{if(e.is==="key")return t>0?`.${e.key}`:e.key
return e.is==="each"?"[]":`[${e.is==="index"?e.index:`${e.key}=${e.value}`}]`}
return e.map(show).join("")}}),61586:(function(e,t,r){r.d(t,{EH:()=>d,vh:()=>readMapping})
var n=r(28395)
var a=r(47275)
var i=r(49341)
var s=r(46182)
var o=r(19983)
var c=r(84040)
var f=r(94343)
var u=r(93547)
var l=r(34756)
const d={page:"adapter.md",schema:"schema.json",mapping:"mapping.json"}
const h=["direct","percentage","timestamp","count","ga4_report","sentry_groups","custom"]
const p=n.Ikc({source_path:s.Qq,target_file:s.Qq,target_path:s.Qq,match_on:n.cl6(s.Qq),transform:n.cl6(s.Qq),transform_note:n.lqM(n.L5J()),data_type:n.lqM(n.L5J())})
const m=n.Ikc({time_path:n.lqM(s.Qq),field_mappings:n.YOg(p)})
const v=/\[\]\.(?<key>[^.\s]+) *==? *(?:source\.(?<sourceKey>[^.\s]+)|(["'])(?<literal>.*)\3)$/
function targetFileOf(e,t){const{shared:r}=(0,u.S)(t).paths
const n=e.startsWith(`${r}/`)?(0,i.ON)(e):(0,i.ON)(e,r)
if(n===void 0||/^[/\\~]|^\w:/.test(e)||!(0,i.FK)(n,r))return{why:`leads out of ${r}`}
if(!n.endsWith(".json"))return{why:"is no JSON file"}
const a=n!==(0,f.nk)(t,"registry")&&(0,f.KQ)(t).includes(n)
return a?{why:"is a file that pmf keeps itself"}:{path:n}}function targetOf({target_path:e,match_on:t}){const r=(0,l._)(e)
if(r?.[0]?.is!=="key")return
const n=r.filter(({is:e})=>e==="each").length
if(!t)return n===0||n===1&&r.at(-1)?.is==="each"?{target:r.filter(({is:e})=>e!=="each")}:void 0
const{key:a,sourceKey:i,literal:s=""}=v.exec(t)?.groups??{}
if(a===void 0||n!==1)return
return i===void 0?{target:r.map(e=>e.is==="each"?{is:"where",key:a,value:s}:e)}:{target:r,pairing:{key:a,sourceKey:i}}}function readEntry(e,t,r,n){const fault=(n,i,s,o=false)=>({item:`${n} of ${e.source_path} to ${e.target_path}`,at:(0,a.q1)(r,[...t,n]),message:`the ${n} ${(0,c.hD)(String(e[n]))} ${i}`,hint:s,isFatal:o})
const[i,s,o]=[targetFileOf(e.target_file,n),(0,l._)(e.source_path),targetOf(e)]
const f=h.find(t=>t===(e.transform??"direct"))
if("why"in i)return fault("target_file",i.why,"Name a JSON file of your own in the shared folder.",true)
if(!s)return fault("source_path","is no path","Write it as data.rows[0].value.")
if(!o||o.pairing&&!s.some(({is:e})=>e==="each"))return fault("target_path","names no single place","Write it as a.b, or as list[].b with a match_on such as list[].id == 'x'.")
if(!f)return fault("transform","is unknown",(0,c.au)(e.transform??"",h).trim()||`Use ${(0,c.KE)(h)}.`)
return{written:e,keyPath:t,source:s,file:i.path,...o,transform:f}}function readMapping(e,t){const failed=e=>({fields:[],time:void 0,faults:e.map(e=>({...e,isFatal:true}))})
const{data:r,fault:n}=(0,a.qF)(e)
if(n)return failed([{...n,item:d.mapping}])
const i=m.safeParse(r)
if(!i.success){const t="field_mappings is a list, and each entry has a source_path, a target_file and a target_path."
return failed((0,o._u)(i.error.issues,r).map(({path:r,message:n})=>({item:n,at:(0,a.q1)(e,r),message:n,hint:t})))}const{field_mappings:s,time_path:c="_meta.timestamp"}=i.data
const f=s.map((r,n)=>readEntry(r,["field_mappings",n],e,t))
return{fields:f.filter(e=>"source"in e),time:(0,l._)(c),faults:f.filter(e=>"isFatal"in e)}}}),47163:(function(e,t,r){r.d(t,{f:()=>rewritten})
var n=r(67213)
var a=r(12935)
var i=r(57975)
const s=50
function rewritten(e,t,r){const a=new n.q(e)
edit(a,[],t,r)
return a.bytes}const idOf=e=>(0,a.fK)(e,["id"])??(0,a.fK)(e,["case_id"])
function edit(e,t,r,n){if((0,i.isDeepStrictEqual)(r,n))return
if((0,a.Gv)(r)&&(0,a.Gv)(n)){for(const i of Object.keys(n))edit(e,[...t,i],(0,a.fK)(r,[i]),n[i])
for(const a of Object.keys(r))if(!Object.hasOwn(n,a))e.remove([...t,a])}else if(Array.isArray(r)&&Array.isArray(n)&&n.length>=r.length&&n.length-r.length<=s){let[a,s]=[0,n.length-r.length]
n.forEach((n,o)=>{const c=idOf(n)!==void 0&&idOf(n)===idOf(r[a])
if(s>0&&!c&&!(0,i.isDeepStrictEqual)(n,r[a])){e.add(t,n,o)
s--}else edit(e,[...t,o],r[a++],n)})}else e.set(t,n)}}),98106:(function(e,t,r){r.d(t,{Bs:()=>h,Kp:()=>planReview,Ml:()=>reviewLines,O6:()=>commitmentsOf,Yv:()=>d,Zn:()=>isFromBeforeEnd,n$:()=>metricSourceOf})
var n=r(47625)
var a=r(58284)
var i=r(91790)
var s=r(67213)
var o=r(49438)
var c=r(12935)
var f=r(84040)
var u=r(82046)
var l=r(46569)
const d=["keep","iterate","kill"]
const h="The figure is from before the feature was complete."
function commitmentsOf(e,{subject:t}){const r=e.read((0,n.jW)(e.config,"prd",t))
const[a=null,i=null,s=null,o=null]=["primary_metric","baseline","target","kill_criteria"].map(e=>r&&(0,n.vM)(r,e))
return{metric:a,baseline:i,target:s,kill_criteria:o}}function metricSourceOf(e,{subject:t}){const r=e.read((0,n.jW)(e.config,"prd",t))
return(0,c.e1)(r&&(0,i.E)(r)?.data.metric_source)}function isFromBeforeEnd(e,t){const[r,n]=[(0,a.aQ)(t),e.isFinished?(0,l.R)(e):void 0]
return r!==void 0&&n!==void 0&&r<n}const reviewLines=e=>(0,c.DD)(e.data.reviews).map(c.eB).map(({timestamp:t,value:r,value_source:n,figure:a,decision:i,kill_criteria_met:s,reason:o})=>[`Reviewed on ${String(t).slice(0,10)}: ${String(r)}${n==="measured"?" (measured)":""}, ${String(i)}.`,...isFromBeforeEnd(e,(0,c.eB)(a).timestamp)?[h]:[],...s===true?["The kill criteria were met."]:[],(0,c.e1)(o)??[]].flat().join(" "))
function planReview(e,t,{value:r,figure:n,decision:i,criteriaMet:c=false,reason:l,next:d}){const h=e.feature(t)
if(!h.isFinished)throw new o.yo(`${t} is not complete, and a review comes after the launch. To approve its code, use pmf approve.`)
if(c&&i!=="kill"&&l===void 0)throw new o.yo(`the kill criteria are met, so to ${i} needs a reason. Add --reason.`)
const p=(0,a.vE)(Date.now())
const m=d===void 0?void 0:(0,a.h2)(d)?.day
if(d!==void 0&&(m??"")<=p.slice(0,10))throw new o.yo(`${(0,f.hD)(d)} is no day in the future. Write it as YYYY-MM-DD.`)
const v=commitmentsOf(e,h)
const g={timestamp:p,...v,value:r,value_source:n&&!n.is_estimate?"measured":"declared",figure:n&&{name:n.name,file:n.file,source:n.source,timestamp:n.timestamp},kill_criteria_met:c,decision:i,reason:l,next_review:m,by:e.actor()}
const w=`${v.metric??"The metric"} is ${r}: ${i}.${l===void 0?"":` ${l}`}`
return(0,u.Rn)(e,h,new s.q(h.file.bytes).add(["reviews"],g),{eventType:"launch_review",summary:w})}})}
