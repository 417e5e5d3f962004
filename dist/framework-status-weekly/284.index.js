"use strict"
exports.id=284
exports.ids=[284]
exports.modules={3522:(function(e,t,s){s.r(t)
s.d(t,{checks:()=>W})
var n=s(7078)
var r=s(3776)
var o=s(5891)
var i=s(875)
var a=s(4040)
var c=s(8395)
var u=s(2506)
var l=s(2049)
const f=["github","env","vars","job","jobs","steps","runner","secrets","strategy","matrix","needs","inputs"]
const p=["success","failure","always","cancelled","hashFiles"].map(e=>({name:e,minArgs:0,maxArgs:255}))
function expressionsIn(e){const t=[]
for(let s=e.indexOf("${{");s>=0;){let n=s+"${{".length
for(let t=false;n<e.length&&(t||!e.startsWith("}}",n));n++)if(e[n]==="'")t=!t
const r=e.slice(s+"${{".length,n).trim()
t.push({text:r,offset:s,end:n+"}}".length,sources:n<e.length?parseSources(r):void 0})
s=e.indexOf("${{",n)}return t}function parseSources(e){try{return sourcesOf(new u.iX(new u.JG(e).lex().tokens,f,p).parse())}catch{return}}function sourcesOf(e){if(e instanceof l.QC)return[e.name.lexeme.toLowerCase()]
if(e instanceof l.aU)return sourcesOf(e.group)
if(e instanceof l.p_){const t=e.index instanceof l.uS&&e.index.token.lexeme.match(/\D/)?e.index.literal.coerceString():"*"
return sourcesOf(e.expr).map(e=>`${e.replace(/\.\*\*$/,"")}.${t.toLowerCase()}`)}if(e instanceof l.oD)return(e.operator.lexeme==="&&"?e.args.slice(-1):e.args).flatMap(sourcesOf)
if(!(e instanceof l.R6))return[]
switch(e.functionName.lexeme.toLowerCase()){case"tojson":return sourcesOf(e.args[0]).map(e=>`${e}.**`)
case"format":case"join":case"fromjson":return e.args.flatMap(sourcesOf)
case"case":return e.args.filter((t,s)=>s%2===1||s===e.args.length-1).flatMap(sourcesOf)
default:return[]}}var d=s(37)
var h=s(2935)
const m=c.mee(c.YOg(c.Ikc({text:c.YjP(),offset:c.aig(),sources:c.lqM(c.YOg(c.YjP())),job:c.lqM(c.YjP()),step:c.aig(),isGithubScript:c.zMY()})))
const b={name:"pasted expressions",schema:m}
const w=(0,i.p)(e=>(0,d.h)(e.text))
function workflowIn(e){return(0,h.eB)(w(e).value)}function jobsIn(e){const{jobs:t,runs:s}=workflowIn(e)
return[...Object.entries((0,h.eB)(t)).map(([e,t])=>({job:e,keyPath:["jobs",e],data:(0,h.eB)(t)})),...(0,h.Gv)(s)?[{job:void 0,keyPath:["runs"],data:s}]:[]]}function pastedIn(e){if(e.unreadable)return null
return e.includes("${{")?e.derive(b,()=>findPasted(e)):[]}function findPasted(e){const{error:t,offsetOf:s}=w(e)
if(t)return null
return jobsIn(e).flatMap(({job:t,keyPath:n,data:r})=>(0,h.DD)(r.steps).flatMap((r,o)=>{const i=(0,h.e1)((0,h.eB)(r).uses)?.startsWith("actions/github-script")??false
const a=i?["with","script"]:["run"]
let c
return expressionsIn((0,h.e1)((0,h.fK)(r,a))??"").map(({text:r,sources:u})=>{c??=s([...n,"steps",o,...a])
const l=Math.max(e.text.indexOf("${{",c),c)
c=l+1
return{text:r,offset:l,sources:u,job:t,step:o,isGithubScript:i}})}))}var v=s(9341)
var g=s(8128)
var x=s(7899)
const y=/\bgit (?:diff|diff-tree|show|log)\b[^|;\n]*--name-(?:only|status)|\bgit (?:log|show)\b[^|;\n]*%[sBb]|\bgh pr diff\b|\bgh (?:pr|issue) view\b[^|;\n]*--json \S*(?:title|body|headRefName|files|comments)/
const j=/\bwc -|\bgrep -\w*[cqo]|\bsha\d*sum|\bmd5sum|\bbase64\b(?! -+d)|\btr -\w*c|\bsed\b[^|]*\[\^|\bjq\b[^|]*\blength\b|^\$\(\(|\$\{#|\/\/\[[\^!]/
function writesTaint(e,t,s,n,r){const o=expressionsIn(e).reduceRight((t,{offset:s,end:r})=>t.slice(0,s)+(n(e.slice(s,r))?"${PASTED}":"fixed")+t.slice(r),e)
const i=new Set(["PASTED","GITHUB_HEAD_REF",...s])
const reads=e=>r&&y.test(e)||[...e.matchAll(/\$\{?(\w+)/g)].some(([,e=""])=>i.has(e))
if(!reads(o))return false
const{flows:c,commands:u}=(0,x.FK)(o)
const carries=e=>!j.test(e)&&reads(e)
for(let e=0;e<i.size;){e=i.size
for(const e of c)if(carries(e.text))i.add(e.name)}const l=new RegExp(String.raw`^(?:echo|printf)\b.*?(?<![\w-])${(0,a.Nt)(t)}(=|<<|::)`,"is")
return u.some((e,t)=>{const s=l.exec(e)?.[1]
return s!==void 0&&(carries(e)||s==="<<"&&carries(u[t+1]??""))})}const k=["outsider","traced","writer"]
const O=/^github\.(?:head_ref|event\.(?!release\.|inputs\.|client_payload\.|.*\bmilestone\.)(?:.*\.)?(?:title|body|message|page_name|head_branch|head_ref|display_title|head\.(?:ref|label|repo\.(?:default_branch|description|homepage))|(?:author|committer)\.(?:name|email)))$/
const $=/^github(?:\.event(?:\.(?:issue|pull_request|comment|review|discussion|commits|head_commit|workflow_run))?)?\.\*\*$/
const _=/^github\.event\.(?:release\.(?:name|body)|client_payload\..*(?:title|body|message|text|name|branch))$/
const I=["boolean","number","choice","environment"]
const S=/\b(?:pull_request|pull_request_target|issue_comment|issues|workflow_run|workflow_call|pull_request_review\w*)\b/
const M=/changed-files|paths-filter|get-diff-action|file-changes/
function named(e,t=""){return Object.entries((0,h.eB)(e)).find(([e])=>e.toLowerCase()===t)?.[1]}function gravest(e){return k.map(t=>e.find(e=>e?.risk===t)).find(Boolean)}const traced=e=>e&&e.risk!=="writer"?{...e,risk:"traced"}:void 0
function textsIn(e){if(typeof e==="string")return[e]
return typeof e==="object"&&e!==null?Object.values(e).flatMap(textsIn):[]}class Origins{files
#e=new Map
constructor(e){this.files=e}of(e,t){return gravest(e.map(e=>{const s=JSON.stringify([e,t.file.path,t.job,t.step])
if(!this.#e.has(s))this.#e.set(s,void 0).set(s,this.#t(e,t))
return this.#e.get(s)}))}#s(e,t){return this.of(textsIn(e).flatMap(expressionsIn).flatMap(({sources:e=[]})=>e),t)}#t(e,t){const s=e.replace(/\.\*\*$/,"")
if(O.test(s)||$.test(e))return{risk:"outsider",source:s}
if(_.test(s))return{risk:"writer",source:s}
const[n,r="",o,i]=s.replace(/^github\.event\.inputs\./,"inputs.").split(".")
if(n==="inputs")return this.#n(r,t.file)
if(n==="env")return this.#r(r,t)
if(n==="matrix")return this.#o(r,t)
if(o!=="outputs"||i===void 0)return
if(n==="needs"||n==="jobs")return this.#i(r,i,t.file)
const a=this.#a(t).findIndex(({id:e})=>(0,h.e1)(e)?.toLowerCase()===r)
return n==="steps"&&a>=0?this.#c(i,{...t,step:a}):void 0}#u({file:e,job:t}){return jobsIn(e).find(e=>e.job===t)?.data??{}}#a(e){return(0,h.DD)(this.#u(e).steps).map(h.eB)}#l(e){return{...(0,h.eB)(workflowIn(e.file).env),...(0,h.eB)(this.#u(e).env),...(0,h.eB)(this.#a(e)[e.step??-1]?.env)}}#f(e){const t=(0,h.e1)(e)?.startsWith("./")?(0,v.ON)(String(e)):void 0
return t===void 0?void 0:this.files.find(e=>e.path===t||(0,v.yS)(e.path)===t&&(0,v.Vb)(e.path).startsWith("action."))}#p=(0,i.R)(()=>(0,g.$z)(this.files.filter(e=>e.includes("./")).flatMap(e=>jobsIn(e).flatMap(({job:t,data:s})=>[{data:s,site:{file:e,job:t}},...(0,h.DD)(s.steps).map((s,n)=>({data:(0,h.eB)(s),site:{file:e,job:t,step:n}}))])),({data:e})=>this.#f(e.uses)))
#n(e,t){const s=workflowIn(t)
const isText=e=>e!==void 0&&!I.includes((0,h.e1)((0,h.eB)(e).type)??"")
const n=named((0,h.fK)(s,["on","workflow_dispatch","inputs"]),e)
const r=named((0,h.fK)(s,["on","workflow_call","inputs"])??s.inputs,e)
const o=(isText(r)?this.#p().get(t)??[]:[]).map(({data:t,site:s})=>{const n=this.#s(named(t.with,e)??(0,h.eB)(r).default,s)
return n&&{...n,source:`${n.source}, passed by ${s.file.path}`}})
return gravest([...o,isText(n)?{risk:"writer",source:`the input ${e}`}:void 0])}#r(e,t){const s=named(this.#l(t),e)
if(s!==void 0)return this.#s(s,t)
const n=this.#a(t).slice(0,t.step)
return gravest(n.map(({run:s},n)=>(0,h.e1)(s)?.includes("GITHUB_ENV")?this.#c(e,{...t,step:n}):void 0))}#o(e,t){const s=(0,h.fK)(this.#u(t),["strategy","matrix"])
const{include:n}=(0,h.eB)(s)
const r=(0,h.Gv)(s)?[named(s,e),Array.isArray(n)?n.map(t=>named(t,e)):n]:s
return this.#s(r,{file:t.file,job:t.job})}#i(e,t,s){const{job:n,data:r}=jobsIn(s).find(t=>t.job?.toLowerCase()===e)??{}
const o=this.#f(r?.uses)
return traced(o?this.#s(named((0,h.fK)(workflowIn(o),["on","workflow_call","outputs"]),t),{file:o}):this.#s(named(r?.outputs,t),{file:s,job:n}))}#c(e,t){const{run:s,uses:n,with:r}=this.#a(t)[t.step??-1]??{}
const o=this.#f(n)
if(o)return traced(this.#s(named(workflowIn(o).outputs,e),{file:o}))
const{on:i}=workflowIn(t.file)
const c=i===void 0||S.test(JSON.stringify((0,h.Gv)(i)?Object.keys(i):i))
if(M.test((0,h.e1)(n)??""))return c&&/^(?:all|.*_files|diff)$/.test(e)?{risk:"traced",source:"a pull request's file names"}:void 0
const u=(0,h.e1)((0,h.eB)(r).script)
if(u!==void 0){const t=new RegExp(String.raw`setOutput\(\s*["'\x60]${(0,a.Nt)(e)}["'\x60]\s*,[^\n]*\.(?:title|body|head\.ref)\b`,"i")
return t.test(u)?{risk:"traced",source:"a title, a body or a branch name"}:void 0}const isTainted=e=>traced(this.#s(e,t))!==void 0
const l=Object.entries(this.#l(t)).flatMap(([e,t])=>isTainted(t)?e:[])
return writesTaint((0,h.e1)(s)??"",e,l,isTainted,c)?{risk:"traced",source:"an outsider's text or a pull request's file names"}:void 0}}const N=(0,i.p)(e=>e.tree.readAll((0,n.p)(e)))
const P=(0,i.p)(e=>new Origins(N(e)))
const workflows=({project:e,changed:t})=>(t.paths?.some(n.$)??true?N(e):[]).flatMap(e=>{const t=(0,o.k)(e.path,()=>pastedIn(e))
if(!t)return[new r.MO("the workflow does not parse",e.path)]
return[{...(0,r.aJ)(e),pasted:t.filter(({sources:e})=>e)},...t.flatMap(({sources:t,text:s})=>t?[]:new r.MO("the expression does not parse",e.path,s))]})
function pastedProblem(e,{text:t,offset:s,isGithubScript:n},r=""){return{item:t,at:e.at(s),message:`\${{ ${(0,a.$Q)(t,120)} }} is pasted into the ${n?"script":"command"}${r}`,hint:"Pass it through env:, and read the variable in the script."}}const E={outsider:"an outsider controls its text",traced:"it is an output that can hold code",writer:"anyone with write access can put code in it"}
const B=(0,r.Km)({code:"WORKFLOW_EXPRESSION_IN_RUN",severity:"error",layers:["write","pr","cycle"],revision:2,summary:"No workflow pastes text that can hold code into a script.",details:"GitHub replaces `${{ }}` before the shell or github-script sees the text, so the value can become code. It is an error for an outsider's text (titles, bodies, branch names, commit messages), directly or through `env`, a matrix, or an input that a caller in this repository fills with it. It is a warning for free text that takes write access, such as a `workflow_dispatch` input, and for an output of a step or job that can be traced to an outsider's text or a pull request's file names. What GitHub fixes, literals, numbers, choices and other outputs are fine.",appliesTo:workflows,check:({file:e,pasted:t},{project:s})=>t.flatMap(t=>{const n=P(s).of(t.sources??[],{...t,file:e})
if(!n)return[]
const r=t.text.toLowerCase().endsWith(n.source.replace("the input ",""))?"":` (from ${n.source})`
return{...pastedProblem(e,t,`, and ${E[n.risk]}${r}`),severity:n.risk==="outsider"?void 0:"warning"}})})
const V=(0,r.Km)({code:"WORKFLOW_EXPRESSION_NOT_IN_ENV",severity:"warning",layers:["write","pr","cycle"],offByDefault:true,summary:"No workflow pastes any expression into a script.",details:"The stricter habit: every value goes through `env`, so that nobody has to work out which are safe. It reports the expressions that WORKFLOW_EXPRESSION_IN_RUN leaves alone. Turn it on with `WORKFLOW_EXPRESSION_NOT_IN_ENV: on` under `rules`.",appliesTo:workflows,check:({file:e,pasted:t},{project:s})=>t.filter(t=>!P(s).of(t.sources??[],{...t,file:e})).map(t=>pastedProblem(e,t))})
const W={rules:{Workflows:[B,V]},inventory:e=>[{key:"workflows",noun:"workflow",value:(0,n.p)(e).length,isIncidental:true}],owns:n.$}}),7899:(function(e,t,s){s.d(t,{FK:()=>flowsIn,HV:()=>i,aV:()=>parseShell,ky:()=>seenFrom})
var n=s(8989)
var r=s(4040)
var o=s(1825)
const i="\ue000"
const a=/^-[defrsx]$/
const c=new Set(["Subshell","CommandExpansion","ProcessSubstitution"])
const[u,l]=[1e3,100]
function seenFrom(e,t){return e===""||/^(?:[\ue000-\uf8ff/~]|[A-Za-z]:)/.test(t)?t:`${e}/${t}`}function parseShell(e,t={}){if(e.length>o.VG)return`is longer than the limit of ${o.VG} characters`
const s=(0,n.qg)(e)
if(s.errors?.[0])return`is not valid shell (${(0,r.$Q)(s.errors[0].message,80)})`
const u=[]
const f=new Set
const p=new Set
const run=(e,t)=>{const s=[e.name,...e.args].filter(e=>e?.type==="Word")
const[n,...r]=s.map(e=>expand(e,t))
for(const s of n===void 0?e.prefix:e.args)if(s.type==="Assignment"&&s.value.type==="Word"&&t.variables.size<l)t.variables=new Map([...t.variables,[s.name,expand(s.value,t)]])
if(n===void 0)return
const o=s.map(({pos:e,end:t})=>({start:e,end:t}))
u.push({words:[n,...r],spans:o,folder:t.folder})
if(n==="cd"||n==="pushd")t.folder=bounded(seenFrom(t.folder,r.find(e=>!e.startsWith("-"))??i))
else if(n==="popd")t.folder=i
else if(n==="chmod")for(const e of r)f.add(e)
else if(n==="["||n==="test")for(const e of r.filter((e,t)=>a.test(r[t-1]??"")))p.add(e)}
const visit=(e,t,s)=>{const r=e.type==="Pipeline"&&e.commands.length>1
const i=c.has(e.type)?{...t}:t
if(s<o.M1)(0,n.dK)(e,e=>{visit(e,r?{...i}:i,s+1)})
if(e.type==="Command")run(e,t)
else if(e.type==="TestUnary"&&a.test(e.operator))p.add(expand(e.operand,t))}
visit(s,{folder:"",variables:new Map(Object.entries(t))},0)
return{commands:u,testedFiles:p,madeExecutable:f}}const bounded=e=>e.length>u?i:e
function expand(e,{variables:t}){const valueOf=e=>{switch(e.type){case"Literal":case"SingleQuoted":case"AnsiCQuoted":return e.value
case"DoubleQuoted":return e.parts.map(valueOf).join("")
case"SimpleExpansion":return bounded(t.get(e.text.slice(1))??i)
case"ParameterExpansion":{const{parameter:s,prefix:n,operation:r}=e
const o=!n&&(!r||r.type==="Default"&&!r.operator.endsWith("+"))
return bounded((o?t.get(s):void 0)??i)}default:return i}}
return e.parts?e.parts.map(valueOf).join(""):e.value}function flowsIn(e){const t=[]
const s=[]
const textOf=({pos:t,end:s})=>e.slice(t,s)
const visit=(e,r,i)=>{if(e.type==="Assignment")t.push({name:e.name,text:textOf(e.value)})
else if(e.type==="For")t.push({name:e.name.value,text:(e.wordlist??[]).map(textOf).join(" ")})
else if(e.type==="Command"){s.push(textOf(e))
if(/^(?:read|mapfile|readarray)$/.test(e.name?.value??""))for(const s of e.args)t.push({name:s.text,text:`${r} ${e.redirects.map(textOf).join(" ")}`})}const a=e.type==="Redirected"?e.redirects:e.type==="Pipeline"?e.commands.slice(0,-1):[]
const c=a.length>0?a.map(textOf).join(" "):r
if(i<o.M1)(0,n.dK)(e,e=>{visit(e,c,i+1)})}
if(e.length<=o.VG)visit((0,n.qg)(e),"",0)
return{flows:t,commands:s}}})}
