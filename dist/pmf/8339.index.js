exports.id=8339
exports.ids=[8339,7529]
exports.modules={57336:(function(e){let t=process||{},r=t.argv||[],o=t.env||{}
let m=!(!!o.NO_COLOR||r.includes("--no-color"))&&(!!o.FORCE_COLOR||r.includes("--color")||t.platform==="win32"||(t.stdout||{}).isTTY&&o.TERM!=="dumb"||!!o.CI)
let formatter=(e,t,r=e)=>o=>{let m=""+o,n=m.indexOf(t,e.length)
return~n?e+replaceClose(m,t,r,n)+t:e+m+t}
let replaceClose=(e,t,r,o)=>{let m="",n=0
do{m+=e.substring(n,o)+r
n=o+t.length
o=e.indexOf(t,n)}while(~o)
return m+e.substring(n)}
let createColors=(e=m)=>{let t=e?formatter:()=>String
return{isColorSupported:e,reset:t("\x1b[0m","\x1b[0m"),bold:t("\x1b[1m","\x1b[22m","\x1b[22m\x1b[1m"),dim:t("\x1b[2m","\x1b[22m","\x1b[22m\x1b[2m"),italic:t("\x1b[3m","\x1b[23m"),underline:t("\x1b[4m","\x1b[24m"),inverse:t("\x1b[7m","\x1b[27m"),hidden:t("\x1b[8m","\x1b[28m"),strikethrough:t("\x1b[9m","\x1b[29m"),black:t("\x1b[30m","\x1b[39m"),red:t("\x1b[31m","\x1b[39m"),green:t("\x1b[32m","\x1b[39m"),yellow:t("\x1b[33m","\x1b[39m"),blue:t("\x1b[34m","\x1b[39m"),magenta:t("\x1b[35m","\x1b[39m"),cyan:t("\x1b[36m","\x1b[39m"),white:t("\x1b[37m","\x1b[39m"),gray:t("\x1b[90m","\x1b[39m"),bgBlack:t("\x1b[40m","\x1b[49m"),bgRed:t("\x1b[41m","\x1b[49m"),bgGreen:t("\x1b[42m","\x1b[49m"),bgYellow:t("\x1b[43m","\x1b[49m"),bgBlue:t("\x1b[44m","\x1b[49m"),bgMagenta:t("\x1b[45m","\x1b[49m"),bgCyan:t("\x1b[46m","\x1b[49m"),bgWhite:t("\x1b[47m","\x1b[49m"),blackBright:t("\x1b[90m","\x1b[39m"),redBright:t("\x1b[91m","\x1b[39m"),greenBright:t("\x1b[92m","\x1b[39m"),yellowBright:t("\x1b[93m","\x1b[39m"),blueBright:t("\x1b[94m","\x1b[39m"),magentaBright:t("\x1b[95m","\x1b[39m"),cyanBright:t("\x1b[96m","\x1b[39m"),whiteBright:t("\x1b[97m","\x1b[39m"),bgBlackBright:t("\x1b[100m","\x1b[49m"),bgRedBright:t("\x1b[101m","\x1b[49m"),bgGreenBright:t("\x1b[102m","\x1b[49m"),bgYellowBright:t("\x1b[103m","\x1b[49m"),bgBlueBright:t("\x1b[104m","\x1b[49m"),bgMagentaBright:t("\x1b[105m","\x1b[49m"),bgCyanBright:t("\x1b[106m","\x1b[49m"),bgWhiteBright:t("\x1b[107m","\x1b[49m")}}
e.exports=createColors()
e.exports.createColors=createColors}),23378:(function(e,t,r){"use strict"
r.d(t,{H:()=>pathInTree,narrower:()=>narrower,present:()=>present})
var o=r(73024)
var m=r(76760)
var n=r(95104)
var i=r(49341)
var a=r(50774)
var s=r(49438)
var l=r(90832)
function present(e,t,r){const o=r.quick&&t.tallies.every(({checked:e})=>e===0)
const m=o?[...t.notes,"--quick found no manifest or count to compare, so nothing was checked."]:t.notes;(0,l.yy)(a.h[r.format]({...t,notes:m},{failOn:r.failOn,prefix:e.repository().checkout?.prefix,paint:(0,l.nI)(),rulesUrl:process.env.PMF_RULES_URL||void 0}))
process.exitCode=(0,n.WE)(t,r.failOn)?0:1}function narrower(e,t){return r=>t.length>0?(0,n.aZ)(r,t.map(t=>pathInTree(e,t,r))):r}function pathInTree(e,t,r){const{findings:n=[],resolved:a=[]}=r??{}
const{root:l}=e.repository()
const c=e.resolve(t.replaceAll("\\","/"))
const g=(0,o.existsSync)(c)
const h=(0,i.ON)((0,m.relative)(l,c))??(g?(0,i.ON)((0,m.relative)(l,(0,o.realpathSync)(c))):void 0)
if(h===void 0)throw new s.yo(`${t} is outside ${l}. Use -C to check another folder.`)
if(g||[...n,...a].some(({file:e})=>(0,i.FK)(e,h)))return h
throw new s.yo(`${t} does not exist. Name a file or folder of the repository.`)}}),48624:(function(e,t,r){"use strict"
r.r(t)
r.d(t,{trace:()=>trace})
var o=r(95104)
var m=r(49438)
var n=r(23378)
var i=r(19915)
async function trace(e,t,r,a){if(r.length>0)throw new m.yo(`--trace takes one page. Leave ${r.join(" ")} out.`)
if(a.format!=="text"&&a.format!=="json")throw new m.yo(`--trace has no ${a.format} form. Leave --format out, or use --json.`)
const s=(0,n.H)(e,t)
const l=await(0,i.k)(e,[s],a,s)
if(!l?.trace)throw new m.yo(`pmf reads no claims in ${t}: it is no instruction file, skill, agent or command, or it is left out. Name it under instructions.include in .pmf.yml.`);(0,n.present)(e,(0,o.aZ)(l,[s,...l.trace.slice(0,1).map(({file:e})=>e)]),a)}})}
