"use strict"
exports.id=7950
exports.ids=[7950]
exports.modules={57495:(function(e,t,n){n.r(t)
n.d(t,{register:()=>register})
var r=n(73024)
var s=n(67728)
var o=n(18019)
var i=n(57709)
var a=n(88372)
var c=n(33867)
function withLatestCommon(e,t,n,r){if(n===void 0)return r
const contentOf=t=>{const{ok:n,stdout:r}=e.attempt(["cat-file","blob",t],{env:a.ZZ})
return n?r:void 0}
const idsOn=(n,r)=>(0,c.N0)(e,["-m",n,`^${r}`],[t]).flatMap(({files:e})=>e[0]?.to??[])
const s=new Set(idsOn(n,"HEAD"))
const o=idsOn("HEAD",n).find(e=>s.has(e))
const i=o===void 0?void 0:contentOf(o)
const areSides=()=>contentOf(`HEAD:./${t}`)?.equals(r.ours)===true&&contentOf(`${n}:./${t}`)?.equals(r.theirs)===true
return i&&areSides()?{...r,base:i}:r}function mergedCommitIn(e){const[t,...n]=Object.keys(e).flatMap(e=>/^GITHEAD_([0-9a-f]+)$/.exec(e)?.[1]??[])
return n.length===0?t:void 0}var d=n(48161)
var l=n(76760)
var u=n(91796)
var m=n(84040)
var f=n(17960)
function withMarkers(e,t,n){const s=(0,r.mkdtempSync)((0,l.join)((0,d.tmpdir)(),"pmf-merge-"))
try{const o=["ours","base","theirs"].map(e=>{(0,r.writeFileSync)((0,l.join)(s,e),(0,u.D4)(t[e]).text)
return(0,l.join)(s,e)})
const i=["ours","base","theirs"].flatMap(e=>["-L",`${e}${n}`])
const{stdout:a}=e.attempt(["-c","merge.conflictStyle=merge","merge-file","-p",...i,...o])
return a.length>0?(0,u.lF)({text:a.toString(),encoding:(0,u.D4)(t.ours).encoding}):t.ours}finally{(0,r.rmSync)(s,{recursive:true,force:true})}}function mergeFile(e,t,n,r){const s=(0,f.P)(t,n,r)
if(s.outcome==="merged")return{bytes:s.bytes,isClean:true,remarks:s.notes.map(e=>`${t}: task ${e}.`)}
if(s.outcome==="unreadable")return{bytes:withMarkers(e,{...n,base:Buffer.alloc(0)},""),isClean:false,remarks:[`${t} cannot be merged: ${s.why}. Both sides are between its conflict markers.`]}
const o=(0,m.KE)(s.fields,"and")
return{bytes:withMarkers(e,s.versions,`: ${(0,m.$Q)(o,100).replace(/\s/g," ")}`),isClean:false,remarks:[`${t}: the sides disagree on ${o}. All else is merged. Settle that with pmf resolve --ours or --theirs, or choose between the markers and git add it.`]}}var p=n(14909)
var v=n(94343)
var h=n(54973)
var g=n(33506)
var b=n(49341)
var y=n(37319)
var k=n(63856)
var w=n(87184)
var $=n(78128)
var S=n(95388)
var C=n(60940)
var x=n(4390)
const M=/^<{7}(?: .*)?\n([^]*?)(?:^\|{7}(?: .*)?\n([^]*?))?^={7}\n([^]*?)^>{7}(?: .*)?(?:\n|$(?![^]))/gm
const A=Buffer.alloc(0)
function versionsInMarkers(e){const side=t=>Buffer.from(e.replace(M,(...e)=>String(e[t])))
const t=[...e.matchAll(M)].every(e=>e[2]!==void 0)
return{ours:side(1),base:t?side(2):A,theirs:side(3)}}function unmergedIn(e,t){const n=(0,$.$z)(e.records(["ls-files","--unmerged","-z"]),e=>e.slice(e.indexOf("\t")+1))
const stagesOf=t=>{const[n,r,s]=["1","2","3"].map(n=>{const r=t.map(e=>e.split(/[ \t]/)).find(e=>e[2]===n)?.[1]
return r===void 0?void 0:e.bytes(["cat-file","blob",r])})
return{base:n,ours:r,theirs:s}}
return new Map([...n].flatMap(([e,n])=>t(e)?[[e,stagesOf(n)]]:[]))}function renamedRecord(e,t,{head:n,merged:r,squashed:s,picked:o}){const{config:i,repository:a}=e
const c=t===(0,v.Q2)(i,(0,p["in"])(t))
const d=c?(0,p["in"])(t):(0,b.Vb)((0,b.yS)(t))
const l=c?v.Q2:v.BQ
if(l(i,d)!==t)return
const u=[n,...r,s,o].flatMap(e=>e??[])
const m=(0,C.Tl)(a.git,u.map(e=>({commit:e,path:(0,v.BQ)(i,d)}))).find(Boolean)
const f=(0,h.V)(d,m,e.features().filter(({subject:e})=>e!==d))
return f===void 0?void 0:e.read(l(i,f))}function resolveConflicts(e,t){const{repository:n,config:r}=e
const{git:s,gitFolder:o}=n.requireCheckout()
const i=(0,g.k)((0,x.z)(r))
const write=(e,r)=>{const{bytes:o,isClean:i,remarks:a}=mergeFile(s,e,r,t);(0,w.o)(n,new Map([[e,o]]))
if(i)s.bytes(["add","--",(0,c.eu)(e)])
return{path:e,resolved:i,remarks:a}}
const leave=(e,t)=>({path:e,resolved:false,remarks:[`${e} ${t}.`]})
const followRename=(n,{base:r=A,ours:o,theirs:i},a)=>{const remove=()=>s.bytes(["rm","--quiet","--force","--",(0,c.eu)(n)])
if(!o&&!i){remove()
return{path:n,resolved:true,remarks:["Neither side has it under that name any more."]}}const d=renamedRecord(e,n,a)
if(!d)return leave(n,"was removed or moved on one side. Keep it with git add, or let it go with git rm")
const l={base:r,ours:o??d.bytes,theirs:i??d.bytes}
if(!mergeFile(s,d.path,l,t).isClean)return leave(n,`is ${d.path} on one side, and the two disagree. Choose with pmf resolve --ours or --theirs`)
const{remarks:u}=write(d.path,l)
remove()
return{path:n,resolved:true,remarks:[`It is part of ${d.path} now, since one side has renamed the feature.`,...u]}}
return(0,k.k)(n,()=>{const t=(0,S.z)(s,o)
const n=unmergedIn(s,i)
const r=s.attempt(["grep","-l","-z","-E","^<{7}( |\r?$)","--","*.json"]).stdout.toString().split("\0")
const isOneSided=e=>n.has(e)&&!(n.get(e)?.ours&&n.get(e)?.theirs)
const a=(0,$.Am)([...n.keys(),...r]).filter(e=>e!==""&&i(e))
return a.sort((e,t)=>Number(isOneSided(e))-Number(isOneSided(t))).map(o=>{const[i,a]=[n.get(o),e.read(o)]
if(!i)return write(o,versionsInMarkers(a?.text??""))
const{base:c=A,ours:d,theirs:l}=i
if(!d||!l)return followRename(o,i,t)
const u=withLatestCommon(s,o,t.merged[0]??t.squashed,{base:c,ours:d,theirs:l})
const isAsGitLeftIt=()=>[d,mergeFile(s,o,u).bytes].some(e=>new y.sC(o,e).text===a?.text)
return r.includes(o)||isAsGitLeftIt()?write(o,u):leave(o,"has been edited since the conflict, and was left as it is. Stage it with git add, or start again with git checkout --merge")})})}var I=n(71)
var _=n(48179)
var E=n(11428)
var j=n(20485)
var D=n(90832)
function register(e,t){e.command("resolve").description("merge the states, logs and ledgers that are in conflict, and stage them").addOption(new _.c$("--ours","take our value of each field in dispute, and merge all else").conflicts("theirs")).option("--theirs","take their value of it").addOption((0,E.Ec)()).addOption((0,E.KJ)()).action(e=>(0,j.$)(t,e,async t=>{const n=await resolveConflicts(t,e.ours?"ours":e.theirs?"theirs":void 0)
const r=n.flatMap(({path:e,resolved:t,remarks:n})=>[...t?[`Merged ${e}.`]:[],...n]);(0,D.wV)(e,{files:n},n.length>0?r:["No record is in conflict."])
if(n.some(({resolved:e})=>!e))process.exitCode=1}))
e.command("merge-driver",{hidden:true}).description("what git runs to merge one record").argument("<base>").argument("<ours>").argument("<theirs>").argument("<path>").action((e,t,n,a)=>{const c=new o.T(".")
const d=(0,I.$c)({base:e,ours:t,theirs:n},e=>(0,r.readFileSync)(e))
const l=mergeFile(c,a,withLatestCommon(c,a,mergedCommitIn(process.env),d));(0,s.f)(t,l.bytes)
for(const e of l.remarks)(0,D.Vg)(`pmf: ${e}`)
process.exitCode=l.isClean?0:i.BB})}}),14909:(function(e,t,n){n.d(t,{XL:()=>eventsOf,in:()=>featureOfLog,pd:()=>eventsIn,uz:()=>eventsNotIn})
var r=n(58284)
var s=n(47275)
var o=n(49341)
var i=n(78128)
var a=n(12935)
var c=n(94343)
var d=n(93547)
var l=n(42271)
function eventsOf({tree:e,config:t},n){return eventsIn(e.read((0,c.Q2)(t,n)),t)}function eventsIn(e,t){return(0,a.DD)(e&&(0,s.qF)(e).data?.events).filter(a.Gv).map(e=>{const n=(0,a.e1)(e.phase)
return{key:JSON.stringify([(0,r.aQ)(e.timestamp)??e.timestamp,e.event_type,e.summary]),data:e,time:(0,r.aQ)(e.timestamp),type:(0,l.AU)((0,a.e1)(e.event_type)??""),phase:n&&(0,d.T)(t).standardName(n),isRetroactive:(0,l.AU)((0,a.e1)(e.recording_mode)??"")==="retroactive"||e.retroactive===true,retroactiveReason:(0,a.e1)(e.retroactive_reason)}})}function eventsNotIn(e,t){const n=(0,i.$z)(t,({key:e})=>e)
return e.filter(({key:e})=>n.get(e)?.pop()===void 0)}const featureOfLog=e=>(0,o.Vb)(e).replace(/\.log\.json$/,"")}),54973:(function(e,t,n){n.d(t,{V:()=>newNameOf})
var r=n(47275)
var s=n(12935)
var o=n(3306)
function newNameOf(e,t,n){const i=t&&(0,r.qF)(t).data
const a=t&&(0,o.Wu)(t)
const isAsOld=({writtenCreated:e})=>e?.text===a
const c=n.filter(t=>(0,s.DD)(t.data.previous_names).includes(e))
const d=c.length>0?c.filter(e=>!i||isAsOld(e)):a?.includes(":")?n.filter(isAsOld):[]
return d.length===1?d[0]?.subject:void 0}}),69309:(function(e,t,n){n.d(t,{$L:()=>isDone,Is:()=>isSettled,bk:()=>isLeftUndone,nT:()=>isOpen})
const words=e=>new Set(e.split(" "))
const r=words("done complete completed")
const s=words("done complete completed deferred skipped not_needed cancelled canceled")
const o=words("pending in_progress open queued todo to_do not_started failed failing wip planned in_review review needs_review ready started doing active backlog new paused on_hold reopened incomplete not_done draft")
const i=/_(?:part|pending|await|wait|need|except|but|not|un|fail|block)/
function isDone({status:e}){return r.has(e)}function isSettled({status:e}){return[...s].some(t=>e===t||e.startsWith(`${t}_`)&&!i.test(e.slice(t.length)))}function isLeftUndone(e){return isSettled(e)&&![...r].some(t=>e.status.startsWith(t))}function isOpen({status:e}){return o.has(e)||e.includes("blocked")}}),55316:(function(e,t,n){n.d(t,{i3:()=>isFenced,jM:()=>isInCodeOrComment,wL:()=>u})
var r=n(28395)
var s=n(875)
var o=n(7688)
var i=n(82961)
const a={name:"code blocks",schema:r.YOg(r.Ikc({start:r.aig(),end:r.aig(),language:r.lqM(r.YjP())}))}
const c=(0,s.ph)(e=>e.derive(a,()=>(0,o.R)(e).codeBlocks.map(({start:e,end:t,language:n})=>({start:e,end:t,language:n}))))
function codeBlockAt(e,t){return(0,i.i)(c(e),t)}const d=(0,s.ph)(({text:e})=>e.includes("```")||e.includes("~~~"))
function isFenced(e,t){return d(e)&&codeBlockAt(e,t)?.language!==void 0}const l={name:"comments",schema:r.YOg(r.Ikc({start:r.aig(),end:r.aig()}))}
const u=(0,s.ph)(e=>e.includes("\x3c!--")?e.derive(l,()=>findComments(e)):[])
function findComments(e){const t=[]
let n
for(const{index:r,0:s}of e.text.matchAll(/<!--|-->/g))if(s==="--\x3e"){if(n!==void 0)t.push({start:n,end:r+s.length})
n=void 0}else if(n===void 0&&!isFenced(e,r)&&!(0,o.R)(e).codeSpanAt(r))n=r
return t}function isInCodeOrComment(e,t){return(codeBlockAt(e,t)??(0,i.i)(u(e),t))!==void 0}}),95388:(function(e,t,n){n.d(t,{Z:()=>startOperationOf,z:()=>operationOf})
var r=n(73024)
var s=n(76760)
var o=n(66895)
const i=["HEAD","CHERRY_PICK_HEAD","REBASE_HEAD","REVERT_HEAD"]
const a=["cat-file","--batch-check=%(objectname)"]
const c={input:i.map(e=>`${e}\n`).join("")}
function operationIn(e,t){const[n,i,a,c]=e.toString().split("\n").map(e=>(0,o.jh)(e)?e:void 0)
const textOf=e=>(0,r.existsSync)((0,s.join)(t,e))?(0,r.readFileSync)((0,s.join)(t,e),"utf8"):""
const d=["rebase-merge","rebase-apply"].some(e=>(0,r.existsSync)((0,s.join)(t,e)))
const l=(0,r.existsSync)((0,s.join)(t,"rebase-merge/amend"))
return{head:n,merged:textOf("MERGE_HEAD").split("\n").filter(o.jh),squashed:/^commit (\w+)$/m.exec(textOf("SQUASH_MSG"))?.[1],picked:i??(d&&!l?a:void 0),edited:l?a:void 0,reverted:c}}const operationOf=(e,t)=>operationIn(e.bytes(a,c),t)
const startOperationOf=async(e,t)=>operationIn(await e.startBytes(a,c),t)}),60940:(function(e,t,n){n.d(t,{BZ:()=>renamesIn,Ec:()=>removalsSince,Sy:()=>blame,Tl:()=>filesAt,iy:()=>uncommittedRemoval})
var r=n(41825)
var s=n(49341)
var o=n(37319)
var i=n(78128)
var a=n(50389)
var c=n(88372)
var d=n(66895)
const l=["-z","--name-only","--relative","--no-renames","--diff-filter=D"]
const u=400
const m=200
async function removalsSince(e,t,n){const r=t===void 0?n:`${t}...${n}`
const s=["log",...l,"--no-follow","--left-right","--format=/%m %H %ct %cs %P",r,"--"]
const{ok:o,stdout:i}=await e.start(s,{env:c.ZZ})
if(!o)return
const[a,d]=[[],new Set]
let u=[]
for(const e of i.toString().split("\0"))if(e.startsWith("/")){const[t,n="",r,s="",o=""]=e.split(" ")
u=[]
if(t==="/<")d.add(n)
else a.push({commit:{id:n,day:s,time:Number(r)},parent:o,paths:u})}else if(e)u.push(u.length===0?e.slice("\n".length):e)
return{added:a,dropped:d}}async function uncommittedRemoval(e,t){const{stdout:n}=await e.start(["diff-index",...l,t,"--"],{env:c.ZZ})
return{parent:t,paths:n.toString().split("\0").filter(Boolean)}}function renamesIn(e,t){const n=["-r","-z","--relative","--name-status","--diff-filter=R","--no-rename-empty"]
const find=r=>e.attempt(["diff-tree","--stdin",...n,r,`-l${u}`],{input:(0,c.tv)(t),env:c.ZZ})
const r=find("-M70%")
const{ok:s,stdout:o}=r.ok?r:find("-M100%")
if(!s)return
const i=new Map(t.map(e=>[e,[]]))
const a=o.toString().split("\0").reverse()
let d
for(let e;e=a.pop();)if(e.startsWith("R"))d?.push([a.pop()??"",a.pop()??""])
else d=i.get(e)
return i}function filesAt(e,t){const nameAt=(e,t)=>`${e}:./${t}`
const n=(0,i.Am)(t.flatMap(({commit:e,path:t})=>[nameAt(e,t),nameAt(e,(0,s.yS)(t))]))
const d=n.filter(e=>!e.includes("\n"))
const{ok:l,stdout:u}=e.attempt(["cat-file","--batch","--buffer"],{input:(0,c.tv)(d),env:c.ZZ})
const m=new Map((l?(0,a.Q)(u):[]).map((e,t)=>[d[t],e]))
return t.map(({commit:e,path:t})=>{const n=m.get(nameAt(e,t))
if(n&&n.bytes.length<=r.gZ)return new o.sC(t,n.bytes,n.id)
const i=m.get(nameAt(e,(0,s.yS)(t)))?.bytes.includes(` ${(0,s.Vb)(t)}\0`)
return!l||i?o.sC.unreadable(t,"is not in this clone"):void 0})}function blame(e,t,n,r){const s=`-L${Math.min(...r)},${Math.max(...r)}`
const o=r.length>m?[s]:r.map(e=>`-L${e},${e}`)
const i=["--porcelain","--no-textconv","--no-ignore-revs-file",...o]
const{stdout:a}=e.attempt(["blame",...i,...t?[t]:[],"--",n],{env:c.ZZ})
return a.toString().split("\n").flatMap(e=>{const[t="",,n]=e.split(" ")
return(0,d.jh)(t)&&t!=="0".repeat(t.length)?[[Number(n),t]]:[]})}})}
