(()=>{var e={9659:function(e,t,r){"use strict"
var s=this&&this.__createBinding||(Object.create?function(e,t,r,s){if(s===void 0)s=r
var n=Object.getOwnPropertyDescriptor(t,r)
if(!n||("get"in n?!t.__esModule:n.writable||n.configurable))n={enumerable:true,get:function(){return t[r]}}
Object.defineProperty(e,s,n)}:function(e,t,r,s){if(s===void 0)s=r
e[s]=t[r]})
var n=this&&this.__setModuleDefault||(Object.create?function(e,t){Object.defineProperty(e,"default",{enumerable:true,value:t})}:function(e,t){e["default"]=t})
var o=this&&this.__importStar||function(){var ownKeys=function(e){ownKeys=Object.getOwnPropertyNames||function(e){var t=[]
for(var r in e)if(Object.prototype.hasOwnProperty.call(e,r))t[t.length]=r
return t}
return ownKeys(e)}
return function(e){if(e&&e.__esModule)return e
var t={}
if(e!=null)for(var r=ownKeys(e),o=0;o<r.length;o++)if(r[o]!=="default")s(t,e,r[o])
n(t,e)
return t}}()
var i=this&&this.__awaiter||function(e,t,r,s){function adopt(e){return e instanceof r?e:new r(function(t){t(e)})}return new(r||(r=Promise))(function(r,n){function fulfilled(e){try{step(s.next(e))}catch(e){n(e)}}function rejected(e){try{step(s["throw"](e))}catch(e){n(e)}}function step(e){e.done?r(e.value):adopt(e.value).then(fulfilled,rejected)}step((s=s.apply(e,t||[])).next())})}
Object.defineProperty(t,"__esModule",{value:true})
t.HttpClient=t.HttpClientResponse=t.HttpClientError=t.MediaTypes=t.Headers=t.HttpCodes=void 0
t.getProxyUrl=getProxyUrl
t.isHttps=isHttps
const A=o(r(8611))
const a=o(r(5692))
const c=o(r(3335))
const l=o(r(770))
const u=r(6752)
var g;(function(e){e[e["OK"]=200]="OK"
e[e["MultipleChoices"]=300]="MultipleChoices"
e[e["MovedPermanently"]=301]="MovedPermanently"
e[e["ResourceMoved"]=302]="ResourceMoved"
e[e["SeeOther"]=303]="SeeOther"
e[e["NotModified"]=304]="NotModified"
e[e["UseProxy"]=305]="UseProxy"
e[e["SwitchProxy"]=306]="SwitchProxy"
e[e["TemporaryRedirect"]=307]="TemporaryRedirect"
e[e["PermanentRedirect"]=308]="PermanentRedirect"
e[e["BadRequest"]=400]="BadRequest"
e[e["Unauthorized"]=401]="Unauthorized"
e[e["PaymentRequired"]=402]="PaymentRequired"
e[e["Forbidden"]=403]="Forbidden"
e[e["NotFound"]=404]="NotFound"
e[e["MethodNotAllowed"]=405]="MethodNotAllowed"
e[e["NotAcceptable"]=406]="NotAcceptable"
e[e["ProxyAuthenticationRequired"]=407]="ProxyAuthenticationRequired"
e[e["RequestTimeout"]=408]="RequestTimeout"
e[e["Conflict"]=409]="Conflict"
e[e["Gone"]=410]="Gone"
e[e["TooManyRequests"]=429]="TooManyRequests"
e[e["InternalServerError"]=500]="InternalServerError"
e[e["NotImplemented"]=501]="NotImplemented"
e[e["BadGateway"]=502]="BadGateway"
e[e["ServiceUnavailable"]=503]="ServiceUnavailable"
e[e["GatewayTimeout"]=504]="GatewayTimeout"})(g||(t.HttpCodes=g={}))
var h;(function(e){e["Accept"]="accept"
e["ContentType"]="content-type"})(h||(t.Headers=h={}))
var d;(function(e){e["ApplicationJson"]="application/json"})(d||(t.MediaTypes=d={}))
function getProxyUrl(e){const t=c.getProxyUrl(new URL(e))
return t?t.href:""}const f=[g.MovedPermanently,g.ResourceMoved,g.SeeOther,g.TemporaryRedirect,g.PermanentRedirect]
const p=[g.BadGateway,g.ServiceUnavailable,g.GatewayTimeout]
const E=["OPTIONS","GET","DELETE","HEAD"]
const Q=10
const I=5
class HttpClientError extends Error{constructor(e,t){super(e)
this.name="HttpClientError"
this.statusCode=t
Object.setPrototypeOf(this,HttpClientError.prototype)}}t.HttpClientError=HttpClientError
class HttpClientResponse{constructor(e){this.message=e}readBody(){return i(this,void 0,void 0,function*(){return new Promise(e=>i(this,void 0,void 0,function*(){let t=Buffer.alloc(0)
this.message.on("data",e=>{t=Buffer.concat([t,e])})
this.message.on("end",()=>{e(t.toString())})}))})}readBodyBuffer(){return i(this,void 0,void 0,function*(){return new Promise(e=>i(this,void 0,void 0,function*(){const t=[]
this.message.on("data",e=>{t.push(e)})
this.message.on("end",()=>{e(Buffer.concat(t))})}))})}}t.HttpClientResponse=HttpClientResponse
function isHttps(e){const t=new URL(e)
return t.protocol==="https:"}class HttpClient{constructor(e,t,r){this._ignoreSslError=false
this._allowRedirects=true
this._allowRedirectDowngrade=false
this._maxRedirects=50
this._allowRetries=false
this._maxRetries=1
this._keepAlive=false
this._disposed=false
this.userAgent=this._getUserAgentWithOrchestrationId(e)
this.handlers=t||[]
this.requestOptions=r
if(r){if(r.ignoreSslError!=null)this._ignoreSslError=r.ignoreSslError
this._socketTimeout=r.socketTimeout
if(r.allowRedirects!=null)this._allowRedirects=r.allowRedirects
if(r.allowRedirectDowngrade!=null)this._allowRedirectDowngrade=r.allowRedirectDowngrade
if(r.maxRedirects!=null)this._maxRedirects=Math.max(r.maxRedirects,0)
if(r.keepAlive!=null)this._keepAlive=r.keepAlive
if(r.allowRetries!=null)this._allowRetries=r.allowRetries
if(r.maxRetries!=null)this._maxRetries=r.maxRetries}}options(e,t){return i(this,void 0,void 0,function*(){return this.request("OPTIONS",e,null,t||{})})}get(e,t){return i(this,void 0,void 0,function*(){return this.request("GET",e,null,t||{})})}del(e,t){return i(this,void 0,void 0,function*(){return this.request("DELETE",e,null,t||{})})}post(e,t,r){return i(this,void 0,void 0,function*(){return this.request("POST",e,t,r||{})})}patch(e,t,r){return i(this,void 0,void 0,function*(){return this.request("PATCH",e,t,r||{})})}put(e,t,r){return i(this,void 0,void 0,function*(){return this.request("PUT",e,t,r||{})})}head(e,t){return i(this,void 0,void 0,function*(){return this.request("HEAD",e,null,t||{})})}sendStream(e,t,r,s){return i(this,void 0,void 0,function*(){return this.request(e,t,r,s)})}getJson(e){return i(this,arguments,void 0,function*(e,t={}){t[h.Accept]=this._getExistingOrDefaultHeader(t,h.Accept,d.ApplicationJson)
const r=yield this.get(e,t)
return this._processResponse(r,this.requestOptions)})}postJson(e,t){return i(this,arguments,void 0,function*(e,t,r={}){const s=JSON.stringify(t,null,2)
r[h.Accept]=this._getExistingOrDefaultHeader(r,h.Accept,d.ApplicationJson)
r[h.ContentType]=this._getExistingOrDefaultContentTypeHeader(r,d.ApplicationJson)
const n=yield this.post(e,s,r)
return this._processResponse(n,this.requestOptions)})}putJson(e,t){return i(this,arguments,void 0,function*(e,t,r={}){const s=JSON.stringify(t,null,2)
r[h.Accept]=this._getExistingOrDefaultHeader(r,h.Accept,d.ApplicationJson)
r[h.ContentType]=this._getExistingOrDefaultContentTypeHeader(r,d.ApplicationJson)
const n=yield this.put(e,s,r)
return this._processResponse(n,this.requestOptions)})}patchJson(e,t){return i(this,arguments,void 0,function*(e,t,r={}){const s=JSON.stringify(t,null,2)
r[h.Accept]=this._getExistingOrDefaultHeader(r,h.Accept,d.ApplicationJson)
r[h.ContentType]=this._getExistingOrDefaultContentTypeHeader(r,d.ApplicationJson)
const n=yield this.patch(e,s,r)
return this._processResponse(n,this.requestOptions)})}request(e,t,r,s){return i(this,void 0,void 0,function*(){if(this._disposed)throw new Error("Client has already been disposed.")
const n=new URL(t)
let o=this._prepareRequest(e,n,s)
const i=this._allowRetries&&E.includes(e)?this._maxRetries+1:1
let A=0
let a
do{a=yield this.requestRaw(o,r)
if(a&&a.message&&a.message.statusCode===g.Unauthorized){let e
for(const t of this.handlers)if(t.canHandleAuthentication(a)){e=t
break}if(e)return e.handleAuthentication(this,o,r)
else return a}let t=this._maxRedirects
while(a.message.statusCode&&f.includes(a.message.statusCode)&&this._allowRedirects&&t>0){const i=a.message.headers["location"]
if(!i)break
const A=new URL(i)
if(n.protocol==="https:"&&n.protocol!==A.protocol&&!this._allowRedirectDowngrade)throw new Error("Redirect from HTTPS to HTTP protocol. This downgrade is not allowed for security reasons. If you want to allow this behavior, set the allowRedirectDowngrade option to true.")
yield a.readBody()
if(A.hostname!==n.hostname)for(const e in s)if(e.toLowerCase()==="authorization")delete s[e]
o=this._prepareRequest(e,A,s)
a=yield this.requestRaw(o,r)
t--}if(!a.message.statusCode||!p.includes(a.message.statusCode))return a
A+=1
if(A<i){yield a.readBody()
yield this._performExponentialBackoff(A)}}while(A<i)
return a})}dispose(){if(this._agent)this._agent.destroy()
this._disposed=true}requestRaw(e,t){return i(this,void 0,void 0,function*(){return new Promise((r,s)=>{function callbackForResult(e,t){if(e)s(e)
else if(!t)s(new Error("Unknown error"))
else r(t)}this.requestRawWithCallback(e,t,callbackForResult)})})}requestRawWithCallback(e,t,r){if(typeof t==="string"){if(!e.options.headers)e.options.headers={}
e.options.headers["Content-Length"]=Buffer.byteLength(t,"utf8")}let s=false
function handleResult(e,t){if(!s){s=true
r(e,t)}}const n=e.httpModule.request(e.options,e=>{const t=new HttpClientResponse(e)
handleResult(void 0,t)})
let o
n.on("socket",e=>{o=e})
n.setTimeout(this._socketTimeout||3*6e4,()=>{if(o)o.end()
handleResult(new Error(`Request timeout: ${e.options.path}`))})
n.on("error",function(e){handleResult(e)})
if(t&&typeof t==="string")n.write(t,"utf8")
if(t&&typeof t!=="string"){t.on("close",function(){n.end()})
t.pipe(n)}else n.end()}getAgent(e){const t=new URL(e)
return this._getAgent(t)}getAgentDispatcher(e){const t=new URL(e)
const r=c.getProxyUrl(t)
const s=r&&r.hostname
if(!s)return
return this._getProxyAgentDispatcher(t,r)}_prepareRequest(e,t,r){const s={}
s.parsedUrl=t
const n=s.parsedUrl.protocol==="https:"
s.httpModule=n?a:A
const o=n?443:80
s.options={}
s.options.host=s.parsedUrl.hostname
s.options.port=s.parsedUrl.port?parseInt(s.parsedUrl.port):o
s.options.path=(s.parsedUrl.pathname||"")+(s.parsedUrl.search||"")
s.options.method=e
s.options.headers=this._mergeHeaders(r)
if(this.userAgent!=null)s.options.headers["user-agent"]=this.userAgent
s.options.agent=this._getAgent(s.parsedUrl)
if(this.handlers)for(const e of this.handlers)e.prepareRequest(s.options)
return s}_mergeHeaders(e){if(this.requestOptions&&this.requestOptions.headers)return Object.assign({},lowercaseKeys(this.requestOptions.headers),lowercaseKeys(e||{}))
return lowercaseKeys(e||{})}_getExistingOrDefaultHeader(e,t,r){let s
if(this.requestOptions&&this.requestOptions.headers){const e=lowercaseKeys(this.requestOptions.headers)[t]
if(e)s=typeof e==="number"?e.toString():e}const n=e[t]
if(n!==void 0)return typeof n==="number"?n.toString():n
if(s!==void 0)return s
return r}_getExistingOrDefaultContentTypeHeader(e,t){let r
if(this.requestOptions&&this.requestOptions.headers){const e=lowercaseKeys(this.requestOptions.headers)[h.ContentType]
if(e)if(typeof e==="number")r=String(e)
else if(Array.isArray(e))r=e.join(", ")
else r=e}const s=e[h.ContentType]
if(s!==void 0)if(typeof s==="number")return String(s)
else if(Array.isArray(s))return s.join(", ")
else return s
if(r!==void 0)return r
return t}_getAgent(e){let t
const r=c.getProxyUrl(e)
const s=r&&r.hostname
if(this._keepAlive&&s)t=this._proxyAgent
if(!s)t=this._agent
if(t)return t
const n=e.protocol==="https:"
let o=100
if(this.requestOptions)o=this.requestOptions.maxSockets||A.globalAgent.maxSockets
if(r&&r.hostname){const e={maxSockets:o,keepAlive:this._keepAlive,proxy:Object.assign(Object.assign({},(r.username||r.password)&&{proxyAuth:`${r.username}:${r.password}`}),{host:r.hostname,port:r.port})}
let s
const i=r.protocol==="https:"
if(n)s=i?l.httpsOverHttps:l.httpsOverHttp
else s=i?l.httpOverHttps:l.httpOverHttp
t=s(e)
this._proxyAgent=t}if(!t){const e={keepAlive:this._keepAlive,maxSockets:o}
t=n?new a.Agent(e):new A.Agent(e)
this._agent=t}if(n&&this._ignoreSslError)t.options=Object.assign(t.options||{},{rejectUnauthorized:false})
return t}_getProxyAgentDispatcher(e,t){let r
if(this._keepAlive)r=this._proxyAgentDispatcher
if(r)return r
const s=e.protocol==="https:"
r=new u.ProxyAgent(Object.assign({uri:t.href,pipelining:!this._keepAlive?0:1},(t.username||t.password)&&{token:`Basic ${Buffer.from(`${t.username}:${t.password}`).toString("base64")}`}))
this._proxyAgentDispatcher=r
if(s&&this._ignoreSslError)r.options=Object.assign(r.options.requestTls||{},{rejectUnauthorized:false})
return r}_getUserAgentWithOrchestrationId(e){const t=e||"actions/http-client"
const r=process.env["ACTIONS_ORCHESTRATION_ID"]
if(r){const e=r.replace(/[^a-z0-9_.-]/gi,"_")
return`${t} actions_orchestration_id/${e}`}return t}_performExponentialBackoff(e){return i(this,void 0,void 0,function*(){e=Math.min(Q,e)
const t=I*Math.pow(2,e)
return new Promise(e=>setTimeout(()=>e(),t))})}_processResponse(e,t){return i(this,void 0,void 0,function*(){return new Promise((r,s)=>i(this,void 0,void 0,function*(){const n=e.message.statusCode||0
const o={statusCode:n,result:null,headers:{}}
if(n===g.NotFound)r(o)
function dateTimeDeserializer(e,t){if(typeof t==="string"){const e=new Date(t)
if(!isNaN(e.valueOf()))return e}return t}let i
let A
try{A=yield e.readBody()
if(A&&A.length>0){if(t&&t.deserializeDates)i=JSON.parse(A,dateTimeDeserializer)
else i=JSON.parse(A)
o.result=i}o.headers=e.message.headers}catch(e){}if(n>299){let e
if(i&&i.message)e=i.message
else if(A&&A.length>0)e=A
else e=`Failed request: (${n})`
const t=new HttpClientError(e,n)
t.result=o.result
s(t)}else r(o)}))})}}t.HttpClient=HttpClient
const lowercaseKeys=e=>Object.keys(e).reduce((t,r)=>(t[r.toLowerCase()]=e[r],t),{})},3335:(e,t)=>{"use strict"
Object.defineProperty(t,"__esModule",{value:true})
t.getProxyUrl=getProxyUrl
t.checkBypass=checkBypass
function getProxyUrl(e){const t=e.protocol==="https:"
if(checkBypass(e))return
const r=(()=>{if(t)return process.env["https_proxy"]||process.env["HTTPS_PROXY"]
else return process.env["http_proxy"]||process.env["HTTP_PROXY"]})()
if(r)try{return new DecodedURL(r)}catch(e){if(!r.startsWith("http://")&&!r.startsWith("https://"))return new DecodedURL(`http://${r}`)}else return}function checkBypass(e){if(!e.hostname)return false
const t=e.hostname
if(isLoopbackAddress(t))return true
const r=process.env["no_proxy"]||process.env["NO_PROXY"]||""
if(!r)return false
let s
if(e.port)s=Number(e.port)
else if(e.protocol==="http:")s=80
else if(e.protocol==="https:")s=443
const n=[e.hostname.toUpperCase()]
if(typeof s==="number")n.push(`${n[0]}:${s}`)
for(const e of r.split(",").map(e=>e.trim().toUpperCase()).filter(e=>e))if(e==="*"||n.some(t=>t===e||t.endsWith(`.${e}`)||e.startsWith(".")&&t.endsWith(`${e}`)))return true
return false}function isLoopbackAddress(e){const t=e.toLowerCase()
return t==="localhost"||t.startsWith("127.")||t.startsWith("[::1]")||t.startsWith("[0:0:0:0:0:0:0:1]")}class DecodedURL extends URL{constructor(e,t){super(e,t)
this._decodedUsername=decodeURIComponent(super.username)
this._decodedPassword=decodeURIComponent(super.password)}get username(){return this._decodedUsername}get password(){return this._decodedPassword}}},1916:(e,t)=>{"use strict"
t.Io=void 0
var r=new Uint32Array(65536)
var myers_32=function(e,t){var s=e.length
var n=t.length
var o=1<<s-1
var i=-1
var A=0
var a=s
var c=s
while(c--)r[e.charCodeAt(c)]|=1<<c
for(c=0;c<n;c++){var l=r[t.charCodeAt(c)]
var u=l|A
l|=(l&i)+i^i
A|=~(l|i)
i&=l
if(A&o)a++
if(i&o)a--
A=A<<1|1
i=i<<1|~(u|A)
A&=u}c=s
while(c--)r[e.charCodeAt(c)]=0
return a}
var myers_x=function(e,t){var s=t.length
var n=e.length
var o=[]
var i=[]
var A=Math.ceil(s/32)
var a=Math.ceil(n/32)
for(var c=0;c<A;c++){i[c]=-1
o[c]=0}var l=0
for(;l<a-1;l++){var u=0
var g=-1
var h=l*32
var d=Math.min(32,n)+h
for(var f=h;f<d;f++)r[e.charCodeAt(f)]|=1<<f
for(c=0;c<s;c++){var p=r[t.charCodeAt(c)]
var E=i[c/32|0]>>>c&1
var Q=o[c/32|0]>>>c&1
var I=p|u
var B=((p|Q)&g)+g^g|p|Q
var m=u|~(B|g)
var y=g&B
if(m>>>31^E)i[c/32|0]^=1<<c
if(y>>>31^Q)o[c/32|0]^=1<<c
m=m<<1|E
y=y<<1|Q
g=y|~(I|m)
u=m&I}for(f=h;f<d;f++)r[e.charCodeAt(f)]=0}var w=0
var b=-1
var k=l*32
var R=Math.min(32,n-k)+k
for(f=k;f<R;f++)r[e.charCodeAt(f)]|=1<<f
var v=n
for(c=0;c<s;c++){p=r[t.charCodeAt(c)]
E=i[c/32|0]>>>c&1
Q=o[c/32|0]>>>c&1
I=p|w
B=((p|Q)&b)+b^b|p|Q
m=w|~(B|b)
y=b&B
v+=m>>>n-1&1
v-=y>>>n-1&1
if(m>>>31^E)i[c/32|0]^=1<<c
if(y>>>31^Q)o[c/32|0]^=1<<c
m=m<<1|E
y=y<<1|Q
b=y|~(I|m)
w=m&I}for(f=k;f<R;f++)r[e.charCodeAt(f)]=0
return v}
var distance=function(e,t){if(e.length<t.length){var r=t
t=e
e=r}if(t.length===0)return e.length
if(e.length<=32)return myers_32(e,t)
return myers_x(e,t)}
t.Io=distance},5595:e=>{"use strict"
const t="\\\\/"
const r=`[^${t}]`
const s=0
const n="\\."
const o="\\+"
const i="\\?"
const A="\\/"
const a="(?=.)"
const c="[^/]"
const l=`(?:${A}|$)`
const u=`(?:^|${A})`
const g=`${n}{1,2}${l}`
const h=`(?!${n})`
const d=`(?!${u}${g})`
const f=`(?!${n}{0,1}${l})`
const p=`(?!${g})`
const E=`[^.${A}]`
const Q=`${c}*?`
const I="/"
const B={DOT_LITERAL:n,PLUS_LITERAL:o,QMARK_LITERAL:i,SLASH_LITERAL:A,ONE_CHAR:a,QMARK:c,END_ANCHOR:l,DOTS_SLASH:g,NO_DOT:h,NO_DOTS:d,NO_DOT_SLASH:f,NO_DOTS_SLASH:p,QMARK_NO_DOT:E,STAR:Q,START_ANCHOR:u,SEP:I}
const m={...B,SLASH_LITERAL:`[${t}]`,QMARK:r,STAR:`${r}*?`,DOTS_SLASH:`${n}{1,2}(?:[${t}]|$)`,NO_DOT:`(?!${n})`,NO_DOTS:`(?!(?:^|[${t}])${n}{1,2}(?:[${t}]|$))`,NO_DOT_SLASH:`(?!${n}{0,1}(?:[${t}]|$))`,NO_DOTS_SLASH:`(?!${n}{1,2}(?:[${t}]|$))`,QMARK_NO_DOT:`[^.${t}]`,START_ANCHOR:`(?:^|[${t}])`,END_ANCHOR:`(?:[${t}]|$)`,SEP:"\\"}
const y={__proto__:null,alnum:"a-zA-Z0-9",alpha:"a-zA-Z",ascii:"\\x00-\\x7F",blank:" \\t",cntrl:"\\x00-\\x1F\\x7F",digit:"0-9",graph:"\\x21-\\x7E",lower:"a-z",print:"\\x20-\\x7E ",punct:"\\-!\"#$%&'()\\*+,./:;<=>?@[\\]^_`{|}~",space:" \\t\\r\\n\\v\\f",upper:"A-Z",word:"A-Za-z0-9_",xdigit:"A-Fa-f0-9"}
e.exports={DEFAULT_MAX_EXTGLOB_RECURSION:s,MAX_LENGTH:1024*64,POSIX_REGEX_SOURCE:y,REGEX_BACKSLASH:/\\(?![*+?^${}(|)[\]])/g,REGEX_NON_SPECIAL_CHARS:/^[^@![\].,$*+?^{}()|\\/]+/,REGEX_SPECIAL_CHARS:/[-*+?.^${}(|)[\]]/,REGEX_SPECIAL_CHARS_BACKREF:/(\\?)((\W)(\3*))/g,REGEX_SPECIAL_CHARS_GLOBAL:/([-*+?.^${}(|)[\]])/g,REGEX_REMOVE_BACKSLASH:/(?:\[.*?[^\\]\]|\\(?=.))/g,REPLACEMENTS:{__proto__:null,"***":"*","**/**":"**","**/**/**":"**"},CHAR_0:48,CHAR_9:57,CHAR_UPPERCASE_A:65,CHAR_LOWERCASE_A:97,CHAR_UPPERCASE_Z:90,CHAR_LOWERCASE_Z:122,CHAR_LEFT_PARENTHESES:40,CHAR_RIGHT_PARENTHESES:41,CHAR_ASTERISK:42,CHAR_AMPERSAND:38,CHAR_AT:64,CHAR_BACKWARD_SLASH:92,CHAR_CARRIAGE_RETURN:13,CHAR_CIRCUMFLEX_ACCENT:94,CHAR_COLON:58,CHAR_COMMA:44,CHAR_DOT:46,CHAR_DOUBLE_QUOTE:34,CHAR_EQUAL:61,CHAR_EXCLAMATION_MARK:33,CHAR_FORM_FEED:12,CHAR_FORWARD_SLASH:47,CHAR_GRAVE_ACCENT:96,CHAR_HASH:35,CHAR_HYPHEN_MINUS:45,CHAR_LEFT_ANGLE_BRACKET:60,CHAR_LEFT_CURLY_BRACE:123,CHAR_LEFT_SQUARE_BRACKET:91,CHAR_LINE_FEED:10,CHAR_NO_BREAK_SPACE:160,CHAR_PERCENT:37,CHAR_PLUS:43,CHAR_QUESTION_MARK:63,CHAR_RIGHT_ANGLE_BRACKET:62,CHAR_RIGHT_CURLY_BRACE:125,CHAR_RIGHT_SQUARE_BRACKET:93,CHAR_SEMICOLON:59,CHAR_SINGLE_QUOTE:39,CHAR_SPACE:32,CHAR_TAB:9,CHAR_UNDERSCORE:95,CHAR_VERTICAL_LINE:124,CHAR_ZERO_WIDTH_NOBREAK_SPACE:65279,extglobChars(e){return{"!":{type:"negate",open:"(?:(?!(?:",close:`))${e.STAR})`},"?":{type:"qmark",open:"(?:",close:")?"},"+":{type:"plus",open:"(?:",close:")+"},"*":{type:"star",open:"(?:",close:")*"},"@":{type:"at",open:"(?:",close:")"}}},globChars(e){return e===true?m:B}}},8265:(e,t,r)=>{"use strict"
const s=r(5595)
const n=r(4059)
const{MAX_LENGTH:o,POSIX_REGEX_SOURCE:i,REGEX_NON_SPECIAL_CHARS:A,REGEX_SPECIAL_CHARS_BACKREF:a,REPLACEMENTS:c}=s
const expandRange=(e,t)=>{if(typeof t.expandRange==="function")return t.expandRange(...e,t)
e.sort()
const r=`[${e.join("-")}]`
try{new RegExp(r)}catch(t){return e.map(e=>n.escapeRegex(e)).join("..")}return r}
const syntaxError=(e,t)=>`Missing ${e}: "${t}" - use "\\\\${t}" to match literal characters`
const splitTopLevel=e=>{const t=[]
let r=0
let s=0
let n=0
let o=""
let i=false
for(const A of e){if(i===true){o+=A
i=false
continue}if(A==="\\"){o+=A
i=true
continue}if(A==='"'){n=n===1?0:1
o+=A
continue}if(n===0)if(A==="[")r++
else if(A==="]"&&r>0)r--
else if(r===0)if(A==="(")s++
else if(A===")"&&s>0)s--
else if(A==="|"&&s===0){t.push(o)
o=""
continue}o+=A}t.push(o)
return t}
const isPlainBranch=e=>{let t=false
for(const r of e){if(t===true){t=false
continue}if(r==="\\"){t=true
continue}if(/[?*+@!()[\]{}]/.test(r))return false}return true}
const normalizeSimpleBranch=e=>{let t=e.trim()
let r=true
while(r===true){r=false
if(/^@\([^\\()[\]{}|]+\)$/.test(t)){t=t.slice(2,-1)
r=true}}if(!isPlainBranch(t))return
return t.replace(/\\(.)/g,"$1")}
const hasRepeatedCharPrefixOverlap=e=>{const t=e.map(normalizeSimpleBranch).filter(Boolean)
for(let e=0;e<t.length;e++)for(let r=e+1;r<t.length;r++){const s=t[e]
const n=t[r]
const o=s[0]
if(!o||s!==o.repeat(s.length)||n!==o.repeat(n.length))continue
if(s===n||s.startsWith(n)||n.startsWith(s))return true}return false}
const parseRepeatedExtglob=(e,t=true)=>{if(e[0]!=="+"&&e[0]!=="*"||e[1]!=="(")return
let r=0
let s=0
let n=0
let o=false
for(let i=1;i<e.length;i++){const A=e[i]
if(o===true){o=false
continue}if(A==="\\"){o=true
continue}if(A==='"'){n=n===1?0:1
continue}if(n===1)continue
if(A==="["){r++
continue}if(A==="]"&&r>0){r--
continue}if(r>0)continue
if(A==="("){s++
continue}if(A===")"){s--
if(s===0){if(t===true&&i!==e.length-1)return
return{type:e[0],body:e.slice(2,i),end:i}}}}}
const buildCharClassStar=e=>{const t=e.length===1?n.escapeRegex(e[0]):`[${e.map(e=>n.escapeRegex(e)).join("")}]`
return`${t}*`}
const getStarExtglobSequenceChars=e=>{let t=0
const r=[]
while(t<e.length){const s=parseRepeatedExtglob(e.slice(t),false)
if(!s||s.type!=="*")return
const n=splitTopLevel(s.body).map(e=>e.trim())
if(n.length!==1)return
const o=normalizeSimpleBranch(n[0])
if(!o||o.length!==1)return
r.push(o)
t+=s.end+1}if(r.length<1)return
return r}
const repeatedExtglobRecursion=e=>{let t=0
let r=e.trim()
let s=parseRepeatedExtglob(r)
while(s){t++
r=s.body.trim()
s=parseRepeatedExtglob(r)}return t}
const analyzeRepeatedExtglob=(e,t)=>{if(t.maxExtglobRecursion===false)return{risky:false}
const r=typeof t.maxExtglobRecursion==="number"?t.maxExtglobRecursion:s.DEFAULT_MAX_EXTGLOB_RECURSION
const n=splitTopLevel(e).map(e=>e.trim())
if(n.length>1)if(n.some(e=>e==="")||n.some(e=>/^[*?]+$/.test(e))||hasRepeatedCharPrefixOverlap(n))return{risky:true}
const o=[]
let i=false
let A=true
for(const e of n){const t=getStarExtglobSequenceChars(e)
if(t){i=true
o.push(...t)
continue}const s=normalizeSimpleBranch(e)
if(s&&s.length===1){o.push(s)
continue}A=false
if(repeatedExtglobRecursion(e)>r)return{risky:true}}if(i)return A?{risky:true,safeOutput:buildCharClassStar([...new Set(o)])}:{risky:true}
return{risky:false}}
const parse=(e,t)=>{if(typeof e!=="string")throw new TypeError("Expected a string")
e=c[e]||e
const r={...t}
const l=typeof r.maxLength==="number"?Math.min(o,r.maxLength):o
let u=e.length
if(u>l)throw new SyntaxError(`Input length: ${u}, exceeds maximum allowed length: ${l}`)
const g={type:"bos",value:"",output:r.prepend||""}
const h=[g]
const d=r.capture?"":"?:"
const f=s.globChars(r.windows)
const p=s.extglobChars(f)
const{DOT_LITERAL:E,PLUS_LITERAL:Q,SLASH_LITERAL:I,ONE_CHAR:B,DOTS_SLASH:m,NO_DOT:y,NO_DOT_SLASH:w,NO_DOTS_SLASH:b,QMARK:k,QMARK_NO_DOT:R,STAR:v,START_ANCHOR:S}=f
const globstar=e=>`(${d}(?:(?!${S}${e.dot?m:E}).)*?)`
const D=r.dot?"":y
const T=r.dot?k:R
let F=r.bash===true?globstar(r):v
if(r.capture)F=`(${F})`
if(typeof r.noext==="boolean")r.noextglob=r.noext
const U={input:e,index:-1,start:0,dot:r.dot===true,consumed:"",output:"",prefix:"",backtrack:false,negated:false,brackets:0,braces:0,parens:0,quotes:0,globstar:false,tokens:h}
e=n.removePrefix(e,U)
u=e.length
const N=[]
const M=[]
const L=[]
let G=g
let x
const eos=()=>U.index===u-1
const O=U.peek=(t=1)=>e[U.index+t]
const P=U.advance=()=>e[++U.index]||""
const remaining=()=>e.slice(U.index+1)
const consume=(e="",t=0)=>{U.consumed+=e
U.index+=t}
const append=e=>{U.output+=e.output!=null?e.output:e.value
consume(e.value)}
const negate=()=>{let e=1
while(O()==="!"&&(O(2)!=="("||O(3)==="?")){P()
U.start++
e++}if(e%2===0)return false
U.negated=true
U.start++
return true}
const increment=e=>{U[e]++
L.push(e)}
const decrement=e=>{U[e]--
L.pop()}
const push=e=>{if(G.type==="globstar"){const t=U.braces>0&&(e.type==="comma"||e.type==="brace")
const r=e.extglob===true||N.length&&(e.type==="pipe"||e.type==="paren")
if(e.type!=="slash"&&e.type!=="paren"&&!t&&!r){U.output=U.output.slice(0,-G.output.length)
G.type="star"
G.value="*"
G.output=F
U.output+=G.output}}if(N.length&&e.type!=="paren")N[N.length-1].inner+=e.value
if(e.value||e.output)append(e)
if(G&&G.type==="text"&&e.type==="text"){G.output=(G.output||G.value)+e.value
G.value+=e.value
return}e.prev=G
h.push(e)
G=e}
const extglobOpen=(e,t)=>{const s={...p[t],conditions:1,inner:""}
s.prev=G
s.parens=U.parens
s.output=U.output
s.startIndex=U.index
s.tokensIndex=h.length
const n=(r.capture?"(":"")+s.open
increment("parens")
push({type:e,value:t,output:U.output?"":B})
push({type:"paren",extglob:true,value:P(),output:n})
N.push(s)}
const extglobClose=s=>{const o=e.slice(s.startIndex,U.index+1)
const i=e.slice(s.startIndex+2,U.index)
const A=analyzeRepeatedExtglob(i,r)
if((s.type==="plus"||s.type==="star")&&A.risky){const e=A.safeOutput?(s.output?"":B)+(r.capture?`(${A.safeOutput})`:A.safeOutput):void 0
const t=h[s.tokensIndex]
t.type="text"
t.value=o
t.output=e||n.escapeRegex(o)
for(let e=s.tokensIndex+1;e<h.length;e++){h[e].value=""
h[e].output=""
delete h[e].suffix}U.output=s.output+t.output
U.backtrack=true
push({type:"paren",extglob:true,value:x,output:""})
decrement("parens")
return}let a=s.close+(r.capture?")":"")
let c
if(s.type==="negate"){let e=F
if(s.inner&&s.inner.length>1&&s.inner.includes("/"))e=globstar(r)
if(e!==F||eos()||/^\)+$/.test(remaining()))a=s.close=`)$))${e}`
if(s.inner.includes("*")&&(c=remaining())&&/^\.[^\\/.]+$/.test(c)){const r=parse(c,{...t,fastpaths:false}).output
a=s.close=`)${r})${e})`}if(s.prev.type==="bos")U.negatedExtglob=true}push({type:"paren",extglob:true,value:x,output:a})
decrement("parens")}
if(r.fastpaths!==false&&!/(^[*!]|[/()[\]{}"])/.test(e)){let s=false
let o=e.replace(a,(e,t,r,n,o,i)=>{if(n==="\\"){s=true
return e}if(n==="?"){if(t)return t+n+(o?k.repeat(o.length):"")
if(i===0)return T+(o?k.repeat(o.length):"")
return k.repeat(r.length)}if(n===".")return E.repeat(r.length)
if(n==="*"){if(t)return t+n+(o?F:"")
return F}return t?e:`\\${e}`})
if(s===true)if(r.unescape===true)o=o.replace(/\\/g,"")
else o=o.replace(/\\+/g,e=>e.length%2===0?"\\\\":e?"\\":"")
if(o===e&&r.contains===true){U.output=e
return U}U.output=n.wrapOutput(o,U,t)
return U}while(!eos()){x=P()
if(x==="\0")continue
if(x==="\\"){const e=O()
if(e==="/"&&r.bash!==true)continue
if(e==="."||e===";")continue
if(!e){x+="\\"
push({type:"text",value:x})
continue}const t=/^\\+/.exec(remaining())
let s=0
if(t&&t[0].length>2){s=t[0].length
U.index+=s
if(s%2!==0)x+="\\"}if(r.unescape===true)x=P()
else x+=P()
if(U.brackets===0){push({type:"text",value:x})
continue}}if(U.brackets>0&&(x!=="]"||G.value==="["||G.value==="[^")){if(r.posix!==false&&x===":"){const e=G.value.slice(1)
if(e.includes("[")){G.posix=true
if(e.includes(":")){const e=G.value.lastIndexOf("[")
const t=G.value.slice(0,e)
const r=G.value.slice(e+2)
const s=i[r]
if(s){G.value=t+s
U.backtrack=true
P()
if(!g.output&&h.indexOf(G)===1)g.output=B
continue}}}}if(x==="["&&O()!==":"||x==="-"&&O()==="]")x=`\\${x}`
if(x==="]"&&(G.value==="["||G.value==="[^"))x=`\\${x}`
if(r.posix===true&&x==="!"&&G.value==="[")x="^"
G.value+=x
append({value:x})
continue}if(U.quotes===1&&x!=='"'){x=n.escapeRegex(x)
G.value+=x
append({value:x})
continue}if(x==='"'){U.quotes=U.quotes===1?0:1
if(r.keepQuotes===true)push({type:"text",value:x})
continue}if(x==="("){increment("parens")
push({type:"paren",value:x})
continue}if(x===")"){if(U.parens===0&&r.strictBrackets===true)throw new SyntaxError(syntaxError("opening","("))
const e=N[N.length-1]
if(e&&U.parens===e.parens+1){extglobClose(N.pop())
continue}push({type:"paren",value:x,output:U.parens?")":"\\)"})
decrement("parens")
continue}if(x==="["){if(r.nobracket===true||!remaining().includes("]")){if(r.nobracket!==true&&r.strictBrackets===true)throw new SyntaxError(syntaxError("closing","]"))
x=`\\${x}`}else increment("brackets")
push({type:"bracket",value:x})
continue}if(x==="]"){if(r.nobracket===true||G&&G.type==="bracket"&&G.value.length===1){push({type:"text",value:x,output:`\\${x}`})
continue}if(U.brackets===0){if(r.strictBrackets===true)throw new SyntaxError(syntaxError("opening","["))
push({type:"text",value:x,output:`\\${x}`})
continue}decrement("brackets")
const e=G.value.slice(1)
if(G.posix!==true&&e[0]==="^"&&!e.includes("/"))x=`/${x}`
G.value+=x
append({value:x})
if(r.literalBrackets===false||n.hasRegexChars(e))continue
const t=n.escapeRegex(G.value)
U.output=U.output.slice(0,-G.value.length)
if(r.literalBrackets===true){U.output+=t
G.value=t
continue}G.value=`(${d}${t}|${G.value})`
U.output+=G.value
continue}if(x==="{"&&r.nobrace!==true){increment("braces")
const e={type:"brace",value:x,output:"(",outputIndex:U.output.length,tokensIndex:U.tokens.length}
M.push(e)
push(e)
continue}if(x==="}"){const e=M[M.length-1]
if(r.nobrace===true||!e){push({type:"text",value:x,output:x})
continue}let t=")"
if(e.dots===true){const e=h.slice()
const s=[]
for(let t=e.length-1;t>=0;t--){h.pop()
if(e[t].type==="brace")break
if(e[t].type!=="dots")s.unshift(e[t].value)}t=expandRange(s,r)
U.backtrack=true}if(e.comma!==true&&e.dots!==true){const r=U.output.slice(0,e.outputIndex)
const s=U.tokens.slice(e.tokensIndex)
e.value=e.output="\\{"
x=t="\\}"
U.output=r
for(const e of s)U.output+=e.output||e.value}push({type:"brace",value:x,output:t})
decrement("braces")
M.pop()
continue}if(x==="|"){if(N.length>0)N[N.length-1].conditions++
push({type:"text",value:x})
continue}if(x===","){let e=x
const t=M[M.length-1]
if(t&&L[L.length-1]==="braces"){t.comma=true
e="|"}push({type:"comma",value:x,output:e})
continue}if(x==="/"){if(G.type==="dot"&&U.index===U.start+1){U.start=U.index+1
U.consumed=""
U.output=""
h.pop()
G=g
continue}push({type:"slash",value:x,output:I})
continue}if(x==="."){if(U.braces>0&&G.type==="dot"){if(G.value===".")G.output=E
const e=M[M.length-1]
G.type="dots"
G.output+=x
G.value+=x
e.dots=true
continue}if(U.braces+U.parens===0&&G.type!=="bos"&&G.type!=="slash"){push({type:"text",value:x,output:E})
continue}push({type:"dot",value:x,output:E})
continue}if(x==="?"){const e=G&&G.value==="("
if(!e&&r.noextglob!==true&&O()==="("&&O(2)!=="?"){extglobOpen("qmark",x)
continue}if(G&&G.type==="paren"){const e=O()
let t=x
if(G.value==="("&&!/[!=<:]/.test(e)||e==="<"&&!/<([!=]|\w+>)/.test(remaining()))t=`\\${x}`
push({type:"text",value:x,output:t})
continue}if(r.dot!==true&&(G.type==="slash"||G.type==="bos")){push({type:"qmark",value:x,output:R})
continue}push({type:"qmark",value:x,output:k})
continue}if(x==="!"){if(r.noextglob!==true&&O()==="(")if(O(2)!=="?"||!/[!=<:]/.test(O(3))){extglobOpen("negate",x)
continue}if(r.nonegate!==true&&U.index===0){negate()
continue}}if(x==="+"){if(r.noextglob!==true&&O()==="("&&O(2)!=="?"){extglobOpen("plus",x)
continue}if(G&&G.value==="("||r.regex===false){push({type:"plus",value:x,output:Q})
continue}if(G&&(G.type==="bracket"||G.type==="paren"||G.type==="brace")||U.parens>0){push({type:"plus",value:x})
continue}push({type:"plus",value:Q})
continue}if(x==="@"){if(r.noextglob!==true&&O()==="("&&O(2)!=="?"){push({type:"at",extglob:true,value:x,output:""})
continue}push({type:"text",value:x})
continue}if(x!=="*"){if(x==="$"||x==="^")x=`\\${x}`
const e=A.exec(remaining())
if(e){x+=e[0]
U.index+=e[0].length}push({type:"text",value:x})
continue}if(G&&(G.type==="globstar"||G.star===true)){G.type="star"
G.star=true
G.value+=x
G.output=F
U.backtrack=true
U.globstar=true
consume(x)
continue}let t=remaining()
if(r.noextglob!==true&&/^\([^?]/.test(t)){extglobOpen("star",x)
continue}if(G.type==="star"){if(r.noglobstar===true){consume(x)
continue}const s=G.prev
const n=s.prev
const o=s.type==="slash"||s.type==="bos"
const i=n&&(n.type==="star"||n.type==="globstar")
if(r.bash===true&&(!o||t[0]&&t[0]!=="/")){push({type:"star",value:x,output:""})
continue}const A=U.braces>0&&(s.type==="comma"||s.type==="brace")
const a=N.length&&(s.type==="pipe"||s.type==="paren")
if(!o&&s.type!=="paren"&&!A&&!a){push({type:"star",value:x,output:""})
continue}while(t.slice(0,3)==="/**"){const r=e[U.index+4]
if(r&&r!=="/")break
t=t.slice(3)
consume("/**",3)}const c=eos()||U.parens>0&&t===")".repeat(U.parens)&&!N.some(e=>e.type==="negate")
if(s.type==="bos"&&eos()){G.type="globstar"
G.value+=x
G.output=globstar(r)
U.output=G.output
U.globstar=true
consume(x)
continue}if(s.type==="slash"&&s.prev.type!=="bos"&&!i&&c){U.output=U.output.slice(0,-(s.output+G.output).length)
s.output=`(?:${s.output}`
G.type="globstar"
G.output=globstar(r)+(r.strictSlashes?")":"|$)")
G.value+=x
U.globstar=true
U.output+=s.output+G.output
consume(x)
continue}if(s.type==="slash"&&s.prev.type!=="bos"&&t[0]==="/"){const e=t[1]!==void 0?"|$":""
U.output=U.output.slice(0,-(s.output+G.output).length)
s.output=`(?:${s.output}`
G.type="globstar"
G.output=`${globstar(r)}${I}|${I}${e})`
G.value+=x
U.output+=s.output+G.output
U.globstar=true
consume(x+P())
push({type:"slash",value:"/",output:""})
continue}if(s.type==="bos"&&t[0]==="/"){G.type="globstar"
G.value+=x
G.output=`(?:^|${I}|${globstar(r)}${I})`
U.output=G.output
U.globstar=true
consume(x+P())
push({type:"slash",value:"/",output:""})
continue}U.output=U.output.slice(0,-G.output.length)
G.type="globstar"
G.output=globstar(r)
G.value+=x
U.output+=G.output
U.globstar=true
consume(x)
continue}const s={type:"star",value:x,output:F}
if(r.bash===true){s.output=".*?"
if(G.type==="bos"||G.type==="slash")s.output=D+s.output
push(s)
continue}if(G&&(G.type==="bracket"||G.type==="paren")&&r.regex===true){s.output=x
push(s)
continue}if(U.index===U.start||G.type==="slash"||G.type==="dot"){if(G.type==="dot"){U.output+=w
G.output+=w}else if(r.dot===true){U.output+=b
G.output+=b}else{U.output+=D
G.output+=D}if(O()!=="*"){U.output+=B
G.output+=B}}push(s)}while(U.brackets>0){if(r.strictBrackets===true)throw new SyntaxError(syntaxError("closing","]"))
U.output=n.escapeLast(U.output,"[")
decrement("brackets")}while(U.parens>0){if(r.strictBrackets===true)throw new SyntaxError(syntaxError("closing",")"))
U.output=n.escapeLast(U.output,"(")
decrement("parens")}while(U.braces>0){if(r.strictBrackets===true)throw new SyntaxError(syntaxError("closing","}"))
U.output=n.escapeLast(U.output,"{")
decrement("braces")}if(r.strictSlashes!==true&&(G.type==="star"||G.type==="bracket"))push({type:"maybe_slash",value:"",output:`${I}?`})
if(U.backtrack===true){U.output=""
for(const e of U.tokens){U.output+=e.output!=null?e.output:e.value
if(e.suffix)U.output+=e.suffix}}return U}
parse.fastpaths=(e,t)=>{const r={...t}
const i=typeof r.maxLength==="number"?Math.min(o,r.maxLength):o
const A=e.length
if(A>i)throw new SyntaxError(`Input length: ${A}, exceeds maximum allowed length: ${i}`)
e=c[e]||e
const{DOT_LITERAL:a,SLASH_LITERAL:l,ONE_CHAR:u,DOTS_SLASH:g,NO_DOT:h,NO_DOTS:d,NO_DOTS_SLASH:f,STAR:p,START_ANCHOR:E}=s.globChars(r.windows)
const Q=r.dot?d:h
const I=r.dot?f:h
const B=r.capture?"":"?:"
const m={negated:false,prefix:""}
let y=r.bash===true?".*?":p
if(r.capture)y=`(${y})`
const globstar=e=>{if(e.noglobstar===true)return y
return`(${B}(?:(?!${E}${e.dot?g:a}).)*?)`}
const create=e=>{switch(e){case"*":return`${Q}${u}${y}`
case".*":return`${a}${u}${y}`
case"*.*":return`${Q}${y}${a}${u}${y}`
case"*/*":return`${Q}${y}${l}${u}${I}${y}`
case"**":return Q+globstar(r)
case"**/*":return`(?:${Q}${globstar(r)}${l})?${I}${u}${y}`
case"**/*.*":return`(?:${Q}${globstar(r)}${l})?${I}${y}${a}${u}${y}`
case"**/.*":return`(?:${Q}${globstar(r)}${l})?${a}${u}${y}`
default:{const t=/^(.*?)\.(\w+)$/.exec(e)
if(!t)return
const r=create(t[1])
if(!r)return
return r+a+t[2]}}}
const w=n.removePrefix(e,m)
let b=create(w)
if(b&&r.strictSlashes!==true)b+=`${l}?`
return b}
e.exports=parse},8016:(e,t,r)=>{"use strict"
const s=r(1781)
const n=r(8265)
const o=r(4059)
const i=r(5595)
const isObject=e=>e&&typeof e==="object"&&!Array.isArray(e)
const picomatch=(e,t,r=false)=>{if(Array.isArray(e)){const s=e.map(e=>picomatch(e,t,r))
const arrayMatcher=e=>{for(const t of s){const r=t(e)
if(r)return r}return false}
return arrayMatcher}const s=isObject(e)&&e.tokens&&e.input
if(e===""||typeof e!=="string"&&!s)throw new TypeError("Expected pattern to be a non-empty string")
const n=t||{}
const o=n.windows
const i=s?picomatch.compileRe(e,t):picomatch.makeRe(e,t,false,true)
const A=i.state
delete i.state
let isIgnored=()=>false
if(n.ignore){const e={...t,ignore:null,onMatch:null,onResult:null}
isIgnored=picomatch(n.ignore,e,r)}const matcher=(r,s=false)=>{const{isMatch:a,match:c,output:l}=picomatch.test(r,i,t,{glob:e,posix:o})
const u={glob:e,state:A,regex:i,posix:o,input:r,output:l,match:c,isMatch:a}
if(typeof n.onResult==="function")n.onResult(u)
if(a===false){u.isMatch=false
return s?u:false}if(isIgnored(r)){if(typeof n.onIgnore==="function")n.onIgnore(u)
u.isMatch=false
return s?u:false}if(typeof n.onMatch==="function")n.onMatch(u)
return s?u:true}
if(r)matcher.state=A
return matcher}
picomatch.test=(e,t,r,{glob:s,posix:n}={})=>{if(typeof e!=="string")throw new TypeError("Expected input to be a string")
if(e==="")return{isMatch:false,output:""}
const i=r||{}
const A=i.format||(n?o.toPosixSlashes:null)
let a=e===s
let c=a&&A?A(e):e
if(a===false){c=A?A(e):e
a=c===s}if(a===false||i.capture===true)if(i.matchBase===true||i.basename===true)a=picomatch.matchBase(e,t,r,n)
else a=t.exec(c)
return{isMatch:Boolean(a),match:a,output:c}}
picomatch.matchBase=(e,t,r,s=r&&r.windows)=>{const n=t instanceof RegExp?t:picomatch.makeRe(t,r)
return n.test(o.basename(e,{windows:s}))}
picomatch.isMatch=(e,t,r)=>picomatch(t,r)(e)
picomatch.parse=(e,t)=>{if(Array.isArray(e))return e.map(e=>picomatch.parse(e,t))
return n(e,{...t,fastpaths:false})}
picomatch.scan=(e,t)=>s(e,t)
picomatch.compileRe=(e,t,r=false,s=false)=>{if(r===true)return e.output
const n=t||{}
const o=n.contains?"":"^"
const i=n.contains?"":"$"
let A=`${o}(?:${e.output})${i}`
if(e&&e.negated===true)A=`^(?!${A}).*$`
const a=picomatch.toRegex(A,t)
if(s===true)a.state=e
return a}
picomatch.makeRe=(e,t={},r=false,s=false)=>{if(!e||typeof e!=="string")throw new TypeError("Expected a non-empty string")
let o={negated:false,fastpaths:true}
if(t.fastpaths!==false&&(e[0]==="."||e[0]==="*"))o.output=n.fastpaths(e,t)
if(!o.output)o=n(e,t)
return picomatch.compileRe(o,t,r,s)}
picomatch.toRegex=(e,t)=>{try{const r=t||{}
return new RegExp(e,r.flags||(r.nocase?"i":""))}catch(e){if(t&&t.debug===true)throw e
return/$^/}}
picomatch.constants=i
e.exports=picomatch},1781:(e,t,r)=>{"use strict"
const s=r(4059)
const{CHAR_ASTERISK:n,CHAR_AT:o,CHAR_BACKWARD_SLASH:i,CHAR_COMMA:A,CHAR_DOT:a,CHAR_EXCLAMATION_MARK:c,CHAR_FORWARD_SLASH:l,CHAR_LEFT_CURLY_BRACE:u,CHAR_LEFT_PARENTHESES:g,CHAR_LEFT_SQUARE_BRACKET:h,CHAR_PLUS:d,CHAR_QUESTION_MARK:f,CHAR_RIGHT_CURLY_BRACE:p,CHAR_RIGHT_PARENTHESES:E,CHAR_RIGHT_SQUARE_BRACKET:Q}=r(5595)
const isPathSeparator=e=>e===l||e===i
const depth=e=>{if(e.isPrefix!==true)e.depth=e.isGlobstar?1/0:1}
const scan=(e,t)=>{const r=t||{}
const I=e.length-1
const B=r.parts===true||r.tokens===true||r.scanToEnd===true
const m=[]
const y=[]
const w=[]
let b=e
let k=-1
let R=0
let v=0
let S=false
let D=false
let T=false
let F=false
let U=false
let N=false
let M=false
let L=false
let G=false
let x=false
let O=0
let P
let H
let Y={value:"",depth:0,isGlob:false}
const eos=()=>k>=I
const peek=()=>b.charCodeAt(k+1)
const advance=()=>{P=H
return b.charCodeAt(++k)}
while(k<I){H=advance()
let e
if(H===i){M=Y.backslashes=true
H=advance()
if(H===u)N=true
continue}if(N===true||H===u){O++
while(eos()!==true&&(H=advance())){if(H===i){M=Y.backslashes=true
advance()
continue}if(H===u){O++
continue}if(N!==true&&H===a&&(H=advance())===a){S=Y.isBrace=true
T=Y.isGlob=true
x=true
if(B===true)continue
break}if(N!==true&&H===A){S=Y.isBrace=true
T=Y.isGlob=true
x=true
if(B===true)continue
break}if(H===p){O--
if(O===0){N=false
S=Y.isBrace=true
x=true
break}}}if(B===true)continue
break}if(H===l){m.push(k)
y.push(Y)
Y={value:"",depth:0,isGlob:false}
if(x===true)continue
if(P===a&&k===R+1){R+=2
continue}v=k+1
continue}if(r.noext!==true){const e=H===d||H===o||H===n||H===f||H===c
if(e===true&&peek()===g){T=Y.isGlob=true
F=Y.isExtglob=true
x=true
if(H===c&&k===R)G=true
if(B===true){let e=0
while(eos()!==true&&(H=advance())){if(H===i){M=Y.backslashes=true
advance()
continue}if(H===g){e++
continue}if(H===E&&--e===0){x=true
break}}continue}break}}if(H===n){if(P===n)U=Y.isGlobstar=true
T=Y.isGlob=true
x=true
if(B===true)continue
break}if(H===f){T=Y.isGlob=true
x=true
if(B===true)continue
break}if(H===h){while(eos()!==true&&(e=advance())){if(e===i){M=Y.backslashes=true
advance()
continue}if(e===Q){D=Y.isBracket=true
T=Y.isGlob=true
x=true
break}}if(B===true)continue
break}if(r.nonegate!==true&&H===c&&k===R){L=Y.negated=true
R++
continue}if(r.noparen!==true&&H===g){T=Y.isGlob=true
if(B===true){let e=1
while(eos()!==true&&(H=advance())){if(H===i){M=Y.backslashes=true
advance()
continue}if(H===g){e++
continue}if(H===E&&--e===0){x=true
break}}continue}break}if(T===true){x=true
if(B===true)continue
break}}if(r.noext===true){F=false
T=false}let J=b
let V=""
let W=""
if(R>0){V=b.slice(0,R)
b=b.slice(R)
v-=R}if(J&&T===true&&v>0){J=b.slice(0,v)
W=b.slice(v)}else if(T===true){J=""
W=b}else J=b
if(J&&J!==""&&J!=="/"&&J!==b)if(isPathSeparator(J.charCodeAt(J.length-1)))J=J.slice(0,-1)
if(r.unescape===true){if(W)W=s.removeBackslashes(W)
if(J&&M===true)J=s.removeBackslashes(J)}const q={prefix:V,input:e,start:R,base:J,glob:W,isBrace:S,isBracket:D,isGlob:T,isExtglob:F,isGlobstar:U,negated:L,negatedExtglob:G}
if(r.tokens===true){q.maxDepth=0
if(!isPathSeparator(H))y.push(Y)
q.tokens=y}if(r.parts===true||r.tokens===true){let t
for(let s=0;s<m.length;s++){const n=t!==void 0?t+1:R
const o=m[s]
const i=e.slice(n,o)
if(r.tokens){if(s===0&&R!==0){y[s].isPrefix=true
y[s].value=V}else y[s].value=i
depth(y[s])
q.maxDepth+=y[s].depth}if(o>=R){w.push(i)
t=o}}const s=t!==void 0?t+1:R
const n=e.slice(s)
w.push(n)
if(r.tokens&&t&&t+1<e.length){y[y.length-1].value=n
depth(y[y.length-1])
q.maxDepth+=y[y.length-1].depth}q.slashes=m
q.parts=w}return q}
e.exports=scan},4059:(e,t,r)=>{"use strict"
const{REGEX_BACKSLASH:s,REGEX_REMOVE_BACKSLASH:n,REGEX_SPECIAL_CHARS:o,REGEX_SPECIAL_CHARS_GLOBAL:i}=r(5595)
t.isObject=e=>e!==null&&typeof e==="object"&&!Array.isArray(e)
t.hasRegexChars=e=>o.test(e)
t.isRegexChar=e=>e.length===1&&t.hasRegexChars(e)
t.escapeRegex=e=>e.replace(i,"\\$1")
t.toPosixSlashes=e=>e.replace(s,"/")
t.isWindows=()=>{if(typeof navigator!=="undefined"&&navigator.platform){const e=navigator.platform.toLowerCase()
return e==="win32"||e==="windows"}if(typeof process!=="undefined"&&process.platform)return process.platform==="win32"
return false}
t.removeBackslashes=e=>e.replace(n,e=>e==="\\"?"":e)
t.escapeLast=(e,r,s)=>{const n=e.lastIndexOf(r,s)
if(n===-1)return e
if(e[n-1]==="\\")return t.escapeLast(e,r,n-1)
return`${e.slice(0,n)}\\${e.slice(n)}`}
t.removePrefix=(e,t={})=>{let r=e
if(r.startsWith("./")){r=r.slice(2)
t.prefix="./"}return r}
t.wrapOutput=(e,t={},r={})=>{const s=r.contains?"":"^"
const n=r.contains?"":"$"
let o=`${s}(?:${e})${n}`
if(t.negated===true)o=`(?:^(?!${o}).*$)`
return o}
t.basename=(e,{windows:t}={})=>{const r=e.split(t?/[\\/]/:"/")
const s=r[r.length-1]
if(s==="")return r[r.length-2]
return s}},770:(e,t,r)=>{e.exports=r(218)},218:(e,t,r)=>{"use strict"
r(9278)
var s=r(4756)
var n=r(8611)
var o=r(5692)
var i=r(4434)
r(2613)
var A=r(9023)
t.httpOverHttp=httpOverHttp
t.httpsOverHttp=httpsOverHttp
t.httpOverHttps=httpOverHttps
t.httpsOverHttps=httpsOverHttps
function httpOverHttp(e){var t=new TunnelingAgent(e)
t.request=n.request
return t}function httpsOverHttp(e){var t=new TunnelingAgent(e)
t.request=n.request
t.createSocket=createSecureSocket
t.defaultPort=443
return t}function httpOverHttps(e){var t=new TunnelingAgent(e)
t.request=o.request
return t}function httpsOverHttps(e){var t=new TunnelingAgent(e)
t.request=o.request
t.createSocket=createSecureSocket
t.defaultPort=443
return t}function TunnelingAgent(e){var t=this
t.options=e||{}
t.proxyOptions=t.options.proxy||{}
t.maxSockets=t.options.maxSockets||n.Agent.defaultMaxSockets
t.requests=[]
t.sockets=[]
t.on("free",function(e,r,s,n){var o=toOptions(r,s,n)
for(var i=0,A=t.requests.length;i<A;++i){var a=t.requests[i]
if(a.host===o.host&&a.port===o.port){t.requests.splice(i,1)
a.request.onSocket(e)
return}}e.destroy()
t.removeSocket(e)})}A.inherits(TunnelingAgent,i.EventEmitter)
TunnelingAgent.prototype.addRequest=function(e,t,r,s){var n=this
var o=mergeOptions({request:e},n.options,toOptions(t,r,s))
if(n.sockets.length>=this.maxSockets){n.requests.push(o)
return}n.createSocket(o,function(t){t.on("free",onFree)
t.on("close",onCloseOrRemove)
t.on("agentRemove",onCloseOrRemove)
e.onSocket(t)
function onFree(){n.emit("free",t,o)}function onCloseOrRemove(e){n.removeSocket(t)
t.removeListener("free",onFree)
t.removeListener("close",onCloseOrRemove)
t.removeListener("agentRemove",onCloseOrRemove)}})}
TunnelingAgent.prototype.createSocket=function(e,t){var r=this
var s={}
r.sockets.push(s)
var n=mergeOptions({},r.proxyOptions,{method:"CONNECT",path:e.host+":"+e.port,agent:false,headers:{host:e.host+":"+e.port}})
if(e.localAddress)n.localAddress=e.localAddress
if(n.proxyAuth){n.headers=n.headers||{}
n.headers["Proxy-Authorization"]="Basic "+new Buffer(n.proxyAuth).toString("base64")}a("making CONNECT request")
var o=r.request(n)
o.useChunkedEncodingByDefault=false
o.once("response",onResponse)
o.once("upgrade",onUpgrade)
o.once("connect",onConnect)
o.once("error",onError)
o.end()
function onResponse(e){e.upgrade=true}function onUpgrade(e,t,r){process.nextTick(function(){onConnect(e,t,r)})}function onConnect(n,i,A){o.removeAllListeners()
i.removeAllListeners()
if(n.statusCode!==200){a("tunneling socket could not be established, statusCode=%d",n.statusCode)
i.destroy()
var c=new Error("tunneling socket could not be established, "+"statusCode="+n.statusCode)
c.code="ECONNRESET"
e.request.emit("error",c)
r.removeSocket(s)
return}if(A.length>0){a("got illegal response body from proxy")
i.destroy()
c=new Error("got illegal response body from proxy")
c.code="ECONNRESET"
e.request.emit("error",c)
r.removeSocket(s)
return}a("tunneling connection has established")
r.sockets[r.sockets.indexOf(s)]=i
return t(i)}function onError(t){o.removeAllListeners()
a("tunneling socket could not be established, cause=%s\n",t.message,t.stack)
var n=new Error("tunneling socket could not be established, "+"cause="+t.message)
n.code="ECONNRESET"
e.request.emit("error",n)
r.removeSocket(s)}}
TunnelingAgent.prototype.removeSocket=function(e){var t=this.sockets.indexOf(e)
if(t===-1)return
this.sockets.splice(t,1)
var r=this.requests.shift()
if(r)this.createSocket(r,function(e){r.request.onSocket(e)})}
function createSecureSocket(e,t){var r=this
TunnelingAgent.prototype.createSocket.call(r,e,function(n){var o=e.request.getHeader("host")
var i=mergeOptions({},r.options,{socket:n,servername:o?o.replace(/:.*$/,""):e.host})
var A=s.connect(0,i)
r.sockets[r.sockets.indexOf(n)]=A
t(A)})}function toOptions(e,t,r){if(typeof e==="string")return{host:e,port:t,localAddress:r}
return e}function mergeOptions(e){for(var t=1,r=arguments.length;t<r;++t){var s=arguments[t]
if(typeof s==="object"){var n=Object.keys(s)
for(var o=0,i=n.length;o<i;++o){var A=n[o]
if(s[A]!==void 0)e[A]=s[A]}}}return e}var a
if(process.env.NODE_DEBUG&&/\btunnel\b/.test(process.env.NODE_DEBUG))a=function(){var e=Array.prototype.slice.call(arguments)
if(typeof e[0]==="string")e[0]="TUNNEL: "+e[0]
else e.unshift("TUNNEL:")
console.error.apply(console,e)}
else a=function(){}
t.debug=a},6752:(e,t,r)=>{"use strict"
const s=r(3701)
const n=r(883)
const o=r(628)
const i=r(837)
const A=r(7405)
const a=r(6672)
const c=r(3137)
const l=r(50)
const u=r(8707)
const g=r(3440)
const{InvalidArgumentError:h}=u
const d=r(6615)
const f=r(9136)
const p=r(7365)
const E=r(7501)
const Q=r(4004)
const I=r(2429)
const B=r(7816)
const{getGlobalDispatcher:m,setGlobalDispatcher:y}=r(2581)
const w=r(8155)
const b=r(8754)
const k=r(5092)
Object.assign(n.prototype,d)
e.exports.Dispatcher=n
e.exports.Client=s
e.exports.Pool=o
e.exports.BalancedPool=i
e.exports.Agent=A
e.exports.ProxyAgent=a
e.exports.EnvHttpProxyAgent=c
e.exports.RetryAgent=l
e.exports.RetryHandler=B
e.exports.DecoratorHandler=w
e.exports.RedirectHandler=b
e.exports.createRedirectInterceptor=k
e.exports.interceptors={redirect:r(1514),retry:r(2026),dump:r(8060),dns:r(379)}
e.exports.buildConnector=f
e.exports.errors=u
e.exports.util={parseHeaders:g.parseHeaders,headerNameToString:g.headerNameToString}
function makeDispatcher(e){return(t,r,s)=>{if(typeof r==="function"){s=r
r=null}if(!t||typeof t!=="string"&&typeof t!=="object"&&!(t instanceof URL))throw new h("invalid url")
if(r!=null&&typeof r!=="object")throw new h("invalid opts")
if(r&&r.path!=null){if(typeof r.path!=="string")throw new h("invalid opts.path")
let e=r.path
if(!r.path.startsWith("/"))e=`/${e}`
t=new URL(g.parseOrigin(t).origin+e)}else{if(!r)r=typeof t==="object"?t:{}
t=g.parseURL(t)}const{agent:n,dispatcher:o=m()}=r
if(n)throw new h("unsupported opts.agent. Did you mean opts.client?")
return e.call(o,{...r,origin:t.origin,path:t.search?`${t.pathname}${t.search}`:t.pathname,method:r.method||(r.body?"PUT":"GET")},s)}}e.exports.setGlobalDispatcher=y
e.exports.getGlobalDispatcher=m
const R=r(4398).fetch
e.exports.fetch=async function(e,t=void 0){try{return await R(e,t)}catch(e){if(e&&typeof e==="object")Error.captureStackTrace(e)
throw e}}
e.exports.Headers=r(660).Headers
e.exports.Response=r(9051).Response
e.exports.Request=r(9967).Request
e.exports.FormData=r(5910).FormData
e.exports.File=globalThis.File??r(4573).File
e.exports.FileReader=r(8355).FileReader
const{setGlobalOrigin:v,getGlobalOrigin:S}=r(1059)
e.exports.setGlobalOrigin=v
e.exports.getGlobalOrigin=S
const{CacheStorage:D}=r(3245)
const{kConstruct:T}=r(109)
e.exports.caches=new D(T)
const{deleteCookie:F,getCookies:U,getSetCookies:N,setCookie:M}=r(9061)
e.exports.deleteCookie=F
e.exports.getCookies=U
e.exports.getSetCookies=N
e.exports.setCookie=M
const{parseMIMEType:L,serializeAMimeType:G}=r(1900)
e.exports.parseMIMEType=L
e.exports.serializeAMimeType=G
const{CloseEvent:x,ErrorEvent:O,MessageEvent:P}=r(5188)
e.exports.WebSocket=r(3726).WebSocket
e.exports.CloseEvent=x
e.exports.ErrorEvent=O
e.exports.MessageEvent=P
e.exports.request=makeDispatcher(d.request)
e.exports.stream=makeDispatcher(d.stream)
e.exports.pipeline=makeDispatcher(d.pipeline)
e.exports.connect=makeDispatcher(d.connect)
e.exports.upgrade=makeDispatcher(d.upgrade)
e.exports.MockClient=p
e.exports.MockPool=Q
e.exports.MockAgent=E
e.exports.mockErrors=I
const{EventSource:H}=r(1238)
e.exports.EventSource=H},158:(e,t,r)=>{const{addAbortListener:s}=r(3440)
const{RequestAbortedError:n}=r(8707)
const o=Symbol("kListener")
const i=Symbol("kSignal")
function abort(e){if(e.abort)e.abort(e[i]?.reason)
else e.reason=e[i]?.reason??new n
removeSignal(e)}function addSignal(e,t){e.reason=null
e[i]=null
e[o]=null
if(!t)return
if(t.aborted){abort(e)
return}e[i]=t
e[o]=()=>{abort(e)}
s(e[i],e[o])}function removeSignal(e){if(!e[i])return
if("removeEventListener"in e[i])e[i].removeEventListener("abort",e[o])
else e[i].removeListener("abort",e[o])
e[i]=null
e[o]=null}e.exports={addSignal:addSignal,removeSignal:removeSignal}},2279:(e,t,r)=>{"use strict"
const s=r(4589)
const{AsyncResource:n}=r(6698)
const{InvalidArgumentError:o,SocketError:i}=r(8707)
const A=r(3440)
const{addSignal:a,removeSignal:c}=r(158)
class ConnectHandler extends n{constructor(e,t){if(!e||typeof e!=="object")throw new o("invalid opts")
if(typeof t!=="function")throw new o("invalid callback")
const{signal:r,opaque:s,responseHeaders:n}=e
if(r&&typeof r.on!=="function"&&typeof r.addEventListener!=="function")throw new o("signal must be an EventEmitter or EventTarget")
super("UNDICI_CONNECT")
this.opaque=s||null
this.responseHeaders=n||null
this.callback=t
this.abort=null
a(this,r)}onConnect(e,t){if(this.reason){e(this.reason)
return}s(this.callback)
this.abort=e
this.context=t}onHeaders(){throw new i("bad connect",null)}onUpgrade(e,t,r){const{callback:s,opaque:n,context:o}=this
c(this)
this.callback=null
let i=t
if(i!=null)i=this.responseHeaders==="raw"?A.parseRawHeaders(t):A.parseHeaders(t)
this.runInAsyncScope(s,null,null,{statusCode:e,headers:i,socket:r,opaque:n,context:o})}onError(e){const{callback:t,opaque:r}=this
c(this)
if(t){this.callback=null
queueMicrotask(()=>{this.runInAsyncScope(t,null,e,{opaque:r})})}}}function connect(e,t){if(t===void 0)return new Promise((t,r)=>{connect.call(this,e,(e,s)=>e?r(e):t(s))})
try{const r=new ConnectHandler(e,t)
this.dispatch({...e,method:"CONNECT"},r)}catch(r){if(typeof t!=="function")throw r
const s=e?.opaque
queueMicrotask(()=>t(r,{opaque:s}))}}e.exports=connect},6862:(e,t,r)=>{"use strict"
const{Readable:s,Duplex:n,PassThrough:o}=r(7075)
const{InvalidArgumentError:i,InvalidReturnValueError:A,RequestAbortedError:a}=r(8707)
const c=r(3440)
const{AsyncResource:l}=r(6698)
const{addSignal:u,removeSignal:g}=r(158)
const h=r(4589)
const d=Symbol("resume")
class PipelineRequest extends s{constructor(){super({autoDestroy:true})
this[d]=null}_read(){const{[d]:e}=this
if(e){this[d]=null
e()}}_destroy(e,t){this._read()
t(e)}}class PipelineResponse extends s{constructor(e){super({autoDestroy:true})
this[d]=e}_read(){this[d]()}_destroy(e,t){if(!e&&!this._readableState.endEmitted)e=new a
t(e)}}class PipelineHandler extends l{constructor(e,t){if(!e||typeof e!=="object")throw new i("invalid opts")
if(typeof t!=="function")throw new i("invalid handler")
const{signal:r,method:s,opaque:o,onInfo:A,responseHeaders:l}=e
if(r&&typeof r.on!=="function"&&typeof r.addEventListener!=="function")throw new i("signal must be an EventEmitter or EventTarget")
if(s==="CONNECT")throw new i("invalid method")
if(A&&typeof A!=="function")throw new i("invalid onInfo callback")
super("UNDICI_PIPELINE")
this.opaque=o||null
this.responseHeaders=l||null
this.handler=t
this.abort=null
this.context=null
this.onInfo=A||null
this.req=(new PipelineRequest).on("error",c.nop)
this.ret=new n({readableObjectMode:e.objectMode,autoDestroy:true,read:()=>{const{body:e}=this
if(e?.resume)e.resume()},write:(e,t,r)=>{const{req:s}=this
if(s.push(e,t)||s._readableState.destroyed)r()
else s[d]=r},destroy:(e,t)=>{const{body:r,req:s,res:n,ret:o,abort:i}=this
if(!e&&!o._readableState.endEmitted)e=new a
if(i&&e)i()
c.destroy(r,e)
c.destroy(s,e)
c.destroy(n,e)
g(this)
t(e)}}).on("prefinish",()=>{const{req:e}=this
e.push(null)})
this.res=null
u(this,r)}onConnect(e,t){const{ret:r,res:s}=this
if(this.reason){e(this.reason)
return}h(!s,"pipeline cannot be retried")
h(!r.destroyed)
this.abort=e
this.context=t}onHeaders(e,t,r){const{opaque:s,handler:n,context:o}=this
if(e<200){if(this.onInfo){const r=this.responseHeaders==="raw"?c.parseRawHeaders(t):c.parseHeaders(t)
this.onInfo({statusCode:e,headers:r})}return}this.res=new PipelineResponse(r)
let i
try{this.handler=null
const r=this.responseHeaders==="raw"?c.parseRawHeaders(t):c.parseHeaders(t)
i=this.runInAsyncScope(n,null,{statusCode:e,headers:r,opaque:s,body:this.res,context:o})}catch(e){this.res.on("error",c.nop)
throw e}if(!i||typeof i.on!=="function")throw new A("expected Readable")
i.on("data",e=>{const{ret:t,body:r}=this
if(!t.push(e)&&r.pause)r.pause()}).on("error",e=>{const{ret:t}=this
c.destroy(t,e)}).on("end",()=>{const{ret:e}=this
e.push(null)}).on("close",()=>{const{ret:e}=this
if(!e._readableState.ended)c.destroy(e,new a)})
this.body=i}onData(e){const{res:t}=this
return t.push(e)}onComplete(e){const{res:t}=this
t.push(null)}onError(e){const{ret:t}=this
this.handler=null
c.destroy(t,e)}}function pipeline(e,t){try{const r=new PipelineHandler(e,t)
this.dispatch({...e,body:r.req},r)
return r.ret}catch(e){return(new o).destroy(e)}}e.exports=pipeline},4043:(e,t,r)=>{"use strict"
const s=r(4589)
const{Readable:n}=r(9927)
const{InvalidArgumentError:o,RequestAbortedError:i}=r(8707)
const A=r(3440)
const{getResolveErrorBodyCallback:a}=r(7655)
const{AsyncResource:c}=r(6698)
class RequestHandler extends c{constructor(e,t){if(!e||typeof e!=="object")throw new o("invalid opts")
const{signal:r,method:s,opaque:n,body:a,onInfo:c,responseHeaders:l,throwOnError:u,highWaterMark:g}=e
try{if(typeof t!=="function")throw new o("invalid callback")
if(g&&(typeof g!=="number"||g<0))throw new o("invalid highWaterMark")
if(r&&typeof r.on!=="function"&&typeof r.addEventListener!=="function")throw new o("signal must be an EventEmitter or EventTarget")
if(s==="CONNECT")throw new o("invalid method")
if(c&&typeof c!=="function")throw new o("invalid onInfo callback")
super("UNDICI_REQUEST")}catch(e){if(A.isStream(a))A.destroy(a.on("error",A.nop),e)
throw e}this.method=s
this.responseHeaders=l||null
this.opaque=n||null
this.callback=t
this.res=null
this.abort=null
this.body=a
this.trailers={}
this.context=null
this.onInfo=c||null
this.throwOnError=u
this.highWaterMark=g
this.signal=r
this.reason=null
this.removeAbortListener=null
if(A.isStream(a))a.on("error",e=>{this.onError(e)})
if(this.signal)if(this.signal.aborted)this.reason=this.signal.reason??new i
else this.removeAbortListener=A.addAbortListener(this.signal,()=>{this.reason=this.signal.reason??new i
if(this.res)A.destroy(this.res.on("error",A.nop),this.reason)
else if(this.abort)this.abort(this.reason)
if(this.removeAbortListener){this.res?.off("close",this.removeAbortListener)
this.removeAbortListener()
this.removeAbortListener=null}})}onConnect(e,t){if(this.reason){e(this.reason)
return}s(this.callback)
this.abort=e
this.context=t}onHeaders(e,t,r,s){const{callback:o,opaque:i,abort:c,context:l,responseHeaders:u,highWaterMark:g}=this
const h=u==="raw"?A.parseRawHeaders(t):A.parseHeaders(t)
if(e<200){if(this.onInfo)this.onInfo({statusCode:e,headers:h})
return}const d=u==="raw"?A.parseHeaders(t):h
const f=d["content-type"]
const p=d["content-length"]
const E=new n({resume:r,abort:c,contentType:f,contentLength:this.method!=="HEAD"&&p?Number(p):null,highWaterMark:g})
if(this.removeAbortListener)E.on("close",this.removeAbortListener)
this.callback=null
this.res=E
if(o!==null)if(this.throwOnError&&e>=400)this.runInAsyncScope(a,null,{callback:o,body:E,contentType:f,statusCode:e,statusMessage:s,headers:h})
else this.runInAsyncScope(o,null,null,{statusCode:e,headers:h,trailers:this.trailers,opaque:i,body:E,context:l})}onData(e){return this.res.push(e)}onComplete(e){A.parseHeaders(e,this.trailers)
this.res.push(null)}onError(e){const{res:t,callback:r,body:s,opaque:n}=this
if(r){this.callback=null
queueMicrotask(()=>{this.runInAsyncScope(r,null,e,{opaque:n})})}if(t){this.res=null
queueMicrotask(()=>{A.destroy(t,e)})}if(s){this.body=null
A.destroy(s,e)}if(this.removeAbortListener){t?.off("close",this.removeAbortListener)
this.removeAbortListener()
this.removeAbortListener=null}}}function request(e,t){if(t===void 0)return new Promise((t,r)=>{request.call(this,e,(e,s)=>e?r(e):t(s))})
try{this.dispatch(e,new RequestHandler(e,t))}catch(r){if(typeof t!=="function")throw r
const s=e?.opaque
queueMicrotask(()=>t(r,{opaque:s}))}}e.exports=request
e.exports.RequestHandler=RequestHandler},3560:(e,t,r)=>{"use strict"
const s=r(4589)
const{finished:n,PassThrough:o}=r(7075)
const{InvalidArgumentError:i,InvalidReturnValueError:A}=r(8707)
const a=r(3440)
const{getResolveErrorBodyCallback:c}=r(7655)
const{AsyncResource:l}=r(6698)
const{addSignal:u,removeSignal:g}=r(158)
class StreamHandler extends l{constructor(e,t,r){if(!e||typeof e!=="object")throw new i("invalid opts")
const{signal:s,method:n,opaque:o,body:A,onInfo:c,responseHeaders:l,throwOnError:g}=e
try{if(typeof r!=="function")throw new i("invalid callback")
if(typeof t!=="function")throw new i("invalid factory")
if(s&&typeof s.on!=="function"&&typeof s.addEventListener!=="function")throw new i("signal must be an EventEmitter or EventTarget")
if(n==="CONNECT")throw new i("invalid method")
if(c&&typeof c!=="function")throw new i("invalid onInfo callback")
super("UNDICI_STREAM")}catch(e){if(a.isStream(A))a.destroy(A.on("error",a.nop),e)
throw e}this.responseHeaders=l||null
this.opaque=o||null
this.factory=t
this.callback=r
this.res=null
this.abort=null
this.context=null
this.trailers=null
this.body=A
this.onInfo=c||null
this.throwOnError=g||false
this.responseStarted=false
if(a.isStream(A))A.on("error",e=>{this.onError(e)})
u(this,s)}onConnect(e,t){if(this.reason){e(this.reason)
return}s(this.callback)
this.abort=e
this.context=t}onHeaders(e,t,r,s){const{factory:i,opaque:l,context:u,callback:g,responseHeaders:h}=this
const d=h==="raw"?a.parseRawHeaders(t):a.parseHeaders(t)
if(e<200){if(this.onInfo)this.onInfo({statusCode:e,headers:d})
return}this.factory=null
let f
if(this.throwOnError&&e>=400){const r=h==="raw"?a.parseHeaders(t):d
const n=r["content-type"]
f=new o
this.callback=null
this.runInAsyncScope(c,null,{callback:g,body:f,contentType:n,statusCode:e,statusMessage:s,headers:d})}else{if(i===null)return
f=this.runInAsyncScope(i,null,{statusCode:e,headers:d,opaque:l,context:u})
if(!f||typeof f.write!=="function"||typeof f.end!=="function"||typeof f.on!=="function")throw new A("expected Writable")
n(f,{readable:false},e=>{const{callback:t,res:r,opaque:s,trailers:n,abort:o}=this
this.res=null
if(e||!r.readable)a.destroy(r,e)
this.callback=null
if(t)this.runInAsyncScope(t,null,e||null,{opaque:s,trailers:n})
if(e)o()})
this.responseStarted=true}f.on("drain",r)
this.res=f
const p=f.writableNeedDrain!==void 0?f.writableNeedDrain:f._writableState?.needDrain
return p!==true}onData(e){const{res:t}=this
return t?t.write(e):true}onComplete(e){const{res:t}=this
g(this)
if(!t)return
this.trailers=a.parseHeaders(e)
t.end()}onError(e){const{res:t,callback:r,opaque:s,body:n}=this
g(this)
this.factory=null
if(t){this.res=null
a.destroy(t,e)}else if(r&&!this.responseStarted){this.callback=null
queueMicrotask(()=>{this.runInAsyncScope(r,null,e,{opaque:s})})}if(n){this.body=null
a.destroy(n,e)}}}function stream(e,t,r){if(r===void 0)return new Promise((r,s)=>{stream.call(this,e,t,(e,t)=>e?s(e):r(t))})
try{this.dispatch(e,new StreamHandler(e,t,r))}catch(t){if(typeof r!=="function")throw t
const s=e?.opaque
queueMicrotask(()=>r(t,{opaque:s}))}}e.exports=stream},1882:(e,t,r)=>{"use strict"
const{InvalidArgumentError:s,SocketError:n}=r(8707)
const{AsyncResource:o}=r(6698)
const i=r(3440)
const{addSignal:A,removeSignal:a}=r(158)
const c=r(4589)
class UpgradeHandler extends o{constructor(e,t){if(!e||typeof e!=="object")throw new s("invalid opts")
if(typeof t!=="function")throw new s("invalid callback")
const{signal:r,opaque:n,responseHeaders:o}=e
if(r&&typeof r.on!=="function"&&typeof r.addEventListener!=="function")throw new s("signal must be an EventEmitter or EventTarget")
super("UNDICI_UPGRADE")
this.responseHeaders=o||null
this.opaque=n||null
this.callback=t
this.abort=null
this.context=null
A(this,r)}onConnect(e,t){if(this.reason){e(this.reason)
return}c(this.callback)
this.abort=e
this.context=null}onHeaders(){throw new n("bad upgrade",null)}onUpgrade(e,t,r){c(e===101)
const{callback:s,opaque:n,context:o}=this
a(this)
this.callback=null
const A=this.responseHeaders==="raw"?i.parseRawHeaders(t):i.parseHeaders(t)
this.runInAsyncScope(s,null,null,{headers:A,socket:r,opaque:n,context:o})}onError(e){const{callback:t,opaque:r}=this
a(this)
if(t){this.callback=null
queueMicrotask(()=>{this.runInAsyncScope(t,null,e,{opaque:r})})}}}function upgrade(e,t){if(t===void 0)return new Promise((t,r)=>{upgrade.call(this,e,(e,s)=>e?r(e):t(s))})
try{const r=new UpgradeHandler(e,t)
this.dispatch({...e,method:e.method||"GET",upgrade:e.protocol||"Websocket"},r)}catch(r){if(typeof t!=="function")throw r
const s=e?.opaque
queueMicrotask(()=>t(r,{opaque:s}))}}e.exports=upgrade},6615:(e,t,r)=>{"use strict"
e.exports.request=r(4043)
e.exports.stream=r(3560)
e.exports.pipeline=r(6862)
e.exports.upgrade=r(1882)
e.exports.connect=r(2279)},9927:(e,t,r)=>{"use strict"
const s=r(4589)
const{Readable:n}=r(7075)
const{RequestAbortedError:o,NotSupportedError:i,InvalidArgumentError:A,AbortError:a}=r(8707)
const c=r(3440)
const{ReadableStreamFrom:l}=r(3440)
const u=Symbol("kConsume")
const g=Symbol("kReading")
const h=Symbol("kBody")
const d=Symbol("kAbort")
const f=Symbol("kContentType")
const p=Symbol("kContentLength")
const noop=()=>{}
class BodyReadable extends n{constructor({resume:e,abort:t,contentType:r="",contentLength:s,highWaterMark:n=64*1024}){super({autoDestroy:true,read:e,highWaterMark:n})
this._readableState.dataEmitted=false
this[d]=t
this[u]=null
this[h]=null
this[f]=r
this[p]=s
this[g]=false}destroy(e){if(!e&&!this._readableState.endEmitted)e=new o
if(e)this[d]()
return super.destroy(e)}_destroy(e,t){if(!this[g])setImmediate(()=>{t(e)})
else t(e)}on(e,...t){if(e==="data"||e==="readable")this[g]=true
return super.on(e,...t)}addListener(e,...t){return this.on(e,...t)}off(e,...t){const r=super.off(e,...t)
if(e==="data"||e==="readable")this[g]=this.listenerCount("data")>0||this.listenerCount("readable")>0
return r}removeListener(e,...t){return this.off(e,...t)}push(e){if(this[u]&&e!==null){consumePush(this[u],e)
return this[g]?super.push(e):true}return super.push(e)}async text(){return consume(this,"text")}async json(){return consume(this,"json")}async blob(){return consume(this,"blob")}async bytes(){return consume(this,"bytes")}async arrayBuffer(){return consume(this,"arrayBuffer")}async formData(){throw new i}get bodyUsed(){return c.isDisturbed(this)}get body(){if(!this[h]){this[h]=l(this)
if(this[u]){this[h].getReader()
s(this[h].locked)}}return this[h]}async dump(e){let t=Number.isFinite(e?.limit)?e.limit:128*1024
const r=e?.signal
if(r!=null&&(typeof r!=="object"||!("aborted"in r)))throw new A("signal must be an AbortSignal")
r?.throwIfAborted()
if(this._readableState.closeEmitted)return null
return await new Promise((e,s)=>{if(this[p]>t)this.destroy(new a)
const onAbort=()=>{this.destroy(r.reason??new a)}
r?.addEventListener("abort",onAbort)
this.on("close",function(){r?.removeEventListener("abort",onAbort)
if(r?.aborted)s(r.reason??new a)
else e(null)}).on("error",noop).on("data",function(e){t-=e.length
if(t<=0)this.destroy()}).resume()})}}function isLocked(e){return e[h]&&e[h].locked===true||e[u]}function isUnusable(e){return c.isDisturbed(e)||isLocked(e)}async function consume(e,t){s(!e[u])
return new Promise((r,s)=>{if(isUnusable(e)){const t=e._readableState
if(t.destroyed&&t.closeEmitted===false)e.on("error",e=>{s(e)}).on("close",()=>{s(new TypeError("unusable"))})
else s(t.errored??new TypeError("unusable"))}else queueMicrotask(()=>{e[u]={type:t,stream:e,resolve:r,reject:s,length:0,body:[]}
e.on("error",function(e){consumeFinish(this[u],e)}).on("close",function(){if(this[u].body!==null)consumeFinish(this[u],new o)})
consumeStart(e[u])})})}function consumeStart(e){if(e.body===null)return
const{_readableState:t}=e.stream
if(t.bufferIndex){const r=t.bufferIndex
const s=t.buffer.length
for(let n=r;n<s;n++)consumePush(e,t.buffer[n])}else for(const r of t.buffer)consumePush(e,r)
if(t.endEmitted)consumeEnd(this[u])
else e.stream.on("end",function(){consumeEnd(this[u])})
e.stream.resume()
while(e.stream.read()!=null);}function chunksDecode(e,t){if(e.length===0||t===0)return""
const r=e.length===1?e[0]:Buffer.concat(e,t)
const s=r.length
const n=s>2&&r[0]===239&&r[1]===187&&r[2]===191?3:0
return r.utf8Slice(n,s)}function chunksConcat(e,t){if(e.length===0||t===0)return new Uint8Array(0)
if(e.length===1)return new Uint8Array(e[0])
const r=new Uint8Array(Buffer.allocUnsafeSlow(t).buffer)
let s=0
for(let t=0;t<e.length;++t){const n=e[t]
r.set(n,s)
s+=n.length}return r}function consumeEnd(e){const{type:t,body:r,resolve:s,stream:n,length:o}=e
try{if(t==="text")s(chunksDecode(r,o))
else if(t==="json")s(JSON.parse(chunksDecode(r,o)))
else if(t==="arrayBuffer")s(chunksConcat(r,o).buffer)
else if(t==="blob")s(new Blob(r,{type:n[f]}))
else if(t==="bytes")s(chunksConcat(r,o))
consumeFinish(e)}catch(e){n.destroy(e)}}function consumePush(e,t){e.length+=t.length
e.body.push(t)}function consumeFinish(e,t){if(e.body===null)return
if(t)e.reject(t)
else e.resolve()
e.type=null
e.stream=null
e.resolve=null
e.reject=null
e.length=0
e.body=null}e.exports={Readable:BodyReadable,chunksDecode:chunksDecode}},7655:(e,t,r)=>{const s=r(4589)
const{ResponseStatusCodeError:n}=r(8707)
const{chunksDecode:o}=r(9927)
const i=128*1024
async function getResolveErrorBodyCallback({callback:e,body:t,contentType:r,statusCode:A,statusMessage:a,headers:c}){s(t)
let l=[]
let u=0
try{for await(const e of t){l.push(e)
u+=e.length
if(u>i){l=[]
u=0
break}}}catch{l=[]
u=0}const g=`Response status code ${A}${a?`: ${a}`:""}`
if(A===204||!r||!u){queueMicrotask(()=>e(new n(g,A,c)))
return}const h=Error.stackTraceLimit
Error.stackTraceLimit=0
let d
try{if(isContentTypeApplicationJson(r))d=JSON.parse(o(l,u))
else if(isContentTypeText(r))d=o(l,u)}catch{}finally{Error.stackTraceLimit=h}queueMicrotask(()=>e(new n(g,A,c,d)))}const isContentTypeApplicationJson=e=>e.length>15&&e[11]==="/"&&e[0]==="a"&&e[1]==="p"&&e[2]==="p"&&e[3]==="l"&&e[4]==="i"&&e[5]==="c"&&e[6]==="a"&&e[7]==="t"&&e[8]==="i"&&e[9]==="o"&&e[10]==="n"&&e[12]==="j"&&e[13]==="s"&&e[14]==="o"&&e[15]==="n"
const isContentTypeText=e=>e.length>4&&e[4]==="/"&&e[0]==="t"&&e[1]==="e"&&e[2]==="x"&&e[3]==="t"
e.exports={getResolveErrorBodyCallback:getResolveErrorBodyCallback,isContentTypeApplicationJson:isContentTypeApplicationJson,isContentTypeText:isContentTypeText}},9136:(e,t,r)=>{"use strict"
const s=r(7030)
const n=r(4589)
const o=r(3440)
const{InvalidArgumentError:i,ConnectTimeoutError:A}=r(8707)
const a=r(6603)
function noop(){}let c
let l
if(global.FinalizationRegistry&&!(process.env.NODE_V8_COVERAGE||process.env.UNDICI_NO_FG))l=class{constructor(e){this._maxCachedSessions=e
this._sessionCache=new Map
this._sessionRegistry=new global.FinalizationRegistry(e=>{if(this._sessionCache.size<this._maxCachedSessions)return
const t=this._sessionCache.get(e)
if(t!==void 0&&t.deref()===void 0)this._sessionCache.delete(e)})}get(e){const t=this._sessionCache.get(e)
return t?t.deref():null}set(e,t){if(this._maxCachedSessions===0)return
this._sessionCache.set(e,new WeakRef(t))
this._sessionRegistry.register(t,e)}}
else l=class{constructor(e){this._maxCachedSessions=e
this._sessionCache=new Map}get(e){return this._sessionCache.get(e)}set(e,t){if(this._maxCachedSessions===0)return
if(this._sessionCache.size>=this._maxCachedSessions){const{value:e}=this._sessionCache.keys().next()
this._sessionCache.delete(e)}this._sessionCache.set(e,t)}}
function buildConnector({allowH2:e,maxCachedSessions:t,socketPath:A,timeout:a,session:g,...h}){if(t!=null&&(!Number.isInteger(t)||t<0))throw new i("maxCachedSessions must be a positive integer or zero")
const d={path:A,...h}
const f=new l(t==null?100:t)
a=a==null?1e4:a
e=e!=null?e:false
return function({hostname:t,host:i,protocol:A,port:l,servername:h,localAddress:p,httpSocket:E},Q){let I
if(A==="https:"){if(!c)c=r(1692)
h=h||d.servername||o.getServerName(i)||null
const s=h||t
n(s)
const A=g||f.get(s)||null
l=l||443
I=c.connect({highWaterMark:16384,...d,servername:h,session:A,localAddress:p,ALPNProtocols:e?["http/1.1","h2"]:["http/1.1"],socket:E,port:l,host:t})
I.on("session",function(e){f.set(s,e)})}else{n(!E,"httpSocket can only be sent on TLS update")
l=l||80
I=s.connect({highWaterMark:64*1024,...d,localAddress:p,port:l,host:t})}if(d.keepAlive==null||d.keepAlive){const e=d.keepAliveInitialDelay===void 0?6e4:d.keepAliveInitialDelay
I.setKeepAlive(true,e)}const B=u(new WeakRef(I),{timeout:a,hostname:t,port:l})
I.setNoDelay(true).once(A==="https:"?"secureConnect":"connect",function(){queueMicrotask(B)
if(Q){const e=Q
Q=null
e(null,this)}}).on("error",function(e){queueMicrotask(B)
if(Q){const t=Q
Q=null
t(e)}})
return I}}const u=process.platform==="win32"?(e,t)=>{if(!t.timeout)return noop
let r=null
let s=null
const n=a.setFastTimeout(()=>{r=setImmediate(()=>{s=setImmediate(()=>onConnectTimeout(e.deref(),t))})},t.timeout)
return()=>{a.clearFastTimeout(n)
clearImmediate(r)
clearImmediate(s)}}:(e,t)=>{if(!t.timeout)return noop
let r=null
const s=a.setFastTimeout(()=>{r=setImmediate(()=>{onConnectTimeout(e.deref(),t)})},t.timeout)
return()=>{a.clearFastTimeout(s)
clearImmediate(r)}}
function onConnectTimeout(e,t){if(e==null)return
let r="Connect Timeout Error"
if(Array.isArray(e.autoSelectFamilyAttemptedAddresses))r+=` (attempted addresses: ${e.autoSelectFamilyAttemptedAddresses.join(", ")},`
else r+=` (attempted address: ${t.hostname}:${t.port},`
r+=` timeout: ${t.timeout}ms)`
o.destroy(e,new A(r))}e.exports=buildConnector},735:e=>{"use strict"
const t={}
const r=["Accept","Accept-Encoding","Accept-Language","Accept-Ranges","Access-Control-Allow-Credentials","Access-Control-Allow-Headers","Access-Control-Allow-Methods","Access-Control-Allow-Origin","Access-Control-Expose-Headers","Access-Control-Max-Age","Access-Control-Request-Headers","Access-Control-Request-Method","Age","Allow","Alt-Svc","Alt-Used","Authorization","Cache-Control","Clear-Site-Data","Connection","Content-Disposition","Content-Encoding","Content-Language","Content-Length","Content-Location","Content-Range","Content-Security-Policy","Content-Security-Policy-Report-Only","Content-Type","Cookie","Cross-Origin-Embedder-Policy","Cross-Origin-Opener-Policy","Cross-Origin-Resource-Policy","Date","Device-Memory","Downlink","ECT","ETag","Expect","Expect-CT","Expires","Forwarded","From","Host","If-Match","If-Modified-Since","If-None-Match","If-Range","If-Unmodified-Since","Keep-Alive","Last-Modified","Link","Location","Max-Forwards","Origin","Permissions-Policy","Pragma","Proxy-Authenticate","Proxy-Authorization","RTT","Range","Referer","Referrer-Policy","Refresh","Retry-After","Sec-WebSocket-Accept","Sec-WebSocket-Extensions","Sec-WebSocket-Key","Sec-WebSocket-Protocol","Sec-WebSocket-Version","Server","Server-Timing","Service-Worker-Allowed","Service-Worker-Navigation-Preload","Set-Cookie","SourceMap","Strict-Transport-Security","Supports-Loading-Mode","TE","Timing-Allow-Origin","Trailer","Transfer-Encoding","Upgrade","Upgrade-Insecure-Requests","User-Agent","Vary","Via","WWW-Authenticate","X-Content-Type-Options","X-DNS-Prefetch-Control","X-Frame-Options","X-Permitted-Cross-Domain-Policies","X-Powered-By","X-Requested-With","X-XSS-Protection"]
for(let e=0;e<r.length;++e){const s=r[e]
const n=s.toLowerCase()
t[s]=t[n]=n}Object.setPrototypeOf(t,null)
e.exports={wellknownHeaderNames:r,headerNameLowerCasedRecord:t}},2414:(e,t,r)=>{"use strict"
const s=r(3053)
const n=r(7975)
const o=n.debuglog("undici")
const i=n.debuglog("fetch")
const A=n.debuglog("websocket")
let a=false
const c={beforeConnect:s.channel("undici:client:beforeConnect"),connected:s.channel("undici:client:connected"),connectError:s.channel("undici:client:connectError"),sendHeaders:s.channel("undici:client:sendHeaders"),create:s.channel("undici:request:create"),bodySent:s.channel("undici:request:bodySent"),headers:s.channel("undici:request:headers"),trailers:s.channel("undici:request:trailers"),error:s.channel("undici:request:error"),open:s.channel("undici:websocket:open"),close:s.channel("undici:websocket:close"),socketError:s.channel("undici:websocket:socket_error"),ping:s.channel("undici:websocket:ping"),pong:s.channel("undici:websocket:pong")}
if(o.enabled||i.enabled){const e=i.enabled?i:o
s.channel("undici:client:beforeConnect").subscribe(t=>{const{connectParams:{version:r,protocol:s,port:n,host:o}}=t
e("connecting to %s using %s%s",`${o}${n?`:${n}`:""}`,s,r)})
s.channel("undici:client:connected").subscribe(t=>{const{connectParams:{version:r,protocol:s,port:n,host:o}}=t
e("connected to %s using %s%s",`${o}${n?`:${n}`:""}`,s,r)})
s.channel("undici:client:connectError").subscribe(t=>{const{connectParams:{version:r,protocol:s,port:n,host:o},error:i}=t
e("connection to %s using %s%s errored - %s",`${o}${n?`:${n}`:""}`,s,r,i.message)})
s.channel("undici:client:sendHeaders").subscribe(t=>{const{request:{method:r,path:s,origin:n}}=t
e("sending request to %s %s/%s",r,n,s)})
s.channel("undici:request:headers").subscribe(t=>{const{request:{method:r,path:s,origin:n},response:{statusCode:o}}=t
e("received response to %s %s/%s - HTTP %d",r,n,s,o)})
s.channel("undici:request:trailers").subscribe(t=>{const{request:{method:r,path:s,origin:n}}=t
e("trailers received from %s %s/%s",r,n,s)})
s.channel("undici:request:error").subscribe(t=>{const{request:{method:r,path:s,origin:n},error:o}=t
e("request to %s %s/%s errored - %s",r,n,s,o.message)})
a=true}if(A.enabled){if(!a){const e=o.enabled?o:A
s.channel("undici:client:beforeConnect").subscribe(t=>{const{connectParams:{version:r,protocol:s,port:n,host:o}}=t
e("connecting to %s%s using %s%s",o,n?`:${n}`:"",s,r)})
s.channel("undici:client:connected").subscribe(t=>{const{connectParams:{version:r,protocol:s,port:n,host:o}}=t
e("connected to %s%s using %s%s",o,n?`:${n}`:"",s,r)})
s.channel("undici:client:connectError").subscribe(t=>{const{connectParams:{version:r,protocol:s,port:n,host:o},error:i}=t
e("connection to %s%s using %s%s errored - %s",o,n?`:${n}`:"",s,r,i.message)})
s.channel("undici:client:sendHeaders").subscribe(t=>{const{request:{method:r,path:s,origin:n}}=t
e("sending request to %s %s/%s",r,n,s)})}s.channel("undici:websocket:open").subscribe(e=>{const{address:{address:t,port:r}}=e
A("connection opened %s%s",t,r?`:${r}`:"")})
s.channel("undici:websocket:close").subscribe(e=>{const{websocket:t,code:r,reason:s}=e
A("closed connection to %s - %s %s",t.url,r,s)})
s.channel("undici:websocket:socket_error").subscribe(e=>{A("connection errored - %s",e.message)})
s.channel("undici:websocket:ping").subscribe(e=>{A("ping received")})
s.channel("undici:websocket:pong").subscribe(e=>{A("pong received")})}e.exports={channels:c}},8707:e=>{"use strict"
const t=Symbol.for("undici.error.UND_ERR")
class UndiciError extends Error{constructor(e){super(e)
this.name="UndiciError"
this.code="UND_ERR"}static[Symbol.hasInstance](e){return e&&e[t]===true}[t]=true}const r=Symbol.for("undici.error.UND_ERR_CONNECT_TIMEOUT")
class ConnectTimeoutError extends UndiciError{constructor(e){super(e)
this.name="ConnectTimeoutError"
this.message=e||"Connect Timeout Error"
this.code="UND_ERR_CONNECT_TIMEOUT"}static[Symbol.hasInstance](e){return e&&e[r]===true}[r]=true}const s=Symbol.for("undici.error.UND_ERR_HEADERS_TIMEOUT")
class HeadersTimeoutError extends UndiciError{constructor(e){super(e)
this.name="HeadersTimeoutError"
this.message=e||"Headers Timeout Error"
this.code="UND_ERR_HEADERS_TIMEOUT"}static[Symbol.hasInstance](e){return e&&e[s]===true}[s]=true}const n=Symbol.for("undici.error.UND_ERR_HEADERS_OVERFLOW")
class HeadersOverflowError extends UndiciError{constructor(e){super(e)
this.name="HeadersOverflowError"
this.message=e||"Headers Overflow Error"
this.code="UND_ERR_HEADERS_OVERFLOW"}static[Symbol.hasInstance](e){return e&&e[n]===true}[n]=true}const o=Symbol.for("undici.error.UND_ERR_BODY_TIMEOUT")
class BodyTimeoutError extends UndiciError{constructor(e){super(e)
this.name="BodyTimeoutError"
this.message=e||"Body Timeout Error"
this.code="UND_ERR_BODY_TIMEOUT"}static[Symbol.hasInstance](e){return e&&e[o]===true}[o]=true}const i=Symbol.for("undici.error.UND_ERR_RESPONSE_STATUS_CODE")
class ResponseStatusCodeError extends UndiciError{constructor(e,t,r,s){super(e)
this.name="ResponseStatusCodeError"
this.message=e||"Response Status Code Error"
this.code="UND_ERR_RESPONSE_STATUS_CODE"
this.body=s
this.status=t
this.statusCode=t
this.headers=r}static[Symbol.hasInstance](e){return e&&e[i]===true}[i]=true}const A=Symbol.for("undici.error.UND_ERR_INVALID_ARG")
class InvalidArgumentError extends UndiciError{constructor(e){super(e)
this.name="InvalidArgumentError"
this.message=e||"Invalid Argument Error"
this.code="UND_ERR_INVALID_ARG"}static[Symbol.hasInstance](e){return e&&e[A]===true}[A]=true}const a=Symbol.for("undici.error.UND_ERR_INVALID_RETURN_VALUE")
class InvalidReturnValueError extends UndiciError{constructor(e){super(e)
this.name="InvalidReturnValueError"
this.message=e||"Invalid Return Value Error"
this.code="UND_ERR_INVALID_RETURN_VALUE"}static[Symbol.hasInstance](e){return e&&e[a]===true}[a]=true}const c=Symbol.for("undici.error.UND_ERR_ABORT")
class AbortError extends UndiciError{constructor(e){super(e)
this.name="AbortError"
this.message=e||"The operation was aborted"
this.code="UND_ERR_ABORT"}static[Symbol.hasInstance](e){return e&&e[c]===true}[c]=true}const l=Symbol.for("undici.error.UND_ERR_ABORTED")
class RequestAbortedError extends AbortError{constructor(e){super(e)
this.name="AbortError"
this.message=e||"Request aborted"
this.code="UND_ERR_ABORTED"}static[Symbol.hasInstance](e){return e&&e[l]===true}[l]=true}const u=Symbol.for("undici.error.UND_ERR_INFO")
class InformationalError extends UndiciError{constructor(e){super(e)
this.name="InformationalError"
this.message=e||"Request information"
this.code="UND_ERR_INFO"}static[Symbol.hasInstance](e){return e&&e[u]===true}[u]=true}const g=Symbol.for("undici.error.UND_ERR_REQ_CONTENT_LENGTH_MISMATCH")
class RequestContentLengthMismatchError extends UndiciError{constructor(e){super(e)
this.name="RequestContentLengthMismatchError"
this.message=e||"Request body length does not match content-length header"
this.code="UND_ERR_REQ_CONTENT_LENGTH_MISMATCH"}static[Symbol.hasInstance](e){return e&&e[g]===true}[g]=true}const h=Symbol.for("undici.error.UND_ERR_RES_CONTENT_LENGTH_MISMATCH")
class ResponseContentLengthMismatchError extends UndiciError{constructor(e){super(e)
this.name="ResponseContentLengthMismatchError"
this.message=e||"Response body length does not match content-length header"
this.code="UND_ERR_RES_CONTENT_LENGTH_MISMATCH"}static[Symbol.hasInstance](e){return e&&e[h]===true}[h]=true}const d=Symbol.for("undici.error.UND_ERR_DESTROYED")
class ClientDestroyedError extends UndiciError{constructor(e){super(e)
this.name="ClientDestroyedError"
this.message=e||"The client is destroyed"
this.code="UND_ERR_DESTROYED"}static[Symbol.hasInstance](e){return e&&e[d]===true}[d]=true}const f=Symbol.for("undici.error.UND_ERR_CLOSED")
class ClientClosedError extends UndiciError{constructor(e){super(e)
this.name="ClientClosedError"
this.message=e||"The client is closed"
this.code="UND_ERR_CLOSED"}static[Symbol.hasInstance](e){return e&&e[f]===true}[f]=true}const p=Symbol.for("undici.error.UND_ERR_SOCKET")
class SocketError extends UndiciError{constructor(e,t){super(e)
this.name="SocketError"
this.message=e||"Socket error"
this.code="UND_ERR_SOCKET"
this.socket=t}static[Symbol.hasInstance](e){return e&&e[p]===true}[p]=true}const E=Symbol.for("undici.error.UND_ERR_NOT_SUPPORTED")
class NotSupportedError extends UndiciError{constructor(e){super(e)
this.name="NotSupportedError"
this.message=e||"Not supported error"
this.code="UND_ERR_NOT_SUPPORTED"}static[Symbol.hasInstance](e){return e&&e[E]===true}[E]=true}const Q=Symbol.for("undici.error.UND_ERR_BPL_MISSING_UPSTREAM")
class BalancedPoolMissingUpstreamError extends UndiciError{constructor(e){super(e)
this.name="MissingUpstreamError"
this.message=e||"No upstream has been added to the BalancedPool"
this.code="UND_ERR_BPL_MISSING_UPSTREAM"}static[Symbol.hasInstance](e){return e&&e[Q]===true}[Q]=true}const I=Symbol.for("undici.error.UND_ERR_HTTP_PARSER")
class HTTPParserError extends Error{constructor(e,t,r){super(e)
this.name="HTTPParserError"
this.code=t?`HPE_${t}`:void 0
this.data=r?r.toString():void 0}static[Symbol.hasInstance](e){return e&&e[I]===true}[I]=true}const B=Symbol.for("undici.error.UND_ERR_RES_EXCEEDED_MAX_SIZE")
class ResponseExceededMaxSizeError extends UndiciError{constructor(e){super(e)
this.name="ResponseExceededMaxSizeError"
this.message=e||"Response content exceeded max size"
this.code="UND_ERR_RES_EXCEEDED_MAX_SIZE"}static[Symbol.hasInstance](e){return e&&e[B]===true}[B]=true}const m=Symbol.for("undici.error.UND_ERR_REQ_RETRY")
class RequestRetryError extends UndiciError{constructor(e,t,{headers:r,data:s}){super(e)
this.name="RequestRetryError"
this.message=e||"Request retry error"
this.code="UND_ERR_REQ_RETRY"
this.statusCode=t
this.data=s
this.headers=r}static[Symbol.hasInstance](e){return e&&e[m]===true}[m]=true}const y=Symbol.for("undici.error.UND_ERR_RESPONSE")
class ResponseError extends UndiciError{constructor(e,t,{headers:r,data:s}){super(e)
this.name="ResponseError"
this.message=e||"Response error"
this.code="UND_ERR_RESPONSE"
this.statusCode=t
this.data=s
this.headers=r}static[Symbol.hasInstance](e){return e&&e[y]===true}[y]=true}const w=Symbol.for("undici.error.UND_ERR_PRX_TLS")
class SecureProxyConnectionError extends UndiciError{constructor(e,t,r){super(t,{cause:e,...r??{}})
this.name="SecureProxyConnectionError"
this.message=t||"Secure Proxy Connection failed"
this.code="UND_ERR_PRX_TLS"
this.cause=e}static[Symbol.hasInstance](e){return e&&e[w]===true}[w]=true}const b=Symbol.for("undici.error.UND_ERR_WS_MESSAGE_SIZE_EXCEEDED")
class MessageSizeExceededError extends UndiciError{constructor(e){super(e)
this.name="MessageSizeExceededError"
this.message=e||"Max decompressed message size exceeded"
this.code="UND_ERR_WS_MESSAGE_SIZE_EXCEEDED"}static[Symbol.hasInstance](e){return e&&e[b]===true}get[b](){return true}}e.exports={AbortError:AbortError,HTTPParserError:HTTPParserError,UndiciError:UndiciError,HeadersTimeoutError:HeadersTimeoutError,HeadersOverflowError:HeadersOverflowError,BodyTimeoutError:BodyTimeoutError,RequestContentLengthMismatchError:RequestContentLengthMismatchError,ConnectTimeoutError:ConnectTimeoutError,ResponseStatusCodeError:ResponseStatusCodeError,InvalidArgumentError:InvalidArgumentError,InvalidReturnValueError:InvalidReturnValueError,RequestAbortedError:RequestAbortedError,ClientDestroyedError:ClientDestroyedError,ClientClosedError:ClientClosedError,InformationalError:InformationalError,SocketError:SocketError,NotSupportedError:NotSupportedError,ResponseContentLengthMismatchError:ResponseContentLengthMismatchError,BalancedPoolMissingUpstreamError:BalancedPoolMissingUpstreamError,ResponseExceededMaxSizeError:ResponseExceededMaxSizeError,RequestRetryError:RequestRetryError,ResponseError:ResponseError,SecureProxyConnectionError:SecureProxyConnectionError,MessageSizeExceededError:MessageSizeExceededError}},4655:(e,t,r)=>{"use strict"
const{InvalidArgumentError:s,NotSupportedError:n}=r(8707)
const o=r(4589)
const{isValidHTTPToken:i,isValidHeaderValue:A,isStream:a,destroy:c,isBuffer:l,isFormDataLike:u,isIterable:g,isBlobLike:h,buildURL:d,validateHandler:f,getServerName:p,normalizedMethodRecords:E}=r(3440)
const{channels:Q}=r(2414)
const{headerNameLowerCasedRecord:I}=r(735)
const B=/[^\u0021-\u00ff]/
const m=Symbol("handler")
class Request{constructor(e,{path:t,method:r,body:n,headers:o,query:I,idempotent:y,blocking:w,upgrade:b,headersTimeout:k,bodyTimeout:R,reset:v,throwOnError:S,expectContinue:D,servername:T},F){if(typeof t!=="string")throw new s("path must be a string")
else if(t[0]!=="/"&&!(t.startsWith("http://")||t.startsWith("https://"))&&r!=="CONNECT")throw new s("path must be an absolute URL or start with a slash")
else if(B.test(t))throw new s("invalid request path")
if(typeof r!=="string")throw new s("method must be a string")
else if(E[r]===void 0&&!i(r))throw new s("invalid request method")
if(b&&typeof b!=="string")throw new s("upgrade must be a string")
if(b&&!A(b))throw new s("invalid upgrade header")
if(k!=null&&(!Number.isFinite(k)||k<0))throw new s("invalid headersTimeout")
if(R!=null&&(!Number.isFinite(R)||R<0))throw new s("invalid bodyTimeout")
if(v!=null&&typeof v!=="boolean")throw new s("invalid reset")
if(D!=null&&typeof D!=="boolean")throw new s("invalid expectContinue")
this.headersTimeout=k
this.bodyTimeout=R
this.throwOnError=S===true
this.method=r
this.abort=null
if(n==null)this.body=null
else if(a(n)){this.body=n
const e=this.body._readableState
if(!e||!e.autoDestroy){this.endHandler=function(){c(this)}
this.body.on("end",this.endHandler)}this.errorHandler=e=>{if(this.abort)this.abort(e)
else this.error=e}
this.body.on("error",this.errorHandler)}else if(l(n))this.body=n.byteLength?n:null
else if(ArrayBuffer.isView(n))this.body=n.buffer.byteLength?Buffer.from(n.buffer,n.byteOffset,n.byteLength):null
else if(n instanceof ArrayBuffer)this.body=n.byteLength?Buffer.from(n):null
else if(typeof n==="string")this.body=n.length?Buffer.from(n):null
else if(u(n)||g(n)||h(n))this.body=n
else throw new s("body must be a string, a Buffer, a Readable stream, an iterable, or an async iterable")
this.completed=false
this.aborted=false
this.upgrade=b||null
this.path=I?d(t,I):t
this.origin=e
this.idempotent=y==null?r==="HEAD"||r==="GET":y
this.blocking=w==null?false:w
this.reset=v==null?null:v
this.host=null
this.contentLength=null
this.contentType=null
this.headers=[]
this.expectContinue=D!=null?D:false
if(Array.isArray(o)){if(o.length%2!==0)throw new s("headers array must be even")
for(let e=0;e<o.length;e+=2)processHeader(this,o[e],o[e+1])}else if(o&&typeof o==="object")if(o[Symbol.iterator])for(const e of o){if(!Array.isArray(e)||e.length!==2)throw new s("headers must be in key-value pair format")
processHeader(this,e[0],e[1])}else{const e=Object.keys(o)
for(let t=0;t<e.length;++t)processHeader(this,e[t],o[e[t]])}else if(o!=null)throw new s("headers must be an object or an array")
f(F,r,b)
this.servername=T||p(this.host)
this[m]=F
if(Q.create.hasSubscribers)Q.create.publish({request:this})}onBodySent(e){if(this[m].onBodySent)try{return this[m].onBodySent(e)}catch(e){this.abort(e)}}onRequestSent(){if(Q.bodySent.hasSubscribers)Q.bodySent.publish({request:this})
if(this[m].onRequestSent)try{return this[m].onRequestSent()}catch(e){this.abort(e)}}onConnect(e){o(!this.aborted)
o(!this.completed)
if(this.error)e(this.error)
else{this.abort=e
return this[m].onConnect(e)}}onResponseStarted(){return this[m].onResponseStarted?.()}onHeaders(e,t,r,s){o(!this.aborted)
o(!this.completed)
if(Q.headers.hasSubscribers)Q.headers.publish({request:this,response:{statusCode:e,headers:t,statusText:s}})
try{return this[m].onHeaders(e,t,r,s)}catch(e){this.abort(e)}}onData(e){o(!this.aborted)
o(!this.completed)
try{return this[m].onData(e)}catch(e){this.abort(e)
return false}}onUpgrade(e,t,r,s=""){this.onFinally()
o(!this.aborted)
o(!this.completed)
if(e!==null)this.#e(e,t,s)
const n=this[m].onUpgrade(e,t,r)
if(!this.aborted){this.completed=true
if(e!==null)this.#t()}return n}onUpgradeResponse(e,t,r,s=""){o(!this.aborted)
o(this.completed)
if(Q.headers.hasSubscribers)this.#e(e,r(t),s)
this.#t()}onUpgradeError(e){o(!this.aborted)
o(this.completed)
if(Q.error.hasSubscribers)Q.error.publish({request:this,error:e})}#e(e,t,r){if(Q.headers.hasSubscribers)Q.headers.publish({request:this,response:{statusCode:e,headers:t,statusText:r}})}#t(){if(Q.trailers.hasSubscribers)Q.trailers.publish({request:this,trailers:[]})}onComplete(e){this.onFinally()
o(!this.aborted)
this.completed=true
if(Q.trailers.hasSubscribers)Q.trailers.publish({request:this,trailers:e})
try{return this[m].onComplete(e)}catch(e){this.onError(e)}}onError(e){this.onFinally()
if(Q.error.hasSubscribers)Q.error.publish({request:this,error:e})
if(this.aborted)return
this.aborted=true
return this[m].onError(e)}onFinally(){if(this.errorHandler){this.body.off("error",this.errorHandler)
this.errorHandler=null}if(this.endHandler){this.body.off("end",this.endHandler)
this.endHandler=null}}addHeader(e,t){processHeader(this,e,t)
return this}}function processHeader(e,t,r){if(r&&typeof r==="object"&&!Array.isArray(r))throw new s(`invalid ${t} header`)
else if(r===void 0)return
let o=I[t]
if(o===void 0){o=t.toLowerCase()
if(I[o]===void 0&&!i(o))throw new s("invalid header key")}if(Array.isArray(r)){const e=[]
for(let n=0;n<r.length;n++)if(typeof r[n]==="string"){if(!A(r[n]))throw new s(`invalid ${t} header`)
e.push(r[n])}else if(r[n]===null)e.push("")
else if(typeof r[n]==="object")throw new s(`invalid ${t} header`)
else{const o=`${r[n]}`
if(!A(o))throw new s(`invalid ${t} header`)
e.push(o)}r=e}else if(typeof r==="string"){if(!A(r))throw new s(`invalid ${t} header`)}else if(r===null)r=""
else{r=`${r}`
if(!A(r))throw new s(`invalid ${t} header`)}if(o==="host"){if(e.host!==null)throw new s("duplicate host header")
if(typeof r!=="string")throw new s("invalid host header")
e.host=r}else if(o==="content-length"){if(e.contentLength!==null)throw new s("duplicate content-length header")
e.contentLength=parseInt(r,10)
if(!Number.isFinite(e.contentLength))throw new s("invalid content-length header")}else if(e.contentType===null&&o==="content-type"){e.contentType=r
e.headers.push(t,r)}else if(o==="transfer-encoding"||o==="keep-alive"||o==="upgrade")throw new s(`invalid ${o} header`)
else if(o==="connection"){const t=typeof r==="string"?r.toLowerCase():null
if(t!=="close"&&t!=="keep-alive")throw new s("invalid connection header")
if(t==="close")e.reset=true}else if(o==="expect")throw new n("expect header not supported")
else e.headers.push(t,r)}e.exports=Request},6443:e=>{e.exports={kClose:Symbol("close"),kDestroy:Symbol("destroy"),kDispatch:Symbol("dispatch"),kUrl:Symbol("url"),kWriting:Symbol("writing"),kResuming:Symbol("resuming"),kQueue:Symbol("queue"),kConnect:Symbol("connect"),kConnecting:Symbol("connecting"),kKeepAliveDefaultTimeout:Symbol("default keep alive timeout"),kKeepAliveMaxTimeout:Symbol("max keep alive timeout"),kKeepAliveTimeoutThreshold:Symbol("keep alive timeout threshold"),kKeepAliveTimeoutValue:Symbol("keep alive timeout"),kKeepAlive:Symbol("keep alive"),kHeadersTimeout:Symbol("headers timeout"),kBodyTimeout:Symbol("body timeout"),kServerName:Symbol("server name"),kLocalAddress:Symbol("local address"),kHost:Symbol("host"),kNoRef:Symbol("no ref"),kBodyUsed:Symbol("used"),kBody:Symbol("abstracted request body"),kRunning:Symbol("running"),kBlocking:Symbol("blocking"),kPending:Symbol("pending"),kSize:Symbol("size"),kBusy:Symbol("busy"),kQueued:Symbol("queued"),kFree:Symbol("free"),kConnected:Symbol("connected"),kClosed:Symbol("closed"),kNeedDrain:Symbol("need drain"),kReset:Symbol("reset"),kDestroyed:Symbol.for("nodejs.stream.destroyed"),kResume:Symbol("resume"),kOnError:Symbol("on error"),kMaxHeadersSize:Symbol("max headers size"),kRunningIdx:Symbol("running index"),kPendingIdx:Symbol("pending index"),kError:Symbol("error"),kClients:Symbol("clients"),kClient:Symbol("client"),kParser:Symbol("parser"),kOnDestroyed:Symbol("destroy callbacks"),kPipelining:Symbol("pipelining"),kSocket:Symbol("socket"),kHostHeader:Symbol("host header"),kConnector:Symbol("connector"),kStrictContentLength:Symbol("strict content length"),kMaxRedirections:Symbol("maxRedirections"),kMaxRequests:Symbol("maxRequestsPerClient"),kProxy:Symbol("proxy agent options"),kCounter:Symbol("socket request counter"),kInterceptors:Symbol("dispatch interceptors"),kMaxResponseSize:Symbol("max response size"),kHTTP2Session:Symbol("http2Session"),kHTTP2SessionState:Symbol("http2Session state"),kRetryHandlerDefaultRetry:Symbol("retry agent default retry"),kConstruct:Symbol("constructable"),kListeners:Symbol("listeners"),kHTTPContext:Symbol("http context"),kMaxConcurrentStreams:Symbol("max concurrent streams"),kNoProxyAgent:Symbol("no proxy agent"),kHttpProxyAgent:Symbol("http proxy agent"),kHttpsProxyAgent:Symbol("https proxy agent")}},7752:(e,t,r)=>{"use strict"
const{wellknownHeaderNames:s,headerNameLowerCasedRecord:n}=r(735)
class TstNode{value=null
left=null
middle=null
right=null
code
constructor(e,t,r){if(r===void 0||r>=e.length)throw new TypeError("Unreachable")
const s=this.code=e.charCodeAt(r)
if(s>127)throw new TypeError("key must be ascii string")
if(e.length!==++r)this.middle=new TstNode(e,t,r)
else this.value=t}add(e,t){const r=e.length
if(r===0)throw new TypeError("Unreachable")
let s=0
let n=this
while(true){const o=e.charCodeAt(s)
if(o>127)throw new TypeError("key must be ascii string")
if(n.code===o)if(r===++s){n.value=t
break}else if(n.middle!==null)n=n.middle
else{n.middle=new TstNode(e,t,s)
break}else if(n.code<o)if(n.left!==null)n=n.left
else{n.left=new TstNode(e,t,s)
break}else if(n.right!==null)n=n.right
else{n.right=new TstNode(e,t,s)
break}}}search(e){const t=e.length
let r=0
let s=this
while(s!==null&&r<t){let n=e[r]
if(n<=90&&n>=65)n|=32
while(s!==null){if(n===s.code){if(t===++r)return s
s=s.middle
break}s=s.code<n?s.left:s.right}}return null}}class TernarySearchTree{node=null
insert(e,t){if(this.node===null)this.node=new TstNode(e,t,0)
else this.node.add(e,t)}lookup(e){return this.node?.search(e)?.value??null}}const o=new TernarySearchTree
for(let e=0;e<s.length;++e){const t=n[s[e]]
o.insert(t,t)}e.exports={TernarySearchTree:TernarySearchTree,tree:o}},3440:(e,t,r)=>{"use strict"
const s=r(4589)
const{kDestroyed:n,kBodyUsed:o,kListeners:i,kBody:A}=r(6443)
const{IncomingMessage:a}=r(7067)
const c=r(7075)
const l=r(7030)
const{Blob:u}=r(4573)
const g=r(7975)
const{stringify:h}=r(1792)
const{EventEmitter:d}=r(8474)
const{InvalidArgumentError:f}=r(8707)
const{headerNameLowerCasedRecord:p}=r(735)
const{tree:E}=r(7752)
const[Q,I]=process.versions.node.split(".").map(e=>Number(e))
class BodyAsyncIterable{constructor(e){this[A]=e
this[o]=false}async*[Symbol.asyncIterator](){s(!this[o],"disturbed")
this[o]=true
yield*this[A]}}function wrapRequestBody(e){if(isStream(e)){if(bodyLength(e)===0)e.on("data",function(){s(false)})
if(typeof e.readableDidRead!=="boolean"){e[o]=false
d.prototype.on.call(e,"data",function(){this[o]=true})}return e}else if(e&&typeof e.pipeTo==="function")return new BodyAsyncIterable(e)
else if(e&&typeof e!=="string"&&!ArrayBuffer.isView(e)&&isIterable(e))return new BodyAsyncIterable(e)
else return e}function nop(){}function isStream(e){return e&&typeof e==="object"&&typeof e.pipe==="function"&&typeof e.on==="function"}function isBlobLike(e){if(e===null)return false
else if(e instanceof u)return true
else if(typeof e!=="object")return false
else{const t=e[Symbol.toStringTag]
return(t==="Blob"||t==="File")&&("stream"in e&&typeof e.stream==="function"||"arrayBuffer"in e&&typeof e.arrayBuffer==="function")}}function buildURL(e,t){if(e.includes("?")||e.includes("#"))throw new Error('Query params cannot be passed when url already contains "?" or "#".')
const r=h(t)
if(r)e+="?"+r
return e}function isValidPort(e){const t=parseInt(e,10)
return t===Number(e)&&t>=0&&t<=65535}function isHttpOrHttpsPrefixed(e){return e!=null&&e[0]==="h"&&e[1]==="t"&&e[2]==="t"&&e[3]==="p"&&(e[4]===":"||e[4]==="s"&&e[5]===":")}function parseURL(e){if(typeof e==="string"){e=new URL(e)
if(!isHttpOrHttpsPrefixed(e.origin||e.protocol))throw new f("Invalid URL protocol: the URL must start with `http:` or `https:`.")
return e}if(!e||typeof e!=="object")throw new f("Invalid URL: The URL argument must be a non-null object.")
if(!(e instanceof URL)){if(e.port!=null&&e.port!==""&&isValidPort(e.port)===false)throw new f("Invalid URL: port must be a valid integer or a string representation of an integer.")
if(e.path!=null&&typeof e.path!=="string")throw new f("Invalid URL path: the path must be a string or null/undefined.")
if(e.pathname!=null&&typeof e.pathname!=="string")throw new f("Invalid URL pathname: the pathname must be a string or null/undefined.")
if(e.hostname!=null&&typeof e.hostname!=="string")throw new f("Invalid URL hostname: the hostname must be a string or null/undefined.")
if(e.origin!=null&&typeof e.origin!=="string")throw new f("Invalid URL origin: the origin must be a string or null/undefined.")
if(!isHttpOrHttpsPrefixed(e.origin||e.protocol))throw new f("Invalid URL protocol: the URL must start with `http:` or `https:`.")
const t=e.port!=null?e.port:e.protocol==="https:"?443:80
let r=e.origin!=null?e.origin:`${e.protocol||""}//${e.hostname||""}:${t}`
let s=e.path!=null?e.path:`${e.pathname||""}${e.search||""}`
if(r[r.length-1]==="/")r=r.slice(0,r.length-1)
if(s&&s[0]!=="/")s=`/${s}`
return new URL(`${r}${s}`)}if(!isHttpOrHttpsPrefixed(e.origin||e.protocol))throw new f("Invalid URL protocol: the URL must start with `http:` or `https:`.")
return e}function parseOrigin(e){e=parseURL(e)
if(e.pathname!=="/"||e.search||e.hash)throw new f("invalid url")
return e}function getHostname(e){if(e[0]==="["){const t=e.indexOf("]")
s(t!==-1)
return e.substring(1,t)}const t=e.indexOf(":")
if(t===-1)return e
return e.substring(0,t)}function getServerName(e){if(!e)return null
s(typeof e==="string")
const t=getHostname(e)
if(l.isIP(t))return""
return t}function deepClone(e){return JSON.parse(JSON.stringify(e))}function isAsyncIterable(e){return!!(e!=null&&typeof e[Symbol.asyncIterator]==="function")}function isIterable(e){return!!(e!=null&&(typeof e[Symbol.iterator]==="function"||typeof e[Symbol.asyncIterator]==="function"))}function bodyLength(e){if(e==null)return 0
else if(isStream(e)){const t=e._readableState
return t&&t.objectMode===false&&t.ended===true&&Number.isFinite(t.length)?t.length:null}else if(isBlobLike(e))return e.size!=null?e.size:null
else if(isBuffer(e))return e.byteLength
return null}function isDestroyed(e){return e&&!!(e.destroyed||e[n]||c.isDestroyed?.(e))}function destroy(e,t){if(e==null||!isStream(e)||isDestroyed(e))return
if(typeof e.destroy==="function"){if(Object.getPrototypeOf(e).constructor===a)e.socket=null
e.destroy(t)}else if(t)queueMicrotask(()=>{e.emit("error",t)})
if(e.destroyed!==true)e[n]=true}const B=/timeout=(\d+)/
function parseKeepAliveTimeout(e){const t=e.toString().match(B)
return t?parseInt(t[1],10)*1e3:null}function headerNameToString(e){return typeof e==="string"?p[e]??e.toLowerCase():E.lookup(e)??e.toString("latin1").toLowerCase()}function bufferToLowerCasedHeaderName(e){return E.lookup(e)??e.toString("latin1").toLowerCase()}function parseHeaders(e,t){if(t===void 0)t={}
for(let r=0;r<e.length;r+=2){const s=headerNameToString(e[r])
let n=t[s]
if(n){if(typeof n==="string"){n=[n]
t[s]=n}n.push(e[r+1].toString("utf8"))}else{const n=e[r+1]
if(typeof n==="string")t[s]=n
else t[s]=Array.isArray(n)?n.map(e=>e.toString("utf8")):n.toString("utf8")}}if("content-length"in t&&"content-disposition"in t)t["content-disposition"]=Buffer.from(t["content-disposition"]).toString("latin1")
return t}function parseRawHeaders(e){const t=e.length
const r=new Array(t)
let s=false
let n=-1
let o
let i
let A=0
for(let t=0;t<e.length;t+=2){o=e[t]
i=e[t+1]
typeof o!=="string"&&(o=o.toString())
typeof i!=="string"&&(i=i.toString("utf8"))
A=o.length
if(A===14&&o[7]==="-"&&(o==="content-length"||o.toLowerCase()==="content-length"))s=true
else if(A===19&&o[7]==="-"&&(o==="content-disposition"||o.toLowerCase()==="content-disposition"))n=t+1
r[t]=o
r[t+1]=i}if(s&&n!==-1)r[n]=Buffer.from(r[n]).toString("latin1")
return r}function isBuffer(e){return e instanceof Uint8Array||Buffer.isBuffer(e)}function validateHandler(e,t,r){if(!e||typeof e!=="object")throw new f("handler must be an object")
if(typeof e.onConnect!=="function")throw new f("invalid onConnect method")
if(typeof e.onError!=="function")throw new f("invalid onError method")
if(typeof e.onBodySent!=="function"&&e.onBodySent!==void 0)throw new f("invalid onBodySent method")
if(r||t==="CONNECT"){if(typeof e.onUpgrade!=="function")throw new f("invalid onUpgrade method")}else{if(typeof e.onHeaders!=="function")throw new f("invalid onHeaders method")
if(typeof e.onData!=="function")throw new f("invalid onData method")
if(typeof e.onComplete!=="function")throw new f("invalid onComplete method")}}function isDisturbed(e){return!!(e&&(c.isDisturbed(e)||e[o]))}function isErrored(e){return!!(e&&c.isErrored(e))}function isReadable(e){return!!(e&&c.isReadable(e))}function getSocketInfo(e){return{localAddress:e.localAddress,localPort:e.localPort,remoteAddress:e.remoteAddress,remotePort:e.remotePort,remoteFamily:e.remoteFamily,timeout:e.timeout,bytesWritten:e.bytesWritten,bytesRead:e.bytesRead}}function ReadableStreamFrom(e){let t
return new ReadableStream({async start(){t=e[Symbol.asyncIterator]()},async pull(e){const{done:r,value:s}=await t.next()
if(r)queueMicrotask(()=>{e.close()
e.byobRequest?.respond(0)})
else{const t=Buffer.isBuffer(s)?s:Buffer.from(s)
if(t.byteLength)e.enqueue(new Uint8Array(t))}return e.desiredSize>0},async cancel(e){await t.return()},type:"bytes"})}function isFormDataLike(e){return e&&typeof e==="object"&&typeof e.append==="function"&&typeof e.delete==="function"&&typeof e.get==="function"&&typeof e.getAll==="function"&&typeof e.has==="function"&&typeof e.set==="function"&&e[Symbol.toStringTag]==="FormData"}function addAbortListener(e,t){if("addEventListener"in e){e.addEventListener("abort",t,{once:true})
return()=>e.removeEventListener("abort",t)}e.addListener("abort",t)
return()=>e.removeListener("abort",t)}const m=typeof String.prototype.toWellFormed==="function"
const y=typeof String.prototype.isWellFormed==="function"
function toUSVString(e){return m?`${e}`.toWellFormed():g.toUSVString(e)}function isUSVString(e){return y?`${e}`.isWellFormed():toUSVString(e)===`${e}`}function isTokenCharCode(e){switch(e){case 34:case 40:case 41:case 44:case 47:case 58:case 59:case 60:case 61:case 62:case 63:case 64:case 91:case 92:case 93:case 123:case 125:return false
default:return e>=33&&e<=126}}function isValidHTTPToken(e){if(e.length===0)return false
for(let t=0;t<e.length;++t)if(!isTokenCharCode(e.charCodeAt(t)))return false
return true}const w=/[^\t\x20-\x7e\x80-\xff]/
function isValidHeaderValue(e){return!w.test(e)}function parseRangeHeader(e){if(e==null||e==="")return{start:0,end:null,size:null}
const t=e?e.match(/^bytes (\d+)-(\d+)\/(\d+)?$/):null
return t?{start:parseInt(t[1]),end:t[2]?parseInt(t[2]):null,size:t[3]?parseInt(t[3]):null}:null}function addListener(e,t,r){const s=e[i]??=[]
s.push([t,r])
e.on(t,r)
return e}function removeAllListeners(e){for(const[t,r]of e[i]??[])e.removeListener(t,r)
e[i]=null}function errorRequest(e,t,r){try{t.onError(r)
s(t.aborted)}catch(r){e.emit("error",r)}}const b=Object.create(null)
b.enumerable=true
const k={delete:"DELETE",DELETE:"DELETE",get:"GET",GET:"GET",head:"HEAD",HEAD:"HEAD",options:"OPTIONS",OPTIONS:"OPTIONS",post:"POST",POST:"POST",put:"PUT",PUT:"PUT"}
const R={...k,patch:"patch",PATCH:"PATCH"}
Object.setPrototypeOf(k,null)
Object.setPrototypeOf(R,null)
e.exports={kEnumerableProperty:b,nop:nop,isDisturbed:isDisturbed,isErrored:isErrored,isReadable:isReadable,toUSVString:toUSVString,isUSVString:isUSVString,isBlobLike:isBlobLike,parseOrigin:parseOrigin,parseURL:parseURL,getServerName:getServerName,isStream:isStream,isIterable:isIterable,isAsyncIterable:isAsyncIterable,isDestroyed:isDestroyed,headerNameToString:headerNameToString,bufferToLowerCasedHeaderName:bufferToLowerCasedHeaderName,addListener:addListener,removeAllListeners:removeAllListeners,errorRequest:errorRequest,parseRawHeaders:parseRawHeaders,parseHeaders:parseHeaders,parseKeepAliveTimeout:parseKeepAliveTimeout,destroy:destroy,bodyLength:bodyLength,deepClone:deepClone,ReadableStreamFrom:ReadableStreamFrom,isBuffer:isBuffer,validateHandler:validateHandler,getSocketInfo:getSocketInfo,isFormDataLike:isFormDataLike,buildURL:buildURL,addAbortListener:addAbortListener,isValidHTTPToken:isValidHTTPToken,isValidHeaderValue:isValidHeaderValue,isTokenCharCode:isTokenCharCode,parseRangeHeader:parseRangeHeader,normalizedMethodRecordsBase:k,normalizedMethodRecords:R,isValidPort:isValidPort,isHttpOrHttpsPrefixed:isHttpOrHttpsPrefixed,nodeMajor:Q,nodeMinor:I,safeHTTPMethods:["GET","HEAD","OPTIONS","TRACE"],wrapRequestBody:wrapRequestBody}},7405:(e,t,r)=>{"use strict"
const{InvalidArgumentError:s}=r(8707)
const{kClients:n,kRunning:o,kClose:i,kDestroy:A,kDispatch:a,kInterceptors:c}=r(6443)
const l=r(1841)
const u=r(628)
const g=r(3701)
const h=r(3440)
const d=r(5092)
const f=Symbol("onConnect")
const p=Symbol("onDisconnect")
const E=Symbol("onConnectionError")
const Q=Symbol("maxRedirections")
const I=Symbol("onDrain")
const B=Symbol("factory")
const m=Symbol("options")
function defaultFactory(e,t){return t&&t.connections===1?new g(e,t):new u(e,t)}class Agent extends l{constructor({factory:e=defaultFactory,maxRedirections:t=0,connect:r,tls:o,...i}={}){if(typeof e!=="function")throw new s("factory must be a function.")
if(r!=null&&typeof r!=="function"&&typeof r!=="object")throw new s("connect must be a function or an object")
if(!Number.isInteger(t)||t<0)throw new s("maxRedirections must be a positive number")
super(i)
if(r&&typeof r!=="function")r={...r}
if(o&&typeof o!=="function")o={...o}
this[c]=i.interceptors?.Agent&&Array.isArray(i.interceptors.Agent)?i.interceptors.Agent:[d({maxRedirections:t})]
this[m]={...h.deepClone(i),connect:r,tls:o}
this[m].interceptors=i.interceptors?{...i.interceptors}:void 0
this[Q]=t
this[B]=e
this[n]=new Map
this[I]=(e,t)=>{this.emit("drain",e,[this,...t])}
this[f]=(e,t)=>{this.emit("connect",e,[this,...t])}
this[p]=(e,t,r)=>{this.emit("disconnect",e,[this,...t],r)}
this[E]=(e,t,r)=>{this.emit("connectionError",e,[this,...t],r)}}get[o](){let e=0
for(const t of this[n].values())e+=t[o]
return e}[a](e,t){let r
if(e.origin&&(typeof e.origin==="string"||e.origin instanceof URL))r=String(e.origin)
else throw new s("opts.origin must be a non-empty string or URL.")
let o=this[n].get(r)
if(!o){o=this[B](e.origin,this[m]).on("drain",this[I]).on("connect",this[f]).on("disconnect",this[p]).on("connectionError",this[E])
this[n].set(r,o)}return o.dispatch(e,t)}async[i](){const e=[]
for(const t of this[n].values())e.push(t.close())
this[n].clear()
await Promise.all(e)}async[A](e){const t=[]
for(const r of this[n].values())t.push(r.destroy(e))
this[n].clear()
await Promise.all(t)}}e.exports=Agent},837:(e,t,r)=>{"use strict"
const{BalancedPoolMissingUpstreamError:s,InvalidArgumentError:n}=r(8707)
const{PoolBase:o,kClients:i,kNeedDrain:A,kAddClient:a,kRemoveClient:c,kGetDispatcher:l}=r(2128)
const u=r(628)
const{kUrl:g,kInterceptors:h}=r(6443)
const{parseOrigin:d}=r(3440)
const f=Symbol("factory")
const p=Symbol("options")
const E=Symbol("kGreatestCommonDivisor")
const Q=Symbol("kCurrentWeight")
const I=Symbol("kIndex")
const B=Symbol("kWeight")
const m=Symbol("kMaxWeightPerServer")
const y=Symbol("kErrorPenalty")
function getGreatestCommonDivisor(e,t){if(e===0)return t
while(t!==0){const r=t
t=e%t
e=r}return e}function defaultFactory(e,t){return new u(e,t)}class BalancedPool extends o{constructor(e=[],{factory:t=defaultFactory,...r}={}){super()
this[p]=r
this[I]=-1
this[Q]=0
this[m]=this[p].maxWeightPerServer||100
this[y]=this[p].errorPenalty||15
if(!Array.isArray(e))e=[e]
if(typeof t!=="function")throw new n("factory must be a function.")
this[h]=r.interceptors?.BalancedPool&&Array.isArray(r.interceptors.BalancedPool)?r.interceptors.BalancedPool:[]
this[f]=t
for(const t of e)this.addUpstream(t)
this._updateBalancedPoolStats()}addUpstream(e){const t=d(e).origin
if(this[i].find(e=>e[g].origin===t&&e.closed!==true&&e.destroyed!==true))return this
const r=this[f](t,Object.assign({},this[p]))
this[a](r)
r.on("connect",()=>{r[B]=Math.min(this[m],r[B]+this[y])})
r.on("connectionError",()=>{r[B]=Math.max(1,r[B]-this[y])
this._updateBalancedPoolStats()})
r.on("disconnect",(...e)=>{const t=e[2]
if(t&&t.code==="UND_ERR_SOCKET"){r[B]=Math.max(1,r[B]-this[y])
this._updateBalancedPoolStats()}})
for(const e of this[i])e[B]=this[m]
this._updateBalancedPoolStats()
return this}_updateBalancedPoolStats(){let e=0
for(let t=0;t<this[i].length;t++)e=getGreatestCommonDivisor(this[i][t][B],e)
this[E]=e}removeUpstream(e){const t=d(e).origin
const r=this[i].find(e=>e[g].origin===t&&e.closed!==true&&e.destroyed!==true)
if(r)this[c](r)
return this}get upstreams(){return this[i].filter(e=>e.closed!==true&&e.destroyed!==true).map(e=>e[g].origin)}[l](){if(this[i].length===0)throw new s
const e=this[i].find(e=>!e[A]&&e.closed!==true&&e.destroyed!==true)
if(!e)return
const t=this[i].map(e=>e[A]).reduce((e,t)=>e&&t,true)
if(t)return
let r=0
let n=this[i].findIndex(e=>!e[A])
while(r++<this[i].length){this[I]=(this[I]+1)%this[i].length
const e=this[i][this[I]]
if(e[B]>this[i][n][B]&&!e[A])n=this[I]
if(this[I]===0){this[Q]=this[Q]-this[E]
if(this[Q]<=0)this[Q]=this[m]}if(e[B]>=this[Q]&&!e[A])return e}this[Q]=this[i][n][B]
this[I]=n
return this[i][n]}}e.exports=BalancedPool},637:(e,t,r)=>{"use strict"
const s=r(4589)
const n=r(3440)
const{channels:o}=r(2414)
const i=r(6603)
const{RequestContentLengthMismatchError:A,ResponseContentLengthMismatchError:a,RequestAbortedError:c,InvalidArgumentError:l,HeadersTimeoutError:u,HeadersOverflowError:g,SocketError:h,InformationalError:d,BodyTimeoutError:f,HTTPParserError:p,ResponseExceededMaxSizeError:E}=r(8707)
const{kUrl:Q,kReset:I,kClient:B,kParser:m,kBlocking:y,kRunning:w,kPending:b,kSize:k,kWriting:R,kQueue:v,kNoRef:S,kKeepAliveDefaultTimeout:D,kHostHeader:T,kPendingIdx:F,kRunningIdx:U,kError:N,kPipelining:M,kSocket:L,kKeepAliveTimeoutValue:G,kMaxHeadersSize:x,kKeepAliveMaxTimeout:O,kKeepAliveTimeoutThreshold:P,kHeadersTimeout:H,kBodyTimeout:Y,kStrictContentLength:J,kMaxRequests:V,kCounter:W,kMaxResponseSize:q,kOnError:z,kResume:$,kHTTPContext:j}=r(6443)
const Z=r(2824)
const K=Buffer.alloc(0)
const X=Buffer[Symbol.species]
const ee=n.addListener
const te=n.removeAllListeners
const re=Symbol("kIdleSocketValidation")
const se=Symbol("kIdleSocketValidationTimeout")
const ne=Symbol("kSocketUsed")
let oe
async function lazyllhttp(){const e=process.env.JEST_WORKER_ID?r(3870):void 0
let t
try{t=await WebAssembly.compile(r(3434))}catch(s){t=await WebAssembly.compile(e||r(3870))}return await WebAssembly.instantiate(t,{env:{wasm_on_url:(e,t,r)=>0,wasm_on_status:(e,t,r)=>{s(ae.ptr===e)
const n=t-ue+ce.byteOffset
return ae.onStatus(new X(ce.buffer,n,r))||0},wasm_on_message_begin:e=>{s(ae.ptr===e)
return ae.onMessageBegin()||0},wasm_on_header_field:(e,t,r)=>{s(ae.ptr===e)
const n=t-ue+ce.byteOffset
return ae.onHeaderField(new X(ce.buffer,n,r))||0},wasm_on_header_value:(e,t,r)=>{s(ae.ptr===e)
const n=t-ue+ce.byteOffset
return ae.onHeaderValue(new X(ce.buffer,n,r))||0},wasm_on_headers_complete:(e,t,r,n)=>{s(ae.ptr===e)
return ae.onHeadersComplete(t,Boolean(r),Boolean(n))||0},wasm_on_body:(e,t,r)=>{s(ae.ptr===e)
const n=t-ue+ce.byteOffset
return ae.onBody(new X(ce.buffer,n,r))||0},wasm_on_message_complete:e=>{s(ae.ptr===e)
return ae.onMessageComplete()||0}}})}let ie=null
let Ae=lazyllhttp()
Ae.catch()
let ae=null
let ce=null
let le=0
let ue=null
const ge=0
const he=1
const de=2|he
const fe=4|he
const pe=8|ge
class Parser{constructor(e,t,{exports:r}){s(Number.isFinite(e[x])&&e[x]>0)
this.llhttp=r
this.ptr=this.llhttp.llhttp_alloc(Z.TYPE.RESPONSE)
this.client=e
this.socket=t
this.timeout=null
this.timeoutValue=null
this.timeoutType=null
this.statusCode=null
this.statusText=""
this.upgrade=false
this.headers=[]
this.headersSize=0
this.headersMaxSize=e[x]
this.shouldKeepAlive=false
this.paused=false
this.resume=this.resume.bind(this)
this.bytesRead=0
this.keepAlive=""
this.contentLength=""
this.connection=""
this.maxResponseSize=e[q]}setTimeout(e,t){if(e!==this.timeoutValue||t&he^this.timeoutType&he){if(this.timeout){i.clearTimeout(this.timeout)
this.timeout=null}if(e)if(t&he)this.timeout=i.setFastTimeout(onParserTimeout,e,new WeakRef(this))
else{this.timeout=setTimeout(onParserTimeout,e,new WeakRef(this))
this.timeout.unref()}this.timeoutValue=e}else if(this.timeout)if(this.timeout.refresh)this.timeout.refresh()
this.timeoutType=t}resume(){if(this.socket.destroyed||!this.paused)return
s(this.ptr!=null)
s(ae==null)
this.llhttp.llhttp_resume(this.ptr)
s(this.timeoutType===fe)
if(this.timeout)if(this.timeout.refresh)this.timeout.refresh()
this.paused=false
this.execute(this.socket.read()||K)
this.readMore()}readMore(){while(!this.paused&&this.ptr){const e=this.socket.read()
if(e===null)break
this.execute(e)}}execute(e){s(this.ptr!=null)
s(ae==null)
s(!this.paused)
const{socket:t,llhttp:r}=this
if(e.length>le){if(ue)r.free(ue)
le=Math.ceil(e.length/4096)*4096
ue=r.malloc(le)}new Uint8Array(r.memory.buffer,ue,le).set(e)
try{let s
try{ce=e
ae=this
s=r.llhttp_execute(this.ptr,ue,e.length)}catch(e){throw e}finally{ae=null
ce=null}const n=r.llhttp_get_error_pos(this.ptr)-ue
if(s!==Z.ERROR.OK){const r=e.subarray(n)
if(s===Z.ERROR.PAUSED_UPGRADE)this.onUpgrade(r)
else if(s===Z.ERROR.PAUSED){this.paused=true
t.unshift(r)}else throw this.createError(s,r)}}catch(e){n.destroy(t,e)}}finish(){s(ae===null)
s(this.ptr!=null)
const{llhttp:e}=this
if(this.paused){let t
do{e.llhttp_resume(this.ptr)
this.paused=false
t=this.socket.read()||K
this.execute(t)}while(this.paused&&t.length>0)
if(this.paused){e.llhttp_resume(this.ptr)
this.paused=false}}let t
try{ae=this
t=e.llhttp_finish(this.ptr)}finally{ae=null}if(t===Z.ERROR.OK)return null
if(t===Z.ERROR.PAUSED||t===Z.ERROR.PAUSED_UPGRADE){this.paused=true
return null}return this.createError(t,K)}createError(e,t){const{llhttp:r,contentLength:s,bytesRead:n}=this
if(s&&n!==parseInt(s,10))return new a
const o=r.llhttp_get_error_reason(this.ptr)
let i=""
if(o){const e=new Uint8Array(r.memory.buffer,o).indexOf(0)
i="Response does not match the HTTP/1.1 protocol ("+Buffer.from(r.memory.buffer,o,e).toString()+")"}return new p(i,Z.ERROR[e],t)}destroy(){s(this.ptr!=null)
s(ae==null)
this.llhttp.llhttp_free(this.ptr)
this.ptr=null
this.timeout&&i.clearTimeout(this.timeout)
this.timeout=null
this.timeoutValue=null
this.timeoutType=null
this.paused=false}onStatus(e){this.statusText=e.toString()}onMessageBegin(){const{socket:e,client:t}=this
if(e.destroyed)return-1
if(t[w]===0){n.destroy(e,new h("bad response",n.getSocketInfo(e)))
return-1}const r=t[v][t[U]]
if(!r)return-1
r.onResponseStarted()}onHeaderField(e){const t=this.headers.length
if((t&1)===0)this.headers.push(e)
else this.headers[t-1]=Buffer.concat([this.headers[t-1],e])
this.trackHeader(e.length)}onHeaderValue(e){let t=this.headers.length
if((t&1)===1){this.headers.push(e)
t+=1}else this.headers[t-1]=Buffer.concat([this.headers[t-1],e])
const r=this.headers[t-2]
if(r.length===10){const t=n.bufferToLowerCasedHeaderName(r)
if(t==="keep-alive")this.keepAlive+=e.toString()
else if(t==="connection")this.connection+=e.toString()}else if(r.length===14&&n.bufferToLowerCasedHeaderName(r)==="content-length")this.contentLength+=e.toString()
this.trackHeader(e.length)}trackHeader(e){this.headersSize+=e
if(this.headersSize>=this.headersMaxSize)n.destroy(this.socket,new g)}onUpgrade(e){const{upgrade:t,client:r,socket:o,headers:i,statusCode:A,statusText:a}=this
s(t)
s(r[L]===o)
s(!o.destroyed)
s(!this.paused)
s((i.length&1)===0)
const c=r[v][r[U]]
s(c)
s(c.upgrade||c.method==="CONNECT")
this.statusCode=null
this.statusText=""
this.shouldKeepAlive=null
this.headers=[]
this.headersSize=0
o.unshift(e)
o[m].destroy()
o[m]=null
o[B]=null
o[N]=null
te(o)
r[L]=null
r[j]=null
r[v][r[U]++]=null
r.emit("disconnect",r[Q],[r],new d("upgrade"))
try{c.onUpgrade(A,i,o,a)}catch(e){n.errorRequest(r,c,e)
n.destroy(o,e)}r[$]()}onHeadersComplete(e,t,r){const{client:o,socket:i,headers:A,statusText:a}=this
if(i.destroyed)return-1
if(o[w]===0){n.destroy(i,new h("bad response",n.getSocketInfo(i)))
return-1}const c=o[v][o[U]]
if(!c)return-1
s(!this.upgrade)
s(this.statusCode<200)
if(e===100){n.destroy(i,new h("bad response",n.getSocketInfo(i)))
return-1}if(t&&!c.upgrade){n.destroy(i,new h("bad upgrade",n.getSocketInfo(i)))
return-1}s(this.timeoutType===de)
this.statusCode=e
this.shouldKeepAlive=r||c.method==="HEAD"&&!i[I]&&this.connection.toLowerCase()==="keep-alive"
if(this.statusCode>=200){const e=c.bodyTimeout!=null?c.bodyTimeout:o[Y]
this.setTimeout(e,fe)}else if(this.timeout)if(this.timeout.refresh)this.timeout.refresh()
if(c.method==="CONNECT"){s(o[w]===1)
this.upgrade=true
return 2}if(t){s(o[w]===1)
this.upgrade=true
return 2}s((this.headers.length&1)===0)
this.headers=[]
this.headersSize=0
if(this.shouldKeepAlive&&o[M]){const e=this.keepAlive?n.parseKeepAliveTimeout(this.keepAlive):null
if(e!=null){const t=Math.min(e-o[P],o[O])
if(t<=0)i[I]=true
else o[G]=t}else o[G]=o[D]}else i[I]=true
const l=c.onHeaders(e,A,this.resume,a)===false
if(c.aborted)return-1
if(c.method==="HEAD")return 1
if(e<200)return 1
if(i[y]){i[y]=false
o[$]()}return l?Z.ERROR.PAUSED:0}onBody(e){const{client:t,socket:r,statusCode:o,maxResponseSize:i}=this
if(r.destroyed)return-1
const A=t[v][t[U]]
s(A)
s(this.timeoutType===fe)
if(this.timeout)if(this.timeout.refresh)this.timeout.refresh()
s(o>=200)
if(i>-1&&this.bytesRead+e.length>i){n.destroy(r,new E)
return-1}this.bytesRead+=e.length
if(A.onData(e)===false)return Z.ERROR.PAUSED}onMessageComplete(){const{client:e,socket:t,statusCode:r,upgrade:o,headers:i,contentLength:A,bytesRead:c,shouldKeepAlive:l}=this
if(t.destroyed&&(!r||l))return-1
if(o)return
s(r>=100)
s((this.headers.length&1)===0)
const u=e[v][e[U]]
s(u)
this.statusCode=null
this.statusText=""
this.bytesRead=0
this.contentLength=""
this.keepAlive=""
this.connection=""
this.headers=[]
this.headersSize=0
if(r<200)return
if(u.method!=="HEAD"&&A&&c!==parseInt(A,10)){n.destroy(t,new a)
return-1}u.onComplete(i)
e[v][e[U]++]=null
t[ne]=true
if(t[R]){s(e[w]===0)
n.destroy(t,new d("reset"))
return Z.ERROR.PAUSED}else if(!l){n.destroy(t,new d("reset"))
return Z.ERROR.PAUSED}else if(t[I]&&e[w]===0){n.destroy(t,new d("reset"))
return Z.ERROR.PAUSED}else if(e[M]==null||e[M]===1)setImmediate(()=>e[$]())
else e[$]()}}function onParserTimeout(e){const{socket:t,timeoutType:r,client:o,paused:i}=e.deref()
if(r===de){if(!t[R]||t.writableNeedDrain||o[w]>1){s(!i,"cannot be paused while waiting for headers")
n.destroy(t,new u)}}else if(r===fe){if(!i)n.destroy(t,new f)}else if(r===pe){s(o[w]===0&&o[G])
n.destroy(t,new d("socket idle timeout"))}}async function connectH1(e,t){e[L]=t
if(!ie){ie=await Ae
Ae=null}t[S]=false
t[R]=false
t[I]=false
t[y]=false
t[re]=0
t[se]=null
t[ne]=false
t[m]=new Parser(e,t,ie)
ee(t,"error",function(e){const t=this[m]
if(e.code==="ECONNRESET"&&t.statusCode&&!t.shouldKeepAlive){const e=t.finish()
if(e){this[N]=e
this[B][z](e)}return}this[N]=e
this[B][z](e)})
ee(t,"readable",function(){const e=this[m]
if(e)e.readMore()})
ee(t,"end",function(){const e=this[m]
if(e.statusCode&&!e.shouldKeepAlive){const t=e.finish()
if(t)n.destroy(this,t)
return}n.destroy(this,new h("other side closed",n.getSocketInfo(this)))})
ee(t,"close",function(){const e=this[B]
const t=this[m]
clearIdleSocketValidation(this)
if(t){if(!this[N]&&t.statusCode&&!t.shouldKeepAlive)this[N]=t.finish()||this[N]
this[m].destroy()
this[m]=null}const r=this[N]||new h("closed",n.getSocketInfo(this))
e[L]=null
e[j]=null
if(e.destroyed){s(e[b]===0)
const t=e[v].splice(e[U])
for(let s=0;s<t.length;s++){const o=t[s]
n.errorRequest(e,o,r)}}else if(e[w]>0&&r.code!=="UND_ERR_INFO"){const t=e[v][e[U]]
e[v][e[U]++]=null
n.errorRequest(e,t,r)}e[F]=e[U]
s(e[w]===0)
e.emit("disconnect",e[Q],[e],r)
e[$]()})
let r=false
t.on("close",()=>{r=true})
return{version:"h1",defaultPipelining:1,write(...t){return writeH1(e,...t)},resume(){resumeH1(e)},destroy(e,s){if(r)queueMicrotask(s)
else t.destroy(e).on("close",s)},get destroyed(){return t.destroyed},busy(r){if(t[R]||t[I]||t[y]||t[re]===1)return true
if(r){if(e[w]>0&&!r.idempotent)return true
if(e[w]>0&&(r.upgrade||r.method==="CONNECT"))return true
if(e[w]>0&&n.bodyLength(r.body)!==0&&(n.isStream(r.body)||n.isAsyncIterable(r.body)||n.isFormDataLike(r.body)))return true}return false}}}function clearIdleSocketValidation(e){if(e[se]){clearImmediate(e[se])
e[se]=null}e[re]=0}function scheduleIdleSocketValidation(e,t){t[re]=1
t[se]=setImmediate(()=>{t[se]=null
t[re]=2
if(e[L]===t&&!t.destroyed)e[$]()})}function resumeH1(e){const t=e[L]
if(t&&!t.destroyed){if(e[k]===0){if(!t[S]&&t.unref){t.unref()
t[S]=true}}else if(t[S]&&t.ref){t.ref()
t[S]=false}if(e[w]===0&&e[b]>0&&t[ne]){if(t[re]===0){scheduleIdleSocketValidation(e,t)
t[m].readMore()
if(t.destroyed)return
return}if(t[re]===1){t[m].readMore()
if(t.destroyed)return
return}}if(e[w]===0){t[m].readMore()
if(t.destroyed)return}if(e[k]===0){if(t[m].timeoutType!==pe)t[m].setTimeout(e[G],pe)}else if(e[w]>0&&t[m].statusCode<200)if(t[m].timeoutType!==de){const r=e[v][e[U]]
const s=r.headersTimeout!=null?r.headersTimeout:e[H]
t[m].setTimeout(s,de)}}}function shouldSendContentLength(e){return e!=="GET"&&e!=="HEAD"&&e!=="OPTIONS"&&e!=="TRACE"&&e!=="CONNECT"}function writeH1(e,t){const{method:i,path:a,host:u,upgrade:g,blocking:h,reset:f}=t
let{body:p,headers:E,contentLength:Q}=t
const B=i==="PUT"||i==="POST"||i==="PATCH"||i==="QUERY"||i==="PROPFIND"||i==="PROPPATCH"
if(n.isFormDataLike(p)){if(!oe)oe=r(4492).extractBody
const[e,s]=oe(p)
if(t.contentType==null)E.push("content-type",s)
p=e.stream
Q=e.length}else if(n.isBlobLike(p)&&t.contentType==null){const r=p.type
if(r){const s=`${r}`
if(!n.isValidHeaderValue(s)){n.errorRequest(e,t,new l("invalid content-type header"))
return false}E.push("content-type",s)}}if(p&&typeof p.read==="function")p.read(0)
const m=n.bodyLength(p)
Q=m??Q
if(Q===null)Q=t.contentLength
if(Q===0&&!B)Q=null
if(shouldSendContentLength(i)&&Q>0&&t.contentLength!==null&&t.contentLength!==Q){if(e[J]){n.errorRequest(e,t,new A)
return false}process.emitWarning(new A)}const w=e[L]
clearIdleSocketValidation(w)
const abort=r=>{if(t.aborted)return
if(t.completed){if(t.upgrade||t.method==="CONNECT")n.destroy(w,new d("aborted"))
return}n.errorRequest(e,t,r||new c)
n.destroy(p)
n.destroy(w,new d("aborted"))}
try{t.onConnect(abort)}catch(r){n.errorRequest(e,t,r)}if(t.aborted)return false
if(i==="HEAD")w[I]=true
if(g||i==="CONNECT")w[I]=true
if(f!=null)w[I]=f
if(e[V]&&w[W]++>=e[V])w[I]=true
if(h)w[y]=true
let b=`${i} ${a} HTTP/1.1\r\n`
if(typeof u==="string")b+=`host: ${u}\r\n`
else b+=e[T]
if(g)b+=`connection: upgrade\r\nupgrade: ${g}\r\n`
else if(e[M]&&!w[I])b+="connection: keep-alive\r\n"
else b+="connection: close\r\n"
if(Array.isArray(E))for(let e=0;e<E.length;e+=2){const t=E[e+0]
const r=E[e+1]
if(Array.isArray(r))for(let e=0;e<r.length;e++)b+=`${t}: ${r[e]}\r\n`
else b+=`${t}: ${r}\r\n`}if(o.sendHeaders.hasSubscribers)o.sendHeaders.publish({request:t,headers:b,socket:w})
if(!p||m===0)writeBuffer(abort,null,e,t,w,Q,b,B)
else if(n.isBuffer(p))writeBuffer(abort,p,e,t,w,Q,b,B)
else if(n.isBlobLike(p))if(typeof p.stream==="function")writeIterable(abort,p.stream(),e,t,w,Q,b,B)
else writeBlob(abort,p,e,t,w,Q,b,B)
else if(n.isStream(p))writeStream(abort,p,e,t,w,Q,b,B)
else if(n.isIterable(p))writeIterable(abort,p,e,t,w,Q,b,B)
else s(false)
return true}function writeStream(e,t,r,o,i,A,a,l){s(A!==0||r[w]===0,"stream body cannot be pipelined")
let u=false
const g=new AsyncWriter({abort:e,socket:i,request:o,contentLength:A,client:r,expectsPayload:l,header:a})
const onData=function(e){if(u)return
try{if(!g.write(e)&&this.pause)this.pause()}catch(e){n.destroy(this,e)}}
const onDrain=function(){if(u)return
if(t.resume)t.resume()}
const onClose=function(){queueMicrotask(()=>{t.removeListener("error",onFinished)})
if(!u){const e=new c
queueMicrotask(()=>onFinished(e))}}
const onFinished=function(e){if(u)return
u=true
s(i.destroyed||i[R]&&r[w]<=1)
i.off("drain",onDrain).off("error",onFinished)
t.removeListener("data",onData).removeListener("end",onFinished).removeListener("close",onClose)
if(!e)try{g.end()}catch(t){e=t}g.destroy(e)
if(e&&(e.code!=="UND_ERR_INFO"||e.message!=="reset"))n.destroy(t,e)
else n.destroy(t)}
t.on("data",onData).on("end",onFinished).on("error",onFinished).on("close",onClose)
if(t.resume)t.resume()
i.on("drain",onDrain).on("error",onFinished)
if(t.errorEmitted??t.errored)setImmediate(()=>onFinished(t.errored))
else if(t.endEmitted??t.readableEnded)setImmediate(()=>onFinished(null))
if(t.closeEmitted??t.closed)setImmediate(onClose)}function writeBuffer(e,t,r,o,i,A,a,c){try{if(!t)if(A===0)i.write(`${a}content-length: 0\r\n\r\n`,"latin1")
else{s(A===null,"no body must not have content length")
i.write(`${a}\r\n`,"latin1")}else if(n.isBuffer(t)){s(A===t.byteLength,"buffer body must have content length")
i.cork()
i.write(`${a}content-length: ${A}\r\n\r\n`,"latin1")
i.write(t)
i.uncork()
o.onBodySent(t)
if(!c&&o.reset!==false)i[I]=true}o.onRequestSent()
r[$]()}catch(t){e(t)}}async function writeBlob(e,t,r,n,o,i,a,c){s(i===t.size,"blob body must have content length")
try{if(i!=null&&i!==t.size)throw new A
const e=Buffer.from(await t.arrayBuffer())
o.cork()
o.write(`${a}content-length: ${i}\r\n\r\n`,"latin1")
o.write(e)
o.uncork()
n.onBodySent(e)
n.onRequestSent()
if(!c&&n.reset!==false)o[I]=true
r[$]()}catch(t){e(t)}}async function writeIterable(e,t,r,n,o,i,A,a){s(i!==0||r[w]===0,"iterator body cannot be pipelined")
let c=null
function onDrain(){if(c){const e=c
c=null
e()}}const waitForDrain=()=>new Promise((e,t)=>{s(c===null)
if(o[N])t(o[N])
else c=e})
o.on("close",onDrain).on("drain",onDrain)
const l=new AsyncWriter({abort:e,socket:o,request:n,contentLength:i,client:r,expectsPayload:a,header:A})
try{for await(const e of t){if(o[N])throw o[N]
if(!l.write(e))await waitForDrain()}l.end()}catch(e){l.destroy(e)}finally{o.off("close",onDrain).off("drain",onDrain)}}class AsyncWriter{constructor({abort:e,socket:t,request:r,contentLength:s,client:n,expectsPayload:o,header:i}){this.socket=t
this.request=r
this.contentLength=s
this.client=n
this.bytesWritten=0
this.expectsPayload=o
this.header=i
this.abort=e
t[R]=true}write(e){const{socket:t,request:r,contentLength:s,client:n,bytesWritten:o,expectsPayload:i,header:a}=this
if(t[N])throw t[N]
if(t.destroyed)return false
const c=Buffer.byteLength(e)
if(!c)return true
if(s!==null&&o+c>s){if(n[J])throw new A
process.emitWarning(new A)}t.cork()
if(o===0){if(!i&&r.reset!==false)t[I]=true
if(s===null)t.write(`${a}transfer-encoding: chunked\r\n`,"latin1")
else t.write(`${a}content-length: ${s}\r\n\r\n`,"latin1")}if(s===null)t.write(`\r\n${c.toString(16)}\r\n`,"latin1")
this.bytesWritten+=c
const l=t.write(e)
t.uncork()
r.onBodySent(e)
if(!l)if(t[m].timeout&&t[m].timeoutType===de)if(t[m].timeout.refresh)t[m].timeout.refresh()
return l}end(){const{socket:e,contentLength:t,client:r,bytesWritten:s,expectsPayload:n,header:o,request:i}=this
i.onRequestSent()
e[R]=false
if(e[N])throw e[N]
if(e.destroyed)return
if(s===0)if(n)e.write(`${o}content-length: 0\r\n\r\n`,"latin1")
else e.write(`${o}\r\n`,"latin1")
else if(t===null)e.write("\r\n0\r\n\r\n","latin1")
if(t!==null&&s!==t)if(r[J])throw new A
else process.emitWarning(new A)
if(e[m].timeout&&e[m].timeoutType===de)if(e[m].timeout.refresh)e[m].timeout.refresh()
r[$]()}destroy(e){const{socket:t,client:r,abort:n}=this
t[R]=false
if(e){s(r[w]<=1,"pipeline should only contain this request")
n(e)}}}e.exports=connectH1},8788:(e,t,r)=>{"use strict"
const s=r(4589)
const{errorMonitor:n}=r(8474)
const{pipeline:o}=r(7075)
const i=r(3440)
const{RequestContentLengthMismatchError:A,RequestAbortedError:a,SocketError:c,InformationalError:l}=r(8707)
const{kUrl:u,kReset:g,kClient:h,kRunning:d,kPending:f,kQueue:p,kPendingIdx:E,kRunningIdx:Q,kError:I,kSocket:B,kStrictContentLength:m,kOnError:y,kMaxConcurrentStreams:w,kHTTP2Session:b,kResume:k,kSize:R,kHTTPContext:v}=r(6443)
const S=Symbol("open streams")
let D
let T=false
let F
try{F=r(2467)}catch{F={constants:{}}}const{constants:{HTTP2_HEADER_AUTHORITY:U,HTTP2_HEADER_METHOD:N,HTTP2_HEADER_PATH:M,HTTP2_HEADER_SCHEME:L,HTTP2_HEADER_CONTENT_LENGTH:G,HTTP2_HEADER_EXPECT:x,HTTP2_HEADER_STATUS:O}}=F
function parseH2Headers(e){const t=[]
for(const[r,s]of Object.entries(e))if(Array.isArray(s))for(const e of s)t.push(Buffer.from(r),Buffer.from(e))
else t.push(Buffer.from(r),Buffer.from(s))
return t}function parseH2ResponseHeaders(e){const{[O]:t,...r}=e
return parseH2Headers(r)}async function connectH2(e,t){e[B]=t
if(!T){T=true
process.emitWarning("H2 support is experimental, expect them to change at any time.",{code:"UNDICI-H2"})}const r=F.connect(e[u],{createConnection:()=>t,peerMaxConcurrentStreams:e[w]})
r[S]=0
r[h]=e
r[B]=t
i.addListener(r,"error",onHttp2SessionError)
i.addListener(r,"frameError",onHttp2FrameError)
i.addListener(r,"end",onHttp2SessionEnd)
i.addListener(r,"goaway",onHTTP2GoAway)
i.addListener(r,"close",function(){const{[h]:e}=this
const{[B]:t}=e
const r=this[B][I]||this[I]||new c("closed",i.getSocketInfo(t))
e[b]=null
if(e.destroyed){s(e[f]===0)
const t=e[p].splice(e[Q])
for(let s=0;s<t.length;s++){const n=t[s]
i.errorRequest(e,n,r)}}})
r.unref()
e[b]=r
t[b]=r
i.addListener(t,"error",function(e){this[I]=e
this[h][y](e)})
i.addListener(t,"end",function(){i.destroy(this,new c("other side closed",i.getSocketInfo(this)))})
i.addListener(t,"close",function(){const t=this[I]||new c("closed",i.getSocketInfo(this))
e[B]=null
if(this[b]!=null)this[b].destroy(t)
e[E]=e[Q]
s(e[d]===0)
e.emit("disconnect",e[u],[e],t)
e[k]()})
let n=false
t.on("close",()=>{n=true})
return{version:"h2",defaultPipelining:1/0,write(...t){return writeH2(e,...t)},resume(){resumeH2(e)},destroy(e,r){if(n)queueMicrotask(r)
else t.destroy(e).on("close",r)},get destroyed(){return t.destroyed},busy(){return false}}}function resumeH2(e){const t=e[B]
if(t?.destroyed===false)if(e[R]===0&&e[w]===0){t.unref()
e[b].unref()}else{t.ref()
e[b].ref()}}function onHttp2SessionError(e){this[B][I]=e
this[h][y](e)}function onHttp2FrameError(e,t,r){if(r===0){const r=new l(`HTTP/2: "frameError" received - type ${e}, code ${t}`)
this[B][I]=r
this[h][y](r)}}function onHttp2SessionEnd(){const e=new c("other side closed",i.getSocketInfo(this[B]))
this.destroy(e)
i.destroy(this[B],e)}function onHTTP2GoAway(e){const t=this[I]||new c(`HTTP/2: "GOAWAY" frame received with code ${e}`,i.getSocketInfo(this))
const r=this[h]
r[B]=null
r[v]=null
if(this[b]!=null){this[b].destroy(t)
this[b]=null}i.destroy(this[B],t)
if(r[Q]<r[p].length){const e=r[p][r[Q]]
r[p][r[Q]++]=null
i.errorRequest(r,e,t)
r[E]=r[Q]}s(r[d]===0)
r.emit("disconnect",r[u],[r],t)
r[k]()}function shouldSendContentLength(e){return e!=="GET"&&e!=="HEAD"&&e!=="OPTIONS"&&e!=="TRACE"&&e!=="CONNECT"}function writeH2(e,t){const o=e[b]
const{method:c,path:g,host:h,upgrade:d,expectContinue:f,signal:I,headers:y}=t
let{body:w}=t
if(d){i.errorRequest(e,t,new Error("Upgrade not supported for H2"))
return false}const R={}
for(let e=0;e<y.length;e+=2){const t=y[e+0]
const r=y[e+1]
if(Array.isArray(r))for(let e=0;e<r.length;e++)if(R[t])R[t]+=`,${r[e]}`
else R[t]=r[e]
else R[t]=r}let v
const{hostname:T,port:F}=e[u]
R[U]=h||`${T}${F?`:${F}`:""}`
R[N]=c
const abort=r=>{if(t.aborted)return
if(t.completed){if(c==="CONNECT"&&v!=null)i.destroy(v,r||new a)
return}r=r||new a
i.errorRequest(e,t,r)
if(v!=null)i.destroy(v,r)
i.destroy(w,r)
e[p][e[Q]++]=null
e[k]()}
try{t.onConnect(abort)}catch(r){i.errorRequest(e,t,r)}if(t.aborted)return false
if(c==="CONNECT"){o.ref()
v=o.request(R,{endStream:false,signal:I})
let r=false
const onResponse=e=>{r=true
v.off(n,onUpgradeError)
t.onUpgradeResponse(Number(e[O]),e,parseH2ResponseHeaders)}
const onUpgradeError=e=>{r=true
v.off("response",onResponse)
t.onUpgradeError(e)}
const onReady=()=>{try{t.onUpgrade(null,null,v)}catch(e){v.off("response",onResponse)
abort(e)
return}if(t.aborted)return
v.off("error",abort)
v.once(n,onUpgradeError)
e[p][e[Q]++]=null}
v.once("response",onResponse)
v.once("error",abort);++o[S]
onReady()
v.once("close",()=>{if(!r&&t.completed){v.off("response",onResponse)
v.off(n,onUpgradeError)
t.onUpgradeError(new l(`HTTP/2: "stream error" received - code ${v.rstCode}`))}o[S]-=1
if(o[S]===0)o.unref()})
return true}R[M]=g
R[L]="https"
const P=c==="PUT"||c==="POST"||c==="PATCH"
if(w&&typeof w.read==="function")w.read(0)
let H=i.bodyLength(w)
if(i.isFormDataLike(w)){D??=r(4492).extractBody
const[e,t]=D(w)
R["content-type"]=t
w=e.stream
H=e.length}if(H==null)H=t.contentLength
if(H===0||!P)H=null
if(shouldSendContentLength(c)&&H>0&&t.contentLength!=null&&t.contentLength!==H){if(e[m]){i.errorRequest(e,t,new A)
return false}process.emitWarning(new A)}if(H!=null){s(w,"no body must not have content length")
R[G]=`${H}`}o.ref()
const Y=c==="GET"||c==="HEAD"||w===null
if(f){R[x]="100-continue"
v=o.request(R,{endStream:Y,signal:I})
v.once("continue",writeBodyH2)}else{v=o.request(R,{endStream:Y,signal:I})
writeBodyH2()}++o[S]
v.once("response",r=>{const{[O]:s,...n}=r
t.onResponseStarted()
if(t.aborted){const r=new a
i.errorRequest(e,t,r)
i.destroy(v,r)
return}if(t.onHeaders(Number(s),parseH2Headers(n),v.resume.bind(v),"")===false)v.pause()
v.on("data",e=>{if(t.onData(e)===false)v.pause()})})
v.once("end",()=>{if(v.state?.state==null||v.state.state<6)t.onComplete([])
if(o[S]===0)o.unref()
abort(new l("HTTP/2: stream half-closed (remote)"))
e[p][e[Q]++]=null
e[E]=e[Q]
e[k]()})
v.once("close",()=>{o[S]-=1
if(o[S]===0)o.unref()})
v.once("error",function(e){abort(e)})
v.once("frameError",(e,t)=>{abort(new l(`HTTP/2: "frameError" received - type ${e}, code ${t}`))})
return true
function writeBodyH2(){if(!w||H===0)writeBuffer(abort,v,null,e,t,e[B],H,P)
else if(i.isBuffer(w))writeBuffer(abort,v,w,e,t,e[B],H,P)
else if(i.isBlobLike(w))if(typeof w.stream==="function")writeIterable(abort,v,w.stream(),e,t,e[B],H,P)
else writeBlob(abort,v,w,e,t,e[B],H,P)
else if(i.isStream(w))writeStream(abort,e[B],P,v,w,e,t,H)
else if(i.isIterable(w))writeIterable(abort,v,w,e,t,e[B],H,P)
else s(false)}}function writeBuffer(e,t,r,n,o,A,a,c){try{if(r!=null&&i.isBuffer(r)){s(a===r.byteLength,"buffer body must have content length")
t.cork()
t.write(r)
t.uncork()
t.end()
o.onBodySent(r)}if(!c)A[g]=true
o.onRequestSent()
n[k]()}catch(t){e(t)}}function writeStream(e,t,r,n,A,a,c,l){s(l!==0||a[d]===0,"stream body cannot be pipelined")
const u=o(A,n,s=>{if(s){i.destroy(u,s)
e(s)}else{i.removeAllListeners(u)
c.onRequestSent()
if(!r)t[g]=true
a[k]()}})
i.addListener(u,"data",onPipeData)
function onPipeData(e){c.onBodySent(e)}}async function writeBlob(e,t,r,n,o,i,a,c){s(a===r.size,"blob body must have content length")
try{if(a!=null&&a!==r.size)throw new A
const e=Buffer.from(await r.arrayBuffer())
t.cork()
t.write(e)
t.uncork()
t.end()
o.onBodySent(e)
o.onRequestSent()
if(!c)i[g]=true
n[k]()}catch(t){e(t)}}async function writeIterable(e,t,r,n,o,i,A,a){s(A!==0||n[d]===0,"iterator body cannot be pipelined")
let c=null
function onDrain(){if(c){const e=c
c=null
e()}}const waitForDrain=()=>new Promise((e,t)=>{s(c===null)
if(i[I])t(i[I])
else c=e})
t.on("close",onDrain).on("drain",onDrain)
try{for await(const e of r){if(i[I])throw i[I]
const r=t.write(e)
o.onBodySent(e)
if(!r)await waitForDrain()}t.end()
o.onRequestSent()
if(!a)i[g]=true
n[k]()}catch(t){e(t)}finally{t.off("close",onDrain).off("drain",onDrain)}}e.exports=connectH2},3701:(e,t,r)=>{"use strict"
const s=r(4589)
const n=r(7030)
const o=r(7067)
const i=r(3440)
const{channels:A}=r(2414)
const a=r(4655)
const c=r(1841)
const{InvalidArgumentError:l,InformationalError:u,ClientDestroyedError:g}=r(8707)
const h=r(9136)
const{kUrl:d,kServerName:f,kClient:p,kBusy:E,kConnect:Q,kResuming:I,kRunning:B,kPending:m,kSize:y,kQueue:w,kConnected:b,kConnecting:k,kNeedDrain:R,kKeepAliveDefaultTimeout:v,kHostHeader:S,kPendingIdx:D,kRunningIdx:T,kError:F,kPipelining:U,kKeepAliveTimeoutValue:N,kMaxHeadersSize:M,kKeepAliveMaxTimeout:L,kKeepAliveTimeoutThreshold:G,kHeadersTimeout:x,kBodyTimeout:O,kStrictContentLength:P,kConnector:H,kMaxRedirections:Y,kMaxRequests:J,kCounter:V,kClose:W,kDestroy:q,kDispatch:z,kInterceptors:$,kLocalAddress:j,kMaxResponseSize:Z,kOnError:K,kHTTPContext:X,kMaxConcurrentStreams:ee,kResume:te}=r(6443)
const re=r(637)
const se=r(8788)
let ne=false
const oe=Symbol("kClosedResolve")
const noop=()=>{}
function getPipelining(e){return e[U]??e[X]?.defaultPipelining??1}class Client extends c{constructor(e,{interceptors:t,maxHeaderSize:r,headersTimeout:s,socketTimeout:A,requestTimeout:a,connectTimeout:c,bodyTimeout:u,idleTimeout:g,keepAlive:p,keepAliveTimeout:E,maxKeepAliveTimeout:Q,keepAliveMaxTimeout:B,keepAliveTimeoutThreshold:m,socketPath:y,pipelining:b,tls:k,strictContentLength:F,maxCachedSessions:V,maxRedirections:W,connect:q,maxRequestsPerClient:z,localAddress:re,maxResponseSize:se,autoSelectFamily:Ae,autoSelectFamilyAttemptTimeout:ae,maxConcurrentStreams:ce,allowH2:le,webSocket:ue,eventSource:ge}={}){super({webSocket:ue,eventSource:ge})
if(p!==void 0)throw new l("unsupported keepAlive, use pipelining=0 instead")
if(A!==void 0)throw new l("unsupported socketTimeout, use headersTimeout & bodyTimeout instead")
if(a!==void 0)throw new l("unsupported requestTimeout, use headersTimeout & bodyTimeout instead")
if(g!==void 0)throw new l("unsupported idleTimeout, use keepAliveTimeout instead")
if(Q!==void 0)throw new l("unsupported maxKeepAliveTimeout, use keepAliveMaxTimeout instead")
if(r!=null&&!Number.isFinite(r))throw new l("invalid maxHeaderSize")
if(y!=null&&typeof y!=="string")throw new l("invalid socketPath")
if(c!=null&&(!Number.isFinite(c)||c<0))throw new l("invalid connectTimeout")
if(E!=null&&(!Number.isFinite(E)||E<=0))throw new l("invalid keepAliveTimeout")
if(B!=null&&(!Number.isFinite(B)||B<=0))throw new l("invalid keepAliveMaxTimeout")
if(m!=null&&!Number.isFinite(m))throw new l("invalid keepAliveTimeoutThreshold")
if(s!=null&&(!Number.isInteger(s)||s<0))throw new l("headersTimeout must be a positive integer or zero")
if(u!=null&&(!Number.isInteger(u)||u<0))throw new l("bodyTimeout must be a positive integer or zero")
if(q!=null&&typeof q!=="function"&&typeof q!=="object")throw new l("connect must be a function or an object")
if(W!=null&&(!Number.isInteger(W)||W<0))throw new l("maxRedirections must be a positive number")
if(z!=null&&(!Number.isInteger(z)||z<0))throw new l("maxRequestsPerClient must be a positive number")
if(re!=null&&(typeof re!=="string"||n.isIP(re)===0))throw new l("localAddress must be valid string IP address")
if(se!=null&&(!Number.isInteger(se)||se<-1))throw new l("maxResponseSize must be a positive number")
if(ae!=null&&(!Number.isInteger(ae)||ae<-1))throw new l("autoSelectFamilyAttemptTimeout must be a positive number")
if(le!=null&&typeof le!=="boolean")throw new l("allowH2 must be a valid boolean value")
if(ce!=null&&(typeof ce!=="number"||ce<1))throw new l("maxConcurrentStreams must be a positive integer, greater than 0")
if(typeof q!=="function")q=h({...k,maxCachedSessions:V,allowH2:le,socketPath:y,timeout:c,...Ae?{autoSelectFamily:Ae,autoSelectFamilyAttemptTimeout:ae}:void 0,...q})
if(t?.Client&&Array.isArray(t.Client)){this[$]=t.Client
if(!ne){ne=true
process.emitWarning("Client.Options#interceptor is deprecated. Use Dispatcher#compose instead.",{code:"UNDICI-CLIENT-INTERCEPTOR-DEPRECATED"})}}else this[$]=[ie({maxRedirections:W})]
this[d]=i.parseOrigin(e)
this[H]=q
this[U]=b!=null?b:1
this[M]=r||o.maxHeaderSize
this[v]=E==null?4e3:E
this[L]=B==null?6e5:B
this[G]=m==null?2e3:m
this[N]=this[v]
this[f]=null
this[j]=re!=null?re:null
this[I]=0
this[R]=0
this[S]=`host: ${this[d].hostname}${this[d].port?`:${this[d].port}`:""}\r\n`
this[O]=u!=null?u:3e5
this[x]=s!=null?s:3e5
this[P]=F==null?true:F
this[Y]=W
this[J]=z
this[oe]=null
this[Z]=se>-1?se:-1
this[ee]=ce!=null?ce:100
this[X]=null
this[w]=[]
this[T]=0
this[D]=0
this[te]=e=>resume(this,e)
this[K]=e=>onError(this,e)}get pipelining(){return this[U]}set pipelining(e){this[U]=e
this[te](true)}get[m](){return this[w].length-this[D]}get[B](){return this[D]-this[T]}get[y](){return this[w].length-this[T]}get[b](){return!!this[X]&&!this[k]&&!this[X].destroyed}get[E](){return Boolean(this[X]?.busy(null)||this[y]>=(getPipelining(this)||1)||this[m]>0)}[Q](e){connect(this)
this.once("connect",e)}[z](e,t){const r=e.origin||this[d].origin
const s=new a(r,e,t)
this[w].push(s)
if(this[I]);else if(i.bodyLength(s.body)==null&&i.isIterable(s.body)){this[I]=1
queueMicrotask(()=>resume(this))}else this[te](true)
if(this[I]&&this[R]!==2&&this[E])this[R]=2
return this[R]<2}async[W](){return new Promise(e=>{if(this[y])this[oe]=e
else e(null)})}async[q](e){return new Promise(t=>{const r=this[w].splice(this[D])
for(let t=0;t<r.length;t++){const s=r[t]
i.errorRequest(this,s,e)}const callback=()=>{if(this[oe]){this[oe]()
this[oe]=null}t(null)}
if(this[X]){this[X].destroy(e,callback)
this[X]=null}else queueMicrotask(callback)
this[te]()})}}const ie=r(5092)
function onError(e,t){if(e[B]===0&&t.code!=="UND_ERR_INFO"&&t.code!=="UND_ERR_SOCKET"){s(e[D]===e[T])
const r=e[w].splice(e[T])
for(let s=0;s<r.length;s++){const n=r[s]
i.errorRequest(e,n,t)}s(e[y]===0)}}async function connect(e){s(!e[k])
s(!e[X])
let{host:t,hostname:r,protocol:o,port:a}=e[d]
if(r[0]==="["){const e=r.indexOf("]")
s(e!==-1)
const t=r.substring(1,e)
s(n.isIP(t))
r=t}e[k]=true
if(A.beforeConnect.hasSubscribers)A.beforeConnect.publish({connectParams:{host:t,hostname:r,protocol:o,port:a,version:e[X]?.version,servername:e[f],localAddress:e[j]},connector:e[H]})
try{const n=await new Promise((s,n)=>{e[H]({host:t,hostname:r,protocol:o,port:a,servername:e[f],localAddress:e[j]},(e,t)=>{if(e)n(e)
else s(t)})})
if(e.destroyed){i.destroy(n.on("error",noop),new g)
return}s(n)
try{e[X]=n.alpnProtocol==="h2"?await se(e,n):await re(e,n)}catch(e){n.destroy().on("error",noop)
throw e}e[k]=false
n[V]=0
n[J]=e[J]
n[p]=e
n[F]=null
if(A.connected.hasSubscribers)A.connected.publish({connectParams:{host:t,hostname:r,protocol:o,port:a,version:e[X]?.version,servername:e[f],localAddress:e[j]},connector:e[H],socket:n})
e.emit("connect",e[d],[e])}catch(n){if(e.destroyed)return
e[k]=false
if(A.connectError.hasSubscribers)A.connectError.publish({connectParams:{host:t,hostname:r,protocol:o,port:a,version:e[X]?.version,servername:e[f],localAddress:e[j]},connector:e[H],error:n})
if(n.code==="ERR_TLS_CERT_ALTNAME_INVALID"){s(e[B]===0)
while(e[m]>0&&e[w][e[D]].servername===e[f]){const t=e[w][e[D]++]
i.errorRequest(e,t,n)}}else onError(e,n)
e.emit("connectionError",e[d],[e],n)}e[te]()}function emitDrain(e){e[R]=0
e.emit("drain",e[d],[e])}function resume(e,t){if(e[I]===2)return
e[I]=2
_resume(e,t)
e[I]=0
if(e[T]>256){e[w].splice(0,e[T])
e[D]-=e[T]
e[T]=0}}function _resume(e,t){while(true){if(e.destroyed){s(e[m]===0)
return}if(e[oe]&&!e[y]){e[oe]()
e[oe]=null
return}if(e[X])e[X].resume()
if(e[E])e[R]=2
else if(e[R]===2){if(t){e[R]=1
queueMicrotask(()=>emitDrain(e))}else emitDrain(e)
continue}if(e[m]===0)return
if(e[B]>=(getPipelining(e)||1))return
const r=e[w][e[D]]
if(e[d].protocol==="https:"&&e[f]!==r.servername){if(e[B]>0)return
e[f]=r.servername
e[X]?.destroy(new u("servername changed"),()=>{e[X]=null
resume(e)})}if(e[k])return
if(!e[X]){connect(e)
return}if(e[X].destroyed)return
if(e[X].busy(r))return
if(!r.aborted&&e[X].write(r))e[D]++
else e[w].splice(e[D],1)}}e.exports=Client},1841:(e,t,r)=>{"use strict"
const s=r(4573)
const n=r(883)
const{ClientDestroyedError:o,ClientClosedError:i,InvalidArgumentError:A}=r(8707)
const{kDestroy:a,kClose:c,kClosed:l,kDestroyed:u,kDispatch:g,kInterceptors:h}=r(6443)
const d=Symbol("onDestroyed")
const f=Symbol("onClosed")
const p=Symbol("Intercepted Dispatch")
const E=Symbol("webSocketOptions")
const Q=Symbol("eventSourceOptions")
class DispatcherBase extends n{constructor(e){super()
this[u]=false
this[d]=null
this[l]=false
this[f]=[]
this[E]=e?.webSocket??{}
this[Q]=e?.eventSource??{}}get webSocketOptions(){return{maxFragments:this[E].maxFragments??131072,maxPayloadSize:this[E].maxPayloadSize??128*1024*1024}}get eventSourceOptions(){return{maxEventSize:this[Q].maxEventSize??s.kStringMaxLength}}get destroyed(){return this[u]}get closed(){return this[l]}get interceptors(){return this[h]}set interceptors(e){if(e)for(let t=e.length-1;t>=0;t--){const e=this[h][t]
if(typeof e!=="function")throw new A("interceptor must be an function")}this[h]=e}close(e){if(e===void 0)return new Promise((e,t)=>{this.close((r,s)=>r?t(r):e(s))})
if(typeof e!=="function")throw new A("invalid callback")
if(this[u]){queueMicrotask(()=>e(new o,null))
return}if(this[l]){if(this[f])this[f].push(e)
else queueMicrotask(()=>e(null,null))
return}this[l]=true
this[f].push(e)
const onClosed=()=>{const e=this[f]
this[f]=null
for(let t=0;t<e.length;t++)e[t](null,null)}
this[c]().then(()=>this.destroy()).then(()=>{queueMicrotask(onClosed)})}destroy(e,t){if(typeof e==="function"){t=e
e=null}if(t===void 0)return new Promise((t,r)=>{this.destroy(e,(e,s)=>e?r(e):t(s))})
if(typeof t!=="function")throw new A("invalid callback")
if(this[u]){if(this[d])this[d].push(t)
else queueMicrotask(()=>t(null,null))
return}if(!e)e=new o
this[u]=true
this[d]=this[d]||[]
this[d].push(t)
const onDestroyed=()=>{const e=this[d]
this[d]=null
for(let t=0;t<e.length;t++)e[t](null,null)}
this[a](e).then(()=>{queueMicrotask(onDestroyed)})}[p](e,t){if(!this[h]||this[h].length===0){this[p]=this[g]
return this[g](e,t)}let r=this[g].bind(this)
for(let e=this[h].length-1;e>=0;e--)r=this[h][e](r)
this[p]=r
return r(e,t)}dispatch(e,t){if(!t||typeof t!=="object")throw new A("handler must be an object")
try{if(!e||typeof e!=="object")throw new A("opts must be an object.")
if(this[u]||this[d])throw new o
if(this[l])throw new i
return this[p](e,t)}catch(e){if(typeof t.onError!=="function")throw new A("invalid onError method")
t.onError(e)
return false}}}e.exports=DispatcherBase},883:(e,t,r)=>{"use strict"
const s=r(8474)
class Dispatcher extends s{dispatch(){throw new Error("not implemented")}close(){throw new Error("not implemented")}destroy(){throw new Error("not implemented")}compose(...e){const t=Array.isArray(e[0])?e[0]:e
let r=this.dispatch.bind(this)
for(const e of t){if(e==null)continue
if(typeof e!=="function")throw new TypeError(`invalid interceptor, expected function received ${typeof e}`)
r=e(r)
if(r==null||typeof r!=="function"||r.length!==2)throw new TypeError("invalid interceptor")}return new ComposedDispatcher(this,r)}}class ComposedDispatcher extends Dispatcher{#r=null
#s=null
constructor(e,t){super()
this.#r=e
this.#s=t}dispatch(...e){this.#s(...e)}close(...e){return this.#r.close(...e)}destroy(...e){return this.#r.destroy(...e)}}e.exports=Dispatcher},3137:(e,t,r)=>{"use strict"
const s=r(1841)
const{kClose:n,kDestroy:o,kClosed:i,kDestroyed:A,kDispatch:a,kNoProxyAgent:c,kHttpProxyAgent:l,kHttpsProxyAgent:u}=r(6443)
const g=r(6672)
const h=r(7405)
const d={"http:":80,"https:":443}
let f=false
class EnvHttpProxyAgent extends s{#n=null
#o=null
#i=null
constructor(e={}){super()
this.#i=e
if(!f){f=true
process.emitWarning("EnvHttpProxyAgent is experimental, expect them to change at any time.",{code:"UNDICI-EHPA"})}const{httpProxy:t,httpsProxy:r,noProxy:s,...n}=e
const{connect:o,tls:i,requestTls:A}=n
const a=typeof o==="function"?void 0:o
const d=typeof i==="object"?i:void 0
this[c]=new h(A&&typeof o!=="function"?{...n,connect:{...A,...o}}:n)
const p=a||d?{...n,requestTls:{...d,...A,...a}}:n
const E=t??process.env.http_proxy??process.env.HTTP_PROXY
if(E)this[l]=new g({...p,uri:E})
else this[l]=this[c]
const Q=r??process.env.https_proxy??process.env.HTTPS_PROXY
if(Q)this[u]=new g({...p,uri:Q})
else this[u]=this[l]
this.#A()}[a](e,t){const r=new URL(e.origin)
const s=this.#a(r)
return s.dispatch(e,t)}async[n](){await this[c].close()
if(!this[l][i])await this[l].close()
if(!this[u][i])await this[u].close()}async[o](e){await this[c].destroy(e)
if(!this[l][A])await this[l].destroy(e)
if(!this[u][A])await this[u].destroy(e)}#a(e){let{protocol:t,host:r,port:s}=e
r=r.replace(/:\d*$/,"").toLowerCase()
s=Number.parseInt(s,10)||d[t]||0
if(!this.#c(r,s))return this[c]
if(t==="https:")return this[u]
return this[l]}#c(e,t){if(this.#l)this.#A()
if(this.#o.length===0)return true
if(this.#n==="*")return false
for(let r=0;r<this.#o.length;r++){const s=this.#o[r]
if(s.port&&s.port!==t)continue
if(!/^[.*]/.test(s.hostname)){if(e===s.hostname)return false}else if(e.endsWith(s.hostname.replace(/^\*/,"")))return false}return true}#A(){const e=this.#i.noProxy??this.#u
const t=e.split(/[,\s]/)
const r=[]
for(let e=0;e<t.length;e++){const s=t[e]
if(!s)continue
const n=s.match(/^(.+):(\d+)$/)
r.push({hostname:(n?n[1]:s).toLowerCase(),port:n?Number.parseInt(n[2],10):0})}this.#n=e
this.#o=r}get#l(){if(this.#i.noProxy!==void 0)return false
return this.#n!==this.#u}get#u(){return process.env.no_proxy??process.env.NO_PROXY??""}}e.exports=EnvHttpProxyAgent},4660:e=>{"use strict"
const t=2048
const r=t-1
class FixedCircularBuffer{constructor(){this.bottom=0
this.top=0
this.list=new Array(t)
this.next=null}isEmpty(){return this.top===this.bottom}isFull(){return(this.top+1&r)===this.bottom}push(e){this.list[this.top]=e
this.top=this.top+1&r}shift(){const e=this.list[this.bottom]
if(e===void 0)return null
this.list[this.bottom]=void 0
this.bottom=this.bottom+1&r
return e}}e.exports=class{constructor(){this.head=this.tail=new FixedCircularBuffer}isEmpty(){return this.head.isEmpty()}push(e){if(this.head.isFull())this.head=this.head.next=new FixedCircularBuffer
this.head.push(e)}shift(){const e=this.tail
const t=e.shift()
if(e.isEmpty()&&e.next!==null)this.tail=e.next
return t}}},2128:(e,t,r)=>{"use strict"
const s=r(1841)
const n=r(4660)
const{kConnected:o,kSize:i,kRunning:A,kPending:a,kQueued:c,kBusy:l,kFree:u,kUrl:g,kClose:h,kDestroy:d,kDispatch:f}=r(6443)
const p=r(3246)
const E=Symbol("clients")
const Q=Symbol("needDrain")
const I=Symbol("queue")
const B=Symbol("closed resolve")
const m=Symbol("onDrain")
const y=Symbol("onConnect")
const w=Symbol("onDisconnect")
const b=Symbol("onConnectionError")
const k=Symbol("get dispatcher")
const R=Symbol("add client")
const v=Symbol("remove client")
const S=Symbol("stats")
class PoolBase extends s{constructor(e){super(e)
this[I]=new n
this[E]=[]
this[c]=0
const t=this
this[m]=function(e,r){const s=t[I]
let n=false
while(!n){const e=s.shift()
if(!e)break
t[c]--
n=!this.dispatch(e.opts,e.handler)}this[Q]=n
if(!this[Q]&&t[Q]){t[Q]=false
t.emit("drain",e,[t,...r])}if(t[B]&&s.isEmpty())Promise.all(t[E].map(e=>e.close())).then(t[B])}
this[y]=(e,r)=>{t.emit("connect",e,[t,...r])}
this[w]=(e,r,s)=>{t.emit("disconnect",e,[t,...r],s)}
this[b]=(e,r,s)=>{t.emit("connectionError",e,[t,...r],s)}
this[S]=new p(this)}get[l](){return this[Q]}get[o](){return this[E].filter(e=>e[o]).length}get[u](){return this[E].filter(e=>e[o]&&!e[Q]).length}get[a](){let e=this[c]
for(const{[a]:t}of this[E])e+=t
return e}get[A](){let e=0
for(const{[A]:t}of this[E])e+=t
return e}get[i](){let e=this[c]
for(const{[i]:t}of this[E])e+=t
return e}get stats(){return this[S]}async[h](){if(this[I].isEmpty())await Promise.all(this[E].map(e=>e.close()))
else await new Promise(e=>{this[B]=e})}async[d](e){while(true){const t=this[I].shift()
if(!t)break
t.handler.onError(e)}await Promise.all(this[E].map(t=>t.destroy(e)))}[f](e,t){const r=this[k]()
if(!r){this[Q]=true
this[I].push({opts:e,handler:t})
this[c]++}else if(!r.dispatch(e,t)){r[Q]=true
this[Q]=!this[k]()}return!this[Q]}[R](e){e.on("drain",this[m]).on("connect",this[y]).on("disconnect",this[w]).on("connectionError",this[b])
this[E].push(e)
if(this[Q])queueMicrotask(()=>{if(this[Q])this[m](e[g],[this,e])})
return this}[v](e){e.close(()=>{const t=this[E].indexOf(e)
if(t!==-1)this[E].splice(t,1)})
this[Q]=this[E].some(e=>!e[Q]&&e.closed!==true&&e.destroyed!==true)}}e.exports={PoolBase:PoolBase,kClients:E,kNeedDrain:Q,kAddClient:R,kRemoveClient:v,kGetDispatcher:k}},3246:(e,t,r)=>{const{kFree:s,kConnected:n,kPending:o,kQueued:i,kRunning:A,kSize:a}=r(6443)
const c=Symbol("pool")
class PoolStats{constructor(e){this[c]=e}get connected(){return this[c][n]}get free(){return this[c][s]}get pending(){return this[c][o]}get queued(){return this[c][i]}get running(){return this[c][A]}get size(){return this[c][a]}}e.exports=PoolStats},628:(e,t,r)=>{"use strict"
const{PoolBase:s,kClients:n,kNeedDrain:o,kAddClient:i,kGetDispatcher:A}=r(2128)
const a=r(3701)
const{InvalidArgumentError:c}=r(8707)
const l=r(3440)
const{kUrl:u,kInterceptors:g}=r(6443)
const h=r(9136)
const d=Symbol("options")
const f=Symbol("connections")
const p=Symbol("factory")
function defaultFactory(e,t){return new a(e,t)}class Pool extends s{constructor(e,{connections:t,factory:r=defaultFactory,connect:s,connectTimeout:o,tls:i,maxCachedSessions:A,socketPath:a,autoSelectFamily:E,autoSelectFamilyAttemptTimeout:Q,allowH2:I,...B}={}){if(t!=null&&(!Number.isFinite(t)||t<0))throw new c("invalid connections")
if(typeof r!=="function")throw new c("factory must be a function.")
if(s!=null&&typeof s!=="function"&&typeof s!=="object")throw new c("connect must be a function or an object")
if(typeof s!=="function")s=h({...i,maxCachedSessions:A,allowH2:I,socketPath:a,timeout:o,...E?{autoSelectFamily:E,autoSelectFamilyAttemptTimeout:Q}:void 0,...s})
super(B)
this[g]=B.interceptors?.Pool&&Array.isArray(B.interceptors.Pool)?B.interceptors.Pool:[]
this[f]=t||null
this[u]=l.parseOrigin(e)
this[d]={...l.deepClone(B),connect:s,allowH2:I}
this[d].interceptors=B.interceptors?{...B.interceptors}:void 0
this[p]=r
this.on("connectionError",(e,t,r)=>{for(const e of t){const t=this[n].indexOf(e)
if(t!==-1)this[n].splice(t,1)}})}[A](){for(const e of this[n])if(!e[o])return e
if(!this[f]||this[n].length<this[f]){const e=this[p](this[u],this[d])
this[i](e)
return e}}}e.exports=Pool},6672:(e,t,r)=>{"use strict"
const{kProxy:s,kClose:n,kDestroy:o,kDispatch:i,kInterceptors:A}=r(6443)
const{URL:a}=r(3136)
const c=r(7405)
const l=r(628)
const u=r(1841)
const{InvalidArgumentError:g,RequestAbortedError:h,SecureProxyConnectionError:d}=r(8707)
const f=r(9136)
const p=r(3701)
const E=Symbol("proxy agent")
const Q=Symbol("proxy client")
const I=Symbol("proxy headers")
const B=Symbol("request tls settings")
const m=Symbol("proxy tls settings")
const y=Symbol("connect endpoint function")
const w=Symbol("tunnel proxy")
function defaultProtocolPort(e){return e==="https:"?443:80}function defaultFactory(e,t){return new l(e,t)}const noop=()=>{}
function defaultAgentFactory(e,t){if(t.connections===1)return new p(e,t)
return new l(e,t)}class Http1ProxyWrapper extends u{#g
constructor(e,{headers:t={},connect:r,factory:s}){super()
if(!e)throw new g("Proxy URL is mandatory")
this[I]=t
if(s)this.#g=s(e,{connect:r})
else this.#g=new p(e,{connect:r})}[i](e,t){const r=t.onHeaders
t.onHeaders=function(e,s,n){if(e===407){if(typeof t.onError==="function")t.onError(new g("Proxy Authentication Required (407)"))
return}if(r)r.call(this,e,s,n)}
const{origin:s,path:n="/",headers:o={}}=e
e.path=s+n
if(!("host"in o)&&!("Host"in o)){const{host:e}=new a(s)
o.host=e}e.headers={...this[I],...o}
return this.#g[i](e,t)}async[n](){return this.#g.close()}async[o](e){return this.#g.destroy(e)}}class ProxyAgent extends u{constructor(e){super()
if(!e||typeof e==="object"&&!(e instanceof a)&&!e.uri)throw new g("Proxy uri is mandatory")
const{clientFactory:t=defaultFactory}=e
if(typeof t!=="function")throw new g("Proxy opts.clientFactory must be a function.")
const{proxyTunnel:r=true}=e
const n=this.#h(e)
const{href:o,origin:i,port:l,protocol:u,username:p,password:b,hostname:k}=n
this[s]={uri:o,protocol:u}
this[A]=e.interceptors?.ProxyAgent&&Array.isArray(e.interceptors.ProxyAgent)?e.interceptors.ProxyAgent:[]
this[B]=e.requestTls
this[m]=e.proxyTls
this[I]={...e.headers}
this[w]=r
if(e.auth&&e.token)throw new g("opts.auth cannot be used in combination with opts.token")
else if(e.auth)this[I]["proxy-authorization"]=`Basic ${e.auth}`
else if(e.token)this[I]["proxy-authorization"]=e.token
else if(p&&b)this[I]["proxy-authorization"]=`Basic ${Buffer.from(`${decodeURIComponent(p)}:${decodeURIComponent(b)}`).toString("base64")}`
const R=f({...e.proxyTls})
this[y]=f({...e.requestTls})
const v=e.factory||defaultAgentFactory
const factory=(e,t)=>{const{protocol:r}=new a(e)
if(!this[w]&&r==="http:"&&this[s].protocol==="http:")return new Http1ProxyWrapper(this[s].uri,{headers:this[I],connect:R,factory:v})
return v(e,t)}
this[Q]=t(n,{connect:R})
this[E]=new c({...e,factory:factory,connect:async(e,t)=>{let r=e.host
if(!e.port)r+=`:${defaultProtocolPort(e.protocol)}`
try{const{socket:s,statusCode:n}=await this[Q].connect({origin:i,port:l,path:r,signal:e.signal,headers:{...this[I],host:e.host},servername:this[m]?.servername||k})
if(n!==200){s.on("error",noop).destroy()
t(new h(`Proxy response (${n}) !== 200 when HTTP Tunneling`))}if(e.protocol!=="https:"){t(null,s)
return}let o
if(this[B])o=this[B].servername
else o=e.servername
this[y]({...e,servername:o,httpSocket:s},t)}catch(e){if(e.code==="ERR_TLS_CERT_ALTNAME_INVALID")t(new d(e))
else t(e)}}})}dispatch(e,t){const r=buildHeaders(e.headers)
throwIfProxyAuthIsSent(r)
if(r&&!("host"in r)&&!("Host"in r)){const{host:t}=new a(e.origin)
r.host=t}return this[E].dispatch({...e,headers:r},t)}#h(e){if(typeof e==="string")return new a(e)
else if(e instanceof a)return e
else return new a(e.uri)}async[n](){await this[E].close()
await this[Q].close()}async[o](){await this[E].destroy()
await this[Q].destroy()}}function buildHeaders(e){if(Array.isArray(e)){const t={}
for(let r=0;r<e.length;r+=2)t[e[r]]=e[r+1]
return t}return e}function throwIfProxyAuthIsSent(e){const t=e&&Object.keys(e).find(e=>e.toLowerCase()==="proxy-authorization")
if(t)throw new g("Proxy-Authorization should be sent in ProxyAgent constructor")}e.exports=ProxyAgent},50:(e,t,r)=>{"use strict"
const s=r(883)
const n=r(7816)
class RetryAgent extends s{#d=null
#f=null
constructor(e,t={}){super(t)
this.#d=e
this.#f=t}dispatch(e,t){const r=new n({...e,retryOptions:this.#f},{dispatch:this.#d.dispatch.bind(this.#d),handler:t})
return this.#d.dispatch(e,r)}close(){return this.#d.close()}destroy(){return this.#d.destroy()}}e.exports=RetryAgent},2581:(e,t,r)=>{"use strict"
const s=Symbol.for("undici.globalDispatcher.1")
const{InvalidArgumentError:n}=r(8707)
const o=r(7405)
let i
if(getGlobalDispatcher()===void 0)setGlobalDispatcher(new o)
function setGlobalDispatcher(e){if(!e||typeof e.dispatch!=="function")throw new n("Argument agent must implement Agent")
try{Object.defineProperty(globalThis,s,{value:e,writable:true,enumerable:false,configurable:false})}catch(t){if(t instanceof TypeError){i=e
return}throw t}}function getGlobalDispatcher(){return globalThis[s]??i}e.exports={setGlobalDispatcher:setGlobalDispatcher,getGlobalDispatcher:getGlobalDispatcher}},8155:e=>{"use strict"
e.exports=class{#p
constructor(e){if(typeof e!=="object"||e===null)throw new TypeError("handler must be an object")
this.#p=e}onConnect(...e){return this.#p.onConnect?.(...e)}onError(...e){return this.#p.onError?.(...e)}onUpgrade(...e){return this.#p.onUpgrade?.(...e)}onResponseStarted(...e){return this.#p.onResponseStarted?.(...e)}onHeaders(...e){return this.#p.onHeaders?.(...e)}onData(...e){return this.#p.onData?.(...e)}onComplete(...e){return this.#p.onComplete?.(...e)}onBodySent(...e){return this.#p.onBodySent?.(...e)}}},8754:(e,t,r)=>{"use strict"
const s=r(3440)
const{kBodyUsed:n}=r(6443)
const o=r(4589)
const{InvalidArgumentError:i}=r(8707)
const A=r(8474)
const a=[300,301,302,303,307,308]
const c=Symbol("body")
class BodyAsyncIterable{constructor(e){this[c]=e
this[n]=false}async*[Symbol.asyncIterator](){o(!this[n],"disturbed")
this[n]=true
yield*this[c]}}class RedirectHandler{constructor(e,t,r,a){if(t!=null&&(!Number.isInteger(t)||t<0))throw new i("maxRedirections must be a positive number")
s.validateHandler(a,r.method,r.upgrade)
this.dispatch=e
this.location=null
this.abort=null
this.opts={...r,maxRedirections:0}
this.maxRedirections=t
this.handler=a
this.history=[]
this.redirectionLimitReached=false
if(s.isStream(this.opts.body)){if(s.bodyLength(this.opts.body)===0)this.opts.body.on("data",function(){o(false)})
if(typeof this.opts.body.readableDidRead!=="boolean"){this.opts.body[n]=false
A.prototype.on.call(this.opts.body,"data",function(){this[n]=true})}}else if(this.opts.body&&typeof this.opts.body.pipeTo==="function")this.opts.body=new BodyAsyncIterable(this.opts.body)
else if(this.opts.body&&typeof this.opts.body!=="string"&&!ArrayBuffer.isView(this.opts.body)&&s.isIterable(this.opts.body))this.opts.body=new BodyAsyncIterable(this.opts.body)}onConnect(e){this.abort=e
this.handler.onConnect(e,{history:this.history})}onUpgrade(e,t,r){this.handler.onUpgrade(e,t,r)}onError(e){this.handler.onError(e)}onHeaders(e,t,r,n){this.location=this.history.length>=this.maxRedirections||s.isDisturbed(this.opts.body)?null:parseLocation(e,t)
if(this.opts.throwOnMaxRedirect&&this.history.length>=this.maxRedirections){if(this.request)this.request.abort(new Error("max redirects"))
this.redirectionLimitReached=true
this.abort(new Error("max redirects"))
return}if(this.opts.origin)this.history.push(new URL(this.opts.path,this.opts.origin))
if(!this.location)return this.handler.onHeaders(e,t,r,n)
const{origin:o,pathname:i,search:A}=s.parseURL(new URL(this.location,this.opts.origin&&new URL(this.opts.path,this.opts.origin)))
const a=A?`${i}${A}`:i
const c=!this.opts.origin||new URL(this.opts.origin).origin!==o
this.opts.headers=cleanRequestHeaders(this.opts.headers,e===303,c)
this.opts.path=a
if(c&&this.opts.servername!=null)this.opts.servername=null
this.opts.origin=o
this.opts.maxRedirections=0
this.opts.query=null
if(e===303&&this.opts.method!=="HEAD"){this.opts.method="GET"
this.opts.body=null}}onData(e){if(this.location);else return this.handler.onData(e)}onComplete(e){if(this.location){this.location=null
this.abort=null
this.dispatch(this.opts,this)}else this.handler.onComplete(e)}onBodySent(e){if(this.handler.onBodySent)this.handler.onBodySent(e)}}function parseLocation(e,t){if(a.indexOf(e)===-1)return null
for(let e=0;e<t.length;e+=2)if(t[e].length===8&&s.headerNameToString(t[e])==="location")return t[e+1]}function shouldRemoveHeader(e,t,r){if(e.length===4)return s.headerNameToString(e)==="host"
if(t&&s.headerNameToString(e).startsWith("content-"))return true
if(r&&(e.length===13||e.length===6||e.length===19)){const t=s.headerNameToString(e)
return t==="authorization"||t==="cookie"||t==="proxy-authorization"}return false}function cleanRequestHeaders(e,t,r){const s=[]
if(Array.isArray(e)){for(let n=0;n<e.length;n+=2)if(!shouldRemoveHeader(e[n],t,r))s.push(e[n],e[n+1])}else if(e&&typeof e==="object"){for(const n of Object.keys(e))if(!shouldRemoveHeader(n,t,r))s.push(n,e[n])}else o(e==null,"headers must be an object or an array")
return s}e.exports=RedirectHandler},7816:(e,t,r)=>{"use strict"
const s=r(4589)
const{kRetryHandlerDefaultRetry:n}=r(6443)
const{RequestRetryError:o}=r(8707)
const{isDisturbed:i,parseHeaders:A,parseRangeHeader:a,wrapRequestBody:c}=r(3440)
function calculateRetryAfterHeader(e){const t=Date.now()
return new Date(e).getTime()-t}function validatePartialResponseContentLength(e,t,r,s){const n=e["content-length"]
if(n==null)return null
if(!Number.isFinite(t.start)||!Number.isFinite(t.end))return null
const i=Number(n)
const A=t.end-t.start+1
if(!Number.isFinite(i)||i!==A)return new o("Content-Length mismatch",r,{headers:e,data:{count:s}})
return null}class RetryHandler{constructor(e,t){const{retryOptions:r,...s}=e
const{retry:o,maxRetries:i,maxTimeout:A,minTimeout:a,timeoutFactor:l,methods:u,errorCodes:g,retryAfter:h,statusCodes:d}=r??{}
this.dispatch=t.dispatch
this.handler=t.handler
this.opts={...s,body:c(e.body)}
this.abort=null
this.aborted=false
this.retryOpts={retry:o??RetryHandler[n],retryAfter:h??true,maxTimeout:A??30*1e3,minTimeout:a??500,timeoutFactor:l??2,maxRetries:i??5,methods:u??["GET","HEAD","OPTIONS","PUT","DELETE","TRACE"],statusCodes:d??[500,502,503,504,429],errorCodes:g??["ECONNRESET","ECONNREFUSED","ENOTFOUND","ENETDOWN","ENETUNREACH","EHOSTDOWN","EHOSTUNREACH","EPIPE","UND_ERR_SOCKET"]}
this.retryCount=0
this.retryCountCheckpoint=0
this.start=0
this.end=null
this.etag=null
this.resume=null
this.headersSent=false
this.handler.onConnect(e=>{this.aborted=true
if(this.abort)this.abort(e)
else this.reason=e})}checkpointResponseEnd(e,t){if(this.end==null&&this.opts.method!=="HEAD"){const t=e["content-length"]
this.end=t!=null?Number(t)-1:null
s(this.end==null||Number.isFinite(this.end),"invalid content-length")}this.resume=this.end!=null?t:null}onRequestSent(){if(this.handler.onRequestSent)this.handler.onRequestSent()}onUpgrade(e,t,r){if(this.handler.onUpgrade)this.handler.onUpgrade(e,t,r)}onConnect(e){if(this.aborted)e(this.reason)
else this.abort=e}onBodySent(e){if(this.handler.onBodySent)return this.handler.onBodySent(e)}static[n](e,{state:t,opts:r},s){const{statusCode:n,code:o,headers:i}=e
const{method:A,retryOptions:a}=r
const{maxRetries:c,minTimeout:l,maxTimeout:u,timeoutFactor:g,statusCodes:h,errorCodes:d,methods:f}=a
const{counter:p}=t
if(o&&o!=="UND_ERR_REQ_RETRY"&&!d.includes(o)){s(e)
return}if(Array.isArray(f)&&!f.includes(A)){s(e)
return}if(n!=null&&Array.isArray(h)&&!h.includes(n)){s(e)
return}if(p>c){s(e)
return}let E=i?.["retry-after"]
if(E){E=Number(E)
E=Number.isNaN(E)?calculateRetryAfterHeader(E):E*1e3}const Q=E>0?Math.min(E,u):Math.min(l*g**(p-1),u)
setTimeout(()=>s(null),Q)}onHeaders(e,t,r,n){const i=A(t)
this.retryCount+=1
if(e>=300)if(!this.headersSent&&this.retryOpts.statusCodes.includes(e)===false){this.headersSent=true
this.checkpointResponseEnd(i,r)
return this.handler.onHeaders(e,t,r,n)}else{this.abort(new o("Request failed",e,{headers:i,data:{count:this.retryCount}}))
return false}if(this.resume!=null){this.resume=null
if(e!==206&&(this.start>0||e!==200)){this.abort(new o("server does not support the range header and the payload was partially consumed",e,{headers:i,data:{count:this.retryCount}}))
return false}const t=a(i["content-range"])
if(!t){this.abort(new o("Content-Range mismatch",e,{headers:i,data:{count:this.retryCount}}))
return false}if(this.etag!=null&&this.etag!==i.etag){this.abort(new o("ETag mismatch",e,{headers:i,data:{count:this.retryCount}}))
return false}const s=validatePartialResponseContentLength(i,t,e,this.retryCount)
if(s!=null){this.abort(s)
return false}const{start:n,size:A,end:c=A-1}=t
if(this.start!==n||this.end!=null&&this.end!==c){this.abort(new o("Content-Range mismatch",e,{headers:i,data:{count:this.retryCount}}))
return false}this.resume=r
return true}if(this.end==null){if(e===206){const o=a(i["content-range"])
if(o==null){this.headersSent=true
return this.handler.onHeaders(e,t,r,n)}const A=validatePartialResponseContentLength(i,o,e,this.retryCount)
if(A!=null){this.abort(A)
return false}const{start:c,size:l,end:u=l-1}=o
s(c!=null&&Number.isFinite(c),"content-range mismatch")
s(u!=null&&Number.isFinite(u),"invalid content-length")
this.start=c
this.end=u}if(this.end==null){const e=i["content-length"]
this.end=e!=null?Number(e)-1:null}s(Number.isFinite(this.start))
s(this.end==null||Number.isFinite(this.end),"invalid content-length")
this.resume=r
this.headersSent=true
this.etag=i.etag!=null?i.etag:null
if(this.etag!=null&&this.etag.startsWith("W/"))this.etag=null
return this.handler.onHeaders(e,t,r,n)}const c=new o("Request failed",e,{headers:i,data:{count:this.retryCount}})
this.abort(c)
return false}onData(e){this.start+=e.length
return this.handler.onData(e)}onComplete(e){this.retryCount=0
return this.handler.onComplete(e)}onError(e){if(this.aborted||i(this.opts.body)||this.headersSent&&this.resume==null)return this.handler.onError(e)
if(this.retryCount-this.retryCountCheckpoint>0)this.retryCount=this.retryCountCheckpoint+(this.retryCount-this.retryCountCheckpoint)
else this.retryCount+=1
this.retryOpts.retry(e,{state:{counter:this.retryCount},opts:{retryOptions:this.retryOpts,...this.opts}},onRetry.bind(this))
function onRetry(e){if(e!=null||this.aborted||i(this.opts.body))return this.handler.onError(e)
if(this.start!==0){const e={range:`bytes=${this.start}-${this.end??""}`}
if(this.etag!=null)e["if-match"]=this.etag
this.opts={...this.opts,headers:{...this.opts.headers,...e}}}try{this.retryCountCheckpoint=this.retryCount
this.dispatch(this.opts,this)}catch(e){this.handler.onError(e)}}}}e.exports=RetryHandler},379:(e,t,r)=>{"use strict"
const{isIP:s}=r(7030)
const{lookup:n}=r(610)
const o=r(8155)
const{InvalidArgumentError:i,InformationalError:A}=r(8707)
const a=Math.pow(2,31)-1
class DNSInstance{#E=0
#C=0
#Q=new Map
dualStack=true
affinity=null
lookup=null
pick=null
constructor(e){this.#E=e.maxTTL
this.#C=e.maxItems
this.dualStack=e.dualStack
this.affinity=e.affinity
this.lookup=e.lookup??this.#I
this.pick=e.pick??this.#B}get full(){return this.#Q.size===this.#C}runLookup(e,t,r){const s=this.#Q.get(e.hostname)
if(s==null&&this.full){r(null,e.origin)
return}const n={affinity:this.affinity,dualStack:this.dualStack,lookup:this.lookup,pick:this.pick,...t.dns,maxTTL:this.#E,maxItems:this.#C}
if(s==null)this.lookup(e,n,(t,s)=>{if(t||s==null||s.length===0){r(t??new A("No DNS entries found"))
return}this.setRecords(e,s)
const o=this.#Q.get(e.hostname)
const i=this.pick(e,o,n.affinity)
let a
if(typeof i.port==="number")a=`:${i.port}`
else if(e.port!=="")a=`:${e.port}`
else a=""
r(null,`${e.protocol}//${i.family===6?`[${i.address}]`:i.address}${a}`)})
else{const o=this.pick(e,s,n.affinity)
if(o==null){this.#Q.delete(e.hostname)
this.runLookup(e,t,r)
return}let i
if(typeof o.port==="number")i=`:${o.port}`
else if(e.port!=="")i=`:${e.port}`
else i=""
r(null,`${e.protocol}//${o.family===6?`[${o.address}]`:o.address}${i}`)}}#I(e,t,r){n(e.hostname,{all:true,family:this.dualStack===false?this.affinity:0,order:"ipv4first"},(e,t)=>{if(e)return r(e)
const s=new Map
for(const e of t)s.set(`${e.address}:${e.family}`,e)
r(null,s.values())})}#B(e,t,r){let s=null
const{records:n,offset:o}=t
let i
if(this.dualStack){if(r==null)if(o==null||o===a){t.offset=0
r=4}else{t.offset++
r=(t.offset&1)===1?6:4}if(n[r]!=null&&n[r].ips.length>0)i=n[r]
else i=n[r===4?6:4]}else i=n[r]
if(i==null||i.ips.length===0)return s
if(i.offset==null||i.offset===a)i.offset=0
else i.offset++
const A=i.offset%i.ips.length
s=i.ips[A]??null
if(s==null)return s
if(Date.now()-s.timestamp>s.ttl){i.ips.splice(A,1)
return this.pick(e,t,r)}return s}setRecords(e,t){const r=Date.now()
const s={records:{4:null,6:null}}
for(const e of t){e.timestamp=r
if(typeof e.ttl==="number")e.ttl=Math.min(e.ttl,this.#E)
else e.ttl=this.#E
const t=s.records[e.family]??{ips:[]}
t.ips.push(e)
s.records[e.family]=t}this.#Q.set(e.hostname,s)}getHandler(e,t){return new DNSDispatchHandler(this,e,t)}}class DNSDispatchHandler extends o{#m=null
#i=null
#s=null
#p=null
#y=null
constructor(e,{origin:t,handler:r,dispatch:s},n){super(r)
this.#y=t
this.#p=r
this.#i={...n}
this.#m=e
this.#s=s}onError(e){switch(e.code){case"ETIMEDOUT":case"ECONNREFUSED":if(this.#m.dualStack){this.#m.runLookup(this.#y,this.#i,(e,t)=>{if(e)return this.#p.onError(e)
const r={...this.#i,origin:t}
this.#s(r,this)})
return}this.#p.onError(e)
return
case"ENOTFOUND":this.#m.deleteRecord(this.#y)
default:this.#p.onError(e)
break}}}e.exports=e=>{if(e?.maxTTL!=null&&(typeof e?.maxTTL!=="number"||e?.maxTTL<0))throw new i("Invalid maxTTL. Must be a positive number")
if(e?.maxItems!=null&&(typeof e?.maxItems!=="number"||e?.maxItems<1))throw new i("Invalid maxItems. Must be a positive number and greater than zero")
if(e?.affinity!=null&&e?.affinity!==4&&e?.affinity!==6)throw new i("Invalid affinity. Must be either 4 or 6")
if(e?.dualStack!=null&&typeof e?.dualStack!=="boolean")throw new i("Invalid dualStack. Must be a boolean")
if(e?.lookup!=null&&typeof e?.lookup!=="function")throw new i("Invalid lookup. Must be a function")
if(e?.pick!=null&&typeof e?.pick!=="function")throw new i("Invalid pick. Must be a function")
const t=e?.dualStack??true
let r
if(t)r=e?.affinity??null
else r=e?.affinity??4
const n={maxTTL:e?.maxTTL??1e4,lookup:e?.lookup??null,pick:e?.pick??null,dualStack:t,affinity:r,maxItems:e?.maxItems??1/0}
const o=new DNSInstance(n)
return e=>function(t,r){const n=t.origin.constructor===URL?t.origin:new URL(t.origin)
if(s(n.hostname)!==0)return e(t,r)
o.runLookup(n,t,(s,i)=>{if(s)return r.onError(s)
let A=null
A={...t,servername:n.hostname,origin:i,headers:{host:n.hostname,...t.headers}}
e(A,o.getHandler({origin:n,dispatch:e,handler:r},t))})
return true}}},8060:(e,t,r)=>{"use strict"
const s=r(3440)
const{InvalidArgumentError:n,RequestAbortedError:o}=r(8707)
const i=r(8155)
class DumpHandler extends i{#w=1024*1024
#b=null
#k=false
#R=false
#v=0
#S=null
#p=null
constructor({maxSize:e},t){super(t)
if(e!=null&&(!Number.isFinite(e)||e<1))throw new n("maxSize must be a number greater than 0")
this.#w=e??this.#w
this.#p=t}onConnect(e){this.#b=e
this.#p.onConnect(this.#D.bind(this))}#D(e){this.#R=true
this.#S=e}onHeaders(e,t,r,n){const i=s.parseHeaders(t)
const A=i["content-length"]
if(A!=null&&A>this.#w)throw new o(`Response size (${A}) larger than maxSize (${this.#w})`)
if(this.#R)return true
return this.#p.onHeaders(e,t,r,n)}onError(e){if(this.#k)return
e=this.#S??e
this.#p.onError(e)}onData(e){this.#v=this.#v+e.length
if(this.#v>=this.#w){this.#k=true
if(this.#R)this.#p.onError(this.#S)
else this.#p.onComplete([])}return true}onComplete(e){if(this.#k)return
if(this.#R){this.#p.onError(this.reason)
return}this.#p.onComplete(e)}}function createDumpInterceptor({maxSize:e}={maxSize:1024*1024}){return t=>function(r,s){const{dumpMaxSize:n=e}=r
const o=new DumpHandler({maxSize:n},s)
return t(r,o)}}e.exports=createDumpInterceptor},5092:(e,t,r)=>{"use strict"
const s=r(8754)
function createRedirectInterceptor({maxRedirections:e}){return t=>function(r,n){const{maxRedirections:o=e}=r
if(!o)return t(r,n)
const i=new s(t,o,r,n)
r={...r,maxRedirections:0}
return t(r,i)}}e.exports=createRedirectInterceptor},1514:(e,t,r)=>{"use strict"
const s=r(8754)
e.exports=e=>{const t=e?.maxRedirections
return e=>function(r,n){const{maxRedirections:o=t,...i}=r
if(!o)return e(r,n)
const A=new s(e,o,r,n)
return e(i,A)}}},2026:(e,t,r)=>{"use strict"
const s=r(7816)
e.exports=e=>t=>function(r,n){return t(r,new s({...r,retryOptions:{...e,...r.retryOptions}},{handler:n,dispatch:t}))}},2824:(e,t,r)=>{"use strict"
Object.defineProperty(t,"__esModule",{value:true})
t.SPECIAL_HEADERS=t.HEADER_STATE=t.MINOR=t.MAJOR=t.CONNECTION_TOKEN_CHARS=t.HEADER_CHARS=t.TOKEN=t.STRICT_TOKEN=t.HEX=t.URL_CHAR=t.STRICT_URL_CHAR=t.USERINFO_CHARS=t.MARK=t.ALPHANUM=t.NUM=t.HEX_MAP=t.NUM_MAP=t.ALPHA=t.FINISH=t.H_METHOD_MAP=t.METHOD_MAP=t.METHODS_RTSP=t.METHODS_ICE=t.METHODS_HTTP=t.METHODS=t.LENIENT_FLAGS=t.FLAGS=t.TYPE=t.ERROR=void 0
const s=r(172);(function(e){e[e["OK"]=0]="OK"
e[e["INTERNAL"]=1]="INTERNAL"
e[e["STRICT"]=2]="STRICT"
e[e["LF_EXPECTED"]=3]="LF_EXPECTED"
e[e["UNEXPECTED_CONTENT_LENGTH"]=4]="UNEXPECTED_CONTENT_LENGTH"
e[e["CLOSED_CONNECTION"]=5]="CLOSED_CONNECTION"
e[e["INVALID_METHOD"]=6]="INVALID_METHOD"
e[e["INVALID_URL"]=7]="INVALID_URL"
e[e["INVALID_CONSTANT"]=8]="INVALID_CONSTANT"
e[e["INVALID_VERSION"]=9]="INVALID_VERSION"
e[e["INVALID_HEADER_TOKEN"]=10]="INVALID_HEADER_TOKEN"
e[e["INVALID_CONTENT_LENGTH"]=11]="INVALID_CONTENT_LENGTH"
e[e["INVALID_CHUNK_SIZE"]=12]="INVALID_CHUNK_SIZE"
e[e["INVALID_STATUS"]=13]="INVALID_STATUS"
e[e["INVALID_EOF_STATE"]=14]="INVALID_EOF_STATE"
e[e["INVALID_TRANSFER_ENCODING"]=15]="INVALID_TRANSFER_ENCODING"
e[e["CB_MESSAGE_BEGIN"]=16]="CB_MESSAGE_BEGIN"
e[e["CB_HEADERS_COMPLETE"]=17]="CB_HEADERS_COMPLETE"
e[e["CB_MESSAGE_COMPLETE"]=18]="CB_MESSAGE_COMPLETE"
e[e["CB_CHUNK_HEADER"]=19]="CB_CHUNK_HEADER"
e[e["CB_CHUNK_COMPLETE"]=20]="CB_CHUNK_COMPLETE"
e[e["PAUSED"]=21]="PAUSED"
e[e["PAUSED_UPGRADE"]=22]="PAUSED_UPGRADE"
e[e["PAUSED_H2_UPGRADE"]=23]="PAUSED_H2_UPGRADE"
e[e["USER"]=24]="USER"})(t.ERROR||(t.ERROR={}));(function(e){e[e["BOTH"]=0]="BOTH"
e[e["REQUEST"]=1]="REQUEST"
e[e["RESPONSE"]=2]="RESPONSE"})(t.TYPE||(t.TYPE={}));(function(e){e[e["CONNECTION_KEEP_ALIVE"]=1]="CONNECTION_KEEP_ALIVE"
e[e["CONNECTION_CLOSE"]=2]="CONNECTION_CLOSE"
e[e["CONNECTION_UPGRADE"]=4]="CONNECTION_UPGRADE"
e[e["CHUNKED"]=8]="CHUNKED"
e[e["UPGRADE"]=16]="UPGRADE"
e[e["CONTENT_LENGTH"]=32]="CONTENT_LENGTH"
e[e["SKIPBODY"]=64]="SKIPBODY"
e[e["TRAILING"]=128]="TRAILING"
e[e["TRANSFER_ENCODING"]=512]="TRANSFER_ENCODING"})(t.FLAGS||(t.FLAGS={}));(function(e){e[e["HEADERS"]=1]="HEADERS"
e[e["CHUNKED_LENGTH"]=2]="CHUNKED_LENGTH"
e[e["KEEP_ALIVE"]=4]="KEEP_ALIVE"})(t.LENIENT_FLAGS||(t.LENIENT_FLAGS={}))
var n;(function(e){e[e["DELETE"]=0]="DELETE"
e[e["GET"]=1]="GET"
e[e["HEAD"]=2]="HEAD"
e[e["POST"]=3]="POST"
e[e["PUT"]=4]="PUT"
e[e["CONNECT"]=5]="CONNECT"
e[e["OPTIONS"]=6]="OPTIONS"
e[e["TRACE"]=7]="TRACE"
e[e["COPY"]=8]="COPY"
e[e["LOCK"]=9]="LOCK"
e[e["MKCOL"]=10]="MKCOL"
e[e["MOVE"]=11]="MOVE"
e[e["PROPFIND"]=12]="PROPFIND"
e[e["PROPPATCH"]=13]="PROPPATCH"
e[e["SEARCH"]=14]="SEARCH"
e[e["UNLOCK"]=15]="UNLOCK"
e[e["BIND"]=16]="BIND"
e[e["REBIND"]=17]="REBIND"
e[e["UNBIND"]=18]="UNBIND"
e[e["ACL"]=19]="ACL"
e[e["REPORT"]=20]="REPORT"
e[e["MKACTIVITY"]=21]="MKACTIVITY"
e[e["CHECKOUT"]=22]="CHECKOUT"
e[e["MERGE"]=23]="MERGE"
e[e["M-SEARCH"]=24]="M-SEARCH"
e[e["NOTIFY"]=25]="NOTIFY"
e[e["SUBSCRIBE"]=26]="SUBSCRIBE"
e[e["UNSUBSCRIBE"]=27]="UNSUBSCRIBE"
e[e["PATCH"]=28]="PATCH"
e[e["PURGE"]=29]="PURGE"
e[e["MKCALENDAR"]=30]="MKCALENDAR"
e[e["LINK"]=31]="LINK"
e[e["UNLINK"]=32]="UNLINK"
e[e["SOURCE"]=33]="SOURCE"
e[e["PRI"]=34]="PRI"
e[e["DESCRIBE"]=35]="DESCRIBE"
e[e["ANNOUNCE"]=36]="ANNOUNCE"
e[e["SETUP"]=37]="SETUP"
e[e["PLAY"]=38]="PLAY"
e[e["PAUSE"]=39]="PAUSE"
e[e["TEARDOWN"]=40]="TEARDOWN"
e[e["GET_PARAMETER"]=41]="GET_PARAMETER"
e[e["SET_PARAMETER"]=42]="SET_PARAMETER"
e[e["REDIRECT"]=43]="REDIRECT"
e[e["RECORD"]=44]="RECORD"
e[e["FLUSH"]=45]="FLUSH"})(n=t.METHODS||(t.METHODS={}))
t.METHODS_HTTP=[n.DELETE,n.GET,n.HEAD,n.POST,n.PUT,n.CONNECT,n.OPTIONS,n.TRACE,n.COPY,n.LOCK,n.MKCOL,n.MOVE,n.PROPFIND,n.PROPPATCH,n.SEARCH,n.UNLOCK,n.BIND,n.REBIND,n.UNBIND,n.ACL,n.REPORT,n.MKACTIVITY,n.CHECKOUT,n.MERGE,n["M-SEARCH"],n.NOTIFY,n.SUBSCRIBE,n.UNSUBSCRIBE,n.PATCH,n.PURGE,n.MKCALENDAR,n.LINK,n.UNLINK,n.PRI,n.SOURCE]
t.METHODS_ICE=[n.SOURCE]
t.METHODS_RTSP=[n.OPTIONS,n.DESCRIBE,n.ANNOUNCE,n.SETUP,n.PLAY,n.PAUSE,n.TEARDOWN,n.GET_PARAMETER,n.SET_PARAMETER,n.REDIRECT,n.RECORD,n.FLUSH,n.GET,n.POST]
t.METHOD_MAP=s.enumToMap(n)
t.H_METHOD_MAP={}
Object.keys(t.METHOD_MAP).forEach(e=>{if(/^H/.test(e))t.H_METHOD_MAP[e]=t.METHOD_MAP[e]});(function(e){e[e["SAFE"]=0]="SAFE"
e[e["SAFE_WITH_CB"]=1]="SAFE_WITH_CB"
e[e["UNSAFE"]=2]="UNSAFE"})(t.FINISH||(t.FINISH={}))
t.ALPHA=[]
for(let e="A".charCodeAt(0);e<="Z".charCodeAt(0);e++){t.ALPHA.push(String.fromCharCode(e))
t.ALPHA.push(String.fromCharCode(e+32))}t.NUM_MAP={0:0,1:1,2:2,3:3,4:4,5:5,6:6,7:7,8:8,9:9}
t.HEX_MAP={0:0,1:1,2:2,3:3,4:4,5:5,6:6,7:7,8:8,9:9,A:10,B:11,C:12,D:13,E:14,F:15,a:10,b:11,c:12,d:13,e:14,f:15}
t.NUM=["0","1","2","3","4","5","6","7","8","9"]
t.ALPHANUM=t.ALPHA.concat(t.NUM)
t.MARK=["-","_",".","!","~","*","'","(",")"]
t.USERINFO_CHARS=t.ALPHANUM.concat(t.MARK).concat(["%",";",":","&","=","+","$",","])
t.STRICT_URL_CHAR=["!",'"',"$","%","&","'","(",")","*","+",",","-",".","/",":",";","<","=",">","@","[","\\","]","^","_","`","{","|","}","~"].concat(t.ALPHANUM)
t.URL_CHAR=t.STRICT_URL_CHAR.concat(["\t","\f"])
for(let e=128;e<=255;e++)t.URL_CHAR.push(e)
t.HEX=t.NUM.concat(["a","b","c","d","e","f","A","B","C","D","E","F"])
t.STRICT_TOKEN=["!","#","$","%","&","'","*","+","-",".","^","_","`","|","~"].concat(t.ALPHANUM)
t.TOKEN=t.STRICT_TOKEN.concat([" "])
t.HEADER_CHARS=["\t"]
for(let e=32;e<=255;e++)if(e!==127)t.HEADER_CHARS.push(e)
t.CONNECTION_TOKEN_CHARS=t.HEADER_CHARS.filter(e=>e!==44)
t.MAJOR=t.NUM_MAP
t.MINOR=t.MAJOR
var o;(function(e){e[e["GENERAL"]=0]="GENERAL"
e[e["CONNECTION"]=1]="CONNECTION"
e[e["CONTENT_LENGTH"]=2]="CONTENT_LENGTH"
e[e["TRANSFER_ENCODING"]=3]="TRANSFER_ENCODING"
e[e["UPGRADE"]=4]="UPGRADE"
e[e["CONNECTION_KEEP_ALIVE"]=5]="CONNECTION_KEEP_ALIVE"
e[e["CONNECTION_CLOSE"]=6]="CONNECTION_CLOSE"
e[e["CONNECTION_UPGRADE"]=7]="CONNECTION_UPGRADE"
e[e["TRANSFER_ENCODING_CHUNKED"]=8]="TRANSFER_ENCODING_CHUNKED"})(o=t.HEADER_STATE||(t.HEADER_STATE={}))
t.SPECIAL_HEADERS={connection:o.CONNECTION,"content-length":o.CONTENT_LENGTH,"proxy-connection":o.CONNECTION,"transfer-encoding":o.TRANSFER_ENCODING,upgrade:o.UPGRADE}},3870:(e,t,r)=>{"use strict"
const{Buffer:s}=r(4573)
e.exports=s.from("AGFzbQEAAAABJwdgAX8Bf2ADf39/AX9gAX8AYAJ/fwBgBH9/f38Bf2AAAGADf39/AALLAQgDZW52GHdhc21fb25faGVhZGVyc19jb21wbGV0ZQAEA2VudhV3YXNtX29uX21lc3NhZ2VfYmVnaW4AAANlbnYLd2FzbV9vbl91cmwAAQNlbnYOd2FzbV9vbl9zdGF0dXMAAQNlbnYUd2FzbV9vbl9oZWFkZXJfZmllbGQAAQNlbnYUd2FzbV9vbl9oZWFkZXJfdmFsdWUAAQNlbnYMd2FzbV9vbl9ib2R5AAEDZW52GHdhc21fb25fbWVzc2FnZV9jb21wbGV0ZQAAAy0sBQYAAAIAAAAAAAACAQIAAgICAAADAAAAAAMDAwMBAQEBAQEBAQEAAAIAAAAEBQFwARISBQMBAAIGCAF/AUGA1AQLB9EFIgZtZW1vcnkCAAtfaW5pdGlhbGl6ZQAIGV9faW5kaXJlY3RfZnVuY3Rpb25fdGFibGUBAAtsbGh0dHBfaW5pdAAJGGxsaHR0cF9zaG91bGRfa2VlcF9hbGl2ZQAvDGxsaHR0cF9hbGxvYwALBm1hbGxvYwAxC2xsaHR0cF9mcmVlAAwEZnJlZQAMD2xsaHR0cF9nZXRfdHlwZQANFWxsaHR0cF9nZXRfaHR0cF9tYWpvcgAOFWxsaHR0cF9nZXRfaHR0cF9taW5vcgAPEWxsaHR0cF9nZXRfbWV0aG9kABAWbGxodHRwX2dldF9zdGF0dXNfY29kZQAREmxsaHR0cF9nZXRfdXBncmFkZQASDGxsaHR0cF9yZXNldAATDmxsaHR0cF9leGVjdXRlABQUbGxodHRwX3NldHRpbmdzX2luaXQAFQ1sbGh0dHBfZmluaXNoABYMbGxodHRwX3BhdXNlABcNbGxodHRwX3Jlc3VtZQAYG2xsaHR0cF9yZXN1bWVfYWZ0ZXJfdXBncmFkZQAZEGxsaHR0cF9nZXRfZXJybm8AGhdsbGh0dHBfZ2V0X2Vycm9yX3JlYXNvbgAbF2xsaHR0cF9zZXRfZXJyb3JfcmVhc29uABwUbGxodHRwX2dldF9lcnJvcl9wb3MAHRFsbGh0dHBfZXJybm9fbmFtZQAeEmxsaHR0cF9tZXRob2RfbmFtZQAfEmxsaHR0cF9zdGF0dXNfbmFtZQAgGmxsaHR0cF9zZXRfbGVuaWVudF9oZWFkZXJzACEhbGxodHRwX3NldF9sZW5pZW50X2NodW5rZWRfbGVuZ3RoACIdbGxodHRwX3NldF9sZW5pZW50X2tlZXBfYWxpdmUAIyRsbGh0dHBfc2V0X2xlbmllbnRfdHJhbnNmZXJfZW5jb2RpbmcAJBhsbGh0dHBfbWVzc2FnZV9uZWVkc19lb2YALgkXAQBBAQsRAQIDBAUKBgcrLSwqKSglJyYK07MCLBYAQYjQACgCAARAAAtBiNAAQQE2AgALFAAgABAwIAAgAjYCOCAAIAE6ACgLFAAgACAALwEyIAAtAC4gABAvEAALHgEBf0HAABAyIgEQMCABQYAINgI4IAEgADoAKCABC48MAQd/AkAgAEUNACAAQQhrIgEgAEEEaygCACIAQXhxIgRqIQUCQCAAQQFxDQAgAEEDcUUNASABIAEoAgAiAGsiAUGc0AAoAgBJDQEgACAEaiEEAkACQEGg0AAoAgAgAUcEQCAAQf8BTQRAIABBA3YhAyABKAIIIgAgASgCDCICRgRAQYzQAEGM0AAoAgBBfiADd3E2AgAMBQsgAiAANgIIIAAgAjYCDAwECyABKAIYIQYgASABKAIMIgBHBEAgACABKAIIIgI2AgggAiAANgIMDAMLIAFBFGoiAygCACICRQRAIAEoAhAiAkUNAiABQRBqIQMLA0AgAyEHIAIiAEEUaiIDKAIAIgINACAAQRBqIQMgACgCECICDQALIAdBADYCAAwCCyAFKAIEIgBBA3FBA0cNAiAFIABBfnE2AgRBlNAAIAQ2AgAgBSAENgIAIAEgBEEBcjYCBAwDC0EAIQALIAZFDQACQCABKAIcIgJBAnRBvNIAaiIDKAIAIAFGBEAgAyAANgIAIAANAUGQ0ABBkNAAKAIAQX4gAndxNgIADAILIAZBEEEUIAYoAhAgAUYbaiAANgIAIABFDQELIAAgBjYCGCABKAIQIgIEQCAAIAI2AhAgAiAANgIYCyABQRRqKAIAIgJFDQAgAEEUaiACNgIAIAIgADYCGAsgASAFTw0AIAUoAgQiAEEBcUUNAAJAAkACQAJAIABBAnFFBEBBpNAAKAIAIAVGBEBBpNAAIAE2AgBBmNAAQZjQACgCACAEaiIANgIAIAEgAEEBcjYCBCABQaDQACgCAEcNBkGU0ABBADYCAEGg0ABBADYCAAwGC0Gg0AAoAgAgBUYEQEGg0AAgATYCAEGU0ABBlNAAKAIAIARqIgA2AgAgASAAQQFyNgIEIAAgAWogADYCAAwGCyAAQXhxIARqIQQgAEH/AU0EQCAAQQN2IQMgBSgCCCIAIAUoAgwiAkYEQEGM0ABBjNAAKAIAQX4gA3dxNgIADAULIAIgADYCCCAAIAI2AgwMBAsgBSgCGCEGIAUgBSgCDCIARwRAQZzQACgCABogACAFKAIIIgI2AgggAiAANgIMDAMLIAVBFGoiAygCACICRQRAIAUoAhAiAkUNAiAFQRBqIQMLA0AgAyEHIAIiAEEUaiIDKAIAIgINACAAQRBqIQMgACgCECICDQALIAdBADYCAAwCCyAFIABBfnE2AgQgASAEaiAENgIAIAEgBEEBcjYCBAwDC0EAIQALIAZFDQACQCAFKAIcIgJBAnRBvNIAaiIDKAIAIAVGBEAgAyAANgIAIAANAUGQ0ABBkNAAKAIAQX4gAndxNgIADAILIAZBEEEUIAYoAhAgBUYbaiAANgIAIABFDQELIAAgBjYCGCAFKAIQIgIEQCAAIAI2AhAgAiAANgIYCyAFQRRqKAIAIgJFDQAgAEEUaiACNgIAIAIgADYCGAsgASAEaiAENgIAIAEgBEEBcjYCBCABQaDQACgCAEcNAEGU0AAgBDYCAAwBCyAEQf8BTQRAIARBeHFBtNAAaiEAAn9BjNAAKAIAIgJBASAEQQN2dCIDcUUEQEGM0AAgAiADcjYCACAADAELIAAoAggLIgIgATYCDCAAIAE2AgggASAANgIMIAEgAjYCCAwBC0EfIQIgBEH///8HTQRAIARBJiAEQQh2ZyIAa3ZBAXEgAEEBdGtBPmohAgsgASACNgIcIAFCADcCECACQQJ0QbzSAGohAAJAQZDQACgCACIDQQEgAnQiB3FFBEAgACABNgIAQZDQACADIAdyNgIAIAEgADYCGCABIAE2AgggASABNgIMDAELIARBGSACQQF2a0EAIAJBH0cbdCECIAAoAgAhAAJAA0AgACIDKAIEQXhxIARGDQEgAkEddiEAIAJBAXQhAiADIABBBHFqQRBqIgcoAgAiAA0ACyAHIAE2AgAgASADNgIYIAEgATYCDCABIAE2AggMAQsgAygCCCIAIAE2AgwgAyABNgIIIAFBADYCGCABIAM2AgwgASAANgIIC0Gs0ABBrNAAKAIAQQFrIgBBfyAAGzYCAAsLBwAgAC0AKAsHACAALQAqCwcAIAAtACsLBwAgAC0AKQsHACAALwEyCwcAIAAtAC4LQAEEfyAAKAIYIQEgAC0ALSECIAAtACghAyAAKAI4IQQgABAwIAAgBDYCOCAAIAM6ACggACACOgAtIAAgATYCGAu74gECB38DfiABIAJqIQQCQCAAIgIoAgwiAA0AIAIoAgQEQCACIAE2AgQLIwBBEGsiCCQAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACfwJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAIAIoAhwiA0EBaw7dAdoBAdkBAgMEBQYHCAkKCwwNDtgBDxDXARES1gETFBUWFxgZGhvgAd8BHB0e1QEfICEiIyQl1AEmJygpKiss0wHSAS0u0QHQAS8wMTIzNDU2Nzg5Ojs8PT4/QEFCQ0RFRtsBR0hJSs8BzgFLzQFMzAFNTk9QUVJTVFVWV1hZWltcXV5fYGFiY2RlZmdoaWprbG1ub3BxcnN0dXZ3eHl6e3x9fn+AAYEBggGDAYQBhQGGAYcBiAGJAYoBiwGMAY0BjgGPAZABkQGSAZMBlAGVAZYBlwGYAZkBmgGbAZwBnQGeAZ8BoAGhAaIBowGkAaUBpgGnAagBqQGqAasBrAGtAa4BrwGwAbEBsgGzAbQBtQG2AbcBywHKAbgByQG5AcgBugG7AbwBvQG+Ab8BwAHBAcIBwwHEAcUBxgEA3AELQQAMxgELQQ4MxQELQQ0MxAELQQ8MwwELQRAMwgELQRMMwQELQRQMwAELQRUMvwELQRYMvgELQRgMvQELQRkMvAELQRoMuwELQRsMugELQRwMuQELQR0MuAELQQgMtwELQR4MtgELQSAMtQELQR8MtAELQQcMswELQSEMsgELQSIMsQELQSMMsAELQSQMrwELQRIMrgELQREMrQELQSUMrAELQSYMqwELQScMqgELQSgMqQELQcMBDKgBC0EqDKcBC0ErDKYBC0EsDKUBC0EtDKQBC0EuDKMBC0EvDKIBC0HEAQyhAQtBMAygAQtBNAyfAQtBDAyeAQtBMQydAQtBMgycAQtBMwybAQtBOQyaAQtBNQyZAQtBxQEMmAELQQsMlwELQToMlgELQTYMlQELQQoMlAELQTcMkwELQTgMkgELQTwMkQELQTsMkAELQT0MjwELQQkMjgELQSkMjQELQT4MjAELQT8MiwELQcAADIoBC0HBAAyJAQtBwgAMiAELQcMADIcBC0HEAAyGAQtBxQAMhQELQcYADIQBC0EXDIMBC0HHAAyCAQtByAAMgQELQckADIABC0HKAAx/C0HLAAx+C0HNAAx9C0HMAAx8C0HOAAx7C0HPAAx6C0HQAAx5C0HRAAx4C0HSAAx3C0HTAAx2C0HUAAx1C0HWAAx0C0HVAAxzC0EGDHILQdcADHELQQUMcAtB2AAMbwtBBAxuC0HZAAxtC0HaAAxsC0HbAAxrC0HcAAxqC0EDDGkLQd0ADGgLQd4ADGcLQd8ADGYLQeEADGULQeAADGQLQeIADGMLQeMADGILQQIMYQtB5AAMYAtB5QAMXwtB5gAMXgtB5wAMXQtB6AAMXAtB6QAMWwtB6gAMWgtB6wAMWQtB7AAMWAtB7QAMVwtB7gAMVgtB7wAMVQtB8AAMVAtB8QAMUwtB8gAMUgtB8wAMUQtB9AAMUAtB9QAMTwtB9gAMTgtB9wAMTQtB+AAMTAtB+QAMSwtB+gAMSgtB+wAMSQtB/AAMSAtB/QAMRwtB/gAMRgtB/wAMRQtBgAEMRAtBgQEMQwtBggEMQgtBgwEMQQtBhAEMQAtBhQEMPwtBhgEMPgtBhwEMPQtBiAEMPAtBiQEMOwtBigEMOgtBiwEMOQtBjAEMOAtBjQEMNwtBjgEMNgtBjwEMNQtBkAEMNAtBkQEMMwtBkgEMMgtBkwEMMQtBlAEMMAtBlQEMLwtBlgEMLgtBlwEMLQtBmAEMLAtBmQEMKwtBmgEMKgtBmwEMKQtBnAEMKAtBnQEMJwtBngEMJgtBnwEMJQtBoAEMJAtBoQEMIwtBogEMIgtBowEMIQtBpAEMIAtBpQEMHwtBpgEMHgtBpwEMHQtBqAEMHAtBqQEMGwtBqgEMGgtBqwEMGQtBrAEMGAtBrQEMFwtBrgEMFgtBAQwVC0GvAQwUC0GwAQwTC0GxAQwSC0GzAQwRC0GyAQwQC0G0AQwPC0G1AQwOC0G2AQwNC0G3AQwMC0G4AQwLC0G5AQwKC0G6AQwJC0G7AQwIC0HGAQwHC0G8AQwGC0G9AQwFC0G+AQwEC0G/AQwDC0HAAQwCC0HCAQwBC0HBAQshAwNAAkACQAJAAkACQAJAAkACQAJAIAICfwJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJ/AkACQAJAAkACQAJAAkACQAJAAkACQAJAAkAgAgJ/AkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACfwJAAkACfwJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACfwJAAkACQAJAAn8CQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQCADDsYBAAECAwQFBgcICQoLDA0ODxAREhMUFRYXGBkaGxwdHyAhIyUmKCorLC8wMTIzNDU2Nzk6Ozw9lANAQkRFRklLTk9QUVJTVFVWWFpbXF1eX2BhYmNkZWZnaGpsb3Bxc3V2eHl6e3x/gAGBAYIBgwGEAYUBhgGHAYgBiQGKAYsBjAGNAY4BjwGQAZEBkgGTAZQBlQGWAZcBmAGZAZoBmwGcAZ0BngGfAaABoQGiAaMBpAGlAaYBpwGoAakBqgGrAawBrQGuAa8BsAGxAbIBswG0AbUBtgG3AbgBuQG6AbsBvAG9Ab4BvwHAAcEBwgHDAcQBxQHGAccByAHJAcsBzAHNAc4BzwGKA4kDiAOHA4QDgwOAA/sC+gL5AvgC9wL0AvMC8gLLAsECsALZAQsgASAERw3wAkHdASEDDLMDCyABIARHDcgBQcMBIQMMsgMLIAEgBEcNe0H3ACEDDLEDCyABIARHDXBB7wAhAwywAwsgASAERw1pQeoAIQMMrwMLIAEgBEcNZUHoACEDDK4DCyABIARHDWJB5gAhAwytAwsgASAERw0aQRghAwysAwsgASAERw0VQRIhAwyrAwsgASAERw1CQcUAIQMMqgMLIAEgBEcNNEE/IQMMqQMLIAEgBEcNMkE8IQMMqAMLIAEgBEcNK0ExIQMMpwMLIAItAC5BAUYNnwMMwQILQQAhAAJAAkACQCACLQAqRQ0AIAItACtFDQAgAi8BMCIDQQJxRQ0BDAILIAIvATAiA0EBcUUNAQtBASEAIAItAChBAUYNACACLwEyIgVB5ABrQeQASQ0AIAVBzAFGDQAgBUGwAkYNACADQcAAcQ0AQQAhACADQYgEcUGABEYNACADQShxQQBHIQALIAJBADsBMCACQQA6AC8gAEUN3wIgAkIANwMgDOACC0EAIQACQCACKAI4IgNFDQAgAygCLCIDRQ0AIAIgAxEAACEACyAARQ3MASAAQRVHDd0CIAJBBDYCHCACIAE2AhQgAkGwGDYCECACQRU2AgxBACEDDKQDCyABIARGBEBBBiEDDKQDCyABQQFqIQFBACEAAkAgAigCOCIDRQ0AIAMoAlQiA0UNACACIAMRAAAhAAsgAA3ZAgwcCyACQgA3AyBBEiEDDIkDCyABIARHDRZBHSEDDKEDCyABIARHBEAgAUEBaiEBQRAhAwyIAwtBByEDDKADCyACIAIpAyAiCiAEIAFrrSILfSIMQgAgCiAMWhs3AyAgCiALWA3UAkEIIQMMnwMLIAEgBEcEQCACQQk2AgggAiABNgIEQRQhAwyGAwtBCSEDDJ4DCyACKQMgQgBSDccBIAIgAi8BMEGAAXI7ATAMQgsgASAERw0/QdAAIQMMnAMLIAEgBEYEQEELIQMMnAMLIAFBAWohAUEAIQACQCACKAI4IgNFDQAgAygCUCIDRQ0AIAIgAxEAACEACyAADc8CDMYBC0EAIQACQCACKAI4IgNFDQAgAygCSCIDRQ0AIAIgAxEAACEACyAARQ3GASAAQRVHDc0CIAJBCzYCHCACIAE2AhQgAkGCGTYCECACQRU2AgxBACEDDJoDC0EAIQACQCACKAI4IgNFDQAgAygCSCIDRQ0AIAIgAxEAACEACyAARQ0MIABBFUcNygIgAkEaNgIcIAIgATYCFCACQYIZNgIQIAJBFTYCDEEAIQMMmQMLQQAhAAJAIAIoAjgiA0UNACADKAJMIgNFDQAgAiADEQAAIQALIABFDcQBIABBFUcNxwIgAkELNgIcIAIgATYCFCACQZEXNgIQIAJBFTYCDEEAIQMMmAMLIAEgBEYEQEEPIQMMmAMLIAEtAAAiAEE7Rg0HIABBDUcNxAIgAUEBaiEBDMMBC0EAIQACQCACKAI4IgNFDQAgAygCTCIDRQ0AIAIgAxEAACEACyAARQ3DASAAQRVHDcICIAJBDzYCHCACIAE2AhQgAkGRFzYCECACQRU2AgxBACEDDJYDCwNAIAEtAABB8DVqLQAAIgBBAUcEQCAAQQJHDcECIAIoAgQhAEEAIQMgAkEANgIEIAIgACABQQFqIgEQLSIADcICDMUBCyAEIAFBAWoiAUcNAAtBEiEDDJUDC0EAIQACQCACKAI4IgNFDQAgAygCTCIDRQ0AIAIgAxEAACEACyAARQ3FASAAQRVHDb0CIAJBGzYCHCACIAE2AhQgAkGRFzYCECACQRU2AgxBACEDDJQDCyABIARGBEBBFiEDDJQDCyACQQo2AgggAiABNgIEQQAhAAJAIAIoAjgiA0UNACADKAJIIgNFDQAgAiADEQAAIQALIABFDcIBIABBFUcNuQIgAkEVNgIcIAIgATYCFCACQYIZNgIQIAJBFTYCDEEAIQMMkwMLIAEgBEcEQANAIAEtAABB8DdqLQAAIgBBAkcEQAJAIABBAWsOBMQCvQIAvgK9AgsgAUEBaiEBQQghAwz8AgsgBCABQQFqIgFHDQALQRUhAwyTAwtBFSEDDJIDCwNAIAEtAABB8DlqLQAAIgBBAkcEQCAAQQFrDgTFArcCwwK4ArcCCyAEIAFBAWoiAUcNAAtBGCEDDJEDCyABIARHBEAgAkELNgIIIAIgATYCBEEHIQMM+AILQRkhAwyQAwsgAUEBaiEBDAILIAEgBEYEQEEaIQMMjwMLAkAgAS0AAEENaw4UtQG/Ab8BvwG/Ab8BvwG/Ab8BvwG/Ab8BvwG/Ab8BvwG/Ab8BvwEAvwELQQAhAyACQQA2AhwgAkGvCzYCECACQQI2AgwgAiABQQFqNgIUDI4DCyABIARGBEBBGyEDDI4DCyABLQAAIgBBO0cEQCAAQQ1HDbECIAFBAWohAQy6AQsgAUEBaiEBC0EiIQMM8wILIAEgBEYEQEEcIQMMjAMLQgAhCgJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkAgAS0AAEEwaw43wQLAAgABAgMEBQYH0AHQAdAB0AHQAdAB0AEICQoLDA3QAdAB0AHQAdAB0AHQAdAB0AHQAdAB0AHQAdAB0AHQAdAB0AHQAdAB0AHQAdAB0AHQAdABDg8QERIT0AELQgIhCgzAAgtCAyEKDL8CC0IEIQoMvgILQgUhCgy9AgtCBiEKDLwCC0IHIQoMuwILQgghCgy6AgtCCSEKDLkCC0IKIQoMuAILQgshCgy3AgtCDCEKDLYCC0INIQoMtQILQg4hCgy0AgtCDyEKDLMCC0IKIQoMsgILQgshCgyxAgtCDCEKDLACC0INIQoMrwILQg4hCgyuAgtCDyEKDK0CC0IAIQoCQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAIAEtAABBMGsON8ACvwIAAQIDBAUGB74CvgK+Ar4CvgK+Ar4CCAkKCwwNvgK+Ar4CvgK+Ar4CvgK+Ar4CvgK+Ar4CvgK+Ar4CvgK+Ar4CvgK+Ar4CvgK+Ar4CvgK+Ag4PEBESE74CC0ICIQoMvwILQgMhCgy+AgtCBCEKDL0CC0IFIQoMvAILQgYhCgy7AgtCByEKDLoCC0IIIQoMuQILQgkhCgy4AgtCCiEKDLcCC0ILIQoMtgILQgwhCgy1AgtCDSEKDLQCC0IOIQoMswILQg8hCgyyAgtCCiEKDLECC0ILIQoMsAILQgwhCgyvAgtCDSEKDK4CC0IOIQoMrQILQg8hCgysAgsgAiACKQMgIgogBCABa60iC30iDEIAIAogDFobNwMgIAogC1gNpwJBHyEDDIkDCyABIARHBEAgAkEJNgIIIAIgATYCBEElIQMM8AILQSAhAwyIAwtBASEFIAIvATAiA0EIcUUEQCACKQMgQgBSIQULAkAgAi0ALgRAQQEhACACLQApQQVGDQEgA0HAAHFFIAVxRQ0BC0EAIQAgA0HAAHENAEECIQAgA0EIcQ0AIANBgARxBEACQCACLQAoQQFHDQAgAi0ALUEKcQ0AQQUhAAwCC0EEIQAMAQsgA0EgcUUEQAJAIAItAChBAUYNACACLwEyIgBB5ABrQeQASQ0AIABBzAFGDQAgAEGwAkYNAEEEIQAgA0EocUUNAiADQYgEcUGABEYNAgtBACEADAELQQBBAyACKQMgUBshAAsgAEEBaw4FvgIAsAEBpAKhAgtBESEDDO0CCyACQQE6AC8MhAMLIAEgBEcNnQJBJCEDDIQDCyABIARHDRxBxgAhAwyDAwtBACEAAkAgAigCOCIDRQ0AIAMoAkQiA0UNACACIAMRAAAhAAsgAEUNJyAAQRVHDZgCIAJB0AA2AhwgAiABNgIUIAJBkRg2AhAgAkEVNgIMQQAhAwyCAwsgASAERgRAQSghAwyCAwtBACEDIAJBADYCBCACQQw2AgggAiABIAEQKiIARQ2UAiACQSc2AhwgAiABNgIUIAIgADYCDAyBAwsgASAERgRAQSkhAwyBAwsgAS0AACIAQSBGDRMgAEEJRw2VAiABQQFqIQEMFAsgASAERwRAIAFBAWohAQwWC0EqIQMM/wILIAEgBEYEQEErIQMM/wILIAEtAAAiAEEJRyAAQSBHcQ2QAiACLQAsQQhHDd0CIAJBADoALAzdAgsgASAERgRAQSwhAwz+AgsgAS0AAEEKRw2OAiABQQFqIQEMsAELIAEgBEcNigJBLyEDDPwCCwNAIAEtAAAiAEEgRwRAIABBCmsOBIQCiAKIAoQChgILIAQgAUEBaiIBRw0AC0ExIQMM+wILQTIhAyABIARGDfoCIAIoAgAiACAEIAFraiEHIAEgAGtBA2ohBgJAA0AgAEHwO2otAAAgAS0AACIFQSByIAUgBUHBAGtB/wFxQRpJG0H/AXFHDQEgAEEDRgRAQQYhAQziAgsgAEEBaiEAIAQgAUEBaiIBRw0ACyACIAc2AgAM+wILIAJBADYCAAyGAgtBMyEDIAQgASIARg35AiAEIAFrIAIoAgAiAWohByAAIAFrQQhqIQYCQANAIAFB9DtqLQAAIAAtAAAiBUEgciAFIAVBwQBrQf8BcUEaSRtB/wFxRw0BIAFBCEYEQEEFIQEM4QILIAFBAWohASAEIABBAWoiAEcNAAsgAiAHNgIADPoCCyACQQA2AgAgACEBDIUCC0E0IQMgBCABIgBGDfgCIAQgAWsgAigCACIBaiEHIAAgAWtBBWohBgJAA0AgAUHQwgBqLQAAIAAtAAAiBUEgciAFIAVBwQBrQf8BcUEaSRtB/wFxRw0BIAFBBUYEQEEHIQEM4AILIAFBAWohASAEIABBAWoiAEcNAAsgAiAHNgIADPkCCyACQQA2AgAgACEBDIQCCyABIARHBEADQCABLQAAQYA+ai0AACIAQQFHBEAgAEECRg0JDIECCyAEIAFBAWoiAUcNAAtBMCEDDPgCC0EwIQMM9wILIAEgBEcEQANAIAEtAAAiAEEgRwRAIABBCmsOBP8B/gH+Af8B/gELIAQgAUEBaiIBRw0AC0E4IQMM9wILQTghAwz2AgsDQCABLQAAIgBBIEcgAEEJR3EN9gEgBCABQQFqIgFHDQALQTwhAwz1AgsDQCABLQAAIgBBIEcEQAJAIABBCmsOBPkBBAT5AQALIABBLEYN9QEMAwsgBCABQQFqIgFHDQALQT8hAwz0AgtBwAAhAyABIARGDfMCIAIoAgAiACAEIAFraiEFIAEgAGtBBmohBgJAA0AgAEGAQGstAAAgAS0AAEEgckcNASAAQQZGDdsCIABBAWohACAEIAFBAWoiAUcNAAsgAiAFNgIADPQCCyACQQA2AgALQTYhAwzZAgsgASAERgRAQcEAIQMM8gILIAJBDDYCCCACIAE2AgQgAi0ALEEBaw4E+wHuAewB6wHUAgsgAUEBaiEBDPoBCyABIARHBEADQAJAIAEtAAAiAEEgciAAIABBwQBrQf8BcUEaSRtB/wFxIgBBCUYNACAAQSBGDQACQAJAAkACQCAAQeMAaw4TAAMDAwMDAwMBAwMDAwMDAwMDAgMLIAFBAWohAUExIQMM3AILIAFBAWohAUEyIQMM2wILIAFBAWohAUEzIQMM2gILDP4BCyAEIAFBAWoiAUcNAAtBNSEDDPACC0E1IQMM7wILIAEgBEcEQANAIAEtAABBgDxqLQAAQQFHDfcBIAQgAUEBaiIBRw0AC0E9IQMM7wILQT0hAwzuAgtBACEAAkAgAigCOCIDRQ0AIAMoAkAiA0UNACACIAMRAAAhAAsgAEUNASAAQRVHDeYBIAJBwgA2AhwgAiABNgIUIAJB4xg2AhAgAkEVNgIMQQAhAwztAgsgAUEBaiEBC0E8IQMM0gILIAEgBEYEQEHCACEDDOsCCwJAA0ACQCABLQAAQQlrDhgAAswCzALRAswCzALMAswCzALMAswCzALMAswCzALMAswCzALMAswCzALMAgDMAgsgBCABQQFqIgFHDQALQcIAIQMM6wILIAFBAWohASACLQAtQQFxRQ3+AQtBLCEDDNACCyABIARHDd4BQcQAIQMM6AILA0AgAS0AAEGQwABqLQAAQQFHDZwBIAQgAUEBaiIBRw0AC0HFACEDDOcCCyABLQAAIgBBIEYN/gEgAEE6Rw3AAiACKAIEIQBBACEDIAJBADYCBCACIAAgARApIgAN3gEM3QELQccAIQMgBCABIgBGDeUCIAQgAWsgAigCACIBaiEHIAAgAWtBBWohBgNAIAFBkMIAai0AACAALQAAIgVBIHIgBSAFQcEAa0H/AXFBGkkbQf8BcUcNvwIgAUEFRg3CAiABQQFqIQEgBCAAQQFqIgBHDQALIAIgBzYCAAzlAgtByAAhAyAEIAEiAEYN5AIgBCABayACKAIAIgFqIQcgACABa0EJaiEGA0AgAUGWwgBqLQAAIAAtAAAiBUEgciAFIAVBwQBrQf8BcUEaSRtB/wFxRw2+AkECIAFBCUYNwgIaIAFBAWohASAEIABBAWoiAEcNAAsgAiAHNgIADOQCCyABIARGBEBByQAhAwzkAgsCQAJAIAEtAAAiAEEgciAAIABBwQBrQf8BcUEaSRtB/wFxQe4Aaw4HAL8CvwK/Ar8CvwIBvwILIAFBAWohAUE+IQMMywILIAFBAWohAUE/IQMMygILQcoAIQMgBCABIgBGDeICIAQgAWsgAigCACIBaiEGIAAgAWtBAWohBwNAIAFBoMIAai0AACAALQAAIgVBIHIgBSAFQcEAa0H/AXFBGkkbQf8BcUcNvAIgAUEBRg2+AiABQQFqIQEgBCAAQQFqIgBHDQALIAIgBjYCAAziAgtBywAhAyAEIAEiAEYN4QIgBCABayACKAIAIgFqIQcgACABa0EOaiEGA0AgAUGiwgBqLQAAIAAtAAAiBUEgciAFIAVBwQBrQf8BcUEaSRtB/wFxRw27AiABQQ5GDb4CIAFBAWohASAEIABBAWoiAEcNAAsgAiAHNgIADOECC0HMACEDIAQgASIARg3gAiAEIAFrIAIoAgAiAWohByAAIAFrQQ9qIQYDQCABQcDCAGotAAAgAC0AACIFQSByIAUgBUHBAGtB/wFxQRpJG0H/AXFHDboCQQMgAUEPRg2+AhogAUEBaiEBIAQgAEEBaiIARw0ACyACIAc2AgAM4AILQc0AIQMgBCABIgBGDd8CIAQgAWsgAigCACIBaiEHIAAgAWtBBWohBgNAIAFB0MIAai0AACAALQAAIgVBIHIgBSAFQcEAa0H/AXFBGkkbQf8BcUcNuQJBBCABQQVGDb0CGiABQQFqIQEgBCAAQQFqIgBHDQALIAIgBzYCAAzfAgsgASAERgRAQc4AIQMM3wILAkACQAJAAkAgAS0AACIAQSByIAAgAEHBAGtB/wFxQRpJG0H/AXFB4wBrDhMAvAK8ArwCvAK8ArwCvAK8ArwCvAK8ArwCAbwCvAK8AgIDvAILIAFBAWohAUHBACEDDMgCCyABQQFqIQFBwgAhAwzHAgsgAUEBaiEBQcMAIQMMxgILIAFBAWohAUHEACEDDMUCCyABIARHBEAgAkENNgIIIAIgATYCBEHFACEDDMUCC0HPACEDDN0CCwJAAkAgAS0AAEEKaw4EAZABkAEAkAELIAFBAWohAQtBKCEDDMMCCyABIARGBEBB0QAhAwzcAgsgAS0AAEEgRw0AIAFBAWohASACLQAtQQFxRQ3QAQtBFyEDDMECCyABIARHDcsBQdIAIQMM2QILQdMAIQMgASAERg3YAiACKAIAIgAgBCABa2ohBiABIABrQQFqIQUDQCABLQAAIABB1sIAai0AAEcNxwEgAEEBRg3KASAAQQFqIQAgBCABQQFqIgFHDQALIAIgBjYCAAzYAgsgASAERgRAQdUAIQMM2AILIAEtAABBCkcNwgEgAUEBaiEBDMoBCyABIARGBEBB1gAhAwzXAgsCQAJAIAEtAABBCmsOBADDAcMBAcMBCyABQQFqIQEMygELIAFBAWohAUHKACEDDL0CC0EAIQACQCACKAI4IgNFDQAgAygCPCIDRQ0AIAIgAxEAACEACyAADb8BQc0AIQMMvAILIAItAClBIkYNzwIMiQELIAQgASIFRgRAQdsAIQMM1AILQQAhAEEBIQFBASEGQQAhAwJAAn8CQAJAAkACQAJAAkACQCAFLQAAQTBrDgrFAcQBAAECAwQFBgjDAQtBAgwGC0EDDAULQQQMBAtBBQwDC0EGDAILQQcMAQtBCAshA0EAIQFBACEGDL0BC0EJIQNBASEAQQAhAUEAIQYMvAELIAEgBEYEQEHdACEDDNMCCyABLQAAQS5HDbgBIAFBAWohAQyIAQsgASAERw22AUHfACEDDNECCyABIARHBEAgAkEONgIIIAIgATYCBEHQACEDDLgCC0HgACEDDNACC0HhACEDIAEgBEYNzwIgAigCACIAIAQgAWtqIQUgASAAa0EDaiEGA0AgAS0AACAAQeLCAGotAABHDbEBIABBA0YNswEgAEEBaiEAIAQgAUEBaiIBRw0ACyACIAU2AgAMzwILQeIAIQMgASAERg3OAiACKAIAIgAgBCABa2ohBSABIABrQQJqIQYDQCABLQAAIABB5sIAai0AAEcNsAEgAEECRg2vASAAQQFqIQAgBCABQQFqIgFHDQALIAIgBTYCAAzOAgtB4wAhAyABIARGDc0CIAIoAgAiACAEIAFraiEFIAEgAGtBA2ohBgNAIAEtAAAgAEHpwgBqLQAARw2vASAAQQNGDa0BIABBAWohACAEIAFBAWoiAUcNAAsgAiAFNgIADM0CCyABIARGBEBB5QAhAwzNAgsgAUEBaiEBQQAhAAJAIAIoAjgiA0UNACADKAIwIgNFDQAgAiADEQAAIQALIAANqgFB1gAhAwyzAgsgASAERwRAA0AgAS0AACIAQSBHBEACQAJAAkAgAEHIAGsOCwABswGzAbMBswGzAbMBswGzAQKzAQsgAUEBaiEBQdIAIQMMtwILIAFBAWohAUHTACEDDLYCCyABQQFqIQFB1AAhAwy1AgsgBCABQQFqIgFHDQALQeQAIQMMzAILQeQAIQMMywILA0AgAS0AAEHwwgBqLQAAIgBBAUcEQCAAQQJrDgOnAaYBpQGkAQsgBCABQQFqIgFHDQALQeYAIQMMygILIAFBAWogASAERw0CGkHnACEDDMkCCwNAIAEtAABB8MQAai0AACIAQQFHBEACQCAAQQJrDgSiAaEBoAEAnwELQdcAIQMMsQILIAQgAUEBaiIBRw0AC0HoACEDDMgCCyABIARGBEBB6QAhAwzIAgsCQCABLQAAIgBBCmsOGrcBmwGbAbQBmwGbAZsBmwGbAZsBmwGbAZsBmwGbAZsBmwGbAZsBmwGbAZsBpAGbAZsBAJkBCyABQQFqCyEBQQYhAwytAgsDQCABLQAAQfDGAGotAABBAUcNfSAEIAFBAWoiAUcNAAtB6gAhAwzFAgsgAUEBaiABIARHDQIaQesAIQMMxAILIAEgBEYEQEHsACEDDMQCCyABQQFqDAELIAEgBEYEQEHtACEDDMMCCyABQQFqCyEBQQQhAwyoAgsgASAERgRAQe4AIQMMwQILAkACQAJAIAEtAABB8MgAai0AAEEBaw4HkAGPAY4BAHwBAo0BCyABQQFqIQEMCwsgAUEBagyTAQtBACEDIAJBADYCHCACQZsSNgIQIAJBBzYCDCACIAFBAWo2AhQMwAILAkADQCABLQAAQfDIAGotAAAiAEEERwRAAkACQCAAQQFrDgeUAZMBkgGNAQAEAY0BC0HaACEDDKoCCyABQQFqIQFB3AAhAwypAgsgBCABQQFqIgFHDQALQe8AIQMMwAILIAFBAWoMkQELIAQgASIARgRAQfAAIQMMvwILIAAtAABBL0cNASAAQQFqIQEMBwsgBCABIgBGBEBB8QAhAwy+AgsgAC0AACIBQS9GBEAgAEEBaiEBQd0AIQMMpQILIAFBCmsiA0EWSw0AIAAhAUEBIAN0QYmAgAJxDfkBC0EAIQMgAkEANgIcIAIgADYCFCACQYwcNgIQIAJBBzYCDAy8AgsgASAERwRAIAFBAWohAUHeACEDDKMCC0HyACEDDLsCCyABIARGBEBB9AAhAwy7AgsCQCABLQAAQfDMAGotAABBAWsOA/cBcwCCAQtB4QAhAwyhAgsgASAERwRAA0AgAS0AAEHwygBqLQAAIgBBA0cEQAJAIABBAWsOAvkBAIUBC0HfACEDDKMCCyAEIAFBAWoiAUcNAAtB8wAhAwy6AgtB8wAhAwy5AgsgASAERwRAIAJBDzYCCCACIAE2AgRB4AAhAwygAgtB9QAhAwy4AgsgASAERgRAQfYAIQMMuAILIAJBDzYCCCACIAE2AgQLQQMhAwydAgsDQCABLQAAQSBHDY4CIAQgAUEBaiIBRw0AC0H3ACEDDLUCCyABIARGBEBB+AAhAwy1AgsgAS0AAEEgRw16IAFBAWohAQxbC0EAIQACQCACKAI4IgNFDQAgAygCOCIDRQ0AIAIgAxEAACEACyAADXgMgAILIAEgBEYEQEH6ACEDDLMCCyABLQAAQcwARw10IAFBAWohAUETDHYLQfsAIQMgASAERg2xAiACKAIAIgAgBCABa2ohBSABIABrQQVqIQYDQCABLQAAIABB8M4Aai0AAEcNcyAAQQVGDXUgAEEBaiEAIAQgAUEBaiIBRw0ACyACIAU2AgAMsQILIAEgBEYEQEH8ACEDDLECCwJAAkAgAS0AAEHDAGsODAB0dHR0dHR0dHR0AXQLIAFBAWohAUHmACEDDJgCCyABQQFqIQFB5wAhAwyXAgtB/QAhAyABIARGDa8CIAIoAgAiACAEIAFraiEFIAEgAGtBAmohBgJAA0AgAS0AACAAQe3PAGotAABHDXIgAEECRg0BIABBAWohACAEIAFBAWoiAUcNAAsgAiAFNgIADLACCyACQQA2AgAgBkEBaiEBQRAMcwtB/gAhAyABIARGDa4CIAIoAgAiACAEIAFraiEFIAEgAGtBBWohBgJAA0AgAS0AACAAQfbOAGotAABHDXEgAEEFRg0BIABBAWohACAEIAFBAWoiAUcNAAsgAiAFNgIADK8CCyACQQA2AgAgBkEBaiEBQRYMcgtB/wAhAyABIARGDa0CIAIoAgAiACAEIAFraiEFIAEgAGtBA2ohBgJAA0AgAS0AACAAQfzOAGotAABHDXAgAEEDRg0BIABBAWohACAEIAFBAWoiAUcNAAsgAiAFNgIADK4CCyACQQA2AgAgBkEBaiEBQQUMcQsgASAERgRAQYABIQMMrQILIAEtAABB2QBHDW4gAUEBaiEBQQgMcAsgASAERgRAQYEBIQMMrAILAkACQCABLQAAQc4Aaw4DAG8BbwsgAUEBaiEBQesAIQMMkwILIAFBAWohAUHsACEDDJICCyABIARGBEBBggEhAwyrAgsCQAJAIAEtAABByABrDggAbm5ubm5uAW4LIAFBAWohAUHqACEDDJICCyABQQFqIQFB7QAhAwyRAgtBgwEhAyABIARGDakCIAIoAgAiACAEIAFraiEFIAEgAGtBAmohBgJAA0AgAS0AACAAQYDPAGotAABHDWwgAEECRg0BIABBAWohACAEIAFBAWoiAUcNAAsgAiAFNgIADKoCCyACQQA2AgAgBkEBaiEBQQAMbQtBhAEhAyABIARGDagCIAIoAgAiACAEIAFraiEFIAEgAGtBBGohBgJAA0AgAS0AACAAQYPPAGotAABHDWsgAEEERg0BIABBAWohACAEIAFBAWoiAUcNAAsgAiAFNgIADKkCCyACQQA2AgAgBkEBaiEBQSMMbAsgASAERgRAQYUBIQMMqAILAkACQCABLQAAQcwAaw4IAGtra2trawFrCyABQQFqIQFB7wAhAwyPAgsgAUEBaiEBQfAAIQMMjgILIAEgBEYEQEGGASEDDKcCCyABLQAAQcUARw1oIAFBAWohAQxgC0GHASEDIAEgBEYNpQIgAigCACIAIAQgAWtqIQUgASAAa0EDaiEGAkADQCABLQAAIABBiM8Aai0AAEcNaCAAQQNGDQEgAEEBaiEAIAQgAUEBaiIBRw0ACyACIAU2AgAMpgILIAJBADYCACAGQQFqIQFBLQxpC0GIASEDIAEgBEYNpAIgAigCACIAIAQgAWtqIQUgASAAa0EIaiEGAkADQCABLQAAIABB0M8Aai0AAEcNZyAAQQhGDQEgAEEBaiEAIAQgAUEBaiIBRw0ACyACIAU2AgAMpQILIAJBADYCACAGQQFqIQFBKQxoCyABIARGBEBBiQEhAwykAgtBASABLQAAQd8ARw1nGiABQQFqIQEMXgtBigEhAyABIARGDaICIAIoAgAiACAEIAFraiEFIAEgAGtBAWohBgNAIAEtAAAgAEGMzwBqLQAARw1kIABBAUYN+gEgAEEBaiEAIAQgAUEBaiIBRw0ACyACIAU2AgAMogILQYsBIQMgASAERg2hAiACKAIAIgAgBCABa2ohBSABIABrQQJqIQYCQANAIAEtAAAgAEGOzwBqLQAARw1kIABBAkYNASAAQQFqIQAgBCABQQFqIgFHDQALIAIgBTYCAAyiAgsgAkEANgIAIAZBAWohAUECDGULQYwBIQMgASAERg2gAiACKAIAIgAgBCABa2ohBSABIABrQQFqIQYCQANAIAEtAAAgAEHwzwBqLQAARw1jIABBAUYNASAAQQFqIQAgBCABQQFqIgFHDQALIAIgBTYCAAyhAgsgAkEANgIAIAZBAWohAUEfDGQLQY0BIQMgASAERg2fAiACKAIAIgAgBCABa2ohBSABIABrQQFqIQYCQANAIAEtAAAgAEHyzwBqLQAARw1iIABBAUYNASAAQQFqIQAgBCABQQFqIgFHDQALIAIgBTYCAAygAgsgAkEANgIAIAZBAWohAUEJDGMLIAEgBEYEQEGOASEDDJ8CCwJAAkAgAS0AAEHJAGsOBwBiYmJiYgFiCyABQQFqIQFB+AAhAwyGAgsgAUEBaiEBQfkAIQMMhQILQY8BIQMgASAERg2dAiACKAIAIgAgBCABa2ohBSABIABrQQVqIQYCQANAIAEtAAAgAEGRzwBqLQAARw1gIABBBUYNASAAQQFqIQAgBCABQQFqIgFHDQALIAIgBTYCAAyeAgsgAkEANgIAIAZBAWohAUEYDGELQZABIQMgASAERg2cAiACKAIAIgAgBCABa2ohBSABIABrQQJqIQYCQANAIAEtAAAgAEGXzwBqLQAARw1fIABBAkYNASAAQQFqIQAgBCABQQFqIgFHDQALIAIgBTYCAAydAgsgAkEANgIAIAZBAWohAUEXDGALQZEBIQMgASAERg2bAiACKAIAIgAgBCABa2ohBSABIABrQQZqIQYCQANAIAEtAAAgAEGazwBqLQAARw1eIABBBkYNASAAQQFqIQAgBCABQQFqIgFHDQALIAIgBTYCAAycAgsgAkEANgIAIAZBAWohAUEVDF8LQZIBIQMgASAERg2aAiACKAIAIgAgBCABa2ohBSABIABrQQVqIQYCQANAIAEtAAAgAEGhzwBqLQAARw1dIABBBUYNASAAQQFqIQAgBCABQQFqIgFHDQALIAIgBTYCAAybAgsgAkEANgIAIAZBAWohAUEeDF4LIAEgBEYEQEGTASEDDJoCCyABLQAAQcwARw1bIAFBAWohAUEKDF0LIAEgBEYEQEGUASEDDJkCCwJAAkAgAS0AAEHBAGsODwBcXFxcXFxcXFxcXFxcAVwLIAFBAWohAUH+ACEDDIACCyABQQFqIQFB/wAhAwz/AQsgASAERgRAQZUBIQMMmAILAkACQCABLQAAQcEAaw4DAFsBWwsgAUEBaiEBQf0AIQMM/wELIAFBAWohAUGAASEDDP4BC0GWASEDIAEgBEYNlgIgAigCACIAIAQgAWtqIQUgASAAa0EBaiEGAkADQCABLQAAIABBp88Aai0AAEcNWSAAQQFGDQEgAEEBaiEAIAQgAUEBaiIBRw0ACyACIAU2AgAMlwILIAJBADYCACAGQQFqIQFBCwxaCyABIARGBEBBlwEhAwyWAgsCQAJAAkACQCABLQAAQS1rDiMAW1tbW1tbW1tbW1tbW1tbW1tbW1tbW1sBW1tbW1sCW1tbA1sLIAFBAWohAUH7ACEDDP8BCyABQQFqIQFB/AAhAwz+AQsgAUEBaiEBQYEBIQMM/QELIAFBAWohAUGCASEDDPwBC0GYASEDIAEgBEYNlAIgAigCACIAIAQgAWtqIQUgASAAa0EEaiEGAkADQCABLQAAIABBqc8Aai0AAEcNVyAAQQRGDQEgAEEBaiEAIAQgAUEBaiIBRw0ACyACIAU2AgAMlQILIAJBADYCACAGQQFqIQFBGQxYC0GZASEDIAEgBEYNkwIgAigCACIAIAQgAWtqIQUgASAAa0EFaiEGAkADQCABLQAAIABBrs8Aai0AAEcNViAAQQVGDQEgAEEBaiEAIAQgAUEBaiIBRw0ACyACIAU2AgAMlAILIAJBADYCACAGQQFqIQFBBgxXC0GaASEDIAEgBEYNkgIgAigCACIAIAQgAWtqIQUgASAAa0EBaiEGAkADQCABLQAAIABBtM8Aai0AAEcNVSAAQQFGDQEgAEEBaiEAIAQgAUEBaiIBRw0ACyACIAU2AgAMkwILIAJBADYCACAGQQFqIQFBHAxWC0GbASEDIAEgBEYNkQIgAigCACIAIAQgAWtqIQUgASAAa0EBaiEGAkADQCABLQAAIABBts8Aai0AAEcNVCAAQQFGDQEgAEEBaiEAIAQgAUEBaiIBRw0ACyACIAU2AgAMkgILIAJBADYCACAGQQFqIQFBJwxVCyABIARGBEBBnAEhAwyRAgsCQAJAIAEtAABB1ABrDgIAAVQLIAFBAWohAUGGASEDDPgBCyABQQFqIQFBhwEhAwz3AQtBnQEhAyABIARGDY8CIAIoAgAiACAEIAFraiEFIAEgAGtBAWohBgJAA0AgAS0AACAAQbjPAGotAABHDVIgAEEBRg0BIABBAWohACAEIAFBAWoiAUcNAAsgAiAFNgIADJACCyACQQA2AgAgBkEBaiEBQSYMUwtBngEhAyABIARGDY4CIAIoAgAiACAEIAFraiEFIAEgAGtBAWohBgJAA0AgAS0AACAAQbrPAGotAABHDVEgAEEBRg0BIABBAWohACAEIAFBAWoiAUcNAAsgAiAFNgIADI8CCyACQQA2AgAgBkEBaiEBQQMMUgtBnwEhAyABIARGDY0CIAIoAgAiACAEIAFraiEFIAEgAGtBAmohBgJAA0AgAS0AACAAQe3PAGotAABHDVAgAEECRg0BIABBAWohACAEIAFBAWoiAUcNAAsgAiAFNgIADI4CCyACQQA2AgAgBkEBaiEBQQwMUQtBoAEhAyABIARGDYwCIAIoAgAiACAEIAFraiEFIAEgAGtBA2ohBgJAA0AgAS0AACAAQbzPAGotAABHDU8gAEEDRg0BIABBAWohACAEIAFBAWoiAUcNAAsgAiAFNgIADI0CCyACQQA2AgAgBkEBaiEBQQ0MUAsgASAERgRAQaEBIQMMjAILAkACQCABLQAAQcYAaw4LAE9PT09PT09PTwFPCyABQQFqIQFBiwEhAwzzAQsgAUEBaiEBQYwBIQMM8gELIAEgBEYEQEGiASEDDIsCCyABLQAAQdAARw1MIAFBAWohAQxGCyABIARGBEBBowEhAwyKAgsCQAJAIAEtAABByQBrDgcBTU1NTU0ATQsgAUEBaiEBQY4BIQMM8QELIAFBAWohAUEiDE0LQaQBIQMgASAERg2IAiACKAIAIgAgBCABa2ohBSABIABrQQFqIQYCQANAIAEtAAAgAEHAzwBqLQAARw1LIABBAUYNASAAQQFqIQAgBCABQQFqIgFHDQALIAIgBTYCAAyJAgsgAkEANgIAIAZBAWohAUEdDEwLIAEgBEYEQEGlASEDDIgCCwJAAkAgAS0AAEHSAGsOAwBLAUsLIAFBAWohAUGQASEDDO8BCyABQQFqIQFBBAxLCyABIARGBEBBpgEhAwyHAgsCQAJAAkACQAJAIAEtAABBwQBrDhUATU1NTU1NTU1NTQFNTQJNTQNNTQRNCyABQQFqIQFBiAEhAwzxAQsgAUEBaiEBQYkBIQMM8AELIAFBAWohAUGKASEDDO8BCyABQQFqIQFBjwEhAwzuAQsgAUEBaiEBQZEBIQMM7QELQacBIQMgASAERg2FAiACKAIAIgAgBCABa2ohBSABIABrQQJqIQYCQANAIAEtAAAgAEHtzwBqLQAARw1IIABBAkYNASAAQQFqIQAgBCABQQFqIgFHDQALIAIgBTYCAAyGAgsgAkEANgIAIAZBAWohAUERDEkLQagBIQMgASAERg2EAiACKAIAIgAgBCABa2ohBSABIABrQQJqIQYCQANAIAEtAAAgAEHCzwBqLQAARw1HIABBAkYNASAAQQFqIQAgBCABQQFqIgFHDQALIAIgBTYCAAyFAgsgAkEANgIAIAZBAWohAUEsDEgLQakBIQMgASAERg2DAiACKAIAIgAgBCABa2ohBSABIABrQQRqIQYCQANAIAEtAAAgAEHFzwBqLQAARw1GIABBBEYNASAAQQFqIQAgBCABQQFqIgFHDQALIAIgBTYCAAyEAgsgAkEANgIAIAZBAWohAUErDEcLQaoBIQMgASAERg2CAiACKAIAIgAgBCABa2ohBSABIABrQQJqIQYCQANAIAEtAAAgAEHKzwBqLQAARw1FIABBAkYNASAAQQFqIQAgBCABQQFqIgFHDQALIAIgBTYCAAyDAgsgAkEANgIAIAZBAWohAUEUDEYLIAEgBEYEQEGrASEDDIICCwJAAkACQAJAIAEtAABBwgBrDg8AAQJHR0dHR0dHR0dHRwNHCyABQQFqIQFBkwEhAwzrAQsgAUEBaiEBQZQBIQMM6gELIAFBAWohAUGVASEDDOkBCyABQQFqIQFBlgEhAwzoAQsgASAERgRAQawBIQMMgQILIAEtAABBxQBHDUIgAUEBaiEBDD0LQa0BIQMgASAERg3/ASACKAIAIgAgBCABa2ohBSABIABrQQJqIQYCQANAIAEtAAAgAEHNzwBqLQAARw1CIABBAkYNASAAQQFqIQAgBCABQQFqIgFHDQALIAIgBTYCAAyAAgsgAkEANgIAIAZBAWohAUEODEMLIAEgBEYEQEGuASEDDP8BCyABLQAAQdAARw1AIAFBAWohAUElDEILQa8BIQMgASAERg39ASACKAIAIgAgBCABa2ohBSABIABrQQhqIQYCQANAIAEtAAAgAEHQzwBqLQAARw1AIABBCEYNASAAQQFqIQAgBCABQQFqIgFHDQALIAIgBTYCAAz+AQsgAkEANgIAIAZBAWohAUEqDEELIAEgBEYEQEGwASEDDP0BCwJAAkAgAS0AAEHVAGsOCwBAQEBAQEBAQEABQAsgAUEBaiEBQZoBIQMM5AELIAFBAWohAUGbASEDDOMBCyABIARGBEBBsQEhAwz8AQsCQAJAIAEtAABBwQBrDhQAPz8/Pz8/Pz8/Pz8/Pz8/Pz8/AT8LIAFBAWohAUGZASEDDOMBCyABQQFqIQFBnAEhAwziAQtBsgEhAyABIARGDfoBIAIoAgAiACAEIAFraiEFIAEgAGtBA2ohBgJAA0AgAS0AACAAQdnPAGotAABHDT0gAEEDRg0BIABBAWohACAEIAFBAWoiAUcNAAsgAiAFNgIADPsBCyACQQA2AgAgBkEBaiEBQSEMPgtBswEhAyABIARGDfkBIAIoAgAiACAEIAFraiEFIAEgAGtBBmohBgJAA0AgAS0AACAAQd3PAGotAABHDTwgAEEGRg0BIABBAWohACAEIAFBAWoiAUcNAAsgAiAFNgIADPoBCyACQQA2AgAgBkEBaiEBQRoMPQsgASAERgRAQbQBIQMM+QELAkACQAJAIAEtAABBxQBrDhEAPT09PT09PT09AT09PT09Aj0LIAFBAWohAUGdASEDDOEBCyABQQFqIQFBngEhAwzgAQsgAUEBaiEBQZ8BIQMM3wELQbUBIQMgASAERg33ASACKAIAIgAgBCABa2ohBSABIABrQQVqIQYCQANAIAEtAAAgAEHkzwBqLQAARw06IABBBUYNASAAQQFqIQAgBCABQQFqIgFHDQALIAIgBTYCAAz4AQsgAkEANgIAIAZBAWohAUEoDDsLQbYBIQMgASAERg32ASACKAIAIgAgBCABa2ohBSABIABrQQJqIQYCQANAIAEtAAAgAEHqzwBqLQAARw05IABBAkYNASAAQQFqIQAgBCABQQFqIgFHDQALIAIgBTYCAAz3AQsgAkEANgIAIAZBAWohAUEHDDoLIAEgBEYEQEG3ASEDDPYBCwJAAkAgAS0AAEHFAGsODgA5OTk5OTk5OTk5OTkBOQsgAUEBaiEBQaEBIQMM3QELIAFBAWohAUGiASEDDNwBC0G4ASEDIAEgBEYN9AEgAigCACIAIAQgAWtqIQUgASAAa0ECaiEGAkADQCABLQAAIABB7c8Aai0AAEcNNyAAQQJGDQEgAEEBaiEAIAQgAUEBaiIBRw0ACyACIAU2AgAM9QELIAJBADYCACAGQQFqIQFBEgw4C0G5ASEDIAEgBEYN8wEgAigCACIAIAQgAWtqIQUgASAAa0EBaiEGAkADQCABLQAAIABB8M8Aai0AAEcNNiAAQQFGDQEgAEEBaiEAIAQgAUEBaiIBRw0ACyACIAU2AgAM9AELIAJBADYCACAGQQFqIQFBIAw3C0G6ASEDIAEgBEYN8gEgAigCACIAIAQgAWtqIQUgASAAa0EBaiEGAkADQCABLQAAIABB8s8Aai0AAEcNNSAAQQFGDQEgAEEBaiEAIAQgAUEBaiIBRw0ACyACIAU2AgAM8wELIAJBADYCACAGQQFqIQFBDww2CyABIARGBEBBuwEhAwzyAQsCQAJAIAEtAABByQBrDgcANTU1NTUBNQsgAUEBaiEBQaUBIQMM2QELIAFBAWohAUGmASEDDNgBC0G8ASEDIAEgBEYN8AEgAigCACIAIAQgAWtqIQUgASAAa0EHaiEGAkADQCABLQAAIABB9M8Aai0AAEcNMyAAQQdGDQEgAEEBaiEAIAQgAUEBaiIBRw0ACyACIAU2AgAM8QELIAJBADYCACAGQQFqIQFBGww0CyABIARGBEBBvQEhAwzwAQsCQAJAAkAgAS0AAEHCAGsOEgA0NDQ0NDQ0NDQBNDQ0NDQ0AjQLIAFBAWohAUGkASEDDNgBCyABQQFqIQFBpwEhAwzXAQsgAUEBaiEBQagBIQMM1gELIAEgBEYEQEG+ASEDDO8BCyABLQAAQc4ARw0wIAFBAWohAQwsCyABIARGBEBBvwEhAwzuAQsCQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQCABLQAAQcEAaw4VAAECAz8EBQY/Pz8HCAkKCz8MDQ4PPwsgAUEBaiEBQegAIQMM4wELIAFBAWohAUHpACEDDOIBCyABQQFqIQFB7gAhAwzhAQsgAUEBaiEBQfIAIQMM4AELIAFBAWohAUHzACEDDN8BCyABQQFqIQFB9gAhAwzeAQsgAUEBaiEBQfcAIQMM3QELIAFBAWohAUH6ACEDDNwBCyABQQFqIQFBgwEhAwzbAQsgAUEBaiEBQYQBIQMM2gELIAFBAWohAUGFASEDDNkBCyABQQFqIQFBkgEhAwzYAQsgAUEBaiEBQZgBIQMM1wELIAFBAWohAUGgASEDDNYBCyABQQFqIQFBowEhAwzVAQsgAUEBaiEBQaoBIQMM1AELIAEgBEcEQCACQRA2AgggAiABNgIEQasBIQMM1AELQcABIQMM7AELQQAhAAJAIAIoAjgiA0UNACADKAI0IgNFDQAgAiADEQAAIQALIABFDV4gAEEVRw0HIAJB0QA2AhwgAiABNgIUIAJBsBc2AhAgAkEVNgIMQQAhAwzrAQsgAUEBaiABIARHDQgaQcIBIQMM6gELA0ACQCABLQAAQQprDgQIAAALAAsgBCABQQFqIgFHDQALQcMBIQMM6QELIAEgBEcEQCACQRE2AgggAiABNgIEQQEhAwzQAQtBxAEhAwzoAQsgASAERgRAQcUBIQMM6AELAkACQCABLQAAQQprDgQBKCgAKAsgAUEBagwJCyABQQFqDAULIAEgBEYEQEHGASEDDOcBCwJAAkAgAS0AAEEKaw4XAQsLAQsLCwsLCwsLCwsLCwsLCwsLCwALCyABQQFqIQELQbABIQMMzQELIAEgBEYEQEHIASEDDOYBCyABLQAAQSBHDQkgAkEAOwEyIAFBAWohAUGzASEDDMwBCwNAIAEhAAJAIAEgBEcEQCABLQAAQTBrQf8BcSIDQQpJDQEMJwtBxwEhAwzmAQsCQCACLwEyIgFBmTNLDQAgAiABQQpsIgU7ATIgBUH+/wNxIANB//8Dc0sNACAAQQFqIQEgAiADIAVqIgM7ATIgA0H//wNxQegHSQ0BCwtBACEDIAJBADYCHCACQcEJNgIQIAJBDTYCDCACIABBAWo2AhQM5AELIAJBADYCHCACIAE2AhQgAkHwDDYCECACQRs2AgxBACEDDOMBCyACKAIEIQAgAkEANgIEIAIgACABECYiAA0BIAFBAWoLIQFBrQEhAwzIAQsgAkHBATYCHCACIAA2AgwgAiABQQFqNgIUQQAhAwzgAQsgAigCBCEAIAJBADYCBCACIAAgARAmIgANASABQQFqCyEBQa4BIQMMxQELIAJBwgE2AhwgAiAANgIMIAIgAUEBajYCFEEAIQMM3QELIAJBADYCHCACIAE2AhQgAkGXCzYCECACQQ02AgxBACEDDNwBCyACQQA2AhwgAiABNgIUIAJB4xA2AhAgAkEJNgIMQQAhAwzbAQsgAkECOgAoDKwBC0EAIQMgAkEANgIcIAJBrws2AhAgAkECNgIMIAIgAUEBajYCFAzZAQtBAiEDDL8BC0ENIQMMvgELQSYhAwy9AQtBFSEDDLwBC0EWIQMMuwELQRghAwy6AQtBHCEDDLkBC0EdIQMMuAELQSAhAwy3AQtBISEDDLYBC0EjIQMMtQELQcYAIQMMtAELQS4hAwyzAQtBPSEDDLIBC0HLACEDDLEBC0HOACEDDLABC0HYACEDDK8BC0HZACEDDK4BC0HbACEDDK0BC0HxACEDDKwBC0H0ACEDDKsBC0GNASEDDKoBC0GXASEDDKkBC0GpASEDDKgBC0GvASEDDKcBC0GxASEDDKYBCyACQQA2AgALQQAhAyACQQA2AhwgAiABNgIUIAJB8Rs2AhAgAkEGNgIMDL0BCyACQQA2AgAgBkEBaiEBQSQLOgApIAIoAgQhACACQQA2AgQgAiAAIAEQJyIARQRAQeUAIQMMowELIAJB+QA2AhwgAiABNgIUIAIgADYCDEEAIQMMuwELIABBFUcEQCACQQA2AhwgAiABNgIUIAJBzA42AhAgAkEgNgIMQQAhAwy7AQsgAkH4ADYCHCACIAE2AhQgAkHKGDYCECACQRU2AgxBACEDDLoBCyACQQA2AhwgAiABNgIUIAJBjhs2AhAgAkEGNgIMQQAhAwy5AQsgAkEANgIcIAIgATYCFCACQf4RNgIQIAJBBzYCDEEAIQMMuAELIAJBADYCHCACIAE2AhQgAkGMHDYCECACQQc2AgxBACEDDLcBCyACQQA2AhwgAiABNgIUIAJBww82AhAgAkEHNgIMQQAhAwy2AQsgAkEANgIcIAIgATYCFCACQcMPNgIQIAJBBzYCDEEAIQMMtQELIAIoAgQhACACQQA2AgQgAiAAIAEQJSIARQ0RIAJB5QA2AhwgAiABNgIUIAIgADYCDEEAIQMMtAELIAIoAgQhACACQQA2AgQgAiAAIAEQJSIARQ0gIAJB0wA2AhwgAiABNgIUIAIgADYCDEEAIQMMswELIAIoAgQhACACQQA2AgQgAiAAIAEQJSIARQ0iIAJB0gA2AhwgAiABNgIUIAIgADYCDEEAIQMMsgELIAIoAgQhACACQQA2AgQgAiAAIAEQJSIARQ0OIAJB5QA2AhwgAiABNgIUIAIgADYCDEEAIQMMsQELIAIoAgQhACACQQA2AgQgAiAAIAEQJSIARQ0dIAJB0wA2AhwgAiABNgIUIAIgADYCDEEAIQMMsAELIAIoAgQhACACQQA2AgQgAiAAIAEQJSIARQ0fIAJB0gA2AhwgAiABNgIUIAIgADYCDEEAIQMMrwELIABBP0cNASABQQFqCyEBQQUhAwyUAQtBACEDIAJBADYCHCACIAE2AhQgAkH9EjYCECACQQc2AgwMrAELIAJBADYCHCACIAE2AhQgAkHcCDYCECACQQc2AgxBACEDDKsBCyACKAIEIQAgAkEANgIEIAIgACABECUiAEUNByACQeUANgIcIAIgATYCFCACIAA2AgxBACEDDKoBCyACKAIEIQAgAkEANgIEIAIgACABECUiAEUNFiACQdMANgIcIAIgATYCFCACIAA2AgxBACEDDKkBCyACKAIEIQAgAkEANgIEIAIgACABECUiAEUNGCACQdIANgIcIAIgATYCFCACIAA2AgxBACEDDKgBCyACQQA2AhwgAiABNgIUIAJBxgo2AhAgAkEHNgIMQQAhAwynAQsgAigCBCEAIAJBADYCBCACIAAgARAlIgBFDQMgAkHlADYCHCACIAE2AhQgAiAANgIMQQAhAwymAQsgAigCBCEAIAJBADYCBCACIAAgARAlIgBFDRIgAkHTADYCHCACIAE2AhQgAiAANgIMQQAhAwylAQsgAigCBCEAIAJBADYCBCACIAAgARAlIgBFDRQgAkHSADYCHCACIAE2AhQgAiAANgIMQQAhAwykAQsgAigCBCEAIAJBADYCBCACIAAgARAlIgBFDQAgAkHlADYCHCACIAE2AhQgAiAANgIMQQAhAwyjAQtB1QAhAwyJAQsgAEEVRwRAIAJBADYCHCACIAE2AhQgAkG5DTYCECACQRo2AgxBACEDDKIBCyACQeQANgIcIAIgATYCFCACQeMXNgIQIAJBFTYCDEEAIQMMoQELIAJBADYCACAGQQFqIQEgAi0AKSIAQSNrQQtJDQQCQCAAQQZLDQBBASAAdEHKAHFFDQAMBQtBACEDIAJBADYCHCACIAE2AhQgAkH3CTYCECACQQg2AgwMoAELIAJBADYCACAGQQFqIQEgAi0AKUEhRg0DIAJBADYCHCACIAE2AhQgAkGbCjYCECACQQg2AgxBACEDDJ8BCyACQQA2AgALQQAhAyACQQA2AhwgAiABNgIUIAJBkDM2AhAgAkEINgIMDJ0BCyACQQA2AgAgBkEBaiEBIAItAClBI0kNACACQQA2AhwgAiABNgIUIAJB0wk2AhAgAkEINgIMQQAhAwycAQtB0QAhAwyCAQsgAS0AAEEwayIAQf8BcUEKSQRAIAIgADoAKiABQQFqIQFBzwAhAwyCAQsgAigCBCEAIAJBADYCBCACIAAgARAoIgBFDYYBIAJB3gA2AhwgAiABNgIUIAIgADYCDEEAIQMMmgELIAIoAgQhACACQQA2AgQgAiAAIAEQKCIARQ2GASACQdwANgIcIAIgATYCFCACIAA2AgxBACEDDJkBCyACKAIEIQAgAkEANgIEIAIgACAFECgiAEUEQCAFIQEMhwELIAJB2gA2AhwgAiAFNgIUIAIgADYCDAyYAQtBACEBQQEhAwsgAiADOgArIAVBAWohAwJAAkACQCACLQAtQRBxDQACQAJAAkAgAi0AKg4DAQACBAsgBkUNAwwCCyAADQEMAgsgAUUNAQsgAigCBCEAIAJBADYCBCACIAAgAxAoIgBFBEAgAyEBDAILIAJB2AA2AhwgAiADNgIUIAIgADYCDEEAIQMMmAELIAIoAgQhACACQQA2AgQgAiAAIAMQKCIARQRAIAMhAQyHAQsgAkHZADYCHCACIAM2AhQgAiAANgIMQQAhAwyXAQtBzAAhAwx9CyAAQRVHBEAgAkEANgIcIAIgATYCFCACQZQNNgIQIAJBITYCDEEAIQMMlgELIAJB1wA2AhwgAiABNgIUIAJByRc2AhAgAkEVNgIMQQAhAwyVAQtBACEDIAJBADYCHCACIAE2AhQgAkGAETYCECACQQk2AgwMlAELIAIoAgQhACACQQA2AgQgAiAAIAEQJSIARQ0AIAJB0wA2AhwgAiABNgIUIAIgADYCDEEAIQMMkwELQckAIQMMeQsgAkEANgIcIAIgATYCFCACQcEoNgIQIAJBBzYCDCACQQA2AgBBACEDDJEBCyACKAIEIQBBACEDIAJBADYCBCACIAAgARAlIgBFDQAgAkHSADYCHCACIAE2AhQgAiAANgIMDJABC0HIACEDDHYLIAJBADYCACAFIQELIAJBgBI7ASogAUEBaiEBQQAhAAJAIAIoAjgiA0UNACADKAIwIgNFDQAgAiADEQAAIQALIAANAQtBxwAhAwxzCyAAQRVGBEAgAkHRADYCHCACIAE2AhQgAkHjFzYCECACQRU2AgxBACEDDIwBC0EAIQMgAkEANgIcIAIgATYCFCACQbkNNgIQIAJBGjYCDAyLAQtBACEDIAJBADYCHCACIAE2AhQgAkGgGTYCECACQR42AgwMigELIAEtAABBOkYEQCACKAIEIQBBACEDIAJBADYCBCACIAAgARApIgBFDQEgAkHDADYCHCACIAA2AgwgAiABQQFqNgIUDIoBC0EAIQMgAkEANgIcIAIgATYCFCACQbERNgIQIAJBCjYCDAyJAQsgAUEBaiEBQTshAwxvCyACQcMANgIcIAIgADYCDCACIAFBAWo2AhQMhwELQQAhAyACQQA2AhwgAiABNgIUIAJB8A42AhAgAkEcNgIMDIYBCyACIAIvATBBEHI7ATAMZgsCQCACLwEwIgBBCHFFDQAgAi0AKEEBRw0AIAItAC1BCHFFDQMLIAIgAEH3+wNxQYAEcjsBMAwECyABIARHBEACQANAIAEtAABBMGsiAEH/AXFBCk8EQEE1IQMMbgsgAikDICIKQpmz5syZs+bMGVYNASACIApCCn4iCjcDICAKIACtQv8BgyILQn+FVg0BIAIgCiALfDcDICAEIAFBAWoiAUcNAAtBOSEDDIUBCyACKAIEIQBBACEDIAJBADYCBCACIAAgAUEBaiIBECoiAA0MDHcLQTkhAwyDAQsgAi0AMEEgcQ0GQcUBIQMMaQtBACEDIAJBADYCBCACIAEgARAqIgBFDQQgAkE6NgIcIAIgADYCDCACIAFBAWo2AhQMgQELIAItAChBAUcNACACLQAtQQhxRQ0BC0E3IQMMZgsgAigCBCEAQQAhAyACQQA2AgQgAiAAIAEQKiIABEAgAkE7NgIcIAIgADYCDCACIAFBAWo2AhQMfwsgAUEBaiEBDG4LIAJBCDoALAwECyABQQFqIQEMbQtBACEDIAJBADYCHCACIAE2AhQgAkHkEjYCECACQQQ2AgwMewsgAigCBCEAQQAhAyACQQA2AgQgAiAAIAEQKiIARQ1sIAJBNzYCHCACIAE2AhQgAiAANgIMDHoLIAIgAi8BMEEgcjsBMAtBMCEDDF8LIAJBNjYCHCACIAE2AhQgAiAANgIMDHcLIABBLEcNASABQQFqIQBBASEBAkACQAJAAkACQCACLQAsQQVrDgQDAQIEAAsgACEBDAQLQQIhAQwBC0EEIQELIAJBAToALCACIAIvATAgAXI7ATAgACEBDAELIAIgAi8BMEEIcjsBMCAAIQELQTkhAwxcCyACQQA6ACwLQTQhAwxaCyABIARGBEBBLSEDDHMLAkACQANAAkAgAS0AAEEKaw4EAgAAAwALIAQgAUEBaiIBRw0AC0EtIQMMdAsgAigCBCEAQQAhAyACQQA2AgQgAiAAIAEQKiIARQ0CIAJBLDYCHCACIAE2AhQgAiAANgIMDHMLIAIoAgQhAEEAIQMgAkEANgIEIAIgACABECoiAEUEQCABQQFqIQEMAgsgAkEsNgIcIAIgADYCDCACIAFBAWo2AhQMcgsgAS0AAEENRgRAIAIoAgQhAEEAIQMgAkEANgIEIAIgACABECoiAEUEQCABQQFqIQEMAgsgAkEsNgIcIAIgADYCDCACIAFBAWo2AhQMcgsgAi0ALUEBcQRAQcQBIQMMWQsgAigCBCEAQQAhAyACQQA2AgQgAiAAIAEQKiIADQEMZQtBLyEDDFcLIAJBLjYCHCACIAE2AhQgAiAANgIMDG8LQQAhAyACQQA2AhwgAiABNgIUIAJB8BQ2AhAgAkEDNgIMDG4LQQEhAwJAAkACQAJAIAItACxBBWsOBAMBAgAECyACIAIvATBBCHI7ATAMAwtBAiEDDAELQQQhAwsgAkEBOgAsIAIgAi8BMCADcjsBMAtBKiEDDFMLQQAhAyACQQA2AhwgAiABNgIUIAJB4Q82AhAgAkEKNgIMDGsLQQEhAwJAAkACQAJAAkACQCACLQAsQQJrDgcFBAQDAQIABAsgAiACLwEwQQhyOwEwDAMLQQIhAwwBC0EEIQMLIAJBAToALCACIAIvATAgA3I7ATALQSshAwxSC0EAIQMgAkEANgIcIAIgATYCFCACQasSNgIQIAJBCzYCDAxqC0EAIQMgAkEANgIcIAIgATYCFCACQf0NNgIQIAJBHTYCDAxpCyABIARHBEADQCABLQAAQSBHDUggBCABQQFqIgFHDQALQSUhAwxpC0ElIQMMaAsgAi0ALUEBcQRAQcMBIQMMTwsgAigCBCEAQQAhAyACQQA2AgQgAiAAIAEQKSIABEAgAkEmNgIcIAIgADYCDCACIAFBAWo2AhQMaAsgAUEBaiEBDFwLIAFBAWohASACLwEwIgBBgAFxBEBBACEAAkAgAigCOCIDRQ0AIAMoAlQiA0UNACACIAMRAAAhAAsgAEUNBiAAQRVHDR8gAkEFNgIcIAIgATYCFCACQfkXNgIQIAJBFTYCDEEAIQMMZwsCQCAAQaAEcUGgBEcNACACLQAtQQJxDQBBACEDIAJBADYCHCACIAE2AhQgAkGWEzYCECACQQQ2AgwMZwsgAgJ/IAIvATBBFHFBFEYEQEEBIAItAChBAUYNARogAi8BMkHlAEYMAQsgAi0AKUEFRgs6AC5BACEAAkAgAigCOCIDRQ0AIAMoAiQiA0UNACACIAMRAAAhAAsCQAJAAkACQAJAIAAOFgIBAAQEBAQEBAQEBAQEBAQEBAQEBAMECyACQQE6AC4LIAIgAi8BMEHAAHI7ATALQSchAwxPCyACQSM2AhwgAiABNgIUIAJBpRY2AhAgAkEVNgIMQQAhAwxnC0EAIQMgAkEANgIcIAIgATYCFCACQdULNgIQIAJBETYCDAxmC0EAIQACQCACKAI4IgNFDQAgAygCLCIDRQ0AIAIgAxEAACEACyAADQELQQ4hAwxLCyAAQRVGBEAgAkECNgIcIAIgATYCFCACQbAYNgIQIAJBFTYCDEEAIQMMZAtBACEDIAJBADYCHCACIAE2AhQgAkGnDjYCECACQRI2AgwMYwtBACEDIAJBADYCHCACIAE2AhQgAkGqHDYCECACQQ82AgwMYgsgAigCBCEAQQAhAyACQQA2AgQgAiAAIAEgCqdqIgEQKyIARQ0AIAJBBTYCHCACIAE2AhQgAiAANgIMDGELQQ8hAwxHC0EAIQMgAkEANgIcIAIgATYCFCACQc0TNgIQIAJBDDYCDAxfC0IBIQoLIAFBAWohAQJAIAIpAyAiC0L//////////w9YBEAgAiALQgSGIAqENwMgDAELQQAhAyACQQA2AhwgAiABNgIUIAJBrQk2AhAgAkEMNgIMDF4LQSQhAwxEC0EAIQMgAkEANgIcIAIgATYCFCACQc0TNgIQIAJBDDYCDAxcCyACKAIEIQBBACEDIAJBADYCBCACIAAgARAsIgBFBEAgAUEBaiEBDFILIAJBFzYCHCACIAA2AgwgAiABQQFqNgIUDFsLIAIoAgQhAEEAIQMgAkEANgIEAkAgAiAAIAEQLCIARQRAIAFBAWohAQwBCyACQRY2AhwgAiAANgIMIAIgAUEBajYCFAxbC0EfIQMMQQtBACEDIAJBADYCHCACIAE2AhQgAkGaDzYCECACQSI2AgwMWQsgAigCBCEAQQAhAyACQQA2AgQgAiAAIAEQLSIARQRAIAFBAWohAQxQCyACQRQ2AhwgAiAANgIMIAIgAUEBajYCFAxYCyACKAIEIQBBACEDIAJBADYCBAJAIAIgACABEC0iAEUEQCABQQFqIQEMAQsgAkETNgIcIAIgADYCDCACIAFBAWo2AhQMWAtBHiEDDD4LQQAhAyACQQA2AhwgAiABNgIUIAJBxgw2AhAgAkEjNgIMDFYLIAIoAgQhAEEAIQMgAkEANgIEIAIgACABEC0iAEUEQCABQQFqIQEMTgsgAkERNgIcIAIgADYCDCACIAFBAWo2AhQMVQsgAkEQNgIcIAIgATYCFCACIAA2AgwMVAtBACEDIAJBADYCHCACIAE2AhQgAkHGDDYCECACQSM2AgwMUwtBACEDIAJBADYCHCACIAE2AhQgAkHAFTYCECACQQI2AgwMUgsgAigCBCEAQQAhAyACQQA2AgQCQCACIAAgARAtIgBFBEAgAUEBaiEBDAELIAJBDjYCHCACIAA2AgwgAiABQQFqNgIUDFILQRshAww4C0EAIQMgAkEANgIcIAIgATYCFCACQcYMNgIQIAJBIzYCDAxQCyACKAIEIQBBACEDIAJBADYCBAJAIAIgACABECwiAEUEQCABQQFqIQEMAQsgAkENNgIcIAIgADYCDCACIAFBAWo2AhQMUAtBGiEDDDYLQQAhAyACQQA2AhwgAiABNgIUIAJBmg82AhAgAkEiNgIMDE4LIAIoAgQhAEEAIQMgAkEANgIEAkAgAiAAIAEQLCIARQRAIAFBAWohAQwBCyACQQw2AhwgAiAANgIMIAIgAUEBajYCFAxOC0EZIQMMNAtBACEDIAJBADYCHCACIAE2AhQgAkGaDzYCECACQSI2AgwMTAsgAEEVRwRAQQAhAyACQQA2AhwgAiABNgIUIAJBgww2AhAgAkETNgIMDEwLIAJBCjYCHCACIAE2AhQgAkHkFjYCECACQRU2AgxBACEDDEsLIAIoAgQhAEEAIQMgAkEANgIEIAIgACABIAqnaiIBECsiAARAIAJBBzYCHCACIAE2AhQgAiAANgIMDEsLQRMhAwwxCyAAQRVHBEBBACEDIAJBADYCHCACIAE2AhQgAkHaDTYCECACQRQ2AgwMSgsgAkEeNgIcIAIgATYCFCACQfkXNgIQIAJBFTYCDEEAIQMMSQtBACEAAkAgAigCOCIDRQ0AIAMoAiwiA0UNACACIAMRAAAhAAsgAEUNQSAAQRVGBEAgAkEDNgIcIAIgATYCFCACQbAYNgIQIAJBFTYCDEEAIQMMSQtBACEDIAJBADYCHCACIAE2AhQgAkGnDjYCECACQRI2AgwMSAtBACEDIAJBADYCHCACIAE2AhQgAkHaDTYCECACQRQ2AgwMRwtBACEDIAJBADYCHCACIAE2AhQgAkGnDjYCECACQRI2AgwMRgsgAkEAOgAvIAItAC1BBHFFDT8LIAJBADoALyACQQE6ADRBACEDDCsLQQAhAyACQQA2AhwgAkHkETYCECACQQc2AgwgAiABQQFqNgIUDEMLAkADQAJAIAEtAABBCmsOBAACAgACCyAEIAFBAWoiAUcNAAtB3QEhAwxDCwJAAkAgAi0ANEEBRw0AQQAhAAJAIAIoAjgiA0UNACADKAJYIgNFDQAgAiADEQAAIQALIABFDQAgAEEVRw0BIAJB3AE2AhwgAiABNgIUIAJB1RY2AhAgAkEVNgIMQQAhAwxEC0HBASEDDCoLIAJBADYCHCACIAE2AhQgAkHpCzYCECACQR82AgxBACEDDEILAkACQCACLQAoQQFrDgIEAQALQcABIQMMKQtBuQEhAwwoCyACQQI6AC9BACEAAkAgAigCOCIDRQ0AIAMoAgAiA0UNACACIAMRAAAhAAsgAEUEQEHCASEDDCgLIABBFUcEQCACQQA2AhwgAiABNgIUIAJBpAw2AhAgAkEQNgIMQQAhAwxBCyACQdsBNgIcIAIgATYCFCACQfoWNgIQIAJBFTYCDEEAIQMMQAsgASAERgRAQdoBIQMMQAsgAS0AAEHIAEYNASACQQE6ACgLQawBIQMMJQtBvwEhAwwkCyABIARHBEAgAkEQNgIIIAIgATYCBEG+ASEDDCQLQdkBIQMMPAsgASAERgRAQdgBIQMMPAsgAS0AAEHIAEcNBCABQQFqIQFBvQEhAwwiCyABIARGBEBB1wEhAww7CwJAAkAgAS0AAEHFAGsOEAAFBQUFBQUFBQUFBQUFBQEFCyABQQFqIQFBuwEhAwwiCyABQQFqIQFBvAEhAwwhC0HWASEDIAEgBEYNOSACKAIAIgAgBCABa2ohBSABIABrQQJqIQYCQANAIAEtAAAgAEGD0ABqLQAARw0DIABBAkYNASAAQQFqIQAgBCABQQFqIgFHDQALIAIgBTYCAAw6CyACKAIEIQAgAkIANwMAIAIgACAGQQFqIgEQJyIARQRAQcYBIQMMIQsgAkHVATYCHCACIAE2AhQgAiAANgIMQQAhAww5C0HUASEDIAEgBEYNOCACKAIAIgAgBCABa2ohBSABIABrQQFqIQYCQANAIAEtAAAgAEGB0ABqLQAARw0CIABBAUYNASAAQQFqIQAgBCABQQFqIgFHDQALIAIgBTYCAAw5CyACQYEEOwEoIAIoAgQhACACQgA3AwAgAiAAIAZBAWoiARAnIgANAwwCCyACQQA2AgALQQAhAyACQQA2AhwgAiABNgIUIAJB2Bs2AhAgAkEINgIMDDYLQboBIQMMHAsgAkHTATYCHCACIAE2AhQgAiAANgIMQQAhAww0C0EAIQACQCACKAI4IgNFDQAgAygCOCIDRQ0AIAIgAxEAACEACyAARQ0AIABBFUYNASACQQA2AhwgAiABNgIUIAJBzA42AhAgAkEgNgIMQQAhAwwzC0HkACEDDBkLIAJB+AA2AhwgAiABNgIUIAJByhg2AhAgAkEVNgIMQQAhAwwxC0HSASEDIAQgASIARg0wIAQgAWsgAigCACIBaiEFIAAgAWtBBGohBgJAA0AgAC0AACABQfzPAGotAABHDQEgAUEERg0DIAFBAWohASAEIABBAWoiAEcNAAsgAiAFNgIADDELIAJBADYCHCACIAA2AhQgAkGQMzYCECACQQg2AgwgAkEANgIAQQAhAwwwCyABIARHBEAgAkEONgIIIAIgATYCBEG3ASEDDBcLQdEBIQMMLwsgAkEANgIAIAZBAWohAQtBuAEhAwwUCyABIARGBEBB0AEhAwwtCyABLQAAQTBrIgBB/wFxQQpJBEAgAiAAOgAqIAFBAWohAUG2ASEDDBQLIAIoAgQhACACQQA2AgQgAiAAIAEQKCIARQ0UIAJBzwE2AhwgAiABNgIUIAIgADYCDEEAIQMMLAsgASAERgRAQc4BIQMMLAsCQCABLQAAQS5GBEAgAUEBaiEBDAELIAIoAgQhACACQQA2AgQgAiAAIAEQKCIARQ0VIAJBzQE2AhwgAiABNgIUIAIgADYCDEEAIQMMLAtBtQEhAwwSCyAEIAEiBUYEQEHMASEDDCsLQQAhAEEBIQFBASEGQQAhAwJAAkACQAJAAkACfwJAAkACQAJAAkACQAJAIAUtAABBMGsOCgoJAAECAwQFBggLC0ECDAYLQQMMBQtBBAwEC0EFDAMLQQYMAgtBBwwBC0EICyEDQQAhAUEAIQYMAgtBCSEDQQEhAEEAIQFBACEGDAELQQAhAUEBIQMLIAIgAzoAKyAFQQFqIQMCQAJAIAItAC1BEHENAAJAAkACQCACLQAqDgMBAAIECyAGRQ0DDAILIAANAQwCCyABRQ0BCyACKAIEIQAgAkEANgIEIAIgACADECgiAEUEQCADIQEMAwsgAkHJATYCHCACIAM2AhQgAiAANgIMQQAhAwwtCyACKAIEIQAgAkEANgIEIAIgACADECgiAEUEQCADIQEMGAsgAkHKATYCHCACIAM2AhQgAiAANgIMQQAhAwwsCyACKAIEIQAgAkEANgIEIAIgACAFECgiAEUEQCAFIQEMFgsgAkHLATYCHCACIAU2AhQgAiAANgIMDCsLQbQBIQMMEQtBACEAAkAgAigCOCIDRQ0AIAMoAjwiA0UNACACIAMRAAAhAAsCQCAABEAgAEEVRg0BIAJBADYCHCACIAE2AhQgAkGUDTYCECACQSE2AgxBACEDDCsLQbIBIQMMEQsgAkHIATYCHCACIAE2AhQgAkHJFzYCECACQRU2AgxBACEDDCkLIAJBADYCACAGQQFqIQFB9QAhAwwPCyACLQApQQVGBEBB4wAhAwwPC0HiACEDDA4LIAAhASACQQA2AgALIAJBADoALEEJIQMMDAsgAkEANgIAIAdBAWohAUHAACEDDAsLQQELOgAsIAJBADYCACAGQQFqIQELQSkhAwwIC0E4IQMMBwsCQCABIARHBEADQCABLQAAQYA+ai0AACIAQQFHBEAgAEECRw0DIAFBAWohAQwFCyAEIAFBAWoiAUcNAAtBPiEDDCELQT4hAwwgCwsgAkEAOgAsDAELQQshAwwEC0E6IQMMAwsgAUEBaiEBQS0hAwwCCyACIAE6ACwgAkEANgIAIAZBAWohAUEMIQMMAQsgAkEANgIAIAZBAWohAUEKIQMMAAsAC0EAIQMgAkEANgIcIAIgATYCFCACQc0QNgIQIAJBCTYCDAwXC0EAIQMgAkEANgIcIAIgATYCFCACQekKNgIQIAJBCTYCDAwWC0EAIQMgAkEANgIcIAIgATYCFCACQbcQNgIQIAJBCTYCDAwVC0EAIQMgAkEANgIcIAIgATYCFCACQZwRNgIQIAJBCTYCDAwUC0EAIQMgAkEANgIcIAIgATYCFCACQc0QNgIQIAJBCTYCDAwTC0EAIQMgAkEANgIcIAIgATYCFCACQekKNgIQIAJBCTYCDAwSC0EAIQMgAkEANgIcIAIgATYCFCACQbcQNgIQIAJBCTYCDAwRC0EAIQMgAkEANgIcIAIgATYCFCACQZwRNgIQIAJBCTYCDAwQC0EAIQMgAkEANgIcIAIgATYCFCACQZcVNgIQIAJBDzYCDAwPC0EAIQMgAkEANgIcIAIgATYCFCACQZcVNgIQIAJBDzYCDAwOC0EAIQMgAkEANgIcIAIgATYCFCACQcASNgIQIAJBCzYCDAwNC0EAIQMgAkEANgIcIAIgATYCFCACQZUJNgIQIAJBCzYCDAwMC0EAIQMgAkEANgIcIAIgATYCFCACQeEPNgIQIAJBCjYCDAwLC0EAIQMgAkEANgIcIAIgATYCFCACQfsPNgIQIAJBCjYCDAwKC0EAIQMgAkEANgIcIAIgATYCFCACQfEZNgIQIAJBAjYCDAwJC0EAIQMgAkEANgIcIAIgATYCFCACQcQUNgIQIAJBAjYCDAwIC0EAIQMgAkEANgIcIAIgATYCFCACQfIVNgIQIAJBAjYCDAwHCyACQQI2AhwgAiABNgIUIAJBnBo2AhAgAkEWNgIMQQAhAwwGC0EBIQMMBQtB1AAhAyABIARGDQQgCEEIaiEJIAIoAgAhBQJAAkAgASAERwRAIAVB2MIAaiEHIAQgBWogAWshACAFQX9zQQpqIgUgAWohBgNAIAEtAAAgBy0AAEcEQEECIQcMAwsgBUUEQEEAIQcgBiEBDAMLIAVBAWshBSAHQQFqIQcgBCABQQFqIgFHDQALIAAhBSAEIQELIAlBATYCACACIAU2AgAMAQsgAkEANgIAIAkgBzYCAAsgCSABNgIEIAgoAgwhACAIKAIIDgMBBAIACwALIAJBADYCHCACQbUaNgIQIAJBFzYCDCACIABBAWo2AhRBACEDDAILIAJBADYCHCACIAA2AhQgAkHKGjYCECACQQk2AgxBACEDDAELIAEgBEYEQEEiIQMMAQsgAkEJNgIIIAIgATYCBEEhIQMLIAhBEGokACADRQRAIAIoAgwhAAwBCyACIAM2AhxBACEAIAIoAgQiAUUNACACIAEgBCACKAIIEQEAIgFFDQAgAiAENgIUIAIgATYCDCABIQALIAALvgIBAn8gAEEAOgAAIABB3ABqIgFBAWtBADoAACAAQQA6AAIgAEEAOgABIAFBA2tBADoAACABQQJrQQA6AAAgAEEAOgADIAFBBGtBADoAAEEAIABrQQNxIgEgAGoiAEEANgIAQdwAIAFrQXxxIgIgAGoiAUEEa0EANgIAAkAgAkEJSQ0AIABBADYCCCAAQQA2AgQgAUEIa0EANgIAIAFBDGtBADYCACACQRlJDQAgAEEANgIYIABBADYCFCAAQQA2AhAgAEEANgIMIAFBEGtBADYCACABQRRrQQA2AgAgAUEYa0EANgIAIAFBHGtBADYCACACIABBBHFBGHIiAmsiAUEgSQ0AIAAgAmohAANAIABCADcDGCAAQgA3AxAgAEIANwMIIABCADcDACAAQSBqIQAgAUEgayIBQR9LDQALCwtWAQF/AkAgACgCDA0AAkACQAJAAkAgAC0ALw4DAQADAgsgACgCOCIBRQ0AIAEoAiwiAUUNACAAIAERAAAiAQ0DC0EADwsACyAAQcMWNgIQQQ4hAQsgAQsaACAAKAIMRQRAIABB0Rs2AhAgAEEVNgIMCwsUACAAKAIMQRVGBEAgAEEANgIMCwsUACAAKAIMQRZGBEAgAEEANgIMCwsHACAAKAIMCwcAIAAoAhALCQAgACABNgIQCwcAIAAoAhQLFwAgAEEkTwRAAAsgAEECdEGgM2ooAgALFwAgAEEuTwRAAAsgAEECdEGwNGooAgALvwkBAX9B6yghAQJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAIABB5ABrDvQDY2IAAWFhYWFhYQIDBAVhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhBgcICQoLDA0OD2FhYWFhEGFhYWFhYWFhYWFhEWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYRITFBUWFxgZGhthYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhHB0eHyAhIiMkJSYnKCkqKywtLi8wMTIzNDU2YTc4OTphYWFhYWFhYTthYWE8YWFhYT0+P2FhYWFhYWFhQGFhQWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYUJDREVGR0hJSktMTU5PUFFSU2FhYWFhYWFhVFVWV1hZWlthXF1hYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFeYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhX2BhC0HhJw8LQaQhDwtByywPC0H+MQ8LQcAkDwtBqyQPC0GNKA8LQeImDwtBgDAPC0G5Lw8LQdckDwtB7x8PC0HhHw8LQfofDwtB8iAPC0GoLw8LQa4yDwtBiDAPC0HsJw8LQYIiDwtBjh0PC0HQLg8LQcojDwtBxTIPC0HfHA8LQdIcDwtBxCAPC0HXIA8LQaIfDwtB7S4PC0GrMA8LQdQlDwtBzC4PC0H6Lg8LQfwrDwtB0jAPC0HxHQ8LQbsgDwtB9ysPC0GQMQ8LQdcxDwtBoi0PC0HUJw8LQeArDwtBnywPC0HrMQ8LQdUfDwtByjEPC0HeJQ8LQdQeDwtB9BwPC0GnMg8LQbEdDwtBoB0PC0G5MQ8LQbwwDwtBkiEPC0GzJg8LQeksDwtBrB4PC0HUKw8LQfcmDwtBgCYPC0GwIQ8LQf4eDwtBjSMPC0GJLQ8LQfciDwtBoDEPC0GuHw8LQcYlDwtB6B4PC0GTIg8LQcIvDwtBwx0PC0GLLA8LQeEdDwtBjS8PC0HqIQ8LQbQtDwtB0i8PC0HfMg8LQdIyDwtB8DAPC0GpIg8LQfkjDwtBmR4PC0G1LA8LQZswDwtBkjIPC0G2Kw8LQcIiDwtB+DIPC0GeJQ8LQdAiDwtBuh4PC0GBHg8LAAtB1iEhAQsgAQsWACAAIAAtAC1B/gFxIAFBAEdyOgAtCxkAIAAgAC0ALUH9AXEgAUEAR0EBdHI6AC0LGQAgACAALQAtQfsBcSABQQBHQQJ0cjoALQsZACAAIAAtAC1B9wFxIAFBAEdBA3RyOgAtCz4BAn8CQCAAKAI4IgNFDQAgAygCBCIDRQ0AIAAgASACIAFrIAMRAQAiBEF/Rw0AIABBxhE2AhBBGCEECyAECz4BAn8CQCAAKAI4IgNFDQAgAygCCCIDRQ0AIAAgASACIAFrIAMRAQAiBEF/Rw0AIABB9go2AhBBGCEECyAECz4BAn8CQCAAKAI4IgNFDQAgAygCDCIDRQ0AIAAgASACIAFrIAMRAQAiBEF/Rw0AIABB7Ro2AhBBGCEECyAECz4BAn8CQCAAKAI4IgNFDQAgAygCECIDRQ0AIAAgASACIAFrIAMRAQAiBEF/Rw0AIABBlRA2AhBBGCEECyAECz4BAn8CQCAAKAI4IgNFDQAgAygCFCIDRQ0AIAAgASACIAFrIAMRAQAiBEF/Rw0AIABBqhs2AhBBGCEECyAECz4BAn8CQCAAKAI4IgNFDQAgAygCGCIDRQ0AIAAgASACIAFrIAMRAQAiBEF/Rw0AIABB7RM2AhBBGCEECyAECz4BAn8CQCAAKAI4IgNFDQAgAygCKCIDRQ0AIAAgASACIAFrIAMRAQAiBEF/Rw0AIABB9gg2AhBBGCEECyAECz4BAn8CQCAAKAI4IgNFDQAgAygCHCIDRQ0AIAAgASACIAFrIAMRAQAiBEF/Rw0AIABBwhk2AhBBGCEECyAECz4BAn8CQCAAKAI4IgNFDQAgAygCICIDRQ0AIAAgASACIAFrIAMRAQAiBEF/Rw0AIABBlBQ2AhBBGCEECyAEC1kBAn8CQCAALQAoQQFGDQAgAC8BMiIBQeQAa0HkAEkNACABQcwBRg0AIAFBsAJGDQAgAC8BMCIAQcAAcQ0AQQEhAiAAQYgEcUGABEYNACAAQShxRSECCyACC4wBAQJ/AkACQAJAIAAtACpFDQAgAC0AK0UNACAALwEwIgFBAnFFDQEMAgsgAC8BMCIBQQFxRQ0BC0EBIQIgAC0AKEEBRg0AIAAvATIiAEHkAGtB5ABJDQAgAEHMAUYNACAAQbACRg0AIAFBwABxDQBBACECIAFBiARxQYAERg0AIAFBKHFBAEchAgsgAgtXACAAQRhqQgA3AwAgAEIANwMAIABBOGpCADcDACAAQTBqQgA3AwAgAEEoakIANwMAIABBIGpCADcDACAAQRBqQgA3AwAgAEEIakIANwMAIABB3QE2AhwLBgAgABAyC5otAQt/IwBBEGsiCiQAQaTQACgCACIJRQRAQeTTACgCACIFRQRAQfDTAEJ/NwIAQejTAEKAgISAgIDAADcCAEHk0wAgCkEIakFwcUHYqtWqBXMiBTYCAEH40wBBADYCAEHI0wBBADYCAAtBzNMAQYDUBDYCAEGc0ABBgNQENgIAQbDQACAFNgIAQazQAEF/NgIAQdDTAEGArAM2AgADQCABQcjQAGogAUG80ABqIgI2AgAgAiABQbTQAGoiAzYCACABQcDQAGogAzYCACABQdDQAGogAUHE0ABqIgM2AgAgAyACNgIAIAFB2NAAaiABQczQAGoiAjYCACACIAM2AgAgAUHU0ABqIAI2AgAgAUEgaiIBQYACRw0AC0GM1ARBwasDNgIAQajQAEH00wAoAgA2AgBBmNAAQcCrAzYCAEGk0ABBiNQENgIAQcz/B0E4NgIAQYjUBCEJCwJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAIABB7AFNBEBBjNAAKAIAIgZBECAAQRNqQXBxIABBC0kbIgRBA3YiAHYiAUEDcQRAAkAgAUEBcSAAckEBcyICQQN0IgBBtNAAaiIBIABBvNAAaigCACIAKAIIIgNGBEBBjNAAIAZBfiACd3E2AgAMAQsgASADNgIIIAMgATYCDAsgAEEIaiEBIAAgAkEDdCICQQNyNgIEIAAgAmoiACAAKAIEQQFyNgIEDBELQZTQACgCACIIIARPDQEgAQRAAkBBAiAAdCICQQAgAmtyIAEgAHRxaCIAQQN0IgJBtNAAaiIBIAJBvNAAaigCACICKAIIIgNGBEBBjNAAIAZBfiAAd3EiBjYCAAwBCyABIAM2AgggAyABNgIMCyACIARBA3I2AgQgAEEDdCIAIARrIQUgACACaiAFNgIAIAIgBGoiBCAFQQFyNgIEIAgEQCAIQXhxQbTQAGohAEGg0AAoAgAhAwJ/QQEgCEEDdnQiASAGcUUEQEGM0AAgASAGcjYCACAADAELIAAoAggLIgEgAzYCDCAAIAM2AgggAyAANgIMIAMgATYCCAsgAkEIaiEBQaDQACAENgIAQZTQACAFNgIADBELQZDQACgCACILRQ0BIAtoQQJ0QbzSAGooAgAiACgCBEF4cSAEayEFIAAhAgNAAkAgAigCECIBRQRAIAJBFGooAgAiAUUNAQsgASgCBEF4cSAEayIDIAVJIQIgAyAFIAIbIQUgASAAIAIbIQAgASECDAELCyAAKAIYIQkgACgCDCIDIABHBEBBnNAAKAIAGiADIAAoAggiATYCCCABIAM2AgwMEAsgAEEUaiICKAIAIgFFBEAgACgCECIBRQ0DIABBEGohAgsDQCACIQcgASIDQRRqIgIoAgAiAQ0AIANBEGohAiADKAIQIgENAAsgB0EANgIADA8LQX8hBCAAQb9/Sw0AIABBE2oiAUFwcSEEQZDQACgCACIIRQ0AQQAgBGshBQJAAkACQAJ/QQAgBEGAAkkNABpBHyAEQf///wdLDQAaIARBJiABQQh2ZyIAa3ZBAXEgAEEBdGtBPmoLIgZBAnRBvNIAaigCACICRQRAQQAhAUEAIQMMAQtBACEBIARBGSAGQQF2a0EAIAZBH0cbdCEAQQAhAwNAAkAgAigCBEF4cSAEayIHIAVPDQAgAiEDIAciBQ0AQQAhBSACIQEMAwsgASACQRRqKAIAIgcgByACIABBHXZBBHFqQRBqKAIAIgJGGyABIAcbIQEgAEEBdCEAIAINAAsLIAEgA3JFBEBBACEDQQIgBnQiAEEAIABrciAIcSIARQ0DIABoQQJ0QbzSAGooAgAhAQsgAUUNAQsDQCABKAIEQXhxIARrIgIgBUkhACACIAUgABshBSABIAMgABshAyABKAIQIgAEfyAABSABQRRqKAIACyIBDQALCyADRQ0AIAVBlNAAKAIAIARrTw0AIAMoAhghByADIAMoAgwiAEcEQEGc0AAoAgAaIAAgAygCCCIBNgIIIAEgADYCDAwOCyADQRRqIgIoAgAiAUUEQCADKAIQIgFFDQMgA0EQaiECCwNAIAIhBiABIgBBFGoiAigCACIBDQAgAEEQaiECIAAoAhAiAQ0ACyAGQQA2AgAMDQtBlNAAKAIAIgMgBE8EQEGg0AAoAgAhAQJAIAMgBGsiAkEQTwRAIAEgBGoiACACQQFyNgIEIAEgA2ogAjYCACABIARBA3I2AgQMAQsgASADQQNyNgIEIAEgA2oiACAAKAIEQQFyNgIEQQAhAEEAIQILQZTQACACNgIAQaDQACAANgIAIAFBCGohAQwPC0GY0AAoAgAiAyAESwRAIAQgCWoiACADIARrIgFBAXI2AgRBpNAAIAA2AgBBmNAAIAE2AgAgCSAEQQNyNgIEIAlBCGohAQwPC0EAIQEgBAJ/QeTTACgCAARAQezTACgCAAwBC0Hw0wBCfzcCAEHo0wBCgICEgICAwAA3AgBB5NMAIApBDGpBcHFB2KrVqgVzNgIAQfjTAEEANgIAQcjTAEEANgIAQYCABAsiACAEQccAaiIFaiIGQQAgAGsiB3EiAk8EQEH80wBBMDYCAAwPCwJAQcTTACgCACIBRQ0AQbzTACgCACIIIAJqIQAgACABTSAAIAhLcQ0AQQAhAUH80wBBMDYCAAwPC0HI0wAtAABBBHENBAJAAkAgCQRAQczTACEBA0AgASgCACIAIAlNBEAgACABKAIEaiAJSw0DCyABKAIIIgENAAsLQQAQMyIAQX9GDQUgAiEGQejTACgCACIBQQFrIgMgAHEEQCACIABrIAAgA2pBACABa3FqIQYLIAQgBk8NBSAGQf7///8HSw0FQcTTACgCACIDBEBBvNMAKAIAIgcgBmohASABIAdNDQYgASADSw0GCyAGEDMiASAARw0BDAcLIAYgA2sgB3EiBkH+////B0sNBCAGEDMhACAAIAEoAgAgASgCBGpGDQMgACEBCwJAIAYgBEHIAGpPDQAgAUF/Rg0AQezTACgCACIAIAUgBmtqQQAgAGtxIgBB/v///wdLBEAgASEADAcLIAAQM0F/RwRAIAAgBmohBiABIQAMBwtBACAGaxAzGgwECyABIgBBf0cNBQwDC0EAIQMMDAtBACEADAoLIABBf0cNAgtByNMAQcjTACgCAEEEcjYCAAsgAkH+////B0sNASACEDMhAEEAEDMhASAAQX9GDQEgAUF/Rg0BIAAgAU8NASABIABrIgYgBEE4ak0NAQtBvNMAQbzTACgCACAGaiIBNgIAQcDTACgCACABSQRAQcDTACABNgIACwJAAkACQEGk0AAoAgAiAgRAQczTACEBA0AgACABKAIAIgMgASgCBCIFakYNAiABKAIIIgENAAsMAgtBnNAAKAIAIgFBAEcgACABT3FFBEBBnNAAIAA2AgALQQAhAUHQ0wAgBjYCAEHM0wAgADYCAEGs0ABBfzYCAEGw0ABB5NMAKAIANgIAQdjTAEEANgIAA0AgAUHI0ABqIAFBvNAAaiICNgIAIAIgAUG00ABqIgM2AgAgAUHA0ABqIAM2AgAgAUHQ0ABqIAFBxNAAaiIDNgIAIAMgAjYCACABQdjQAGogAUHM0ABqIgI2AgAgAiADNgIAIAFB1NAAaiACNgIAIAFBIGoiAUGAAkcNAAtBeCAAa0EPcSIBIABqIgIgBkE4ayIDIAFrIgFBAXI2AgRBqNAAQfTTACgCADYCAEGY0AAgATYCAEGk0AAgAjYCACAAIANqQTg2AgQMAgsgACACTQ0AIAIgA0kNACABKAIMQQhxDQBBeCACa0EPcSIAIAJqIgNBmNAAKAIAIAZqIgcgAGsiAEEBcjYCBCABIAUgBmo2AgRBqNAAQfTTACgCADYCAEGY0AAgADYCAEGk0AAgAzYCACACIAdqQTg2AgQMAQsgAEGc0AAoAgBJBEBBnNAAIAA2AgALIAAgBmohA0HM0wAhAQJAAkACQANAIAMgASgCAEcEQCABKAIIIgENAQwCCwsgAS0ADEEIcUUNAQtBzNMAIQEDQCABKAIAIgMgAk0EQCADIAEoAgRqIgUgAksNAwsgASgCCCEBDAALAAsgASAANgIAIAEgASgCBCAGajYCBCAAQXggAGtBD3FqIgkgBEEDcjYCBCADQXggA2tBD3FqIgYgBCAJaiIEayEBIAIgBkYEQEGk0AAgBDYCAEGY0ABBmNAAKAIAIAFqIgA2AgAgBCAAQQFyNgIEDAgLQaDQACgCACAGRgRAQaDQACAENgIAQZTQAEGU0AAoAgAgAWoiADYCACAEIABBAXI2AgQgACAEaiAANgIADAgLIAYoAgQiBUEDcUEBRw0GIAVBeHEhCCAFQf8BTQRAIAVBA3YhAyAGKAIIIgAgBigCDCICRgRAQYzQAEGM0AAoAgBBfiADd3E2AgAMBwsgAiAANgIIIAAgAjYCDAwGCyAGKAIYIQcgBiAGKAIMIgBHBEAgACAGKAIIIgI2AgggAiAANgIMDAULIAZBFGoiAigCACIFRQRAIAYoAhAiBUUNBCAGQRBqIQILA0AgAiEDIAUiAEEUaiICKAIAIgUNACAAQRBqIQIgACgCECIFDQALIANBADYCAAwEC0F4IABrQQ9xIgEgAGoiByAGQThrIgMgAWsiAUEBcjYCBCAAIANqQTg2AgQgAiAFQTcgBWtBD3FqQT9rIgMgAyACQRBqSRsiA0EjNgIEQajQAEH00wAoAgA2AgBBmNAAIAE2AgBBpNAAIAc2AgAgA0EQakHU0wApAgA3AgAgA0HM0wApAgA3AghB1NMAIANBCGo2AgBB0NMAIAY2AgBBzNMAIAA2AgBB2NMAQQA2AgAgA0EkaiEBA0AgAUEHNgIAIAUgAUEEaiIBSw0ACyACIANGDQAgAyADKAIEQX5xNgIEIAMgAyACayIFNgIAIAIgBUEBcjYCBCAFQf8BTQRAIAVBeHFBtNAAaiEAAn9BjNAAKAIAIgFBASAFQQN2dCIDcUUEQEGM0AAgASADcjYCACAADAELIAAoAggLIgEgAjYCDCAAIAI2AgggAiAANgIMIAIgATYCCAwBC0EfIQEgBUH///8HTQRAIAVBJiAFQQh2ZyIAa3ZBAXEgAEEBdGtBPmohAQsgAiABNgIcIAJCADcCECABQQJ0QbzSAGohAEGQ0AAoAgAiA0EBIAF0IgZxRQRAIAAgAjYCAEGQ0AAgAyAGcjYCACACIAA2AhggAiACNgIIIAIgAjYCDAwBCyAFQRkgAUEBdmtBACABQR9HG3QhASAAKAIAIQMCQANAIAMiACgCBEF4cSAFRg0BIAFBHXYhAyABQQF0IQEgACADQQRxakEQaiIGKAIAIgMNAAsgBiACNgIAIAIgADYCGCACIAI2AgwgAiACNgIIDAELIAAoAggiASACNgIMIAAgAjYCCCACQQA2AhggAiAANgIMIAIgATYCCAtBmNAAKAIAIgEgBE0NAEGk0AAoAgAiACAEaiICIAEgBGsiAUEBcjYCBEGY0AAgATYCAEGk0AAgAjYCACAAIARBA3I2AgQgAEEIaiEBDAgLQQAhAUH80wBBMDYCAAwHC0EAIQALIAdFDQACQCAGKAIcIgJBAnRBvNIAaiIDKAIAIAZGBEAgAyAANgIAIAANAUGQ0ABBkNAAKAIAQX4gAndxNgIADAILIAdBEEEUIAcoAhAgBkYbaiAANgIAIABFDQELIAAgBzYCGCAGKAIQIgIEQCAAIAI2AhAgAiAANgIYCyAGQRRqKAIAIgJFDQAgAEEUaiACNgIAIAIgADYCGAsgASAIaiEBIAYgCGoiBigCBCEFCyAGIAVBfnE2AgQgASAEaiABNgIAIAQgAUEBcjYCBCABQf8BTQRAIAFBeHFBtNAAaiEAAn9BjNAAKAIAIgJBASABQQN2dCIBcUUEQEGM0AAgASACcjYCACAADAELIAAoAggLIgEgBDYCDCAAIAQ2AgggBCAANgIMIAQgATYCCAwBC0EfIQUgAUH///8HTQRAIAFBJiABQQh2ZyIAa3ZBAXEgAEEBdGtBPmohBQsgBCAFNgIcIARCADcCECAFQQJ0QbzSAGohAEGQ0AAoAgAiAkEBIAV0IgNxRQRAIAAgBDYCAEGQ0AAgAiADcjYCACAEIAA2AhggBCAENgIIIAQgBDYCDAwBCyABQRkgBUEBdmtBACAFQR9HG3QhBSAAKAIAIQACQANAIAAiAigCBEF4cSABRg0BIAVBHXYhACAFQQF0IQUgAiAAQQRxakEQaiIDKAIAIgANAAsgAyAENgIAIAQgAjYCGCAEIAQ2AgwgBCAENgIIDAELIAIoAggiACAENgIMIAIgBDYCCCAEQQA2AhggBCACNgIMIAQgADYCCAsgCUEIaiEBDAILAkAgB0UNAAJAIAMoAhwiAUECdEG80gBqIgIoAgAgA0YEQCACIAA2AgAgAA0BQZDQACAIQX4gAXdxIgg2AgAMAgsgB0EQQRQgBygCECADRhtqIAA2AgAgAEUNAQsgACAHNgIYIAMoAhAiAQRAIAAgATYCECABIAA2AhgLIANBFGooAgAiAUUNACAAQRRqIAE2AgAgASAANgIYCwJAIAVBD00EQCADIAQgBWoiAEEDcjYCBCAAIANqIgAgACgCBEEBcjYCBAwBCyADIARqIgIgBUEBcjYCBCADIARBA3I2AgQgAiAFaiAFNgIAIAVB/wFNBEAgBUF4cUG00ABqIQACf0GM0AAoAgAiAUEBIAVBA3Z0IgVxRQRAQYzQACABIAVyNgIAIAAMAQsgACgCCAsiASACNgIMIAAgAjYCCCACIAA2AgwgAiABNgIIDAELQR8hASAFQf///wdNBEAgBUEmIAVBCHZnIgBrdkEBcSAAQQF0a0E+aiEBCyACIAE2AhwgAkIANwIQIAFBAnRBvNIAaiEAQQEgAXQiBCAIcUUEQCAAIAI2AgBBkNAAIAQgCHI2AgAgAiAANgIYIAIgAjYCCCACIAI2AgwMAQsgBUEZIAFBAXZrQQAgAUEfRxt0IQEgACgCACEEAkADQCAEIgAoAgRBeHEgBUYNASABQR12IQQgAUEBdCEBIAAgBEEEcWpBEGoiBigCACIEDQALIAYgAjYCACACIAA2AhggAiACNgIMIAIgAjYCCAwBCyAAKAIIIgEgAjYCDCAAIAI2AgggAkEANgIYIAIgADYCDCACIAE2AggLIANBCGohAQwBCwJAIAlFDQACQCAAKAIcIgFBAnRBvNIAaiICKAIAIABGBEAgAiADNgIAIAMNAUGQ0AAgC0F+IAF3cTYCAAwCCyAJQRBBFCAJKAIQIABGG2ogAzYCACADRQ0BCyADIAk2AhggACgCECIBBEAgAyABNgIQIAEgAzYCGAsgAEEUaigCACIBRQ0AIANBFGogATYCACABIAM2AhgLAkAgBUEPTQRAIAAgBCAFaiIBQQNyNgIEIAAgAWoiASABKAIEQQFyNgIEDAELIAAgBGoiByAFQQFyNgIEIAAgBEEDcjYCBCAFIAdqIAU2AgAgCARAIAhBeHFBtNAAaiEBQaDQACgCACEDAn9BASAIQQN2dCICIAZxRQRAQYzQACACIAZyNgIAIAEMAQsgASgCCAsiAiADNgIMIAEgAzYCCCADIAE2AgwgAyACNgIIC0Gg0AAgBzYCAEGU0AAgBTYCAAsgAEEIaiEBCyAKQRBqJAAgAQtDACAARQRAPwBBEHQPCwJAIABB//8DcQ0AIABBAEgNACAAQRB2QAAiAEF/RgRAQfzTAEEwNgIAQX8PCyAAQRB0DwsACwvcPyIAQYAICwkBAAAAAgAAAAMAQZQICwUEAAAABQBBpAgLCQYAAAAHAAAACABB3AgLii1JbnZhbGlkIGNoYXIgaW4gdXJsIHF1ZXJ5AFNwYW4gY2FsbGJhY2sgZXJyb3IgaW4gb25fYm9keQBDb250ZW50LUxlbmd0aCBvdmVyZmxvdwBDaHVuayBzaXplIG92ZXJmbG93AFJlc3BvbnNlIG92ZXJmbG93AEludmFsaWQgbWV0aG9kIGZvciBIVFRQL3gueCByZXF1ZXN0AEludmFsaWQgbWV0aG9kIGZvciBSVFNQL3gueCByZXF1ZXN0AEV4cGVjdGVkIFNPVVJDRSBtZXRob2QgZm9yIElDRS94LnggcmVxdWVzdABJbnZhbGlkIGNoYXIgaW4gdXJsIGZyYWdtZW50IHN0YXJ0AEV4cGVjdGVkIGRvdABTcGFuIGNhbGxiYWNrIGVycm9yIGluIG9uX3N0YXR1cwBJbnZhbGlkIHJlc3BvbnNlIHN0YXR1cwBJbnZhbGlkIGNoYXJhY3RlciBpbiBjaHVuayBleHRlbnNpb25zAFVzZXIgY2FsbGJhY2sgZXJyb3IAYG9uX3Jlc2V0YCBjYWxsYmFjayBlcnJvcgBgb25fY2h1bmtfaGVhZGVyYCBjYWxsYmFjayBlcnJvcgBgb25fbWVzc2FnZV9iZWdpbmAgY2FsbGJhY2sgZXJyb3IAYG9uX2NodW5rX2V4dGVuc2lvbl92YWx1ZWAgY2FsbGJhY2sgZXJyb3IAYG9uX3N0YXR1c19jb21wbGV0ZWAgY2FsbGJhY2sgZXJyb3IAYG9uX3ZlcnNpb25fY29tcGxldGVgIGNhbGxiYWNrIGVycm9yAGBvbl91cmxfY29tcGxldGVgIGNhbGxiYWNrIGVycm9yAGBvbl9jaHVua19jb21wbGV0ZWAgY2FsbGJhY2sgZXJyb3IAYG9uX2hlYWRlcl92YWx1ZV9jb21wbGV0ZWAgY2FsbGJhY2sgZXJyb3IAYG9uX21lc3NhZ2VfY29tcGxldGVgIGNhbGxiYWNrIGVycm9yAGBvbl9tZXRob2RfY29tcGxldGVgIGNhbGxiYWNrIGVycm9yAGBvbl9oZWFkZXJfZmllbGRfY29tcGxldGVgIGNhbGxiYWNrIGVycm9yAGBvbl9jaHVua19leHRlbnNpb25fbmFtZWAgY2FsbGJhY2sgZXJyb3IAVW5leHBlY3RlZCBjaGFyIGluIHVybCBzZXJ2ZXIASW52YWxpZCBoZWFkZXIgdmFsdWUgY2hhcgBJbnZhbGlkIGhlYWRlciBmaWVsZCBjaGFyAFNwYW4gY2FsbGJhY2sgZXJyb3IgaW4gb25fdmVyc2lvbgBJbnZhbGlkIG1pbm9yIHZlcnNpb24ASW52YWxpZCBtYWpvciB2ZXJzaW9uAEV4cGVjdGVkIHNwYWNlIGFmdGVyIHZlcnNpb24ARXhwZWN0ZWQgQ1JMRiBhZnRlciB2ZXJzaW9uAEludmFsaWQgSFRUUCB2ZXJzaW9uAEludmFsaWQgaGVhZGVyIHRva2VuAFNwYW4gY2FsbGJhY2sgZXJyb3IgaW4gb25fdXJsAEludmFsaWQgY2hhcmFjdGVycyBpbiB1cmwAVW5leHBlY3RlZCBzdGFydCBjaGFyIGluIHVybABEb3VibGUgQCBpbiB1cmwARW1wdHkgQ29udGVudC1MZW5ndGgASW52YWxpZCBjaGFyYWN0ZXIgaW4gQ29udGVudC1MZW5ndGgARHVwbGljYXRlIENvbnRlbnQtTGVuZ3RoAEludmFsaWQgY2hhciBpbiB1cmwgcGF0aABDb250ZW50LUxlbmd0aCBjYW4ndCBiZSBwcmVzZW50IHdpdGggVHJhbnNmZXItRW5jb2RpbmcASW52YWxpZCBjaGFyYWN0ZXIgaW4gY2h1bmsgc2l6ZQBTcGFuIGNhbGxiYWNrIGVycm9yIGluIG9uX2hlYWRlcl92YWx1ZQBTcGFuIGNhbGxiYWNrIGVycm9yIGluIG9uX2NodW5rX2V4dGVuc2lvbl92YWx1ZQBJbnZhbGlkIGNoYXJhY3RlciBpbiBjaHVuayBleHRlbnNpb25zIHZhbHVlAE1pc3NpbmcgZXhwZWN0ZWQgTEYgYWZ0ZXIgaGVhZGVyIHZhbHVlAEludmFsaWQgYFRyYW5zZmVyLUVuY29kaW5nYCBoZWFkZXIgdmFsdWUASW52YWxpZCBjaGFyYWN0ZXIgaW4gY2h1bmsgZXh0ZW5zaW9ucyBxdW90ZSB2YWx1ZQBJbnZhbGlkIGNoYXJhY3RlciBpbiBjaHVuayBleHRlbnNpb25zIHF1b3RlZCB2YWx1ZQBQYXVzZWQgYnkgb25faGVhZGVyc19jb21wbGV0ZQBJbnZhbGlkIEVPRiBzdGF0ZQBvbl9yZXNldCBwYXVzZQBvbl9jaHVua19oZWFkZXIgcGF1c2UAb25fbWVzc2FnZV9iZWdpbiBwYXVzZQBvbl9jaHVua19leHRlbnNpb25fdmFsdWUgcGF1c2UAb25fc3RhdHVzX2NvbXBsZXRlIHBhdXNlAG9uX3ZlcnNpb25fY29tcGxldGUgcGF1c2UAb25fdXJsX2NvbXBsZXRlIHBhdXNlAG9uX2NodW5rX2NvbXBsZXRlIHBhdXNlAG9uX2hlYWRlcl92YWx1ZV9jb21wbGV0ZSBwYXVzZQBvbl9tZXNzYWdlX2NvbXBsZXRlIHBhdXNlAG9uX21ldGhvZF9jb21wbGV0ZSBwYXVzZQBvbl9oZWFkZXJfZmllbGRfY29tcGxldGUgcGF1c2UAb25fY2h1bmtfZXh0ZW5zaW9uX25hbWUgcGF1c2UAVW5leHBlY3RlZCBzcGFjZSBhZnRlciBzdGFydCBsaW5lAFNwYW4gY2FsbGJhY2sgZXJyb3IgaW4gb25fY2h1bmtfZXh0ZW5zaW9uX25hbWUASW52YWxpZCBjaGFyYWN0ZXIgaW4gY2h1bmsgZXh0ZW5zaW9ucyBuYW1lAFBhdXNlIG9uIENPTk5FQ1QvVXBncmFkZQBQYXVzZSBvbiBQUkkvVXBncmFkZQBFeHBlY3RlZCBIVFRQLzIgQ29ubmVjdGlvbiBQcmVmYWNlAFNwYW4gY2FsbGJhY2sgZXJyb3IgaW4gb25fbWV0aG9kAEV4cGVjdGVkIHNwYWNlIGFmdGVyIG1ldGhvZABTcGFuIGNhbGxiYWNrIGVycm9yIGluIG9uX2hlYWRlcl9maWVsZABQYXVzZWQASW52YWxpZCB3b3JkIGVuY291bnRlcmVkAEludmFsaWQgbWV0aG9kIGVuY291bnRlcmVkAFVuZXhwZWN0ZWQgY2hhciBpbiB1cmwgc2NoZW1hAFJlcXVlc3QgaGFzIGludmFsaWQgYFRyYW5zZmVyLUVuY29kaW5nYABTV0lUQ0hfUFJPWFkAVVNFX1BST1hZAE1LQUNUSVZJVFkAVU5QUk9DRVNTQUJMRV9FTlRJVFkAQ09QWQBNT1ZFRF9QRVJNQU5FTlRMWQBUT09fRUFSTFkATk9USUZZAEZBSUxFRF9ERVBFTkRFTkNZAEJBRF9HQVRFV0FZAFBMQVkAUFVUAENIRUNLT1VUAEdBVEVXQVlfVElNRU9VVABSRVFVRVNUX1RJTUVPVVQATkVUV09SS19DT05ORUNUX1RJTUVPVVQAQ09OTkVDVElPTl9USU1FT1VUAExPR0lOX1RJTUVPVVQATkVUV09SS19SRUFEX1RJTUVPVVQAUE9TVABNSVNESVJFQ1RFRF9SRVFVRVNUAENMSUVOVF9DTE9TRURfUkVRVUVTVABDTElFTlRfQ0xPU0VEX0xPQURfQkFMQU5DRURfUkVRVUVTVABCQURfUkVRVUVTVABIVFRQX1JFUVVFU1RfU0VOVF9UT19IVFRQU19QT1JUAFJFUE9SVABJTV9BX1RFQVBPVABSRVNFVF9DT05URU5UAE5PX0NPTlRFTlQAUEFSVElBTF9DT05URU5UAEhQRV9JTlZBTElEX0NPTlNUQU5UAEhQRV9DQl9SRVNFVABHRVQASFBFX1NUUklDVABDT05GTElDVABURU1QT1JBUllfUkVESVJFQ1QAUEVSTUFORU5UX1JFRElSRUNUAENPTk5FQ1QATVVMVElfU1RBVFVTAEhQRV9JTlZBTElEX1NUQVRVUwBUT09fTUFOWV9SRVFVRVNUUwBFQVJMWV9ISU5UUwBVTkFWQUlMQUJMRV9GT1JfTEVHQUxfUkVBU09OUwBPUFRJT05TAFNXSVRDSElOR19QUk9UT0NPTFMAVkFSSUFOVF9BTFNPX05FR09USUFURVMATVVMVElQTEVfQ0hPSUNFUwBJTlRFUk5BTF9TRVJWRVJfRVJST1IAV0VCX1NFUlZFUl9VTktOT1dOX0VSUk9SAFJBSUxHVU5fRVJST1IASURFTlRJVFlfUFJPVklERVJfQVVUSEVOVElDQVRJT05fRVJST1IAU1NMX0NFUlRJRklDQVRFX0VSUk9SAElOVkFMSURfWF9GT1JXQVJERURfRk9SAFNFVF9QQVJBTUVURVIAR0VUX1BBUkFNRVRFUgBIUEVfVVNFUgBTRUVfT1RIRVIASFBFX0NCX0NIVU5LX0hFQURFUgBNS0NBTEVOREFSAFNFVFVQAFdFQl9TRVJWRVJfSVNfRE9XTgBURUFSRE9XTgBIUEVfQ0xPU0VEX0NPTk5FQ1RJT04ASEVVUklTVElDX0VYUElSQVRJT04ARElTQ09OTkVDVEVEX09QRVJBVElPTgBOT05fQVVUSE9SSVRBVElWRV9JTkZPUk1BVElPTgBIUEVfSU5WQUxJRF9WRVJTSU9OAEhQRV9DQl9NRVNTQUdFX0JFR0lOAFNJVEVfSVNfRlJPWkVOAEhQRV9JTlZBTElEX0hFQURFUl9UT0tFTgBJTlZBTElEX1RPS0VOAEZPUkJJRERFTgBFTkhBTkNFX1lPVVJfQ0FMTQBIUEVfSU5WQUxJRF9VUkwAQkxPQ0tFRF9CWV9QQVJFTlRBTF9DT05UUk9MAE1LQ09MAEFDTABIUEVfSU5URVJOQUwAUkVRVUVTVF9IRUFERVJfRklFTERTX1RPT19MQVJHRV9VTk9GRklDSUFMAEhQRV9PSwBVTkxJTksAVU5MT0NLAFBSSQBSRVRSWV9XSVRIAEhQRV9JTlZBTElEX0NPTlRFTlRfTEVOR1RIAEhQRV9VTkVYUEVDVEVEX0NPTlRFTlRfTEVOR1RIAEZMVVNIAFBST1BQQVRDSABNLVNFQVJDSABVUklfVE9PX0xPTkcAUFJPQ0VTU0lORwBNSVNDRUxMQU5FT1VTX1BFUlNJU1RFTlRfV0FSTklORwBNSVNDRUxMQU5FT1VTX1dBUk5JTkcASFBFX0lOVkFMSURfVFJBTlNGRVJfRU5DT0RJTkcARXhwZWN0ZWQgQ1JMRgBIUEVfSU5WQUxJRF9DSFVOS19TSVpFAE1PVkUAQ09OVElOVUUASFBFX0NCX1NUQVRVU19DT01QTEVURQBIUEVfQ0JfSEVBREVSU19DT01QTEVURQBIUEVfQ0JfVkVSU0lPTl9DT01QTEVURQBIUEVfQ0JfVVJMX0NPTVBMRVRFAEhQRV9DQl9DSFVOS19DT01QTEVURQBIUEVfQ0JfSEVBREVSX1ZBTFVFX0NPTVBMRVRFAEhQRV9DQl9DSFVOS19FWFRFTlNJT05fVkFMVUVfQ09NUExFVEUASFBFX0NCX0NIVU5LX0VYVEVOU0lPTl9OQU1FX0NPTVBMRVRFAEhQRV9DQl9NRVNTQUdFX0NPTVBMRVRFAEhQRV9DQl9NRVRIT0RfQ09NUExFVEUASFBFX0NCX0hFQURFUl9GSUVMRF9DT01QTEVURQBERUxFVEUASFBFX0lOVkFMSURfRU9GX1NUQVRFAElOVkFMSURfU1NMX0NFUlRJRklDQVRFAFBBVVNFAE5PX1JFU1BPTlNFAFVOU1VQUE9SVEVEX01FRElBX1RZUEUAR09ORQBOT1RfQUNDRVBUQUJMRQBTRVJWSUNFX1VOQVZBSUxBQkxFAFJBTkdFX05PVF9TQVRJU0ZJQUJMRQBPUklHSU5fSVNfVU5SRUFDSEFCTEUAUkVTUE9OU0VfSVNfU1RBTEUAUFVSR0UATUVSR0UAUkVRVUVTVF9IRUFERVJfRklFTERTX1RPT19MQVJHRQBSRVFVRVNUX0hFQURFUl9UT09fTEFSR0UAUEFZTE9BRF9UT09fTEFSR0UASU5TVUZGSUNJRU5UX1NUT1JBR0UASFBFX1BBVVNFRF9VUEdSQURFAEhQRV9QQVVTRURfSDJfVVBHUkFERQBTT1VSQ0UAQU5OT1VOQ0UAVFJBQ0UASFBFX1VORVhQRUNURURfU1BBQ0UAREVTQ1JJQkUAVU5TVUJTQ1JJQkUAUkVDT1JEAEhQRV9JTlZBTElEX01FVEhPRABOT1RfRk9VTkQAUFJPUEZJTkQAVU5CSU5EAFJFQklORABVTkFVVEhPUklaRUQATUVUSE9EX05PVF9BTExPV0VEAEhUVFBfVkVSU0lPTl9OT1RfU1VQUE9SVEVEAEFMUkVBRFlfUkVQT1JURUQAQUNDRVBURUQATk9UX0lNUExFTUVOVEVEAExPT1BfREVURUNURUQASFBFX0NSX0VYUEVDVEVEAEhQRV9MRl9FWFBFQ1RFRABDUkVBVEVEAElNX1VTRUQASFBFX1BBVVNFRABUSU1FT1VUX09DQ1VSRUQAUEFZTUVOVF9SRVFVSVJFRABQUkVDT05ESVRJT05fUkVRVUlSRUQAUFJPWFlfQVVUSEVOVElDQVRJT05fUkVRVUlSRUQATkVUV09SS19BVVRIRU5USUNBVElPTl9SRVFVSVJFRABMRU5HVEhfUkVRVUlSRUQAU1NMX0NFUlRJRklDQVRFX1JFUVVJUkVEAFVQR1JBREVfUkVRVUlSRUQAUEFHRV9FWFBJUkVEAFBSRUNPTkRJVElPTl9GQUlMRUQARVhQRUNUQVRJT05fRkFJTEVEAFJFVkFMSURBVElPTl9GQUlMRUQAU1NMX0hBTkRTSEFLRV9GQUlMRUQATE9DS0VEAFRSQU5TRk9STUFUSU9OX0FQUExJRUQATk9UX01PRElGSUVEAE5PVF9FWFRFTkRFRABCQU5EV0lEVEhfTElNSVRfRVhDRUVERUQAU0lURV9JU19PVkVSTE9BREVEAEhFQUQARXhwZWN0ZWQgSFRUUC8AAF4TAAAmEwAAMBAAAPAXAACdEwAAFRIAADkXAADwEgAAChAAAHUSAACtEgAAghMAAE8UAAB/EAAAoBUAACMUAACJEgAAixQAAE0VAADUEQAAzxQAABAYAADJFgAA3BYAAMERAADgFwAAuxQAAHQUAAB8FQAA5RQAAAgXAAAfEAAAZRUAAKMUAAAoFQAAAhUAAJkVAAAsEAAAixkAAE8PAADUDgAAahAAAM4QAAACFwAAiQ4AAG4TAAAcEwAAZhQAAFYXAADBEwAAzRMAAGwTAABoFwAAZhcAAF8XAAAiEwAAzg8AAGkOAADYDgAAYxYAAMsTAACqDgAAKBcAACYXAADFEwAAXRYAAOgRAABnEwAAZRMAAPIWAABzEwAAHRcAAPkWAADzEQAAzw4AAM4VAAAMEgAAsxEAAKURAABhEAAAMhcAALsTAEH5NQsBAQBBkDYL4AEBAQIBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEAAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQBB/TcLAQEAQZE4C14CAwICAgICAAACAgACAgACAgICAgICAgICAAQAAAAAAAICAgICAgICAgICAgICAgICAgICAgICAgICAAAAAgICAgICAgICAgICAgICAgICAgICAgICAgICAgIAAgACAEH9OQsBAQBBkToLXgIAAgICAgIAAAICAAICAAICAgICAgICAgIAAwAEAAAAAgICAgICAgICAgICAgICAgICAgICAgICAgIAAAACAgICAgICAgICAgICAgICAgICAgICAgICAgICAgACAAIAQfA7Cw1sb3NlZWVwLWFsaXZlAEGJPAsBAQBBoDwL4AEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQABAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQBBiT4LAQEAQaA+C+cBAQEBAQEBAQEBAQEBAgEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEAAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQFjaHVua2VkAEGwwAALXwEBAAEBAQEBAAABAQABAQABAQEBAQEBAQEBAAAAAAAAAAEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAAAAAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEAAQABAEGQwgALIWVjdGlvbmVudC1sZW5ndGhvbnJveHktY29ubmVjdGlvbgBBwMIACy1yYW5zZmVyLWVuY29kaW5ncGdyYWRlDQoNCg0KU00NCg0KVFRQL0NFL1RTUC8AQfnCAAsFAQIAAQMAQZDDAAvgAQQBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAAEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAEH5xAALBQECAAEDAEGQxQAL4AEEAQEFAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQABAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQBB+cYACwQBAAABAEGRxwAL3wEBAQABAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEAAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAAEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAEH6yAALBAEAAAIAQZDJAAtfAwQAAAQEBAQEBAQEBAQEBQQEBAQEBAQEBAQEBAAEAAYHBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEAAQABAAEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAAAAAQAQfrKAAsEAQAAAQBBkMsACwEBAEGqywALQQIAAAAAAAADAwMDAwMDAwMDAwMDAwMDAwMDAwMDAwMDAwAAAAAAAAMDAwMDAwMDAwMDAwMDAwMDAwMDAwMDAwMDAEH6zAALBAEAAAEAQZDNAAsBAQBBms0ACwYCAAAAAAIAQbHNAAs6AwMDAwMDAwMDAwMDAwMDAwMDAwMDAwMDAwMAAAAAAAADAwMDAwMDAwMDAwMDAwMDAwMDAwMDAwMDAwBB8M4AC5YBTk9VTkNFRUNLT1VUTkVDVEVURUNSSUJFTFVTSEVURUFEU0VBUkNIUkdFQ1RJVklUWUxFTkRBUlZFT1RJRllQVElPTlNDSFNFQVlTVEFUQ0hHRU9SRElSRUNUT1JUUkNIUEFSQU1FVEVSVVJDRUJTQ1JJQkVBUkRPV05BQ0VJTkROS0NLVUJTQ1JJQkVIVFRQL0FEVFAv","base64")},3434:(e,t,r)=>{"use strict"
const{Buffer:s}=r(4573)
e.exports=s.from("AGFzbQEAAAABJwdgAX8Bf2ADf39/AX9gAX8AYAJ/fwBgBH9/f38Bf2AAAGADf39/AALLAQgDZW52GHdhc21fb25faGVhZGVyc19jb21wbGV0ZQAEA2VudhV3YXNtX29uX21lc3NhZ2VfYmVnaW4AAANlbnYLd2FzbV9vbl91cmwAAQNlbnYOd2FzbV9vbl9zdGF0dXMAAQNlbnYUd2FzbV9vbl9oZWFkZXJfZmllbGQAAQNlbnYUd2FzbV9vbl9oZWFkZXJfdmFsdWUAAQNlbnYMd2FzbV9vbl9ib2R5AAEDZW52GHdhc21fb25fbWVzc2FnZV9jb21wbGV0ZQAAAy0sBQYAAAIAAAAAAAACAQIAAgICAAADAAAAAAMDAwMBAQEBAQEBAQEAAAIAAAAEBQFwARISBQMBAAIGCAF/AUGA1AQLB9EFIgZtZW1vcnkCAAtfaW5pdGlhbGl6ZQAIGV9faW5kaXJlY3RfZnVuY3Rpb25fdGFibGUBAAtsbGh0dHBfaW5pdAAJGGxsaHR0cF9zaG91bGRfa2VlcF9hbGl2ZQAvDGxsaHR0cF9hbGxvYwALBm1hbGxvYwAxC2xsaHR0cF9mcmVlAAwEZnJlZQAMD2xsaHR0cF9nZXRfdHlwZQANFWxsaHR0cF9nZXRfaHR0cF9tYWpvcgAOFWxsaHR0cF9nZXRfaHR0cF9taW5vcgAPEWxsaHR0cF9nZXRfbWV0aG9kABAWbGxodHRwX2dldF9zdGF0dXNfY29kZQAREmxsaHR0cF9nZXRfdXBncmFkZQASDGxsaHR0cF9yZXNldAATDmxsaHR0cF9leGVjdXRlABQUbGxodHRwX3NldHRpbmdzX2luaXQAFQ1sbGh0dHBfZmluaXNoABYMbGxodHRwX3BhdXNlABcNbGxodHRwX3Jlc3VtZQAYG2xsaHR0cF9yZXN1bWVfYWZ0ZXJfdXBncmFkZQAZEGxsaHR0cF9nZXRfZXJybm8AGhdsbGh0dHBfZ2V0X2Vycm9yX3JlYXNvbgAbF2xsaHR0cF9zZXRfZXJyb3JfcmVhc29uABwUbGxodHRwX2dldF9lcnJvcl9wb3MAHRFsbGh0dHBfZXJybm9fbmFtZQAeEmxsaHR0cF9tZXRob2RfbmFtZQAfEmxsaHR0cF9zdGF0dXNfbmFtZQAgGmxsaHR0cF9zZXRfbGVuaWVudF9oZWFkZXJzACEhbGxodHRwX3NldF9sZW5pZW50X2NodW5rZWRfbGVuZ3RoACIdbGxodHRwX3NldF9sZW5pZW50X2tlZXBfYWxpdmUAIyRsbGh0dHBfc2V0X2xlbmllbnRfdHJhbnNmZXJfZW5jb2RpbmcAJBhsbGh0dHBfbWVzc2FnZV9uZWVkc19lb2YALgkXAQBBAQsRAQIDBAUKBgcrLSwqKSglJyYK77MCLBYAQYjQACgCAARAAAtBiNAAQQE2AgALFAAgABAwIAAgAjYCOCAAIAE6ACgLFAAgACAALwEyIAAtAC4gABAvEAALHgEBf0HAABAyIgEQMCABQYAINgI4IAEgADoAKCABC48MAQd/AkAgAEUNACAAQQhrIgEgAEEEaygCACIAQXhxIgRqIQUCQCAAQQFxDQAgAEEDcUUNASABIAEoAgAiAGsiAUGc0AAoAgBJDQEgACAEaiEEAkACQEGg0AAoAgAgAUcEQCAAQf8BTQRAIABBA3YhAyABKAIIIgAgASgCDCICRgRAQYzQAEGM0AAoAgBBfiADd3E2AgAMBQsgAiAANgIIIAAgAjYCDAwECyABKAIYIQYgASABKAIMIgBHBEAgACABKAIIIgI2AgggAiAANgIMDAMLIAFBFGoiAygCACICRQRAIAEoAhAiAkUNAiABQRBqIQMLA0AgAyEHIAIiAEEUaiIDKAIAIgINACAAQRBqIQMgACgCECICDQALIAdBADYCAAwCCyAFKAIEIgBBA3FBA0cNAiAFIABBfnE2AgRBlNAAIAQ2AgAgBSAENgIAIAEgBEEBcjYCBAwDC0EAIQALIAZFDQACQCABKAIcIgJBAnRBvNIAaiIDKAIAIAFGBEAgAyAANgIAIAANAUGQ0ABBkNAAKAIAQX4gAndxNgIADAILIAZBEEEUIAYoAhAgAUYbaiAANgIAIABFDQELIAAgBjYCGCABKAIQIgIEQCAAIAI2AhAgAiAANgIYCyABQRRqKAIAIgJFDQAgAEEUaiACNgIAIAIgADYCGAsgASAFTw0AIAUoAgQiAEEBcUUNAAJAAkACQAJAIABBAnFFBEBBpNAAKAIAIAVGBEBBpNAAIAE2AgBBmNAAQZjQACgCACAEaiIANgIAIAEgAEEBcjYCBCABQaDQACgCAEcNBkGU0ABBADYCAEGg0ABBADYCAAwGC0Gg0AAoAgAgBUYEQEGg0AAgATYCAEGU0ABBlNAAKAIAIARqIgA2AgAgASAAQQFyNgIEIAAgAWogADYCAAwGCyAAQXhxIARqIQQgAEH/AU0EQCAAQQN2IQMgBSgCCCIAIAUoAgwiAkYEQEGM0ABBjNAAKAIAQX4gA3dxNgIADAULIAIgADYCCCAAIAI2AgwMBAsgBSgCGCEGIAUgBSgCDCIARwRAQZzQACgCABogACAFKAIIIgI2AgggAiAANgIMDAMLIAVBFGoiAygCACICRQRAIAUoAhAiAkUNAiAFQRBqIQMLA0AgAyEHIAIiAEEUaiIDKAIAIgINACAAQRBqIQMgACgCECICDQALIAdBADYCAAwCCyAFIABBfnE2AgQgASAEaiAENgIAIAEgBEEBcjYCBAwDC0EAIQALIAZFDQACQCAFKAIcIgJBAnRBvNIAaiIDKAIAIAVGBEAgAyAANgIAIAANAUGQ0ABBkNAAKAIAQX4gAndxNgIADAILIAZBEEEUIAYoAhAgBUYbaiAANgIAIABFDQELIAAgBjYCGCAFKAIQIgIEQCAAIAI2AhAgAiAANgIYCyAFQRRqKAIAIgJFDQAgAEEUaiACNgIAIAIgADYCGAsgASAEaiAENgIAIAEgBEEBcjYCBCABQaDQACgCAEcNAEGU0AAgBDYCAAwBCyAEQf8BTQRAIARBeHFBtNAAaiEAAn9BjNAAKAIAIgJBASAEQQN2dCIDcUUEQEGM0AAgAiADcjYCACAADAELIAAoAggLIgIgATYCDCAAIAE2AgggASAANgIMIAEgAjYCCAwBC0EfIQIgBEH///8HTQRAIARBJiAEQQh2ZyIAa3ZBAXEgAEEBdGtBPmohAgsgASACNgIcIAFCADcCECACQQJ0QbzSAGohAAJAQZDQACgCACIDQQEgAnQiB3FFBEAgACABNgIAQZDQACADIAdyNgIAIAEgADYCGCABIAE2AgggASABNgIMDAELIARBGSACQQF2a0EAIAJBH0cbdCECIAAoAgAhAAJAA0AgACIDKAIEQXhxIARGDQEgAkEddiEAIAJBAXQhAiADIABBBHFqQRBqIgcoAgAiAA0ACyAHIAE2AgAgASADNgIYIAEgATYCDCABIAE2AggMAQsgAygCCCIAIAE2AgwgAyABNgIIIAFBADYCGCABIAM2AgwgASAANgIIC0Gs0ABBrNAAKAIAQQFrIgBBfyAAGzYCAAsLBwAgAC0AKAsHACAALQAqCwcAIAAtACsLBwAgAC0AKQsHACAALwEyCwcAIAAtAC4LQAEEfyAAKAIYIQEgAC0ALSECIAAtACghAyAAKAI4IQQgABAwIAAgBDYCOCAAIAM6ACggACACOgAtIAAgATYCGAu74gECB38DfiABIAJqIQQCQCAAIgIoAgwiAA0AIAIoAgQEQCACIAE2AgQLIwBBEGsiCCQAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACfwJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAIAIoAhwiA0EBaw7dAdoBAdkBAgMEBQYHCAkKCwwNDtgBDxDXARES1gETFBUWFxgZGhvgAd8BHB0e1QEfICEiIyQl1AEmJygpKiss0wHSAS0u0QHQAS8wMTIzNDU2Nzg5Ojs8PT4/QEFCQ0RFRtsBR0hJSs8BzgFLzQFMzAFNTk9QUVJTVFVWV1hZWltcXV5fYGFiY2RlZmdoaWprbG1ub3BxcnN0dXZ3eHl6e3x9fn+AAYEBggGDAYQBhQGGAYcBiAGJAYoBiwGMAY0BjgGPAZABkQGSAZMBlAGVAZYBlwGYAZkBmgGbAZwBnQGeAZ8BoAGhAaIBowGkAaUBpgGnAagBqQGqAasBrAGtAa4BrwGwAbEBsgGzAbQBtQG2AbcBywHKAbgByQG5AcgBugG7AbwBvQG+Ab8BwAHBAcIBwwHEAcUBxgEA3AELQQAMxgELQQ4MxQELQQ0MxAELQQ8MwwELQRAMwgELQRMMwQELQRQMwAELQRUMvwELQRYMvgELQRgMvQELQRkMvAELQRoMuwELQRsMugELQRwMuQELQR0MuAELQQgMtwELQR4MtgELQSAMtQELQR8MtAELQQcMswELQSEMsgELQSIMsQELQSMMsAELQSQMrwELQRIMrgELQREMrQELQSUMrAELQSYMqwELQScMqgELQSgMqQELQcMBDKgBC0EqDKcBC0ErDKYBC0EsDKUBC0EtDKQBC0EuDKMBC0EvDKIBC0HEAQyhAQtBMAygAQtBNAyfAQtBDAyeAQtBMQydAQtBMgycAQtBMwybAQtBOQyaAQtBNQyZAQtBxQEMmAELQQsMlwELQToMlgELQTYMlQELQQoMlAELQTcMkwELQTgMkgELQTwMkQELQTsMkAELQT0MjwELQQkMjgELQSkMjQELQT4MjAELQT8MiwELQcAADIoBC0HBAAyJAQtBwgAMiAELQcMADIcBC0HEAAyGAQtBxQAMhQELQcYADIQBC0EXDIMBC0HHAAyCAQtByAAMgQELQckADIABC0HKAAx/C0HLAAx+C0HNAAx9C0HMAAx8C0HOAAx7C0HPAAx6C0HQAAx5C0HRAAx4C0HSAAx3C0HTAAx2C0HUAAx1C0HWAAx0C0HVAAxzC0EGDHILQdcADHELQQUMcAtB2AAMbwtBBAxuC0HZAAxtC0HaAAxsC0HbAAxrC0HcAAxqC0EDDGkLQd0ADGgLQd4ADGcLQd8ADGYLQeEADGULQeAADGQLQeIADGMLQeMADGILQQIMYQtB5AAMYAtB5QAMXwtB5gAMXgtB5wAMXQtB6AAMXAtB6QAMWwtB6gAMWgtB6wAMWQtB7AAMWAtB7QAMVwtB7gAMVgtB7wAMVQtB8AAMVAtB8QAMUwtB8gAMUgtB8wAMUQtB9AAMUAtB9QAMTwtB9gAMTgtB9wAMTQtB+AAMTAtB+QAMSwtB+gAMSgtB+wAMSQtB/AAMSAtB/QAMRwtB/gAMRgtB/wAMRQtBgAEMRAtBgQEMQwtBggEMQgtBgwEMQQtBhAEMQAtBhQEMPwtBhgEMPgtBhwEMPQtBiAEMPAtBiQEMOwtBigEMOgtBiwEMOQtBjAEMOAtBjQEMNwtBjgEMNgtBjwEMNQtBkAEMNAtBkQEMMwtBkgEMMgtBkwEMMQtBlAEMMAtBlQEMLwtBlgEMLgtBlwEMLQtBmAEMLAtBmQEMKwtBmgEMKgtBmwEMKQtBnAEMKAtBnQEMJwtBngEMJgtBnwEMJQtBoAEMJAtBoQEMIwtBogEMIgtBowEMIQtBpAEMIAtBpQEMHwtBpgEMHgtBpwEMHQtBqAEMHAtBqQEMGwtBqgEMGgtBqwEMGQtBrAEMGAtBrQEMFwtBrgEMFgtBAQwVC0GvAQwUC0GwAQwTC0GxAQwSC0GzAQwRC0GyAQwQC0G0AQwPC0G1AQwOC0G2AQwNC0G3AQwMC0G4AQwLC0G5AQwKC0G6AQwJC0G7AQwIC0HGAQwHC0G8AQwGC0G9AQwFC0G+AQwEC0G/AQwDC0HAAQwCC0HCAQwBC0HBAQshAwNAAkACQAJAAkACQAJAAkACQAJAIAICfwJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJ/AkACQAJAAkACQAJAAkACQAJAAkACQAJAAkAgAgJ/AkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACfwJAAkACfwJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACfwJAAkACQAJAAn8CQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQCADDsYBAAECAwQFBgcICQoLDA0ODxAREhMUFRYXGBkaGxwdHyAhIyUmKCorLC8wMTIzNDU2Nzk6Ozw9lANAQkRFRklLTk9QUVJTVFVWWFpbXF1eX2BhYmNkZWZnaGpsb3Bxc3V2eHl6e3x/gAGBAYIBgwGEAYUBhgGHAYgBiQGKAYsBjAGNAY4BjwGQAZEBkgGTAZQBlQGWAZcBmAGZAZoBmwGcAZ0BngGfAaABoQGiAaMBpAGlAaYBpwGoAakBqgGrAawBrQGuAa8BsAGxAbIBswG0AbUBtgG3AbgBuQG6AbsBvAG9Ab4BvwHAAcEBwgHDAcQBxQHGAccByAHJAcsBzAHNAc4BzwGKA4kDiAOHA4QDgwOAA/sC+gL5AvgC9wL0AvMC8gLLAsECsALZAQsgASAERw3wAkHdASEDDLMDCyABIARHDcgBQcMBIQMMsgMLIAEgBEcNe0H3ACEDDLEDCyABIARHDXBB7wAhAwywAwsgASAERw1pQeoAIQMMrwMLIAEgBEcNZUHoACEDDK4DCyABIARHDWJB5gAhAwytAwsgASAERw0aQRghAwysAwsgASAERw0VQRIhAwyrAwsgASAERw1CQcUAIQMMqgMLIAEgBEcNNEE/IQMMqQMLIAEgBEcNMkE8IQMMqAMLIAEgBEcNK0ExIQMMpwMLIAItAC5BAUYNnwMMwQILQQAhAAJAAkACQCACLQAqRQ0AIAItACtFDQAgAi8BMCIDQQJxRQ0BDAILIAIvATAiA0EBcUUNAQtBASEAIAItAChBAUYNACACLwEyIgVB5ABrQeQASQ0AIAVBzAFGDQAgBUGwAkYNACADQcAAcQ0AQQAhACADQYgEcUGABEYNACADQShxQQBHIQALIAJBADsBMCACQQA6AC8gAEUN3wIgAkIANwMgDOACC0EAIQACQCACKAI4IgNFDQAgAygCLCIDRQ0AIAIgAxEAACEACyAARQ3MASAAQRVHDd0CIAJBBDYCHCACIAE2AhQgAkGwGDYCECACQRU2AgxBACEDDKQDCyABIARGBEBBBiEDDKQDCyABQQFqIQFBACEAAkAgAigCOCIDRQ0AIAMoAlQiA0UNACACIAMRAAAhAAsgAA3ZAgwcCyACQgA3AyBBEiEDDIkDCyABIARHDRZBHSEDDKEDCyABIARHBEAgAUEBaiEBQRAhAwyIAwtBByEDDKADCyACIAIpAyAiCiAEIAFrrSILfSIMQgAgCiAMWhs3AyAgCiALWA3UAkEIIQMMnwMLIAEgBEcEQCACQQk2AgggAiABNgIEQRQhAwyGAwtBCSEDDJ4DCyACKQMgQgBSDccBIAIgAi8BMEGAAXI7ATAMQgsgASAERw0/QdAAIQMMnAMLIAEgBEYEQEELIQMMnAMLIAFBAWohAUEAIQACQCACKAI4IgNFDQAgAygCUCIDRQ0AIAIgAxEAACEACyAADc8CDMYBC0EAIQACQCACKAI4IgNFDQAgAygCSCIDRQ0AIAIgAxEAACEACyAARQ3GASAAQRVHDc0CIAJBCzYCHCACIAE2AhQgAkGCGTYCECACQRU2AgxBACEDDJoDC0EAIQACQCACKAI4IgNFDQAgAygCSCIDRQ0AIAIgAxEAACEACyAARQ0MIABBFUcNygIgAkEaNgIcIAIgATYCFCACQYIZNgIQIAJBFTYCDEEAIQMMmQMLQQAhAAJAIAIoAjgiA0UNACADKAJMIgNFDQAgAiADEQAAIQALIABFDcQBIABBFUcNxwIgAkELNgIcIAIgATYCFCACQZEXNgIQIAJBFTYCDEEAIQMMmAMLIAEgBEYEQEEPIQMMmAMLIAEtAAAiAEE7Rg0HIABBDUcNxAIgAUEBaiEBDMMBC0EAIQACQCACKAI4IgNFDQAgAygCTCIDRQ0AIAIgAxEAACEACyAARQ3DASAAQRVHDcICIAJBDzYCHCACIAE2AhQgAkGRFzYCECACQRU2AgxBACEDDJYDCwNAIAEtAABB8DVqLQAAIgBBAUcEQCAAQQJHDcECIAIoAgQhAEEAIQMgAkEANgIEIAIgACABQQFqIgEQLSIADcICDMUBCyAEIAFBAWoiAUcNAAtBEiEDDJUDC0EAIQACQCACKAI4IgNFDQAgAygCTCIDRQ0AIAIgAxEAACEACyAARQ3FASAAQRVHDb0CIAJBGzYCHCACIAE2AhQgAkGRFzYCECACQRU2AgxBACEDDJQDCyABIARGBEBBFiEDDJQDCyACQQo2AgggAiABNgIEQQAhAAJAIAIoAjgiA0UNACADKAJIIgNFDQAgAiADEQAAIQALIABFDcIBIABBFUcNuQIgAkEVNgIcIAIgATYCFCACQYIZNgIQIAJBFTYCDEEAIQMMkwMLIAEgBEcEQANAIAEtAABB8DdqLQAAIgBBAkcEQAJAIABBAWsOBMQCvQIAvgK9AgsgAUEBaiEBQQghAwz8AgsgBCABQQFqIgFHDQALQRUhAwyTAwtBFSEDDJIDCwNAIAEtAABB8DlqLQAAIgBBAkcEQCAAQQFrDgTFArcCwwK4ArcCCyAEIAFBAWoiAUcNAAtBGCEDDJEDCyABIARHBEAgAkELNgIIIAIgATYCBEEHIQMM+AILQRkhAwyQAwsgAUEBaiEBDAILIAEgBEYEQEEaIQMMjwMLAkAgAS0AAEENaw4UtQG/Ab8BvwG/Ab8BvwG/Ab8BvwG/Ab8BvwG/Ab8BvwG/Ab8BvwEAvwELQQAhAyACQQA2AhwgAkGvCzYCECACQQI2AgwgAiABQQFqNgIUDI4DCyABIARGBEBBGyEDDI4DCyABLQAAIgBBO0cEQCAAQQ1HDbECIAFBAWohAQy6AQsgAUEBaiEBC0EiIQMM8wILIAEgBEYEQEEcIQMMjAMLQgAhCgJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkAgAS0AAEEwaw43wQLAAgABAgMEBQYH0AHQAdAB0AHQAdAB0AEICQoLDA3QAdAB0AHQAdAB0AHQAdAB0AHQAdAB0AHQAdAB0AHQAdAB0AHQAdAB0AHQAdAB0AHQAdABDg8QERIT0AELQgIhCgzAAgtCAyEKDL8CC0IEIQoMvgILQgUhCgy9AgtCBiEKDLwCC0IHIQoMuwILQgghCgy6AgtCCSEKDLkCC0IKIQoMuAILQgshCgy3AgtCDCEKDLYCC0INIQoMtQILQg4hCgy0AgtCDyEKDLMCC0IKIQoMsgILQgshCgyxAgtCDCEKDLACC0INIQoMrwILQg4hCgyuAgtCDyEKDK0CC0IAIQoCQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAIAEtAABBMGsON8ACvwIAAQIDBAUGB74CvgK+Ar4CvgK+Ar4CCAkKCwwNvgK+Ar4CvgK+Ar4CvgK+Ar4CvgK+Ar4CvgK+Ar4CvgK+Ar4CvgK+Ar4CvgK+Ar4CvgK+Ag4PEBESE74CC0ICIQoMvwILQgMhCgy+AgtCBCEKDL0CC0IFIQoMvAILQgYhCgy7AgtCByEKDLoCC0IIIQoMuQILQgkhCgy4AgtCCiEKDLcCC0ILIQoMtgILQgwhCgy1AgtCDSEKDLQCC0IOIQoMswILQg8hCgyyAgtCCiEKDLECC0ILIQoMsAILQgwhCgyvAgtCDSEKDK4CC0IOIQoMrQILQg8hCgysAgsgAiACKQMgIgogBCABa60iC30iDEIAIAogDFobNwMgIAogC1gNpwJBHyEDDIkDCyABIARHBEAgAkEJNgIIIAIgATYCBEElIQMM8AILQSAhAwyIAwtBASEFIAIvATAiA0EIcUUEQCACKQMgQgBSIQULAkAgAi0ALgRAQQEhACACLQApQQVGDQEgA0HAAHFFIAVxRQ0BC0EAIQAgA0HAAHENAEECIQAgA0EIcQ0AIANBgARxBEACQCACLQAoQQFHDQAgAi0ALUEKcQ0AQQUhAAwCC0EEIQAMAQsgA0EgcUUEQAJAIAItAChBAUYNACACLwEyIgBB5ABrQeQASQ0AIABBzAFGDQAgAEGwAkYNAEEEIQAgA0EocUUNAiADQYgEcUGABEYNAgtBACEADAELQQBBAyACKQMgUBshAAsgAEEBaw4FvgIAsAEBpAKhAgtBESEDDO0CCyACQQE6AC8MhAMLIAEgBEcNnQJBJCEDDIQDCyABIARHDRxBxgAhAwyDAwtBACEAAkAgAigCOCIDRQ0AIAMoAkQiA0UNACACIAMRAAAhAAsgAEUNJyAAQRVHDZgCIAJB0AA2AhwgAiABNgIUIAJBkRg2AhAgAkEVNgIMQQAhAwyCAwsgASAERgRAQSghAwyCAwtBACEDIAJBADYCBCACQQw2AgggAiABIAEQKiIARQ2UAiACQSc2AhwgAiABNgIUIAIgADYCDAyBAwsgASAERgRAQSkhAwyBAwsgAS0AACIAQSBGDRMgAEEJRw2VAiABQQFqIQEMFAsgASAERwRAIAFBAWohAQwWC0EqIQMM/wILIAEgBEYEQEErIQMM/wILIAEtAAAiAEEJRyAAQSBHcQ2QAiACLQAsQQhHDd0CIAJBADoALAzdAgsgASAERgRAQSwhAwz+AgsgAS0AAEEKRw2OAiABQQFqIQEMsAELIAEgBEcNigJBLyEDDPwCCwNAIAEtAAAiAEEgRwRAIABBCmsOBIQCiAKIAoQChgILIAQgAUEBaiIBRw0AC0ExIQMM+wILQTIhAyABIARGDfoCIAIoAgAiACAEIAFraiEHIAEgAGtBA2ohBgJAA0AgAEHwO2otAAAgAS0AACIFQSByIAUgBUHBAGtB/wFxQRpJG0H/AXFHDQEgAEEDRgRAQQYhAQziAgsgAEEBaiEAIAQgAUEBaiIBRw0ACyACIAc2AgAM+wILIAJBADYCAAyGAgtBMyEDIAQgASIARg35AiAEIAFrIAIoAgAiAWohByAAIAFrQQhqIQYCQANAIAFB9DtqLQAAIAAtAAAiBUEgciAFIAVBwQBrQf8BcUEaSRtB/wFxRw0BIAFBCEYEQEEFIQEM4QILIAFBAWohASAEIABBAWoiAEcNAAsgAiAHNgIADPoCCyACQQA2AgAgACEBDIUCC0E0IQMgBCABIgBGDfgCIAQgAWsgAigCACIBaiEHIAAgAWtBBWohBgJAA0AgAUHQwgBqLQAAIAAtAAAiBUEgciAFIAVBwQBrQf8BcUEaSRtB/wFxRw0BIAFBBUYEQEEHIQEM4AILIAFBAWohASAEIABBAWoiAEcNAAsgAiAHNgIADPkCCyACQQA2AgAgACEBDIQCCyABIARHBEADQCABLQAAQYA+ai0AACIAQQFHBEAgAEECRg0JDIECCyAEIAFBAWoiAUcNAAtBMCEDDPgCC0EwIQMM9wILIAEgBEcEQANAIAEtAAAiAEEgRwRAIABBCmsOBP8B/gH+Af8B/gELIAQgAUEBaiIBRw0AC0E4IQMM9wILQTghAwz2AgsDQCABLQAAIgBBIEcgAEEJR3EN9gEgBCABQQFqIgFHDQALQTwhAwz1AgsDQCABLQAAIgBBIEcEQAJAIABBCmsOBPkBBAT5AQALIABBLEYN9QEMAwsgBCABQQFqIgFHDQALQT8hAwz0AgtBwAAhAyABIARGDfMCIAIoAgAiACAEIAFraiEFIAEgAGtBBmohBgJAA0AgAEGAQGstAAAgAS0AAEEgckcNASAAQQZGDdsCIABBAWohACAEIAFBAWoiAUcNAAsgAiAFNgIADPQCCyACQQA2AgALQTYhAwzZAgsgASAERgRAQcEAIQMM8gILIAJBDDYCCCACIAE2AgQgAi0ALEEBaw4E+wHuAewB6wHUAgsgAUEBaiEBDPoBCyABIARHBEADQAJAIAEtAAAiAEEgciAAIABBwQBrQf8BcUEaSRtB/wFxIgBBCUYNACAAQSBGDQACQAJAAkACQCAAQeMAaw4TAAMDAwMDAwMBAwMDAwMDAwMDAgMLIAFBAWohAUExIQMM3AILIAFBAWohAUEyIQMM2wILIAFBAWohAUEzIQMM2gILDP4BCyAEIAFBAWoiAUcNAAtBNSEDDPACC0E1IQMM7wILIAEgBEcEQANAIAEtAABBgDxqLQAAQQFHDfcBIAQgAUEBaiIBRw0AC0E9IQMM7wILQT0hAwzuAgtBACEAAkAgAigCOCIDRQ0AIAMoAkAiA0UNACACIAMRAAAhAAsgAEUNASAAQRVHDeYBIAJBwgA2AhwgAiABNgIUIAJB4xg2AhAgAkEVNgIMQQAhAwztAgsgAUEBaiEBC0E8IQMM0gILIAEgBEYEQEHCACEDDOsCCwJAA0ACQCABLQAAQQlrDhgAAswCzALRAswCzALMAswCzALMAswCzALMAswCzALMAswCzALMAswCzALMAgDMAgsgBCABQQFqIgFHDQALQcIAIQMM6wILIAFBAWohASACLQAtQQFxRQ3+AQtBLCEDDNACCyABIARHDd4BQcQAIQMM6AILA0AgAS0AAEGQwABqLQAAQQFHDZwBIAQgAUEBaiIBRw0AC0HFACEDDOcCCyABLQAAIgBBIEYN/gEgAEE6Rw3AAiACKAIEIQBBACEDIAJBADYCBCACIAAgARApIgAN3gEM3QELQccAIQMgBCABIgBGDeUCIAQgAWsgAigCACIBaiEHIAAgAWtBBWohBgNAIAFBkMIAai0AACAALQAAIgVBIHIgBSAFQcEAa0H/AXFBGkkbQf8BcUcNvwIgAUEFRg3CAiABQQFqIQEgBCAAQQFqIgBHDQALIAIgBzYCAAzlAgtByAAhAyAEIAEiAEYN5AIgBCABayACKAIAIgFqIQcgACABa0EJaiEGA0AgAUGWwgBqLQAAIAAtAAAiBUEgciAFIAVBwQBrQf8BcUEaSRtB/wFxRw2+AkECIAFBCUYNwgIaIAFBAWohASAEIABBAWoiAEcNAAsgAiAHNgIADOQCCyABIARGBEBByQAhAwzkAgsCQAJAIAEtAAAiAEEgciAAIABBwQBrQf8BcUEaSRtB/wFxQe4Aaw4HAL8CvwK/Ar8CvwIBvwILIAFBAWohAUE+IQMMywILIAFBAWohAUE/IQMMygILQcoAIQMgBCABIgBGDeICIAQgAWsgAigCACIBaiEGIAAgAWtBAWohBwNAIAFBoMIAai0AACAALQAAIgVBIHIgBSAFQcEAa0H/AXFBGkkbQf8BcUcNvAIgAUEBRg2+AiABQQFqIQEgBCAAQQFqIgBHDQALIAIgBjYCAAziAgtBywAhAyAEIAEiAEYN4QIgBCABayACKAIAIgFqIQcgACABa0EOaiEGA0AgAUGiwgBqLQAAIAAtAAAiBUEgciAFIAVBwQBrQf8BcUEaSRtB/wFxRw27AiABQQ5GDb4CIAFBAWohASAEIABBAWoiAEcNAAsgAiAHNgIADOECC0HMACEDIAQgASIARg3gAiAEIAFrIAIoAgAiAWohByAAIAFrQQ9qIQYDQCABQcDCAGotAAAgAC0AACIFQSByIAUgBUHBAGtB/wFxQRpJG0H/AXFHDboCQQMgAUEPRg2+AhogAUEBaiEBIAQgAEEBaiIARw0ACyACIAc2AgAM4AILQc0AIQMgBCABIgBGDd8CIAQgAWsgAigCACIBaiEHIAAgAWtBBWohBgNAIAFB0MIAai0AACAALQAAIgVBIHIgBSAFQcEAa0H/AXFBGkkbQf8BcUcNuQJBBCABQQVGDb0CGiABQQFqIQEgBCAAQQFqIgBHDQALIAIgBzYCAAzfAgsgASAERgRAQc4AIQMM3wILAkACQAJAAkAgAS0AACIAQSByIAAgAEHBAGtB/wFxQRpJG0H/AXFB4wBrDhMAvAK8ArwCvAK8ArwCvAK8ArwCvAK8ArwCAbwCvAK8AgIDvAILIAFBAWohAUHBACEDDMgCCyABQQFqIQFBwgAhAwzHAgsgAUEBaiEBQcMAIQMMxgILIAFBAWohAUHEACEDDMUCCyABIARHBEAgAkENNgIIIAIgATYCBEHFACEDDMUCC0HPACEDDN0CCwJAAkAgAS0AAEEKaw4EAZABkAEAkAELIAFBAWohAQtBKCEDDMMCCyABIARGBEBB0QAhAwzcAgsgAS0AAEEgRw0AIAFBAWohASACLQAtQQFxRQ3QAQtBFyEDDMECCyABIARHDcsBQdIAIQMM2QILQdMAIQMgASAERg3YAiACKAIAIgAgBCABa2ohBiABIABrQQFqIQUDQCABLQAAIABB1sIAai0AAEcNxwEgAEEBRg3KASAAQQFqIQAgBCABQQFqIgFHDQALIAIgBjYCAAzYAgsgASAERgRAQdUAIQMM2AILIAEtAABBCkcNwgEgAUEBaiEBDMoBCyABIARGBEBB1gAhAwzXAgsCQAJAIAEtAABBCmsOBADDAcMBAcMBCyABQQFqIQEMygELIAFBAWohAUHKACEDDL0CC0EAIQACQCACKAI4IgNFDQAgAygCPCIDRQ0AIAIgAxEAACEACyAADb8BQc0AIQMMvAILIAItAClBIkYNzwIMiQELIAQgASIFRgRAQdsAIQMM1AILQQAhAEEBIQFBASEGQQAhAwJAAn8CQAJAAkACQAJAAkACQCAFLQAAQTBrDgrFAcQBAAECAwQFBgjDAQtBAgwGC0EDDAULQQQMBAtBBQwDC0EGDAILQQcMAQtBCAshA0EAIQFBACEGDL0BC0EJIQNBASEAQQAhAUEAIQYMvAELIAEgBEYEQEHdACEDDNMCCyABLQAAQS5HDbgBIAFBAWohAQyIAQsgASAERw22AUHfACEDDNECCyABIARHBEAgAkEONgIIIAIgATYCBEHQACEDDLgCC0HgACEDDNACC0HhACEDIAEgBEYNzwIgAigCACIAIAQgAWtqIQUgASAAa0EDaiEGA0AgAS0AACAAQeLCAGotAABHDbEBIABBA0YNswEgAEEBaiEAIAQgAUEBaiIBRw0ACyACIAU2AgAMzwILQeIAIQMgASAERg3OAiACKAIAIgAgBCABa2ohBSABIABrQQJqIQYDQCABLQAAIABB5sIAai0AAEcNsAEgAEECRg2vASAAQQFqIQAgBCABQQFqIgFHDQALIAIgBTYCAAzOAgtB4wAhAyABIARGDc0CIAIoAgAiACAEIAFraiEFIAEgAGtBA2ohBgNAIAEtAAAgAEHpwgBqLQAARw2vASAAQQNGDa0BIABBAWohACAEIAFBAWoiAUcNAAsgAiAFNgIADM0CCyABIARGBEBB5QAhAwzNAgsgAUEBaiEBQQAhAAJAIAIoAjgiA0UNACADKAIwIgNFDQAgAiADEQAAIQALIAANqgFB1gAhAwyzAgsgASAERwRAA0AgAS0AACIAQSBHBEACQAJAAkAgAEHIAGsOCwABswGzAbMBswGzAbMBswGzAQKzAQsgAUEBaiEBQdIAIQMMtwILIAFBAWohAUHTACEDDLYCCyABQQFqIQFB1AAhAwy1AgsgBCABQQFqIgFHDQALQeQAIQMMzAILQeQAIQMMywILA0AgAS0AAEHwwgBqLQAAIgBBAUcEQCAAQQJrDgOnAaYBpQGkAQsgBCABQQFqIgFHDQALQeYAIQMMygILIAFBAWogASAERw0CGkHnACEDDMkCCwNAIAEtAABB8MQAai0AACIAQQFHBEACQCAAQQJrDgSiAaEBoAEAnwELQdcAIQMMsQILIAQgAUEBaiIBRw0AC0HoACEDDMgCCyABIARGBEBB6QAhAwzIAgsCQCABLQAAIgBBCmsOGrcBmwGbAbQBmwGbAZsBmwGbAZsBmwGbAZsBmwGbAZsBmwGbAZsBmwGbAZsBpAGbAZsBAJkBCyABQQFqCyEBQQYhAwytAgsDQCABLQAAQfDGAGotAABBAUcNfSAEIAFBAWoiAUcNAAtB6gAhAwzFAgsgAUEBaiABIARHDQIaQesAIQMMxAILIAEgBEYEQEHsACEDDMQCCyABQQFqDAELIAEgBEYEQEHtACEDDMMCCyABQQFqCyEBQQQhAwyoAgsgASAERgRAQe4AIQMMwQILAkACQAJAIAEtAABB8MgAai0AAEEBaw4HkAGPAY4BAHwBAo0BCyABQQFqIQEMCwsgAUEBagyTAQtBACEDIAJBADYCHCACQZsSNgIQIAJBBzYCDCACIAFBAWo2AhQMwAILAkADQCABLQAAQfDIAGotAAAiAEEERwRAAkACQCAAQQFrDgeUAZMBkgGNAQAEAY0BC0HaACEDDKoCCyABQQFqIQFB3AAhAwypAgsgBCABQQFqIgFHDQALQe8AIQMMwAILIAFBAWoMkQELIAQgASIARgRAQfAAIQMMvwILIAAtAABBL0cNASAAQQFqIQEMBwsgBCABIgBGBEBB8QAhAwy+AgsgAC0AACIBQS9GBEAgAEEBaiEBQd0AIQMMpQILIAFBCmsiA0EWSw0AIAAhAUEBIAN0QYmAgAJxDfkBC0EAIQMgAkEANgIcIAIgADYCFCACQYwcNgIQIAJBBzYCDAy8AgsgASAERwRAIAFBAWohAUHeACEDDKMCC0HyACEDDLsCCyABIARGBEBB9AAhAwy7AgsCQCABLQAAQfDMAGotAABBAWsOA/cBcwCCAQtB4QAhAwyhAgsgASAERwRAA0AgAS0AAEHwygBqLQAAIgBBA0cEQAJAIABBAWsOAvkBAIUBC0HfACEDDKMCCyAEIAFBAWoiAUcNAAtB8wAhAwy6AgtB8wAhAwy5AgsgASAERwRAIAJBDzYCCCACIAE2AgRB4AAhAwygAgtB9QAhAwy4AgsgASAERgRAQfYAIQMMuAILIAJBDzYCCCACIAE2AgQLQQMhAwydAgsDQCABLQAAQSBHDY4CIAQgAUEBaiIBRw0AC0H3ACEDDLUCCyABIARGBEBB+AAhAwy1AgsgAS0AAEEgRw16IAFBAWohAQxbC0EAIQACQCACKAI4IgNFDQAgAygCOCIDRQ0AIAIgAxEAACEACyAADXgMgAILIAEgBEYEQEH6ACEDDLMCCyABLQAAQcwARw10IAFBAWohAUETDHYLQfsAIQMgASAERg2xAiACKAIAIgAgBCABa2ohBSABIABrQQVqIQYDQCABLQAAIABB8M4Aai0AAEcNcyAAQQVGDXUgAEEBaiEAIAQgAUEBaiIBRw0ACyACIAU2AgAMsQILIAEgBEYEQEH8ACEDDLECCwJAAkAgAS0AAEHDAGsODAB0dHR0dHR0dHR0AXQLIAFBAWohAUHmACEDDJgCCyABQQFqIQFB5wAhAwyXAgtB/QAhAyABIARGDa8CIAIoAgAiACAEIAFraiEFIAEgAGtBAmohBgJAA0AgAS0AACAAQe3PAGotAABHDXIgAEECRg0BIABBAWohACAEIAFBAWoiAUcNAAsgAiAFNgIADLACCyACQQA2AgAgBkEBaiEBQRAMcwtB/gAhAyABIARGDa4CIAIoAgAiACAEIAFraiEFIAEgAGtBBWohBgJAA0AgAS0AACAAQfbOAGotAABHDXEgAEEFRg0BIABBAWohACAEIAFBAWoiAUcNAAsgAiAFNgIADK8CCyACQQA2AgAgBkEBaiEBQRYMcgtB/wAhAyABIARGDa0CIAIoAgAiACAEIAFraiEFIAEgAGtBA2ohBgJAA0AgAS0AACAAQfzOAGotAABHDXAgAEEDRg0BIABBAWohACAEIAFBAWoiAUcNAAsgAiAFNgIADK4CCyACQQA2AgAgBkEBaiEBQQUMcQsgASAERgRAQYABIQMMrQILIAEtAABB2QBHDW4gAUEBaiEBQQgMcAsgASAERgRAQYEBIQMMrAILAkACQCABLQAAQc4Aaw4DAG8BbwsgAUEBaiEBQesAIQMMkwILIAFBAWohAUHsACEDDJICCyABIARGBEBBggEhAwyrAgsCQAJAIAEtAABByABrDggAbm5ubm5uAW4LIAFBAWohAUHqACEDDJICCyABQQFqIQFB7QAhAwyRAgtBgwEhAyABIARGDakCIAIoAgAiACAEIAFraiEFIAEgAGtBAmohBgJAA0AgAS0AACAAQYDPAGotAABHDWwgAEECRg0BIABBAWohACAEIAFBAWoiAUcNAAsgAiAFNgIADKoCCyACQQA2AgAgBkEBaiEBQQAMbQtBhAEhAyABIARGDagCIAIoAgAiACAEIAFraiEFIAEgAGtBBGohBgJAA0AgAS0AACAAQYPPAGotAABHDWsgAEEERg0BIABBAWohACAEIAFBAWoiAUcNAAsgAiAFNgIADKkCCyACQQA2AgAgBkEBaiEBQSMMbAsgASAERgRAQYUBIQMMqAILAkACQCABLQAAQcwAaw4IAGtra2trawFrCyABQQFqIQFB7wAhAwyPAgsgAUEBaiEBQfAAIQMMjgILIAEgBEYEQEGGASEDDKcCCyABLQAAQcUARw1oIAFBAWohAQxgC0GHASEDIAEgBEYNpQIgAigCACIAIAQgAWtqIQUgASAAa0EDaiEGAkADQCABLQAAIABBiM8Aai0AAEcNaCAAQQNGDQEgAEEBaiEAIAQgAUEBaiIBRw0ACyACIAU2AgAMpgILIAJBADYCACAGQQFqIQFBLQxpC0GIASEDIAEgBEYNpAIgAigCACIAIAQgAWtqIQUgASAAa0EIaiEGAkADQCABLQAAIABB0M8Aai0AAEcNZyAAQQhGDQEgAEEBaiEAIAQgAUEBaiIBRw0ACyACIAU2AgAMpQILIAJBADYCACAGQQFqIQFBKQxoCyABIARGBEBBiQEhAwykAgtBASABLQAAQd8ARw1nGiABQQFqIQEMXgtBigEhAyABIARGDaICIAIoAgAiACAEIAFraiEFIAEgAGtBAWohBgNAIAEtAAAgAEGMzwBqLQAARw1kIABBAUYN+gEgAEEBaiEAIAQgAUEBaiIBRw0ACyACIAU2AgAMogILQYsBIQMgASAERg2hAiACKAIAIgAgBCABa2ohBSABIABrQQJqIQYCQANAIAEtAAAgAEGOzwBqLQAARw1kIABBAkYNASAAQQFqIQAgBCABQQFqIgFHDQALIAIgBTYCAAyiAgsgAkEANgIAIAZBAWohAUECDGULQYwBIQMgASAERg2gAiACKAIAIgAgBCABa2ohBSABIABrQQFqIQYCQANAIAEtAAAgAEHwzwBqLQAARw1jIABBAUYNASAAQQFqIQAgBCABQQFqIgFHDQALIAIgBTYCAAyhAgsgAkEANgIAIAZBAWohAUEfDGQLQY0BIQMgASAERg2fAiACKAIAIgAgBCABa2ohBSABIABrQQFqIQYCQANAIAEtAAAgAEHyzwBqLQAARw1iIABBAUYNASAAQQFqIQAgBCABQQFqIgFHDQALIAIgBTYCAAygAgsgAkEANgIAIAZBAWohAUEJDGMLIAEgBEYEQEGOASEDDJ8CCwJAAkAgAS0AAEHJAGsOBwBiYmJiYgFiCyABQQFqIQFB+AAhAwyGAgsgAUEBaiEBQfkAIQMMhQILQY8BIQMgASAERg2dAiACKAIAIgAgBCABa2ohBSABIABrQQVqIQYCQANAIAEtAAAgAEGRzwBqLQAARw1gIABBBUYNASAAQQFqIQAgBCABQQFqIgFHDQALIAIgBTYCAAyeAgsgAkEANgIAIAZBAWohAUEYDGELQZABIQMgASAERg2cAiACKAIAIgAgBCABa2ohBSABIABrQQJqIQYCQANAIAEtAAAgAEGXzwBqLQAARw1fIABBAkYNASAAQQFqIQAgBCABQQFqIgFHDQALIAIgBTYCAAydAgsgAkEANgIAIAZBAWohAUEXDGALQZEBIQMgASAERg2bAiACKAIAIgAgBCABa2ohBSABIABrQQZqIQYCQANAIAEtAAAgAEGazwBqLQAARw1eIABBBkYNASAAQQFqIQAgBCABQQFqIgFHDQALIAIgBTYCAAycAgsgAkEANgIAIAZBAWohAUEVDF8LQZIBIQMgASAERg2aAiACKAIAIgAgBCABa2ohBSABIABrQQVqIQYCQANAIAEtAAAgAEGhzwBqLQAARw1dIABBBUYNASAAQQFqIQAgBCABQQFqIgFHDQALIAIgBTYCAAybAgsgAkEANgIAIAZBAWohAUEeDF4LIAEgBEYEQEGTASEDDJoCCyABLQAAQcwARw1bIAFBAWohAUEKDF0LIAEgBEYEQEGUASEDDJkCCwJAAkAgAS0AAEHBAGsODwBcXFxcXFxcXFxcXFxcAVwLIAFBAWohAUH+ACEDDIACCyABQQFqIQFB/wAhAwz/AQsgASAERgRAQZUBIQMMmAILAkACQCABLQAAQcEAaw4DAFsBWwsgAUEBaiEBQf0AIQMM/wELIAFBAWohAUGAASEDDP4BC0GWASEDIAEgBEYNlgIgAigCACIAIAQgAWtqIQUgASAAa0EBaiEGAkADQCABLQAAIABBp88Aai0AAEcNWSAAQQFGDQEgAEEBaiEAIAQgAUEBaiIBRw0ACyACIAU2AgAMlwILIAJBADYCACAGQQFqIQFBCwxaCyABIARGBEBBlwEhAwyWAgsCQAJAAkACQCABLQAAQS1rDiMAW1tbW1tbW1tbW1tbW1tbW1tbW1tbW1sBW1tbW1sCW1tbA1sLIAFBAWohAUH7ACEDDP8BCyABQQFqIQFB/AAhAwz+AQsgAUEBaiEBQYEBIQMM/QELIAFBAWohAUGCASEDDPwBC0GYASEDIAEgBEYNlAIgAigCACIAIAQgAWtqIQUgASAAa0EEaiEGAkADQCABLQAAIABBqc8Aai0AAEcNVyAAQQRGDQEgAEEBaiEAIAQgAUEBaiIBRw0ACyACIAU2AgAMlQILIAJBADYCACAGQQFqIQFBGQxYC0GZASEDIAEgBEYNkwIgAigCACIAIAQgAWtqIQUgASAAa0EFaiEGAkADQCABLQAAIABBrs8Aai0AAEcNViAAQQVGDQEgAEEBaiEAIAQgAUEBaiIBRw0ACyACIAU2AgAMlAILIAJBADYCACAGQQFqIQFBBgxXC0GaASEDIAEgBEYNkgIgAigCACIAIAQgAWtqIQUgASAAa0EBaiEGAkADQCABLQAAIABBtM8Aai0AAEcNVSAAQQFGDQEgAEEBaiEAIAQgAUEBaiIBRw0ACyACIAU2AgAMkwILIAJBADYCACAGQQFqIQFBHAxWC0GbASEDIAEgBEYNkQIgAigCACIAIAQgAWtqIQUgASAAa0EBaiEGAkADQCABLQAAIABBts8Aai0AAEcNVCAAQQFGDQEgAEEBaiEAIAQgAUEBaiIBRw0ACyACIAU2AgAMkgILIAJBADYCACAGQQFqIQFBJwxVCyABIARGBEBBnAEhAwyRAgsCQAJAIAEtAABB1ABrDgIAAVQLIAFBAWohAUGGASEDDPgBCyABQQFqIQFBhwEhAwz3AQtBnQEhAyABIARGDY8CIAIoAgAiACAEIAFraiEFIAEgAGtBAWohBgJAA0AgAS0AACAAQbjPAGotAABHDVIgAEEBRg0BIABBAWohACAEIAFBAWoiAUcNAAsgAiAFNgIADJACCyACQQA2AgAgBkEBaiEBQSYMUwtBngEhAyABIARGDY4CIAIoAgAiACAEIAFraiEFIAEgAGtBAWohBgJAA0AgAS0AACAAQbrPAGotAABHDVEgAEEBRg0BIABBAWohACAEIAFBAWoiAUcNAAsgAiAFNgIADI8CCyACQQA2AgAgBkEBaiEBQQMMUgtBnwEhAyABIARGDY0CIAIoAgAiACAEIAFraiEFIAEgAGtBAmohBgJAA0AgAS0AACAAQe3PAGotAABHDVAgAEECRg0BIABBAWohACAEIAFBAWoiAUcNAAsgAiAFNgIADI4CCyACQQA2AgAgBkEBaiEBQQwMUQtBoAEhAyABIARGDYwCIAIoAgAiACAEIAFraiEFIAEgAGtBA2ohBgJAA0AgAS0AACAAQbzPAGotAABHDU8gAEEDRg0BIABBAWohACAEIAFBAWoiAUcNAAsgAiAFNgIADI0CCyACQQA2AgAgBkEBaiEBQQ0MUAsgASAERgRAQaEBIQMMjAILAkACQCABLQAAQcYAaw4LAE9PT09PT09PTwFPCyABQQFqIQFBiwEhAwzzAQsgAUEBaiEBQYwBIQMM8gELIAEgBEYEQEGiASEDDIsCCyABLQAAQdAARw1MIAFBAWohAQxGCyABIARGBEBBowEhAwyKAgsCQAJAIAEtAABByQBrDgcBTU1NTU0ATQsgAUEBaiEBQY4BIQMM8QELIAFBAWohAUEiDE0LQaQBIQMgASAERg2IAiACKAIAIgAgBCABa2ohBSABIABrQQFqIQYCQANAIAEtAAAgAEHAzwBqLQAARw1LIABBAUYNASAAQQFqIQAgBCABQQFqIgFHDQALIAIgBTYCAAyJAgsgAkEANgIAIAZBAWohAUEdDEwLIAEgBEYEQEGlASEDDIgCCwJAAkAgAS0AAEHSAGsOAwBLAUsLIAFBAWohAUGQASEDDO8BCyABQQFqIQFBBAxLCyABIARGBEBBpgEhAwyHAgsCQAJAAkACQAJAIAEtAABBwQBrDhUATU1NTU1NTU1NTQFNTQJNTQNNTQRNCyABQQFqIQFBiAEhAwzxAQsgAUEBaiEBQYkBIQMM8AELIAFBAWohAUGKASEDDO8BCyABQQFqIQFBjwEhAwzuAQsgAUEBaiEBQZEBIQMM7QELQacBIQMgASAERg2FAiACKAIAIgAgBCABa2ohBSABIABrQQJqIQYCQANAIAEtAAAgAEHtzwBqLQAARw1IIABBAkYNASAAQQFqIQAgBCABQQFqIgFHDQALIAIgBTYCAAyGAgsgAkEANgIAIAZBAWohAUERDEkLQagBIQMgASAERg2EAiACKAIAIgAgBCABa2ohBSABIABrQQJqIQYCQANAIAEtAAAgAEHCzwBqLQAARw1HIABBAkYNASAAQQFqIQAgBCABQQFqIgFHDQALIAIgBTYCAAyFAgsgAkEANgIAIAZBAWohAUEsDEgLQakBIQMgASAERg2DAiACKAIAIgAgBCABa2ohBSABIABrQQRqIQYCQANAIAEtAAAgAEHFzwBqLQAARw1GIABBBEYNASAAQQFqIQAgBCABQQFqIgFHDQALIAIgBTYCAAyEAgsgAkEANgIAIAZBAWohAUErDEcLQaoBIQMgASAERg2CAiACKAIAIgAgBCABa2ohBSABIABrQQJqIQYCQANAIAEtAAAgAEHKzwBqLQAARw1FIABBAkYNASAAQQFqIQAgBCABQQFqIgFHDQALIAIgBTYCAAyDAgsgAkEANgIAIAZBAWohAUEUDEYLIAEgBEYEQEGrASEDDIICCwJAAkACQAJAIAEtAABBwgBrDg8AAQJHR0dHR0dHR0dHRwNHCyABQQFqIQFBkwEhAwzrAQsgAUEBaiEBQZQBIQMM6gELIAFBAWohAUGVASEDDOkBCyABQQFqIQFBlgEhAwzoAQsgASAERgRAQawBIQMMgQILIAEtAABBxQBHDUIgAUEBaiEBDD0LQa0BIQMgASAERg3/ASACKAIAIgAgBCABa2ohBSABIABrQQJqIQYCQANAIAEtAAAgAEHNzwBqLQAARw1CIABBAkYNASAAQQFqIQAgBCABQQFqIgFHDQALIAIgBTYCAAyAAgsgAkEANgIAIAZBAWohAUEODEMLIAEgBEYEQEGuASEDDP8BCyABLQAAQdAARw1AIAFBAWohAUElDEILQa8BIQMgASAERg39ASACKAIAIgAgBCABa2ohBSABIABrQQhqIQYCQANAIAEtAAAgAEHQzwBqLQAARw1AIABBCEYNASAAQQFqIQAgBCABQQFqIgFHDQALIAIgBTYCAAz+AQsgAkEANgIAIAZBAWohAUEqDEELIAEgBEYEQEGwASEDDP0BCwJAAkAgAS0AAEHVAGsOCwBAQEBAQEBAQEABQAsgAUEBaiEBQZoBIQMM5AELIAFBAWohAUGbASEDDOMBCyABIARGBEBBsQEhAwz8AQsCQAJAIAEtAABBwQBrDhQAPz8/Pz8/Pz8/Pz8/Pz8/Pz8/AT8LIAFBAWohAUGZASEDDOMBCyABQQFqIQFBnAEhAwziAQtBsgEhAyABIARGDfoBIAIoAgAiACAEIAFraiEFIAEgAGtBA2ohBgJAA0AgAS0AACAAQdnPAGotAABHDT0gAEEDRg0BIABBAWohACAEIAFBAWoiAUcNAAsgAiAFNgIADPsBCyACQQA2AgAgBkEBaiEBQSEMPgtBswEhAyABIARGDfkBIAIoAgAiACAEIAFraiEFIAEgAGtBBmohBgJAA0AgAS0AACAAQd3PAGotAABHDTwgAEEGRg0BIABBAWohACAEIAFBAWoiAUcNAAsgAiAFNgIADPoBCyACQQA2AgAgBkEBaiEBQRoMPQsgASAERgRAQbQBIQMM+QELAkACQAJAIAEtAABBxQBrDhEAPT09PT09PT09AT09PT09Aj0LIAFBAWohAUGdASEDDOEBCyABQQFqIQFBngEhAwzgAQsgAUEBaiEBQZ8BIQMM3wELQbUBIQMgASAERg33ASACKAIAIgAgBCABa2ohBSABIABrQQVqIQYCQANAIAEtAAAgAEHkzwBqLQAARw06IABBBUYNASAAQQFqIQAgBCABQQFqIgFHDQALIAIgBTYCAAz4AQsgAkEANgIAIAZBAWohAUEoDDsLQbYBIQMgASAERg32ASACKAIAIgAgBCABa2ohBSABIABrQQJqIQYCQANAIAEtAAAgAEHqzwBqLQAARw05IABBAkYNASAAQQFqIQAgBCABQQFqIgFHDQALIAIgBTYCAAz3AQsgAkEANgIAIAZBAWohAUEHDDoLIAEgBEYEQEG3ASEDDPYBCwJAAkAgAS0AAEHFAGsODgA5OTk5OTk5OTk5OTkBOQsgAUEBaiEBQaEBIQMM3QELIAFBAWohAUGiASEDDNwBC0G4ASEDIAEgBEYN9AEgAigCACIAIAQgAWtqIQUgASAAa0ECaiEGAkADQCABLQAAIABB7c8Aai0AAEcNNyAAQQJGDQEgAEEBaiEAIAQgAUEBaiIBRw0ACyACIAU2AgAM9QELIAJBADYCACAGQQFqIQFBEgw4C0G5ASEDIAEgBEYN8wEgAigCACIAIAQgAWtqIQUgASAAa0EBaiEGAkADQCABLQAAIABB8M8Aai0AAEcNNiAAQQFGDQEgAEEBaiEAIAQgAUEBaiIBRw0ACyACIAU2AgAM9AELIAJBADYCACAGQQFqIQFBIAw3C0G6ASEDIAEgBEYN8gEgAigCACIAIAQgAWtqIQUgASAAa0EBaiEGAkADQCABLQAAIABB8s8Aai0AAEcNNSAAQQFGDQEgAEEBaiEAIAQgAUEBaiIBRw0ACyACIAU2AgAM8wELIAJBADYCACAGQQFqIQFBDww2CyABIARGBEBBuwEhAwzyAQsCQAJAIAEtAABByQBrDgcANTU1NTUBNQsgAUEBaiEBQaUBIQMM2QELIAFBAWohAUGmASEDDNgBC0G8ASEDIAEgBEYN8AEgAigCACIAIAQgAWtqIQUgASAAa0EHaiEGAkADQCABLQAAIABB9M8Aai0AAEcNMyAAQQdGDQEgAEEBaiEAIAQgAUEBaiIBRw0ACyACIAU2AgAM8QELIAJBADYCACAGQQFqIQFBGww0CyABIARGBEBBvQEhAwzwAQsCQAJAAkAgAS0AAEHCAGsOEgA0NDQ0NDQ0NDQBNDQ0NDQ0AjQLIAFBAWohAUGkASEDDNgBCyABQQFqIQFBpwEhAwzXAQsgAUEBaiEBQagBIQMM1gELIAEgBEYEQEG+ASEDDO8BCyABLQAAQc4ARw0wIAFBAWohAQwsCyABIARGBEBBvwEhAwzuAQsCQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQCABLQAAQcEAaw4VAAECAz8EBQY/Pz8HCAkKCz8MDQ4PPwsgAUEBaiEBQegAIQMM4wELIAFBAWohAUHpACEDDOIBCyABQQFqIQFB7gAhAwzhAQsgAUEBaiEBQfIAIQMM4AELIAFBAWohAUHzACEDDN8BCyABQQFqIQFB9gAhAwzeAQsgAUEBaiEBQfcAIQMM3QELIAFBAWohAUH6ACEDDNwBCyABQQFqIQFBgwEhAwzbAQsgAUEBaiEBQYQBIQMM2gELIAFBAWohAUGFASEDDNkBCyABQQFqIQFBkgEhAwzYAQsgAUEBaiEBQZgBIQMM1wELIAFBAWohAUGgASEDDNYBCyABQQFqIQFBowEhAwzVAQsgAUEBaiEBQaoBIQMM1AELIAEgBEcEQCACQRA2AgggAiABNgIEQasBIQMM1AELQcABIQMM7AELQQAhAAJAIAIoAjgiA0UNACADKAI0IgNFDQAgAiADEQAAIQALIABFDV4gAEEVRw0HIAJB0QA2AhwgAiABNgIUIAJBsBc2AhAgAkEVNgIMQQAhAwzrAQsgAUEBaiABIARHDQgaQcIBIQMM6gELA0ACQCABLQAAQQprDgQIAAALAAsgBCABQQFqIgFHDQALQcMBIQMM6QELIAEgBEcEQCACQRE2AgggAiABNgIEQQEhAwzQAQtBxAEhAwzoAQsgASAERgRAQcUBIQMM6AELAkACQCABLQAAQQprDgQBKCgAKAsgAUEBagwJCyABQQFqDAULIAEgBEYEQEHGASEDDOcBCwJAAkAgAS0AAEEKaw4XAQsLAQsLCwsLCwsLCwsLCwsLCwsLCwALCyABQQFqIQELQbABIQMMzQELIAEgBEYEQEHIASEDDOYBCyABLQAAQSBHDQkgAkEAOwEyIAFBAWohAUGzASEDDMwBCwNAIAEhAAJAIAEgBEcEQCABLQAAQTBrQf8BcSIDQQpJDQEMJwtBxwEhAwzmAQsCQCACLwEyIgFBmTNLDQAgAiABQQpsIgU7ATIgBUH+/wNxIANB//8Dc0sNACAAQQFqIQEgAiADIAVqIgM7ATIgA0H//wNxQegHSQ0BCwtBACEDIAJBADYCHCACQcEJNgIQIAJBDTYCDCACIABBAWo2AhQM5AELIAJBADYCHCACIAE2AhQgAkHwDDYCECACQRs2AgxBACEDDOMBCyACKAIEIQAgAkEANgIEIAIgACABECYiAA0BIAFBAWoLIQFBrQEhAwzIAQsgAkHBATYCHCACIAA2AgwgAiABQQFqNgIUQQAhAwzgAQsgAigCBCEAIAJBADYCBCACIAAgARAmIgANASABQQFqCyEBQa4BIQMMxQELIAJBwgE2AhwgAiAANgIMIAIgAUEBajYCFEEAIQMM3QELIAJBADYCHCACIAE2AhQgAkGXCzYCECACQQ02AgxBACEDDNwBCyACQQA2AhwgAiABNgIUIAJB4xA2AhAgAkEJNgIMQQAhAwzbAQsgAkECOgAoDKwBC0EAIQMgAkEANgIcIAJBrws2AhAgAkECNgIMIAIgAUEBajYCFAzZAQtBAiEDDL8BC0ENIQMMvgELQSYhAwy9AQtBFSEDDLwBC0EWIQMMuwELQRghAwy6AQtBHCEDDLkBC0EdIQMMuAELQSAhAwy3AQtBISEDDLYBC0EjIQMMtQELQcYAIQMMtAELQS4hAwyzAQtBPSEDDLIBC0HLACEDDLEBC0HOACEDDLABC0HYACEDDK8BC0HZACEDDK4BC0HbACEDDK0BC0HxACEDDKwBC0H0ACEDDKsBC0GNASEDDKoBC0GXASEDDKkBC0GpASEDDKgBC0GvASEDDKcBC0GxASEDDKYBCyACQQA2AgALQQAhAyACQQA2AhwgAiABNgIUIAJB8Rs2AhAgAkEGNgIMDL0BCyACQQA2AgAgBkEBaiEBQSQLOgApIAIoAgQhACACQQA2AgQgAiAAIAEQJyIARQRAQeUAIQMMowELIAJB+QA2AhwgAiABNgIUIAIgADYCDEEAIQMMuwELIABBFUcEQCACQQA2AhwgAiABNgIUIAJBzA42AhAgAkEgNgIMQQAhAwy7AQsgAkH4ADYCHCACIAE2AhQgAkHKGDYCECACQRU2AgxBACEDDLoBCyACQQA2AhwgAiABNgIUIAJBjhs2AhAgAkEGNgIMQQAhAwy5AQsgAkEANgIcIAIgATYCFCACQf4RNgIQIAJBBzYCDEEAIQMMuAELIAJBADYCHCACIAE2AhQgAkGMHDYCECACQQc2AgxBACEDDLcBCyACQQA2AhwgAiABNgIUIAJBww82AhAgAkEHNgIMQQAhAwy2AQsgAkEANgIcIAIgATYCFCACQcMPNgIQIAJBBzYCDEEAIQMMtQELIAIoAgQhACACQQA2AgQgAiAAIAEQJSIARQ0RIAJB5QA2AhwgAiABNgIUIAIgADYCDEEAIQMMtAELIAIoAgQhACACQQA2AgQgAiAAIAEQJSIARQ0gIAJB0wA2AhwgAiABNgIUIAIgADYCDEEAIQMMswELIAIoAgQhACACQQA2AgQgAiAAIAEQJSIARQ0iIAJB0gA2AhwgAiABNgIUIAIgADYCDEEAIQMMsgELIAIoAgQhACACQQA2AgQgAiAAIAEQJSIARQ0OIAJB5QA2AhwgAiABNgIUIAIgADYCDEEAIQMMsQELIAIoAgQhACACQQA2AgQgAiAAIAEQJSIARQ0dIAJB0wA2AhwgAiABNgIUIAIgADYCDEEAIQMMsAELIAIoAgQhACACQQA2AgQgAiAAIAEQJSIARQ0fIAJB0gA2AhwgAiABNgIUIAIgADYCDEEAIQMMrwELIABBP0cNASABQQFqCyEBQQUhAwyUAQtBACEDIAJBADYCHCACIAE2AhQgAkH9EjYCECACQQc2AgwMrAELIAJBADYCHCACIAE2AhQgAkHcCDYCECACQQc2AgxBACEDDKsBCyACKAIEIQAgAkEANgIEIAIgACABECUiAEUNByACQeUANgIcIAIgATYCFCACIAA2AgxBACEDDKoBCyACKAIEIQAgAkEANgIEIAIgACABECUiAEUNFiACQdMANgIcIAIgATYCFCACIAA2AgxBACEDDKkBCyACKAIEIQAgAkEANgIEIAIgACABECUiAEUNGCACQdIANgIcIAIgATYCFCACIAA2AgxBACEDDKgBCyACQQA2AhwgAiABNgIUIAJBxgo2AhAgAkEHNgIMQQAhAwynAQsgAigCBCEAIAJBADYCBCACIAAgARAlIgBFDQMgAkHlADYCHCACIAE2AhQgAiAANgIMQQAhAwymAQsgAigCBCEAIAJBADYCBCACIAAgARAlIgBFDRIgAkHTADYCHCACIAE2AhQgAiAANgIMQQAhAwylAQsgAigCBCEAIAJBADYCBCACIAAgARAlIgBFDRQgAkHSADYCHCACIAE2AhQgAiAANgIMQQAhAwykAQsgAigCBCEAIAJBADYCBCACIAAgARAlIgBFDQAgAkHlADYCHCACIAE2AhQgAiAANgIMQQAhAwyjAQtB1QAhAwyJAQsgAEEVRwRAIAJBADYCHCACIAE2AhQgAkG5DTYCECACQRo2AgxBACEDDKIBCyACQeQANgIcIAIgATYCFCACQeMXNgIQIAJBFTYCDEEAIQMMoQELIAJBADYCACAGQQFqIQEgAi0AKSIAQSNrQQtJDQQCQCAAQQZLDQBBASAAdEHKAHFFDQAMBQtBACEDIAJBADYCHCACIAE2AhQgAkH3CTYCECACQQg2AgwMoAELIAJBADYCACAGQQFqIQEgAi0AKUEhRg0DIAJBADYCHCACIAE2AhQgAkGbCjYCECACQQg2AgxBACEDDJ8BCyACQQA2AgALQQAhAyACQQA2AhwgAiABNgIUIAJBkDM2AhAgAkEINgIMDJ0BCyACQQA2AgAgBkEBaiEBIAItAClBI0kNACACQQA2AhwgAiABNgIUIAJB0wk2AhAgAkEINgIMQQAhAwycAQtB0QAhAwyCAQsgAS0AAEEwayIAQf8BcUEKSQRAIAIgADoAKiABQQFqIQFBzwAhAwyCAQsgAigCBCEAIAJBADYCBCACIAAgARAoIgBFDYYBIAJB3gA2AhwgAiABNgIUIAIgADYCDEEAIQMMmgELIAIoAgQhACACQQA2AgQgAiAAIAEQKCIARQ2GASACQdwANgIcIAIgATYCFCACIAA2AgxBACEDDJkBCyACKAIEIQAgAkEANgIEIAIgACAFECgiAEUEQCAFIQEMhwELIAJB2gA2AhwgAiAFNgIUIAIgADYCDAyYAQtBACEBQQEhAwsgAiADOgArIAVBAWohAwJAAkACQCACLQAtQRBxDQACQAJAAkAgAi0AKg4DAQACBAsgBkUNAwwCCyAADQEMAgsgAUUNAQsgAigCBCEAIAJBADYCBCACIAAgAxAoIgBFBEAgAyEBDAILIAJB2AA2AhwgAiADNgIUIAIgADYCDEEAIQMMmAELIAIoAgQhACACQQA2AgQgAiAAIAMQKCIARQRAIAMhAQyHAQsgAkHZADYCHCACIAM2AhQgAiAANgIMQQAhAwyXAQtBzAAhAwx9CyAAQRVHBEAgAkEANgIcIAIgATYCFCACQZQNNgIQIAJBITYCDEEAIQMMlgELIAJB1wA2AhwgAiABNgIUIAJByRc2AhAgAkEVNgIMQQAhAwyVAQtBACEDIAJBADYCHCACIAE2AhQgAkGAETYCECACQQk2AgwMlAELIAIoAgQhACACQQA2AgQgAiAAIAEQJSIARQ0AIAJB0wA2AhwgAiABNgIUIAIgADYCDEEAIQMMkwELQckAIQMMeQsgAkEANgIcIAIgATYCFCACQcEoNgIQIAJBBzYCDCACQQA2AgBBACEDDJEBCyACKAIEIQBBACEDIAJBADYCBCACIAAgARAlIgBFDQAgAkHSADYCHCACIAE2AhQgAiAANgIMDJABC0HIACEDDHYLIAJBADYCACAFIQELIAJBgBI7ASogAUEBaiEBQQAhAAJAIAIoAjgiA0UNACADKAIwIgNFDQAgAiADEQAAIQALIAANAQtBxwAhAwxzCyAAQRVGBEAgAkHRADYCHCACIAE2AhQgAkHjFzYCECACQRU2AgxBACEDDIwBC0EAIQMgAkEANgIcIAIgATYCFCACQbkNNgIQIAJBGjYCDAyLAQtBACEDIAJBADYCHCACIAE2AhQgAkGgGTYCECACQR42AgwMigELIAEtAABBOkYEQCACKAIEIQBBACEDIAJBADYCBCACIAAgARApIgBFDQEgAkHDADYCHCACIAA2AgwgAiABQQFqNgIUDIoBC0EAIQMgAkEANgIcIAIgATYCFCACQbERNgIQIAJBCjYCDAyJAQsgAUEBaiEBQTshAwxvCyACQcMANgIcIAIgADYCDCACIAFBAWo2AhQMhwELQQAhAyACQQA2AhwgAiABNgIUIAJB8A42AhAgAkEcNgIMDIYBCyACIAIvATBBEHI7ATAMZgsCQCACLwEwIgBBCHFFDQAgAi0AKEEBRw0AIAItAC1BCHFFDQMLIAIgAEH3+wNxQYAEcjsBMAwECyABIARHBEACQANAIAEtAABBMGsiAEH/AXFBCk8EQEE1IQMMbgsgAikDICIKQpmz5syZs+bMGVYNASACIApCCn4iCjcDICAKIACtQv8BgyILQn+FVg0BIAIgCiALfDcDICAEIAFBAWoiAUcNAAtBOSEDDIUBCyACKAIEIQBBACEDIAJBADYCBCACIAAgAUEBaiIBECoiAA0MDHcLQTkhAwyDAQsgAi0AMEEgcQ0GQcUBIQMMaQtBACEDIAJBADYCBCACIAEgARAqIgBFDQQgAkE6NgIcIAIgADYCDCACIAFBAWo2AhQMgQELIAItAChBAUcNACACLQAtQQhxRQ0BC0E3IQMMZgsgAigCBCEAQQAhAyACQQA2AgQgAiAAIAEQKiIABEAgAkE7NgIcIAIgADYCDCACIAFBAWo2AhQMfwsgAUEBaiEBDG4LIAJBCDoALAwECyABQQFqIQEMbQtBACEDIAJBADYCHCACIAE2AhQgAkHkEjYCECACQQQ2AgwMewsgAigCBCEAQQAhAyACQQA2AgQgAiAAIAEQKiIARQ1sIAJBNzYCHCACIAE2AhQgAiAANgIMDHoLIAIgAi8BMEEgcjsBMAtBMCEDDF8LIAJBNjYCHCACIAE2AhQgAiAANgIMDHcLIABBLEcNASABQQFqIQBBASEBAkACQAJAAkACQCACLQAsQQVrDgQDAQIEAAsgACEBDAQLQQIhAQwBC0EEIQELIAJBAToALCACIAIvATAgAXI7ATAgACEBDAELIAIgAi8BMEEIcjsBMCAAIQELQTkhAwxcCyACQQA6ACwLQTQhAwxaCyABIARGBEBBLSEDDHMLAkACQANAAkAgAS0AAEEKaw4EAgAAAwALIAQgAUEBaiIBRw0AC0EtIQMMdAsgAigCBCEAQQAhAyACQQA2AgQgAiAAIAEQKiIARQ0CIAJBLDYCHCACIAE2AhQgAiAANgIMDHMLIAIoAgQhAEEAIQMgAkEANgIEIAIgACABECoiAEUEQCABQQFqIQEMAgsgAkEsNgIcIAIgADYCDCACIAFBAWo2AhQMcgsgAS0AAEENRgRAIAIoAgQhAEEAIQMgAkEANgIEIAIgACABECoiAEUEQCABQQFqIQEMAgsgAkEsNgIcIAIgADYCDCACIAFBAWo2AhQMcgsgAi0ALUEBcQRAQcQBIQMMWQsgAigCBCEAQQAhAyACQQA2AgQgAiAAIAEQKiIADQEMZQtBLyEDDFcLIAJBLjYCHCACIAE2AhQgAiAANgIMDG8LQQAhAyACQQA2AhwgAiABNgIUIAJB8BQ2AhAgAkEDNgIMDG4LQQEhAwJAAkACQAJAIAItACxBBWsOBAMBAgAECyACIAIvATBBCHI7ATAMAwtBAiEDDAELQQQhAwsgAkEBOgAsIAIgAi8BMCADcjsBMAtBKiEDDFMLQQAhAyACQQA2AhwgAiABNgIUIAJB4Q82AhAgAkEKNgIMDGsLQQEhAwJAAkACQAJAAkACQCACLQAsQQJrDgcFBAQDAQIABAsgAiACLwEwQQhyOwEwDAMLQQIhAwwBC0EEIQMLIAJBAToALCACIAIvATAgA3I7ATALQSshAwxSC0EAIQMgAkEANgIcIAIgATYCFCACQasSNgIQIAJBCzYCDAxqC0EAIQMgAkEANgIcIAIgATYCFCACQf0NNgIQIAJBHTYCDAxpCyABIARHBEADQCABLQAAQSBHDUggBCABQQFqIgFHDQALQSUhAwxpC0ElIQMMaAsgAi0ALUEBcQRAQcMBIQMMTwsgAigCBCEAQQAhAyACQQA2AgQgAiAAIAEQKSIABEAgAkEmNgIcIAIgADYCDCACIAFBAWo2AhQMaAsgAUEBaiEBDFwLIAFBAWohASACLwEwIgBBgAFxBEBBACEAAkAgAigCOCIDRQ0AIAMoAlQiA0UNACACIAMRAAAhAAsgAEUNBiAAQRVHDR8gAkEFNgIcIAIgATYCFCACQfkXNgIQIAJBFTYCDEEAIQMMZwsCQCAAQaAEcUGgBEcNACACLQAtQQJxDQBBACEDIAJBADYCHCACIAE2AhQgAkGWEzYCECACQQQ2AgwMZwsgAgJ/IAIvATBBFHFBFEYEQEEBIAItAChBAUYNARogAi8BMkHlAEYMAQsgAi0AKUEFRgs6AC5BACEAAkAgAigCOCIDRQ0AIAMoAiQiA0UNACACIAMRAAAhAAsCQAJAAkACQAJAIAAOFgIBAAQEBAQEBAQEBAQEBAQEBAQEBAMECyACQQE6AC4LIAIgAi8BMEHAAHI7ATALQSchAwxPCyACQSM2AhwgAiABNgIUIAJBpRY2AhAgAkEVNgIMQQAhAwxnC0EAIQMgAkEANgIcIAIgATYCFCACQdULNgIQIAJBETYCDAxmC0EAIQACQCACKAI4IgNFDQAgAygCLCIDRQ0AIAIgAxEAACEACyAADQELQQ4hAwxLCyAAQRVGBEAgAkECNgIcIAIgATYCFCACQbAYNgIQIAJBFTYCDEEAIQMMZAtBACEDIAJBADYCHCACIAE2AhQgAkGnDjYCECACQRI2AgwMYwtBACEDIAJBADYCHCACIAE2AhQgAkGqHDYCECACQQ82AgwMYgsgAigCBCEAQQAhAyACQQA2AgQgAiAAIAEgCqdqIgEQKyIARQ0AIAJBBTYCHCACIAE2AhQgAiAANgIMDGELQQ8hAwxHC0EAIQMgAkEANgIcIAIgATYCFCACQc0TNgIQIAJBDDYCDAxfC0IBIQoLIAFBAWohAQJAIAIpAyAiC0L//////////w9YBEAgAiALQgSGIAqENwMgDAELQQAhAyACQQA2AhwgAiABNgIUIAJBrQk2AhAgAkEMNgIMDF4LQSQhAwxEC0EAIQMgAkEANgIcIAIgATYCFCACQc0TNgIQIAJBDDYCDAxcCyACKAIEIQBBACEDIAJBADYCBCACIAAgARAsIgBFBEAgAUEBaiEBDFILIAJBFzYCHCACIAA2AgwgAiABQQFqNgIUDFsLIAIoAgQhAEEAIQMgAkEANgIEAkAgAiAAIAEQLCIARQRAIAFBAWohAQwBCyACQRY2AhwgAiAANgIMIAIgAUEBajYCFAxbC0EfIQMMQQtBACEDIAJBADYCHCACIAE2AhQgAkGaDzYCECACQSI2AgwMWQsgAigCBCEAQQAhAyACQQA2AgQgAiAAIAEQLSIARQRAIAFBAWohAQxQCyACQRQ2AhwgAiAANgIMIAIgAUEBajYCFAxYCyACKAIEIQBBACEDIAJBADYCBAJAIAIgACABEC0iAEUEQCABQQFqIQEMAQsgAkETNgIcIAIgADYCDCACIAFBAWo2AhQMWAtBHiEDDD4LQQAhAyACQQA2AhwgAiABNgIUIAJBxgw2AhAgAkEjNgIMDFYLIAIoAgQhAEEAIQMgAkEANgIEIAIgACABEC0iAEUEQCABQQFqIQEMTgsgAkERNgIcIAIgADYCDCACIAFBAWo2AhQMVQsgAkEQNgIcIAIgATYCFCACIAA2AgwMVAtBACEDIAJBADYCHCACIAE2AhQgAkHGDDYCECACQSM2AgwMUwtBACEDIAJBADYCHCACIAE2AhQgAkHAFTYCECACQQI2AgwMUgsgAigCBCEAQQAhAyACQQA2AgQCQCACIAAgARAtIgBFBEAgAUEBaiEBDAELIAJBDjYCHCACIAA2AgwgAiABQQFqNgIUDFILQRshAww4C0EAIQMgAkEANgIcIAIgATYCFCACQcYMNgIQIAJBIzYCDAxQCyACKAIEIQBBACEDIAJBADYCBAJAIAIgACABECwiAEUEQCABQQFqIQEMAQsgAkENNgIcIAIgADYCDCACIAFBAWo2AhQMUAtBGiEDDDYLQQAhAyACQQA2AhwgAiABNgIUIAJBmg82AhAgAkEiNgIMDE4LIAIoAgQhAEEAIQMgAkEANgIEAkAgAiAAIAEQLCIARQRAIAFBAWohAQwBCyACQQw2AhwgAiAANgIMIAIgAUEBajYCFAxOC0EZIQMMNAtBACEDIAJBADYCHCACIAE2AhQgAkGaDzYCECACQSI2AgwMTAsgAEEVRwRAQQAhAyACQQA2AhwgAiABNgIUIAJBgww2AhAgAkETNgIMDEwLIAJBCjYCHCACIAE2AhQgAkHkFjYCECACQRU2AgxBACEDDEsLIAIoAgQhAEEAIQMgAkEANgIEIAIgACABIAqnaiIBECsiAARAIAJBBzYCHCACIAE2AhQgAiAANgIMDEsLQRMhAwwxCyAAQRVHBEBBACEDIAJBADYCHCACIAE2AhQgAkHaDTYCECACQRQ2AgwMSgsgAkEeNgIcIAIgATYCFCACQfkXNgIQIAJBFTYCDEEAIQMMSQtBACEAAkAgAigCOCIDRQ0AIAMoAiwiA0UNACACIAMRAAAhAAsgAEUNQSAAQRVGBEAgAkEDNgIcIAIgATYCFCACQbAYNgIQIAJBFTYCDEEAIQMMSQtBACEDIAJBADYCHCACIAE2AhQgAkGnDjYCECACQRI2AgwMSAtBACEDIAJBADYCHCACIAE2AhQgAkHaDTYCECACQRQ2AgwMRwtBACEDIAJBADYCHCACIAE2AhQgAkGnDjYCECACQRI2AgwMRgsgAkEAOgAvIAItAC1BBHFFDT8LIAJBADoALyACQQE6ADRBACEDDCsLQQAhAyACQQA2AhwgAkHkETYCECACQQc2AgwgAiABQQFqNgIUDEMLAkADQAJAIAEtAABBCmsOBAACAgACCyAEIAFBAWoiAUcNAAtB3QEhAwxDCwJAAkAgAi0ANEEBRw0AQQAhAAJAIAIoAjgiA0UNACADKAJYIgNFDQAgAiADEQAAIQALIABFDQAgAEEVRw0BIAJB3AE2AhwgAiABNgIUIAJB1RY2AhAgAkEVNgIMQQAhAwxEC0HBASEDDCoLIAJBADYCHCACIAE2AhQgAkHpCzYCECACQR82AgxBACEDDEILAkACQCACLQAoQQFrDgIEAQALQcABIQMMKQtBuQEhAwwoCyACQQI6AC9BACEAAkAgAigCOCIDRQ0AIAMoAgAiA0UNACACIAMRAAAhAAsgAEUEQEHCASEDDCgLIABBFUcEQCACQQA2AhwgAiABNgIUIAJBpAw2AhAgAkEQNgIMQQAhAwxBCyACQdsBNgIcIAIgATYCFCACQfoWNgIQIAJBFTYCDEEAIQMMQAsgASAERgRAQdoBIQMMQAsgAS0AAEHIAEYNASACQQE6ACgLQawBIQMMJQtBvwEhAwwkCyABIARHBEAgAkEQNgIIIAIgATYCBEG+ASEDDCQLQdkBIQMMPAsgASAERgRAQdgBIQMMPAsgAS0AAEHIAEcNBCABQQFqIQFBvQEhAwwiCyABIARGBEBB1wEhAww7CwJAAkAgAS0AAEHFAGsOEAAFBQUFBQUFBQUFBQUFBQEFCyABQQFqIQFBuwEhAwwiCyABQQFqIQFBvAEhAwwhC0HWASEDIAEgBEYNOSACKAIAIgAgBCABa2ohBSABIABrQQJqIQYCQANAIAEtAAAgAEGD0ABqLQAARw0DIABBAkYNASAAQQFqIQAgBCABQQFqIgFHDQALIAIgBTYCAAw6CyACKAIEIQAgAkIANwMAIAIgACAGQQFqIgEQJyIARQRAQcYBIQMMIQsgAkHVATYCHCACIAE2AhQgAiAANgIMQQAhAww5C0HUASEDIAEgBEYNOCACKAIAIgAgBCABa2ohBSABIABrQQFqIQYCQANAIAEtAAAgAEGB0ABqLQAARw0CIABBAUYNASAAQQFqIQAgBCABQQFqIgFHDQALIAIgBTYCAAw5CyACQYEEOwEoIAIoAgQhACACQgA3AwAgAiAAIAZBAWoiARAnIgANAwwCCyACQQA2AgALQQAhAyACQQA2AhwgAiABNgIUIAJB2Bs2AhAgAkEINgIMDDYLQboBIQMMHAsgAkHTATYCHCACIAE2AhQgAiAANgIMQQAhAww0C0EAIQACQCACKAI4IgNFDQAgAygCOCIDRQ0AIAIgAxEAACEACyAARQ0AIABBFUYNASACQQA2AhwgAiABNgIUIAJBzA42AhAgAkEgNgIMQQAhAwwzC0HkACEDDBkLIAJB+AA2AhwgAiABNgIUIAJByhg2AhAgAkEVNgIMQQAhAwwxC0HSASEDIAQgASIARg0wIAQgAWsgAigCACIBaiEFIAAgAWtBBGohBgJAA0AgAC0AACABQfzPAGotAABHDQEgAUEERg0DIAFBAWohASAEIABBAWoiAEcNAAsgAiAFNgIADDELIAJBADYCHCACIAA2AhQgAkGQMzYCECACQQg2AgwgAkEANgIAQQAhAwwwCyABIARHBEAgAkEONgIIIAIgATYCBEG3ASEDDBcLQdEBIQMMLwsgAkEANgIAIAZBAWohAQtBuAEhAwwUCyABIARGBEBB0AEhAwwtCyABLQAAQTBrIgBB/wFxQQpJBEAgAiAAOgAqIAFBAWohAUG2ASEDDBQLIAIoAgQhACACQQA2AgQgAiAAIAEQKCIARQ0UIAJBzwE2AhwgAiABNgIUIAIgADYCDEEAIQMMLAsgASAERgRAQc4BIQMMLAsCQCABLQAAQS5GBEAgAUEBaiEBDAELIAIoAgQhACACQQA2AgQgAiAAIAEQKCIARQ0VIAJBzQE2AhwgAiABNgIUIAIgADYCDEEAIQMMLAtBtQEhAwwSCyAEIAEiBUYEQEHMASEDDCsLQQAhAEEBIQFBASEGQQAhAwJAAkACQAJAAkACfwJAAkACQAJAAkACQAJAIAUtAABBMGsOCgoJAAECAwQFBggLC0ECDAYLQQMMBQtBBAwEC0EFDAMLQQYMAgtBBwwBC0EICyEDQQAhAUEAIQYMAgtBCSEDQQEhAEEAIQFBACEGDAELQQAhAUEBIQMLIAIgAzoAKyAFQQFqIQMCQAJAIAItAC1BEHENAAJAAkACQCACLQAqDgMBAAIECyAGRQ0DDAILIAANAQwCCyABRQ0BCyACKAIEIQAgAkEANgIEIAIgACADECgiAEUEQCADIQEMAwsgAkHJATYCHCACIAM2AhQgAiAANgIMQQAhAwwtCyACKAIEIQAgAkEANgIEIAIgACADECgiAEUEQCADIQEMGAsgAkHKATYCHCACIAM2AhQgAiAANgIMQQAhAwwsCyACKAIEIQAgAkEANgIEIAIgACAFECgiAEUEQCAFIQEMFgsgAkHLATYCHCACIAU2AhQgAiAANgIMDCsLQbQBIQMMEQtBACEAAkAgAigCOCIDRQ0AIAMoAjwiA0UNACACIAMRAAAhAAsCQCAABEAgAEEVRg0BIAJBADYCHCACIAE2AhQgAkGUDTYCECACQSE2AgxBACEDDCsLQbIBIQMMEQsgAkHIATYCHCACIAE2AhQgAkHJFzYCECACQRU2AgxBACEDDCkLIAJBADYCACAGQQFqIQFB9QAhAwwPCyACLQApQQVGBEBB4wAhAwwPC0HiACEDDA4LIAAhASACQQA2AgALIAJBADoALEEJIQMMDAsgAkEANgIAIAdBAWohAUHAACEDDAsLQQELOgAsIAJBADYCACAGQQFqIQELQSkhAwwIC0E4IQMMBwsCQCABIARHBEADQCABLQAAQYA+ai0AACIAQQFHBEAgAEECRw0DIAFBAWohAQwFCyAEIAFBAWoiAUcNAAtBPiEDDCELQT4hAwwgCwsgAkEAOgAsDAELQQshAwwEC0E6IQMMAwsgAUEBaiEBQS0hAwwCCyACIAE6ACwgAkEANgIAIAZBAWohAUEMIQMMAQsgAkEANgIAIAZBAWohAUEKIQMMAAsAC0EAIQMgAkEANgIcIAIgATYCFCACQc0QNgIQIAJBCTYCDAwXC0EAIQMgAkEANgIcIAIgATYCFCACQekKNgIQIAJBCTYCDAwWC0EAIQMgAkEANgIcIAIgATYCFCACQbcQNgIQIAJBCTYCDAwVC0EAIQMgAkEANgIcIAIgATYCFCACQZwRNgIQIAJBCTYCDAwUC0EAIQMgAkEANgIcIAIgATYCFCACQc0QNgIQIAJBCTYCDAwTC0EAIQMgAkEANgIcIAIgATYCFCACQekKNgIQIAJBCTYCDAwSC0EAIQMgAkEANgIcIAIgATYCFCACQbcQNgIQIAJBCTYCDAwRC0EAIQMgAkEANgIcIAIgATYCFCACQZwRNgIQIAJBCTYCDAwQC0EAIQMgAkEANgIcIAIgATYCFCACQZcVNgIQIAJBDzYCDAwPC0EAIQMgAkEANgIcIAIgATYCFCACQZcVNgIQIAJBDzYCDAwOC0EAIQMgAkEANgIcIAIgATYCFCACQcASNgIQIAJBCzYCDAwNC0EAIQMgAkEANgIcIAIgATYCFCACQZUJNgIQIAJBCzYCDAwMC0EAIQMgAkEANgIcIAIgATYCFCACQeEPNgIQIAJBCjYCDAwLC0EAIQMgAkEANgIcIAIgATYCFCACQfsPNgIQIAJBCjYCDAwKC0EAIQMgAkEANgIcIAIgATYCFCACQfEZNgIQIAJBAjYCDAwJC0EAIQMgAkEANgIcIAIgATYCFCACQcQUNgIQIAJBAjYCDAwIC0EAIQMgAkEANgIcIAIgATYCFCACQfIVNgIQIAJBAjYCDAwHCyACQQI2AhwgAiABNgIUIAJBnBo2AhAgAkEWNgIMQQAhAwwGC0EBIQMMBQtB1AAhAyABIARGDQQgCEEIaiEJIAIoAgAhBQJAAkAgASAERwRAIAVB2MIAaiEHIAQgBWogAWshACAFQX9zQQpqIgUgAWohBgNAIAEtAAAgBy0AAEcEQEECIQcMAwsgBUUEQEEAIQcgBiEBDAMLIAVBAWshBSAHQQFqIQcgBCABQQFqIgFHDQALIAAhBSAEIQELIAlBATYCACACIAU2AgAMAQsgAkEANgIAIAkgBzYCAAsgCSABNgIEIAgoAgwhACAIKAIIDgMBBAIACwALIAJBADYCHCACQbUaNgIQIAJBFzYCDCACIABBAWo2AhRBACEDDAILIAJBADYCHCACIAA2AhQgAkHKGjYCECACQQk2AgxBACEDDAELIAEgBEYEQEEiIQMMAQsgAkEJNgIIIAIgATYCBEEhIQMLIAhBEGokACADRQRAIAIoAgwhAAwBCyACIAM2AhxBACEAIAIoAgQiAUUNACACIAEgBCACKAIIEQEAIgFFDQAgAiAENgIUIAIgATYCDCABIQALIAALvgIBAn8gAEEAOgAAIABB3ABqIgFBAWtBADoAACAAQQA6AAIgAEEAOgABIAFBA2tBADoAACABQQJrQQA6AAAgAEEAOgADIAFBBGtBADoAAEEAIABrQQNxIgEgAGoiAEEANgIAQdwAIAFrQXxxIgIgAGoiAUEEa0EANgIAAkAgAkEJSQ0AIABBADYCCCAAQQA2AgQgAUEIa0EANgIAIAFBDGtBADYCACACQRlJDQAgAEEANgIYIABBADYCFCAAQQA2AhAgAEEANgIMIAFBEGtBADYCACABQRRrQQA2AgAgAUEYa0EANgIAIAFBHGtBADYCACACIABBBHFBGHIiAmsiAUEgSQ0AIAAgAmohAANAIABCADcDGCAAQgA3AxAgAEIANwMIIABCADcDACAAQSBqIQAgAUEgayIBQR9LDQALCwtWAQF/AkAgACgCDA0AAkACQAJAAkAgAC0ALw4DAQADAgsgACgCOCIBRQ0AIAEoAiwiAUUNACAAIAERAAAiAQ0DC0EADwsACyAAQcMWNgIQQQ4hAQsgAQsaACAAKAIMRQRAIABB0Rs2AhAgAEEVNgIMCwsUACAAKAIMQRVGBEAgAEEANgIMCwsUACAAKAIMQRZGBEAgAEEANgIMCwsHACAAKAIMCwcAIAAoAhALCQAgACABNgIQCwcAIAAoAhQLFwAgAEEkTwRAAAsgAEECdEGgM2ooAgALFwAgAEEuTwRAAAsgAEECdEGwNGooAgALvwkBAX9B6yghAQJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAIABB5ABrDvQDY2IAAWFhYWFhYQIDBAVhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhBgcICQoLDA0OD2FhYWFhEGFhYWFhYWFhYWFhEWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYRITFBUWFxgZGhthYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhHB0eHyAhIiMkJSYnKCkqKywtLi8wMTIzNDU2YTc4OTphYWFhYWFhYTthYWE8YWFhYT0+P2FhYWFhYWFhQGFhQWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYUJDREVGR0hJSktMTU5PUFFSU2FhYWFhYWFhVFVWV1hZWlthXF1hYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFeYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhX2BhC0HhJw8LQaQhDwtByywPC0H+MQ8LQcAkDwtBqyQPC0GNKA8LQeImDwtBgDAPC0G5Lw8LQdckDwtB7x8PC0HhHw8LQfofDwtB8iAPC0GoLw8LQa4yDwtBiDAPC0HsJw8LQYIiDwtBjh0PC0HQLg8LQcojDwtBxTIPC0HfHA8LQdIcDwtBxCAPC0HXIA8LQaIfDwtB7S4PC0GrMA8LQdQlDwtBzC4PC0H6Lg8LQfwrDwtB0jAPC0HxHQ8LQbsgDwtB9ysPC0GQMQ8LQdcxDwtBoi0PC0HUJw8LQeArDwtBnywPC0HrMQ8LQdUfDwtByjEPC0HeJQ8LQdQeDwtB9BwPC0GnMg8LQbEdDwtBoB0PC0G5MQ8LQbwwDwtBkiEPC0GzJg8LQeksDwtBrB4PC0HUKw8LQfcmDwtBgCYPC0GwIQ8LQf4eDwtBjSMPC0GJLQ8LQfciDwtBoDEPC0GuHw8LQcYlDwtB6B4PC0GTIg8LQcIvDwtBwx0PC0GLLA8LQeEdDwtBjS8PC0HqIQ8LQbQtDwtB0i8PC0HfMg8LQdIyDwtB8DAPC0GpIg8LQfkjDwtBmR4PC0G1LA8LQZswDwtBkjIPC0G2Kw8LQcIiDwtB+DIPC0GeJQ8LQdAiDwtBuh4PC0GBHg8LAAtB1iEhAQsgAQsWACAAIAAtAC1B/gFxIAFBAEdyOgAtCxkAIAAgAC0ALUH9AXEgAUEAR0EBdHI6AC0LGQAgACAALQAtQfsBcSABQQBHQQJ0cjoALQsZACAAIAAtAC1B9wFxIAFBAEdBA3RyOgAtCz4BAn8CQCAAKAI4IgNFDQAgAygCBCIDRQ0AIAAgASACIAFrIAMRAQAiBEF/Rw0AIABBxhE2AhBBGCEECyAECz4BAn8CQCAAKAI4IgNFDQAgAygCCCIDRQ0AIAAgASACIAFrIAMRAQAiBEF/Rw0AIABB9go2AhBBGCEECyAECz4BAn8CQCAAKAI4IgNFDQAgAygCDCIDRQ0AIAAgASACIAFrIAMRAQAiBEF/Rw0AIABB7Ro2AhBBGCEECyAECz4BAn8CQCAAKAI4IgNFDQAgAygCECIDRQ0AIAAgASACIAFrIAMRAQAiBEF/Rw0AIABBlRA2AhBBGCEECyAECz4BAn8CQCAAKAI4IgNFDQAgAygCFCIDRQ0AIAAgASACIAFrIAMRAQAiBEF/Rw0AIABBqhs2AhBBGCEECyAECz4BAn8CQCAAKAI4IgNFDQAgAygCGCIDRQ0AIAAgASACIAFrIAMRAQAiBEF/Rw0AIABB7RM2AhBBGCEECyAECz4BAn8CQCAAKAI4IgNFDQAgAygCKCIDRQ0AIAAgASACIAFrIAMRAQAiBEF/Rw0AIABB9gg2AhBBGCEECyAECz4BAn8CQCAAKAI4IgNFDQAgAygCHCIDRQ0AIAAgASACIAFrIAMRAQAiBEF/Rw0AIABBwhk2AhBBGCEECyAECz4BAn8CQCAAKAI4IgNFDQAgAygCICIDRQ0AIAAgASACIAFrIAMRAQAiBEF/Rw0AIABBlBQ2AhBBGCEECyAEC1kBAn8CQCAALQAoQQFGDQAgAC8BMiIBQeQAa0HkAEkNACABQcwBRg0AIAFBsAJGDQAgAC8BMCIAQcAAcQ0AQQEhAiAAQYgEcUGABEYNACAAQShxRSECCyACC4wBAQJ/AkACQAJAIAAtACpFDQAgAC0AK0UNACAALwEwIgFBAnFFDQEMAgsgAC8BMCIBQQFxRQ0BC0EBIQIgAC0AKEEBRg0AIAAvATIiAEHkAGtB5ABJDQAgAEHMAUYNACAAQbACRg0AIAFBwABxDQBBACECIAFBiARxQYAERg0AIAFBKHFBAEchAgsgAgtzACAAQRBq/QwAAAAAAAAAAAAAAAAAAAAA/QsDACAA/QwAAAAAAAAAAAAAAAAAAAAA/QsDACAAQTBq/QwAAAAAAAAAAAAAAAAAAAAA/QsDACAAQSBq/QwAAAAAAAAAAAAAAAAAAAAA/QsDACAAQd0BNgIcCwYAIAAQMguaLQELfyMAQRBrIgokAEGk0AAoAgAiCUUEQEHk0wAoAgAiBUUEQEHw0wBCfzcCAEHo0wBCgICEgICAwAA3AgBB5NMAIApBCGpBcHFB2KrVqgVzIgU2AgBB+NMAQQA2AgBByNMAQQA2AgALQczTAEGA1AQ2AgBBnNAAQYDUBDYCAEGw0AAgBTYCAEGs0ABBfzYCAEHQ0wBBgKwDNgIAA0AgAUHI0ABqIAFBvNAAaiICNgIAIAIgAUG00ABqIgM2AgAgAUHA0ABqIAM2AgAgAUHQ0ABqIAFBxNAAaiIDNgIAIAMgAjYCACABQdjQAGogAUHM0ABqIgI2AgAgAiADNgIAIAFB1NAAaiACNgIAIAFBIGoiAUGAAkcNAAtBjNQEQcGrAzYCAEGo0ABB9NMAKAIANgIAQZjQAEHAqwM2AgBBpNAAQYjUBDYCAEHM/wdBODYCAEGI1AQhCQsCQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQCAAQewBTQRAQYzQACgCACIGQRAgAEETakFwcSAAQQtJGyIEQQN2IgB2IgFBA3EEQAJAIAFBAXEgAHJBAXMiAkEDdCIAQbTQAGoiASAAQbzQAGooAgAiACgCCCIDRgRAQYzQACAGQX4gAndxNgIADAELIAEgAzYCCCADIAE2AgwLIABBCGohASAAIAJBA3QiAkEDcjYCBCAAIAJqIgAgACgCBEEBcjYCBAwRC0GU0AAoAgAiCCAETw0BIAEEQAJAQQIgAHQiAkEAIAJrciABIAB0cWgiAEEDdCICQbTQAGoiASACQbzQAGooAgAiAigCCCIDRgRAQYzQACAGQX4gAHdxIgY2AgAMAQsgASADNgIIIAMgATYCDAsgAiAEQQNyNgIEIABBA3QiACAEayEFIAAgAmogBTYCACACIARqIgQgBUEBcjYCBCAIBEAgCEF4cUG00ABqIQBBoNAAKAIAIQMCf0EBIAhBA3Z0IgEgBnFFBEBBjNAAIAEgBnI2AgAgAAwBCyAAKAIICyIBIAM2AgwgACADNgIIIAMgADYCDCADIAE2AggLIAJBCGohAUGg0AAgBDYCAEGU0AAgBTYCAAwRC0GQ0AAoAgAiC0UNASALaEECdEG80gBqKAIAIgAoAgRBeHEgBGshBSAAIQIDQAJAIAIoAhAiAUUEQCACQRRqKAIAIgFFDQELIAEoAgRBeHEgBGsiAyAFSSECIAMgBSACGyEFIAEgACACGyEAIAEhAgwBCwsgACgCGCEJIAAoAgwiAyAARwRAQZzQACgCABogAyAAKAIIIgE2AgggASADNgIMDBALIABBFGoiAigCACIBRQRAIAAoAhAiAUUNAyAAQRBqIQILA0AgAiEHIAEiA0EUaiICKAIAIgENACADQRBqIQIgAygCECIBDQALIAdBADYCAAwPC0F/IQQgAEG/f0sNACAAQRNqIgFBcHEhBEGQ0AAoAgAiCEUNAEEAIARrIQUCQAJAAkACf0EAIARBgAJJDQAaQR8gBEH///8HSw0AGiAEQSYgAUEIdmciAGt2QQFxIABBAXRrQT5qCyIGQQJ0QbzSAGooAgAiAkUEQEEAIQFBACEDDAELQQAhASAEQRkgBkEBdmtBACAGQR9HG3QhAEEAIQMDQAJAIAIoAgRBeHEgBGsiByAFTw0AIAIhAyAHIgUNAEEAIQUgAiEBDAMLIAEgAkEUaigCACIHIAcgAiAAQR12QQRxakEQaigCACICRhsgASAHGyEBIABBAXQhACACDQALCyABIANyRQRAQQAhA0ECIAZ0IgBBACAAa3IgCHEiAEUNAyAAaEECdEG80gBqKAIAIQELIAFFDQELA0AgASgCBEF4cSAEayICIAVJIQAgAiAFIAAbIQUgASADIAAbIQMgASgCECIABH8gAAUgAUEUaigCAAsiAQ0ACwsgA0UNACAFQZTQACgCACAEa08NACADKAIYIQcgAyADKAIMIgBHBEBBnNAAKAIAGiAAIAMoAggiATYCCCABIAA2AgwMDgsgA0EUaiICKAIAIgFFBEAgAygCECIBRQ0DIANBEGohAgsDQCACIQYgASIAQRRqIgIoAgAiAQ0AIABBEGohAiAAKAIQIgENAAsgBkEANgIADA0LQZTQACgCACIDIARPBEBBoNAAKAIAIQECQCADIARrIgJBEE8EQCABIARqIgAgAkEBcjYCBCABIANqIAI2AgAgASAEQQNyNgIEDAELIAEgA0EDcjYCBCABIANqIgAgACgCBEEBcjYCBEEAIQBBACECC0GU0AAgAjYCAEGg0AAgADYCACABQQhqIQEMDwtBmNAAKAIAIgMgBEsEQCAEIAlqIgAgAyAEayIBQQFyNgIEQaTQACAANgIAQZjQACABNgIAIAkgBEEDcjYCBCAJQQhqIQEMDwtBACEBIAQCf0Hk0wAoAgAEQEHs0wAoAgAMAQtB8NMAQn83AgBB6NMAQoCAhICAgMAANwIAQeTTACAKQQxqQXBxQdiq1aoFczYCAEH40wBBADYCAEHI0wBBADYCAEGAgAQLIgAgBEHHAGoiBWoiBkEAIABrIgdxIgJPBEBB/NMAQTA2AgAMDwsCQEHE0wAoAgAiAUUNAEG80wAoAgAiCCACaiEAIAAgAU0gACAIS3ENAEEAIQFB/NMAQTA2AgAMDwtByNMALQAAQQRxDQQCQAJAIAkEQEHM0wAhAQNAIAEoAgAiACAJTQRAIAAgASgCBGogCUsNAwsgASgCCCIBDQALC0EAEDMiAEF/Rg0FIAIhBkHo0wAoAgAiAUEBayIDIABxBEAgAiAAayAAIANqQQAgAWtxaiEGCyAEIAZPDQUgBkH+////B0sNBUHE0wAoAgAiAwRAQbzTACgCACIHIAZqIQEgASAHTQ0GIAEgA0sNBgsgBhAzIgEgAEcNAQwHCyAGIANrIAdxIgZB/v///wdLDQQgBhAzIQAgACABKAIAIAEoAgRqRg0DIAAhAQsCQCAGIARByABqTw0AIAFBf0YNAEHs0wAoAgAiACAFIAZrakEAIABrcSIAQf7///8HSwRAIAEhAAwHCyAAEDNBf0cEQCAAIAZqIQYgASEADAcLQQAgBmsQMxoMBAsgASIAQX9HDQUMAwtBACEDDAwLQQAhAAwKCyAAQX9HDQILQcjTAEHI0wAoAgBBBHI2AgALIAJB/v///wdLDQEgAhAzIQBBABAzIQEgAEF/Rg0BIAFBf0YNASAAIAFPDQEgASAAayIGIARBOGpNDQELQbzTAEG80wAoAgAgBmoiATYCAEHA0wAoAgAgAUkEQEHA0wAgATYCAAsCQAJAAkBBpNAAKAIAIgIEQEHM0wAhAQNAIAAgASgCACIDIAEoAgQiBWpGDQIgASgCCCIBDQALDAILQZzQACgCACIBQQBHIAAgAU9xRQRAQZzQACAANgIAC0EAIQFB0NMAIAY2AgBBzNMAIAA2AgBBrNAAQX82AgBBsNAAQeTTACgCADYCAEHY0wBBADYCAANAIAFByNAAaiABQbzQAGoiAjYCACACIAFBtNAAaiIDNgIAIAFBwNAAaiADNgIAIAFB0NAAaiABQcTQAGoiAzYCACADIAI2AgAgAUHY0ABqIAFBzNAAaiICNgIAIAIgAzYCACABQdTQAGogAjYCACABQSBqIgFBgAJHDQALQXggAGtBD3EiASAAaiICIAZBOGsiAyABayIBQQFyNgIEQajQAEH00wAoAgA2AgBBmNAAIAE2AgBBpNAAIAI2AgAgACADakE4NgIEDAILIAAgAk0NACACIANJDQAgASgCDEEIcQ0AQXggAmtBD3EiACACaiIDQZjQACgCACAGaiIHIABrIgBBAXI2AgQgASAFIAZqNgIEQajQAEH00wAoAgA2AgBBmNAAIAA2AgBBpNAAIAM2AgAgAiAHakE4NgIEDAELIABBnNAAKAIASQRAQZzQACAANgIACyAAIAZqIQNBzNMAIQECQAJAAkADQCADIAEoAgBHBEAgASgCCCIBDQEMAgsLIAEtAAxBCHFFDQELQczTACEBA0AgASgCACIDIAJNBEAgAyABKAIEaiIFIAJLDQMLIAEoAgghAQwACwALIAEgADYCACABIAEoAgQgBmo2AgQgAEF4IABrQQ9xaiIJIARBA3I2AgQgA0F4IANrQQ9xaiIGIAQgCWoiBGshASACIAZGBEBBpNAAIAQ2AgBBmNAAQZjQACgCACABaiIANgIAIAQgAEEBcjYCBAwIC0Gg0AAoAgAgBkYEQEGg0AAgBDYCAEGU0ABBlNAAKAIAIAFqIgA2AgAgBCAAQQFyNgIEIAAgBGogADYCAAwICyAGKAIEIgVBA3FBAUcNBiAFQXhxIQggBUH/AU0EQCAFQQN2IQMgBigCCCIAIAYoAgwiAkYEQEGM0ABBjNAAKAIAQX4gA3dxNgIADAcLIAIgADYCCCAAIAI2AgwMBgsgBigCGCEHIAYgBigCDCIARwRAIAAgBigCCCICNgIIIAIgADYCDAwFCyAGQRRqIgIoAgAiBUUEQCAGKAIQIgVFDQQgBkEQaiECCwNAIAIhAyAFIgBBFGoiAigCACIFDQAgAEEQaiECIAAoAhAiBQ0ACyADQQA2AgAMBAtBeCAAa0EPcSIBIABqIgcgBkE4ayIDIAFrIgFBAXI2AgQgACADakE4NgIEIAIgBUE3IAVrQQ9xakE/ayIDIAMgAkEQakkbIgNBIzYCBEGo0ABB9NMAKAIANgIAQZjQACABNgIAQaTQACAHNgIAIANBEGpB1NMAKQIANwIAIANBzNMAKQIANwIIQdTTACADQQhqNgIAQdDTACAGNgIAQczTACAANgIAQdjTAEEANgIAIANBJGohAQNAIAFBBzYCACAFIAFBBGoiAUsNAAsgAiADRg0AIAMgAygCBEF+cTYCBCADIAMgAmsiBTYCACACIAVBAXI2AgQgBUH/AU0EQCAFQXhxQbTQAGohAAJ/QYzQACgCACIBQQEgBUEDdnQiA3FFBEBBjNAAIAEgA3I2AgAgAAwBCyAAKAIICyIBIAI2AgwgACACNgIIIAIgADYCDCACIAE2AggMAQtBHyEBIAVB////B00EQCAFQSYgBUEIdmciAGt2QQFxIABBAXRrQT5qIQELIAIgATYCHCACQgA3AhAgAUECdEG80gBqIQBBkNAAKAIAIgNBASABdCIGcUUEQCAAIAI2AgBBkNAAIAMgBnI2AgAgAiAANgIYIAIgAjYCCCACIAI2AgwMAQsgBUEZIAFBAXZrQQAgAUEfRxt0IQEgACgCACEDAkADQCADIgAoAgRBeHEgBUYNASABQR12IQMgAUEBdCEBIAAgA0EEcWpBEGoiBigCACIDDQALIAYgAjYCACACIAA2AhggAiACNgIMIAIgAjYCCAwBCyAAKAIIIgEgAjYCDCAAIAI2AgggAkEANgIYIAIgADYCDCACIAE2AggLQZjQACgCACIBIARNDQBBpNAAKAIAIgAgBGoiAiABIARrIgFBAXI2AgRBmNAAIAE2AgBBpNAAIAI2AgAgACAEQQNyNgIEIABBCGohAQwIC0EAIQFB/NMAQTA2AgAMBwtBACEACyAHRQ0AAkAgBigCHCICQQJ0QbzSAGoiAygCACAGRgRAIAMgADYCACAADQFBkNAAQZDQACgCAEF+IAJ3cTYCAAwCCyAHQRBBFCAHKAIQIAZGG2ogADYCACAARQ0BCyAAIAc2AhggBigCECICBEAgACACNgIQIAIgADYCGAsgBkEUaigCACICRQ0AIABBFGogAjYCACACIAA2AhgLIAEgCGohASAGIAhqIgYoAgQhBQsgBiAFQX5xNgIEIAEgBGogATYCACAEIAFBAXI2AgQgAUH/AU0EQCABQXhxQbTQAGohAAJ/QYzQACgCACICQQEgAUEDdnQiAXFFBEBBjNAAIAEgAnI2AgAgAAwBCyAAKAIICyIBIAQ2AgwgACAENgIIIAQgADYCDCAEIAE2AggMAQtBHyEFIAFB////B00EQCABQSYgAUEIdmciAGt2QQFxIABBAXRrQT5qIQULIAQgBTYCHCAEQgA3AhAgBUECdEG80gBqIQBBkNAAKAIAIgJBASAFdCIDcUUEQCAAIAQ2AgBBkNAAIAIgA3I2AgAgBCAANgIYIAQgBDYCCCAEIAQ2AgwMAQsgAUEZIAVBAXZrQQAgBUEfRxt0IQUgACgCACEAAkADQCAAIgIoAgRBeHEgAUYNASAFQR12IQAgBUEBdCEFIAIgAEEEcWpBEGoiAygCACIADQALIAMgBDYCACAEIAI2AhggBCAENgIMIAQgBDYCCAwBCyACKAIIIgAgBDYCDCACIAQ2AgggBEEANgIYIAQgAjYCDCAEIAA2AggLIAlBCGohAQwCCwJAIAdFDQACQCADKAIcIgFBAnRBvNIAaiICKAIAIANGBEAgAiAANgIAIAANAUGQ0AAgCEF+IAF3cSIINgIADAILIAdBEEEUIAcoAhAgA0YbaiAANgIAIABFDQELIAAgBzYCGCADKAIQIgEEQCAAIAE2AhAgASAANgIYCyADQRRqKAIAIgFFDQAgAEEUaiABNgIAIAEgADYCGAsCQCAFQQ9NBEAgAyAEIAVqIgBBA3I2AgQgACADaiIAIAAoAgRBAXI2AgQMAQsgAyAEaiICIAVBAXI2AgQgAyAEQQNyNgIEIAIgBWogBTYCACAFQf8BTQRAIAVBeHFBtNAAaiEAAn9BjNAAKAIAIgFBASAFQQN2dCIFcUUEQEGM0AAgASAFcjYCACAADAELIAAoAggLIgEgAjYCDCAAIAI2AgggAiAANgIMIAIgATYCCAwBC0EfIQEgBUH///8HTQRAIAVBJiAFQQh2ZyIAa3ZBAXEgAEEBdGtBPmohAQsgAiABNgIcIAJCADcCECABQQJ0QbzSAGohAEEBIAF0IgQgCHFFBEAgACACNgIAQZDQACAEIAhyNgIAIAIgADYCGCACIAI2AgggAiACNgIMDAELIAVBGSABQQF2a0EAIAFBH0cbdCEBIAAoAgAhBAJAA0AgBCIAKAIEQXhxIAVGDQEgAUEddiEEIAFBAXQhASAAIARBBHFqQRBqIgYoAgAiBA0ACyAGIAI2AgAgAiAANgIYIAIgAjYCDCACIAI2AggMAQsgACgCCCIBIAI2AgwgACACNgIIIAJBADYCGCACIAA2AgwgAiABNgIICyADQQhqIQEMAQsCQCAJRQ0AAkAgACgCHCIBQQJ0QbzSAGoiAigCACAARgRAIAIgAzYCACADDQFBkNAAIAtBfiABd3E2AgAMAgsgCUEQQRQgCSgCECAARhtqIAM2AgAgA0UNAQsgAyAJNgIYIAAoAhAiAQRAIAMgATYCECABIAM2AhgLIABBFGooAgAiAUUNACADQRRqIAE2AgAgASADNgIYCwJAIAVBD00EQCAAIAQgBWoiAUEDcjYCBCAAIAFqIgEgASgCBEEBcjYCBAwBCyAAIARqIgcgBUEBcjYCBCAAIARBA3I2AgQgBSAHaiAFNgIAIAgEQCAIQXhxQbTQAGohAUGg0AAoAgAhAwJ/QQEgCEEDdnQiAiAGcUUEQEGM0AAgAiAGcjYCACABDAELIAEoAggLIgIgAzYCDCABIAM2AgggAyABNgIMIAMgAjYCCAtBoNAAIAc2AgBBlNAAIAU2AgALIABBCGohAQsgCkEQaiQAIAELQwAgAEUEQD8AQRB0DwsCQCAAQf//A3ENACAAQQBIDQAgAEEQdkAAIgBBf0YEQEH80wBBMDYCAEF/DwsgAEEQdA8LAAsL3D8iAEGACAsJAQAAAAIAAAADAEGUCAsFBAAAAAUAQaQICwkGAAAABwAAAAgAQdwIC4otSW52YWxpZCBjaGFyIGluIHVybCBxdWVyeQBTcGFuIGNhbGxiYWNrIGVycm9yIGluIG9uX2JvZHkAQ29udGVudC1MZW5ndGggb3ZlcmZsb3cAQ2h1bmsgc2l6ZSBvdmVyZmxvdwBSZXNwb25zZSBvdmVyZmxvdwBJbnZhbGlkIG1ldGhvZCBmb3IgSFRUUC94LnggcmVxdWVzdABJbnZhbGlkIG1ldGhvZCBmb3IgUlRTUC94LnggcmVxdWVzdABFeHBlY3RlZCBTT1VSQ0UgbWV0aG9kIGZvciBJQ0UveC54IHJlcXVlc3QASW52YWxpZCBjaGFyIGluIHVybCBmcmFnbWVudCBzdGFydABFeHBlY3RlZCBkb3QAU3BhbiBjYWxsYmFjayBlcnJvciBpbiBvbl9zdGF0dXMASW52YWxpZCByZXNwb25zZSBzdGF0dXMASW52YWxpZCBjaGFyYWN0ZXIgaW4gY2h1bmsgZXh0ZW5zaW9ucwBVc2VyIGNhbGxiYWNrIGVycm9yAGBvbl9yZXNldGAgY2FsbGJhY2sgZXJyb3IAYG9uX2NodW5rX2hlYWRlcmAgY2FsbGJhY2sgZXJyb3IAYG9uX21lc3NhZ2VfYmVnaW5gIGNhbGxiYWNrIGVycm9yAGBvbl9jaHVua19leHRlbnNpb25fdmFsdWVgIGNhbGxiYWNrIGVycm9yAGBvbl9zdGF0dXNfY29tcGxldGVgIGNhbGxiYWNrIGVycm9yAGBvbl92ZXJzaW9uX2NvbXBsZXRlYCBjYWxsYmFjayBlcnJvcgBgb25fdXJsX2NvbXBsZXRlYCBjYWxsYmFjayBlcnJvcgBgb25fY2h1bmtfY29tcGxldGVgIGNhbGxiYWNrIGVycm9yAGBvbl9oZWFkZXJfdmFsdWVfY29tcGxldGVgIGNhbGxiYWNrIGVycm9yAGBvbl9tZXNzYWdlX2NvbXBsZXRlYCBjYWxsYmFjayBlcnJvcgBgb25fbWV0aG9kX2NvbXBsZXRlYCBjYWxsYmFjayBlcnJvcgBgb25faGVhZGVyX2ZpZWxkX2NvbXBsZXRlYCBjYWxsYmFjayBlcnJvcgBgb25fY2h1bmtfZXh0ZW5zaW9uX25hbWVgIGNhbGxiYWNrIGVycm9yAFVuZXhwZWN0ZWQgY2hhciBpbiB1cmwgc2VydmVyAEludmFsaWQgaGVhZGVyIHZhbHVlIGNoYXIASW52YWxpZCBoZWFkZXIgZmllbGQgY2hhcgBTcGFuIGNhbGxiYWNrIGVycm9yIGluIG9uX3ZlcnNpb24ASW52YWxpZCBtaW5vciB2ZXJzaW9uAEludmFsaWQgbWFqb3IgdmVyc2lvbgBFeHBlY3RlZCBzcGFjZSBhZnRlciB2ZXJzaW9uAEV4cGVjdGVkIENSTEYgYWZ0ZXIgdmVyc2lvbgBJbnZhbGlkIEhUVFAgdmVyc2lvbgBJbnZhbGlkIGhlYWRlciB0b2tlbgBTcGFuIGNhbGxiYWNrIGVycm9yIGluIG9uX3VybABJbnZhbGlkIGNoYXJhY3RlcnMgaW4gdXJsAFVuZXhwZWN0ZWQgc3RhcnQgY2hhciBpbiB1cmwARG91YmxlIEAgaW4gdXJsAEVtcHR5IENvbnRlbnQtTGVuZ3RoAEludmFsaWQgY2hhcmFjdGVyIGluIENvbnRlbnQtTGVuZ3RoAER1cGxpY2F0ZSBDb250ZW50LUxlbmd0aABJbnZhbGlkIGNoYXIgaW4gdXJsIHBhdGgAQ29udGVudC1MZW5ndGggY2FuJ3QgYmUgcHJlc2VudCB3aXRoIFRyYW5zZmVyLUVuY29kaW5nAEludmFsaWQgY2hhcmFjdGVyIGluIGNodW5rIHNpemUAU3BhbiBjYWxsYmFjayBlcnJvciBpbiBvbl9oZWFkZXJfdmFsdWUAU3BhbiBjYWxsYmFjayBlcnJvciBpbiBvbl9jaHVua19leHRlbnNpb25fdmFsdWUASW52YWxpZCBjaGFyYWN0ZXIgaW4gY2h1bmsgZXh0ZW5zaW9ucyB2YWx1ZQBNaXNzaW5nIGV4cGVjdGVkIExGIGFmdGVyIGhlYWRlciB2YWx1ZQBJbnZhbGlkIGBUcmFuc2Zlci1FbmNvZGluZ2AgaGVhZGVyIHZhbHVlAEludmFsaWQgY2hhcmFjdGVyIGluIGNodW5rIGV4dGVuc2lvbnMgcXVvdGUgdmFsdWUASW52YWxpZCBjaGFyYWN0ZXIgaW4gY2h1bmsgZXh0ZW5zaW9ucyBxdW90ZWQgdmFsdWUAUGF1c2VkIGJ5IG9uX2hlYWRlcnNfY29tcGxldGUASW52YWxpZCBFT0Ygc3RhdGUAb25fcmVzZXQgcGF1c2UAb25fY2h1bmtfaGVhZGVyIHBhdXNlAG9uX21lc3NhZ2VfYmVnaW4gcGF1c2UAb25fY2h1bmtfZXh0ZW5zaW9uX3ZhbHVlIHBhdXNlAG9uX3N0YXR1c19jb21wbGV0ZSBwYXVzZQBvbl92ZXJzaW9uX2NvbXBsZXRlIHBhdXNlAG9uX3VybF9jb21wbGV0ZSBwYXVzZQBvbl9jaHVua19jb21wbGV0ZSBwYXVzZQBvbl9oZWFkZXJfdmFsdWVfY29tcGxldGUgcGF1c2UAb25fbWVzc2FnZV9jb21wbGV0ZSBwYXVzZQBvbl9tZXRob2RfY29tcGxldGUgcGF1c2UAb25faGVhZGVyX2ZpZWxkX2NvbXBsZXRlIHBhdXNlAG9uX2NodW5rX2V4dGVuc2lvbl9uYW1lIHBhdXNlAFVuZXhwZWN0ZWQgc3BhY2UgYWZ0ZXIgc3RhcnQgbGluZQBTcGFuIGNhbGxiYWNrIGVycm9yIGluIG9uX2NodW5rX2V4dGVuc2lvbl9uYW1lAEludmFsaWQgY2hhcmFjdGVyIGluIGNodW5rIGV4dGVuc2lvbnMgbmFtZQBQYXVzZSBvbiBDT05ORUNUL1VwZ3JhZGUAUGF1c2Ugb24gUFJJL1VwZ3JhZGUARXhwZWN0ZWQgSFRUUC8yIENvbm5lY3Rpb24gUHJlZmFjZQBTcGFuIGNhbGxiYWNrIGVycm9yIGluIG9uX21ldGhvZABFeHBlY3RlZCBzcGFjZSBhZnRlciBtZXRob2QAU3BhbiBjYWxsYmFjayBlcnJvciBpbiBvbl9oZWFkZXJfZmllbGQAUGF1c2VkAEludmFsaWQgd29yZCBlbmNvdW50ZXJlZABJbnZhbGlkIG1ldGhvZCBlbmNvdW50ZXJlZABVbmV4cGVjdGVkIGNoYXIgaW4gdXJsIHNjaGVtYQBSZXF1ZXN0IGhhcyBpbnZhbGlkIGBUcmFuc2Zlci1FbmNvZGluZ2AAU1dJVENIX1BST1hZAFVTRV9QUk9YWQBNS0FDVElWSVRZAFVOUFJPQ0VTU0FCTEVfRU5USVRZAENPUFkATU9WRURfUEVSTUFORU5UTFkAVE9PX0VBUkxZAE5PVElGWQBGQUlMRURfREVQRU5ERU5DWQBCQURfR0FURVdBWQBQTEFZAFBVVABDSEVDS09VVABHQVRFV0FZX1RJTUVPVVQAUkVRVUVTVF9USU1FT1VUAE5FVFdPUktfQ09OTkVDVF9USU1FT1VUAENPTk5FQ1RJT05fVElNRU9VVABMT0dJTl9USU1FT1VUAE5FVFdPUktfUkVBRF9USU1FT1VUAFBPU1QATUlTRElSRUNURURfUkVRVUVTVABDTElFTlRfQ0xPU0VEX1JFUVVFU1QAQ0xJRU5UX0NMT1NFRF9MT0FEX0JBTEFOQ0VEX1JFUVVFU1QAQkFEX1JFUVVFU1QASFRUUF9SRVFVRVNUX1NFTlRfVE9fSFRUUFNfUE9SVABSRVBPUlQASU1fQV9URUFQT1QAUkVTRVRfQ09OVEVOVABOT19DT05URU5UAFBBUlRJQUxfQ09OVEVOVABIUEVfSU5WQUxJRF9DT05TVEFOVABIUEVfQ0JfUkVTRVQAR0VUAEhQRV9TVFJJQ1QAQ09ORkxJQ1QAVEVNUE9SQVJZX1JFRElSRUNUAFBFUk1BTkVOVF9SRURJUkVDVABDT05ORUNUAE1VTFRJX1NUQVRVUwBIUEVfSU5WQUxJRF9TVEFUVVMAVE9PX01BTllfUkVRVUVTVFMARUFSTFlfSElOVFMAVU5BVkFJTEFCTEVfRk9SX0xFR0FMX1JFQVNPTlMAT1BUSU9OUwBTV0lUQ0hJTkdfUFJPVE9DT0xTAFZBUklBTlRfQUxTT19ORUdPVElBVEVTAE1VTFRJUExFX0NIT0lDRVMASU5URVJOQUxfU0VSVkVSX0VSUk9SAFdFQl9TRVJWRVJfVU5LTk9XTl9FUlJPUgBSQUlMR1VOX0VSUk9SAElERU5USVRZX1BST1ZJREVSX0FVVEhFTlRJQ0FUSU9OX0VSUk9SAFNTTF9DRVJUSUZJQ0FURV9FUlJPUgBJTlZBTElEX1hfRk9SV0FSREVEX0ZPUgBTRVRfUEFSQU1FVEVSAEdFVF9QQVJBTUVURVIASFBFX1VTRVIAU0VFX09USEVSAEhQRV9DQl9DSFVOS19IRUFERVIATUtDQUxFTkRBUgBTRVRVUABXRUJfU0VSVkVSX0lTX0RPV04AVEVBUkRPV04ASFBFX0NMT1NFRF9DT05ORUNUSU9OAEhFVVJJU1RJQ19FWFBJUkFUSU9OAERJU0NPTk5FQ1RFRF9PUEVSQVRJT04ATk9OX0FVVEhPUklUQVRJVkVfSU5GT1JNQVRJT04ASFBFX0lOVkFMSURfVkVSU0lPTgBIUEVfQ0JfTUVTU0FHRV9CRUdJTgBTSVRFX0lTX0ZST1pFTgBIUEVfSU5WQUxJRF9IRUFERVJfVE9LRU4ASU5WQUxJRF9UT0tFTgBGT1JCSURERU4ARU5IQU5DRV9ZT1VSX0NBTE0ASFBFX0lOVkFMSURfVVJMAEJMT0NLRURfQllfUEFSRU5UQUxfQ09OVFJPTABNS0NPTABBQ0wASFBFX0lOVEVSTkFMAFJFUVVFU1RfSEVBREVSX0ZJRUxEU19UT09fTEFSR0VfVU5PRkZJQ0lBTABIUEVfT0sAVU5MSU5LAFVOTE9DSwBQUkkAUkVUUllfV0lUSABIUEVfSU5WQUxJRF9DT05URU5UX0xFTkdUSABIUEVfVU5FWFBFQ1RFRF9DT05URU5UX0xFTkdUSABGTFVTSABQUk9QUEFUQ0gATS1TRUFSQ0gAVVJJX1RPT19MT05HAFBST0NFU1NJTkcATUlTQ0VMTEFORU9VU19QRVJTSVNURU5UX1dBUk5JTkcATUlTQ0VMTEFORU9VU19XQVJOSU5HAEhQRV9JTlZBTElEX1RSQU5TRkVSX0VOQ09ESU5HAEV4cGVjdGVkIENSTEYASFBFX0lOVkFMSURfQ0hVTktfU0laRQBNT1ZFAENPTlRJTlVFAEhQRV9DQl9TVEFUVVNfQ09NUExFVEUASFBFX0NCX0hFQURFUlNfQ09NUExFVEUASFBFX0NCX1ZFUlNJT05fQ09NUExFVEUASFBFX0NCX1VSTF9DT01QTEVURQBIUEVfQ0JfQ0hVTktfQ09NUExFVEUASFBFX0NCX0hFQURFUl9WQUxVRV9DT01QTEVURQBIUEVfQ0JfQ0hVTktfRVhURU5TSU9OX1ZBTFVFX0NPTVBMRVRFAEhQRV9DQl9DSFVOS19FWFRFTlNJT05fTkFNRV9DT01QTEVURQBIUEVfQ0JfTUVTU0FHRV9DT01QTEVURQBIUEVfQ0JfTUVUSE9EX0NPTVBMRVRFAEhQRV9DQl9IRUFERVJfRklFTERfQ09NUExFVEUAREVMRVRFAEhQRV9JTlZBTElEX0VPRl9TVEFURQBJTlZBTElEX1NTTF9DRVJUSUZJQ0FURQBQQVVTRQBOT19SRVNQT05TRQBVTlNVUFBPUlRFRF9NRURJQV9UWVBFAEdPTkUATk9UX0FDQ0VQVEFCTEUAU0VSVklDRV9VTkFWQUlMQUJMRQBSQU5HRV9OT1RfU0FUSVNGSUFCTEUAT1JJR0lOX0lTX1VOUkVBQ0hBQkxFAFJFU1BPTlNFX0lTX1NUQUxFAFBVUkdFAE1FUkdFAFJFUVVFU1RfSEVBREVSX0ZJRUxEU19UT09fTEFSR0UAUkVRVUVTVF9IRUFERVJfVE9PX0xBUkdFAFBBWUxPQURfVE9PX0xBUkdFAElOU1VGRklDSUVOVF9TVE9SQUdFAEhQRV9QQVVTRURfVVBHUkFERQBIUEVfUEFVU0VEX0gyX1VQR1JBREUAU09VUkNFAEFOTk9VTkNFAFRSQUNFAEhQRV9VTkVYUEVDVEVEX1NQQUNFAERFU0NSSUJFAFVOU1VCU0NSSUJFAFJFQ09SRABIUEVfSU5WQUxJRF9NRVRIT0QATk9UX0ZPVU5EAFBST1BGSU5EAFVOQklORABSRUJJTkQAVU5BVVRIT1JJWkVEAE1FVEhPRF9OT1RfQUxMT1dFRABIVFRQX1ZFUlNJT05fTk9UX1NVUFBPUlRFRABBTFJFQURZX1JFUE9SVEVEAEFDQ0VQVEVEAE5PVF9JTVBMRU1FTlRFRABMT09QX0RFVEVDVEVEAEhQRV9DUl9FWFBFQ1RFRABIUEVfTEZfRVhQRUNURUQAQ1JFQVRFRABJTV9VU0VEAEhQRV9QQVVTRUQAVElNRU9VVF9PQ0NVUkVEAFBBWU1FTlRfUkVRVUlSRUQAUFJFQ09ORElUSU9OX1JFUVVJUkVEAFBST1hZX0FVVEhFTlRJQ0FUSU9OX1JFUVVJUkVEAE5FVFdPUktfQVVUSEVOVElDQVRJT05fUkVRVUlSRUQATEVOR1RIX1JFUVVJUkVEAFNTTF9DRVJUSUZJQ0FURV9SRVFVSVJFRABVUEdSQURFX1JFUVVJUkVEAFBBR0VfRVhQSVJFRABQUkVDT05ESVRJT05fRkFJTEVEAEVYUEVDVEFUSU9OX0ZBSUxFRABSRVZBTElEQVRJT05fRkFJTEVEAFNTTF9IQU5EU0hBS0VfRkFJTEVEAExPQ0tFRABUUkFOU0ZPUk1BVElPTl9BUFBMSUVEAE5PVF9NT0RJRklFRABOT1RfRVhURU5ERUQAQkFORFdJRFRIX0xJTUlUX0VYQ0VFREVEAFNJVEVfSVNfT1ZFUkxPQURFRABIRUFEAEV4cGVjdGVkIEhUVFAvAABeEwAAJhMAADAQAADwFwAAnRMAABUSAAA5FwAA8BIAAAoQAAB1EgAArRIAAIITAABPFAAAfxAAAKAVAAAjFAAAiRIAAIsUAABNFQAA1BEAAM8UAAAQGAAAyRYAANwWAADBEQAA4BcAALsUAAB0FAAAfBUAAOUUAAAIFwAAHxAAAGUVAACjFAAAKBUAAAIVAACZFQAALBAAAIsZAABPDwAA1A4AAGoQAADOEAAAAhcAAIkOAABuEwAAHBMAAGYUAABWFwAAwRMAAM0TAABsEwAAaBcAAGYXAABfFwAAIhMAAM4PAABpDgAA2A4AAGMWAADLEwAAqg4AACgXAAAmFwAAxRMAAF0WAADoEQAAZxMAAGUTAADyFgAAcxMAAB0XAAD5FgAA8xEAAM8OAADOFQAADBIAALMRAAClEQAAYRAAADIXAAC7EwBB+TULAQEAQZA2C+ABAQECAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAAEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEAQf03CwEBAEGROAteAgMCAgICAgAAAgIAAgIAAgICAgICAgICAgAEAAAAAAACAgICAgICAgICAgICAgICAgICAgICAgICAgAAAAICAgICAgICAgICAgICAgICAgICAgICAgICAgICAAIAAgBB/TkLAQEAQZE6C14CAAICAgICAAACAgACAgACAgICAgICAgICAAMABAAAAAICAgICAgICAgICAgICAgICAgICAgICAgICAAAAAgICAgICAgICAgICAgICAgICAgICAgICAgICAgIAAgACAEHwOwsNbG9zZWVlcC1hbGl2ZQBBiTwLAQEAQaA8C+ABAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEAAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEAQYk+CwEBAEGgPgvnAQEBAQEBAQEBAQEBAQIBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAAEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBY2h1bmtlZABBsMAAC18BAQABAQEBAQAAAQEAAQEAAQEBAQEBAQEBAQAAAAAAAAABAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQAAAAEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAAEAAQBBkMIACyFlY3Rpb25lbnQtbGVuZ3Rob25yb3h5LWNvbm5lY3Rpb24AQcDCAAstcmFuc2Zlci1lbmNvZGluZ3BncmFkZQ0KDQoNClNNDQoNClRUUC9DRS9UU1AvAEH5wgALBQECAAEDAEGQwwAL4AEEAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQABAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQBB+cQACwUBAgABAwBBkMUAC+ABBAEBBQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEAAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEAQfnGAAsEAQAAAQBBkccAC98BAQEAAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAAEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQABAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQBB+sgACwQBAAACAEGQyQALXwMEAAAEBAQEBAQEBAQEBAUEBAQEBAQEBAQEBAQABAAGBwQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAAEAAQABAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQAAAAEAEH6ygALBAEAAAEAQZDLAAsBAQBBqssAC0ECAAAAAAAAAwMDAwMDAwMDAwMDAwMDAwMDAwMDAwMDAwMAAAAAAAADAwMDAwMDAwMDAwMDAwMDAwMDAwMDAwMDAwBB+swACwQBAAABAEGQzQALAQEAQZrNAAsGAgAAAAACAEGxzQALOgMDAwMDAwMDAwMDAwMDAwMDAwMDAwMDAwMDAAAAAAAAAwMDAwMDAwMDAwMDAwMDAwMDAwMDAwMDAwMAQfDOAAuWAU5PVU5DRUVDS09VVE5FQ1RFVEVDUklCRUxVU0hFVEVBRFNFQVJDSFJHRUNUSVZJVFlMRU5EQVJWRU9USUZZUFRJT05TQ0hTRUFZU1RBVENIR0VPUkRJUkVDVE9SVFJDSFBBUkFNRVRFUlVSQ0VCU0NSSUJFQVJET1dOQUNFSU5ETktDS1VCU0NSSUJFSFRUUC9BRFRQLw==","base64")},172:(e,t)=>{"use strict"
Object.defineProperty(t,"__esModule",{value:true})
t.enumToMap=void 0
function enumToMap(e){const t={}
Object.keys(e).forEach(r=>{const s=e[r]
if(typeof s==="number")t[r]=s})
return t}t.enumToMap=enumToMap},7501:(e,t,r)=>{"use strict"
const{kClients:s}=r(6443)
const n=r(7405)
const{kAgent:o,kMockAgentSet:i,kMockAgentGet:A,kDispatches:a,kIsMockActive:c,kNetConnect:l,kGetNetConnect:u,kOptions:g,kFactory:h}=r(1117)
const d=r(7365)
const f=r(4004)
const{matchValue:p,buildMockOptions:E}=r(3397)
const{InvalidArgumentError:Q,UndiciError:I}=r(8707)
const B=r(883)
const m=r(1529)
const y=r(6142)
class MockAgent extends B{constructor(e){super(e)
this[l]=true
this[c]=true
if(e?.agent&&typeof e.agent.dispatch!=="function")throw new Q("Argument opts.agent must implement Agent")
const t=e?.agent?e.agent:new n(e)
this[o]=t
this[s]=t[s]
this[g]=E(e)}get(e){let t=this[A](e)
if(!t){t=this[h](e)
this[i](e,t)}return t}dispatch(e,t){this.get(e.origin)
return this[o].dispatch(e,t)}async close(){await this[o].close()
this[s].clear()}deactivate(){this[c]=false}activate(){this[c]=true}enableNetConnect(e){if(typeof e==="string"||typeof e==="function"||e instanceof RegExp)if(Array.isArray(this[l]))this[l].push(e)
else this[l]=[e]
else if(typeof e==="undefined")this[l]=true
else throw new Q("Unsupported matcher. Must be one of String|Function|RegExp.")}disableNetConnect(){this[l]=false}get isMockActive(){return this[c]}[i](e,t){this[s].set(e,t)}[h](e){const t=Object.assign({agent:this},this[g])
return this[g]&&this[g].connections===1?new d(e,t):new f(e,t)}[A](e){const t=this[s].get(e)
if(t)return t
if(typeof e!=="string"){const t=this[h]("http://localhost:9999")
this[i](e,t)
return t}for(const[t,r]of Array.from(this[s]))if(r&&typeof t!=="string"&&p(t,e)){const t=this[h](e)
this[i](e,t)
t[a]=r[a]
return t}}[u](){return this[l]}pendingInterceptors(){const e=this[s]
return Array.from(e.entries()).flatMap(([e,t])=>t[a].map(t=>({...t,origin:e}))).filter(({pending:e})=>e)}assertNoPendingInterceptors({pendingInterceptorsFormatter:e=new y}={}){const t=this.pendingInterceptors()
if(t.length===0)return
const r=new m("interceptor","interceptors").pluralize(t.length)
throw new I(`\n${r.count} ${r.noun} ${r.is} pending:\n\n${e.format(t)}\n`.trim())}}e.exports=MockAgent},7365:(e,t,r)=>{"use strict"
const{promisify:s}=r(7975)
const n=r(3701)
const{buildMockDispatch:o}=r(3397)
const{kDispatches:i,kMockAgent:A,kClose:a,kOriginalClose:c,kOrigin:l,kOriginalDispatch:u,kConnected:g}=r(1117)
const{MockInterceptor:h}=r(1511)
const d=r(6443)
const{InvalidArgumentError:f}=r(8707)
class MockClient extends n{constructor(e,t){super(e,t)
if(!t||!t.agent||typeof t.agent.dispatch!=="function")throw new f("Argument opts.agent must implement Agent")
this[A]=t.agent
this[l]=e
this[i]=[]
this[g]=1
this[u]=this.dispatch
this[c]=this.close.bind(this)
this.dispatch=o.call(this)
this.close=this[a]}get[d.kConnected](){return this[g]}intercept(e){return new h(e,this[i])}async[a](){await s(this[c])()
this[g]=0
this[A][d.kClients].delete(this[l])}}e.exports=MockClient},2429:(e,t,r)=>{"use strict"
const{UndiciError:s}=r(8707)
const n=Symbol.for("undici.error.UND_MOCK_ERR_MOCK_NOT_MATCHED")
class MockNotMatchedError extends s{constructor(e){super(e)
Error.captureStackTrace(this,MockNotMatchedError)
this.name="MockNotMatchedError"
this.message=e||"The request does not match any registered mock dispatches"
this.code="UND_MOCK_ERR_MOCK_NOT_MATCHED"}static[Symbol.hasInstance](e){return e&&e[n]===true}[n]=true}e.exports={MockNotMatchedError:MockNotMatchedError}},1511:(e,t,r)=>{"use strict"
const{getResponseData:s,buildKey:n,addMockDispatch:o}=r(3397)
const{kDispatches:i,kDispatchKey:A,kDefaultHeaders:a,kDefaultTrailers:c,kContentLength:l,kMockDispatch:u}=r(1117)
const{InvalidArgumentError:g}=r(8707)
const{buildURL:h}=r(3440)
class MockScope{constructor(e){this[u]=e}delay(e){if(typeof e!=="number"||!Number.isInteger(e)||e<=0)throw new g("waitInMs must be a valid integer > 0")
this[u].delay=e
return this}persist(){this[u].persist=true
return this}times(e){if(typeof e!=="number"||!Number.isInteger(e)||e<=0)throw new g("repeatTimes must be a valid integer > 0")
this[u].times=e
return this}}class MockInterceptor{constructor(e,t){if(typeof e!=="object")throw new g("opts must be an object")
if(typeof e.path==="undefined")throw new g("opts.path must be defined")
if(typeof e.method==="undefined")e.method="GET"
if(typeof e.path==="string")if(e.query)e.path=h(e.path,e.query)
else{const t=new URL(e.path,"data://")
e.path=t.pathname+t.search}if(typeof e.method==="string")e.method=e.method.toUpperCase()
this[A]=n(e)
this[i]=t
this[a]={}
this[c]={}
this[l]=false}createMockScopeDispatchData({statusCode:e,data:t,responseOptions:r}){const n=s(t)
const o=this[l]?{"content-length":n.length}:{}
const i={...this[a],...o,...r.headers}
const A={...this[c],...r.trailers}
return{statusCode:e,data:t,headers:i,trailers:A}}validateReplyParameters(e){if(typeof e.statusCode==="undefined")throw new g("statusCode must be defined")
if(typeof e.responseOptions!=="object"||e.responseOptions===null)throw new g("responseOptions must be an object")}reply(e){if(typeof e==="function"){const wrappedDefaultsCallback=t=>{const r=e(t)
if(typeof r!=="object"||r===null)throw new g("reply options callback must return an object")
const s={data:"",responseOptions:{},...r}
this.validateReplyParameters(s)
return{...this.createMockScopeDispatchData(s)}}
const t=o(this[i],this[A],wrappedDefaultsCallback)
return new MockScope(t)}const t={statusCode:e,data:arguments[1]===void 0?"":arguments[1],responseOptions:arguments[2]===void 0?{}:arguments[2]}
this.validateReplyParameters(t)
const r=this.createMockScopeDispatchData(t)
const s=o(this[i],this[A],r)
return new MockScope(s)}replyWithError(e){if(typeof e==="undefined")throw new g("error must be defined")
const t=o(this[i],this[A],{error:e})
return new MockScope(t)}defaultReplyHeaders(e){if(typeof e==="undefined")throw new g("headers must be defined")
this[a]=e
return this}defaultReplyTrailers(e){if(typeof e==="undefined")throw new g("trailers must be defined")
this[c]=e
return this}replyContentLength(){this[l]=true
return this}}e.exports.MockInterceptor=MockInterceptor
e.exports.MockScope=MockScope},4004:(e,t,r)=>{"use strict"
const{promisify:s}=r(7975)
const n=r(628)
const{buildMockDispatch:o}=r(3397)
const{kDispatches:i,kMockAgent:A,kClose:a,kOriginalClose:c,kOrigin:l,kOriginalDispatch:u,kConnected:g}=r(1117)
const{MockInterceptor:h}=r(1511)
const d=r(6443)
const{InvalidArgumentError:f}=r(8707)
class MockPool extends n{constructor(e,t){super(e,t)
if(!t||!t.agent||typeof t.agent.dispatch!=="function")throw new f("Argument opts.agent must implement Agent")
this[A]=t.agent
this[l]=e
this[i]=[]
this[g]=1
this[u]=this.dispatch
this[c]=this.close.bind(this)
this.dispatch=o.call(this)
this.close=this[a]}get[d.kConnected](){return this[g]}intercept(e){return new h(e,this[i])}async[a](){await s(this[c])()
this[g]=0
this[A][d.kClients].delete(this[l])}}e.exports=MockPool},1117:e=>{"use strict"
e.exports={kAgent:Symbol("agent"),kOptions:Symbol("options"),kFactory:Symbol("factory"),kDispatches:Symbol("dispatches"),kDispatchKey:Symbol("dispatch key"),kDefaultHeaders:Symbol("default headers"),kDefaultTrailers:Symbol("default trailers"),kContentLength:Symbol("content length"),kMockAgent:Symbol("mock agent"),kMockAgentSet:Symbol("mock agent set"),kMockAgentGet:Symbol("mock agent get"),kMockDispatch:Symbol("mock dispatch"),kClose:Symbol("close"),kOriginalClose:Symbol("original agent close"),kOrigin:Symbol("origin"),kIsMockActive:Symbol("is mock active"),kNetConnect:Symbol("net connect"),kGetNetConnect:Symbol("get net connect"),kConnected:Symbol("connected")}},3397:(e,t,r)=>{"use strict"
const{MockNotMatchedError:s}=r(2429)
const{kDispatches:n,kMockAgent:o,kOriginalDispatch:i,kOrigin:A,kGetNetConnect:a}=r(1117)
const{buildURL:c}=r(3440)
const{STATUS_CODES:l}=r(7067)
const{types:{isPromise:u}}=r(7975)
function matchValue(e,t){if(typeof e==="string")return e===t
if(e instanceof RegExp)return e.test(t)
if(typeof e==="function")return e(t)===true
return false}function lowerCaseEntries(e){return Object.fromEntries(Object.entries(e).map(([e,t])=>[e.toLocaleLowerCase(),t]))}function getHeaderByName(e,t){if(Array.isArray(e)){for(let r=0;r<e.length;r+=2)if(e[r].toLocaleLowerCase()===t.toLocaleLowerCase())return e[r+1]
return}else if(typeof e.get==="function")return e.get(t)
else return lowerCaseEntries(e)[t.toLocaleLowerCase()]}function buildHeadersFromArray(e){const t=e.slice()
const r=[]
for(let e=0;e<t.length;e+=2)r.push([t[e],t[e+1]])
return Object.fromEntries(r)}function matchHeaders(e,t){if(typeof e.headers==="function"){if(Array.isArray(t))t=buildHeadersFromArray(t)
return e.headers(t?lowerCaseEntries(t):{})}if(typeof e.headers==="undefined")return true
if(typeof t!=="object"||typeof e.headers!=="object")return false
for(const[r,s]of Object.entries(e.headers)){const e=getHeaderByName(t,r)
if(!matchValue(s,e))return false}return true}function safeUrl(e){if(typeof e!=="string")return e
const t=e.split("?")
if(t.length!==2)return e
const r=new URLSearchParams(t.pop())
r.sort()
return[...t,r.toString()].join("?")}function matchKey(e,{path:t,method:r,body:s,headers:n}){const o=matchValue(e.path,t)
const i=matchValue(e.method,r)
const A=typeof e.body!=="undefined"?matchValue(e.body,s):true
const a=matchHeaders(e,n)
return o&&i&&A&&a}function getResponseData(e){if(Buffer.isBuffer(e))return e
else if(e instanceof Uint8Array)return e
else if(e instanceof ArrayBuffer)return e
else if(typeof e==="object")return JSON.stringify(e)
else return e.toString()}function getMockDispatch(e,t){const r=t.query?c(t.path,t.query):t.path
const n=typeof r==="string"?safeUrl(r):r
let o=e.filter(({consumed:e})=>!e).filter(({path:e})=>matchValue(safeUrl(e),n))
if(o.length===0)throw new s(`Mock dispatch not matched for path '${n}'`)
o=o.filter(({method:e})=>matchValue(e,t.method))
if(o.length===0)throw new s(`Mock dispatch not matched for method '${t.method}' on path '${n}'`)
o=o.filter(({body:e})=>typeof e!=="undefined"?matchValue(e,t.body):true)
if(o.length===0)throw new s(`Mock dispatch not matched for body '${t.body}' on path '${n}'`)
o=o.filter(e=>matchHeaders(e,t.headers))
if(o.length===0){const e=typeof t.headers==="object"?JSON.stringify(t.headers):t.headers
throw new s(`Mock dispatch not matched for headers '${e}' on path '${n}'`)}return o[0]}function addMockDispatch(e,t,r){const s={timesInvoked:0,times:1,persist:false,consumed:false}
const n=typeof r==="function"?{callback:r}:{...r}
const o={...s,...t,pending:true,data:{error:null,...n}}
e.push(o)
return o}function deleteMockDispatch(e,t){const r=e.findIndex(e=>{if(!e.consumed)return false
return matchKey(e,t)})
if(r!==-1)e.splice(r,1)}function buildKey(e){const{path:t,method:r,body:s,headers:n,query:o}=e
return{path:t,method:r,body:s,headers:n,query:o}}function generateKeyValues(e){const t=Object.keys(e)
const r=[]
for(let s=0;s<t.length;++s){const n=t[s]
const o=e[n]
const i=Buffer.from(`${n}`)
if(Array.isArray(o))for(let e=0;e<o.length;++e)r.push(i,Buffer.from(`${o[e]}`))
else r.push(i,Buffer.from(`${o}`))}return r}function getStatusText(e){return l[e]||"unknown"}async function getResponse(e){const t=[]
for await(const r of e)t.push(r)
return Buffer.concat(t).toString("utf8")}function mockDispatch(e,t){const r=buildKey(e)
const s=getMockDispatch(this[n],r)
s.timesInvoked++
if(s.data.callback)s.data={...s.data,...s.data.callback(e)}
const{data:{statusCode:o,data:i,headers:A,trailers:a,error:c},delay:l,persist:g}=s
const{timesInvoked:h,times:d}=s
s.consumed=!g&&h>=d
s.pending=h<d
if(c!==null){deleteMockDispatch(this[n],r)
t.onError(c)
return true}if(typeof l==="number"&&l>0)setTimeout(()=>{handleReply(this[n])},l)
else handleReply(this[n])
function handleReply(s,n=i){const c=Array.isArray(e.headers)?buildHeadersFromArray(e.headers):e.headers
const l=typeof n==="function"?n({...e,headers:c}):n
if(u(l)){l.then(e=>handleReply(s,e))
return}const g=getResponseData(l)
const h=generateKeyValues(A)
const d=generateKeyValues(a)
t.onConnect?.(e=>t.onError(e),null)
t.onHeaders?.(o,h,resume,getStatusText(o))
t.onData?.(Buffer.from(g))
t.onComplete?.(d)
deleteMockDispatch(s,r)}function resume(){}return true}function buildMockDispatch(){const e=this[o]
const t=this[A]
const r=this[i]
return function(n,o){if(e.isMockActive)try{mockDispatch.call(this,n,o)}catch(i){if(i instanceof s){const A=e[a]()
if(A===false)throw new s(`${i.message}: subsequent request to origin ${t} was not allowed (net.connect disabled)`)
if(checkNetConnect(A,t))r.call(this,n,o)
else throw new s(`${i.message}: subsequent request to origin ${t} was not allowed (net.connect is not enabled for this origin)`)}else throw i}else r.call(this,n,o)}}function checkNetConnect(e,t){const r=new URL(t)
if(e===true)return true
else if(Array.isArray(e)&&e.some(e=>matchValue(e,r.host)))return true
return false}function buildMockOptions(e){if(e){const{agent:t,...r}=e
return r}}e.exports={getResponseData:getResponseData,getMockDispatch:getMockDispatch,addMockDispatch:addMockDispatch,deleteMockDispatch:deleteMockDispatch,buildKey:buildKey,generateKeyValues:generateKeyValues,matchValue:matchValue,getResponse:getResponse,getStatusText:getStatusText,mockDispatch:mockDispatch,buildMockDispatch:buildMockDispatch,checkNetConnect:checkNetConnect,buildMockOptions:buildMockOptions,getHeaderByName:getHeaderByName,buildHeadersFromArray:buildHeadersFromArray}},6142:(e,t,r)=>{"use strict"
const{Transform:s}=r(7075)
const{Console:n}=r(7540)
const o=process.versions.icu?"\u2705":"Y "
const i=process.versions.icu?"\u274c":"N "
e.exports=class{constructor({disableColors:e}={}){this.transform=new s({transform(e,t,r){r(null,e)}})
this.logger=new n({stdout:this.transform,inspectOptions:{colors:!e&&!process.env.CI}})}format(e){const t=e.map(({method:e,path:t,data:{statusCode:r},persist:s,times:n,timesInvoked:A,origin:a})=>({Method:e,Origin:a,Path:t,"Status code":r,Persistent:s?o:i,Invocations:A,Remaining:s?1/0:n-A}))
this.logger.table(t)
return this.transform.read().toString()}}},1529:e=>{"use strict"
const t={pronoun:"it",is:"is",was:"was",this:"this"}
const r={pronoun:"they",is:"are",was:"were",this:"these"}
e.exports=class{constructor(e,t){this.singular=e
this.plural=t}pluralize(e){const s=e===1
const n=s?t:r
const o=s?this.singular:this.plural
return{...n,count:e,noun:o}}}},6603:e=>{"use strict"
let t=0
const r=1e3
const s=(r>>1)-1
let n
const o=Symbol("kFastTimer")
const i=[]
const A=-2
const a=-1
const c=0
const l=1
function onTick(){t+=s
let e=0
let r=i.length
while(e<r){const n=i[e]
if(n._state===c){n._idleStart=t-s
n._state=l}else if(n._state===l&&t>=n._idleStart+n._idleTimeout){n._state=a
n._idleStart=-1
n._onTimeout(n._timerArg)}if(n._state===a){n._state=A
if(--r!==0)i[e]=i[r]}else++e}i.length=r
if(i.length!==0)refreshTimeout()}function refreshTimeout(){if(n)n.refresh()
else{clearTimeout(n)
n=setTimeout(onTick,s)
if(n.unref)n.unref()}}class FastTimer{[o]=true
_state=A
_idleTimeout=-1
_idleStart=-1
_onTimeout
_timerArg
constructor(e,t,r){this._onTimeout=e
this._idleTimeout=t
this._timerArg=r
this.refresh()}refresh(){if(this._state===A)i.push(this)
if(!n||i.length===1)refreshTimeout()
this._state=c}clear(){this._state=a
this._idleStart=-1}}e.exports={setTimeout(e,t,s){return t<=r?setTimeout(e,t,s):new FastTimer(e,t,s)},clearTimeout(e){if(e[o])e.clear()
else clearTimeout(e)},setFastTimeout(e,t,r){return new FastTimer(e,t,r)},clearFastTimeout(e){e.clear()},now(){return t},tick(e=0){t+=e-r+1
onTick()
onTick()},reset(){t=0
i.length=0
clearTimeout(n)
n=null},kFastTimer:o}},9634:(e,t,r)=>{"use strict"
const{kConstruct:s}=r(109)
const{urlEquals:n,getFieldValues:o}=r(6798)
const{kEnumerableProperty:i,isDisturbed:A}=r(3440)
const{webidl:a}=r(5893)
const{Response:c,cloneResponse:l,fromInnerResponse:u}=r(9051)
const{Request:g,fromInnerRequest:h}=r(9967)
const{kState:d}=r(3627)
const{fetching:f}=r(4398)
const{urlIsHttpHttpsScheme:p,createDeferredPromise:E,readAllBytes:Q}=r(3168)
const I=r(4589)
class Cache{#T
constructor(){if(arguments[0]!==s)a.illegalConstructor()
a.util.markAsUncloneable(this)
this.#T=arguments[1]}async match(e,t={}){a.brandCheck(this,Cache)
const r="Cache.match"
a.argumentLengthCheck(arguments,1,r)
e=a.converters.RequestInfo(e,r,"request")
t=a.converters.CacheQueryOptions(t,r,"options")
const s=this.#F(e,t,1)
if(s.length===0)return
return s[0]}async matchAll(e=void 0,t={}){a.brandCheck(this,Cache)
const r="Cache.matchAll"
if(e!==void 0)e=a.converters.RequestInfo(e,r,"request")
t=a.converters.CacheQueryOptions(t,r,"options")
return this.#F(e,t)}async add(e){a.brandCheck(this,Cache)
const t="Cache.add"
a.argumentLengthCheck(arguments,1,t)
e=a.converters.RequestInfo(e,t,"request")
const r=[e]
const s=this.addAll(r)
return await s}async addAll(e){a.brandCheck(this,Cache)
const t="Cache.addAll"
a.argumentLengthCheck(arguments,1,t)
const r=[]
const s=[]
for(let r of e){if(r===void 0)throw a.errors.conversionFailed({prefix:t,argument:"Argument 1",types:["undefined is not allowed"]})
r=a.converters.RequestInfo(r)
if(typeof r==="string")continue
const e=r[d]
if(!p(e.url)||e.method!=="GET")throw a.errors.exception({header:t,message:"Expected http/s scheme when method is not GET."})}const n=[]
for(const i of e){const e=new g(i)[d]
if(!p(e.url))throw a.errors.exception({header:t,message:"Expected http/s scheme."})
e.initiator="fetch"
e.destination="subresource"
s.push(e)
const A=E()
n.push(f({request:e,processResponse(e){if(e.type==="error"||e.status===206||e.status<200||e.status>299)A.reject(a.errors.exception({header:"Cache.addAll",message:"Received an invalid status code or the request failed."}))
else if(e.headersList.contains("vary")){const t=o(e.headersList.get("vary"))
for(const e of t)if(e==="*"){A.reject(a.errors.exception({header:"Cache.addAll",message:"invalid vary field value"}))
for(const e of n)e.abort()
return}}},processResponseEndOfBody(e){if(e.aborted){A.reject(new DOMException("aborted","AbortError"))
return}A.resolve(e)}}))
r.push(A.promise)}const i=Promise.all(r)
const A=await i
const c=[]
let l=0
for(const e of A){const t={type:"put",request:s[l],response:e}
c.push(t)
l++}const u=E()
let h=null
try{this.#U(c)}catch(e){h=e}queueMicrotask(()=>{if(h===null)u.resolve(void 0)
else u.reject(h)})
return u.promise}async put(e,t){a.brandCheck(this,Cache)
const r="Cache.put"
a.argumentLengthCheck(arguments,2,r)
e=a.converters.RequestInfo(e,r,"request")
t=a.converters.Response(t,r,"response")
let s=null
if(e instanceof g)s=e[d]
else s=new g(e)[d]
if(!p(s.url)||s.method!=="GET")throw a.errors.exception({header:r,message:"Expected an http/s scheme when method is not GET"})
const n=t[d]
if(n.status===206)throw a.errors.exception({header:r,message:"Got 206 status"})
if(n.headersList.contains("vary")){const e=o(n.headersList.get("vary"))
for(const t of e)if(t==="*")throw a.errors.exception({header:r,message:"Got * vary field value"})}if(n.body&&(A(n.body.stream)||n.body.stream.locked))throw a.errors.exception({header:r,message:"Response body is locked or disturbed"})
const i=l(n)
const c=E()
if(n.body!=null){const e=n.body.stream
const t=e.getReader()
Q(t).then(c.resolve,c.reject)}else c.resolve(void 0)
const u=[]
const h={type:"put",request:s,response:i}
u.push(h)
const f=await c.promise
if(i.body!=null)i.body.source=f
const I=E()
let B=null
try{this.#U(u)}catch(e){B=e}queueMicrotask(()=>{if(B===null)I.resolve()
else I.reject(B)})
return I.promise}async delete(e,t={}){a.brandCheck(this,Cache)
const r="Cache.delete"
a.argumentLengthCheck(arguments,1,r)
e=a.converters.RequestInfo(e,r,"request")
t=a.converters.CacheQueryOptions(t,r,"options")
let s=null
if(e instanceof g){s=e[d]
if(s.method!=="GET"&&!t.ignoreMethod)return false}else{I(typeof e==="string")
s=new g(e)[d]}const n=[]
const o={type:"delete",request:s,options:t}
n.push(o)
const i=E()
let A=null
let c
try{c=this.#U(n)}catch(e){A=e}queueMicrotask(()=>{if(A===null)i.resolve(!!c?.length)
else i.reject(A)})
return i.promise}async keys(e=void 0,t={}){a.brandCheck(this,Cache)
const r="Cache.keys"
if(e!==void 0)e=a.converters.RequestInfo(e,r,"request")
t=a.converters.CacheQueryOptions(t,r,"options")
let s=null
if(e!==void 0)if(e instanceof g){s=e[d]
if(s.method!=="GET"&&!t.ignoreMethod)return[]}else if(typeof e==="string")s=new g(e)[d]
const n=E()
const o=[]
if(e===void 0)for(const e of this.#T)o.push(e[0])
else{const e=this.#N(s,t)
for(const t of e)o.push(t[0])}queueMicrotask(()=>{const e=[]
for(const t of o){const r=h(t,(new AbortController).signal,"immutable")
e.push(r)}n.resolve(Object.freeze(e))})
return n.promise}#U(e){const t=this.#T
const r=[...t]
const s=[]
const n=[]
try{for(const r of e){if(r.type!=="delete"&&r.type!=="put")throw a.errors.exception({header:"Cache.#batchCacheOperations",message:'operation type does not match "delete" or "put"'})
if(r.type==="delete"&&r.response!=null)throw a.errors.exception({header:"Cache.#batchCacheOperations",message:"delete operation should not have an associated response"})
if(this.#N(r.request,r.options,s).length)throw new DOMException("???","InvalidStateError")
let e
if(r.type==="delete"){e=this.#N(r.request,r.options)
if(e.length===0)return[]
for(const r of e){const e=t.indexOf(r)
I(e!==-1)
t.splice(e,1)}}else if(r.type==="put"){if(r.response==null)throw a.errors.exception({header:"Cache.#batchCacheOperations",message:"put operation should have an associated response"})
const n=r.request
if(!p(n.url))throw a.errors.exception({header:"Cache.#batchCacheOperations",message:"expected http or https scheme"})
if(n.method!=="GET")throw a.errors.exception({header:"Cache.#batchCacheOperations",message:"not get method"})
if(r.options!=null)throw a.errors.exception({header:"Cache.#batchCacheOperations",message:"options must not be defined"})
e=this.#N(r.request)
for(const r of e){const e=t.indexOf(r)
I(e!==-1)
t.splice(e,1)}t.push([r.request,r.response])
s.push([r.request,r.response])}n.push([r.request,r.response])}return n}catch(e){this.#T.length=0
this.#T=r
throw e}}#N(e,t,r){const s=[]
const n=r??this.#T
for(const r of n){const[n,o]=r
if(this.#M(e,n,o,t))s.push(r)}return s}#M(e,t,r=null,s){const i=new URL(e.url)
const A=new URL(t.url)
if(s?.ignoreSearch){A.search=""
i.search=""}if(!n(i,A,true))return false
if(r==null||s?.ignoreVary||!r.headersList.contains("vary"))return true
const a=o(r.headersList.get("vary"))
for(const r of a){if(r==="*")return false
const s=t.headersList.get(r)
const n=e.headersList.get(r)
if(s!==n)return false}return true}#F(e,t,r=1/0){let s=null
if(e!==void 0)if(e instanceof g){s=e[d]
if(s.method!=="GET"&&!t.ignoreMethod)return[]}else if(typeof e==="string")s=new g(e)[d]
const n=[]
if(e===void 0)for(const e of this.#T)n.push(e[1])
else{const e=this.#N(s,t)
for(const t of e)n.push(t[1])}const o=[]
for(const e of n){const t=u(e,"immutable")
o.push(t.clone())
if(o.length>=r)break}return Object.freeze(o)}}Object.defineProperties(Cache.prototype,{[Symbol.toStringTag]:{value:"Cache",configurable:true},match:i,matchAll:i,add:i,addAll:i,put:i,delete:i,keys:i})
const B=[{key:"ignoreSearch",converter:a.converters.boolean,defaultValue:()=>false},{key:"ignoreMethod",converter:a.converters.boolean,defaultValue:()=>false},{key:"ignoreVary",converter:a.converters.boolean,defaultValue:()=>false}]
a.converters.CacheQueryOptions=a.dictionaryConverter(B)
a.converters.MultiCacheQueryOptions=a.dictionaryConverter([...B,{key:"cacheName",converter:a.converters.DOMString}])
a.converters.Response=a.interfaceConverter(c)
a.converters["sequence<RequestInfo>"]=a.sequenceConverter(a.converters.RequestInfo)
e.exports={Cache:Cache}},3245:(e,t,r)=>{"use strict"
const{kConstruct:s}=r(109)
const{Cache:n}=r(9634)
const{webidl:o}=r(5893)
const{kEnumerableProperty:i}=r(3440)
class CacheStorage{#L=new Map
constructor(){if(arguments[0]!==s)o.illegalConstructor()
o.util.markAsUncloneable(this)}async match(e,t={}){o.brandCheck(this,CacheStorage)
o.argumentLengthCheck(arguments,1,"CacheStorage.match")
e=o.converters.RequestInfo(e)
t=o.converters.MultiCacheQueryOptions(t)
if(t.cacheName!=null){if(this.#L.has(t.cacheName)){const r=this.#L.get(t.cacheName)
const o=new n(s,r)
return await o.match(e,t)}}else for(const r of this.#L.values()){const o=new n(s,r)
const i=await o.match(e,t)
if(i!==void 0)return i}}async has(e){o.brandCheck(this,CacheStorage)
const t="CacheStorage.has"
o.argumentLengthCheck(arguments,1,t)
e=o.converters.DOMString(e,t,"cacheName")
return this.#L.has(e)}async open(e){o.brandCheck(this,CacheStorage)
const t="CacheStorage.open"
o.argumentLengthCheck(arguments,1,t)
e=o.converters.DOMString(e,t,"cacheName")
if(this.#L.has(e)){const t=this.#L.get(e)
return new n(s,t)}const r=[]
this.#L.set(e,r)
return new n(s,r)}async delete(e){o.brandCheck(this,CacheStorage)
const t="CacheStorage.delete"
o.argumentLengthCheck(arguments,1,t)
e=o.converters.DOMString(e,t,"cacheName")
return this.#L.delete(e)}async keys(){o.brandCheck(this,CacheStorage)
const e=this.#L.keys()
return[...e]}}Object.defineProperties(CacheStorage.prototype,{[Symbol.toStringTag]:{value:"CacheStorage",configurable:true},match:i,has:i,open:i,delete:i,keys:i})
e.exports={CacheStorage:CacheStorage}},109:(e,t,r)=>{"use strict"
e.exports={kConstruct:r(6443).kConstruct}},6798:(e,t,r)=>{"use strict"
const s=r(4589)
const{URLSerializer:n}=r(1900)
const{isValidHeaderName:o}=r(3168)
function urlEquals(e,t,r=false){const s=n(e,r)
const o=n(t,r)
return s===o}function getFieldValues(e){s(e!==null)
const t=[]
for(let r of e.split(",")){r=r.trim()
if(o(r))t.push(r)}return t}e.exports={urlEquals:urlEquals,getFieldValues:getFieldValues}},1276:e=>{"use strict"
const t=1024
const r=4096
e.exports={maxAttributeValueSize:t,maxNameValuePairSize:r}},9061:(e,t,r)=>{"use strict"
const{parseSetCookie:s}=r(1978)
const{stringify:n}=r(7797)
const{webidl:o}=r(5893)
const{Headers:i}=r(660)
function getCookies(e){o.argumentLengthCheck(arguments,1,"getCookies")
o.brandCheck(e,i,{strict:false})
const t=e.get("cookie")
const r={}
if(!t)return r
for(const e of t.split(";")){const[t,...s]=e.split("=")
r[t.trim()]=s.join("=")}return r}function deleteCookie(e,t,r){o.brandCheck(e,i,{strict:false})
const s="deleteCookie"
o.argumentLengthCheck(arguments,2,s)
t=o.converters.DOMString(t,s,"name")
r=o.converters.DeleteCookieAttributes(r)
setCookie(e,{name:t,value:"",expires:new Date(0),...r})}function getSetCookies(e){o.argumentLengthCheck(arguments,1,"getSetCookies")
o.brandCheck(e,i,{strict:false})
const t=e.getSetCookie()
if(!t)return[]
return t.map(e=>s(e))}function setCookie(e,t){o.argumentLengthCheck(arguments,2,"setCookie")
o.brandCheck(e,i,{strict:false})
t=o.converters.Cookie(t)
const r=n(t)
if(r)e.append("Set-Cookie",r)}o.converters.DeleteCookieAttributes=o.dictionaryConverter([{converter:o.nullableConverter(o.converters.DOMString),key:"path",defaultValue:()=>null},{converter:o.nullableConverter(o.converters.DOMString),key:"domain",defaultValue:()=>null}])
o.converters.Cookie=o.dictionaryConverter([{converter:o.converters.DOMString,key:"name"},{converter:o.converters.DOMString,key:"value"},{converter:o.nullableConverter(e=>{if(typeof e==="number")return o.converters["unsigned long long"](e)
return new Date(e)}),key:"expires",defaultValue:()=>null},{converter:o.nullableConverter(o.converters["long long"]),key:"maxAge",defaultValue:()=>null},{converter:o.nullableConverter(o.converters.DOMString),key:"domain",defaultValue:()=>null},{converter:o.nullableConverter(o.converters.DOMString),key:"path",defaultValue:()=>null},{converter:o.nullableConverter(o.converters.boolean),key:"secure",defaultValue:()=>null},{converter:o.nullableConverter(o.converters.boolean),key:"httpOnly",defaultValue:()=>null},{converter:o.converters.USVString,key:"sameSite",allowedValues:["Strict","Lax","None"]},{converter:o.sequenceConverter(o.converters.DOMString),key:"unparsed",defaultValue:()=>new Array(0)}])
e.exports={getCookies:getCookies,deleteCookie:deleteCookie,getSetCookies:getSetCookies,setCookie:setCookie}},1978:(e,t,r)=>{"use strict"
const{maxNameValuePairSize:s,maxAttributeValueSize:n}=r(1276)
const{isCTLExcludingHtab:o}=r(7797)
const{collectASequenceOfCodePointsFast:i}=r(1900)
const A=r(4589)
function parseSetCookie(e){if(o(e))return null
let t=""
let r=""
let n=""
let A=""
if(e.includes(";")){const s={position:0}
t=i(";",e,s)
r=e.slice(s.position)}else t=e
if(!t.includes("="))A=t
else{const e={position:0}
n=i("=",t,e)
A=t.slice(e.position+1)}n=n.trim()
A=A.trim()
if(n.length+A.length>s)return null
return{name:n,value:A,...parseUnparsedAttributes(r)}}function parseUnparsedAttributes(e,t={}){if(e.length===0)return t
A(e[0]===";")
e=e.slice(1)
let r=""
if(e.includes(";")){r=i(";",e,{position:0})
e=e.slice(r.length)}else{r=e
e=""}let s=""
let o=""
if(r.includes("=")){const e={position:0}
s=i("=",r,e)
o=r.slice(e.position+1)}else s=r
s=s.trim()
o=o.trim()
if(o.length>n)return parseUnparsedAttributes(e,t)
const a=s.toLowerCase()
if(a==="expires"){const e=new Date(o)
t.expires=e}else if(a==="max-age"){const r=o.charCodeAt(0)
if((r<48||r>57)&&o[0]!=="-")return parseUnparsedAttributes(e,t)
if(!/^\d+$/.test(o))return parseUnparsedAttributes(e,t)
const s=Number(o)
t.maxAge=s}else if(a==="domain"){let e=o
if(e[0]===".")e=e.slice(1)
e=e.toLowerCase()
t.domain=e}else if(a==="path"){let e=""
if(o.length===0||o[0]!=="/")e="/"
else e=o
t.path=e}else if(a==="secure")t.secure=true
else if(a==="httponly")t.httpOnly=true
else if(a==="samesite"){const e=o.toLowerCase()
if(e==="none")t.sameSite="None"
else if(e==="strict")t.sameSite="Strict"
else if(e==="lax")t.sameSite="Lax"}else{t.unparsed??=[]
t.unparsed.push(`${s}=${o}`)}return parseUnparsedAttributes(e,t)}e.exports={parseSetCookie:parseSetCookie,parseUnparsedAttributes:parseUnparsedAttributes}},7797:e=>{"use strict"
function isCTLExcludingHtab(e){for(let t=0;t<e.length;++t){const r=e.charCodeAt(t)
if(r>=0&&r<=8||r>=10&&r<=31||r===127)return true}return false}function validateCookieName(e){for(let t=0;t<e.length;++t){const r=e.charCodeAt(t)
if(r<33||r>126||r===34||r===40||r===41||r===60||r===62||r===64||r===44||r===59||r===58||r===92||r===47||r===91||r===93||r===63||r===61||r===123||r===125)throw new Error("Invalid cookie name")}}function validateCookieValue(e){let t=e.length
let r=0
if(e[0]==='"'){if(t===1||e[t-1]!=='"')throw new Error("Invalid cookie value");--t;++r}while(r<t){const t=e.charCodeAt(r++)
if(t<33||t>126||t===34||t===44||t===59||t===92)throw new Error("Invalid cookie value")}}function validateCookiePath(e){for(let t=0;t<e.length;++t){const r=e.charCodeAt(t)
if(r<32||r>126||r===59)throw new Error("Invalid cookie path")}}function isLetterOrDigit(e){return e>=48&&e<=57||e>=65&&e<=90||e>=97&&e<=122}function validateCookieDomain(e){if(e===" ")return
if(e.length>255)throw new Error("Invalid cookie domain")
let t=0
for(let r=0;r<e.length;++r){const s=e.charCodeAt(r)
if(s===46){if(t===0)throw new Error("Invalid cookie domain")
if(e.charCodeAt(r-1)===45)throw new Error("Invalid cookie domain")
t=0
continue}if(t===0&&!isLetterOrDigit(s))throw new Error("Invalid cookie domain")
if(!isLetterOrDigit(s)&&s!==45)throw new Error("Invalid cookie domain")
if(++t>63)throw new Error("Invalid cookie domain")}if(t===0||e.charCodeAt(e.length-1)===45)throw new Error("Invalid cookie domain")}const t=["Sun","Mon","Tue","Wed","Thu","Fri","Sat"]
const r=["Jan","Feb","Mar","Apr","May","Jun","Jul","Aug","Sep","Oct","Nov","Dec"]
const s=Array(61).fill(0).map((e,t)=>t.toString().padStart(2,"0"))
function toIMFDate(e){if(typeof e==="number")e=new Date(e)
return`${t[e.getUTCDay()]}, ${s[e.getUTCDate()]} ${r[e.getUTCMonth()]} ${e.getUTCFullYear()} ${s[e.getUTCHours()]}:${s[e.getUTCMinutes()]}:${s[e.getUTCSeconds()]} GMT`}function validateCookieMaxAge(e){if(e<0)throw new Error("Invalid cookie max-age")}function stringify(e){if(e.name.length===0)return null
validateCookieName(e.name)
validateCookieValue(e.value)
const t=[`${e.name}=${e.value}`]
if(e.name.startsWith("__Secure-"))e.secure=true
if(e.name.startsWith("__Host-")){e.secure=true
e.domain=null
e.path="/"}if(e.secure)t.push("Secure")
if(e.httpOnly)t.push("HttpOnly")
if(typeof e.maxAge==="number"){validateCookieMaxAge(e.maxAge)
t.push(`Max-Age=${e.maxAge}`)}if(e.domain){validateCookieDomain(e.domain)
t.push(`Domain=${e.domain}`)}if(e.path){validateCookiePath(e.path)
t.push(`Path=${e.path}`)}if(e.expires&&e.expires.toString()!=="Invalid Date")t.push(`Expires=${toIMFDate(e.expires)}`)
if(e.sameSite)t.push(`SameSite=${e.sameSite}`)
for(const r of e.unparsed){if(!r.includes("="))throw new Error("Invalid unparsed")
const[e,...s]=r.split("=")
const n=e.trim()
const o=s.join("=")
validateCookieName(n)
validateCookieValue(o)
t.push(`${n}=${o}`)}return t.join("; ")}e.exports={isCTLExcludingHtab:isCTLExcludingHtab,validateCookieName:validateCookieName,validateCookiePath:validateCookiePath,validateCookieValue:validateCookieValue,toIMFDate:toIMFDate,stringify:stringify}},4031:(e,t,r)=>{"use strict"
const s=r(4573)
const{Transform:n}=r(7075)
const{isASCIINumber:o,isValidLastEventId:i}=r(4811)
const A=[239,187,191]
const a=10
const c=13
const l=58
const u=32
const g=s.kStringMaxLength
const h=Buffer.from("data")
const d=Buffer.from("event")
const f=Buffer.from("id")
const p=Buffer.from("retry")
const E=1024
const Q=131072
const I=128
function isASCIINumberBytes(e,t){if(t>=e.length)return false
for(let r=t;r<e.length;r++)if(e[r]<48||e[r]>57)return false
return true}function isValidLastEventIdBytes(e,t){for(let r=t;r<e.length;r++)if(e[r]===0)return false
return true}function isFieldName(e,t,r){if(t!==r.length)return false
for(let s=0;s<t;s++)if(e[s]!==r[s])return false
return true}function createMaxEventSizeExceededError(){const e=new Error("EventSource message size exceeded")
e.aborted=false
return e}class EventSourceStream extends n{state=null
checkBOM=true
crlfCheck=false
eventEndCheck=false
chunks=[]
chunkIndex=0
pos=0
lineChunkIndex=0
linePos=0
lineLength=0
eventSize=0
eventFieldSizes={data:0,event:0,id:0,retry:0}
dataLineCount=0
maxEventSize
maxDataLines
maxBufferedChunks
event={data:void 0,event:void 0,id:void 0,retry:void 0}
constructor(e={}){e.readableObjectMode=true
super(e)
this.state=e.eventSourceSettings||{}
this.maxEventSize=e.maxEventSize??g
const t=this.maxEventSize>0?Math.min(Q,Math.max(E,Math.floor(this.maxEventSize/I))):0
this.maxDataLines=t
this.maxBufferedChunks=t
if(e.push)this.push=e.push}_transform(e,t,r){if(e.length===0){r()
return}if(this.maxEventSize>0&&this.chunks.length>=this.maxBufferedChunks&&e[0]!==a&&e[0]!==c){r(createMaxEventSizeExceededError())
return}this.chunks.push(e)
if(this.checkBOM)if(this.handleBOM()){r()
return}while(this.hasCurrentByte()){const e=this.currentByte()
if(this.eventEndCheck){if(this.crlfCheck){if(e===a){this.crlfCheck=false
this.consumeCurrentByte()
continue}this.crlfCheck=false}if(e===a||e===c){if(e===c)this.crlfCheck=true
this.consumeCurrentByte()
if(this.hasPendingEvent())this.processEvent(this.event)
this.clearEvent()
continue}this.eventEndCheck=false
continue}if(e===a||e===c){if(e===c)this.crlfCheck=true
try{this.parseLine(this.readLine(),this.event)}catch(e){r(e)
return}this.consumeCurrentByte()
this.eventEndCheck=true
continue}if(this.maxEventSize>0&&++this.lineLength>this.maxEventSize+7){r(createMaxEventSizeExceededError())
return}this.advanceCursor()}r()}_destroy(e,t){this.chunks.length=0
this.clearEvent()
super._destroy(e,t)}parseLine(e,t){if(e.length===0)return
const r=e.indexOf(l)
if(r===0)return
let s=e.length
let n=e.length
if(r!==-1){s=r
n=r+1
if(e[n]===u)++n}if(isFieldName(e,s,h)){if(this.maxEventSize>0&&this.dataLineCount>=this.maxDataLines)throw createMaxEventSizeExceededError()
const r=e.length-n
const s=this.eventFieldSizes.data+(t.data===void 0?0:1)+r
this.setEventFieldSize("data",s)
const o=e.toString("utf8",n)
if(t.data===void 0)t.data=o
else t.data+=`\n${o}`
this.dataLineCount++
return}if(isFieldName(e,s,p)){if(isASCIINumberBytes(e,n)){this.setEventFieldSize("retry",e.length-n)
t.retry=e.toString("utf8",n)}return}if(isFieldName(e,s,f)){if(isValidLastEventIdBytes(e,n)){this.setEventFieldSize("id",e.length-n)
t.id=e.toString("utf8",n)}return}if(isFieldName(e,s,d))if(n<e.length){this.setEventFieldSize("event",e.length-n)
t.event=e.toString("utf8",n)}}setEventFieldSize(e,t){const r=this.eventSize-this.eventFieldSizes[e]+t
if(this.maxEventSize>0&&r>this.maxEventSize)throw createMaxEventSizeExceededError()
this.eventSize=r
this.eventFieldSizes[e]=t}processEvent(e){if(e.retry&&o(e.retry))this.state.reconnectionTime=parseInt(e.retry,10)
if(e.id&&i(e.id))this.state.lastEventId=e.id
if(e.data!==void 0)this.push({type:e.event||"message",options:{data:e.data,lastEventId:this.state.lastEventId,origin:this.state.origin}})}clearEvent(){this.event.data=void 0
this.event.event=void 0
this.event.id=void 0
this.event.retry=void 0
this.eventSize=0
this.dataLineCount=0
this.eventFieldSizes.data=0
this.eventFieldSizes.event=0
this.eventFieldSizes.id=0
this.eventFieldSizes.retry=0}hasPendingEvent(){return this.event.data!==void 0||this.event.event!==void 0||this.event.id!==void 0||this.event.retry!==void 0}hasCurrentByte(){return this.chunkIndex<this.chunks.length&&this.pos<this.chunks[this.chunkIndex].length}currentByte(){return this.chunks[this.chunkIndex][this.pos]}consumeCurrentByte(){this.advanceCursor()
this.syncLineStartToCursor()}advanceCursor(){this.pos++
while(this.chunkIndex<this.chunks.length&&this.pos>=this.chunks[this.chunkIndex].length){this.chunkIndex++
this.pos=0}}syncLineStartToCursor(){this.lineChunkIndex=this.chunkIndex
this.linePos=this.pos
this.lineLength=0
this.dropConsumedChunks()}dropConsumedChunks(){if(this.lineChunkIndex>0){const e=this.lineChunkIndex
this.chunks.splice(0,e)
this.lineChunkIndex=0
this.chunkIndex-=e}if(this.chunkIndex===this.chunks.length){this.chunks.length=0
this.chunkIndex=0
this.pos=0
this.lineChunkIndex=0
this.linePos=0}}readLine(){if(this.lineChunkIndex===this.chunkIndex)return this.chunks[this.chunkIndex].subarray(this.linePos,this.pos)
const e=[]
let t=0
for(let r=this.lineChunkIndex;r<=this.chunkIndex;r++){const s=this.chunks[r]
const n=r===this.lineChunkIndex?this.linePos:0
const o=r===this.chunkIndex?this.pos:s.length
const i=s.subarray(n,o)
t+=i.length
e.push(i)}return Buffer.concat(e,t)}peekBufferedByte(e){let t=this.lineChunkIndex
let r=this.linePos
while(t<this.chunks.length){const s=this.chunks[t]
const n=s.length-r
if(e<n)return s[r+e]
e-=n
t++
r=0}}discardLeadingBytes(e){while(e>0&&this.lineChunkIndex<this.chunks.length){const t=this.chunks[this.lineChunkIndex]
const r=t.length-this.linePos
if(e<r){this.linePos+=e
e=0}else{e-=r
this.lineChunkIndex++
this.linePos=0}}this.chunkIndex=this.lineChunkIndex
this.pos=this.linePos
this.dropConsumedChunks()}handleBOM(){const e=this.peekBufferedByte(0)
const t=this.peekBufferedByte(1)
const r=this.peekBufferedByte(2)
if(t===void 0){if(e===A[0])return true
this.checkBOM=false
return true}if(r===void 0){if(e===A[0]&&t===A[1])return true
this.checkBOM=false
return false}if(e===A[0]&&t===A[1]&&r===A[2])this.discardLeadingBytes(3)
this.checkBOM=false
return!this.hasCurrentByte()}}e.exports={EventSourceStream:EventSourceStream}},1238:(e,t,r)=>{"use strict"
const{pipeline:s}=r(7075)
const{fetching:n}=r(4398)
const{makeRequest:o}=r(9967)
const{webidl:i}=r(5893)
const{EventSourceStream:A}=r(4031)
const{parseMIMEType:a}=r(1900)
const{createFastMessageEvent:c}=r(5188)
const{isNetworkError:l}=r(9051)
const{delay:u}=r(4811)
const{kEnumerableProperty:g}=r(3440)
const{environmentSettingsObject:h}=r(3168)
const{getGlobalDispatcher:d}=r(2581)
let f=false
const p=3e3
const E=0
const Q=1
const I=2
const B="anonymous"
const m="use-credentials"
class EventSource extends EventTarget{#_={open:null,error:null,message:null}
#G=null
#x=false
#O=E
#P=null
#H=null
#r
#m
constructor(e,t={}){super()
i.util.markAsUncloneable(this)
const r="EventSource constructor"
i.argumentLengthCheck(arguments,1,r)
if(!f){f=true
process.emitWarning("EventSource is experimental, expect them to change at any time.",{code:"UNDICI-ES"})}e=i.converters.USVString(e,r,"url")
t=i.converters.EventSourceInitDict(t,r,"eventSourceInitDict")
this.#r=t.dispatcher
this.#m={lastEventId:"",reconnectionTime:p}
const s=h
let n
try{n=new URL(e,s.settingsObject.baseUrl)
this.#m.origin=n.origin}catch(e){throw new DOMException(e,"SyntaxError")}this.#G=n.href
let A=B
if(t.withCredentials){A=m
this.#x=true}const a={redirect:"follow",keepalive:true,mode:"cors",credentials:A==="anonymous"?"same-origin":"omit",referrer:"no-referrer"}
a.client=h.settingsObject
a.headersList=[["accept",{name:"accept",value:"text/event-stream"}]]
a.cache="no-store"
a.initiator="other"
a.urlList=[new URL(this.#G)]
this.#P=o(a)
this.#Y()}get readyState(){return this.#O}get url(){return this.#G}get withCredentials(){return this.#x}#Y(){if(this.#O===I)return
this.#O=E
const e={request:this.#P,dispatcher:this.#r}
const processEventSourceEndOfBody=e=>{if(l(e)){this.dispatchEvent(new Event("error"))
this.close()}this.#J()}
e.processResponseEndOfBody=processEventSourceEndOfBody
e.processResponse=e=>{if(l(e))if(e.aborted){this.close()
this.dispatchEvent(new Event("error"))
return}else{this.#J()
return}const t=e.headersList.get("content-type",true)
const r=t!==null?a(t):"failure"
const n=r!=="failure"&&r.essence==="text/event-stream"
if(e.status!==200||n===false){this.close()
this.dispatchEvent(new Event("error"))
return}this.#O=Q
this.dispatchEvent(new Event("open"))
this.#m.origin=e.urlList[e.urlList.length-1].origin
const o=new A({eventSourceSettings:this.#m,maxEventSize:this.#r.eventSourceOptions?.maxEventSize,push:e=>{this.dispatchEvent(c(e.type,e.options))}})
s(e.body.stream,o,e=>{if(e?.aborted===false){this.close()
this.dispatchEvent(new Event("error"))}})}
this.#H=n(e)}async#J(){if(this.#O===I)return
this.#O=E
this.dispatchEvent(new Event("error"))
await u(this.#m.reconnectionTime)
if(this.#O!==E)return
if(this.#m.lastEventId.length)this.#P.headersList.set("last-event-id",this.#m.lastEventId,true)
this.#Y()}close(){i.brandCheck(this,EventSource)
if(this.#O===I)return
this.#O=I
this.#H.abort()
this.#P=null}get onopen(){return this.#_.open}set onopen(e){if(this.#_.open)this.removeEventListener("open",this.#_.open)
if(typeof e==="function"){this.#_.open=e
this.addEventListener("open",e)}else this.#_.open=null}get onmessage(){return this.#_.message}set onmessage(e){if(this.#_.message)this.removeEventListener("message",this.#_.message)
if(typeof e==="function"){this.#_.message=e
this.addEventListener("message",e)}else this.#_.message=null}get onerror(){return this.#_.error}set onerror(e){if(this.#_.error)this.removeEventListener("error",this.#_.error)
if(typeof e==="function"){this.#_.error=e
this.addEventListener("error",e)}else this.#_.error=null}}const y={CONNECTING:{__proto__:null,configurable:false,enumerable:true,value:E,writable:false},OPEN:{__proto__:null,configurable:false,enumerable:true,value:Q,writable:false},CLOSED:{__proto__:null,configurable:false,enumerable:true,value:I,writable:false}}
Object.defineProperties(EventSource,y)
Object.defineProperties(EventSource.prototype,y)
Object.defineProperties(EventSource.prototype,{close:g,onerror:g,onmessage:g,onopen:g,readyState:g,url:g,withCredentials:g})
i.converters.EventSourceInitDict=i.dictionaryConverter([{key:"withCredentials",converter:i.converters.boolean,defaultValue:()=>false},{key:"dispatcher",converter:i.converters.any,defaultValue:()=>d()}])
e.exports={EventSource:EventSource,defaultReconnectionTime:p}},4811:e=>{"use strict"
function isValidLastEventId(e){return e.indexOf("\0")===-1}function isASCIINumber(e){if(e.length===0)return false
for(let t=0;t<e.length;t++)if(e.charCodeAt(t)<48||e.charCodeAt(t)>57)return false
return true}function delay(e){return new Promise(t=>{setTimeout(t,e).unref()})}e.exports={isValidLastEventId:isValidLastEventId,isASCIINumber:isASCIINumber,delay:delay}},4492:(e,t,r)=>{"use strict"
const s=r(3440)
const{ReadableStreamFrom:n,isBlobLike:o,isReadableStreamLike:i,readableStreamClose:A,createDeferredPromise:a,fullyReadBody:c,extractMimeType:l,utf8DecodeBytes:u}=r(3168)
const{FormData:g}=r(5910)
const{kState:h}=r(3627)
const{webidl:d}=r(5893)
const{Blob:f}=r(4573)
const p=r(4589)
const{isErrored:E,isDisturbed:Q}=r(7075)
const{isArrayBuffer:I}=r(3429)
const{serializeAMimeType:B}=r(1900)
const{multipartFormDataParser:m}=r(116)
let y
try{const e=r(7598)
y=t=>e.randomInt(0,t)}catch{y=e=>Math.floor(Math.random(e))}const w=new TextEncoder
function noop(){}const b=globalThis.FinalizationRegistry&&process.version.indexOf("v18")!==0
let k
if(b)k=new FinalizationRegistry(e=>{const t=e.deref()
if(t&&!t.locked&&!Q(t)&&!E(t))t.cancel("Response object has been garbage collected").catch(noop)})
function extractBody(e,t=false){let r=null
if(e instanceof ReadableStream)r=e
else if(o(e))r=e.stream()
else r=new ReadableStream({async pull(e){const t=typeof c==="string"?w.encode(c):c
if(t.byteLength)e.enqueue(t)
queueMicrotask(()=>A(e))},start(){},type:"bytes"})
p(i(r))
let a=null
let c=null
let l=null
let u=null
if(typeof e==="string"){c=e
u="text/plain;charset=UTF-8"}else if(e instanceof URLSearchParams){c=e.toString()
u="application/x-www-form-urlencoded;charset=UTF-8"}else if(I(e))c=new Uint8Array(e.slice())
else if(ArrayBuffer.isView(e))c=new Uint8Array(e.buffer.slice(e.byteOffset,e.byteOffset+e.byteLength))
else if(s.isFormDataLike(e)){const t=`----formdata-undici-0${`${y(1e11)}`.padStart(11,"0")}`
const r=`--${t}\r\nContent-Disposition: form-data`
const escape=e=>e.replace(/\n/g,"%0A").replace(/\r/g,"%0D").replace(/"/g,"%22")
const normalizeLinefeeds=e=>e.replace(/\r?\n|\r/g,"\r\n")
const s=[]
const n=new Uint8Array([13,10])
l=0
let o=false
for(const[t,i]of e)if(typeof i==="string"){const e=w.encode(r+`; name="${escape(normalizeLinefeeds(t))}"`+`\r\n\r\n${normalizeLinefeeds(i)}\r\n`)
s.push(e)
l+=e.byteLength}else{const e=w.encode(`${r}; name="${escape(normalizeLinefeeds(t))}"`+(i.name?`; filename="${escape(i.name)}"`:"")+"\r\n"+`Content-Type: ${i.type||"application/octet-stream"}\r\n\r\n`)
s.push(e,i,n)
if(typeof i.size==="number")l+=e.byteLength+i.size+n.byteLength
else o=true}const i=w.encode(`--${t}--\r\n`)
s.push(i)
l+=i.byteLength
if(o)l=null
c=e
a=async function*(){for(const e of s)if(e.stream)yield*e.stream()
else yield e}
u=`multipart/form-data; boundary=${t}`}else if(o(e)){c=e
l=e.size
if(e.type)u=e.type}else if(typeof e[Symbol.asyncIterator]==="function"){if(t)throw new TypeError("keepalive")
if(s.isDisturbed(e)||e.locked)throw new TypeError("Response body object should not be disturbed or locked")
r=e instanceof ReadableStream?e:n(e)}if(typeof c==="string"||s.isBuffer(c))l=Buffer.byteLength(c)
if(a!=null){let t
r=new ReadableStream({async start(){t=a(e)[Symbol.asyncIterator]()},async pull(e){const{value:s,done:n}=await t.next()
if(n)queueMicrotask(()=>{e.close()
e.byobRequest?.respond(0)})
else if(!E(r)){const t=new Uint8Array(s)
if(t.byteLength)e.enqueue(t)}return e.desiredSize>0},async cancel(e){await t.return()},type:"bytes"})}const g={stream:r,source:c,length:l}
return[g,u]}function safelyExtractBody(e,t=false){if(e instanceof ReadableStream){p(!s.isDisturbed(e),"The body has already been consumed.")
p(!e.locked,"The stream is locked.")}return extractBody(e,t)}function cloneBody(e,t){const[r,s]=t.stream.tee()
t.stream=r
return{stream:s,length:t.length,source:t.source}}function throwIfAborted(e){if(e.aborted)throw new DOMException("The operation was aborted.","AbortError")}function bodyMixinMethods(e){const t={blob(){return consumeBody(this,e=>{let t=bodyMimeType(this)
if(t===null)t=""
else if(t)t=B(t)
return new f([e],{type:t})},e)},arrayBuffer(){return consumeBody(this,e=>new Uint8Array(e).buffer,e)},text(){return consumeBody(this,u,e)},json(){return consumeBody(this,parseJSONFromBytes,e)},formData(){return consumeBody(this,e=>{const t=bodyMimeType(this)
if(t!==null)switch(t.essence){case"multipart/form-data":{const r=m(e,t)
if(r==="failure")throw new TypeError("Failed to parse body as FormData.")
const s=new g
s[h]=r
return s}case"application/x-www-form-urlencoded":{const t=new URLSearchParams(e.toString())
const r=new g
for(const[e,s]of t)r.append(e,s)
return r}}throw new TypeError('Content-Type was not one of "multipart/form-data" or "application/x-www-form-urlencoded".')},e)},bytes(){return consumeBody(this,e=>new Uint8Array(e),e)}}
return t}function mixinBody(e){Object.assign(e.prototype,bodyMixinMethods(e))}async function consumeBody(e,t,r){d.brandCheck(e,r)
if(bodyUnusable(e))throw new TypeError("Body is unusable: Body has already been read")
throwIfAborted(e[h])
const s=a()
const errorSteps=e=>s.reject(e)
const successSteps=e=>{try{s.resolve(t(e))}catch(e){errorSteps(e)}}
if(e[h].body==null){successSteps(Buffer.allocUnsafe(0))
return s.promise}await c(e[h].body,successSteps,errorSteps)
return s.promise}function bodyUnusable(e){const t=e[h].body
return t!=null&&(t.stream.locked||s.isDisturbed(t.stream))}function parseJSONFromBytes(e){return JSON.parse(u(e))}function bodyMimeType(e){const t=e[h].headersList
const r=l(t)
if(r==="failure")return null
return r}e.exports={extractBody:extractBody,safelyExtractBody:safelyExtractBody,cloneBody:cloneBody,mixinBody:mixinBody,streamRegistry:k,hasFinalizationRegistry:b,bodyUnusable:bodyUnusable}},4495:e=>{"use strict"
const t=["GET","HEAD","POST"]
const r=new Set(t)
const s=[101,204,205,304]
const n=[301,302,303,307,308]
const o=new Set(n)
const i=["1","7","9","11","13","15","17","19","20","21","22","23","25","37","42","43","53","69","77","79","87","95","101","102","103","104","109","110","111","113","115","117","119","123","135","137","139","143","161","179","389","427","465","512","513","514","515","526","530","531","532","540","548","554","556","563","587","601","636","989","990","993","995","1719","1720","1723","2049","3659","4045","4190","5060","5061","6000","6566","6665","6666","6667","6668","6669","6679","6697","10080"]
const A=new Set(i)
const a=["","no-referrer","no-referrer-when-downgrade","same-origin","origin","strict-origin","origin-when-cross-origin","strict-origin-when-cross-origin","unsafe-url"]
const c=new Set(a)
const l=["follow","manual","error"]
const u=["GET","HEAD","OPTIONS","TRACE"]
const g=new Set(u)
const h=["navigate","same-origin","no-cors","cors"]
const d=["omit","same-origin","include"]
const f=["default","no-store","reload","no-cache","force-cache","only-if-cached"]
const p=["content-encoding","content-language","content-location","content-type","content-length"]
const E=["half"]
const Q=["CONNECT","TRACE","TRACK"]
const I=new Set(Q)
const B=["audio","audioworklet","font","image","manifest","paintworklet","script","style","track","video","xslt",""]
const m=new Set(B)
e.exports={subresource:B,forbiddenMethods:Q,requestBodyHeader:p,referrerPolicy:a,requestRedirect:l,requestMode:h,requestCredentials:d,requestCache:f,redirectStatus:n,corsSafeListedMethods:t,nullBodyStatus:s,safeMethods:u,badPorts:i,requestDuplex:E,subresourceSet:m,badPortsSet:A,redirectStatusSet:o,corsSafeListedMethodsSet:r,safeMethodsSet:g,forbiddenMethodsSet:I,referrerPolicySet:c}},1900:(e,t,r)=>{"use strict"
const s=r(4589)
const n=new TextEncoder
const o=/^[!#$%&'*+\-.^_|~A-Za-z0-9]+$/
const i=/[\u000A\u000D\u0009\u0020]/
const A=/[\u0009\u000A\u000C\u000D\u0020]/g
const a=/^[\u0009\u0020-\u007E\u0080-\u00FF]+$/
function dataURLProcessor(e){s(e.protocol==="data:")
let t=URLSerializer(e,true)
t=t.slice(5)
const r={position:0}
let n=collectASequenceOfCodePointsFast(",",t,r)
const o=n.length
n=removeASCIIWhitespace(n,true,true)
if(r.position>=t.length)return"failure"
r.position++
const i=t.slice(o+1)
let A=stringPercentDecode(i)
if(/;(\u0020){0,}base64$/i.test(n)){const e=isomorphicDecode(A)
A=forgivingBase64(e)
if(A==="failure")return"failure"
n=n.slice(0,-6)
n=n.replace(/(\u0020)+$/,"")
n=n.slice(0,-1)}if(n.startsWith(";"))n="text/plain"+n
let a=parseMIMEType(n)
if(a==="failure")a=parseMIMEType("text/plain;charset=US-ASCII")
return{mimeType:a,body:A}}function URLSerializer(e,t=false){if(!t)return e.href
const r=e.href
const s=e.hash.length
const n=s===0?r:r.substring(0,r.length-s)
if(!s&&r.endsWith("#"))return n.slice(0,-1)
return n}function collectASequenceOfCodePoints(e,t,r){let s=""
while(r.position<t.length&&e(t[r.position])){s+=t[r.position]
r.position++}return s}function collectASequenceOfCodePointsFast(e,t,r){const s=t.indexOf(e,r.position)
const n=r.position
if(s===-1){r.position=t.length
return t.slice(n)}r.position=s
return t.slice(n,r.position)}function stringPercentDecode(e){const t=n.encode(e)
return percentDecode(t)}function isHexCharByte(e){return e>=48&&e<=57||e>=65&&e<=70||e>=97&&e<=102}function hexByteToNumber(e){return e>=48&&e<=57?e-48:(e&223)-55}function percentDecode(e){const t=e.length
const r=new Uint8Array(t)
let s=0
for(let n=0;n<t;++n){const t=e[n]
if(t!==37)r[s++]=t
else if(t===37&&!(isHexCharByte(e[n+1])&&isHexCharByte(e[n+2])))r[s++]=37
else{r[s++]=hexByteToNumber(e[n+1])<<4|hexByteToNumber(e[n+2])
n+=2}}return t===s?r:r.subarray(0,s)}function parseMIMEType(e){e=removeHTTPWhitespace(e,true,true)
const t={position:0}
const r=collectASequenceOfCodePointsFast("/",e,t)
if(r.length===0||!o.test(r))return"failure"
if(t.position>e.length)return"failure"
t.position++
let s=collectASequenceOfCodePointsFast(";",e,t)
s=removeHTTPWhitespace(s,false,true)
if(s.length===0||!o.test(s))return"failure"
const n=r.toLowerCase()
const A=s.toLowerCase()
const c={type:n,subtype:A,parameters:new Map,essence:`${n}/${A}`}
while(t.position<e.length){t.position++
collectASequenceOfCodePoints(e=>i.test(e),e,t)
let r=collectASequenceOfCodePoints(e=>e!==";"&&e!=="=",e,t)
r=r.toLowerCase()
if(t.position<e.length){if(e[t.position]===";")continue
t.position++}if(t.position>e.length)break
let s=null
if(e[t.position]==='"'){s=collectAnHTTPQuotedString(e,t,true)
collectASequenceOfCodePointsFast(";",e,t)}else{s=collectASequenceOfCodePointsFast(";",e,t)
s=removeHTTPWhitespace(s,false,true)
if(s.length===0)continue}if(r.length!==0&&o.test(r)&&(s.length===0||a.test(s))&&!c.parameters.has(r))c.parameters.set(r,s)}return c}function forgivingBase64(e){e=e.replace(A,"")
let t=e.length
if(t%4===0)if(e.charCodeAt(t-1)===61){--t
if(e.charCodeAt(t-1)===61)--t}if(t%4===1)return"failure"
if(/[^+/0-9A-Za-z]/.test(e.length===t?e:e.substring(0,t)))return"failure"
const r=Buffer.from(e,"base64")
return new Uint8Array(r.buffer,r.byteOffset,r.byteLength)}function collectAnHTTPQuotedString(e,t,r){const n=t.position
let o=""
s(e[t.position]==='"')
t.position++
while(true){o+=collectASequenceOfCodePoints(e=>e!=='"'&&e!=="\\",e,t)
if(t.position>=e.length)break
const r=e[t.position]
t.position++
if(r==="\\"){if(t.position>=e.length){o+="\\"
break}o+=e[t.position]
t.position++}else{s(r==='"')
break}}if(r)return o
return e.slice(n,t.position)}function serializeAMimeType(e){s(e!=="failure")
const{parameters:t,essence:r}=e
let n=r
for(let[e,r]of t.entries()){n+=";"
n+=e
n+="="
if(!o.test(r)){r=r.replace(/(\\|")/g,"\\$1")
r='"'+r
r+='"'}n+=r}return n}function isHTTPWhiteSpace(e){return e===13||e===10||e===9||e===32}function removeHTTPWhitespace(e,t=true,r=true){return removeChars(e,t,r,isHTTPWhiteSpace)}function isASCIIWhitespace(e){return e===13||e===10||e===9||e===12||e===32}function removeASCIIWhitespace(e,t=true,r=true){return removeChars(e,t,r,isASCIIWhitespace)}function removeChars(e,t,r,s){let n=0
let o=e.length-1
if(t)while(n<e.length&&s(e.charCodeAt(n)))n++
if(r)while(o>0&&s(e.charCodeAt(o)))o--
return n===0&&o===e.length-1?e:e.slice(n,o+1)}function isomorphicDecode(e){const t=e.length
if((2<<15)-1>t)return String.fromCharCode.apply(null,e)
let r=""
let s=0
let n=(2<<15)-1
while(s<t){if(s+n>t)n=t-s
r+=String.fromCharCode.apply(null,e.subarray(s,s+=n))}return r}function minimizeSupportedMimeType(e){switch(e.essence){case"application/ecmascript":case"application/javascript":case"application/x-ecmascript":case"application/x-javascript":case"text/ecmascript":case"text/javascript":case"text/javascript1.0":case"text/javascript1.1":case"text/javascript1.2":case"text/javascript1.3":case"text/javascript1.4":case"text/javascript1.5":case"text/jscript":case"text/livescript":case"text/x-ecmascript":case"text/x-javascript":return"text/javascript"
case"application/json":case"text/json":return"application/json"
case"image/svg+xml":return"image/svg+xml"
case"text/xml":case"application/xml":return"application/xml"}if(e.subtype.endsWith("+json"))return"application/json"
if(e.subtype.endsWith("+xml"))return"application/xml"
return""}e.exports={dataURLProcessor:dataURLProcessor,URLSerializer:URLSerializer,collectASequenceOfCodePoints:collectASequenceOfCodePoints,collectASequenceOfCodePointsFast:collectASequenceOfCodePointsFast,stringPercentDecode:stringPercentDecode,parseMIMEType:parseMIMEType,collectAnHTTPQuotedString:collectAnHTTPQuotedString,serializeAMimeType:serializeAMimeType,removeChars:removeChars,removeHTTPWhitespace:removeHTTPWhitespace,minimizeSupportedMimeType:minimizeSupportedMimeType,HTTP_TOKEN_CODEPOINTS:o,isomorphicDecode:isomorphicDecode}},6653:(e,t,r)=>{"use strict"
const{kConnected:s,kSize:n}=r(6443)
class CompatWeakRef{constructor(e){this.value=e}deref(){return this.value[s]===0&&this.value[n]===0?void 0:this.value}}class CompatFinalizer{constructor(e){this.finalizer=e}register(e,t){if(e.on)e.on("disconnect",()=>{if(e[s]===0&&e[n]===0)this.finalizer(t)})}unregister(e){}}e.exports=function(){if(process.env.NODE_V8_COVERAGE&&process.version.startsWith("v18")){process._rawDebug("Using compatibility WeakRef and FinalizationRegistry")
return{WeakRef:CompatWeakRef,FinalizationRegistry:CompatFinalizer}}return{WeakRef:WeakRef,FinalizationRegistry:FinalizationRegistry}}},7114:(e,t,r)=>{"use strict"
const{Blob:s,File:n}=r(4573)
const{kState:o}=r(3627)
const{webidl:i}=r(5893)
class FileLike{constructor(e,t,r={}){const s=t
const n=r.type
const i=r.lastModified??Date.now()
this[o]={blobLike:e,name:s,type:n,lastModified:i}}stream(...e){i.brandCheck(this,FileLike)
return this[o].blobLike.stream(...e)}arrayBuffer(...e){i.brandCheck(this,FileLike)
return this[o].blobLike.arrayBuffer(...e)}slice(...e){i.brandCheck(this,FileLike)
return this[o].blobLike.slice(...e)}text(...e){i.brandCheck(this,FileLike)
return this[o].blobLike.text(...e)}get size(){i.brandCheck(this,FileLike)
return this[o].blobLike.size}get type(){i.brandCheck(this,FileLike)
return this[o].blobLike.type}get name(){i.brandCheck(this,FileLike)
return this[o].name}get lastModified(){i.brandCheck(this,FileLike)
return this[o].lastModified}get[Symbol.toStringTag](){return"File"}}i.converters.Blob=i.interfaceConverter(s)
function isFileLike(e){return e instanceof n||e&&(typeof e.stream==="function"||typeof e.arrayBuffer==="function")&&e[Symbol.toStringTag]==="File"}e.exports={FileLike:FileLike,isFileLike:isFileLike}},116:(e,t,r)=>{"use strict"
const{isUSVString:s,bufferToLowerCasedHeaderName:n}=r(3440)
const{utf8DecodeBytes:o}=r(3168)
const{HTTP_TOKEN_CODEPOINTS:i,isomorphicDecode:A}=r(1900)
const{isFileLike:a}=r(7114)
const{makeEntry:c}=r(5910)
const l=r(4589)
const{File:u}=r(4573)
const g=globalThis.File??u
const h=Buffer.from('form-data; name="')
const d=Buffer.from("; filename")
const f=Buffer.from("--")
const p=Buffer.from("--\r\n")
function isAsciiString(e){for(let t=0;t<e.length;++t)if((e.charCodeAt(t)&~127)!==0)return false
return true}function validateBoundary(e){const t=e.length
if(t<27||t>70)return false
for(let r=0;r<t;++r){const t=e.charCodeAt(r)
if(!(t>=48&&t<=57||t>=65&&t<=90||t>=97&&t<=122||t===39||t===45||t===95))return false}return true}function multipartFormDataParser(e,t){l(t!=="failure"&&t.essence==="multipart/form-data")
const r=t.parameters.get("boundary")
if(r===void 0)return"failure"
const n=Buffer.from(`--${r}`,"utf8")
const i=[]
const A={position:0}
while(e[A.position]===13&&e[A.position+1]===10)A.position+=2
let u=e.length
while(e[u-1]===10&&e[u-2]===13)u-=2
if(u!==e.length)e=e.subarray(0,u)
while(true){if(e.subarray(A.position,A.position+n.length).equals(n))A.position+=n.length
else return"failure"
if(A.position===e.length-2&&bufferStartsWith(e,f,A)||A.position===e.length-4&&bufferStartsWith(e,p,A))return i
if(e[A.position]!==13||e[A.position+1]!==10)return"failure"
A.position+=2
const t=parseMultipartFormDataHeaders(e,A)
if(t==="failure")return"failure"
let{name:r,filename:u,contentType:h,encoding:d}=t
A.position+=2
let E
{const t=e.indexOf(n.subarray(2),A.position)
if(t===-1)return"failure"
E=e.subarray(A.position,t-4)
A.position+=E.length
if(d==="base64")E=Buffer.from(E.toString(),"base64")}if(e[A.position]!==13||e[A.position+1]!==10)return"failure"
else A.position+=2
let Q
if(u!==null){h??="text/plain"
if(!isAsciiString(h))h=""
Q=new g([E],u,{type:h})}else Q=o(Buffer.from(E))
l(s(r))
l(typeof Q==="string"&&s(Q)||a(Q))
i.push(c(r,Q,u))}}function parseMultipartFormDataHeaders(e,t){let r=null
let s=null
let o=null
let a=null
while(true){if(e[t.position]===13&&e[t.position+1]===10){if(r===null)return"failure"
return{name:r,filename:s,contentType:o,encoding:a}}let c=collectASequenceOfBytes(e=>e!==10&&e!==13&&e!==58,e,t)
c=removeChars(c,true,true,e=>e===9||e===32)
if(!i.test(c.toString()))return"failure"
if(e[t.position]!==58)return"failure"
t.position++
collectASequenceOfBytes(e=>e===32||e===9,e,t)
switch(n(c)){case"content-disposition":r=s=null
if(!bufferStartsWith(e,h,t))return"failure"
t.position+=17
r=parseMultipartFormDataName(e,t)
if(r===null)return"failure"
if(bufferStartsWith(e,d,t)){let r=t.position+d.length
if(e[r]===42){t.position+=1
r+=1}if(e[r]!==61||e[r+1]!==34)return"failure"
t.position+=12
s=parseMultipartFormDataName(e,t)
if(s===null)return"failure"}break
case"content-type":{let r=collectASequenceOfBytes(e=>e!==10&&e!==13,e,t)
r=removeChars(r,false,true,e=>e===9||e===32)
o=A(r)
break}case"content-transfer-encoding":{let r=collectASequenceOfBytes(e=>e!==10&&e!==13,e,t)
r=removeChars(r,false,true,e=>e===9||e===32)
a=A(r)
break}default:collectASequenceOfBytes(e=>e!==10&&e!==13,e,t)}if(e[t.position]!==13&&e[t.position+1]!==10)return"failure"
else t.position+=2}}function parseMultipartFormDataName(e,t){l(e[t.position-1]===34)
let r=collectASequenceOfBytes(e=>e!==10&&e!==13&&e!==34,e,t)
if(e[t.position]!==34)return null
else t.position++
r=(new TextDecoder).decode(r).replace(/%0A/gi,"\n").replace(/%0D/gi,"\r").replace(/%22/g,'"')
return r}function collectASequenceOfBytes(e,t,r){let s=r.position
while(s<t.length&&e(t[s]))++s
return t.subarray(r.position,r.position=s)}function removeChars(e,t,r,s){let n=0
let o=e.length-1
if(t)while(n<e.length&&s(e[n]))n++
if(r)while(o>0&&s(e[o]))o--
return n===0&&o===e.length-1?e:e.subarray(n,o+1)}function bufferStartsWith(e,t,r){if(e.length<t.length)return false
for(let s=0;s<t.length;s++)if(t[s]!==e[r.position+s])return false
return true}e.exports={multipartFormDataParser:multipartFormDataParser,validateBoundary:validateBoundary}},5910:(e,t,r)=>{"use strict"
const{isBlobLike:s,iteratorMixin:n}=r(3168)
const{kState:o}=r(3627)
const{kEnumerableProperty:i}=r(3440)
const{FileLike:A,isFileLike:a}=r(7114)
const{webidl:c}=r(5893)
const{File:l}=r(4573)
const u=r(7975)
const g=globalThis.File??l
class FormData{constructor(e){c.util.markAsUncloneable(this)
if(e!==void 0)throw c.errors.conversionFailed({prefix:"FormData constructor",argument:"Argument 1",types:["undefined"]})
this[o]=[]}append(e,t,r=void 0){c.brandCheck(this,FormData)
const n="FormData.append"
c.argumentLengthCheck(arguments,2,n)
if(arguments.length===3&&!s(t))throw new TypeError("Failed to execute 'append' on 'FormData': parameter 2 is not of type 'Blob'")
e=c.converters.USVString(e,n,"name")
t=s(t)?c.converters.Blob(t,n,"value",{strict:false}):c.converters.USVString(t,n,"value")
r=arguments.length===3?c.converters.USVString(r,n,"filename"):void 0
const i=makeEntry(e,t,r)
this[o].push(i)}delete(e){c.brandCheck(this,FormData)
const t="FormData.delete"
c.argumentLengthCheck(arguments,1,t)
e=c.converters.USVString(e,t,"name")
this[o]=this[o].filter(t=>t.name!==e)}get(e){c.brandCheck(this,FormData)
const t="FormData.get"
c.argumentLengthCheck(arguments,1,t)
e=c.converters.USVString(e,t,"name")
const r=this[o].findIndex(t=>t.name===e)
if(r===-1)return null
return this[o][r].value}getAll(e){c.brandCheck(this,FormData)
const t="FormData.getAll"
c.argumentLengthCheck(arguments,1,t)
e=c.converters.USVString(e,t,"name")
return this[o].filter(t=>t.name===e).map(e=>e.value)}has(e){c.brandCheck(this,FormData)
const t="FormData.has"
c.argumentLengthCheck(arguments,1,t)
e=c.converters.USVString(e,t,"name")
return this[o].findIndex(t=>t.name===e)!==-1}set(e,t,r=void 0){c.brandCheck(this,FormData)
const n="FormData.set"
c.argumentLengthCheck(arguments,2,n)
if(arguments.length===3&&!s(t))throw new TypeError("Failed to execute 'set' on 'FormData': parameter 2 is not of type 'Blob'")
e=c.converters.USVString(e,n,"name")
t=s(t)?c.converters.Blob(t,n,"name",{strict:false}):c.converters.USVString(t,n,"name")
r=arguments.length===3?c.converters.USVString(r,n,"name"):void 0
const i=makeEntry(e,t,r)
const A=this[o].findIndex(t=>t.name===e)
if(A!==-1)this[o]=[...this[o].slice(0,A),i,...this[o].slice(A+1).filter(t=>t.name!==e)]
else this[o].push(i)}[u.inspect.custom](e,t){const r=this[o].reduce((e,t)=>{if(e[t.name])if(Array.isArray(e[t.name]))e[t.name].push(t.value)
else e[t.name]=[e[t.name],t.value]
else e[t.name]=t.value
return e},{__proto__:null})
t.depth??=e
t.colors??=true
const s=u.formatWithOptions(t,r)
return`FormData ${s.slice(s.indexOf("]")+2)}`}}n("FormData",FormData,o,"name","value")
Object.defineProperties(FormData.prototype,{append:i,delete:i,get:i,getAll:i,has:i,set:i,[Symbol.toStringTag]:{value:"FormData",configurable:true}})
function makeEntry(e,t,r){if(typeof t==="string");else{if(!a(t))t=t instanceof Blob?new g([t],"blob",{type:t.type}):new A(t,"blob",{type:t.type})
if(r!==void 0){const e={type:t.type,lastModified:t.lastModified}
t=t instanceof l?new g([t],r,e):new A(t,r,e)}}return{name:e,value:t}}e.exports={FormData:FormData,makeEntry:makeEntry}},1059:e=>{"use strict"
const t=Symbol.for("undici.globalOrigin.1")
function getGlobalOrigin(){return globalThis[t]}function setGlobalOrigin(e){if(e===void 0){Object.defineProperty(globalThis,t,{value:void 0,writable:true,enumerable:false,configurable:false})
return}const r=new URL(e)
if(r.protocol!=="http:"&&r.protocol!=="https:")throw new TypeError(`Only http & https urls are allowed, received ${r.protocol}`)
Object.defineProperty(globalThis,t,{value:r,writable:true,enumerable:false,configurable:false})}e.exports={getGlobalOrigin:getGlobalOrigin,setGlobalOrigin:setGlobalOrigin}},660:(e,t,r)=>{"use strict"
const{kConstruct:s}=r(6443)
const{kEnumerableProperty:n}=r(3440)
const{iteratorMixin:o,isValidHeaderName:i,isValidHeaderValue:A}=r(3168)
const{webidl:a}=r(5893)
const c=r(4589)
const l=r(7975)
const u=Symbol("headers map")
const g=Symbol("headers map sorted")
function isHTTPWhiteSpaceCharCode(e){return e===10||e===13||e===9||e===32}function headerValueNormalize(e){let t=0
let r=e.length
while(r>t&&isHTTPWhiteSpaceCharCode(e.charCodeAt(r-1)))--r
while(r>t&&isHTTPWhiteSpaceCharCode(e.charCodeAt(t)))++t
return t===0&&r===e.length?e:e.substring(t,r)}function fill(e,t){if(Array.isArray(t))for(let r=0;r<t.length;++r){const s=t[r]
if(s.length!==2)throw a.errors.exception({header:"Headers constructor",message:`expected name/value pair to be length 2, found ${s.length}.`})
appendHeader(e,s[0],s[1])}else if(typeof t==="object"&&t!==null){const r=Object.keys(t)
for(let s=0;s<r.length;++s)appendHeader(e,r[s],t[r[s]])}else throw a.errors.conversionFailed({prefix:"Headers constructor",argument:"Argument 1",types:["sequence<sequence<ByteString>>","record<ByteString, ByteString>"]})}function appendHeader(e,t,r){r=headerValueNormalize(r)
if(!i(t))throw a.errors.invalidArgument({prefix:"Headers.append",value:t,type:"header name"})
else if(!A(r))throw a.errors.invalidArgument({prefix:"Headers.append",value:r,type:"header value"})
if(h(e)==="immutable")throw new TypeError("immutable")
return f(e).append(t,r,false)}function compareHeaderName(e,t){return e[0]<t[0]?-1:1}class HeadersList{cookies=null
constructor(e){if(e instanceof HeadersList){this[u]=new Map(e[u])
this[g]=e[g]
this.cookies=e.cookies===null?null:[...e.cookies]}else{this[u]=new Map(e)
this[g]=null}}contains(e,t){return this[u].has(t?e:e.toLowerCase())}clear(){this[u].clear()
this[g]=null
this.cookies=null}append(e,t,r){this[g]=null
const s=r?e:e.toLowerCase()
const n=this[u].get(s)
if(n){const e=s==="cookie"?"; ":", "
this[u].set(s,{name:n.name,value:`${n.value}${e}${t}`})}else this[u].set(s,{name:e,value:t})
if(s==="set-cookie")(this.cookies??=[]).push(t)}set(e,t,r){this[g]=null
const s=r?e:e.toLowerCase()
if(s==="set-cookie")this.cookies=[t]
this[u].set(s,{name:e,value:t})}delete(e,t){this[g]=null
if(!t)e=e.toLowerCase()
if(e==="set-cookie")this.cookies=null
this[u].delete(e)}get(e,t){return this[u].get(t?e:e.toLowerCase())?.value??null}*[Symbol.iterator](){for(const{0:e,1:{value:t}}of this[u])yield[e,t]}get entries(){const e={}
if(this[u].size!==0)for(const{name:t,value:r}of this[u].values())e[t]=r
return e}rawValues(){return this[u].values()}get entriesList(){const e=[]
if(this[u].size!==0)for(const{0:t,1:{name:r,value:s}}of this[u])if(t==="set-cookie")for(const t of this.cookies)e.push([r,t])
else e.push([r,s])
return e}toSortedArray(){const e=this[u].size
const t=new Array(e)
if(e<=32){if(e===0)return t
const r=this[u][Symbol.iterator]()
const s=r.next().value
t[0]=[s[0],s[1].value]
c(s[1].value!==null)
for(let s,n,o=1,i=0,A=0,a=0,l=0;o<e;++o){n=r.next().value
s=t[o]=[n[0],n[1].value]
c(s[1]!==null)
a=0
A=o
while(a<A){l=a+(A-a>>1)
if(t[l][0]<=s[0])a=l+1
else A=l}if(o!==l){i=o
while(i>a)t[i]=t[--i]
t[a]=s}}if(!r.next().done)throw new TypeError("Unreachable")
return t}else{let e=0
for(const{0:r,1:{value:s}}of this[u]){t[e++]=[r,s]
c(s!==null)}return t.sort(compareHeaderName)}}}class Headers{#V
#W
constructor(e=void 0){a.util.markAsUncloneable(this)
if(e===s)return
this.#W=new HeadersList
this.#V="none"
if(e!==void 0){e=a.converters.HeadersInit(e,"Headers contructor","init")
fill(this,e)}}append(e,t){a.brandCheck(this,Headers)
a.argumentLengthCheck(arguments,2,"Headers.append")
const r="Headers.append"
e=a.converters.ByteString(e,r,"name")
t=a.converters.ByteString(t,r,"value")
return appendHeader(this,e,t)}delete(e){a.brandCheck(this,Headers)
a.argumentLengthCheck(arguments,1,"Headers.delete")
const t="Headers.delete"
e=a.converters.ByteString(e,t,"name")
if(!i(e))throw a.errors.invalidArgument({prefix:"Headers.delete",value:e,type:"header name"})
if(this.#V==="immutable")throw new TypeError("immutable")
if(!this.#W.contains(e,false))return
this.#W.delete(e,false)}get(e){a.brandCheck(this,Headers)
a.argumentLengthCheck(arguments,1,"Headers.get")
const t="Headers.get"
e=a.converters.ByteString(e,t,"name")
if(!i(e))throw a.errors.invalidArgument({prefix:t,value:e,type:"header name"})
return this.#W.get(e,false)}has(e){a.brandCheck(this,Headers)
a.argumentLengthCheck(arguments,1,"Headers.has")
const t="Headers.has"
e=a.converters.ByteString(e,t,"name")
if(!i(e))throw a.errors.invalidArgument({prefix:t,value:e,type:"header name"})
return this.#W.contains(e,false)}set(e,t){a.brandCheck(this,Headers)
a.argumentLengthCheck(arguments,2,"Headers.set")
const r="Headers.set"
e=a.converters.ByteString(e,r,"name")
t=a.converters.ByteString(t,r,"value")
t=headerValueNormalize(t)
if(!i(e))throw a.errors.invalidArgument({prefix:r,value:e,type:"header name"})
else if(!A(t))throw a.errors.invalidArgument({prefix:r,value:t,type:"header value"})
if(this.#V==="immutable")throw new TypeError("immutable")
this.#W.set(e,t,false)}getSetCookie(){a.brandCheck(this,Headers)
const e=this.#W.cookies
if(e)return[...e]
return[]}get[g](){if(this.#W[g])return this.#W[g]
const e=[]
const t=this.#W.toSortedArray()
const r=this.#W.cookies
if(r===null||r.length===1)return this.#W[g]=t
for(let s=0;s<t.length;++s){const{0:n,1:o}=t[s]
if(n==="set-cookie")for(let t=0;t<r.length;++t)e.push([n,r[t]])
else e.push([n,o])}return this.#W[g]=e}[l.inspect.custom](e,t){t.depth??=e
return`Headers ${l.formatWithOptions(t,this.#W.entries)}`}static getHeadersGuard(e){return e.#V}static setHeadersGuard(e,t){e.#V=t}static getHeadersList(e){return e.#W}static setHeadersList(e,t){e.#W=t}}const{getHeadersGuard:h,setHeadersGuard:d,getHeadersList:f,setHeadersList:p}=Headers
Reflect.deleteProperty(Headers,"getHeadersGuard")
Reflect.deleteProperty(Headers,"setHeadersGuard")
Reflect.deleteProperty(Headers,"getHeadersList")
Reflect.deleteProperty(Headers,"setHeadersList")
o("Headers",Headers,g,0,1)
Object.defineProperties(Headers.prototype,{append:n,delete:n,get:n,has:n,set:n,getSetCookie:n,[Symbol.toStringTag]:{value:"Headers",configurable:true},[l.inspect.custom]:{enumerable:false}})
a.converters.HeadersInit=function(e,t,r){if(a.util.Type(e)==="Object"){const s=Reflect.get(e,Symbol.iterator)
if(!l.types.isProxy(e)&&s===Headers.prototype.entries)try{return f(e).entriesList}catch{}if(typeof s==="function")return a.converters["sequence<sequence<ByteString>>"](e,t,r,s.bind(e))
return a.converters["record<ByteString, ByteString>"](e,t,r)}throw a.errors.conversionFailed({prefix:"Headers constructor",argument:"Argument 1",types:["sequence<sequence<ByteString>>","record<ByteString, ByteString>"]})}
e.exports={fill:fill,compareHeaderName:compareHeaderName,Headers:Headers,HeadersList:HeadersList,getHeadersGuard:h,setHeadersGuard:d,setHeadersList:p,getHeadersList:f}},4398:(e,t,r)=>{"use strict"
const{makeNetworkError:s,makeAppropriateNetworkError:n,filterResponse:o,makeResponse:i,fromInnerResponse:A}=r(9051)
const{HeadersList:a}=r(660)
const{Request:c,cloneRequest:l}=r(9967)
const u=r(8522)
const{bytesMatch:g,makePolicyContainer:h,clonePolicyContainer:d,requestBadPort:f,TAOCheck:p,appendRequestOriginHeader:E,responseLocationURL:Q,requestCurrentURL:I,setRequestReferrerPolicyOnRedirect:B,tryUpgradeRequestToAPotentiallyTrustworthyURL:m,createOpaqueTimingInfo:y,appendFetchMetadata:w,corsCheck:b,crossOriginResourcePolicyCheck:k,determineRequestsReferrer:R,coarsenedSharedCurrentTime:v,createDeferredPromise:S,isBlobLike:D,sameOrigin:T,isCancelled:F,isAborted:U,isErrorLike:N,fullyReadBody:M,readableStreamClose:L,isomorphicEncode:G,urlIsLocal:x,urlIsHttpHttpsScheme:O,urlHasHttpsScheme:P,clampAndCoarsenConnectionTimingInfo:H,simpleRangeHeaderValue:Y,buildContentRange:J,createInflate:V,extractMimeType:W}=r(3168)
const{kState:q,kDispatcher:z}=r(3627)
const $=r(4589)
const{safelyExtractBody:j,extractBody:Z}=r(4492)
const{redirectStatusSet:K,nullBodyStatus:X,safeMethodsSet:ee,requestBodyHeader:te,subresourceSet:re}=r(4495)
const se=r(8474)
const{Readable:ne,pipeline:oe,finished:ie}=r(7075)
const{addAbortListener:Ae,isErrored:ae,isReadable:ce,bufferToLowerCasedHeaderName:le}=r(3440)
const{dataURLProcessor:ue,serializeAMimeType:ge,minimizeSupportedMimeType:he}=r(1900)
const{getGlobalDispatcher:de}=r(2581)
const{webidl:fe}=r(5893)
const{STATUS_CODES:pe}=r(7067)
const Ee=["GET","HEAD"]
const Ce=typeof __UNDICI_IS_NODE__!=="undefined"||typeof esbuildDetection!=="undefined"?"node":"undici"
let Qe
class Fetch extends se{constructor(e){super()
this.dispatcher=e
this.connection=null
this.dump=false
this.state="ongoing"}terminate(e){if(this.state!=="ongoing")return
this.state="terminated"
this.connection?.destroy(e)
this.emit("terminated",e)}abort(e){if(this.state!=="ongoing")return
this.state="aborted"
if(!e)e=new DOMException("The operation was aborted.","AbortError")
this.serializedAbortReason=e
this.connection?.destroy(e)
this.emit("terminated",e)}}function handleFetchDone(e){finalizeAndReportTiming(e,"fetch")}function fetch(e,t=void 0){fe.argumentLengthCheck(arguments,1,"globalThis.fetch")
let r=S()
let s
try{s=new c(e,t)}catch(e){r.reject(e)
return r.promise}const n=s[q]
if(s.signal.aborted){abortFetch(r,n,null,s.signal.reason)
return r.promise}const o=n.client.globalObject
if(o?.constructor?.name==="ServiceWorkerGlobalScope")n.serviceWorkers="none"
let i=null
let a=false
let l=null
Ae(s.signal,()=>{a=true
$(l!=null)
l.abort(s.signal.reason)
const e=i?.deref()
abortFetch(r,n,e,s.signal.reason)})
const processResponse=e=>{if(a)return
if(e.aborted){abortFetch(r,n,i,l.serializedAbortReason)
return}if(e.type==="error"){r.reject(new TypeError("fetch failed",{cause:e.error}))
return}i=new WeakRef(A(e,"immutable"))
r.resolve(i.deref())
r=null}
l=fetching({request:n,processResponseEndOfBody:handleFetchDone,processResponse:processResponse,dispatcher:s[z]})
return r.promise}function finalizeAndReportTiming(e,t="other"){if(e.type==="error"&&e.aborted)return
if(!e.urlList?.length)return
const r=e.urlList[0]
let s=e.timingInfo
let n=e.cacheState
if(!O(r))return
if(s===null)return
if(!e.timingAllowPassed){s=y({startTime:s.startTime})
n=""}s.endTime=v()
e.timingInfo=s
Ie(s,r.href,t,globalThis,n)}const Ie=performance.markResourceTiming
function abortFetch(e,t,r,s){if(e)e.reject(s)
if(t.body!=null&&ce(t.body?.stream))t.body.stream.cancel(s).catch(e=>{if(e.code==="ERR_INVALID_STATE")return
throw e})
if(r==null)return
const n=r[q]
if(n.body!=null&&ce(n.body?.stream))n.body.stream.cancel(s).catch(e=>{if(e.code==="ERR_INVALID_STATE")return
throw e})}function fetching({request:e,processRequestBodyChunkLength:t,processRequestEndOfBody:r,processResponse:s,processResponseEndOfBody:n,processResponseConsumeBody:o,useParallelQueue:i=false,dispatcher:A=de()}){$(A)
let a=null
let c=false
if(e.client!=null){a=e.client.globalObject
c=e.client.crossOriginIsolatedCapability}const l=v(c)
const u=y({startTime:l})
const g={controller:new Fetch(A),request:e,timingInfo:u,processRequestBodyChunkLength:t,processRequestEndOfBody:r,processResponse:s,processResponseConsumeBody:o,processResponseEndOfBody:n,taskDestination:a,crossOriginIsolatedCapability:c}
$(!e.body||e.body.stream)
if(e.window==="client")e.window=e.client?.globalObject?.constructor?.name==="Window"?e.client:"no-window"
if(e.origin==="client")e.origin=e.client.origin
if(e.policyContainer==="client")if(e.client!=null)e.policyContainer=d(e.client.policyContainer)
else e.policyContainer=h()
if(!e.headersList.contains("accept",true)){const t="*/*"
e.headersList.append("accept",t,true)}if(!e.headersList.contains("accept-language",true))e.headersList.append("accept-language","*",true)
if(e.priority===null);if(re.has(e.destination));mainFetch(g).catch(e=>{g.controller.terminate(e)})
return g.controller}async function mainFetch(e,t=false){const r=e.request
let n=null
if(r.localURLsOnly&&!x(I(r)))n=s("local URLs only")
m(r)
if(f(r)==="blocked")n=s("bad port")
if(r.referrerPolicy==="")r.referrerPolicy=r.policyContainer.referrerPolicy
if(r.referrer!=="no-referrer")r.referrer=R(r)
if(n===null)n=await(async()=>{const t=I(r)
if(T(t,r.url)&&r.responseTainting==="basic"||t.protocol==="data:"||r.mode==="navigate"||r.mode==="websocket"){r.responseTainting="basic"
return await schemeFetch(e)}if(r.mode==="same-origin")return s('request mode cannot be "same-origin"')
if(r.mode==="no-cors"){if(r.redirect!=="follow")return s('redirect mode cannot be "follow" for "no-cors" request')
r.responseTainting="opaque"
return await schemeFetch(e)}if(!O(I(r)))return s("URL scheme must be a HTTP(S) scheme")
r.responseTainting="cors"
return await httpFetch(e)})()
if(t)return n
if(n.status!==0&&!n.internalResponse){if(r.responseTainting==="cors");if(r.responseTainting==="basic")n=o(n,"basic")
else if(r.responseTainting==="cors")n=o(n,"cors")
else if(r.responseTainting==="opaque")n=o(n,"opaque")
else $(false)}let i=n.status===0?n:n.internalResponse
if(i.urlList.length===0)i.urlList.push(...r.urlList)
if(!r.timingAllowFailed)n.timingAllowPassed=true
if(n.type==="opaque"&&i.status===206&&i.rangeRequested&&!r.headers.contains("range",true))n=i=s()
if(n.status!==0&&(r.method==="HEAD"||r.method==="CONNECT"||X.includes(i.status))){i.body=null
e.controller.dump=true}if(r.integrity){const processBodyError=t=>fetchFinale(e,s(t))
if(r.responseTainting==="opaque"||n.body==null){processBodyError(n.error)
return}const processBody=t=>{if(!g(t,r.integrity)){processBodyError("integrity mismatch")
return}n.body=j(t)[0]
fetchFinale(e,n)}
await M(n.body,processBody,processBodyError)}else fetchFinale(e,n)}function schemeFetch(e){if(F(e)&&e.request.redirectCount===0)return Promise.resolve(n(e))
const{request:t}=e
const{protocol:o}=I(t)
switch(o){case"about:":return Promise.resolve(s("about scheme is not supported"))
case"blob:":{if(!Qe)Qe=r(4573).resolveObjectURL
const e=I(t)
if(e.search.length!==0)return Promise.resolve(s("NetworkError when attempting to fetch resource."))
const n=Qe(e.toString())
if(t.method!=="GET"||!D(n))return Promise.resolve(s("invalid method"))
const o=i()
const A=n.size
const a=G(`${A}`)
const c=n.type
if(!t.headersList.contains("range",true)){const e=Z(n)
o.statusText="OK"
o.body=e[0]
o.headersList.set("content-length",a,true)
o.headersList.set("content-type",c,true)}else{o.rangeRequested=true
const e=t.headersList.get("range",true)
const r=Y(e,true)
if(r==="failure")return Promise.resolve(s("failed to fetch the data URL"))
let{rangeStartValue:i,rangeEndValue:a}=r
if(i===null){i=A-a
a=i+a-1}else{if(i>=A)return Promise.resolve(s("Range start is greater than the blob's size."))
if(a===null||a>=A)a=A-1}const l=n.slice(i,a,c)
const u=Z(l)
o.body=u[0]
const g=G(`${l.size}`)
const h=J(i,a,A)
o.status=206
o.statusText="Partial Content"
o.headersList.set("content-length",g,true)
o.headersList.set("content-type",c,true)
o.headersList.set("content-range",h,true)}return Promise.resolve(o)}case"data:":{const e=I(t)
const r=ue(e)
if(r==="failure")return Promise.resolve(s("failed to fetch the data URL"))
const n=ge(r.mimeType)
return Promise.resolve(i({statusText:"OK",headersList:[["content-type",{name:"Content-Type",value:n}]],body:j(r.body)[0]}))}case"file:":return Promise.resolve(s("not implemented... yet..."))
case"http:":case"https:":return httpFetch(e).catch(e=>s(e))
default:return Promise.resolve(s("unknown scheme"))}}function finalizeResponse(e,t){e.request.done=true
if(e.processResponseDone!=null)queueMicrotask(()=>e.processResponseDone(t))}function fetchFinale(e,t){let r=e.timingInfo
const processResponseEndOfBody=()=>{const s=Date.now()
if(e.request.destination==="document")e.controller.fullTimingInfo=r
e.controller.reportTimingSteps=()=>{if(e.request.url.protocol!=="https:")return
r.endTime=s
let n=t.cacheState
const o=t.bodyInfo
if(!t.timingAllowPassed){r=y(r)
n=""}let i=0
if(e.request.mode!=="navigator"||!t.hasCrossOriginRedirects){i=t.status
const e=W(t.headersList)
if(e!=="failure")o.contentType=he(e)}if(e.request.initiatorType!=null)Ie(r,e.request.url.href,e.request.initiatorType,globalThis,n,o,i)}
const processResponseEndOfBodyTask=()=>{e.request.done=true
if(e.processResponseEndOfBody!=null)queueMicrotask(()=>e.processResponseEndOfBody(t))
if(e.request.initiatorType!=null)e.controller.reportTimingSteps()}
queueMicrotask(()=>processResponseEndOfBodyTask())}
if(e.processResponse!=null)queueMicrotask(()=>{e.processResponse(t)
e.processResponse=null})
const s=t.type==="error"?t:t.internalResponse??t
if(s.body==null)processResponseEndOfBody()
else ie(s.body.stream,()=>{processResponseEndOfBody()})}async function httpFetch(e){const t=e.request
let r=null
let n=null
const o=e.timingInfo
if(t.serviceWorkers==="all");if(r===null){if(t.redirect==="follow")t.serviceWorkers="none"
n=r=await httpNetworkOrCacheFetch(e)
if(t.responseTainting==="cors"&&b(t,r)==="failure")return s("cors failure")
if(p(t,r)==="failure")t.timingAllowFailed=true}if((t.responseTainting==="opaque"||r.type==="opaque")&&k(t.origin,t.client,t.destination,n)==="blocked")return s("blocked")
if(K.has(n.status)){if(t.redirect!=="manual")e.controller.connection.destroy(void 0,false)
if(t.redirect==="error")r=s("unexpected redirect")
else if(t.redirect==="manual")r=n
else if(t.redirect==="follow")r=await httpRedirectFetch(e,r)
else $(false)}r.timingInfo=o
return r}function httpRedirectFetch(e,t){const r=e.request
const n=t.internalResponse?t.internalResponse:t
let o
try{o=Q(n,I(r).hash)
if(o==null)return t}catch(e){return Promise.resolve(s(e))}if(!O(o))return Promise.resolve(s("URL scheme must be a HTTP(S) scheme"))
if(r.redirectCount===20)return Promise.resolve(s("redirect count exceeded"))
r.redirectCount+=1
if(r.mode==="cors"&&(o.username||o.password)&&!T(r,o))return Promise.resolve(s('cross origin not allowed for request mode "cors"'))
if(r.responseTainting==="cors"&&(o.username||o.password))return Promise.resolve(s('URL cannot contain credentials for request mode "cors"'))
if(n.status!==303&&r.body!=null&&r.body.source==null)return Promise.resolve(s())
if([301,302].includes(n.status)&&r.method==="POST"||n.status===303&&!Ee.includes(r.method)){r.method="GET"
r.body=null
for(const e of te)r.headersList.delete(e)}if(!T(I(r),o)){r.headersList.delete("authorization",true)
r.headersList.delete("proxy-authorization",true)
r.headersList.delete("cookie",true)
r.headersList.delete("host",true)}if(r.body!=null){$(r.body.source!=null)
r.body=j(r.body.source)[0]}const i=e.timingInfo
i.redirectEndTime=i.postRedirectStartTime=v(e.crossOriginIsolatedCapability)
if(i.redirectStartTime===0)i.redirectStartTime=i.startTime
r.urlList.push(o)
B(r,n)
return mainFetch(e,true)}async function httpNetworkOrCacheFetch(e,t=false,r=false){const o=e.request
let i=null
let A=null
let a=null
const c=null
const u=false
if(o.window==="no-window"&&o.redirect==="error"){i=e
A=o}else{A=l(o)
i={...e}
i.request=A}const g=o.credentials==="include"||o.credentials==="same-origin"&&o.responseTainting==="basic"
const h=A.body?A.body.length:null
let d=null
if(A.body==null&&["POST","PUT"].includes(A.method))d="0"
if(h!=null)d=G(`${h}`)
if(d!=null)A.headersList.append("content-length",d,true)
if(h!=null&&A.keepalive);if(A.referrer instanceof URL)A.headersList.append("referer",G(A.referrer.href),true)
E(A)
w(A)
if(!A.headersList.contains("user-agent",true))A.headersList.append("user-agent",Ce)
if(A.cache==="default"&&(A.headersList.contains("if-modified-since",true)||A.headersList.contains("if-none-match",true)||A.headersList.contains("if-unmodified-since",true)||A.headersList.contains("if-match",true)||A.headersList.contains("if-range",true)))A.cache="no-store"
if(A.cache==="no-cache"&&!A.preventNoCacheCacheControlHeaderModification&&!A.headersList.contains("cache-control",true))A.headersList.append("cache-control","max-age=0",true)
if(A.cache==="no-store"||A.cache==="reload"){if(!A.headersList.contains("pragma",true))A.headersList.append("pragma","no-cache",true)
if(!A.headersList.contains("cache-control",true))A.headersList.append("cache-control","no-cache",true)}if(A.headersList.contains("range",true))A.headersList.append("accept-encoding","identity",true)
if(!A.headersList.contains("accept-encoding",true))if(P(I(A)))A.headersList.append("accept-encoding","br, gzip, deflate",true)
else A.headersList.append("accept-encoding","gzip, deflate",true)
A.headersList.delete("host",true)
if(g);if(c==null)A.cache="no-store"
if(A.cache!=="no-store"&&A.cache!=="reload");if(a==null){if(A.cache==="only-if-cached")return s("only if cached")
const e=await httpNetworkFetch(i,g,r)
if(!ee.has(A.method)&&e.status>=200&&e.status<=399);if(u&&e.status===304);if(a==null)a=e}a.urlList=[...A.urlList]
if(A.headersList.contains("range",true))a.rangeRequested=true
a.requestIncludesCredentials=g
if(a.status===407){if(o.window==="no-window")return s()
if(F(e))return n(e)
return s("proxy authentication required")}if(a.status===421&&!r&&(o.body==null||o.body.source!=null)){if(F(e))return n(e)
e.controller.connection.destroy()
a=await httpNetworkOrCacheFetch(e,t,true)}if(t);return a}async function httpNetworkFetch(e,t=false,r=false){$(!e.controller.connection||e.controller.connection.destroyed)
e.controller.connection={abort:null,destroyed:false,destroy(e,t=true){if(!this.destroyed){this.destroyed=true
if(t)this.abort?.(e??new DOMException("The operation was aborted.","AbortError"))}}}
const o=e.request
let A=null
const c=e.timingInfo
const l=null
if(l==null)o.cache="no-store"
if(o.mode==="websocket");let g=null
if(o.body==null&&e.processRequestEndOfBody)queueMicrotask(()=>e.processRequestEndOfBody())
else if(o.body!=null){const processBodyChunk=async function*(t){if(F(e))return
yield t
e.processRequestBodyChunkLength?.(t.byteLength)}
const processEndOfBody=()=>{if(F(e))return
if(e.processRequestEndOfBody)e.processRequestEndOfBody()}
const processBodyError=t=>{if(F(e))return
if(t.name==="AbortError")e.controller.abort()
else e.controller.terminate(t)}
g=async function*(){try{for await(const e of o.body.stream)yield*processBodyChunk(e)
processEndOfBody()}catch(e){processBodyError(e)}}()}try{const{body:t,status:r,statusText:s,headersList:n,socket:o}=await dispatch({body:g})
if(o)A=i({status:r,statusText:s,headersList:n,socket:o})
else{const o=t[Symbol.asyncIterator]()
e.controller.next=()=>o.next()
A=i({status:r,statusText:s,headersList:n})}}catch(t){if(t.name==="AbortError"){e.controller.connection.destroy()
return n(e,t)}return s(t)}const pullAlgorithm=async()=>{await e.controller.resume()}
const cancelAlgorithm=t=>{if(!F(e))e.controller.abort(t)}
const h=new ReadableStream({async start(t){e.controller.controller=t},async pull(e){await pullAlgorithm(e)},async cancel(e){await cancelAlgorithm(e)},type:"bytes"})
A.body={stream:h,source:null,length:null}
if(!e.controller.resume)e.controller.on("terminated",onAborted)
e.controller.resume=async()=>{while(true){let t
let r
try{const{done:r,value:s}=await e.controller.next()
if(U(e))break
t=r?void 0:s}catch(s){if(e.controller.ended&&!c.encodedBodySize)t=void 0
else{t=s
r=true}}if(t===void 0){L(e.controller.controller)
finalizeResponse(e,A)
return}c.decodedBodySize+=t?.byteLength??0
if(r){e.controller.terminate(t)
return}const s=new Uint8Array(t)
if(s.byteLength)e.controller.controller.enqueue(s)
if(ae(h)){e.controller.terminate()
return}if(e.controller.controller.desiredSize<=0)return}}
function onAborted(t){if(U(e)){A.aborted=true
if(ce(h))e.controller.controller.error(e.controller.serializedAbortReason)}else if(ce(h))e.controller.controller.error(new TypeError("terminated",{cause:N(t)?t:void 0}))
e.controller.connection.destroy()}return A
function dispatch({body:t}){const r=I(o)
const s=e.controller.dispatcher
return new Promise((n,i)=>s.dispatch({path:r.pathname+r.search,origin:r.origin,method:o.method,body:s.isMockActive?o.body&&(o.body.source||o.body.stream):t,headers:o.headersList.entries,maxRedirections:0,upgrade:o.mode==="websocket"?"websocket":void 0},{body:null,abort:null,onConnect(t){const{connection:r}=e.controller
c.finalConnectionTimingInfo=H(void 0,c.postRedirectStartTime,e.crossOriginIsolatedCapability)
if(r.destroyed)t(new DOMException("The operation was aborted.","AbortError"))
else{e.controller.on("terminated",t)
this.abort=r.abort=t}c.finalNetworkRequestStartTime=v(e.crossOriginIsolatedCapability)},onResponseStarted(){c.finalNetworkResponseStartTime=v(e.crossOriginIsolatedCapability)},onHeaders(e,t,r,s){if(e<200)return
let i=""
const A=new a
for(let e=0;e<t.length;e+=2)A.append(le(t[e]),t[e+1].toString("latin1"),true)
i=A.get("location",true)
const c=[]
const l=i&&o.redirect==="follow"&&K.has(e)
if(o.method!=="HEAD"&&o.method!=="CONNECT"&&!X.includes(e)&&!l){const e=A.get("content-encoding",true)
const t=e?e.toLowerCase().split(","):[]
const r=5
if(t.length>r){this.abort(new Error(`too many content-encodings in response: ${t.length}, maximum allowed is ${r}`))
return true}for(let e=t.length-1;e>=0;--e){const r=t[e].trim()
if(r==="x-gzip"||r==="gzip")c.push(u.createGunzip({flush:u.constants.Z_SYNC_FLUSH,finishFlush:u.constants.Z_SYNC_FLUSH}))
else if(r==="deflate")c.push(V({flush:u.constants.Z_SYNC_FLUSH,finishFlush:u.constants.Z_SYNC_FLUSH}))
else if(r==="br")c.push(u.createBrotliDecompress({flush:u.constants.BROTLI_OPERATION_FLUSH,finishFlush:u.constants.BROTLI_OPERATION_FLUSH}))
else{c.length=0
break}}}this.body=new ne({read:r})
const g=this.onError.bind(this)
n({status:e,statusText:s,headersList:A,body:c.length?oe(this.body,...c,e=>{if(e)this.onError(e)}).on("error",g):this.body.on("error",g)})
return true},onData(t){if(e.controller.dump)return
const r=t
c.encodedBodySize+=r.byteLength
return this.body.push(r)},onComplete(){if(this.abort)e.controller.off("terminated",this.abort)
e.controller.ended=true
this.body.push(null)},onError(t){if(this.abort)e.controller.off("terminated",this.abort)
this.body?.destroy(t)
e.controller.terminate(t)
i(t)},onUpgrade(e,t,r){if(e!==101)return
const s=new a
for(let e=0;e<t.length;e+=2)s.append(le(t[e]),t[e+1].toString("latin1"),true)
n({status:e,statusText:pe[e],headersList:s,socket:r})
return true}}))}}e.exports={fetch:fetch,Fetch:Fetch,fetching:fetching,finalizeAndReportTiming:finalizeAndReportTiming}},9967:(e,t,r)=>{"use strict"
const{extractBody:s,mixinBody:n,cloneBody:o,bodyUnusable:i}=r(4492)
const{Headers:A,fill:a,HeadersList:c,setHeadersGuard:l,getHeadersGuard:u,setHeadersList:g,getHeadersList:h}=r(660)
const{FinalizationRegistry:d}=r(6653)()
const f=r(3440)
const p=r(7975)
const{isValidHTTPToken:E,sameOrigin:Q,environmentSettingsObject:I}=r(3168)
const{forbiddenMethodsSet:B,corsSafeListedMethodsSet:m,referrerPolicy:y,requestRedirect:w,requestMode:b,requestCredentials:k,requestCache:R,requestDuplex:v}=r(4495)
const{kEnumerableProperty:S,normalizedMethodRecordsBase:D,normalizedMethodRecords:T}=f
const{kHeaders:F,kSignal:U,kState:N,kDispatcher:M}=r(3627)
const{webidl:L}=r(5893)
const{URLSerializer:G}=r(1900)
const{kConstruct:x}=r(6443)
const O=r(4589)
const{getMaxListeners:P,setMaxListeners:H,getEventListeners:Y,defaultMaxListeners:J}=r(8474)
const V=Symbol("abortController")
const W=new d(({signal:e,abort:t})=>{e.removeEventListener("abort",t)})
const q=new WeakMap
function buildAbort(e){return abort
function abort(){const t=e.deref()
if(t!==void 0){W.unregister(abort)
this.removeEventListener("abort",abort)
t.abort(this.reason)
const e=q.get(t.signal)
if(e!==void 0){if(e.size!==0){for(const t of e){const e=t.deref()
if(e!==void 0)e.abort(this.reason)}e.clear()}q.delete(t.signal)}}}}let z=false
class Request{constructor(e,t={}){L.util.markAsUncloneable(this)
if(e===x)return
const r="Request constructor"
L.argumentLengthCheck(arguments,1,r)
e=L.converters.RequestInfo(e,r,"input")
t=L.converters.RequestInit(t,r,"init")
let n=null
let o=null
const u=I.settingsObject.baseUrl
let d=null
if(typeof e==="string"){this[M]=t.dispatcher
let r
try{r=new URL(e,u)}catch(t){throw new TypeError("Failed to parse URL from "+e,{cause:t})}if(r.username||r.password)throw new TypeError("Request cannot be constructed from a URL that includes credentials: "+e)
n=makeRequest({urlList:[r]})
o="cors"}else{this[M]=t.dispatcher||e[M]
O(e instanceof Request)
n=e[N]
d=e[U]}const p=I.settingsObject.origin
let y="client"
if(n.window?.constructor?.name==="EnvironmentSettingsObject"&&Q(n.window,p))y=n.window
if(t.window!=null)throw new TypeError(`'window' option '${y}' must be null`)
if("window"in t)y="no-window"
n=makeRequest({method:n.method,headersList:n.headersList,unsafeRequest:n.unsafeRequest,client:I.settingsObject,window:y,priority:n.priority,origin:n.origin,referrer:n.referrer,referrerPolicy:n.referrerPolicy,mode:n.mode,credentials:n.credentials,cache:n.cache,redirect:n.redirect,integrity:n.integrity,keepalive:n.keepalive,reloadNavigation:n.reloadNavigation,historyNavigation:n.historyNavigation,urlList:[...n.urlList]})
const w=Object.keys(t).length!==0
if(w){if(n.mode==="navigate")n.mode="same-origin"
n.reloadNavigation=false
n.historyNavigation=false
n.origin="client"
n.referrer="client"
n.referrerPolicy=""
n.url=n.urlList[n.urlList.length-1]
n.urlList=[n.url]}if(t.referrer!==void 0){const e=t.referrer
if(e==="")n.referrer="no-referrer"
else{let t
try{t=new URL(e,u)}catch(t){throw new TypeError(`Referrer "${e}" is not a valid URL.`,{cause:t})}if(t.protocol==="about:"&&t.hostname==="client"||p&&!Q(t,I.settingsObject.baseUrl))n.referrer="client"
else n.referrer=t}}if(t.referrerPolicy!==void 0)n.referrerPolicy=t.referrerPolicy
let b
if(t.mode!==void 0)b=t.mode
else b=o
if(b==="navigate")throw L.errors.exception({header:"Request constructor",message:"invalid request mode navigate."})
if(b!=null)n.mode=b
if(t.credentials!==void 0)n.credentials=t.credentials
if(t.cache!==void 0)n.cache=t.cache
if(n.cache==="only-if-cached"&&n.mode!=="same-origin")throw new TypeError("'only-if-cached' can be set only with 'same-origin' mode")
if(t.redirect!==void 0)n.redirect=t.redirect
if(t.integrity!=null)n.integrity=String(t.integrity)
if(t.keepalive!==void 0)n.keepalive=Boolean(t.keepalive)
if(t.method!==void 0){let e=t.method
const r=T[e]
if(r!==void 0)n.method=r
else{if(!E(e))throw new TypeError(`'${e}' is not a valid HTTP method.`)
const t=e.toUpperCase()
if(B.has(t))throw new TypeError(`'${e}' HTTP method is unsupported.`)
e=D[t]??e
n.method=e}if(!z&&n.method==="patch"){process.emitWarning("Using `patch` is highly likely to result in a `405 Method Not Allowed`. `PATCH` is much more likely to succeed.",{code:"UNDICI-FETCH-patch"})
z=true}}if(t.signal!==void 0)d=t.signal
this[N]=n
const k=new AbortController
this[U]=k.signal
if(d!=null){if(!d||typeof d.aborted!=="boolean"||typeof d.addEventListener!=="function")throw new TypeError("Failed to construct 'Request': member signal is not of type AbortSignal.")
if(d.aborted)k.abort(d.reason)
else{this[V]=k
const e=new WeakRef(k)
const t=buildAbort(e)
try{if(typeof P==="function"&&P(d)===J)H(1500,d)
else if(Y(d,"abort").length>=J)H(1500,d)}catch{}f.addAbortListener(d,t)
W.register(k,{signal:d,abort:t},t)}}this[F]=new A(x)
g(this[F],n.headersList)
l(this[F],"request")
if(b==="no-cors"){if(!m.has(n.method))throw new TypeError(`'${n.method} is unsupported in no-cors mode.`)
l(this[F],"request-no-cors")}if(w){const e=h(this[F])
const r=t.headers!==void 0?t.headers:new c(e)
e.clear()
if(r instanceof c){for(const{name:t,value:s}of r.rawValues())e.append(t,s,false)
e.cookies=r.cookies}else a(this[F],r)}const R=e instanceof Request?e[N].body:null
if((t.body!=null||R!=null)&&(n.method==="GET"||n.method==="HEAD"))throw new TypeError("Request with GET/HEAD method cannot have body.")
let v=null
if(t.body!=null){const[e,r]=s(t.body,n.keepalive)
v=e
if(r&&!h(this[F]).contains("content-type",true))this[F].append("content-type",r)}const S=v??R
if(S!=null&&S.source==null){if(v!=null&&t.duplex==null)throw new TypeError("RequestInit: duplex option is required when sending a body.")
if(n.mode!=="same-origin"&&n.mode!=="cors")throw new TypeError('If request is made from ReadableStream, mode should be "same-origin" or "cors"')
n.useCORSPreflightFlag=true}let G=S
if(v==null&&R!=null){if(i(e))throw new TypeError("Cannot construct a Request with a Request object that has already been used.")
const t=new TransformStream
R.stream.pipeThrough(t)
G={source:R.source,length:R.length,stream:t.readable}}this[N].body=G}get method(){L.brandCheck(this,Request)
return this[N].method}get url(){L.brandCheck(this,Request)
return G(this[N].url)}get headers(){L.brandCheck(this,Request)
return this[F]}get destination(){L.brandCheck(this,Request)
return this[N].destination}get referrer(){L.brandCheck(this,Request)
if(this[N].referrer==="no-referrer")return""
if(this[N].referrer==="client")return"about:client"
return this[N].referrer.toString()}get referrerPolicy(){L.brandCheck(this,Request)
return this[N].referrerPolicy}get mode(){L.brandCheck(this,Request)
return this[N].mode}get credentials(){return this[N].credentials}get cache(){L.brandCheck(this,Request)
return this[N].cache}get redirect(){L.brandCheck(this,Request)
return this[N].redirect}get integrity(){L.brandCheck(this,Request)
return this[N].integrity}get keepalive(){L.brandCheck(this,Request)
return this[N].keepalive}get isReloadNavigation(){L.brandCheck(this,Request)
return this[N].reloadNavigation}get isHistoryNavigation(){L.brandCheck(this,Request)
return this[N].historyNavigation}get signal(){L.brandCheck(this,Request)
return this[U]}get body(){L.brandCheck(this,Request)
return this[N].body?this[N].body.stream:null}get bodyUsed(){L.brandCheck(this,Request)
return!!this[N].body&&f.isDisturbed(this[N].body.stream)}get duplex(){L.brandCheck(this,Request)
return"half"}clone(){L.brandCheck(this,Request)
if(i(this))throw new TypeError("unusable")
const e=cloneRequest(this[N])
const t=new AbortController
if(this.signal.aborted)t.abort(this.signal.reason)
else{let e=q.get(this.signal)
if(e===void 0){e=new Set
q.set(this.signal,e)}const r=new WeakRef(t)
e.add(r)
f.addAbortListener(t.signal,buildAbort(r))}return fromInnerRequest(e,t.signal,u(this[F]))}[p.inspect.custom](e,t){if(t.depth===null)t.depth=2
t.colors??=true
const r={method:this.method,url:this.url,headers:this.headers,destination:this.destination,referrer:this.referrer,referrerPolicy:this.referrerPolicy,mode:this.mode,credentials:this.credentials,cache:this.cache,redirect:this.redirect,integrity:this.integrity,keepalive:this.keepalive,isReloadNavigation:this.isReloadNavigation,isHistoryNavigation:this.isHistoryNavigation,signal:this.signal}
return`Request ${p.formatWithOptions(t,r)}`}}n(Request)
function makeRequest(e){return{method:e.method??"GET",localURLsOnly:e.localURLsOnly??false,unsafeRequest:e.unsafeRequest??false,body:e.body??null,client:e.client??null,reservedClient:e.reservedClient??null,replacesClientId:e.replacesClientId??"",window:e.window??"client",keepalive:e.keepalive??false,serviceWorkers:e.serviceWorkers??"all",initiator:e.initiator??"",destination:e.destination??"",priority:e.priority??null,origin:e.origin??"client",policyContainer:e.policyContainer??"client",referrer:e.referrer??"client",referrerPolicy:e.referrerPolicy??"",mode:e.mode??"no-cors",useCORSPreflightFlag:e.useCORSPreflightFlag??false,credentials:e.credentials??"same-origin",useCredentials:e.useCredentials??false,cache:e.cache??"default",redirect:e.redirect??"follow",integrity:e.integrity??"",cryptoGraphicsNonceMetadata:e.cryptoGraphicsNonceMetadata??"",parserMetadata:e.parserMetadata??"",reloadNavigation:e.reloadNavigation??false,historyNavigation:e.historyNavigation??false,userActivation:e.userActivation??false,taintedOrigin:e.taintedOrigin??false,redirectCount:e.redirectCount??0,responseTainting:e.responseTainting??"basic",preventNoCacheCacheControlHeaderModification:e.preventNoCacheCacheControlHeaderModification??false,done:e.done??false,timingAllowFailed:e.timingAllowFailed??false,urlList:e.urlList,url:e.urlList[0],headersList:e.headersList?new c(e.headersList):new c}}function cloneRequest(e){const t=makeRequest({...e,body:null})
if(e.body!=null)t.body=o(t,e.body)
return t}function fromInnerRequest(e,t,r){const s=new Request(x)
s[N]=e
s[U]=t
s[F]=new A(x)
g(s[F],e.headersList)
l(s[F],r)
return s}Object.defineProperties(Request.prototype,{method:S,url:S,headers:S,redirect:S,clone:S,signal:S,duplex:S,destination:S,body:S,bodyUsed:S,isHistoryNavigation:S,isReloadNavigation:S,keepalive:S,integrity:S,cache:S,credentials:S,attribute:S,referrerPolicy:S,referrer:S,mode:S,[Symbol.toStringTag]:{value:"Request",configurable:true}})
L.converters.Request=L.interfaceConverter(Request)
L.converters.RequestInfo=function(e,t,r){if(typeof e==="string")return L.converters.USVString(e,t,r)
if(e instanceof Request)return L.converters.Request(e,t,r)
return L.converters.USVString(e,t,r)}
L.converters.AbortSignal=L.interfaceConverter(AbortSignal)
L.converters.RequestInit=L.dictionaryConverter([{key:"method",converter:L.converters.ByteString},{key:"headers",converter:L.converters.HeadersInit},{key:"body",converter:L.nullableConverter(L.converters.BodyInit)},{key:"referrer",converter:L.converters.USVString},{key:"referrerPolicy",converter:L.converters.DOMString,allowedValues:y},{key:"mode",converter:L.converters.DOMString,allowedValues:b},{key:"credentials",converter:L.converters.DOMString,allowedValues:k},{key:"cache",converter:L.converters.DOMString,allowedValues:R},{key:"redirect",converter:L.converters.DOMString,allowedValues:w},{key:"integrity",converter:L.converters.DOMString},{key:"keepalive",converter:L.converters.boolean},{key:"signal",converter:L.nullableConverter(e=>L.converters.AbortSignal(e,"RequestInit","signal",{strict:false}))},{key:"window",converter:L.converters.any},{key:"duplex",converter:L.converters.DOMString,allowedValues:v},{key:"dispatcher",converter:L.converters.any}])
e.exports={Request:Request,makeRequest:makeRequest,fromInnerRequest:fromInnerRequest,cloneRequest:cloneRequest}},9051:(e,t,r)=>{"use strict"
const{Headers:s,HeadersList:n,fill:o,getHeadersGuard:i,setHeadersGuard:A,setHeadersList:a}=r(660)
const{extractBody:c,cloneBody:l,mixinBody:u,hasFinalizationRegistry:g,streamRegistry:h,bodyUnusable:d}=r(4492)
const f=r(3440)
const p=r(7975)
const{kEnumerableProperty:E}=f
const{isValidReasonPhrase:Q,isCancelled:I,isAborted:B,isBlobLike:m,serializeJavascriptValueToJSONString:y,isErrorLike:w,isomorphicEncode:b,environmentSettingsObject:k}=r(3168)
const{redirectStatusSet:R,nullBodyStatus:v}=r(4495)
const{kState:S,kHeaders:D}=r(3627)
const{webidl:T}=r(5893)
const{FormData:F}=r(5910)
const{URLSerializer:U}=r(1900)
const{kConstruct:N}=r(6443)
const M=r(4589)
const{types:L}=r(7975)
const G=new TextEncoder("utf-8")
class Response{static error(){const e=fromInnerResponse(makeNetworkError(),"immutable")
return e}static json(e,t={}){T.argumentLengthCheck(arguments,1,"Response.json")
if(t!==null)t=T.converters.ResponseInit(t)
const r=G.encode(y(e))
const s=c(r)
const n=fromInnerResponse(makeResponse({}),"response")
initializeResponse(n,t,{body:s[0],type:"application/json"})
return n}static redirect(e,t=302){T.argumentLengthCheck(arguments,1,"Response.redirect")
e=T.converters.USVString(e)
t=T.converters["unsigned short"](t)
let r
try{r=new URL(e,k.settingsObject.baseUrl)}catch(t){throw new TypeError(`Failed to parse URL from ${e}`,{cause:t})}if(!R.has(t))throw new RangeError(`Invalid status code ${t}`)
const s=fromInnerResponse(makeResponse({}),"immutable")
s[S].status=t
const n=b(U(r))
s[S].headersList.append("location",n,true)
return s}constructor(e=null,t={}){T.util.markAsUncloneable(this)
if(e===N)return
if(e!==null)e=T.converters.BodyInit(e)
t=T.converters.ResponseInit(t)
this[S]=makeResponse({})
this[D]=new s(N)
A(this[D],"response")
a(this[D],this[S].headersList)
let r=null
if(e!=null){const[t,s]=c(e)
r={body:t,type:s}}initializeResponse(this,t,r)}get type(){T.brandCheck(this,Response)
return this[S].type}get url(){T.brandCheck(this,Response)
const e=this[S].urlList
const t=e[e.length-1]??null
if(t===null)return""
return U(t,true)}get redirected(){T.brandCheck(this,Response)
return this[S].urlList.length>1}get status(){T.brandCheck(this,Response)
return this[S].status}get ok(){T.brandCheck(this,Response)
return this[S].status>=200&&this[S].status<=299}get statusText(){T.brandCheck(this,Response)
return this[S].statusText}get headers(){T.brandCheck(this,Response)
return this[D]}get body(){T.brandCheck(this,Response)
return this[S].body?this[S].body.stream:null}get bodyUsed(){T.brandCheck(this,Response)
return!!this[S].body&&f.isDisturbed(this[S].body.stream)}clone(){T.brandCheck(this,Response)
if(d(this))throw T.errors.exception({header:"Response.clone",message:"Body has already been consumed."})
const e=cloneResponse(this[S])
if(g&&this[S].body?.stream)h.register(this,new WeakRef(this[S].body.stream))
return fromInnerResponse(e,i(this[D]))}[p.inspect.custom](e,t){if(t.depth===null)t.depth=2
t.colors??=true
const r={status:this.status,statusText:this.statusText,headers:this.headers,body:this.body,bodyUsed:this.bodyUsed,ok:this.ok,redirected:this.redirected,type:this.type,url:this.url}
return`Response ${p.formatWithOptions(t,r)}`}}u(Response)
Object.defineProperties(Response.prototype,{type:E,url:E,status:E,ok:E,redirected:E,statusText:E,headers:E,clone:E,body:E,bodyUsed:E,[Symbol.toStringTag]:{value:"Response",configurable:true}})
Object.defineProperties(Response,{json:E,redirect:E,error:E})
function cloneResponse(e){if(e.internalResponse)return filterResponse(cloneResponse(e.internalResponse),e.type)
const t=makeResponse({...e,body:null})
if(e.body!=null)t.body=l(t,e.body)
return t}function makeResponse(e){return{aborted:false,rangeRequested:false,timingAllowPassed:false,requestIncludesCredentials:false,type:"default",status:200,timingInfo:null,cacheState:"",statusText:"",...e,headersList:e?.headersList?new n(e?.headersList):new n,urlList:e?.urlList?[...e.urlList]:[]}}function makeNetworkError(e){const t=w(e)
return makeResponse({type:"error",status:0,error:t?e:new Error(e?String(e):e),aborted:e&&e.name==="AbortError"})}function isNetworkError(e){return e.type==="error"&&e.status===0}function makeFilteredResponse(e,t){t={internalResponse:e,...t}
return new Proxy(e,{get(e,r){return r in t?t[r]:e[r]},set(e,r,s){M(!(r in t))
e[r]=s
return true}})}function filterResponse(e,t){if(t==="basic")return makeFilteredResponse(e,{type:"basic",headersList:e.headersList})
else if(t==="cors")return makeFilteredResponse(e,{type:"cors",headersList:e.headersList})
else if(t==="opaque")return makeFilteredResponse(e,{type:"opaque",urlList:Object.freeze([]),status:0,statusText:"",body:null})
else if(t==="opaqueredirect")return makeFilteredResponse(e,{type:"opaqueredirect",status:0,statusText:"",headersList:[],body:null})
else M(false)}function makeAppropriateNetworkError(e,t=null){M(I(e))
return B(e)?makeNetworkError(Object.assign(new DOMException("The operation was aborted.","AbortError"),{cause:t})):makeNetworkError(Object.assign(new DOMException("Request was cancelled."),{cause:t}))}function initializeResponse(e,t,r){if(t.status!==null&&(t.status<200||t.status>599))throw new RangeError('init["status"] must be in the range of 200 to 599, inclusive.')
if("statusText"in t&&t.statusText!=null)if(!Q(String(t.statusText)))throw new TypeError("Invalid statusText")
if("status"in t&&t.status!=null)e[S].status=t.status
if("statusText"in t&&t.statusText!=null)e[S].statusText=t.statusText
if("headers"in t&&t.headers!=null)o(e[D],t.headers)
if(r){if(v.includes(e.status))throw T.errors.exception({header:"Response constructor",message:`Invalid response status code ${e.status}`})
e[S].body=r.body
if(r.type!=null&&!e[S].headersList.contains("content-type",true))e[S].headersList.append("content-type",r.type,true)}}function fromInnerResponse(e,t){const r=new Response(N)
r[S]=e
r[D]=new s(N)
a(r[D],e.headersList)
A(r[D],t)
if(g&&e.body?.stream)h.register(r,new WeakRef(e.body.stream))
return r}T.converters.ReadableStream=T.interfaceConverter(ReadableStream)
T.converters.FormData=T.interfaceConverter(F)
T.converters.URLSearchParams=T.interfaceConverter(URLSearchParams)
T.converters.XMLHttpRequestBodyInit=function(e,t,r){if(typeof e==="string")return T.converters.USVString(e,t,r)
if(m(e))return T.converters.Blob(e,t,r,{strict:false})
if(ArrayBuffer.isView(e)||L.isArrayBuffer(e))return T.converters.BufferSource(e,t,r)
if(f.isFormDataLike(e))return T.converters.FormData(e,t,r,{strict:false})
if(e instanceof URLSearchParams)return T.converters.URLSearchParams(e,t,r)
return T.converters.DOMString(e,t,r)}
T.converters.BodyInit=function(e,t,r){if(e instanceof ReadableStream)return T.converters.ReadableStream(e,t,r)
if(e?.[Symbol.asyncIterator])return e
return T.converters.XMLHttpRequestBodyInit(e,t,r)}
T.converters.ResponseInit=T.dictionaryConverter([{key:"status",converter:T.converters["unsigned short"],defaultValue:()=>200},{key:"statusText",converter:T.converters.ByteString,defaultValue:()=>""},{key:"headers",converter:T.converters.HeadersInit}])
e.exports={isNetworkError:isNetworkError,makeNetworkError:makeNetworkError,makeResponse:makeResponse,makeAppropriateNetworkError:makeAppropriateNetworkError,filterResponse:filterResponse,Response:Response,cloneResponse:cloneResponse,fromInnerResponse:fromInnerResponse}},3627:e=>{"use strict"
e.exports={kUrl:Symbol("url"),kHeaders:Symbol("headers"),kSignal:Symbol("signal"),kState:Symbol("state"),kDispatcher:Symbol("dispatcher")}},3168:(e,t,r)=>{"use strict"
const{Transform:s}=r(7075)
const n=r(8522)
const{redirectStatusSet:o,referrerPolicySet:i,badPortsSet:A}=r(4495)
const{getGlobalOrigin:a}=r(1059)
const{collectASequenceOfCodePoints:c,collectAnHTTPQuotedString:l,removeChars:u,parseMIMEType:g}=r(1900)
const{performance:h}=r(643)
const{isBlobLike:d,ReadableStreamFrom:f,isValidHTTPToken:p,normalizedMethodRecordsBase:E}=r(3440)
const Q=r(4589)
const{isUint8Array:I}=r(3429)
const{webidl:B}=r(5893)
let m=[]
let y
try{y=r(7598)
const e=["sha256","sha384","sha512"]
m=y.getHashes().filter(t=>e.includes(t))}catch{}function responseURL(e){const t=e.urlList
const r=t.length
return r===0?null:t[r-1].toString()}function responseLocationURL(e,t){if(!o.has(e.status))return null
let r=e.headersList.get("location",true)
if(r!==null&&isValidHeaderValue(r)){if(!isValidEncodedURL(r))r=normalizeBinaryStringToUtf8(r)
r=new URL(r,responseURL(e))}if(r&&!r.hash)r.hash=t
return r}function isValidEncodedURL(e){for(let t=0;t<e.length;++t){const r=e.charCodeAt(t)
if(r>126||r<32)return false}return true}function normalizeBinaryStringToUtf8(e){return Buffer.from(e,"binary").toString("utf8")}function requestCurrentURL(e){return e.urlList[e.urlList.length-1]}function requestBadPort(e){const t=requestCurrentURL(e)
if(urlIsHttpHttpsScheme(t)&&A.has(t.port))return"blocked"
return"allowed"}function isErrorLike(e){return e instanceof Error||e?.constructor?.name==="Error"||e?.constructor?.name==="DOMException"}function isValidReasonPhrase(e){for(let t=0;t<e.length;++t){const r=e.charCodeAt(t)
if(!(r===9||r>=32&&r<=126||r>=128&&r<=255))return false}return true}const w=p
function isValidHeaderValue(e){return(e[0]==="\t"||e[0]===" "||e[e.length-1]==="\t"||e[e.length-1]===" "||e.includes("\n")||e.includes("\r")||e.includes("\0"))===false}function setRequestReferrerPolicyOnRedirect(e,t){const{headersList:r}=t
const s=(r.get("referrer-policy",true)??"").split(",")
let n=""
if(s.length>0)for(let e=s.length;e!==0;e--){const t=s[e-1].trim()
if(i.has(t)){n=t
break}}if(n!=="")e.referrerPolicy=n}function crossOriginResourcePolicyCheck(){return"allowed"}function corsCheck(){return"success"}function TAOCheck(){return"success"}function appendFetchMetadata(e){let t=null
t=e.mode
e.headersList.set("sec-fetch-mode",t,true)}function appendRequestOriginHeader(e){let t=e.origin
if(t==="client"||t===void 0)return
if(e.responseTainting==="cors"||e.mode==="websocket")e.headersList.append("origin",t,true)
else if(e.method!=="GET"&&e.method!=="HEAD"){switch(e.referrerPolicy){case"no-referrer":t=null
break
case"no-referrer-when-downgrade":case"strict-origin":case"strict-origin-when-cross-origin":if(e.origin&&urlHasHttpsScheme(e.origin)&&!urlHasHttpsScheme(requestCurrentURL(e)))t=null
break
case"same-origin":if(!sameOrigin(e,requestCurrentURL(e)))t=null
break
default:}e.headersList.append("origin",t,true)}}function coarsenTime(e,t){return e}function clampAndCoarsenConnectionTimingInfo(e,t,r){if(!e?.startTime||e.startTime<t)return{domainLookupStartTime:t,domainLookupEndTime:t,connectionStartTime:t,connectionEndTime:t,secureConnectionStartTime:t,ALPNNegotiatedProtocol:e?.ALPNNegotiatedProtocol}
return{domainLookupStartTime:coarsenTime(e.domainLookupStartTime,r),domainLookupEndTime:coarsenTime(e.domainLookupEndTime,r),connectionStartTime:coarsenTime(e.connectionStartTime,r),connectionEndTime:coarsenTime(e.connectionEndTime,r),secureConnectionStartTime:coarsenTime(e.secureConnectionStartTime,r),ALPNNegotiatedProtocol:e.ALPNNegotiatedProtocol}}function coarsenedSharedCurrentTime(e){return coarsenTime(h.now(),e)}function createOpaqueTimingInfo(e){return{startTime:e.startTime??0,redirectStartTime:0,redirectEndTime:0,postRedirectStartTime:e.startTime??0,finalServiceWorkerStartTime:0,finalNetworkResponseStartTime:0,finalNetworkRequestStartTime:0,endTime:0,encodedBodySize:0,decodedBodySize:0,finalConnectionTimingInfo:null}}function makePolicyContainer(){return{referrerPolicy:"strict-origin-when-cross-origin"}}function clonePolicyContainer(e){return{referrerPolicy:e.referrerPolicy}}function determineRequestsReferrer(e){const t=e.referrerPolicy
Q(t)
let r=null
if(e.referrer==="client"){const e=a()
if(!e||e.origin==="null")return"no-referrer"
r=new URL(e)}else if(e.referrer instanceof URL)r=e.referrer
let s=stripURLForReferrer(r)
const n=stripURLForReferrer(r,true)
if(s.toString().length>4096)s=n
const o=sameOrigin(e,s)
const i=isURLPotentiallyTrustworthy(s)&&!isURLPotentiallyTrustworthy(e.url)
switch(t){case"origin":return n!=null?n:stripURLForReferrer(r,true)
case"unsafe-url":return s
case"same-origin":return o?n:"no-referrer"
case"origin-when-cross-origin":return o?s:n
case"strict-origin-when-cross-origin":{const t=requestCurrentURL(e)
if(sameOrigin(s,t))return s
if(isURLPotentiallyTrustworthy(s)&&!isURLPotentiallyTrustworthy(t))return"no-referrer"
return n}case"strict-origin":case"no-referrer-when-downgrade":default:return i?"no-referrer":n}}function stripURLForReferrer(e,t){Q(e instanceof URL)
e=new URL(e)
if(e.protocol==="file:"||e.protocol==="about:"||e.protocol==="blank:")return"no-referrer"
e.username=""
e.password=""
e.hash=""
if(t){e.pathname=""
e.search=""}return e}function isURLPotentiallyTrustworthy(e){if(!(e instanceof URL))return false
if(e.href==="about:blank"||e.href==="about:srcdoc")return true
if(e.protocol==="data:")return true
if(e.protocol==="file:")return true
return isOriginPotentiallyTrustworthy(e.origin)
function isOriginPotentiallyTrustworthy(e){if(e==null||e==="null")return false
const t=new URL(e)
if(t.protocol==="https:"||t.protocol==="wss:")return true
if(/^127(?:\.[0-9]+){0,2}\.[0-9]+$|^\[(?:0*:)*?:?0*1\]$/.test(t.hostname)||t.hostname==="localhost"||t.hostname.includes("localhost.")||t.hostname.endsWith(".localhost"))return true
return false}}function bytesMatch(e,t){if(y===void 0)return true
const r=parseMetadata(t)
if(r==="no metadata")return true
if(r.length===0)return true
const s=getStrongestMetadata(r)
const n=filterMetadataListByAlgorithm(r,s)
for(const t of n){const r=t.algo
const s=t.hash
let n=y.createHash(r).update(e).digest("base64")
if(n[n.length-1]==="=")if(n[n.length-2]==="=")n=n.slice(0,-2)
else n=n.slice(0,-1)
if(compareBase64Mixed(n,s))return true}return false}const b=/(?<algo>sha256|sha384|sha512)-((?<hash>[A-Za-z0-9+/]+|[A-Za-z0-9_-]+)={0,2}(?:\s|$)( +[!-~]*)?)?/i
function parseMetadata(e){const t=[]
let r=true
for(const s of e.split(" ")){r=false
const e=b.exec(s)
if(e===null||e.groups===void 0||e.groups.algo===void 0)continue
const n=e.groups.algo.toLowerCase()
if(m.includes(n))t.push(e.groups)}if(r===true)return"no metadata"
return t}function getStrongestMetadata(e){let t=e[0].algo
if(t[3]==="5")return t
for(let r=1;r<e.length;++r){const s=e[r]
if(s.algo[3]==="5"){t="sha512"
break}else if(t[3]==="3")continue
else if(s.algo[3]==="3")t="sha384"}return t}function filterMetadataListByAlgorithm(e,t){if(e.length===1)return e
let r=0
for(let s=0;s<e.length;++s)if(e[s].algo===t)e[r++]=e[s]
e.length=r
return e}function compareBase64Mixed(e,t){if(e.length!==t.length)return false
for(let r=0;r<e.length;++r)if(e[r]!==t[r]){if(e[r]==="+"&&t[r]==="-"||e[r]==="/"&&t[r]==="_")continue
return false}return true}function tryUpgradeRequestToAPotentiallyTrustworthyURL(e){}function sameOrigin(e,t){if(e.origin===t.origin&&e.origin==="null")return true
if(e.protocol===t.protocol&&e.hostname===t.hostname&&e.port===t.port)return true
return false}function createDeferredPromise(){let e
let t
const r=new Promise((r,s)=>{e=r
t=s})
return{promise:r,resolve:e,reject:t}}function isAborted(e){return e.controller.state==="aborted"}function isCancelled(e){return e.controller.state==="aborted"||e.controller.state==="terminated"}function normalizeMethod(e){return E[e.toLowerCase()]??e}function serializeJavascriptValueToJSONString(e){const t=JSON.stringify(e)
if(t===void 0)throw new TypeError("Value is not JSON serializable")
Q(typeof t==="string")
return t}const k=Object.getPrototypeOf(Object.getPrototypeOf([][Symbol.iterator]()))
function createIterator(e,t,r=0,s=1){class FastIterableIterator{#q
#z
#$
constructor(e,t){this.#q=e
this.#z=t
this.#$=0}next(){if(typeof this!=="object"||this===null||!(#q in this))throw new TypeError(`'next' called on an object that does not implement interface ${e} Iterator.`)
const n=this.#$
const o=this.#q[t]
const i=o.length
if(n>=i)return{value:void 0,done:true}
const{[r]:A,[s]:a}=o[n]
this.#$=n+1
let c
switch(this.#z){case"key":c=A
break
case"value":c=a
break
case"key+value":c=[A,a]
break}return{value:c,done:false}}}delete FastIterableIterator.prototype.constructor
Object.setPrototypeOf(FastIterableIterator.prototype,k)
Object.defineProperties(FastIterableIterator.prototype,{[Symbol.toStringTag]:{writable:false,enumerable:false,configurable:true,value:`${e} Iterator`},next:{writable:true,enumerable:true,configurable:true}})
return function(e,t){return new FastIterableIterator(e,t)}}function iteratorMixin(e,t,r,s=0,n=1){const o=createIterator(e,r,s,n)
const i={keys:{writable:true,enumerable:true,configurable:true,value:function(){B.brandCheck(this,t)
return o(this,"key")}},values:{writable:true,enumerable:true,configurable:true,value:function(){B.brandCheck(this,t)
return o(this,"value")}},entries:{writable:true,enumerable:true,configurable:true,value:function(){B.brandCheck(this,t)
return o(this,"key+value")}},forEach:{writable:true,enumerable:true,configurable:true,value:function(r,s=globalThis){B.brandCheck(this,t)
B.argumentLengthCheck(arguments,1,`${e}.forEach`)
if(typeof r!=="function")throw new TypeError(`Failed to execute 'forEach' on '${e}': parameter 1 is not of type 'Function'.`)
for(const{0:e,1:t}of o(this,"key+value"))r.call(s,t,e,this)}}}
return Object.defineProperties(t.prototype,{...i,[Symbol.iterator]:{writable:true,enumerable:false,configurable:true,value:i.entries.value}})}async function fullyReadBody(e,t,r){const s=t
const n=r
let o
try{o=e.stream.getReader()}catch(e){n(e)
return}try{s(await readAllBytes(o))}catch(e){n(e)}}function isReadableStreamLike(e){return e instanceof ReadableStream||e[Symbol.toStringTag]==="ReadableStream"&&typeof e.tee==="function"}function readableStreamClose(e){try{e.close()
e.byobRequest?.respond(0)}catch(e){if(!e.message.includes("Controller is already closed")&&!e.message.includes("ReadableStream is already closed"))throw e}}const R=/[^\x00-\xFF]/
function isomorphicEncode(e){Q(!R.test(e))
return e}async function readAllBytes(e){const t=[]
let r=0
while(true){const{done:s,value:n}=await e.read()
if(s)return Buffer.concat(t,r)
if(!I(n))throw new TypeError("Received non-Uint8Array chunk")
t.push(n)
r+=n.length}}function urlIsLocal(e){Q("protocol"in e)
const t=e.protocol
return t==="about:"||t==="blob:"||t==="data:"}function urlHasHttpsScheme(e){return typeof e==="string"&&e[5]===":"&&e[0]==="h"&&e[1]==="t"&&e[2]==="t"&&e[3]==="p"&&e[4]==="s"||e.protocol==="https:"}function urlIsHttpHttpsScheme(e){Q("protocol"in e)
const t=e.protocol
return t==="http:"||t==="https:"}function simpleRangeHeaderValue(e,t){const r=e
if(!r.startsWith("bytes"))return"failure"
const s={position:5}
if(t)c(e=>e==="\t"||e===" ",r,s)
if(r.charCodeAt(s.position)!==61)return"failure"
s.position++
if(t)c(e=>e==="\t"||e===" ",r,s)
const n=c(e=>{const t=e.charCodeAt(0)
return t>=48&&t<=57},r,s)
const o=n.length?Number(n):null
if(t)c(e=>e==="\t"||e===" ",r,s)
if(r.charCodeAt(s.position)!==45)return"failure"
s.position++
if(t)c(e=>e==="\t"||e===" ",r,s)
const i=c(e=>{const t=e.charCodeAt(0)
return t>=48&&t<=57},r,s)
const A=i.length?Number(i):null
if(s.position<r.length)return"failure"
if(A===null&&o===null)return"failure"
if(o>A)return"failure"
return{rangeStartValue:o,rangeEndValue:A}}function buildContentRange(e,t,r){let s="bytes "
s+=isomorphicEncode(`${e}`)
s+="-"
s+=isomorphicEncode(`${t}`)
s+="/"
s+=isomorphicEncode(`${r}`)
return s}class InflateStream extends s{#j
constructor(e){super()
this.#j=e}_transform(e,t,r){if(!this._inflateStream){if(e.length===0){r()
return}this._inflateStream=(e[0]&15)===8?n.createInflate(this.#j):n.createInflateRaw(this.#j)
this._inflateStream.on("data",this.push.bind(this))
this._inflateStream.on("end",()=>this.push(null))
this._inflateStream.on("error",e=>this.destroy(e))}this._inflateStream.write(e,t,r)}_final(e){if(this._inflateStream){this._inflateStream.end()
this._inflateStream=null}e()}}function createInflate(e){return new InflateStream(e)}function extractMimeType(e){let t=null
let r=null
let s=null
const n=getDecodeSplit("content-type",e)
if(n===null)return"failure"
for(const e of n){const n=g(e)
if(n==="failure"||n.essence==="*/*")continue
s=n
if(s.essence!==r){t=null
if(s.parameters.has("charset"))t=s.parameters.get("charset")
r=s.essence}else if(!s.parameters.has("charset")&&t!==null)s.parameters.set("charset",t)}if(s==null)return"failure"
return s}function gettingDecodingSplitting(e){const t=e
const r={position:0}
const s=[]
let n=""
while(r.position<t.length){n+=c(e=>e!=='"'&&e!==",",t,r)
if(r.position<t.length)if(t.charCodeAt(r.position)===34){n+=l(t,r)
if(r.position<t.length)continue}else{Q(t.charCodeAt(r.position)===44)
r.position++}n=u(n,true,true,e=>e===9||e===32)
s.push(n)
n=""}return s}function getDecodeSplit(e,t){const r=t.get(e,true)
if(r===null)return null
return gettingDecodingSplitting(r)}const v=new TextDecoder
function utf8DecodeBytes(e){if(e.length===0)return""
if(e[0]===239&&e[1]===187&&e[2]===191)e=e.subarray(3)
const t=v.decode(e)
return t}class EnvironmentSettingsObjectBase{get baseUrl(){return a()}get origin(){return this.baseUrl?.origin}policyContainer=makePolicyContainer()}class EnvironmentSettingsObject{settingsObject=new EnvironmentSettingsObjectBase}const S=new EnvironmentSettingsObject
e.exports={isAborted:isAborted,isCancelled:isCancelled,isValidEncodedURL:isValidEncodedURL,createDeferredPromise:createDeferredPromise,ReadableStreamFrom:f,tryUpgradeRequestToAPotentiallyTrustworthyURL:tryUpgradeRequestToAPotentiallyTrustworthyURL,clampAndCoarsenConnectionTimingInfo:clampAndCoarsenConnectionTimingInfo,coarsenedSharedCurrentTime:coarsenedSharedCurrentTime,determineRequestsReferrer:determineRequestsReferrer,makePolicyContainer:makePolicyContainer,clonePolicyContainer:clonePolicyContainer,appendFetchMetadata:appendFetchMetadata,appendRequestOriginHeader:appendRequestOriginHeader,TAOCheck:TAOCheck,corsCheck:corsCheck,crossOriginResourcePolicyCheck:crossOriginResourcePolicyCheck,createOpaqueTimingInfo:createOpaqueTimingInfo,setRequestReferrerPolicyOnRedirect:setRequestReferrerPolicyOnRedirect,isValidHTTPToken:p,requestBadPort:requestBadPort,requestCurrentURL:requestCurrentURL,responseURL:responseURL,responseLocationURL:responseLocationURL,isBlobLike:d,isURLPotentiallyTrustworthy:isURLPotentiallyTrustworthy,isValidReasonPhrase:isValidReasonPhrase,sameOrigin:sameOrigin,normalizeMethod:normalizeMethod,serializeJavascriptValueToJSONString:serializeJavascriptValueToJSONString,iteratorMixin:iteratorMixin,createIterator:createIterator,isValidHeaderName:w,isValidHeaderValue:isValidHeaderValue,isErrorLike:isErrorLike,fullyReadBody:fullyReadBody,bytesMatch:bytesMatch,isReadableStreamLike:isReadableStreamLike,readableStreamClose:readableStreamClose,isomorphicEncode:isomorphicEncode,urlIsLocal:urlIsLocal,urlHasHttpsScheme:urlHasHttpsScheme,urlIsHttpHttpsScheme:urlIsHttpHttpsScheme,readAllBytes:readAllBytes,simpleRangeHeaderValue:simpleRangeHeaderValue,buildContentRange:buildContentRange,parseMetadata:parseMetadata,createInflate:createInflate,extractMimeType:extractMimeType,getDecodeSplit:getDecodeSplit,utf8DecodeBytes:utf8DecodeBytes,environmentSettingsObject:S}},5893:(e,t,r)=>{"use strict"
const{types:s,inspect:n}=r(7975)
const{markAsUncloneable:o}=r(5919)
const{toUSVString:i}=r(3440)
const A={}
A.converters={}
A.util={}
A.errors={}
A.errors.exception=function(e){return new TypeError(`${e.header}: ${e.message}`)}
A.errors.conversionFailed=function(e){const t=e.types.length===1?"":" one of"
const r=`${e.argument} could not be converted to`+`${t}: ${e.types.join(", ")}.`
return A.errors.exception({header:e.prefix,message:r})}
A.errors.invalidArgument=function(e){return A.errors.exception({header:e.prefix,message:`"${e.value}" is an invalid ${e.type}.`})}
A.brandCheck=function(e,t,r){if(r?.strict!==false){if(!(e instanceof t)){const e=new TypeError("Illegal invocation")
e.code="ERR_INVALID_THIS"
throw e}}else if(e?.[Symbol.toStringTag]!==t.prototype[Symbol.toStringTag]){const e=new TypeError("Illegal invocation")
e.code="ERR_INVALID_THIS"
throw e}}
A.argumentLengthCheck=function({length:e},t,r){if(e<t)throw A.errors.exception({message:`${t} argument${t!==1?"s":""} required, `+`but${e?" only":""} ${e} found.`,header:r})}
A.illegalConstructor=function(){throw A.errors.exception({header:"TypeError",message:"Illegal constructor"})}
A.util.Type=function(e){switch(typeof e){case"undefined":return"Undefined"
case"boolean":return"Boolean"
case"string":return"String"
case"symbol":return"Symbol"
case"number":return"Number"
case"bigint":return"BigInt"
case"function":case"object":if(e===null)return"Null"
return"Object"}}
A.util.markAsUncloneable=o||(()=>{})
A.util.ConvertToInt=function(e,t,r,s){let n
let o
if(t===64){n=Math.pow(2,53)-1
if(r==="unsigned")o=0
else o=Math.pow(-2,53)+1}else if(r==="unsigned"){o=0
n=Math.pow(2,t)-1}else{o=Math.pow(-2,t)-1
n=Math.pow(2,t-1)-1}let i=Number(e)
if(i===0)i=0
if(s?.enforceRange===true){if(Number.isNaN(i)||i===Number.POSITIVE_INFINITY||i===Number.NEGATIVE_INFINITY)throw A.errors.exception({header:"Integer conversion",message:`Could not convert ${A.util.Stringify(e)} to an integer.`})
i=A.util.IntegerPart(i)
if(i<o||i>n)throw A.errors.exception({header:"Integer conversion",message:`Value must be between ${o}-${n}, got ${i}.`})
return i}if(!Number.isNaN(i)&&s?.clamp===true){i=Math.min(Math.max(i,o),n)
if(Math.floor(i)%2===0)i=Math.floor(i)
else i=Math.ceil(i)
return i}if(Number.isNaN(i)||i===0&&Object.is(0,i)||i===Number.POSITIVE_INFINITY||i===Number.NEGATIVE_INFINITY)return 0
i=A.util.IntegerPart(i)
i%=Math.pow(2,t)
if(r==="signed"&&i>=Math.pow(2,t)-1)return i-Math.pow(2,t)
return i}
A.util.IntegerPart=function(e){const t=Math.floor(Math.abs(e))
if(e<0)return-1*t
return t}
A.util.Stringify=function(e){const t=A.util.Type(e)
switch(t){case"Symbol":return`Symbol(${e.description})`
case"Object":return n(e)
case"String":return`"${e}"`
default:return`${e}`}}
A.sequenceConverter=function(e){return(t,r,s,n)=>{if(A.util.Type(t)!=="Object")throw A.errors.exception({header:r,message:`${s} (${A.util.Stringify(t)}) is not iterable.`})
const o=typeof n==="function"?n():t?.[Symbol.iterator]?.()
const i=[]
let a=0
if(o===void 0||typeof o.next!=="function")throw A.errors.exception({header:r,message:`${s} is not iterable.`})
while(true){const{done:t,value:n}=o.next()
if(t)break
i.push(e(n,r,`${s}[${a++}]`))}return i}}
A.recordConverter=function(e,t){return(r,n,o)=>{if(A.util.Type(r)!=="Object")throw A.errors.exception({header:n,message:`${o} ("${A.util.Type(r)}") is not an Object.`})
const i={}
if(!s.isProxy(r)){const s=[...Object.getOwnPropertyNames(r),...Object.getOwnPropertySymbols(r)]
for(const A of s){const s=e(A,n,o)
const a=t(r[A],n,o)
i[s]=a}return i}const a=Reflect.ownKeys(r)
for(const s of a){const A=Reflect.getOwnPropertyDescriptor(r,s)
if(A?.enumerable){const A=e(s,n,o)
const a=t(r[s],n,o)
i[A]=a}}return i}}
A.interfaceConverter=function(e){return(t,r,s,n)=>{if(n?.strict!==false&&!(t instanceof e))throw A.errors.exception({header:r,message:`Expected ${s} ("${A.util.Stringify(t)}") to be an instance of ${e.name}.`})
return t}}
A.dictionaryConverter=function(e){return(t,r,s)=>{const n=A.util.Type(t)
const o={}
if(n==="Null"||n==="Undefined")return o
else if(n!=="Object")throw A.errors.exception({header:r,message:`Expected ${t} to be one of: Null, Undefined, Object.`})
for(const n of e){const{key:e,defaultValue:i,required:a,converter:c}=n
if(a===true)if(!Object.hasOwn(t,e))throw A.errors.exception({header:r,message:`Missing required key "${e}".`})
let l=t[e]
const u=Object.hasOwn(n,"defaultValue")
if(u&&l!==null)l??=i()
if(a||u||l!==void 0){l=c(l,r,`${s}.${e}`)
if(n.allowedValues&&!n.allowedValues.includes(l))throw A.errors.exception({header:r,message:`${l} is not an accepted type. Expected one of ${n.allowedValues.join(", ")}.`})
o[e]=l}}return o}}
A.nullableConverter=function(e){return(t,r,s)=>{if(t===null)return t
return e(t,r,s)}}
A.converters.DOMString=function(e,t,r,s){if(e===null&&s?.legacyNullToEmptyString)return""
if(typeof e==="symbol")throw A.errors.exception({header:t,message:`${r} is a symbol, which cannot be converted to a DOMString.`})
return String(e)}
A.converters.ByteString=function(e,t,r){const s=A.converters.DOMString(e,t,r)
for(let e=0;e<s.length;e++)if(s.charCodeAt(e)>255)throw new TypeError("Cannot convert argument to a ByteString because the character at "+`index ${e} has a value of ${s.charCodeAt(e)} which is greater than 255.`)
return s}
A.converters.USVString=i
A.converters.boolean=function(e){const t=Boolean(e)
return t}
A.converters.any=function(e){return e}
A.converters["long long"]=function(e,t,r){const s=A.util.ConvertToInt(e,64,"signed",void 0,t,r)
return s}
A.converters["unsigned long long"]=function(e,t,r){const s=A.util.ConvertToInt(e,64,"unsigned",void 0,t,r)
return s}
A.converters["unsigned long"]=function(e,t,r){const s=A.util.ConvertToInt(e,32,"unsigned",void 0,t,r)
return s}
A.converters["unsigned short"]=function(e,t,r,s){const n=A.util.ConvertToInt(e,16,"unsigned",s,t,r)
return n}
A.converters.ArrayBuffer=function(e,t,r,n){if(A.util.Type(e)!=="Object"||!s.isAnyArrayBuffer(e))throw A.errors.conversionFailed({prefix:t,argument:`${r} ("${A.util.Stringify(e)}")`,types:["ArrayBuffer"]})
if(n?.allowShared===false&&s.isSharedArrayBuffer(e))throw A.errors.exception({header:"ArrayBuffer",message:"SharedArrayBuffer is not allowed."})
if(e.resizable||e.growable)throw A.errors.exception({header:"ArrayBuffer",message:"Received a resizable ArrayBuffer."})
return e}
A.converters.TypedArray=function(e,t,r,n,o){if(A.util.Type(e)!=="Object"||!s.isTypedArray(e)||e.constructor.name!==t.name)throw A.errors.conversionFailed({prefix:r,argument:`${n} ("${A.util.Stringify(e)}")`,types:[t.name]})
if(o?.allowShared===false&&s.isSharedArrayBuffer(e.buffer))throw A.errors.exception({header:"ArrayBuffer",message:"SharedArrayBuffer is not allowed."})
if(e.buffer.resizable||e.buffer.growable)throw A.errors.exception({header:"ArrayBuffer",message:"Received a resizable ArrayBuffer."})
return e}
A.converters.DataView=function(e,t,r,n){if(A.util.Type(e)!=="Object"||!s.isDataView(e))throw A.errors.exception({header:t,message:`${r} is not a DataView.`})
if(n?.allowShared===false&&s.isSharedArrayBuffer(e.buffer))throw A.errors.exception({header:"ArrayBuffer",message:"SharedArrayBuffer is not allowed."})
if(e.buffer.resizable||e.buffer.growable)throw A.errors.exception({header:"ArrayBuffer",message:"Received a resizable ArrayBuffer."})
return e}
A.converters.BufferSource=function(e,t,r,n){if(s.isAnyArrayBuffer(e))return A.converters.ArrayBuffer(e,t,r,{...n,allowShared:false})
if(s.isTypedArray(e))return A.converters.TypedArray(e,e.constructor,t,r,{...n,allowShared:false})
if(s.isDataView(e))return A.converters.DataView(e,t,r,{...n,allowShared:false})
throw A.errors.conversionFailed({prefix:t,argument:`${r} ("${A.util.Stringify(e)}")`,types:["BufferSource"]})}
A.converters["sequence<ByteString>"]=A.sequenceConverter(A.converters.ByteString)
A.converters["sequence<sequence<ByteString>>"]=A.sequenceConverter(A.converters["sequence<ByteString>"])
A.converters["record<ByteString, ByteString>"]=A.recordConverter(A.converters.ByteString,A.converters.ByteString)
e.exports={webidl:A}},2607:e=>{"use strict"
function getEncoding(e){if(!e)return"failure"
switch(e.trim().toLowerCase()){case"unicode-1-1-utf-8":case"unicode11utf8":case"unicode20utf8":case"utf-8":case"utf8":case"x-unicode20utf8":return"UTF-8"
case"866":case"cp866":case"csibm866":case"ibm866":return"IBM866"
case"csisolatin2":case"iso-8859-2":case"iso-ir-101":case"iso8859-2":case"iso88592":case"iso_8859-2":case"iso_8859-2:1987":case"l2":case"latin2":return"ISO-8859-2"
case"csisolatin3":case"iso-8859-3":case"iso-ir-109":case"iso8859-3":case"iso88593":case"iso_8859-3":case"iso_8859-3:1988":case"l3":case"latin3":return"ISO-8859-3"
case"csisolatin4":case"iso-8859-4":case"iso-ir-110":case"iso8859-4":case"iso88594":case"iso_8859-4":case"iso_8859-4:1988":case"l4":case"latin4":return"ISO-8859-4"
case"csisolatincyrillic":case"cyrillic":case"iso-8859-5":case"iso-ir-144":case"iso8859-5":case"iso88595":case"iso_8859-5":case"iso_8859-5:1988":return"ISO-8859-5"
case"arabic":case"asmo-708":case"csiso88596e":case"csiso88596i":case"csisolatinarabic":case"ecma-114":case"iso-8859-6":case"iso-8859-6-e":case"iso-8859-6-i":case"iso-ir-127":case"iso8859-6":case"iso88596":case"iso_8859-6":case"iso_8859-6:1987":return"ISO-8859-6"
case"csisolatingreek":case"ecma-118":case"elot_928":case"greek":case"greek8":case"iso-8859-7":case"iso-ir-126":case"iso8859-7":case"iso88597":case"iso_8859-7":case"iso_8859-7:1987":case"sun_eu_greek":return"ISO-8859-7"
case"csiso88598e":case"csisolatinhebrew":case"hebrew":case"iso-8859-8":case"iso-8859-8-e":case"iso-ir-138":case"iso8859-8":case"iso88598":case"iso_8859-8":case"iso_8859-8:1988":case"visual":return"ISO-8859-8"
case"csiso88598i":case"iso-8859-8-i":case"logical":return"ISO-8859-8-I"
case"csisolatin6":case"iso-8859-10":case"iso-ir-157":case"iso8859-10":case"iso885910":case"l6":case"latin6":return"ISO-8859-10"
case"iso-8859-13":case"iso8859-13":case"iso885913":return"ISO-8859-13"
case"iso-8859-14":case"iso8859-14":case"iso885914":return"ISO-8859-14"
case"csisolatin9":case"iso-8859-15":case"iso8859-15":case"iso885915":case"iso_8859-15":case"l9":return"ISO-8859-15"
case"iso-8859-16":return"ISO-8859-16"
case"cskoi8r":case"koi":case"koi8":case"koi8-r":case"koi8_r":return"KOI8-R"
case"koi8-ru":case"koi8-u":return"KOI8-U"
case"csmacintosh":case"mac":case"macintosh":case"x-mac-roman":return"macintosh"
case"iso-8859-11":case"iso8859-11":case"iso885911":case"tis-620":case"windows-874":return"windows-874"
case"cp1250":case"windows-1250":case"x-cp1250":return"windows-1250"
case"cp1251":case"windows-1251":case"x-cp1251":return"windows-1251"
case"ansi_x3.4-1968":case"ascii":case"cp1252":case"cp819":case"csisolatin1":case"ibm819":case"iso-8859-1":case"iso-ir-100":case"iso8859-1":case"iso88591":case"iso_8859-1":case"iso_8859-1:1987":case"l1":case"latin1":case"us-ascii":case"windows-1252":case"x-cp1252":return"windows-1252"
case"cp1253":case"windows-1253":case"x-cp1253":return"windows-1253"
case"cp1254":case"csisolatin5":case"iso-8859-9":case"iso-ir-148":case"iso8859-9":case"iso88599":case"iso_8859-9":case"iso_8859-9:1989":case"l5":case"latin5":case"windows-1254":case"x-cp1254":return"windows-1254"
case"cp1255":case"windows-1255":case"x-cp1255":return"windows-1255"
case"cp1256":case"windows-1256":case"x-cp1256":return"windows-1256"
case"cp1257":case"windows-1257":case"x-cp1257":return"windows-1257"
case"cp1258":case"windows-1258":case"x-cp1258":return"windows-1258"
case"x-mac-cyrillic":case"x-mac-ukrainian":return"x-mac-cyrillic"
case"chinese":case"csgb2312":case"csiso58gb231280":case"gb2312":case"gb_2312":case"gb_2312-80":case"gbk":case"iso-ir-58":case"x-gbk":return"GBK"
case"gb18030":return"gb18030"
case"big5":case"big5-hkscs":case"cn-big5":case"csbig5":case"x-x-big5":return"Big5"
case"cseucpkdfmtjapanese":case"euc-jp":case"x-euc-jp":return"EUC-JP"
case"csiso2022jp":case"iso-2022-jp":return"ISO-2022-JP"
case"csshiftjis":case"ms932":case"ms_kanji":case"shift-jis":case"shift_jis":case"sjis":case"windows-31j":case"x-sjis":return"Shift_JIS"
case"cseuckr":case"csksc56011987":case"euc-kr":case"iso-ir-149":case"korean":case"ks_c_5601-1987":case"ks_c_5601-1989":case"ksc5601":case"ksc_5601":case"windows-949":return"EUC-KR"
case"csiso2022kr":case"hz-gb-2312":case"iso-2022-cn":case"iso-2022-cn-ext":case"iso-2022-kr":case"replacement":return"replacement"
case"unicodefffe":case"utf-16be":return"UTF-16BE"
case"csunicode":case"iso-10646-ucs-2":case"ucs-2":case"unicode":case"unicodefeff":case"utf-16":case"utf-16le":return"UTF-16LE"
case"x-user-defined":return"x-user-defined"
default:return"failure"}}e.exports={getEncoding:getEncoding}},8355:(e,t,r)=>{"use strict"
const{staticPropertyDescriptors:s,readOperation:n,fireAProgressEvent:o}=r(3610)
const{kState:i,kError:A,kResult:a,kEvents:c,kAborted:l}=r(961)
const{webidl:u}=r(5893)
const{kEnumerableProperty:g}=r(3440)
class FileReader extends EventTarget{constructor(){super()
this[i]="empty"
this[a]=null
this[A]=null
this[c]={loadend:null,error:null,abort:null,load:null,progress:null,loadstart:null}}readAsArrayBuffer(e){u.brandCheck(this,FileReader)
u.argumentLengthCheck(arguments,1,"FileReader.readAsArrayBuffer")
e=u.converters.Blob(e,{strict:false})
n(this,e,"ArrayBuffer")}readAsBinaryString(e){u.brandCheck(this,FileReader)
u.argumentLengthCheck(arguments,1,"FileReader.readAsBinaryString")
e=u.converters.Blob(e,{strict:false})
n(this,e,"BinaryString")}readAsText(e,t=void 0){u.brandCheck(this,FileReader)
u.argumentLengthCheck(arguments,1,"FileReader.readAsText")
e=u.converters.Blob(e,{strict:false})
if(t!==void 0)t=u.converters.DOMString(t,"FileReader.readAsText","encoding")
n(this,e,"Text",t)}readAsDataURL(e){u.brandCheck(this,FileReader)
u.argumentLengthCheck(arguments,1,"FileReader.readAsDataURL")
e=u.converters.Blob(e,{strict:false})
n(this,e,"DataURL")}abort(){if(this[i]==="empty"||this[i]==="done"){this[a]=null
return}if(this[i]==="loading"){this[i]="done"
this[a]=null}this[l]=true
o("abort",this)
if(this[i]!=="loading")o("loadend",this)}get readyState(){u.brandCheck(this,FileReader)
switch(this[i]){case"empty":return this.EMPTY
case"loading":return this.LOADING
case"done":return this.DONE}}get result(){u.brandCheck(this,FileReader)
return this[a]}get error(){u.brandCheck(this,FileReader)
return this[A]}get onloadend(){u.brandCheck(this,FileReader)
return this[c].loadend}set onloadend(e){u.brandCheck(this,FileReader)
if(this[c].loadend)this.removeEventListener("loadend",this[c].loadend)
if(typeof e==="function"){this[c].loadend=e
this.addEventListener("loadend",e)}else this[c].loadend=null}get onerror(){u.brandCheck(this,FileReader)
return this[c].error}set onerror(e){u.brandCheck(this,FileReader)
if(this[c].error)this.removeEventListener("error",this[c].error)
if(typeof e==="function"){this[c].error=e
this.addEventListener("error",e)}else this[c].error=null}get onloadstart(){u.brandCheck(this,FileReader)
return this[c].loadstart}set onloadstart(e){u.brandCheck(this,FileReader)
if(this[c].loadstart)this.removeEventListener("loadstart",this[c].loadstart)
if(typeof e==="function"){this[c].loadstart=e
this.addEventListener("loadstart",e)}else this[c].loadstart=null}get onprogress(){u.brandCheck(this,FileReader)
return this[c].progress}set onprogress(e){u.brandCheck(this,FileReader)
if(this[c].progress)this.removeEventListener("progress",this[c].progress)
if(typeof e==="function"){this[c].progress=e
this.addEventListener("progress",e)}else this[c].progress=null}get onload(){u.brandCheck(this,FileReader)
return this[c].load}set onload(e){u.brandCheck(this,FileReader)
if(this[c].load)this.removeEventListener("load",this[c].load)
if(typeof e==="function"){this[c].load=e
this.addEventListener("load",e)}else this[c].load=null}get onabort(){u.brandCheck(this,FileReader)
return this[c].abort}set onabort(e){u.brandCheck(this,FileReader)
if(this[c].abort)this.removeEventListener("abort",this[c].abort)
if(typeof e==="function"){this[c].abort=e
this.addEventListener("abort",e)}else this[c].abort=null}}FileReader.EMPTY=FileReader.prototype.EMPTY=0
FileReader.LOADING=FileReader.prototype.LOADING=1
FileReader.DONE=FileReader.prototype.DONE=2
Object.defineProperties(FileReader.prototype,{EMPTY:s,LOADING:s,DONE:s,readAsArrayBuffer:g,readAsBinaryString:g,readAsText:g,readAsDataURL:g,abort:g,readyState:g,result:g,error:g,onloadstart:g,onprogress:g,onload:g,onabort:g,onerror:g,onloadend:g,[Symbol.toStringTag]:{value:"FileReader",writable:false,enumerable:false,configurable:true}})
Object.defineProperties(FileReader,{EMPTY:s,LOADING:s,DONE:s})
e.exports={FileReader:FileReader}},8573:(e,t,r)=>{"use strict"
const{webidl:s}=r(5893)
const n=Symbol("ProgressEvent state")
class ProgressEvent extends Event{constructor(e,t={}){e=s.converters.DOMString(e,"ProgressEvent constructor","type")
t=s.converters.ProgressEventInit(t??{})
super(e,t)
this[n]={lengthComputable:t.lengthComputable,loaded:t.loaded,total:t.total}}get lengthComputable(){s.brandCheck(this,ProgressEvent)
return this[n].lengthComputable}get loaded(){s.brandCheck(this,ProgressEvent)
return this[n].loaded}get total(){s.brandCheck(this,ProgressEvent)
return this[n].total}}s.converters.ProgressEventInit=s.dictionaryConverter([{key:"lengthComputable",converter:s.converters.boolean,defaultValue:()=>false},{key:"loaded",converter:s.converters["unsigned long long"],defaultValue:()=>0},{key:"total",converter:s.converters["unsigned long long"],defaultValue:()=>0},{key:"bubbles",converter:s.converters.boolean,defaultValue:()=>false},{key:"cancelable",converter:s.converters.boolean,defaultValue:()=>false},{key:"composed",converter:s.converters.boolean,defaultValue:()=>false}])
e.exports={ProgressEvent:ProgressEvent}},961:e=>{"use strict"
e.exports={kState:Symbol("FileReader state"),kResult:Symbol("FileReader result"),kError:Symbol("FileReader error"),kLastProgressEventFired:Symbol("FileReader last progress event fired timestamp"),kEvents:Symbol("FileReader events"),kAborted:Symbol("FileReader aborted")}},3610:(e,t,r)=>{"use strict"
const{kState:s,kError:n,kResult:o,kAborted:i,kLastProgressEventFired:A}=r(961)
const{ProgressEvent:a}=r(8573)
const{getEncoding:c}=r(2607)
const{serializeAMimeType:l,parseMIMEType:u}=r(1900)
const{types:g}=r(7975)
const{StringDecoder:h}=r(3193)
const{btoa:d}=r(4573)
const f={enumerable:true,writable:false,configurable:false}
function readOperation(e,t,r,a){if(e[s]==="loading")throw new DOMException("Invalid state","InvalidStateError")
e[s]="loading"
e[o]=null
e[n]=null
const c=t.stream()
const l=c.getReader()
const u=[]
let h=l.read()
let d=true;(async()=>{while(!e[i])try{const{done:c,value:f}=await h
if(d&&!e[i])queueMicrotask(()=>{fireAProgressEvent("loadstart",e)})
d=false
if(!c&&g.isUint8Array(f)){u.push(f)
if((e[A]===void 0||Date.now()-e[A]>=50)&&!e[i]){e[A]=Date.now()
queueMicrotask(()=>{fireAProgressEvent("progress",e)})}h=l.read()}else if(c){queueMicrotask(()=>{e[s]="done"
try{const s=packageData(u,r,t.type,a)
if(e[i])return
e[o]=s
fireAProgressEvent("load",e)}catch(t){e[n]=t
fireAProgressEvent("error",e)}if(e[s]!=="loading")fireAProgressEvent("loadend",e)})
break}}catch(t){if(e[i])return
queueMicrotask(()=>{e[s]="done"
e[n]=t
fireAProgressEvent("error",e)
if(e[s]!=="loading")fireAProgressEvent("loadend",e)})
break}})()}function fireAProgressEvent(e,t){const r=new a(e,{bubbles:false,cancelable:false})
t.dispatchEvent(r)}function packageData(e,t,r,s){switch(t){case"DataURL":{let t="data:"
const s=u(r||"application/octet-stream")
if(s!=="failure")t+=l(s)
t+=";base64,"
const n=new h("latin1")
for(const r of e)t+=d(n.write(r))
t+=d(n.end())
return t}case"Text":{let t="failure"
if(s)t=c(s)
if(t==="failure"&&r){const e=u(r)
if(e!=="failure")t=c(e.parameters.get("charset"))}if(t==="failure")t="UTF-8"
return decode(e,t)}case"ArrayBuffer":{const t=combineByteSequences(e)
return t.buffer}case"BinaryString":{let t=""
const r=new h("latin1")
for(const s of e)t+=r.write(s)
t+=r.end()
return t}}}function decode(e,t){const r=combineByteSequences(e)
const s=BOMSniffing(r)
let n=0
if(s!==null){t=s
n=s==="UTF-8"?3:2}const o=r.slice(n)
return new TextDecoder(t).decode(o)}function BOMSniffing(e){const[t,r,s]=e
if(t===239&&r===187&&s===191)return"UTF-8"
else if(t===254&&r===255)return"UTF-16BE"
else if(t===255&&r===254)return"UTF-16LE"
return null}function combineByteSequences(e){const t=e.reduce((e,t)=>e+t.byteLength,0)
let r=0
return e.reduce((e,t)=>{e.set(t,r)
r+=t.byteLength
return e},new Uint8Array(t))}e.exports={staticPropertyDescriptors:f,readOperation:readOperation,fireAProgressEvent:fireAProgressEvent}},6897:(e,t,r)=>{"use strict"
const{uid:s,states:n,sentCloseFrameState:o,emptyBuffer:i,opcodes:A}=r(736)
const{kReadyState:a,kSentClose:c,kByteParser:l,kReceivedClose:u,kResponse:g}=r(1216)
const{fireEvent:h,failWebsocketConnection:d,isConnecting:f,isClosing:p,isClosed:E,isEstablished:Q,parseExtensions:I}=r(8625)
const{channels:B}=r(2414)
const{CloseEvent:m}=r(5188)
const{makeRequest:y}=r(9967)
const{fetching:w}=r(4398)
const{Headers:b,getHeadersList:k}=r(660)
const{getDecodeSplit:R}=r(3168)
const{WebsocketFrameSend:v}=r(3264)
let S
try{S=r(7598)}catch{}function establishWebSocketConnection(e,t,r,n,o,i){const A=e
A.protocol=e.protocol==="ws:"?"http:":"https:"
const a=y({urlList:[A],client:r,serviceWorkers:"none",referrer:"no-referrer",mode:"websocket",credentials:"include",cache:"no-store",redirect:"error"})
if(i.headers){const e=k(new b(i.headers))
a.headersList=e}const c=S.randomBytes(16).toString("base64")
a.headersList.append("sec-websocket-key",c)
a.headersList.append("sec-websocket-version","13")
for(const e of t)a.headersList.append("sec-websocket-protocol",e)
const l="permessage-deflate; client_max_window_bits"
a.headersList.append("sec-websocket-extensions",l)
const u=w({request:a,useParallelQueue:true,dispatcher:i.dispatcher,processResponse(e){if(e.type==="error"||e.status!==101){if(f(n))d(n,"Received network error or non-101 status code.")
return}if(t.length!==0&&!e.headersList.get("Sec-WebSocket-Protocol")){d(n,"Server did not respond with sent protocols.")
return}if(e.headersList.get("Upgrade")?.toLowerCase()!=="websocket"){d(n,'Server did not set Upgrade header to "websocket".')
return}if(e.headersList.get("Connection")?.toLowerCase()!=="upgrade"){d(n,'Server did not set Connection header to "upgrade".')
return}const r=e.headersList.get("Sec-WebSocket-Accept")
const i=S.createHash("sha1").update(c+s).digest("base64")
if(r!==i){d(n,"Incorrect hash received in Sec-WebSocket-Accept header.")
return}const A=e.headersList.get("Sec-WebSocket-Extensions")
let l
if(A!==null){l=I(A)
if(!l.has("permessage-deflate")){d(n,"Sec-WebSocket-Extensions header does not match.")
return}}const u=e.headersList.get("Sec-WebSocket-Protocol")
if(u!==null){const e=R("sec-websocket-protocol",a.headersList)
if(e===null||!e.includes(u)){d(n,"Protocol was not set in the opening handshake.")
return}}e.socket.on("data",onSocketData)
e.socket.on("close",onSocketClose)
e.socket.on("error",onSocketError)
if(B.open.hasSubscribers)B.open.publish({address:e.socket.address(),protocol:u,extensions:A})
o(e,l)}})
return u}function closeWebSocketConnection(e,t,r,s){if(p(e)||E(e));else if(!Q(e)){d(e,"Connection was closed before it was established.")
e[a]=n.CLOSING}else if(e[c]===o.NOT_SENT){e[c]=o.PROCESSING
const l=new v
if(t!==void 0&&r===void 0){l.frameData=Buffer.allocUnsafe(2)
l.frameData.writeUInt16BE(t,0)}else if(t!==void 0&&r!==void 0){l.frameData=Buffer.allocUnsafe(2+s)
l.frameData.writeUInt16BE(t,0)
l.frameData.write(r,2,"utf-8")}else l.frameData=i
const u=e[g].socket
u.write(l.createFrame(A.CLOSE))
e[c]=o.SENT
e[a]=n.CLOSING}else e[a]=n.CLOSING}function onSocketData(e){if(!this.ws[l].write(e))this.pause()}function onSocketClose(){const{ws:e}=this
const{[g]:t}=e
t.socket.off("data",onSocketData)
t.socket.off("close",onSocketClose)
t.socket.off("error",onSocketError)
const r=e[c]===o.SENT&&e[u]
let s=1005
let i=""
const A=e[l].closingInfo
if(A&&!A.error){s=A.code??1005
i=A.reason}else if(!e[u])s=1006
e[a]=n.CLOSED
h("close",e,(e,t)=>new m(e,t),{wasClean:r,code:s,reason:i})
if(B.close.hasSubscribers)B.close.publish({websocket:e,code:s,reason:i})}function onSocketError(e){const{ws:t}=this
t[a]=n.CLOSING
if(B.socketError.hasSubscribers)B.socketError.publish(e)
this.destroy()}e.exports={establishWebSocketConnection:establishWebSocketConnection,closeWebSocketConnection:closeWebSocketConnection}},736:e=>{"use strict"
const t="258EAFA5-E914-47DA-95CA-C5AB0DC85B11"
const r={enumerable:true,writable:false,configurable:false}
const s={CONNECTING:0,OPEN:1,CLOSING:2,CLOSED:3}
const n={NOT_SENT:0,PROCESSING:1,SENT:2}
const o={CONTINUATION:0,TEXT:1,BINARY:2,CLOSE:8,PING:9,PONG:10}
const i=2**16-1
const A={INFO:0,PAYLOADLENGTH_16:2,PAYLOADLENGTH_64:3,READ_DATA:4}
const a=Buffer.allocUnsafe(0)
const c={string:1,typedArray:2,arrayBuffer:3,blob:4}
e.exports={uid:t,sentCloseFrameState:n,staticPropertyDescriptors:r,states:s,opcodes:o,maxUnsigned16Bit:i,parserStates:A,emptyBuffer:a,sendHints:c}},5188:(e,t,r)=>{"use strict"
const{webidl:s}=r(5893)
const{kEnumerableProperty:n}=r(3440)
const{kConstruct:o}=r(6443)
const{MessagePort:i}=r(5919)
class MessageEvent extends Event{#Z
constructor(e,t={}){if(e===o){super(arguments[1],arguments[2])
s.util.markAsUncloneable(this)
return}const r="MessageEvent constructor"
s.argumentLengthCheck(arguments,1,r)
e=s.converters.DOMString(e,r,"type")
t=s.converters.MessageEventInit(t,r,"eventInitDict")
super(e,t)
this.#Z=t
s.util.markAsUncloneable(this)}get data(){s.brandCheck(this,MessageEvent)
return this.#Z.data}get origin(){s.brandCheck(this,MessageEvent)
return this.#Z.origin}get lastEventId(){s.brandCheck(this,MessageEvent)
return this.#Z.lastEventId}get source(){s.brandCheck(this,MessageEvent)
return this.#Z.source}get ports(){s.brandCheck(this,MessageEvent)
if(!Object.isFrozen(this.#Z.ports))Object.freeze(this.#Z.ports)
return this.#Z.ports}initMessageEvent(e,t=false,r=false,n=null,o="",i="",A=null,a=[]){s.brandCheck(this,MessageEvent)
s.argumentLengthCheck(arguments,1,"MessageEvent.initMessageEvent")
return new MessageEvent(e,{bubbles:t,cancelable:r,data:n,origin:o,lastEventId:i,source:A,ports:a})}static createFastMessageEvent(e,t){const r=new MessageEvent(o,e,t)
r.#Z=t
r.#Z.data??=null
r.#Z.origin??=""
r.#Z.lastEventId??=""
r.#Z.source??=null
r.#Z.ports??=[]
return r}}const{createFastMessageEvent:A}=MessageEvent
delete MessageEvent.createFastMessageEvent
class CloseEvent extends Event{#Z
constructor(e,t={}){const r="CloseEvent constructor"
s.argumentLengthCheck(arguments,1,r)
e=s.converters.DOMString(e,r,"type")
t=s.converters.CloseEventInit(t)
super(e,t)
this.#Z=t
s.util.markAsUncloneable(this)}get wasClean(){s.brandCheck(this,CloseEvent)
return this.#Z.wasClean}get code(){s.brandCheck(this,CloseEvent)
return this.#Z.code}get reason(){s.brandCheck(this,CloseEvent)
return this.#Z.reason}}class ErrorEvent extends Event{#Z
constructor(e,t){const r="ErrorEvent constructor"
s.argumentLengthCheck(arguments,1,r)
super(e,t)
s.util.markAsUncloneable(this)
e=s.converters.DOMString(e,r,"type")
t=s.converters.ErrorEventInit(t??{})
this.#Z=t}get message(){s.brandCheck(this,ErrorEvent)
return this.#Z.message}get filename(){s.brandCheck(this,ErrorEvent)
return this.#Z.filename}get lineno(){s.brandCheck(this,ErrorEvent)
return this.#Z.lineno}get colno(){s.brandCheck(this,ErrorEvent)
return this.#Z.colno}get error(){s.brandCheck(this,ErrorEvent)
return this.#Z.error}}Object.defineProperties(MessageEvent.prototype,{[Symbol.toStringTag]:{value:"MessageEvent",configurable:true},data:n,origin:n,lastEventId:n,source:n,ports:n,initMessageEvent:n})
Object.defineProperties(CloseEvent.prototype,{[Symbol.toStringTag]:{value:"CloseEvent",configurable:true},reason:n,code:n,wasClean:n})
Object.defineProperties(ErrorEvent.prototype,{[Symbol.toStringTag]:{value:"ErrorEvent",configurable:true},message:n,filename:n,lineno:n,colno:n,error:n})
s.converters.MessagePort=s.interfaceConverter(i)
s.converters["sequence<MessagePort>"]=s.sequenceConverter(s.converters.MessagePort)
const a=[{key:"bubbles",converter:s.converters.boolean,defaultValue:()=>false},{key:"cancelable",converter:s.converters.boolean,defaultValue:()=>false},{key:"composed",converter:s.converters.boolean,defaultValue:()=>false}]
s.converters.MessageEventInit=s.dictionaryConverter([...a,{key:"data",converter:s.converters.any,defaultValue:()=>null},{key:"origin",converter:s.converters.USVString,defaultValue:()=>""},{key:"lastEventId",converter:s.converters.DOMString,defaultValue:()=>""},{key:"source",converter:s.nullableConverter(s.converters.MessagePort),defaultValue:()=>null},{key:"ports",converter:s.converters["sequence<MessagePort>"],defaultValue:()=>new Array(0)}])
s.converters.CloseEventInit=s.dictionaryConverter([...a,{key:"wasClean",converter:s.converters.boolean,defaultValue:()=>false},{key:"code",converter:s.converters["unsigned short"],defaultValue:()=>0},{key:"reason",converter:s.converters.USVString,defaultValue:()=>""}])
s.converters.ErrorEventInit=s.dictionaryConverter([...a,{key:"message",converter:s.converters.DOMString,defaultValue:()=>""},{key:"filename",converter:s.converters.USVString,defaultValue:()=>""},{key:"lineno",converter:s.converters["unsigned long"],defaultValue:()=>0},{key:"colno",converter:s.converters["unsigned long"],defaultValue:()=>0},{key:"error",converter:s.converters.any}])
e.exports={MessageEvent:MessageEvent,CloseEvent:CloseEvent,ErrorEvent:ErrorEvent,createFastMessageEvent:A}},3264:(e,t,r)=>{"use strict"
const{maxUnsigned16Bit:s}=r(736)
const n=16386
let o
let i=null
let A=n
try{o=r(7598)}catch{o={randomFillSync:function(e,t,r){for(let t=0;t<e.length;++t)e[t]=Math.random()*255|0
return e}}}function generateMask(){if(A===n){A=0
o.randomFillSync(i??=Buffer.allocUnsafe(n),0,n)}return[i[A++],i[A++],i[A++],i[A++]]}class WebsocketFrameSend{constructor(e){this.frameData=e}createFrame(e){const t=this.frameData
const r=generateMask()
const n=t?.byteLength??0
let o=n
let i=6
if(n>s){i+=8
o=127}else if(n>125){i+=2
o=126}const A=Buffer.allocUnsafe(n+i)
A[0]=A[1]=0
A[0]|=128
A[0]=(A[0]&240)+e
A[i-4]=r[0]
A[i-3]=r[1]
A[i-2]=r[2]
A[i-1]=r[3]
A[1]=o
if(o===126)A.writeUInt16BE(n,2)
else if(o===127){A[2]=A[3]=0
A.writeUIntBE(n,4,6)}A[1]|=128
for(let e=0;e<n;++e)A[i+e]=t[e]^r[e&3]
return A}}e.exports={WebsocketFrameSend:WebsocketFrameSend}},9469:(e,t,r)=>{"use strict"
const{createInflateRaw:s,Z_DEFAULT_WINDOWBITS:n}=r(8522)
const{isValidClientWindowBits:o}=r(8625)
const{MessageSizeExceededError:i}=r(8707)
const A=Buffer.from([0,0,255,255])
const a=Symbol("kBuffer")
const c=Symbol("kLength")
class PerMessageDeflate{#K
#f={}
#X=0
constructor(e,t){this.#f.serverNoContextTakeover=e.has("server_no_context_takeover")
this.#f.serverMaxWindowBits=e.get("server_max_window_bits")
this.#X=t.maxPayloadSize}decompress(e,t,r){if(!this.#K){let e=n
if(this.#f.serverMaxWindowBits){if(!o(this.#f.serverMaxWindowBits)){r(new Error("Invalid server_max_window_bits"))
return}e=Number.parseInt(this.#f.serverMaxWindowBits)}try{this.#K=s({windowBits:e})}catch(e){r(e)
return}this.#K[a]=[]
this.#K[c]=0
this.#K.on("data",e=>{this.#K[c]+=e.length
if(this.#X>0&&this.#K[c]>this.#X){r(new i)
this.#K.removeAllListeners()
this.#K.destroy()
this.#K=null
return}this.#K[a].push(e)})
this.#K.on("error",e=>{this.#K=null
r(e)})}this.#K.write(e)
if(t)this.#K.write(A)
this.#K.flush(()=>{if(!this.#K)return
const e=Buffer.concat(this.#K[a],this.#K[c])
this.#K[a].length=0
this.#K[c]=0
r(null,e)})}}e.exports={PerMessageDeflate:PerMessageDeflate}},1652:(e,t,r)=>{"use strict"
const{Writable:s}=r(7075)
const n=r(4589)
const{parserStates:o,opcodes:i,states:A,emptyBuffer:a,sentCloseFrameState:c}=r(736)
const{kReadyState:l,kSentClose:u,kResponse:g,kReceivedClose:h}=r(1216)
const{channels:d}=r(2414)
const{isValidStatusCode:f,isValidOpcode:p,failWebsocketConnection:E,websocketMessageReceived:Q,utf8Decode:I,isControlFrame:B,isTextBinaryFrame:m,isContinuationFrame:y}=r(8625)
const{WebsocketFrameSend:w}=r(3264)
const{closeWebSocketConnection:b}=r(6897)
const{PerMessageDeflate:k}=r(9469)
const{MessageSizeExceededError:R}=r(8707)
function failWebsocketConnectionWithCode(e,t,r){b(e,t,r,Buffer.byteLength(r))
E(e,r)}class ByteParser extends s{#ee=[]
#te=0
#re=0
#se=false
#m=o.INFO
#ne={}
#oe=[]
#ie
#Ae
#X
constructor(e,t,r={}){super()
this.ws=e
this.#ie=t==null?new Map:t
this.#Ae=r.maxFragments??0
this.#X=r.maxPayloadSize??0
if(this.#ie.has("permessage-deflate"))this.#ie.set("permessage-deflate",new k(t,r))}_write(e,t,r){this.#ee.push(e)
this.#re+=e.length
this.#se=true
this.run(r)}#ae(){if(this.#X>0&&!B(this.#ne.opcode)&&this.#ne.payloadLength+this.#te>this.#X){failWebsocketConnectionWithCode(this.ws,1009,"Payload size exceeds maximum allowed size")
return false}return true}run(e){while(this.#se)if(this.#m===o.INFO){if(this.#re<2)return e()
const t=this.consume(2)
const r=(t[0]&128)!==0
const s=t[0]&15
const n=(t[1]&128)===128
const A=!r&&s!==i.CONTINUATION
const a=t[1]&127
const c=t[0]&64
const l=t[0]&32
const u=t[0]&16
if(!p(s)){E(this.ws,"Invalid opcode received")
return e()}if(n){E(this.ws,"Frame cannot be masked")
return e()}if(c!==0&&!this.#ie.has("permessage-deflate")){E(this.ws,"Expected RSV1 to be clear.")
return}if(l!==0||u!==0){E(this.ws,"RSV1, RSV2, RSV3 must be clear")
return}if(A&&!m(s)){E(this.ws,"Invalid frame type was fragmented.")
return}if(m(s)&&this.#oe.length>0){E(this.ws,"Expected continuation frame")
return}if(this.#ne.fragmented&&A){E(this.ws,"Fragmented frame exceeded 125 bytes.")
return}if((a>125||A)&&B(s)){E(this.ws,"Control frame either too large or fragmented")
return}if(y(s)&&this.#oe.length===0&&!this.#ne.compressed){E(this.ws,"Unexpected continuation frame")
return}if(a<=125){this.#ne.payloadLength=a
this.#m=o.READ_DATA
if(!this.#ae())return}else if(a===126)this.#m=o.PAYLOADLENGTH_16
else if(a===127)this.#m=o.PAYLOADLENGTH_64
if(m(s)){this.#ne.binaryType=s
this.#ne.compressed=c!==0}this.#ne.opcode=s
this.#ne.masked=n
this.#ne.fin=r
this.#ne.fragmented=A}else if(this.#m===o.PAYLOADLENGTH_16){if(this.#re<2)return e()
const t=this.consume(2)
this.#ne.payloadLength=t.readUInt16BE(0)
this.#m=o.READ_DATA
if(!this.#ae())return}else if(this.#m===o.PAYLOADLENGTH_64){if(this.#re<8)return e()
const t=this.consume(8)
const r=t.readUInt32BE(0)
const s=t.readUInt32BE(4)
if(r!==0||s>2**31-1){E(this.ws,"Received payload length > 2^31 bytes.")
return}this.#ne.payloadLength=s
this.#m=o.READ_DATA
if(!this.#ae())return}else if(this.#m===o.READ_DATA){if(this.#re<this.#ne.payloadLength)return e()
const t=this.consume(this.#ne.payloadLength)
if(B(this.#ne.opcode)){this.#se=this.parseControlFrame(t)
this.#m=o.INFO
const r=this.ws[g].socket
if(this.#se&&r.writableNeedDrain){this.#se=false
r.once("drain",()=>{if(this.destroyed)return
this.#se=true
this.run(e)})
return}}else if(!this.#ne.compressed){if(!this.writeFragments(t))return
if(this.#X>0&&this.#te>this.#X){failWebsocketConnectionWithCode(this.ws,1009,(new R).message)
return}if(!this.#ne.fragmented&&this.#ne.fin)Q(this.ws,this.#ne.binaryType,this.consumeFragments())
this.#m=o.INFO}else{this.#ie.get("permessage-deflate").decompress(t,this.#ne.fin,(t,r)=>{if(t){const e=t instanceof R?1009:1007
failWebsocketConnectionWithCode(this.ws,e,t.message)
return}if(!this.writeFragments(r))return
if(this.#X>0&&this.#te>this.#X){failWebsocketConnectionWithCode(this.ws,1009,(new R).message)
return}if(!this.#ne.fin){this.#m=o.INFO
this.#se=true
this.run(e)
return}Q(this.ws,this.#ne.binaryType,this.consumeFragments())
this.#se=true
this.#m=o.INFO
this.run(e)})
this.#se=false
break}}}consume(e){if(e>this.#re)throw new Error("Called consume() before buffers satiated.")
else if(e===0)return a
if(this.#ee[0].length===e){this.#re-=this.#ee[0].length
return this.#ee.shift()}const t=Buffer.allocUnsafe(e)
let r=0
while(r!==e){const s=this.#ee[0]
const{length:n}=s
if(n+r===e){t.set(this.#ee.shift(),r)
break}else if(n+r>e){t.set(s.subarray(0,e-r),r)
this.#ee[0]=s.subarray(e-r)
break}else{t.set(this.#ee.shift(),r)
r+=s.length}}this.#re-=e
return t}writeFragments(e){if(this.#Ae>0&&this.#oe.length===this.#Ae){failWebsocketConnectionWithCode(this.ws,1008,"Too many message fragments")
return false}this.#te+=e.length
this.#oe.push(e)
return true}consumeFragments(){const e=this.#oe
if(e.length===1){this.#te=0
return e.shift()}const t=Buffer.concat(e,this.#te)
this.#oe=[]
this.#te=0
return t}parseCloseBody(e){n(e.length!==1)
let t
if(e.length>=2)t=e.readUInt16BE(0)
if(t!==void 0&&!f(t))return{code:1002,reason:"Invalid status code",error:true}
let r=e.subarray(2)
if(r[0]===239&&r[1]===187&&r[2]===191)r=r.subarray(3)
try{r=I(r)}catch{return{code:1007,reason:"Invalid UTF-8",error:true}}return{code:t,reason:r,error:false}}parseControlFrame(e){const{opcode:t,payloadLength:r}=this.#ne
if(t===i.CLOSE){if(r===1){E(this.ws,"Received close frame with a 1-byte body.")
return false}this.#ne.closeInfo=this.parseCloseBody(e)
if(this.#ne.closeInfo.error){const{code:e,reason:t}=this.#ne.closeInfo
b(this.ws,e,t,t.length)
E(this.ws,t)
return false}if(this.ws[u]!==c.SENT){let e=a
if(this.#ne.closeInfo.code){e=Buffer.allocUnsafe(2)
e.writeUInt16BE(this.#ne.closeInfo.code,0)}const t=new w(e)
this.ws[g].socket.write(t.createFrame(i.CLOSE),e=>{if(!e)this.ws[u]=c.SENT})}this.ws[l]=A.CLOSING
this.ws[h]=true
return false}else if(t===i.PING){if(!this.ws[h]){const t=new w(e)
this.ws[g].socket.write(t.createFrame(i.PONG))
if(d.ping.hasSubscribers)d.ping.publish({payload:e})}}else if(t===i.PONG)if(d.pong.hasSubscribers)d.pong.publish({payload:e})
return true}get closingInfo(){return this.#ne.closeInfo}}e.exports={ByteParser:ByteParser}},3900:(e,t,r)=>{"use strict"
const{WebsocketFrameSend:s}=r(3264)
const{opcodes:n,sendHints:o}=r(736)
const i=r(4660)
const A=Buffer[Symbol.species]
class SendQueue{#ce=new i
#le=false
#ue
constructor(e){this.#ue=e}add(e,t,r){if(r!==o.blob){const s=createFrame(e,r)
if(!this.#le)this.#ue.write(s,t)
else{const e={promise:null,callback:t,frame:s}
this.#ce.push(e)}return}const s={promise:e.arrayBuffer().then(e=>{s.promise=null
s.frame=createFrame(e,r)}),callback:t,frame:null}
this.#ce.push(s)
if(!this.#le)this.#ge()}async#ge(){this.#le=true
const e=this.#ce
while(!e.isEmpty()){const t=e.shift()
if(t.promise!==null)await t.promise
this.#ue.write(t.frame,t.callback)
t.callback=t.frame=null}this.#le=false}}function createFrame(e,t){return new s(toBuffer(e,t)).createFrame(t===o.string?n.TEXT:n.BINARY)}function toBuffer(e,t){switch(t){case o.string:return Buffer.from(e)
case o.arrayBuffer:case o.blob:return new A(e)
case o.typedArray:return new A(e.buffer,e.byteOffset,e.byteLength)}}e.exports={SendQueue:SendQueue}},1216:e=>{"use strict"
e.exports={kWebSocketURL:Symbol("url"),kReadyState:Symbol("ready state"),kController:Symbol("controller"),kResponse:Symbol("response"),kBinaryType:Symbol("binary type"),kSentClose:Symbol("sent close"),kReceivedClose:Symbol("received close"),kByteParser:Symbol("byte parser")}},8625:(e,t,r)=>{"use strict"
const{kReadyState:s,kController:n,kResponse:o,kBinaryType:i,kWebSocketURL:A}=r(1216)
const{states:a,opcodes:c}=r(736)
const{ErrorEvent:l,CloseEvent:u,createFastMessageEvent:g}=r(5188)
const{isUtf8:h}=r(4573)
const{collectASequenceOfCodePointsFast:d,removeHTTPWhitespace:f}=r(1900)
function isConnecting(e){return e[s]===a.CONNECTING}function isEstablished(e){return e[s]===a.OPEN}function isClosing(e){return e[s]===a.CLOSING}function isClosed(e){return e[s]===a.CLOSED}function fireEvent(e,t,r=(e,t)=>new Event(e,t),s={}){const n=r(e,s)
t.dispatchEvent(n)}function websocketMessageReceived(e,t,r){if(e[s]!==a.OPEN)return
let n
if(t===c.TEXT)try{n=Q(r)}catch{failWebsocketConnection(e,"Received invalid UTF-8 in text frame.")
return}else if(t===c.BINARY)if(e[i]==="blob")n=new Blob([r])
else n=toArrayBuffer(r)
fireEvent("message",e,g,{origin:e[A].origin,data:n})}function toArrayBuffer(e){if(e.byteLength===e.buffer.byteLength)return e.buffer
return e.buffer.slice(e.byteOffset,e.byteOffset+e.byteLength)}function isValidSubprotocol(e){if(e.length===0)return false
for(let t=0;t<e.length;++t){const r=e.charCodeAt(t)
if(r<33||r>126||r===34||r===40||r===41||r===44||r===47||r===58||r===59||r===60||r===61||r===62||r===63||r===64||r===91||r===92||r===93||r===123||r===125)return false}return true}function isValidStatusCode(e){if(e>=1e3&&e<1015)return e!==1004&&e!==1005&&e!==1006
return e>=3e3&&e<=4999}function failWebsocketConnection(e,t){const{[n]:r,[o]:i}=e
r.abort()
if(i?.socket&&!i.socket.destroyed)i.socket.destroy()
const A=isConnecting(e)
if(A)e[s]=a.CLOSED
if(t)fireEvent("error",e,(e,t)=>new l(e,t),{error:new Error(t),message:t})
if(A)fireEvent("close",e,(e,t)=>new u(e,t),{wasClean:false,code:1006})}function isControlFrame(e){return e===c.CLOSE||e===c.PING||e===c.PONG}function isContinuationFrame(e){return e===c.CONTINUATION}function isTextBinaryFrame(e){return e===c.TEXT||e===c.BINARY}function isValidOpcode(e){return isTextBinaryFrame(e)||isContinuationFrame(e)||isControlFrame(e)}function parseExtensions(e){const t={position:0}
const r=new Map
while(t.position<e.length){const s=d(";",e,t)
const[n,o=""]=s.split("=")
r.set(f(n,true,false),f(o,false,true))
t.position++}return r}function isValidClientWindowBits(e){if(e.length===0)return false
for(let t=0;t<e.length;t++){const r=e.charCodeAt(t)
if(r<48||r>57)return false}const t=Number.parseInt(e,10)
return t>=8&&t<=15}const p=typeof process.versions.icu==="string"
const E=p?new TextDecoder("utf-8",{fatal:true}):void 0
const Q=p?E.decode.bind(E):function(e){if(h(e))return e.toString("utf-8")
throw new TypeError("Invalid utf-8 received.")}
e.exports={isConnecting:isConnecting,isEstablished:isEstablished,isClosing:isClosing,isClosed:isClosed,fireEvent:fireEvent,isValidSubprotocol:isValidSubprotocol,isValidStatusCode:isValidStatusCode,failWebsocketConnection:failWebsocketConnection,websocketMessageReceived:websocketMessageReceived,utf8Decode:Q,isControlFrame:isControlFrame,isContinuationFrame:isContinuationFrame,isTextBinaryFrame:isTextBinaryFrame,isValidOpcode:isValidOpcode,parseExtensions:parseExtensions,isValidClientWindowBits:isValidClientWindowBits}},3726:(e,t,r)=>{"use strict"
const{webidl:s}=r(5893)
const{URLSerializer:n}=r(1900)
const{environmentSettingsObject:o}=r(3168)
const{staticPropertyDescriptors:i,states:A,sentCloseFrameState:a,sendHints:c}=r(736)
const{kWebSocketURL:l,kReadyState:u,kController:g,kBinaryType:h,kResponse:d,kSentClose:f,kByteParser:p}=r(1216)
const{isConnecting:E,isEstablished:Q,isClosing:I,isValidSubprotocol:B,fireEvent:m}=r(8625)
const{establishWebSocketConnection:y,closeWebSocketConnection:w}=r(6897)
const{ByteParser:b}=r(1652)
const{kEnumerableProperty:k,isBlobLike:R}=r(3440)
const{getGlobalDispatcher:v}=r(2581)
const{types:S}=r(7975)
const{ErrorEvent:D,CloseEvent:T}=r(5188)
const{SendQueue:F}=r(3900)
class WebSocket extends EventTarget{#_={open:null,error:null,close:null,message:null}
#he=0
#de=""
#ie=""
#fe
constructor(e,t=[]){super()
s.util.markAsUncloneable(this)
const r="WebSocket constructor"
s.argumentLengthCheck(arguments,1,r)
const n=s.converters["DOMString or sequence<DOMString> or WebSocketInit"](t,r,"options")
e=s.converters.USVString(e,r,"url")
t=n.protocols
const i=o.settingsObject.baseUrl
let A
try{A=new URL(e,i)}catch(e){throw new DOMException(e,"SyntaxError")}if(A.protocol==="http:")A.protocol="ws:"
else if(A.protocol==="https:")A.protocol="wss:"
if(A.protocol!=="ws:"&&A.protocol!=="wss:")throw new DOMException(`Expected a ws: or wss: protocol, got ${A.protocol}`,"SyntaxError")
if(A.hash||A.href.endsWith("#"))throw new DOMException("Got fragment","SyntaxError")
if(typeof t==="string")t=[t]
if(t.length!==new Set(t.map(e=>e.toLowerCase())).size)throw new DOMException("Invalid Sec-WebSocket-Protocol value","SyntaxError")
if(t.length>0&&!t.every(e=>B(e)))throw new DOMException("Invalid Sec-WebSocket-Protocol value","SyntaxError")
this[l]=new URL(A.href)
const c=o.settingsObject
this[g]=y(A,t,c,this,(e,t)=>this.#pe(e,t),n)
this[u]=WebSocket.CONNECTING
this[f]=a.NOT_SENT
this[h]="blob"}close(e=void 0,t=void 0){s.brandCheck(this,WebSocket)
const r="WebSocket.close"
if(e!==void 0)e=s.converters["unsigned short"](e,r,"code",{clamp:true})
if(t!==void 0)t=s.converters.USVString(t,r,"reason")
if(e!==void 0)if(e!==1e3&&(e<3e3||e>4999))throw new DOMException("invalid code","InvalidAccessError")
let n=0
if(t!==void 0){n=Buffer.byteLength(t)
if(n>123)throw new DOMException(`Reason must be less than 123 bytes; received ${n}`,"SyntaxError")}w(this,e,t,n)}send(e){s.brandCheck(this,WebSocket)
const t="WebSocket.send"
s.argumentLengthCheck(arguments,1,t)
e=s.converters.WebSocketSendData(e,t,"data")
if(E(this))throw new DOMException("Sent before connected.","InvalidStateError")
if(!Q(this)||I(this))return
if(typeof e==="string"){const t=Buffer.byteLength(e)
this.#he+=t
this.#fe.add(e,()=>{this.#he-=t},c.string)}else if(S.isArrayBuffer(e)){this.#he+=e.byteLength
this.#fe.add(e,()=>{this.#he-=e.byteLength},c.arrayBuffer)}else if(ArrayBuffer.isView(e)){this.#he+=e.byteLength
this.#fe.add(e,()=>{this.#he-=e.byteLength},c.typedArray)}else if(R(e)){this.#he+=e.size
this.#fe.add(e,()=>{this.#he-=e.size},c.blob)}}get readyState(){s.brandCheck(this,WebSocket)
return this[u]}get bufferedAmount(){s.brandCheck(this,WebSocket)
return this.#he}get url(){s.brandCheck(this,WebSocket)
return n(this[l])}get extensions(){s.brandCheck(this,WebSocket)
return this.#ie}get protocol(){s.brandCheck(this,WebSocket)
return this.#de}get onopen(){s.brandCheck(this,WebSocket)
return this.#_.open}set onopen(e){s.brandCheck(this,WebSocket)
if(this.#_.open)this.removeEventListener("open",this.#_.open)
if(typeof e==="function"){this.#_.open=e
this.addEventListener("open",e)}else this.#_.open=null}get onerror(){s.brandCheck(this,WebSocket)
return this.#_.error}set onerror(e){s.brandCheck(this,WebSocket)
if(this.#_.error)this.removeEventListener("error",this.#_.error)
if(typeof e==="function"){this.#_.error=e
this.addEventListener("error",e)}else this.#_.error=null}get onclose(){s.brandCheck(this,WebSocket)
return this.#_.close}set onclose(e){s.brandCheck(this,WebSocket)
if(this.#_.close)this.removeEventListener("close",this.#_.close)
if(typeof e==="function"){this.#_.close=e
this.addEventListener("close",e)}else this.#_.close=null}get onmessage(){s.brandCheck(this,WebSocket)
return this.#_.message}set onmessage(e){s.brandCheck(this,WebSocket)
if(this.#_.message)this.removeEventListener("message",this.#_.message)
if(typeof e==="function"){this.#_.message=e
this.addEventListener("message",e)}else this.#_.message=null}get binaryType(){s.brandCheck(this,WebSocket)
return this[h]}set binaryType(e){s.brandCheck(this,WebSocket)
if(e!=="blob"&&e!=="arraybuffer")this[h]="blob"
else this[h]=e}#pe(e,t){this[d]=e
const r=this[g]?.dispatcher?.webSocketOptions
const s=r?.maxFragments
const n=r?.maxPayloadSize
const o=new b(this,t,{maxFragments:s,maxPayloadSize:n})
o.on("drain",onParserDrain)
o.on("error",onParserError.bind(this))
e.socket.ws=this
this[p]=o
this.#fe=new F(e.socket)
this[u]=A.OPEN
const i=e.headersList.get("sec-websocket-extensions")
if(i!==null)this.#ie=i
const a=e.headersList.get("sec-websocket-protocol")
if(a!==null)this.#de=a
m("open",this)}}WebSocket.CONNECTING=WebSocket.prototype.CONNECTING=A.CONNECTING
WebSocket.OPEN=WebSocket.prototype.OPEN=A.OPEN
WebSocket.CLOSING=WebSocket.prototype.CLOSING=A.CLOSING
WebSocket.CLOSED=WebSocket.prototype.CLOSED=A.CLOSED
Object.defineProperties(WebSocket.prototype,{CONNECTING:i,OPEN:i,CLOSING:i,CLOSED:i,url:k,readyState:k,bufferedAmount:k,onopen:k,onerror:k,onclose:k,close:k,onmessage:k,binaryType:k,send:k,extensions:k,protocol:k,[Symbol.toStringTag]:{value:"WebSocket",writable:false,enumerable:false,configurable:true}})
Object.defineProperties(WebSocket,{CONNECTING:i,OPEN:i,CLOSING:i,CLOSED:i})
s.converters["sequence<DOMString>"]=s.sequenceConverter(s.converters.DOMString)
s.converters["DOMString or sequence<DOMString>"]=function(e,t,r){if(s.util.Type(e)==="Object"&&Symbol.iterator in e)return s.converters["sequence<DOMString>"](e)
return s.converters.DOMString(e,t,r)}
s.converters.WebSocketInit=s.dictionaryConverter([{key:"protocols",converter:s.converters["DOMString or sequence<DOMString>"],defaultValue:()=>new Array(0)},{key:"dispatcher",converter:s.converters.any,defaultValue:()=>v()},{key:"headers",converter:s.nullableConverter(s.converters.HeadersInit)}])
s.converters["DOMString or sequence<DOMString> or WebSocketInit"]=function(e){if(s.util.Type(e)==="Object"&&!(Symbol.iterator in e))return s.converters.WebSocketInit(e)
return{protocols:s.converters["DOMString or sequence<DOMString>"](e)}}
s.converters.WebSocketSendData=function(e){if(s.util.Type(e)==="Object"){if(R(e))return s.converters.Blob(e,{strict:false})
if(ArrayBuffer.isView(e)||S.isArrayBuffer(e))return s.converters.BufferSource(e)}return s.converters.USVString(e)}
function onParserDrain(){this.ws[d].socket.resume()}function onParserError(e){let t
let r
if(e instanceof T){t=e.reason
r=e.code}else t=e.message
m("error",this,()=>new D("error",{error:e,message:t}))
w(this,r)}e.exports={WebSocket:WebSocket}},238:(e,t,r)=>{"use strict"
e.exports=writeFile
e.exports.sync=writeFileSync
e.exports._getTmpname=getTmpname
e.exports._cleanupOnExit=cleanupOnExit
const s=r(9896)
const n=r(7598)
const{onExit:o}=r(132)
const i=r(6928)
const{promisify:A}=r(9023)
const a={}
const c=function(){try{const e=r(8167)
return e.threadId}catch(e){return 0}}()
let l=0
function getTmpname(e){return e+"."+n.createHash("sha1").update(__filename).update(String(process.pid)).update(String(c)).update(String(++l)).digest().readUInt32BE(0)}function cleanupOnExit(e){return()=>{try{s.unlinkSync(typeof e==="function"?e():e)}catch{}}}function serializeActiveFile(e){return new Promise(t=>{if(!a[e])a[e]=[]
a[e].push(t)
if(a[e].length===1)t()})}function isChownErrOk(e){if(e.code==="ENOSYS")return true
const t=!process.getuid||process.getuid()!==0
if(t)if(e.code==="EINVAL"||e.code==="EPERM")return true
return false}async function writeFileAsync(e,t,r={}){if(typeof r==="string")r={encoding:r}
let n
let c
const l=o(cleanupOnExit(()=>c))
const u=i.resolve(e)
try{await serializeActiveFile(u)
const o=await A(s.realpath)(e).catch(()=>e)
c=getTmpname(o)
if(!r.mode||!r.chown){const e=await A(s.stat)(o).catch(()=>{})
if(e){if(r.mode==null)r.mode=e.mode
if(r.chown==null&&process.getuid)r.chown={uid:e.uid,gid:e.gid}}}n=await A(s.open)(c,"w",r.mode)
if(r.tmpfileCreated)await r.tmpfileCreated(c)
if(ArrayBuffer.isView(t))await A(s.write)(n,t,0,t.length,0)
else if(t!=null)await A(s.write)(n,String(t),0,String(r.encoding||"utf8"))
if(r.fsync!==false)await A(s.fsync)(n)
await A(s.close)(n)
n=null
if(r.chown)await A(s.chown)(c,r.chown.uid,r.chown.gid).catch(e=>{if(!isChownErrOk(e))throw e})
if(r.mode)await A(s.chmod)(c,r.mode).catch(e=>{if(!isChownErrOk(e))throw e})
await A(s.rename)(c,o)}finally{if(n)await A(s.close)(n).catch(()=>{})
l()
await A(s.unlink)(c).catch(()=>{})
a[u].shift()
if(a[u].length>0)a[u][0]()
else delete a[u]}}async function writeFile(e,t,r,s){if(r instanceof Function){s=r
r={}}const n=writeFileAsync(e,t,r)
if(s)try{const e=await n
return s(e)}catch(e){return s(e)}return n}function writeFileSync(e,t,r){if(typeof r==="string")r={encoding:r}
else if(!r)r={}
try{e=s.realpathSync(e)}catch(e){}const n=getTmpname(e)
if(!r.mode||!r.chown)try{const t=s.statSync(e)
r=Object.assign({},r)
if(!r.mode)r.mode=t.mode
if(!r.chown&&process.getuid)r.chown={uid:t.uid,gid:t.gid}}catch(e){}let i
const A=cleanupOnExit(n)
const a=o(A)
let c=true
try{i=s.openSync(n,"w",r.mode||438)
if(r.tmpfileCreated)r.tmpfileCreated(n)
if(ArrayBuffer.isView(t))s.writeSync(i,t,0,t.length,0)
else if(t!=null)s.writeSync(i,String(t),0,String(r.encoding||"utf8"))
if(r.fsync!==false)s.fsyncSync(i)
s.closeSync(i)
i=null
if(r.chown)try{s.chownSync(n,r.chown.uid,r.chown.gid)}catch(e){if(!isChownErrOk(e))throw e}if(r.mode)try{s.chmodSync(n,r.mode)}catch(e){if(!isChownErrOk(e))throw e}s.renameSync(n,e)
c=false}finally{if(i)try{s.closeSync(i)}catch(e){}a()
if(c)A()}}},4288:(e,t,r)=>{"use strict"
r.a(e,async(e,s)=>{try{r.r(t)
var n=r(6877)
var o=r(2001)
await(0,n.eg)(o.e)
s()}catch(e){s(e)}},1)},2001:(e,t,r)=>{"use strict"
r.d(t,{e:()=>run})
var s=r(3360)
var n=r(5104)
var o=r(9885)
var i=r(1069)
var A=r(1313)
var a=r(8960)
function publicFinding({code:e,severity:t,subject:r,item:s,file:n,line:o,message:A,hint:a,status:c,commit:l,fix:u}){return{code:e,severity:t,subject:r,item:s||void 0,file:n,line:o,message:A,hint:a,fingerprint:(0,i.ax)({code:e,subject:r,item:s}),status:c,commit:l,fixable:u&&true}}function reportData(e,{failOn:t}){return{version:1,layer:e.layer,passed:(0,n.WE)(e,t),found:Object.fromEntries(e.found.map(({key:e,value:t})=>[e,t])),summary:(0,a.ur)(e.findings),new:e.resolved&&(0,a.ur)((0,n.FN)(e)),ignored:e.ignored.length,silenced:e.silenced,notes:e.notes,findings:e.findings.map(publicFinding),resolved:e.resolved?.map(publicFinding),rules:e.tallies.map(e=>({code:e.code,checked:e.checked,skipped:e.skips.length,tally:e.tally?.figures,reasons:(0,a.Yo)([e]).map(({reason:e,count:t})=>({reason:e,count:t})),excuses:e.excuses&&(0,a.WC)([e])})),trace:e.trace,features:e.accounts?.length?e.accounts:void 0}}const jsonFormat=(e,t)=>(0,A.Pq)(reportData(e,t))
var c=r(4040)
const l="Tests, and what was not done"
const u=400
const g={measured:"measured by pmf",declared:"declared, not run by pmf"}
const h={passed:"passed",failed:"failed",ran_nothing:"ran nothing"}
const omissionLine=({how:e,what:t,reason:r})=>`${e.charAt(0).toUpperCase()}${e.slice(1)} ${t}: ${r??"no reason is recorded"}`
const testLine=({source:e,outcome:t,summary:r,is_current:s})=>`Tests ${h[t]}${s===false?" on earlier code":""} (${g[e]}): ${r}`
function accountLines({not_done:e,approved_by:t,tests:r}){return[...r?[testLine(r)]:[],...e.map(omissionLine),...t===null?[]:[`Recorded as approved by ${t}`]].map(e=>(0,c.$Q)(e,u))}function cautionsOf(e){const t=e.flatMap(e=>e.tests??[])
const r=e.flatMap(({not_done:e})=>e)
const s=[[t.some(({outcome:e})=>e!=="passed"),"the last test run did not pass"],[t.some(({is_current:e})=>e===false),"the code changed after its tests"],[r.length>0,`${(0,c.U9)(r.length,"thing")} not done`]]
return s.flatMap(([e,t])=>e?t:[])}const namedAccountLines=e=>e.flatMap(e=>accountLines(e).map(t=>`${e.feature}: ${t}`))
const d=300
function markdownDocument(e,t,r,s=1/0){const n=t.filter(e=>e.rows.length>0)
let o=s-Buffer.byteLength([...e,...r].join("\n\n"))-(n.length+1)*d
const i=n.map(({title:e,rows:t,folded:r})=>{let s=""
let n=0
for(const{group:e,text:r}of t){const i=e!==void 0&&e!==t[n-1]?.group?`${n>0?"\n":""}${e}\n\n`:""
const A=Buffer.byteLength(i+r)+1
if(A>o)break
o-=A
s+=`${i}${r}\n`
n++}if(n<t.length)s+=`\n\u2026 and ${t.length-n} more.\n`
const i=`${e} (${t.length})`
return r?`<details><summary>${i}</summary>\n\n${s}\n</details>`:`#### ${i}\n\n${s.trimEnd()}`})
return`${[...e,...i,...r].join("\n\n")}\n`}function findingRows(e,t){return(0,a.Ln)(e).map(({severity:e,code:r,file:s,line:n,message:o,hint:i})=>{const a=t?`[line ${n}](${t(s,n)})`:`line ${n}`
const c=i&&`<br>${(0,A.wD)(i)}`
return{group:`**${(0,A.wD)(s)}**`,text:`- ${e} \`${r}\` at ${a}: ${(0,A.wD)(o)}.${c}`}})}function skipRows(e){return(0,a.Yo)((0,a.y8)(e)).map(({reason:e,count:t,codes:r})=>({text:`- ${t} \xd7 ${(0,A.wD)(e)} (${r.map(e=>`\`${e}\``).join(", ")})`}))}function footer(e,t){return`<sub>${(0,A.wD)((0,a.zD)(e))}; ${(0,a.vk)(e)}.${t?` [Run](${t})`:""}</sub>`}function markdownFormat(e,{failOn:t,linkTo:r,runUrl:s,maxBytes:o}){const i=(0,n.WE)(e,t)?"\u2705 pmf passed":"\u274c pmf failed"
const u=(e.resolved??[]).map(({code:e,file:t,message:r})=>({text:`- \`${e}\` in ${(0,A.wD)(t)}: ${(0,A.wD)(r)}.`}))
const g=(e.accounts??[]).flatMap(e=>accountLines(e).map(t=>({group:`**${(0,A.wD)(e.feature)}**`,text:`- ${(0,A.wD)(t)}`})))
const h=cautionsOf(e.accounts??[])
return markdownDocument([`### ${i}: ${(0,a.XE)(e)}`,...h.length>0?[`\u26a0\ufe0f **For the reviewer:** ${(0,c.KE)(h,"and")}.`]:[],...e.notes.map(A.wD)],[{title:e.resolved?"New findings":"Findings",rows:findingRows((0,n.FN)(e),r)},{title:l,rows:g},{title:"Resolved",rows:u},{title:"Tallies",rows:(0,a.E1)(e).map(e=>({text:`- ${(0,A.wD)(e)}`})),folded:true},{title:"Reasons for skipped checks",rows:skipRows(e),folded:true},{title:"Existing findings, which block nothing",rows:findingRows((0,n.on)(e),r),folded:true}],[footer(e,s)],o)}const f="7.7.0"
const p=`https://github.com/org/pmf/blob/v${f}/docs/rules.md`
const E=25e3
const Q=1024
const I={error:"error",warning:"warning",advisory:"note"}
const doubled=e=>e.replace(/[{}]/g,"$&$&")
const sarifMessage=e=>({text:doubled(e).replace(/[\\[\]]/g,"\\$&")})
function description(e){const t=doubled(e.slice(0,Q)).length-e.slice(0,Q).length
return{text:doubled((0,c.$Q)(e,Math.max(Q-t,Q/2)))}}const sarifFormat=(e,{prefix:t="",rulesUrl:r=p})=>{const s=[...(0,a.Ln)((0,n.FN)(e)),...(0,a.Ln)((0,n.on)(e))]
const o=e.tallies.map(({code:e,summary:t,details:s})=>({id:e,shortDescription:description(t),fullDescription:description(s||t),helpUri:`${r}#${e.toLowerCase()}`,help:{text:doubled(s),markdown:doubled(s)}}))
const c=[...e.notes,...(0,a.Yo)((0,a.y8)(e)).map(({reason:e,count:t,codes:r})=>`Skipped ${t} of ${r.join(", ")}: ${e}`),...s.length>E?[`Only ${E} of ${s.length} findings fit into a SARIF run.`]:[]]
const l=s.slice(0,E).map(({code:e,severity:r,message:s,hint:n,file:o,line:a,subject:c,item:l,status:u})=>({ruleId:e,level:I[r],message:sarifMessage(`${s}. ${n}`),locations:[{physicalLocation:{artifactLocation:{uri:(0,A.Lx)(t+o)},region:{startLine:a}}}],partialFingerprints:{"pmf/v1":(0,i.ax)({code:e,subject:c,item:l})},baselineState:u&&(u==="new"?"new":"unchanged")}))
const u=[{executionSuccessful:true,toolExecutionNotifications:c.map(e=>({level:"note",message:sarifMessage(e)}))}]
return(0,A.Pq)({$schema:"https://json.schemastore.org/sarif-2.1.0.json",version:"2.1.0",runs:[{tool:{driver:{name:"pmf",version:f,rules:o}},invocations:u,results:l}]})}
var B=r(8128)
const same=e=>e
const m={red:same,yellow:same,green:same,cyan:same,dim:same,bold:same}
function findingBlocks(e,t){const r={error:t.red,warning:t.yellow,advisory:t.cyan}
return[...(0,B.$z)(e,e=>e.file)].map(([e,s])=>[t.bold((0,A.pj)(e)),...s.flatMap(({line:e,severity:n,code:o,message:i,hint:a},c)=>[`${String(e).padStart(6)}  ${r[n](n.padEnd(8))}  ${(0,A.pj)(i)}  ${t.dim(o)}`,...!a||s[c+1]?.hint===a?[]:[`${" ".repeat(18)}${t.dim((0,A.pj)(a))}`]])])}function traceLines({trace:e}){if(e?.length===0)return["The page names no path and no skill."]
return(e??[]).map(({line:e,outcome:t,kind:r,target:s,reason:n})=>`${String(e).padStart(4)}  ${t.padEnd(8)}  ${r} ${s}: ${n}`)}const textFormat=(e,{failOn:t,paint:r})=>{if(e.isUnrelated&&(0,n.FN)(e).length===0)return""
return textReport(e,{sections:{},passed:(0,n.WE)(e,t),detail:(0,a.XE)(e)},r)}
function textReport(e,{sections:t,passed:r,detail:s},o=m){const{resolved:i=[],notes:c}=e
const section=(e,t)=>t.length>0?[o.bold(e),...t.map(e=>`  ${(0,A.pj)(e)}`)]:[]
const u=r?o.green("PASS"):o.red("FAIL")
const g=r&&(0,n.FN)(e).some(({severity:e})=>e==="error")
const h=[[`Found ${(0,A.pj)((0,a.zD)(e))}.`,...c.map(A.pj)],section("Claims",traceLines(e)),...findingBlocks((0,n.FN)(e),o),section(l,namedAccountLines(e.accounts??[])),section("Resolved",i.map(({file:e,message:t,code:r})=>`${e}: ${t}  ${r}`)),section("Tallies",(0,a.E1)(e)),section("Skipped",(0,a.Yo)((0,a.y8)(e)).map(({reason:e,count:t,codes:r})=>`${t} \xd7 ${e} (${r.length>4?`${r.length} rules`:r.join(", ")})`)),...Object.entries(t).map(([e,t])=>section(e,t)),[o.dim(`${(0,a.vk)(e)}.${g?" This run only reports, so errors do not fail it.":""}`),`${o.bold(u)}: ${s}`]]
return`${h.filter(e=>e.length>0).map(e=>e.join("\n")).join("\n\n")}\n`}const y={text:textFormat,json:jsonFormat,sarif:sarifFormat,github:o.Ji,markdown:markdownFormat}
var w=r(4343)
var b=r(9676)
var k=r(1861)
var R=r(6760)
var v=r(9341)
var S=r(875)
var D=r(8251)
const T=.5
const F=25
class Renames{before
after
folderRecords
#Ee=new Map
#Ce=(0,S.RZ)(()=>(0,B.$z)((0,D.P)(this.before,this.after).removed,e=>this.#Qe(e)))
#Ie=(0,S.RZ)(()=>(0,B.$z)((0,D.P)(this.before,this.after).added,e=>this.#Qe(e)))
constructor(e,t,r){this.before=e
this.after=t
this.folderRecords=r}newPathOf(e){return this.after.has(e)?e:this.#Be(this.#Qe(e)).forward.get(e)??e}oldPathOf(e){return this.before.has(e)?e:this.#Be(this.#Qe(e)).backward.get(e)??e}#Qe(e){return this.folderRecords.some(({fileName:t})=>t===(0,v.Vb)(e))?(0,v.Vb)(e):R.posix.extname(e).toLowerCase()}#Be(e){let t=this.#Ee.get(e)
if(!t){const[r,s]=[this.#Ce().get(e),this.#Ie().get(e)]
const n=this.folderRecords.find(({fileName:t})=>t===e)
const o=r&&s?pairUp(this.before.readAll(r),this.after.readAll(s),n):new Map
t={forward:o,backward:new Map([...o].map(([e,t])=>[t,e]))}
this.#Ee.set(e,t)}return t}}function followRename(e,t){const r=t(e.origin)
if(e.subject===e.origin)return{...e,origin:r,subject:r}
return{...e,origin:r,subject:e.subject===(0,v.Vb)((0,v.yS)(e.origin))?(0,v.Vb)((0,v.yS)(r)):e.subject}}function candidateOf(e,t){const r=t?(0,v.Vb)((0,v.yS)(e.path)):R.posix.parse(e.path).name
const isWordAt=t=>/\w/.test(e.text.charAt(t))
const s=(0,S.RZ)(()=>r?e.text.replaceAll(r,(e,t)=>isWordAt(t-1)||isWordAt(t+r.length)?r:""):e.text)
return{file:e,text:s,lines:(0,S.RZ)(()=>new Set(s().split(/[\n,]/).map(e=>e.trim())))}}function pairUp(e,t,r){const s=new Map
const n=e.map(e=>candidateOf(e,r))
const o=new Set(t.map(e=>candidateOf(e,r)))
const take=(e,t)=>{if(t&&!s.has(e.file.path)&&o.delete(t))s.set(e.file.path,t.file.path)}
const unpaired=()=>n.filter(({file:e})=>!s.has(e.path))
const i=[({file:e})=>r?(0,v.Vb)((0,v.yS)(e.path)):e.path,({file:e})=>`${e.contentId} ${(0,v.Vb)(e.path)}`,({file:e})=>e.contentId,({text:e})=>e()]
for(const e of i){const t=(0,B.$z)([...o].reverse(),e)
for(const r of unpaired())take(r,t.get(e(r))?.pop())}for(const{from:e,to:t}of similarPairs(unpaired(),[...o])){const[s,n]=[e,t].map(({file:e})=>r?.identityOf?.(e))
if(s===void 0||n===void 0||s===n)take(e,t)}return s}const weightOf=e=>(0,B.cz)([...e].map(e=>e.length))
function similarPairs(e,t){const r=(0,B.$z)(t.flatMap(e=>[...e.lines()].map(t=>({to:e,line:t}))),({line:e})=>e)
const s=e.flatMap(e=>{const t=[...e.lines()]
const s=t.map(e=>r.get(e)??[]).filter(e=>e.length<=F)
return(0,B.Am)(s.flat().map(({to:e})=>e)).map(r=>{const s=weightOf(t.filter(e=>r.lines().has(e)))
return{from:e,to:r,similarity:s/Math.max(weightOf(t),weightOf(r.lines()))}})})
return s.filter(({similarity:e})=>e>=T).sort((e,t)=>t.similarity-e.similarity)}var U=r(3583)
var N=r(7319)
var M=r(6202)
var L=r(3628)
var G=r(365)
function touchedBy(e,t){const{paths:r,altersLinks:s}=(0,D.P)(e,t)
const n=new Set(r)
return e=>s||n.has(e)||n.has(t.ownPath(e))}function aboutChange(e,t,r){const s=new Set(e.tallies.flatMap(({code:e,isExtra:t})=>t?e:[]))
const isShown=({status:e,code:t,file:n,origin:o})=>e==="new"||s.has(t)||r(n)||r(o)
const n=e.findings.filter(isShown)
const o=new Set(e.tallies.flatMap(({targets:e})=>e.map(({subject:e})=>e)))
const keyOf=({reason:e,subject:t,item:r})=>JSON.stringify([e,t,r])
const i=new Set(t.tallies.flatMap(({skips:e})=>e.map(keyOf)))
const concerns=(e,t)=>s.has(e)||!i.has(keyOf(t))||(t.subject===void 0?o.size>0:o.has(t.subject)||r(t.subject))
const A=e.tallies.map(e=>{const t=new Set(e.targets.map(({subject:e})=>e))
const r=n.filter(({code:r,subject:s})=>r===e.code&&!t.has(s))
return{...e,checked:e.checked+new Set(r.map(({subject:e})=>e)).size,skips:e.skips.filter(t=>concerns(e.code,t))}})
return{...e,findings:n,ignored:e.ignored.filter(isShown),tallies:A,isUnrelated:!e.resolved?.length&&A.every(({checked:e,skips:t})=>e+t.length===0)}}var x=r(9438)
var O=r(3859)
function configuredRules({rules:e,rulesFrom:t},r){const s=[...Object.values(e).flat(),...t?.(r)??[]]
const n=s.find(({code:e},t)=>s.findIndex(t=>t.code===e)<t)
if(n)throw new x.yo(`two rules have the code ${n.code}. Give yours another.`)
return s.map(e=>{const t=(0,O.I8)(r).rules[e.code]
const{severity:s,layers:n}=typeof t==="object"?t:{severity:t,layers:void 0}
const o=s==="on"||s==="off"?void 0:s
return{...e,enabled:t===void 0?!e.offByDefault:s!=="off",severity:o??e.severity,layers:n??e.layers,fixedSeverity:o}})}function activeRules(e,t,r){return configuredRules(e,t).filter(e=>e.enabled&&e.layers.includes(r))}var P=r(5891)
var H=r(3506)
var Y=r(3776)
function whySetAside(e,t){const r=t.whyUnread(e)
return r===N.SH||r===P.RG?r:void 0}async function evaluate(e,t){const r=[]
const s=[]
const run=(e,t)=>collect(e,t).catch(r=>{throw(0,P.r$)(e,r,t.project.tree)})
const collect=async(e,t)=>{const{code:n,label:o,revision:A,summary:a,details:c,perCommit:l,isExtra:u,fixedSeverity:g,severity:h}=e
const{problems:d,...f}=await e.run(t)
const p=[...f.skips]
for(const{target:s,problem:o}of d){const A=e.reportsCrashes?void 0:whySetAside(o.at.file,t.project.tree)
if(A!==void 0)p.push(new Y.MO(`the file ${A}`,s.subject))
else r.push((0,i.N6)(n,g??o.severity??h,s,o))}s.push({code:n,label:o,revision:A,summary:a,details:c,perCommit:l,isExtra:u,...f,skips:p})}
for(const r of e)if(!r.runsLast)await run(r,t)
const n=(0,B.$z)(r,e=>e.code)
const o=new Set
const A=new Set
for(const[e,{code:r,path:i,item:a}]of(0,O.I8)(t.config).ignore.entries()){const t=(0,H.k)([i])
const c=(n.get(r)??[]).filter(e=>(t(e.file)||t(e.origin))&&(a===void 0||a===e.item))
for(const e of c)o.add(e)
const l=s.find(e=>e.code===r)?.skips
if(c.length===0&&l?.every(e=>e.isNotApplicable))A.add(e)}for(const r of e)if(r.runsLast)await run(r,{...t,unusedIgnores:A})
return{findings:r.filter(e=>!o.has(e)).sort(i.hz),ignored:[...o],tallies:s}}function uncheckedIn(e){const key=(...e)=>JSON.stringify(e)
const t=(0,S.RZ)(()=>new Set(e.flatMap(({code:e,skips:t})=>t.map(({subject:t,item:r})=>key(e,t,r)))))
return({code:e,subject:r,item:s})=>[key(e,r,s),key(e,r,void 0),key(e,void 0,void 0)].some(e=>t().has(e))}function traceOf({tallies:e,ignored:t}){if(!e.some(({trace:e})=>e))return
const isIgnored=({outcome:e,file:r,target:s})=>e==="broken"&&t.some(e=>e.file===r&&e.item===s)
return e.flatMap(({trace:e=[]})=>e).map(e=>isIgnored(e)?{...e,reason:`${e.reason}; the configuration ignores that`}:e).sort((e,t)=>e.line-t.line)}async function runRules(e){const t=[]
for(let{head:r,base:s}=e;;)try{return await runOnce({...e,head:r,base:s},t)}catch(n){if(!(n instanceof P.I8)||!n.file)throw n
const{path:o,id:i}=n.file
const setAside=e=>e.read(o)?.id===i?(0,M.Yk)(e,o,P.RG):e
const[A,a]=[setAside(r),s&&setAside(s)]
if(A===r&&a===s)throw n;[r,s]=[A,a]
t.push(n)
e.reads?.note("everything")}}async function runOnce(e,t){const{checks:r,layer:s,head:n,base:o,config:i,baseConfig:A=i,host:a,only:c,replay:l,trace:u,focus:g,reads:h}=e
const d=activeRules(r,i,s).filter(e=>!c||c(e)||e.reportsCrashes&&t.length>0)
const f=k.M.of(n,i)
const p=u===void 0?void 0:n.namesOf(n.ownPath(u))
const crashesIn=e=>t.filter(({file:t})=>t&&e.read(t.path)?.unreadable===P.RG)
const E={project:f,config:i,layer:s,host:a,focus:g,traced:p,crashes:crashesIn(n)}
const Q=o!==void 0&&s==="write"&&!e.listsUntouched
const report=e=>({...e,trace:traceOf(e),layer:s,found:r.inventory(f,s==="write"),silenced:0,notes:[]})
const start=(...e)=>{for(const t of e)for(const e of d)e.start(t)}
if(!o){start(E)
return report(await evaluate(d,E))}const I=(0,S.RZ)(()=>touchedBy(o,n))
const isTouched=e=>I()(e)||p?.includes(e)===true
if(Q)(0,L.sl)([n,o],(g??(0,D.P)(o,n).paths).filter(e=>/\.(?:json|md)$/.test(e)))
const B=new Renames(o,n,r.folderRecords)
const m={...E,change:{before:k.M.of(o,A),renames:B,replay:l},comparedWith:o,isCounted:Q?isTouched:void 0}
const y={...E,project:k.M.of(h?new G.$(o,h):o,A),config:A,isBaseline:true,comparedWith:n,crashes:crashesIn(o)}
start(m,y)
const w=await evaluate(d,m)
const b=await evaluate(d,y)
if(h)for(const{targets:e}of b.tallies)for(const{path:t}of e)h.noteChecked(t)
const renamed=e=>followRename(e,e=>B.newPathOf(e))
const{added:R,gone:v}=(0,U.U)(w.findings,b.findings.map(renamed),e=>(0,U.f)(e.movedFrom?renamed({...e,...e.movedFrom}):e))
const T=uncheckedIn(w.tallies)
const isNew=e=>R.has(e)&&o.whyUnread(B.oldPathOf(e.file))!==N.SH
const F={...report(w),findings:w.findings.map(e=>({...e,status:isNew(e)?"new":"existing"})),resolved:v.filter(e=>!T(e))}
return Q?aboutChange(F,b,isTouched):F}async function takenOver(e,t,{tree:r,start:s}){const notIn=(e,t)=>[...(0,U.U)(e,t,U.f).added]
const o=await runRules({...t,base:r})
const i=notIn(e,(0,n.FN)(o))
const A=new Set(o.tallies.flatMap(({code:e,perCommit:t})=>t?e:[]))
const a=notIn(i,(0,n.on)(o)).filter(({code:e})=>!A.has(e))
if(!s||a.length===0)return i
const c=await runRules({...t,head:r,base:s})
const l=new Renames(r,t.head,t.checks.folderRecords)
const u=c.findings.map(e=>followRename(e,e=>l.newPathOf(e)))
const g=new Set(notIn(a,u))
return i.filter(e=>!g.has(e))}async function runRulesOnMerge(e,t){const r=await runRules(e)
const s=new Set((0,n.FN)(r))
const o={...e,listsUntouched:true}
for(const e of s.size>0?await t():[])for(const t of await takenOver([...s],o,e))s.delete(t)
return{...r,findings:r.findings.map(e=>s.has(e)?e:{...e,status:"existing"})}}var J=r(3867)
var V=r(6895)
function commitsBetween(e,t,r,s){const n=e.records(["log","-z","--reverse","--full-history","--no-follow","--format=%H %at %ct %P",r,`^${t}`,"--",...s.map(J.eu)])
return n.map(t=>{const[r="",s,n,...o]=t.trim().split(" ")
if(o.length===0&&(0,V.fE)(e))throw new x.yo(`this shallow clone ends at ${(0,V.m_)(r)}, inside the range. Run git fetch --unshallow.`)
return{id:r,parents:o,authored:Number(s)*1e3,committed:Number(n)*1e3}})}var W=r(6634)
const q=200
function namedIn(e,t){const r=[...t.matchAll(/^\W*This reverts commit ([0-9a-f]{7,64})/gm)].map(([,t=""])=>(0,V.fq)(e,t))
return r.length===0&&/^Revert "|^Reverts \S*#\d/m.test(t)?[void 0]:r}const logOf=(e,t,...r)=>(0,J.N0)(e,["--full-diff","--no-merges","--topo-order",...r],t)
function undoneBy(e,t){const r=new Map(e.map(({path:e,to:t})=>[e,t]))
const s=t.filter(({files:e})=>e.length>0&&e.every(({path:e})=>r.has(e)))
const n=s.findLastIndex(({files:e})=>{const t=e.filter(({path:e,from:t})=>r.get(e)===t)
return t.length===e.length||t.some(({from:e})=>e!==void 0)})
return s.slice(0,n+1).map(({id:e})=>e)}function revertedBetween(e,t,r,s){const n=e.ask(["log","-z","--format=%B","-i","--grep=revert",r,`^${t}`,"--"])??""
const o=logOf(e,s,r,`^${t}`)
const i=logOf(e,s,`--max-count=${o.length+q}`,r)
const before=e=>i.slice(i.findIndex(t=>t.id===e)+1)
return[...n.split("\0").flatMap(t=>namedIn(e,t)),...o.flatMap(({id:e,files:t})=>undoneBy(t,before(e)))]}function revertedByIndex(e,t,r){return[t,...undoneBy((0,J.GY)(e),logOf(e,r,`--max-count=${q}`,"HEAD"))]}var z=r(2512)
function incomingSides(e,{merged:t,squashed:r,edited:s,picked:n=s,reverted:o}){const i=o&&(0,V.fq)(e,`${o}^`)
return[...[...t,...r&&(0,V.fq)(e,r)?[r]:[]].map(t=>({commit:t,fork:(0,V.fe)(e,"HEAD",t)})),...n?[{commit:n,fork:(0,V.fq)(e,`${n}^`)}]:[],...i?[{commit:i,fork:o}]:[]]}function mergedSides(e,t){const[r="HEAD",...s]=typeof t==="string"?(0,V.fY)(e,t):[]
const n=typeof t==="string"?s.map(t=>({commit:t,fork:(0,V.fe)(e,r,t)})):incomingSides(e,{...t,edited:void 0,reverted:void 0})
return n.flatMap(({commit:e,fork:t})=>t===void 0?[]:[r,e].map(e=>({commit:e,fork:t})))}var $=r(3024)
const j=["HEAD","CHERRY_PICK_HEAD","REBASE_HEAD","REVERT_HEAD"]
const Z=["cat-file","--batch-check=%(objectname)"]
const K={input:j.map(e=>`${e}\n`).join("")}
function operationIn(e,t){const[r,s,n,o]=e.toString().split("\n").map(e=>(0,V.jh)(e)?e:void 0)
const textOf=e=>(0,$.existsSync)((0,R.join)(t,e))?(0,$.readFileSync)((0,R.join)(t,e),"utf8"):""
const i=["rebase-merge","rebase-apply"].some(e=>(0,$.existsSync)((0,R.join)(t,e)))
const A=(0,$.existsSync)((0,R.join)(t,"rebase-merge/amend"))
return{head:r,merged:textOf("MERGE_HEAD").split("\n").filter(V.jh),squashed:/^commit (\w+)$/m.exec(textOf("SQUASH_MSG"))?.[1],picked:s??(i&&!A?n:void 0),edited:A?n:void 0,reverted:o}}const operationOf=(e,t)=>operationIn(e.bytes(Z,K),t)
var X=r(8395)
var ee=r(2935)
var te=r(1825)
var re=r(389)
var se=r(8372)
const ne=["-z","--name-only","--relative","--no-renames","--diff-filter=D"]
const oe=400
const ie=200
async function removalsSince(e,t,r){const s=t===void 0?r:`${t}...${r}`
const n=["log",...ne,"--no-follow","--left-right","--format=/%m %H %ct %cs %P",s,"--"]
const{ok:o,stdout:i}=await e.start(n,{env:se.ZZ})
if(!o)return
const[A,a]=[[],new Set]
let c=[]
for(const e of i.toString().split("\0"))if(e.startsWith("/")){const[t,r="",s,n="",o=""]=e.split(" ")
c=[]
if(t==="/<")a.add(r)
else A.push({commit:{id:r,day:n,time:Number(s)},parent:o,paths:c})}else if(e)c.push(c.length===0?e.slice("\n".length):e)
return{added:A,dropped:a}}async function uncommittedRemoval(e,t){const{stdout:r}=await e.start(["diff-index",...ne,t,"--"],{env:se.ZZ})
return{parent:t,paths:r.toString().split("\0").filter(Boolean)}}function renamesIn(e,t){const r=["-r","-z","--relative","--name-status","--diff-filter=R","--no-rename-empty"]
const find=s=>e.attempt(["diff-tree","--stdin",...r,s,`-l${oe}`],{input:(0,se.tv)(t),env:se.ZZ})
const s=find("-M70%")
const{ok:n,stdout:o}=s.ok?s:find("-M100%")
if(!n)return
const i=new Map(t.map(e=>[e,[]]))
const A=o.toString().split("\0").reverse()
let a
for(let e;e=A.pop();)if(e.startsWith("R"))a?.push([A.pop()??"",A.pop()??""])
else a=i.get(e)
return i}function filesAt(e,t){const nameAt=(e,t)=>`${e}:./${t}`
const r=(0,B.Am)(t.flatMap(({commit:e,path:t})=>[nameAt(e,t),nameAt(e,(0,v.yS)(t))]))
const s=r.filter(e=>!e.includes("\n"))
const{ok:n,stdout:o}=e.attempt(["cat-file","--batch","--buffer"],{input:(0,se.tv)(s),env:se.ZZ})
const i=new Map((n?(0,re.Q)(o):[]).map((e,t)=>[s[t],e]))
return t.map(({commit:e,path:t})=>{const r=i.get(nameAt(e,t))
if(r&&r.bytes.length<=te.gZ)return new N.sC(t,r.bytes,r.id)
const s=i.get(nameAt(e,(0,v.yS)(t)))?.bytes.includes(` ${(0,v.Vb)(t)}\0`)
return!n||s?N.sC.unreadable(t,"is not in this clone"):void 0})}function blame(e,t,r,s){const n=`-L${Math.min(...s)},${Math.max(...s)}`
const o=s.length>ie?[n]:s.map(e=>`-L${e},${e}`)
const i=["--porcelain","--no-textconv","--no-ignore-revs-file",...o]
const{stdout:A}=e.attempt(["blame",...i,...t?[t]:[],"--",r],{env:se.ZZ})
return A.toString().split("\n").flatMap(e=>{const[t="",,r]=e.split(" ")
return(0,V.jh)(t)&&t!=="0".repeat(t.length)?[[Number(r),t]]:[]})}const Ae=X.YjP().check(X.YPB(V.jh))
const ae=X.Ikc({tip:Ae,since:Ae,removals:X.YOg(X.Ikc({commit:X.Ikc({id:Ae,day:X.YjP(),time:X.aig()}),parent:Ae,paths:X.IeY(ee.Sl)}))})
const ce=X.YOg(X.PVZ([X.YjP(),X.YjP()]))
const le=(0,S.ph)(e=>{const{git:t,prefix:r}=e.requireCheckout()
let s
const readUpTo=async n=>{s??=ae.safeParse(e.historyCache?.get(`removals ${r}`)).data
if(s?.tip===n)return s.removals
if(e.pool.fetchesFreely)(0,W.a1)(t,n)
const o=s&&await removalsSince(t,s.tip,n)
const i=o?s?.removals.filter(({commit:e})=>!o.dropped.has(e?.id??""))??[]:[]
const A=(o??await removalsSince(t,void 0,n))?.added
if(!A)return
const a=o&&s&&(0,V.fe)(t,s.tip,n)===s.tip
s={tip:n,since:a&&s?.since||n,removals:[...A,...i].sort((e,t)=>(t.commit?.time??0)-(e.commit?.time??0))}
e.historyCache?.set(`removals ${r}`,s)
return s.removals}
let n
const removalsUpTo=e=>n=n?n.then(()=>readUpTo(e)):readUpTo(e)
return{removals:async({commit:e})=>{const[r,s]=t.ask(["rev-parse","--is-shallow-repository",`${e??"HEAD"}^{commit}`])?.split("\n")??[]
if(r==="true")return{is:"unknown",reason:"this clone is shallow"}
if(s===void 0)return{is:"known",removals:[]}
const[n,o]=await Promise.all([removalsUpTo(s),e===void 0?uncommittedRemoval(t,s):void 0])
if(!n)return{is:"unknown",reason:"this clone lacks a part of it"}
return{is:"known",removals:o?[o,...n]:n}},filesAt:r=>{if(r.length===0)return[]
if(e.pool.fetchesFreely)(0,W.nV)(t,r)
return filesAt(t,r)},blame:({commit:r},s,n)=>{if(e.pool.fetchesFreely)(0,W.vu)(t,r??"HEAD",s)
return new Map(blame(t,r,s,(0,B.Am)(n)))},remembered:(t,n,o)=>{const key=e=>`answer ${s?.since??""} ${r}${n(e)}`
const i=t.flatMap(t=>{const r=e.historyCache?.get(key(t))
return typeof r==="boolean"?[[t,r]]:[]})
const A=new Map(i)
for(const[r,s]of o(t.filter(e=>!A.has(e)))){A.set(r,s)
e.historyCache?.set(key(r),s)}return A},renamesIn:s=>{const key=e=>`renames ${e} ${r}`
const n=new Map(s.map(t=>[t,ce.safeParse(e.historyCache?.get(key(t))).data]))
const o=s.filter(e=>!n.get(e))
if(e.pool.fetchesFreely&&o.length>0)(0,W.dk)(t,["--no-walk",...o])
for(const[r,s]of o.length>0&&renamesIn(t,o)||[]){n.set(r,s)
e.historyCache?.set(key(r),s)}return new Map([...n].map(([e,t])=>[e,new Map(t)]))}}})
var ue=r(207)
var ge=r(8161)
var he=r(483)
const de=String.raw`
import ast, json, re, sys, warnings
warnings.simplefilter("ignore")

def words(node):
    return " ".join(str(getattr(n, "id", None) or getattr(n, "attr", None) or (n.value if isinstance(n, ast.Constant) else "")) for n in ast.walk(node)).lower()

def copies_folder(node):
    if isinstance(node, ast.Call) and node.args:
        return getattr(node.func, "attr", getattr(node.func, "id", "")) == "copytree" and "hook" in words(node.args[0])
    if isinstance(node, ast.For):
        source = words(node.iter)
        return "hook" in source and bool(re.search("glob|iterdir|listdir|scandir", source)) and any("copy" in words(part) for part in node.body)
    return False

def read(source):
    facts = {"scriptNames": [], "imports": [], "copiesHookFolder": False, "values": {}}
    try:
        nodes = list(ast.walk(ast.parse(source)))
    except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
        message = "%s (Python %d.%d)" % (getattr(error, "msg", None) or type(error).__name__, *sys.version_info[:2])
        return dict(facts, error={"message": message, "line": getattr(error, "lineno", None) or 1})
    texts = sorted((n.lineno, n.col_offset, n.value) for n in nodes if isinstance(n, ast.Constant) and isinstance(n.value, str))
    facts["scriptNames"] = [{"text": text, "line": line} for line, _, text in texts if re.fullmatch(r"\S+\.(py|sh|[cm]?js)", text)]
    facts["copiesHookFolder"] = any(map(copies_folder, nodes))
    return facts

json.dump([read(source) for source in json.loads(sys.stdin.buffer.readline())], sys.stdout)
`
const fe=process.platform==="win32"?["python","py","python3"]:["python3"]
async function summarisePython(e){for(const t of fe){const r=await summariseWith(t,e)
if(r)return r}return}function summariseWith(e,t){return new Promise(r=>{const s=(0,he.Xd)(e,["-I","-S","-c",de],{cwd:(0,ge.tmpdir)(),signal:AbortSignal.timeout(6e4)})
let n=""
s.stdout.setEncoding("utf8").on("data",e=>n+=e)
s.stderr.resume()
const finish=()=>{r(s.exitCode===0?summariesIn(n):void 0)}
s.on("error",finish).on("close",finish)
s.stdin.on("error",()=>{}).end(`${JSON.stringify(t)}\n`)})}function summariesIn(e){try{return X.YOg(ue.xg.schema).safeParse(JSON.parse(e)).data}catch{return}}function scriptReader(){const e=new Map
const t=new Map
const keep=(t,r)=>{e.set(t,r)
if(!r.error)t.remember(ue.xg,r)}
const parsePython=async t=>{const r=t.length>0?await summarisePython(t.map(({text:e})=>e)):[]
t.forEach((t,s)=>{const n=r?.[s]
if(n)keep(t,n)
else e.set(t,"python3 is not on PATH, so Python is not parsed")})}
const parseJavaScript=async e=>{for(const t of e)keep(t,(await Promise.all([r.e(559),r.e(698)]).then(r.bind(r,698))).summariseJavaScript(t.text))}
return{load:async r=>{const s=(0,B.Am)(r).filter(r=>{if(e.has(r)||t.has(r))return false
const s=(r.unreadable&&`the script ${r.unreadable}`)??((0,ue.eX)(r)&&r.recall(ue.xg))
if(s)e.set(r,s)
return!s})
const n=Promise.all([parsePython(s.filter(e=>(0,ue.eX)(e)==="python")),parseJavaScript(s.filter(e=>(0,ue.eX)(e)==="javascript"))])
for(const e of s)t.set(e,n)
await Promise.all((0,B.Am)(r.flatMap(e=>t.get(e)??[])))},summaryOf:t=>e.get(t)??"only Python and JavaScript are parsed"}}function hostOf(e,t){return{now:Date.now(),pullRequests:new z.uA(t),scripts:scriptReader(),history:e?.checkout&&historyOf(e)}}function historyOf(e){const{git:t,gitFolder:r}=e.requireCheckout()
const s=(0,S.RZ)(()=>(0,V.fE)(t))
const n=(0,S.RZ)(()=>operationOf(t,r))
const o=new Set
const i=new Set
return{latestTag:(0,S.RZ)(()=>t.ask(["describe","--tags","--abbrev=0","--match","*[0-9].[0-9]*.[0-9]*"])),...le(e),isShallow:s,mergedSides:({commit:e},r)=>mergedSides(t,e??n()).map(e=>({...e,paths:t.records(["diff-tree","-r","-z","--name-only","--relative",e.fork,e.commit,"--",...r.map(J.eu)])})),revertedIn:(e,r,s)=>{const o=r.commit===void 0?n().reverted:void 0
return[...e.commit===void 0?[]:revertedBetween(t,e.commit,r.commit??"HEAD",s),...o===void 0?[]:revertedByIndex(t,o,s)]},fileAt:(r,s)=>{const n=t.ask(["rev-parse","--verify","--quiet","--end-of-options",`${r}:./${s}`])
return n===void 0?void 0:e.pool.fromGit(s,n)},absentCommits:e=>{if(s())return
const r=e.filter(e=>o.size<o.add(e).size)
if(r.length>0)for(const e of(0,V.oD)(t,r))i.add(e)
return i}}}var pe=r(3547)
var Ee=r(5666)
const Ce=".pmf.yml"
const Qe=[Ce,".pmf.yaml"]
const Ie={written:{},isFromFile:false,pattern:Ee.c,at:()=>(0,N.Wg)(Ce)}
const Be=["features","logs","studies","shared"]
function configFileOf(e,t,r,s=t){if(r===void 0)return t.readAll(Qe)[0]
const n=(0,v.ON)((0,R.relative)(e.root,r))
if(n!==void 0&&(t.hasFile(n)||s.hasFile(n)))return t.read(n)
if(!(0,$.statSync)(r,{throwIfNoEntry:false})?.isFile())throw new x.yo(`the configuration file ${r} does not exist. Correct the path, or leave it out to use ${Ce}.`)
if((0,$.statSync)(r).size>te.gZ)return N.sC.unreadable(n??r,te.PH)
return e.pool.fromBytes(n??r,(0,$.readFileSync)(r))}const me=(0,S.ph)(async e=>(await Promise.all([r.e(243),r.e(235)]).then(r.bind(r,4235))).parseConfig(e))
async function configIn(e,t){if(!e)return Ie
return t?(await Promise.all([r.e(243),r.e(235)]).then(r.bind(r,4235))).parseConfig(e,t):me(e)}async function configForBase(e,t,r){const s=Be.filter(r=>e.isFromFile&&!t.has((0,pe.S)(e).paths[r]))
const n=s.length>0?await configIn(r()).catch(()=>e):e
const o=s.map(e=>[e,(0,pe.S)(n).paths[e]]).filter(([,e])=>t.has(e))
const i={...(0,ee.eB)(e.written.paths),...Object.fromEntries(o)}
return o.length>0?{...e,written:{...e.written,paths:i}}:e}async function checkRange({repository:e,configFile:t,lookUpFor:r,extraRules:s,trace:o},i){const[A,a]=await Promise.all([e.commitTree(i.base),e.commitTree(i.head)])
const c=i.configCommit===void 0?a:await e.commitTree(i.configCommit)
const l=await configIn(configFileOf(e,c,t,c===a?A:a),s)
const u=await(0,b.o)(s)
const g={checks:u,layer:"write",config:l,host:hostOf(e,r(l))}
const configFor=r=>configForBase(l,r,()=>configFileOf(e,r,t,a))
const isPerCommit=e=>e.perCommit===true
const h=await runRules({...g,head:a,base:A,trace:o,baseConfig:await configFor(A),only:e=>!isPerCommit(e)})
const d=k.M.of(a,l)
const f=(0,B.Am)((0,w.di)(l).flatMap(e=>[e,a.ownPath(e)]));(0,W.xn)(e.git,i.base,i.head,f)
const p=[]
const E=new Map
let Q={id:i.base,tree:A}
const treeOf=async t=>t===Q.id?Q.tree:e.commitTree(t)
for(const{id:t,parents:r,authored:s,committed:o}of commitsBetween(e.git,i.base,i.head,f)){const[A,...c]=r
const[l=M["in"],h=M["in"]]=await Promise.all([t,...r.slice(0,1)].map(treeOf))
const otherSides=()=>{const r=A===void 0?[]:revertedBetween(e.git,A,t,f)
const s=(0,B.Am)(r).flatMap(t=>(t&&(0,V.fq)(e.git,`${t}^`))??[])
return Promise.all([...c,...s].map(async e=>({tree:await treeOf(e)})))}
const{paths:I,altersLinks:m}=(0,D.P)(h,l)
const y={authored:s,committed:o,trustsAddedEvents:i.trustsAddedEvents??false,end:d,replaced:E,renamesToEnd:new Renames(l,a,u.folderRecords)}
const w=await runRulesOnMerge({...g,head:l,base:h,baseConfig:await configFor(h),only:isPerCommit,replay:y,focus:m?void 0:I},otherSides)
const b=(0,n.FN)(w).map(e=>({...e,commit:t,message:`in commit ${(0,V.m_)(t)}, ${e.message}`}))
p.push({...w,findings:b,resolved:[]})
for(const e of h.readAll(I.filter(e=>f.some(t=>(0,v.FK)(e,t)))))E.set(e.path,[...E.get(e.path)??[],e])
Q={id:t,tree:l}}return{...(0,n.B4)(h,p),notes:i.base===i.head?["The range holds no commit."]:[],isUnrelated:false}}async function checkWhole({repository:e,configFile:t,lookUpFor:r},s){const n=await e.commitTree(s)
const o=await configIn(configFileOf(e,n,t))
return runRules({checks:await(0,b.o)(),layer:"write",head:n,config:o,host:hostOf(e,r(o))})}var ye=r(7023)
var we=r(1927)
var be=r(8895)
const ke="The base is the head itself, so the whole tree was judged."
async function rangeOf(e,t,r){const s=(0,V.Fo)(t.git,"HEAD")
const n=await remoteOfBase(e,t,s)
const since=async(e,t)=>({base:await n.requireMergeBase(e,t),head:t,target:e})
const o=r?await n.revision(r)??n.fail(`the base ${(0,c.hD)(r)}`):void 0
if(e.pull_request){const{head:t,base:r}=e.pull_request
const i=await mergeResult(e,e.pull_request,n,s)
if(i)return o?since(o,i.head):i
const A=o??(r.ref&&await n.branch(r.ref))??await n.requireCommit(r.sha,"the base")
return since(A,await n.requireCommit(t.sha,"the pull request's head"))}const i=e.merge_group?.head_sha??(e.name==="push"?(0,be.Ev)(e.after):void 0)
const A=i?await n.requireCommit(i,"the head"):s
if(o)return since(o,A)
const a=e.merge_group?.base_ref?.replace(/^refs\/heads\//,"")
if(a)return since(await n.branch(a)??n.fail(`the branch ${a}`),A)
const l=e.name==="push"?(0,be.Ev)(e.before):void 0
const u=e.merge_group?await n.requireCommit(e.merge_group.base_sha,"the base"):l&&await n.commit(l)
if(u)return{base:u,head:A,target:u}
return since(await defaultTip(e,n),A)}async function defaultTip({repository:e},t){const r=e?.default_branch
const s=r===void 0?await t.tip("HEAD"):await t.branch(r)
return s??t.fail(`the default branch ${r??""}`.trim())}async function remoteOfBase(e,t,r){if(!t.otherOrigin||e.pull_request||e.merge_group||e.name==="push")return t
const s=await t.mergeBase(await defaultTip(e,t),r)
return s===void 0&&!(0,V.fE)(t.git)?t.otherOrigin:t}async function commitsOf(e,t,r){const s=await rangeOf(e,t,r.base)
const n=e.pull_request?await t.requireCommit(e.pull_request.head.sha,"the pull request's head"):s.head
const o=t.otherOrigin??t
const i=r.head?await o.revision(r.head)??o.fail(`the head ${(0,c.hD)(r.head)}`):n
return{base:await t.requireMergeBase(s.target,i),head:i,target:s.target}}async function mergeResult(e,{number:t,head:r},s,n){const asMerge=async e=>{const[t,n]=e===void 0?[]:(0,V.fY)(s.git,e)
if(e===void 0||t===void 0||n!==r.sha)return
const o=await s.requireCommit(t,"the base")
return{base:o,head:e,target:o}}
if(e.name==="pull_request_target")return asMerge(await s.tip(`refs/pull/${t}/merge`))
const o=s.git.ask(["symbolic-ref","--quiet","HEAD"])===`refs/heads/${r.ref??""}`
return o?void 0:asMerge(n)}async function run(e){const{event:t,runOptions:r,output:o}=e
const{base:i,head:A,target:a}=await commitsOf(t,e.remote(),{base:(0,ye._Z)("base"),head:(0,ye._Z)("head")})
const c=t.name==="pull_request_target"?a:void 0
const l=t.name==="push"||t.name==="merge_group"
const u=i===A?{...await checkWhole(r,A),notes:[ke]}:await checkRange(r,{base:i,head:A,configCommit:c,trustsAddedEvents:l})
const g={failOn:"error",linkTo:e.linksAt(()=>A),runUrl:e.runUrl,maxBytes:we.Q}
const h=(0,n.WE)(u,g.failOn);(0,s.uH)("status",h?"success":"failure");(0,s.uH)("new-findings",(0,n.FN)(u).length)
o.log(y.text(u,g))
o.summary(y.markdown(u,g))
o.annotate(u,e.prefix)
return h}},1012:(e,t,r)=>{"use strict"
r.d(t,{b:()=>A})
var s=r(8395)
var n=r(4867)
var o=r(6182)
var i=r(9983)
const A=(0,n.h)({paths:{},keys:{instructions:(0,i.WY)("Which files are read for the paths that they name.",s.SdS((0,i.YI)({include:(0,i.WY)("More Markdown files, folders or globs.",s.Rvf(s.YOg(o.Ae),[])),exclude:(0,i.WY)("Files, folders or globs to leave out.",s.Rvf(s.YOg(o.Ae),[]))}),{}))},expectedPaths:({instructions:e})=>["include","exclude"].flatMap(t=>e[t].map((e,r)=>({keyPath:["instructions",t,r],text:e})))})},1991:(e,t,r)=>{"use strict"
r.d(t,{r:()=>A})
var s=r(8395)
var n=r(4867)
var o=r(9983)
const i=["claude","codex","copilot","cursor","gemini","opencode","windsurf","cline"]
const A=(0,n.h)({paths:{},keys:{clients:(0,o.WY)("The coding agents that the team uses. Without it, the repository's files tell.",s.lqM(s.YOg(s.k5n(i))))}})},4343:(e,t,r)=>{"use strict"
r.d(t,{BQ:()=>statePath,KQ:()=>sharedPaths,Q2:()=>logPath,Rw:()=>studyPath,di:()=>recordFolders,nk:()=>sharedPath})
var s=r(9341)
var n=r(3547)
const o={adoption:"measurement-adoption.json",history:"measurement-adoption-history.json",debt:"documentation-debt.json",registry:"feature-registry.json",routing:"skill-routing.json",manifest:"framework-manifest.json",changeLog:"change-log.json",monitoring:"case-study-monitoring.json"}
function sharedPath(e,t){return(0,s.uJ)((0,n.S)(e).paths.shared,o[t])}function sharedPaths(e){return Object.values(o).map(t=>(0,s.uJ)((0,n.S)(e).paths.shared,t))}function statePath(e,t){return(0,s.uJ)((0,n.S)(e).paths.features,t,"state.json")}function logPath(e,t){return(0,s.uJ)((0,n.S)(e).paths.logs,`${t}.log.json`)}function studyPath(e,t){return(0,s.uJ)((0,n.S)(e).paths.studies,`${t}-case-study.md`)}function recordFolders(e){const{features:t,logs:r}=(0,n.S)(e).paths
return[t,r]}},3547:(e,t,r)=>{"use strict"
r.d(t,{S:()=>b,T:()=>k})
var s=r(8395)
var n=r(3759)
var o=r(4867)
var i=r(6182)
var A=r(9983)
var a=r(875)
var c=r(4040)
var l=r(3859)
var u=r(5737)
var g=r(9341)
var h=r(2271)
const d=(0,A.YI)({code:l.KF,summary:s.lqM(i.Qq),hint:(0,A.WY)("What the author should do about a finding.",s.lqM(i.Qq)),severity:s.Rvf(s.k5n(u.o),"error"),layers:s.Rvf(l.ZF,["pr","cycle"]),when:(0,A.WY)("Which features the rule checks. Absent, all of them.",s.SdS((0,A.YI)({phase:s.lqM((0,i.h9)(i.Qq)),work_type:s.lqM((0,i.h9)(s.k5n(h.AQ)))}),{})),require:(0,A.YI)({field:(0,A.WY)("A field of the state that must not be empty, with dots between the keys.",s.lqM(i.Qq)),file:(0,A.WY)("A file that must exist. {name} stands for the feature's name.",s.lqM(i.Qq.check(s.YPB(e=>(0,g.ON)(e)!==void 0,"must be a path inside the repository")))),pattern:(0,A.WY)("A regular expression (RE2) that the file must match.",s.lqM(i.Qq))}).check(s.YPB(({field:e,file:t})=>e!==void 0||t!==void 0,"must name a field or a file"),s.YPB(({file:e,pattern:t})=>t===void 0||e!==void 0,"has a pattern, so it must name a file"))})
const f=s.lqM(s.YOg(i.Qq).check(n.m9(1),s.YPB(e=>new Set(e).size===e.length,"must not repeat a phase")))
const p=(0,A.YI)({feature:f,enhancement:f,fix:f,chore:f,refactor:f,framework:f})
const seconds=e=>s.Rvf(s.aig().check(n.NC(),n.Zm(86400,"must be at most 86400")),e)
const E=(0,A.YI)({command:(0,A.WY)("Run by the shell, in the project's root.",i.Qq),timeout_seconds:seconds(600),requires:(0,A.WY)("What must be there. Without it the run is blocked, not failed.",s.SdS((0,A.YI)({env:s.Rvf(s.YOg(i.Qq),[]),files:s.Rvf(s.YOg(i.Ae),[]),commands:s.Rvf(s.YOg(i.Qq),[])}),{}))})
const Q=(0,A.YI)({profiles:s.Rvf(s.g1P(s.YjP().check(n.Fk(/^\w[\w-]*$/,"must be named with letters, digits and hyphens")),E),{}),before_merge:(0,A.WY)("The profiles that must have passed in the last 72 hours before pmf advance enters merge.",s.Rvf(s.YOg(i.Qq),[]))}).check(s.YPB(({profiles:e,before_merge:t})=>t.every(t=>Object.hasOwn(e,t)),"names a profile under before_merge that is not under profiles"))
const I=(0,A.YI)({command:(0,A.WY)("Run by the shell, in the project's root. Without it, pmf looks for one.",s.lqM(i.Qq)),junit:(0,A.WY)("A path or glob of the JUnit XML that the command writes.",s.lqM(i.Ae)),timeout_seconds:seconds(1800),measured_only:(0,A.WY)("Whether only a run of pmf test opens the test gate, and no logged one.",s.Rvf(s.zMY(),false))})
const B=s.lqM(s.YOg(i.Qq))
const documentPath=e=>s.Rvf(i.Ae.check(s.YPB(e=>e.includes("{name}"),"must have {name} in it")),e)
const m=(0,A.YI)({enforce:(0,A.WY)("Whether leaving a phase without its output is refused. Otherwise it is a warning.",s.Rvf(s.zMY(),false)),research:documentPath("docs/product/research/{name}.md"),prd:documentPath("docs/product/prd/{name}.md"),design:documentPath("docs/design-system/{name}-spec.md"),sections:(0,A.WY)("The headings that each document must have, where those are not the ones of pmf's template.",s.Rvf((0,A.YI)({research:B,prd:B,design:B,study:B}),{}))})
const y=["meta-analysis/","README.md","case-study-template.md","data-quality-tiers.md","normalization-framework.md","pm-workflow-skill.md","pm-workflow-evolution-v1-to-v4.md","fittracker-evolution-walkthrough.md"]
const w=[{file:"CLAUDE.md",pattern:String.raw`^## Data Integrity Framework.*\bv(\d+(?:\.\d+)+)`},{file:"docs/skills/evolution.md",pattern:String.raw`^> \*\*Status:\*\* v(\d+(?:\.\d+)+)`}]
const b=(0,o.h)({paths:{features:s.Rvf(i.Ae,".claude/features"),logs:s.Rvf(i.Ae,".claude/logs"),studies:s.Rvf(i.Ae,"docs/case-studies"),shared:(0,A.WY)("The ledgers, the registry, the manifest and the routing file.",s.Rvf(i.Ae,".claude/shared")),cache:(0,A.WY)("What pmf cache keeps.",s.Rvf(i.Ae,".claude/cache")),smoke:(0,A.WY)("The evidence of smoke runs.",s.Rvf(i.Ae,".claude/integrity/smoke")),integrations:(0,A.WY)("The adapters of pmf ingest.",s.Rvf(i.Ae,".claude/integrations")),skill_pages:(0,A.WY)("A page for people about each routed skill.",s.Rvf(i.Ae,"docs/skills"))},keys:{cutoffs:(0,A.WY)("The first day to which each dated rule applies.",s.SdS((0,A.YI)({measurement:s.Rvf(i.vd,"2026-04-16"),tier_tags:s.Rvf(i.vd,"2026-04-21"),study_fields:s.Rvf(i.vd,"2026-04-28")}),{})),freshness_minutes:(0,A.WY)("How old a log event may be to vouch for a phase change.",s.Rvf(s.aig().check(n.NC()),15)),phase_aliases:(0,A.WY)("Your own spellings, each with the phase that it means.",s.Rvf(s.g1P(s.YjP(),i.Qq),{})),exempt_studies:(0,A.WY)("Files and folders under paths.studies that are no case studies: names, paths or globs. Replaces the default list.",s.Rvf(s.YOg(i.Qq),y)),repository:(0,A.WY)("The OWNER/NAME in which pull request numbers are looked up.",s.lqM(i.aR)),repository_aliases:(0,A.WY)("Words that stand for another repository before a citation, each with its OWNER/NAME.",s.Rvf(s.g1P(s.YjP(),i.aR),{})),version_surfaces:(0,A.WY)("Files that state the framework's version, each with a regular expression (RE2) whose first group is that version.",s.Rvf(s.YOg((0,A.YI)({file:i.Ae,pattern:i.Qq})),w)),work_types:(0,A.WY)("The phases that pmf advance takes each work type through. A name of your own becomes a phase.",s.Rvf(p,{})),baseline_minutes_per_cu:(0,A.WY)("A figure from elsewhere for pmf measure to compare with. The default is that of the project where the framework began.",s.Rvf(s.aig().check(n.NC()),15.2)),gates:(0,A.WY)("What a phase must leave behind, and where its documents are.",s.SdS(m,{})),test:(0,A.WY)("What pmf test runs, and what opens the test gate.",s.SdS(I,{})),smoke:(0,A.WY)("Commands for pmf smoke.",s.SdS(Q,{})),custom_rules:(0,A.WY)("Rules of your own about features.",s.Rvf(s.YOg(d),[]))},patterns:({custom_rules:e,version_surfaces:t})=>[...e.flatMap(({require:{pattern:e}},t)=>e?{keyPath:["custom_rules",t,"require","pattern"],text:e}:[]),...t.flatMap(({pattern:e},t)=>w.some(t=>t.pattern===e)?[]:{keyPath:["version_surfaces",t,"pattern"],text:e})],expectedPaths:({paths:e,version_surfaces:t})=>[...["features","logs","studies","shared"].map(t=>({keyPath:["paths",t],text:e[t]})),...t.map(({file:e},t)=>({keyPath:["version_surfaces",t,"file"],text:e}))],mistakes:e=>{const t=new h.aK(e.phase_aliases,Object.values(e.work_types).flat())
const r=[...Object.entries(e.phase_aliases).map(([e,t])=>({path:["phase_aliases",e],phase:t})),...e.custom_rules.flatMap(({when:e},t)=>[e.phase??[]].flat().map(e=>({path:["custom_rules",t,"when","phase"],phase:e})))]
return r.filter(({phase:e})=>!t.knows(e)).map(({path:e,phase:r})=>({path:e,message:`${(0,c.hD)(r)} is no phase.${(0,c.au)(r,t.standard)||` Use ${(0,c.KE)(t.standard)}`}`}))}})
const k=(0,a.ph)(e=>{const{phase_aliases:t,work_types:r}=b(e)
return new h.aK(t,Object.values(r).flat())})},2271:(e,t,r)=>{"use strict"
r.d(t,{AQ:()=>a,AU:()=>fold,Fs:()=>workTypeOf,H9:()=>A,Wz:()=>o,ZG:()=>n,aK:()=>PhaseNames,gD:()=>i})
var s=r(8128)
const n=["research","prd","tasks","ux_or_integration","implement","test","review","merge","docs"]
const o="complete"
const i="cancelled"
const A=new Set(["approved","complete","completed","done","skipped","closed","pending_na"])
const a=["feature","enhancement","fix","chore","refactor","framework"]
const c={implementation:"implement",testing:"test",documentation:"docs",tasks_phase:"tasks",integration:"ux_or_integration",completed:o,closed:o,done:o,canceled:i}
function fold(e){if(!/[^a-z_]/.test(e))return e
return e.trim().toLowerCase().replace(/[\s-]+/g,"_")}function workTypeOf(e){const t=fold(e)
return a.find(e=>e===t)}class PhaseNames{standard
#me
constructor(e={},t=[]){const r=new Map(Object.entries(c))
const add=([e,t])=>void r.set(fold(e),r.get(fold(t))??fold(t))
Object.entries(e).forEach(add)
this.#me=r
this.standard=(0,s.Am)([...n,...t.map(e=>this.standardName(e)),o,i])}standardName(e){const t=fold(e)
return this.#me.get(t)??t}knows(e){return this.standard.includes(this.standardName(e))}}},9676:(e,t,r)=>{"use strict"
r.d(t,{u:()=>b,o:()=>loadChecks})
var s={}
r.r(s)
r.d(s,{clientSubject:()=>p,featureSubject:()=>Q,packSubject:()=>B,referenceSubject:()=>d,specSubject:()=>m,workflowSubject:()=>y})
function combineChecks(e){return{rules:Object.fromEntries(e.flatMap(({rules:e})=>Object.entries(e))),rulesFrom:t=>e.flatMap(({rulesFrom:e})=>e?.(t)??[]),inventory:(t,r)=>e.flatMap(({inventory:e})=>e?.(t,r)??[]),folderRecords:e.flatMap(({folderRecords:e=[]})=>e),jsonFiles:t=>e.flatMap(({jsonFiles:e})=>e?.(t)??[])}}var n=r(8128)
var o=r(3776)
var i=r(3506)
var A=r(9668)
var a=r(9341)
var c=r(4040)
var l=r(9820)
function configuredPathMissing(e){return(0,o.Km)({code:"CONFIGURED_PATH_MISSING",severity:"warning",layers:["write","pr","cycle"],summary:"Every path in the configuration names something.",details:"A mistyped folder holds no records, so everything in the real one would pass unchecked. This covers the folders of records, the version surfaces, and a layout's folders, files and globs. It leaves out the folders that pmf only writes to.",appliesTo:({config:t})=>{const{file:r}=t.at()
const s=e.flatMap(e=>e.expectedPaths(t))
return s.map(e=>({subject:r,path:r,...e}))},check:({keyPath:e,text:t},{project:{tree:r},config:s})=>{if(r.has(t)||r.paths().some((0,i.k)([t])))return[]
const n=(0,c.au)((0,a.Vb)(t),r.children((0,a.yS)(t)))
return[{item:t,at:s.at(...e),message:`${(0,A.P8)(e)} is ${t}, which does not exist, is empty, or is ignored by git`,hint:(0,l.R)(r,t,`Correct the path, or remove the setting.${n}`)}]}})}var u=r(3859)
const g=(0,o.Km)({code:"UNUSED_IGNORE",severity:"warning",layers:["pr","cycle"],runsLast:true,summary:"Every ignore entry of the configuration matches a finding.",details:"An entry that matches nothing would hide the fault if it came back. Remove it. An entry is not reported while its rule is off or had to skip something.",appliesTo:({config:e})=>(0,u.I8)(e).ignore.map((t,r)=>({subject:e.at().file,path:e.at().file,entry:t,index:r})),check:({entry:{code:e,path:t,item:r},index:s},{config:n,unusedIgnores:o})=>o?.has(s)?[{item:[e,t,r??[]].flat().join(" "),at:n.at("ignore",s),message:`the ignore entry for ${e}${r===void 0?"":` of ${r}`} in ${t} matches no finding`,hint:"Remove the entry, or correct it: its path is that of the file in which the finding stands."}]:[]})
function configurationSubject(e){const t=e.flatMap(({settings:e})=>e??[])
return{load:()=>Promise.resolve({checks:{rules:{Configuration:[configuredPathMissing(t),g]}}})}}var h=r(1012)
const d={settings:h.b,load:()=>Promise.all([r.e(243),r.e(547),r.e(577),r.e(989),r.e(255),r.e(228),r.e(809),r.e(367),r.e(409)]).then(r.bind(r,1409))}
var f=r(1991)
const p={settings:f.r,load:()=>Promise.all([r.e(243),r.e(547),r.e(577),r.e(989),r.e(255),r.e(780),r.e(228),r.e(809),r.e(367),r.e(881)]).then(r.bind(r,7881))}
var E=r(3547)
const Q={settings:E.S,load:()=>Promise.all([r.e(243),r.e(547),r.e(577),r.e(228),r.e(933)]).then(r.bind(r,3933))}
var I=r(3953)
const B={settings:I.J,load:()=>Promise.all([r.e(243),r.e(547),r.e(577),r.e(989),r.e(780),r.e(228),r.e(809),r.e(353)]).then(r.bind(r,9212))}
const m={load:()=>Promise.all([r.e(243),r.e(547),r.e(577),r.e(228),r.e(785)]).then(r.bind(r,785))}
const y={load:()=>Promise.all([r.e(243),r.e(989),r.e(224),r.e(55)]).then(r.bind(r,7055))}
const w=Object.entries(s).sort(([e],[t])=>(0,n.n6)(e,t))
const b=new Map([...w,["configuration",configurationSubject(w.map(([,e])=>e))]])
async function loadChecks(e=[],t=[...b.values()]){const[{checksForAnyFile:s},...n]=await Promise.all([Promise.all([r.e(547),r.e(245)]).then(r.bind(r,1245)),...t.map(({load:e})=>e())])
const o=n.map(({checks:e})=>e)
const i=e.length>0?[{rules:{"Your own":e}}]:[]
return combineChecks([...o,s(combineChecks(o).jsonFiles),...i])}},3953:(e,t,r)=>{"use strict"
r.d(t,{J:()=>u})
var s=r(8395)
var n=r(4867)
var o=r(6182)
var i=r(9983)
const A=s.YOg(o.Ae)
const a={skills:(0,i.WY)("Folders that hold one folder for each skill.",A),agents:(0,i.WY)("Folders that hold one Markdown file for each agent.",A),commands:(0,i.WY)("Folders that hold one Markdown file for each command.",A),prefix:(0,i.WY)("What every skill's name starts with, so that /PREFIXname can be checked.",o.Qq),shared:(0,i.WY)("Further folders from which a skill's references may count.",A),manifest:(0,i.WY)("A JSON file that lists every skill and agent.",o.Ae),partial_manifests:(0,i.WY)("Files or globs for manifests that list only some.",A),settings:(0,i.WY)("Settings and hooks files.",A),skill_permissions:(0,i.WY)("Whether the settings must allow Skill(NAME) for every skill.",s.zMY()),hooks:(0,i.WY)("The folder of hook scripts that the installers copy to .claude/hooks.",o.Ae),required_hooks:(0,i.WY)("Scripts that this folder must have.",s.YOg(o.Qq)),installers:(0,i.WY)("The scripts that copy the hooks. In JavaScript, mapping names the object from source to installed name.",s.YOg((0,i.YI)({file:o.Ae,mapping:s.lqM(o.Qq),requires:s.lqM(A),only_updates:s.lqM(s.zMY())}))),installer_sources:(0,i.WY)("Further files or globs whose syntax is checked.",A),hooks_copy:(0,i.WY)("A JavaScript function that returns a copy of the settings' hooks.",(0,i.YI)({file:o.Ae,name:o.Qq})),permissions_copy:(0,i.WY)("A JavaScript function that returns a copy of the settings, with their permissions.",(0,i.YI)({file:o.Ae,name:o.Qq})),version_file:(0,i.WY)("A file that holds the version.",o.Ae),lists:(0,i.WY)("Files that must name every skill, in a form such as /{name}.",s.YOg((0,i.YI)({file:o.Ae,form:s.lqM(o.Qq),except:s.lqM(s.YOg(o.Qq))}))),counts:(0,i.WY)("Files whose totals of skills and agents must be right.",A),uncounted:(0,i.WY)("Skills that such a total may leave out.",s.YOg(o.Qq)),artifacts:(0,i.WY)("The convention for the files that skills write.",(0,i.YI)({folder:o.Ae,heading:o.Qq,schema:o.Qq,migrated:s.lqM(s.YOg(o.Qq))})),verified_state:(0,i.WY)("A JSON file whose lastVerifiedVersion says which Claude Code the pack was checked with.",o.Ae),suggest_features:(0,i.WY)("Whether to point out features of Claude Code that the pack does not use.",s.zMY())}
const c=(0,i.YI)({name:(0,i.WY)("A built-in layout's name changes that layout; any other adds one.",o.Qq),...s.OH3(s.Ikc(a)).shape})
const l=(0,i.YI)({verified_version:(0,i.WY)("The Claude Code version that the pack was last checked with.",s.lqM(o.Qq)),hook_events:(0,i.WY)("Hook events that pmf does not know yet.",s.Rvf(s.YOg(o.Qq),[])),deprecated:(0,i.WY)("Further patterns (RE2) to warn of.",s.Rvf(s.YOg((0,i.YI)({pattern:o.Qq,hint:o.Qq})),[]))})
function pathsIn(e){const t=["skills","agents","commands","shared","partial_manifests","settings","installer_sources","counts"]
return[...t.flatMap(t=>(e[t]??[]).map((e,r)=>({keyPath:[t,r],text:e}))),...["installers","lists"].flatMap(t=>(e[t]??[]).map(({file:e},r)=>({keyPath:[t,r,"file"],text:e}))),...["hooks_copy","permissions_copy"].flatMap(t=>e[t]?{keyPath:[t,"file"],text:e[t].file}:[]),...["hooks","verified_state"].flatMap(t=>e[t]===void 0?[]:{keyPath:[t],text:e[t]})].filter(({text:t})=>e.manifest===void 0||t!==e.settings?.[0])}const u=(0,n.h)({paths:{changelog:(0,i.WY)("The copy of Claude Code's changelog.",s.Rvf(o.Ae,"docs/development/claude-code-changelog.md"))},keys:{layouts:(0,i.WY)("Skill layouts of your own, and changes to the built-in ones.",s.Rvf(s.YOg(c),[])),claude_code:(0,i.WY)("Additions to what pmf knows about Claude Code.",s.SdS(l,{}))},expectedPaths:({paths:e,layouts:t})=>[{keyPath:["paths","changelog"],text:e.changelog},...t.flatMap((e,t)=>pathsIn(e).map(({keyPath:e,text:r})=>({keyPath:["layouts",t,...e],text:r})))],patterns:({claude_code:e})=>e.deprecated.map(({pattern:e},t)=>({keyPath:["claude_code","deprecated",t,"pattern"],text:e}))})},3583:(e,t,r)=>{"use strict"
r.d(t,{U:()=>compare,f:()=>findingKey})
var s=r(8128)
var n=r(5737)
function findingKey({code:e,subject:t,item:r,origin:s}){return JSON.stringify([e,t,r,s])}function compare(e,t,r){const o=(0,s.$z)(t.toReversed(),e=>`${e.severity} ${r(e)}`)
const pair=(e,t)=>t.some(t=>o.get(`${t} ${r(e)}`)?.pop())
const rank=e=>n.o.indexOf(e.severity)
const i=e.filter(e=>!pair(e,[e.severity]))
const A=i.filter(e=>!pair(e,n.o.slice(0,rank(e))))
for(const e of A)pair(e,n.o.slice(rank(e)+1))
const a=new Set([...o.values()].flat())
return{added:new Set(A),gone:t.filter(e=>a.has(e))}}},5891:(e,t,r)=>{"use strict"
r.d(t,{I8:()=>RuleCrash,RG:()=>i,kG:()=>atFile,r$:()=>crashOf})
var s=r(7319)
var n=r(9438)
var o=r(875)
const i="made a rule crash"
class CrashAtFile extends Error{path
constructor(e,t){super((0,n.bD)(t),{cause:t})
this.path=e}}class RuleCrash extends Error{code
file
constructor(e,t,r,s){super(`the rule ${e} crashed${r===void 0?"":` on ${r}`}: ${(0,n.bD)(s)}`,{cause:s})
this.code=e
this.file=t
if(s instanceof Error)this.stack=`${this.message}\n${s.stack??""}`}}function atFile(e,t){try{return t()}catch(t){throw t instanceof n.yo||t instanceof CrashAtFile?t:new CrashAtFile(e,t)}}function crashOf({code:e,isExtra:t},r,i){if(r instanceof n.yo)return r
const[A,a]=r instanceof CrashAtFile?[r.path,r.cause]:[void 0,r]
const c=(0,o.Ln)(a).find(e=>e instanceof s.sC)
const l=c??(A===void 0?void 0:i.read(A))
return new RuleCrash(e,t||l?.unreadable?void 0:l,l?.path??A,a)}},1069:(e,t,r)=>{"use strict"
r.d(t,{N6:()=>toFinding,ax:()=>fingerprintOf,hz:()=>byPlace})
var s=r(8473)
var n=r(8128)
var o=r(4040)
const i=600
function fingerprintOf({code:e,subject:t,item:r}){return(0,s.BC)(JSON.stringify([e,t,r]))}function toFinding(e,t,{subject:r,path:s,isKnownBySubject:n},{item:A="",at:a,message:c,hint:l,fix:u,movedFrom:g}){return{code:e,severity:t,subject:r,item:A,origin:n?r:s,file:a.file,line:a.line(),message:(0,o.$Q)(c,i),hint:(0,o.$Q)(l,i),fix:u,...g&&{movedFrom:{subject:g.subject,origin:g.path}}}}function byPlace(e,t){return(0,n.n6)(e.file,t.file)||e.line-t.line||(0,n.n6)(e.code,t.code)||(0,n.n6)(e.item,t.item)}},1861:(e,t,r)=>{"use strict"
r.d(t,{M:()=>Project})
var s=r(875)
class Project{tree
config
constructor(e,t){this.tree=e
this.config=t}static#ye=(0,s.ph)(e=>(0,s.ph)(t=>new Project(t,e)))
static of(e,t){return Project.#ye(t)(e)}}},2512:(e,t,r)=>{"use strict"
r.d(t,{TN:()=>keyOf,tO:()=>showRef,uA:()=>PullRequests})
var s=r(8128)
function keyOf({host:e="",repository:t="",number:r}){return`${e}/${t}#${r}`.toLowerCase()}function showRef({repository:e,number:t}){return`pull request #${t}${e===void 0?"":` of ${e}`}`}class PullRequests{lookUp
#we=new Map
constructor(e){this.lookUp=e}async ask(e){const t=(0,s.pD)(e,keyOf).filter(e=>!this.#we.has(keyOf(e)))
if(t.length===0)return
const r=await this.lookUp(t)
t.forEach((e,t)=>this.#we.set(keyOf(e),r[t]))}answer(e){return this.#we.get(keyOf(e))??{is:"unknown",reason:"a commit looks up only the numbers that it adds"}}}},5104:(e,t,r)=>{"use strict"
r.d(t,{B4:()=>combineReports,FN:()=>newFindings,WE:()=>passes,on:()=>oldFindings})
var s=r(8128)
var n=r(3583)
var o=r(1069)
function newFindings(e){return e.findings.filter(e=>e.status!=="existing")}function oldFindings(e){return e.findings.filter(e=>e.status==="existing")}function passes(e,t){const r={never:[],error:["error"],warning:["error","warning"]}
return!newFindings(e).some(e=>r[t].includes(e.severity))}function combineReports(e,t){const r=[e,...t]
const once=e=>e.filter(e=>e.length>0).reduce((e,t)=>[...e,...(0,n.U)(t,e,e=>`${e.commit??""} ${(0,n.f)(e)}`).added],[])
const i=(0,s.$z)(r.flatMap(({tallies:e})=>e),({code:e})=>e)
const A=[...i.values()].map(e=>e.reduce((e,t)=>({...t,checked:e.checked+t.checked,targets:[...e.targets,...t.targets],skips:[...e.skips,...t.skips]})))
return{...e,found:(0,s.pD)(r.flatMap(({found:e})=>e),({key:e})=>e),findings:once(r.map(({findings:e})=>e)).sort(o.hz),resolved:once(r.map(({resolved:e=[]})=>e)).sort(o.hz),ignored:r.flatMap(({ignored:e})=>e),tallies:A,trace:r.find(({trace:e})=>e)?.trace}}},3859:(e,t,r)=>{"use strict"
r.d(t,{ZF:()=>l,KF:()=>d,I8:()=>h})
var s=r(8395)
var n=r(3759)
var o=r(6182)
var i=r(9983)
const A=["write","pr","cycle"]
var a=r(4867)
var c=r(5737)
const l=s.YOg(s.k5n(A))
const u=s.KCZ([s.k5n([...c.o,"on","off"]),(0,i.YI)({severity:s.lqM(s.k5n([...c.o,"off"])),layers:s.lqM(l)})])
const g=(0,i.YI)({code:(0,i.WY)("The rule's code.",o.Qq),path:(0,i.WY)("A file, a folder or a glob.",o.Qq),item:(0,i.WY)("Only the finding with this item, such as one dead path or one task's id.",s.lqM(o.Qq)),reason:(0,i.WY)("Why the finding is accepted.",o.Qq)})
const h=(0,a.h)({keys:{rules:(0,i.WY)("Each rule's severity and layers, by code.",s.Rvf(s.g1P(s.YjP(),u),{})),ignore:(0,i.WY)("Findings that are accepted.",s.Rvf(s.YOg(g),[]))},paths:{}})
const d=s.YjP().check(n.Fk(/^[A-Z][A-Z0-9_]*$/,"must be in capitals, such as MISSING_METRIC_BASELINE"))},3776:(e,t,r)=>{"use strict"
r.d(t,{Km:()=>defineRule,MO:()=>Skip,_M:()=>where,__:()=>each,aJ:()=>fileTarget})
var s=r(5891)
class Skip{reason
subject
item
constructor(e,t,r){this.reason=e
this.subject=t
this.item=r}static notApplicable(e){return new Skip(e,"")}get isNotApplicable(){return this.subject===""}static ofItem(e,t){return new Skip(e,void 0,t)}}function defineRule({load:e,appliesTo:t,prepare:r,preparesEarly:n,check:o,tally:i,claims:A,...a}){return{...a,weighsClaims:A!==void 0,start:s=>{const begin=async()=>{const e=t(s).filter(e=>!(e instanceof Skip))
if(e.length>0)await(r?.(e,s))}
e?.(s).catch(()=>{})
if(n)begin().catch(()=>{})},run:async n=>{await(e?.(n))
const c=[]
const l=[]
for(const e of t(n))if(e instanceof Skip)l.push(e)
else c.push(e)
if(c.length>0)await(r?.(c,n))
let u=0
const isCounted=({path:e})=>a.isExtra===true||(n.isCounted?.(e)??true)
const g=[]
for(const e of c){const t=(0,s.kG)(e.path,()=>o(e,n))
if(t instanceof Skip)l.push(new Skip(t.reason,e.subject,t.item))
else{if(isCounted(e))u++
for(const r of t)g.push({target:e,problem:r})}}const h=n.isCounted?c.filter(isCounted):c
const d=h.length>0?i?.(h,n):void 0
const f=n.traced&&c.find(({path:e})=>n.traced?.includes(e))
const p=A&&h.flatMap(A.excusesOf)
const E=f&&A?.traceOf(f)
return{checked:u,targets:h,skips:l,problems:g,tally:d,excuses:p,trace:E}}}}function where(e,t){return r=>e(r).filter(e=>e instanceof Skip||(0,s.kG)(e.path,()=>t(e,r)))}function each(e,t){return r=>e(r).flatMap(e=>e instanceof Skip?[e]:(0,s.kG)(e.path,()=>t(e,r)))}function fileTarget(e){return{subject:e.path,path:e.path,file:e}}},4867:(e,t,r)=>{"use strict"
r.d(t,{h:()=>defineSettings})
var s=r(8395)
var n=r(875)
var o=r(2935)
function defineSettings(e){const{keys:t,paths:r}=e
const i=(0,n.ph)(({written:e})=>({...s.Ikc(t).parse(e),paths:s.Ikc(r).parse((0,o.eB)(e.paths))}))
const isWritten=({written:e},{keyPath:t})=>(0,o.fK)(e,t)!==void 0
return Object.assign(i,{keys:t,paths:r,patterns:t=>e.patterns?.(i(t))??[],mistakes:t=>e.mistakes?.(i(t))??[],expectedPaths:t=>e.expectedPaths?.(i(t)).filter(e=>isWritten(t,e))??[]})}},5737:(e,t,r)=>{"use strict"
r.d(t,{o:()=>s})
const s=["error","warning","advisory"]},9582:(e,t,r)=>{"use strict"
r.d(t,{Cn:()=>isComment,Dy:()=>isHandWritten,Fc:()=>looksLikeCode,Go:()=>isBinary,SK:()=>wholeWord,UK:()=>isGenerated,YU:()=>speltIn,Zl:()=>isAside,__:()=>isSource,_m:()=>isCode,eX:()=>languageOf,pW:()=>hasInCode})
var s=r(4040)
var n=r(9341)
const setOf=e=>new Set(e.trim().split(/\s+/))
const o=setOf(`\n  ts tsx mts cts js jsx mjs cjs vue svelte astro py go rs java kt kts swift cs rb rake php\n  c h cc cpp hpp dart scala ex exs lua zig sh bash`)
const i=setOf(`\n  md mdx mdc markdown rst adoc txt log jsonl csv tsv patch diff snap lock sum map svg pdf png jpg jpeg gif webp ico\n  cursorrules windsurfrules clinerules changelog changes history news readme`)
const A=setOf("package-lock.json npm-shrinkwrap.json pnpm-lock.yaml")
const a=/(?:^|\/)(?:dist|node_modules|coverage)\/|[.-](?:min|bundle)\.\w+$/
const c=/(?:^|[/._-])(?:tests?|specs?|e2e|fixtures?|testdata|mocks?|examples?|samples?|demos?|bench\w*|vendor|third[-_]party)_*\//i
const l=/^(?:test_|conftest\.)|[._-](?:tests?|spec|stories)\.|[a-z](?:Tests?|Spec)\.|^tests?\./
const u=/generated|[._](?:pb2?|gen|g|d)\.\w+$/i
const g=/@generated|generated\b.*\b(?:do not|don't) (?:edit|modify)|auto-?generated/i
const h=/^\s*(?:\/[/*]|[#*](?:[\s#]|$)|-- |<!--)/
const d=setOf("py rb rake sh bash ex exs")
const f=50
function languageOf(e){const t=(0,n.Vb)(e)
return t.slice(t.lastIndexOf(".")+1).toLowerCase()}const isCode=e=>!i.has(languageOf(e))&&!A.has((0,n.Vb)(e))&&!a.test(e)
const isSource=e=>o.has(languageOf(e))&&!a.test(e)
const isAside=e=>c.test(e.replace(/(?<=\/main\/).*\//,""))||l.test((0,n.Vb)(e))
const isHandWritten=e=>isSource(e)&&!u.test(e)
const isGenerated=({path:e,text:t})=>u.test(e)||g.test(t.slice(0,400))
const isBinary=({bytes:e})=>(e[0]??0)<254&&e.subarray(0,8e3).includes(0)
const isComment=e=>h.test(e)
function wholeWord(e){const t=/[@/-]/.test(e)?String.raw`[\w-]`:String.raw`\w`
return new RegExp(`(?<!${t})${(0,s.Nt)(e)}(?!${t})`,"g")}const looksLikeCode=e=>/[a-z\d][A-Z_]|[A-Z]{2}[a-z_]|^_/.test(e)
const p=/\b\w+(?=\()|(?<=[`.:#@>])\w+(?=[`.:#?!-])/g
function speltIn(e,t){const[r,s]=[new Set(t),new Set]
for(const n of e){if(t.length<=f&&!t.some(e=>n.includes(e)))continue
for(const e of n.text.split(/\W+/))if(r.has(e)&&looksLikeCode(e))s.add(e)
for(const e of n.text.match(p)??[])if(r.has(e))s.add(e)}return s}function hasInCode(e,t){if(!e.includes(t)||isBinary(e))return false
const{text:r,path:s}=e
const n=d.has(languageOf(s))?" # ":" // "
for(const{index:o}of r.matchAll(wholeWord(t))){const i=r.slice(e.offsetOf(e.lineAt(o)),o+1)
if(isSource(s)&&i.includes(n)&&!/["'`]/.test(i.slice(0,i.indexOf(n))))continue
const A=!isSource(s)&&["=",":"].includes(r.charAt(o+t.length))
if(A||!isComment(i))return true}return false}},8284:(e,t,r)=>{"use strict"
r.d(t,{aQ:()=>readTime,d9:()=>dateFault,h2:()=>readDate})
var s=r(8128)
const n=200
const o=["jan","feb","mar","apr","may","jun","jul","aug","sep","oct","nov","dec"]
const i=/^(\d{4})[-/.](\d{1,2})[-/.](\d{1,2})(?!\d)/
const A=/^(\d{1,2})[-/.](\d{1,2})[-/.](\d{4})(?!\d)/
const a=/^([a-z]{3,9})\.? (\d{1,2})(?:st|nd|rd|th)?(?:, ?| )(\d{4})(?!\d)/i
const c=/^(\d{1,2})(?:st|nd|rd|th|\.)?(?: of)?[ -]([a-z]{3,9})\.?,?[ -](\d{4})(?!\d)/i
const l=/^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]{0,6},? /i
const u=/^,?(?:T| at | )(\d{1,2}):(\d\d)(?::(\d\d(?:[.,]\d+)?))? ?([ap]m)? ?(?:Z|UTC|GMT)?(?:([+-])(\d\d|\d(?!\d)):?(\d\d)?(?: \([^()]*\))?)?$/i
function readDate(e){const[t,r]=split(e).days
return t===void 0?void 0:{day:t,otherDay:r}}function readTime(e){if(typeof e!=="string")return
const{days:t,rest:r}=split(e)
if(t.length!==1)return
const s=Date.parse(`${t.join()}T00:00:00Z`)
if(r==="")return s
const n=u.exec(r)
if(!n)return
const[,o,i,A="0",a,c,l="0",g="0"]=n
const h=[[o,a?13:24],[i,60],[A,61],[l,15],[g,60]]
if(h.some(([e="",t])=>parseInt(e)>=t))return
const d=a?Number(o)%12+(/p/i.test(a)?12:0):Number(o)
const f=(c==="-"?-1:1)*(Number(l)*60+Number(g))
return s+((d*60+Number(i)-f)*60+Number(A.replace(",",".")))*1e3}function dateFault(e){const t=readDate(e)
if(!t)return"is not a date"
if(!t.otherDay&&u.test(split(e).rest)&&readTime(e)===void 0)return"has an impossible time of day"
return t.otherDay&&`is ambiguous: it can mean ${t.day} or ${t.otherDay}`}function split(e){const t=e.trim().slice(0,n).replace(/\s+/g," ").replace(/[\u2010-\u2013\u2212]/g,"-").replace(l,"")
const found=(e,...r)=>({days:(0,s.Am)(r.filter(e=>e!==void 0)).sort(),rest:t.slice(e[0].length)})
let r
if(r=i.exec(t))return found(r,dayOf(r[1],r[2],r[3]))
if(r=a.exec(t))return found(r,dayOf(r[3],r[1],r[2]))
if(r=c.exec(t))return found(r,dayOf(r[3],r[2],r[1]))
if(r=A.exec(t))return found(r,dayOf(r[3],r[1],r[2]),dayOf(r[3],r[2],r[1]))
return{days:[],rest:t}}function dayOf(e="",t="",r=""){const s=/\d/.test(t)?Number(t)-1:o.indexOf(t.slice(0,3).toLowerCase())
const n=new Date(Date.UTC(Number(e),s,Number(r)))
return n.getUTCMonth()===s&&n.getUTCFullYear()===Number(e)?n.toISOString().slice(0,10):void 0}},3423:(e,t,r)=>{"use strict"
r.d(t,{Qm:()=>isConstantName,bj:()=>definedIn,d1:()=>depthOf,vi:()=>definedAt})
var s=r(9582)
const wordsOf=e=>new Set(e.trim().split(/\s+/))
const n=wordsOf(`\n  function def defp fn func fun class struct enum union interface trait protocol actor object record delegate\n  type typealias module defmodule mod macro_rules! #define`)
const o=wordsOf("const let var val")
const i=wordsOf("export pub public protected private fileprivate internal static async abstract readonly")
const A=wordsOf(`\n  default final sealed open data value inline suspend operator infix annotation companion lateinit partial virtual\n  unsafe extern mut mutating nonisolated indirect lazy weak case get set synchronized required`)
const a=wordsOf("return await new throw else yield assert using import goto delete override co_return")
const c=wordsOf("java cs dart c h cc cpp hpp")
const l=wordsOf("ts tsx mts cts js jsx mjs cjs vue svelte astro")
const u=400
const g=[/^(?:@(?!interface)[\w.]+(?:\([^()]*\))? +)+/,/(?<=^(?:pub|func|private|internal) ?)\([^()]*\)/,/<(?:[^<>=(]|<(?:[^<>]|<[^<>]*>)*>)*>/g,/\[,*\]|"C"|[*&\t]|@(?=interface)/g]
const h=/^((?:[\w$#.?!]|::| )+)(.*)/
const d=/^\((?:[^()"'`]|\([^()]*\))*\)(?::[^=;]+)? *\{/
const f=/^[A-Z][A-Z\d]*(?:_[A-Z\d]+)+$/
const p=/env\w*\W{1,4}(?:\w+\W{1,4})?$/i
const isConstantName=e=>f.test(e)
function declaredIn(e,t){const[,r="",s=""]=h.exec(g.reduce((e,t)=>e.replace(t," "),e.trim()))??[]
const u=r.trim().split(/ +/)
const isLead=e=>[n,o,i,A].some(t=>t.has(e))
const f=u.findIndex(e=>!isLead(e))
if(f<0)return
const[p,E]=[u.slice(0,f),u.slice(f)]
const[Q="",I=""]=[E[0],E.at(-1)]
const has=e=>p.some(t=>e.has(t))
const B=/^(?:=(?![=>~])|:)/.test(s)
if(p.at(-1)==="type"&&l.has(t)&&!/^[=<]/.test(s))return
if(has(n)&&!p.includes("delegate"))return E[1]?.startsWith(".")?E[1]:Q
if(c.has(t)){const e=has(i)||p.includes("const")||s.startsWith("(")
return e&&E.length>1&&!a.has(Q)&&!I.includes(".")?I:void 0}if(/\b(?:require|import)\(/.test(s)||Q.includes("."))return
const m=e.trimStart()===e
if(t==="php"&&has(i))return I
if(has(o))return m||has(i)||isConstantName(Q)?Q:void 0
if(has(i))return E.length===1&&s!==""&&!p.includes("default")?Q:void 0
if(t==="go")return/^\t[A-Z]/.test(e)&&(s.startsWith("= ")||n.has(I))?Q:void 0
if(E.length>1)return
if(B)return isConstantName(Q)||m&&t==="py"?Q:void 0
return l.has(t)&&d.test(s)?Q:void 0}function definedIn(e,t){if(e.length>u||(0,s.Cn)(e))return[]
const r=/(\w+)[?!]?$/.exec(declaredIn(e,t)??"")?.[1]
const n=/env/i.test(e)?[...e.matchAll(/\b[A-Z][A-Z\d]*_\w+/g)]:[]
return[...r===void 0||r.startsWith("__")?[]:[r],...n.flatMap(({0:t,index:r})=>p.test(e.slice(0,r))?t:[])]}const depthOf=(e="")=>e.search(/\S/)
const E=40
function definedAt(e,t,r){const s=e[t]??""
const n=s.endsWith("(")?e.slice(t+1,t+E):[]
const o=n.find(e=>depthOf(e)===depthOf(s))?.trim()??""
return definedIn(o.startsWith(")")&&l.has(r)?s+o:s,r)}},1796:(e,t,r)=>{"use strict"
r.d(t,{D4:()=>decode,KK:()=>encodingFault,jB:()=>withLineEnds,lF:()=>encode})
var s=r(4573)
const n="\u20ac\x81\u201a\u0192\u201e\u2026\u2020\u2021\u02c6\u2030\u0160\u2039\u0152\x8d\u017d\x8f\x90\u2018\u2019\u201c\u201d\u2022\u2013\u2014\u02dc\u2122\u0161\u203a\u0153\x9d\u017e\u0178"
const o=/[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g
function decode(e){const units=()=>e.subarray(2,e.length-e.length%2)
if(e[0]===255&&e[1]===254)return{text:units().toString("utf16le"),encoding:"utf-16le"}
if(e[0]===254&&e[1]===255)return{text:Buffer.from(units()).swap16().toString("utf16le"),encoding:"utf-16be"}
let t=0
while(e[t]===239&&e[t+1]===187&&e[t+2]===191)t+=3
const r=t?"utf-8-bom":"utf-8"
const n=e.toString("utf8",t)
if(!n.includes("\ufffd")||(0,s.isUtf8)(e))return{text:n,encoding:r}
const i=e.toString("latin1",t)
return isMostlyUtf8(i)?{text:i.replace(o,fromEither),encoding:r}:{text:i.replace(/[\x80-\x9f]/g,fromEither),encoding:t?"windows-1252-bom":"windows-1252"}}function isMostlyUtf8(e){let t=0
for(const[r]of e.matchAll(o))t+=r.length>1?1:-1
return t>=0}function fromEither(e){return e.length>1?Buffer.from(e,"latin1").toString():n[e.charCodeAt(0)-128]??e}function encodingFault({bytes:e}){if(e.subarray(0,18).includes(0)&&decode(e.subarray(0,18)).text.slice(0,8).includes("\0"))return"starts with NUL bytes, as UTF-32 or UTF-16 without a BOM does"
return!(0,s.isUtf8)(e)&&decode(e).encoding==="windows-1252"&&isOtherCodePage(e)?"is in a code page that pmf cannot read, such as Shift JIS, GBK or Windows-1251":void 0}function isOtherCodePage(e){if(/(?<![A-Za-z])[\xc0-\xd6\xd8-\xf6\xf8-\xff]{4}/.test(e.toString("latin1")))return true
if(/[\x81-\x83\x88\x8b\x8d\x8f\x90\x98\x9d][\x40-\xfc]|[\x84-\x9f][\x80-\xfc]{2}[\x40-\xfc]/.test(e.toString("latin1"))&&decodedAs("shift_jis",e))return true
return["shift_jis","gbk","big5","euc-kr"].some(t=>/(?<![A-Za-z\u3040-\ud7a3])[\u3040-\ud7a3]{2,}(?![A-Za-z\u3040-\ud7a3])/.test(decodedAs(t,e)??""))}function decodedAs(e,t){try{return new TextDecoder(e,{fatal:true}).decode(t)}catch{return}}function encode({text:e,encoding:t}){switch(t){case"utf-8":return Buffer.from(e)
case"utf-8-bom":return Buffer.from(`\ufeff${e}`)
case"utf-16le":return Buffer.from(`\ufeff${e}`,"utf16le")
case"utf-16be":return Buffer.from(`\ufeff${e}`,"utf16le").swap16()
case"windows-1252":return Buffer.from(e.replace(/[\u0100-\uffff]/g,toWindows1252),"latin1")
case"windows-1252-bom":return Buffer.concat([Buffer.from("\ufeff"),encode({text:e,encoding:"windows-1252"})])}}function toWindows1252(e){const t=n.indexOf(e)
return t<0?`\\u${e.charCodeAt(0).toString(16).padStart(4,"0")}`:String.fromCharCode(128+t)}function withLineEnds(e,t){return Buffer.from(e.toString("latin1").replace(/\r?\n/g,t),"latin1")}},3506:(e,t,r)=>{"use strict"
r.d(t,{f:()=>globMatcher,k:()=>pathMatcher})
var s=r(8016)
var n=r.n(s)
var o=r(875)
var i=r(9341)
function pathMatcher(e){const t=e.map(e=>(0,i.ON)(e)??e)
const r=t.filter(e=>/[*?[{]/.test(e))
const s=r.length>0?n()(r,{dot:true,noextglob:true}):void 0
const o=new Set(t)
const isListed=e=>o.has(e)||e!==""&&isListed((0,i.yS)(e))
return e=>isListed(e)||s?.(e)===true}function globMatcher(e,t=false){const r=e.filter(e=>e!==""&&!e.startsWith("!")).map(e=>e.replace(/[()|]/g,"\\$&"))
const s=(0,o.RZ)(()=>n()(r,{dot:true,noextglob:true,nocase:t}))
return e=>s()(e)}},9668:(e,t,r)=>{"use strict"
r.d(t,{P8:()=>showPath,kP:()=>itemOfPath,r9:()=>findIn})
function findIn(e,t){let r=e
for(const e of t){const t=r.children.get(String(e))
if(!t)break
r=t}return r}function showPath(e){return e.map((e,t)=>typeof e==="number"?`[${e}]`:`${t?".":""}${String(e)}`).join("")}function itemOfPath(e){return showPath(e.filter(e=>typeof e==="string"))}},1825:(e,t,r)=>{"use strict"
r.d(t,{M1:()=>n,Mp:()=>i,PH:()=>A,VG:()=>a,gZ:()=>s,ou:()=>o})
const s=16*1024*1024
const n=200
const o=1
const i=1e6
const A=`is larger than the limit of ${s/1024/1024} MiB`
const a=2e4},9341:(e,t,r)=>{"use strict"
r.d(t,{E5:()=>o,FK:()=>isInside,ON:()=>treePath,P1:()=>linkTargets,Vb:()=>nameOf,YH:()=>isMarkdownOrMdx,gU:()=>isUrl,sl:()=>isMarkdown,uJ:()=>joinPath,yS:()=>folderOf})
var s=r(8128)
const n=/^\.?[\w-][\w.-]*(?:\/\.?[\w-][\w.-]*)*$/
function treePath(e,t=""){if(n.test(e))return t?`${t}/${e}`:e
const r=e.trim().replaceAll("\\","/")
if(/^(?:\/|[A-Za-z]:\/)/.test(r))return
const s=[]
for(const e of`${t}/${r}`.split("/"))if(e===".."){if(s.pop()===void 0)return}else if(e!==""&&e!==".")s.push(e)
return s.join("/")}function joinPath(...e){let t=""
for(const r of e)if(r)t=t?`${t}/${r}`:r
return t}function folderOf(e){return e.slice(0,Math.max(e.lastIndexOf("/"),0))}function nameOf(e){return e.slice(e.lastIndexOf("/")+1)}function isInside(e,t){return t===""||e===t||e.startsWith(t)&&e[t.length]==="/"}function isMarkdown(e){return/\.md$/i.test(e)}function isMarkdownOrMdx(e){return/\.mdx?$/i.test(e)}function isUrl(e){return/^(?:[a-z][a-z\d+.-]{1,30}:\/\/|mailto:|\/\/|www\.)/i.test(e)}function linkTargets(e){const t=unescaped(e)
return/[\u0300-\uffff]|%/.test(e)?(0,s.Am)(t.flatMap(e=>[e,e.normalize()])):t}function unescaped(e){if(!/[#%]/.test(e))return[e]
const t=e.split("#",1).join()
try{return(0,s.Am)([decodeURIComponent(t),t,e])}catch{return[t,e]}}const o=/\.(?:py|sh|bash|zsh|[cm]?[jt]s|rb|pl|php|ps1|cmd|bat)$/i},5666:(e,t,r)=>{"use strict"
r.d(t,{G:()=>linearPattern,c:()=>nativePattern})
function nativePattern(e){const t=new RegExp(e,"m")
return e=>{const r=t.exec(e)
return r?{offset:r.index,captured:r[1]??r[0]}:void 0}}async function linearPattern(e){const{RE2JS:t}=await r.e(856).then(r.bind(r,2856))
const s=t.compile(e,t.MULTILINE)
return e=>{const t=s.matcher(e)
if(!t.find())return
return{offset:t.start(),captured:t.group(Math.min(t.groupCount(),1))??""}}}},6182:(e,t,r)=>{"use strict"
r.d(t,{Ae:()=>a,Qq:()=>A,aR:()=>l,h9:()=>oneOrMore,vd:()=>c})
var s=r(8395)
var n=r(3759)
var o=r(8284)
var i=r(9341)
const A=s.YjP().check(n.WN(),n.m9(1))
const a=A.check(s.YPB(e=>(0,i.ON)(e)!==void 0,"must be a path inside the repository"),n.bS(e=>(0,i.ON)(e)??e))
const c=A.check(s.YPB(e=>(0,o.d9)(e)===void 0,{error:({input:e})=>`${(0,o.d9)(String(e))??""}. Write it as YYYY-MM-DD`}),n.bS(e=>(0,o.h2)(e)?.day??e))
const l=A.check(n.Fk(/^[\w.-]+\/[\w.-]+$/,"must be OWNER/NAME"))
function oneOrMore(e){return s.KCZ([e,s.YOg(e)])}},9983:(e,t,r)=>{"use strict"
r.d(t,{WY:()=>described,YI:()=>closedObject,_u:()=>explainIssues})
var s=r(8395)
var n=r(9396)
var o=r(2935)
var i=r(4040)
var A=r(9668)
const a={string:"text",number:"a number",int:"a whole number",boolean:"true or false",array:"a list",object:"an object",record:"an object"}
function closedObject(e){const t=Object.keys(e)
const help=(e="")=>(0,i.au)(e,t)||` Use ${(0,i.KE)(t)}`
return s.rej(e,{error:e=>e.code==="unrecognized_keys"?help(e.keys[0]):void 0})}function described(e,t){const r=t.clone()
n.fd.add(r,{description:e})
return r}function explainIssues(e,t,r=[]){return e.flatMap(e=>{const s=[...r,...e.path.filter(e=>typeof e!=="symbol")]
const n=(0,o.fK)(t,s)
const say=e=>[{path:s,message:`${(0,A.P8)(s)||"the file"} ${e}`}]
switch(e.code){case"unrecognized_keys":{const t=[...s,...e.keys.slice(0,1)]
return[{path:t,message:`${(0,A.P8)(t)} is not a known key.${e.message}`}]}case"invalid_key":return say(e.issues[0]?.message??e.message)
case"invalid_union":{const r=e.errors.find(e=>!e.some(e=>rejectsType(e,n)))
return r?explainIssues(r,t,s):say(mismatch(e.errors.flat(),n))}case"invalid_type":case"invalid_value":return say(mismatch([e],n))
case"too_small":return say(e.origin==="number"?`must be ${e.inclusive?"at least":"above"} ${e.minimum}`:"must not be empty")
default:return say(e.message)}})}function rejectsType(e,t){if(e.path.length>0)return false
return e.code==="invalid_type"||e.code==="invalid_value"&&typeof e.values[0]!==typeof t}function mismatch(e,t){const r=e.flatMap(e=>{if(e.code==="invalid_value")return e.values.map(String)
return e.code==="invalid_type"?a[e.expected]??e.expected:[]})
if(t===void 0)return`is missing; it must be ${(0,i.KE)(r)}`
return`must be ${(0,i.KE)(r)}, not ${typeof t==="string"?(0,i.hD)(t):(0,o.I)(t)}`}},207:(e,t,r)=>{"use strict"
r.d(t,{eX:()=>languageOf,fB:()=>A,xg:()=>i})
var s=r(8395)
const n=s.Ikc({text:s.YjP(),line:s.aig()})
const o=s.Ikc({error:s.lqM(s.Ikc({message:s.YjP(),line:s.aig()})),scriptNames:s.YOg(n),imports:s.YOg(n),copiesHookFolder:s.zMY(),values:s.g1P(s.YjP(),s.Ikc({value:s.L5J(),gaps:s.YOg(s.YjP()),line:s.aig()}))})
const i={name:"script",schema:o}
const A={scriptNames:[],imports:[],copiesHookFolder:false,values:{}}
function languageOf({path:e,text:t}){const r=/\.[^./]+$/.test(e)?"":/^#!.*/.exec(t)?.[0]??""
if(/\.py$/i.test(e)||r.includes("python"))return"python"
return/\.[cm]?js$/i.test(e)||r.includes("node")?"javascript":void 0}},7319:(e,t,r)=>{"use strict"
r.d(t,{SH:()=>A,Wg:()=>lineIn,sC:()=>SourceFile})
var s=r(4573)
var n=r(6760)
var o=r(8473)
var i=r(1796)
function lineIn(e,t=1){return{file:e,line:()=>t}}const A="is kept in Git LFS, and git has only a pointer to it"
class SourceFile{path
bytes
knownId
unreadable
#be
#ke
#Re
cache=()=>{}
constructor(e,t,r,s){this.path=e
this.bytes=t
this.knownId=r
this.unreadable=s}static unreadable(e,t){return new SourceFile(e,Buffer.alloc(0),"",t)}as(e){return e===this.path?this:Object.assign(new SourceFile(e,this.bytes,this.knownId,this.unreadable),{cache:this.cache})}get id(){return this.knownId??=(0,o.zA)(this.bytes)}get contentId(){return this.#ke??=this.bytes.includes(13)?(0,o.zA)((0,i.jB)(this.bytes,"\n")):this.id}get text(){if(this.#be===void 0){const{text:e}=(0,i.D4)(this.bytes)
this.#be=e.includes("\r")?e.replace(/\r\n?/g,"\n"):e}return this.#be}textThrough(e){const t=this.#be===void 0?this.bytes.indexOf(e,0,"latin1"):-1
const r=t<0?void 0:this.bytes.subarray(0,t+e.length)
return r===void 0||!(0,s.isUtf8)(r)||r.includes(13)||r.includes(0)?this.text:r.toString()}includes(e){return(this.bytes[0]??0)>=254?this.text.includes(e):this.bytes.includes(e,0,"latin1")}lineAt(e){const t=this.#ve()
let[r,s]=[0,t.length]
while(s-r>1){const n=r+s>>1
if((t[n]??1/0)<=e)r=n
else s=n}return r+1}offsetOf(e){return this.#ve()[e-1]??this.text.length}recall({name:e,schema:t},r){const s=this.cache()?.get(this.#Se(e,r))
return s===void 0?void 0:t.safeParse(s).data}remember({name:e},t,r){this.cache()?.set(this.#Se(e,r),t)}derive(e,t,r){const s=this.recall(e,r)
if(s!==void 0)return s
const n=t()
this.remember(e,n,r)
return n}at(e){return{file:this.path,line:()=>this.lineAt(e)}}#Se(e,t){if(t===void 0)return`${e} ${n.posix.extname(this.path)} ${this.id}`
return t.length<=1500?`${e}: ${t}`:`${e} ${(0,o.D6)(t)}`}#ve(){if(!this.#Re){const{text:e}=this
this.#Re=[0]
for(let t=e.indexOf("\n");t>=0;t=e.indexOf("\n",t+1))this.#Re.push(t+1)}return this.#Re}}},1313:(e,t,r)=>{"use strict"
r.d(t,{Lx:()=>urlPath,Pq:()=>json,pj:()=>plain,wD:()=>markdown})
const s=/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu
function plain(e){return e.replace(s,e=>e==="\n"?"\\n":unicodeEscape(e)).replaceAll("##[","## [").replace(/^(\s*):(?=:)/,"$1\\:")}function unicodeEscape(e){return`\\u${e.charCodeAt(0).toString(16).padStart(4,"0")}`}function markdown(e){return html(plain(e).replace(/[\\`*[\]|~$]|(?<![^\W_])_|_(?![^\W_])|:(?=\/\/)|(?<=www)\.|^[#+=-]|(?<=^\d{1,9})[.)]/gi,"\\$&")).replaceAll("@","@\u200b")}function html(e){return e.replaceAll("&","&amp;").replaceAll("<","&lt;").replaceAll(">","&gt;")}function urlPath(e){const t=Buffer.from(e).toString()
return encodeURIComponent(t).replaceAll("%2F","/").replaceAll("(","%28").replaceAll(")","%29")}function json(e){const t=JSON.stringify(e,null,2)
return`${t.replace(s,e=>e==="\n"?e:unicodeEscape(e)).replaceAll("##[","#\\u0023[")}\n`}},9885:(e,t,r)=>{"use strict"
r.d(t,{BN:()=>findingAnnotation,CJ:()=>a,Ji:()=>githubFormat,KE:()=>A,w7:()=>annotation})
var s=r(5104)
var n=r(8128)
var o=r(1313)
var i=r(8960)
const A=10
const a={error:"error",warning:"warning",advisory:"notice"}
function annotation(e,t,r={}){const data=e=>(0,o.pj)(e).replaceAll("%","%25")
const s=Object.entries(r).map(([e,t])=>`${e}=${data(t).replaceAll(":","%3A").replaceAll(",","%2C")}`)
return`::${e}${s.length>0?" ":""}${s.join(",")}::${data(t)}`}function findingAnnotation({severity:e,message:t,hint:r,file:s,line:n,code:o},i=""){return annotation(a[e],`${t}. ${r}`,{file:i+s,line:String(n),title:o})}const githubFormat=(e,{failOn:t,prefix:r=""})=>{const a=[...(0,n.$z)((0,i.Ln)((0,s.FN)(e)),e=>e.severity).values()]
const c=[...a.flatMap(e=>e.slice(0,A).map(e=>findingAnnotation(e,r))),...a.flatMap(e=>e.slice(A)).map(({severity:e,file:t,line:s,message:n,code:i})=>(0,o.pj)(`${e} ${r}${t}:${s}: ${n}  ${i}`)),...e.notes.map(o.pj),`${(0,i.vk)(e)}.`,`${(0,s.WE)(e,t)?"PASS":"FAIL"}: ${(0,i.XE)(e)}`]
return`${c.join("\n")}\n`}},8960:(e,t,r)=>{"use strict"
r.d(t,{E1:()=>tallyLines,Ln:()=>gravestFirst,WC:()=>excuseGroups,XE:()=>verdictDetail,Yo:()=>skipGroups,ur:()=>severityCounts,vk:()=>coverage,y8:()=>applicable,zD:()=>inventoryLine})
var s=r(5104)
var n=r(5737)
var o=r(8128)
var i=r(4040)
function gravestFirst(e){return n.o.flatMap(t=>e.filter(e=>e.severity===t))}function severityCounts(e){const having=t=>e.filter(e=>e.severity===t).length
return{errors:having("error"),warnings:having("warning"),advisories:having("advisory")}}function verdictDetail(e){const{errors:t,warnings:r,advisories:n}=severityCounts((0,s.FN)(e))
const o=e.resolved?"new ":""
const some=(e,t)=>e>0?[t]:[]
const A=[...some(t,(0,i.U9)(t,`${o}error`)),...some(r,(0,i.U9)(r,`${o}warning`)),...some(n,(0,i.U9)(n,`${o}advisory`,`${o}advisories`))]
const[a,c]=[e.resolved?.length??0,(0,s.on)(e).length]
return[...A.length>0?A:[`no ${o}findings`],...some(e.silenced,`${(0,i.U9)(e.silenced,"finding")} silenced by this change`),...some(a,`${a} resolved`),...some(c,`${c} existing`)].join(", ")}function applicable({tallies:e}){return e.map(e=>({...e,skips:e.skips.filter(e=>!e.isNotApplicable)}))}function coverage(e){const[{ignored:t},r]=[e,applicable(e)]
const[s,n]=[(0,o.cz)(r.map(e=>e.checked)),(0,o.cz)(r.map(e=>e.skips.length))]
const A=(0,o.cz)(excuseGroups(r).map(e=>e.count))
return[`${(0,i.U9)(s,"check")} made`,`${n} skipped`,...A>0?[`${(0,i.U9)(A,"claim")} excused`]:[],...t.length>0?[`${(0,i.U9)(t.length,"finding")} ignored`]:[]].join(", ")}function inventoryLine({found:e}){const t=e.flatMap(({value:e,noun:t,plural:r})=>typeof e==="number"&&e>0?(0,i.U9)(e,t,r):[])
const r=e.flatMap(({value:e,noun:t,isLastResort:r})=>typeof e==="object"&&e.length>0?{noun:t,names:e.join(", "),isLastResort:r}:[])
const s=r.find(({isLastResort:e})=>e)
const n=r.flatMap(({noun:e,names:t,isLastResort:r})=>r?[]:` (${e}: ${t})`)
return((0,i.KE)(t,"and")||(s?`${s.noun} ${s.names}`:"no records"))+n.join("")}function tallyLines({tallies:e}){return e.flatMap(({code:e,tally:t})=>t?`${t.title}: ${Object.entries(t.figures).map(([e,t])=>`${e} ${t}`).join(", ")} (${e})`:[])}function skipGroups(e){const t=e.flatMap(({code:e,skips:t})=>t.map(({reason:t})=>({code:e,reason:t})))
return[...(0,o.$z)(t,({reason:e})=>e)].map(([e,t])=>({reason:e,count:t.length,codes:(0,o.Am)(t.map(({code:e})=>e))}))}function excuseGroups(e){const t=e.flatMap(({excuses:e=[]})=>e)
return[...(0,o.$z)(t,e=>e)].map(([e,{length:t}])=>({reason:e,count:t}))}},9438:(e,t,r)=>{"use strict"
r.d(t,{$N:()=>codeOf,Ic:()=>describeFailure,bD:()=>messageOf,fk:()=>FetchError,yo:()=>UserError})
class UserError extends Error{name="UserError"}class FetchError extends UserError{}function messageOf(e){return e instanceof Error?e.message:String(e)}function codeOf(e){return e instanceof Error&&"code"in e&&typeof e.code==="string"?e.code:void 0}function describeFailure(e){if(e instanceof UserError)return e.message
if(e instanceof Error&&"syscall"in e)return`${e.message}. Check the path and its permissions.`
return`internal error: ${messageOf(e)}. Please report it; PMF_DEBUG=1 shows the stack.`}},8473:(e,t,r)=>{"use strict"
r.d(t,{BC:()=>shortHash,D6:()=>longHash,zA:()=>blobId})
var s=r(7598)
function longHash(e){return(0,s.createHash)("sha256").update(e).digest("hex")}function shortHash(e){return longHash(e).slice(0,16)}function blobId(e){return(0,s.createHash)("sha1").update(`blob ${e.length}\0`).update(e).digest("hex")}},8128:(e,t,r)=>{"use strict"
r.d(t,{$z:()=>groupBy,Am:()=>unique,VN:()=>chunks,cz:()=>sum,n6:()=>compareText,pD:()=>uniqueBy})
function groupBy(e,t){const r=new Map
for(const s of e){const e=t(s)
const n=r.get(e)
if(n)n.push(s)
else r.set(e,[s])}return r}function unique(e){return[...new Set(e)]}function uniqueBy(e,t){const r=new Set
return e.filter(e=>r.size<r.add(t(e)).size)}function chunks(e,t){return Array.from({length:Math.ceil(e.length/t)},(r,s)=>e.slice(s*t,(s+1)*t))}function sum(e){return e.reduce((e,t)=>e+t,0)}function compareText(e,t){return e<t?-1:Number(e>t)}},875:(e,t,r)=>{"use strict"
r.d(t,{Ln:()=>keysBehind,RZ:()=>lazy,ph:()=>memo})
const s=new WeakMap
function memo(e){const t=new WeakMap
return r=>{let n=t.get(r)
try{if(!n)t.set(r,n={value:e(r)})}catch(e){if(e instanceof Error)s.set(e,[...keysBehind(e),r])
throw e}return n.value}}function keysBehind(e){return(e instanceof Error?s.get(e):void 0)??[]}function lazy(e){let t
return()=>(t??={value:e()}).value}},483:(e,t,r)=>{"use strict"
r.d(t,{lb:()=>programForExec,mB:()=>runProgram,Xd:()=>startProgram})
const s=require("node:child_process")
var n=r(3024)
var o=r(6760)
function isExecutable(e){try{if(!(0,n.statSync)(e,{throwIfNoEntry:false})?.isFile())return false;(0,n.accessSync)(e,n.constants.X_OK)
return true}catch{return false}}function programFile(e,t=process.platform,r=process.env.PATH??"/usr/bin:/bin"){const fileIn=r=>(0,o.join)(r,t==="win32"?`${e}.exe`:e)
const s=r.split(o.delimiter).map(e=>e.replaceAll('"',""))
return s.filter(o.isAbsolute).map(fileIn).find(isExecutable)??fileIn((0,o.join)((0,o.dirname)(process.execPath),"not on PATH"))}const programForExec=e=>`"${programFile(e)}"`
function runProgram(e,t,r={}){return(0,s.spawnSync)(programFile(e),t,r)}function startProgram(e,t,r){return(0,s.spawn)(programFile(e),t,{...r,stdio:"pipe"})}},2935:(e,t,r)=>{"use strict"
r.d(t,{DD:()=>asList,Gv:()=>isObject,I:()=>kindOf,Im:()=>isEmpty,Sl:()=>isTextList,e1:()=>asText,eB:()=>asObject,fK:()=>valueAt,i:()=>asNumber,tB:()=>asBoolean})
function isObject(e){return typeof e==="object"&&e!==null&&!Array.isArray(e)}function asObject(e){return isObject(e)?e:{}}function asList(e){return Array.isArray(e)?e:[]}function asText(e){return typeof e==="string"?e.trim()||void 0:void 0}function asNumber(e){if(typeof e==="string")return/^\s*-?(?![1-9]\d{0,2}\.\d{3}\s*$)\d{1,15}(?:\.\d+)?\s*$/.test(e)?Number(e):void 0
return typeof e==="number"&&Number.isFinite(e)?e:void 0}function asBoolean(e){const t=typeof e==="boolean"?String(e):asText(e)?.toLowerCase()
return t==="true"||t==="false"?t==="true":void 0}function isEmpty(e){if(typeof e==="string")return e.trim()===""
if(Array.isArray(e))return e.length===0
return isObject(e)?Object.keys(e).length===0:e===void 0||e===null}function valueAt(e,t){let r=e
for(const e of t){if(typeof r!=="object"||r===null||!Object.hasOwn(r,e))return
r=Reflect.get(r,e)}return r}function kindOf(e){if(e===null||e===void 0)return"null"
if(Array.isArray(e))return"a list"
if(typeof e==="string")return"text"
return typeof e==="object"?"an object":`a ${typeof e}`}function isTextList(e){return Array.isArray(e)&&e.every(e=>typeof e==="string")}},4040:(e,t,r)=>{"use strict"
r.d(t,{$Q:()=>clip,KE:()=>listed,Nt:()=>escapeRegExp,U9:()=>count,au:()=>didYouMean,hD:()=>quote,pA:()=>nearest})
var s=r(1916)
function count(e,t,r=`${t}s`){return`${e} ${e===1?t:r}`}function listed(e,t="or"){return e.length<2?e.join(""):`${e.slice(0,-1).join(", ")} ${t} ${e.at(-1)??""}`}function clip(e,t){return e.length<=t?e:`${e.slice(0,t-1).replace(/[\ud800-\udbff]$/,"")}\u2026`}function quote(e){return`"${clip(e,120)}"`}function nearest(e,t,r=1/0){const n=e.slice(0,200).toLowerCase()
let o
let i=Math.min(Math.max(2,Math.floor(n.length/3)),r)+1
for(const e of t){const t=e.toLowerCase()
const r=Math.min((0,s.Io)(n,t),n.length>3&&t.startsWith(n)?2:1/0)
if(r<i)[o,i]=[e,r]}return o}function didYouMean(e,t){const r=nearest(e,t)
return r===void 0?"":` Did you mean "${r}"?`}function escapeRegExp(e){return e.replace(/[.*+?^${}()|[\]\\]/g,"\\$&")}},1594:(e,t,r)=>{"use strict"
r.d(t,{e:()=>searchCode})
var s=r(9582)
var n=r(8128)
var o=r(875)
const i=(0,o.ph)(()=>new Map)
const A=(0,o.ph)(({entries:e})=>[...e.keys()].filter(t=>e.get(t)?.kind==="file"&&(0,s._m)(t)))
async function searchCode(e,t){const r=i(e)
const s=t.filter(e=>!r.has(e))
if(s.length>0){const t=A(e)
const n=e.search?.(s,t)??Promise.resolve({candidates:t,lacking:[]})
for(const e of s)r.set(e,n)}const o=await Promise.all((0,n.Am)(t.flatMap(e=>r.get(e)??[])))
return{candidates:(0,n.Am)(o.flatMap(({candidates:e})=>e)),lacking:o.flatMap(({lacking:e})=>e)}}},8251:(e,t,r)=>{"use strict"
r.d(t,{P:()=>differenceOf,e:()=>editedPaths})
var s=r(875)
const differenceOf=(e,t)=>n(e.source)(t.source)
const n=(0,s.ph)(({entries:e})=>(0,s.ph)(({entries:t})=>{const[r,s]=[[],[]]
t.forEach(({id:t,kind:n,isExecutable:o},i)=>{const A=e.get(i)
if(!A)r.push(i)
else if(A.id!==t||A.kind!==n||A.isExecutable!==o)s.push(i)})
const n=t.size-r.length<e.size?[...e.keys()].filter(e=>!t.has(e)):[]
const o=[...r,...s,...n]
const i=o.some(r=>{const[s="file",n="file"]=[e.get(r)?.kind,t.get(r)?.kind]
return s!==n||n==="link"})
return{paths:o,added:r,removed:n,altersLinks:i}}))
function editedPaths(e,t){const idIn=(e,t)=>e.entries.get(t)?.id??e.storedIdOf?.(t)
return n(e)(t).paths.filter(r=>{const s=idIn(e,r)
return s===void 0||s!==idIn(t,r)})}},389:(e,t,r)=>{"use strict"
r.d(t,{B:()=>Blobs,Q:()=>objectsIn})
var s=r(1825)
var n=r(9438)
var o=r(8128)
var i=r(8372)
const A={unreadable:"is missing from git's objects (fetch again, or run git fsck)"}
class Blobs{git
#De=new Map
constructor(e){this.git=e}load(e){const t=(0,o.Am)(e).filter(e=>!this.#De.has(e))
if(t.length===0)return
const r=this.#Te(t)
const s=t.filter(e=>!this.#De.has(e))
const a=s.length>0&&(0,i.$u)(this.git,s)?this.#Te(s):r
if(a!==void 0)throw new n.yo(`git could not read the repository's files: ${a}`)
for(const e of s)if(!this.#De.has(e))this.#De.set(e,A)}get(e){this.load([e])
return this.#De.get(e)??A}#Te(e){const t=this.#Fe("--batch",e,s.gZ)
const r=t.overflowed?this.#Ue(e):t
if(!r.ok)return r.complaint
for(const e of objectsIn(r.stdout))if(e)this.#De.set(e.id,e.bytes)
return}#Ue(e){const t=this.#Fe("--batch-check",e)
if(!t.ok)return t
for(const e of t.stdout.toString().split("\n")){const[t="",,r]=e.split(" ")
if(Number(r)>s.gZ)this.#De.set(t,{unreadable:s.PH})}const r=e.filter(e=>!this.#De.has(e))
return this.#Fe("--batch",r)}#Fe(e,t,r){return this.git.attempt(["cat-file",e,"--buffer"],{input:(0,i.tv)(t),env:i.ZZ,maxBytes:r})}}function objectsIn(e){const t=[]
for(let r=0;r<e.length;){const s=e.indexOf(10,r)+1
const n=e.toString("latin1",r,s-1)
const[o="",,i]=n.endsWith(" missing")?[]:n.split(" ")
r=i===void 0?s:s+Number(i)+1
t.push(i===void 0?void 0:{id:o,bytes:e.subarray(s,r-1)})}return t}},8372:(e,t,r)=>{"use strict"
r.d(t,{$u:()=>fetchMissingBlobs,Ev:()=>isPassingFault,Lj:()=>missingBlobs,ZZ:()=>A,_b:()=>fetchMissingTrees,iw:()=>a,th:()=>isPartialClone,tv:()=>idLines})
var s=r(9438)
var n=r(8128)
var o=r(875)
var i=r(4040)
const A={GIT_NO_LAZY_FETCH:"1",GIT_ALLOW_PROTOCOL:"none"}
const a=[200,800]
function isPassingFault(e){return/(?:returned error:|HTTP) (?:5\d\d|429)|RPC failed; curl|early EOF|unexpected disconnect|connection (?:was )?reset|empty reply|timed out/i.test(e)}function missingBlobs(e,t){const r=e.bytes(["rev-list","--objects","--ignore-missing","--missing=allow-any","--stdin"],{input:idLines(t),env:A})
const s=new Set(r.toString().split(/\s+/))
return t.filter(e=>!s.has(e))}function fetchMissingBlobs(e,t){return isPartialClone(e)&&fetchObjects(e,c(e),missingBlobs(e,t))}function fetchMissingTrees(e,t){const r=c(e)
const filterOf=t=>e.ask(["config",`remote.${t}.partialCloneFilter`])??""
if(r.every(e=>filterOf(e).startsWith("blob:")))return
const s=e.ask(["rev-list",...t,"--"],{env:A})?.replaceAll("-","")
if(!s)return
const n=["--objects","--no-walk","--quiet","--filter=blob:none","--missing=print","--stdin"]
const o=e.bytes(["rev-list",...n],{input:`${s}\n`,env:A})
fetchObjects(e,r,o.toString().match(/(?<=^\?)\w+/gm)??[])}function isPartialClone(e){return c(e).length>0}function idLines(e){return e.map(e=>`${e}\n`).join("")}function fetchObjects(e,t,r){if(r.length===0)return false
const n=[]
for(const s of t){const{ok:t,complaint:o}=fetchFrom(e,s,r)
if(t)return true
n.push(`${s} (${o})`)}throw new s.fk(`this partial clone lacks files that git could not fetch from ${(0,i.KE)(n)}. Check that you can fetch, or clone without a filter.`)}function fetchFrom(e,t,r){const s=["--quiet","--no-tags","--no-write-fetch-head","--no-recurse-submodules","--no-auto-gc"]
const n=["-c","fetch.negotiationAlgorithm=noop","fetch",...s,"--filter=blob:none","--stdin"]
for(let s=0;;s++){const o=e.attempt([...n,"--",t],{input:idLines(r)})
const i=a[s]
if(o.ok||i===void 0||!isPassingFault(o.complaint))return o
Atomics.wait(new Int32Array(new SharedArrayBuffer(4)),0,0,i)}}const c=(0,o.ph)(e=>{const t=e.ask(["config","--get-regexp",String.raw`^(remote\..*\.promisor|extensions\.partialclone)$`])
const r=(t??"").matchAll(/^remote\.(.+)\.promisor(?: (?:true|yes|on|1))?$|^extensions\.\w+ (.+)$/gim)
return(0,n.Am)([...r].flatMap(([,e,t])=>e??t??[]))})},6634:(e,t,r)=>{"use strict"
r.d(t,{OV:()=>prefetchBlobs,a1:()=>prefetchHistory,dk:()=>prefetchRenames,nV:()=>prefetchFiles,vu:()=>prefetchVersions,xn:()=>prefetchRange})
var s=r(9341)
var n=r(9438)
var o=r(8128)
var i=r(8372)
var A=r(3867)
const filesIn=e=>e.flatMap(({files:e})=>e)
const blobsOf=e=>(0,o.Am)(e.flatMap(({from:e,to:t})=>[e??[],t??[]].flat()))
function prefetchRange(e,t,r,n){if(!(0,i.th)(e))return;(0,i._b)(e,["--boundary",r,`^${t}`])
const a=filesIn((0,A.N0)(e,["-m","--full-history","--full-diff",r,`^${t}`],n))
if(a.length===0)return
const isRead=({path:e,isLink:t})=>t||/\.(?:json|md)$/.test(e)||n.some(t=>(0,s.FK)(e,t));(0,i.$u)(e,(0,o.Am)([...blobsOf(a.filter(isRead)),...blobsAt(e,r,n).flatMap(({path:e,id:t})=>e.endsWith(".json")?t:[])]))}function prefetchHistory(e,t){asFarAsPossible(e,()=>{(0,i._b)(e,[t])})}function prefetchRenames(e,t,r=""){asFarAsPossible(e,()=>{const mayRename=({files:e})=>(0,o.Am)(e.map(({status:e})=>e)).length>1
const s=(0,A.N0)(e,["--diff-filter=AD",...t],[r]).filter(mayRename);(0,i.$u)(e,blobsOf(filesIn(s)))})}function prefetchVersions(e,t,r){asFarAsPossible(e,()=>{(0,i.$u)(e,blobsOf(filesIn((0,A.N0)(e,["-m","--full-history",t],[r]))))})}function prefetchFiles(e,t){asFarAsPossible(e,()=>{const r=[...(0,o.$z)(t,({commit:e})=>e)].flatMap(([t,r])=>{const s=new Set(r.map(({path:e})=>e))
return blobsAt(e,t,[...s]).flatMap(({path:e,id:t})=>s.has(e)?t:[])});(0,i.$u)(e,(0,o.Am)(r))})}function prefetchBlobs(e,t){asFarAsPossible(e,()=>{(0,i.$u)(e,t)})}function asFarAsPossible(e,t){try{if((0,i.th)(e))t()}catch(e){if(!(e instanceof n.yo))throw e}}function blobsAt(e,t,r){return e.records(["ls-tree","-r","-z",t,"--",...r.map(A.eu)],{env:i.ZZ}).flatMap(e=>{const[,t,r]=/^\d+ blob (\w+)\t(.*)/s.exec(e)??[]
return t===void 0||r===void 0?[]:{path:r,id:t}})}},3867:(e,t,r)=>{"use strict"
r.d(t,{GY:()=>stagedChanges,N0:()=>changesIn,eu:()=>literal})
var s=r(8372)
const n=["-z","--raw","--no-abbrev","--no-renames","--relative"]
const literal=e=>`:(literal)${e||"."}`
function commitsIn(e){const t=[]
const blobOf=(e="",t)=>/^1[02]/.test(e)?t:void 0
for(let r=0;r<e.length;r++){const[s="",n,o,i,A]=(e[r]??"").replace(/^\n?:/,"").split(" ")
if(A===void 0)t.push({id:s,files:[]})
else t.at(-1)?.files.push({path:e[++r]??"",status:A,isLink:[s,n].includes("120000"),from:blobOf(s,o),to:blobOf(n,i)})}return t}function changesIn(e,t,r){const o=["log",...n,"--format=%H",...t,"--",...r.map(literal)]
return commitsIn(e.attempt(o,{env:s.ZZ}).stdout.toString().split("\0").filter(Boolean))}function stagedChanges(e){return commitsIn(["index",...e.records(["diff-index",...n,"--cached","HEAD","--"])])[0]?.files??[]}},6895:(e,t,r)=>{"use strict"
r.d(t,{Fo:()=>requireCommit,fE:()=>isShallow,fY:()=>parentsOf,fe:()=>findMergeBase,fq:()=>findCommit,jh:()=>isCommitId,m_:()=>shortId,oD:()=>absentObjects})
var s=r(9438)
var n=r(4040)
var o=r(8372)
function isCommitId(e){return/^(?:[0-9a-f]{40}|[0-9a-f]{64})$/.test(e)}function shortId(e){return e.slice(0,8)}function findCommit(e,t,r){return e.ask(["rev-parse","--verify","--quiet","--end-of-options",`${t}^{commit}`],r)}function requireCommit(e,t){const r=findCommit(e,t)
if(r===void 0||!isCommitId(r)){e.bytes(["rev-parse","--git-dir"])
throw new s.yo(`${(0,n.hD)(t)} names no commit in this repository. Check its spelling, or fetch it first.`)}return r}function parentsOf(e,t){const[r=""]=e.bytes(["cat-file","commit",t]).toString().split("\n\n",1)
return[...r.matchAll(/^parent (\w+)$/gm)].flatMap(e=>e[1]??[])}function findMergeBase(e,t,r){return e.ask(["merge-base","--end-of-options",t,r])}function isShallow(e){return e.ask(["rev-parse","--is-shallow-repository"])==="true"}function absentObjects(e,t){const r=e.bytes(["cat-file","--batch-check","--buffer"],{input:(0,o.tv)(t),env:o.ZZ})
return new Set([...r.toString().matchAll(/^(\w+) missing$/gm)].flatMap(e=>e[1]??[]))}},5713:(e,t,r)=>{"use strict"
r.d(t,{F:()=>u,S:()=>lostAndSpelt})
var s=r(9582)
var n=r(3423)
var o=r(9341)
var i=r(9438)
var A=r(8128)
var a=r(875)
var c=r(1594)
var l=r(8251)
function lostFrom(e,t){if(e.contentId===t?.contentId||(0,s.Go)(e))return[]
const[r,o,i]=[e.text.split("\n"),new Set(t?.text.split("\n")),(0,s.eX)(e.path)]
return r.flatMap((A,a)=>o.has(A)||r[a-1]?.trim()==="@Override"?[]:(0,n.vi)(r,a,i).flatMap(r=>t&&(0,s.pW)(t,r)?[]:{name:r,file:e,line:a}))}function faultOfReading(e,t,r){try{e.preload?.(t,r)
return}catch(e){if(e instanceof i.yo)return e.message
throw e}}const u=(0,a.ph)(e=>(0,a.ph)(t=>{const r=(0,l.e)(e,t).filter(s.__)
const n=new Set(r.flatMap(e=>t.entries.get(e)?.id??[]))
const o=r.filter(t=>{const{kind:r,id:o=""}=e.entries.get(t)??{}
return r==="file"&&!n.has(o)&&!(0,s.Zl)(t)})
const i=faultOfReading(e,o,[t])
if(i!==void 0)return{byName:new Map,fault:i}
const a=o.map(t=>e.read(t))
const c=a.flatMap(e=>lostFrom(e,t.entries.get(e.path)?.kind==="file"?t.read(e.path):void 0))
const u=a.find(({unreadable:e,path:t})=>e&&(0,s.Dy)(t))
return{byName:(0,A.$z)(c,({name:e})=>e),fault:u&&`${u.path} ${u.unreadable??""}`}}))
const g=16
const h=200
function lostAndSpelt(e,t,r){const{byName:n,fault:i}=u(e)(t)
const A=n.size>0?[...(0,s.YU)(r(),[...n.keys()])]:[]
if(A.length===0)return{byName:new Map,fault:i}
const a=new Set(A.flatMap(e=>n.get(e)??[]).map(({file:e})=>(0,o.yS)(e.path)))
const isThere=e=>t.entries.get(e)?.kind==="file"&&(0,s.__)(e)
const d=[...(0,l.e)(e,t).filter(isThere).slice(0,h),...[...t.entries.keys()].filter(e=>a.has((0,o.yS)(e))&&isThere(e)).slice(0,g)]
const f=faultOfReading(t,d)===void 0?d.map(e=>t.read(e)):[]
const p=new Set(A.filter(e=>!f.some(t=>(0,s.pW)(t,e))));(0,c.e)(t,[...p]).catch(()=>{})
return{byName:new Map([...n].filter(([e])=>p.has(e))),fault:i}}},9820:(e,t,r)=>{"use strict"
r.d(t,{R:()=>missingPathHint,j:()=>rootedPath})
var s=r(9341)
function rootedPath(e){return(0,s.ON)(e.replace(/^[/\\]/,""))}function missingPathHint(e,t,r){if(t===void 0)return"Give a path inside the repository, from its root."
const s=e.otherCase(t)
return s===void 0?r:`Correct the letter case: it is ${s}.`}},6202:(e,t,r)=>{"use strict"
r.d(t,{Yk:()=>withUnreadable,in:()=>o,wt:()=>treeOfNames})
var s=r(7319)
var n=r(3628)
function treeOfNames(e){const t=new Map
for(const r of e)t.set(r,{kind:"file"})
return new n.PH({entries:t,read:e=>s.sC.unreadable(e,"does not exist")})}const o=treeOfNames([])
function withUnreadable(e,t,r){const{source:o}=e
const i=e.realPath(t)
return new n.PH({...o,read:e=>e===i?s.sC.unreadable(e,r):o.read(e)})}},3628:(e,t,r)=>{"use strict"
r.d(t,{PH:()=>Tree,X$:()=>l,sl:()=>preloadTogether})
var s=r(9341)
var n=r(7319)
var o=r(8128)
var i=r(875)
var A=r(8251)
var a=r(5713)
const c=Symbol("beyond")
const l="lies behind a link or submodule that leaves the repository"
const u=40
const g=/[^ -~]/
class Tree{#Ne
#Me=new Map
#Le=(0,i.RZ)(()=>indexFolders(this.source.entries.keys()))
#_e=(0,i.RZ)(()=>{const e=new Map
this.source.entries.forEach((t,r)=>{if(t.kind!=="file")e.set(r,t)})
this.source.preload?.([...e].flatMap(([e,{kind:t}])=>t==="link"?e:[]))
return e})
#Ge=(0,i.RZ)(()=>new Set([...this.#_e().keys()].map(topOf)))
#xe=(0,i.RZ)(()=>(0,o.$z)(this.source.entries.keys(),s.Vb))
#Oe=(0,i.RZ)(()=>(0,o.$z)(this.source.entries.keys(),endingOf))
#Pe=(0,i.RZ)(()=>(0,o.$z)(this.#Le().keys(),s.Vb))
#He=(0,i.RZ)(()=>new Set([...this.#xe().keys(),...this.#Pe().keys()].map(foldName)))
#Ye=(0,i.ph)(e=>e.toSorted())
#Je=(0,i.ph)(e=>(0,o.$z)(this.#Ye(e),e=>e.toLowerCase()))
commit
isIndex
constructor(e){this.#Ne=e
this.commit=e.commit
this.isIndex=e.isIndex===true}get source(){return this.#Ne}paths(){return[...this.source.entries.keys()]}pathsNotIn(e){return(0,A.P)(this,e).removed}definitionsNotIn(e,t){return(0,a.S)(this.source,e.source,()=>this.readAll(t))}links(){return[...this.#_e().keys()]}isListed(e){return this.source.entries.has(e)}entryOf(e){return this.source.entries.get(this.ownPath(e))}has(e){return this.#Ve(e)!==void 0}hasFile(e){const t=this.#Ve(e)
return t===c||t!==void 0&&this.source.entries.has(t)}hasFolder(e){const t=this.realPath(e)
return t!==void 0&&!this.source.entries.has(t)}realPath(e){const t=this.#Ve(e)
return t===c?void 0:t}ownPath(e){return this.realPath(e)??e}isPlain(e){return!this.links().some(t=>(0,s.FK)(t,e)||(0,s.FK)(e,t))}namesOf(e){const t=this.links().flatMap(t=>{const r=this.realPath(t)
return r!==void 0&&(0,s.FK)(e,r)?(0,s.uJ)(t,e.slice(r?r.length+1:0)):[]})
return[e,...t]}filesNamed(e){return this.#xe().get(e)??[]}hasNameLike(e){return this.#He().has(foldName(e))}filesEndingIn(e){return this.#Oe().get(e.toLowerCase())??[]}hasEnding(e){return this.filesEndingIn(e).length>0}foldersNamed(e){return this.#Pe().get(e)??[]}children(e){const t=this.realPath(e)
const r=t===void 0?void 0:this.#Le().get(t)
return r?this.#Ye(r):[]}filesUnder(e){const t=[]
const r=this.#_e().size>0
const n=new Set
const o=[e]
const walk=(e,i)=>{if(i===c)t.push(e)
if(typeof i!=="string"||n.size===n.add(i).size)return
if(this.source.entries.has(i))t.push(e)
for(const n of this.#Le().get(i)??[]){const A=(0,s.uJ)(i,n)
const a=e===i?A:(0,s.uJ)(e,n)
const c=this.source.entries.get(A)?.kind
if(c==="file"&&!r)t.push(a)
else if(c==="link")o.push(a)
else if(c!=="submodule")walk(a,A)}}
for(const e of o)walk(e,this.#Ve(e))
return t.filter(t=>t!==e).sort()}otherCase(e){let t=""
for(const r of e.split("/")){const e=this.#Le().get(this.ownPath(t))
const n=e&&this.#Je(e).get(r.toLowerCase())
const o=n?.includes(r)?r:n?.[0]
if(o===void 0)return
t=(0,s.uJ)(t,o)}return t===e?void 0:t}read(e){const t=this.#Ve(e)
if(t===void 0||t!==c&&!this.source.entries.has(t))return
let r=this.#Me.get(e)
if(!r){r=t===c?n.sC.unreadable(e,l):this.source.read(t).as(e)
this.#Me.set(e,r)}return r}isAsStored(e){const t=this.source.storedIdOf?.(this.ownPath(e))
return t===void 0||t===this.read(e)?.id}targetOf(e){return(0,s.ON)(this.source.read(e).text,(0,s.yS)(e))}whyUnread(e){return this.#Me.get(e)?.unreadable}readAll(e){this.source.preload?.(e.flatMap(e=>this.#Me.has(e)?[]:this.realPath(e)??[]))
return e.flatMap(e=>this.read(e)??[])}#Ve(e){const t=this.source.entries.get(e)?.kind
if(t==="file"||t===void 0&&this.#Le().has(e))return e
const r=!this.#Ge().has(topOf(e))||t===void 0&&this.#Le().has((0,s.yS)(e))
const n=r?e:this.#We(e)
if(typeof n!=="string"||this.#qe(n))return n
return g.test(n)?[n.normalize("NFC"),n.normalize("NFD")].find(e=>this.#qe(e)):void 0}#qe(e){return this.source.entries.has(e)||this.#Le().has(e)}#We(e,t=0){for(let r=-1;r<e.length;){r=e.indexOf("/",r+1)
if(r<0)r=e.length
const n=e.slice(0,r)
const o=this.#_e().get(n)?.kind
if(o==="submodule")return c
if(o!=="link")continue
if(t===u)return
const i=this.targetOf(n)
return i===void 0?c:this.#We((0,s.uJ)(i,e.slice(r+1)),t+1)}return e}}function preloadTogether([e,...t],r){e?.source.preload?.(r,t.map(({source:e})=>e))}const foldName=e=>(g.test(e)?e.normalize():e).toLowerCase()
function endingOf(e){const t=e.lastIndexOf(".")
return t>e.lastIndexOf("/")?e.slice(t).toLowerCase():""}function topOf(e){const t=e.indexOf("/")
return t<0?e:e.slice(0,t)}function indexFolders(e){const t=new Map([["",[]]])
const add=e=>{const r=(0,s.yS)(e)
const n=t.get(r)
if(n)n.push((0,s.Vb)(e))
else{t.set(r,[(0,s.Vb)(e)])
add(r)}}
for(const t of e)add(t)
return t}},365:(e,t,r)=>{"use strict"
r.d(t,{$:()=>WatchedTree})
var s=r(3628)
class WatchedTree extends s.PH{tree
reads
constructor(e,t){super(e.source)
this.tree=e
this.reads=t}get source(){this.reads.note("everything")
return this.tree.source}has(e){this.reads.note("place",e)
return this.tree.has(e)}hasFile(e){this.reads.note("place",e)
return this.tree.hasFile(e)}hasFolder(e){this.reads.note("place",e)
return this.tree.hasFolder(e)}realPath(e){this.reads.note("place",e)
return this.tree.realPath(e)}isListed(e){this.reads.note("place",e)
return this.tree.isListed(e)}links(){return this.tree.links()}paths(){this.reads.note("paths")
return this.tree.paths()}filesNamed(e){this.reads.note("named",e)
return this.tree.filesNamed(e)}foldersNamed(e){this.reads.note("named",e)
return this.tree.foldersNamed(e)}hasNameLike(e){this.reads.note("nameLike",e)
return this.tree.hasNameLike(e)}filesEndingIn(e){this.reads.note("endingIn",e)
return this.tree.filesEndingIn(e)}hasEnding(e){this.reads.note("hasEnding",e)
return this.tree.hasEnding(e)}children(e){this.reads.note("children",e)
return this.tree.children(e)}filesUnder(e){this.reads.note("filesUnder",e)
return this.tree.filesUnder(e)}otherCase(e){this.reads.note("otherCase",e)
return this.tree.otherCase(e)}pathsNotIn(e){this.reads.note("removals")
return this.tree.pathsNotIn(e)}definitionsNotIn(e,t){for(const e of t)this.reads.note("definitions",e)
return this.tree.definitionsNotIn(e,t)}entryOf(e){this.#ze(e)
return this.tree.entryOf(e)}read(e){this.#ze(e)
return this.tree.read(e)}readAll(e){for(const t of e)this.#ze(t)
return this.tree.readAll(e)}whyUnread(e){return this.tree.whyUnread(e)}forSeparateFiles(e){this.reads.note("separate",e)
return this.tree}#ze(e){const t=this.tree.realPath(e)
if(t!==e)this.reads.note("place",e)
if(t!==void 0)this.reads.note("file",t)}}},7023:(e,t,r)=>{"use strict"
r.d(t,{_Z:()=>textInput})
var s=r(3360)
function textInput(e){return(0,s.V4)(e)||void 0}},1927:(e,t,r)=>{"use strict"
r.d(t,{Q:()=>a,k:()=>Output})
var s=r(3024)
var n=r(5104)
var o=r(1313)
var i=r(9885)
var A=r(8960)
const a=1e6
class Output{summaryFile
#$e={error:0,warning:0,notice:0}
constructor(e){this.summaryFile=e}log(e){this.logLines(e.trimEnd().split("\n"))}logLines(e){process.stdout.write(e.map(e=>`${(0,o.pj)(e)}\n`).join(""))}say(e,t){if(!this.#je(e,(0,i.w7)(e,t)))this.log(`${e}: ${(0,o.pj)(t)}`)}annotate(e,t){for(const r of(0,A.Ln)((0,n.FN)(e)))this.#je(i.CJ[r.severity],(0,i.BN)(r,t))}summary(e){if(this.summaryFile)(0,s.appendFileSync)(this.summaryFile,e)}#je(e,t){if(++this.#$e[e]>i.KE)return false
process.stdout.write(`${t}\n`)
return true}}},6877:(e,t,r)=>{"use strict"
r.d(t,{eg:()=>runStep})
var s=r(6760)
var n=r(9341)
var o=r(1313)
var i=r(3024)
var A=r(8161)
var a=r(9438)
var c=r(8473)
var l=r(483)
const u=50
const g=["GIT_LITERAL_PATHSPECS","GIT_GLOB_PATHSPECS","GIT_NOGLOB_PATHSPECS","GIT_ICASE_PATHSPECS","GIT_CONFIG","GIT_REDIRECT_STDOUT","GIT_REDIRECT_STDERR"]
function foldersFrom(e){return(0,s.dirname)(e)===e?[e]:[e,...foldersFrom((0,s.dirname)(e))]}function topByIndex(e,t,r){const n={...process.env,GIT_DIR:t,GIT_INDEX_FILE:r,GIT_WORK_TREE:"."}
const{stdout:o}=(0,l.mB)("git",["-c","core.fsmonitor=false","ls-files","-z"],{env:n,maxBuffer:2**31-1})
const A=String(o).split("\0").filter(Boolean)
const a=A.filter((e,t)=>t%Math.ceil(A.length/u)===0)
const c=e.map(e=>a.filter(t=>(0,i.existsSync)((0,s.join)(e,t))).length)
return e[c.indexOf(Math.max(...c))]}function topOfWorkTree({GIT_DIR:e,GIT_WORK_TREE:t},r){const n=foldersFrom(process.cwd())
if(t&&(0,s.isAbsolute)(t))return t
if(!e||!(0,s.isAbsolute)(e))return n.find(t=>(0,i.existsSync)((0,s.join)(t,e??".git")))
const isOwner=t=>{const r=(0,s.join)(t,".git")
try{const n=(0,i.existsSync)((0,s.join)(r,"HEAD"))?r:(0,s.resolve)(t,(0,i.readFileSync)(r,"utf8").replace("gitdir:","").trim())
return(0,i.realpathSync)(n)===(0,i.realpathSync)(e)}catch{return false}}
return(t?void 0:n.find(isOwner))??((0,s.isAbsolute)(r)?topByIndex(n,e,r):void 0)}function inheritedEnvironment(){const e={...process.env,GIT_TERMINAL_PROMPT:"0",GIT_OPTIONAL_LOCKS:"0",LC_ALL:"C"}
for(const t of g)e[t]=void 0
const t=(e.GIT_INDEX_FILE?topOfWorkTree(e,e.GIT_INDEX_FILE):void 0)??"."
if(e.GIT_DIR)e.GIT_WORK_TREE??="."
for(const r of["GIT_DIR","GIT_WORK_TREE","GIT_INDEX_FILE"]){const n=e[r]
if(n)e[r]=(0,s.resolve)(t,n)}return e}const h=["core.fsmonitor=false","core.quotePath=false","color.diff=false","color.grep=false","diff.algorithm=myers","diff.ignoreSubmodules=dirty","diff.orderFile=/dev/null","diff.relative=false","diff.renameLimit=1000","grep.fullName=false","grep.patternType=basic","i18n.logOutputEncoding=UTF-8","log.follow=false","log.showRoot=true","log.showSignature=false","status.showUntrackedFiles=normal","submodule.recurse=false"].flatMap(e=>["-c",e])
class Git{folder
#Ze=inheritedEnvironment()
constructor(e){this.folder=e}invocation(e,t){const r=Object.entries({...this.#Ze,...t}).flatMap(([e,t])=>t===void 0?[]:[[e,t]])
return{args:[...h,...e],cwd:this.folder,env:Object.fromEntries(r)}}attempt(e,{input:t,env:r,maxBytes:s=2**31-1}={}){const{status:n,stdout:o,stderr:i,error:A}=(0,l.mB)("git",[...h,...e],{cwd:this.folder,env:{...this.#Ze,...r},input:t,maxBuffer:s})
if((0,a.$N)(A)==="ENOENT")return{ok:false,stdout:Buffer.alloc(0),complaint:"git is not on PATH; install it",overflowed:false}
return{ok:n===0&&!A,stdout:o,complaint:causeIn(String(i)),overflowed:(0,a.$N)(A)==="ENOBUFS"}}bytes(e,t){return this.#Ke(e,this.attempt(e,t))}records(e,t){return recordsIn(this.bytes(e,t))}async startBytes(e,t){return this.#Ke(e,await this.start(e,t))}async startRecords(e){return recordsIn(await this.startBytes(e))}ask(e,t){const{ok:r,stdout:s}=this.attempt(e,t)
return r?s.toString().trim():void 0}start(e,{env:t,input:r,signal:s}={}){return new Promise(n=>{const o=(0,l.Xd)("git",[...h,...e],{cwd:this.folder,env:{...this.#Ze,...t},signal:s})
o.stdin.on("error",()=>{}).end(r)
const i=[]
let A=""
o.stdout.on("data",e=>i.push(e))
o.stderr.on("data",e=>A+=e.toString())
o.on("close",e=>{n({ok:e===0,status:e,stdout:Buffer.concat(i),complaint:causeIn(A),overflowed:false})})
o.on("error",e=>{o.stdout.destroy()
o.stderr.destroy()
n({ok:false,stdout:Buffer.alloc(0),complaint:s?.aborted?"no answer in time":e.message,overflowed:false})})})}#Ke(e,{ok:t,stdout:r,complaint:s}){if(!t)throw new a.yo(`git ${e[0]??""} failed in ${this.folder}: ${s}`)
return r}}function recordsIn(e){return e.toString().split("\0").filter(Boolean)}function causeIn(e){const t=e.trim().split("\n")
return(t.find(e=>/^(?:fatal|error): /.test(e))??t[0]??"").replace(/^(?:fatal|error): /,"")}var d=r(875)
var f=r(8128)
var p=r(8372)
const E=200
function endingsOf(e){const t=(0,f.Am)(e.map(e=>e.slice(Math.max(e.lastIndexOf("."),e.lastIndexOf("/")+1))))
return t.length>E?[]:t.map(e=>`*${e.replaceAll(/[*?[\\]/g,"?")}`)}async function grep(e,t,r,s){if(s.length===0)return{found:[],isWhole:true}
const n=t.in==="commit"?[t.commit]:t.in==="index"?["--cached"]:[]
const o=["grep","-l","-z","-a","-F",...r.flatMap(e=>["-e",e]),...n]
const{stdout:i,complaint:A,status:a}=await e.start([...o,"--",...endingsOf(s)],{env:p.ZZ})
const c=t.in==="commit"?`${t.commit}:`:""
const l=new Set(i.toString().split("\0"))
const u=a===0||a===1
return{found:s.filter(e=>!u||l.has(c+e)),isWhole:A===""}}function withoutFilters(e){const t=e.ask(["config","--name-only","--get-regexp",String.raw`^filter\.`])?.split("\n")??[]
return t.flatMap(e=>["-c",`${e}=`])}function modifiedFiles(e){return new Set(e.records([...withoutFilters(e),"ls-files","-z","--modified"],{env:p.ZZ}))}var Q=r(1825)
var I=r(7319)
var B=r(3628)
const m=i.constants.O_RDONLY|i.constants.O_NOFOLLOW|i.constants.O_NONBLOCK
const y=256*1024
let w=Buffer.alloc(0)
function readFromDisk(e,t,r){const o=`${e}/${t}`
try{const e=readWithin(o)
return e?r.fromBytes(t,e):I.sC.unreadable(t,Q.PH)}catch(i){const A=(0,a.$N)(i)==="ELOOP"?linkTarget(o):void 0
if(A===void 0)return I.sC.unreadable(t,`cannot be opened (${(0,a.$N)(i)??"unknown error"})`)
const c=(0,n.ON)((0,s.relative)(e,A))
return c===void 0?I.sC.unreadable(t,B.X$):readFromDisk(e,c,r).as(t)}}function linkTarget(e){try{return(0,i.realpathSync)(e)}catch{return}}function readWithin(e){const t=(0,i.openSync)(e,m)
try{if(w.length<y)w=Buffer.allocUnsafeSlow(y*16)
const e=(0,i.readSync)(t,w,0,y,0)
if(e===y)return(0,i.fstatSync)(t).size>Q.gZ?void 0:(0,i.readFileSync)(t)
const r=w.subarray(0,e)
w=w.subarray(e)
return r}finally{(0,i.closeSync)(t)}}var b=r(6634)
const k="100755"
function kindOfMode(e){if(e==="120000")return"link"
return e==="160000"?"submodule":"file"}async function commitSource(e,t,r){const s=new Map
for(const t of await listCommit(e,r)){const e=t.indexOf("\t")
s.set(t.slice(e+1),{kind:kindOfMode(t.slice(0,6)),isExecutable:t.startsWith(k),id:t.slice(t.indexOf(" ",7)+1,e)})}return{...blobSource(s,t),commit:r,search:blobSearch(e,t,s,{in:"commit",commit:r})}}async function listCommit(e,t){const r=["ls-tree","-r","-z",t]
const{ok:s,stdout:n}=await e.start(r,{env:p.ZZ})
if(s)return n.toString().split("\0").filter(Boolean);(0,p._b)(e,["--no-walk",t])
return e.startRecords(r)}const R=["e69de29bb2d1d6434b8b29ae775ad8c2e48c5391","473a0f4c3be8a93681a267e3b1e9a7dcda1185436fe141f7749120a303721813"]
async function indexSource(e,t,r){const s=new Map
const n=[]
for(const t of await e.startRecords(["ls-files","--stage","-z"])){const e=t.indexOf("\t")
const[r,o]=[t.slice(e+1),t.slice(7,e-2)]
if(t[e-1]!=="0")throw new a.yo(`${r} has an unresolved merge conflict. Resolve it and git add it.`)
s.set(r,{kind:kindOfMode(t.slice(0,6)),id:o,isExecutable:t.startsWith(k)})
if(R.includes(o))n.push(r)}const{entries:o}=await r
const i=n.some(e=>!o.has(e))?e.records(["diff-files","--name-only","--relative","--diff-filter=A","-z"]):[]
for(const e of i)s.delete(e)
return{...blobSource(s,t),isIndex:true,search:blobSearch(e,t,s,{in:"index"})}}function blobSource(e,t){return{entries:e,preload:(r,s=[])=>{const blobsIn=e=>r.flatMap(t=>{const r=e.entries.get(t)
return r?.id===void 0||r.kind==="submodule"?[]:{path:t,id:r.id}})
t.preload([{entries:e},...s].flatMap(blobsIn))},read:r=>t.fromGit(r,e.get(r)?.id??"")}}function blobSearch(e,t,r,s){return async(n,o)=>{const idOf=e=>r.get(e)?.id??""
if(t.fetchesFreely)(0,b.OV)(e,o.map(idOf))
const{found:i,isWhole:A}=await grep(e,s,n,o)
const a=new Set(A?[]:(0,p.Lj)(e,o.map(idOf)))
const isLacking=e=>a.has(idOf(e))
return{candidates:i.filter(e=>!isLacking(e)),lacking:o.filter(isLacking)}}}const v=["ls-files","-z","-t","--stage","--cached","--deleted","--others","--exclude-standard"]
async function diskSource(e,t,r){const n=await(t?.startRecords(v))
const o=t&&n&&entriesOf(n,e,t)
const A=o?.size?o:await listWithoutGit(e)
const a=blobSource(A,r)
return{entries:A,preload:a.preload,...t&&n&&shortcuts(t,r,A,n),read:t=>{const{id:n,kind:o}=A.get(t)??{}
if(n!==void 0)return a.read(t)
return o==="link"&&kindOnDisk(e,t)==="link"?r.fromBytes(t,(0,i.readlinkSync)((0,s.join)(e,t),"buffer")):readFromDisk(e,t,r)}}}function shortcuts(e,t,r,s){const n=(0,d.RZ)(()=>{const e=s.filter(e=>e[0]==="H")
return new Map(e.map(e=>[e.slice(e.indexOf("\t")+1),e.slice(9,e.indexOf("\t")-2)]))})
const o=(0,d.RZ)(()=>modifiedFiles(e))
const isSparse=e=>r.get(e)?.id!==void 0
return{storedIdOf:e=>r.has(e)&&!o().has(e)?n().get(e):void 0,search:async(s,o)=>{const{candidates:i,lacking:A}=await blobSearch(e,t,r,{in:"index"})(s,o.filter(isSparse))
const a=await grep(e,{in:"folder"},s,o.filter(e=>n().has(e)))
const c=o.filter(e=>!n().has(e)&&!isSparse(e))
return{candidates:[...a.found,...i,...c],lacking:A}}}}function entriesOf(e,t,r){const s=new Map
const n=[]
const o=new Set
for(const r of e){const e=r.indexOf("\t")
const i=r.slice(r[0]==="?"?2:e+1).replace(/\/$/,"")
const A=kindOfMode(r.slice(2,8))
if(A==="link")o.add(i)
if(r[0]==="H"&&A!=="link")s.set(i,{kind:A,isExecutable:r.startsWith(k,2)})
else if(r[0]==="S"&&!kindOnDisk(t,i))s.set(i,{kind:A,id:r.slice(9,e-2)})
else n.push(i)}const i=(0,d.RZ)(()=>r.ask(["config","--type=bool","core.symlinks"])==="false")
for(const e of n){const r=kindOnDisk(t,e)
if(r)s.set(e,{kind:r==="file"&&o.has(e)&&i()?"link":r})
else s.delete(e)}const A=n.filter(e=>s.get(e)?.kind==="link"&&!o.has(e))
if(A.length>0)for(const e of s.keys())if(A.some(t=>e.startsWith(`${t}/`)))s.delete(e)
return s}function kindOnDisk(e,t){try{const r=(0,i.lstatSync)((0,s.join)(e,t))
if(r.isDirectory())return(0,i.lstatSync)((0,s.join)(e,t,".git"),{throwIfNoEntry:false})&&"submodule"
return r.isSymbolicLink()?"link":"file"}catch(e){return(0,a.$N)(e)==="ENOENT"||(0,a.$N)(e)==="ENOTDIR"?void 0:"file"}}async function listWithoutGit(e){const{default:t}=await r.e(648).then(r.t.bind(r,5648,23))
const s=t.sync("**",{cwd:e,dot:true,objectMode:true,onlyFiles:false,followSymbolicLinks:false,ignore:["**/node_modules/**","**/.git/**"]})
const n=s.filter(({dirent:e})=>!e.isDirectory())
return new Map(n.map(({path:e,dirent:t})=>[e,{kind:t.isSymbolicLink()?"link":"file"}]))}var S=r(389)
const D="version https://git-lfs.github.com/spec/v1"
const T=1024
function fileOf(e,t,r){const s=t.length<=T&&t.toString("latin1",0,D.length)===D
return s?I.sC.unreadable(e,I.SH):new I.sC(e,t,r)}class FilePool{#Xe=new Map
#et
parseCache
fetchesFreely=false
#tt=()=>this.parseCache
constructor(e){this.#et=new S.B(e)}preload(e){this.#et.load(e.filter(({path:e,id:t})=>!this.#rt(e,e=>e.id===t)).map(({id:e})=>e))}fromGit(e,t){const r=this.#rt(e,e=>e.id===t)
if(r)return r
const s=this.#et.get(t)
return this.#st(Buffer.isBuffer(s)?fileOf(e,s,t):I.sC.unreadable(e,s.unreadable))}fromBytes(e,t){return this.#rt(e,e=>!e.unreadable&&e.bytes.equals(t))??this.#st(fileOf(e,t))}#rt(e,t){return this.#Xe.get(e)?.find(t)}#st(e){e.cache=this.#tt
this.#Xe.set(e.path,[e,...this.#Xe.get(e.path)??[]])
return e}}const F=[".pmf.yml",".claude/features",".claude/skills",".claude-plugin","docs/case-studies"]
class Repository{root
checkout
pool
historyCache
constructor(e,t){this.root=e
this.checkout=t
this.pool=new FilePool(t?.git??new Git(e))}static at(e){if(!(0,i.statSync)(e,{throwIfNoEntry:false})?.isDirectory())throw new a.yo(`${e} is not a folder. Name the folder that holds the records.`)
const t=(0,i.realpathSync)(e)
return new Repository(t,findCheckout(t))}static around(e){const t=Repository.at(e)
if(!t.checkout)return t
let r=t.root
for(let e=t.checkout.prefix.split("/").length-1;e>0;e--){if(F.some(e=>(0,i.existsSync)((0,s.join)(r,e))))break
r=(0,s.dirname)(r)}return r===t.root?t:Repository.at(r)}requireCheckout(){if(this.checkout)return this.checkout
const{complaint:e}=new Git(this.root).attempt(["rev-parse","--show-toplevel"])
const t=e.includes("dubious ownership")?"If you trust it, add it to git's safe.directory.":"Run git init, or check the repository out first."
throw new a.yo(`this needs a git checkout, and git sees none at ${this.root} (${e}). ${t}`)}get git(){return this.requireCheckout().git}privatePath(e){return this.checkout&&(0,s.join)(this.checkout.commonFolder,"pmf",e)}writersPath(e){const t=`${(0,c.BC)(this.root)}.${e}`
return this.privatePath(t)??(0,s.join)((0,A.tmpdir)(),`pmf-${t}`)}async workingTree(){return new B.PH(await diskSource(this.root,this.checkout?.git,this.pool))}async indexTree(e){return new B.PH(await indexSource(this.git,this.pool,e.then(({source:e})=>e)))}async commitTree(e){return new B.PH(await commitSource(this.git,this.pool,e))}}function isOwnGitFolder(e){const t=(0,i.lstatSync)(e,{throwIfNoEntry:false})
return t?.isDirectory()===true&&t.uid===process.getuid?.()&&(0,i.existsSync)((0,s.join)(e,"HEAD"))}function findCheckout(e){const t=new Git(e)
const r=(0,s.join)(e,".git")
const n=["GIT_DIR","GIT_WORK_TREE","GIT_COMMON_DIR"].some(e=>process.env[e])
if(!n&&isOwnGitFolder(r))return{git:t,top:e,prefix:"",gitFolder:r,commonFolder:r}
const o=t.attempt(["rev-parse","--show-toplevel","--absolute-git-dir","--git-common-dir","--show-prefix"])
if(!o.ok)return
const[i="",A="",a="",c=""]=o.stdout.toString().split("\n")
return{git:t,top:i,prefix:c,gitFolder:A,commonFolder:(0,s.resolve)(e,a)}}var U=r(4040)
const N={command:[2,30],actions:[2,32]}
async function gitVersionFault(e,t){const r=N[t]
const{stdout:s}=await e.start(["version"])
const[n,o,i]=/(\d+)\.(\d+)\S*/.exec(s.toString())??[]
return n!==void 0&&(Number(o)-r[0]||Number(i)-r[1])<0?`git ${n} is older than ${r.join(".")}, the oldest that pmf works with, so its results may be wrong. Update git.`:void 0}var M=r(7607)
var L=r(4379)
var G=r(3547)
function readCache(e,t){try{return e===void 0?void 0:t.safeParse(JSON.parse((0,i.readFileSync)(e,"utf8"))).data}catch{return}}function writeCache(e,t){if(e===void 0)return
try{const r=`${e}.${process.pid}`;(0,i.mkdirSync)((0,s.dirname)(e),{recursive:true});(0,i.writeFileSync)(r,JSON.stringify(t),{flag:"wx"});(0,i.renameSync)(r,e)}catch{}}var x=r(8395)
var O=r(9014)
async function askGit(e,t,r,s){const{ok:n,stdout:o,complaint:i}=await e.start(["ls-remote","--",t,"refs/pull/*/head"],{signal:s})
const A=new Set([...o.toString().matchAll(/\trefs\/pull\/(\d+)\/head$/gm)].map(e=>Number(e[1])))
const answerFor=e=>{if(!n)return{is:"unknown",reason:`git ls-remote failed: ${(0,U.$Q)(i,200)}`}
if(A.size===0)return{is:"unknown",reason:"the remote lists no pull requests; set GH_TOKEN to ask GitHub"}
return{is:A.has(e)?"exists":"missing"}}
return new Map(r.map(e=>[e,answerFor(e)]))}function locator(e,t,r){const{host:s}=new URL(e.webUrl)
const n=t?remotesOf(t,e):[]
const keyOf=({owner:e,repo:t})=>`${s}/${e}/${t}`.toLowerCase()
const named=(t,r=(0,O.vY)(e,t))=>({key:keyOf(t),name:t,remote:n.find(e=>e.name&&keyOf(e.name)===keyOf(t))?.remote??r})
const o=n.find(({remote:e})=>e==="upstream")??n.find(({remote:e})=>e==="origin")
const i=(0,O.o2)(r)??o?.name
const A=i?named(i,o?.name?void 0:o?.remote):o&&{key:o.url,remote:o.remote}
return e=>{if(e.host!==void 0&&e.host!==s)return"the pull request is on another server"
if(e.repository===void 0)return A??"the repository has no remote; set repository in .pmf.yml"
const t=(0,O.o2)(e.repository.includes("/")?e.repository:`${i?.owner??""}/${e.repository}`)
if(!t)return"the other repository's OWNER/NAME is not known"
return A?.key===keyOf(t)?A:named(t)}}function remotesOf(e,t){const r=e.ask(["config","--get-regexp",String.raw`^remote\..*\.url$`])??""
return[...r.matchAll(/^remote\.(\S+)\.url (.+)$/gm)].map(([,e="",r=""])=>({remote:e,url:r.replace(/\/\/[^@/]+@/,"//"),name:(0,O.uw)(r,t)}))}function findToken(e,t){const r=e.GH_TOKEN?.trim()||e.GITHUB_TOKEN?.trim()
if(r)return r
const s=(0,l.mB)("gh",["auth","token","--hostname",new URL(t.webUrl).host],{env:e,timeout:1500})
return s.status===0?s.stdout.toString().trim()||void 0:void 0}const P=2**31-1
const H=3e4
const Y=x.g1P(x.YjP(),x.YOg(x.aig()))
function gitHubLookUp({repository:e,config:t,env:s,token:n,patienceMs:o}){const i=(0,d.RZ)(()=>(0,O.Sj)(s))
const A=(0,d.RZ)(()=>o===void 0?void 0:AbortSignal.timeout(o))
const a=(0,d.RZ)(()=>n||findToken(s,i()))
const c=(0,d.RZ)(()=>locator(i(),e.checkout?.git,(0,G.S)(t).repository??s.GITHUB_REPOSITORY))
const l=e.privatePath("pull-requests.json")
const ask=async({name:t,remote:s},n)=>{const o=A()
const c=t&&a()
if(!t||!c)return askGit(new Git(e.root),s,n,o??AbortSignal.timeout(H))
const[{Client:l},{askGraphql:u}]=await Promise.all([Promise.resolve().then(r.bind(r,7607)),r.e(468).then(r.bind(r,1468))])
return u(new l(c,i(),o),t,n)}
return async e=>{const t=new Map(Object.entries(readCache(l,Y)??{}).map(([e,t])=>[e,new Set(t)]))
const r=new Map
const s=[]
for(const n of e){const e=c()(n)
if(typeof e==="string")r.set(n,{is:"unknown",reason:e})
else if(n.number<1||n.number>P)r.set(n,{is:"missing"})
else if(t.get(e.key)?.has(n.number))r.set(n,{is:"exists"})
else s.push({ref:n,location:e})}for(const[e,n]of(0,f.$z)(s,({location:e})=>e.key)){const s=n[0]&&await ask(n[0].location,(0,f.Am)(n.map(({ref:e})=>e.number)))
for(const{ref:o}of n){const n=s?.get(o.number)
if(n)r.set(o,n)
if(n?.is==="exists")t.set(e,(t.get(e)??new Set).add(o.number))}}if(s.some(({ref:e})=>r.get(e)?.is==="exists"))writeCache(l,Object.fromEntries([...t].map(([e,t])=>[e,[...t]])))
return e.map(e=>r.get(e)??{is:"unknown",reason:"the look-up gave no answer"})}}var J=r(8895)
var V=r(8500)
var W=r(2876)
var q=r(6895)
var z=r(238)
var $=r.n(z)
function writeWhole(e,t,r){(0,i.mkdirSync)((0,s.dirname)(e),{recursive:true})
$().sync(e,t,{mode:r})}async function keepingHistory(e,t){const r=(0,s.resolve)(e.folder,e.ask(["rev-parse","--git-path","shallow"])??".git/shallow")
const cuts=()=>(0,i.existsSync)(r)?(0,i.readFileSync)(r,"utf8").split("\n").filter(Boolean):[]
const n=new Set(e.ask(["rev-list","--all"])?.split("\n"))
for(const e of cuts())n.delete(e)
const o=await t()
const A=cuts()
const a=A.filter(e=>!n.has(e))
if(a.length===A.length)return o
if(a.length>0)writeWhole(r,`${a.join("\n")}\n`)
else(0,i.rmSync)(r)
return o}const j=["--depth=50","--depth=1000","--unshallow"]
class Remote{git
name
otherOrigin
#nt=""
constructor(e,t="origin",r){this.git=e
this.name=t
this.otherOrigin=r}async commit(e){const local=()=>(0,q.fq)(this.git,e,{env:p.ZZ})
return local()??(await this.#ot([e])?local():void 0)}async requireCommit(e,t){return await this.commit(e)??this.fail(`${t} ${(0,q.m_)(e)}`)}async tip(e){return!/^[-+^]|[:*\s]/.test(e)&&await this.#ot([e])?(0,q.fq)(this.git,"FETCH_HEAD"):void 0}async branch(e){return await this.tip(`refs/heads/${e}`)??(0,q.fq)(this.git,`refs/remotes/${this.name}/${e}`)}async existingBranch(e){this.#nt="that is no branch name"
const t=await this.tip(`refs/heads/${e}`)
if(t!==void 0||this.#nt.includes("couldn't find remote ref"))return t
throw new a.yo(`cannot read the branch ${e} from GitHub (${this.#nt}). Check that the job has contents: read.`)}async peek(e){const t=(await this.#ge(["ls-remote",this.name,e]))?.split("\n")
return t?.find(t=>t.endsWith(`\t${e}`))?.split("\t")[0]}async defaultBranch(){const e=await this.#ge(["ls-remote","--symref",this.name,"HEAD"])
return/^ref: refs\/heads\/(\S+)/.exec(e??"")?.[1]}async revision(e){if((0,q.jh)(e))return this.commit(e)
const t=e.replace(/[~^].*/s,"")
const r=/^HEAD\b/.test(t)
const s=!this.otherOrigin||r||/^[0-9a-f]{7,}$/.test(t)
const n=r||t!==e&&s?void 0:await this.tip(t.replace(/^origin\//,""))
if(n===void 0&&!s)return
const local=()=>n===void 0?(0,q.fq)(this.git,e)??(0,q.fq)(this.git,`origin/${e}`):(0,q.fq)(this.git,n+e.slice(t.length))
const o=local()
if(o!==void 0||!(0,q.fE)(this.git))return o
return await this.#it([n??(0,q.fq)(this.git,"HEAD")??"HEAD"],"--unshallow")?local():void 0}async mergeBase(e,t){for(const r of j){const s=(0,q.fe)(this.git,e,t)
if(s!==void 0&&this.git.ask(["rev-list","--max-parents=0",e,t,`^${s}`])==="")return s
if(!(0,q.fE)(this.git)||!await this.#it([e,t],r))break}return(0,q.fe)(this.git,e,t)}async requireMergeBase(e,t){return await this.mergeBase(e,t)??this.fail(`a merge base of ${(0,q.m_)(e)} and ${(0,q.m_)(t)}`)}fail(e){throw new a.yo(`cannot get ${e}${this.#nt&&` (${this.#nt})`}, so there is nothing to compare with. `+"Check that it exists and that the job has contents: read, or check out with fetch-depth: 0.")}async#it(e,t){if(await this.#ot(e,t))return true
if(!this.otherOrigin)return false
for(const r of e){if(!(0,q.fE)(this.git))break
if(!await this.#ot([r],t)&&!await this.otherOrigin.#ot([r],t))return false}return true}async#ot(e,t=((0,q.fE)(this.git)?"--depth=1":void 0)){const r=["--quiet","--no-tags","--no-recurse-submodules","--no-auto-gc","--refmap=",...t?[t]:[]]
const fetch=()=>this.#ge(["fetch",...r,"--",this.name,...e])
return await(t?keepingHistory(this.git,fetch):fetch())!==void 0}async#ge(e,t=0){const{args:r,...s}=this.git.invocation(e)
const n=await(0,W.H)((0,l.lb)("git"),r,{...s,silent:true,ignoreReturnCode:true})
this.#nt=n.exitCode===0?"":causeIn(n.stderr)
if(n.exitCode===0)return n.stdout
const o=p.iw[t]
if(o===void 0||!(0,p.Ev)(n.stderr))return
await(0,V.setTimeout)(o)
return this.#ge(e,t+1)}}const Z="pmf-base"
function isOriginOwn(e,{server:t,name:r,event:s,eventCommit:n}){const o=e.ask(["config","remote.origin.url"])
if(o===void 0)return false
const i=(0,O.uw)(o,t)
if(i)return(0,O.ve)(i,r)
return!(0,J.ty)(s,r)||(0,q.fq)(e,"HEAD")===n}function ownRemoteSettings(e,t){const r=e.ask(["config","remote.origin.partialCloneFilter"])
return{[`remote.${Z}.url`]:t,...r&&{[`remote.${Z}.promisor`]:"true",[`remote.${Z}.partialCloneFilter`]:r}}}function grantGitAccess(e){const{folder:t,workspace:r,server:s,name:n,token:o}=e
if(!(0,i.statSync)(t,{throwIfNoEntry:false})?.isDirectory())return"origin"
if(distrustOf(t)!==void 0){trust(foldersUpTo(i.realpathSync.native(r),i.realpathSync.native(t)))
const e=distrustOf(t)
if(e!==void 0)throw new a.yo(`git refuses the checkout: ${e}. Check it out inside the workspace, or add it to safe.directory in an earlier step.`)}const A=new Git(t)
const c=isOriginOwn(A,e)?void 0:(0,O.vY)(s,n)
const l=c===void 0?["origin"]:["origin",c]
if(o)for(const e of l)configure(credentialsIfNone(A,e,s,o))
if(c===void 0)return"origin"
configure(ownRemoteSettings(A,c))
return Z}function configure(e){for(const[t,r]of Object.entries(e)){const e=Number(process.env.GIT_CONFIG_COUNT)||0
Object.assign(process.env,{GIT_CONFIG_COUNT:String(e+1),[`GIT_CONFIG_KEY_${e}`]:t,[`GIT_CONFIG_VALUE_${e}`]:r})}}function distrustOf(e){const{ok:t,complaint:r}=new Git(e).attempt(["rev-parse","--git-dir"])
return!t&&/dubious ownership|unsafe repository/.test(r)?r:void 0}function foldersUpTo(e,t){const r=(0,n.ON)((0,s.relative)(e,t))
if(r===void 0)return[]
return r===""?[t]:[t,...foldersUpTo(e,(0,s.dirname)(t))]}function trust(e){const{env:t}=process
const r=t.HOME??(0,A.homedir)()
const n=t.GIT_CONFIG_GLOBAL?[t.GIT_CONFIG_GLOBAL]:[(0,s.join)(t.XDG_CONFIG_HOME||(0,s.join)(r,".config"),"git/config"),(0,s.join)(r,".gitconfig")]
const o=(0,i.mkdtempSync)((0,s.join)(t.RUNNER_TEMP??(0,A.tmpdir)(),"pmf-git-"))
process.once("exit",()=>{(0,i.rmSync)(o,{recursive:true,force:true})})
const a=(0,s.join)(o,"config")
const c=new Git(o)
for(const e of n)c.bytes(["config","--file",a,"--add","include.path",e])
for(const t of e){const e=process.platform==="win32"?t.replaceAll("\\","/"):t
c.bytes(["config","--file",a,"--add","safe.directory",e])}t.GIT_CONFIG_GLOBAL=a}function credentialsIfNone(e,t,r,s){const n=e.ask(["ls-remote","--get-url",t])??""
if(!/^https?:/.test(n)||!URL.canParse(n)||!new URL(n).href.startsWith(new URL(`${r.webUrl}/`).href))return{}
if(/authorization:/i.test(e.ask(["config","--get-urlmatch","http.extraheader",n])??""))return{}
const o=Buffer.from(`x-access-token:${s}`).toString("base64")
return{[`http.${n}.extraheader`]:`AUTHORIZATION: basic ${o}`}}var K=r(7023)
var X=r(1927)
class Step{output
env
event
server
name
#At=(0,K._Z)("token")??""
#at=new Set
#ct=(0,d.RZ)(()=>{const e=this.inWorkspace((0,K._Z)("working-directory")??".")
const t=grantGitAccess({folder:e,workspace:this.inWorkspace("."),server:this.server,token:this.#At,name:this.name,event:this.event,eventCommit:this.env.GITHUB_SHA})
const r=Repository.at(e)
r.pool.fetchesFreely=true
return{repository:r,remoteName:t}})
repository=()=>this.#ct().repository
remote=(0,d.RZ)(()=>{const{repository:e,remoteName:t}=this.#ct()
const r=new Remote(e.git)
return t==="origin"?r:new Remote(e.git,t,r)})
client=(0,d.RZ)(()=>{if(!this.#At)throw new a.yo("the input token is empty. Leave it out to use the workflow's own")
return new M.Client(this.#At,this.server)})
constructor(e,t){this.output=e
this.env=t
this.event=(0,J.j_)(t)
this.server=(0,O.Sj)(t)
const r=(0,O.o2)(t.GITHUB_REPOSITORY)
if(!r)throw new a.yo("GITHUB_REPOSITORY is not set. Outside GitHub Actions, use the pmf command.")
this.name=r}get webUrl(){return`${this.server.webUrl}/${this.name.owner}/${this.name.repo}`}get runUrl(){return this.env.GITHUB_RUN_ID&&`${this.webUrl}/actions/runs/${this.env.GITHUB_RUN_ID}`}get isRerun(){return Number(this.env.GITHUB_RUN_ATTEMPT)>1}get rulesUrl(){const{GITHUB_ACTION_REPOSITORY:e,GITHUB_ACTION_REF:t,PMF_RULES_URL:r}=this.env
return r||(e&&t?`${this.server.webUrl}/${e}/blob/${(0,o.Lx)(t)}/docs/rules.md`:void 0)}get prefix(){return this.repository().requireCheckout().prefix}get runOptions(){const e=this.repository()
const t=(0,K._Z)("config")
return{repository:e,configFile:t&&(0,s.resolve)(e.root,t),lookUpFor:t=>gitHubLookUp({repository:e,config:t,env:this.env,token:this.#At})}}inWorkspace(e){return(0,s.resolve)(this.env.GITHUB_WORKSPACE??".",e)}linksAt(e){return(t,r)=>`${this.webUrl}/blob/${e(t)}/${(0,o.Lx)(this.prefix+t)}${(0,n.sl)(t)?"?plain=1":""}#L${r}`}async tryTo(e,t,r){try{await r(this.client())}catch(r){if((0,L.US)(r))this.lacks(t)
else this.output.say("warning",`Could not ${e}: ${(0,a.bD)(r)}.`)}}lacks(e){this.#at.add(e)}remark(e){this.output.say("notice",e)
this.output.summary(`\n${(0,o.wD)(e)}\n`)}warnOfPermissions(){if(this.#at.size===0)return
const e=this.event.name!=="pull_request_target"&&(0,J.ty)(this.event,this.name)?"That of a fork's pull request can never write, so require this job instead of the status. For a comment you need pull_request_target, which a public repository must allow in an Actions policy.":"Grant that under permissions, which works for Dependabot too."
this.output.say("warning",`The token lacks ${(0,U.KE)([...this.#at],"and")}. ${e} The job summary has the whole report.`)
this.#at.clear()}}function failureMarkdown(e){return`### \u274c pmf could not run\n\n${(0,o.wD)((0,a.Ic)(e).slice(0,2e3))}\n`}async function runStep(e){const t=new X.k(process.env.GITHUB_STEP_SUMMARY)
let r
try{r=new Step(t,process.env)
const s=await gitVersionFault(new Git("."),"actions")
if(s!==void 0)t.say("warning",s)
process.exitCode=await e(r)?0:1}catch(e){process.exitCode=2
t.say("error",(0,a.Ic)(e))
t.summary(failureMarkdown(e))
if(process.env.PMF_DEBUG&&e instanceof Error)t.log(e.stack??"")}r?.warnOfPermissions()}},7607:(e,t,r)=>{"use strict"
r.r(t)
r.d(t,{Client:()=>Client,retrying:()=>retrying})
var s=r(8500)
var n=r(9896)
var o=r(857)
class Context{constructor(){var e,t,r
this.payload={}
if(process.env.GITHUB_EVENT_PATH)if((0,n.existsSync)(process.env.GITHUB_EVENT_PATH))this.payload=JSON.parse((0,n.readFileSync)(process.env.GITHUB_EVENT_PATH,{encoding:"utf8"}))
else{const e=process.env.GITHUB_EVENT_PATH
process.stdout.write(`GITHUB_EVENT_PATH ${e} does not exist${o.EOL}`)}this.eventName=process.env.GITHUB_EVENT_NAME
this.sha=process.env.GITHUB_SHA
this.ref=process.env.GITHUB_REF
this.workflow=process.env.GITHUB_WORKFLOW
this.action=process.env.GITHUB_ACTION
this.actor=process.env.GITHUB_ACTOR
this.job=process.env.GITHUB_JOB
this.runAttempt=parseInt(process.env.GITHUB_RUN_ATTEMPT,10)
this.runNumber=parseInt(process.env.GITHUB_RUN_NUMBER,10)
this.runId=parseInt(process.env.GITHUB_RUN_ID,10)
this.apiUrl=(e=process.env.GITHUB_API_URL)!==null&&e!==void 0?e:`https://api.github.com`
this.serverUrl=(t=process.env.GITHUB_SERVER_URL)!==null&&t!==void 0?t:`https://github.com`
this.graphqlUrl=(r=process.env.GITHUB_GRAPHQL_URL)!==null&&r!==void 0?r:`https://api.github.com/graphql`}get issue(){const e=this.payload
return Object.assign(Object.assign({},this.repo),{number:(e.issue||e.pull_request||e).number})}get repo(){if(process.env.GITHUB_REPOSITORY){const[e,t]=process.env.GITHUB_REPOSITORY.split("/")
return{owner:e,repo:t}}if(this.payload.repository)return{owner:this.payload.repository.owner.login,repo:this.payload.repository.name}
throw new Error("context.repo requires a GITHUB_REPOSITORY environment variable like 'owner/repo'")}}var i=r(9659)
var A=r(6752)
var a=void 0&&(void 0).__awaiter||function(e,t,r,s){function adopt(e){return e instanceof r?e:new r(function(t){t(e)})}return new(r||(r=Promise))(function(r,n){function fulfilled(e){try{step(s.next(e))}catch(e){n(e)}}function rejected(e){try{step(s["throw"](e))}catch(e){n(e)}}function step(e){e.done?r(e.value):adopt(e.value).then(fulfilled,rejected)}step((s=s.apply(e,t||[])).next())})}
function getProxyAgent(e){const t=new i.HttpClient
return t.getAgent(e)}function getProxyAgentDispatcher(e){const t=new i.HttpClient
return t.getAgentDispatcher(e)}function getProxyFetch(e){const t=getProxyAgentDispatcher(e)
const proxyFetch=(e,r)=>a(this,void 0,void 0,function*(){return(0,A.fetch)(e,Object.assign(Object.assign({},r),{dispatcher:t}))})
return proxyFetch}function getApiBaseUrl(){return process.env["GITHUB_API_URL"]||"https://api.github.com"}function getUserAgent(){if(typeof navigator==="object"&&"userAgent"in navigator)return navigator.userAgent
if(typeof process==="object"&&process.version!==void 0)return`Node.js/${process.version.substr(1)} (${process.platform}; ${process.arch})`
return"<environment undetectable>"}function register(e,t,r,s){if(typeof r!=="function")throw new Error("method for before hook must be a function")
if(!s)s={}
if(Array.isArray(t))return t.reverse().reduce((t,r)=>register.bind(null,e,r,t,s),r)()
return Promise.resolve().then(()=>{if(!e.registry[t])return r(s)
return e.registry[t].reduce((e,t)=>t.hook.bind(null,e,s),r)()})}function addHook(e,t,r,s){const n=s
if(!e.registry[r])e.registry[r]=[]
if(t==="before")s=(e,t)=>Promise.resolve().then(n.bind(null,t)).then(e.bind(null,t))
if(t==="after")s=(e,t)=>{let r
return Promise.resolve().then(e.bind(null,t)).then(e=>{r=e
return n(r,t)}).then(()=>r)}
if(t==="error")s=(e,t)=>Promise.resolve().then(e.bind(null,t)).catch(e=>n(e,t))
e.registry[r].push({hook:s,orig:n})}function removeHook(e,t,r){if(!e.registry[t])return
const s=e.registry[t].map(e=>e.orig).indexOf(r)
if(s===-1)return
e.registry[t].splice(s,1)}const c=Function.bind
const l=c.bind(c)
function bindApi(e,t,r){const s=l(removeHook,null).apply(null,r?[t,r]:[t])
e.api={remove:s}
e.remove=s;["before","error","after","wrap"].forEach(s=>{const n=r?[t,s,r]:[t,s]
e[s]=e.api[s]=l(addHook,null).apply(null,n)})}function Singular(){const e=Symbol("Singular")
const t={registry:{}}
const r=register.bind(null,t,e)
bindApi(r,t,e)
return r}function Collection(){const e={registry:{}}
const t=register.bind(null,e)
bindApi(t,e)
return t}const u={Singular:Singular,Collection:Collection}
var g="0.0.0-development"
var h=`octokit-endpoint.js/${g} ${getUserAgent()}`
var d={method:"GET",baseUrl:"https://api.github.com",headers:{accept:"application/vnd.github.v3+json","user-agent":h},mediaType:{format:""}}
function lowercaseKeys(e){if(!e)return{}
return Object.keys(e).reduce((t,r)=>{t[r.toLowerCase()]=e[r]
return t},{})}function isPlainObject(e){if(typeof e!=="object"||e===null)return false
if(Object.prototype.toString.call(e)!=="[object Object]")return false
const t=Object.getPrototypeOf(e)
if(t===null)return true
const r=Object.prototype.hasOwnProperty.call(t,"constructor")&&t.constructor
return typeof r==="function"&&r instanceof r&&Function.prototype.call(r)===Function.prototype.call(e)}function mergeDeep(e,t){const r=Object.assign({},e)
Object.keys(t).forEach(s=>{if(isPlainObject(t[s]))if(!(s in e))Object.assign(r,{[s]:t[s]})
else r[s]=mergeDeep(e[s],t[s])
else Object.assign(r,{[s]:t[s]})})
return r}function removeUndefinedProperties(e){for(const t in e)if(e[t]===void 0)delete e[t]
return e}function merge(e,t,r){if(typeof t==="string"){let[e,s]=t.split(" ")
r=Object.assign(s?{method:e,url:s}:{url:e},r)}else r=Object.assign({},t)
r.headers=lowercaseKeys(r.headers)
removeUndefinedProperties(r)
removeUndefinedProperties(r.headers)
const s=mergeDeep(e||{},r)
if(r.url==="/graphql"){if(e&&e.mediaType.previews?.length)s.mediaType.previews=e.mediaType.previews.filter(e=>!s.mediaType.previews.includes(e)).concat(s.mediaType.previews)
s.mediaType.previews=(s.mediaType.previews||[]).map(e=>e.replace(/-preview/,""))}return s}function addQueryParameters(e,t){const r=/\?/.test(e)?"&":"?"
const s=Object.keys(t)
if(s.length===0)return e
return e+r+s.map(e=>{if(e==="q")return"q="+t.q.split("+").map(encodeURIComponent).join("+")
return`${e}=${encodeURIComponent(t[e])}`}).join("&")}var f=/\{[^{}}]+\}/g
function removeNonChars(e){return e.replace(/(?:^\W+)|(?:(?<!\W)\W+$)/g,"").split(/,/)}function extractUrlVariableNames(e){const t=e.match(f)
if(!t)return[]
return t.map(removeNonChars).reduce((e,t)=>e.concat(t),[])}function omit(e,t){const r={__proto__:null}
for(const s of Object.keys(e))if(t.indexOf(s)===-1)r[s]=e[s]
return r}function encodeReserved(e){return e.split(/(%[0-9A-Fa-f]{2})/g).map(function(e){if(!/%[0-9A-Fa-f]/.test(e))e=encodeURI(e).replace(/%5B/g,"[").replace(/%5D/g,"]")
return e}).join("")}function encodeUnreserved(e){return encodeURIComponent(e).replace(/[!'()*]/g,function(e){return"%"+e.charCodeAt(0).toString(16).toUpperCase()})}function encodeValue(e,t,r){t=e==="+"||e==="#"?encodeReserved(t):encodeUnreserved(t)
if(r)return encodeUnreserved(r)+"="+t
else return t}function isDefined(e){return e!==void 0&&e!==null}function isKeyOperator(e){return e===";"||e==="&"||e==="?"}function getValues(e,t,r,s){var n=e[r],o=[]
if(isDefined(n)&&n!=="")if(typeof n==="string"||typeof n==="number"||typeof n==="bigint"||typeof n==="boolean"){n=n.toString()
if(s&&s!=="*")n=n.substring(0,parseInt(s,10))
o.push(encodeValue(t,n,isKeyOperator(t)?r:""))}else if(s==="*")if(Array.isArray(n))n.filter(isDefined).forEach(function(e){o.push(encodeValue(t,e,isKeyOperator(t)?r:""))})
else Object.keys(n).forEach(function(e){if(isDefined(n[e]))o.push(encodeValue(t,n[e],e))})
else{const e=[]
if(Array.isArray(n))n.filter(isDefined).forEach(function(r){e.push(encodeValue(t,r))})
else Object.keys(n).forEach(function(r){if(isDefined(n[r])){e.push(encodeUnreserved(r))
e.push(encodeValue(t,n[r].toString()))}})
if(isKeyOperator(t))o.push(encodeUnreserved(r)+"="+e.join(","))
else if(e.length!==0)o.push(e.join(","))}else if(t===";"){if(isDefined(n))o.push(encodeUnreserved(r))}else if(n===""&&(t==="&"||t==="?"))o.push(encodeUnreserved(r)+"=")
else if(n==="")o.push("")
return o}function parseUrl(e){return{expand:expand.bind(null,e)}}function expand(e,t){var r=["+","#",".","/",";","?","&"]
e=e.replace(/\{([^\{\}]+)\}|([^\{\}]+)/g,function(e,s,n){if(s){let e=""
const n=[]
if(r.indexOf(s.charAt(0))!==-1){e=s.charAt(0)
s=s.substr(1)}s.split(/,/g).forEach(function(r){var s=/([^:\*]*)(?::(\d+)|(\*))?/.exec(r)
n.push(...getValues(t,e,s[1],s[2]||s[3]))})
if(e&&e!=="+"){var o=","
if(e==="?")o="&"
else if(e!=="#")o=e
return(n.length!==0?e:"")+n.join(o)}else return n.join(",")}else return encodeReserved(n)})
if(e==="/")return e
else return e.replace(/\/$/,"")}function parse(e){let t=e.method.toUpperCase()
let r=(e.url||"/").replace(/:([a-z]\w+)/g,"{$1}")
let s=Object.assign({},e.headers)
let n
let o=omit(e,["method","baseUrl","url","headers","request","mediaType"])
const i=extractUrlVariableNames(r)
r=parseUrl(r).expand(o)
if(!/^http/.test(r))r=e.baseUrl+r
const A=Object.keys(e).filter(e=>i.includes(e)).concat("baseUrl")
const a=omit(o,A)
const c=/application\/octet-stream/i.test(s.accept)
if(!c){if(e.mediaType.format)s.accept=s.accept.split(/,/).map(t=>t.replace(/application\/vnd(\.\w+)(\.v3)?(\.\w+)?(\+json)?$/,`application/vnd$1$2.${e.mediaType.format}`)).join(",")
if(r.endsWith("/graphql"))if(e.mediaType.previews?.length){const t=s.accept.match(/(?<![\w-])[\w-]+(?=-preview)/g)||[]
s.accept=t.concat(e.mediaType.previews).map(t=>{const r=e.mediaType.format?`.${e.mediaType.format}`:"+json"
return`application/vnd.github.${t}-preview${r}`}).join(",")}}if(["GET","HEAD"].includes(t))r=addQueryParameters(r,a)
else if("data"in a)n=a.data
else if(Object.keys(a).length)n=a
if(!s["content-type"]&&typeof n!=="undefined")s["content-type"]="application/json; charset=utf-8"
if(["PATCH","PUT"].includes(t)&&typeof n==="undefined")n=""
return Object.assign({method:t,url:r,headers:s},typeof n!=="undefined"?{body:n}:null,e.request?{request:e.request}:null)}function endpointWithDefaults(e,t,r){return parse(merge(e,t,r))}function withDefaults(e,t){const r=merge(e,t)
const s=endpointWithDefaults.bind(null,r)
return Object.assign(s,{DEFAULTS:r,defaults:withDefaults.bind(null,r),merge:merge.bind(null,r),parse:parse})}var p=withDefaults(null,d)
const E=32
const Q=9
const I=59
const B=61
const m=34
const y=92
const w=44
const b=1
const k=2
const R=4
const v=8
const S=16
const D=65280
const T=b|D
const F=new Uint8Array(256)
F[Q]|=k
F[E]|=k
F[I]|=R
F[w]|=v
for(let e=128;e<=255;e++)F[e]|=b
for(const e of"!#$%&'*+-.^_`|~")F[e.charCodeAt(0)]|=S
for(let e=48;e<=57;e++)F[e]|=S
for(let e=65;e<=90;e++)F[e]|=b|S
for(let e=97;e<=122;e++)F[e]|=S
const U=(()=>{const C=function(){}
C.prototype=Object.create(null)
return C})()
function dist_parse(e,t){const r=R|(t?.comma===true?v:0)
const s=e.length
let n=t?.start??0
while((F[e.charCodeAt(n)]&k)!==0)n++
let o=n
let i=0
let A=-1
let a=t?.parameters===false?v:0
while(o<s){const t=e.charCodeAt(o)
const s=F[t]
if((s&r)!==0){a|=s&v
break}if((s&k)!==0){if(A===-1)A=o}else A=-1
i|=t&D|s
o++}const c=A===-1?o:A
const l=e.slice(n,c)
const u=(i&T)===0?l:l.toLowerCase()
if(o===s||a!==0)return{type:u,index:o,parameters:new U}
return parseParameters(e,u,o,s,r)}function parseParameters(e,t,r,s,n){const o=new U
e:while(r<s){r++
while((F[e.charCodeAt(r)]&k)!==0)r++
const t=r
let i=0
let A=-1
while(r<s){const a=e.charCodeAt(r)
const c=F[a]
if((c&n)!==0){if((c&v)!==0)break e
continue e}if(a===B){const a=A===-1?r:A
const c=e.slice(t,a)
const l=(i&T)===0?c:c.toLowerCase()
r++
while((F[e.charCodeAt(r)]&k)!==0)r++
if(r<s&&e.charCodeAt(r)===m){const t=++r
let i=false
while(r<s){const A=e.charCodeAt(r)
if(A===m){if(o[l]===void 0)o[l]=i?unescapeQuotedPairs(e,t,r):e.slice(t,r)
r++
let A=0
while(r<s){const t=e.charCodeAt(r)
const s=F[t]
if((s&n)!==0){A=s&v
break}r++}if(A!==0)break e
continue e}if(A===y&&r+1<s){i=true
r+=2
continue}r++}continue e}const u=r
let g=0
let h=-1
while(r<s){const t=e.charCodeAt(r)
const s=F[t]
if((s&n)!==0){g=s&v
break}if((s&k)!==0){if(h===-1)h=r}else h=-1
r++}if(o[l]===void 0){const t=h===-1?r:h
o[l]=e.slice(u,t)}if(g!==0)break e
continue e}if((c&k)!==0){if(A===-1)A=r}else A=-1
i|=a&D|c
r++}}return{type:t,index:r,parameters:o}}function unescapeQuotedPairs(e,t,r){let s=""
for(let n=t;n<r;n++)if(e.charCodeAt(n)===y){s+=e.slice(t,n)
t=++n}return s+e.slice(t,r)}const N=/^-?\d+$/
const M=/^-?\d+n+$/
const L=JSON.stringify
const G=JSON.parse
const x=/^-?\d+n$/
const O=/([\[:])?"(-?\d+)n"($|\s*[,\}\]])/g
const P=/([\[:])?("-?\d+n+)n("$|"\s*[,\}\]])/g
const isUnstringifiable=e=>e===void 0||typeof e==="function"||typeof e==="symbol"
const isRawJSON=e=>typeof JSON.isRawJSON==="function"&&JSON.isRawJSON(e)
const decodeMarkedString=e=>{if(typeof e!=="string")return e
if(x.test(e))return BigInt(e.slice(0,-1))
if(M.test(e))return e.slice(0,-1)
return e}
const applyUserReviver=(e,t,r,s,n)=>{if(typeof e!=="function")return s
return e.call(t,r,s,n)}
const stringifyIteratively=(e,t,r)=>{let s=""
if(typeof r==="number")s=" ".repeat(Math.min(10,Math.max(0,Math.floor(r))))
else if(typeof r==="string")s=r.slice(0,10)
const n=typeof t==="function"
const o=Array.isArray(t)?new Set(t.map(String)):null
const i="rawJSON"in JSON
const prepareVal=(e,r,s)=>{const o=s!==null&&typeof s==="object"
const A=o&&typeof s.toJSON==="function"
if(A)s=s.toJSON(r)
if(n)s=t.call(e,r,s)
const a=s!==null&&typeof s==="object"
if(a){const e=s instanceof Number||s instanceof String||s instanceof Boolean
if(e)s=s.valueOf()}if(!i&&typeof s==="string"&&M.test(s))return s+"n"
if(typeof s==="bigint"){if(i)return JSON.rawJSON(s.toString())
return s.toString()+"n"}return s}
const A=prepareVal({"":e},"",e)
if(isUnstringifiable(A))return
const a=A===null||typeof A!=="object"
const c=isRawJSON(A)
if(a||c)return L(A)
const createStackNode=(e,t,r)=>{const s=Array.isArray(r)
return{parent:e,key:t,val:r,isArray:s,length:s?r.length:0,keys:s?null:Object.keys(r),index:0,first:true}}
const l=[]
let u=0
const g=[createStackNode({"":A},"",A)]
const h=new WeakSet([A])
while(g.length>0){const e=g[g.length-1]
if(e.index===0){l.push(e.isArray?"[":"{")
u++}let t=false
if(e.isArray)if(e.index<e.length){if(!e.first)l.push(",")
if(s)l.push("\n"+s.repeat(u))
const t=e.val[e.index]
const r=prepareVal(e.val,String(e.index),t)
if(isUnstringifiable(r)){l.push("null")
e.first=false
e.index++}else{const t=r!==null&&typeof r==="object"
const s=isRawJSON(r)
if(t&&!s){if(h.has(r))throw new TypeError("Converting circular structure to JSON")
h.add(r)
g.push(createStackNode(e.val,String(e.index),r))
e.first=false
e.index++}else{l.push(L(r))
e.first=false
e.index++}}}else t=true
else{while(e.index<e.keys.length){const t=e.keys[e.index++]
const r=o&&!o.has(t)
if(r)continue
const n=e.val[t]
const i=prepareVal(e.val,t,n)
if(isUnstringifiable(i))continue
if(!e.first)l.push(",")
if(s)l.push("\n"+s.repeat(u)+L(t)+": ")
else l.push(L(t)+":")
const A=i!==null&&typeof i==="object"
const a=isRawJSON(i)
if(A&&!a){if(h.has(i))throw new TypeError("Converting circular structure to JSON")
h.add(i)
g.push(createStackNode(e.val,t,i))
e.first=false
break}else{l.push(L(i))
e.first=false}}const r=e.index>=e.keys.length&&g[g.length-1]===e
if(r)t=true}if(t){u--
if(!e.first&&s)l.push("\n"+s.repeat(u))
l.push(e.isArray?"]":"}")
h.delete(e.val)
g.pop()}}return l.join("")}
const createStringifyReplacer=(e,t,r)=>{const s=typeof e==="function"
const n=Array.isArray(e)?new Set(e.map(String)):null
let o=true
return function(i,A){const a=typeof this==="object"&&this!==null&&!Array.isArray(this)
const c=!o&&n!==null&&a&&!n.has(String(i))
o=false
if(c)return
if(s)A=e.call(this,i,A)
if(r&&typeof A==="string"&&M.test(A))return A+"n"
if(typeof A==="bigint")return t(A)
return A}}
const JSONStringify=(e,t,r)=>{try{const s="rawJSON"in JSON
if(s)return L(e,createStringifyReplacer(t,e=>JSON.rawJSON(e.toString()),false),r)
if(!e&&typeof e!=="bigint")return L(e,t,r)
const n=L(e,createStringifyReplacer(t,e=>e.toString()+"n",true),r)
if(n===void 0)return
const o=n.replace(O,"$1$2$3")
return o.replace(P,"$1$2$3")}catch(s){if(s instanceof RangeError){const s=stringifyIteratively(e,t,r)
if(s===void 0)return
const n="rawJSON"in JSON
if(n)return s
const o=s.replace(O,"$1$2$3")
return o.replace(P,"$1$2$3")}throw s}}
const H=new Map
const isContextSourceSupported=()=>{const e=JSON.parse.toString()
if(H.has(e))return H.get(e)
try{const t=JSON.parse("1",(e,t,r)=>!!r?.source&&r.source==="1")
H.set(e,t)
return t}catch{H.set(e,false)
return false}}
const convertMarkedBigIntsReviver=function(e,t,r,s){t=decodeMarkedString(t)
return applyUserReviver(s,this,e,t,r)}
const JSONParseV2=(e,t)=>JSON.parse(e,function(e,r,s){const n=typeof r==="number"
const o=n&&(r>Number.MAX_SAFE_INTEGER||r<Number.MIN_SAFE_INTEGER)
const i=s!==void 0&&typeof s.source==="string"
const A=i&&N.test(s.source)
const a=o&&A
if(a)r=BigInt(s.source)
return applyUserReviver(t,this,e,r,s)})
const Y=Number.MAX_SAFE_INTEGER.toString()
const J=Y.length
const V=/"(?:[^"\\]|\\.)*"|-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?/g
const W=/^"-?\d+n+"$/
const q=new Set([" ","\t","\r","\n"])
const isFollowedByColon=(e,t)=>{let r=t
while(q.has(e[r]))r++
return e[r]===":"}
const applyReviverIteratively=(e,t)=>{const r={"":e}
const s=[{parent:r,key:"",visited:false}]
while(s.length>0){const e=s[s.length-1]
if(!e.visited){e.visited=true
const t=e.parent[e.key]
const r=t!==null&&typeof t==="object"
if(r){const e=Object.keys(t)
for(let r=e.length-1;r>=0;r--)s.push({parent:t,key:e[r],visited:false})}}else{const{parent:r,key:n}=e
let o=decodeMarkedString(r[n])
o=applyUserReviver(t,r,n,o)
const i=o===void 0
if(i)Reflect.deleteProperty(r,n)
else Reflect.defineProperty(r,n,{value:o,writable:true,enumerable:true,configurable:true})
s.pop()}}return r[""]}
const serializeBigInts=e=>e.replace(V,(t,r,s,n,o)=>{const i=t[0]==='"'
const A=i&&W.test(t)
if(A){const r=o+t.length
const s=isFollowedByColon(e,r)
if(s)return t
return t.slice(0,-1)+'n"'}const a=s||n
const c=r&&(r.length<J||r.length===J&&r<=Y)
const l=i||a||c
if(l)return t
return'"'+t+'n"'})
const createGuardedReviver=(e,t)=>{if(typeof e!=="function")return e
return function(...r){try{return Reflect.apply(e,this,r)}catch(e){t()
throw e}}}
const JSONParse=(e,t)=>{if(typeof e!=="string"||!e)return G(e,t)
let r=false
const s=createGuardedReviver(t,()=>{r=true})
try{if(isContextSourceSupported())return JSONParseV2(e,s)
const t=serializeBigInts(e)
return G(t,function(e,t,r){return convertMarkedBigIntsReviver.call(this,e,t,r,s)})}catch(s){if(s instanceof RangeError&&!r){const r=serializeBigInts(e)
const s=G(r)
return applyReviverIteratively(s,t)}throw s}}
class RequestError extends Error{name
status
request
response
constructor(e,t,r){super(e,{cause:r.cause})
this.name="HttpError"
this.status=Number.parseInt(t)
if(Number.isNaN(this.status))this.status=0
if("response"in r)this.response=r.response
const s=Object.assign({},r.request)
if(r.request.headers.authorization)s.headers=Object.assign({},r.request.headers,{authorization:r.request.headers.authorization.replace(/(?<! ) .*$/," [REDACTED]")})
s.url=s.url.replace(/\bclient_secret=\w+/g,"client_secret=[REDACTED]").replace(/\baccess_token=\w+/g,"access_token=[REDACTED]")
this.request=s}}var z="10.0.19"
var $={headers:{"user-agent":`octokit-request.js/${z} ${getUserAgent()}`}}
function dist_bundle_isPlainObject(e){if(typeof e!=="object"||e===null)return false
if(Object.prototype.toString.call(e)!=="[object Object]")return false
const t=Object.getPrototypeOf(e)
if(t===null)return true
const r=Object.prototype.hasOwnProperty.call(t,"constructor")&&t.constructor
return typeof r==="function"&&r instanceof r&&Function.prototype.call(r)===Function.prototype.call(e)}var noop=()=>""
async function fetchWrapper(e){const t=e.request?.fetch||globalThis.fetch
if(!t)throw new Error("fetch is not set. Please pass a fetch implementation as new Octokit({ request: { fetch }}). Learn more at https://github.com/octokit/octokit.js/#fetch-missing")
const r=e.request?.log||console
const s=e.request?.parseSuccessResponseBody!==false
const n=dist_bundle_isPlainObject(e.body)||Array.isArray(e.body)?JSONStringify(e.body):e.body
const o=Object.fromEntries(Object.entries(e.headers).map(([e,t])=>[e,String(t)]))
let i
try{i=await t(e.url,{method:e.method,body:n,redirect:e.request?.redirect,headers:o,signal:e.request?.signal,...e.body&&{duplex:"half"}})}catch(t){let r="Unknown Error"
if(t instanceof Error){if(t.name==="AbortError"){t.status=500
throw t}r=t.message
if(t.name==="TypeError"&&"cause"in t)if(t.cause instanceof Error)r=t.cause.message
else if(typeof t.cause==="string")r=t.cause}const s=new RequestError(r,500,{request:e})
s.cause=t
throw s}const A=i.status
const a=i.url
const c=Object.fromEntries(i.headers)
const l={url:a,status:A,headers:c,data:""}
if("deprecation"in c){const t=c.link&&c.link.match(/<([^<>]+)>; rel="deprecation"/)
const s=t&&t.pop()
r.warn(`[@octokit/request] "${e.method} ${e.url}" is deprecated. It is scheduled to be removed on ${c.sunset}${s?`. See ${s}`:""}`)}if(A===204||A===205)return l
if(e.method==="HEAD"){if(A<400)return l
throw new RequestError(i.statusText,A,{response:l,request:e})}if(A===304){l.data=await getResponseData(i)
throw new RequestError("Not modified",A,{response:l,request:e})}if(A>=400){l.data=await getResponseData(i)
throw new RequestError(toErrorMessage(l.data),A,{response:l,request:e})}l.data=s?await getResponseData(i):i.body
return l}async function getResponseData(e){const t=e.headers.get("content-type")
if(!t)return e.text().catch(noop)
const r=dist_parse(t)
if(isJSONResponse(r)){let t=""
try{t=await e.text()
return JSONParse(t)}catch(e){return t}}else if(r.type.startsWith("text/")||r.parameters.charset?.toLowerCase()==="utf-8"&&r.type!=="application/octet-stream")return e.text().catch(noop)
else return e.arrayBuffer().catch(()=>new ArrayBuffer(0))}function isJSONResponse(e){return e.type==="application/json"||e.type==="application/graphql-response+json"||e.type==="application/scim+json"}function toErrorMessage(e){if(typeof e==="string")return e
if(e instanceof ArrayBuffer)return"Unknown error"
if(typeof e==="object"&&e!==null&&"message"in e){const t=e
const r="documentation_url"in t?` - ${t.documentation_url}`:""
return Array.isArray(t.errors)?`${t.message}: ${t.errors.map(e=>JSONStringify(e)).join(", ")}${r}`:`${t.message}${r}`}return`Unknown error: ${JSONStringify(e)}`}function dist_bundle_withDefaults(e,t){const r=e.defaults(t)
const newApi=function(e,t){const s=r.merge(e,t)
if(!s.request||!s.request.hook)return fetchWrapper(r.parse(s))
const request2=(e,t)=>fetchWrapper(r.parse(r.merge(e,t)))
Object.assign(request2,{endpoint:r,defaults:dist_bundle_withDefaults.bind(null,r)})
return s.request.hook(request2,s)}
return Object.assign(newApi,{endpoint:r,defaults:dist_bundle_withDefaults.bind(null,r)})}var j=dist_bundle_withDefaults(p,$)
var Z="0.0.0-development"
function _buildMessageForResponseErrors(e){return`Request failed due to following response errors:\n`+e.errors.map(e=>` - ${e.message}`).join("\n")}var K=class extends Error{constructor(e,t,r){super(_buildMessageForResponseErrors(r))
this.request=e
this.headers=t
this.response=r
this.errors=r.errors
this.data=r.data
if(Error.captureStackTrace)Error.captureStackTrace(this,this.constructor)}request
headers
response
name="GraphqlResponseError"
errors
data}
var X=["method","baseUrl","url","headers","request","query","mediaType","operationName"]
var ee=["query","method","url"]
var te=/\/api\/v3\/?$/
function graphql(e,t,r){if(r){if(typeof t==="string"&&"query"in r)return Promise.reject(new Error(`[@octokit/graphql] "query" cannot be used as variable name`))
for(const e in r){if(!ee.includes(e))continue
return Promise.reject(new Error(`[@octokit/graphql] "${e}" cannot be used as variable name`))}}const s=typeof t==="string"?Object.assign({query:t},r):t
const n=Object.keys(s).reduce((e,t)=>{if(X.includes(t)){e[t]=s[t]
return e}if(!e.variables)e.variables={}
e.variables[t]=s[t]
return e},{})
const o=s.baseUrl||e.endpoint.DEFAULTS.baseUrl
if(te.test(o))n.url=o.replace(te,"/api/graphql")
return e(n).then(e=>{if(e.data.errors){const t={}
for(const r of Object.keys(e.headers))t[r]=e.headers[r]
throw new K(n,t,e.data)}return e.data.data})}function graphql_dist_bundle_withDefaults(e,t){const r=e.defaults(t)
const newApi=(e,t)=>graphql(r,e,t)
return Object.assign(newApi,{defaults:graphql_dist_bundle_withDefaults.bind(null,r),endpoint:r.endpoint})}graphql_dist_bundle_withDefaults(j,{headers:{"user-agent":`octokit-graphql.js/${Z} ${getUserAgent()}`},method:"POST",url:"/graphql"})
function withCustomRequest(e){return graphql_dist_bundle_withDefaults(e,{method:"POST",url:"/graphql"})}var re="(?:[a-zA-Z0-9_-]+)"
var se="\\."
var ne=new RegExp(`^${re}${se}${re}${se}${re}$`)
var oe=ne.test.bind(ne)
async function auth(e){const t=oe(e)
const r=e.startsWith("v1.")||e.startsWith("ghs_")
const s=e.startsWith("ghu_")
const n=t?"app":r?"installation":s?"user-to-server":"oauth"
return{type:"token",token:e,tokenType:n}}function withAuthorizationPrefix(e){if(e.split(/\./).length===3)return`bearer ${e}`
return`token ${e}`}async function hook(e,t,r,s){const n=t.endpoint.merge(r,s)
n.headers.authorization=withAuthorizationPrefix(e)
return t(n)}var createTokenAuth=function(e){if(!e)throw new Error("[@octokit/auth-token] No token passed to createTokenAuth")
if(typeof e!=="string")throw new Error("[@octokit/auth-token] Token passed to createTokenAuth is not a string")
e=e.replace(/^(token|bearer) +/i,"")
return Object.assign(auth.bind(null,e),{hook:hook.bind(null,e)})}
const ie="7.0.8"
const dist_src_noop=()=>{}
const Ae=console.warn.bind(console)
const ae=console.error.bind(console)
function createLogger(e={}){if(typeof e.debug!=="function")e.debug=dist_src_noop
if(typeof e.info!=="function")e.info=dist_src_noop
if(typeof e.warn!=="function")e.warn=Ae
if(typeof e.error!=="function")e.error=ae
return e}const ce=`octokit-core.js/${ie} ${getUserAgent()}`
class Octokit{static VERSION=ie
static defaults(e){const t=class extends(this){constructor(...t){const r=t[0]||{}
if(typeof e==="function"){super(e(r))
return}super(Object.assign({},e,r,r.userAgent&&e.userAgent?{userAgent:`${r.userAgent} ${e.userAgent}`}:null))}}
return t}static plugins=[]
static plugin(...e){const t=this.plugins
const r=class extends(this){static plugins=t.concat(e.filter(e=>!t.includes(e)))}
return r}constructor(e={}){const t=new u.Collection
const r={baseUrl:j.endpoint.DEFAULTS.baseUrl,headers:{},request:Object.assign({},e.request,{hook:t.bind(null,"request")}),mediaType:{previews:[],format:""}}
r.headers["user-agent"]=e.userAgent?`${e.userAgent} ${ce}`:ce
if(e.baseUrl)r.baseUrl=e.baseUrl
if(e.previews)r.mediaType.previews=e.previews
if(e.timeZone)r.headers["time-zone"]=e.timeZone
this.request=j.defaults(r)
this.graphql=withCustomRequest(this.request).defaults(r)
this.log=createLogger(e.log)
this.hook=t
if(!e.authStrategy)if(!e.auth)this.auth=async()=>({type:"unauthenticated"})
else{const r=createTokenAuth(e.auth)
t.wrap("request",r.hook)
this.auth=r}else{const{authStrategy:r,...s}=e
const n=r(Object.assign({request:this.request,log:this.log,octokit:this,octokitOptions:s},e.auth))
t.wrap("request",n.hook)
this.auth=n}const s=this.constructor
for(let t=0;t<s.plugins.length;++t)Object.assign(this,s.plugins[t](this,e))}request
graphql
log
hook
auth}const le="17.0.0"
const ue={actions:{addCustomLabelsToSelfHostedRunnerForOrg:["POST /orgs/{org}/actions/runners/{runner_id}/labels"],addCustomLabelsToSelfHostedRunnerForRepo:["POST /repos/{owner}/{repo}/actions/runners/{runner_id}/labels"],addRepoAccessToSelfHostedRunnerGroupInOrg:["PUT /orgs/{org}/actions/runner-groups/{runner_group_id}/repositories/{repository_id}"],addSelectedRepoToOrgSecret:["PUT /orgs/{org}/actions/secrets/{secret_name}/repositories/{repository_id}"],addSelectedRepoToOrgVariable:["PUT /orgs/{org}/actions/variables/{name}/repositories/{repository_id}"],approveWorkflowRun:["POST /repos/{owner}/{repo}/actions/runs/{run_id}/approve"],cancelWorkflowRun:["POST /repos/{owner}/{repo}/actions/runs/{run_id}/cancel"],createEnvironmentVariable:["POST /repos/{owner}/{repo}/environments/{environment_name}/variables"],createHostedRunnerForOrg:["POST /orgs/{org}/actions/hosted-runners"],createOrUpdateEnvironmentSecret:["PUT /repos/{owner}/{repo}/environments/{environment_name}/secrets/{secret_name}"],createOrUpdateOrgSecret:["PUT /orgs/{org}/actions/secrets/{secret_name}"],createOrUpdateRepoSecret:["PUT /repos/{owner}/{repo}/actions/secrets/{secret_name}"],createOrgVariable:["POST /orgs/{org}/actions/variables"],createRegistrationTokenForOrg:["POST /orgs/{org}/actions/runners/registration-token"],createRegistrationTokenForRepo:["POST /repos/{owner}/{repo}/actions/runners/registration-token"],createRemoveTokenForOrg:["POST /orgs/{org}/actions/runners/remove-token"],createRemoveTokenForRepo:["POST /repos/{owner}/{repo}/actions/runners/remove-token"],createRepoVariable:["POST /repos/{owner}/{repo}/actions/variables"],createWorkflowDispatch:["POST /repos/{owner}/{repo}/actions/workflows/{workflow_id}/dispatches"],deleteActionsCacheById:["DELETE /repos/{owner}/{repo}/actions/caches/{cache_id}"],deleteActionsCacheByKey:["DELETE /repos/{owner}/{repo}/actions/caches{?key,ref}"],deleteArtifact:["DELETE /repos/{owner}/{repo}/actions/artifacts/{artifact_id}"],deleteCustomImageFromOrg:["DELETE /orgs/{org}/actions/hosted-runners/images/custom/{image_definition_id}"],deleteCustomImageVersionFromOrg:["DELETE /orgs/{org}/actions/hosted-runners/images/custom/{image_definition_id}/versions/{version}"],deleteEnvironmentSecret:["DELETE /repos/{owner}/{repo}/environments/{environment_name}/secrets/{secret_name}"],deleteEnvironmentVariable:["DELETE /repos/{owner}/{repo}/environments/{environment_name}/variables/{name}"],deleteHostedRunnerForOrg:["DELETE /orgs/{org}/actions/hosted-runners/{hosted_runner_id}"],deleteOrgSecret:["DELETE /orgs/{org}/actions/secrets/{secret_name}"],deleteOrgVariable:["DELETE /orgs/{org}/actions/variables/{name}"],deleteRepoSecret:["DELETE /repos/{owner}/{repo}/actions/secrets/{secret_name}"],deleteRepoVariable:["DELETE /repos/{owner}/{repo}/actions/variables/{name}"],deleteSelfHostedRunnerFromOrg:["DELETE /orgs/{org}/actions/runners/{runner_id}"],deleteSelfHostedRunnerFromRepo:["DELETE /repos/{owner}/{repo}/actions/runners/{runner_id}"],deleteWorkflowRun:["DELETE /repos/{owner}/{repo}/actions/runs/{run_id}"],deleteWorkflowRunLogs:["DELETE /repos/{owner}/{repo}/actions/runs/{run_id}/logs"],disableSelectedRepositoryGithubActionsOrganization:["DELETE /orgs/{org}/actions/permissions/repositories/{repository_id}"],disableWorkflow:["PUT /repos/{owner}/{repo}/actions/workflows/{workflow_id}/disable"],downloadArtifact:["GET /repos/{owner}/{repo}/actions/artifacts/{artifact_id}/{archive_format}"],downloadJobLogsForWorkflowRun:["GET /repos/{owner}/{repo}/actions/jobs/{job_id}/logs"],downloadWorkflowRunAttemptLogs:["GET /repos/{owner}/{repo}/actions/runs/{run_id}/attempts/{attempt_number}/logs"],downloadWorkflowRunLogs:["GET /repos/{owner}/{repo}/actions/runs/{run_id}/logs"],enableSelectedRepositoryGithubActionsOrganization:["PUT /orgs/{org}/actions/permissions/repositories/{repository_id}"],enableWorkflow:["PUT /repos/{owner}/{repo}/actions/workflows/{workflow_id}/enable"],forceCancelWorkflowRun:["POST /repos/{owner}/{repo}/actions/runs/{run_id}/force-cancel"],generateRunnerJitconfigForOrg:["POST /orgs/{org}/actions/runners/generate-jitconfig"],generateRunnerJitconfigForRepo:["POST /repos/{owner}/{repo}/actions/runners/generate-jitconfig"],getActionsCacheList:["GET /repos/{owner}/{repo}/actions/caches"],getActionsCacheUsage:["GET /repos/{owner}/{repo}/actions/cache/usage"],getActionsCacheUsageByRepoForOrg:["GET /orgs/{org}/actions/cache/usage-by-repository"],getActionsCacheUsageForOrg:["GET /orgs/{org}/actions/cache/usage"],getAllowedActionsOrganization:["GET /orgs/{org}/actions/permissions/selected-actions"],getAllowedActionsRepository:["GET /repos/{owner}/{repo}/actions/permissions/selected-actions"],getArtifact:["GET /repos/{owner}/{repo}/actions/artifacts/{artifact_id}"],getCustomImageForOrg:["GET /orgs/{org}/actions/hosted-runners/images/custom/{image_definition_id}"],getCustomImageVersionForOrg:["GET /orgs/{org}/actions/hosted-runners/images/custom/{image_definition_id}/versions/{version}"],getCustomOidcSubClaimForRepo:["GET /repos/{owner}/{repo}/actions/oidc/customization/sub"],getEnvironmentPublicKey:["GET /repos/{owner}/{repo}/environments/{environment_name}/secrets/public-key"],getEnvironmentSecret:["GET /repos/{owner}/{repo}/environments/{environment_name}/secrets/{secret_name}"],getEnvironmentVariable:["GET /repos/{owner}/{repo}/environments/{environment_name}/variables/{name}"],getGithubActionsDefaultWorkflowPermissionsOrganization:["GET /orgs/{org}/actions/permissions/workflow"],getGithubActionsDefaultWorkflowPermissionsRepository:["GET /repos/{owner}/{repo}/actions/permissions/workflow"],getGithubActionsPermissionsOrganization:["GET /orgs/{org}/actions/permissions"],getGithubActionsPermissionsRepository:["GET /repos/{owner}/{repo}/actions/permissions"],getHostedRunnerForOrg:["GET /orgs/{org}/actions/hosted-runners/{hosted_runner_id}"],getHostedRunnersGithubOwnedImagesForOrg:["GET /orgs/{org}/actions/hosted-runners/images/github-owned"],getHostedRunnersLimitsForOrg:["GET /orgs/{org}/actions/hosted-runners/limits"],getHostedRunnersMachineSpecsForOrg:["GET /orgs/{org}/actions/hosted-runners/machine-sizes"],getHostedRunnersPartnerImagesForOrg:["GET /orgs/{org}/actions/hosted-runners/images/partner"],getHostedRunnersPlatformsForOrg:["GET /orgs/{org}/actions/hosted-runners/platforms"],getJobForWorkflowRun:["GET /repos/{owner}/{repo}/actions/jobs/{job_id}"],getOrgPublicKey:["GET /orgs/{org}/actions/secrets/public-key"],getOrgSecret:["GET /orgs/{org}/actions/secrets/{secret_name}"],getOrgVariable:["GET /orgs/{org}/actions/variables/{name}"],getPendingDeploymentsForRun:["GET /repos/{owner}/{repo}/actions/runs/{run_id}/pending_deployments"],getRepoPermissions:["GET /repos/{owner}/{repo}/actions/permissions",{},{renamed:["actions","getGithubActionsPermissionsRepository"]}],getRepoPublicKey:["GET /repos/{owner}/{repo}/actions/secrets/public-key"],getRepoSecret:["GET /repos/{owner}/{repo}/actions/secrets/{secret_name}"],getRepoVariable:["GET /repos/{owner}/{repo}/actions/variables/{name}"],getReviewsForRun:["GET /repos/{owner}/{repo}/actions/runs/{run_id}/approvals"],getSelfHostedRunnerForOrg:["GET /orgs/{org}/actions/runners/{runner_id}"],getSelfHostedRunnerForRepo:["GET /repos/{owner}/{repo}/actions/runners/{runner_id}"],getWorkflow:["GET /repos/{owner}/{repo}/actions/workflows/{workflow_id}"],getWorkflowAccessToRepository:["GET /repos/{owner}/{repo}/actions/permissions/access"],getWorkflowRun:["GET /repos/{owner}/{repo}/actions/runs/{run_id}"],getWorkflowRunAttempt:["GET /repos/{owner}/{repo}/actions/runs/{run_id}/attempts/{attempt_number}"],getWorkflowRunUsage:["GET /repos/{owner}/{repo}/actions/runs/{run_id}/timing"],getWorkflowUsage:["GET /repos/{owner}/{repo}/actions/workflows/{workflow_id}/timing"],listArtifactsForRepo:["GET /repos/{owner}/{repo}/actions/artifacts"],listCustomImageVersionsForOrg:["GET /orgs/{org}/actions/hosted-runners/images/custom/{image_definition_id}/versions"],listCustomImagesForOrg:["GET /orgs/{org}/actions/hosted-runners/images/custom"],listEnvironmentSecrets:["GET /repos/{owner}/{repo}/environments/{environment_name}/secrets"],listEnvironmentVariables:["GET /repos/{owner}/{repo}/environments/{environment_name}/variables"],listGithubHostedRunnersInGroupForOrg:["GET /orgs/{org}/actions/runner-groups/{runner_group_id}/hosted-runners"],listHostedRunnersForOrg:["GET /orgs/{org}/actions/hosted-runners"],listJobsForWorkflowRun:["GET /repos/{owner}/{repo}/actions/runs/{run_id}/jobs"],listJobsForWorkflowRunAttempt:["GET /repos/{owner}/{repo}/actions/runs/{run_id}/attempts/{attempt_number}/jobs"],listLabelsForSelfHostedRunnerForOrg:["GET /orgs/{org}/actions/runners/{runner_id}/labels"],listLabelsForSelfHostedRunnerForRepo:["GET /repos/{owner}/{repo}/actions/runners/{runner_id}/labels"],listOrgSecrets:["GET /orgs/{org}/actions/secrets"],listOrgVariables:["GET /orgs/{org}/actions/variables"],listRepoOrganizationSecrets:["GET /repos/{owner}/{repo}/actions/organization-secrets"],listRepoOrganizationVariables:["GET /repos/{owner}/{repo}/actions/organization-variables"],listRepoSecrets:["GET /repos/{owner}/{repo}/actions/secrets"],listRepoVariables:["GET /repos/{owner}/{repo}/actions/variables"],listRepoWorkflows:["GET /repos/{owner}/{repo}/actions/workflows"],listRunnerApplicationsForOrg:["GET /orgs/{org}/actions/runners/downloads"],listRunnerApplicationsForRepo:["GET /repos/{owner}/{repo}/actions/runners/downloads"],listSelectedReposForOrgSecret:["GET /orgs/{org}/actions/secrets/{secret_name}/repositories"],listSelectedReposForOrgVariable:["GET /orgs/{org}/actions/variables/{name}/repositories"],listSelectedRepositoriesEnabledGithubActionsOrganization:["GET /orgs/{org}/actions/permissions/repositories"],listSelfHostedRunnersForOrg:["GET /orgs/{org}/actions/runners"],listSelfHostedRunnersForRepo:["GET /repos/{owner}/{repo}/actions/runners"],listWorkflowRunArtifacts:["GET /repos/{owner}/{repo}/actions/runs/{run_id}/artifacts"],listWorkflowRuns:["GET /repos/{owner}/{repo}/actions/workflows/{workflow_id}/runs"],listWorkflowRunsForRepo:["GET /repos/{owner}/{repo}/actions/runs"],reRunJobForWorkflowRun:["POST /repos/{owner}/{repo}/actions/jobs/{job_id}/rerun"],reRunWorkflow:["POST /repos/{owner}/{repo}/actions/runs/{run_id}/rerun"],reRunWorkflowFailedJobs:["POST /repos/{owner}/{repo}/actions/runs/{run_id}/rerun-failed-jobs"],removeAllCustomLabelsFromSelfHostedRunnerForOrg:["DELETE /orgs/{org}/actions/runners/{runner_id}/labels"],removeAllCustomLabelsFromSelfHostedRunnerForRepo:["DELETE /repos/{owner}/{repo}/actions/runners/{runner_id}/labels"],removeCustomLabelFromSelfHostedRunnerForOrg:["DELETE /orgs/{org}/actions/runners/{runner_id}/labels/{name}"],removeCustomLabelFromSelfHostedRunnerForRepo:["DELETE /repos/{owner}/{repo}/actions/runners/{runner_id}/labels/{name}"],removeSelectedRepoFromOrgSecret:["DELETE /orgs/{org}/actions/secrets/{secret_name}/repositories/{repository_id}"],removeSelectedRepoFromOrgVariable:["DELETE /orgs/{org}/actions/variables/{name}/repositories/{repository_id}"],reviewCustomGatesForRun:["POST /repos/{owner}/{repo}/actions/runs/{run_id}/deployment_protection_rule"],reviewPendingDeploymentsForRun:["POST /repos/{owner}/{repo}/actions/runs/{run_id}/pending_deployments"],setAllowedActionsOrganization:["PUT /orgs/{org}/actions/permissions/selected-actions"],setAllowedActionsRepository:["PUT /repos/{owner}/{repo}/actions/permissions/selected-actions"],setCustomLabelsForSelfHostedRunnerForOrg:["PUT /orgs/{org}/actions/runners/{runner_id}/labels"],setCustomLabelsForSelfHostedRunnerForRepo:["PUT /repos/{owner}/{repo}/actions/runners/{runner_id}/labels"],setCustomOidcSubClaimForRepo:["PUT /repos/{owner}/{repo}/actions/oidc/customization/sub"],setGithubActionsDefaultWorkflowPermissionsOrganization:["PUT /orgs/{org}/actions/permissions/workflow"],setGithubActionsDefaultWorkflowPermissionsRepository:["PUT /repos/{owner}/{repo}/actions/permissions/workflow"],setGithubActionsPermissionsOrganization:["PUT /orgs/{org}/actions/permissions"],setGithubActionsPermissionsRepository:["PUT /repos/{owner}/{repo}/actions/permissions"],setSelectedReposForOrgSecret:["PUT /orgs/{org}/actions/secrets/{secret_name}/repositories"],setSelectedReposForOrgVariable:["PUT /orgs/{org}/actions/variables/{name}/repositories"],setSelectedRepositoriesEnabledGithubActionsOrganization:["PUT /orgs/{org}/actions/permissions/repositories"],setWorkflowAccessToRepository:["PUT /repos/{owner}/{repo}/actions/permissions/access"],updateEnvironmentVariable:["PATCH /repos/{owner}/{repo}/environments/{environment_name}/variables/{name}"],updateHostedRunnerForOrg:["PATCH /orgs/{org}/actions/hosted-runners/{hosted_runner_id}"],updateOrgVariable:["PATCH /orgs/{org}/actions/variables/{name}"],updateRepoVariable:["PATCH /repos/{owner}/{repo}/actions/variables/{name}"]},activity:{checkRepoIsStarredByAuthenticatedUser:["GET /user/starred/{owner}/{repo}"],deleteRepoSubscription:["DELETE /repos/{owner}/{repo}/subscription"],deleteThreadSubscription:["DELETE /notifications/threads/{thread_id}/subscription"],getFeeds:["GET /feeds"],getRepoSubscription:["GET /repos/{owner}/{repo}/subscription"],getThread:["GET /notifications/threads/{thread_id}"],getThreadSubscriptionForAuthenticatedUser:["GET /notifications/threads/{thread_id}/subscription"],listEventsForAuthenticatedUser:["GET /users/{username}/events"],listNotificationsForAuthenticatedUser:["GET /notifications"],listOrgEventsForAuthenticatedUser:["GET /users/{username}/events/orgs/{org}"],listPublicEvents:["GET /events"],listPublicEventsForRepoNetwork:["GET /networks/{owner}/{repo}/events"],listPublicEventsForUser:["GET /users/{username}/events/public"],listPublicOrgEvents:["GET /orgs/{org}/events"],listReceivedEventsForUser:["GET /users/{username}/received_events"],listReceivedPublicEventsForUser:["GET /users/{username}/received_events/public"],listRepoEvents:["GET /repos/{owner}/{repo}/events"],listRepoNotificationsForAuthenticatedUser:["GET /repos/{owner}/{repo}/notifications"],listReposStarredByAuthenticatedUser:["GET /user/starred"],listReposStarredByUser:["GET /users/{username}/starred"],listReposWatchedByUser:["GET /users/{username}/subscriptions"],listStargazersForRepo:["GET /repos/{owner}/{repo}/stargazers"],listWatchedReposForAuthenticatedUser:["GET /user/subscriptions"],listWatchersForRepo:["GET /repos/{owner}/{repo}/subscribers"],markNotificationsAsRead:["PUT /notifications"],markRepoNotificationsAsRead:["PUT /repos/{owner}/{repo}/notifications"],markThreadAsDone:["DELETE /notifications/threads/{thread_id}"],markThreadAsRead:["PATCH /notifications/threads/{thread_id}"],setRepoSubscription:["PUT /repos/{owner}/{repo}/subscription"],setThreadSubscription:["PUT /notifications/threads/{thread_id}/subscription"],starRepoForAuthenticatedUser:["PUT /user/starred/{owner}/{repo}"],unstarRepoForAuthenticatedUser:["DELETE /user/starred/{owner}/{repo}"]},apps:{addRepoToInstallation:["PUT /user/installations/{installation_id}/repositories/{repository_id}",{},{renamed:["apps","addRepoToInstallationForAuthenticatedUser"]}],addRepoToInstallationForAuthenticatedUser:["PUT /user/installations/{installation_id}/repositories/{repository_id}"],checkToken:["POST /applications/{client_id}/token"],createFromManifest:["POST /app-manifests/{code}/conversions"],createInstallationAccessToken:["POST /app/installations/{installation_id}/access_tokens"],deleteAuthorization:["DELETE /applications/{client_id}/grant"],deleteInstallation:["DELETE /app/installations/{installation_id}"],deleteToken:["DELETE /applications/{client_id}/token"],getAuthenticated:["GET /app"],getBySlug:["GET /apps/{app_slug}"],getInstallation:["GET /app/installations/{installation_id}"],getOrgInstallation:["GET /orgs/{org}/installation"],getRepoInstallation:["GET /repos/{owner}/{repo}/installation"],getSubscriptionPlanForAccount:["GET /marketplace_listing/accounts/{account_id}"],getSubscriptionPlanForAccountStubbed:["GET /marketplace_listing/stubbed/accounts/{account_id}"],getUserInstallation:["GET /users/{username}/installation"],getWebhookConfigForApp:["GET /app/hook/config"],getWebhookDelivery:["GET /app/hook/deliveries/{delivery_id}"],listAccountsForPlan:["GET /marketplace_listing/plans/{plan_id}/accounts"],listAccountsForPlanStubbed:["GET /marketplace_listing/stubbed/plans/{plan_id}/accounts"],listInstallationReposForAuthenticatedUser:["GET /user/installations/{installation_id}/repositories"],listInstallationRequestsForAuthenticatedApp:["GET /app/installation-requests"],listInstallations:["GET /app/installations"],listInstallationsForAuthenticatedUser:["GET /user/installations"],listPlans:["GET /marketplace_listing/plans"],listPlansStubbed:["GET /marketplace_listing/stubbed/plans"],listReposAccessibleToInstallation:["GET /installation/repositories"],listSubscriptionsForAuthenticatedUser:["GET /user/marketplace_purchases"],listSubscriptionsForAuthenticatedUserStubbed:["GET /user/marketplace_purchases/stubbed"],listWebhookDeliveries:["GET /app/hook/deliveries"],redeliverWebhookDelivery:["POST /app/hook/deliveries/{delivery_id}/attempts"],removeRepoFromInstallation:["DELETE /user/installations/{installation_id}/repositories/{repository_id}",{},{renamed:["apps","removeRepoFromInstallationForAuthenticatedUser"]}],removeRepoFromInstallationForAuthenticatedUser:["DELETE /user/installations/{installation_id}/repositories/{repository_id}"],resetToken:["PATCH /applications/{client_id}/token"],revokeInstallationAccessToken:["DELETE /installation/token"],scopeToken:["POST /applications/{client_id}/token/scoped"],suspendInstallation:["PUT /app/installations/{installation_id}/suspended"],unsuspendInstallation:["DELETE /app/installations/{installation_id}/suspended"],updateWebhookConfigForApp:["PATCH /app/hook/config"]},billing:{getGithubActionsBillingOrg:["GET /orgs/{org}/settings/billing/actions"],getGithubActionsBillingUser:["GET /users/{username}/settings/billing/actions"],getGithubBillingPremiumRequestUsageReportOrg:["GET /organizations/{org}/settings/billing/premium_request/usage"],getGithubBillingPremiumRequestUsageReportUser:["GET /users/{username}/settings/billing/premium_request/usage"],getGithubBillingUsageReportOrg:["GET /organizations/{org}/settings/billing/usage"],getGithubBillingUsageReportUser:["GET /users/{username}/settings/billing/usage"],getGithubPackagesBillingOrg:["GET /orgs/{org}/settings/billing/packages"],getGithubPackagesBillingUser:["GET /users/{username}/settings/billing/packages"],getSharedStorageBillingOrg:["GET /orgs/{org}/settings/billing/shared-storage"],getSharedStorageBillingUser:["GET /users/{username}/settings/billing/shared-storage"]},campaigns:{createCampaign:["POST /orgs/{org}/campaigns"],deleteCampaign:["DELETE /orgs/{org}/campaigns/{campaign_number}"],getCampaignSummary:["GET /orgs/{org}/campaigns/{campaign_number}"],listOrgCampaigns:["GET /orgs/{org}/campaigns"],updateCampaign:["PATCH /orgs/{org}/campaigns/{campaign_number}"]},checks:{create:["POST /repos/{owner}/{repo}/check-runs"],createSuite:["POST /repos/{owner}/{repo}/check-suites"],get:["GET /repos/{owner}/{repo}/check-runs/{check_run_id}"],getSuite:["GET /repos/{owner}/{repo}/check-suites/{check_suite_id}"],listAnnotations:["GET /repos/{owner}/{repo}/check-runs/{check_run_id}/annotations"],listForRef:["GET /repos/{owner}/{repo}/commits/{ref}/check-runs"],listForSuite:["GET /repos/{owner}/{repo}/check-suites/{check_suite_id}/check-runs"],listSuitesForRef:["GET /repos/{owner}/{repo}/commits/{ref}/check-suites"],rerequestRun:["POST /repos/{owner}/{repo}/check-runs/{check_run_id}/rerequest"],rerequestSuite:["POST /repos/{owner}/{repo}/check-suites/{check_suite_id}/rerequest"],setSuitesPreferences:["PATCH /repos/{owner}/{repo}/check-suites/preferences"],update:["PATCH /repos/{owner}/{repo}/check-runs/{check_run_id}"]},codeScanning:{commitAutofix:["POST /repos/{owner}/{repo}/code-scanning/alerts/{alert_number}/autofix/commits"],createAutofix:["POST /repos/{owner}/{repo}/code-scanning/alerts/{alert_number}/autofix"],createVariantAnalysis:["POST /repos/{owner}/{repo}/code-scanning/codeql/variant-analyses"],deleteAnalysis:["DELETE /repos/{owner}/{repo}/code-scanning/analyses/{analysis_id}{?confirm_delete}"],deleteCodeqlDatabase:["DELETE /repos/{owner}/{repo}/code-scanning/codeql/databases/{language}"],getAlert:["GET /repos/{owner}/{repo}/code-scanning/alerts/{alert_number}",{},{renamedParameters:{alert_id:"alert_number"}}],getAnalysis:["GET /repos/{owner}/{repo}/code-scanning/analyses/{analysis_id}"],getAutofix:["GET /repos/{owner}/{repo}/code-scanning/alerts/{alert_number}/autofix"],getCodeqlDatabase:["GET /repos/{owner}/{repo}/code-scanning/codeql/databases/{language}"],getDefaultSetup:["GET /repos/{owner}/{repo}/code-scanning/default-setup"],getSarif:["GET /repos/{owner}/{repo}/code-scanning/sarifs/{sarif_id}"],getVariantAnalysis:["GET /repos/{owner}/{repo}/code-scanning/codeql/variant-analyses/{codeql_variant_analysis_id}"],getVariantAnalysisRepoTask:["GET /repos/{owner}/{repo}/code-scanning/codeql/variant-analyses/{codeql_variant_analysis_id}/repos/{repo_owner}/{repo_name}"],listAlertInstances:["GET /repos/{owner}/{repo}/code-scanning/alerts/{alert_number}/instances"],listAlertsForOrg:["GET /orgs/{org}/code-scanning/alerts"],listAlertsForRepo:["GET /repos/{owner}/{repo}/code-scanning/alerts"],listAlertsInstances:["GET /repos/{owner}/{repo}/code-scanning/alerts/{alert_number}/instances",{},{renamed:["codeScanning","listAlertInstances"]}],listCodeqlDatabases:["GET /repos/{owner}/{repo}/code-scanning/codeql/databases"],listRecentAnalyses:["GET /repos/{owner}/{repo}/code-scanning/analyses"],updateAlert:["PATCH /repos/{owner}/{repo}/code-scanning/alerts/{alert_number}"],updateDefaultSetup:["PATCH /repos/{owner}/{repo}/code-scanning/default-setup"],uploadSarif:["POST /repos/{owner}/{repo}/code-scanning/sarifs"]},codeSecurity:{attachConfiguration:["POST /orgs/{org}/code-security/configurations/{configuration_id}/attach"],attachEnterpriseConfiguration:["POST /enterprises/{enterprise}/code-security/configurations/{configuration_id}/attach"],createConfiguration:["POST /orgs/{org}/code-security/configurations"],createConfigurationForEnterprise:["POST /enterprises/{enterprise}/code-security/configurations"],deleteConfiguration:["DELETE /orgs/{org}/code-security/configurations/{configuration_id}"],deleteConfigurationForEnterprise:["DELETE /enterprises/{enterprise}/code-security/configurations/{configuration_id}"],detachConfiguration:["DELETE /orgs/{org}/code-security/configurations/detach"],getConfiguration:["GET /orgs/{org}/code-security/configurations/{configuration_id}"],getConfigurationForRepository:["GET /repos/{owner}/{repo}/code-security-configuration"],getConfigurationsForEnterprise:["GET /enterprises/{enterprise}/code-security/configurations"],getConfigurationsForOrg:["GET /orgs/{org}/code-security/configurations"],getDefaultConfigurations:["GET /orgs/{org}/code-security/configurations/defaults"],getDefaultConfigurationsForEnterprise:["GET /enterprises/{enterprise}/code-security/configurations/defaults"],getRepositoriesForConfiguration:["GET /orgs/{org}/code-security/configurations/{configuration_id}/repositories"],getRepositoriesForEnterpriseConfiguration:["GET /enterprises/{enterprise}/code-security/configurations/{configuration_id}/repositories"],getSingleConfigurationForEnterprise:["GET /enterprises/{enterprise}/code-security/configurations/{configuration_id}"],setConfigurationAsDefault:["PUT /orgs/{org}/code-security/configurations/{configuration_id}/defaults"],setConfigurationAsDefaultForEnterprise:["PUT /enterprises/{enterprise}/code-security/configurations/{configuration_id}/defaults"],updateConfiguration:["PATCH /orgs/{org}/code-security/configurations/{configuration_id}"],updateEnterpriseConfiguration:["PATCH /enterprises/{enterprise}/code-security/configurations/{configuration_id}"]},codesOfConduct:{getAllCodesOfConduct:["GET /codes_of_conduct"],getConductCode:["GET /codes_of_conduct/{key}"]},codespaces:{addRepositoryForSecretForAuthenticatedUser:["PUT /user/codespaces/secrets/{secret_name}/repositories/{repository_id}"],addSelectedRepoToOrgSecret:["PUT /orgs/{org}/codespaces/secrets/{secret_name}/repositories/{repository_id}"],checkPermissionsForDevcontainer:["GET /repos/{owner}/{repo}/codespaces/permissions_check"],codespaceMachinesForAuthenticatedUser:["GET /user/codespaces/{codespace_name}/machines"],createForAuthenticatedUser:["POST /user/codespaces"],createOrUpdateOrgSecret:["PUT /orgs/{org}/codespaces/secrets/{secret_name}"],createOrUpdateRepoSecret:["PUT /repos/{owner}/{repo}/codespaces/secrets/{secret_name}"],createOrUpdateSecretForAuthenticatedUser:["PUT /user/codespaces/secrets/{secret_name}"],createWithPrForAuthenticatedUser:["POST /repos/{owner}/{repo}/pulls/{pull_number}/codespaces"],createWithRepoForAuthenticatedUser:["POST /repos/{owner}/{repo}/codespaces"],deleteForAuthenticatedUser:["DELETE /user/codespaces/{codespace_name}"],deleteFromOrganization:["DELETE /orgs/{org}/members/{username}/codespaces/{codespace_name}"],deleteOrgSecret:["DELETE /orgs/{org}/codespaces/secrets/{secret_name}"],deleteRepoSecret:["DELETE /repos/{owner}/{repo}/codespaces/secrets/{secret_name}"],deleteSecretForAuthenticatedUser:["DELETE /user/codespaces/secrets/{secret_name}"],exportForAuthenticatedUser:["POST /user/codespaces/{codespace_name}/exports"],getCodespacesForUserInOrg:["GET /orgs/{org}/members/{username}/codespaces"],getExportDetailsForAuthenticatedUser:["GET /user/codespaces/{codespace_name}/exports/{export_id}"],getForAuthenticatedUser:["GET /user/codespaces/{codespace_name}"],getOrgPublicKey:["GET /orgs/{org}/codespaces/secrets/public-key"],getOrgSecret:["GET /orgs/{org}/codespaces/secrets/{secret_name}"],getPublicKeyForAuthenticatedUser:["GET /user/codespaces/secrets/public-key"],getRepoPublicKey:["GET /repos/{owner}/{repo}/codespaces/secrets/public-key"],getRepoSecret:["GET /repos/{owner}/{repo}/codespaces/secrets/{secret_name}"],getSecretForAuthenticatedUser:["GET /user/codespaces/secrets/{secret_name}"],listDevcontainersInRepositoryForAuthenticatedUser:["GET /repos/{owner}/{repo}/codespaces/devcontainers"],listForAuthenticatedUser:["GET /user/codespaces"],listInOrganization:["GET /orgs/{org}/codespaces",{},{renamedParameters:{org_id:"org"}}],listInRepositoryForAuthenticatedUser:["GET /repos/{owner}/{repo}/codespaces"],listOrgSecrets:["GET /orgs/{org}/codespaces/secrets"],listRepoSecrets:["GET /repos/{owner}/{repo}/codespaces/secrets"],listRepositoriesForSecretForAuthenticatedUser:["GET /user/codespaces/secrets/{secret_name}/repositories"],listSecretsForAuthenticatedUser:["GET /user/codespaces/secrets"],listSelectedReposForOrgSecret:["GET /orgs/{org}/codespaces/secrets/{secret_name}/repositories"],preFlightWithRepoForAuthenticatedUser:["GET /repos/{owner}/{repo}/codespaces/new"],publishForAuthenticatedUser:["POST /user/codespaces/{codespace_name}/publish"],removeRepositoryForSecretForAuthenticatedUser:["DELETE /user/codespaces/secrets/{secret_name}/repositories/{repository_id}"],removeSelectedRepoFromOrgSecret:["DELETE /orgs/{org}/codespaces/secrets/{secret_name}/repositories/{repository_id}"],repoMachinesForAuthenticatedUser:["GET /repos/{owner}/{repo}/codespaces/machines"],setRepositoriesForSecretForAuthenticatedUser:["PUT /user/codespaces/secrets/{secret_name}/repositories"],setSelectedReposForOrgSecret:["PUT /orgs/{org}/codespaces/secrets/{secret_name}/repositories"],startForAuthenticatedUser:["POST /user/codespaces/{codespace_name}/start"],stopForAuthenticatedUser:["POST /user/codespaces/{codespace_name}/stop"],stopInOrganization:["POST /orgs/{org}/members/{username}/codespaces/{codespace_name}/stop"],updateForAuthenticatedUser:["PATCH /user/codespaces/{codespace_name}"]},copilot:{addCopilotSeatsForTeams:["POST /orgs/{org}/copilot/billing/selected_teams"],addCopilotSeatsForUsers:["POST /orgs/{org}/copilot/billing/selected_users"],cancelCopilotSeatAssignmentForTeams:["DELETE /orgs/{org}/copilot/billing/selected_teams"],cancelCopilotSeatAssignmentForUsers:["DELETE /orgs/{org}/copilot/billing/selected_users"],copilotMetricsForOrganization:["GET /orgs/{org}/copilot/metrics"],copilotMetricsForTeam:["GET /orgs/{org}/team/{team_slug}/copilot/metrics"],getCopilotOrganizationDetails:["GET /orgs/{org}/copilot/billing"],getCopilotSeatDetailsForUser:["GET /orgs/{org}/members/{username}/copilot"],listCopilotSeats:["GET /orgs/{org}/copilot/billing/seats"]},credentials:{revoke:["POST /credentials/revoke"]},dependabot:{addSelectedRepoToOrgSecret:["PUT /orgs/{org}/dependabot/secrets/{secret_name}/repositories/{repository_id}"],createOrUpdateOrgSecret:["PUT /orgs/{org}/dependabot/secrets/{secret_name}"],createOrUpdateRepoSecret:["PUT /repos/{owner}/{repo}/dependabot/secrets/{secret_name}"],deleteOrgSecret:["DELETE /orgs/{org}/dependabot/secrets/{secret_name}"],deleteRepoSecret:["DELETE /repos/{owner}/{repo}/dependabot/secrets/{secret_name}"],getAlert:["GET /repos/{owner}/{repo}/dependabot/alerts/{alert_number}"],getOrgPublicKey:["GET /orgs/{org}/dependabot/secrets/public-key"],getOrgSecret:["GET /orgs/{org}/dependabot/secrets/{secret_name}"],getRepoPublicKey:["GET /repos/{owner}/{repo}/dependabot/secrets/public-key"],getRepoSecret:["GET /repos/{owner}/{repo}/dependabot/secrets/{secret_name}"],listAlertsForEnterprise:["GET /enterprises/{enterprise}/dependabot/alerts"],listAlertsForOrg:["GET /orgs/{org}/dependabot/alerts"],listAlertsForRepo:["GET /repos/{owner}/{repo}/dependabot/alerts"],listOrgSecrets:["GET /orgs/{org}/dependabot/secrets"],listRepoSecrets:["GET /repos/{owner}/{repo}/dependabot/secrets"],listSelectedReposForOrgSecret:["GET /orgs/{org}/dependabot/secrets/{secret_name}/repositories"],removeSelectedRepoFromOrgSecret:["DELETE /orgs/{org}/dependabot/secrets/{secret_name}/repositories/{repository_id}"],repositoryAccessForOrg:["GET /organizations/{org}/dependabot/repository-access"],setRepositoryAccessDefaultLevel:["PUT /organizations/{org}/dependabot/repository-access/default-level"],setSelectedReposForOrgSecret:["PUT /orgs/{org}/dependabot/secrets/{secret_name}/repositories"],updateAlert:["PATCH /repos/{owner}/{repo}/dependabot/alerts/{alert_number}"],updateRepositoryAccessForOrg:["PATCH /organizations/{org}/dependabot/repository-access"]},dependencyGraph:{createRepositorySnapshot:["POST /repos/{owner}/{repo}/dependency-graph/snapshots"],diffRange:["GET /repos/{owner}/{repo}/dependency-graph/compare/{basehead}"],exportSbom:["GET /repos/{owner}/{repo}/dependency-graph/sbom"]},emojis:{get:["GET /emojis"]},enterpriseTeamMemberships:{add:["PUT /enterprises/{enterprise}/teams/{enterprise-team}/memberships/{username}"],bulkAdd:["POST /enterprises/{enterprise}/teams/{enterprise-team}/memberships/add"],bulkRemove:["POST /enterprises/{enterprise}/teams/{enterprise-team}/memberships/remove"],get:["GET /enterprises/{enterprise}/teams/{enterprise-team}/memberships/{username}"],list:["GET /enterprises/{enterprise}/teams/{enterprise-team}/memberships"],remove:["DELETE /enterprises/{enterprise}/teams/{enterprise-team}/memberships/{username}"]},enterpriseTeamOrganizations:{add:["PUT /enterprises/{enterprise}/teams/{enterprise-team}/organizations/{org}"],bulkAdd:["POST /enterprises/{enterprise}/teams/{enterprise-team}/organizations/add"],bulkRemove:["POST /enterprises/{enterprise}/teams/{enterprise-team}/organizations/remove"],delete:["DELETE /enterprises/{enterprise}/teams/{enterprise-team}/organizations/{org}"],getAssignment:["GET /enterprises/{enterprise}/teams/{enterprise-team}/organizations/{org}"],getAssignments:["GET /enterprises/{enterprise}/teams/{enterprise-team}/organizations"]},enterpriseTeams:{create:["POST /enterprises/{enterprise}/teams"],delete:["DELETE /enterprises/{enterprise}/teams/{team_slug}"],get:["GET /enterprises/{enterprise}/teams/{team_slug}"],list:["GET /enterprises/{enterprise}/teams"],update:["PATCH /enterprises/{enterprise}/teams/{team_slug}"]},gists:{checkIsStarred:["GET /gists/{gist_id}/star"],create:["POST /gists"],createComment:["POST /gists/{gist_id}/comments"],delete:["DELETE /gists/{gist_id}"],deleteComment:["DELETE /gists/{gist_id}/comments/{comment_id}"],fork:["POST /gists/{gist_id}/forks"],get:["GET /gists/{gist_id}"],getComment:["GET /gists/{gist_id}/comments/{comment_id}"],getRevision:["GET /gists/{gist_id}/{sha}"],list:["GET /gists"],listComments:["GET /gists/{gist_id}/comments"],listCommits:["GET /gists/{gist_id}/commits"],listForUser:["GET /users/{username}/gists"],listForks:["GET /gists/{gist_id}/forks"],listPublic:["GET /gists/public"],listStarred:["GET /gists/starred"],star:["PUT /gists/{gist_id}/star"],unstar:["DELETE /gists/{gist_id}/star"],update:["PATCH /gists/{gist_id}"],updateComment:["PATCH /gists/{gist_id}/comments/{comment_id}"]},git:{createBlob:["POST /repos/{owner}/{repo}/git/blobs"],createCommit:["POST /repos/{owner}/{repo}/git/commits"],createRef:["POST /repos/{owner}/{repo}/git/refs"],createTag:["POST /repos/{owner}/{repo}/git/tags"],createTree:["POST /repos/{owner}/{repo}/git/trees"],deleteRef:["DELETE /repos/{owner}/{repo}/git/refs/{ref}"],getBlob:["GET /repos/{owner}/{repo}/git/blobs/{file_sha}"],getCommit:["GET /repos/{owner}/{repo}/git/commits/{commit_sha}"],getRef:["GET /repos/{owner}/{repo}/git/ref/{ref}"],getTag:["GET /repos/{owner}/{repo}/git/tags/{tag_sha}"],getTree:["GET /repos/{owner}/{repo}/git/trees/{tree_sha}"],listMatchingRefs:["GET /repos/{owner}/{repo}/git/matching-refs/{ref}"],updateRef:["PATCH /repos/{owner}/{repo}/git/refs/{ref}"]},gitignore:{getAllTemplates:["GET /gitignore/templates"],getTemplate:["GET /gitignore/templates/{name}"]},hostedCompute:{createNetworkConfigurationForOrg:["POST /orgs/{org}/settings/network-configurations"],deleteNetworkConfigurationFromOrg:["DELETE /orgs/{org}/settings/network-configurations/{network_configuration_id}"],getNetworkConfigurationForOrg:["GET /orgs/{org}/settings/network-configurations/{network_configuration_id}"],getNetworkSettingsForOrg:["GET /orgs/{org}/settings/network-settings/{network_settings_id}"],listNetworkConfigurationsForOrg:["GET /orgs/{org}/settings/network-configurations"],updateNetworkConfigurationForOrg:["PATCH /orgs/{org}/settings/network-configurations/{network_configuration_id}"]},interactions:{getRestrictionsForAuthenticatedUser:["GET /user/interaction-limits"],getRestrictionsForOrg:["GET /orgs/{org}/interaction-limits"],getRestrictionsForRepo:["GET /repos/{owner}/{repo}/interaction-limits"],getRestrictionsForYourPublicRepos:["GET /user/interaction-limits",{},{renamed:["interactions","getRestrictionsForAuthenticatedUser"]}],removeRestrictionsForAuthenticatedUser:["DELETE /user/interaction-limits"],removeRestrictionsForOrg:["DELETE /orgs/{org}/interaction-limits"],removeRestrictionsForRepo:["DELETE /repos/{owner}/{repo}/interaction-limits"],removeRestrictionsForYourPublicRepos:["DELETE /user/interaction-limits",{},{renamed:["interactions","removeRestrictionsForAuthenticatedUser"]}],setRestrictionsForAuthenticatedUser:["PUT /user/interaction-limits"],setRestrictionsForOrg:["PUT /orgs/{org}/interaction-limits"],setRestrictionsForRepo:["PUT /repos/{owner}/{repo}/interaction-limits"],setRestrictionsForYourPublicRepos:["PUT /user/interaction-limits",{},{renamed:["interactions","setRestrictionsForAuthenticatedUser"]}]},issues:{addAssignees:["POST /repos/{owner}/{repo}/issues/{issue_number}/assignees"],addBlockedByDependency:["POST /repos/{owner}/{repo}/issues/{issue_number}/dependencies/blocked_by"],addLabels:["POST /repos/{owner}/{repo}/issues/{issue_number}/labels"],addSubIssue:["POST /repos/{owner}/{repo}/issues/{issue_number}/sub_issues"],checkUserCanBeAssigned:["GET /repos/{owner}/{repo}/assignees/{assignee}"],checkUserCanBeAssignedToIssue:["GET /repos/{owner}/{repo}/issues/{issue_number}/assignees/{assignee}"],create:["POST /repos/{owner}/{repo}/issues"],createComment:["POST /repos/{owner}/{repo}/issues/{issue_number}/comments"],createLabel:["POST /repos/{owner}/{repo}/labels"],createMilestone:["POST /repos/{owner}/{repo}/milestones"],deleteComment:["DELETE /repos/{owner}/{repo}/issues/comments/{comment_id}"],deleteLabel:["DELETE /repos/{owner}/{repo}/labels/{name}"],deleteMilestone:["DELETE /repos/{owner}/{repo}/milestones/{milestone_number}"],get:["GET /repos/{owner}/{repo}/issues/{issue_number}"],getComment:["GET /repos/{owner}/{repo}/issues/comments/{comment_id}"],getEvent:["GET /repos/{owner}/{repo}/issues/events/{event_id}"],getLabel:["GET /repos/{owner}/{repo}/labels/{name}"],getMilestone:["GET /repos/{owner}/{repo}/milestones/{milestone_number}"],getParent:["GET /repos/{owner}/{repo}/issues/{issue_number}/parent"],list:["GET /issues"],listAssignees:["GET /repos/{owner}/{repo}/assignees"],listComments:["GET /repos/{owner}/{repo}/issues/{issue_number}/comments"],listCommentsForRepo:["GET /repos/{owner}/{repo}/issues/comments"],listDependenciesBlockedBy:["GET /repos/{owner}/{repo}/issues/{issue_number}/dependencies/blocked_by"],listDependenciesBlocking:["GET /repos/{owner}/{repo}/issues/{issue_number}/dependencies/blocking"],listEvents:["GET /repos/{owner}/{repo}/issues/{issue_number}/events"],listEventsForRepo:["GET /repos/{owner}/{repo}/issues/events"],listEventsForTimeline:["GET /repos/{owner}/{repo}/issues/{issue_number}/timeline"],listForAuthenticatedUser:["GET /user/issues"],listForOrg:["GET /orgs/{org}/issues"],listForRepo:["GET /repos/{owner}/{repo}/issues"],listLabelsForMilestone:["GET /repos/{owner}/{repo}/milestones/{milestone_number}/labels"],listLabelsForRepo:["GET /repos/{owner}/{repo}/labels"],listLabelsOnIssue:["GET /repos/{owner}/{repo}/issues/{issue_number}/labels"],listMilestones:["GET /repos/{owner}/{repo}/milestones"],listSubIssues:["GET /repos/{owner}/{repo}/issues/{issue_number}/sub_issues"],lock:["PUT /repos/{owner}/{repo}/issues/{issue_number}/lock"],removeAllLabels:["DELETE /repos/{owner}/{repo}/issues/{issue_number}/labels"],removeAssignees:["DELETE /repos/{owner}/{repo}/issues/{issue_number}/assignees"],removeDependencyBlockedBy:["DELETE /repos/{owner}/{repo}/issues/{issue_number}/dependencies/blocked_by/{issue_id}"],removeLabel:["DELETE /repos/{owner}/{repo}/issues/{issue_number}/labels/{name}"],removeSubIssue:["DELETE /repos/{owner}/{repo}/issues/{issue_number}/sub_issue"],reprioritizeSubIssue:["PATCH /repos/{owner}/{repo}/issues/{issue_number}/sub_issues/priority"],setLabels:["PUT /repos/{owner}/{repo}/issues/{issue_number}/labels"],unlock:["DELETE /repos/{owner}/{repo}/issues/{issue_number}/lock"],update:["PATCH /repos/{owner}/{repo}/issues/{issue_number}"],updateComment:["PATCH /repos/{owner}/{repo}/issues/comments/{comment_id}"],updateLabel:["PATCH /repos/{owner}/{repo}/labels/{name}"],updateMilestone:["PATCH /repos/{owner}/{repo}/milestones/{milestone_number}"]},licenses:{get:["GET /licenses/{license}"],getAllCommonlyUsed:["GET /licenses"],getForRepo:["GET /repos/{owner}/{repo}/license"]},markdown:{render:["POST /markdown"],renderRaw:["POST /markdown/raw",{headers:{"content-type":"text/plain; charset=utf-8"}}]},meta:{get:["GET /meta"],getAllVersions:["GET /versions"],getOctocat:["GET /octocat"],getZen:["GET /zen"],root:["GET /"]},migrations:{deleteArchiveForAuthenticatedUser:["DELETE /user/migrations/{migration_id}/archive"],deleteArchiveForOrg:["DELETE /orgs/{org}/migrations/{migration_id}/archive"],downloadArchiveForOrg:["GET /orgs/{org}/migrations/{migration_id}/archive"],getArchiveForAuthenticatedUser:["GET /user/migrations/{migration_id}/archive"],getStatusForAuthenticatedUser:["GET /user/migrations/{migration_id}"],getStatusForOrg:["GET /orgs/{org}/migrations/{migration_id}"],listForAuthenticatedUser:["GET /user/migrations"],listForOrg:["GET /orgs/{org}/migrations"],listReposForAuthenticatedUser:["GET /user/migrations/{migration_id}/repositories"],listReposForOrg:["GET /orgs/{org}/migrations/{migration_id}/repositories"],listReposForUser:["GET /user/migrations/{migration_id}/repositories",{},{renamed:["migrations","listReposForAuthenticatedUser"]}],startForAuthenticatedUser:["POST /user/migrations"],startForOrg:["POST /orgs/{org}/migrations"],unlockRepoForAuthenticatedUser:["DELETE /user/migrations/{migration_id}/repos/{repo_name}/lock"],unlockRepoForOrg:["DELETE /orgs/{org}/migrations/{migration_id}/repos/{repo_name}/lock"]},oidc:{getOidcCustomSubTemplateForOrg:["GET /orgs/{org}/actions/oidc/customization/sub"],updateOidcCustomSubTemplateForOrg:["PUT /orgs/{org}/actions/oidc/customization/sub"]},orgs:{addSecurityManagerTeam:["PUT /orgs/{org}/security-managers/teams/{team_slug}",{},{deprecated:"octokit.rest.orgs.addSecurityManagerTeam() is deprecated, see https://docs.github.com/rest/orgs/security-managers#add-a-security-manager-team"}],assignTeamToOrgRole:["PUT /orgs/{org}/organization-roles/teams/{team_slug}/{role_id}"],assignUserToOrgRole:["PUT /orgs/{org}/organization-roles/users/{username}/{role_id}"],blockUser:["PUT /orgs/{org}/blocks/{username}"],cancelInvitation:["DELETE /orgs/{org}/invitations/{invitation_id}"],checkBlockedUser:["GET /orgs/{org}/blocks/{username}"],checkMembershipForUser:["GET /orgs/{org}/members/{username}"],checkPublicMembershipForUser:["GET /orgs/{org}/public_members/{username}"],convertMemberToOutsideCollaborator:["PUT /orgs/{org}/outside_collaborators/{username}"],createArtifactStorageRecord:["POST /orgs/{org}/artifacts/metadata/storage-record"],createInvitation:["POST /orgs/{org}/invitations"],createIssueType:["POST /orgs/{org}/issue-types"],createWebhook:["POST /orgs/{org}/hooks"],customPropertiesForOrgsCreateOrUpdateOrganizationValues:["PATCH /organizations/{org}/org-properties/values"],customPropertiesForOrgsGetOrganizationValues:["GET /organizations/{org}/org-properties/values"],customPropertiesForReposCreateOrUpdateOrganizationDefinition:["PUT /orgs/{org}/properties/schema/{custom_property_name}"],customPropertiesForReposCreateOrUpdateOrganizationDefinitions:["PATCH /orgs/{org}/properties/schema"],customPropertiesForReposCreateOrUpdateOrganizationValues:["PATCH /orgs/{org}/properties/values"],customPropertiesForReposDeleteOrganizationDefinition:["DELETE /orgs/{org}/properties/schema/{custom_property_name}"],customPropertiesForReposGetOrganizationDefinition:["GET /orgs/{org}/properties/schema/{custom_property_name}"],customPropertiesForReposGetOrganizationDefinitions:["GET /orgs/{org}/properties/schema"],customPropertiesForReposGetOrganizationValues:["GET /orgs/{org}/properties/values"],delete:["DELETE /orgs/{org}"],deleteAttestationsBulk:["POST /orgs/{org}/attestations/delete-request"],deleteAttestationsById:["DELETE /orgs/{org}/attestations/{attestation_id}"],deleteAttestationsBySubjectDigest:["DELETE /orgs/{org}/attestations/digest/{subject_digest}"],deleteIssueType:["DELETE /orgs/{org}/issue-types/{issue_type_id}"],deleteWebhook:["DELETE /orgs/{org}/hooks/{hook_id}"],disableSelectedRepositoryImmutableReleasesOrganization:["DELETE /orgs/{org}/settings/immutable-releases/repositories/{repository_id}"],enableSelectedRepositoryImmutableReleasesOrganization:["PUT /orgs/{org}/settings/immutable-releases/repositories/{repository_id}"],get:["GET /orgs/{org}"],getImmutableReleasesSettings:["GET /orgs/{org}/settings/immutable-releases"],getImmutableReleasesSettingsRepositories:["GET /orgs/{org}/settings/immutable-releases/repositories"],getMembershipForAuthenticatedUser:["GET /user/memberships/orgs/{org}"],getMembershipForUser:["GET /orgs/{org}/memberships/{username}"],getOrgRole:["GET /orgs/{org}/organization-roles/{role_id}"],getOrgRulesetHistory:["GET /orgs/{org}/rulesets/{ruleset_id}/history"],getOrgRulesetVersion:["GET /orgs/{org}/rulesets/{ruleset_id}/history/{version_id}"],getWebhook:["GET /orgs/{org}/hooks/{hook_id}"],getWebhookConfigForOrg:["GET /orgs/{org}/hooks/{hook_id}/config"],getWebhookDelivery:["GET /orgs/{org}/hooks/{hook_id}/deliveries/{delivery_id}"],list:["GET /organizations"],listAppInstallations:["GET /orgs/{org}/installations"],listArtifactStorageRecords:["GET /orgs/{org}/artifacts/{subject_digest}/metadata/storage-records"],listAttestationRepositories:["GET /orgs/{org}/attestations/repositories"],listAttestations:["GET /orgs/{org}/attestations/{subject_digest}"],listAttestationsBulk:["POST /orgs/{org}/attestations/bulk-list{?per_page,before,after}"],listBlockedUsers:["GET /orgs/{org}/blocks"],listFailedInvitations:["GET /orgs/{org}/failed_invitations"],listForAuthenticatedUser:["GET /user/orgs"],listForUser:["GET /users/{username}/orgs"],listInvitationTeams:["GET /orgs/{org}/invitations/{invitation_id}/teams"],listIssueTypes:["GET /orgs/{org}/issue-types"],listMembers:["GET /orgs/{org}/members"],listMembershipsForAuthenticatedUser:["GET /user/memberships/orgs"],listOrgRoleTeams:["GET /orgs/{org}/organization-roles/{role_id}/teams"],listOrgRoleUsers:["GET /orgs/{org}/organization-roles/{role_id}/users"],listOrgRoles:["GET /orgs/{org}/organization-roles"],listOrganizationFineGrainedPermissions:["GET /orgs/{org}/organization-fine-grained-permissions"],listOutsideCollaborators:["GET /orgs/{org}/outside_collaborators"],listPatGrantRepositories:["GET /orgs/{org}/personal-access-tokens/{pat_id}/repositories"],listPatGrantRequestRepositories:["GET /orgs/{org}/personal-access-token-requests/{pat_request_id}/repositories"],listPatGrantRequests:["GET /orgs/{org}/personal-access-token-requests"],listPatGrants:["GET /orgs/{org}/personal-access-tokens"],listPendingInvitations:["GET /orgs/{org}/invitations"],listPublicMembers:["GET /orgs/{org}/public_members"],listSecurityManagerTeams:["GET /orgs/{org}/security-managers",{},{deprecated:"octokit.rest.orgs.listSecurityManagerTeams() is deprecated, see https://docs.github.com/rest/orgs/security-managers#list-security-manager-teams"}],listWebhookDeliveries:["GET /orgs/{org}/hooks/{hook_id}/deliveries"],listWebhooks:["GET /orgs/{org}/hooks"],pingWebhook:["POST /orgs/{org}/hooks/{hook_id}/pings"],redeliverWebhookDelivery:["POST /orgs/{org}/hooks/{hook_id}/deliveries/{delivery_id}/attempts"],removeMember:["DELETE /orgs/{org}/members/{username}"],removeMembershipForUser:["DELETE /orgs/{org}/memberships/{username}"],removeOutsideCollaborator:["DELETE /orgs/{org}/outside_collaborators/{username}"],removePublicMembershipForAuthenticatedUser:["DELETE /orgs/{org}/public_members/{username}"],removeSecurityManagerTeam:["DELETE /orgs/{org}/security-managers/teams/{team_slug}",{},{deprecated:"octokit.rest.orgs.removeSecurityManagerTeam() is deprecated, see https://docs.github.com/rest/orgs/security-managers#remove-a-security-manager-team"}],reviewPatGrantRequest:["POST /orgs/{org}/personal-access-token-requests/{pat_request_id}"],reviewPatGrantRequestsInBulk:["POST /orgs/{org}/personal-access-token-requests"],revokeAllOrgRolesTeam:["DELETE /orgs/{org}/organization-roles/teams/{team_slug}"],revokeAllOrgRolesUser:["DELETE /orgs/{org}/organization-roles/users/{username}"],revokeOrgRoleTeam:["DELETE /orgs/{org}/organization-roles/teams/{team_slug}/{role_id}"],revokeOrgRoleUser:["DELETE /orgs/{org}/organization-roles/users/{username}/{role_id}"],setImmutableReleasesSettings:["PUT /orgs/{org}/settings/immutable-releases"],setImmutableReleasesSettingsRepositories:["PUT /orgs/{org}/settings/immutable-releases/repositories"],setMembershipForUser:["PUT /orgs/{org}/memberships/{username}"],setPublicMembershipForAuthenticatedUser:["PUT /orgs/{org}/public_members/{username}"],unblockUser:["DELETE /orgs/{org}/blocks/{username}"],update:["PATCH /orgs/{org}"],updateIssueType:["PUT /orgs/{org}/issue-types/{issue_type_id}"],updateMembershipForAuthenticatedUser:["PATCH /user/memberships/orgs/{org}"],updatePatAccess:["POST /orgs/{org}/personal-access-tokens/{pat_id}"],updatePatAccesses:["POST /orgs/{org}/personal-access-tokens"],updateWebhook:["PATCH /orgs/{org}/hooks/{hook_id}"],updateWebhookConfigForOrg:["PATCH /orgs/{org}/hooks/{hook_id}/config"]},packages:{deletePackageForAuthenticatedUser:["DELETE /user/packages/{package_type}/{package_name}"],deletePackageForOrg:["DELETE /orgs/{org}/packages/{package_type}/{package_name}"],deletePackageForUser:["DELETE /users/{username}/packages/{package_type}/{package_name}"],deletePackageVersionForAuthenticatedUser:["DELETE /user/packages/{package_type}/{package_name}/versions/{package_version_id}"],deletePackageVersionForOrg:["DELETE /orgs/{org}/packages/{package_type}/{package_name}/versions/{package_version_id}"],deletePackageVersionForUser:["DELETE /users/{username}/packages/{package_type}/{package_name}/versions/{package_version_id}"],getAllPackageVersionsForAPackageOwnedByAnOrg:["GET /orgs/{org}/packages/{package_type}/{package_name}/versions",{},{renamed:["packages","getAllPackageVersionsForPackageOwnedByOrg"]}],getAllPackageVersionsForAPackageOwnedByTheAuthenticatedUser:["GET /user/packages/{package_type}/{package_name}/versions",{},{renamed:["packages","getAllPackageVersionsForPackageOwnedByAuthenticatedUser"]}],getAllPackageVersionsForPackageOwnedByAuthenticatedUser:["GET /user/packages/{package_type}/{package_name}/versions"],getAllPackageVersionsForPackageOwnedByOrg:["GET /orgs/{org}/packages/{package_type}/{package_name}/versions"],getAllPackageVersionsForPackageOwnedByUser:["GET /users/{username}/packages/{package_type}/{package_name}/versions"],getPackageForAuthenticatedUser:["GET /user/packages/{package_type}/{package_name}"],getPackageForOrganization:["GET /orgs/{org}/packages/{package_type}/{package_name}"],getPackageForUser:["GET /users/{username}/packages/{package_type}/{package_name}"],getPackageVersionForAuthenticatedUser:["GET /user/packages/{package_type}/{package_name}/versions/{package_version_id}"],getPackageVersionForOrganization:["GET /orgs/{org}/packages/{package_type}/{package_name}/versions/{package_version_id}"],getPackageVersionForUser:["GET /users/{username}/packages/{package_type}/{package_name}/versions/{package_version_id}"],listDockerMigrationConflictingPackagesForAuthenticatedUser:["GET /user/docker/conflicts"],listDockerMigrationConflictingPackagesForOrganization:["GET /orgs/{org}/docker/conflicts"],listDockerMigrationConflictingPackagesForUser:["GET /users/{username}/docker/conflicts"],listPackagesForAuthenticatedUser:["GET /user/packages"],listPackagesForOrganization:["GET /orgs/{org}/packages"],listPackagesForUser:["GET /users/{username}/packages"],restorePackageForAuthenticatedUser:["POST /user/packages/{package_type}/{package_name}/restore{?token}"],restorePackageForOrg:["POST /orgs/{org}/packages/{package_type}/{package_name}/restore{?token}"],restorePackageForUser:["POST /users/{username}/packages/{package_type}/{package_name}/restore{?token}"],restorePackageVersionForAuthenticatedUser:["POST /user/packages/{package_type}/{package_name}/versions/{package_version_id}/restore"],restorePackageVersionForOrg:["POST /orgs/{org}/packages/{package_type}/{package_name}/versions/{package_version_id}/restore"],restorePackageVersionForUser:["POST /users/{username}/packages/{package_type}/{package_name}/versions/{package_version_id}/restore"]},privateRegistries:{createOrgPrivateRegistry:["POST /orgs/{org}/private-registries"],deleteOrgPrivateRegistry:["DELETE /orgs/{org}/private-registries/{secret_name}"],getOrgPrivateRegistry:["GET /orgs/{org}/private-registries/{secret_name}"],getOrgPublicKey:["GET /orgs/{org}/private-registries/public-key"],listOrgPrivateRegistries:["GET /orgs/{org}/private-registries"],updateOrgPrivateRegistry:["PATCH /orgs/{org}/private-registries/{secret_name}"]},projects:{addItemForOrg:["POST /orgs/{org}/projectsV2/{project_number}/items"],addItemForUser:["POST /users/{username}/projectsV2/{project_number}/items"],deleteItemForOrg:["DELETE /orgs/{org}/projectsV2/{project_number}/items/{item_id}"],deleteItemForUser:["DELETE /users/{username}/projectsV2/{project_number}/items/{item_id}"],getFieldForOrg:["GET /orgs/{org}/projectsV2/{project_number}/fields/{field_id}"],getFieldForUser:["GET /users/{username}/projectsV2/{project_number}/fields/{field_id}"],getForOrg:["GET /orgs/{org}/projectsV2/{project_number}"],getForUser:["GET /users/{username}/projectsV2/{project_number}"],getOrgItem:["GET /orgs/{org}/projectsV2/{project_number}/items/{item_id}"],getUserItem:["GET /users/{username}/projectsV2/{project_number}/items/{item_id}"],listFieldsForOrg:["GET /orgs/{org}/projectsV2/{project_number}/fields"],listFieldsForUser:["GET /users/{username}/projectsV2/{project_number}/fields"],listForOrg:["GET /orgs/{org}/projectsV2"],listForUser:["GET /users/{username}/projectsV2"],listItemsForOrg:["GET /orgs/{org}/projectsV2/{project_number}/items"],listItemsForUser:["GET /users/{username}/projectsV2/{project_number}/items"],updateItemForOrg:["PATCH /orgs/{org}/projectsV2/{project_number}/items/{item_id}"],updateItemForUser:["PATCH /users/{username}/projectsV2/{project_number}/items/{item_id}"]},pulls:{checkIfMerged:["GET /repos/{owner}/{repo}/pulls/{pull_number}/merge"],create:["POST /repos/{owner}/{repo}/pulls"],createReplyForReviewComment:["POST /repos/{owner}/{repo}/pulls/{pull_number}/comments/{comment_id}/replies"],createReview:["POST /repos/{owner}/{repo}/pulls/{pull_number}/reviews"],createReviewComment:["POST /repos/{owner}/{repo}/pulls/{pull_number}/comments"],deletePendingReview:["DELETE /repos/{owner}/{repo}/pulls/{pull_number}/reviews/{review_id}"],deleteReviewComment:["DELETE /repos/{owner}/{repo}/pulls/comments/{comment_id}"],dismissReview:["PUT /repos/{owner}/{repo}/pulls/{pull_number}/reviews/{review_id}/dismissals"],get:["GET /repos/{owner}/{repo}/pulls/{pull_number}"],getReview:["GET /repos/{owner}/{repo}/pulls/{pull_number}/reviews/{review_id}"],getReviewComment:["GET /repos/{owner}/{repo}/pulls/comments/{comment_id}"],list:["GET /repos/{owner}/{repo}/pulls"],listCommentsForReview:["GET /repos/{owner}/{repo}/pulls/{pull_number}/reviews/{review_id}/comments"],listCommits:["GET /repos/{owner}/{repo}/pulls/{pull_number}/commits"],listFiles:["GET /repos/{owner}/{repo}/pulls/{pull_number}/files"],listRequestedReviewers:["GET /repos/{owner}/{repo}/pulls/{pull_number}/requested_reviewers"],listReviewComments:["GET /repos/{owner}/{repo}/pulls/{pull_number}/comments"],listReviewCommentsForRepo:["GET /repos/{owner}/{repo}/pulls/comments"],listReviews:["GET /repos/{owner}/{repo}/pulls/{pull_number}/reviews"],merge:["PUT /repos/{owner}/{repo}/pulls/{pull_number}/merge"],removeRequestedReviewers:["DELETE /repos/{owner}/{repo}/pulls/{pull_number}/requested_reviewers"],requestReviewers:["POST /repos/{owner}/{repo}/pulls/{pull_number}/requested_reviewers"],submitReview:["POST /repos/{owner}/{repo}/pulls/{pull_number}/reviews/{review_id}/events"],update:["PATCH /repos/{owner}/{repo}/pulls/{pull_number}"],updateBranch:["PUT /repos/{owner}/{repo}/pulls/{pull_number}/update-branch"],updateReview:["PUT /repos/{owner}/{repo}/pulls/{pull_number}/reviews/{review_id}"],updateReviewComment:["PATCH /repos/{owner}/{repo}/pulls/comments/{comment_id}"]},rateLimit:{get:["GET /rate_limit"]},reactions:{createForCommitComment:["POST /repos/{owner}/{repo}/comments/{comment_id}/reactions"],createForIssue:["POST /repos/{owner}/{repo}/issues/{issue_number}/reactions"],createForIssueComment:["POST /repos/{owner}/{repo}/issues/comments/{comment_id}/reactions"],createForPullRequestReviewComment:["POST /repos/{owner}/{repo}/pulls/comments/{comment_id}/reactions"],createForRelease:["POST /repos/{owner}/{repo}/releases/{release_id}/reactions"],createForTeamDiscussionCommentInOrg:["POST /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/comments/{comment_number}/reactions"],createForTeamDiscussionInOrg:["POST /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/reactions"],deleteForCommitComment:["DELETE /repos/{owner}/{repo}/comments/{comment_id}/reactions/{reaction_id}"],deleteForIssue:["DELETE /repos/{owner}/{repo}/issues/{issue_number}/reactions/{reaction_id}"],deleteForIssueComment:["DELETE /repos/{owner}/{repo}/issues/comments/{comment_id}/reactions/{reaction_id}"],deleteForPullRequestComment:["DELETE /repos/{owner}/{repo}/pulls/comments/{comment_id}/reactions/{reaction_id}"],deleteForRelease:["DELETE /repos/{owner}/{repo}/releases/{release_id}/reactions/{reaction_id}"],deleteForTeamDiscussion:["DELETE /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/reactions/{reaction_id}"],deleteForTeamDiscussionComment:["DELETE /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/comments/{comment_number}/reactions/{reaction_id}"],listForCommitComment:["GET /repos/{owner}/{repo}/comments/{comment_id}/reactions"],listForIssue:["GET /repos/{owner}/{repo}/issues/{issue_number}/reactions"],listForIssueComment:["GET /repos/{owner}/{repo}/issues/comments/{comment_id}/reactions"],listForPullRequestReviewComment:["GET /repos/{owner}/{repo}/pulls/comments/{comment_id}/reactions"],listForRelease:["GET /repos/{owner}/{repo}/releases/{release_id}/reactions"],listForTeamDiscussionCommentInOrg:["GET /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/comments/{comment_number}/reactions"],listForTeamDiscussionInOrg:["GET /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/reactions"]},repos:{acceptInvitation:["PATCH /user/repository_invitations/{invitation_id}",{},{renamed:["repos","acceptInvitationForAuthenticatedUser"]}],acceptInvitationForAuthenticatedUser:["PATCH /user/repository_invitations/{invitation_id}"],addAppAccessRestrictions:["POST /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/apps",{},{mapToData:"apps"}],addCollaborator:["PUT /repos/{owner}/{repo}/collaborators/{username}"],addStatusCheckContexts:["POST /repos/{owner}/{repo}/branches/{branch}/protection/required_status_checks/contexts",{},{mapToData:"contexts"}],addTeamAccessRestrictions:["POST /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/teams",{},{mapToData:"teams"}],addUserAccessRestrictions:["POST /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/users",{},{mapToData:"users"}],cancelPagesDeployment:["POST /repos/{owner}/{repo}/pages/deployments/{pages_deployment_id}/cancel"],checkAutomatedSecurityFixes:["GET /repos/{owner}/{repo}/automated-security-fixes"],checkCollaborator:["GET /repos/{owner}/{repo}/collaborators/{username}"],checkImmutableReleases:["GET /repos/{owner}/{repo}/immutable-releases"],checkPrivateVulnerabilityReporting:["GET /repos/{owner}/{repo}/private-vulnerability-reporting"],checkVulnerabilityAlerts:["GET /repos/{owner}/{repo}/vulnerability-alerts"],codeownersErrors:["GET /repos/{owner}/{repo}/codeowners/errors"],compareCommits:["GET /repos/{owner}/{repo}/compare/{base}...{head}"],compareCommitsWithBasehead:["GET /repos/{owner}/{repo}/compare/{basehead}"],createAttestation:["POST /repos/{owner}/{repo}/attestations"],createAutolink:["POST /repos/{owner}/{repo}/autolinks"],createCommitComment:["POST /repos/{owner}/{repo}/commits/{commit_sha}/comments"],createCommitSignatureProtection:["POST /repos/{owner}/{repo}/branches/{branch}/protection/required_signatures"],createCommitStatus:["POST /repos/{owner}/{repo}/statuses/{sha}"],createDeployKey:["POST /repos/{owner}/{repo}/keys"],createDeployment:["POST /repos/{owner}/{repo}/deployments"],createDeploymentBranchPolicy:["POST /repos/{owner}/{repo}/environments/{environment_name}/deployment-branch-policies"],createDeploymentProtectionRule:["POST /repos/{owner}/{repo}/environments/{environment_name}/deployment_protection_rules"],createDeploymentStatus:["POST /repos/{owner}/{repo}/deployments/{deployment_id}/statuses"],createDispatchEvent:["POST /repos/{owner}/{repo}/dispatches"],createForAuthenticatedUser:["POST /user/repos"],createFork:["POST /repos/{owner}/{repo}/forks"],createInOrg:["POST /orgs/{org}/repos"],createOrUpdateEnvironment:["PUT /repos/{owner}/{repo}/environments/{environment_name}"],createOrUpdateFileContents:["PUT /repos/{owner}/{repo}/contents/{path}"],createOrgRuleset:["POST /orgs/{org}/rulesets"],createPagesDeployment:["POST /repos/{owner}/{repo}/pages/deployments"],createPagesSite:["POST /repos/{owner}/{repo}/pages"],createRelease:["POST /repos/{owner}/{repo}/releases"],createRepoRuleset:["POST /repos/{owner}/{repo}/rulesets"],createUsingTemplate:["POST /repos/{template_owner}/{template_repo}/generate"],createWebhook:["POST /repos/{owner}/{repo}/hooks"],customPropertiesForReposCreateOrUpdateRepositoryValues:["PATCH /repos/{owner}/{repo}/properties/values"],customPropertiesForReposGetRepositoryValues:["GET /repos/{owner}/{repo}/properties/values"],declineInvitation:["DELETE /user/repository_invitations/{invitation_id}",{},{renamed:["repos","declineInvitationForAuthenticatedUser"]}],declineInvitationForAuthenticatedUser:["DELETE /user/repository_invitations/{invitation_id}"],delete:["DELETE /repos/{owner}/{repo}"],deleteAccessRestrictions:["DELETE /repos/{owner}/{repo}/branches/{branch}/protection/restrictions"],deleteAdminBranchProtection:["DELETE /repos/{owner}/{repo}/branches/{branch}/protection/enforce_admins"],deleteAnEnvironment:["DELETE /repos/{owner}/{repo}/environments/{environment_name}"],deleteAutolink:["DELETE /repos/{owner}/{repo}/autolinks/{autolink_id}"],deleteBranchProtection:["DELETE /repos/{owner}/{repo}/branches/{branch}/protection"],deleteCommitComment:["DELETE /repos/{owner}/{repo}/comments/{comment_id}"],deleteCommitSignatureProtection:["DELETE /repos/{owner}/{repo}/branches/{branch}/protection/required_signatures"],deleteDeployKey:["DELETE /repos/{owner}/{repo}/keys/{key_id}"],deleteDeployment:["DELETE /repos/{owner}/{repo}/deployments/{deployment_id}"],deleteDeploymentBranchPolicy:["DELETE /repos/{owner}/{repo}/environments/{environment_name}/deployment-branch-policies/{branch_policy_id}"],deleteFile:["DELETE /repos/{owner}/{repo}/contents/{path}"],deleteInvitation:["DELETE /repos/{owner}/{repo}/invitations/{invitation_id}"],deleteOrgRuleset:["DELETE /orgs/{org}/rulesets/{ruleset_id}"],deletePagesSite:["DELETE /repos/{owner}/{repo}/pages"],deletePullRequestReviewProtection:["DELETE /repos/{owner}/{repo}/branches/{branch}/protection/required_pull_request_reviews"],deleteRelease:["DELETE /repos/{owner}/{repo}/releases/{release_id}"],deleteReleaseAsset:["DELETE /repos/{owner}/{repo}/releases/assets/{asset_id}"],deleteRepoRuleset:["DELETE /repos/{owner}/{repo}/rulesets/{ruleset_id}"],deleteWebhook:["DELETE /repos/{owner}/{repo}/hooks/{hook_id}"],disableAutomatedSecurityFixes:["DELETE /repos/{owner}/{repo}/automated-security-fixes"],disableDeploymentProtectionRule:["DELETE /repos/{owner}/{repo}/environments/{environment_name}/deployment_protection_rules/{protection_rule_id}"],disableImmutableReleases:["DELETE /repos/{owner}/{repo}/immutable-releases"],disablePrivateVulnerabilityReporting:["DELETE /repos/{owner}/{repo}/private-vulnerability-reporting"],disableVulnerabilityAlerts:["DELETE /repos/{owner}/{repo}/vulnerability-alerts"],downloadArchive:["GET /repos/{owner}/{repo}/zipball/{ref}",{},{renamed:["repos","downloadZipballArchive"]}],downloadTarballArchive:["GET /repos/{owner}/{repo}/tarball/{ref}"],downloadZipballArchive:["GET /repos/{owner}/{repo}/zipball/{ref}"],enableAutomatedSecurityFixes:["PUT /repos/{owner}/{repo}/automated-security-fixes"],enableImmutableReleases:["PUT /repos/{owner}/{repo}/immutable-releases"],enablePrivateVulnerabilityReporting:["PUT /repos/{owner}/{repo}/private-vulnerability-reporting"],enableVulnerabilityAlerts:["PUT /repos/{owner}/{repo}/vulnerability-alerts"],generateReleaseNotes:["POST /repos/{owner}/{repo}/releases/generate-notes"],get:["GET /repos/{owner}/{repo}"],getAccessRestrictions:["GET /repos/{owner}/{repo}/branches/{branch}/protection/restrictions"],getAdminBranchProtection:["GET /repos/{owner}/{repo}/branches/{branch}/protection/enforce_admins"],getAllDeploymentProtectionRules:["GET /repos/{owner}/{repo}/environments/{environment_name}/deployment_protection_rules"],getAllEnvironments:["GET /repos/{owner}/{repo}/environments"],getAllStatusCheckContexts:["GET /repos/{owner}/{repo}/branches/{branch}/protection/required_status_checks/contexts"],getAllTopics:["GET /repos/{owner}/{repo}/topics"],getAppsWithAccessToProtectedBranch:["GET /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/apps"],getAutolink:["GET /repos/{owner}/{repo}/autolinks/{autolink_id}"],getBranch:["GET /repos/{owner}/{repo}/branches/{branch}"],getBranchProtection:["GET /repos/{owner}/{repo}/branches/{branch}/protection"],getBranchRules:["GET /repos/{owner}/{repo}/rules/branches/{branch}"],getClones:["GET /repos/{owner}/{repo}/traffic/clones"],getCodeFrequencyStats:["GET /repos/{owner}/{repo}/stats/code_frequency"],getCollaboratorPermissionLevel:["GET /repos/{owner}/{repo}/collaborators/{username}/permission"],getCombinedStatusForRef:["GET /repos/{owner}/{repo}/commits/{ref}/status"],getCommit:["GET /repos/{owner}/{repo}/commits/{ref}"],getCommitActivityStats:["GET /repos/{owner}/{repo}/stats/commit_activity"],getCommitComment:["GET /repos/{owner}/{repo}/comments/{comment_id}"],getCommitSignatureProtection:["GET /repos/{owner}/{repo}/branches/{branch}/protection/required_signatures"],getCommunityProfileMetrics:["GET /repos/{owner}/{repo}/community/profile"],getContent:["GET /repos/{owner}/{repo}/contents/{path}"],getContributorsStats:["GET /repos/{owner}/{repo}/stats/contributors"],getCustomDeploymentProtectionRule:["GET /repos/{owner}/{repo}/environments/{environment_name}/deployment_protection_rules/{protection_rule_id}"],getDeployKey:["GET /repos/{owner}/{repo}/keys/{key_id}"],getDeployment:["GET /repos/{owner}/{repo}/deployments/{deployment_id}"],getDeploymentBranchPolicy:["GET /repos/{owner}/{repo}/environments/{environment_name}/deployment-branch-policies/{branch_policy_id}"],getDeploymentStatus:["GET /repos/{owner}/{repo}/deployments/{deployment_id}/statuses/{status_id}"],getEnvironment:["GET /repos/{owner}/{repo}/environments/{environment_name}"],getLatestPagesBuild:["GET /repos/{owner}/{repo}/pages/builds/latest"],getLatestRelease:["GET /repos/{owner}/{repo}/releases/latest"],getOrgRuleSuite:["GET /orgs/{org}/rulesets/rule-suites/{rule_suite_id}"],getOrgRuleSuites:["GET /orgs/{org}/rulesets/rule-suites"],getOrgRuleset:["GET /orgs/{org}/rulesets/{ruleset_id}"],getOrgRulesets:["GET /orgs/{org}/rulesets"],getPages:["GET /repos/{owner}/{repo}/pages"],getPagesBuild:["GET /repos/{owner}/{repo}/pages/builds/{build_id}"],getPagesDeployment:["GET /repos/{owner}/{repo}/pages/deployments/{pages_deployment_id}"],getPagesHealthCheck:["GET /repos/{owner}/{repo}/pages/health"],getParticipationStats:["GET /repos/{owner}/{repo}/stats/participation"],getPullRequestReviewProtection:["GET /repos/{owner}/{repo}/branches/{branch}/protection/required_pull_request_reviews"],getPunchCardStats:["GET /repos/{owner}/{repo}/stats/punch_card"],getReadme:["GET /repos/{owner}/{repo}/readme"],getReadmeInDirectory:["GET /repos/{owner}/{repo}/readme/{dir}"],getRelease:["GET /repos/{owner}/{repo}/releases/{release_id}"],getReleaseAsset:["GET /repos/{owner}/{repo}/releases/assets/{asset_id}"],getReleaseByTag:["GET /repos/{owner}/{repo}/releases/tags/{tag}"],getRepoRuleSuite:["GET /repos/{owner}/{repo}/rulesets/rule-suites/{rule_suite_id}"],getRepoRuleSuites:["GET /repos/{owner}/{repo}/rulesets/rule-suites"],getRepoRuleset:["GET /repos/{owner}/{repo}/rulesets/{ruleset_id}"],getRepoRulesetHistory:["GET /repos/{owner}/{repo}/rulesets/{ruleset_id}/history"],getRepoRulesetVersion:["GET /repos/{owner}/{repo}/rulesets/{ruleset_id}/history/{version_id}"],getRepoRulesets:["GET /repos/{owner}/{repo}/rulesets"],getStatusChecksProtection:["GET /repos/{owner}/{repo}/branches/{branch}/protection/required_status_checks"],getTeamsWithAccessToProtectedBranch:["GET /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/teams"],getTopPaths:["GET /repos/{owner}/{repo}/traffic/popular/paths"],getTopReferrers:["GET /repos/{owner}/{repo}/traffic/popular/referrers"],getUsersWithAccessToProtectedBranch:["GET /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/users"],getViews:["GET /repos/{owner}/{repo}/traffic/views"],getWebhook:["GET /repos/{owner}/{repo}/hooks/{hook_id}"],getWebhookConfigForRepo:["GET /repos/{owner}/{repo}/hooks/{hook_id}/config"],getWebhookDelivery:["GET /repos/{owner}/{repo}/hooks/{hook_id}/deliveries/{delivery_id}"],listActivities:["GET /repos/{owner}/{repo}/activity"],listAttestations:["GET /repos/{owner}/{repo}/attestations/{subject_digest}"],listAutolinks:["GET /repos/{owner}/{repo}/autolinks"],listBranches:["GET /repos/{owner}/{repo}/branches"],listBranchesForHeadCommit:["GET /repos/{owner}/{repo}/commits/{commit_sha}/branches-where-head"],listCollaborators:["GET /repos/{owner}/{repo}/collaborators"],listCommentsForCommit:["GET /repos/{owner}/{repo}/commits/{commit_sha}/comments"],listCommitCommentsForRepo:["GET /repos/{owner}/{repo}/comments"],listCommitStatusesForRef:["GET /repos/{owner}/{repo}/commits/{ref}/statuses"],listCommits:["GET /repos/{owner}/{repo}/commits"],listContributors:["GET /repos/{owner}/{repo}/contributors"],listCustomDeploymentRuleIntegrations:["GET /repos/{owner}/{repo}/environments/{environment_name}/deployment_protection_rules/apps"],listDeployKeys:["GET /repos/{owner}/{repo}/keys"],listDeploymentBranchPolicies:["GET /repos/{owner}/{repo}/environments/{environment_name}/deployment-branch-policies"],listDeploymentStatuses:["GET /repos/{owner}/{repo}/deployments/{deployment_id}/statuses"],listDeployments:["GET /repos/{owner}/{repo}/deployments"],listForAuthenticatedUser:["GET /user/repos"],listForOrg:["GET /orgs/{org}/repos"],listForUser:["GET /users/{username}/repos"],listForks:["GET /repos/{owner}/{repo}/forks"],listInvitations:["GET /repos/{owner}/{repo}/invitations"],listInvitationsForAuthenticatedUser:["GET /user/repository_invitations"],listLanguages:["GET /repos/{owner}/{repo}/languages"],listPagesBuilds:["GET /repos/{owner}/{repo}/pages/builds"],listPublic:["GET /repositories"],listPullRequestsAssociatedWithCommit:["GET /repos/{owner}/{repo}/commits/{commit_sha}/pulls"],listReleaseAssets:["GET /repos/{owner}/{repo}/releases/{release_id}/assets"],listReleases:["GET /repos/{owner}/{repo}/releases"],listTags:["GET /repos/{owner}/{repo}/tags"],listTeams:["GET /repos/{owner}/{repo}/teams"],listWebhookDeliveries:["GET /repos/{owner}/{repo}/hooks/{hook_id}/deliveries"],listWebhooks:["GET /repos/{owner}/{repo}/hooks"],merge:["POST /repos/{owner}/{repo}/merges"],mergeUpstream:["POST /repos/{owner}/{repo}/merge-upstream"],pingWebhook:["POST /repos/{owner}/{repo}/hooks/{hook_id}/pings"],redeliverWebhookDelivery:["POST /repos/{owner}/{repo}/hooks/{hook_id}/deliveries/{delivery_id}/attempts"],removeAppAccessRestrictions:["DELETE /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/apps",{},{mapToData:"apps"}],removeCollaborator:["DELETE /repos/{owner}/{repo}/collaborators/{username}"],removeStatusCheckContexts:["DELETE /repos/{owner}/{repo}/branches/{branch}/protection/required_status_checks/contexts",{},{mapToData:"contexts"}],removeStatusCheckProtection:["DELETE /repos/{owner}/{repo}/branches/{branch}/protection/required_status_checks"],removeTeamAccessRestrictions:["DELETE /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/teams",{},{mapToData:"teams"}],removeUserAccessRestrictions:["DELETE /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/users",{},{mapToData:"users"}],renameBranch:["POST /repos/{owner}/{repo}/branches/{branch}/rename"],replaceAllTopics:["PUT /repos/{owner}/{repo}/topics"],requestPagesBuild:["POST /repos/{owner}/{repo}/pages/builds"],setAdminBranchProtection:["POST /repos/{owner}/{repo}/branches/{branch}/protection/enforce_admins"],setAppAccessRestrictions:["PUT /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/apps",{},{mapToData:"apps"}],setStatusCheckContexts:["PUT /repos/{owner}/{repo}/branches/{branch}/protection/required_status_checks/contexts",{},{mapToData:"contexts"}],setTeamAccessRestrictions:["PUT /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/teams",{},{mapToData:"teams"}],setUserAccessRestrictions:["PUT /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/users",{},{mapToData:"users"}],testPushWebhook:["POST /repos/{owner}/{repo}/hooks/{hook_id}/tests"],transfer:["POST /repos/{owner}/{repo}/transfer"],update:["PATCH /repos/{owner}/{repo}"],updateBranchProtection:["PUT /repos/{owner}/{repo}/branches/{branch}/protection"],updateCommitComment:["PATCH /repos/{owner}/{repo}/comments/{comment_id}"],updateDeploymentBranchPolicy:["PUT /repos/{owner}/{repo}/environments/{environment_name}/deployment-branch-policies/{branch_policy_id}"],updateInformationAboutPagesSite:["PUT /repos/{owner}/{repo}/pages"],updateInvitation:["PATCH /repos/{owner}/{repo}/invitations/{invitation_id}"],updateOrgRuleset:["PUT /orgs/{org}/rulesets/{ruleset_id}"],updatePullRequestReviewProtection:["PATCH /repos/{owner}/{repo}/branches/{branch}/protection/required_pull_request_reviews"],updateRelease:["PATCH /repos/{owner}/{repo}/releases/{release_id}"],updateReleaseAsset:["PATCH /repos/{owner}/{repo}/releases/assets/{asset_id}"],updateRepoRuleset:["PUT /repos/{owner}/{repo}/rulesets/{ruleset_id}"],updateStatusCheckPotection:["PATCH /repos/{owner}/{repo}/branches/{branch}/protection/required_status_checks",{},{renamed:["repos","updateStatusCheckProtection"]}],updateStatusCheckProtection:["PATCH /repos/{owner}/{repo}/branches/{branch}/protection/required_status_checks"],updateWebhook:["PATCH /repos/{owner}/{repo}/hooks/{hook_id}"],updateWebhookConfigForRepo:["PATCH /repos/{owner}/{repo}/hooks/{hook_id}/config"],uploadReleaseAsset:["POST /repos/{owner}/{repo}/releases/{release_id}/assets{?name,label}",{baseUrl:"https://uploads.github.com"}]},search:{code:["GET /search/code"],commits:["GET /search/commits"],issuesAndPullRequests:["GET /search/issues"],labels:["GET /search/labels"],repos:["GET /search/repositories"],topics:["GET /search/topics"],users:["GET /search/users"]},secretScanning:{createPushProtectionBypass:["POST /repos/{owner}/{repo}/secret-scanning/push-protection-bypasses"],getAlert:["GET /repos/{owner}/{repo}/secret-scanning/alerts/{alert_number}"],getScanHistory:["GET /repos/{owner}/{repo}/secret-scanning/scan-history"],listAlertsForOrg:["GET /orgs/{org}/secret-scanning/alerts"],listAlertsForRepo:["GET /repos/{owner}/{repo}/secret-scanning/alerts"],listLocationsForAlert:["GET /repos/{owner}/{repo}/secret-scanning/alerts/{alert_number}/locations"],listOrgPatternConfigs:["GET /orgs/{org}/secret-scanning/pattern-configurations"],updateAlert:["PATCH /repos/{owner}/{repo}/secret-scanning/alerts/{alert_number}"],updateOrgPatternConfigs:["PATCH /orgs/{org}/secret-scanning/pattern-configurations"]},securityAdvisories:{createFork:["POST /repos/{owner}/{repo}/security-advisories/{ghsa_id}/forks"],createPrivateVulnerabilityReport:["POST /repos/{owner}/{repo}/security-advisories/reports"],createRepositoryAdvisory:["POST /repos/{owner}/{repo}/security-advisories"],createRepositoryAdvisoryCveRequest:["POST /repos/{owner}/{repo}/security-advisories/{ghsa_id}/cve"],getGlobalAdvisory:["GET /advisories/{ghsa_id}"],getRepositoryAdvisory:["GET /repos/{owner}/{repo}/security-advisories/{ghsa_id}"],listGlobalAdvisories:["GET /advisories"],listOrgRepositoryAdvisories:["GET /orgs/{org}/security-advisories"],listRepositoryAdvisories:["GET /repos/{owner}/{repo}/security-advisories"],updateRepositoryAdvisory:["PATCH /repos/{owner}/{repo}/security-advisories/{ghsa_id}"]},teams:{addOrUpdateMembershipForUserInOrg:["PUT /orgs/{org}/teams/{team_slug}/memberships/{username}"],addOrUpdateRepoPermissionsInOrg:["PUT /orgs/{org}/teams/{team_slug}/repos/{owner}/{repo}"],checkPermissionsForRepoInOrg:["GET /orgs/{org}/teams/{team_slug}/repos/{owner}/{repo}"],create:["POST /orgs/{org}/teams"],createDiscussionCommentInOrg:["POST /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/comments"],createDiscussionInOrg:["POST /orgs/{org}/teams/{team_slug}/discussions"],deleteDiscussionCommentInOrg:["DELETE /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/comments/{comment_number}"],deleteDiscussionInOrg:["DELETE /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}"],deleteInOrg:["DELETE /orgs/{org}/teams/{team_slug}"],getByName:["GET /orgs/{org}/teams/{team_slug}"],getDiscussionCommentInOrg:["GET /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/comments/{comment_number}"],getDiscussionInOrg:["GET /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}"],getMembershipForUserInOrg:["GET /orgs/{org}/teams/{team_slug}/memberships/{username}"],list:["GET /orgs/{org}/teams"],listChildInOrg:["GET /orgs/{org}/teams/{team_slug}/teams"],listDiscussionCommentsInOrg:["GET /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/comments"],listDiscussionsInOrg:["GET /orgs/{org}/teams/{team_slug}/discussions"],listForAuthenticatedUser:["GET /user/teams"],listMembersInOrg:["GET /orgs/{org}/teams/{team_slug}/members"],listPendingInvitationsInOrg:["GET /orgs/{org}/teams/{team_slug}/invitations"],listReposInOrg:["GET /orgs/{org}/teams/{team_slug}/repos"],removeMembershipForUserInOrg:["DELETE /orgs/{org}/teams/{team_slug}/memberships/{username}"],removeRepoInOrg:["DELETE /orgs/{org}/teams/{team_slug}/repos/{owner}/{repo}"],updateDiscussionCommentInOrg:["PATCH /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/comments/{comment_number}"],updateDiscussionInOrg:["PATCH /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}"],updateInOrg:["PATCH /orgs/{org}/teams/{team_slug}"]},users:{addEmailForAuthenticated:["POST /user/emails",{},{renamed:["users","addEmailForAuthenticatedUser"]}],addEmailForAuthenticatedUser:["POST /user/emails"],addSocialAccountForAuthenticatedUser:["POST /user/social_accounts"],block:["PUT /user/blocks/{username}"],checkBlocked:["GET /user/blocks/{username}"],checkFollowingForUser:["GET /users/{username}/following/{target_user}"],checkPersonIsFollowedByAuthenticated:["GET /user/following/{username}"],createGpgKeyForAuthenticated:["POST /user/gpg_keys",{},{renamed:["users","createGpgKeyForAuthenticatedUser"]}],createGpgKeyForAuthenticatedUser:["POST /user/gpg_keys"],createPublicSshKeyForAuthenticated:["POST /user/keys",{},{renamed:["users","createPublicSshKeyForAuthenticatedUser"]}],createPublicSshKeyForAuthenticatedUser:["POST /user/keys"],createSshSigningKeyForAuthenticatedUser:["POST /user/ssh_signing_keys"],deleteAttestationsBulk:["POST /users/{username}/attestations/delete-request"],deleteAttestationsById:["DELETE /users/{username}/attestations/{attestation_id}"],deleteAttestationsBySubjectDigest:["DELETE /users/{username}/attestations/digest/{subject_digest}"],deleteEmailForAuthenticated:["DELETE /user/emails",{},{renamed:["users","deleteEmailForAuthenticatedUser"]}],deleteEmailForAuthenticatedUser:["DELETE /user/emails"],deleteGpgKeyForAuthenticated:["DELETE /user/gpg_keys/{gpg_key_id}",{},{renamed:["users","deleteGpgKeyForAuthenticatedUser"]}],deleteGpgKeyForAuthenticatedUser:["DELETE /user/gpg_keys/{gpg_key_id}"],deletePublicSshKeyForAuthenticated:["DELETE /user/keys/{key_id}",{},{renamed:["users","deletePublicSshKeyForAuthenticatedUser"]}],deletePublicSshKeyForAuthenticatedUser:["DELETE /user/keys/{key_id}"],deleteSocialAccountForAuthenticatedUser:["DELETE /user/social_accounts"],deleteSshSigningKeyForAuthenticatedUser:["DELETE /user/ssh_signing_keys/{ssh_signing_key_id}"],follow:["PUT /user/following/{username}"],getAuthenticated:["GET /user"],getById:["GET /user/{account_id}"],getByUsername:["GET /users/{username}"],getContextForUser:["GET /users/{username}/hovercard"],getGpgKeyForAuthenticated:["GET /user/gpg_keys/{gpg_key_id}",{},{renamed:["users","getGpgKeyForAuthenticatedUser"]}],getGpgKeyForAuthenticatedUser:["GET /user/gpg_keys/{gpg_key_id}"],getPublicSshKeyForAuthenticated:["GET /user/keys/{key_id}",{},{renamed:["users","getPublicSshKeyForAuthenticatedUser"]}],getPublicSshKeyForAuthenticatedUser:["GET /user/keys/{key_id}"],getSshSigningKeyForAuthenticatedUser:["GET /user/ssh_signing_keys/{ssh_signing_key_id}"],list:["GET /users"],listAttestations:["GET /users/{username}/attestations/{subject_digest}"],listAttestationsBulk:["POST /users/{username}/attestations/bulk-list{?per_page,before,after}"],listBlockedByAuthenticated:["GET /user/blocks",{},{renamed:["users","listBlockedByAuthenticatedUser"]}],listBlockedByAuthenticatedUser:["GET /user/blocks"],listEmailsForAuthenticated:["GET /user/emails",{},{renamed:["users","listEmailsForAuthenticatedUser"]}],listEmailsForAuthenticatedUser:["GET /user/emails"],listFollowedByAuthenticated:["GET /user/following",{},{renamed:["users","listFollowedByAuthenticatedUser"]}],listFollowedByAuthenticatedUser:["GET /user/following"],listFollowersForAuthenticatedUser:["GET /user/followers"],listFollowersForUser:["GET /users/{username}/followers"],listFollowingForUser:["GET /users/{username}/following"],listGpgKeysForAuthenticated:["GET /user/gpg_keys",{},{renamed:["users","listGpgKeysForAuthenticatedUser"]}],listGpgKeysForAuthenticatedUser:["GET /user/gpg_keys"],listGpgKeysForUser:["GET /users/{username}/gpg_keys"],listPublicEmailsForAuthenticated:["GET /user/public_emails",{},{renamed:["users","listPublicEmailsForAuthenticatedUser"]}],listPublicEmailsForAuthenticatedUser:["GET /user/public_emails"],listPublicKeysForUser:["GET /users/{username}/keys"],listPublicSshKeysForAuthenticated:["GET /user/keys",{},{renamed:["users","listPublicSshKeysForAuthenticatedUser"]}],listPublicSshKeysForAuthenticatedUser:["GET /user/keys"],listSocialAccountsForAuthenticatedUser:["GET /user/social_accounts"],listSocialAccountsForUser:["GET /users/{username}/social_accounts"],listSshSigningKeysForAuthenticatedUser:["GET /user/ssh_signing_keys"],listSshSigningKeysForUser:["GET /users/{username}/ssh_signing_keys"],setPrimaryEmailVisibilityForAuthenticated:["PATCH /user/email/visibility",{},{renamed:["users","setPrimaryEmailVisibilityForAuthenticatedUser"]}],setPrimaryEmailVisibilityForAuthenticatedUser:["PATCH /user/email/visibility"],unblock:["DELETE /user/blocks/{username}"],unfollow:["DELETE /user/following/{username}"],updateAuthenticated:["PATCH /user"]}}
var ge=ue
const he=new Map
for(const[e,t]of Object.entries(ge))for(const[r,s]of Object.entries(t)){const[t,n,o]=s
const[i,A]=t.split(/ /)
const a=Object.assign({method:i,url:A},n)
if(!he.has(e))he.set(e,new Map)
he.get(e).set(r,{scope:e,methodName:r,endpointDefaults:a,decorations:o})}const de={has({scope:e},t){return he.get(e).has(t)},getOwnPropertyDescriptor(e,t){return{value:this.get(e,t),configurable:true,writable:true,enumerable:true}},defineProperty(e,t,r){Object.defineProperty(e.cache,t,r)
return true},deleteProperty(e,t){delete e.cache[t]
return true},ownKeys({scope:e}){return[...he.get(e).keys()]},set(e,t,r){return e.cache[t]=r},get({octokit:e,scope:t,cache:r},s){if(r[s])return r[s]
const n=he.get(t).get(s)
if(!n)return
const{endpointDefaults:o,decorations:i}=n
if(i)r[s]=decorate(e,t,s,o,i)
else r[s]=e.request.defaults(o)
return r[s]}}
function endpointsToMethods(e){const t={}
for(const r of he.keys())t[r]=new Proxy({octokit:e,scope:r,cache:{}},de)
return t}function decorate(e,t,r,s,n){const o=e.request.defaults(s)
function withDecorations(...s){let i=o.endpoint.merge(...s)
if(n.mapToData){i=Object.assign({},i,{data:i[n.mapToData],[n.mapToData]:void 0})
return o(i)}if(n.renamed){const[s,o]=n.renamed
e.log.warn(`octokit.${t}.${r}() has been renamed to octokit.${s}.${o}()`)}if(n.deprecated)e.log.warn(n.deprecated)
if(n.renamedParameters){const i=o.endpoint.merge(...s)
for(const[s,o]of Object.entries(n.renamedParameters))if(s in i){e.log.warn(`"${s}" parameter is deprecated for "octokit.${t}.${r}()". Use "${o}" instead`)
if(!(o in i))i[o]=i[s]
delete i[s]}return o(i)}return o(...s)}return Object.assign(withDecorations,o)}function restEndpointMethods(e){const t=endpointsToMethods(e)
return{rest:t}}restEndpointMethods.VERSION=le
function legacyRestEndpointMethods(e){const t=endpointsToMethods(e)
return{...t,rest:t}}legacyRestEndpointMethods.VERSION=le
var fe="0.0.0-development"
function normalizePaginatedListResponse(e){if(!e.data)return{...e,data:[]}
const t=("total_count"in e.data||"total_commits"in e.data)&&!("url"in e.data)
if(!t)return e
const r=e.data.incomplete_results
const s=e.data.repository_selection
const n=e.data.total_count
const o=e.data.total_commits
delete e.data.incomplete_results
delete e.data.repository_selection
delete e.data.total_count
delete e.data.total_commits
const i=Object.keys(e.data)[0]
const A=e.data[i]
e.data=A
if(typeof r!=="undefined")e.data.incomplete_results=r
if(typeof s!=="undefined")e.data.repository_selection=s
e.data.total_count=n
e.data.total_commits=o
return e}function iterator(e,t,r){const s=typeof t==="function"?t.endpoint(r):e.request.endpoint(t,r)
const n=typeof t==="function"?t:e.request
const o=s.method
const i=s.headers
let A=s.url
return{[Symbol.asyncIterator]:()=>({async next(){if(!A)return{done:true}
try{const e=await n({method:o,url:A,headers:i})
const t=normalizePaginatedListResponse(e)
A=((t.headers.link||"").match(/<([^<>]+)>;\s*rel="next"/)||[])[1]
if(!A&&"total_commits"in t.data){const e=new URL(t.url)
const r=e.searchParams
const s=parseInt(r.get("page")||"1",10)
const n=parseInt(r.get("per_page")||"250",10)
if(s*n<t.data.total_commits){r.set("page",String(s+1))
A=e.toString()}}return{value:t}}catch(e){if(e.status!==409)throw e
A=""
return{value:{status:200,headers:{},data:[]}}}}})}}function paginate(e,t,r,s){if(typeof r==="function"){s=r
r=void 0}return gather(e,[],iterator(e,t,r)[Symbol.asyncIterator](),s)}function gather(e,t,r,s){return r.next().then(n=>{if(n.done)return t
let o=false
function done(){o=true}t=t.concat(s?s(n.value,done):n.value.data)
if(o)return t
return gather(e,t,r,s)})}Object.assign(paginate,{iterator:iterator})
function paginateRest(e){return{paginate:Object.assign(paginate.bind(null,e),{iterator:iterator.bind(null,e)})}}paginateRest.VERSION=fe
new Context
const pe=getApiBaseUrl()
const Ee={baseUrl:pe,request:{agent:getProxyAgent(pe),fetch:getProxyFetch(pe)}}
const Ce=Octokit.plugin(restEndpointMethods,paginateRest).defaults(Ee)
var Qe=r(2935)
const Ie=Object.prototype.toString
const isError=e=>Ie.call(e)==="[object Error]"
const Be=new Set(["network error","NetworkError when attempting to fetch resource.","The Internet connection appears to be offline.","Network request failed","fetch failed","terminated"," A network error occurred.","Network connection lost"])
function isNetworkError(e){const t=e&&isError(e)&&e.name==="TypeError"&&typeof e.message==="string"
if(!t)return false
const{message:r,stack:s}=e
if(r==="Load failed"||r.startsWith("Load failed (")&&r.endsWith(")"))return s===void 0||"__sentry_captured__"in e
if(r.startsWith("error sending request for url"))return true
if(r==="Failed to fetch"||r.startsWith("Failed to fetch (")&&r.endsWith(")"))return true
return Be.has(r)}function validateRetries(e){if(typeof e==="number"){if(e<0)throw new TypeError("Expected `retries` to be a non-negative number.")
if(Number.isNaN(e))throw new TypeError("Expected `retries` to be a valid number or Infinity, got NaN.")}else if(e!==void 0)throw new TypeError("Expected `retries` to be a number or Infinity.")}function validateNumberOption(e,t,{min:r=0,allowInfinity:s=false}={}){if(t===void 0)return
if(typeof t!=="number"||Number.isNaN(t))throw new TypeError(`Expected \`${e}\` to be a number${s?" or Infinity":""}.`)
if(!s&&!Number.isFinite(t))throw new TypeError(`Expected \`${e}\` to be a finite number.`)
if(t<r)throw new TypeError(`Expected \`${e}\` to be \u2265 ${r}.`)}class AbortError extends Error{constructor(e){super()
if(e instanceof Error){this.originalError=e;({message:e}=e)}else{this.originalError=new Error(e)
this.originalError.stack=this.stack}this.name="AbortError"
this.message=e}}function calculateDelay(e,t){const r=Math.max(1,e+1)
const s=t.randomize?Math.random()+1:1
let n=Math.round(s*t.minTimeout*t.factor**(r-1))
n=Math.min(n,t.maxTimeout)
return n}function calculateRemainingTime(e,t){if(!Number.isFinite(t))return t
return t-(performance.now()-e)}async function onAttemptFailure({error:e,attemptNumber:t,retriesConsumed:r,startTime:s,options:n}){const o=e instanceof Error?e:new TypeError(`Non-error was thrown: "${e}". You should only throw errors.`)
if(o instanceof AbortError)throw o.originalError
const i=Number.isFinite(n.retries)?Math.max(0,n.retries-r):n.retries
const A=n.maxRetryTime??Number.POSITIVE_INFINITY
const a=Object.freeze({error:o,attemptNumber:t,retriesLeft:i,retriesConsumed:r})
await n.onFailedAttempt(a)
if(calculateRemainingTime(s,A)<=0)throw o
const c=await n.shouldConsumeRetry(a)
const l=calculateRemainingTime(s,A)
if(l<=0||i<=0)throw o
if(o instanceof TypeError&&!isNetworkError(o)){if(c)throw o
n.signal?.throwIfAborted()
return false}if(!await n.shouldRetry(a))throw o
if(!c){n.signal?.throwIfAborted()
return false}const u=calculateDelay(r,n)
const g=Math.min(u,l)
n.signal?.throwIfAborted()
if(g>0)await new Promise((e,t)=>{const onAbort=()=>{clearTimeout(r)
n.signal?.removeEventListener("abort",onAbort)
t(n.signal.reason)}
const r=setTimeout(()=>{n.signal?.removeEventListener("abort",onAbort)
e()},g)
if(n.unref)r.unref?.()
n.signal?.addEventListener("abort",onAbort,{once:true})})
n.signal?.throwIfAborted()
return true}async function pRetry(e,t={}){t={...t}
validateRetries(t.retries)
if(Object.hasOwn(t,"forever"))throw new Error("The `forever` option is no longer supported. For many use-cases, you can set `retries: Infinity` instead.")
t.retries??=10
t.factor??=2
t.minTimeout??=1e3
t.maxTimeout??=Number.POSITIVE_INFINITY
t.maxRetryTime??=Number.POSITIVE_INFINITY
t.randomize??=false
t.onFailedAttempt??=()=>{}
t.shouldRetry??=()=>true
t.shouldConsumeRetry??=()=>true
validateNumberOption("factor",t.factor,{min:0,allowInfinity:false})
validateNumberOption("minTimeout",t.minTimeout,{min:0,allowInfinity:false})
validateNumberOption("maxTimeout",t.maxTimeout,{min:0,allowInfinity:true})
validateNumberOption("maxRetryTime",t.maxRetryTime,{min:0,allowInfinity:true})
if(!(t.factor>0))t.factor=1
t.signal?.throwIfAborted()
let r=0
let s=0
const n=performance.now()
while(Number.isFinite(t.retries)?s<=t.retries:true){r++
try{t.signal?.throwIfAborted()
const s=await e(r)
t.signal?.throwIfAborted()
return s}catch(e){if(await onAttemptFailure({error:e,attemptNumber:r,retriesConsumed:s,startTime:n,options:t}))s++}}throw new Error("Retry attempts exhausted without throwing an error.")}var me=r(8395)
var ye=r(4379)
const we=3e4
const be=60
const ke={retries:2,minTimeout:200,factor:4}
const Re=me.Ikc({data:me.lqM(me.L5J()),errors:me.Rvf(me.YOg(me.Ikc({type:me.lqM(me.YjP()),message:me.YjP(),path:me.cl6(me.YOg(me.KCZ([me.YjP(),me.aig()])))})),[])})
function retrying(e,t){return pRetry(e,{...ke,signal:t,shouldRetry:({error:e})=>(0,ye.WN)(e)})}class Client{server
deadline
octokit
constructor(e,t,r){this.server=t
this.deadline=r
const quiet=()=>{}
const n={debug:quiet,info:quiet,warn:quiet,error:quiet}
this.octokit=new Ce({auth:e,baseUrl:t.apiUrl,userAgent:"pmf",log:n})
this.octokit.hook.wrap("request",(e,t)=>{const once=async()=>{t.request={...t.request,signal:r??AbortSignal.timeout(we)}
const s=await e(t)
const n=(0,Qe.DD)((0,Qe.fK)(s.data,["errors"]))
if(n.some(e=>(0,Qe.e1)((0,Qe.fK)(e,["type"]))?.startsWith("RATE_LIMIT")))throw new ye.lb(s)
return s}
return pRetry(once,{...ke,signal:r,shouldRetry:async({error:e})=>{const n=(0,ye.hD)(e)
if(n===void 0)return t.method!=="POST"&&(0,ye.WN)(e)
return n<=be&&(0,s.setTimeout)(n*1e3,true,{signal:r})}})})}async graphql(e,t={}){const r=await this.octokit.request({method:"POST",url:this.server.graphqlUrl,data:{query:e,variables:t}})
const s=Re.safeParse(r.data)
if(!s.success)throw new Error(`${this.server.graphqlUrl} did not answer with GraphQL`)
const n=s.data.errors.find(({message:e})=>e.startsWith("Something went wrong"))
if(n)throw new ye.gk(n.message)
return s.data}async identity(){const e=await retrying(()=>this.graphql("query { viewer { login } }")).catch(()=>{})
const t=(0,Qe.e1)((0,Qe.fK)(e?.data,["viewer","login"]))??await this.#lt()
return e=>e===t||e===`${t}[bot]`}async#lt(){try{return(await this.octokit.rest.users.getAuthenticated()).data.login}catch(e){if((0,ye.WN)(e))throw e
return"github-actions"}}}},4379:(e,t,r)=>{"use strict"
r.d(t,{US:()=>isForbidden,WN:()=>isServerFault,gk:()=>GraphqlFault,hD:()=>rateLimitWait,lb:()=>GraphqlRateLimit})
var s=r(2935)
function statusOf(e){return(0,s.i)((0,s.fK)(e,["status"]))}class GraphqlRateLimit extends Error{response
constructor(e){super("the GraphQL rate limit is used up")
this.response=e}}class GraphqlFault extends Error{}function rateLimitWait(e){const t=statusOf(e)
const r=e instanceof GraphqlRateLimit
if(t!==403&&t!==429&&!r)return
const header=t=>Number((0,s.e1)((0,s.fK)(e,["response","headers",t])))
if(header("retry-after")>=0)return header("retry-after")
if(header("x-ratelimit-remaining")===0)return Math.max(header("x-ratelimit-reset")-Date.now()/1e3,0)||0
if(e instanceof Error&&/secondary rate/i.test(e.message))return 60
return t===403?void 0:1}function isForbidden(e){return statusOf(e)===403&&rateLimitWait(e)===void 0}function isServerFault(e){if(e instanceof GraphqlFault)return true
return(statusOf(e)??0)>=500||e instanceof Error&&e.name==="TimeoutError"}},8895:(e,t,r)=>{"use strict"
r.d(t,{Ev:()=>realCommit,j_:()=>readEvent,ty:()=>isFromFork})
var s=r(3024)
var n=r(9983)
var o=r(9438)
var i=r(6895)
var A=r(8395)
var a=r(9014)
const c=A.YjP().check(A.YPB(i.jh,"must be a commit id"))
const l=A.Ikc({pull_request:A.lqM(A.Ikc({number:A.aig(),head:A.Ikc({sha:c,ref:A.lqM(A.YjP()),repo:A.cl6(A.Ikc({full_name:A.lqM(A.YjP())}))}),base:A.Ikc({sha:c,ref:A.lqM(A.YjP())})})),merge_group:A.lqM(A.Ikc({base_sha:c,base_ref:A.lqM(A.YjP()),head_sha:c})),before:A.lqM(c),after:A.lqM(c),repository:A.lqM(A.Ikc({default_branch:A.lqM(A.YjP())}))})
function readEvent(e){const{GITHUB_EVENT_NAME:t="",GITHUB_EVENT_PATH:r}=e
let i={}
try{if(r)i=JSON.parse((0,s.readFileSync)(r,"utf8"))}catch(e){throw new o.yo(`the event file ${r??""} cannot be read: ${(0,o.bD)(e)}. Check GITHUB_EVENT_PATH.`)}const A=l.safeParse(i)
if(A.success)return{...A.data,name:t}
throw new o.yo(`in the event file, ${(0,n._u)(A.error.issues,i)[0]?.message??""}. Check GITHUB_EVENT_PATH.`)}function realCommit(e){return e===void 0||/^0+$/.test(e)?void 0:e}function isFromFork({pull_request:e},t){const r=e?.head.repo
return r!==void 0&&!(0,a.ve)((0,a.o2)(r?.full_name),t)}},9014:(e,t,r)=>{"use strict"
r.d(t,{Sj:()=>serverFrom,o2:()=>readRepositoryName,uw:()=>repositoryAt,vY:()=>cloneUrl,ve:()=>isSameRepository})
var s=r(9438)
function serverFrom(e){const address=(t,r)=>{const n=e[t]||r
if(!URL.canParse(n))throw new s.yo(`${t} is not a URL. Set it to an address such as ${r}, or unset it.`)
return n.replace(/\/$/,"")}
const t=address("GITHUB_SERVER_URL","https://github.com")
const r=address("GITHUB_API_URL",t==="https://github.com"?"https://api.github.com":`${t}/api/v3`)
return{webUrl:t,apiUrl:r,graphqlUrl:address("GITHUB_GRAPHQL_URL",`${r.replace(/\/v3$/,"")}/graphql`)}}function readRepositoryName(e){const[,t,r]=/^(?!\.\.?\/)([\w.-]+)\/(?!\.\.?$)([\w.-]+)$/.exec(e??"")??[]
return t===void 0||r===void 0?void 0:{owner:t,repo:r}}function repositoryAt(e,t){const[,r,s]=/^(?:\w+:\/\/)?(?:[^@/]+@)?([\w.-]+)(?::\d+\/|[:/])(.+?)(?:\.git)?\/?$/.exec(e)??[]
return r?.toLowerCase()===new URL(t.webUrl).hostname?readRepositoryName(s):void 0}function cloneUrl(e,{owner:t,repo:r}){return`${e.webUrl}/${t}/${r}.git`}function isSameRepository(e,t){return e?.owner.toLowerCase()===t.owner.toLowerCase()&&e.repo.toLowerCase()===t.repo.toLowerCase()}},1902:e=>{"use strict"
e.exports=require("./no-engines.js")},2613:e=>{"use strict"
e.exports=require("assert")},4434:e=>{"use strict"
e.exports=require("events")},9896:e=>{"use strict"
e.exports=require("fs")},8611:e=>{"use strict"
e.exports=require("http")},5692:e=>{"use strict"
e.exports=require("https")},9278:e=>{"use strict"
e.exports=require("net")},4589:e=>{"use strict"
e.exports=require("node:assert")},6698:e=>{"use strict"
e.exports=require("node:async_hooks")},4573:e=>{"use strict"
e.exports=require("node:buffer")},7540:e=>{"use strict"
e.exports=require("node:console")},7598:e=>{"use strict"
e.exports=require("node:crypto")},3053:e=>{"use strict"
e.exports=require("node:diagnostics_channel")},610:e=>{"use strict"
e.exports=require("node:dns")},8474:e=>{"use strict"
e.exports=require("node:events")},3024:e=>{"use strict"
e.exports=require("node:fs")},7067:e=>{"use strict"
e.exports=require("node:http")},2467:e=>{"use strict"
e.exports=require("node:http2")},7030:e=>{"use strict"
e.exports=require("node:net")},8161:e=>{"use strict"
e.exports=require("node:os")},6760:e=>{"use strict"
e.exports=require("node:path")},643:e=>{"use strict"
e.exports=require("node:perf_hooks")},1792:e=>{"use strict"
e.exports=require("node:querystring")},7075:e=>{"use strict"
e.exports=require("node:stream")},8500:e=>{"use strict"
e.exports=require("node:timers/promises")},1692:e=>{"use strict"
e.exports=require("node:tls")},3136:e=>{"use strict"
e.exports=require("node:url")},7975:e=>{"use strict"
e.exports=require("node:util")},3429:e=>{"use strict"
e.exports=require("node:util/types")},5919:e=>{"use strict"
e.exports=require("node:worker_threads")},8522:e=>{"use strict"
e.exports=require("node:zlib")},857:e=>{"use strict"
e.exports=require("os")},6928:e=>{"use strict"
e.exports=require("path")},2203:e=>{"use strict"
e.exports=require("stream")},3193:e=>{"use strict"
e.exports=require("string_decoder")},4756:e=>{"use strict"
e.exports=require("tls")},9023:e=>{"use strict"
e.exports=require("util")},8167:e=>{"use strict"
e.exports=require("worker_threads")},132:(e,t,r)=>{"use strict"
var s
Object.defineProperty(t,"__esModule",{value:true})
t.unload=t.load=t.onExit=t.signals=void 0
const n=r(8189)
Object.defineProperty(t,"signals",{enumerable:true,get:function(){return n.signals}})
const processOk=e=>!!e&&typeof e==="object"&&typeof e.removeListener==="function"&&typeof e.emit==="function"&&typeof e.reallyExit==="function"&&typeof e.listeners==="function"&&typeof e.kill==="function"&&typeof e.pid==="number"&&typeof e.on==="function"
const o=Symbol.for("signal-exit emitter")
const i=globalThis
const A=Object.defineProperty.bind(Object)
class Emitter{emitted={afterExit:false,exit:false}
listeners={afterExit:[],exit:[]}
count=0
id=Math.random()
constructor(){if(i[o])return i[o]
A(i,o,{value:this,writable:false,enumerable:false,configurable:false})}on(e,t){this.listeners[e].push(t)}removeListener(e,t){const r=this.listeners[e]
const s=r.indexOf(t)
if(s===-1)return
if(s===0&&r.length===1)r.length=0
else r.splice(s,1)}emit(e,t,r){if(this.emitted[e])return false
this.emitted[e]=true
let s=false
for(const n of this.listeners[e])s=n(t,r)===true||s
if(e==="exit")s=this.emit("afterExit",t,r)||s
return s}}class SignalExitBase{}const signalExitWrap=e=>({onExit(t,r){return e.onExit(t,r)},load(){return e.load()},unload(){return e.unload()}})
class SignalExitFallback extends SignalExitBase{onExit(){return()=>{}}load(){}unload(){}}class SignalExit extends SignalExitBase{#ut=a.platform==="win32"?"SIGINT":"SIGHUP"
#gt=new Emitter
#ht
#dt
#ft
#pt={}
#Et=false
constructor(e){super()
this.#ht=e
this.#pt={}
for(const t of n.signals)this.#pt[t]=()=>{const r=this.#ht.listeners(t)
let{count:s}=this.#gt
const n=e
if(typeof n.__signal_exit_emitter__==="object"&&typeof n.__signal_exit_emitter__.count==="number")s+=n.__signal_exit_emitter__.count
if(r.length===s){this.unload()
const r=this.#gt.emit("exit",null,t)
const s=t==="SIGHUP"?this.#ut:t
if(!r)e.kill(e.pid,s)}}
this.#ft=e.reallyExit
this.#dt=e.emit}onExit(e,t){if(!processOk(this.#ht))return()=>{}
if(this.#Et===false)this.load()
const r=t?.alwaysLast?"afterExit":"exit"
this.#gt.on(r,e)
return()=>{this.#gt.removeListener(r,e)
if(this.#gt.listeners["exit"].length===0&&this.#gt.listeners["afterExit"].length===0)this.unload()}}load(){if(this.#Et)return
this.#Et=true
this.#gt.count+=1
for(const e of n.signals)try{const t=this.#pt[e]
if(t)this.#ht.on(e,t)}catch(e){}this.#ht.emit=(e,...t)=>this.#Ct(e,...t)
this.#ht.reallyExit=e=>this.#Qt(e)}unload(){if(!this.#Et)return
this.#Et=false
n.signals.forEach(e=>{const t=this.#pt[e]
if(!t)throw new Error("Listener not defined for signal: "+e)
try{this.#ht.removeListener(e,t)}catch(e){}})
this.#ht.emit=this.#dt
this.#ht.reallyExit=this.#ft
this.#gt.count-=1}#Qt(e){if(!processOk(this.#ht))return 0
this.#ht.exitCode=e||0
this.#gt.emit("exit",this.#ht.exitCode,null)
return this.#ft.call(this.#ht,this.#ht.exitCode)}#Ct(e,...t){const r=this.#dt
if(e==="exit"&&processOk(this.#ht)){if(typeof t[0]==="number")this.#ht.exitCode=t[0]
const s=r.call(this.#ht,e,...t)
this.#gt.emit("exit",this.#ht.exitCode,null)
return s}else return r.call(this.#ht,e,...t)}}const a=globalThis.process
s=signalExitWrap(processOk(a)?new SignalExit(a):new SignalExitFallback),t.onExit=s.onExit,t.load=s.load,t.unload=s.unload},8189:(e,t)=>{"use strict"
Object.defineProperty(t,"__esModule",{value:true})
t.signals=void 0
t.signals=[]
t.signals.push("SIGHUP","SIGINT","SIGTERM")
if(process.platform!=="win32")t.signals.push("SIGALRM","SIGABRT","SIGVTALRM","SIGXCPU","SIGXFSZ","SIGUSR2","SIGTRAP","SIGSYS","SIGQUIT","SIGIOT")
if(process.platform==="linux")t.signals.push("SIGIO","SIGPOLL","SIGPWR","SIGSTKFLT")},3360:(e,t,r)=>{"use strict"
r.d(t,{V4:()=>getInput,uH:()=>setOutput})
var s=r(857)
function utils_toCommandValue(e){if(e===null||e===void 0)return""
else if(typeof e==="string"||e instanceof String)return e
return JSON.stringify(e)}function command_issueCommand(e,t,r){const n=new Command(e,t,r)
process.stdout.write(n.toString()+s.EOL)}const n="::"
class Command{constructor(e,t,r){if(!e)e="missing.command"
this.command=e
this.properties=t
this.message=r}toString(){let e=n+this.command
if(this.properties&&Object.keys(this.properties).length>0){e+=" "
let t=true
for(const r in this.properties)if(this.properties.hasOwnProperty(r)){const s=this.properties[r]
if(s){if(t)t=false
else e+=","
e+=`${r}=${escapeProperty(s)}`}}}e+=`${n}${escapeData(this.message)}`
return e}}function escapeData(e){return utils_toCommandValue(e).replace(/%/g,"%25").replace(/\r/g,"%0D").replace(/\n/g,"%0A")}function escapeProperty(e){return utils_toCommandValue(e).replace(/%/g,"%25").replace(/\r/g,"%0D").replace(/\n/g,"%0A").replace(/:/g,"%3A").replace(/,/g,"%2C")}const o=require("crypto")
var i=r(9896)
function file_command_issueFileCommand(e,t){const r=process.env[`GITHUB_${e}`]
if(!r)throw new Error(`Unable to find environment variable for file command ${e}`)
if(!i.existsSync(r))throw new Error(`Missing file at path: ${r}`)
i.appendFileSync(r,`${utils_toCommandValue(t)}${s.EOL}`,{encoding:"utf8"})}function file_command_prepareKeyValueMessage(e,t){const r=`ghadelimiter_${o.randomUUID()}`
const n=utils_toCommandValue(t)
if(e.includes(r))throw new Error(`Unexpected input: name should not contain the delimiter "${r}"`)
if(n.includes(r))throw new Error(`Unexpected input: value should not contain the delimiter "${r}"`)
return`${e}<<${r}${s.EOL}${n}${s.EOL}${r}`}r(6928)
r(8611)
r(5692)
URL
r(770)
r(6752)
void 0&&(void 0).__awaiter
var A;(function(e){e[e["OK"]=200]="OK"
e[e["MultipleChoices"]=300]="MultipleChoices"
e[e["MovedPermanently"]=301]="MovedPermanently"
e[e["ResourceMoved"]=302]="ResourceMoved"
e[e["SeeOther"]=303]="SeeOther"
e[e["NotModified"]=304]="NotModified"
e[e["UseProxy"]=305]="UseProxy"
e[e["SwitchProxy"]=306]="SwitchProxy"
e[e["TemporaryRedirect"]=307]="TemporaryRedirect"
e[e["PermanentRedirect"]=308]="PermanentRedirect"
e[e["BadRequest"]=400]="BadRequest"
e[e["Unauthorized"]=401]="Unauthorized"
e[e["PaymentRequired"]=402]="PaymentRequired"
e[e["Forbidden"]=403]="Forbidden"
e[e["NotFound"]=404]="NotFound"
e[e["MethodNotAllowed"]=405]="MethodNotAllowed"
e[e["NotAcceptable"]=406]="NotAcceptable"
e[e["ProxyAuthenticationRequired"]=407]="ProxyAuthenticationRequired"
e[e["RequestTimeout"]=408]="RequestTimeout"
e[e["Conflict"]=409]="Conflict"
e[e["Gone"]=410]="Gone"
e[e["TooManyRequests"]=429]="TooManyRequests"
e[e["InternalServerError"]=500]="InternalServerError"
e[e["NotImplemented"]=501]="NotImplemented"
e[e["BadGateway"]=502]="BadGateway"
e[e["ServiceUnavailable"]=503]="ServiceUnavailable"
e[e["GatewayTimeout"]=504]="GatewayTimeout"})(A||(A={}))
var a;(function(e){e["Accept"]="accept"
e["ContentType"]="content-type"})(a||(a={}))
var c;(function(e){e["ApplicationJson"]="application/json"})(c||(c={}))
A.MovedPermanently,A.ResourceMoved,A.SeeOther,A.TemporaryRedirect,A.PermanentRedirect
A.BadGateway,A.ServiceUnavailable,A.GatewayTimeout
Error
void 0&&(void 0).__awaiter
void 0&&(void 0).__awaiter
var l=void 0&&(void 0).__awaiter||function(e,t,r,s){function adopt(e){return e instanceof r?e:new r(function(t){t(e)})}return new(r||(r=Promise))(function(r,n){function fulfilled(e){try{step(s.next(e))}catch(e){n(e)}}function rejected(e){try{step(s["throw"](e))}catch(e){n(e)}}function step(e){e.done?r(e.value):adopt(e.value).then(fulfilled,rejected)}step((s=s.apply(e,t||[])).next())})}
const{access:u,appendFile:g,writeFile:h}=i.promises
const d="GITHUB_STEP_SUMMARY"
class Summary{constructor(){this._buffer=""}filePath(){return l(this,void 0,void 0,function*(){if(this._filePath)return this._filePath
const e=process.env[d]
if(!e)throw new Error(`Unable to find environment variable for $${d}. Check if your runtime environment supports job summaries.`)
try{yield u(e,i.constants.R_OK|i.constants.W_OK)}catch(t){throw new Error(`Unable to access summary file: '${e}'. Check if the file has correct read/write permissions.`)}this._filePath=e
return this._filePath})}wrap(e,t,r={}){const s=Object.entries(r).map(([e,t])=>` ${e}="${t}"`).join("")
if(!t)return`<${e}${s}>`
return`<${e}${s}>${t}</${e}>`}write(e){return l(this,void 0,void 0,function*(){const t=!!(e===null||e===void 0?void 0:e.overwrite)
const r=yield this.filePath()
const s=t?h:g
yield s(r,this._buffer,{encoding:"utf8"})
return this.emptyBuffer()})}clear(){return l(this,void 0,void 0,function*(){return this.emptyBuffer().write({overwrite:true})})}stringify(){return this._buffer}isEmptyBuffer(){return this._buffer.length===0}emptyBuffer(){this._buffer=""
return this}addRaw(e,t=false){this._buffer+=e
return t?this.addEOL():this}addEOL(){return this.addRaw(s.EOL)}addCodeBlock(e,t){const r=Object.assign({},t&&{lang:t})
const s=this.wrap("pre",this.wrap("code",e),r)
return this.addRaw(s).addEOL()}addList(e,t=false){const r=t?"ol":"ul"
const s=e.map(e=>this.wrap("li",e)).join("")
const n=this.wrap(r,s)
return this.addRaw(n).addEOL()}addTable(e){const t=e.map(e=>{const t=e.map(e=>{if(typeof e==="string")return this.wrap("td",e)
const{header:t,data:r,colspan:s,rowspan:n}=e
const o=t?"th":"td"
const i=Object.assign(Object.assign({},s&&{colspan:s}),n&&{rowspan:n})
return this.wrap(o,r,i)}).join("")
return this.wrap("tr",t)}).join("")
const r=this.wrap("table",t)
return this.addRaw(r).addEOL()}addDetails(e,t){const r=this.wrap("details",this.wrap("summary",e)+t)
return this.addRaw(r).addEOL()}addImage(e,t,r){const{width:s,height:n}=r||{}
const o=Object.assign(Object.assign({},s&&{width:s}),n&&{height:n})
const i=this.wrap("img",null,Object.assign({src:e,alt:t},o))
return this.addRaw(i).addEOL()}addHeading(e,t){const r=`h${t}`
const s=["h1","h2","h3","h4","h5","h6"].includes(r)?r:"h1"
const n=this.wrap(s,e)
return this.addRaw(n).addEOL()}addSeparator(){const e=this.wrap("hr",null)
return this.addRaw(e).addEOL()}addBreak(){const e=this.wrap("br",null)
return this.addRaw(e).addEOL()}addQuote(e,t){const r=Object.assign({},t&&{cite:t})
const s=this.wrap("blockquote",e,r)
return this.addRaw(s).addEOL()}addLink(e,t){const r=this.wrap("a",e,{href:t})
return this.addRaw(r).addEOL()}}new Summary
r(2876)
void 0&&(void 0).__awaiter
s.platform()
s.arch()
void 0&&(void 0).__awaiter
var f;(function(e){e[e["Success"]=0]="Success"
e[e["Failure"]=1]="Failure"})(f||(f={}))
function getInput(e,t){const r=process.env[`INPUT_${e.replace(/ /g,"_").toUpperCase()}`]||""
if(t&&t.required&&!r)throw new Error(`Input required and not supplied: ${e}`)
if(t&&t.trimWhitespace===false)return r
return r.trim()}function setOutput(e,t){const r=process.env["GITHUB_OUTPUT"]||""
if(r)return file_command_issueFileCommand("OUTPUT",file_command_prepareKeyValueMessage(e,t))
process.stdout.write(s.EOL)
command_issueCommand("set-output",{name:e},utils_toCommandValue(t))}},2876:(e,t,r)=>{"use strict"
r.d(t,{H:()=>getExecOutput})
var s=r(3193)
var n=r(857)
var o=r(4434)
const i=require("child_process")
var A=r(6928)
r(2613)
var a=r(9896)
var c=void 0&&(void 0).__awaiter||function(e,t,r,s){function adopt(e){return e instanceof r?e:new r(function(t){t(e)})}return new(r||(r=Promise))(function(r,n){function fulfilled(e){try{step(s.next(e))}catch(e){n(e)}}function rejected(e){try{step(s["throw"](e))}catch(e){n(e)}}function step(e){e.done?r(e.value):adopt(e.value).then(fulfilled,rejected)}step((s=s.apply(e,t||[])).next())})}
const{chmod:l,copyFile:u,lstat:g,mkdir:h,open:d,readdir:f,rename:p,rm:E,rmdir:Q,stat:I,symlink:B,unlink:m}=a.promises
const y=process.platform==="win32"
a.constants.O_RDONLY
function exists(e){return c(this,void 0,void 0,function*(){try{yield I(e)}catch(e){if(e.code==="ENOENT")return false
throw e}return true})}function isRooted(e){e=normalizeSeparators(e)
if(!e)throw new Error('isRooted() parameter "p" cannot be empty')
if(y)return e.startsWith("\\")||/^[A-Z]:/i.test(e)
return e.startsWith("/")}function tryGetExecutablePath(e,t){return c(this,void 0,void 0,function*(){let r
try{r=yield I(e)}catch(t){if(t.code!=="ENOENT")console.log(`Unexpected error attempting to determine if executable file exists '${e}': ${t}`)}if(r&&r.isFile())if(y){const r=A.extname(e).toUpperCase()
if(t.some(e=>e.toUpperCase()===r))return e}else if(isUnixExecutable(r))return e
const s=e
for(const n of t){e=s+n
r=void 0
try{r=yield I(e)}catch(t){if(t.code!=="ENOENT")console.log(`Unexpected error attempting to determine if executable file exists '${e}': ${t}`)}if(r&&r.isFile())if(y){try{const t=A.dirname(e)
const r=A.basename(e).toUpperCase()
for(const s of yield f(t))if(r===s.toUpperCase()){e=A.join(t,s)
break}}catch(t){console.log(`Unexpected error attempting to determine the actual case of the file '${e}': ${t}`)}return e}else if(isUnixExecutable(r))return e}return""})}function normalizeSeparators(e){e=e||""
if(y){e=e.replace(/\//g,"\\")
return e.replace(/\\\\+/g,"\\")}return e.replace(/\/\/+/g,"/")}function isUnixExecutable(e){return(e.mode&1)>0||(e.mode&8)>0&&process.getgid!==void 0&&e.gid===process.getgid()||(e.mode&64)>0&&process.getuid!==void 0&&e.uid===process.getuid()}var w=void 0&&(void 0).__awaiter||function(e,t,r,s){function adopt(e){return e instanceof r?e:new r(function(t){t(e)})}return new(r||(r=Promise))(function(r,n){function fulfilled(e){try{step(s.next(e))}catch(e){n(e)}}function rejected(e){try{step(s["throw"](e))}catch(e){n(e)}}function step(e){e.done?r(e.value):adopt(e.value).then(fulfilled,rejected)}step((s=s.apply(e,t||[])).next())})}
function which(e,t){return w(this,void 0,void 0,function*(){if(!e)throw new Error("parameter 'tool' is required")
if(t){const t=yield which(e,false)
if(!t)if(y)throw new Error(`Unable to locate executable file: ${e}. Please verify either the file path exists or the file can be found within a directory specified by the PATH environment variable. Also verify the file has a valid extension for an executable file.`)
else throw new Error(`Unable to locate executable file: ${e}. Please verify either the file path exists or the file can be found within a directory specified by the PATH environment variable. Also check the file mode to verify the file is executable.`)
return t}const r=yield findInPath(e)
if(r&&r.length>0)return r[0]
return""})}function findInPath(e){return w(this,void 0,void 0,function*(){if(!e)throw new Error("parameter 'tool' is required")
const t=[]
if(y&&process.env["PATHEXT"])for(const e of process.env["PATHEXT"].split(A.delimiter))if(e)t.push(e)
if(isRooted(e)){const r=yield tryGetExecutablePath(e,t)
if(r)return[r]
return[]}if(e.includes(A.sep))return[]
const r=[]
if(process.env.PATH)for(const e of process.env.PATH.split(A.delimiter))if(e)r.push(e)
const s=[]
for(const n of r){const r=yield tryGetExecutablePath(A.join(n,e),t)
if(r)s.push(r)}return s})}const b=require("timers")
var k=void 0&&(void 0).__awaiter||function(e,t,r,s){function adopt(e){return e instanceof r?e:new r(function(t){t(e)})}return new(r||(r=Promise))(function(r,n){function fulfilled(e){try{step(s.next(e))}catch(e){n(e)}}function rejected(e){try{step(s["throw"](e))}catch(e){n(e)}}function step(e){e.done?r(e.value):adopt(e.value).then(fulfilled,rejected)}step((s=s.apply(e,t||[])).next())})}
const R=process.platform==="win32"
class ToolRunner extends o.EventEmitter{constructor(e,t,r){super()
if(!e)throw new Error("Parameter 'toolPath' cannot be null or empty.")
this.toolPath=e
this.args=t||[]
this.options=r||{}}_debug(e){if(this.options.listeners&&this.options.listeners.debug)this.options.listeners.debug(e)}_getCommandString(e,t){const r=this._getSpawnFileName()
const s=this._getSpawnArgs(e)
let n=t?"":"[command]"
if(R)if(this._isCmdFile()){n+=r
for(const e of s)n+=` ${e}`}else if(e.windowsVerbatimArguments){n+=`"${r}"`
for(const e of s)n+=` ${e}`}else{n+=this._windowsQuoteCmdArg(r)
for(const e of s)n+=` ${this._windowsQuoteCmdArg(e)}`}else{n+=r
for(const e of s)n+=` ${e}`}return n}_processLineBuffer(e,t,r){try{let s=t+e.toString()
let o=s.indexOf(n.EOL)
while(o>-1){const e=s.substring(0,o)
r(e)
s=s.substring(o+n.EOL.length)
o=s.indexOf(n.EOL)}return s}catch(e){this._debug(`error processing line. Failed with error ${e}`)
return""}}_getSpawnFileName(){if(R)if(this._isCmdFile())return process.env["COMSPEC"]||"cmd.exe"
return this.toolPath}_getSpawnArgs(e){if(R)if(this._isCmdFile()){let t=`/D /S /C "${this._windowsQuoteCmdArg(this.toolPath)}`
for(const r of this.args){t+=" "
t+=e.windowsVerbatimArguments?r:this._windowsQuoteCmdArg(r)}t+='"'
return[t]}return this.args}_endsWith(e,t){return e.endsWith(t)}_isCmdFile(){const e=this.toolPath.toUpperCase()
return this._endsWith(e,".CMD")||this._endsWith(e,".BAT")}_windowsQuoteCmdArg(e){if(!this._isCmdFile())return this._uvQuoteCmdArg(e)
if(!e)return'""'
const t=[" ","\t","&","(",")","[","]","{","}","^","=",";","!","'","+",",","`","~","|","<",">",'"']
let r=false
for(const s of e)if(t.some(e=>e===s)){r=true
break}if(!r)return e
let s='"'
let n=true
for(let t=e.length;t>0;t--){s+=e[t-1]
if(n&&e[t-1]==="\\")s+="\\"
else if(e[t-1]==='"'){n=true
s+='"'}else n=false}s+='"'
return s.split("").reverse().join("")}_uvQuoteCmdArg(e){if(!e)return'""'
if(!e.includes(" ")&&!e.includes("\t")&&!e.includes('"'))return e
if(!e.includes('"')&&!e.includes("\\"))return`"${e}"`
let t='"'
let r=true
for(let s=e.length;s>0;s--){t+=e[s-1]
if(r&&e[s-1]==="\\")t+="\\"
else if(e[s-1]==='"'){r=true
t+="\\"}else r=false}t+='"'
return t.split("").reverse().join("")}_cloneExecOptions(e){e=e||{}
const t={cwd:e.cwd||process.cwd(),env:e.env||process.env,silent:e.silent||false,windowsVerbatimArguments:e.windowsVerbatimArguments||false,failOnStdErr:e.failOnStdErr||false,ignoreReturnCode:e.ignoreReturnCode||false,delay:e.delay||1e4}
t.outStream=e.outStream||process.stdout
t.errStream=e.errStream||process.stderr
return t}_getSpawnOptions(e,t){e=e||{}
const r={}
r.cwd=e.cwd
r.env=e.env
r["windowsVerbatimArguments"]=e.windowsVerbatimArguments||this._isCmdFile()
if(e.windowsVerbatimArguments)r.argv0=`"${t}"`
return r}exec(){return k(this,void 0,void 0,function*(){if(!isRooted(this.toolPath)&&(this.toolPath.includes("/")||R&&this.toolPath.includes("\\")))this.toolPath=A.resolve(process.cwd(),this.options.cwd||process.cwd(),this.toolPath)
this.toolPath=yield which(this.toolPath,true)
return new Promise((e,t)=>k(this,void 0,void 0,function*(){this._debug(`exec tool: ${this.toolPath}`)
this._debug("arguments:")
for(const e of this.args)this._debug(`   ${e}`)
const r=this._cloneExecOptions(this.options)
if(!r.silent&&r.outStream)r.outStream.write(this._getCommandString(r)+n.EOL)
const s=new ExecState(r,this.toolPath)
s.on("debug",e=>{this._debug(e)})
if(this.options.cwd&&!(yield exists(this.options.cwd)))return t(new Error(`The cwd: ${this.options.cwd} does not exist!`))
const o=this._getSpawnFileName()
const A=i.spawn(o,this._getSpawnArgs(r),this._getSpawnOptions(this.options,o))
let a=""
if(A.stdout)A.stdout.on("data",e=>{if(this.options.listeners&&this.options.listeners.stdout)this.options.listeners.stdout(e)
if(!r.silent&&r.outStream)r.outStream.write(e)
a=this._processLineBuffer(e,a,e=>{if(this.options.listeners&&this.options.listeners.stdline)this.options.listeners.stdline(e)})})
let c=""
if(A.stderr)A.stderr.on("data",e=>{s.processStderr=true
if(this.options.listeners&&this.options.listeners.stderr)this.options.listeners.stderr(e)
if(!r.silent&&r.errStream&&r.outStream){const t=r.failOnStdErr?r.errStream:r.outStream
t.write(e)}c=this._processLineBuffer(e,c,e=>{if(this.options.listeners&&this.options.listeners.errline)this.options.listeners.errline(e)})})
A.on("error",e=>{s.processError=e.message
s.processExited=true
s.processClosed=true
s.CheckComplete()})
A.on("exit",e=>{s.processExitCode=e
s.processExited=true
this._debug(`Exit code ${e} received from tool '${this.toolPath}'`)
s.CheckComplete()})
A.on("close",e=>{s.processExitCode=e
s.processExited=true
s.processClosed=true
this._debug(`STDIO streams have closed for tool '${this.toolPath}'`)
s.CheckComplete()})
s.on("done",(r,s)=>{if(a.length>0)this.emit("stdline",a)
if(c.length>0)this.emit("errline",c)
A.removeAllListeners()
if(r)t(r)
else e(s)})
if(this.options.input){if(!A.stdin)throw new Error("child process missing stdin")
A.stdin.end(this.options.input)}}))})}}function argStringToArray(e){const t=[]
let r=false
let s=false
let n=""
function append(e){if(s&&e!=='"')n+="\\"
n+=e
s=false}for(let o=0;o<e.length;o++){const i=e.charAt(o)
if(i==='"'){if(!s)r=!r
else append(i)
continue}if(i==="\\"&&s){append(i)
continue}if(i==="\\"&&r){s=true
continue}if(i===" "&&!r){if(n.length>0){t.push(n)
n=""}continue}append(i)}if(n.length>0)t.push(n.trim())
return t}class ExecState extends o.EventEmitter{constructor(e,t){super()
this.processClosed=false
this.processError=""
this.processExitCode=0
this.processExited=false
this.processStderr=false
this.delay=1e4
this.done=false
this.timeout=null
if(!t)throw new Error("toolPath must not be empty")
this.options=e
this.toolPath=t
if(e.delay)this.delay=e.delay}CheckComplete(){if(this.done)return
if(this.processClosed)this._setResult()
else if(this.processExited)this.timeout=(0,b.setTimeout)(ExecState.HandleTimeout,this.delay,this)}_debug(e){this.emit("debug",e)}_setResult(){let e
if(this.processExited)if(this.processError)e=new Error(`There was an error when attempting to execute the process '${this.toolPath}'. This may indicate the process failed to start. Error: ${this.processError}`)
else if(this.processExitCode!==0&&!this.options.ignoreReturnCode)e=new Error(`The process '${this.toolPath}' failed with exit code ${this.processExitCode}`)
else if(this.processStderr&&this.options.failOnStdErr)e=new Error(`The process '${this.toolPath}' failed because one or more lines were written to the STDERR stream`)
if(this.timeout){clearTimeout(this.timeout)
this.timeout=null}this.done=true
this.emit("done",e,this.processExitCode)}static HandleTimeout(e){if(e.done)return
if(!e.processClosed&&e.processExited){const t=`The STDIO streams did not close within ${e.delay/1e3} seconds of the exit event from process '${e.toolPath}'. This may indicate a child process inherited the STDIO streams and has not yet exited.`
e._debug(t)}e._setResult()}}var v=void 0&&(void 0).__awaiter||function(e,t,r,s){function adopt(e){return e instanceof r?e:new r(function(t){t(e)})}return new(r||(r=Promise))(function(r,n){function fulfilled(e){try{step(s.next(e))}catch(e){n(e)}}function rejected(e){try{step(s["throw"](e))}catch(e){n(e)}}function step(e){e.done?r(e.value):adopt(e.value).then(fulfilled,rejected)}step((s=s.apply(e,t||[])).next())})}
function exec(e,t,r){return v(this,void 0,void 0,function*(){const s=argStringToArray(e)
if(s.length===0)throw new Error(`Parameter 'commandLine' cannot be null or empty.`)
const n=s[0]
t=s.slice(1).concat(t||[])
const o=new ToolRunner(n,t,r)
return o.exec()})}function getExecOutput(e,t,r){return v(this,void 0,void 0,function*(){var n,o
let i=""
let A=""
const a=new s.StringDecoder("utf8")
const c=new s.StringDecoder("utf8")
const l=(n=r===null||r===void 0?void 0:r.listeners)===null||n===void 0?void 0:n.stdout
const u=(o=r===null||r===void 0?void 0:r.listeners)===null||o===void 0?void 0:o.stderr
const stdErrListener=e=>{A+=c.write(e)
if(u)u(e)}
const stdOutListener=e=>{i+=a.write(e)
if(l)l(e)}
const g=Object.assign(Object.assign({},r===null||r===void 0?void 0:r.listeners),{stdout:stdOutListener,stderr:stdErrListener})
const h=yield exec(e,t,Object.assign(Object.assign({},r),{listeners:g}))
i+=a.end()
A+=c.end()
return{exitCode:h,stdout:i,stderr:A}})}},3759:(e,t,r)=>{"use strict"
r.d(t,{Eb:()=>_maxLength,F7:()=>_number,FO:()=>_custom,Fk:()=>_regex,G8:()=>_never,LK:()=>_int,NC:()=>_positive,Rl:()=>_string,WN:()=>_trim,Zm:()=>_lte,_L:()=>_boolean,bS:()=>_overwrite,em:()=>_unknown,fU:()=>_refine,m9:()=>_minLength,mI:()=>meta,q0:()=>describe})
var s=r(4890)
var n=r(9396)
var o=r(4723)
function snapshotChecks(e){if(e.checks)e.checks=[...e.checks]
return e}function _string(e,t){return new e(snapshotChecks({type:"string",...o.A2(t)}))}function _number(e,t){return new e(snapshotChecks({type:"number",checks:[],...o.A2(t)}))}function _int(e,t){return new e({type:"number",check:"number_format",abort:false,format:"safeint",...o.A2(t)})}function _boolean(e,t){return new e({type:"boolean",...o.A2(t)})}function _unknown(e){return new e({type:"unknown"})}function _never(e,t){return new e({type:"never",...o.A2(t)})}function _lte(e,t){return new s.sm({check:"less_than",...o.A2(t),value:e,inclusive:true})}function _gt(e,t){return new s.J_({check:"greater_than",...o.A2(t),value:e,inclusive:false})}function _positive(e){return _gt(0,e)}function _maxLength(e,t){const r=new s.Yk({check:"max_length",...o.A2(t),maximum:e})
return r}function _minLength(e,t){return new s.Kk({check:"min_length",...o.A2(t),minimum:e})}function _regex(e,t){return new s.DG({check:"string_format",format:"regex",...o.A2(t),pattern:e})}function _overwrite(e){return new s.v$({check:"overwrite",tx:e})}function _trim(){return _overwrite(e=>e.trim())}function _custom(e,t,r){const s=o.A2(r)
s.abort??(s.abort=true)
const n=new e({type:"custom",check:"custom",fn:t,...s})
return n}function _refine(e,t,r){const s=new e({type:"custom",check:"custom",fn:t,...o.A2(r)})
return s}function describe(e){const t=new s.QP({check:"describe"})
t._zod.onattach=[t=>{const r=n.fd.get(t)??{}
n.fd.add(t,{...r,description:e})}]
t._zod.check=()=>{}
return t}function meta(e){const t=new s.QP({check:"meta"})
t._zod.onattach=[t=>{const r=n.fd.get(t)??{}
n.fd.add(t,{...r,...e})}]
t._zod.check=()=>{}
return t}},4890:(e,t,r)=>{"use strict"
r.d(t,{DG:()=>h,J_:()=>a,KH:()=>c,Kk:()=>u,QP:()=>o,Yk:()=>l,sm:()=>A,v$:()=>d})
var s=r(8532)
var n=r(4723)
const o=s.xI("$ZodCheck",(e,t)=>{var r
e._zod??(e._zod={})
e._zod.def=t;(r=e._zod).onattach??(r.onattach=[])})
const _whenHasSize=e=>{const t=e.value
return!util.nullish(t)&&t.size!==void 0}
const _whenHasLength=e=>{const t=e.value
return!n.cl(t)&&t.length!==void 0}
const i={number:"number",bigint:"bigint",object:"date"}
const A=s.xI("$ZodCheckLessThan",(e,t)=>{o.init(e,t)
const r=i[typeof t.value]
e._zod.check=s=>{if(t.inclusive?s.value<=t.value:s.value<t.value)return
s.issues.push({origin:i[typeof s.value]??r,code:"too_big",maximum:typeof t.value==="object"?t.value.getTime():t.value,input:s.value,inclusive:t.inclusive,inst:e,continue:!t.abort})}})
const a=s.xI("$ZodCheckGreaterThan",(e,t)=>{o.init(e,t)
const r=i[typeof t.value]
e._zod.check=s=>{if(t.inclusive?s.value>=t.value:s.value>t.value)return
s.issues.push({origin:i[typeof s.value]??r,code:"too_small",minimum:typeof t.value==="object"?t.value.getTime():t.value,input:s.value,inclusive:t.inclusive,inst:e,continue:!t.abort})}})
null&&core.$constructor("$ZodCheckMultipleOf",(e,t)=>{o.init(e,t)
e._zod.check=r=>{if(typeof r.value!==typeof t.value)throw new Error("Cannot mix number and bigint in multiple_of check.")
const s=typeof r.value==="bigint"?t.value!==BigInt(0)&&r.value%t.value===BigInt(0):util.floatSafeRemainder(r.value,t.value)===0
if(s)return
r.issues.push({origin:typeof r.value,code:"not_multiple_of",divisor:t.value,input:r.value,inst:e,continue:!t.abort})}})
const c=s.xI("$ZodCheckNumberFormat",(e,t)=>{o.init(e,t)
t.format=t.format||"float64"
const r=t.format?.includes("int")
const s=r?"int":"number"
const[i,A]=n.zH[t.format]
e._zod.check=n=>{const o=n.value
if(r){if(!Number.isInteger(o)){n.issues.push({expected:s,format:t.format,code:"invalid_type",continue:false,input:o,inst:e})
return}if(!Number.isSafeInteger(o)){if(o>0)n.issues.push({input:o,code:"too_big",maximum:Number.MAX_SAFE_INTEGER,note:"Integers must be within the safe integer range.",inst:e,origin:s,inclusive:true,continue:!t.abort})
else n.issues.push({input:o,code:"too_small",minimum:Number.MIN_SAFE_INTEGER,note:"Integers must be within the safe integer range.",inst:e,origin:s,inclusive:true,continue:!t.abort})
return}}if(o<i)n.issues.push({origin:"number",input:o,code:"too_small",minimum:i,inclusive:true,inst:e,continue:!t.abort})
if(o>A)n.issues.push({origin:"number",input:o,code:"too_big",maximum:A,inclusive:true,inst:e,continue:!t.abort})}})
null&&core.$constructor("$ZodCheckBigIntFormat",(e,t)=>{o.init(e,t)
const[r,s]=util.BIGINT_FORMAT_RANGES[t.format]
e._zod.check=n=>{const o=n.value
if(o<r)n.issues.push({origin:"bigint",input:o,code:"too_small",minimum:r,inclusive:true,inst:e,continue:!t.abort})
if(o>s)n.issues.push({origin:"bigint",input:o,code:"too_big",maximum:s,inclusive:true,inst:e,continue:!t.abort})}})
null&&core.$constructor("$ZodCheckMaxSize",(e,t)=>{var r
o.init(e,t);(r=e._zod.def).when??(r.when=_whenHasSize)
e._zod.check=r=>{const s=r.value
const n=s.size
if(n<=t.maximum)return
r.issues.push({origin:util.getSizableOrigin(s),code:"too_big",maximum:t.maximum,inclusive:true,input:s,inst:e,continue:!t.abort})}})
null&&core.$constructor("$ZodCheckMinSize",(e,t)=>{var r
o.init(e,t);(r=e._zod.def).when??(r.when=_whenHasSize)
e._zod.check=r=>{const s=r.value
const n=s.size
if(n>=t.minimum)return
r.issues.push({origin:util.getSizableOrigin(s),code:"too_small",minimum:t.minimum,inclusive:true,input:s,inst:e,continue:!t.abort})}})
null&&core.$constructor("$ZodCheckSizeEquals",(e,t)=>{var r
o.init(e,t);(r=e._zod.def).when??(r.when=_whenHasSize)
e._zod.check=r=>{const s=r.value
const n=s.size
if(n===t.size)return
const o=n>t.size
r.issues.push({origin:util.getSizableOrigin(s),...o?{code:"too_big",maximum:t.size}:{code:"too_small",minimum:t.size},inclusive:true,exact:true,input:r.value,inst:e,continue:!t.abort})}})
const l=s.xI("$ZodCheckMaxLength",(e,t)=>{var r
o.init(e,t);(r=e._zod.def).when??(r.when=_whenHasLength)
e._zod.check=r=>{const s=r.value
const o=s.length
const i=typeof s==="string"&&o>t.maximum?n.O7(s):o
if(i<=t.maximum)return
const A=n.Rc(s)
r.issues.push({origin:A,code:"too_big",maximum:t.maximum,inclusive:true,input:s,inst:e,continue:!t.abort})}})
const u=s.xI("$ZodCheckMinLength",(e,t)=>{var r
o.init(e,t);(r=e._zod.def).when??(r.when=_whenHasLength)
e._zod.check=r=>{const s=r.value
const o=s.length
const i=typeof s==="string"&&o>=t.minimum&&o<t.minimum*2?n.O7(s):o
if(i>=t.minimum)return
const A=n.Rc(s)
r.issues.push({origin:A,code:"too_small",minimum:t.minimum,inclusive:true,input:s,inst:e,continue:!t.abort})}})
null&&core.$constructor("$ZodCheckLengthEquals",(e,t)=>{var r
o.init(e,t);(r=e._zod.def).when??(r.when=_whenHasLength)
e._zod.check=r=>{const s=r.value
const n=s.length
const o=typeof s==="string"&&n>=t.length&&n<=t.length*2?util.codePointLength(s):n
if(o===t.length)return
const i=util.getLengthableOrigin(s)
const A=o>t.length
r.issues.push({origin:i,...A?{code:"too_big",maximum:t.length}:{code:"too_small",minimum:t.length},inclusive:true,exact:true,input:r.value,inst:e,continue:!t.abort})}})
const g=s.xI("$ZodCheckStringFormat",(e,t)=>{var r,s
o.init(e,t)
if(t.pattern)(r=e._zod).check??(r.check=r=>{t.pattern.lastIndex=0
if(t.pattern.test(r.value))return
r.issues.push({origin:"string",code:"invalid_format",format:t.format,input:r.value,...t.pattern?{pattern:t.pattern.toString()}:{},inst:e,continue:!t.abort})})
else(s=e._zod).check??(s.check=()=>{})})
const h=s.xI("$ZodCheckRegex",(e,t)=>{g.init(e,t)
e._zod.check=r=>{t.pattern.lastIndex=0
if(t.pattern.test(r.value))return
r.issues.push({origin:"string",code:"invalid_format",format:"regex",input:r.value,pattern:t.pattern.toString(),inst:e,continue:!t.abort})}})
null&&core.$constructor("$ZodCheckLowerCase",(e,t)=>{t.pattern??(t.pattern=regexes.lowercase)
g.init(e,t)})
null&&core.$constructor("$ZodCheckUpperCase",(e,t)=>{t.pattern??(t.pattern=regexes.uppercase)
g.init(e,t)})
null&&core.$constructor("$ZodCheckIncludes",(e,t)=>{o.init(e,t)
const r=util.escapeRegex(t.includes)
const s=new RegExp(typeof t.position==="number"?`^.{${t.position},}${r}`:r)
t.pattern=s
e._zod.check=r=>{if(r.value.includes(t.includes,t.position))return
r.issues.push({origin:"string",code:"invalid_format",format:"includes",includes:t.includes,input:r.value,inst:e,continue:!t.abort})}})
null&&core.$constructor("$ZodCheckStartsWith",(e,t)=>{o.init(e,t)
const r=new RegExp(`^${util.escapeRegex(t.prefix)}.*`)
t.pattern??(t.pattern=r)
e._zod.check=r=>{if(r.value.startsWith(t.prefix))return
r.issues.push({origin:"string",code:"invalid_format",format:"starts_with",prefix:t.prefix,input:r.value,inst:e,continue:!t.abort})}})
null&&core.$constructor("$ZodCheckEndsWith",(e,t)=>{o.init(e,t)
const r=new RegExp(`.*${util.escapeRegex(t.suffix)}$`)
t.pattern??(t.pattern=r)
e._zod.check=r=>{if(r.value.endsWith(t.suffix))return
r.issues.push({origin:"string",code:"invalid_format",format:"ends_with",suffix:t.suffix,input:r.value,inst:e,continue:!t.abort})}})
function handleCheckPropertyResult(e,t,r){if(e.issues.length)t.issues.push(...util.prefixIssues(r,e.issues))}null&&core.$constructor("$ZodCheckProperty",(e,t)=>{o.init(e,t)
e._zod.check=e=>{const r=t.schema._zod.run({value:e.value[t.property],issues:[]},{})
if(r instanceof Promise)return r.then(r=>handleCheckPropertyResult(r,e,t.property))
handleCheckPropertyResult(r,e,t.property)
return}})
null&&core.$constructor("$ZodCheckProperties",(e,t)=>{o.init(e,t)
util.hide(e,Symbol.iterator,function*(){yield e})
let r
e._zod.check=s=>{if(s.value==null){s.issues.push({expected:"object",code:"invalid_type",input:s.value,inst:e})
return}r??(r=Reflect.ownKeys(t.shape).map(e=>[e,t.shape[e]]))
const n=s.value
let o
for(const[e,t]of r){const r=t._zod.run({value:n[e],issues:[]},{})
if(r instanceof Promise){o??(o=[])
o.push(r.then(t=>handleCheckPropertyResult(t,s,e)))}else handleCheckPropertyResult(r,s,e)}if(o)return Promise.all(o).then(()=>{})
return}})
null&&core.$constructor("$ZodCheckMimeType",(e,t)=>{o.init(e,t)
const r=new Set(t.mime)
e._zod.check=s=>{if(r.has(s.value.type))return
s.issues.push({code:"invalid_value",values:t.mime,input:s.value.type,inst:e,continue:!t.abort})}})
const d=s.xI("$ZodCheckOverwrite",(e,t)=>{o.init(e,t)
e._zod.check=e=>{e.value=t.tx(e.value)}})},8532:(e,t,r)=>{"use strict"
r.d(t,{$W:()=>config,GT:()=>$ZodAsyncError,cV:()=>$ZodEncodeError,cr:()=>A,xI:()=>$constructor})
var s=r(4723)
var n
const o={value:void 0,enumerable:false}
let i="captureStackTrace"in Error?Error:null
function newError(e){const t=i
if(t){const r=t.stackTraceLimit
if(typeof r==="number"){try{t.stackTraceLimit=0}catch{i=null
return new e}try{return new e}finally{t.stackTraceLimit=r}}}return new e}function $constructor(e,t,r,n){const i={}
function Internals(e){this.def=e
this.constr=_
this.traits=new Set}Internals.prototype=i
const A=r
const a=A&&new WeakSet
function init(r,n){if(!r._zod){o.value=new Internals(n)
try{Object.defineProperty(r,"_zod",o)}finally{o.value=void 0}}else if(r._zod.traits.has(e))return
r._zod.traits.add(e)
t(r,n)
if(a){const e=Object.getPrototypeOf(r)
const t=r._zod.constr.prototype
let n=e
while(n&&n!==t)n=Object.getPrototypeOf(n)
const o=n??e
if(!a.has(o)){a.add(o);(0,s.ol)(o,A)}}const i=_.prototype
for(const e in i){if(!Object.prototype.hasOwnProperty.call(i,e))continue
if(!(e in r))r[e]=i[e].bind(r)}}const c=n?.Parent??Object
class Definition extends c{}Object.defineProperty(Definition,"name",{value:e})
function _(e){const t=n?.Parent?newError(Definition):this
init(t,e)
const r=t._zod.deferred
if(r){for(const e of r)e()
t._zod.deferred=void 0}const s=globalThis.__zod_globalConfig?.postProcessor
if(s)s(t)
return t}Object.defineProperty(_,"init",{value:init})
Object.defineProperty(_,Symbol.hasInstance,{value:t=>{if(n?.Parent&&t instanceof n.Parent)return true
return t?._zod?.traits?.has(e)}})
Object.defineProperty(_,"name",{value:e})
return _}null&&Symbol("zod_brand")
class $ZodAsyncError extends Error{constructor(){super(`Encountered Promise during synchronous parse. Use .parseAsync() instead.`)}}class $ZodEncodeError extends Error{constructor(e){super(`Encountered unidirectional transform during encode: ${e}`)
this.name="ZodEncodeError"}}(n=globalThis).__zod_globalConfig??(n.__zod_globalConfig={})
const A=globalThis.__zod_globalConfig
function config(e){if(e)Object.assign(A,e)
return A}},9396:(e,t,r)=>{"use strict"
r.d(t,{fd:()=>n})
var s
null&&Symbol("ZodOutput")
null&&Symbol("ZodInput")
class $ZodRegistry{constructor(){this._map=new WeakMap
this._idmap=new Map}add(e,...t){const r=t[0]
this._map.set(e,r)
if(r&&typeof r==="object"&&"id"in r)this._idmap.set(r.id,e)
return this}clear(){this._map=new WeakMap
this._idmap=new Map
return this}remove(e){const t=this._map.get(e)
if(t&&typeof t==="object"&&"id"in t)this._idmap.delete(t.id)
this._map.delete(e)
return this}get(e){const t=e._zod.parent
if(t){const r={...this.get(t)??{}}
delete r.id
const s={...r,...this._map.get(e)}
return Object.keys(s).length?s:void 0}return this._map.get(e)}has(e){return this._map.has(e)}}function registry(){return new $ZodRegistry}(s=globalThis).__zod_globalRegistry??(s.__zod_globalRegistry=registry())
const n=globalThis.__zod_globalRegistry},4723:(e,t,r)=>{"use strict"
r.d(t,{A2:()=>normalizeParams,Gv:()=>isObject,NM:()=>optionalKeys,O7:()=>codePointLength,OH:()=>partial,PO:()=>cached,QH:()=>aborted,Qd:()=>isPlainObject,Rc:()=>getLengthableOrigin,Vy:()=>assignProp,X:()=>installLazyProp,X$:()=>extend,cl:()=>nullish,d3:()=>attachSchema,gx:()=>s,hi:()=>sizeCaps,iR:()=>finalizeIssue,jD:()=>hide,k8:()=>jsonStringifyReplacer,lQ:()=>prefixIssues,o8:()=>clone,ol:()=>members,p6:()=>cleanRegex,qQ:()=>n,qh:()=>own,rL:()=>explicitlyAborted,sD:()=>escapeRegex,sn:()=>issue,v5:()=>defineLazyInternal,w5:()=>getEnumValues,yG:()=>shallowClone,zH:()=>o})
function getEnumValues(e){const t=Object.values(e).filter(e=>typeof e==="number")
const r=Object.entries(e).filter(([e,r])=>t.indexOf(+e)===-1).map(([e,t])=>t)
return r}function jsonStringifyReplacer(e,t){if(typeof t==="bigint")return t.toString()
return t}class Cached{constructor(e){this._getter=e
this._value=void 0}get value(){const e=this._getter
if(e!==void 0){this._value=e()
this._getter=void 0}return this._value}}function cached(e){return new Cached(e)}function nullish(e){return e===null||e===void 0}function cleanRegex(e){const t=e.startsWith("^")?1:0
const r=e.endsWith("$")?e.length-1:e.length
return e.slice(t,r)}null&&Symbol("evaluating")
function assignProp(e,t,r){Object.defineProperty(e,t,{value:r,writable:true,enumerable:true,configurable:true})}function rawShape(e){const t=Object.getOwnPropertyDescriptor(e,"shape")
return t?.get?t.get.raw:t?.value}function sourceShape(e){return rawShape(e._zod.def)??e._zod.def.shape}function deferProp(e,t,r){Object.defineProperty(e,t,{get(){const e=r()
assignProp(this,t,e)
return e},enumerable:true,configurable:true})}function putProp(e,t,r){if(t in e)assignProp(e,t,r)
else e[t]=r}function mirrorShape(e,t,r,s){const n=sourceShape(t)
for(const o of r){const r=Object.getOwnPropertyDescriptor(n,o)
if(!r.enumerable)continue
if(r.get)deferProp(e,o,()=>{const e=t._zod.def.shape[o]
return s?s(e,o):e})
else putProp(e,o,s?s(r.value,o):r.value)}}function mirrorProps(e,t){for(const r of Reflect.ownKeys(t)){const s=Object.getOwnPropertyDescriptor(t,r)
if(!s.enumerable)continue
if(s.get)deferProp(e,r,()=>t[r])
else putProp(e,r,s.value)}}function mergeDefs(...e){const t={}
for(const r of e){const e=Object.getOwnPropertyDescriptors(r)
Object.assign(t,e)}return Object.defineProperties({},t)}const s="captureStackTrace"in Error?Error.captureStackTrace:(...e)=>{}
function isObject(e){return typeof e==="object"&&e!==null&&!Array.isArray(e)}null&&cached(()=>{if(globalConfig.jitless)return false
if(typeof navigator!=="undefined"&&navigator?.userAgent?.includes("Cloudflare"))return false
try{const e=Function
new e("")
return true}catch(e){return false}})
function isPlainObject(e){if(isObject(e)===false)return false
const t=e.constructor
if(t===void 0)return true
if(typeof t!=="function")return true
const r=t.prototype
if(isObject(r)===false)return false
if(Object.prototype.hasOwnProperty.call(r,"isPrototypeOf")===false)return false
return true}function shallowClone(e){if(isPlainObject(e))return{...e}
if(Array.isArray(e))return[...e]
if(e instanceof Map)return new Map(e)
if(e instanceof Set)return new Set(e)
return e}const n=new Set(["string","number","symbol"])
function escapeRegex(e){return e.replace(/[.*+?^${}()|[\]\\]/g,"\\$&")}function clone(e,t,r){const s=new e._zod.constr(t??e._zod.def)
if(!t||r?.parent)s._zod.parent=e
return s}function normalizeParams(e){const t=e
if(!t)return{}
if(typeof t==="string")return{error:()=>t}
if(t?.message!==void 0){if(t?.error!==void 0)throw new Error("Cannot specify both `message` and `error` params")
t.error=t.message}delete t.message
if(typeof t.error==="string")return{...t,error:()=>t.error}
return t}function optionalKeys(e){return Object.keys(e).filter(t=>e[t]._zod.optin!==void 0&&e[t]._zod.optout==="optional")}const o=(()=>({safeint:[Number.MIN_SAFE_INTEGER,Number.MAX_SAFE_INTEGER],int32:[-2147483648,2147483647],uint32:[0,4294967295],float32:[-34028234663852886e22,34028234663852886e22],float64:[-Number.MAX_VALUE,Number.MAX_VALUE]}))()
function maskedKeys(e,t){const r=sourceShape(e)
const s=[]
for(const e of Reflect.ownKeys(t)){if(!Object.getOwnPropertyDescriptor(r,e)?.enumerable)throw new Error(`Unrecognized key: "${String(e)}"`)
if(t[e])s.push(e)}return s}function extend(e,t){if(!isPlainObject(t))throw new Error("Invalid input to extend: expected a plain object")
const r=e._zod.def.checks
const s=r&&r.length>0
if(s){const r=sourceShape(e)
for(const e of Reflect.ownKeys(t))if(Object.getOwnPropertyDescriptor(r,e)!==void 0)throw new Error("Cannot overwrite keys on object schemas containing refinements. Use `.safeExtend()` instead.")}return clone(e,mergeDefs(e._zod.def,{shape:extended(e,t)}))}function extended(e,t){const r={}
mirrorShape(r,e,Reflect.ownKeys(sourceShape(e)))
mirrorProps(r,t)
return r}function partial(e,t,r,s="partial"){const n=t._zod.def
const o=n.checks
const i=o&&o.length>0
if(i)throw new Error(`.${s}() cannot be used on object schemas containing refinements`)
const A=r?new Set(maskedKeys(t,r)):void 0
const a={}
mirrorShape(a,t,Reflect.ownKeys(sourceShape(t)),e&&((t,r)=>A&&!A.has(r)?t:new e({type:"optional",innerType:t})))
return clone(t,mergeDefs(t._zod.def,{shape:a,checks:[]}))}function aborted(e,t=0){if(e.aborted===true)return true
for(let r=t;r<e.issues.length;r++)if(e.issues[r]?.continue!==true)return true
return false}function explicitlyAborted(e,t=0){if(e.aborted===true)return true
for(let r=t;r<e.issues.length;r++)if(e.issues[r]?.continue===false)return true
return false}function prefixIssues(e,t){return t.map(t=>{var r;(r=t).path??(r.path=[])
t.path.unshift(e)
return t})}function unwrapMessage(e){return typeof e==="string"?e:e?.message}function sizeCaps(e){const t=[]
for(const r of e??[]){const e=r._zod.def
if(!/_(length|size)$|_equals$/.test(e.check))break
const s=e.maximum??e.length??e.size
if(s>=0)t.push([s,r])}return t}function attachSchema(e,t,r){var s
for(let n=t;n<e.length;n++)(s=e[n]).schema??(s.schema=r)}function finalizeIssue(e,t,r){var s
const n=e.inst?._zod?.traits
if(n?.has("$ZodType"))if(n.has("$ZodCheck"))(s=e).schema??(s.schema=e.inst)
else e.schema=e.inst
const o=e.schema!==e.inst?e.schema?._zod.def?.error:void 0
const i=e.message?e.message:unwrapMessage(e.inst?._zod.def?.error?.(e))??unwrapMessage(o?.(e))??unwrapMessage(t?.error?.(e))??unwrapMessage(r.customError?.(e))??unwrapMessage(r.localeError?.(e))??"Invalid input"
const A={}
for(const t of Object.keys(e)){if(t==="inst"||t==="schema"||t==="continue"||t==="input"||t==="__proto__")continue
A[t]=e[t]}A.path??(A.path=[])
A.message=i
if(t?.reportInput)A.input=e.input
return A}const i=/[\uD800-\uDBFF]/
function codePointLength(e){const t=e.length
if(!i.test(e))return t
let r=t
for(let s=0;s<t-1;s++)if((e.charCodeAt(s)&64512)===55296&&(e.charCodeAt(s+1)&64512)===56320){r--
s++}return r}function getLengthableOrigin(e){if(Array.isArray(e))return"array"
if(typeof e==="string")return"string"
return"unknown"}function issue(...e){const[t,r,s]=e
if(typeof t==="string")return{message:t,code:"custom",input:r,inst:s}
return{...t}}function members(e,t){for(const r in t){const s=Object.getOwnPropertyDescriptor(t,r)
if(s.get)Object.defineProperty(e,r,{...s,enumerable:false})
else defineBound(e,r,s.value)}}function own(e,t,r,s=true){Object.defineProperty(e,t,{configurable:true,writable:true,enumerable:s,value:r})
return r}function hide(e,t,r){return own(e,t,r,false)}function defineBound(e,t,r){Object.defineProperty(e,t,{configurable:true,get(){return this==null?r:own(this,t,r.bind(this))},set(e){own(this,t,e)}})}function claim(e,t){const r=Object.getPrototypeOf(e)
return t in r?void 0:r}let A
let a=false
const c={configurable:true,get(){a=true
return}}
function defineLazyInternal(e,t,r){const s=Object.getPrototypeOf(e._zod)
if(t in s&&A!==e._zod){A=void 0
return}A=e._zod
Object.defineProperty(s,t,{configurable:true,get(){Object.defineProperty(this,t,c)
const e=a
a=false
try{const s=r(this)
if(a)delete this[t]
else Object.defineProperty(this,t,{configurable:true,writable:true,value:s})
a=a||e
return s}catch(r){delete this[t]
a=a||e
throw r}},set(e){Object.defineProperty(this,t,{configurable:true,writable:true,value:e})}})}function installLazyProp(e,t,r,s){const n=claim(e,t)
if(!n)return
Object.defineProperty(n,t,{configurable:true,get(){const e={configurable:true,writable:true,enumerable:s,value:void 0}
Object.defineProperty(this,t,e)
e.value=r(this)
Object.defineProperty(this,t,e)
return e.value},set(e){Object.defineProperty(this,t,{configurable:true,writable:true,enumerable:s,value:e})}})}},8395:(e,t,r)=>{"use strict"
r.d(t,{Rvf:()=>_default,YOg:()=>array,zMY:()=>schemas_boolean,IeY:()=>custom,k5n:()=>_enum,X$i:()=>extend,Whr:()=>schemas_int,_H3:()=>looseObject,mee:()=>nullable,cl6:()=>nullish,aig:()=>schemas_number,Ikc:()=>object,lqM:()=>optional,OH3:()=>partial,FsL:()=>pipe,SdS:()=>prefault,g1P:()=>record,YPB:()=>refine,rej:()=>strictObject,YjP:()=>schemas_string,pdi:()=>transform,PVZ:()=>tuple,KCZ:()=>union,L5J:()=>unknown})
var s=r(8532)
var n=r(4890)
const uuid=e=>{if(!e)return/^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[1-8][0-9a-fA-F]{3}-[89abAB][0-9a-fA-F]{3}-[0-9a-fA-F]{12}|00000000-0000-0000-0000-000000000000|ffffffff-ffff-ffff-ffff-ffffffffffff)$/
return new RegExp(`^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-${e}[0-9a-fA-F]{3}-[89abAB][0-9a-fA-F]{3}-[0-9a-fA-F]{12})$`)}
null&&uuid(4)
null&&uuid(6)
null&&uuid(7)
const o=null&&`(?:(?:\\d\\d[2468][048]|\\d\\d[13579][26]|\\d\\d0[48]|[02468][048]00|[13579][26]00)-02-29|\\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\\d|30)|(?:02)-(?:0[1-9]|1\\d|2[0-8])))`
function regexes_anchor(e){return new RegExp(`^${e}$`)}null&&regexes_anchor(o)
const i=/^[\s\S]{0,}$/
const A=/^-?\d+(?:\.\d+)?$/
const a=/^(?:true|false)$/i
function fixedBase64(e,t){return new RegExp(`^[A-Za-z0-9+/]{${e}}${t}$`)}function fixedBase64url(e){return new RegExp(`^[A-Za-z0-9_-]{${e}}$`)}null&&fixedBase64(22,"==")
null&&fixedBase64url(22)
null&&fixedBase64(27,"=")
null&&fixedBase64url(27)
null&&fixedBase64(43,"=")
null&&fixedBase64url(43)
null&&fixedBase64(64,"")
null&&fixedBase64url(64)
null&&fixedBase64(86,"==")
null&&fixedBase64url(86)
var c=r(4723)
const l={major:4,minor:6,patch:7}
const u=s.xI("$ZodType",(e,t)=>{var r
e??(e={})
e._zod.def=t
e._zod.bag=e._zod.bag||{}
e._zod.version=l
const n=e._zod.def.checks
const o=e._zod.traits.has("$ZodCheck")?[e,...n??[]]:n?.length?[...n]:[]
for(const t of o)for(const r of t._zod.onattach)r(e)
if(o.length===0){(r=e._zod).deferred??(r.deferred=[])
e._zod.deferred?.push(()=>{e._zod.run=e._zod.parse})}else{const runChecks=(t,r,n)=>{if(t.memo)return t
let o=c.QH(t)
let i
for(const A of r){if(A._zod.def.when){if(c.rL(t))continue
const e=A._zod.def.when(t)
if(!e)continue}else if(o)continue
const r=t.issues.length
const a=A._zod.check(t)
if(a instanceof Promise&&n?.async===false)throw new s.GT
if(i||a instanceof Promise)i=(i??Promise.resolve()).then(async()=>{await a
const s=t.issues.length
if(s===r)return
c.d3(t.issues,r,e)
if(!o)o=c.QH(t,r)})
else{const s=t.issues.length
if(s===r)continue
c.d3(t.issues,r,e)
if(!o)o=c.QH(t,r)}}if(i)return i.then(()=>t)
return t}
const handleCanaryResult=(t,r,n)=>{if(c.QH(t)){t.aborted=true
return t}const i=runChecks(r,o,n)
if(i instanceof Promise){if(n.async===false)throw new s.GT
return i.then(t=>e._zod.parse(t,n))}return e._zod.parse(i,n)}
e._zod.run=(t,r)=>{if(r.skipChecks)return e._zod.parse(t,r)
if(r.direction==="backward"){const s=e._zod.parse({value:t.value,issues:[]},{...r,skipChecks:true})
if(s instanceof Promise)return s.then(e=>handleCanaryResult(e,t,r))
return handleCanaryResult(s,t,r)}const n=e._zod.parse(t,r)
if(n instanceof Promise){if(r.async===false)throw new s.GT
return n.then(e=>runChecks(e,o,r))}return runChecks(n,o,r)}}},{get"~standard"(){return c.jD(this,"~standard",standardProps(this))},set"~standard"(e){c.qh(this,"~standard",e)}})
const toStandardResult=(e,t)=>e.issues.length?{issues:e.issues.map(e=>c.iR(e,t,s.$W()))}:{value:e.value}
async function validateAsync(e,t){const r={async:true}
return toStandardResult(await e._zod.run({value:t,issues:[]},r),r)}function standardProps(e){return{validate:t=>{const r={async:false}
try{const s=e._zod.run({value:t,issues:[]},r)
if(!(s instanceof Promise))return toStandardResult(s,r)}catch(e){}return validateAsync(e,t)},vendor:"zod",version:1}}const g=s.xI("$ZodString",(e,t)=>{u.init(e,t)
e._zod.pattern=t.pattern??i
e._zod.parse=(r,s)=>{if(t.coerce)try{r.value=String(r.value)}catch(s){}if(typeof r.value==="string")return r
r.issues.push({expected:"string",code:"invalid_type",input:r.value,inst:e})
return r}})
const h=null&&core.$constructor("$ZodStringFormat",(e,t)=>{checks.$ZodCheckStringFormat.init(e,t)
g.init(e,t)})
null&&core.$constructor("$ZodGUID",(e,t)=>{t.pattern??(t.pattern=regexes.guid)
h.init(e,t)})
null&&core.$constructor("$ZodUUID",(e,t)=>{if(t.version){const e={v1:1,v2:2,v3:3,v4:4,v5:5,v6:6,v7:7,v8:8}
const r=e[t.version]
if(r===void 0)throw new Error(`Invalid UUID version: "${t.version}"`)
t.pattern??(t.pattern=regexes.uuid(r))}else t.pattern??(t.pattern=regexes.uuid())
h.init(e,t)})
null&&core.$constructor("$ZodEmail",(e,t)=>{t.pattern??(t.pattern=regexes.email)
h.init(e,t)})
const d=1
const f=2
function canParseURL(e){try{if(typeof URL!=="undefined"&&typeof URL.canParse==="function")return URL.canParse(e)
new URL(e)
return true}catch{return false}}function validateURL(e,t){if(!("normalize"in t)&&!("hostname"in t)&&!("protocol"in t))return canParseURL(e)||f
return parseURLObject(e,t)}function parseURLObject(e,t){if(!t.normalize&&t.protocol?.source===regexes.httpProtocol.source&&!/^https?:\/\//i.test(e))return d
try{if(typeof URL!=="undefined"){const t=URL
if(typeof t.parse==="function")return t.parse(e)??f}return new URL(e)}catch{return f}}const p=/[\t\n\r]/g
function stripTabAndNewline(e){return e.replace(p,"")}function urlHostnameOk(e,t){t.lastIndex=0
return t.test(e.hostname)}function urlProtocolOk(e,t){t.lastIndex=0
return t.test(e.protocol.endsWith(":")?e.protocol.slice(0,-1):e.protocol)}null&&core.$constructor("$ZodURL",(e,t)=>{h.init(e,t)
e._zod.check=r=>{try{const s=r.value.trim()
const n=validateURL(s,t)
if(n===d){r.issues.push({code:"invalid_format",format:"url",note:"Invalid URL format",input:r.value,inst:e,continue:!t.abort})
return}if(n===f){r.issues.push({code:"invalid_format",format:"url",input:r.value,inst:e,continue:!t.abort})
return}if(n===true){r.value=stripTabAndNewline(s)
return}if(t.hostname&&!urlHostnameOk(n,t.hostname))r.issues.push({code:"invalid_format",format:"url",note:"Invalid hostname",pattern:t.hostname.source,input:r.value,inst:e,continue:!t.abort})
if(t.protocol&&!urlProtocolOk(n,t.protocol))r.issues.push({code:"invalid_format",format:"url",note:"Invalid protocol",pattern:t.protocol.source,input:r.value,inst:e,continue:!t.abort})
r.value=t.normalize?n.href:stripTabAndNewline(s)
return}catch(s){r.issues.push({code:"invalid_format",format:"url",input:r.value,inst:e,continue:!t.abort})}}})
null&&core.$constructor("$ZodEmoji",(e,t)=>{t.pattern??(t.pattern=regexes.emoji())
h.init(e,t)})
null&&core.$constructor("$ZodNanoID",(e,t)=>{if(t.length!==void 0&&(!Number.isInteger(t.length)||t.length<1))throw new Error(`Invalid nanoid length: ${t.length}`)
t.pattern??(t.pattern=t.length===void 0?regexes.nanoid:regexes.nanoidOfLength(t.length))
h.init(e,t)})
null&&core.$constructor("$ZodCUID",(e,t)=>{t.pattern??(t.pattern=regexes.cuid)
h.init(e,t)})
null&&core.$constructor("$ZodCUID2",(e,t)=>{t.pattern??(t.pattern=regexes.cuid2)
h.init(e,t)})
null&&core.$constructor("$ZodULID",(e,t)=>{t.pattern??(t.pattern=regexes.ulid)
h.init(e,t)})
null&&core.$constructor("$ZodXID",(e,t)=>{t.pattern??(t.pattern=regexes.xid)
h.init(e,t)})
null&&core.$constructor("$ZodKSUID",(e,t)=>{t.pattern??(t.pattern=regexes.ksuid)
h.init(e,t)})
null&&core.$constructor("$ZodISODateTime",(e,t)=>{t.pattern??(t.pattern=regexes.datetime(t))
h.init(e,t)})
null&&core.$constructor("$ZodISODate",(e,t)=>{t.pattern??(t.pattern=regexes.date)
h.init(e,t)})
null&&core.$constructor("$ZodISOTime",(e,t)=>{t.pattern??(t.pattern=regexes.time(t))
h.init(e,t)})
null&&core.$constructor("$ZodISODuration",(e,t)=>{t.pattern??(t.pattern=regexes.duration)
h.init(e,t)})
null&&core.$constructor("$ZodIPv4",(e,t)=>{t.pattern??(t.pattern=regexes.ipv4)
h.init(e,t)})
const E=/^[0-9a-fA-F:.]+$/
function isValidIPv6(e){if(!E.test(e))return false
return canParseURL(`http://[${e}]`)}null&&core.$constructor("$ZodIPv6",(e,t)=>{t.pattern??(t.pattern=regexes.ipv6)
h.init(e,t)
e._zod.check=r=>{if(!isValidIPv6(r.value))r.issues.push({code:"invalid_format",format:"ipv6",input:r.value,inst:e,continue:!t.abort})}})
null&&core.$constructor("$ZodMAC",(e,t)=>{t.pattern??(t.pattern=regexes.mac(t.delimiter))
h.init(e,t)})
null&&core.$constructor("$ZodCIDRv4",(e,t)=>{t.pattern??(t.pattern=regexes.cidrv4)
h.init(e,t)})
function isValidCIDRv6(e){const t=e.split("/")
if(t.length!==2)return false
const[r,s]=t
if(!s)return false
const n=Number(s)
if(`${n}`!==s)return false
if(n<0||n>128)return false
return isValidIPv6(r)}null&&core.$constructor("$ZodCIDRv6",(e,t)=>{t.pattern??(t.pattern=regexes.cidrv6)
h.init(e,t)
e._zod.check=r=>{if(!isValidCIDRv6(r.value))r.issues.push({code:"invalid_format",format:"cidrv6",input:r.value,inst:e,continue:!t.abort})}})
function isValidBase64(e){if(e==="")return true
if(/\s/.test(e))return false
if(e.length%4!==0)return false
try{atob(e)
return true}catch{return false}}const Q=/^[0-9a-zA-Z+/]*={0,2}$/
null&&core.$constructor("$ZodBase64",(e,t)=>{t.pattern??(t.pattern=Q)
h.init(e,t)
e._zod.check=r=>{if(isValidBase64(r.value))return
r.issues.push({code:"invalid_format",format:"base64",input:r.value,inst:e,continue:!t.abort})}})
const I=/^[A-Za-z0-9_-]*$/
function isValidBase64URL(e){if(!I.test(e))return false
const t=e.replace(/[-_]/g,e=>e==="-"?"+":"/")
const r=t.padEnd(Math.ceil(t.length/4)*4,"=")
return isValidBase64(r)}null&&core.$constructor("$ZodBase64URL",(e,t)=>{t.pattern??(t.pattern=I)
h.init(e,t)
e._zod.check=r=>{if(isValidBase64URL(r.value))return
r.issues.push({code:"invalid_format",format:"base64url",input:r.value,inst:e,continue:!t.abort})}})
null&&core.$constructor("$ZodE164",(e,t)=>{t.pattern??(t.pattern=regexes.e164)
h.init(e,t)})
const B=/[- ]/g
function isLuhnAlgo(e){let t=e.length
let r=1
let s=0
while(t){const n=e.charCodeAt(--t)-48
r^=1
s+=r?[0,2,4,6,8,1,3,5,7,9][n]:n}return s%10===0}function isValidCreditCard(e){if(!regexes.creditCard.test(e))return false
return isLuhnAlgo(e.replace(B,""))}null&&core.$constructor("$ZodCreditCard",(e,t)=>{t.pattern??(t.pattern=regexes.creditCard)
h.init(e,t)
e._zod.check=r=>{if(isValidCreditCard(r.value))return
r.issues.push({code:"invalid_format",format:"credit_card",input:r.value,inst:e,continue:!t.abort})}})
function isIso7064Mod97(e){let t=0
const r=e.length
for(let s=4;s<r;s++){const r=e.charCodeAt(s)
t=(r>=65?t*100+(r-55):t*10+(r-48))%97}for(let r=0;r<4;r++){const s=e.charCodeAt(r)
t=(s>=65?t*100+(s-55):t*10+(s-48))%97}return t===1}function isValidIBAN(e){if(!regexes.iban.test(e))return false
return isIso7064Mod97(e)}null&&core.$constructor("$ZodIBAN",(e,t)=>{t.pattern??(t.pattern=regexes.iban)
h.init(e,t)
e._zod.check=r=>{if(isValidIBAN(r.value))return
r.issues.push({code:"invalid_format",format:"iban",input:r.value,inst:e,continue:!t.abort})}})
function isValidJWT(e,t=null){try{const r=e.split(".")
if(r.length!==3)return false
const[s]=r
if(!s)return false
const n=JSON.parse(atob(s))
if("typ"in n&&n?.typ!=="JWT")return false
if(!n.alg)return false
if(t&&(!("alg"in n)||n.alg!==t))return false
return true}catch{return false}}null&&core.$constructor("$ZodJWT",(e,t)=>{h.init(e,t)
e._zod.check=r=>{if(isValidJWT(r.value,t.alg))return
r.issues.push({code:"invalid_format",format:"jwt",input:r.value,inst:e,continue:!t.abort})}})
null&&core.$constructor("$ZodCustomStringFormat",(e,t)=>{h.init(e,t)
e._zod.check=r=>{if(t.fn(r.value))return
r.issues.push({code:"invalid_format",format:t.format,input:r.value,inst:e,continue:!t.abort})}})
const m=s.xI("$ZodNumber",(e,t)=>{u.init(e,t)
e._zod.pattern=A
e._zod.parse=(r,s)=>{if(t.coerce)try{r.value=Number(r.value)}catch(e){}const n=r.value
if(typeof n==="number"&&!Number.isNaN(n)&&Number.isFinite(n))return r
const o=typeof n==="number"?Number.isNaN(n)?"NaN":!Number.isFinite(n)?String(n):void 0:void 0
r.issues.push({expected:"number",code:"invalid_type",input:n,inst:e,...o?{received:o}:{}})
return r}})
const y=s.xI("$ZodNumberFormat",(e,t)=>{n.KH.init(e,t)
m.init(e,t)})
const w=s.xI("$ZodBoolean",(e,t)=>{u.init(e,t)
e._zod.pattern=a
e._zod.parse=(r,s)=>{if(t.coerce)try{r.value=Boolean(r.value)}catch(e){}const n=r.value
if(typeof n==="boolean")return r
r.issues.push({expected:"boolean",code:"invalid_type",input:n,inst:e})
return r}})
const b=null&&core.$constructor("$ZodBigInt",(e,t)=>{u.init(e,t)
e._zod.pattern=regexes.bigint
e._zod.parse=(r,s)=>{if(t.coerce)try{r.value=BigInt(r.value)}catch(e){}if(typeof r.value==="bigint")return r
r.issues.push({expected:"bigint",code:"invalid_type",input:r.value,inst:e})
return r}})
null&&core.$constructor("$ZodBigIntFormat",(e,t)=>{checks.$ZodCheckBigIntFormat.init(e,t)
b.init(e,t)})
null&&core.$constructor("$ZodSymbol",(e,t)=>{u.init(e,t)
e._zod.parse=(t,r)=>{const s=t.value
if(typeof s==="symbol")return t
t.issues.push({expected:"symbol",code:"invalid_type",input:s,inst:e})
return t}})
null&&core.$constructor("$ZodUndefined",(e,t)=>{u.init(e,t)
e._zod.pattern=regexes.undefined
e._zod.values=new Set([void 0])
e._zod.parse=(t,r)=>{const s=t.value
if(typeof s==="undefined")return t
t.issues.push({expected:"undefined",code:"invalid_type",input:s,inst:e})
return t}})
null&&core.$constructor("$ZodNull",(e,t)=>{u.init(e,t)
e._zod.pattern=regexes.null
e._zod.values=new Set([null])
e._zod.parse=(t,r)=>{const s=t.value
if(s===null)return t
t.issues.push({expected:"null",code:"invalid_type",input:s,inst:e})
return t}})
null&&core.$constructor("$ZodAny",(e,t)=>{u.init(e,t)
e._zod.parse=e=>e})
const k=s.xI("$ZodUnknown",(e,t)=>{u.init(e,t)
e._zod.parse=e=>e})
const R=s.xI("$ZodNever",(e,t)=>{u.init(e,t)
e._zod.parse=(t,r)=>{t.issues.push({expected:"never",code:"invalid_type",input:t.value,inst:e})
return t}})
null&&core.$constructor("$ZodVoid",(e,t)=>{u.init(e,t)
e._zod.parse=(t,r)=>{const s=t.value
if(typeof s==="undefined")return t
t.issues.push({expected:"void",code:"invalid_type",input:s,inst:e})
return t}})
null&&core.$constructor("$ZodDate",(e,t)=>{u.init(e,t)
e._zod.parse=(r,s)=>{if(t.coerce)try{r.value=new Date(r.value)}catch(e){}const n=r.value
const o=n instanceof Date
const i=o&&!Number.isNaN(n.getTime())
if(i)return r
r.issues.push({expected:"date",code:"invalid_type",input:n,...o?{received:"Invalid Date"}:{},inst:e})
return r}})
function capSize(e,t){const r=c.hi(e._zod.def.checks)
if(!r.length)return
const s=Math.min(...r.map(e=>e[0]))
const n=e._zod.parse
e._zod.parse=(r,o)=>{const i=t(r.value)
if(i>s&&!o?.skipChecks&&o?.direction!=="backward")for(const[t,s]of c.hi(e._zod.def.checks))if(i>t&&s._zod.def.when(r)){const t=r.issues.length
s._zod.check(r)
r.issues[t].continue=false
c.d3(r.issues,t,e)
return r}return n(r,o)}}const arraySize=e=>Array.isArray(e)?e.length:-1
const mapSize=e=>e instanceof Map?e.size:-1
const setSize=e=>e instanceof Set?e.size:-1
function handleArrayResult(e,t,r){if(e.issues.length)t.issues.push(...c.lQ(r,e.issues))
t.value[r]=e.value}const v=s.xI("$ZodArray",(e,t)=>{u.init(e,t)
const r=s.cr.memoizer
r?.attach(e)
e._zod.parse=(s,n)=>{const o=s.value
if(!Array.isArray(o)){s.issues.push({expected:"array",code:"invalid_type",input:o,inst:e})
return s}s.value=r?r.alloc(e,s,Array(o.length),n):Array(o.length)
const i=[]
const A=n?.abortEarly
for(let e=0;e<o.length;e++){const r=o[e]
const a=t.element._zod.run({value:r,issues:[]},n)
if(a instanceof Promise)i.push(a.then(t=>handleArrayResult(t,s,e)))
else{handleArrayResult(a,s,e)
if(A&&a.issues.length!==0&&c.QH(a))break}}if(i.length)return Promise.all(i).then(()=>s)
return s}
capSize(e,arraySize)})
function handlePropertyResult(e,t,r,s,n,o){const i=r in s
const A=o==="optional"
if(!i&&A&&n==="optional")return
if(e.issues.length){if(n!==void 0&&A&&!i)return
t.issues.push(...c.lQ(r,e.issues))}if(!i&&n===void 0){if(!e.issues.length)t.issues.push({code:"invalid_type",expected:"nonoptional",input:void 0,path:[r]})
return}if(e.value===void 0){if(i||n==="defaulted"&&!A)t.value[r]=void 0}else t.value[r]=e.value}const S=[]
function normalizeDef(e){const t=Object.keys(e.shape)
const r=Object.getOwnPropertySymbols(e.shape)
const s=r.length?r:S
const n=s.length?[...t,...s]:t
for(const t of n)if(!e.shape?.[t]?._zod?.traits?.has("$ZodType"))throw new Error(`Invalid element at key "${String(t)}": expected a Zod schema`)
const o=c.NM(e.shape)
return{...e,allKeys:n,symbolKeys:s,keySet:new Set(t),numKeys:t.length,optionalKeys:new Set(o)}}function handleCatchall(e,t,r,s,n,o,i){const A=[]
const a=n.keySet
const l=n.catchall._zod
const u=l.def.type
const g=l.optin
const h=l.optout
let d=0
for(const n in t){if(i&&r.issues.length!==d){if(c.QH(r,d))break
d=r.issues.length}if(a.has(n))continue
if(n==="__proto__"){if(u==="never")A.push(n)
continue}if(u==="never"){A.push(n)
continue}const o=l.run({value:t[n],issues:[]},s)
if(o instanceof Promise)e.push(o.then(e=>handlePropertyResult(e,r,n,t,g,h)))
else handlePropertyResult(o,r,n,t,g,h)}if(A.length)r.issues.push({code:"unrecognized_keys",keys:A,input:t,inst:o,continue:true})
if(!e.length)return r
return Promise.all(e).then(()=>r)}const D=s.xI("$ZodObject",(e,t)=>{u.init(e,t)
const r=Object.getOwnPropertyDescriptor(t,"shape")
const n=r?.get?r.get.raw:t.shape??{}
if(n){const get=()=>{const e={...n}
Object.defineProperty(t,"shape",{value:e})
get.raw=e
return e}
get.raw=n
Object.defineProperty(t,"shape",{get:get})}const o=c.PO(()=>normalizeDef(t))
c.v5(e,"propValues",e=>{const t=e.def.shape
const r={}
for(const e in t){const s=t[e]._zod
if(s.values){if(!Object.prototype.hasOwnProperty.call(r,e))c.Vy(r,e,new Set)
for(const t of s.values)r[e].add(t)
if(s.optin!==void 0)r[e].add(void 0)}}return r})
const i=c.Gv
const A=t.catchall
let a
const l=s.cr.memoizer
l?.attach(e)
e._zod.parse=(t,r)=>{a??(a=o.value)
const s=t.value
if(!i(s)){t.issues.push({expected:"object",code:"invalid_type",input:s,inst:e})
return t}t.value=l?l.alloc(e,t,{},r):{}
const n=[]
const u=a.shape
const g=r?.abortEarly
let h=t.issues.length
for(const e of a.allKeys){if(g&&t.issues.length!==h){if(c.QH(t,h))break
h=t.issues.length}if(e==="__proto__")continue
const o=u[e]
const i=o._zod.optin
const A=o._zod.optout
const a=o._zod.run({value:s[e],issues:[]},r)
if(a instanceof Promise)n.push(a.then(r=>handlePropertyResult(r,t,e,s,i,A)))
else handlePropertyResult(a,t,e,s,i,A)}if(!A)return n.length?Promise.all(n).then(()=>t):t
return handleCatchall(n,s,t,r,o.value,e,g===true)}})
null&&core.$constructor("$ZodObjectJIT",(e,t)=>{D.init(e,t)
const r=e._zod.parse
const s=util.cached(()=>normalizeDef(t))
const n=core.globalConfig.memoizer
const generateFastpass=t=>{const r=s.value
const o=r.symbolKeys
const i=new Doc(["payload","ctx"],{shape:t,inst:e,memo:n,syms:o})
const parseStr=e=>`shape[${e}]._zod.run({ value: input[${e}], issues: [] }, ctx)`
const prefixStr=(e,t)=>`\n          let ${e}_ab = false;\n          for (let i = 0; i < ${e}.issues.length; i++) {\n            const iss = ${e}.issues[i];\n            iss.path = iss.path ? [${t}, ...iss.path] : [${t}];\n            payload.issues.push(iss);\n            if (iss.continue !== true) ${e}_ab = true;\n          }\n          if (${e}_ab && ctx && ctx.abortEarly) {\n            payload.value = newResult;\n            return payload;\n          }`
i.write(`const input = payload.value;`)
const A=Object.create(null)
let a=0
for(const e of r.allKeys)A[e]=`key_${a++}`
i.write(n?`const newResult = memo.alloc(inst, payload, {}, ctx);`:`const newResult = {};`)
for(const e of r.allKeys){if(e==="__proto__")continue
const r=A[e]
const s=typeof e==="symbol"?`syms[${o.indexOf(e)}]`:util.esc(e)
const n=`${s} in input`
const a=t[e]
const c=a?._zod?.optin
const l=c!==void 0
const u=a?._zod?.optout==="optional"
i.write(`const ${r} = ${parseStr(s)};`)
if(l&&u){const e=c==="optional"?`${r}_present`:`${r}.value !== undefined || ${r}_present`
i.write(`\n        const ${r}_present = ${n};\n        if (!${r}.issues.length || ${r}_present) {\n          if (${r}.issues.length) {${prefixStr(r,s)}\n          }\n\n          if (${e}) {\n            newResult[${s}] = ${r}.value;\n          }\n        }\n\n      `)}else if(!l)i.write(`\n        const ${r}_present = ${n};\n        if (${r}.issues.length) {${prefixStr(r,s)}\n        }\n        if (!${r}_present && !${r}.issues.length) {\n          payload.issues.push({\n            code: "invalid_type",\n            expected: "nonoptional",\n            input: undefined,\n            path: [${s}]\n          });\n          if (ctx && ctx.abortEarly) {\n            payload.value = newResult;\n            return payload;\n          }\n        }\n\n        if (${r}_present) {\n          newResult[${s}] = ${r}.value;\n        }\n\n      `)
else{i.write(`\n        if (${r}.issues.length) {${prefixStr(r,s)}\n        }\n      `)
if(c==="defaulted")i.write(`newResult[${s}] = ${r}.value;`)
else i.write(`\n        if (${r}.value !== undefined || ${n}) {\n          newResult[${s}] = ${r}.value;\n        }\n      `)}}i.write(`payload.value = newResult;`)
i.write(`return payload;`)
return i.compile()}
let o
const i=util.isObject
const A=!core.globalConfig.jitless
const a=util.allowsEval
const c=A&&a.value
const l=t.catchall
let u
e._zod.parse=(n,a)=>{u??(u=s.value)
const g=n.value
if(!i(g)){n.issues.push({expected:"object",code:"invalid_type",input:g,inst:e})
return n}if(A&&c&&a?.async===false&&a.jitless!==true){if(!o)o=generateFastpass(t.shape)
n=o(n,a)
if(!l)return n
return handleCatchall([],g,n,a,u,e,a?.abortEarly===true)}return r(n,a)}})
function handleUnionResults(e,t,r,n){for(const r of e)if(r.issues.length===0){t.value=r.value
return t}const o=e.filter(e=>!c.QH(e))
if(o.length===1){t.value=o[0].value
return o[0]}t.issues.push({code:"invalid_union",input:t.value,inst:r,errors:e.map(e=>e.issues.map(e=>c.iR(e,n,s.$W())))})
return t}const T=s.xI("$ZodUnion",(e,t)=>{u.init(e,t)
c.v5(e,"optin",e=>e.def.options.some(e=>e._zod.optin==="defaulted")?"defaulted":e.def.options.some(e=>e._zod.optin!==void 0)?"optional":void 0)
c.v5(e,"optout",e=>e.def.options.some(e=>e._zod.optout==="optional")?"optional":void 0)
c.v5(e,"values",e=>{if(e.def.options.every(e=>e._zod.values))return new Set(e.def.options.flatMap(e=>Array.from(e._zod.values)))
return})
c.v5(e,"pattern",e=>{if(e.def.options.every(e=>e._zod.pattern)){const t=e.def.options.map(e=>e._zod.pattern)
return new RegExp(`^(${t.map(e=>c.p6(e.source)).join("|")})$`)}return})
const r=t.options.length===1?t.options[0]._zod.run:null
e._zod.parse=(s,n)=>{if(r)return r(s,n)
let o=false
const i=[]
for(const e of t.options){const t=e._zod.run({value:s.value,issues:[]},n)
if(t instanceof Promise){i.push(t)
o=true}else{if(t.issues.length===0)return t
i.push(t)}}if(!o)return handleUnionResults(i,s,e,n)
return Promise.all(i).then(t=>handleUnionResults(t,s,e,n))}})
function handleExclusiveUnionResults(e,t,r,s){const n=[]
for(let t=0;t<e.length;t++)if(e[t].issues.length===0)n.push(t)
if(n.length===1){t.value=e[n[0]].value
return t}if(n.length===0)t.issues.push({code:"invalid_union",input:t.value,inst:r,errors:e.map(e=>e.issues.map(e=>util.finalizeIssue(e,s,core.config())))})
else t.issues.push({code:"invalid_union",input:t.value,inst:r,errors:[],inclusive:false,matches:n})
return t}null&&core.$constructor("$ZodXor",(e,t)=>{T.init(e,t)
t.inclusive=false
const r=t.options.length===1?t.options[0]._zod.run:null
e._zod.parse=(s,n)=>{if(r)return r(s,n)
let o=false
const i=[]
for(const e of t.options){const t=e._zod.run({value:s.value,issues:[]},n)
if(t instanceof Promise){i.push(t)
o=true}else i.push(t)}if(!o)return handleExclusiveUnionResults(i,s,e,n)
return Promise.all(i).then(t=>handleExclusiveUnionResults(t,s,e,n))}})
function discriminatorMap(e){const t=new Map
for(const r of e.options){const s=r._zod.propValues?.[e.discriminator]
if(!s||s.size===0)throw new Error(`Invalid discriminated union option at index "${e.options.indexOf(r)}"`)
for(const e of s)if(t.has(e)){if(e!==void 0)throw new Error(`Duplicate discriminator value "${String(e)}"`)
t.set(e,null)}else t.set(e,r)}return t}null&&core.$constructor("$ZodDiscriminatedUnion",(e,t)=>{t.inclusive=false
T.init(e,t)
const r=e._zod.parse
util.defineLazyInternal(e,"propValues",e=>{const t={}
let r=0
for(const s of e.def.options){const n=s._zod.propValues
if(!n||Object.keys(n).length===0)throw new Error(`Invalid discriminated union option at index "${e.def.options.indexOf(s)}"`)
if(n[e.def.discriminator]?.has(void 0))r++
for(const[e,r]of Object.entries(n)){if(!Object.prototype.hasOwnProperty.call(t,e))util.assignProp(t,e,new Set)
for(const s of r)t[e].add(s)}}if(!e.def.unionFallback&&r>1)t[e.def.discriminator]?.delete(void 0)
return t})
t.options.forEach((e,r)=>{const s=util.rawShape(e._zod.def)
if(s&&!Object.prototype.hasOwnProperty.call(s,t.discriminator))throw new Error(`Invalid discriminated union option at index "${r}"`)})
const s=util.cached(()=>discriminatorMap(t))
e._zod.parse=(n,o)=>{const i=n.value
if(!util.isObject(i)){n.issues.push({code:"invalid_type",expected:"object",input:i,inst:e})
return n}const A=i?.[t.discriminator]
const a=s.value.get(A)
if(a&&(A!==void 0||o.direction!=="backward"))return a._zod.run(n,o)
if(t.unionFallback||o.direction==="backward")return r(n,o)
n.issues.push({code:"invalid_union",errors:[],note:"No matching discriminator",discriminator:t.discriminator,options:Array.from(s.value.keys()).filter(e=>s.value.get(e)!==null),input:i,path:[t.discriminator],inst:e})
return n}})
null&&core.$constructor("$ZodIntersection",(e,t)=>{u.init(e,t)
e._zod.parse=(e,r)=>{const s=e.value
const n=t.left._zod.run({value:s,issues:[]},r)
const o=t.right._zod.run({value:s,issues:[]},r)
const i=n instanceof Promise||o instanceof Promise
if(i)return Promise.all([n,o]).then(([t,r])=>handleIntersectionResults(e,t,r))
return handleIntersectionResults(e,n,o)}})
function mergeValues(e,t){if(e===t)return{valid:true,data:e}
if(e instanceof Date&&t instanceof Date&&+e===+t)return{valid:true,data:e}
if(util.isPlainObject(e)&&util.isPlainObject(t)){const r=Object.keys(t)
const s=Object.keys(e).filter(e=>r.indexOf(e)!==-1)
const n={...e,...t}
if(Object.prototype.hasOwnProperty.call(n,"__proto__"))delete n.__proto__
for(const r of s){if(r==="__proto__")continue
const s=mergeValues(e[r],t[r])
if(!s.valid)return{valid:false,mergeErrorPath:[r,...s.mergeErrorPath]}
n[r]=s.data}return{valid:true,data:n}}if(Array.isArray(e)&&Array.isArray(t)){if(e.length!==t.length)return{valid:false,mergeErrorPath:[]}
const r=[]
for(let s=0;s<e.length;s++){const n=e[s]
const o=t[s]
const i=mergeValues(n,o)
if(!i.valid)return{valid:false,mergeErrorPath:[s,...i.mergeErrorPath]}
r.push(i.data)}return{valid:true,data:r}}return{valid:false,mergeErrorPath:[]}}function handleIntersectionResults(e,t,r){const s=new Map
let n
const o=new Map
const collect=(e,t)=>{let r
if(e.code==="unrecognized_keys"&&!e.path?.length){n??(n=e)
r=e.keys}else if(e.code==="invalid_key"&&e.origin==="record"&&e.path?.length===1){const t=String(e.path[0])
if(!o.has(t))o.set(t,e)
r=[t]}else return false
for(const e of r){if(!s.has(e))s.set(e,{})
s.get(e)[t]=true}return true}
for(const r of t.issues)if(!collect(r,"l"))e.issues.push(r)
for(const t of r.issues)if(!collect(t,"r"))e.issues.push(t)
const i=[...s].filter(([,e])=>e.l&&e.r).map(([e])=>e)
if(i.length){const t=n?i.filter(e=>n.keys.includes(e)):[]
if(t.length)e.issues.push({...n,keys:t})
for(const r of i)if(!t.includes(r)&&o.has(r))e.issues.push(o.get(r))}const A=mergeValues(t.value,r.value)
if(!A.valid){if(util.aborted(e))return e
throw new Error(`Unmergable intersection. Error path: `+`${JSON.stringify(A.mergeErrorPath)}`)}e.value=A.data
return e}const F=s.xI("$ZodTuple",(e,t)=>{u.init(e,t)
const r=t.items
const n=s.cr.memoizer
n?.attach(e)
e._zod.parse=(s,o)=>{const i=s.value
if(!Array.isArray(i)){s.issues.push({input:i,inst:e,expected:"tuple",code:"invalid_type"})
return s}s.value=n?n.alloc(e,s,[],o):[]
const A=[]
const a=getTupleOptStart(r,"optin")
const l=getTupleOptStart(r,"optout")
if(!t.rest){if(i.length<a){s.issues.push({code:"too_small",minimum:a,inclusive:true,input:i,inst:e,origin:"array"})
return s}if(i.length>r.length)s.issues.push({code:"too_big",maximum:r.length,inclusive:true,input:i,inst:e,origin:"array"})}const u=new Array(r.length)
const g=t.rest?o?.abortEarly:void 0
let h=false
for(let e=0;e<r.length;e++){const t=r[e]._zod.run({value:i[e],issues:[]},o)
if(t instanceof Promise)A.push(t.then(t=>{u[e]=t}))
else{u[e]=t
if(g&&!h&&t.issues.length)h=c.QH(t)}}if(t.rest&&!h){let e=r.length-1
const n=i.slice(r.length)
let a=s.issues.length
for(const r of n){if(g&&s.issues.length!==a){if(c.QH(s,a))break
a=s.issues.length}e++
const n=t.rest._zod.run({value:r,issues:[]},o)
if(n instanceof Promise)A.push(n.then(t=>handleTupleResult(t,s,e)))
else handleTupleResult(n,s,e)}}if(A.length)return Promise.all(A).then(()=>handleTupleResults(u,s,r,i,l))
return handleTupleResults(u,s,r,i,l)}})
function getTupleOptStart(e,t){for(let r=e.length-1;r>=0;r--){const s=t==="optin"?e[r]._zod.optin!==void 0:e[r]._zod.optout==="optional"
if(!s)return r+1}return 0}function handleTupleResult(e,t,r){if(e.issues.length)t.issues.push(...c.lQ(r,e.issues))
t.value[r]=e.value}function handleTupleResults(e,t,r,s,n){for(let o=0;o<r.length;o++){const i=e[o]
const A=o<s.length
if(!A&&o>=n&&r[o]._zod.optin==="optional"){t.value.length=o
break}if(i.issues.length){if(!A&&o>=n){t.value.length=o
break}t.issues.push(...c.lQ(o,i.issues))}t.value[o]=i.value}for(let e=t.value.length-1;e>=s.length;e--)if(r[e]._zod.optout==="optional"&&t.value[e]===void 0)t.value.length=e
else break
return t}const U=s.xI("$ZodRecord",(e,t)=>{u.init(e,t)
const r=s.cr.memoizer
r?.attach(e)
e._zod.parse=(n,o)=>{const i=n.value
if(!c.Qd(i)){n.issues.push({expected:"record",code:"invalid_type",input:i,inst:e})
return n}const a=[]
const l=t.keyType._zod.values
if(l&&!t.partial){n.value=r?r.alloc(e,n,{},o):{}
const A=new Set
for(const r of l)if(typeof r==="string"||typeof r==="number"||typeof r==="symbol"){A.add(typeof r==="number"?r.toString():r)
if(r==="__proto__")continue
const l=t.keyType._zod.run({value:r,issues:[]},o)
if(l instanceof Promise)throw new Error("Async schemas not supported in object keys currently")
if(l.issues.length){n.issues.push({code:"invalid_key",origin:"record",issues:l.issues.map(e=>c.iR(e,o,s.$W())),input:r,path:[r],inst:e})
continue}const u=l.value
if(u==="__proto__")continue
const g=t.valueType._zod.run({value:i[r],issues:[]},o)
if(g instanceof Promise)a.push(g.then(e=>{if(e.issues.length)n.issues.push(...c.lQ(r,e.issues))
n.value[u]=e.value}))
else{if(g.issues.length)n.issues.push(...c.lQ(r,g.issues))
n.value[u]=g.value}}let u
for(const e in i)if(!A.has(e))if(t.mode==="loose"){if(e==="__proto__")continue
n.value[e]=i[e]}else{u=u??[]
u.push(e)}if(u&&u.length>0)n.issues.push({code:"unrecognized_keys",input:i,inst:e,keys:u,continue:true})}else{n.value=r?r.alloc(e,n,{},o):{}
let u
for(const r of Reflect.ownKeys(i)){if(r==="__proto__")continue
if(!Object.prototype.propertyIsEnumerable.call(i,r))continue
let g=t.keyType._zod.run({value:r,issues:[]},o)
if(g instanceof Promise)throw new Error("Async schemas not supported in object keys currently")
const h=typeof r==="string"&&A.test(r)&&g.issues.length
if(h){const e=t.keyType._zod.run({value:Number(r),issues:[]},o)
if(e instanceof Promise)throw new Error("Async schemas not supported in object keys currently")
if(e.issues.length===0)g=e}if(g.issues.length){if(t.mode==="loose")n.value[r]=i[r]
else if(l){u=u??[]
u.push(r)}else n.issues.push({code:"invalid_key",origin:"record",issues:g.issues.map(e=>c.iR(e,o,s.$W())),input:r,path:[r],inst:e})
continue}const d=g.value
if(d==="__proto__")continue
const f=t.valueType._zod.run({value:i[r],issues:[]},o)
if(f instanceof Promise)a.push(f.then(e=>{if(e.issues.length)n.issues.push(...c.lQ(r,e.issues))
n.value[d]=e.value}))
else{if(f.issues.length)n.issues.push(...c.lQ(r,f.issues))
n.value[d]=f.value}}if(u&&u.length>0)n.issues.push({code:"unrecognized_keys",input:i,inst:e,keys:u,continue:true})}if(a.length)return Promise.all(a).then(()=>n)
return n}})
null&&core.$constructor("$ZodMap",(e,t)=>{u.init(e,t)
const r=core.globalConfig.memoizer
r?.attach(e)
e._zod.parse=(s,n)=>{const o=s.value
if(!(o instanceof Map)){s.issues.push({expected:"map",code:"invalid_type",input:o,inst:e})
return s}const i=[]
s.value=r?r.alloc(e,s,new Map,n):new Map
const A=n?.abortEarly
let a=s.issues.length
for(const[r,c]of o){if(A&&s.issues.length!==a){if(util.aborted(s,a))break
a=s.issues.length}const l=t.keyType._zod.run({value:r,issues:[]},n)
const u=t.valueType._zod.run({value:c,issues:[]},n)
if(l instanceof Promise||u instanceof Promise)i.push(Promise.all([l,u]).then(([t,i])=>{handleMapResult(t,i,s,r,o,e,n)}))
else handleMapResult(l,u,s,r,o,e,n)}if(i.length)return Promise.all(i).then(()=>s)
return s}
capSize(e,mapSize)})
function handleMapResult(e,t,r,s,n,o,i){if(e.issues.length)if(util.propertyKeyTypes.has(typeof s))r.issues.push(...util.prefixIssues(s,e.issues))
else r.issues.push({code:"invalid_key",origin:"map",input:n,inst:o,issues:e.issues.map(e=>util.finalizeIssue(e,i,core.config()))})
if(t.issues.length)if(util.propertyKeyTypes.has(typeof s))r.issues.push(...util.prefixIssues(s,t.issues))
else r.issues.push({origin:"map",code:"invalid_element",input:n,inst:o,key:s,issues:t.issues.map(e=>util.finalizeIssue(e,i,core.config()))})
r.value.set(e.value,t.value)}null&&core.$constructor("$ZodSet",(e,t)=>{u.init(e,t)
const r=core.globalConfig.memoizer
r?.attach(e)
e._zod.parse=(s,n)=>{const o=s.value
if(!(o instanceof Set)){s.issues.push({input:o,inst:e,expected:"set",code:"invalid_type"})
return s}const i=[]
s.value=r?r.alloc(e,s,new Set,n):new Set
const A=n?.abortEarly
let a=s.issues.length
for(const e of o){if(A&&s.issues.length!==a){if(util.aborted(s,a))break
a=s.issues.length}const r=t.valueType._zod.run({value:e,issues:[]},n)
if(r instanceof Promise)i.push(r.then(e=>handleSetResult(e,s)))
else handleSetResult(r,s)}if(i.length)return Promise.all(i).then(()=>s)
return s}
capSize(e,setSize)})
function handleSetResult(e,t){if(e.issues.length)t.issues.push(...e.issues)
t.value.add(e.value)}const N=s.xI("$ZodEnum",(e,t)=>{u.init(e,t)
const r=c.w5(t.entries)
const s=new Set(r)
e._zod.values=s
c.v5(e,"pattern",e=>{const t=c.w5(e.def.entries).filter(e=>c.qQ.has(typeof e))
return new RegExp(t.length?`^(${t.map(e=>c.sD(e.toString())).join("|")})$`:"^[^\\s\\S]$")})
e._zod.parse=(t,n)=>{const o=t.value
if(s.has(o))return t
t.issues.push({code:"invalid_value",values:r,input:o,inst:e})
return t}})
null&&core.$constructor("$ZodLiteral",(e,t)=>{u.init(e,t)
const r=new Set(t.values)
e._zod.values=r
util.defineLazyInternal(e,"pattern",e=>{const t=e.def.values
return new RegExp(t.length?`^(${t.map(e=>typeof e==="string"?util.escapeRegex(e):e?util.escapeRegex(e.toString()):String(e)).join("|")})$`:"^[^\\s\\S]$")})
e._zod.parse=(s,n)=>{const o=s.value
if(r.has(o))return s
s.issues.push({code:"invalid_value",values:t.values,input:o,inst:e})
return s}})
null&&core.$constructor("$ZodFile",(e,t)=>{u.init(e,t)
e._zod.parse=(t,r)=>{const s=t.value
if(s instanceof File)return t
t.issues.push({expected:"file",code:"invalid_type",input:s,inst:e})
return t}})
const M=s.xI("$ZodTransform",(e,t)=>{u.init(e,t)
e._zod.optin="optional"
s.cr.memoizer?.guard(e)
e._zod.parse=(r,n)=>{if(n.direction==="backward")throw new s.cV(e.constructor.name)
const o=t.transform(r.value,r)
if(n.async){const e=o instanceof Promise?o:Promise.resolve(o)
return e.then(e=>{r.value=e
return r})}if(o instanceof Promise)throw new s.GT
r.value=o
return r}})
function handleOptionalResult(e,t){e.value=t.issues.length?void 0:t.value
return e}const L=s.xI("$ZodOptional",(e,t)=>{u.init(e,t)
c.v5(e,"optin",e=>e.def.innerType._zod.optin==="defaulted"?"defaulted":"optional")
e._zod.optout="optional"
c.v5(e,"values",e=>{const t=e.def.innerType._zod.values
return t?new Set([...t,void 0]):void 0})
c.v5(e,"pattern",e=>{const t=e.def.innerType._zod.pattern
return t?new RegExp(`^(${c.p6(t.source)})?$`):void 0})
e._zod.parse=(e,r)=>{if(e.value===void 0){if(t.innerType._zod.optin!=="defaulted")return e
const s=t.innerType._zod.run({value:e.value,issues:[]},r)
if(s instanceof Promise)return s.then(t=>handleOptionalResult(e,t))
return handleOptionalResult(e,s)}return t.innerType._zod.run(e,r)}})
null&&core.$constructor("$ZodExactOptional",(e,t)=>{L.init(e,t)
util.defineLazyInternal(e,"values",e=>e.def.innerType._zod.values)
util.defineLazyInternal(e,"pattern",e=>e.def.innerType._zod.pattern)
e._zod.parse=(e,r)=>t.innerType._zod.run(e,r)})
const G=s.xI("$ZodNullable",(e,t)=>{u.init(e,t)
c.v5(e,"optin",e=>e.def.innerType._zod.optin)
c.v5(e,"optout",e=>e.def.innerType._zod.optout)
c.v5(e,"pattern",e=>{const t=e.def.innerType._zod.pattern
return t?new RegExp(`^(${c.p6(t.source)}|null)$`):void 0})
c.v5(e,"values",e=>e.def.innerType._zod.values?new Set([...e.def.innerType._zod.values,null]):void 0)
e._zod.parse=(e,r)=>{if(e.value===null)return e
return t.innerType._zod.run(e,r)}})
const x=s.xI("$ZodDefault",(e,t)=>{u.init(e,t)
e._zod.optin="defaulted"
c.v5(e,"values",e=>e.def.innerType._zod.values)
e._zod.parse=(e,r)=>{if(r.direction==="backward")return t.innerType._zod.run(e,r)
if(e.value===void 0){e.value=t.defaultValue
return e}const s=t.innerType._zod.run(e,r)
if(s instanceof Promise)return s.then(e=>handleDefaultResult(e,t))
return handleDefaultResult(s,t)}})
function handleDefaultResult(e,t){if(e.value===void 0)e.value=t.defaultValue
return e}const O=s.xI("$ZodPrefault",(e,t)=>{u.init(e,t)
e._zod.optin="defaulted"
c.v5(e,"values",e=>e.def.innerType._zod.values)
e._zod.parse=(e,r)=>{if(r.direction==="backward")return t.innerType._zod.run(e,r)
if(e.value===void 0)e.value=t.defaultValue
return t.innerType._zod.run(e,r)}})
null&&core.$constructor("$ZodNonOptional",(e,t)=>{u.init(e,t)
util.defineLazyInternal(e,"values",e=>{const t=e.def.innerType._zod.values
return t?new Set([...t].filter(e=>e!==void 0)):void 0})
e._zod.parse=(r,s)=>{const n=t.innerType._zod.run(r,s)
if(n instanceof Promise)return n.then(t=>handleNonOptionalResult(t,e))
return handleNonOptionalResult(n,e)}})
function handleNonOptionalResult(e,t){if(!e.issues.length&&e.value===void 0)e.issues.push({code:"invalid_type",expected:"nonoptional",input:e.value,inst:t})
return e}null&&core.$constructor("$ZodSuccess",(e,t)=>{u.init(e,t)
e._zod.parse=(e,r)=>{if(r.direction==="backward")throw new core.$ZodEncodeError("ZodSuccess")
const s=t.innerType._zod.run(e,r)
if(s instanceof Promise)return s.then(t=>{e.value=t.issues.length===0
return e})
e.value=s.issues.length===0
return e}})
function handleCatchResult(e,t,r,s){if(!t.issues.length){e.value=t.value
if(t.memo)e.memo=true
return e}e.value=r.catchValue({...t,value:e.value,error:{issues:t.issues.map(e=>util.finalizeIssue(e,s,core.config()))},input:e.value})
return e}null&&core.$constructor("$ZodCatch",(e,t)=>{u.init(e,t)
util.defineLazyInternal(e,"optin",e=>e.def.innerType._zod.optin==="defaulted"?"defaulted":"optional")
util.defineLazyInternal(e,"optout",e=>e.def.innerType._zod.optout)
util.defineLazyInternal(e,"values",e=>e.def.innerType._zod.values)
e._zod.parse=(e,r)=>{if(r.direction==="backward")return t.innerType._zod.run(e,r)
const s=t.innerType._zod.run({value:e.value,issues:[]},r)
if(s instanceof Promise)return s.then(s=>handleCatchResult(e,s,t,r))
return handleCatchResult(e,s,t,r)}})
null&&core.$constructor("$ZodNaN",(e,t)=>{u.init(e,t)
e._zod.parse=(t,r)=>{if(typeof t.value!=="number"||!Number.isNaN(t.value)){t.issues.push({input:t.value,inst:e,expected:"nan",code:"invalid_type"})
return t}return t}})
const P=s.xI("$ZodPipe",(e,t)=>{u.init(e,t)
c.v5(e,"values",e=>e.def.in._zod.values)
c.v5(e,"optin",e=>e.def.in._zod.optin)
c.v5(e,"optout",e=>e.def.out._zod.optout)
c.v5(e,"propValues",e=>e.def.in._zod.propValues)
e._zod.parse=(e,r)=>{if(r.direction==="backward"){const s=t.out._zod.run(e,r)
if(s instanceof Promise)return s.then(e=>handlePipeResult(e,t.in,r))
return handlePipeResult(s,t.in,r)}const s=t.in._zod.run(e,r)
if(s instanceof Promise)return s.then(e=>handlePipeResult(e,t.out,r))
return handlePipeResult(s,t.out,r)}})
function handlePipeResult(e,t,r){if(e.issues.some(e=>e.code!=="unrecognized_keys")){e.aborted=true
return e}return t._zod.run({value:e.value,issues:e.issues},r)}null&&core.$constructor("$ZodCodec",(e,t)=>{u.init(e,t)
util.defineLazyInternal(e,"values",e=>e.def.in._zod.values)
util.defineLazyInternal(e,"optin",e=>e.def.in._zod.optin)
util.defineLazyInternal(e,"optout",e=>e.def.out._zod.optout)
util.defineLazyInternal(e,"propValues",e=>e.def.in._zod.propValues)
e._zod.parse=(e,r)=>{const s=r.direction||"forward"
if(s==="forward"){const s=t.in._zod.run(e,r)
if(s instanceof Promise)return s.then(e=>handleCodecAResult(e,t,r))
return handleCodecAResult(s,t,r)}else{const s=t.out._zod.run(e,r)
if(s instanceof Promise)return s.then(e=>handleCodecAResult(e,t,r))
return handleCodecAResult(s,t,r)}}})
function handleCodecAResult(e,t,r){if(e.issues.length){e.aborted=true
return e}const s=r.direction||"forward"
if(s==="forward"){const s=t.transform(e.value,e)
if(s instanceof Promise)return s.then(s=>handleCodecTxResult(e,s,t.out,r))
return handleCodecTxResult(e,s,t.out,r)}else{const s=t.reverseTransform(e.value,e)
if(s instanceof Promise)return s.then(s=>handleCodecTxResult(e,s,t.in,r))
return handleCodecTxResult(e,s,t.in,r)}}function handleCodecTxResult(e,t,r,s){if(e.issues.length){e.aborted=true
return e}return r._zod.run({value:t,issues:e.issues},s)}null&&core.$constructor("$ZodPreprocess",(e,t)=>{P.init(e,t)})
null&&core.$constructor("$ZodReadonly",(e,t)=>{u.init(e,t)
util.defineLazyInternal(e,"propValues",e=>e.def.innerType._zod.propValues)
util.defineLazyInternal(e,"values",e=>e.def.innerType._zod.values)
util.defineLazyInternal(e,"optin",e=>e.def.innerType?._zod?.optin)
util.defineLazyInternal(e,"optout",e=>e.def.innerType?._zod?.optout)
e._zod.parse=(e,r)=>{if(r.direction==="backward")return t.innerType._zod.run(e,r)
const s=t.innerType._zod.run(e,r)
if(s instanceof Promise)return s.then(handleReadonlyResult)
return handleReadonlyResult(s)}})
function handleReadonlyResult(e){if(!e.memo)e.value=Object.freeze(e.value)
return e}function leafPattern(e){const t=e._zod.def
let r=t.pattern
let s=!!t.format?.includes("int")
let n
let o
for(const e of t.checks??[]){const t=e._zod.def
if(t.pattern)r=t.pattern
s||(s=!!t.format?.includes("int"))
const i=t.minimum??t.length
const A=t.maximum??t.length
if(i!==void 0&&(n===void 0||i>n))n=i
if(A!==void 0&&(o===void 0||A<o))o=A}if(r)return r.source
if(n!==void 0&&o!==void 0&&n>o)return"(?!)"
if(n!==void 0||o!==void 0)return regexes.string({minimum:n,maximum:o}).source
const i=e._zod.pattern
return(s&&i===regexes.number?regexes.integer:i)?.source}function partPattern(e){const t=e._zod.def
const r=e._zod.pattern?.source
const s=t.innerType??e._zod.innerType
if(s){const e=s._zod.pattern?.source
const t=partPattern(s)
if(r&&e&&t&&t!==e)return r.replace(util.cleanRegex(e),()=>util.cleanRegex(t))
return r}if(t.options){const e=t.options.map(partPattern)
if(e.every(Boolean))return`^(${e.map(e=>util.cleanRegex(e)).join("|")})$`}return leafPattern(e)}null&&core.$constructor("$ZodTemplateLiteral",(e,t)=>{u.init(e,t)
const r=[]
for(const e of t.parts)if(typeof e==="object"&&e!==null){const t=partPattern(e)
if(!t)throw new Error(`Invalid template literal part, no pattern found: ${[...e._zod.traits].shift()}`)
r.push(util.cleanRegex(t))}else if(e===null||util.primitiveTypes.has(typeof e))r.push(util.escapeRegex(`${e}`))
else throw new Error(`Invalid template literal part: ${e}`)
e._zod.pattern=new RegExp(`^${r.join("")}$`)
e._zod.parse=(r,s)=>{if(typeof r.value!=="string"){r.issues.push({input:r.value,inst:e,expected:"string",code:"invalid_type"})
return r}e._zod.pattern.lastIndex=0
if(!e._zod.pattern.test(r.value)){r.issues.push({input:r.value,inst:e,code:"invalid_format",format:t.format??"template_literal",pattern:e._zod.pattern.source})
return r}return r}})
null&&core.$constructor("$ZodFunction",(e,t)=>{u.init(e,t)
Object.defineProperty(e,"_def",{value:t})
e._zod.def=t
e.implement=t=>{if(typeof t!=="function")throw new Error("implement() must be called with a function")
return Object.defineProperty(function(...r){const s=e._def.input?parse(e._def.input,r):r
const n=Reflect.apply(t,this,s)
if(e._def.output)return parse(e._def.output,n)
return n},"_zod",{value:e._zod,enumerable:false})}
e.implementAsync=t=>{if(typeof t!=="function")throw new Error("implementAsync() must be called with a function")
return Object.defineProperty(async function(...r){const s=e._def.input?await parseAsync(e._def.input,r):r
const n=await Reflect.apply(t,this,s)
if(e._def.output)return await parseAsync(e._def.output,n)
return n},"_zod",{value:e._zod,enumerable:false})}
e._zod.parse=(t,r)=>{if(typeof t.value!=="function"){t.issues.push({code:"invalid_type",expected:"function",input:t.value,inst:e})
return t}const s=e._def.output&&e._def.output._zod.def.type==="promise"
if(s)t.value=e.implementAsync(t.value)
else t.value=e.implement(t.value)
return t}
e.input=(...t)=>{const r=e.constructor
if(Array.isArray(t[0]))return new r({type:"function",input:new F({type:"tuple",items:t[0],rest:t[1]}),output:e._def.output})
return new r({type:"function",input:t[0],output:e._def.output})}
e.output=t=>{const r=e.constructor
return new r({type:"function",input:e._def.input,output:t})}
return e})
null&&core.$constructor("$ZodPromise",(e,t)=>{u.init(e,t)
e._zod.parse=(e,r)=>Promise.resolve(e.value).then(e=>t.innerType._zod.run({value:e,issues:[]},r))})
null&&core.$constructor("$ZodLazy",(e,t)=>{u.init(e,t)
util.defineLazy(e._zod,"innerType",()=>{const e=t
if(!e._cachedInner)e._cachedInner=t.getter()
return e._cachedInner})
util.defineLazyInternal(e,"pattern",e=>e.innerType?._zod?.pattern)
util.defineLazyInternal(e,"propValues",e=>e.innerType?._zod?.propValues)
util.defineLazyInternal(e,"optin",e=>e.innerType?._zod?.optin??void 0)
util.defineLazyInternal(e,"optout",e=>e.innerType?._zod?.optout??void 0)
e._zod.parse=(t,r)=>{const s=e._zod.innerType
return s._zod.run(t,r)}})
const H=s.xI("$ZodCustom",(e,t)=>{n.QP.init(e,t)
u.init(e,t)
e._zod.parse=(e,t)=>e
e._zod.check=r=>{const s=r.value
const n=t.fn(s)
if(n instanceof Promise)return n.then(t=>handleRefineResult(t,r,s,e))
handleRefineResult(n,r,s,e)
return}})
function handleRefineResult(e,t,r,s){if(!e){const e={code:"custom",input:r,inst:s,path:[...s._zod.def.path??[]],continue:!s._zod.def.abort}
if(s._zod.def.params)e.params=s._zod.def.params
t.issues.push(c.sn(e))}}var Y=r(3759)
function _getMessage(){const e=this._zod
e.message??(e.message=JSON.stringify(e.def,c.k8,2))
return e.message}function _setMessage(e){this._zod.message=e}const J={get:_getMessage,set:_setMessage,enumerable:true,configurable:true}
const V={value:void 0,enumerable:false}
const W=new WeakSet([Object.prototype,Error.prototype])
const initializer=(e,t)=>{e.name="$ZodError"
V.value=t
Object.defineProperty(e,"issues",V)
V.value=void 0
Object.defineProperty(e,"message",J)
const r=Object.getPrototypeOf(e)
if(!W.has(r)){W.add(r)
Object.defineProperty(r,"toString",{configurable:true,enumerable:false,get(){const value=()=>this.message
Object.defineProperty(this,"toString",{value:value,configurable:true,writable:true})
return value},set(e){Object.defineProperty(this,"toString",{value:e,configurable:true,writable:true})}})}};(0,s.xI)("$ZodError",initializer)
const q=(0,s.xI)("$ZodError",initializer,void 0,{Parent:Error})
const _parse=e=>{const fn=(t,r,n,o)=>{const i=n?{...n,async:false}:{async:false}
const A=t._zod.run({value:r,issues:[]},i)
if(A instanceof Promise)throw new s.GT
if(A.issues.length){const t=new(o?.Err??e)(A.issues.map(e=>c.iR(e,i,s.$W())))
c.gx(t,o?.callee??fn)
throw t}return A.value}
return fn}
const z=_parse(q)
const _parseAsync=e=>{const fn=async(t,r,n,o)=>{const i=n?{...n,async:true}:{async:true}
let A=t._zod.run({value:r,issues:[]},i)
if(A instanceof Promise)A=await A
if(A.issues.length){const t=new(o?.Err??e)(A.issues.map(e=>c.iR(e,i,s.$W())))
c.gx(t,o?.callee??fn)
throw t}return A.value}
return fn}
const $=_parseAsync(q)
const _safeParse=e=>(t,r,n)=>{const o=n?{...n,async:false}:{async:false}
const i=t._zod.run({value:r,issues:[]},o)
if(i instanceof Promise)throw new s.GT
return i.issues.length?failure(e,i.issues,o):{success:true,data:i.value}}
const j=_safeParse(q)
function failure(e,t,r){let n
return{success:false,get error(){if(!n){n=new e(t.map(e=>c.iR(e,r,s.$W())))
t=void 0
r=void 0}return n},set error(e){n=e
t=void 0
r=void 0}}}const _safeParseAsync=e=>async(t,r,s)=>{const n=s?{...s,async:true}:{async:true}
let o=t._zod.run({value:r,issues:[]},n)
if(o instanceof Promise)o=await o
return o.issues.length?failure(e,o.issues,n):{success:true,data:o.value}}
const Z=_safeParseAsync(q)
null&&Symbol.for("zod.compile.invalid")
null&&Symbol.for("zod.compile.fallback")
const K=s.xI("ZodMiniType",(e,t)=>{if(!e._zod)throw new Error("Uninitialized schema in ZodMiniType.")
u.init(e,t)
e.def=t
e.type=t.type},{get with(){return this.check},set with(e){c.qh(this,"with",e)},parse(e,t){return z(this,e,t,{callee:this.parse})},parseAsync(e,t){return $(this,e,t,{callee:this.parseAsync})},safeParse(e,t){return j(this,e,t)},safeParseAsync(e,t){return Z(this,e,t)},check(...e){const t=this.def
return this.clone({...t,checks:[...t.checks??[],...e.map(e=>typeof e==="function"?{_zod:{check:e,def:{check:"custom"},onattach:[]}}:e)]},{parent:true})},clone(e,t){return c.o8(this,e,t)},brand(){return this},register(e,t){e.add(this,t)
return this},apply(e,...t){return t.length===0?e(this):e(this,...t)}})
const X=s.xI("ZodMiniString",(e,t)=>{g.init(e,t)
K.init(e,t)})
function schemas_string(e){return Y.Rl(X,e)}const ee=null&&core.$constructor("ZodMiniStringFormat",(e,t)=>{core.$ZodStringFormat.init(e,t)
X.init(e,t)})
null&&core.$constructor("ZodMiniEmail",(e,t)=>{core.$ZodEmail.init(e,t)
ee.init(e,t)})
null&&core.$constructor("ZodMiniGUID",(e,t)=>{core.$ZodGUID.init(e,t)
ee.init(e,t)})
null&&core.$constructor("ZodMiniUUID",(e,t)=>{core.$ZodUUID.init(e,t)
ee.init(e,t)})
null&&core.$constructor("ZodMiniURL",(e,t)=>{core.$ZodURL.init(e,t)
ee.init(e,t)})
null&&core.$constructor("ZodMiniEmoji",(e,t)=>{core.$ZodEmoji.init(e,t)
ee.init(e,t)})
null&&core.$constructor("ZodMiniNanoID",(e,t)=>{core.$ZodNanoID.init(e,t)
ee.init(e,t)})
null&&core.$constructor("ZodMiniCUID",(e,t)=>{core.$ZodCUID.init(e,t)
ee.init(e,t)})
null&&core.$constructor("ZodMiniCUID2",(e,t)=>{core.$ZodCUID2.init(e,t)
ee.init(e,t)})
null&&core.$constructor("ZodMiniULID",(e,t)=>{core.$ZodULID.init(e,t)
ee.init(e,t)})
null&&core.$constructor("ZodMiniXID",(e,t)=>{core.$ZodXID.init(e,t)
ee.init(e,t)})
null&&core.$constructor("ZodMiniKSUID",(e,t)=>{core.$ZodKSUID.init(e,t)
ee.init(e,t)})
null&&core.$constructor("ZodMiniIPv4",(e,t)=>{core.$ZodIPv4.init(e,t)
ee.init(e,t)})
null&&core.$constructor("ZodMiniIPv6",(e,t)=>{core.$ZodIPv6.init(e,t)
ee.init(e,t)})
null&&core.$constructor("ZodMiniCIDRv4",(e,t)=>{core.$ZodCIDRv4.init(e,t)
ee.init(e,t)})
null&&core.$constructor("ZodMiniCIDRv6",(e,t)=>{core.$ZodCIDRv6.init(e,t)
ee.init(e,t)})
null&&core.$constructor("ZodMiniMAC",(e,t)=>{core.$ZodMAC.init(e,t)
ee.init(e,t)})
null&&core.$constructor("ZodMiniBase64",(e,t)=>{core.$ZodBase64.init(e,t)
ee.init(e,t)})
null&&core.$constructor("ZodMiniBase64URL",(e,t)=>{core.$ZodBase64URL.init(e,t)
ee.init(e,t)})
null&&core.$constructor("ZodMiniE164",(e,t)=>{core.$ZodE164.init(e,t)
ee.init(e,t)})
null&&core.$constructor("ZodMiniCreditCard",(e,t)=>{core.$ZodCreditCard.init(e,t)
ee.init(e,t)})
null&&core.$constructor("ZodMiniIBAN",(e,t)=>{core.$ZodIBAN.init(e,t)
ee.init(e,t)})
null&&core.$constructor("ZodMiniJWT",(e,t)=>{core.$ZodJWT.init(e,t)
ee.init(e,t)})
null&&core.$constructor("ZodMiniCustomStringFormat",(e,t)=>{core.$ZodCustomStringFormat.init(e,t)
ee.init(e,t)})
const te=s.xI("ZodMiniNumber",(e,t)=>{m.init(e,t)
K.init(e,t)})
function schemas_number(e){return Y.F7(te,e)}const re=s.xI("ZodMiniNumberFormat",(e,t)=>{y.init(e,t)
te.init(e,t)})
function schemas_int(e){return Y.LK(re,e)}const se=s.xI("ZodMiniBoolean",(e,t)=>{w.init(e,t)
K.init(e,t)})
function schemas_boolean(e){return Y._L(se,e)}const ne=null&&core.$constructor("ZodMiniBigInt",(e,t)=>{core.$ZodBigInt.init(e,t)
K.init(e,t)})
null&&core.$constructor("ZodMiniBigIntFormat",(e,t)=>{core.$ZodBigIntFormat.init(e,t)
ne.init(e,t)})
null&&core.$constructor("ZodMiniSymbol",(e,t)=>{core.$ZodSymbol.init(e,t)
K.init(e,t)})
null&&core.$constructor("ZodMiniUndefined",(e,t)=>{core.$ZodUndefined.init(e,t)
K.init(e,t)})
null&&core.$constructor("ZodMiniNull",(e,t)=>{core.$ZodNull.init(e,t)
K.init(e,t)})
null&&core.$constructor("ZodMiniAny",(e,t)=>{core.$ZodAny.init(e,t)
K.init(e,t)})
const oe=s.xI("ZodMiniUnknown",(e,t)=>{k.init(e,t)
K.init(e,t)})
function unknown(){return Y.em(oe)}const ie=s.xI("ZodMiniNever",(e,t)=>{R.init(e,t)
K.init(e,t)})
function never(e){return Y.G8(ie,e)}null&&core.$constructor("ZodMiniVoid",(e,t)=>{core.$ZodVoid.init(e,t)
K.init(e,t)})
null&&core.$constructor("ZodMiniDate",(e,t)=>{core.$ZodDate.init(e,t)
K.init(e,t)})
const Ae=s.xI("ZodMiniArray",(e,t)=>{v.init(e,t)
K.init(e,t)})
function array(e,t){return new Ae({type:"array",element:e,...c.A2(t)})}const ae=s.xI("ZodMiniObject",(e,t)=>{D.init(e,t)
K.init(e,t)
c.X(e,"shape",e=>e._zod.def.shape,false)})
function object(e,t){const r={type:"object",shape:e??{},...c.A2(t)}
return new ae(r)}function strictObject(e,t){return new ae({type:"object",shape:e,catchall:never(),...c.A2(t)})}function looseObject(e,t){return new ae({type:"object",shape:e,catchall:unknown(),...c.A2(t)})}function extend(e,t){return c.X$(e,t)}function partial(e,t){const r=e._zod.def
if(r.type!=="tuple")return c.OH(de,e,t)
if(r.checks?.length)throw new Error(".partial() cannot be used on tuple schemas containing refinements")
return c.o8(e,{...r,items:r.items.map(e=>new de({type:"optional",innerType:e}))})}const ce=s.xI("ZodMiniUnion",(e,t)=>{T.init(e,t)
K.init(e,t)})
function union(e,t){return new ce({type:"union",options:e,...c.A2(t)})}null&&core.$constructor("ZodMiniXor",(e,t)=>{ce.init(e,t)
core.$ZodXor.init(e,t)})
null&&core.$constructor("ZodMiniDiscriminatedUnion",(e,t)=>{core.$ZodDiscriminatedUnion.init(e,t)
K.init(e,t)})
null&&core.$constructor("ZodMiniIntersection",(e,t)=>{core.$ZodIntersection.init(e,t)
K.init(e,t)})
const le=s.xI("ZodMiniTuple",(e,t)=>{F.init(e,t)
K.init(e,t)})
function tuple(e,t,r){const s=t instanceof u
const n=s?r:t
const o=s?t:null
return new le({type:"tuple",items:e,rest:o,...c.A2(n)})}const ue=s.xI("ZodMiniRecord",(e,t)=>{U.init(e,t)
K.init(e,t)})
function record(e,t,r){if(!t||!t._zod)return new ue({type:"record",keyType:schemas_string(),valueType:e,...c.A2(t)})
return new ue({type:"record",keyType:e,valueType:t,...c.A2(r)})}null&&core.$constructor("ZodMiniMap",(e,t)=>{core.$ZodMap.init(e,t)
K.init(e,t)})
null&&core.$constructor("ZodMiniSet",(e,t)=>{core.$ZodSet.init(e,t)
K.init(e,t)})
const ge=s.xI("ZodMiniEnum",(e,t)=>{N.init(e,t)
K.init(e,t)
e.options=[...e._zod.values]})
function _enum(e,t){const r=Array.isArray(e)?Object.fromEntries(e.map(e=>[e,e])):e
return new ge({type:"enum",entries:r,...c.A2(t)})}null&&core.$constructor("ZodMiniLiteral",(e,t)=>{core.$ZodLiteral.init(e,t)
K.init(e,t)})
null&&core.$constructor("ZodMiniFile",(e,t)=>{core.$ZodFile.init(e,t)
K.init(e,t)})
const he=s.xI("ZodMiniTransform",(e,t)=>{M.init(e,t)
K.init(e,t)})
function transform(e){return new he({type:"transform",transform:e})}const de=s.xI("ZodMiniOptional",(e,t)=>{L.init(e,t)
K.init(e,t)})
function optional(e){return new de({type:"optional",innerType:e})}null&&core.$constructor("ZodMiniExactOptional",(e,t)=>{core.$ZodExactOptional.init(e,t)
K.init(e,t)})
const fe=s.xI("ZodMiniNullable",(e,t)=>{G.init(e,t)
K.init(e,t)})
function nullable(e){return new fe({type:"nullable",innerType:e})}function nullish(e){return optional(nullable(e))}const pe=s.xI("ZodMiniDefault",(e,t)=>{x.init(e,t)
K.init(e,t)})
function _default(e,t){return new pe({type:"default",innerType:e,get defaultValue(){return typeof t==="function"?t():c.yG(t)}})}const Ee=s.xI("ZodMiniPrefault",(e,t)=>{O.init(e,t)
K.init(e,t)})
function prefault(e,t){return new Ee({type:"prefault",innerType:e,get defaultValue(){return typeof t==="function"?t():c.yG(t)}})}null&&core.$constructor("ZodMiniNonOptional",(e,t)=>{core.$ZodNonOptional.init(e,t)
K.init(e,t)})
null&&core.$constructor("ZodMiniSuccess",(e,t)=>{core.$ZodSuccess.init(e,t)
K.init(e,t)})
null&&core.$constructor("ZodMiniCatch",(e,t)=>{core.$ZodCatch.init(e,t)
K.init(e,t)})
null&&core.$constructor("ZodMiniNaN",(e,t)=>{core.$ZodNaN.init(e,t)
K.init(e,t)})
const Ce=s.xI("ZodMiniPipe",(e,t)=>{P.init(e,t)
K.init(e,t)})
function pipe(e,t){return new Ce({type:"pipe",in:e,out:t})}null&&core.$constructor("ZodMiniCodec",(e,t)=>{Ce.init(e,t)
core.$ZodCodec.init(e,t)})
null&&core.$constructor("ZodMiniReadonly",(e,t)=>{core.$ZodReadonly.init(e,t)
K.init(e,t)})
null&&core.$constructor("ZodMiniTemplateLiteral",(e,t)=>{core.$ZodTemplateLiteral.init(e,t)
K.init(e,t)})
null&&core.$constructor("ZodMiniLazy",(e,t)=>{core.$ZodLazy.init(e,t)
K.init(e,t)})
null&&core.$constructor("ZodMiniPromise",(e,t)=>{core.$ZodPromise.init(e,t)
K.init(e,t)})
const Qe=s.xI("ZodMiniCustom",(e,t)=>{H.init(e,t)
K.init(e,t)})
function custom(e,t){return Y.FO(Qe,e??(()=>true),t)}function refine(e,t={}){return Y.fU(Qe,e,t)}Y.q0
Y.mI
null&&core.$constructor("ZodMiniFunction",(e,t)=>{core.$ZodFunction.init(e,t)
K.init(e,t)})}}
var t={}
function __nccwpck_require__(r){var s=t[r]
if(s!==void 0)return s.exports
var n=t[r]={exports:{}}
var o=true
try{e[r].call(n.exports,n,n.exports,__nccwpck_require__)
o=false}finally{if(o)delete t[r]}return n.exports}__nccwpck_require__.m=e
if(typeof __nccwpck_require__!=="undefined")__nccwpck_require__.ab=__dirname+"/";(()=>{var e=typeof Symbol==="function"?Symbol("webpack queues"):"__webpack_queues__"
var t=typeof Symbol==="function"?Symbol("webpack exports"):"__webpack_exports__"
var r=typeof Symbol==="function"?Symbol("webpack error"):"__webpack_error__"
var resolveQueue=e=>{if(e&&e.d<1){e.d=1
e.forEach(e=>e.r--)
e.forEach(e=>e.r--?e.r++:e())}}
var wrapDeps=s=>s.map(s=>{if(s!==null&&typeof s==="object"){if(s[e])return s
if(s.then){var n=[]
n.d=0
s.then(e=>{o[t]=e
resolveQueue(n)},e=>{o[r]=e
resolveQueue(n)})
var o={}
o[e]=e=>e(n)
return o}}var i={}
i[e]=e=>{}
i[t]=s
return i})
__nccwpck_require__.a=(s,n,o)=>{var i
o&&((i=[]).d=-1)
var A=new Set
var a=s.exports
var c
var l
var u
var g=new Promise((e,t)=>{u=t
l=e})
g[t]=a
g[e]=e=>(i&&e(i),A.forEach(e),g["catch"](e=>{}))
s.exports=g
n(s=>{c=wrapDeps(s)
var n
var getResult=()=>c.map(e=>{if(e[r])throw e[r]
return e[t]})
var o=new Promise(t=>{n=()=>t(getResult)
n.r=0
var fnQueue=e=>e!==i&&!A.has(e)&&(A.add(e),e&&!e.d&&(n.r++,e.push(n)))
c.map(t=>t[e](fnQueue))})
return n.r?o:getResult()},e=>(e?u(g[r]=e):l(a),resolveQueue(i)))
i&&i.d<0&&(i.d=0)}})();(()=>{__nccwpck_require__.n=e=>{var t=e&&e.__esModule?()=>e["default"]:()=>e
__nccwpck_require__.d(t,{a:t})
return t}})();(()=>{var e=Object.getPrototypeOf?e=>Object.getPrototypeOf(e):e=>e.__proto__
var t
__nccwpck_require__.t=function(r,s){if(s&1)r=this(r)
if(s&8)return r
if(typeof r==="object"&&r){if(s&4&&r.__esModule)return r
if(s&16&&typeof r.then==="function")return r}var n=Object.create(null)
__nccwpck_require__.r(n)
var o={}
t=t||[null,e({}),e([]),e(e)]
for(var i=s&2&&r;typeof i=="object"&&!~t.indexOf(i);i=e(i))Object.getOwnPropertyNames(i).forEach(e=>o[e]=()=>r[e])
o["default"]=()=>r
__nccwpck_require__.d(n,o)
return n}})();(()=>{__nccwpck_require__.d=(e,t)=>{for(var r in t)if(__nccwpck_require__.o(t,r)&&!__nccwpck_require__.o(e,r))Object.defineProperty(e,r,{enumerable:true,get:t[r]})}})();(()=>{__nccwpck_require__.f={}
__nccwpck_require__.e=e=>Promise.all(Object.keys(__nccwpck_require__.f).reduce((t,r)=>{__nccwpck_require__.f[r](e,t)
return t},[]))})();(()=>{__nccwpck_require__.u=e=>e+".index.js"})();(()=>{__nccwpck_require__.o=(e,t)=>Object.prototype.hasOwnProperty.call(e,t)})();(()=>{__nccwpck_require__.r=e=>{if(typeof Symbol!=="undefined"&&Symbol.toStringTag)Object.defineProperty(e,Symbol.toStringTag,{value:"Module"})
Object.defineProperty(e,"__esModule",{value:true})}})();(()=>{var e={792:1}
var installChunk=t=>{var r=t.modules,s=t.ids,n=t.runtime
for(var o in r)if(__nccwpck_require__.o(r,o))__nccwpck_require__.m[o]=r[o]
if(n)n(__nccwpck_require__)
for(var i=0;i<s.length;i++)e[s[i]]=1}
__nccwpck_require__.f.require=(t,r)=>{if(!e[t])if(true)installChunk(require("./"+__nccwpck_require__.u(t)))
else e[t]=1}})()
var r=__nccwpck_require__(4288)
module.exports=r})()
