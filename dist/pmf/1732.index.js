"use strict"
exports.id=1732
exports.ids=[1732]
exports.modules={95737:(function(e,t,r){r.d(t,{d:()=>n,o:()=>o})
const o=["error","warning","advisory"]
const n=["error","warning","never"]}),80803:(function(e,t,r){r.d(t,{a:()=>writeCache,x:()=>readCache})
var o=r(73024)
var n=r(76760)
function readCache(e,t){try{return e===void 0?void 0:t.safeParse(JSON.parse((0,o.readFileSync)(e,"utf8"))).data}catch{return}}function writeCache(e,t){if(e===void 0)return
try{const r=`${e}.${process.pid}`;(0,o.mkdirSync)((0,n.dirname)(e),{recursive:true});(0,o.writeFileSync)(r,JSON.stringify(t),{flag:"wx"});(0,o.renameSync)(r,e)}catch{}}}),17004:(function(e,t,r){r.r(t)
r.d(t,{gitHubLookUp:()=>gitHubLookUp})
var o=r(93547)
var n=r(80803)
var s=r(78128)
var i=r(875)
var a=r(18019)
var c=r(28395)
var u=r(9014)
var m=r(84040)
async function askGit(e,t,r,o){const{ok:n,stdout:s,complaint:i}=await e.start(["ls-remote","--",t,"refs/pull/*/head"],{signal:o})
const a=new Set([...s.toString().matchAll(/\trefs\/pull\/(\d+)\/head$/gm)].map(e=>Number(e[1])))
const answerFor=e=>{if(!n)return{is:"unknown",reason:`git ls-remote failed: ${(0,m.$Q)(i,200)}`}
if(a.size===0)return{is:"unknown",reason:"the remote lists no pull requests; set GH_TOKEN to ask GitHub"}
return{is:a.has(e)?"exists":"missing"}}
return new Map(r.map(e=>[e,answerFor(e)]))}function locator(e,t,r){const{host:o}=new URL(e.webUrl)
const n=t?remotesOf(t,e):[]
const keyOf=({owner:e,repo:t})=>`${o}/${e}/${t}`.toLowerCase()
const named=(t,r=(0,u.vY)(e,t))=>({key:keyOf(t),name:t,remote:n.find(e=>e.name&&keyOf(e.name)===keyOf(t))?.remote??r})
const s=n.find(({remote:e})=>e==="upstream")??n.find(({remote:e})=>e==="origin")
const i=(0,u.o2)(r)??s?.name
const a=i?named(i,s?.name?void 0:s?.remote):s&&{key:s.url,remote:s.remote}
return e=>{if(e.host!==void 0&&e.host!==o)return"the pull request is on another server"
if(e.repository===void 0)return a??"the repository has no remote; set repository in .pmf.yml"
const t=(0,u.o2)(e.repository.includes("/")?e.repository:`${i?.owner??""}/${e.repository}`)
if(!t)return"the other repository's OWNER/NAME is not known"
return a?.key===keyOf(t)?a:named(t)}}function remotesOf(e,t){const r=e.ask(["config","--get-regexp",String.raw`^remote\..*\.url$`])??""
return[...r.matchAll(/^remote\.(\S+)\.url (.+)$/gm)].map(([,e="",r=""])=>({remote:e,url:r.replace(/\/\/[^@/]+@/,"//"),name:(0,u.uw)(r,t)}))}var l=r(50456)
const p=2**31-1
const f=3e4
const d=c.g1P(c.YjP(),c.YOg(c.aig()))
function gitHubLookUp({repository:e,config:t,env:c,token:m,patienceMs:w}){const h=(0,i.RZ)(()=>(0,u.Sj)(c))
const g=(0,i.RZ)(()=>w===void 0?void 0:AbortSignal.timeout(w))
const v=(0,i.RZ)(()=>m||(0,l.f)(c,h()))
const y=(0,i.RZ)(()=>locator(h(),e.checkout?.git,(0,o.S)(t).repository??c.GITHUB_REPOSITORY))
const k=e.privatePath("pull-requests.json")
const ask=async({name:t,remote:o},n)=>{const s=g()
const i=t&&v()
if(!t||!i)return askGit(new a.T(e.root),o,n,s??AbortSignal.timeout(f))
const[{Client:c},{askGraphql:u}]=await Promise.all([Promise.all([r.e(367),r.e(3756)]).then(r.bind(r,53756)),Promise.all([r.e(367),r.e(1468)]).then(r.bind(r,21468))])
return u(new c(i,h(),s),t,n)}
return async e=>{const t=new Map(Object.entries((0,n.x)(k,d)??{}).map(([e,t])=>[e,new Set(t)]))
const r=new Map
const o=[]
for(const n of e){const e=y()(n)
if(typeof e==="string")r.set(n,{is:"unknown",reason:e})
else if(n.number<1||n.number>p)r.set(n,{is:"missing"})
else if(t.get(e.key)?.has(n.number))r.set(n,{is:"exists"})
else o.push({ref:n,location:e})}for(const[e,n]of(0,s.$z)(o,({location:e})=>e.key)){const o=n[0]&&await ask(n[0].location,(0,s.Am)(n.map(({ref:e})=>e.number)))
for(const{ref:s}of n){const n=o?.get(s.number)
if(n)r.set(s,n)
if(n?.is==="exists")t.set(e,(t.get(e)??new Set).add(s.number))}}if(o.some(({ref:e})=>r.get(e)?.is==="exists"))(0,n.a)(k,Object.fromEntries([...t].map(([e,t])=>[e,[...t]])))
return e.map(e=>r.get(e)??{is:"unknown",reason:"the look-up gave no answer"})}}}),50456:(function(e,t,r){r.d(t,{f:()=>findToken})
var o=r(36188)
function findToken(e,t){const r=e.GH_TOKEN?.trim()||e.GITHUB_TOKEN?.trim()
if(r)return r
const n=(0,o.mB)("gh",["auth","token","--hostname",new URL(t.webUrl).host],{env:e,timeout:1500})
return n.status===0?n.stdout.toString().trim()||void 0:void 0}}),9014:(function(e,t,r){r.d(t,{Sj:()=>serverFrom,o2:()=>readRepositoryName,uw:()=>repositoryAt,vY:()=>cloneUrl})
var o=r(49438)
function serverFrom(e){const address=(t,r)=>{const n=e[t]||r
if(!URL.canParse(n))throw new o.yo(`${t} is not a URL. Set it to an address such as ${r}, or unset it.`)
return n.replace(/\/$/,"")}
const t=address("GITHUB_SERVER_URL","https://github.com")
const r=address("GITHUB_API_URL",t==="https://github.com"?"https://api.github.com":`${t}/api/v3`)
return{webUrl:t,apiUrl:r,graphqlUrl:address("GITHUB_GRAPHQL_URL",`${r.replace(/\/v3$/,"")}/graphql`)}}function readRepositoryName(e){const[,t,r]=/^(?!\.\.?\/)([\w.-]+)\/(?!\.\.?$)([\w.-]+)$/.exec(e??"")??[]
return t===void 0||r===void 0?void 0:{owner:t,repo:r}}function repositoryAt(e,t){const[,r,o]=/^(?:\w+:\/\/)?(?:[^@/]+@)?([\w.-]+)(?::\d+\/|[:/])(.+?)(?:\.git)?\/?$/.exec(e)??[]
return r?.toLowerCase()===new URL(t.webUrl).hostname?readRepositoryName(o):void 0}function cloneUrl(e,{owner:t,repo:r}){return`${e.webUrl}/${t}/${r}.git`}})}
