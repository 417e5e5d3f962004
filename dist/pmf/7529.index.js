exports.id=7529
exports.ids=[7529]
exports.modules={57336:(function(e){let r=process||{},t=r.argv||[],m=r.env||{}
let o=!(!!m.NO_COLOR||t.includes("--no-color"))&&(!!m.FORCE_COLOR||t.includes("--color")||r.platform==="win32"||(r.stdout||{}).isTTY&&m.TERM!=="dumb"||!!m.CI)
let formatter=(e,r,t=e)=>m=>{let o=""+m,n=o.indexOf(r,e.length)
return~n?e+replaceClose(o,r,t,n)+r:e+o+r}
let replaceClose=(e,r,t,m)=>{let o="",n=0
do{o+=e.substring(n,m)+t
n=m+r.length
m=e.indexOf(r,n)}while(~m)
return o+e.substring(n)}
let createColors=(e=o)=>{let r=e?formatter:()=>String
return{isColorSupported:e,reset:r("\x1b[0m","\x1b[0m"),bold:r("\x1b[1m","\x1b[22m","\x1b[22m\x1b[1m"),dim:r("\x1b[2m","\x1b[22m","\x1b[22m\x1b[2m"),italic:r("\x1b[3m","\x1b[23m"),underline:r("\x1b[4m","\x1b[24m"),inverse:r("\x1b[7m","\x1b[27m"),hidden:r("\x1b[8m","\x1b[28m"),strikethrough:r("\x1b[9m","\x1b[29m"),black:r("\x1b[30m","\x1b[39m"),red:r("\x1b[31m","\x1b[39m"),green:r("\x1b[32m","\x1b[39m"),yellow:r("\x1b[33m","\x1b[39m"),blue:r("\x1b[34m","\x1b[39m"),magenta:r("\x1b[35m","\x1b[39m"),cyan:r("\x1b[36m","\x1b[39m"),white:r("\x1b[37m","\x1b[39m"),gray:r("\x1b[90m","\x1b[39m"),bgBlack:r("\x1b[40m","\x1b[49m"),bgRed:r("\x1b[41m","\x1b[49m"),bgGreen:r("\x1b[42m","\x1b[49m"),bgYellow:r("\x1b[43m","\x1b[49m"),bgBlue:r("\x1b[44m","\x1b[49m"),bgMagenta:r("\x1b[45m","\x1b[49m"),bgCyan:r("\x1b[46m","\x1b[49m"),bgWhite:r("\x1b[47m","\x1b[49m"),blackBright:r("\x1b[90m","\x1b[39m"),redBright:r("\x1b[91m","\x1b[39m"),greenBright:r("\x1b[92m","\x1b[39m"),yellowBright:r("\x1b[93m","\x1b[39m"),blueBright:r("\x1b[94m","\x1b[39m"),magentaBright:r("\x1b[95m","\x1b[39m"),cyanBright:r("\x1b[96m","\x1b[39m"),whiteBright:r("\x1b[97m","\x1b[39m"),bgBlackBright:r("\x1b[100m","\x1b[49m"),bgRedBright:r("\x1b[101m","\x1b[49m"),bgGreenBright:r("\x1b[102m","\x1b[49m"),bgYellowBright:r("\x1b[103m","\x1b[49m"),bgBlueBright:r("\x1b[104m","\x1b[49m"),bgMagentaBright:r("\x1b[105m","\x1b[49m"),bgCyanBright:r("\x1b[106m","\x1b[49m"),bgWhiteBright:r("\x1b[107m","\x1b[49m")}}
e.exports=createColors()
e.exports.createColors=createColors}),23378:(function(e,r,t){"use strict"
t.d(r,{H:()=>pathInTree,narrower:()=>narrower,present:()=>present})
var m=t(73024)
var o=t(76760)
var n=t(95104)
var i=t(49341)
var s=t(50774)
var l=t(49438)
var a=t(90832)
function present(e,r,t){const m=t.quick&&r.tallies.every(({checked:e})=>e===0)
const o=m?[...r.notes,"--quick found no manifest or count to compare, so nothing was checked."]:r.notes;(0,a.yy)(s.h[t.format]({...r,notes:o},{failOn:t.failOn,prefix:e.repository().checkout?.prefix,paint:(0,a.nI)(),rulesUrl:process.env.PMF_RULES_URL||void 0}))
process.exitCode=(0,n.WE)(r,t.failOn)?0:1}function narrower(e,r){return t=>r.length>0?(0,n.aZ)(t,r.map(r=>pathInTree(e,r,t))):t}function pathInTree(e,r,t){const{findings:n=[],resolved:s=[]}=t??{}
const{root:a}=e.repository()
const g=e.resolve(r.replaceAll("\\","/"))
const c=(0,m.existsSync)(g)
const h=(0,i.ON)((0,o.relative)(a,g))??(c?(0,i.ON)((0,o.relative)(a,(0,m.realpathSync)(g))):void 0)
if(h===void 0)throw new l.yo(`${r} is outside ${a}. Use -C to check another folder.`)
if(c||[...n,...s].some(({file:e})=>(0,i.FK)(e,h)))return h
throw new l.yo(`${r} does not exist. Name a file or folder of the repository.`)}})}
