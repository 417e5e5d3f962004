exports.id=3648
exports.ids=[3648]
exports.modules={73964:(function(e){"use strict"
e.exports=clone
var t=Object.getPrototypeOf||function(e){return e.__proto__}
function clone(e){if(e===null||typeof e!=="object")return e
if(e instanceof Object)var r={__proto__:t(e)}
else r=Object.create(null)
Object.getOwnPropertyNames(e).forEach(function(t){Object.defineProperty(r,t,Object.getOwnPropertyDescriptor(e,t))})
return r}}),35744:(function(e,t,r){var n=r(79896)
var i=r(83501)
var o=r(12270)
var c=r(73964)
var a=r(39023)
var s
var u
if(typeof Symbol==="function"&&typeof Symbol.for==="function"){s=Symbol.for("graceful-fs.queue")
u=Symbol.for("graceful-fs.previous")}else{s="___graceful-fs.queue"
u="___graceful-fs.previous"}function noop(){}function publishQueue(e,t){Object.defineProperty(e,s,{get:function(){return t}})}var f=noop
if(a.debuglog)f=a.debuglog("gfs4")
else if(/\bgfs4\b/i.test(process.env.NODE_DEBUG||""))f=function(){var e=a.format.apply(a,arguments)
e="GFS4: "+e.split(/\n/).join("\nGFS4: ")
console.error(e)}
if(!n[s]){var l=global[s]||[]
publishQueue(n,l)
n.close=function(e){function close(t,r){return e.call(n,t,function(e){if(!e)resetQueue()
if(typeof r==="function")r.apply(this,arguments)})}Object.defineProperty(close,u,{value:e})
return close}(n.close)
n.closeSync=function(e){function closeSync(t){e.apply(n,arguments)
resetQueue()}Object.defineProperty(closeSync,u,{value:e})
return closeSync}(n.closeSync)
if(/\bgfs4\b/i.test(process.env.NODE_DEBUG||""))process.on("exit",function(){f(n[s])
r(42613).equal(n[s].length,0)})}if(!global[s])publishQueue(global,n[s])
e.exports=patch(c(n))
if(process.env.TEST_GRACEFUL_FS_GLOBAL_PATCH&&!n.__patched){e.exports=patch(n)
n.__patched=true}function patch(e){i(e)
e.gracefulify=patch
e.createReadStream=createReadStream
e.createWriteStream=createWriteStream
var t=e.readFile
e.readFile=readFile
function readFile(e,r,n){if(typeof r==="function")n=r,r=null
return go$readFile(e,r,n)
function go$readFile(e,r,n,i){return t(e,r,function(t){if(t&&(t.code==="EMFILE"||t.code==="ENFILE"))enqueue([go$readFile,[e,r,n],t,i||Date.now(),Date.now()])
else if(typeof n==="function")n.apply(this,arguments)})}}var r=e.writeFile
e.writeFile=writeFile
function writeFile(e,t,n,i){if(typeof n==="function")i=n,n=null
return go$writeFile(e,t,n,i)
function go$writeFile(e,t,n,i,o){return r(e,t,n,function(r){if(r&&(r.code==="EMFILE"||r.code==="ENFILE"))enqueue([go$writeFile,[e,t,n,i],r,o||Date.now(),Date.now()])
else if(typeof i==="function")i.apply(this,arguments)})}}var n=e.appendFile
if(n)e.appendFile=appendFile
function appendFile(e,t,r,i){if(typeof r==="function")i=r,r=null
return go$appendFile(e,t,r,i)
function go$appendFile(e,t,r,i,o){return n(e,t,r,function(n){if(n&&(n.code==="EMFILE"||n.code==="ENFILE"))enqueue([go$appendFile,[e,t,r,i],n,o||Date.now(),Date.now()])
else if(typeof i==="function")i.apply(this,arguments)})}}var c=e.copyFile
if(c)e.copyFile=copyFile
function copyFile(e,t,r,n){if(typeof r==="function"){n=r
r=0}return go$copyFile(e,t,r,n)
function go$copyFile(e,t,r,n,i){return c(e,t,r,function(o){if(o&&(o.code==="EMFILE"||o.code==="ENFILE"))enqueue([go$copyFile,[e,t,r,n],o,i||Date.now(),Date.now()])
else if(typeof n==="function")n.apply(this,arguments)})}}var a=e.readdir
e.readdir=readdir
var s=/^v[0-5]\./
function readdir(e,t,r){if(typeof t==="function")r=t,t=null
var n=s.test(process.version)?function(e,t,r,n){return a(e,fs$readdirCallback(e,t,r,n))}:function(e,t,r,n){return a(e,t,fs$readdirCallback(e,t,r,n))}
return n(e,t,r)
function fs$readdirCallback(e,t,r,i){return function(o,c){if(o&&(o.code==="EMFILE"||o.code==="ENFILE"))enqueue([n,[e,t,r],o,i||Date.now(),Date.now()])
else{if(c&&c.sort)c.sort()
if(typeof r==="function")r.call(this,o,c)}}}}if(process.version.substr(0,4)==="v0.8"){var u=o(e)
ReadStream=u.ReadStream
WriteStream=u.WriteStream}var f=e.ReadStream
if(f){ReadStream.prototype=Object.create(f.prototype)
ReadStream.prototype.open=ReadStream$open}var l=e.WriteStream
if(l){WriteStream.prototype=Object.create(l.prototype)
WriteStream.prototype.open=WriteStream$open}Object.defineProperty(e,"ReadStream",{get:function(){return ReadStream},set:function(e){ReadStream=e},enumerable:true,configurable:true})
Object.defineProperty(e,"WriteStream",{get:function(){return WriteStream},set:function(e){WriteStream=e},enumerable:true,configurable:true})
var p=ReadStream
Object.defineProperty(e,"FileReadStream",{get:function(){return p},set:function(e){p=e},enumerable:true,configurable:true})
var m=WriteStream
Object.defineProperty(e,"FileWriteStream",{get:function(){return m},set:function(e){m=e},enumerable:true,configurable:true})
function ReadStream(e,t){if(this instanceof ReadStream)return f.apply(this,arguments),this
else return ReadStream.apply(Object.create(ReadStream.prototype),arguments)}function ReadStream$open(){var e=this
open(e.path,e.flags,e.mode,function(t,r){if(t){if(e.autoClose)e.destroy()
e.emit("error",t)}else{e.fd=r
e.emit("open",r)
e.read()}})}function WriteStream(e,t){if(this instanceof WriteStream)return l.apply(this,arguments),this
else return WriteStream.apply(Object.create(WriteStream.prototype),arguments)}function WriteStream$open(){var e=this
open(e.path,e.flags,e.mode,function(t,r){if(t){e.destroy()
e.emit("error",t)}else{e.fd=r
e.emit("open",r)}})}function createReadStream(t,r){return new e.ReadStream(t,r)}function createWriteStream(t,r){return new e.WriteStream(t,r)}var h=e.open
e.open=open
function open(e,t,r,n){if(typeof r==="function")n=r,r=null
return go$open(e,t,r,n)
function go$open(e,t,r,n,i){return h(e,t,r,function(o,c){if(o&&(o.code==="EMFILE"||o.code==="ENFILE"))enqueue([go$open,[e,t,r,n],o,i||Date.now(),Date.now()])
else if(typeof n==="function")n.apply(this,arguments)})}}return e}function enqueue(e){f("ENQUEUE",e[0].name,e[1])
n[s].push(e)
retry()}var p
function resetQueue(){var e=Date.now()
for(var t=0;t<n[s].length;++t)if(n[s][t].length>2){n[s][t][3]=e
n[s][t][4]=e}retry()}function retry(){clearTimeout(p)
p=void 0
if(n[s].length===0)return
var e=n[s].shift()
var t=e[0]
var r=e[1]
var i=e[2]
var o=e[3]
var c=e[4]
if(o===void 0){f("RETRY",t.name,r)
t.apply(null,r)}else if(Date.now()-o>=6e4){f("TIMEOUT",t.name,r)
var a=r.pop()
if(typeof a==="function")a.call(null,i)}else{var u=Date.now()-c
var l=Math.max(c-o,1)
var m=Math.min(l*1.2,100)
if(u>=m){f("RETRY",t.name,r)
t.apply(null,r.concat([o]))}else n[s].push(e)}if(p===void 0)p=setTimeout(retry,0)}}),12270:(function(e,t,r){var n=r(2203).Stream
e.exports=legacy
function legacy(e){return{ReadStream:ReadStream,WriteStream:WriteStream}
function ReadStream(t,r){if(!(this instanceof ReadStream))return new ReadStream(t,r)
n.call(this)
var i=this
this.path=t
this.fd=null
this.readable=true
this.paused=false
this.flags="r"
this.mode=438
this.bufferSize=64*1024
r=r||{}
var o=Object.keys(r)
for(var c=0,a=o.length;c<a;c++){var s=o[c]
this[s]=r[s]}if(this.encoding)this.setEncoding(this.encoding)
if(this.start!==void 0){if("number"!==typeof this.start)throw TypeError("start must be a Number")
if(this.end===void 0)this.end=1/0
else if("number"!==typeof this.end)throw TypeError("end must be a Number")
if(this.start>this.end)throw new Error("start must be <= end")
this.pos=this.start}if(this.fd!==null){process.nextTick(function(){i._read()})
return}e.open(this.path,this.flags,this.mode,function(e,t){if(e){i.emit("error",e)
i.readable=false
return}i.fd=t
i.emit("open",t)
i._read()})}function WriteStream(t,r){if(!(this instanceof WriteStream))return new WriteStream(t,r)
n.call(this)
this.path=t
this.fd=null
this.writable=true
this.flags="w"
this.encoding="binary"
this.mode=438
this.bytesWritten=0
r=r||{}
var i=Object.keys(r)
for(var o=0,c=i.length;o<c;o++){var a=i[o]
this[a]=r[a]}if(this.start!==void 0){if("number"!==typeof this.start)throw TypeError("start must be a Number")
if(this.start<0)throw new Error("start must be >= zero")
this.pos=this.start}this.busy=false
this._queue=[]
if(this.fd===null){this._open=e.open
this._queue.push([this._open,this.path,this.flags,this.mode,void 0])
this.flush()}}}}),83501:(function(e,t,r){var n=r(49140)
var i=process.cwd
var o=null
var c=process.env.GRACEFUL_FS_PLATFORM||process.platform
process.cwd=function(){if(!o)o=i.call(process)
return o}
try{process.cwd()}catch(e){}if(typeof process.chdir==="function"){var a=process.chdir
process.chdir=function(e){o=null
a.call(process,e)}
if(Object.setPrototypeOf)Object.setPrototypeOf(process.chdir,a)}e.exports=patch
function patch(e){if(n.hasOwnProperty("O_SYMLINK")&&process.version.match(/^v0\.6\.[0-2]|^v0\.5\./))patchLchmod(e)
if(!e.lutimes)patchLutimes(e)
e.chown=chownFix(e.chown)
e.fchown=chownFix(e.fchown)
e.lchown=chownFix(e.lchown)
e.chmod=chmodFix(e.chmod)
e.fchmod=chmodFix(e.fchmod)
e.lchmod=chmodFix(e.lchmod)
e.chownSync=chownFixSync(e.chownSync)
e.fchownSync=chownFixSync(e.fchownSync)
e.lchownSync=chownFixSync(e.lchownSync)
e.chmodSync=chmodFixSync(e.chmodSync)
e.fchmodSync=chmodFixSync(e.fchmodSync)
e.lchmodSync=chmodFixSync(e.lchmodSync)
e.stat=statFix(e.stat)
e.fstat=statFix(e.fstat)
e.lstat=statFix(e.lstat)
e.statSync=statFixSync(e.statSync)
e.fstatSync=statFixSync(e.fstatSync)
e.lstatSync=statFixSync(e.lstatSync)
if(e.chmod&&!e.lchmod){e.lchmod=function(e,t,r){if(r)process.nextTick(r)}
e.lchmodSync=function(){}}if(e.chown&&!e.lchown){e.lchown=function(e,t,r,n){if(n)process.nextTick(n)}
e.lchownSync=function(){}}if(c==="win32")e.rename=typeof e.rename!=="function"?e.rename:function(t){function rename(r,n,i){var o=Date.now()
var c=0
t(r,n,function CB(a){if(a&&(a.code==="EACCES"||a.code==="EPERM"||a.code==="EBUSY")&&Date.now()-o<6e4){setTimeout(function(){e.stat(n,function(e,o){if(e&&e.code==="ENOENT")t(r,n,CB)
else i(a)})},c)
if(c<100)c+=10
return}if(i)i(a)})}if(Object.setPrototypeOf)Object.setPrototypeOf(rename,t)
return rename}(e.rename)
e.read=typeof e.read!=="function"?e.read:function(t){function read(r,n,i,o,c,a){var s
if(a&&typeof a==="function"){var u=0
s=function(f,l,p){if(f&&f.code==="EAGAIN"&&u<10){u++
return t.call(e,r,n,i,o,c,s)}a.apply(this,arguments)}}return t.call(e,r,n,i,o,c,s)}if(Object.setPrototypeOf)Object.setPrototypeOf(read,t)
return read}(e.read)
e.readSync=typeof e.readSync!=="function"?e.readSync:function(t){return function(r,n,i,o,c){var a=0
while(true)try{return t.call(e,r,n,i,o,c)}catch(e){if(e.code==="EAGAIN"&&a<10){a++
continue}throw e}}}(e.readSync)
function patchLchmod(e){e.lchmod=function(t,r,i){e.open(t,n.O_WRONLY|n.O_SYMLINK,r,function(t,n){if(t){if(i)i(t)
return}e.fchmod(n,r,function(t){e.close(n,function(e){if(i)i(t||e)})})})}
e.lchmodSync=function(t,r){var i=e.openSync(t,n.O_WRONLY|n.O_SYMLINK,r)
var o=true
var c
try{c=e.fchmodSync(i,r)
o=false}finally{if(o)try{e.closeSync(i)}catch(e){}else e.closeSync(i)}return c}}function patchLutimes(e){if(n.hasOwnProperty("O_SYMLINK")&&e.futimes){e.lutimes=function(t,r,i,o){e.open(t,n.O_SYMLINK,function(t,n){if(t){if(o)o(t)
return}e.futimes(n,r,i,function(t){e.close(n,function(e){if(o)o(t||e)})})})}
e.lutimesSync=function(t,r,i){var o=e.openSync(t,n.O_SYMLINK)
var c
var a=true
try{c=e.futimesSync(o,r,i)
a=false}finally{if(a)try{e.closeSync(o)}catch(e){}else e.closeSync(o)}return c}}else if(e.futimes){e.lutimes=function(e,t,r,n){if(n)process.nextTick(n)}
e.lutimesSync=function(){}}}function chmodFix(t){if(!t)return t
return function(r,n,i){return t.call(e,r,n,function(e){if(chownErOk(e))e=null
if(i)i.apply(this,arguments)})}}function chmodFixSync(t){if(!t)return t
return function(r,n){try{return t.call(e,r,n)}catch(e){if(!chownErOk(e))throw e}}}function chownFix(t){if(!t)return t
return function(r,n,i,o){return t.call(e,r,n,i,function(e){if(chownErOk(e))e=null
if(o)o.apply(this,arguments)})}}function chownFixSync(t){if(!t)return t
return function(r,n,i){try{return t.call(e,r,n,i)}catch(e){if(!chownErOk(e))throw e}}}function statFix(t){if(!t)return t
return function(r,n,i){if(typeof n==="function"){i=n
n=null}function callback(e,t){if(t){if(t.uid<0)t.uid+=4294967296
if(t.gid<0)t.gid+=4294967296}if(i)i.apply(this,arguments)}return n?t.call(e,r,n,callback):t.call(e,r,callback)}}function statFixSync(t){if(!t)return t
return function(r,n){var i=n?t.call(e,r,n):t.call(e,r)
if(i){if(i.uid<0)i.uid+=4294967296
if(i.gid<0)i.gid+=4294967296}return i}}function chownErOk(e){if(!e)return true
if(e.code==="ENOSYS")return true
var t=!process.getuid||process.getuid()!==0
if(t)if(e.code==="EINVAL"||e.code==="EPERM")return true
return false}}}),83648:(function(e,t,r){"use strict"
const n=r(70743)
const{toPromise:i,toSync:o,toSyncOptions:c}=r(3271)
async function lock(e,t){const r=await i(n.lock)(e,t)
return i(r)}function lockSync(e,t){const r=o(n.lock)(e,c(t))
return o(r)}function unlock(e,t){return i(n.unlock)(e,t)}function unlockSync(e,t){return o(n.unlock)(e,c(t))}function check(e,t){return i(n.check)(e,t)}function checkSync(e,t){return o(n.check)(e,c(t))}e.exports=lock
e.exports.lock=lock
e.exports.unlock=unlock
e.exports.lockSync=lockSync
e.exports.unlockSync=unlockSync
e.exports.check=check
e.exports.checkSync=checkSync}),3271:(function(e,t,r){"use strict"
const n=r(35744)
function createSyncFs(e){const t=["mkdir","realpath","stat","rmdir","utimes"]
const r={...e}
t.forEach(t=>{r[t]=(...r)=>{const n=r.pop()
let i
try{i=e[`${t}Sync`](...r)}catch(e){return n(e)}n(null,i)}})
return r}function toPromise(e){return(...t)=>new Promise((r,n)=>{t.push((e,t)=>{if(e)n(e)
else r(t)})
e(...t)})}function toSync(e){return(...t)=>{let r
let n
t.push((e,t)=>{r=e
n=t})
e(...t)
if(r)throw r
return n}}function toSyncOptions(e){e={...e}
e.fs=createSyncFs(e.fs||n)
if(typeof e.retries==="number"&&e.retries>0||e.retries&&typeof e.retries.retries==="number"&&e.retries.retries>0)throw Object.assign(new Error("Cannot use retries with the sync api"),{code:"ESYNC"})
return e}e.exports={toPromise:toPromise,toSync:toSync,toSyncOptions:toSyncOptions}}),70743:(function(e,t,r){"use strict"
const n=r(16928)
const i=r(35744)
const o=r(5546)
const c=r(65211)
const a=r(34747)
const s={}
function getLockFile(e,t){return t.lockfilePath||`${e}.lock`}function resolveCanonicalPath(e,t,r){if(!t.realpath)return r(null,n.resolve(e))
t.fs.realpath(e,r)}function acquireLock(e,t,r){const n=getLockFile(e,t)
t.fs.mkdir(n,i=>{if(!i)return a.probe(n,t.fs,(e,i,o)=>{if(e){t.fs.rmdir(n,()=>{})
return r(e)}r(null,i,o)})
if(i.code!=="EEXIST")return r(i)
if(t.stale<=0)return r(Object.assign(new Error("Lock file is already being held"),{code:"ELOCKED",file:e}))
t.fs.stat(n,(n,i)=>{if(n){if(n.code==="ENOENT")return acquireLock(e,{...t,stale:0},r)
return r(n)}if(!isLockStale(i,t))return r(Object.assign(new Error("Lock file is already being held"),{code:"ELOCKED",file:e}))
removeLock(e,t,n=>{if(n)return r(n)
acquireLock(e,{...t,stale:0},r)})})})}function isLockStale(e,t){return e.mtime.getTime()<Date.now()-t.stale}function removeLock(e,t,r){t.fs.rmdir(getLockFile(e,t),e=>{if(e&&e.code!=="ENOENT")return r(e)
r()})}function updateLock(e,t){const r=s[e]
if(r.updateTimeout)return
r.updateDelay=r.updateDelay||t.update
r.updateTimeout=setTimeout(()=>{r.updateTimeout=null
t.fs.stat(r.lockfilePath,(n,i)=>{const o=r.lastUpdate+t.stale<Date.now()
if(n){if(n.code==="ENOENT"||o)return setLockAsCompromised(e,r,Object.assign(n,{code:"ECOMPROMISED"}))
r.updateDelay=1e3
return updateLock(e,t)}const c=r.mtime.getTime()===i.mtime.getTime()
if(!c)return setLockAsCompromised(e,r,Object.assign(new Error("Unable to update lock within the stale threshold"),{code:"ECOMPROMISED"}))
const s=a.getMtime(r.mtimePrecision)
t.fs.utimes(r.lockfilePath,s,s,n=>{const i=r.lastUpdate+t.stale<Date.now()
if(r.released)return
if(n){if(n.code==="ENOENT"||i)return setLockAsCompromised(e,r,Object.assign(n,{code:"ECOMPROMISED"}))
r.updateDelay=1e3
return updateLock(e,t)}r.mtime=s
r.lastUpdate=Date.now()
r.updateDelay=null
updateLock(e,t)})})},r.updateDelay)
if(r.updateTimeout.unref)r.updateTimeout.unref()}function setLockAsCompromised(e,t,r){t.released=true
if(t.updateTimeout)clearTimeout(t.updateTimeout)
if(s[e]===t)delete s[e]
t.options.onCompromised(r)}function lock(e,t,r){t={stale:1e4,update:null,realpath:true,retries:0,fs:i,onCompromised:e=>{throw e},...t}
t.retries=t.retries||0
t.retries=typeof t.retries==="number"?{retries:t.retries}:t.retries
t.stale=Math.max(t.stale||0,2e3)
t.update=t.update==null?t.stale/2:t.update||0
t.update=Math.max(Math.min(t.update,t.stale/2),1e3)
resolveCanonicalPath(e,t,(e,n)=>{if(e)return r(e)
const i=o.operation(t.retries)
i.attempt(()=>{acquireLock(n,t,(e,o,c)=>{if(i.retry(e))return
if(e)return r(i.mainError())
const a=s[n]={lockfilePath:getLockFile(n,t),mtime:o,mtimePrecision:c,options:t,lastUpdate:Date.now()}
updateLock(n,t)
r(null,e=>{if(a.released)return e&&e(Object.assign(new Error("Lock is already released"),{code:"ERELEASED"}))
unlock(n,{...t,realpath:false},e)})})})})}function unlock(e,t,r){t={fs:i,realpath:true,...t}
resolveCanonicalPath(e,t,(e,n)=>{if(e)return r(e)
const i=s[n]
if(!i)return r(Object.assign(new Error("Lock is not acquired/owned by you"),{code:"ENOTACQUIRED"}))
i.updateTimeout&&clearTimeout(i.updateTimeout)
i.released=true
delete s[n]
removeLock(n,t,r)})}function check(e,t,r){t={stale:1e4,realpath:true,fs:i,...t}
t.stale=Math.max(t.stale||0,2e3)
resolveCanonicalPath(e,t,(e,n)=>{if(e)return r(e)
t.fs.stat(getLockFile(n,t),(e,n)=>{if(e)return e.code==="ENOENT"?r(null,false):r(e)
return r(null,!isLockStale(n,t))})})}function getLocks(){return s}c(()=>{for(const e in s){const t=s[e].options
try{t.fs.rmdirSync(getLockFile(e,t))}catch(e){}}})
e.exports.lock=lock
e.exports.unlock=unlock
e.exports.check=check
e.exports.getLocks=getLocks}),34747:(function(e){"use strict"
const t=Symbol()
function probe(e,r,n){const i=r[t]
if(i)return r.stat(e,(e,t)=>{if(e)return n(e)
n(null,t.mtime,i)})
const o=new Date(Math.ceil(Date.now()/1e3)*1e3+5)
r.utimes(e,o,o,i=>{if(i)return n(i)
r.stat(e,(e,i)=>{if(e)return n(e)
const o=i.mtime.getTime()%1e3===0?"s":"ms"
Object.defineProperty(r,t,{value:o})
n(null,i.mtime,o)})})}function getMtime(e){let t=Date.now()
if(e==="s")t=Math.ceil(t/1e3)*1e3
return new Date(t)}e.exports.probe=probe
e.exports.getMtime=getMtime}),65211:(function(e,t,r){var n=global.process
const processOk=function(e){return e&&typeof e==="object"&&typeof e.removeListener==="function"&&typeof e.emit==="function"&&typeof e.reallyExit==="function"&&typeof e.listeners==="function"&&typeof e.kill==="function"&&typeof e.pid==="number"&&typeof e.on==="function"}
if(!processOk(n))e.exports=function(){return function(){}}
else{var i=r(42613)
var o=r(35310)
var c=/^win/i.test(n.platform)
var a=r(24434)
if(typeof a!=="function")a=a.EventEmitter
var s
if(n.__signal_exit_emitter__)s=n.__signal_exit_emitter__
else{s=n.__signal_exit_emitter__=new a
s.count=0
s.emitted={}}if(!s.infinite){s.setMaxListeners(1/0)
s.infinite=true}e.exports=function(e,t){if(!processOk(global.process))return function(){}
i.equal(typeof e,"function","a callback must be provided for exit handler")
if(f===false)load()
var r="exit"
if(t&&t.alwaysLast)r="afterexit"
var remove=function(){s.removeListener(r,e)
if(s.listeners("exit").length===0&&s.listeners("afterexit").length===0)unload()}
s.on(r,e)
return remove}
var unload=function(){if(!f||!processOk(global.process))return
f=false
o.forEach(function(e){try{n.removeListener(e,u[e])}catch(e){}})
n.emit=p
n.reallyExit=l
s.count-=1}
e.exports.unload=unload
var emit=function(e,t,r){if(s.emitted[e])return
s.emitted[e]=true
s.emit(e,t,r)}
var u={}
o.forEach(function(e){u[e]=function(){if(!processOk(global.process))return
var t=n.listeners(e)
if(t.length===s.count){unload()
emit("exit",null,e)
emit("afterexit",null,e)
if(c&&e==="SIGHUP")e="SIGINT"
n.kill(n.pid,e)}}})
e.exports.signals=function(){return o}
var f=false
var load=function(){if(f||!processOk(global.process))return
f=true
s.count+=1
o=o.filter(function(e){try{n.on(e,u[e])
return true}catch(e){return false}})
n.emit=processEmit
n.reallyExit=processReallyExit}
e.exports.load=load
var l=n.reallyExit
var processReallyExit=function(e){if(!processOk(global.process))return
n.exitCode=e||0
emit("exit",n.exitCode,null)
emit("afterexit",n.exitCode,null)
l.call(n,n.exitCode)}
var p=n.emit
var processEmit=function(e,t){if(e==="exit"&&processOk(global.process)){if(t!==void 0)n.exitCode=t
var r=p.apply(this,arguments)
emit("exit",n.exitCode,null)
emit("afterexit",n.exitCode,null)
return r}else return p.apply(this,arguments)}}}),35310:(function(e){e.exports=["SIGABRT","SIGALRM","SIGHUP","SIGINT","SIGTERM"]
if(process.platform!=="win32")e.exports.push("SIGVTALRM","SIGXCPU","SIGXFSZ","SIGUSR2","SIGTRAP","SIGSYS","SIGQUIT","SIGIOT")
if(process.platform==="linux")e.exports.push("SIGIO","SIGPOLL","SIGPWR","SIGSTKFLT","SIGUNUSED")}),5546:(function(e,t,r){e.exports=r(67084)}),67084:(function(e,t,r){var n=r(39538)
t.operation=function(e){var r=t.timeouts(e)
return new n(r,{forever:e&&e.forever,unref:e&&e.unref,maxRetryTime:e&&e.maxRetryTime})}
t.timeouts=function(e){if(e instanceof Array)return[].concat(e)
var t={retries:10,factor:2,minTimeout:1*1e3,maxTimeout:1/0,randomize:false}
for(var r in e)t[r]=e[r]
if(t.minTimeout>t.maxTimeout)throw new Error("minTimeout is greater than maxTimeout")
var n=[]
for(var i=0;i<t.retries;i++)n.push(this.createTimeout(i,t))
if(e&&e.forever&&!n.length)n.push(this.createTimeout(i,t))
n.sort(function(e,t){return e-t})
return n}
t.createTimeout=function(e,t){var r=t.randomize?Math.random()+1:1
var n=Math.round(r*t.minTimeout*Math.pow(t.factor,e))
n=Math.min(n,t.maxTimeout)
return n}
t.wrap=function(e,r,n){if(r instanceof Array){n=r
r=null}if(!n){n=[]
for(var i in e)if(typeof e[i]==="function")n.push(i)}for(var o=0;o<n.length;o++){var c=n[o]
var a=e[c]
e[c]=function(n){var i=t.operation(r)
var o=Array.prototype.slice.call(arguments,1)
var c=o.pop()
o.push(function(e){if(i.retry(e))return
if(e)arguments[0]=i.mainError()
c.apply(this,arguments)})
i.attempt(function(){n.apply(e,o)})}.bind(e,a)
e[c].options=r}}}),39538:(function(e){function RetryOperation(e,t){if(typeof t==="boolean")t={forever:t}
this._originalTimeouts=JSON.parse(JSON.stringify(e))
this._timeouts=e
this._options=t||{}
this._maxRetryTime=t&&t.maxRetryTime||1/0
this._fn=null
this._errors=[]
this._attempts=1
this._operationTimeout=null
this._operationTimeoutCb=null
this._timeout=null
this._operationStart=null
if(this._options.forever)this._cachedTimeouts=this._timeouts.slice(0)}e.exports=RetryOperation
RetryOperation.prototype.reset=function(){this._attempts=1
this._timeouts=this._originalTimeouts}
RetryOperation.prototype.stop=function(){if(this._timeout)clearTimeout(this._timeout)
this._timeouts=[]
this._cachedTimeouts=null}
RetryOperation.prototype.retry=function(e){if(this._timeout)clearTimeout(this._timeout)
if(!e)return false
var t=(new Date).getTime()
if(e&&t-this._operationStart>=this._maxRetryTime){this._errors.unshift(new Error("RetryOperation timeout occurred"))
return false}this._errors.push(e)
var r=this._timeouts.shift()
if(r===void 0)if(this._cachedTimeouts){this._errors.splice(this._errors.length-1,this._errors.length)
this._timeouts=this._cachedTimeouts.slice(0)
r=this._timeouts.shift()}else return false
var n=this
var i=setTimeout(function(){n._attempts++
if(n._operationTimeoutCb){n._timeout=setTimeout(function(){n._operationTimeoutCb(n._attempts)},n._operationTimeout)
if(n._options.unref)n._timeout.unref()}n._fn(n._attempts)},r)
if(this._options.unref)i.unref()
return true}
RetryOperation.prototype.attempt=function(e,t){this._fn=e
if(t){if(t.timeout)this._operationTimeout=t.timeout
if(t.cb)this._operationTimeoutCb=t.cb}var r=this
if(this._operationTimeoutCb)this._timeout=setTimeout(function(){r._operationTimeoutCb()},r._operationTimeout)
this._operationStart=(new Date).getTime()
this._fn(this._attempts)}
RetryOperation.prototype.try=function(e){console.log("Using RetryOperation.try() is deprecated")
this.attempt(e)}
RetryOperation.prototype.start=function(e){console.log("Using RetryOperation.start() is deprecated")
this.attempt(e)}
RetryOperation.prototype.start=RetryOperation.prototype.try
RetryOperation.prototype.errors=function(){return this._errors}
RetryOperation.prototype.attempts=function(){return this._attempts}
RetryOperation.prototype.mainError=function(){if(this._errors.length===0)return null
var e={}
var t=null
var r=0
for(var n=0;n<this._errors.length;n++){var i=this._errors[n]
var o=i.message
var c=(e[o]||0)+1
e[o]=c
if(c>=r){t=i
r=c}}return t}})}
