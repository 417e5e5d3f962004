"use strict"
exports.id=4951
exports.ids=[4951]
exports.modules={90832:(function(e,n,t){t.d(n,{Q2:()=>printJson,Vg:()=>remark,nI:()=>paint,tj:()=>printLines,tp:()=>table,wV:()=>printData,yy:()=>print})
var o=t(7066)
var s=t(21313)
var r=t(57336)
var i=t.n(r)
function paint(){const{NO_COLOR:e,FORCE_COLOR:n,TERM:t}=process.env
const s=n?n!=="0":(0,o.isatty)(1)&&t!=="dumb"
return i().createColors(s&&!e)}function print(e){process.stdout.write(e)}function printLines(e){print(e.map(e=>`${(0,s.pj)(e)}\n`).join(""))}function printJson(e){print((0,s.Pq)(e))}function printData(e,n,t){if(e.json)printJson(n)
else printLines(t)}function remark(e){process.stderr.write(`${(0,s.pj)(e)}\n`)}function table(e){const n=[]
for(const t of e)t.forEach((e,t)=>n[t]=Math.max(n[t]??0,e.length))
return e.map(e=>e.map((e,t)=>e.padEnd(n[t]??0)).join("  ").trimEnd())}}),61938:(function(e,n,t){t.d(n,{O0:()=>s,Y_:()=>cautionsOf,dZ:()=>accountLines,gN:()=>namedAccountLines})
var o=t(84040)
const s="Tests, and what was not done"
const r=400
const i={measured:"measured by pmf",declared:"declared, not run by pmf"}
const a={passed:"passed",failed:"failed",ran_nothing:"ran nothing"}
const omissionLine=({how:e,what:n,reason:t})=>`${e.charAt(0).toUpperCase()}${e.slice(1)} ${n}: ${t??"no reason is recorded"}`
const testLine=({source:e,outcome:n,summary:t,is_current:o})=>`Tests ${a[n]}${o===false?" on earlier code":""} (${i[e]}): ${t}`
function accountLines({not_done:e,approved_by:n,tests:t}){return[...t?[testLine(t)]:[],...e.map(omissionLine),...n===null?[]:[`Recorded as approved by ${n}`]].map(e=>(0,o.$Q)(e,r))}function cautionsOf(e){const n=e.flatMap(e=>e.tests??[])
const t=e.flatMap(({not_done:e})=>e)
const s=[[n.some(({outcome:e})=>e!=="passed"),"the last test run did not pass"],[n.some(({is_current:e})=>e===false),"the code changed after its tests"],[t.length>0,`${(0,o.U9)(t.length,"thing")} not done`]]
return s.flatMap(([e,n])=>e?n:[])}const namedAccountLines=e=>e.flatMap(e=>accountLines(e).map(n=>`${e.feature}: ${n}`))}),50774:(function(e,n,t){t.d(n,{h:()=>w})
var o=t(95104)
var s=t(78128)
var r=t(21313)
var i=t(58960)
const a=10
const c={error:"error",warning:"warning",advisory:"notice"}
function annotation(e,n,t={}){const data=e=>(0,r.pj)(e).replaceAll("%","%25")
const o=Object.entries(t).map(([e,n])=>`${e}=${data(n).replaceAll(":","%3A").replaceAll(",","%2C")}`)
return`::${e}${o.length>0?" ":""}${o.join(",")}::${data(n)}`}function findingAnnotation({severity:e,message:n,hint:t,file:o,line:s,code:r},i=""){return annotation(c[e],`${n}. ${t}`,{file:i+o,line:String(s),title:r})}const githubFormat=(e,{failOn:n,prefix:t=""})=>{const c=[...(0,s.$z)((0,i.Ln)((0,o.FN)(e)),e=>e.severity).values()]
const l=[...c.flatMap(e=>e.slice(0,a).map(e=>findingAnnotation(e,t))),...c.flatMap(e=>e.slice(a)).map(({severity:e,file:n,line:o,message:s,code:i})=>(0,r.pj)(`${e} ${t}${n}:${o}: ${s}  ${i}`)),...e.notes.map(r.pj),`${(0,i.vk)(e)}.`,`${(0,o.WE)(e,n)?"PASS":"FAIL"}: ${(0,i.XE)(e)}`]
return`${l.join("\n")}\n`}
var l=t(93092)
var d=t(84040)
var p=t(61938)
const u=300
function markdownDocument(e,n,t,o=1/0){const s=n.filter(e=>e.rows.length>0)
let r=o-Buffer.byteLength([...e,...t].join("\n\n"))-(s.length+1)*u
const i=s.map(({title:e,rows:n,folded:t})=>{let o=""
let s=0
for(const{group:e,text:t}of n){const i=e!==void 0&&e!==n[s-1]?.group?`${s>0?"\n":""}${e}\n\n`:""
const a=Buffer.byteLength(i+t)+1
if(a>r)break
r-=a
o+=`${i}${t}\n`
s++}if(s<n.length)o+=`\n\u2026 and ${n.length-s} more.\n`
const i=`${e} (${n.length})`
return t?`<details><summary>${i}</summary>\n\n${o}\n</details>`:`#### ${i}\n\n${o.trimEnd()}`})
return`${[...e,...i,...t].join("\n\n")}\n`}function findingRows(e,n){return(0,i.Ln)(e).map(({severity:e,code:t,file:o,line:s,message:i,hint:a})=>{const c=n?`[line ${s}](${n(o,s)})`:`line ${s}`
const l=a&&`<br>${(0,r.wD)(a)}`
return{group:`**${(0,r.wD)(o)}**`,text:`- ${e} \`${t}\` at ${c}: ${(0,r.wD)(i)}.${l}`}})}function skipRows(e){return(0,i.Yo)((0,i.y8)(e)).map(({reason:e,count:n,codes:t})=>({text:`- ${n} \xd7 ${(0,r.wD)(e)} (${t.map(e=>`\`${e}\``).join(", ")})`}))}function footer(e,n){return`<sub>${(0,r.wD)((0,i.zD)(e))}; ${(0,i.vk)(e)}.${n?` [Run](${n})`:""}</sub>`}function markdownFormat(e,{failOn:n,linkTo:t,runUrl:s,maxBytes:a}){const c=(0,o.WE)(e,n)?"\u2705 pmf passed":"\u274c pmf failed"
const l=(e.resolved??[]).map(({code:e,file:n,message:t})=>({text:`- \`${e}\` in ${(0,r.wD)(n)}: ${(0,r.wD)(t)}.`}))
const u=(e.accounts??[]).flatMap(e=>(0,p.dZ)(e).map(n=>({group:`**${(0,r.wD)(e.feature)}**`,text:`- ${(0,r.wD)(n)}`})))
const f=(0,p.Y_)(e.accounts??[])
return markdownDocument([`### ${c}: ${(0,i.XE)(e)}`,...f.length>0?[`\u26a0\ufe0f **For the reviewer:** ${(0,d.KE)(f,"and")}.`]:[],...e.notes.map(r.wD)],[{title:e.resolved?"New findings":"Findings",rows:findingRows((0,o.FN)(e),t)},{title:p.O0,rows:u},{title:"Resolved",rows:l},{title:"Tallies",rows:(0,i.E1)(e).map(e=>({text:`- ${(0,r.wD)(e)}`})),folded:true},{title:"Reasons for skipped checks",rows:skipRows(e),folded:true},{title:"Existing findings, which block nothing",rows:findingRows((0,o.on)(e),t),folded:true}],[footer(e,s)],a)}var f=t(1069)
var $=t(67157)
const m=`https://github.com/org/pmf/blob/v${$.x}/docs/rules.md`
const g=25e3
const v=1024
const h={error:"error",warning:"warning",advisory:"note"}
const doubled=e=>e.replace(/[{}]/g,"$&$&")
const sarifMessage=e=>({text:doubled(e).replace(/[\\[\]]/g,"\\$&")})
function description(e){const n=doubled(e.slice(0,v)).length-e.slice(0,v).length
return{text:doubled((0,d.$Q)(e,Math.max(v-n,v/2)))}}const sarifFormat=(e,{prefix:n="",rulesUrl:t=m})=>{const s=[...(0,i.Ln)((0,o.FN)(e)),...(0,i.Ln)((0,o.on)(e))]
const a=e.tallies.map(({code:e,summary:n,details:o})=>({id:e,shortDescription:description(n),fullDescription:description(o||n),helpUri:`${t}#${e.toLowerCase()}`,help:{text:doubled(o),markdown:doubled(o)}}))
const c=[...e.notes,...(0,i.Yo)((0,i.y8)(e)).map(({reason:e,count:n,codes:t})=>`Skipped ${n} of ${t.join(", ")}: ${e}`),...s.length>g?[`Only ${g} of ${s.length} findings fit into a SARIF run.`]:[]]
const l=s.slice(0,g).map(({code:e,severity:t,message:o,hint:s,file:i,line:a,subject:c,item:l,status:d})=>({ruleId:e,level:h[t],message:sarifMessage(`${o}. ${s}`),locations:[{physicalLocation:{artifactLocation:{uri:(0,r.Lx)(n+i)},region:{startLine:a}}}],partialFingerprints:{"pmf/v1":(0,f.ax)({code:e,subject:c,item:l})},baselineState:d&&(d==="new"?"new":"unchanged")}))
const d=[{executionSuccessful:true,toolExecutionNotifications:c.map(e=>({level:"note",message:sarifMessage(e)}))}]
return(0,r.Pq)({$schema:"https://json.schemastore.org/sarif-2.1.0.json",version:"2.1.0",runs:[{tool:{driver:{name:"pmf",version:$.x,rules:a}},invocations:d,results:l}]})}
var y=t(15129)
const w={text:y.j,json:l.K,sarif:sarifFormat,github:githubFormat,markdown:markdownFormat}}),93092:(function(e,n,t){t.d(n,{K:()=>jsonFormat,T:()=>reportData})
var o=t(1069)
var s=t(95104)
var r=t(21313)
var i=t(58960)
function publicFinding({code:e,severity:n,subject:t,item:s,file:r,line:i,message:a,hint:c,status:l,commit:d,fix:p}){return{code:e,severity:n,subject:t,item:s||void 0,file:r,line:i,message:a,hint:c,fingerprint:(0,o.ax)({code:e,subject:t,item:s}),status:l,commit:d,fixable:p&&true}}function reportData(e,{failOn:n}){return{version:1,layer:e.layer,passed:(0,s.WE)(e,n),found:Object.fromEntries(e.found.map(({key:e,value:n})=>[e,n])),summary:(0,i.ur)(e.findings),new:e.resolved&&(0,i.ur)((0,s.FN)(e)),ignored:e.ignored.length,silenced:e.silenced,notes:e.notes,findings:e.findings.map(publicFinding),resolved:e.resolved?.map(publicFinding),rules:e.tallies.map(e=>({code:e.code,checked:e.checked,skipped:e.skips.length,tally:e.tally?.figures,reasons:(0,i.Yo)([e]).map(({reason:e,count:n})=>({reason:e,count:n})),excuses:e.excuses&&(0,i.WC)([e])})),trace:e.trace,features:e.accounts?.length?e.accounts:void 0}}const jsonFormat=(e,n)=>(0,r.Pq)(reportData(e,n))}),58960:(function(e,n,t){t.d(n,{E1:()=>tallyLines,Ln:()=>gravestFirst,WC:()=>excuseGroups,XE:()=>verdictDetail,Yo:()=>skipGroups,ur:()=>severityCounts,vk:()=>coverage,y8:()=>applicable,zD:()=>inventoryLine})
var o=t(95104)
var s=t(95737)
var r=t(78128)
var i=t(84040)
function gravestFirst(e){return s.o.flatMap(n=>e.filter(e=>e.severity===n))}function severityCounts(e){const having=n=>e.filter(e=>e.severity===n).length
return{errors:having("error"),warnings:having("warning"),advisories:having("advisory")}}function verdictDetail(e){const{errors:n,warnings:t,advisories:s}=severityCounts((0,o.FN)(e))
const r=e.resolved?"new ":""
const some=(e,n)=>e>0?[n]:[]
const a=[...some(n,(0,i.U9)(n,`${r}error`)),...some(t,(0,i.U9)(t,`${r}warning`)),...some(s,(0,i.U9)(s,`${r}advisory`,`${r}advisories`))]
const[c,l]=[e.resolved?.length??0,(0,o.on)(e).length]
return[...a.length>0?a:[`no ${r}findings`],...some(e.silenced,`${(0,i.U9)(e.silenced,"finding")} silenced by this change`),...some(c,`${c} resolved`),...some(l,`${l} existing`)].join(", ")}function applicable({tallies:e}){return e.map(e=>({...e,skips:e.skips.filter(e=>!e.isNotApplicable)}))}function coverage(e){const[{ignored:n},t]=[e,applicable(e)]
const[o,s]=[(0,r.cz)(t.map(e=>e.checked)),(0,r.cz)(t.map(e=>e.skips.length))]
const a=(0,r.cz)(excuseGroups(t).map(e=>e.count))
return[`${(0,i.U9)(o,"check")} made`,`${s} skipped`,...a>0?[`${(0,i.U9)(a,"claim")} excused`]:[],...n.length>0?[`${(0,i.U9)(n.length,"finding")} ignored`]:[]].join(", ")}function inventoryLine({found:e}){const n=e.flatMap(({value:e,noun:n,plural:t})=>typeof e==="number"&&e>0?(0,i.U9)(e,n,t):[])
const t=e.flatMap(({value:e,noun:n,isLastResort:t})=>typeof e==="object"&&e.length>0?{noun:n,names:e.join(", "),isLastResort:t}:[])
const o=t.find(({isLastResort:e})=>e)
const s=t.flatMap(({noun:e,names:n,isLastResort:t})=>t?[]:` (${e}: ${n})`)
return((0,i.KE)(n,"and")||(o?`${o.noun} ${o.names}`:"no records"))+s.join("")}function tallyLines({tallies:e}){return e.flatMap(({code:e,tally:n})=>n?`${n.title}: ${Object.entries(n.figures).map(([e,n])=>`${e} ${n}`).join(", ")} (${e})`:[])}function skipGroups(e){const n=e.flatMap(({code:e,skips:n})=>n.map(({reason:n})=>({code:e,reason:n})))
return[...(0,r.$z)(n,({reason:e})=>e)].map(([e,n])=>({reason:e,count:n.length,codes:(0,r.Am)(n.map(({code:e})=>e))}))}function excuseGroups(e){const n=e.flatMap(({excuses:e=[]})=>e)
return[...(0,r.$z)(n,e=>e)].map(([e,{length:n}])=>({reason:e,count:n}))}}),15129:(function(e,n,t){t.d(n,{M:()=>textReport,j:()=>textFormat})
var o=t(95104)
var s=t(78128)
var r=t(61938)
var i=t(21313)
var a=t(58960)
const same=e=>e
const c={red:same,yellow:same,green:same,cyan:same,dim:same,bold:same}
function findingBlocks(e,n){const t={error:n.red,warning:n.yellow,advisory:n.cyan}
return[...(0,s.$z)(e,e=>e.file)].map(([e,o])=>[n.bold((0,i.pj)(e)),...o.flatMap(({line:e,severity:s,code:r,message:a,hint:c},l)=>[`${String(e).padStart(6)}  ${t[s](s.padEnd(8))}  ${(0,i.pj)(a)}  ${n.dim(r)}`,...!c||o[l+1]?.hint===c?[]:[`${" ".repeat(18)}${n.dim((0,i.pj)(c))}`]])])}function traceLines({trace:e}){if(e?.length===0)return["The page names no path and no skill."]
return(e??[]).map(({line:e,outcome:n,kind:t,target:o,reason:s})=>`${String(e).padStart(4)}  ${n.padEnd(8)}  ${t} ${o}: ${s}`)}const textFormat=(e,{failOn:n,paint:t})=>{if(e.isUnrelated&&(0,o.FN)(e).length===0)return""
return textReport(e,{sections:{},passed:(0,o.WE)(e,n),detail:(0,a.XE)(e)},t)}
function textReport(e,{sections:n,passed:t,detail:s},l=c){const{resolved:d=[],notes:p}=e
const section=(e,n)=>n.length>0?[l.bold(e),...n.map(e=>`  ${(0,i.pj)(e)}`)]:[]
const u=t?l.green("PASS"):l.red("FAIL")
const f=t&&(0,o.FN)(e).some(({severity:e})=>e==="error")
const $=[[`Found ${(0,i.pj)((0,a.zD)(e))}.`,...p.map(i.pj)],section("Claims",traceLines(e)),...findingBlocks((0,o.FN)(e),l),section(r.O0,(0,r.gN)(e.accounts??[])),section("Resolved",d.map(({file:e,message:n,code:t})=>`${e}: ${n}  ${t}`)),section("Tallies",(0,a.E1)(e)),section("Skipped",(0,a.Yo)((0,a.y8)(e)).map(({reason:e,count:n,codes:t})=>`${n} \xd7 ${e} (${t.length>4?`${t.length} rules`:t.join(", ")})`)),...Object.entries(n).map(([e,n])=>section(e,n)),[l.dim(`${(0,a.vk)(e)}.${f?" This run only reports, so errors do not fail it.":""}`),`${l.bold(u)}: ${s}`]]
return`${$.filter(e=>e.length>0).map(e=>e.join("\n")).join("\n\n")}\n`}})}
