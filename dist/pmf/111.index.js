"use strict"
exports.id=111
exports.ids=[111]
exports.modules={90832:(function(e,t,n){n.d(t,{Q2:()=>printJson,Vg:()=>remark,nI:()=>paint,tj:()=>printLines,tp:()=>table,wV:()=>printData,yy:()=>print})
var o=n(7066)
var r=n(21313)
var i=n(57336)
var s=n.n(i)
function paint(){const{NO_COLOR:e,FORCE_COLOR:t,TERM:n}=process.env
const r=t?t!=="0":(0,o.isatty)(1)&&n!=="dumb"
return s().createColors(r&&!e)}function print(e){process.stdout.write(e)}function printLines(e){print(e.map(e=>`${(0,r.pj)(e)}\n`).join(""))}function printJson(e){print((0,r.Pq)(e))}function printData(e,t,n){if(e.json)printJson(t)
else printLines(n)}function remark(e){process.stderr.write(`${(0,r.pj)(e)}\n`)}function table(e){const t=[]
for(const n of e)n.forEach((e,n)=>t[n]=Math.max(t[n]??0,e.length))
return e.map(e=>e.map((e,n)=>e.padEnd(t[n]??0)).join("  ").trimEnd())}}),94343:(function(e,t,n){n.d(t,{BQ:()=>statePath,KQ:()=>sharedPaths,Q2:()=>logPath,di:()=>recordFolders,nk:()=>sharedPath})
var o=n(49341)
var r=n(93547)
const i={adoption:"measurement-adoption.json",history:"measurement-adoption-history.json",debt:"documentation-debt.json",registry:"feature-registry.json",routing:"skill-routing.json",manifest:"framework-manifest.json"}
function sharedPath(e,t){return(0,o.uJ)((0,r.S)(e).paths.shared,i[t])}function sharedPaths(e){return Object.values(i).map(t=>(0,o.uJ)((0,r.S)(e).paths.shared,t))}function statePath(e,t){return(0,o.uJ)((0,r.S)(e).paths.features,t,"state.json")}function logPath(e,t){return(0,o.uJ)((0,r.S)(e).paths.logs,`${t}.log.json`)}function recordFolders(e){const{features:t,logs:n}=(0,r.S)(e).paths
return[t,n]}}),95737:(function(e,t,n){n.d(t,{d:()=>r,o:()=>o})
const o=["error","warning","advisory"]
const r=["error","warning","never"]}),82961:(function(e,t,n){n.d(t,{i:()=>spanAt})
function lastStartingBy(e,t){let[n,o]=[-1,e.length]
while(o-n>1){const r=n+o>>1
if((e[r]?.start??1/0)<=t)n=r
else o=r}return n}function spanAt(e,t){const n=e[lastStartingBy(e,t)]
return n&&t<n.end?n:void 0}}),17862:(function(e,t,n){n.d(t,{h:()=>parseYaml})
var o=n(33243)
var r=n(875)
var i=n(59668)
var s=n(41825)
var c=n(82961)
const a=o.OU.withTags(o.LJ,o.TX)
const f=50
const l="a no-break space (U+00A0) stands where an ordinary space is needed"
function parseYaml(e,t=false,n=0){const failed=(e,t=0)=>({value:void 0,error:{reason:e,offset:t},offsetOf:()=>0})
if(e.length>s.ou*2**20)return failed(`it is larger than the limit of ${s.ou} MiB for YAML`)
let r
try{r=(0,o.gh)(e,{schema:a,json:t,maxDepth:s.M1})}catch(r){if(!(r instanceof o.tB))throw r
const i=n<f?withLineRejoined(e,r):void 0
const s=i===void 0?void 0:parseYaml(i,t,n+1)
if(s&&!s.error)return s
if(e.trimStart().startsWith("```"))return failed("it is wrapped in a Markdown code fence")
const[c]=noBreakSpacesIn(e)
return c===void 0?failed(r.reason,r.mark?.position):failed(l,c)}const i=e.includes("\xa0")?misleadingSpaceIn(e):void 0
if(i!==void 0)return failed(l,i)
const[c,...u]=r
if(u.some(e=>e!==null))return failed("more than one document")
if(e.includes("*")&&expandsTooFar(c))return failed(`its aliases expand past the limit of ${s.Mp} values`)
return{value:c,offsetOf:yamlOffsets(e)}}function withLineRejoined(e,{reason:t,mark:n}){const o=t==="deficient indentation"&&n?e.lastIndexOf("\n",n.position-1):-1
const r=/[[{,]\s*$/.test(e.slice(Math.max(o-80,0),o))||/^\s*[\]}]/.test(e.slice(o))
if(o<0||!r)return
return`${e.slice(0,o).replace(/\r$/," ")} ${e.slice(o+1)}`}function noBreakSpacesIn(e){return[...e.matchAll(/^[ -]*(?:\w[\w-]*:?)?\xa0(?<=(?:^|[ :-])\xa0|\xa0(?=:))|\xa0(?=# )/gm)].map(({index:e,0:t})=>e+t.length-1)}function misleadingSpaceIn(e){const t=(0,o.PH)(e,{maxDepth:s.M1}).flatMap(e=>e.type===o.hy.SCALAR&&e.style!==o.jK.PLAIN?{start:e.valueStart,end:e.valueEnd}:[])
return noBreakSpacesIn(e).find(e=>!(0,c.i)(t,e))}function yamlOffsets(e){const t=(0,r.RZ)(()=>outlineOf(e))
return e=>(0,i.r9)(t(),e).offset}function expandsTooFar(e){const t=new Map
const sizeOf=(e,n)=>{if(typeof e==="string")return 1+e.length/32
if(typeof e!=="object"||e===null)return 1
let o=n>s.M1?1/0:t.get(e)
if(o===void 0){t.set(e,1/0)
o=Object.values(e).reduce((e,t)=>e+sizeOf(t,n+1),1)
t.set(e,o)}return o}
return sizeOf(e,0)>s.Mp}function outlineOf(e){const t={node:{offset:0,children:new Map},isMapping:false}
const n=[t]
const add=(e,o="")=>{const r=n.at(-1)??t
const i={offset:r.key?.offset??Math.max(e,0),children:new Map}
if(r.isMapping&&!r.key)r.key={name:o,offset:e}
else{r.node.children.set(r.key?.name??String(r.node.children.size),i)
r.key=void 0}return i}
for(const t of(0,o.PH)(e,{maxDepth:s.M1}))if(t.type===o.hy.SCALAR)add(t.valueStart,e.slice(t.valueStart,t.valueEnd))
else if(t.type===o.hy.ALIAS)add(t.anchorStart)
else if(t.type===o.hy.POP)n.pop()
else if(t.type!==o.hy.DOCUMENT)n.push({node:add(t.start),isMapping:t.type===o.hy.MAPPING})
return(0,i.r9)(t.node,[0])}}),80803:(function(e,t,n){n.d(t,{a:()=>writeCache,x:()=>readCache})
var o=n(73024)
var r=n(76760)
function readCache(e,t){try{return e===void 0?void 0:t.safeParse(JSON.parse((0,o.readFileSync)(e,"utf8"))).data}catch{return}}function writeCache(e,t){if(e===void 0)return
try{const n=`${e}.${process.pid}`;(0,o.mkdirSync)((0,r.dirname)(e),{recursive:true});(0,o.writeFileSync)(n,JSON.stringify(t),{flag:"wx"});(0,o.renameSync)(n,e)}catch{}}}),67728:(function(e,t,n){n.d(t,{f:()=>writeWhole,n:()=>writeThrough})
var o=n(73024)
var r=n(76760)
var i=n(30238)
var s=n.n(i)
function writeWhole(e,t,n){(0,o.mkdirSync)((0,r.dirname)(e),{recursive:true})
s().sync(e,t,{mode:n})}function writeThrough(e,t,n){const i=(0,o.statSync)(t,{throwIfNoEntry:false})
const c=(0,r.join)(e,String(process.pid));(0,o.mkdirSync)((0,r.dirname)(t),{recursive:true})
try{(0,o.mkdirSync)(e,{recursive:true})
s().sync(c,n,i&&{mode:i.mode,chown:{uid:i.uid,gid:i.gid}});(0,o.renameSync)(c,i?(0,o.realpathSync)(t):t)}catch{if((0,o.existsSync)(c))(0,o.rmSync)(c)
writeWhole(t,n)}}}),63378:(function(e,t,n){n.d(t,{DG:()=>hookState,P_:()=>installHook,EQ:()=>uninstallHook})
var o=n(73024)
var r=n(76760)
var i=n(67728)
var s=n(49438)
var c=n(57975)
var a=n(17862)
var f=n(12935)
const l=".pmf-hook.sh"
const u=`sh ${l} # pmf check --staged`
const p=["lefthook",".lefthook",".config/lefthook"].flatMap(e=>["yml","yaml","toml","json"].map(t=>`${e}.${t}`))
function hookManagerOf(e){const{git:t,top:n}=e.requireCheckout()
const has=e=>(0,o.existsSync)((0,r.join)(n,e))
const i=t.ask(["config","--local","core.hooksPath"])??""
const s=i===""?has(".husky")&&has("package.json")&&(0,o.readFileSync)((0,r.join)(n,"package.json"),"utf8").includes("husky"):/\/_\/?$/.test(i)
if(s)return{name:"husky",script:`${i.replace(/\/_\/?$/,"")||".husky"}/pre-commit`,activation:"npx husky"}
const c=p.find(has)
if(c!==void 0)return{name:"lefthook",script:l,config:c,activation:"lefthook install"}
return has(".pre-commit-config.yaml")?{name:"pre-commit",script:l,config:".pre-commit-config.yaml",activation:"pre-commit install"}:void 0}const indented=(e,t)=>e.replace(/^(?=.)/gm,t)
const m=`pmf:\n  run: ${u}\n`
const d=`- repo: local\n  hooks:\n    - id: pmf\n      name: pmf\n      entry: ${u}\n      language: system\n      pass_filenames: false\n      always_run: true\n`
function linesFor({name:e}){return e==="lefthook"?`pre-commit:\n  commands:\n${indented(m,"    ")}`:`repos:\n${indented(d,"  ")}`}const callsPmf=e=>/^[^#\n]*(?:\.pmf-hook\.sh|pmf\b.* check --staged|id: *pmf\b)/m.test(e)
function withLefthookCommand(e,t){const n=/^pre-commit:.*\n(?:\s*(?:#.*)?\n)*( +)/m.exec(e)
if(!n)return e+linesFor(t)
const[o="",r]=[n[1],n.index+n[0].indexOf("\n")+1]
const i=e.slice(r).split(/^[^\s#]/m,1).join()
const s=new RegExp(`^${o}commands:.*\\n(?=(?:\\s*(?:#.*)?\\n)*( +))`,"m").exec(i)
const[c,a]=s?[r+s.index+s[0].length,indented(m,s[1]??"")]:[r,indented(`commands:\n${indented(m,"  ")}`,o)]
return e.slice(0,c)+a+e.slice(c)}function withPreCommitRepo(e){return e.replace(/^repos:.*\n(?=(?:\s*(?:#.*)?\n)*( *)- )/m,(e,t)=>e+indented(d,t))}function withCall(e,t){if(!/\.ya?ml$/.test(t.config??"")||e.includes("\r"))return
const n=e.replace(/(?<=[^\n])$/,"\n")
const o=t.name==="lefthook"?withLefthookCommand(n,t):withPreCommitRepo(n)
const[r,i]=[(0,a.h)(n),(0,a.h)(o)]
const[s,u]=[(0,f.eB)(r.value),(0,f.eB)(i.value)]
const p=t.name==="lefthook"?{...s,"pre-commit":{...(0,f.eB)(s["pre-commit"]),commands:{...(0,f.eB)((0,f.fK)(s,["pre-commit","commands"])),pmf:{run:`sh ${l}`}}}}:{...s,repos:[...(0,f.DD)((0,a.h)(d).value),...(0,f.DD)(s.repos)]}
return!r.error&&(0,c.isDeepStrictEqual)(JSON.parse(JSON.stringify(u)),JSON.parse(JSON.stringify(p)))?o:void 0}function withoutCall(e){const anyMargin=e=>new RegExp(e.replace(/[.]/g,"\\.").replace(/^ *(?=.)/gm,"^ *"),"m")
return e.replace(anyMargin(d),"").replace(anyMargin(m),"").replace(/^( +)commands:\n(?!(?:\s*(?:#.*)?\n)*\1 )/m,"").replace(/^pre-commit:\n(?!(?:\s*(?:#.*)?\n)* )/m,"")}var h=n(54001)
var g=n(4823)
const hookPath=e=>(0,h.i)(e).path
const isOutside=e=>["outside","shared"].includes((0,h.i)(e).is)
const statsOf=e=>(0,o.statSync)((0,r.dirname)(e),{throwIfNoEntry:false})?.isDirectory()?(0,o.lstatSync)(e,{throwIfNoEntry:false}):void 0
const textOf=e=>statsOf(e)?.isFile()?(0,o.readFileSync)(e,"utf8"):""
function installInGitsHook(e,t,n){const{dryRun:c,shared:a}=n
const{prefix:f}=e.requireCheckout()
const{path:l,is:u}=(0,h.i)(e)
const p=u==="shared"&&(a===true||(0,g.hL)(textOf(l),f,true)!=="missing")
const m=p?void 0:(0,h.z)(e)
if(m!==void 0)return{path:l,outcome:"not installed",steps:[m]}
const d=statsOf(l)
const v=d?.isFile()?(0,o.readFileSync)(l,"utf8"):void 0
const y=v!==void 0&&(0,g.EI)(v)&&(process.platform==="win32"||(Number(d?.mode)&64)!==0)
const k=d&&!y?(0,r.join)((0,r.dirname)(l),g.CO):void 0
if(k&&statsOf(k))throw new s.yo(`${l} is no shell script, and ${k} is taken. Remove one of them, or call pmf check --staged from your hook.`)
const $=(0,g.su)(y?v:k?g.Av:g.N8,{prefix:f,actionRepo:n.actionRepo,installation:u==="clone"?t:void 0,isGuarded:isOutside(e)})
if(!c){if(k)(0,o.renameSync)(l,k)
if($!==v)(0,i.f)(l,$,y?void 0:493)}return{path:l,outcome:$===v?"unchanged":"installed",setAside:k}}function removeFrom(e,t){const n=textOf(e)
const s=(0,g.E5)(n,t)
if(s===n)return{path:e,outcome:"absent"}
const c=(0,r.join)((0,r.dirname)(e),g.CO)
if(s===g.Av&&statsOf(c))(0,o.renameSync)(c,e)
else if(["",g.N8,g.Av].includes(s))(0,o.rmSync)(e)
else(0,i.f)(e,s)
return{path:e,outcome:"removed"}}function isActive(e,{name:t}){return t==="husky"?/[/\\]_[/\\]pre-commit$/.test(hookPath(e))&&(0,o.existsSync)(hookPath(e)):textOf(hookPath(e)).includes(t==="lefthook"?t:"pre-commit.com")}function installThrough(e,t,{dryRun:n,actionRepo:o}){const{top:s,prefix:c}=t.requireCheckout()
const[a,f]=[(0,r.resolve)(s,e.script),(0,r.resolve)(s,e.config??e.script)]
const[l,u]=[textOf(a),textOf(f)]
const p=isActive(t,e)?[]:[`Run ${e.activation}, or git will not call it.`]
const m=callsPmf((0,g.E5)(u,c))&&!u.includes(e.script)&&!u.includes("# >>> pmf")
if(m)return{path:f,outcome:"unchanged",manager:e.name,steps:p}
const d=(0,g.su)(l||(e.config===void 0?"":g.N8),{prefix:c,actionRepo:o})
const v=e.config===void 0||callsPmf(u)?u:withCall(u,e)
if(!n){if(d!==l)(0,i.f)(a,d)
if(v!==void 0&&v!==u)(0,i.f)(f,v)
if(p.length===0&&(0,h.i)(t).is!=="shared")removeFrom(hookPath(t),c)}const y=v===void 0?[`Add this to ${e.config??""}:`,...linesFor(e).trimEnd().split("\n")]:[]
const k=d!==l||v!==u
return{path:a,outcome:k?"installed":"unchanged",manager:e.name,steps:[...y,...p]}}function installHook(e,t,n){const o=hookManagerOf(e)
if(!n.dryRun){e.git.bytes(["config","--local","pmf.node",t.node])
e.git.bytes(["config","--local","pmf.script",t.script])}return o?installThrough(o,e,n):installInGitsHook(e,t,n)}function uninstallHook(e,{shared:t}){const{top:n,prefix:s}=e.requireCheckout()
const c=hookManagerOf(e)
const{path:a,is:f}=(0,h.i)(e)
const l=f==="shared"&&!t&&(0,g.hL)(textOf(a),s,true)==="current"
const u=l?{path:a,outcome:"left"}:removeFrom(a,s)
if(!c)return u
const p=removeFrom((0,r.resolve)(n,c.script),s)
if(c.config!==void 0&&!(0,o.existsSync)(p.path)){const e=textOf((0,r.resolve)(n,c.config))
if(e.includes(c.script))(0,i.f)((0,r.resolve)(n,c.config),withoutCall(e))}return p.outcome==="removed"?p:u}function hookState(e){const{top:t,prefix:n}=e.requireCheckout()
const o=hookManagerOf(e)
const callsOwn=e=>callsPmf(textOf(e))&&!textOf(e).includes("# >>> pmf")
const stateOf=t=>{const o=t===hookPath(e)&&isOutside(e)
if(o&&e.git.ask(["config","--local","pmf.script"])===void 0&&!callsOwn(t))return"missing"
const r=(0,g.hL)(textOf(t),n,o)
return r==="missing"&&callsOwn(t)?"current":r}
const i=stateOf(hookPath(e))
if(!o||!isActive(e,o))return i
const s=o.config===void 0?void 0:textOf((0,r.resolve)(t,o.config))
if(s!==void 0&&!s.includes(o.script))return callsPmf(s)?"current":i==="missing"?i:"outdated"
return stateOf((0,r.resolve)(t,o.script))}}),54001:(function(e,t,n){n.d(t,{i:()=>c,z:()=>obstacleTo})
var o=n(73024)
var r=n(76760)
var i=n(49341)
var s=n(875)
const c=(0,s.ph)(e=>{const{git:t,top:n,commonFolder:s}=e.requireCheckout()
const c=(0,r.resolve)(e.root,t.bytes(["rev-parse","--git-path","hooks/pre-commit"]).toString().trim())
const[a,f]=t.ask(["config","--show-scope","core.hooksPath"])?.split("\t")??[]
const l=(0,o.statSync)((0,r.dirname)(c),{throwIfNoEntry:false})?.isDirectory()===false
if(l||a!==void 0&&/^(?:|nul|\/dev\/null)$/i.test(f??""))return{path:c,is:"off"}
const real=e=>(0,o.existsSync)(e)?(0,o.realpathSync)(e):(0,r.join)(real((0,r.dirname)(e)),(0,r.basename)(e))
const liesIn=e=>(0,i.ON)((0,r.relative)(real(e),real((0,r.dirname)(c))))!==void 0
if(liesIn(s))return{path:c,is:"clone"}
if(liesIn(n))return{path:c,is:"tree"}
return{path:c,is:a===void 0||a==="local"||a==="worktree"?"outside":"shared"}})
function obstacleTo(e){const{path:t,is:n}=c(e)
const o=`git config core.hooksPath ${JSON.stringify((0,r.resolve)(e.requireCheckout().commonFolder,"hooks"))}`
if(n==="off")return`core.hooksPath switches git's hooks off. To have them in this clone, run ${o}, then pmf hook install.`
return n==="shared"?`core.hooksPath sends all of your repositories to ${(0,r.dirname)(t)}. pmf hook install --shared adds a block there that acts only where pmf was set up.`:void 0}}),4823:(function(e,t,n){n.d(t,{Av:()=>c,CO:()=>i,E5:()=>withoutBlock,EI:()=>isShellScript,Fg:()=>markOf,N8:()=>s,ZL:()=>shellQuote,hL:()=>blockState,su:()=>withBlock})
var o=n(84040)
var r=n(21369)
const i="pre-commit.before-pmf"
const s="#!/bin/sh\n"
const c=`${s}earlier="$(dirname "$0")/${i}"\nif [ -x "$earlier" ]; then exec "$earlier" "$@"; fi\n`
const shellQuote=e=>`'${e.replaceAll("'","'\\''")}'`
const withPlainEnds=e=>e.replaceAll("\r\n","\n")
const markOf=e=>`pmf ${JSON.stringify(e||".")}`
const a="  git config --local pmf.script >/dev/null || exit 0\n"
function block({prefix:e,installation:t,actionRepo:n=r.Xw,isGuarded:o}){const[i,s]=t?[t.node,t.script].map(shellQuote):["$(git config pmf.node || :)","$(git config pmf.script || :)"]
return`# >>> ${markOf(e)}: written by "pmf hook install", removed by "pmf hook uninstall"\n(\n${o?a:""}  folder=${shellQuote(`./${e}`)}\n  node=${i??""}\n  script=${s??""}\n  source=${shellQuote(`git+https://github.com/${n}.git`)}\n  if [ ! -d "$folder" ]; then\n    if git cat-file -e "HEAD:$folder" 2>/dev/null; then\n      echo "pmf: $folder is not here, so it is not checked. If it has moved, run pmf hook install there." >&2\n    fi\n    exit 0\n  fi\n  # A desktop client may have no node on its PATH.\n  command -v node >/dev/null || PATH="$PATH:\${node%/*}"\n  if ! command -v node >/dev/null; then\n    echo 'pmf: the commit hook cannot find node. Run "pmf hook install" again in a terminal.' >&2\n    exit 2\n  fi\n  for pmf in "\${folder}node_modules/.bin/pmf" node_modules/.bin/pmf; do\n    if [ -x "$pmf" ]; then exec "$pmf" -C "$folder" check --staged; fi\n  done\n  if [ -f "$script" ]; then exec node "$script" -C "$folder" check --staged; fi\n  if command -v pmf >/dev/null; then exec pmf -C "$folder" check --staged; fi\n  echo "pmf: the commit hook cannot find pmf. Run this, or commit with --no-verify:" >&2\n  echo "  npm install --global --install-links $source && pmf hook install" >&2\n  echo "pmf: to do without pmf, delete the lines from '# >>> pmf' to '# <<< pmf' in $0." >&2\n  exit 2\n) || exit $?\n# <<< ${markOf(e)}\n`}function withoutBlock(e,t){const n=(0,o.Nt)(markOf(t))
return e.replace(new RegExp(`^# >>> ${n}:[^]*?^# <<< ${n}\\r?\\n?`,"m"),"")}function withBlock(e,t){const n=block(t)
return withPlainEnds(e).includes(n)?e:withoutBlock(e,t.prefix).replace(/^(?:(#!.*)\r?\n?)?/,(e,t)=>t===void 0?n:`${t}\n${n}`)}function isShellScript(e){return/^#!.*\b(?:ba|da|z|k)?sh(?:[ \t].*)?\n/.test(e)&&!e.includes("\ufffd")}function blockState(e,t,n){if(withoutBlock(e,t)===e)return"missing"
const withoutPaths=e=>withPlainEnds(e).replace(/^ {2}(?:node|script|source)=.*$/gm,"")
return withoutPaths(e).includes(withoutPaths(block({prefix:t,isGuarded:n})))?"current":"outdated"}}),57709:(function(e,t,n){n.d(t,{BB:()=>a,EI:()=>installDriver,SU:()=>driverState,lP:()=>uninstallDriver})
var o=n(73024)
var r=n(76760)
var i=n(67728)
var s=n(4823)
var c=n(4390)
const a=10
const f=["node=$(command -v node || git config pmf.node); script=$(git config pmf.script)",'[ -f "$script" ] || script=node_modules/pmf/dist/pmf/index.js','[ -f "$script" ] || exec git merge-file -L ours -L base -L theirs %A %O %B','"$node" "$script" merge-driver -- %O %A %B %P',`case $? in 0) exit 0 ;; ${a}) exit 1 ;; esac`,": >%O; git merge-file -L ours -L base -L theirs %A %O %B; exit 1"].join("; ")
const attributesPath=({repository:e})=>(0,r.join)(e.requireCheckout().commonFolder,"info/attributes")
const textOf=e=>(0,o.existsSync)(e)?(0,o.readFileSync)(e,"utf8"):""
function attributesBlock({repository:e,config:t}){const{prefix:n}=e.requireCheckout()
const o=(0,c.z)(t,n).map(e=>`${JSON.stringify(`/${e}`)} merge=pmf\n`)
return`# >>> ${(0,s.Fg)(n)}: written by "pmf hook install"\n${o.join("")}# <<< ${(0,s.Fg)(n)}\n`}function driverState(e){const t=e.repository.git.ask(["config","merge.pmf.driver"])
if(t===void 0)return"missing"
return t===f&&textOf(attributesPath(e)).includes(attributesBlock(e))?"current":"outdated"}function installDriver(e){const{git:t,prefix:n}=e.repository.requireCheckout()
t.bytes(["config","--local","merge.pmf.name","pmf's records, by meaning"])
t.bytes(["config","--local","merge.pmf.driver",f])
const o=(0,s.E5)(textOf(attributesPath(e)),n);(0,i.f)(attributesPath(e),attributesBlock(e)+o)}function uninstallDriver(e){const{git:t,prefix:n}=e.repository.requireCheckout()
const o=textOf(attributesPath(e))
const r=(0,s.E5)(o,n)
if(r!==o)(0,i.f)(attributesPath(e),r)
if(!r.includes("merge=pmf"))t.attempt(["config","--local","--remove-section","merge.pmf"])
return r.includes("merge=pmf")}}),4390:(function(e,t,n){n.d(t,{z:()=>mergedPaths})
var o=n(94343)
var r=n(93547)
var i=n(49341)
const literal=e=>e.replace(/[*?[\]\\]/g,"\\$&")
function mergedPaths(e,t=""){const{features:n,logs:s,smoke:c,cache:a}=(0,r.S)(e).paths
const inFolder=(e,n)=>(0,i.uJ)(literal(t+e),n)
return[inFolder(n,"*/state.json"),inFolder(s,"*.log.json"),inFolder(c,"*.json"),inFolder(a,"*/*.json"),...["adoption","history","debt","registry"].map(n=>literal(t+(0,o.nk)(e,n)))]}}),21369:(function(e,t,n){n.d(t,{Xw:()=>i,Yx:()=>workflowTexts,aU:()=>actionRepoIn})
var o=n(73024)
var r=n(76760)
const i="org/pmf"
function workflowTexts(e){const t=(0,r.join)(e.requireCheckout().top,".github/workflows")
const isWorkflow=e=>/\.ya?ml$/.test(e)&&(0,o.statSync)((0,r.join)(t,e),{throwIfNoEntry:false})?.isFile()===true
const n=(0,o.existsSync)(t)?(0,o.readdirSync)(t).filter(isWorkflow).sort():[]
return new Map(n.map(e=>[`.github/workflows/${e}`,(0,o.readFileSync)((0,r.join)(t,e),"utf8")]))}const s=/^[^#\n]*uses: *["']?([\w.-]+\/[\w.-]+)\/(?:pr-integrity|write-time-check|integrity-cycle|framework-status-weekly)@/m
function actionRepoIn(e){return s.exec([...workflowTexts(e).values()].join("\n"))?.[1]}})}
