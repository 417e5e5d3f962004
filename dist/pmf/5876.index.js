"use strict"
exports.id=5876
exports.ids=[5876,3756]
exports.modules={98933:(function(t,e,n){n.d(e,{v:()=>changelogPaths,y:()=>releasesIn})
var s=n(43953)
function changelogPaths(t){const{paths:e}=(0,s.J)(t)
return{copy:e.changelog,meta:`${e.changelog.replace(/\.md$/i,"")}.meta.json`}}function releasesIn(t){const e=[...t.matchAll(/^## \[?(\d+\.\d+\.\d+)\b.*/gm)]
return e.map(({index:n,0:s,1:r=""},o)=>({version:r,offset:n,notes:t.slice(n+s.length,e[o+1]?.index)}))}}),43953:(function(t,e,n){n.d(e,{J:()=>f})
var s=n(28395)
var r=n(24867)
var o=n(46182)
var a=n(19983)
const i=s.YOg(o.Ae)
const l={skills:(0,a.WY)("Folders that hold one folder for each skill.",i),agents:(0,a.WY)("Folders that hold one Markdown file for each agent.",i),commands:(0,a.WY)("Folders that hold one Markdown file for each command.",i),prefix:(0,a.WY)("What every skill's name starts with, so that /PREFIXname can be checked.",o.Qq),shared:(0,a.WY)("Further folders from which a skill's references may count.",i),manifest:(0,a.WY)("A JSON file that lists every skill and agent.",o.Ae),partial_manifests:(0,a.WY)("Files or globs for manifests that list only some.",i),settings:(0,a.WY)("Settings and hooks files.",i),skill_permissions:(0,a.WY)("Whether the settings must allow Skill(NAME) for every skill.",s.zMY()),hooks:(0,a.WY)("The folder of hook scripts that the installers copy to .claude/hooks.",o.Ae),required_hooks:(0,a.WY)("Scripts that this folder must have.",s.YOg(o.Qq)),installers:(0,a.WY)("The scripts that copy the hooks. In JavaScript, mapping names the object from source to installed name.",s.YOg((0,a.YI)({file:o.Ae,mapping:s.lqM(o.Qq),requires:s.lqM(i),only_updates:s.lqM(s.zMY())}))),installer_sources:(0,a.WY)("Further files or globs whose syntax is checked.",i),hooks_copy:(0,a.WY)("A JavaScript function that returns a copy of the settings' hooks.",(0,a.YI)({file:o.Ae,name:o.Qq})),permissions_copy:(0,a.WY)("A JavaScript function that returns a copy of the settings, with their permissions.",(0,a.YI)({file:o.Ae,name:o.Qq})),version_file:(0,a.WY)("A file that holds the version.",o.Ae),lists:(0,a.WY)("Files that must name every skill, in a form such as /{name}.",s.YOg((0,a.YI)({file:o.Ae,form:s.lqM(o.Qq),except:s.lqM(s.YOg(o.Qq))}))),counts:(0,a.WY)("Files whose totals of skills and agents must be right.",i),uncounted:(0,a.WY)("Skills that such a total may leave out.",s.YOg(o.Qq)),artifacts:(0,a.WY)("The convention for the files that skills write.",(0,a.YI)({folder:o.Ae,heading:o.Qq,schema:o.Qq,migrated:s.lqM(s.YOg(o.Qq))})),verified_state:(0,a.WY)("A JSON file whose lastVerifiedVersion says which Claude Code the pack was checked with.",o.Ae),suggest_features:(0,a.WY)("Whether to point out features of Claude Code that the pack does not use.",s.zMY())}
const c=(0,a.YI)({name:(0,a.WY)("A built-in layout's name changes that layout; any other adds one.",o.Qq),...s.OH3(s.Ikc(l)).shape})
const h=(0,a.YI)({verified_version:(0,a.WY)("The Claude Code version that the pack was last checked with.",s.lqM(o.Qq)),hook_events:(0,a.WY)("Hook events that pmf does not know yet.",s.Rvf(s.YOg(o.Qq),[])),deprecated:(0,a.WY)("Further patterns (RE2) to warn of.",s.Rvf(s.YOg((0,a.YI)({pattern:o.Qq,hint:o.Qq})),[]))})
function pathsIn(t){const e=["skills","agents","commands","shared","partial_manifests","settings","installer_sources","counts"]
return[...e.flatMap(e=>(t[e]??[]).map((t,n)=>({keyPath:[e,n],text:t}))),...["installers","lists"].flatMap(e=>(t[e]??[]).map(({file:t},n)=>({keyPath:[e,n,"file"],text:t}))),...["hooks_copy","permissions_copy"].flatMap(e=>t[e]?{keyPath:[e,"file"],text:t[e].file}:[]),...["hooks","verified_state"].flatMap(e=>t[e]===void 0?[]:{keyPath:[e],text:t[e]})].filter(({text:e})=>t.manifest===void 0||e!==t.settings?.[0])}const f=(0,r.h)({paths:{changelog:(0,a.WY)("The copy of Claude Code's changelog.",s.Rvf(o.Ae,"docs/development/claude-code-changelog.md"))},keys:{layouts:(0,a.WY)("Skill layouts of your own, and changes to the built-in ones.",s.Rvf(s.YOg(c),[])),claude_code:(0,a.WY)("Additions to what pmf knows about Claude Code.",s.SdS(h,{}))},expectedPaths:({paths:t,layouts:e})=>[{keyPath:["paths","changelog"],text:t.changelog},...e.flatMap((t,e)=>pathsIn(t).map(({keyPath:t,text:n})=>({keyPath:["layouts",e,...t],text:n})))],patterns:({claude_code:t})=>t.deprecated.map(({pattern:t},e)=>({keyPath:["claude_code","deprecated",e,"pattern"],text:t}))})}),67213:(function(t,e,n){n.d(e,{q:()=>JsonDocument,y:()=>jsonBytes})
var s=n(99547)
var r=n(91796)
function jsonBytes(t){return Buffer.from(`${JSON.stringify(t,null,2)}\n`)}class JsonDocument{#t
#e
#n
#s
#r={start:1/0,end:1/0}
#o=true
#a
constructor(t){({text:this.#t,encoding:this.#e}=(0,r.D4)(t))
this.#a=this.#t.length
this.#n=/\r\n?|\n/.exec(this.#t)?.[0]??"\n"
this.#s=/[\r\n]([ \t]+)\S/.exec(this.#t)?.[1]??(this.#t.includes('"')?"":"  ")}get bytes(){return(0,r.lF)({text:this.#t,encoding:this.#e})}get edit(){const t=Math.min(this.#r.start,this.#a)
const e=Math.min(this.#r.end,this.#a-t)
return{start:t,end:this.#a-e,text:this.#t.slice(t,this.#t.length-e),isListItem:this.#o}}set(t,e){const{node:n,rest:s}=this.#i(t)
const[r,...o]=s
const nest=t=>t.reduceRight((t,e)=>({[e]:t}),e)
if(r!==void 0&&n.type==="object"&&n.children?.length)return this.#l(n,1/0,nest(o),String(r))
return this.#c(n,nest(s))}add(t,e,n=1/0){const{node:s,rest:r}=this.#i(t)
return r.length===0&&s.type==="array"&&s.children?.length?this.#l(s,n,e):this.set(t,[e])}renameKey(t,e){const{node:n,rest:s}=this.#i(t)
const r=s.length===0?n.parent?.children?.[0]:void 0
return r?this.#c(r,e):this}remove(t){const{node:e,rest:n}=this.#i(t)
const s=e.parent?.type==="property"?e.parent:e
const r=s.parent
if(n.length>0||!r?.children)return this
const o=r.children.indexOf(s)
const[a,i]=[r.children[o-1],r.children[o+1]]
if(i)return this.#h(s.offset,i.offset,"")
return a?this.#h(endOf(a),endOf(s),""):this.#h(r.offset+1,endOf(r)-1,"")}#i(t){let e=(0,s.parseTree)(this.#t)
if(!e)throw new Error("JsonDocument was given text that is not JSON")
for(const[n,s]of t.entries()){const r=e.type==="array"?e.children?.[Number(s)]:e.children?.findLast(t=>t.children?.[0]?.value===s)?.children?.[1]
if(!r)return{node:e,rest:t.slice(n)}
e=r}return{node:e,rest:[]}}#c(t,e){const{parent:n}=t
const s=n?.type==="array"&&!/[\r\n]/.test(this.#t.slice(n.offset,endOf(n)))
return this.#h(t.offset,endOf(t),s?JSON.stringify(e):this.#f(e,this.#d(t.offset)))}#l({children:t=[]},e,n,s){const r=t[e]??t.at(-1)
if(!r)return this
const o=this.#t.slice(0,r.offset)
const a=o.slice(o.trimEnd().length)
const i=/[\r\n]/.test(a)
const l=this.#d(r.offset)
const c=`${s===void 0?"":`${JSON.stringify(s)}: `}${i?this.#f(n,l):JSON.stringify(n)}`
const h=i?`,${this.#n}${l}`:", "
return e<t.length?this.#h(r.offset,r.offset,c+h,s===void 0):this.#h(endOf(r),endOf(r),h+c,s===void 0)}#d(t){const e=Math.max(this.#t.lastIndexOf("\n",t),this.#t.lastIndexOf("\r",t))+1
return/^[ \t]*/.exec(this.#t.slice(e,t))?.[0]??""}#f(t,e){return JSON.stringify(t,null,this.#s).replaceAll("\n",this.#n+e)}#h(t,e,n,s=false){this.#o&&=s
this.#r={start:Math.min(this.#r.start,t),end:Math.min(this.#r.end,this.#t.length-e)}
this.#t=this.#t.slice(0,t)+n+this.#t.slice(e)
return this}}function endOf(t){return t.offset+t.length}}),47275:(function(t,e,n){n.d(e,{ZN:()=>parseJsonValue,q1:()=>jsonPlace,qF:()=>f})
var s=n(99547)
var r=n(28395)
var o=n(875)
var a=n(12935)
var i=n(91796)
var l=n(59668)
var c=n(41825)
var h
const f=(0,o.ph)(t=>{const e=parseJsonValue(t)
if(e.fault)return{fault:e.fault}
const{value:n}=e
if((0,a.Gv)(n))return{data:n}
const s=`the root is ${(0,a.I)(n)}, not an object`
return{fault:{message:s,hint:"Make the file one JSON object.",at:t.at(0)}}})
function parseJsonValue(t){const fault=(e,n)=>({fault:{message:e,hint:n,at:t.at(0)}})
if(t.unreadable)return fault(`the file ${t.unreadable}`,"Replace it with an ordinary JSON file.")
const e=(0,i.KK)(t)
if(e)return fault(`the file ${e}`,"Save it as UTF-8.")
const tooDeep=()=>fault(`the JSON nests deeper than the limit of ${c.M1} levels`,"Flatten the data.")
if(t.text.length>1e6&&textNestsTooDeeply(t.text))return tooDeep()
let n
try{n=JSON.parse(t.text)}catch{return textNestsTooDeeply(t.text)?tooDeep():{fault:diagnose(t)}}return hasManyBrackets(t.text)&&nestsTooDeeply(n,1)?tooDeep():{value:n}}const d=r.aig()
function jsonPlace(t,e){const find=()=>t.lineAt((0,l.r9)(u(t),e).offset)
return{file:t.path,line:()=>t.derive({name:`line of ${JSON.stringify(e)}`,schema:d},find)}}function hasManyBrackets(t){let e=0
for(const n of"[{")for(let s=t.indexOf(n);s>=0&&e<=c.M1;s=t.indexOf(n,s+1))e++
return e>c.M1}function nestsTooDeeply(t,e){if(typeof t!=="object"||t===null)return false
return e>c.M1||Object.values(t).some(t=>nestsTooDeeply(t,e+1))}function textNestsTooDeeply(t){let e=0
let n=false
for(let s=0;s<t.length&&e<=c.M1;s++){const r=t[s]
if(r==='"')n=!n
else if(n)s+=r==="\\"?1:0
else if(r==="["||r==="{")e++
else if(r==="]"||r==="}")e--}return e>c.M1}function diagnose(t){const{text:e}=t
const fault=(e,n,s)=>{const r=t.lineAt(n)
const o=n-t.offsetOf(r)+1
return{message:`not valid JSON: ${e} at line ${r}, column ${o}`,hint:s,at:t.at(n)}}
if(e.trim()==="")return{message:"not valid JSON: the file is empty",hint:"Restore it from git, or write a JSON object.",at:t.at(0)}
const n=e.search(/^(?:```|~~~)/m)
if(n>=0)return fault("a Markdown code fence",n,"Remove the fence, and any text around it.")
const s=e.search(/^(?:<{7}|={7}|>{7})(?: |$)/m)
if(s>=0)return fault("merge-conflict markers",s,"Resolve the conflict and remove the markers.")
const{code:r,offset:o}=firstSyntaxError(e)
const a=e.slice(0,o).trimEnd()
if(r==="InvalidCommentToken")return fault("a comment",o,"Remove the comment: JSON allows none.")
if(r==="InvalidEscapeCharacter"||r==="InvalidUnicode")return fault("a single backslash in the text",o,"Write a path with /, or double each backslash.")
if(/^(?:NaN|-?Infinity|undefined|None|True|False)/.test(e.slice(o,o+9)))return fault("a word that JSON does not have",o,"Write null, true, false or a number.")
if(/[\u201c\u201d\u2018\u2019]/.test(e.charAt(o)))return fault("a curly quote",o,'Use the straight quote ".')
if(/[\xa0\u202f]/.test(e.charAt(o)))return fault("a no-break space",o,"Use an ordinary space.")
if(a.endsWith(",")&&/[\]}]/.test(e.charAt(o)))return fault("a trailing comma",a.length-1,"Remove the comma: JSON allows none after the last item.")
if(o>=e.trimEnd().length)return fault("the file ends too early",a.length,"Restore the rest from git, or close the open brackets.")
return fault(r.replace(/\B[A-Z]/g," $&").toLowerCase(),o,"Correct the syntax there.")}function firstSyntaxError(t){const e={code:"UnexpectedText",offset:0}
const n=new Error("the first error is enough")
const onError=(t,r)=>{Object.assign(e,{code:(0,s.printParseErrorCode)(t),offset:r})
throw n}
try{(0,s.visit)(t,{onError:onError},{disallowComments:true})}catch(t){if(t!==n)throw t}return e}const u=(0,o.ph)(({text:t})=>{const e=t.search(/\S/)
return new LazyOutline(t,e,e)})
class LazyOutline{text
offset
start
#u
constructor(t,e,n){this.text=t
this.offset=e
this.start=n}get children(){return this.#u??=this.#g()}#g(){const{text:t,start:e}=this
const n=new Map
if(t[e]!=="{"&&t[e]!=="[")return n
const r=(0,s.createScanner)(t,true)
r.setPosition(e+1)
let o
for(let s=0;s>=0&&r.getPosition()<t.length;){r.scan()
const a=r.getTokenOffset()
const i=t.charAt(a)
if(i==="}"||i==="]")s--
else if(s===0&&i!==","&&i!==":")if(t[e]==="{"&&!o)o={name:r.getTokenValue(),offset:a}
else{n.set(o?.name??String(n.size),new h(t,o?.offset??a,a))
o=void 0}if(i==="{"||i==="[")s++}return n}}h=LazyOutline}),5876:(function(t,e,n){n.d(e,{freshChangelog:()=>freshChangelog})
var s=n(98933)
var r=n(58284)
var o=n(47275)
var a=n(67213)
var i=n(49438)
var l=n(12935)
var c=n(50456)
var h=n(9014)
var f=n(53756)
const d={owner:"anthropics",repo:"claude-code",path:"CHANGELOG.md"}
async function downloadChangelog(t){const e=(0,h.Sj)({})
const n={...e,apiUrl:t.PMF_CHANGELOG_API_URL?.replace(/\/$/,"")||e.apiUrl}
const s=isForGitHubCom(t)?(0,c.f)(t,e):void 0
try{const{data:t}=await new f.Client(s,n).octokit.rest.repos.getContent({...d,mediaType:{format:"raw"}})
const e=t
if(e instanceof ArrayBuffer)return Buffer.from(e).toString()
return typeof e==="string"?e:Buffer.from((0,l.e1)((0,l.fK)(e,["content"]))??"","base64").toString()}catch(t){throw new i.yo(`the changelog could not be downloaded from ${n.apiUrl} (${(0,i.bD)(t)}). The old copy is unchanged; try again later.`)}}async function freshChangelog(t,e,n){const l=(0,s.v)(e)
const c=await downloadChangelog(t)
const[h]=(0,s.y)(c)
if(!h)throw new i.yo("what was downloaded has no release headings. The old copy is unchanged; try again later.")
const f=n(l.meta)
const u={...f&&(0,o.qF)(f).data,fetchedAt:(0,r.vE)(Date.now()),latestVersion:h.version,source:`${d.owner}/${d.repo}`}
const g=new Map([[l.copy,Buffer.from(c)],[l.meta,(0,a.y)(u)]])
return{writes:g,meta:u,summary:`Wrote ${l.copy}, up to Claude Code ${h.version}.`}}function isForGitHubCom(t){return[t.GITHUB_SERVER_URL,t.GITHUB_API_URL,t.GITHUB_GRAPHQL_URL,t.GH_HOST].every(t=>!t||/^(?:https:\/\/)?(?:api\.)?github\.com(?:\/|$)/i.test(t))}}),53756:(function(t,e,n){n.r(e)
n.d(e,{Client:()=>Client,retrying:()=>retrying})
var s=n(58500)
var r=n(61845)
var o=n(12935)
var a=n(74995)
var i=n(28395)
function statusOf(t){return(0,o.i)((0,o.fK)(t,["status"]))}class GraphqlRateLimit extends Error{response
constructor(t){super("the GraphQL rate limit is used up")
this.response=t}}class GraphqlFault extends Error{}function rateLimitWait(t){const e=statusOf(t)
const n=t instanceof GraphqlRateLimit
if(e!==403&&e!==429&&!n)return
const header=e=>Number((0,o.e1)((0,o.fK)(t,["response","headers",e])))
if(header("retry-after")>=0)return header("retry-after")
if(header("x-ratelimit-remaining")===0)return Math.max(header("x-ratelimit-reset")-Date.now()/1e3,0)||0
if(t instanceof Error&&/secondary rate/i.test(t.message))return 60
return e===403?void 0:1}function isServerFault(t){if(t instanceof GraphqlFault)return true
return(statusOf(t)??0)>=500||t instanceof Error&&t.name==="TimeoutError"}const l=3e4
const c=60
const h={retries:2,minTimeout:200,factor:4}
const f=i.Ikc({data:i.lqM(i.L5J()),errors:i.Rvf(i.YOg(i.Ikc({type:i.lqM(i.YjP()),message:i.YjP(),path:i.cl6(i.YOg(i.KCZ([i.YjP(),i.aig()])))})),[])})
function retrying(t,e){return(0,a.Ay)(t,{...h,signal:e,shouldRetry:({error:t})=>isServerFault(t)})}class Client{server
deadline
octokit
constructor(t,e,n){this.server=e
this.deadline=n
const quiet=()=>{}
const i={debug:quiet,info:quiet,warn:quiet,error:quiet}
this.octokit=new r.gq({auth:t,baseUrl:e.apiUrl,userAgent:"pmf",log:i})
this.octokit.hook.wrap("request",(t,e)=>{const once=async()=>{e.request={...e.request,signal:n??AbortSignal.timeout(l)}
const s=await t(e)
const r=(0,o.DD)((0,o.fK)(s.data,["errors"]))
if(r.some(t=>(0,o.e1)((0,o.fK)(t,["type"]))?.startsWith("RATE_LIMIT")))throw new GraphqlRateLimit(s)
return s}
return(0,a.Ay)(once,{...h,signal:n,shouldRetry:async({error:t})=>{const r=rateLimitWait(t)
if(r===void 0)return e.method!=="POST"&&isServerFault(t)
return r<=c&&(0,s.setTimeout)(r*1e3,true,{signal:n})}})})}async graphql(t,e={}){const n=await this.octokit.request({method:"POST",url:this.server.graphqlUrl,data:{query:t,variables:e}})
const s=f.safeParse(n.data)
if(!s.success)throw new Error(`${this.server.graphqlUrl} did not answer with GraphQL`)
const r=s.data.errors.find(({message:t})=>t.startsWith("Something went wrong"))
if(r)throw new GraphqlFault(r.message)
return s.data}async identity(){const t=await retrying(()=>this.graphql("query { viewer { login } }")).catch(()=>{})
const e=(0,o.e1)((0,o.fK)(t?.data,["viewer","login"]))??await this.#p()
return t=>t===e||t===`${e}[bot]`}async#p(){try{return(await this.octokit.rest.users.getAuthenticated()).data.login}catch(t){if(isServerFault(t))throw t
return"github-actions"}}}}),50456:(function(t,e,n){n.d(e,{f:()=>findToken})
var s=n(36188)
function findToken(t,e){const n=t.GH_TOKEN?.trim()||t.GITHUB_TOKEN?.trim()
if(n)return n
const r=(0,s.mB)("gh",["auth","token","--hostname",new URL(e.webUrl).host],{env:t,timeout:1500})
return r.status===0?r.stdout.toString().trim()||void 0:void 0}}),9014:(function(t,e,n){n.d(e,{Sj:()=>serverFrom,o2:()=>readRepositoryName,uw:()=>repositoryAt,vY:()=>cloneUrl})
var s=n(49438)
function serverFrom(t){const address=(e,n)=>{const r=t[e]||n
if(!URL.canParse(r))throw new s.yo(`${e} is not a URL. Set it to an address such as ${n}, or unset it.`)
return r.replace(/\/$/,"")}
const e=address("GITHUB_SERVER_URL","https://github.com")
const n=address("GITHUB_API_URL",e==="https://github.com"?"https://api.github.com":`${e}/api/v3`)
return{webUrl:e,apiUrl:n,graphqlUrl:address("GITHUB_GRAPHQL_URL",`${n.replace(/\/v3$/,"")}/graphql`)}}function readRepositoryName(t){const[,e,n]=/^(?!\.\.?\/)([\w.-]+)\/(?!\.\.?$)([\w.-]+)$/.exec(t??"")??[]
return e===void 0||n===void 0?void 0:{owner:e,repo:n}}function repositoryAt(t,e){const[,n,s]=/^(?:\w+:\/\/)?(?:[^@/]+@)?([\w.-]+)(?::\d+\/|[:/])(.+?)(?:\.git)?\/?$/.exec(t)??[]
return n?.toLowerCase()===new URL(e.webUrl).hostname?readRepositoryName(s):void 0}function cloneUrl(t,{owner:e,repo:n}){return`${t.webUrl}/${e}/${n}.git`}})}
