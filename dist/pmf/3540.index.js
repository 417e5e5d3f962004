"use strict"
exports.id=3540
exports.ids=[3540]
exports.modules={21916:(function(e,t){t.Io=void 0
var r=new Uint32Array(65536)
var myers_32=function(e,t){var n=e.length
var i=t.length
var o=1<<n-1
var a=-1
var s=0
var c=n
var d=n
while(d--)r[e.charCodeAt(d)]|=1<<d
for(d=0;d<i;d++){var f=r[t.charCodeAt(d)]
var l=f|s
f|=(f&a)+a^a
s|=~(f|a)
a&=f
if(s&o)c++
if(a&o)c--
s=s<<1|1
a=a<<1|~(l|s)
s&=l}d=n
while(d--)r[e.charCodeAt(d)]=0
return c}
var myers_x=function(e,t){var n=t.length
var i=e.length
var o=[]
var a=[]
var s=Math.ceil(n/32)
var c=Math.ceil(i/32)
for(var d=0;d<s;d++){a[d]=-1
o[d]=0}var f=0
for(;f<c-1;f++){var l=0
var h=-1
var u=f*32
var m=Math.min(32,i)+u
for(var g=u;g<m;g++)r[e.charCodeAt(g)]|=1<<g
for(d=0;d<n;d++){var p=r[t.charCodeAt(d)]
var v=a[d/32|0]>>>d&1
var w=o[d/32|0]>>>d&1
var y=p|l
var $=((p|w)&h)+h^h|p|w
var b=l|~($|h)
var k=h&$
if(b>>>31^v)a[d/32|0]^=1<<d
if(k>>>31^w)o[d/32|0]^=1<<d
b=b<<1|v
k=k<<1|w
h=k|~(y|b)
l=b&y}for(g=u;g<m;g++)r[e.charCodeAt(g)]=0}var E=0
var A=-1
var C=f*32
var x=Math.min(32,i-C)+C
for(g=C;g<x;g++)r[e.charCodeAt(g)]|=1<<g
var M=i
for(d=0;d<n;d++){p=r[t.charCodeAt(d)]
v=a[d/32|0]>>>d&1
w=o[d/32|0]>>>d&1
y=p|E
$=((p|w)&A)+A^A|p|w
b=E|~($|A)
k=A&$
M+=b>>>i-1&1
M-=k>>>i-1&1
if(b>>>31^v)a[d/32|0]^=1<<d
if(k>>>31^w)o[d/32|0]^=1<<d
b=b<<1|v
k=k<<1|w
A=k|~(y|b)
E=b&y}for(g=C;g<x;g++)r[e.charCodeAt(g)]=0
return M}
var distance=function(e,t){if(e.length<t.length){var r=t
t=e
e=r}if(t.length===0)return e.length
if(e.length<=32)return myers_32(e,t)
return myers_x(e,t)}
t.Io=distance}),89834:(function(e,t,r){r.d(t,{N:()=>rulesFor})
function rulesFor({quick:e}){return t=>!e||t.isQuick===true}}),19915:(function(e,t,r){r.d(t,{k:()=>runCheck})
var n=r(95104)
var i=r(92042)
var o=r(76173)
var a=r(31421)
var s=r(73024)
const c=12
function processOf(e){if((0,s.existsSync)(`/proc/${e}/stat`))return{parent:Number((0,s.readFileSync)(`/proc/${e}/stat`,"utf8").replace(/^[^]*\) \S /,"").split(" ",1)[0]),args:(0,s.readFileSync)(`/proc/${e}/cmdline`,"utf8").split("\0")}
const{stdout:t,error:r}=(0,a.spawnSync)("ps",["-o","ppid=","-o","args=","-p",String(e)],{encoding:"utf8"})
const[n,...i]=r?[]:t.trim().split(/\s+/)
return{parent:Number(n),args:i}}function isUnderAmend(){let e=process.ppid
for(let t=0;t<c&&e>1;t++){const{parent:t,args:r}=processOf(e)
if(/(?:^|[/\\])git(?:\.exe)?$/.test(r[0]??"")&&r.includes("commit"))return r.includes("--amend")
e=t}return false}var d=r(89834)
const f=3e3
async function runCheck(e,t,a,s){const c=e.repository()
if(a.staged){const i={...e.runOptions(a,f),trace:s}
const[d,{concernedSubjects:l}]=await Promise.all([(0,o.y)(c,process.env.PMF_AMENDING==="1"),Promise.all([r.e(8395),r.e(8016),r.e(3547),r.e(2578),r.e(2258)]).then(r.bind(r,64144))])
const h=a.format==="text"&&t.length===0?await l(i,d):void 0
if(h?.length===0)return
const{checkStaged:u}=await Promise.all([r.e(8395),r.e(8016),r.e(3547),r.e(2578),r.e(1794),r.e(9332)]).then(r.bind(r,91302))
const m=await u(i,d,h)
const g=(0,n.FN)(m).length>0&&d.incoming.length===0
return g&&isUnderAmend()?u(i,await(0,o.y)(c,true)):m}if(a.range!==void 0){const t=(0,i.q)(c,a.range)
return(await Promise.all([r.e(8395),r.e(8016),r.e(3547),r.e(2578),r.e(1794),r.e(4789)]).then(r.bind(r,9855))).checkRange({...e.runOptions(a),trace:s},t)}const[l,{check:h}]=await Promise.all([(0,i.v)(c,a),Promise.all([r.e(8395),r.e(9547),r.e(3243),r.e(8016),r.e(9599),r.e(5251),r.e(3547),r.e(5316),r.e(2578),r.e(1794),r.e(3015)]).then(r.bind(r,33015))])
return h({...e.runOptions(a),trace:s},{...l,only:(0,d.N)(a)})}}),53540:(function(e,t,r){r.r(t)
r.d(t,{register:()=>register})
var n=r(95737)
const i=["text","json","sarif","github","markdown"]
var o=r(48179)
function underPreCommit(e,t,r){if(!t.staged||r.PRE_COMMIT!=="1"||r.GIT_INDEX_FILE)return t
const{PRE_COMMIT_FROM_REF:n,PRE_COMMIT_TO_REF:i}=r
if(n&&i)return{...t,staged:false,range:`${n}..${i}`}
const{git:o}=e.repository()
const differs=(...e)=>o.records(["diff","--name-only","--no-renames","--ignore-submodules","-z",...e]).length>0
return differs("--cached")&&!differs()?t:{...t,staged:false}}var a=r(19915)
var s=r(11428)
const c=["head","range","trace"]
function register(e,t){e.command("check").description("check the working tree, or what a change adds").argument("[paths...]","report only the findings in these files and folders").option("--base <ref>","report what is new since the merge base with this ref").option("--head <ref>","with --base, check this commit instead of the working tree").addOption(new o.c$("--staged","check what is staged, as the commit hook does").conflicts(["base","head","range","configFrom"])).addOption(new o.c$("--range <from..to>","replay these commits through the commit hook's rules").conflicts(["base","head","configFrom"])).addOption(new o.c$("--config-from <tree>","with --base, take .pmf.yml from the head or from the base").choices(["head","base"]).default("head")).addOption(new o.c$("--format <name>","the form of the report").choices(i).default("text")).addOption(new o.c$("--json","the same as --format json").implies({format:"json"})).addOption(new o.c$("--fail-on <severity>","fail on findings of this severity or worse").choices(n.d).default("error")).addOption(new o.c$("--strict","the same as --fail-on warning").implies({failOn:"warning"})).addOption(new o.c$("--trace <file>","list each claim of this page, with its outcome and the reason").conflicts("quick")).option("--full","ignore the cache").addOption(new o.c$("--quick","only compare the manifests and counts with the disk").conflicts(["staged","range","full"])).addOption(new o.c$("--fix","correct what can be corrected safely, in the working tree").conflicts(c)).addOption(new o.c$("--loop [rounds]","fix and check again until nothing changes, 3 times by default").argParser(s.Cq).conflicts(c)).option("--dry-run","with --fix or --loop, show the diff and write nothing").addOption((0,s.$L)()).addOption((0,s.KJ)()).addHelpText("after",(0,s.K1)({"pmf check --offline":"the working tree, without the network","pmf check --base origin/main":"what this branch adds","pmf check --range main..HEAD":"commits that were made with --no-verify","pmf check --fix --dry-run":"what --fix would change","pmf check --trace AGENTS.md":"why each path there passes or fails","pmf check --json docs/case-studies":"the studies' findings, for a program"})).action(async(e,n)=>{if(n.fix??n.loop??n.dryRun)return(await Promise.all([r.e(8395),r.e(9547),r.e(3243),r.e(8016),r.e(461),r.e(9599),r.e(5251),r.e(3648),r.e(3547),r.e(5316),r.e(2578),r.e(1794),r.e(3378),r.e(9795)]).then(r.bind(r,79795))).fix(t,e,n)
if(n.trace!==void 0)return(await Promise.all([r.e(3378),r.e(4607)]).then(r.bind(r,48624))).trace(t,n.trace,e,n)
const i=await(0,a.k)(t,e,underPreCommit(t,n,process.env))
if(!i)return
const{narrower:o,present:s}=await Promise.all([r.e(3378),r.e(9350)]).then(r.bind(r,23378))
s(t,o(t,e)(i),n)})}}),95104:(function(e,t,r){r.d(t,{FN:()=>newFindings,WE:()=>passes,aZ:()=>narrowedTo,on:()=>oldFindings})
var n=r(49341)
var i=r(78128)
function newFindings(e){return e.findings.filter(e=>e.status!=="existing")}function oldFindings(e){return e.findings.filter(e=>e.status==="existing")}function passes(e,t){const r={never:[],error:["error"],warning:["error","warning"]}
return!newFindings(e).some(e=>r[t].includes(e.severity))}function narrowedTo(e,t){const isAbout=({file:e,origin:t},r)=>(0,n.FK)(e,r)||(0,n.FK)(t,r)
const isWanted=e=>t.some(t=>isAbout(e,t))
const r=(0,i.Am)(e.tallies.flatMap(e=>[...e.paths]))
const o=[...e.findings,...e.resolved??[]]
const a=t.filter(t=>!e.trace&&!r.some(e=>(0,n.FK)(e,t))&&!o.some(e=>isAbout(e,t)))
const s=e.layer==="write"?"the change leaves it alone":"git ignores it"
return{...e,findings:e.findings.filter(isWanted),resolved:e.resolved?.filter(isWanted),notes:[...e.notes,...a.map(e=>`${e||"."} was not checked: no rule applies to it, or ${s}.`)],isUnrelated:e.isUnrelated&&a.length===0&&!e.trace}}}),95737:(function(e,t,r){r.d(t,{d:()=>i,o:()=>n})
const n=["error","warning","advisory"]
const i=["error","warning","never"]}),92042:(function(e,t,r){r.d(t,{q:()=>readRange,v:()=>chooseTrees})
var n=r(49438)
var i=r(84040)
var o=r(66895)
async function chooseTrees(e,t){if(t.base===void 0){if(t.head!==void 0||t.configFrom==="base")throw new n.yo("--head and --config-from need a second tree. Add --base REF.")
return{layer:"cycle",head:await e.workingTree()}}const{git:r}=e
const[i,a]=await Promise.all([t.head===void 0?e.workingTree():e.commitTree((0,o.Fo)(r,t.head)),e.commitTree((0,o.nh)(r,t.base,t.head??"HEAD"))])
return{layer:"pr",head:i,base:a,configTree:t.configFrom==="base"?a:i}}function readRange(e,t){const[,r,a]=/^(.+?)\.{2,3}(.*)$/.exec(t)??[]
if(r===void 0)throw new n.yo(`${(0,i.hD)(t)} is no range. Write it as FROM..TO, such as main..HEAD.`)
return{base:(0,o.nh)(e.git,r,a||"HEAD"),head:(0,o.Fo)(e.git,a||"HEAD")}}}),76173:(function(e,t,r){r.d(t,{y:()=>stagedTrees})
var n=r(73024)
var i=r(76760)
var o=r(49438)
var a=r(50007)
var s=r(66895)
var c=r(46202)
function requireIndex(e,t){const r=(0,i.resolve)(e.folder,e.ask(["rev-parse","--git-path","index"])??"")
if(!(0,n.existsSync)(r)&&(t.source.entries.size>0||process.env.GIT_INDEX_FILE))throw new o.yo(`git's index ${r} does not exist. Correct GIT_INDEX_FILE, or run git reset to make it again.`)}async function stagedTrees(e,t){const{git:r,gitFolder:n}=e.requireCheckout()
const i=e.commitTree("HEAD").catch(e=>{if((0,s.fq)(r,"HEAD")===void 0)return c["in"]
throw e})
const o=t?(0,s.fq)(r,"HEAD^"):void 0
const d=[...(0,a.jJ)(r,n),...o?[o]:[]].map(t=>e.commitTree(t))
const[f,l,...h]=await Promise.all([e.indexTree(i),i,...d])
if(f.source.entries.size===0)requireIndex(r,l)
return{head:f,base:l,incoming:h}}}),84040:(function(e,t,r){r.d(t,{$Q:()=>clip,KE:()=>listed,Nt:()=>escapeRegExp,U9:()=>count,au:()=>didYouMean,hD:()=>quote,pA:()=>nearest})
var n=r(21916)
function count(e,t,r=`${t}s`){return`${e} ${e===1?t:r}`}function listed(e,t="or"){return e.length<2?e.join(""):`${e.slice(0,-1).join(", ")} ${t} ${e.at(-1)??""}`}function clip(e,t){return e.length<=t?e:`${e.slice(0,t-1).replace(/[\ud800-\udbff]$/,"")}\u2026`}function quote(e){return`"${clip(e,120)}"`}function nearest(e,t,r=1/0){const i=e.slice(0,200).toLowerCase()
let o
let a=Math.min(Math.max(2,Math.floor(i.length/3)),r)+1
for(const e of t){const t=e.toLowerCase()
const r=Math.min((0,n.Io)(i,t),i.length>3&&t.startsWith(i)?2:1/0)
if(r<a)[o,a]=[e,r]}return o}function didYouMean(e,t){const r=nearest(e,t)
return r===void 0?"":` Did you mean "${r}"?`}function escapeRegExp(e){return e.replace(/[.*+?^${}()|[\]\\]/g,"\\$&")}}),50007:(function(e,t,r){r.d(t,{$q:()=>commitsBetween,Py:()=>firstCommitDays,jJ:()=>incomingCommits})
var n=r(73024)
var i=r(76760)
var o=r(49438)
var a=r(23848)
var s=r(66895)
function commitsBetween(e,t,r,n){const i=n.map(e=>`:(literal)${e||"."}`)
const a=e.records(["log","-z","--reverse","--full-history","--no-follow","--format=%H %at %ct %P%n%B",r,`^${t}`,"--",...i])
return a.map(t=>{const[r="",n,i,...a]=t.split("\n",1).join().trim().split(" ")
if(a.length===0&&(0,s.fE)(e))throw new o.yo(`this shallow clone ends at ${(0,s.m_)(r)}, inside the range. Run git fetch --unshallow.`)
return{id:r,parents:a,authored:Number(n)*1e3,committed:Number(i)*1e3,message:t.slice(t.indexOf("\n")+1)}})}function incomingCommits(e,t){const read=e=>(0,n.existsSync)((0,i.join)(t,e))?(0,n.readFileSync)((0,i.join)(t,e),"utf8"):""
const ids=e=>(0,a.Sd)(t,e)
const r=[...ids("MERGE_HEAD"),...ids("CHERRY_PICK_HEAD"),...ids("REVERT_HEAD").map(e=>`${e}^`),...(0,n.existsSync)((0,i.join)(t,"rebase-merge"))?ids("REBASE_HEAD"):[],.../^commit (\w+)$/m.exec(read("SQUASH_MSG"))?.slice(1)??[]]
return r.flatMap(t=>(0,s.fq)(e,t)??[])}async function firstCommitDays(e,t,r){const o=new Map
if((0,n.existsSync)((0,i.join)(r,"shallow")))return o
const{ok:a,stdout:s}=await e.start(["log","-z","--no-follow","--relative","--name-status","--find-renames","--diff-filter=AR","--format=%as","--",`:(literal)${t||"."}`])
if(!a)return o
const c=s.toString().split("\0").reverse()
const d=new Map
const next=()=>c.pop()??""
for(let e="";c.length>0;){const t=next().trim()
if(/^\d/.test(t))e=t
else if(t){const r=next()
const n=t==="A"?r:next()
if(t==="A")o.set(d.get(n)??n,e)
else d.set(r,d.get(n)??n)}}return o}}),23848:(function(e,t,r){r.d(t,{Kh:()=>revertedBetween,Sd:()=>idsIn,TI:()=>mergedSides,hF:()=>revertedBy})
var n=r(73024)
var i=r(76760)
var o=r(66895)
function idsIn(e,t){return(0,n.existsSync)((0,i.join)(e,t))?(0,n.readFileSync)((0,i.join)(e,t),"utf8").split("\n").filter(Boolean):[]}function revertedBy(e,t){const r=[...t.matchAll(/^\W*This reverts commit ([0-9a-f]{7,64})/gm)].map(([,t=""])=>(0,o.fq)(e,t))
return r.length===0&&/^Revert "|^Reverts \S*#\d/m.test(t)?[void 0]:r}function revertedBetween(e,t,r){const n=e.ask(["log","-z","--format=%B","-i","--grep=revert",r,`^${t}`,"--"])??""
return n.split("\0").flatMap(t=>revertedBy(e,t))}function mergedSides(e,t,r){const[n]=r===void 0?idsIn(t,"CHERRY_PICK_HEAD"):[]
if(n!==void 0){const t=(0,o.fq)(e,`${n}^`)
return t===void 0?[]:["HEAD",n].map(e=>({commit:e,fork:t}))}const[i="",...a]=r===void 0?["HEAD",...idsIn(t,"MERGE_HEAD")]:(0,o.fY)(e,r)
return a.flatMap(t=>{const r=(0,o.fe)(e,i,t)
return r===void 0?[]:[i,t].map(e=>({commit:e,fork:r}))})}}),66895:(function(e,t,r){r.d(t,{Fo:()=>requireCommit,fE:()=>isShallow,fY:()=>parentsOf,fe:()=>findMergeBase,fq:()=>findCommit,jh:()=>isCommitId,m_:()=>shortId,nh:()=>requireMergeBase,oD:()=>absentObjects})
var n=r(49438)
var i=r(84040)
function isCommitId(e){return/^(?:[0-9a-f]{40}|[0-9a-f]{64})$/.test(e)}function shortId(e){return e.slice(0,8)}function findCommit(e,t,r){return e.ask(["rev-parse","--verify","--quiet","--end-of-options",`${t}^{commit}`],r)}function requireCommit(e,t){const r=findCommit(e,t)
if(r===void 0||!isCommitId(r)){e.bytes(["rev-parse","--git-dir"])
throw new n.yo(`${(0,i.hD)(t)} names no commit in this repository. Check its spelling, or fetch it first.`)}return r}function parentsOf(e,t){const[r=""]=e.bytes(["cat-file","commit",t]).toString().split("\n\n",1)
return[...r.matchAll(/^parent (\w+)$/gm)].flatMap(e=>e[1]??[])}function findMergeBase(e,t,r){return e.ask(["merge-base","--end-of-options",t,r])}function requireMergeBase(e,t,r){const o=findMergeBase(e,t,r)
if(o!==void 0)return o
for(const n of[t,r])requireCommit(e,n)
const a=isShallow(e)?"This clone is shallow: run git fetch --unshallow.":"Name a base from the same history."
throw new n.yo(`${(0,i.hD)(t)} and ${(0,i.hD)(r)} have no merge base. ${a}`)}function isShallow(e){return e.ask(["rev-parse","--is-shallow-repository"])==="true"}function absentObjects(e,t){const r=e.bytes(["cat-file","--batch-check","--buffer"],{input:t.map(e=>`${e}\n`).join("")})
return new Set([...r.toString().matchAll(/^(\w+) missing$/gm)].flatMap(e=>e[1]??[]))}}),46202:(function(e,t,r){r.d(t,{Lw:()=>overlay,in:()=>s,wt:()=>treeOfNames})
var n=r(41825)
var i=r(37319)
var o=r(78473)
var a=r(73628)
function treeOfNames(e){const t=new Map
for(const r of e)t.set(r,{kind:"file"})
return new a.PH({entries:t,read:e=>i.s.unreadable(e,"does not exist")})}const s=treeOfNames([])
function overlay(e,t){const r=new Map(e.source.entries)
for(const[e,n]of t)r.set(e,{...r.get(e),kind:"file",id:(0,o.zA)(n)})
return new a.PH({entries:r,isIndex:e.source.isIndex,preload:t=>e.source.preload?.(t),read:r=>{const o=t.get(r)
if(!o)return e.source.read(r)
return o.length>n.gZ?i.s.unreadable(r,n.PH):new i.s(r,o)}})}})}
