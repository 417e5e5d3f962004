"use strict"
exports.id=3540
exports.ids=[3540]
exports.modules={89834:(function(e,t,n){n.d(t,{N:()=>rulesFor})
function rulesFor({quick:e}){return t=>!e||t.isQuick===true}}),19915:(function(e,t,n){n.d(t,{k:()=>runCheck})
var r=n(95104)
var i=n(92042)
var o=n(76173)
var s=n(73024)
var a=n(36188)
const c=12
function processOf(e){if((0,s.existsSync)(`/proc/${e}/stat`))return{parent:Number((0,s.readFileSync)(`/proc/${e}/stat`,"utf8").replace(/^[^]*\) \S /,"").split(" ",1)[0]),args:(0,s.readFileSync)(`/proc/${e}/cmdline`,"utf8").split("\0")}
const{stdout:t,error:n}=(0,a.mB)("ps",["-o","ppid=","-o","args=","-p",String(e)])
const[r,...i]=n?[]:t.toString().trim().split(/\s+/)
return{parent:Number(r),args:i}}function isUnderAmend(){let e=process.ppid
for(let t=0;t<c&&e>1;t++){const{parent:t,args:n}=processOf(e)
if(/(?:^|[/\\])git(?:\.exe)?$/.test(n[0]??"")&&n.includes("commit"))return n.includes("--amend")
e=t}return false}var d=n(89834)
const f=3e3
async function runCheck(e,t,s,a){const c=e.repository()
if(s.staged){const i={...e.runOptions(s,f),trace:a}
const[d,{checkStaged:m}]=await Promise.all([(0,o.y)(c,process.env.PMF_AMENDING==="1"),Promise.all([n.e(8395),n.e(8016),n.e(3547),n.e(1298)]).then(n.bind(n,31298))])
const l=s.format!=="text"||t.length>0
const h=await m(i,d,l)
const u=h&&(0,r.FN)(h).length>0&&!d.hasOtherSides
return u&&isUnderAmend()?m(i,await(0,o.y)(c,true),l):h}if(s.range!==void 0){const t=(0,i.q)(c,s.range)
return(await Promise.all([n.e(8395),n.e(8016),n.e(3547),n.e(9522),n.e(9855)]).then(n.bind(n,9855))).checkRange({...e.runOptions(s),trace:a},t)}const[m,{check:l}]=await Promise.all([(0,i.v)(c,s),Promise.all([n.e(3243),n.e(9547),n.e(1577),n.e(8395),n.e(8016),n.e(3547),n.e(1957),n.e(6568),n.e(9522),n.e(9004),n.e(1402)]).then(n.bind(n,33015))])
return l({...e.runOptions(s),trace:a},{...m,only:(0,d.N)(s)})}}),53540:(function(e,t,n){n.r(t)
n.d(t,{register:()=>register})
var r=n(95737)
const i=["text","json","sarif","github","markdown"]
var o=n(48179)
function underPreCommit(e,t,n){if(!t.staged||n.PRE_COMMIT!=="1"||n.GIT_INDEX_FILE)return t
const{PRE_COMMIT_FROM_REF:r,PRE_COMMIT_TO_REF:i}=n
if(r&&i)return{...t,staged:false,range:`${r}..${i}`}
const{git:o}=e.repository()
const differs=(...e)=>o.records(["diff","--name-only","--no-renames","--ignore-submodules","-z",...e]).length>0
return differs("--cached")&&!differs()?t:{...t,staged:false}}var s=n(19915)
var a=n(11428)
const c=["head","range","trace"]
function register(e,t){e.command("check").description("check the working tree, or what a change adds").argument("[paths...]","report only the findings in these files and folders").option("--base <ref>","report what is new since the merge base with this ref").option("--head <ref>","with --base, check this commit instead of the working tree").addOption(new o.c$("--staged","check what is staged, as the commit hook does").conflicts(["base","head","range","configFrom"])).addOption(new o.c$("--range <from..to>","replay these commits through the commit hook's rules").conflicts(["base","head","configFrom"])).addOption(new o.c$("--config-from <tree>","with --base, take .pmf.yml from the head or from the base").choices(["head","base"]).default("head")).addOption(new o.c$("--format <name>","the form of the report").choices(i).default("text")).addOption(new o.c$("--json","the same as --format json").implies({format:"json"})).addOption(new o.c$("--fail-on <severity>","fail on findings of this severity or worse").choices(r.d).default("error")).addOption(new o.c$("--strict","the same as --fail-on warning").implies({failOn:"warning"})).addOption(new o.c$("--trace <file>","list each claim of this page, with its outcome and the reason").conflicts("quick")).option("--full","ignore the cache").addOption(new o.c$("--quick","only compare the manifests and counts with the disk").conflicts(["staged","range","full"])).addOption(new o.c$("--fix","correct what can be corrected safely, in the working tree").conflicts(c)).addOption(new o.c$("--loop [rounds]","fix and check again until nothing changes, 3 times by default").argParser(a.Cq).conflicts(c)).option("--dry-run","with --fix or --loop, show the diff and write nothing").addOption((0,a.$L)()).addOption((0,a.KJ)()).addHelpText("after",(0,a.K1)({"pmf check --offline":"the working tree, without the network","pmf check --base origin/main":"what this branch adds","pmf check --range main..HEAD":"commits that were made with --no-verify","pmf check --fix --dry-run":"what --fix would change","pmf check --trace AGENTS.md":"why each path there passes or fails","pmf check --json docs/case-studies":"the studies' findings, for a program"})).action(async(e,r)=>{if(r.fix??r.loop??r.dryRun)return(await Promise.all([n.e(3243),n.e(9547),n.e(1577),n.e(8395),n.e(8016),n.e(461),n.e(3648),n.e(3547),n.e(1957),n.e(6568),n.e(9522),n.e(9004),n.e(4951),n.e(8441)]).then(n.bind(n,79795))).fix(t,e,r)
if(r.trace!==void 0)return(await Promise.all([n.e(4951),n.e(8339)]).then(n.bind(n,48624))).trace(t,r.trace,e,r)
const i=await(0,s.k)(t,e,underPreCommit(t,r,process.env))
if(!i)return
const{narrower:o,present:a}=await Promise.all([n.e(4951),n.e(7529)]).then(n.bind(n,23378))
a(t,o(t,e)(i),r)})}}),63583:(function(e,t,n){n.d(t,{U:()=>compare,f:()=>findingKey})
var r=n(78128)
var i=n(95737)
function findingKey({code:e,subject:t,item:n,origin:r}){return JSON.stringify([e,t,n,r])}function compare(e,t,n){const o=(0,r.$z)(t.toReversed(),e=>`${e.severity} ${n(e)}`)
const pair=(e,t)=>t.some(t=>o.get(`${t} ${n(e)}`)?.pop())
const rank=e=>i.o.indexOf(e.severity)
const s=e.filter(e=>!pair(e,[e.severity]))
const a=s.filter(e=>!pair(e,i.o.slice(0,rank(e))))
for(const e of a)pair(e,i.o.slice(rank(e)+1))
const c=new Set([...o.values()].flat())
return{added:new Set(a),gone:t.filter(e=>c.has(e))}}}),1069:(function(e,t,n){n.d(t,{N6:()=>toFinding,ax:()=>fingerprintOf,hz:()=>byPlace})
var r=n(78473)
var i=n(78128)
var o=n(84040)
const s=600
function fingerprintOf({code:e,subject:t,item:n}){return(0,r.BC)(JSON.stringify([e,t,n]))}function toFinding(e,t,{subject:n,path:r,isKnownBySubject:i},{item:a="",at:c,message:d,hint:f,fix:m,movedFrom:l}){return{code:e,severity:t,subject:n,item:a,origin:i?n:r,file:c.file,line:c.line(),message:(0,o.$Q)(d,s),hint:(0,o.$Q)(f,s),fix:m,...l&&{movedFrom:{subject:l.subject,origin:l.path}}}}function byPlace(e,t){return(0,i.n6)(e.file,t.file)||e.line-t.line||(0,i.n6)(e.code,t.code)||(0,i.n6)(e.item,t.item)}}),95104:(function(e,t,n){n.d(t,{B4:()=>combineReports,FN:()=>newFindings,WE:()=>passes,aZ:()=>narrowedTo,on:()=>oldFindings})
var r=n(49341)
var i=n(78128)
var o=n(63583)
var s=n(1069)
function newFindings(e){return e.findings.filter(e=>e.status!=="existing")}function oldFindings(e){return e.findings.filter(e=>e.status==="existing")}function passes(e,t){const n={never:[],error:["error"],warning:["error","warning"]}
return!newFindings(e).some(e=>n[t].includes(e.severity))}function combineReports(e,t){const n=[e,...t]
const once=e=>e.filter(e=>e.length>0).reduce((e,t)=>[...e,...(0,o.U)(t,e,e=>`${e.commit??""} ${(0,o.f)(e)}`).added],[])
const r=(0,i.$z)(n.flatMap(({tallies:e})=>e),({code:e})=>e)
const a=[...r.values()].map(e=>e.reduce((e,t)=>({...t,checked:e.checked+t.checked,targets:[...e.targets,...t.targets],skips:[...e.skips,...t.skips]})))
return{...e,found:(0,i.pD)(n.flatMap(({found:e})=>e),({key:e})=>e),findings:once(n.map(({findings:e})=>e)).sort(s.hz),resolved:once(n.map(({resolved:e=[]})=>e)).sort(s.hz),ignored:n.flatMap(({ignored:e})=>e),tallies:a,trace:n.find(({trace:e})=>e)?.trace}}function narrowedTo(e,t){const isAbout=({file:e,origin:t},n)=>(0,r.FK)(e,n)||(0,r.FK)(t,n)
const isWanted=e=>t.some(t=>isAbout(e,t))
const n=(0,i.Am)(e.tallies.flatMap(e=>e.targets.map(({path:e})=>e)))
const o=[...e.findings,...e.resolved??[]]
const s=t.filter(t=>!e.trace&&!n.some(e=>(0,r.FK)(e,t))&&!o.some(e=>isAbout(e,t)))
const a=e.layer==="write"?"the change leaves it alone":"git ignores it"
return{...e,findings:e.findings.filter(isWanted),resolved:e.resolved?.filter(isWanted),notes:[...e.notes,...s.map(e=>`${e||"."} was not checked: no rule applies to it, or ${a}.`)],isUnrelated:e.isUnrelated&&s.length===0&&!e.trace}}}),95737:(function(e,t,n){n.d(t,{d:()=>i,o:()=>r})
const r=["error","warning","advisory"]
const i=["error","warning","never"]}),92042:(function(e,t,n){n.d(t,{q:()=>readRange,v:()=>chooseTrees})
var r=n(49438)
var i=n(84040)
var o=n(66895)
async function chooseTrees(e,t){if(t.base===void 0){if(t.head!==void 0||t.configFrom==="base")throw new r.yo("--head and --config-from need a second tree. Add --base REF.")
return{layer:"cycle",head:await e.workingTree()}}const{git:n}=e
const[i,s]=await Promise.all([t.head===void 0?e.workingTree():e.commitTree((0,o.Fo)(n,t.head)),e.commitTree((0,o.nh)(n,t.base,t.head??"HEAD"))])
return{layer:"pr",head:i,base:s,configTree:t.configFrom==="base"?s:i}}function readRange(e,t){const[,n,s]=/^(.+?)\.{2,3}(.*)$/.exec(t)??[]
if(n===void 0)throw new r.yo(`${(0,i.hD)(t)} is no range. Write it as FROM..TO, such as main..HEAD.`)
return{base:(0,o.nh)(e.git,n,s||"HEAD"),head:(0,o.Fo)(e.git,s||"HEAD")}}}),76173:(function(e,t,n){n.d(t,{f:()=>treesOfSides,y:()=>stagedTrees})
var r=n(73024)
var i=n(76760)
var o=n(49438)
var s=n(875)
var a=n(23848)
var c=n(95388)
var d=n(66895)
var f=n(46202)
function requireIndex(e,t){const n=(0,i.resolve)(e.folder,e.ask(["rev-parse","--git-path","index"])??"")
if(!(0,r.existsSync)(n)&&(t.source.entries.size>0||process.env.GIT_INDEX_FILE))throw new o.yo(`git's index ${n} does not exist. Correct GIT_INDEX_FILE, or run git reset to make it again.`)}async function stagedTrees(e,t){const{git:n,gitFolder:r}=e.requireCheckout()
const i=(0,c.Z)(n,r)
const o=e.commitTree("HEAD").catch(async e=>{if((await i).head===void 0)return f["in"]
throw e})
const[s,m,l]=await Promise.all([e.indexTree(o),o,i])
if(s.source.entries.size===0)requireIndex(n,m)
const h=t&&(0,d.fq)(n,"HEAD^2")===void 0?(0,d.fq)(n,"HEAD^"):void 0
const u=[...(0,a.P)(n,l),...h?[{commit:h,fork:void 0}]:[]]
return{head:s,base:m,baseCommit:l.head,...treesOfSides(e,u)}}function treesOfSides(e,t){const n=(0,s.RZ)(()=>Promise.all(t.map(async({commit:t,fork:n})=>({tree:await e.commitTree(t),start:n===void 0?void 0:await e.commitTree(n)}))))
return{hasOtherSides:t.length>0,otherSides:n}}}),23848:(function(e,t,n){n.d(t,{P:()=>incomingSides,T:()=>mergedSides})
var r=n(66895)
function incomingSides(e,{merged:t,squashed:n,edited:i,picked:o=i,reverted:s}){const a=s&&(0,r.fq)(e,`${s}^`)
return[...[...t,...n&&(0,r.fq)(e,n)?[n]:[]].map(t=>({commit:t,fork:(0,r.fe)(e,"HEAD",t)})),...o?[{commit:o,fork:(0,r.fq)(e,`${o}^`)}]:[],...a?[{commit:a,fork:s}]:[]]}function mergedSides(e,t){const[n="HEAD",...i]=typeof t==="string"?(0,r.fY)(e,t):[]
const o=typeof t==="string"?i.map(t=>({commit:t,fork:(0,r.fe)(e,n,t)})):incomingSides(e,{...t,edited:void 0,reverted:void 0})
return o.flatMap(({commit:e,fork:t})=>t===void 0?[]:[n,e].map(e=>({commit:e,fork:t})))}}),95388:(function(e,t,n){n.d(t,{Z:()=>startOperationOf,z:()=>operationOf})
var r=n(73024)
var i=n(76760)
var o=n(66895)
const s=["HEAD","CHERRY_PICK_HEAD","REBASE_HEAD","REVERT_HEAD"]
const a=["cat-file","--batch-check=%(objectname)"]
const c={input:s.map(e=>`${e}\n`).join("")}
function operationIn(e,t){const[n,s,a,c]=e.toString().split("\n").map(e=>(0,o.jh)(e)?e:void 0)
const textOf=e=>(0,r.existsSync)((0,i.join)(t,e))?(0,r.readFileSync)((0,i.join)(t,e),"utf8"):""
const d=["rebase-merge","rebase-apply"].some(e=>(0,r.existsSync)((0,i.join)(t,e)))
const f=(0,r.existsSync)((0,i.join)(t,"rebase-merge/amend"))
return{head:n,merged:textOf("MERGE_HEAD").split("\n").filter(o.jh),squashed:/^commit (\w+)$/m.exec(textOf("SQUASH_MSG"))?.[1],picked:s??(d&&!f?a:void 0),edited:f?a:void 0,reverted:c}}const operationOf=(e,t)=>operationIn(e.bytes(a,c),t)
const startOperationOf=async(e,t)=>operationIn(await e.startBytes(a,c),t)}),66895:(function(e,t,n){n.d(t,{Fo:()=>requireCommit,fE:()=>isShallow,fY:()=>parentsOf,fe:()=>findMergeBase,fq:()=>findCommit,jh:()=>isCommitId,m_:()=>shortId,nh:()=>requireMergeBase,oD:()=>absentObjects})
var r=n(49438)
var i=n(84040)
var o=n(88372)
function isCommitId(e){return/^(?:[0-9a-f]{40}|[0-9a-f]{64})$/.test(e)}function shortId(e){return e.slice(0,8)}function findCommit(e,t,n){return e.ask(["rev-parse","--verify","--quiet","--end-of-options",`${t}^{commit}`],n)}function requireCommit(e,t){const n=findCommit(e,t)
if(n===void 0||!isCommitId(n)){e.bytes(["rev-parse","--git-dir"])
throw new r.yo(`${(0,i.hD)(t)} names no commit in this repository. Check its spelling, or fetch it first.`)}return n}function parentsOf(e,t){const[n=""]=e.bytes(["cat-file","commit",t]).toString().split("\n\n",1)
return[...n.matchAll(/^parent (\w+)$/gm)].flatMap(e=>e[1]??[])}function findMergeBase(e,t,n){return e.ask(["merge-base","--end-of-options",t,n])}function requireMergeBase(e,t,n){const o=findMergeBase(e,t,n)
if(o!==void 0)return o
for(const r of[t,n])requireCommit(e,r)
const s=isShallow(e)?"This clone is shallow: run git fetch --unshallow.":"Name a base from the same history."
throw new r.yo(`${(0,i.hD)(t)} and ${(0,i.hD)(n)} have no merge base. ${s}`)}function isShallow(e){return e.ask(["rev-parse","--is-shallow-repository"])==="true"}function absentObjects(e,t){const n=e.bytes(["cat-file","--batch-check","--buffer"],{input:(0,o.tv)(t),env:o.ZZ})
return new Set([...n.toString().matchAll(/^(\w+) missing$/gm)].flatMap(e=>e[1]??[]))}}),46202:(function(e,t,n){n.d(t,{Lw:()=>overlay,Yk:()=>withUnreadable,in:()=>a,wt:()=>treeOfNames})
var r=n(41825)
var i=n(37319)
var o=n(78473)
var s=n(73628)
function treeOfNames(e){const t=new Map
for(const n of e)t.set(n,{kind:"file"})
return new s.PH({entries:t,read:e=>i.sC.unreadable(e,"does not exist")})}const a=treeOfNames([])
function overlay(e,t){const n=new Map(e.source.entries)
for(const[e,r]of t)n.set(e,{...n.get(e),kind:"file",id:(0,o.zA)(r)})
return new s.PH({entries:n,isIndex:e.source.isIndex,preload:t=>e.source.preload?.(t),storedIdOf:e.source.storedIdOf,search:async(n,r)=>{const i=r.filter(e=>!t.has(e))
const{candidates:o=i,lacking:s=[]}=await(e.source.search?.(n,i))??{}
return{candidates:[...r.filter(e=>t.has(e)),...o],lacking:s}},read:n=>{const o=t.get(n)
if(!o)return e.source.read(n)
return o.length>r.gZ?i.sC.unreadable(n,r.PH):new i.sC(n,o)}})}function withUnreadable(e,t,n){const{source:r}=e
const o=e.realPath(t)
return new s.PH({...r,read:e=>e===o?i.sC.unreadable(e,n):r.read(e)})}})}
