"use strict"
exports.id=3115
exports.ids=[3115]
exports.modules={3115:(e,t,n)=>{n.r(t)
n.d(t,{fix:()=>fix})
var r=n(1796)
var o=n(6202)
var s=n(5723)
const i=10
function compatibleFixes(e,t){const n=new Map
const r=[]
let o=false
for(const i of t){const{fix:t}=i
const a=t&&e.realPath(t.file)
if(!t||a===void 0)continue
const c=n.get(a)??[]
if(t.edits.some(e=>c.some(t=>(0,s.EF)(e,t))))o=true
else{n.set(a,[...c,...t.edits])
r.push(i)}}return{taken:r,edits:n,hasWaiting:o}}async function repair(e,t,n){const r=new Map
const a=[]
let c=e
let l=await n(c)
for(let d=0,f=0;d<t;){const{taken:t,edits:u,hasWaiting:p}=compatibleFixes(c,l.findings)
if(t.length===0)break
for(const[e,t]of u)r.set(e,(0,s.ct)(c.read(e)?.bytes??Buffer.alloc(0),t))
a.push(...t)
c=(0,o.L)(e,new Map(r))
l=await n(c)
if(!p||++f>i)d++}return{report:l,fixed:a,writes:r}}async function diffOf(e,t){const{structuredPatch:o}=await n.e(4023).then(n.bind(n,4023))
return[...t].flatMap(([t,n])=>{const{hunks:s}=o(t,t,e.read(t)?.text??"",(0,r.D4)(n).text.replace(/\r\n?/g,"\n"),"","",{context:2})
return[`--- a/${t}`,`+++ b/${t}`,...s.flatMap(e=>[`@@ -${e.oldStart},${e.oldLines} +${e.newStart},${e.newLines} @@`,...e.lines])]})}var a=n(1313)
var c=n(3015)
var l=n(3856)
var d=n(7184)
var f=n(9438)
var u=n(4040)
var p=n(9834)
var h=n(3378)
const v=3
async function fix(e,t,n){if(!n.fix&&!n.loop)throw new f.yo("--dry-run shows what --fix would change. Add --fix.")
const r=e.runOptions(n)
const{repository:o}=r
const checkTree=async o=>(0,h.narrower)(e,t)(await(0,c.check)(r,{layer:"cycle",head:o,only:(0,p.N)(n)}))
const s=typeof n.loop==="number"?n.loop:v
await(0,l.k)(o,async()=>{const t=await o.workingTree()
const{report:r,fixed:i,writes:c}=await repair(t,s,checkTree)
const l=`${(0,u.U9)(i.length,"finding")} in ${(0,u.U9)(c.size,"file")}`
if(!n.dryRun){(0,d.o)(o,c);(0,h.present)(e,{...r,notes:[...r.notes,`Fixed ${l}.`,...i.map(({code:e,file:t,message:n})=>`  ${t}: ${n}  ${e}`)]},n)
return}const f=(await diffOf(t,c)).map(e=>`${e.split("\t").map(a.pj).join("\t")}\n`).join("");(n.format==="text"?process.stdout:process.stderr).write(f&&`${f}\n`)
const p=await checkTree(t);(0,h.present)(e,{...p,notes:[...p.notes,`--fix would mend ${l}. Nothing was written.`]},n)})}},3378:(e,t,n)=>{n.d(t,{narrower:()=>narrower,present:()=>present})
var r=n(3024)
var o=n(6760)
var s=n(5104)
var i=n(9341)
var a=n(774)
var c=n(9438)
var l=n(832)
function present(e,t,n){(0,l.yy)(a.h[n.format](t,{failOn:n.failOn,prefix:e.repository().checkout?.prefix,paint:(0,l.nI)()}))
process.exitCode=(0,s.WE)(t,n.failOn)?0:1}function narrower(e,t){return n=>t.length>0?(0,s.aZ)(n,t.map(t=>pathInTree(e,t,n))):n}function pathInTree(e,t,{findings:n,resolved:s=[]}){const{root:a}=e.repository()
const l=e.resolve(t.replaceAll("\\","/"))
const d=(0,r.existsSync)(l)
const f=(0,i.ON)((0,o.relative)(a,l))??(d?(0,i.ON)((0,o.relative)(a,(0,r.realpathSync)(l))):void 0)
if(f===void 0)throw new c.yo(`${t} is outside ${a}. Use -C to check another folder.`)
if(d||[...n,...s].some(({file:e})=>(0,i.FK)(e,f)))return f
throw new c.yo(`${t} does not exist. Name a file or folder of the repository.`)}},5723:(e,t,n)=>{n.d(t,{EF:()=>overlap,NI:()=>textFix,WV:()=>jsonFix,ct:()=>applyEdits})
var r=n(1796)
var o=n(7213)
var s=n(8128)
var i=n(875)
function textFix(e,t,n,r){const o=(0,s.Am)(t).flatMap(t=>e.text.startsWith(n,t)?{start:t,end:t+n.length,text:r}:[])
return o.length>0?{file:e.path,edits:o}:void 0}function jsonFix(e,t){const n=(0,i.R)(()=>[t(new o.q(Buffer.from(e.text))).edit])
return{file:e.path,get edits(){return n()}}}function overlap(e,t){return e.start<=t.end&&t.start<=e.end&&!(e.isListItem&&t.isListItem)}function applyEdits(e,t){const{text:n,encoding:o}=(0,r.D4)(e)
const s=/\r\n?|\n/.exec(n)?.[0]??"\n"
let[i,a,c]=[0,0,""]
const readUntil=e=>{const t=i
for(;a<e&&i<n.length;a++)i+=n.startsWith("\r\n",i)?2:1
return n.slice(t,i)}
for(const{start:e,end:n,text:r}of t.toSorted((e,t)=>e.start-t.start)){c+=readUntil(e)+r.replaceAll("\n",s)
readUntil(n)}return(0,r.lF)({text:c+n.slice(i),encoding:o})}},5104:(e,t,n)=>{n.d(t,{FN:()=>newFindings,WE:()=>passes,aZ:()=>narrowedTo,on:()=>oldFindings})
var r=n(9341)
var o=n(8128)
function newFindings(e){return e.findings.filter(e=>e.status!=="existing")}function oldFindings(e){return e.findings.filter(e=>e.status==="existing")}function passes(e,t){const n={never:[],error:["error"],warning:["error","warning"]}
return!newFindings(e).some(e=>n[t].includes(e.severity))}function narrowedTo(e,t){const isAbout=({file:e,origin:t},n)=>(0,r.FK)(e,n)||(0,r.FK)(t,n)
const isWanted=e=>t.some(t=>isAbout(e,t))
const n=(0,o.Am)(e.tallies.flatMap(e=>[...e.paths]))
const s=[...e.findings,...e.resolved??[]]
const i=t.filter(e=>!n.some(t=>(0,r.FK)(t,e))&&!s.some(t=>isAbout(t,e)))
const a=e.layer==="write"?"the change leaves it alone":"git ignores it"
return{...e,findings:e.findings.filter(isWanted),resolved:e.resolved?.filter(isWanted),notes:[...e.notes,...i.map(e=>`${e||"."} was not checked: no rule applies to it, or ${a}.`)],isUnrelated:e.isUnrelated&&i.length===0}}},666:(e,t,n)=>{n.d(t,{KN:()=>percent,M3:()=>adoptionLedger,PF:()=>adoptionChange,Yf:()=>l})
var r=n(2345)
var o=n(3306)
var s=n(3547)
var i=n(8284)
var a=n(875)
var c=n(2935)
const l=["timing_wall_time","per_phase_timing","cache_hits","cu_v2"]
function percent(e,t){return t===0?0:Math.round(e/t*1e3)/10}const d=(0,a.p)(e=>{const{data:t,created:n=""}=e
const o=(0,c.fK)(t,["complexity","cu_version"])
const s={timing_wall_time:(e.wallMinutes??0)>0,per_phase_timing:e.timedPhases.some(e=>(0,r.GH)(e)!==void 0&&(0,r.pJ)(e)!==void 0),cache_hits:e.cacheEntries.length>0,cu_v2:o===2||o==="2"||o==="v2"||(0,c.i)((0,c.fK)(t,["cu_v2","total"]))!==void 0}
return{feature:e.subject,created:n,current_phase:e.writtenPhase?.text??null,adoption:s,fully_adopted:Object.values(s).every(Boolean),any_adopted:Object.values(s).some(Boolean)}})
function adoptionLedger(e,t){const n=(0,s.S)(e.config).cutoffs.measurement
const r=(0,o.M$)(e).features().map(d).map(e=>({...e,post_v6:e.created>=n}))
const a=new Set(r.map(({feature:e})=>e))
const c=r.filter(e=>e.post_v6)
const f=r.filter(e=>e.fully_adopted)
const u=r.filter(e=>e.any_adopted&&!e.fully_adopted)
const p=r.filter(e=>!e.any_adopted)
const coverage=e=>{const[t=0,n=0]=[r,c].map(t=>t.filter(({adoption:t})=>t[e]).length)
return{overall_present:t,overall_percent:percent(t,r.length),post_v6_present:n,post_v6_percent:percent(n,c.length)}}
return{version:"1.0",updated:(0,i.vE)(t),v6_ship_date:n,description:"Which features record their wall time, phase times, cache hits and complexity units.",summary:{features_total:r.length,features_post_v6:c.length,features_pre_v6:r.length-c.length,fully_adopted:f.length,partial_adopted:u.length,zero_adopted:p.length,any_adopted:f.length+u.length,fully_adopted_post_v6:f.filter(e=>e.post_v6).length,tier_1_1_status:f.length===0?"not_adopted":f.length===r.length?"shipped":"partial"},dimension_coverage:Object.fromEntries(l.map(e=>[e,coverage(e)])),fully_adopted_features:f.map(({feature:e})=>e),partial_adopted_features:u.map(({feature:e,adoption:t})=>({feature:e,adoption:t})),zero_adopted_features:p.map(({feature:e,created:t,post_v6:n})=>({feature:e,created:t,post_v6:n})),features:r,unreadable_features:(0,o.M$)(e).featureNames().filter(e=>!a.has(e))}}function adoptionChange(e,t){const[n,r]=[(0,o.M$)(e).features(),(0,o.M$)(t).features()]
if(n.length===r.length&&n.every((e,t)=>e===r[t]))return[]
const[s,i]=[adoptionLedger(e,0),adoptionLedger(t,0)]
const counts=e=>[["fully adopted",e.summary.fully_adopted],["any adopted",e.summary.any_adopted],...l.map(t=>[t,e.dimension_coverage[t]?.overall_present])]
const a=new Map(counts(s))
const c=counts(i).flatMap(([e,t=0])=>a.get(e)===t?[]:`${e} ${a.get(e)??0} \u2192 ${t}`)
return c.length>0?[`Adoption: ${c.join(", ")}.`]:[]}},8959:(e,t,n)=>{n.d(t,{f:()=>a})
var r=n(8395)
var o=n(4867)
var s=n(6182)
var i=n(9983)
const a=(0,o.h)({paths:{snapshots:r.Rvf(s.Ae,".claude/integrity/snapshots")},keys:{ledger_branch:(0,i.WY)("The branch that takes the ledgers when the checked-out one is protected.",r.Rvf(s.Qq,"pmf/ledgers"))}})},774:(e,t,n)=>{n.d(t,{h:()=>g})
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
return markdownDocument([`### ${c}: ${(0,i.XE)(e)}`,...e.notes.map(s.wD)],[{title:e.resolved?"New findings":"Findings",rows:findingRows((0,r.FN)(e),n)},{title:"Resolved",rows:l},{title:"Tallies",rows:(0,i.E1)(e).map(e=>({text:`- ${(0,s.wD)(e)}`})),folded:true},{title:"Reasons for skipped checks",rows:skipRows(e),folded:true},{title:"Existing findings, which block nothing",rows:findingRows((0,r.on)(e),n),folded:true}],[footer(e,o)],a)}var f=n(1069)
var u=n(7157)
const p=25e3
const h={error:"error",warning:"warning",advisory:"note"}
const sarifFormat=(e,{prefix:t=""})=>{const n=[...(0,i.Ln)((0,r.FN)(e)),...(0,i.Ln)((0,r.on)(e))]
const o=e.tallies.map(({code:e,summary:t,details:n})=>({id:e,shortDescription:{text:t},help:{text:n,markdown:n}}))
const a=[...e.notes,...(0,i.Yo)((0,i.y8)(e)).map(({reason:e,count:t,codes:n})=>`Skipped ${t} of ${n.join(", ")}: ${e}`),...n.length>p?[`Only ${p} of ${n.length} findings fit into a SARIF run.`]:[]]
const c=n.slice(0,p).map(({code:e,severity:n,message:r,hint:o,file:i,line:a,subject:c,item:l,status:d})=>({ruleId:e,level:h[n],message:{text:`${r}. ${o}`.replace(/[[\]]/g,"\\$&")},locations:[{physicalLocation:{artifactLocation:{uri:(0,s.Lx)(t+i)},region:{startLine:a}}}],partialFingerprints:{"pmf/v1":(0,f.ax)({code:e,subject:c,item:l})},baselineState:d&&(d==="new"?"new":"unchanged")}))
const l=[{executionSuccessful:true,toolExecutionNotifications:a.map(e=>({level:"note",message:{text:e}}))}]
return(0,s.Pq)({$schema:"https://json.schemastore.org/sarif-2.1.0.json",version:"2.1.0",runs:[{tool:{driver:{name:"pmf",version:u.x,rules:o}},invocations:l,results:c}]})}
var v=n(5129)
const g={text:v.j,json:l.K,sarif:sarifFormat,github:githubFormat,markdown:markdownFormat}},3092:(e,t,n)=>{n.d(t,{K:()=>jsonFormat,T:()=>reportData})
var r=n(1069)
var o=n(5104)
var s=n(1313)
var i=n(8960)
function publicFinding({code:e,severity:t,subject:n,item:o,file:s,line:i,message:a,hint:c,status:l,commit:d,fix:f}){return{code:e,severity:t,subject:n,file:s,line:i,message:a,hint:c,fingerprint:(0,r.ax)({code:e,subject:n,item:o}),status:l,commit:d,fixable:f&&true}}function reportData(e,{failOn:t}){return{version:1,layer:e.layer,passed:(0,o.WE)(e,t),found:Object.fromEntries(e.found.map(({key:e,value:t})=>[e,t])),summary:(0,i.ur)(e.findings),new:e.resolved&&(0,i.ur)((0,o.FN)(e)),ignored:e.ignored.length,silenced:e.silenced,notes:e.notes,findings:e.findings.map(publicFinding),resolved:e.resolved?.map(publicFinding),rules:e.tallies.map(e=>({code:e.code,checked:e.checked,skipped:e.skips.length,tally:e.tally?.figures,reasons:(0,i.Yo)([e]).map(({reason:e,count:t})=>({reason:e,count:t}))}))}}const jsonFormat=(e,t)=>(0,s.Pq)(reportData(e,t))},8960:(e,t,n)=>{n.d(t,{E1:()=>tallyLines,Ln:()=>gravestFirst,XE:()=>verdictDetail,Yo:()=>skipGroups,ur:()=>severityCounts,vk:()=>coverage,y8:()=>applicable,zD:()=>inventoryLine})
var r=n(5104)
var o=n(5737)
var s=n(8128)
var i=n(4040)
function gravestFirst(e){return o.o.flatMap(t=>e.filter(e=>e.severity===t))}function severityCounts(e){const having=t=>e.filter(e=>e.severity===t).length
return{errors:having("error"),warnings:having("warning"),advisories:having("advisory")}}function verdictDetail(e){const{errors:t,warnings:n,advisories:o}=severityCounts((0,r.FN)(e))
const s=e.resolved?"new ":""
const some=(e,t)=>e>0?[t]:[]
const a=[...some(t,(0,i.U9)(t,`${s}error`)),...some(n,(0,i.U9)(n,`${s}warning`)),...some(o,(0,i.U9)(o,`${s}advisory`,`${s}advisories`))]
const[c,l]=[e.resolved?.length??0,(0,r.on)(e).length]
return[...a.length>0?a:[`no ${s}findings`],...some(e.silenced,`${(0,i.U9)(e.silenced,"finding")} silenced by this change`),...some(c,`${c} resolved`),...some(l,`${l} existing`)].join(", ")}function applicable({tallies:e}){return e.map(e=>({...e,skips:e.skips.filter(e=>!e.isNotApplicable)}))}function coverage(e){const[{ignored:t},n]=[e,applicable(e)]
const[r,o]=[(0,s.cz)(n.map(e=>e.checked)),(0,s.cz)(n.map(e=>e.skips.length))]
return`${(0,i.U9)(r,"check")} made, ${o} skipped${t.length>0?`, ${(0,i.U9)(t.length,"finding")} ignored`:""}`}function inventoryLine({found:e}){const t=e.flatMap(({value:e,noun:t,plural:n})=>typeof e==="number"&&e>0?(0,i.U9)(e,t,n):[])
const n=e.flatMap(({value:e,noun:t})=>typeof e==="object"&&e.length>0?` (${t}: ${e.join(", ")})`:[])
return((0,i.KE)(t,"and")||"no records")+n.join("")}function tallyLines({tallies:e}){return e.flatMap(({tally:e})=>e?`${e.title}: ${Object.entries(e.figures).map(([e,t])=>`${e} ${t}`).join(", ")}`:[])}function skipGroups(e){const t=e.flatMap(({code:e,skips:t})=>t.map(({reason:t})=>({code:e,reason:t})))
return[...(0,s.$z)(t,({reason:e})=>e)].map(([e,t])=>({reason:e,count:t.length,codes:(0,s.Am)(t.map(({code:e})=>e))}))}},5129:(e,t,n)=>{n.d(t,{M:()=>textReport,j:()=>textFormat})
var r=n(5104)
var o=n(8128)
var s=n(1313)
var i=n(8960)
const same=e=>e
const a={red:same,yellow:same,green:same,cyan:same,dim:same,bold:same}
function findingBlocks(e,t){const n={error:t.red,warning:t.yellow,advisory:t.cyan}
return[...(0,o.$z)(e,e=>e.file)].map(([e,r])=>[t.bold((0,s.pj)(e)),...r.flatMap(({line:e,severity:o,code:i,message:a,hint:c},l)=>[`${String(e).padStart(6)}  ${n[o](o.padEnd(8))}  ${(0,s.pj)(a)}  ${t.dim(i)}`,...r[l+1]?.hint===c?[]:[`${" ".repeat(18)}${t.dim((0,s.pj)(c))}`]])])}const textFormat=(e,{failOn:t,paint:n})=>{if(e.isUnrelated&&(0,r.FN)(e).length===0)return""
return textReport(e,{sections:{},passed:(0,r.WE)(e,t),detail:(0,i.XE)(e)},n)}
function textReport(e,{sections:t,passed:n,detail:o},c=a){const{resolved:l=[],notes:d}=e
const section=(e,t)=>t.length>0?[c.bold(e),...t.map(e=>`  ${(0,s.pj)(e)}`)]:[]
const f=n?c.green("PASS"):c.red("FAIL")
const u=[[`Found ${(0,s.pj)((0,i.zD)(e))}.`,...d.map(s.pj)],...findingBlocks((0,r.FN)(e),c),section("Resolved",l.map(({file:e,message:t,code:n})=>`${e}: ${t}  ${n}`)),section("Tallies",(0,i.E1)(e)),section("Skipped",(0,i.Yo)((0,i.y8)(e)).map(({reason:e,count:t,codes:n})=>`${t} \xd7 ${e} (${n.length>4?`${n.length} rules`:n.join(", ")})`)),...Object.entries(t).map(([e,t])=>section(e,t)),[c.dim(`${(0,i.vk)(e)}.`),`${c.bold(f)}: ${o}`]]
return`${u.filter(e=>e.length>0).map(e=>e.join("\n")).join("\n\n")}\n`}},5182:(e,t,n)=>{n.d(t,{n:()=>withCache})
var r=n(5905)
var o=n(3977)
var s=n(3024)
var i=n(8395)
var a=n(2935)
var c=n(7157)
var l=n(803)
const d=`${c.x} 2`
const f=1e3
class StoredParseCache{location
isTrusted
#e=new Map
#t
#n=false
constructor(e,t){this.location=e
this.isTrusted=t}get(e){const t=this.#e.get(e)??this.#r()[e]
if(t!==void 0)this.#e.set(e,t)
return t}set(e,t){this.#e.set(e,t)
this.#n=true}save(){if(!this.#n&&(0,s.existsSync)(this.location))return
const e=this.#r()
const t=Object.entries(e).filter(([e])=>!this.#e.has(e))
const n=Object.fromEntries([...this.#e,...t.slice(0,f)]);(0,l.a)(this.location,{...this.#t,pmf:d,facts:n})}#r(){this.#t??=(0,a.eB)((0,l.x)(this.location,i.L5J()))
return this.isTrusted&&this.#t.pmf===d?(0,a.eB)(this.#t.facts):{}}}async function withCache({repository:e,cache:t},n,s,i){if(!t)return i()
const a=s&&!t.isCi?(0,r.cP)(n).paths.check_cache:void 0
const c=a===void 0?e.privatePath("facts.json"):(0,o.x)(e,a)
if(c===void 0)return i()
const l=new StoredParseCache(c,!t.full)
e.pool.parseCache=l
const d=await i()
l.save()
return d}},3015:(e,t,n)=>{n.r(t)
n.d(t,{check:()=>check,requireRecords:()=>requireRecords})
var r=n(3821)
var o=n(3547)
var s=n(77)
var i=n(3583)
var a=n(7724)
var c=n(1861)
var l=n(6471)
var d=n(666)
var f=n(9438)
var u=n(2935)
var p=n(5182)
var h=n(7459)
var v=n(3218)
async function check(e,{configTree:t,...n}){const{repository:r,configFile:o,lookUpFor:i,extraRules:a}=e
const{head:u,base:g}=n
const fileIn=e=>(0,v.OY)(r,e,o,e===u?g:u)
const m=fileIn(t??u)
const $=await(0,v.k$)(m,a)
const w=await(0,s.o)(a)
if(!a?.length)requireRecords(r,w,$,g?[u,g]:[u])
const y=g&&await(0,v.vK)($,g,()=>fileIn(g))
const x={...n,checks:w,config:$,baseConfig:y,host:(0,h.w)(r,i($))}
const k=await(0,p.n)(e,$,n.layer==="cycle",()=>(0,l.x)(x))
if(!g)return k
const _={...k,notes:(0,d.PF)(c.M.of(g,y??$),c.M.of(u,$))}
const b=(t??u)===u
const j=fileIn(b?g:u)
if(j?.text===m?.text)return _
const F=await(0,v.k$)(j,a).catch(asUserError)
if(F instanceof f.yo){const e=b?"The base's configuration is not valid, so silenced findings were not counted":"This change breaks the configuration"
return{..._,notes:[..._.notes,`${e}: ${F.message}`]}}if(!b)return{..._,notes:[..._.notes,"This change edits the configuration; it was judged under the base's."]}
return{..._,silenced:countSilenced(await(0,l.x)({...x,config:F,baseConfig:F}),_)}}function requireRecords(e,t,n,r){const hasRecords=e=>e.has(a.g2)||t.inventory(c.M.of(e,n),true).some(({value:e,isIncidental:t})=>!t&&!(0,u.Im)(e)&&e!==0)
if(n.isFromFile||r.some(hasRecords))return
throw new f.yo(`nothing to check in ${e.root}: no feature in ${(0,o.S)(n).paths.features}, no case study in ${(0,o.S)(n).paths.studies}, no skill, agent, hook or plugin, and no ${a.g2}, leaving out what git ignores. `+`Run pmf in the folder that holds the records, or name their paths in ${a.g2}.`)}function countSilenced(e,t){const n=e.findings.filter(({code:e})=>e!==r.B.code)
return(0,i.U)(n,t.findings,i.f).added.size}function asUserError(e){if(e instanceof f.yo)return e
throw e}},5905:(e,t,n)=>{n.d(t,{Qn:()=>p,cP:()=>f,jH:()=>u})
var r=n(8395)
var o=n(77)
var s=n(3859)
var i=n(4867)
var a=n(8959)
var c=n(6182)
var l=n(9983)
var d=n(875)
const f=(0,i.h)({paths:{check_cache:(0,l.WY)("Moves the cache of a check out of .git/. Only a check of the working tree outside CI reads it there.",r.lqM(c.Ae))},keys:{}})
const u=[...o.u.flatMap(({settings:e})=>e??[]),a.f,f,s.I8]
const p=(0,d.R)(()=>{const merged=e=>Object.fromEntries(u.flatMap(t=>Object.entries(t[e])))
return(0,l.YI)({paths:(0,l.WY)("Where the records are.",r.SdS((0,l.YI)(merged("paths")),{})),...merged("keys")})})},3856:(e,t,n)=>{n.d(t,{k:()=>withLock})
var r=n(3024)
var o=n(8161)
var s=n(6760)
var i=n(3648)
var a=n(9438)
var c=n(8473)
const l=2e4
const d={retries:400,minTimeout:20,maxTimeout:150,randomize:true}
async function withLock(e,t){const n=`${(0,c.BC)(e.root)}.lock`
const f=e.privatePath(n)??(0,s.join)((0,o.tmpdir)(),`pmf-${n}`);(0,r.mkdirSync)((0,s.dirname)(f),{recursive:true})
const u=await(0,i.lock)(e.root,{lockfilePath:f,stale:l,retries:d}).catch(t=>{throw(0,a.$N)(t)==="ELOCKED"?new a.yo(`another pmf is still writing to ${e.root}. Try again when it has ended.`):t})
try{return await t()}finally{await u()}}},803:(e,t,n)=>{n.d(t,{a:()=>writeCache,x:()=>readCache})
var r=n(3024)
var o=n(6760)
function readCache(e,t){try{return e===void 0?void 0:t.safeParse(JSON.parse((0,r.readFileSync)(e,"utf8"))).data}catch{return}}function writeCache(e,t){if(e===void 0)return
try{const n=`${e}.${process.pid}`;(0,r.mkdirSync)((0,o.dirname)(e),{recursive:true});(0,r.writeFileSync)(n,JSON.stringify(t),{flag:"wx"});(0,r.renameSync)(n,e)}catch{}}}}
