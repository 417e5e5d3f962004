"use strict"
exports.id=235
exports.ids=[235]
exports.modules={995:(function(e,t,n){n.d(t,{J:()=>parseAsMeant})
var s=n(2935)
function meaningOf(e,t){const n=e.trim().toLowerCase()
if(t.code==="invalid_value")return t.values.find(e=>String(e).toLowerCase()===n)
if(t.code!=="invalid_type")return
return t.expected==="number"?(0,s.i)(e):t.expected==="boolean"?(0,s.tB)(e):void 0}function mend(e,t,n=[]){for(const a of t){const t=[...n,...a.path]
if(a.code==="invalid_union")mend(e,a.errors.flat(),t)
const[r,o]=[(0,s.fK)(e,t.slice(0,-1)),(0,s.fK)(e,t)]
const i=typeof o==="string"?meaningOf(o,a):void 0
if(i!==void 0&&typeof r==="object"&&r!==null)Reflect.set(r,t.at(-1)??"",i)}}function parseAsMeant(e,t){const n=e.safeParse(t).error?.issues
if(!n)return{meant:t,issues:[]}
const s=structuredClone(t)
mend(s,n)
return{meant:s,issues:e.safeParse(s).error?.issues??[]}}}),2961:(function(e,t,n){n.d(t,{i:()=>spanAt})
function lastStartingBy(e,t){let[n,s]=[-1,e.length]
while(s-n>1){const a=n+s>>1
if((e[a]?.start??1/0)<=t)n=a
else s=a}return n}function spanAt(e,t){const n=e[lastStartingBy(e,t)]
return n&&t<n.end?n:void 0}}),7862:(function(e,t,n){n.d(t,{h:()=>parseYaml})
var s=n(3243)
var a=n(875)
var r=n(9668)
var o=n(1825)
var i=n(2961)
const c=s.OU.withTags(s.LJ,s.TX)
const f=50
const l="a no-break space (U+00A0) stands where an ordinary space is needed"
function parseYaml(e,t=false,n=0){const failed=(e,t=0)=>({value:void 0,error:{reason:e,offset:t},offsetOf:()=>0})
if(e.length>o.ou*2**20)return failed(`it is larger than the limit of ${o.ou} MiB for YAML`)
let a
try{a=(0,s.gh)(e,{schema:c,json:t,maxDepth:o.M1})}catch(a){if(!(a instanceof s.tB))throw a
const r=n<f?withLineRejoined(e,a):void 0
const o=r===void 0?void 0:parseYaml(r,t,n+1)
if(o&&!o.error)return o
if(e.trimStart().startsWith("```"))return failed("it is wrapped in a Markdown code fence")
const[i]=noBreakSpacesIn(e)
return i===void 0?failed(a.reason,a.mark?.position):failed(l,i)}const r=e.includes("\xa0")?misleadingSpaceIn(e):void 0
if(r!==void 0)return failed(l,r)
const[i,...u]=a
if(u.some(e=>e!==null))return failed("more than one document")
if(e.includes("*")&&expandsTooFar(i))return failed(`its aliases expand past the limit of ${o.Mp} values`)
return{value:i,offsetOf:yamlOffsets(e)}}function withLineRejoined(e,{reason:t,mark:n}){const s=t==="deficient indentation"&&n?e.lastIndexOf("\n",n.position-1):-1
const a=/[[{,]\s*$/.test(e.slice(Math.max(s-80,0),s))||/^\s*[\]}]/.test(e.slice(s))
if(s<0||!a)return
return`${e.slice(0,s).replace(/\r$/," ")} ${e.slice(s+1)}`}function noBreakSpacesIn(e){return[...e.matchAll(/^[ -]*(?:\w[\w-]*:?)?\xa0(?<=(?:^|[ :-])\xa0|\xa0(?=:))|\xa0(?=# )/gm)].map(({index:e,0:t})=>e+t.length-1)}function misleadingSpaceIn(e){const t=(0,s.PH)(e,{maxDepth:o.M1}).flatMap(e=>e.type===s.hy.SCALAR&&e.style!==s.jK.PLAIN?{start:e.valueStart,end:e.valueEnd}:[])
return noBreakSpacesIn(e).find(e=>!(0,i.i)(t,e))}function yamlOffsets(e){const t=(0,a.RZ)(()=>outlineOf(e))
return e=>(0,r.r9)(t(),e).offset}function expandsTooFar(e){const t=new Map
const sizeOf=(e,n)=>{if(typeof e==="string")return 1+e.length/32
if(typeof e!=="object"||e===null)return 1
let s=n>o.M1?1/0:t.get(e)
if(s===void 0){t.set(e,1/0)
s=Object.values(e).reduce((e,t)=>e+sizeOf(t,n+1),1)
t.set(e,s)}return s}
return sizeOf(e,0)>o.Mp}function outlineOf(e){const t={node:{offset:0,children:new Map},isMapping:false}
const n=[t]
const add=(e,s="")=>{const a=n.at(-1)??t
const r={offset:a.key?.offset??Math.max(e,0),children:new Map}
if(a.isMapping&&!a.key)a.key={name:s,offset:e}
else{a.node.children.set(a.key?.name??String(a.node.children.size),r)
a.key=void 0}return r}
for(const t of(0,s.PH)(e,{maxDepth:o.M1}))if(t.type===s.hy.SCALAR)add(t.valueStart,e.slice(t.valueStart,t.valueEnd))
else if(t.type===s.hy.ALIAS)add(t.anchorStart)
else if(t.type===s.hy.POP)n.pop()
else if(t.type!==s.hy.DOCUMENT)n.push({node:add(t.start),isMapping:t.type===s.hy.MAPPING})
return(0,r.r9)(t.node,[0])}}),4235:(function(e,t,n){n.r(t)
n.d(t,{parseConfig:()=>parseConfig})
var s=n(3547)
var a=n(9676)
var r=n(3859)
var o=n(995)
var i=n(1796)
var c=n(9668)
var f=n(5666)
var l=n(9983)
var u=n(7862)
var h=n(9438)
var p=n(2935)
var d=n(4040)
var v=n(8395)
var m=n(4867)
var y=n(6182)
const g=(0,m.h)({paths:{snapshots:v.Rvf(y.Ae,".claude/integrity/snapshots")},keys:{ledger_branch:(0,l.WY)("The branch that takes the ledgers when the checked-out one is protected.",v.Rvf(y.Qq,"pmf/ledgers"))}})
var w=n(875)
const M=(0,m.h)({paths:{check_cache:(0,l.WY)("Moves the cache of a check out of .git/. Only a check of the working tree outside CI reads it there.",v.lqM(y.Ae))},keys:{}})
const k=[...[...a.u.values()].flatMap(({settings:e})=>e??[]),g,M,r.I8]
const S=(0,w.RZ)(()=>{const merged=e=>Object.fromEntries(k.flatMap(t=>Object.entries(t[e])))
return(0,l.YI)({paths:(0,l.WY)("Where the records are.",v.SdS((0,l.YI)(merged("paths")),{})),...merged("keys")})})
async function parseConfig(e,t=[]){if(e.unreadable)throw new h.yo(`${e.path} ${e.unreadable}. Replace it with an ordinary YAML file.`)
const n=(0,i.KK)(e)
if(n)throw new h.yo(`${e.path} ${n}. Save it as UTF-8.`)
const{value:s,error:a,offsetOf:r}=(0,u.h)(e.text)
if(a)throw new h.yo(`${e.path}:${e.lineAt(a.offset)}: not valid YAML: ${a.reason}. Correct the syntax there.`)
const refuse=({path:t,message:n})=>{throw new h.yo(`${e.path}:${e.lineAt(r(t))}: ${n}${/[.?]$/.test(n)?"":"."}`)}
const{meant:d,issues:v}=(0,o.J)(S(),(0,p.Gv)(s)?withoutEmptySections(s):s??{});(0,l._u)(v,d).forEach(refuse)
const m=new Map
const y={written:(0,p.eB)(d),isFromFile:true,pattern:e=>m.get(e)??(0,f.c)(e),at:(...t)=>({file:e.path,line:()=>e.lineAt(r(t))})}
for(const{keyPath:e,text:t}of k.flatMap(e=>e.patterns(y))){const invalid=t=>refuse({path:e,message:`${(0,c.P8)(e)} is not an RE2 pattern: ${(0,h.bD)(t)}`})
m.set(t,await(0,f.G)(t).catch(invalid))}(await unknownCodes(y,t)).forEach(refuse)
k.flatMap(e=>e.mistakes(y)).forEach(refuse)
return y}function withoutEmptySections(e){return Object.fromEntries(Object.entries(e).filter(([e,t])=>t!==null||!(e in S().shape)))}async function unknownCodes(e,t){const{rules:n,ignore:o}=(0,r.I8)(e)
const{custom_rules:i}=(0,s.S)(e)
const c=[...Object.keys(n).map(e=>({path:["rules",e],code:e})),...o.map(({code:e},t)=>({path:["ignore",t,"code"],code:e}))]
if(c.length+i.length===0)return[]
const f=Object.values((await(0,a.o)(t)).rules).flatMap(e=>e.map(({code:e})=>e))
const l=[]
for(const[e,{code:t}]of i.entries()){if(f.includes(t))l.push({path:["custom_rules",e,"code"],message:`the code ${t} is taken. Choose another`})
f.push(t)}for(const{path:e,code:t}of c.filter(e=>!f.includes(e.code)))l.push({path:e,message:`${(0,d.hD)(t)} is no rule's code.${(0,d.au)(t,f)||" pmf rules lists them"}`})
return l}})}
