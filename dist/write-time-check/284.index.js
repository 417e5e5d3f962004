"use strict"
exports.id=284
exports.ids=[284]
exports.modules={3522:(function(e,t,s){s.r(t)
s.d(t,{checks:()=>R})
var n=s(7078)
var r=s(3776)
var o=s(5891)
var a=s(875)
var i=s(4040)
var c=s(8395)
var l=s(2506)
var u=s(2049)
const f=["github","env","vars","job","jobs","steps","runner","secrets","strategy","matrix","needs","inputs"]
const p=["success","failure","always","cancelled","hashFiles"].map(e=>({name:e,minArgs:0,maxArgs:255}))
function expressionsIn(e){const t=[]
for(let s=e.indexOf("${{");s>=0;){let n=s+"${{".length
for(let t=false;n<e.length&&(t||!e.startsWith("}}",n));n++)if(e[n]==="'")t=!t
const r=e.slice(s+"${{".length,n).trim()
t.push({text:r,offset:s,end:n+"}}".length,sources:n<e.length?parseSources(r):void 0})
s=e.indexOf("${{",n)}return t}function parseSources(e){try{return sourcesOf(new l.iX(new l.JG(e).lex().tokens,f,p).parse())}catch{return}}function sourcesOf(e){if(e instanceof u.QC)return[e.name.lexeme.toLowerCase()]
if(e instanceof u.aU)return sourcesOf(e.group)
if(e instanceof u.p_){const t=e.index instanceof u.uS&&e.index.token.lexeme.match(/\D/)?e.index.literal.coerceString():"*"
return sourcesOf(e.expr).map(e=>`${e.replace(/\.\*\*$/,"")}.${t.toLowerCase()}`)}if(e instanceof u.oD)return(e.operator.lexeme==="&&"?e.args.slice(-1):e.args).flatMap(sourcesOf)
if(!(e instanceof u.R6))return[]
switch(e.functionName.lexeme.toLowerCase()){case"tojson":return sourcesOf(e.args[0]).map(e=>`${e}.**`)
case"format":case"join":case"fromjson":return e.args.flatMap(sourcesOf)
case"case":return e.args.filter((t,s)=>s%2===1||s===e.args.length-1).flatMap(sourcesOf)
default:return[]}}var d=s(7862)
var h=s(2935)
const m=c.mee(c.YOg(c.Ikc({text:c.YjP(),offset:c.aig(),sources:c.lqM(c.YOg(c.YjP())),job:c.lqM(c.YjP()),step:c.aig(),isGithubScript:c.zMY()})))
const b={name:"pasted expressions",schema:m}
const w=(0,a.p)(e=>(0,d.h)(e.text))
function workflowIn(e){return(0,h.eB)(w(e).value)}function jobsIn(e){const{jobs:t,runs:s}=workflowIn(e)
return[...Object.entries((0,h.eB)(t)).map(([e,t])=>({job:e,keyPath:["jobs",e],data:(0,h.eB)(t)})),...(0,h.Gv)(s)?[{job:void 0,keyPath:["runs"],data:s}]:[]]}function pastedIn(e){if(e.unreadable)return null
return e.includes("${{")?e.derive(b,()=>findPasted(e)):[]}function findPasted(e){const{error:t,offsetOf:s}=w(e)
if(t)return null
return jobsIn(e).flatMap(({job:t,keyPath:n,data:r})=>(0,h.DD)(r.steps).flatMap((r,o)=>{const a=(0,h.e1)((0,h.eB)(r).uses)?.startsWith("actions/github-script")??false
const i=a?["with","script"]:["run"]
let c
return expressionsIn((0,h.e1)((0,h.fK)(r,i))??"").map(({text:r,sources:l})=>{c??=s([...n,"steps",o,...i])
const u=Math.max(e.text.indexOf("${{",c),c)
c=u+1
return{text:r,offset:u,sources:l,job:t,step:o,isGithubScript:a}})}))}var v=s(9341)
var g=s(8128)
var x=s(7899)
const y=/\bgit (?:diff|diff-tree|show|log)\b[^|;\n]*--name-(?:only|status)|\bgit (?:log|show)\b[^|;\n]*%[sBb]|\bgh pr diff\b|\bgh (?:pr|issue) view\b[^|;\n]*--json \S*(?:title|body|headRefName|files|comments)/
const k=/\bwc -|\bgrep -\w*[cqo]|\bsha\d*sum|\bmd5sum|\bbase64\b(?! -+d)|\btr -\w*c|\bsed\b[^|]*\[\^|\bjq\b[^|]*\blength\b|^\$\(\(|\$\{#|\/\/\[[\^!]/
function writesTaint(e,t,s,n,r){const o=expressionsIn(e).reduceRight((t,{offset:s,end:r})=>t.slice(0,s)+(n(e.slice(s,r))?"${PASTED}":"fixed")+t.slice(r),e)
const a=new Set(["PASTED","GITHUB_HEAD_REF",...s])
const reads=e=>r&&y.test(e)||[...e.matchAll(/\$\{?(\w+)/g)].some(([,e=""])=>a.has(e))
if(!reads(o))return false
const{flows:c,commands:l}=(0,x.FK)(o)
const carries=e=>!k.test(e)&&reads(e)
for(let e=0;e<a.size;){e=a.size
for(const e of c)if(carries(e.text))a.add(e.name)}const u=new RegExp(String.raw`^(?:echo|printf)\b.*?(?<![\w-])${(0,i.Nt)(t)}(=|<<|::)`,"is")
return l.some((e,t)=>{const s=u.exec(e)?.[1]
return s!==void 0&&(carries(e)||s==="<<"&&carries(l[t+1]??""))})}const j=["outsider","traced","writer"]
const O=/^github\.(?:head_ref|event\.(?!release\.|inputs\.|client_payload\.|.*\bmilestone\.)(?:.*\.)?(?:title|body|message|page_name|head_branch|head_ref|display_title|head\.(?:ref|label|repo\.(?:default_branch|description|homepage))|(?:author|committer)\.(?:name|email)))$/
const S=/^github(?:\.event(?:\.(?:issue|pull_request|comment|review|discussion|commits|head_commit|workflow_run))?)?\.\*\*$/
const $=/^github\.event\.(?:release\.(?:name|body)|client_payload\..*(?:title|body|message|text|name|branch))$/
const I=["boolean","number","choice","environment"]
const M=/\b(?:pull_request|pull_request_target|issue_comment|issues|workflow_run|workflow_call|pull_request_review\w*)\b/
const _=/changed-files|paths-filter|get-diff-action|file-changes/
function named(e,t=""){return Object.entries((0,h.eB)(e)).find(([e])=>e.toLowerCase()===t)?.[1]}function gravest(e){return j.map(t=>e.find(e=>e?.risk===t)).find(Boolean)}const traced=e=>e&&e.risk!=="writer"?{...e,risk:"traced"}:void 0
function textsIn(e){if(typeof e==="string")return[e]
return typeof e==="object"&&e!==null?Object.values(e).flatMap(textsIn):[]}class Origins{files
#e=new Map
constructor(e){this.files=e}of(e,t){return gravest(e.map(e=>{const s=JSON.stringify([e,t.file.path,t.job,t.step])
if(!this.#e.has(s))this.#e.set(s,void 0).set(s,this.#t(e,t))
return this.#e.get(s)}))}#s(e,t){return this.of(textsIn(e).flatMap(expressionsIn).flatMap(({sources:e=[]})=>e),t)}#t(e,t){const s=e.replace(/\.\*\*$/,"")
if(O.test(s)||S.test(e))return{risk:"outsider",source:s}
if($.test(s))return{risk:"writer",source:s}
const[n,r="",o,a]=s.replace(/^github\.event\.inputs\./,"inputs.").split(".")
if(n==="inputs")return this.#n(r,t.file)
if(n==="env")return this.#r(r,t)
if(n==="matrix")return this.#o(r,t)
if(o!=="outputs"||a===void 0)return
if(n==="needs"||n==="jobs")return this.#a(r,a,t.file)
const i=this.#i(t).findIndex(({id:e})=>(0,h.e1)(e)?.toLowerCase()===r)
return n==="steps"&&i>=0?this.#c(a,{...t,step:i}):void 0}#l({file:e,job:t}){return jobsIn(e).find(e=>e.job===t)?.data??{}}#i(e){return(0,h.DD)(this.#l(e).steps).map(h.eB)}#u(e){return{...(0,h.eB)(workflowIn(e.file).env),...(0,h.eB)(this.#l(e).env),...(0,h.eB)(this.#i(e)[e.step??-1]?.env)}}#f(e){const t=(0,h.e1)(e)?.startsWith("./")?(0,v.ON)(String(e)):void 0
return t===void 0?void 0:this.files.find(e=>e.path===t||(0,v.yS)(e.path)===t&&(0,v.Vb)(e.path).startsWith("action."))}#p=(0,a.R)(()=>(0,g.$z)(this.files.filter(e=>e.includes("./")).flatMap(e=>jobsIn(e).flatMap(({job:t,data:s})=>[{data:s,site:{file:e,job:t}},...(0,h.DD)(s.steps).map((s,n)=>({data:(0,h.eB)(s),site:{file:e,job:t,step:n}}))])),({data:e})=>this.#f(e.uses)))
#n(e,t){const s=workflowIn(t)
const isText=e=>e!==void 0&&!I.includes((0,h.e1)((0,h.eB)(e).type)??"")
const n=named((0,h.fK)(s,["on","workflow_dispatch","inputs"]),e)
const r=named((0,h.fK)(s,["on","workflow_call","inputs"])??s.inputs,e)
const o=(isText(r)?this.#p().get(t)??[]:[]).map(({data:t,site:s})=>{const n=this.#s(named(t.with,e)??(0,h.eB)(r).default,s)
return n&&{...n,source:`${n.source}, passed by ${s.file.path}`}})
return gravest([...o,isText(n)?{risk:"writer",source:`the input ${e}`}:void 0])}#r(e,t){const s=named(this.#u(t),e)
if(s!==void 0)return this.#s(s,t)
const n=this.#i(t).slice(0,t.step)
return gravest(n.map(({run:s},n)=>(0,h.e1)(s)?.includes("GITHUB_ENV")?this.#c(e,{...t,step:n}):void 0))}#o(e,t){const s=(0,h.fK)(this.#l(t),["strategy","matrix"])
const{include:n}=(0,h.eB)(s)
const r=(0,h.Gv)(s)?[named(s,e),Array.isArray(n)?n.map(t=>named(t,e)):n]:s
return this.#s(r,{file:t.file,job:t.job})}#a(e,t,s){const{job:n,data:r}=jobsIn(s).find(t=>t.job?.toLowerCase()===e)??{}
const o=this.#f(r?.uses)
return traced(o?this.#s(named((0,h.fK)(workflowIn(o),["on","workflow_call","outputs"]),t),{file:o}):this.#s(named(r?.outputs,t),{file:s,job:n}))}#c(e,t){const{run:s,uses:n,with:r}=this.#i(t)[t.step??-1]??{}
const o=this.#f(n)
if(o)return traced(this.#s(named(workflowIn(o).outputs,e),{file:o}))
const{on:a}=workflowIn(t.file)
const c=a===void 0||M.test(JSON.stringify((0,h.Gv)(a)?Object.keys(a):a))
if(_.test((0,h.e1)(n)??""))return c&&/^(?:all|.*_files|diff)$/.test(e)?{risk:"traced",source:"a pull request's file names"}:void 0
const l=(0,h.e1)((0,h.eB)(r).script)
if(l!==void 0){const t=new RegExp(String.raw`setOutput\(\s*["'\x60]${(0,i.Nt)(e)}["'\x60]\s*,[^\n]*\.(?:title|body|head\.ref)\b`,"i")
return t.test(l)?{risk:"traced",source:"a title, a body or a branch name"}:void 0}const isTainted=e=>traced(this.#s(e,t))!==void 0
const u=Object.entries(this.#u(t)).flatMap(([e,t])=>isTainted(t)?e:[])
return writesTaint((0,h.e1)(s)??"",e,u,isTainted,c)?{risk:"traced",source:"an outsider's text or a pull request's file names"}:void 0}}const P=(0,a.p)(e=>e.tree.readAll((0,n.p)(e)))
const N=(0,a.p)(e=>new Origins(P(e)))
const workflows=({project:e,changed:t})=>(t.paths?.some(n.$)??true?P(e):[]).flatMap(e=>{const t=(0,o.k)(e.path,()=>pastedIn(e))
if(!t)return[new r.MO("the workflow does not parse",e.path)]
return[{...(0,r.aJ)(e),pasted:t.filter(({sources:e})=>e)},...t.flatMap(({sources:t,text:s})=>t?[]:new r.MO("the expression does not parse",e.path,s))]})
function pastedProblem(e,{text:t,offset:s,isGithubScript:n},r=""){return{item:t,at:e.at(s),message:`\${{ ${(0,i.$Q)(t,120)} }} is pasted into the ${n?"script":"command"}${r}`,hint:"Pass it through env:, and read the variable in the script."}}const A={outsider:"an outsider controls its text",traced:"it is an output that can hold code",writer:"anyone with write access can put code in it"}
const B=(0,r.Km)({code:"WORKFLOW_EXPRESSION_IN_RUN",severity:"error",layers:["write","pr","cycle"],revision:2,summary:"No workflow pastes text that can hold code into a script.",details:"GitHub replaces `${{ }}` before the shell or github-script sees the text, so the value can become code. It is an error for an outsider's text (titles, bodies, branch names, commit messages), directly or through `env`, a matrix, or an input that a caller in this repository fills with it. It is a warning for free text that takes write access, such as a `workflow_dispatch` input, and for an output of a step or job that can be traced to an outsider's text or a pull request's file names. What GitHub fixes, literals, numbers, choices and other outputs are fine.",appliesTo:workflows,check:({file:e,pasted:t},{project:s})=>t.flatMap(t=>{const n=N(s).of(t.sources??[],{...t,file:e})
if(!n)return[]
const r=t.text.toLowerCase().endsWith(n.source.replace("the input ",""))?"":` (from ${n.source})`
return{...pastedProblem(e,t,`, and ${A[n.risk]}${r}`),severity:n.risk==="outsider"?void 0:"warning"}})})
const E=(0,r.Km)({code:"WORKFLOW_EXPRESSION_NOT_IN_ENV",severity:"warning",layers:["write","pr","cycle"],offByDefault:true,summary:"No workflow pastes any expression into a script.",details:"The stricter habit: every value goes through `env`, so that nobody has to work out which are safe. It reports the expressions that WORKFLOW_EXPRESSION_IN_RUN leaves alone. Turn it on with `WORKFLOW_EXPRESSION_NOT_IN_ENV: on` under `rules`.",appliesTo:workflows,check:({file:e,pasted:t},{project:s})=>t.filter(t=>!N(s).of(t.sources??[],{...t,file:e})).map(t=>pastedProblem(e,t))})
const R={rules:{Workflows:[B,E]},inventory:e=>[{key:"workflows",noun:"workflow",value:(0,n.p)(e).length,isIncidental:true}],owns:n.$}}),7899:(function(e,t,s){s.d(t,{FK:()=>flowsIn,HV:()=>a,aV:()=>parseShell,ky:()=>seenFrom})
var n=s(8989)
var r=s(4040)
var o=s(1825)
const a="\ue000"
const i=/^-[defrsx]$/
const c=new Set(["Subshell","CommandExpansion","ProcessSubstitution"])
const[l,u]=[1e3,100]
function seenFrom(e,t){return e===""||/^(?:[\ue000-\uf8ff/~]|[A-Za-z]:)/.test(t)?t:`${e}/${t}`}function parseShell(e,t={}){if(e.length>o.VG)return`is longer than the limit of ${o.VG} characters`
const s=(0,n.qg)(e)
if(s.errors?.[0])return`is not valid shell (${(0,r.$Q)(s.errors[0].message,80)})`
const l=[]
const f=new Set
const p=new Set
const run=(e,t)=>{const s=[e.name,...e.args].filter(e=>e?.type==="Word")
const[n,...r]=s.map(e=>expand(e,t))
for(const s of n===void 0?e.prefix:e.args)if(s.type==="Assignment"&&s.value.type==="Word"&&t.variables.size<u)t.variables=new Map([...t.variables,[s.name,expand(s.value,t)]])
if(n===void 0)return
const o=s.map(({pos:e,end:t})=>({start:e,end:t}))
l.push({words:[n,...r],spans:o,folder:t.folder})
if(n==="cd"||n==="pushd")t.folder=bounded(seenFrom(t.folder,r.find(e=>!e.startsWith("-"))??a))
else if(n==="popd")t.folder=a
else if(n==="chmod")for(const e of r)f.add(e)
else if(n==="["||n==="test")for(const e of r.filter((e,t)=>i.test(r[t-1]??"")))p.add(e)}
const visit=(e,t,s)=>{const r=e.type==="Pipeline"&&e.commands.length>1
const a=c.has(e.type)?{...t}:t
if(s<o.M1)(0,n.dK)(e,e=>{visit(e,r?{...a}:a,s+1)})
if(e.type==="Command")run(e,t)
else if(e.type==="TestUnary"&&i.test(e.operator))p.add(expand(e.operand,t))}
visit(s,{folder:"",variables:new Map(Object.entries(t))},0)
return{commands:l,testedFiles:p,madeExecutable:f}}const bounded=e=>e.length>l?a:e
function expand(e,{variables:t}){const valueOf=e=>{switch(e.type){case"Literal":case"SingleQuoted":case"AnsiCQuoted":return e.value
case"DoubleQuoted":return e.parts.map(valueOf).join("")
case"SimpleExpansion":return bounded(t.get(e.text.slice(1))??a)
case"ParameterExpansion":{const{parameter:s,prefix:n,operation:r}=e
const o=!n&&(!r||r.type==="Default"&&!r.operator.endsWith("+"))
return bounded((o?t.get(s):void 0)??a)}default:return a}}
return e.parts?e.parts.map(valueOf).join(""):e.value}function flowsIn(e){const t=[]
const s=[]
const textOf=({pos:t,end:s})=>e.slice(t,s)
const visit=(e,r,a)=>{if(e.type==="Assignment")t.push({name:e.name,text:textOf(e.value)})
else if(e.type==="For")t.push({name:e.name.value,text:(e.wordlist??[]).map(textOf).join(" ")})
else if(e.type==="Command"){s.push(textOf(e))
if(/^(?:read|mapfile|readarray)$/.test(e.name?.value??""))for(const s of e.args)t.push({name:s.text,text:`${r} ${e.redirects.map(textOf).join(" ")}`})}const i=e.type==="Redirected"?e.redirects:e.type==="Pipeline"?e.commands.slice(0,-1):[]
const c=i.length>0?i.map(textOf).join(" "):r
if(a<o.M1)(0,n.dK)(e,e=>{visit(e,c,a+1)})}
if(e.length<=o.VG)visit((0,n.qg)(e),"",0)
return{flows:t,commands:s}}}),2961:(function(e,t,s){s.d(t,{i:()=>spanAt})
function lastStartingBy(e,t){let[s,n]=[-1,e.length]
while(n-s>1){const r=s+n>>1
if((e[r]?.start??1/0)<=t)s=r
else n=r}return s}function spanAt(e,t){const s=e[lastStartingBy(e,t)]
return s&&t<s.end?s:void 0}}),7862:(function(e,t,s){s.d(t,{h:()=>parseYaml,k:()=>yamlOffsets})
var n=s(3243)
var r=s(875)
var o=s(9668)
var a=s(1825)
var i=s(2961)
const c=n.OU.withTags(n.LJ,n.TX)
const l=50
const u="a no-break space (U+00A0) stands where an ordinary space is needed"
function parseYaml(e,t=false,s=0){const failed=(e,t=0)=>({value:void 0,error:{reason:e,offset:t},offsetOf:()=>0})
if(e.length>a.ou*2**20)return failed(`it is larger than the limit of ${a.ou} MiB for YAML`)
let r
try{r=(0,n.gh)(e,{schema:c,json:t,maxDepth:a.M1})}catch(r){if(!(r instanceof n.tB))throw r
const o=s<l?withLineRejoined(e,r):void 0
const a=o===void 0?void 0:parseYaml(o,t,s+1)
if(a&&!a.error)return a
if(e.trimStart().startsWith("```"))return failed("it is wrapped in a Markdown code fence")
const[i]=noBreakSpacesIn(e)
return i===void 0?failed(r.reason,r.mark?.position):failed(u,i)}const o=e.includes("\xa0")?misleadingSpaceIn(e):void 0
if(o!==void 0)return failed(u,o)
const[i,...f]=r
if(f.some(e=>e!==null))return failed("more than one document")
if(e.includes("*")&&expandsTooFar(i))return failed(`its aliases expand past the limit of ${a.Mp} values`)
return{value:i,offsetOf:yamlOffsets(e)}}function withLineRejoined(e,{reason:t,mark:s}){const n=t==="deficient indentation"&&s?e.lastIndexOf("\n",s.position-1):-1
const r=/[[{,]\s*$/.test(e.slice(Math.max(n-80,0),n))||/^\s*[\]}]/.test(e.slice(n))
if(n<0||!r)return
return`${e.slice(0,n).replace(/\r$/," ")} ${e.slice(n+1)}`}function noBreakSpacesIn(e){return[...e.matchAll(/^[ -]*(?:\w[\w-]*:?)?\xa0(?<=(?:^|[ :-])\xa0|\xa0(?=:))|\xa0(?=# )/gm)].map(({index:e,0:t})=>e+t.length-1)}function misleadingSpaceIn(e){const t=(0,n.PH)(e,{maxDepth:a.M1}).flatMap(e=>e.type===n.hy.SCALAR&&e.style!==n.jK.PLAIN?{start:e.valueStart,end:e.valueEnd}:[])
return noBreakSpacesIn(e).find(e=>!(0,i.i)(t,e))}function yamlOffsets(e){const t=(0,r.R)(()=>outlineOf(e))
return e=>(0,o.r9)(t(),e).offset}function expandsTooFar(e){const t=new Map
const sizeOf=(e,s)=>{if(typeof e==="string")return 1+e.length/32
if(typeof e!=="object"||e===null)return 1
let n=s>a.M1?1/0:t.get(e)
if(n===void 0){t.set(e,1/0)
n=Object.values(e).reduce((e,t)=>e+sizeOf(t,s+1),1)
t.set(e,n)}return n}
return sizeOf(e,0)>a.Mp}function outlineOf(e){const t={node:{offset:0,children:new Map},isMapping:false}
const s=[t]
const add=(e,n="")=>{const r=s.at(-1)??t
const o={offset:r.key?.offset??Math.max(e,0),children:new Map}
if(r.isMapping&&!r.key)r.key={name:n,offset:e}
else{r.node.children.set(r.key?.name??String(r.node.children.size),o)
r.key=void 0}return o}
for(const t of(0,n.PH)(e,{maxDepth:a.M1}))if(t.type===n.hy.SCALAR)add(t.valueStart,e.slice(t.valueStart,t.valueEnd))
else if(t.type===n.hy.ALIAS)add(t.anchorStart)
else if(t.type===n.hy.POP)s.pop()
else if(t.type!==n.hy.DOCUMENT)s.push({node:add(t.start),isMapping:t.type===n.hy.MAPPING})
return(0,o.r9)(t.node,[0])}})}
