"use strict"
exports.id=151
exports.ids=[151,15]
exports.modules={151:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.r(__webpack_exports__)
__webpack_require__.d(__webpack_exports__,{fix:()=>fix})
var report_escape=__webpack_require__(1313)
var check=__webpack_require__(3015)
var encoding=__webpack_require__(9117)
var overlay=__webpack_require__(6202)
async function repair(tree,rounds,check){const writes=new Map
const fixed=[]
let report=await check(tree)
for(let round=0;round<rounds;round++){const before=fixed.length
const isText=({fix:fix})=>fix?.file.endsWith(".json")===false
for(const finding of[...report.findings.filter(isText).reverse(),...report.findings.filter(one=>!isText(one))]){const path=finding.fix&&tree.realPath(finding.fix.file)
const bytes=path===void 0?void 0:writes.get(path)??tree.read(path)?.bytes
const mended=bytes&&finding.fix?.apply(bytes)
if(path===void 0||!bytes||!mended||mended.equals(bytes))continue
writes.set(path,mended)
fixed.push(finding)}if(fixed.length===before)break
report=await check((0,overlay.L)(tree,writes))}return{report:report,fixed:fixed,writes:writes}}async function diffOf(tree,writes){const{structuredPatch:structuredPatch}=await __webpack_require__.e(23).then(__webpack_require__.bind(__webpack_require__,4023))
return[...writes].flatMap(([path,bytes])=>{const{hunks:hunks}=structuredPatch(path,path,tree.read(path)?.text??"",(0,encoding.D4)(bytes).text.replace(/\r\n?/g,"\n"),"","",{context:2})
return[`--- a/${path}`,`+++ b/${path}`,...hunks.flatMap(hunk=>[`@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`,...hunk.lines])]})}var lock=__webpack_require__(6396)
var project_files=__webpack_require__(7980)
var errors=__webpack_require__(9438)
var words=__webpack_require__(4040)
var check_flags=__webpack_require__(9834)
var present=__webpack_require__(3378)
const DEFAULT_ROUNDS=3
async function fix(session,paths,flags){if(!flags.fix&&!flags.loop)throw new errors.yo("--dry-run shows what --fix would change. Add --fix.")
const options=session.runOptions(flags)
const{repository:repository}=options
const judge=async head=>(0,present.narrower)(session,paths)(await(0,check.check)(options,{layer:"cycle",head:head,only:(0,check_flags.N)(flags)}))
const rounds=typeof flags.loop==="number"?flags.loop:DEFAULT_ROUNDS
await(0,lock.k)(repository,async()=>{const tree=await repository.workingTree()
const{report:report,fixed:fixed,writes:writes}=await repair(tree,rounds,judge)
const done=`${(0,words.U9)(fixed.length,"finding")} in ${(0,words.U9)(writes.size,"file")}`
if(!flags.dryRun){(0,project_files.o)(repository,writes);(0,present.present)(session,{...report,notes:[...report.notes,`Fixed ${done}.`,...fixed.map(({code:code,file:file,message:message})=>`  ${file}: ${message}  ${code}`)]},flags)
return}const diff=(await diffOf(tree,writes)).map(line=>`${line.split("\t").map(report_escape.pj).join("\t")}\n`).join("");(flags.format==="text"?process.stdout:process.stderr).write(diff&&`${diff}\n`)
const unchanged=await judge(tree);(0,present.present)(session,{...unchanged,notes:[...unchanged.notes,`--fix would mend ${done}. Nothing was written.`]},flags)})}},3378:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.r(__webpack_exports__)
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
throw new _pmf_core_support_errors__WEBPACK_IMPORTED_MODULE_6__.yo(`${given} does not exist. Name a file or folder of the repository.`)}},832:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{Q2:()=>printJson,Vg:()=>remark,nI:()=>paint,tj:()=>printLines,tp:()=>table,wV:()=>printData,yy:()=>print})
var node_tty__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(7066)
var _pmf_core_report_escape__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(1313)
var picocolors__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(7336)
var picocolors__WEBPACK_IMPORTED_MODULE_1___default=__webpack_require__.n(picocolors__WEBPACK_IMPORTED_MODULE_1__)
function paint(){const{NO_COLOR:NO_COLOR,FORCE_COLOR:FORCE_COLOR,TERM:TERM}=process.env
const isWanted=FORCE_COLOR?FORCE_COLOR!=="0":(0,node_tty__WEBPACK_IMPORTED_MODULE_0__.isatty)(1)&&TERM!=="dumb"
return picocolors__WEBPACK_IMPORTED_MODULE_1___default().createColors(isWanted&&!NO_COLOR)}function print(text){process.stdout.write(text)}function printLines(lines){print(lines.map(line=>`${(0,_pmf_core_report_escape__WEBPACK_IMPORTED_MODULE_2__.pj)(line)}\n`).join(""))}function printJson(data){print((0,_pmf_core_report_escape__WEBPACK_IMPORTED_MODULE_2__.Pq)(data))}function printData(flags,data,lines){if(flags.json)printJson(data)
else printLines(lines)}function remark(text){process.stderr.write(`${(0,_pmf_core_report_escape__WEBPACK_IMPORTED_MODULE_2__.pj)(text)}\n`)}function table(rows){const widths=[]
for(const row of rows)row.forEach((cell,n)=>widths[n]=Math.max(widths[n]??0,cell.length))
return rows.map(row=>row.map((cell,n)=>cell.padEnd(widths[n]??0)).join("  ").trimEnd())}},666:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{KN:()=>percent,M3:()=>adoptionLedger,PF:()=>adoptionChange,Yf:()=>DIMENSIONS})
var _model_feature_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(4025)
var _read_dates_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(355)
var _support_memo_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(875)
var _support_values_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(2935)
const DIMENSIONS=["timing_wall_time","per_phase_timing","cache_hits","cu_v2"]
function percent(part,whole){return whole===0?0:Math.round(part/whole*1e3)/10}const adoptionOf=(0,_support_memo_js__WEBPACK_IMPORTED_MODULE_0__.p)(feature=>{const{data:data,created:created=""}=feature
const version=(0,_support_values_js__WEBPACK_IMPORTED_MODULE_1__.fK)(data,["complexity","cu_version"])
const adoption={timing_wall_time:(feature.wallMinutes??0)>0,per_phase_timing:feature.timedPhases.some(entry=>(0,_model_feature_js__WEBPACK_IMPORTED_MODULE_2__.GH)(entry)!==void 0&&(0,_model_feature_js__WEBPACK_IMPORTED_MODULE_2__.pJ)(entry)!==void 0),cache_hits:feature.cacheEntries.length>0,cu_v2:version===2||version==="2"||version==="v2"||(0,_support_values_js__WEBPACK_IMPORTED_MODULE_1__.i)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_1__.fK)(data,["cu_v2","total"]))!==void 0}
return{feature:feature.subject,created:created,current_phase:feature.writtenPhase?.text??null,adoption:adoption,fully_adopted:Object.values(adoption).every(Boolean),any_adopted:Object.values(adoption).some(Boolean)}})
function adoptionLedger(project,now){const cutoff=project.config.cutoffs.measurement
const features=project.features().map(adoptionOf).map(feature=>({...feature,post_v6:feature.created>=cutoff}))
const readable=new Set(features.map(({feature:feature})=>feature))
const recent=features.filter(feature=>feature.post_v6)
const full=features.filter(feature=>feature.fully_adopted)
const partial=features.filter(feature=>feature.any_adopted&&!feature.fully_adopted)
const zero=features.filter(feature=>!feature.any_adopted)
const coverage=dimension=>{const[all=0,late=0]=[features,recent].map(group=>group.filter(({adoption:adoption})=>adoption[dimension]).length)
return{overall_present:all,overall_percent:percent(all,features.length),post_v6_present:late,post_v6_percent:percent(late,recent.length)}}
return{version:"1.0",updated:(0,_read_dates_js__WEBPACK_IMPORTED_MODULE_3__.vE)(now),v6_ship_date:cutoff,description:"Which features record their wall time, phase times, cache hits and complexity units.",summary:{features_total:features.length,features_post_v6:recent.length,features_pre_v6:features.length-recent.length,fully_adopted:full.length,partial_adopted:partial.length,zero_adopted:zero.length,any_adopted:full.length+partial.length,fully_adopted_post_v6:full.filter(feature=>feature.post_v6).length,tier_1_1_status:full.length===0?"not_adopted":full.length===features.length?"shipped":"partial"},dimension_coverage:Object.fromEntries(DIMENSIONS.map(dimension=>[dimension,coverage(dimension)])),fully_adopted_features:full.map(({feature:feature})=>feature),partial_adopted_features:partial.map(({feature:feature,adoption:adoption})=>({feature:feature,adoption:adoption})),zero_adopted_features:zero.map(({feature:feature,created:created,post_v6:post_v6})=>({feature:feature,created:created,post_v6:post_v6})),features:features,unreadable_features:project.featureNames().filter(name=>!readable.has(name))}}function adoptionChange(before,after){const[oldFeatures,newFeatures]=[before.features(),after.features()]
if(oldFeatures.length===newFeatures.length&&oldFeatures.every((feature,n)=>feature===newFeatures[n]))return[]
const[old,now]=[adoptionLedger(before,0),adoptionLedger(after,0)]
const counts=ledger=>[["fully adopted",ledger.summary.fully_adopted],["any adopted",ledger.summary.any_adopted],...DIMENSIONS.map(dimension=>[dimension,ledger.dimension_coverage[dimension]?.overall_present])]
const earlier=new Map(counts(old))
const moves=counts(now).flatMap(([name,count=0])=>earlier.get(name)===count?[]:`${name} ${earlier.get(name)??0} \u2192 ${count}`)
return moves.length>0?[`Adoption: ${moves.join(", ")}.`]:[]}},774:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{h:()=>FORMATS})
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
const FORMATS={text:report_text.j,json:json.K,sarif:sarifFormat,github:githubFormat,markdown:markdownFormat}},3092:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{K:()=>jsonFormat,T:()=>reportData})
var _engine_finding_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(1069)
var _escape_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(1313)
var _report_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(5400)
function publicFinding({code:code,severity:severity,subject:subject,item:item,file:file,line:line,message:message,hint:hint,status:status,commit:commit,fix:fix}){return{code:code,severity:severity,subject:subject,file:file,line:line,message:message,hint:hint,fingerprint:(0,_engine_finding_js__WEBPACK_IMPORTED_MODULE_0__.ax)({code:code,subject:subject,item:item}),status:status,commit:commit,fixable:fix&&true}}function reportData(report,{failOn:failOn}){return{version:1,layer:report.layer,passed:(0,_report_js__WEBPACK_IMPORTED_MODULE_1__.WE)(report,failOn),found:report.found,summary:(0,_report_js__WEBPACK_IMPORTED_MODULE_1__.ur)(report.findings),new:report.resolved&&(0,_report_js__WEBPACK_IMPORTED_MODULE_1__.ur)((0,_report_js__WEBPACK_IMPORTED_MODULE_1__.FN)(report)),ignored:report.ignored.length,silenced:report.silenced,notes:report.notes,findings:report.findings.map(publicFinding),resolved:report.resolved?.map(publicFinding),rules:report.tallies.map(tally=>({code:tally.code,checked:tally.checked,skipped:tally.skips.length,tally:tally.tally?.figures,reasons:(0,_report_js__WEBPACK_IMPORTED_MODULE_1__.Yo)([tally]).map(({reason:reason,count:count})=>({reason:reason,count:count}))}))}}const jsonFormat=(report,options)=>(0,_escape_js__WEBPACK_IMPORTED_MODULE_2__.Pq)(reportData(report,options))},5400:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{E1:()=>tallyLines,FN:()=>newFindings,Ln:()=>gravestFirst,WE:()=>passes,XE:()=>verdictDetail,Yo:()=>skipGroups,aZ:()=>narrowedTo,on:()=>oldFindings,ur:()=>severityCounts,vk:()=>coverage,zD:()=>inventoryLine})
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
return{...report,findings:report.findings.filter(isWanted),resolved:report.resolved?.filter(isWanted)}}},5129:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{M:()=>textReport,j:()=>textFormat})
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
return`${blocks.filter(block=>block.length>0).map(block=>block.join("\n")).join("\n\n")}\n`}},7795:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{n:()=>withCache})
var external_node_fs_=__webpack_require__(3024)
var schemas=__webpack_require__(8395)
var values=__webpack_require__(2935)
var version=__webpack_require__(7157)
var private_cache=__webpack_require__(4959)
const SPARE_ENTRIES=1e3
class StoredFacts{location
isTrusted
#used=new Map
#file
#hasNews=false
constructor(location,isTrusted){this.location=location
this.isTrusted=isTrusted}get(key){const value=this.#used.get(key)??this.#stored()[key]
if(value!==void 0)this.#used.set(key,value)
return value}set(key,value){this.#used.set(key,value)
this.#hasNews=true}save(){if(!this.#hasNews&&(0,external_node_fs_.existsSync)(this.location))return
const stored=this.#stored()
const spare=Object.entries(stored).filter(([key])=>!this.#used.has(key))
const facts=Object.fromEntries([...this.#used,...spare.slice(0,SPARE_ENTRIES)]);(0,private_cache.a)(this.location,{...this.#file,pmf:version.x,facts:facts})}#stored(){this.#file??=(0,values.eB)((0,private_cache.x)(this.location,schemas.L5J()))
return this.isTrusted&&this.#file.pmf===version.x?(0,values.eB)(this.#file.facts):{}}}var locate=__webpack_require__(1701)
async function withCache({repository:repository,cache:cache},config,isWorkingTree,work){if(!cache)return work()
const moved=isWorkingTree&&!cache.isCi?config.paths.check_cache:void 0
const location=moved===void 0?repository.privatePath("facts.json"):(0,locate.x)(repository,moved)
if(location===void 0)return work()
const facts=new StoredFacts(location,!cache.full)
repository.store.facts=facts
const result=await work()
facts.save()
return result}},3015:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.r(__webpack_exports__)
__webpack_require__.d(__webpack_exports__,{check:()=>check,requireRecords:()=>requireRecords})
var _config_config_js__WEBPACK_IMPORTED_MODULE_7__=__webpack_require__(9272)
var _engine_compare_js__WEBPACK_IMPORTED_MODULE_9__=__webpack_require__(3583)
var _engine_judge_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(7451)
var _ledgers_adoption_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(666)
var _model_project_js__WEBPACK_IMPORTED_MODULE_5__=__webpack_require__(466)
var _rules_config_unused_ignore_js__WEBPACK_IMPORTED_MODULE_8__=__webpack_require__(6343)
var _support_errors_js__WEBPACK_IMPORTED_MODULE_6__=__webpack_require__(9438)
var _cache_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(7795)
var _load_config_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(3218)
var _world_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(6859)
async function check(options,{configTree:configTree,...trees}){const{repository:repository,configFile:configFile,lookUpFor:lookUpFor}=options
const{head:head,base:base}=trees
const fileIn=tree=>(0,_load_config_js__WEBPACK_IMPORTED_MODULE_0__.OY)(repository,tree,configFile,tree===head?base:head)
const used=fileIn(configTree??head)
const config=await(0,_load_config_js__WEBPACK_IMPORTED_MODULE_0__.k$)(used)
requireRecords(repository,config,base?[head,base]:[head])
const baseConfig=base&&await(0,_load_config_js__WEBPACK_IMPORTED_MODULE_0__.vK)(config,base,()=>fileIn(base))
const trial={...trees,config:config,baseConfig:baseConfig,world:(0,_world_js__WEBPACK_IMPORTED_MODULE_1__.c)(repository,lookUpFor(config))}
const judged=await(0,_cache_js__WEBPACK_IMPORTED_MODULE_2__.n)(options,config,trees.layer==="cycle",()=>(0,_engine_judge_js__WEBPACK_IMPORTED_MODULE_3__.S)(trial))
if(!base)return judged
const report={...judged,notes:(0,_ledgers_adoption_js__WEBPACK_IMPORTED_MODULE_4__.PF)(_model_project_js__WEBPACK_IMPORTED_MODULE_5__.M.of(base,baseConfig??config),_model_project_js__WEBPACK_IMPORTED_MODULE_5__.M.of(head,config))}
const isUnderHead=(configTree??head)===head
const other=fileIn(isUnderHead?base:head)
if(other?.text===used?.text)return report
const otherConfig=await(0,_load_config_js__WEBPACK_IMPORTED_MODULE_0__.k$)(other).catch(asUserError)
if(otherConfig instanceof _support_errors_js__WEBPACK_IMPORTED_MODULE_6__.yo){const note=isUnderHead?"The base's configuration is not valid, so silenced findings were not counted":"This change breaks the configuration"
return{...report,notes:[...report.notes,`${note}: ${otherConfig.message}`]}}if(!isUnderHead)return{...report,notes:[...report.notes,"This change edits the configuration; it was judged under the base's."]}
return{...report,silenced:countSilenced(await(0,_engine_judge_js__WEBPACK_IMPORTED_MODULE_3__.S)({...trial,config:otherConfig,baseConfig:otherConfig}),report)}}function requireRecords(repository,config,trees){const hasRecords=tree=>tree.has(_config_config_js__WEBPACK_IMPORTED_MODULE_7__.g2)||_model_project_js__WEBPACK_IMPORTED_MODULE_5__.M.of(tree,config).hasRecords()
if(config.isFromFile||trees.some(hasRecords))return
throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_6__.yo(`nothing to check in ${repository.root}: no feature in ${config.paths.features}, no case study in ${config.paths.studies}, no skill, agent, hook or plugin, and no ${_config_config_js__WEBPACK_IMPORTED_MODULE_7__.g2}, leaving out what git ignores. `+`Run pmf in the folder that holds the records, or name their paths in ${_config_config_js__WEBPACK_IMPORTED_MODULE_7__.g2}.`)}function countSilenced(underBase,underHead){const before=underBase.findings.filter(({code:code})=>code!==_rules_config_unused_ignore_js__WEBPACK_IMPORTED_MODULE_8__.B.code)
return(0,_engine_compare_js__WEBPACK_IMPORTED_MODULE_9__.U)(before,underHead.findings,_engine_compare_js__WEBPACK_IMPORTED_MODULE_9__.f).added.size}function asUserError(error){if(error instanceof _support_errors_js__WEBPACK_IMPORTED_MODULE_6__.yo)return error
throw error}},6396:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{k:()=>withLock})
var node_fs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(3024)
var node_os__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(8161)
var node_path__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(6760)
var proper_lockfile__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(3648)
var _support_errors_js__WEBPACK_IMPORTED_MODULE_5__=__webpack_require__(9438)
var _support_hash_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(8473)
const STALE_MS=2e4
const RETRIES={retries:400,minTimeout:20,maxTimeout:150,randomize:true}
async function withLock(repository,work){const name=`${(0,_support_hash_js__WEBPACK_IMPORTED_MODULE_4__.BC)(repository.root)}.lock`
const lockfilePath=repository.privatePath(name)??(0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)(),`pmf-${name}`);(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(lockfilePath),{recursive:true})
const release=await(0,proper_lockfile__WEBPACK_IMPORTED_MODULE_3__.lock)(repository.root,{lockfilePath:lockfilePath,stale:STALE_MS,retries:RETRIES}).catch(error=>{throw(0,_support_errors_js__WEBPACK_IMPORTED_MODULE_5__.$N)(error)==="ELOCKED"?new _support_errors_js__WEBPACK_IMPORTED_MODULE_5__.yo(`another pmf is still writing to ${repository.root}. Try again when it has ended.`):error})
try{return await work()}finally{await release()}}},4959:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{a:()=>writeCache,x:()=>readCache})
var node_fs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(3024)
var node_path__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(6760)
function readCache(location,schema){try{return location===void 0?void 0:schema.safeParse(JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(location,"utf8"))).data}catch{return}}function writeCache(location,data){if(location===void 0)return
try{const temporary=`${location}.${process.pid}`;(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(location),{recursive:true});(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(temporary,JSON.stringify(data),{flag:"wx"});(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(temporary,location)}catch{}}},7980:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{S:()=>readProjectFile,o:()=>writeProjectFiles})
var node_fs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(3024)
var node_path__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(6760)
var _tree_sources_disk_file_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(7505)
var _locate_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(1701)
var _write_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(2428)
function readProjectFile(repository,path){const location=(0,_locate_js__WEBPACK_IMPORTED_MODULE_2__.x)(repository,path)
const folder=(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(location),{throwIfNoEntry:false})
const isThere=folder?.isDirectory()&&(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(location,{throwIfNoEntry:false})
return isThere?(0,_tree_sources_disk_file_js__WEBPACK_IMPORTED_MODULE_3__.m)(repository.root,path,repository.store):void 0}function writeProjectFiles(repository,writes){const located=[...writes].map(([path,bytes])=>({location:(0,_locate_js__WEBPACK_IMPORTED_MODULE_2__.x)(repository,path),bytes:bytes}))
for(const{location:location,bytes:bytes}of located)(0,_write_js__WEBPACK_IMPORTED_MODULE_4__.f)(location,bytes)}},2428:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{f:()=>writeWhole})
var node_fs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(3024)
var node_path__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(6760)
var write_file_atomic__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(238)
var write_file_atomic__WEBPACK_IMPORTED_MODULE_2___default=__webpack_require__.n(write_file_atomic__WEBPACK_IMPORTED_MODULE_2__)
function writeWhole(location,content,mode){(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(location),{recursive:true})
write_file_atomic__WEBPACK_IMPORTED_MODULE_2___default().sync(location,content,{mode:mode})}}}
