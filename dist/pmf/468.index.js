"use strict"
exports.id=468
exports.ids=[468,756]
exports.modules={2935:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{DD:()=>asList,Gv:()=>isObject,I:()=>kindOf,Im:()=>isEmpty,e1:()=>asText,eB:()=>asObject,fK:()=>valueAt,i:()=>asNumber})
function isObject(value){return typeof value==="object"&&value!==null&&!Array.isArray(value)}function asObject(value){return isObject(value)?value:{}}function asList(value){return Array.isArray(value)?value:[]}function asText(value){return typeof value==="string"?value.trim()||void 0:void 0}function asNumber(value){return typeof value==="number"&&Number.isFinite(value)?value:void 0}function isEmpty(value){if(typeof value==="string")return value.trim()===""
if(Array.isArray(value))return value.length===0
return isObject(value)?Object.keys(value).length===0:value===void 0||value===null}function valueAt(root,path){let value=root
for(const key of path){if(typeof value!=="object"||value===null||!Object.hasOwn(value,key))return
value=Reflect.get(value,key)}return value}function kindOf(value){if(value===null||value===void 0)return"null"
if(Array.isArray(value))return"a list"
if(typeof value==="string")return"text"
return typeof value==="object"?"an object":`a ${typeof value}`}},3756:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.r(__webpack_exports__)
__webpack_require__.d(__webpack_exports__,{Client:()=>Client,retrying:()=>retrying})
var promises_=__webpack_require__(8500)
var utils=__webpack_require__(1845)
var values=__webpack_require__(2935)
var p_retry=__webpack_require__(4995)
var schemas=__webpack_require__(8395)
function statusOf(error){return(0,values.i)((0,values.fK)(error,["status"]))}class GraphqlRateLimit extends Error{response
constructor(response){super("the GraphQL rate limit is used up")
this.response=response}}function rateLimitWait(error){const status=statusOf(error)
const isGraphql=error instanceof GraphqlRateLimit
if(status!==403&&status!==429&&!isGraphql)return
const header=name=>Number((0,values.e1)((0,values.fK)(error,["response","headers",name])))
if(header("retry-after")>=0)return header("retry-after")
if(header("x-ratelimit-remaining")===0)return Math.max(header("x-ratelimit-reset")-Date.now()/1e3,0)||0
if(error instanceof Error&&/secondary rate/i.test(error.message))return 60
return status===403?void 0:1}function isServerFault(error){return(statusOf(error)??0)>=500||error instanceof Error&&error.name==="TimeoutError"}const REQUEST_TIMEOUT_MS=3e4
const MAX_WAIT_SECONDS=60
const BACKOFF={retries:2,minTimeout:200,factor:4}
const graphqlAnswer=schemas.Ikc({data:schemas.lqM(schemas.L5J()),errors:schemas.Rvf(schemas.YOg(schemas.Ikc({type:schemas.lqM(schemas.YjP()),message:schemas.YjP(),path:schemas.cl6(schemas.YOg(schemas.KCZ([schemas.YjP(),schemas.aig()])))})),[])})
function retrying(action,signal){return(0,p_retry.Ay)(action,{...BACKOFF,signal:signal,shouldRetry:({error:error})=>isServerFault(error)})}class Client{server
deadline
octokit
constructor(token,server,deadline){this.server=server
this.deadline=deadline
const quiet=()=>{}
const log={debug:quiet,info:quiet,warn:quiet,error:quiet}
this.octokit=new utils.gq({auth:token,baseUrl:server.apiUrl,userAgent:"pmf",log:log})
this.octokit.hook.wrap("request",(send,options)=>{const once=async()=>{options.request={...options.request,signal:deadline??AbortSignal.timeout(REQUEST_TIMEOUT_MS)}
const response=await send(options)
const errors=(0,values.DD)((0,values.fK)(response.data,["errors"]))
if(errors.some(error=>(0,values.e1)((0,values.fK)(error,["type"]))?.startsWith("RATE_LIMIT")))throw new GraphqlRateLimit(response)
return response}
return(0,p_retry.Ay)(once,{...BACKOFF,signal:deadline,shouldRetry:async({error:error})=>{const wait=rateLimitWait(error)
if(wait===void 0)return options.method!=="POST"&&isServerFault(error)
return wait<=MAX_WAIT_SECONDS&&(0,promises_.setTimeout)(wait*1e3,true,{signal:deadline})}})})}async graphql(query,variables={}){const response=await this.octokit.request({method:"POST",url:this.server.graphqlUrl,data:{query:query,variables:variables}})
const answer=graphqlAnswer.safeParse(response.data)
if(!answer.success)throw new Error(`${this.server.graphqlUrl} did not answer with GraphQL`)
return answer.data}async identity(){const viewer=await retrying(()=>this.graphql("query { viewer { login } }")).catch(()=>{})
const own=(0,values.e1)((0,values.fK)(viewer?.data,["viewer","login"]))??await this.#restLogin()
return login=>login===own||login===`${own}[bot]`}async#restLogin(){try{return(await this.octokit.rest.users.getAuthenticated()).data.login}catch(error){if(isServerFault(error))throw error
return"github-actions"}}}},1468:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.r(__webpack_exports__)
__webpack_require__.d(__webpack_exports__,{askGraphql:()=>askGraphql})
var _pmf_core_support_errors__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(9438)
var _pmf_core_support_lists__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(8128)
var _pmf_core_support_values__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(2935)
var _pmf_core_support_words__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(4040)
var _api_client_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(3756)
const BATCH=100
async function askGraphql(client,{owner:owner,repo:repo},numbers){const answers=new Map
let failure
for(const batch of(0,_pmf_core_support_lists__WEBPACK_IMPORTED_MODULE_0__.VN)(numbers,BATCH)){const fields=batch.map(number=>`pr${number}: pullRequest(number: ${number}) { number }`).join(" ")
const query=`query($owner: String!, $repo: String!) { repository(owner: $owner, name: $repo) { ${fields} } }`
try{if(failure!==void 0)throw new Error(failure)
const reply=await(0,_api_client_js__WEBPACK_IMPORTED_MODULE_1__.retrying)(()=>client.graphql(query,{owner:owner,repo:repo}),client.deadline)
if(!(0,_pmf_core_support_values__WEBPACK_IMPORTED_MODULE_2__.Gv)((0,_pmf_core_support_values__WEBPACK_IMPORTED_MODULE_2__.fK)(reply.data,["repository"])))throw new Error(reply.errors[0]?.type==="NOT_FOUND"?`the token cannot see ${owner}/${repo}`:reply.errors[0]?.message??"no data")
for(const number of batch)answers.set(number,answerFor(`pr${number}`,reply))}catch(error){failure=client.deadline?.aborted?"no answer in time":(0,_pmf_core_support_errors__WEBPACK_IMPORTED_MODULE_3__.bD)(error)
for(const number of batch)answers.set(number,failed(failure))}}return answers}function answerFor(alias,{data:data,errors:errors}){if((0,_pmf_core_support_values__WEBPACK_IMPORTED_MODULE_2__.Gv)((0,_pmf_core_support_values__WEBPACK_IMPORTED_MODULE_2__.fK)(data,["repository",alias])))return{is:"exists"}
const error=errors.find(({path:path})=>path?.[1]===alias)
return error?.type==="NOT_FOUND"?{is:"missing"}:failed(error?.message??"no data")}function failed(cause){return{is:"unknown",reason:`the look-up failed: ${(0,_pmf_core_support_words__WEBPACK_IMPORTED_MODULE_4__.$Q)(cause,200)}`}}}}
