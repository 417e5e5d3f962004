"use strict"
exports.id=424
exports.ids=[424]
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
exports.Io=distance},9834:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{N:()=>rulesFor})
function rulesFor({quick:quick}){return rule=>!quick||rule.isQuick===true}},4424:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.r(__webpack_exports__)
__webpack_require__.d(__webpack_exports__,{register:()=>register})
var terms=__webpack_require__(771)
const FORMAT_NAMES=["text","json","sarif","github","markdown"]
var esm=__webpack_require__(8179)
var revisions=__webpack_require__(6176)
var commits=__webpack_require__(3852)
var overlay=__webpack_require__(6202)
async function stagedTrees(repository,isAmending){const{git:git,gitFolder:gitFolder}=repository.requireCheckout()
const lastCommit=repository.commitTree("HEAD").catch(error=>{if((0,revisions.fq)(git,"HEAD")===void 0)return overlay.i
throw error})
const replacedParent=isAmending?(0,revisions.fq)(git,"HEAD^"):void 0
const others=[...(0,commits.jJ)(git,gitFolder),...replacedParent?[replacedParent]:[]].map(id=>repository.commitTree(id))
const[head,base,...incoming]=await Promise.all([repository.indexTree(lastCommit),lastCommit,...others])
return{head:head,base:base,incoming:incoming}}var errors=__webpack_require__(9438)
var words=__webpack_require__(4040)
var check_flags=__webpack_require__(9834)
const COMMIT_PATIENCE_MS=3e3
async function judge(session,flags){const repository=session.repository()
if(flags.staged){const[trees,{checkStaged:checkStaged}]=await Promise.all([stagedTrees(repository,process.env.PMF_AMENDING==="1"),Promise.all([__webpack_require__.e(395),__webpack_require__.e(547),__webpack_require__.e(805),__webpack_require__.e(831),__webpack_require__.e(8),__webpack_require__.e(707),__webpack_require__.e(96),__webpack_require__.e(130),__webpack_require__.e(116)]).then(__webpack_require__.bind(__webpack_require__,4116))])
return checkStaged(session.runOptions(flags,COMMIT_PATIENCE_MS),trees)}if(flags.range!==void 0){const[,from,to]=/^(.+?)\.{2,3}(.*)$/.exec(flags.range)??[]
if(from===void 0)throw new errors.yo(`${(0,words.hD)(flags.range)} is no range. Write it as FROM..TO, such as main..HEAD.`)
const range={base:(0,revisions.nh)(repository.git,from,to||"HEAD"),head:(0,revisions.Fo)(repository.git,to||"HEAD")}
return(await Promise.all([__webpack_require__.e(395),__webpack_require__.e(547),__webpack_require__.e(805),__webpack_require__.e(831),__webpack_require__.e(8),__webpack_require__.e(707),__webpack_require__.e(96),__webpack_require__.e(130),__webpack_require__.e(116)]).then(__webpack_require__.bind(__webpack_require__,4116))).checkRange(session.runOptions(flags),range)}const[trees,{check:check}]=await Promise.all([chooseTrees(repository,flags),Promise.all([__webpack_require__.e(395),__webpack_require__.e(547),__webpack_require__.e(805),__webpack_require__.e(831),__webpack_require__.e(8),__webpack_require__.e(707),__webpack_require__.e(96),__webpack_require__.e(130),__webpack_require__.e(15)]).then(__webpack_require__.bind(__webpack_require__,3015))])
return check(session.runOptions(flags),{...trees,only:(0,check_flags.N)(flags)})}async function chooseTrees(repository,flags){if(flags.base===void 0){if(flags.head!==void 0||flags.configFrom==="base")throw new errors.yo("--head and --config-from need a second tree. Add --base REF.")
return{layer:"cycle",head:await repository.workingTree()}}const{git:git}=repository
const[head,base]=await Promise.all([flags.head===void 0?repository.workingTree():repository.commitTree((0,revisions.Fo)(git,flags.head)),repository.commitTree((0,revisions.nh)(git,flags.base,flags.head??"HEAD"))])
return{layer:"pr",head:head,base:base,configTree:flags.configFrom==="base"?base:head}}var options=__webpack_require__(1428)
const COMPARISONS=["base","head","staged","range"]
function register(program,session){program.command("check").description("check the working tree, or what a change adds").argument("[paths...]","report only the findings in these files and folders").option("--base <ref>","report what is new since the merge base with this ref").option("--head <ref>","with --base, judge this commit instead of the working tree").addOption(new esm.c$("--staged","judge the index, as the commit hook does").conflicts(["base","head","range","configFrom"])).addOption(new esm.c$("--range <from..to>","replay these commits through the commit hook's rules").conflicts(["base","head","configFrom"])).addOption(new esm.c$("--config-from <tree>","whose configuration judges both trees").choices(["head","base"]).default("head")).addOption(new esm.c$("--format <name>","the form of the report").choices(FORMAT_NAMES).default("text")).addOption(new esm.c$("--json","the same as --format json").implies({format:"json"})).addOption(new esm.c$("--fail-on <severity>","the mildest finding that fails").choices(terms.d$).default("error")).addOption(new esm.c$("--strict","the same as --fail-on warning").implies({failOn:"warning"})).option("--full","ignore the cache").addOption(new esm.c$("--quick","only compare the manifests and counts with the disk").conflicts(["staged","range","full"])).addOption(new esm.c$("--fix","make the safe, minimal edits in the working tree").conflicts(COMPARISONS)).addOption(new esm.c$("--loop [rounds]","fix and check again until nothing changes, 3 times by default").argParser(options.Cq).conflicts(COMPARISONS)).option("--dry-run","with --fix or --loop, show the diff and write nothing").addOption((0,options.$L)()).addOption((0,options.KJ)()).addHelpText("after",(0,options.K1)({"pmf check --offline":"the working tree, without the network","pmf check --base origin/main":"what this branch adds","pmf check --range main..HEAD":"commits that were made with --no-verify","pmf check --fix --dry-run":"what could be mended without a person","pmf check --json docs/case-studies":"the studies' findings, for a program"})).action(async(paths,flags)=>{if(flags.fix??flags.loop??flags.dryRun)return(await Promise.all([__webpack_require__.e(395),__webpack_require__.e(547),__webpack_require__.e(461),__webpack_require__.e(805),__webpack_require__.e(831),__webpack_require__.e(267),__webpack_require__.e(8),__webpack_require__.e(707),__webpack_require__.e(96),__webpack_require__.e(130),__webpack_require__.e(151)]).then(__webpack_require__.bind(__webpack_require__,151))).fix(session,paths,flags)
const[report,{narrower:narrower,present:present}]=await Promise.all([judge(session,flags),Promise.all([__webpack_require__.e(395),__webpack_require__.e(547),__webpack_require__.e(805),__webpack_require__.e(831),__webpack_require__.e(8),__webpack_require__.e(707),__webpack_require__.e(96),__webpack_require__.e(378)]).then(__webpack_require__.bind(__webpack_require__,3378))])
present(session,narrower(session,paths)(report),flags)})}},771:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{RR:()=>LAYERS,d$:()=>FAIL_ON,oC:()=>SEVERITIES})
const SEVERITIES=["error","warning","advisory"]
const LAYERS=["write","pr","cycle"]
const FAIL_ON=["error","warning","never"]},3852:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{$q:()=>commitsBetween,Py:()=>firstCommitDays,jJ:()=>incomingCommits})
var node_fs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(3024)
var node_path__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(6760)
var _support_errors_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(9438)
var _revisions_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(6176)
function commitsBetween(git,base,head,paths){const literal=paths.map(path=>`:(literal)${path||"."}`)
const lines=git.records(["log","-z","--reverse","--full-history","--no-follow","--format=%H %at %ct %P",head,`^${base}`,"--",...literal])
return lines.map(line=>{const[id="",authored,committed,...parents]=line.trim().split(" ")
if(parents.length===0&&(0,_revisions_js__WEBPACK_IMPORTED_MODULE_2__.fE)(git))throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__.yo(`this shallow clone ends at ${(0,_revisions_js__WEBPACK_IMPORTED_MODULE_2__.m_)(id)}, inside the range. Run git fetch --unshallow.`)
return{id:id,parents:parents,authored:Number(authored)*1e3,committed:Number(committed)*1e3}})}function incomingCommits(git,gitFolder){const read=name=>(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(gitFolder,name))?(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(gitFolder,name),"utf8"):""
const ids=name=>read(name).split("\n").filter(Boolean)
const refs=[...ids("MERGE_HEAD"),...ids("CHERRY_PICK_HEAD"),...ids("REVERT_HEAD").map(id=>`${id}^`),...(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(gitFolder,"rebase-merge"))?ids("REBASE_HEAD"):[],.../^commit (\w+)$/m.exec(read("SQUASH_MSG"))?.slice(1)??[]]
return refs.flatMap(ref=>(0,_revisions_js__WEBPACK_IMPORTED_MODULE_2__.fq)(git,ref)??[])}async function firstCommitDays(git,folder,gitFolder){const days=new Map
if((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(gitFolder,"shallow")))return days
const{ok:ok,stdout:stdout}=await git.start(["log","-z","--no-follow","--relative","--name-status","--find-renames","--diff-filter=AR","--format=%as","--",`:(literal)${folder||"."}`])
if(!ok)return days
const fields=stdout.toString().split("\0").reverse()
const presentName=new Map
const next=()=>fields.pop()??""
for(let day="";fields.length>0;){const field=next().trim()
if(/^\d/.test(field))day=field
else if(field){const first=next()
const path=field==="A"?first:next()
if(field==="A")days.set(presentName.get(path)??path,day)
else presentName.set(first,presentName.get(path)??path)}}return days}},6176:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{Fo:()=>requireCommit,fE:()=>isShallow,fq:()=>findCommit,jh:()=>isCommitId,m_:()=>shortId,nh:()=>requireMergeBase,oD:()=>absentObjects})
var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(9438)
var _support_words_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(4040)
function isCommitId(text){return/^(?:[0-9a-f]{40}|[0-9a-f]{64})$/.test(text)}function shortId(id){return id.slice(0,8)}function findCommit(git,ref){return git.ask(["rev-parse","--verify","--quiet","--end-of-options",`${ref}^{commit}`])}function requireCommit(git,ref){const id=findCommit(git,ref)
if(id===void 0||!isCommitId(id))throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__.yo(`${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_1__.hD)(ref)} names no commit in this repository. Check its spelling, or fetch it first.`)
return id}function findMergeBase(git,a,b){return git.ask(["merge-base","--end-of-options",a,b])}function requireMergeBase(git,baseRef,headRef){const base=findMergeBase(git,baseRef,headRef)
if(base!==void 0)return base
for(const ref of[baseRef,headRef])requireCommit(git,ref)
const mend=isShallow(git)?"This clone is shallow: run git fetch --unshallow.":"Name a base from the same history."
throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__.yo(`${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_1__.hD)(baseRef)} and ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_1__.hD)(headRef)} have no merge base. ${mend}`)}function isShallow(git){return git.ask(["rev-parse","--is-shallow-repository"])==="true"}function absentObjects(git,ids){const answers=git.bytes(["cat-file","--batch-check","--buffer"],{input:ids.map(id=>`${id}\n`).join("")})
return new Set([...answers.toString().matchAll(/^(\w+) missing$/gm)].flatMap(match=>match[1]??[]))}},4040:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{$Q:()=>clip,KE:()=>listed,Nt:()=>escapeRegExp,U9:()=>count,au:()=>didYouMean,hD:()=>quote,pA:()=>nearest})
var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(1916)
function count(number,singular,plural=`${singular}s`){return`${number} ${number===1?singular:plural}`}function listed(words,conjunction="or"){return words.length<2?words.join(""):`${words.slice(0,-1).join(", ")} ${conjunction} ${words.at(-1)??""}`}function clip(text,length){return text.length<=length?text:`${text.slice(0,length-1).replace(/[\ud800-\udbff]$/,"")}\u2026`}function quote(text){return`"${clip(text,120)}"`}function nearest(word,known){const typed=word.slice(0,200).toLowerCase()
let best
let shortest=Math.max(2,Math.floor(typed.length/3))+1
for(const candidate of known){const lower=candidate.toLowerCase()
const edits=Math.min((0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__.Io)(typed,lower),typed.length>3&&lower.startsWith(typed)?2:1/0)
if(edits<shortest)[best,shortest]=[candidate,edits]}return best}function didYouMean(word,known){const best=nearest(word,known)
return best===void 0?"":` Did you mean "${best}"?`}function escapeRegExp(text){return text.replace(/[.*+?^${}()|[\]\\]/g,"\\$&")}},6202:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{L:()=>overlay,i:()=>emptyTree})
var _read_limits_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(1088)
var _read_source_file_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(4708)
var _support_hash_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(8473)
var _tree_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(3628)
const emptyTree=new _tree_js__WEBPACK_IMPORTED_MODULE_0__.PH({entries:new Map,read:path=>_read_source_file_js__WEBPACK_IMPORTED_MODULE_1__.s.unreadable(path,"does not exist")})
function overlay(tree,files){const entries=new Map(tree.source.entries)
for(const[path,bytes]of files)entries.set(path,{kind:"file",id:(0,_support_hash_js__WEBPACK_IMPORTED_MODULE_2__.zA)(bytes)})
return new _tree_js__WEBPACK_IMPORTED_MODULE_0__.PH({entries:entries,preload:paths=>tree.source.preload?.(paths),read:path=>{const bytes=files.get(path)
if(!bytes)return tree.source.read(path)
return bytes.length>_read_limits_js__WEBPACK_IMPORTED_MODULE_3__.gZ?_read_source_file_js__WEBPACK_IMPORTED_MODULE_1__.s.unreadable(path,_read_limits_js__WEBPACK_IMPORTED_MODULE_3__.PH):new _read_source_file_js__WEBPACK_IMPORTED_MODULE_1__.s(path,bytes)}})}}}
