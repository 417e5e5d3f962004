"use strict"
exports.id=1468
exports.ids=[1468,3756]
exports.modules={53756:(function(r,t,e){e.r(t)
e.d(t,{Client:()=>Client,retrying:()=>retrying})
var s=e(58500)
var a=e(61845)
var n=e(12935)
var o=e(74995)
var i=e(28395)
function statusOf(r){return(0,n.i)((0,n.fK)(r,["status"]))}class GraphqlRateLimit extends Error{response
constructor(r){super("the GraphQL rate limit is used up")
this.response=r}}class GraphqlFault extends Error{}function rateLimitWait(r){const t=statusOf(r)
const e=r instanceof GraphqlRateLimit
if(t!==403&&t!==429&&!e)return
const header=t=>Number((0,n.e1)((0,n.fK)(r,["response","headers",t])))
if(header("retry-after")>=0)return header("retry-after")
if(header("x-ratelimit-remaining")===0)return Math.max(header("x-ratelimit-reset")-Date.now()/1e3,0)||0
if(r instanceof Error&&/secondary rate/i.test(r.message))return 60
return t===403?void 0:1}function isServerFault(r){if(r instanceof GraphqlFault)return true
return(statusOf(r)??0)>=500||r instanceof Error&&r.name==="TimeoutError"}const u=3e4
const c=60
const l={retries:2,minTimeout:200,factor:4}
const h=i.Ikc({data:i.lqM(i.L5J()),errors:i.Rvf(i.YOg(i.Ikc({type:i.lqM(i.YjP()),message:i.YjP(),path:i.cl6(i.YOg(i.KCZ([i.YjP(),i.aig()])))})),[])})
function retrying(r,t){return(0,o.Ay)(r,{...l,signal:t,shouldRetry:({error:r})=>isServerFault(r)})}class Client{server
deadline
octokit
constructor(r,t,e){this.server=t
this.deadline=e
const quiet=()=>{}
const i={debug:quiet,info:quiet,warn:quiet,error:quiet}
this.octokit=new a.gq({auth:r,baseUrl:t.apiUrl,userAgent:"pmf",log:i})
this.octokit.hook.wrap("request",(r,t)=>{const once=async()=>{t.request={...t.request,signal:e??AbortSignal.timeout(u)}
const s=await r(t)
const a=(0,n.DD)((0,n.fK)(s.data,["errors"]))
if(a.some(r=>(0,n.e1)((0,n.fK)(r,["type"]))?.startsWith("RATE_LIMIT")))throw new GraphqlRateLimit(s)
return s}
return(0,o.Ay)(once,{...l,signal:e,shouldRetry:async({error:r})=>{const a=rateLimitWait(r)
if(a===void 0)return t.method!=="POST"&&isServerFault(r)
return a<=c&&(0,s.setTimeout)(a*1e3,true,{signal:e})}})})}async graphql(r,t={}){const e=await this.octokit.request({method:"POST",url:this.server.graphqlUrl,data:{query:r,variables:t}})
const s=h.safeParse(e.data)
if(!s.success)throw new Error(`${this.server.graphqlUrl} did not answer with GraphQL`)
const a=s.data.errors.find(({message:r})=>r.startsWith("Something went wrong"))
if(a)throw new GraphqlFault(a.message)
return s.data}async identity(){const r=await retrying(()=>this.graphql("query { viewer { login } }")).catch(()=>{})
const t=(0,n.e1)((0,n.fK)(r?.data,["viewer","login"]))??await this.#r()
return r=>r===t||r===`${t}[bot]`}async#r(){try{return(await this.octokit.rest.users.getAuthenticated()).data.login}catch(r){if(isServerFault(r))throw r
return"github-actions"}}}}),21468:(function(r,t,e){e.r(t)
e.d(t,{askGraphql:()=>askGraphql})
var s=e(49438)
var a=e(78128)
var n=e(12935)
var o=e(84040)
var i=e(53756)
const u=100
async function askGraphql(r,{owner:t,repo:e},o){const c=new Map
let l
for(const h of(0,a.VN)(o,u)){const a=h.map(r=>`pr${r}: pullRequest(number: ${r}) { number }`).join(" ")
const o=`query($owner: String!, $repo: String!) { repository(owner: $owner, name: $repo) { ${a} } }`
try{if(l!==void 0)throw new Error(l)
const s=await(0,i.retrying)(()=>r.graphql(o,{owner:t,repo:e}),r.deadline)
if(!(0,n.Gv)((0,n.fK)(s.data,["repository"])))throw new Error(s.errors[0]?.type==="NOT_FOUND"?`the token cannot see ${t}/${e}`:s.errors[0]?.message??"no data")
for(const r of h)c.set(r,answerFor(`pr${r}`,s))}catch(t){l=r.deadline?.aborted?"no answer in time":(0,s.bD)(t)
for(const r of h)c.set(r,failed(l))}}return c}function answerFor(r,{data:t,errors:e}){if((0,n.Gv)((0,n.fK)(t,["repository",r])))return{is:"exists"}
const s=e.find(({path:t})=>t?.[1]===r)
return s?.type==="NOT_FOUND"?{is:"missing"}:failed(s?.message??"no data")}function failed(r){return{is:"unknown",reason:`the look-up failed: ${(0,o.$Q)(r,200)}`}}})}
