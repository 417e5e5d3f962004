"use strict"
exports.id=224
exports.ids=[224]
exports.modules={2049:(function(e,t,r){r.d(t,{FE:()=>Star,QC:()=>ContextAccess,R6:()=>FunctionCall,_c:()=>Unary,aU:()=>Grouping,oD:()=>Logical,p_:()=>IndexAccess,uS:()=>Literal,yI:()=>Binary})
class Expr{}class Literal extends Expr{constructor(e,t){super()
this.literal=e
this.token=t}accept(e){return e.visitLiteral(this)}}class Unary extends Expr{constructor(e,t){super()
this.operator=e
this.expr=t}accept(e){return e.visitUnary(this)}}class FunctionCall extends Expr{constructor(e,t){super()
this.functionName=e
this.args=t}accept(e){return e.visitFunctionCall(this)}}class Binary extends Expr{constructor(e,t,r){super()
this.left=e
this.operator=t
this.right=r}accept(e){return e.visitBinary(this)}}class Logical extends Expr{constructor(e,t){super()
this.operator=e
this.args=t}accept(e){return e.visitLogical(this)}}class Grouping extends Expr{constructor(e){super()
this.group=e}accept(e){return e.visitGrouping(this)}}class ContextAccess extends Expr{constructor(e){super()
this.name=e}accept(e){return e.visitContextAccess(this)}}class IndexAccess extends Expr{constructor(e,t){super()
this.expr=e
this.index=t}accept(e){return e.visitIndexAccess(this)}}class Star extends Expr{accept(){throw new Error("Method not implemented.")}}}),8315:(function(e,t,r){r.d(t,{O:()=>Array})
var s=r(1674)
class Array{constructor(...e){this.v=[]
this.kind=s.b.Array
this.primitive=false
for(const t of e)this.add(t)}coerceString(){return(0,s.m)(this.kind)}number(){return NaN}add(e){this.v.push(e)}get(e){return this.v[e]}values(){return this.v}}}),5438:(function(e,t,r){r.d(t,{b:()=>BooleanData})
var s=r(1674)
class BooleanData{constructor(e){this.value=e
this.kind=s.b.Boolean
this.primitive=true}coerceString(){if(this.value)return"true"
return"false"}number(){if(this.value)return 1
return 0}}}),8596:(function(e,t,r){r.d(t,{b:()=>Dictionary})
var s=r(1674)
class Dictionary{constructor(...e){this.keys=[]
this.v=[]
this.indexMap={}
this.kind=s.b.Dictionary
this.primitive=false
for(const t of e)this.add(t.key,t.value)}coerceString(){return(0,s.m)(this.kind)}number(){return NaN}add(e,t){if(e.toLowerCase()in this.indexMap)return
this.keys.push(e)
this.v.push(t)
this.indexMap[e.toLowerCase()]=this.v.length-1}get(e){const t=this.indexMap[e.toLowerCase()]
if(t===void 0)return
return this.v[t]}values(){return this.v}pairs(){const e=[]
for(const t of this.keys)e.push({key:t,value:this.v[this.indexMap[t.toLowerCase()]]})
return e}}}),1674:(function(e,t,r){r.d(t,{b:()=>s,m:()=>kindStr})
var s;(function(e){e[e["String"]=0]="String"
e[e["Array"]=1]="Array"
e[e["Dictionary"]=2]="Dictionary"
e[e["Boolean"]=3]="Boolean"
e[e["Number"]=4]="Number"
e[e["CaseSensitiveDictionary"]=5]="CaseSensitiveDictionary"
e[e["Null"]=6]="Null"})(s||(s={}))
function kindStr(e){switch(e){case s.Array:return"Array"
case s.Boolean:return"Boolean"
case s.Null:return"Null"
case s.Number:return"Number"
case s.Dictionary:return"Object"
case s.String:return"String"}return"unknown"}}),5958:(function(e,t,r){r.d(t,{O3:()=>s.O,Q9:()=>o.Q,Uv:()=>a.U,b8:()=>i.b,bo:()=>n.b,uQ:()=>c.u})
var s=r(8315)
var n=r(5438)
r(8596)
var i=r(1674)
var a=r(7749)
var o=r(9881)
r(9442)
r(2760)
var c=r(3637)}),7749:(function(e,t,r){r.d(t,{U:()=>Null})
var s=r(1674)
class Null{constructor(){this.kind=s.b.Null
this.primitive=true}coerceString(){return""}number(){return 0}}}),9881:(function(e,t,r){r.d(t,{Q:()=>NumberData})
var s=r(1674)
class NumberData{constructor(e){this.value=e
this.kind=s.b.Number
this.primitive=true}coerceString(){if(this.value===0)return"0"
return(+this.value.toFixed(15)).toString()}number(){return this.value}}}),9442:(function(e,t,r){r.d(t,{$:()=>replacer})
var s=r(8315)
var n=r(5438)
var i=r(8596)
var a=r(7749)
var o=r(9881)
var c=r(3637)
function replacer(e,t){if(t instanceof a.U)return null
if(t instanceof n.b)return t.value
if(t instanceof o.Q)return t.number()
if(t instanceof c.u)return t.coerceString()
if(t instanceof s.O)return t.values()
if(t instanceof i.b){const e=t.pairs()
const r={}
for(const t of e)r[t.key]=t.value
return r}return t}}),2760:(function(e,t,r){r.d(t,{e:()=>reviver})
var s=r(8315)
var n=r(5438)
var i=r(8596)
var a=r(7749)
var o=r(9881)
var c=r(3637)
function reviver(e,t){if(t===null)return new a.U
if(typeof t==="string")return new c.u(t)
if(typeof t==="number")return new o.Q(t)
if(typeof t==="boolean")return new n.b(t)
if(Array.isArray(t))return new s.O(...t)
if(typeof t==="object")return new i.b(...Object.keys(t).map(e=>({key:e,value:t[e]})))
return t}}),3637:(function(e,t,r){r.d(t,{u:()=>StringData})
var s=r(1674)
class StringData{constructor(e){this.value=e
this.kind=s.b.String
this.primitive=true}coerceString(){return this.value}number(){return Number(this.value)}}}),6224:(function(e,t,r){r.d(t,{JG:()=>lexer_Lexer,iX:()=>parser_Parser,p:()=>i,j7:()=>w})
var s=r(2049)
var n=r(8596)
var i=r(5958)
i.O3
var a;(function(e){e[e["UNKNOWN"]=0]="UNKNOWN"
e[e["LEFT_PAREN"]=1]="LEFT_PAREN"
e[e["RIGHT_PAREN"]=2]="RIGHT_PAREN"
e[e["LEFT_BRACKET"]=3]="LEFT_BRACKET"
e[e["RIGHT_BRACKET"]=4]="RIGHT_BRACKET"
e[e["COMMA"]=5]="COMMA"
e[e["DOT"]=6]="DOT"
e[e["BANG"]=7]="BANG"
e[e["BANG_EQUAL"]=8]="BANG_EQUAL"
e[e["EQUAL_EQUAL"]=9]="EQUAL_EQUAL"
e[e["GREATER"]=10]="GREATER"
e[e["GREATER_EQUAL"]=11]="GREATER_EQUAL"
e[e["LESS"]=12]="LESS"
e[e["LESS_EQUAL"]=13]="LESS_EQUAL"
e[e["AND"]=14]="AND"
e[e["OR"]=15]="OR"
e[e["STAR"]=16]="STAR"
e[e["NUMBER"]=17]="NUMBER"
e[e["STRING"]=18]="STRING"
e[e["IDENTIFIER"]=19]="IDENTIFIER"
e[e["TRUE"]=20]="TRUE"
e[e["FALSE"]=21]="FALSE"
e[e["NULL"]=22]="NULL"
e[e["EOF"]=23]="EOF"})(a||(a={}))
function tokenString(e){switch(e.type){case a.EOF:return"EOF"
case a.NUMBER:return e.lexeme
case a.STRING:return e.value.toString()
default:return e.lexeme}}class lexer_Lexer{constructor(e){this.input=e
this.start=0
this.offset=0
this.line=0
this.lastLineOffset=0
this.tokens=[]}lex(){if(this.input.length>c)throw new Error("ErrorExceededMaxLength")
while(!this.atEnd()){this.start=this.offset
const e=this.next()
switch(e){case"(":this.addToken(a.LEFT_PAREN)
break
case")":this.addToken(a.RIGHT_PAREN)
break
case"[":this.addToken(a.LEFT_BRACKET)
break
case"]":this.addToken(a.RIGHT_BRACKET)
break
case",":this.addToken(a.COMMA)
break
case".":if(this.previous()!=a.IDENTIFIER&&this.previous()!=a.RIGHT_BRACKET&&this.previous()!=a.RIGHT_PAREN&&this.previous()!=a.STAR)this.consumeNumber()
else this.addToken(a.DOT)
break
case"-":case"+":this.consumeNumber()
break
case"!":this.addToken(this.match("=")?a.BANG_EQUAL:a.BANG)
break
case"=":if(!this.match("=")){this.consumeIdentifier()
break}this.addToken(a.EQUAL_EQUAL)
break
case"<":this.addToken(this.match("=")?a.LESS_EQUAL:a.LESS)
break
case">":this.addToken(this.match("=")?a.GREATER_EQUAL:a.GREATER)
break
case"&":if(!this.match("&")){this.consumeIdentifier()
break}this.addToken(a.AND)
break
case"|":if(!this.match("|")){this.consumeIdentifier()
break}this.addToken(a.OR)
break
case"*":this.addToken(a.STAR)
break
case" ":case"\r":case"\t":break
case"\n":++this.line
this.lastLineOffset=this.offset
break
case"'":this.consumeString()
break
default:switch(true){case isDigit(e):this.consumeNumber()
break
default:this.consumeIdentifier()
break}}}this.tokens.push({type:a.EOF,lexeme:"",range:this.range()})
return{tokens:this.tokens}}pos(){return{line:this.line,column:this.start-this.lastLineOffset}}endPos(){return{line:this.line,column:this.offset-this.lastLineOffset}}range(){return{start:this.pos(),end:this.endPos()}}atEnd(){return this.offset>=this.input.length}peek(){if(this.atEnd())return"\0"
return this.input[this.offset]}peekNext(){if(this.offset+1>=this.input.length)return"\0"
return this.input[this.offset+1]}previous(){const e=this.tokens.length
if(e==0)return a.EOF
return this.tokens[e-1].type}next(){return this.input[this.offset++]}match(e){if(this.atEnd())return false
if(this.input[this.offset]!==e)return false
this.offset++
return true}addToken(e,t){this.tokens.push({type:e,lexeme:this.input.substring(this.start,this.offset),range:this.range(),value:t})}consumeNumber(){while(!this.atEnd()&&(!isBoundary(this.peek())||this.peek()=="."))this.next()
const e=this.input.substring(this.start,this.offset)
const t=new i.uQ(e).number()
if(isNaN(t))throw new Error(`Unexpected symbol: '${e}'. Located at position ${this.start+1} within expression: ${this.input}`)
this.addToken(a.NUMBER,t)}consumeString(){while((this.peek()!=="'"||this.peekNext()==="'")&&!this.atEnd()){if(this.peek()==="\n")this.line++
if(this.peek()==="'"&&this.peekNext()==="'")this.next()
this.next()}if(this.atEnd())throw new Error(`Unexpected symbol: '${this.input.substring(this.start)}'. Located at position ${this.start+1} within expression: ${this.input}`)
this.next()
let e=this.input.substring(this.start+1,this.offset-1)
e=e.replace("''","'")
this.addToken(a.STRING,e)}consumeIdentifier(){while(!this.atEnd()&&!isBoundary(this.peek()))this.next()
let e=a.IDENTIFIER
let t
const r=this.input.substring(this.start,this.offset)
if(this.previous()!=a.DOT)switch(r){case"true":e=a.TRUE
break
case"false":e=a.FALSE
break
case"null":e=a.NULL
break
case"NaN":e=a.NUMBER
t=NaN
break
case"Infinity":e=a.NUMBER
t=1/0
break}if(!isLegalIdentifier(r))throw new Error(`Unexpected symbol: '${r}'. Located at position ${this.start+1} within expression: ${this.input}`)
this.addToken(e,t)}}function isDigit(e){return e>="0"&&e<="9"}function isBoundary(e){switch(e){case"(":case"[":case")":case"]":case",":case".":case"!":case">":case"<":case"=":case"&":case"|":return true}return/\s/.test(e)}function isLegalIdentifier(e){if(e=="")return false
const t=e[0]
if(t>="a"&&t<="z"||t>="A"&&t<="Z"||t=="_"){for(const t of e.substring(1).split(""))if(t>="a"&&t<="z"||t>="A"&&t<="Z"||t>="0"&&t<="9"||t=="_"||t=="-");else return false
return true}return false}const o=50
const c=21e3
var u;(function(e){e[e["ErrorUnexpectedSymbol"]=0]="ErrorUnexpectedSymbol"
e[e["ErrorUnrecognizedNamedValue"]=1]="ErrorUnrecognizedNamedValue"
e[e["ErrorUnexpectedEndOfExpression"]=2]="ErrorUnexpectedEndOfExpression"
e[e["ErrorExceededMaxDepth"]=3]="ErrorExceededMaxDepth"
e[e["ErrorExceededMaxLength"]=4]="ErrorExceededMaxLength"
e[e["ErrorTooFewParameters"]=5]="ErrorTooFewParameters"
e[e["ErrorTooManyParameters"]=6]="ErrorTooManyParameters"
e[e["ErrorEvenParameters"]=7]="ErrorEvenParameters"
e[e["ErrorUnrecognizedContext"]=8]="ErrorUnrecognizedContext"
e[e["ErrorUnrecognizedFunction"]=9]="ErrorUnrecognizedFunction"})(u||(u={}))
class ExpressionError extends Error{constructor(e,t){super(`${errorDescription(e)}: '${tokenString(t)}'`)
this.typ=e
this.tok=t
this.pos=this.tok.range.start}}function errorDescription(e){switch(e){case u.ErrorUnexpectedEndOfExpression:return"Unexpected end of expression"
case u.ErrorUnexpectedSymbol:return"Unexpected symbol"
case u.ErrorUnrecognizedNamedValue:return"Unrecognized named-value"
case u.ErrorExceededMaxDepth:return`Exceeded max expression depth ${o}`
case u.ErrorExceededMaxLength:return`Exceeded max expression length ${c}`
case u.ErrorTooFewParameters:return"Too few parameters supplied"
case u.ErrorTooManyParameters:return"Too many parameters supplied"
case u.ErrorEvenParameters:return"Even number of parameters supplied, requires an odd number of parameters"
case u.ErrorUnrecognizedContext:return"Unrecognized named-value"
case u.ErrorUnrecognizedFunction:return"Unrecognized function"
default:return"Unknown error"}}class ExpressionEvaluationError extends Error{}const h={name:"case",description:"`case( pred1, val1, pred2, val2, ..., default )`\n\nEvaluates predicates in order and returns the value corresponding to the first predicate that evaluates to `true`. If no predicate matches, it returns the last argument as the default value.",minArgs:3,maxArgs:Number.MAX_SAFE_INTEGER,call:(...e)=>{for(let t=0;t<e.length-1;t+=2){const r=e[t]
if(r.kind!==i.b8.Boolean)throw new Error("case predicate must evaluate to a boolean value")
if(r.value)return e[t+1]}return e[e.length-1]}}
var l=r(6856)
const p={name:"contains",description:"`contains( search, item )`\n\nReturns `true` if `search` contains `item`. If `search` is an array, this function returns `true` if the `item` is an element in the array. If `search` is a string, this function returns `true` if the `item` is a substring of `search`. This function is not case sensitive. Casts values to a string.",minArgs:2,maxArgs:2,call:(...e)=>{const t=e[0]
const r=e[1]
if(t.primitive){const e=t.coerceString()
if(r.primitive){const t=r.coerceString()
return new i.bo(e.toLowerCase().includes(t.toLowerCase()))}}else if(t.kind===i.b8.Array){const e=t
if(e.values().length===0)return new i.bo(false)
for(const t of e.values())if((0,l.aI)(r,t))return new i.bo(true)}return new i.bo(false)}}
const f={name:"endsWith",description:"`endsWith( searchString, searchValue )`\n\nReturns `true` if `searchString` ends with `searchValue`. This function is not case sensitive. Casts values to a string.",minArgs:2,maxArgs:2,call:(...e)=>{const t=e[0]
if(!t.primitive)return new i.bo(false)
const r=e[1]
if(!r.primitive)return new i.bo(false)
const s=(0,l.LM)(t.coerceString())
const n=(0,l.LM)(r.coerceString())
return new i.bo(s.endsWith(n))}}
const d={name:"format",description:"`format( string, replaceValue0, replaceValue1, ..., replaceValueN)`\n\nReplaces values in the `string`, with the variable `replaceValueN`. Variables in the `string` are specified using the `{N}` syntax, where `N` is an integer. You must specify at least one `replaceValue` and `string`. There is no maximum for the number of variables (`replaceValueN`) you can use. Escape curly braces using double braces.",minArgs:1,maxArgs:255,call:(...e)=>{const t=e[0].coerceString()
const r=[]
let s=0
while(s<t.length){const n=t.indexOf("{",s)
const i=t.indexOf("}",s)
if(n>=0&&(i<0||i>n)){if(safeCharAt(t,n+1)==="{"){r.push(t.substr(s,n-s+1))
s=n+2
continue}if(i>n+1){const a=readArgIndex(t,n+1)
if(a.success){if(1+a.result>e.length-1)throw new Error(`The following format string references more arguments than were supplied: ${t}`)
if(n>s)r.push(t.substr(s,n-s))
r.push(`${e[1+a.result].coerceString()}`)
s=i+1
continue}}throw new Error(`The following format string is invalid: ${t}`)}else if(i>=0)if(safeCharAt(t,i+1)==="}"){r.push(t.substr(s,i-s+1))
s=i+2}else throw new Error(`The following format string is invalid: ${t}`)
else{r.push(t.substr(s))
break}}return new i.uQ(r.join(""))}}
function safeCharAt(e,t){if(e.length>t)return e[t]
return"\0"}function readArgIndex(e,t){let r=0
for(;;){const s=safeCharAt(e,t+r)
if(s>="0"&&s<="9")r++
else break}if(r<1)return{success:false}
const s=t+r-1
const n=parseInt(e.substr(t,r))
return{success:!isNaN(n),result:n,endIndex:s}}var E=r(2760)
const m={name:"fromJson",description:"`fromJSON(value)`\n\nReturns a JSON object or JSON data type for `value`. You can use this function to provide a JSON object as an evaluated expression or to convert environment variables from a string.",minArgs:1,maxArgs:1,call:(...e)=>{const t=e[0]
const r=t.coerceString()
if(r.trim()==="")throw new Error("empty input")
try{return JSON.parse(r,E.e)}catch(e){throw new ExpressionEvaluationError("Error parsing JSON when evaluating fromJson",{cause:e})}}}
const v={name:"join",description:"`join( array, optionalSeparator )`\n\nThe value for `array` can be an array or a string. All values in `array` are concatenated into a string. If you provide `optionalSeparator`, it is inserted between the concatenated values. Otherwise, the default separator `,` is used. Casts values to a string.",minArgs:1,maxArgs:2,call:(...e)=>{if(e[0].primitive)return new i.uQ(e[0].coerceString())
if(e[0].kind===i.b8.Array){let t=","
if(e.length>1&&e[1].primitive)t=e[1].coerceString()
return new i.uQ(e[0].values().map(e=>e.coerceString()).join(t))}return new i.uQ("")}}
const b={name:"startsWith",description:"`startsWith( searchString, searchValue )`\n\nReturns `true` when `searchString` starts with `searchValue`. This function is not case sensitive. Casts values to a string.",minArgs:2,maxArgs:2,call:(...e)=>{const t=e[0]
if(!t.primitive)return new i.bo(false)
const r=e[1]
if(!r.primitive)return new i.bo(false)
const s=(0,l.LM)(t.coerceString())
const n=(0,l.LM)(r.coerceString())
return new i.bo(s.startsWith(n))}}
var x=r(9442)
const g={name:"toJson",description:"`toJSON(value)`\n\nReturns a pretty-print JSON representation of `value`. You can use this function to debug the information provided in contexts.",minArgs:1,maxArgs:1,call:(...e)=>new i.uQ(JSON.stringify(e[0],x.$,"  "))}
const w={case:h,contains:p,endswith:f,format:d,fromjson:m,join:v,startswith:b,tojson:g}
function validateFunction(e,t,r){const s=t.lexeme.toLowerCase()
let n
n=w[s]
if(!n){n=e.extensionFunctions.get(s)
if(!n){if(!e.allowUnknownKeywords)throw new ExpressionError(u.ErrorUnrecognizedFunction,t)
return}}if(r<n.minArgs)throw new ExpressionError(u.ErrorTooFewParameters,t)
if(r>n.maxArgs)throw new ExpressionError(u.ErrorTooManyParameters,t)
if(s==="case"&&r%2===0)throw new ExpressionError(u.ErrorEvenParameters,t)}class parser_Parser{constructor(e,t,r){this.tokens=e
this.offset=0
this.depth=0
this.extContexts=new Map
this.extFuncs=new Map
for(const e of t)this.extContexts.set(e.toLowerCase(),true)
for(const{name:e,func:t}of r.map(e=>({name:e.name,func:e})))this.extFuncs.set(e.toLowerCase(),t)
this.context={allowUnknownKeywords:false,extensionContexts:this.extContexts,extensionFunctions:this.extFuncs}}parse(){let e
if(this.atEnd())return e
e=this.expression()
if(!this.atEnd())throw this.buildError(u.ErrorUnexpectedSymbol,this.peek())
return e}expression(){this.incrDepth()
try{return this.logicalOr()}finally{this.decrDepth()}}logicalOr(){let e=this.logicalAnd()
if(this.check(a.OR)){this.incrDepth()
try{const t=new s.oD(this.peek(),[e])
e=t
while(this.match(a.OR)){const e=this.logicalAnd()
t.args.push(e)}}finally{this.decrDepth()}}return e}logicalAnd(){let e=this.equality()
if(this.check(a.AND)){this.incrDepth()
try{const t=new s.oD(this.peek(),[e])
e=t
while(this.match(a.AND)){const e=this.equality()
t.args.push(e)}}finally{this.decrDepth()}}return e}equality(){let e=this.comparison()
while(this.match(a.BANG_EQUAL,a.EQUAL_EQUAL)){const t=this.previous()
const r=this.comparison()
e=new s.yI(e,t,r)}return e}comparison(){let e=this.unary()
while(this.match(a.GREATER,a.GREATER_EQUAL,a.LESS,a.LESS_EQUAL)){const t=this.previous()
const r=this.unary()
e=new s.yI(e,t,r)}return e}unary(){if(this.match(a.BANG)){this.incrDepth()
const e=this.previous()
const t=this.unary()
try{return new s._c(e,t)}finally{this.decrDepth()}}return this.index()}index(){let e=this.call()
let t=0
if(e instanceof s.aU||e instanceof s.R6||e instanceof s.QC){let r=true
while(r)switch(true){case this.match(a.LEFT_BRACKET):{let r
if(this.match(a.STAR))r=new s.FE
else r=this.expression()
this.consume(a.RIGHT_BRACKET,u.ErrorUnexpectedSymbol)
this.incrDepth()
t++
e=new s.p_(e,r)
break}case this.match(a.DOT):this.incrDepth()
t++
if(this.match(a.IDENTIFIER)){const t=this.previous()
e=new s.p_(e,new s.uS(new i.uQ(t.lexeme),t))}else if(this.match(a.STAR))e=new s.p_(e,new s.FE)
else throw this.buildError(u.ErrorUnexpectedSymbol,this.peek())
break
default:r=false}}for(let e=0;e<t;e++)this.decrDepth()
return e}call(){if(!this.check(a.IDENTIFIER))return this.primary()
const e=this.next()
if(!this.match(a.LEFT_PAREN)){if(!this.extContexts.has(e.lexeme.toLowerCase()))throw this.buildError(u.ErrorUnrecognizedContext,e)
return new s.QC(e)}const t=[]
while(!this.match(a.RIGHT_PAREN)){const e=this.expression()
t.push(e)
if(!this.check(a.RIGHT_PAREN))this.consume(a.COMMA,u.ErrorUnexpectedSymbol)}validateFunction(this.context,e,t.length)
return new s.R6(e,t)}primary(){switch(true){case this.match(a.FALSE):return new s.uS(new i.bo(false),this.previous())
case this.match(a.TRUE):return new s.uS(new i.bo(true),this.previous())
case this.match(a.NULL):return new s.uS(new i.Uv,this.previous())
case this.match(a.NUMBER):return new s.uS(new i.Q9(this.previous().value),this.previous())
case this.match(a.STRING):return new s.uS(new i.uQ(this.previous().value),this.previous())
case this.match(a.LEFT_PAREN):{const e=this.expression()
if(this.atEnd())throw this.buildError(u.ErrorUnexpectedEndOfExpression,this.previous())
this.consume(a.RIGHT_PAREN,u.ErrorUnexpectedSymbol)
return new s.aU(e)}case this.atEnd():throw this.buildError(u.ErrorUnexpectedEndOfExpression,this.previous())}throw this.buildError(u.ErrorUnexpectedSymbol,this.peek())}match(...e){for(const t of e)if(this.check(t)){this.next()
return true}return false}check(e){if(this.atEnd())return false
return this.peek().type==e}atEnd(){return this.peek().type==a.EOF}next(){if(!this.atEnd())this.offset++
return this.previous()}peek(){return this.tokens[this.offset]}previous(){return this.tokens[this.offset-1]}consume(e,t){if(this.check(e)){this.next()
return}throw this.buildError(t,this.peek())}incrDepth(){this.depth++
if(this.depth>o)throw this.buildError(u.ErrorExceededMaxDepth,this.peek())}decrDepth(){this.depth--}buildError(e,t){return new ExpressionError(e,t)}}r(1674)
n.b}),6856:(function(e,t,r){r.d(t,{LM:()=>toUpperSpecial,aI:()=>equals,vN:()=>truthy})
var s=r(5958)
function falsy(e){switch(e.kind){case s.b8.Null:return true
case s.b8.Boolean:return!e.value
case s.b8.Number:{const t=e.value
return t===0||isNaN(t)}case s.b8.String:return e.value.length===0}return false}function truthy(e){return!falsy(e)}function coerceTypes(e,t){let r=e
let n=t
if(e.kind===t.kind)return[r,n]
switch(e.kind){case s.b8.Number:if(t.kind===s.b8.String){n=new s.Q9(t.number())
return[r,n]}break
case s.b8.String:if(t.kind===s.b8.Number){r=new s.Q9(e.number())
return[r,n]}break
case s.b8.Null:case s.b8.Boolean:r=new s.Q9(e.number())
return coerceTypes(r,n)}switch(t.kind){case s.b8.Null:case s.b8.Boolean:n=new s.Q9(t.number())
return coerceTypes(r,n)}return[r,n]}function equals(e,t){const[r,n]=coerceTypes(e,t)
if(r.kind!=n.kind)return false
switch(r.kind){case s.b8.Null:return true
case s.b8.Number:{const e=r.value
const t=n.value
if(isNaN(e)||isNaN(t))return false
return e==t}case s.b8.String:{const e=r.value
const t=n.value
return toUpperSpecial(e)===toUpperSpecial(t)}case s.b8.Boolean:{const e=r.value
const t=n.value
return e==t}case s.b8.Dictionary:case s.b8.Array:return r===n}return false}function toUpperSpecial(e){const t=[]
let r=0
const s=e.length
let n=e.indexOf("\u0131")
while(r<s)if(r<n){t.push(e.substring(r,n).toUpperCase())
r=n}else if(r==n){t.push(e.substring(r,r+1))
r+=1
n=e.indexOf("\u0131",r)}else{t.push(e.substring(r).toUpperCase())
break}return t.join("")}})}
