#!/usr/bin/env node
(()=>{var t={21916:(t,e)=>{"use strict"
e.Io=void 0
var s=new Uint32Array(65536)
var myers_32=function(t,e){var r=t.length
var n=e.length
var i=1<<r-1
var o=-1
var a=0
var c=r
var l=r
while(l--)s[t.charCodeAt(l)]|=1<<l
for(l=0;l<n;l++){var u=s[e.charCodeAt(l)]
var h=u|a
u|=(u&o)+o^o
a|=~(u|o)
o&=u
if(a&i)c++
if(o&i)c--
a=a<<1|1
o=o<<1|~(h|a)
a&=h}l=r
while(l--)s[t.charCodeAt(l)]=0
return c}
var myers_x=function(t,e){var r=e.length
var n=t.length
var i=[]
var o=[]
var a=Math.ceil(r/32)
var c=Math.ceil(n/32)
for(var l=0;l<a;l++){o[l]=-1
i[l]=0}var u=0
for(;u<c-1;u++){var h=0
var d=-1
var f=u*32
var p=Math.min(32,n)+f
for(var m=f;m<p;m++)s[t.charCodeAt(m)]|=1<<m
for(l=0;l<r;l++){var g=s[e.charCodeAt(l)]
var _=o[l/32|0]>>>l&1
var v=i[l/32|0]>>>l&1
var b=g|h
var w=((g|v)&d)+d^d|g|v
var y=h|~(w|d)
var O=d&w
if(y>>>31^_)o[l/32|0]^=1<<l
if(O>>>31^v)i[l/32|0]^=1<<l
y=y<<1|_
O=O<<1|v
d=O|~(b|y)
h=y&b}for(m=f;m<p;m++)s[t.charCodeAt(m)]=0}var x=0
var k=-1
var C=u*32
var A=Math.min(32,n-C)+C
for(m=C;m<A;m++)s[t.charCodeAt(m)]|=1<<m
var S=n
for(l=0;l<r;l++){g=s[e.charCodeAt(l)]
_=o[l/32|0]>>>l&1
v=i[l/32|0]>>>l&1
b=g|x
w=((g|v)&k)+k^k|g|v
y=x|~(w|k)
O=k&w
S+=y>>>n-1&1
S-=O>>>n-1&1
if(y>>>31^_)o[l/32|0]^=1<<l
if(O>>>31^v)i[l/32|0]^=1<<l
y=y<<1|_
O=O<<1|v
k=O|~(b|y)
x=y&b}for(m=C;m<A;m++)s[t.charCodeAt(m)]=0
return S}
var distance=function(t,e){if(t.length<e.length){var s=e
e=t
t=s}if(e.length===0)return t.length
if(t.length<=32)return myers_32(t,e)
return myers_x(t,e)}
e.Io=distance},2049:(t,e,s)=>{"use strict"
s.a(t,async(t,r)=>{try{s.r(e)
var n=s(98995)
var i=s.n(n)
var o=s(49438)
var a=s(79529)
const t=Reflect.get(i(),"enableCompileCache")
if(typeof t==="function")Reflect.apply(t,i(),[])
process.stdout.on("error",t=>{if((0,o.$N)(t)!=="EPIPE")throw t})
await(0,a.d)(process.argv.slice(2))
process.stderr.write("",()=>process.stdout.write("",()=>process.exit()))
r()}catch(t){r(t)}},1)},11428:(t,e,s)=>{"use strict"
s.d(e,{$L:()=>offlineOption,Cq:()=>positiveInteger,Ec:()=>jsonOption,K1:()=>examples,KJ:()=>configOption,ZD:()=>repeated,aX:()=>someText,t6:()=>recordCommand})
var r=s(48179)
const configOption=()=>new r.c$("--config <file>","a configuration file other than .pmf.yml")
const jsonOption=()=>new r.c$("--json","print JSON")
const offlineOption=()=>new r.c$("--offline","use no network; pull request numbers are reported as not checked").env("PMF_OFFLINE")
function someText(t){if(t.trim()==="")throw new r.Di("It must not be empty.")
return t}function repeated(t,e){return[...e??[],t]}function positiveInteger(t){if(!/^[1-9]\d{0,5}$/.test(t))throw new r.Di("Give a whole number from 1 to 999999.")
return Number(t)}function examples(t){const e=Math.max(...Object.keys(t).map(t=>t.length))
return["\nExamples:",...Object.entries(t).map(([t,s])=>`  ${t.padEnd(e)}  ${s}`.trimEnd())].join("\n")}function recordCommand(t,e,s){return t.command(e).description(s).addOption(jsonOption()).addOption(configOption())}},79529:(t,e,s)=>{"use strict"
s.d(e,{d:()=>runCommand})
var r=s(21313)
var n=s(49438)
var i=s(48179)
var o=s(67157)
var a=s(11428)
var c=s(71240)
const l={"Check:":[{commands:["check"],load:()=>s.e(3540).then(s.bind(s,53540))},{commands:["context"],load:()=>Promise.all([s.e(3243),s.e(9547),s.e(1577),s.e(8395),s.e(8016),s.e(8989),s.e(2255),s.e(3547),s.e(7928),s.e(4951),s.e(6600),s.e(7367),s.e(9973)]).then(s.bind(s,77095))},{commands:["rules","explain"],load:()=>Promise.all([s.e(8395),s.e(8016),s.e(3547),s.e(8070)]).then(s.bind(s,18782))}],"Set up:":[{commands:["init"],load:()=>Promise.all([s.e(3243),s.e(9547),s.e(1577),s.e(8395),s.e(8016),s.e(461),s.e(3648),s.e(3547),s.e(1957),s.e(3936),s.e(1657),s.e(8316),s.e(4679)]).then(s.bind(s,94679))},{commands:["hook"],load:()=>Promise.all([s.e(3243),s.e(9547),s.e(1577),s.e(8395),s.e(8016),s.e(461),s.e(3648),s.e(3547),s.e(1957),s.e(3936),s.e(8316),s.e(1026)]).then(s.bind(s,7794))},{commands:["doctor"],load:()=>Promise.all([s.e(3243),s.e(9547),s.e(1577),s.e(8395),s.e(8016),s.e(461),s.e(3648),s.e(3547),s.e(1957),s.e(3936),s.e(8316),s.e(1321)]).then(s.bind(s,87448))},{commands:["agent-hook"],load:()=>Promise.all([s.e(3243),s.e(8395),s.e(461),s.e(3547),s.e(8316),s.e(5015)]).then(s.bind(s,74483))}],"Work on a feature:":[{commands:["new","advance","finish","pr"],load:()=>Promise.all([s.e(3243),s.e(9547),s.e(1577),s.e(8395),s.e(8016),s.e(461),s.e(3648),s.e(3547),s.e(1957),s.e(3936),s.e(6568),s.e(1657),s.e(9522),s.e(8316),s.e(3504),s.e(9189),s.e(7688)]).then(s.bind(s,85307))},{commands:["test","smoke"],load:()=>Promise.all([s.e(3243),s.e(9547),s.e(1577),s.e(8395),s.e(8016),s.e(461),s.e(3648),s.e(8989),s.e(5648),s.e(334),s.e(3547),s.e(1957),s.e(3936),s.e(6568),s.e(1657),s.e(9189),s.e(3834)]).then(s.bind(s,13834))},{commands:["draft","case-study","approve","waive","pause","resume","rename"],load:()=>Promise.all([s.e(3243),s.e(9547),s.e(1577),s.e(8395),s.e(8016),s.e(461),s.e(3648),s.e(3547),s.e(1957),s.e(3936),s.e(6568),s.e(1657),s.e(7192),s.e(7960),s.e(518)]).then(s.bind(s,40518))},{commands:["task","factor"],load:()=>Promise.all([s.e(3243),s.e(9547),s.e(1577),s.e(8395),s.e(8016),s.e(461),s.e(3648),s.e(3547),s.e(1957),s.e(3936),s.e(1657),s.e(9522),s.e(3504),s.e(3148)]).then(s.bind(s,3148))},{commands:["log","cache-hit"],load:()=>Promise.all([s.e(3243),s.e(9547),s.e(1577),s.e(8395),s.e(8016),s.e(461),s.e(3648),s.e(3547),s.e(1957),s.e(3936),s.e(6568),s.e(1657),s.e(7192),s.e(7111)]).then(s.bind(s,47111))},{commands:["cache"],load:()=>Promise.all([s.e(3243),s.e(9547),s.e(1577),s.e(8395),s.e(8016),s.e(461),s.e(3648),s.e(3547),s.e(1957),s.e(3936),s.e(6568),s.e(1657),s.e(7192),s.e(1279)]).then(s.bind(s,51279))},{commands:["ingest","review"],load:()=>Promise.all([s.e(3243),s.e(9547),s.e(1577),s.e(8395),s.e(8016),s.e(461),s.e(3648),s.e(5648),s.e(207),s.e(3547),s.e(1957),s.e(3936),s.e(6568),s.e(1657),s.e(9522),s.e(8316),s.e(7192),s.e(3504),s.e(4074)]).then(s.bind(s,94074))},{commands:["resolve","merge-driver"],load:()=>Promise.all([s.e(3243),s.e(9547),s.e(1577),s.e(8395),s.e(8016),s.e(461),s.e(3648),s.e(3547),s.e(1957),s.e(3936),s.e(1657),s.e(7960),s.e(5787)]).then(s.bind(s,57495))}],"See where things stand:":[{commands:["status","history"],load:()=>Promise.all([s.e(3243),s.e(9547),s.e(1577),s.e(8395),s.e(8016),s.e(461),s.e(3648),s.e(3547),s.e(1957),s.e(3936),s.e(6568),s.e(1657),s.e(8316),s.e(7192),s.e(6830),s.e(329)]).then(s.bind(s,50329))},{commands:["measure","route"],load:()=>Promise.all([s.e(3243),s.e(9547),s.e(1577),s.e(8395),s.e(8016),s.e(461),s.e(3648),s.e(3547),s.e(1957),s.e(3936),s.e(6568),s.e(1657),s.e(8316),s.e(4207)]).then(s.bind(s,84207))},{commands:["dashboard"],load:()=>Promise.all([s.e(3243),s.e(9547),s.e(1577),s.e(8395),s.e(8016),s.e(461),s.e(3547),s.e(1957),s.e(3936),s.e(6568),s.e(9522),s.e(9004),s.e(6830),s.e(1550),s.e(9599)]).then(s.bind(s,41980))}],"Keep ledgers and versions:":[{commands:["cycle"],load:()=>s.e(331).then(s.bind(s,60331))},{commands:["adoption","debt"],load:()=>Promise.all([s.e(3243),s.e(9547),s.e(1577),s.e(8395),s.e(8016),s.e(461),s.e(3648),s.e(3547),s.e(1957),s.e(3936),s.e(6568),s.e(9522),s.e(9004),s.e(6071)]).then(s.bind(s,87403))},{commands:["changelog"],load:()=>Promise.all([s.e(8395),s.e(461),s.e(3547),s.e(6791)]).then(s.bind(s,3607))},{commands:["framework-version","verified"],load:()=>Promise.all([s.e(3243),s.e(9547),s.e(1577),s.e(8395),s.e(8016),s.e(461),s.e(3648),s.e(3547),s.e(1957),s.e(3936),s.e(1657),s.e(7928),s.e(4440)]).then(s.bind(s,4440))}]}
const u=Object.entries(l).flatMap(([t,e])=>e.map(e=>({...e,heading:t})))
async function createProgram(t){const e=t.find((e,s)=>!e.startsWith("-")&&t[s-1]!=="-C")??""
const s=u.filter(({commands:t})=>t.includes(e))
const n=new i.uB("pmf").description("Checks that what a repository says about itself is true.").version(o.x).option("-C <dir>","run as if started in this folder").exitOverride().configureOutput({outputError:(t,n)=>{const i=t.trim().replace(/^error: /,"").replaceAll("\n"," ")
n(`pmf: ${(0,r.pj)(i)}${/[.)]$/.test(i)?"":"."} See pmf ${s.length>0?`${e} `:""}--help.\n`)}}).addHelpText("after",`${(0,a.K1)({"pmf check":"every finding in the working tree","pmf init --gates-only":"check each commit and pull request","pmf check --base main":"what this branch adds, as pr-integrity would report it","pmf explain TASK_LIE":"what a finding means"})}\n\nExit codes: 0 passed, 1 findings, 2 could not run.`)
const l=new c.N(()=>n.opts().C)
for(const{load:t,heading:e}of s.length>0?s:u)(await t()).register(n.commandsGroup(e),l)
for(const t of n.commands.flatMap(t=>[t,...t.commands]))if(!t.options.some(({long:t})=>t==="--offline"))t.addOption((0,a.$L)().hideHelp())
return{program:n,session:l}}async function runCommand(t){try{const{program:e,session:s}=await createProgram(t)
await e.parseAsync(t,{from:"user"}).finally(async()=>{const t=await s.gitFault
if(t!==void 0)process.stderr.write(`pmf: ${(0,r.pj)(t)}\n`)})}catch(t){const e=t instanceof i.b7
process.exitCode=e&&t.exitCode===0?0:2
if(!e)process.stderr.write(`pmf: ${(0,r.pj)((0,n.Ic)(t))}\n`)
if(process.env.PMF_DEBUG&&t instanceof Error)process.stderr.write(`${t.stack??""}\n`)}}},71240:(t,e,s)=>{"use strict"
s.d(e,{N:()=>Session})
var r=s(76760)
var n=s(12512)
var i=s(3385)
var o=s(875)
const a={command:[2,30],actions:[2,32]}
async function gitVersionFault(t,e){const s=a[e]
const{stdout:r}=await t.start(["version"])
const[n,i,o]=/(\d+)\.(\d+)\S*/.exec(r.toString())??[]
return n!==void 0&&(Number(i)-s[0]||Number(o)-s[1])<0?`git ${n} is older than ${s.join(".")}, the oldest that pmf works with, so its results may be wrong. Update git.`:void 0}class Session{chosenFolder
isRoot
repository=(0,o.RZ)(()=>{const t=this.isRoot?i.L.at(this.resolve(".")):i.L.around(this.resolve("."))
this.gitFault=t.checkout&&gitVersionFault(t.checkout.git,"command")
return t})
gitFault
constructor(t,e=false){this.chosenFolder=t
this.isRoot=e}resolve(t){return(0,r.resolve)(this.chosenFolder()??".",t)}runOptions(t,e){const r=this.repository()
return{repository:r,configFile:t.config&&this.resolve(t.config),cache:t.full?void 0:{isCi:!["","false","0"].includes(process.env.CI??"")},lookUpFor:i=>{const a=(0,o.RZ)(async()=>(await Promise.all([s.e(8395),s.e(3547),s.e(1732)]).then(s.bind(s,17004))).gitHubLookUp({repository:r,config:i,env:process.env,patienceMs:e}))
return t.offline?n.WK:async t=>(await a())(t)}}}}},12512:(t,e,s)=>{"use strict"
s.d(e,{TN:()=>keyOf,WK:()=>offline,tO:()=>showRef,uA:()=>PullRequests})
var r=s(78128)
const offline=t=>Promise.resolve(t.map(()=>({is:"unknown",reason:"offline, so no pull request is looked up"})))
function keyOf({host:t="",repository:e="",number:s}){return`${t}/${e}#${s}`.toLowerCase()}function showRef({repository:t,number:e}){return`pull request #${e}${t===void 0?"":` of ${t}`}`}class PullRequests{lookUp
#t=new Map
constructor(t){this.lookUp=t}async ask(t){const e=(0,r.pD)(t,keyOf).filter(t=>!this.#t.has(keyOf(t)))
if(e.length===0)return
const s=await this.lookUp(e)
e.forEach((t,e)=>this.#t.set(keyOf(t),s[e]))}answer(t){return this.#t.get(keyOf(t))??{is:"unknown",reason:"a commit looks up only the numbers that it adds"}}}},19582:(t,e,s)=>{"use strict"
s.d(e,{Cn:()=>isComment,Dy:()=>isHandWritten,Fc:()=>looksLikeCode,Go:()=>isBinary,SK:()=>wholeWord,UK:()=>isGenerated,YU:()=>speltIn,Zl:()=>isAside,__:()=>isSource,_m:()=>isCode,eX:()=>languageOf,pW:()=>hasInCode})
var r=s(84040)
var n=s(49341)
const setOf=t=>new Set(t.trim().split(/\s+/))
const i=setOf(`\n  ts tsx mts cts js jsx mjs cjs vue svelte astro py go rs java kt kts swift cs rb rake php\n  c h cc cpp hpp dart scala ex exs lua zig sh bash`)
const o=setOf(`\n  md mdx mdc markdown rst adoc txt log jsonl csv tsv patch diff snap lock sum map svg pdf png jpg jpeg gif webp ico\n  cursorrules windsurfrules clinerules changelog changes history news readme`)
const a=setOf("package-lock.json npm-shrinkwrap.json pnpm-lock.yaml")
const c=/(?:^|\/)(?:dist|node_modules|coverage)\/|[.-](?:min|bundle)\.\w+$/
const l=/(?:^|[/._-])(?:tests?|specs?|e2e|fixtures?|testdata|mocks?|examples?|samples?|demos?|bench\w*|vendor|third[-_]party)_*\//i
const u=/^(?:test_|conftest\.)|[._-](?:tests?|spec|stories)\.|[a-z](?:Tests?|Spec)\.|^tests?\./
const h=/generated|[._](?:pb2?|gen|g|d)\.\w+$/i
const d=/@generated|generated\b.*\b(?:do not|don't) (?:edit|modify)|auto-?generated/i
const f=/^\s*(?:\/[/*]|[#*](?:[\s#]|$)|-- |<!--)/
const p=setOf("py rb rake sh bash ex exs")
const m=50
function languageOf(t){const e=(0,n.Vb)(t)
return e.slice(e.lastIndexOf(".")+1).toLowerCase()}const isCode=t=>!o.has(languageOf(t))&&!a.has((0,n.Vb)(t))&&!c.test(t)
const isSource=t=>i.has(languageOf(t))&&!c.test(t)
const isAside=t=>l.test(t.replace(/(?<=\/main\/).*\//,""))||u.test((0,n.Vb)(t))
const isHandWritten=t=>isSource(t)&&!h.test(t)
const isGenerated=({path:t,text:e})=>h.test(t)||d.test(e.slice(0,400))
const isBinary=({bytes:t})=>(t[0]??0)<254&&t.subarray(0,8e3).includes(0)
const isComment=t=>f.test(t)
function wholeWord(t){const e=/[@/-]/.test(t)?String.raw`[\w-]`:String.raw`\w`
return new RegExp(`(?<!${e})${(0,r.Nt)(t)}(?!${e})`,"g")}const looksLikeCode=t=>/[a-z\d][A-Z_]|[A-Z]{2}[a-z_]|^_/.test(t)
const g=/\b\w+(?=\()|(?<=[`.:#@>])\w+(?=[`.:#?!-])/g
function speltIn(t,e){const[s,r]=[new Set(e),new Set]
for(const n of t){if(e.length<=m&&!e.some(t=>n.includes(t)))continue
for(const t of n.text.split(/\W+/))if(s.has(t)&&looksLikeCode(t))r.add(t)
for(const t of n.text.match(g)??[])if(s.has(t))r.add(t)}return r}function hasInCode(t,e){if(!t.includes(e)||isBinary(t))return false
const{text:s,path:r}=t
const n=p.has(languageOf(r))?" # ":" // "
for(const{index:i}of s.matchAll(wholeWord(e))){const o=s.slice(t.offsetOf(t.lineAt(i)),i+1)
if(isSource(r)&&o.includes(n)&&!/["'`]/.test(o.slice(0,o.indexOf(n))))continue
const a=!isSource(r)&&["=",":"].includes(s.charAt(i+e.length))
if(a||!isComment(o))return true}return false}},23423:(t,e,s)=>{"use strict"
s.d(e,{Qm:()=>isConstantName,bj:()=>definedIn,d1:()=>depthOf,vi:()=>definedAt})
var r=s(19582)
const wordsOf=t=>new Set(t.trim().split(/\s+/))
const n=wordsOf(`\n  function def defp fn func fun class struct enum union interface trait protocol actor object record delegate\n  type typealias module defmodule mod macro_rules! #define`)
const i=wordsOf("const let var val")
const o=wordsOf("export pub public protected private fileprivate internal static async abstract readonly")
const a=wordsOf(`\n  default final sealed open data value inline suspend operator infix annotation companion lateinit partial virtual\n  unsafe extern mut mutating nonisolated indirect lazy weak case get set synchronized required`)
const c=wordsOf("return await new throw else yield assert using import goto delete override co_return")
const l=wordsOf("java cs dart c h cc cpp hpp")
const u=wordsOf("ts tsx mts cts js jsx mjs cjs vue svelte astro")
const h=400
const d=[/^(?:@(?!interface)[\w.]+(?:\([^()]*\))? +)+/,/(?<=^(?:pub|func|private|internal) ?)\([^()]*\)/,/<(?:[^<>=(]|<(?:[^<>]|<[^<>]*>)*>)*>/g,/\[,*\]|"C"|[*&\t]|@(?=interface)/g]
const f=/^((?:[\w$#.?!]|::| )+)(.*)/
const p=/^\((?:[^()"'`]|\([^()]*\))*\)(?::[^=;]+)? *\{/
const m=/^[A-Z][A-Z\d]*(?:_[A-Z\d]+)+$/
const g=/env\w*\W{1,4}(?:\w+\W{1,4})?$/i
const isConstantName=t=>m.test(t)
function declaredIn(t,e){const[,s="",r=""]=f.exec(d.reduce((t,e)=>t.replace(e," "),t.trim()))??[]
const h=s.trim().split(/ +/)
const isLead=t=>[n,i,o,a].some(e=>e.has(t))
const m=h.findIndex(t=>!isLead(t))
if(m<0)return
const[g,_]=[h.slice(0,m),h.slice(m)]
const[v="",b=""]=[_[0],_.at(-1)]
const has=t=>g.some(e=>t.has(e))
const w=/^(?:=(?![=>~])|:)/.test(r)
if(g.at(-1)==="type"&&u.has(e)&&!/^[=<]/.test(r))return
if(has(n)&&!g.includes("delegate"))return _[1]?.startsWith(".")?_[1]:v
if(l.has(e)){const t=has(o)||g.includes("const")||r.startsWith("(")
return t&&_.length>1&&!c.has(v)&&!b.includes(".")?b:void 0}if(/\b(?:require|import)\(/.test(r)||v.includes("."))return
const y=t.trimStart()===t
if(e==="php"&&has(o))return b
if(has(i))return y||has(o)||isConstantName(v)?v:void 0
if(has(o))return _.length===1&&r!==""&&!g.includes("default")?v:void 0
if(e==="go")return/^\t[A-Z]/.test(t)&&(r.startsWith("= ")||n.has(b))?v:void 0
if(_.length>1)return
if(w)return isConstantName(v)||y&&e==="py"?v:void 0
return u.has(e)&&p.test(r)?v:void 0}function definedIn(t,e){if(t.length>h||(0,r.Cn)(t))return[]
const s=/(\w+)[?!]?$/.exec(declaredIn(t,e)??"")?.[1]
const n=/env/i.test(t)?[...t.matchAll(/\b[A-Z][A-Z\d]*_\w+/g)]:[]
return[...s===void 0||s.startsWith("__")?[]:[s],...n.flatMap(({0:e,index:s})=>g.test(t.slice(0,s))?e:[])]}const depthOf=(t="")=>t.search(/\S/)
const _=40
function definedAt(t,e,s){const r=t[e]??""
const n=r.endsWith("(")?t.slice(e+1,e+_):[]
const i=n.find(t=>depthOf(t)===depthOf(r))?.trim()??""
return definedIn(i.startsWith(")")&&u.has(s)?r+i:r,s)}},91796:(t,e,s)=>{"use strict"
s.d(e,{D4:()=>decode,KK:()=>encodingFault,jB:()=>withLineEnds,lF:()=>encode})
var r=s(4573)
const n="\u20ac\x81\u201a\u0192\u201e\u2026\u2020\u2021\u02c6\u2030\u0160\u2039\u0152\x8d\u017d\x8f\x90\u2018\u2019\u201c\u201d\u2022\u2013\u2014\u02dc\u2122\u0161\u203a\u0153\x9d\u017e\u0178"
const i=/[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g
function decode(t){const units=()=>t.subarray(2,t.length-t.length%2)
if(t[0]===255&&t[1]===254)return{text:units().toString("utf16le"),encoding:"utf-16le"}
if(t[0]===254&&t[1]===255)return{text:Buffer.from(units()).swap16().toString("utf16le"),encoding:"utf-16be"}
let e=0
while(t[e]===239&&t[e+1]===187&&t[e+2]===191)e+=3
const s=e?"utf-8-bom":"utf-8"
const n=t.toString("utf8",e)
if(!n.includes("\ufffd")||(0,r.isUtf8)(t))return{text:n,encoding:s}
const o=t.toString("latin1",e)
return isMostlyUtf8(o)?{text:o.replace(i,fromEither),encoding:s}:{text:o.replace(/[\x80-\x9f]/g,fromEither),encoding:e?"windows-1252-bom":"windows-1252"}}function isMostlyUtf8(t){let e=0
for(const[s]of t.matchAll(i))e+=s.length>1?1:-1
return e>=0}function fromEither(t){return t.length>1?Buffer.from(t,"latin1").toString():n[t.charCodeAt(0)-128]??t}function encodingFault({bytes:t}){if(t.subarray(0,18).includes(0)&&decode(t.subarray(0,18)).text.slice(0,8).includes("\0"))return"starts with NUL bytes, as UTF-32 or UTF-16 without a BOM does"
return!(0,r.isUtf8)(t)&&decode(t).encoding==="windows-1252"&&isOtherCodePage(t)?"is in a code page that pmf cannot read, such as Shift JIS, GBK or Windows-1251":void 0}function isOtherCodePage(t){if(/(?<![A-Za-z])[\xc0-\xd6\xd8-\xf6\xf8-\xff]{4}/.test(t.toString("latin1")))return true
if(/[\x81-\x83\x88\x8b\x8d\x8f\x90\x98\x9d][\x40-\xfc]|[\x84-\x9f][\x80-\xfc]{2}[\x40-\xfc]/.test(t.toString("latin1"))&&decodedAs("shift_jis",t))return true
return["shift_jis","gbk","big5","euc-kr"].some(e=>/(?<![A-Za-z\u3040-\ud7a3])[\u3040-\ud7a3]{2,}(?![A-Za-z\u3040-\ud7a3])/.test(decodedAs(e,t)??""))}function decodedAs(t,e){try{return new TextDecoder(t,{fatal:true}).decode(e)}catch{return}}function encode({text:t,encoding:e}){switch(e){case"utf-8":return Buffer.from(t)
case"utf-8-bom":return Buffer.from(`\ufeff${t}`)
case"utf-16le":return Buffer.from(`\ufeff${t}`,"utf16le")
case"utf-16be":return Buffer.from(`\ufeff${t}`,"utf16le").swap16()
case"windows-1252":return Buffer.from(t.replace(/[\u0100-\uffff]/g,toWindows1252),"latin1")
case"windows-1252-bom":return Buffer.concat([Buffer.from("\ufeff"),encode({text:t,encoding:"windows-1252"})])}}function toWindows1252(t){const e=n.indexOf(t)
return e<0?`\\u${t.charCodeAt(0).toString(16).padStart(4,"0")}`:String.fromCharCode(128+e)}function withLineEnds(t,e){return Buffer.from(t.toString("latin1").replace(/\r?\n/g,e),"latin1")}},41825:(t,e,s)=>{"use strict"
s.d(e,{M1:()=>n,Mp:()=>o,PH:()=>a,VG:()=>c,gZ:()=>r,ou:()=>i})
const r=16*1024*1024
const n=200
const i=1
const o=1e6
const a=`is larger than the limit of ${r/1024/1024} MiB`
const c=2e4},49341:(t,e,s)=>{"use strict"
s.d(e,{E5:()=>i,FK:()=>isInside,ON:()=>treePath,P1:()=>linkTargets,Vb:()=>nameOf,YH:()=>isMarkdownOrMdx,gU:()=>isUrl,sl:()=>isMarkdown,uJ:()=>joinPath,yS:()=>folderOf})
var r=s(78128)
const n=/^\.?[\w-][\w.-]*(?:\/\.?[\w-][\w.-]*)*$/
function treePath(t,e=""){if(n.test(t))return e?`${e}/${t}`:t
const s=t.trim().replaceAll("\\","/")
if(/^(?:\/|[A-Za-z]:\/)/.test(s))return
const r=[]
for(const t of`${e}/${s}`.split("/"))if(t===".."){if(r.pop()===void 0)return}else if(t!==""&&t!==".")r.push(t)
return r.join("/")}function joinPath(...t){let e=""
for(const s of t)if(s)e=e?`${e}/${s}`:s
return e}function folderOf(t){return t.slice(0,Math.max(t.lastIndexOf("/"),0))}function nameOf(t){return t.slice(t.lastIndexOf("/")+1)}function isInside(t,e){return e===""||t===e||t.startsWith(e)&&t[e.length]==="/"}function isMarkdown(t){return/\.md$/i.test(t)}function isMarkdownOrMdx(t){return/\.mdx?$/i.test(t)}function isUrl(t){return/^(?:[a-z][a-z\d+.-]{1,30}:\/\/|mailto:|\/\/|www\.)/i.test(t)}function linkTargets(t){const e=unescaped(t)
return/[\u0300-\uffff]|%/.test(t)?(0,r.Am)(e.flatMap(t=>[t,t.normalize()])):e}function unescaped(t){if(!/[#%]/.test(t))return[t]
const e=t.split("#",1).join()
try{return(0,r.Am)([decodeURIComponent(e),e,t])}catch{return[e,t]}}const i=/\.(?:py|sh|bash|zsh|[cm]?[jt]s|rb|pl|php|ps1|cmd|bat)$/i},37319:(t,e,s)=>{"use strict"
s.d(e,{SH:()=>a,Wg:()=>lineIn,sC:()=>SourceFile})
var r=s(4573)
var n=s(76760)
var i=s(78473)
var o=s(91796)
function lineIn(t,e=1){return{file:t,line:()=>e}}const a="is kept in Git LFS, and git has only a pointer to it"
class SourceFile{path
bytes
knownId
unreadable
#e
#s
#r
cache=()=>{}
constructor(t,e,s,r){this.path=t
this.bytes=e
this.knownId=s
this.unreadable=r}static unreadable(t,e){return new SourceFile(t,Buffer.alloc(0),"",e)}as(t){return t===this.path?this:Object.assign(new SourceFile(t,this.bytes,this.knownId,this.unreadable),{cache:this.cache})}get id(){return this.knownId??=(0,i.zA)(this.bytes)}get contentId(){return this.#s??=this.bytes.includes(13)?(0,i.zA)((0,o.jB)(this.bytes,"\n")):this.id}get text(){if(this.#e===void 0){const{text:t}=(0,o.D4)(this.bytes)
this.#e=t.includes("\r")?t.replace(/\r\n?/g,"\n"):t}return this.#e}textThrough(t){const e=this.#e===void 0?this.bytes.indexOf(t,0,"latin1"):-1
const s=e<0?void 0:this.bytes.subarray(0,e+t.length)
return s===void 0||!(0,r.isUtf8)(s)||s.includes(13)||s.includes(0)?this.text:s.toString()}includes(t){return(this.bytes[0]??0)>=254?this.text.includes(t):this.bytes.includes(t,0,"latin1")}lineAt(t){const e=this.#n()
let[s,r]=[0,e.length]
while(r-s>1){const n=s+r>>1
if((e[n]??1/0)<=t)s=n
else r=n}return s+1}offsetOf(t){return this.#n()[t-1]??this.text.length}recall({name:t,schema:e},s){const r=this.cache()?.get(this.#i(t,s))
return r===void 0?void 0:e.safeParse(r).data}remember({name:t},e,s){this.cache()?.set(this.#i(t,s),e)}derive(t,e,s){const r=this.recall(t,s)
if(r!==void 0)return r
const n=e()
this.remember(t,n,s)
return n}at(t){return{file:this.path,line:()=>this.lineAt(t)}}#i(t,e){if(e===void 0)return`${t} ${n.posix.extname(this.path)} ${this.id}`
return e.length<=1500?`${t}: ${e}`:`${t} ${(0,i.D6)(e)}`}#n(){if(!this.#r){const{text:t}=this
this.#r=[0]
for(let e=t.indexOf("\n");e>=0;e=t.indexOf("\n",e+1))this.#r.push(e+1)}return this.#r}}},21313:(t,e,s)=>{"use strict"
s.d(e,{Lx:()=>urlPath,Pq:()=>json,pj:()=>plain,wD:()=>markdown})
const r=/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu
function plain(t){return t.replace(r,t=>t==="\n"?"\\n":unicodeEscape(t)).replaceAll("##[","## [").replace(/^(\s*):(?=:)/,"$1\\:")}function unicodeEscape(t){return`\\u${t.charCodeAt(0).toString(16).padStart(4,"0")}`}function markdown(t){return html(plain(t).replace(/[\\`*[\]|~$]|(?<![^\W_])_|_(?![^\W_])|:(?=\/\/)|(?<=www)\.|^[#+=-]|(?<=^\d{1,9})[.)]/gi,"\\$&")).replaceAll("@","@\u200b")}function html(t){return t.replaceAll("&","&amp;").replaceAll("<","&lt;").replaceAll(">","&gt;")}function urlPath(t){const e=Buffer.from(t).toString()
return encodeURIComponent(e).replaceAll("%2F","/").replaceAll("(","%28").replaceAll(")","%29")}function json(t){const e=JSON.stringify(t,null,2)
return`${e.replace(r,t=>t==="\n"?t:unicodeEscape(t)).replaceAll("##[","#\\u0023[")}\n`}},3385:(t,e,s)=>{"use strict"
s.d(e,{L:()=>Repository})
var r=s(73024)
var n=s(48161)
var i=s(76760)
var o=s(49438)
var a=s(78473)
var c=s(18019)
var l=s(875)
var u=s(41953)
var h=s(37505)
var d=s(88372)
var f=s(6634)
const p="100755"
function kindOfMode(t){if(t==="120000")return"link"
return t==="160000"?"submodule":"file"}async function commitSource(t,e,s){const r=new Map
for(const e of await listCommit(t,s)){const t=e.indexOf("\t")
r.set(e.slice(t+1),{kind:kindOfMode(e.slice(0,6)),isExecutable:e.startsWith(p),id:e.slice(e.indexOf(" ",7)+1,t)})}return{...blobSource(r,e),commit:s,search:blobSearch(t,e,r,{in:"commit",commit:s})}}async function listCommit(t,e){const s=["ls-tree","-r","-z",e]
const{ok:r,stdout:n}=await t.start(s,{env:d.ZZ})
if(r)return n.toString().split("\0").filter(Boolean);(0,d._b)(t,["--no-walk",e])
return t.startRecords(s)}const m=["e69de29bb2d1d6434b8b29ae775ad8c2e48c5391","473a0f4c3be8a93681a267e3b1e9a7dcda1185436fe141f7749120a303721813"]
async function indexSource(t,e,s){const r=new Map
const n=[]
for(const e of await t.startRecords(["ls-files","--stage","-z"])){const t=e.indexOf("\t")
const[s,i]=[e.slice(t+1),e.slice(7,t-2)]
if(e[t-1]!=="0")throw new o.yo(`${s} has an unresolved merge conflict. Resolve it and git add it.`)
r.set(s,{kind:kindOfMode(e.slice(0,6)),id:i,isExecutable:e.startsWith(p)})
if(m.includes(i))n.push(s)}const{entries:i}=await s
const a=n.some(t=>!i.has(t))?t.records(["diff-files","--name-only","--relative","--diff-filter=A","-z"]):[]
for(const t of a)r.delete(t)
return{...blobSource(r,e),isIndex:true,search:blobSearch(t,e,r,{in:"index"})}}function blobSource(t,e){return{entries:t,preload:(s,r=[])=>{const blobsIn=t=>s.flatMap(e=>{const s=t.entries.get(e)
return s?.id===void 0||s.kind==="submodule"?[]:{path:e,id:s.id}})
e.preload([{entries:t},...r].flatMap(blobsIn))},read:s=>e.fromGit(s,t.get(s)?.id??"")}}function blobSearch(t,e,s,r){return async(n,i)=>{const idOf=t=>s.get(t)?.id??""
if(e.fetchesFreely)(0,f.OV)(t,i.map(idOf))
const{found:o,isWhole:a}=await(0,u.VM)(t,r,n,i)
const c=new Set(a?[]:(0,d.Lj)(t,i.map(idOf)))
const isLacking=t=>c.has(idOf(t))
return{candidates:o.filter(t=>!isLacking(t)),lacking:i.filter(isLacking)}}}const g=["ls-files","-z","-t","--stage","--cached","--deleted","--others","--exclude-standard"]
async function diskSource(t,e,s){const n=await(e?.startRecords(g))
const o=e&&n&&entriesOf(n,t,e)
const a=o?.size?o:await listWithoutGit(t)
const c=blobSource(a,s)
return{entries:a,preload:c.preload,...e&&n&&shortcuts(e,s,a,n),read:e=>{const{id:n,kind:o}=a.get(e)??{}
if(n!==void 0)return c.read(e)
return o==="link"&&kindOnDisk(t,e)==="link"?s.fromBytes(e,(0,r.readlinkSync)((0,i.join)(t,e),"buffer")):(0,h.m)(t,e,s)}}}function shortcuts(t,e,s,r){const n=(0,l.RZ)(()=>{const t=r.filter(t=>t[0]==="H")
return new Map(t.map(t=>[t.slice(t.indexOf("\t")+1),t.slice(9,t.indexOf("\t")-2)]))})
const i=(0,l.RZ)(()=>(0,u.XT)(t))
const isSparse=t=>s.get(t)?.id!==void 0
return{storedIdOf:t=>s.has(t)&&!i().has(t)?n().get(t):void 0,search:async(r,i)=>{const{candidates:o,lacking:a}=await blobSearch(t,e,s,{in:"index"})(r,i.filter(isSparse))
const c=await(0,u.VM)(t,{in:"folder"},r,i.filter(t=>n().has(t)))
const l=i.filter(t=>!n().has(t)&&!isSparse(t))
return{candidates:[...c.found,...o,...l],lacking:a}}}}function entriesOf(t,e,s){const r=new Map
const n=[]
const i=new Set
for(const s of t){const t=s.indexOf("\t")
const o=s.slice(s[0]==="?"?2:t+1).replace(/\/$/,"")
const a=kindOfMode(s.slice(2,8))
if(a==="link")i.add(o)
if(s[0]==="H"&&a!=="link")r.set(o,{kind:a,isExecutable:s.startsWith(p,2)})
else if(s[0]==="S"&&!kindOnDisk(e,o))r.set(o,{kind:a,id:s.slice(9,t-2)})
else n.push(o)}const o=(0,l.RZ)(()=>s.ask(["config","--type=bool","core.symlinks"])==="false")
for(const t of n){const s=kindOnDisk(e,t)
if(s)r.set(t,{kind:s==="file"&&i.has(t)&&o()?"link":s})
else r.delete(t)}const a=n.filter(t=>r.get(t)?.kind==="link"&&!i.has(t))
if(a.length>0)for(const t of r.keys())if(a.some(e=>t.startsWith(`${e}/`)))r.delete(t)
return r}function kindOnDisk(t,e){try{const s=(0,r.lstatSync)((0,i.join)(t,e))
if(s.isDirectory())return(0,r.lstatSync)((0,i.join)(t,e,".git"),{throwIfNoEntry:false})&&"submodule"
return s.isSymbolicLink()?"link":"file"}catch(t){return(0,o.$N)(t)==="ENOENT"||(0,o.$N)(t)==="ENOTDIR"?void 0:"file"}}async function listWithoutGit(t){const{default:e}=await s.e(5648).then(s.t.bind(s,25648,23))
const r=e.sync("**",{cwd:t,dot:true,objectMode:true,onlyFiles:false,followSymbolicLinks:false,ignore:["**/node_modules/**","**/.git/**"]})
const n=r.filter(({dirent:t})=>!t.isDirectory())
return new Map(n.map(({path:t,dirent:e})=>[t,{kind:e.isSymbolicLink()?"link":"file"}]))}var _=s(37319)
var v=s(50389)
const b="version https://git-lfs.github.com/spec/v1"
const w=1024
function fileOf(t,e,s){const r=e.length<=w&&e.toString("latin1",0,b.length)===b
return r?_.sC.unreadable(t,_.SH):new _.sC(t,e,s)}class FilePool{#o=new Map
#a
parseCache
fetchesFreely=false
#c=()=>this.parseCache
constructor(t){this.#a=new v.B(t)}preload(t){this.#a.load(t.filter(({path:t,id:e})=>!this.#l(t,t=>t.id===e)).map(({id:t})=>t))}fromGit(t,e){const s=this.#l(t,t=>t.id===e)
if(s)return s
const r=this.#a.get(e)
return this.#u(Buffer.isBuffer(r)?fileOf(t,r,e):_.sC.unreadable(t,r.unreadable))}fromBytes(t,e){return this.#l(t,t=>!t.unreadable&&t.bytes.equals(e))??this.#u(fileOf(t,e))}#l(t,e){return this.#o.get(t)?.find(e)}#u(t){t.cache=this.#c
this.#o.set(t.path,[t,...this.#o.get(t.path)??[]])
return t}}var y=s(73628)
const O=[".pmf.yml",".claude/features",".claude/skills",".claude-plugin","docs/case-studies"]
class Repository{root
checkout
pool
historyCache
constructor(t,e){this.root=t
this.checkout=e
this.pool=new FilePool(e?.git??new c.T(t))}static at(t){if(!(0,r.statSync)(t,{throwIfNoEntry:false})?.isDirectory())throw new o.yo(`${t} is not a folder. Name the folder that holds the records.`)
const e=(0,r.realpathSync)(t)
return new Repository(e,findCheckout(e))}static around(t){const e=Repository.at(t)
if(!e.checkout)return e
let s=e.root
for(let t=e.checkout.prefix.split("/").length-1;t>0;t--){if(O.some(t=>(0,r.existsSync)((0,i.join)(s,t))))break
s=(0,i.dirname)(s)}return s===e.root?e:Repository.at(s)}requireCheckout(){if(this.checkout)return this.checkout
const{complaint:t}=new c.T(this.root).attempt(["rev-parse","--show-toplevel"])
const e=t.includes("dubious ownership")?"If you trust it, add it to git's safe.directory.":"Run git init, or check the repository out first."
throw new o.yo(`this needs a git checkout, and git sees none at ${this.root} (${t}). ${e}`)}get git(){return this.requireCheckout().git}privatePath(t){return this.checkout&&(0,i.join)(this.checkout.commonFolder,"pmf",t)}writersPath(t){const e=`${(0,a.BC)(this.root)}.${t}`
return this.privatePath(e)??(0,i.join)((0,n.tmpdir)(),`pmf-${e}`)}async workingTree(){return new y.PH(await diskSource(this.root,this.checkout?.git,this.pool))}async indexTree(t){return new y.PH(await indexSource(this.git,this.pool,t.then(({source:t})=>t)))}async commitTree(t){return new y.PH(await commitSource(this.git,this.pool,t))}}function isOwnGitFolder(t){const e=(0,r.lstatSync)(t,{throwIfNoEntry:false})
return e?.isDirectory()===true&&e.uid===process.getuid?.()&&(0,r.existsSync)((0,i.join)(t,"HEAD"))}function findCheckout(t){const e=new c.T(t)
const s=(0,i.join)(t,".git")
const r=["GIT_DIR","GIT_WORK_TREE","GIT_COMMON_DIR"].some(t=>process.env[t])
if(!r&&isOwnGitFolder(s))return{git:e,top:t,prefix:"",gitFolder:s,commonFolder:s}
const n=e.attempt(["rev-parse","--show-toplevel","--absolute-git-dir","--git-common-dir","--show-prefix"])
if(!n.ok)return
const[o="",a="",l="",u=""]=n.stdout.toString().split("\n")
return{git:e,top:o,prefix:u,gitFolder:a,commonFolder:(0,i.resolve)(t,l)}}},49438:(t,e,s)=>{"use strict"
s.d(e,{$N:()=>codeOf,Ic:()=>describeFailure,bD:()=>messageOf,fk:()=>FetchError,yo:()=>UserError})
class UserError extends Error{name="UserError"}class FetchError extends UserError{}function messageOf(t){return t instanceof Error?t.message:String(t)}function codeOf(t){return t instanceof Error&&"code"in t&&typeof t.code==="string"?t.code:void 0}function describeFailure(t){if(t instanceof UserError)return t.message
if(t instanceof Error&&"syscall"in t)return`${t.message}. Check the path and its permissions.`
return`internal error: ${messageOf(t)}. Please report it; PMF_DEBUG=1 shows the stack.`}},78473:(t,e,s)=>{"use strict"
s.d(e,{BC:()=>shortHash,D6:()=>longHash,zA:()=>blobId})
var r=s(77598)
function longHash(t){return(0,r.createHash)("sha256").update(t).digest("hex")}function shortHash(t){return longHash(t).slice(0,16)}function blobId(t){return(0,r.createHash)("sha1").update(`blob ${t.length}\0`).update(t).digest("hex")}},78128:(t,e,s)=>{"use strict"
s.d(e,{$z:()=>groupBy,Am:()=>unique,VN:()=>chunks,cz:()=>sum,n6:()=>compareText,pD:()=>uniqueBy})
function groupBy(t,e){const s=new Map
for(const r of t){const t=e(r)
const n=s.get(t)
if(n)n.push(r)
else s.set(t,[r])}return s}function unique(t){return[...new Set(t)]}function uniqueBy(t,e){const s=new Set
return t.filter(t=>s.size<s.add(e(t)).size)}function chunks(t,e){return Array.from({length:Math.ceil(t.length/e)},(s,r)=>t.slice(r*e,(r+1)*e))}function sum(t){return t.reduce((t,e)=>t+e,0)}function compareText(t,e){return t<e?-1:Number(t>e)}},875:(t,e,s)=>{"use strict"
s.d(e,{Ln:()=>keysBehind,RZ:()=>lazy,ph:()=>memo})
const r=new WeakMap
function memo(t){const e=new WeakMap
return s=>{let n=e.get(s)
try{if(!n)e.set(s,n={value:t(s)})}catch(t){if(t instanceof Error)r.set(t,[...keysBehind(t),s])
throw t}return n.value}}function keysBehind(t){return(t instanceof Error?r.get(t):void 0)??[]}function lazy(t){let e
return()=>(e??={value:t()}).value}},36188:(t,e,s)=>{"use strict"
s.d(e,{TV:()=>isExecutable,Xd:()=>startProgram,ZL:()=>shellQuote,cY:()=>startUsersCommand,mB:()=>runProgram,pq:()=>programFile})
var r=s(31421)
var n=s(73024)
var i=s(76760)
function isExecutable(t){try{if(!(0,n.statSync)(t,{throwIfNoEntry:false})?.isFile())return false;(0,n.accessSync)(t,n.constants.X_OK)
return true}catch{return false}}function programFile(t,e=process.platform,s=process.env.PATH??"/usr/bin:/bin"){const fileIn=s=>(0,i.join)(s,e==="win32"?`${t}.exe`:t)
const r=s.split(i.delimiter).map(t=>t.replaceAll('"',""))
return r.filter(i.isAbsolute).map(fileIn).find(isExecutable)??fileIn((0,i.join)((0,i.dirname)(process.execPath),"not on PATH"))}function runProgram(t,e,s={}){return(0,r.spawnSync)(programFile(t),e,s)}function startProgram(t,e,s){return(0,r.spawn)(programFile(t),e,{...s,stdio:"pipe"})}const shellQuote=t=>`'${t.replaceAll("'","'\\''")}'`
const o=`exec 3<&0 </dev/null; (read -r _ <&3; kill -s KILL 0) >/dev/null 2>&1 &\nexec /bin/sh -c "$1" 3<&-`
function startUsersCommand(t,e){if(process.platform!=="win32")return(0,r.spawn)("/bin/sh",["-c",o,"sh",t],{...e,detached:true,stdio:"pipe"})
const s=(0,r.spawn)(t,{...e,shell:programFile("cmd"),stdio:"pipe"})
s.stdin.end()
return s}},67157:(t,e,s)=>{"use strict"
s.d(e,{B:()=>n,x:()=>r})
const r="7.7.0"
const n="112d0cecae7c70a3"},84040:(t,e,s)=>{"use strict"
s.d(e,{$Q:()=>clip,KE:()=>listed,Nt:()=>escapeRegExp,U9:()=>count,au:()=>didYouMean,hD:()=>quote,pA:()=>nearest})
var r=s(21916)
function count(t,e,s=`${e}s`){return`${t} ${t===1?e:s}`}function listed(t,e="or"){return t.length<2?t.join(""):`${t.slice(0,-1).join(", ")} ${e} ${t.at(-1)??""}`}function clip(t,e){return t.length<=e?t:`${t.slice(0,e-1).replace(/[\ud800-\udbff]$/,"")}\u2026`}function quote(t){return`"${clip(t,120)}"`}function nearest(t,e,s=1/0){const n=t.slice(0,200).toLowerCase()
let i
let o=Math.min(Math.max(2,Math.floor(n.length/3)),s)+1
for(const t of e){const e=t.toLowerCase()
const s=Math.min((0,r.Io)(n,e),n.length>3&&e.startsWith(n)?2:1/0)
if(s<o)[i,o]=[t,s]}return i}function didYouMean(t,e){const s=nearest(t,e)
return s===void 0?"":` Did you mean "${s}"?`}function escapeRegExp(t){return t.replace(/[.*+?^${}()|[\]\\]/g,"\\$&")}},1594:(t,e,s)=>{"use strict"
s.d(e,{e:()=>searchCode})
var r=s(19582)
var n=s(78128)
var i=s(875)
const o=(0,i.ph)(()=>new Map)
const a=(0,i.ph)(({entries:t})=>[...t.keys()].filter(e=>t.get(e)?.kind==="file"&&(0,r._m)(e)))
async function searchCode(t,e){const s=o(t)
const r=e.filter(t=>!s.has(t))
if(r.length>0){const e=a(t)
const n=t.search?.(r,e)??Promise.resolve({candidates:e,lacking:[]})
for(const t of r)s.set(t,n)}const i=await Promise.all((0,n.Am)(e.flatMap(t=>s.get(t)??[])))
return{candidates:(0,n.Am)(i.flatMap(({candidates:t})=>t)),lacking:i.flatMap(({lacking:t})=>t)}}},28251:(t,e,s)=>{"use strict"
s.d(e,{P:()=>differenceOf,e:()=>editedPaths})
var r=s(875)
const differenceOf=(t,e)=>n(t.source)(e.source)
const n=(0,r.ph)(({entries:t})=>(0,r.ph)(({entries:e})=>{const[s,r]=[[],[]]
e.forEach(({id:e,kind:n,isExecutable:i},o)=>{const a=t.get(o)
if(!a)s.push(o)
else if(a.id!==e||a.kind!==n||a.isExecutable!==i)r.push(o)})
const n=e.size-s.length<t.size?[...t.keys()].filter(t=>!e.has(t)):[]
const i=[...s,...r,...n]
const o=i.some(s=>{const[r="file",n="file"]=[t.get(s)?.kind,e.get(s)?.kind]
return r!==n||n==="link"})
return{paths:i,added:s,removed:n,altersLinks:o}}))
function editedPaths(t,e){const idIn=(t,e)=>t.entries.get(e)?.id??t.storedIdOf?.(e)
return n(t)(e).paths.filter(s=>{const r=idIn(t,s)
return r===void 0||r!==idIn(e,s)})}},50389:(t,e,s)=>{"use strict"
s.d(e,{B:()=>Blobs,Q:()=>objectsIn})
var r=s(41825)
var n=s(49438)
var i=s(78128)
var o=s(88372)
const a={unreadable:"is missing from git's objects (fetch again, or run git fsck)"}
class Blobs{git
#h=new Map
constructor(t){this.git=t}load(t){const e=(0,i.Am)(t).filter(t=>!this.#h.has(t))
if(e.length===0)return
const s=this.#d(e)
const r=e.filter(t=>!this.#h.has(t))
const c=r.length>0&&(0,o.$u)(this.git,r)?this.#d(r):s
if(c!==void 0)throw new n.yo(`git could not read the repository's files: ${c}`)
for(const t of r)if(!this.#h.has(t))this.#h.set(t,a)}get(t){this.load([t])
return this.#h.get(t)??a}#d(t){const e=this.#f("--batch",t,r.gZ)
const s=e.overflowed?this.#p(t):e
if(!s.ok)return s.complaint
for(const t of objectsIn(s.stdout))if(t)this.#h.set(t.id,t.bytes)
return}#p(t){const e=this.#f("--batch-check",t)
if(!e.ok)return e
for(const t of e.stdout.toString().split("\n")){const[e="",,s]=t.split(" ")
if(Number(s)>r.gZ)this.#h.set(e,{unreadable:r.PH})}const s=t.filter(t=>!this.#h.has(t))
return this.#f("--batch",s)}#f(t,e,s){return this.git.attempt(["cat-file",t,"--buffer"],{input:(0,o.tv)(e),env:o.ZZ,maxBytes:s})}}function objectsIn(t){const e=[]
for(let s=0;s<t.length;){const r=t.indexOf(10,s)+1
const n=t.toString("latin1",s,r-1)
const[i="",,o]=n.endsWith(" missing")?[]:n.split(" ")
s=o===void 0?r:r+Number(o)+1
e.push(o===void 0?void 0:{id:i,bytes:t.subarray(r,s-1)})}return e}},18019:(t,e,s)=>{"use strict"
s.d(e,{T:()=>Git})
var r=s(49438)
var n=s(36188)
var i=s(73024)
var o=s(76760)
const a=50
const c=["GIT_LITERAL_PATHSPECS","GIT_GLOB_PATHSPECS","GIT_NOGLOB_PATHSPECS","GIT_ICASE_PATHSPECS","GIT_CONFIG","GIT_REDIRECT_STDOUT","GIT_REDIRECT_STDERR"]
function foldersFrom(t){return(0,o.dirname)(t)===t?[t]:[t,...foldersFrom((0,o.dirname)(t))]}function topByIndex(t,e,s){const r={...process.env,GIT_DIR:e,GIT_INDEX_FILE:s,GIT_WORK_TREE:"."}
const{stdout:c}=(0,n.mB)("git",["-c","core.fsmonitor=false","ls-files","-z"],{env:r,maxBuffer:2**31-1})
const l=String(c).split("\0").filter(Boolean)
const u=l.filter((t,e)=>e%Math.ceil(l.length/a)===0)
const h=t.map(t=>u.filter(e=>(0,i.existsSync)((0,o.join)(t,e))).length)
return t[h.indexOf(Math.max(...h))]}function topOfWorkTree({GIT_DIR:t,GIT_WORK_TREE:e},s){const r=foldersFrom(process.cwd())
if(e&&(0,o.isAbsolute)(e))return e
if(!t||!(0,o.isAbsolute)(t))return r.find(e=>(0,i.existsSync)((0,o.join)(e,t??".git")))
const isOwner=e=>{const s=(0,o.join)(e,".git")
try{const r=(0,i.existsSync)((0,o.join)(s,"HEAD"))?s:(0,o.resolve)(e,(0,i.readFileSync)(s,"utf8").replace("gitdir:","").trim())
return(0,i.realpathSync)(r)===(0,i.realpathSync)(t)}catch{return false}}
return(e?void 0:r.find(isOwner))??((0,o.isAbsolute)(s)?topByIndex(r,t,s):void 0)}function inheritedEnvironment(){const t={...process.env,GIT_TERMINAL_PROMPT:"0",GIT_OPTIONAL_LOCKS:"0",LC_ALL:"C"}
for(const e of c)t[e]=void 0
const e=(t.GIT_INDEX_FILE?topOfWorkTree(t,t.GIT_INDEX_FILE):void 0)??"."
if(t.GIT_DIR)t.GIT_WORK_TREE??="."
for(const s of["GIT_DIR","GIT_WORK_TREE","GIT_INDEX_FILE"]){const r=t[s]
if(r)t[s]=(0,o.resolve)(e,r)}return t}const l=["core.fsmonitor=false","core.quotePath=false","color.diff=false","color.grep=false","diff.algorithm=myers","diff.ignoreSubmodules=dirty","diff.orderFile=/dev/null","diff.relative=false","diff.renameLimit=1000","grep.fullName=false","grep.patternType=basic","i18n.logOutputEncoding=UTF-8","log.follow=false","log.showRoot=true","log.showSignature=false","status.showUntrackedFiles=normal","submodule.recurse=false"].flatMap(t=>["-c",t])
class Git{folder
#m=inheritedEnvironment()
constructor(t){this.folder=t}invocation(t,e){const s=Object.entries({...this.#m,...e}).flatMap(([t,e])=>e===void 0?[]:[[t,e]])
return{args:[...l,...t],cwd:this.folder,env:Object.fromEntries(s)}}attempt(t,{input:e,env:s,maxBytes:i=2**31-1}={}){const{status:o,stdout:a,stderr:c,error:u}=(0,n.mB)("git",[...l,...t],{cwd:this.folder,env:{...this.#m,...s},input:e,maxBuffer:i})
if((0,r.$N)(u)==="ENOENT")return{ok:false,stdout:Buffer.alloc(0),complaint:"git is not on PATH; install it",overflowed:false}
return{ok:o===0&&!u,stdout:a,complaint:causeIn(String(c)),overflowed:(0,r.$N)(u)==="ENOBUFS"}}bytes(t,e){return this.#g(t,this.attempt(t,e))}records(t,e){return recordsIn(this.bytes(t,e))}async startBytes(t,e){return this.#g(t,await this.start(t,e))}async startRecords(t){return recordsIn(await this.startBytes(t))}ask(t,e){const{ok:s,stdout:r}=this.attempt(t,e)
return s?r.toString().trim():void 0}start(t,{env:e,input:s,signal:r}={}){return new Promise(i=>{const o=(0,n.Xd)("git",[...l,...t],{cwd:this.folder,env:{...this.#m,...e},signal:r})
o.stdin.on("error",()=>{}).end(s)
const a=[]
let c=""
o.stdout.on("data",t=>a.push(t))
o.stderr.on("data",t=>c+=t.toString())
o.on("close",t=>{i({ok:t===0,status:t,stdout:Buffer.concat(a),complaint:causeIn(c),overflowed:false})})
o.on("error",t=>{o.stdout.destroy()
o.stderr.destroy()
i({ok:false,stdout:Buffer.alloc(0),complaint:r?.aborted?"no answer in time":t.message,overflowed:false})})})}#g(t,{ok:e,stdout:s,complaint:n}){if(!e)throw new r.yo(`git ${t[0]??""} failed in ${this.folder}: ${n}`)
return s}}function recordsIn(t){return t.toString().split("\0").filter(Boolean)}function causeIn(t){const e=t.trim().split("\n")
return(e.find(t=>/^(?:fatal|error): /.test(t))??e[0]??"").replace(/^(?:fatal|error): /,"")}},88372:(t,e,s)=>{"use strict"
s.d(e,{$u:()=>fetchMissingBlobs,Lj:()=>missingBlobs,ZZ:()=>a,_b:()=>fetchMissingTrees,th:()=>isPartialClone,tv:()=>idLines})
var r=s(49438)
var n=s(78128)
var i=s(875)
var o=s(84040)
const a={GIT_NO_LAZY_FETCH:"1",GIT_ALLOW_PROTOCOL:"none"}
const c=[200,800]
function isPassingFault(t){return/(?:returned error:|HTTP) (?:5\d\d|429)|RPC failed; curl|early EOF|unexpected disconnect|connection (?:was )?reset|empty reply|timed out/i.test(t)}function missingBlobs(t,e){const s=t.bytes(["rev-list","--objects","--ignore-missing","--missing=allow-any","--stdin"],{input:idLines(e),env:a})
const r=new Set(s.toString().split(/\s+/))
return e.filter(t=>!r.has(t))}function fetchMissingBlobs(t,e){return isPartialClone(t)&&fetchObjects(t,l(t),missingBlobs(t,e))}function fetchMissingTrees(t,e){const s=l(t)
const filterOf=e=>t.ask(["config",`remote.${e}.partialCloneFilter`])??""
if(s.every(t=>filterOf(t).startsWith("blob:")))return
const r=t.ask(["rev-list",...e,"--"],{env:a})?.replaceAll("-","")
if(!r)return
const n=["--objects","--no-walk","--quiet","--filter=blob:none","--missing=print","--stdin"]
const i=t.bytes(["rev-list",...n],{input:`${r}\n`,env:a})
fetchObjects(t,s,i.toString().match(/(?<=^\?)\w+/gm)??[])}function isPartialClone(t){return l(t).length>0}function idLines(t){return t.map(t=>`${t}\n`).join("")}function fetchObjects(t,e,s){if(s.length===0)return false
const n=[]
for(const r of e){const{ok:e,complaint:i}=fetchFrom(t,r,s)
if(e)return true
n.push(`${r} (${i})`)}throw new r.fk(`this partial clone lacks files that git could not fetch from ${(0,o.KE)(n)}. Check that you can fetch, or clone without a filter.`)}function fetchFrom(t,e,s){const r=["--quiet","--no-tags","--no-write-fetch-head","--no-recurse-submodules","--no-auto-gc"]
const n=["-c","fetch.negotiationAlgorithm=noop","fetch",...r,"--filter=blob:none","--stdin"]
for(let r=0;;r++){const i=t.attempt([...n,"--",e],{input:idLines(s)})
const o=c[r]
if(i.ok||o===void 0||!isPassingFault(i.complaint))return i
Atomics.wait(new Int32Array(new SharedArrayBuffer(4)),0,0,o)}}const l=(0,i.ph)(t=>{const e=t.ask(["config","--get-regexp",String.raw`^(remote\..*\.promisor|extensions\.partialclone)$`])
const s=(e??"").matchAll(/^remote\.(.+)\.promisor(?: (?:true|yes|on|1))?$|^extensions\.\w+ (.+)$/gim)
return(0,n.Am)([...s].flatMap(([,t,e])=>t??e??[]))})},6634:(t,e,s)=>{"use strict"
s.d(e,{OV:()=>prefetchBlobs,a1:()=>prefetchHistory,dk:()=>prefetchRenames,nV:()=>prefetchFiles,vu:()=>prefetchVersions,xn:()=>prefetchRange})
var r=s(49341)
var n=s(49438)
var i=s(78128)
var o=s(88372)
var a=s(33867)
const filesIn=t=>t.flatMap(({files:t})=>t)
const blobsOf=t=>(0,i.Am)(t.flatMap(({from:t,to:e})=>[t??[],e??[]].flat()))
function prefetchRange(t,e,s,n){if(!(0,o.th)(t))return;(0,o._b)(t,["--boundary",s,`^${e}`])
const c=filesIn((0,a.N0)(t,["-m","--full-history","--full-diff",s,`^${e}`],n))
if(c.length===0)return
const isRead=({path:t,isLink:e})=>e||/\.(?:json|md)$/.test(t)||n.some(e=>(0,r.FK)(t,e));(0,o.$u)(t,(0,i.Am)([...blobsOf(c.filter(isRead)),...blobsAt(t,s,n).flatMap(({path:t,id:e})=>t.endsWith(".json")?e:[])]))}function prefetchHistory(t,e){asFarAsPossible(t,()=>{(0,o._b)(t,[e])})}function prefetchRenames(t,e,s=""){asFarAsPossible(t,()=>{const mayRename=({files:t})=>(0,i.Am)(t.map(({status:t})=>t)).length>1
const r=(0,a.N0)(t,["--diff-filter=AD",...e],[s]).filter(mayRename);(0,o.$u)(t,blobsOf(filesIn(r)))})}function prefetchVersions(t,e,s){asFarAsPossible(t,()=>{(0,o.$u)(t,blobsOf(filesIn((0,a.N0)(t,["-m","--full-history",e],[s]))))})}function prefetchFiles(t,e){asFarAsPossible(t,()=>{const s=[...(0,i.$z)(e,({commit:t})=>t)].flatMap(([e,s])=>{const r=new Set(s.map(({path:t})=>t))
return blobsAt(t,e,[...r]).flatMap(({path:t,id:e})=>r.has(t)?e:[])});(0,o.$u)(t,(0,i.Am)(s))})}function prefetchBlobs(t,e){asFarAsPossible(t,()=>{(0,o.$u)(t,e)})}function asFarAsPossible(t,e){try{if((0,o.th)(t))e()}catch(t){if(!(t instanceof n.yo))throw t}}function blobsAt(t,e,s){return t.records(["ls-tree","-r","-z",e,"--",...s.map(a.eu)],{env:o.ZZ}).flatMap(t=>{const[,e,s]=/^\d+ blob (\w+)\t(.*)/s.exec(t)??[]
return e===void 0||s===void 0?[]:{path:s,id:e}})}},33867:(t,e,s)=>{"use strict"
s.d(e,{GY:()=>stagedChanges,N0:()=>changesIn,eu:()=>literal})
var r=s(88372)
const n=["-z","--raw","--no-abbrev","--no-renames","--relative"]
const literal=t=>`:(literal)${t||"."}`
function commitsIn(t){const e=[]
const blobOf=(t="",e)=>/^1[02]/.test(t)?e:void 0
for(let s=0;s<t.length;s++){const[r="",n,i,o,a]=(t[s]??"").replace(/^\n?:/,"").split(" ")
if(a===void 0)e.push({id:r,files:[]})
else e.at(-1)?.files.push({path:t[++s]??"",status:a,isLink:[r,n].includes("120000"),from:blobOf(r,i),to:blobOf(n,o)})}return e}function changesIn(t,e,s){const i=["log",...n,"--format=%H",...e,"--",...s.map(literal)]
return commitsIn(t.attempt(i,{env:r.ZZ}).stdout.toString().split("\0").filter(Boolean))}function stagedChanges(t){return commitsIn(["index",...t.records(["diff-index",...n,"--cached","HEAD","--"])])[0]?.files??[]}},41953:(t,e,s)=>{"use strict"
s.d(e,{VM:()=>grep,XT:()=>modifiedFiles,ml:()=>withoutFilters})
var r=s(78128)
var n=s(88372)
const i=200
function endingsOf(t){const e=(0,r.Am)(t.map(t=>t.slice(Math.max(t.lastIndexOf("."),t.lastIndexOf("/")+1))))
return e.length>i?[]:e.map(t=>`*${t.replaceAll(/[*?[\\]/g,"?")}`)}async function grep(t,e,s,r){if(r.length===0)return{found:[],isWhole:true}
const i=e.in==="commit"?[e.commit]:e.in==="index"?["--cached"]:[]
const o=["grep","-l","-z","-a","-F",...s.flatMap(t=>["-e",t]),...i]
const{stdout:a,complaint:c,status:l}=await t.start([...o,"--",...endingsOf(r)],{env:n.ZZ})
const u=e.in==="commit"?`${e.commit}:`:""
const h=new Set(a.toString().split("\0"))
const d=l===0||l===1
return{found:r.filter(t=>!d||h.has(u+t)),isWhole:c===""}}function withoutFilters(t){const e=t.ask(["config","--name-only","--get-regexp",String.raw`^filter\.`])?.split("\n")??[]
return e.flatMap(t=>["-c",`${t}=`])}function modifiedFiles(t){return new Set(t.records([...withoutFilters(t),"ls-files","-z","--modified"],{env:n.ZZ}))}},45713:(t,e,s)=>{"use strict"
s.d(e,{F:()=>h,S:()=>lostAndSpelt})
var r=s(19582)
var n=s(23423)
var i=s(49341)
var o=s(49438)
var a=s(78128)
var c=s(875)
var l=s(1594)
var u=s(28251)
function lostFrom(t,e){if(t.contentId===e?.contentId||(0,r.Go)(t))return[]
const[s,i,o]=[t.text.split("\n"),new Set(e?.text.split("\n")),(0,r.eX)(t.path)]
return s.flatMap((a,c)=>i.has(a)||s[c-1]?.trim()==="@Override"?[]:(0,n.vi)(s,c,o).flatMap(s=>e&&(0,r.pW)(e,s)?[]:{name:s,file:t,line:c}))}function faultOfReading(t,e,s){try{t.preload?.(e,s)
return}catch(t){if(t instanceof o.yo)return t.message
throw t}}const h=(0,c.ph)(t=>(0,c.ph)(e=>{const s=(0,u.e)(t,e).filter(r.__)
const n=new Set(s.flatMap(t=>e.entries.get(t)?.id??[]))
const i=s.filter(e=>{const{kind:s,id:i=""}=t.entries.get(e)??{}
return s==="file"&&!n.has(i)&&!(0,r.Zl)(e)})
const o=faultOfReading(t,i,[e])
if(o!==void 0)return{byName:new Map,fault:o}
const c=i.map(e=>t.read(e))
const l=c.flatMap(t=>lostFrom(t,e.entries.get(t.path)?.kind==="file"?e.read(t.path):void 0))
const h=c.find(({unreadable:t,path:e})=>t&&(0,r.Dy)(e))
return{byName:(0,a.$z)(l,({name:t})=>t),fault:h&&`${h.path} ${h.unreadable??""}`}}))
const d=16
const f=200
function lostAndSpelt(t,e,s){const{byName:n,fault:o}=h(t)(e)
const a=n.size>0?[...(0,r.YU)(s(),[...n.keys()])]:[]
if(a.length===0)return{byName:new Map,fault:o}
const c=new Set(a.flatMap(t=>n.get(t)??[]).map(({file:t})=>(0,i.yS)(t.path)))
const isThere=t=>e.entries.get(t)?.kind==="file"&&(0,r.__)(t)
const p=[...(0,u.e)(t,e).filter(isThere).slice(0,f),...[...e.entries.keys()].filter(t=>c.has((0,i.yS)(t))&&isThere(t)).slice(0,d)]
const m=faultOfReading(e,p)===void 0?p.map(t=>e.read(t)):[]
const g=new Set(a.filter(t=>!m.some(e=>(0,r.pW)(e,t))));(0,l.e)(e,[...g]).catch(()=>{})
return{byName:new Map([...n].filter(([t])=>g.has(t))),fault:o}}},37505:(t,e,s)=>{"use strict"
s.d(e,{m:()=>readFromDisk})
var r=s(73024)
var n=s(76760)
var i=s(41825)
var o=s(49341)
var a=s(37319)
var c=s(49438)
var l=s(73628)
const u=r.constants.O_RDONLY|r.constants.O_NOFOLLOW|r.constants.O_NONBLOCK
const h=256*1024
let d=Buffer.alloc(0)
function readFromDisk(t,e,s){const r=`${t}/${e}`
try{const t=readWithin(r)
return t?s.fromBytes(e,t):a.sC.unreadable(e,i.PH)}catch(i){const u=(0,c.$N)(i)==="ELOOP"?linkTarget(r):void 0
if(u===void 0)return a.sC.unreadable(e,`cannot be opened (${(0,c.$N)(i)??"unknown error"})`)
const h=(0,o.ON)((0,n.relative)(t,u))
return h===void 0?a.sC.unreadable(e,l.X$):readFromDisk(t,h,s).as(e)}}function linkTarget(t){try{return(0,r.realpathSync)(t)}catch{return}}function readWithin(t){const e=(0,r.openSync)(t,u)
try{if(d.length<h)d=Buffer.allocUnsafeSlow(h*16)
const t=(0,r.readSync)(e,d,0,h,0)
if(t===h)return(0,r.fstatSync)(e).size>i.gZ?void 0:(0,r.readFileSync)(e)
const s=d.subarray(0,t)
d=d.subarray(t)
return s}finally{(0,r.closeSync)(e)}}},73628:(t,e,s)=>{"use strict"
s.d(e,{PH:()=>Tree,X$:()=>u,sl:()=>preloadTogether})
var r=s(49341)
var n=s(37319)
var i=s(78128)
var o=s(875)
var a=s(28251)
var c=s(45713)
const l=Symbol("beyond")
const u="lies behind a link or submodule that leaves the repository"
const h=40
const d=/[^ -~]/
class Tree{#_
#v=new Map
#b=(0,o.RZ)(()=>indexFolders(this.source.entries.keys()))
#w=(0,o.RZ)(()=>{const t=new Map
this.source.entries.forEach((e,s)=>{if(e.kind!=="file")t.set(s,e)})
this.source.preload?.([...t].flatMap(([t,{kind:e}])=>e==="link"?t:[]))
return t})
#y=(0,o.RZ)(()=>new Set([...this.#w().keys()].map(topOf)))
#O=(0,o.RZ)(()=>(0,i.$z)(this.source.entries.keys(),r.Vb))
#x=(0,o.RZ)(()=>(0,i.$z)(this.source.entries.keys(),endingOf))
#k=(0,o.RZ)(()=>(0,i.$z)(this.#b().keys(),r.Vb))
#C=(0,o.RZ)(()=>new Set([...this.#O().keys(),...this.#k().keys()].map(foldName)))
#A=(0,o.ph)(t=>t.toSorted())
#S=(0,o.ph)(t=>(0,i.$z)(this.#A(t),t=>t.toLowerCase()))
commit
isIndex
constructor(t){this.#_=t
this.commit=t.commit
this.isIndex=t.isIndex===true}get source(){return this.#_}paths(){return[...this.source.entries.keys()]}pathsNotIn(t){return(0,a.P)(this,t).removed}definitionsNotIn(t,e){return(0,c.S)(this.source,t.source,()=>this.readAll(e))}links(){return[...this.#w().keys()]}isListed(t){return this.source.entries.has(t)}entryOf(t){return this.source.entries.get(this.ownPath(t))}has(t){return this.#$(t)!==void 0}hasFile(t){const e=this.#$(t)
return e===l||e!==void 0&&this.source.entries.has(e)}hasFolder(t){const e=this.realPath(t)
return e!==void 0&&!this.source.entries.has(e)}realPath(t){const e=this.#$(t)
return e===l?void 0:e}ownPath(t){return this.realPath(t)??t}isPlain(t){return!this.links().some(e=>(0,r.FK)(e,t)||(0,r.FK)(t,e))}namesOf(t){const e=this.links().flatMap(e=>{const s=this.realPath(e)
return s!==void 0&&(0,r.FK)(t,s)?(0,r.uJ)(e,t.slice(s?s.length+1:0)):[]})
return[t,...e]}filesNamed(t){return this.#O().get(t)??[]}hasNameLike(t){return this.#C().has(foldName(t))}filesEndingIn(t){return this.#x().get(t.toLowerCase())??[]}hasEnding(t){return this.filesEndingIn(t).length>0}foldersNamed(t){return this.#k().get(t)??[]}children(t){const e=this.realPath(t)
const s=e===void 0?void 0:this.#b().get(e)
return s?this.#A(s):[]}filesUnder(t){const e=[]
const s=this.#w().size>0
const n=new Set
const i=[t]
const walk=(t,o)=>{if(o===l)e.push(t)
if(typeof o!=="string"||n.size===n.add(o).size)return
if(this.source.entries.has(o))e.push(t)
for(const n of this.#b().get(o)??[]){const a=(0,r.uJ)(o,n)
const c=t===o?a:(0,r.uJ)(t,n)
const l=this.source.entries.get(a)?.kind
if(l==="file"&&!s)e.push(c)
else if(l==="link")i.push(c)
else if(l!=="submodule")walk(c,a)}}
for(const t of i)walk(t,this.#$(t))
return e.filter(e=>e!==t).sort()}otherCase(t){let e=""
for(const s of t.split("/")){const t=this.#b().get(this.ownPath(e))
const n=t&&this.#S(t).get(s.toLowerCase())
const i=n?.includes(s)?s:n?.[0]
if(i===void 0)return
e=(0,r.uJ)(e,i)}return e===t?void 0:e}read(t){const e=this.#$(t)
if(e===void 0||e!==l&&!this.source.entries.has(e))return
let s=this.#v.get(t)
if(!s){s=e===l?n.sC.unreadable(t,u):this.source.read(e).as(t)
this.#v.set(t,s)}return s}isAsStored(t){const e=this.source.storedIdOf?.(this.ownPath(t))
return e===void 0||e===this.read(t)?.id}targetOf(t){return(0,r.ON)(this.source.read(t).text,(0,r.yS)(t))}whyUnread(t){return this.#v.get(t)?.unreadable}readAll(t){this.source.preload?.(t.flatMap(t=>this.#v.has(t)?[]:this.realPath(t)??[]))
return t.flatMap(t=>this.read(t)??[])}#$(t){const e=this.source.entries.get(t)?.kind
if(e==="file"||e===void 0&&this.#b().has(t))return t
const s=!this.#y().has(topOf(t))||e===void 0&&this.#b().has((0,r.yS)(t))
const n=s?t:this.#E(t)
if(typeof n!=="string"||this.#P(n))return n
return d.test(n)?[n.normalize("NFC"),n.normalize("NFD")].find(t=>this.#P(t)):void 0}#P(t){return this.source.entries.has(t)||this.#b().has(t)}#E(t,e=0){for(let s=-1;s<t.length;){s=t.indexOf("/",s+1)
if(s<0)s=t.length
const n=t.slice(0,s)
const i=this.#w().get(n)?.kind
if(i==="submodule")return l
if(i!=="link")continue
if(e===h)return
const o=this.targetOf(n)
return o===void 0?l:this.#E((0,r.uJ)(o,t.slice(s+1)),e+1)}return t}}function preloadTogether([t,...e],s){t?.source.preload?.(s,e.map(({source:t})=>t))}const foldName=t=>(d.test(t)?t.normalize():t).toLowerCase()
function endingOf(t){const e=t.lastIndexOf(".")
return e>t.lastIndexOf("/")?t.slice(e).toLowerCase():""}function topOf(t){const e=t.indexOf("/")
return e<0?t:t.slice(0,e)}function indexFolders(t){const e=new Map([["",[]]])
const add=t=>{const s=(0,r.yS)(t)
const n=e.get(s)
if(n)n.push((0,r.Vb)(t))
else{e.set(s,[(0,r.Vb)(t)])
add(s)}}
for(const e of t)add(e)
return e}},41902:t=>{"use strict"
t.exports=require("./no-engines.js")},42613:t=>{"use strict"
t.exports=require("assert")},49140:t=>{"use strict"
t.exports=require("constants")},24434:t=>{"use strict"
t.exports=require("events")},79896:t=>{"use strict"
t.exports=require("fs")},58611:t=>{"use strict"
t.exports=require("http")},65692:t=>{"use strict"
t.exports=require("https")},69278:t=>{"use strict"
t.exports=require("net")},34589:t=>{"use strict"
t.exports=require("node:assert")},16698:t=>{"use strict"
t.exports=require("node:async_hooks")},4573:t=>{"use strict"
t.exports=require("node:buffer")},31421:t=>{"use strict"
t.exports=require("node:child_process")},37540:t=>{"use strict"
t.exports=require("node:console")},77598:t=>{"use strict"
t.exports=require("node:crypto")},53053:t=>{"use strict"
t.exports=require("node:diagnostics_channel")},40610:t=>{"use strict"
t.exports=require("node:dns")},78474:t=>{"use strict"
t.exports=require("node:events")},73024:t=>{"use strict"
t.exports=require("node:fs")},37067:t=>{"use strict"
t.exports=require("node:http")},32467:t=>{"use strict"
t.exports=require("node:http2")},98995:t=>{"use strict"
t.exports=require("node:module")},77030:t=>{"use strict"
t.exports=require("node:net")},48161:t=>{"use strict"
t.exports=require("node:os")},76760:t=>{"use strict"
t.exports=require("node:path")},643:t=>{"use strict"
t.exports=require("node:perf_hooks")},1708:t=>{"use strict"
t.exports=require("node:process")},41792:t=>{"use strict"
t.exports=require("node:querystring")},57075:t=>{"use strict"
t.exports=require("node:stream")},38321:t=>{"use strict"
t.exports=require("node:stream/consumers")},58500:t=>{"use strict"
t.exports=require("node:timers/promises")},41692:t=>{"use strict"
t.exports=require("node:tls")},7066:t=>{"use strict"
t.exports=require("node:tty")},73136:t=>{"use strict"
t.exports=require("node:url")},57975:t=>{"use strict"
t.exports=require("node:util")},73429:t=>{"use strict"
t.exports=require("node:util/types")},75919:t=>{"use strict"
t.exports=require("node:worker_threads")},38522:t=>{"use strict"
t.exports=require("node:zlib")},70857:t=>{"use strict"
t.exports=require("os")},16928:t=>{"use strict"
t.exports=require("path")},2203:t=>{"use strict"
t.exports=require("stream")},13193:t=>{"use strict"
t.exports=require("string_decoder")},64756:t=>{"use strict"
t.exports=require("tls")},39023:t=>{"use strict"
t.exports=require("util")},28167:t=>{"use strict"
t.exports=require("worker_threads")},18909:(t,e,s)=>{const{Argument:r}=s(49154)
const{Command:n}=s(34348)
const{CommanderError:i,InvalidArgumentError:o}=s(41135)
const{Help:a}=s(79754)
const{Option:c}=s(45240)
e.DM=new n
e.gu=t=>new n(t)
e.Ww=(t,e)=>new c(t,e)
e.er=(t,e)=>new r(t,e)
e.uB=n
e.c$=c
e.ef=r
e._V=a
e.b7=i
e.Di=o
e.a2=o},49154:(t,e,s)=>{const{InvalidArgumentError:r}=s(41135)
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
this.parseArg=(t,e)=>{if(!this.argChoices.includes(t))throw new r(`Allowed choices are ${this.argChoices.join(", ")}.`)
if(this.variadic)return this._collectValue(t,e)
return t}
return this}argRequired(){this.required=true
return this}argOptional(){this.required=false
return this}}function humanReadableArgName(t){const e=t.name()+(t.variadic===true?"...":"")
return t.required?"<"+e+">":"["+e+"]"}e.Argument=Argument
e.humanReadableArgName=humanReadableArgName},34348:(t,e,s)=>{const r=s(78474).EventEmitter
const n=s(31421)
const i=s(76760)
const o=s(73024)
const a=s(1708)
const{Argument:c,humanReadableArgName:l}=s(49154)
const{CommanderError:u}=s(41135)
const{Help:h,stripColor:d}=s(79754)
const{Option:f,DualOptions:p}=s(45240)
const{suggestSimilar:m}=s(65030)
class Command extends r{constructor(t){super()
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
return t}command(t,e,s){let r=e
let n=s
if(typeof r==="object"&&r!==null){n=r
r=null}n=n||{}
const[,i,o]=t.match(/([^ ]+) *(.*)/)
const a=this.createCommand(i)
if(r){a.description(r)
a._executableHandler=true}if(n.isDefault)this._defaultCommandName=a._name
a._hidden=!!(n.noHelp||n.hidden)
a._executableFile=n.executableFile||null
if(o)a.arguments(o)
this._registerCommand(a)
a.parent=this
a.copyInheritedSettings(this)
if(r)return this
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
return this}createArgument(t,e){return new c(t,e)}argument(t,e,s,r){const n=this.createArgument(t,e)
if(typeof s==="function")n.default(r).argParser(s)
else n.default(s)
this.addArgument(n)
return this}arguments(t){t.trim().split(/ +/).forEach(t=>{this.argument(t)})
return this}addArgument(t){const e=this.registeredArguments.slice(-1)[0]
if(e?.variadic)throw new Error(`only the last argument can be variadic '${e.name()}'`)
if(t.required&&t.defaultValue!==void 0&&t.parseArg===void 0)throw new Error(`a default value for a required argument is never used: '${t.name()}'`)
this.registeredArguments.push(t)
return this}helpCommand(t,e){if(typeof t==="boolean"){this._addImplicitHelpCommand=t
if(t&&this._defaultCommandGroup)this._initCommandGroup(this._getHelpCommand())
return this}const s=t??"help [command]"
const[,r,n]=s.match(/([^ ]+) *(.*)/)
const i=e??"display help for command"
const o=this.createCommand(r)
o.helpOption(false)
if(n)o.arguments(n)
if(i)o.description(i)
this._addImplicitHelpCommand=true
this._helpCommand=o
if(t||e)this._initCommandGroup(o)
return this}addHelpCommand(t,e){if(typeof t!=="object"){this.helpCommand(t,e)
return this}this._addImplicitHelpCommand=true
this._helpCommand=t
this._initCommandGroup(t)
return this}_getHelpCommand(){const t=this._addImplicitHelpCommand??(this.commands.length&&!this._actionHandler&&!this._findCommand("help"))
if(t){if(this._helpCommand===void 0)this.helpCommand(void 0,void 0)
return this._helpCommand}return null}hook(t,e){const s=["preSubcommand","preAction","postAction"]
if(!s.includes(t))throw new Error(`Unexpected value for event passed to hook : '${t}'.\nExpecting one of '${s.join("', '")}'`)
if(this._lifeCycleHooks[t])this._lifeCycleHooks[t].push(e)
else this._lifeCycleHooks[t]=[e]
return this}exitOverride(t){if(t)this._exitCallback=t
else this._exitCallback=t=>{if(t.code!=="commander.executeSubCommandAsync")throw t}
return this}_exit(t,e,s){if(this._exitCallback)this._exitCallback(new u(t,e,s))
a.exit(t)}action(t){const listener=e=>{const s=this.registeredArguments.length
const r=e.slice(0,s)
if(this._storeOptionsAsProperties)r[s]=this
else r[s]=this.opts()
r.push(this)
return t.apply(this,r)}
this._actionHandler=listener
return this}createOption(t,e){return new f(t,e)}_callParseArg(t,e,s,r){try{return t.parseArg(e,s)}catch(t){if(t.code==="commander.invalidArgument"){const e=`${r} ${t.message}`
this.error(e,{exitCode:t.exitCode,code:t.code})}throw t}}_registerOption(t){const e=t.short&&this._findOption(t.short)||t.long&&this._findOption(t.long)
if(e){const s=t.long&&this._findOption(t.long)?t.long:t.short
throw new Error(`Cannot add option '${t.flags}'${this._name&&` to command '${this._name}'`} due to conflicting flag '${s}'\n-  already used by option '${e.flags}'`)}this._initOptionGroup(t)
this.options.push(t)}_registerCommand(t){const knownBy=t=>[t.name()].concat(t.aliases())
const e=knownBy(t).find(t=>this._findCommand(t))
if(e){const s=knownBy(this._findCommand(e)).join("|")
const r=knownBy(t).join("|")
throw new Error(`cannot add command '${r}' as already have command '${s}'`)}this._initCommandGroup(t)
this.commands.push(t)}addOption(t){this._registerOption(t)
const e=t.name()
const s=t.attributeName()
if(t.negate){const e=t.long.replace(/^--no-/,"--")
if(!this._findOption(e))this.setOptionValueWithSource(s,t.defaultValue===void 0?true:t.defaultValue,"default")}else if(t.defaultValue!==void 0)this.setOptionValueWithSource(s,t.defaultValue,"default")
const handleOptionValue=(e,r,n)=>{if(e==null&&t.presetArg!==void 0)e=t.presetArg
const i=this.getOptionValue(s)
if(e!==null&&t.parseArg)e=this._callParseArg(t,e,i,r)
else if(e!==null&&t.variadic)e=t._collectValue(e,i)
if(e==null)if(t.negate)e=false
else if(t.isBoolean()||t.optional)e=true
else e=""
this.setOptionValueWithSource(s,e,n)}
this.on("option:"+e,e=>{const s=`error: option '${t.flags}' argument '${e}' is invalid.`
handleOptionValue(e,s,"cli")})
if(t.envVar)this.on("optionEnv:"+e,e=>{const s=`error: option '${t.flags}' value '${e}' from env '${t.envVar}' is invalid.`
handleOptionValue(e,s,"env")})
return this}_optionEx(t,e,s,r,n){if(typeof e==="object"&&e instanceof f)throw new Error("To add an Option object use addOption() instead of option() or requiredOption()")
const i=this.createOption(e,s)
i.makeOptionMandatory(!!t.mandatory)
if(typeof r==="function")i.default(n).argParser(r)
else if(r instanceof RegExp){const t=r
r=(e,s)=>{const r=t.exec(e)
return r?r[0]:s}
i.default(n).argParser(r)}else i.default(r)
return this.addOption(i)}option(t,e,s,r){return this._optionEx({},t,e,s,r)}requiredOption(t,e,s,r){return this._optionEx({mandatory:true},t,e,s,r)}combineFlagAndOptionalValue(t=true){this._combineFlagAndOptionalValue=!!t
return this}allowUnknownOption(t=true){this._allowUnknownOption=!!t
return this}allowExcessArguments(t=true){this._allowExcessArguments=!!t
return this}enablePositionalOptions(t=true){this._enablePositionalOptions=!!t
return this}passThroughOptions(t=true){this._passThroughOptions=!!t
this._checkForBrokenPassThrough()
return this}_checkForBrokenPassThrough(){if(this.parent&&this._passThroughOptions&&!this.parent._enablePositionalOptions)throw new Error(`passThroughOptions cannot be used for '${this._name}' without turning on enablePositionalOptions for parent command(s)`)}storeOptionsAsProperties(t=true){if(this.options.length)throw new Error("call .storeOptionsAsProperties() before adding options")
if(Object.keys(this._optionValues).length)throw new Error("call .storeOptionsAsProperties() before setting option values")
this._storeOptionsAsProperties=!!t
return this}getOptionValue(t){if(this._storeOptionsAsProperties)return this[t]
return this._optionValues[t]}setOptionValue(t,e){return this.setOptionValueWithSource(t,e,void 0)}setOptionValueWithSource(t,e,s){if(this._storeOptionsAsProperties)this[t]=e
else this._optionValues[t]=e
this._optionValueSources[t]=s
return this}getOptionValueSource(t){return this._optionValueSources[t]}getOptionValueSourceWithGlobals(t){let e
this._getCommandAndAncestors().forEach(s=>{if(s.getOptionValueSource(t)!==void 0)e=s.getOptionValueSource(t)})
return e}_prepareUserArgs(t,e){if(t!==void 0&&!Array.isArray(t))throw new Error("first parameter to parse must be array or undefined")
e=e||{}
if(t===void 0&&e.from===void 0){if(a.versions?.electron)e.from="electron"
const t=a.execArgv??[]
if(t.includes("-e")||t.includes("--eval")||t.includes("-p")||t.includes("--print"))e.from="eval"}if(t===void 0)t=a.argv
this.rawArgs=t.slice()
let s
switch(e.from){case void 0:case"node":this._scriptPath=t[1]
s=t.slice(2)
break
case"electron":if(a.defaultApp){this._scriptPath=t[1]
s=t.slice(2)}else s=t.slice(1)
break
case"user":s=t.slice(0)
break
case"eval":s=t.slice(1)
break
default:throw new Error(`unexpected parse option { from: '${e.from}' }`)}if(!this._name&&this._scriptPath)this.nameFromFilename(this._scriptPath)
this._name=this._name||"program"
return s}parse(t,e){this._prepareForParse()
const s=this._prepareUserArgs(t,e)
this._parseCommand([],s)
return this}async parseAsync(t,e){this._prepareForParse()
const s=this._prepareUserArgs(t,e)
await this._parseCommand([],s)
return this}_prepareForParse(){if(this._savedState===null)this.saveStateBeforeParse()
else this.restoreStateBeforeParse()}saveStateBeforeParse(){this._savedState={_name:this._name,_optionValues:{...this._optionValues},_optionValueSources:{...this._optionValueSources}}}restoreStateBeforeParse(){if(this._storeOptionsAsProperties)throw new Error(`Can not call parse again when storeOptionsAsProperties is true.\n- either make a new Command for each call to parse, or stop storing options as properties`)
this._name=this._savedState._name
this._scriptPath=null
this.rawArgs=[]
this._optionValues={...this._savedState._optionValues}
this._optionValueSources={...this._savedState._optionValueSources}
this.args=[]
this.processedArgs=[]}_checkForMissingExecutable(t,e,s){if(o.existsSync(t))return
const r=e?`searched for local subcommand relative to directory '${e}'`:"no directory for search for local subcommand, use .executableDir() to supply a custom directory"
const n=`'${t}' does not exist\n - if '${s}' is not meant to be an executable command, remove description parameter from '.command()' and use '.description()' instead\n - if the default executable name is not suitable, use the executableFile option to supply a custom name or path\n - ${r}`
throw new Error(n)}_executeSubCommand(t,e){e=e.slice()
let s=false
const r=[".js",".ts",".tsx",".mjs",".cjs"]
function findFile(t,e){const s=i.resolve(t,e)
if(o.existsSync(s))return s
if(r.includes(i.extname(e)))return
const n=r.find(t=>o.existsSync(`${s}${t}`))
if(n)return`${s}${n}`
return}this._checkForMissingMandatoryOptions()
this._checkForConflictingOptions()
let c=t._executableFile||`${this._name}-${t._name}`
let l=this._executableDir||""
if(this._scriptPath){let t
try{t=o.realpathSync(this._scriptPath)}catch{t=this._scriptPath}l=i.resolve(i.dirname(t),l)}if(l){let e=findFile(l,c)
if(!e&&!t._executableFile&&this._scriptPath){const s=i.basename(this._scriptPath,i.extname(this._scriptPath))
if(s!==this._name)e=findFile(l,`${s}-${t._name}`)}c=e||c}s=r.includes(i.extname(c))
let h
if(a.platform!=="win32")if(s){e.unshift(c)
e=incrementNodeInspectorPort(a.execArgv).concat(e)
h=n.spawn(a.argv[0],e,{stdio:"inherit"})}else h=n.spawn(c,e,{stdio:"inherit"})
else{this._checkForMissingExecutable(c,l,t._name)
e.unshift(c)
e=incrementNodeInspectorPort(a.execArgv).concat(e)
h=n.spawn(a.execPath,e,{stdio:"inherit"})}if(!h.killed){const t=["SIGUSR1","SIGUSR2","SIGTERM","SIGINT","SIGHUP"]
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
this.runningCommand=h}_dispatchSubcommand(t,e,s){const r=this._findCommand(t)
if(!r)this.help({error:true})
r._prepareForParse()
let n
n=this._chainOrCallSubCommandHook(n,r,"preSubcommand")
n=this._chainOrCall(n,()=>{if(r._executableHandler)this._executeSubCommand(r,e.concat(s))
else return r._parseCommand(e,s)})
return n}_dispatchHelpCommand(t){if(!t)this.help()
const e=this._findCommand(t)
if(e&&!e._executableHandler)e.help()
return this._dispatchSubcommand(t,[],[this._getHelpOption()?.long??this._getHelpOption()?.short??"--help"])}_checkNumberOfArguments(){this.registeredArguments.forEach((t,e)=>{if(t.required&&this.args[e]==null)this.missingArgument(t.name())})
if(this.registeredArguments.length>0&&this.registeredArguments[this.registeredArguments.length-1].variadic)return
if(this.args.length>this.registeredArguments.length)this._excessArguments(this.args)}_processArguments(){const myParseArg=(t,e,s)=>{let r=e
if(e!==null&&t.parseArg){const n=`error: command-argument value '${e}' is invalid for argument '${t.name()}'.`
r=this._callParseArg(t,e,s,n)}return r}
this._checkNumberOfArguments()
const t=[]
this.registeredArguments.forEach((e,s)=>{let r=e.defaultValue
if(e.variadic){if(s<this.args.length){r=this.args.slice(s)
if(e.parseArg)r=r.reduce((t,s)=>myParseArg(e,s,t),e.defaultValue)}else if(r===void 0)r=[]}else if(s<this.args.length){r=this.args[s]
if(e.parseArg)r=myParseArg(e,r,e.defaultValue)}t[s]=r})
this.processedArgs=t}_chainOrCall(t,e){if(t?.then&&typeof t.then==="function")return t.then(()=>e())
return e()}_chainOrCallHooks(t,e){let s=t
const r=[]
this._getCommandAndAncestors().reverse().filter(t=>t._lifeCycleHooks[e]!==void 0).forEach(t=>{t._lifeCycleHooks[e].forEach(e=>{r.push({hookedCommand:t,callback:e})})})
if(e==="postAction")r.reverse()
r.forEach(t=>{s=this._chainOrCall(s,()=>t.callback(t.hookedCommand,this))})
return s}_chainOrCallSubCommandHook(t,e,s){let r=t
if(this._lifeCycleHooks[s]!==void 0)this._lifeCycleHooks[s].forEach(t=>{r=this._chainOrCall(r,()=>t(this,e))})
return r}_parseCommand(t,e){const s=this.parseOptions(e)
this._parseOptionsEnv()
this._parseOptionsImplied()
t=t.concat(s.operands)
e=s.unknown
this.args=t.concat(e)
if(t&&this._findCommand(t[0]))return this._dispatchSubcommand(t[0],t.slice(1),e)
if(this._getHelpCommand()&&t[0]===this._getHelpCommand().name())return this._dispatchHelpCommand(t[1])
if(this._defaultCommandName){this._outputHelpIfRequested(e)
return this._dispatchSubcommand(this._defaultCommandName,t,e)}if(this.commands.length&&this.args.length===0&&!this._actionHandler&&!this._defaultCommandName)this.help({error:true})
this._outputHelpIfRequested(s.unknown)
this._checkForMissingMandatoryOptions()
this._checkForConflictingOptions()
const checkForUnknownOptions=()=>{if(s.unknown.length>0)this.unknownOption(s.unknown[0])}
const r=`command:${this.name()}`
if(this._actionHandler){checkForUnknownOptions()
this._processArguments()
let s
s=this._chainOrCallHooks(s,"preAction")
s=this._chainOrCall(s,()=>this._actionHandler(this.processedArgs))
if(this.parent)s=this._chainOrCall(s,()=>{this.parent.emit(r,t,e)})
s=this._chainOrCallHooks(s,"postAction")
return s}if(this.parent?.listenerCount(r)){checkForUnknownOptions()
this._processArguments()
this.parent.emit(r,t,e)}else if(t.length){if(this._findCommand("*"))return this._dispatchSubcommand("*",t,e)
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
e.forEach(e=>{const s=t.find(t=>e.conflictsWith.includes(t.attributeName()))
if(s)this._conflictingOption(e,s)})}_checkForConflictingOptions(){this._getCommandAndAncestors().forEach(t=>{t._checkForConflictingLocalOptions()})}parseOptions(t){const e=[]
const s=[]
let r=e
function maybeOption(t){return t.length>1&&t[0]==="-"}const negativeNumberArg=t=>{if(!/^-(\d+|\d*\.\d+)(e[+-]?\d+)?$/.test(t))return false
return!this._getCommandAndAncestors().some(t=>t.options.map(t=>t.short).some(t=>/^-\d$/.test(t)))}
let n=null
let i=null
let o=0
while(o<t.length||i){const a=i??t[o++]
i=null
if(a==="--"){if(r===s)r.push(a)
r.push(...t.slice(o))
break}if(n&&(!maybeOption(a)||negativeNumberArg(a))){this.emit(`option:${n.name()}`,a)
continue}n=null
if(maybeOption(a)){const e=this._findOption(a)
if(e){if(e.required){const s=t[o++]
if(s===void 0)this.optionMissingArgument(e)
this.emit(`option:${e.name()}`,s)}else if(e.optional){let s=null
if(o<t.length&&(!maybeOption(t[o])||negativeNumberArg(t[o])))s=t[o++]
this.emit(`option:${e.name()}`,s)}else this.emit(`option:${e.name()}`)
n=e.variadic?e:null
continue}}if(a.length>2&&a[0]==="-"&&a[1]!=="-"){const t=this._findOption(`-${a[1]}`)
if(t){if(t.required||t.optional&&this._combineFlagAndOptionalValue)this.emit(`option:${t.name()}`,a.slice(2))
else{this.emit(`option:${t.name()}`)
i=`-${a.slice(2)}`}continue}}if(/^--[^=]+=/.test(a)){const t=a.indexOf("=")
const e=this._findOption(a.slice(0,t))
if(e&&(e.required||e.optional)){this.emit(`option:${e.name()}`,a.slice(t+1))
continue}}if(r===e&&maybeOption(a)&&!(this.commands.length===0&&negativeNumberArg(a)))r=s
if((this._enablePositionalOptions||this._passThroughOptions)&&e.length===0&&s.length===0)if(this._findCommand(a)){e.push(a)
s.push(...t.slice(o))
break}else if(this._getHelpCommand()&&a===this._getHelpCommand().name()){e.push(a,...t.slice(o))
break}else if(this._defaultCommandName){s.push(a,...t.slice(o))
break}if(this._passThroughOptions){r.push(a,...t.slice(o))
break}r.push(a)}return{operands:e,unknown:s}}opts(){if(this._storeOptionsAsProperties){const t={}
const e=this.options.length
for(let s=0;s<e;s++){const e=this.options[s].attributeName()
t[e]=e===this._versionOptionName?this._version:this[e]}return t}return this._optionValues}optsWithGlobals(){return this._getCommandAndAncestors().reduce((t,e)=>Object.assign(t,e.opts()),{})}error(t,e){this._outputConfiguration.outputError(`${t}\n`,this._outputConfiguration.writeErr)
if(typeof this._showHelpAfterError==="string")this._outputConfiguration.writeErr(`${this._showHelpAfterError}\n`)
else if(this._showHelpAfterError){this._outputConfiguration.writeErr("\n")
this.outputHelp({error:true})}const s=e||{}
const r=s.exitCode||1
const n=s.code||"commander.error"
this._exit(r,n,t)}_parseOptionsEnv(){this.options.forEach(t=>{if(t.envVar&&t.envVar in a.env){const e=t.attributeName()
if(this.getOptionValue(e)===void 0||["default","config","env"].includes(this.getOptionValueSource(e)))if(t.required||t.optional)this.emit(`optionEnv:${t.name()}`,a.env[t.envVar])
else this.emit(`optionEnv:${t.name()}`)}})}_parseOptionsImplied(){const t=new p(this.options)
const hasCustomOptionValue=t=>this.getOptionValue(t)!==void 0&&!["default","implied"].includes(this.getOptionValueSource(t))
this.options.filter(e=>e.implied!==void 0&&hasCustomOptionValue(e.attributeName())&&t.valueFromOption(this.getOptionValue(e.attributeName()),e)).forEach(t=>{Object.keys(t.implied).filter(t=>!hasCustomOptionValue(t)).forEach(e=>{this.setOptionValueWithSource(e,t.implied[e],"implied")})})}missingArgument(t){const e=`error: missing required argument '${t}'`
this.error(e,{code:"commander.missingArgument"})}optionMissingArgument(t){const e=`error: option '${t.flags}' argument missing`
this.error(e,{code:"commander.optionMissingArgument"})}missingMandatoryOptionValue(t){const e=`error: required option '${t.flags}' not specified`
this.error(e,{code:"commander.missingMandatoryOptionValue"})}_conflictingOption(t,e){const findBestOptionFromValue=t=>{const e=t.attributeName()
const s=this.getOptionValue(e)
const r=this.options.find(t=>t.negate&&e===t.attributeName())
const n=this.options.find(t=>!t.negate&&e===t.attributeName())
if(r&&(r.presetArg===void 0&&s===false||r.presetArg!==void 0&&s===r.presetArg))return r
return n||t}
const getErrorMessage=t=>{const e=findBestOptionFromValue(t)
const s=e.attributeName()
const r=this.getOptionValueSource(s)
if(r==="env")return`environment variable '${e.envVar}'`
return`option '${e.flags}'`}
const s=`error: ${getErrorMessage(t)} cannot be used with ${getErrorMessage(e)}`
this.error(s,{code:"commander.conflictingOption"})}unknownOption(t){if(this._allowUnknownOption)return
let e=""
if(t.startsWith("--")&&this._showSuggestionAfterError){let s=[]
let r=this
do{const t=r.createHelp().visibleOptions(r).filter(t=>t.long).map(t=>t.long)
s=s.concat(t)
r=r.parent}while(r&&!r._enablePositionalOptions)
e=m(t,s)}const s=`error: unknown option '${t}'${e}`
this.error(s,{code:"commander.unknownOption"})}_excessArguments(t){if(this._allowExcessArguments)return
const e=this.registeredArguments.length
const s=e===1?"":"s"
const r=this.parent?` for '${this.name()}'`:""
const n=`error: too many arguments${r}. Expected ${e} argument${s} but got ${t.length}.`
this.error(n,{code:"commander.excessArguments"})}unknownCommand(){const t=this.args[0]
let e=""
if(this._showSuggestionAfterError){const s=[]
this.createHelp().visibleCommands(this).forEach(t=>{s.push(t.name())
if(t.alias())s.push(t.alias())})
e=m(t,s)}const s=`error: unknown command '${t}'${e}`
this.error(s,{code:"commander.unknownCommand"})}version(t,e,s){if(t===void 0)return this._version
this._version=t
e=e||"-V, --version"
s=s||"output the version number"
const r=this.createOption(e,s)
this._versionOptionName=r.attributeName()
this._registerOption(r)
this.on("option:"+r.name(),()=>{this._outputConfiguration.writeOut(`${t}\n`)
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
const s=this.parent?._findCommand(t)
if(s){const e=[s.name()].concat(s.aliases()).join("|")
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
return this}_initOptionGroup(t){if(this._defaultOptionGroup&&!t.helpGroupHeading)t.helpGroup(this._defaultOptionGroup)}_initCommandGroup(t){if(this._defaultCommandGroup&&!t.helpGroup())t.helpGroup(this._defaultCommandGroup)}nameFromFilename(t){this._name=i.basename(t,i.extname(t))
return this}executableDir(t){if(t===void 0)return this._executableDir
this._executableDir=t
return this}helpInformation(t){const e=this.createHelp()
const s=this._getOutputContext(t)
e.prepareContext({error:s.error,helpWidth:s.helpWidth,outputHasColors:s.hasColors})
const r=e.formatHelp(this,e)
if(s.hasColors)return r
return this._outputConfiguration.stripColor(r)}_getOutputContext(t){t=t||{}
const e=!!t.error
let s
let r
let n
if(e){s=t=>this._outputConfiguration.writeErr(t)
r=this._outputConfiguration.getErrHasColors()
n=this._outputConfiguration.getErrHelpWidth()}else{s=t=>this._outputConfiguration.writeOut(t)
r=this._outputConfiguration.getOutHasColors()
n=this._outputConfiguration.getOutHelpWidth()}const write=t=>{if(!r)t=this._outputConfiguration.stripColor(t)
return s(t)}
return{error:e,write:write,hasColors:r,helpWidth:n}}outputHelp(t){let e
if(typeof t==="function"){e=t
t=void 0}const s=this._getOutputContext(t)
const r={error:s.error,write:s.write,command:this}
this._getCommandAndAncestors().reverse().forEach(t=>t.emit("beforeAllHelp",r))
this.emit("beforeHelp",r)
let n=this.helpInformation({error:s.error})
if(e){n=e(n)
if(typeof n!=="string"&&!Buffer.isBuffer(n))throw new Error("outputHelp callback must return a string or a Buffer")}s.write(n)
if(this._getHelpOption()?.long)this.emit(this._getHelpOption().long)
this.emit("afterHelp",r)
this._getCommandAndAncestors().forEach(t=>t.emit("afterAllHelp",r))}helpOption(t,e){if(typeof t==="boolean"){if(t){if(this._helpOption===null)this._helpOption=void 0
if(this._defaultOptionGroup)this._initOptionGroup(this._getHelpOption())}else this._helpOption=null
return this}this._helpOption=this.createOption(t??"-h, --help",e??"display help for command")
if(t||e)this._initOptionGroup(this._helpOption)
return this}_getHelpOption(){if(this._helpOption===void 0)this.helpOption(void 0,void 0)
return this._helpOption}addHelpOption(t){this._helpOption=t
this._initOptionGroup(t)
return this}help(t){this.outputHelp(t)
let e=Number(a.exitCode??0)
if(e===0&&t&&typeof t!=="function"&&t.error)e=1
this._exit(e,"commander.help","(outputHelp)")}addHelpText(t,e){const s=["beforeAll","before","after","afterAll"]
if(!s.includes(t))throw new Error(`Unexpected value for position to addHelpText.\nExpecting one of '${s.join("', '")}'`)
const r=`${t}Help`
this.on(r,t=>{let s
if(typeof e==="function")s=e({error:t.error,command:t.command})
else s=e
if(s)t.write(`${s}\n`)})
return this}_outputHelpIfRequested(t){const e=this._getHelpOption()
const s=e&&t.find(t=>e.is(t))
if(s){this.outputHelp()
this._exit(0,"commander.helpDisplayed","(outputHelp)")}}}function incrementNodeInspectorPort(t){return t.map(t=>{if(!t.startsWith("--inspect"))return t
let e
let s="127.0.0.1"
let r="9229"
let n
if((n=t.match(/^(--inspect(-brk)?)$/))!==null)e=n[1]
else if((n=t.match(/^(--inspect(-brk|-port)?)=([^:]+)$/))!==null){e=n[1]
if(/^\d+$/.test(n[3]))r=n[3]
else s=n[3]}else if((n=t.match(/^(--inspect(-brk|-port)?)=([^:]+):(\d+)$/))!==null){e=n[1]
s=n[3]
r=n[4]}if(e&&r!=="0")return`${e}=${s}:${parseInt(r)+1}`
return t})}function useColor(){if(a.env.NO_COLOR||a.env.FORCE_COLOR==="0"||a.env.FORCE_COLOR==="false")return false
if(a.env.FORCE_COLOR||a.env.CLICOLOR_FORCE!==void 0)return true
return}e.Command=Command
e.useColor=useColor},41135:(t,e)=>{class CommanderError extends Error{constructor(t,e,s){super(s)
Error.captureStackTrace(this,this.constructor)
this.name=this.constructor.name
this.code=e
this.exitCode=t
this.nestedError=void 0}}class InvalidArgumentError extends CommanderError{constructor(t){super(1,"commander.invalidArgument",t)
Error.captureStackTrace(this,this.constructor)
this.name=this.constructor.name}}e.CommanderError=CommanderError
e.InvalidArgumentError=InvalidArgumentError},79754:(t,e,s)=>{const{humanReadableArgName:r}=s(49154)
class Help{constructor(){this.helpWidth=void 0
this.minWidthToWrap=40
this.sortSubcommands=false
this.sortOptions=false
this.showGlobalOptions=false}prepareContext(t){this.helpWidth=this.helpWidth??t.helpWidth??80}visibleCommands(t){const e=t.commands.filter(t=>!t._hidden)
const s=t._getHelpCommand()
if(s&&!s._hidden)e.push(s)
if(this.sortSubcommands)e.sort((t,e)=>t.name().localeCompare(e.name()))
return e}compareOptions(t,e){const getSortKey=t=>t.short?t.short.replace(/^-/,""):t.long.replace(/^--/,"")
return getSortKey(t).localeCompare(getSortKey(e))}visibleOptions(t){const e=t.options.filter(t=>!t.hidden)
const s=t._getHelpOption()
if(s&&!s.hidden){const r=s.short&&t._findOption(s.short)
const n=s.long&&t._findOption(s.long)
if(!r&&!n)e.push(s)
else if(s.long&&!n)e.push(t.createOption(s.long,s.description))
else if(s.short&&!r)e.push(t.createOption(s.short,s.description))}if(this.sortOptions)e.sort(this.compareOptions)
return e}visibleGlobalOptions(t){if(!this.showGlobalOptions)return[]
const e=[]
for(let s=t.parent;s;s=s.parent){const t=s.options.filter(t=>!t.hidden)
e.push(...t)}if(this.sortOptions)e.sort(this.compareOptions)
return e}visibleArguments(t){if(t._argsDescription)t.registeredArguments.forEach(e=>{e.description=e.description||t._argsDescription[e.name()]||""})
if(t.registeredArguments.find(t=>t.description))return t.registeredArguments
return[]}subcommandTerm(t){const e=t.registeredArguments.map(t=>r(t)).join(" ")
return t._name+(t._aliases[0]?"|"+t._aliases[0]:"")+(t.options.length?" [options]":"")+(e?" "+e:"")}optionTerm(t){return t.flags}argumentTerm(t){return t.name()}longestSubcommandTermLength(t,e){return e.visibleCommands(t).reduce((t,s)=>Math.max(t,this.displayWidth(e.styleSubcommandTerm(e.subcommandTerm(s)))),0)}longestOptionTermLength(t,e){return e.visibleOptions(t).reduce((t,s)=>Math.max(t,this.displayWidth(e.styleOptionTerm(e.optionTerm(s)))),0)}longestGlobalOptionTermLength(t,e){return e.visibleGlobalOptions(t).reduce((t,s)=>Math.max(t,this.displayWidth(e.styleOptionTerm(e.optionTerm(s)))),0)}longestArgumentTermLength(t,e){return e.visibleArguments(t).reduce((t,s)=>Math.max(t,this.displayWidth(e.styleArgumentTerm(e.argumentTerm(s)))),0)}commandUsage(t){let e=t._name
if(t._aliases[0])e=e+"|"+t._aliases[0]
let s=""
for(let e=t.parent;e;e=e.parent)s=e.name()+" "+s
return s+e+" "+t.usage()}commandDescription(t){return t.description()}subcommandDescription(t){return t.summary()||t.description()}optionDescription(t){const e=[]
if(t.argChoices)e.push(`choices: ${t.argChoices.map(t=>JSON.stringify(t)).join(", ")}`)
if(t.defaultValue!==void 0){const s=t.required||t.optional||t.isBoolean()&&typeof t.defaultValue==="boolean"
if(s)e.push(`default: ${t.defaultValueDescription||JSON.stringify(t.defaultValue)}`)}if(t.presetArg!==void 0&&t.optional)e.push(`preset: ${JSON.stringify(t.presetArg)}`)
if(t.envVar!==void 0)e.push(`env: ${t.envVar}`)
if(e.length>0){const s=`(${e.join(", ")})`
if(t.description)return`${t.description} ${s}`
return s}return t.description}argumentDescription(t){const e=[]
if(t.argChoices)e.push(`choices: ${t.argChoices.map(t=>JSON.stringify(t)).join(", ")}`)
if(t.defaultValue!==void 0)e.push(`default: ${t.defaultValueDescription||JSON.stringify(t.defaultValue)}`)
if(e.length>0){const s=`(${e.join(", ")})`
if(t.description)return`${t.description} ${s}`
return s}return t.description}formatItemList(t,e,s){if(e.length===0)return[]
return[s.styleTitle(t),...e,""]}groupItems(t,e,s){const r=new Map
t.forEach(t=>{const e=s(t)
if(!r.has(e))r.set(e,[])})
e.forEach(t=>{const e=s(t)
if(!r.has(e))r.set(e,[])
r.get(e).push(t)})
return r}formatHelp(t,e){const s=e.padWidth(t,e)
const r=e.helpWidth??80
function callFormatItem(t,r){return e.formatItem(t,s,r,e)}let n=[`${e.styleTitle("Usage:")} ${e.styleUsage(e.commandUsage(t))}`,""]
const i=e.commandDescription(t)
if(i.length>0)n=n.concat([e.boxWrap(e.styleCommandDescription(i),r),""])
const o=e.visibleArguments(t).map(t=>callFormatItem(e.styleArgumentTerm(e.argumentTerm(t)),e.styleArgumentDescription(e.argumentDescription(t))))
n=n.concat(this.formatItemList("Arguments:",o,e))
const a=this.groupItems(t.options,e.visibleOptions(t),t=>t.helpGroupHeading??"Options:")
a.forEach((t,s)=>{const r=t.map(t=>callFormatItem(e.styleOptionTerm(e.optionTerm(t)),e.styleOptionDescription(e.optionDescription(t))))
n=n.concat(this.formatItemList(s,r,e))})
if(e.showGlobalOptions){const s=e.visibleGlobalOptions(t).map(t=>callFormatItem(e.styleOptionTerm(e.optionTerm(t)),e.styleOptionDescription(e.optionDescription(t))))
n=n.concat(this.formatItemList("Global Options:",s,e))}const c=this.groupItems(t.commands,e.visibleCommands(t),t=>t.helpGroup()||"Commands:")
c.forEach((t,s)=>{const r=t.map(t=>callFormatItem(e.styleSubcommandTerm(e.subcommandTerm(t)),e.styleSubcommandDescription(e.subcommandDescription(t))))
n=n.concat(this.formatItemList(s,r,e))})
return n.join("\n")}displayWidth(t){return stripColor(t).length}styleTitle(t){return t}styleUsage(t){return t.split(" ").map(t=>{if(t==="[options]")return this.styleOptionText(t)
if(t==="[command]")return this.styleSubcommandText(t)
if(t[0]==="["||t[0]==="<")return this.styleArgumentText(t)
return this.styleCommandText(t)}).join(" ")}styleCommandDescription(t){return this.styleDescriptionText(t)}styleOptionDescription(t){return this.styleDescriptionText(t)}styleSubcommandDescription(t){return this.styleDescriptionText(t)}styleArgumentDescription(t){return this.styleDescriptionText(t)}styleDescriptionText(t){return t}styleOptionTerm(t){return this.styleOptionText(t)}styleSubcommandTerm(t){return t.split(" ").map(t=>{if(t==="[options]")return this.styleOptionText(t)
if(t[0]==="["||t[0]==="<")return this.styleArgumentText(t)
return this.styleSubcommandText(t)}).join(" ")}styleArgumentTerm(t){return this.styleArgumentText(t)}styleOptionText(t){return t}styleArgumentText(t){return t}styleSubcommandText(t){return t}styleCommandText(t){return t}padWidth(t,e){return Math.max(e.longestOptionTermLength(t,e),e.longestGlobalOptionTermLength(t,e),e.longestSubcommandTermLength(t,e),e.longestArgumentTermLength(t,e))}preformatted(t){return/\n[^\S\r\n]/.test(t)}formatItem(t,e,s,r){const n=2
const i=" ".repeat(n)
if(!s)return i+t
const o=t.padEnd(e+t.length-r.displayWidth(t))
const a=2
const c=this.helpWidth??80
const l=c-e-a-n
let u
if(l<this.minWidthToWrap||r.preformatted(s))u=s
else{const t=r.boxWrap(s,l)
u=t.replace(/\n/g,"\n"+" ".repeat(e+a))}return i+o+" ".repeat(a)+u.replace(/\n/g,`\n${i}`)}boxWrap(t,e){if(e<this.minWidthToWrap)return t
const s=t.split(/\r\n|\n/)
const r=/[\s]*[^\s]+/g
const n=[]
s.forEach(t=>{const s=t.match(r)
if(s===null){n.push("")
return}let i=[s.shift()]
let o=this.displayWidth(i[0])
s.forEach(t=>{const s=this.displayWidth(t)
if(o+s<=e){i.push(t)
o+=s
return}n.push(i.join(""))
const r=t.trimStart()
i=[r]
o=this.displayWidth(r)})
n.push(i.join(""))})
return n.join("\n")}}function stripColor(t){const e=/\x1b\[\d*(;\d*)*m/g
return t.replace(e,"")}e.Help=Help
e.stripColor=stripColor},45240:(t,e,s)=>{const{InvalidArgumentError:r}=s(41135)
class Option{constructor(t,e){this.flags=t
this.description=e||""
this.required=t.includes("<")
this.optional=t.includes("[")
this.variadic=/\w\.\.\.[>\]]$/.test(t)
this.mandatory=false
const s=splitOptionFlags(t)
this.short=s.shortFlag
this.long=s.longFlag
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
this.parseArg=(t,e)=>{if(!this.argChoices.includes(t))throw new r(`Allowed choices are ${this.argChoices.join(", ")}.`)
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
this.negativeOptions.forEach((t,e)=>{if(this.positiveOptions.has(e))this.dualOptions.add(e)})}valueFromOption(t,e){const s=e.attributeName()
if(!this.dualOptions.has(s))return true
const r=this.negativeOptions.get(s).presetArg
const n=r!==void 0?r:false
return e.negate===(n===t)}}function camelcase(t){return t.split("-").reduce((t,e)=>t+e[0].toUpperCase()+e.slice(1))}function splitOptionFlags(t){let e
let s
const r=/^-[^-]$/
const n=/^--[^-]/
const i=t.split(/[ |,]+/).concat("guard")
if(r.test(i[0]))e=i.shift()
if(n.test(i[0]))s=i.shift()
if(!e&&r.test(i[0]))e=i.shift()
if(!e&&n.test(i[0])){e=s
s=i.shift()}if(i[0].startsWith("-")){const e=i[0]
const s=`option creation failed due to '${e}' in option flags '${t}'`
if(/^-[^-][^-]/.test(e))throw new Error(`${s}\n- a short flag is a single dash and a single character\n  - either use a single dash and a single character (for a short flag)\n  - or use a double dash for a long option (and can have two, like '--ws, --workspace')`)
if(r.test(e))throw new Error(`${s}\n- too many short flags`)
if(n.test(e))throw new Error(`${s}\n- too many long flags`)
throw new Error(`${s}\n- unrecognised flag format`)}if(e===void 0&&s===void 0)throw new Error(`option creation failed due to no flags found in '${t}'.`)
return{shortFlag:e,longFlag:s}}e.Option=Option
e.DualOptions=DualOptions},65030:(t,e)=>{const s=3
function editDistance(t,e){if(Math.abs(t.length-e.length)>s)return Math.max(t.length,e.length)
const r=[]
for(let e=0;e<=t.length;e++)r[e]=[e]
for(let t=0;t<=e.length;t++)r[0][t]=t
for(let s=1;s<=e.length;s++)for(let n=1;n<=t.length;n++){let i=1
if(t[n-1]===e[s-1])i=0
else i=1
r[n][s]=Math.min(r[n-1][s]+1,r[n][s-1]+1,r[n-1][s-1]+i)
if(n>1&&s>1&&t[n-1]===e[s-2]&&t[n-2]===e[s-1])r[n][s]=Math.min(r[n][s],r[n-2][s-2]+1)}return r[t.length][e.length]}function suggestSimilar(t,e){if(!e||e.length===0)return""
e=Array.from(new Set(e))
const r=t.startsWith("--")
if(r){t=t.slice(2)
e=e.map(t=>t.slice(2))}let n=[]
let i=s
const o=.4
e.forEach(e=>{if(e.length<=1)return
const s=editDistance(t,e)
const r=Math.max(t.length,e.length)
const a=(r-s)/r
if(a>o)if(s<i){i=s
n=[e]}else if(s===i)n.push(e)})
n.sort((t,e)=>t.localeCompare(e))
if(r)n=n.map(t=>`--${t}`)
if(n.length>1)return`\n(Did you mean one of ${n.join(", ")}?)`
if(n.length===1)return`\n(Did you mean ${n[0]}?)`
return""}e.suggestSimilar=suggestSimilar},48179:(t,e,s)=>{"use strict"
s.d(e,{Di:()=>l,b7:()=>c,c$:()=>f,ef:()=>d,uB:()=>h})
var r=s(18909)
const{DM:n,gu:i,er:o,Ww:a,b7:c,Di:l,a2:u,uB:h,ef:d,c$:f,_V:p}=r}}
var e={}
function __nccwpck_require__(s){var r=e[s]
if(r!==void 0)return r.exports
var n=e[s]={exports:{}}
var i=true
try{t[s].call(n.exports,n,n.exports,__nccwpck_require__)
i=false}finally{if(i)delete e[s]}return n.exports}__nccwpck_require__.m=t
if(typeof __nccwpck_require__!=="undefined")__nccwpck_require__.ab=__dirname+"/";(()=>{var t=typeof Symbol==="function"?Symbol("webpack queues"):"__webpack_queues__"
var e=typeof Symbol==="function"?Symbol("webpack exports"):"__webpack_exports__"
var s=typeof Symbol==="function"?Symbol("webpack error"):"__webpack_error__"
var resolveQueue=t=>{if(t&&t.d<1){t.d=1
t.forEach(t=>t.r--)
t.forEach(t=>t.r--?t.r++:t())}}
var wrapDeps=r=>r.map(r=>{if(r!==null&&typeof r==="object"){if(r[t])return r
if(r.then){var n=[]
n.d=0
r.then(t=>{i[e]=t
resolveQueue(n)},t=>{i[s]=t
resolveQueue(n)})
var i={}
i[t]=t=>t(n)
return i}}var o={}
o[t]=t=>{}
o[e]=r
return o})
__nccwpck_require__.a=(r,n,i)=>{var o
i&&((o=[]).d=-1)
var a=new Set
var c=r.exports
var l
var u
var h
var d=new Promise((t,e)=>{h=e
u=t})
d[e]=c
d[t]=t=>(o&&t(o),a.forEach(t),d["catch"](t=>{}))
r.exports=d
n(r=>{l=wrapDeps(r)
var n
var getResult=()=>l.map(t=>{if(t[s])throw t[s]
return t[e]})
var i=new Promise(e=>{n=()=>e(getResult)
n.r=0
var fnQueue=t=>t!==o&&!a.has(t)&&(a.add(t),t&&!t.d&&(n.r++,t.push(n)))
l.map(e=>e[t](fnQueue))})
return n.r?i:getResult()},t=>(t?h(d[s]=t):u(c),resolveQueue(o)))
o&&o.d<0&&(o.d=0)}})();(()=>{__nccwpck_require__.n=t=>{var e=t&&t.__esModule?()=>t["default"]:()=>t
__nccwpck_require__.d(e,{a:e})
return e}})();(()=>{var t=Object.getPrototypeOf?t=>Object.getPrototypeOf(t):t=>t.__proto__
var e
__nccwpck_require__.t=function(s,r){if(r&1)s=this(s)
if(r&8)return s
if(typeof s==="object"&&s){if(r&4&&s.__esModule)return s
if(r&16&&typeof s.then==="function")return s}var n=Object.create(null)
__nccwpck_require__.r(n)
var i={}
e=e||[null,t({}),t([]),t(t)]
for(var o=r&2&&s;typeof o=="object"&&!~e.indexOf(o);o=t(o))Object.getOwnPropertyNames(o).forEach(t=>i[t]=()=>s[t])
i["default"]=()=>s
__nccwpck_require__.d(n,i)
return n}})();(()=>{__nccwpck_require__.d=(t,e)=>{for(var s in e)if(__nccwpck_require__.o(e,s)&&!__nccwpck_require__.o(t,s))Object.defineProperty(t,s,{enumerable:true,get:e[s]})}})();(()=>{__nccwpck_require__.f={}
__nccwpck_require__.e=t=>Promise.all(Object.keys(__nccwpck_require__.f).reduce((e,s)=>{__nccwpck_require__.f[s](t,e)
return e},[]))})();(()=>{__nccwpck_require__.u=t=>t+".index.js"})();(()=>{__nccwpck_require__.o=(t,e)=>Object.prototype.hasOwnProperty.call(t,e)})();(()=>{__nccwpck_require__.r=t=>{if(typeof Symbol!=="undefined"&&Symbol.toStringTag)Object.defineProperty(t,Symbol.toStringTag,{value:"Module"})
Object.defineProperty(t,"__esModule",{value:true})}})();(()=>{var t={8792:1}
var installChunk=e=>{var s=e.modules,r=e.ids,n=e.runtime
for(var i in s)if(__nccwpck_require__.o(s,i))__nccwpck_require__.m[i]=s[i]
if(n)n(__nccwpck_require__)
for(var o=0;o<r.length;o++)t[r[o]]=1}
__nccwpck_require__.f.require=(e,s)=>{if(!t[e])if(true)installChunk(require("./"+__nccwpck_require__.u(e)))
else t[e]=1}})()
var s=__nccwpck_require__(2049)
module.exports=s})()
