exports.id=255
exports.ids=[255]
exports.modules={298:(function(e){function makeArray(e){return Array.isArray(e)?e:[e]}const t=""
const r=" "
const i="\\"
const s=/^\s+$/
const l=/(?:[^\\]|^)\\$/
const n=/^\\!/
const a=/^\\#/
const o=/\r?\n/g
const c=/^\.*\/|^\.+$/
const f="/"
let u="node-ignore"
if(typeof Symbol!=="undefined")u=Symbol.for("node-ignore")
const p=u
const define=(e,t,r)=>Object.defineProperty(e,t,{value:r})
const d=/([0-z])-([0-z])/g
const RETURN_FALSE=()=>false
const sanitizeRange=e=>e.replace(d,(e,r,i)=>r.charCodeAt(0)<=i.charCodeAt(0)?e:t)
const cleanRangeBackSlash=e=>{const{length:t}=e
return e.slice(0,t-t%2)}
const h=[[/^\uFEFF/,()=>t],[/((?:\\\\)*?)(\\?\s+)$/,(e,i,s)=>i+(s.indexOf("\\")===0?r:t)],[/(\\+?)\s/g,(e,t)=>{const{length:i}=t
return t.slice(0,i-i%2)+r}],[/[\\$.|*+(){^]/g,e=>`\\${e}`],[/(?!\\)\?/g,()=>"[^/]"],[/^\//,()=>"^"],[/\//g,()=>"\\/"],[/^\^*\\\*\\\*\\\//,()=>"^(?:.*\\/)?"],[/^(?=[^^])/,function(){return!/\/(?!$)/.test(this)?"(?:^|\\/)":"^"}],[/\\\/\\\*\\\*(?=\\\/|$)/g,(e,t,r)=>t+6<r.length?"(?:\\/[^\\/]+)*":"\\/.+"],[/(^|[^\\]+)(\\\*)+(?=.+)/g,(e,t,r)=>{const i=r.replace(/\\\*/g,"[^\\/]*")
return t+i}],[/\\\\\\(?=[$.|*+(){^])/g,()=>i],[/\\\\/g,()=>i],[/(\\)?\[([^\]/]*?)(\\*)($|\])/g,(e,t,r,s,l)=>t===i?`\\[${r}${cleanRangeBackSlash(s)}${l}`:l==="]"?s.length%2===0?`[${sanitizeRange(r)}${s}]`:"[]":"[]"],[/(?:[^*])$/,e=>/\/$/.test(e)?`${e}$`:`${e}(?=$|\\/$)`],[/(\^|\\\/)?\\\*$/,(e,t)=>{const r=t?`${t}[^/]+`:"[^/]*"
return`${r}(?=$|\\/$)`}]]
const m=Object.create(null)
const makeRegex=(e,t)=>{let r=m[e]
if(!r){r=h.reduce((t,[r,i])=>t.replace(r,i.bind(e)),e)
m[e]=r}return t?new RegExp(r,"i"):new RegExp(r)}
const isString=e=>typeof e==="string"
const checkPattern=e=>e&&isString(e)&&!s.test(e)&&!l.test(e)&&e.indexOf("#")!==0
const splitPattern=e=>e.split(o)
class IgnoreRule{constructor(e,t,r,i){this.origin=e
this.pattern=t
this.negative=r
this.regex=i}}const createRule=(e,t)=>{const r=e
let i=false
if(e.indexOf("!")===0){i=true
e=e.substr(1)}e=e.replace(n,"!").replace(a,"#")
const s=makeRegex(e,t)
return new IgnoreRule(r,e,i,s)}
const throwError=(e,t)=>{throw new t(e)}
const checkPath=(e,t,r)=>{if(!isString(e))return r(`path must be a string, but got \`${t}\``,TypeError)
if(!e)return r(`path must not be empty`,TypeError)
if(checkPath.isNotRelative(e)){const e="`path.relative()`d"
return r(`path should be a ${e} string, but got "${t}"`,RangeError)}return true}
const isNotRelative=e=>c.test(e)
checkPath.isNotRelative=isNotRelative
checkPath.convert=e=>e
class Ignore{constructor({ignorecase:e=true,ignoreCase:t=e,allowRelativePaths:r=false}={}){define(this,p,true)
this._rules=[]
this._ignoreCase=t
this._allowRelativePaths=r
this._initCache()}_initCache(){this._ignoreCache=Object.create(null)
this._testCache=Object.create(null)}_addPattern(e){if(e&&e[p]){this._rules=this._rules.concat(e._rules)
this._added=true
return}if(checkPattern(e)){const t=createRule(e,this._ignoreCase)
this._added=true
this._rules.push(t)}}add(e){this._added=false
makeArray(isString(e)?splitPattern(e):e).forEach(this._addPattern,this)
if(this._added)this._initCache()
return this}addPattern(e){return this.add(e)}_testOne(e,t){let r=false
let i=false
this._rules.forEach(s=>{const{negative:l}=s
if(i===l&&r!==i||l&&!r&&!i&&!t)return
const n=s.regex.test(e)
if(n){r=!l
i=l}})
return{ignored:r,unignored:i}}_test(e,t,r,i){const s=e&&checkPath.convert(e)
checkPath(s,e,this._allowRelativePaths?RETURN_FALSE:throwError)
return this._t(s,t,r,i)}_t(e,t,r,i){if(e in t)return t[e]
if(!i)i=e.split(f)
i.pop()
if(!i.length)return t[e]=this._testOne(e,r)
const s=this._t(i.join(f)+f,t,r,i)
return t[e]=s.ignored?s:this._testOne(e,r)}ignores(e){return this._test(e,this._ignoreCache,false).ignored}createFilter(){return e=>!this.ignores(e)}filter(e){return makeArray(e).filter(this.createFilter())}test(e){return this._test(e,this._testCache,true)}}const factory=e=>new Ignore(e)
const isPathValid=e=>checkPath(e&&checkPath.convert(e),e,RETURN_FALSE)
factory.isPathValid=isPathValid
factory.default=factory
e.exports=factory
if(typeof process!=="undefined"&&(process.env&&process.env.IGNORE_TEST_WIN32||process.platform==="win32")){const makePosix=e=>/^\\\\\?\\/.test(e)||/["<>|\u0000-\u001F]+/u.test(e)?e:e.replace(/\\/g,"/")
checkPath.convert=makePosix
const e=/^[a-z]:\//i
checkPath.isNotRelative=t=>e.test(t)||isNotRelative(t)}}),3292:(function(e,t,r){"use strict"
r.d(t,{zx:()=>TomlError,qg:()=>parse})
function getLineColFromPtr(e,t){let r=e.slice(0,t).split(/\r?\n/)
return[r.length,r.pop().length+1]}function makeCodeBlock(e,t,r){let i=e.split(/\r?\n/)
let s=""
let l=(Math.log10(t+1)|0)+1
for(let e=t-1;e<=t+1;e++){let n=i[e-1]
if(!n)continue
s+=e.toString().padEnd(l," ")
s+=":  "
s+=n
s+="\n"
if(e===t){s+=" ".repeat(l+r+2)
s+="^\n"}}return s}class TomlError extends Error{line
column
codeblock
constructor(e,t){const[r,i]=getLineColFromPtr(t.toml,t.ptr)
const s=makeCodeBlock(t.toml,r,i)
super(`Invalid TOML document: ${e}\n\n${s}`,t)
this.line=r
this.column=i
this.codeblock=s}static x(e,t,r){throw new TomlError(e,{toml:t.s,ptr:r??t.p})}}function parseString(e){let t=e.p
let r=e.s.charCodeAt(e.p++)
let i=r
let s=r===39
let l=r===e.s.charCodeAt(e.p)&&r===e.s.charCodeAt(e.p+1)
if(l)if((r=e.s.charCodeAt(e.p+=2))===10)e.p++
else if(r===13&&e.s.charCodeAt(e.p+1)===10)e.p+=2
let n=""
let a=e.p
let o=0
for(;e.p<e.s.length;e.p++){r=e.s.charCodeAt(e.p)
if(l&&(r===10||r===13&&e.s.charCodeAt(e.p+1)===10))o=o&&3
else if(r<32&&r!==9||r===127)TomlError.x("control characters are not allowed in strings",e)
else if((!o||o===3)&&r===i&&(!l||e.s.charCodeAt(e.p+1)===i&&e.s.charCodeAt(e.p+2)===i)){if(l){if(e.s.charCodeAt(e.p+3)===i)e.p++
if(e.s.charCodeAt(e.p+3)===i)e.p++}if(!o){let t=e.s.slice(a,e.p)
n=n?n+t:t}e.p+=l?3:1
return n}else if(!o){if(!s&&r===92){n+=e.s.slice(a,a=e.p)
o=1}}else if(o===1)if(r===120||r===117||r===85){let t=e.p++-1
let i=0
let s=r===120?2:r===117?4:8
for(let t=0;t<s;t++,e.p++){let t=e.s.charCodeAt(e.p)
let r=t>=48&&t<=57?t-48:t>=65&&t<=70?t-65+10:t>=97&&t<=102?t-97+10:-1
if(r<0)TomlError.x("invalid non-hex character in unicode escape",e)
i=i<<4|r}if(i<0||i>1114111||i>=55296&&i<=57343)TomlError.x("invalid unicode escape",e,t)
n+=String.fromCodePoint(i)
a=e.p--
o=0}else if(l&&(r===32||r===9))o=2
else{if(r===98)n+="\b"
else if(r===116)n+="\t"
else if(r===110)n+="\n"
else if(r===102)n+="\f"
else if(r===114)n+="\r"
else if(r===101)n+="\x1b"
else if(r===34)n+='"'
else if(r===92)n+="\\"
else TomlError.x("unrecognised escape sequence",e)
a=e.p+1
o=0}else if(r!==32&&r!==9){if(o===2)TomlError.x("invalid escape: only line-ending whitespace may be escaped",e,a)
o=!s&&r===92?1:0
a=e.p}}TomlError.x("unfinished string",e,t)}let i=/^(\d{4}-\d{2}-\d{2})?[Tt ]?(?:(\d{2}):\d{2}(?::\d{2}(?:\.\d+)?)?)?(Z|z|[-+]\d{2}:\d{2})?$/i
class TomlDate extends Date{#e=false
#t=false
#r=null
constructor(e,t,r){let s=true
let l=true
let n="Z"
let a
if(typeof e==="string")if(t)e:{if(t<3){if(+e.slice(11,13)>23){e=""
break e}if(t===2){n=null
e+="Z"}else if((a=e.charCodeAt(e.length-1))!==90&&a!==122)n=e.slice(e.length-6)
if(r)e=e.slice(0,10)+"T"+e.slice(11)}else if(t===4)e=+e.slice(0,2)>23?"":`0000-01-01T${e}Z`
s=t!==4
l=t!==3}else{let t=e.match(i)
if(t){if(!t[1]){s=false
e=`0000-01-01T${e}`}l=!!t[2]
l&&e[10]===" "&&(e=e.replace(" ","T"))
if(t[2]&&+t[2]>23)e=""
else{n=t[3]||null
if(!n&&l)e+="Z"}}else e=""}super(e)
if(!isNaN(this.getTime())){this.#e=s
this.#t=l
this.#r=n}}isDateTime(){return this.#e&&this.#t}isLocal(){return!this.#e||!this.#t||!this.#r}isDate(){return this.#e&&!this.#t}isTime(){return this.#t&&!this.#e}isValid(){return this.#e||this.#t}toISOString(){let e=super.toISOString()
if(this.isDate())return e.slice(0,10)
if(this.isTime())return e.slice(11,23)
if(this.#r===null)return e.slice(0,-1)
if(this.#r==="Z"||this.#r==="z")return e
let t=+this.#r.slice(1,3)*60+ +this.#r.slice(4,6)
t=this.#r[0]==="-"?t:-t
let r=new Date(this.getTime()-t*6e4)
return r.toISOString().slice(0,-1)+this.#r}static wrapAsOffsetDateTime(e,t="Z"){let r=new TomlDate(e)
r.#r=t
return r}static wrapAsLocalDateTime(e){let t=new TomlDate(e)
t.#r=null
return t}static wrapAsLocalDate(e){let t=new TomlDate(e)
t.#t=false
t.#r=null
return t}static wrapAsLocalTime(e){let t=new TomlDate(e)
t.#e=false
t.#r=null
return t}}function isDigit(e,t=10){return t===16?e>47&&e<58||e>64&&e<71||e>96&&e<103:e>47&&e<48+t}function isEndOfValue(e,t){return e===32||e===9||e===10||e===13||t&&(e===t||e===44)||e===35}function extractValue(e,t){let r=e.p
let i=e.s.charCodeAt(e.p)
if(i===91||i===123){e.d--||TomlError.x("document contains excessively nested structures. aborting.",e)
let t=i===91?parseArray(e):parseInlineTable(e)
e.d++
return t}if(i===34||i===39)return parseString(e)
if(i===116){if(e.s.charCodeAt(++e.p)!==114||e.s.charCodeAt(++e.p)!==117||e.s.charCodeAt(++e.p)!==101)TomlError.x("invalid value",e,r)
return e.p++,true}if(i===102){if(e.s.charCodeAt(++e.p)!==97||e.s.charCodeAt(++e.p)!==108||e.s.charCodeAt(++e.p)!==115||e.s.charCodeAt(++e.p)!==101)TomlError.x("invalid value",e,r)
return e.p++,false}if(i===43||i===45)return parseNumber(e,e.p,e.s.charCodeAt(++e.p),44-i,t)
if(e.s.charCodeAt(e.p+4)===45&&e.s.charCodeAt(e.p+7)===45)return parseDate(e,i,t)
if(e.s.charCodeAt(e.p+2)===58)return parseTime(e,i,t)
return parseNumber(e,e.p,i,0,t)}function parseNumber(e,t,r,i,s){let l=r
let n=0
let a=false
if(l===105){if(e.s.charCodeAt(++e.p)!==110||e.s.charCodeAt(++e.p)!==102)TomlError.x("invalid value",e,t)
return e.p++,(i||1)/0}if(l===110){if(e.s.charCodeAt(++e.p)!==97||e.s.charCodeAt(++e.p)!==110)TomlError.x("invalid value",e,t)
return e.p++,NaN}if(l===48){if(++e.p>=e.s.length||isEndOfValue(l=e.s.charCodeAt(e.p),s))return e.bi===true?0n:0
if(!i)if(l===120)return parseIntegerBaseN(e,t,16,s)
else if(l===98)return parseIntegerBaseN(e,t,2,s)
else if(l===111)return parseIntegerBaseN(e,t,8,s)
if(l===46)n=2
else if(l===101||l===69)n=4
else TomlError.x("illegal leading zero",e,t)}else if(!isDigit(l))TomlError.x("invalid value",e,t)
while(++e.p<e.s.length&&(l=e.s.charCodeAt(e.p),!isEndOfValue(l,s))){if(!n)n=1
if(l===95){if(!(n&1))TomlError.x("illegal underscore",e)
n+=11
a=true}else if(n===1&&l===46)n=2
else if((n===1||n===3)&&(l===101||l===69))n=4
else if(n===4&&(l===43||l===45))n=6
else if(!isDigit(l))TomlError.x(`illegal character in numeric literal`,e)
else if(n>9)n-=11
else if(!(n&1))n++}if(!n){let t=(r-48)*(i||1)
return e.bi===true?BigInt(t):t}if(!(n&1))TomlError.x("unfinished numeric value",e,t)
let o=e.s.slice(t,e.p)
if(a)o=o.replaceAll("_","")
return n>1?parseFloat(o):parseInteger(e,o,10,t)}function parseIntegerBaseN(e,t,r,i){let s,l=1
while(++e.p<e.s.length&&(s=e.s.charCodeAt(e.p),!isEndOfValue(s,i)))if(s===95){if(l&1)TomlError.x("illegal underscore",e)
l=3}else if(!isDigit(s,r))TomlError.x(`illegal character in numeric literal`,e)
else if(l&1)l--
if(l&1)TomlError.x("unfinished numeric value",e)
let n=e.s.slice(t+2,e.p)
if(l)n=n.replaceAll("_","")
return parseInteger(e,n,r,t)}function parseInteger(e,t,r,i){if(e.bi!==true)e:{let s=parseInt(t,r)
if(!Number.isSafeInteger(s)){if(e.bi)break e
TomlError.x("integer value cannot be represented losslessly",e,i)}return s}return r===10?BigInt(t):BigInt((r===2?"0b":r===8?"0o":"0x")+t)}function parseDate(e,t,r){let i,s=e.p++
if(!isDigit(t)||!isDigit(e.s.charCodeAt(e.p++))||!isDigit(e.s.charCodeAt(e.p++))||!isDigit(e.s.charCodeAt(e.p++)))return parseNumber(e,e.p=s,t,0,r)
e.p+=5
if(!isDigit(e.s.charCodeAt(e.p++)))TomlError.x("invalid date-time: date part is malformed",e,s)
if(e.p>=e.s.length||((t=e.s.charCodeAt(e.p))!==32||(i=true,!isDigit(e.s.charCodeAt(e.p+1))))&&t!==84&&t!==116){let t=e.s.slice(s,e.p)
return readDate(e,t,3,false,s)}if(e.s.charCodeAt(e.p+=3)!==58)TomlError.x("invalid date-time: time part is malformed",e,s)
if(e.s.charCodeAt(e.p+=3)===58)e.p+=3
if(e.s.charCodeAt(e.p)===46)while(isDigit(e.s.charCodeAt(++e.p)));if(t=e.s.charCodeAt(e.p)){if(t===90||t===122){let t=e.s.slice(s,++e.p)
return readDate(e,t,1,i,s,"[+00:00]")}if(t===43||t===45){let t=e.s.slice(s,e.p+=6)
return readDate(e,t,1,i,s,!e.ld&&"["+e.s.slice(e.p-6,e.p)+"]")}}let l=e.s.slice(s,e.p)
return readDate(e,l,2,i,s)}function parseTime(e,t,r){let i=e.p
if(!isDigit(t)||!isDigit(e.s.charCodeAt(++e.p)))return parseNumber(e,--e.p,t,0,r)
if(e.s.charCodeAt(e.p+=4)===58)e.p+=3
if(e.s.charCodeAt(e.p)===46)while(isDigit(e.s.charCodeAt(++e.p)));let s=e.s.slice(i,e.p)
return readDate(e,s,4,false,i)}function readDate(e,t,r,i,s,l){if(e.ld){let l=new TomlDate(t,r,i)
if(!l.isValid())TomlError.x("invalid date",e,s)
return l}try{if(l)t+=l
switch(r){case 1:return Temporal.ZonedDateTime.from(t)
case 2:return Temporal.PlainDateTime.from(t)
case 3:return Temporal.PlainDate.from(t)
case 4:return Temporal.PlainTime.from(t)}}catch(t){TomlError.x(t instanceof Error?t.message:""+t,e,s)}}function skipComment(e){for(;e.p<e.s.length;e.p++){let t=e.s.charCodeAt(e.p)
if(t===10)break
if(t===13&&e.s.charCodeAt(e.p+1)===10){e.p++
break}if(t<32&&t!==9||t===127)TomlError.x("control characters are not allowed in comments",e)}}function skipVoid(e,t,r){let i
while(e.p<e.s.length){while(e.p<e.s.length&&((i=e.s.charCodeAt(e.p))===32||i===9||!t&&(i===10||i===13&&e.s.charCodeAt(e.p+1)===10)))e.p++
if(r||i!==35)break
skipComment(e)}}function parseKey(e,t=61){let r
let i=0
let s=[]
let l
let n=e.s.charCodeAt(r=e.p)
do{if(n===t){if(!i)TomlError.x("unexpected end of key",e)
if(i===1)s.push(e.s.slice(l,e.p))
return e.p++,s}else if(n===46){if(!i)TomlError.x("illegal empty bare key",e)
if(i===1)s.push(e.s.slice(l,e.p))
i=0}else if(!i&&(n===34||n===39)){if(n===e.s.charCodeAt(e.p+1)&&n===e.s.charCodeAt(e.p+2))TomlError.x("illegal quoted key: multiline strings are not allowed",e)
s.push(parseString(e))
i=2
e.p--}else if(n===32||n===9){if(i===1){s.push(e.s.slice(l,e.p))
i=2}}else if(i===2||n<48&&n!==45||n>57&&n<65||n>90&&n<97&&n!==95||n>122)TomlError.x("illegal character in key",e)
else if(!i){i=1
l=e.p}}while(n=e.s.charCodeAt(++e.p))
TomlError.x("incomplete key-value: cannot find end of key",e,r)}function parseInlineTable(e){let t=e.p++
let r=Object.create(null)
let i=new Set
let s
while(e.p<e.s.length){skipVoid(e)
if((s=e.s.charCodeAt(e.p))===125){e.p++
return r}let t
let l=r
let n=false
let a=e.p
let o=parseKey(e)
for(let r=0;r<o.length;r++){if(r)l=n?l[t]:l[t]=Object.create(null)
t=o[r]
if((n=Object.hasOwn(l,t))&&(typeof l[t]!=="object"||i.has(l[t])))TomlError.x("trying to redefine an already defined value",e,a)
let s=t==="__proto__"
if(e.uk&&(s||t==="constructor")){l=e.uk!==1&&TomlError.x("document contains an unsafe property",e,a)
break}if(!n&&s)Object.defineProperty(l,t,{enumerable:true,configurable:true,writable:true})}if(n)TomlError.x("trying to redefine an already defined value",e,a)
skipVoid(e,true,true)
let c=extractValue(e,125)
if(l&&typeof(l[t]=c)==="object")i.add(c)
skipVoid(e)
if((s=e.s.charCodeAt(e.p++))===125)return r
if(s!==44)TomlError.x("expected comma or end of structure",e,e.p-1)}TomlError.x("unfinished table",e,t)}function parseArray(e){let t=e.p++
let r=[]
let i
while(e.p<e.s.length){skipVoid(e)
if((i=e.s.charCodeAt(e.p))===93){e.p++
return r}r.push(extractValue(e,93))
skipVoid(e)
if((i=e.s.charCodeAt(e.p++))===93)return r
if(i!==44)TomlError.x("expected comma or end of structure",e,e.p-1)}TomlError.x("unfinished array",e,t)}function peekTable(e,t,r,i,s){let l=r
let n=i
let a
let o=false
let c
for(let r=0;r<t.length;r++){if(r){l=o?l[a]:l[a]=Object.create(null)
n=(c=n[a]).c
if(s===0&&(c.t===1||c.t===2))return null
if(c.t===2){let e=l.length-1
l=l[e]
n=n[e].c}}a=t[r]
if((o=Object.hasOwn(l,a))&&n[a]?.t===0&&n[a]?.d)return null
if(!o){let i=a==="__proto__"
if(e.uk&&(i||a==="constructor"))return false
if(i){Object.defineProperty(l,a,{enumerable:true,configurable:true,writable:true})
Object.defineProperty(n,a,{enumerable:true,configurable:true,writable:true})}n[a]={t:r<t.length-1&&s===2?3:s,d:false,i:0,c:Object.create(null)}}}c=n[a]
if(c.t!==s&&!(s===1&&c.t===3))return null
if(s===2){if(!c.d){c.d=true
l[a]=[]}l[a].push(l=Object.create(null))
c.c[c.i++]=c={t:1,d:false,i:0,c:Object.create(null)}}if(c.d)return null
c.d=true
if(s===1)l=o?l[a]:l[a]=Object.create(null)
else if(s===0&&o)return null
return[a,l,c.c]}function validateTablePeek(e,t,r){if(t===null||e.uk===2)TomlError.x(t===null?"trying to redefine an already defined table or value":"document contains an unsafe property",e,r)}function parse(e,t={}){let r={s:e,p:0,d:t.maxDepth??1e3,bi:t.integersAsBigInt??false,ld:t.useLegacyDate??true,uk:t.unsafeKeyBehaviour==="throw"?2:t.unsafeKeyBehaviour==="drop"?1:0}
let i=Object.create(null)
let s=Object.create(null)
let l
let n=false
let a=i
let o=s
if(e.charCodeAt(0)===65279)r.p++
skipVoid(r)
while(r.p<e.length){if(e.charCodeAt(r.p)===91){let t=e.charCodeAt(++r.p)===91
l=r.p+=+t
n=false
let c=parseKey(r,93)
if(t){if(e.charCodeAt(r.p)!==93)TomlError.x("expected end of table array declaration",r)
r.p++}let f=peekTable(r,c,i,s,t?2:1)
if(!f){validateTablePeek(r,f,l)
n=true}else{o=f[2]
a=f[1]}}else{l=r.p
let e=parseKey(r)
let t=peekTable(r,e,a,o,0)
if(!t&&!n)validateTablePeek(r,t,l)
skipVoid(r,true,true)
let i=extractValue(r,void 0)
if(t&&!n)t[1][t[0]]=i}skipVoid(r,true)
if(r.p<e.length&&(l=e.charCodeAt(r.p))!==10&&(l!==13||e.charCodeAt(r.p+1)!==10))TomlError.x("each key-value declaration must be followed by an end-of-line",r)
skipVoid(r)}return i}"".isWellFormed})}
