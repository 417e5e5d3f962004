exports.id=9599
exports.ids=[9599]
exports.modules={48905:(function(t,e,n){"use strict"
var r=n(36403)
t.exports=function(t){if(!r(t))t={}
var e=arguments.length
for(var n=1;n<e;n++){var i=arguments[n]
if(r(i))assign(t,i)}return t}
function assign(t,e){for(var n in e)if(hasOwn(e,n))t[n]=e[n]}function hasOwn(t,e){return Object.prototype.hasOwnProperty.call(t,e)}}),19599:(function(t,e,n){"use strict"
const r=n(79896)
const i=n(89495)
const o=n(27545)
const c=n(34710)
const s=n(77894)
const a=n(41902)
const u=n(48073)
const f=n(88120)
const l=n(58698)
function matter(t,e){if(t==="")return{data:{},content:t,excerpt:"",orig:t}
let n=u(t)
const r=matter.cache[n.content]
if(!e){if(r){n=Object.assign({},r)
n.orig=r.orig
return n}matter.cache[n.content]=n}return parseMatter(n,e)}function parseMatter(t,e){const n=o(e)
const r=n.delimiters[0]
const c="\n"+n.delimiters[1]
let a=t.content
if(n.language)t.language=n.language
const u=r.length
if(!l.startsWith(a,r,u)){s(t,n)
return t}if(a.charAt(u)===r.slice(-1))return t
a=a.slice(u)
const p=a.length
const g=matter.language(a,n)
if(g.name){t.language=g.name
a=a.slice(g.raw.length)}let y=a.indexOf(c)
if(y===-1)y=p
t.matter=a.slice(0,y)
const m=t.matter.replace(/^\s*#[^\n]+/gm,"").trim()
if(m===""){t.isEmpty=true
t.empty=t.content
t.data={}}else t.data=f(t.language,t.matter,n)
if(y===p)t.content=""
else{t.content=a.slice(y+c.length)
if(t.content[0]==="\r")t.content=t.content.slice(1)
if(t.content[0]==="\n")t.content=t.content.slice(1)}s(t,n)
if(n.sections===true||typeof n.section==="function")i(t,n.section)
return t}matter.engines=a
matter.stringify=function(t,e,n){if(typeof t==="string")t=matter(t,n)
return c(t,e,n)}
matter.read=function(t,e){const n=r.readFileSync(t,"utf8")
const i=matter(n,e)
i.path=t
return i}
matter.test=function(t,e){return l.startsWith(t,o(e).delimiters[0])}
matter.language=function(t,e){const n=o(e)
const r=n.delimiters[0]
if(matter.test(t))t=t.slice(r.length)
const i=t.slice(0,t.search(/\r?\n/))
return{raw:i,name:i?i.trim():""}}
matter.cache={}
matter.clearCache=function(){matter.cache={}}
t.exports=matter}),27545:(function(t,e,n){"use strict"
const r=n(41902)
const i=n(58698)
t.exports=function(t){const e=Object.assign({},t)
e.delimiters=i.arrayify(e.delims||e.delimiters||"---")
if(e.delimiters.length===1)e.delimiters.push(e.delimiters[0])
e.language=(e.language||e.lang||"yaml").toLowerCase()
e.engines=Object.assign({},r,e.parsers,e.engines)
return e}}),5921:(function(t){"use strict"
t.exports=function(t,e){let n=e.engines[t]||e.engines[aliase(t)]
if(typeof n==="undefined")throw new Error('gray-matter engine "'+t+'" is not registered')
if(typeof n==="function")n={parse:n}
return n}
function aliase(t){switch(t.toLowerCase()){case"js":case"javascript":return"javascript"
case"coffee":case"coffeescript":case"cson":return"coffee"
case"yaml":case"yml":return"yaml"
default:return t}}}),77894:(function(t,e,n){"use strict"
const r=n(27545)
t.exports=function(t,e){const n=r(e)
if(t.data==null)t.data={}
if(typeof n.excerpt==="function")return n.excerpt(t,n)
const i=t.data.excerpt_separator||n.excerpt_separator
if(i==null&&(n.excerpt===false||n.excerpt==null))return t
const o=typeof n.excerpt==="string"?n.excerpt:i||n.delimiters[0]
const c=t.content.indexOf(o)
if(c!==-1)t.excerpt=t.content.slice(0,c)
return t}}),88120:(function(t,e,n){"use strict"
const r=n(5921)
const i=n(27545)
t.exports=function(t,e,n){const o=i(n)
const c=r(t,o)
if(typeof c.parse!=="function")throw new TypeError('expected "'+t+'.parse" to be a function')
return c.parse(e,o)}}),34710:(function(t,e,n){"use strict"
const r=n(5140)
const i=n(5921)
const o=n(27545)
t.exports=function(t,e,n){if(e==null&&n==null)switch(r(t)){case"object":e=t.data
n={}
break
case"string":return t
default:throw new TypeError("expected file to be a string or object")}const c=t.content
const s=o(n)
if(e==null){if(!s.data)return t
e=s.data}const a=t.language||s.language
const u=i(a,s)
if(typeof u.stringify!=="function")throw new TypeError('expected "'+a+'.stringify" to be a function')
e=Object.assign({},t.data,e)
const f=s.delimiters[0]
const l=s.delimiters[1]
const p=u.stringify(e,n).trim()
let g=""
if(p!=="{}")g=newline(f)+newline(p)+newline(l)
if(typeof t.excerpt==="string"&&t.excerpt!=="")if(c.indexOf(t.excerpt.trim())===-1)g+=newline(t.excerpt)+newline(l)
return g+newline(c)}
function newline(t){return t.slice(-1)!=="\n"?t+"\n":t}}),48073:(function(t,e,n){"use strict"
const r=n(5140)
const i=n(34710)
const o=n(58698)
t.exports=function(t){if(r(t)!=="object")t={content:t}
if(r(t.data)!=="object")t.data={}
if(t.contents&&t.content==null)t.content=t.contents
o.define(t,"orig",o.toBuffer(t.content))
o.define(t,"language",t.language||"")
o.define(t,"matter",t.matter||"")
o.define(t,"stringify",function(e,n){if(n&&n.language)t.language=n.language
return i(t,e,n)})
t.content=o.toString(t.content)
t.isEmpty=false
t.excerpt=""
return t}}),58698:(function(t,e,n){"use strict"
const r=n(91389)
const i=n(5140)
e.define=function(t,e,n){Reflect.defineProperty(t,e,{enumerable:false,configurable:true,writable:true,value:n})}
e.isBuffer=function(t){return i(t)==="buffer"}
e.isObject=function(t){return i(t)==="object"}
e.toBuffer=function(t){return typeof t==="string"?Buffer.from(t):t}
e.toString=function(t){if(e.isBuffer(t))return r(String(t))
if(typeof t!=="string")throw new TypeError("expected input to be a string or buffer")
return r(t)}
e.arrayify=function(t){return t?Array.isArray(t)?t:[t]:[]}
e.startsWith=function(t,e,n){if(typeof n!=="number")n=e.length
return t.slice(0,n)===e}}),36403:(function(t){"use strict"
t.exports=function(t){return typeof t!=="undefined"&&t!==null&&(typeof t==="object"||typeof t==="function")}}),5140:(function(t){var e=Object.prototype.toString
t.exports=function(t){if(t===void 0)return"undefined"
if(t===null)return"null"
var n=typeof t
if(n==="boolean")return"boolean"
if(n==="string")return"string"
if(n==="number")return"number"
if(n==="symbol")return"symbol"
if(n==="function")return isGeneratorFn(t)?"generatorfunction":"function"
if(isArray(t))return"array"
if(isBuffer(t))return"buffer"
if(isArguments(t))return"arguments"
if(isDate(t))return"date"
if(isError(t))return"error"
if(isRegexp(t))return"regexp"
switch(ctorName(t)){case"Symbol":return"symbol"
case"Promise":return"promise"
case"WeakMap":return"weakmap"
case"WeakSet":return"weakset"
case"Map":return"map"
case"Set":return"set"
case"Int8Array":return"int8array"
case"Uint8Array":return"uint8array"
case"Uint8ClampedArray":return"uint8clampedarray"
case"Int16Array":return"int16array"
case"Uint16Array":return"uint16array"
case"Int32Array":return"int32array"
case"Uint32Array":return"uint32array"
case"Float32Array":return"float32array"
case"Float64Array":return"float64array"}if(isGeneratorObj(t))return"generator"
n=e.call(t)
switch(n){case"[object Object]":return"object"
case"[object Map Iterator]":return"mapiterator"
case"[object Set Iterator]":return"setiterator"
case"[object String Iterator]":return"stringiterator"
case"[object Array Iterator]":return"arrayiterator"}return n.slice(8,-1).toLowerCase().replace(/\s/g,"")}
function ctorName(t){return typeof t.constructor==="function"?t.constructor.name:null}function isArray(t){if(Array.isArray)return Array.isArray(t)
return t instanceof Array}function isError(t){return t instanceof Error||typeof t.message==="string"&&t.constructor&&typeof t.constructor.stackTraceLimit==="number"}function isDate(t){if(t instanceof Date)return true
return typeof t.toDateString==="function"&&typeof t.getDate==="function"&&typeof t.setDate==="function"}function isRegexp(t){if(t instanceof RegExp)return true
return typeof t.flags==="string"&&typeof t.ignoreCase==="boolean"&&typeof t.multiline==="boolean"&&typeof t.global==="boolean"}function isGeneratorFn(t,e){return ctorName(t)==="GeneratorFunction"}function isGeneratorObj(t){return typeof t.throw==="function"&&typeof t.return==="function"&&typeof t.next==="function"}function isArguments(t){try{if(typeof t.length==="number"&&typeof t.callee==="function")return true}catch(t){if(t.message.indexOf("callee")!==-1)return true}return false}function isBuffer(t){if(t.constructor&&typeof t.constructor.isBuffer==="function")return t.constructor.isBuffer(t)
return false}}),89495:(function(t,e,n){"use strict"
var r=n(5140)
var i=n(48905)
t.exports=function(t,e){if(typeof e==="function")e={parse:e}
var n=toObject(t)
var r={section_delimiter:"---",parse:identity}
var o=i({},r,e)
var c=o.section_delimiter
var s=n.content.split(/\r?\n/)
var a=null
var u=createSection()
var f=[]
var l=[]
function initSections(t){n.content=t
a=[]
f=[]}function closeSection(t){if(l.length){u.key=getKey(l[0],c)
u.content=t
o.parse(u,a)
a.push(u)
u=createSection()
f=[]
l=[]}}for(var p=0;p<s.length;p++){var g=s[p]
var y=l.length
var m=g.trim()
if(isDelimiter(m,c)){if(m.length===3&&p!==0){if(y===0||y===2){f.push(g)
continue}l.push(m)
u.data=f.join("\n")
f=[]
continue}if(a===null)initSections(f.join("\n"))
if(y===2)closeSection(f.join("\n"))
l.push(m)
continue}f.push(g)}if(a===null)initSections(f.join("\n"))
else closeSection(f.join("\n"))
n.sections=a
return n}
function isDelimiter(t,e){if(t.slice(0,e.length)!==e)return false
if(t.charAt(e.length+1)===e.slice(-1))return false
return true}function toObject(t){if(r(t)!=="object")t={content:t}
if(typeof t.content!=="string"&&!isBuffer(t.content))throw new TypeError("expected a buffer or string")
t.content=t.content.toString()
t.sections=[]
return t}function getKey(t,e){return t?t.slice(e.length).trim():""}function createSection(){return{key:"",data:"",content:""}}function identity(t){return t}function isBuffer(t){if(t&&t.constructor&&typeof t.constructor.isBuffer==="function")return t.constructor.isBuffer(t)
return false}}),91389:(function(t){"use strict"
t.exports=function(t){if(typeof t==="string"&&t.charAt(0)==="\ufeff")return t.slice(1)
return t}})}
