"use strict"
exports.id=794
exports.ids=[794]
exports.modules={1916:(__unused_webpack_module,exports)=>{exports.Io=void 0
var peq=new Uint32Array(65536)
var myers_32=function(a,b){var n=a.length
var m=b.length
var lst=1<<n-1
var pv=-1
var mv=0
var sc=n
var i=n
while(i--)peq[a.charCodeAt(i)]|=1<<i
for(i=0;i<m;i++){var eq=peq[b.charCodeAt(i)]
var xv=eq|mv
eq|=(eq&pv)+pv^pv
mv|=~(eq|pv)
pv&=eq
if(mv&lst)sc++
if(pv&lst)sc--
mv=mv<<1|1
pv=pv<<1|~(xv|mv)
mv&=xv}i=n
while(i--)peq[a.charCodeAt(i)]=0
return sc}
var myers_x=function(b,a){var n=a.length
var m=b.length
var mhc=[]
var phc=[]
var hsize=Math.ceil(n/32)
var vsize=Math.ceil(m/32)
for(var i=0;i<hsize;i++){phc[i]=-1
mhc[i]=0}var j=0
for(;j<vsize-1;j++){var mv_1=0
var pv_1=-1
var start_1=j*32
var vlen_1=Math.min(32,m)+start_1
for(var k=start_1;k<vlen_1;k++)peq[b.charCodeAt(k)]|=1<<k
for(i=0;i<n;i++){var eq=peq[a.charCodeAt(i)]
var pb=phc[i/32|0]>>>i&1
var mb=mhc[i/32|0]>>>i&1
var xv=eq|mv_1
var xh=((eq|mb)&pv_1)+pv_1^pv_1|eq|mb
var ph=mv_1|~(xh|pv_1)
var mh=pv_1&xh
if(ph>>>31^pb)phc[i/32|0]^=1<<i
if(mh>>>31^mb)mhc[i/32|0]^=1<<i
ph=ph<<1|pb
mh=mh<<1|mb
pv_1=mh|~(xv|ph)
mv_1=ph&xv}for(k=start_1;k<vlen_1;k++)peq[b.charCodeAt(k)]=0}var mv=0
var pv=-1
var start=j*32
var vlen=Math.min(32,m-start)+start
for(k=start;k<vlen;k++)peq[b.charCodeAt(k)]|=1<<k
var score=m
for(i=0;i<n;i++){eq=peq[a.charCodeAt(i)]
pb=phc[i/32|0]>>>i&1
mb=mhc[i/32|0]>>>i&1
xv=eq|mv
xh=((eq|mb)&pv)+pv^pv|eq|mb
ph=mv|~(xh|pv)
mh=pv&xh
score+=ph>>>m-1&1
score-=mh>>>m-1&1
if(ph>>>31^pb)phc[i/32|0]^=1<<i
if(mh>>>31^mb)mhc[i/32|0]^=1<<i
ph=ph<<1|pb
mh=mh<<1|mb
pv=mh|~(xv|ph)
mv=ph&xv}for(k=start;k<vlen;k++)peq[b.charCodeAt(k)]=0
return score}
var distance=function(a,b){if(a.length<b.length){var tmp=b
b=a
a=tmp}if(b.length===0)return a.length
if(a.length<=32)return myers_32(a,b)
return myers_x(a,b)}
exports.Io=distance},7794:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.r(__webpack_exports__)
__webpack_require__.d(__webpack_exports__,{register:()=>register})
var _pmf_core_hook_install__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(2673)
var _installation_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(8316)
var _terminal_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(832)
function register(program,session){const hook=program.command("hook").description("install or remove the commit hook")
hook.command("install").description("run pmf check --staged before each commit; a hook that is already there keeps running").action(()=>{(0,_terminal_js__WEBPACK_IMPORTED_MODULE_1__.tj)((0,_installation_js__WEBPACK_IMPORTED_MODULE_0__.n)((0,_pmf_core_hook_install__WEBPACK_IMPORTED_MODULE_2__.P)(session.repository(),(0,_installation_js__WEBPACK_IMPORTED_MODULE_0__.r)())))})
hook.command("uninstall").description("take pmf out of the hook, and leave the rest as it was").action(()=>{(0,_terminal_js__WEBPACK_IMPORTED_MODULE_1__.tj)((0,_installation_js__WEBPACK_IMPORTED_MODULE_0__.n)((0,_pmf_core_hook_install__WEBPACK_IMPORTED_MODULE_2__.E)(session.repository())))})}},8316:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{n:()=>describeHookChange,r:()=>thisInstallation})
var node_fs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(3024)
function thisInstallation(){return{node:process.execPath,script:(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(process.argv[1]??"")}}function describeHookChange({path:path,outcome:outcome,setAside:setAside}){const sentences={installed:`Installed the commit hook in ${path}.`,unchanged:`The commit hook is already in ${path}.`,removed:`Removed pmf from ${path}.`,absent:`pmf is not in ${path}.`}
return[sentences[outcome],...setAside?[`The hook that was there is now ${setAside}, and runs after pmf as it did before.`]:[]]}},832:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{Q2:()=>printJson,Vg:()=>remark,nI:()=>paint,tj:()=>printLines,tp:()=>table,wV:()=>printData,yy:()=>print})
var node_tty__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(7066)
var _pmf_core_report_escape__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(1313)
var picocolors__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(7336)
var picocolors__WEBPACK_IMPORTED_MODULE_1___default=__webpack_require__.n(picocolors__WEBPACK_IMPORTED_MODULE_1__)
function paint(){const{NO_COLOR:NO_COLOR,FORCE_COLOR:FORCE_COLOR,TERM:TERM}=process.env
const isWanted=FORCE_COLOR?FORCE_COLOR!=="0":(0,node_tty__WEBPACK_IMPORTED_MODULE_0__.isatty)(1)&&TERM!=="dumb"
return picocolors__WEBPACK_IMPORTED_MODULE_1___default().createColors(isWanted&&!NO_COLOR)}function print(text){process.stdout.write(text)}function printLines(lines){print(lines.map(line=>`${(0,_pmf_core_report_escape__WEBPACK_IMPORTED_MODULE_2__.pj)(line)}\n`).join(""))}function printJson(data){print((0,_pmf_core_report_escape__WEBPACK_IMPORTED_MODULE_2__.Pq)(data))}function printData(flags,data,lines){if(flags.json)printJson(data)
else printLines(lines)}function remark(text){process.stderr.write(`${(0,_pmf_core_report_escape__WEBPACK_IMPORTED_MODULE_2__.pj)(text)}\n`)}function table(rows){const widths=[]
for(const row of rows)row.forEach((cell,n)=>widths[n]=Math.max(widths[n]??0,cell.length))
return rows.map(row=>row.map((cell,n)=>cell.padEnd(widths[n]??0)).join("  ").trimEnd())}},2673:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{P:()=>installHook,E:()=>uninstallHook})
var external_node_fs_=__webpack_require__(3024)
var external_node_path_=__webpack_require__(6760)
var paths=__webpack_require__(1010)
var write=__webpack_require__(2428)
var errors=__webpack_require__(9438)
var words=__webpack_require__(4040)
const SET_ASIDE="pre-commit.before-pmf"
const NEW_HOOK="#!/bin/sh\n"
const CHAINING_HOOK=`${NEW_HOOK}earlier="$(dirname "$0")/${SET_ASIDE}"\nif [ -x "$earlier" ]; then exec "$earlier" "$@"; fi\n`
const shellQuote=text=>`'${text.replaceAll("'","'\\''")}'`
const markOf=prefix=>`pmf ${JSON.stringify(prefix||".")}`
function block(prefix,installation){const[node,script]=installation?[installation.node,installation.script].map(shellQuote):["$(git config pmf.node || :)","$(git config pmf.script || :)"]
return`# >>> ${markOf(prefix)}: written by "pmf hook install", removed by "pmf hook uninstall"\n(\n  folder=${shellQuote(`./${prefix}`)}\n  node=${node??""}\n  script=${script??""}\n  [ -d "$folder" ] || exit 0\n  # git does not tell a hook about --amend, but its command line does.\n  case " $(ps -o args= -p "$PPID" 2>/dev/null) " in *" --amend "*) export PMF_AMENDING=1 ;; esac\n  if command -v node >/dev/null; then node=node; fi\n  for pmf in "\${folder}node_modules/.bin/pmf" node_modules/.bin/pmf; do\n    if [ -x "$pmf" ]; then exec "$pmf" -C "$folder" check --staged; fi\n  done\n  if [ -f "$script" ]; then exec "$node" "$script" -C "$folder" check --staged; fi\n  if command -v pmf >/dev/null; then exec pmf -C "$folder" check --staged; fi\n  echo 'pmf: the commit hook cannot find pmf. Install it and run "pmf hook install" again, or commit with --no-verify.' >&2\n  exit 2\n) || exit $?\n# <<< ${markOf(prefix)}\n`}function withoutBlock(hook,prefix){const mark=(0,words.Nt)(markOf(prefix))
return hook.replace(new RegExp(`^# >>> ${mark}:[^]*?^# <<< ${mark}\\n?`,"m"),"")}function withBlock(hook,prefix,installation){const ours=block(prefix,installation)
return hook.includes(ours)?hook:withoutBlock(hook,prefix).replace(/^(.*)\n?/,(_line,shebang)=>`${shebang}\n${ours}`)}function isShellScript(hook){return/^#!.*\b(?:ba|da|z|k)?sh(?:[ \t].*)?\n/.test(hook)&&!hook.includes("\ufffd")}function hookPath(repository){return(0,external_node_path_.resolve)(repository.root,repository.git.bytes(["rev-parse","--git-path","hooks/pre-commit"]).toString().trim())}const statsOf=path=>(0,external_node_fs_.lstatSync)(path,{throwIfNoEntry:false})
function installHook(repository,installation,dryRun=false){const{git:git,top:top,commonFolder:commonFolder,prefix:prefix}=repository.requireCheckout()
const path=hookPath(repository)
const stats=statsOf(path)
const existing=stats?.isFile()?(0,external_node_fs_.readFileSync)(path,"utf8"):void 0
const isEditable=existing!==void 0&&isShellScript(existing)&&(process.platform==="win32"||(Number(stats?.mode)&64)!==0)
const setAside=stats&&!isEditable?(0,external_node_path_.join)((0,external_node_path_.dirname)(path),SET_ASIDE):void 0
if(setAside&&statsOf(setAside))throw new errors.yo(`${path} is no shell script, and ${setAside} is taken. Remove one of them, or call pmf check --staged from your hook.`)
const lies=folder=>(0,paths.ON)((0,external_node_path_.relative)(folder,path))!==void 0
const mayBeCommitted=lies(top)&&!lies(commonFolder)
const hook=withBlock(isEditable?existing:setAside?CHAINING_HOOK:NEW_HOOK,prefix,mayBeCommitted?void 0:installation)
if(!dryRun){if(mayBeCommitted){git.bytes(["config","--local","pmf.node",installation.node])
git.bytes(["config","--local","pmf.script",installation.script])}if(setAside)(0,external_node_fs_.renameSync)(path,setAside)
if(hook!==existing)(0,write.f)(path,hook,isEditable?void 0:493)}return{path:path,outcome:hook===existing?"unchanged":"installed",setAside:setAside}}function uninstallHook(repository){const{git:git,prefix:prefix}=repository.requireCheckout()
const path=hookPath(repository)
const existing=statsOf(path)?.isFile()?(0,external_node_fs_.readFileSync)(path,"utf8"):""
const rest=withoutBlock(existing,prefix)
if(rest===existing)return{path:path,outcome:"absent"}
const setAside=(0,external_node_path_.join)((0,external_node_path_.dirname)(path),SET_ASIDE)
if(rest===CHAINING_HOOK&&statsOf(setAside))(0,external_node_fs_.renameSync)(setAside,path)
else if(rest===NEW_HOOK||rest===CHAINING_HOOK)(0,external_node_fs_.rmSync)(path)
else(0,write.f)(path,rest)
if(!rest.includes("pmf.script"))git.attempt(["config","--local","--remove-section","pmf"])
return{path:path,outcome:"removed"}}},2428:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{f:()=>writeWhole})
var node_fs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(3024)
var node_path__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(6760)
var write_file_atomic__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(238)
var write_file_atomic__WEBPACK_IMPORTED_MODULE_2___default=__webpack_require__.n(write_file_atomic__WEBPACK_IMPORTED_MODULE_2__)
function writeWhole(location,content,mode){(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(location),{recursive:true})
write_file_atomic__WEBPACK_IMPORTED_MODULE_2___default().sync(location,content,{mode:mode})}},4040:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{$Q:()=>clip,KE:()=>listed,Nt:()=>escapeRegExp,U9:()=>count,au:()=>didYouMean,hD:()=>quote,pA:()=>nearest})
var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(1916)
function count(number,singular,plural=`${singular}s`){return`${number} ${number===1?singular:plural}`}function listed(words,conjunction="or"){return words.length<2?words.join(""):`${words.slice(0,-1).join(", ")} ${conjunction} ${words.at(-1)??""}`}function clip(text,length){return text.length<=length?text:`${text.slice(0,length-1).replace(/[\ud800-\udbff]$/,"")}\u2026`}function quote(text){return`"${clip(text,120)}"`}function nearest(word,known){const typed=word.slice(0,200).toLowerCase()
let best
let shortest=Math.max(2,Math.floor(typed.length/3))+1
for(const candidate of known){const lower=candidate.toLowerCase()
const edits=Math.min((0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__.Io)(typed,lower),typed.length>3&&lower.startsWith(typed)?2:1/0)
if(edits<shortest)[best,shortest]=[candidate,edits]}return best}function didYouMean(word,known){const best=nearest(word,known)
return best===void 0?"":` Did you mean "${best}"?`}function escapeRegExp(text){return text.replace(/[.*+?^${}()|[\]\\]/g,"\\$&")}}}
