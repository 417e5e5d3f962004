"use strict"
exports.id=7045
exports.ids=[7045]
exports.modules={2761:(function(e,t,n){n.r(t)
n.d(t,{cycle:()=>cycle})
var r=n(3024)
var o=n(6760)
var s=n(5104)
var i=n(1460)
var a=n(9341)
var c=n(3718)
var l=n(4040)
var d=n(3092)
var p=n(8960)
var u=n(5129)
function regressionDetail({fresh:e,open:t}){const n=t.length-e.length
const r=[...e.length>0?[(0,l.U9)(e.length,"new regression")]:[],...n>0?[`${(0,l.U9)(n,"regression")} still open`]:[]]
return r.join(", ")||"no regression"}function cycleText(e,t,n){const line=({file:e,message:t,code:n})=>`${e}: ${t}  ${n}`
const r=new Set(e.fresh)
const o={"New regressions":e.fresh.map(line),"Regressions that are still open":e.open.filter(e=>!r.has(e)).map(line),"Newly checked, and so no regressions":e.newlyChecked.map(line),"Carried over, since they could not be checked":e.carriedOver.map(line)}
return(0,u.M)(e.report,{sections:o,passed:t,detail:`${regressionDetail(e)}; ${(0,p.XE)(e.report)}`},n)}function cycleData(e,t,n){const brief=({code:e,subject:t,file:n,line:r,message:o})=>({code:e,subject:t,file:n,line:r,message:o})
return{...(0,d.T)(e.report,{failOn:"error"}),passed:t,regression:e.fresh.length>0,regressions:e.fresh.map(brief),open_regressions:e.open.map(e=>({...brief(e),since:e.since})),newly_checked:e.newlyChecked.map(brief),carried_over:e.carriedOver.map(brief),compared_to:e.comparedTo??null,snapshot_path:n??null}}var f=n(774)
var m=n(3015)
var h=n(8409)
var g=n(3547)
var v=n(416)
var $=n(4216)
var w=n(1069)
var y=n(6471)
var b=n(1969)
var x=n(8466)
var k=n(2916)
var j=n(7213)
var N=n(8128)
var R=n(7)
var _=n(5182)
var S=n(7459)
var O=n(3646)
async function runCycle(e,{records:t,commitFinder:n,trigger:r,compareTo:o,acceptedUntil:s}){const{repository:i,lookUpFor:a}=e
const{project:c,snapshots:l}=t
const{tree:d,config:p}=c
const u=r&&i.checkout
const f=Promise.all([u&&(0,R.Py)(u.git,(0,g.S)(p).paths.studies,u.commonFolder),u?.git.start(["rev-parse","--verify","--quiet","HEAD"])])
const m=(0,S.w)(i,a(p))
const w=await(0,v.o)()
const D=await(0,_.n)(e,p,true,()=>(0,y.x)({checks:w,layer:"cycle",head:d,config:p,host:m}))
const E=new Date(m.now).toISOString()
const T=(0,x.K)(c)
const{found:A,faults:C}=o?{found:o,faults:[]}:l.newest()
const F=C.map(e=>`A snapshot cannot be read and was passed over: ${e}.`)
const P={...D,notes:[...F,A?`Compared with ${A.path}.`:"There is no earlier snapshot to compare with."]}
const I=(0,O.RI)(i,n)
const L=A?.snapshot
const M=L?(0,b.C)({project:c,contents:T,report:P,previous:L,time:E,acceptedUntil:s,newPathOf:await(0,k.q)(L,c,w.folderRecords,I)}):{fresh:[],open:[],newlyChecked:[],carriedOver:[]}
const U=P.tallies.filter(({checked:e,skips:t})=>e>0||t.every(e=>e.isNotApplicable))
const W=P.tallies.filter(e=>U.includes(e)||L?.rules_run?.includes(e.code)).map(({code:e})=>e)
const[q,z]=await f
const B=r&&(0,x.l)({rules:(0,$.c)(w,p),contents:T,time:E,trigger:r,commit:z?.ok?z.stdout.toString().trim():void 0,findings:P.findings,carriedOver:M.carriedOver,rulesRun:W,unchecked:(0,N.Am)(P.tallies.filter(({code:e})=>W.includes(e)).flatMap(skippedItems)),citationsChecked:U.some(({code:e})=>e===h.N.code),openRegressions:M.open,firstCommitDays:q??new Map})
return{...M,report:P,time:E,comparedTo:A?.path,snapshot:B&&(0,j.y)(B)}}function skippedItems({code:e,skips:t}){return t.flatMap(({subject:t="",item:n})=>n===void 0?[]:(0,w.ax)({code:e,subject:t,item:n}))}var D=n(9438)
var E=n(9129)
var T=n(832)
async function cycle(e,t,n){const i=e.runOptions(n)
const c=n.strict?"error":"never"
if(n.findingsOnly){if(n.snapshot??n.compareTo)(0,T.Vg)("With --findings-only, no snapshot is written or compared.")
const e=await(0,m.check)(i,{layer:"cycle",head:t});(0,T.yy)(f.h[n.json?"json":"text"](e,{failOn:c,paint:(0,T.nI)()}))
process.exitCode=(0,s.WE)(e,c)?0:1
return}const l=(0,O.TQ)(i.repository)
const d=await(0,O.tW)(i,l,t)
const p=n.compareTo===void 0?void 0:chosenSnapshot(e,n.compareTo)
const u=await runCycle(i,{records:d,commitFinder:l,compareTo:p,trigger:n.snapshot?n.snapshotTrigger:void 0})
let h
if(u.snapshot){const t=d.snapshots.nextPath(Date.parse(u.time))
const s=typeof n.snapshot==="string"?n.snapshot:void 0
const i=s!==void 0&&(0,r.statSync)(e.resolve(s),{throwIfNoEntry:false})?.isDirectory()
const c=(0,E.M)(e,i?(0,o.join)(s,(0,a.Vb)(t)):s,t)
c.write(u.snapshot);(0,T.Vg)(`Wrote ${h=c.name}.`)}const g=(0,s.WE)(u.report,c)&&!(p&&u.fresh.length>0)
if(n.json)(0,T.Q2)(cycleData(u,g,h))
else(0,T.yy)(cycleText(u,g,(0,T.nI)()))
process.exitCode=g?0:1}function chosenSnapshot(e,t){const n=(0,E.M)(e,t,t).read()
if(!n)throw new D.yo(`the snapshot ${t} does not exist. Correct the path, or leave --compare-to out to use the newest.`)
return{path:t,snapshot:(0,c.C)(n,i.a)}}}),3969:(function(e,t,n){n.d(t,{Rr:()=>mergeCitations,UA:()=>v,hz:()=>mergeNumbers,lr:()=>readPullNumber})
var r=n(5316)
var o=n(875)
var s=n(2935)
var i=n(4040)
var a=n(3547)
const c=String.raw`(\d{1,15})(?![^\W_]|%|[.:]\d|-\d\d-\d)`
const l=String.raw`(?<![A-Za-z\d\xc0-\u024f]_?..)`
const d=new RegExp(String.raw`(?:[Pp][Rr]${l}\s?[*_[]{0,2}#|PR${l}[ \xa0](?!\d+/\d))${c}`,"g")
const p=new RegExp(String.raw`PR${l}s\s?(?=#\d)`,"g")
const u=new RegExp(String.raw`[ ,+&/\u2013-]{0,4}(?:\n[ >]{0,8})?(?:(?:and|or|to|through)\s{1,9})?#${c}(?: \([^()\n]{0,80}\))?`,"y")
const f=/pull\/(\d{1,15})(?![^\W_])/g
const m=/(?:^|[^\w.-])(?:www\.)?([\w-]+(?:\.[\w-]+)+(?::\d+)?)\/([\w.-]+\/[\w.-]+)\/$/
const h=/^[^\][\n]{0,200}\]\([^\s)]{0,300}\/pull\/(\d+)/
const g=(0,o.p)(e=>{const t=new Map(Object.entries((0,a.S)(e).repository_aliases).map(([e,t])=>[e.toLowerCase(),t]))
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
const o=r.endsWith("/")?m.exec(r):null
if(o)yield{ref:{number:Number(n),host:o[1]?.toLowerCase(),repository:o[2]},offset:t}
else if(!/(?:[\w-]|\w\/)$/.test(r))yield{ref:{number:Number(n),repository:repositoryAt(t)},offset:t}}}function exemptNumbers(e){const t=[e.frontMatter?.data.pr_citation_exempt].flat()
return new Set(t.flatMap(e=>{const t=(0,s.Gv)(e)?e.pr_number??Object.keys(e)[0]:e
if(typeof t!=="string")return typeof t==="number"?t:[]
return t.split("\n").flatMap(e=>{const t=/#(\d+)/.exec(e.split("(",1).join())?.[1]??/\d+/.exec(e)?.[0]
return t===void 0?[]:Number(t)})}))}const v=(0,o.p)(e=>(0,o.p)(t=>{const{file:n,subject:s,path:i}=t
const a=(0,o.R)(()=>exemptNumbers(t))
return[...mentionsIn(n.text,e)].filter(({ref:e,offset:t})=>!a().has(e.number)&&!(0,r.i3)(n,t)).map(({ref:e,offset:t})=>({subject:s,path:i,ref:e,at:n.at(t)}))}))
function mergeNumbers(e){return e.phases.filter(({phase:e,data:t})=>e==="merge"&&(t.pr_number??"")!=="").map(({key:t,data:n})=>({value:n.pr_number,keyPath:["phases",t,"pr_number"],repository:(0,s.e1)(n.pr_repo)??(0,s.e1)(e.data.pr_repo)}))}function readPullNumber(e){const t=typeof e==="string"||typeof e==="number"?/^#?(\d{1,15})$/.exec(String(e).trim())?.[1]:void 0
return t===void 0?void 0:Number(t)}function mergeCitations(e,t){return mergeNumbers(e).flatMap(({value:n,keyPath:r,repository:o})=>{const s=readPullNumber(n)
if(s===void 0)return[]
const i={number:s,repository:g(t)?.repositoryOf(o)??o}
return{subject:e.subject,path:e.path,ref:i,at:e.at(...r)}})}}),6319:(function(e,t,n){n.d(t,{i:()=>citationCheck})
var r=n(2512)
var o=n(3776)
var s=n(8128)
function citationCheck(e,t){return{prepare:(t,n)=>{const r=n.layer==="write"?added(t,e,n):t
return n.host.pullRequests.ask(r.map(({ref:e})=>e))},check:({ref:e,at:n},{host:s})=>{const i=s.pullRequests.answer(e)
if(i.is==="unknown")return o.MO.ofItem(i.reason,(0,r.TN)(e))
return i.is==="exists"?[]:[{item:(0,r.TN)(e),at:n,message:`${(0,r.tO)(e)} does not exist`,hint:t}]}}}function added(e,t,{change:n,isBaseline:o}){if(!n)return o?[]:e
const i=(0,s.$z)(e,({path:e})=>n.renames.oldPathOf(e))
n.before.tree.readAll([...i.keys()])
return[...i].flatMap(([e,o])=>{const s=new Set(t(n.before,e).map(({ref:e})=>(0,r.TN)(e)))
return o.filter(({ref:e})=>!s.has((0,r.TN)(e)))})}}),8409:(function(e,t,n){n.d(t,{N:()=>c})
var r=n(3776)
var o=n(3969)
var s=n(3306)
var i=n(9034)
var a=n(6319)
const c=(0,r.Km)({code:"BROKEN_PR_CITATION",severity:"error",layers:["write","pr","cycle"],label:"INCONSISTENT",revision:2,summary:"Every pull request that a case study cites exists.",details:"Citations are `PR #12`, `PR 12`, `PRs #12, #13 and #14`, `pull/12` and pull request URLs. A URL, or one of `repository_aliases` before the number (`website PR #8`, `website#8`), is looked up in that repository. A bare `#12`, `issue #12`, a fenced block, and a number in the front matter's `pr_citation_exempt` list are no citations. When the look-up fails, the citation is a counted skip and never a finding.",appliesTo:(0,r.__)(i.iV,(e,{config:t})=>(0,o.UA)(t)(e)),...(0,a.i)((e,t)=>{const n=e.tree.read(t)
return n?(0,o.UA)(e.config)((0,s.Z)(n)):[]},"Correct the number. For another repository's, cite its URL or list it under pr_citation_exempt in the front matter.")})}),9309:(function(e,t,n){n.d(t,{$L:()=>isDone,Is:()=>isSettled,nT:()=>isOpen})
const words=e=>new Set(e.split(" "))
const r=words("done complete completed")
const o=words("done complete completed deferred skipped not_needed cancelled canceled")
const s=words("pending in_progress open queued todo to_do not_started failed failing wip planned in_review review needs_review ready started doing active backlog new paused on_hold reopened incomplete not_done draft")
const i=/_(?:part|pending|await|wait|need|except|but|not|un|fail|block)/
function isDone({status:e}){return r.has(e)}function isSettled({status:e}){return[...o].some(t=>e===t||e.startsWith(`${t}_`)&&!i.test(e.slice(t.length)))}function isOpen({status:e}){return s.has(e)||e.includes("blocked")}}),774:(function(e,t,n){n.d(t,{h:()=>w})
var r=n(5104)
var o=n(8128)
var s=n(1313)
var i=n(8960)
const a=10
const c={error:"error",warning:"warning",advisory:"notice"}
function annotation(e,t,n={}){const data=e=>(0,s.pj)(e).replaceAll("%","%25")
const r=Object.entries(n).map(([e,t])=>`${e}=${data(t).replaceAll(":","%3A").replaceAll(",","%2C")}`)
return`::${e}${r.length>0?" ":""}${r.join(",")}::${data(t)}`}function findingAnnotation({severity:e,message:t,hint:n,file:r,line:o,code:s},i=""){return annotation(c[e],`${t}. ${n}`,{file:i+r,line:String(o),title:s})}const githubFormat=(e,{failOn:t,prefix:n=""})=>{const c=[...(0,o.$z)((0,i.Ln)((0,r.FN)(e)),e=>e.severity).values()]
const l=[...c.flatMap(e=>e.slice(0,a).map(e=>findingAnnotation(e,n))),...c.flatMap(e=>e.slice(a)).map(({severity:e,file:t,line:r,message:o,code:i})=>(0,s.pj)(`${e} ${n}${t}:${r}: ${o}  ${i}`)),...e.notes.map(s.pj),`${(0,i.vk)(e)}.`,`${(0,r.WE)(e,t)?"PASS":"FAIL"}: ${(0,i.XE)(e)}`]
return`${l.join("\n")}\n`}
var l=n(3092)
const d=300
function markdownDocument(e,t,n,r=1/0){const o=t.filter(e=>e.rows.length>0)
let s=r-Buffer.byteLength([...e,...n].join("\n\n"))-(o.length+1)*d
const i=o.map(({title:e,rows:t,folded:n})=>{let r=""
let o=0
for(const{group:e,text:n}of t){const i=e!==void 0&&e!==t[o-1]?.group?`${o>0?"\n":""}${e}\n\n`:""
const a=Buffer.byteLength(i+n)+1
if(a>s)break
s-=a
r+=`${i}${n}\n`
o++}if(o<t.length)r+=`\n\u2026 and ${t.length-o} more.\n`
const i=`${e} (${t.length})`
return n?`<details><summary>${i}</summary>\n\n${r}\n</details>`:`#### ${i}\n\n${r.trimEnd()}`})
return`${[...e,...i,...n].join("\n\n")}\n`}function findingRows(e,t){return(0,i.Ln)(e).map(({severity:e,code:n,file:r,line:o,message:i,hint:a})=>{const c=t?`[line ${o}](${t(r,o)})`:`line ${o}`
const l=a&&`<br>${(0,s.wD)(a)}`
return{group:`**${(0,s.wD)(r)}**`,text:`- ${e} \`${n}\` at ${c}: ${(0,s.wD)(i)}.${l}`}})}function skipRows(e){return(0,i.Yo)((0,i.y8)(e)).map(({reason:e,count:t,codes:n})=>({text:`- ${t} \xd7 ${(0,s.wD)(e)} (${n.map(e=>`\`${e}\``).join(", ")})`}))}function footer(e,t){return`<sub>${(0,s.wD)((0,i.zD)(e))}; ${(0,i.vk)(e)}.${t?` [Run](${t})`:""}</sub>`}function markdownFormat(e,{failOn:t,linkTo:n,runUrl:o,maxBytes:a}){const c=(0,r.WE)(e,t)?"\u2705 pmf passed":"\u274c pmf failed"
const l=(e.resolved??[]).map(({code:e,file:t,message:n})=>({text:`- \`${e}\` in ${(0,s.wD)(t)}: ${(0,s.wD)(n)}.`}))
return markdownDocument([`### ${c}: ${(0,i.XE)(e)}`,...e.notes.map(s.wD)],[{title:e.resolved?"New findings":"Findings",rows:findingRows((0,r.FN)(e),n)},{title:"Resolved",rows:l},{title:"Tallies",rows:(0,i.E1)(e).map(e=>({text:`- ${(0,s.wD)(e)}`})),folded:true},{title:"Reasons for skipped checks",rows:skipRows(e),folded:true},{title:"Existing findings, which block nothing",rows:findingRows((0,r.on)(e),n),folded:true}],[footer(e,o)],a)}var p=n(1069)
var u=n(7157)
var f=n(4040)
const m=`https://github.com/org/pmf/blob/v${u.x}/docs/rules.md`
const h=25e3
const g=1024
const v={error:"error",warning:"warning",advisory:"note"}
const sarifFormat=(e,{prefix:t="",rulesUrl:n=m})=>{const o=[...(0,i.Ln)((0,r.FN)(e)),...(0,i.Ln)((0,r.on)(e))]
const a=e.tallies.map(({code:e,summary:t,details:r})=>({id:e,shortDescription:{text:t},fullDescription:{text:(0,f.$Q)(r||t,g)},helpUri:`${n}#${e.toLowerCase()}`,help:{text:r,markdown:r}}))
const c=[...e.notes,...(0,i.Yo)((0,i.y8)(e)).map(({reason:e,count:t,codes:n})=>`Skipped ${t} of ${n.join(", ")}: ${e}`),...o.length>h?[`Only ${h} of ${o.length} findings fit into a SARIF run.`]:[]]
const l=o.slice(0,h).map(({code:e,severity:n,message:r,hint:o,file:i,line:a,subject:c,item:l,status:d})=>({ruleId:e,level:v[n],message:{text:`${r}. ${o}`.replace(/[[\]]/g,"\\$&")},locations:[{physicalLocation:{artifactLocation:{uri:(0,s.Lx)(t+i)},region:{startLine:a}}}],partialFingerprints:{"pmf/v1":(0,p.ax)({code:e,subject:c,item:l})},baselineState:d&&(d==="new"?"new":"unchanged")}))
const d=[{executionSuccessful:true,toolExecutionNotifications:c.map(e=>({level:"note",message:{text:e}}))}]
return(0,s.Pq)({$schema:"https://json.schemastore.org/sarif-2.1.0.json",version:"2.1.0",runs:[{tool:{driver:{name:"pmf",version:u.x,rules:a}},invocations:d,results:l}]})}
var $=n(5129)
const w={text:$.j,json:l.K,sarif:sarifFormat,github:githubFormat,markdown:markdownFormat}}),3092:(function(e,t,n){n.d(t,{K:()=>jsonFormat,T:()=>reportData})
var r=n(1069)
var o=n(5104)
var s=n(1313)
var i=n(8960)
function publicFinding({code:e,severity:t,subject:n,item:o,file:s,line:i,message:a,hint:c,status:l,commit:d,fix:p}){return{code:e,severity:t,subject:n,item:o||void 0,file:s,line:i,message:a,hint:c,fingerprint:(0,r.ax)({code:e,subject:n,item:o}),status:l,commit:d,fixable:p&&true}}function reportData(e,{failOn:t}){return{version:1,layer:e.layer,passed:(0,o.WE)(e,t),found:Object.fromEntries(e.found.map(({key:e,value:t})=>[e,t])),summary:(0,i.ur)(e.findings),new:e.resolved&&(0,i.ur)((0,o.FN)(e)),ignored:e.ignored.length,silenced:e.silenced,notes:e.notes,findings:e.findings.map(publicFinding),resolved:e.resolved?.map(publicFinding),rules:e.tallies.map(e=>({code:e.code,checked:e.checked,skipped:e.skips.length,tally:e.tally?.figures,reasons:(0,i.Yo)([e]).map(({reason:e,count:t})=>({reason:e,count:t}))}))}}const jsonFormat=(e,t)=>(0,s.Pq)(reportData(e,t))}),5129:(function(e,t,n){n.d(t,{M:()=>textReport,j:()=>textFormat})
var r=n(5104)
var o=n(8128)
var s=n(1313)
var i=n(8960)
const same=e=>e
const a={red:same,yellow:same,green:same,cyan:same,dim:same,bold:same}
function findingBlocks(e,t){const n={error:t.red,warning:t.yellow,advisory:t.cyan}
return[...(0,o.$z)(e,e=>e.file)].map(([e,r])=>[t.bold((0,s.pj)(e)),...r.flatMap(({line:e,severity:o,code:i,message:a,hint:c},l)=>[`${String(e).padStart(6)}  ${n[o](o.padEnd(8))}  ${(0,s.pj)(a)}  ${t.dim(i)}`,...!c||r[l+1]?.hint===c?[]:[`${" ".repeat(18)}${t.dim((0,s.pj)(c))}`]])])}const textFormat=(e,{failOn:t,paint:n})=>{if(e.isUnrelated&&(0,r.FN)(e).length===0)return""
return textReport(e,{sections:{},passed:(0,r.WE)(e,t),detail:(0,i.XE)(e)},n)}
function textReport(e,{sections:t,passed:n,detail:o},c=a){const{resolved:l=[],notes:d}=e
const section=(e,t)=>t.length>0?[c.bold(e),...t.map(e=>`  ${(0,s.pj)(e)}`)]:[]
const p=n?c.green("PASS"):c.red("FAIL")
const u=n&&(0,r.FN)(e).some(({severity:e})=>e==="error")
const f=[[`Found ${(0,s.pj)((0,i.zD)(e))}.`,...d.map(s.pj)],...findingBlocks((0,r.FN)(e),c),section("Resolved",l.map(({file:e,message:t,code:n})=>`${e}: ${t}  ${n}`)),section("Tallies",(0,i.E1)(e)),section("Skipped",(0,i.Yo)((0,i.y8)(e)).map(({reason:e,count:t,codes:n})=>`${t} \xd7 ${e} (${n.length>4?`${n.length} rules`:n.join(", ")})`)),...Object.entries(t).map(([e,t])=>section(e,t)),[c.dim(`${(0,i.vk)(e)}.${u?" This run only reports, so errors do not fail it.":""}`),`${c.bold(p)}: ${o}`]]
return`${f.filter(e=>e.length>0).map(e=>e.join("\n")).join("\n\n")}\n`}})}
