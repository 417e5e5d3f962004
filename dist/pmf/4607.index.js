exports.id=4607
exports.ids=[4607,9350]
exports.modules={57336:(function(e){let t=process||{},m=t.argv||[],i=t.env||{}
let r=!(!!i.NO_COLOR||m.includes("--no-color"))&&(!!i.FORCE_COLOR||m.includes("--color")||t.platform==="win32"||(t.stdout||{}).isTTY&&i.TERM!=="dumb"||!!i.CI)
let formatter=(e,t,m=e)=>i=>{let r=""+i,n=r.indexOf(t,e.length)
return~n?e+replaceClose(r,t,m,n)+t:e+r+t}
let replaceClose=(e,t,m,i)=>{let r="",n=0
do{r+=e.substring(n,i)+m
n=i+t.length
i=e.indexOf(t,n)}while(~i)
return r+e.substring(n)}
let createColors=(e=r)=>{let t=e?formatter:()=>String
return{isColorSupported:e,reset:t("\x1b[0m","\x1b[0m"),bold:t("\x1b[1m","\x1b[22m","\x1b[22m\x1b[1m"),dim:t("\x1b[2m","\x1b[22m","\x1b[22m\x1b[2m"),italic:t("\x1b[3m","\x1b[23m"),underline:t("\x1b[4m","\x1b[24m"),inverse:t("\x1b[7m","\x1b[27m"),hidden:t("\x1b[8m","\x1b[28m"),strikethrough:t("\x1b[9m","\x1b[29m"),black:t("\x1b[30m","\x1b[39m"),red:t("\x1b[31m","\x1b[39m"),green:t("\x1b[32m","\x1b[39m"),yellow:t("\x1b[33m","\x1b[39m"),blue:t("\x1b[34m","\x1b[39m"),magenta:t("\x1b[35m","\x1b[39m"),cyan:t("\x1b[36m","\x1b[39m"),white:t("\x1b[37m","\x1b[39m"),gray:t("\x1b[90m","\x1b[39m"),bgBlack:t("\x1b[40m","\x1b[49m"),bgRed:t("\x1b[41m","\x1b[49m"),bgGreen:t("\x1b[42m","\x1b[49m"),bgYellow:t("\x1b[43m","\x1b[49m"),bgBlue:t("\x1b[44m","\x1b[49m"),bgMagenta:t("\x1b[45m","\x1b[49m"),bgCyan:t("\x1b[46m","\x1b[49m"),bgWhite:t("\x1b[47m","\x1b[49m"),blackBright:t("\x1b[90m","\x1b[39m"),redBright:t("\x1b[91m","\x1b[39m"),greenBright:t("\x1b[92m","\x1b[39m"),yellowBright:t("\x1b[93m","\x1b[39m"),blueBright:t("\x1b[94m","\x1b[39m"),magentaBright:t("\x1b[95m","\x1b[39m"),cyanBright:t("\x1b[96m","\x1b[39m"),whiteBright:t("\x1b[97m","\x1b[39m"),bgBlackBright:t("\x1b[100m","\x1b[49m"),bgRedBright:t("\x1b[101m","\x1b[49m"),bgGreenBright:t("\x1b[102m","\x1b[49m"),bgYellowBright:t("\x1b[103m","\x1b[49m"),bgBlueBright:t("\x1b[104m","\x1b[49m"),bgMagentaBright:t("\x1b[105m","\x1b[49m"),bgCyanBright:t("\x1b[106m","\x1b[49m"),bgWhiteBright:t("\x1b[107m","\x1b[49m")}}
e.exports=createColors()
e.exports.createColors=createColors}),48624:(function(e,t,m){"use strict"
m.r(t)
m.d(t,{trace:()=>trace})
var i=m(95104)
var r=m(49438)
var n=m(23378)
var o=m(19915)
async function trace(e,t,m,a){if(m.length>0)throw new r.yo(`--trace takes one page. Leave ${m.join(" ")} out.`)
if(a.format!=="text"&&a.format!=="json")throw new r.yo(`--trace has no ${a.format} form. Leave --format out, or use --json.`)
const g=(0,n.H)(e,t)
const l=await(0,o.k)(e,[g],a,g)
if(!l?.trace)throw new r.yo(`pmf reads no claims in ${t}: it is no instruction file, skill, agent or command, or it is left out. Name it under instructions.include in .pmf.yml.`);(0,n.present)(e,(0,i.aZ)(l,[g,...l.trace.slice(0,1).map(({file:e})=>e)]),a)}}),1069:(function(e,t,m){"use strict"
m.d(t,{N6:()=>toFinding,ax:()=>fingerprintOf,hz:()=>byPlace})
var i=m(78473)
var r=m(78128)
var n=m(84040)
const o=600
function fingerprintOf({code:e,subject:t,item:m}){return(0,i.BC)(JSON.stringify([e,t,m]))}function toFinding(e,t,{subject:m,path:i,isKnownBySubject:r},{item:a="",at:g,message:l,hint:s,fix:c,movedFrom:u}){return{code:e,severity:t,subject:m,item:a,origin:r?m:i,file:g.file,line:g.line(),message:(0,n.$Q)(l,o),hint:(0,n.$Q)(s,o),fix:c,...u&&{movedFrom:{subject:u.subject,origin:u.path}}}}function byPlace(e,t){return(0,r.n6)(e.file,t.file)||e.line-t.line||(0,r.n6)(e.code,t.code)||(0,r.n6)(e.item,t.item)}})}
