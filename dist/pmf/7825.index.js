"use strict"
exports.id=7825
exports.ids=[7825]
exports.modules={90832:(function(e,t,n){n.d(t,{Q2:()=>printJson,Vg:()=>remark,nI:()=>paint,tj:()=>printLines,tp:()=>table,wV:()=>printData,yy:()=>print})
var r=n(7066)
var o=n(21313)
var i=n(57336)
var s=n.n(i)
function paint(){const{NO_COLOR:e,FORCE_COLOR:t,TERM:n}=process.env
const o=t?t!=="0":(0,r.isatty)(1)&&n!=="dumb"
return s().createColors(o&&!e)}function print(e){process.stdout.write(e)}function printLines(e){print(e.map(e=>`${(0,o.pj)(e)}\n`).join(""))}function printJson(e){print((0,o.Pq)(e))}function printData(e,t,n){if(e.json)printJson(t)
else printLines(n)}function remark(e){process.stderr.write(`${(0,o.pj)(e)}\n`)}function table(e){const t=[]
for(const n of e)n.forEach((e,n)=>t[n]=Math.max(t[n]??0,e.length))
return e.map(e=>e.map((e,n)=>e.padEnd(t[n]??0)).join("  ").trimEnd())}}),94343:(function(e,t,n){n.d(t,{BQ:()=>statePath,KQ:()=>sharedPaths,Q2:()=>logPath,Rw:()=>studyPath,cu:()=>s,di:()=>recordFolders,nk:()=>sharedPath})
var r=n(49341)
var o=n(93547)
const i={adoption:"measurement-adoption.json",history:"measurement-adoption-history.json",debt:"documentation-debt.json",registry:"feature-registry.json",routing:"skill-routing.json",manifest:"framework-manifest.json",changeLog:"change-log.json",monitoring:"case-study-monitoring.json"}
const s=".claude/active-feature"
function sharedPath(e,t){return(0,r.uJ)((0,o.S)(e).paths.shared,i[t])}function sharedPaths(e){return Object.values(i).map(t=>(0,r.uJ)((0,o.S)(e).paths.shared,t))}function statePath(e,t){return(0,r.uJ)((0,o.S)(e).paths.features,t,"state.json")}function logPath(e,t){return(0,r.uJ)((0,o.S)(e).paths.logs,`${t}.log.json`)}function studyPath(e,t){return(0,r.uJ)((0,o.S)(e).paths.studies,`${t}-case-study.md`)}function recordFolders(e){const{features:t,logs:n}=(0,o.S)(e).paths
return[t,n]}}),95737:(function(e,t,n){n.d(t,{d:()=>o,o:()=>r})
const r=["error","warning","advisory"]
const o=["error","warning","never"]}),82961:(function(e,t,n){n.d(t,{i:()=>spanAt})
function lastStartingBy(e,t){let[n,r]=[-1,e.length]
while(r-n>1){const o=n+r>>1
if((e[o]?.start??1/0)<=t)n=o
else r=o}return n}function spanAt(e,t){const n=e[lastStartingBy(e,t)]
return n&&t<n.end?n:void 0}}),17862:(function(e,t,n){n.d(t,{h:()=>parseYaml})
var r=n(33243)
var o=n(875)
var i=n(59668)
var s=n(41825)
var a=n(82961)
const c=r.OU.withTags(r.LJ,r.TX)
const f=50
const u="a no-break space (U+00A0) stands where an ordinary space is needed"
function parseYaml(e,t=false,n=0){const failed=(e,t=0)=>({value:void 0,error:{reason:e,offset:t},offsetOf:()=>0})
if(e.length>s.ou*2**20)return failed(`it is larger than the limit of ${s.ou} MiB for YAML`)
let o
try{o=(0,r.gh)(e,{schema:c,json:t,maxDepth:s.M1})}catch(o){if(!(o instanceof r.tB))throw o
const i=n<f?withLineRejoined(e,o):void 0
const s=i===void 0?void 0:parseYaml(i,t,n+1)
if(s&&!s.error)return s
if(e.trimStart().startsWith("```"))return failed("it is wrapped in a Markdown code fence")
const[a]=noBreakSpacesIn(e)
return a===void 0?failed(o.reason,o.mark?.position):failed(u,a)}const i=e.includes("\xa0")?misleadingSpaceIn(e):void 0
if(i!==void 0)return failed(u,i)
const[a,...l]=o
if(l.some(e=>e!==null))return failed("more than one document")
if(e.includes("*")&&expandsTooFar(a))return failed(`its aliases expand past the limit of ${s.Mp} values`)
return{value:a,offsetOf:yamlOffsets(e)}}function withLineRejoined(e,{reason:t,mark:n}){const r=t==="deficient indentation"&&n?e.lastIndexOf("\n",n.position-1):-1
const o=/[[{,]\s*$/.test(e.slice(Math.max(r-80,0),r))||/^\s*[\]}]/.test(e.slice(r))
if(r<0||!o)return
return`${e.slice(0,r).replace(/\r$/," ")} ${e.slice(r+1)}`}function noBreakSpacesIn(e){return[...e.matchAll(/^[ -]*(?:\w[\w-]*:?)?\xa0(?<=(?:^|[ :-])\xa0|\xa0(?=:))|\xa0(?=# )/gm)].map(({index:e,0:t})=>e+t.length-1)}function misleadingSpaceIn(e){const t=(0,r.PH)(e,{maxDepth:s.M1}).flatMap(e=>e.type===r.hy.SCALAR&&e.style!==r.jK.PLAIN?{start:e.valueStart,end:e.valueEnd}:[])
return noBreakSpacesIn(e).find(e=>!(0,a.i)(t,e))}function yamlOffsets(e){const t=(0,o.RZ)(()=>outlineOf(e))
return e=>(0,i.r9)(t(),e).offset}function expandsTooFar(e){const t=new Map
const sizeOf=(e,n)=>{if(typeof e==="string")return 1+e.length/32
if(typeof e!=="object"||e===null)return 1
let r=n>s.M1?1/0:t.get(e)
if(r===void 0){t.set(e,1/0)
r=Object.values(e).reduce((e,t)=>e+sizeOf(t,n+1),1)
t.set(e,r)}return r}
return sizeOf(e,0)>s.Mp}function outlineOf(e){const t={node:{offset:0,children:new Map},isMapping:false}
const n=[t]
const add=(e,r="")=>{const o=n.at(-1)??t
const i={offset:o.key?.offset??Math.max(e,0),children:new Map}
if(o.isMapping&&!o.key)o.key={name:r,offset:e}
else{o.node.children.set(o.key?.name??String(o.node.children.size),i)
o.key=void 0}return i}
for(const t of(0,r.PH)(e,{maxDepth:s.M1}))if(t.type===r.hy.SCALAR)add(t.valueStart,e.slice(t.valueStart,t.valueEnd))
else if(t.type===r.hy.ALIAS)add(t.anchorStart)
else if(t.type===r.hy.POP)n.pop()
else if(t.type!==r.hy.DOCUMENT)n.push({node:add(t.start),isMapping:t.type===r.hy.MAPPING})
return(0,i.r9)(t.node,[0])}}),80803:(function(e,t,n){n.d(t,{a:()=>writeCache,x:()=>readCache})
var r=n(73024)
var o=n(76760)
function readCache(e,t){try{return e===void 0?void 0:t.safeParse(JSON.parse((0,r.readFileSync)(e,"utf8"))).data}catch{return}}function writeCache(e,t){if(e===void 0)return
try{const n=`${e}.${process.pid}`;(0,r.mkdirSync)((0,o.dirname)(e),{recursive:true});(0,r.writeFileSync)(n,JSON.stringify(t),{flag:"wx"});(0,r.renameSync)(n,e)}catch{}}}),67728:(function(e,t,n){n.d(t,{f:()=>writeWhole,n:()=>writeThrough})
var r=n(73024)
var o=n(76760)
var i=n(30238)
var s=n.n(i)
function writeWhole(e,t,n){(0,r.mkdirSync)((0,o.dirname)(e),{recursive:true})
s().sync(e,t,{mode:n})}function writeThrough(e,t,n){const i=(0,r.statSync)(t,{throwIfNoEntry:false})
const a=(0,o.join)(e,String(process.pid));(0,r.mkdirSync)((0,o.dirname)(t),{recursive:true})
try{(0,r.mkdirSync)(e,{recursive:true})
s().sync(a,n,i&&{mode:i.mode,chown:{uid:i.uid,gid:i.gid}});(0,r.renameSync)(a,i?(0,r.realpathSync)(t):t)}catch{if((0,r.existsSync)(a))(0,r.rmSync)(a)
writeWhole(t,n)}}}),66895:(function(e,t,n){n.d(t,{Fo:()=>requireCommit,fE:()=>isShallow,fY:()=>parentsOf,fe:()=>findMergeBase,fq:()=>findCommit,jh:()=>isCommitId,m_:()=>shortId,nh:()=>requireMergeBase,oD:()=>absentObjects})
var r=n(49438)
var o=n(84040)
var i=n(88372)
function isCommitId(e){return/^(?:[0-9a-f]{40}|[0-9a-f]{64})$/.test(e)}function shortId(e){return e.slice(0,8)}function findCommit(e,t,n){return e.ask(["rev-parse","--verify","--quiet","--end-of-options",`${t}^{commit}`],n)}function requireCommit(e,t){const n=findCommit(e,t)
if(n===void 0||!isCommitId(n)){e.bytes(["rev-parse","--git-dir"])
throw new r.yo(`${(0,o.hD)(t)} names no commit in this repository. Check its spelling, or fetch it first.`)}return n}function parentsOf(e,t){const[n=""]=e.bytes(["cat-file","commit",t]).toString().split("\n\n",1)
return[...n.matchAll(/^parent (\w+)$/gm)].flatMap(e=>e[1]??[])}function findMergeBase(e,t,n){return e.ask(["merge-base","--end-of-options",t,n])}function requireMergeBase(e,t,n){const i=findMergeBase(e,t,n)
if(i!==void 0)return i
for(const r of[t,n])requireCommit(e,r)
const s=isShallow(e)?"This clone is shallow: run git fetch --unshallow.":"Name a base from the same history."
throw new r.yo(`${(0,o.hD)(t)} and ${(0,o.hD)(n)} have no merge base. ${s}`)}function isShallow(e){return e.ask(["rev-parse","--is-shallow-repository"])==="true"}function absentObjects(e,t){const n=e.bytes(["cat-file","--batch-check","--buffer"],{input:(0,i.tv)(t),env:i.ZZ})
return new Set([...n.toString().matchAll(/^(\w+) missing$/gm)].flatMap(e=>e[1]??[]))}}),57709:(function(e,t,n){n.d(t,{BB:()=>c,EI:()=>installDriver,SU:()=>driverState,lP:()=>uninstallDriver})
var r=n(67728)
var o=n(73024)
var i=n(76760)
var s=n(94341)
var a=n(4390)
const c=10
const f=["node=$(command -v node || git config pmf.node); script=$(git config pmf.script)",'[ -f "$script" ] || script=node_modules/pmf/dist/pmf/index.js','[ -f "$script" ] || exec git merge-file -L ours -L base -L theirs %A %O %B','"$node" "$script" merge-driver -- %O %A %B %P',`case $? in 0) exit 0 ;; ${c}) exit 1 ;; esac`,": >%O; git merge-file -L ours -L base -L theirs %A %O %B; exit 1"].join("; ")
const attributesPath=({repository:e})=>(0,i.join)(e.requireCheckout().commonFolder,"info/attributes")
const textOf=e=>(0,o.existsSync)(e)?(0,o.readFileSync)(e,"utf8"):""
function attributesBlock({repository:e,config:t}){const{prefix:n}=e.requireCheckout()
const r=(0,a.z)(t,n).map(e=>`${JSON.stringify(`/${e}`)} merge=pmf\n`)
return`# >>> ${(0,s.Fg)(n)}: written by "pmf hook install"\n${r.join("")}# <<< ${(0,s.Fg)(n)}\n`}function driverState(e){const t=e.repository.git.ask(["config","merge.pmf.driver"])
if(t===void 0)return"missing"
return t===f&&textOf(attributesPath(e)).includes(attributesBlock(e))?"current":"outdated"}function installDriver(e){const{git:t,prefix:n}=e.repository.requireCheckout()
t.bytes(["config","--local","merge.pmf.name","pmf's records, by meaning"])
t.bytes(["config","--local","merge.pmf.driver",f])
const o=(0,s.E5)(textOf(attributesPath(e)),n);(0,r.f)(attributesPath(e),attributesBlock(e)+o)}function uninstallDriver(e){const{git:t,prefix:n}=e.repository.requireCheckout()
const o=textOf(attributesPath(e))
const i=(0,s.E5)(o,n)
if(i!==o)(0,r.f)(attributesPath(e),i)
if(!i.includes("merge=pmf"))t.attempt(["config","--local","--remove-section","merge.pmf"])
return i.includes("merge=pmf")}}),4390:(function(e,t,n){n.d(t,{z:()=>mergedPaths})
var r=n(94343)
var o=n(93547)
var i=n(49341)
const literal=e=>e.replace(/[*?[\]\\]/g,"\\$&")
function mergedPaths(e,t=""){const{features:n,logs:s,smoke:a,cache:c}=(0,o.S)(e).paths
const inFolder=(e,n)=>(0,i.uJ)(literal(t+e),n)
return[inFolder(n,"*/state.json"),inFolder(s,"*.log.json"),inFolder(a,"*.json"),inFolder(c,"*/*.json"),...["adoption","history","debt","registry","changeLog","monitoring"].map(n=>literal(t+(0,r.nk)(e,n)))]}}),94341:(function(e,t,n){n.d(t,{Av:()=>c,CO:()=>s,E5:()=>withoutBlock,EI:()=>isShellScript,Fg:()=>markOf,N8:()=>a,hL:()=>blockState,su:()=>withBlock})
var r=n(36188)
var o=n(84040)
var i=n(19363)
const s="pre-commit.before-pmf"
const a="#!/bin/sh\n"
const c=`${a}earlier="$(dirname "$0")/${s}"\nif [ -x "$earlier" ]; then exec "$earlier" "$@"; fi\n`
const withPlainEnds=e=>e.replaceAll("\r\n","\n")
const markOf=e=>`pmf ${JSON.stringify(e||".")}`
const f="  git config --local pmf.script >/dev/null || exit 0\n"
function block({prefix:e,installation:t,actionRepo:n=i.Xw,isGuarded:o}){const[s,a]=t?[t.node,t.script].map(r.ZL):["$(git config pmf.node || :)","$(git config pmf.script || :)"]
return`# >>> ${markOf(e)}: written by "pmf hook install", removed by "pmf hook uninstall"\n(\n${o?f:""}  folder=${(0,r.ZL)(`./${e}`)}\n  node=${s??""}\n  script=${a??""}\n  source=${(0,r.ZL)(`git+https://github.com/${n}.git`)}\n  if [ ! -d "$folder" ]; then\n    if git cat-file -e "HEAD:$folder" 2>/dev/null; then\n      echo "pmf: $folder is not here, so it is not checked. If it has moved, run pmf hook install there." >&2\n    fi\n    exit 0\n  fi\n  # A desktop client may have no node on its PATH.\n  command -v node >/dev/null || PATH="$PATH:\${node%/*}"\n  if ! command -v node >/dev/null; then\n    echo 'pmf: the commit hook cannot find node. Run "pmf hook install" again in a terminal.' >&2\n    exit 2\n  fi\n  for pmf in "\${folder}node_modules/.bin/pmf" node_modules/.bin/pmf; do\n    if [ -x "$pmf" ]; then exec "$pmf" -C "$folder" check --staged; fi\n  done\n  if [ -f "$script" ]; then exec node "$script" -C "$folder" check --staged; fi\n  if command -v pmf >/dev/null; then exec pmf -C "$folder" check --staged; fi\n  echo "pmf: the commit hook cannot find pmf. Run this, or commit with --no-verify:" >&2\n  echo "  npm install --global --install-links $source && pmf hook install" >&2\n  echo "pmf: to do without pmf, delete the lines from '# >>> pmf' to '# <<< pmf' in $0." >&2\n  exit 2\n) || exit $?\n# <<< ${markOf(e)}\n`}function withoutBlock(e,t){const n=(0,o.Nt)(markOf(t))
return e.replace(new RegExp(`^# >>> ${n}:[^]*?^# <<< ${n}\\r?\\n?`,"m"),"")}function withBlock(e,t){const n=block(t)
return withPlainEnds(e).includes(n)?e:withoutBlock(e,t.prefix).replace(/^(?:(#!.*)\r?\n?)?/,(e,t)=>t===void 0?n:`${t}\n${n}`)}function isShellScript(e){return/^#!.*\b(?:ba|da|z|k)?sh(?:[ \t].*)?\n/.test(e)&&!e.includes("\ufffd")}function blockState(e,t,n){if(withoutBlock(e,t)===e)return"missing"
const withoutPaths=e=>withPlainEnds(e).replace(/^ {2}(?:node|script|source)=.*$/gm,"")
return withoutPaths(e).includes(withoutPaths(block({prefix:t,isGuarded:n})))?"current":"outdated"}}),19363:(function(e,t,n){n.d(t,{Xw:()=>i,Yx:()=>workflowTexts,aU:()=>actionRepoIn})
var r=n(73024)
var o=n(76760)
const i="org/pmf"
function workflowTexts(e){const t=(0,o.join)(e.requireCheckout().top,".github/workflows")
const isWorkflow=e=>/\.ya?ml$/.test(e)&&(0,r.statSync)((0,o.join)(t,e),{throwIfNoEntry:false})?.isFile()===true
const n=(0,r.existsSync)(t)?(0,r.readdirSync)(t).filter(isWorkflow).sort():[]
return new Map(n.map(e=>[`.github/workflows/${e}`,(0,r.readFileSync)((0,o.join)(t,e),"utf8")]))}const s=/^[^#\n]*uses: *["']?([\w.-]+\/[\w.-]+)\/(?:pr-integrity|write-time-check|integrity-cycle|framework-status-weekly)@/m
function actionRepoIn(e){return s.exec([...workflowTexts(e).values()].join("\n"))?.[1]}})}
