exports.id=8070
exports.ids=[8070]
exports.modules={1916:(e,t)=>{"use strict"
t.Io=void 0
var r=new Uint32Array(65536)
var myers_32=function(e,t){var n=e.length
var a=t.length
var i=1<<n-1
var o=-1
var s=0
var c=n
var l=n
while(l--)r[e.charCodeAt(l)]|=1<<l
for(l=0;l<a;l++){var u=r[t.charCodeAt(l)]
var d=u|s
u|=(u&o)+o^o
s|=~(u|o)
o&=u
if(s&i)c++
if(o&i)c--
s=s<<1|1
o=o<<1|~(d|s)
s&=d}l=n
while(l--)r[e.charCodeAt(l)]=0
return c}
var myers_x=function(e,t){var n=t.length
var a=e.length
var i=[]
var o=[]
var s=Math.ceil(n/32)
var c=Math.ceil(a/32)
for(var l=0;l<s;l++){o[l]=-1
i[l]=0}var u=0
for(;u<c-1;u++){var d=0
var m=-1
var f=u*32
var h=Math.min(32,a)+f
for(var v=f;v<h;v++)r[e.charCodeAt(v)]|=1<<v
for(l=0;l<n;l++){var g=r[t.charCodeAt(l)]
var p=o[l/32|0]>>>l&1
var y=i[l/32|0]>>>l&1
var w=g|d
var b=((g|y)&m)+m^m|g|y
var O=d|~(b|m)
var B=m&b
if(O>>>31^p)o[l/32|0]^=1<<l
if(B>>>31^y)i[l/32|0]^=1<<l
O=O<<1|p
B=B<<1|y
m=B|~(w|O)
d=O&w}for(v=f;v<h;v++)r[e.charCodeAt(v)]=0}var C=0
var E=-1
var R=u*32
var $=Math.min(32,a-R)+R
for(v=R;v<$;v++)r[e.charCodeAt(v)]|=1<<v
var A=a
for(l=0;l<n;l++){g=r[t.charCodeAt(l)]
p=o[l/32|0]>>>l&1
y=i[l/32|0]>>>l&1
w=g|C
b=((g|y)&E)+E^E|g|y
O=C|~(b|E)
B=E&b
A+=O>>>a-1&1
A-=B>>>a-1&1
if(O>>>31^p)o[l/32|0]^=1<<l
if(B>>>31^y)i[l/32|0]^=1<<l
O=O<<1|p
B=B<<1|y
E=B|~(w|O)
C=O&w}for(v=R;v<$;v++)r[e.charCodeAt(v)]=0
return A}
var distance=function(e,t){if(e.length<t.length){var r=t
t=e
e=r}if(t.length===0)return e.length
if(e.length<=32)return myers_32(e,t)
return myers_x(e,t)}
t.Io=distance},7336:e=>{let t=process||{},r=t.argv||[],n=t.env||{}
let a=!(!!n.NO_COLOR||r.includes("--no-color"))&&(!!n.FORCE_COLOR||r.includes("--color")||t.platform==="win32"||(t.stdout||{}).isTTY&&n.TERM!=="dumb"||!!n.CI)
let formatter=(e,t,r=e)=>n=>{let a=""+n,i=a.indexOf(t,e.length)
return~i?e+replaceClose(a,t,r,i)+t:e+a+t}
let replaceClose=(e,t,r,n)=>{let a="",i=0
do{a+=e.substring(i,n)+r
i=n+t.length
n=e.indexOf(t,i)}while(~n)
return a+e.substring(i)}
let createColors=(e=a)=>{let t=e?formatter:()=>String
return{isColorSupported:e,reset:t("\x1b[0m","\x1b[0m"),bold:t("\x1b[1m","\x1b[22m","\x1b[22m\x1b[1m"),dim:t("\x1b[2m","\x1b[22m","\x1b[22m\x1b[2m"),italic:t("\x1b[3m","\x1b[23m"),underline:t("\x1b[4m","\x1b[24m"),inverse:t("\x1b[7m","\x1b[27m"),hidden:t("\x1b[8m","\x1b[28m"),strikethrough:t("\x1b[9m","\x1b[29m"),black:t("\x1b[30m","\x1b[39m"),red:t("\x1b[31m","\x1b[39m"),green:t("\x1b[32m","\x1b[39m"),yellow:t("\x1b[33m","\x1b[39m"),blue:t("\x1b[34m","\x1b[39m"),magenta:t("\x1b[35m","\x1b[39m"),cyan:t("\x1b[36m","\x1b[39m"),white:t("\x1b[37m","\x1b[39m"),gray:t("\x1b[90m","\x1b[39m"),bgBlack:t("\x1b[40m","\x1b[49m"),bgRed:t("\x1b[41m","\x1b[49m"),bgGreen:t("\x1b[42m","\x1b[49m"),bgYellow:t("\x1b[43m","\x1b[49m"),bgBlue:t("\x1b[44m","\x1b[49m"),bgMagenta:t("\x1b[45m","\x1b[49m"),bgCyan:t("\x1b[46m","\x1b[49m"),bgWhite:t("\x1b[47m","\x1b[49m"),blackBright:t("\x1b[90m","\x1b[39m"),redBright:t("\x1b[91m","\x1b[39m"),greenBright:t("\x1b[92m","\x1b[39m"),yellowBright:t("\x1b[93m","\x1b[39m"),blueBright:t("\x1b[94m","\x1b[39m"),magentaBright:t("\x1b[95m","\x1b[39m"),cyanBright:t("\x1b[96m","\x1b[39m"),whiteBright:t("\x1b[97m","\x1b[39m"),bgBlackBright:t("\x1b[100m","\x1b[49m"),bgRedBright:t("\x1b[101m","\x1b[49m"),bgGreenBright:t("\x1b[102m","\x1b[49m"),bgYellowBright:t("\x1b[103m","\x1b[49m"),bgBlueBright:t("\x1b[104m","\x1b[49m"),bgMagentaBright:t("\x1b[105m","\x1b[49m"),bgCyanBright:t("\x1b[106m","\x1b[49m"),bgWhiteBright:t("\x1b[107m","\x1b[49m")}}
e.exports=createColors()
e.exports.createColors=createColors},8782:(e,t,r)=>{"use strict"
r.r(t)
r.d(t,{register:()=>register})
var n=r(77)
var a=r(4216)
const i=[{code:"FEATURE_DISAPPEARED",printedBy:"pmf cycle and integrity-cycle",summary:"A feature of the last snapshot is still there.",details:"Its folder is gone and was not renamed, which is a regression. Restore it, or close the cycle's issue to accept that it is gone."},{code:"CASE_STUDY_DISAPPEARED",printedBy:"pmf cycle and integrity-cycle",summary:"A case study of the last snapshot is still there.",details:"Its file is gone and was not renamed, which is a regression. Restore it, or close the cycle's issue to accept that it is gone."},{code:"SMOKE_PASS_MISSING",printedBy:"pmf advance",summary:"A feature enters merge only after its smoke profiles have passed.",details:"Each profile under `smoke.before_merge` must have passed in the last 72 hours with its present command, and not have failed since. Run `pmf smoke PROFILE`."}]
var o=r(3218)
var s=r(9438)
var c=r(4040)
var l=r(1428)
var u=r(832)
function register(e,t){e.command("rules").description("list the rules, as this repository has configured them").addOption((0,l.Ec)()).addOption((0,l.KJ)()).action(async e=>{const r=await rulesHere(t,e)
if(e.json)(0,u.Q2)(r.map(ruleData))
else(0,u.tj)((0,u.tp)(r.map(e=>[e.code,severityOf(e),e.layers.join(","),e.summary])))})
e.command("explain").description("say when a rule fires, and how to mend it").argument("<code>","a rule's code").addOption((0,l.Ec)()).addOption((0,l.KJ)()).addHelpText("after",(0,l.K1)({"pmf explain TASK_LIE":"the rule about open tasks"})).action(async(e,r)=>{const n=await rulesHere(t,r)
const a=[...n.map(e=>({...e,data:ruleData(e),use:`${severityOf(e)}; layers: ${e.layers.join(", ")}`})),...i.map(({printedBy:e,...t})=>({...t,data:{...t,severity:"error",enabled:true,layers:[]},use:`printed by ${e}`}))]
const o=a.find(t=>t.code===e.toUpperCase().replaceAll("-","_"))
if(!o){const t=a.map(e=>e.code)
throw new s.yo(`${(0,c.hD)(e)} is no rule's code.${(0,c.au)(e,t)||" pmf rules lists them."}`)}(0,u.wV)(r,o.data,[`${o.code} (${o.use})`,"",o.summary,"",o.details])})}async function rulesHere(e,t){const{repository:r,configFile:i}=e.runOptions(t)
return(0,a.c)(await(0,n.o)(),await(0,o.Fr)(r,i))}function severityOf({enabled:e,severity:t}){return e?t:"off"}function ruleData({code:e,severity:t,enabled:r,layers:n,summary:a,details:i}){return{code:e,severity:t,enabled:r,layers:n,summary:a,details:i}}},832:(e,t,r)=>{"use strict"
r.d(t,{Q2:()=>printJson,Vg:()=>remark,nI:()=>paint,tj:()=>printLines,tp:()=>table,wV:()=>printData,yy:()=>print})
var n=r(7066)
var a=r(1313)
var i=r(7336)
var o=r.n(i)
function paint(){const{NO_COLOR:e,FORCE_COLOR:t,TERM:r}=process.env
const a=t?t!=="0":(0,n.isatty)(1)&&r!=="dumb"
return o().createColors(a&&!e)}function print(e){process.stdout.write(e)}function printLines(e){print(e.map(e=>`${(0,a.pj)(e)}\n`).join(""))}function printJson(e){print((0,a.Pq)(e))}function printData(e,t,r){if(e.json)printJson(t)
else printLines(r)}function remark(e){process.stderr.write(`${(0,a.pj)(e)}\n`)}function table(e){const t=[]
for(const r of e)r.forEach((e,r)=>t[r]=Math.max(t[r]??0,e.length))
return e.map(e=>e.map((e,r)=>e.padEnd(t[r]??0)).join("  ").trimEnd())}},7724:(e,t,r)=>{"use strict"
r.d(t,{PV:()=>s,We:()=>o,g2:()=>i})
var n=r(5666)
var a=r(7319)
const i=".pmf.yml"
const o=[i,".pmf.yaml"]
const s={written:{},isFromFile:false,pattern:n.c,at:()=>(0,a.W)(i)}},4216:(e,t,r)=>{"use strict"
r.d(t,{I:()=>activeRules,c:()=>configuredRules})
var n=r(9438)
var a=r(3859)
function configuredRules({rules:e,rulesFrom:t},r){const i=[...Object.values(e).flat(),...t?.(r)??[]]
const o=i.find(({code:e},t)=>i.findIndex(t=>t.code===e)<t)
if(o)throw new n.yo(`two rules have the code ${o.code}. Give yours another.`)
return i.map(e=>{const t=(0,a.I8)(r).rules[e.code]
const{severity:n,layers:i}=typeof t==="object"?t:{severity:t,layers:void 0}
const o=n==="on"||n==="off"?void 0:n
return{...e,enabled:t===void 0?!e.offByDefault:n!=="off",severity:o??e.severity,layers:i??e.layers,fixedSeverity:o}})}function activeRules(e,t,r){return configuredRules(e,t).filter(e=>e.enabled&&e.layers.includes(r))}},5737:(e,t,r)=>{"use strict"
r.d(t,{d:()=>a,o:()=>n})
const n=["error","warning","advisory"]
const a=["error","warning","never"]},5666:(e,t,r)=>{"use strict"
r.d(t,{G:()=>linearPattern,c:()=>nativePattern})
function nativePattern(e){const t=new RegExp(e,"m")
return e=>{const r=t.exec(e)
return r?{offset:r.index,captured:r[1]??r[0]}:void 0}}async function linearPattern(e){const{RE2JS:t}=await r.e(2856).then(r.bind(r,2856))
const n=t.compile(e,t.MULTILINE)
return e=>{const t=n.matcher(e)
if(!t.find())return
return{offset:t.start(),captured:t.group(Math.min(t.groupCount(),1))??""}}}},3218:(e,t,r)=>{"use strict"
r.d(t,{Fr:()=>configOnDisk,OY:()=>configFileOf,k$:()=>configIn,vK:()=>configForBase})
var n=r(3024)
var a=r(6760)
var i=r(3547)
var o=r(7724)
var s=r(1825)
var c=r(9341)
var l=r(7319)
var u=r(9438)
var d=r(875)
var m=r(2935)
var f=r(6202)
var h=r(7505)
const v=["features","logs","studies","shared"]
function configFileOf(e,t,r,i=t){if(r===void 0)return t.readAll(o.We)[0]
const d=(0,c.ON)((0,a.relative)(e.root,r))
if(d!==void 0&&(t.hasFile(d)||i.hasFile(d)))return t.read(d)
if(!(0,n.statSync)(r,{throwIfNoEntry:false})?.isFile())throw new u.yo(`the configuration file ${r} does not exist. Correct the path, or leave it out to use ${o.g2}.`)
if((0,n.statSync)(r).size>s.gZ)return l.s.unreadable(d??r,s.PH)
return e.pool.fromBytes(d??r,(0,n.readFileSync)(r))}const g=(0,d.p)(async e=>(await Promise.all([r.e(3243),r.e(8016),r.e(77),r.e(2907)]).then(r.bind(r,5288))).parseConfig(e))
async function configIn(e,t){if(!e)return o.PV
return t?(await Promise.all([r.e(3243),r.e(8016),r.e(77),r.e(2907)]).then(r.bind(r,5288))).parseConfig(e,t):g(e)}async function configOnDisk(e,t){if(t!==void 0)return configIn(configFileOf(e,f.i,t))
const r=o.We.find(t=>(0,n.existsSync)((0,a.join)(e.root,t)))
return configIn(r===void 0?void 0:(0,h.m)(e.root,r,e.pool))}async function configForBase(e,t,r){const n=v.filter(r=>e.isFromFile&&!t.has((0,i.S)(e).paths[r]))
const a=n.length>0?await configIn(r()).catch(()=>e):e
const o=n.map(e=>[e,(0,i.S)(a).paths[e]]).filter(([,e])=>t.has(e))
const s={...(0,m.eB)(e.written.paths),...Object.fromEntries(o)}
return o.length>0?{...e,written:{...e.written,paths:s}}:e}},4040:(e,t,r)=>{"use strict"
r.d(t,{$Q:()=>clip,KE:()=>listed,Nt:()=>escapeRegExp,U9:()=>count,au:()=>didYouMean,hD:()=>quote,pA:()=>nearest})
var n=r(1916)
function count(e,t,r=`${t}s`){return`${e} ${e===1?t:r}`}function listed(e,t="or"){return e.length<2?e.join(""):`${e.slice(0,-1).join(", ")} ${t} ${e.at(-1)??""}`}function clip(e,t){return e.length<=t?e:`${e.slice(0,t-1).replace(/[\ud800-\udbff]$/,"")}\u2026`}function quote(e){return`"${clip(e,120)}"`}function nearest(e,t){const r=e.slice(0,200).toLowerCase()
let a
let i=Math.max(2,Math.floor(r.length/3))+1
for(const e of t){const t=e.toLowerCase()
const o=Math.min((0,n.Io)(r,t),r.length>3&&t.startsWith(r)?2:1/0)
if(o<i)[a,i]=[e,o]}return a}function didYouMean(e,t){const r=nearest(e,t)
return r===void 0?"":` Did you mean "${r}"?`}function escapeRegExp(e){return e.replace(/[.*+?^${}()|[\]\\]/g,"\\$&")}},6202:(e,t,r)=>{"use strict"
r.d(t,{L:()=>overlay,i:()=>s})
var n=r(1825)
var a=r(7319)
var i=r(8473)
var o=r(3628)
const s=new o.PH({entries:new Map,read:e=>a.s.unreadable(e,"does not exist")})
function overlay(e,t){const r=new Map(e.source.entries)
for(const[e,n]of t)r.set(e,{kind:"file",id:(0,i.zA)(n)})
return new o.PH({entries:r,preload:t=>e.source.preload?.(t),read:r=>{const i=t.get(r)
if(!i)return e.source.read(r)
return i.length>n.gZ?a.s.unreadable(r,n.PH):new a.s(r,i)}})}}}
