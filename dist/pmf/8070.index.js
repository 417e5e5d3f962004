exports.id=8070
exports.ids=[8070,7336]
exports.modules={57336:(function(e){let t=process||{},r=t.argv||[],n=t.env||{}
let s=!(!!n.NO_COLOR||r.includes("--no-color"))&&(!!n.FORCE_COLOR||r.includes("--color")||t.platform==="win32"||(t.stdout||{}).isTTY&&n.TERM!=="dumb"||!!n.CI)
let formatter=(e,t,r=e)=>n=>{let s=""+n,i=s.indexOf(t,e.length)
return~i?e+replaceClose(s,t,r,i)+t:e+s+t}
let replaceClose=(e,t,r,n)=>{let s="",i=0
do{s+=e.substring(i,n)+r
i=n+t.length
n=e.indexOf(t,i)}while(~n)
return s+e.substring(i)}
let createColors=(e=s)=>{let t=e?formatter:()=>String
return{isColorSupported:e,reset:t("\x1b[0m","\x1b[0m"),bold:t("\x1b[1m","\x1b[22m","\x1b[22m\x1b[1m"),dim:t("\x1b[2m","\x1b[22m","\x1b[22m\x1b[2m"),italic:t("\x1b[3m","\x1b[23m"),underline:t("\x1b[4m","\x1b[24m"),inverse:t("\x1b[7m","\x1b[27m"),hidden:t("\x1b[8m","\x1b[28m"),strikethrough:t("\x1b[9m","\x1b[29m"),black:t("\x1b[30m","\x1b[39m"),red:t("\x1b[31m","\x1b[39m"),green:t("\x1b[32m","\x1b[39m"),yellow:t("\x1b[33m","\x1b[39m"),blue:t("\x1b[34m","\x1b[39m"),magenta:t("\x1b[35m","\x1b[39m"),cyan:t("\x1b[36m","\x1b[39m"),white:t("\x1b[37m","\x1b[39m"),gray:t("\x1b[90m","\x1b[39m"),bgBlack:t("\x1b[40m","\x1b[49m"),bgRed:t("\x1b[41m","\x1b[49m"),bgGreen:t("\x1b[42m","\x1b[49m"),bgYellow:t("\x1b[43m","\x1b[49m"),bgBlue:t("\x1b[44m","\x1b[49m"),bgMagenta:t("\x1b[45m","\x1b[49m"),bgCyan:t("\x1b[46m","\x1b[49m"),bgWhite:t("\x1b[47m","\x1b[49m"),blackBright:t("\x1b[90m","\x1b[39m"),redBright:t("\x1b[91m","\x1b[39m"),greenBright:t("\x1b[92m","\x1b[39m"),yellowBright:t("\x1b[93m","\x1b[39m"),blueBright:t("\x1b[94m","\x1b[39m"),magentaBright:t("\x1b[95m","\x1b[39m"),cyanBright:t("\x1b[96m","\x1b[39m"),whiteBright:t("\x1b[97m","\x1b[39m"),bgBlackBright:t("\x1b[100m","\x1b[49m"),bgRedBright:t("\x1b[101m","\x1b[49m"),bgGreenBright:t("\x1b[102m","\x1b[49m"),bgYellowBright:t("\x1b[103m","\x1b[49m"),bgBlueBright:t("\x1b[104m","\x1b[49m"),bgMagentaBright:t("\x1b[105m","\x1b[49m"),bgCyanBright:t("\x1b[106m","\x1b[49m"),bgWhiteBright:t("\x1b[107m","\x1b[49m")}}
e.exports=createColors()
e.exports.createColors=createColors}),18782:(function(e,t,r){"use strict"
r.r(t)
r.d(t,{register:()=>register})
var n=r(21541)
var s=r(64216)
const i=[{code:"FEATURE_DISAPPEARED",printedBy:"pmf cycle and integrity-cycle",summary:"A feature of the last snapshot is still there.",details:"Its folder is gone and was not renamed, which is a regression. Restore it, or close the cycle's issue to accept that it is gone."},{code:"CASE_STUDY_DISAPPEARED",printedBy:"pmf cycle and integrity-cycle",summary:"A case study of the last snapshot is still there.",details:"Its file is gone and was not renamed, which is a regression. Restore it, or close the cycle's issue to accept that it is gone."},{code:"SMOKE_PASS_MISSING",printedBy:"pmf advance",summary:"A feature enters merge only after its smoke profiles have passed.",details:"Each profile under `smoke.before_merge` must have passed in the last 72 hours with its present command, on the code as it is now, and not have failed since. Run `pmf smoke PROFILE`."}]
var a=r(83218)
var o=r(49438)
var c=r(84040)
var l=r(11428)
var d=r(90832)
function register(e,t){e.command("rules").description("list the rules, as this repository has configured them").addOption((0,l.Ec)()).addOption((0,l.KJ)()).action(async e=>{const r=await rulesHere(t,e)
if(e.json)(0,d.Q2)(r.map(ruleData))
else(0,d.tj)((0,d.tp)(r.map(e=>[e.code,severityOf(e),e.layers.join(","),e.summary])))})
e.command("explain").description("say when a rule fires, and how to mend it").argument("<code>","a rule's code").addOption((0,l.Ec)()).addOption((0,l.KJ)()).addHelpText("after",(0,l.K1)({"pmf explain TASK_LIE":"the rule about open tasks"})).action(async(e,r)=>{const n=await rulesHere(t,r)
const s=[...n.map(e=>({...e,data:ruleData(e),use:`${severityOf(e)}; layers: ${e.layers.join(", ")}`})),...i.map(({printedBy:e,...t})=>({...t,data:{...t,severity:"error",enabled:true,layers:[]},use:`printed by ${e}`}))]
const a=s.find(t=>t.code===e.toUpperCase().replaceAll("-","_"))
if(!a){const t=s.map(e=>e.code)
throw new o.yo(`${(0,c.hD)(e)} is no rule's code.${(0,c.au)(e,t)||" pmf rules lists them."}`)}(0,d.wV)(r,a.data,[`${a.code} (${a.use})`,"",a.summary,"",a.details])})}async function rulesHere(e,t){const{repository:r,configFile:i}=e.runOptions(t)
return(0,s.c)(await(0,n.o)(),await(0,a.Fr)(r,i))}function severityOf({enabled:e,severity:t}){return e?t:"off"}function ruleData({code:e,severity:t,enabled:r,layers:n,summary:s,details:i}){return{code:e,severity:t,enabled:r,layers:n,summary:s,details:i}}}),90832:(function(e,t,r){"use strict"
r.d(t,{Q2:()=>printJson,Vg:()=>remark,nI:()=>paint,tj:()=>printLines,tp:()=>table,wV:()=>printData,yy:()=>print})
var n=r(7066)
var s=r(21313)
var i=r(57336)
var a=r.n(i)
function paint(){const{NO_COLOR:e,FORCE_COLOR:t,TERM:r}=process.env
const s=t?t!=="0":(0,n.isatty)(1)&&r!=="dumb"
return a().createColors(s&&!e)}function print(e){process.stdout.write(e)}function printLines(e){print(e.map(e=>`${(0,s.pj)(e)}\n`).join(""))}function printJson(e){print((0,s.Pq)(e))}function printData(e,t,r){if(e.json)printJson(t)
else printLines(r)}function remark(e){process.stderr.write(`${(0,s.pj)(e)}\n`)}function table(e){const t=[]
for(const r of e)r.forEach((e,r)=>t[r]=Math.max(t[r]??0,e.length))
return e.map(e=>e.map((e,r)=>e.padEnd(t[r]??0)).join("  ").trimEnd())}}),87724:(function(e,t,r){"use strict"
r.d(t,{PV:()=>o,We:()=>a,g2:()=>i})
var n=r(75666)
var s=r(37319)
const i=".pmf.yml"
const a=[i,".pmf.yaml"]
const o={written:{},isFromFile:false,pattern:n.c,at:()=>(0,s.Wg)(i)}}),64216:(function(e,t,r){"use strict"
r.d(t,{I:()=>activeRules,c:()=>configuredRules})
var n=r(49438)
var s=r(23859)
function configuredRules({rules:e,rulesFrom:t},r){const i=[...Object.values(e).flat(),...t?.(r)??[]]
const a=i.find(({code:e},t)=>i.findIndex(t=>t.code===e)<t)
if(a)throw new n.yo(`two rules have the code ${a.code}. Give yours another.`)
return i.map(e=>{const t=(0,s.I8)(r).rules[e.code]
const{severity:n,layers:i}=typeof t==="object"?t:{severity:t,layers:void 0}
const a=n==="on"||n==="off"?void 0:n
return{...e,enabled:t===void 0?!e.offByDefault:n!=="off",severity:a??e.severity,layers:i??e.layers,fixedSeverity:a}})}function activeRules(e,t,r){return configuredRules(e,t).filter(e=>e.enabled&&e.layers.includes(r))}}),95737:(function(e,t,r){"use strict"
r.d(t,{d:()=>s,o:()=>n})
const n=["error","warning","advisory"]
const s=["error","warning","never"]}),75666:(function(e,t,r){"use strict"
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
var s=r(76760)
var i=r(93547)
var a=r(87724)
var o=r(41825)
var c=r(49341)
var l=r(37319)
var d=r(49438)
var m=r(875)
var u=r(12935)
var f=r(46202)
var p=r(37505)
const g=["features","logs","studies","shared"]
function configFileOf(e,t,r,i=t){if(r===void 0)return t.readAll(a.We)[0]
const m=(0,c.ON)((0,s.relative)(e.root,r))
if(m!==void 0&&(t.hasFile(m)||i.hasFile(m)))return t.read(m)
if(!(0,n.statSync)(r,{throwIfNoEntry:false})?.isFile())throw new d.yo(`the configuration file ${r} does not exist. Correct the path, or leave it out to use ${a.g2}.`)
if((0,n.statSync)(r).size>o.gZ)return l.sC.unreadable(m??r,o.PH)
return e.pool.fromBytes(m??r,(0,n.readFileSync)(r))}const h=(0,m.ph)(async e=>(await Promise.all([r.e(3243),r.e(8016),r.e(1541),r.e(2907)]).then(r.bind(r,92907))).parseConfig(e))
async function configIn(e,t){if(!e)return a.PV
return t?(await Promise.all([r.e(3243),r.e(8016),r.e(1541),r.e(2907)]).then(r.bind(r,92907))).parseConfig(e,t):h(e)}async function configOnDisk(e,t){if(t!==void 0)return configIn(configFileOf(e,f["in"],t))
const r=a.We.find(t=>(0,n.existsSync)((0,s.join)(e.root,t)))
return configIn(r===void 0?void 0:(0,p.m)(e.root,r,e.pool))}async function configForBase(e,t,r){const n=g.filter(r=>e.isFromFile&&!t.has((0,i.S)(e).paths[r]))
const s=n.length>0?await configIn(r()).catch(()=>e):e
const a=n.map(e=>[e,(0,i.S)(s).paths[e]]).filter(([,e])=>t.has(e))
const o={...(0,u.eB)(e.written.paths),...Object.fromEntries(a)}
return a.length>0?{...e,written:{...e.written,paths:o}}:e}}),46202:(function(e,t,r){"use strict"
r.d(t,{Lw:()=>overlay,Yk:()=>withUnreadable,in:()=>o,wt:()=>treeOfNames})
var n=r(41825)
var s=r(37319)
var i=r(78473)
var a=r(73628)
function treeOfNames(e){const t=new Map
for(const r of e)t.set(r,{kind:"file"})
return new a.PH({entries:t,read:e=>s.sC.unreadable(e,"does not exist")})}const o=treeOfNames([])
function overlay(e,t){const r=new Map(e.source.entries)
for(const[e,n]of t)r.set(e,{...r.get(e),kind:"file",id:(0,i.zA)(n)})
return new a.PH({entries:r,isIndex:e.source.isIndex,preload:t=>e.source.preload?.(t),storedIdOf:e.source.storedIdOf,search:async(r,n)=>{const s=n.filter(e=>!t.has(e))
const{candidates:i=s,lacking:a=[]}=await(e.source.search?.(r,s))??{}
return{candidates:[...n.filter(e=>t.has(e)),...i],lacking:a}},read:r=>{const i=t.get(r)
if(!i)return e.source.read(r)
return i.length>n.gZ?s.sC.unreadable(r,n.PH):new s.sC(r,i)}})}function withUnreadable(e,t,r){const{source:n}=e
const i=e.realPath(t)
return new a.PH({...n,read:e=>e===i?s.sC.unreadable(e,r):n.read(e)})}})}
