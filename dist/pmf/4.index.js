"use strict"
exports.id=4
exports.ids=[4]
exports.modules={1916:(__unused_webpack_module,exports)=>{exports.Io=void 0
var peq=new Uint32Array(65536)
var myers_32=function(a,b){var n=a.length
var m=b.length
var lst=1<<n-1
var pv=-1
var mv=0
var sc=n
var i=n
while(i--)peq[a.charCodeAt(i)]|=1<<i
for(i=0;i<m;i++){var eq=peq[b.charCodeAt(i)]
var xv=eq|mv
eq|=(eq&pv)+pv^pv
mv|=~(eq|pv)
pv&=eq
if(mv&lst)sc++
if(pv&lst)sc--
mv=mv<<1|1
pv=pv<<1|~(xv|mv)
mv&=xv}i=n
while(i--)peq[a.charCodeAt(i)]=0
return sc}
var myers_x=function(b,a){var n=a.length
var m=b.length
var mhc=[]
var phc=[]
var hsize=Math.ceil(n/32)
var vsize=Math.ceil(m/32)
for(var i=0;i<hsize;i++){phc[i]=-1
mhc[i]=0}var j=0
for(;j<vsize-1;j++){var mv_1=0
var pv_1=-1
var start_1=j*32
var vlen_1=Math.min(32,m)+start_1
for(var k=start_1;k<vlen_1;k++)peq[b.charCodeAt(k)]|=1<<k
for(i=0;i<n;i++){var eq=peq[a.charCodeAt(i)]
var pb=phc[i/32|0]>>>i&1
var mb=mhc[i/32|0]>>>i&1
var xv=eq|mv_1
var xh=((eq|mb)&pv_1)+pv_1^pv_1|eq|mb
var ph=mv_1|~(xh|pv_1)
var mh=pv_1&xh
if(ph>>>31^pb)phc[i/32|0]^=1<<i
if(mh>>>31^mb)mhc[i/32|0]^=1<<i
ph=ph<<1|pb
mh=mh<<1|mb
pv_1=mh|~(xv|ph)
mv_1=ph&xv}for(k=start_1;k<vlen_1;k++)peq[b.charCodeAt(k)]=0}var mv=0
var pv=-1
var start=j*32
var vlen=Math.min(32,m-start)+start
for(k=start;k<vlen;k++)peq[b.charCodeAt(k)]|=1<<k
var score=m
for(i=0;i<n;i++){eq=peq[a.charCodeAt(i)]
pb=phc[i/32|0]>>>i&1
mb=mhc[i/32|0]>>>i&1
xv=eq|mv
xh=((eq|mb)&pv)+pv^pv|eq|mb
ph=mv|~(xh|pv)
mh=pv&xh
score+=ph>>>m-1&1
score-=mh>>>m-1&1
if(ph>>>31^pb)phc[i/32|0]^=1<<i
if(mh>>>31^mb)mhc[i/32|0]^=1<<i
ph=ph<<1|pb
mh=mh<<1|mb
pv=mh|~(xv|ph)
mv=ph&xv}for(k=start;k<vlen;k++)peq[b.charCodeAt(k)]=0
return score}
var distance=function(a,b){if(a.length<b.length){var tmp=b
b=a
a=tmp}if(b.length===0)return a.length
if(a.length<=32)return myers_32(a,b)
return myers_x(a,b)}
exports.Io=distance},4959:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{a:()=>writeCache,x:()=>readCache})
var node_fs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(3024)
var node_path__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(6760)
function readCache(location,schema){try{return location===void 0?void 0:schema.safeParse(JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(location,"utf8"))).data}catch{return}}function writeCache(location,data){if(location===void 0)return
try{const temporary=`${location}.${process.pid}`;(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(location),{recursive:true});(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(temporary,JSON.stringify(data),{flag:"wx"});(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(temporary,location)}catch{}}},4040:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{$Q:()=>clip,KE:()=>listed,Nt:()=>escapeRegExp,U9:()=>count,au:()=>didYouMean,hD:()=>quote,pA:()=>nearest})
var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(1916)
function count(number,singular,plural=`${singular}s`){return`${number} ${number===1?singular:plural}`}function listed(words,conjunction="or"){return words.length<2?words.join(""):`${words.slice(0,-1).join(", ")} ${conjunction} ${words.at(-1)??""}`}function clip(text,length){return text.length<=length?text:`${text.slice(0,length-1).replace(/[\ud800-\udbff]$/,"")}\u2026`}function quote(text){return`"${clip(text,120)}"`}function nearest(word,known){const typed=word.slice(0,200).toLowerCase()
let best
let shortest=Math.max(2,Math.floor(typed.length/3))+1
for(const candidate of known){const lower=candidate.toLowerCase()
const edits=Math.min((0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__.Io)(typed,lower),typed.length>3&&lower.startsWith(typed)?2:1/0)
if(edits<shortest)[best,shortest]=[candidate,edits]}return best}function didYouMean(word,known){const best=nearest(word,known)
return best===void 0?"":` Did you mean "${best}"?`}function escapeRegExp(text){return text.replace(/[.*+?^${}()|[\]\\]/g,"\\$&")}},7004:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.r(__webpack_exports__)
__webpack_require__.d(__webpack_exports__,{gitHubLookUp:()=>gitHubLookUp})
var git=__webpack_require__(330)
var private_cache=__webpack_require__(4959)
var lists=__webpack_require__(8128)
var memo=__webpack_require__(875)
var schemas=__webpack_require__(8395)
var src_server=__webpack_require__(9014)
var words=__webpack_require__(4040)
async function askGit(git,remote,numbers,signal){const{ok:ok,stdout:stdout,complaint:complaint}=await git.start(["ls-remote","--",remote,"refs/pull/*/head"],{signal:signal})
const existing=new Set([...stdout.toString().matchAll(/\trefs\/pull\/(\d+)\/head$/gm)].map(match=>Number(match[1])))
const answerFor=number=>{if(!ok)return{is:"unknown",reason:`git ls-remote failed: ${(0,words.$Q)(complaint,200)}`}
if(existing.size===0)return{is:"unknown",reason:"the remote lists no pull requests; set GH_TOKEN to ask GitHub"}
return{is:existing.has(number)?"exists":"missing"}}
return new Map(numbers.map(number=>[number,answerFor(number)]))}function locator(server,git,ownName){const{host:host,hostname:hostname}=new URL(server.webUrl)
const remotes=git?remotesOf(git,hostname):[]
const keyOf=({owner:owner,repo:repo})=>`${host}/${owner}/${repo}`.toLowerCase()
const named=(name,otherwise=`${server.webUrl}/${name.owner}/${name.repo}.git`)=>({key:keyOf(name),name:name,remote:remotes.find(remote=>remote.name&&keyOf(remote.name)===keyOf(name))?.remote??otherwise})
const main=remotes.find(({remote:remote})=>remote==="upstream")??remotes.find(({remote:remote})=>remote==="origin")
const name=(0,src_server.o)(ownName)??main?.name
const ours=name?named(name,main?.name?void 0:main?.remote):main&&{key:main.url,remote:main.remote}
return ref=>{if(ref.host!==void 0&&ref.host!==host)return"the pull request is on another server"
if(ref.repository===void 0)return ours??"the repository has no remote; set repository in .pmf.yml"
const other=(0,src_server.o)(ref.repository.includes("/")?ref.repository:`${name?.owner??""}/${ref.repository}`)
if(!other)return"the other repository's OWNER/NAME is not known"
return ours?.key===keyOf(other)?ours:named(other)}}function remotesOf(git,hostname){const settings=git.ask(["config","--get-regexp",String.raw`^remote\..*\.url$`])??""
return[...settings.matchAll(/^remote\.(\S+)\.url (.+)$/gm)].map(([,remote="",url=""])=>{const[,host,path]=/^(?:\w+:\/\/)?(?:[^@/]+@)?([\w.-]+)(?::\d+\/|[:/])(.+?)(?:\.git)?\/?$/.exec(url)??[]
return{remote:remote,url:url.replace(/\/\/[^@/]+@/,"//"),name:host?.toLowerCase()===hostname?(0,src_server.o)(path):void 0}})}var look_up_token=__webpack_require__(456)
const MAX_NUMBER=2**31-1
const GIT_TIMEOUT_MS=3e4
const knownNumbers=schemas.g1P(schemas.YjP(),schemas.YOg(schemas.aig()))
function gitHubLookUp({repository:repository,config:config,env:env,token:givenToken,patienceMs:patienceMs}){const server=(0,memo.R)(()=>(0,src_server.S)(env))
const deadline=(0,memo.R)(()=>patienceMs===void 0?void 0:AbortSignal.timeout(patienceMs))
const token=(0,memo.R)(()=>givenToken||(0,look_up_token.f)(env,server()))
const locate=(0,memo.R)(()=>locator(server(),repository.checkout?.git,config.repository??env.GITHUB_REPOSITORY))
const cacheFile=repository.privatePath("pull-requests.json")
const ask=async({name:name,remote:remote},numbers)=>{const signal=deadline()
const secret=name&&token()
if(!name||!secret)return askGit(new git.T(repository.root),remote,numbers,signal??AbortSignal.timeout(GIT_TIMEOUT_MS))
const[{Client:Client},{askGraphql:askGraphql}]=await Promise.all([Promise.all([__webpack_require__.e(367),__webpack_require__.e(756)]).then(__webpack_require__.bind(__webpack_require__,3756)),Promise.all([__webpack_require__.e(367),__webpack_require__.e(468)]).then(__webpack_require__.bind(__webpack_require__,1468))])
return askGraphql(new Client(secret,server(),signal),name,numbers)}
return async refs=>{const known=new Map(Object.entries((0,private_cache.x)(cacheFile,knownNumbers)??{}).map(([key,numbers])=>[key,new Set(numbers)]))
const answers=new Map
const open=[]
for(const ref of refs){const location=locate()(ref)
if(typeof location==="string")answers.set(ref,{is:"unknown",reason:location})
else if(ref.number<1||ref.number>MAX_NUMBER)answers.set(ref,{is:"missing"})
else if(known.get(location.key)?.has(ref.number))answers.set(ref,{is:"exists"})
else open.push({ref:ref,location:location})}for(const[key,group]of(0,lists.$z)(open,({location:location})=>location.key)){const found=group[0]&&await ask(group[0].location,(0,lists.Am)(group.map(({ref:ref})=>ref.number)))
for(const{ref:ref}of group){const answer=found?.get(ref.number)
if(answer)answers.set(ref,answer)
if(answer?.is==="exists")known.set(key,(known.get(key)??new Set).add(ref.number))}}if(open.some(({ref:ref})=>answers.get(ref)?.is==="exists"))(0,private_cache.a)(cacheFile,Object.fromEntries([...known].map(([key,numbers])=>[key,[...numbers]])))
return refs.map(ref=>answers.get(ref)??{is:"unknown",reason:"the look-up gave no answer"})}}},456:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{f:()=>findToken})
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
