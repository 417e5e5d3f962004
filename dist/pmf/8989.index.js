"use strict"
exports.id=8989
exports.ids=[8989]
exports.modules={88989:(function(t,e,s){s.d(e,{dK:()=>forEachChild,qg:()=>parse})
function forEachChild(t,e){switch(t.type){case"Script":case"CompoundList":case"AndOr":for(const s of t.commands)e(s)
return
case"Statement":e(t.command)
return
case"Command":for(const s of t.prefix)e(s)
if(t.name)e(t.name)
for(const s of t.suffix)e(s)
return
case"Pipeline":for(const s of t.prefixes)e(s)
for(const s of t.commands)e(s)
return
case"Redirected":e(t.command)
for(const s of t.redirects)e(s)
return
case"If":e(t.clause)
e(t.then)
for(const s of t.elif)e(s)
if(t.else)e(t.else)
return
case"Elif":e(t.clause)
e(t.then)
return
case"For":case"Select":e(t.name)
if(t.wordlist)for(const s of t.wordlist)e(s)
e(t.body)
return
case"While":e(t.clause)
e(t.body)
return
case"Function":case"Coproc":if(t.name)e(t.name)
e(t.body)
return
case"Subshell":case"BraceGroup":e(t.body)
return
case"Case":e(t.word)
for(const s of t.items)e(s)
return
case"CaseItem":for(const s of t.pattern)e(s)
e(t.body)
return
case"ArithmeticFor":{const s=t.initialize
if(s)e(s)
const i=t.test
if(i)e(i)
const o=t.update
if(o)e(o)
e(t.body)
return}case"Word":case"Glob":case"ArithmeticWord":case"HereDocBody":case"BraceExpansion":case"ExtendedGlob":{const s=t.parts
if(s)for(const t of s)e(t)
return}case"DoubleQuoted":case"LocaleString":for(const s of t.parts)e(s)
return
case"ParameterExpansion":if(t.index)e(t.index)
if(t.operation)e(t.operation)
return
case"Default":case"Remove":case"Transform":e(t.operand)
return
case"CaseModification":if(t.operand)e(t.operand)
return
case"Replace":e(t.pattern)
e(t.replacement)
return
case"Slice":e(t.offset)
if(t.length)e(t.length)
return
case"Assignment":{const s=t.index
if(s)e(s)
e(t.value)
return}case"ArrayValue":for(const s of t.elements)e(s)
return
case"Redirect":case"HereString":if(t.descriptor)e(t.descriptor)
if(t.target)e(t.target)
return
case"HereDoc":if(t.descriptor)e(t.descriptor)
if(t.delimiter)e(t.delimiter)
e(t.body)
return
case"CommandExpansion":case"ProcessSubstitution":case"ArithmeticCommandExpansion":{const s=t.script
if(s)e(s)
return}case"ArithmeticExpansion":case"ArithmeticCommand":case"ArithmeticGroup":case"TestCommand":case"TestGroup":{const s=t.expression
if(s)e(s)
return}case"ArithmeticBinary":case"TestBinary":e(t.left)
e(t.right)
return
case"ArithmeticUnary":case"TestUnary":e(t.operand)
return
case"ArithmeticTernary":e(t.test)
e(t.consequent)
e(t.alternate)
return
case"TestLogical":for(const s of t.operands)e(s)
return
case"TestNot":for(const s of t.negations)e(s)
e(t.operand)
return
case"Literal":case"SingleQuoted":case"AnsiCQuoted":case"SimpleExpansion":case"Names":case"Unknown":case"FileDescriptor":case"FileDescriptorVariable":case"HereDocDelimiter":case"Time":case"Negation":return
default:{const e=t
throw new TypeError(`Unexpected syntax node: ${e}`)}}}function isOctal(t){return t>=48&&t<=55}function isHex(t){return t>=48&&t<=57||t>=65&&t<=70||t>=97&&t<=102}function unicodeEscape(t){if(t<=1114111)return String.fromCodePoint(t)
if(t>2147483647)return""
return"\ufffd".repeat(t<2097152?4:t<67108864?5:6)}const i=new TextDecoder("utf-8",{ignoreBOM:true})
function decodeBytes(t){return i.decode(new Uint8Array(t))}function readByteEscape(t,e,s){if(t.charCodeAt(e)!==92||e+2>s)return
const i=t.charCodeAt(e+1)
const o=e+2
let r=o
if(i===120){if(o<s&&t.charCodeAt(o)===123){r++
while(r<s&&isHex(t.charCodeAt(r)))r++
const e=Number.parseInt(t.slice(Math.max(o+1,r-2),r)||"0",16)
return{value:e,end:r<s&&t.charCodeAt(r)===125?r+1:r}}while(r<s&&r-o<2&&isHex(t.charCodeAt(r)))r++
if(r===o)return
return{value:Number.parseInt(t.slice(o,r),16),end:r}}if(!isOctal(i))return
while(r<s&&r-o<2&&isOctal(t.charCodeAt(r)))r++
return{value:Number.parseInt(t.slice(e+1,r),8)&255,end:r}}function decodeAnsiCQuoted(t,e,s){let i=e
let o=""
let r=[]
let n=-1
while(i<s&&t.charCodeAt(i)!==39){const e=i
const a=readByteEscape(t,i,s)
if(a&&a.value>=128){r.push(a.value)
i=a.end
continue}if(r.length>0){o+=decodeBytes(r)
r=[]}if(a){if(a.value===0&&n===-1)n=o.length
o+=String.fromCharCode(a.value)
i=a.end
continue}if(t.charCodeAt(i)!==92||i+1>=s){const e=i
while(i<s){const e=t.charCodeAt(i)
if(e===39||e===92&&i+1<s)break
i++}o+=t.slice(e,i)
continue}i++
const h=t[i++]
switch(h){case"a":o+="\x07"
break
case"b":o+="\b"
break
case"e":case"E":o+="\x1b"
break
case"f":o+="\f"
break
case"n":o+="\n"
break
case"r":o+="\r"
break
case"t":o+="\t"
break
case"v":o+="\v"
break
case"\\":o+="\\"
break
case"'":o+="'"
break
case'"':o+='"'
break
case"?":o+="?"
break
case"\n":break
case"c":{const r=i<s?t.charCodeAt(i):39
if(r===39){o+=t.slice(e,i)
break}i++
if(r===92){const e=i<s&&t.charCodeAt(i)===92
if(e)i++
o+="\x1c"
if(!e&&i<s){o+=t[i]
i++}break}const a=r===63?127:r&31
if(a===0&&r<128&&n===-1)n=o.length
o+=String.fromCharCode(a)
break}case"u":case"U":{const e=i
const r=h==="u"?4:8
while(i<s&&i-e<r&&isHex(t.charCodeAt(i)))i++
if(i===e){o+=`\\${h}`
break}const a=Number.parseInt(t.slice(e,i),16)
if(a===0&&n===-1)n=o.length
o+=unicodeEscape(a)
break}default:o+=`\\${h}`
break}}if(r.length>0)o+=decodeBytes(r)
if(n!==-1)o=o.slice(0,n)
const a=i<s
if(a)i++
return{value:o,end:i,closed:a}}class ScriptExpansionImpl{static _resolveScript
type
pos
end
text
#t
#e=void 0
constructor(t,e,s,i,o){this.type=t
this.pos=e
this.end=s
this.text=i
this.#t=o}get script(){const t=this.#t
if(t!==void 0){const e=ScriptExpansionImpl._resolveScript(t.source,t.start,t.end,t.depth,t.parenBoundary,t.context)
if(t.context===void 0)e.source=t.source
this.script=e}return this.#e}set script(t){this.#e=t
this.#t=void 0}toJSON(){return{type:this.type,pos:this.pos,end:this.end,text:this.text,script:this.script}}}class ProcessSubstitutionImpl extends ScriptExpansionImpl{operator
constructor(t,e,s,i,o){super("ProcessSubstitution",t,e,s,o)
this.operator=i}toJSON(){return{type:this.type,pos:this.pos,end:this.end,text:this.text,operator:this.operator,script:this.script}}}class ArithmeticExpansionImpl{static _resolveExpression
type="ArithmeticExpansion"
pos
end
text
#t
#s=void 0
constructor(t,e,s,i){this.pos=t
this.end=e
this.text=s
this.#t=i}get expression(){const t=this.#t
if(t!==void 0)this.expression=ArithmeticExpansionImpl._resolveExpression(t.body,t.offset,t.source,t.depth,t.context,t.depth+1)
return this.#s}set expression(t){this.#s=t
this.#t=void 0}toJSON(){return{type:this.type,pos:this.pos,end:this.end,text:this.text,expression:this.expression}}}const o=256
function dequoteValue(t){let e=""
for(const s of t)e+=s.type==="Literal"?s.value:s.text
return e}function unescapeBareValue(t){const e=t.indexOf("\\")
if(e===-1)return t
let s=""
let i=0
for(let o=e;o<t.length;o++){if(t.charCodeAt(o)!==92)continue
s+=t.slice(i,o)
o++
if(o>=t.length){s+="\\"
i=o
break}if(t.charCodeAt(o)!==10)s+=t[o]
i=o+1}return s+t.slice(i)}function continuedExpansionValue(t){let e=1
while(t[e]==="\\"&&t[e+1]==="\n")e+=2
return e===1||t[e]!=="("?t:t[0]+t.slice(e)}function wordPartsValue(t){let e=""
for(const s of t)switch(s.type){case"Literal":case"Glob":case"SingleQuoted":case"AnsiCQuoted":e+=s.value
break
case"DoubleQuoted":case"LocaleString":e+=dequoteValue(s.parts)
break
case"CommandExpansion":e+=s.text[0]==="$"?continuedExpansionValue(s.text):s.text
break
case"ExtendedGlob":e+=continuedExpansionValue(s.text)
break
default:e+=s.text
break}return e}class WordImpl{type="Word"
text
pos
end
#i
#o
#r
#n
#a=null
constructor(t,e,s,i,o,r=0){this.text=t
this.pos=e
this.end=s
this.#i=i
this.#o=o
this.#r=r
this.#n=o===void 0?void 0:null}get value(){if(this.#a===null){const t=this.#i===void 0&&this.#n===null?void 0:this.parts
this.#a=t?wordPartsValue(t):unescapeBareValue(this.text)}return this.#a}get parts(){if(this.#n===null)this.#n=this.#o?.(this.#i??"",this,this.#r)??void 0
return this.#n}set parts(t){this.#n=t??void 0}toJSON(){return{type:this.type,text:this.text,pos:this.pos,end:this.end,parts:this.parts,value:this.value}}}function createSubstitutionContext(t){const e=t===void 0?void 0:substitutionBoundaries(t)
const s=t===void 0?void 0:substitutionFailures(t)
return{boundaries:e,failures:s,wordParts:void 0,embeddedParts:void 0,arrayParts:void 0}}function substitutionBoundaries(t){return t.boundaries??(t.boundaries=new Map)}function substitutionFailures(t){return t.failures??(t.failures=new Map)}const r=9
const n=10
const a=32
const h=33
const c=34
const d=35
const p=36
const l=37
const u=38
const f=39
const m=40
const k=41
const C=42
const x=43
const g=44
const b=45
const A=46
const w=47
const E=48
const y=57
const _=58
const S=59
const P=60
const v=61
const D=62
const W=63
const T=64
const B=65
const L=90
const N=91
const R=92
const I=93
const O=94
const F=95
const Q=96
const H=97
const q=122
const U=123
const V=124
const M=125
const G=126
function skipLineContinuations(t,e,s){while(e+1<s&&t.charCodeAt(e)===R&&t.charCodeAt(e+1)===n)e+=2
return e}function hasGlobCharacters(t){return/[*?[]/.test(t)}const $=new Uint8Array(128)
$[h]=1
$[O]=1
$[N]=1
$[I]=1
$[_]=1
$[A]=1
$[v]=1
$[b]=1
$[R]=1
function bracketEnds(t,e,s,i,o){let r=s-1
while(r>e&&t.charCodeAt(r)!==I)r--
if(r===e)return null
const a=[]
const c=[]
const d=[]
let p=0
let l=false
for(let r=e;r<s;r++){while(i&&p<i.length&&i[p].end<=r+o)p++
const e=i?.[p]
const h=r
let u=0
if(e&&e.pos<=r+o&&e.type!=="Literal")r=e.end-o-1
else{u=t.charCodeAt(r)
if(u===R&&r+1<s&&t.charCodeAt(r+1)===n){r++
continue}if(u>=128||!$[u])u=0}const f=c.length-1
if(u===0&&f>=0&&c[f]===0){d[f]++
continue}if(f>=0&&c[f]===N&&(u===_||u===v||u===A))l=true
a.push(h)
c.push(u)
d.push(1)}const u=c.length
let f
if(l){f=new Int32Array(u).fill(-1)
let t=-1
let e=-1
let s=-1
let i=-1
for(let o=u-1;o>=0;o--){const r=c[o+2]
if(r===I)t=o+2
else if(c[o+3]===I)if(r===_)e=o+2
else if(r===v)s=o+2
else if(r===A)i=o+2
if(c[o]!==N)continue
const n=c[o+1]
const a=n===_?e:n===v?s:n===A?i:-1
if(a!==-1&&(n===A||t===-1||t>a))f[o]=a+2}}const subBracket=t=>f===void 0?-1:f[t]
const m=new Int32Array(u+2).fill(-1)
const resume=(t,e)=>{if(t>=u)return-1
if(e&&c[t]===b&&t+1<u&&c[t+1]!==I){let e=t+1
if(c[e]===R){if(e+1>=u)return-1
e++}let s=e+1
if(c[e]===N&&c[e+1]===A){const t=subBracket(e)
if(t!==-1)s=t}else if(c[e]===0&&d[e]>1)return m[e]
if(s>=u)return-1
return c[s]===I?s+1:m[s]}return c[t]===I?t+1:m[t]}
for(let t=u-1;t>=0;t--){const e=c[t]
let s=t+1
let i=true
if(e===R){if(t+1>=u)continue
s=t+2}else if(e===N){const e=c[t+1]
if(e===_||e===v||e===A){const o=subBracket(t)
if(o!==-1){s=o
i=e===A}}}m[t]=resume(s,i)}const k=new Map
for(let t=0;t<u;t++){if(c[t]!==N)continue
let e=t+1
if(c[e]===h||c[e]===O)e++
if(e>=u)continue
const s=c[e]===I?resume(e+1,true):m[e]
if(s!==-1)k.set(a[t],a[s-1]+1)}return k}function appendRange(t,e,s,i,o,r,n){while(e<s){while(i&&o<i.length&&i[o].end<=e+r)o++
const a=i?.[o]
if(a&&a.pos===e+r&&a.end<=s+r){n.push(a)
e=a.end-r
o++
continue}const h=a?Math.min(s,(a.pos>e+r?a.pos:a.end)-r):s
const c=t.slice(e,h)
n.push({type:"Literal",pos:e+r,end:h+r,text:c,value:unescapeBareValue(c)})
e=h}return o}function parseGlobParts(t,e,s,i,o=0){let r
let n
let a=0
let h=0
let c=e
for(let d=e;d<s;d++){while(i&&a<i.length&&i[a].end<=d+o)a++
const e=i?.[a]
if(e&&e.pos<=d+o&&e.type!=="Literal"){d=e.end-o-1
continue}const p=t.charCodeAt(d)
if(p===R){d++
continue}let l
if(p===C||p===W){const i=e?Math.min(s,e.end-o):s
const r=skipLineContinuations(t,d+1,i)
if(r<i&&t.charCodeAt(r)===m)continue
l=d+1
if(p===C)while(l<i&&t.charCodeAt(l)===C){const e=skipLineContinuations(t,l+1,i)
if(e<i&&t.charCodeAt(e)===m)break
l++}}else if(p===N){if(n===void 0)n=bracketEnds(t,d,s,i,o)
const e=n?.get(d)
if(e===void 0)continue
l=e}else continue
if(!r)r=[]
h=appendRange(t,c,d,i,h,o,r)
const u=t.slice(d,l)
let f
if(p===N){const e=[]
h=appendRange(t,d+1,l-1,i,h,o,e)
f={type:"Glob",kind:"bracket",pos:d+o,end:l+o,text:u,value:"["+wordPartsValue(e)+"]",parts:e}}else f={type:"Glob",kind:p===C?"star":"question",pos:d+o,end:l+o,text:u,value:u,parts:void 0}
r.push(f)
c=l
d=l-1}if(!r)return i??void 0
appendRange(t,c,s,i,h,o,r)
return r}const z={Word:0,Assignment:1,Semi:2,Newline:3,Pipe:4,And:5,Or:6,Amp:7,LParen:8,RParen:9,LBrace:10,RBrace:11,Bang:12,If:13,Then:14,Else:15,Elif:16,Fi:17,Do:18,Done:19,For:20,While:21,Until:22,In:23,Case:24,Esac:25,Function:26,DoubleSemi:27,SemiAmp:28,DoubleSemiAmp:29,Select:30,DblLBracket:31,DblRBracket:32,EOF:33,ArithCmd:34,Coproc:35,Redirect:36}
class TokenValue{token=z.EOF
_value=""
_owner
pos=0
end=0
fileDescriptor=void 0
variableName=void 0
descriptorEnd=0
delimiterQuoted=false
content=void 0
targetPos=0
targetEnd=0
assignmentOperatorPos=-1
raw=false
keywordEligible=false
constructor(t=null){this._owner=t}get value(){return this._value??(this._value=this._owner===null?"":this._owner._tokenValue(this.pos,this.end,this.raw))}set value(t){this._value=t}reset(){this.token=z.EOF
this._value=""
this.pos=0
this.end=0
this.fileDescriptor=void 0
this.variableName=void 0
this.descriptorEnd=0
this.delimiterQuoted=false
this.content=void 0
this.targetPos=0
this.targetEnd=0
this.assignmentOperatorPos=-1
this.raw=false
this.keywordEligible=false}copyFrom(t){this.token=t.token
this._value=t._value
this.pos=t.pos
this.end=t.end
this.fileDescriptor=t.fileDescriptor
this.variableName=t.variableName
this.descriptorEnd=t.descriptorEnd
this.delimiterQuoted=t.delimiterQuoted
this.content=t.content
this.targetPos=t.targetPos
this.targetEnd=t.targetEnd
this.assignmentOperatorPos=t.assignmentOperatorPos
this.raw=t.raw
this.keywordEligible=t.keywordEligible}}const J=new Map([["if",z.If],["then",z.Then],["else",z.Else],["elif",z.Elif],["fi",z.Fi],["do",z.Do],["done",z.Done],["for",z.For],["while",z.While],["until",z.Until],["in",z.In],["case",z.Case],["esac",z.Esac],["function",z.Function],["select",z.Select],["coproc",z.Coproc],["!",z.Bang],["{",z.LBrace],["}",z.RBrace]])
const K=new Uint8Array(128)
K[V]=1
K[u]=1
K[S]=1
K[m]=1
K[k]=1
K[P]=1
K[D]=1
K[a]=1
K[r]=1
K[n]=1
K[R]=2
K[f]=2
K[c]=2
K[p]=2
K[Q]=2
K[U]=2
function skipBlanks(t,e,s){while(e<s){const i=t.charCodeAt(e)
if(i===a||i===r)e++
else if(i===R&&e+1<s&&t.charCodeAt(e+1)===n)e+=2
else break}return e}function isMetachar(t){return t<128&&(K[t]&1)!==0}function opensCaseStatement(t,e,s){let i=skipLineContinuations(t,e,s)
if(i<s&&!isMetachar(t.charCodeAt(i)))return false
const o=i=skipBlanks(t,i,s)
while(i<s&&(t.charCodeAt(i)>=128||K[t.charCodeAt(i)]===0))i++
if(i>=s)return true
const h=t.charCodeAt(i)
if(h===S||h===u||h===V||h===k)return false
if(i===o)return h!==n
if(h!==a&&h!==r&&h!==n)return true
for(i=skipBlanks(t,i,s);i<s&&t.charCodeAt(i)===n;)i=skipBlanks(t,i+1,s)
if(i>=s||t.charCodeAt(i)===d)return true
const c=skipLineContinuations(t,i+2,s)
return t.startsWith("in",i)&&(c>=s||isMetachar(t.charCodeAt(c)))}const j=new Uint8Array(128)
for(const t of[r,n,a,h,l,u,m,k,C,x,g,b,w,_,P,v,D,W,O,V])j[t]=1
function hasEmbeddedWordStructure(t,e,s){for(let i=e;i<s;i++){const e=t.charCodeAt(i)
if(e===R||e===f||e===c||e===p||e===Q||(e===P||e===D)&&i+1<s&&t.charCodeAt(i+1)===m)return true}return false}function findUnnested(t,e,s=false,i){let o=0
let r=0
for(let n=0;n<t.length;n++){const a=t.charCodeAt(n)
if(a===R){n++
continue}if(a===U){o++
continue}if(a===M){if(o>0)o--
continue}if(a===f){n++
while(n<t.length&&t.charCodeAt(n)!==f)n++
continue}if(a===c){n++
while(n<t.length){const e=t.charCodeAt(n)
if(e===c)break
if(e===R){n+=2
continue}const s=i?.(n,true)??n
if(s>n){n=s
continue}n++}continue}const h=i?.(n,false)??n
if(h>n){n=h-1
continue}if(s&&o===0){if(a===W){r++
continue}if(a===_&&r>0){r--
continue}}if(a===e&&o===0)return n}return-1}const X=new Uint8Array(128)
for(let t=H;t<=q;t++)X[t]=3
for(let t=B;t<=L;t++)X[t]=3
for(let t=E;t<=y;t++)X[t]=2
X[F]=3
const Y=new Uint8Array(128)
Y[W]=1
Y[T]=1
Y[C]=1
Y[x]=1
Y[h]=1
Y[v]=1
function isExtglobOpen(t){return t<128&&t!==v&&Y[t]===1}const Z={[W]:"?",[T]:"@",[C]:"*",[x]:"+",[h]:"!"}
function isDQChild(t){const e=t.type
return e==="Literal"||e==="SimpleExpansion"||e==="ParameterExpansion"||e==="CommandExpansion"||e==="ArithmeticExpansion"}function isAllDigitsRange(t,e,s){for(let i=e;i<s;i++){const e=t.charCodeAt(i)
if(e<E||e>y)return false}return s>e}const tt=-1
const et=0
const st=1
const it=2
const ot=3
const rt=4
function joinWordParts(t,e){const s=t[t.length-1]
const i=e[0]
let o=0
if(s?.type==="Literal"&&i?.type==="Literal"&&s.end===i.pos){t[t.length-1]={type:"Literal",pos:s.pos,end:i.end,text:s.text+i.text,value:s.value+i.value}
o=1}for(let s=o;s<e.length;s++)t.push(e[s])
return t}function isMatchedAssignment(t){return t<tt}function assignmentOperatorPos(t){return-t-2}function scanAssignmentPrefix(t,e,s,i){let o=i
for(let i=e;i<s&&o>=0;i++){const e=t.charCodeAt(i)
if(o>=rt){if(e===N)o++
else if(e===I&&--o===rt)o=it}else if(o===et)o=e<128&&X[e]&1?st:tt
else if(o===st){if(e<128&&X[e]&2)continue
if(e===N)o=rt+1
else if(e===x)o=ot
else o=e===v?-i-2:tt}else if(o===it)if(e===x)o=ot
else o=e===v?-i-2:tt
else o=e===v?-i-2:tt}return o}function setToken(t,e,s,i=0,o=0){t.token=e
t._value=s
t.pos=i
t.end=o
t.fileDescriptor=void 0
t.variableName=void 0
t.descriptorEnd=0
t.delimiterQuoted=false
t.content=void 0
t.assignmentOperatorPos=-1
t.raw=false
t.keywordEligible=false}function setSpanToken(t,e,s,i,o){t.token=e
t._value=null
t.pos=s
t.end=i
t.fileDescriptor=void 0
t.variableName=void 0
t.descriptorEnd=0
t.delimiterQuoted=false
t.content=void 0
t.assignmentOperatorPos=-1
t.raw=o
t.keywordEligible=false}function matchReservedWord(t,e,s){switch(t.charCodeAt(e)){case h:return s===1?z.Bang:void 0
case U:return s===1?z.LBrace:void 0
case M:return s===1?z.RBrace:void 0
case 105:{if(s!==2)return
const i=t.charCodeAt(e+1)
return i===102?z.If:i===110?z.In:void 0}case 102:if(s===2)return t.charCodeAt(e+1)===105?z.Fi:void 0
if(s===3)return t.startsWith("for",e)?z.For:void 0
if(s===8)return t.startsWith("function",e)?z.Function:void 0
return
case 116:return s===4&&t.startsWith("then",e)?z.Then:void 0
case 101:if(s!==4)return
if(t.startsWith("else",e))return z.Else
if(t.startsWith("elif",e))return z.Elif
if(t.startsWith("esac",e))return z.Esac
return
case 100:if(s===2)return t.charCodeAt(e+1)===111?z.Do:void 0
if(s===4)return t.startsWith("done",e)?z.Done:void 0
return
case 99:if(s===4)return t.startsWith("case",e)?z.Case:void 0
if(s===6)return t.startsWith("coproc",e)?z.Coproc:void 0
return
case 119:return s===5&&t.startsWith("while",e)?z.While:void 0
case 117:return s===5&&t.startsWith("until",e)?z.Until:void 0
case 115:return s===6&&t.startsWith("select",e)?z.Select:void 0
default:return}}const nt={Normal:0,CommandStart:1,TestMode:2,CommandPrefix:3,Declaration:4,ArrayElement:5,FunctionName:6,CasePattern:7,EvalArgument:8}
function isBraceCommandOpener(t){return t===a||t===r||t===n||t===V}class Lexer{static _findSubstitutionEnd
src
srcEnd
parenBoundary
pos
current
nextState
hasPeek
pendingHereDocs
substitutionContext
_errors=null
_buildParts=false
_buildValue=false
_nestingDepth=0
constructor(t,e=0,s=t.length,i=false,o=createSubstitutionContext()){this.src=t
this.srcEnd=s
this.parenBoundary=i
this.pos=e
this.current=new TokenValue(this)
this.nextState=new TokenValue(this)
this.hasPeek=false
this.pendingHereDocs=null
this.substitutionContext=o
if(e===0&&t.charCodeAt(0)===d&&t.charCodeAt(1)===h){const e=t.indexOf("\n")
this.pos=e===-1?this.srcEnd:e+1}}getSource(){return this.src}fork(t,e,s=false){const i=new Lexer(this.src,t,e,s,this.substitutionContext)
i._nestingDepth=this._nestingDepth
return i}getSubstitutionContext(){return this.substitutionContext}get errors(){return this._errors??(this._errors=[])}commandExpansion(t,e,s,i,o=false){const r=this.scriptWindow(this.src,s,s+i.length,o)
return new ScriptExpansionImpl("CommandExpansion",t,this.pos,e,r)}decodedCommandExpansion(t,e,s){const i=this.scriptWindow(s,0,s.length,false,true)
return new ScriptExpansionImpl("CommandExpansion",t,this.pos,e,i)}processSubstitution(t,e,s,i){const o=this.scriptWindow(this.src,t+2,t+2+i.length,!this._unbalanced)
return new ProcessSubstitutionImpl(t,this.pos,e,s,o)}scriptWindow(t,e,s,i,r=false){if(this._nestingDepth>o)return
const n=r?void 0:this.substitutionContext
return{source:t,start:e,end:s,depth:this._nestingDepth+1,parenBoundary:i,context:n}}getPos(){return this.pos}findSubstitutionEnd(t,e,s=this._nestingDepth+1){if(Lexer._findSubstitutionEnd===void 0)return-1
return Lexer._findSubstitutionEnd(this.src,t,e,s,this.substitutionContext)}_tokenValue(t,e,s){return s?this.src.slice(t,e):this.wordValueOf(t,e)}wordValueOf(t,e){const s=this.pos
const i=this.srcEnd
const o=this._bracketWindow
const r=this._arithmeticBracketWindow
const n=this._buildValue
const a=this._unbalanced
const h=this._errors===null?0:this._errors.length
this.pos=t
this.srcEnd=e
this._buildValue=true
this.readWordText()
if(this.pos<e&&this._wordAssignmentState!==void 0&&this._wordAssignmentState>=rt){this.pos=t
this.readWordText(true)}const c=this._wordText
this.pos=s
this.srcEnd=i
this._bracketWindow=o
this._arithmeticBracketWindow=r
this._buildValue=n
this._unbalanced=a
if(this._errors!==null)this._errors.length=h
return c}findClosingBracket(t,e=this.srcEnd){const s=Math.min(e,this.srcEnd)
let i=this._bracketWindow
if(!i||i.limit!==s){i={limit:s,depth:this._nestingDepth,last:this.src.lastIndexOf("]",s-1)}
this._bracketWindow=i}if(t>i.last)return-1
if(i.depth!==this._nestingDepth){i={limit:s,depth:this._nestingDepth,last:i.last}
this._bracketWindow=i}if(i.failed?.has(t))return-1
const o=[]
const r=this.findClosingShellDelimiter(t,e,I,false,true,o)
if(r===-1){const t=i.failed??(i.failed=new Set)
for(const e of o)for(const s of e)t.add(s)}return r}findClosingArithmeticBracket(t,e=this.srcEnd){const s=Math.min(e,this.srcEnd)
let i=this._arithmeticBracketWindow
if(!i||i.end!==s||i.depth!==this._nestingDepth){i={end:s,depth:this._nestingDepth,failed:new Set}
this._arithmeticBracketWindow=i}if(i.failed.has(t))return-1
return this.findClosingShellDelimiter(t,e,I,false,false,void 0,i.failed)}findClosingBrace(t,e=this.srcEnd){return this.findClosingShellDelimiter(t,e,M)}findClosingParenthesis(t,e=this.srcEnd){const s=this.pos
const i=this.srcEnd
const o=this._bracketWindow
const r=this._arithmeticBracketWindow
const n=this._unbalanced
this.pos=t
this.srcEnd=Math.min(e,this.srcEnd)
this.extractBalanced()
const a=this._unbalanced?-1:this.pos-1
this.pos=s
this.srcEnd=i
this._bracketWindow=o
this._arithmeticBracketWindow=r
this._unbalanced=n
return a}findArithmeticExpansionEnd(t,e=this.srcEnd){const s=this.fork(t,e)
s.pos=t+1
s.scanArithmeticBody()
return s.pos}findArithmeticWordEnd(t,e=this.srcEnd){const s=this.fork(t,e)
s.pos=t
return s.scanArithmeticWordEnd()}scanArithmeticWordEnd(){while(this.pos<this.srcEnd){const t=this.src.charCodeAt(this.pos)
if(t===p){this.readDollar()
continue}if(t===Q){this.readBacktickExpansion()
continue}if(t===f){this.pos++
this.skipSQ()
continue}if(t===c){this.pos++
this.skipDQ()
continue}if(t===R){this.pos+=2
continue}if(t===N){const t=this.findClosingBracket(this.pos+1)
if(t!==-1){this.pos=t+1
continue}}if((t===P||t===D)&&this.src.charCodeAt(this.pos+1)===m){this.pos+=2
this.extractBalanced()
continue}if(t<128&&j[t])break
this.pos++}return this.pos}findExtglobEnd(t){const e=this.src
const s=this.srcEnd
const i=this.pos
const o=this._unbalanced
let r=1
let n=t
while(n<s){const t=e.charCodeAt(n)
if(t===k&&--r===0)break
if(t===m)r++
if(t===R)n+=2
else if(t===f||t===c){this.pos=n+1
if(t===f)this.skipSQ()
else this.skipDQ()
n=this.pos}else if(t===Q){n++
while(n<s&&e.charCodeAt(n)!==Q)n+=e.charCodeAt(n)===R?2:1
n++}else if(t===p&&e.charCodeAt(n+1)===f)n=decodeAnsiCQuoted(e,n+2,s).end
else n+=t===p&&e.charCodeAt(n+1)===p?2:1}this.pos=i
this._unbalanced=o
return n<s?n:-1}findClosingShellDelimiter(t,e,s,i=false,o=true,r,a){const h=this.pos
const l=this.srcEnd
const C=this._bracketWindow
const x=this._arithmeticBracketWindow
const g=this._unbalanced
this.srcEnd=Math.min(e,this.srcEnd)
const b=[s]
r?.push([])
const A=a?[t]:void 0
let w=t
let E=true
let y=-1
while(w<this.srcEnd){const t=b[b.length-1]
if(r&&t===I)r[r.length-1].push(w)
const e=this.src.charCodeAt(w)
if(e===R){if(w+1<this.srcEnd&&this.src.charCodeAt(w+1)!==n)E=false
w+=2
continue}if(e===d&&i&&b.length===1&&E){while(w<this.srcEnd&&this.src.charCodeAt(w)!==n)w++
continue}if(e===f){this.pos=w+1
this.skipSQ()
w=this.pos
E=false
continue}if(e===c){this.pos=w+1
this.skipDQ()
w=this.pos
E=false
continue}if(e===Q){w++
while(w<this.srcEnd&&this.src.charCodeAt(w)!==Q){if(this.src.charCodeAt(w)===R)w++
w++}if(w<this.srcEnd)w++
E=false
continue}if(e===p&&w+1<this.srcEnd&&this.src.charCodeAt(w+1)===m||(e===P||e===D)&&w+1<this.srcEnd&&this.src.charCodeAt(w+1)===m){this.pos=w+2
this.extractBalanced()
w=this.pos
E=false
continue}if(e===p&&w+1<this.srcEnd){const t=this.src.charCodeAt(w+1)
if(t===f){w=decodeAnsiCQuoted(this.src,w+2,this.srcEnd).end
E=false
continue}if(t===p){w+=2
E=false
continue}if(t===U&&o){b.push(M)
r?.push([])
w+=2
E=false
continue}}if(i&&b.length===1)if(e===N&&E){b.push(I)
r?.push([])}else if(y===-1&&(e===S||e===u||e===V||e===P||e===D||e===m&&!isExtglobOpen(this.src.charCodeAt(w-1))))y=w
if(t===I&&e===N){b.push(I)
r?.push([])
A?.push(w+1)}else if(t===k&&e===m){b.push(k)
r?.push([])}else if(e===t){b.pop()
A?.pop()
r?.pop()
if(b.length===0){this.pos=h
this.srcEnd=l
this._bracketWindow=C
this._arithmeticBracketWindow=x
this._unbalanced=g
if(y!==-1)this.errors.push({message:`unexpected '${this.src[y]}' in array assignment`,pos:y})
return w}E=false
w++
continue}E=e<128&&(K[e]&1)!==0
w++}if(A)for(const t of A)a.add(t)
this.pos=h
this.srcEnd=l
this._bracketWindow=C
this._arithmeticBracketWindow=x
this._unbalanced=g
return-1}scanBraceExpansion(t,e){const s=this.src
const i=this.srcEnd
const o=e.get(t)
if(o!==void 0)return o
const r=this.pos
const n=this._unbalanced
const a=this._errors===null?0:this._errors.length
const h=[t,0]
let d=t+1
while(d<i){const t=s.charCodeAt(d)
const o=t<128?K[t]:0
if(o===0){d++
if(t===M){const t=h.pop()
e.set(h.pop(),t?d:-1)
if(h.length===0)break}else if(t===44||t===46&&s.charCodeAt(d)===46)h[h.length-1]=1
continue}const r=d+1<i?s.charCodeAt(d+1):0
if(o&1)if(r===m&&(t===P||t===D)){this.pos=d+2
this.extractBalanced()
d=this.pos}else if(t===m&&isExtglobOpen(s.charCodeAt(d-1))){const t=this.findExtglobEnd(d+1)
if(t===-1)break
d=t+1}else break
else if(t===R)d+=2
else if(t===f){this.pos=d+1
this.skipSQ()
d=this.pos}else if(t===c){this.pos=d+1
this.skipDQ()
d=this.pos}else if(t===Q){d++
while(d<i&&s.charCodeAt(d)!==Q)d+=s.charCodeAt(d)===R?2:1
d++}else if(t===U){h.push(d,0)
d++}else if(r===f)d=decodeAnsiCQuoted(s,d+2,i).end
else if(r===U){const t=this.findClosingBrace(d+2,i)
if(t===-1)break
d=t+1}else if(r===m){this.pos=d+2
this.extractBalanced()
d=this.pos}else d++}this.pos=r
this._unbalanced=n
if(this._errors!==null)this._errors.length=a
for(let t=0;t<h.length;t+=2)e.set(h[t],-1)
return e.get(t)}skipSubshellBody(){this.extractBalanced(false)
return this._unbalanced?-1:this.pos}skipCompoundBody(t){const e=[{close:t,phase:t===z.Esac?"case-pattern":"commands"}]
let s=true
for(;;){const t=e[e.length-1].phase
let i=s?nt.CommandStart:nt.Normal
if(t==="function-name")i=nt.FunctionName
else if(t==="case-pattern"&&s)i=nt.CasePattern
const o=this.next(i)
const r=o.token
if(r===z.EOF)return-1
const n=e.length-1
const a=e[n]
if(a.phase==="function-name"){if(r===z.Newline)continue
a.phase="function-body"
s=true
continue}else if(a.phase==="function-body"){if(r===z.Newline)continue
a.phase="commands"
s=true
if(r===z.LParen&&this.peek(nt.Normal).token===z.RParen){this.next(nt.Normal)
a.phase="function-body"
continue}}else if(a.phase==="coproc-command"){if(r===z.Newline)continue
if(r===z.Word){a.phase="coproc-body"
s=true
continue}a.phase="commands"
s=true}else if(a.phase==="coproc-body"){if(r===z.Newline)continue
a.phase=r===z.Word&&o.keywordEligible&&o.value==="time"?"time-command":"commands"
s=true
if(a.phase==="time-command")continue}else if(a.phase==="time-command"){if(r===z.Word&&o.keywordEligible&&o.value==="-p"){a.phase="time-command-after-p"
continue}if(r===z.Word&&o.keywordEligible&&o.value==="--"){a.phase="commands"
continue}a.phase="commands"
s=true}else if(a.phase==="time-command-after-p"){if(r===z.Word&&o.keywordEligible&&o.value==="--"){a.phase="commands"
continue}a.phase="commands"
s=true}else if(a.phase==="for-header"){if(r===z.ArithCmd||r===z.Semi||r===z.Newline){s=true
continue}if(r===z.Do||r===z.LBrace){a.close=r===z.Do?z.Done:z.RBrace
a.phase="commands"
s=true
continue}}else if(a.phase==="case-word"){if(r===z.Newline)continue
a.phase="case-in"
s=false
continue}else if(a.phase==="case-in"){if(r===z.Newline){s=true
continue}a.phase="case-pattern"
s=true
continue}else if(a.phase==="case-pattern"){if(r===z.Esac&&s){e.pop()
if(e.length===0)return o.end
s=false
continue}if(r===z.RParen){a.phase="commands"
s=true}else s=r===z.Newline
continue}if(r===a.close){e.pop()
if(e.length===0)return o.end
s=false
continue}if(s)switch(r){case z.LParen:e.push({close:z.RParen,phase:"commands"})
break
case z.LBrace:e.push({close:z.RBrace,phase:"commands"})
break
case z.If:e.push({close:z.Fi,phase:"commands"})
break
case z.For:e.push({close:z.Done,phase:"for-header"})
break
case z.While:case z.Until:case z.Select:e.push({close:z.Done,phase:"commands"})
break
case z.Case:e.push({close:z.Esac,phase:"case-word"})
break
case z.DblLBracket:if(!this.skipTestCommandBody())return-1
s=false
continue
case z.Assignment:case z.Redirect:case z.Bang:case z.Then:case z.Else:case z.Elif:case z.Do:case z.In:break
case z.Semi:case z.Newline:case z.Pipe:case z.And:case z.Or:case z.Amp:case z.DoubleSemi:case z.SemiAmp:case z.DoubleSemiAmp:break
case z.Function:a.phase="function-name"
break
case z.Coproc:a.phase="coproc-command"
break
default:if(r===z.Word&&o.keywordEligible&&o.value==="time"){a.phase="time-command"
s=true}else s=false
continue}switch(r){case z.Semi:case z.Newline:case z.Pipe:case z.And:case z.Or:case z.Amp:s=true
break
case z.DoubleSemi:case z.SemiAmp:case z.DoubleSemiAmp:if(a.close===z.Esac)a.phase="case-pattern"
s=true
break
case z.RParen:s=true
break}}}skipTestGroup(){let t=1
for(;;){const e=this.next(nt.TestMode)
if(e.token===z.EOF)return-1
if(e.token===z.DblRBracket){this.unshift(e)
return-1}if(e.token===z.LParen)t++
else if(e.token===z.RParen&&--t===0)return e.end}}skipTestCommandBody(){for(;;){const t=this.next(nt.TestMode).token
if(t===z.DblRBracket)return true
if(t===z.EOF)return false}}buildWordParts(t){this._buildParts=true
this.pos=t
this.readWordText()
if(this.pos<this.srcEnd&&this._wordAssignmentState!==void 0&&this._wordAssignmentState>=rt){this.pos=t
this.readWordText(true)}return this._wordParts}buildEmbeddedWordParts(t,e=false){this._buildParts=true
this.pos=t
this.readInnerWordText(false,e)
return this._wordParts}buildArrayElementParts(t){const e=this.findClosingBracket(t+1)
if(e===-1)return this.buildWordParts(t)
const s=this.src
this._buildParts=true
const i=hasEmbeddedWordStructure(s,t,e+1)?this.parseSubFieldWord(t,e+1,"embedded"):void 0
this.pos=e+1
this.readWordText(false,nt.ArrayElement)
const o=this.pos
const r=skipLineContinuations(s,e+1,o)
const n=s.charCodeAt(r)
const a=n===v||n===x&&s.charCodeAt(r+1)===v
let h=i?.parts
let c=this._wordParts
if(a)c=parseGlobParts(s,e+1,o,c)??c
if(!h&&!c)return a?null:parseGlobParts(s,t,o,void 0)??null
const d=s.slice(t,e+1)
if(!h)h=[{type:"Literal",pos:t,end:e+1,text:d,value:i?.value??d}]
if(!c)c=o>e+1?[{type:"Literal",pos:e+1,end:o,text:s.slice(e+1,o),value:this._wordText}]:[]
let p=joinWordParts(h,c)
if(!a)p=parseGlobParts(s,t,o,p)??p
return p.length>1||p[0].type!=="Literal"?p:null}buildHereDocParts(t,e){this._buildParts=true
const s=this.src
const i=[]
let o=false
let r=""
let a=t
let h=t
const flushLit=()=>{if(h>a){i.push({type:"Literal",pos:a,end:h,value:r,text:s.slice(a,h)})
r=""}}
while(h<e){const t=s.charCodeAt(h)
if(t===92){if(h+1<e){const t=s.charCodeAt(h+1)
if(t===n){h+=2
continue}if(t===36||t===96||t===92){r+=String.fromCharCode(t)
h+=2
continue}}r+="\\"
h++
continue}if(t===36&&s.charCodeAt(h+1)!==f&&s.charCodeAt(h+1)!==c){flushLit()
a=h
this.pos=h
this.readDollar()
if(this._resultPart){o=true
i.push(this._resultPart)
a=this.pos}else r+=s.slice(h,this.pos)
h=this.pos
continue}if(t===96){flushLit()
a=h
this.pos=h
this.readBacktickExpansion()
if(this._resultPart){o=true
i.push(this._resultPart)
a=this.pos}else r+=s.slice(h,this.pos)
h=this.pos
continue}r+=s[h]
h++}flushLit()
return o?i:null}registerHereDocTarget(t){if(this.pendingHereDocs===null)return
for(const e of this.pendingHereDocs)if(!e.target){e.target=t
return}}readTestRegexWord(){this.hasPeek=false
this.skipSpacesAndTabs()
const t=this.src
const e=this.srcEnd
const s=this.pos
let i=0
while(this.pos<e){const o=t.charCodeAt(this.pos)
if(o===m){i++
this.pos++
continue}if(o===R){this.pos+=this.pos+1<e?2:1
continue}if(o===f){const i=this.pos++
const o=i>s&&t.charCodeAt(i-1)===p
while(this.pos<e&&t.charCodeAt(this.pos)!==f){if(o&&t.charCodeAt(this.pos)===R&&this.pos+1<e)this.pos++
this.pos++}if(this.pos<e)this.pos++
else this.errors.push({message:o?"unterminated ANSI-C quote":"unterminated single quote",pos:i})
continue}if(o===c){this.pos++
this.readDoubleQuoted()
continue}if(o===Q){this.readBacktickExpansion()
continue}if(i>0){if(o===k)i--
this.pos++
continue}if(o===p){this.readDollar()
continue}if((o===P||o===D)&&this.pos+1<e&&t.charCodeAt(this.pos+1)===m){const t=this.pos
this.pos+=2
this.extractBalanced()
if(this._unbalanced)this.errors.push({message:"unterminated process substitution",pos:t})
continue}if(o<128&&K[o]&1&&o!==V)break
this.pos++}setToken(this.current,z.Word,t.slice(s,this.pos),s,this.pos)
return this.current}readCStyleForExprs(){this.hasPeek=false
const t=this.src
const e=this.srcEnd
while(this.pos<e&&(t.charCodeAt(this.pos)===a||t.charCodeAt(this.pos)===r))this.pos++
const s=this.pos
if(this.pos<e&&t.charCodeAt(this.pos)===m)this.pos++
const i=[this.pos,0,0]
const o=["","","",0,0,0]
let n=0
let h=1
let d=this.pos
let l=false
const setPart=e=>{const s=t.slice(d,e)
o[n]=s.trim()
o[3+n]=i[n]+s.length-s.trimStart().length}
while(this.pos<e&&h>0){const s=t.charCodeAt(this.pos)
if(s===m){h++
this.pos++}else if(s===k){h--
if(h===0){if(!l)setPart(this.pos)
if(n<2)this.errors.push({message:"expected three arithmetic expressions in for header",pos:this.pos})
this.pos++
while(this.pos<e&&(t.charCodeAt(this.pos)===a||t.charCodeAt(this.pos)===r))this.pos++
if(this.pos<e&&t.charCodeAt(this.pos)===k)this.pos++
break}this.pos++}else if(s===S&&h===1){if(n===2){if(!l){setPart(this.pos)
this.errors.push({message:"expected three arithmetic expressions in for header",pos:this.pos})}l=true
this.pos++
continue}setPart(this.pos)
n++
this.pos++
d=this.pos
i[n]=d}else if(s===p)this.readDollar()
else if(s===Q)this.readBacktickExpansion()
else if(s===R)this.pos+=this.pos+1<e?2:1
else if(s===f){this.pos++
this.skipSQ()}else if(s===c){this.pos++
this.skipDQ()}else this.pos++}if(h>0){if(!l)setPart(this.pos)
this.errors.push({message:"unterminated arithmetic for header",pos:s})}return o}peek(t=nt.Normal){if(!this.hasPeek){this.readNext(this.nextState,t)
this.hasPeek=true}return this.nextState}peekFollow(t){if(!this.hasPeek){const e=t[this.current.token]?nt.CommandStart:nt.Normal
this.readNext(this.nextState,e)
this.hasPeek=true}return this.nextState}next(t=nt.Normal){if(this.hasPeek){this.hasPeek=false
const t=this.current
this.current=this.nextState
this.nextState=t
return this.current}this.readNext(this.current,t)
return this.current}unshift(t){this.nextState.copyFrom(t)
this.hasPeek=true}readNext(t,e){const s=this.src
const i=this.srcEnd
let o=this.pos
let r=0
while(true){o=skipBlanks(s,o,i)
if(o>=i)break
r=s.charCodeAt(o)
if(r===n&&e===nt.TestMode){this.pos=o+1
this.consumePendingHereDocs()
o=this.pos
continue}if(r!==d)break
do{o++}while(o<i&&s.charCodeAt(o)!==n)}this.pos=o
if(o>=i){this.consumePendingHereDocs()
setToken(t,z.EOF,"",o,o)
return}const a=o
if(r===n){this.pos++
this.consumePendingHereDocs()
setToken(t,z.Newline,"\n",a,this.pos)
return}if(e===nt.TestMode&&(r===P||r===D)&&!(this.pos+1<this.srcEnd&&s.charCodeAt(this.pos+1)===m)){this.pos++
setToken(t,z.Word,r===P?"<":">",a,this.pos)
t.keywordEligible=true
return}if(r<128&&K[r]&1&&this.tryReadOperator(t,r,e,a))return
if(r===N&&e===nt.ArrayElement&&this.readArrayElement(t,a))return
this.readWord(t,e,a)}tryReadOperator(t,e,s,i){const o=this.src
const r=this.pos
switch(e){case m:if(s===nt.CommandStart&&r+1<this.srcEnd&&o.charCodeAt(r+1)===m){const e=this.errors.length
this.readArithmeticCommand(t,i)
if(!this._notArithmetic)return true
this.errors.length=e
this.pos=i}this.pos++
setToken(t,z.LParen,"(",i,this.pos)
return true
case k:this.pos++
setToken(t,z.RParen,")",i,this.pos)
return true
case P:case D:return this.readRedirection(t,e,i)}const n=skipLineContinuations(o,r+1,this.srcEnd)
const a=n<this.srcEnd?o.charCodeAt(n):0
switch(e){case S:if(a===S){const e=skipLineContinuations(o,n+1,this.srcEnd)
if(e<this.srcEnd&&o.charCodeAt(e)===u){this.pos=e+1
setToken(t,z.DoubleSemiAmp,";;&",i,this.pos)
return true}this.pos=n+1
setToken(t,z.DoubleSemi,";;",i,this.pos)
return true}if(a===u){this.pos=n+1
setToken(t,z.SemiAmp,";&",i,this.pos)
return true}this.pos++
setToken(t,z.Semi,";",i,this.pos)
return true
case V:if(a===V){this.pos=n+1
setToken(t,z.Or,"||",i,this.pos)
return true}if(a===u){this.pos=n+1
setToken(t,z.Pipe,"|&",i,this.pos)
return true}this.pos++
setToken(t,z.Pipe,"|",i,this.pos)
return true
case u:if(a===u){this.pos=n+1
setToken(t,z.And,"&&",i,this.pos)
return true}if(a===D){this.pos=n+1
const e=skipLineContinuations(o,this.pos,this.srcEnd)
const s=e<this.srcEnd&&o.charCodeAt(e)===D
if(s)this.pos=e+1
return this.readRedirectTarget(t,s?"&>>":"&>",i)}this.pos++
setToken(t,z.Amp,"&",i,this.pos)
return true
default:return false}}readHereOperator(t){this.pos=t+1
const e=skipLineContinuations(this.src,this.pos,this.srcEnd)
const s=e<this.srcEnd?this.src.charCodeAt(e):0
if(s!==P&&s!==b)return"<<"
this.pos=e+1
return s===P?"<<<":"<<-"}readRedirection(t,e,s){const i=this.src
this.pos++
const o=skipLineContinuations(i,this.pos,this.srcEnd)
const r=o<this.srcEnd?i.charCodeAt(o):0
if(r===m&&o===this.pos){this.readProcessSubstitution(t,s)
return true}let n=""
if(e===P)if(r===P){n=this.readHereOperator(o)
if(n!=="<<<"){this.skipSpacesAndTabs()
const e=this.pos
if(this.pos>=this.srcEnd||i.charCodeAt(this.pos)!==d)this.readHereDocDelimiter()
const o=this.pos>e
if(o)(this.pendingHereDocs??(this.pendingHereDocs=[])).push({delimiter:this._hereDelim,strip:n==="<<-",quoted:this._hereQuoted})
setToken(t,z.Redirect,n,s,this.pos)
t.content=o?this._hereDelim:void 0
t.delimiterQuoted=o&&this._hereQuoted
t.targetPos=e
t.targetEnd=o?this.pos:e
return true}}else if(r===D){n="<>"
this.pos=o+1}else if(r===u){n="<&"
this.pos=o+1}else n="<"
else if(r===D){n=">>"
this.pos=o+1}else if(r===u){n=">&"
this.pos=o+1}else if(r===V){n=">|"
this.pos=o+1}else n=">"
return this.readRedirectTarget(t,n,s)}readRedirectTarget(t,e,s){const i=this.src
this.skipSpacesAndTabs()
if(this.pos<this.srcEnd){const o=i.charCodeAt(this.pos)
const r=this.pos
if(o!==n&&o!==d)this.readRedirectTargetText()
this.redirectToken(t,e,s,r)
return true}this.redirectToken(t,e,s,this.pos)
return true}readRedirectTargetText(){const t=this._buildValue
this._buildValue=true
this.readWordText()
this._buildValue=t}redirectToken(t,e,s,i){const o=this.pos>i&&(this._wordText.length>0||this._wordQuoted)
setToken(t,z.Redirect,e,s,this.pos)
t.content=o?this._wordText:void 0
t.targetPos=i
t.targetEnd=o?this.pos:i}readProcessSubstitution(t,e){this.pos=e
this.readWordText(false,nt.Normal,true)
setSpanToken(t,z.Word,e,this.pos,this._wordRaw)}readHereDocDelimiter(){const t=this.src
const e=this.srcEnd
const s=this._buildValue
this._buildValue=true
let i=""
let o=false
while(this.pos<e){const s=t.charCodeAt(this.pos)
if(s===f){o=true
this.pos++
while(this.pos<e&&t.charCodeAt(this.pos)!==f){i+=t[this.pos]
this.pos++}if(this.pos<e)this.pos++}else if(s===c){o=true
this.pos++
while(this.pos<e&&t.charCodeAt(this.pos)!==c){if(t.charCodeAt(this.pos)===R&&this.pos+1<e){const e=t.charCodeAt(this.pos+1)
if(e===n){this.pos+=2
continue}if(e===p||e===Q||e===c||e===R)this.pos++}i+=t[this.pos]
this.pos++}if(this.pos<e)this.pos++}else if(s===R){if(this.pos+1<e&&t.charCodeAt(this.pos+1)===n){this.pos+=2
continue}o=true
this.pos++
if(this.pos<e){i+=t[this.pos]
this.pos++}else i+="\\"}else if(s===Q){const s=this.pos
this.pos++
while(this.pos<e&&t.charCodeAt(this.pos)!==Q){if(t.charCodeAt(this.pos)===R)this.pos++
this.pos++}if(this.pos<e)this.pos++
i+=t.slice(s,this.pos)}else if(s===p){const s=this.pos+1<e?t.charCodeAt(this.pos+1):0
if(s===f||s===c)o=true
this.readDollar()
i+=this._resultText}else if(s<128&&K[s]&1)break
else{i+=t[this.pos]
this.pos++}}this._buildValue=s
this._hereDelim=i
this._hereQuoted=o}consumePendingHereDocs(){const t=this.pendingHereDocs
if(t===null||t.length===0)return
for(const e of t){const t=this.pos
const s=this.skipHereDocBody(e.delimiter,e.strip,this.parenBoundary,e.quoted)
if(e.target){e.target.body.pos=t
e.target.body.end=s
e.target.body.text=this.src.slice(t,s)
if(this.hereDocClosingPos!==-1)e.target.closing={pos:this.hereDocClosingPos,end:this.hereDocClosingEnd}}}t.length=0}hereDocClosingPos=-1
hereDocClosingEnd=-1
matchHereDocDelimiter(t,e,s,i){const o=this.src
let r=e
for(let e=0;e<t.length;){if(i&&o.charCodeAt(r)===R&&r+1<s&&o.charCodeAt(r+1)===n){r+=2
continue}if(r>=s||o.charCodeAt(r)!==t.charCodeAt(e))return-1
r++
e++}return r}logicalLineEnd(t,e,s){const i=this.src
let o=i.indexOf("\n",t)
while(o!==-1&&o<e){if(!s)return o
let e=o
while(e>t&&i.charCodeAt(e-1)===R)e--
if((o-e)%2===0)return o
t=o+1
o=i.indexOf("\n",t)}return e}skipHereDocBody(t,e,s=false,i=false){this.hereDocClosingPos=-1
this.hereDocClosingEnd=-1
const o=this.src
const n=this.srcEnd
while(this.pos<n){let a=this.pos
const h=this.logicalLineEnd(a,n,!i)
for(;;){const t=a
if(e)while(a<h&&o.charCodeAt(a)===r)a++
if(!i)a=skipLineContinuations(o,a,h)
if(a===t)break}let c=this.matchHereDocDelimiter(t,a,h,!i)
if(c!==-1&&!i)c=skipLineContinuations(o,c,h)
if(c===h){const t=this.pos
if(!s||!this.parenBoundary||h!==n){this.hereDocClosingPos=a
this.hereDocClosingEnd=h}this.pos=h<n?h+1:h
return t}if(s&&c!==-1){let t=c
while(t<h&&o.charCodeAt(t)!==k)t++
if(t<h||this.parenBoundary&&h===n){const t=this.pos
this.pos=c
return t}}this.pos=h<n?h+1:h}return this.pos}_wordText=""
_wordRaw=false
_wordQuoted=false
_wordHasExpansions=false
_wordKeywordEligible=false
_wordAssignmentState
_bracketWindow
_arithmeticBracketWindow
_wordParts=null
_resultText=""
_resultIsRaw=true
_resultHasExpansion=false
_resultPart
_unbalanced=false
_notArithmetic=false
_arithUnterminated=false
_dqText=""
_dqHasExpansions=false
_dqParts=null
_dqEnd=0
_hereDelim=""
_hereQuoted=false
readWord(t,e,s=0){const i=this._errors===null?0:this._errors.length
this.readWordText(false,e,true)
if(e===nt.Normal){const e=this.pos<this.srcEnd?this.src.charCodeAt(this.pos):0
if(!this._wordRaw||e!==P&&e!==D){setSpanToken(t,z.Word,s,this.pos,this._wordRaw)
t.keywordEligible=this._wordKeywordEligible
return}}this.classifyWord(t,e,s,i)}isRedirectVariable(t,e){const s=this.src
for(let i=t;i<e;i++){const o=s.charCodeAt(i)
if(o===N&&i>t)return i+2<e&&s.charCodeAt(e-1)===I&&this.findClosingShellDelimiter(i+1,e,I)===e-1
if(o>=128||!(X[o]&(i===t?1:2)))return false}return e>t}readArrayElement(t,e){const s=this.findClosingBracket(e+1)
if(s===-1)return false
this.pos=s+1
this.readWordText()
setSpanToken(t,z.Word,e,this.pos,true)
return true}classifyWord(t,e,s,i){const o=this.src
const r=this._wordRaw
const n=this._wordHasExpansions
const a=this._wordQuoted
const c=this._wordKeywordEligible
let d=this._wordAssignmentState
const p=this.pos
const l=p-s
if(e===nt.CasePattern){let e=z.Word
if(c){const t=r?matchReservedWord(o,s,l):J.get(this.wordValueOf(s,p))
if(t===z.Esac)e=t}setSpanToken(t,e,s,p,r)
t.keywordEligible=c
return}let u=null
if(!r&&!n&&c&&(e===nt.CommandStart||e===nt.TestMode)){const t=p<this.srcEnd?o.charCodeAt(p):0
if(!a||t===P||t===D)u=this.wordValueOf(s,p)}if(e===nt.CommandStart&&c)if(r){if(l<=8){const e=matchReservedWord(o,s,l)
if(e!==void 0){setSpanToken(t,e,s,p,true)
return}}if(l===2&&o.charCodeAt(s)===N&&o.charCodeAt(s+1)===N){setSpanToken(t,z.DblLBracket,s,p,true)
return}}else if(u!==null&&u.length>0){const e=u.charCodeAt(0)
if(e>=H&&e<=q&&u.length<=8||e===h||e===U||e===M){const e=J.get(u)
if(e!==void 0){setToken(t,e,u,s,p)
return}}if(e===N&&u==="[["){setToken(t,z.DblLBracket,u,s,p)
return}}if(e===nt.CommandStart||e===nt.CommandPrefix||e===nt.Declaration){if(d===void 0){let t=-1
let i=false
for(let e=s+1;e<p;e++){const s=o.charCodeAt(e)
if(s===v){t=e
break}if(s===N)i=true}if(t!==-1||e!==nt.Declaration&&i)d=scanAssignmentPrefix(o,s,p,et)}if(d!==void 0){if(e!==nt.Declaration&&d>=rt){if(p<this.srcEnd){if(this._errors!==null)this._errors.length=i
this.pos=s
this.readWordText(true,e,true)
if(this.pos>p){this.classifyWord(t,e,s,i)
return}}if(this._errors===null||this._errors.length===i)this.errors.push({message:"unterminated array subscript",pos:o.indexOf("[",s)})}if(isMatchedAssignment(d)){setSpanToken(t,z.Assignment,s,p,r)
if(u!==null)t._value=u
t.assignmentOperatorPos=assignmentOperatorPos(d)
return}}}if((e===nt.CommandStart||e===nt.TestMode)&&c)if(r){if(l===2&&o.charCodeAt(s)===I&&o.charCodeAt(s+1)===I){setSpanToken(t,z.DblRBracket,s,p,true)
return}}else if(u==="]]"){setToken(t,z.DblRBracket,u,s,p)
return}if(!n&&this.pos<this.srcEnd){const e=o.charCodeAt(this.pos)
if(e===P||e===D)if(r){const i=o.charCodeAt(s)
if(i>=E&&i<=y&&isAllDigitsRange(o,s,p)){const i=Number.parseInt(o.slice(s,p),10)
if(this.readRedirection(t,e,s)){t.fileDescriptor=i
t.descriptorEnd=p
return}}if(i===U&&o.charCodeAt(p-1)===M&&this.isRedirectVariable(s+1,p-1)){const i=o.slice(s+1,p-1)
if(this.readRedirection(t,e,s)){t.variableName=i
t.descriptorEnd=p
return}}}}setSpanToken(t,z.Word,s,p,r)
if(u!==null)t._value=u
t.keywordEligible=c}readWordText(t=false,e=nt.Normal,s=false){const i=this.src
const o=this.srcEnd
let r=this.pos
const d=r
let l=0
while(r<o){const t=i.charCodeAt(r)
if(t<128&&K[t]){l=t
break}r++}if(r>=o||K[l]&1&&!(l===m&&r>d&&Y[i.charCodeAt(r-1)])&&!((l===P||l===D)&&i.charCodeAt(r+1)===m)&&!t){this.pos=r
this._wordText=(this._buildParts||this._buildValue)&&r>d?i.slice(d,r):""
this._wordRaw=true
this._wordQuoted=false
this._wordHasExpansions=false
this._wordKeywordEligible=true
this._wordAssignmentState=void 0
if(this._buildParts)this._wordParts=hasGlobCharacters(this._wordText)&&e!==nt.ArrayElement?parseGlobParts(i,d,r,void 0)??null:null
return}const u=this._buildParts
const C=u||this._buildValue
let x=C&&r>d?i.slice(d,r):""
let g=false
let b=false
let A=true
let w=true
let E=r>d?i.charCodeAt(r-1):0
let y=scanAssignmentPrefix(i,d,r,et)
let _
let S=""
let W=0
let T=false
let B
if(u){_=[]
S=x
W=d
T=x.length>0&&hasGlobCharacters(x)}while(r<o){const l=i.charCodeAt(r)
if(l>=128||!K[l]){const t=r
r++
while(r<o){const t=i.charCodeAt(r)
if(t<128&&K[t])break
r++}E=i.charCodeAt(r-1)
y=scanAssignmentPrefix(i,t,r,y)
if(C){const e=i.slice(t,r)
x+=e
if(u){S+=e
T=T||hasGlobCharacters(e)}}continue}if(K[l]&1){if(t&&y>=rt){const t=this.findClosingBracket(r)
if(t!==-1){const e=t+1
y=y===rt+1?it:y-1
E=i.charCodeAt(t)
if(C){const t=i.slice(r,e)
x+=t
if(u){S+=t
T=T||hasGlobCharacters(t)}}r=e
continue}}if(l===m&&E<128&&Y[E]){if(e===nt.FunctionName||y>=rt&&(e===nt.CommandStart||e===nt.CommandPrefix))break
if(e===nt.CommandStart&&E===h&&A&&i.charCodeAt(d)===h&&skipLineContinuations(i,d+1,o)===r)break
const a=E
if(a===v&&s&&!((e===nt.CommandStart||e===nt.CommandPrefix||e===nt.Declaration||e===nt.EvalArgument)&&isMatchedAssignment(y)&&skipLineContinuations(i,assignmentOperatorPos(y)+1,o)===r))break
const c=r+1
const p=a===v?this.findClosingShellDelimiter(c,o,k,true):this.findExtglobEnd(c)
if(p===-1&&!s&&!t&&y>=rt)break
if(e===nt.CommandStart&&a!==v&&p!==-1&&skipBlanks(i,c,p)===p)break
A=false
const l=p===-1?o:p
r=p===-1?o:p+1
if(p===-1)this.errors.push({message:"unterminated extended glob",pos:c-2})
E=i.charCodeAt(r-1)
if(C){const t="("+i.slice(c,r)
x+=t
if(u&&a!==v){let t=c-2
while(i.charCodeAt(t)===n&&i.charCodeAt(t-1)===R)t-=2
if(S.length>0){const e=S.slice(0,-1)
if(t>W)_.push({type:"Literal",pos:W,end:t,value:e,text:i.slice(W,t)})
S=""}const e=Z[a]
_.push({type:"ExtendedGlob",pos:t,end:r,text:i.slice(t,r),operator:e,pattern:i.slice(c,l),parts:this.subFieldParts(c,l)})
W=r}else if(u){S+=t
T=T||hasGlobCharacters(t)}}continue}if((l===P||l===D)&&r+1<o&&i.charCodeAt(r+1)===m){const t=r
if(y>=0&&y<rt)y=tt
A=false
b=true
this.pos=r+2
const e=this.extractBalanced()
if(this._unbalanced)this.errors.push({message:"unterminated process substitution",pos:t})
r=this.pos
E=i.charCodeAt(r-1)
if(C){const s=i.slice(t,r)
x+=s
if(u){if(t>W){_.push({type:"Literal",pos:W,end:t,value:S,text:i.slice(W,t)})
S=""}_.push(this.processSubstitution(t,s,l===P?"<":">",e))
W=r}}continue}break}if(l===R){r++
if(r<o)if(i.charCodeAt(r)===n){r++
w=false}else{if(y>=0&&y<rt)y=tt
g=true
A=false
w=false
E=i.charCodeAt(r)
if(C){x+=i[r]
if(u)S+=i[r]}r++}else{if(y>=0&&y<rt)y=tt
g=true
A=false
E=R
if(C){x+="\\"
if(u)S+="\\"}}continue}if(l===f){const t=r
if(y>=0&&y<rt)y=tt
g=true
A=false
w=false
r++
const e=r
while(r<o&&i.charCodeAt(r)!==f)r++
if(r>e)E=i.charCodeAt(r-1)
const s=C?i.slice(e,r):""
if(C)x+=s
if(r<o)r++
else this.errors.push({message:"unterminated single quote",pos:e-1})
if(u){if(t>W){_.push({type:"Literal",pos:W,end:t,value:S,text:i.slice(W,t)})
S=""}_.push({type:"SingleQuoted",pos:t,end:r,value:s,text:i.slice(t,r)})
W=r}continue}if(l===c){const t=r
if(y>=0&&y<rt)y=tt
g=true
A=false
w=false
r++
this.pos=r
this.readDoubleQuoted()
r=this.pos
if(this._dqEnd>t+1)E=i.charCodeAt(this._dqEnd-1)
if(this._dqHasExpansions)b=true
if(C)x+=this._dqText
if(u){if(t>W){_.push({type:"Literal",pos:W,end:t,value:S,text:i.slice(W,t)})
S=""}const e=i.slice(t,r)
_.push({type:"DoubleQuoted",pos:t,end:r,text:e,parts:this._dqParts??[{type:"Literal",pos:t+1,end:this._dqEnd,value:this._dqText,text:i.slice(t+1,this._dqEnd)}]})
W=r}continue}if(l===p){A=false
const t=r
if(y>=0&&y<rt)y=tt
const e=r+1<o?i.charCodeAt(r+1):0
if(e===f||e===c)g=true
this.pos=r
this.readDollar()
r=this.pos
if(!this._resultIsRaw)w=false
if(r>t)E=i.charCodeAt(r-1)
if(this._resultHasExpansion)b=true
if(C)x+=this._resultText
if(u)if(this._resultPart){if(t>W){_.push({type:"Literal",pos:W,end:t,value:S,text:i.slice(W,t)})
S=""}_.push(this._resultPart)
W=r}else S+=this._resultText
continue}if(l===Q){A=false
const t=r
if(y>=0&&y<rt)y=tt
this.pos=r
this.readBacktickExpansion()
r=this.pos
w=false
E=i.charCodeAt(r-1)
b=true
if(C)x+=this._resultText
if(u){if(t>W){_.push({type:"Literal",pos:W,end:t,value:S,text:i.slice(W,t)})
S=""}_.push(this._resultPart)
W=r}continue}if(l===U){if(y>=0&&y<rt)y=tt
const t=r+1<o?i.charCodeAt(r+1):0
const e=t<=a||t===M?-1:this.scanBraceExpansion(r,B??(B=new Map))
if(e>0){A=false
E=i.charCodeAt(e-1)
if(C){const t=i.slice(r,e)
x+=t
if(u){if(r>W){_.push({type:"Literal",pos:W,end:r,value:S,text:i.slice(W,r)})
S=""}_.push({type:"BraceExpansion",pos:r,end:e,text:t,parts:this.subFieldParts(r+1,e-1)})
W=e}}r=e
continue}E=U
if(C){x+="{"
if(u)S+="{"}r++
continue}r++}if(u&&r>W)_.push({type:"Literal",pos:W,end:r,value:S,text:i.slice(W,r)})
this.pos=r
this._wordText=x
this._wordRaw=w
this._wordQuoted=g
this._wordHasExpansions=b
this._wordKeywordEligible=A
this._wordAssignmentState=y
if(u){this._wordParts=_.length>1||_.length===1&&_[0].type!=="Literal"?_:null
if(T&&e!==nt.ArrayElement)this._wordParts=parseGlobParts(i,d,r,this._wordParts)??null}}readInnerWordText(t=false,e=false,s=false){const i=this.src
const o=this.srcEnd
let r=this.pos
const a=r
let h=""
const d=this._buildParts
let l
let u=""
let k=0
let x=false
let g=false
let b=false
if(d){l=[]
k=r}while(r<o){const a=i.charCodeAt(r)
if(a===R){r++
if(r<o)if(i.charCodeAt(r)===n)r++
else{const e=i.charCodeAt(r)
if(t&&e!==p&&e!==Q&&e!==c&&e!==R&&e!==M){h+="\\"
if(d)u+="\\"
x=true}const s=i[r++]
h+=s
if(d)u+=s}continue}if(a===f&&!t){const t=r
r++
const e=r
while(r<o&&i.charCodeAt(r)!==f)r++
const s=i.slice(e,r)
h+=s
if(r<o)r++
if(d){if(t>k){l.push({type:"Literal",pos:k,end:t,value:u,text:i.slice(k,t)})
u=""}l.push({type:"SingleQuoted",pos:t,end:r,value:s,text:i.slice(t,r)})
k=r}continue}if(a===c){const e=r
r++
this.pos=r
this.readDoubleQuoted(t)
r=this.pos
h+=this._dqText
if(d){if(e>k){l.push({type:"Literal",pos:k,end:e,value:u,text:i.slice(k,e)})
u=""}const t=i.slice(e,r)
l.push({type:"DoubleQuoted",pos:e,end:r,text:t,parts:this._dqParts??[{type:"Literal",pos:e+1,end:this._dqEnd,value:this._dqText,text:i.slice(e+1,this._dqEnd)}]})
k=r}continue}if(a===p&&!(b&&i.charCodeAt(r+1)===f)){const e=r
this.pos=r
this.readDollar(t)
r=this.pos
h+=this._resultText
if(d)if(this._resultPart){if(e>k){l.push({type:"Literal",pos:k,end:e,value:u,text:i.slice(k,e)})
u=""}l.push(this._resultPart)
k=r}else u+=this._resultText
continue}if(a===Q){const e=r
this.pos=r
this.readBacktickExpansion(t)
r=this.pos
h+=this._resultText
if(d){if(e>k){l.push({type:"Literal",pos:k,end:e,value:u,text:i.slice(k,e)})
u=""}l.push(this._resultPart)
k=r}continue}if(!t&&!e&&(a===P||a===D)&&r+1<o&&i.charCodeAt(r+1)===m){const t=r
this.pos=r+2
const e=this.extractBalanced()
r=this.pos
const s=i.slice(t,r)
h+=s
if(d){if(t>k){l.push({type:"Literal",pos:k,end:t,value:u,text:i.slice(k,t)})
u=""}l.push(this.processSubstitution(t,s,a===P?"<":">",e))
k=r}continue}if(a===f)b=!b
h+=i[r]
if(d){u+=i[r]
if(s&&(a===C||a===W||a===N))g=true}r++}if(d&&r>k)l.push({type:"Literal",pos:k,end:r,value:u,text:i.slice(k,r)})
this.pos=r
this._wordText=h
this._wordRaw=false
this._wordQuoted=false
this._wordHasExpansions=false
this._wordKeywordEligible=false
if(d){this._wordParts=l.length>1||l.length===1&&(l[0].type!=="Literal"||x)?l:null
if(g)this._wordParts=parseGlobParts(i,a,r,this._wordParts)??null}}subFieldParts(t,e){if(this._nestingDepth>=o)return
return hasEmbeddedWordStructure(this.src,t,e)?this.parseSubFieldWord(t,e).parts:parseGlobParts(this.src,t,e,void 0)}parseSubFieldWord(t,e,s="word",i=false){if(t>=e)return new WordImpl("",t,t)
if(this._nestingDepth>=o)return new WordImpl(this.src.slice(t,e),t,e)
this._nestingDepth++
const r=this.srcEnd
const n=this._bracketWindow
const a=this._arithmeticBracketWindow
const h=this.pos
const c=this._wordText
const d=this._wordParts
const p=this._wordQuoted
const l=this._wordKeywordEligible
this.srcEnd=e
this.pos=t
this.readInnerWordText(s==="quoted",i,s==="word")
const u=new WordImpl(this.src.slice(t,e),t,e)
if(this._buildParts)u.parts=this._wordParts??void 0
this.srcEnd=r
this._bracketWindow=n
this._arithmeticBracketWindow=a
this.pos=h
this._wordText=c
this._wordParts=d
this._wordQuoted=p
this._wordKeywordEligible=l
this._nestingDepth--
return u}skipSQ(){while(this.pos<this.srcEnd&&this.src.charCodeAt(this.pos)!==f)this.pos++
if(this.pos<this.srcEnd)this.pos++}skipAnsiCQuoted(){const t=this.pos-1
const e=decodeAnsiCQuoted(this.src,this.pos,this.srcEnd)
this.pos=e.end
if(!e.closed)this.errors.push({message:"unterminated ANSI-C quote",pos:t})}skipDQ(){const t=this.src
const e=this.srcEnd
this._unbalanced=false
if(this._nestingDepth<o)while(this.pos<e){const s=t.charCodeAt(this.pos)
if(s===c){this.pos++
return}if(s===R){this.pos=Math.min(this.pos+2,e)
continue}if(s===Q)break
if(s===p){const e=t.charCodeAt(this.pos+1)
if(e===m||e===U||e===p)break}this.pos++}this.extractBalanced(true,true)}skipSpacesAndTabs(){this.pos=skipBlanks(this.src,this.pos,this.srcEnd)}readDoubleQuoted(t=false){const e=this.src
const s=this.srcEnd
const i=this.pos
let o=false
const r=this._buildParts
const a=r||this._buildValue
if(!r){let t=this.pos
while(t<s){const s=e.charCodeAt(t)
if(s===c){this._dqText=a?e.slice(i,t):""
this._dqEnd=t
this.pos=t+1
this._dqHasExpansions=false
this._dqParts=null
return}if(s===p||s===Q||s===R)break
t++}}let h=""
let d=null
let l=""
let u=r?this.pos:0
while(this.pos<s&&e.charCodeAt(this.pos)!==c){const i=this.pos
while(this.pos<s){const t=e.charCodeAt(this.pos)
if(t===c||t===R||t===p||t===Q)break
this.pos++}if(a&&this.pos>i){const t=e.slice(i,this.pos)
h+=t
if(r)l+=t}if(this.pos>=s||e.charCodeAt(this.pos)===c)break
const m=e.charCodeAt(this.pos)
if(m===R){this.pos++
if(this.pos<s){const s=e.charCodeAt(this.pos)
if(s===n){this.pos++
continue}if(a)if(t||s===p||s===Q||s===c||s===R){const t=e[this.pos]
h+=t
if(r)l+=t}else{const t="\\"+e[this.pos]
h+=t
if(r)l+=t}this.pos++}continue}if(m===p){const t=this.pos+1<s?e.charCodeAt(this.pos+1):0
if(t===c||t===f){if(a){h+="$"
if(r)l+="$"}this.pos++
continue}const i=this.pos
this.readDollar(true)
if(a)h+=this._resultText
if(this._resultHasExpansion)o=true
if(r){const t=this._resultPart
if(t&&isDQChild(t)){if(!d)d=[]
if(i>u){d.push({type:"Literal",pos:u,end:i,value:l,text:e.slice(u,i)})
l=""}d.push(t)
u=this.pos}else l+=this._resultText}continue}if(m===Q){const t=this.pos
this.readBacktickExpansion(true)
if(a)h+=this._resultText
o=true
if(r&&this._resultPart&&isDQChild(this._resultPart)){if(!d)d=[]
if(t>u){d.push({type:"Literal",pos:u,end:t,value:l,text:e.slice(u,t)})
l=""}d.push(this._resultPart)
u=this.pos}continue}}if(r&&d&&this.pos>u)d.push({type:"Literal",pos:u,end:this.pos,value:l,text:e.slice(u,this.pos)})
this._dqEnd=this.pos
if(this.pos<s)this.pos++
else this.errors.push({message:"unterminated double quote",pos:i-1})
this._dqText=h
this._dqHasExpansions=o
this._dqParts=d}readDollar(t=false){const e=this.pos
this.pos++
const s=this.src
const i=this.srcEnd
const o=this._buildParts||this._buildValue
if(this.pos>=i){this._resultText="$"
this._resultIsRaw=true
this._resultHasExpansion=false
this._resultPart=void 0
return}const l=skipLineContinuations(s,this.pos,i)
if(l>this.pos&&s.charCodeAt(l)===m&&s.charCodeAt(l+1)!==m)this.pos=l
const u=s.charCodeAt(this.pos)
if(u===m){if(this.pos+1<i&&s.charCodeAt(this.pos+1)===m){const t=this.pos
const s=this.errors.length
this.readArithmeticExpansion(e)
if(!this._notArithmetic)return
this.errors.length=s
this.pos=t}this.readCommandSubstitution(e)
return}if(u===U){const e=this.pos+1<i?s.charCodeAt(this.pos+1):0
if(e===a||e===r||e===n){this.readBraceCommandSubstitution()
return}if(e===V){this.readValueSubstitution()
return}this.readParameterExpansion(t)
return}if(u===f){this.pos++
if(o){const t=this.readAnsiCQuoted()
this._resultText=t
this._resultPart=this._buildParts?{type:"AnsiCQuoted",pos:e,end:this.pos,text:s.slice(e,this.pos),value:t}:void 0}else{this.skipAnsiCQuoted()
this._resultText=""
this._resultPart=void 0}this._resultIsRaw=false
this._resultHasExpansion=false
return}if(u===c){this.pos++
this.readDoubleQuoted(t)
this._resultText=this._dqText
this._resultIsRaw=false
this._resultHasExpansion=this._dqHasExpansions
if(this._buildParts){const t=s.slice(e,this.pos)
this._resultPart={type:"LocaleString",pos:e,end:this.pos,text:t,parts:this._dqParts??[{type:"Literal",pos:e+2,end:this._dqEnd,value:this._dqText,text:s.slice(e+2,this._dqEnd)}]}}else this._resultPart=void 0
return}if(u===T||u===C||u===d||u===W||u===b||u===p||u===h||u>=E&&u<=y){this.pos++
const t=o?s.slice(this.pos-2,this.pos):""
this._resultText=t
this._resultIsRaw=true
this._resultHasExpansion=false
this._resultPart=this._buildParts?{type:"SimpleExpansion",pos:e,end:this.pos,text:t}:void 0
return}if(u<128&&X[u]&1){const t=this.pos-1
while(this.pos<i){const t=s.charCodeAt(this.pos)
if(t<128&&X[t]&2)this.pos++
else break}const r=o?s.slice(t,this.pos):""
this._resultText=r
this._resultIsRaw=true
this._resultHasExpansion=false
this._resultPart=this._buildParts?{type:"SimpleExpansion",pos:e,end:this.pos,text:r}:void 0
return}if(u===N){const t=this._errors===null?0:this._errors.length
const i=this.findClosingArithmeticBracket(this.pos+1)
if(i!==-1){const t=this.pos+1
const r=s.slice(t,i)
this.pos=i+1
const n=o?s.slice(e,this.pos):""
this._resultText=n
this._resultIsRaw=true
this._resultHasExpansion=false
this._resultPart=this._buildParts?this.arithmeticExpansion(t-2,n,r,t):void 0
return}if(this._errors!==null)this._errors.length=t}this._resultText="$"
this._resultIsRaw=true
this._resultHasExpansion=false
this._resultPart=void 0}scanArithmeticBody(){this._notArithmetic=false
this._arithUnterminated=false
this.pos+=2
let t=1
let e=0
let s=0
let i
let r=false
const n=this.src
const a=this.srcEnd
const h=this.pos
while(this.pos<a&&t>0){const h=n.charCodeAt(this.pos)
if(h===R)this.pos+=this.pos+1<a?2:1
else if(h===f){this.pos++
this.skipSQ()}else if(h===c){this.pos++
this.skipDQ()}else if(h===Q){this.pos++
while(this.pos<a&&n.charCodeAt(this.pos)!==Q){if(n.charCodeAt(this.pos)===R)this.pos++
this.pos++}if(this.pos<a)this.pos++}else if(h===p&&this.pos+2<a&&n.charCodeAt(this.pos+1)===m&&n.charCodeAt(this.pos+2)!==m){const t=this.pos
this.pos+=2
this.extractBalanced()
if(this._unbalanced)this.errors.push({message:"unterminated command substitution",pos:t})}else if(h===p&&this.pos+1<a&&n.charCodeAt(this.pos+1)===U){const t=this.findClosingBrace(this.pos+2,a)
this.pos=t===-1?a:t+1}else if((h===P||h===D)&&this.pos+1<a&&n.charCodeAt(this.pos+1)===m){this.pos+=2
this.extractBalanced()}else if(h===m)if(n.charCodeAt(this.pos-1)===p&&n.charCodeAt(this.pos+1)===m){if(t===1)s=e
else(i??(i=[])).push(e)
t++
e=0
if(t+this._nestingDepth>o&&!r){this.errors.push({message:"maximum arithmetic expansion nesting depth exceeded",pos:this.pos-1})
r=true}this.pos+=2}else{if(++e+t-1+this._nestingDepth>o&&!r){this.errors.push({message:"maximum arithmetic expression nesting depth exceeded",pos:this.pos})
r=true}this.pos++}else if(h===k&&e>0){e--
this.pos++}else if(h===k&&this.pos+1<a&&n.charCodeAt(this.pos+1)===k){if(--t===0){this.pos+=2
break}e=t===1?s:i.pop()
this.pos+=2}else if(h===k&&t===1){this._notArithmetic=true
return""}else this.pos++}const d=this._buildParts||this._buildValue
if(t>0){this._arithUnterminated=true
return d?n.slice(h,this.pos):""}return d?n.slice(h,this.pos-2):""}readArithmeticExpansion(t){const e=this.pos+2
const s=this.scanArithmeticBody()
if(this._notArithmetic)return
if(this._arithUnterminated)this.errors.push({message:"unterminated arithmetic expansion",pos:t})
const i=this._buildParts||this._buildValue?this.src.slice(t,this.pos):""
this._resultText=i
this._resultIsRaw=true
this._resultHasExpansion=false
this._resultPart=this._buildParts?this.arithmeticExpansion(t,i,s,e):void 0}arithmeticExpansion(t,e,s,i){return new ArithmeticExpansionImpl(t,this.pos,e,{source:this.src,body:s,offset:i,depth:this._nestingDepth,context:this.substitutionContext})}readArithmeticCommand(t,e){const s=this._buildValue
this._buildValue=true
const i=this.scanArithmeticBody()
this._buildValue=s
if(this._arithUnterminated)this.errors.push({message:"unterminated arithmetic command",pos:e})
setToken(t,z.ArithCmd,i,e,this.pos)}readCommandSubstitution(t){const e=this.pos
this.pos++
const s=this.extractBalanced()
if(this._unbalanced)this.errors.push({message:"unterminated command substitution",pos:t})
const i=this._buildParts||this._buildValue
const o=i?this.src.slice(t,this.pos):""
const r=!i||e===t+1?o:"$"+this.src.slice(e,this.pos)
this._resultText=r
this._resultIsRaw=e===t+1
this._resultHasExpansion=true
if(this._buildParts)this._resultPart=this.commandExpansion(t,o,e+1,s,!this._unbalanced)
else this._resultPart=void 0}readBraceCommandSubstitution(){this.readBraceSubstitution(1)}readValueSubstitution(){this.readBraceSubstitution(2)}readBraceSubstitution(t){const e=this.pos-1
this.pos+=t
const s=this.src
const i=this.srcEnd
let o=1
const r=this.pos
while(this.pos<i){const t=s.charCodeAt(this.pos)
if(t===U)o++
else if(t===M){if(--o===0){this.pos++
break}}else if(t===f){this.pos++
this.skipSQ()
continue}else if(t===c){this.pos++
this.skipDQ()
continue}else if(t===R)this.pos++
this.pos++}this._resultIsRaw=true
this._resultHasExpansion=true
if(this._buildParts||this._buildValue){const t=s.slice(r,this.pos-1)
const i=t.trim()
const o=s.slice(e,this.pos)
this._resultText=o
if(this._buildParts){const s=r+(t.length-t.trimStart().length)
this._resultPart=this.commandExpansion(e,o,s,i)}else this._resultPart=void 0}else{this._resultText=""
this._resultPart=void 0}}readBacktickExpansion(t=false){this.pos++
const e=this.src
const s=this.srcEnd
const i=this.pos
if(!this._buildParts&&!this._buildValue){while(this.pos<s&&e.charCodeAt(this.pos)!==Q){if(e.charCodeAt(this.pos)===R&&this.pos+1<s)this.pos++
this.pos++}if(this.pos<s)this.pos++
else this.errors.push({message:"unterminated backtick",pos:i-1})
this._resultText=""
this._resultIsRaw=false
this._resultHasExpansion=true
this._resultPart=void 0
return}let o=""
let r=false
while(this.pos<s&&e.charCodeAt(this.pos)!==Q){if(e.charCodeAt(this.pos)===R){r=true
break}this.pos++}if(!r)o=e.slice(i,this.pos)
else{o=e.slice(i,this.pos)
while(this.pos<s&&e.charCodeAt(this.pos)!==Q)if(e.charCodeAt(this.pos)===R){this.pos++
if(this.pos<s){const s=e.charCodeAt(this.pos)
if(s===p||s===Q||s===R||t&&s===c)o+=e[this.pos]
else o+="\\"+e[this.pos]
this.pos++}}else{const t=this.pos
while(this.pos<s){const t=e.charCodeAt(this.pos)
if(t===Q||t===R)break
this.pos++}o+=e.slice(t,this.pos)}}if(this.pos<s)this.pos++
else this.errors.push({message:"unterminated backtick",pos:i-1})
const n=e.slice(i-1,this.pos)
this._resultText=o
this._resultHasExpansion=true
if(this._buildParts)this._resultPart=r?this.decodedCommandExpansion(i-1,n,o):this.commandExpansion(i-1,n,i,o)
else this._resultPart=void 0}readParameterExpansion(t){const e=this.src
const s=this.srcEnd
const i=this.pos
this.pos++
let r=1
let n=false
while(this.pos<s&&r>0){const t=e.charCodeAt(this.pos)
if(t===p){const t=this.pos+1<s?e.charCodeAt(this.pos+1):0
if(t===U){r++
if(this._nestingDepth+r>o&&!n){this.errors.push({message:"maximum parameter expansion nesting depth exceeded",pos:this.pos})
n=true}this.pos+=2
continue}if(t===p){this.pos+=2
continue}if(t===m){const t=this.pos
this.pos+=2
this.extractBalanced()
if(this._unbalanced)this.errors.push({message:"unterminated command substitution",pos:t})
continue}}else if(t===Q){this.pos++
while(this.pos<s&&e.charCodeAt(this.pos)!==Q){if(e.charCodeAt(this.pos)===R)this.pos++
this.pos++}if(this.pos<s)this.pos++
continue}else if(t===M){if(--r===0){this.pos++
break}}else if(t===R){if(this.pos+1<s)this.pos++}else if(t===f){this.pos++
if(this.pos>i+1&&e.charCodeAt(this.pos-2)===p)this.skipAnsiCQuoted()
else this.skipSQ()
continue}else if(t===c){this.pos++
this.skipDQ()
continue}this.pos++}const a=r===0
if(!a)this.errors.push({message:"unterminated parameter expansion",pos:i-1})
const h=this._buildParts||this._buildValue?e.slice(i-1,this.pos):""
this._resultText=h
this._resultIsRaw=true
this._resultHasExpansion=false
if(this._buildParts){const s=e.slice(i+1,a?this.pos-1:this.pos)
this._resultPart=this.parseParamInner(h,s,i+1,t)}else this._resultPart=void 0}parseParamInner(t,e,s,i){const o={type:"ParameterExpansion",pos:s-2,end:this.pos,text:t,parameter:"",parameterPos:s,parameterEnd:s,prefix:void 0,index:void 0,operation:void 0}
const r=e.length
if(r===0)return o
const sub=(t,e,i="word")=>this.parseSubFieldWord(s+t,s+e,i)
const closeBracket=t=>{const e=this.findClosingBracket(s+t,s+r)
return e===-1?-1:e-s}
let n=0
if(r>1&&e.charCodeAt(0)===h){o.prefix="!"
n=1}if(r>1&&e.charCodeAt(0)===d){const t=this.scanParamName(e,1)
let i=t
let n=-1
if(i<r&&e.charCodeAt(i)===N){n=closeBracket(i+1)
if(n!==-1)i=n+1}if(t>1&&i===r){o.prefix="#"
o.parameter=e.slice(1,t)
o.parameterPos=s+1
o.parameterEnd=s+t
if(n!==-1)o.index=sub(t+1,n,"embedded")
return o}}const a=n
n=this.scanParamName(e,n)
o.parameter=e.slice(a,n)
o.parameterPos=s+a
o.parameterEnd=s+n
if(n<r&&e.charCodeAt(n)===N){const t=closeBracket(n+1)
if(t!==-1){o.index=sub(n+1,t,"embedded")
n=t+1}}if(n>=r)return o
const c=s+n
const p=s+r
const u=e.charCodeAt(n)
const f=e.charCodeAt(n+1)
const m=e[u===_?n+1:n]
if(m==="-"||m==="="||m==="+"||m==="?"){const t=n+(u===_?2:1)
o.operation={type:"Default",pos:c,end:p,operatorEnd:s+t,operator:u===_?`:${m}`:m,operand:sub(t,r,i?"quoted":"word")}
return o}if(u===_){n++
const t=s+n
const i=findUnnested(e.slice(n),_,true,(e,s)=>this.findNestedShellEnd(t+e,p,s)-t)
o.operation={type:"Slice",pos:c,end:p,operatorEnd:t,operator:":",offset:sub(n,i===-1?r:n+i,"embedded"),length:i===-1?void 0:sub(n+i+1,r,"embedded")}
return o}if(u===d||u===l){const t=f===u
const e=u===d?t?"##":"#":t?"%%":"%"
const i=n+(t?2:1)
o.operation={type:"Remove",pos:c,end:p,operatorEnd:s+i,operator:e,operand:sub(i,r)}
return o}if(u===w){n++
let t="/"
if(f===w||f===d||f===l){t=f===w?"//":f===d?"/#":"/%"
n++}let i=n
if(f===w){i=skipLineContinuations(e,n,r)
if(e.charCodeAt(i)===w)i++}const a=findUnnested(e.slice(i),w)
const h=a===-1?r:i+a
o.operation={type:"Replace",pos:c,end:p,operatorEnd:s+n,operator:t,pattern:sub(n,h),replacement:sub(a===-1?r:h+1,r)}
return o}if(u===O||u===g){const t=f===u
const e=u===O?t?"^^":"^":t?",,":","
const i=n+(t?2:1)
o.operation={type:"CaseModification",pos:c,end:p,operatorEnd:s+i,operator:e,operand:i===r?void 0:sub(i,r)}
return o}if(o.prefix==="!"&&o.index===void 0&&n+1===r&&(u===T||u===C)){o.operation={type:"Names",pos:c,end:p,operatorEnd:p,operator:u===T?"@":"*"}
return o}if(u===T){o.operation={type:"Transform",pos:c,end:p,operatorEnd:c+1,operator:"@",operand:sub(n+1,r)}
return o}o.operation={type:"Unknown",pos:c,end:p,operatorEnd:p,operator:e.slice(n)}
return o}findNestedShellEnd(t,e,s){const i=this.src.charCodeAt(t)
if(i===Q){let s=t+1
while(s<e){const t=this.src.charCodeAt(s)
if(t===R){s+=2
continue}s++
if(t===Q)return s}return e}let o
if(i===p){const s=t+1
if(s<e&&this.src.charCodeAt(s)===U)o=this.findClosingBrace(s+1,e)
else{const i=skipLineContinuations(this.src,s,e)
if(i>=e||this.src.charCodeAt(i)!==m)return t
o=this.findClosingParenthesis(i+1,e)}}else{const r=t+1
if(s||i!==P&&i!==D||r>=e||this.src.charCodeAt(r)!==m)return t
o=this.findClosingParenthesis(r+1,e)}return o===-1?e:o+1}scanParamName(t,e){let s=e
if(s>=t.length)return s
const i=t.charCodeAt(s)
if(i===T||i===C||i===d||i===W||i===b||i===p||i===h)return s+1
if(i>=E&&i<=y){while(s<t.length&&t.charCodeAt(s)>=E&&t.charCodeAt(s)<=y)s++
return s}if(i>=H&&i<=q||i>=B&&i<=L||i===F){s++
while(s<t.length){const e=t.charCodeAt(s)
if(e>=H&&e<=q||e>=B&&e<=L||e>=E&&e<=y||e===F)s++
else break}}return s}readAnsiCQuoted(){const t=this.pos-1
const e=decodeAnsiCQuoted(this.src,this.pos,this.srcEnd)
this.pos=e.end
if(!e.closed)this.errors.push({message:"unterminated ANSI-C quote",pos:t})
return e.value}extractBalanced(t=true,e=false){const s=this.src
const i=this.srcEnd
const r=this._buildParts||this._buildValue
let a=e?0:1
const l=this.pos
this._unbalanced=false
const u=t&&!e?this.substitutionContext.boundaries?.get(l):void 0
if(u!==void 0&&u<=i&&this._nestingDepth<o){this.pos=u
return r?s.slice(l,u-1):""}let g=true
while(!e&&this.pos<i){const t=s.charCodeAt(this.pos)
if(t===k){const t=r?s.slice(l,this.pos):""
this.pos++
return t}else if(t===m||t===R||t===f||t===c||t===Q||t===p&&(s.charCodeAt(this.pos+1)===f||s.charCodeAt(this.pos+1)===p||s.charCodeAt(this.pos+1)===U))break
else if(t===d&&g)break
else if(t===99&&g&&this.pos+3<i&&s.charCodeAt(this.pos+1)===97&&s.charCodeAt(this.pos+2)===115&&s.charCodeAt(this.pos+3)===101&&(this.pos+4>=i||s.charCodeAt(this.pos+4)<128&&K[s.charCodeAt(this.pos+4)]&1))break
else{if(t===P&&this.pos+1<i){const t=s.charCodeAt(this.pos+1)
if(t===P||t===R)break}g=t<128&&(K[t]&1)!==0
this.pos++}}const b=this._errors?.length??0
let A=0
let w=0
let E=0
const y=[]
let _=null
let S
let B=-1
let L=l>=2&&s.charCodeAt(l)===m&&s.charCodeAt(l-1)===m&&s.charCodeAt(l-2)===p
let N=0
let I=false
const O=e?[{close:c,depth:0}]:[]
let F=e?1:0
let H=0
let q
let V=-1
let G=-1
let $=-1
let z=-1
let J=false
while(this.pos<i&&(a>0||O.length>0)){let u=s.charCodeAt(this.pos)
const b=O.length===0?void 0:O[O.length-1]
if(b!==void 0&&b.depth===a){let t=false
if(u===R){this.pos=Math.min(this.pos+2,i)
continue}if(u===b.close){O.pop()
if(u===c)F--
else H--
this.pos++
if(e&&a===0&&O.length===0)return""
continue}if(u===c){O.push({close:c,depth:a})
F++}else if(u===f&&b.close===M){this.pos++
this.skipSQ()
continue}else if(u===Q){this.pos++
while(this.pos<i&&s.charCodeAt(this.pos)!==Q){if(s.charCodeAt(this.pos)===R)this.pos++
if(this.pos<i)this.pos++}if(this.pos<i)this.pos++
continue}else if(u===p){const e=s.charCodeAt(this.pos+1)
if(e===f&&b.close===M){this.pos+=2
this.skipAnsiCQuoted()
continue}if(e===U){O.push({close:M,depth:a})
H++
this.pos++}else if(e===m){this.pos++
u=m
t=true}else if(e===p){this.pos+=s.charCodeAt(this.pos+2)===m?1:2
continue}}if(!I&&this._nestingDepth+Math.max(F,H)>o){this.errors.push({message:"maximum word nesting depth exceeded",pos:this.pos})
I=true}if(!t){this.pos++
while(this.pos<i){const t=s.charCodeAt(this.pos)
if(t===R||t===c||t===p||t===Q||t===M||t===f)break
this.pos++}continue}}if(u===d&&z!==-1&&!L&&B<0&&t&&!J&&this._nestingDepth+(S?.length??0)<o&&skipBlanks(s,z,i)===this.pos){J=true
const t=S?.[S.length-1]
const e=this.findSubstitutionEnd(t?.start??l,i,this._nestingDepth+(S?.length??0)+1)
if(e!==-1){if(t===void 0){this.pos=e
return r?s.slice(l,e-1):""}this.pos=e-1
a=t.depth+1
A=0
w=0
E=0
y.length=t.parens+1
u=k}}if(u===m){const t=this.pos>l&&this.pos!==$?s.charCodeAt(this.pos-1):0
const r=t===p?this.pos-1:this.pos===G?V:-1
const n=r!==-1||t===P||t===D||t===v||t===T||t===W||t===C||t===x||t===h||t===m&&y[y.length-1]===false||L&&this.pos===l
const c=r!==-1&&s.charCodeAt(this.pos+1)!==m||(t===P||t===D)&&B<0&&!L
if(c){(S??(S=[])).push({start:this.pos+1,dollar:r,depth:a,parens:y.length,caseDepth:A,caseParens:w,argumentCases:E,arithBase:B,arithExtent:L,substitutions:N,checkedGrammar:J,pendingDelims:_})
A=0
w=0
E=0
B=-1
L=false
J=false
_=null}y.push(!n)
g=true
if(!c&&B<0&&this.pos+1<i&&s.charCodeAt(this.pos+1)===m)B=a
if(r!==-1){if(c)N++
else(q??(q=[])).push(a)
if(N+(q?.length??0)+this._nestingDepth+(e?0:1)>o&&!I){this.errors.push({message:"maximum command substitution nesting depth exceeded",pos:r})
I=true}}V=-1
G=-1
a++
if(A>0)w++
this.pos++}else if(u===k){if(A>0&&w===0){this.pos++
g=true}else{if(A>0)w--
a--
if(a===0&&!e){const t=r?s.slice(l,this.pos):""
this.pos++
return t}if(a<=B)B=-1
if(q!==void 0)while(q.length>0&&q[q.length-1]>=a)q.pop()
g=y.pop()??true
this.pos++
const t=S?.[S.length-1]
if(t!==void 0&&t.depth===a){S.pop()
A=t.caseDepth
w=t.caseParens
E=t.argumentCases
B=t.arithBase
L=t.arithExtent
N=t.substitutions
J=t.checkedGrammar
_=t.pendingDelims}}z=this.pos}else if(u===R){if(this.pos>l&&s.charCodeAt(this.pos-1)===p){const t=skipLineContinuations(s,this.pos,i)
if(t>this.pos&&s.charCodeAt(t)===m&&s.charCodeAt(t+1)!==m){V=this.pos-1
G=t}}this.pos++
if(this.pos<i){if(s.charCodeAt(this.pos)!==n)g=false
this.pos++}$=this.pos}else if(u===p){const t=s.charCodeAt(++this.pos)
if(t===f){this.pos++
this.skipAnsiCQuoted()}else if(t===p)this.pos++
else if(t===U&&!isBraceCommandOpener(s.charCodeAt(this.pos+1))){O.push({close:M,depth:a})
H++
this.pos++}g=false}else if(u===f){this.pos++
this.skipSQ()
g=false}else if(u===c){O.push({close:c,depth:a})
F++
this.pos++
g=false}else if(u===Q){this.pos++
while(this.pos<i&&s.charCodeAt(this.pos)!==Q){if(s.charCodeAt(this.pos)===R)this.pos++
if(this.pos<i)this.pos++}if(this.pos<i)this.pos++
g=false}else if(u===P&&B<0){const t=skipLineContinuations(s,this.pos+1,i)
if(t>=i||s.charCodeAt(t)!==P){this.pos++
g=true
continue}const e=this.readHereOperator(t)
if(e!=="<<<"){this.skipSpacesAndTabs()
this.readHereDocDelimiter()
if(this._hereDelim||this._hereQuoted)(_??(_=[])).push({delimiter:this._hereDelim,strip:e==="<<-",quoted:this._hereQuoted})}g=false}else if(u===n&&_){this.pos++
for(const t of _)this.skipHereDocBody(t.delimiter,t.strip,true,t.quoted)
_=null
g=true}else if(u===d&&B<0&&!L&&g)while(this.pos<i&&s.charCodeAt(this.pos)!==n)this.pos++
else{const t=this.pos
while(this.pos<i){const t=s.charCodeAt(this.pos)
if(t<128&&K[t])break
this.pos++}if(this.pos>t){const e=this.pos-t
if(e===4&&g&&B<0&&!L){const e=s.charCodeAt(t)
if(e===99&&s.charCodeAt(t+1)===97&&s.charCodeAt(t+2)===115&&s.charCodeAt(t+3)===101)if(opensCaseStatement(s,this.pos,i))A++
else E++
else if(e===101&&s.charCodeAt(t+1)===115&&s.charCodeAt(t+2)===97&&s.charCodeAt(t+3)===99)if(E>0)E--
else if(A>0&&--A===0)w=0}g=false}else{const t=s.charCodeAt(this.pos)
g=t<128&&(K[t]&1)!==0
this.pos++}}}if(t&&!e&&this._nestingDepth<o){const t=this.findSubstitutionEnd(l,i)
if(t!==-1){const e=this._errors
if(e!==null&&e.length>b){const s=e.slice(b).filter(e=>e.pos<t)
e.length=b
e.push(...s)}this.pos=t
return r?s.slice(l,t-1):""}}this._unbalanced=true
if(e&&S!==void 0&&S.length>0)this.errors.push({message:"unterminated command substitution",pos:S[0].dollar})
return r?s.slice(l,this.pos):""}}function opPrec(t){switch(t){case",":return 1
case"=":case"+=":case"-=":case"*=":case"/=":case"%=":case"<<=":case">>=":case"&=":case"|=":case"^=":return 2
case"||":return 4
case"&&":return 5
case"|":return 6
case"^":return 7
case"&":return 8
case"==":case"!=":return 9
case"<":case"<=":case">":case">=":return 10
case"<<":case">>":return 11
case"+":case"-":return 12
case"*":case"/":case"%":return 13
case"**":return 14
case"?":return 3
default:return-1}}function trimEnd(t,e,s){while(s>e){const e=t.charCodeAt(s-1)
if(e!==a&&e!==r&&e!==n)break
s--}return s}function opRightAssoc(t){switch(t){case"=":case"+=":case"-=":case"*=":case"/=":case"%=":case"<<=":case">>=":case"&=":case"|=":case"^=":case"**":return true
default:return false}}function parseArithmeticExpression(t,e=0,s,i=0){let c=0
const d=t.length
const f=s?.embeddedWords.length??0
function makeWord(i,o,r=false){const n={type:"ArithmeticWord",pos:i+e,end:o+e,value:t.slice(i,o),parts:void 0}
if(r)s?.embeddedWords.push(n)
return n}function skipWS(){while(c<d){const e=t.charCodeAt(c)
if(e===a||e===r||e===n)c++
else break}}function tryReadBinOp(){if(c>=d)return null
const e=t.charCodeAt(c)
const s=c+1<d?t.charCodeAt(c+1):0
const i=c+2<d?t.charCodeAt(c+2):0
switch(e){case g:c++
return","
case v:if(s===v){c+=2
return"=="}c++
return"="
case h:if(s===v){c+=2
return"!="}return null
case P:if(s===P){if(i===v){c+=3
return"<<="}c+=2
return"<<"}if(s===v){c+=2
return"<="}c++
return"<"
case D:if(s===D){if(i===v){c+=3
return">>="}c+=2
return">>"}if(s===v){c+=2
return">="}c++
return">"
case x:if(s===v){c+=2
return"+="}if(s===x)return null
c++
return"+"
case b:if(s===v){c+=2
return"-="}if(s===b)return null
c++
return"-"
case C:if(s===C){c+=2
return"**"}if(s===v){c+=2
return"*="}c++
return"*"
case w:if(s===v){c+=2
return"/="}c++
return"/"
case l:if(s===v){c+=2
return"%="}c++
return"%"
case V:if(s===V){c+=2
return"||"}if(s===v){c+=2
return"|="}c++
return"|"
case u:if(s===u){c+=2
return"&&"}if(s===v){c+=2
return"&="}c++
return"&"
case O:if(s===v){c+=2
return"^="}c++
return"^"
case W:c++
return"?"
default:return null}}function skipTruncatedUnary(){skipWS()
while(c<d){const e=t.charCodeAt(c)
if(e!==h&&e!==G&&e!==x&&e!==b)break
if(t.charCodeAt(c+1)===v)break
c++
skipWS()}if(t.charCodeAt(c)===m){let i=1
c++
while(c<d&&i>0){const o=s?.findArithmeticWordEnd?.(c+e,e+d)??c+e
if(o>c+e){c=o-e
continue}const r=t.charCodeAt(c++)
if(r===m)i++
else if(r===k)i--}}else if(c<d&&t.charCodeAt(c)!==k&&t.charCodeAt(c)!==_)parseAtom(0)
skipWS()
const i=t.charCodeAt(c)
if((i===x||i===b)&&t.charCodeAt(c+1)===i)c+=2}function recoverExpression(e){skipWS()
const i=c
if(i===d)return makeWord(i,i)
const o=s?.embeddedWords.length??0
let r=0
for(;;){skipTruncatedUnary()
skipWS()
if(t.charCodeAt(c)===_&&r>0){r--
c++
continue}const s=c
const i=tryReadBinOp()
if(i===null||r===0&&opPrec(i)<e){c=s
break}if(i==="?")r++}if(s)s.embeddedWords.length=o
return makeWord(i,trimEnd(t,i,c))}function parseBinExpr(e,s){if(s>o)return recoverExpression(e)
let i=parseUnaryExpr(s)
while(true){skipWS()
if(c>=d)break
const o=c
const r=tryReadBinOp()
if(!r)break
if(r==="?"){if(opPrec(r)<e){c=o
break}const n=parseBinExpr(1,s+1)
skipWS()
if(c<d&&t.charCodeAt(c)===_)c++
const a=parseBinExpr(3,s+1)
i={type:"ArithmeticTernary",pos:i.pos,end:a.end,test:i,consequent:n,alternate:a}
continue}const n=opPrec(r)
if(n<e){c=o
break}const a=opRightAssoc(r)?n:n+1
const h=parseBinExpr(a,s+1)
i={type:"ArithmeticBinary",pos:i.pos,end:h.end,operator:r,left:i,right:h}}return i}function parseUnaryExpr(s){skipWS()
if(s>o)return recoverExpression(15)
if(c>=d)return makeWord(c,c)
const i=c
const r=t.charCodeAt(c)
const n=c+1<d?t.charCodeAt(c+1):0
if(r===x&&n===x){c+=2
const t=parseUnaryExpr(s+1)
return{type:"ArithmeticUnary",pos:i+e,end:t.end,operator:"++",operand:t,prefix:true}}if(r===b&&n===b){c+=2
const t=parseUnaryExpr(s+1)
return{type:"ArithmeticUnary",pos:i+e,end:t.end,operator:"--",operand:t,prefix:true}}if(r===h){c++
const t=parseUnaryExpr(s+1)
return{type:"ArithmeticUnary",pos:i+e,end:t.end,operator:"!",operand:t,prefix:true}}if(r===G){c++
const t=parseUnaryExpr(s+1)
return{type:"ArithmeticUnary",pos:i+e,end:t.end,operator:"~",operand:t,prefix:true}}if(r===x&&n!==x&&n!==v){c++
const t=parseUnaryExpr(s+1)
return{type:"ArithmeticUnary",pos:i+e,end:t.end,operator:"+",operand:t,prefix:true}}if(r===b&&n!==b&&n!==v){c++
const t=parseUnaryExpr(s+1)
return{type:"ArithmeticUnary",pos:i+e,end:t.end,operator:"-",operand:t,prefix:true}}return parsePostfixExpr(s)}function parsePostfixExpr(s){const i=parseAtom(s)
skipWS()
if(c+1<d){const s=t.charCodeAt(c)
const o=t.charCodeAt(c+1)
if(s===x&&o===x){c+=2
return{type:"ArithmeticUnary",pos:i.pos,end:c+e,operator:"++",operand:i,prefix:false}}if(s===b&&o===b){c+=2
return{type:"ArithmeticUnary",pos:i.pos,end:c+e,operator:"--",operand:i,prefix:false}}}return i}function parseAtom(i){skipWS()
if(c>=d)return makeWord(c,c)
const o=t.charCodeAt(c)
if(o===m){const s=c
c++
const o=parseBinExpr(0,i+1)
skipWS()
if(c<d&&t.charCodeAt(c)===k)c++
return{type:"ArithmeticGroup",pos:s+e,end:c+e,expression:o}}if(o===p){const t=c
const i=s?.embeddedWords.length??0
const o=readDollarAtom()
const r=s?.findArithmeticWordEnd?.(t+e,e+d)??c+e
if(r>c+e){if(s)s.embeddedWords.length=i
c=r-e
return makeWord(t,c,true)}return o}if(o===96||o===34||o===39){const t=c
c=(s?.findArithmeticWordEnd?.(t+e,e+d)??t+e+1)-e
return makeWord(t,c,true)}const r=c
const n=s?.embeddedWords.length??0
const a=readWordAtom()
const h=s?.findArithmeticWordEnd?.(r+e,e+d)??c+e
if(h>c+e){if(s)s.embeddedWords.length=n
c=h-e
return makeWord(r,c,true)}return a}function readDollarAtom(){const i=c
c++
if(c>=d)return makeWord(i,c)
const o=t.charCodeAt(c)
if(o===m)if(c+1<d&&t.charCodeAt(c+1)===m){const o=s?.findArithmeticExpansionEnd(i+e,e+d)??-1
if(o!==-1)c=o-e
else{c+=2
let e=1
while(c<d&&e>0)if(t.charCodeAt(c)===m&&t.charCodeAt(c+1)===m){e++
c+=2}else if(t.charCodeAt(c)===k&&t.charCodeAt(c+1)===k){e--
c+=2}else c++}}else{c++
const o=s?.findClosingParenthesis(c+e,e+d)??-1
if(o!==-1)c=o-e+1
else{let e=1
while(c<d&&e>0){const s=t.charCodeAt(c++)
if(s===m)e++
else if(s===k)e--}}const r=t.slice(i,c)
return s?s.commandExpansion(i+e,c+e,r):new ScriptExpansionImpl("ArithmeticCommandExpansion",i+e,c+e,r)}else if(o===U){const i=s?.findClosingBrace(c+e+1,e+d)??-1
if(i!==-1)c=i-e+1
else{c++
let e=1
while(c<d&&e>0){const s=t.charCodeAt(c++)
if(s===U)e++
else if(s===M)e--}}}else while(c<d){const e=t.charCodeAt(c)
if(e>=H&&e<=q||e>=B&&e<=L||e>=E&&e<=y||e===F)c++
else break}return makeWord(i,c,o===m||o===U)}function readWordAtom(){const i=c
while(c<d){const e=t.charCodeAt(c)
if(e>=E&&e<=y||e>=B&&e<=L||e>=H&&e<=q||e===F||e===35)c++
else break}if(c>i&&c<d&&t.charCodeAt(c)===N){const o=s?.findClosingBracket?.(c+e+1,e+d)??-1
if(o!==-1)c=o-e+1
else{c++
let e=1
while(c<d&&e>0){const s=t.charCodeAt(c)
if(s===N)e++
else if(s===I)e--
c++}}return makeWord(i,c,true)}if(c===i){c++
return makeWord(i,c)}return makeWord(i,c)}skipWS()
if(c>=d)return null
const A=c
const S=parseBinExpr(0,i)
skipWS()
if(c<d){if(s)s.embeddedWords.length=f
return makeWord(A,trimEnd(t,A,d),s!==void 0)}return S}const computeBareWordParts=(t,e)=>hasGlobCharacters(e.text)?parseGlobParts(e.text,0,e.text.length,void 0,e.pos):void 0
function wordPartsResolver(t){return t.wordParts??(t.wordParts=(e,s,i)=>computeWordParts(e,s,i,t))}function embeddedPartsResolver(t){return t.embeddedParts??(t.embeddedParts=(e,s,i)=>computeEmbeddedWordParts(e,s,i,t))}function arrayPartsResolver(t){return t.arrayParts??(t.arrayParts=(e,s,i)=>computeArrayElementParts(e,s,i,t))}function computeWordParts(t,e,s=0,i=createSubstitutionContext()){const o=new Lexer(t,e.pos,e.end,false,i)
o._nestingDepth=s
const r=o.buildWordParts(e.pos)
return r??void 0}function computeEmbeddedWordParts(t,e,s=0,i,o=false){if(!hasEmbeddedWordStructure(t,e.pos,e.end))return
const r=new Lexer(t,e.pos,e.end,false,i)
r._nestingDepth=s
const n=r.buildEmbeddedWordParts(e.pos,o)
return n??void 0}function computeArrayElementParts(t,e,s=0,i){const o=new Lexer(t,e.pos,e.end,false,i)
o._nestingDepth=s
const r=o.buildArrayElementParts(e.pos)
return r??void 0}function computeHereDocBodyParts(t,e,s=0,i){const o=new Lexer(t,e.pos,e.end,false,i)
o._nestingDepth=s
const r=o.buildHereDocParts(e.pos,e.end)
return r??void 0}function parseArithmeticWithParts(t,e,s,i,r,n=i){if(!hasEmbeddedWordStructure(s,e,e+t.length))return parseArithmeticExpression(t,e,void 0,i)??void 0
const a=[]
const h=new Lexer(s,0,s.length,false,r)
h._nestingDepth=i
const c=parseArithmeticExpression(t,e,{embeddedWords:a,commandExpansion:(t,e,o)=>new ScriptExpansionImpl("ArithmeticCommandExpansion",t,e,o,{source:s,start:t+2,end:e-1,depth:i+1,parenBoundary:true,context:r}),findClosingBracket:(t,e)=>h.findClosingBracket(t,e),findClosingBrace:(t,e)=>h.findClosingBrace(t,e),findClosingParenthesis:(t,e)=>h.findClosingParenthesis(t,e),findArithmeticExpansionEnd:(t,e)=>h.findArithmeticExpansionEnd(t,e),findArithmeticWordEnd:(t,e)=>h.findArithmeticWordEnd(t,e)},i)??void 0
if(n<=o)for(const t of a)t.parts=computeEmbeddedWordParts(s,t,n,r,true)
return c}class ArrayValueImpl{type="ArrayValue"
pos
end
#i
#r
#h
#c
constructor(t,e,s,i,o){this.pos=e
this.end=s
this.#i=t
this.#r=i
this.#h=o}get elements(){if(this.#c)return this.#c
const t=new Lexer(this.#i,this.pos+1,this.end-1,false,this.#h)
t._nestingDepth=this.#r
const e=[]
while(t.peek(nt.ArrayElement).token!==z.EOF){const s=t.next(nt.ArrayElement)
if(s.token!==z.Word&&s.token!==z.Assignment)continue
const i=s.raw?s.value:this.#i.slice(s.pos,s.end)
const o=i.charCodeAt(0)===91
const r=t.getSubstitutionContext()
const n=!o&&s.raw&&s.keywordEligible?void 0:this.#i
const a=n===void 0?computeBareWordParts:o?arrayPartsResolver(r):wordPartsResolver(r)
e.push(new WordImpl(i,s.pos,s.end,n,a,this.#r))}this.#c=e
return e}toJSON(){return{type:this.type,pos:this.pos,end:this.end,elements:this.elements}}}class AssignmentImpl{type="Assignment"
pos
end
text
#i
#r
#h
#d
#p=null
#l
#u
#a=null
constructor(t,e,s,i,o,r,n){this.pos=e
this.end=s
this.text=t
this.#i=i
this.#d=o
this.#r=r
this.#h=n}get name(){return this.#p??this.resolveTarget()}get append(){if(this.#p===null)this.resolveTarget()
return this.#l}get index(){if(this.#p===null)this.resolveTarget()
return this.#u}get value(){if(this.#a!==null)return this.#a
const t=this.#d+1
const e=skipLineContinuations(this.#i,t,this.end)
this.#a=this.#i.charCodeAt(e)===40&&this.#i.charCodeAt(this.end-1)===41?new ArrayValueImpl(this.#i,e,this.end,this.#r,this.#h):new WordImpl(this.#i.slice(t,this.end),t,this.end,this.#i,wordPartsResolver(this.#h),this.#r)
return this.#a}resolveTarget(){const t=this.#d-this.pos
let e=t
let s=t
while(s>=2&&this.text.charCodeAt(s-2)===92&&this.text.charCodeAt(s-1)===10)s-=2
if(this.text.charCodeAt(s-1)===43){this.#l=true
e=s-1}const i=this.text.indexOf("[")
if(i>0&&i<e){const s=this.text.lastIndexOf("]",t)
if(s>i){const t=this.pos+i+1
const o=this.pos+s
this.#u=new WordImpl(this.#i.slice(t,o),t,o,this.#i,embeddedPartsResolver(this.#h),this.#r)
e=i}}const o=this.text.slice(0,e)
return this.#p=o.includes("\\\n")?o.split("\\\n").join(""):o}toJSON(){return{type:this.type,pos:this.pos,end:this.end,text:this.text,name:this.name,append:this.append,index:this.index,value:this.value}}}const isArgument=t=>t.type==="Word"||t.type==="Assignment"
class CommandImpl{type="Command"
pos
end
name
prefix
suffix
#f
#m
constructor(t,e,s,i,o){this.pos=t
this.end=e
this.name=s
this.prefix=i
this.suffix=o}get args(){if(this.#f===void 0){const t=this.suffix
this.#f=t.every(isArgument)?t:t.filter(isArgument)}return this.#f}get redirects(){if(this.#m===void 0){const t=[]
for(const e of this.prefix)if(e.type!=="Assignment")t.push(e)
for(const e of this.suffix)if(!isArgument(e))t.push(e)
this.#m=t}return this.#m}toJSON(){return{type:this.type,pos:this.pos,end:this.end,name:this.name,prefix:this.prefix,suffix:this.suffix}}}class HereDocBodyImpl{type="HereDocBody"
pos
end
text=""
#i
#r
#h
#n
constructor(t,e,s,i,o){this.pos=e
this.end=e
this.#i=t
this.#r=i
this.#h=o
this.#n=s?void 0:null}get parts(){if(this.#n===null)this.#n=computeHereDocBodyParts(this.#i,this,this.#r,this.#h)
return this.#n}toJSON(){return{type:this.type,pos:this.pos,end:this.end,text:this.text,parts:this.parts}}}Lexer._findSubstitutionEnd=findSubstitutionEnd
ScriptExpansionImpl._resolveScript=parseRegion
ArithmeticExpansionImpl._resolveExpression=parseArithmeticWithParts
function isDeclarationCommand(t){switch(t.length){case 5:return t==="local"||t==="alias"
case 6:return t==="export"
case 7:return t==="declare"||t==="typeset"
case 8:return t==="readonly"
default:return false}}class ArithmeticCommandImpl{type="ArithmeticCommand"
pos
end
body
#i
#r
#h
#s=null
constructor(t,e,s,i,o,r){this.pos=t
this.end=e
this.body=s
this.#i=i
this.#r=o
this.#h=r}get expression(){if(this.#s===null)this.#s=parseArithmeticWithParts(this.body,this.pos+2,this.#i,this.#r,this.#h)
return this.#s}set expression(t){this.#s=t??void 0}toJSON(){return{type:this.type,pos:this.pos,end:this.end,expression:this.expression,body:this.body}}}class ArithmeticForImpl{type="ArithmeticFor"
pos
end
body
#k
#C
#x
#g
#b
#A
#i
#r
#h
#w=null
#E=null
#y=null
constructor(t,e,s,i,o,r,n,a,h,c,d,p){this.pos=t
this.end=e
this.body=s
this.#k=i
this.#C=o
this.#x=r
this.#g=n
this.#b=a
this.#A=h
this.#i=c
this.#r=d
this.#h=p}get initialize(){if(this.#w===null)if(this.#k)this.#w=parseArithmeticWithParts(this.#k,this.#g,this.#i,this.#r,this.#h)
else this.#w=void 0
return this.#w}set initialize(t){this.#w=t??void 0}get test(){if(this.#E===null)if(this.#C)this.#E=parseArithmeticWithParts(this.#C,this.#b,this.#i,this.#r,this.#h)
else this.#E=void 0
return this.#E}set test(t){this.#E=t??void 0}get update(){if(this.#y===null)if(this.#x)this.#y=parseArithmeticWithParts(this.#x,this.#A,this.#i,this.#r,this.#h)
else this.#y=void 0
return this.#y}set update(t){this.#y=t??void 0}toJSON(){return{type:this.type,pos:this.pos,end:this.end,initialize:this.initialize,test:this.test,update:this.update,body:this.body}}}const at={[z.DoubleSemi]:";;",[z.SemiAmp]:";&",[z.DoubleSemiAmp]:";;&"}
const ht={">":">",">>":">>","<":"<","<>":"<>","<&":"<&",">&":">&",">|":">|","&>":"&>","&>>":"&>>"}
const ct=new Uint8Array(37)
ct[z.EOF]=1
ct[z.RParen]=1
ct[z.RBrace]=1
ct[z.Then]=1
ct[z.Else]=1
ct[z.Elif]=1
ct[z.Fi]=1
ct[z.Do]=1
ct[z.Done]=1
ct[z.Esac]=1
ct[z.DoubleSemi]=1
ct[z.SemiAmp]=1
ct[z.DoubleSemiAmp]=1
const dt=new Uint8Array(37)
dt[z.RParen]=1
dt[z.RBrace]=1
dt[z.DblRBracket]=1
dt[z.Fi]=1
dt[z.Done]=1
dt[z.Esac]=1
dt[z.ArithCmd]=1
function isTestNegation(t){return t.token===z.Word&&t.keywordEligible&&t.value==="!"}const pt=new Uint8Array(37)
pt[z.Word]=1
pt[z.Assignment]=1
pt[z.Bang]=1
pt[z.LParen]=1
pt[z.LBrace]=1
pt[z.DblLBracket]=1
pt[z.If]=1
pt[z.For]=1
pt[z.While]=1
pt[z.Until]=1
pt[z.Case]=1
pt[z.Function]=1
pt[z.Select]=1
pt[z.ArithCmd]=1
pt[z.Coproc]=1
pt[z.Redirect]=1
const lt={"-a":1,"-b":1,"-c":1,"-d":1,"-e":1,"-f":1,"-g":1,"-h":1,"-k":1,"-p":1,"-r":1,"-s":1,"-t":1,"-u":1,"-v":1,"-w":1,"-x":1,"-z":1,"-n":1,"-o":1,"-N":1,"-S":1,"-L":1,"-G":1,"-O":1,"-R":1}
const ut={"==":1,"!=":1,"=~":1,"=":1,"-eq":1,"-ne":1,"-lt":1,"-le":1,"-gt":1,"-ge":1,"-nt":1,"-ot":1,"-ef":1,"<":1,">":1}
const ft=[]
const mt=[]
const kt=[]
function parse(t){return new Parser(t,0,t.length).run()}function parseRegion(t,e,s,i=0,o=false,r){return new Parser(t,e,s,i,o,void 0,r).run()}class SubstitutionLexer extends Lexer{boundaries
pending
context
constructor(t,e,s,i,o,r=true){super(t,e.start,e.end,r,o)
this._nestingDepth=e.depth
this.boundaries=s
this.pending=i
this.context=o}fork(t,e,s=false){return new SubstitutionLexer(this.getSource(),{start:t,end:e,depth:this._nestingDepth},this.boundaries,this.pending,this.context,s)}findSubstitutionEnd(t,e,s=this._nestingDepth+1){const i=this.context.boundaries?.get(t)
if(i!==void 0)return i<=e?i:-1
const o=this.boundaries.get(t)
if(o!==void 0)return o<=e?o:-1
if(!this.boundaries.has(t)){this.boundaries.set(t,void 0)
this.pending.push({start:t,end:e,depth:s})}return-1}}function findSubstitutionEnd(t,e,s,i,o){if(s<=(o.failures?.get(e)??-1))return-1
const r=new Map([[e,void 0]])
const n=[{start:e,end:s,depth:i}]
while(n.length>0){const e=n.length
const s=n[e-1]
const i=new SubstitutionLexer(t,s,r,n,o)
const a=new Parser(t,s.start,s.end,s.depth,true,i).findSubstitutionEnd()
if(n.length===e){r.set(s.start,a)
if(a!==-1)substitutionBoundaries(o).set(s.start,a)
else{const t=substitutionFailures(o)
t.set(s.start,Math.max(t.get(s.start)??-1,s.end))}n.pop()}}return r.get(e)??-1}class Parser{tok
source
start
end
depth
errors=null
syntaxDepth=0
constructor(t,e,s,i=0,o=false,r,n){this.tok=r??new Lexer(t,e,s,o,createSubstitutionContext(n))
this.tok._nestingDepth=i
this.source=t
this.start=e
this.end=s
this.depth=i}run(){const t=this.start
if(this.depth>o)this.error("maximum substitution nesting depth exceeded",t)
let e
if(t===0&&this.source.charCodeAt(0)===35&&this.source.charCodeAt(1)===33){const t=this.source.indexOf("\n")
e=t===-1?this.source:this.source.slice(0,t)}const s=this.list()
for(;;){const t=this.tok.peek(nt.CommandStart)
if(t.token===z.EOF)break
this.unexpectedToken(t)
if(!ct[t.token]&&t.token!==z.In)break
this.tok.next(nt.CommandStart)
let e=this.tok.peek(nt.CommandStart).token
if(e!==z.Semi&&e!==z.Newline&&e!==z.Amp)break
while(e===z.Semi||e===z.Newline||e===z.Amp){this.tok.next(nt.CommandStart)
e=this.tok.peek(nt.CommandStart).token}const i=this.list()
for(let t=0;t<i.length;t++)s.push(i[t])}const i=this.tok._errors
if(i!==null&&i.length>0){const t=this.errors??(this.errors=[])
for(let e=0;e<i.length;e++)t.push(i[e])}if(this.errors!==null&&this.errors.length>1)this.errors.sort((t,e)=>t.pos-e.pos)
return{type:"Script",pos:t,end:this.end,shebang:e,commands:s,errors:this.errors??void 0}}error(t,e){(this.errors??(this.errors=[])).push({message:t,pos:e})}unexpectedToken(t){this.error(`unexpected token '${t.token===z.Newline?"newline":t.value}'`,t.pos)}findSubstitutionEnd(){this.list()
return this.acceptEnd(z.RParen)}skipSemi(){if(this.tok.peek(nt.Normal).token===z.Semi)this.tok.next(nt.Normal)}accept(t,e=nt.Normal){if(this.tok.peek(e).token===t)return this.tok.next(e)
return null}acceptEnd(t,e=nt.Normal){if(this.tok.peek(e).token===t)return this.tok.next(e).end
return-1}skipNewlines(t=nt.Normal){while(this.tok.peek(t).token===z.Newline)this.tok.next(t)}doBody(t){const e=this.list()
const s=t?this.emptyListPos(e):-1
if(s>=0)this.error("expected command after 'do'",s)
return e}emptyListPos(t){return t.length===0?this.tok.peek(nt.CommandStart).pos:-1}makeStatement(t){return{type:"Statement",pos:t.pos,end:t.end,command:t,background:void 0}}list(){const t=[]
this.skipNewlines(nt.CommandStart)
let e=this.tok.peek(nt.CommandStart).token
if(ct[e]||!pt[e])return t
const s=this.andOr()
if(s)t.push(this.makeStatement(s))
for(;;){e=this.tok.peekFollow(dt).token
if(e!==z.Semi&&e!==z.Newline&&e!==z.Amp)break
const s=e===z.Amp
const i=this.tok.next(nt.Normal).end
if(s){const e=t[t.length-1]
e.background=true
e.end=i}this.skipNewlines(nt.CommandStart)
e=this.tok.peek(nt.CommandStart).token
if(ct[e]||!pt[e])break
const o=this.andOr()
if(o)t.push(this.makeStatement(o))}return t}andOr(){const t=this.pipeline()
if(!t)return null
let e=this.tok.peek(nt.Normal).token
if(e!==z.And&&e!==z.Or)return t
const s=[t]
const i=[]
do{const t=this.tok.next(nt.Normal)
const o=t.token===z.And?"&&":"||"
this.skipNewlines(nt.CommandStart)
const r=this.pipeline()
if(!r){this.error(`expected command after '${o}'`,t.end)
break}i.push(o)
s.push(r)
e=this.tok.peek(nt.Normal).token}while(e===z.And||e===z.Or)
return{type:"AndOr",pos:t.pos,end:s[s.length-1].end,commands:s,operators:i}}withRedirects(t){const e=this.collectTrailingRedirects()
if(e.length===0)return t
return{type:"Redirected",pos:t.pos,end:e[e.length-1].end,command:t,redirects:e}}pipeline(){let t
for(;;){const e=this.tok.peek(nt.CommandStart)
const s=e.token===z.Word&&e.keywordEligible&&e.value==="time"
if(e.token!==z.Bang&&!s)break
const i=this.tok.next(nt.CommandStart)
const o=i.pos
const r=i.end
let n
let a
if(s){let t=this.tok.peek(nt.CommandStart)
if(t.token===z.Word&&t.keywordEligible&&t.value==="-p"){this.tok.next(nt.CommandStart)
n={pos:t.pos,end:t.end}
t=this.tok.peek(nt.CommandStart)}if(t.token===z.Word&&t.keywordEligible&&t.value==="--"){this.tok.next(nt.CommandStart)
a={pos:t.pos,end:t.end}}}if(t===void 0)t=[]
t.push(s?{type:"Time",pos:o,end:a?.end??n?.end??r,keywordEnd:r,posix:n,endOfOptions:a}:{type:"Negation",pos:o,end:r})}const e=this.pipelineCommands()
if(!t)return e
const s=t[0].pos
if(e?.type==="Pipeline"){e.prefixes=t
e.pos=s
return e}return{type:"Pipeline",pos:s,end:e?e.end:t[t.length-1].end,prefixes:t,commands:e?[e]:[],operators:[]}}pipelineCommands(){const t=this.command()
if(!t)return null
if(this.tok.peek(nt.Normal).token!==z.Pipe)return t
const e=[t]
const s=[]
while(this.tok.peek(nt.Normal).token===z.Pipe){const t=this.tok.next(nt.Normal)
const i=t.value==="|&"?"|&":"|"
this.skipNewlines(nt.CommandStart)
const o=this.command()
if(!o){this.error(`expected command after '${i}'`,t.end)
break}s.push(i)
e.push(o)}if(e.length===1)return e[0]
const i={type:"Pipeline",pos:t.pos,end:e[e.length-1].end,prefixes:mt,commands:e,operators:s}
return i}command(){let t
switch(this.tok.peek(nt.CommandStart).token){case z.LParen:t=this.subshell()
break
case z.LBrace:t=this.braceGroup()
break
case z.If:t=this.ifClause()
break
case z.For:t=this.forClause()
break
case z.While:t=this.whileClause()
break
case z.Until:t=this.untilClause()
break
case z.Case:t=this.caseClause()
break
case z.Function:return this.functionDef()
case z.Select:t=this.selectClause()
break
case z.DblLBracket:t=this.testCommand()
break
case z.ArithCmd:t=this.arithCommand()
break
case z.Coproc:return this.coprocCommand()
case z.Word:case z.Assignment:case z.Redirect:return this.simpleCommandOrFunction(false)
default:return null}return this.withRedirects(t)}collectTrailingRedirects(){let t=ft
while(this.tok.peekFollow(dt).token===z.Redirect){if(t===ft)t=[]
t.push(this.readRedirect(nt.Normal))}return t}arithCommand(){const t=this.tok.next(nt.CommandStart)
return new ArithmeticCommandImpl(t.pos,t.end,t.value,this.source,this.depth,this.tok.getSubstitutionContext())}coprocCommand(){const t=this.tok.next(nt.CommandStart)
const e=t.pos
const s=this.tok.peek(nt.CommandStart)
let i
if(s.token===z.Word){const t=this.tok.fork(s.end,this.end)
switch(t.peek(nt.CommandStart).token){case z.LParen:t.next(nt.CommandStart)
if(t.peek(nt.Normal).token!==z.RParen)i=this.readWord(nt.CommandStart)
break
case z.LBrace:case z.If:case z.For:case z.While:case z.Until:case z.Case:case z.Select:case z.DblLBracket:case z.ArithCmd:i=this.readWord(nt.CommandStart)}}const o=s.token===z.Word&&i===void 0?this.simpleCommandOrFunction(true):this.command()
if(o&&o.type!=="Function"&&o.type!=="Coproc")return{type:"Coproc",pos:e,end:o.end,name:i,body:o}
this.error("expected command after 'coproc'",o?.pos??t.end)
const r=o?this.makeCompoundList([this.makeStatement(o)]):{type:"CompoundList",pos:t.end,end:t.end,commands:[]}
return{type:"Coproc",pos:e,end:r.end,name:i,body:r}}subshell(){return this.subshellBody(this.tok.next(nt.CommandStart).pos)}subshellBody(t){if(this.syntaxDepth>=o){this.error("maximum subshell nesting depth exceeded",t)
const e=this.tok.skipSubshellBody()
if(e<0)this.error("expected ')' to close subshell",this.tok.getPos())
const s=e>=0?e:t
return{type:"Subshell",pos:t,end:s,body:this.makeCompoundList([])}}this.syntaxDepth++
const e=this.list()
this.syntaxDepth--
if(e.length===0)this.error("expected command in subshell",t)
const s=this.acceptEnd(z.RParen,nt.Normal)
if(s<0)this.error("expected ')' to close subshell",this.tok.getPos())
const i=s>=0?s:t
return{type:"Subshell",pos:t,end:i,body:this.makeCompoundList(e)}}braceGroup(){const t=this.tok.next(nt.CommandStart).pos
if(this.syntaxDepth>=o){this.error("maximum brace group nesting depth exceeded",t)
const e=this.tok.skipCompoundBody(z.RBrace)
if(e<0)this.error("expected '}' to close brace group",this.tok.getPos())
const s=e>=0?e:t
return{type:"BraceGroup",pos:t,end:s,body:this.makeCompoundList([])}}this.syntaxDepth++
const e=this.list()
this.syntaxDepth--
if(e.length===0)this.error("expected command in brace group",t)
const s=this.acceptEnd(z.RBrace,nt.Normal)
if(s<0)this.error("expected '}' to close brace group",this.tok.getPos())
const i=s>=0?s:t
return{type:"BraceGroup",pos:t,end:i,body:this.makeCompoundList(e)}}ifClause(){const t=this.tok.next(nt.CommandStart).pos
if(this.syntaxDepth>=o){this.error("maximum if nesting depth exceeded",t)
const e=this.tok.skipCompoundBody(z.Fi)
if(e<0)this.error("expected 'fi' to close 'if'",this.tok.getPos())
const s=e>=0?e:t
return{type:"If",pos:t,end:s,clause:this.makeCompoundList([]),then:this.makeCompoundList([]),elif:kt,else:void 0}}this.syntaxDepth++
let e
let s=t
for(;;){const i=this.list()
const o=this.emptyListPos(i)
const r=this.makeCompoundList(i)
this.skipSemi()
const n=this.accept(z.Then,nt.CommandStart)
if(!n)this.error("expected 'then'",this.tok.getPos())
else if(o>=0)this.error(`expected command after '${s===t?"if":"elif"}'`,o)
const a=this.list()
const h=this.makeCompoundList(a)
if(n&&a.length===0){this.error("expected command after 'then'",this.tok.peek(nt.CommandStart).pos)
h.pos=n.end
h.end=n.end}if(e){if(e.elif===kt)e.elif=[]
e.elif.push({type:"Elif",pos:s,end:h.end,clause:r,then:h})}else e={type:"If",pos:t,end:t,clause:r,then:h,elif:kt,else:void 0}
this.skipSemi()
const c=this.accept(z.Elif,nt.CommandStart)
if(!c)break
s=c.pos}if(this.accept(z.Else,nt.CommandStart)){const t=this.list()
const s=this.emptyListPos(t)
if(s>=0)this.error("expected command after 'else'",s)
e.else=this.makeCompoundList(t)
this.skipSemi()}const i=this.acceptEnd(z.Fi,nt.CommandStart)
if(i<0)this.error("expected 'fi' to close 'if'",this.tok.getPos())
e.end=i>=0?i:s
this.syntaxDepth--
return e}forClause(){const t=this.tok.next(nt.CommandStart).pos
if(this.tok.peek(nt.Normal).token===z.LParen)return this.cStyleFor(t)
const e=this.readRequiredWord("for")
let s
this.skipNewlines(nt.CommandStart)
if(this.tok.peek(nt.CommandStart).token===z.In){this.tok.next(nt.CommandStart)
s=[]
while(this.tok.peek(nt.Normal).token===z.Word)s.push(this.readWord(nt.Normal))}this.skipSemi()
this.skipNewlines(nt.CommandStart)
if(this.tok.peek(nt.CommandStart).token===z.LBrace){const i=this.braceGroup()
return{type:"For",pos:t,end:i.end,name:e,wordlist:s,body:i.body}}const i=this.accept(z.Do,nt.CommandStart)!==null
if(!i)this.error("expected 'do'",this.tok.getPos())
if(this.syntaxDepth>=o){this.error("maximum for nesting depth exceeded",t)
const i=this.tok.skipCompoundBody(z.Done)
if(i<0)this.error("expected 'done' to close 'for'",this.tok.getPos())
const o=i>=0?i:t
return{type:"For",pos:t,end:o,name:e,wordlist:s,body:this.makeCompoundList([])}}this.syntaxDepth++
const r=this.doBody(i)
this.syntaxDepth--
this.skipSemi()
const n=this.acceptEnd(z.Done,nt.CommandStart)
if(n<0)this.error("expected 'done' to close 'for'",this.tok.getPos())
const a=n>=0?n:t
return{type:"For",pos:t,end:a,name:e,wordlist:s,body:this.makeCompoundList(r)}}cStyleFor(t){const[e,s,i,r,n,a]=this.tok.readCStyleForExprs()
if(this.tok.peek(nt.CommandStart).token===z.Semi)this.tok.next(nt.CommandStart)
this.skipNewlines(nt.CommandStart)
if(this.tok.peek(nt.CommandStart).token===z.LBrace){const o=this.braceGroup()
return new ArithmeticForImpl(t,o.end,o.body,e,s,i,r,n,a,this.source,this.depth,this.tok.getSubstitutionContext())}const h=this.accept(z.Do,nt.CommandStart)!==null
if(!h)this.error("expected 'do'",this.tok.getPos())
if(this.syntaxDepth>=o){this.error("maximum for nesting depth exceeded",t)
const o=this.tok.skipCompoundBody(z.Done)
if(o<0)this.error("expected 'done' to close 'for'",this.tok.getPos())
const h=o>=0?o:t
return new ArithmeticForImpl(t,h,this.makeCompoundList([]),e,s,i,r,n,a,this.source,this.depth,this.tok.getSubstitutionContext())}this.syntaxDepth++
const c=this.doBody(h)
this.syntaxDepth--
const d=this.acceptEnd(z.Done,nt.CommandStart)
if(d<0)this.error("expected 'done' to close 'for'",this.tok.getPos())
const p=d>=0?d:t
return new ArithmeticForImpl(t,p,this.makeCompoundList(c),e,s,i,r,n,a,this.source,this.depth,this.tok.getSubstitutionContext())}whileClause(){return this.whileOrUntil("while")}untilClause(){return this.whileOrUntil("until")}whileOrUntil(t){const e=this.tok.next(nt.CommandStart).pos
if(this.syntaxDepth>=o){this.error(`maximum ${t} nesting depth exceeded`,e)
const s=this.tok.skipCompoundBody(z.Done)
if(s<0)this.error(`expected 'done' to close '${t}'`,this.tok.getPos())
const i=s>=0?s:e
return{type:"While",pos:e,end:i,kind:t,clause:this.makeCompoundList([]),body:this.makeCompoundList([])}}this.syntaxDepth++
const s=this.list()
const i=this.emptyListPos(s)
const r=this.makeCompoundList(s)
this.skipSemi()
const n=this.accept(z.Do,nt.CommandStart)!==null
if(!n)this.error("expected 'do'",this.tok.getPos())
else if(i>=0)this.error(`expected command after '${t}'`,i)
const a=this.doBody(n)
this.skipSemi()
const h=this.acceptEnd(z.Done,nt.CommandStart)
if(h<0)this.error(`expected 'done' to close '${t}'`,this.tok.getPos())
const c=h>=0?h:e
this.syntaxDepth--
return{type:"While",pos:e,end:c,kind:t,clause:r,body:this.makeCompoundList(a)}}caseClause(){const t=this.tok.next(nt.CommandStart).pos
const e=this.readRequiredWord("case")
this.skipNewlines(nt.CommandStart)
if(!this.accept(z.In,nt.CommandStart))this.error("expected 'in' after 'case' word",this.tok.getPos())
this.skipNewlines(nt.CasePattern)
if(this.syntaxDepth>=o){this.error("maximum case nesting depth exceeded",t)
const s=this.tok.skipCompoundBody(z.Esac)
if(s<0)this.error("expected 'esac' to close 'case'",this.tok.getPos())
const i=s>=0?s:t
return{type:"Case",pos:t,end:i,word:e,items:[]}}this.syntaxDepth++
const s=[]
let i=false
let r=this.tok.peek(nt.CasePattern).token
while(r!==z.Esac&&r!==z.EOF){const t=this.tok.peek(nt.Normal).pos
this.accept(z.LParen,nt.Normal)
const e=[]
let o=true
let n=this.tok.peek(nt.Normal)
while(n.token!==z.RParen&&n.token!==z.EOF){const t=n.token===(o?z.Word:z.Pipe)
if(t)o=!o
else if(!i){this.unexpectedToken(n)
i=true}const s=this.tok.next(nt.Normal)
if(s.token===z.Word)e.push(this.toWord(s))
n=this.tok.peek(nt.Normal)}if(o&&n.token===z.RParen&&!i){this.unexpectedToken(n)
i=true}const a=this.acceptEnd(z.RParen,nt.Normal)
const h=this.list()
const c=a>=0?a:e.length>0?e[e.length-1].end:t
const d=h.length>0?h[h.length-1].end:c
const p={type:"CaseItem",pos:t,end:d,pattern:e,body:h.length>0?this.makeCompoundList(h):{type:"CompoundList",pos:c,end:c,commands:[]},terminator:void 0}
const l=this.tok.peek(nt.CommandStart)
r=l.token
if(r===z.DoubleSemi||r===z.SemiAmp||r===z.DoubleSemiAmp){const t=this.tok.next(nt.CommandStart)
p.terminator=at[t.token]
p.end=t.end}else if(r!==z.Esac&&r!==z.EOF&&!i){this.unexpectedToken(l)
i=true}s.push(p)
this.skipNewlines(nt.CasePattern)
r=this.tok.peek(nt.CasePattern).token}const n=this.acceptEnd(z.Esac,nt.CommandStart)
if(n<0)this.error("expected 'esac' to close 'case'",this.tok.getPos())
const a=n>=0?n:t
this.syntaxDepth--
return{type:"Case",pos:t,end:a,word:e,items:s}}selectClause(){const t=this.tok.next(nt.CommandStart).pos
const e=this.readRequiredWord("select")
let s
this.skipNewlines(nt.CommandStart)
if(this.tok.peek(nt.CommandStart).token===z.In){this.tok.next(nt.CommandStart)
s=[]
while(this.tok.peek(nt.Normal).token===z.Word)s.push(this.readWord(nt.Normal))}this.skipSemi()
this.skipNewlines(nt.CommandStart)
if(this.tok.peek(nt.CommandStart).token===z.LBrace){const i=this.braceGroup()
return{type:"Select",pos:t,end:i.end,name:e,wordlist:s,body:i.body}}const i=this.accept(z.Do,nt.CommandStart)!==null
if(!i)this.error("expected 'do'",this.tok.getPos())
if(this.syntaxDepth>=o){this.error("maximum select nesting depth exceeded",t)
const i=this.tok.skipCompoundBody(z.Done)
if(i<0)this.error("expected 'done' to close 'select'",this.tok.getPos())
const o=i>=0?i:t
return{type:"Select",pos:t,end:o,name:e,wordlist:s,body:this.makeCompoundList([])}}this.syntaxDepth++
const r=this.doBody(i)
this.syntaxDepth--
this.skipSemi()
const n=this.acceptEnd(z.Done,nt.CommandStart)
if(n<0)this.error("expected 'done' to close 'select'",this.tok.getPos())
const a=n>=0?n:t
return{type:"Select",pos:t,end:a,name:e,wordlist:s,body:this.makeCompoundList(r)}}testCommand(){const t=this.tok.next(nt.CommandStart).pos
const e=this.parseTestOr()
const s=this.acceptEnd(z.DblRBracket,nt.TestMode)
if(s<0)this.error("expected ']]' to close '[['",this.tok.getPos())
const i=s>=0?s:t
return{type:"TestCommand",pos:t,end:i,expression:e}}parseTestOr(){const t=this.parseTestAnd()
if(this.tok.peek(nt.TestMode).token!==z.Or)return t
const e=[t]
do{this.tok.next(nt.TestMode)
e.push(this.parseTestAnd())}while(this.tok.peek(nt.TestMode).token===z.Or)
return{type:"TestLogical",pos:t.pos,end:e[e.length-1].end,operator:"||",operands:e}}parseTestAnd(){const t=this.parseTestNot()
if(this.tok.peek(nt.TestMode).token!==z.And)return t
const e=[t]
do{this.tok.next(nt.TestMode)
e.push(this.parseTestNot())}while(this.tok.peek(nt.TestMode).token===z.And)
return{type:"TestLogical",pos:t.pos,end:e[e.length-1].end,operator:"&&",operands:e}}parseTestNot(){let t=this.tok.peek(nt.TestMode)
if(!isTestNegation(t))return this.parseTestPrimary()
const e=[]
while(isTestNegation(t)){const s=this.tok.next(nt.TestMode)
e.push({type:"Negation",pos:s.pos,end:s.end})
t=this.tok.peek(nt.TestMode)}const s=this.parseTestPrimary()
return{type:"TestNot",pos:e[0].pos,end:s.end,negations:e,operand:s}}parseTestPrimary(){if(this.tok.peek(nt.TestMode).token===z.LParen){const t=this.tok.next(nt.TestMode).pos
if(this.syntaxDepth>=o){this.error("maximum test group nesting depth exceeded",t)
const e=this.tok.skipTestGroup()
if(e<0)this.error("expected ')' to close test group",this.tok.getPos())
const s=e>=0?e:t
const i=new WordImpl("",t,t)
const o={type:"TestUnary",pos:t,end:t,operator:"-n",operand:i}
return{type:"TestGroup",pos:t,end:s,expression:o}}this.syntaxDepth++
const e=this.parseTestOr()
this.syntaxDepth--
const s=this.acceptEnd(z.RParen,nt.TestMode)
if(s<0)this.error("expected ')' to close test group",this.tok.getPos())
const i=s>=0?s:t
return{type:"TestGroup",pos:t,end:i,expression:e}}const t=this.tok.next(nt.TestMode)
if(t.token===z.And||t.token===z.Or)this.unexpectedToken(t)
const e=t.value
const s=t.pos
const i=t.end
if(t.keywordEligible&&lt[e]===1){if(this.tok.peek(nt.TestMode).token===z.Word){const t=this.readTestOperand()
return{type:"TestUnary",pos:s,end:t.end,operator:e,operand:t}}this.error("expected operand after unary test operator",i)
const t=new WordImpl("",i,i)
return{type:"TestUnary",pos:s,end:i,operator:e,operand:t}}const r=this.tok.peek(nt.TestMode)
if(r.token===z.Word&&r.keywordEligible&&ut[r.value]===1){const e=this.tok.next(nt.TestMode).value
let o
if(e==="=~"){const t=this.tok.readTestRegexWord()
o=new WordImpl(this.source.slice(t.pos,t.end),t.pos,t.end,this.source,embeddedPartsResolver(this.tok.getSubstitutionContext()),this.depth)}else o=this.readTestOperand()
const r=this.toWordFromPosEnd(t,s,i)
return{type:"TestBinary",pos:s,end:o.end,operator:e,left:r,right:o}}const n=this.toWordFromPosEnd(t,s,i)
return{type:"TestUnary",pos:s,end:n.end,operator:"-n",operand:n}}readTestOperand(){const t=this.tok.next(nt.TestMode)
if(t.keywordEligible&&(t.value==="<"||t.value===">"))this.error(`unexpected argument '${t.value}' to conditional operator`,t.pos)
return this.toWord(t)}functionDef(){const t=this.tok.next(nt.CommandStart).pos
const e=this.readWord(nt.FunctionName)
let s
if(this.tok.peek(nt.CommandStart).token===z.LParen){const t=this.tok.next(nt.CommandStart).pos
if(this.tok.peek(nt.CommandStart).token===z.RParen){this.tok.next(nt.CommandStart)
this.skipNewlines(nt.CommandStart)
s=this.commandAsBody()}else s=this.withRedirects(this.subshellBody(t))}else{this.skipNewlines(nt.CommandStart)
s=this.commandAsBody()}return{type:"Function",pos:t,end:s.end,name:e,body:s}}simpleCommandOrFunction(t){const e=[]
const s=this.tok.peek(nt.CommandStart).pos
let i=s
let o=nt.CommandStart
for(;;){const t=this.tok.peek(o).token
if(t===z.Assignment){const t=this.tok.next(o)
i=t.end
e.push(this.parseAssignment(t))}else if(t===z.Redirect){const t=this.readRedirect(o)
e.push(t)
i=t.end}else break
o=nt.CommandPrefix}if(this.tok.peek(nt.Normal).token!==z.Word)return new CommandImpl(s,i,void 0,e,[])
const r=this.tok.next(nt.Normal)
const n=r.keywordEligible?r.value:""
const a=this.toWord(r)
o=isDeclarationCommand(n)?nt.Declaration:n==="eval"||n==="let"?nt.EvalArgument:nt.Normal
i=a.end
const h=[]
if(t)while(this.tok.peek(nt.CommandPrefix).token===z.Assignment){const t=this.tok.next(nt.CommandPrefix)
const e=o===nt.Declaration?this.parseAssignment(t):this.toWord(t)
h.push(e)
i=e.end}if(this.tok.peek(o).token===z.LParen&&h.length===0){this.tok.next(nt.Normal)
if(this.tok.peek(nt.Normal).token===z.RParen){this.tok.next(nt.Normal)
this.skipNewlines(nt.CommandStart)
const t=this.commandAsBody()
return{type:"Function",pos:a.pos,end:t.end,name:a,body:t}}}for(;;){const t=this.tok.peek(o).token
if(t===z.Word||t===z.Assignment){const e=this.tok.next(o)
const s=t===z.Assignment?this.parseAssignment(e):this.toWord(e)
h.push(s)
i=s.end}else if(t===z.Redirect){const t=this.readRedirect(o)
h.push(t)
i=t.end}else break}return new CommandImpl(s,i,a,e,h)}readRedirect(t){const e=this.tok.next(t)
const s=e.pos
const i=e.end
const o=e.fileDescriptor!==void 0?{type:"FileDescriptor",pos:s,end:e.descriptorEnd,value:e.fileDescriptor}:e.variableName!==void 0?{type:"FileDescriptorVariable",pos:s,end:e.descriptorEnd,name:e.variableName}:void 0
const r=e.targetEnd>e.targetPos
if(!r)this.error("expected redirect target",e.targetPos)
if(e.value==="<<"||e.value==="<<-"){const t={type:"HereDoc",pos:s,end:i,operator:e.value,descriptor:o,delimiter:r?{type:"HereDocDelimiter",pos:e.targetPos,end:e.targetEnd,text:this.source.slice(e.targetPos,e.targetEnd),value:e.content??"",quoted:e.delimiterQuoted}:void 0,body:new HereDocBodyImpl(this.source,i,e.delimiterQuoted,this.depth,this.tok.getSubstitutionContext()),closing:void 0}
if(r)this.tok.registerHereDocTarget(t)
return t}const n=r?new WordImpl(this.source.slice(e.targetPos,e.targetEnd),e.targetPos,e.targetEnd,this.source,wordPartsResolver(this.tok.getSubstitutionContext()),this.depth):void 0
return e.value==="<<<"?{type:"HereString",pos:s,end:i,operator:"<<<",descriptor:o,target:n}:{type:"Redirect",pos:s,end:i,operator:ht[e.value]??">",descriptor:o,target:n}}commandAsBody(){const t=this.command()
if(t&&t.type!=="Command"&&t.type!=="Function"&&t.type!=="Coproc")return t
this.error("expected compound command as function body",t?.pos??this.tok.getPos())
return this.makeCompoundList(t?[this.makeStatement(t)]:[])}readWord(t){return this.toWord(this.tok.next(t))}readRequiredWord(t){const e=this.tok.peek(nt.Normal)
if(e.token===z.Word)return this.toWord(this.tok.next(nt.Normal))
if(e.token!==z.EOF)this.error(`expected word after '${t}'`,e.pos)
return new WordImpl("",e.pos,e.pos)}toWord(t){const e=t.raw?t.value:this.source.slice(t.pos,t.end)
const s=t.raw&&t.keywordEligible?void 0:this.source
return new WordImpl(e,t.pos,t.end,s,s===void 0?computeBareWordParts:wordPartsResolver(this.tok.getSubstitutionContext()),this.depth)}toWordFromPosEnd(t,e,s){if(t.pos===e&&t.end===s)return this.toWord(t)
return new WordImpl(this.source.slice(e,s),e,s,this.source,wordPartsResolver(this.tok.getSubstitutionContext()),this.depth)}parseAssignment(t){const e=t.raw?t.value:this.source.slice(t.pos,t.end)
return new AssignmentImpl(e,t.pos,t.end,this.source,t.assignmentOperatorPos,this.depth,this.tok.getSubstitutionContext())}makeCompoundList(t){const e=this.tok.getPos()
const s=t.length>0?t[0].pos:e
const i=t.length>0?t[t.length-1].end:e
return{type:"CompoundList",pos:s,end:i,commands:t}}}})}
