"use strict"
exports.id=334
exports.ids=[334]
exports.modules={20334:function(e,t,r){var n=this&&this.__createBinding||(Object.create?function(e,t,r,n){if(n===void 0)n=r
var i=Object.getOwnPropertyDescriptor(t,r)
if(!i||("get"in i?!t.__esModule:i.writable||i.configurable))i={enumerable:true,get:function(){return t[r]}}
Object.defineProperty(e,n,i)}:function(e,t,r,n){if(n===void 0)n=r
e[n]=t[r]})
var i=this&&this.__exportStar||function(e,t){for(var r in e)if(r!=="default"&&!Object.prototype.hasOwnProperty.call(t,r))n(t,e,r)}
Object.defineProperty(t,"__esModule",{value:true})
t.XmlText=t.XmlProcessingInstruction=t.XmlNode=t.XmlError=t.XmlElement=t.XmlDocumentType=t.XmlDocument=t.XmlDeclaration=t.XmlComment=t.XmlCdata=void 0
t.parseXml=parseXml
const s=r(89739)
i(r(37583),t)
var o=r(49754)
Object.defineProperty(t,"XmlCdata",{enumerable:true,get:function(){return o.XmlCdata}})
var c=r(63518)
Object.defineProperty(t,"XmlComment",{enumerable:true,get:function(){return c.XmlComment}})
var l=r(21715)
Object.defineProperty(t,"XmlDeclaration",{enumerable:true,get:function(){return l.XmlDeclaration}})
var a=r(24570)
Object.defineProperty(t,"XmlDocument",{enumerable:true,get:function(){return a.XmlDocument}})
var u=r(38066)
Object.defineProperty(t,"XmlDocumentType",{enumerable:true,get:function(){return u.XmlDocumentType}})
var h=r(14679)
Object.defineProperty(t,"XmlElement",{enumerable:true,get:function(){return h.XmlElement}})
var m=r(60185)
Object.defineProperty(t,"XmlError",{enumerable:true,get:function(){return m.XmlError}})
var d=r(67667)
Object.defineProperty(t,"XmlNode",{enumerable:true,get:function(){return d.XmlNode}})
var f=r(59610)
Object.defineProperty(t,"XmlProcessingInstruction",{enumerable:true,get:function(){return f.XmlProcessingInstruction}})
var p=r(29500)
Object.defineProperty(t,"XmlText",{enumerable:true,get:function(){return p.XmlText}})
function parseXml(e,t){return new s.Parser(e,t).document}},89739:function(e,t,r){var n=this&&this.__createBinding||(Object.create?function(e,t,r,n){if(n===void 0)n=r
var i=Object.getOwnPropertyDescriptor(t,r)
if(!i||("get"in i?!t.__esModule:i.writable||i.configurable))i={enumerable:true,get:function(){return t[r]}}
Object.defineProperty(e,n,i)}:function(e,t,r,n){if(n===void 0)n=r
e[n]=t[r]})
var i=this&&this.__setModuleDefault||(Object.create?function(e,t){Object.defineProperty(e,"default",{enumerable:true,value:t})}:function(e,t){e["default"]=t})
var s=this&&this.__importStar||function(e){if(e&&e.__esModule)return e
var t={}
if(e!=null)for(var r in e)if(r!=="default"&&Object.prototype.hasOwnProperty.call(e,r))n(t,e,r)
i(t,e)
return t}
Object.defineProperty(t,"__esModule",{value:true})
t.Parser=void 0
const o=r(80187)
const c=s(r(40391))
const l=r(49754)
const a=r(63518)
const u=r(21715)
const h=r(24570)
const m=r(38066)
const d=r(14679)
const f=r(60185)
const p=r(67667)
const g=r(59610)
const X=r(29500)
const N=""
class Parser{constructor(e,t={}){let r=this.document=new h.XmlDocument
this.currentNode=r
this.options=t
this.scanner=new o.StringScanner(e)
if(this.options.includeOffsets){r.start=0
r.end=e.length}this.parse()}addNode(e,t){e.parent=this.currentNode
if(this.options.includeOffsets){e.start=this.scanner.charIndexToByteIndex(t)
e.end=this.scanner.charIndexToByteIndex()}this.currentNode.children.push(e)
return true}addText(e,t,r=true){let{children:n}=this.currentNode
let{length:i}=n
if(r)e=normalizeLineBreaks(e)
if(i>0){let t=n[i-1]
if(t?.type===p.XmlNode.TYPE_TEXT){let r=t
r.text+=e
if(this.options.includeOffsets)r.end=this.scanner.charIndexToByteIndex()
return true}}return this.addNode(new X.XmlText(e),t)}consumeAttributes(){let e=Object.create(null)
while(this.consumeWhitespace()){let t=this.consumeName()
if(!t)break
let r=this.consumeEqual()&&this.consumeAttributeValue()
if(r===false)throw this.error("Attribute value expected")
if(t in e)throw this.error(`Duplicate attribute: ${t}`)
if(t==="xml:space"&&r!=="default"&&r!=="preserve")throw this.error('Value of the `xml:space` attribute must be "default" or "preserve"')
e[t]=r}if(this.options.sortAttributes){let t=Object.keys(e).sort()
let r=Object.create(null)
for(let n=0;n<t.length;++n){let i=t[n]
r[i]=e[i]}e=r}return e}consumeAttributeValue(){let{scanner:e}=this
let t=e.peek()
if(t!=='"'&&t!=="'")return false
e.advance()
let r
let n=false
let i=N
let s=t==='"'?c.attValueCharDoubleQuote:c.attValueCharSingleQuote
e:while(!e.isEnd){r=e.consumeUntilMatch(s)
if(r){this.validateChars(r)
i+=r.replace(c.attValueNormalizedWhitespace," ")}switch(e.peek()){case t:n=true
break e
case"&":i+=this.consumeReference()
continue
case"<":throw this.error("Unescaped `<` is not allowed in an attribute value")
default:break e}}if(!n)throw this.error("Unclosed attribute")
e.advance()
return i}consumeCdataSection(){let{scanner:e}=this
let t=e.charIndex
if(!e.consumeString("<![CDATA["))return false
let r=e.consumeUntilString("]]>")
this.validateChars(r)
if(!e.consumeString("]]>"))throw this.error("Unclosed CDATA section")
return this.options.preserveCdata?this.addNode(new l.XmlCdata(normalizeLineBreaks(r)),t):this.addText(r,t)}consumeCharData(){let{scanner:e}=this
let t=e.charIndex
let r=e.consumeUntilMatch(c.endCharData)
if(!r)return false
this.validateChars(r)
if(e.peek(3)==="]]>")throw this.error("Element content may not contain the CDATA section close delimiter `]]>`")
return this.addText(r,t)}consumeComment(){let{scanner:e}=this
let t=e.charIndex
if(!e.consumeString("\x3c!--"))return false
let r=e.consumeUntilString("--")
this.validateChars(r)
if(!e.consumeString("--\x3e")){if(e.peek(2)==="--")throw this.error("The string `--` isn't allowed inside a comment")
throw this.error("Unclosed comment")}return this.options.preserveComments?this.addNode(new a.XmlComment(normalizeLineBreaks(r)),t):true}consumeContentReference(){let e=this.scanner.charIndex
let t=this.consumeReference()
return t?this.addText(t,e,false):false}consumeDoctypeDeclaration(){let{scanner:e}=this
let t=e.charIndex
if(!e.consumeString("<!DOCTYPE"))return false
let r=this.consumeWhitespace()&&this.consumeName()
if(!r)throw this.error("Expected a name")
let n
let i
if(this.consumeWhitespace()){if(e.consumeString("PUBLIC")){n=this.consumeWhitespace()&&this.consumePubidLiteral()
if(n===false)throw this.error("Expected a public identifier")
this.consumeWhitespace()}if(n!==void 0||e.consumeString("SYSTEM")){this.consumeWhitespace()
i=this.consumeSystemLiteral()
if(i===false)throw this.error("Expected a system identifier")
this.consumeWhitespace()}}let s
if(e.consumeString("[")){s=e.consumeUntilMatch(/\][\x20\t\r\n]*>/)
if(!e.consumeString("]"))throw this.error("Unclosed internal subset")
this.consumeWhitespace()}if(!e.consumeString(">"))throw this.error("Unclosed doctype declaration")
return this.options.preserveDocumentType?this.addNode(new m.XmlDocumentType(r,n,i,s),t):true}consumeElement(){let{scanner:e}=this
let t=e.charIndex
if(!e.consumeString("<"))return false
let r=this.consumeName()
if(!r){e.reset(t)
return false}let n=this.consumeAttributes()
let i=!!e.consumeString("/>")
let s=new d.XmlElement(r,n)
s.parent=this.currentNode
if(!i){if(!e.consumeString(">"))throw this.error(`Unclosed start tag for element \`${r}\``)
this.currentNode=s
do{this.consumeCharData()}while(this.consumeElement()||this.consumeContentReference()||this.consumeCdataSection()||this.consumeProcessingInstruction()||this.consumeComment())
let t=e.charIndex
let n
if(!e.consumeString("</")||!(n=this.consumeName())||n!==r){e.reset(t)
throw this.error(`Missing end tag for element ${r}`)}this.consumeWhitespace()
if(!e.consumeString(">"))throw this.error(`Unclosed end tag for element ${r}`)
this.currentNode=s.parent}return this.addNode(s,t)}consumeEqual(){this.consumeWhitespace()
if(this.scanner.consumeString("=")){this.consumeWhitespace()
return true}return false}consumeMisc(){return this.consumeComment()||this.consumeProcessingInstruction()||this.consumeWhitespace()}consumeName(){return c.isNameStartChar(this.scanner.peek())?this.scanner.consumeMatchFn(c.isNameChar):N}consumeProcessingInstruction(){let{scanner:e}=this
let t=e.charIndex
if(!e.consumeString("<?"))return false
let r=this.consumeName()
if(r){if(r.toLowerCase()==="xml"){e.reset(t)
throw this.error("XML declaration isn't allowed here")}}else throw this.error("Invalid processing instruction")
if(!this.consumeWhitespace()){if(e.consumeString("?>"))return this.addNode(new g.XmlProcessingInstruction(r),t)
throw this.error("Whitespace is required after a processing instruction name")}let n=e.consumeUntilString("?>")
this.validateChars(n)
if(!e.consumeString("?>"))throw this.error("Unterminated processing instruction")
return this.addNode(new g.XmlProcessingInstruction(r,normalizeLineBreaks(n)),t)}consumeProlog(){let{scanner:e}=this
let t=e.charIndex
this.consumeXmlDeclaration()
while(this.consumeMisc());if(this.consumeDoctypeDeclaration())while(this.consumeMisc());return t<e.charIndex}consumePubidLiteral(){let e=this.scanner.charIndex
let t=this.consumeSystemLiteral()
if(t!==false&&!/^[-\x20\r\na-zA-Z0-9'()+,./:=?;!*#@$_%]*$/.test(t)){this.scanner.reset(e)
throw this.error("Invalid character in public identifier")}return t}consumeReference(){let{scanner:e}=this
if(!e.consumeString("&"))return false
let t=e.consumeMatchFn(c.isReferenceChar)
if(e.consume()!==";")throw this.error("Unterminated reference (a reference must end with `;`)")
let r
if(t[0]==="#"){let e=t[1]==="x"?parseInt(t.slice(2),16):parseInt(t.slice(1),10)
if(isNaN(e)||!/^#(?:x[0-9A-Fa-f]+|[0-9]+)$/.test(t))throw this.error("Invalid character reference")
if(!c.isXmlCodePoint(e))throw this.error("Character reference resolves to an invalid character")
r=String.fromCodePoint(e)}else{r=c.predefinedEntities[t]
if(r===void 0){let{ignoreUndefinedEntities:r,resolveUndefinedEntity:n}=this.options
let i=`&${t};`
if(n){let e=n(i)
if(e!==null&&e!==void 0){let t=typeof e
if(t!=="string")throw new TypeError(`\`resolveUndefinedEntity()\` must return a string, \`null\`, or \`undefined\`, but returned a value of type ${t}`)
return e}}if(r)return i
e.reset(-i.length)
throw this.error(`Named entity isn't defined: ${i}`)}}return r}consumeSystemLiteral(){let{scanner:e}=this
let t=e.consumeString('"')||e.consumeString("'")
if(!t)return false
let r=e.consumeUntilString(t)
this.validateChars(r)
if(!e.consumeString(t))throw this.error("Missing end quote")
return r}consumeWhitespace(){return!!this.scanner.consumeMatchFn(c.isWhitespace)}consumeXmlDeclaration(){let{scanner:e}=this
let t=e.charIndex
if(!e.consumeString("<?xml"))return false
if(c.isNameChar(e.peek())){e.reset(t)
return false}if(!this.consumeWhitespace())throw this.error("Invalid XML declaration")
let r=!!e.consumeString("version")&&this.consumeEqual()&&this.consumeSystemLiteral()
if(r===false)throw this.error("XML version is missing or invalid")
else if(!/^1\.[0-9]+$/.test(r))throw this.error("Invalid character in version number")
let n
let i
if(this.consumeWhitespace()){n=!!e.consumeString("encoding")&&this.consumeEqual()&&this.consumeSystemLiteral()
if(n){if(!/^[A-Za-z][\w.-]*$/.test(n))throw this.error("Invalid character in encoding name")
this.consumeWhitespace()}i=!!e.consumeString("standalone")&&this.consumeEqual()&&this.consumeSystemLiteral()
if(i){if(i!=="yes"&&i!=="no")throw this.error('Only "yes" and "no" are permitted as values of `standalone`')
this.consumeWhitespace()}}if(!e.consumeString("?>"))throw this.error("Invalid or unclosed XML declaration")
return this.options.preserveXmlDeclaration?this.addNode(new u.XmlDeclaration(r,n||void 0,i||void 0),t):true}error(e){let{scanner:t}=this
return new f.XmlError(e,t.charIndex,t.string)}parse(){this.scanner.consumeString("\ufeff")
this.consumeProlog()
if(!this.consumeElement())throw this.error("Root element is missing or invalid")
while(this.consumeMisc());if(!this.scanner.isEnd)throw this.error("Extra content at the end of the document")}validateChars(e){let{length:t}=e
for(let r=0;r<t;++r){let t=e.codePointAt(r)
if(!c.isXmlCodePoint(t)){this.scanner.reset(-([...e].length-r))
throw this.error("Invalid character")}if(t>65535)r+=1}}}t.Parser=Parser
function normalizeLineBreaks(e){let t=0
while((t=e.indexOf("\r",t))!==-1)e=e[t+1]==="\n"?e.slice(0,t)+e.slice(t+1):e.slice(0,t)+"\n"+e.slice(t+1)
return e}},80187:(function(e,t){Object.defineProperty(t,"__esModule",{value:true})
t.StringScanner=void 0
const r=""
const n=/[\uD800-\uDBFF][\uDC00-\uDFFF]/g
class StringScanner{constructor(e){this.charCount=this.charLength(e,true)
this.charIndex=0
this.length=e.length
this.multiByteMode=this.charCount!==this.length
this.string=e
if(this.multiByteMode){let t=[]
for(let r=0,n=0;n<this.charCount;++n){t[n]=r
r+=e.codePointAt(r)>65535?2:1}this.charsToBytes=t}}get isEnd(){return this.charIndex>=this.charCount}charLength(e,t=this.multiByteMode){return t?e.replace(n,"_").length:e.length}advance(e=1){this.charIndex=Math.min(this.charCount,this.charIndex+e)}charIndexToByteIndex(e=this.charIndex){return this.multiByteMode?this.charsToBytes[e]??1/0:e}consume(e=1){let t=this.peek(e)
this.advance(e)
return t}consumeBytes(e){let t=this.charIndexToByteIndex()
let r=this.string.slice(t,t+e)
this.advance(this.charLength(r))
return r}consumeMatchFn(e){let{length:t,multiByteMode:r,string:n}=this
let i=this.charIndexToByteIndex()
let s=i
if(r)while(s<t){let t=n[s]
let r=t>="\ud800"&&t<="\udbff"
if(r)t+=n[s+1]
if(!e(t))break
s+=r?2:1}else while(s<t&&e(n[s]))++s
return this.consumeBytes(s-i)}consumeString(e){let{length:t}=e
let n=this.charIndexToByteIndex()
if(e===this.string.slice(n,n+t)){this.advance(t===1?1:this.charLength(e))
return e}return r}consumeUntilMatch(e){let t=this.string.slice(this.charIndexToByteIndex()).search(e)
return t>0?this.consumeBytes(t):r}consumeUntilString(e){let t=this.charIndexToByteIndex()
let n=this.string.indexOf(e,t)
return n>0?this.consumeBytes(n-t):r}peek(e=1){let{charIndex:t,string:r}=this
return this.multiByteMode?r.slice(this.charIndexToByteIndex(t),this.charIndexToByteIndex(t+e)):r.slice(t,t+e)}reset(e=0){this.charIndex=e>=0?Math.min(this.charCount,e):Math.max(0,this.charIndex+e)}}t.StringScanner=StringScanner}),49754:(function(e,t,r){Object.defineProperty(t,"__esModule",{value:true})
t.XmlCdata=void 0
const n=r(67667)
const i=r(29500)
class XmlCdata extends i.XmlText{get type(){return n.XmlNode.TYPE_CDATA}}t.XmlCdata=XmlCdata}),63518:(function(e,t,r){Object.defineProperty(t,"__esModule",{value:true})
t.XmlComment=void 0
const n=r(67667)
class XmlComment extends n.XmlNode{constructor(e=""){super()
this.content=e}get type(){return n.XmlNode.TYPE_COMMENT}toJSON(){return Object.assign(n.XmlNode.prototype.toJSON.call(this),{content:this.content})}}t.XmlComment=XmlComment}),21715:(function(e,t,r){Object.defineProperty(t,"__esModule",{value:true})
t.XmlDeclaration=void 0
const n=r(67667)
class XmlDeclaration extends n.XmlNode{constructor(e,t,r){super()
this.version=e
this.encoding=t??null
this.standalone=r??null}get type(){return n.XmlNode.TYPE_XML_DECLARATION}toJSON(){let e=n.XmlNode.prototype.toJSON.call(this)
e.version=this.version
for(let t of["encoding","standalone"])if(this[t]!==null)e[t]=this[t]
return e}}t.XmlDeclaration=XmlDeclaration}),24570:(function(e,t,r){Object.defineProperty(t,"__esModule",{value:true})
t.XmlDocument=void 0
const n=r(14679)
const i=r(67667)
class XmlDocument extends i.XmlNode{constructor(e=[]){super()
this.children=e}get document(){return this}get root(){for(let e of this.children)if(e instanceof n.XmlElement)return e
return null}get text(){return this.children.map(e=>"text"in e?e.text:"").join("")}get type(){return i.XmlNode.TYPE_DOCUMENT}toJSON(){return Object.assign(i.XmlNode.prototype.toJSON.call(this),{children:this.children.map(e=>e.toJSON())})}}t.XmlDocument=XmlDocument}),38066:(function(e,t,r){Object.defineProperty(t,"__esModule",{value:true})
t.XmlDocumentType=void 0
const n=r(67667)
class XmlDocumentType extends n.XmlNode{constructor(e,t,r,n){super()
this.name=e
this.publicId=t??null
this.systemId=r??null
this.internalSubset=n??null}get type(){return n.XmlNode.TYPE_DOCUMENT_TYPE}toJSON(){let e=n.XmlNode.prototype.toJSON.call(this)
e.name=this.name
for(let t of["publicId","systemId","internalSubset"])if(this[t]!==null)e[t]=this[t]
return e}}t.XmlDocumentType=XmlDocumentType}),14679:(function(e,t,r){Object.defineProperty(t,"__esModule",{value:true})
t.XmlElement=void 0
const n=r(67667)
class XmlElement extends n.XmlNode{constructor(e,t=Object.create(null),r=[]){super()
this.name=e
this.attributes=t
this.children=r}get isEmpty(){return this.children.length===0}get preserveWhitespace(){let e=this
while(e instanceof XmlElement){if("xml:space"in e.attributes)return e.attributes["xml:space"]==="preserve"
e=e.parent}return false}get text(){return this.children.map(e=>"text"in e?e.text:"").join("")}get type(){return n.XmlNode.TYPE_ELEMENT}toJSON(){return Object.assign(n.XmlNode.prototype.toJSON.call(this),{name:this.name,attributes:this.attributes,children:this.children.map(e=>e.toJSON())})}}t.XmlElement=XmlElement}),60185:(function(e,t){Object.defineProperty(t,"__esModule",{value:true})
t.XmlError=void 0
class XmlError extends Error{constructor(e,t,r){let n=1
let i=""
let s=1
for(let e=0;e<t;++e){let t=r[e]
if(t==="\n"){n=1
i=""
s+=1}else{n+=1
i+=t}}let o=r.indexOf("\n",t)
i+=o===-1?r.slice(t):r.slice(t,o)
let c=0
if(i.length>50)if(n<40)i=i.slice(0,50)
else{c=n-20
i=i.slice(c,n+30)}super(`${e} (line ${s}, column ${n})\n`+`  ${i}\n`+" ".repeat(n-c+1)+"^\n")
this.column=n
this.excerpt=i
this.line=s
this.name="XmlError"
this.pos=t}}t.XmlError=XmlError}),67667:(function(e,t){Object.defineProperty(t,"__esModule",{value:true})
t.XmlNode=void 0
class XmlNode{constructor(){this.parent=null
this.start=-1
this.end=-1}get document(){return this.parent?.document??null}get isRootNode(){return this.parent!==null&&this.parent===this.document&&this.type===XmlNode.TYPE_ELEMENT}get preserveWhitespace(){return!!this.parent?.preserveWhitespace}get type(){return""}toJSON(){let e={type:this.type}
if(this.isRootNode)e.isRootNode=true
if(this.preserveWhitespace)e.preserveWhitespace=true
if(this.start!==-1){e.start=this.start
e.end=this.end}return e}}t.XmlNode=XmlNode
XmlNode.TYPE_CDATA="cdata"
XmlNode.TYPE_COMMENT="comment"
XmlNode.TYPE_DOCUMENT="document"
XmlNode.TYPE_DOCUMENT_TYPE="doctype"
XmlNode.TYPE_ELEMENT="element"
XmlNode.TYPE_PROCESSING_INSTRUCTION="pi"
XmlNode.TYPE_TEXT="text"
XmlNode.TYPE_XML_DECLARATION="xmldecl"}),59610:(function(e,t,r){Object.defineProperty(t,"__esModule",{value:true})
t.XmlProcessingInstruction=void 0
const n=r(67667)
class XmlProcessingInstruction extends n.XmlNode{constructor(e,t=""){super()
this.name=e
this.content=t}get type(){return n.XmlNode.TYPE_PROCESSING_INSTRUCTION}toJSON(){return Object.assign(n.XmlNode.prototype.toJSON.call(this),{name:this.name,content:this.content})}}t.XmlProcessingInstruction=XmlProcessingInstruction}),29500:(function(e,t,r){Object.defineProperty(t,"__esModule",{value:true})
t.XmlText=void 0
const n=r(67667)
class XmlText extends n.XmlNode{constructor(e=""){super()
this.text=e}get type(){return n.XmlNode.TYPE_TEXT}toJSON(){return Object.assign(n.XmlNode.prototype.toJSON.call(this),{text:this.text})}}t.XmlText=XmlText}),40391:(function(e,t){Object.defineProperty(t,"__esModule",{value:true})
t.predefinedEntities=t.endCharData=t.attValueNormalizedWhitespace=t.attValueCharSingleQuote=t.attValueCharDoubleQuote=void 0
t.isNameChar=isNameChar
t.isNameStartChar=isNameStartChar
t.isReferenceChar=isReferenceChar
t.isWhitespace=isWhitespace
t.isXmlCodePoint=isXmlCodePoint
t.attValueCharDoubleQuote=/["&<]/
t.attValueCharSingleQuote=/['&<]/
t.attValueNormalizedWhitespace=/\r\n|[\n\r\t]/g
t.endCharData=/<|&|]]>/
t.predefinedEntities=Object.freeze(Object.assign(Object.create(null),{amp:"&",apos:"'",gt:">",lt:"<",quot:'"'}))
function isNameChar(e){let t=e.codePointAt(0)
return t>=97&&t<=122||t>=65&&t<=90||t>=48&&t<=57||t===45||t===46||t===183||t>=768&&t<=879||t===8255||t===8256||isNameStartChar(e,t)}function isNameStartChar(e,t=e.codePointAt(0)){return t>=97&&t<=122||t>=65&&t<=90||t===58||t===95||t>=192&&t<=214||t>=216&&t<=246||t>=248&&t<=767||t>=880&&t<=893||t>=895&&t<=8191||t===8204||t===8205||t>=8304&&t<=8591||t>=11264&&t<=12271||t>=12289&&t<=55295||t>=63744&&t<=64975||t>=65008&&t<=65533||t>=65536&&t<=983039}function isReferenceChar(e){return e==="#"||isNameChar(e)}function isWhitespace(e){let t=e.codePointAt(0)
return t===32||t===9||t===10||t===13}function isXmlCodePoint(e){return e>=32&&e<=55295||e===10||e===9||e===13||e>=57344&&e<=65533||e>=65536&&e<=1114111}}),37583:(function(e,t){Object.defineProperty(t,"__esModule",{value:true})})}
