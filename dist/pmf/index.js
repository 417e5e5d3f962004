#!/usr/bin/env node
(()=>{var t={2049:(t,e,r)=>{"use strict"
r.a(t,async(t,i)=>{try{r.r(e)
var s=r(8995)
var n=r.n(s)
var o=r(1313)
var a=r(9438)
var c=r(8179)
var l=r(7738)
const t=Reflect.get(n(),"enableCompileCache")
if(typeof t==="function")Reflect.apply(t,n(),[])
process.stdout.on("error",t=>{if((0,a.$N)(t)!=="EPIPE")throw t})
try{const t=process.argv.slice(2)
await(await(0,l.r)(t)).parseAsync(t,{from:"user"})}catch(t){const e=t instanceof c.b7
process.exitCode=e&&t.exitCode===0?0:2
if(!e)process.stderr.write(`pmf: ${(0,o.pj)((0,a.Ic)(t))}\n`)
if(process.env.PMF_DEBUG&&t instanceof Error)process.stderr.write(`${t.stack??""}\n`)}process.stderr.write("",()=>process.stdout.write("",()=>process.exit()))
i()}catch(t){i(t)}},1)},1428:(t,e,r)=>{"use strict"
r.d(e,{$L:()=>offlineOption,Cq:()=>positiveInteger,Ec:()=>jsonOption,K1:()=>examples,KJ:()=>configOption,ZD:()=>repeated,aX:()=>someText})
var i=r(8179)
const configOption=()=>new i.c$("--config <file>","a configuration file other than .pmf.yml")
const jsonOption=()=>new i.c$("--json","print JSON")
const offlineOption=()=>new i.c$("--offline","use no network; pull request numbers are reported as not checked").env("PMF_OFFLINE")
function someText(t){if(t.trim()==="")throw new i.Di("It must not be empty.")
return t}function repeated(t,e){return[...e??[],t]}function positiveInteger(t){if(!/^[1-9]\d{0,5}$/.test(t))throw new i.Di("Give a whole number from 1 up.")
return Number(t)}function examples(t){const e=Math.max(...Object.keys(t).map(t=>t.length))
return["\nExamples:",...Object.entries(t).map(([t,r])=>`  ${t.padEnd(e)}  ${r}`.trimEnd())].join("\n")}},7738:(t,e,r)=>{"use strict"
r.d(e,{r:()=>createProgram})
var i=r(1313)
var s=r(7157)
var n=r(8179)
var o=r(1428)
var a=r(3030)
const c=[{commands:["init"],load:()=>Promise.all([r.e(8395),r.e(9547),r.e(3243),r.e(461),r.e(3648),r.e(3547),r.e(1270),r.e(9912),r.e(4679)]).then(r.bind(r,4679))},{commands:["check"],load:()=>r.e(7023).then(r.bind(r,7023))},{commands:["rules","explain"],load:()=>Promise.all([r.e(8395),r.e(8016),r.e(3547),r.e(77),r.e(1618)]).then(r.bind(r,8782))},{commands:["hook"],load:()=>Promise.all([r.e(8395),r.e(9547),r.e(3243),r.e(461),r.e(3648),r.e(3547),r.e(1270),r.e(9912),r.e(7794)]).then(r.bind(r,7794))},{commands:["doctor"],load:()=>Promise.all([r.e(8395),r.e(9547),r.e(3243),r.e(461),r.e(3648),r.e(3547),r.e(1270),r.e(9912),r.e(5690)]).then(r.bind(r,5690))},{commands:["resolve","merge-driver"],load:()=>Promise.all([r.e(8395),r.e(9547),r.e(461),r.e(8016),r.e(3648),r.e(3547),r.e(1270),r.e(6039)]).then(r.bind(r,6039))},{commands:["new","advance","rename","case-study"],load:()=>Promise.all([r.e(8395),r.e(9547),r.e(3243),r.e(461),r.e(8016),r.e(3648),r.e(9599),r.e(5251),r.e(3547),r.e(1270),r.e(77),r.e(8873),r.e(9912),r.e(6184),r.e(8090)]).then(r.bind(r,8090))},{commands:["task","factor"],load:()=>Promise.all([r.e(8395),r.e(9547),r.e(461),r.e(8016),r.e(3648),r.e(3547),r.e(1270),r.e(77),r.e(8873),r.e(6184),r.e(6371)]).then(r.bind(r,8277))},{commands:["log","cache-hit"],load:()=>Promise.all([r.e(8395),r.e(9547),r.e(461),r.e(3648),r.e(3547),r.e(1270),r.e(7246),r.e(7111)]).then(r.bind(r,7111))},{commands:["cache"],load:()=>Promise.all([r.e(8395),r.e(9547),r.e(461),r.e(3648),r.e(3547),r.e(1270),r.e(7246),r.e(1279)]).then(r.bind(r,1279))},{commands:["status","measure","route"],load:()=>Promise.all([r.e(8395),r.e(9547),r.e(3243),r.e(461),r.e(3648),r.e(9599),r.e(3547),r.e(1270),r.e(9912),r.e(2369)]).then(r.bind(r,2369))},{commands:["smoke"],load:()=>Promise.all([r.e(8395),r.e(9547),r.e(461),r.e(3648),r.e(3547),r.e(1270),r.e(5289)]).then(r.bind(r,5289))},{commands:["dashboard"],load:()=>Promise.all([r.e(8395),r.e(9547),r.e(3243),r.e(461),r.e(8016),r.e(9599),r.e(5251),r.e(3547),r.e(1270),r.e(77),r.e(8873),r.e(3306),r.e(7378),r.e(4577)]).then(r.bind(r,4577))},{commands:["cycle"],load:()=>r.e(331).then(r.bind(r,331))},{commands:["adoption","debt"],load:()=>Promise.all([r.e(8395),r.e(9547),r.e(3243),r.e(461),r.e(8016),r.e(3648),r.e(9599),r.e(5251),r.e(3547),r.e(1270),r.e(77),r.e(8873),r.e(3306),r.e(7378),r.e(7403)]).then(r.bind(r,7403))},{commands:["changelog"],load:()=>Promise.all([r.e(8395),r.e(9547),r.e(461),r.e(3547),r.e(8898)]).then(r.bind(r,3607))}]
async function createProgram(t){const e=t.find((e,r)=>!e.startsWith("-")&&t[r-1]!=="-C")??""
const r=c.filter(({commands:t})=>t.includes(e))
const l=new n.uB("pmf").description("Checks that what a repository says about itself is true.").version(s.x).option("-C <dir>","run as if started in this folder").exitOverride().configureOutput({outputError:(t,s)=>{const n=t.trim().replace(/^error: /,"").replaceAll("\n"," ")
s(`pmf: ${(0,i.pj)(n)}${/[.)]$/.test(n)?"":"."} See pmf ${r.length>0?`${e} `:""}--help.\n`)}}).addHelpText("after",`${(0,o.K1)({"pmf init":"set a repository up","pmf check":"every finding in the working tree","pmf check --base main":"what this branch adds, as pr-integrity would report it","pmf explain TASK_LIE":"what a finding means"})}\n\nExit codes: 0 passed, 1 findings, 2 could not run.`)
const u=new a.N(()=>l.opts().C)
for(const{load:t}of r.length>0?r:c)(await t()).register(l,u)
for(const t of l.commands.flatMap(t=>[t,...t.commands]))if(!t.options.some(({long:t})=>t==="--offline"))t.addOption((0,o.$L)().hideHelp())
return l}},3030:(t,e,r)=>{"use strict"
r.d(e,{N:()=>Session})
var i=r(6760)
var s=r(2512)
var n=r(8089)
var o=r(875)
class Session{chosenFolder
isRoot
repository=(0,o.R)(()=>this.isRoot?n.L.at(this.resolve(".")):n.L.around(this.resolve(".")))
constructor(t,e=false){this.chosenFolder=t
this.isRoot=e}resolve(t){return(0,i.resolve)(this.chosenFolder()??".",t)}runOptions(t,e){const i=this.repository()
return{repository:i,configFile:t.config&&this.resolve(t.config),cache:{full:t.full??false,isCi:!["","false","0"].includes(process.env.CI??"")},lookUpFor:n=>{const a=(0,o.R)(async()=>(await Promise.all([r.e(8395),r.e(3547),r.e(1732)]).then(r.bind(r,7004))).gitHubLookUp({repository:i,config:n,env:process.env,patienceMs:e}))
return t.offline?s.WK:async t=>(await a())(t)}}}}},2512:(t,e,r)=>{"use strict"
r.d(e,{TN:()=>keyOf,WK:()=>offline,tO:()=>showRef,uA:()=>PullRequests})
var i=r(8128)
const offline=t=>Promise.resolve(t.map(()=>({is:"unknown",reason:"offline, so no pull request is looked up"})))
function keyOf({host:t="",repository:e="",number:r}){return`${t}/${e}#${r}`.toLowerCase()}function showRef({repository:t,number:e}){return`pull request #${e}${t===void 0?"":` of ${t}`}`}class PullRequests{lookUp
#t=new Map
constructor(t){this.lookUp=t}async ask(t){const e=(0,i.pD)(t,keyOf).filter(t=>!this.#t.has(keyOf(t)))
if(e.length===0)return
const r=await this.lookUp(e)
e.forEach((t,e)=>this.#t.set(keyOf(t),r[e]))}answer(t){return this.#t.get(keyOf(t))??{is:"unknown",reason:"a commit looks up only the numbers that it adds"}}}},1796:(t,e,r)=>{"use strict"
r.d(e,{D4:()=>decode,KK:()=>encodingFault,lF:()=>encode})
var i=r(4573)
const s="\u20ac\x81\u201a\u0192\u201e\u2026\u2020\u2021\u02c6\u2030\u0160\u2039\u0152\x8d\u017d\x8f\x90\u2018\u2019\u201c\u201d\u2022\u2013\u2014\u02dc\u2122\u0161\u203a\u0153\x9d\u017e\u0178"
const n=/[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g
function decode(t){const units=()=>t.subarray(2,t.length-t.length%2)
if(t[0]===255&&t[1]===254)return{text:units().toString("utf16le"),encoding:"utf-16le"}
if(t[0]===254&&t[1]===255)return{text:Buffer.from(units()).swap16().toString("utf16le"),encoding:"utf-16be"}
let e=0
while(t[e]===239&&t[e+1]===187&&t[e+2]===191)e+=3
const r=e?"utf-8-bom":"utf-8"
const s=t.toString("utf8",e)
if(!s.includes("\ufffd")||(0,i.isUtf8)(t))return{text:s,encoding:r}
const o=t.toString("latin1",e)
return isMostlyUtf8(o)?{text:o.replace(n,fromEither),encoding:r}:{text:o.replace(/[\x80-\x9f]/g,fromEither),encoding:e?"windows-1252-bom":"windows-1252"}}function isMostlyUtf8(t){let e=0
for(const[r]of t.matchAll(n))e+=r.length>1?1:-1
return e>=0}function fromEither(t){return t.length>1?Buffer.from(t,"latin1").toString():s[t.charCodeAt(0)-128]??t}function encodingFault({bytes:t}){if(t.subarray(0,18).includes(0)&&decode(t.subarray(0,18)).text.slice(0,8).includes("\0"))return"starts with NUL bytes, as UTF-32 or UTF-16 without a BOM does"
return!(0,i.isUtf8)(t)&&decode(t).encoding==="windows-1252"&&isOtherCodePage(t)?"is in a code page that pmf cannot read, such as Shift JIS, GBK or Windows-1251":void 0}function isOtherCodePage(t){if(/(?<![A-Za-z])[\xc0-\xd6\xd8-\xf6\xf8-\xff]{4}/.test(t.toString("latin1")))return true
if(/[\x81-\x83\x88\x8b\x8d\x8f\x90\x98\x9d][\x40-\xfc]|[\x84-\x9f][\x80-\xfc]{2}[\x40-\xfc]/.test(t.toString("latin1"))&&decodedAs("shift_jis",t))return true
return["shift_jis","gbk","big5","euc-kr"].some(e=>/(?<![A-Za-z\u3040-\ud7a3])[\u3040-\ud7a3]{2,}(?![A-Za-z\u3040-\ud7a3])/.test(decodedAs(e,t)??""))}function decodedAs(t,e){try{return new TextDecoder(t,{fatal:true}).decode(e)}catch{return}}function encode({text:t,encoding:e}){switch(e){case"utf-8":return Buffer.from(t)
case"utf-8-bom":return Buffer.from(`\ufeff${t}`)
case"utf-16le":return Buffer.from(`\ufeff${t}`,"utf16le")
case"utf-16be":return Buffer.from(`\ufeff${t}`,"utf16le").swap16()
case"windows-1252":return Buffer.from(t.replace(/[\u0100-\uffff]/g,toWindows1252),"latin1")
case"windows-1252-bom":return Buffer.concat([Buffer.from("\ufeff"),encode({text:t,encoding:"windows-1252"})])}}function toWindows1252(t){const e=s.indexOf(t)
return e<0?`\\u${t.charCodeAt(0).toString(16).padStart(4,"0")}`:String.fromCharCode(128+e)}},1825:(t,e,r)=>{"use strict"
r.d(e,{M1:()=>s,Mp:()=>o,PH:()=>a,VG:()=>c,gZ:()=>i,ou:()=>n})
const i=16*1024*1024
const s=200
const n=1
const o=1e6
const a=`is larger than the limit of ${i/1024/1024} MiB`
const c=2e4},9341:(t,e,r)=>{"use strict"
r.d(e,{E5:()=>n,FK:()=>isInside,ON:()=>treePath,P1:()=>linkTargets,Vb:()=>nameOf,YH:()=>isMarkdownOrMdx,gU:()=>isUrl,sl:()=>isMarkdown,uJ:()=>joinPath,yS:()=>folderOf})
var i=r(8128)
const s=/^\.?[\w-][\w.-]*(?:\/\.?[\w-][\w.-]*)*$/
function treePath(t,e=""){if(s.test(t))return e?`${e}/${t}`:t
const r=t.trim().replaceAll("\\","/")
if(/^(?:\/|[A-Za-z]:\/)/.test(r))return
const i=[]
for(const t of`${e}/${r}`.split("/"))if(t===".."){if(i.pop()===void 0)return}else if(t!==""&&t!==".")i.push(t)
return i.join("/")}function joinPath(...t){let e=""
for(const r of t)if(r)e=e?`${e}/${r}`:r
return e}function folderOf(t){return t.slice(0,Math.max(t.lastIndexOf("/"),0))}function nameOf(t){return t.slice(t.lastIndexOf("/")+1)}function isInside(t,e){return e===""||t===e||t.startsWith(e)&&t[e.length]==="/"}function isMarkdown(t){return/\.md$/i.test(t)}function isMarkdownOrMdx(t){return/\.mdx?$/i.test(t)}function isUrl(t){return/^(?:[a-z][a-z\d+.-]{1,30}:\/\/|mailto:|\/\/|www\.)/i.test(t)}function linkTargets(t){const e=unescaped(t)
return/[\u0300-\uffff]|%/.test(t)?(0,i.Am)(e.flatMap(t=>[t,t.normalize()])):e}function unescaped(t){if(!/[#%]/.test(t))return[t]
const e=t.split("#",1).join()
try{return(0,i.Am)([decodeURIComponent(e),e,t])}catch{return[e,t]}}const n=/\.(?:py|sh|bash|zsh|[cm]?[jt]s|rb|pl|php|ps1|cmd|bat)$/i},7319:(t,e,r)=>{"use strict"
r.d(e,{W:()=>lineIn,s:()=>SourceFile})
var i=r(4573)
var s=r(8473)
var n=r(1796)
function lineIn(t,e=1){return{file:t,line:()=>e}}class SourceFile{path
bytes
knownId
unreadable
#e
#r
cache=()=>{}
constructor(t,e,r,i){this.path=t
this.bytes=e
this.knownId=r
this.unreadable=i}static unreadable(t,e){return new SourceFile(t,Buffer.alloc(0),"",e)}as(t){return t===this.path?this:Object.assign(new SourceFile(t,this.bytes,this.knownId,this.unreadable),{cache:this.cache})}get id(){return this.knownId??=(0,s.zA)(this.bytes)}get text(){if(this.#e===void 0){const{text:t}=(0,n.D4)(this.bytes)
this.#e=t.includes("\r")?t.replace(/\r\n?/g,"\n"):t}return this.#e}textThrough(t){const e=this.#e===void 0?this.bytes.indexOf(t,0,"latin1"):-1
const r=e<0?void 0:this.bytes.subarray(0,e+t.length)
return r===void 0||!(0,i.isUtf8)(r)||r.includes(13)||r.includes(0)?this.text:r.toString()}includes(t){return(this.bytes[0]??0)>=254?this.text.includes(t):this.bytes.includes(t,0,"latin1")}lineAt(t){const e=this.#i()
let[r,i]=[0,e.length]
while(i-r>1){const s=r+i>>1
if((e[s]??1/0)<=t)r=s
else i=s}return r+1}offsetOf(t){return this.#i()[t-1]??this.text.length}recall({name:t,schema:e},r){const i=this.cache()?.get(this.#s(t,r))
return i===void 0?void 0:e.safeParse(i).data}remember({name:t},e,r){this.cache()?.set(this.#s(t,r),e)}derive(t,e,r){const i=this.recall(t,r)
if(i!==void 0)return i
const s=e()
this.remember(t,s,r)
return s}at(t){return{file:this.path,line:()=>this.lineAt(t)}}#s(t,e){if(e===void 0)return`${t} ${this.id}`
return e.length<=1500?`${t}: ${e}`:`${t} ${(0,s.D6)(e)}`}#i(){if(!this.#r){const{text:t}=this
this.#r=[0]
for(let e=t.indexOf("\n");e>=0;e=t.indexOf("\n",e+1))this.#r.push(e+1)}return this.#r}}},1313:(t,e,r)=>{"use strict"
r.d(e,{Lx:()=>urlPath,Pq:()=>json,pj:()=>plain,wD:()=>markdown})
const i=/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu
function plain(t){return t.replace(i,t=>t==="\n"?"\\n":unicodeEscape(t)).replaceAll("##[","## [").replace(/^(\s*):(?=:)/,"$1\\:")}function unicodeEscape(t){return`\\u${t.charCodeAt(0).toString(16).padStart(4,"0")}`}function markdown(t){return html(plain(t).replace(/[\\`*[\]|~$]|(?<![^\W_])_|_(?![^\W_])|:(?=\/\/)|(?<=www)\.|^[#+=-]|(?<=^\d{1,9})[.)]/gi,"\\$&")).replaceAll("@","@\u200b")}function html(t){return t.replaceAll("&","&amp;").replaceAll("<","&lt;").replaceAll(">","&gt;")}function urlPath(t){const e=Buffer.from(t).toString()
return encodeURIComponent(e).replaceAll("%2F","/").replaceAll("(","%28").replaceAll(")","%29")}function json(t){const e=JSON.stringify(t,null,2)
return`${e.replace(i,t=>t==="\n"?t:unicodeEscape(t)).replaceAll("##[","#\\u0023[")}\n`}},8089:(t,e,r)=>{"use strict"
r.d(e,{L:()=>Repository})
var i=r(3024)
var s=r(6760)
var n=r(9438)
var o=r(8019)
var a=r(7505)
const c="100755"
function kindOfMode(t){if(t==="120000")return"link"
return t==="160000"?"submodule":"file"}async function commitSource(t,e,r){const i=new Map
for(const e of await t.startRecords(["ls-tree","-r","-z",r])){const t=e.indexOf("\t")
i.set(e.slice(t+1),{kind:kindOfMode(e.slice(0,6)),isExecutable:e.startsWith(c),id:e.slice(e.indexOf(" ",7)+1,t)})}return{...blobSource(i,e),commit:r}}const l=["e69de29bb2d1d6434b8b29ae775ad8c2e48c5391","473a0f4c3be8a93681a267e3b1e9a7dcda1185436fe141f7749120a303721813"]
async function indexSource(t,e,r){const i=new Map
const s=[]
for(const e of await t.startRecords(["ls-files","--stage","-z"])){const t=e.indexOf("\t")
const[r,o]=[e.slice(t+1),e.slice(7,t-2)]
if(e[t-1]!=="0")throw new n.yo(`${r} has an unresolved merge conflict. Resolve it and git add it.`)
i.set(r,{kind:kindOfMode(e.slice(0,6)),id:o,isExecutable:e.startsWith(c)})
if(l.includes(o))s.push(r)}const{entries:o}=await r
const a=s.some(t=>!o.has(t))?t.records(["diff-files","--name-only","--relative","--diff-filter=A","-z"]):[]
for(const t of a)i.delete(t)
return blobSource(i,e)}function blobSource(t,e){return{entries:t,preload:(r,i=[])=>{const blobsIn=t=>r.flatMap(e=>{const r=t.entries.get(e)
return r?.id===void 0||r.kind==="submodule"?[]:{path:e,id:r.id}})
e.preload([{entries:t},...i].flatMap(blobsIn))},read:r=>e.fromGit(r,t.get(r)?.id??"")}}async function diskSource(t,e,r){const n=e&&await listWithGit(t,e)
const o=n?.size?n:await listWithoutGit(t)
const c=blobSource(o,r)
return{entries:o,preload:c.preload,read:e=>{const{id:n,kind:l}=o.get(e)??{}
if(n!==void 0)return c.read(e)
return l==="link"?r.fromBytes(e,(0,i.readlinkSync)((0,s.join)(t,e),"buffer")):(0,a.m)(t,e,r)}}}async function listWithGit(t,e){const r=new Map
const i=[]
const s=new Set
for(const n of await e.startRecords(["ls-files","-z","-t","--stage","--cached","--deleted","--others","--exclude-standard"])){const e=n.indexOf("\t")
const o=n.slice(n[0]==="?"?2:e+1).replace(/\/$/,"")
const a=kindOfMode(n.slice(2,8))
if(a==="link")s.add(o)
if(n[0]==="H"&&a!=="link")r.set(o,{kind:a,isExecutable:n.startsWith(c,2)})
else if(n[0]==="S"&&!kindOnDisk(t,o))r.set(o,{kind:a,id:n.slice(9,e-2)})
else i.push(o)}for(const e of i){const i=kindOnDisk(t,e)
if(i)r.set(e,{kind:i})
else r.delete(e)}const n=i.filter(t=>r.get(t)?.kind==="link"&&!s.has(t))
if(n.length>0)for(const t of r.keys())if(n.some(e=>t.startsWith(`${e}/`)))r.delete(t)
return r}function kindOnDisk(t,e){try{const r=(0,i.lstatSync)((0,s.join)(t,e))
if(r.isDirectory())return(0,i.lstatSync)((0,s.join)(t,e,".git"),{throwIfNoEntry:false})&&"submodule"
return r.isSymbolicLink()?"link":"file"}catch(t){return(0,n.$N)(t)==="ENOENT"||(0,n.$N)(t)==="ENOTDIR"?void 0:"file"}}async function listWithoutGit(t){const{default:e}=await r.e(5648).then(r.t.bind(r,5648,23))
const i=e.sync("**",{cwd:t,dot:true,objectMode:true,onlyFiles:false,followSymbolicLinks:false,ignore:["**/node_modules/**","**/.git/**"]})
const s=i.filter(({dirent:t})=>!t.isDirectory())
return new Map(s.map(({path:t,dirent:e})=>[t,{kind:e.isSymbolicLink()?"link":"file"}]))}var u=r(7319)
var h=r(1825)
var d=r(8128)
const p={GIT_NO_LAZY_FETCH:"1",GIT_ALLOW_PROTOCOL:"none"}
const f=[200,800]
function isPassingFault(t){return/(?:returned error:|HTTP) (?:5\d\d|429)|RPC failed; curl|early EOF|unexpected disconnect|connection (?:was )?reset|empty reply|timed out/i.test(t)}function fetchMissingBlobs(t,e){const r=promisorOf(t)
if(r===void 0)return false
const i=t.bytes(["rev-list","--objects","--ignore-missing","--missing=allow-any","--stdin"],{input:idLines(e),env:p})
const s=new Set(i.toString().split(/\s+/))
const o=e.filter(t=>!s.has(t))
if(o.length===0)return false
const a=["--quiet","--no-tags","--no-write-fetch-head","--no-recurse-submodules","--no-auto-gc"]
const c=["-c","fetch.negotiationAlgorithm=noop","fetch",...a,"--filter=blob:none","--stdin"]
for(let e=0;;e++){const{ok:i,complaint:s}=t.attempt([...c,"--",r],{input:idLines(o)})
if(i)return true
const a=f[e]
if(a===void 0||!isPassingFault(s))throw new n.yo(`this partial clone lacks files that git could not fetch from ${r} (${s}). Check that you can fetch, or clone without a filter.`)
Atomics.wait(new Int32Array(new SharedArrayBuffer(4)),0,0,a)}}function idLines(t){return t.map(t=>`${t}\n`).join("")}function promisorOf(t){const e=t.ask(["config","--type=bool","--get-regexp",String.raw`^remote\..*\.promisor$`])??""
return/^remote\.(.+)\.promisor true$/m.exec(e)?.[1]??t.ask(["config","extensions.partialClone"])}class Blobs{git
#n=new Map
constructor(t){this.git=t}load(t){const e=(0,d.Am)(t).filter(t=>!this.#n.has(t))
if(e.length===0)return
const r=this.#o(e)
const i=e.filter(t=>!this.#n.has(t))
const s=i.length>0&&fetchMissingBlobs(this.git,i)?this.#o(i):r
if(s!==void 0)throw new n.yo(`git could not read the repository's files: ${s}`)}get(t){this.load([t])
const e=this.#n.get(t)
if(!e)throw new n.yo(`git does not have the object ${t}. Fetch again, or run git fsck.`)
return e}#o(t){const e=this.#a("--batch",t,h.gZ)
const r=e.overflowed?this.#c(t):e
if(!r.ok)return r.complaint
this.#l(r.stdout)
return}#c(t){const e=this.#a("--batch-check",t)
if(!e.ok)return e
for(const t of e.stdout.toString().split("\n")){const[e="",,r]=t.split(" ")
if(Number(r)>h.gZ)this.#n.set(e,{unreadable:h.PH})}const r=t.filter(t=>!this.#n.has(t))
return this.#a("--batch",r)}#a(t,e,r){return this.git.attempt(["cat-file",t,"--buffer"],{input:idLines(e),env:p,maxBytes:r})}#l(t){for(let e=0;e<t.length;){const r=t.indexOf(10,e)+1
const[i="",,s]=t.toString("latin1",e,r-1).split(" ")
if(s!==void 0)this.#n.set(i,t.subarray(r,r+Number(s)))
e=s===void 0?r:r+Number(s)+1}}}class FilePool{#u=new Map
#h
parseCache
#d=()=>this.parseCache
constructor(t){this.#h=new Blobs(t)}preload(t){this.#h.load(t.filter(({path:t,id:e})=>!this.#p(t,t=>t.id===e)).map(({id:t})=>t))}fromGit(t,e){const r=this.#p(t,t=>t.id===e)
if(r)return r
const i=this.#h.get(e)
return this.#l(Buffer.isBuffer(i)?new u.s(t,i,e):u.s.unreadable(t,i.unreadable))}fromBytes(t,e){return this.#p(t,t=>!t.unreadable&&t.bytes.equals(e))??this.#l(new u.s(t,e))}#p(t,e){return this.#u.get(t)?.find(e)}#l(t){t.cache=this.#d
this.#u.set(t.path,[t,...this.#u.get(t.path)??[]])
return t}}var m=r(3628)
const g=[".pmf.yml",".claude/features",".claude/skills",".claude-plugin","docs/case-studies"]
class Repository{root
checkout
pool
constructor(t,e){this.root=t
this.checkout=e
this.pool=new FilePool(e?.git??new o.T(t))}static at(t){if(!(0,i.statSync)(t,{throwIfNoEntry:false})?.isDirectory())throw new n.yo(`${t} is not a folder. Name the folder that holds the records.`)
const e=(0,i.realpathSync)(t)
return new Repository(e,findCheckout(e))}static around(t){const e=Repository.at(t)
if(!e.checkout)return e
let r=e.root
for(let t=e.checkout.prefix.split("/").length-1;t>0;t--){if(g.some(t=>(0,i.existsSync)((0,s.join)(r,t))))break
r=(0,s.dirname)(r)}return r===e.root?e:Repository.at(r)}requireCheckout(){if(this.checkout)return this.checkout
const{complaint:t}=new o.T(this.root).attempt(["rev-parse","--show-toplevel"])
const e=t.includes("dubious ownership")?"If you trust it, add it to git's safe.directory.":"Run git init, or check the repository out first."
throw new n.yo(`this needs a git checkout, and git sees none at ${this.root} (${t}). ${e}`)}get git(){return this.requireCheckout().git}privatePath(t){return this.checkout&&(0,s.join)(this.checkout.commonFolder,"pmf",t)}async workingTree(){return new m.PH(await diskSource(this.root,this.checkout?.git,this.pool))}async indexTree(t){return new m.PH(await indexSource(this.git,this.pool,t.then(({source:t})=>t)))}async commitTree(t){return new m.PH(await commitSource(this.git,this.pool,t))}}function isOwnGitFolder(t){const e=(0,i.lstatSync)(t,{throwIfNoEntry:false})
return e?.isDirectory()===true&&e.uid===process.getuid?.()&&(0,i.existsSync)((0,s.join)(t,"HEAD"))}function findCheckout(t){const e=new o.T(t)
const r=(0,s.join)(t,".git")
const i=["GIT_DIR","GIT_WORK_TREE","GIT_COMMON_DIR"].some(t=>process.env[t])
if(!i&&isOwnGitFolder(r))return{git:e,top:t,prefix:"",gitFolder:r,commonFolder:r}
const n=e.attempt(["rev-parse","--show-toplevel","--absolute-git-dir","--git-common-dir","--show-prefix"])
if(!n.ok)return
const[a="",c="",l="",u=""]=n.stdout.toString().split("\n")
return{git:e,top:a,prefix:u,gitFolder:c,commonFolder:(0,s.resolve)(t,l)}}},9438:(t,e,r)=>{"use strict"
r.d(e,{$N:()=>codeOf,Ic:()=>describeFailure,bD:()=>messageOf,yo:()=>UserError})
class UserError extends Error{name="UserError"}function messageOf(t){return t instanceof Error?t.message:String(t)}function codeOf(t){return t instanceof Error&&"code"in t&&typeof t.code==="string"?t.code:void 0}function describeFailure(t){if(t instanceof UserError)return t.message
if(t instanceof Error&&"syscall"in t)return`${t.message}. Check the path and its permissions.`
return`internal error: ${messageOf(t)}. Please report it; PMF_DEBUG=1 shows the stack.`}},8473:(t,e,r)=>{"use strict"
r.d(e,{BC:()=>shortHash,D6:()=>longHash,zA:()=>blobId})
var i=r(7598)
function longHash(t){return(0,i.createHash)("sha256").update(t).digest("hex")}function shortHash(t){return longHash(t).slice(0,16)}function blobId(t){return(0,i.createHash)("sha1").update(`blob ${t.length}\0`).update(t).digest("hex")}},8128:(t,e,r)=>{"use strict"
r.d(e,{$z:()=>groupBy,Am:()=>unique,VN:()=>chunks,cz:()=>sum,n6:()=>compareText,pD:()=>uniqueBy})
function groupBy(t,e){const r=new Map
for(const i of t){const t=e(i)
const s=r.get(t)
if(s)s.push(i)
else r.set(t,[i])}return r}function unique(t){return[...new Set(t)]}function uniqueBy(t,e){const r=new Set
return t.filter(t=>r.size<r.add(e(t)).size)}function chunks(t,e){return Array.from({length:Math.ceil(t.length/e)},(r,i)=>t.slice(i*e,(i+1)*e))}function sum(t){return t.reduce((t,e)=>t+e,0)}function compareText(t,e){return t<e?-1:Number(t>e)}},875:(t,e,r)=>{"use strict"
r.d(e,{R:()=>lazy,p:()=>memo})
function memo(t){const e=new WeakMap
return r=>{let i=e.get(r)
if(!i)e.set(r,i={value:t(r)})
return i.value}}function lazy(t){let e
return()=>(e??={value:t()}).value}},6188:(t,e,r)=>{"use strict"
r.d(e,{p:()=>programFile})
var i=r(3024)
var s=r(6760)
function programFile(t,e=process.platform,r=process.env.PATH??""){if(e!=="win32")return t
const fileIn=e=>(0,s.join)(e,`${t}.exe`)
const n=r.split(s.delimiter).map(t=>t.replaceAll('"',""))
return n.filter(s.isAbsolute).map(fileIn).find(i.existsSync)??fileIn((0,s.dirname)(process.execPath))}},7157:(t,e,r)=>{"use strict"
r.d(e,{x:()=>i})
const i="7.7.0"},8019:(t,e,r)=>{"use strict"
r.d(e,{T:()=>Git})
var i=r(1421)
var s=r(9438)
var n=r(6188)
var o=r(3024)
var a=r(6760)
const c=50
function foldersFrom(t){return(0,a.dirname)(t)===t?[t]:[t,...foldersFrom((0,a.dirname)(t))]}function topByIndex(t,e,r){const s={...process.env,GIT_DIR:e,GIT_INDEX_FILE:r,GIT_WORK_TREE:"."}
const{stdout:n}=(0,i.spawnSync)("git",["-c","core.fsmonitor=false","ls-files","-z"],{env:s,maxBuffer:2**31-1})
const l=String(n).split("\0").filter(Boolean)
const u=l.filter((t,e)=>e%Math.ceil(l.length/c)===0)
const h=t.map(t=>u.filter(e=>(0,o.existsSync)((0,a.join)(t,e))).length)
return t[h.indexOf(Math.max(...h))]}function topOfWorkTree({GIT_DIR:t,GIT_WORK_TREE:e},r){const i=foldersFrom(process.cwd())
if(e&&(0,a.isAbsolute)(e))return e
if(!t||!(0,a.isAbsolute)(t))return i.find(e=>(0,o.existsSync)((0,a.join)(e,t??".git")))
const isOwner=e=>{const r=(0,a.join)(e,".git")
try{const i=(0,o.existsSync)((0,a.join)(r,"HEAD"))?r:(0,a.resolve)(e,(0,o.readFileSync)(r,"utf8").replace("gitdir:","").trim())
return(0,o.realpathSync)(i)===(0,o.realpathSync)(t)}catch{return false}}
return(e?void 0:i.find(isOwner))??((0,a.isAbsolute)(r)?topByIndex(i,t,r):void 0)}function inheritedEnvironment(){const t={...process.env,GIT_TERMINAL_PROMPT:"0",GIT_OPTIONAL_LOCKS:"0",LC_ALL:"C"}
const e=(t.GIT_INDEX_FILE?topOfWorkTree(t,t.GIT_INDEX_FILE):void 0)??"."
if(t.GIT_DIR)t.GIT_WORK_TREE??="."
for(const r of["GIT_DIR","GIT_WORK_TREE","GIT_INDEX_FILE"]){const i=t[r]
if(i)t[r]=(0,a.resolve)(e,i)}return t}const l=(0,n.p)("git")
const u=["-c","core.fsmonitor=false","-c","core.quotePath=false","-c","log.showSignature=false"]
class Git{folder
#f=inheritedEnvironment()
constructor(t){this.folder=t}invocation(t,e){const r=Object.entries({...this.#f,...e}).flatMap(([t,e])=>e===void 0?[]:[[t,e]])
return{args:[...u,...t],cwd:this.folder,env:Object.fromEntries(r)}}attempt(t,{input:e,env:r,maxBytes:n=2**31-1}={}){const{status:o,stdout:a,stderr:c,error:h}=(0,i.spawnSync)(l,[...u,...t],{cwd:this.folder,env:{...this.#f,...r},input:e,maxBuffer:n})
if((0,s.$N)(h)==="ENOENT")return{ok:false,stdout:Buffer.alloc(0),complaint:"git is not on PATH; install it",overflowed:false}
return{ok:o===0&&!h,stdout:a,complaint:causeIn(String(c)),overflowed:(0,s.$N)(h)==="ENOBUFS"}}bytes(t,e){return this.#m(t,this.attempt(t,e))}records(t,e){return recordsIn(this.bytes(t,e))}async startRecords(t){return recordsIn(this.#m(t,await this.start(t)))}ask(t,e){const{ok:r,stdout:i}=this.attempt(t,e)
return r?i.toString().trim():void 0}start(t,{env:e,signal:r}={}){return new Promise(s=>{const n=(0,i.spawn)(l,[...u,...t],{cwd:this.folder,env:{...this.#f,...e},stdio:["ignore","pipe","pipe"],signal:r})
const o=[]
let a=""
n.stdout.on("data",t=>o.push(t))
n.stderr.on("data",t=>a+=t.toString())
n.on("close",t=>{s({ok:t===0,stdout:Buffer.concat(o),complaint:causeIn(a),overflowed:false})})
n.on("error",t=>{n.stdout.destroy()
n.stderr.destroy()
s({ok:false,stdout:Buffer.alloc(0),complaint:r?.aborted?"no answer in time":t.message,overflowed:false})})})}#m(t,{ok:e,stdout:r,complaint:i}){if(!e)throw new s.yo(`git ${t[0]??""} failed in ${this.folder}: ${i}`)
return r}}function recordsIn(t){return t.toString().split("\0").filter(Boolean)}function causeIn(t){const e=t.trim().split("\n")
return(e.find(t=>/^(?:fatal|error): /.test(t))??e[0]??"").replace(/^(?:fatal|error): /,"")}},7505:(t,e,r)=>{"use strict"
r.d(e,{m:()=>readFromDisk})
var i=r(3024)
var s=r(6760)
var n=r(1825)
var o=r(9341)
var a=r(7319)
var c=r(9438)
var l=r(3628)
const u=i.constants.O_RDONLY|i.constants.O_NOFOLLOW|i.constants.O_NONBLOCK
const h=256*1024
let d=Buffer.alloc(0)
function readFromDisk(t,e,r){const i=`${t}/${e}`
try{const t=readWithin(i)
return t?r.fromBytes(e,t):a.s.unreadable(e,n.PH)}catch(n){const u=(0,c.$N)(n)==="ELOOP"?linkTarget(i):void 0
if(u===void 0)return a.s.unreadable(e,`cannot be opened (${(0,c.$N)(n)??"unknown error"})`)
const h=(0,o.ON)((0,s.relative)(t,u))
return h===void 0?a.s.unreadable(e,l.X$):readFromDisk(t,h,r).as(e)}}function linkTarget(t){try{return(0,i.realpathSync)(t)}catch{return}}function readWithin(t){const e=(0,i.openSync)(t,u)
try{if(d.length<h)d=Buffer.allocUnsafeSlow(h*16)
const t=(0,i.readSync)(e,d,0,h,0)
if(t===h)return(0,i.fstatSync)(e).size>n.gZ?void 0:(0,i.readFileSync)(e)
const r=d.subarray(0,t)
d=d.subarray(t)
return r}finally{(0,i.closeSync)(e)}}},3628:(t,e,r)=>{"use strict"
r.d(e,{PH:()=>Tree,X$:()=>c,sl:()=>preloadTogether})
var i=r(9341)
var s=r(7319)
var n=r(8128)
var o=r(875)
const a=Symbol("beyond")
const c="lies behind a link or submodule that leaves the repository"
const l=40
class Tree{source
#g=new Map
#_=(0,o.R)(()=>indexFolders(this.source.entries.keys()))
#v=(0,o.R)(()=>{const t=new Map
this.source.entries.forEach((e,r)=>{if(e.kind!=="file")t.set(r,e)})
this.source.preload?.([...t].flatMap(([t,{kind:e}])=>e==="link"?t:[]))
return t})
#b=(0,o.R)(()=>(0,n.$z)(this.source.entries.keys(),i.Vb))
#w=(0,o.R)(()=>new Set([...this.#b().keys(),...[...this.#_().keys()].map(i.Vb)].map(t=>t.toLowerCase())))
constructor(t){this.source=t}has(t){return this.#O(t)!==void 0}hasFile(t){const e=this.#O(t)
return e===a||e!==void 0&&this.source.entries.has(e)}hasFolder(t){const e=this.realPath(t)
return e!==void 0&&!this.source.entries.has(e)}realPath(t){const e=this.#O(t)
return e===a?void 0:e}isPlain(t){return![...this.#v().keys()].some(e=>(0,i.FK)(e,t)||(0,i.FK)(t,e))}namesOf(t){const e=[...this.#v().keys()].flatMap(e=>{const r=this.realPath(e)
return r!==void 0&&(0,i.FK)(t,r)?(0,i.uJ)(e,t.slice(r?r.length+1:0)):[]})
return[t,...e]}filesNamed(t){return this.#b().get(t)??[]}hasNameLike(t){return this.#w().has(t.toLowerCase())}children(t){const e=this.realPath(t)
return e===void 0?[]:[...this.#_().get(e)??[]].sort()}filesUnder(t){const e=[]
const r=this.#v().size>0
const s=new Set
const n=[t]
const walk=(t,o)=>{if(o===a)e.push(t)
if(typeof o!=="string"||s.size===s.add(o).size)return
if(this.source.entries.has(o))e.push(t)
for(const s of this.#_().get(o)??[]){const a=(0,i.uJ)(o,s)
const c=t===o?a:(0,i.uJ)(t,s)
const l=this.source.entries.get(a)?.kind
if(l==="file"&&!r)e.push(c)
else if(l==="link")n.push(c)
else if(l!=="submodule")walk(c,a)}}
for(const t of n)walk(t,this.#O(t))
return e.filter(e=>e!==t).sort()}otherCase(t){if(!this.hasNameLike((0,i.Vb)(t)))return
let e=""
for(const r of t.split("/")){const t=this.has((0,i.uJ)(e,r))?r:this.children(e).find(t=>t.toLowerCase()===r.toLowerCase())
if(t===void 0)return
e=(0,i.uJ)(e,t)}return e===t?void 0:e}read(t){const e=this.#O(t)
if(e===void 0||e!==a&&!this.source.entries.has(e))return
let r=this.#g.get(t)
if(!r){r=e===a?s.s.unreadable(t,c):this.source.read(e).as(t)
this.#g.set(t,r)}return r}readAll(t){this.source.preload?.(t.flatMap(t=>this.#g.has(t)?[]:this.realPath(t)??[]))
return t.flatMap(t=>this.read(t)??[])}#O(t){const e=this.source.entries.get(t)?.kind
if(e==="file"||e===void 0&&this.#_().has(t))return t
const r=this.#v().size===0||e===void 0&&this.#_().has((0,i.yS)(t))
const s=r?t:this.#y(t)
if(typeof s!=="string"||this.#x(s))return s
return/[^ -~]/.test(s)?[s.normalize("NFC"),s.normalize("NFD")].find(t=>this.#x(t)):void 0}#x(t){return this.source.entries.has(t)||this.#_().has(t)}#y(t,e=0){for(let r=-1;r<t.length;){r=t.indexOf("/",r+1)
if(r<0)r=t.length
const s=t.slice(0,r)
const n=this.#v().get(s)?.kind
if(n==="submodule")return a
if(n!=="link")continue
if(e===l)return
const o=(0,i.ON)(this.source.read(s).text,(0,i.yS)(s))
return o===void 0?a:this.#y((0,i.uJ)(o,t.slice(r+1)),e+1)}return t}}function preloadTogether([t,...e],r){t?.source.preload?.(r,e.map(({source:t})=>t))}function indexFolders(t){const e=new Map([["",[]]])
const add=t=>{const r=(0,i.yS)(t)
const s=e.get(r)
if(s)s.push((0,i.Vb)(t))
else{e.set(r,[(0,i.Vb)(t)])
add(r)}}
for(const e of t)add(e)
return e}},1902:t=>{"use strict"
t.exports=require("./no-engines.js")},2613:t=>{"use strict"
t.exports=require("assert")},9140:t=>{"use strict"
t.exports=require("constants")},4434:t=>{"use strict"
t.exports=require("events")},9896:t=>{"use strict"
t.exports=require("fs")},8611:t=>{"use strict"
t.exports=require("http")},5692:t=>{"use strict"
t.exports=require("https")},9278:t=>{"use strict"
t.exports=require("net")},4589:t=>{"use strict"
t.exports=require("node:assert")},6698:t=>{"use strict"
t.exports=require("node:async_hooks")},4573:t=>{"use strict"
t.exports=require("node:buffer")},1421:t=>{"use strict"
t.exports=require("node:child_process")},7540:t=>{"use strict"
t.exports=require("node:console")},7598:t=>{"use strict"
t.exports=require("node:crypto")},3053:t=>{"use strict"
t.exports=require("node:diagnostics_channel")},610:t=>{"use strict"
t.exports=require("node:dns")},8474:t=>{"use strict"
t.exports=require("node:events")},3024:t=>{"use strict"
t.exports=require("node:fs")},7067:t=>{"use strict"
t.exports=require("node:http")},2467:t=>{"use strict"
t.exports=require("node:http2")},8995:t=>{"use strict"
t.exports=require("node:module")},7030:t=>{"use strict"
t.exports=require("node:net")},8161:t=>{"use strict"
t.exports=require("node:os")},6760:t=>{"use strict"
t.exports=require("node:path")},643:t=>{"use strict"
t.exports=require("node:perf_hooks")},1708:t=>{"use strict"
t.exports=require("node:process")},1792:t=>{"use strict"
t.exports=require("node:querystring")},7075:t=>{"use strict"
t.exports=require("node:stream")},8321:t=>{"use strict"
t.exports=require("node:stream/consumers")},8500:t=>{"use strict"
t.exports=require("node:timers/promises")},1692:t=>{"use strict"
t.exports=require("node:tls")},7066:t=>{"use strict"
t.exports=require("node:tty")},3136:t=>{"use strict"
t.exports=require("node:url")},7975:t=>{"use strict"
t.exports=require("node:util")},3429:t=>{"use strict"
t.exports=require("node:util/types")},5919:t=>{"use strict"
t.exports=require("node:worker_threads")},8522:t=>{"use strict"
t.exports=require("node:zlib")},857:t=>{"use strict"
t.exports=require("os")},6928:t=>{"use strict"
t.exports=require("path")},2203:t=>{"use strict"
t.exports=require("stream")},3193:t=>{"use strict"
t.exports=require("string_decoder")},4756:t=>{"use strict"
t.exports=require("tls")},9023:t=>{"use strict"
t.exports=require("util")},8167:t=>{"use strict"
t.exports=require("worker_threads")},8909:(t,e,r)=>{const{Argument:i}=r(9154)
const{Command:s}=r(4348)
const{CommanderError:n,InvalidArgumentError:o}=r(1135)
const{Help:a}=r(9754)
const{Option:c}=r(5240)
e.DM=new s
e.gu=t=>new s(t)
e.Ww=(t,e)=>new c(t,e)
e.er=(t,e)=>new i(t,e)
e.uB=s
e.c$=c
e.ef=i
e._V=a
e.b7=n
e.Di=o
e.a2=o},9154:(t,e,r)=>{const{InvalidArgumentError:i}=r(1135)
class Argument{constructor(t,e){this.description=e||""
this.variadic=false
this.parseArg=void 0
this.defaultValue=void 0
this.defaultValueDescription=void 0
this.argChoices=void 0
switch(t[0]){case"<":this.required=true
this._name=t.slice(1,-1)
break
case"[":this.required=false
this._name=t.slice(1,-1)
break
default:this.required=true
this._name=t
break}if(this._name.endsWith("...")){this.variadic=true
this._name=this._name.slice(0,-3)}}name(){return this._name}_collectValue(t,e){if(e===this.defaultValue||!Array.isArray(e))return[t]
e.push(t)
return e}default(t,e){this.defaultValue=t
this.defaultValueDescription=e
return this}argParser(t){this.parseArg=t
return this}choices(t){this.argChoices=t.slice()
this.parseArg=(t,e)=>{if(!this.argChoices.includes(t))throw new i(`Allowed choices are ${this.argChoices.join(", ")}.`)
if(this.variadic)return this._collectValue(t,e)
return t}
return this}argRequired(){this.required=true
return this}argOptional(){this.required=false
return this}}function humanReadableArgName(t){const e=t.name()+(t.variadic===true?"...":"")
return t.required?"<"+e+">":"["+e+"]"}e.Argument=Argument
e.humanReadableArgName=humanReadableArgName},4348:(t,e,r)=>{const i=r(8474).EventEmitter
const s=r(1421)
const n=r(6760)
const o=r(3024)
const a=r(1708)
const{Argument:c,humanReadableArgName:l}=r(9154)
const{CommanderError:u}=r(1135)
const{Help:h,stripColor:d}=r(9754)
const{Option:p,DualOptions:f}=r(5240)
const{suggestSimilar:m}=r(5030)
class Command extends i{constructor(t){super()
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
this._name=t||""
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
this._outputConfiguration={writeOut:t=>a.stdout.write(t),writeErr:t=>a.stderr.write(t),outputError:(t,e)=>e(t),getOutHelpWidth:()=>a.stdout.isTTY?a.stdout.columns:void 0,getErrHelpWidth:()=>a.stderr.isTTY?a.stderr.columns:void 0,getOutHasColors:()=>useColor()??(a.stdout.isTTY&&a.stdout.hasColors?.()),getErrHasColors:()=>useColor()??(a.stderr.isTTY&&a.stderr.hasColors?.()),stripColor:t=>d(t)}
this._hidden=false
this._helpOption=void 0
this._addImplicitHelpCommand=void 0
this._helpCommand=void 0
this._helpConfiguration={}
this._helpGroupHeading=void 0
this._defaultCommandGroup=void 0
this._defaultOptionGroup=void 0}copyInheritedSettings(t){this._outputConfiguration=t._outputConfiguration
this._helpOption=t._helpOption
this._helpCommand=t._helpCommand
this._helpConfiguration=t._helpConfiguration
this._exitCallback=t._exitCallback
this._storeOptionsAsProperties=t._storeOptionsAsProperties
this._combineFlagAndOptionalValue=t._combineFlagAndOptionalValue
this._allowExcessArguments=t._allowExcessArguments
this._enablePositionalOptions=t._enablePositionalOptions
this._showHelpAfterError=t._showHelpAfterError
this._showSuggestionAfterError=t._showSuggestionAfterError
return this}_getCommandAndAncestors(){const t=[]
for(let e=this;e;e=e.parent)t.push(e)
return t}command(t,e,r){let i=e
let s=r
if(typeof i==="object"&&i!==null){s=i
i=null}s=s||{}
const[,n,o]=t.match(/([^ ]+) *(.*)/)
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
return a}createCommand(t){return new Command(t)}createHelp(){return Object.assign(new h,this.configureHelp())}configureHelp(t){if(t===void 0)return this._helpConfiguration
this._helpConfiguration=t
return this}configureOutput(t){if(t===void 0)return this._outputConfiguration
this._outputConfiguration={...this._outputConfiguration,...t}
return this}showHelpAfterError(t=true){if(typeof t!=="string")t=!!t
this._showHelpAfterError=t
return this}showSuggestionAfterError(t=true){this._showSuggestionAfterError=!!t
return this}addCommand(t,e){if(!t._name)throw new Error(`Command passed to .addCommand() must have a name\n- specify the name in Command constructor or using .name()`)
e=e||{}
if(e.isDefault)this._defaultCommandName=t._name
if(e.noHelp||e.hidden)t._hidden=true
this._registerCommand(t)
t.parent=this
t._checkForBrokenPassThrough()
return this}createArgument(t,e){return new c(t,e)}argument(t,e,r,i){const s=this.createArgument(t,e)
if(typeof r==="function")s.default(i).argParser(r)
else s.default(r)
this.addArgument(s)
return this}arguments(t){t.trim().split(/ +/).forEach(t=>{this.argument(t)})
return this}addArgument(t){const e=this.registeredArguments.slice(-1)[0]
if(e?.variadic)throw new Error(`only the last argument can be variadic '${e.name()}'`)
if(t.required&&t.defaultValue!==void 0&&t.parseArg===void 0)throw new Error(`a default value for a required argument is never used: '${t.name()}'`)
this.registeredArguments.push(t)
return this}helpCommand(t,e){if(typeof t==="boolean"){this._addImplicitHelpCommand=t
if(t&&this._defaultCommandGroup)this._initCommandGroup(this._getHelpCommand())
return this}const r=t??"help [command]"
const[,i,s]=r.match(/([^ ]+) *(.*)/)
const n=e??"display help for command"
const o=this.createCommand(i)
o.helpOption(false)
if(s)o.arguments(s)
if(n)o.description(n)
this._addImplicitHelpCommand=true
this._helpCommand=o
if(t||e)this._initCommandGroup(o)
return this}addHelpCommand(t,e){if(typeof t!=="object"){this.helpCommand(t,e)
return this}this._addImplicitHelpCommand=true
this._helpCommand=t
this._initCommandGroup(t)
return this}_getHelpCommand(){const t=this._addImplicitHelpCommand??(this.commands.length&&!this._actionHandler&&!this._findCommand("help"))
if(t){if(this._helpCommand===void 0)this.helpCommand(void 0,void 0)
return this._helpCommand}return null}hook(t,e){const r=["preSubcommand","preAction","postAction"]
if(!r.includes(t))throw new Error(`Unexpected value for event passed to hook : '${t}'.\nExpecting one of '${r.join("', '")}'`)
if(this._lifeCycleHooks[t])this._lifeCycleHooks[t].push(e)
else this._lifeCycleHooks[t]=[e]
return this}exitOverride(t){if(t)this._exitCallback=t
else this._exitCallback=t=>{if(t.code!=="commander.executeSubCommandAsync")throw t}
return this}_exit(t,e,r){if(this._exitCallback)this._exitCallback(new u(t,e,r))
a.exit(t)}action(t){const listener=e=>{const r=this.registeredArguments.length
const i=e.slice(0,r)
if(this._storeOptionsAsProperties)i[r]=this
else i[r]=this.opts()
i.push(this)
return t.apply(this,i)}
this._actionHandler=listener
return this}createOption(t,e){return new p(t,e)}_callParseArg(t,e,r,i){try{return t.parseArg(e,r)}catch(t){if(t.code==="commander.invalidArgument"){const e=`${i} ${t.message}`
this.error(e,{exitCode:t.exitCode,code:t.code})}throw t}}_registerOption(t){const e=t.short&&this._findOption(t.short)||t.long&&this._findOption(t.long)
if(e){const r=t.long&&this._findOption(t.long)?t.long:t.short
throw new Error(`Cannot add option '${t.flags}'${this._name&&` to command '${this._name}'`} due to conflicting flag '${r}'\n-  already used by option '${e.flags}'`)}this._initOptionGroup(t)
this.options.push(t)}_registerCommand(t){const knownBy=t=>[t.name()].concat(t.aliases())
const e=knownBy(t).find(t=>this._findCommand(t))
if(e){const r=knownBy(this._findCommand(e)).join("|")
const i=knownBy(t).join("|")
throw new Error(`cannot add command '${i}' as already have command '${r}'`)}this._initCommandGroup(t)
this.commands.push(t)}addOption(t){this._registerOption(t)
const e=t.name()
const r=t.attributeName()
if(t.negate){const e=t.long.replace(/^--no-/,"--")
if(!this._findOption(e))this.setOptionValueWithSource(r,t.defaultValue===void 0?true:t.defaultValue,"default")}else if(t.defaultValue!==void 0)this.setOptionValueWithSource(r,t.defaultValue,"default")
const handleOptionValue=(e,i,s)=>{if(e==null&&t.presetArg!==void 0)e=t.presetArg
const n=this.getOptionValue(r)
if(e!==null&&t.parseArg)e=this._callParseArg(t,e,n,i)
else if(e!==null&&t.variadic)e=t._collectValue(e,n)
if(e==null)if(t.negate)e=false
else if(t.isBoolean()||t.optional)e=true
else e=""
this.setOptionValueWithSource(r,e,s)}
this.on("option:"+e,e=>{const r=`error: option '${t.flags}' argument '${e}' is invalid.`
handleOptionValue(e,r,"cli")})
if(t.envVar)this.on("optionEnv:"+e,e=>{const r=`error: option '${t.flags}' value '${e}' from env '${t.envVar}' is invalid.`
handleOptionValue(e,r,"env")})
return this}_optionEx(t,e,r,i,s){if(typeof e==="object"&&e instanceof p)throw new Error("To add an Option object use addOption() instead of option() or requiredOption()")
const n=this.createOption(e,r)
n.makeOptionMandatory(!!t.mandatory)
if(typeof i==="function")n.default(s).argParser(i)
else if(i instanceof RegExp){const t=i
i=(e,r)=>{const i=t.exec(e)
return i?i[0]:r}
n.default(s).argParser(i)}else n.default(i)
return this.addOption(n)}option(t,e,r,i){return this._optionEx({},t,e,r,i)}requiredOption(t,e,r,i){return this._optionEx({mandatory:true},t,e,r,i)}combineFlagAndOptionalValue(t=true){this._combineFlagAndOptionalValue=!!t
return this}allowUnknownOption(t=true){this._allowUnknownOption=!!t
return this}allowExcessArguments(t=true){this._allowExcessArguments=!!t
return this}enablePositionalOptions(t=true){this._enablePositionalOptions=!!t
return this}passThroughOptions(t=true){this._passThroughOptions=!!t
this._checkForBrokenPassThrough()
return this}_checkForBrokenPassThrough(){if(this.parent&&this._passThroughOptions&&!this.parent._enablePositionalOptions)throw new Error(`passThroughOptions cannot be used for '${this._name}' without turning on enablePositionalOptions for parent command(s)`)}storeOptionsAsProperties(t=true){if(this.options.length)throw new Error("call .storeOptionsAsProperties() before adding options")
if(Object.keys(this._optionValues).length)throw new Error("call .storeOptionsAsProperties() before setting option values")
this._storeOptionsAsProperties=!!t
return this}getOptionValue(t){if(this._storeOptionsAsProperties)return this[t]
return this._optionValues[t]}setOptionValue(t,e){return this.setOptionValueWithSource(t,e,void 0)}setOptionValueWithSource(t,e,r){if(this._storeOptionsAsProperties)this[t]=e
else this._optionValues[t]=e
this._optionValueSources[t]=r
return this}getOptionValueSource(t){return this._optionValueSources[t]}getOptionValueSourceWithGlobals(t){let e
this._getCommandAndAncestors().forEach(r=>{if(r.getOptionValueSource(t)!==void 0)e=r.getOptionValueSource(t)})
return e}_prepareUserArgs(t,e){if(t!==void 0&&!Array.isArray(t))throw new Error("first parameter to parse must be array or undefined")
e=e||{}
if(t===void 0&&e.from===void 0){if(a.versions?.electron)e.from="electron"
const t=a.execArgv??[]
if(t.includes("-e")||t.includes("--eval")||t.includes("-p")||t.includes("--print"))e.from="eval"}if(t===void 0)t=a.argv
this.rawArgs=t.slice()
let r
switch(e.from){case void 0:case"node":this._scriptPath=t[1]
r=t.slice(2)
break
case"electron":if(a.defaultApp){this._scriptPath=t[1]
r=t.slice(2)}else r=t.slice(1)
break
case"user":r=t.slice(0)
break
case"eval":r=t.slice(1)
break
default:throw new Error(`unexpected parse option { from: '${e.from}' }`)}if(!this._name&&this._scriptPath)this.nameFromFilename(this._scriptPath)
this._name=this._name||"program"
return r}parse(t,e){this._prepareForParse()
const r=this._prepareUserArgs(t,e)
this._parseCommand([],r)
return this}async parseAsync(t,e){this._prepareForParse()
const r=this._prepareUserArgs(t,e)
await this._parseCommand([],r)
return this}_prepareForParse(){if(this._savedState===null)this.saveStateBeforeParse()
else this.restoreStateBeforeParse()}saveStateBeforeParse(){this._savedState={_name:this._name,_optionValues:{...this._optionValues},_optionValueSources:{...this._optionValueSources}}}restoreStateBeforeParse(){if(this._storeOptionsAsProperties)throw new Error(`Can not call parse again when storeOptionsAsProperties is true.\n- either make a new Command for each call to parse, or stop storing options as properties`)
this._name=this._savedState._name
this._scriptPath=null
this.rawArgs=[]
this._optionValues={...this._savedState._optionValues}
this._optionValueSources={...this._savedState._optionValueSources}
this.args=[]
this.processedArgs=[]}_checkForMissingExecutable(t,e,r){if(o.existsSync(t))return
const i=e?`searched for local subcommand relative to directory '${e}'`:"no directory for search for local subcommand, use .executableDir() to supply a custom directory"
const s=`'${t}' does not exist\n - if '${r}' is not meant to be an executable command, remove description parameter from '.command()' and use '.description()' instead\n - if the default executable name is not suitable, use the executableFile option to supply a custom name or path\n - ${i}`
throw new Error(s)}_executeSubCommand(t,e){e=e.slice()
let r=false
const i=[".js",".ts",".tsx",".mjs",".cjs"]
function findFile(t,e){const r=n.resolve(t,e)
if(o.existsSync(r))return r
if(i.includes(n.extname(e)))return
const s=i.find(t=>o.existsSync(`${r}${t}`))
if(s)return`${r}${s}`
return}this._checkForMissingMandatoryOptions()
this._checkForConflictingOptions()
let c=t._executableFile||`${this._name}-${t._name}`
let l=this._executableDir||""
if(this._scriptPath){let t
try{t=o.realpathSync(this._scriptPath)}catch{t=this._scriptPath}l=n.resolve(n.dirname(t),l)}if(l){let e=findFile(l,c)
if(!e&&!t._executableFile&&this._scriptPath){const r=n.basename(this._scriptPath,n.extname(this._scriptPath))
if(r!==this._name)e=findFile(l,`${r}-${t._name}`)}c=e||c}r=i.includes(n.extname(c))
let h
if(a.platform!=="win32")if(r){e.unshift(c)
e=incrementNodeInspectorPort(a.execArgv).concat(e)
h=s.spawn(a.argv[0],e,{stdio:"inherit"})}else h=s.spawn(c,e,{stdio:"inherit"})
else{this._checkForMissingExecutable(c,l,t._name)
e.unshift(c)
e=incrementNodeInspectorPort(a.execArgv).concat(e)
h=s.spawn(a.execPath,e,{stdio:"inherit"})}if(!h.killed){const t=["SIGUSR1","SIGUSR2","SIGTERM","SIGINT","SIGHUP"]
t.forEach(t=>{a.on(t,()=>{if(h.killed===false&&h.exitCode===null)h.kill(t)})})}const d=this._exitCallback
h.on("close",t=>{t=t??1
if(!d)a.exit(t)
else d(new u(t,"commander.executeSubCommandAsync","(close)"))})
h.on("error",e=>{if(e.code==="ENOENT")this._checkForMissingExecutable(c,l,t._name)
else if(e.code==="EACCES")throw new Error(`'${c}' not executable`)
if(!d)a.exit(1)
else{const t=new u(1,"commander.executeSubCommandAsync","(error)")
t.nestedError=e
d(t)}})
this.runningCommand=h}_dispatchSubcommand(t,e,r){const i=this._findCommand(t)
if(!i)this.help({error:true})
i._prepareForParse()
let s
s=this._chainOrCallSubCommandHook(s,i,"preSubcommand")
s=this._chainOrCall(s,()=>{if(i._executableHandler)this._executeSubCommand(i,e.concat(r))
else return i._parseCommand(e,r)})
return s}_dispatchHelpCommand(t){if(!t)this.help()
const e=this._findCommand(t)
if(e&&!e._executableHandler)e.help()
return this._dispatchSubcommand(t,[],[this._getHelpOption()?.long??this._getHelpOption()?.short??"--help"])}_checkNumberOfArguments(){this.registeredArguments.forEach((t,e)=>{if(t.required&&this.args[e]==null)this.missingArgument(t.name())})
if(this.registeredArguments.length>0&&this.registeredArguments[this.registeredArguments.length-1].variadic)return
if(this.args.length>this.registeredArguments.length)this._excessArguments(this.args)}_processArguments(){const myParseArg=(t,e,r)=>{let i=e
if(e!==null&&t.parseArg){const s=`error: command-argument value '${e}' is invalid for argument '${t.name()}'.`
i=this._callParseArg(t,e,r,s)}return i}
this._checkNumberOfArguments()
const t=[]
this.registeredArguments.forEach((e,r)=>{let i=e.defaultValue
if(e.variadic){if(r<this.args.length){i=this.args.slice(r)
if(e.parseArg)i=i.reduce((t,r)=>myParseArg(e,r,t),e.defaultValue)}else if(i===void 0)i=[]}else if(r<this.args.length){i=this.args[r]
if(e.parseArg)i=myParseArg(e,i,e.defaultValue)}t[r]=i})
this.processedArgs=t}_chainOrCall(t,e){if(t?.then&&typeof t.then==="function")return t.then(()=>e())
return e()}_chainOrCallHooks(t,e){let r=t
const i=[]
this._getCommandAndAncestors().reverse().filter(t=>t._lifeCycleHooks[e]!==void 0).forEach(t=>{t._lifeCycleHooks[e].forEach(e=>{i.push({hookedCommand:t,callback:e})})})
if(e==="postAction")i.reverse()
i.forEach(t=>{r=this._chainOrCall(r,()=>t.callback(t.hookedCommand,this))})
return r}_chainOrCallSubCommandHook(t,e,r){let i=t
if(this._lifeCycleHooks[r]!==void 0)this._lifeCycleHooks[r].forEach(t=>{i=this._chainOrCall(i,()=>t(this,e))})
return i}_parseCommand(t,e){const r=this.parseOptions(e)
this._parseOptionsEnv()
this._parseOptionsImplied()
t=t.concat(r.operands)
e=r.unknown
this.args=t.concat(e)
if(t&&this._findCommand(t[0]))return this._dispatchSubcommand(t[0],t.slice(1),e)
if(this._getHelpCommand()&&t[0]===this._getHelpCommand().name())return this._dispatchHelpCommand(t[1])
if(this._defaultCommandName){this._outputHelpIfRequested(e)
return this._dispatchSubcommand(this._defaultCommandName,t,e)}if(this.commands.length&&this.args.length===0&&!this._actionHandler&&!this._defaultCommandName)this.help({error:true})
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
if(this.parent)r=this._chainOrCall(r,()=>{this.parent.emit(i,t,e)})
r=this._chainOrCallHooks(r,"postAction")
return r}if(this.parent?.listenerCount(i)){checkForUnknownOptions()
this._processArguments()
this.parent.emit(i,t,e)}else if(t.length){if(this._findCommand("*"))return this._dispatchSubcommand("*",t,e)
if(this.listenerCount("command:*"))this.emit("command:*",t,e)
else if(this.commands.length)this.unknownCommand()
else{checkForUnknownOptions()
this._processArguments()}}else if(this.commands.length){checkForUnknownOptions()
this.help({error:true})}else{checkForUnknownOptions()
this._processArguments()}}_findCommand(t){if(!t)return
return this.commands.find(e=>e._name===t||e._aliases.includes(t))}_findOption(t){return this.options.find(e=>e.is(t))}_checkForMissingMandatoryOptions(){this._getCommandAndAncestors().forEach(t=>{t.options.forEach(e=>{if(e.mandatory&&t.getOptionValue(e.attributeName())===void 0)t.missingMandatoryOptionValue(e)})})}_checkForConflictingLocalOptions(){const t=this.options.filter(t=>{const e=t.attributeName()
if(this.getOptionValue(e)===void 0)return false
return this.getOptionValueSource(e)!=="default"})
const e=t.filter(t=>t.conflictsWith.length>0)
e.forEach(e=>{const r=t.find(t=>e.conflictsWith.includes(t.attributeName()))
if(r)this._conflictingOption(e,r)})}_checkForConflictingOptions(){this._getCommandAndAncestors().forEach(t=>{t._checkForConflictingLocalOptions()})}parseOptions(t){const e=[]
const r=[]
let i=e
function maybeOption(t){return t.length>1&&t[0]==="-"}const negativeNumberArg=t=>{if(!/^-(\d+|\d*\.\d+)(e[+-]?\d+)?$/.test(t))return false
return!this._getCommandAndAncestors().some(t=>t.options.map(t=>t.short).some(t=>/^-\d$/.test(t)))}
let s=null
let n=null
let o=0
while(o<t.length||n){const a=n??t[o++]
n=null
if(a==="--"){if(i===r)i.push(a)
i.push(...t.slice(o))
break}if(s&&(!maybeOption(a)||negativeNumberArg(a))){this.emit(`option:${s.name()}`,a)
continue}s=null
if(maybeOption(a)){const e=this._findOption(a)
if(e){if(e.required){const r=t[o++]
if(r===void 0)this.optionMissingArgument(e)
this.emit(`option:${e.name()}`,r)}else if(e.optional){let r=null
if(o<t.length&&(!maybeOption(t[o])||negativeNumberArg(t[o])))r=t[o++]
this.emit(`option:${e.name()}`,r)}else this.emit(`option:${e.name()}`)
s=e.variadic?e:null
continue}}if(a.length>2&&a[0]==="-"&&a[1]!=="-"){const t=this._findOption(`-${a[1]}`)
if(t){if(t.required||t.optional&&this._combineFlagAndOptionalValue)this.emit(`option:${t.name()}`,a.slice(2))
else{this.emit(`option:${t.name()}`)
n=`-${a.slice(2)}`}continue}}if(/^--[^=]+=/.test(a)){const t=a.indexOf("=")
const e=this._findOption(a.slice(0,t))
if(e&&(e.required||e.optional)){this.emit(`option:${e.name()}`,a.slice(t+1))
continue}}if(i===e&&maybeOption(a)&&!(this.commands.length===0&&negativeNumberArg(a)))i=r
if((this._enablePositionalOptions||this._passThroughOptions)&&e.length===0&&r.length===0)if(this._findCommand(a)){e.push(a)
r.push(...t.slice(o))
break}else if(this._getHelpCommand()&&a===this._getHelpCommand().name()){e.push(a,...t.slice(o))
break}else if(this._defaultCommandName){r.push(a,...t.slice(o))
break}if(this._passThroughOptions){i.push(a,...t.slice(o))
break}i.push(a)}return{operands:e,unknown:r}}opts(){if(this._storeOptionsAsProperties){const t={}
const e=this.options.length
for(let r=0;r<e;r++){const e=this.options[r].attributeName()
t[e]=e===this._versionOptionName?this._version:this[e]}return t}return this._optionValues}optsWithGlobals(){return this._getCommandAndAncestors().reduce((t,e)=>Object.assign(t,e.opts()),{})}error(t,e){this._outputConfiguration.outputError(`${t}\n`,this._outputConfiguration.writeErr)
if(typeof this._showHelpAfterError==="string")this._outputConfiguration.writeErr(`${this._showHelpAfterError}\n`)
else if(this._showHelpAfterError){this._outputConfiguration.writeErr("\n")
this.outputHelp({error:true})}const r=e||{}
const i=r.exitCode||1
const s=r.code||"commander.error"
this._exit(i,s,t)}_parseOptionsEnv(){this.options.forEach(t=>{if(t.envVar&&t.envVar in a.env){const e=t.attributeName()
if(this.getOptionValue(e)===void 0||["default","config","env"].includes(this.getOptionValueSource(e)))if(t.required||t.optional)this.emit(`optionEnv:${t.name()}`,a.env[t.envVar])
else this.emit(`optionEnv:${t.name()}`)}})}_parseOptionsImplied(){const t=new f(this.options)
const hasCustomOptionValue=t=>this.getOptionValue(t)!==void 0&&!["default","implied"].includes(this.getOptionValueSource(t))
this.options.filter(e=>e.implied!==void 0&&hasCustomOptionValue(e.attributeName())&&t.valueFromOption(this.getOptionValue(e.attributeName()),e)).forEach(t=>{Object.keys(t.implied).filter(t=>!hasCustomOptionValue(t)).forEach(e=>{this.setOptionValueWithSource(e,t.implied[e],"implied")})})}missingArgument(t){const e=`error: missing required argument '${t}'`
this.error(e,{code:"commander.missingArgument"})}optionMissingArgument(t){const e=`error: option '${t.flags}' argument missing`
this.error(e,{code:"commander.optionMissingArgument"})}missingMandatoryOptionValue(t){const e=`error: required option '${t.flags}' not specified`
this.error(e,{code:"commander.missingMandatoryOptionValue"})}_conflictingOption(t,e){const findBestOptionFromValue=t=>{const e=t.attributeName()
const r=this.getOptionValue(e)
const i=this.options.find(t=>t.negate&&e===t.attributeName())
const s=this.options.find(t=>!t.negate&&e===t.attributeName())
if(i&&(i.presetArg===void 0&&r===false||i.presetArg!==void 0&&r===i.presetArg))return i
return s||t}
const getErrorMessage=t=>{const e=findBestOptionFromValue(t)
const r=e.attributeName()
const i=this.getOptionValueSource(r)
if(i==="env")return`environment variable '${e.envVar}'`
return`option '${e.flags}'`}
const r=`error: ${getErrorMessage(t)} cannot be used with ${getErrorMessage(e)}`
this.error(r,{code:"commander.conflictingOption"})}unknownOption(t){if(this._allowUnknownOption)return
let e=""
if(t.startsWith("--")&&this._showSuggestionAfterError){let r=[]
let i=this
do{const t=i.createHelp().visibleOptions(i).filter(t=>t.long).map(t=>t.long)
r=r.concat(t)
i=i.parent}while(i&&!i._enablePositionalOptions)
e=m(t,r)}const r=`error: unknown option '${t}'${e}`
this.error(r,{code:"commander.unknownOption"})}_excessArguments(t){if(this._allowExcessArguments)return
const e=this.registeredArguments.length
const r=e===1?"":"s"
const i=this.parent?` for '${this.name()}'`:""
const s=`error: too many arguments${i}. Expected ${e} argument${r} but got ${t.length}.`
this.error(s,{code:"commander.excessArguments"})}unknownCommand(){const t=this.args[0]
let e=""
if(this._showSuggestionAfterError){const r=[]
this.createHelp().visibleCommands(this).forEach(t=>{r.push(t.name())
if(t.alias())r.push(t.alias())})
e=m(t,r)}const r=`error: unknown command '${t}'${e}`
this.error(r,{code:"commander.unknownCommand"})}version(t,e,r){if(t===void 0)return this._version
this._version=t
e=e||"-V, --version"
r=r||"output the version number"
const i=this.createOption(e,r)
this._versionOptionName=i.attributeName()
this._registerOption(i)
this.on("option:"+i.name(),()=>{this._outputConfiguration.writeOut(`${t}\n`)
this._exit(0,"commander.version",t)})
return this}description(t,e){if(t===void 0&&e===void 0)return this._description
this._description=t
if(e)this._argsDescription=e
return this}summary(t){if(t===void 0)return this._summary
this._summary=t
return this}alias(t){if(t===void 0)return this._aliases[0]
let e=this
if(this.commands.length!==0&&this.commands[this.commands.length-1]._executableHandler)e=this.commands[this.commands.length-1]
if(t===e._name)throw new Error("Command alias can't be the same as its name")
const r=this.parent?._findCommand(t)
if(r){const e=[r.name()].concat(r.aliases()).join("|")
throw new Error(`cannot add alias '${t}' to command '${this.name()}' as already have command '${e}'`)}e._aliases.push(t)
return this}aliases(t){if(t===void 0)return this._aliases
t.forEach(t=>this.alias(t))
return this}usage(t){if(t===void 0){if(this._usage)return this._usage
const t=this.registeredArguments.map(t=>l(t))
return[].concat(this.options.length||this._helpOption!==null?"[options]":[],this.commands.length?"[command]":[],this.registeredArguments.length?t:[]).join(" ")}this._usage=t
return this}name(t){if(t===void 0)return this._name
this._name=t
return this}helpGroup(t){if(t===void 0)return this._helpGroupHeading??""
this._helpGroupHeading=t
return this}commandsGroup(t){if(t===void 0)return this._defaultCommandGroup??""
this._defaultCommandGroup=t
return this}optionsGroup(t){if(t===void 0)return this._defaultOptionGroup??""
this._defaultOptionGroup=t
return this}_initOptionGroup(t){if(this._defaultOptionGroup&&!t.helpGroupHeading)t.helpGroup(this._defaultOptionGroup)}_initCommandGroup(t){if(this._defaultCommandGroup&&!t.helpGroup())t.helpGroup(this._defaultCommandGroup)}nameFromFilename(t){this._name=n.basename(t,n.extname(t))
return this}executableDir(t){if(t===void 0)return this._executableDir
this._executableDir=t
return this}helpInformation(t){const e=this.createHelp()
const r=this._getOutputContext(t)
e.prepareContext({error:r.error,helpWidth:r.helpWidth,outputHasColors:r.hasColors})
const i=e.formatHelp(this,e)
if(r.hasColors)return i
return this._outputConfiguration.stripColor(i)}_getOutputContext(t){t=t||{}
const e=!!t.error
let r
let i
let s
if(e){r=t=>this._outputConfiguration.writeErr(t)
i=this._outputConfiguration.getErrHasColors()
s=this._outputConfiguration.getErrHelpWidth()}else{r=t=>this._outputConfiguration.writeOut(t)
i=this._outputConfiguration.getOutHasColors()
s=this._outputConfiguration.getOutHelpWidth()}const write=t=>{if(!i)t=this._outputConfiguration.stripColor(t)
return r(t)}
return{error:e,write:write,hasColors:i,helpWidth:s}}outputHelp(t){let e
if(typeof t==="function"){e=t
t=void 0}const r=this._getOutputContext(t)
const i={error:r.error,write:r.write,command:this}
this._getCommandAndAncestors().reverse().forEach(t=>t.emit("beforeAllHelp",i))
this.emit("beforeHelp",i)
let s=this.helpInformation({error:r.error})
if(e){s=e(s)
if(typeof s!=="string"&&!Buffer.isBuffer(s))throw new Error("outputHelp callback must return a string or a Buffer")}r.write(s)
if(this._getHelpOption()?.long)this.emit(this._getHelpOption().long)
this.emit("afterHelp",i)
this._getCommandAndAncestors().forEach(t=>t.emit("afterAllHelp",i))}helpOption(t,e){if(typeof t==="boolean"){if(t){if(this._helpOption===null)this._helpOption=void 0
if(this._defaultOptionGroup)this._initOptionGroup(this._getHelpOption())}else this._helpOption=null
return this}this._helpOption=this.createOption(t??"-h, --help",e??"display help for command")
if(t||e)this._initOptionGroup(this._helpOption)
return this}_getHelpOption(){if(this._helpOption===void 0)this.helpOption(void 0,void 0)
return this._helpOption}addHelpOption(t){this._helpOption=t
this._initOptionGroup(t)
return this}help(t){this.outputHelp(t)
let e=Number(a.exitCode??0)
if(e===0&&t&&typeof t!=="function"&&t.error)e=1
this._exit(e,"commander.help","(outputHelp)")}addHelpText(t,e){const r=["beforeAll","before","after","afterAll"]
if(!r.includes(t))throw new Error(`Unexpected value for position to addHelpText.\nExpecting one of '${r.join("', '")}'`)
const i=`${t}Help`
this.on(i,t=>{let r
if(typeof e==="function")r=e({error:t.error,command:t.command})
else r=e
if(r)t.write(`${r}\n`)})
return this}_outputHelpIfRequested(t){const e=this._getHelpOption()
const r=e&&t.find(t=>e.is(t))
if(r){this.outputHelp()
this._exit(0,"commander.helpDisplayed","(outputHelp)")}}}function incrementNodeInspectorPort(t){return t.map(t=>{if(!t.startsWith("--inspect"))return t
let e
let r="127.0.0.1"
let i="9229"
let s
if((s=t.match(/^(--inspect(-brk)?)$/))!==null)e=s[1]
else if((s=t.match(/^(--inspect(-brk|-port)?)=([^:]+)$/))!==null){e=s[1]
if(/^\d+$/.test(s[3]))i=s[3]
else r=s[3]}else if((s=t.match(/^(--inspect(-brk|-port)?)=([^:]+):(\d+)$/))!==null){e=s[1]
r=s[3]
i=s[4]}if(e&&i!=="0")return`${e}=${r}:${parseInt(i)+1}`
return t})}function useColor(){if(a.env.NO_COLOR||a.env.FORCE_COLOR==="0"||a.env.FORCE_COLOR==="false")return false
if(a.env.FORCE_COLOR||a.env.CLICOLOR_FORCE!==void 0)return true
return}e.Command=Command
e.useColor=useColor},1135:(t,e)=>{class CommanderError extends Error{constructor(t,e,r){super(r)
Error.captureStackTrace(this,this.constructor)
this.name=this.constructor.name
this.code=e
this.exitCode=t
this.nestedError=void 0}}class InvalidArgumentError extends CommanderError{constructor(t){super(1,"commander.invalidArgument",t)
Error.captureStackTrace(this,this.constructor)
this.name=this.constructor.name}}e.CommanderError=CommanderError
e.InvalidArgumentError=InvalidArgumentError},9754:(t,e,r)=>{const{humanReadableArgName:i}=r(9154)
class Help{constructor(){this.helpWidth=void 0
this.minWidthToWrap=40
this.sortSubcommands=false
this.sortOptions=false
this.showGlobalOptions=false}prepareContext(t){this.helpWidth=this.helpWidth??t.helpWidth??80}visibleCommands(t){const e=t.commands.filter(t=>!t._hidden)
const r=t._getHelpCommand()
if(r&&!r._hidden)e.push(r)
if(this.sortSubcommands)e.sort((t,e)=>t.name().localeCompare(e.name()))
return e}compareOptions(t,e){const getSortKey=t=>t.short?t.short.replace(/^-/,""):t.long.replace(/^--/,"")
return getSortKey(t).localeCompare(getSortKey(e))}visibleOptions(t){const e=t.options.filter(t=>!t.hidden)
const r=t._getHelpOption()
if(r&&!r.hidden){const i=r.short&&t._findOption(r.short)
const s=r.long&&t._findOption(r.long)
if(!i&&!s)e.push(r)
else if(r.long&&!s)e.push(t.createOption(r.long,r.description))
else if(r.short&&!i)e.push(t.createOption(r.short,r.description))}if(this.sortOptions)e.sort(this.compareOptions)
return e}visibleGlobalOptions(t){if(!this.showGlobalOptions)return[]
const e=[]
for(let r=t.parent;r;r=r.parent){const t=r.options.filter(t=>!t.hidden)
e.push(...t)}if(this.sortOptions)e.sort(this.compareOptions)
return e}visibleArguments(t){if(t._argsDescription)t.registeredArguments.forEach(e=>{e.description=e.description||t._argsDescription[e.name()]||""})
if(t.registeredArguments.find(t=>t.description))return t.registeredArguments
return[]}subcommandTerm(t){const e=t.registeredArguments.map(t=>i(t)).join(" ")
return t._name+(t._aliases[0]?"|"+t._aliases[0]:"")+(t.options.length?" [options]":"")+(e?" "+e:"")}optionTerm(t){return t.flags}argumentTerm(t){return t.name()}longestSubcommandTermLength(t,e){return e.visibleCommands(t).reduce((t,r)=>Math.max(t,this.displayWidth(e.styleSubcommandTerm(e.subcommandTerm(r)))),0)}longestOptionTermLength(t,e){return e.visibleOptions(t).reduce((t,r)=>Math.max(t,this.displayWidth(e.styleOptionTerm(e.optionTerm(r)))),0)}longestGlobalOptionTermLength(t,e){return e.visibleGlobalOptions(t).reduce((t,r)=>Math.max(t,this.displayWidth(e.styleOptionTerm(e.optionTerm(r)))),0)}longestArgumentTermLength(t,e){return e.visibleArguments(t).reduce((t,r)=>Math.max(t,this.displayWidth(e.styleArgumentTerm(e.argumentTerm(r)))),0)}commandUsage(t){let e=t._name
if(t._aliases[0])e=e+"|"+t._aliases[0]
let r=""
for(let e=t.parent;e;e=e.parent)r=e.name()+" "+r
return r+e+" "+t.usage()}commandDescription(t){return t.description()}subcommandDescription(t){return t.summary()||t.description()}optionDescription(t){const e=[]
if(t.argChoices)e.push(`choices: ${t.argChoices.map(t=>JSON.stringify(t)).join(", ")}`)
if(t.defaultValue!==void 0){const r=t.required||t.optional||t.isBoolean()&&typeof t.defaultValue==="boolean"
if(r)e.push(`default: ${t.defaultValueDescription||JSON.stringify(t.defaultValue)}`)}if(t.presetArg!==void 0&&t.optional)e.push(`preset: ${JSON.stringify(t.presetArg)}`)
if(t.envVar!==void 0)e.push(`env: ${t.envVar}`)
if(e.length>0){const r=`(${e.join(", ")})`
if(t.description)return`${t.description} ${r}`
return r}return t.description}argumentDescription(t){const e=[]
if(t.argChoices)e.push(`choices: ${t.argChoices.map(t=>JSON.stringify(t)).join(", ")}`)
if(t.defaultValue!==void 0)e.push(`default: ${t.defaultValueDescription||JSON.stringify(t.defaultValue)}`)
if(e.length>0){const r=`(${e.join(", ")})`
if(t.description)return`${t.description} ${r}`
return r}return t.description}formatItemList(t,e,r){if(e.length===0)return[]
return[r.styleTitle(t),...e,""]}groupItems(t,e,r){const i=new Map
t.forEach(t=>{const e=r(t)
if(!i.has(e))i.set(e,[])})
e.forEach(t=>{const e=r(t)
if(!i.has(e))i.set(e,[])
i.get(e).push(t)})
return i}formatHelp(t,e){const r=e.padWidth(t,e)
const i=e.helpWidth??80
function callFormatItem(t,i){return e.formatItem(t,r,i,e)}let s=[`${e.styleTitle("Usage:")} ${e.styleUsage(e.commandUsage(t))}`,""]
const n=e.commandDescription(t)
if(n.length>0)s=s.concat([e.boxWrap(e.styleCommandDescription(n),i),""])
const o=e.visibleArguments(t).map(t=>callFormatItem(e.styleArgumentTerm(e.argumentTerm(t)),e.styleArgumentDescription(e.argumentDescription(t))))
s=s.concat(this.formatItemList("Arguments:",o,e))
const a=this.groupItems(t.options,e.visibleOptions(t),t=>t.helpGroupHeading??"Options:")
a.forEach((t,r)=>{const i=t.map(t=>callFormatItem(e.styleOptionTerm(e.optionTerm(t)),e.styleOptionDescription(e.optionDescription(t))))
s=s.concat(this.formatItemList(r,i,e))})
if(e.showGlobalOptions){const r=e.visibleGlobalOptions(t).map(t=>callFormatItem(e.styleOptionTerm(e.optionTerm(t)),e.styleOptionDescription(e.optionDescription(t))))
s=s.concat(this.formatItemList("Global Options:",r,e))}const c=this.groupItems(t.commands,e.visibleCommands(t),t=>t.helpGroup()||"Commands:")
c.forEach((t,r)=>{const i=t.map(t=>callFormatItem(e.styleSubcommandTerm(e.subcommandTerm(t)),e.styleSubcommandDescription(e.subcommandDescription(t))))
s=s.concat(this.formatItemList(r,i,e))})
return s.join("\n")}displayWidth(t){return stripColor(t).length}styleTitle(t){return t}styleUsage(t){return t.split(" ").map(t=>{if(t==="[options]")return this.styleOptionText(t)
if(t==="[command]")return this.styleSubcommandText(t)
if(t[0]==="["||t[0]==="<")return this.styleArgumentText(t)
return this.styleCommandText(t)}).join(" ")}styleCommandDescription(t){return this.styleDescriptionText(t)}styleOptionDescription(t){return this.styleDescriptionText(t)}styleSubcommandDescription(t){return this.styleDescriptionText(t)}styleArgumentDescription(t){return this.styleDescriptionText(t)}styleDescriptionText(t){return t}styleOptionTerm(t){return this.styleOptionText(t)}styleSubcommandTerm(t){return t.split(" ").map(t=>{if(t==="[options]")return this.styleOptionText(t)
if(t[0]==="["||t[0]==="<")return this.styleArgumentText(t)
return this.styleSubcommandText(t)}).join(" ")}styleArgumentTerm(t){return this.styleArgumentText(t)}styleOptionText(t){return t}styleArgumentText(t){return t}styleSubcommandText(t){return t}styleCommandText(t){return t}padWidth(t,e){return Math.max(e.longestOptionTermLength(t,e),e.longestGlobalOptionTermLength(t,e),e.longestSubcommandTermLength(t,e),e.longestArgumentTermLength(t,e))}preformatted(t){return/\n[^\S\r\n]/.test(t)}formatItem(t,e,r,i){const s=2
const n=" ".repeat(s)
if(!r)return n+t
const o=t.padEnd(e+t.length-i.displayWidth(t))
const a=2
const c=this.helpWidth??80
const l=c-e-a-s
let u
if(l<this.minWidthToWrap||i.preformatted(r))u=r
else{const t=i.boxWrap(r,l)
u=t.replace(/\n/g,"\n"+" ".repeat(e+a))}return n+o+" ".repeat(a)+u.replace(/\n/g,`\n${n}`)}boxWrap(t,e){if(e<this.minWidthToWrap)return t
const r=t.split(/\r\n|\n/)
const i=/[\s]*[^\s]+/g
const s=[]
r.forEach(t=>{const r=t.match(i)
if(r===null){s.push("")
return}let n=[r.shift()]
let o=this.displayWidth(n[0])
r.forEach(t=>{const r=this.displayWidth(t)
if(o+r<=e){n.push(t)
o+=r
return}s.push(n.join(""))
const i=t.trimStart()
n=[i]
o=this.displayWidth(i)})
s.push(n.join(""))})
return s.join("\n")}}function stripColor(t){const e=/\x1b\[\d*(;\d*)*m/g
return t.replace(e,"")}e.Help=Help
e.stripColor=stripColor},5240:(t,e,r)=>{const{InvalidArgumentError:i}=r(1135)
class Option{constructor(t,e){this.flags=t
this.description=e||""
this.required=t.includes("<")
this.optional=t.includes("[")
this.variadic=/\w\.\.\.[>\]]$/.test(t)
this.mandatory=false
const r=splitOptionFlags(t)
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
this.helpGroupHeading=void 0}default(t,e){this.defaultValue=t
this.defaultValueDescription=e
return this}preset(t){this.presetArg=t
return this}conflicts(t){this.conflictsWith=this.conflictsWith.concat(t)
return this}implies(t){let e=t
if(typeof t==="string")e={[t]:true}
this.implied=Object.assign(this.implied||{},e)
return this}env(t){this.envVar=t
return this}argParser(t){this.parseArg=t
return this}makeOptionMandatory(t=true){this.mandatory=!!t
return this}hideHelp(t=true){this.hidden=!!t
return this}_collectValue(t,e){if(e===this.defaultValue||!Array.isArray(e))return[t]
e.push(t)
return e}choices(t){this.argChoices=t.slice()
this.parseArg=(t,e)=>{if(!this.argChoices.includes(t))throw new i(`Allowed choices are ${this.argChoices.join(", ")}.`)
if(this.variadic)return this._collectValue(t,e)
return t}
return this}name(){if(this.long)return this.long.replace(/^--/,"")
return this.short.replace(/^-/,"")}attributeName(){if(this.negate)return camelcase(this.name().replace(/^no-/,""))
return camelcase(this.name())}helpGroup(t){this.helpGroupHeading=t
return this}is(t){return this.short===t||this.long===t}isBoolean(){return!this.required&&!this.optional&&!this.negate}}class DualOptions{constructor(t){this.positiveOptions=new Map
this.negativeOptions=new Map
this.dualOptions=new Set
t.forEach(t=>{if(t.negate)this.negativeOptions.set(t.attributeName(),t)
else this.positiveOptions.set(t.attributeName(),t)})
this.negativeOptions.forEach((t,e)=>{if(this.positiveOptions.has(e))this.dualOptions.add(e)})}valueFromOption(t,e){const r=e.attributeName()
if(!this.dualOptions.has(r))return true
const i=this.negativeOptions.get(r).presetArg
const s=i!==void 0?i:false
return e.negate===(s===t)}}function camelcase(t){return t.split("-").reduce((t,e)=>t+e[0].toUpperCase()+e.slice(1))}function splitOptionFlags(t){let e
let r
const i=/^-[^-]$/
const s=/^--[^-]/
const n=t.split(/[ |,]+/).concat("guard")
if(i.test(n[0]))e=n.shift()
if(s.test(n[0]))r=n.shift()
if(!e&&i.test(n[0]))e=n.shift()
if(!e&&s.test(n[0])){e=r
r=n.shift()}if(n[0].startsWith("-")){const e=n[0]
const r=`option creation failed due to '${e}' in option flags '${t}'`
if(/^-[^-][^-]/.test(e))throw new Error(`${r}\n- a short flag is a single dash and a single character\n  - either use a single dash and a single character (for a short flag)\n  - or use a double dash for a long option (and can have two, like '--ws, --workspace')`)
if(i.test(e))throw new Error(`${r}\n- too many short flags`)
if(s.test(e))throw new Error(`${r}\n- too many long flags`)
throw new Error(`${r}\n- unrecognised flag format`)}if(e===void 0&&r===void 0)throw new Error(`option creation failed due to no flags found in '${t}'.`)
return{shortFlag:e,longFlag:r}}e.Option=Option
e.DualOptions=DualOptions},5030:(t,e)=>{const r=3
function editDistance(t,e){if(Math.abs(t.length-e.length)>r)return Math.max(t.length,e.length)
const i=[]
for(let e=0;e<=t.length;e++)i[e]=[e]
for(let t=0;t<=e.length;t++)i[0][t]=t
for(let r=1;r<=e.length;r++)for(let s=1;s<=t.length;s++){let n=1
if(t[s-1]===e[r-1])n=0
else n=1
i[s][r]=Math.min(i[s-1][r]+1,i[s][r-1]+1,i[s-1][r-1]+n)
if(s>1&&r>1&&t[s-1]===e[r-2]&&t[s-2]===e[r-1])i[s][r]=Math.min(i[s][r],i[s-2][r-2]+1)}return i[t.length][e.length]}function suggestSimilar(t,e){if(!e||e.length===0)return""
e=Array.from(new Set(e))
const i=t.startsWith("--")
if(i){t=t.slice(2)
e=e.map(t=>t.slice(2))}let s=[]
let n=r
const o=.4
e.forEach(e=>{if(e.length<=1)return
const r=editDistance(t,e)
const i=Math.max(t.length,e.length)
const a=(i-r)/i
if(a>o)if(r<n){n=r
s=[e]}else if(r===n)s.push(e)})
s.sort((t,e)=>t.localeCompare(e))
if(i)s=s.map(t=>`--${t}`)
if(s.length>1)return`\n(Did you mean one of ${s.join(", ")}?)`
if(s.length===1)return`\n(Did you mean ${s[0]}?)`
return""}e.suggestSimilar=suggestSimilar},8179:(t,e,r)=>{"use strict"
r.d(e,{Di:()=>l,b7:()=>c,c$:()=>p,uB:()=>h})
var i=r(8909)
const{DM:s,gu:n,er:o,Ww:a,b7:c,Di:l,a2:u,uB:h,ef:d,c$:p,_V:f}=i}}
var e={}
function __nccwpck_require__(r){var i=e[r]
if(i!==void 0)return i.exports
var s=e[r]={exports:{}}
var n=true
try{t[r].call(s.exports,s,s.exports,__nccwpck_require__)
n=false}finally{if(n)delete e[r]}return s.exports}__nccwpck_require__.m=t
if(typeof __nccwpck_require__!=="undefined")__nccwpck_require__.ab=__dirname+"/";(()=>{var t=typeof Symbol==="function"?Symbol("webpack queues"):"__webpack_queues__"
var e=typeof Symbol==="function"?Symbol("webpack exports"):"__webpack_exports__"
var r=typeof Symbol==="function"?Symbol("webpack error"):"__webpack_error__"
var resolveQueue=t=>{if(t&&t.d<1){t.d=1
t.forEach(t=>t.r--)
t.forEach(t=>t.r--?t.r++:t())}}
var wrapDeps=i=>i.map(i=>{if(i!==null&&typeof i==="object"){if(i[t])return i
if(i.then){var s=[]
s.d=0
i.then(t=>{n[e]=t
resolveQueue(s)},t=>{n[r]=t
resolveQueue(s)})
var n={}
n[t]=t=>t(s)
return n}}var o={}
o[t]=t=>{}
o[e]=i
return o})
__nccwpck_require__.a=(i,s,n)=>{var o
n&&((o=[]).d=-1)
var a=new Set
var c=i.exports
var l
var u
var h
var d=new Promise((t,e)=>{h=e
u=t})
d[e]=c
d[t]=t=>(o&&t(o),a.forEach(t),d["catch"](t=>{}))
i.exports=d
s(i=>{l=wrapDeps(i)
var s
var getResult=()=>l.map(t=>{if(t[r])throw t[r]
return t[e]})
var n=new Promise(e=>{s=()=>e(getResult)
s.r=0
var fnQueue=t=>t!==o&&!a.has(t)&&(a.add(t),t&&!t.d&&(s.r++,t.push(s)))
l.map(e=>e[t](fnQueue))})
return s.r?n:getResult()},t=>(t?h(d[r]=t):u(c),resolveQueue(o)))
o&&o.d<0&&(o.d=0)}})();(()=>{__nccwpck_require__.n=t=>{var e=t&&t.__esModule?()=>t["default"]:()=>t
__nccwpck_require__.d(e,{a:e})
return e}})();(()=>{var t=Object.getPrototypeOf?t=>Object.getPrototypeOf(t):t=>t.__proto__
var e
__nccwpck_require__.t=function(r,i){if(i&1)r=this(r)
if(i&8)return r
if(typeof r==="object"&&r){if(i&4&&r.__esModule)return r
if(i&16&&typeof r.then==="function")return r}var s=Object.create(null)
__nccwpck_require__.r(s)
var n={}
e=e||[null,t({}),t([]),t(t)]
for(var o=i&2&&r;typeof o=="object"&&!~e.indexOf(o);o=t(o))Object.getOwnPropertyNames(o).forEach(t=>n[t]=()=>r[t])
n["default"]=()=>r
__nccwpck_require__.d(s,n)
return s}})();(()=>{__nccwpck_require__.d=(t,e)=>{for(var r in e)if(__nccwpck_require__.o(e,r)&&!__nccwpck_require__.o(t,r))Object.defineProperty(t,r,{enumerable:true,get:e[r]})}})();(()=>{__nccwpck_require__.f={}
__nccwpck_require__.e=t=>Promise.all(Object.keys(__nccwpck_require__.f).reduce((e,r)=>{__nccwpck_require__.f[r](t,e)
return e},[]))})();(()=>{__nccwpck_require__.u=t=>t+".index.js"})();(()=>{__nccwpck_require__.o=(t,e)=>Object.prototype.hasOwnProperty.call(t,e)})();(()=>{__nccwpck_require__.r=t=>{if(typeof Symbol!=="undefined"&&Symbol.toStringTag)Object.defineProperty(t,Symbol.toStringTag,{value:"Module"})
Object.defineProperty(t,"__esModule",{value:true})}})();(()=>{var t={8792:1}
var installChunk=e=>{var r=e.modules,i=e.ids,s=e.runtime
for(var n in r)if(__nccwpck_require__.o(r,n))__nccwpck_require__.m[n]=r[n]
if(s)s(__nccwpck_require__)
for(var o=0;o<i.length;o++)t[i[o]]=1}
__nccwpck_require__.f.require=(e,r)=>{if(!t[e])if(true)installChunk(require("./"+__nccwpck_require__.u(e)))
else t[e]=1}})()
var r=__nccwpck_require__(2049)
module.exports=r})()
