"use strict"
exports.id=946
exports.ids=[946]
exports.modules={4946:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.r(__webpack_exports__)
__webpack_require__.d(__webpack_exports__,{cycle:()=>cycle})
var external_node_fs_=__webpack_require__(3024)
var external_node_path_=__webpack_require__(6760)
var snapshot_schema=__webpack_require__(1460)
var read_paths=__webpack_require__(1010)
var stored=__webpack_require__(3539)
var words=__webpack_require__(4040)
var json=__webpack_require__(3092)
var report_report=__webpack_require__(5400)
var report_text=__webpack_require__(5129)
function regressionDetail({fresh:fresh,open:open}){const earlier=open.length-fresh.length
const parts=[...fresh.length>0?[(0,words.U9)(fresh.length,"new regression")]:[],...earlier>0?[`${(0,words.U9)(earlier,"regression")} still open`]:[]]
return parts.join(", ")||"no regression"}function cycleText(cycle,passed,paint){const line=({file:file,message:message,code:code})=>`${file}: ${message}  ${code}`
const fresh=new Set(cycle.fresh)
const sections={"New regressions":cycle.fresh.map(line),"Regressions that are still open":cycle.open.filter(regression=>!fresh.has(regression)).map(line),"Newly checked, and so no regressions":cycle.newlyChecked.map(line),"Carried over, since they could not be checked":cycle.carriedOver.map(line)}
return(0,report_text.M)(cycle.report,{sections:sections,passed:passed,detail:`${regressionDetail(cycle)}; ${(0,report_report.XE)(cycle.report)}`},paint)}function cycleData(cycle,passed,snapshotPath){const brief=({code:code,subject:subject,file:file,line:line,message:message})=>({code:code,subject:subject,file:file,line:line,message:message})
return{...(0,json.T)(cycle.report,{failOn:"error"}),passed:passed,regression:cycle.fresh.length>0,regressions:cycle.fresh.map(brief),open_regressions:cycle.open.map(regression=>({...brief(regression),since:regression.since})),newly_checked:cycle.newlyChecked.map(brief),carried_over:cycle.carriedOver.map(brief),compared_to:cycle.comparedTo??null,snapshot_path:snapshotPath??null}}var formats=__webpack_require__(774)
var check=__webpack_require__(3015)
var json_document=__webpack_require__(1202)
var engine_finding=__webpack_require__(1069)
var judge=__webpack_require__(7451)
var commits=__webpack_require__(3852)
var revisions=__webpack_require__(6176)
var compare=__webpack_require__(3583)
var evaluate=__webpack_require__(3817)
var renames=__webpack_require__(1299)
var record_paths=__webpack_require__(4535)
var lists=__webpack_require__(8128)
var regressions=__webpack_require__(1810)
const FEATURE_GONE="FEATURE_DISAPPEARED"
const STUDY_GONE="CASE_STUDY_DISAPPEARED"
function compareWithSnapshot(facts){const{project:project,report:report,previous:previous,newPathOf:newPathOf,time:time,acceptedUntil:acceptedUntil}=facts
const earlier=previous.findings.flatMap(({feature:feature,pmf_severity:pmf_severity,...finding})=>pmf_severity?[(0,renames.c)({...finding,subject:feature,severity:pmf_severity},newPathOf)]:[])
const{added:added,gone:gone}=(0,compare.U)(report.findings,earlier,compare.f)
const earlierOpen=(0,regressions.v)(previous.open_regressions,acceptedUntil)
const vanished=disappeared(facts)
const awaited=new Set([...earlierOpen,...vanished].flatMap(({code:code,subject:subject,origin:origin})=>cycle_regressions_isDisappearance(code)&&!project.tree.has(origin)?subject:[]))
const isUnchecked=(0,evaluate.k)(report.tallies)
const carriedOver=gone.filter(finding=>isUnchecked(finding)||awaited.has(finding.subject))
const errorsByKey=findings=>(0,lists.$z)(findings.filter(isError),compare.f)
const[errorsBefore,errorsNow]=[errorsByKey(earlier),errorsByKey([...report.findings,...carriedOver])]
const skipped=new Set(previous.unchecked)
const wasChecked=previous.rules_run?finding=>previous.rules_run?.includes(finding.code)===true&&!skipped.has((0,engine_finding.ax)(finding)):wasCheckedByOriginal(facts)
const newErrors=[...added].filter(isError).filter(finding=>previous.rules_run!==void 0||!isStoredByOriginal(finding,facts))
const fresh=[...newErrors.filter(wasChecked).map(({severity:severity,status:status,commit:commit,fix:fix,...finding})=>({...finding,since:time,tolerated:errorsBefore.get((0,compare.f)(finding))?.length??0})),...vanished]
const carried=earlierOpen.flatMap(stored=>{if(cycle_regressions_isDisappearance(stored.code))return project.tree.has(stored.origin)?[]:stored
const regression=(0,renames.c)(stored,newPathOf)
const current=errorsNow.get((0,compare.f)(regression))?.[regression.tolerated]
return current?{...regression,file:current.file,line:current.line,message:current.message}:[]})
return{fresh:fresh,open:[...carried,...fresh],newlyChecked:newErrors.filter(finding=>!wasChecked(finding)),carriedOver:carriedOver}}function cycle_regressions_isDisappearance(code){return code===FEATURE_GONE||code===STUDY_GONE}function isError({severity:severity}){return severity==="error"}function oldSubjects({previous:previous,project:{config:config},newPathOf:newPathOf}){const features=previous.features.map(({name:name})=>[(0,read_paths.Vb)((0,read_paths.yS)(newPathOf((0,record_paths.BQ)(config,name)))),name])
return new Map([...features,...previous.case_studies.map(({path:path})=>[newPathOf(path),path])])}function isStoredByOriginal({code:code,subject:subject},facts){const stored=facts.previous.findings.filter(finding=>finding.code===code)
const old=stored.length>0?oldSubjects(facts).get(subject)??subject:subject
return stored.some(({feature:feature})=>feature===old||feature===(0,read_paths.Vb)(old))}function wasCheckedByOriginal(facts){const{previous:previous,holdings:holdings,project:project}=facts
const oldSubject=oldSubjects(facts)
const hashBefore=new Map(previous.features.map(({name:name,state_hash:state_hash})=>[name,state_hash??null]))
const hashNow=new Map(holdings.features.map(({name:name,state_hash:state_hash})=>[name,state_hash]))
const listed=new Set(holdings.topStudies.map(({path:path})=>path))
return({subject:subject,origin:origin})=>{if((0,read_paths.FK)(origin,project.config.paths.features))return hashBefore.get(oldSubject.get(subject)??subject)!==hashNow.get(subject)
return listed.has(subject)&&!oldSubject.has(subject)}}function disappeared({project:{tree:tree,config:config},previous:previous,newPathOf:newPathOf,time:time}){const records=[...previous.features.map(({name:name})=>({code:FEATURE_GONE,subject:name,file:(0,record_paths.BQ)(config,name),origin:(0,read_paths.yS)((0,record_paths.BQ)(config,name)),what:`feature ${name}`})),...[...previous.case_studies,...previous.nested_case_studies].map(({path:path})=>({code:STUDY_GONE,subject:path,file:path,origin:path,what:"case study"}))]
return(0,lists.pD)(records,({origin:origin})=>origin).filter(({file:file,origin:origin})=>!tree.has(origin)&&!tree.has(newPathOf(file))).map(({what:what,...record})=>({...record,item:"",line:1,message:`the ${what} has disappeared`,hint:"Restore it, or close the issue to accept that it is gone.",since:time,tolerated:0}))}var active_rules=__webpack_require__(9008)
var model_feature=__webpack_require__(4025)
var hash=__webpack_require__(8473)
var values=__webpack_require__(2935)
const UNLISTED=new Set(["readme.md","case-study-template.md"])
function holdingsOf(project){const{tree:tree,config:config}=project
const folder=config.paths.studies
const records=paths=>tree.readAll(paths).map(({path:path,bytes:bytes})=>({path:path,size_bytes:bytes.length}))
const top=tree.children(folder).map(name=>(0,read_paths.uJ)(folder,name))
return{features:project.featureNames().map(name=>{const file=tree.read((0,record_paths.BQ)(config,name))
const feature=project.featureAt((0,record_paths.BQ)(config,name))
const tasks=feature?.tasks??[]
return{name:name,phase:feature?.writtenPhase?.text??null,case_study:feature?.studyLinks[0]?.text??null,case_study_type:(0,values.e1)(feature?.data.case_study_type)??null,task_total:tasks.length,task_completed:tasks.filter(model_feature.$L).length,state_hash:file&&!file.unreadable?(0,hash.BC)(file.bytes):null}}),topStudies:records(top.filter(path=>(0,read_paths.sl)(path)&&!UNLISTED.has((0,read_paths.Vb)(path).toLowerCase()))),nestedStudies:records(project.studyPaths().filter(path=>(0,read_paths.yS)(path)!==folder))}}function snapshotData({project:project,holdings:holdings,trigger:trigger,carriedOver:carriedOver,...parts}){const labels=new Map((0,active_rules.c)(project.config).map(({code:code,label:label})=>[code,label]))
const stored=(finding,carried)=>{const{subject:subject,severity:severity,code:code,message:message,item:item,origin:origin,file:file,line:line,hint:hint}=finding
const label=severity==="error"?labels.get(code)??"INCONSISTENT":"ADVISORY"
return{feature:subject,severity:label,code:code,message:message,pmf_severity:severity,fingerprint:(0,engine_finding.ax)(finding),item:item,origin:origin,file:file,line:line,hint:hint,carried_over:carried}}
const findings=[...parts.findings.map(finding=>stored(finding)),...carriedOver.map(finding=>stored(finding,true))]
const bySeverity={CRITICAL:0,INCONSISTENT:0,MISSING:0,WARN:0,ADVISORY:0}
for(const{severity:severity}of findings)bySeverity[severity]++
return{timestamp:parts.time,commit_head:parts.commit??null,snapshot_context:{trigger:trigger,counts_for_trend:trigger==="scheduled_cycle"},feature_count:holdings.features.length,case_study_count:holdings.topStudies.length,finding_count:findings.length-bySeverity.ADVISORY,advisory_finding_count:bySeverity.ADVISORY,findings_by_severity:bySeverity,auditor_agent:{citation_check_ran:parts.citationsChecked,known_pr_count:null},features:holdings.features,case_studies:holdings.topStudies.map(study=>({...study,first_commit_date:parts.firstCommitDays.get(study.path)??null})),findings:findings,nested_case_studies:holdings.nestedStudies,rules_run:parts.rulesRun,unchecked:parts.unchecked,open_regressions:parts.openRegressions}}const MAX_PAIRS=1e4
async function renamesSince(previous,project,treeAt){const{tree:tree,config:config}=project
const studies=[...previous.case_studies,...previous.nested_case_studies]
const paths=[...previous.features.map(({name:name})=>(0,record_paths.BQ)(config,name)),...studies.map(({path:path})=>path),...previous.findings.map(({origin:origin})=>origin)]
if(paths.every(path=>tree.has(path)))return path=>path
const then=previous.commit_head?await treeAt(previous.commit_head):void 0
const byCommit=then&&new renames.E(then,tree)
const moves=new Map(paths.map(path=>[path,byCommit?.newPathOf(path)??path]))
const isLost=path=>!tree.has(moves.get(path)??path)
const taken=new Set(moves.values())
const move=(from,to)=>{if(to!==void 0)taken.add(moves.set(from,to).get(from)??to)}
const lostFeatures=previous.features.filter(({name:name})=>isLost((0,record_paths.BQ)(config,name)))
const newFeatures=project.features().filter(({path:path})=>!taken.has(path))
for(const{name:name,state_hash:state_hash}of lostFeatures.length*newFeatures.length>MAX_PAIRS?[]:lostFeatures){const match=newFeatures.find(({path:path,subject:subject,file:file})=>{const texts=[file.bytes,file.text.replaceAll(`"${subject}"`,()=>`"${name}"`),file.text.replaceAll(subject,()=>name)]
return!taken.has(path)&&texts.some(text=>(0,hash.BC)(text)===state_hash)})
move((0,record_paths.BQ)(config,name),match?.path)}const newStudies=tree.readAll(tree.filesUnder(config.paths.studies).filter(path=>(0,read_paths.sl)(path)&&!taken.has(path)))
for(const{path:path,size_bytes:size_bytes}of studies.filter(study=>isLost(study.path)&&!then?.has(study.path)))move(path,newStudies.find(file=>!taken.has(file.path)&&file.bytes.length===size_bytes)?.path)
return path=>moves.get(path)??path}var broken_pr_citation=__webpack_require__(1835)
var cache=__webpack_require__(7795)
var run_world=__webpack_require__(6859)
async function runCycle(options,{records:records,elsewhere:elsewhere,trigger:trigger,compareTo:compareTo,acceptedUntil:acceptedUntil}){const{repository:repository,lookUpFor:lookUpFor}=options
const{project:project,snapshots:snapshots}=records
const{tree:tree,config:config}=project
const checkout=trigger&&repository.checkout
const history=Promise.all([checkout&&(0,commits.Py)(checkout.git,config.paths.studies,checkout.commonFolder),checkout?.git.start(["rev-parse","--verify","--quiet","HEAD"])])
const world=(0,run_world.c)(repository,lookUpFor(config))
const judged=await(0,cache.n)(options,config,true,()=>(0,judge.S)({layer:"cycle",head:tree,config:config,world:world}))
const time=new Date(world.now).toISOString()
const holdings=holdingsOf(project)
const{found:found,faults:faults}=compareTo?{found:compareTo,faults:[]}:snapshots.newest()
const notes=faults.map(why=>`A snapshot cannot be read and was passed over: ${why}.`)
const report={...judged,notes:[...notes,found?`Compared with ${found.path}.`:"There is no earlier snapshot to compare with."]}
const treeAt=async id=>{const commit=(0,revisions.jh)(id)?elsewhere.commit(id):void 0
return commit===void 0?void 0:repository.commitTree(commit)}
const previous=found?.snapshot
const comparison=previous?compareWithSnapshot({project:project,holdings:holdings,report:report,previous:previous,time:time,acceptedUntil:acceptedUntil,newPathOf:await renamesSince(previous,project,treeAt)}):{fresh:[],open:[],newlyChecked:[],carriedOver:[]}
const ranNow=report.tallies.filter(({checked:checked,skips:skips})=>checked>0||skips.every(skip=>skip.isIdle))
const rulesRun=report.tallies.filter(tally=>ranNow.includes(tally)||previous?.rules_run?.includes(tally.code)).map(({code:code})=>code)
const[days,head]=await history
const snapshot=trigger&&snapshotData({project:project,holdings:holdings,time:time,trigger:trigger,commit:head?.ok?head.stdout.toString().trim():void 0,findings:report.findings,carriedOver:comparison.carriedOver,rulesRun:rulesRun,unchecked:(0,lists.Am)(report.tallies.filter(({code:code})=>rulesRun.includes(code)).flatMap(skippedItems)),citationsChecked:ranNow.some(({code:code})=>code===broken_pr_citation.N.code),openRegressions:comparison.open,firstCommitDays:days??new Map})
return{...comparison,report:report,time:time,comparedTo:found?.path,snapshot:snapshot&&(0,json_document.y)(snapshot)}}function skippedItems({code:code,skips:skips}){return skips.flatMap(({subject:subject="",item:item})=>item===void 0?[]:(0,engine_finding.ax)({code:code,subject:subject,item:item}))}var stored_records=__webpack_require__(3646)
var errors=__webpack_require__(9438)
var files=__webpack_require__(9129)
var terminal=__webpack_require__(832)
async function cycle(session,tree,flags){const options=session.runOptions(flags)
const failOn=flags.strict?"error":"never"
if(flags.findingsOnly){if(flags.snapshot??flags.compareTo)(0,terminal.Vg)("With --findings-only, no snapshot is written or compared.")
const report=await(0,check.check)(options,{layer:"cycle",head:tree});(0,terminal.yy)(formats.h[flags.json?"json":"text"](report,{failOn:failOn,paint:(0,terminal.nI)()}))
process.exitCode=(0,report_report.WE)(report,failOn)?0:1
return}const elsewhere=(0,stored_records.T)(options.repository)
const records=await(0,stored_records.t)(options,elsewhere,tree)
const compareTo=flags.compareTo===void 0?void 0:chosenSnapshot(session,flags.compareTo)
const result=await runCycle(options,{records:records,elsewhere:elsewhere,compareTo:compareTo,trigger:flags.snapshot?flags.snapshotTrigger:void 0})
let written
if(result.snapshot){const usual=records.snapshots.nextPath(Date.parse(result.time))
const given=typeof flags.snapshot==="string"?flags.snapshot:void 0
const isFolder=given!==void 0&&(0,external_node_fs_.statSync)(session.resolve(given),{throwIfNoEntry:false})?.isDirectory()
const file=(0,files.M)(session,isFolder?(0,external_node_path_.join)(given,(0,read_paths.Vb)(usual)):given,usual)
file.write(result.snapshot);(0,terminal.Vg)(`Wrote ${written=file.name}.`)}const passed=(0,report_report.WE)(result.report,failOn)&&!(compareTo&&result.fresh.length>0)
if(flags.json)(0,terminal.Q2)(cycleData(result,passed,written))
else(0,terminal.yy)(cycleText(result,passed,(0,terminal.nI)()))
process.exitCode=passed?0:1}function chosenSnapshot(session,path){const file=(0,files.M)(session,path,path).read()
if(!file)throw new errors.yo(`the snapshot ${path} does not exist. Correct the path, or leave --compare-to out to use the newest.`)
return{path:path,snapshot:(0,stored.C)(file,snapshot_schema.a)}}},3852:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{$q:()=>commitsBetween,Py:()=>firstCommitDays,jJ:()=>incomingCommits})
var node_fs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(3024)
var node_path__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(6760)
var _support_errors_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(9438)
var _revisions_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(6176)
function commitsBetween(git,base,head,paths){const literal=paths.map(path=>`:(literal)${path||"."}`)
const lines=git.records(["log","-z","--reverse","--full-history","--no-follow","--format=%H %at %ct %P",head,`^${base}`,"--",...literal])
return lines.map(line=>{const[id="",authored,committed,...parents]=line.trim().split(" ")
if(parents.length===0&&(0,_revisions_js__WEBPACK_IMPORTED_MODULE_2__.fE)(git))throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__.yo(`this shallow clone ends at ${(0,_revisions_js__WEBPACK_IMPORTED_MODULE_2__.m_)(id)}, inside the range. Run git fetch --unshallow.`)
return{id:id,parents:parents,authored:Number(authored)*1e3,committed:Number(committed)*1e3}})}function incomingCommits(git,gitFolder){const read=name=>(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(gitFolder,name))?(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(gitFolder,name),"utf8"):""
const ids=name=>read(name).split("\n").filter(Boolean)
const refs=[...ids("MERGE_HEAD"),...ids("CHERRY_PICK_HEAD"),...ids("REVERT_HEAD").map(id=>`${id}^`),...(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(gitFolder,"rebase-merge"))?ids("REBASE_HEAD"):[],.../^commit (\w+)$/m.exec(read("SQUASH_MSG"))?.slice(1)??[]]
return refs.flatMap(ref=>(0,_revisions_js__WEBPACK_IMPORTED_MODULE_2__.fq)(git,ref)??[])}async function firstCommitDays(git,folder,gitFolder){const days=new Map
if((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(gitFolder,"shallow")))return days
const{ok:ok,stdout:stdout}=await git.start(["log","-z","--no-follow","--relative","--name-status","--find-renames","--diff-filter=AR","--format=%as","--",`:(literal)${folder||"."}`])
if(!ok)return days
const fields=stdout.toString().split("\0").reverse()
const presentName=new Map
const next=()=>fields.pop()??""
for(let day="";fields.length>0;){const field=next().trim()
if(/^\d/.test(field))day=field
else if(field){const first=next()
const path=field==="A"?first:next()
if(field==="A")days.set(presentName.get(path)??path,day)
else presentName.set(first,presentName.get(path)??path)}}return days}},1810:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{v:()=>stillOpen})
function stillOpen(regressions,acceptedUntil=""){return regressions.filter(({since:since})=>since>acceptedUntil)}},774:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{h:()=>FORMATS})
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
return`${blocks.filter(block=>block.length>0).map(block=>block.join("\n")).join("\n\n")}\n`}}}
