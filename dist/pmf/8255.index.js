"use strict"
exports.id=8255
exports.ids=[8255]
exports.modules={1916:(e,t)=>{t.Io=void 0
var r=new Uint32Array(65536)
var myers_32=function(e,t){var n=e.length
var o=t.length
var i=1<<n-1
var a=-1
var s=0
var c=n
var f=n
while(f--)r[e.charCodeAt(f)]|=1<<f
for(f=0;f<o;f++){var h=r[t.charCodeAt(f)]
var d=h|s
h|=(h&a)+a^a
s|=~(h|a)
a&=h
if(s&i)c++
if(a&i)c--
s=s<<1|1
a=a<<1|~(d|s)
s&=d}f=n
while(f--)r[e.charCodeAt(f)]=0
return c}
var myers_x=function(e,t){var n=t.length
var o=e.length
var i=[]
var a=[]
var s=Math.ceil(n/32)
var c=Math.ceil(o/32)
for(var f=0;f<s;f++){a[f]=-1
i[f]=0}var h=0
for(;h<c-1;h++){var d=0
var l=-1
var u=h*32
var m=Math.min(32,o)+u
for(var g=u;g<m;g++)r[e.charCodeAt(g)]|=1<<g
for(f=0;f<n;f++){var w=r[t.charCodeAt(f)]
var v=a[f/32|0]>>>f&1
var p=i[f/32|0]>>>f&1
var b=w|d
var y=((w|p)&l)+l^l|w|p
var $=d|~(y|l)
var k=l&y
if($>>>31^v)a[f/32|0]^=1<<f
if(k>>>31^p)i[f/32|0]^=1<<f
$=$<<1|v
k=k<<1|p
l=k|~(b|$)
d=$&b}for(g=u;g<m;g++)r[e.charCodeAt(g)]=0}var A=0
var C=-1
var E=h*32
var x=Math.min(32,o-E)+E
for(g=E;g<x;g++)r[e.charCodeAt(g)]|=1<<g
var M=o
for(f=0;f<n;f++){w=r[t.charCodeAt(f)]
v=a[f/32|0]>>>f&1
p=i[f/32|0]>>>f&1
b=w|A
y=((w|p)&C)+C^C|w|p
$=A|~(y|C)
k=C&y
M+=$>>>o-1&1
M-=k>>>o-1&1
if($>>>31^v)a[f/32|0]^=1<<f
if(k>>>31^p)i[f/32|0]^=1<<f
$=$<<1|v
k=k<<1|p
C=k|~(b|$)
A=$&b}for(g=E;g<x;g++)r[e.charCodeAt(g)]=0
return M}
var distance=function(e,t){if(e.length<t.length){var r=t
t=e
e=r}if(t.length===0)return e.length
if(e.length<=32)return myers_32(e,t)
return myers_x(e,t)}
t.Io=distance},9834:(e,t,r)=>{r.d(t,{N:()=>rulesFor})
function rulesFor({quick:e}){return t=>!e||t.isQuick===true}},8255:(e,t,r)=>{r.r(t)
r.d(t,{register:()=>register})
var n=r(5737)
const o=["text","json","sarif","github","markdown"]
var i=r(8179)
var a=r(9438)
var s=r(4040)
var c=r(6895)
async function chooseTrees(e,t){if(t.base===void 0){if(t.head!==void 0||t.configFrom==="base")throw new a.yo("--head and --config-from need a second tree. Add --base REF.")
return{layer:"cycle",head:await e.workingTree()}}const{git:r}=e
const[n,o]=await Promise.all([t.head===void 0?e.workingTree():e.commitTree((0,c.Fo)(r,t.head)),e.commitTree((0,c.nh)(r,t.base,t.head??"HEAD"))])
return{layer:"pr",head:n,base:o,configTree:t.configFrom==="base"?o:n}}function readRange(e,t){const[,r,n]=/^(.+?)\.{2,3}(.*)$/.exec(t)??[]
if(r===void 0)throw new a.yo(`${(0,s.hD)(t)} is no range. Write it as FROM..TO, such as main..HEAD.`)
return{base:(0,c.nh)(e.git,r,n||"HEAD"),head:(0,c.Fo)(e.git,n||"HEAD")}}var f=r(7)
var h=r(6202)
async function stagedTrees(e,t){const{git:r,gitFolder:n}=e.requireCheckout()
const o=e.commitTree("HEAD").catch(e=>{if((0,c.fq)(r,"HEAD")===void 0)return h.i
throw e})
const i=t?(0,c.fq)(r,"HEAD^"):void 0
const a=[...(0,f.jJ)(r,n),...i?[i]:[]].map(t=>e.commitTree(t))
const[s,d,...l]=await Promise.all([e.indexTree(o),o,...a])
return{head:s,base:d,incoming:l}}var d=r(9834)
const l=3e3
async function runCheck(e,t,n){const o=e.repository()
if(n.staged){const i=e.runOptions(n,l)
const[a,{concernsNoSubject:s}]=await Promise.all([stagedTrees(o,process.env.PMF_AMENDING==="1"),Promise.all([r.e(8395),r.e(8016),r.e(3547),r.e(77),r.e(4144)]).then(r.bind(r,4144))])
if(n.format==="text"&&t.length===0&&await s(i,a))return
return(await Promise.all([r.e(8395),r.e(8016),r.e(3547),r.e(77),r.e(8873),r.e(1302)]).then(r.bind(r,1302))).checkStaged(i,a)}if(n.range!==void 0){const t=readRange(o,n.range)
return(await Promise.all([r.e(8395),r.e(8016),r.e(3547),r.e(77),r.e(8873),r.e(9855)]).then(r.bind(r,9855))).checkRange(e.runOptions(n),t)}const[i,{check:a}]=await Promise.all([chooseTrees(o,n),Promise.all([r.e(8395),r.e(9547),r.e(3243),r.e(8016),r.e(9599),r.e(5251),r.e(3547),r.e(77),r.e(8873),r.e(3306),r.e(8213)]).then(r.bind(r,3015))])
return a(e.runOptions(n),{...i,only:(0,d.N)(n)})}var u=r(1428)
const m=["base","head","staged","range"]
function register(e,t){e.command("check").description("check the working tree, or what a change adds").argument("[paths...]","report only the findings in these files and folders").option("--base <ref>","report what is new since the merge base with this ref").option("--head <ref>","with --base, check this commit instead of the working tree").addOption(new i.c$("--staged","check what is staged, as the commit hook does").conflicts(["base","head","range","configFrom"])).addOption(new i.c$("--range <from..to>","replay these commits through the commit hook's rules").conflicts(["base","head","configFrom"])).addOption(new i.c$("--config-from <tree>","with --base, take .pmf.yml from the head or from the base").choices(["head","base"]).default("head")).addOption(new i.c$("--format <name>","the form of the report").choices(o).default("text")).addOption(new i.c$("--json","the same as --format json").implies({format:"json"})).addOption(new i.c$("--fail-on <severity>","fail on findings of this severity or worse").choices(n.d).default("error")).addOption(new i.c$("--strict","the same as --fail-on warning").implies({failOn:"warning"})).option("--full","ignore the cache").addOption(new i.c$("--quick","only compare the manifests and counts with the disk").conflicts(["staged","range","full"])).addOption(new i.c$("--fix","correct what can be corrected safely, in the working tree").conflicts(m)).addOption(new i.c$("--loop [rounds]","fix and check again until nothing changes, 3 times by default").argParser(u.Cq).conflicts(m)).option("--dry-run","with --fix or --loop, show the diff and write nothing").addOption((0,u.$L)()).addOption((0,u.KJ)()).addHelpText("after",(0,u.K1)({"pmf check --offline":"the working tree, without the network","pmf check --base origin/main":"what this branch adds","pmf check --range main..HEAD":"commits that were made with --no-verify","pmf check --fix --dry-run":"what --fix would change","pmf check --json docs/case-studies":"the studies' findings, for a program"})).action(async(e,n)=>{if(n.fix??n.loop??n.dryRun)return(await Promise.all([r.e(8395),r.e(9547),r.e(3243),r.e(461),r.e(8016),r.e(9599),r.e(5251),r.e(3648),r.e(3547),r.e(77),r.e(562),r.e(8873),r.e(3306),r.e(3115)]).then(r.bind(r,3115))).fix(t,e,n)
const o=await runCheck(t,e,n)
if(!o)return
const{narrower:i,present:a}=await r.e(3378).then(r.bind(r,3378))
a(t,i(t,e)(o),n)})}},5737:(e,t,r)=>{r.d(t,{d:()=>o,o:()=>n})
const n=["error","warning","advisory"]
const o=["error","warning","never"]},4040:(e,t,r)=>{r.d(t,{$Q:()=>clip,KE:()=>listed,Nt:()=>escapeRegExp,U9:()=>count,au:()=>didYouMean,hD:()=>quote,pA:()=>nearest})
var n=r(1916)
function count(e,t,r=`${t}s`){return`${e} ${e===1?t:r}`}function listed(e,t="or"){return e.length<2?e.join(""):`${e.slice(0,-1).join(", ")} ${t} ${e.at(-1)??""}`}function clip(e,t){return e.length<=t?e:`${e.slice(0,t-1).replace(/[\ud800-\udbff]$/,"")}\u2026`}function quote(e){return`"${clip(e,120)}"`}function nearest(e,t){const r=e.slice(0,200).toLowerCase()
let o
let i=Math.max(2,Math.floor(r.length/3))+1
for(const e of t){const t=e.toLowerCase()
const a=Math.min((0,n.Io)(r,t),r.length>3&&t.startsWith(r)?2:1/0)
if(a<i)[o,i]=[e,a]}return o}function didYouMean(e,t){const r=nearest(e,t)
return r===void 0?"":` Did you mean "${r}"?`}function escapeRegExp(e){return e.replace(/[.*+?^${}()|[\]\\]/g,"\\$&")}},7:(e,t,r)=>{r.d(t,{$q:()=>commitsBetween,Py:()=>firstCommitDays,jJ:()=>incomingCommits})
var n=r(3024)
var o=r(6760)
var i=r(9438)
var a=r(6895)
function commitsBetween(e,t,r,n){const o=n.map(e=>`:(literal)${e||"."}`)
const s=e.records(["log","-z","--reverse","--full-history","--no-follow","--format=%H %at %ct %P",r,`^${t}`,"--",...o])
return s.map(t=>{const[r="",n,o,...s]=t.trim().split(" ")
if(s.length===0&&(0,a.fE)(e))throw new i.yo(`this shallow clone ends at ${(0,a.m_)(r)}, inside the range. Run git fetch --unshallow.`)
return{id:r,parents:s,authored:Number(n)*1e3,committed:Number(o)*1e3}})}function incomingCommits(e,t){const read=e=>(0,n.existsSync)((0,o.join)(t,e))?(0,n.readFileSync)((0,o.join)(t,e),"utf8"):""
const ids=e=>read(e).split("\n").filter(Boolean)
const r=[...ids("MERGE_HEAD"),...ids("CHERRY_PICK_HEAD"),...ids("REVERT_HEAD").map(e=>`${e}^`),...(0,n.existsSync)((0,o.join)(t,"rebase-merge"))?ids("REBASE_HEAD"):[],.../^commit (\w+)$/m.exec(read("SQUASH_MSG"))?.slice(1)??[]]
return r.flatMap(t=>(0,a.fq)(e,t)??[])}async function firstCommitDays(e,t,r){const i=new Map
if((0,n.existsSync)((0,o.join)(r,"shallow")))return i
const{ok:a,stdout:s}=await e.start(["log","-z","--no-follow","--relative","--name-status","--find-renames","--diff-filter=AR","--format=%as","--",`:(literal)${t||"."}`])
if(!a)return i
const c=s.toString().split("\0").reverse()
const f=new Map
const next=()=>c.pop()??""
for(let e="";c.length>0;){const t=next().trim()
if(/^\d/.test(t))e=t
else if(t){const r=next()
const n=t==="A"?r:next()
if(t==="A")i.set(f.get(n)??n,e)
else f.set(r,f.get(n)??n)}}return i}},6895:(e,t,r)=>{r.d(t,{Fo:()=>requireCommit,fE:()=>isShallow,fq:()=>findCommit,jh:()=>isCommitId,m_:()=>shortId,nh:()=>requireMergeBase,oD:()=>absentObjects})
var n=r(9438)
var o=r(4040)
function isCommitId(e){return/^(?:[0-9a-f]{40}|[0-9a-f]{64})$/.test(e)}function shortId(e){return e.slice(0,8)}function findCommit(e,t){return e.ask(["rev-parse","--verify","--quiet","--end-of-options",`${t}^{commit}`])}function requireCommit(e,t){const r=findCommit(e,t)
if(r===void 0||!isCommitId(r))throw new n.yo(`${(0,o.hD)(t)} names no commit in this repository. Check its spelling, or fetch it first.`)
return r}function findMergeBase(e,t,r){return e.ask(["merge-base","--end-of-options",t,r])}function requireMergeBase(e,t,r){const i=findMergeBase(e,t,r)
if(i!==void 0)return i
for(const n of[t,r])requireCommit(e,n)
const a=isShallow(e)?"This clone is shallow: run git fetch --unshallow.":"Name a base from the same history."
throw new n.yo(`${(0,o.hD)(t)} and ${(0,o.hD)(r)} have no merge base. ${a}`)}function isShallow(e){return e.ask(["rev-parse","--is-shallow-repository"])==="true"}function absentObjects(e,t){const r=e.bytes(["cat-file","--batch-check","--buffer"],{input:t.map(e=>`${e}\n`).join("")})
return new Set([...r.toString().matchAll(/^(\w+) missing$/gm)].flatMap(e=>e[1]??[]))}},6202:(e,t,r)=>{r.d(t,{L:()=>overlay,i:()=>s})
var n=r(1825)
var o=r(7319)
var i=r(8473)
var a=r(3628)
const s=new a.PH({entries:new Map,read:e=>o.s.unreadable(e,"does not exist")})
function overlay(e,t){const r=new Map(e.source.entries)
for(const[e,n]of t)r.set(e,{kind:"file",id:(0,i.zA)(n)})
return new a.PH({entries:r,preload:t=>e.source.preload?.(t),read:r=>{const i=t.get(r)
if(!i)return e.source.read(r)
return i.length>n.gZ?o.s.unreadable(r,n.PH):new o.s(r,i)}})}}}
