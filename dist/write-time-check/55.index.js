"use strict"
exports.id=55
exports.ids=[55]
exports.modules={7055:(function(e,t,s){s.r(t)
s.d(t,{checks:()=>ue})
var n=s(9341)
var r=s(8128)
var i=s(875)
function isWorkflowPath(e){return/^\.github\/workflows\/[^/]+\.ya?ml$|^(?!.*(?:node_modules|fixtures?|test-?data|vendor)\/)(?:.*\/)?action\.ya?ml$/.test(e)}function isActionPath(e){return(0,n.yS)(e)!==".github/workflows"}const o=(0,i.ph)(({tree:e})=>(0,r.Am)([...e.filesUnder(".github"),...e.filesNamed("action.yml"),...e.filesNamed("action.yaml")]).filter(isWorkflowPath).sort())
var a=s(3776)
var l=s(4040)
var u=s(5891)
var c=s(8395)
var f=s(6224)
var p=s(2049)
const d=["github","env","vars","job","jobs","steps","runner","secrets","strategy","matrix","needs","inputs"]
const h=["success","failure","always","cancelled","hashFiles"].map(e=>({name:e,minArgs:0,maxArgs:255}))
function expressionsIn(e){const t=[]
for(let s=e.indexOf("${{");s>=0;){let n=s+"${{".length
for(let t=false;n<e.length&&(t||!e.startsWith("}}",n));n++)if(e[n]==="'")t=!t
const r=e.slice(s+"${{".length,n).trim()
t.push({text:r,offset:s,end:n+"}}".length,tree:n<e.length?parseExpression(r):void 0})
s=e.indexOf("${{",n)}return t}function parseExpression(e){try{return new f.iX(new f.JG(e).lex().tokens,d,h).parse()}catch{return}}function parseCondition(e){const[t]=expressionsIn(e)
if(!t)return parseExpression(e)
return t.offset===0&&t.end===e.length?t.tree:void 0}function pathOf(e){if(e instanceof p.QC)return[e.name.lexeme.toLowerCase()]
if(!(e instanceof p.p_))return
return pathOf(e.expr)?.concat(keyOf(e))}function keyOf({index:e}){const t=e instanceof p.uS?e.literal.coerceString().toLowerCase():"*"
return/^\d+$/.test(t)?"*":t}function sourcesOf(e,t=()=>{}){const within=e=>sourcesOf(e,t)
if(e instanceof p.QC)return[{path:[e.name.lexeme.toLowerCase()],isWhole:false}]
if(e instanceof p.aU)return within(e.group)
if(e instanceof p.p_)return within(e.expr).map(({path:t})=>({path:[...t,keyOf(e)],isWhole:false}))
if(e instanceof p.oD){if(e.operator.lexeme==="&&")return t(e)===false?[]:within(e.args.at(-1))
const s=e.args.findIndex(e=>t(e)===true)
return e.args.slice(0,s<0?void 0:s+1).flatMap(within)}if(!(e instanceof p.R6))return[]
switch(e.functionName.lexeme.toLowerCase()){case"tojson":return within(e.args[0]).map(({path:e})=>({path:e,isWhole:true}))
case"join":return e.args.flatMap(within).flatMap(e=>[e,...itemsOf(e)])
case"format":case"fromjson":return e.args.flatMap(within)
case"case":return branchesOf(e.args,t).flatMap(within)
default:return[]}}function itemsOf({path:e}){return e.includes("*")?[]:[{path:[...e,"*"],isWhole:false}]}function branchesOf(e,t){const[s,n,...r]=e
if(!s||!n)return[...e]
const i=t(s)
return[...i===false?[]:[n],...i===true?[]:branchesOf(r,t)]}var m=s(2935)
var w=s(7862)
const v=(0,i.ph)(e=>(0,w.h)(e.text))
function workflowIn(e){return(0,m.eB)(v(e).value)}function eventsIn(e){const{on:t}=workflowIn(e)
return(0,m.Gv)(t)?t:Object.fromEntries(textsIn(t).map(e=>[e,null]))}function textsIn(e){return[e].flat().flatMap(e=>(0,m.e1)(e)??[])}function stepsIn(e,t,s=[]){return(0,m.DD)(e).flatMap((e,n)=>{const r=(0,m.eB)(e)
const i=[...t,n]
const o=[...s,r.if]
return Array.isArray(r.parallel)?stepsIn(r.parallel,[...i,"parallel"],o):{keyPath:i,data:r,conditions:o}})}const g=(0,i.ph)(e=>{const{jobs:t,runs:s}=workflowIn(e)
const job=(e,t,s)=>({name:e,data:t,steps:stepsIn(t.steps,[...s,"steps"])})
return[...Object.entries((0,m.eB)(t)).map(([e,t])=>job(e,(0,m.eB)(t),["jobs",e])),...(0,m.Gv)(s)?[job(void 0,s,["runs"])]:[]]})
function jobAt({file:e,job:t}){return g(e).find(({name:e})=>e?.toLowerCase()===t?.toLowerCase())}function stepAt(e){return e.step===void 0?void 0:jobAt(e)?.steps[e.step]}function keyOfSite({file:e,job:t,step:s,isInEnv:n=false}){return JSON.stringify([e.path,t,s,n])}const y=new Map([["addnab/docker-run-action",["run","options"]],["appleboy/ssh-action",["script"]],["azure/cli",["inlinescript"]],["devorbitus/yq-action-output",["cmd"]],["mikefarah/yq",["cmd"]],["nick-fields/retry",["command","new_command_on_retry","on_retry_command"]],["nick-invision/retry",["command","new_command_on_retry","on_retry_command"]],["reactivecircus/android-emulator-runner",["script"]],["sergeysova/jq-action",["cmd"]],["uraimo/run-on-arch-action",["run","setup","install"]],["amadevus/pwsh-script",["script"]],["azure/powershell",["inlinescript"]],["jannekem/run-python-script-action",["script"]],["8398a7/action-slack",["custom_payload"]],["actions/github-script",["script"]],["cardinalby/js-eval-action",["expression"]],["gautamkrishnar/blog-post-workflow",["item_exec"]],["lucasbento/auto-close-issues",["issue-close-message"]],["roots/issue-closer-action",["issue-close-message","pr-close-message"]],["skitionek/notify-microsoft-teams",["overwrite"]],["tibdex/backport",["body_template","head_template","labels_template","title_template"]]])
function actionOf(e){return((0,m.e1)(e.uses)??"").split("@",1).join().toLowerCase()}function scriptKeysOf(e){if(e.uses===void 0)return[["run"]]
const t=y.get(actionOf(e))??[]
return Object.keys((0,m.eB)(e.with)).filter(e=>t.includes(e.toLowerCase())).map(e=>["with",e])}const b=c.mee(c.YOg(c.Ikc({text:c.YjP(),offset:c.aig(),parses:c.zMY(),job:c.lqM(c.YjP()),step:c.aig(),isInput:c.zMY()})))
const _={name:"expressions in scripts",schema:b}
function pastedIn(e){if(e.unreadable)return null
return e.includes("${{")?e.derive(_,()=>findPasted(e)):[]}function findPasted(e){const{error:t,offsetOf:s}=v(e)
if(t)return null
return g(e).flatMap(({name:t,steps:n})=>n.flatMap(({keyPath:n,data:r},i)=>scriptKeysOf(r).flatMap(o=>{let a
return expressionsIn((0,m.e1)((0,m.fK)(r,o))??"").map(({text:r,tree:l})=>{a??=s([...n,...o])
const u=Math.max(e.text.indexOf("${{",a),a)
a=u+1
return{text:r,offset:u,parses:l!==void 0,job:t,step:i,isInput:o[0]==="with"}})})))}const k=["./","$/"]
class Calls{files
#e
constructor(e){this.files=e
this.#e=new Map(e.map(e=>[isActionPath(e.path)?(0,n.yS)(e.path):e.path,e]))}usedBy({uses:e}){const t=(0,m.e1)(e)??""
const s=k.includes(t.slice(0,2))?(0,n.ON)(`./${t.slice(2)}`):void 0
return s===void 0?void 0:this.#e.get(s)}to(e){return isCallable(e)?this.#t().get(e)??[]:[]}isPublished(e){return isCallable(e)&&(!(0,n.FK)(e.path,".github")||this.to(e).length===0)}#t=(0,i.RZ)(()=>(0,r.$z)(this.files.filter(e=>k.some(t=>e.includes(t))).flatMap(e=>g(e).flatMap(({name:t,data:s,steps:n})=>[{data:s,site:{file:e,job:t}},...n.map(({data:s},n)=>({data:s,site:{file:e,job:t,step:n}}))])),({data:e})=>this.usedBy(e)))}function isCallable(e){return isActionPath(e.path)||"workflow_call"in eventsIn(e)}function keyOfField({name:e,author:t}){return`${e} ${t??""}`}const O=["pull_request","pull_request_target","pull_request_review","pull_request_review_comment"]
const x=["issues","issue_comment"]
const M=new Map([["answer",["discussion"]],["check_run",["check_run"]],["check_suite",["check_suite"]],["client_payload",["repository_dispatch"]],["comment",["issue_comment","pull_request_review_comment","discussion_comment","commit_comment"]],["commit",["status"]],["commits",["push"]],["deployment",["deployment","deployment_status"]],["deployment_status",["deployment_status"]],["discussion",["discussion","discussion_comment"]],["forkee",["fork"]],["head_commit",["push"]],["issue",x],["label",["label","issues","discussion","pull_request","pull_request_target"]],["merge_group",["merge_group"]],["milestone",["milestone","issues","pull_request","pull_request_target"]],["old_answer",["discussion"]],["pages",["gollum"]],["pull_request",O],["release",["release"]],["review",["pull_request_review"]],["workflow",["workflow_run","workflow_dispatch"]],["workflow_run",["workflow_run"]]])
const I=["pull_request","pull_request_target"]
function eventsWith([e,t,s=""]){if(e!=="github")return
if(t==="head_ref")return I
return t==="event"?M.get(s):void 0}function fields(e,t,s,n){return s.map(s=>{const r=`github.event.${t}.${s}`
return{name:r,author:e,events:n??eventsWith(r.split("."))??[]}})}const j=["title","body"]
const A=["title.from","body.from"]
const S=["message","author.name","author.email","committer.name","committer.email"]
const $=["description","homepage","default_branch"]
const q=["labels.*.name","labels.*.description","milestone.title","milestone.description"]
const E={name:"github.head_ref",author:"pull_request",events:I}
const P=[...fields("pull_request","pull_request",[...j,"head.ref","head.label"]),...fields("pull_request","pull_request.head.repo",$),...fields("pull_request","pull_request.auto_merge",["commit_title","commit_message"]),...fields("pull_request","changes",[...A,"head.ref.from"],I),...fields("pull_request","comment",["diff_hunk","path"],["pull_request_review_comment"]),E,...fields("issue","issue",j),...fields("issue","changes",A,["issues"]),...fields("issue","changes.new_issue",j,["issues"]),...fields("issue","changes.old_issue",j,["issues"]),...fields("comment","comment",["body"]),...fields("comment","changes",["body.from"],["issue_comment","pull_request_review_comment","discussion_comment"]),...fields("review","review",["body"]),...fields("review","changes",["body.from"],["pull_request_review"]),...fields("discussion","discussion",j),...fields("discussion","changes",A,["discussion"]),...fields("discussion","changes.new_discussion",j,["discussion"]),...fields("workflow_run","workflow_run",["display_title","head_branch","path","referenced_workflows.*.path"]),...fields("workflow_run","workflow_run",["head_repository.description","pull_requests.*.head.ref"]),...fields("workflow_run","workflow_run.head_commit",S),...fields("workflow_run","workflow",["path"],["workflow_run"]),...fields("other","head_commit",S),...fields("other","commits.*",S),...fields("other","merge_group.head_commit",S),...fields("other","check_suite.head_commit",S),...fields("other","commit.commit",S),...fields("other","answer",["body"]),...fields("other","old_answer",["body"]),...fields("other","pages.*",["page_name","title","summary"]),...fields("other","forkee",$),...fields(void 0,"release",["name","body","assets.*.name","assets.*.label"]),...fields(void 0,"client_payload",["*"]),...fields(void 0,"label",["name","description"]),...fields(void 0,"milestone",["title","description"]),...fields(void 0,"issue",q),...fields(void 0,"pull_request",q),...fields(void 0,"deployment",["description","payload"]),...fields(void 0,"deployment_status",["description"]),...fields(void 0,"check_suite",["head_branch","pull_requests.*.head.ref"]),...fields(void 0,"check_run",["check_suite.head_branch","pull_requests.*.head.ref"]),...fields(void 0,"check_run.output",["title","summary","text"])]
function fetchedFields(e){return[{name:e,author:"pull_request",events:O},{name:e,author:"issue",events:x},{name:e,author:"workflow_run",events:["workflow_run"]}]}function isKey(e,t){return e==="*"||e===t?.toLowerCase()}const W=P.map(e=>({field:e,keys:e.name.split(".")}))
function fieldsIn({path:e,isWhole:t}){return W.filter(({keys:s})=>s.every((s,n)=>{const r=e[n]
return r===void 0?t:s==="*"||isKey(r,s)})).map(({field:e})=>e)}var B=s(6856)
function known(e){if(e===null)return{kind:"known",data:new f.p.Uv}
return{kind:"known",data:typeof e==="string"?new f.p.uQ(e):new f.p.bo(e)}}const R={kind:"unknown"}
function truthOf(e,t){return agreed(valuesOf(e,t).map(isSet))}function valuesOf(e,t){if(e instanceof p.uS)return[{kind:"known",data:e.literal}]
if(e instanceof p.aU)return valuesOf(e.group,t)
if(e instanceof p._c)return ofTruth(not(truthOf(e.expr,t)))
if(e instanceof p.oD)return ofLogical(e,t)
if(e instanceof p.yI){const s=forEachPair(valuesOf(e.left,t),valuesOf(e.right,t),areEqual)
return ofTruth(e.operator.lexeme==="=="?s:e.operator.lexeme==="!="?not(s):void 0)}if(e instanceof p.R6)return ofCall(e,t)
const s=pathOf(e)
return s?t.valuesAt(s):[R]}function ofLogical({operator:e,args:t},s){const n=e.lexeme==="||"
const r=[]
for(const e of t){const i=valuesOf(e,s)
if(e===t.at(-1)||i.every(e=>isSet(e)===n))return[...r,...i]
if(i.some(e=>isSet(e)!==!n))r.push(n?{kind:"set"}:known(false))}return r}function ofCall({functionName:e,args:t},s){const n=e.lexeme.toLowerCase()
const[r=[],i=[]]=t.map(e=>valuesOf(e,s))
if(n==="success"&&s.isAfterSkip)return[known(false)]
if(n==="fromjson")return r.map(fromJson)
const o=["contains","startswith","endswith"].includes(n)
return ofTruth(o?forEachPair(r,i,(e,t)=>search(n,e,t)):void 0)}const ofTruth=e=>[e===void 0?R:known(e)]
const not=e=>e===void 0?void 0:!e
const agreed=e=>e.every(t=>t===e[0])?e[0]:void 0
function forEachPair(e,t,s){return agreed(e.map(e=>agreed(t.map(t=>s(e,t)))))}const isForeign=({kind:e})=>e==="text"||e==="theirs"
const isChosen=({kind:e})=>e==="known"||e==="ours"
function isSet(e){if(e.kind==="known")return(0,B.vN)(e.data)
return e.kind==="set"||isForeign(e)?true:void 0}function fromJson(e){if(e.kind!=="known")return e.kind==="ours"?e:R
try{const t=f.j7.fromjson?.call(e.data)
return t?{kind:"known",data:t}:R}catch{return R}}function areEqual(e,t){if(e.kind==="known"&&t.kind==="known")return(0,B.aI)(e.data,t.data)
return isForeign(e)&&isChosen(t)||isChosen(e)&&isForeign(t)?false:void 0}function search(e,t,s){if(t.kind==="known"&&s.kind==="known"){const n=f.j7[e]?.call(t.data,s.data)
return n&&(0,B.vN)(n)}if(isChosen(t)&&isForeign(s))return false
const n=s.kind==="known"&&/.\/|\[bot\]/.test(s.data.coerceString())
return t.kind==="theirs"&&n?false:void 0}function filesLeadingTo(e,t){const s=new Set([e])
for(const e of s)for(const{site:n}of t.to(e))s.add(n.file)
return[...s]}function triggersWith(e,t,s){return filesLeadingTo(t,s).flatMap(t=>e.events.flatMap(n=>{const r=eventsIn(t)
const i=(0,m.eB)(r[n])
return[...n in r&&!fixes(i,e)?[{file:t,event:n,filters:i,isFromOtherRepository:false}]:[],...s.isPublished(t)?[{file:t,event:n,filters:{},isFromOtherRepository:true}]:[]]}))}function fixes({branches:e},t){const s=textsIn(e)
return t.name.endsWith("workflow_run.head_branch")&&s.length>0&&!s.join().includes("*")}const C=[...O,...x,"discussion","discussion_comment","workflow_run"]
function openEventsBefore({filters:e},{files:t}){const s=t.filter(({path:e})=>!isActionPath(e))
const n=textsIn(e.workflows)
const i=n.flatMap(e=>{const t=s.filter(t=>((0,m.e1)(workflowIn(t).name)??t.path)===e)
return t.length===0?"pull_request":t.flatMap(e=>Object.keys(eventsIn(e)))})
return n.length===0?["pull_request"]:(0,r.Am)(i.filter(e=>C.includes(e)))}const T=["NONE","CONTRIBUTOR","FIRST_TIME_CONTRIBUTOR","FIRST_TIMER"].map(known)
const F=[{kind:"theirs"}]
const N=["actor","actor_id","triggering_actor"]
const L=["user","head.user","head.repo.owner","actor","triggering_actor","head_repository.owner"]
const K=["head.repo","head_repository"]
const V=["vars","github.repository","github.repository_id","github.repository_owner","github.repository_owner_id","github.event.repository","github.event.organization","github.event.pull_request.base","github.event.workflow_run.repository"]
const U=new Map([["issue_comment","comment"],["discussion_comment","comment"],["pull_request_review_comment","comment"],["pull_request_review","review"]])
const D=["opened","reopened","created","edited","synchronize","submitted","completed","requested"]
const G=/\b(?:always|cancelled|failure|success)\s*\(/i
class Run{trigger
field
isByOutsider
calls
#s=new Map
constructor(e,t,s,n){this.trigger=e
this.field=t
this.isByOutsider=s
this.calls=n}reaches(e){const t=keyOfSite(e)
if(!this.#s.has(t))this.#s.set(t,false).set(t,this.#n(e))
return this.#s.get(t)??false}truthOf(e,t){return truthOf(e,this.#r(t,false))}#n(e){const{file:t,job:s,step:n}=e
if(n!==void 0)return this.reaches({file:t,job:s})&&(stepAt(e)?.conditions??[]).every(t=>this.#i(t,e))
if(s===void 0)return t===this.trigger.file||this.calls.to(t).some(e=>this.reaches(e.site))
const r=jobAt(e)?.data??{}
const i=textsIn(r.needs).some(e=>!this.reaches({file:t,job:e}))
return this.reaches({file:t})&&this.#i(r.if,e,i)}#i(e,t,s=false){const n=typeof e==="boolean"?String(e):(0,m.e1)(e)??"true"
if(s&&!G.test(n))return false
const r=parseCondition(n)
return!r||truthOf(r,this.#r(t,s))!==false}#r(e,t){return{isAfterSkip:t,valuesAt:t=>this.#o(t,e)}}#o(e,{file:t}){const[s,n,r]=e
if(e.includes("*"))return[R]
if(s==="needs"&&n!==void 0&&!this.reaches({file:t,job:n}))return[known(r==="result"?"skipped":null)]
const i=this.isByOutsider&&s==="github"
return this.#a(e)??(i?this.#l(e.slice(1)):void 0)??[R]}#a(e){const{event:t,filters:s}=this.trigger
const n=e.join(".")
if(n==="github.event_name")return[known(t)]
if(n==="github.ref"&&t==="pull_request"&&!textsIn(s.types).includes("closed"))return[known("refs/pull/1/merge")]
if(eventsWith(e)?.includes(t)===false)return[known(null)]
if(isUnder(fullName(this.field.name),fullName(n)))return[{kind:"text"}]
return V.some(e=>isUnder(n,e))?[{kind:"ours"}]:void 0}#l([e="",t,...s]){if(N.includes(e))return this.#u()?F:void 0
const n=s.at(-1)??""
const r=s.slice(0,-1).join(".")
const i=["login","id"].includes(n)?F:n==="type"?[known("User")]:void 0
if(t==="sender")return this.#u()?i:void 0
if(t!==this.field.author)return
if(L.includes(r))return i
if(K.includes(r))return n==="fork"?[known(true)]:["full_name","id","html_url","url"].includes(n)?F:void 0
if(n==="author_association")return T
if(n==="event")return["pull_request",...openEventsBefore(this.trigger,this.calls)].map(known)
return}#u(){const{event:e,filters:t}=this.trigger
const s=textsIn(t.types)
return(U.get(e)??this.field.author)===this.field.author&&(s.length===0||s.some(e=>D.includes(e)))}}const isUnder=(e,t)=>`${e}.`.startsWith(`${t}.`)
const fullName=e=>e==="github.head_ref"?"github.event.pull_request.head.ref":e
var J=s(7899)
const z=/\bgit (?:diff|diff-tree|show|log)\b[^|;\n]*--name-(?:only|status)|\bgit (?:log|show)\b[^|;\n]*%[sBb]|\bgh pr diff\b|\bgh (?:pr|issue) view\b[^|;\n]*--json \S*(?:title|body|headRefName|files|comments)/
const H=/\bwc -|\bgrep -\w*[cqo]|\bsha\d*sum|\bmd5sum|\bbase64\b(?! -+d)|\btr -\w*c|\bsed\b[^|]*\[\^|\bjq\b[^|]*\blength\b|^\$\(\(|\$\{#|\/\/\[[\^!]/
const Y=/changed-files|paths-filter|get-diff-action|file-changes/
const Q={env:{setter:"exportVariable",destination:/GITHUB_ENV/},output:{setter:"setOutput",destination:/GITHUB_OUTPUT|::set-output/}}
const X=fetchedFields("a pull request's file names")
const Z=fetchedFields("a pull request's file names or text")
const ee=fetchedFields("a title, a body or a branch name")
function writtenBy(e,t,s){const n=actionOf(e)
if(Y.test(n))return e=>t==="output"&&/^(?:all|.*_files|diff)$/.test(e)?X:[]
const r=(0,m.e1)((0,m.fK)(e,scriptKeysOf(e)[0]??[]))??""
const{setter:i,destination:o}=Q[t]
const a=[...n==="actions/github-script"?writesInJavaScript(r,i):[],...n===""&&o.test(r)?writesInShell(r,s):[]]
return e=>a.flatMap(({name:t,field:s})=>isKey(e,t)?s:[])}function writesInJavaScript(e,t){const s=/(setOutput|exportVariable)\(\s*["'`]([\w-]+)["'`]\s*,.*?(?:payload\.([\w.]+))?\.(title|body|head\.ref)\b/g
return[...e.matchAll(s)].flatMap(([,e,s="",n,r=""])=>{const i=n?fieldsIn({path:`github.event.${n}.${r}`.split("."),isWhole:false}):ee
return e===t?i.map(e=>({name:s,field:e})):[]})}function writesInShell(e,t){const s=expressionsIn(e)
const n=s.reduceRight((e,{offset:t,end:s},n)=>`${e.slice(0,t)}\${PASTED_${n}}${e.slice(s)}`,e)
const i=new Map([...variablesIn(n).map(e=>[e,t.ofVariable(e)]),...s.map(({tree:e},s)=>[`PASTED_${s}`,t.ofExpression(e)]),["GITHUB_HEAD_REF",[E]]])
const read=e=>[...z.test(e)?Z:[],...variablesIn(e).flatMap(e=>i.get(e)??[])]
if(read(n).length===0)return[]
const{flows:o,commands:a}=(0,J.FK)(n)
const carried=e=>H.test(e)?[]:(0,r.pD)(read(e),keyOfField)
for(let e=true;e;){e=false
for(const{name:t,text:s}of o){const n=i.get(t)??[]
const o=(0,r.pD)([...n,...carried(s)],keyOfField)
i.set(t,o)
e||=o.length>n.length}}return a.flatMap((e,t)=>{const s=/^(?:echo|printf)\b/i.test(e)?[...e.matchAll(/(?<![\w-])([\w-]+)(=|<<|::)/g)]:[]
const n=s.length>0?carried(e):[]
return s.flatMap(([,e="",s])=>[...n,...s==="<<"?carried(a[t+1]??""):[]].map(t=>({name:e,field:t})))})}function variablesIn(e){return[...e.matchAll(/\$\{?(\w+)/g)].map(([,e=""])=>e)}const te=["boolean","number","choice","environment"]
const se=8
const asOutput=e=>e.filter(({field:e})=>e.author).map(e=>({...e,isOutput:true}))
const isText=e=>!te.includes((0,m.e1)((0,m.eB)(e).type)??"")
function jobEnvAt(e){return{...(0,m.eB)(workflowIn(e.file).env),...(0,m.eB)(jobAt(e)?.data.env)}}function entriesAt(e,t){return typeof e==="object"&&e!==null?Object.entries(e).filter(([e])=>isKey(t,e)):[]}function split({path:[e,...t],isWhole:s}){return[e??(s?"*":""),{path:t,isWhole:s}]}const under=(e,{path:t,isWhole:s})=>({path:[...e,...t],isWhole:s})
class Tracer{calls
run
#c=new Map
#f=new Map
constructor(e,t){this.calls=e
this.run=t}of(e,t,s={path:[],isWhole:false}){if(this.run?.reaches(t)===false)return[]
return sourcesOf(e,e=>this.run?.truthOf(e,t)).flatMap(({path:e,isWhole:n})=>this.#p({path:[...e,...s.path].slice(0,se),isWhole:s.isWhole||n&&s.path.length===0},t))}#p(e,t){const s=JSON.stringify([e,keyOfSite(t)])
if(!this.#c.has(s)){this.#c.set(s,[])
const n=this.#d(e,t)
this.#c.set(s,(0,r.pD)(n,({field:e,isOutput:t})=>`${keyOfField(e)} ${t}`))}return this.#c.get(s)??[]}#h(e,t,s){if(typeof e==="string")return expressionsIn(e).flatMap(({tree:e})=>this.of(e,s,t))
const[n,r]=split(t)
return entriesAt(e,n).flatMap(([,e])=>this.#h(e,r,s))}#d(e,t){const[s,n]=split(e)
switch(s){case"github":return this.#m(e,t.file)
case"inputs":return this.#w(n,t.file)
case"env":return this.#v(n,t)
case"matrix":return this.#g(n,t)
case"needs":case"jobs":case"steps":{const[e,r]=split(n)
const[i,o]=split(r)
if(!isKey(i,"outputs"))return[]
return asOutput(s==="steps"?this.#y(e,o,t):this.#b(e,o,t))}default:return[]}}#m(e,t){const[,s,n,r]=e.isWhole?[...e.path,"*","*","*"]:e.path
const i=s&&n&&r&&isKey(s,"event")&&isKey(n,"inputs")
return[...fieldsIn(e).map(e=>({field:e,isOutput:false})),...i?filesLeadingTo(t,this.calls).flatMap(e=>this.#_(r,e)):[]]}#_(e,t){return entriesAt((0,m.fK)(eventsIn(t),["workflow_dispatch","inputs"]),e).filter(([,e])=>isText(e)).map(([e])=>({field:{name:`the input ${e}`,events:["workflow_dispatch"]},isOutput:false}))}#w(e,t){const[s,n]=split(e)
const r=isActionPath(t.path)
const i=r?workflowIn(t).inputs:(0,m.fK)(eventsIn(t),["workflow_call","inputs"])
const o=entriesAt(i,s).filter(([,e])=>r||isText(e))
const a=this.run?.trigger
const l=o.flatMap(([e,s])=>{const byDefault=()=>this.#h((0,m.eB)(s).default,n,{file:t})
const r=this.calls.to(t).flatMap(({data:t,site:s})=>{if(this.run?.reaches(s)===false)return[]
const[r]=entriesAt(t.with,e.toLowerCase())
if(!r)return byDefault()
return this.#h(r[1],n,s).map(e=>({caller:s.file.path,...e}))})
const i=a?a.isFromOtherRepository&&a.file===t:this.calls.isPublished(t)
return i?[...r,...byDefault()]:r})
return[...l,...this.#_(s,t)]}#v(e,t){const{file:s,job:n}=t
const[r,i]=split(e)
const o=t.isInEnv?[]:entriesAt(stepAt(t)?.data.env,r)
const a=o.flatMap(([,e])=>this.#h(e,i,{...t,isInEnv:true}))
if(o.length>0&&r!=="*")return a
const l=jobAt(t)?.steps.slice(0,t.step)??[]
const u=isActionPath(s.path)?this.calls.to(s):[]
return[...a,...this.#h(jobEnvAt(t),e,{file:s,job:n}),...asOutput(l.flatMap((e,t)=>this.#k({file:s,job:n,step:t},"env",r))),...u.flatMap(t=>this.run?.reaches(t.site)===false?[]:this.#p(under(["env"],e),t.site))]}#g(e,{file:t,job:s}){const n=(0,m.fK)(jobAt({file:t,job:s})?.data,["strategy","matrix"])
const[r,i]=split(e)
return[under([r,"*"],i),under(["include","*",r],i)].flatMap(e=>this.#h(n,e,{file:t,job:s}))}#b(e,t,s){const{file:n}=s
const r=textsIn(jobAt(s)?.data.needs).map(e=>e.toLowerCase())
return g(n).flatMap(({name:i,data:o})=>{const a=s.job===void 0||r.includes(i?.toLowerCase()??"")
if(!isKey(e,i)||!a||this.run?.reaches({file:n,job:i})===false)return[]
const l=this.calls.usedBy(o)
return l?this.#O((0,m.fK)(eventsIn(l),["workflow_call","outputs"]),t,l):this.#h(o.outputs,t,{file:n,job:i})})}#y(e,t,{file:s,job:n,step:r}){return(jobAt({file:s,job:n})?.steps.slice(0,r)??[]).flatMap(({data:r},i)=>{const o=(0,m.e1)(r.id)
if(o===void 0||!isKey(e,o)||this.run?.reaches({file:s,job:n,step:i})===false)return[]
const a=this.calls.usedBy(r)
return a?this.#O(workflowIn(a).outputs,t,a):this.#k({file:s,job:n,step:i},"output",split(t)[0])})}#O(e,t,s){const[n,r]=split(t)
return this.#h(e,under([n,"value"],r),{file:s})}#k(e,t,s){const n=`${t} ${keyOfSite(e)}`
const r=this.#f.get(n)??this.#x(e,t)
this.#f.set(n,r)
return r(s).map(e=>({field:e,isOutput:true}))}#x(e,t){const s=stepAt(e)?.data
if(!s||this.run?.reaches(e)===false)return()=>[]
const fieldsOf=e=>e.map(({field:e})=>e)
const n={...jobEnvAt(e),...(0,m.eB)(s.env)}
return writtenBy(s,t,{ofExpression:t=>fieldsOf(this.of(t,e)),ofVariable:t=>Object.hasOwn(n,t)||t===t.toUpperCase()?fieldsOf(this.#p({path:["env",t.toLowerCase()],isWhole:false},e)):[]})}}const ne=["outsider","output","followed","writer"]
class Origins{#M
#I
#j=new Map
constructor(e){this.#M=new Calls(e)
this.#I=new Tracer(this.#M)}of(e,{text:t,job:s,step:n}){const i=parseExpression(t)
const o={file:e,job:s,step:n}
const a=this.#I.of(i,o).map(({field:e})=>e)
const l=(0,r.pD)(a,keyOfField).flatMap(t=>triggersWith(t,e,this.#M).flatMap(e=>(t.author?[true,false]:[false]).flatMap(s=>this.#A(e,t,s).of(i,o).filter(e=>keyOfField(e.field)===keyOfField(t)).flatMap(t=>this.#S(t,e,s)??[]))))
return ne.map(e=>l.find(t=>t.risk===e)).find(Boolean)}#A(e,t,s){const{file:n,event:r,isFromOtherRepository:i}=e
const o=JSON.stringify([n.path,r,i,keyOfField(t),s])
const a=this.#j.get(o)??new Tracer(this.#M,new Run(e,t,s,this.#M))
this.#j.set(o,a)
return a}#S(e,t,s){const n=t.event!=="workflow_run"||openEventsBefore(t,this.#M).length>0
if(s&&n)return{...e,risk:e.isOutput?"output":"outsider"}
return e.isOutput?void 0:{...e,risk:s?"followed":"writer"}}}const re=(0,i.ph)(e=>e.tree.readAll(o(e)))
const ie=(0,i.ph)(e=>new Origins(re(e)))
const workflows=({project:e})=>re(e).flatMap(e=>{const t=(0,u.kG)(e.path,()=>pastedIn(e))
if(!t)return[new a.MO("the workflow does not parse",e.path)]
return[{...(0,a.aJ)(e),pasted:t.filter(({parses:e})=>e)},...t.flatMap(({parses:t,text:s})=>t?[]:new a.MO("the expression does not parse",e.path,s))]})
function pastedProblem(e,{text:t,offset:s,isInput:n},r=""){return{item:t,at:e.at(s),message:`\${{ ${(0,l.$Q)(t,120)} }} is pasted into the ${n?"script":"command"}${r}`,hint:"Pass it through env:, and read the variable in the script."}}const oe={outsider:"an outsider controls its text",output:"it is an output that can hold code",followed:"an outsider controls its text if a pull request adds a trigger to the workflow that this one follows",writer:"anyone with write access can put code in it"}
function problemOf(e,t,{risk:s,field:n,caller:r},i=""){const o=!r&&t.text.toLowerCase().endsWith(n.name.replace("the input ","").toLowerCase())
const a=o?"":` (from ${n.name}${r?`, passed by ${r}`:""})`
return{...pastedProblem(e,t,`, and ${oe[s]}${a}${i}`),severity:s==="outsider"?void 0:"warning"}}const ae=(0,a.Km)({code:"WORKFLOW_EXPRESSION_IN_RUN",severity:"error",layers:["write","pr","cycle"],revision:3,summary:"No workflow pastes text that can hold code into a script.",details:"GitHub replaces `${{ }}` before a `run` or an action's script sees the text, so the value can become code. It is an error for an outsider's text (titles, bodies, branch names, commit messages, a diff), also inside `toJSON`, directly or through `env`, a matrix, an input's default or a caller in this repository. It is a warning for an output of a step or job that can be traced to an outsider's text or a pull request's file names. Free text that takes write access, such as a `workflow_dispatch` input, is one advisory for each file. What GitHub fixes, literals, numbers, choices and other outputs are fine. A field counts only in the events that have it, and where an `if` rules outsiders out, the text takes write access. Pass the value through `env`, and read the variable in the script.",appliesTo:workflows,check:({file:e,pasted:t},{project:s})=>{const n=t.flatMap(t=>{const n=ie(s).of(e,t)
return n?{expression:t,origin:n}:[]})
const r=n.flatMap(({expression:t,origin:s})=>s.risk==="writer"?[]:problemOf(e,t,s))
const[i,...o]=n.filter(({origin:e})=>e.risk==="writer")
if(!i)return r
const a=o.length>0?`; the file has ${(0,l.U9)(o.length,"more such expression")}`:""
const u=problemOf(e,i.expression,i.origin,a)
return[...r,{...u,item:"write access",severity:"advisory"}]}})
const le=(0,a.Km)({code:"WORKFLOW_EXPRESSION_NOT_IN_ENV",severity:"warning",layers:["write","pr","cycle"],offByDefault:true,revision:2,summary:"No workflow pastes any expression into a script.",details:"The stricter habit: every value goes through `env`, so that nobody has to work out which are safe. It reports each expression that is no error or warning of WORKFLOW_EXPRESSION_IN_RUN. Turn it on with `WORKFLOW_EXPRESSION_NOT_IN_ENV: on` under `rules`.",appliesTo:workflows,check:({file:e,pasted:t},{project:s})=>t.filter(t=>(ie(s).of(e,t)?.risk??"writer")==="writer").map(t=>pastedProblem(e,t))})
const ue={rules:{Workflows:[ae,le]},inventory:e=>[{key:"workflows",noun:"workflow",value:o(e).length}]}}),7899:(function(e,t,s){s.d(t,{FK:()=>flowsIn,HV:()=>o,aV:()=>parseShell,ky:()=>seenFrom})
var n=s(8989)
var r=s(4040)
var i=s(1825)
const o="\ue000"
const a=/^-[defrsx]$/
const l=new Set(["Subshell","CommandExpansion","ProcessSubstitution"])
const[u,c]=[1e3,100]
function seenFrom(e,t){return e===""||/^(?:[\ue000-\uf8ff/~]|[A-Za-z]:)/.test(t)?t:`${e}/${t}`}function parseShell(e,t={}){if(e.length>i.VG)return`is longer than the limit of ${i.VG} characters`
const s=(0,n.qg)(e)
if(s.errors?.[0])return`is not valid shell (${(0,r.$Q)(s.errors[0].message,80)})`
const u=[]
const f=new Set
const p=new Set
const run=(e,t)=>{const s=[e.name,...e.args].filter(e=>e?.type==="Word")
const[n,...r]=s.map(e=>expand(e,t))
for(const s of n===void 0?e.prefix:e.args)if(s.type==="Assignment"&&s.value.type==="Word"&&t.variables.size<c)t.variables=new Map([...t.variables,[s.name,expand(s.value,t)]])
if(n===void 0)return
const i=s.map(({pos:e,end:t})=>({start:e,end:t}))
u.push({words:[n,...r],spans:i,folder:t.folder})
if(n==="cd"||n==="pushd")t.folder=bounded(seenFrom(t.folder,r.find(e=>!e.startsWith("-"))??o))
else if(n==="popd")t.folder=o
else if(n==="chmod")for(const e of r)f.add(e)
else if(n==="["||n==="test")for(const e of r.filter((e,t)=>a.test(r[t-1]??"")))p.add(e)}
const visit=(e,t,s)=>{const r=e.type==="Pipeline"&&e.commands.length>1
const o=l.has(e.type)?{...t}:t
if(s<i.M1)(0,n.dK)(e,e=>{visit(e,r?{...o}:o,s+1)})
if(e.type==="Command")run(e,t)
else if(e.type==="TestUnary"&&a.test(e.operator))p.add(expand(e.operand,t))}
visit(s,{folder:"",variables:new Map(Object.entries(t))},0)
return{commands:u,testedFiles:p,madeExecutable:f}}const bounded=e=>e.length>u?o:e
function expand(e,{variables:t}){const valueOf=e=>{switch(e.type){case"Literal":case"SingleQuoted":case"AnsiCQuoted":return e.value
case"DoubleQuoted":return e.parts.map(valueOf).join("")
case"SimpleExpansion":return bounded(t.get(e.text.slice(1))??o)
case"ParameterExpansion":{const{parameter:s,prefix:n,operation:r}=e
const i=!n&&(!r||r.type==="Default"&&!r.operator.endsWith("+"))
return bounded((i?t.get(s):void 0)??o)}default:return o}}
return e.parts?e.parts.map(valueOf).join(""):e.value}function flowsIn(e){const t=[]
const s=[]
const textOf=t=>textWithoutTests(e,t)
const visit=(e,r,o)=>{if(e.type==="Assignment")t.push({name:e.name,text:textOf(e.value)})
else if(e.type==="For")t.push({name:e.name.value,text:(e.wordlist??[]).map(textOf).join(" ")})
else if(e.type==="Command"){s.push(textOf(e))
if(/^(?:read|mapfile|readarray)$/.test(e.name?.value??""))for(const s of e.args)t.push({name:s.text,text:`${r} ${e.redirects.map(textOf).join(" ")}`})}const a=e.type==="Redirected"?e.redirects:e.type==="Pipeline"?e.commands.slice(0,-1):[]
const l=a.length>0?a.map(textOf).join(" "):r
if(o<i.M1)(0,n.dK)(e,e=>{visit(e,l,o+1)})}
if(e.length<=i.VG)visit((0,n.qg)(e),"",0)
return{flows:t,commands:s}}function textWithoutTests(e,t){let[s,r]=["",t.pos]
const visit=(t,o)=>{if(t.type==="TestCommand"||t.type==="Command"&&["[","test"].includes(t.name?.value??"")){s+=e.slice(r,t.pos)
r=Math.max(r,t.end)}else if(o<i.M1)(0,n.dK)(t,e=>{visit(e,o+1)})}
visit(t,0)
return s+e.slice(r,t.end)}}),2961:(function(e,t,s){s.d(t,{i:()=>spanAt})
function lastStartingBy(e,t){let[s,n]=[-1,e.length]
while(n-s>1){const r=s+n>>1
if((e[r]?.start??1/0)<=t)s=r
else n=r}return s}function spanAt(e,t){const s=e[lastStartingBy(e,t)]
return s&&t<s.end?s:void 0}}),7862:(function(e,t,s){s.d(t,{h:()=>parseYaml})
var n=s(3243)
var r=s(875)
var i=s(9668)
var o=s(1825)
var a=s(2961)
const l=n.OU.withTags(n.LJ,n.TX)
const u=50
const c="a no-break space (U+00A0) stands where an ordinary space is needed"
function parseYaml(e,t=false,s=0){const failed=(e,t=0)=>({value:void 0,error:{reason:e,offset:t},offsetOf:()=>0})
if(e.length>o.ou*2**20)return failed(`it is larger than the limit of ${o.ou} MiB for YAML`)
let r
try{r=(0,n.gh)(e,{schema:l,json:t,maxDepth:o.M1})}catch(r){if(!(r instanceof n.tB))throw r
const i=s<u?withLineRejoined(e,r):void 0
const o=i===void 0?void 0:parseYaml(i,t,s+1)
if(o&&!o.error)return o
if(e.trimStart().startsWith("```"))return failed("it is wrapped in a Markdown code fence")
const[a]=noBreakSpacesIn(e)
return a===void 0?failed(r.reason,r.mark?.position):failed(c,a)}const i=e.includes("\xa0")?misleadingSpaceIn(e):void 0
if(i!==void 0)return failed(c,i)
const[a,...f]=r
if(f.some(e=>e!==null))return failed("more than one document")
if(e.includes("*")&&expandsTooFar(a))return failed(`its aliases expand past the limit of ${o.Mp} values`)
return{value:a,offsetOf:yamlOffsets(e)}}function withLineRejoined(e,{reason:t,mark:s}){const n=t==="deficient indentation"&&s?e.lastIndexOf("\n",s.position-1):-1
const r=/[[{,]\s*$/.test(e.slice(Math.max(n-80,0),n))||/^\s*[\]}]/.test(e.slice(n))
if(n<0||!r)return
return`${e.slice(0,n).replace(/\r$/," ")} ${e.slice(n+1)}`}function noBreakSpacesIn(e){return[...e.matchAll(/^[ -]*(?:\w[\w-]*:?)?\xa0(?<=(?:^|[ :-])\xa0|\xa0(?=:))|\xa0(?=# )/gm)].map(({index:e,0:t})=>e+t.length-1)}function misleadingSpaceIn(e){const t=(0,n.PH)(e,{maxDepth:o.M1}).flatMap(e=>e.type===n.hy.SCALAR&&e.style!==n.jK.PLAIN?{start:e.valueStart,end:e.valueEnd}:[])
return noBreakSpacesIn(e).find(e=>!(0,a.i)(t,e))}function yamlOffsets(e){const t=(0,r.RZ)(()=>outlineOf(e))
return e=>(0,i.r9)(t(),e).offset}function expandsTooFar(e){const t=new Map
const sizeOf=(e,s)=>{if(typeof e==="string")return 1+e.length/32
if(typeof e!=="object"||e===null)return 1
let n=s>o.M1?1/0:t.get(e)
if(n===void 0){t.set(e,1/0)
n=Object.values(e).reduce((e,t)=>e+sizeOf(t,s+1),1)
t.set(e,n)}return n}
return sizeOf(e,0)>o.Mp}function outlineOf(e){const t={node:{offset:0,children:new Map},isMapping:false}
const s=[t]
const add=(e,n="")=>{const r=s.at(-1)??t
const i={offset:r.key?.offset??Math.max(e,0),children:new Map}
if(r.isMapping&&!r.key)r.key={name:n,offset:e}
else{r.node.children.set(r.key?.name??String(r.node.children.size),i)
r.key=void 0}return i}
for(const t of(0,n.PH)(e,{maxDepth:o.M1}))if(t.type===n.hy.SCALAR)add(t.valueStart,e.slice(t.valueStart,t.valueEnd))
else if(t.type===n.hy.ALIAS)add(t.anchorStart)
else if(t.type===n.hy.POP)s.pop()
else if(t.type!==n.hy.DOCUMENT)s.push({node:add(t.start),isMapping:t.type===n.hy.MAPPING})
return(0,i.r9)(t.node,[0])}})}
