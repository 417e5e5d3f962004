exports.id=1618
exports.ids=[1618]
exports.modules={21916:(function(e,t){"use strict"
t.Io=void 0
var r=new Uint32Array(65536)
var myers_32=function(e,t){var n=e.length
var a=t.length
var o=1<<n-1
var s=-1
var i=0
var c=n
var l=n
while(l--)r[e.charCodeAt(l)]|=1<<l
for(l=0;l<a;l++){var u=r[t.charCodeAt(l)]
var d=u|i
u|=(u&s)+s^s
i|=~(u|s)
s&=u
if(i&o)c++
if(s&o)c--
i=i<<1|1
s=s<<1|~(d|i)
i&=d}l=n
while(l--)r[e.charCodeAt(l)]=0
return c}
var myers_x=function(e,t){var n=t.length
var a=e.length
var o=[]
var s=[]
var i=Math.ceil(n/32)
var c=Math.ceil(a/32)
for(var l=0;l<i;l++){s[l]=-1
o[l]=0}var u=0
for(;u<c-1;u++){var d=0
var m=-1
var f=u*32
var h=Math.min(32,a)+f
for(var g=f;g<h;g++)r[e.charCodeAt(g)]|=1<<g
for(l=0;l<n;l++){var p=r[t.charCodeAt(l)]
var v=s[l/32|0]>>>l&1
var y=o[l/32|0]>>>l&1
var w=p|d
var b=((p|y)&m)+m^m|p|y
var O=d|~(b|m)
var B=m&b
if(O>>>31^v)s[l/32|0]^=1<<l
if(B>>>31^y)o[l/32|0]^=1<<l
O=O<<1|v
B=B<<1|y
m=B|~(w|O)
d=O&w}for(g=f;g<h;g++)r[e.charCodeAt(g)]=0}var C=0
var P=-1
var E=u*32
var R=Math.min(32,a-E)+E
for(g=E;g<R;g++)r[e.charCodeAt(g)]|=1<<g
var $=a
for(l=0;l<n;l++){p=r[t.charCodeAt(l)]
v=s[l/32|0]>>>l&1
y=o[l/32|0]>>>l&1
w=p|C
b=((p|y)&P)+P^P|p|y
O=C|~(b|P)
B=P&b
$+=O>>>a-1&1
$-=B>>>a-1&1
if(O>>>31^v)s[l/32|0]^=1<<l
if(B>>>31^y)o[l/32|0]^=1<<l
O=O<<1|v
B=B<<1|y
P=B|~(w|O)
C=O&w}for(g=E;g<R;g++)r[e.charCodeAt(g)]=0
return $}
var distance=function(e,t){if(e.length<t.length){var r=t
t=e
e=r}if(t.length===0)return e.length
if(e.length<=32)return myers_32(e,t)
return myers_x(e,t)}
t.Io=distance}),57336:(function(e){let t=process||{},r=t.argv||[],n=t.env||{}
let a=!(!!n.NO_COLOR||r.includes("--no-color"))&&(!!n.FORCE_COLOR||r.includes("--color")||t.platform==="win32"||(t.stdout||{}).isTTY&&n.TERM!=="dumb"||!!n.CI)
let formatter=(e,t,r=e)=>n=>{let a=""+n,o=a.indexOf(t,e.length)
return~o?e+replaceClose(a,t,r,o)+t:e+a+t}
let replaceClose=(e,t,r,n)=>{let a="",o=0
do{a+=e.substring(o,n)+r
o=n+t.length
n=e.indexOf(t,o)}while(~n)
return a+e.substring(o)}
let createColors=(e=a)=>{let t=e?formatter:()=>String
return{isColorSupported:e,reset:t("\x1b[0m","\x1b[0m"),bold:t("\x1b[1m","\x1b[22m","\x1b[22m\x1b[1m"),dim:t("\x1b[2m","\x1b[22m","\x1b[22m\x1b[2m"),italic:t("\x1b[3m","\x1b[23m"),underline:t("\x1b[4m","\x1b[24m"),inverse:t("\x1b[7m","\x1b[27m"),hidden:t("\x1b[8m","\x1b[28m"),strikethrough:t("\x1b[9m","\x1b[29m"),black:t("\x1b[30m","\x1b[39m"),red:t("\x1b[31m","\x1b[39m"),green:t("\x1b[32m","\x1b[39m"),yellow:t("\x1b[33m","\x1b[39m"),blue:t("\x1b[34m","\x1b[39m"),magenta:t("\x1b[35m","\x1b[39m"),cyan:t("\x1b[36m","\x1b[39m"),white:t("\x1b[37m","\x1b[39m"),gray:t("\x1b[90m","\x1b[39m"),bgBlack:t("\x1b[40m","\x1b[49m"),bgRed:t("\x1b[41m","\x1b[49m"),bgGreen:t("\x1b[42m","\x1b[49m"),bgYellow:t("\x1b[43m","\x1b[49m"),bgBlue:t("\x1b[44m","\x1b[49m"),bgMagenta:t("\x1b[45m","\x1b[49m"),bgCyan:t("\x1b[46m","\x1b[49m"),bgWhite:t("\x1b[47m","\x1b[49m"),blackBright:t("\x1b[90m","\x1b[39m"),redBright:t("\x1b[91m","\x1b[39m"),greenBright:t("\x1b[92m","\x1b[39m"),yellowBright:t("\x1b[93m","\x1b[39m"),blueBright:t("\x1b[94m","\x1b[39m"),magentaBright:t("\x1b[95m","\x1b[39m"),cyanBright:t("\x1b[96m","\x1b[39m"),whiteBright:t("\x1b[97m","\x1b[39m"),bgBlackBright:t("\x1b[100m","\x1b[49m"),bgRedBright:t("\x1b[101m","\x1b[49m"),bgGreenBright:t("\x1b[102m","\x1b[49m"),bgYellowBright:t("\x1b[103m","\x1b[49m"),bgBlueBright:t("\x1b[104m","\x1b[49m"),bgMagentaBright:t("\x1b[105m","\x1b[49m"),bgCyanBright:t("\x1b[106m","\x1b[49m"),bgWhiteBright:t("\x1b[107m","\x1b[49m")}}
e.exports=createColors()
e.exports.createColors=createColors}),18782:(function(e,t,r){"use strict"
r.r(t)
r.d(t,{register:()=>register})
var n=r(22578)
var a=r(64216)
const o=[{code:"FEATURE_DISAPPEARED",printedBy:"pmf cycle and integrity-cycle",summary:"A feature of the last snapshot is still there.",details:"Its folder is gone and was not renamed, which is a regression. Restore it, or close the cycle's issue to accept that it is gone."},{code:"CASE_STUDY_DISAPPEARED",printedBy:"pmf cycle and integrity-cycle",summary:"A case study of the last snapshot is still there.",details:"Its file is gone and was not renamed, which is a regression. Restore it, or close the cycle's issue to accept that it is gone."},{code:"SMOKE_PASS_MISSING",printedBy:"pmf advance",summary:"A feature enters merge only after its smoke profiles have passed.",details:"Each profile under `smoke.before_merge` must have passed in the last 72 hours with its present command, on the code as it is now, and not have failed since. Run `pmf smoke PROFILE`."}]
var s=r(83218)
var i=r(49438)
var c=r(84040)
var l=r(11428)
var u=r(90832)
function register(e,t){e.command("rules").description("list the rules, as this repository has configured them").addOption((0,l.Ec)()).addOption((0,l.KJ)()).action(async e=>{const r=await rulesHere(t,e)
if(e.json)(0,u.Q2)(r.map(ruleData))
else(0,u.tj)((0,u.tp)(r.map(e=>[e.code,severityOf(e),e.layers.join(","),e.summary])))})
e.command("explain").description("say when a rule fires, and how to mend it").argument("<code>","a rule's code").addOption((0,l.Ec)()).addOption((0,l.KJ)()).addHelpText("after",(0,l.K1)({"pmf explain TASK_LIE":"the rule about open tasks"})).action(async(e,r)=>{const n=await rulesHere(t,r)
const a=[...n.map(e=>({...e,data:ruleData(e),use:`${severityOf(e)}; layers: ${e.layers.join(", ")}`})),...o.map(({printedBy:e,...t})=>({...t,data:{...t,severity:"error",enabled:true,layers:[]},use:`printed by ${e}`}))]
const s=a.find(t=>t.code===e.toUpperCase().replaceAll("-","_"))
if(!s){const t=a.map(e=>e.code)
throw new i.yo(`${(0,c.hD)(e)} is no rule's code.${(0,c.au)(e,t)||" pmf rules lists them."}`)}(0,u.wV)(r,s.data,[`${s.code} (${s.use})`,"",s.summary,"",s.details])})}async function rulesHere(e,t){const{repository:r,configFile:o}=e.runOptions(t)
return(0,a.c)(await(0,n.o)(),await(0,s.Fr)(r,o))}function severityOf({enabled:e,severity:t}){return e?t:"off"}function ruleData({code:e,severity:t,enabled:r,layers:n,summary:a,details:o}){return{code:e,severity:t,enabled:r,layers:n,summary:a,details:o}}}),90832:(function(e,t,r){"use strict"
r.d(t,{Q2:()=>printJson,Vg:()=>remark,nI:()=>paint,tj:()=>printLines,tp:()=>table,wV:()=>printData,yy:()=>print})
var n=r(7066)
var a=r(21313)
var o=r(57336)
var s=r.n(o)
function paint(){const{NO_COLOR:e,FORCE_COLOR:t,TERM:r}=process.env
const a=t?t!=="0":(0,n.isatty)(1)&&r!=="dumb"
return s().createColors(a&&!e)}function print(e){process.stdout.write(e)}function printLines(e){print(e.map(e=>`${(0,a.pj)(e)}\n`).join(""))}function printJson(e){print((0,a.Pq)(e))}function printData(e,t,r){if(e.json)printJson(t)
else printLines(r)}function remark(e){process.stderr.write(`${(0,a.pj)(e)}\n`)}function table(e){const t=[]
for(const r of e)r.forEach((e,r)=>t[r]=Math.max(t[r]??0,e.length))
return e.map(e=>e.map((e,r)=>e.padEnd(t[r]??0)).join("  ").trimEnd())}}),94343:(function(e,t,r){"use strict"
r.d(t,{$k:()=>isRecordPath,BQ:()=>statePath,KQ:()=>sharedPaths,Q2:()=>logPath,nk:()=>sharedPath})
var n=r(49341)
var a=r(93547)
const o={adoption:"measurement-adoption.json",history:"measurement-adoption-history.json",debt:"documentation-debt.json",registry:"feature-registry.json",routing:"skill-routing.json",manifest:"framework-manifest.json"}
function sharedPath(e,t){return(0,n.uJ)((0,a.S)(e).paths.shared,o[t])}function sharedPaths(e){return Object.values(o).map(t=>(0,n.uJ)((0,a.S)(e).paths.shared,t))}function statePath(e,t){return(0,n.uJ)((0,a.S)(e).paths.features,t,"state.json")}function logPath(e,t){return(0,n.uJ)((0,a.S)(e).paths.logs,`${t}.log.json`)}function isRecordPath(e,{config:t}){const{features:r,logs:o,studies:s,shared:i}=(0,a.S)(t).paths
return[r,o,s,i].some(t=>(0,n.FK)(e,t))}}),87724:(function(e,t,r){"use strict"
r.d(t,{PV:()=>i,We:()=>s,g2:()=>o})
var n=r(75666)
var a=r(37319)
const o=".pmf.yml"
const s=[o,".pmf.yaml"]
const i={written:{},isFromFile:false,pattern:n.c,at:()=>(0,a.W)(o)}}),64216:(function(e,t,r){"use strict"
r.d(t,{I:()=>activeRules,c:()=>configuredRules})
var n=r(49438)
var a=r(23859)
function configuredRules({rules:e,rulesFrom:t},r){const o=[...Object.values(e).flat(),...t?.(r)??[]]
const s=o.find(({code:e},t)=>o.findIndex(t=>t.code===e)<t)
if(s)throw new n.yo(`two rules have the code ${s.code}. Give yours another.`)
return o.map(e=>{const t=(0,a.I8)(r).rules[e.code]
const{severity:n,layers:o}=typeof t==="object"?t:{severity:t,layers:void 0}
const s=n==="on"||n==="off"?void 0:n
return{...e,enabled:t===void 0?!e.offByDefault:n!=="off",severity:s??e.severity,layers:o??e.layers,fixedSeverity:s}})}function activeRules(e,t,r){return configuredRules(e,t).filter(e=>e.enabled&&e.layers.includes(r))}}),95737:(function(e,t,r){"use strict"
r.d(t,{d:()=>a,o:()=>n})
const n=["error","warning","advisory"]
const a=["error","warning","never"]}),75666:(function(e,t,r){"use strict"
r.d(t,{G:()=>linearPattern,c:()=>nativePattern})
function nativePattern(e){const t=new RegExp(e,"m")
return e=>{const r=t.exec(e)
return r?{offset:r.index,captured:r[1]??r[0]}:void 0}}async function linearPattern(e){const{RE2JS:t}=await r.e(2856).then(r.bind(r,2856))
const n=t.compile(e,t.MULTILINE)
return e=>{const t=n.matcher(e)
if(!t.find())return
return{offset:t.start(),captured:t.group(Math.min(t.groupCount(),1))??""}}}}),83218:(function(e,t,r){"use strict"
r.d(t,{Fr:()=>configOnDisk,OY:()=>configFileOf,k$:()=>configIn,vK:()=>configForBase})
var n=r(73024)
var a=r(76760)
var o=r(93547)
var s=r(87724)
var i=r(41825)
var c=r(49341)
var l=r(37319)
var u=r(49438)
var d=r(875)
var m=r(12935)
var f=r(46202)
var h=r(37505)
const g=["features","logs","studies","shared"]
function configFileOf(e,t,r,o=t){if(r===void 0)return t.readAll(s.We)[0]
const d=(0,c.ON)((0,a.relative)(e.root,r))
if(d!==void 0&&(t.hasFile(d)||o.hasFile(d)))return t.read(d)
if(!(0,n.statSync)(r,{throwIfNoEntry:false})?.isFile())throw new u.yo(`the configuration file ${r} does not exist. Correct the path, or leave it out to use ${s.g2}.`)
if((0,n.statSync)(r).size>i.gZ)return l.s.unreadable(d??r,i.PH)
return e.pool.fromBytes(d??r,(0,n.readFileSync)(r))}const p=(0,d.p)(async e=>(await Promise.all([r.e(3243),r.e(8016),r.e(2578),r.e(4593)]).then(r.bind(r,92907))).parseConfig(e))
async function configIn(e,t){if(!e)return s.PV
return t?(await Promise.all([r.e(3243),r.e(8016),r.e(2578),r.e(4593)]).then(r.bind(r,92907))).parseConfig(e,t):p(e)}async function configOnDisk(e,t){if(t!==void 0)return configIn(configFileOf(e,f["in"],t))
const r=s.We.find(t=>(0,n.existsSync)((0,a.join)(e.root,t)))
return configIn(r===void 0?void 0:(0,h.m)(e.root,r,e.pool))}async function configForBase(e,t,r){const n=g.filter(r=>e.isFromFile&&!t.has((0,o.S)(e).paths[r]))
const a=n.length>0?await configIn(r()).catch(()=>e):e
const s=n.map(e=>[e,(0,o.S)(a).paths[e]]).filter(([,e])=>t.has(e))
const i={...(0,m.eB)(e.written.paths),...Object.fromEntries(s)}
return s.length>0?{...e,written:{...e.written,paths:i}}:e}}),84040:(function(e,t,r){"use strict"
r.d(t,{$Q:()=>clip,KE:()=>listed,Nt:()=>escapeRegExp,U9:()=>count,au:()=>didYouMean,hD:()=>quote,pA:()=>nearest})
var n=r(21916)
function count(e,t,r=`${t}s`){return`${e} ${e===1?t:r}`}function listed(e,t="or"){return e.length<2?e.join(""):`${e.slice(0,-1).join(", ")} ${t} ${e.at(-1)??""}`}function clip(e,t){return e.length<=t?e:`${e.slice(0,t-1).replace(/[\ud800-\udbff]$/,"")}\u2026`}function quote(e){return`"${clip(e,120)}"`}function nearest(e,t,r=1/0){const a=e.slice(0,200).toLowerCase()
let o
let s=Math.min(Math.max(2,Math.floor(a.length/3)),r)+1
for(const e of t){const t=e.toLowerCase()
const r=Math.min((0,n.Io)(a,t),a.length>3&&t.startsWith(a)?2:1/0)
if(r<s)[o,s]=[e,r]}return o}function didYouMean(e,t){const r=nearest(e,t)
return r===void 0?"":` Did you mean "${r}"?`}function escapeRegExp(e){return e.replace(/[.*+?^${}()|[\]\\]/g,"\\$&")}}),46202:(function(e,t,r){"use strict"
r.d(t,{Lw:()=>overlay,in:()=>i,wt:()=>treeOfNames})
var n=r(41825)
var a=r(37319)
var o=r(78473)
var s=r(73628)
function treeOfNames(e){const t=new Map
for(const r of e)t.set(r,{kind:"file"})
return new s.PH({entries:t,read:e=>a.s.unreadable(e,"does not exist")})}const i=treeOfNames([])
function overlay(e,t){const r=new Map(e.source.entries)
for(const[e,n]of t)r.set(e,{...r.get(e),kind:"file",id:(0,o.zA)(n)})
return new s.PH({entries:r,isIndex:e.source.isIndex,preload:t=>e.source.preload?.(t),read:r=>{const o=t.get(r)
if(!o)return e.source.read(r)
return o.length>n.gZ?a.s.unreadable(r,n.PH):new a.s(r,o)}})}})}
