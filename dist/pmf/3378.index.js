"use strict"
exports.id=3378
exports.ids=[3378]
exports.modules={23378:(function(e,n,t){t.d(n,{H:()=>pathInTree,narrower:()=>narrower,present:()=>present})
var o=t(73024)
var r=t(76760)
var s=t(95104)
var i=t(49341)
var a=t(50774)
var c=t(49438)
var l=t(90832)
function present(e,n,t){const o=t.quick&&n.tallies.every(({checked:e})=>e===0)
const r=o?[...n.notes,"--quick found no manifest or count to compare, so nothing was checked."]:n.notes;(0,l.yy)(a.h[t.format]({...n,notes:r},{failOn:t.failOn,prefix:e.repository().checkout?.prefix,paint:(0,l.nI)(),rulesUrl:process.env.PMF_RULES_URL||void 0}))
process.exitCode=(0,s.WE)(n,t.failOn)?0:1}function narrower(e,n){return t=>n.length>0?(0,s.aZ)(t,n.map(n=>pathInTree(e,n,t))):t}function pathInTree(e,n,t){const{findings:s=[],resolved:a=[]}=t??{}
const{root:l}=e.repository()
const p=e.resolve(n.replaceAll("\\","/"))
const d=(0,o.existsSync)(p)
const u=(0,i.ON)((0,r.relative)(l,p))??(d?(0,i.ON)((0,r.relative)(l,(0,o.realpathSync)(p))):void 0)
if(u===void 0)throw new c.yo(`${n} is outside ${l}. Use -C to check another folder.`)
if(d||[...s,...a].some(({file:e})=>(0,i.FK)(e,u)))return u
throw new c.yo(`${n} does not exist. Name a file or folder of the repository.`)}}),90832:(function(e,n,t){t.d(n,{Q2:()=>printJson,Vg:()=>remark,nI:()=>paint,tj:()=>printLines,tp:()=>table,wV:()=>printData,yy:()=>print})
var o=t(7066)
var r=t(21313)
var s=t(57336)
var i=t.n(s)
function paint(){const{NO_COLOR:e,FORCE_COLOR:n,TERM:t}=process.env
const r=n?n!=="0":(0,o.isatty)(1)&&t!=="dumb"
return i().createColors(r&&!e)}function print(e){process.stdout.write(e)}function printLines(e){print(e.map(e=>`${(0,r.pj)(e)}\n`).join(""))}function printJson(e){print((0,r.Pq)(e))}function printData(e,n,t){if(e.json)printJson(n)
else printLines(t)}function remark(e){process.stderr.write(`${(0,r.pj)(e)}\n`)}function table(e){const n=[]
for(const t of e)t.forEach((e,t)=>n[t]=Math.max(n[t]??0,e.length))
return e.map(e=>e.map((e,t)=>e.padEnd(n[t]??0)).join("  ").trimEnd())}}),50774:(function(e,n,t){t.d(n,{h:()=>y})
var o=t(95104)
var r=t(78128)
var s=t(21313)
var i=t(58960)
const a=10
const c={error:"error",warning:"warning",advisory:"notice"}
function annotation(e,n,t={}){const data=e=>(0,s.pj)(e).replaceAll("%","%25")
const o=Object.entries(t).map(([e,n])=>`${e}=${data(n).replaceAll(":","%3A").replaceAll(",","%2C")}`)
return`::${e}${o.length>0?" ":""}${o.join(",")}::${data(n)}`}function findingAnnotation({severity:e,message:n,hint:t,file:o,line:r,code:s},i=""){return annotation(c[e],`${n}. ${t}`,{file:i+o,line:String(r),title:s})}const githubFormat=(e,{failOn:n,prefix:t=""})=>{const c=[...(0,r.$z)((0,i.Ln)((0,o.FN)(e)),e=>e.severity).values()]
const l=[...c.flatMap(e=>e.slice(0,a).map(e=>findingAnnotation(e,t))),...c.flatMap(e=>e.slice(a)).map(({severity:e,file:n,line:o,message:r,code:i})=>(0,s.pj)(`${e} ${t}${n}:${o}: ${r}  ${i}`)),...e.notes.map(s.pj),`${(0,i.vk)(e)}.`,`${(0,o.WE)(e,n)?"PASS":"FAIL"}: ${(0,i.XE)(e)}`]
return`${l.join("\n")}\n`}
var l=t(93092)
const p=300
function markdownDocument(e,n,t,o=1/0){const r=n.filter(e=>e.rows.length>0)
let s=o-Buffer.byteLength([...e,...t].join("\n\n"))-(r.length+1)*p
const i=r.map(({title:e,rows:n,folded:t})=>{let o=""
let r=0
for(const{group:e,text:t}of n){const i=e!==void 0&&e!==n[r-1]?.group?`${r>0?"\n":""}${e}\n\n`:""
const a=Buffer.byteLength(i+t)+1
if(a>s)break
s-=a
o+=`${i}${t}\n`
r++}if(r<n.length)o+=`\n\u2026 and ${n.length-r} more.\n`
const i=`${e} (${n.length})`
return t?`<details><summary>${i}</summary>\n\n${o}\n</details>`:`#### ${i}\n\n${o.trimEnd()}`})
return`${[...e,...i,...t].join("\n\n")}\n`}function findingRows(e,n){return(0,i.Ln)(e).map(({severity:e,code:t,file:o,line:r,message:i,hint:a})=>{const c=n?`[line ${r}](${n(o,r)})`:`line ${r}`
const l=a&&`<br>${(0,s.wD)(a)}`
return{group:`**${(0,s.wD)(o)}**`,text:`- ${e} \`${t}\` at ${c}: ${(0,s.wD)(i)}.${l}`}})}function skipRows(e){return(0,i.Yo)((0,i.y8)(e)).map(({reason:e,count:n,codes:t})=>({text:`- ${n} \xd7 ${(0,s.wD)(e)} (${t.map(e=>`\`${e}\``).join(", ")})`}))}function footer(e,n){return`<sub>${(0,s.wD)((0,i.zD)(e))}; ${(0,i.vk)(e)}.${n?` [Run](${n})`:""}</sub>`}function markdownFormat(e,{failOn:n,linkTo:t,runUrl:r,maxBytes:a}){const c=(0,o.WE)(e,n)?"\u2705 pmf passed":"\u274c pmf failed"
const l=(e.resolved??[]).map(({code:e,file:n,message:t})=>({text:`- \`${e}\` in ${(0,s.wD)(n)}: ${(0,s.wD)(t)}.`}))
return markdownDocument([`### ${c}: ${(0,i.XE)(e)}`,...e.notes.map(s.wD)],[{title:e.resolved?"New findings":"Findings",rows:findingRows((0,o.FN)(e),t)},{title:"Resolved",rows:l},{title:"Tallies",rows:(0,i.E1)(e).map(e=>({text:`- ${(0,s.wD)(e)}`})),folded:true},{title:"Reasons for skipped checks",rows:skipRows(e),folded:true},{title:"Existing findings, which block nothing",rows:findingRows((0,o.on)(e),t),folded:true}],[footer(e,r)],a)}var d=t(1069)
var u=t(67157)
var f=t(84040)
const $=`https://github.com/org/pmf/blob/v${u.x}/docs/rules.md`
const m=25e3
const g=1024
const v={error:"error",warning:"warning",advisory:"note"}
const doubled=e=>e.replace(/[{}]/g,"$&$&")
const sarifMessage=e=>({text:doubled(e).replace(/[\\[\]]/g,"\\$&")})
function description(e){const n=doubled(e.slice(0,g)).length-e.slice(0,g).length
return{text:doubled((0,f.$Q)(e,Math.max(g-n,g/2)))}}const sarifFormat=(e,{prefix:n="",rulesUrl:t=$})=>{const r=[...(0,i.Ln)((0,o.FN)(e)),...(0,i.Ln)((0,o.on)(e))]
const a=e.tallies.map(({code:e,summary:n,details:o})=>({id:e,shortDescription:description(n),fullDescription:description(o||n),helpUri:`${t}#${e.toLowerCase()}`,help:{text:doubled(o),markdown:doubled(o)}}))
const c=[...e.notes,...(0,i.Yo)((0,i.y8)(e)).map(({reason:e,count:n,codes:t})=>`Skipped ${n} of ${t.join(", ")}: ${e}`),...r.length>m?[`Only ${m} of ${r.length} findings fit into a SARIF run.`]:[]]
const l=r.slice(0,m).map(({code:e,severity:t,message:o,hint:r,file:i,line:a,subject:c,item:l,status:p})=>({ruleId:e,level:v[t],message:sarifMessage(`${o}. ${r}`),locations:[{physicalLocation:{artifactLocation:{uri:(0,s.Lx)(n+i)},region:{startLine:a}}}],partialFingerprints:{"pmf/v1":(0,d.ax)({code:e,subject:c,item:l})},baselineState:p&&(p==="new"?"new":"unchanged")}))
const p=[{executionSuccessful:true,toolExecutionNotifications:c.map(e=>({level:"note",message:sarifMessage(e)}))}]
return(0,s.Pq)({$schema:"https://json.schemastore.org/sarif-2.1.0.json",version:"2.1.0",runs:[{tool:{driver:{name:"pmf",version:u.x,rules:a}},invocations:p,results:l}]})}
var h=t(15129)
const y={text:h.j,json:l.K,sarif:sarifFormat,github:githubFormat,markdown:markdownFormat}}),93092:(function(e,n,t){t.d(n,{K:()=>jsonFormat,T:()=>reportData})
var o=t(1069)
var r=t(95104)
var s=t(21313)
var i=t(58960)
function publicFinding({code:e,severity:n,subject:t,item:r,file:s,line:i,message:a,hint:c,status:l,commit:p,fix:d}){return{code:e,severity:n,subject:t,item:r||void 0,file:s,line:i,message:a,hint:c,fingerprint:(0,o.ax)({code:e,subject:t,item:r}),status:l,commit:p,fixable:d&&true}}function reportData(e,{failOn:n}){return{version:1,layer:e.layer,passed:(0,r.WE)(e,n),found:Object.fromEntries(e.found.map(({key:e,value:n})=>[e,n])),summary:(0,i.ur)(e.findings),new:e.resolved&&(0,i.ur)((0,r.FN)(e)),ignored:e.ignored.length,silenced:e.silenced,notes:e.notes,findings:e.findings.map(publicFinding),resolved:e.resolved?.map(publicFinding),rules:e.tallies.map(e=>({code:e.code,checked:e.checked,skipped:e.skips.length,tally:e.tally?.figures,reasons:(0,i.Yo)([e]).map(({reason:e,count:n})=>({reason:e,count:n})),excuses:e.excuses&&(0,i.WC)([e])})),trace:e.trace}}const jsonFormat=(e,n)=>(0,s.Pq)(reportData(e,n))}),58960:(function(e,n,t){t.d(n,{E1:()=>tallyLines,Ln:()=>gravestFirst,WC:()=>excuseGroups,XE:()=>verdictDetail,Yo:()=>skipGroups,ur:()=>severityCounts,vk:()=>coverage,y8:()=>applicable,zD:()=>inventoryLine})
var o=t(95104)
var r=t(95737)
var s=t(78128)
var i=t(84040)
function gravestFirst(e){return r.o.flatMap(n=>e.filter(e=>e.severity===n))}function severityCounts(e){const having=n=>e.filter(e=>e.severity===n).length
return{errors:having("error"),warnings:having("warning"),advisories:having("advisory")}}function verdictDetail(e){const{errors:n,warnings:t,advisories:r}=severityCounts((0,o.FN)(e))
const s=e.resolved?"new ":""
const some=(e,n)=>e>0?[n]:[]
const a=[...some(n,(0,i.U9)(n,`${s}error`)),...some(t,(0,i.U9)(t,`${s}warning`)),...some(r,(0,i.U9)(r,`${s}advisory`,`${s}advisories`))]
const[c,l]=[e.resolved?.length??0,(0,o.on)(e).length]
return[...a.length>0?a:[`no ${s}findings`],...some(e.silenced,`${(0,i.U9)(e.silenced,"finding")} silenced by this change`),...some(c,`${c} resolved`),...some(l,`${l} existing`)].join(", ")}function applicable({tallies:e}){return e.map(e=>({...e,skips:e.skips.filter(e=>!e.isNotApplicable)}))}function coverage(e){const[{ignored:n},t]=[e,applicable(e)]
const[o,r]=[(0,s.cz)(t.map(e=>e.checked)),(0,s.cz)(t.map(e=>e.skips.length))]
const a=(0,s.cz)(excuseGroups(t).map(e=>e.count))
return[`${(0,i.U9)(o,"check")} made`,`${r} skipped`,...a>0?[`${(0,i.U9)(a,"claim")} excused`]:[],...n.length>0?[`${(0,i.U9)(n.length,"finding")} ignored`]:[]].join(", ")}function inventoryLine({found:e}){const n=e.flatMap(({value:e,noun:n,plural:t})=>typeof e==="number"&&e>0?(0,i.U9)(e,n,t):[])
const t=e.flatMap(({value:e,noun:n,isLastResort:t})=>typeof e==="object"&&e.length>0?{noun:n,names:e.join(", "),isLastResort:t}:[])
const o=t.find(({isLastResort:e})=>e)
const r=t.flatMap(({noun:e,names:n,isLastResort:t})=>t?[]:` (${e}: ${n})`)
return((0,i.KE)(n,"and")||(o?`${o.noun} ${o.names}`:"no records"))+r.join("")}function tallyLines({tallies:e}){return e.flatMap(({code:e,tally:n})=>n?`${n.title}: ${Object.entries(n.figures).map(([e,n])=>`${e} ${n}`).join(", ")} (${e})`:[])}function skipGroups(e){const n=e.flatMap(({code:e,skips:n})=>n.map(({reason:n})=>({code:e,reason:n})))
return[...(0,s.$z)(n,({reason:e})=>e)].map(([e,n])=>({reason:e,count:n.length,codes:(0,s.Am)(n.map(({code:e})=>e))}))}function excuseGroups(e){const n=e.flatMap(({excuses:e=[]})=>e)
return[...(0,s.$z)(n,e=>e)].map(([e,{length:n}])=>({reason:e,count:n}))}}),15129:(function(e,n,t){t.d(n,{M:()=>textReport,j:()=>textFormat})
var o=t(95104)
var r=t(78128)
var s=t(21313)
var i=t(58960)
const same=e=>e
const a={red:same,yellow:same,green:same,cyan:same,dim:same,bold:same}
function findingBlocks(e,n){const t={error:n.red,warning:n.yellow,advisory:n.cyan}
return[...(0,r.$z)(e,e=>e.file)].map(([e,o])=>[n.bold((0,s.pj)(e)),...o.flatMap(({line:e,severity:r,code:i,message:a,hint:c},l)=>[`${String(e).padStart(6)}  ${t[r](r.padEnd(8))}  ${(0,s.pj)(a)}  ${n.dim(i)}`,...!c||o[l+1]?.hint===c?[]:[`${" ".repeat(18)}${n.dim((0,s.pj)(c))}`]])])}function traceLines({trace:e}){if(e?.length===0)return["The page names no path and no skill."]
return(e??[]).map(({line:e,outcome:n,kind:t,target:o,reason:r})=>`${String(e).padStart(4)}  ${n.padEnd(8)}  ${t} ${o}: ${r}`)}const textFormat=(e,{failOn:n,paint:t})=>{if(e.isUnrelated&&(0,o.FN)(e).length===0)return""
return textReport(e,{sections:{},passed:(0,o.WE)(e,n),detail:(0,i.XE)(e)},t)}
function textReport(e,{sections:n,passed:t,detail:r},c=a){const{resolved:l=[],notes:p}=e
const section=(e,n)=>n.length>0?[c.bold(e),...n.map(e=>`  ${(0,s.pj)(e)}`)]:[]
const d=t?c.green("PASS"):c.red("FAIL")
const u=t&&(0,o.FN)(e).some(({severity:e})=>e==="error")
const f=[[`Found ${(0,s.pj)((0,i.zD)(e))}.`,...p.map(s.pj)],section("Claims",traceLines(e)),...findingBlocks((0,o.FN)(e),c),section("Resolved",l.map(({file:e,message:n,code:t})=>`${e}: ${n}  ${t}`)),section("Tallies",(0,i.E1)(e)),section("Skipped",(0,i.Yo)((0,i.y8)(e)).map(({reason:e,count:n,codes:t})=>`${n} \xd7 ${e} (${t.length>4?`${t.length} rules`:t.join(", ")})`)),...Object.entries(n).map(([e,n])=>section(e,n)),[c.dim(`${(0,i.vk)(e)}.${u?" This run only reports, so errors do not fail it.":""}`),`${c.bold(d)}: ${r}`]]
return`${f.filter(e=>e.length>0).map(e=>e.join("\n")).join("\n\n")}\n`}})}
