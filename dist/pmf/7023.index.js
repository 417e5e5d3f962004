"use strict"
exports.id=7023
exports.ids=[7023]
exports.modules={1916:(function(e,t){t.Io=void 0
var n=new Uint32Array(65536)
var myers_32=function(e,t){var r=e.length
var o=t.length
var i=1<<r-1
var s=-1
var a=0
var c=r
var d=r
while(d--)n[e.charCodeAt(d)]|=1<<d
for(d=0;d<o;d++){var f=n[t.charCodeAt(d)]
var l=f|a
f|=(f&s)+s^s
a|=~(f|s)
s&=f
if(a&i)c++
if(s&i)c--
a=a<<1|1
s=s<<1|~(l|a)
a&=l}d=r
while(d--)n[e.charCodeAt(d)]=0
return c}
var myers_x=function(e,t){var r=t.length
var o=e.length
var i=[]
var s=[]
var a=Math.ceil(r/32)
var c=Math.ceil(o/32)
for(var d=0;d<a;d++){s[d]=-1
i[d]=0}var f=0
for(;f<c-1;f++){var l=0
var h=-1
var u=f*32
var m=Math.min(32,o)+u
for(var g=u;g<m;g++)n[e.charCodeAt(g)]|=1<<g
for(d=0;d<r;d++){var p=n[t.charCodeAt(d)]
var v=s[d/32|0]>>>d&1
var w=i[d/32|0]>>>d&1
var y=p|l
var $=((p|w)&h)+h^h|p|w
var b=l|~($|h)
var E=h&$
if(b>>>31^v)s[d/32|0]^=1<<d
if(E>>>31^w)i[d/32|0]^=1<<d
b=b<<1|v
E=E<<1|w
h=E|~(y|b)
l=b&y}for(g=u;g<m;g++)n[e.charCodeAt(g)]=0}var k=0
var A=-1
var C=f*32
var M=Math.min(32,o-C)+C
for(g=C;g<M;g++)n[e.charCodeAt(g)]|=1<<g
var x=o
for(d=0;d<r;d++){p=n[t.charCodeAt(d)]
v=s[d/32|0]>>>d&1
w=i[d/32|0]>>>d&1
y=p|k
$=((p|w)&A)+A^A|p|w
b=k|~($|A)
E=A&$
x+=b>>>o-1&1
x-=E>>>o-1&1
if(b>>>31^v)s[d/32|0]^=1<<d
if(E>>>31^w)i[d/32|0]^=1<<d
b=b<<1|v
E=E<<1|w
A=E|~(y|b)
k=b&y}for(g=C;g<M;g++)n[e.charCodeAt(g)]=0
return x}
var distance=function(e,t){if(e.length<t.length){var n=t
t=e
e=n}if(t.length===0)return e.length
if(e.length<=32)return myers_32(e,t)
return myers_x(e,t)}
t.Io=distance}),9834:(function(e,t,n){n.d(t,{N:()=>rulesFor})
function rulesFor({quick:e}){return t=>!e||t.isQuick===true}}),7023:(function(e,t,n){n.r(t)
n.d(t,{register:()=>register})
var r=n(5737)
const o=["text","json","sarif","github","markdown"]
var i=n(8179)
function underPreCommit(e,t,n){if(!t.staged||n.PRE_COMMIT!=="1"||n.GIT_INDEX_FILE)return t
const{PRE_COMMIT_FROM_REF:r,PRE_COMMIT_TO_REF:o}=n
if(r&&o)return{...t,staged:false,range:`${r}..${o}`}
const{git:i}=e.repository()
const differs=(...e)=>i.records(["diff","--name-only","--no-renames","--ignore-submodules","-z",...e]).length>0
return differs("--cached")&&!differs()?t:{...t,staged:false}}var s=n(5104)
var a=n(2042)
var c=n(3024)
var d=n(6760)
var f=n(9438)
var l=n(7)
var h=n(6895)
var u=n(6202)
function requireIndex(e,t){const n=(0,d.resolve)(e.folder,e.ask(["rev-parse","--git-path","index"])??"")
if(!(0,c.existsSync)(n)&&(t.source.entries.size>0||process.env.GIT_INDEX_FILE))throw new f.yo(`git's index ${n} does not exist. Correct GIT_INDEX_FILE, or run git reset to make it again.`)}async function stagedTrees(e,t){const{git:n,gitFolder:r}=e.requireCheckout()
const o=e.commitTree("HEAD").catch(e=>{if((0,h.fq)(n,"HEAD")===void 0)return u.i
throw e})
const i=t?(0,h.fq)(n,"HEAD^"):void 0
const s=[...(0,l.jJ)(n,r),...i?[i]:[]].map(t=>e.commitTree(t))
const[a,c,...d]=await Promise.all([e.indexTree(o),o,...s])
if(a.source.entries.size===0)requireIndex(n,c)
return{head:a,base:c,incoming:d}}var m=n(1421)
const g=12
function processOf(e){if((0,c.existsSync)(`/proc/${e}/stat`))return{parent:Number((0,c.readFileSync)(`/proc/${e}/stat`,"utf8").replace(/^[^]*\) \S /,"").split(" ",1)[0]),args:(0,c.readFileSync)(`/proc/${e}/cmdline`,"utf8").split("\0")}
const{stdout:t,error:n}=(0,m.spawnSync)("ps",["-o","ppid=","-o","args=","-p",String(e)],{encoding:"utf8"})
const[r,...o]=n?[]:t.trim().split(/\s+/)
return{parent:Number(r),args:o}}function isUnderAmend(){let e=process.ppid
for(let t=0;t<g&&e>1;t++){const{parent:t,args:n}=processOf(e)
if(/(?:^|[/\\])git(?:\.exe)?$/.test(n[0]??"")&&n.includes("commit"))return n.includes("--amend")
e=t}return false}var p=n(9834)
const v=3e3
async function runCheck(e,t,r){const o=e.repository()
if(r.staged){const i=e.runOptions(r,v)
const[a,{concernedSubjects:c}]=await Promise.all([stagedTrees(o,process.env.PMF_AMENDING==="1"),Promise.all([n.e(8395),n.e(8016),n.e(3547),n.e(416),n.e(2258)]).then(n.bind(n,4144))])
const d=r.format==="text"&&t.length===0?await c(i,a):void 0
if(d?.length===0)return
const{checkStaged:f}=await Promise.all([n.e(8395),n.e(8016),n.e(3547),n.e(416),n.e(8873),n.e(9332)]).then(n.bind(n,1302))
const l=await f(i,a,d)
const h=(0,s.FN)(l).length>0&&a.incoming.length===0
return h&&isUnderAmend()?f(i,await stagedTrees(o,true)):l}if(r.range!==void 0){const t=(0,a.q)(o,r.range)
return(await Promise.all([n.e(8395),n.e(8016),n.e(3547),n.e(416),n.e(8873),n.e(4789)]).then(n.bind(n,9855))).checkRange(e.runOptions(r),t)}const[i,{check:c}]=await Promise.all([(0,a.v)(o,r),Promise.all([n.e(8395),n.e(9547),n.e(3243),n.e(8016),n.e(9599),n.e(5251),n.e(3547),n.e(416),n.e(3306),n.e(8873),n.e(3753)]).then(n.bind(n,3015))])
return c(e.runOptions(r),{...i,only:(0,p.N)(r)})}var w=n(1428)
const y=["head","staged","range"]
function register(e,t){e.command("check").description("check the working tree, or what a change adds").argument("[paths...]","report only the findings in these files and folders").option("--base <ref>","report what is new since the merge base with this ref").option("--head <ref>","with --base, check this commit instead of the working tree").addOption(new i.c$("--staged","check what is staged, as the commit hook does").conflicts(["base","head","range","configFrom"])).addOption(new i.c$("--range <from..to>","replay these commits through the commit hook's rules").conflicts(["base","head","configFrom"])).addOption(new i.c$("--config-from <tree>","with --base, take .pmf.yml from the head or from the base").choices(["head","base"]).default("head")).addOption(new i.c$("--format <name>","the form of the report").choices(o).default("text")).addOption(new i.c$("--json","the same as --format json").implies({format:"json"})).addOption(new i.c$("--fail-on <severity>","fail on findings of this severity or worse").choices(r.d).default("error")).addOption(new i.c$("--strict","the same as --fail-on warning").implies({failOn:"warning"})).option("--full","ignore the cache").addOption(new i.c$("--quick","only compare the manifests and counts with the disk").conflicts(["staged","range","full"])).addOption(new i.c$("--fix","correct what can be corrected safely, in the working tree").conflicts(y)).addOption(new i.c$("--loop [rounds]","fix and check again until nothing changes, 3 times by default").argParser(w.Cq).conflicts(y)).option("--dry-run","with --fix or --loop, show the diff and write nothing").addOption((0,w.$L)()).addOption((0,w.KJ)()).addHelpText("after",(0,w.K1)({"pmf check --offline":"the working tree, without the network","pmf check --base origin/main":"what this branch adds","pmf check --range main..HEAD":"commits that were made with --no-verify","pmf check --fix --dry-run":"what --fix would change","pmf check --json docs/case-studies":"the studies' findings, for a program"})).action(async(e,r)=>{if(r.fix??r.loop??r.dryRun)return(await Promise.all([n.e(8395),n.e(9547),n.e(3243),n.e(8016),n.e(461),n.e(9599),n.e(5251),n.e(3648),n.e(3547),n.e(416),n.e(3306),n.e(8873),n.e(6734)]).then(n.bind(n,2866))).fix(t,e,r)
const o=await runCheck(t,e,underPreCommit(t,r,process.env))
if(!o)return
const{narrower:i,present:s}=await n.e(3378).then(n.bind(n,997))
s(t,i(t,e)(o),r)})}}),5104:(function(e,t,n){n.d(t,{FN:()=>newFindings,WE:()=>passes,aZ:()=>narrowedTo,on:()=>oldFindings})
var r=n(9341)
var o=n(8128)
function newFindings(e){return e.findings.filter(e=>e.status!=="existing")}function oldFindings(e){return e.findings.filter(e=>e.status==="existing")}function passes(e,t){const n={never:[],error:["error"],warning:["error","warning"]}
return!newFindings(e).some(e=>n[t].includes(e.severity))}function narrowedTo(e,t){const isAbout=({file:e,origin:t},n)=>(0,r.FK)(e,n)||(0,r.FK)(t,n)
const isWanted=e=>t.some(t=>isAbout(e,t))
const n=(0,o.Am)(e.tallies.flatMap(e=>[...e.paths]))
const i=[...e.findings,...e.resolved??[]]
const s=t.filter(e=>!n.some(t=>(0,r.FK)(t,e))&&!i.some(t=>isAbout(t,e)))
const a=e.layer==="write"?"the change leaves it alone":"git ignores it"
return{...e,findings:e.findings.filter(isWanted),resolved:e.resolved?.filter(isWanted),notes:[...e.notes,...s.map(e=>`${e||"."} was not checked: no rule applies to it, or ${a}.`)],isUnrelated:e.isUnrelated&&s.length===0}}}),5737:(function(e,t,n){n.d(t,{d:()=>o,o:()=>r})
const r=["error","warning","advisory"]
const o=["error","warning","never"]}),2042:(function(e,t,n){n.d(t,{q:()=>readRange,v:()=>chooseTrees})
var r=n(9438)
var o=n(4040)
var i=n(6895)
async function chooseTrees(e,t){if(t.base===void 0){if(t.head!==void 0||t.configFrom==="base")throw new r.yo("--head and --config-from need a second tree. Add --base REF.")
return{layer:"cycle",head:await e.workingTree()}}const{git:n}=e
const[o,s]=await Promise.all([t.head===void 0?e.workingTree():e.commitTree((0,i.Fo)(n,t.head)),e.commitTree((0,i.nh)(n,t.base,t.head??"HEAD"))])
return{layer:"pr",head:o,base:s,configTree:t.configFrom==="base"?s:o}}function readRange(e,t){const[,n,s]=/^(.+?)\.{2,3}(.*)$/.exec(t)??[]
if(n===void 0)throw new r.yo(`${(0,o.hD)(t)} is no range. Write it as FROM..TO, such as main..HEAD.`)
return{base:(0,i.nh)(e.git,n,s||"HEAD"),head:(0,i.Fo)(e.git,s||"HEAD")}}}),4040:(function(e,t,n){n.d(t,{$Q:()=>clip,KE:()=>listed,Nt:()=>escapeRegExp,U9:()=>count,au:()=>didYouMean,hD:()=>quote,pA:()=>nearest})
var r=n(1916)
function count(e,t,n=`${t}s`){return`${e} ${e===1?t:n}`}function listed(e,t="or"){return e.length<2?e.join(""):`${e.slice(0,-1).join(", ")} ${t} ${e.at(-1)??""}`}function clip(e,t){return e.length<=t?e:`${e.slice(0,t-1).replace(/[\ud800-\udbff]$/,"")}\u2026`}function quote(e){return`"${clip(e,120)}"`}function nearest(e,t,n=1/0){const o=e.slice(0,200).toLowerCase()
let i
let s=Math.min(Math.max(2,Math.floor(o.length/3)),n)+1
for(const e of t){const t=e.toLowerCase()
const n=Math.min((0,r.Io)(o,t),o.length>3&&t.startsWith(o)?2:1/0)
if(n<s)[i,s]=[e,n]}return i}function didYouMean(e,t){const n=nearest(e,t)
return n===void 0?"":` Did you mean "${n}"?`}function escapeRegExp(e){return e.replace(/[.*+?^${}()|[\]\\]/g,"\\$&")}}),7:(function(e,t,n){n.d(t,{$q:()=>commitsBetween,Py:()=>firstCommitDays,a6:()=>pathsInHistory,jJ:()=>incomingCommits})
var r=n(3024)
var o=n(6760)
var i=n(9341)
var s=n(9438)
var a=n(8128)
var c=n(3848)
var d=n(6895)
function commitsBetween(e,t,n,r){const o=r.map(e=>`:(literal)${e||"."}`)
const i=e.records(["log","-z","--reverse","--full-history","--no-follow","--format=%H %at %ct %P%n%B",n,`^${t}`,"--",...o])
return i.map(t=>{const[n="",r,o,...i]=t.split("\n",1).join().trim().split(" ")
if(i.length===0&&(0,d.fE)(e))throw new s.yo(`this shallow clone ends at ${(0,d.m_)(n)}, inside the range. Run git fetch --unshallow.`)
return{id:n,parents:i,authored:Number(r)*1e3,committed:Number(o)*1e3,message:t.slice(t.indexOf("\n")+1)}})}function incomingCommits(e,t){const read=e=>(0,r.existsSync)((0,o.join)(t,e))?(0,r.readFileSync)((0,o.join)(t,e),"utf8"):""
const ids=e=>(0,c.Sd)(t,e)
const n=[...ids("MERGE_HEAD"),...ids("CHERRY_PICK_HEAD"),...ids("REVERT_HEAD").map(e=>`${e}^`),...(0,r.existsSync)((0,o.join)(t,"rebase-merge"))?ids("REBASE_HEAD"):[],.../^commit (\w+)$/m.exec(read("SQUASH_MSG"))?.slice(1)??[]]
return n.flatMap(t=>(0,d.fq)(e,t)??[])}async function firstCommitDays(e,t,n){const i=new Map
if((0,r.existsSync)((0,o.join)(n,"shallow")))return i
const{ok:s,stdout:a}=await e.start(["log","-z","--no-follow","--relative","--name-status","--find-renames","--diff-filter=AR","--format=%as","--",`:(literal)${t||"."}`])
if(!s)return i
const c=a.toString().split("\0").reverse()
const d=new Map
const next=()=>c.pop()??""
for(let e="";c.length>0;){const t=next().trim()
if(/^\d/.test(t))e=t
else if(t){const n=next()
const r=t==="A"?n:next()
if(t==="A")i.set(d.get(r)??r,e)
else d.set(n,d.get(r)??r)}}return i}const f=30
function pathsInHistory(e,t,n){const r=[n,(0,a.Am)(n.map(i.yS)),(0,a.Am)(n.map(e=>e.split("/",1).join()))].find(e=>e.length<=f&&e.every(e=>/^[^\n\r]+$/.test(e)))
const o=[t,"--",...(r??[]).map(e=>`:(literal)${e}`),""].join("\n")
const s=["log","-z","--format=","--name-only","--relative","--no-renames","--no-follow","--diff-filter=A","--stdin"]
const{stdout:c}=e.attempt(s,{input:o})
const d=new Set
for(const e of c.toString().split("\0"))for(let t=e;t!=="";t=(0,i.yS)(t))d.add(t)
return new Set(n.filter(e=>d.has(e)))}}),3848:(function(e,t,n){n.d(t,{Kh:()=>revertedBetween,Sd:()=>idsIn,TI:()=>mergedSides,hF:()=>revertedBy})
var r=n(3024)
var o=n(6760)
var i=n(6895)
function idsIn(e,t){return(0,r.existsSync)((0,o.join)(e,t))?(0,r.readFileSync)((0,o.join)(e,t),"utf8").split("\n").filter(Boolean):[]}function revertedBy(e,t){const n=[...t.matchAll(/^\W*This reverts commit ([0-9a-f]{7,64})/gm)].map(([,t=""])=>(0,i.fq)(e,t))
return n.length===0&&/^Revert "|^Reverts \S*#\d/m.test(t)?[void 0]:n}function revertedBetween(e,t,n){const r=e.ask(["log","-z","--format=%B","-i","--grep=revert",n,`^${t}`,"--"])??""
return r.split("\0").flatMap(t=>revertedBy(e,t))}function mergedSides(e,t,n){const[r]=n===void 0?idsIn(t,"CHERRY_PICK_HEAD"):[]
if(r!==void 0){const t=(0,i.fq)(e,`${r}^`)
return t===void 0?[]:["HEAD",r].map(e=>({commit:e,fork:t}))}const[o="",...s]=n===void 0?["HEAD",...idsIn(t,"MERGE_HEAD")]:(0,i.fY)(e,n)
return s.flatMap(t=>{const n=(0,i.fe)(e,o,t)
return n===void 0?[]:[o,t].map(e=>({commit:e,fork:n}))})}}),6895:(function(e,t,n){n.d(t,{Fo:()=>requireCommit,fE:()=>isShallow,fY:()=>parentsOf,fe:()=>findMergeBase,fq:()=>findCommit,jh:()=>isCommitId,m_:()=>shortId,nh:()=>requireMergeBase,oD:()=>absentObjects})
var r=n(9438)
var o=n(4040)
function isCommitId(e){return/^(?:[0-9a-f]{40}|[0-9a-f]{64})$/.test(e)}function shortId(e){return e.slice(0,8)}function findCommit(e,t,n){return e.ask(["rev-parse","--verify","--quiet","--end-of-options",`${t}^{commit}`],n)}function requireCommit(e,t){const n=findCommit(e,t)
if(n===void 0||!isCommitId(n)){e.bytes(["rev-parse","--git-dir"])
throw new r.yo(`${(0,o.hD)(t)} names no commit in this repository. Check its spelling, or fetch it first.`)}return n}function parentsOf(e,t){const[n=""]=e.bytes(["cat-file","commit",t]).toString().split("\n\n",1)
return[...n.matchAll(/^parent (\w+)$/gm)].flatMap(e=>e[1]??[])}function findMergeBase(e,t,n){return e.ask(["merge-base","--end-of-options",t,n])}function requireMergeBase(e,t,n){const i=findMergeBase(e,t,n)
if(i!==void 0)return i
for(const r of[t,n])requireCommit(e,r)
const s=isShallow(e)?"This clone is shallow: run git fetch --unshallow.":"Name a base from the same history."
throw new r.yo(`${(0,o.hD)(t)} and ${(0,o.hD)(n)} have no merge base. ${s}`)}function isShallow(e){return e.ask(["rev-parse","--is-shallow-repository"])==="true"}function absentObjects(e,t){const n=e.bytes(["cat-file","--batch-check","--buffer"],{input:t.map(e=>`${e}\n`).join("")})
return new Set([...n.toString().matchAll(/^(\w+) missing$/gm)].flatMap(e=>e[1]??[]))}}),6202:(function(e,t,n){n.d(t,{L:()=>overlay,i:()=>a})
var r=n(1825)
var o=n(7319)
var i=n(8473)
var s=n(3628)
const a=new s.PH({entries:new Map,read:e=>o.s.unreadable(e,"does not exist")})
function overlay(e,t){const n=new Map(e.source.entries)
for(const[e,r]of t)n.set(e,{...n.get(e),kind:"file",id:(0,i.zA)(r)})
return new s.PH({entries:n,preload:t=>e.source.preload?.(t),read:n=>{const i=t.get(n)
if(!i)return e.source.read(n)
return i.length>r.gZ?o.s.unreadable(n,r.PH):new o.s(n,i)}})}})}
