#!/usr/bin/env node
(()=>{var e={21916:(e,t)=>{"use strict"
t.Io=void 0
var r=new Uint32Array(65536)
var myers_32=function(e,t){var i=e.length
var s=t.length
var n=1<<i-1
var o=-1
var a=0
var c=i
var l=i
while(l--)r[e.charCodeAt(l)]|=1<<l
for(l=0;l<s;l++){var u=r[t.charCodeAt(l)]
var h=u|a
u|=(u&o)+o^o
a|=~(u|o)
o&=u
if(a&n)c++
if(o&n)c--
a=a<<1|1
o=o<<1|~(h|a)
a&=h}l=i
while(l--)r[e.charCodeAt(l)]=0
return c}
var myers_x=function(e,t){var i=t.length
var s=e.length
var n=[]
var o=[]
var a=Math.ceil(i/32)
var c=Math.ceil(s/32)
for(var l=0;l<a;l++){o[l]=-1
n[l]=0}var u=0
for(;u<c-1;u++){var h=0
var d=-1
var f=u*32
var p=Math.min(32,s)+f
for(var m=f;m<p;m++)r[e.charCodeAt(m)]|=1<<m
for(l=0;l<i;l++){var g=r[t.charCodeAt(l)]
var _=o[l/32|0]>>>l&1
var v=n[l/32|0]>>>l&1
var b=g|h
var w=((g|v)&d)+d^d|g|v
var O=h|~(w|d)
var y=d&w
if(O>>>31^_)o[l/32|0]^=1<<l
if(y>>>31^v)n[l/32|0]^=1<<l
O=O<<1|_
y=y<<1|v
d=y|~(b|O)
h=O&b}for(m=f;m<p;m++)r[e.charCodeAt(m)]=0}var x=0
var k=-1
var C=u*32
var A=Math.min(32,s-C)+C
for(m=C;m<A;m++)r[e.charCodeAt(m)]|=1<<m
var E=s
for(l=0;l<i;l++){g=r[t.charCodeAt(l)]
_=o[l/32|0]>>>l&1
v=n[l/32|0]>>>l&1
b=g|x
w=((g|v)&k)+k^k|g|v
O=x|~(w|k)
y=k&w
E+=O>>>s-1&1
E-=y>>>s-1&1
if(O>>>31^_)o[l/32|0]^=1<<l
if(y>>>31^v)n[l/32|0]^=1<<l
O=O<<1|_
y=y<<1|v
k=y|~(b|O)
x=O&b}for(m=C;m<A;m++)r[e.charCodeAt(m)]=0
return E}
var distance=function(e,t){if(e.length<t.length){var r=t
t=e
e=r}if(t.length===0)return e.length
if(e.length<=32)return myers_32(e,t)
return myers_x(e,t)}
t.Io=distance},2049:(e,t,r)=>{"use strict"
r.a(e,async(e,i)=>{try{r.r(t)
var s=r(98995)
var n=r.n(s)
var o=r(49438)
var a=r(79529)
const e=Reflect.get(n(),"enableCompileCache")
if(typeof e==="function")Reflect.apply(e,n(),[])
process.stdout.on("error",e=>{if((0,o.$N)(e)!=="EPIPE")throw e})
await(0,a.d)(process.argv.slice(2))
process.stderr.write("",()=>process.stdout.write("",()=>process.exit()))
i()}catch(e){i(e)}},1)},11428:(e,t,r)=>{"use strict"
r.d(t,{$L:()=>offlineOption,Cq:()=>positiveInteger,Ec:()=>jsonOption,K1:()=>examples,KJ:()=>configOption,ZD:()=>repeated,aX:()=>someText,t6:()=>recordCommand})
var i=r(48179)
const configOption=()=>new i.c$("--config <file>","a configuration file other than .pmf.yml")
const jsonOption=()=>new i.c$("--json","print JSON")
const offlineOption=()=>new i.c$("--offline","use no network; pull request numbers are reported as not checked").env("PMF_OFFLINE")
function someText(e){if(e.trim()==="")throw new i.Di("It must not be empty.")
return e}function repeated(e,t){return[...t??[],e]}function positiveInteger(e){if(!/^[1-9]\d{0,5}$/.test(e))throw new i.Di("Give a whole number from 1 up.")
return Number(e)}function examples(e){const t=Math.max(...Object.keys(e).map(e=>e.length))
return["\nExamples:",...Object.entries(e).map(([e,r])=>`  ${e.padEnd(t)}  ${r}`.trimEnd())].join("\n")}function recordCommand(e,t,r){return e.command(t).description(r).addOption(jsonOption()).addOption(configOption())}},79529:(e,t,r)=>{"use strict"
r.d(t,{d:()=>runCommand})
var i=r(21313)
var s=r(49438)
var n=r(48179)
var o=r(67157)
var a=r(11428)
var c=r(71240)
const l={"Check:":[{commands:["check"],load:()=>r.e(3540).then(r.bind(r,53540))},{commands:["rules","explain"],load:()=>Promise.all([r.e(8395),r.e(8016),r.e(3547),r.e(8070)]).then(r.bind(r,18782))}],"Set up:":[{commands:["init"],load:()=>Promise.all([r.e(9547),r.e(8395),r.e(3243),r.e(8016),r.e(461),r.e(3648),r.e(3547),r.e(4446),r.e(6780),r.e(2630),r.e(2243),r.e(7987)]).then(r.bind(r,77987))},{commands:["hook"],load:()=>Promise.all([r.e(9547),r.e(8395),r.e(3243),r.e(461),r.e(3648),r.e(3547),r.e(4446),r.e(6780),r.e(2630),r.e(4851)]).then(r.bind(r,7794))},{commands:["doctor"],load:()=>Promise.all([r.e(9547),r.e(8395),r.e(3243),r.e(461),r.e(3648),r.e(3547),r.e(4446),r.e(6780),r.e(2630),r.e(2243),r.e(5690)]).then(r.bind(r,15690))},{commands:["agent-hook"],load:()=>Promise.all([r.e(9547),r.e(8395),r.e(3243),r.e(8016),r.e(461),r.e(9599),r.e(5251),r.e(3648),r.e(3547),r.e(4446),r.e(5316),r.e(6780),r.e(9522),r.e(4100),r.e(5711),r.e(2501)]).then(r.bind(r,42501))}],"Work on a feature:":[{commands:["new","advance","rename","case-study"],load:()=>Promise.all([r.e(9547),r.e(8395),r.e(3243),r.e(8016),r.e(461),r.e(9599),r.e(5251),r.e(3648),r.e(3547),r.e(4446),r.e(5316),r.e(6780),r.e(9522),r.e(4100),r.e(2630),r.e(5711),r.e(556),r.e(6914)]).then(r.bind(r,43914))},{commands:["draft","approve","waive","pause","resume","review"],load:()=>Promise.all([r.e(9547),r.e(8395),r.e(3243),r.e(461),r.e(9599),r.e(5251),r.e(3648),r.e(3547),r.e(4446),r.e(5316),r.e(6780),r.e(1187)]).then(r.bind(r,61187))},{commands:["task","factor"],load:()=>Promise.all([r.e(9547),r.e(8395),r.e(8016),r.e(461),r.e(3648),r.e(3547),r.e(4446),r.e(6780),r.e(9522),r.e(5711),r.e(7126)]).then(r.bind(r,58277))},{commands:["log","cache-hit"],load:()=>Promise.all([r.e(9547),r.e(8395),r.e(3243),r.e(8016),r.e(461),r.e(9599),r.e(5251),r.e(3648),r.e(3547),r.e(4446),r.e(5316),r.e(6780),r.e(4100),r.e(7111)]).then(r.bind(r,47111))},{commands:["cache"],load:()=>Promise.all([r.e(9547),r.e(8395),r.e(3243),r.e(8016),r.e(461),r.e(9599),r.e(5251),r.e(3648),r.e(3547),r.e(4446),r.e(5316),r.e(6780),r.e(4100),r.e(1279)]).then(r.bind(r,51279))},{commands:["smoke"],load:()=>Promise.all([r.e(9547),r.e(8395),r.e(3243),r.e(8016),r.e(461),r.e(9599),r.e(5251),r.e(3648),r.e(3547),r.e(4446),r.e(5316),r.e(6780),r.e(4100),r.e(5289)]).then(r.bind(r,85289))},{commands:["resolve","merge-driver"],load:()=>Promise.all([r.e(9547),r.e(8395),r.e(3243),r.e(8016),r.e(461),r.e(9599),r.e(5251),r.e(3648),r.e(3547),r.e(4446),r.e(5316),r.e(6780),r.e(368),r.e(556),r.e(7478)]).then(r.bind(r,57495))}],"See where things stand:":[{commands:["status","history"],load:()=>Promise.all([r.e(9547),r.e(8395),r.e(3243),r.e(8016),r.e(461),r.e(9599),r.e(5251),r.e(3648),r.e(3547),r.e(4446),r.e(5316),r.e(6780),r.e(4100),r.e(2630),r.e(6830),r.e(6228)]).then(r.bind(r,86228))},{commands:["measure","route"],load:()=>Promise.all([r.e(9547),r.e(8395),r.e(3243),r.e(461),r.e(9599),r.e(3648),r.e(3547),r.e(4446),r.e(6780),r.e(2630),r.e(4019)]).then(r.bind(r,94019))},{commands:["dashboard"],load:()=>Promise.all([r.e(9547),r.e(8395),r.e(3243),r.e(8016),r.e(461),r.e(9599),r.e(5251),r.e(3547),r.e(4446),r.e(5316),r.e(9522),r.e(4100),r.e(3753),r.e(3966),r.e(6830),r.e(9785),r.e(5474)]).then(r.bind(r,85474))}],"Keep ledgers and versions:":[{commands:["cycle"],load:()=>r.e(331).then(r.bind(r,60331))},{commands:["adoption","debt"],load:()=>Promise.all([r.e(9547),r.e(8395),r.e(3243),r.e(8016),r.e(461),r.e(9599),r.e(5251),r.e(3648),r.e(3547),r.e(4446),r.e(5316),r.e(9522),r.e(3753),r.e(3966),r.e(7403)]).then(r.bind(r,87403))},{commands:["changelog"],load:()=>Promise.all([r.e(9547),r.e(8395),r.e(461),r.e(3547),r.e(4446),r.e(1148)]).then(r.bind(r,3607))},{commands:["framework-version","verified"],load:()=>Promise.all([r.e(9547),r.e(8395),r.e(3243),r.e(8016),r.e(461),r.e(9599),r.e(3648),r.e(3547),r.e(4446),r.e(6780),r.e(7380),r.e(8289)]).then(r.bind(r,62137))}]}
const u=Object.entries(l).flatMap(([e,t])=>t.map(t=>({...t,heading:e})))
async function createProgram(e){const t=e.find((t,r)=>!t.startsWith("-")&&e[r-1]!=="-C")??""
const r=u.filter(({commands:e})=>e.includes(t))
const s=new n.uB("pmf").description("Checks that what a repository says about itself is true.").version(o.x).option("-C <dir>","run as if started in this folder").exitOverride().configureOutput({outputError:(e,s)=>{const n=e.trim().replace(/^error: /,"").replaceAll("\n"," ")
s(`pmf: ${(0,i.pj)(n)}${/[.)]$/.test(n)?"":"."} See pmf ${r.length>0?`${t} `:""}--help.\n`)}}).addHelpText("after",`${(0,a.K1)({"pmf check":"every finding in the working tree","pmf init --gates-only":"check each commit and pull request","pmf check --base main":"what this branch adds, as pr-integrity would report it","pmf explain TASK_LIE":"what a finding means"})}\n\nExit codes: 0 passed, 1 findings, 2 could not run.`)
const l=new c.N(()=>s.opts().C)
for(const{load:e,heading:t}of r.length>0?r:u)(await e()).register(s.commandsGroup(t),l)
for(const e of s.commands.flatMap(e=>[e,...e.commands]))if(!e.options.some(({long:e})=>e==="--offline"))e.addOption((0,a.$L)().hideHelp())
return{program:s,session:l}}async function runCommand(e){try{const{program:t,session:r}=await createProgram(e)
await t.parseAsync(e,{from:"user"}).finally(async()=>{const e=await r.gitFault
if(e!==void 0)process.stderr.write(`pmf: ${(0,i.pj)(e)}\n`)})}catch(e){const t=e instanceof n.b7
process.exitCode=t&&e.exitCode===0?0:2
if(!t)process.stderr.write(`pmf: ${(0,i.pj)((0,s.Ic)(e))}\n`)
if(process.env.PMF_DEBUG&&e instanceof Error)process.stderr.write(`${e.stack??""}\n`)}}},71240:(e,t,r)=>{"use strict"
r.d(t,{N:()=>Session})
var i=r(76760)
var s=r(12512)
var n=r(3385)
var o=r(875)
const a={command:[2,30],actions:[2,32]}
async function gitVersionFault(e,t){const r=a[t]
const{stdout:i}=await e.start(["version"])
const[s,n,o]=/(\d+)\.(\d+)\S*/.exec(i.toString())??[]
return s!==void 0&&(Number(n)-r[0]||Number(o)-r[1])<0?`git ${s} is older than ${r.join(".")}, the oldest that pmf works with, so its results may be wrong. Update git.`:void 0}class Session{chosenFolder
isRoot
repository=(0,o.RZ)(()=>{const e=this.isRoot?n.L.at(this.resolve(".")):n.L.around(this.resolve("."))
this.gitFault=e.checkout&&gitVersionFault(e.checkout.git,"command")
return e})
gitFault
constructor(e,t=false){this.chosenFolder=e
this.isRoot=t}resolve(e){return(0,i.resolve)(this.chosenFolder()??".",e)}runOptions(e,t){const i=this.repository()
return{repository:i,configFile:e.config&&this.resolve(e.config),cache:e.full?void 0:{isCi:!["","false","0"].includes(process.env.CI??"")},lookUpFor:n=>{const a=(0,o.RZ)(async()=>(await Promise.all([r.e(8395),r.e(3547),r.e(1732)]).then(r.bind(r,17004))).gitHubLookUp({repository:i,config:n,env:process.env,patienceMs:t}))
return e.offline?s.WK:async e=>(await a())(e)}}}}},12512:(e,t,r)=>{"use strict"
r.d(t,{TN:()=>keyOf,WK:()=>offline,tO:()=>showRef,uA:()=>PullRequests})
var i=r(78128)
const offline=e=>Promise.resolve(e.map(()=>({is:"unknown",reason:"offline, so no pull request is looked up"})))
function keyOf({host:e="",repository:t="",number:r}){return`${e}/${t}#${r}`.toLowerCase()}function showRef({repository:e,number:t}){return`pull request #${t}${e===void 0?"":` of ${e}`}`}class PullRequests{lookUp
#e=new Map
constructor(e){this.lookUp=e}async ask(e){const t=(0,i.pD)(e,keyOf).filter(e=>!this.#e.has(keyOf(e)))
if(t.length===0)return
const r=await this.lookUp(t)
t.forEach((e,t)=>this.#e.set(keyOf(e),r[t]))}answer(e){return this.#e.get(keyOf(e))??{is:"unknown",reason:"a commit looks up only the numbers that it adds"}}}},91796:(e,t,r)=>{"use strict"
r.d(t,{D4:()=>decode,KK:()=>encodingFault,jB:()=>withLineEnds,lF:()=>encode})
var i=r(4573)
const s="\u20ac\x81\u201a\u0192\u201e\u2026\u2020\u2021\u02c6\u2030\u0160\u2039\u0152\x8d\u017d\x8f\x90\u2018\u2019\u201c\u201d\u2022\u2013\u2014\u02dc\u2122\u0161\u203a\u0153\x9d\u017e\u0178"
const n=/[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g
function decode(e){const units=()=>e.subarray(2,e.length-e.length%2)
if(e[0]===255&&e[1]===254)return{text:units().toString("utf16le"),encoding:"utf-16le"}
if(e[0]===254&&e[1]===255)return{text:Buffer.from(units()).swap16().toString("utf16le"),encoding:"utf-16be"}
let t=0
while(e[t]===239&&e[t+1]===187&&e[t+2]===191)t+=3
const r=t?"utf-8-bom":"utf-8"
const s=e.toString("utf8",t)
if(!s.includes("\ufffd")||(0,i.isUtf8)(e))return{text:s,encoding:r}
const o=e.toString("latin1",t)
return isMostlyUtf8(o)?{text:o.replace(n,fromEither),encoding:r}:{text:o.replace(/[\x80-\x9f]/g,fromEither),encoding:t?"windows-1252-bom":"windows-1252"}}function isMostlyUtf8(e){let t=0
for(const[r]of e.matchAll(n))t+=r.length>1?1:-1
return t>=0}function fromEither(e){return e.length>1?Buffer.from(e,"latin1").toString():s[e.charCodeAt(0)-128]??e}function encodingFault({bytes:e}){if(e.subarray(0,18).includes(0)&&decode(e.subarray(0,18)).text.slice(0,8).includes("\0"))return"starts with NUL bytes, as UTF-32 or UTF-16 without a BOM does"
return!(0,i.isUtf8)(e)&&decode(e).encoding==="windows-1252"&&isOtherCodePage(e)?"is in a code page that pmf cannot read, such as Shift JIS, GBK or Windows-1251":void 0}function isOtherCodePage(e){if(/(?<![A-Za-z])[\xc0-\xd6\xd8-\xf6\xf8-\xff]{4}/.test(e.toString("latin1")))return true
if(/[\x81-\x83\x88\x8b\x8d\x8f\x90\x98\x9d][\x40-\xfc]|[\x84-\x9f][\x80-\xfc]{2}[\x40-\xfc]/.test(e.toString("latin1"))&&decodedAs("shift_jis",e))return true
return["shift_jis","gbk","big5","euc-kr"].some(t=>/(?<![A-Za-z\u3040-\ud7a3])[\u3040-\ud7a3]{2,}(?![A-Za-z\u3040-\ud7a3])/.test(decodedAs(t,e)??""))}function decodedAs(e,t){try{return new TextDecoder(e,{fatal:true}).decode(t)}catch{return}}function encode({text:e,encoding:t}){switch(t){case"utf-8":return Buffer.from(e)
case"utf-8-bom":return Buffer.from(`\ufeff${e}`)
case"utf-16le":return Buffer.from(`\ufeff${e}`,"utf16le")
case"utf-16be":return Buffer.from(`\ufeff${e}`,"utf16le").swap16()
case"windows-1252":return Buffer.from(e.replace(/[\u0100-\uffff]/g,toWindows1252),"latin1")
case"windows-1252-bom":return Buffer.concat([Buffer.from("\ufeff"),encode({text:e,encoding:"windows-1252"})])}}function toWindows1252(e){const t=s.indexOf(e)
return t<0?`\\u${e.charCodeAt(0).toString(16).padStart(4,"0")}`:String.fromCharCode(128+t)}function withLineEnds(e,t){return Buffer.from(e.toString("latin1").replace(/\r?\n/g,t),"latin1")}},41825:(e,t,r)=>{"use strict"
r.d(t,{M1:()=>s,Mp:()=>o,PH:()=>a,VG:()=>c,gZ:()=>i,ou:()=>n})
const i=16*1024*1024
const s=200
const n=1
const o=1e6
const a=`is larger than the limit of ${i/1024/1024} MiB`
const c=2e4},49341:(e,t,r)=>{"use strict"
r.d(t,{E5:()=>n,FK:()=>isInside,ON:()=>treePath,P1:()=>linkTargets,Vb:()=>nameOf,YH:()=>isMarkdownOrMdx,gU:()=>isUrl,sl:()=>isMarkdown,uJ:()=>joinPath,yS:()=>folderOf})
var i=r(78128)
const s=/^\.?[\w-][\w.-]*(?:\/\.?[\w-][\w.-]*)*$/
function treePath(e,t=""){if(s.test(e))return t?`${t}/${e}`:e
const r=e.trim().replaceAll("\\","/")
if(/^(?:\/|[A-Za-z]:\/)/.test(r))return
const i=[]
for(const e of`${t}/${r}`.split("/"))if(e===".."){if(i.pop()===void 0)return}else if(e!==""&&e!==".")i.push(e)
return i.join("/")}function joinPath(...e){let t=""
for(const r of e)if(r)t=t?`${t}/${r}`:r
return t}function folderOf(e){return e.slice(0,Math.max(e.lastIndexOf("/"),0))}function nameOf(e){return e.slice(e.lastIndexOf("/")+1)}function isInside(e,t){return t===""||e===t||e.startsWith(t)&&e[t.length]==="/"}function isMarkdown(e){return/\.md$/i.test(e)}function isMarkdownOrMdx(e){return/\.mdx?$/i.test(e)}function isUrl(e){return/^(?:[a-z][a-z\d+.-]{1,30}:\/\/|mailto:|\/\/|www\.)/i.test(e)}function linkTargets(e){const t=unescaped(e)
return/[\u0300-\uffff]|%/.test(e)?(0,i.Am)(t.flatMap(e=>[e,e.normalize()])):t}function unescaped(e){if(!/[#%]/.test(e))return[e]
const t=e.split("#",1).join()
try{return(0,i.Am)([decodeURIComponent(t),t,e])}catch{return[t,e]}}const n=/\.(?:py|sh|bash|zsh|[cm]?[jt]s|rb|pl|php|ps1|cmd|bat)$/i},37319:(e,t,r)=>{"use strict"
r.d(t,{SH:()=>a,Wg:()=>lineIn,sC:()=>SourceFile})
var i=r(4573)
var s=r(76760)
var n=r(78473)
var o=r(91796)
function lineIn(e,t=1){return{file:e,line:()=>t}}const a="is kept in Git LFS, and git has only a pointer to it"
class SourceFile{path
bytes
knownId
unreadable
#t
#r
#i
cache=()=>{}
constructor(e,t,r,i){this.path=e
this.bytes=t
this.knownId=r
this.unreadable=i}static unreadable(e,t){return new SourceFile(e,Buffer.alloc(0),"",t)}as(e){return e===this.path?this:Object.assign(new SourceFile(e,this.bytes,this.knownId,this.unreadable),{cache:this.cache})}get id(){return this.knownId??=(0,n.zA)(this.bytes)}get contentId(){return this.#r??=this.bytes.includes(13)?(0,n.zA)((0,o.jB)(this.bytes,"\n")):this.id}get text(){if(this.#t===void 0){const{text:e}=(0,o.D4)(this.bytes)
this.#t=e.includes("\r")?e.replace(/\r\n?/g,"\n"):e}return this.#t}textThrough(e){const t=this.#t===void 0?this.bytes.indexOf(e,0,"latin1"):-1
const r=t<0?void 0:this.bytes.subarray(0,t+e.length)
return r===void 0||!(0,i.isUtf8)(r)||r.includes(13)||r.includes(0)?this.text:r.toString()}includes(e){return(this.bytes[0]??0)>=254?this.text.includes(e):this.bytes.includes(e,0,"latin1")}lineAt(e){const t=this.#s()
let[r,i]=[0,t.length]
while(i-r>1){const s=r+i>>1
if((t[s]??1/0)<=e)r=s
else i=s}return r+1}offsetOf(e){return this.#s()[e-1]??this.text.length}recall({name:e,schema:t},r){const i=this.cache()?.get(this.#n(e,r))
return i===void 0?void 0:t.safeParse(i).data}remember({name:e},t,r){this.cache()?.set(this.#n(e,r),t)}derive(e,t,r){const i=this.recall(e,r)
if(i!==void 0)return i
const s=t()
this.remember(e,s,r)
return s}at(e){return{file:this.path,line:()=>this.lineAt(e)}}#n(e,t){if(t===void 0)return`${e} ${s.posix.extname(this.path)} ${this.id}`
return t.length<=1500?`${e}: ${t}`:`${e} ${(0,n.D6)(t)}`}#s(){if(!this.#i){const{text:e}=this
this.#i=[0]
for(let t=e.indexOf("\n");t>=0;t=e.indexOf("\n",t+1))this.#i.push(t+1)}return this.#i}}},21313:(e,t,r)=>{"use strict"
r.d(t,{Lx:()=>urlPath,Pq:()=>json,pj:()=>plain,wD:()=>markdown})
const i=/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu
function plain(e){return e.replace(i,e=>e==="\n"?"\\n":unicodeEscape(e)).replaceAll("##[","## [").replace(/^(\s*):(?=:)/,"$1\\:")}function unicodeEscape(e){return`\\u${e.charCodeAt(0).toString(16).padStart(4,"0")}`}function markdown(e){return html(plain(e).replace(/[\\`*[\]|~$]|(?<![^\W_])_|_(?![^\W_])|:(?=\/\/)|(?<=www)\.|^[#+=-]|(?<=^\d{1,9})[.)]/gi,"\\$&")).replaceAll("@","@\u200b")}function html(e){return e.replaceAll("&","&amp;").replaceAll("<","&lt;").replaceAll(">","&gt;")}function urlPath(e){const t=Buffer.from(e).toString()
return encodeURIComponent(t).replaceAll("%2F","/").replaceAll("(","%28").replaceAll(")","%29")}function json(e){const t=JSON.stringify(e,null,2)
return`${t.replace(i,e=>e==="\n"?e:unicodeEscape(e)).replaceAll("##[","#\\u0023[")}\n`}},3385:(e,t,r)=>{"use strict"
r.d(t,{L:()=>Repository})
var i=r(73024)
var s=r(48161)
var n=r(76760)
var o=r(49438)
var a=r(78473)
var c=r(18019)
var l=r(875)
var u=r(37505)
var h=r(88372)
const d="100755"
function kindOfMode(e){if(e==="120000")return"link"
return e==="160000"?"submodule":"file"}async function commitSource(e,t,r){const i=new Map
for(const t of await listCommit(e,r)){const e=t.indexOf("\t")
i.set(t.slice(e+1),{kind:kindOfMode(t.slice(0,6)),isExecutable:t.startsWith(d),id:t.slice(t.indexOf(" ",7)+1,e)})}return{...blobSource(i,t),commit:r}}async function listCommit(e,t){const r=["ls-tree","-r","-z",t]
const{ok:i,stdout:s}=await e.start(r,{env:h.ZZ})
if(i)return s.toString().split("\0").filter(Boolean);(0,h._b)(e,["--no-walk",t])
return e.startRecords(r)}const f=["e69de29bb2d1d6434b8b29ae775ad8c2e48c5391","473a0f4c3be8a93681a267e3b1e9a7dcda1185436fe141f7749120a303721813"]
async function indexSource(e,t,r){const i=new Map
const s=[]
for(const t of await e.startRecords(["ls-files","--stage","-z"])){const e=t.indexOf("\t")
const[r,n]=[t.slice(e+1),t.slice(7,e-2)]
if(t[e-1]!=="0")throw new o.yo(`${r} has an unresolved merge conflict. Resolve it and git add it.`)
i.set(r,{kind:kindOfMode(t.slice(0,6)),id:n,isExecutable:t.startsWith(d)})
if(f.includes(n))s.push(r)}const{entries:n}=await r
const a=s.some(e=>!n.has(e))?e.records(["diff-files","--name-only","--relative","--diff-filter=A","-z"]):[]
for(const e of a)i.delete(e)
return{...blobSource(i,t),isIndex:true}}function blobSource(e,t){return{entries:e,preload:(r,i=[])=>{const blobsIn=e=>r.flatMap(t=>{const r=e.entries.get(t)
return r?.id===void 0||r.kind==="submodule"?[]:{path:t,id:r.id}})
t.preload([{entries:e},...i].flatMap(blobsIn))},read:r=>t.fromGit(r,e.get(r)?.id??"")}}async function diskSource(e,t,r){const s=t&&await listWithGit(e,t)
const o=s?.size?s:await listWithoutGit(e)
const a=blobSource(o,r)
return{entries:o,preload:a.preload,read:t=>{const{id:s,kind:c}=o.get(t)??{}
if(s!==void 0)return a.read(t)
return c==="link"&&kindOnDisk(e,t)==="link"?r.fromBytes(t,(0,i.readlinkSync)((0,n.join)(e,t),"buffer")):(0,u.m)(e,t,r)}}}async function listWithGit(e,t){const r=new Map
const i=[]
const s=new Set
for(const n of await t.startRecords(["ls-files","-z","-t","--stage","--cached","--deleted","--others","--exclude-standard"])){const t=n.indexOf("\t")
const o=n.slice(n[0]==="?"?2:t+1).replace(/\/$/,"")
const a=kindOfMode(n.slice(2,8))
if(a==="link")s.add(o)
if(n[0]==="H"&&a!=="link")r.set(o,{kind:a,isExecutable:n.startsWith(d,2)})
else if(n[0]==="S"&&!kindOnDisk(e,o))r.set(o,{kind:a,id:n.slice(9,t-2)})
else i.push(o)}const n=(0,l.RZ)(()=>t.ask(["config","--type=bool","core.symlinks"])==="false")
for(const t of i){const i=kindOnDisk(e,t)
if(i)r.set(t,{kind:i==="file"&&s.has(t)&&n()?"link":i})
else r.delete(t)}const o=i.filter(e=>r.get(e)?.kind==="link"&&!s.has(e))
if(o.length>0)for(const e of r.keys())if(o.some(t=>e.startsWith(`${t}/`)))r.delete(e)
return r}function kindOnDisk(e,t){try{const r=(0,i.lstatSync)((0,n.join)(e,t))
if(r.isDirectory())return(0,i.lstatSync)((0,n.join)(e,t,".git"),{throwIfNoEntry:false})&&"submodule"
return r.isSymbolicLink()?"link":"file"}catch(e){return(0,o.$N)(e)==="ENOENT"||(0,o.$N)(e)==="ENOTDIR"?void 0:"file"}}async function listWithoutGit(e){const{default:t}=await r.e(5648).then(r.t.bind(r,25648,23))
const i=t.sync("**",{cwd:e,dot:true,objectMode:true,onlyFiles:false,followSymbolicLinks:false,ignore:["**/node_modules/**","**/.git/**"]})
const s=i.filter(({dirent:e})=>!e.isDirectory())
return new Map(s.map(({path:e,dirent:t})=>[e,{kind:t.isSymbolicLink()?"link":"file"}]))}var p=r(37319)
var m=r(50389)
const g="version https://git-lfs.github.com/spec/v1"
const _=1024
function fileOf(e,t,r){const i=t.length<=_&&t.toString("latin1",0,g.length)===g
return i?p.sC.unreadable(e,p.SH):new p.sC(e,t,r)}class FilePool{#o=new Map
#a
parseCache
#c=()=>this.parseCache
constructor(e){this.#a=new m.B(e)}preload(e){this.#a.load(e.filter(({path:e,id:t})=>!this.#l(e,e=>e.id===t)).map(({id:e})=>e))}fromGit(e,t){const r=this.#l(e,e=>e.id===t)
if(r)return r
const i=this.#a.get(t)
return this.#u(Buffer.isBuffer(i)?fileOf(e,i,t):p.sC.unreadable(e,i.unreadable))}fromBytes(e,t){return this.#l(e,e=>!e.unreadable&&e.bytes.equals(t))??this.#u(fileOf(e,t))}#l(e,t){return this.#o.get(e)?.find(t)}#u(e){e.cache=this.#c
this.#o.set(e.path,[e,...this.#o.get(e.path)??[]])
return e}}var v=r(73628)
const b=[".pmf.yml",".claude/features",".claude/skills",".claude-plugin","docs/case-studies"]
class Repository{root
checkout
pool
historyCache
fetchesHistory=false
constructor(e,t){this.root=e
this.checkout=t
this.pool=new FilePool(t?.git??new c.T(e))}static at(e){if(!(0,i.statSync)(e,{throwIfNoEntry:false})?.isDirectory())throw new o.yo(`${e} is not a folder. Name the folder that holds the records.`)
const t=(0,i.realpathSync)(e)
return new Repository(t,findCheckout(t))}static around(e){const t=Repository.at(e)
if(!t.checkout)return t
let r=t.root
for(let e=t.checkout.prefix.split("/").length-1;e>0;e--){if(b.some(e=>(0,i.existsSync)((0,n.join)(r,e))))break
r=(0,n.dirname)(r)}return r===t.root?t:Repository.at(r)}requireCheckout(){if(this.checkout)return this.checkout
const{complaint:e}=new c.T(this.root).attempt(["rev-parse","--show-toplevel"])
const t=e.includes("dubious ownership")?"If you trust it, add it to git's safe.directory.":"Run git init, or check the repository out first."
throw new o.yo(`this needs a git checkout, and git sees none at ${this.root} (${e}). ${t}`)}get git(){return this.requireCheckout().git}privatePath(e){return this.checkout&&(0,n.join)(this.checkout.commonFolder,"pmf",e)}writersPath(e){const t=`${(0,a.BC)(this.root)}.${e}`
return this.privatePath(t)??(0,n.join)((0,s.tmpdir)(),`pmf-${t}`)}async workingTree(){return new v.PH(await diskSource(this.root,this.checkout?.git,this.pool))}async indexTree(e){return new v.PH(await indexSource(this.git,this.pool,e.then(({source:e})=>e)))}async commitTree(e){return new v.PH(await commitSource(this.git,this.pool,e))}}function isOwnGitFolder(e){const t=(0,i.lstatSync)(e,{throwIfNoEntry:false})
return t?.isDirectory()===true&&t.uid===process.getuid?.()&&(0,i.existsSync)((0,n.join)(e,"HEAD"))}function findCheckout(e){const t=new c.T(e)
const r=(0,n.join)(e,".git")
const i=["GIT_DIR","GIT_WORK_TREE","GIT_COMMON_DIR"].some(e=>process.env[e])
if(!i&&isOwnGitFolder(r))return{git:t,top:e,prefix:"",gitFolder:r,commonFolder:r}
const s=t.attempt(["rev-parse","--show-toplevel","--absolute-git-dir","--git-common-dir","--show-prefix"])
if(!s.ok)return
const[o="",a="",l="",u=""]=s.stdout.toString().split("\n")
return{git:t,top:o,prefix:u,gitFolder:a,commonFolder:(0,n.resolve)(e,l)}}},49438:(e,t,r)=>{"use strict"
r.d(t,{$N:()=>codeOf,Ic:()=>describeFailure,bD:()=>messageOf,yo:()=>UserError})
class UserError extends Error{name="UserError"}function messageOf(e){return e instanceof Error?e.message:String(e)}function codeOf(e){return e instanceof Error&&"code"in e&&typeof e.code==="string"?e.code:void 0}function describeFailure(e){if(e instanceof UserError)return e.message
if(e instanceof Error&&"syscall"in e)return`${e.message}. Check the path and its permissions.`
return`internal error: ${messageOf(e)}. Please report it; PMF_DEBUG=1 shows the stack.`}},78473:(e,t,r)=>{"use strict"
r.d(t,{BC:()=>shortHash,D6:()=>longHash,zA:()=>blobId})
var i=r(77598)
function longHash(e){return(0,i.createHash)("sha256").update(e).digest("hex")}function shortHash(e){return longHash(e).slice(0,16)}function blobId(e){return(0,i.createHash)("sha1").update(`blob ${e.length}\0`).update(e).digest("hex")}},78128:(e,t,r)=>{"use strict"
r.d(t,{$z:()=>groupBy,Am:()=>unique,VN:()=>chunks,cz:()=>sum,n6:()=>compareText,pD:()=>uniqueBy})
function groupBy(e,t){const r=new Map
for(const i of e){const e=t(i)
const s=r.get(e)
if(s)s.push(i)
else r.set(e,[i])}return r}function unique(e){return[...new Set(e)]}function uniqueBy(e,t){const r=new Set
return e.filter(e=>r.size<r.add(t(e)).size)}function chunks(e,t){return Array.from({length:Math.ceil(e.length/t)},(r,i)=>e.slice(i*t,(i+1)*t))}function sum(e){return e.reduce((e,t)=>e+t,0)}function compareText(e,t){return e<t?-1:Number(e>t)}},875:(e,t,r)=>{"use strict"
r.d(t,{Ln:()=>keysBehind,RZ:()=>lazy,ph:()=>memo})
const i=new WeakMap
function memo(e){const t=new WeakMap
return r=>{let s=t.get(r)
try{if(!s)t.set(r,s={value:e(r)})}catch(e){if(e instanceof Error)i.set(e,[...keysBehind(e),r])
throw e}return s.value}}function keysBehind(e){return(e instanceof Error?i.get(e):void 0)??[]}function lazy(e){let t
return()=>(t??={value:e()}).value}},36188:(e,t,r)=>{"use strict"
r.d(t,{TV:()=>isExecutable,Xd:()=>startProgram,cY:()=>startUsersCommand,mB:()=>runProgram})
var i=r(31421)
var s=r(73024)
var n=r(76760)
function isExecutable(e){try{if(!(0,s.statSync)(e,{throwIfNoEntry:false})?.isFile())return false;(0,s.accessSync)(e,s.constants.X_OK)
return true}catch{return false}}function programFile(e,t=process.platform,r=process.env.PATH??"/usr/bin:/bin"){const fileIn=r=>(0,n.join)(r,t==="win32"?`${e}.exe`:e)
const i=r.split(n.delimiter).map(e=>e.replaceAll('"',""))
return i.filter(n.isAbsolute).map(fileIn).find(isExecutable)??fileIn((0,n.join)((0,n.dirname)(process.execPath),"not on PATH"))}function runProgram(e,t,r={}){return(0,i.spawnSync)(programFile(e),t,r)}function startProgram(e,t,r){return(0,i.spawn)(programFile(e),t,{...r,stdio:"pipe"})}function startUsersCommand(e,t){const r=process.platform==="win32"
const s=r?programFile("cmd"):true
return(0,i.spawn)(e,{cwd:t,shell:s,detached:!r,stdio:["ignore","pipe","pipe"]})}},67157:(e,t,r)=>{"use strict"
r.d(t,{B:()=>s,x:()=>i})
const i="7.7.0"
const s="23bebf8dfdafec8c"},84040:(e,t,r)=>{"use strict"
r.d(t,{$Q:()=>clip,KE:()=>listed,Nt:()=>escapeRegExp,U9:()=>count,au:()=>didYouMean,hD:()=>quote,pA:()=>nearest})
var i=r(21916)
function count(e,t,r=`${t}s`){return`${e} ${e===1?t:r}`}function listed(e,t="or"){return e.length<2?e.join(""):`${e.slice(0,-1).join(", ")} ${t} ${e.at(-1)??""}`}function clip(e,t){return e.length<=t?e:`${e.slice(0,t-1).replace(/[\ud800-\udbff]$/,"")}\u2026`}function quote(e){return`"${clip(e,120)}"`}function nearest(e,t,r=1/0){const s=e.slice(0,200).toLowerCase()
let n
let o=Math.min(Math.max(2,Math.floor(s.length/3)),r)+1
for(const e of t){const t=e.toLowerCase()
const r=Math.min((0,i.Io)(s,t),s.length>3&&t.startsWith(s)?2:1/0)
if(r<o)[n,o]=[e,r]}return n}function didYouMean(e,t){const r=nearest(e,t)
return r===void 0?"":` Did you mean "${r}"?`}function escapeRegExp(e){return e.replace(/[.*+?^${}()|[\]\\]/g,"\\$&")}},28251:(e,t,r)=>{"use strict"
r.d(t,{P:()=>differenceOf})
var i=r(875)
const differenceOf=(e,t)=>s(e.source)(t.source)
const s=(0,i.ph)(({entries:e})=>(0,i.ph)(({entries:t})=>{const[r,i]=[[],[]]
t.forEach(({id:t,kind:s,isExecutable:n},o)=>{const a=e.get(o)
if(!a)r.push(o)
else if(a.id!==t||a.kind!==s||a.isExecutable!==n)i.push(o)})
const s=t.size-r.length<e.size?[...e.keys()].filter(e=>!t.has(e)):[]
const n=[...r,...i,...s]
const o=n.some(r=>{const[i="file",s="file"]=[e.get(r)?.kind,t.get(r)?.kind]
return i!==s||s==="link"})
return{paths:n,added:r,removed:s,altersLinks:o}}))},50389:(e,t,r)=>{"use strict"
r.d(t,{B:()=>Blobs,Q:()=>objectsIn})
var i=r(41825)
var s=r(49438)
var n=r(78128)
var o=r(88372)
const a={unreadable:"is missing from git's objects (fetch again, or run git fsck)"}
class Blobs{git
#h=new Map
constructor(e){this.git=e}load(e){const t=(0,n.Am)(e).filter(e=>!this.#h.has(e))
if(t.length===0)return
const r=this.#d(t)
const i=t.filter(e=>!this.#h.has(e))
const c=i.length>0&&(0,o.$u)(this.git,i)?this.#d(i):r
if(c!==void 0)throw new s.yo(`git could not read the repository's files: ${c}`)
for(const e of i)if(!this.#h.has(e))this.#h.set(e,a)}get(e){this.load([e])
return this.#h.get(e)??a}#d(e){const t=this.#f("--batch",e,i.gZ)
const r=t.overflowed?this.#p(e):t
if(!r.ok)return r.complaint
for(const e of objectsIn(r.stdout))if(e)this.#h.set(e.id,e.bytes)
return}#p(e){const t=this.#f("--batch-check",e)
if(!t.ok)return t
for(const e of t.stdout.toString().split("\n")){const[t="",,r]=e.split(" ")
if(Number(r)>i.gZ)this.#h.set(t,{unreadable:i.PH})}const r=e.filter(e=>!this.#h.has(e))
return this.#f("--batch",r)}#f(e,t,r){return this.git.attempt(["cat-file",e,"--buffer"],{input:(0,o.tv)(t),env:o.ZZ,maxBytes:r})}}function objectsIn(e){const t=[]
for(let r=0;r<e.length;){const i=e.indexOf(10,r)+1
const s=e.toString("latin1",r,i-1)
const[n="",,o]=s.endsWith(" missing")?[]:s.split(" ")
r=o===void 0?i:i+Number(o)+1
t.push(o===void 0?void 0:{id:n,bytes:e.subarray(i,r-1)})}return t}},18019:(e,t,r)=>{"use strict"
r.d(t,{T:()=>Git})
var i=r(49438)
var s=r(36188)
var n=r(73024)
var o=r(76760)
const a=50
const c=["GIT_LITERAL_PATHSPECS","GIT_GLOB_PATHSPECS","GIT_NOGLOB_PATHSPECS","GIT_ICASE_PATHSPECS","GIT_CONFIG","GIT_REDIRECT_STDOUT","GIT_REDIRECT_STDERR"]
function foldersFrom(e){return(0,o.dirname)(e)===e?[e]:[e,...foldersFrom((0,o.dirname)(e))]}function topByIndex(e,t,r){const i={...process.env,GIT_DIR:t,GIT_INDEX_FILE:r,GIT_WORK_TREE:"."}
const{stdout:c}=(0,s.mB)("git",["-c","core.fsmonitor=false","ls-files","-z"],{env:i,maxBuffer:2**31-1})
const l=String(c).split("\0").filter(Boolean)
const u=l.filter((e,t)=>t%Math.ceil(l.length/a)===0)
const h=e.map(e=>u.filter(t=>(0,n.existsSync)((0,o.join)(e,t))).length)
return e[h.indexOf(Math.max(...h))]}function topOfWorkTree({GIT_DIR:e,GIT_WORK_TREE:t},r){const i=foldersFrom(process.cwd())
if(t&&(0,o.isAbsolute)(t))return t
if(!e||!(0,o.isAbsolute)(e))return i.find(t=>(0,n.existsSync)((0,o.join)(t,e??".git")))
const isOwner=t=>{const r=(0,o.join)(t,".git")
try{const i=(0,n.existsSync)((0,o.join)(r,"HEAD"))?r:(0,o.resolve)(t,(0,n.readFileSync)(r,"utf8").replace("gitdir:","").trim())
return(0,n.realpathSync)(i)===(0,n.realpathSync)(e)}catch{return false}}
return(t?void 0:i.find(isOwner))??((0,o.isAbsolute)(r)?topByIndex(i,e,r):void 0)}function inheritedEnvironment(){const e={...process.env,GIT_TERMINAL_PROMPT:"0",GIT_OPTIONAL_LOCKS:"0",LC_ALL:"C"}
for(const t of c)e[t]=void 0
const t=(e.GIT_INDEX_FILE?topOfWorkTree(e,e.GIT_INDEX_FILE):void 0)??"."
if(e.GIT_DIR)e.GIT_WORK_TREE??="."
for(const r of["GIT_DIR","GIT_WORK_TREE","GIT_INDEX_FILE"]){const i=e[r]
if(i)e[r]=(0,o.resolve)(t,i)}return e}const l=["core.fsmonitor=false","core.quotePath=false","color.diff=false","color.grep=false","diff.algorithm=myers","diff.ignoreSubmodules=dirty","diff.orderFile=/dev/null","diff.relative=false","diff.renameLimit=1000","grep.fullName=false","grep.patternType=basic","i18n.logOutputEncoding=UTF-8","log.follow=false","log.showRoot=true","log.showSignature=false","status.showUntrackedFiles=normal","submodule.recurse=false"].flatMap(e=>["-c",e])
class Git{folder
#m=inheritedEnvironment()
constructor(e){this.folder=e}invocation(e,t){const r=Object.entries({...this.#m,...t}).flatMap(([e,t])=>t===void 0?[]:[[e,t]])
return{args:[...l,...e],cwd:this.folder,env:Object.fromEntries(r)}}attempt(e,{input:t,env:r,maxBytes:n=2**31-1}={}){const{status:o,stdout:a,stderr:c,error:u}=(0,s.mB)("git",[...l,...e],{cwd:this.folder,env:{...this.#m,...r},input:t,maxBuffer:n})
if((0,i.$N)(u)==="ENOENT")return{ok:false,stdout:Buffer.alloc(0),complaint:"git is not on PATH; install it",overflowed:false}
return{ok:o===0&&!u,stdout:a,complaint:causeIn(String(c)),overflowed:(0,i.$N)(u)==="ENOBUFS"}}bytes(e,t){return this.#g(e,this.attempt(e,t))}records(e,t){return recordsIn(this.bytes(e,t))}async startBytes(e,t){return this.#g(e,await this.start(e,t))}async startRecords(e){return recordsIn(await this.startBytes(e))}ask(e,t){const{ok:r,stdout:i}=this.attempt(e,t)
return r?i.toString().trim():void 0}start(e,{env:t,input:r,signal:i}={}){return new Promise(n=>{const o=(0,s.Xd)("git",[...l,...e],{cwd:this.folder,env:{...this.#m,...t},signal:i})
o.stdin.on("error",()=>{}).end(r)
const a=[]
let c=""
o.stdout.on("data",e=>a.push(e))
o.stderr.on("data",e=>c+=e.toString())
o.on("close",e=>{n({ok:e===0,stdout:Buffer.concat(a),complaint:causeIn(c),overflowed:false})})
o.on("error",e=>{o.stdout.destroy()
o.stderr.destroy()
n({ok:false,stdout:Buffer.alloc(0),complaint:i?.aborted?"no answer in time":e.message,overflowed:false})})})}#g(e,{ok:t,stdout:r,complaint:s}){if(!t)throw new i.yo(`git ${e[0]??""} failed in ${this.folder}: ${s}`)
return r}}function recordsIn(e){return e.toString().split("\0").filter(Boolean)}function causeIn(e){const t=e.trim().split("\n")
return(t.find(e=>/^(?:fatal|error): /.test(e))??t[0]??"").replace(/^(?:fatal|error): /,"")}},88372:(e,t,r)=>{"use strict"
r.d(t,{$u:()=>fetchMissingBlobs,ZZ:()=>a,_b:()=>fetchMissingTrees,th:()=>isPartialClone,tv:()=>idLines})
var i=r(49438)
var s=r(78128)
var n=r(875)
var o=r(84040)
const a={GIT_NO_LAZY_FETCH:"1",GIT_ALLOW_PROTOCOL:"none"}
const c=[200,800]
function isPassingFault(e){return/(?:returned error:|HTTP) (?:5\d\d|429)|RPC failed; curl|early EOF|unexpected disconnect|connection (?:was )?reset|empty reply|timed out/i.test(e)}function fetchMissingBlobs(e,t){const r=l(e)
if(r.length===0)return false
const i=e.bytes(["rev-list","--objects","--ignore-missing","--missing=allow-any","--stdin"],{input:idLines(t),env:a})
const s=new Set(i.toString().split(/\s+/))
return fetchObjects(e,r,t.filter(e=>!s.has(e)))}function fetchMissingTrees(e,t){const r=l(e)
const filterOf=t=>e.ask(["config",`remote.${t}.partialCloneFilter`])??""
if(r.every(e=>filterOf(e).startsWith("blob:")))return
const i=e.ask(["rev-list",...t,"--"],{env:a})?.replaceAll("-","")
if(!i)return
const s=["--objects","--no-walk","--quiet","--filter=blob:none","--missing=print","--stdin"]
const n=e.bytes(["rev-list",...s],{input:`${i}\n`,env:a})
fetchObjects(e,r,n.toString().match(/(?<=^\?)\w+/gm)??[])}function isPartialClone(e){return l(e).length>0}function idLines(e){return e.map(e=>`${e}\n`).join("")}function fetchObjects(e,t,r){if(r.length===0)return false
const s=[]
for(const i of t){const{ok:t,complaint:n}=fetchFrom(e,i,r)
if(t)return true
s.push(`${i} (${n})`)}throw new i.yo(`this partial clone lacks files that git could not fetch from ${(0,o.KE)(s)}. Check that you can fetch, or clone without a filter.`)}function fetchFrom(e,t,r){const i=["--quiet","--no-tags","--no-write-fetch-head","--no-recurse-submodules","--no-auto-gc"]
const s=["-c","fetch.negotiationAlgorithm=noop","fetch",...i,"--filter=blob:none","--stdin"]
for(let i=0;;i++){const n=e.attempt([...s,"--",t],{input:idLines(r)})
const o=c[i]
if(n.ok||o===void 0||!isPassingFault(n.complaint))return n
Atomics.wait(new Int32Array(new SharedArrayBuffer(4)),0,0,o)}}const l=(0,n.ph)(e=>{const t=e.ask(["config","--get-regexp",String.raw`^(remote\..*\.promisor|extensions\.partialclone)$`])
const r=(t??"").matchAll(/^remote\.(.+)\.promisor(?: (?:true|yes|on|1))?$|^extensions\.\w+ (.+)$/gim)
return(0,s.Am)([...r].flatMap(([,e,t])=>e??t??[]))})},37505:(e,t,r)=>{"use strict"
r.d(t,{m:()=>readFromDisk})
var i=r(73024)
var s=r(76760)
var n=r(41825)
var o=r(49341)
var a=r(37319)
var c=r(49438)
var l=r(73628)
const u=i.constants.O_RDONLY|i.constants.O_NOFOLLOW|i.constants.O_NONBLOCK
const h=256*1024
let d=Buffer.alloc(0)
function readFromDisk(e,t,r){const i=`${e}/${t}`
try{const e=readWithin(i)
return e?r.fromBytes(t,e):a.sC.unreadable(t,n.PH)}catch(n){const u=(0,c.$N)(n)==="ELOOP"?linkTarget(i):void 0
if(u===void 0)return a.sC.unreadable(t,`cannot be opened (${(0,c.$N)(n)??"unknown error"})`)
const h=(0,o.ON)((0,s.relative)(e,u))
return h===void 0?a.sC.unreadable(t,l.X$):readFromDisk(e,h,r).as(t)}}function linkTarget(e){try{return(0,i.realpathSync)(e)}catch{return}}function readWithin(e){const t=(0,i.openSync)(e,u)
try{if(d.length<h)d=Buffer.allocUnsafeSlow(h*16)
const e=(0,i.readSync)(t,d,0,h,0)
if(e===h)return(0,i.fstatSync)(t).size>n.gZ?void 0:(0,i.readFileSync)(t)
const r=d.subarray(0,e)
d=d.subarray(e)
return r}finally{(0,i.closeSync)(t)}}},73628:(e,t,r)=>{"use strict"
r.d(t,{PH:()=>Tree,X$:()=>l,sl:()=>preloadTogether})
var i=r(49341)
var s=r(37319)
var n=r(78128)
var o=r(875)
var a=r(28251)
const c=Symbol("beyond")
const l="lies behind a link or submodule that leaves the repository"
const u=40
const h=/[^ -~]/
class Tree{#_
#v=new Map
#b=(0,o.RZ)(()=>indexFolders(this.source.entries.keys()))
#w=(0,o.RZ)(()=>{const e=new Map
this.source.entries.forEach((t,r)=>{if(t.kind!=="file")e.set(r,t)})
this.source.preload?.([...e].flatMap(([e,{kind:t}])=>t==="link"?e:[]))
return e})
#O=(0,o.RZ)(()=>new Set([...this.#w().keys()].map(topOf)))
#y=(0,o.RZ)(()=>(0,n.$z)(this.source.entries.keys(),i.Vb))
#x=(0,o.RZ)(()=>(0,n.$z)(this.source.entries.keys(),endingOf))
#k=(0,o.RZ)(()=>(0,n.$z)(this.#b().keys(),i.Vb))
#C=(0,o.RZ)(()=>new Set([...this.#y().keys(),...this.#k().keys()].map(foldName)))
#A=(0,o.ph)(e=>e.toSorted())
#E=(0,o.ph)(e=>(0,n.$z)(this.#A(e),e=>e.toLowerCase()))
commit
isIndex
constructor(e){this.#_=e
this.commit=e.commit
this.isIndex=e.isIndex===true}get source(){return this.#_}paths(){return[...this.source.entries.keys()]}pathsNotIn(e){return(0,a.P)(this,e).removed}links(){return[...this.#w().keys()]}isListed(e){return this.source.entries.has(e)}entryOf(e){return this.source.entries.get(this.realPath(e)??e)}has(e){return this.#S(e)!==void 0}hasFile(e){const t=this.#S(e)
return t===c||t!==void 0&&this.source.entries.has(t)}hasFolder(e){const t=this.realPath(e)
return t!==void 0&&!this.source.entries.has(t)}realPath(e){const t=this.#S(e)
return t===c?void 0:t}isPlain(e){return!this.links().some(t=>(0,i.FK)(t,e)||(0,i.FK)(e,t))}namesOf(e){const t=this.links().flatMap(t=>{const r=this.realPath(t)
return r!==void 0&&(0,i.FK)(e,r)?(0,i.uJ)(t,e.slice(r?r.length+1:0)):[]})
return[e,...t]}filesNamed(e){return this.#y().get(e)??[]}hasNameLike(e){return this.#C().has(foldName(e))}filesEndingIn(e){return this.#x().get(e.toLowerCase())??[]}hasEnding(e){return this.filesEndingIn(e).length>0}foldersNamed(e){return this.#k().get(e)??[]}children(e){const t=this.realPath(e)
const r=t===void 0?void 0:this.#b().get(t)
return r?this.#A(r):[]}filesUnder(e){const t=[]
const r=this.#w().size>0
const s=new Set
const n=[e]
const walk=(e,o)=>{if(o===c)t.push(e)
if(typeof o!=="string"||s.size===s.add(o).size)return
if(this.source.entries.has(o))t.push(e)
for(const s of this.#b().get(o)??[]){const a=(0,i.uJ)(o,s)
const c=e===o?a:(0,i.uJ)(e,s)
const l=this.source.entries.get(a)?.kind
if(l==="file"&&!r)t.push(c)
else if(l==="link")n.push(c)
else if(l!=="submodule")walk(c,a)}}
for(const e of n)walk(e,this.#S(e))
return t.filter(t=>t!==e).sort()}otherCase(e){let t=""
for(const r of e.split("/")){const e=this.#b().get(this.realPath(t)??t)
const s=e&&this.#E(e).get(r.toLowerCase())
const n=s?.includes(r)?r:s?.[0]
if(n===void 0)return
t=(0,i.uJ)(t,n)}return t===e?void 0:t}read(e){const t=this.#S(e)
if(t===void 0||t!==c&&!this.source.entries.has(t))return
let r=this.#v.get(e)
if(!r){r=t===c?s.sC.unreadable(e,l):this.source.read(t).as(e)
this.#v.set(e,r)}return r}whyUnread(e){return this.#v.get(e)?.unreadable}readAll(e){this.source.preload?.(e.flatMap(e=>this.#v.has(e)?[]:this.realPath(e)??[]))
return e.flatMap(e=>this.read(e)??[])}#S(e){const t=this.source.entries.get(e)?.kind
if(t==="file"||t===void 0&&this.#b().has(e))return e
const r=!this.#O().has(topOf(e))||t===void 0&&this.#b().has((0,i.yS)(e))
const s=r?e:this.#$(e)
if(typeof s!=="string"||this.#T(s))return s
return h.test(s)?[s.normalize("NFC"),s.normalize("NFD")].find(e=>this.#T(e)):void 0}#T(e){return this.source.entries.has(e)||this.#b().has(e)}#$(e,t=0){for(let r=-1;r<e.length;){r=e.indexOf("/",r+1)
if(r<0)r=e.length
const s=e.slice(0,r)
const n=this.#w().get(s)?.kind
if(n==="submodule")return c
if(n!=="link")continue
if(t===u)return
const o=(0,i.ON)(this.source.read(s).text,(0,i.yS)(s))
return o===void 0?c:this.#$((0,i.uJ)(o,e.slice(r+1)),t+1)}return e}}function preloadTogether([e,...t],r){e?.source.preload?.(r,t.map(({source:e})=>e))}const foldName=e=>(h.test(e)?e.normalize():e).toLowerCase()
function endingOf(e){const t=e.lastIndexOf(".")
return t>e.lastIndexOf("/")?e.slice(t).toLowerCase():""}function topOf(e){const t=e.indexOf("/")
return t<0?e:e.slice(0,t)}function indexFolders(e){const t=new Map([["",[]]])
const add=e=>{const r=(0,i.yS)(e)
const s=t.get(r)
if(s)s.push((0,i.Vb)(e))
else{t.set(r,[(0,i.Vb)(e)])
add(r)}}
for(const t of e)add(t)
return t}},41902:e=>{"use strict"
e.exports=require("./no-engines.js")},42613:e=>{"use strict"
e.exports=require("assert")},49140:e=>{"use strict"
e.exports=require("constants")},24434:e=>{"use strict"
e.exports=require("events")},79896:e=>{"use strict"
e.exports=require("fs")},58611:e=>{"use strict"
e.exports=require("http")},65692:e=>{"use strict"
e.exports=require("https")},69278:e=>{"use strict"
e.exports=require("net")},34589:e=>{"use strict"
e.exports=require("node:assert")},16698:e=>{"use strict"
e.exports=require("node:async_hooks")},4573:e=>{"use strict"
e.exports=require("node:buffer")},31421:e=>{"use strict"
e.exports=require("node:child_process")},37540:e=>{"use strict"
e.exports=require("node:console")},77598:e=>{"use strict"
e.exports=require("node:crypto")},53053:e=>{"use strict"
e.exports=require("node:diagnostics_channel")},40610:e=>{"use strict"
e.exports=require("node:dns")},78474:e=>{"use strict"
e.exports=require("node:events")},73024:e=>{"use strict"
e.exports=require("node:fs")},37067:e=>{"use strict"
e.exports=require("node:http")},32467:e=>{"use strict"
e.exports=require("node:http2")},98995:e=>{"use strict"
e.exports=require("node:module")},77030:e=>{"use strict"
e.exports=require("node:net")},48161:e=>{"use strict"
e.exports=require("node:os")},76760:e=>{"use strict"
e.exports=require("node:path")},643:e=>{"use strict"
e.exports=require("node:perf_hooks")},1708:e=>{"use strict"
e.exports=require("node:process")},41792:e=>{"use strict"
e.exports=require("node:querystring")},57075:e=>{"use strict"
e.exports=require("node:stream")},38321:e=>{"use strict"
e.exports=require("node:stream/consumers")},58500:e=>{"use strict"
e.exports=require("node:timers/promises")},41692:e=>{"use strict"
e.exports=require("node:tls")},7066:e=>{"use strict"
e.exports=require("node:tty")},73136:e=>{"use strict"
e.exports=require("node:url")},57975:e=>{"use strict"
e.exports=require("node:util")},73429:e=>{"use strict"
e.exports=require("node:util/types")},75919:e=>{"use strict"
e.exports=require("node:worker_threads")},38522:e=>{"use strict"
e.exports=require("node:zlib")},70857:e=>{"use strict"
e.exports=require("os")},16928:e=>{"use strict"
e.exports=require("path")},2203:e=>{"use strict"
e.exports=require("stream")},13193:e=>{"use strict"
e.exports=require("string_decoder")},64756:e=>{"use strict"
e.exports=require("tls")},39023:e=>{"use strict"
e.exports=require("util")},28167:e=>{"use strict"
e.exports=require("worker_threads")},18909:(e,t,r)=>{const{Argument:i}=r(49154)
const{Command:s}=r(34348)
const{CommanderError:n,InvalidArgumentError:o}=r(41135)
const{Help:a}=r(79754)
const{Option:c}=r(45240)
t.DM=new s
t.gu=e=>new s(e)
t.Ww=(e,t)=>new c(e,t)
t.er=(e,t)=>new i(e,t)
t.uB=s
t.c$=c
t.ef=i
t._V=a
t.b7=n
t.Di=o
t.a2=o},49154:(e,t,r)=>{const{InvalidArgumentError:i}=r(41135)
class Argument{constructor(e,t){this.description=t||""
this.variadic=false
this.parseArg=void 0
this.defaultValue=void 0
this.defaultValueDescription=void 0
this.argChoices=void 0
switch(e[0]){case"<":this.required=true
this._name=e.slice(1,-1)
break
case"[":this.required=false
this._name=e.slice(1,-1)
break
default:this.required=true
this._name=e
break}if(this._name.endsWith("...")){this.variadic=true
this._name=this._name.slice(0,-3)}}name(){return this._name}_collectValue(e,t){if(t===this.defaultValue||!Array.isArray(t))return[e]
t.push(e)
return t}default(e,t){this.defaultValue=e
this.defaultValueDescription=t
return this}argParser(e){this.parseArg=e
return this}choices(e){this.argChoices=e.slice()
this.parseArg=(e,t)=>{if(!this.argChoices.includes(e))throw new i(`Allowed choices are ${this.argChoices.join(", ")}.`)
if(this.variadic)return this._collectValue(e,t)
return e}
return this}argRequired(){this.required=true
return this}argOptional(){this.required=false
return this}}function humanReadableArgName(e){const t=e.name()+(e.variadic===true?"...":"")
return e.required?"<"+t+">":"["+t+"]"}t.Argument=Argument
t.humanReadableArgName=humanReadableArgName},34348:(e,t,r)=>{const i=r(78474).EventEmitter
const s=r(31421)
const n=r(76760)
const o=r(73024)
const a=r(1708)
const{Argument:c,humanReadableArgName:l}=r(49154)
const{CommanderError:u}=r(41135)
const{Help:h,stripColor:d}=r(79754)
const{Option:f,DualOptions:p}=r(45240)
const{suggestSimilar:m}=r(65030)
class Command extends i{constructor(e){super()
this.commands=[]
this.options=[]
this.parent=null
this._allowUnknownOption=false
this._allowExcessArguments=false
this.registeredArguments=[]
this._args=this.registeredArguments
this.args=[]
this.rawArgs=[]
this.processedArgs=[]
this._scriptPath=null
this._name=e||""
this._optionValues={}
this._optionValueSources={}
this._storeOptionsAsProperties=false
this._actionHandler=null
this._executableHandler=false
this._executableFile=null
this._executableDir=null
this._defaultCommandName=null
this._exitCallback=null
this._aliases=[]
this._combineFlagAndOptionalValue=true
this._description=""
this._summary=""
this._argsDescription=void 0
this._enablePositionalOptions=false
this._passThroughOptions=false
this._lifeCycleHooks={}
this._showHelpAfterError=false
this._showSuggestionAfterError=true
this._savedState=null
this._outputConfiguration={writeOut:e=>a.stdout.write(e),writeErr:e=>a.stderr.write(e),outputError:(e,t)=>t(e),getOutHelpWidth:()=>a.stdout.isTTY?a.stdout.columns:void 0,getErrHelpWidth:()=>a.stderr.isTTY?a.stderr.columns:void 0,getOutHasColors:()=>useColor()??(a.stdout.isTTY&&a.stdout.hasColors?.()),getErrHasColors:()=>useColor()??(a.stderr.isTTY&&a.stderr.hasColors?.()),stripColor:e=>d(e)}
this._hidden=false
this._helpOption=void 0
this._addImplicitHelpCommand=void 0
this._helpCommand=void 0
this._helpConfiguration={}
this._helpGroupHeading=void 0
this._defaultCommandGroup=void 0
this._defaultOptionGroup=void 0}copyInheritedSettings(e){this._outputConfiguration=e._outputConfiguration
this._helpOption=e._helpOption
this._helpCommand=e._helpCommand
this._helpConfiguration=e._helpConfiguration
this._exitCallback=e._exitCallback
this._storeOptionsAsProperties=e._storeOptionsAsProperties
this._combineFlagAndOptionalValue=e._combineFlagAndOptionalValue
this._allowExcessArguments=e._allowExcessArguments
this._enablePositionalOptions=e._enablePositionalOptions
this._showHelpAfterError=e._showHelpAfterError
this._showSuggestionAfterError=e._showSuggestionAfterError
return this}_getCommandAndAncestors(){const e=[]
for(let t=this;t;t=t.parent)e.push(t)
return e}command(e,t,r){let i=t
let s=r
if(typeof i==="object"&&i!==null){s=i
i=null}s=s||{}
const[,n,o]=e.match(/([^ ]+) *(.*)/)
const a=this.createCommand(n)
if(i){a.description(i)
a._executableHandler=true}if(s.isDefault)this._defaultCommandName=a._name
a._hidden=!!(s.noHelp||s.hidden)
a._executableFile=s.executableFile||null
if(o)a.arguments(o)
this._registerCommand(a)
a.parent=this
a.copyInheritedSettings(this)
if(i)return this
return a}createCommand(e){return new Command(e)}createHelp(){return Object.assign(new h,this.configureHelp())}configureHelp(e){if(e===void 0)return this._helpConfiguration
this._helpConfiguration=e
return this}configureOutput(e){if(e===void 0)return this._outputConfiguration
this._outputConfiguration={...this._outputConfiguration,...e}
return this}showHelpAfterError(e=true){if(typeof e!=="string")e=!!e
this._showHelpAfterError=e
return this}showSuggestionAfterError(e=true){this._showSuggestionAfterError=!!e
return this}addCommand(e,t){if(!e._name)throw new Error(`Command passed to .addCommand() must have a name\n- specify the name in Command constructor or using .name()`)
t=t||{}
if(t.isDefault)this._defaultCommandName=e._name
if(t.noHelp||t.hidden)e._hidden=true
this._registerCommand(e)
e.parent=this
e._checkForBrokenPassThrough()
return this}createArgument(e,t){return new c(e,t)}argument(e,t,r,i){const s=this.createArgument(e,t)
if(typeof r==="function")s.default(i).argParser(r)
else s.default(r)
this.addArgument(s)
return this}arguments(e){e.trim().split(/ +/).forEach(e=>{this.argument(e)})
return this}addArgument(e){const t=this.registeredArguments.slice(-1)[0]
if(t?.variadic)throw new Error(`only the last argument can be variadic '${t.name()}'`)
if(e.required&&e.defaultValue!==void 0&&e.parseArg===void 0)throw new Error(`a default value for a required argument is never used: '${e.name()}'`)
this.registeredArguments.push(e)
return this}helpCommand(e,t){if(typeof e==="boolean"){this._addImplicitHelpCommand=e
if(e&&this._defaultCommandGroup)this._initCommandGroup(this._getHelpCommand())
return this}const r=e??"help [command]"
const[,i,s]=r.match(/([^ ]+) *(.*)/)
const n=t??"display help for command"
const o=this.createCommand(i)
o.helpOption(false)
if(s)o.arguments(s)
if(n)o.description(n)
this._addImplicitHelpCommand=true
this._helpCommand=o
if(e||t)this._initCommandGroup(o)
return this}addHelpCommand(e,t){if(typeof e!=="object"){this.helpCommand(e,t)
return this}this._addImplicitHelpCommand=true
this._helpCommand=e
this._initCommandGroup(e)
return this}_getHelpCommand(){const e=this._addImplicitHelpCommand??(this.commands.length&&!this._actionHandler&&!this._findCommand("help"))
if(e){if(this._helpCommand===void 0)this.helpCommand(void 0,void 0)
return this._helpCommand}return null}hook(e,t){const r=["preSubcommand","preAction","postAction"]
if(!r.includes(e))throw new Error(`Unexpected value for event passed to hook : '${e}'.\nExpecting one of '${r.join("', '")}'`)
if(this._lifeCycleHooks[e])this._lifeCycleHooks[e].push(t)
else this._lifeCycleHooks[e]=[t]
return this}exitOverride(e){if(e)this._exitCallback=e
else this._exitCallback=e=>{if(e.code!=="commander.executeSubCommandAsync")throw e}
return this}_exit(e,t,r){if(this._exitCallback)this._exitCallback(new u(e,t,r))
a.exit(e)}action(e){const listener=t=>{const r=this.registeredArguments.length
const i=t.slice(0,r)
if(this._storeOptionsAsProperties)i[r]=this
else i[r]=this.opts()
i.push(this)
return e.apply(this,i)}
this._actionHandler=listener
return this}createOption(e,t){return new f(e,t)}_callParseArg(e,t,r,i){try{return e.parseArg(t,r)}catch(e){if(e.code==="commander.invalidArgument"){const t=`${i} ${e.message}`
this.error(t,{exitCode:e.exitCode,code:e.code})}throw e}}_registerOption(e){const t=e.short&&this._findOption(e.short)||e.long&&this._findOption(e.long)
if(t){const r=e.long&&this._findOption(e.long)?e.long:e.short
throw new Error(`Cannot add option '${e.flags}'${this._name&&` to command '${this._name}'`} due to conflicting flag '${r}'\n-  already used by option '${t.flags}'`)}this._initOptionGroup(e)
this.options.push(e)}_registerCommand(e){const knownBy=e=>[e.name()].concat(e.aliases())
const t=knownBy(e).find(e=>this._findCommand(e))
if(t){const r=knownBy(this._findCommand(t)).join("|")
const i=knownBy(e).join("|")
throw new Error(`cannot add command '${i}' as already have command '${r}'`)}this._initCommandGroup(e)
this.commands.push(e)}addOption(e){this._registerOption(e)
const t=e.name()
const r=e.attributeName()
if(e.negate){const t=e.long.replace(/^--no-/,"--")
if(!this._findOption(t))this.setOptionValueWithSource(r,e.defaultValue===void 0?true:e.defaultValue,"default")}else if(e.defaultValue!==void 0)this.setOptionValueWithSource(r,e.defaultValue,"default")
const handleOptionValue=(t,i,s)=>{if(t==null&&e.presetArg!==void 0)t=e.presetArg
const n=this.getOptionValue(r)
if(t!==null&&e.parseArg)t=this._callParseArg(e,t,n,i)
else if(t!==null&&e.variadic)t=e._collectValue(t,n)
if(t==null)if(e.negate)t=false
else if(e.isBoolean()||e.optional)t=true
else t=""
this.setOptionValueWithSource(r,t,s)}
this.on("option:"+t,t=>{const r=`error: option '${e.flags}' argument '${t}' is invalid.`
handleOptionValue(t,r,"cli")})
if(e.envVar)this.on("optionEnv:"+t,t=>{const r=`error: option '${e.flags}' value '${t}' from env '${e.envVar}' is invalid.`
handleOptionValue(t,r,"env")})
return this}_optionEx(e,t,r,i,s){if(typeof t==="object"&&t instanceof f)throw new Error("To add an Option object use addOption() instead of option() or requiredOption()")
const n=this.createOption(t,r)
n.makeOptionMandatory(!!e.mandatory)
if(typeof i==="function")n.default(s).argParser(i)
else if(i instanceof RegExp){const e=i
i=(t,r)=>{const i=e.exec(t)
return i?i[0]:r}
n.default(s).argParser(i)}else n.default(i)
return this.addOption(n)}option(e,t,r,i){return this._optionEx({},e,t,r,i)}requiredOption(e,t,r,i){return this._optionEx({mandatory:true},e,t,r,i)}combineFlagAndOptionalValue(e=true){this._combineFlagAndOptionalValue=!!e
return this}allowUnknownOption(e=true){this._allowUnknownOption=!!e
return this}allowExcessArguments(e=true){this._allowExcessArguments=!!e
return this}enablePositionalOptions(e=true){this._enablePositionalOptions=!!e
return this}passThroughOptions(e=true){this._passThroughOptions=!!e
this._checkForBrokenPassThrough()
return this}_checkForBrokenPassThrough(){if(this.parent&&this._passThroughOptions&&!this.parent._enablePositionalOptions)throw new Error(`passThroughOptions cannot be used for '${this._name}' without turning on enablePositionalOptions for parent command(s)`)}storeOptionsAsProperties(e=true){if(this.options.length)throw new Error("call .storeOptionsAsProperties() before adding options")
if(Object.keys(this._optionValues).length)throw new Error("call .storeOptionsAsProperties() before setting option values")
this._storeOptionsAsProperties=!!e
return this}getOptionValue(e){if(this._storeOptionsAsProperties)return this[e]
return this._optionValues[e]}setOptionValue(e,t){return this.setOptionValueWithSource(e,t,void 0)}setOptionValueWithSource(e,t,r){if(this._storeOptionsAsProperties)this[e]=t
else this._optionValues[e]=t
this._optionValueSources[e]=r
return this}getOptionValueSource(e){return this._optionValueSources[e]}getOptionValueSourceWithGlobals(e){let t
this._getCommandAndAncestors().forEach(r=>{if(r.getOptionValueSource(e)!==void 0)t=r.getOptionValueSource(e)})
return t}_prepareUserArgs(e,t){if(e!==void 0&&!Array.isArray(e))throw new Error("first parameter to parse must be array or undefined")
t=t||{}
if(e===void 0&&t.from===void 0){if(a.versions?.electron)t.from="electron"
const e=a.execArgv??[]
if(e.includes("-e")||e.includes("--eval")||e.includes("-p")||e.includes("--print"))t.from="eval"}if(e===void 0)e=a.argv
this.rawArgs=e.slice()
let r
switch(t.from){case void 0:case"node":this._scriptPath=e[1]
r=e.slice(2)
break
case"electron":if(a.defaultApp){this._scriptPath=e[1]
r=e.slice(2)}else r=e.slice(1)
break
case"user":r=e.slice(0)
break
case"eval":r=e.slice(1)
break
default:throw new Error(`unexpected parse option { from: '${t.from}' }`)}if(!this._name&&this._scriptPath)this.nameFromFilename(this._scriptPath)
this._name=this._name||"program"
return r}parse(e,t){this._prepareForParse()
const r=this._prepareUserArgs(e,t)
this._parseCommand([],r)
return this}async parseAsync(e,t){this._prepareForParse()
const r=this._prepareUserArgs(e,t)
await this._parseCommand([],r)
return this}_prepareForParse(){if(this._savedState===null)this.saveStateBeforeParse()
else this.restoreStateBeforeParse()}saveStateBeforeParse(){this._savedState={_name:this._name,_optionValues:{...this._optionValues},_optionValueSources:{...this._optionValueSources}}}restoreStateBeforeParse(){if(this._storeOptionsAsProperties)throw new Error(`Can not call parse again when storeOptionsAsProperties is true.\n- either make a new Command for each call to parse, or stop storing options as properties`)
this._name=this._savedState._name
this._scriptPath=null
this.rawArgs=[]
this._optionValues={...this._savedState._optionValues}
this._optionValueSources={...this._savedState._optionValueSources}
this.args=[]
this.processedArgs=[]}_checkForMissingExecutable(e,t,r){if(o.existsSync(e))return
const i=t?`searched for local subcommand relative to directory '${t}'`:"no directory for search for local subcommand, use .executableDir() to supply a custom directory"
const s=`'${e}' does not exist\n - if '${r}' is not meant to be an executable command, remove description parameter from '.command()' and use '.description()' instead\n - if the default executable name is not suitable, use the executableFile option to supply a custom name or path\n - ${i}`
throw new Error(s)}_executeSubCommand(e,t){t=t.slice()
let r=false
const i=[".js",".ts",".tsx",".mjs",".cjs"]
function findFile(e,t){const r=n.resolve(e,t)
if(o.existsSync(r))return r
if(i.includes(n.extname(t)))return
const s=i.find(e=>o.existsSync(`${r}${e}`))
if(s)return`${r}${s}`
return}this._checkForMissingMandatoryOptions()
this._checkForConflictingOptions()
let c=e._executableFile||`${this._name}-${e._name}`
let l=this._executableDir||""
if(this._scriptPath){let e
try{e=o.realpathSync(this._scriptPath)}catch{e=this._scriptPath}l=n.resolve(n.dirname(e),l)}if(l){let t=findFile(l,c)
if(!t&&!e._executableFile&&this._scriptPath){const r=n.basename(this._scriptPath,n.extname(this._scriptPath))
if(r!==this._name)t=findFile(l,`${r}-${e._name}`)}c=t||c}r=i.includes(n.extname(c))
let h
if(a.platform!=="win32")if(r){t.unshift(c)
t=incrementNodeInspectorPort(a.execArgv).concat(t)
h=s.spawn(a.argv[0],t,{stdio:"inherit"})}else h=s.spawn(c,t,{stdio:"inherit"})
else{this._checkForMissingExecutable(c,l,e._name)
t.unshift(c)
t=incrementNodeInspectorPort(a.execArgv).concat(t)
h=s.spawn(a.execPath,t,{stdio:"inherit"})}if(!h.killed){const e=["SIGUSR1","SIGUSR2","SIGTERM","SIGINT","SIGHUP"]
e.forEach(e=>{a.on(e,()=>{if(h.killed===false&&h.exitCode===null)h.kill(e)})})}const d=this._exitCallback
h.on("close",e=>{e=e??1
if(!d)a.exit(e)
else d(new u(e,"commander.executeSubCommandAsync","(close)"))})
h.on("error",t=>{if(t.code==="ENOENT")this._checkForMissingExecutable(c,l,e._name)
else if(t.code==="EACCES")throw new Error(`'${c}' not executable`)
if(!d)a.exit(1)
else{const e=new u(1,"commander.executeSubCommandAsync","(error)")
e.nestedError=t
d(e)}})
this.runningCommand=h}_dispatchSubcommand(e,t,r){const i=this._findCommand(e)
if(!i)this.help({error:true})
i._prepareForParse()
let s
s=this._chainOrCallSubCommandHook(s,i,"preSubcommand")
s=this._chainOrCall(s,()=>{if(i._executableHandler)this._executeSubCommand(i,t.concat(r))
else return i._parseCommand(t,r)})
return s}_dispatchHelpCommand(e){if(!e)this.help()
const t=this._findCommand(e)
if(t&&!t._executableHandler)t.help()
return this._dispatchSubcommand(e,[],[this._getHelpOption()?.long??this._getHelpOption()?.short??"--help"])}_checkNumberOfArguments(){this.registeredArguments.forEach((e,t)=>{if(e.required&&this.args[t]==null)this.missingArgument(e.name())})
if(this.registeredArguments.length>0&&this.registeredArguments[this.registeredArguments.length-1].variadic)return
if(this.args.length>this.registeredArguments.length)this._excessArguments(this.args)}_processArguments(){const myParseArg=(e,t,r)=>{let i=t
if(t!==null&&e.parseArg){const s=`error: command-argument value '${t}' is invalid for argument '${e.name()}'.`
i=this._callParseArg(e,t,r,s)}return i}
this._checkNumberOfArguments()
const e=[]
this.registeredArguments.forEach((t,r)=>{let i=t.defaultValue
if(t.variadic){if(r<this.args.length){i=this.args.slice(r)
if(t.parseArg)i=i.reduce((e,r)=>myParseArg(t,r,e),t.defaultValue)}else if(i===void 0)i=[]}else if(r<this.args.length){i=this.args[r]
if(t.parseArg)i=myParseArg(t,i,t.defaultValue)}e[r]=i})
this.processedArgs=e}_chainOrCall(e,t){if(e?.then&&typeof e.then==="function")return e.then(()=>t())
return t()}_chainOrCallHooks(e,t){let r=e
const i=[]
this._getCommandAndAncestors().reverse().filter(e=>e._lifeCycleHooks[t]!==void 0).forEach(e=>{e._lifeCycleHooks[t].forEach(t=>{i.push({hookedCommand:e,callback:t})})})
if(t==="postAction")i.reverse()
i.forEach(e=>{r=this._chainOrCall(r,()=>e.callback(e.hookedCommand,this))})
return r}_chainOrCallSubCommandHook(e,t,r){let i=e
if(this._lifeCycleHooks[r]!==void 0)this._lifeCycleHooks[r].forEach(e=>{i=this._chainOrCall(i,()=>e(this,t))})
return i}_parseCommand(e,t){const r=this.parseOptions(t)
this._parseOptionsEnv()
this._parseOptionsImplied()
e=e.concat(r.operands)
t=r.unknown
this.args=e.concat(t)
if(e&&this._findCommand(e[0]))return this._dispatchSubcommand(e[0],e.slice(1),t)
if(this._getHelpCommand()&&e[0]===this._getHelpCommand().name())return this._dispatchHelpCommand(e[1])
if(this._defaultCommandName){this._outputHelpIfRequested(t)
return this._dispatchSubcommand(this._defaultCommandName,e,t)}if(this.commands.length&&this.args.length===0&&!this._actionHandler&&!this._defaultCommandName)this.help({error:true})
this._outputHelpIfRequested(r.unknown)
this._checkForMissingMandatoryOptions()
this._checkForConflictingOptions()
const checkForUnknownOptions=()=>{if(r.unknown.length>0)this.unknownOption(r.unknown[0])}
const i=`command:${this.name()}`
if(this._actionHandler){checkForUnknownOptions()
this._processArguments()
let r
r=this._chainOrCallHooks(r,"preAction")
r=this._chainOrCall(r,()=>this._actionHandler(this.processedArgs))
if(this.parent)r=this._chainOrCall(r,()=>{this.parent.emit(i,e,t)})
r=this._chainOrCallHooks(r,"postAction")
return r}if(this.parent?.listenerCount(i)){checkForUnknownOptions()
this._processArguments()
this.parent.emit(i,e,t)}else if(e.length){if(this._findCommand("*"))return this._dispatchSubcommand("*",e,t)
if(this.listenerCount("command:*"))this.emit("command:*",e,t)
else if(this.commands.length)this.unknownCommand()
else{checkForUnknownOptions()
this._processArguments()}}else if(this.commands.length){checkForUnknownOptions()
this.help({error:true})}else{checkForUnknownOptions()
this._processArguments()}}_findCommand(e){if(!e)return
return this.commands.find(t=>t._name===e||t._aliases.includes(e))}_findOption(e){return this.options.find(t=>t.is(e))}_checkForMissingMandatoryOptions(){this._getCommandAndAncestors().forEach(e=>{e.options.forEach(t=>{if(t.mandatory&&e.getOptionValue(t.attributeName())===void 0)e.missingMandatoryOptionValue(t)})})}_checkForConflictingLocalOptions(){const e=this.options.filter(e=>{const t=e.attributeName()
if(this.getOptionValue(t)===void 0)return false
return this.getOptionValueSource(t)!=="default"})
const t=e.filter(e=>e.conflictsWith.length>0)
t.forEach(t=>{const r=e.find(e=>t.conflictsWith.includes(e.attributeName()))
if(r)this._conflictingOption(t,r)})}_checkForConflictingOptions(){this._getCommandAndAncestors().forEach(e=>{e._checkForConflictingLocalOptions()})}parseOptions(e){const t=[]
const r=[]
let i=t
function maybeOption(e){return e.length>1&&e[0]==="-"}const negativeNumberArg=e=>{if(!/^-(\d+|\d*\.\d+)(e[+-]?\d+)?$/.test(e))return false
return!this._getCommandAndAncestors().some(e=>e.options.map(e=>e.short).some(e=>/^-\d$/.test(e)))}
let s=null
let n=null
let o=0
while(o<e.length||n){const a=n??e[o++]
n=null
if(a==="--"){if(i===r)i.push(a)
i.push(...e.slice(o))
break}if(s&&(!maybeOption(a)||negativeNumberArg(a))){this.emit(`option:${s.name()}`,a)
continue}s=null
if(maybeOption(a)){const t=this._findOption(a)
if(t){if(t.required){const r=e[o++]
if(r===void 0)this.optionMissingArgument(t)
this.emit(`option:${t.name()}`,r)}else if(t.optional){let r=null
if(o<e.length&&(!maybeOption(e[o])||negativeNumberArg(e[o])))r=e[o++]
this.emit(`option:${t.name()}`,r)}else this.emit(`option:${t.name()}`)
s=t.variadic?t:null
continue}}if(a.length>2&&a[0]==="-"&&a[1]!=="-"){const e=this._findOption(`-${a[1]}`)
if(e){if(e.required||e.optional&&this._combineFlagAndOptionalValue)this.emit(`option:${e.name()}`,a.slice(2))
else{this.emit(`option:${e.name()}`)
n=`-${a.slice(2)}`}continue}}if(/^--[^=]+=/.test(a)){const e=a.indexOf("=")
const t=this._findOption(a.slice(0,e))
if(t&&(t.required||t.optional)){this.emit(`option:${t.name()}`,a.slice(e+1))
continue}}if(i===t&&maybeOption(a)&&!(this.commands.length===0&&negativeNumberArg(a)))i=r
if((this._enablePositionalOptions||this._passThroughOptions)&&t.length===0&&r.length===0)if(this._findCommand(a)){t.push(a)
r.push(...e.slice(o))
break}else if(this._getHelpCommand()&&a===this._getHelpCommand().name()){t.push(a,...e.slice(o))
break}else if(this._defaultCommandName){r.push(a,...e.slice(o))
break}if(this._passThroughOptions){i.push(a,...e.slice(o))
break}i.push(a)}return{operands:t,unknown:r}}opts(){if(this._storeOptionsAsProperties){const e={}
const t=this.options.length
for(let r=0;r<t;r++){const t=this.options[r].attributeName()
e[t]=t===this._versionOptionName?this._version:this[t]}return e}return this._optionValues}optsWithGlobals(){return this._getCommandAndAncestors().reduce((e,t)=>Object.assign(e,t.opts()),{})}error(e,t){this._outputConfiguration.outputError(`${e}\n`,this._outputConfiguration.writeErr)
if(typeof this._showHelpAfterError==="string")this._outputConfiguration.writeErr(`${this._showHelpAfterError}\n`)
else if(this._showHelpAfterError){this._outputConfiguration.writeErr("\n")
this.outputHelp({error:true})}const r=t||{}
const i=r.exitCode||1
const s=r.code||"commander.error"
this._exit(i,s,e)}_parseOptionsEnv(){this.options.forEach(e=>{if(e.envVar&&e.envVar in a.env){const t=e.attributeName()
if(this.getOptionValue(t)===void 0||["default","config","env"].includes(this.getOptionValueSource(t)))if(e.required||e.optional)this.emit(`optionEnv:${e.name()}`,a.env[e.envVar])
else this.emit(`optionEnv:${e.name()}`)}})}_parseOptionsImplied(){const e=new p(this.options)
const hasCustomOptionValue=e=>this.getOptionValue(e)!==void 0&&!["default","implied"].includes(this.getOptionValueSource(e))
this.options.filter(t=>t.implied!==void 0&&hasCustomOptionValue(t.attributeName())&&e.valueFromOption(this.getOptionValue(t.attributeName()),t)).forEach(e=>{Object.keys(e.implied).filter(e=>!hasCustomOptionValue(e)).forEach(t=>{this.setOptionValueWithSource(t,e.implied[t],"implied")})})}missingArgument(e){const t=`error: missing required argument '${e}'`
this.error(t,{code:"commander.missingArgument"})}optionMissingArgument(e){const t=`error: option '${e.flags}' argument missing`
this.error(t,{code:"commander.optionMissingArgument"})}missingMandatoryOptionValue(e){const t=`error: required option '${e.flags}' not specified`
this.error(t,{code:"commander.missingMandatoryOptionValue"})}_conflictingOption(e,t){const findBestOptionFromValue=e=>{const t=e.attributeName()
const r=this.getOptionValue(t)
const i=this.options.find(e=>e.negate&&t===e.attributeName())
const s=this.options.find(e=>!e.negate&&t===e.attributeName())
if(i&&(i.presetArg===void 0&&r===false||i.presetArg!==void 0&&r===i.presetArg))return i
return s||e}
const getErrorMessage=e=>{const t=findBestOptionFromValue(e)
const r=t.attributeName()
const i=this.getOptionValueSource(r)
if(i==="env")return`environment variable '${t.envVar}'`
return`option '${t.flags}'`}
const r=`error: ${getErrorMessage(e)} cannot be used with ${getErrorMessage(t)}`
this.error(r,{code:"commander.conflictingOption"})}unknownOption(e){if(this._allowUnknownOption)return
let t=""
if(e.startsWith("--")&&this._showSuggestionAfterError){let r=[]
let i=this
do{const e=i.createHelp().visibleOptions(i).filter(e=>e.long).map(e=>e.long)
r=r.concat(e)
i=i.parent}while(i&&!i._enablePositionalOptions)
t=m(e,r)}const r=`error: unknown option '${e}'${t}`
this.error(r,{code:"commander.unknownOption"})}_excessArguments(e){if(this._allowExcessArguments)return
const t=this.registeredArguments.length
const r=t===1?"":"s"
const i=this.parent?` for '${this.name()}'`:""
const s=`error: too many arguments${i}. Expected ${t} argument${r} but got ${e.length}.`
this.error(s,{code:"commander.excessArguments"})}unknownCommand(){const e=this.args[0]
let t=""
if(this._showSuggestionAfterError){const r=[]
this.createHelp().visibleCommands(this).forEach(e=>{r.push(e.name())
if(e.alias())r.push(e.alias())})
t=m(e,r)}const r=`error: unknown command '${e}'${t}`
this.error(r,{code:"commander.unknownCommand"})}version(e,t,r){if(e===void 0)return this._version
this._version=e
t=t||"-V, --version"
r=r||"output the version number"
const i=this.createOption(t,r)
this._versionOptionName=i.attributeName()
this._registerOption(i)
this.on("option:"+i.name(),()=>{this._outputConfiguration.writeOut(`${e}\n`)
this._exit(0,"commander.version",e)})
return this}description(e,t){if(e===void 0&&t===void 0)return this._description
this._description=e
if(t)this._argsDescription=t
return this}summary(e){if(e===void 0)return this._summary
this._summary=e
return this}alias(e){if(e===void 0)return this._aliases[0]
let t=this
if(this.commands.length!==0&&this.commands[this.commands.length-1]._executableHandler)t=this.commands[this.commands.length-1]
if(e===t._name)throw new Error("Command alias can't be the same as its name")
const r=this.parent?._findCommand(e)
if(r){const t=[r.name()].concat(r.aliases()).join("|")
throw new Error(`cannot add alias '${e}' to command '${this.name()}' as already have command '${t}'`)}t._aliases.push(e)
return this}aliases(e){if(e===void 0)return this._aliases
e.forEach(e=>this.alias(e))
return this}usage(e){if(e===void 0){if(this._usage)return this._usage
const e=this.registeredArguments.map(e=>l(e))
return[].concat(this.options.length||this._helpOption!==null?"[options]":[],this.commands.length?"[command]":[],this.registeredArguments.length?e:[]).join(" ")}this._usage=e
return this}name(e){if(e===void 0)return this._name
this._name=e
return this}helpGroup(e){if(e===void 0)return this._helpGroupHeading??""
this._helpGroupHeading=e
return this}commandsGroup(e){if(e===void 0)return this._defaultCommandGroup??""
this._defaultCommandGroup=e
return this}optionsGroup(e){if(e===void 0)return this._defaultOptionGroup??""
this._defaultOptionGroup=e
return this}_initOptionGroup(e){if(this._defaultOptionGroup&&!e.helpGroupHeading)e.helpGroup(this._defaultOptionGroup)}_initCommandGroup(e){if(this._defaultCommandGroup&&!e.helpGroup())e.helpGroup(this._defaultCommandGroup)}nameFromFilename(e){this._name=n.basename(e,n.extname(e))
return this}executableDir(e){if(e===void 0)return this._executableDir
this._executableDir=e
return this}helpInformation(e){const t=this.createHelp()
const r=this._getOutputContext(e)
t.prepareContext({error:r.error,helpWidth:r.helpWidth,outputHasColors:r.hasColors})
const i=t.formatHelp(this,t)
if(r.hasColors)return i
return this._outputConfiguration.stripColor(i)}_getOutputContext(e){e=e||{}
const t=!!e.error
let r
let i
let s
if(t){r=e=>this._outputConfiguration.writeErr(e)
i=this._outputConfiguration.getErrHasColors()
s=this._outputConfiguration.getErrHelpWidth()}else{r=e=>this._outputConfiguration.writeOut(e)
i=this._outputConfiguration.getOutHasColors()
s=this._outputConfiguration.getOutHelpWidth()}const write=e=>{if(!i)e=this._outputConfiguration.stripColor(e)
return r(e)}
return{error:t,write:write,hasColors:i,helpWidth:s}}outputHelp(e){let t
if(typeof e==="function"){t=e
e=void 0}const r=this._getOutputContext(e)
const i={error:r.error,write:r.write,command:this}
this._getCommandAndAncestors().reverse().forEach(e=>e.emit("beforeAllHelp",i))
this.emit("beforeHelp",i)
let s=this.helpInformation({error:r.error})
if(t){s=t(s)
if(typeof s!=="string"&&!Buffer.isBuffer(s))throw new Error("outputHelp callback must return a string or a Buffer")}r.write(s)
if(this._getHelpOption()?.long)this.emit(this._getHelpOption().long)
this.emit("afterHelp",i)
this._getCommandAndAncestors().forEach(e=>e.emit("afterAllHelp",i))}helpOption(e,t){if(typeof e==="boolean"){if(e){if(this._helpOption===null)this._helpOption=void 0
if(this._defaultOptionGroup)this._initOptionGroup(this._getHelpOption())}else this._helpOption=null
return this}this._helpOption=this.createOption(e??"-h, --help",t??"display help for command")
if(e||t)this._initOptionGroup(this._helpOption)
return this}_getHelpOption(){if(this._helpOption===void 0)this.helpOption(void 0,void 0)
return this._helpOption}addHelpOption(e){this._helpOption=e
this._initOptionGroup(e)
return this}help(e){this.outputHelp(e)
let t=Number(a.exitCode??0)
if(t===0&&e&&typeof e!=="function"&&e.error)t=1
this._exit(t,"commander.help","(outputHelp)")}addHelpText(e,t){const r=["beforeAll","before","after","afterAll"]
if(!r.includes(e))throw new Error(`Unexpected value for position to addHelpText.\nExpecting one of '${r.join("', '")}'`)
const i=`${e}Help`
this.on(i,e=>{let r
if(typeof t==="function")r=t({error:e.error,command:e.command})
else r=t
if(r)e.write(`${r}\n`)})
return this}_outputHelpIfRequested(e){const t=this._getHelpOption()
const r=t&&e.find(e=>t.is(e))
if(r){this.outputHelp()
this._exit(0,"commander.helpDisplayed","(outputHelp)")}}}function incrementNodeInspectorPort(e){return e.map(e=>{if(!e.startsWith("--inspect"))return e
let t
let r="127.0.0.1"
let i="9229"
let s
if((s=e.match(/^(--inspect(-brk)?)$/))!==null)t=s[1]
else if((s=e.match(/^(--inspect(-brk|-port)?)=([^:]+)$/))!==null){t=s[1]
if(/^\d+$/.test(s[3]))i=s[3]
else r=s[3]}else if((s=e.match(/^(--inspect(-brk|-port)?)=([^:]+):(\d+)$/))!==null){t=s[1]
r=s[3]
i=s[4]}if(t&&i!=="0")return`${t}=${r}:${parseInt(i)+1}`
return e})}function useColor(){if(a.env.NO_COLOR||a.env.FORCE_COLOR==="0"||a.env.FORCE_COLOR==="false")return false
if(a.env.FORCE_COLOR||a.env.CLICOLOR_FORCE!==void 0)return true
return}t.Command=Command
t.useColor=useColor},41135:(e,t)=>{class CommanderError extends Error{constructor(e,t,r){super(r)
Error.captureStackTrace(this,this.constructor)
this.name=this.constructor.name
this.code=t
this.exitCode=e
this.nestedError=void 0}}class InvalidArgumentError extends CommanderError{constructor(e){super(1,"commander.invalidArgument",e)
Error.captureStackTrace(this,this.constructor)
this.name=this.constructor.name}}t.CommanderError=CommanderError
t.InvalidArgumentError=InvalidArgumentError},79754:(e,t,r)=>{const{humanReadableArgName:i}=r(49154)
class Help{constructor(){this.helpWidth=void 0
this.minWidthToWrap=40
this.sortSubcommands=false
this.sortOptions=false
this.showGlobalOptions=false}prepareContext(e){this.helpWidth=this.helpWidth??e.helpWidth??80}visibleCommands(e){const t=e.commands.filter(e=>!e._hidden)
const r=e._getHelpCommand()
if(r&&!r._hidden)t.push(r)
if(this.sortSubcommands)t.sort((e,t)=>e.name().localeCompare(t.name()))
return t}compareOptions(e,t){const getSortKey=e=>e.short?e.short.replace(/^-/,""):e.long.replace(/^--/,"")
return getSortKey(e).localeCompare(getSortKey(t))}visibleOptions(e){const t=e.options.filter(e=>!e.hidden)
const r=e._getHelpOption()
if(r&&!r.hidden){const i=r.short&&e._findOption(r.short)
const s=r.long&&e._findOption(r.long)
if(!i&&!s)t.push(r)
else if(r.long&&!s)t.push(e.createOption(r.long,r.description))
else if(r.short&&!i)t.push(e.createOption(r.short,r.description))}if(this.sortOptions)t.sort(this.compareOptions)
return t}visibleGlobalOptions(e){if(!this.showGlobalOptions)return[]
const t=[]
for(let r=e.parent;r;r=r.parent){const e=r.options.filter(e=>!e.hidden)
t.push(...e)}if(this.sortOptions)t.sort(this.compareOptions)
return t}visibleArguments(e){if(e._argsDescription)e.registeredArguments.forEach(t=>{t.description=t.description||e._argsDescription[t.name()]||""})
if(e.registeredArguments.find(e=>e.description))return e.registeredArguments
return[]}subcommandTerm(e){const t=e.registeredArguments.map(e=>i(e)).join(" ")
return e._name+(e._aliases[0]?"|"+e._aliases[0]:"")+(e.options.length?" [options]":"")+(t?" "+t:"")}optionTerm(e){return e.flags}argumentTerm(e){return e.name()}longestSubcommandTermLength(e,t){return t.visibleCommands(e).reduce((e,r)=>Math.max(e,this.displayWidth(t.styleSubcommandTerm(t.subcommandTerm(r)))),0)}longestOptionTermLength(e,t){return t.visibleOptions(e).reduce((e,r)=>Math.max(e,this.displayWidth(t.styleOptionTerm(t.optionTerm(r)))),0)}longestGlobalOptionTermLength(e,t){return t.visibleGlobalOptions(e).reduce((e,r)=>Math.max(e,this.displayWidth(t.styleOptionTerm(t.optionTerm(r)))),0)}longestArgumentTermLength(e,t){return t.visibleArguments(e).reduce((e,r)=>Math.max(e,this.displayWidth(t.styleArgumentTerm(t.argumentTerm(r)))),0)}commandUsage(e){let t=e._name
if(e._aliases[0])t=t+"|"+e._aliases[0]
let r=""
for(let t=e.parent;t;t=t.parent)r=t.name()+" "+r
return r+t+" "+e.usage()}commandDescription(e){return e.description()}subcommandDescription(e){return e.summary()||e.description()}optionDescription(e){const t=[]
if(e.argChoices)t.push(`choices: ${e.argChoices.map(e=>JSON.stringify(e)).join(", ")}`)
if(e.defaultValue!==void 0){const r=e.required||e.optional||e.isBoolean()&&typeof e.defaultValue==="boolean"
if(r)t.push(`default: ${e.defaultValueDescription||JSON.stringify(e.defaultValue)}`)}if(e.presetArg!==void 0&&e.optional)t.push(`preset: ${JSON.stringify(e.presetArg)}`)
if(e.envVar!==void 0)t.push(`env: ${e.envVar}`)
if(t.length>0){const r=`(${t.join(", ")})`
if(e.description)return`${e.description} ${r}`
return r}return e.description}argumentDescription(e){const t=[]
if(e.argChoices)t.push(`choices: ${e.argChoices.map(e=>JSON.stringify(e)).join(", ")}`)
if(e.defaultValue!==void 0)t.push(`default: ${e.defaultValueDescription||JSON.stringify(e.defaultValue)}`)
if(t.length>0){const r=`(${t.join(", ")})`
if(e.description)return`${e.description} ${r}`
return r}return e.description}formatItemList(e,t,r){if(t.length===0)return[]
return[r.styleTitle(e),...t,""]}groupItems(e,t,r){const i=new Map
e.forEach(e=>{const t=r(e)
if(!i.has(t))i.set(t,[])})
t.forEach(e=>{const t=r(e)
if(!i.has(t))i.set(t,[])
i.get(t).push(e)})
return i}formatHelp(e,t){const r=t.padWidth(e,t)
const i=t.helpWidth??80
function callFormatItem(e,i){return t.formatItem(e,r,i,t)}let s=[`${t.styleTitle("Usage:")} ${t.styleUsage(t.commandUsage(e))}`,""]
const n=t.commandDescription(e)
if(n.length>0)s=s.concat([t.boxWrap(t.styleCommandDescription(n),i),""])
const o=t.visibleArguments(e).map(e=>callFormatItem(t.styleArgumentTerm(t.argumentTerm(e)),t.styleArgumentDescription(t.argumentDescription(e))))
s=s.concat(this.formatItemList("Arguments:",o,t))
const a=this.groupItems(e.options,t.visibleOptions(e),e=>e.helpGroupHeading??"Options:")
a.forEach((e,r)=>{const i=e.map(e=>callFormatItem(t.styleOptionTerm(t.optionTerm(e)),t.styleOptionDescription(t.optionDescription(e))))
s=s.concat(this.formatItemList(r,i,t))})
if(t.showGlobalOptions){const r=t.visibleGlobalOptions(e).map(e=>callFormatItem(t.styleOptionTerm(t.optionTerm(e)),t.styleOptionDescription(t.optionDescription(e))))
s=s.concat(this.formatItemList("Global Options:",r,t))}const c=this.groupItems(e.commands,t.visibleCommands(e),e=>e.helpGroup()||"Commands:")
c.forEach((e,r)=>{const i=e.map(e=>callFormatItem(t.styleSubcommandTerm(t.subcommandTerm(e)),t.styleSubcommandDescription(t.subcommandDescription(e))))
s=s.concat(this.formatItemList(r,i,t))})
return s.join("\n")}displayWidth(e){return stripColor(e).length}styleTitle(e){return e}styleUsage(e){return e.split(" ").map(e=>{if(e==="[options]")return this.styleOptionText(e)
if(e==="[command]")return this.styleSubcommandText(e)
if(e[0]==="["||e[0]==="<")return this.styleArgumentText(e)
return this.styleCommandText(e)}).join(" ")}styleCommandDescription(e){return this.styleDescriptionText(e)}styleOptionDescription(e){return this.styleDescriptionText(e)}styleSubcommandDescription(e){return this.styleDescriptionText(e)}styleArgumentDescription(e){return this.styleDescriptionText(e)}styleDescriptionText(e){return e}styleOptionTerm(e){return this.styleOptionText(e)}styleSubcommandTerm(e){return e.split(" ").map(e=>{if(e==="[options]")return this.styleOptionText(e)
if(e[0]==="["||e[0]==="<")return this.styleArgumentText(e)
return this.styleSubcommandText(e)}).join(" ")}styleArgumentTerm(e){return this.styleArgumentText(e)}styleOptionText(e){return e}styleArgumentText(e){return e}styleSubcommandText(e){return e}styleCommandText(e){return e}padWidth(e,t){return Math.max(t.longestOptionTermLength(e,t),t.longestGlobalOptionTermLength(e,t),t.longestSubcommandTermLength(e,t),t.longestArgumentTermLength(e,t))}preformatted(e){return/\n[^\S\r\n]/.test(e)}formatItem(e,t,r,i){const s=2
const n=" ".repeat(s)
if(!r)return n+e
const o=e.padEnd(t+e.length-i.displayWidth(e))
const a=2
const c=this.helpWidth??80
const l=c-t-a-s
let u
if(l<this.minWidthToWrap||i.preformatted(r))u=r
else{const e=i.boxWrap(r,l)
u=e.replace(/\n/g,"\n"+" ".repeat(t+a))}return n+o+" ".repeat(a)+u.replace(/\n/g,`\n${n}`)}boxWrap(e,t){if(t<this.minWidthToWrap)return e
const r=e.split(/\r\n|\n/)
const i=/[\s]*[^\s]+/g
const s=[]
r.forEach(e=>{const r=e.match(i)
if(r===null){s.push("")
return}let n=[r.shift()]
let o=this.displayWidth(n[0])
r.forEach(e=>{const r=this.displayWidth(e)
if(o+r<=t){n.push(e)
o+=r
return}s.push(n.join(""))
const i=e.trimStart()
n=[i]
o=this.displayWidth(i)})
s.push(n.join(""))})
return s.join("\n")}}function stripColor(e){const t=/\x1b\[\d*(;\d*)*m/g
return e.replace(t,"")}t.Help=Help
t.stripColor=stripColor},45240:(e,t,r)=>{const{InvalidArgumentError:i}=r(41135)
class Option{constructor(e,t){this.flags=e
this.description=t||""
this.required=e.includes("<")
this.optional=e.includes("[")
this.variadic=/\w\.\.\.[>\]]$/.test(e)
this.mandatory=false
const r=splitOptionFlags(e)
this.short=r.shortFlag
this.long=r.longFlag
this.negate=false
if(this.long)this.negate=this.long.startsWith("--no-")
this.defaultValue=void 0
this.defaultValueDescription=void 0
this.presetArg=void 0
this.envVar=void 0
this.parseArg=void 0
this.hidden=false
this.argChoices=void 0
this.conflictsWith=[]
this.implied=void 0
this.helpGroupHeading=void 0}default(e,t){this.defaultValue=e
this.defaultValueDescription=t
return this}preset(e){this.presetArg=e
return this}conflicts(e){this.conflictsWith=this.conflictsWith.concat(e)
return this}implies(e){let t=e
if(typeof e==="string")t={[e]:true}
this.implied=Object.assign(this.implied||{},t)
return this}env(e){this.envVar=e
return this}argParser(e){this.parseArg=e
return this}makeOptionMandatory(e=true){this.mandatory=!!e
return this}hideHelp(e=true){this.hidden=!!e
return this}_collectValue(e,t){if(t===this.defaultValue||!Array.isArray(t))return[e]
t.push(e)
return t}choices(e){this.argChoices=e.slice()
this.parseArg=(e,t)=>{if(!this.argChoices.includes(e))throw new i(`Allowed choices are ${this.argChoices.join(", ")}.`)
if(this.variadic)return this._collectValue(e,t)
return e}
return this}name(){if(this.long)return this.long.replace(/^--/,"")
return this.short.replace(/^-/,"")}attributeName(){if(this.negate)return camelcase(this.name().replace(/^no-/,""))
return camelcase(this.name())}helpGroup(e){this.helpGroupHeading=e
return this}is(e){return this.short===e||this.long===e}isBoolean(){return!this.required&&!this.optional&&!this.negate}}class DualOptions{constructor(e){this.positiveOptions=new Map
this.negativeOptions=new Map
this.dualOptions=new Set
e.forEach(e=>{if(e.negate)this.negativeOptions.set(e.attributeName(),e)
else this.positiveOptions.set(e.attributeName(),e)})
this.negativeOptions.forEach((e,t)=>{if(this.positiveOptions.has(t))this.dualOptions.add(t)})}valueFromOption(e,t){const r=t.attributeName()
if(!this.dualOptions.has(r))return true
const i=this.negativeOptions.get(r).presetArg
const s=i!==void 0?i:false
return t.negate===(s===e)}}function camelcase(e){return e.split("-").reduce((e,t)=>e+t[0].toUpperCase()+t.slice(1))}function splitOptionFlags(e){let t
let r
const i=/^-[^-]$/
const s=/^--[^-]/
const n=e.split(/[ |,]+/).concat("guard")
if(i.test(n[0]))t=n.shift()
if(s.test(n[0]))r=n.shift()
if(!t&&i.test(n[0]))t=n.shift()
if(!t&&s.test(n[0])){t=r
r=n.shift()}if(n[0].startsWith("-")){const t=n[0]
const r=`option creation failed due to '${t}' in option flags '${e}'`
if(/^-[^-][^-]/.test(t))throw new Error(`${r}\n- a short flag is a single dash and a single character\n  - either use a single dash and a single character (for a short flag)\n  - or use a double dash for a long option (and can have two, like '--ws, --workspace')`)
if(i.test(t))throw new Error(`${r}\n- too many short flags`)
if(s.test(t))throw new Error(`${r}\n- too many long flags`)
throw new Error(`${r}\n- unrecognised flag format`)}if(t===void 0&&r===void 0)throw new Error(`option creation failed due to no flags found in '${e}'.`)
return{shortFlag:t,longFlag:r}}t.Option=Option
t.DualOptions=DualOptions},65030:(e,t)=>{const r=3
function editDistance(e,t){if(Math.abs(e.length-t.length)>r)return Math.max(e.length,t.length)
const i=[]
for(let t=0;t<=e.length;t++)i[t]=[t]
for(let e=0;e<=t.length;e++)i[0][e]=e
for(let r=1;r<=t.length;r++)for(let s=1;s<=e.length;s++){let n=1
if(e[s-1]===t[r-1])n=0
else n=1
i[s][r]=Math.min(i[s-1][r]+1,i[s][r-1]+1,i[s-1][r-1]+n)
if(s>1&&r>1&&e[s-1]===t[r-2]&&e[s-2]===t[r-1])i[s][r]=Math.min(i[s][r],i[s-2][r-2]+1)}return i[e.length][t.length]}function suggestSimilar(e,t){if(!t||t.length===0)return""
t=Array.from(new Set(t))
const i=e.startsWith("--")
if(i){e=e.slice(2)
t=t.map(e=>e.slice(2))}let s=[]
let n=r
const o=.4
t.forEach(t=>{if(t.length<=1)return
const r=editDistance(e,t)
const i=Math.max(e.length,t.length)
const a=(i-r)/i
if(a>o)if(r<n){n=r
s=[t]}else if(r===n)s.push(t)})
s.sort((e,t)=>e.localeCompare(t))
if(i)s=s.map(e=>`--${e}`)
if(s.length>1)return`\n(Did you mean one of ${s.join(", ")}?)`
if(s.length===1)return`\n(Did you mean ${s[0]}?)`
return""}t.suggestSimilar=suggestSimilar},48179:(e,t,r)=>{"use strict"
r.d(t,{Di:()=>l,b7:()=>c,c$:()=>f,ef:()=>d,uB:()=>h})
var i=r(18909)
const{DM:s,gu:n,er:o,Ww:a,b7:c,Di:l,a2:u,uB:h,ef:d,c$:f,_V:p}=i}}
var t={}
function __nccwpck_require__(r){var i=t[r]
if(i!==void 0)return i.exports
var s=t[r]={exports:{}}
var n=true
try{e[r].call(s.exports,s,s.exports,__nccwpck_require__)
n=false}finally{if(n)delete t[r]}return s.exports}__nccwpck_require__.m=e
if(typeof __nccwpck_require__!=="undefined")__nccwpck_require__.ab=__dirname+"/";(()=>{var e=typeof Symbol==="function"?Symbol("webpack queues"):"__webpack_queues__"
var t=typeof Symbol==="function"?Symbol("webpack exports"):"__webpack_exports__"
var r=typeof Symbol==="function"?Symbol("webpack error"):"__webpack_error__"
var resolveQueue=e=>{if(e&&e.d<1){e.d=1
e.forEach(e=>e.r--)
e.forEach(e=>e.r--?e.r++:e())}}
var wrapDeps=i=>i.map(i=>{if(i!==null&&typeof i==="object"){if(i[e])return i
if(i.then){var s=[]
s.d=0
i.then(e=>{n[t]=e
resolveQueue(s)},e=>{n[r]=e
resolveQueue(s)})
var n={}
n[e]=e=>e(s)
return n}}var o={}
o[e]=e=>{}
o[t]=i
return o})
__nccwpck_require__.a=(i,s,n)=>{var o
n&&((o=[]).d=-1)
var a=new Set
var c=i.exports
var l
var u
var h
var d=new Promise((e,t)=>{h=t
u=e})
d[t]=c
d[e]=e=>(o&&e(o),a.forEach(e),d["catch"](e=>{}))
i.exports=d
s(i=>{l=wrapDeps(i)
var s
var getResult=()=>l.map(e=>{if(e[r])throw e[r]
return e[t]})
var n=new Promise(t=>{s=()=>t(getResult)
s.r=0
var fnQueue=e=>e!==o&&!a.has(e)&&(a.add(e),e&&!e.d&&(s.r++,e.push(s)))
l.map(t=>t[e](fnQueue))})
return s.r?n:getResult()},e=>(e?h(d[r]=e):u(c),resolveQueue(o)))
o&&o.d<0&&(o.d=0)}})();(()=>{__nccwpck_require__.n=e=>{var t=e&&e.__esModule?()=>e["default"]:()=>e
__nccwpck_require__.d(t,{a:t})
return t}})();(()=>{var e=Object.getPrototypeOf?e=>Object.getPrototypeOf(e):e=>e.__proto__
var t
__nccwpck_require__.t=function(r,i){if(i&1)r=this(r)
if(i&8)return r
if(typeof r==="object"&&r){if(i&4&&r.__esModule)return r
if(i&16&&typeof r.then==="function")return r}var s=Object.create(null)
__nccwpck_require__.r(s)
var n={}
t=t||[null,e({}),e([]),e(e)]
for(var o=i&2&&r;typeof o=="object"&&!~t.indexOf(o);o=e(o))Object.getOwnPropertyNames(o).forEach(e=>n[e]=()=>r[e])
n["default"]=()=>r
__nccwpck_require__.d(s,n)
return s}})();(()=>{__nccwpck_require__.d=(e,t)=>{for(var r in t)if(__nccwpck_require__.o(t,r)&&!__nccwpck_require__.o(e,r))Object.defineProperty(e,r,{enumerable:true,get:t[r]})}})();(()=>{__nccwpck_require__.f={}
__nccwpck_require__.e=e=>Promise.all(Object.keys(__nccwpck_require__.f).reduce((t,r)=>{__nccwpck_require__.f[r](e,t)
return t},[]))})();(()=>{__nccwpck_require__.u=e=>e+".index.js"})();(()=>{__nccwpck_require__.o=(e,t)=>Object.prototype.hasOwnProperty.call(e,t)})();(()=>{__nccwpck_require__.r=e=>{if(typeof Symbol!=="undefined"&&Symbol.toStringTag)Object.defineProperty(e,Symbol.toStringTag,{value:"Module"})
Object.defineProperty(e,"__esModule",{value:true})}})();(()=>{var e={8792:1}
var installChunk=t=>{var r=t.modules,i=t.ids,s=t.runtime
for(var n in r)if(__nccwpck_require__.o(r,n))__nccwpck_require__.m[n]=r[n]
if(s)s(__nccwpck_require__)
for(var o=0;o<i.length;o++)e[i[o]]=1}
__nccwpck_require__.f.require=(t,r)=>{if(!e[t])if(true)installChunk(require("./"+__nccwpck_require__.u(t)))
else e[t]=1}})()
var r=__nccwpck_require__(2049)
module.exports=r})()
