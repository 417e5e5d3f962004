"use strict"
exports.id=698
exports.ids=[698]
exports.modules={60698:(function(e,t,r){r.r(t)
r.d(t,{summariseJavaScript:()=>summariseJavaScript})
var n=r(54559)
var s=r(49438)
var i=r(12935)
var a=r(49341)
var o=r(30207)
const l=/readdir|cpSync|\bcp$|copy(?:Dir|Folder|Tree)|glob/i
function summariseJavaScript(e){const t=parseEitherWay(e)
if(!("type"in t))return{...o.fB,error:t}
const r={scriptNames:[],imports:[],copiesHookFolder:false,values:{}}
const textOf=t=>e.slice(t.start,t.end)
const noteImport=e=>{if(e?.type==="Literal"&&typeof e.value==="string"&&e.value.startsWith("."))r.imports.push({text:e.value,line:lineOf(e)})}
const n=[]
for(const e of nodesOf(t))if(e.type==="TryStatement")n.push(e.block)
else if(e.type==="ImportDeclaration")noteImport(e.source)
else if(e.type==="Literal"&&typeof e.value==="string"&&/^\S+$/.test(e.value)&&a.E5.test(e.value))r.scriptNames.push({text:e.value,line:lineOf(e)})
else if(e.type==="CallExpression"&&e.arguments[0]&&e.callee.end-e.callee.start<100){const t=textOf(e.callee)
if(t==="require"&&!n.some(({start:t,end:r})=>t<e.start&&e.end<r))noteImport(e.arguments[0])
r.copiesHookFolder||=l.test(t)&&/hook/i.test(textOf(e.arguments[0]))&&!/dest|target/i.test(textOf(e.arguments[0]))}r.scriptNames.sort((e,t)=>e.line-t.line)
r.values=Object.fromEntries(topLevelValues(t).map(([e,t])=>{const r=[]
return[e,{value:literalOf(t,"",r),gaps:r,line:lineOf(t)}]}))
return r}function parseEitherWay(e){let t={message:"",line:1,offset:-1}
for(const r of["module","script"])try{return(0,n.qg)(e,{ecmaVersion:"latest",sourceType:r,locations:true,allowHashBang:true,allowReturnOutsideFunction:true})}catch(e){const r=(0,i.i)((0,i.fK)(e,["pos"]))??0
const n=(0,i.i)((0,i.fK)(e,["loc","line"]))??1
if(r>t.offset)t={message:(0,s.bD)(e).replace(/ \(\d+:\d+\)$/,""),line:n,offset:r}}return{message:t.message,line:t.line}}function lineOf(e){return e.loc?.start.line??1}function isNode(e){return typeof(0,i.fK)(e,["type"])==="string"}function*nodesOf(e){const t=[e]
for(let e;e=t.pop();){yield e
for(const r of Object.values(e).flat())if(isNode(r))t.push(r)}}function topLevelValues({body:e}){const resultOf=e=>{if(e.type!=="FunctionDeclaration"&&e.type!=="FunctionExpression"&&e.type!=="ArrowFunctionExpression")return e
if(e.body.type!=="BlockStatement")return e.body
const[t,...r]=e.body.body.filter(e=>e.type==="ReturnStatement")
return(r.length===0?t?.argument:void 0)??e}
return e.flatMap(e=>{const t=e.type==="ExportNamedDeclaration"?e.declaration:e
if(t?.type==="FunctionDeclaration")return[[t.id.name,resultOf(t)]]
if(t?.type!=="VariableDeclaration")return[]
return t.declarations.flatMap(({id:e,init:t})=>e.type==="Identifier"&&t?[[e.name,resultOf(t)]]:[])})}function literalOf(e,t,r){const gap=()=>(r.push(t),[])
if(e.type==="Literal"&&!e.regex&&!e.bigint)return e.value
if(e.type==="TemplateLiteral"&&e.expressions.length===0)return e.quasis[0]?.value.cooked
if(e.type==="ArrayExpression")return e.elements.flatMap(e=>!e||e.type==="SpreadElement"?gap():[literalOf(e,`${t}[]`,r)])
if(e.type==="ObjectExpression"){const n=e.properties.flatMap(e=>{if(e.type==="SpreadElement"||e.computed)return gap()
const n=e.key.type==="Identifier"?e.key.name:String(literalOf(e.key,t,r))
return[[n,literalOf(e.value,t?`${t}.${n}`:n,r)]]})
return Object.fromEntries(n)}gap()
return null}})}
