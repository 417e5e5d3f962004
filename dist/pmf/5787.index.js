"use strict"
exports.id=5787
exports.ids=[5787]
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
return n.length===0?t:void 0}var d=n(48161)
var l=n(76760)
var f=n(91796)
var u=n(84040)
var m=n(17960)
function withMarkers(e,t,n){const o=(0,r.mkdtempSync)((0,l.join)((0,d.tmpdir)(),"pmf-merge-"))
try{const s=["ours","base","theirs"].map(e=>{(0,r.writeFileSync)((0,l.join)(o,e),(0,f.D4)(t[e]).text)
return(0,l.join)(o,e)})
const i=["ours","base","theirs"].flatMap(e=>["-L",`${e}${n}`])
const{stdout:a}=e.attempt(["-c","merge.conflictStyle=merge","merge-file","-p",...i,...s])
return a.length>0?(0,f.lF)({text:a.toString(),encoding:(0,f.D4)(t.ours).encoding}):t.ours}finally{(0,r.rmSync)(o,{recursive:true,force:true})}}function mergeFile(e,t,n,r){const o=(0,m.P)(t,n,r)
if(o.outcome==="merged")return{bytes:o.bytes,isClean:true,remarks:o.notes.map(e=>`${t}: task ${e}.`)}
if(o.outcome==="unreadable")return{bytes:withMarkers(e,{...n,base:Buffer.alloc(0)},""),isClean:false,remarks:[`${t} cannot be merged: ${o.why}. Both sides are between its conflict markers.`]}
const s=(0,u.KE)(o.fields,"and")
return{bytes:withMarkers(e,o.versions,`: ${(0,u.$Q)(s,100).replace(/\s/g," ")}`),isClean:false,remarks:[`${t}: the sides disagree on ${s}. All else is merged. Settle that with pmf resolve --ours or --theirs, or choose between the markers and git add it.`]}}var p=n(14909)
var h=n(94343)
var g=n(54973)
var v=n(33506)
var k=n(49341)
var $=n(37319)
var b=n(63856)
var y=n(87184)
var w=n(78128)
var x=n(95388)
var S=n(60940)
var C=n(4390)
const A=/^<{7}(?: .*)?\n([^]*?)(?:^\|{7}(?: .*)?\n([^]*?))?^={7}\n([^]*?)^>{7}(?: .*)?(?:\n|$(?![^]))/gm
const j=Buffer.alloc(0)
function versionsInMarkers(e){const side=t=>Buffer.from(e.replace(A,(...e)=>String(e[t])))
const t=[...e.matchAll(A)].every(e=>e[2]!==void 0)
return{ours:side(1),base:t?side(2):j,theirs:side(3)}}function unmergedIn(e,t){const n=(0,w.$z)(e.records(["ls-files","--unmerged","-z"]),e=>e.slice(e.indexOf("\t")+1))
const stagesOf=t=>{const[n,r,o]=["1","2","3"].map(n=>{const r=t.map(e=>e.split(/[ \t]/)).find(e=>e[2]===n)?.[1]
return r===void 0?void 0:e.bytes(["cat-file","blob",r])})
return{base:n,ours:r,theirs:o}}
return new Map([...n].flatMap(([e,n])=>t(e)?[[e,stagesOf(n)]]:[]))}function renamedRecord(e,t,{head:n,merged:r,squashed:o,picked:s}){const{config:i,repository:a}=e
const c=t===(0,h.Q2)(i,(0,p["in"])(t))
const d=c?(0,p["in"])(t):(0,k.Vb)((0,k.yS)(t))
const l=c?h.Q2:h.BQ
if(l(i,d)!==t)return
const f=[n,...r,o,s].flatMap(e=>e??[])
const u=(0,S.Tl)(a.git,f.map(e=>({commit:e,path:(0,h.BQ)(i,d)}))).find(Boolean)
const m=(0,g.V)(d,u,e.features().filter(({subject:e})=>e!==d))
return m===void 0?void 0:e.read(l(i,m))}function resolveConflicts(e,t){const{repository:n,config:r}=e
const{git:o,gitFolder:s}=n.requireCheckout()
const i=(0,v.k)((0,C.z)(r))
const write=(e,r)=>{const{bytes:s,isClean:i,remarks:a}=mergeFile(o,e,r,t);(0,y.o)(n,new Map([[e,s]]))
if(i)o.bytes(["add","--",(0,c.eu)(e)])
return{path:e,resolved:i,remarks:a}}
const leave=(e,t)=>({path:e,resolved:false,remarks:[`${e} ${t}.`]})
const followRename=(n,{base:r=j,ours:s,theirs:i},a)=>{const remove=()=>o.bytes(["rm","--quiet","--force","--",(0,c.eu)(n)])
if(!s&&!i){remove()
return{path:n,resolved:true,remarks:["Neither side has it under that name any more."]}}const d=renamedRecord(e,n,a)
if(!d)return leave(n,"was removed or moved on one side. Keep it with git add, or let it go with git rm")
const l={base:r,ours:s??d.bytes,theirs:i??d.bytes}
if(!mergeFile(o,d.path,l,t).isClean)return leave(n,`is ${d.path} on one side, and the two disagree. Choose with pmf resolve --ours or --theirs`)
const{remarks:f}=write(d.path,l)
remove()
return{path:n,resolved:true,remarks:[`It is part of ${d.path} now, since one side has renamed the feature.`,...f]}}
return(0,b.k)(n,()=>{const t=(0,x.z)(o,s)
const n=unmergedIn(o,i)
const r=o.attempt(["grep","-l","-z","-E","^<{7}( |\r?$)","--","*.json"]).stdout.toString().split("\0")
const isOneSided=e=>n.has(e)&&!(n.get(e)?.ours&&n.get(e)?.theirs)
const a=(0,w.Am)([...n.keys(),...r]).filter(e=>e!==""&&i(e))
return a.sort((e,t)=>Number(isOneSided(e))-Number(isOneSided(t))).map(s=>{const[i,a]=[n.get(s),e.read(s)]
if(!i)return write(s,versionsInMarkers(a?.text??""))
const{base:c=j,ours:d,theirs:l}=i
if(!d||!l)return followRename(s,i,t)
const f=withLatestCommon(o,s,t.merged[0]??t.squashed,{base:c,ours:d,theirs:l})
const isAsGitLeftIt=()=>[d,mergeFile(o,s,f).bytes].some(e=>new $.sC(s,e).text===a?.text)
return r.includes(s)||isAsGitLeftIt()?write(s,f):leave(s,"has been edited since the conflict, and was left as it is. Stage it with git add, or start again with git checkout --merge")})})}var B=n(71)
var M=n(48179)
var _=n(11428)
var E=n(20485)
var I=n(90832)
function register(e,t){e.command("resolve").description("merge the states, logs and ledgers that are in conflict, and stage them").addOption(new M.c$("--ours","take our value of each field in dispute, and merge all else").conflicts("theirs")).option("--theirs","take their value of it").addOption((0,_.Ec)()).addOption((0,_.KJ)()).action(e=>(0,E.$)(t,e,async t=>{const n=await resolveConflicts(t,e.ours?"ours":e.theirs?"theirs":void 0)
const r=n.flatMap(({path:e,resolved:t,remarks:n})=>[...t?[`Merged ${e}.`]:[],...n]);(0,I.wV)(e,{files:n},n.length>0?r:["No record is in conflict."])
if(n.some(({resolved:e})=>!e))process.exitCode=1}))
e.command("merge-driver",{hidden:true}).description("what git runs to merge one record").argument("<base>").argument("<ours>").argument("<theirs>").argument("<path>").action((e,t,n,a)=>{const c=new s.T(".")
const d=(0,B.$c)({base:e,ours:t,theirs:n},e=>(0,r.readFileSync)(e))
const l=mergeFile(c,a,withLatestCommon(c,a,mergedCommitIn(process.env),d));(0,o.f)(t,l.bytes)
for(const e of l.remarks)(0,I.Vg)(`pmf: ${e}`)
process.exitCode=l.isClean?0:i.BB})}}),14909:(function(e,t,n){n.d(t,{XL:()=>eventsOf,in:()=>featureOfLog,pd:()=>eventsIn,uz:()=>eventsNotIn})
var r=n(58284)
var o=n(47275)
var s=n(49341)
var i=n(78128)
var a=n(12935)
var c=n(94343)
var d=n(93547)
var l=n(42271)
function eventsOf({tree:e,config:t},n){return eventsIn(e.read((0,c.Q2)(t,n)),t)}function eventsIn(e,t){return(0,a.DD)(e&&(0,o.qF)(e).data?.events).filter(a.Gv).map(e=>{const n=(0,a.e1)(e.phase)
return{key:JSON.stringify([(0,r.aQ)(e.timestamp)??e.timestamp,e.event_type,e.summary]),data:e,time:(0,r.aQ)(e.timestamp),type:(0,l.AU)((0,a.e1)(e.event_type)??""),phase:n&&(0,d.T)(t).standardName(n),isRetroactive:(0,l.AU)((0,a.e1)(e.recording_mode)??"")==="retroactive"||e.retroactive===true,retroactiveReason:(0,a.e1)(e.retroactive_reason)}})}function eventsNotIn(e,t){const n=(0,i.$z)(t,({key:e})=>e)
return e.filter(({key:e})=>n.get(e)?.pop()===void 0)}const featureOfLog=e=>(0,s.Vb)(e).replace(/\.log\.json$/,"")}),3306:(function(e,t,n){n.d(t,{wK:()=>b,Wu:()=>createdIn,E_:()=>v,M$:()=>$,Z:()=>k})
var r=n(33506)
var o=n(47275)
var s=n(49341)
var i=n(875)
var a=n(12935)
var c=n(22345)
var d=n(94343)
var l=n(93547)
var f=n(55316)
var u=n(58284)
var m=n(91790)
const p=["date_written","date","date_created"]
const h=/\*\*(?:date written|date|generated)(?::\*\*|\*\*:|\*\*(?<=^[ \t>*+-]{0,12}\*\*[a-z ]+\*\*))[ \t]*(.{0,60})/gim
const g=/^[ \t]{0,8}\|[ \t*]{0,40}(?:date written|date)[ \t*:]{0,40}\|[ \t]*([^|\n]{0,60})/gim
class Study{file
subject
path
#e=(0,i.RZ)(()=>{let e
for(const t of this.#t()){if(t.date)return t
e??=t}return e})
constructor(e){this.file=e
this.subject=this.path=e.path}get frontMatter(){return(0,m.E)(this.file)}get dateMarker(){return this.#e()}get date(){return this.dateMarker?.date}*#t(){const marker=(e,t)=>{const n=e.replace(/^[*_`]+/,"").trim()
return{text:n,date:(0,u.h2)(n),at:t}}
const{frontMatter:e,file:t}=this
for(const t of p){const n=e?.data[t]
const r=typeof n==="number"?String(n):(0,a.e1)(n)
if(e&&r!==void 0)yield marker(r,e.at(t))}for(const e of[h,g])for(const n of t.text.matchAll(e))if(!(0,f.i3)(t,n.index))yield marker(n[1]??"",t.at(n.index))}}const v=(0,i.ph)(e=>(0,i.ph)(t=>{const{data:n}=(0,o.qF)(t)
return n&&new c.Xj(t,n,e)}))
const k=(0,i.ph)(e=>new Study(e))
class Records{featureNames=(0,i.RZ)(()=>{const e=(0,l.S)(this.config).paths.features
const t=this.tree.children(e).filter(e=>!e.startsWith("."))
if(this.tree.isPlain(e)){const n=this.tree.ownPath(e)
return t.filter(e=>!this.tree.isListed((0,s.uJ)(n,e)))}const isLink=t=>this.tree.realPath((0,s.uJ)(e,t))!==(0,s.uJ)(this.tree.realPath(e)??"",t)
const isSecondName=t=>isLink(t)&&this.tree.realPath((0,s.uJ)(e,t))?.startsWith(`${e}/`)===true
return t.filter(e=>!isSecondName(e)).filter(t=>this.tree.hasFolder((0,s.uJ)(e,t))||this.tree.hasFile((0,d.BQ)(this.config,t)))})
studyPaths=(0,i.RZ)(()=>{const{paths:e,exempt_studies:t}=(0,l.S)(this.config)
const n=(0,r.k)(t.map(e=>e.toLowerCase()))
return this.tree.filesUnder(e.studies).filter(t=>{const r=t.toLowerCase()
return(0,s.YH)(t)&&![r,r.slice(e.studies.length+1),(0,s.Vb)(r),(0,s.Vb)(r).replace(/x$/,"")].some(n)})})
logPaths=(0,i.RZ)(()=>this.tree.filesUnder((0,l.S)(this.config).paths.logs).filter(e=>e.endsWith(".log.json")))
tree
config
constructor({tree:e,config:t}){this.tree=e
this.config=t}featureAt(e){const t=this.tree.read(e)
return t&&v(this.config)(t)}features(){const e=this.tree.readAll(this.featureNames().map(e=>(0,d.BQ)(this.config,e)))
return e.flatMap(e=>this.featureAt(e.path)??[])}studies(){return this.tree.readAll(this.studyPaths()).map(k)}}const $=(0,i.ph)(e=>new Records(e))
const createdIn=e=>(0,a.e1)((0,o.qF)(e).data?.created??(0,o.qF)(e).data?.created_at)
const b={fileName:"state.json",identityOf:createdIn}}),54973:(function(e,t,n){n.d(t,{V:()=>newNameOf})
var r=n(47275)
var o=n(12935)
var s=n(3306)
function newNameOf(e,t,n){const i=t&&(0,r.qF)(t).data
const a=t&&(0,s.Wu)(t)
const isAsOld=({writtenCreated:e})=>e?.text===a
const c=n.filter(t=>(0,o.DD)(t.data.previous_names).includes(e))
const d=c.length>0?c.filter(e=>!i||isAsOld(e)):a?.includes(":")?n.filter(isAsOld):[]
return d.length===1?d[0]?.subject:void 0}}),69309:(function(e,t,n){n.d(t,{$L:()=>isDone,Is:()=>isSettled,bk:()=>isLeftUndone,nT:()=>isOpen})
const words=e=>new Set(e.split(" "))
const r=words("done complete completed")
const o=words("done complete completed deferred skipped not_needed cancelled canceled")
const s=words("pending in_progress open queued todo to_do not_started failed failing wip planned in_review review needs_review ready started doing active backlog new paused on_hold reopened incomplete not_done draft")
const i=/_(?:part|pending|await|wait|need|except|but|not|un|fail|block)/
function isDone({status:e}){return r.has(e)}function isSettled({status:e}){return[...o].some(t=>e===t||e.startsWith(`${t}_`)&&!i.test(e.slice(t.length)))}function isLeftUndone(e){return isSettled(e)&&![...r].some(t=>e.status.startsWith(t))}function isOpen({status:e}){return s.has(e)||e.includes("blocked")}}),55316:(function(e,t,n){n.d(t,{i3:()=>isFenced,jM:()=>isInCodeOrComment,wL:()=>f})
var r=n(28395)
var o=n(875)
var s=n(7688)
var i=n(82961)
const a={name:"code blocks",schema:r.YOg(r.Ikc({start:r.aig(),end:r.aig(),language:r.lqM(r.YjP())}))}
const c=(0,o.ph)(e=>e.derive(a,()=>(0,s.R)(e).codeBlocks.map(({start:e,end:t,language:n})=>({start:e,end:t,language:n}))))
function codeBlockAt(e,t){return(0,i.i)(c(e),t)}const d=(0,o.ph)(({text:e})=>e.includes("```")||e.includes("~~~"))
function isFenced(e,t){return d(e)&&codeBlockAt(e,t)?.language!==void 0}const l={name:"comments",schema:r.YOg(r.Ikc({start:r.aig(),end:r.aig()}))}
const f=(0,o.ph)(e=>e.includes("\x3c!--")?e.derive(l,()=>findComments(e)):[])
function findComments(e){const t=[]
let n
for(const{index:r,0:o}of e.text.matchAll(/<!--|-->/g))if(o==="--\x3e"){if(n!==void 0)t.push({start:n,end:r+o.length})
n=void 0}else if(n===void 0&&!isFenced(e,r)&&!(0,s.R)(e).codeSpanAt(r))n=r
return t}function isInCodeOrComment(e,t){return(codeBlockAt(e,t)??(0,i.i)(f(e),t))!==void 0}}),95388:(function(e,t,n){n.d(t,{Z:()=>startOperationOf,z:()=>operationOf})
var r=n(73024)
var o=n(76760)
var s=n(66895)
const i=["HEAD","CHERRY_PICK_HEAD","REBASE_HEAD","REVERT_HEAD"]
const a=["cat-file","--batch-check=%(objectname)"]
const c={input:i.map(e=>`${e}\n`).join("")}
function operationIn(e,t){const[n,i,a,c]=e.toString().split("\n").map(e=>(0,s.jh)(e)?e:void 0)
const textOf=e=>(0,r.existsSync)((0,o.join)(t,e))?(0,r.readFileSync)((0,o.join)(t,e),"utf8"):""
const d=["rebase-merge","rebase-apply"].some(e=>(0,r.existsSync)((0,o.join)(t,e)))
const l=(0,r.existsSync)((0,o.join)(t,"rebase-merge/amend"))
return{head:n,merged:textOf("MERGE_HEAD").split("\n").filter(s.jh),squashed:/^commit (\w+)$/m.exec(textOf("SQUASH_MSG"))?.[1],picked:i??(d&&!l?a:void 0),edited:l?a:void 0,reverted:c}}const operationOf=(e,t)=>operationIn(e.bytes(a,c),t)
const startOperationOf=async(e,t)=>operationIn(await e.startBytes(a,c),t)}),60940:(function(e,t,n){n.d(t,{BZ:()=>renamesIn,Ec:()=>removalsSince,Sy:()=>blame,Tl:()=>filesAt,iy:()=>uncommittedRemoval})
var r=n(41825)
var o=n(49341)
var s=n(37319)
var i=n(78128)
var a=n(50389)
var c=n(88372)
var d=n(66895)
const l=["-z","--name-only","--relative","--no-renames","--diff-filter=D"]
const f=400
const u=200
async function removalsSince(e,t,n){const r=t===void 0?n:`${t}...${n}`
const o=["log",...l,"--no-follow","--left-right","--format=/%m %H %ct %cs %P",r,"--"]
const{ok:s,stdout:i}=await e.start(o,{env:c.ZZ})
if(!s)return
const[a,d]=[[],new Set]
let f=[]
for(const e of i.toString().split("\0"))if(e.startsWith("/")){const[t,n="",r,o="",s=""]=e.split(" ")
f=[]
if(t==="/<")d.add(n)
else a.push({commit:{id:n,day:o,time:Number(r)},parent:s,paths:f})}else if(e)f.push(f.length===0?e.slice("\n".length):e)
return{added:a,dropped:d}}async function uncommittedRemoval(e,t){const{stdout:n}=await e.start(["diff-index",...l,t,"--"],{env:c.ZZ})
return{parent:t,paths:n.toString().split("\0").filter(Boolean)}}function renamesIn(e,t){const n=["-r","-z","--relative","--name-status","--diff-filter=R","--no-rename-empty"]
const find=r=>e.attempt(["diff-tree","--stdin",...n,r,`-l${f}`],{input:(0,c.tv)(t),env:c.ZZ})
const r=find("-M70%")
const{ok:o,stdout:s}=r.ok?r:find("-M100%")
if(!o)return
const i=new Map(t.map(e=>[e,[]]))
const a=s.toString().split("\0").reverse()
let d
for(let e;e=a.pop();)if(e.startsWith("R"))d?.push([a.pop()??"",a.pop()??""])
else d=i.get(e)
return i}function filesAt(e,t){const nameAt=(e,t)=>`${e}:./${t}`
const n=(0,i.Am)(t.flatMap(({commit:e,path:t})=>[nameAt(e,t),nameAt(e,(0,o.yS)(t))]))
const d=n.filter(e=>!e.includes("\n"))
const{ok:l,stdout:f}=e.attempt(["cat-file","--batch","--buffer"],{input:(0,c.tv)(d),env:c.ZZ})
const u=new Map((l?(0,a.Q)(f):[]).map((e,t)=>[d[t],e]))
return t.map(({commit:e,path:t})=>{const n=u.get(nameAt(e,t))
if(n&&n.bytes.length<=r.gZ)return new s.sC(t,n.bytes,n.id)
const i=u.get(nameAt(e,(0,o.yS)(t)))?.bytes.includes(` ${(0,o.Vb)(t)}\0`)
return!l||i?s.sC.unreadable(t,"is not in this clone"):void 0})}function blame(e,t,n,r){const o=`-L${Math.min(...r)},${Math.max(...r)}`
const s=r.length>u?[o]:r.map(e=>`-L${e},${e}`)
const i=["--porcelain","--no-textconv","--no-ignore-revs-file",...s]
const{stdout:a}=e.attempt(["blame",...i,...t?[t]:[],"--",n],{env:c.ZZ})
return a.toString().split("\n").flatMap(e=>{const[t="",,n]=e.split(" ")
return(0,d.jh)(t)&&t!=="0".repeat(t.length)?[[Number(n),t]]:[]})}}),57709:(function(e,t,n){n.d(t,{BB:()=>c,EI:()=>installDriver,SU:()=>driverState,lP:()=>uninstallDriver})
var r=n(67728)
var o=n(73024)
var s=n(76760)
var i=n(94341)
var a=n(4390)
const c=10
const d=["node=$(command -v node || git config pmf.node); script=$(git config pmf.script)",'[ -f "$script" ] || script=node_modules/pmf/dist/pmf/index.js','[ -f "$script" ] || exec git merge-file -L ours -L base -L theirs %A %O %B','"$node" "$script" merge-driver -- %O %A %B %P',`case $? in 0) exit 0 ;; ${c}) exit 1 ;; esac`,": >%O; git merge-file -L ours -L base -L theirs %A %O %B; exit 1"].join("; ")
const attributesPath=({repository:e})=>(0,s.join)(e.requireCheckout().commonFolder,"info/attributes")
const textOf=e=>(0,o.existsSync)(e)?(0,o.readFileSync)(e,"utf8"):""
function attributesBlock({repository:e,config:t}){const{prefix:n}=e.requireCheckout()
const r=(0,a.z)(t,n).map(e=>`${JSON.stringify(`/${e}`)} merge=pmf\n`)
return`# >>> ${(0,i.Fg)(n)}: written by "pmf hook install"\n${r.join("")}# <<< ${(0,i.Fg)(n)}\n`}function driverState(e){const t=e.repository.git.ask(["config","merge.pmf.driver"])
if(t===void 0)return"missing"
return t===d&&textOf(attributesPath(e)).includes(attributesBlock(e))?"current":"outdated"}function installDriver(e){const{git:t,prefix:n}=e.repository.requireCheckout()
t.bytes(["config","--local","merge.pmf.name","pmf's records, by meaning"])
t.bytes(["config","--local","merge.pmf.driver",d])
const o=(0,i.E5)(textOf(attributesPath(e)),n);(0,r.f)(attributesPath(e),attributesBlock(e)+o)}function uninstallDriver(e){const{git:t,prefix:n}=e.repository.requireCheckout()
const o=textOf(attributesPath(e))
const s=(0,i.E5)(o,n)
if(s!==o)(0,r.f)(attributesPath(e),s)
if(!s.includes("merge=pmf"))t.attempt(["config","--local","--remove-section","merge.pmf"])
return s.includes("merge=pmf")}}),4390:(function(e,t,n){n.d(t,{z:()=>mergedPaths})
var r=n(94343)
var o=n(93547)
var s=n(49341)
const literal=e=>e.replace(/[*?[\]\\]/g,"\\$&")
function mergedPaths(e,t=""){const{features:n,logs:i,smoke:a,cache:c}=(0,o.S)(e).paths
const inFolder=(e,n)=>(0,s.uJ)(literal(t+e),n)
return[inFolder(n,"*/state.json"),inFolder(i,"*.log.json"),inFolder(a,"*.json"),inFolder(c,"*/*.json"),...["adoption","history","debt","registry","changeLog","monitoring"].map(n=>literal(t+(0,r.nk)(e,n)))]}}),94341:(function(e,t,n){n.d(t,{Av:()=>c,CO:()=>i,E5:()=>withoutBlock,EI:()=>isShellScript,Fg:()=>markOf,N8:()=>a,hL:()=>blockState,su:()=>withBlock})
var r=n(36188)
var o=n(84040)
var s=n(19363)
const i="pre-commit.before-pmf"
const a="#!/bin/sh\n"
const c=`${a}earlier="$(dirname "$0")/${i}"\nif [ -x "$earlier" ]; then exec "$earlier" "$@"; fi\n`
const withPlainEnds=e=>e.replaceAll("\r\n","\n")
const markOf=e=>`pmf ${JSON.stringify(e||".")}`
const d="  git config --local pmf.script >/dev/null || exit 0\n"
function block({prefix:e,installation:t,actionRepo:n=s.Xw,isGuarded:o}){const[i,a]=t?[t.node,t.script].map(r.ZL):["$(git config pmf.node || :)","$(git config pmf.script || :)"]
return`# >>> ${markOf(e)}: written by "pmf hook install", removed by "pmf hook uninstall"\n(\n${o?d:""}  folder=${(0,r.ZL)(`./${e}`)}\n  node=${i??""}\n  script=${a??""}\n  source=${(0,r.ZL)(`git+https://github.com/${n}.git`)}\n  if [ ! -d "$folder" ]; then\n    if git cat-file -e "HEAD:$folder" 2>/dev/null; then\n      echo "pmf: $folder is not here, so it is not checked. If it has moved, run pmf hook install there." >&2\n    fi\n    exit 0\n  fi\n  # A desktop client may have no node on its PATH.\n  command -v node >/dev/null || PATH="$PATH:\${node%/*}"\n  if ! command -v node >/dev/null; then\n    echo 'pmf: the commit hook cannot find node. Run "pmf hook install" again in a terminal.' >&2\n    exit 2\n  fi\n  for pmf in "\${folder}node_modules/.bin/pmf" node_modules/.bin/pmf; do\n    if [ -x "$pmf" ]; then exec "$pmf" -C "$folder" check --staged; fi\n  done\n  if [ -f "$script" ]; then exec node "$script" -C "$folder" check --staged; fi\n  if command -v pmf >/dev/null; then exec pmf -C "$folder" check --staged; fi\n  echo "pmf: the commit hook cannot find pmf. Run this, or commit with --no-verify:" >&2\n  echo "  npm install --global --install-links $source && pmf hook install" >&2\n  echo "pmf: to do without pmf, delete the lines from '# >>> pmf' to '# <<< pmf' in $0." >&2\n  exit 2\n) || exit $?\n# <<< ${markOf(e)}\n`}function withoutBlock(e,t){const n=(0,o.Nt)(markOf(t))
return e.replace(new RegExp(`^# >>> ${n}:[^]*?^# <<< ${n}\\r?\\n?`,"m"),"")}function withBlock(e,t){const n=block(t)
return withPlainEnds(e).includes(n)?e:withoutBlock(e,t.prefix).replace(/^(?:(#!.*)\r?\n?)?/,(e,t)=>t===void 0?n:`${t}\n${n}`)}function isShellScript(e){return/^#!.*\b(?:ba|da|z|k)?sh(?:[ \t].*)?\n/.test(e)&&!e.includes("\ufffd")}function blockState(e,t,n){if(withoutBlock(e,t)===e)return"missing"
const withoutPaths=e=>withPlainEnds(e).replace(/^ {2}(?:node|script|source)=.*$/gm,"")
return withoutPaths(e).includes(withoutPaths(block({prefix:t,isGuarded:n})))?"current":"outdated"}}),19363:(function(e,t,n){n.d(t,{Xw:()=>s,Yx:()=>workflowTexts,aU:()=>actionRepoIn})
var r=n(73024)
var o=n(76760)
const s="org/pmf"
function workflowTexts(e){const t=(0,o.join)(e.requireCheckout().top,".github/workflows")
const isWorkflow=e=>/\.ya?ml$/.test(e)&&(0,r.statSync)((0,o.join)(t,e),{throwIfNoEntry:false})?.isFile()===true
const n=(0,r.existsSync)(t)?(0,r.readdirSync)(t).filter(isWorkflow).sort():[]
return new Map(n.map(e=>[`.github/workflows/${e}`,(0,r.readFileSync)((0,o.join)(t,e),"utf8")]))}const i=/^[^#\n]*uses: *["']?([\w.-]+\/[\w.-]+)\/(?:pr-integrity|write-time-check|integrity-cycle|framework-status-weekly)@/m
function actionRepoIn(e){return i.exec([...workflowTexts(e).values()].join("\n"))?.[1]}})}
