"use strict"
exports.id=5876
exports.ids=[5876,3756]
exports.modules={5876:(function(t,r,e){e.d(r,{CHANGELOG:()=>c,downloadChangelog:()=>downloadChangelog})
var o=e(49438)
var n=e(12935)
var a=e(50456)
var s=e(9014)
var i=e(53756)
const c={owner:"anthropics",repo:"claude-code",path:"CHANGELOG.md"}
async function downloadChangelog(t){const r=(0,s.Sj)({})
const e={...r,apiUrl:t.PMF_CHANGELOG_API_URL?.replace(/\/$/,"")||r.apiUrl}
const u=isForGitHubCom(t)?(0,a.f)(t,r):void 0
try{const{data:t}=await new i.Client(u,e).octokit.rest.repos.getContent({...c,mediaType:{format:"raw"}})
const r=t
if(r instanceof ArrayBuffer)return Buffer.from(r).toString()
return typeof r==="string"?r:Buffer.from((0,n.e1)((0,n.fK)(r,["content"]))??"","base64").toString()}catch(t){throw new o.yo(`the changelog could not be downloaded from ${e.apiUrl} (${(0,o.bD)(t)}). The old copy is unchanged; try again later.`)}}function isForGitHubCom(t){return[t.GITHUB_SERVER_URL,t.GITHUB_API_URL,t.GITHUB_GRAPHQL_URL,t.GH_HOST].every(t=>!t||/^(?:https:\/\/)?(?:api\.)?github\.com(?:\/|$)/i.test(t))}}),53756:(function(t,r,e){e.r(r)
e.d(r,{Client:()=>Client,retrying:()=>retrying})
var o=e(58500)
var n=e(61845)
var a=e(12935)
var s=e(74995)
var i=e(28395)
function statusOf(t){return(0,a.i)((0,a.fK)(t,["status"]))}class GraphqlRateLimit extends Error{response
constructor(t){super("the GraphQL rate limit is used up")
this.response=t}}class GraphqlFault extends Error{}function rateLimitWait(t){const r=statusOf(t)
const e=t instanceof GraphqlRateLimit
if(r!==403&&r!==429&&!e)return
const header=r=>Number((0,a.e1)((0,a.fK)(t,["response","headers",r])))
if(header("retry-after")>=0)return header("retry-after")
if(header("x-ratelimit-remaining")===0)return Math.max(header("x-ratelimit-reset")-Date.now()/1e3,0)||0
if(t instanceof Error&&/secondary rate/i.test(t.message))return 60
return r===403?void 0:1}function isServerFault(t){if(t instanceof GraphqlFault)return true
return(statusOf(t)??0)>=500||t instanceof Error&&t.name==="TimeoutError"}const c=3e4
const u=60
const l={retries:2,minTimeout:200,factor:4}
const h=i.Ikc({data:i.lqM(i.L5J()),errors:i.Rvf(i.YOg(i.Ikc({type:i.lqM(i.YjP()),message:i.YjP(),path:i.cl6(i.YOg(i.KCZ([i.YjP(),i.aig()])))})),[])})
function retrying(t,r){return(0,s.Ay)(t,{...l,signal:r,shouldRetry:({error:t})=>isServerFault(t)})}class Client{server
deadline
octokit
constructor(t,r,e){this.server=r
this.deadline=e
const quiet=()=>{}
const i={debug:quiet,info:quiet,warn:quiet,error:quiet}
this.octokit=new n.gq({auth:t,baseUrl:r.apiUrl,userAgent:"pmf",log:i})
this.octokit.hook.wrap("request",(t,r)=>{const once=async()=>{r.request={...r.request,signal:e??AbortSignal.timeout(c)}
const o=await t(r)
const n=(0,a.DD)((0,a.fK)(o.data,["errors"]))
if(n.some(t=>(0,a.e1)((0,a.fK)(t,["type"]))?.startsWith("RATE_LIMIT")))throw new GraphqlRateLimit(o)
return o}
return(0,s.Ay)(once,{...l,signal:e,shouldRetry:async({error:t})=>{const n=rateLimitWait(t)
if(n===void 0)return r.method!=="POST"&&isServerFault(t)
return n<=u&&(0,o.setTimeout)(n*1e3,true,{signal:e})}})})}async graphql(t,r={}){const e=await this.octokit.request({method:"POST",url:this.server.graphqlUrl,data:{query:t,variables:r}})
const o=h.safeParse(e.data)
if(!o.success)throw new Error(`${this.server.graphqlUrl} did not answer with GraphQL`)
const n=o.data.errors.find(({message:t})=>t.startsWith("Something went wrong"))
if(n)throw new GraphqlFault(n.message)
return o.data}async identity(){const t=await retrying(()=>this.graphql("query { viewer { login } }")).catch(()=>{})
const r=(0,a.e1)((0,a.fK)(t?.data,["viewer","login"]))??await this.#t()
return t=>t===r||t===`${r}[bot]`}async#t(){try{return(await this.octokit.rest.users.getAuthenticated()).data.login}catch(t){if(isServerFault(t))throw t
return"github-actions"}}}}),50456:(function(t,r,e){e.d(r,{f:()=>findToken})
var o=e(36188)
function findToken(t,r){const e=t.GH_TOKEN?.trim()||t.GITHUB_TOKEN?.trim()
if(e)return e
const n=(0,o.mB)("gh",["auth","token","--hostname",new URL(r.webUrl).host],{env:t,timeout:1500})
return n.status===0?n.stdout.toString().trim()||void 0:void 0}}),9014:(function(t,r,e){e.d(r,{Sj:()=>serverFrom,o2:()=>readRepositoryName,uw:()=>repositoryAt,vY:()=>cloneUrl})
var o=e(49438)
function serverFrom(t){const address=(r,e)=>{const n=t[r]||e
if(!URL.canParse(n))throw new o.yo(`${r} is not a URL. Set it to an address such as ${e}, or unset it.`)
return n.replace(/\/$/,"")}
const r=address("GITHUB_SERVER_URL","https://github.com")
const e=address("GITHUB_API_URL",r==="https://github.com"?"https://api.github.com":`${r}/api/v3`)
return{webUrl:r,apiUrl:e,graphqlUrl:address("GITHUB_GRAPHQL_URL",`${e.replace(/\/v3$/,"")}/graphql`)}}function readRepositoryName(t){const[,r,e]=/^(?!\.\.?\/)([\w.-]+)\/(?!\.\.?$)([\w.-]+)$/.exec(t??"")??[]
return r===void 0||e===void 0?void 0:{owner:r,repo:e}}function repositoryAt(t,r){const[,e,o]=/^(?:\w+:\/\/)?(?:[^@/]+@)?([\w.-]+)(?::\d+\/|[:/])(.+?)(?:\.git)?\/?$/.exec(t)??[]
return e?.toLowerCase()===new URL(r.webUrl).hostname?readRepositoryName(o):void 0}function cloneUrl(t,{owner:r,repo:e}){return`${t.webUrl}/${r}/${e}.git`}})}
