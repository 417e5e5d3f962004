"use strict"
exports.id=4074
exports.ids=[4074]
exports.modules={94074:(function(e,t,n){n.r(t)
n.d(t,{register:()=>register})
var o=n(49438)
var r=n(84040)
var i=n(61586)
var a=n(93547)
var s=n(49341)
var c=n(37319)
var l=n(78128)
var f=n(73024)
var u=n(76760)
const shippedIn=e=>(0,u.join)(e,"integrations")
const shippedServices=e=>(0,f.readdirSync)(shippedIn(e))
function ownServices(e){const{integrations:t}=(0,a.S)(e.config).paths
const hasFile=n=>e.namesIn((0,s.uJ)(t,n)).some(e=>e===i.EH.mapping||e===i.EH.schema)
return e.namesIn(t).filter(e=>!e.startsWith("_")&&hasFile(e))}const servicesOf=(e,t)=>(0,l.Am)([...ownServices(e),...shippedServices(t)]).sort()
function adapterFor(e,t,n){const{integrations:l}=(0,a.S)(e.config).paths
const h=ownServices(e).includes(t)
if(!h&&!shippedServices(n).includes(t)){const i=servicesOf(e,n)
throw new o.yo(`there is no adapter ${(0,r.hD)(t)}.${(0,r.au)(t,i)||` Use ${(0,r.KE)(i)}, or write one in ${l}.`}`)}const read=a=>{const m=i.EH[a]
const[d,p]=[(0,s.uJ)(l,t,m),(0,u.join)(shippedIn(n),t,m)]
if(!h&&(0,f.existsSync)(p))return new c.sC(`pmf's ${t}/${m}`,(0,f.readFileSync)(p))
const v=e.read(d)
if(!v)throw new o.yo(`${d} does not exist. Add it: an adapter has ${(0,r.KE)(Object.values(i.EH),"and")}.`)
return v}
return{service:t,read:read}}var h=n(47275)
var m=n(43977)
var d=n(12935)
var p=n(25648)
var v=n.n(p)
const g="_ingested"
function figuresIn(e){const{shared:t}=(0,a.S)(e.config).paths
const n=v().sync("**/*.json",{cwd:(0,m.x)(e.repository,t),followSymbolicLinks:false})
return n.sort().flatMap(n=>{const o=e.read((0,s.uJ)(t,n))
return Object.entries((0,d.eB)(o&&(0,h.qF)(o).data?.[g])).flatMap(([e,t])=>{const{value:n,source:r,timestamp:i,data_type:a}=(0,d.eB)(t)
if(!o||!["number","string","boolean"].includes(typeof n))return[]
const s={source:(0,d.e1)(r)??"",timestamp:(0,d.e1)(i)??""}
return{name:e,file:o.path,value:String(n),...s,is_estimate:a==="estimated"}})})}function findFigure(e,t){const n=figuresIn(e)
const i=n.filter(({name:e,file:n})=>e===t||`${n}:${e}`.endsWith(`/${t}`))
const[a,...c]=i.length>0?i:n.filter(({name:e})=>e.endsWith(`.${t}`))
if(a&&c.length===0)return a
if(a){const e=[a,...c].map(({file:e,name:t})=>(0,r.hD)(`${(0,s.Vb)(e)}:${t}`))
throw new o.yo(`${(0,r.hD)(t)} names several figures. Use ${(0,r.$Q)((0,r.KE)(e),400)}.`)}const l=n.map(({name:e})=>e)
const f=l.length>0?(0,r.au)(t,l)||` Use ${(0,r.$Q)((0,r.KE)(l.map(r.hD)),400)}.`:" Run pmf ingest SERVICE FILE first."
throw new o.yo(`no figure ${(0,r.hD)(t)} has been ingested.${f}`)}var y=n(34756)
var w=n(58284)
var $=n(67213)
var k=n(47163)
var _=n(60207)
const S=3
const asError=({at:e,message:t,hint:n})=>new o.yo(`${e.file}:${e.line()}: ${t}. ${n} Nothing was written.`)
function misfitsOf(e,t){const{data:n,fault:i}=(0,h.qF)(t)
if(i)throw asError(i)
const a=["4","7"].find(e=>String(n.$schema).includes(`draft-0${e}`))??"2020-12"
try{return new _.D(structuredClone(n),a,false).validate(e).errors}catch(e){throw new o.yo(`${t.path} cannot be used as a JSON Schema: ${(0,r.$Q)((0,o.bD)(e),200)} Correct it.`)}}function readReply(e,t){const n=(0,h.ZN)(e)
if(n.fault)throw asError(n.fault)
const i=misfitsOf(n.value,t)
if(i.length===0)return n.value
const isCause=({keyword:e,keywordLocation:t},n)=>e!=="if"&&!i[n+1]?.keywordLocation.startsWith(`${t}/`)
const a=(0,l.Am)(i.filter(isCause).map(({instanceLocation:e,error:t})=>`At ${decodeURI(e.slice(2))||"its root"}: ${(0,r.$Q)(t,200)}`))
const s=(0,d.e1)((0,d.fK)(n.value,["error","message"])??(0,d.fK)(n.value,["detail"]))
if(s!==void 0)a.unshift(`It says ${(0,r.hD)((0,r.$Q)(s,200))}.`)
const c=a.length>S?[`And ${a.length-S} more.`]:[]
throw new o.yo(`${e.path} does not fit ${t.path}, so nothing was written. ${[...a.slice(0,S),...c].join(" ")} Fetch it as the adapter's page says.`)}function stepInto(e,t){if(t.is==="key")return[(0,d.fK)(e,[t.key])]
if(t.is==="index")return[(0,d.DD)(e)[t.index]]
return(0,d.DD)(e).filter(e=>t.is==="each"||String((0,d.fK)(e,[t.key]))===t.value)}function valueIn(e,t){const n=Array.isArray(e)&&t[0]?.is==="key"?(0,d.DD)(e):[e]
let[o,r]=[n,false]
for(const e of t){if(!r&&o.length===0)return
o=o.flatMap(t=>stepInto(t,e)).filter(e=>e!==void 0)
r||=e.is==="each"||e.is==="where"}return r||o.length>1?o:o[0]}function numberIn(e){const t=typeof e==="string"&&e.trim()!==""?Number(e):e
return typeof t==="number"&&Number.isFinite(t)?t:void 0}function figuresOf(e){const t=e.flatMap(({by:e,values:t})=>{const n=e.map(([e,t])=>`${e}=${String(t)}`).join(", ")
return t.flatMap(([e,t])=>{const o=numberIn(t)
return o===void 0?[]:[[n?`${e} (${n})`:e,o]]})})
const n=Object.fromEntries(t)
return t.every(([e,t])=>n[e]===t)?n:void 0}function ga4Report(e){const{dimensionHeaders:t,metricHeaders:n,rows:o,totals:r}=(0,d.eB)(e)
const named=(e,t)=>(0,d.DD)(e).map((e,n)=>[String((0,d.fK)(e,["name"])),(0,d.fK)(t,[n,"value"])])
return figuresOf([...(0,d.DD)(o),...(0,d.DD)(r)].map(d.eB).map(({dimensionValues:e,metricValues:o})=>({by:named(t,e).filter(([,e])=>e!=="RESERVED_TOTAL"&&e!==void 0),values:named(n,o)})))}const sentryGroups=e=>figuresOf((0,d.DD)(e).map(d.eB).map(({by:e,totals:t})=>({by:Object.entries((0,d.eB)(e)),values:Object.entries((0,d.eB)(t))})))
const b={direct:e=>e,percentage:e=>{const t=numberIn(e)
return t===void 0?void 0:Number((t*100).toPrecision(12))},timestamp:e=>{const t=(0,w.aQ)(e)
return t===void 0?void 0:(0,w.vE)(t)},count:e=>Array.isArray(e)?e.length:void 0,ga4_report:ga4Report,sentry_groups:sentryGroups}
const leavesOf=({target:e,value:t})=>(0,d.Gv)(t)?Object.entries(t).flatMap(([t,n])=>leavesOf({target:[...e,{is:"key",key:t}],value:n})):[{target:e,value:t}]
function paired({source:e,target:t},{key:n,sourceKey:o},r,i){const[a,s]=[e.findLastIndex(({is:e})=>e==="each")+1,t.findIndex(({is:e})=>e==="each")]
const c=t.at(-1)
const l=(0,d.DD)(valueIn(i,t.slice(0,s)))
const f=(0,y.N)(t.slice(0,s))!=="features"&&l.every(e=>(0,d.fK)(e,[n])!==void 0)
return(0,d.DD)(valueIn(r,e.slice(0,a))).flatMap(r=>{const l=(0,d.fK)(r,[o])
if(typeof l!=="string"&&typeof l!=="number")return[]
const u=t.with(s,{is:"where",key:n,value:String(l)})
if(!f&&(0,d.DD)(valueIn(i,u.slice(0,s+1))).length===0)return[]
const h=c?.is==="key"?(0,d.fK)(r,[c.key]):void 0
return{target:u,value:a<e.length?valueIn(r,e.slice(a)):h??r}})}function placementsOf(e,t,n){const{source:r,target:i,pairing:a,transform:s,written:c}=e
const l=valueIn(t,r)??void 0
if(l===void 0)return{is:"left",why:"the reply does not have it"}
if(s==="custom")return{is:"left",why:`a custom transform is the agent's to apply${(0,d.e1)(c.transform_note)===void 0?"":`: ${String(c.transform_note)}`}`}
const f=(a?paired(e,a,t,n):[{target:i,value:l}]).filter(({value:e})=>e!==void 0)
if(f.length===0)return{is:"left",why:`nothing in ${e.file} has ${c.match_on??""}`}
const u=f.flatMap(e=>{const t=b[s](e.value)
if(t===void 0)throw new o.yo(`${c.source_path} is ${(0,d.I)(e.value)} that the transform ${s} cannot take. Correct the reply or the mapping. Nothing was written.`)
return leavesOf({...e,value:t})})
return u.length>0?{is:"found",placements:u}:{is:"left",why:"it is empty"}}function withPlacement(e,{target:t,value:n},r){const put=(e,i)=>{const a=t[i]
const s=a?a.is==="key"?{}:[]:n
const isPlain=e=>typeof e!=="object"||e===null
const c=e===void 0||e===null||(0,d.I)(e)===(0,d.I)(s)||isPlain(e)&&isPlain(s)
if(!c||a?.is==="index"&&a.index>(0,d.DD)(e).length)throw new o.yo(`${r} has ${(0,d.I)(e)} at ${(0,y.N)(t.slice(0,i))}, where ${(0,y.N)(t)} does not fit. Give the mapping another target_path. Nothing was written.`)
if(!a)return n
if(a.is==="key")return{...(0,d.eB)(e),[a.key]:put((0,d.fK)(e,[a.key]),i+1)}
const l=(0,d.DD)(e)
const f=a.is==="index"?a.index:l.findIndex(e=>a.is==="where"&&String((0,d.fK)(e,[a.key]))===a.value)
return f>=0&&f<l.length?l.with(f,put(l[f],i+1)):[...l,put(a.is==="where"?{[a.key]:a.value}:void 0,i+1)]}
return(0,d.eB)(put(e,0))}const D=500
function requireInShared(e,t){const{shared:n}=(0,a.S)(e.config).paths
const r=(0,m.x)(e.repository,n)
let i=(0,m.x)(e.repository,t)
while(!(0,f.existsSync)(i))i=(0,u.dirname)(i)
if((0,f.existsSync)(r)&&(0,s.ON)((0,u.relative)((0,f.realpathSync)(r),(0,f.realpathSync)(i)))===void 0)throw new o.yo(`${t} lies behind a link that leads out of ${n}. Replace the link. Nothing was written.`)}function ingestInto(e,t,n,r,i){requireInShared(e,t)
const a=e.read(t)
const{data:s={},fault:c}=a?(0,h.qF)(a):{}
if(c)throw asError(c)
const l=n.map(e=>({...placementsOf(e,r,s),written:e.written}))
const f=l.flatMap(e=>e.is==="left"?{source_path:e.written.source_path,reason:e.why}:[])
const u=l.flatMap(e=>e.is==="found"?e.placements.map(t=>({...t,isEstimate:e.written.data_type==="estimated"})):[])
if(u.length===0)return{writes:new Map,mapped:[],left_out:f}
if(u.length>D)throw new o.yo(`the reply has ${u.length} values for ${t}, and at most ${D} are taken. Ask for fewer rows. Nothing was written.`)
const m=u.map(({target:e,value:t,isEstimate:n})=>[(0,y.N)(e),{...i,data_type:n?"estimated":"measured",...!Array.isArray(t)&&{value:t}}])
const p={...u.reduce((e,n)=>withPlacement(e,n,t),s),...s.updated!==void 0&&{updated:(0,w.vE)(Date.now())},[g]:{...(0,d.eB)(s[g]),...Object.fromEntries(m)}}
return{writes:new Map([[t,a?(0,k.f)(a.bytes,s,p):(0,$.y)(p)]]),mapped:u.map(({target:e,value:n})=>({file:t,name:(0,y.N)(e),value:n})),left_out:f}}function planIngest(e,t,n){const{fields:a,time:s,faults:c}=(0,i.vh)(t.read("mapping"),e.config)
const f=c.find(({isFatal:e})=>e)
if(f)throw asError(f)
const u=readReply(n,t.read("schema"))
const h={source:t.service,timestamp:(0,w.vE)((0,w.aQ)([s&&valueIn(u,s)].flat()[0])??Date.now())}
const m=[...(0,l.$z)(a,({file:e})=>e)].map(([t,n])=>ingestInto(e,t,n,u,h))
const d=[...c.map(({item:e,message:t,hint:n})=>({source_path:e,reason:`${t}. ${n}`})),...m.flatMap(e=>e.left_out)]
const p=m.flatMap(e=>e.mapped)
if(p.length===0){const e=d.map(({source_path:e,reason:t})=>`${e}: ${t}`).join("; ")||"the mapping is empty"
throw new o.yo(`${n.path} has nothing to map (${(0,r.$Q)(e,400)}). Hold the reply against ${t.read("mapping").path}.`)}return{writes:new Map(m.flatMap(({writes:e})=>[...e])),timestamp:h.timestamp,mapped:p,left_out:d}}var O=n(97298)
var E=n(98106)
var x=n(48179)
var I=n(99129)
var F=n(68316)
var M=n(11428)
var N=n(20485)
var j=n(90832)
const describeFigure=({value:e,name:t,source:n,timestamp:o,is_estimate:r})=>`${e}, ${r?"estimated":"measured"} by ${n} as ${t} on ${o.slice(0,10)}`
async function launch_review(e,t,n){const{decision:r,criteriaMet:i,reason:a,next:s}=n
const c=e.feature(t)
const l=(0,E.O6)(e,c)
const f=(0,j.tp)(Object.entries(l).map(([e,t])=>[e.replace("_"," "),t??"not stated in a PRD"]))
const u=n.value===void 0?n.from??(0,E.n$)(e,c):void 0
if((n.value??r??i??a??s)===void 0){const o=n.from===void 0?void 0:findFigure(e,n.from);(0,j.wV)(n,{feature:t,...l,figure:o},[...f,...o?[`It is now ${describeFigure(o)}.`]:[],`Record the outcome with pmf review ${t} ${u===void 0?"--value VALUE":`--from ${JSON.stringify(u)}`} --decision ${E.Yv.join("|")}`])
return}const h=u===void 0?void 0:findFigure(e,u)
const m=n.value??h?.value
if(m===void 0||r===void 0)throw new o.yo("a review needs both --value and --decision. Give both, or --from FIGURE for the value.")
await e.change(()=>(0,E.Kp)(e,t,{...n,value:m,figure:h,decision:r}));(0,j.wV)(n,{feature:t,...l,value:m,figure:h,decision:r},[...f,`${t}: recorded ${h?describeFigure(h):m}, and the decision to ${r}.`])}async function ingest(e,t,n,i,a){const s=adapterFor(e,t,(0,F.O8)())
if(n===void 0){const{text:e}=s.read("page");(0,j.wV)(i,{service:t,page:e},e.trimEnd().split("\n"))
return}const c=(0,I.M)(a,n,n).read()
if(!c)throw new o.yo(`${n} does not exist. pmf ingest ${t} says how to fetch it.`)
const{writes:l,timestamp:f,mapped:u,left_out:h}=await e.change(()=>(0,O.G)(e,planIngest(e,s,c)))
const m=[...l.keys()];(0,j.wV)(i,{service:t,timestamp:f,files:m,mapped:u,left_out:h},[`Ingested the reply of ${t} from ${f} into ${(0,r.KE)(m,"and")}:`,...(0,j.tp)(u.map(({name:e,value:t})=>[`  ${e}`,(0,r.$Q)(JSON.stringify(t),60)])),...h.map(({source_path:e,reason:t})=>`Left out ${e}: ${t}`)])}function register(e,t){(0,M.t6)(e,"ingest","check a service's reply that you have fetched, and map it into the shared files").argument("[service]","an adapter; without it, they are listed").argument("[file]","the reply, as JSON; without it, the adapter says how to fetch one").addHelpText("after",(0,M.K1)({"pmf ingest ga4":"how to ask","pmf ingest ga4 reply.json":"store its figures"})).action((e,n,o)=>(0,N.$)(t,o,async i=>{if(e!==void 0)return ingest(i,e,n,o,t)
const a=servicesOf(i,(0,F.O8)());(0,j.wV)(o,{services:a},[`There are adapters for ${(0,r.KE)(a,"and")}. pmf ingest SERVICE says how to fetch a reply.`])}));(0,M.t6)(e,"review","hold a launched feature against its PRD, and record whether to keep it").argument("<name>","the feature").option("--value <value>","what the primary metric is now",M.aX).addOption(new x.c$("--from <figure>","take the value from what pmf ingest stored; the PRD's metric_source by default").argParser(M.aX).conflicts("value")).addOption(new x.c$("--decision <decision>","what happens to the feature").choices(E.Yv)).option("--criteria-met","the kill criteria are met, so any decision but kill needs a reason").option("--reason <text>","why",M.aX).option("--next <date>","when to look again").addHelpText("after",(0,M.K1)({"pmf review search":"what the PRD promised",'pmf review search --value "41%" --decision keep':"record the outcome","pmf review search --from ga4.activeUsers --decision keep":"with a measured figure"})).action((e,n)=>(0,N.$)(t,n,t=>launch_review(t,e,n)))}}),99129:(function(e,t,n){n.d(t,{M:()=>userFile})
var o=n(73024)
var r=n(37319)
var i=n(87184)
var a=n(67728)
var s=n(49438)
function userFile(e,t,n){if(t===void 0){const t=e.repository()
return{name:n,read:()=>(0,i.S)(t,n),write:e=>{(0,i.o)(t,new Map([[n,e]]))}}}const c=e.resolve(t)
if((0,o.statSync)(c,{throwIfNoEntry:false})?.isDirectory())throw new s.yo(`${t} is a folder. Name a file.`)
return{name:t,read:()=>(0,o.existsSync)(c)?new r.sC(t,(0,o.readFileSync)(c)):void 0,write:e=>{(0,a.f)(c,e)}}}}),68316:(function(e,t,n){n.d(t,{O8:()=>starterFolder,nQ:()=>describeHookChange,rl:()=>thisInstallation,se:()=>remindOfHook})
var o=n(9393)
var r=n(73024)
var i=n(76760)
var a=n(90832)
function thisInstallation(){return{node:process.execPath,script:(0,r.realpathSync)(process.argv[1]??"")}}const starterFolder=()=>(0,i.join)((0,i.dirname)(thisInstallation().script),"starter")
function describeHookChange({path:e,outcome:t,setAside:n,manager:o,steps:r=[]}){const i={installed:`Installed the commit hook in ${e}.`,unchanged:`The commit hook is already in ${e}.`,removed:`Removed pmf from ${e}.`,"not installed":"The commit hook is not installed, so commits are not checked here.",left:`The block in ${e} no longer acts in this clone. Other repositories may need it; --shared removes it.`,absent:`pmf is not in ${e}.`}
return[i[t],...n?[`The hook that was there is now ${n}, and runs after pmf as it did before.`]:[],...o&&t==="installed"?[`${o} runs it from there, so commit what has changed.`]:[],...r]}function remindOfHook(e){if(e.options.cache?.isCi!==true&&(0,o.u$)(e))(0,a.Vg)("pmf: this clone has no commit hook or merge driver yet. Run pmf hook install.")}}),34756:(function(e,t,n){n.d(t,{N:()=>showDataPath,_:()=>readDataPath})
const o=/(?:^|\.)([^.[\]]+)|\[(\d*)\]|\[([^=[\]]+)=([^\]]*)\]/gy
function readDataPath(e){if(e==="$")return[]
const t=[...e.matchAll(o)]
if(t.map(([e])=>e).join("")!==e)return
return t.map(([,e,t,n,o=""])=>{if(e!==void 0)return{is:"key",key:e}
if(n!==void 0)return{is:"where",key:n,value:o}
return t?{is:"index",index:Number(t)}:{is:"each"}})}function showDataPath(e){const show=(e,t)=>{if(e.is==="key")return t>0?`.${e.key}`:e.key
return e.is==="each"?"[]":`[${e.is==="index"?e.index:`${e.key}=${e.value}`}]`}
return e.map(show).join("")}}),61586:(function(e,t,n){n.d(t,{EH:()=>h,vh:()=>readMapping})
var o=n(28395)
var r=n(47275)
var i=n(49341)
var a=n(46182)
var s=n(19983)
var c=n(84040)
var l=n(94343)
var f=n(93547)
var u=n(34756)
const h={page:"adapter.md",schema:"schema.json",mapping:"mapping.json"}
const m=["direct","percentage","timestamp","count","ga4_report","sentry_groups","custom"]
const d=o.Ikc({source_path:a.Qq,target_file:a.Qq,target_path:a.Qq,match_on:o.cl6(a.Qq),transform:o.cl6(a.Qq),transform_note:o.lqM(o.L5J()),data_type:o.lqM(o.L5J())})
const p=o.Ikc({time_path:o.lqM(a.Qq),field_mappings:o.YOg(d)})
const v=/\[\]\.(?<key>[^.\s]+) *==? *(?:source\.(?<sourceKey>[^.\s]+)|(["'])(?<literal>.*)\3)$/
function targetFileOf(e,t){const{shared:n}=(0,f.S)(t).paths
const o=e.startsWith(`${n}/`)?(0,i.ON)(e):(0,i.ON)(e,n)
if(o===void 0||/^[/\\~]|^\w:/.test(e)||!(0,i.FK)(o,n))return{why:`leads out of ${n}`}
if(!o.endsWith(".json"))return{why:"is no JSON file"}
const r=o!==(0,l.nk)(t,"registry")&&(0,l.KQ)(t).includes(o)
return r?{why:"is a file that pmf keeps itself"}:{path:o}}function targetOf({target_path:e,match_on:t}){const n=(0,u._)(e)
if(n?.[0]?.is!=="key")return
const o=n.filter(({is:e})=>e==="each").length
if(!t)return o===0||o===1&&n.at(-1)?.is==="each"?{target:n.filter(({is:e})=>e!=="each")}:void 0
const{key:r,sourceKey:i,literal:a=""}=v.exec(t)?.groups??{}
if(r===void 0||o!==1)return
return i===void 0?{target:n.map(e=>e.is==="each"?{is:"where",key:r,value:a}:e)}:{target:n,pairing:{key:r,sourceKey:i}}}function readEntry(e,t,n,o){const fault=(o,i,a,s=false)=>({item:`${o} of ${e.source_path} to ${e.target_path}`,at:(0,r.q1)(n,[...t,o]),message:`the ${o} ${(0,c.hD)(String(e[o]))} ${i}`,hint:a,isFatal:s})
const[i,a,s]=[targetFileOf(e.target_file,o),(0,u._)(e.source_path),targetOf(e)]
const l=m.find(t=>t===(e.transform??"direct"))
if("why"in i)return fault("target_file",i.why,"Name a JSON file of your own in the shared folder.",true)
if(!a)return fault("source_path","is no path","Write it as data.rows[0].value.")
if(!s||s.pairing&&!a.some(({is:e})=>e==="each"))return fault("target_path","names no single place","Write it as a.b, or as list[].b with a match_on such as list[].id == 'x'.")
if(!l)return fault("transform","is unknown",(0,c.au)(e.transform??"",m).trim()||`Use ${(0,c.KE)(m)}.`)
return{written:e,keyPath:t,source:a,file:i.path,...s,transform:l}}function readMapping(e,t){const failed=e=>({fields:[],time:void 0,faults:e.map(e=>({...e,isFatal:true}))})
const{data:n,fault:o}=(0,r.qF)(e)
if(o)return failed([{...o,item:h.mapping}])
const i=p.safeParse(n)
if(!i.success){const t="field_mappings is a list, and each entry has a source_path, a target_file and a target_path."
return failed((0,s._u)(i.error.issues,n).map(({path:n,message:o})=>({item:o,at:(0,r.q1)(e,n),message:o,hint:t})))}const{field_mappings:a,time_path:c="_meta.timestamp"}=i.data
const l=a.map((n,o)=>readEntry(n,["field_mappings",o],e,t))
return{fields:l.filter(e=>"source"in e),time:(0,u._)(c),faults:l.filter(e=>"isFatal"in e)}}}),47163:(function(e,t,n){n.d(t,{f:()=>rewritten})
var o=n(67213)
var r=n(12935)
var i=n(57975)
const a=50
function rewritten(e,t,n){const r=new o.q(e)
edit(r,[],t,n)
return r.bytes}const idOf=e=>(0,r.fK)(e,["id"])??(0,r.fK)(e,["case_id"])
function edit(e,t,n,o){if((0,i.isDeepStrictEqual)(n,o))return
if((0,r.Gv)(n)&&(0,r.Gv)(o)){for(const i of Object.keys(o))edit(e,[...t,i],(0,r.fK)(n,[i]),o[i])
for(const r of Object.keys(n))if(!Object.hasOwn(o,r))e.remove([...t,r])}else if(Array.isArray(n)&&Array.isArray(o)&&o.length>=n.length&&o.length-n.length<=a){let[r,a]=[0,o.length-n.length]
o.forEach((o,s)=>{const c=idOf(o)!==void 0&&idOf(o)===idOf(n[r])
if(a>0&&!c&&!(0,i.isDeepStrictEqual)(o,n[r])){e.add(t,o,s)
a--}else edit(e,[...t,s],n[r++],o)})}else e.set(t,o)}}),82046:(function(e,t,n){n.d(t,{A6:()=>eventOf,Cd:()=>planEntry,D7:()=>planCacheHit,Rn:()=>withEvent,j0:()=>requireSoundLog,xK:()=>logWith})
var o=n(94343)
var r=n(58284)
var i=n(67213)
var a=n(93718)
var s=n(49438)
var c=n(12935)
var l=n(84040)
var f=n(28395)
var u=n(59233)
var h=n(75700)
const m=864e5
const d=f.Ikc({updated_at:f.lqM(f.L5J()),current_phase:f.lqM(f.L5J()),events:f.cl6(f.YOg(f.L5J()))})
function eventOf({eventType:e,phase:t,summary:n,artifacts:o=[],metrics:i={},actor:a,status:s="recorded",retroactiveReason:c,cacheHit:l,measured:f},u){return{timestamp:(0,r.vE)(u),event_type:e,phase:t??null,summary:n,artifacts:o,metrics:i,actor:a,status:s,recording_mode:c===void 0?"contemporaneous":"retroactive",retroactive_reason:c,cache_hit:l&&{...l,skill:l.skill??null},measured:f}}function logWith(e,t,n,s){const c={...n,actor:n.actor??e.actor()}
const l=e.log(t)
const f=(0,o.Q2)(e.config,t)
const u=(0,r.vE)(Date.now())
if(!l)return new Map([[f,(0,i.y)({version:"1.0",feature:t,started_at:n.timestamp,updated_at:u,events:[c]})]])
const h=(0,a.C)(l,d)
const m=new i.q(l.bytes).add(["events"],c)
if(h.updated_at!==void 0)m.set(["updated_at"],u)
if(h.current_phase!==void 0&&s!==void 0)m.set(["current_phase"],s)
return new Map([[f,m.bytes]])}function withEvent(e,t,n,o){const r=eventOf({phase:t.writtenPhase?.text,...o},Date.now())
return{writes:new Map([...logWith(e,t.subject,r),[t.path,n.bytes]])}}function requireSoundLog(e,t){const n=e.log(t)
if(n)(0,a.C)(n,d)}function momentFor(e,t,n,o){const i=n===void 0?Date.now():(0,r.aQ)(n)
if(i===void 0)throw new s.yo(`${(0,l.hD)(n??"")} is not a time. Write it like 2026-05-04T09:30:00Z.`)
const f=Date.now()+m
if(i>f)throw new s.yo(`${(0,r.vE)(i)} is in the future. Give the time at which it happened.`)
const u=e.log(t)
const h=(u&&(0,a.C)(u,d).events)??[]
const p=h.map(e=>(0,r.aQ)((0,c.eB)(e).timestamp)??0)
const v=p.reduce((e,t)=>t>f?e:Math.max(e,t),0)
if(Math.floor(i/1e3)>=Math.floor(v/1e3)||o)return i
throw new s.yo(`${(0,r.vE)(i)} is before the log's last event, at ${(0,r.vE)(v)}. To record it anyway, add --retroactive and --retroactive-reason.`)}function planEntry(e,t,n,o){const r=!n.cacheHit&&!e.featureNames().includes(t)&&e.log((0,h.r)(t,"a feature"))!==void 0
const a=r?void 0:e.feature(t)
const s=a?.phases.some(({key:e})=>e===n.phase)
if(n.phase!==void 0&&a&&!s)(0,u.h)(n.phase,e.config)
const l=n.phase??a?.writtenPhase?.text
const f=eventOf({...n,phase:l,actor:n.actor??e.actor()},momentFor(e,t,o,n.retroactiveReason!==void 0))
const m=new Map(logWith(e,t,f))
if(n.cacheHit&&a){const e={timestamp:f.timestamp,...(0,c.eB)(f.cache_hit),event_type:n.eventType,phase:f.phase}
m.set(a.path,new i.q(a.file.bytes).add(["cache_hits"],e).bytes)}return{writes:m,event:f}}function planCacheHit(e,t,n){const o=n.type==="miss"
const r=o?`Nothing cached for ${n.key}.`:`Reused ${n.key} from ${n.level}.`
return planEntry(e,t,{eventType:o?"cache_miss":"cache_hit",summary:r,cacheHit:n})}}),59233:(function(e,t,n){n.d(t,{h:()=>requirePhase,o:()=>spellingIn})
var o=n(93547)
var r=n(42271)
var i=n(49438)
var a=n(84040)
const s=new Map([["implement","implementation"],["test","testing"],["docs","documentation"]])
function requirePhase(e,t){const n=(0,o.T)(t)
if(n.knows(e))return n.standardName(e)
throw new i.yo(`${(0,a.hD)(e)} is no phase.${(0,a.au)(e,n.standard)||` Use ${(0,a.KE)(n.standard)}.`}`)}function spellingIn(e,t){const n=[...e.phases,...e.timedPhases]
const o=[e.writtenPhase?.text??"",...n.map(({key:e})=>e)].map(r.AU)
const i=[...s.values()].some(e=>o.includes(e))
return n.find(e=>e.phase===t)?.key??(i?s.get(t):void 0)??t}}),9393:(function(e,t,n){n.d(t,{Fr:()=>clearClone,db:()=>setUpClone,u$:()=>lacksHook})
var o=n(94343)
var r=n(67728)
var i=n(73024)
var a=n(57709)
var s=n(19363)
var c=n(14237)
var l=n(44179)
const declinedMark=({repository:e})=>e.privatePath("no-hook")??""
function setUpClone(e,t,n){const{repository:o}=e
const r=(0,c.P_)(o,t,{actionRepo:(0,s.aU)(o),...n})
if(!n.dryRun){(0,a.EI)(e);(0,i.rmSync)(declinedMark(e),{force:true})}return r}function clearClone(e,t){const n=(0,c.EQ)(e.repository,t)
if(!(0,a.lP)(e))e.repository.git.attempt(["config","--local","--remove-section","pmf"]);(0,r.f)(declinedMark(e),"")
return n}function lacksHook(e){return e.repository.checkout!==void 0&&e.config.isFromFile&&e.read((0,o.nk)(e.config,"manifest"))!==void 0&&!(0,i.existsSync)(declinedMark(e))&&(0,l.i)(e.repository).is!=="off"&&(0,c.DG)(e.repository)==="missing"}}),14237:(function(e,t,n){n.d(t,{DG:()=>hookState,P_:()=>installHook,EQ:()=>uninstallHook})
var o=n(67728)
var r=n(49438)
var i=n(73024)
var a=n(76760)
var s=n(17862)
var c=n(12935)
var l=n(57975)
const f=".pmf-hook.sh"
const u=`sh ${f} # pmf check --staged`
const h=["lefthook",".lefthook",".config/lefthook"].flatMap(e=>["yml","yaml","toml","json"].map(t=>`${e}.${t}`))
function hookManagerOf(e){const{git:t,top:n}=e.requireCheckout()
const has=e=>(0,i.existsSync)((0,a.join)(n,e))
const o=t.ask(["config","--local","core.hooksPath"])??""
const r=o===""?has(".husky")&&has("package.json")&&(0,i.readFileSync)((0,a.join)(n,"package.json"),"utf8").includes("husky"):/\/_\/?$/.test(o)
if(r)return{name:"husky",script:`${o.replace(/\/_\/?$/,"")||".husky"}/pre-commit`,activation:"npx husky"}
const s=h.find(has)
if(s!==void 0)return{name:"lefthook",script:f,config:s,activation:"lefthook install"}
return has(".pre-commit-config.yaml")?{name:"pre-commit",script:f,config:".pre-commit-config.yaml",activation:"pre-commit install"}:void 0}const indented=(e,t)=>e.replace(/^(?=.)/gm,t)
const m=`pmf:\n  run: ${u}\n`
const d=`- repo: local\n  hooks:\n    - id: pmf\n      name: pmf\n      entry: ${u}\n      language: system\n      pass_filenames: false\n      always_run: true\n`
function linesFor({name:e}){return e==="lefthook"?`pre-commit:\n  commands:\n${indented(m,"    ")}`:`repos:\n${indented(d,"  ")}`}const callsPmf=e=>/^[^#\n]*(?:\.pmf-hook\.sh|pmf\b.* check --staged|id: *pmf\b)/m.test(e)
function withLefthookCommand(e,t){const n=/^pre-commit:.*\n(?:\s*(?:#.*)?\n)*( +)/m.exec(e)
if(!n)return e+linesFor(t)
const[o="",r]=[n[1],n.index+n[0].indexOf("\n")+1]
const i=e.slice(r).split(/^[^\s#]/m,1).join()
const a=new RegExp(`^${o}commands:.*\\n(?=(?:\\s*(?:#.*)?\\n)*( +))`,"m").exec(i)
const[s,c]=a?[r+a.index+a[0].length,indented(m,a[1]??"")]:[r,indented(`commands:\n${indented(m,"  ")}`,o)]
return e.slice(0,s)+c+e.slice(s)}function withPreCommitRepo(e){return e.replace(/^repos:.*\n(?=(?:\s*(?:#.*)?\n)*( *)- )/m,(e,t)=>e+indented(d,t))}function withCall(e,t){if(!/\.ya?ml$/.test(t.config??"")||e.includes("\r"))return
const n=e.replace(/(?<=[^\n])$/,"\n")
const o=t.name==="lefthook"?withLefthookCommand(n,t):withPreCommitRepo(n)
const[r,i]=[(0,s.h)(n),(0,s.h)(o)]
const[a,u]=[(0,c.eB)(r.value),(0,c.eB)(i.value)]
const h=t.name==="lefthook"?{...a,"pre-commit":{...(0,c.eB)(a["pre-commit"]),commands:{...(0,c.eB)((0,c.fK)(a,["pre-commit","commands"])),pmf:{run:`sh ${f}`}}}}:{...a,repos:[...(0,c.DD)((0,s.h)(d).value),...(0,c.DD)(a.repos)]}
return!r.error&&(0,l.isDeepStrictEqual)(JSON.parse(JSON.stringify(u)),JSON.parse(JSON.stringify(h)))?o:void 0}function withoutCall(e){const anyMargin=e=>new RegExp(e.replace(/[.]/g,"\\.").replace(/^ *(?=.)/gm,"^ *"),"m")
return e.replace(anyMargin(d),"").replace(anyMargin(m),"").replace(/^( +)commands:\n(?!(?:\s*(?:#.*)?\n)*\1 )/m,"").replace(/^pre-commit:\n(?!(?:\s*(?:#.*)?\n)* )/m,"")}var p=n(44179)
var v=n(94341)
const hookPath=e=>(0,p.i)(e).path
const isOutside=e=>["outside","shared"].includes((0,p.i)(e).is)
const statsOf=e=>(0,i.statSync)((0,a.dirname)(e),{throwIfNoEntry:false})?.isDirectory()?(0,i.lstatSync)(e,{throwIfNoEntry:false}):void 0
const textOf=e=>statsOf(e)?.isFile()?(0,i.readFileSync)(e,"utf8"):""
function installInGitsHook(e,t,n){const{dryRun:s,shared:c}=n
const{prefix:l}=e.requireCheckout()
const{path:f,is:u}=(0,p.i)(e)
const h=u==="shared"&&(c===true||(0,v.hL)(textOf(f),l,true)!=="missing")
const m=h?void 0:(0,p.z)(e)
if(m!==void 0)return{path:f,outcome:"not installed",steps:[m]}
const d=statsOf(f)
const g=d?.isFile()?(0,i.readFileSync)(f,"utf8"):void 0
const y=g!==void 0&&(0,v.EI)(g)&&(process.platform==="win32"||(Number(d?.mode)&64)!==0)
const w=d&&!y?(0,a.join)((0,a.dirname)(f),v.CO):void 0
if(w&&statsOf(w))throw new r.yo(`${f} is no shell script, and ${w} is taken. Remove one of them, or call pmf check --staged from your hook.`)
const $=(0,v.su)(y?g:w?v.Av:v.N8,{prefix:l,actionRepo:n.actionRepo,installation:u==="clone"?t:void 0,isGuarded:isOutside(e)})
if(!s){if(w)(0,i.renameSync)(f,w)
if($!==g)(0,o.f)(f,$,y?void 0:493)}return{path:f,outcome:$===g?"unchanged":"installed",setAside:w}}function removeFrom(e,t){const n=textOf(e)
const r=(0,v.E5)(n,t)
if(r===n)return{path:e,outcome:"absent"}
const s=(0,a.join)((0,a.dirname)(e),v.CO)
if(r===v.Av&&statsOf(s))(0,i.renameSync)(s,e)
else if(["",v.N8,v.Av].includes(r))(0,i.rmSync)(e)
else(0,o.f)(e,r)
return{path:e,outcome:"removed"}}function isActive(e,{name:t}){return t==="husky"?/[/\\]_[/\\]pre-commit$/.test(hookPath(e))&&(0,i.existsSync)(hookPath(e)):textOf(hookPath(e)).includes(t==="lefthook"?t:"pre-commit.com")}function installThrough(e,t,{dryRun:n,actionRepo:r}){const{top:i,prefix:s}=t.requireCheckout()
const[c,l]=[(0,a.resolve)(i,e.script),(0,a.resolve)(i,e.config??e.script)]
const[f,u]=[textOf(c),textOf(l)]
const h=isActive(t,e)?[]:[`Run ${e.activation}, or git will not call it.`]
const m=callsPmf((0,v.E5)(u,s))&&!u.includes(e.script)&&!u.includes("# >>> pmf")
if(m)return{path:l,outcome:"unchanged",manager:e.name,steps:h}
const d=(0,v.su)(f||(e.config===void 0?"":v.N8),{prefix:s,actionRepo:r})
const g=e.config===void 0||callsPmf(u)?u:withCall(u,e)
if(!n){if(d!==f)(0,o.f)(c,d)
if(g!==void 0&&g!==u)(0,o.f)(l,g)
if(h.length===0&&(0,p.i)(t).is!=="shared")removeFrom(hookPath(t),s)}const y=g===void 0?[`Add this to ${e.config??""}:`,...linesFor(e).trimEnd().split("\n")]:[]
const w=d!==f||g!==u
return{path:c,outcome:w?"installed":"unchanged",manager:e.name,steps:[...y,...h]}}function installHook(e,t,n){const o=hookManagerOf(e)
if(!n.dryRun){e.git.bytes(["config","--local","pmf.node",t.node])
e.git.bytes(["config","--local","pmf.script",t.script])}return o?installThrough(o,e,n):installInGitsHook(e,t,n)}function uninstallHook(e,{shared:t}){const{top:n,prefix:r}=e.requireCheckout()
const s=hookManagerOf(e)
const{path:c,is:l}=(0,p.i)(e)
const f=l==="shared"&&!t&&(0,v.hL)(textOf(c),r,true)==="current"
const u=f?{path:c,outcome:"left"}:removeFrom(c,r)
if(!s)return u
const h=removeFrom((0,a.resolve)(n,s.script),r)
if(s.config!==void 0&&!(0,i.existsSync)(h.path)){const e=textOf((0,a.resolve)(n,s.config))
if(e.includes(s.script))(0,o.f)((0,a.resolve)(n,s.config),withoutCall(e))}return h.outcome==="removed"?h:u}function hookState(e){const{top:t,prefix:n}=e.requireCheckout()
const o=hookManagerOf(e)
const callsOwn=e=>callsPmf(textOf(e))&&!textOf(e).includes("# >>> pmf")
const stateOf=t=>{const o=t===hookPath(e)&&isOutside(e)
if(o&&e.git.ask(["config","--local","pmf.script"])===void 0&&!callsOwn(t))return"missing"
const r=(0,v.hL)(textOf(t),n,o)
return r==="missing"&&callsOwn(t)?"current":r}
const r=stateOf(hookPath(e))
if(!o||!isActive(e,o))return r
const i=o.config===void 0?void 0:textOf((0,a.resolve)(t,o.config))
if(i!==void 0&&!i.includes(o.script))return callsPmf(i)?"current":r==="missing"?r:"outdated"
return stateOf((0,a.resolve)(t,o.script))}}),44179:(function(e,t,n){n.d(t,{i:()=>s,z:()=>obstacleTo})
var o=n(49341)
var r=n(875)
var i=n(73024)
var a=n(76760)
const s=(0,r.ph)(e=>{const{git:t,top:n,commonFolder:r}=e.requireCheckout()
const s=(0,a.resolve)(e.root,t.bytes(["rev-parse","--git-path","hooks/pre-commit"]).toString().trim())
const[c,l]=t.ask(["config","--show-scope","core.hooksPath"])?.split("\t")??[]
const f=(0,i.statSync)((0,a.dirname)(s),{throwIfNoEntry:false})?.isDirectory()===false
if(f||c!==void 0&&/^(?:|nul|\/dev\/null)$/i.test(l??""))return{path:s,is:"off"}
const real=e=>(0,i.existsSync)(e)?(0,i.realpathSync)(e):(0,a.join)(real((0,a.dirname)(e)),(0,a.basename)(e))
const liesIn=e=>(0,o.ON)((0,a.relative)(real(e),real((0,a.dirname)(s))))!==void 0
if(liesIn(r))return{path:s,is:"clone"}
if(liesIn(n))return{path:s,is:"tree"}
return{path:s,is:c===void 0||c==="local"||c==="worktree"?"outside":"shared"}})
function obstacleTo(e){const{path:t,is:n}=s(e)
const o=`git config core.hooksPath ${JSON.stringify((0,a.resolve)(e.requireCheckout().commonFolder,"hooks"))}`
if(n==="off")return`core.hooksPath switches git's hooks off. To have them in this clone, run ${o}, then pmf hook install.`
return n==="shared"?`core.hooksPath sends all of your repositories to ${(0,a.dirname)(t)}. pmf hook install --shared adds a block there that acts only where pmf was set up.`:void 0}}),98106:(function(e,t,n){n.d(t,{Kp:()=>planReview,O6:()=>commitmentsOf,Yv:()=>u,n$:()=>metricSourceOf})
var o=n(47625)
var r=n(58284)
var i=n(91790)
var a=n(67213)
var s=n(49438)
var c=n(12935)
var l=n(84040)
var f=n(82046)
const u=["keep","iterate","kill"]
function commitmentsOf(e,{subject:t}){const n=e.read((0,o.jW)(e.config,"prd",t))
const[r=null,i=null,a=null,s=null]=["primary_metric","baseline","target","kill_criteria"].map(e=>n&&(0,o.vM)(n,e))
return{metric:r,baseline:i,target:a,kill_criteria:s}}function metricSourceOf(e,{subject:t}){const n=e.read((0,o.jW)(e.config,"prd",t))
return(0,c.e1)(n&&(0,i.E)(n)?.data.metric_source)}function planReview(e,t,{value:n,figure:o,decision:i,criteriaMet:c=false,reason:u,next:h}){const m=e.feature(t)
if(!m.isFinished)throw new s.yo(`${t} is not complete, and a review comes after the launch. To approve its code, use pmf approve.`)
if(c&&i!=="kill"&&u===void 0)throw new s.yo(`the kill criteria are met, so to ${i} needs a reason. Add --reason.`)
const d=(0,r.vE)(Date.now())
const p=h===void 0?void 0:(0,r.h2)(h)?.day
if(h!==void 0&&(p??"")<=d.slice(0,10))throw new s.yo(`${(0,l.hD)(h)} is no day in the future. Write it as YYYY-MM-DD.`)
const v=commitmentsOf(e,m)
const g={timestamp:d,...v,value:n,value_source:o&&!o.is_estimate?"measured":"declared",figure:o&&{name:o.name,file:o.file,source:o.source,timestamp:o.timestamp},kill_criteria_met:c,decision:i,reason:u,next_review:p,by:e.actor()}
const y=`${v.metric??"The metric"} is ${n}: ${i}.${u===void 0?"":` ${u}`}`
return(0,f.Rn)(e,m,new a.q(m.file.bytes).add(["reviews"],g),{eventType:"launch_review",summary:y})}})}
