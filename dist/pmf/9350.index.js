exports.id=9350
exports.ids=[9350]
exports.modules={57336:(function(e){let m=process||{},t=m.argv||[],i=m.env||{}
let r=!(!!i.NO_COLOR||t.includes("--no-color"))&&(!!i.FORCE_COLOR||t.includes("--color")||m.platform==="win32"||(m.stdout||{}).isTTY&&i.TERM!=="dumb"||!!i.CI)
let formatter=(e,m,t=e)=>i=>{let r=""+i,n=r.indexOf(m,e.length)
return~n?e+replaceClose(r,m,t,n)+m:e+r+m}
let replaceClose=(e,m,t,i)=>{let r="",n=0
do{r+=e.substring(n,i)+t
n=i+m.length
i=e.indexOf(m,n)}while(~i)
return r+e.substring(n)}
let createColors=(e=r)=>{let m=e?formatter:()=>String
return{isColorSupported:e,reset:m("\x1b[0m","\x1b[0m"),bold:m("\x1b[1m","\x1b[22m","\x1b[22m\x1b[1m"),dim:m("\x1b[2m","\x1b[22m","\x1b[22m\x1b[2m"),italic:m("\x1b[3m","\x1b[23m"),underline:m("\x1b[4m","\x1b[24m"),inverse:m("\x1b[7m","\x1b[27m"),hidden:m("\x1b[8m","\x1b[28m"),strikethrough:m("\x1b[9m","\x1b[29m"),black:m("\x1b[30m","\x1b[39m"),red:m("\x1b[31m","\x1b[39m"),green:m("\x1b[32m","\x1b[39m"),yellow:m("\x1b[33m","\x1b[39m"),blue:m("\x1b[34m","\x1b[39m"),magenta:m("\x1b[35m","\x1b[39m"),cyan:m("\x1b[36m","\x1b[39m"),white:m("\x1b[37m","\x1b[39m"),gray:m("\x1b[90m","\x1b[39m"),bgBlack:m("\x1b[40m","\x1b[49m"),bgRed:m("\x1b[41m","\x1b[49m"),bgGreen:m("\x1b[42m","\x1b[49m"),bgYellow:m("\x1b[43m","\x1b[49m"),bgBlue:m("\x1b[44m","\x1b[49m"),bgMagenta:m("\x1b[45m","\x1b[49m"),bgCyan:m("\x1b[46m","\x1b[49m"),bgWhite:m("\x1b[47m","\x1b[49m"),blackBright:m("\x1b[90m","\x1b[39m"),redBright:m("\x1b[91m","\x1b[39m"),greenBright:m("\x1b[92m","\x1b[39m"),yellowBright:m("\x1b[93m","\x1b[39m"),blueBright:m("\x1b[94m","\x1b[39m"),magentaBright:m("\x1b[95m","\x1b[39m"),cyanBright:m("\x1b[96m","\x1b[39m"),whiteBright:m("\x1b[97m","\x1b[39m"),bgBlackBright:m("\x1b[100m","\x1b[49m"),bgRedBright:m("\x1b[101m","\x1b[49m"),bgGreenBright:m("\x1b[102m","\x1b[49m"),bgYellowBright:m("\x1b[103m","\x1b[49m"),bgBlueBright:m("\x1b[104m","\x1b[49m"),bgMagentaBright:m("\x1b[105m","\x1b[49m"),bgCyanBright:m("\x1b[106m","\x1b[49m"),bgWhiteBright:m("\x1b[107m","\x1b[49m")}}
e.exports=createColors()
e.exports.createColors=createColors}),1069:(function(e,m,t){"use strict"
t.d(m,{N6:()=>toFinding,ax:()=>fingerprintOf,hz:()=>byPlace})
var i=t(78473)
var r=t(78128)
var n=t(84040)
const g=600
function fingerprintOf({code:e,subject:m,item:t}){return(0,i.BC)(JSON.stringify([e,m,t]))}function toFinding(e,m,{subject:t,path:i,isKnownBySubject:r},{item:l="",at:o,message:s,hint:a,fix:b,movedFrom:h}){return{code:e,severity:m,subject:t,item:l,origin:r?t:i,file:o.file,line:o.line(),message:(0,n.$Q)(s,g),hint:(0,n.$Q)(a,g),fix:b,...h&&{movedFrom:{subject:h.subject,origin:h.path}}}}function byPlace(e,m){return(0,r.n6)(e.file,m.file)||e.line-m.line||(0,r.n6)(e.code,m.code)||(0,r.n6)(e.item,m.item)}})}
