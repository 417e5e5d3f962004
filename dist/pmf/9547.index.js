exports.id=9547
exports.ids=[9547]
exports.modules={14807:(function(e,t,n){(function(n){if(true&&typeof e.exports==="object"){var r=n(require,t)
if(r!==void 0)e.exports=r}else if(typeof define==="function"&&define.amd)define(["require","exports","./format","./parser"],n)})(function(){"use strict"
Object.defineProperty(t,"__esModule",{value:true})
t.isWS=t.applyEdit=t.setProperty=t.removeProperty=void 0
const e=n(76612)
const r=n(95152)
function removeProperty(e,t,n){return setProperty(e,t,void 0,n)}t.removeProperty=removeProperty
function setProperty(e,t,n,o){const i=t.slice()
const a=[]
const s=(0,r.parseTree)(e,a)
let c
let f
while(i.length>0){f=i.pop()
c=(0,r.findNodeAtLocation)(s,i)
if(c===void 0&&n!==void 0)if(typeof f==="string")n={[f]:n}
else n=[n]
else break}if(!c){if(n===void 0)throw new Error("Can not delete in empty document")
return withFormatting(e,{offset:s?s.offset:0,length:s?s.length:0,content:JSON.stringify(n)},o)}else if(c.type==="object"&&typeof f==="string"&&Array.isArray(c.children)){const t=(0,r.findNodeAtLocation)(c,[f])
if(t!==void 0)if(n===void 0){if(!t.parent)throw new Error("Malformed AST")
const n=c.children.indexOf(t.parent)
let r
let i=t.parent.offset+t.parent.length
if(n>0){let e=c.children[n-1]
r=e.offset+e.length}else{r=c.offset+1
if(c.children.length>1){let e=c.children[1]
i=e.offset}}return withFormatting(e,{offset:r,length:i-r,content:""},o)}else return withFormatting(e,{offset:t.offset,length:t.length,content:JSON.stringify(n)},o)
else{if(n===void 0)return[]
const t=`${JSON.stringify(f)}: ${JSON.stringify(n)}`
const r=o.getInsertionIndex?o.getInsertionIndex(c.children.map(e=>e.children[0].value)):c.children.length
let i
if(r>0){let e=c.children[r-1]
i={offset:e.offset+e.length,length:0,content:","+t}}else if(c.children.length===0)i={offset:c.offset+1,length:0,content:t}
else i={offset:c.offset+1,length:0,content:t+","}
return withFormatting(e,i,o)}}else if(c.type==="array"&&typeof f==="number"&&Array.isArray(c.children)){const t=f
if(t===-1){const t=`${JSON.stringify(n)}`
let r
if(c.children.length===0)r={offset:c.offset+1,length:0,content:t}
else{const e=c.children[c.children.length-1]
r={offset:e.offset+e.length,length:0,content:","+t}}return withFormatting(e,r,o)}else if(n===void 0&&c.children.length>=0){const t=f
const n=c.children[t]
let r
if(c.children.length===1)r={offset:c.offset+1,length:c.length-2,content:""}
else if(c.children.length-1===t){let e=c.children[t-1]
let n=e.offset+e.length
let o=c.offset+c.length
r={offset:n,length:o-2-n,content:""}}else r={offset:n.offset,length:c.children[t+1].offset-n.offset,content:""}
return withFormatting(e,r,o)}else if(n!==void 0){let t
const r=`${JSON.stringify(n)}`
if(!o.isArrayInsertion&&c.children.length>f){const e=c.children[f]
t={offset:e.offset,length:e.length,content:r}}else if(c.children.length===0||f===0)t={offset:c.offset+1,length:0,content:c.children.length===0?r:r+","}
else{const e=f>c.children.length?c.children.length:f
const n=c.children[e-1]
t={offset:n.offset+n.length,length:0,content:","+r}}return withFormatting(e,t,o)}else throw new Error(`Can not ${n===void 0?"remove":o.isArrayInsertion?"insert":"modify"} Array index ${t} as length is not sufficient`)}else throw new Error(`Can not add ${typeof f!=="number"?"index":"property"} to parent of type ${c.type}`)}t.setProperty=setProperty
function withFormatting(t,n,r){if(!r.formattingOptions)return[n]
let o=applyEdit(t,n)
let i=n.offset
let a=n.offset+n.content.length
if(n.length===0||n.content.length===0){while(i>0&&!(0,e.isEOL)(o,i-1))i--
while(a<o.length&&!(0,e.isEOL)(o,a))a++}const s=(0,e.format)(o,{offset:i,length:a-i},{...r.formattingOptions,keepLines:false})
for(let e=s.length-1;e>=0;e--){const t=s[e]
o=applyEdit(o,t)
i=Math.min(i,t.offset)
a=Math.max(a,t.offset+t.length)
a+=t.content.length-t.length}const c=t.length-(o.length-a)-i
return[{offset:i,length:c,content:o.substring(i,a)}]}function applyEdit(e,t){return e.substring(0,t.offset)+t.content+e.substring(t.offset+t.length)}t.applyEdit=applyEdit
function isWS(e,t){return"\r\n \t".indexOf(e.charAt(t))!==-1}t.isWS=isWS})}),76612:(function(e,t,n){(function(n){if(true&&typeof e.exports==="object"){var r=n(require,t)
if(r!==void 0)e.exports=r}else if(typeof define==="function"&&define.amd)define(["require","exports","./scanner","./string-intern"],n)})(function(){"use strict"
Object.defineProperty(t,"__esModule",{value:true})
t.isEOL=t.format=void 0
const e=n(78525)
const r=n(54579)
function format(t,n,o){let i
let a
let s
let c
let f
if(n){c=n.offset
f=c+n.length
s=c
while(s>0&&!isEOL(t,s-1))s--
let e=f
while(e<t.length&&!isEOL(t,e))e++
a=t.substring(s,e)
i=computeIndentLevel(a,o)}else{a=t
i=0
s=0
c=0
f=t.length}const l=getEOL(o,t)
const d=r.supportedEols.includes(l)
let u=0
let p=0
let h
if(o.insertSpaces)h=r.cachedSpaces[o.tabSize||4]??repeat(r.cachedSpaces[1],o.tabSize||4)
else h="\t"
const g=h==="\t"?"\t":" "
let k=(0,e.createScanner)(a,false)
let m=false
function newLinesAndIndent(){if(u>1)return repeat(l,u)+repeat(h,i+p)
const e=h.length*(i+p)
if(!d||e>r.cachedBreakLinesWithSpaces[g][l].length)return l+repeat(h,i+p)
if(e<=0)return l
return r.cachedBreakLinesWithSpaces[g][l][e]}function scanNext(){let e=k.scan()
u=0
while(e===15||e===14){if(e===14&&o.keepLines)u+=1
else if(e===14)u=1
e=k.scan()}m=e===16||k.getTokenError()!==0
return e}const y=[]
function addEdit(e,r,o){if(!m&&(!n||r<f&&o>c)&&t.substring(r,o)!==e)y.push({offset:r,length:o-r,content:e})}let E=scanNext()
if(o.keepLines&&u>0)addEdit(repeat(l,u),0,0)
if(E!==17){let e=k.getTokenOffset()+s
let t=h.length*i<20&&o.insertSpaces?r.cachedSpaces[h.length*i]:repeat(h,i)
addEdit(t,s,e)}while(E!==17){let e=k.getTokenOffset()+k.getTokenLength()+s
let t=scanNext()
let n=""
let i=false
while(u===0&&(t===12||t===13)){let o=k.getTokenOffset()+s
addEdit(r.cachedSpaces[1],e,o)
e=k.getTokenOffset()+k.getTokenLength()+s
i=t===12
n=i?newLinesAndIndent():""
t=scanNext()}if(t===2){if(E!==1)p--
if(o.keepLines&&u>0||!o.keepLines&&E!==1)n=newLinesAndIndent()
else if(o.keepLines)n=r.cachedSpaces[1]}else if(t===4){if(E!==3)p--
if(o.keepLines&&u>0||!o.keepLines&&E!==3)n=newLinesAndIndent()
else if(o.keepLines)n=r.cachedSpaces[1]}else{switch(E){case 3:case 1:p++
if(o.keepLines&&u>0||!o.keepLines)n=newLinesAndIndent()
else n=r.cachedSpaces[1]
break
case 5:if(o.keepLines&&u>0||!o.keepLines)n=newLinesAndIndent()
else n=r.cachedSpaces[1]
break
case 12:n=newLinesAndIndent()
break
case 13:if(u>0)n=newLinesAndIndent()
else if(!i)n=r.cachedSpaces[1]
break
case 6:if(o.keepLines&&u>0)n=newLinesAndIndent()
else if(!i)n=r.cachedSpaces[1]
break
case 10:if(o.keepLines&&u>0)n=newLinesAndIndent()
else if(t===6&&!i)n=""
break
case 7:case 8:case 9:case 11:case 2:case 4:if(o.keepLines&&u>0)n=newLinesAndIndent()
else if((t===12||t===13)&&!i)n=r.cachedSpaces[1]
else if(t!==5&&t!==17)m=true
break
case 16:m=true
break}if(u>0&&(t===12||t===13))n=newLinesAndIndent()}if(t===17)if(o.keepLines&&u>0)n=newLinesAndIndent()
else n=o.insertFinalNewline?l:""
const a=k.getTokenOffset()+s
addEdit(n,e,a)
E=t}return y}t.format=format
function repeat(e,t){let n=""
for(let r=0;r<t;r++)n+=e
return n}function computeIndentLevel(e,t){let n=0
let o=0
const i=t.tabSize||4
while(n<e.length){let t=e.charAt(n)
if(t===r.cachedSpaces[1])o++
else if(t==="\t")o+=i
else break
n++}return Math.floor(o/i)}function getEOL(e,t){for(let e=0;e<t.length;e++){const n=t.charAt(e)
if(n==="\r"){if(e+1<t.length&&t.charAt(e+1)==="\n")return"\r\n"
return"\r"}else if(n==="\n")return"\n"}return e&&e.eol||"\n"}function isEOL(e,t){return"\r\n".indexOf(e.charAt(t))!==-1}t.isEOL=isEOL})}),95152:(function(e,t,n){(function(n){if(true&&typeof e.exports==="object"){var r=n(require,t)
if(r!==void 0)e.exports=r}else if(typeof define==="function"&&define.amd)define(["require","exports","./scanner"],n)})(function(){"use strict"
Object.defineProperty(t,"__esModule",{value:true})
t.getNodeType=t.stripComments=t.visit=t.findNodeAtOffset=t.contains=t.getNodeValue=t.getNodePath=t.findNodeAtLocation=t.parseTree=t.parse=t.getLocation=void 0
const e=n(78525)
var r;(function(e){e.DEFAULT={allowTrailingComma:false}})(r||(r={}))
function getLocation(e,t){const n=[]
const r=new Object
let o
const i={value:{},offset:0,length:0,type:"object",parent:void 0}
let a=false
function setPreviousNode(e,t,n,r){i.value=e
i.offset=t
i.length=n
i.type=r
i.colonOffset=void 0
o=i}try{visit(e,{onObjectBegin:(e,i)=>{if(t<=e)throw r
o=void 0
a=t>e
n.push("")},onObjectProperty:(e,o,i)=>{if(t<o)throw r
setPreviousNode(e,o,i,"property")
n[n.length-1]=e
if(t<=o+i)throw r},onObjectEnd:(e,i)=>{if(t<=e)throw r
o=void 0
n.pop()},onArrayBegin:(e,i)=>{if(t<=e)throw r
o=void 0
n.push(0)},onArrayEnd:(e,i)=>{if(t<=e)throw r
o=void 0
n.pop()},onLiteralValue:(e,n,o)=>{if(t<n)throw r
setPreviousNode(e,n,o,getNodeType(e))
if(t<=n+o)throw r},onSeparator:(e,i,s)=>{if(t<=i)throw r
if(e===":"&&o&&o.type==="property"){o.colonOffset=i
a=false
o=void 0}else if(e===","){const e=n[n.length-1]
if(typeof e==="number")n[n.length-1]=e+1
else{a=true
n[n.length-1]=""}o=void 0}}})}catch(e){if(e!==r)throw e}return{path:n,previousNode:o,isAtPropertyKey:a,matches:e=>{let t=0
for(let r=0;t<e.length&&r<n.length;r++)if(e[t]===n[r]||e[t]==="*")t++
else if(e[t]!=="**")return false
return t===e.length}}}t.getLocation=getLocation
function parse(e,t=[],n=r.DEFAULT){let o=null
let i=[]
const a=[]
function onValue(e){if(Array.isArray(i))i.push(e)
else if(o!==null)i[o]=e}const s={onObjectBegin:()=>{const e={}
onValue(e)
a.push(i)
i=e
o=null},onObjectProperty:e=>{o=e},onObjectEnd:()=>{i=a.pop()},onArrayBegin:()=>{const e=[]
onValue(e)
a.push(i)
i=e
o=null},onArrayEnd:()=>{i=a.pop()},onLiteralValue:onValue,onError:(e,n,r)=>{t.push({error:e,offset:n,length:r})}}
visit(e,s,n)
return i[0]}t.parse=parse
function parseTree(e,t=[],n=r.DEFAULT){let o={type:"array",offset:-1,length:-1,children:[],parent:void 0}
function ensurePropertyComplete(e){if(o.type==="property"){o.length=e-o.offset
o=o.parent}}function onValue(e){o.children.push(e)
return e}const i={onObjectBegin:e=>{o=onValue({type:"object",offset:e,length:-1,parent:o,children:[]})},onObjectProperty:(e,t,n)=>{o=onValue({type:"property",offset:t,length:-1,parent:o,children:[]})
o.children.push({type:"string",value:e,offset:t,length:n,parent:o})},onObjectEnd:(e,t)=>{ensurePropertyComplete(e+t)
o.length=e+t-o.offset
o=o.parent
ensurePropertyComplete(e+t)},onArrayBegin:(e,t)=>{o=onValue({type:"array",offset:e,length:-1,parent:o,children:[]})},onArrayEnd:(e,t)=>{o.length=e+t-o.offset
o=o.parent
ensurePropertyComplete(e+t)},onLiteralValue:(e,t,n)=>{onValue({type:getNodeType(e),offset:t,length:n,parent:o,value:e})
ensurePropertyComplete(t+n)},onSeparator:(e,t,n)=>{if(o.type==="property")if(e===":")o.colonOffset=t
else if(e===",")ensurePropertyComplete(t)},onError:(e,n,r)=>{t.push({error:e,offset:n,length:r})}}
visit(e,i,n)
const a=o.children[0]
if(a)delete a.parent
return a}t.parseTree=parseTree
function findNodeAtLocation(e,t){if(!e)return
let n=e
for(let e of t)if(typeof e==="string"){if(n.type!=="object"||!Array.isArray(n.children))return
let t=false
for(const r of n.children)if(Array.isArray(r.children)&&r.children[0].value===e&&r.children.length===2){n=r.children[1]
t=true
break}if(!t)return}else{const t=e
if(n.type!=="array"||t<0||!Array.isArray(n.children)||t>=n.children.length)return
n=n.children[t]}return n}t.findNodeAtLocation=findNodeAtLocation
function getNodePath(e){if(!e.parent||!e.parent.children)return[]
const t=getNodePath(e.parent)
if(e.parent.type==="property"){const n=e.parent.children[0].value
t.push(n)}else if(e.parent.type==="array"){const n=e.parent.children.indexOf(e)
if(n!==-1)t.push(n)}return t}t.getNodePath=getNodePath
function getNodeValue(e){switch(e.type){case"array":return e.children.map(getNodeValue)
case"object":const t=Object.create(null)
for(let n of e.children){const e=n.children[1]
if(e)t[n.children[0].value]=getNodeValue(e)}return t
case"null":case"string":case"number":case"boolean":return e.value
default:return}}t.getNodeValue=getNodeValue
function contains(e,t,n=false){return t>=e.offset&&t<e.offset+e.length||n&&t===e.offset+e.length}t.contains=contains
function findNodeAtOffset(e,t,n=false){if(contains(e,t,n)){const r=e.children
if(Array.isArray(r))for(let e=0;e<r.length&&r[e].offset<=t;e++){const o=findNodeAtOffset(r[e],t,n)
if(o)return o}return e}return}t.findNodeAtOffset=findNodeAtOffset
function visit(t,n,o=r.DEFAULT){const i=(0,e.createScanner)(t,false)
const a=[]
let s=0
function toNoArgVisit(e){return e?()=>s===0&&e(i.getTokenOffset(),i.getTokenLength(),i.getTokenStartLine(),i.getTokenStartCharacter()):()=>true}function toOneArgVisit(e){return e?t=>s===0&&e(t,i.getTokenOffset(),i.getTokenLength(),i.getTokenStartLine(),i.getTokenStartCharacter()):()=>true}function toOneArgVisitWithPath(e){return e?t=>s===0&&e(t,i.getTokenOffset(),i.getTokenLength(),i.getTokenStartLine(),i.getTokenStartCharacter(),()=>a.slice()):()=>true}function toBeginVisit(e){return e?()=>{if(s>0)s++
else{let t=e(i.getTokenOffset(),i.getTokenLength(),i.getTokenStartLine(),i.getTokenStartCharacter(),()=>a.slice())
if(t===false)s=1}}:()=>true}function toEndVisit(e){return e?()=>{if(s>0)s--
if(s===0)e(i.getTokenOffset(),i.getTokenLength(),i.getTokenStartLine(),i.getTokenStartCharacter())}:()=>true}const c=toBeginVisit(n.onObjectBegin),f=toOneArgVisitWithPath(n.onObjectProperty),l=toEndVisit(n.onObjectEnd),d=toBeginVisit(n.onArrayBegin),u=toEndVisit(n.onArrayEnd),p=toOneArgVisitWithPath(n.onLiteralValue),h=toOneArgVisit(n.onSeparator),g=toNoArgVisit(n.onComment),k=toOneArgVisit(n.onError)
const m=o&&o.disallowComments
const y=o&&o.allowTrailingComma
function scanNext(){while(true){const e=i.scan()
switch(i.getTokenError()){case 4:handleError(14)
break
case 5:handleError(15)
break
case 3:handleError(13)
break
case 1:if(!m)handleError(11)
break
case 2:handleError(12)
break
case 6:handleError(16)
break}switch(e){case 12:case 13:if(m)handleError(10)
else g()
break
case 16:handleError(1)
break
case 15:case 14:break
default:return e}}}function handleError(e,t=[],n=[]){k(e)
if(t.length+n.length>0){let e=i.getToken()
while(e!==17){if(t.indexOf(e)!==-1){scanNext()
break}else if(n.indexOf(e)!==-1)break
e=scanNext()}}}function parseString(e){const t=i.getTokenValue()
if(e)p(t)
else{f(t)
a.push(t)}scanNext()
return true}function parseLiteral(){switch(i.getToken()){case 11:const e=i.getTokenValue()
let t=Number(e)
if(isNaN(t)){handleError(2)
t=0}p(t)
break
case 7:p(null)
break
case 8:p(true)
break
case 9:p(false)
break
default:return false}scanNext()
return true}function parseProperty(){if(i.getToken()!==10){handleError(3,[],[2,5])
return false}parseString(false)
if(i.getToken()===6){h(":")
scanNext()
if(!parseValue())handleError(4,[],[2,5])}else handleError(5,[],[2,5])
a.pop()
return true}function parseObject(){c()
scanNext()
let e=false
while(i.getToken()!==2&&i.getToken()!==17){if(i.getToken()===5){if(!e)handleError(4,[],[])
h(",")
scanNext()
if(i.getToken()===2&&y)break}else if(e)handleError(6,[],[])
if(!parseProperty())handleError(4,[],[2,5])
e=true}l()
if(i.getToken()!==2)handleError(7,[2],[])
else scanNext()
return true}function parseArray(){d()
scanNext()
let e=true
let t=false
while(i.getToken()!==4&&i.getToken()!==17){if(i.getToken()===5){if(!t)handleError(4,[],[])
h(",")
scanNext()
if(i.getToken()===4&&y)break}else if(t)handleError(6,[],[])
if(e){a.push(0)
e=false}else a[a.length-1]++
if(!parseValue())handleError(4,[],[4,5])
t=true}u()
if(!e)a.pop()
if(i.getToken()!==4)handleError(8,[4],[])
else scanNext()
return true}function parseValue(){switch(i.getToken()){case 3:return parseArray()
case 1:return parseObject()
case 10:return parseString(true)
default:return parseLiteral()}}scanNext()
if(i.getToken()===17){if(o.allowEmptyContent)return true
handleError(4,[],[])
return false}if(!parseValue()){handleError(4,[],[])
return false}if(i.getToken()!==17)handleError(9,[],[])
return true}t.visit=visit
function stripComments(t,n){let r,o,i=(0,e.createScanner)(t),a=[],s=0
do{o=i.getPosition()
r=i.scan()
switch(r){case 12:case 13:case 17:if(s!==o)a.push(t.substring(s,o))
if(n!==void 0)a.push(i.getTokenValue().replace(/[^\r\n]/g,n))
s=i.getPosition()
break}}while(r!==17)
return a.join("")}t.stripComments=stripComments
function getNodeType(e){switch(typeof e){case"boolean":return"boolean"
case"number":return"number"
case"string":return"string"
case"object":if(!e)return"null"
else if(Array.isArray(e))return"array"
return"object"
default:return"null"}}t.getNodeType=getNodeType})}),78525:(function(e,t){(function(n){if(true&&typeof e.exports==="object"){var r=n(require,t)
if(r!==void 0)e.exports=r}else if(typeof define==="function"&&define.amd)define(["require","exports"],n)})(function(){"use strict"
Object.defineProperty(t,"__esModule",{value:true})
t.createScanner=void 0
function createScanner(e,t=false){const n=e.length
let r=0,o="",i=0,a=16,s=0,c=0,f=0,l=0,d=0
function scanHexDigits(t,n){let o=0
let i=0
while(o<t||!n){let t=e.charCodeAt(r)
if(t>=48&&t<=57)i=i*16+t-48
else if(t>=65&&t<=70)i=i*16+t-65+10
else if(t>=97&&t<=102)i=i*16+t-97+10
else break
r++
o++}if(o<t)i=-1
return i}function setPosition(e){r=e
o=""
i=0
a=16
d=0}function scanNumber(){let t=r
if(e.charCodeAt(r)===48)r++
else{r++
while(r<e.length&&isDigit(e.charCodeAt(r)))r++}if(r<e.length&&e.charCodeAt(r)===46){r++
if(r<e.length&&isDigit(e.charCodeAt(r))){r++
while(r<e.length&&isDigit(e.charCodeAt(r)))r++}else{d=3
return e.substring(t,r)}}let n=r
if(r<e.length&&(e.charCodeAt(r)===69||e.charCodeAt(r)===101)){r++
if(r<e.length&&e.charCodeAt(r)===43||e.charCodeAt(r)===45)r++
if(r<e.length&&isDigit(e.charCodeAt(r))){r++
while(r<e.length&&isDigit(e.charCodeAt(r)))r++
n=r}else d=3}return e.substring(t,n)}function scanString(){let t="",o=r
while(true){if(r>=n){t+=e.substring(o,r)
d=2
break}const i=e.charCodeAt(r)
if(i===34){t+=e.substring(o,r)
r++
break}if(i===92){t+=e.substring(o,r)
r++
if(r>=n){d=2
break}const i=e.charCodeAt(r++)
switch(i){case 34:t+='"'
break
case 92:t+="\\"
break
case 47:t+="/"
break
case 98:t+="\b"
break
case 102:t+="\f"
break
case 110:t+="\n"
break
case 114:t+="\r"
break
case 116:t+="\t"
break
case 117:const e=scanHexDigits(4,true)
if(e>=0)t+=String.fromCharCode(e)
else d=4
break
default:d=5}o=r
continue}if(i>=0&&i<=31)if(isLineBreak(i)){t+=e.substring(o,r)
d=2
break}else d=6
r++}return t}function scanNext(){o=""
d=0
i=r
c=s
l=f
if(r>=n){i=n
return a=17}let t=e.charCodeAt(r)
if(isWhiteSpace(t)){do{r++
o+=String.fromCharCode(t)
t=e.charCodeAt(r)}while(isWhiteSpace(t))
return a=15}if(isLineBreak(t)){r++
o+=String.fromCharCode(t)
if(t===13&&e.charCodeAt(r)===10){r++
o+="\n"}s++
f=r
return a=14}switch(t){case 123:r++
return a=1
case 125:r++
return a=2
case 91:r++
return a=3
case 93:r++
return a=4
case 58:r++
return a=6
case 44:r++
return a=5
case 34:r++
o=scanString()
return a=10
case 47:const c=r-1
if(e.charCodeAt(r+1)===47){r+=2
while(r<n){if(isLineBreak(e.charCodeAt(r)))break
r++}o=e.substring(c,r)
return a=12}if(e.charCodeAt(r+1)===42){r+=2
const t=n-1
let i=false
while(r<t){const t=e.charCodeAt(r)
if(t===42&&e.charCodeAt(r+1)===47){r+=2
i=true
break}r++
if(isLineBreak(t)){if(t===13&&e.charCodeAt(r)===10)r++
s++
f=r}}if(!i){r++
d=1}o=e.substring(c,r)
return a=13}o+=String.fromCharCode(t)
r++
return a=16
case 45:o+=String.fromCharCode(t)
r++
if(r===n||!isDigit(e.charCodeAt(r)))return a=16
case 48:case 49:case 50:case 51:case 52:case 53:case 54:case 55:case 56:case 57:o+=scanNumber()
return a=11
default:while(r<n&&isUnknownContentCharacter(t)){r++
t=e.charCodeAt(r)}if(i!==r){o=e.substring(i,r)
switch(o){case"true":return a=8
case"false":return a=9
case"null":return a=7}return a=16}o+=String.fromCharCode(t)
r++
return a=16}}function isUnknownContentCharacter(e){if(isWhiteSpace(e)||isLineBreak(e))return false
switch(e){case 125:case 93:case 123:case 91:case 34:case 58:case 44:case 47:return false}return true}function scanNextNonTrivia(){let e
do{e=scanNext()}while(e>=12&&e<=15)
return e}return{setPosition:setPosition,getPosition:()=>r,scan:t?scanNextNonTrivia:scanNext,getToken:()=>a,getTokenValue:()=>o,getTokenOffset:()=>i,getTokenLength:()=>r-i,getTokenStartLine:()=>c,getTokenStartCharacter:()=>i-l,getTokenError:()=>d}}t.createScanner=createScanner
function isWhiteSpace(e){return e===32||e===9}function isLineBreak(e){return e===10||e===13}function isDigit(e){return e>=48&&e<=57}var e;(function(e){e[e["lineFeed"]=10]="lineFeed"
e[e["carriageReturn"]=13]="carriageReturn"
e[e["space"]=32]="space"
e[e["_0"]=48]="_0"
e[e["_1"]=49]="_1"
e[e["_2"]=50]="_2"
e[e["_3"]=51]="_3"
e[e["_4"]=52]="_4"
e[e["_5"]=53]="_5"
e[e["_6"]=54]="_6"
e[e["_7"]=55]="_7"
e[e["_8"]=56]="_8"
e[e["_9"]=57]="_9"
e[e["a"]=97]="a"
e[e["b"]=98]="b"
e[e["c"]=99]="c"
e[e["d"]=100]="d"
e[e["e"]=101]="e"
e[e["f"]=102]="f"
e[e["g"]=103]="g"
e[e["h"]=104]="h"
e[e["i"]=105]="i"
e[e["j"]=106]="j"
e[e["k"]=107]="k"
e[e["l"]=108]="l"
e[e["m"]=109]="m"
e[e["n"]=110]="n"
e[e["o"]=111]="o"
e[e["p"]=112]="p"
e[e["q"]=113]="q"
e[e["r"]=114]="r"
e[e["s"]=115]="s"
e[e["t"]=116]="t"
e[e["u"]=117]="u"
e[e["v"]=118]="v"
e[e["w"]=119]="w"
e[e["x"]=120]="x"
e[e["y"]=121]="y"
e[e["z"]=122]="z"
e[e["A"]=65]="A"
e[e["B"]=66]="B"
e[e["C"]=67]="C"
e[e["D"]=68]="D"
e[e["E"]=69]="E"
e[e["F"]=70]="F"
e[e["G"]=71]="G"
e[e["H"]=72]="H"
e[e["I"]=73]="I"
e[e["J"]=74]="J"
e[e["K"]=75]="K"
e[e["L"]=76]="L"
e[e["M"]=77]="M"
e[e["N"]=78]="N"
e[e["O"]=79]="O"
e[e["P"]=80]="P"
e[e["Q"]=81]="Q"
e[e["R"]=82]="R"
e[e["S"]=83]="S"
e[e["T"]=84]="T"
e[e["U"]=85]="U"
e[e["V"]=86]="V"
e[e["W"]=87]="W"
e[e["X"]=88]="X"
e[e["Y"]=89]="Y"
e[e["Z"]=90]="Z"
e[e["asterisk"]=42]="asterisk"
e[e["backslash"]=92]="backslash"
e[e["closeBrace"]=125]="closeBrace"
e[e["closeBracket"]=93]="closeBracket"
e[e["colon"]=58]="colon"
e[e["comma"]=44]="comma"
e[e["dot"]=46]="dot"
e[e["doubleQuote"]=34]="doubleQuote"
e[e["minus"]=45]="minus"
e[e["openBrace"]=123]="openBrace"
e[e["openBracket"]=91]="openBracket"
e[e["plus"]=43]="plus"
e[e["slash"]=47]="slash"
e[e["formFeed"]=12]="formFeed"
e[e["tab"]=9]="tab"})(e||(e={}))})}),54579:(function(e,t){(function(n){if(true&&typeof e.exports==="object"){var r=n(require,t)
if(r!==void 0)e.exports=r}else if(typeof define==="function"&&define.amd)define(["require","exports"],n)})(function(){"use strict"
Object.defineProperty(t,"__esModule",{value:true})
t.supportedEols=t.cachedBreakLinesWithSpaces=t.cachedSpaces=void 0
t.cachedSpaces=new Array(20).fill(0).map((e,t)=>" ".repeat(t))
const e=200
t.cachedBreakLinesWithSpaces={" ":{"\n":new Array(e).fill(0).map((e,t)=>"\n"+" ".repeat(t)),"\r":new Array(e).fill(0).map((e,t)=>"\r"+" ".repeat(t)),"\r\n":new Array(e).fill(0).map((e,t)=>"\r\n"+" ".repeat(t))},"\t":{"\n":new Array(e).fill(0).map((e,t)=>"\n"+"\t".repeat(t)),"\r":new Array(e).fill(0).map((e,t)=>"\r"+"\t".repeat(t)),"\r\n":new Array(e).fill(0).map((e,t)=>"\r\n"+"\t".repeat(t))}}
t.supportedEols=["\n","\r","\r\n"]})}),99547:(function(e,t,n){(function(n){if(true&&typeof e.exports==="object"){var r=n(require,t)
if(r!==void 0)e.exports=r}else if(typeof define==="function"&&define.amd)define(["require","exports","./impl/format","./impl/edit","./impl/scanner","./impl/parser"],n)})(function(){"use strict"
Object.defineProperty(t,"__esModule",{value:true})
t.applyEdits=t.modify=t.format=t.printParseErrorCode=t.ParseErrorCode=t.stripComments=t.visit=t.getNodeValue=t.getNodePath=t.findNodeAtOffset=t.findNodeAtLocation=t.parseTree=t.parse=t.getLocation=t.SyntaxKind=t.ScanError=t.createScanner=void 0
const e=n(76612)
const r=n(14807)
const o=n(78525)
const i=n(95152)
t.createScanner=o.createScanner
var a;(function(e){e[e["None"]=0]="None"
e[e["UnexpectedEndOfComment"]=1]="UnexpectedEndOfComment"
e[e["UnexpectedEndOfString"]=2]="UnexpectedEndOfString"
e[e["UnexpectedEndOfNumber"]=3]="UnexpectedEndOfNumber"
e[e["InvalidUnicode"]=4]="InvalidUnicode"
e[e["InvalidEscapeCharacter"]=5]="InvalidEscapeCharacter"
e[e["InvalidCharacter"]=6]="InvalidCharacter"})(a||(t.ScanError=a={}))
var s;(function(e){e[e["OpenBraceToken"]=1]="OpenBraceToken"
e[e["CloseBraceToken"]=2]="CloseBraceToken"
e[e["OpenBracketToken"]=3]="OpenBracketToken"
e[e["CloseBracketToken"]=4]="CloseBracketToken"
e[e["CommaToken"]=5]="CommaToken"
e[e["ColonToken"]=6]="ColonToken"
e[e["NullKeyword"]=7]="NullKeyword"
e[e["TrueKeyword"]=8]="TrueKeyword"
e[e["FalseKeyword"]=9]="FalseKeyword"
e[e["StringLiteral"]=10]="StringLiteral"
e[e["NumericLiteral"]=11]="NumericLiteral"
e[e["LineCommentTrivia"]=12]="LineCommentTrivia"
e[e["BlockCommentTrivia"]=13]="BlockCommentTrivia"
e[e["LineBreakTrivia"]=14]="LineBreakTrivia"
e[e["Trivia"]=15]="Trivia"
e[e["Unknown"]=16]="Unknown"
e[e["EOF"]=17]="EOF"})(s||(t.SyntaxKind=s={}))
t.getLocation=i.getLocation
t.parse=i.parse
t.parseTree=i.parseTree
t.findNodeAtLocation=i.findNodeAtLocation
t.findNodeAtOffset=i.findNodeAtOffset
t.getNodePath=i.getNodePath
t.getNodeValue=i.getNodeValue
t.visit=i.visit
t.stripComments=i.stripComments
var c;(function(e){e[e["InvalidSymbol"]=1]="InvalidSymbol"
e[e["InvalidNumberFormat"]=2]="InvalidNumberFormat"
e[e["PropertyNameExpected"]=3]="PropertyNameExpected"
e[e["ValueExpected"]=4]="ValueExpected"
e[e["ColonExpected"]=5]="ColonExpected"
e[e["CommaExpected"]=6]="CommaExpected"
e[e["CloseBraceExpected"]=7]="CloseBraceExpected"
e[e["CloseBracketExpected"]=8]="CloseBracketExpected"
e[e["EndOfFileExpected"]=9]="EndOfFileExpected"
e[e["InvalidCommentToken"]=10]="InvalidCommentToken"
e[e["UnexpectedEndOfComment"]=11]="UnexpectedEndOfComment"
e[e["UnexpectedEndOfString"]=12]="UnexpectedEndOfString"
e[e["UnexpectedEndOfNumber"]=13]="UnexpectedEndOfNumber"
e[e["InvalidUnicode"]=14]="InvalidUnicode"
e[e["InvalidEscapeCharacter"]=15]="InvalidEscapeCharacter"
e[e["InvalidCharacter"]=16]="InvalidCharacter"})(c||(t.ParseErrorCode=c={}))
function printParseErrorCode(e){switch(e){case 1:return"InvalidSymbol"
case 2:return"InvalidNumberFormat"
case 3:return"PropertyNameExpected"
case 4:return"ValueExpected"
case 5:return"ColonExpected"
case 6:return"CommaExpected"
case 7:return"CloseBraceExpected"
case 8:return"CloseBracketExpected"
case 9:return"EndOfFileExpected"
case 10:return"InvalidCommentToken"
case 11:return"UnexpectedEndOfComment"
case 12:return"UnexpectedEndOfString"
case 13:return"UnexpectedEndOfNumber"
case 14:return"InvalidUnicode"
case 15:return"InvalidEscapeCharacter"
case 16:return"InvalidCharacter"}return"<unknown ParseErrorCode>"}t.printParseErrorCode=printParseErrorCode
function format(t,n,r){return e.format(t,n,r)}t.format=format
function modify(e,t,n,o){return r.setProperty(e,t,n,o)}t.modify=modify
function applyEdits(e,t){let n=t.slice(0).sort((e,t)=>{const n=e.offset-t.offset
if(n===0)return e.length-t.length
return n})
let o=e.length
for(let t=n.length-1;t>=0;t--){let i=n[t]
if(i.offset+i.length<=o)e=r.applyEdit(e,i)
else throw new Error("Overlapping edit")
o=i.offset}return e}t.applyEdits=applyEdits})})}
