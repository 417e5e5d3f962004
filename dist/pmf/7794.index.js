"use strict"
exports.id=7794
exports.ids=[7794]
exports.modules={1916:(n,t)=>{t.Io=void 0
var e=new Uint32Array(65536)
var myers_32=function(n,t){var o=n.length
var r=t.length
var i=1<<o-1
var a=-1
var c=0
var s=o
var f=o
while(f--)e[n.charCodeAt(f)]|=1<<f
for(f=0;f<r;f++){var l=e[t.charCodeAt(f)]
var d=l|c
l|=(l&a)+a^a
c|=~(l|a)
a&=l
if(c&i)s++
if(a&i)s--
c=c<<1|1
a=a<<1|~(d|c)
c&=d}f=o
while(f--)e[n.charCodeAt(f)]=0
return s}
var myers_x=function(n,t){var o=t.length
var r=n.length
var i=[]
var a=[]
var c=Math.ceil(o/32)
var s=Math.ceil(r/32)
for(var f=0;f<c;f++){a[f]=-1
i[f]=0}var l=0
for(;l<s-1;l++){var d=0
var h=-1
var p=l*32
var m=Math.min(32,r)+p
for(var u=p;u<m;u++)e[n.charCodeAt(u)]|=1<<u
for(f=0;f<o;f++){var v=e[t.charCodeAt(f)]
var $=a[f/32|0]>>>f&1
var g=i[f/32|0]>>>f&1
var k=v|d
var y=((v|g)&h)+h^h|v|g
var b=d|~(y|h)
var w=h&y
if(b>>>31^$)a[f/32|0]^=1<<f
if(w>>>31^g)i[f/32|0]^=1<<f
b=b<<1|$
w=w<<1|g
h=w|~(k|b)
d=b&k}for(u=p;u<m;u++)e[n.charCodeAt(u)]=0}var C=0
var x=-1
var A=l*32
var S=Math.min(32,r-A)+A
for(u=A;u<S;u++)e[n.charCodeAt(u)]|=1<<u
var E=r
for(f=0;f<o;f++){v=e[t.charCodeAt(f)]
$=a[f/32|0]>>>f&1
g=i[f/32|0]>>>f&1
k=v|C
y=((v|g)&x)+x^x|v|g
b=C|~(y|x)
w=x&y
E+=b>>>r-1&1
E-=w>>>r-1&1
if(b>>>31^$)a[f/32|0]^=1<<f
if(w>>>31^g)i[f/32|0]^=1<<f
b=b<<1|$
w=w<<1|g
x=w|~(k|b)
C=b&k}for(u=A;u<S;u++)e[n.charCodeAt(u)]=0
return E}
var distance=function(n,t){if(n.length<t.length){var e=t
t=n
n=e}if(t.length===0)return n.length
if(n.length<=32)return myers_32(n,t)
return myers_x(n,t)}
t.Io=distance},7794:(n,t,e)=>{e.r(t)
e.d(t,{register:()=>register})
var o=e(2096)
var r=e(8316)
var i=e(832)
function register(n,t){const e=n.command("hook").description("install or remove the commit hook")
e.command("install").description("run pmf check --staged before each commit; a hook that is already there keeps running").action(()=>{(0,i.tj)((0,r.n)((0,o.P)(t.repository(),(0,r.r)())))})
e.command("uninstall").description("take pmf out of the hook, and leave the rest as it was").action(()=>{(0,i.tj)((0,r.n)((0,o.E)(t.repository())))})}},8316:(n,t,e)=>{e.d(t,{n:()=>describeHookChange,r:()=>thisInstallation})
var o=e(3024)
function thisInstallation(){return{node:process.execPath,script:(0,o.realpathSync)(process.argv[1]??"")}}function describeHookChange({path:n,outcome:t,setAside:e}){const o={installed:`Installed the commit hook in ${n}.`,unchanged:`The commit hook is already in ${n}.`,removed:`Removed pmf from ${n}.`,absent:`pmf is not in ${n}.`}
return[o[t],...e?[`The hook that was there is now ${e}, and runs after pmf as it did before.`]:[]]}},832:(n,t,e)=>{e.d(t,{Q2:()=>printJson,Vg:()=>remark,nI:()=>paint,tj:()=>printLines,tp:()=>table,wV:()=>printData,yy:()=>print})
var o=e(7066)
var r=e(1313)
var i=e(7336)
var a=e.n(i)
function paint(){const{NO_COLOR:n,FORCE_COLOR:t,TERM:e}=process.env
const r=t?t!=="0":(0,o.isatty)(1)&&e!=="dumb"
return a().createColors(r&&!n)}function print(n){process.stdout.write(n)}function printLines(n){print(n.map(n=>`${(0,r.pj)(n)}\n`).join(""))}function printJson(n){print((0,r.Pq)(n))}function printData(n,t,e){if(n.json)printJson(t)
else printLines(e)}function remark(n){process.stderr.write(`${(0,r.pj)(n)}\n`)}function table(n){const t=[]
for(const e of n)e.forEach((n,e)=>t[e]=Math.max(t[e]??0,n.length))
return n.map(n=>n.map((n,e)=>n.padEnd(t[e]??0)).join("  ").trimEnd())}},7728:(n,t,e)=>{e.d(t,{f:()=>writeWhole})
var o=e(3024)
var r=e(6760)
var i=e(238)
var a=e.n(i)
function writeWhole(n,t,e){(0,o.mkdirSync)((0,r.dirname)(n),{recursive:true})
a().sync(n,t,{mode:e})}},4040:(n,t,e)=>{e.d(t,{$Q:()=>clip,KE:()=>listed,Nt:()=>escapeRegExp,U9:()=>count,au:()=>didYouMean,hD:()=>quote,pA:()=>nearest})
var o=e(1916)
function count(n,t,e=`${t}s`){return`${n} ${n===1?t:e}`}function listed(n,t="or"){return n.length<2?n.join(""):`${n.slice(0,-1).join(", ")} ${t} ${n.at(-1)??""}`}function clip(n,t){return n.length<=t?n:`${n.slice(0,t-1).replace(/[\ud800-\udbff]$/,"")}\u2026`}function quote(n){return`"${clip(n,120)}"`}function nearest(n,t){const e=n.slice(0,200).toLowerCase()
let r
let i=Math.max(2,Math.floor(e.length/3))+1
for(const n of t){const t=n.toLowerCase()
const a=Math.min((0,o.Io)(e,t),e.length>3&&t.startsWith(e)?2:1/0)
if(a<i)[r,i]=[n,a]}return r}function didYouMean(n,t){const e=nearest(n,t)
return e===void 0?"":` Did you mean "${e}"?`}function escapeRegExp(n){return n.replace(/[.*+?^${}()|[\]\\]/g,"\\$&")}},2096:(n,t,e)=>{e.d(t,{P:()=>installHook,E:()=>uninstallHook})
var o=e(3024)
var r=e(6760)
var i=e(9341)
var a=e(7728)
var c=e(9438)
var s=e(4040)
const f="pre-commit.before-pmf"
const l="#!/bin/sh\n"
const d=`${l}earlier="$(dirname "$0")/${f}"\nif [ -x "$earlier" ]; then exec "$earlier" "$@"; fi\n`
const shellQuote=n=>`'${n.replaceAll("'","'\\''")}'`
const markOf=n=>`pmf ${JSON.stringify(n||".")}`
function block(n,t){const[e,o]=t?[t.node,t.script].map(shellQuote):["$(git config pmf.node || :)","$(git config pmf.script || :)"]
return`# >>> ${markOf(n)}: written by "pmf hook install", removed by "pmf hook uninstall"\n(\n  folder=${shellQuote(`./${n}`)}\n  node=${e??""}\n  script=${o??""}\n  [ -d "$folder" ] || exit 0\n  # git does not tell a hook about --amend, but its command line does.\n  case " $(ps -o args= -p "$PPID" 2>/dev/null) " in *" --amend "*) export PMF_AMENDING=1 ;; esac\n  if command -v node >/dev/null; then node=node; fi\n  for pmf in "\${folder}node_modules/.bin/pmf" node_modules/.bin/pmf; do\n    if [ -x "$pmf" ]; then exec "$pmf" -C "$folder" check --staged; fi\n  done\n  if [ -f "$script" ]; then exec "$node" "$script" -C "$folder" check --staged; fi\n  if command -v pmf >/dev/null; then exec pmf -C "$folder" check --staged; fi\n  echo 'pmf: the commit hook cannot find pmf. Install it and run "pmf hook install" again, or commit with --no-verify.' >&2\n  exit 2\n) || exit $?\n# <<< ${markOf(n)}\n`}function withoutBlock(n,t){const e=(0,s.Nt)(markOf(t))
return n.replace(new RegExp(`^# >>> ${e}:[^]*?^# <<< ${e}\\n?`,"m"),"")}function withBlock(n,t,e){const o=block(t,e)
return n.includes(o)?n:withoutBlock(n,t).replace(/^(.*)\n?/,(n,t)=>`${t}\n${o}`)}function isShellScript(n){return/^#!.*\b(?:ba|da|z|k)?sh(?:[ \t].*)?\n/.test(n)&&!n.includes("\ufffd")}function hookPath(n){return(0,r.resolve)(n.root,n.git.bytes(["rev-parse","--git-path","hooks/pre-commit"]).toString().trim())}const statsOf=n=>(0,o.lstatSync)(n,{throwIfNoEntry:false})
function installHook(n,t,e=false){const{git:s,top:h,commonFolder:p,prefix:m}=n.requireCheckout()
const u=hookPath(n)
const v=statsOf(u)
const $=v?.isFile()?(0,o.readFileSync)(u,"utf8"):void 0
const g=$!==void 0&&isShellScript($)&&(process.platform==="win32"||(Number(v?.mode)&64)!==0)
const k=v&&!g?(0,r.join)((0,r.dirname)(u),f):void 0
if(k&&statsOf(k))throw new c.yo(`${u} is no shell script, and ${k} is taken. Remove one of them, or call pmf check --staged from your hook.`)
const lies=n=>(0,i.ON)((0,r.relative)(n,u))!==void 0
const y=lies(h)&&!lies(p)
const b=withBlock(g?$:k?d:l,m,y?void 0:t)
if(!e){if(y){s.bytes(["config","--local","pmf.node",t.node])
s.bytes(["config","--local","pmf.script",t.script])}if(k)(0,o.renameSync)(u,k)
if(b!==$)(0,a.f)(u,b,g?void 0:493)}return{path:u,outcome:b===$?"unchanged":"installed",setAside:k}}function uninstallHook(n){const{git:t,prefix:e}=n.requireCheckout()
const i=hookPath(n)
const c=statsOf(i)?.isFile()?(0,o.readFileSync)(i,"utf8"):""
const s=withoutBlock(c,e)
if(s===c)return{path:i,outcome:"absent"}
const h=(0,r.join)((0,r.dirname)(i),f)
if(s===d&&statsOf(h))(0,o.renameSync)(h,i)
else if(s===l||s===d)(0,o.rmSync)(i)
else(0,a.f)(i,s)
if(!s.includes("pmf.script"))t.attempt(["config","--local","--remove-section","pmf"])
return{path:i,outcome:"removed"}}}}
