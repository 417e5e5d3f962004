exports.id=378
exports.ids=[378]
exports.modules={7336:module=>{let p=process||{},argv=p.argv||[],env=p.env||{}
let isColorSupported=!(!!env.NO_COLOR||argv.includes("--no-color"))&&(!!env.FORCE_COLOR||argv.includes("--color")||p.platform==="win32"||(p.stdout||{}).isTTY&&env.TERM!=="dumb"||!!env.CI)
let formatter=(open,close,replace=open)=>input=>{let string=""+input,index=string.indexOf(close,open.length)
return~index?open+replaceClose(string,close,replace,index)+close:open+string+close}
let replaceClose=(string,close,replace,index)=>{let result="",cursor=0
do{result+=string.substring(cursor,index)+replace
cursor=index+close.length
index=string.indexOf(close,cursor)}while(~index)
return result+string.substring(cursor)}
let createColors=(enabled=isColorSupported)=>{let f=enabled?formatter:()=>String
return{isColorSupported:enabled,reset:f("\x1b[0m","\x1b[0m"),bold:f("\x1b[1m","\x1b[22m","\x1b[22m\x1b[1m"),dim:f("\x1b[2m","\x1b[22m","\x1b[22m\x1b[2m"),italic:f("\x1b[3m","\x1b[23m"),underline:f("\x1b[4m","\x1b[24m"),inverse:f("\x1b[7m","\x1b[27m"),hidden:f("\x1b[8m","\x1b[28m"),strikethrough:f("\x1b[9m","\x1b[29m"),black:f("\x1b[30m","\x1b[39m"),red:f("\x1b[31m","\x1b[39m"),green:f("\x1b[32m","\x1b[39m"),yellow:f("\x1b[33m","\x1b[39m"),blue:f("\x1b[34m","\x1b[39m"),magenta:f("\x1b[35m","\x1b[39m"),cyan:f("\x1b[36m","\x1b[39m"),white:f("\x1b[37m","\x1b[39m"),gray:f("\x1b[90m","\x1b[39m"),bgBlack:f("\x1b[40m","\x1b[49m"),bgRed:f("\x1b[41m","\x1b[49m"),bgGreen:f("\x1b[42m","\x1b[49m"),bgYellow:f("\x1b[43m","\x1b[49m"),bgBlue:f("\x1b[44m","\x1b[49m"),bgMagenta:f("\x1b[45m","\x1b[49m"),bgCyan:f("\x1b[46m","\x1b[49m"),bgWhite:f("\x1b[47m","\x1b[49m"),blackBright:f("\x1b[90m","\x1b[39m"),redBright:f("\x1b[91m","\x1b[39m"),greenBright:f("\x1b[92m","\x1b[39m"),yellowBright:f("\x1b[93m","\x1b[39m"),blueBright:f("\x1b[94m","\x1b[39m"),magentaBright:f("\x1b[95m","\x1b[39m"),cyanBright:f("\x1b[96m","\x1b[39m"),whiteBright:f("\x1b[97m","\x1b[39m"),bgBlackBright:f("\x1b[100m","\x1b[49m"),bgRedBright:f("\x1b[101m","\x1b[49m"),bgGreenBright:f("\x1b[102m","\x1b[49m"),bgYellowBright:f("\x1b[103m","\x1b[49m"),bgBlueBright:f("\x1b[104m","\x1b[49m"),bgMagentaBright:f("\x1b[105m","\x1b[49m"),bgCyanBright:f("\x1b[106m","\x1b[49m"),bgWhiteBright:f("\x1b[107m","\x1b[49m")}}
module.exports=createColors()
module.exports.createColors=createColors},3378:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{"use strict"
__webpack_require__.r(__webpack_exports__)
__webpack_require__.d(__webpack_exports__,{narrower:()=>narrower,present:()=>present})
var node_fs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(3024)
var node_path__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(6760)
var _pmf_core_read_paths__WEBPACK_IMPORTED_MODULE_5__=__webpack_require__(1010)
var _pmf_core_report_formats__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(774)
var _pmf_core_report_report__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(5400)
var _pmf_core_support_errors__WEBPACK_IMPORTED_MODULE_6__=__webpack_require__(9438)
var _terminal_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(832)
function present(session,report,flags){(0,_terminal_js__WEBPACK_IMPORTED_MODULE_2__.yy)(_pmf_core_report_formats__WEBPACK_IMPORTED_MODULE_3__.h[flags.format](report,{failOn:flags.failOn,prefix:session.repository().checkout?.prefix,paint:(0,_terminal_js__WEBPACK_IMPORTED_MODULE_2__.nI)()}))
process.exitCode=(0,_pmf_core_report_report__WEBPACK_IMPORTED_MODULE_4__.WE)(report,flags.failOn)?0:1}function narrower(session,paths){return report=>paths.length>0?(0,_pmf_core_report_report__WEBPACK_IMPORTED_MODULE_4__.aZ)(report,paths.map(path=>pathInTree(session,path,report))):report}function pathInTree(session,given,{findings:findings,resolved:resolved=[]}){const{root:root}=session.repository()
const location=session.resolve(given.replaceAll("\\","/"))
const exists=(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(location)
const path=(0,_pmf_core_read_paths__WEBPACK_IMPORTED_MODULE_5__.ON)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(root,location))??(exists?(0,_pmf_core_read_paths__WEBPACK_IMPORTED_MODULE_5__.ON)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(root,(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(location))):void 0)
if(path===void 0)throw new _pmf_core_support_errors__WEBPACK_IMPORTED_MODULE_6__.yo(`${given} is outside ${root}. Use -C to check another folder.`)
if(exists||[...findings,...resolved].some(({file:file})=>(0,_pmf_core_read_paths__WEBPACK_IMPORTED_MODULE_5__.FK)(file,path)))return path
throw new _pmf_core_support_errors__WEBPACK_IMPORTED_MODULE_6__.yo(`${given} does not exist. Name a file or folder of the repository.`)}},832:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{"use strict"
__webpack_require__.d(__webpack_exports__,{Q2:()=>printJson,Vg:()=>remark,nI:()=>paint,tj:()=>printLines,tp:()=>table,wV:()=>printData,yy:()=>print})
var node_tty__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(7066)
var _pmf_core_report_escape__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(1313)
var picocolors__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(7336)
var picocolors__WEBPACK_IMPORTED_MODULE_1___default=__webpack_require__.n(picocolors__WEBPACK_IMPORTED_MODULE_1__)
function paint(){const{NO_COLOR:NO_COLOR,FORCE_COLOR:FORCE_COLOR,TERM:TERM}=process.env
const isWanted=FORCE_COLOR?FORCE_COLOR!=="0":(0,node_tty__WEBPACK_IMPORTED_MODULE_0__.isatty)(1)&&TERM!=="dumb"
return picocolors__WEBPACK_IMPORTED_MODULE_1___default().createColors(isWanted&&!NO_COLOR)}function print(text){process.stdout.write(text)}function printLines(lines){print(lines.map(line=>`${(0,_pmf_core_report_escape__WEBPACK_IMPORTED_MODULE_2__.pj)(line)}\n`).join(""))}function printJson(data){print((0,_pmf_core_report_escape__WEBPACK_IMPORTED_MODULE_2__.Pq)(data))}function printData(flags,data,lines){if(flags.json)printJson(data)
else printLines(lines)}function remark(text){process.stderr.write(`${(0,_pmf_core_report_escape__WEBPACK_IMPORTED_MODULE_2__.pj)(text)}\n`)}function table(rows){const widths=[]
for(const row of rows)row.forEach((cell,n)=>widths[n]=Math.max(widths[n]??0,cell.length))
return rows.map(row=>row.map((cell,n)=>cell.padEnd(widths[n]??0)).join("  ").trimEnd())}},1069:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{"use strict"
__webpack_require__.d(__webpack_exports__,{N6:()=>toFinding,ax:()=>fingerprintOf,hz:()=>byPlace})
var _support_hash_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(8473)
var _support_lists_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(8128)
var _support_words_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(4040)
const MAX_SENTENCE=600
function fingerprintOf({code:code,subject:subject,item:item}){return(0,_support_hash_js__WEBPACK_IMPORTED_MODULE_0__.BC)(JSON.stringify([code,subject,item]))}function toFinding(code,severity,{subject:subject,path:path},{item:item="",at:at,message:message,hint:hint,fix:fix}){return{code:code,severity:severity,subject:subject,item:item,origin:path,file:at.file,line:at.line(),message:(0,_support_words_js__WEBPACK_IMPORTED_MODULE_1__.$Q)(message,MAX_SENTENCE),hint:(0,_support_words_js__WEBPACK_IMPORTED_MODULE_1__.$Q)(hint,MAX_SENTENCE),fix:fix}}function byPlace(a,b){return(0,_support_lists_js__WEBPACK_IMPORTED_MODULE_2__.n6)(a.file,b.file)||a.line-b.line||(0,_support_lists_js__WEBPACK_IMPORTED_MODULE_2__.n6)(a.code,b.code)||(0,_support_lists_js__WEBPACK_IMPORTED_MODULE_2__.n6)(a.item,b.item)}},774:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{"use strict"
__webpack_require__.d(__webpack_exports__,{h:()=>FORMATS})
var lists=__webpack_require__(8128)
var report_escape=__webpack_require__(1313)
var report_report=__webpack_require__(5400)
const MAX_ANNOTATIONS=10
const ANNOTATION_LEVELS={error:"error",warning:"warning",advisory:"notice"}
function annotation(level,message,properties={}){const data=text=>(0,report_escape.pj)(text).replaceAll("%","%25")
const pairs=Object.entries(properties).map(([key,value])=>`${key}=${data(value).replaceAll(":","%3A").replaceAll(",","%2C")}`)
return`::${level}${pairs.length>0?" ":""}${pairs.join(",")}::${data(message)}`}function findingAnnotation({severity:severity,message:message,hint:hint,file:file,line:line,code:code},prefix=""){return annotation(ANNOTATION_LEVELS[severity],`${message}. ${hint}`,{file:prefix+file,line:String(line),title:code})}const githubFormat=(report,{failOn:failOn,prefix:prefix=""})=>{const levels=[...(0,lists.$z)((0,report_report.Ln)((0,report_report.FN)(report)),finding=>finding.severity).values()]
const lines=[...levels.flatMap(findings=>findings.slice(0,MAX_ANNOTATIONS).map(finding=>findingAnnotation(finding,prefix))),...levels.flatMap(findings=>findings.slice(MAX_ANNOTATIONS)).map(({severity:severity,file:file,line:line,message:message,code:code})=>(0,report_escape.pj)(`${severity} ${prefix}${file}:${line}: ${message}  ${code}`)),...report.notes.map(report_escape.pj),`${(0,report_report.vk)(report)}.`,`${(0,report_report.WE)(report,failOn)?"PASS":"FAIL"}: ${(0,report_report.XE)(report)}`]
return`${lines.join("\n")}\n`}
var json=__webpack_require__(3092)
const FRAME_BYTES=300
function markdownDocument(opening,sections,closing,maxBytes=1/0){const filled=sections.filter(section=>section.rows.length>0)
let room=maxBytes-Buffer.byteLength([...opening,...closing].join("\n\n"))-(filled.length+1)*FRAME_BYTES
const bodies=filled.map(({title:title,rows:rows,folded:folded})=>{let body=""
let shown=0
for(const{group:group,text:text}of rows){const heading=group!==void 0&&group!==rows[shown-1]?.group?`${shown>0?"\n":""}${group}\n\n`:""
const size=Buffer.byteLength(heading+text)+1
if(size>room)break
room-=size
body+=`${heading}${text}\n`
shown++}if(shown<rows.length)body+=`\n\u2026 and ${rows.length-shown} more.\n`
const total=`${title} (${rows.length})`
return folded?`<details><summary>${total}</summary>\n\n${body}\n</details>`:`#### ${total}\n\n${body.trimEnd()}`})
return`${[...opening,...bodies,...closing].join("\n\n")}\n`}function findingRows(findings,linkTo){return(0,report_report.Ln)(findings).map(({severity:severity,code:code,file:file,line:line,message:message,hint:hint})=>{const place=linkTo?`[line ${line}](${linkTo(file,line)})`:`line ${line}`
const mend=hint&&`<br>${(0,report_escape.wD)(hint)}`
return{group:`**${(0,report_escape.wD)(file)}**`,text:`- ${severity} \`${code}\` at ${place}: ${(0,report_escape.wD)(message)}.${mend}`}})}function skipRows({tallies:tallies}){return(0,report_report.Yo)(tallies).map(({reason:reason,count:count,codes:codes})=>({text:`- ${count} \xd7 ${(0,report_escape.wD)(reason)} (${codes.map(code=>`\`${code}\``).join(", ")})`}))}function footer(report,runUrl){return`<sub>${(0,report_escape.wD)((0,report_report.zD)(report))}; ${(0,report_report.vk)(report)}.${runUrl?` [Run](${runUrl})`:""}</sub>`}function markdownFormat(report,{failOn:failOn,linkTo:linkTo,runUrl:runUrl,maxBytes:maxBytes}){const verdict=(0,report_report.WE)(report,failOn)?"\u2705 pmf passed":"\u274c pmf failed"
const resolved=(report.resolved??[]).map(({code:code,file:file,message:message})=>({text:`- \`${code}\` in ${(0,report_escape.wD)(file)}: ${(0,report_escape.wD)(message)}.`}))
return markdownDocument([`### ${verdict}: ${(0,report_report.XE)(report)}`,...report.notes.map(report_escape.wD)],[{title:report.resolved?"New findings":"Findings",rows:findingRows((0,report_report.FN)(report),linkTo)},{title:"Resolved",rows:resolved},{title:"Tallies",rows:(0,report_report.E1)(report).map(line=>({text:`- ${(0,report_escape.wD)(line)}`})),folded:true},{title:"Reasons for skipped checks",rows:skipRows(report),folded:true},{title:"Existing findings, which block nothing",rows:findingRows((0,report_report.on)(report),linkTo),folded:true}],[footer(report,runUrl)],maxBytes)}var finding=__webpack_require__(1069)
var src_rules=__webpack_require__(5096)
var version=__webpack_require__(7157)
const MAX_RESULTS=25e3
const LEVELS={error:"error",warning:"warning",advisory:"note"}
const sarifFormat=(report,{prefix:prefix=""})=>{const findings=[...(0,report_report.Ln)((0,report_report.FN)(report)),...(0,report_report.Ln)((0,report_report.on)(report))]
const rules=report.tallies.map(({code:code})=>{const{summary:summary=code,details:details=code}=src_rules.v.find(rule=>rule.code===code)??{}
return{id:code,shortDescription:{text:summary},help:{text:details,markdown:details}}})
const notes=[...report.notes,...(0,report_report.Yo)(report.tallies).map(({reason:reason,count:count,codes:codes})=>`Skipped ${count} of ${codes.join(", ")}: ${reason}`),...findings.length>MAX_RESULTS?[`Only ${MAX_RESULTS} of ${findings.length} findings fit into a SARIF run.`]:[]]
const results=findings.slice(0,MAX_RESULTS).map(({code:code,severity:severity,message:message,hint:hint,file:file,line:line,subject:subject,item:item,status:status})=>({ruleId:code,level:LEVELS[severity],message:{text:`${message}. ${hint}`.replace(/[[\]]/g,"\\$&")},locations:[{physicalLocation:{artifactLocation:{uri:(0,report_escape.Lx)(prefix+file)},region:{startLine:line}}}],partialFingerprints:{"pmf/v1":(0,finding.ax)({code:code,subject:subject,item:item})},baselineState:status&&(status==="new"?"new":"unchanged")}))
const invocations=[{executionSuccessful:true,toolExecutionNotifications:notes.map(text=>({level:"note",message:{text:text}}))}]
return(0,report_escape.Pq)({$schema:"https://json.schemastore.org/sarif-2.1.0.json",version:"2.1.0",runs:[{tool:{driver:{name:"pmf",version:version.x,rules:rules}},invocations:invocations,results:results}]})}
var report_text=__webpack_require__(5129)
const FORMATS={text:report_text.j,json:json.K,sarif:sarifFormat,github:githubFormat,markdown:markdownFormat}},3092:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{"use strict"
__webpack_require__.d(__webpack_exports__,{K:()=>jsonFormat,T:()=>reportData})
var _engine_finding_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(1069)
var _escape_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(1313)
var _report_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(5400)
function publicFinding({code:code,severity:severity,subject:subject,item:item,file:file,line:line,message:message,hint:hint,status:status,commit:commit,fix:fix}){return{code:code,severity:severity,subject:subject,file:file,line:line,message:message,hint:hint,fingerprint:(0,_engine_finding_js__WEBPACK_IMPORTED_MODULE_0__.ax)({code:code,subject:subject,item:item}),status:status,commit:commit,fixable:fix&&true}}function reportData(report,{failOn:failOn}){return{version:1,layer:report.layer,passed:(0,_report_js__WEBPACK_IMPORTED_MODULE_1__.WE)(report,failOn),found:report.found,summary:(0,_report_js__WEBPACK_IMPORTED_MODULE_1__.ur)(report.findings),new:report.resolved&&(0,_report_js__WEBPACK_IMPORTED_MODULE_1__.ur)((0,_report_js__WEBPACK_IMPORTED_MODULE_1__.FN)(report)),ignored:report.ignored.length,silenced:report.silenced,notes:report.notes,findings:report.findings.map(publicFinding),resolved:report.resolved?.map(publicFinding),rules:report.tallies.map(tally=>({code:tally.code,checked:tally.checked,skipped:tally.skips.length,tally:tally.tally?.figures,reasons:(0,_report_js__WEBPACK_IMPORTED_MODULE_1__.Yo)([tally]).map(({reason:reason,count:count})=>({reason:reason,count:count}))}))}}const jsonFormat=(report,options)=>(0,_escape_js__WEBPACK_IMPORTED_MODULE_2__.Pq)(reportData(report,options))},5400:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{"use strict"
__webpack_require__.d(__webpack_exports__,{E1:()=>tallyLines,FN:()=>newFindings,Ln:()=>gravestFirst,WE:()=>passes,XE:()=>verdictDetail,Yo:()=>skipGroups,aZ:()=>narrowedTo,on:()=>oldFindings,ur:()=>severityCounts,vk:()=>coverage,zD:()=>inventoryLine})
var _engine_terms_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(771)
var _read_paths_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(1010)
var _support_lists_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(8128)
var _support_words_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(4040)
function newFindings(report){return report.findings.filter(finding=>finding.status!=="existing")}function oldFindings(report){return report.findings.filter(finding=>finding.status==="existing")}function passes(report,failOn){const failing={never:[],error:["error"],warning:["error","warning"]}
return!newFindings(report).some(finding=>failing[failOn].includes(finding.severity))}function gravestFirst(findings){return _engine_terms_js__WEBPACK_IMPORTED_MODULE_0__.oC.flatMap(severity=>findings.filter(finding=>finding.severity===severity))}function severityCounts(findings){const having=severity=>findings.filter(finding=>finding.severity===severity).length
return{errors:having("error"),warnings:having("warning"),advisories:having("advisory")}}function verdictDetail(report){const{errors:errors,warnings:warnings,advisories:advisories}=severityCounts(newFindings(report))
const fresh=report.resolved?"new ":""
const some=(number,text)=>number>0?[text]:[]
const findings=[...some(errors,(0,_support_words_js__WEBPACK_IMPORTED_MODULE_1__.U9)(errors,`${fresh}error`)),...some(warnings,(0,_support_words_js__WEBPACK_IMPORTED_MODULE_1__.U9)(warnings,`${fresh}warning`)),...some(advisories,(0,_support_words_js__WEBPACK_IMPORTED_MODULE_1__.U9)(advisories,`${fresh}advisory`,`${fresh}advisories`))]
const[resolved,existing]=[report.resolved?.length??0,oldFindings(report).length]
return[...findings.length>0?findings:[`no ${fresh}findings`],...some(report.silenced,`${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_1__.U9)(report.silenced,"finding")} silenced by this change`),...some(resolved,`${resolved} resolved`),...some(existing,`${existing} existing`)].join(", ")}function coverage({tallies:tallies,ignored:ignored}){const[checked,skipped]=[(0,_support_lists_js__WEBPACK_IMPORTED_MODULE_2__.cz)(tallies.map(tally=>tally.checked)),(0,_support_lists_js__WEBPACK_IMPORTED_MODULE_2__.cz)(tallies.map(tally=>tally.skips.length))]
return`${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_1__.U9)(checked,"check")} made, ${skipped} skipped${ignored.length>0?`, ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_1__.U9)(ignored.length,"finding")} ignored`:""}`}function inventoryLine({found:found}){const kinds=[[found.features,"feature"],[found.studies,"case study","case studies"],[found.skills,"skill"],[found.agents,"agent"],[found.hooks??0,"hook"],[found.workflows,"workflow"]]
const layouts=found.layouts.length>0?` (layout: ${found.layouts.join(", ")})`:""
const present=kinds.filter(([number])=>number>0).map(kind=>(0,_support_words_js__WEBPACK_IMPORTED_MODULE_1__.U9)(...kind))
return((0,_support_words_js__WEBPACK_IMPORTED_MODULE_1__.KE)(present,"and")||"no records")+layouts}function tallyLines({tallies:tallies}){return tallies.flatMap(({tally:tally})=>tally?`${tally.title}: ${Object.entries(tally.figures).map(([name,value])=>`${name} ${value}`).join(", ")}`:[])}function skipGroups(tallies){const skips=tallies.flatMap(({code:code,skips:skips})=>skips.map(({reason:reason})=>({code:code,reason:reason})))
return[...(0,_support_lists_js__WEBPACK_IMPORTED_MODULE_2__.$z)(skips,({reason:reason})=>reason)].map(([reason,group])=>({reason:reason,count:group.length,codes:(0,_support_lists_js__WEBPACK_IMPORTED_MODULE_2__.Am)(group.map(({code:code})=>code))}))}function narrowedTo(report,paths){const isWanted=({file:file,origin:origin})=>paths.some(path=>(0,_read_paths_js__WEBPACK_IMPORTED_MODULE_3__.FK)(file,path)||(0,_read_paths_js__WEBPACK_IMPORTED_MODULE_3__.FK)(origin,path))
return{...report,findings:report.findings.filter(isWanted),resolved:report.resolved?.filter(isWanted)}}},5129:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{"use strict"
__webpack_require__.d(__webpack_exports__,{M:()=>textReport,j:()=>textFormat})
var _support_lists_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(8128)
var _escape_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(1313)
var _report_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(5400)
const same=text=>text
const NO_PAINT={red:same,yellow:same,green:same,cyan:same,dim:same,bold:same}
function findingBlocks(findings,paint){const colours={error:paint.red,warning:paint.yellow,advisory:paint.cyan}
return[...(0,_support_lists_js__WEBPACK_IMPORTED_MODULE_0__.$z)(findings,finding=>finding.file)].map(([file,group])=>[paint.bold((0,_escape_js__WEBPACK_IMPORTED_MODULE_1__.pj)(file)),...group.flatMap(({line:line,severity:severity,code:code,message:message,hint:hint},n)=>[`${String(line).padStart(6)}  ${colours[severity](severity.padEnd(8))}  ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_1__.pj)(message)}  ${paint.dim(code)}`,...group[n+1]?.hint===hint?[]:[`${" ".repeat(18)}${paint.dim((0,_escape_js__WEBPACK_IMPORTED_MODULE_1__.pj)(hint))}`]])])}const textFormat=(report,{failOn:failOn,paint:paint})=>{if(report.isUnrelated&&(0,_report_js__WEBPACK_IMPORTED_MODULE_2__.FN)(report).length===0)return""
return textReport(report,{sections:{},passed:(0,_report_js__WEBPACK_IMPORTED_MODULE_2__.WE)(report,failOn),detail:(0,_report_js__WEBPACK_IMPORTED_MODULE_2__.XE)(report)},paint)}
function textReport(report,{sections:sections,passed:passed,detail:detail},paint=NO_PAINT){const{resolved:resolved=[],notes:notes,tallies:tallies}=report
const section=(title,lines)=>lines.length>0?[paint.bold(title),...lines.map(line=>`  ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_1__.pj)(line)}`)]:[]
const verdict=passed?paint.green("PASS"):paint.red("FAIL")
const blocks=[[`Found ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_1__.pj)((0,_report_js__WEBPACK_IMPORTED_MODULE_2__.zD)(report))}.`,...notes.map(_escape_js__WEBPACK_IMPORTED_MODULE_1__.pj)],...findingBlocks((0,_report_js__WEBPACK_IMPORTED_MODULE_2__.FN)(report),paint),section("Resolved",resolved.map(({file:file,message:message,code:code})=>`${file}: ${message}  ${code}`)),section("Tallies",(0,_report_js__WEBPACK_IMPORTED_MODULE_2__.E1)(report)),section("Skipped",(0,_report_js__WEBPACK_IMPORTED_MODULE_2__.Yo)(tallies).map(({reason:reason,count:count,codes:codes})=>`${count} \xd7 ${reason} (${codes.length>4?`${codes.length} rules`:codes.join(", ")})`)),...Object.entries(sections).map(([title,lines])=>section(title,lines)),[paint.dim(`${(0,_report_js__WEBPACK_IMPORTED_MODULE_2__.vk)(report)}.`),`${paint.bold(verdict)}: ${detail}`]]
return`${blocks.filter(block=>block.length>0).map(block=>block.join("\n")).join("\n\n")}\n`}}}
