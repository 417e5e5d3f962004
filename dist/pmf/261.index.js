"use strict"
exports.id=261
exports.ids=[261]
exports.modules={261:(e,t,s)=>{s.r(t)
s.d(t,{checks:()=>y})
var n=s(7078)
var r=s(3776)
var o=s(4040)
var i=s(8395)
var a=s(2506)
var c=s(4430)
const u=["github","env","vars","job","jobs","steps","runner","secrets","strategy","matrix","needs","inputs"]
const f=["success","failure","always","cancelled","hashFiles"].map(e=>({name:e,minArgs:0,maxArgs:255}))
function expressionsIn(e){const t=[]
for(let s=e.indexOf("${{");s>=0;){let n=s+"${{".length
for(let t=false;n<e.length&&(t||!e.startsWith("}}",n));n++)if(e[n]==="'")t=!t
const r=e.slice(s+"${{".length,n).trim()
t.push({text:r,offset:s,sources:n<e.length?parseSources(r):void 0})
s=e.indexOf("${{",n)}return t}function parseSources(e){try{return sourcesOf(new a.iX(new a.JG(e).lex().tokens,u,f).parse())}catch{return}}function sourcesOf(e){if(e instanceof c.QC)return[e.name.lexeme.toLowerCase()]
if(e instanceof c.aU)return sourcesOf(e.group)
if(e instanceof c.p_){const t=e.index instanceof c.uS&&e.index.token.lexeme.match(/\D/)?e.index.literal.coerceString():"*"
return sourcesOf(e.expr).map(e=>`${e.replace(/\.\*\*$/,"")}.${t.toLowerCase()}`)}if(e instanceof c.oD)return(e.operator.lexeme==="&&"?e.args.slice(-1):e.args).flatMap(sourcesOf)
if(!(e instanceof c.R6))return[]
switch(e.functionName.lexeme.toLowerCase()){case"tojson":return sourcesOf(e.args[0]).map(e=>`${e}.**`)
case"format":case"join":case"fromjson":return e.args.flatMap(sourcesOf)
case"case":return e.args.filter((t,s)=>s%2===1||s===e.args.length-1).flatMap(sourcesOf)
default:return[]}}var l=s(7862)
var p=s(2935)
const d=i.mee(i.YOg(i.Ikc({expression:i.YjP(),offset:i.aig(),key:i.YjP(),isOutsiders:i.lqM(i.zMY())})))
const h={name:"expressions in scripts",schema:d}
const m=/^github\.(?:head_ref|event\.(?:.*\.)?(?:title|body|message|page_name|head_branch|head_ref|display_title|head\.(?:ref|label|repo\.(?:default_branch|description|homepage))|(?:author|committer)\.(?:name|email)))$/
const v=/^github(?:\.event(?:\.(?:issue|pull_request|comment|review|discussion|commits|head_commit|workflow_run))?)?\.\*\*$/
const x=["boolean","number","choice","environment"]
function expressionsInScripts(e){return e.includes("${{")?e.derive(h,()=>findExpressions(e.text)):[]}function findExpressions(e){const{value:t,error:s,offsetOf:n}=(0,l.h)(e)
if(s)return null
const r=(0,p.eB)(t)
const o=Object.entries((0,p.eB)(r.jobs)).map(([e,t])=>[["jobs",e],t])
return[...o,[["runs"],r.runs]].flatMap(([t,s])=>(0,p.DD)((0,p.eB)(s).steps).flatMap((o,i)=>{const a=(0,p.e1)((0,p.eB)(o).uses)?.startsWith("actions/github-script")?["with","script"]:["run"]
const c={...(0,p.eB)(r.env),...(0,p.eB)((0,p.eB)(s).env),...(0,p.eB)((0,p.eB)(o).env)}
let u
return expressionsIn((0,p.e1)((0,p.fK)(o,a))??"").map(({text:s,sources:o})=>{u??=n([...t,"steps",i,...a])
const f=Math.max(e.indexOf("${{",u),u)
u=f+1
return{expression:s,offset:f,key:a.at(-1)??"",isOutsiders:o?.some(e=>isOutsidersText(e,r,c))}})}))}function isOutsidersText(e,t,s){const n=e.replace(/\.\*\*$/,"")
const r=/^(?:github\.event\.)?inputs\.([\w-]+)$/.exec(n)?.[1]
if(r!==void 0)return isFreeText(r,t)
if(!n.startsWith("env."))return m.test(n)||v.test(e)
return expressionsIn((0,p.e1)(inAnyCase(s,n.slice("env.".length)))??"").some(({sources:e})=>e?.some(e=>isOutsidersText(e,t,{})))}function inAnyCase(e,t){return Object.entries((0,p.eB)(e)).find(([e])=>e.toLowerCase()===t)?.[1]}function isFreeText(e,t){const s=["workflow_dispatch","workflow_call"].map(s=>inAnyCase((0,p.fK)(t,["on",s,"inputs"]),e))
return[...s,inAnyCase(t.inputs,e)].some(e=>e!==void 0&&!x.includes((0,p.e1)((0,p.eB)(e).type)??""))}function workflows({project:e,changed:t}){return e.tree.readAll((0,n.p)(e).filter(t.includes)).map(r.aJ)}const g=(0,r.Km)({code:"WORKFLOW_EXPRESSION_IN_RUN",severity:"error",layers:["write","pr","cycle"],revision:2,summary:"No workflow pastes an expression into a script.",details:"GitHub replaces `${{ }}` before the shell or github-script sees the text, so the value can become code. It is an error for text that an outsider controls (titles, bodies, branch names, commit messages and free-text inputs, also by way of `env`), and a warning for any other expression. Workflows and the composite actions under `.github/` are read.",appliesTo:(0,r.__)(workflows,e=>{const t=e.file.unreadable?[]:(expressionsInScripts(e.file)??[]).filter(({isOutsiders:e})=>e===void 0)
return[e,...t.map(({expression:t})=>new r.MO("the expression does not parse",e.subject,t))]}),check:({file:e})=>(e.unreadable?void 0:expressionsInScripts(e))?.filter(({isOutsiders:e})=>e!==void 0).map(({expression:t,offset:s,key:n,isOutsiders:r})=>({item:t,severity:r?void 0:"warning",at:e.at(s),message:`\${{ ${(0,o.$Q)(t,120)} }} is pasted into the ${n==="run"?"command":"script"}${r?", and an outsider controls its text":""}`,hint:"Pass it through env:, and read the variable in the script."}))??new r.MO("the workflow does not parse")})
const y={rules:{Workflows:[g]},inventory:e=>[{key:"workflows",noun:"workflow",value:(0,n.p)(e).length,isIncidental:true}],owns:n.$}},2961:(e,t,s)=>{s.d(t,{i:()=>spanAt})
function lastStartingBy(e,t){let[s,n]=[-1,e.length]
while(n-s>1){const r=s+n>>1
if((e[r]?.start??1/0)<=t)s=r
else n=r}return s}function spanAt(e,t){const s=e[lastStartingBy(e,t)]
return s&&t<s.end?s:void 0}},7862:(e,t,s)=>{s.d(t,{h:()=>parseYaml,k:()=>yamlOffsets})
var n=s(3243)
var r=s(875)
var o=s(9668)
var i=s(1825)
var a=s(2961)
const c=n.OU.withTags(n.LJ,n.TX)
const u="a no-break space (U+00A0) stands where an ordinary space is needed"
function parseYaml(e){const failed=(e,t=0)=>({value:void 0,error:{reason:e,offset:t},offsetOf:()=>0})
if(e.length>i.ou*2**20)return failed(`it is larger than the limit of ${i.ou} MiB for YAML`)
let t
try{t=(0,n.gh)(e,{schema:c,maxDepth:i.M1})}catch(t){if(!(t instanceof n.tB))throw t
const[s]=noBreakSpacesIn(e)
return s===void 0?failed(t.reason,t.mark?.position):failed(u,s)}const s=e.includes("\xa0")?misleadingSpaceIn(e):void 0
if(s!==void 0)return failed(u,s)
const[r,...o]=t
if(o.some(e=>e!==null))return failed("more than one document")
if(e.includes("*")&&expandsTooFar(r))return failed(`its aliases expand past the limit of ${i.Mp} values`)
return{value:r,offsetOf:yamlOffsets(e)}}function noBreakSpacesIn(e){return[...e.matchAll(/^[ -]*(?:\w[\w-]*:)?\xa0/gm)].map(({index:e,0:t})=>e+t.length-1)}function misleadingSpaceIn(e){const t=(0,n.PH)(e,{maxDepth:i.M1}).flatMap(e=>e.type===n.hy.SCALAR&&e.style!==n.jK.PLAIN?{start:e.valueStart,end:e.valueEnd}:[])
return noBreakSpacesIn(e).find(e=>!(0,a.i)(t,e))}function yamlOffsets(e){const t=(0,r.R)(()=>outlineOf(e))
return e=>(0,o.r)(t(),e).offset}function expandsTooFar(e){const t=new Map
const sizeOf=(e,s)=>{if(typeof e==="string")return 1+e.length/32
if(typeof e!=="object"||e===null)return 1
let n=s>i.M1?1/0:t.get(e)
if(n===void 0){t.set(e,1/0)
n=Object.values(e).reduce((e,t)=>e+sizeOf(t,s+1),1)
t.set(e,n)}return n}
return sizeOf(e,0)>i.Mp}function outlineOf(e){const t={node:{offset:0,children:new Map},isMapping:false}
const s=[t]
const add=(e,n="")=>{const r=s.at(-1)??t
const o={offset:r.key?.offset??Math.max(e,0),children:new Map}
if(r.isMapping&&!r.key)r.key={name:n,offset:e}
else{r.node.children.set(r.key?.name??String(r.node.children.size),o)
r.key=void 0}return o}
for(const t of(0,n.PH)(e,{maxDepth:i.M1}))if(t.type===n.hy.SCALAR)add(t.valueStart,e.slice(t.valueStart,t.valueEnd))
else if(t.type===n.hy.ALIAS)add(t.anchorStart)
else if(t.type===n.hy.POP)s.pop()
else if(t.type!==n.hy.DOCUMENT)s.push({node:add(t.start),isMapping:t.type===n.hy.MAPPING})
return(0,o.r)(t.node,[0])}}}
