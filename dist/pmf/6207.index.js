"use strict"
exports.id=6207
exports.ids=[6207]
exports.modules={71638:(function(t,e,n){n.d(e,{IZ:()=>f,RV:()=>l,U7:()=>permissionsIn,tp:()=>handlersIn})
var s=n(28395)
var r=n(47275)
var o=n(875)
var i=n(12935)
var a=n(45389)
const c=s.lqM(s.YOg(s.YjP()))
const h=s.Ikc({hooks:s.lqM(s.Ikc({})),permissions:s.lqM(s.Ikc({allow:c,ask:c,deny:c}))})
const f=(0,o.ph)(t=>(0,a._8)(t,h))
function handlersIn(t,e=[]){return Object.entries((0,i.eB)(t)).flatMap(([t,n])=>(0,i.DD)(n).flatMap((n,s)=>(0,i.DD)((0,i.eB)(n).hooks).map((r,o)=>({event:t,matcher:(0,i.e1)((0,i.eB)(n).matcher)??"",data:(0,i.eB)(r),keyPath:[...e,t,s,"hooks",o]}))))}function permissionsIn(t){return["allow","ask","deny"].flatMap(e=>(0,i.DD)((0,i.eB)(t)[e]).flatMap((t,n)=>typeof t==="string"?{rule:t,list:e,keyPath:["permissions",e,n]}:[]))}const l=(0,o.ph)(t=>{const{data:e}=(0,r.Z)(t)
return f(t)?void 0:{file:t,handlers:handlersIn(e?.hooks,["hooks"]),permissions:permissionsIn(e?.permissions)}})}),50196:(function(t,e,n){n.d(e,{J:()=>l,Z:()=>f})
var s=n(28395)
var r=n(19983)
const o=s.cl6(s.YjP())
const i=s.cl6(s.aig())
const a=s.cl6(s.YOg(s.L5J()))
const c=s.cl6(s.KCZ([s.YjP(),s.Ikc({case_study_path:o})]))
const h=s.Ikc({id:s.cl6(s.KCZ([s.YjP(),s.aig()])),status:o})
const f=s.cl6(s.Ikc({status:o}))
const l=s.Ikc({name:(0,r.WY)("The feature's folder name.",o),feature:(0,r.WY)("Another spelling of name.",o),feature_name:(0,r.WY)("Another spelling of name.",o),work_type:(0,r.WY)("feature, enhancement, fix, chore, refactor or framework.",o),current_phase:(0,r.WY)("research, prd, tasks, ux_or_integration, implement, test, review, merge, docs, complete or cancelled.",o),created:(0,r.WY)("When the work began, in ISO 8601.",o),created_at:(0,r.WY)("Another spelling of created.",o),phases:(0,r.WY)("One entry for each phase that was entered, with its status and times.",s.cl6(s.Ikc({}))),tasks:s.cl6(s.KCZ([s.YOg(h),s.Ikc({task_list:s.cl6(s.YOg(h))})])),timing:s.cl6(s.Ikc({total_wall_time_minutes:i,phases:s.cl6(s.Ikc({}))})),complexity:(0,r.WY)("What the complexity units are computed from.",s.cl6(s.Ikc({factors_applied:a}))),cache_hits:(0,r.WY)("One entry for each cache hit or miss.",a),cache_hits_exempt_reason:(0,r.WY)("Why the feature finished without a cache entry.",o),case_study:(0,r.WY)("The path of the feature's case study.",c),parent_case_study:(0,r.WY)("The path of a study that covers this feature too.",c),paused:(0,r.WY)("true, or an object with paused_at and paused_reason.",s.lqM(s.L5J())),reviews:(0,r.WY)("What pmf review has recorded after the launch.",s.lqM(s.L5J())),case_study_path:c,case_study_link:c,case_study_type:(0,r.WY)("no_case_study_required, pre_pm_workflow_backfill, roundup and framework_meta_retroactive waive the study.",o),v2_file_path:(0,r.WY)("The file that a refactor produced.",o),partial_ship:(0,r.WY)("True while only a part has shipped.",s.cl6(s.zMY())),pr_repo:(0,r.WY)("The repository of phases.merge.pr_number, when that is not this one.",o)})}),45389:(function(t,e,n){n.d(e,{Fx:()=>f,ZX:()=>newListing,_8:()=>faultIn,n2:()=>l})
var s=n(28395)
var r=n(47275)
var o=n(19983)
var i=n(875)
var a=n(12935)
const c=s.YOg(s.KCZ([s.YjP(),s.Ikc({name:s.YjP()})]))
const h=s.g1P(s.YjP(),c)
const f={profile:s.Ikc({skills:s.KCZ([c,s.Ikc({mandatory:c,optional:h})]),agents:s.KCZ([c,h])}),plugin:s.Ikc({name:s.YjP(),version:s.lqM(s.YjP())}),marketplace:s.Ikc({plugins:s.YOg(s.Ikc({name:s.YjP(),source:s.KCZ([s.YjP(),s.Ikc({})])}))})}
function faultIn(t,e){const{data:n,fault:s}=(0,r.Z)(t)
const[i]=n?(0,o._u)(e.safeParse(n).error?.issues??[],n):[]
return s??(i&&{message:i.message,hint:"Correct the value.",at:(0,r.q)(t,i.path)})}const l=(0,i.ph)(t=>{if(faultIn(t,f.profile))return
const collect=(e,n)=>{if((0,a.Gv)(e))return Object.entries(e).flatMap(([t,e])=>collect(e,[...n,t]))
if(!Array.isArray(e))return[]
return e.flatMap((e,s)=>{const o=(0,a.e1)(e)??(0,a.e1)((0,a.eB)(e).name)
return o===void 0?[]:{name:o,at:(0,r.q)(t,[...n,s])}})}
const{data:e}=(0,r.Z)(t)
return{skills:collect(e?.skills,["skills"]),agents:collect(e?.agents,["agents"])}})
function newListing(t,e,n,s){const o=(0,a.fK)((0,r.Z)(t).data,[e])
if(Array.isArray(o))return{path:[e],entry:typeof o[0]==="string"?n:{name:n,desc:s}}
return{path:e==="skills"?[e,"optional","Other"]:[e,"other"],entry:{name:n,desc:s}}}}),67213:(function(t,e,n){n.d(e,{q:()=>JsonDocument,y:()=>jsonBytes})
var s=n(99547)
var r=n(91796)
function jsonBytes(t){return Buffer.from(`${JSON.stringify(t,null,2)}\n`)}class JsonDocument{#t
#e
#n
#s
#r={start:1/0,end:1/0}
#o=true
#i
constructor(t){({text:this.#t,encoding:this.#e}=(0,r.D4)(t))
this.#i=this.#t.length
this.#n=/\r\n?|\n/.exec(this.#t)?.[0]??"\n"
this.#s=/[\r\n]([ \t]+)\S/.exec(this.#t)?.[1]??(this.#t.includes('"')?"":"  ")}get bytes(){return(0,r.lF)({text:this.#t,encoding:this.#e})}get edit(){const t=Math.min(this.#r.start,this.#i)
const e=Math.min(this.#r.end,this.#i-t)
return{start:t,end:this.#i-e,text:this.#t.slice(t,this.#t.length-e),isListItem:this.#o}}set(t,e){const{node:n,rest:s}=this.#a(t)
const[r,...o]=s
const nest=t=>t.reduceRight((t,e)=>({[e]:t}),e)
if(r!==void 0&&n.type==="object"&&n.children?.length)return this.#c(n,1/0,nest(o),String(r))
return this.#h(n,nest(s))}add(t,e,n=1/0){const{node:s,rest:r}=this.#a(t)
return r.length===0&&s.type==="array"&&s.children?.length?this.#c(s,n,e):this.set(t,[e])}renameKey(t,e){const{node:n,rest:s}=this.#a(t)
const r=s.length===0?n.parent?.children?.[0]:void 0
return r?this.#h(r,e):this}remove(t){const{node:e,rest:n}=this.#a(t)
const s=e.parent?.type==="property"?e.parent:e
const r=s.parent
if(n.length>0||!r?.children)return this
const o=r.children.indexOf(s)
const[i,a]=[r.children[o-1],r.children[o+1]]
if(a)return this.#f(s.offset,a.offset,"")
return i?this.#f(endOf(i),endOf(s),""):this.#f(r.offset+1,endOf(r)-1,"")}#a(t){let e=(0,s.parseTree)(this.#t)
if(!e)throw new Error("JsonDocument was given text that is not JSON")
for(const[n,s]of t.entries()){const r=e.type==="array"?e.children?.[Number(s)]:e.children?.findLast(t=>t.children?.[0]?.value===s)?.children?.[1]
if(!r)return{node:e,rest:t.slice(n)}
e=r}return{node:e,rest:[]}}#h(t,e){const{parent:n}=t
const s=n?.type==="array"&&!/[\r\n]/.test(this.#t.slice(n.offset,endOf(n)))
return this.#f(t.offset,endOf(t),s?JSON.stringify(e):this.#l(e,this.#d(t.offset)))}#c({children:t=[]},e,n,s){const r=t[e]??t.at(-1)
if(!r)return this
const o=this.#t.slice(0,r.offset)
const i=o.slice(o.trimEnd().length)
const a=/[\r\n]/.test(i)
const c=this.#d(r.offset)
const h=`${s===void 0?"":`${JSON.stringify(s)}: `}${a?this.#l(n,c):JSON.stringify(n)}`
const f=a?`,${this.#n}${c}`:", "
return e<t.length?this.#f(r.offset,r.offset,h+f,s===void 0):this.#f(endOf(r),endOf(r),f+h,s===void 0)}#d(t){const e=Math.max(this.#t.lastIndexOf("\n",t),this.#t.lastIndexOf("\r",t))+1
return/^[ \t]*/.exec(this.#t.slice(e,t))?.[0]??""}#l(t,e){return JSON.stringify(t,null,this.#s).replaceAll("\n",this.#n+e)}#f(t,e,n,s=false){this.#o&&=s
this.#r={start:Math.min(this.#r.start,t),end:Math.min(this.#r.end,this.#t.length-e)}
this.#t=this.#t.slice(0,t)+n+this.#t.slice(e)
return this}}function endOf(t){return t.offset+t.length}}),47275:(function(t,e,n){n.d(e,{Z:()=>l,q:()=>jsonPlace})
var s=n(99547)
var r=n(28395)
var o=n(875)
var i=n(12935)
var a=n(91796)
var c=n(59668)
var h=n(41825)
var f
const l=(0,o.ph)(t=>{const fault=(e,n)=>({fault:{message:e,hint:n,at:t.at(0)}})
if(t.unreadable)return fault(`the file ${t.unreadable}`,"Replace it with an ordinary JSON file.")
const e=(0,a.KK)(t)
if(e)return fault(`the file ${e}`,"Save it as UTF-8.")
const tooDeep=()=>fault(`the JSON nests deeper than the limit of ${h.M1} levels`,"Flatten the data.")
if(t.text.length>1e6&&textNestsTooDeeply(t.text))return tooDeep()
let n
try{n=JSON.parse(t.text)}catch{return textNestsTooDeeply(t.text)?tooDeep():{fault:diagnose(t)}}if(hasManyBrackets(t.text)&&nestsTooDeeply(n,1))return tooDeep()
return(0,i.Gv)(n)?{data:n}:fault(`the root is ${(0,i.I)(n)}, not an object`,"Make the file one JSON object.")})
const d=r.aig()
function jsonPlace(t,e){const find=()=>t.lineAt((0,c.r9)(u(t),e).offset)
return{file:t.path,line:()=>t.derive({name:`line of ${JSON.stringify(e)}`,schema:d},find)}}function hasManyBrackets(t){let e=0
for(const n of"[{")for(let s=t.indexOf(n);s>=0&&e<=h.M1;s=t.indexOf(n,s+1))e++
return e>h.M1}function nestsTooDeeply(t,e){if(typeof t!=="object"||t===null)return false
return e>h.M1||Object.values(t).some(t=>nestsTooDeeply(t,e+1))}function textNestsTooDeeply(t){let e=0
let n=false
for(let s=0;s<t.length&&e<=h.M1;s++){const r=t[s]
if(r==='"')n=!n
else if(n)s+=r==="\\"?1:0
else if(r==="["||r==="{")e++
else if(r==="]"||r==="}")e--}return e>h.M1}function diagnose(t){const{text:e}=t
const fault=(e,n,s)=>{const r=t.lineAt(n)
const o=n-t.offsetOf(r)+1
return{message:`not valid JSON: ${e} at line ${r}, column ${o}`,hint:s,at:t.at(n)}}
if(e.trim()==="")return{message:"not valid JSON: the file is empty",hint:"Restore it from git, or write a JSON object.",at:t.at(0)}
const n=e.search(/^(?:```|~~~)/m)
if(n>=0)return fault("a Markdown code fence",n,"Remove the fence, and any text around it.")
const s=e.search(/^(?:<{7}|={7}|>{7})(?: |$)/m)
if(s>=0)return fault("merge-conflict markers",s,"Resolve the conflict and remove the markers.")
const{code:r,offset:o}=firstSyntaxError(e)
const i=e.slice(0,o).trimEnd()
if(r==="InvalidCommentToken")return fault("a comment",o,"Remove the comment: JSON allows none.")
if(r==="InvalidEscapeCharacter"||r==="InvalidUnicode")return fault("a single backslash in the text",o,"Write a path with /, or double each backslash.")
if(/^(?:NaN|-?Infinity|undefined|None|True|False)/.test(e.slice(o,o+9)))return fault("a word that JSON does not have",o,"Write null, true, false or a number.")
if(/[\u201c\u201d\u2018\u2019]/.test(e.charAt(o)))return fault("a curly quote",o,'Use the straight quote ".')
if(/[\xa0\u202f]/.test(e.charAt(o)))return fault("a no-break space",o,"Use an ordinary space.")
if(i.endsWith(",")&&/[\]}]/.test(e.charAt(o)))return fault("a trailing comma",i.length-1,"Remove the comma: JSON allows none after the last item.")
if(o>=e.trimEnd().length)return fault("the file ends too early",i.length,"Restore the rest from git, or close the open brackets.")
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
this.start=n}get children(){return this.#u??=this.#m()}#m(){const{text:t,start:e}=this
const n=new Map
if(t[e]!=="{"&&t[e]!=="[")return n
const r=(0,s.createScanner)(t,true)
r.setPosition(e+1)
let o
for(let s=0;s>=0&&r.getPosition()<t.length;){r.scan()
const i=r.getTokenOffset()
const a=t.charAt(i)
if(a==="}"||a==="]")s--
else if(s===0&&a!==","&&a!==":")if(t[e]==="{"&&!o)o={name:r.getTokenValue(),offset:i}
else{n.set(o?.name??String(n.size),new f(t,o?.offset??i,i))
o=void 0}if(a==="{"||a==="[")s++}return n}}f=LazyOutline}),63856:(function(t,e,n){n.d(e,{k:()=>withLock})
var s=n(73024)
var r=n(48161)
var o=n(76760)
var i=n(83648)
var a=n(28395)
var c=n(43759)
var h=n(21313)
var f=n(49438)
var l=n(84040)
var d=n(49616)
var u=n(80803)
const m=2e4
const p={retries:400,minTimeout:20,maxTimeout:150,randomize:true}
const g=2e3
const y=a.Ikc({host:a.YjP(),pid:a.Whr().check(c.NC())})
const say=t=>void process.stderr.write(`pmf: ${(0,h.pj)(t)}\n`)
function hasEnded(t){try{return!process.kill(t,0)}catch(t){return(0,f.$N)(t)==="ESRCH"}}function clearIfAbandoned(t,e){const n=(0,u.x)(e,y)
if(n?.host!==(0,r.hostname)()||!hasEnded(n.pid))return
try{(0,s.renameSync)(e,`${e}.ended`);(0,s.rmSync)(t,{recursive:true,force:true})}catch(t){if((0,f.$N)(t)!=="ENOENT")throw t}}async function withLock(t,e){const[n,a]=[t.writersPath("lock"),t.writersPath("owner")];(0,s.mkdirSync)((0,o.dirname)(n),{recursive:true})
clearIfAbandoned(n,a)
const c=setTimeout(say,g,`waiting for another pmf that is writing to ${t.root}.`)
const h=await(0,i.lock)(t.root,{lockfilePath:n,stale:m,retries:p}).catch(e=>{throw(0,f.$N)(e)==="ELOCKED"?new f.yo(`another pmf is still writing to ${t.root}. Try again when it has ended.`):e}).finally(()=>{clearTimeout(c)});(0,u.a)(a,{host:(0,r.hostname)(),pid:process.pid})
try{return await(0,d.u)(t,e,t=>{say(`an earlier command was cut short, so its change to ${(0,l.KE)(t,"and")} was undone.`)})}finally{(0,s.rmSync)(a,{force:true})
await h()}}}),13001:(function(t,e,n){n.d(e,{MS:()=>withAgentHooks,qE:()=>withRenewedAgentHooks,wr:()=>withoutAgentHooks,yy:()=>f})
var s=n(71638)
var r=n(93547)
var o=n(47275)
var i=n(67213)
var a=n(93718)
var c=n(12935)
var h=n(28395)
const f=".claude/settings.json"
const l='cd "${CLAUDE_PROJECT_DIR:-.}" && { command -v node >/dev/null || { node=$(git config pmf.node) && PATH="$PATH:${node%/*}"; }; if [ -x node_modules/.bin/pmf ]; then node_modules/.bin/pmf agent-hook; elif pmf=$(git config pmf.script) && [ -f "$pmf" ]; then node "$pmf" agent-hook; else pmf agent-hook; fi; }'
const d=`${l} || true`
const u=`${l} || echo '{"systemMessage":"pmf could not start, so the changes of the agent are not checked. Install Node.js and pmf, then run pmf hook install in a terminal."}'`
const m=[d,u,'cd "${CLAUDE_PROJECT_DIR:-.}" && if [ -x node_modules/.bin/pmf ]; then node_modules/.bin/pmf agent-hook; elif pmf=$(git config pmf.script); then node "$pmf" agent-hook; fi || true']
function wantedHooks({config:t}){const e=`Read(/${(0,r.S)(t).paths.cache}/**)`
return{SessionStart:{fields:{command:u}},UserPromptSubmit:{fields:{command:d}},PostToolUse:{matcher:"Read",fields:{command:d,if:e}},SubagentStop:{fields:{command:d}},Stop:{fields:{command:u}}}}const p=h.Ikc({hooks:h.lqM(h.g1P(h.YjP(),h.YOg(h.L5J())))})
const isOurs=t=>/\bpmf"? agent-hook\b/.test((0,c.e1)((0,c.eB)(t).command)??"")
const handlersOf=t=>(0,c.DD)((0,c.eB)(t).hooks)
function withAgentHooks(t){const e=t.read(f)
const{hooks:n}=e?(0,a.C)(e,p):{}
const r=new i.q(e?.bytes??(0,i.y)({}))
for(const[e,{matcher:o,fields:i}]of Object.entries(wantedHooks(t))){const t=(0,s.tp)(n,["hooks"]).filter(t=>t.event===e&&isOurs(t.data))
if(t.length===0)r.add(["hooks",e],{matcher:o,hooks:[{type:"command",...i,timeout:60}]})
for(const{keyPath:e,data:n}of t.filter(t=>m.includes(t.data.command)))for(const[t,s]of Object.entries(i))if(n[t]!==s)r.set([...e,t],s)}return r.bytes}function withRenewedAgentHooks(t){const e=t.read(f)
const n=e!==void 0&&p.safeParse((0,o.Z)(e).data).success
const s=n&&withoutAgentHooks(t)?withAgentHooks(t):void 0
return e&&s?.equals(e.bytes)?void 0:s}function withoutAgentHooks(t){const e=t.read(f)
const n=e&&(0,o.Z)(e).data
if(!e||!n)return
const s=new i.q(e.bytes)
const r=Object.entries((0,c.eB)(n.hooks)).filter(([t])=>{const e=(0,c.DD)((0,c.fK)(n,["hooks",t]))
const isAllOurs=t=>handlersOf(t).length>0&&handlersOf(t).every(isOurs)
for(const[n,r]of[...e.entries()].reverse())if(isAllOurs(r))s.remove(["hooks",t,n])
else for(const[e,o]of[...handlersOf(r).entries()].reverse())if(isOurs(o))s.remove(["hooks",t,n,"hooks",e])
const r=e.length>0&&e.every(isAllOurs)
if(r)s.remove(["hooks",t])
return!r})
if(r.length===0&&!(0,c.Im)(n.hooks))s.remove(["hooks"])
return s.bytes.equals(e.bytes)?void 0:s.bytes}}),29175:(function(t,e,n){n.d(e,{p:()=>RecordStore,r:()=>requireName})
var s=n(73024)
var r=n(76760)
var o=n(22345)
var i=n(94343)
var a=n(93547)
var c=n(50196)
var h=n(87724)
var f=n(1861)
var l=n(47275)
var d=n(93718)
var u=n(83218)
var m=n(43977)
var p=n(63856)
var g=n(87184)
var y=n(49438)
var v=n(875)
var k=n(84040)
var w=n(33867)
function requireName(t,e){if(/^[\p{L}\p{N}][\p{L}\p{N}._-]{0,99}$/u.test(t)&&!t.includes("..")&&!t.endsWith("."))return t
throw new y.yo(`${(0,k.hD)(t)} cannot be ${e}'s name. Use letters, digits, dots and hyphens, as in guest-checkout.`)}class RecordStore{options
config
actor=(0,v.RZ)(()=>this.repository.checkout?.git.ask(["config","user.name"])||"human_or_agent")
constructor(t,e){this.options=t
this.config=e}static async open(t){return new RecordStore(t,await(0,u.Fr)(t.repository,t.configFile))}static withDefaults(t){return new RecordStore(t,h.PV)}get repository(){return this.options.repository}async project(){return f.M.of(await this.repository.workingTree(),this.config)}read(t){return(0,g.S)(this.repository,t)}modifiedAt(t){return(0,s.statSync)((0,m.x)(this.repository,t)).mtimeMs}namesIn(t){const e=(0,m.x)(this.repository,t)
return(0,s.statSync)(e,{throwIfNoEntry:false})?.isDirectory()?(0,s.readdirSync)(e).filter(t=>!t.startsWith(".")).sort():[]}featureNames(){return this.namesIn((0,a.S)(this.config).paths.features).filter(t=>(0,s.existsSync)((0,r.join)(this.repository.root,(0,i.BQ)(this.config,t))))}feature(t){const e=this.featureNames()
const n=e.includes(t)?this.read((0,i.BQ)(this.config,t)):void 0
if(!n){requireName(t,"a feature")
throw new y.yo(`there is no feature ${(0,k.hD)(t)} in ${(0,a.S)(this.config).paths.features}.${(0,k.au)(t,e)||" pmf status lists them, and pmf new starts one."}`)}(0,d.C)(n,c.J)
return new o.Xj(n,(0,l.Z)(n).data??{},this.config)}features(){return this.featureNames().flatMap(t=>{const e=this.read((0,i.BQ)(this.config,t))
const n=e&&(0,l.Z)(e).data
return e&&n?new o.Xj(e,n,this.config):[]})}log(t){return this.read((0,i.Q2)(this.config,t))}#p(t){const e=t.length>0?this.repository.checkout?.git:void 0
const n=e?.records(["ls-files","-z","-t","--",...t.map(w.eu)]).find(t=>t.startsWith("S "))
if(n!==void 0)throw new y.yo(`git has ${n.slice("S ".length)}, but this sparse checkout leaves it out. Add its folder with git sparse-checkout add.`)}change(t){return(0,p.k)(this.repository,async()=>{const e=await t()
this.#p([...e.writes.keys()].filter(t=>!this.read(t)));(0,g.o)(this.repository,e.writes)
return e})}}})}
