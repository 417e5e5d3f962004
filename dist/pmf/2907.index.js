"use strict"
exports.id=2907
exports.ids=[2907]
exports.modules={98959:(function(e,t,n){n.d(t,{f:()=>i})
var s=n(28395)
var a=n(24867)
var r=n(46182)
var o=n(19983)
const i=(0,a.h)({paths:{snapshots:s.Rvf(r.Ae,".claude/integrity/snapshots")},keys:{ledger_branch:(0,o.WY)("The branch that takes the ledgers when the checked-out one is protected.",s.Rvf(r.Qq,"pmf/ledgers"))}})}),10995:(function(e,t,n){n.d(t,{J:()=>parseAsMeant})
var s=n(12935)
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
return{meant:s,issues:e.safeParse(s).error?.issues??[]}}}),82961:(function(e,t,n){n.d(t,{i:()=>spanAt})
function lastStartingBy(e,t){let[n,s]=[-1,e.length]
while(s-n>1){const a=n+s>>1
if((e[a]?.start??1/0)<=t)n=a
else s=a}return n}function spanAt(e,t){const n=e[lastStartingBy(e,t)]
return n&&t<n.end?n:void 0}}),17862:(function(e,t,n){n.d(t,{h:()=>parseYaml})
var s=n(33243)
var a=n(875)
var r=n(59668)
var o=n(41825)
var i=n(82961)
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
return(0,r.r9)(t.node,[0])}}),15905:(function(e,t,n){n.d(t,{Qn:()=>p,cP:()=>u,jH:()=>h})
var s=n(28395)
var a=n(21541)
var r=n(23859)
var o=n(24867)
var i=n(98959)
var c=n(46182)
var f=n(19983)
var l=n(875)
const u=(0,o.h)({paths:{check_cache:(0,f.WY)("Moves the cache of a check out of .git/. Only a check of the working tree outside CI reads it there.",s.lqM(c.Ae))},keys:{}})
const h=[...[...a.u.values()].flatMap(({settings:e})=>e??[]),i.f,u,r.I8]
const p=(0,l.RZ)(()=>{const merged=e=>Object.fromEntries(h.flatMap(t=>Object.entries(t[e])))
return(0,f.YI)({paths:(0,f.WY)("Where the records are.",s.SdS((0,f.YI)(merged("paths")),{})),...merged("keys")})})}),92907:(function(e,t,n){n.r(t)
n.d(t,{parseConfig:()=>parseConfig})
var s=n(93547)
var a=n(21541)
var r=n(23859)
var o=n(10995)
var i=n(91796)
var c=n(59668)
var f=n(75666)
var l=n(19983)
var u=n(17862)
var h=n(49438)
var p=n(12935)
var d=n(84040)
var v=n(15905)
async function parseConfig(e,t=[]){if(e.unreadable)throw new h.yo(`${e.path} ${e.unreadable}. Replace it with an ordinary YAML file.`)
const n=(0,i.KK)(e)
if(n)throw new h.yo(`${e.path} ${n}. Save it as UTF-8.`)
const{value:s,error:a,offsetOf:r}=(0,u.h)(e.text)
if(a)throw new h.yo(`${e.path}:${e.lineAt(a.offset)}: not valid YAML: ${a.reason}. Correct the syntax there.`)
const refuse=({path:t,message:n})=>{throw new h.yo(`${e.path}:${e.lineAt(r(t))}: ${n}${/[.?]$/.test(n)?"":"."}`)}
const{meant:d,issues:m}=(0,o.J)((0,v.Qn)(),(0,p.Gv)(s)?withoutEmptySections(s):s??{});(0,l._u)(m,d).forEach(refuse)
const y=new Map
const g={written:(0,p.eB)(d),isFromFile:true,pattern:e=>y.get(e)??(0,f.c)(e),at:(...t)=>({file:e.path,line:()=>e.lineAt(r(t))})}
for(const{keyPath:e,text:t}of v.jH.flatMap(e=>e.patterns(g))){const invalid=t=>refuse({path:e,message:`${(0,c.P8)(e)} is not an RE2 pattern: ${(0,h.bD)(t)}`})
y.set(t,await(0,f.G)(t).catch(invalid))}(await unknownCodes(g,t)).forEach(refuse)
v.jH.flatMap(e=>e.mistakes(g)).forEach(refuse)
return g}function withoutEmptySections(e){return Object.fromEntries(Object.entries(e).filter(([e,t])=>t!==null||!(e in(0,v.Qn)().shape)))}async function unknownCodes(e,t){const{rules:n,ignore:o}=(0,r.I8)(e)
const{custom_rules:i}=(0,s.S)(e)
const c=[...Object.keys(n).map(e=>({path:["rules",e],code:e})),...o.map(({code:e},t)=>({path:["ignore",t,"code"],code:e}))]
if(c.length+i.length===0)return[]
const f=Object.values((await(0,a.o)(t)).rules).flatMap(e=>e.map(({code:e})=>e))
const l=[]
for(const[e,{code:t}]of i.entries()){if(f.includes(t))l.push({path:["custom_rules",e,"code"],message:`the code ${t} is taken. Choose another`})
f.push(t)}for(const{path:e,code:t}of c.filter(e=>!f.includes(e.code)))l.push({path:e,message:`${(0,d.hD)(t)} is no rule's code.${(0,d.au)(t,f)||" pmf rules lists them"}`})
return l}})}
