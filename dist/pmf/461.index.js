exports.id=461
exports.ids=[461]
exports.modules={57336:(function(t){let e=process||{},i=e.argv||[],s=e.env||{}
let n=!(!!s.NO_COLOR||i.includes("--no-color"))&&(!!s.FORCE_COLOR||i.includes("--color")||e.platform==="win32"||(e.stdout||{}).isTTY&&s.TERM!=="dumb"||!!s.CI)
let formatter=(t,e,i=t)=>s=>{let n=""+s,r=n.indexOf(e,t.length)
return~r?t+replaceClose(n,e,i,r)+e:t+n+e}
let replaceClose=(t,e,i,s)=>{let n="",r=0
do{n+=t.substring(r,s)+i
r=s+e.length
s=t.indexOf(e,r)}while(~s)
return n+t.substring(r)}
let createColors=(t=n)=>{let e=t?formatter:()=>String
return{isColorSupported:t,reset:e("\x1b[0m","\x1b[0m"),bold:e("\x1b[1m","\x1b[22m","\x1b[22m\x1b[1m"),dim:e("\x1b[2m","\x1b[22m","\x1b[22m\x1b[2m"),italic:e("\x1b[3m","\x1b[23m"),underline:e("\x1b[4m","\x1b[24m"),inverse:e("\x1b[7m","\x1b[27m"),hidden:e("\x1b[8m","\x1b[28m"),strikethrough:e("\x1b[9m","\x1b[29m"),black:e("\x1b[30m","\x1b[39m"),red:e("\x1b[31m","\x1b[39m"),green:e("\x1b[32m","\x1b[39m"),yellow:e("\x1b[33m","\x1b[39m"),blue:e("\x1b[34m","\x1b[39m"),magenta:e("\x1b[35m","\x1b[39m"),cyan:e("\x1b[36m","\x1b[39m"),white:e("\x1b[37m","\x1b[39m"),gray:e("\x1b[90m","\x1b[39m"),bgBlack:e("\x1b[40m","\x1b[49m"),bgRed:e("\x1b[41m","\x1b[49m"),bgGreen:e("\x1b[42m","\x1b[49m"),bgYellow:e("\x1b[43m","\x1b[49m"),bgBlue:e("\x1b[44m","\x1b[49m"),bgMagenta:e("\x1b[45m","\x1b[49m"),bgCyan:e("\x1b[46m","\x1b[49m"),bgWhite:e("\x1b[47m","\x1b[49m"),blackBright:e("\x1b[90m","\x1b[39m"),redBright:e("\x1b[91m","\x1b[39m"),greenBright:e("\x1b[92m","\x1b[39m"),yellowBright:e("\x1b[93m","\x1b[39m"),blueBright:e("\x1b[94m","\x1b[39m"),magentaBright:e("\x1b[95m","\x1b[39m"),cyanBright:e("\x1b[96m","\x1b[39m"),whiteBright:e("\x1b[97m","\x1b[39m"),bgBlackBright:e("\x1b[100m","\x1b[49m"),bgRedBright:e("\x1b[101m","\x1b[49m"),bgGreenBright:e("\x1b[102m","\x1b[49m"),bgYellowBright:e("\x1b[103m","\x1b[49m"),bgBlueBright:e("\x1b[104m","\x1b[49m"),bgMagentaBright:e("\x1b[105m","\x1b[49m"),bgCyanBright:e("\x1b[106m","\x1b[49m"),bgWhiteBright:e("\x1b[107m","\x1b[49m")}}
t.exports=createColors()
t.exports.createColors=createColors}),30238:(function(t,e,i){"use strict"
t.exports=writeFile
t.exports.sync=writeFileSync
t.exports._getTmpname=getTmpname
t.exports._cleanupOnExit=cleanupOnExit
const s=i(79896)
const n=i(77598)
const{onExit:r}=i(80132)
const o=i(16928)
const{promisify:l}=i(39023)
const c={}
const a=function(){try{const t=i(28167)
return t.threadId}catch(t){return 0}}()
let m=0
function getTmpname(t){return t+"."+n.createHash("sha1").update(__filename).update(String(process.pid)).update(String(a)).update(String(++m)).digest().readUInt32BE(0)}function cleanupOnExit(t){return()=>{try{s.unlinkSync(typeof t==="function"?t():t)}catch{}}}function serializeActiveFile(t){return new Promise(e=>{if(!c[t])c[t]=[]
c[t].push(e)
if(c[t].length===1)e()})}function isChownErrOk(t){if(t.code==="ENOSYS")return true
const e=!process.getuid||process.getuid()!==0
if(e)if(t.code==="EINVAL"||t.code==="EPERM")return true
return false}async function writeFileAsync(t,e,i={}){if(typeof i==="string")i={encoding:i}
let n
let a
const m=r(cleanupOnExit(()=>a))
const h=o.resolve(t)
try{await serializeActiveFile(h)
const r=await l(s.realpath)(t).catch(()=>t)
a=getTmpname(r)
if(!i.mode||!i.chown){const t=await l(s.stat)(r).catch(()=>{})
if(t){if(i.mode==null)i.mode=t.mode
if(i.chown==null&&process.getuid)i.chown={uid:t.uid,gid:t.gid}}}n=await l(s.open)(a,"w",i.mode)
if(i.tmpfileCreated)await i.tmpfileCreated(a)
if(ArrayBuffer.isView(e))await l(s.write)(n,e,0,e.length,0)
else if(e!=null)await l(s.write)(n,String(e),0,String(i.encoding||"utf8"))
if(i.fsync!==false)await l(s.fsync)(n)
await l(s.close)(n)
n=null
if(i.chown)await l(s.chown)(a,i.chown.uid,i.chown.gid).catch(t=>{if(!isChownErrOk(t))throw t})
if(i.mode)await l(s.chmod)(a,i.mode).catch(t=>{if(!isChownErrOk(t))throw t})
await l(s.rename)(a,r)}finally{if(n)await l(s.close)(n).catch(()=>{})
m()
await l(s.unlink)(a).catch(()=>{})
c[h].shift()
if(c[h].length>0)c[h][0]()
else delete c[h]}}async function writeFile(t,e,i,s){if(i instanceof Function){s=i
i={}}const n=writeFileAsync(t,e,i)
if(s)try{const t=await n
return s(t)}catch(t){return s(t)}return n}function writeFileSync(t,e,i){if(typeof i==="string")i={encoding:i}
else if(!i)i={}
try{t=s.realpathSync(t)}catch(t){}const n=getTmpname(t)
if(!i.mode||!i.chown)try{const e=s.statSync(t)
i=Object.assign({},i)
if(!i.mode)i.mode=e.mode
if(!i.chown&&process.getuid)i.chown={uid:e.uid,gid:e.gid}}catch(t){}let o
const l=cleanupOnExit(n)
const c=r(l)
let a=true
try{o=s.openSync(n,"w",i.mode||438)
if(i.tmpfileCreated)i.tmpfileCreated(n)
if(ArrayBuffer.isView(e))s.writeSync(o,e,0,e.length,0)
else if(e!=null)s.writeSync(o,String(e),0,String(i.encoding||"utf8"))
if(i.fsync!==false)s.fsyncSync(o)
s.closeSync(o)
o=null
if(i.chown)try{s.chownSync(n,i.chown.uid,i.chown.gid)}catch(t){if(!isChownErrOk(t))throw t}if(i.mode)try{s.chmodSync(n,i.mode)}catch(t){if(!isChownErrOk(t))throw t}s.renameSync(n,t)
a=false}finally{if(o)try{s.closeSync(o)}catch(t){}c()
if(a)l()}}}),80132:(function(t,e,i){"use strict"
var s
Object.defineProperty(e,"__esModule",{value:true})
e.unload=e.load=e.onExit=e.signals=void 0
const n=i(48189)
Object.defineProperty(e,"signals",{enumerable:true,get:function(){return n.signals}})
const processOk=t=>!!t&&typeof t==="object"&&typeof t.removeListener==="function"&&typeof t.emit==="function"&&typeof t.reallyExit==="function"&&typeof t.listeners==="function"&&typeof t.kill==="function"&&typeof t.pid==="number"&&typeof t.on==="function"
const r=Symbol.for("signal-exit emitter")
const o=globalThis
const l=Object.defineProperty.bind(Object)
class Emitter{emitted={afterExit:false,exit:false}
listeners={afterExit:[],exit:[]}
count=0
id=Math.random()
constructor(){if(o[r])return o[r]
l(o,r,{value:this,writable:false,enumerable:false,configurable:false})}on(t,e){this.listeners[t].push(e)}removeListener(t,e){const i=this.listeners[t]
const s=i.indexOf(e)
if(s===-1)return
if(s===0&&i.length===1)i.length=0
else i.splice(s,1)}emit(t,e,i){if(this.emitted[t])return false
this.emitted[t]=true
let s=false
for(const n of this.listeners[t])s=n(e,i)===true||s
if(t==="exit")s=this.emit("afterExit",e,i)||s
return s}}class SignalExitBase{}const signalExitWrap=t=>({onExit(e,i){return t.onExit(e,i)},load(){return t.load()},unload(){return t.unload()}})
class SignalExitFallback extends SignalExitBase{onExit(){return()=>{}}load(){}unload(){}}class SignalExit extends SignalExitBase{#t=c.platform==="win32"?"SIGINT":"SIGHUP"
#e=new Emitter
#i
#s
#n
#r={}
#o=false
constructor(t){super()
this.#i=t
this.#r={}
for(const e of n.signals)this.#r[e]=()=>{const i=this.#i.listeners(e)
let{count:s}=this.#e
const n=t
if(typeof n.__signal_exit_emitter__==="object"&&typeof n.__signal_exit_emitter__.count==="number")s+=n.__signal_exit_emitter__.count
if(i.length===s){this.unload()
const i=this.#e.emit("exit",null,e)
const s=e==="SIGHUP"?this.#t:e
if(!i)t.kill(t.pid,s)}}
this.#n=t.reallyExit
this.#s=t.emit}onExit(t,e){if(!processOk(this.#i))return()=>{}
if(this.#o===false)this.load()
const i=e?.alwaysLast?"afterExit":"exit"
this.#e.on(i,t)
return()=>{this.#e.removeListener(i,t)
if(this.#e.listeners["exit"].length===0&&this.#e.listeners["afterExit"].length===0)this.unload()}}load(){if(this.#o)return
this.#o=true
this.#e.count+=1
for(const t of n.signals)try{const e=this.#r[t]
if(e)this.#i.on(t,e)}catch(t){}this.#i.emit=(t,...e)=>this.#l(t,...e)
this.#i.reallyExit=t=>this.#c(t)}unload(){if(!this.#o)return
this.#o=false
n.signals.forEach(t=>{const e=this.#r[t]
if(!e)throw new Error("Listener not defined for signal: "+t)
try{this.#i.removeListener(t,e)}catch(t){}})
this.#i.emit=this.#s
this.#i.reallyExit=this.#n
this.#e.count-=1}#c(t){if(!processOk(this.#i))return 0
this.#i.exitCode=t||0
this.#e.emit("exit",this.#i.exitCode,null)
return this.#n.call(this.#i,this.#i.exitCode)}#l(t,...e){const i=this.#s
if(t==="exit"&&processOk(this.#i)){if(typeof e[0]==="number")this.#i.exitCode=e[0]
const s=i.call(this.#i,t,...e)
this.#e.emit("exit",this.#i.exitCode,null)
return s}else return i.call(this.#i,t,...e)}}const c=globalThis.process
s=signalExitWrap(processOk(c)?new SignalExit(c):new SignalExitFallback),e.onExit=s.onExit,e.load=s.load,e.unload=s.unload}),48189:(function(t,e){"use strict"
Object.defineProperty(e,"__esModule",{value:true})
e.signals=void 0
e.signals=[]
e.signals.push("SIGHUP","SIGINT","SIGTERM")
if(process.platform!=="win32")e.signals.push("SIGALRM","SIGABRT","SIGVTALRM","SIGXCPU","SIGXFSZ","SIGUSR2","SIGTRAP","SIGSYS","SIGQUIT","SIGIOT")
if(process.platform==="linux")e.signals.push("SIGIO","SIGPOLL","SIGPWR","SIGSTKFLT")})}
