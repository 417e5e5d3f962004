"use strict"
exports.id=876
exports.ids=[876]
exports.modules={5876:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{CHANGELOG:()=>CHANGELOG,downloadChangelog:()=>downloadChangelog})
var _pmf_core_support_errors__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(9438)
var _pmf_core_support_values__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(2935)
var _look_up_token_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(456)
var _server_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(9014)
var _client_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(3756)
const CHANGELOG={owner:"anthropics",repo:"claude-code",path:"CHANGELOG.md"}
async function downloadChangelog(env){const server=(0,_server_js__WEBPACK_IMPORTED_MODULE_0__.S)(env)
try{const{data:data}=await new _client_js__WEBPACK_IMPORTED_MODULE_1__.Client((0,_look_up_token_js__WEBPACK_IMPORTED_MODULE_2__.f)(env,server),server).octokit.rest.repos.getContent({...CHANGELOG,mediaType:{format:"raw"}})
const body=data
if(body instanceof ArrayBuffer)return Buffer.from(body).toString()
return typeof body==="string"?body:Buffer.from((0,_pmf_core_support_values__WEBPACK_IMPORTED_MODULE_3__.e1)((0,_pmf_core_support_values__WEBPACK_IMPORTED_MODULE_3__.fK)(body,["content"]))??"","base64").toString()}catch(error){throw new _pmf_core_support_errors__WEBPACK_IMPORTED_MODULE_4__.yo(`the changelog could not be downloaded from ${server.apiUrl} (${(0,_pmf_core_support_errors__WEBPACK_IMPORTED_MODULE_4__.bD)(error)}). The old copy is unchanged; try again later.`)}}},3756:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.r(__webpack_exports__)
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
return"github-actions"}}}},456:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{f:()=>findToken})
var node_child_process__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(1421)
function findToken(env,server){const given=env.GH_TOKEN?.trim()||env.GITHUB_TOKEN?.trim()
if(given)return given
const gh=(0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)("gh",["auth","token","--hostname",new URL(server.webUrl).host],{env:env,encoding:"utf8",timeout:1500})
return gh.status===0?gh.stdout.trim()||void 0:void 0}},9014:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{S:()=>serverFrom,o:()=>readRepositoryName})
var _pmf_core_support_errors__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(9438)
function serverFrom(env){const address=(name,otherwise)=>{const url=env[name]||otherwise
if(!URL.canParse(url))throw new _pmf_core_support_errors__WEBPACK_IMPORTED_MODULE_0__.yo(`${name} is not a URL. Set it to an address such as ${otherwise}, or unset it.`)
return url.replace(/\/$/,"")}
const webUrl=address("GITHUB_SERVER_URL","https://github.com")
const apiUrl=address("GITHUB_API_URL",webUrl==="https://github.com"?"https://api.github.com":`${webUrl}/api/v3`)
return{webUrl:webUrl,apiUrl:apiUrl,graphqlUrl:address("GITHUB_GRAPHQL_URL",`${apiUrl.replace(/\/v3$/,"")}/graphql`)}}function readRepositoryName(text){const[,owner,repo]=/^(?!\.\.?\/)([\w.-]+)\/(?!\.\.?$)([\w.-]+)$/.exec(text??"")??[]
return owner===void 0||repo===void 0?void 0:{owner:owner,repo:repo}}}}
