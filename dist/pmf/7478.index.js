"use strict"
exports.id=7478
exports.ids=[7478]
exports.modules={57495:(function(e,t,n){n.r(t)
n.d(t,{register:()=>register})
var r=n(73024)
var o=n(67728)
var s=n(18019)
var i=n(57709)
var a=n(88372)
var c=n(33867)
function withLatestCommon(e,t,n,r){if(n===void 0)return r
const contentOf=t=>{const{ok:n,stdout:r}=e.attempt(["cat-file","blob",t],{env:a.ZZ})
return n?r:void 0}
const idsOn=(n,r)=>(0,c.N0)(e,["-m",n,`^${r}`],[t]).flatMap(({files:e})=>e[0]?.to??[])
const o=new Set(idsOn(n,"HEAD"))
const s=idsOn("HEAD",n).find(e=>o.has(e))
const i=s===void 0?void 0:contentOf(s)
const areSides=()=>contentOf(`HEAD:./${t}`)?.equals(r.ours)===true&&contentOf(`${n}:./${t}`)?.equals(r.theirs)===true
return i&&areSides()?{...r,base:i}:r}function mergedCommitIn(e){const[t,...n]=Object.keys(e).flatMap(e=>/^GITHEAD_([0-9a-f]+)$/.exec(e)?.[1]??[])
return n.length===0?t:void 0}var l=n(48161)
var f=n(76760)
var m=n(91796)
var u=n(84040)
var d=n(17960)
function withMarkers(e,t,n){const o=(0,r.mkdtempSync)((0,f.join)((0,l.tmpdir)(),"pmf-merge-"))
try{const s=["ours","base","theirs"].map(e=>{(0,r.writeFileSync)((0,f.join)(o,e),(0,m.D4)(t[e]).text)
return(0,f.join)(o,e)})
const i=["ours","base","theirs"].flatMap(e=>["-L",`${e}${n}`])
const{stdout:a}=e.attempt(["-c","merge.conflictStyle=merge","merge-file","-p",...i,...s])
return a.length>0?(0,m.lF)({text:a.toString(),encoding:(0,m.D4)(t.ours).encoding}):t.ours}finally{(0,r.rmSync)(o,{recursive:true,force:true})}}function mergeFile(e,t,n,r){const o=(0,d.P)(t,n,r)
if(o.outcome==="merged")return{bytes:o.bytes,isClean:true,remarks:o.notes.map(e=>`${t}: task ${e}.`)}
if(o.outcome==="unreadable")return{bytes:withMarkers(e,{...n,base:Buffer.alloc(0)},""),isClean:false,remarks:[`${t} cannot be merged: ${o.why}. Both sides are between its conflict markers.`]}
const s=(0,u.KE)(o.fields,"and")
return{bytes:withMarkers(e,o.versions,`: ${(0,u.$Q)(s,100).replace(/\s/g," ")}`),isClean:false,remarks:[`${t}: the sides disagree on ${s}. All else is merged. Settle that with pmf resolve --ours or --theirs, or choose between the markers and git add it.`]}}var p=n(14909)
var h=n(94343)
var g=n(54973)
var v=n(33506)
var $=n(49341)
var b=n(37319)
var k=n(63856)
var y=n(87184)
var w=n(78128)
var S=n(95388)
var x=n(60940)
var C=n(4390)
const M=/^<{7}(?: .*)?\n([^]*?)(?:^\|{7}(?: .*)?\n([^]*?))?^={7}\n([^]*?)^>{7}(?: .*)?(?:\n|$(?![^]))/gm
const B=Buffer.alloc(0)
function versionsInMarkers(e){const side=t=>Buffer.from(e.replace(M,(...e)=>String(e[t])))
const t=[...e.matchAll(M)].every(e=>e[2]!==void 0)
return{ours:side(1),base:t?side(2):B,theirs:side(3)}}function unmergedIn(e,t){const n=(0,w.$z)(e.records(["ls-files","--unmerged","-z"]),e=>e.slice(e.indexOf("\t")+1))
const stagesOf=t=>{const[n,r,o]=["1","2","3"].map(n=>{const r=t.map(e=>e.split(/[ \t]/)).find(e=>e[2]===n)?.[1]
return r===void 0?void 0:e.bytes(["cat-file","blob",r])})
return{base:n,ours:r,theirs:o}}
return new Map([...n].flatMap(([e,n])=>t(e)?[[e,stagesOf(n)]]:[]))}function renamedRecord(e,t,{head:n,merged:r,squashed:o,picked:s}){const{config:i,repository:a}=e
const c=t===(0,h.Q2)(i,(0,p["in"])(t))
const l=c?(0,p["in"])(t):(0,$.Vb)((0,$.yS)(t))
const f=c?h.Q2:h.BQ
if(f(i,l)!==t)return
const m=[n,...r,o,s].flatMap(e=>e??[])
const u=(0,x.Tl)(a.git,m.map(e=>({commit:e,path:(0,h.BQ)(i,l)}))).find(Boolean)
const d=(0,g.V)(l,u,e.features().filter(({subject:e})=>e!==l))
return d===void 0?void 0:e.read(f(i,d))}function resolveConflicts(e,t){const{repository:n,config:r}=e
const{git:o,gitFolder:s}=n.requireCheckout()
const i=(0,v.k)((0,C.z)(r))
const write=(e,r)=>{const{bytes:s,isClean:i,remarks:a}=mergeFile(o,e,r,t);(0,y.o)(n,new Map([[e,s]]))
if(i)o.bytes(["add","--",(0,c.eu)(e)])
return{path:e,resolved:i,remarks:a}}
const leave=(e,t)=>({path:e,resolved:false,remarks:[`${e} ${t}.`]})
const followRename=(n,{base:r=B,ours:s,theirs:i},a)=>{const remove=()=>o.bytes(["rm","--quiet","--force","--",(0,c.eu)(n)])
if(!s&&!i){remove()
return{path:n,resolved:true,remarks:["Neither side has it under that name any more."]}}const l=renamedRecord(e,n,a)
if(!l)return leave(n,"was removed or moved on one side. Keep it with git add, or let it go with git rm")
const f={base:r,ours:s??l.bytes,theirs:i??l.bytes}
if(!mergeFile(o,l.path,f,t).isClean)return leave(n,`is ${l.path} on one side, and the two disagree. Choose with pmf resolve --ours or --theirs`)
const{remarks:m}=write(l.path,f)
remove()
return{path:n,resolved:true,remarks:[`It is part of ${l.path} now, since one side has renamed the feature.`,...m]}}
return(0,k.k)(n,()=>{const t=(0,S.z)(o,s)
const n=unmergedIn(o,i)
const r=o.attempt(["grep","-l","-z","-E","^<{7}( |\r?$)","--","*.json"]).stdout.toString().split("\0")
const isOneSided=e=>n.has(e)&&!(n.get(e)?.ours&&n.get(e)?.theirs)
const a=(0,w.Am)([...n.keys(),...r]).filter(e=>e!==""&&i(e))
return a.sort((e,t)=>Number(isOneSided(e))-Number(isOneSided(t))).map(s=>{const[i,a]=[n.get(s),e.read(s)]
if(!i)return write(s,versionsInMarkers(a?.text??""))
const{base:c=B,ours:l,theirs:f}=i
if(!l||!f)return followRename(s,i,t)
const m=withLatestCommon(o,s,t.merged[0]??t.squashed,{base:c,ours:l,theirs:f})
const isAsGitLeftIt=()=>[l,mergeFile(o,s,m).bytes].some(e=>new b.sC(s,e).text===a?.text)
return r.includes(s)||isAsGitLeftIt()?write(s,m):leave(s,"has been edited since the conflict, and was left as it is. Stage it with git add, or start again with git checkout --merge")})})}var j=n(71)
var A=n(48179)
var E=n(11428)
var I=n(20485)
var D=n(90832)
function register(e,t){e.command("resolve").description("merge the states, logs and ledgers that are in conflict, and stage them").addOption(new A.c$("--ours","take our value of each field in dispute, and merge all else").conflicts("theirs")).option("--theirs","take their value of it").addOption((0,E.Ec)()).addOption((0,E.KJ)()).action(e=>(0,I.$)(t,e,async t=>{const n=await resolveConflicts(t,e.ours?"ours":e.theirs?"theirs":void 0)
const r=n.flatMap(({path:e,resolved:t,remarks:n})=>[...t?[`Merged ${e}.`]:[],...n]);(0,D.wV)(e,{files:n},n.length>0?r:["No record is in conflict."])
if(n.some(({resolved:e})=>!e))process.exitCode=1}))
e.command("merge-driver",{hidden:true}).description("what git runs to merge one record").argument("<base>").argument("<ours>").argument("<theirs>").argument("<path>").action((e,t,n,a)=>{const c=new s.T(".")
const l=(0,j.$c)({base:e,ours:t,theirs:n},e=>(0,r.readFileSync)(e))
const f=mergeFile(c,a,withLatestCommon(c,a,mergedCommitIn(process.env),l));(0,o.f)(t,f.bytes)
for(const e of f.remarks)(0,D.Vg)(`pmf: ${e}`)
process.exitCode=f.isClean?0:i.BB})}}),33506:(function(e,t,n){n.d(t,{k:()=>pathMatcher})
var r=n(98016)
var o=n.n(r)
var s=n(49341)
function pathMatcher(e){const t=e.map(e=>(0,s.ON)(e)??e)
const n=t.filter(e=>/[*?[{]/.test(e))
const r=n.length>0?o()(n,{dot:true,noextglob:true}):void 0
const i=new Set(t)
const isListed=e=>i.has(e)||e!==""&&isListed((0,s.yS)(e))
return e=>isListed(e)||r?.(e)===true}}),95388:(function(e,t,n){n.d(t,{Z:()=>startOperationOf,z:()=>operationOf})
var r=n(73024)
var o=n(76760)
var s=n(66895)
const i=["HEAD","CHERRY_PICK_HEAD","REBASE_HEAD","REVERT_HEAD"]
const a=["cat-file","--batch-check=%(objectname)"]
const c={input:i.map(e=>`${e}\n`).join("")}
function operationIn(e,t){const[n,i,a,c]=e.toString().split("\n").map(e=>(0,s.jh)(e)?e:void 0)
const textOf=e=>(0,r.existsSync)((0,o.join)(t,e))?(0,r.readFileSync)((0,o.join)(t,e),"utf8"):""
const l=["rebase-merge","rebase-apply"].some(e=>(0,r.existsSync)((0,o.join)(t,e)))
const f=(0,r.existsSync)((0,o.join)(t,"rebase-merge/amend"))
return{head:n,merged:textOf("MERGE_HEAD").split("\n").filter(s.jh),squashed:/^commit (\w+)$/m.exec(textOf("SQUASH_MSG"))?.[1],picked:i??(l&&!f?a:void 0),edited:f?a:void 0,reverted:c}}const operationOf=(e,t)=>operationIn(e.bytes(a,c),t)
const startOperationOf=async(e,t)=>operationIn(await e.startBytes(a,c),t)}),60940:(function(e,t,n){n.d(t,{BZ:()=>renamesIn,Ec:()=>removalsSince,Sy:()=>blame,Tl:()=>filesAt,iy:()=>uncommittedRemoval})
var r=n(41825)
var o=n(49341)
var s=n(37319)
var i=n(78128)
var a=n(50389)
var c=n(88372)
var l=n(66895)
const f=["-z","--name-only","--relative","--no-renames","--diff-filter=D"]
const m=400
const u=200
async function removalsSince(e,t,n){const r=t===void 0?n:`${t}...${n}`
const o=["log",...f,"--no-follow","--left-right","--format=/%m %H %ct %cs %P",r,"--"]
const{ok:s,stdout:i}=await e.start(o,{env:c.ZZ})
if(!s)return
const[a,l]=[[],new Set]
let m=[]
for(const e of i.toString().split("\0"))if(e.startsWith("/")){const[t,n="",r,o="",s=""]=e.split(" ")
m=[]
if(t==="/<")l.add(n)
else a.push({commit:{id:n,day:o,time:Number(r)},parent:s,paths:m})}else if(e)m.push(m.length===0?e.slice("\n".length):e)
return{added:a,dropped:l}}async function uncommittedRemoval(e,t){const{stdout:n}=await e.start(["diff-index",...f,t,"--"],{env:c.ZZ})
return{parent:t,paths:n.toString().split("\0").filter(Boolean)}}function renamesIn(e,t){const n=["-r","-z","--relative","--name-status","--diff-filter=R","--no-rename-empty"]
const find=r=>e.attempt(["diff-tree","--stdin",...n,r,`-l${m}`],{input:(0,c.tv)(t),env:c.ZZ})
const r=find("-M70%")
const{ok:o,stdout:s}=r.ok?r:find("-M100%")
if(!o)return
const i=new Map(t.map(e=>[e,[]]))
const a=s.toString().split("\0").reverse()
let l
for(let e;e=a.pop();)if(e.startsWith("R"))l?.push([a.pop()??"",a.pop()??""])
else l=i.get(e)
return i}function filesAt(e,t){const nameAt=(e,t)=>`${e}:./${t}`
const n=(0,i.Am)(t.flatMap(({commit:e,path:t})=>[nameAt(e,t),nameAt(e,(0,o.yS)(t))]))
const l=n.filter(e=>!e.includes("\n"))
const{ok:f,stdout:m}=e.attempt(["cat-file","--batch","--buffer"],{input:(0,c.tv)(l),env:c.ZZ})
const u=new Map((f?(0,a.Q)(m):[]).map((e,t)=>[l[t],e]))
return t.map(({commit:e,path:t})=>{const n=u.get(nameAt(e,t))
if(n&&n.bytes.length<=r.gZ)return new s.sC(t,n.bytes,n.id)
const i=u.get(nameAt(e,(0,o.yS)(t)))?.bytes.includes(` ${(0,o.Vb)(t)}\0`)
return!f||i?s.sC.unreadable(t,"is not in this clone"):void 0})}function blame(e,t,n,r){const o=`-L${Math.min(...r)},${Math.max(...r)}`
const s=r.length>u?[o]:r.map(e=>`-L${e},${e}`)
const i=["--porcelain","--no-textconv","--no-ignore-revs-file",...s]
const{stdout:a}=e.attempt(["blame",...i,...t?[t]:[],"--",n],{env:c.ZZ})
return a.toString().split("\n").flatMap(e=>{const[t="",,n]=e.split(" ")
return(0,l.jh)(t)&&t!=="0".repeat(t.length)?[[Number(n),t]]:[]})}}),66895:(function(e,t,n){n.d(t,{Fo:()=>requireCommit,fE:()=>isShallow,fY:()=>parentsOf,fe:()=>findMergeBase,fq:()=>findCommit,jh:()=>isCommitId,m_:()=>shortId,nh:()=>requireMergeBase,oD:()=>absentObjects})
var r=n(49438)
var o=n(84040)
var s=n(88372)
function isCommitId(e){return/^(?:[0-9a-f]{40}|[0-9a-f]{64})$/.test(e)}function shortId(e){return e.slice(0,8)}function findCommit(e,t,n){return e.ask(["rev-parse","--verify","--quiet","--end-of-options",`${t}^{commit}`],n)}function requireCommit(e,t){const n=findCommit(e,t)
if(n===void 0||!isCommitId(n)){e.bytes(["rev-parse","--git-dir"])
throw new r.yo(`${(0,o.hD)(t)} names no commit in this repository. Check its spelling, or fetch it first.`)}return n}function parentsOf(e,t){const[n=""]=e.bytes(["cat-file","commit",t]).toString().split("\n\n",1)
return[...n.matchAll(/^parent (\w+)$/gm)].flatMap(e=>e[1]??[])}function findMergeBase(e,t,n){return e.ask(["merge-base","--end-of-options",t,n])}function requireMergeBase(e,t,n){const s=findMergeBase(e,t,n)
if(s!==void 0)return s
for(const r of[t,n])requireCommit(e,r)
const i=isShallow(e)?"This clone is shallow: run git fetch --unshallow.":"Name a base from the same history."
throw new r.yo(`${(0,o.hD)(t)} and ${(0,o.hD)(n)} have no merge base. ${i}`)}function isShallow(e){return e.ask(["rev-parse","--is-shallow-repository"])==="true"}function absentObjects(e,t){const n=e.bytes(["cat-file","--batch-check","--buffer"],{input:(0,s.tv)(t),env:s.ZZ})
return new Set([...n.toString().matchAll(/^(\w+) missing$/gm)].flatMap(e=>e[1]??[]))}}),4823:(function(e,t,n){n.d(t,{Av:()=>a,CO:()=>s,E5:()=>withoutBlock,EI:()=>isShellScript,Fg:()=>markOf,N8:()=>i,hL:()=>blockState,su:()=>withBlock})
var r=n(84040)
var o=n(21369)
const s="pre-commit.before-pmf"
const i="#!/bin/sh\n"
const a=`${i}earlier="$(dirname "$0")/${s}"\nif [ -x "$earlier" ]; then exec "$earlier" "$@"; fi\n`
const shellQuote=e=>`'${e.replaceAll("'","'\\''")}'`
const withPlainEnds=e=>e.replaceAll("\r\n","\n")
const markOf=e=>`pmf ${JSON.stringify(e||".")}`
const c="  git config --local pmf.script >/dev/null || exit 0\n"
function block({prefix:e,installation:t,actionRepo:n=o.Xw,isGuarded:r}){const[s,i]=t?[t.node,t.script].map(shellQuote):["$(git config pmf.node || :)","$(git config pmf.script || :)"]
return`# >>> ${markOf(e)}: written by "pmf hook install", removed by "pmf hook uninstall"\n(\n${r?c:""}  folder=${shellQuote(`./${e}`)}\n  node=${s??""}\n  script=${i??""}\n  source=${shellQuote(`git+https://github.com/${n}.git`)}\n  if [ ! -d "$folder" ]; then\n    if git cat-file -e "HEAD:$folder" 2>/dev/null; then\n      echo "pmf: $folder is not here, so it is not checked. If it has moved, run pmf hook install there." >&2\n    fi\n    exit 0\n  fi\n  # A desktop client may have no node on its PATH.\n  command -v node >/dev/null || PATH="$PATH:\${node%/*}"\n  if ! command -v node >/dev/null; then\n    echo 'pmf: the commit hook cannot find node. Run "pmf hook install" again in a terminal.' >&2\n    exit 2\n  fi\n  for pmf in "\${folder}node_modules/.bin/pmf" node_modules/.bin/pmf; do\n    if [ -x "$pmf" ]; then exec "$pmf" -C "$folder" check --staged; fi\n  done\n  if [ -f "$script" ]; then exec node "$script" -C "$folder" check --staged; fi\n  if command -v pmf >/dev/null; then exec pmf -C "$folder" check --staged; fi\n  echo "pmf: the commit hook cannot find pmf. Run this, or commit with --no-verify:" >&2\n  echo "  npm install --global --install-links $source && pmf hook install" >&2\n  echo "pmf: to do without pmf, delete the lines from '# >>> pmf' to '# <<< pmf' in $0." >&2\n  exit 2\n) || exit $?\n# <<< ${markOf(e)}\n`}function withoutBlock(e,t){const n=(0,r.Nt)(markOf(t))
return e.replace(new RegExp(`^# >>> ${n}:[^]*?^# <<< ${n}\\r?\\n?`,"m"),"")}function withBlock(e,t){const n=block(t)
return withPlainEnds(e).includes(n)?e:withoutBlock(e,t.prefix).replace(/^(?:(#!.*)\r?\n?)?/,(e,t)=>t===void 0?n:`${t}\n${n}`)}function isShellScript(e){return/^#!.*\b(?:ba|da|z|k)?sh(?:[ \t].*)?\n/.test(e)&&!e.includes("\ufffd")}function blockState(e,t,n){if(withoutBlock(e,t)===e)return"missing"
const withoutPaths=e=>withPlainEnds(e).replace(/^ {2}(?:node|script|source)=.*$/gm,"")
return withoutPaths(e).includes(withoutPaths(block({prefix:t,isGuarded:n})))?"current":"outdated"}}),57709:(function(e,t,n){n.d(t,{BB:()=>c,EI:()=>installDriver,SU:()=>driverState,lP:()=>uninstallDriver})
var r=n(73024)
var o=n(76760)
var s=n(67728)
var i=n(4823)
var a=n(4390)
const c=10
const l=["node=$(command -v node || git config pmf.node); script=$(git config pmf.script)",'[ -f "$script" ] || script=node_modules/pmf/dist/pmf/index.js','[ -f "$script" ] || exec git merge-file -L ours -L base -L theirs %A %O %B','"$node" "$script" merge-driver -- %O %A %B %P',`case $? in 0) exit 0 ;; ${c}) exit 1 ;; esac`,": >%O; git merge-file -L ours -L base -L theirs %A %O %B; exit 1"].join("; ")
const attributesPath=({repository:e})=>(0,o.join)(e.requireCheckout().commonFolder,"info/attributes")
const textOf=e=>(0,r.existsSync)(e)?(0,r.readFileSync)(e,"utf8"):""
function attributesBlock({repository:e,config:t}){const{prefix:n}=e.requireCheckout()
const r=(0,a.z)(t,n).map(e=>`${JSON.stringify(`/${e}`)} merge=pmf\n`)
return`# >>> ${(0,i.Fg)(n)}: written by "pmf hook install"\n${r.join("")}# <<< ${(0,i.Fg)(n)}\n`}function driverState(e){const t=e.repository.git.ask(["config","merge.pmf.driver"])
if(t===void 0)return"missing"
return t===l&&textOf(attributesPath(e)).includes(attributesBlock(e))?"current":"outdated"}function installDriver(e){const{git:t,prefix:n}=e.repository.requireCheckout()
t.bytes(["config","--local","merge.pmf.name","pmf's records, by meaning"])
t.bytes(["config","--local","merge.pmf.driver",l])
const r=(0,i.E5)(textOf(attributesPath(e)),n);(0,s.f)(attributesPath(e),attributesBlock(e)+r)}function uninstallDriver(e){const{git:t,prefix:n}=e.repository.requireCheckout()
const r=textOf(attributesPath(e))
const o=(0,i.E5)(r,n)
if(o!==r)(0,s.f)(attributesPath(e),o)
if(!o.includes("merge=pmf"))t.attempt(["config","--local","--remove-section","merge.pmf"])
return o.includes("merge=pmf")}}),4390:(function(e,t,n){n.d(t,{z:()=>mergedPaths})
var r=n(94343)
var o=n(93547)
var s=n(49341)
const literal=e=>e.replace(/[*?[\]\\]/g,"\\$&")
function mergedPaths(e,t=""){const{features:n,logs:i,smoke:a,cache:c}=(0,o.S)(e).paths
const inFolder=(e,n)=>(0,s.uJ)(literal(t+e),n)
return[inFolder(n,"*/state.json"),inFolder(i,"*.log.json"),inFolder(a,"*.json"),inFolder(c,"*/*.json"),...["adoption","history","debt","registry"].map(n=>literal(t+(0,r.nk)(e,n)))]}}),23732:(function(e,t,n){n.d(t,{P:()=>Refusal})
class Refusal extends Error{reasons
constructor(e){super(e.map(({message:e})=>e).join("; "))
this.reasons=e}}}),21369:(function(e,t,n){n.d(t,{Xw:()=>s,Yx:()=>workflowTexts,aU:()=>actionRepoIn})
var r=n(73024)
var o=n(76760)
const s="org/pmf"
function workflowTexts(e){const t=(0,o.join)(e.requireCheckout().top,".github/workflows")
const isWorkflow=e=>/\.ya?ml$/.test(e)&&(0,r.statSync)((0,o.join)(t,e),{throwIfNoEntry:false})?.isFile()===true
const n=(0,r.existsSync)(t)?(0,r.readdirSync)(t).filter(isWorkflow).sort():[]
return new Map(n.map(e=>[`.github/workflows/${e}`,(0,r.readFileSync)((0,o.join)(t,e),"utf8")]))}const i=/^[^#\n]*uses: *["']?([\w.-]+\/[\w.-]+)\/(?:pr-integrity|write-time-check|integrity-cycle|framework-status-weekly)@/m
function actionRepoIn(e){return i.exec([...workflowTexts(e).values()].join("\n"))?.[1]}})}
