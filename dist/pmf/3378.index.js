exports.id=3378
exports.ids=[3378]
exports.modules={57336:(function(e){let n=process||{},t=n.argv||[],r=n.env||{}
let o=!(!!r.NO_COLOR||t.includes("--no-color"))&&(!!r.FORCE_COLOR||t.includes("--color")||n.platform==="win32"||(n.stdout||{}).isTTY&&r.TERM!=="dumb"||!!r.CI)
let formatter=(e,n,t=e)=>r=>{let o=""+r,i=o.indexOf(n,e.length)
return~i?e+replaceClose(o,n,t,i)+n:e+o+n}
let replaceClose=(e,n,t,r)=>{let o="",i=0
do{o+=e.substring(i,r)+t
i=r+n.length
r=e.indexOf(n,i)}while(~r)
return o+e.substring(i)}
let createColors=(e=o)=>{let n=e?formatter:()=>String
return{isColorSupported:e,reset:n("\x1b[0m","\x1b[0m"),bold:n("\x1b[1m","\x1b[22m","\x1b[22m\x1b[1m"),dim:n("\x1b[2m","\x1b[22m","\x1b[22m\x1b[2m"),italic:n("\x1b[3m","\x1b[23m"),underline:n("\x1b[4m","\x1b[24m"),inverse:n("\x1b[7m","\x1b[27m"),hidden:n("\x1b[8m","\x1b[28m"),strikethrough:n("\x1b[9m","\x1b[29m"),black:n("\x1b[30m","\x1b[39m"),red:n("\x1b[31m","\x1b[39m"),green:n("\x1b[32m","\x1b[39m"),yellow:n("\x1b[33m","\x1b[39m"),blue:n("\x1b[34m","\x1b[39m"),magenta:n("\x1b[35m","\x1b[39m"),cyan:n("\x1b[36m","\x1b[39m"),white:n("\x1b[37m","\x1b[39m"),gray:n("\x1b[90m","\x1b[39m"),bgBlack:n("\x1b[40m","\x1b[49m"),bgRed:n("\x1b[41m","\x1b[49m"),bgGreen:n("\x1b[42m","\x1b[49m"),bgYellow:n("\x1b[43m","\x1b[49m"),bgBlue:n("\x1b[44m","\x1b[49m"),bgMagenta:n("\x1b[45m","\x1b[49m"),bgCyan:n("\x1b[46m","\x1b[49m"),bgWhite:n("\x1b[47m","\x1b[49m"),blackBright:n("\x1b[90m","\x1b[39m"),redBright:n("\x1b[91m","\x1b[39m"),greenBright:n("\x1b[92m","\x1b[39m"),yellowBright:n("\x1b[93m","\x1b[39m"),blueBright:n("\x1b[94m","\x1b[39m"),magentaBright:n("\x1b[95m","\x1b[39m"),cyanBright:n("\x1b[96m","\x1b[39m"),whiteBright:n("\x1b[97m","\x1b[39m"),bgBlackBright:n("\x1b[100m","\x1b[49m"),bgRedBright:n("\x1b[101m","\x1b[49m"),bgGreenBright:n("\x1b[102m","\x1b[49m"),bgYellowBright:n("\x1b[103m","\x1b[49m"),bgBlueBright:n("\x1b[104m","\x1b[49m"),bgMagentaBright:n("\x1b[105m","\x1b[49m"),bgCyanBright:n("\x1b[106m","\x1b[49m"),bgWhiteBright:n("\x1b[107m","\x1b[49m")}}
e.exports=createColors()
e.exports.createColors=createColors}),23378:(function(e,n,t){"use strict"
t.d(n,{H:()=>pathInTree,narrower:()=>narrower,present:()=>present})
var r=t(73024)
var o=t(76760)
var i=t(95104)
var s=t(49341)
var a=t(50774)
var l=t(49438)
var c=t(90832)
function present(e,n,t){const r=t.quick&&n.tallies.every(({checked:e})=>e===0)
const o=r?[...n.notes,"--quick found no manifest or count to compare, so nothing was checked."]:n.notes;(0,c.yy)(a.h[t.format]({...n,notes:o},{failOn:t.failOn,prefix:e.repository().checkout?.prefix,paint:(0,c.nI)(),rulesUrl:process.env.PMF_RULES_URL||void 0}))
process.exitCode=(0,i.WE)(n,t.failOn)?0:1}function narrower(e,n){return t=>n.length>0?(0,i.aZ)(t,n.map(n=>pathInTree(e,n,t))):t}function pathInTree(e,n,t){const{findings:i=[],resolved:a=[]}=t??{}
const{root:c}=e.repository()
const m=e.resolve(n.replaceAll("\\","/"))
const d=(0,r.existsSync)(m)
const p=(0,s.ON)((0,o.relative)(c,m))??(d?(0,s.ON)((0,o.relative)(c,(0,r.realpathSync)(m))):void 0)
if(p===void 0)throw new l.yo(`${n} is outside ${c}. Use -C to check another folder.`)
if(d||[...i,...a].some(({file:e})=>(0,s.FK)(e,p)))return p
throw new l.yo(`${n} does not exist. Name a file or folder of the repository.`)}}),90832:(function(e,n,t){"use strict"
t.d(n,{Q2:()=>printJson,Vg:()=>remark,nI:()=>paint,tj:()=>printLines,tp:()=>table,wV:()=>printData,yy:()=>print})
var r=t(7066)
var o=t(21313)
var i=t(57336)
var s=t.n(i)
function paint(){const{NO_COLOR:e,FORCE_COLOR:n,TERM:t}=process.env
const o=n?n!=="0":(0,r.isatty)(1)&&t!=="dumb"
return s().createColors(o&&!e)}function print(e){process.stdout.write(e)}function printLines(e){print(e.map(e=>`${(0,o.pj)(e)}\n`).join(""))}function printJson(e){print((0,o.Pq)(e))}function printData(e,n,t){if(e.json)printJson(n)
else printLines(t)}function remark(e){process.stderr.write(`${(0,o.pj)(e)}\n`)}function table(e){const n=[]
for(const t of e)t.forEach((e,t)=>n[t]=Math.max(n[t]??0,e.length))
return e.map(e=>e.map((e,t)=>e.padEnd(n[t]??0)).join("  ").trimEnd())}}),50774:(function(e,n,t){"use strict"
t.d(n,{h:()=>y})
var r=t(95104)
var o=t(78128)
var i=t(21313)
var s=t(58960)
const a=10
const l={error:"error",warning:"warning",advisory:"notice"}
function annotation(e,n,t={}){const data=e=>(0,i.pj)(e).replaceAll("%","%25")
const r=Object.entries(t).map(([e,n])=>`${e}=${data(n).replaceAll(":","%3A").replaceAll(",","%2C")}`)
return`::${e}${r.length>0?" ":""}${r.join(",")}::${data(n)}`}function findingAnnotation({severity:e,message:n,hint:t,file:r,line:o,code:i},s=""){return annotation(l[e],`${n}. ${t}`,{file:s+r,line:String(o),title:i})}const githubFormat=(e,{failOn:n,prefix:t=""})=>{const l=[...(0,o.$z)((0,s.Ln)((0,r.FN)(e)),e=>e.severity).values()]
const c=[...l.flatMap(e=>e.slice(0,a).map(e=>findingAnnotation(e,t))),...l.flatMap(e=>e.slice(a)).map(({severity:e,file:n,line:r,message:o,code:s})=>(0,i.pj)(`${e} ${t}${n}:${r}: ${o}  ${s}`)),...e.notes.map(i.pj),`${(0,s.vk)(e)}.`,`${(0,r.WE)(e,n)?"PASS":"FAIL"}: ${(0,s.XE)(e)}`]
return`${c.join("\n")}\n`}
var c=t(93092)
const m=300
function markdownDocument(e,n,t,r=1/0){const o=n.filter(e=>e.rows.length>0)
let i=r-Buffer.byteLength([...e,...t].join("\n\n"))-(o.length+1)*m
const s=o.map(({title:e,rows:n,folded:t})=>{let r=""
let o=0
for(const{group:e,text:t}of n){const s=e!==void 0&&e!==n[o-1]?.group?`${o>0?"\n":""}${e}\n\n`:""
const a=Buffer.byteLength(s+t)+1
if(a>i)break
i-=a
r+=`${s}${t}\n`
o++}if(o<n.length)r+=`\n\u2026 and ${n.length-o} more.\n`
const s=`${e} (${n.length})`
return t?`<details><summary>${s}</summary>\n\n${r}\n</details>`:`#### ${s}\n\n${r.trimEnd()}`})
return`${[...e,...s,...t].join("\n\n")}\n`}function findingRows(e,n){return(0,s.Ln)(e).map(({severity:e,code:t,file:r,line:o,message:s,hint:a})=>{const l=n?`[line ${o}](${n(r,o)})`:`line ${o}`
const c=a&&`<br>${(0,i.wD)(a)}`
return{group:`**${(0,i.wD)(r)}**`,text:`- ${e} \`${t}\` at ${l}: ${(0,i.wD)(s)}.${c}`}})}function skipRows(e){return(0,s.Yo)((0,s.y8)(e)).map(({reason:e,count:n,codes:t})=>({text:`- ${n} \xd7 ${(0,i.wD)(e)} (${t.map(e=>`\`${e}\``).join(", ")})`}))}function footer(e,n){return`<sub>${(0,i.wD)((0,s.zD)(e))}; ${(0,s.vk)(e)}.${n?` [Run](${n})`:""}</sub>`}function markdownFormat(e,{failOn:n,linkTo:t,runUrl:o,maxBytes:a}){const l=(0,r.WE)(e,n)?"\u2705 pmf passed":"\u274c pmf failed"
const c=(e.resolved??[]).map(({code:e,file:n,message:t})=>({text:`- \`${e}\` in ${(0,i.wD)(n)}: ${(0,i.wD)(t)}.`}))
return markdownDocument([`### ${l}: ${(0,s.XE)(e)}`,...e.notes.map(i.wD)],[{title:e.resolved?"New findings":"Findings",rows:findingRows((0,r.FN)(e),t)},{title:"Resolved",rows:c},{title:"Tallies",rows:(0,s.E1)(e).map(e=>({text:`- ${(0,i.wD)(e)}`})),folded:true},{title:"Reasons for skipped checks",rows:skipRows(e),folded:true},{title:"Existing findings, which block nothing",rows:findingRows((0,r.on)(e),t),folded:true}],[footer(e,o)],a)}var d=t(1069)
var p=t(67157)
var u=t(84040)
const g=`https://github.com/org/pmf/blob/v${p.x}/docs/rules.md`
const f=25e3
const $=1024
const h={error:"error",warning:"warning",advisory:"note"}
const doubled=e=>e.replace(/[{}]/g,"$&$&")
const sarifMessage=e=>({text:doubled(e).replace(/[\\[\]]/g,"\\$&")})
function description(e){const n=doubled(e.slice(0,$)).length-e.slice(0,$).length
return{text:doubled((0,u.$Q)(e,Math.max($-n,$/2)))}}const sarifFormat=(e,{prefix:n="",rulesUrl:t=g})=>{const o=[...(0,s.Ln)((0,r.FN)(e)),...(0,s.Ln)((0,r.on)(e))]
const a=e.tallies.map(({code:e,summary:n,details:r})=>({id:e,shortDescription:description(n),fullDescription:description(r||n),helpUri:`${t}#${e.toLowerCase()}`,help:{text:doubled(r),markdown:doubled(r)}}))
const l=[...e.notes,...(0,s.Yo)((0,s.y8)(e)).map(({reason:e,count:n,codes:t})=>`Skipped ${n} of ${t.join(", ")}: ${e}`),...o.length>f?[`Only ${f} of ${o.length} findings fit into a SARIF run.`]:[]]
const c=o.slice(0,f).map(({code:e,severity:t,message:r,hint:o,file:s,line:a,subject:l,item:c,status:m})=>({ruleId:e,level:h[t],message:sarifMessage(`${r}. ${o}`),locations:[{physicalLocation:{artifactLocation:{uri:(0,i.Lx)(n+s)},region:{startLine:a}}}],partialFingerprints:{"pmf/v1":(0,d.ax)({code:e,subject:l,item:c})},baselineState:m&&(m==="new"?"new":"unchanged")}))
const m=[{executionSuccessful:true,toolExecutionNotifications:l.map(e=>({level:"note",message:sarifMessage(e)}))}]
return(0,i.Pq)({$schema:"https://json.schemastore.org/sarif-2.1.0.json",version:"2.1.0",runs:[{tool:{driver:{name:"pmf",version:p.x,rules:a}},invocations:m,results:c}]})}
var v=t(15129)
const y={text:v.j,json:c.K,sarif:sarifFormat,github:githubFormat,markdown:markdownFormat}}),93092:(function(e,n,t){"use strict"
t.d(n,{K:()=>jsonFormat,T:()=>reportData})
var r=t(1069)
var o=t(95104)
var i=t(21313)
var s=t(58960)
function publicFinding({code:e,severity:n,subject:t,item:o,file:i,line:s,message:a,hint:l,status:c,commit:m,fix:d}){return{code:e,severity:n,subject:t,item:o||void 0,file:i,line:s,message:a,hint:l,fingerprint:(0,r.ax)({code:e,subject:t,item:o}),status:c,commit:m,fixable:d&&true}}function reportData(e,{failOn:n}){return{version:1,layer:e.layer,passed:(0,o.WE)(e,n),found:Object.fromEntries(e.found.map(({key:e,value:n})=>[e,n])),summary:(0,s.ur)(e.findings),new:e.resolved&&(0,s.ur)((0,o.FN)(e)),ignored:e.ignored.length,silenced:e.silenced,notes:e.notes,findings:e.findings.map(publicFinding),resolved:e.resolved?.map(publicFinding),rules:e.tallies.map(e=>({code:e.code,checked:e.checked,skipped:e.skips.length,tally:e.tally?.figures,reasons:(0,s.Yo)([e]).map(({reason:e,count:n})=>({reason:e,count:n})),excuses:e.excuses&&(0,s.WC)([e])})),trace:e.trace}}const jsonFormat=(e,n)=>(0,i.Pq)(reportData(e,n))}),58960:(function(e,n,t){"use strict"
t.d(n,{E1:()=>tallyLines,Ln:()=>gravestFirst,WC:()=>excuseGroups,XE:()=>verdictDetail,Yo:()=>skipGroups,ur:()=>severityCounts,vk:()=>coverage,y8:()=>applicable,zD:()=>inventoryLine})
var r=t(95104)
var o=t(95737)
var i=t(78128)
var s=t(84040)
function gravestFirst(e){return o.o.flatMap(n=>e.filter(e=>e.severity===n))}function severityCounts(e){const having=n=>e.filter(e=>e.severity===n).length
return{errors:having("error"),warnings:having("warning"),advisories:having("advisory")}}function verdictDetail(e){const{errors:n,warnings:t,advisories:o}=severityCounts((0,r.FN)(e))
const i=e.resolved?"new ":""
const some=(e,n)=>e>0?[n]:[]
const a=[...some(n,(0,s.U9)(n,`${i}error`)),...some(t,(0,s.U9)(t,`${i}warning`)),...some(o,(0,s.U9)(o,`${i}advisory`,`${i}advisories`))]
const[l,c]=[e.resolved?.length??0,(0,r.on)(e).length]
return[...a.length>0?a:[`no ${i}findings`],...some(e.silenced,`${(0,s.U9)(e.silenced,"finding")} silenced by this change`),...some(l,`${l} resolved`),...some(c,`${c} existing`)].join(", ")}function applicable({tallies:e}){return e.map(e=>({...e,skips:e.skips.filter(e=>!e.isNotApplicable)}))}function coverage(e){const[{ignored:n},t]=[e,applicable(e)]
const[r,o]=[(0,i.cz)(t.map(e=>e.checked)),(0,i.cz)(t.map(e=>e.skips.length))]
const a=(0,i.cz)(excuseGroups(t).map(e=>e.count))
return[`${(0,s.U9)(r,"check")} made`,`${o} skipped`,...a>0?[`${(0,s.U9)(a,"claim")} excused`]:[],...n.length>0?[`${(0,s.U9)(n.length,"finding")} ignored`]:[]].join(", ")}function inventoryLine({found:e}){const n=e.flatMap(({value:e,noun:n,plural:t})=>typeof e==="number"&&e>0?(0,s.U9)(e,n,t):[])
const t=e.flatMap(({value:e,noun:n})=>typeof e==="object"&&e.length>0?` (${n}: ${e.join(", ")})`:[])
return((0,s.KE)(n,"and")||"no records")+t.join("")}function tallyLines({tallies:e}){return e.flatMap(({code:e,tally:n})=>n?`${n.title}: ${Object.entries(n.figures).map(([e,n])=>`${e} ${n}`).join(", ")} (${e})`:[])}function skipGroups(e){const n=e.flatMap(({code:e,skips:n})=>n.map(({reason:n})=>({code:e,reason:n})))
return[...(0,i.$z)(n,({reason:e})=>e)].map(([e,n])=>({reason:e,count:n.length,codes:(0,i.Am)(n.map(({code:e})=>e))}))}function excuseGroups(e){const n=e.flatMap(({excuses:e=[]})=>e)
return[...(0,i.$z)(n,e=>e)].map(([e,{length:n}])=>({reason:e,count:n}))}}),15129:(function(e,n,t){"use strict"
t.d(n,{M:()=>textReport,j:()=>textFormat})
var r=t(95104)
var o=t(78128)
var i=t(21313)
var s=t(58960)
const same=e=>e
const a={red:same,yellow:same,green:same,cyan:same,dim:same,bold:same}
function findingBlocks(e,n){const t={error:n.red,warning:n.yellow,advisory:n.cyan}
return[...(0,o.$z)(e,e=>e.file)].map(([e,r])=>[n.bold((0,i.pj)(e)),...r.flatMap(({line:e,severity:o,code:s,message:a,hint:l},c)=>[`${String(e).padStart(6)}  ${t[o](o.padEnd(8))}  ${(0,i.pj)(a)}  ${n.dim(s)}`,...!l||r[c+1]?.hint===l?[]:[`${" ".repeat(18)}${n.dim((0,i.pj)(l))}`]])])}function traceLines({trace:e}){if(e?.length===0)return["The page names no path and no skill."]
return(e??[]).map(({line:e,outcome:n,kind:t,target:r,reason:o})=>`${String(e).padStart(4)}  ${n.padEnd(8)}  ${t} ${r}: ${o}`)}const textFormat=(e,{failOn:n,paint:t})=>{if(e.isUnrelated&&(0,r.FN)(e).length===0)return""
return textReport(e,{sections:{},passed:(0,r.WE)(e,n),detail:(0,s.XE)(e)},t)}
function textReport(e,{sections:n,passed:t,detail:o},l=a){const{resolved:c=[],notes:m}=e
const section=(e,n)=>n.length>0?[l.bold(e),...n.map(e=>`  ${(0,i.pj)(e)}`)]:[]
const d=t?l.green("PASS"):l.red("FAIL")
const p=t&&(0,r.FN)(e).some(({severity:e})=>e==="error")
const u=[[`Found ${(0,i.pj)((0,s.zD)(e))}.`,...m.map(i.pj)],section("Claims",traceLines(e)),...findingBlocks((0,r.FN)(e),l),section("Resolved",c.map(({file:e,message:n,code:t})=>`${e}: ${n}  ${t}`)),section("Tallies",(0,s.E1)(e)),section("Skipped",(0,s.Yo)((0,s.y8)(e)).map(({reason:e,count:n,codes:t})=>`${n} \xd7 ${e} (${t.length>4?`${t.length} rules`:t.join(", ")})`)),...Object.entries(n).map(([e,n])=>section(e,n)),[l.dim(`${(0,s.vk)(e)}.${p?" This run only reports, so errors do not fail it.":""}`),`${l.bold(d)}: ${o}`]]
return`${u.filter(e=>e.length>0).map(e=>e.join("\n")).join("\n\n")}\n`}})}
