"use strict"
exports.id=765
exports.ids=[765]
exports.modules={57495:(function(e,t,r){r.r(t)
r.d(t,{register:()=>register})
var n=r(73024)
var o=r(67728)
var i=r(18019)
var s=r(57709)
var a=r(88372)
var c=r(33867)
function withLatestCommon(e,t,r,n){if(r===void 0)return n
const contentOf=t=>{const{ok:r,stdout:n}=e.attempt(["cat-file","blob",t],{env:a.ZZ})
return r?n:void 0}
const idsOn=(r,n)=>(0,c.N0)(e,["-m",r,`^${n}`],[t]).flatMap(({files:e})=>e[0]?.to??[])
const o=new Set(idsOn(r,"HEAD"))
const i=idsOn("HEAD",r).find(e=>o.has(e))
const s=i===void 0?void 0:contentOf(i)
const areSides=()=>contentOf(`HEAD:./${t}`)?.equals(n.ours)===true&&contentOf(`${r}:./${t}`)?.equals(n.theirs)===true
return s&&areSides()?{...n,base:s}:n}function mergedCommitIn(e){const[t,...r]=Object.keys(e).flatMap(e=>/^GITHEAD_([0-9a-f]+)$/.exec(e)?.[1]??[])
return r.length===0?t:void 0}var u=r(48161)
var d=r(76760)
var f=r(91796)
var l=r(84040)
var m=r(17960)
function withMarkers(e,t,r){const o=(0,n.mkdtempSync)((0,d.join)((0,u.tmpdir)(),"pmf-merge-"))
try{const i=["ours","base","theirs"].map(e=>{(0,n.writeFileSync)((0,d.join)(o,e),(0,f.D4)(t[e]).text)
return(0,d.join)(o,e)})
const s=["ours","base","theirs"].flatMap(e=>["-L",`${e}${r}`])
const{stdout:a}=e.attempt(["-c","merge.conflictStyle=merge","merge-file","-p",...s,...i])
return a.length>0?(0,f.lF)({text:a.toString(),encoding:(0,f.D4)(t.ours).encoding}):t.ours}finally{(0,n.rmSync)(o,{recursive:true,force:true})}}function mergeFile(e,t,r,n){const o=(0,m.P)(t,r,n)
if(o.outcome==="merged")return{bytes:o.bytes,isClean:true,remarks:o.notes.map(e=>`${t}: task ${e}.`)}
if(o.outcome==="unreadable")return{bytes:withMarkers(e,{...r,base:Buffer.alloc(0)},""),isClean:false,remarks:[`${t} cannot be merged: ${o.why}. Both sides are between its conflict markers.`]}
const i=(0,l.KE)(o.fields,"and")
return{bytes:withMarkers(e,o.versions,`: ${(0,l.$Q)(i,100).replace(/\s/g," ")}`),isClean:false,remarks:[`${t}: the sides disagree on ${i}. All else is merged. Settle that with pmf resolve --ours or --theirs, or choose between the markers and git add it.`]}}var h=r(14909)
var p=r(94343)
var g=r(54973)
var v=r(33506)
var y=r(49341)
var w=r(37319)
var $=r(63856)
var k=r(87184)
var b=r(78128)
var S=r(95388)
var x=r(60940)
var C=r(4390)
const j=/^<{7}(?: .*)?\n([^]*?)(?:^\|{7}(?: .*)?\n([^]*?))?^={7}\n([^]*?)^>{7}(?: .*)?(?:\n|$(?![^]))/gm
const M=Buffer.alloc(0)
function versionsInMarkers(e){const side=t=>Buffer.from(e.replace(j,(...e)=>String(e[t])))
const t=[...e.matchAll(j)].every(e=>e[2]!==void 0)
return{ours:side(1),base:t?side(2):M,theirs:side(3)}}function unmergedIn(e,t){const r=(0,b.$z)(e.records(["ls-files","--unmerged","-z"]),e=>e.slice(e.indexOf("\t")+1))
const stagesOf=t=>{const[r,n,o]=["1","2","3"].map(r=>{const n=t.map(e=>e.split(/[ \t]/)).find(e=>e[2]===r)?.[1]
return n===void 0?void 0:e.bytes(["cat-file","blob",n])})
return{base:r,ours:n,theirs:o}}
return new Map([...r].flatMap(([e,r])=>t(e)?[[e,stagesOf(r)]]:[]))}function renamedRecord(e,t,{head:r,merged:n,squashed:o,picked:i}){const{config:s,repository:a}=e
const c=t===(0,p.Q2)(s,(0,h["in"])(t))
const u=c?(0,h["in"])(t):(0,y.Vb)((0,y.yS)(t))
const d=c?p.Q2:p.BQ
if(d(s,u)!==t)return
const f=[r,...n,o,i].flatMap(e=>e??[])
const l=(0,x.Tl)(a.git,f.map(e=>({commit:e,path:(0,p.BQ)(s,u)}))).find(Boolean)
const m=(0,g.V)(u,l,e.features().filter(({subject:e})=>e!==u))
return m===void 0?void 0:e.read(d(s,m))}function resolveConflicts(e,t){const{repository:r,config:n}=e
const{git:o,gitFolder:i}=r.requireCheckout()
const s=(0,v.k)((0,C.z)(n))
const write=(e,n)=>{const{bytes:i,isClean:s,remarks:a}=mergeFile(o,e,n,t);(0,k.o)(r,new Map([[e,i]]))
if(s)o.bytes(["add","--",(0,c.eu)(e)])
return{path:e,resolved:s,remarks:a}}
const leave=(e,t)=>({path:e,resolved:false,remarks:[`${e} ${t}.`]})
const followRename=(r,{base:n=M,ours:i,theirs:s},a)=>{const remove=()=>o.bytes(["rm","--quiet","--force","--",(0,c.eu)(r)])
if(!i&&!s){remove()
return{path:r,resolved:true,remarks:["Neither side has it under that name any more."]}}const u=renamedRecord(e,r,a)
if(!u)return leave(r,"was removed or moved on one side. Keep it with git add, or let it go with git rm")
const d={base:n,ours:i??u.bytes,theirs:s??u.bytes}
if(!mergeFile(o,u.path,d,t).isClean)return leave(r,`is ${u.path} on one side, and the two disagree. Choose with pmf resolve --ours or --theirs`)
const{remarks:f}=write(u.path,d)
remove()
return{path:r,resolved:true,remarks:[`It is part of ${u.path} now, since one side has renamed the feature.`,...f]}}
return(0,$.k)(r,()=>{const t=(0,S.z)(o,i)
const r=unmergedIn(o,s)
const n=o.attempt(["grep","-l","-z","-E","^<{7}( |\r?$)","--","*.json"]).stdout.toString().split("\0")
const isOneSided=e=>r.has(e)&&!(r.get(e)?.ours&&r.get(e)?.theirs)
const a=(0,b.Am)([...r.keys(),...n]).filter(e=>e!==""&&s(e))
return a.sort((e,t)=>Number(isOneSided(e))-Number(isOneSided(t))).map(i=>{const[s,a]=[r.get(i),e.read(i)]
if(!s)return write(i,versionsInMarkers(a?.text??""))
const{base:c=M,ours:u,theirs:d}=s
if(!u||!d)return followRename(i,s,t)
const f=withLatestCommon(o,i,t.merged[0]??t.squashed,{base:c,ours:u,theirs:d})
const isAsGitLeftIt=()=>[u,mergeFile(o,i,f).bytes].some(e=>new w.sC(i,e).text===a?.text)
return n.includes(i)||isAsGitLeftIt()?write(i,f):leave(i,"has been edited since the conflict, and was left as it is. Stage it with git add, or start again with git checkout --merge")})})}var N=r(71)
var E=r(48179)
var B=r(11428)
var A=r(20485)
var I=r(90832)
function register(e,t){e.command("resolve").description("merge the states, logs and ledgers that are in conflict, and stage them").addOption(new E.c$("--ours","take our value of each field in dispute, and merge all else").conflicts("theirs")).option("--theirs","take their value of it").addOption((0,B.Ec)()).addOption((0,B.KJ)()).action(e=>(0,A.$)(t,e,async t=>{const r=await resolveConflicts(t,e.ours?"ours":e.theirs?"theirs":void 0)
const n=r.flatMap(({path:e,resolved:t,remarks:r})=>[...t?[`Merged ${e}.`]:[],...r]);(0,I.wV)(e,{files:r},r.length>0?n:["No record is in conflict."])
if(r.some(({resolved:e})=>!e))process.exitCode=1}))
e.command("merge-driver",{hidden:true}).description("what git runs to merge one record").argument("<base>").argument("<ours>").argument("<theirs>").argument("<path>").action((e,t,r,a)=>{const c=new i.T(".")
const u=(0,N.$c)({base:e,ours:t,theirs:r},e=>(0,n.readFileSync)(e))
const d=mergeFile(c,a,withLatestCommon(c,a,mergedCommitIn(process.env),u));(0,o.f)(t,d.bytes)
for(const e of d.remarks)(0,I.Vg)(`pmf: ${e}`)
process.exitCode=d.isClean?0:s.BB})}}),90832:(function(e,t,r){r.d(t,{Q2:()=>printJson,Vg:()=>remark,nI:()=>paint,tj:()=>printLines,tp:()=>table,wV:()=>printData,yy:()=>print})
var n=r(7066)
var o=r(21313)
var i=r(57336)
var s=r.n(i)
function paint(){const{NO_COLOR:e,FORCE_COLOR:t,TERM:r}=process.env
const o=t?t!=="0":(0,n.isatty)(1)&&r!=="dumb"
return s().createColors(o&&!e)}function print(e){process.stdout.write(e)}function printLines(e){print(e.map(e=>`${(0,o.pj)(e)}\n`).join(""))}function printJson(e){print((0,o.Pq)(e))}function printData(e,t,r){if(e.json)printJson(t)
else printLines(r)}function remark(e){process.stderr.write(`${(0,o.pj)(e)}\n`)}function table(e){const t=[]
for(const r of e)r.forEach((e,r)=>t[r]=Math.max(t[r]??0,e.length))
return e.map(e=>e.map((e,r)=>e.padEnd(t[r]??0)).join("  ").trimEnd())}}),95737:(function(e,t,r){r.d(t,{d:()=>o,o:()=>n})
const n=["error","warning","advisory"]
const o=["error","warning","never"]}),33506:(function(e,t,r){r.d(t,{f:()=>globMatcher,k:()=>pathMatcher})
var n=r(98016)
var o=r.n(n)
var i=r(875)
var s=r(49341)
function pathMatcher(e){const t=e.map(e=>(0,s.ON)(e)??e)
const r=t.filter(e=>/[*?[{]/.test(e))
const n=r.length>0?o()(r,{dot:true,noextglob:true}):void 0
const i=new Set(t)
const isListed=e=>i.has(e)||e!==""&&isListed((0,s.yS)(e))
return e=>isListed(e)||n?.(e)===true}function globMatcher(e,t=false){const r=e.filter(e=>e!==""&&!e.startsWith("!")).map(e=>e.replace(/[()|]/g,"\\$&"))
const n=(0,i.RZ)(()=>o()(r,{dot:true,noextglob:true,nocase:t}))
return e=>n()(e)}}),63856:(function(e,t,r){r.d(t,{k:()=>withLock})
var n=r(73024)
var o=r(48161)
var i=r(76760)
var s=r(83648)
var a=r(28395)
var c=r(43759)
var u=r(21313)
var d=r(49438)
var f=r(84040)
var l=r(49616)
var m=r(80803)
const h=2e4
const p={retries:400,minTimeout:20,maxTimeout:150,randomize:true}
const g=2e3
const v=a.Ikc({host:a.YjP(),pid:a.Whr().check(c.NC())})
const say=e=>void process.stderr.write(`pmf: ${(0,u.pj)(e)}\n`)
function hasEnded(e){try{return!process.kill(e,0)}catch(e){return(0,d.$N)(e)==="ESRCH"}}function clearIfAbandoned(e,t){const r=(0,m.x)(t,v)
if(r?.host!==(0,o.hostname)()||!hasEnded(r.pid))return
try{(0,n.renameSync)(t,`${t}.ended`);(0,n.rmSync)(e,{recursive:true,force:true})}catch(e){if((0,d.$N)(e)!=="ENOENT")throw e}}async function withLock(e,t){const[r,a]=[e.writersPath("lock"),e.writersPath("owner")];(0,n.mkdirSync)((0,i.dirname)(r),{recursive:true})
clearIfAbandoned(r,a)
const c=setTimeout(say,g,`waiting for another pmf that is writing to ${e.root}.`)
const u=await(0,s.lock)(e.root,{lockfilePath:r,stale:h,retries:p}).catch(t=>{throw(0,d.$N)(t)==="ELOCKED"?new d.yo(`another pmf is still writing to ${e.root}. Try again when it has ended.`):t}).finally(()=>{clearTimeout(c)});(0,m.a)(a,{host:(0,o.hostname)(),pid:process.pid})
try{return await(0,l.u)(e,t,e=>{say(`an earlier command was cut short, so its change to ${(0,f.KE)(e,"and")} was undone.`)})}finally{(0,n.rmSync)(a,{force:true})
await u()}}}),80803:(function(e,t,r){r.d(t,{a:()=>writeCache,x:()=>readCache})
var n=r(73024)
var o=r(76760)
function readCache(e,t){try{return e===void 0?void 0:t.safeParse(JSON.parse((0,n.readFileSync)(e,"utf8"))).data}catch{return}}function writeCache(e,t){if(e===void 0)return
try{const r=`${e}.${process.pid}`;(0,n.mkdirSync)((0,o.dirname)(e),{recursive:true});(0,n.writeFileSync)(r,JSON.stringify(t),{flag:"wx"});(0,n.renameSync)(r,e)}catch{}}}),67728:(function(e,t,r){r.d(t,{f:()=>writeWhole,n:()=>writeThrough})
var n=r(73024)
var o=r(76760)
var i=r(30238)
var s=r.n(i)
function writeWhole(e,t,r){(0,n.mkdirSync)((0,o.dirname)(e),{recursive:true})
s().sync(e,t,{mode:r})}function writeThrough(e,t,r){const i=(0,n.statSync)(t,{throwIfNoEntry:false})
const a=(0,o.join)(e,String(process.pid));(0,n.mkdirSync)((0,o.dirname)(t),{recursive:true})
try{(0,n.mkdirSync)(e,{recursive:true})
s().sync(a,r,i&&{mode:i.mode,chown:{uid:i.uid,gid:i.gid}});(0,n.renameSync)(a,i?(0,n.realpathSync)(t):t)}catch{if((0,n.existsSync)(a))(0,n.rmSync)(a)
writeWhole(t,r)}}}),60940:(function(e,t,r){r.d(t,{BZ:()=>renamesIn,Ec:()=>removalsSince,Sy:()=>blame,Tl:()=>filesAt,iy:()=>uncommittedRemoval})
var n=r(41825)
var o=r(49341)
var i=r(37319)
var s=r(78128)
var a=r(50389)
var c=r(88372)
var u=r(66895)
const d=["-z","--name-only","--relative","--no-renames","--diff-filter=D"]
const f=400
const l=200
async function removalsSince(e,t,r){const n=t===void 0?r:`${t}...${r}`
const o=["log",...d,"--no-follow","--left-right","--format=/%m %H %ct %cs %P",n,"--"]
const{ok:i,stdout:s}=await e.start(o,{env:c.ZZ})
if(!i)return
const[a,u]=[[],new Set]
let f=[]
for(const e of s.toString().split("\0"))if(e.startsWith("/")){const[t,r="",n,o="",i=""]=e.split(" ")
f=[]
if(t==="/<")u.add(r)
else a.push({commit:{id:r,day:o,time:Number(n)},parent:i,paths:f})}else if(e)f.push(f.length===0?e.slice("\n".length):e)
return{added:a,dropped:u}}async function uncommittedRemoval(e,t){const{stdout:r}=await e.start(["diff-index",...d,t,"--"],{env:c.ZZ})
return{parent:t,paths:r.toString().split("\0").filter(Boolean)}}function renamesIn(e,t){const r=["-r","-z","--relative","--name-status","--diff-filter=R","--no-rename-empty"]
const find=n=>e.attempt(["diff-tree","--stdin",...r,n,`-l${f}`],{input:(0,c.tv)(t),env:c.ZZ})
const n=find("-M70%")
const{ok:o,stdout:i}=n.ok?n:find("-M100%")
if(!o)return
const s=new Map(t.map(e=>[e,[]]))
const a=i.toString().split("\0").reverse()
let u
for(let e;e=a.pop();)if(e.startsWith("R"))u?.push([a.pop()??"",a.pop()??""])
else u=s.get(e)
return s}function filesAt(e,t){const nameAt=(e,t)=>`${e}:./${t}`
const r=(0,s.Am)(t.flatMap(({commit:e,path:t})=>[nameAt(e,t),nameAt(e,(0,o.yS)(t))]))
const u=r.filter(e=>!e.includes("\n"))
const{ok:d,stdout:f}=e.attempt(["cat-file","--batch","--buffer"],{input:(0,c.tv)(u),env:c.ZZ})
const l=new Map((d?(0,a.Q)(f):[]).map((e,t)=>[u[t],e]))
return t.map(({commit:e,path:t})=>{const r=l.get(nameAt(e,t))
if(r&&r.bytes.length<=n.gZ)return new i.sC(t,r.bytes,r.id)
const s=l.get(nameAt(e,(0,o.yS)(t)))?.bytes.includes(` ${(0,o.Vb)(t)}\0`)
return!d||s?i.sC.unreadable(t,"is not in this clone"):void 0})}function blame(e,t,r,n){const o=`-L${Math.min(...n)},${Math.max(...n)}`
const i=n.length>l?[o]:n.map(e=>`-L${e},${e}`)
const s=["--porcelain","--no-textconv","--no-ignore-revs-file",...i]
const{stdout:a}=e.attempt(["blame",...s,...t?[t]:[],"--",r],{env:c.ZZ})
return a.toString().split("\n").flatMap(e=>{const[t="",,r]=e.split(" ")
return(0,u.jh)(t)&&t!=="0".repeat(t.length)?[[Number(r),t]]:[]})}}),4823:(function(e,t,r){r.d(t,{Av:()=>a,CO:()=>i,E5:()=>withoutBlock,EI:()=>isShellScript,Fg:()=>markOf,N8:()=>s,ZL:()=>shellQuote,hL:()=>blockState,su:()=>withBlock})
var n=r(84040)
var o=r(21369)
const i="pre-commit.before-pmf"
const s="#!/bin/sh\n"
const a=`${s}earlier="$(dirname "$0")/${i}"\nif [ -x "$earlier" ]; then exec "$earlier" "$@"; fi\n`
const shellQuote=e=>`'${e.replaceAll("'","'\\''")}'`
const withPlainEnds=e=>e.replaceAll("\r\n","\n")
const markOf=e=>`pmf ${JSON.stringify(e||".")}`
const c="  git config --local pmf.script >/dev/null || exit 0\n"
function block({prefix:e,installation:t,actionRepo:r=o.Xw,isGuarded:n}){const[i,s]=t?[t.node,t.script].map(shellQuote):["$(git config pmf.node || :)","$(git config pmf.script || :)"]
return`# >>> ${markOf(e)}: written by "pmf hook install", removed by "pmf hook uninstall"\n(\n${n?c:""}  folder=${shellQuote(`./${e}`)}\n  node=${i??""}\n  script=${s??""}\n  source=${shellQuote(`git+https://github.com/${r}.git`)}\n  if [ ! -d "$folder" ]; then\n    if git cat-file -e "HEAD:$folder" 2>/dev/null; then\n      echo "pmf: $folder is not here, so it is not checked. If it has moved, run pmf hook install there." >&2\n    fi\n    exit 0\n  fi\n  # A desktop client may have no node on its PATH.\n  command -v node >/dev/null || PATH="$PATH:\${node%/*}"\n  if ! command -v node >/dev/null; then\n    echo 'pmf: the commit hook cannot find node. Run "pmf hook install" again in a terminal.' >&2\n    exit 2\n  fi\n  for pmf in "\${folder}node_modules/.bin/pmf" node_modules/.bin/pmf; do\n    if [ -x "$pmf" ]; then exec "$pmf" -C "$folder" check --staged; fi\n  done\n  if [ -f "$script" ]; then exec node "$script" -C "$folder" check --staged; fi\n  if command -v pmf >/dev/null; then exec pmf -C "$folder" check --staged; fi\n  echo "pmf: the commit hook cannot find pmf. Run this, or commit with --no-verify:" >&2\n  echo "  npm install --global --install-links $source && pmf hook install" >&2\n  echo "pmf: to do without pmf, delete the lines from '# >>> pmf' to '# <<< pmf' in $0." >&2\n  exit 2\n) || exit $?\n# <<< ${markOf(e)}\n`}function withoutBlock(e,t){const r=(0,n.Nt)(markOf(t))
return e.replace(new RegExp(`^# >>> ${r}:[^]*?^# <<< ${r}\\r?\\n?`,"m"),"")}function withBlock(e,t){const r=block(t)
return withPlainEnds(e).includes(r)?e:withoutBlock(e,t.prefix).replace(/^(?:(#!.*)\r?\n?)?/,(e,t)=>t===void 0?r:`${t}\n${r}`)}function isShellScript(e){return/^#!.*\b(?:ba|da|z|k)?sh(?:[ \t].*)?\n/.test(e)&&!e.includes("\ufffd")}function blockState(e,t,r){if(withoutBlock(e,t)===e)return"missing"
const withoutPaths=e=>withPlainEnds(e).replace(/^ {2}(?:node|script|source)=.*$/gm,"")
return withoutPaths(e).includes(withoutPaths(block({prefix:t,isGuarded:r})))?"current":"outdated"}}),57709:(function(e,t,r){r.d(t,{BB:()=>c,EI:()=>installDriver,SU:()=>driverState,lP:()=>uninstallDriver})
var n=r(73024)
var o=r(76760)
var i=r(67728)
var s=r(4823)
var a=r(4390)
const c=10
const u=["node=$(command -v node || git config pmf.node); script=$(git config pmf.script)",'[ -f "$script" ] || script=node_modules/pmf/dist/pmf/index.js','[ -f "$script" ] || exec git merge-file -L ours -L base -L theirs %A %O %B','"$node" "$script" merge-driver -- %O %A %B %P',`case $? in 0) exit 0 ;; ${c}) exit 1 ;; esac`,": >%O; git merge-file -L ours -L base -L theirs %A %O %B; exit 1"].join("; ")
const attributesPath=({repository:e})=>(0,o.join)(e.requireCheckout().commonFolder,"info/attributes")
const textOf=e=>(0,n.existsSync)(e)?(0,n.readFileSync)(e,"utf8"):""
function attributesBlock({repository:e,config:t}){const{prefix:r}=e.requireCheckout()
const n=(0,a.z)(t,r).map(e=>`${JSON.stringify(`/${e}`)} merge=pmf\n`)
return`# >>> ${(0,s.Fg)(r)}: written by "pmf hook install"\n${n.join("")}# <<< ${(0,s.Fg)(r)}\n`}function driverState(e){const t=e.repository.git.ask(["config","merge.pmf.driver"])
if(t===void 0)return"missing"
return t===u&&textOf(attributesPath(e)).includes(attributesBlock(e))?"current":"outdated"}function installDriver(e){const{git:t,prefix:r}=e.repository.requireCheckout()
t.bytes(["config","--local","merge.pmf.name","pmf's records, by meaning"])
t.bytes(["config","--local","merge.pmf.driver",u])
const n=(0,s.E5)(textOf(attributesPath(e)),r);(0,i.f)(attributesPath(e),attributesBlock(e)+n)}function uninstallDriver(e){const{git:t,prefix:r}=e.repository.requireCheckout()
const n=textOf(attributesPath(e))
const o=(0,s.E5)(n,r)
if(o!==n)(0,i.f)(attributesPath(e),o)
if(!o.includes("merge=pmf"))t.attempt(["config","--local","--remove-section","merge.pmf"])
return o.includes("merge=pmf")}}),4390:(function(e,t,r){r.d(t,{z:()=>mergedPaths})
var n=r(94343)
var o=r(93547)
var i=r(49341)
const literal=e=>e.replace(/[*?[\]\\]/g,"\\$&")
function mergedPaths(e,t=""){const{features:r,logs:s,smoke:a,cache:c}=(0,o.S)(e).paths
const inFolder=(e,r)=>(0,i.uJ)(literal(t+e),r)
return[inFolder(r,"*/state.json"),inFolder(s,"*.log.json"),inFolder(a,"*.json"),inFolder(c,"*/*.json"),...["adoption","history","debt","registry"].map(r=>literal(t+(0,n.nk)(e,r)))]}}),29175:(function(e,t,r){r.d(t,{p:()=>RecordStore,r:()=>requireName})
var n=r(73024)
var o=r(76760)
var i=r(22345)
var s=r(94343)
var a=r(93547)
var c=r(50196)
var u=r(87724)
var d=r(1861)
var f=r(47275)
var l=r(93718)
var m=r(83218)
var h=r(43977)
var p=r(63856)
var g=r(87184)
var v=r(49438)
var y=r(875)
var w=r(84040)
var $=r(33867)
function requireName(e,t){if(/^[\p{L}\p{N}][\p{L}\p{N}._-]{0,99}$/u.test(e)&&!e.includes("..")&&!e.endsWith("."))return e
throw new v.yo(`${(0,w.hD)(e)} cannot be ${t}'s name. Use letters, digits, dots and hyphens, as in guest-checkout.`)}class RecordStore{options
config
actor=(0,y.RZ)(()=>this.repository.checkout?.git.ask(["config","user.name"])||"human_or_agent")
constructor(e,t){this.options=e
this.config=t}static async open(e){return new RecordStore(e,await(0,m.Fr)(e.repository,e.configFile))}static withDefaults(e){return new RecordStore(e,u.PV)}get repository(){return this.options.repository}async project(){return d.M.of(await this.repository.workingTree(),this.config)}read(e){return(0,g.S)(this.repository,e)}modifiedAt(e){return(0,n.statSync)((0,h.x)(this.repository,e)).mtimeMs}namesIn(e){const t=(0,h.x)(this.repository,e)
return(0,n.statSync)(t,{throwIfNoEntry:false})?.isDirectory()?(0,n.readdirSync)(t).filter(e=>!e.startsWith(".")).sort():[]}featureNames(){return this.namesIn((0,a.S)(this.config).paths.features).filter(e=>(0,n.existsSync)((0,o.join)(this.repository.root,(0,s.BQ)(this.config,e))))}feature(e){const t=this.featureNames()
const r=t.includes(e)?this.read((0,s.BQ)(this.config,e)):void 0
if(!r){requireName(e,"a feature")
throw new v.yo(`there is no feature ${(0,w.hD)(e)} in ${(0,a.S)(this.config).paths.features}.${(0,w.au)(e,t)||" pmf status lists them, and pmf new starts one."}`)}(0,l.C)(r,c.J)
return new i.Xj(r,(0,f.Z)(r).data??{},this.config)}features(){return this.featureNames().flatMap(e=>{const t=this.read((0,s.BQ)(this.config,e))
const r=t&&(0,f.Z)(t).data
return t&&r?new i.Xj(t,r,this.config):[]})}log(e){return this.read((0,s.Q2)(this.config,e))}#e(e){const t=e.length>0?this.repository.checkout?.git:void 0
const r=t?.records(["ls-files","-z","-t","--",...e.map($.eu)]).find(e=>e.startsWith("S "))
if(r!==void 0)throw new v.yo(`git has ${r.slice("S ".length)}, but this sparse checkout leaves it out. Add its folder with git sparse-checkout add.`)}change(e){return(0,p.k)(this.repository,async()=>{const t=await e()
this.#e([...t.writes.keys()].filter(e=>!this.read(e)));(0,g.o)(this.repository,t.writes)
return t})}}}),21369:(function(e,t,r){r.d(t,{Xw:()=>i,Yx:()=>workflowTexts,aU:()=>actionRepoIn})
var n=r(73024)
var o=r(76760)
const i="org/pmf"
function workflowTexts(e){const t=(0,o.join)(e.requireCheckout().top,".github/workflows")
const isWorkflow=e=>/\.ya?ml$/.test(e)&&(0,n.statSync)((0,o.join)(t,e),{throwIfNoEntry:false})?.isFile()===true
const r=(0,n.existsSync)(t)?(0,n.readdirSync)(t).filter(isWorkflow).sort():[]
return new Map(r.map(e=>[`.github/workflows/${e}`,(0,n.readFileSync)((0,o.join)(t,e),"utf8")]))}const s=/^[^#\n]*uses: *["']?([\w.-]+\/[\w.-]+)\/(?:pr-integrity|write-time-check|integrity-cycle|framework-status-weekly)@/m
function actionRepoIn(e){return s.exec([...workflowTexts(e).values()].join("\n"))?.[1]}})}
