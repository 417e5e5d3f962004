"use strict"
exports.id=3756
exports.ids=[3756]
exports.modules={53756:(function(t,r,e){e.r(r)
e.d(r,{Client:()=>Client,retrying:()=>retrying})
var s=e(58500)
var a=e(61845)
var i=e(12935)
var n=e(74995)
var o=e(28395)
function statusOf(t){return(0,i.i)((0,i.fK)(t,["status"]))}class GraphqlRateLimit extends Error{response
constructor(t){super("the GraphQL rate limit is used up")
this.response=t}}class GraphqlFault extends Error{}function rateLimitWait(t){const r=statusOf(t)
const e=t instanceof GraphqlRateLimit
if(r!==403&&r!==429&&!e)return
const header=r=>Number((0,i.e1)((0,i.fK)(t,["response","headers",r])))
if(header("retry-after")>=0)return header("retry-after")
if(header("x-ratelimit-remaining")===0)return Math.max(header("x-ratelimit-reset")-Date.now()/1e3,0)||0
if(t instanceof Error&&/secondary rate/i.test(t.message))return 60
return r===403?void 0:1}function isServerFault(t){if(t instanceof GraphqlFault)return true
return(statusOf(t)??0)>=500||t instanceof Error&&t.name==="TimeoutError"}const u=3e4
const c=60
const l={retries:2,minTimeout:200,factor:4}
const h=o.Ikc({data:o.lqM(o.L5J()),errors:o.Rvf(o.YOg(o.Ikc({type:o.lqM(o.YjP()),message:o.YjP(),path:o.cl6(o.YOg(o.KCZ([o.YjP(),o.aig()])))})),[])})
function retrying(t,r){return(0,n.Ay)(t,{...l,signal:r,shouldRetry:({error:t})=>isServerFault(t)})}class Client{server
deadline
octokit
constructor(t,r,e){this.server=r
this.deadline=e
const quiet=()=>{}
const o={debug:quiet,info:quiet,warn:quiet,error:quiet}
this.octokit=new a.gq({auth:t,baseUrl:r.apiUrl,userAgent:"pmf",log:o})
this.octokit.hook.wrap("request",(t,r)=>{const once=async()=>{r.request={...r.request,signal:e??AbortSignal.timeout(u)}
const s=await t(r)
const a=(0,i.DD)((0,i.fK)(s.data,["errors"]))
if(a.some(t=>(0,i.e1)((0,i.fK)(t,["type"]))?.startsWith("RATE_LIMIT")))throw new GraphqlRateLimit(s)
return s}
return(0,n.Ay)(once,{...l,signal:e,shouldRetry:async({error:t})=>{const a=rateLimitWait(t)
if(a===void 0)return r.method!=="POST"&&isServerFault(t)
return a<=c&&(0,s.setTimeout)(a*1e3,true,{signal:e})}})})}async graphql(t,r={}){const e=await this.octokit.request({method:"POST",url:this.server.graphqlUrl,data:{query:t,variables:r}})
const s=h.safeParse(e.data)
if(!s.success)throw new Error(`${this.server.graphqlUrl} did not answer with GraphQL`)
const a=s.data.errors.find(({message:t})=>t.startsWith("Something went wrong"))
if(a)throw new GraphqlFault(a.message)
return s.data}async identity(){const t=await retrying(()=>this.graphql("query { viewer { login } }")).catch(()=>{})
const r=(0,i.e1)((0,i.fK)(t?.data,["viewer","login"]))??await this.#t()
return t=>t===r||t===`${r}[bot]`}async#t(){try{return(await this.octokit.rest.users.getAuthenticated()).data.login}catch(t){if(isServerFault(t))throw t
return"github-actions"}}}})}
