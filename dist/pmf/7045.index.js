"use strict"
exports.id=7045
exports.ids=[7045]
exports.modules={42761:(function(e,t,n){n.r(t)
n.d(t,{cycle:()=>cycle})
var r=n(73024)
var s=n(76760)
var o=n(95104)
var i=n(81460)
var a=n(49341)
var c=n(93718)
var l=n(84040)
var d=n(93092)
var p=n(58960)
var u=n(15129)
function regressionDetail({fresh:e,open:t}){const n=t.length-e.length
const r=[...e.length>0?[(0,l.U9)(e.length,"new regression")]:[],...n>0?[`${(0,l.U9)(n,"regression")} still open`]:[]]
return r.join(", ")||"no regression"}function cycleText(e,t,n){const line=({file:e,message:t,code:n})=>`${e}: ${t}  ${n}`
const r=new Set(e.fresh)
const s={"New regressions":e.fresh.map(line),"Regressions that are still open":e.open.filter(e=>!r.has(e)).map(line),"Newly checked, and so no regressions":e.newlyChecked.map(line),"Carried over, since they could not be checked":e.carriedOver.map(line)}
return(0,u.M)(e.report,{sections:s,passed:t,detail:`${regressionDetail(e)}; ${(0,p.XE)(e.report)}`},n)}function cycleData(e,t,n){const brief=({code:e,subject:t,file:n,line:r,message:s})=>({code:e,subject:t,file:n,line:r,message:s})
return{...(0,d.T)(e.report,{failOn:"error"}),passed:t,regression:e.fresh.length>0,regressions:e.fresh.map(brief),open_regressions:e.open.map(e=>({...brief(e),since:e.since})),newly_checked:e.newlyChecked.map(brief),carried_over:e.carriedOver.map(brief),compared_to:e.comparedTo??null,snapshot_path:n??null}}var f=n(50774)
var m=n(33015)
var h=n(8409)
var g=n(93547)
var v=n(21541)
var w=n(64216)
var $=n(1069)
var y=n(4255)
var b=n(51969)
var x=n(8466)
var k=n(72916)
var j=n(67213)
var R=n(78128)
var _=n(50007)
var N=n(85182)
var S=n(99824)
var A=n(43646)
async function runCycle(e,{records:t,commitFinder:n,trigger:r,compareTo:s,acceptedUntil:o}){const{repository:i,lookUpFor:a}=e
const{project:c,snapshots:l}=t
const{tree:d,config:p}=c
const u=r&&i.checkout
const f=Promise.all([u&&(0,_.P)(u.git,(0,g.S)(p).paths.studies),u?.git.start(["rev-parse","--verify","--quiet","HEAD"])])
const m=(0,S.w)(i,a(p))
const $=await(0,v.o)()
const O=await(0,N.n)(e,p,true,()=>(0,y.x)({checks:$,layer:"cycle",head:d,config:p,host:m}))
const E=new Date(m.now).toISOString()
const C=(0,x.K)(c)
const{found:D,faults:P}=s?{found:s,faults:[]}:l.newest()
const T=P.map(e=>`A snapshot cannot be read and was passed over: ${e}.`)
const M={...O,notes:[...T,D?`Compared with ${D.path}.`:"There is no earlier snapshot to compare with."]}
const L=(0,A.RI)(i,n)
const F=D?.snapshot
const I=F?(0,b.C)({project:c,contents:C,report:M,previous:F,time:E,acceptedUntil:o,newPathOf:await(0,k.q)(F,c,$.folderRecords,L)}):{fresh:[],open:[],newlyChecked:[],carriedOver:[]}
const W=M.tallies.filter(({checked:e,skips:t})=>e>0||t.every(e=>e.isNotApplicable))
const U=M.tallies.filter(e=>W.includes(e)||F?.rules_run?.includes(e.code)).map(({code:e})=>e)
const[Z,z]=await f
const B=r&&(0,x.l)({rules:(0,w.c)($,p),contents:C,time:E,trigger:r,commit:z?.ok?z.stdout.toString().trim():void 0,findings:M.findings,carriedOver:I.carriedOver,rulesRun:U,unchecked:(0,R.Am)(M.tallies.filter(({code:e})=>U.includes(e)).flatMap(skippedItems)),citationsChecked:W.some(({code:e})=>e===h.N.code),openRegressions:I.open,firstCommitDays:Z??new Map})
return{...I,report:M,time:E,comparedTo:D?.path,snapshot:B&&(0,j.y)(B)}}function skippedItems({code:e,skips:t}){return t.flatMap(({subject:t="",item:n})=>n===void 0?[]:(0,$.ax)({code:e,subject:t,item:n}))}var O=n(49438)
var E=n(99129)
var C=n(90832)
async function cycle(e,t,n){const i=e.runOptions(n)
const c=n.strict?"error":"never"
if(n.findingsOnly){if(n.snapshot??n.compareTo)(0,C.Vg)("With --findings-only, no snapshot is written or compared.")
const e=await(0,m.check)(i,{layer:"cycle",head:t});(0,C.yy)(f.h[n.json?"json":"text"](e,{failOn:c,paint:(0,C.nI)()}))
process.exitCode=(0,o.WE)(e,c)?0:1
return}const l=(0,A.TQ)(i.repository)
const d=await(0,A.tW)(i,l,t)
const p=n.compareTo===void 0?void 0:chosenSnapshot(e,n.compareTo)
const u=await runCycle(i,{records:d,commitFinder:l,compareTo:p,trigger:n.snapshot?n.snapshotTrigger:void 0})
let h
if(u.snapshot){const t=d.snapshots.nextPath(Date.parse(u.time))
const o=typeof n.snapshot==="string"?n.snapshot:void 0
const i=o!==void 0&&(0,r.statSync)(e.resolve(o),{throwIfNoEntry:false})?.isDirectory()
const c=(0,E.M)(e,i?(0,s.join)(o,(0,a.Vb)(t)):o,t)
c.write(u.snapshot);(0,C.Vg)(`Wrote ${h=c.name}.`)}const g=(0,o.WE)(u.report,c)&&!(p&&u.fresh.length>0)
if(n.json)(0,C.Q2)(cycleData(u,g,h))
else(0,C.yy)(cycleText(u,g,(0,C.nI)()))
process.exitCode=g?0:1}function chosenSnapshot(e,t){const n=(0,E.M)(e,t,t).read()
if(!n)throw new O.yo(`the snapshot ${t} does not exist. Correct the path, or leave --compare-to out to use the newest.`)
return{path:t,snapshot:(0,c.C)(n,i.a)}}}),43969:(function(e,t,n){n.d(t,{Rr:()=>mergeCitations,UA:()=>v,hz:()=>mergeNumbers,lr:()=>readPullNumber})
var r=n(55316)
var s=n(875)
var o=n(12935)
var i=n(84040)
var a=n(93547)
const c=String.raw`(\d{1,15})(?![^\W_]|%|[.:]\d|-\d\d-\d)`
const l=String.raw`(?<![A-Za-z\d\xc0-\u024f]_?..)`
const d=new RegExp(String.raw`(?:[Pp][Rr]${l}\s?[*_[]{0,2}#|PR${l}[ \xa0](?!\d+/\d))${c}`,"g")
const p=new RegExp(String.raw`PR${l}s\s?(?=#\d)`,"g")
const u=new RegExp(String.raw`[ ,+&/\u2013-]{0,4}(?:\n[ >]{0,8})?(?:(?:and|or|to|through)\s{1,9})?#${c}(?: \([^()\n]{0,80}\))?`,"y")
const f=/pull\/(\d{1,15})(?![^\W_])/g
const m=/(?:^|[^\w.-])(?:www\.)?([\w-]+(?:\.[\w-]+)+(?::\d+)?)\/([\w.-]+\/[\w.-]+)\/$/
const h=/^[^\][\n]{0,200}\]\([^\s)]{0,300}\/pull\/(\d+)/
const g=(0,s.ph)(e=>{const t=new Map(Object.entries((0,a.S)(e).repository_aliases).map(([e,t])=>[e.toLowerCase(),t]))
if(t.size===0)return
const n=String.raw`(?<![\w-])(${[...t.keys()].map(i.Nt).join("|")})`
return{repositoryOf:(e="")=>t.get(e.toLowerCase()),before:new RegExp(`${n}(?:['\u2019]s)?[*_\`]{0,2} [*_\`[]{0,2}$`,"i"),attached:new RegExp(`${n}#${c}`,"gi")}})
function*mentionsIn(e,t){const n=g(t)
const repositoryAt=t=>n?.repositoryOf(n.before.exec(e.slice(Math.max(t-120,0),t))?.[1])
const labelsItsUrl=({index:t,0:n},r="")=>h.exec(e.slice(t+n.length,t+600))?.[1]===r
for(const t of e.matchAll(d))if(!labelsItsUrl(t,t[1]))yield{ref:{number:Number(t[1]),repository:repositoryAt(t.index)},offset:t.index}
for(const{index:t,0:n}of e.matchAll(p)){const r=new RegExp(u)
r.lastIndex=t+n.length
for(let n;n=r.exec(e);)yield{ref:{number:Number(n[1]),repository:repositoryAt(t)},offset:n.index+n[0].indexOf("#")}}for(const t of n?e.matchAll(n.attached):[])if(!labelsItsUrl(t,t[2]))yield{ref:{number:Number(t[2]),repository:n?.repositoryOf(t[1])},offset:t.index}
for(const{index:t,1:n}of e.matchAll(f)){const r=e.slice(Math.max(t-250,0),t)
const s=r.endsWith("/")?m.exec(r):null
if(s)yield{ref:{number:Number(n),host:s[1]?.toLowerCase(),repository:s[2]},offset:t}
else if(!/(?:[\w-]|\w\/)$/.test(r))yield{ref:{number:Number(n),repository:repositoryAt(t)},offset:t}}}function exemptNumbers(e){const t=[e.frontMatter?.data.pr_citation_exempt].flat()
return new Set(t.flatMap(e=>{const t=(0,o.Gv)(e)?e.pr_number??Object.keys(e)[0]:e
if(typeof t!=="string")return typeof t==="number"?t:[]
return t.split("\n").flatMap(e=>{const t=/#(\d+)/.exec(e.split("(",1).join())?.[1]??/\d+/.exec(e)?.[0]
return t===void 0?[]:Number(t)})}))}const v=(0,s.ph)(e=>(0,s.ph)(t=>{const{file:n,subject:o,path:i}=t
const a=(0,s.RZ)(()=>exemptNumbers(t))
return[...mentionsIn(n.text,e)].filter(({ref:e,offset:t})=>!a().has(e.number)&&!(0,r.i3)(n,t)).map(({ref:e,offset:t})=>({subject:o,path:i,ref:e,at:n.at(t)}))}))
function mergeNumbers(e){return e.phases.filter(({phase:e,data:t})=>e==="merge"&&(t.pr_number??"")!=="").map(({key:t,data:n})=>({value:n.pr_number,keyPath:["phases",t,"pr_number"],repository:(0,o.e1)(n.pr_repo)??(0,o.e1)(e.data.pr_repo)}))}function readPullNumber(e){const t=typeof e==="string"||typeof e==="number"?/^#?(\d{1,15})$/.exec(String(e).trim())?.[1]:void 0
return t===void 0?void 0:Number(t)}function mergeCitations(e,t){return mergeNumbers(e).flatMap(({value:n,keyPath:r,repository:s})=>{const o=readPullNumber(n)
if(o===void 0)return[]
const i={number:o,repository:g(t)?.repositoryOf(s)??s}
return{subject:e.subject,path:e.path,ref:i,at:e.at(...r)}})}}),3306:(function(e,t,n){n.d(t,{wK:()=>y,Wu:()=>createdIn,E_:()=>v,M$:()=>$,Z:()=>w})
var r=n(33506)
var s=n(47275)
var o=n(49341)
var i=n(875)
var a=n(12935)
var c=n(22345)
var l=n(94343)
var d=n(93547)
var p=n(55316)
var u=n(58284)
var f=n(91790)
const m=["date_written","date","date_created"]
const h=/\*\*(?:date written|date|generated)(?::\*\*|\*\*:|\*\*(?<=^[ \t>*+-]{0,12}\*\*[a-z ]+\*\*))[ \t]*(.{0,60})/gim
const g=/^[ \t]{0,8}\|[ \t*]{0,40}(?:date written|date)[ \t*:]{0,40}\|[ \t]*([^|\n]{0,60})/gim
class Study{file
subject
path
#e=(0,i.RZ)(()=>{let e
for(const t of this.#t()){if(t.date)return t
e??=t}return e})
constructor(e){this.file=e
this.subject=this.path=e.path}get frontMatter(){return(0,f.E)(this.file)}get dateMarker(){return this.#e()}get date(){return this.dateMarker?.date}*#t(){const marker=(e,t)=>{const n=e.replace(/^[*_`]+/,"").trim()
return{text:n,date:(0,u.h2)(n),at:t}}
const{frontMatter:e,file:t}=this
for(const t of m){const n=e?.data[t]
const r=typeof n==="number"?String(n):(0,a.e1)(n)
if(e&&r!==void 0)yield marker(r,e.at(t))}for(const e of[h,g])for(const n of t.text.matchAll(e))if(!(0,p.i3)(t,n.index))yield marker(n[1]??"",t.at(n.index))}}const v=(0,i.ph)(e=>(0,i.ph)(t=>{const{data:n}=(0,s.Z)(t)
return n&&new c.Xj(t,n,e)}))
const w=(0,i.ph)(e=>new Study(e))
class Records{featureNames=(0,i.RZ)(()=>{const e=(0,d.S)(this.config).paths.features
const t=this.tree.children(e).filter(e=>!e.startsWith("."))
if(this.tree.isPlain(e)){const n=this.tree.ownPath(e)
return t.filter(e=>!this.tree.isListed((0,o.uJ)(n,e)))}const isLink=t=>this.tree.realPath((0,o.uJ)(e,t))!==(0,o.uJ)(this.tree.realPath(e)??"",t)
const isSecondName=t=>isLink(t)&&this.tree.realPath((0,o.uJ)(e,t))?.startsWith(`${e}/`)===true
return t.filter(e=>!isSecondName(e)).filter(t=>this.tree.hasFolder((0,o.uJ)(e,t))||this.tree.hasFile((0,l.BQ)(this.config,t)))})
studyPaths=(0,i.RZ)(()=>{const{paths:e,exempt_studies:t}=(0,d.S)(this.config)
const n=(0,r.k)(t.map(e=>e.toLowerCase()))
return this.tree.filesUnder(e.studies).filter(t=>{const r=t.toLowerCase()
return(0,o.YH)(t)&&![r,r.slice(e.studies.length+1),(0,o.Vb)(r),(0,o.Vb)(r).replace(/x$/,"")].some(n)})})
logPaths=(0,i.RZ)(()=>this.tree.filesUnder((0,d.S)(this.config).paths.logs).filter(e=>e.endsWith(".log.json")))
tree
config
constructor({tree:e,config:t}){this.tree=e
this.config=t}featureAt(e){const t=this.tree.read(e)
return t&&v(this.config)(t)}features(){const e=this.tree.readAll(this.featureNames().map(e=>(0,l.BQ)(this.config,e)))
return e.flatMap(e=>this.featureAt(e.path)??[])}studies(){return this.tree.readAll(this.studyPaths()).map(w)}}const $=(0,i.ph)(e=>new Records(e))
const createdIn=e=>(0,a.e1)((0,s.Z)(e).data?.created??(0,s.Z)(e).data?.created_at)
const y={fileName:"state.json",identityOf:createdIn}}),76319:(function(e,t,n){n.d(t,{i:()=>citationCheck})
var r=n(12512)
var s=n(83776)
var o=n(78128)
function citationCheck(e,t){return{prepare:(t,n)=>{const r=n.layer==="write"?added(t,e,n):t
return n.host.pullRequests.ask(r.map(({ref:e})=>e))},check:({ref:e,at:n},{host:o})=>{const i=o.pullRequests.answer(e)
if(i.is==="unknown")return s.MO.ofItem(i.reason,(0,r.TN)(e))
return i.is==="exists"?[]:[{item:(0,r.TN)(e),at:n,message:`${(0,r.tO)(e)} does not exist`,hint:t}]}}}function added(e,t,{change:n,isBaseline:s}){if(!n)return s?[]:e
const i=(0,o.$z)(e,({path:e})=>n.renames.oldPathOf(e))
n.before.tree.readAll([...i.keys()])
return[...i].flatMap(([e,s])=>{const o=new Set(t(n.before,e).map(({ref:e})=>(0,r.TN)(e)))
return s.filter(({ref:e})=>!o.has((0,r.TN)(e)))})}}),8409:(function(e,t,n){n.d(t,{N:()=>c})
var r=n(83776)
var s=n(43969)
var o=n(3306)
var i=n(99994)
var a=n(76319)
const c=(0,r.Km)({code:"BROKEN_PR_CITATION",severity:"error",layers:["write","pr","cycle"],label:"INCONSISTENT",revision:2,summary:"Every pull request that a case study cites exists.",details:"Citations are `PR #12`, `PR 12`, `PRs #12, #13 and #14`, `pull/12` and pull request URLs. A URL, or one of `repository_aliases` before the number (`website PR #8`, `website#8`), is looked up in that repository. A bare `#12`, `issue #12`, a fenced block, and a number in the front matter's `pr_citation_exempt` list are no citations. When the look-up fails, the citation is a counted skip and never a finding.",appliesTo:(0,r.__)(i.iV,(e,{config:t})=>(0,s.UA)(t)(e)),...(0,a.i)((e,t)=>{const n=e.tree.read(t)
return n?(0,s.UA)(e.config)((0,o.Z)(n)):[]},"Correct the number. For another repository's, cite its URL or list it under pr_citation_exempt in the front matter.")})}),69309:(function(e,t,n){n.d(t,{$L:()=>isDone,Is:()=>isSettled,nT:()=>isOpen})
const words=e=>new Set(e.split(" "))
const r=words("done complete completed")
const s=words("done complete completed deferred skipped not_needed cancelled canceled")
const o=words("pending in_progress open queued todo to_do not_started failed failing wip planned in_review review needs_review ready started doing active backlog new paused on_hold reopened incomplete not_done draft")
const i=/_(?:part|pending|await|wait|need|except|but|not|un|fail|block)/
function isDone({status:e}){return r.has(e)}function isSettled({status:e}){return[...s].some(t=>e===t||e.startsWith(`${t}_`)&&!i.test(e.slice(t.length)))}function isOpen({status:e}){return o.has(e)||e.includes("blocked")}}),50774:(function(e,t,n){n.d(t,{h:()=>$})
var r=n(95104)
var s=n(78128)
var o=n(21313)
var i=n(58960)
const a=10
const c={error:"error",warning:"warning",advisory:"notice"}
function annotation(e,t,n={}){const data=e=>(0,o.pj)(e).replaceAll("%","%25")
const r=Object.entries(n).map(([e,t])=>`${e}=${data(t).replaceAll(":","%3A").replaceAll(",","%2C")}`)
return`::${e}${r.length>0?" ":""}${r.join(",")}::${data(t)}`}function findingAnnotation({severity:e,message:t,hint:n,file:r,line:s,code:o},i=""){return annotation(c[e],`${t}. ${n}`,{file:i+r,line:String(s),title:o})}const githubFormat=(e,{failOn:t,prefix:n=""})=>{const c=[...(0,s.$z)((0,i.Ln)((0,r.FN)(e)),e=>e.severity).values()]
const l=[...c.flatMap(e=>e.slice(0,a).map(e=>findingAnnotation(e,n))),...c.flatMap(e=>e.slice(a)).map(({severity:e,file:t,line:r,message:s,code:i})=>(0,o.pj)(`${e} ${n}${t}:${r}: ${s}  ${i}`)),...e.notes.map(o.pj),`${(0,i.vk)(e)}.`,`${(0,r.WE)(e,t)?"PASS":"FAIL"}: ${(0,i.XE)(e)}`]
return`${l.join("\n")}\n`}
var l=n(93092)
const d=300
function markdownDocument(e,t,n,r=1/0){const s=t.filter(e=>e.rows.length>0)
let o=r-Buffer.byteLength([...e,...n].join("\n\n"))-(s.length+1)*d
const i=s.map(({title:e,rows:t,folded:n})=>{let r=""
let s=0
for(const{group:e,text:n}of t){const i=e!==void 0&&e!==t[s-1]?.group?`${s>0?"\n":""}${e}\n\n`:""
const a=Buffer.byteLength(i+n)+1
if(a>o)break
o-=a
r+=`${i}${n}\n`
s++}if(s<t.length)r+=`\n\u2026 and ${t.length-s} more.\n`
const i=`${e} (${t.length})`
return n?`<details><summary>${i}</summary>\n\n${r}\n</details>`:`#### ${i}\n\n${r.trimEnd()}`})
return`${[...e,...i,...n].join("\n\n")}\n`}function findingRows(e,t){return(0,i.Ln)(e).map(({severity:e,code:n,file:r,line:s,message:i,hint:a})=>{const c=t?`[line ${s}](${t(r,s)})`:`line ${s}`
const l=a&&`<br>${(0,o.wD)(a)}`
return{group:`**${(0,o.wD)(r)}**`,text:`- ${e} \`${n}\` at ${c}: ${(0,o.wD)(i)}.${l}`}})}function skipRows(e){return(0,i.Yo)((0,i.y8)(e)).map(({reason:e,count:t,codes:n})=>({text:`- ${t} \xd7 ${(0,o.wD)(e)} (${n.map(e=>`\`${e}\``).join(", ")})`}))}function footer(e,t){return`<sub>${(0,o.wD)((0,i.zD)(e))}; ${(0,i.vk)(e)}.${t?` [Run](${t})`:""}</sub>`}function markdownFormat(e,{failOn:t,linkTo:n,runUrl:s,maxBytes:a}){const c=(0,r.WE)(e,t)?"\u2705 pmf passed":"\u274c pmf failed"
const l=(e.resolved??[]).map(({code:e,file:t,message:n})=>({text:`- \`${e}\` in ${(0,o.wD)(t)}: ${(0,o.wD)(n)}.`}))
return markdownDocument([`### ${c}: ${(0,i.XE)(e)}`,...e.notes.map(o.wD)],[{title:e.resolved?"New findings":"Findings",rows:findingRows((0,r.FN)(e),n)},{title:"Resolved",rows:l},{title:"Tallies",rows:(0,i.E1)(e).map(e=>({text:`- ${(0,o.wD)(e)}`})),folded:true},{title:"Reasons for skipped checks",rows:skipRows(e),folded:true},{title:"Existing findings, which block nothing",rows:findingRows((0,r.on)(e),n),folded:true}],[footer(e,s)],a)}var p=n(1069)
var u=n(67157)
var f=n(84040)
const m=`https://github.com/org/pmf/blob/v${u.x}/docs/rules.md`
const h=25e3
const g=1024
const v={error:"error",warning:"warning",advisory:"note"}
const doubled=e=>e.replace(/[{}]/g,"$&$&")
const sarifMessage=e=>({text:doubled(e).replace(/[\\[\]]/g,"\\$&")})
function description(e){const t=doubled(e.slice(0,g)).length-e.slice(0,g).length
return{text:doubled((0,f.$Q)(e,Math.max(g-t,g/2)))}}const sarifFormat=(e,{prefix:t="",rulesUrl:n=m})=>{const s=[...(0,i.Ln)((0,r.FN)(e)),...(0,i.Ln)((0,r.on)(e))]
const a=e.tallies.map(({code:e,summary:t,details:r})=>({id:e,shortDescription:description(t),fullDescription:description(r||t),helpUri:`${n}#${e.toLowerCase()}`,help:{text:doubled(r),markdown:doubled(r)}}))
const c=[...e.notes,...(0,i.Yo)((0,i.y8)(e)).map(({reason:e,count:t,codes:n})=>`Skipped ${t} of ${n.join(", ")}: ${e}`),...s.length>h?[`Only ${h} of ${s.length} findings fit into a SARIF run.`]:[]]
const l=s.slice(0,h).map(({code:e,severity:n,message:r,hint:s,file:i,line:a,subject:c,item:l,status:d})=>({ruleId:e,level:v[n],message:sarifMessage(`${r}. ${s}`),locations:[{physicalLocation:{artifactLocation:{uri:(0,o.Lx)(t+i)},region:{startLine:a}}}],partialFingerprints:{"pmf/v1":(0,p.ax)({code:e,subject:c,item:l})},baselineState:d&&(d==="new"?"new":"unchanged")}))
const d=[{executionSuccessful:true,toolExecutionNotifications:c.map(e=>({level:"note",message:sarifMessage(e)}))}]
return(0,o.Pq)({$schema:"https://json.schemastore.org/sarif-2.1.0.json",version:"2.1.0",runs:[{tool:{driver:{name:"pmf",version:u.x,rules:a}},invocations:d,results:l}]})}
var w=n(15129)
const $={text:w.j,json:l.K,sarif:sarifFormat,github:githubFormat,markdown:markdownFormat}}),93092:(function(e,t,n){n.d(t,{K:()=>jsonFormat,T:()=>reportData})
var r=n(1069)
var s=n(95104)
var o=n(21313)
var i=n(58960)
function publicFinding({code:e,severity:t,subject:n,item:s,file:o,line:i,message:a,hint:c,status:l,commit:d,fix:p}){return{code:e,severity:t,subject:n,item:s||void 0,file:o,line:i,message:a,hint:c,fingerprint:(0,r.ax)({code:e,subject:n,item:s}),status:l,commit:d,fixable:p&&true}}function reportData(e,{failOn:t}){return{version:1,layer:e.layer,passed:(0,s.WE)(e,t),found:Object.fromEntries(e.found.map(({key:e,value:t})=>[e,t])),summary:(0,i.ur)(e.findings),new:e.resolved&&(0,i.ur)((0,s.FN)(e)),ignored:e.ignored.length,silenced:e.silenced,notes:e.notes,findings:e.findings.map(publicFinding),resolved:e.resolved?.map(publicFinding),rules:e.tallies.map(e=>({code:e.code,checked:e.checked,skipped:e.skips.length,tally:e.tally?.figures,reasons:(0,i.Yo)([e]).map(({reason:e,count:t})=>({reason:e,count:t})),excuses:e.excuses&&(0,i.WC)([e])})),trace:e.trace}}const jsonFormat=(e,t)=>(0,o.Pq)(reportData(e,t))}),15129:(function(e,t,n){n.d(t,{M:()=>textReport,j:()=>textFormat})
var r=n(95104)
var s=n(78128)
var o=n(21313)
var i=n(58960)
const same=e=>e
const a={red:same,yellow:same,green:same,cyan:same,dim:same,bold:same}
function findingBlocks(e,t){const n={error:t.red,warning:t.yellow,advisory:t.cyan}
return[...(0,s.$z)(e,e=>e.file)].map(([e,r])=>[t.bold((0,o.pj)(e)),...r.flatMap(({line:e,severity:s,code:i,message:a,hint:c},l)=>[`${String(e).padStart(6)}  ${n[s](s.padEnd(8))}  ${(0,o.pj)(a)}  ${t.dim(i)}`,...!c||r[l+1]?.hint===c?[]:[`${" ".repeat(18)}${t.dim((0,o.pj)(c))}`]])])}function traceLines({trace:e}){if(e?.length===0)return["The page names no path and no skill."]
return(e??[]).map(({line:e,outcome:t,kind:n,target:r,reason:s})=>`${String(e).padStart(4)}  ${t.padEnd(8)}  ${n} ${r}: ${s}`)}const textFormat=(e,{failOn:t,paint:n})=>{if(e.isUnrelated&&(0,r.FN)(e).length===0)return""
return textReport(e,{sections:{},passed:(0,r.WE)(e,t),detail:(0,i.XE)(e)},n)}
function textReport(e,{sections:t,passed:n,detail:s},c=a){const{resolved:l=[],notes:d}=e
const section=(e,t)=>t.length>0?[c.bold(e),...t.map(e=>`  ${(0,o.pj)(e)}`)]:[]
const p=n?c.green("PASS"):c.red("FAIL")
const u=n&&(0,r.FN)(e).some(({severity:e})=>e==="error")
const f=[[`Found ${(0,o.pj)((0,i.zD)(e))}.`,...d.map(o.pj)],section("Claims",traceLines(e)),...findingBlocks((0,r.FN)(e),c),section("Resolved",l.map(({file:e,message:t,code:n})=>`${e}: ${t}  ${n}`)),section("Tallies",(0,i.E1)(e)),section("Skipped",(0,i.Yo)((0,i.y8)(e)).map(({reason:e,count:t,codes:n})=>`${t} \xd7 ${e} (${n.length>4?`${n.length} rules`:n.join(", ")})`)),...Object.entries(t).map(([e,t])=>section(e,t)),[c.dim(`${(0,i.vk)(e)}.${u?" This run only reports, so errors do not fail it.":""}`),`${c.bold(p)}: ${s}`]]
return`${f.filter(e=>e.length>0).map(e=>e.join("\n")).join("\n\n")}\n`}}),50007:(function(e,t,n){n.d(t,{$:()=>commitsBetween,P:()=>firstCommitDays})
var r=n(49438)
var s=n(88372)
var o=n(6634)
var i=n(33867)
var a=n(66895)
function commitsBetween(e,t,n,s){const o=e.records(["log","-z","--reverse","--full-history","--no-follow","--format=%H %at %ct %P",n,`^${t}`,"--",...s.map(i.eu)])
return o.map(t=>{const[n="",s,o,...i]=t.trim().split(" ")
if(i.length===0&&(0,a.fE)(e))throw new r.yo(`this shallow clone ends at ${(0,a.m_)(n)}, inside the range. Run git fetch --unshallow.`)
return{id:n,parents:i,authored:Number(s)*1e3,committed:Number(o)*1e3}})}async function firstCommitDays(e,t){const n=new Map
const r=["-z","--relative","--name-status","--find-renames","--diff-filter=AR","--format=%as"]
const read=()=>e.start(["log",...r,"--",(0,i.eu)(t)],{env:s.ZZ})
const[a,c]=await Promise.all([e.start(["rev-parse","--is-shallow-repository"]),read()])
if(a.stdout.includes("true"))return n
if(!c.ok){(0,o.a1)(e,"HEAD");(0,o.dk)(e,["HEAD"],t)}const{ok:l,stdout:d}=c.ok?c:await read()
if(!l)return n
const p=d.toString().split("\0").reverse()
const u=new Map
const next=()=>p.pop()??""
for(let e="";p.length>0;){const t=next().trim()
if(/^\d/.test(t))e=t
else if(t){const r=next()
const s=t==="A"?r:next()
if(t==="A")n.set(u.get(s)??s,e)
else u.set(r,u.get(s)??s)}}return n}})}
