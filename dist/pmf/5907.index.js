exports.id=5907
exports.ids=[5907]
exports.modules={70298:(function(e){function makeArray(e){return Array.isArray(e)?e:[e]}const t=""
const r=" "
const s="\\"
const i=/^\s+$/
const n=/(?:[^\\]|^)\\$/
const o=/^\\!/
const E=/^\\#/
const a=/\r?\n/g
const c=/^\.*\/|^\.+$/
const h="/"
let l="node-ignore"
if(typeof Symbol!=="undefined")l=Symbol.for("node-ignore")
const I=l
const define=(e,t,r)=>Object.defineProperty(e,t,{value:r})
const p=/([0-z])-([0-z])/g
const RETURN_FALSE=()=>false
const sanitizeRange=e=>e.replace(p,(e,r,s)=>r.charCodeAt(0)<=s.charCodeAt(0)?e:t)
const cleanRangeBackSlash=e=>{const{length:t}=e
return e.slice(0,t-t%2)}
const R=[[/^\uFEFF/,()=>t],[/((?:\\\\)*?)(\\?\s+)$/,(e,s,i)=>s+(i.indexOf("\\")===0?r:t)],[/(\\+?)\s/g,(e,t)=>{const{length:s}=t
return t.slice(0,s-s%2)+r}],[/[\\$.|*+(){^]/g,e=>`\\${e}`],[/(?!\\)\?/g,()=>"[^/]"],[/^\//,()=>"^"],[/\//g,()=>"\\/"],[/^\^*\\\*\\\*\\\//,()=>"^(?:.*\\/)?"],[/^(?=[^^])/,function(){return!/\/(?!$)/.test(this)?"(?:^|\\/)":"^"}],[/\\\/\\\*\\\*(?=\\\/|$)/g,(e,t,r)=>t+6<r.length?"(?:\\/[^\\/]+)*":"\\/.+"],[/(^|[^\\]+)(\\\*)+(?=.+)/g,(e,t,r)=>{const s=r.replace(/\\\*/g,"[^\\/]*")
return t+s}],[/\\\\\\(?=[$.|*+(){^])/g,()=>s],[/\\\\/g,()=>s],[/(\\)?\[([^\]/]*?)(\\*)($|\])/g,(e,t,r,i,n)=>t===s?`\\[${r}${cleanRangeBackSlash(i)}${n}`:n==="]"?i.length%2===0?`[${sanitizeRange(r)}${i}]`:"[]":"[]"],[/(?:[^*])$/,e=>/\/$/.test(e)?`${e}$`:`${e}(?=$|\\/$)`],[/(\^|\\\/)?\\\*$/,(e,t)=>{const r=t?`${t}[^/]+`:"[^/]*"
return`${r}(?=$|\\/$)`}]]
const u=Object.create(null)
const makeRegex=(e,t)=>{let r=u[e]
if(!r){r=R.reduce((t,[r,s])=>t.replace(r,s.bind(e)),e)
u[e]=r}return t?new RegExp(r,"i"):new RegExp(r)}
const isString=e=>typeof e==="string"
const checkPattern=e=>e&&isString(e)&&!i.test(e)&&!n.test(e)&&e.indexOf("#")!==0
const splitPattern=e=>e.split(a)
class IgnoreRule{constructor(e,t,r,s){this.origin=e
this.pattern=t
this.negative=r
this.regex=s}}const createRule=(e,t)=>{const r=e
let s=false
if(e.indexOf("!")===0){s=true
e=e.substr(1)}e=e.replace(o,"!").replace(E,"#")
const i=makeRegex(e,t)
return new IgnoreRule(r,e,s,i)}
const throwError=(e,t)=>{throw new t(e)}
const checkPath=(e,t,r)=>{if(!isString(e))return r(`path must be a string, but got \`${t}\``,TypeError)
if(!e)return r(`path must not be empty`,TypeError)
if(checkPath.isNotRelative(e)){const e="`path.relative()`d"
return r(`path should be a ${e} string, but got "${t}"`,RangeError)}return true}
const isNotRelative=e=>c.test(e)
checkPath.isNotRelative=isNotRelative
checkPath.convert=e=>e
class Ignore{constructor({ignorecase:e=true,ignoreCase:t=e,allowRelativePaths:r=false}={}){define(this,I,true)
this._rules=[]
this._ignoreCase=t
this._allowRelativePaths=r
this._initCache()}_initCache(){this._ignoreCache=Object.create(null)
this._testCache=Object.create(null)}_addPattern(e){if(e&&e[I]){this._rules=this._rules.concat(e._rules)
this._added=true
return}if(checkPattern(e)){const t=createRule(e,this._ignoreCase)
this._added=true
this._rules.push(t)}}add(e){this._added=false
makeArray(isString(e)?splitPattern(e):e).forEach(this._addPattern,this)
if(this._added)this._initCache()
return this}addPattern(e){return this.add(e)}_testOne(e,t){let r=false
let s=false
this._rules.forEach(i=>{const{negative:n}=i
if(s===n&&r!==s||n&&!r&&!s&&!t)return
const o=i.regex.test(e)
if(o){r=!n
s=n}})
return{ignored:r,unignored:s}}_test(e,t,r,s){const i=e&&checkPath.convert(e)
checkPath(i,e,this._allowRelativePaths?RETURN_FALSE:throwError)
return this._t(i,t,r,s)}_t(e,t,r,s){if(e in t)return t[e]
if(!s)s=e.split(h)
s.pop()
if(!s.length)return t[e]=this._testOne(e,r)
const i=this._t(s.join(h)+h,t,r,s)
return t[e]=i.ignored?i:this._testOne(e,r)}ignores(e){return this._test(e,this._ignoreCache,false).ignored}createFilter(){return e=>!this.ignores(e)}filter(e){return makeArray(e).filter(this.createFilter())}test(e){return this._test(e,this._testCache,true)}}const factory=e=>new Ignore(e)
const isPathValid=e=>checkPath(e&&checkPath.convert(e),e,RETURN_FALSE)
factory.isPathValid=isPathValid
factory.default=factory
e.exports=factory
if(typeof process!=="undefined"&&(process.env&&process.env.IGNORE_TEST_WIN32||process.platform==="win32")){const makePosix=e=>/^\\\\\?\\/.test(e)||/["<>|\u0000-\u001F]+/u.test(e)?e:e.replace(/\\/g,"/")
checkPath.convert=makePosix
const e=/^[a-z]:\//i
checkPath.isNotRelative=t=>e.test(t)||isNotRelative(t)}}),7163:(function(e,t,r){"use strict"
const s=r(1159)
const{MAX_LENGTH:i,MAX_SAFE_INTEGER:n}=r(45101)
const{safeRe:o,t:E}=r(95471)
const a=r(70356)
const{compareIdentifiers:c}=r(73348)
const isPrereleaseIdentifier=(e,t)=>{const r=t.split(".")
if(r.length>e.length)return false
for(let t=0;t<r.length;t++)if(c(e[t],r[t])!==0)return false
return true}
class SemVer{constructor(e,t){t=a(t)
if(e instanceof SemVer)if(e.loose===!!t.loose&&e.includePrerelease===!!t.includePrerelease)return e
else e=e.version
else if(typeof e!=="string")throw new TypeError(`Invalid version. Must be a string. Got type "${typeof e}".`)
if(e.length>i)throw new TypeError(`version is longer than ${i} characters`)
s("SemVer",e,t)
this.options=t
this.loose=!!t.loose
this.includePrerelease=!!t.includePrerelease
const r=e.trim().match(t.loose?o[E.LOOSE]:o[E.FULL])
if(!r)throw new TypeError(`Invalid Version: ${e}`)
this.raw=e
this.major=+r[1]
this.minor=+r[2]
this.patch=+r[3]
if(this.major>n||this.major<0)throw new TypeError("Invalid major version")
if(this.minor>n||this.minor<0)throw new TypeError("Invalid minor version")
if(this.patch>n||this.patch<0)throw new TypeError("Invalid patch version")
if(!r[4])this.prerelease=[]
else this.prerelease=r[4].split(".").map(e=>{if(/^[0-9]+$/.test(e)){const t=+e
if(t>=0&&t<n)return t}return e})
this.build=r[5]?r[5].split("."):[]
this.format()}format(){this.version=`${this.major}.${this.minor}.${this.patch}`
if(this.prerelease.length)this.version+=`-${this.prerelease.join(".")}`
return this.version}toString(){return this.version}compare(e){s("SemVer.compare",this.version,this.options,e)
if(!(e instanceof SemVer)){if(typeof e==="string"&&e===this.version)return 0
e=new SemVer(e,this.options)}if(e.version===this.version)return 0
return this.compareMain(e)||this.comparePre(e)}compareMain(e){if(!(e instanceof SemVer))e=new SemVer(e,this.options)
if(this.major<e.major)return-1
if(this.major>e.major)return 1
if(this.minor<e.minor)return-1
if(this.minor>e.minor)return 1
if(this.patch<e.patch)return-1
if(this.patch>e.patch)return 1
return 0}comparePre(e){if(!(e instanceof SemVer))e=new SemVer(e,this.options)
if(this.prerelease.length&&!e.prerelease.length)return-1
else if(!this.prerelease.length&&e.prerelease.length)return 1
else if(!this.prerelease.length&&!e.prerelease.length)return 0
let t=0
do{const r=this.prerelease[t]
const i=e.prerelease[t]
s("prerelease compare",t,r,i)
if(r===void 0&&i===void 0)return 0
else if(i===void 0)return 1
else if(r===void 0)return-1
else if(r===i)continue
else return c(r,i)}while(++t)}compareBuild(e){if(!(e instanceof SemVer))e=new SemVer(e,this.options)
let t=0
do{const r=this.build[t]
const i=e.build[t]
s("build compare",t,r,i)
if(r===void 0&&i===void 0)return 0
else if(i===void 0)return 1
else if(r===void 0)return-1
else if(r===i)continue
else return c(r,i)}while(++t)}inc(e,t,r){if(e.startsWith("pre")){if(!t&&r===false)throw new Error("invalid increment argument: identifier is empty")
if(t){const e=`-${t}`.match(this.options.loose?o[E.PRERELEASELOOSE]:o[E.PRERELEASE])
if(!e||e[1]!==t)throw new Error(`invalid identifier: ${t}`)}}switch(e){case"premajor":this.prerelease.length=0
this.patch=0
this.minor=0
this.major++
this.inc("pre",t,r)
break
case"preminor":this.prerelease.length=0
this.patch=0
this.minor++
this.inc("pre",t,r)
break
case"prepatch":this.prerelease.length=0
this.inc("patch",t,r)
this.inc("pre",t,r)
break
case"prerelease":if(this.prerelease.length===0)this.inc("patch",t,r)
this.inc("pre",t,r)
break
case"release":if(this.prerelease.length===0)throw new Error(`version ${this.raw} is not a prerelease`)
this.prerelease.length=0
break
case"major":if(this.minor!==0||this.patch!==0||this.prerelease.length===0)this.major++
this.minor=0
this.patch=0
this.prerelease=[]
break
case"minor":if(this.patch!==0||this.prerelease.length===0)this.minor++
this.patch=0
this.prerelease=[]
break
case"patch":if(this.prerelease.length===0)this.patch++
this.prerelease=[]
break
case"pre":{const e=Number(r)?1:0
if(this.prerelease.length===0)this.prerelease=[e]
else{let s=this.prerelease.length
while(--s>=0)if(typeof this.prerelease[s]==="number"){this.prerelease[s]++
s=-2}if(s===-1){if(t===this.prerelease.join(".")&&r===false)throw new Error("invalid increment argument: identifier already exists")
this.prerelease.push(e)}}if(t){let s=[t,e]
if(r===false)s=[t]
if(isPrereleaseIdentifier(this.prerelease,t)){const e=this.prerelease[t.split(".").length]
if(isNaN(e))this.prerelease=s}else this.prerelease=s}break}default:throw new Error(`invalid increment argument: ${e}`)}this.raw=this.format()
if(this.build.length)this.raw+=`+${this.build.join(".")}`
return this}}e.exports=SemVer}),78469:(function(e,t,r){"use strict"
const s=r(7163)
const compare=(e,t,r)=>new s(e,r).compare(new s(t,r))
e.exports=compare}),16353:(function(e,t,r){"use strict"
const s=r(7163)
const parse=(e,t,r=false)=>{if(e instanceof s)return e
try{return new s(e,t)}catch(e){if(!r)return null
throw e}}
e.exports=parse}),58780:(function(e,t,r){"use strict"
const s=r(16353)
const valid=(e,t)=>{const r=s(e,t)
return r?r.version:null}
e.exports=valid}),45101:(function(e){"use strict"
const t="2.0.0"
const r=256
const s=Number.MAX_SAFE_INTEGER||9007199254740991
const i=16
const n=r-6
const o=["\t","\n","\v","\f","\r"," ","\xa0","\u1680","\u2000","\u2001","\u2002","\u2003","\u2004","\u2005","\u2006","\u2007","\u2008","\u2009","\u200a","\u2028","\u2029","\u202f","\u205f","\u3000","\ufeff"]
const E=["major","premajor","minor","preminor","patch","prepatch","prerelease"]
e.exports={MAX_LENGTH:r,MAX_SAFE_COMPONENT_LENGTH:i,MAX_SAFE_BUILD_LENGTH:n,MAX_SAFE_INTEGER:s,WHITESPACE_CHARACTERS:o,RELEASE_TYPES:E,SEMVER_SPEC_VERSION:t,FLAG_INCLUDE_PRERELEASE:1,FLAG_LOOSE:2}}),1159:(function(e){"use strict"
const t=typeof process==="object"&&process.env&&process.env.NODE_DEBUG&&/\bsemver\b/i.test(process.env.NODE_DEBUG)?(...e)=>console.error("SEMVER",...e):()=>{}
e.exports=t}),73348:(function(e){"use strict"
const t=/^[0-9]+$/
const compareIdentifiers=(e,r)=>{if(typeof e==="number"&&typeof r==="number")return e===r?0:e<r?-1:1
const s=t.test(e)
const i=t.test(r)
if(s&&i){e=+e
r=+r}return e===r?0:s&&!i?-1:i&&!s?1:e<r?-1:1}
const rcompareIdentifiers=(e,t)=>compareIdentifiers(t,e)
e.exports={compareIdentifiers:compareIdentifiers,rcompareIdentifiers:rcompareIdentifiers}}),70356:(function(e){"use strict"
const t=Object.freeze({loose:true})
const r=Object.freeze({})
const parseOptions=e=>{if(!e)return r
if(typeof e!=="object")return t
return e}
e.exports=parseOptions}),95471:(function(e,t,r){"use strict"
const{MAX_SAFE_COMPONENT_LENGTH:s,MAX_SAFE_BUILD_LENGTH:i,MAX_LENGTH:n}=r(45101)
const o=r(1159)
t=e.exports={}
const E=t.re=[]
const a=t.safeRe=[]
const c=t.src=[]
const h=t.safeSrc=[]
const l=t.t={}
let I=0
const p="[a-zA-Z0-9-]"
const R=[["\\s",1],["\\d",n],[p,i]]
const makeSafeRegex=e=>{for(const[t,r]of R)e=e.split(`${t}*`).join(`${t}{0,${r}}`).split(`${t}+`).join(`${t}{1,${r}}`)
return e}
const createToken=(e,t,r)=>{const s=makeSafeRegex(t)
const i=I++
o(e,i,t)
l[e]=i
c[i]=t
h[i]=s
E[i]=new RegExp(t,r?"g":void 0)
a[i]=new RegExp(s,r?"g":void 0)}
createToken("NUMERICIDENTIFIER","0|[1-9]\\d*")
createToken("NUMERICIDENTIFIERLOOSE","\\d+")
createToken("NONNUMERICIDENTIFIER",`\\d*[a-zA-Z-]${p}*`)
createToken("MAINVERSION",`(${c[l.NUMERICIDENTIFIER]})\\.`+`(${c[l.NUMERICIDENTIFIER]})\\.`+`(${c[l.NUMERICIDENTIFIER]})`)
createToken("MAINVERSIONLOOSE",`(${c[l.NUMERICIDENTIFIERLOOSE]})\\.`+`(${c[l.NUMERICIDENTIFIERLOOSE]})\\.`+`(${c[l.NUMERICIDENTIFIERLOOSE]})`)
createToken("PRERELEASEIDENTIFIER",`(?:${c[l.NONNUMERICIDENTIFIER]}|${c[l.NUMERICIDENTIFIER]})`)
createToken("PRERELEASEIDENTIFIERLOOSE",`(?:${c[l.NONNUMERICIDENTIFIER]}|${c[l.NUMERICIDENTIFIERLOOSE]})`)
createToken("PRERELEASE",`(?:-(${c[l.PRERELEASEIDENTIFIER]}(?:\\.${c[l.PRERELEASEIDENTIFIER]})*))`)
createToken("PRERELEASELOOSE",`(?:-?(${c[l.PRERELEASEIDENTIFIERLOOSE]}(?:\\.${c[l.PRERELEASEIDENTIFIERLOOSE]})*))`)
createToken("BUILDIDENTIFIER",`${p}+`)
createToken("BUILD",`(?:\\+(${c[l.BUILDIDENTIFIER]}(?:\\.${c[l.BUILDIDENTIFIER]})*))`)
createToken("FULLPLAIN",`v?${c[l.MAINVERSION]}${c[l.PRERELEASE]}?${c[l.BUILD]}?`)
createToken("FULL",`^${c[l.FULLPLAIN]}$`)
createToken("LOOSEPLAIN",`[v=\\s]*${c[l.MAINVERSIONLOOSE]}${c[l.PRERELEASELOOSE]}?${c[l.BUILD]}?`)
createToken("LOOSE",`^${c[l.LOOSEPLAIN]}$`)
createToken("GTLT","((?:<|>)?=?)")
createToken("XRANGEIDENTIFIERLOOSE",`${c[l.NUMERICIDENTIFIERLOOSE]}|x|X|\\*`)
createToken("XRANGEIDENTIFIER",`${c[l.NUMERICIDENTIFIER]}|x|X|\\*`)
createToken("XRANGEPLAIN",`[v=\\s]*(${c[l.XRANGEIDENTIFIER]})`+`(?:\\.(${c[l.XRANGEIDENTIFIER]})`+`(?:\\.(${c[l.XRANGEIDENTIFIER]})`+`(?:${c[l.PRERELEASE]})?${c[l.BUILD]}?`+`)?)?`)
createToken("XRANGEPLAINLOOSE",`[v=\\s]*(${c[l.XRANGEIDENTIFIERLOOSE]})`+`(?:\\.(${c[l.XRANGEIDENTIFIERLOOSE]})`+`(?:\\.(${c[l.XRANGEIDENTIFIERLOOSE]})`+`(?:${c[l.PRERELEASELOOSE]})?${c[l.BUILD]}?`+`)?)?`)
createToken("XRANGE",`^${c[l.GTLT]}\\s*${c[l.XRANGEPLAIN]}$`)
createToken("XRANGELOOSE",`^${c[l.GTLT]}\\s*${c[l.XRANGEPLAINLOOSE]}$`)
createToken("COERCEPLAIN",`${"(^|[^\\d])"+"(\\d{1,"}${s}})`+`(?:\\.(\\d{1,${s}}))?`+`(?:\\.(\\d{1,${s}}))?`)
createToken("COERCE",`${c[l.COERCEPLAIN]}(?:$|[^\\d])`)
createToken("COERCEFULL",c[l.COERCEPLAIN]+`(?:${c[l.PRERELEASE]})?`+`(?:${c[l.BUILD]})?`+`(?:$|[^\\d])`)
createToken("COERCERTL",c[l.COERCE],true)
createToken("COERCERTLFULL",c[l.COERCEFULL],true)
createToken("LONETILDE","(?:~>?)")
createToken("TILDETRIM",`(\\s*)${c[l.LONETILDE]}\\s+`,true)
t.tildeTrimReplace="$1~"
createToken("TILDE",`^${c[l.LONETILDE]}${c[l.XRANGEPLAIN]}$`)
createToken("TILDELOOSE",`^${c[l.LONETILDE]}${c[l.XRANGEPLAINLOOSE]}$`)
createToken("LONECARET","(?:\\^)")
createToken("CARETTRIM",`(\\s*)${c[l.LONECARET]}\\s+`,true)
t.caretTrimReplace="$1^"
createToken("CARET",`^${c[l.LONECARET]}${c[l.XRANGEPLAIN]}$`)
createToken("CARETLOOSE",`^${c[l.LONECARET]}${c[l.XRANGEPLAINLOOSE]}$`)
createToken("COMPARATORLOOSE",`^${c[l.GTLT]}\\s*(${c[l.LOOSEPLAIN]})$|^$`)
createToken("COMPARATOR",`^${c[l.GTLT]}\\s*(${c[l.FULLPLAIN]})$|^$`)
createToken("COMPARATORTRIM",`(\\s*)${c[l.GTLT]}\\s*(${c[l.LOOSEPLAIN]}|${c[l.XRANGEPLAIN]})`,true)
t.comparatorTrimReplace="$1$2$3"
createToken("HYPHENRANGE",`^\\s*(${c[l.XRANGEPLAIN]})`+`\\s+-\\s+`+`(${c[l.XRANGEPLAIN]})`+`\\s*$`)
createToken("HYPHENRANGELOOSE",`^\\s*(${c[l.XRANGEPLAINLOOSE]})`+`\\s+-\\s+`+`(${c[l.XRANGEPLAINLOOSE]})`+`\\s*$`)
createToken("STAR","(<|>)?=?\\s*\\*")
createToken("GTE0","^\\s*>=\\s*0\\.0\\.0\\s*$")
createToken("GTE0PRE","^\\s*>=\\s*0\\.0\\.0-0\\s*$")})}
