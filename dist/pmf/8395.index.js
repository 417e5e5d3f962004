"use strict"
exports.id=8395
exports.ids=[8395]
exports.modules={43759:(function(e,t,n){n.d(t,{Eb:()=>_maxLength,F7:()=>_number,FO:()=>_custom,Fk:()=>_regex,G8:()=>_never,LK:()=>_int,NC:()=>_positive,Rl:()=>_string,WN:()=>_trim,Zm:()=>_lte,_L:()=>_boolean,bS:()=>_overwrite,em:()=>_unknown,fU:()=>_refine,m9:()=>_minLength,mI:()=>meta,q0:()=>describe})
var i=n(44890)
var o=n(29396)
var r=n(54723)
function snapshotChecks(e){if(e.checks)e.checks=[...e.checks]
return e}function _string(e,t){return new e(snapshotChecks({type:"string",...r.A2(t)}))}function _number(e,t){return new e(snapshotChecks({type:"number",checks:[],...r.A2(t)}))}function _int(e,t){return new e({type:"number",check:"number_format",abort:false,format:"safeint",...r.A2(t)})}function _boolean(e,t){return new e({type:"boolean",...r.A2(t)})}function _unknown(e){return new e({type:"unknown"})}function _never(e,t){return new e({type:"never",...r.A2(t)})}function _lte(e,t){return new i.sm({check:"less_than",...r.A2(t),value:e,inclusive:true})}function _gt(e,t){return new i.J_({check:"greater_than",...r.A2(t),value:e,inclusive:false})}function _positive(e){return _gt(0,e)}function _maxLength(e,t){const n=new i.Yk({check:"max_length",...r.A2(t),maximum:e})
return n}function _minLength(e,t){return new i.Kk({check:"min_length",...r.A2(t),minimum:e})}function _regex(e,t){return new i.DG({check:"string_format",format:"regex",...r.A2(t),pattern:e})}function _overwrite(e){return new i.v$({check:"overwrite",tx:e})}function _trim(){return _overwrite(e=>e.trim())}function _custom(e,t,n){const i=r.A2(n)
i.abort??(i.abort=true)
const o=new e({type:"custom",check:"custom",fn:t,...i})
return o}function _refine(e,t,n){const i=new e({type:"custom",check:"custom",fn:t,...r.A2(n)})
return i}function describe(e){const t=new i.QP({check:"describe"})
t._zod.onattach=[t=>{const n=o.fd.get(t)??{}
o.fd.add(t,{...n,description:e})}]
t._zod.check=()=>{}
return t}function meta(e){const t=new i.QP({check:"meta"})
t._zod.onattach=[t=>{const n=o.fd.get(t)??{}
o.fd.add(t,{...n,...e})}]
t._zod.check=()=>{}
return t}}),44890:(function(e,t,n){n.d(t,{DG:()=>p,J_:()=>a,KH:()=>c,Kk:()=>d,QP:()=>r,Yk:()=>l,sm:()=>u,v$:()=>h})
var i=n(88532)
var o=n(54723)
const r=i.xI("$ZodCheck",(e,t)=>{var n
e._zod??(e._zod={})
e._zod.def=t;(n=e._zod).onattach??(n.onattach=[])})
const _whenHasSize=e=>{const t=e.value
return!util.nullish(t)&&t.size!==void 0}
const _whenHasLength=e=>{const t=e.value
return!o.cl(t)&&t.length!==void 0}
const s={number:"number",bigint:"bigint",object:"date"}
const u=i.xI("$ZodCheckLessThan",(e,t)=>{r.init(e,t)
const n=s[typeof t.value]
e._zod.check=i=>{if(t.inclusive?i.value<=t.value:i.value<t.value)return
i.issues.push({origin:s[typeof i.value]??n,code:"too_big",maximum:typeof t.value==="object"?t.value.getTime():t.value,input:i.value,inclusive:t.inclusive,inst:e,continue:!t.abort})}})
const a=i.xI("$ZodCheckGreaterThan",(e,t)=>{r.init(e,t)
const n=s[typeof t.value]
e._zod.check=i=>{if(t.inclusive?i.value>=t.value:i.value>t.value)return
i.issues.push({origin:s[typeof i.value]??n,code:"too_small",minimum:typeof t.value==="object"?t.value.getTime():t.value,input:i.value,inclusive:t.inclusive,inst:e,continue:!t.abort})}})
null&&core.$constructor("$ZodCheckMultipleOf",(e,t)=>{r.init(e,t)
e._zod.check=n=>{if(typeof n.value!==typeof t.value)throw new Error("Cannot mix number and bigint in multiple_of check.")
const i=typeof n.value==="bigint"?t.value!==BigInt(0)&&n.value%t.value===BigInt(0):util.floatSafeRemainder(n.value,t.value)===0
if(i)return
n.issues.push({origin:typeof n.value,code:"not_multiple_of",divisor:t.value,input:n.value,inst:e,continue:!t.abort})}})
const c=i.xI("$ZodCheckNumberFormat",(e,t)=>{r.init(e,t)
t.format=t.format||"float64"
const n=t.format?.includes("int")
const i=n?"int":"number"
const[s,u]=o.zH[t.format]
e._zod.check=o=>{const r=o.value
if(n){if(!Number.isInteger(r)){o.issues.push({expected:i,format:t.format,code:"invalid_type",continue:false,input:r,inst:e})
return}if(!Number.isSafeInteger(r)){if(r>0)o.issues.push({input:r,code:"too_big",maximum:Number.MAX_SAFE_INTEGER,note:"Integers must be within the safe integer range.",inst:e,origin:i,inclusive:true,continue:!t.abort})
else o.issues.push({input:r,code:"too_small",minimum:Number.MIN_SAFE_INTEGER,note:"Integers must be within the safe integer range.",inst:e,origin:i,inclusive:true,continue:!t.abort})
return}}if(r<s)o.issues.push({origin:"number",input:r,code:"too_small",minimum:s,inclusive:true,inst:e,continue:!t.abort})
if(r>u)o.issues.push({origin:"number",input:r,code:"too_big",maximum:u,inclusive:true,inst:e,continue:!t.abort})}})
null&&core.$constructor("$ZodCheckBigIntFormat",(e,t)=>{r.init(e,t)
const[n,i]=util.BIGINT_FORMAT_RANGES[t.format]
e._zod.check=o=>{const r=o.value
if(r<n)o.issues.push({origin:"bigint",input:r,code:"too_small",minimum:n,inclusive:true,inst:e,continue:!t.abort})
if(r>i)o.issues.push({origin:"bigint",input:r,code:"too_big",maximum:i,inclusive:true,inst:e,continue:!t.abort})}})
null&&core.$constructor("$ZodCheckMaxSize",(e,t)=>{var n
r.init(e,t);(n=e._zod.def).when??(n.when=_whenHasSize)
e._zod.check=n=>{const i=n.value
const o=i.size
if(o<=t.maximum)return
n.issues.push({origin:util.getSizableOrigin(i),code:"too_big",maximum:t.maximum,inclusive:true,input:i,inst:e,continue:!t.abort})}})
null&&core.$constructor("$ZodCheckMinSize",(e,t)=>{var n
r.init(e,t);(n=e._zod.def).when??(n.when=_whenHasSize)
e._zod.check=n=>{const i=n.value
const o=i.size
if(o>=t.minimum)return
n.issues.push({origin:util.getSizableOrigin(i),code:"too_small",minimum:t.minimum,inclusive:true,input:i,inst:e,continue:!t.abort})}})
null&&core.$constructor("$ZodCheckSizeEquals",(e,t)=>{var n
r.init(e,t);(n=e._zod.def).when??(n.when=_whenHasSize)
e._zod.check=n=>{const i=n.value
const o=i.size
if(o===t.size)return
const r=o>t.size
n.issues.push({origin:util.getSizableOrigin(i),...r?{code:"too_big",maximum:t.size}:{code:"too_small",minimum:t.size},inclusive:true,exact:true,input:n.value,inst:e,continue:!t.abort})}})
const l=i.xI("$ZodCheckMaxLength",(e,t)=>{var n
r.init(e,t);(n=e._zod.def).when??(n.when=_whenHasLength)
e._zod.check=n=>{const i=n.value
const r=i.length
const s=typeof i==="string"&&r>t.maximum?o.O7(i):r
if(s<=t.maximum)return
const u=o.Rc(i)
n.issues.push({origin:u,code:"too_big",maximum:t.maximum,inclusive:true,input:i,inst:e,continue:!t.abort})}})
const d=i.xI("$ZodCheckMinLength",(e,t)=>{var n
r.init(e,t);(n=e._zod.def).when??(n.when=_whenHasLength)
e._zod.check=n=>{const i=n.value
const r=i.length
const s=typeof i==="string"&&r>=t.minimum&&r<t.minimum*2?o.O7(i):r
if(s>=t.minimum)return
const u=o.Rc(i)
n.issues.push({origin:u,code:"too_small",minimum:t.minimum,inclusive:true,input:i,inst:e,continue:!t.abort})}})
null&&core.$constructor("$ZodCheckLengthEquals",(e,t)=>{var n
r.init(e,t);(n=e._zod.def).when??(n.when=_whenHasLength)
e._zod.check=n=>{const i=n.value
const o=i.length
const r=typeof i==="string"&&o>=t.length&&o<=t.length*2?util.codePointLength(i):o
if(r===t.length)return
const s=util.getLengthableOrigin(i)
const u=r>t.length
n.issues.push({origin:s,...u?{code:"too_big",maximum:t.length}:{code:"too_small",minimum:t.length},inclusive:true,exact:true,input:n.value,inst:e,continue:!t.abort})}})
const f=i.xI("$ZodCheckStringFormat",(e,t)=>{var n,i
r.init(e,t)
if(t.pattern)(n=e._zod).check??(n.check=n=>{t.pattern.lastIndex=0
if(t.pattern.test(n.value))return
n.issues.push({origin:"string",code:"invalid_format",format:t.format,input:n.value,...t.pattern?{pattern:t.pattern.toString()}:{},inst:e,continue:!t.abort})})
else(i=e._zod).check??(i.check=()=>{})})
const p=i.xI("$ZodCheckRegex",(e,t)=>{f.init(e,t)
e._zod.check=n=>{t.pattern.lastIndex=0
if(t.pattern.test(n.value))return
n.issues.push({origin:"string",code:"invalid_format",format:"regex",input:n.value,pattern:t.pattern.toString(),inst:e,continue:!t.abort})}})
null&&core.$constructor("$ZodCheckLowerCase",(e,t)=>{t.pattern??(t.pattern=regexes.lowercase)
f.init(e,t)})
null&&core.$constructor("$ZodCheckUpperCase",(e,t)=>{t.pattern??(t.pattern=regexes.uppercase)
f.init(e,t)})
null&&core.$constructor("$ZodCheckIncludes",(e,t)=>{r.init(e,t)
const n=util.escapeRegex(t.includes)
const i=new RegExp(typeof t.position==="number"?`^.{${t.position},}${n}`:n)
t.pattern=i
e._zod.check=n=>{if(n.value.includes(t.includes,t.position))return
n.issues.push({origin:"string",code:"invalid_format",format:"includes",includes:t.includes,input:n.value,inst:e,continue:!t.abort})}})
null&&core.$constructor("$ZodCheckStartsWith",(e,t)=>{r.init(e,t)
const n=new RegExp(`^${util.escapeRegex(t.prefix)}.*`)
t.pattern??(t.pattern=n)
e._zod.check=n=>{if(n.value.startsWith(t.prefix))return
n.issues.push({origin:"string",code:"invalid_format",format:"starts_with",prefix:t.prefix,input:n.value,inst:e,continue:!t.abort})}})
null&&core.$constructor("$ZodCheckEndsWith",(e,t)=>{r.init(e,t)
const n=new RegExp(`.*${util.escapeRegex(t.suffix)}$`)
t.pattern??(t.pattern=n)
e._zod.check=n=>{if(n.value.endsWith(t.suffix))return
n.issues.push({origin:"string",code:"invalid_format",format:"ends_with",suffix:t.suffix,input:n.value,inst:e,continue:!t.abort})}})
function handleCheckPropertyResult(e,t,n){if(e.issues.length)t.issues.push(...util.prefixIssues(n,e.issues))}null&&core.$constructor("$ZodCheckProperty",(e,t)=>{r.init(e,t)
e._zod.check=e=>{const n=t.schema._zod.run({value:e.value[t.property],issues:[]},{})
if(n instanceof Promise)return n.then(n=>handleCheckPropertyResult(n,e,t.property))
handleCheckPropertyResult(n,e,t.property)
return}})
null&&core.$constructor("$ZodCheckProperties",(e,t)=>{r.init(e,t)
util.hide(e,Symbol.iterator,function*(){yield e})
let n
e._zod.check=i=>{if(i.value==null){i.issues.push({expected:"object",code:"invalid_type",input:i.value,inst:e})
return}n??(n=Reflect.ownKeys(t.shape).map(e=>[e,t.shape[e]]))
const o=i.value
let r
for(const[e,t]of n){const n=t._zod.run({value:o[e],issues:[]},{})
if(n instanceof Promise){r??(r=[])
r.push(n.then(t=>handleCheckPropertyResult(t,i,e)))}else handleCheckPropertyResult(n,i,e)}if(r)return Promise.all(r).then(()=>{})
return}})
null&&core.$constructor("$ZodCheckMimeType",(e,t)=>{r.init(e,t)
const n=new Set(t.mime)
e._zod.check=i=>{if(n.has(i.value.type))return
i.issues.push({code:"invalid_value",values:t.mime,input:i.value.type,inst:e,continue:!t.abort})}})
const h=i.xI("$ZodCheckOverwrite",(e,t)=>{r.init(e,t)
e._zod.check=e=>{e.value=t.tx(e.value)}})}),88532:(function(e,t,n){n.d(t,{$W:()=>config,GT:()=>$ZodAsyncError,cV:()=>$ZodEncodeError,cr:()=>u,xI:()=>$constructor})
var i=n(54723)
var o
const r={value:void 0,enumerable:false}
let s="captureStackTrace"in Error?Error:null
function newError(e){const t=s
if(t){const n=t.stackTraceLimit
if(typeof n==="number"){try{t.stackTraceLimit=0}catch{s=null
return new e}try{return new e}finally{t.stackTraceLimit=n}}}return new e}function $constructor(e,t,n,o){const s={}
function Internals(e){this.def=e
this.constr=_
this.traits=new Set}Internals.prototype=s
const u=n
const a=u&&new WeakSet
function init(n,o){if(!n._zod){r.value=new Internals(o)
try{Object.defineProperty(n,"_zod",r)}finally{r.value=void 0}}else if(n._zod.traits.has(e))return
n._zod.traits.add(e)
t(n,o)
if(a){const e=Object.getPrototypeOf(n)
const t=n._zod.constr.prototype
let o=e
while(o&&o!==t)o=Object.getPrototypeOf(o)
const r=o??e
if(!a.has(r)){a.add(r);(0,i.ol)(r,u)}}const s=_.prototype
for(const e in s){if(!Object.prototype.hasOwnProperty.call(s,e))continue
if(!(e in n))n[e]=s[e].bind(n)}}const c=o?.Parent??Object
class Definition extends c{}Object.defineProperty(Definition,"name",{value:e})
function _(e){const t=o?.Parent?newError(Definition):this
init(t,e)
const n=t._zod.deferred
if(n){for(const e of n)e()
t._zod.deferred=void 0}const i=globalThis.__zod_globalConfig?.postProcessor
if(i)i(t)
return t}Object.defineProperty(_,"init",{value:init})
Object.defineProperty(_,Symbol.hasInstance,{value:t=>{if(o?.Parent&&t instanceof o.Parent)return true
return t?._zod?.traits?.has(e)}})
Object.defineProperty(_,"name",{value:e})
return _}null&&Symbol("zod_brand")
class $ZodAsyncError extends Error{constructor(){super(`Encountered Promise during synchronous parse. Use .parseAsync() instead.`)}}class $ZodEncodeError extends Error{constructor(e){super(`Encountered unidirectional transform during encode: ${e}`)
this.name="ZodEncodeError"}}(o=globalThis).__zod_globalConfig??(o.__zod_globalConfig={})
const u=globalThis.__zod_globalConfig
function config(e){if(e)Object.assign(u,e)
return u}}),29396:(function(e,t,n){n.d(t,{fd:()=>o})
var i
null&&Symbol("ZodOutput")
null&&Symbol("ZodInput")
class $ZodRegistry{constructor(){this._map=new WeakMap
this._idmap=new Map}add(e,...t){const n=t[0]
this._map.set(e,n)
if(n&&typeof n==="object"&&"id"in n)this._idmap.set(n.id,e)
return this}clear(){this._map=new WeakMap
this._idmap=new Map
return this}remove(e){const t=this._map.get(e)
if(t&&typeof t==="object"&&"id"in t)this._idmap.delete(t.id)
this._map.delete(e)
return this}get(e){const t=e._zod.parent
if(t){const n={...this.get(t)??{}}
delete n.id
const i={...n,...this._map.get(e)}
return Object.keys(i).length?i:void 0}return this._map.get(e)}has(e){return this._map.has(e)}}function registry(){return new $ZodRegistry}(i=globalThis).__zod_globalRegistry??(i.__zod_globalRegistry=registry())
const o=globalThis.__zod_globalRegistry}),54723:(function(e,t,n){n.d(t,{A2:()=>normalizeParams,Gv:()=>isObject,NM:()=>optionalKeys,O7:()=>codePointLength,OH:()=>partial,PO:()=>cached,QH:()=>aborted,Qd:()=>isPlainObject,Rc:()=>getLengthableOrigin,SS:()=>constantCatch,Vy:()=>assignProp,X:()=>installLazyProp,X$:()=>extend,cl:()=>nullish,d3:()=>attachSchema,gx:()=>i,hi:()=>sizeCaps,iR:()=>finalizeIssue,jD:()=>hide,k8:()=>jsonStringifyReplacer,lQ:()=>prefixIssues,o8:()=>clone,ol:()=>members,p6:()=>cleanRegex,qQ:()=>o,qh:()=>own,rL:()=>explicitlyAborted,sD:()=>escapeRegex,sn:()=>issue,v5:()=>defineLazyInternal,w5:()=>getEnumValues,yG:()=>shallowClone,zH:()=>r})
function getEnumValues(e){const t=Object.values(e).filter(e=>typeof e==="number")
const n=Object.entries(e).filter(([e,n])=>t.indexOf(+e)===-1).map(([e,t])=>t)
return n}function jsonStringifyReplacer(e,t){if(typeof t==="bigint")return t.toString()
return t}class Cached{constructor(e){this._getter=e
this._value=void 0}get value(){const e=this._getter
if(e!==void 0){this._value=e()
this._getter=void 0}return this._value}}function cached(e){return new Cached(e)}function nullish(e){return e===null||e===void 0}function cleanRegex(e){const t=e.startsWith("^")?1:0
const n=e.endsWith("$")?e.length-1:e.length
return e.slice(t,n)}null&&Symbol("evaluating")
function assignProp(e,t,n){Object.defineProperty(e,t,{value:n,writable:true,enumerable:true,configurable:true})}function rawShape(e){const t=Object.getOwnPropertyDescriptor(e,"shape")
return t?.get?t.get.raw:t?.value}function sourceShape(e){return rawShape(e._zod.def)??e._zod.def.shape}function deferProp(e,t,n){Object.defineProperty(e,t,{get(){const e=n()
assignProp(this,t,e)
return e},enumerable:true,configurable:true})}function putProp(e,t,n){if(t in e)assignProp(e,t,n)
else e[t]=n}function mirrorShape(e,t,n,i){const o=sourceShape(t)
for(const r of n){const n=Object.getOwnPropertyDescriptor(o,r)
if(!n.enumerable)continue
if(n.get)deferProp(e,r,()=>{const e=t._zod.def.shape[r]
return i?i(e,r):e})
else putProp(e,r,i?i(n.value,r):n.value)}}function mirrorProps(e,t){for(const n of Reflect.ownKeys(t)){const i=Object.getOwnPropertyDescriptor(t,n)
if(!i.enumerable)continue
if(i.get)deferProp(e,n,()=>t[n])
else putProp(e,n,i.value)}}function mergeDefs(...e){const t={}
for(const n of e){const e=Object.getOwnPropertyDescriptors(n)
Object.assign(t,e)}return Object.defineProperties({},t)}const i="captureStackTrace"in Error?Error.captureStackTrace:(...e)=>{}
function isObject(e){return typeof e==="object"&&e!==null&&!Array.isArray(e)}null&&cached(()=>{if(globalConfig.jitless)return false
if(typeof navigator!=="undefined"&&navigator?.userAgent?.includes("Cloudflare"))return false
try{const e=Function
new e("")
return true}catch(e){return false}})
function isPlainObject(e){if(isObject(e)===false)return false
const t=e.constructor
if(t===void 0)return true
if(typeof t!=="function")return true
const n=t.prototype
if(isObject(n)===false)return false
if(Object.prototype.hasOwnProperty.call(n,"isPrototypeOf")===false)return false
return true}function shallowClone(e){if(isPlainObject(e))return{...e}
if(Array.isArray(e))return[...e]
if(e instanceof Map)return new Map(e)
if(e instanceof Set)return new Set(e)
return e}const o=new Set(["string","number","symbol"])
function escapeRegex(e){return e.replace(/[.*+?^${}()|[\]\\]/g,"\\$&")}function clone(e,t,n){const i=new e._zod.constr(t??e._zod.def)
if(!t||n?.parent)i._zod.parent=e
return i}function normalizeParams(e){const t=e
if(!t)return{}
if(typeof t==="string")return{error:()=>t}
if(t?.message!==void 0){if(t?.error!==void 0)throw new Error("Cannot specify both `message` and `error` params")
t.error=t.message}delete t.message
if(typeof t.error==="string")return{...t,error:()=>t.error}
return t}function optionalKeys(e){return Object.keys(e).filter(t=>e[t]._zod.optin!==void 0&&e[t]._zod.optout==="optional")}const r=(()=>({safeint:[Number.MIN_SAFE_INTEGER,Number.MAX_SAFE_INTEGER],int32:[-2147483648,2147483647],uint32:[0,4294967295],float32:[-34028234663852886e22,34028234663852886e22],float64:[-Number.MAX_VALUE,Number.MAX_VALUE]}))()
function maskedKeys(e,t){const n=sourceShape(e)
const i=[]
for(const e of Reflect.ownKeys(t)){if(!Object.getOwnPropertyDescriptor(n,e)?.enumerable)throw new Error(`Unrecognized key: "${String(e)}"`)
if(t[e])i.push(e)}return i}function extend(e,t){if(!isPlainObject(t))throw new Error("Invalid input to extend: expected a plain object")
const n=e._zod.def.checks
const i=n&&n.length>0
if(i){const n=sourceShape(e)
for(const e of Reflect.ownKeys(t))if(Object.getOwnPropertyDescriptor(n,e)!==void 0)throw new Error("Cannot overwrite keys on object schemas containing refinements. Use `.safeExtend()` instead.")}return clone(e,mergeDefs(e._zod.def,{shape:extended(e,t)}))}function extended(e,t){const n={}
mirrorShape(n,e,Reflect.ownKeys(sourceShape(e)))
mirrorProps(n,t)
return n}function partial(e,t,n,i="partial"){const o=t._zod.def
const r=o.checks
const s=r&&r.length>0
if(s)throw new Error(`.${i}() cannot be used on object schemas containing refinements`)
const u=n?new Set(maskedKeys(t,n)):void 0
const a={}
mirrorShape(a,t,Reflect.ownKeys(sourceShape(t)),e&&((t,n)=>u&&!u.has(n)?t:new e({type:"optional",innerType:t})))
return clone(t,mergeDefs(t._zod.def,{shape:a,checks:[]}))}function aborted(e,t=0){if(e.aborted===true)return true
for(let n=t;n<e.issues.length;n++)if(e.issues[n]?.continue!==true)return true
return false}function explicitlyAborted(e,t=0){if(e.aborted===true)return true
for(let n=t;n<e.issues.length;n++)if(e.issues[n]?.continue===false)return true
return false}function prefixIssues(e,t){return t.map(t=>{var n;(n=t).path??(n.path=[])
t.path.unshift(e)
return t})}function unwrapMessage(e){return typeof e==="string"?e:e?.message}function sizeCaps(e){const t=[]
for(const n of e??[]){const e=n._zod.def
if(!/_(length|size)$|_equals$/.test(e.check))break
const i=e.maximum??e.length??e.size
if(i>=0)t.push([i,n])}return t}function attachSchema(e,t,n){var i
for(let o=t;o<e.length;o++)(i=e[o]).schema??(i.schema=n)}function finalizeIssue(e,t,n){var i
const o=e.inst?._zod?.traits
if(o?.has("$ZodType"))if(o.has("$ZodCheck"))(i=e).schema??(i.schema=e.inst)
else e.schema=e.inst
const r=e.schema!==e.inst?e.schema?._zod.def?.error:void 0
const s=e.message?e.message:unwrapMessage(e.inst?._zod.def?.error?.(e))??unwrapMessage(r?.(e))??unwrapMessage(t?.error?.(e))??unwrapMessage(n.customError?.(e))??unwrapMessage(n.localeError?.(e))??"Invalid input"
const u={}
for(const t of Object.keys(e)){if(t==="inst"||t==="schema"||t==="continue"||t==="input"||t==="__proto__")continue
u[t]=e[t]}u.path??(u.path=[])
u.message=s
if(t?.reportInput)u.input=e.input
return u}const s=/[\uD800-\uDBFF]/
function codePointLength(e){const t=e.length
if(!s.test(e))return t
let n=t
for(let i=0;i<t-1;i++)if((e.charCodeAt(i)&64512)===55296&&(e.charCodeAt(i+1)&64512)===56320){n--
i++}return n}function getLengthableOrigin(e){if(Array.isArray(e))return"array"
if(typeof e==="string")return"string"
return"unknown"}function issue(...e){const[t,n,i]=e
if(typeof t==="string")return{message:t,code:"custom",input:n,inst:i}
return{...t}}function members(e,t){for(const n in t){const i=Object.getOwnPropertyDescriptor(t,n)
if(i.get)Object.defineProperty(e,n,{...i,enumerable:false})
else defineBound(e,n,i.value)}}function own(e,t,n,i=true){Object.defineProperty(e,t,{configurable:true,writable:true,enumerable:i,value:n})
return n}function hide(e,t,n){return own(e,t,n,false)}function defineBound(e,t,n){Object.defineProperty(e,t,{configurable:true,get(){return this==null?n:own(this,t,n.bind(this))},set(e){own(this,t,e)}})}function claim(e,t){const n=Object.getPrototypeOf(e)
return t in n?void 0:n}let u
let a=false
const c={configurable:true,get(){a=true
return}}
function defineLazyInternal(e,t,n){const i=Object.getPrototypeOf(e._zod)
if(t in i&&u!==e._zod){u=void 0
return}u=e._zod
Object.defineProperty(i,t,{configurable:true,get(){Object.defineProperty(this,t,c)
const e=a
a=false
try{const i=n(this)
if(a)delete this[t]
else Object.defineProperty(this,t,{configurable:true,writable:true,value:i})
a=a||e
return i}catch(n){delete this[t]
a=a||e
throw n}},set(e){Object.defineProperty(this,t,{configurable:true,writable:true,value:e})}})}function installLazyProp(e,t,n,i){const o=claim(e,t)
if(!o)return
Object.defineProperty(o,t,{configurable:true,get(){const e={configurable:true,writable:true,enumerable:i,value:void 0}
Object.defineProperty(this,t,e)
e.value=n(this)
Object.defineProperty(this,t,e)
return e.value},set(e){Object.defineProperty(this,t,{configurable:true,writable:true,enumerable:i,value:e})}})}const l="~constantCatch"
function constantCatch(e){const fn=()=>e
fn[l]=true
return fn}}),28395:(function(e,t,n){n.d(t,{Rvf:()=>_default,YOg:()=>array,zMY:()=>schemas_boolean,MfU:()=>_catch,IeY:()=>custom,k5n:()=>_enum,X$i:()=>extend,Whr:()=>schemas_int,_H3:()=>looseObject,mee:()=>nullable,cl6:()=>nullish,aig:()=>schemas_number,Ikc:()=>object,lqM:()=>optional,OH3:()=>partial,FsL:()=>pipe,SdS:()=>prefault,g1P:()=>record,YPB:()=>refine,rej:()=>strictObject,YjP:()=>schemas_string,pdi:()=>transform,PVZ:()=>tuple,KCZ:()=>union,L5J:()=>unknown})
var i=n(88532)
var o=n(44890)
const uuid=e=>{if(!e)return/^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[1-8][0-9a-fA-F]{3}-[89abAB][0-9a-fA-F]{3}-[0-9a-fA-F]{12}|00000000-0000-0000-0000-000000000000|ffffffff-ffff-ffff-ffff-ffffffffffff)$/
return new RegExp(`^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-${e}[0-9a-fA-F]{3}-[89abAB][0-9a-fA-F]{3}-[0-9a-fA-F]{12})$`)}
null&&uuid(4)
null&&uuid(6)
null&&uuid(7)
const r=null&&`(?:(?:\\d\\d[2468][048]|\\d\\d[13579][26]|\\d\\d0[48]|[02468][048]00|[13579][26]00)-02-29|\\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\\d|30)|(?:02)-(?:0[1-9]|1\\d|2[0-8])))`
function regexes_anchor(e){return new RegExp(`^${e}$`)}null&&regexes_anchor(r)
const s=/^[\s\S]{0,}$/
const u=/^-?\d+(?:\.\d+)?$/
const a=/^(?:true|false)$/i
function fixedBase64(e,t){return new RegExp(`^[A-Za-z0-9+/]{${e}}${t}$`)}function fixedBase64url(e){return new RegExp(`^[A-Za-z0-9_-]{${e}}$`)}null&&fixedBase64(22,"==")
null&&fixedBase64url(22)
null&&fixedBase64(27,"=")
null&&fixedBase64url(27)
null&&fixedBase64(43,"=")
null&&fixedBase64url(43)
null&&fixedBase64(64,"")
null&&fixedBase64url(64)
null&&fixedBase64(86,"==")
null&&fixedBase64url(86)
var c=n(54723)
const l={major:4,minor:6,patch:7}
const d=i.xI("$ZodType",(e,t)=>{var n
e??(e={})
e._zod.def=t
e._zod.bag=e._zod.bag||{}
e._zod.version=l
const o=e._zod.def.checks
const r=e._zod.traits.has("$ZodCheck")?[e,...o??[]]:o?.length?[...o]:[]
for(const t of r)for(const n of t._zod.onattach)n(e)
if(r.length===0){(n=e._zod).deferred??(n.deferred=[])
e._zod.deferred?.push(()=>{e._zod.run=e._zod.parse})}else{const runChecks=(t,n,o)=>{if(t.memo)return t
let r=c.QH(t)
let s
for(const u of n){if(u._zod.def.when){if(c.rL(t))continue
const e=u._zod.def.when(t)
if(!e)continue}else if(r)continue
const n=t.issues.length
const a=u._zod.check(t)
if(a instanceof Promise&&o?.async===false)throw new i.GT
if(s||a instanceof Promise)s=(s??Promise.resolve()).then(async()=>{await a
const i=t.issues.length
if(i===n)return
c.d3(t.issues,n,e)
if(!r)r=c.QH(t,n)})
else{const i=t.issues.length
if(i===n)continue
c.d3(t.issues,n,e)
if(!r)r=c.QH(t,n)}}if(s)return s.then(()=>t)
return t}
const handleCanaryResult=(t,n,o)=>{if(c.QH(t)){t.aborted=true
return t}const s=runChecks(n,r,o)
if(s instanceof Promise){if(o.async===false)throw new i.GT
return s.then(t=>e._zod.parse(t,o))}return e._zod.parse(s,o)}
e._zod.run=(t,n)=>{if(n.skipChecks)return e._zod.parse(t,n)
if(n.direction==="backward"){const i=e._zod.parse({value:t.value,issues:[]},{...n,skipChecks:true})
if(i instanceof Promise)return i.then(e=>handleCanaryResult(e,t,n))
return handleCanaryResult(i,t,n)}const o=e._zod.parse(t,n)
if(o instanceof Promise){if(n.async===false)throw new i.GT
return o.then(e=>runChecks(e,r,n))}return runChecks(o,r,n)}}},{get"~standard"(){return c.jD(this,"~standard",standardProps(this))},set"~standard"(e){c.qh(this,"~standard",e)}})
const toStandardResult=(e,t)=>e.issues.length?{issues:e.issues.map(e=>c.iR(e,t,i.$W()))}:{value:e.value}
async function validateAsync(e,t){const n={async:true}
return toStandardResult(await e._zod.run({value:t,issues:[]},n),n)}function standardProps(e){return{validate:t=>{const n={async:false}
try{const i=e._zod.run({value:t,issues:[]},n)
if(!(i instanceof Promise))return toStandardResult(i,n)}catch(e){}return validateAsync(e,t)},vendor:"zod",version:1}}const f=i.xI("$ZodString",(e,t)=>{d.init(e,t)
e._zod.pattern=t.pattern??s
e._zod.parse=(n,i)=>{if(t.coerce)try{n.value=String(n.value)}catch(i){}if(typeof n.value==="string")return n
n.issues.push({expected:"string",code:"invalid_type",input:n.value,inst:e})
return n}})
const p=null&&core.$constructor("$ZodStringFormat",(e,t)=>{checks.$ZodCheckStringFormat.init(e,t)
f.init(e,t)})
null&&core.$constructor("$ZodGUID",(e,t)=>{t.pattern??(t.pattern=regexes.guid)
p.init(e,t)})
null&&core.$constructor("$ZodUUID",(e,t)=>{if(t.version){const e={v1:1,v2:2,v3:3,v4:4,v5:5,v6:6,v7:7,v8:8}
const n=e[t.version]
if(n===void 0)throw new Error(`Invalid UUID version: "${t.version}"`)
t.pattern??(t.pattern=regexes.uuid(n))}else t.pattern??(t.pattern=regexes.uuid())
p.init(e,t)})
null&&core.$constructor("$ZodEmail",(e,t)=>{t.pattern??(t.pattern=regexes.email)
p.init(e,t)})
const h=1
const v=2
function canParseURL(e){try{if(typeof URL!=="undefined"&&typeof URL.canParse==="function")return URL.canParse(e)
new URL(e)
return true}catch{return false}}function validateURL(e,t){if(!("normalize"in t)&&!("hostname"in t)&&!("protocol"in t))return canParseURL(e)||v
return parseURLObject(e,t)}function parseURLObject(e,t){if(!t.normalize&&t.protocol?.source===regexes.httpProtocol.source&&!/^https?:\/\//i.test(e))return h
try{if(typeof URL!=="undefined"){const t=URL
if(typeof t.parse==="function")return t.parse(e)??v}return new URL(e)}catch{return v}}const m=/[\t\n\r]/g
function stripTabAndNewline(e){return e.replace(m,"")}function urlHostnameOk(e,t){t.lastIndex=0
return t.test(e.hostname)}function urlProtocolOk(e,t){t.lastIndex=0
return t.test(e.protocol.endsWith(":")?e.protocol.slice(0,-1):e.protocol)}null&&core.$constructor("$ZodURL",(e,t)=>{p.init(e,t)
e._zod.check=n=>{try{const i=n.value.trim()
const o=validateURL(i,t)
if(o===h){n.issues.push({code:"invalid_format",format:"url",note:"Invalid URL format",input:n.value,inst:e,continue:!t.abort})
return}if(o===v){n.issues.push({code:"invalid_format",format:"url",input:n.value,inst:e,continue:!t.abort})
return}if(o===true){n.value=stripTabAndNewline(i)
return}if(t.hostname&&!urlHostnameOk(o,t.hostname))n.issues.push({code:"invalid_format",format:"url",note:"Invalid hostname",pattern:t.hostname.source,input:n.value,inst:e,continue:!t.abort})
if(t.protocol&&!urlProtocolOk(o,t.protocol))n.issues.push({code:"invalid_format",format:"url",note:"Invalid protocol",pattern:t.protocol.source,input:n.value,inst:e,continue:!t.abort})
n.value=t.normalize?o.href:stripTabAndNewline(i)
return}catch(i){n.issues.push({code:"invalid_format",format:"url",input:n.value,inst:e,continue:!t.abort})}}})
null&&core.$constructor("$ZodEmoji",(e,t)=>{t.pattern??(t.pattern=regexes.emoji())
p.init(e,t)})
null&&core.$constructor("$ZodNanoID",(e,t)=>{if(t.length!==void 0&&(!Number.isInteger(t.length)||t.length<1))throw new Error(`Invalid nanoid length: ${t.length}`)
t.pattern??(t.pattern=t.length===void 0?regexes.nanoid:regexes.nanoidOfLength(t.length))
p.init(e,t)})
null&&core.$constructor("$ZodCUID",(e,t)=>{t.pattern??(t.pattern=regexes.cuid)
p.init(e,t)})
null&&core.$constructor("$ZodCUID2",(e,t)=>{t.pattern??(t.pattern=regexes.cuid2)
p.init(e,t)})
null&&core.$constructor("$ZodULID",(e,t)=>{t.pattern??(t.pattern=regexes.ulid)
p.init(e,t)})
null&&core.$constructor("$ZodXID",(e,t)=>{t.pattern??(t.pattern=regexes.xid)
p.init(e,t)})
null&&core.$constructor("$ZodKSUID",(e,t)=>{t.pattern??(t.pattern=regexes.ksuid)
p.init(e,t)})
null&&core.$constructor("$ZodISODateTime",(e,t)=>{t.pattern??(t.pattern=regexes.datetime(t))
p.init(e,t)})
null&&core.$constructor("$ZodISODate",(e,t)=>{t.pattern??(t.pattern=regexes.date)
p.init(e,t)})
null&&core.$constructor("$ZodISOTime",(e,t)=>{t.pattern??(t.pattern=regexes.time(t))
p.init(e,t)})
null&&core.$constructor("$ZodISODuration",(e,t)=>{t.pattern??(t.pattern=regexes.duration)
p.init(e,t)})
null&&core.$constructor("$ZodIPv4",(e,t)=>{t.pattern??(t.pattern=regexes.ipv4)
p.init(e,t)})
const g=/^[0-9a-fA-F:.]+$/
function isValidIPv6(e){if(!g.test(e))return false
return canParseURL(`http://[${e}]`)}null&&core.$constructor("$ZodIPv6",(e,t)=>{t.pattern??(t.pattern=regexes.ipv6)
p.init(e,t)
e._zod.check=n=>{if(!isValidIPv6(n.value))n.issues.push({code:"invalid_format",format:"ipv6",input:n.value,inst:e,continue:!t.abort})}})
null&&core.$constructor("$ZodMAC",(e,t)=>{t.pattern??(t.pattern=regexes.mac(t.delimiter))
p.init(e,t)})
null&&core.$constructor("$ZodCIDRv4",(e,t)=>{t.pattern??(t.pattern=regexes.cidrv4)
p.init(e,t)})
function isValidCIDRv6(e){const t=e.split("/")
if(t.length!==2)return false
const[n,i]=t
if(!i)return false
const o=Number(i)
if(`${o}`!==i)return false
if(o<0||o>128)return false
return isValidIPv6(n)}null&&core.$constructor("$ZodCIDRv6",(e,t)=>{t.pattern??(t.pattern=regexes.cidrv6)
p.init(e,t)
e._zod.check=n=>{if(!isValidCIDRv6(n.value))n.issues.push({code:"invalid_format",format:"cidrv6",input:n.value,inst:e,continue:!t.abort})}})
function isValidBase64(e){if(e==="")return true
if(/\s/.test(e))return false
if(e.length%4!==0)return false
try{atob(e)
return true}catch{return false}}const y=/^[0-9a-zA-Z+/]*={0,2}$/
null&&core.$constructor("$ZodBase64",(e,t)=>{t.pattern??(t.pattern=y)
p.init(e,t)
e._zod.check=n=>{if(isValidBase64(n.value))return
n.issues.push({code:"invalid_format",format:"base64",input:n.value,inst:e,continue:!t.abort})}})
const $=/^[A-Za-z0-9_-]*$/
function isValidBase64URL(e){if(!$.test(e))return false
const t=e.replace(/[-_]/g,e=>e==="-"?"+":"/")
const n=t.padEnd(Math.ceil(t.length/4)*4,"=")
return isValidBase64(n)}null&&core.$constructor("$ZodBase64URL",(e,t)=>{t.pattern??(t.pattern=$)
p.init(e,t)
e._zod.check=n=>{if(isValidBase64URL(n.value))return
n.issues.push({code:"invalid_format",format:"base64url",input:n.value,inst:e,continue:!t.abort})}})
null&&core.$constructor("$ZodE164",(e,t)=>{t.pattern??(t.pattern=regexes.e164)
p.init(e,t)})
const z=/[- ]/g
function isLuhnAlgo(e){let t=e.length
let n=1
let i=0
while(t){const o=e.charCodeAt(--t)-48
n^=1
i+=n?[0,2,4,6,8,1,3,5,7,9][o]:o}return i%10===0}function isValidCreditCard(e){if(!regexes.creditCard.test(e))return false
return isLuhnAlgo(e.replace(z,""))}null&&core.$constructor("$ZodCreditCard",(e,t)=>{t.pattern??(t.pattern=regexes.creditCard)
p.init(e,t)
e._zod.check=n=>{if(isValidCreditCard(n.value))return
n.issues.push({code:"invalid_format",format:"credit_card",input:n.value,inst:e,continue:!t.abort})}})
function isIso7064Mod97(e){let t=0
const n=e.length
for(let i=4;i<n;i++){const n=e.charCodeAt(i)
t=(n>=65?t*100+(n-55):t*10+(n-48))%97}for(let n=0;n<4;n++){const i=e.charCodeAt(n)
t=(i>=65?t*100+(i-55):t*10+(i-48))%97}return t===1}function isValidIBAN(e){if(!regexes.iban.test(e))return false
return isIso7064Mod97(e)}null&&core.$constructor("$ZodIBAN",(e,t)=>{t.pattern??(t.pattern=regexes.iban)
p.init(e,t)
e._zod.check=n=>{if(isValidIBAN(n.value))return
n.issues.push({code:"invalid_format",format:"iban",input:n.value,inst:e,continue:!t.abort})}})
function isValidJWT(e,t=null){try{const n=e.split(".")
if(n.length!==3)return false
const[i]=n
if(!i)return false
const o=JSON.parse(atob(i))
if("typ"in o&&o?.typ!=="JWT")return false
if(!o.alg)return false
if(t&&(!("alg"in o)||o.alg!==t))return false
return true}catch{return false}}null&&core.$constructor("$ZodJWT",(e,t)=>{p.init(e,t)
e._zod.check=n=>{if(isValidJWT(n.value,t.alg))return
n.issues.push({code:"invalid_format",format:"jwt",input:n.value,inst:e,continue:!t.abort})}})
null&&core.$constructor("$ZodCustomStringFormat",(e,t)=>{p.init(e,t)
e._zod.check=n=>{if(t.fn(n.value))return
n.issues.push({code:"invalid_format",format:t.format,input:n.value,inst:e,continue:!t.abort})}})
const b=i.xI("$ZodNumber",(e,t)=>{d.init(e,t)
e._zod.pattern=u
e._zod.parse=(n,i)=>{if(t.coerce)try{n.value=Number(n.value)}catch(e){}const o=n.value
if(typeof o==="number"&&!Number.isNaN(o)&&Number.isFinite(o))return n
const r=typeof o==="number"?Number.isNaN(o)?"NaN":!Number.isFinite(o)?String(o):void 0:void 0
n.issues.push({expected:"number",code:"invalid_type",input:o,inst:e,...r?{received:r}:{}})
return n}})
const w=i.xI("$ZodNumberFormat",(e,t)=>{o.KH.init(e,t)
b.init(e,t)})
const x=i.xI("$ZodBoolean",(e,t)=>{d.init(e,t)
e._zod.pattern=a
e._zod.parse=(n,i)=>{if(t.coerce)try{n.value=Boolean(n.value)}catch(e){}const o=n.value
if(typeof o==="boolean")return n
n.issues.push({expected:"boolean",code:"invalid_type",input:o,inst:e})
return n}})
const Z=null&&core.$constructor("$ZodBigInt",(e,t)=>{d.init(e,t)
e._zod.pattern=regexes.bigint
e._zod.parse=(n,i)=>{if(t.coerce)try{n.value=BigInt(n.value)}catch(e){}if(typeof n.value==="bigint")return n
n.issues.push({expected:"bigint",code:"invalid_type",input:n.value,inst:e})
return n}})
null&&core.$constructor("$ZodBigIntFormat",(e,t)=>{checks.$ZodCheckBigIntFormat.init(e,t)
Z.init(e,t)})
null&&core.$constructor("$ZodSymbol",(e,t)=>{d.init(e,t)
e._zod.parse=(t,n)=>{const i=t.value
if(typeof i==="symbol")return t
t.issues.push({expected:"symbol",code:"invalid_type",input:i,inst:e})
return t}})
null&&core.$constructor("$ZodUndefined",(e,t)=>{d.init(e,t)
e._zod.pattern=regexes.undefined
e._zod.values=new Set([void 0])
e._zod.parse=(t,n)=>{const i=t.value
if(typeof i==="undefined")return t
t.issues.push({expected:"undefined",code:"invalid_type",input:i,inst:e})
return t}})
null&&core.$constructor("$ZodNull",(e,t)=>{d.init(e,t)
e._zod.pattern=regexes.null
e._zod.values=new Set([null])
e._zod.parse=(t,n)=>{const i=t.value
if(i===null)return t
t.issues.push({expected:"null",code:"invalid_type",input:i,inst:e})
return t}})
null&&core.$constructor("$ZodAny",(e,t)=>{d.init(e,t)
e._zod.parse=e=>e})
const P=i.xI("$ZodUnknown",(e,t)=>{d.init(e,t)
e._zod.parse=e=>e})
const k=i.xI("$ZodNever",(e,t)=>{d.init(e,t)
e._zod.parse=(t,n)=>{t.issues.push({expected:"never",code:"invalid_type",input:t.value,inst:e})
return t}})
null&&core.$constructor("$ZodVoid",(e,t)=>{d.init(e,t)
e._zod.parse=(t,n)=>{const i=t.value
if(typeof i==="undefined")return t
t.issues.push({expected:"void",code:"invalid_type",input:i,inst:e})
return t}})
null&&core.$constructor("$ZodDate",(e,t)=>{d.init(e,t)
e._zod.parse=(n,i)=>{if(t.coerce)try{n.value=new Date(n.value)}catch(e){}const o=n.value
const r=o instanceof Date
const s=r&&!Number.isNaN(o.getTime())
if(s)return n
n.issues.push({expected:"date",code:"invalid_type",input:o,...r?{received:"Invalid Date"}:{},inst:e})
return n}})
function capSize(e,t){const n=c.hi(e._zod.def.checks)
if(!n.length)return
const i=Math.min(...n.map(e=>e[0]))
const o=e._zod.parse
e._zod.parse=(n,r)=>{const s=t(n.value)
if(s>i&&!r?.skipChecks&&r?.direction!=="backward")for(const[t,i]of c.hi(e._zod.def.checks))if(s>t&&i._zod.def.when(n)){const t=n.issues.length
i._zod.check(n)
n.issues[t].continue=false
c.d3(n.issues,t,e)
return n}return o(n,r)}}const arraySize=e=>Array.isArray(e)?e.length:-1
const mapSize=e=>e instanceof Map?e.size:-1
const setSize=e=>e instanceof Set?e.size:-1
function handleArrayResult(e,t,n){if(e.issues.length)t.issues.push(...c.lQ(n,e.issues))
t.value[n]=e.value}const I=i.xI("$ZodArray",(e,t)=>{d.init(e,t)
const n=i.cr.memoizer
n?.attach(e)
e._zod.parse=(i,o)=>{const r=i.value
if(!Array.isArray(r)){i.issues.push({expected:"array",code:"invalid_type",input:r,inst:e})
return i}i.value=n?n.alloc(e,i,Array(r.length),o):Array(r.length)
const s=[]
const u=o?.abortEarly
for(let e=0;e<r.length;e++){const n=r[e]
const a=t.element._zod.run({value:n,issues:[]},o)
if(a instanceof Promise)s.push(a.then(t=>handleArrayResult(t,i,e)))
else{handleArrayResult(a,i,e)
if(u&&a.issues.length!==0&&c.QH(a))break}}if(s.length)return Promise.all(s).then(()=>i)
return i}
capSize(e,arraySize)})
function handlePropertyResult(e,t,n,i,o,r){const s=n in i
const u=r==="optional"
if(!s&&u&&o==="optional")return
if(e.issues.length){if(o!==void 0&&u&&!s)return
t.issues.push(...c.lQ(n,e.issues))}if(!s&&o===void 0){if(!e.issues.length)t.issues.push({code:"invalid_type",expected:"nonoptional",input:void 0,path:[n]})
return}if(e.value===void 0){if(s||o==="defaulted"&&!u)t.value[n]=void 0}else t.value[n]=e.value}const R=[]
function normalizeDef(e){const t=Object.keys(e.shape)
const n=Object.getOwnPropertySymbols(e.shape)
const i=n.length?n:R
const o=i.length?[...t,...i]:t
for(const t of o)if(!e.shape?.[t]?._zod?.traits?.has("$ZodType"))throw new Error(`Invalid element at key "${String(t)}": expected a Zod schema`)
const r=c.NM(e.shape)
return{...e,allKeys:o,symbolKeys:i,keySet:new Set(t),numKeys:t.length,optionalKeys:new Set(r)}}function handleCatchall(e,t,n,i,o,r,s){const u=[]
const a=o.keySet
const l=o.catchall._zod
const d=l.def.type
const f=l.optin
const p=l.optout
let h=0
for(const o in t){if(s&&n.issues.length!==h){if(c.QH(n,h))break
h=n.issues.length}if(a.has(o))continue
if(o==="__proto__"){if(d==="never")u.push(o)
continue}if(d==="never"){u.push(o)
continue}const r=l.run({value:t[o],issues:[]},i)
if(r instanceof Promise)e.push(r.then(e=>handlePropertyResult(e,n,o,t,f,p)))
else handlePropertyResult(r,n,o,t,f,p)}if(u.length)n.issues.push({code:"unrecognized_keys",keys:u,input:t,inst:r,continue:true})
if(!e.length)return n
return Promise.all(e).then(()=>n)}const O=i.xI("$ZodObject",(e,t)=>{d.init(e,t)
const n=Object.getOwnPropertyDescriptor(t,"shape")
const o=n?.get?n.get.raw:t.shape??{}
if(o){const get=()=>{const e={...o}
Object.defineProperty(t,"shape",{value:e})
get.raw=e
return e}
get.raw=o
Object.defineProperty(t,"shape",{get:get})}const r=c.PO(()=>normalizeDef(t))
c.v5(e,"propValues",e=>{const t=e.def.shape
const n={}
for(const e in t){const i=t[e]._zod
if(i.values){if(!Object.prototype.hasOwnProperty.call(n,e))c.Vy(n,e,new Set)
for(const t of i.values)n[e].add(t)
if(i.optin!==void 0)n[e].add(void 0)}}return n})
const s=c.Gv
const u=t.catchall
let a
const l=i.cr.memoizer
l?.attach(e)
e._zod.parse=(t,n)=>{a??(a=r.value)
const i=t.value
if(!s(i)){t.issues.push({expected:"object",code:"invalid_type",input:i,inst:e})
return t}t.value=l?l.alloc(e,t,{},n):{}
const o=[]
const d=a.shape
const f=n?.abortEarly
let p=t.issues.length
for(const e of a.allKeys){if(f&&t.issues.length!==p){if(c.QH(t,p))break
p=t.issues.length}if(e==="__proto__")continue
const r=d[e]
const s=r._zod.optin
const u=r._zod.optout
const a=r._zod.run({value:i[e],issues:[]},n)
if(a instanceof Promise)o.push(a.then(n=>handlePropertyResult(n,t,e,i,s,u)))
else handlePropertyResult(a,t,e,i,s,u)}if(!u)return o.length?Promise.all(o).then(()=>t):t
return handleCatchall(o,i,t,n,r.value,e,f===true)}})
null&&core.$constructor("$ZodObjectJIT",(e,t)=>{O.init(e,t)
const n=e._zod.parse
const i=util.cached(()=>normalizeDef(t))
const o=core.globalConfig.memoizer
const generateFastpass=t=>{const n=i.value
const r=n.symbolKeys
const s=new Doc(["payload","ctx"],{shape:t,inst:e,memo:o,syms:r})
const parseStr=e=>`shape[${e}]._zod.run({ value: input[${e}], issues: [] }, ctx)`
const prefixStr=(e,t)=>`\n          let ${e}_ab = false;\n          for (let i = 0; i < ${e}.issues.length; i++) {\n            const iss = ${e}.issues[i];\n            iss.path = iss.path ? [${t}, ...iss.path] : [${t}];\n            payload.issues.push(iss);\n            if (iss.continue !== true) ${e}_ab = true;\n          }\n          if (${e}_ab && ctx && ctx.abortEarly) {\n            payload.value = newResult;\n            return payload;\n          }`
s.write(`const input = payload.value;`)
const u=Object.create(null)
let a=0
for(const e of n.allKeys)u[e]=`key_${a++}`
s.write(o?`const newResult = memo.alloc(inst, payload, {}, ctx);`:`const newResult = {};`)
for(const e of n.allKeys){if(e==="__proto__")continue
const n=u[e]
const i=typeof e==="symbol"?`syms[${r.indexOf(e)}]`:util.esc(e)
const o=`${i} in input`
const a=t[e]
const c=a?._zod?.optin
const l=c!==void 0
const d=a?._zod?.optout==="optional"
s.write(`const ${n} = ${parseStr(i)};`)
if(l&&d){const e=c==="optional"?`${n}_present`:`${n}.value !== undefined || ${n}_present`
s.write(`\n        const ${n}_present = ${o};\n        if (!${n}.issues.length || ${n}_present) {\n          if (${n}.issues.length) {${prefixStr(n,i)}\n          }\n\n          if (${e}) {\n            newResult[${i}] = ${n}.value;\n          }\n        }\n\n      `)}else if(!l)s.write(`\n        const ${n}_present = ${o};\n        if (${n}.issues.length) {${prefixStr(n,i)}\n        }\n        if (!${n}_present && !${n}.issues.length) {\n          payload.issues.push({\n            code: "invalid_type",\n            expected: "nonoptional",\n            input: undefined,\n            path: [${i}]\n          });\n          if (ctx && ctx.abortEarly) {\n            payload.value = newResult;\n            return payload;\n          }\n        }\n\n        if (${n}_present) {\n          newResult[${i}] = ${n}.value;\n        }\n\n      `)
else{s.write(`\n        if (${n}.issues.length) {${prefixStr(n,i)}\n        }\n      `)
if(c==="defaulted")s.write(`newResult[${i}] = ${n}.value;`)
else s.write(`\n        if (${n}.value !== undefined || ${o}) {\n          newResult[${i}] = ${n}.value;\n        }\n      `)}}s.write(`payload.value = newResult;`)
s.write(`return payload;`)
return s.compile()}
let r
const s=util.isObject
const u=!core.globalConfig.jitless
const a=util.allowsEval
const c=u&&a.value
const l=t.catchall
let d
e._zod.parse=(o,a)=>{d??(d=i.value)
const f=o.value
if(!s(f)){o.issues.push({expected:"object",code:"invalid_type",input:f,inst:e})
return o}if(u&&c&&a?.async===false&&a.jitless!==true){if(!r)r=generateFastpass(t.shape)
o=r(o,a)
if(!l)return o
return handleCatchall([],f,o,a,d,e,a?.abortEarly===true)}return n(o,a)}})
function handleUnionResults(e,t,n,o){for(const n of e)if(n.issues.length===0){t.value=n.value
return t}const r=e.filter(e=>!c.QH(e))
if(r.length===1){t.value=r[0].value
return r[0]}t.issues.push({code:"invalid_union",input:t.value,inst:n,errors:e.map(e=>e.issues.map(e=>c.iR(e,o,i.$W())))})
return t}const T=i.xI("$ZodUnion",(e,t)=>{d.init(e,t)
c.v5(e,"optin",e=>e.def.options.some(e=>e._zod.optin==="defaulted")?"defaulted":e.def.options.some(e=>e._zod.optin!==void 0)?"optional":void 0)
c.v5(e,"optout",e=>e.def.options.some(e=>e._zod.optout==="optional")?"optional":void 0)
c.v5(e,"values",e=>{if(e.def.options.every(e=>e._zod.values))return new Set(e.def.options.flatMap(e=>Array.from(e._zod.values)))
return})
c.v5(e,"pattern",e=>{if(e.def.options.every(e=>e._zod.pattern)){const t=e.def.options.map(e=>e._zod.pattern)
return new RegExp(`^(${t.map(e=>c.p6(e.source)).join("|")})$`)}return})
const n=t.options.length===1?t.options[0]._zod.run:null
e._zod.parse=(i,o)=>{if(n)return n(i,o)
let r=false
const s=[]
for(const e of t.options){const t=e._zod.run({value:i.value,issues:[]},o)
if(t instanceof Promise){s.push(t)
r=true}else{if(t.issues.length===0)return t
s.push(t)}}if(!r)return handleUnionResults(s,i,e,o)
return Promise.all(s).then(t=>handleUnionResults(t,i,e,o))}})
function handleExclusiveUnionResults(e,t,n,i){const o=[]
for(let t=0;t<e.length;t++)if(e[t].issues.length===0)o.push(t)
if(o.length===1){t.value=e[o[0]].value
return t}if(o.length===0)t.issues.push({code:"invalid_union",input:t.value,inst:n,errors:e.map(e=>e.issues.map(e=>util.finalizeIssue(e,i,core.config())))})
else t.issues.push({code:"invalid_union",input:t.value,inst:n,errors:[],inclusive:false,matches:o})
return t}null&&core.$constructor("$ZodXor",(e,t)=>{T.init(e,t)
t.inclusive=false
const n=t.options.length===1?t.options[0]._zod.run:null
e._zod.parse=(i,o)=>{if(n)return n(i,o)
let r=false
const s=[]
for(const e of t.options){const t=e._zod.run({value:i.value,issues:[]},o)
if(t instanceof Promise){s.push(t)
r=true}else s.push(t)}if(!r)return handleExclusiveUnionResults(s,i,e,o)
return Promise.all(s).then(t=>handleExclusiveUnionResults(t,i,e,o))}})
function discriminatorMap(e){const t=new Map
for(const n of e.options){const i=n._zod.propValues?.[e.discriminator]
if(!i||i.size===0)throw new Error(`Invalid discriminated union option at index "${e.options.indexOf(n)}"`)
for(const e of i)if(t.has(e)){if(e!==void 0)throw new Error(`Duplicate discriminator value "${String(e)}"`)
t.set(e,null)}else t.set(e,n)}return t}null&&core.$constructor("$ZodDiscriminatedUnion",(e,t)=>{t.inclusive=false
T.init(e,t)
const n=e._zod.parse
util.defineLazyInternal(e,"propValues",e=>{const t={}
let n=0
for(const i of e.def.options){const o=i._zod.propValues
if(!o||Object.keys(o).length===0)throw new Error(`Invalid discriminated union option at index "${e.def.options.indexOf(i)}"`)
if(o[e.def.discriminator]?.has(void 0))n++
for(const[e,n]of Object.entries(o)){if(!Object.prototype.hasOwnProperty.call(t,e))util.assignProp(t,e,new Set)
for(const i of n)t[e].add(i)}}if(!e.def.unionFallback&&n>1)t[e.def.discriminator]?.delete(void 0)
return t})
t.options.forEach((e,n)=>{const i=util.rawShape(e._zod.def)
if(i&&!Object.prototype.hasOwnProperty.call(i,t.discriminator))throw new Error(`Invalid discriminated union option at index "${n}"`)})
const i=util.cached(()=>discriminatorMap(t))
e._zod.parse=(o,r)=>{const s=o.value
if(!util.isObject(s)){o.issues.push({code:"invalid_type",expected:"object",input:s,inst:e})
return o}const u=s?.[t.discriminator]
const a=i.value.get(u)
if(a&&(u!==void 0||r.direction!=="backward"))return a._zod.run(o,r)
if(t.unionFallback||r.direction==="backward")return n(o,r)
o.issues.push({code:"invalid_union",errors:[],note:"No matching discriminator",discriminator:t.discriminator,options:Array.from(i.value.keys()).filter(e=>i.value.get(e)!==null),input:s,path:[t.discriminator],inst:e})
return o}})
null&&core.$constructor("$ZodIntersection",(e,t)=>{d.init(e,t)
e._zod.parse=(e,n)=>{const i=e.value
const o=t.left._zod.run({value:i,issues:[]},n)
const r=t.right._zod.run({value:i,issues:[]},n)
const s=o instanceof Promise||r instanceof Promise
if(s)return Promise.all([o,r]).then(([t,n])=>handleIntersectionResults(e,t,n))
return handleIntersectionResults(e,o,r)}})
function mergeValues(e,t){if(e===t)return{valid:true,data:e}
if(e instanceof Date&&t instanceof Date&&+e===+t)return{valid:true,data:e}
if(util.isPlainObject(e)&&util.isPlainObject(t)){const n=Object.keys(t)
const i=Object.keys(e).filter(e=>n.indexOf(e)!==-1)
const o={...e,...t}
if(Object.prototype.hasOwnProperty.call(o,"__proto__"))delete o.__proto__
for(const n of i){if(n==="__proto__")continue
const i=mergeValues(e[n],t[n])
if(!i.valid)return{valid:false,mergeErrorPath:[n,...i.mergeErrorPath]}
o[n]=i.data}return{valid:true,data:o}}if(Array.isArray(e)&&Array.isArray(t)){if(e.length!==t.length)return{valid:false,mergeErrorPath:[]}
const n=[]
for(let i=0;i<e.length;i++){const o=e[i]
const r=t[i]
const s=mergeValues(o,r)
if(!s.valid)return{valid:false,mergeErrorPath:[i,...s.mergeErrorPath]}
n.push(s.data)}return{valid:true,data:n}}return{valid:false,mergeErrorPath:[]}}function handleIntersectionResults(e,t,n){const i=new Map
let o
const r=new Map
const collect=(e,t)=>{let n
if(e.code==="unrecognized_keys"&&!e.path?.length){o??(o=e)
n=e.keys}else if(e.code==="invalid_key"&&e.origin==="record"&&e.path?.length===1){const t=String(e.path[0])
if(!r.has(t))r.set(t,e)
n=[t]}else return false
for(const e of n){if(!i.has(e))i.set(e,{})
i.get(e)[t]=true}return true}
for(const n of t.issues)if(!collect(n,"l"))e.issues.push(n)
for(const t of n.issues)if(!collect(t,"r"))e.issues.push(t)
const s=[...i].filter(([,e])=>e.l&&e.r).map(([e])=>e)
if(s.length){const t=o?s.filter(e=>o.keys.includes(e)):[]
if(t.length)e.issues.push({...o,keys:t})
for(const n of s)if(!t.includes(n)&&r.has(n))e.issues.push(r.get(n))}const u=mergeValues(t.value,n.value)
if(!u.valid){if(util.aborted(e))return e
throw new Error(`Unmergable intersection. Error path: `+`${JSON.stringify(u.mergeErrorPath)}`)}e.value=u.data
return e}const S=i.xI("$ZodTuple",(e,t)=>{d.init(e,t)
const n=t.items
const o=i.cr.memoizer
o?.attach(e)
e._zod.parse=(i,r)=>{const s=i.value
if(!Array.isArray(s)){i.issues.push({input:s,inst:e,expected:"tuple",code:"invalid_type"})
return i}i.value=o?o.alloc(e,i,[],r):[]
const u=[]
const a=getTupleOptStart(n,"optin")
const l=getTupleOptStart(n,"optout")
if(!t.rest){if(s.length<a){i.issues.push({code:"too_small",minimum:a,inclusive:true,input:s,inst:e,origin:"array"})
return i}if(s.length>n.length)i.issues.push({code:"too_big",maximum:n.length,inclusive:true,input:s,inst:e,origin:"array"})}const d=new Array(n.length)
const f=t.rest?r?.abortEarly:void 0
let p=false
for(let e=0;e<n.length;e++){const t=n[e]._zod.run({value:s[e],issues:[]},r)
if(t instanceof Promise)u.push(t.then(t=>{d[e]=t}))
else{d[e]=t
if(f&&!p&&t.issues.length)p=c.QH(t)}}if(t.rest&&!p){let e=n.length-1
const o=s.slice(n.length)
let a=i.issues.length
for(const n of o){if(f&&i.issues.length!==a){if(c.QH(i,a))break
a=i.issues.length}e++
const o=t.rest._zod.run({value:n,issues:[]},r)
if(o instanceof Promise)u.push(o.then(t=>handleTupleResult(t,i,e)))
else handleTupleResult(o,i,e)}}if(u.length)return Promise.all(u).then(()=>handleTupleResults(d,i,n,s,l))
return handleTupleResults(d,i,n,s,l)}})
function getTupleOptStart(e,t){for(let n=e.length-1;n>=0;n--){const i=t==="optin"?e[n]._zod.optin!==void 0:e[n]._zod.optout==="optional"
if(!i)return n+1}return 0}function handleTupleResult(e,t,n){if(e.issues.length)t.issues.push(...c.lQ(n,e.issues))
t.value[n]=e.value}function handleTupleResults(e,t,n,i,o){for(let r=0;r<n.length;r++){const s=e[r]
const u=r<i.length
if(!u&&r>=o&&n[r]._zod.optin==="optional"){t.value.length=r
break}if(s.issues.length){if(!u&&r>=o){t.value.length=r
break}t.issues.push(...c.lQ(r,s.issues))}t.value[r]=s.value}for(let e=t.value.length-1;e>=i.length;e--)if(n[e]._zod.optout==="optional"&&t.value[e]===void 0)t.value.length=e
else break
return t}const j=i.xI("$ZodRecord",(e,t)=>{d.init(e,t)
const n=i.cr.memoizer
n?.attach(e)
e._zod.parse=(o,r)=>{const s=o.value
if(!c.Qd(s)){o.issues.push({expected:"record",code:"invalid_type",input:s,inst:e})
return o}const a=[]
const l=t.keyType._zod.values
if(l&&!t.partial){o.value=n?n.alloc(e,o,{},r):{}
const u=new Set
for(const n of l)if(typeof n==="string"||typeof n==="number"||typeof n==="symbol"){u.add(typeof n==="number"?n.toString():n)
if(n==="__proto__")continue
const l=t.keyType._zod.run({value:n,issues:[]},r)
if(l instanceof Promise)throw new Error("Async schemas not supported in object keys currently")
if(l.issues.length){o.issues.push({code:"invalid_key",origin:"record",issues:l.issues.map(e=>c.iR(e,r,i.$W())),input:n,path:[n],inst:e})
continue}const d=l.value
if(d==="__proto__")continue
const f=t.valueType._zod.run({value:s[n],issues:[]},r)
if(f instanceof Promise)a.push(f.then(e=>{if(e.issues.length)o.issues.push(...c.lQ(n,e.issues))
o.value[d]=e.value}))
else{if(f.issues.length)o.issues.push(...c.lQ(n,f.issues))
o.value[d]=f.value}}let d
for(const e in s)if(!u.has(e))if(t.mode==="loose"){if(e==="__proto__")continue
o.value[e]=s[e]}else{d=d??[]
d.push(e)}if(d&&d.length>0)o.issues.push({code:"unrecognized_keys",input:s,inst:e,keys:d,continue:true})}else{o.value=n?n.alloc(e,o,{},r):{}
let d
for(const n of Reflect.ownKeys(s)){if(n==="__proto__")continue
if(!Object.prototype.propertyIsEnumerable.call(s,n))continue
let f=t.keyType._zod.run({value:n,issues:[]},r)
if(f instanceof Promise)throw new Error("Async schemas not supported in object keys currently")
const p=typeof n==="string"&&u.test(n)&&f.issues.length
if(p){const e=t.keyType._zod.run({value:Number(n),issues:[]},r)
if(e instanceof Promise)throw new Error("Async schemas not supported in object keys currently")
if(e.issues.length===0)f=e}if(f.issues.length){if(t.mode==="loose")o.value[n]=s[n]
else if(l){d=d??[]
d.push(n)}else o.issues.push({code:"invalid_key",origin:"record",issues:f.issues.map(e=>c.iR(e,r,i.$W())),input:n,path:[n],inst:e})
continue}const h=f.value
if(h==="__proto__")continue
const v=t.valueType._zod.run({value:s[n],issues:[]},r)
if(v instanceof Promise)a.push(v.then(e=>{if(e.issues.length)o.issues.push(...c.lQ(n,e.issues))
o.value[h]=e.value}))
else{if(v.issues.length)o.issues.push(...c.lQ(n,v.issues))
o.value[h]=v.value}}if(d&&d.length>0)o.issues.push({code:"unrecognized_keys",input:s,inst:e,keys:d,continue:true})}if(a.length)return Promise.all(a).then(()=>o)
return o}})
null&&core.$constructor("$ZodMap",(e,t)=>{d.init(e,t)
const n=core.globalConfig.memoizer
n?.attach(e)
e._zod.parse=(i,o)=>{const r=i.value
if(!(r instanceof Map)){i.issues.push({expected:"map",code:"invalid_type",input:r,inst:e})
return i}const s=[]
i.value=n?n.alloc(e,i,new Map,o):new Map
const u=o?.abortEarly
let a=i.issues.length
for(const[n,c]of r){if(u&&i.issues.length!==a){if(util.aborted(i,a))break
a=i.issues.length}const l=t.keyType._zod.run({value:n,issues:[]},o)
const d=t.valueType._zod.run({value:c,issues:[]},o)
if(l instanceof Promise||d instanceof Promise)s.push(Promise.all([l,d]).then(([t,s])=>{handleMapResult(t,s,i,n,r,e,o)}))
else handleMapResult(l,d,i,n,r,e,o)}if(s.length)return Promise.all(s).then(()=>i)
return i}
capSize(e,mapSize)})
function handleMapResult(e,t,n,i,o,r,s){if(e.issues.length)if(util.propertyKeyTypes.has(typeof i))n.issues.push(...util.prefixIssues(i,e.issues))
else n.issues.push({code:"invalid_key",origin:"map",input:o,inst:r,issues:e.issues.map(e=>util.finalizeIssue(e,s,core.config()))})
if(t.issues.length)if(util.propertyKeyTypes.has(typeof i))n.issues.push(...util.prefixIssues(i,t.issues))
else n.issues.push({origin:"map",code:"invalid_element",input:o,inst:r,key:i,issues:t.issues.map(e=>util.finalizeIssue(e,s,core.config()))})
n.value.set(e.value,t.value)}null&&core.$constructor("$ZodSet",(e,t)=>{d.init(e,t)
const n=core.globalConfig.memoizer
n?.attach(e)
e._zod.parse=(i,o)=>{const r=i.value
if(!(r instanceof Set)){i.issues.push({input:r,inst:e,expected:"set",code:"invalid_type"})
return i}const s=[]
i.value=n?n.alloc(e,i,new Set,o):new Set
const u=o?.abortEarly
let a=i.issues.length
for(const e of r){if(u&&i.issues.length!==a){if(util.aborted(i,a))break
a=i.issues.length}const n=t.valueType._zod.run({value:e,issues:[]},o)
if(n instanceof Promise)s.push(n.then(e=>handleSetResult(e,i)))
else handleSetResult(n,i)}if(s.length)return Promise.all(s).then(()=>i)
return i}
capSize(e,setSize)})
function handleSetResult(e,t){if(e.issues.length)t.issues.push(...e.issues)
t.value.add(e.value)}const M=i.xI("$ZodEnum",(e,t)=>{d.init(e,t)
const n=c.w5(t.entries)
const i=new Set(n)
e._zod.values=i
c.v5(e,"pattern",e=>{const t=c.w5(e.def.entries).filter(e=>c.qQ.has(typeof e))
return new RegExp(t.length?`^(${t.map(e=>c.sD(e.toString())).join("|")})$`:"^[^\\s\\S]$")})
e._zod.parse=(t,o)=>{const r=t.value
if(i.has(r))return t
t.issues.push({code:"invalid_value",values:n,input:r,inst:e})
return t}})
null&&core.$constructor("$ZodLiteral",(e,t)=>{d.init(e,t)
const n=new Set(t.values)
e._zod.values=n
util.defineLazyInternal(e,"pattern",e=>{const t=e.def.values
return new RegExp(t.length?`^(${t.map(e=>typeof e==="string"?util.escapeRegex(e):e?util.escapeRegex(e.toString()):String(e)).join("|")})$`:"^[^\\s\\S]$")})
e._zod.parse=(i,o)=>{const r=i.value
if(n.has(r))return i
i.issues.push({code:"invalid_value",values:t.values,input:r,inst:e})
return i}})
null&&core.$constructor("$ZodFile",(e,t)=>{d.init(e,t)
e._zod.parse=(t,n)=>{const i=t.value
if(i instanceof File)return t
t.issues.push({expected:"file",code:"invalid_type",input:i,inst:e})
return t}})
const A=i.xI("$ZodTransform",(e,t)=>{d.init(e,t)
e._zod.optin="optional"
i.cr.memoizer?.guard(e)
e._zod.parse=(n,o)=>{if(o.direction==="backward")throw new i.cV(e.constructor.name)
const r=t.transform(n.value,n)
if(o.async){const e=r instanceof Promise?r:Promise.resolve(r)
return e.then(e=>{n.value=e
return n})}if(r instanceof Promise)throw new i.GT
n.value=r
return n}})
function handleOptionalResult(e,t){e.value=t.issues.length?void 0:t.value
return e}const E=i.xI("$ZodOptional",(e,t)=>{d.init(e,t)
c.v5(e,"optin",e=>e.def.innerType._zod.optin==="defaulted"?"defaulted":"optional")
e._zod.optout="optional"
c.v5(e,"values",e=>{const t=e.def.innerType._zod.values
return t?new Set([...t,void 0]):void 0})
c.v5(e,"pattern",e=>{const t=e.def.innerType._zod.pattern
return t?new RegExp(`^(${c.p6(t.source)})?$`):void 0})
e._zod.parse=(e,n)=>{if(e.value===void 0){if(t.innerType._zod.optin!=="defaulted")return e
const i=t.innerType._zod.run({value:e.value,issues:[]},n)
if(i instanceof Promise)return i.then(t=>handleOptionalResult(e,t))
return handleOptionalResult(e,i)}return t.innerType._zod.run(e,n)}})
null&&core.$constructor("$ZodExactOptional",(e,t)=>{E.init(e,t)
util.defineLazyInternal(e,"values",e=>e.def.innerType._zod.values)
util.defineLazyInternal(e,"pattern",e=>e.def.innerType._zod.pattern)
e._zod.parse=(e,n)=>t.innerType._zod.run(e,n)})
const C=i.xI("$ZodNullable",(e,t)=>{d.init(e,t)
c.v5(e,"optin",e=>e.def.innerType._zod.optin)
c.v5(e,"optout",e=>e.def.innerType._zod.optout)
c.v5(e,"pattern",e=>{const t=e.def.innerType._zod.pattern
return t?new RegExp(`^(${c.p6(t.source)}|null)$`):void 0})
c.v5(e,"values",e=>e.def.innerType._zod.values?new Set([...e.def.innerType._zod.values,null]):void 0)
e._zod.parse=(e,n)=>{if(e.value===null)return e
return t.innerType._zod.run(e,n)}})
const L=i.xI("$ZodDefault",(e,t)=>{d.init(e,t)
e._zod.optin="defaulted"
c.v5(e,"values",e=>e.def.innerType._zod.values)
e._zod.parse=(e,n)=>{if(n.direction==="backward")return t.innerType._zod.run(e,n)
if(e.value===void 0){e.value=t.defaultValue
return e}const i=t.innerType._zod.run(e,n)
if(i instanceof Promise)return i.then(e=>handleDefaultResult(e,t))
return handleDefaultResult(i,t)}})
function handleDefaultResult(e,t){if(e.value===void 0)e.value=t.defaultValue
return e}const D=i.xI("$ZodPrefault",(e,t)=>{d.init(e,t)
e._zod.optin="defaulted"
c.v5(e,"values",e=>e.def.innerType._zod.values)
e._zod.parse=(e,n)=>{if(n.direction==="backward")return t.innerType._zod.run(e,n)
if(e.value===void 0)e.value=t.defaultValue
return t.innerType._zod.run(e,n)}})
null&&core.$constructor("$ZodNonOptional",(e,t)=>{d.init(e,t)
util.defineLazyInternal(e,"values",e=>{const t=e.def.innerType._zod.values
return t?new Set([...t].filter(e=>e!==void 0)):void 0})
e._zod.parse=(n,i)=>{const o=t.innerType._zod.run(n,i)
if(o instanceof Promise)return o.then(t=>handleNonOptionalResult(t,e))
return handleNonOptionalResult(o,e)}})
function handleNonOptionalResult(e,t){if(!e.issues.length&&e.value===void 0)e.issues.push({code:"invalid_type",expected:"nonoptional",input:e.value,inst:t})
return e}null&&core.$constructor("$ZodSuccess",(e,t)=>{d.init(e,t)
e._zod.parse=(e,n)=>{if(n.direction==="backward")throw new core.$ZodEncodeError("ZodSuccess")
const i=t.innerType._zod.run(e,n)
if(i instanceof Promise)return i.then(t=>{e.value=t.issues.length===0
return e})
e.value=i.issues.length===0
return e}})
function handleCatchResult(e,t,n,o){if(!t.issues.length){e.value=t.value
if(t.memo)e.memo=true
return e}e.value=n.catchValue({...t,value:e.value,error:{issues:t.issues.map(e=>c.iR(e,o,i.$W()))},input:e.value})
return e}const N=i.xI("$ZodCatch",(e,t)=>{d.init(e,t)
c.v5(e,"optin",e=>e.def.innerType._zod.optin==="defaulted"?"defaulted":"optional")
c.v5(e,"optout",e=>e.def.innerType._zod.optout)
c.v5(e,"values",e=>e.def.innerType._zod.values)
e._zod.parse=(e,n)=>{if(n.direction==="backward")return t.innerType._zod.run(e,n)
const i=t.innerType._zod.run({value:e.value,issues:[]},n)
if(i instanceof Promise)return i.then(i=>handleCatchResult(e,i,t,n))
return handleCatchResult(e,i,t,n)}})
null&&core.$constructor("$ZodNaN",(e,t)=>{d.init(e,t)
e._zod.parse=(t,n)=>{if(typeof t.value!=="number"||!Number.isNaN(t.value)){t.issues.push({input:t.value,inst:e,expected:"nan",code:"invalid_type"})
return t}return t}})
const U=i.xI("$ZodPipe",(e,t)=>{d.init(e,t)
c.v5(e,"values",e=>e.def.in._zod.values)
c.v5(e,"optin",e=>e.def.in._zod.optin)
c.v5(e,"optout",e=>e.def.out._zod.optout)
c.v5(e,"propValues",e=>e.def.in._zod.propValues)
e._zod.parse=(e,n)=>{if(n.direction==="backward"){const i=t.out._zod.run(e,n)
if(i instanceof Promise)return i.then(e=>handlePipeResult(e,t.in,n))
return handlePipeResult(i,t.in,n)}const i=t.in._zod.run(e,n)
if(i instanceof Promise)return i.then(e=>handlePipeResult(e,t.out,n))
return handlePipeResult(i,t.out,n)}})
function handlePipeResult(e,t,n){if(e.issues.some(e=>e.code!=="unrecognized_keys")){e.aborted=true
return e}return t._zod.run({value:e.value,issues:e.issues},n)}null&&core.$constructor("$ZodCodec",(e,t)=>{d.init(e,t)
util.defineLazyInternal(e,"values",e=>e.def.in._zod.values)
util.defineLazyInternal(e,"optin",e=>e.def.in._zod.optin)
util.defineLazyInternal(e,"optout",e=>e.def.out._zod.optout)
util.defineLazyInternal(e,"propValues",e=>e.def.in._zod.propValues)
e._zod.parse=(e,n)=>{const i=n.direction||"forward"
if(i==="forward"){const i=t.in._zod.run(e,n)
if(i instanceof Promise)return i.then(e=>handleCodecAResult(e,t,n))
return handleCodecAResult(i,t,n)}else{const i=t.out._zod.run(e,n)
if(i instanceof Promise)return i.then(e=>handleCodecAResult(e,t,n))
return handleCodecAResult(i,t,n)}}})
function handleCodecAResult(e,t,n){if(e.issues.length){e.aborted=true
return e}const i=n.direction||"forward"
if(i==="forward"){const i=t.transform(e.value,e)
if(i instanceof Promise)return i.then(i=>handleCodecTxResult(e,i,t.out,n))
return handleCodecTxResult(e,i,t.out,n)}else{const i=t.reverseTransform(e.value,e)
if(i instanceof Promise)return i.then(i=>handleCodecTxResult(e,i,t.in,n))
return handleCodecTxResult(e,i,t.in,n)}}function handleCodecTxResult(e,t,n,i){if(e.issues.length){e.aborted=true
return e}return n._zod.run({value:t,issues:e.issues},i)}null&&core.$constructor("$ZodPreprocess",(e,t)=>{U.init(e,t)})
null&&core.$constructor("$ZodReadonly",(e,t)=>{d.init(e,t)
util.defineLazyInternal(e,"propValues",e=>e.def.innerType._zod.propValues)
util.defineLazyInternal(e,"values",e=>e.def.innerType._zod.values)
util.defineLazyInternal(e,"optin",e=>e.def.innerType?._zod?.optin)
util.defineLazyInternal(e,"optout",e=>e.def.innerType?._zod?.optout)
e._zod.parse=(e,n)=>{if(n.direction==="backward")return t.innerType._zod.run(e,n)
const i=t.innerType._zod.run(e,n)
if(i instanceof Promise)return i.then(handleReadonlyResult)
return handleReadonlyResult(i)}})
function handleReadonlyResult(e){if(!e.memo)e.value=Object.freeze(e.value)
return e}function leafPattern(e){const t=e._zod.def
let n=t.pattern
let i=!!t.format?.includes("int")
let o
let r
for(const e of t.checks??[]){const t=e._zod.def
if(t.pattern)n=t.pattern
i||(i=!!t.format?.includes("int"))
const s=t.minimum??t.length
const u=t.maximum??t.length
if(s!==void 0&&(o===void 0||s>o))o=s
if(u!==void 0&&(r===void 0||u<r))r=u}if(n)return n.source
if(o!==void 0&&r!==void 0&&o>r)return"(?!)"
if(o!==void 0||r!==void 0)return regexes.string({minimum:o,maximum:r}).source
const s=e._zod.pattern
return(i&&s===regexes.number?regexes.integer:s)?.source}function partPattern(e){const t=e._zod.def
const n=e._zod.pattern?.source
const i=t.innerType??e._zod.innerType
if(i){const e=i._zod.pattern?.source
const t=partPattern(i)
if(n&&e&&t&&t!==e)return n.replace(util.cleanRegex(e),()=>util.cleanRegex(t))
return n}if(t.options){const e=t.options.map(partPattern)
if(e.every(Boolean))return`^(${e.map(e=>util.cleanRegex(e)).join("|")})$`}return leafPattern(e)}null&&core.$constructor("$ZodTemplateLiteral",(e,t)=>{d.init(e,t)
const n=[]
for(const e of t.parts)if(typeof e==="object"&&e!==null){const t=partPattern(e)
if(!t)throw new Error(`Invalid template literal part, no pattern found: ${[...e._zod.traits].shift()}`)
n.push(util.cleanRegex(t))}else if(e===null||util.primitiveTypes.has(typeof e))n.push(util.escapeRegex(`${e}`))
else throw new Error(`Invalid template literal part: ${e}`)
e._zod.pattern=new RegExp(`^${n.join("")}$`)
e._zod.parse=(n,i)=>{if(typeof n.value!=="string"){n.issues.push({input:n.value,inst:e,expected:"string",code:"invalid_type"})
return n}e._zod.pattern.lastIndex=0
if(!e._zod.pattern.test(n.value)){n.issues.push({input:n.value,inst:e,code:"invalid_format",format:t.format??"template_literal",pattern:e._zod.pattern.source})
return n}return n}})
null&&core.$constructor("$ZodFunction",(e,t)=>{d.init(e,t)
Object.defineProperty(e,"_def",{value:t})
e._zod.def=t
e.implement=t=>{if(typeof t!=="function")throw new Error("implement() must be called with a function")
return Object.defineProperty(function(...n){const i=e._def.input?parse(e._def.input,n):n
const o=Reflect.apply(t,this,i)
if(e._def.output)return parse(e._def.output,o)
return o},"_zod",{value:e._zod,enumerable:false})}
e.implementAsync=t=>{if(typeof t!=="function")throw new Error("implementAsync() must be called with a function")
return Object.defineProperty(async function(...n){const i=e._def.input?await parseAsync(e._def.input,n):n
const o=await Reflect.apply(t,this,i)
if(e._def.output)return await parseAsync(e._def.output,o)
return o},"_zod",{value:e._zod,enumerable:false})}
e._zod.parse=(t,n)=>{if(typeof t.value!=="function"){t.issues.push({code:"invalid_type",expected:"function",input:t.value,inst:e})
return t}const i=e._def.output&&e._def.output._zod.def.type==="promise"
if(i)t.value=e.implementAsync(t.value)
else t.value=e.implement(t.value)
return t}
e.input=(...t)=>{const n=e.constructor
if(Array.isArray(t[0]))return new n({type:"function",input:new S({type:"tuple",items:t[0],rest:t[1]}),output:e._def.output})
return new n({type:"function",input:t[0],output:e._def.output})}
e.output=t=>{const n=e.constructor
return new n({type:"function",input:e._def.input,output:t})}
return e})
null&&core.$constructor("$ZodPromise",(e,t)=>{d.init(e,t)
e._zod.parse=(e,n)=>Promise.resolve(e.value).then(e=>t.innerType._zod.run({value:e,issues:[]},n))})
null&&core.$constructor("$ZodLazy",(e,t)=>{d.init(e,t)
util.defineLazy(e._zod,"innerType",()=>{const e=t
if(!e._cachedInner)e._cachedInner=t.getter()
return e._cachedInner})
util.defineLazyInternal(e,"pattern",e=>e.innerType?._zod?.pattern)
util.defineLazyInternal(e,"propValues",e=>e.innerType?._zod?.propValues)
util.defineLazyInternal(e,"optin",e=>e.innerType?._zod?.optin??void 0)
util.defineLazyInternal(e,"optout",e=>e.innerType?._zod?.optout??void 0)
e._zod.parse=(t,n)=>{const i=e._zod.innerType
return i._zod.run(t,n)}})
const F=i.xI("$ZodCustom",(e,t)=>{o.QP.init(e,t)
d.init(e,t)
e._zod.parse=(e,t)=>e
e._zod.check=n=>{const i=n.value
const o=t.fn(i)
if(o instanceof Promise)return o.then(t=>handleRefineResult(t,n,i,e))
handleRefineResult(o,n,i,e)
return}})
function handleRefineResult(e,t,n,i){if(!e){const e={code:"custom",input:n,inst:i,path:[...i._zod.def.path??[]],continue:!i._zod.def.abort}
if(i._zod.def.params)e.params=i._zod.def.params
t.issues.push(c.sn(e))}}var V=n(43759)
function _getMessage(){const e=this._zod
e.message??(e.message=JSON.stringify(e.def,c.k8,2))
return e.message}function _setMessage(e){this._zod.message=e}const B={get:_getMessage,set:_setMessage,enumerable:true,configurable:true}
const K={value:void 0,enumerable:false}
const Q=new WeakSet([Object.prototype,Error.prototype])
const initializer=(e,t)=>{e.name="$ZodError"
K.value=t
Object.defineProperty(e,"issues",K)
K.value=void 0
Object.defineProperty(e,"message",B)
const n=Object.getPrototypeOf(e)
if(!Q.has(n)){Q.add(n)
Object.defineProperty(n,"toString",{configurable:true,enumerable:false,get(){const value=()=>this.message
Object.defineProperty(this,"toString",{value:value,configurable:true,writable:true})
return value},set(e){Object.defineProperty(this,"toString",{value:e,configurable:true,writable:true})}})}};(0,i.xI)("$ZodError",initializer)
const W=(0,i.xI)("$ZodError",initializer,void 0,{Parent:Error})
const _parse=e=>{const fn=(t,n,o,r)=>{const s=o?{...o,async:false}:{async:false}
const u=t._zod.run({value:n,issues:[]},s)
if(u instanceof Promise)throw new i.GT
if(u.issues.length){const t=new(r?.Err??e)(u.issues.map(e=>c.iR(e,s,i.$W())))
c.gx(t,r?.callee??fn)
throw t}return u.value}
return fn}
const G=_parse(W)
const _parseAsync=e=>{const fn=async(t,n,o,r)=>{const s=o?{...o,async:true}:{async:true}
let u=t._zod.run({value:n,issues:[]},s)
if(u instanceof Promise)u=await u
if(u.issues.length){const t=new(r?.Err??e)(u.issues.map(e=>c.iR(e,s,i.$W())))
c.gx(t,r?.callee??fn)
throw t}return u.value}
return fn}
const H=_parseAsync(W)
const _safeParse=e=>(t,n,o)=>{const r=o?{...o,async:false}:{async:false}
const s=t._zod.run({value:n,issues:[]},r)
if(s instanceof Promise)throw new i.GT
return s.issues.length?failure(e,s.issues,r):{success:true,data:s.value}}
const X=_safeParse(W)
function failure(e,t,n){let o
return{success:false,get error(){if(!o){o=new e(t.map(e=>c.iR(e,n,i.$W())))
t=void 0
n=void 0}return o},set error(e){o=e
t=void 0
n=void 0}}}const _safeParseAsync=e=>async(t,n,i)=>{const o=i?{...i,async:true}:{async:true}
let r=t._zod.run({value:n,issues:[]},o)
if(r instanceof Promise)r=await r
return r.issues.length?failure(e,r.issues,o):{success:true,data:r.value}}
const J=_safeParseAsync(W)
null&&Symbol.for("zod.compile.invalid")
null&&Symbol.for("zod.compile.fallback")
const q=i.xI("ZodMiniType",(e,t)=>{if(!e._zod)throw new Error("Uninitialized schema in ZodMiniType.")
d.init(e,t)
e.def=t
e.type=t.type},{get with(){return this.check},set with(e){c.qh(this,"with",e)},parse(e,t){return G(this,e,t,{callee:this.parse})},parseAsync(e,t){return H(this,e,t,{callee:this.parseAsync})},safeParse(e,t){return X(this,e,t)},safeParseAsync(e,t){return J(this,e,t)},check(...e){const t=this.def
return this.clone({...t,checks:[...t.checks??[],...e.map(e=>typeof e==="function"?{_zod:{check:e,def:{check:"custom"},onattach:[]}}:e)]},{parent:true})},clone(e,t){return c.o8(this,e,t)},brand(){return this},register(e,t){e.add(this,t)
return this},apply(e,...t){return t.length===0?e(this):e(this,...t)}})
const Y=i.xI("ZodMiniString",(e,t)=>{f.init(e,t)
q.init(e,t)})
function schemas_string(e){return V.Rl(Y,e)}const ee=null&&core.$constructor("ZodMiniStringFormat",(e,t)=>{core.$ZodStringFormat.init(e,t)
Y.init(e,t)})
null&&core.$constructor("ZodMiniEmail",(e,t)=>{core.$ZodEmail.init(e,t)
ee.init(e,t)})
null&&core.$constructor("ZodMiniGUID",(e,t)=>{core.$ZodGUID.init(e,t)
ee.init(e,t)})
null&&core.$constructor("ZodMiniUUID",(e,t)=>{core.$ZodUUID.init(e,t)
ee.init(e,t)})
null&&core.$constructor("ZodMiniURL",(e,t)=>{core.$ZodURL.init(e,t)
ee.init(e,t)})
null&&core.$constructor("ZodMiniEmoji",(e,t)=>{core.$ZodEmoji.init(e,t)
ee.init(e,t)})
null&&core.$constructor("ZodMiniNanoID",(e,t)=>{core.$ZodNanoID.init(e,t)
ee.init(e,t)})
null&&core.$constructor("ZodMiniCUID",(e,t)=>{core.$ZodCUID.init(e,t)
ee.init(e,t)})
null&&core.$constructor("ZodMiniCUID2",(e,t)=>{core.$ZodCUID2.init(e,t)
ee.init(e,t)})
null&&core.$constructor("ZodMiniULID",(e,t)=>{core.$ZodULID.init(e,t)
ee.init(e,t)})
null&&core.$constructor("ZodMiniXID",(e,t)=>{core.$ZodXID.init(e,t)
ee.init(e,t)})
null&&core.$constructor("ZodMiniKSUID",(e,t)=>{core.$ZodKSUID.init(e,t)
ee.init(e,t)})
null&&core.$constructor("ZodMiniIPv4",(e,t)=>{core.$ZodIPv4.init(e,t)
ee.init(e,t)})
null&&core.$constructor("ZodMiniIPv6",(e,t)=>{core.$ZodIPv6.init(e,t)
ee.init(e,t)})
null&&core.$constructor("ZodMiniCIDRv4",(e,t)=>{core.$ZodCIDRv4.init(e,t)
ee.init(e,t)})
null&&core.$constructor("ZodMiniCIDRv6",(e,t)=>{core.$ZodCIDRv6.init(e,t)
ee.init(e,t)})
null&&core.$constructor("ZodMiniMAC",(e,t)=>{core.$ZodMAC.init(e,t)
ee.init(e,t)})
null&&core.$constructor("ZodMiniBase64",(e,t)=>{core.$ZodBase64.init(e,t)
ee.init(e,t)})
null&&core.$constructor("ZodMiniBase64URL",(e,t)=>{core.$ZodBase64URL.init(e,t)
ee.init(e,t)})
null&&core.$constructor("ZodMiniE164",(e,t)=>{core.$ZodE164.init(e,t)
ee.init(e,t)})
null&&core.$constructor("ZodMiniCreditCard",(e,t)=>{core.$ZodCreditCard.init(e,t)
ee.init(e,t)})
null&&core.$constructor("ZodMiniIBAN",(e,t)=>{core.$ZodIBAN.init(e,t)
ee.init(e,t)})
null&&core.$constructor("ZodMiniJWT",(e,t)=>{core.$ZodJWT.init(e,t)
ee.init(e,t)})
null&&core.$constructor("ZodMiniCustomStringFormat",(e,t)=>{core.$ZodCustomStringFormat.init(e,t)
ee.init(e,t)})
const te=i.xI("ZodMiniNumber",(e,t)=>{b.init(e,t)
q.init(e,t)})
function schemas_number(e){return V.F7(te,e)}const ne=i.xI("ZodMiniNumberFormat",(e,t)=>{w.init(e,t)
te.init(e,t)})
function schemas_int(e){return V.LK(ne,e)}const ie=i.xI("ZodMiniBoolean",(e,t)=>{x.init(e,t)
q.init(e,t)})
function schemas_boolean(e){return V._L(ie,e)}const oe=null&&core.$constructor("ZodMiniBigInt",(e,t)=>{core.$ZodBigInt.init(e,t)
q.init(e,t)})
null&&core.$constructor("ZodMiniBigIntFormat",(e,t)=>{core.$ZodBigIntFormat.init(e,t)
oe.init(e,t)})
null&&core.$constructor("ZodMiniSymbol",(e,t)=>{core.$ZodSymbol.init(e,t)
q.init(e,t)})
null&&core.$constructor("ZodMiniUndefined",(e,t)=>{core.$ZodUndefined.init(e,t)
q.init(e,t)})
null&&core.$constructor("ZodMiniNull",(e,t)=>{core.$ZodNull.init(e,t)
q.init(e,t)})
null&&core.$constructor("ZodMiniAny",(e,t)=>{core.$ZodAny.init(e,t)
q.init(e,t)})
const re=i.xI("ZodMiniUnknown",(e,t)=>{P.init(e,t)
q.init(e,t)})
function unknown(){return V.em(re)}const se=i.xI("ZodMiniNever",(e,t)=>{k.init(e,t)
q.init(e,t)})
function never(e){return V.G8(se,e)}null&&core.$constructor("ZodMiniVoid",(e,t)=>{core.$ZodVoid.init(e,t)
q.init(e,t)})
null&&core.$constructor("ZodMiniDate",(e,t)=>{core.$ZodDate.init(e,t)
q.init(e,t)})
const ue=i.xI("ZodMiniArray",(e,t)=>{I.init(e,t)
q.init(e,t)})
function array(e,t){return new ue({type:"array",element:e,...c.A2(t)})}const ae=i.xI("ZodMiniObject",(e,t)=>{O.init(e,t)
q.init(e,t)
c.X(e,"shape",e=>e._zod.def.shape,false)})
function object(e,t){const n={type:"object",shape:e??{},...c.A2(t)}
return new ae(n)}function strictObject(e,t){return new ae({type:"object",shape:e,catchall:never(),...c.A2(t)})}function looseObject(e,t){return new ae({type:"object",shape:e,catchall:unknown(),...c.A2(t)})}function extend(e,t){return c.X$(e,t)}function partial(e,t){const n=e._zod.def
if(n.type!=="tuple")return c.OH(he,e,t)
if(n.checks?.length)throw new Error(".partial() cannot be used on tuple schemas containing refinements")
return c.o8(e,{...n,items:n.items.map(e=>new he({type:"optional",innerType:e}))})}const ce=i.xI("ZodMiniUnion",(e,t)=>{T.init(e,t)
q.init(e,t)})
function union(e,t){return new ce({type:"union",options:e,...c.A2(t)})}null&&core.$constructor("ZodMiniXor",(e,t)=>{ce.init(e,t)
core.$ZodXor.init(e,t)})
null&&core.$constructor("ZodMiniDiscriminatedUnion",(e,t)=>{core.$ZodDiscriminatedUnion.init(e,t)
q.init(e,t)})
null&&core.$constructor("ZodMiniIntersection",(e,t)=>{core.$ZodIntersection.init(e,t)
q.init(e,t)})
const le=i.xI("ZodMiniTuple",(e,t)=>{S.init(e,t)
q.init(e,t)})
function tuple(e,t,n){const i=t instanceof d
const o=i?n:t
const r=i?t:null
return new le({type:"tuple",items:e,rest:r,...c.A2(o)})}const de=i.xI("ZodMiniRecord",(e,t)=>{j.init(e,t)
q.init(e,t)})
function record(e,t,n){if(!t||!t._zod)return new de({type:"record",keyType:schemas_string(),valueType:e,...c.A2(t)})
return new de({type:"record",keyType:e,valueType:t,...c.A2(n)})}null&&core.$constructor("ZodMiniMap",(e,t)=>{core.$ZodMap.init(e,t)
q.init(e,t)})
null&&core.$constructor("ZodMiniSet",(e,t)=>{core.$ZodSet.init(e,t)
q.init(e,t)})
const fe=i.xI("ZodMiniEnum",(e,t)=>{M.init(e,t)
q.init(e,t)
e.options=[...e._zod.values]})
function _enum(e,t){const n=Array.isArray(e)?Object.fromEntries(e.map(e=>[e,e])):e
return new fe({type:"enum",entries:n,...c.A2(t)})}null&&core.$constructor("ZodMiniLiteral",(e,t)=>{core.$ZodLiteral.init(e,t)
q.init(e,t)})
null&&core.$constructor("ZodMiniFile",(e,t)=>{core.$ZodFile.init(e,t)
q.init(e,t)})
const pe=i.xI("ZodMiniTransform",(e,t)=>{A.init(e,t)
q.init(e,t)})
function transform(e){return new pe({type:"transform",transform:e})}const he=i.xI("ZodMiniOptional",(e,t)=>{E.init(e,t)
q.init(e,t)})
function optional(e){return new he({type:"optional",innerType:e})}null&&core.$constructor("ZodMiniExactOptional",(e,t)=>{core.$ZodExactOptional.init(e,t)
q.init(e,t)})
const ve=i.xI("ZodMiniNullable",(e,t)=>{C.init(e,t)
q.init(e,t)})
function nullable(e){return new ve({type:"nullable",innerType:e})}function nullish(e){return optional(nullable(e))}const me=i.xI("ZodMiniDefault",(e,t)=>{L.init(e,t)
q.init(e,t)})
function _default(e,t){return new me({type:"default",innerType:e,get defaultValue(){return typeof t==="function"?t():c.yG(t)}})}const _e=i.xI("ZodMiniPrefault",(e,t)=>{D.init(e,t)
q.init(e,t)})
function prefault(e,t){return new _e({type:"prefault",innerType:e,get defaultValue(){return typeof t==="function"?t():c.yG(t)}})}null&&core.$constructor("ZodMiniNonOptional",(e,t)=>{core.$ZodNonOptional.init(e,t)
q.init(e,t)})
null&&core.$constructor("ZodMiniSuccess",(e,t)=>{core.$ZodSuccess.init(e,t)
q.init(e,t)})
const ge=i.xI("ZodMiniCatch",(e,t)=>{N.init(e,t)
q.init(e,t)})
function _catch(e,t){return new ge({type:"catch",innerType:e,catchValue:typeof t==="function"?t:c.SS(t)})}null&&core.$constructor("ZodMiniNaN",(e,t)=>{core.$ZodNaN.init(e,t)
q.init(e,t)})
const ye=i.xI("ZodMiniPipe",(e,t)=>{U.init(e,t)
q.init(e,t)})
function pipe(e,t){return new ye({type:"pipe",in:e,out:t})}null&&core.$constructor("ZodMiniCodec",(e,t)=>{ye.init(e,t)
core.$ZodCodec.init(e,t)})
null&&core.$constructor("ZodMiniReadonly",(e,t)=>{core.$ZodReadonly.init(e,t)
q.init(e,t)})
null&&core.$constructor("ZodMiniTemplateLiteral",(e,t)=>{core.$ZodTemplateLiteral.init(e,t)
q.init(e,t)})
null&&core.$constructor("ZodMiniLazy",(e,t)=>{core.$ZodLazy.init(e,t)
q.init(e,t)})
null&&core.$constructor("ZodMiniPromise",(e,t)=>{core.$ZodPromise.init(e,t)
q.init(e,t)})
const $e=i.xI("ZodMiniCustom",(e,t)=>{F.init(e,t)
q.init(e,t)})
function custom(e,t){return V.FO($e,e??(()=>true),t)}function refine(e,t={}){return V.fU($e,e,t)}V.q0
V.mI
null&&core.$constructor("ZodMiniFunction",(e,t)=>{core.$ZodFunction.init(e,t)
q.init(e,t)})})}
