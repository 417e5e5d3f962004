"use strict"
exports.id=5876
exports.ids=[5876,3756]
exports.modules={5876:(t,r,e)=>{e.d(r,{CHANGELOG:()=>c,downloadChangelog:()=>downloadChangelog})
var n=e(9438)
var o=e(2935)
var a=e(456)
var s=e(9014)
var i=e(3756)
const c={owner:"anthropics",repo:"claude-code",path:"CHANGELOG.md"}
async function downloadChangelog(t){const r=(0,s.S)(t)
try{const{data:e}=await new i.Client((0,a.f)(t,r),r).octokit.rest.repos.getContent({...c,mediaType:{format:"raw"}})
const n=e
if(n instanceof ArrayBuffer)return Buffer.from(n).toString()
return typeof n==="string"?n:Buffer.from((0,o.e1)((0,o.fK)(n,["content"]))??"","base64").toString()}catch(t){throw new n.yo(`the changelog could not be downloaded from ${r.apiUrl} (${(0,n.bD)(t)}). The old copy is unchanged; try again later.`)}}},3756:(t,r,e)=>{e.r(r)
e.d(r,{Client:()=>Client,retrying:()=>retrying})
var n=e(8500)
var o=e(1845)
var a=e(2935)
var s=e(4995)
var i=e(8395)
function statusOf(t){return(0,a.i)((0,a.fK)(t,["status"]))}class GraphqlRateLimit extends Error{response
constructor(t){super("the GraphQL rate limit is used up")
this.response=t}}function rateLimitWait(t){const r=statusOf(t)
const e=t instanceof GraphqlRateLimit
if(r!==403&&r!==429&&!e)return
const header=r=>Number((0,a.e1)((0,a.fK)(t,["response","headers",r])))
if(header("retry-after")>=0)return header("retry-after")
if(header("x-ratelimit-remaining")===0)return Math.max(header("x-ratelimit-reset")-Date.now()/1e3,0)||0
if(t instanceof Error&&/secondary rate/i.test(t.message))return 60
return r===403?void 0:1}function isServerFault(t){return(statusOf(t)??0)>=500||t instanceof Error&&t.name==="TimeoutError"}const c=3e4
const u=60
const h={retries:2,minTimeout:200,factor:4}
const l=i.Ikc({data:i.lqM(i.L5J()),errors:i.Rvf(i.YOg(i.Ikc({type:i.lqM(i.YjP()),message:i.YjP(),path:i.cl6(i.YOg(i.KCZ([i.YjP(),i.aig()])))})),[])})
function retrying(t,r){return(0,s.Ay)(t,{...h,signal:r,shouldRetry:({error:t})=>isServerFault(t)})}class Client{server
deadline
octokit
constructor(t,r,e){this.server=r
this.deadline=e
const quiet=()=>{}
const i={debug:quiet,info:quiet,warn:quiet,error:quiet}
this.octokit=new o.gq({auth:t,baseUrl:r.apiUrl,userAgent:"pmf",log:i})
this.octokit.hook.wrap("request",(t,r)=>{const once=async()=>{r.request={...r.request,signal:e??AbortSignal.timeout(c)}
const n=await t(r)
const o=(0,a.DD)((0,a.fK)(n.data,["errors"]))
if(o.some(t=>(0,a.e1)((0,a.fK)(t,["type"]))?.startsWith("RATE_LIMIT")))throw new GraphqlRateLimit(n)
return n}
return(0,s.Ay)(once,{...h,signal:e,shouldRetry:async({error:t})=>{const o=rateLimitWait(t)
if(o===void 0)return r.method!=="POST"&&isServerFault(t)
return o<=u&&(0,n.setTimeout)(o*1e3,true,{signal:e})}})})}async graphql(t,r={}){const e=await this.octokit.request({method:"POST",url:this.server.graphqlUrl,data:{query:t,variables:r}})
const n=l.safeParse(e.data)
if(!n.success)throw new Error(`${this.server.graphqlUrl} did not answer with GraphQL`)
return n.data}async identity(){const t=await retrying(()=>this.graphql("query { viewer { login } }")).catch(()=>{})
const r=(0,a.e1)((0,a.fK)(t?.data,["viewer","login"]))??await this.#t()
return t=>t===r||t===`${r}[bot]`}async#t(){try{return(await this.octokit.rest.users.getAuthenticated()).data.login}catch(t){if(isServerFault(t))throw t
return"github-actions"}}}},456:(t,r,e)=>{e.d(r,{f:()=>findToken})
var n=e(1421)
function findToken(t,r){const e=t.GH_TOKEN?.trim()||t.GITHUB_TOKEN?.trim()
if(e)return e
const o=(0,n.spawnSync)("gh",["auth","token","--hostname",new URL(r.webUrl).host],{env:t,encoding:"utf8",timeout:1500})
return o.status===0?o.stdout.trim()||void 0:void 0}},9014:(t,r,e)=>{e.d(r,{S:()=>serverFrom,o:()=>readRepositoryName})
var n=e(9438)
function serverFrom(t){const address=(r,e)=>{const o=t[r]||e
if(!URL.canParse(o))throw new n.yo(`${r} is not a URL. Set it to an address such as ${e}, or unset it.`)
return o.replace(/\/$/,"")}
const r=address("GITHUB_SERVER_URL","https://github.com")
const e=address("GITHUB_API_URL",r==="https://github.com"?"https://api.github.com":`${r}/api/v3`)
return{webUrl:r,apiUrl:e,graphqlUrl:address("GITHUB_GRAPHQL_URL",`${e.replace(/\/v3$/,"")}/graphql`)}}function readRepositoryName(t){const[,r,e]=/^(?!\.\.?\/)([\w.-]+)\/(?!\.\.?$)([\w.-]+)$/.exec(t??"")??[]
return r===void 0||e===void 0?void 0:{owner:r,repo:e}}}}
