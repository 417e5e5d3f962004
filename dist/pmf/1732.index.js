"use strict"
exports.id=1732
exports.ids=[1732]
exports.modules={21916:(function(e,t){t.Io=void 0
var r=new Uint32Array(65536)
var myers_32=function(e,t){var o=e.length
var n=t.length
var a=1<<o-1
var i=-1
var s=0
var c=o
var u=o
while(u--)r[e.charCodeAt(u)]|=1<<u
for(u=0;u<n;u++){var f=r[t.charCodeAt(u)]
var l=f|s
f|=(f&i)+i^i
s|=~(f|i)
i&=f
if(s&a)c++
if(i&a)c--
s=s<<1|1
i=i<<1|~(l|s)
s&=l}u=o
while(u--)r[e.charCodeAt(u)]=0
return c}
var myers_x=function(e,t){var o=t.length
var n=e.length
var a=[]
var i=[]
var s=Math.ceil(o/32)
var c=Math.ceil(n/32)
for(var u=0;u<s;u++){i[u]=-1
a[u]=0}var f=0
for(;f<c-1;f++){var l=0
var v=-1
var m=f*32
var h=Math.min(32,n)+m
for(var d=m;d<h;d++)r[e.charCodeAt(d)]|=1<<d
for(u=0;u<o;u++){var p=r[t.charCodeAt(u)]
var g=i[u/32|0]>>>u&1
var w=a[u/32|0]>>>u&1
var $=p|l
var y=((p|w)&v)+v^v|p|w
var k=l|~(y|v)
var b=v&y
if(k>>>31^g)i[u/32|0]^=1<<u
if(b>>>31^w)a[u/32|0]^=1<<u
k=k<<1|g
b=b<<1|w
v=b|~($|k)
l=k&$}for(d=m;d<h;d++)r[e.charCodeAt(d)]=0}var U=0
var R=-1
var S=f*32
var A=Math.min(32,n-S)+S
for(d=S;d<A;d++)r[e.charCodeAt(d)]|=1<<d
var C=n
for(u=0;u<o;u++){p=r[t.charCodeAt(u)]
g=i[u/32|0]>>>u&1
w=a[u/32|0]>>>u&1
$=p|U
y=((p|w)&R)+R^R|p|w
k=U|~(y|R)
b=R&y
C+=k>>>n-1&1
C-=b>>>n-1&1
if(k>>>31^g)i[u/32|0]^=1<<u
if(b>>>31^w)a[u/32|0]^=1<<u
k=k<<1|g
b=b<<1|w
R=b|~($|k)
U=k&$}for(d=S;d<A;d++)r[e.charCodeAt(d)]=0
return C}
var distance=function(e,t){if(e.length<t.length){var r=t
t=e
e=r}if(t.length===0)return e.length
if(e.length<=32)return myers_32(e,t)
return myers_x(e,t)}
t.Io=distance}),95737:(function(e,t,r){r.d(t,{d:()=>n,o:()=>o})
const o=["error","warning","advisory"]
const n=["error","warning","never"]}),80803:(function(e,t,r){r.d(t,{a:()=>writeCache,x:()=>readCache})
var o=r(73024)
var n=r(76760)
function readCache(e,t){try{return e===void 0?void 0:t.safeParse(JSON.parse((0,o.readFileSync)(e,"utf8"))).data}catch{return}}function writeCache(e,t){if(e===void 0)return
try{const r=`${e}.${process.pid}`;(0,o.mkdirSync)((0,n.dirname)(e),{recursive:true});(0,o.writeFileSync)(r,JSON.stringify(t),{flag:"wx"});(0,o.renameSync)(r,e)}catch{}}}),84040:(function(e,t,r){r.d(t,{$Q:()=>clip,KE:()=>listed,Nt:()=>escapeRegExp,U9:()=>count,au:()=>didYouMean,hD:()=>quote,pA:()=>nearest})
var o=r(21916)
function count(e,t,r=`${t}s`){return`${e} ${e===1?t:r}`}function listed(e,t="or"){return e.length<2?e.join(""):`${e.slice(0,-1).join(", ")} ${t} ${e.at(-1)??""}`}function clip(e,t){return e.length<=t?e:`${e.slice(0,t-1).replace(/[\ud800-\udbff]$/,"")}\u2026`}function quote(e){return`"${clip(e,120)}"`}function nearest(e,t,r=1/0){const n=e.slice(0,200).toLowerCase()
let a
let i=Math.min(Math.max(2,Math.floor(n.length/3)),r)+1
for(const e of t){const t=e.toLowerCase()
const r=Math.min((0,o.Io)(n,t),n.length>3&&t.startsWith(n)?2:1/0)
if(r<i)[a,i]=[e,r]}return a}function didYouMean(e,t){const r=nearest(e,t)
return r===void 0?"":` Did you mean "${r}"?`}function escapeRegExp(e){return e.replace(/[.*+?^${}()|[\]\\]/g,"\\$&")}}),17004:(function(e,t,r){r.r(t)
r.d(t,{gitHubLookUp:()=>gitHubLookUp})
var o=r(93547)
var n=r(80803)
var a=r(78128)
var i=r(875)
var s=r(18019)
var c=r(28395)
var u=r(9014)
var f=r(84040)
async function askGit(e,t,r,o){const{ok:n,stdout:a,complaint:i}=await e.start(["ls-remote","--",t,"refs/pull/*/head"],{signal:o})
const s=new Set([...a.toString().matchAll(/\trefs\/pull\/(\d+)\/head$/gm)].map(e=>Number(e[1])))
const answerFor=e=>{if(!n)return{is:"unknown",reason:`git ls-remote failed: ${(0,f.$Q)(i,200)}`}
if(s.size===0)return{is:"unknown",reason:"the remote lists no pull requests; set GH_TOKEN to ask GitHub"}
return{is:s.has(e)?"exists":"missing"}}
return new Map(r.map(e=>[e,answerFor(e)]))}function locator(e,t,r){const{host:o,hostname:n}=new URL(e.webUrl)
const a=t?remotesOf(t,n):[]
const keyOf=({owner:e,repo:t})=>`${o}/${e}/${t}`.toLowerCase()
const named=(t,r=`${e.webUrl}/${t.owner}/${t.repo}.git`)=>({key:keyOf(t),name:t,remote:a.find(e=>e.name&&keyOf(e.name)===keyOf(t))?.remote??r})
const i=a.find(({remote:e})=>e==="upstream")??a.find(({remote:e})=>e==="origin")
const s=(0,u.o)(r)??i?.name
const c=s?named(s,i?.name?void 0:i?.remote):i&&{key:i.url,remote:i.remote}
return e=>{if(e.host!==void 0&&e.host!==o)return"the pull request is on another server"
if(e.repository===void 0)return c??"the repository has no remote; set repository in .pmf.yml"
const t=(0,u.o)(e.repository.includes("/")?e.repository:`${s?.owner??""}/${e.repository}`)
if(!t)return"the other repository's OWNER/NAME is not known"
return c?.key===keyOf(t)?c:named(t)}}function remotesOf(e,t){const r=e.ask(["config","--get-regexp",String.raw`^remote\..*\.url$`])??""
return[...r.matchAll(/^remote\.(\S+)\.url (.+)$/gm)].map(([,e="",r=""])=>{const[,o,n]=/^(?:\w+:\/\/)?(?:[^@/]+@)?([\w.-]+)(?::\d+\/|[:/])(.+?)(?:\.git)?\/?$/.exec(r)??[]
return{remote:e,url:r.replace(/\/\/[^@/]+@/,"//"),name:o?.toLowerCase()===t?(0,u.o)(n):void 0}})}var l=r(50456)
const v=2**31-1
const m=3e4
const h=c.g1P(c.YjP(),c.YOg(c.aig()))
function gitHubLookUp({repository:e,config:t,env:c,token:f,patienceMs:d}){const p=(0,i.R)(()=>(0,u.S)(c))
const g=(0,i.R)(()=>d===void 0?void 0:AbortSignal.timeout(d))
const w=(0,i.R)(()=>f||(0,l.f)(c,p()))
const $=(0,i.R)(()=>locator(p(),e.checkout?.git,(0,o.S)(t).repository??c.GITHUB_REPOSITORY))
const y=e.privatePath("pull-requests.json")
const ask=async({name:t,remote:o},n)=>{const a=g()
const i=t&&w()
if(!t||!i)return askGit(new s.T(e.root),o,n,a??AbortSignal.timeout(m))
const[{Client:c},{askGraphql:u}]=await Promise.all([Promise.all([r.e(367),r.e(3756)]).then(r.bind(r,53756)),Promise.all([r.e(367),r.e(1468)]).then(r.bind(r,21468))])
return u(new c(i,p(),a),t,n)}
return async e=>{const t=new Map(Object.entries((0,n.x)(y,h)??{}).map(([e,t])=>[e,new Set(t)]))
const r=new Map
const o=[]
for(const n of e){const e=$()(n)
if(typeof e==="string")r.set(n,{is:"unknown",reason:e})
else if(n.number<1||n.number>v)r.set(n,{is:"missing"})
else if(t.get(e.key)?.has(n.number))r.set(n,{is:"exists"})
else o.push({ref:n,location:e})}for(const[e,n]of(0,a.$z)(o,({location:e})=>e.key)){const o=n[0]&&await ask(n[0].location,(0,a.Am)(n.map(({ref:e})=>e.number)))
for(const{ref:a}of n){const n=o?.get(a.number)
if(n)r.set(a,n)
if(n?.is==="exists")t.set(e,(t.get(e)??new Set).add(a.number))}}if(o.some(({ref:e})=>r.get(e)?.is==="exists"))(0,n.a)(y,Object.fromEntries([...t].map(([e,t])=>[e,[...t]])))
return e.map(e=>r.get(e)??{is:"unknown",reason:"the look-up gave no answer"})}}}),50456:(function(e,t,r){r.d(t,{f:()=>findToken})
var o=r(31421)
var n=r(36188)
function findToken(e,t){const r=e.GH_TOKEN?.trim()||e.GITHUB_TOKEN?.trim()
if(r)return r
const a=(0,o.spawnSync)((0,n.p)("gh"),["auth","token","--hostname",new URL(t.webUrl).host],{env:e,encoding:"utf8",timeout:1500})
return a.status===0?a.stdout.trim()||void 0:void 0}}),9014:(function(e,t,r){r.d(t,{S:()=>serverFrom,o:()=>readRepositoryName})
var o=r(49438)
function serverFrom(e){const address=(t,r)=>{const n=e[t]||r
if(!URL.canParse(n))throw new o.yo(`${t} is not a URL. Set it to an address such as ${r}, or unset it.`)
return n.replace(/\/$/,"")}
const t=address("GITHUB_SERVER_URL","https://github.com")
const r=address("GITHUB_API_URL",t==="https://github.com"?"https://api.github.com":`${t}/api/v3`)
return{webUrl:t,apiUrl:r,graphqlUrl:address("GITHUB_GRAPHQL_URL",`${r.replace(/\/v3$/,"")}/graphql`)}}function readRepositoryName(e){const[,t,r]=/^(?!\.\.?\/)([\w.-]+)\/(?!\.\.?$)([\w.-]+)$/.exec(e??"")??[]
return t===void 0||r===void 0?void 0:{owner:t,repo:r}}})}
