"use strict"
exports.id=130
exports.ids=[130]
exports.modules={9008:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{I:()=>activeRules,c:()=>configuredRules})
var rule=__webpack_require__(3776)
var paths=__webpack_require__(1010)
var values=__webpack_require__(2935)
var scopes=__webpack_require__(3172)
function customRule({code:code,severity:severity,layers:layers,summary:summary,hint:hint,when:when,require:require}){const{field:field,file:file,pattern:pattern}=require
const pathFor=({subject:subject})=>file===void 0?[]:[(0,paths.ON)(file.replaceAll("{name}",()=>subject))??file]
const demands=[field&&`the field ${field}`,file&&`the file ${file}`,pattern&&`a match for \`${pattern}\` in it`].filter(Boolean)
const isChosen=({phase:phase,workType:workType},{config:config})=>(when.phase===void 0||[when.phase].flat().some(wanted=>config.phaseNames.standardName(wanted)===phase))&&(when.work_type===void 0||[when.work_type].flat().some(wanted=>wanted===workType))
return(0,rule.Km)({code:code,severity:severity,layers:layers,label:"WARN",summary:summary??`A feature has ${demands.join(" and ")}.`,details:`A custom rule of this repository. It requires ${demands.join(" and ")}. ${hint??""}`.trim(),appliesTo:(0,rule._M)(pattern===void 0?scopes.LN:scopes.IU,isChosen),prepare:(chosen,{project:project})=>{if(pattern!==void 0)project.tree.readAll(chosen.flatMap(pathFor))},check:(feature,{project:{tree:tree},config:config})=>{const problems=[]
const keys=field?.split(".")
if(keys&&(0,values.Im)((0,values.fK)(feature.data,keys)))problems.push({item:"field",at:feature.at(...keys),message:`${keys.join(".")} is missing or empty`,hint:hint??"Fill the field in."})
for(const path of pathFor(feature)){const content=pattern===void 0?void 0:tree.read(path)
if(!tree.hasFile(path))problems.push({item:"file",at:feature.phasePlace,message:`${path} does not exist`,hint:hint??"Write the file."})
else if(content?.unreadable)return new rule.MO(`the required file ${content.unreadable}`)
else if(content&&pattern!==void 0&&!config.pattern(pattern)(content.text))problems.push({item:"file",at:content.at(0),message:`nothing in the file matches ${pattern}`,hint:hint??"Add what the pattern asks for."})}return problems}})}var rules=__webpack_require__(5096)
function configuredRules(config){return[...rules.v,...config.custom_rules.map(customRule)].map(rule=>{const setting=config.rules[rule.code]
const{severity:severity,layers:layers}=typeof setting==="object"?setting:{severity:setting,layers:void 0}
const fixedSeverity=severity==="on"||severity==="off"?void 0:severity
return{...rule,enabled:setting===void 0?!rule.offByDefault:severity!=="off",severity:fixedSeverity??rule.severity,layers:layers??rule.layers,fixedSeverity:fixedSeverity}})}function activeRules(config,layer){return configuredRules(config).filter(rule=>rule.enabled&&rule.layers.includes(layer))}},3583:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{U:()=>compare,f:()=>findingKey})
var _support_lists_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(8128)
var _terms_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(771)
function findingKey({code:code,subject:subject,item:item,origin:origin}){return JSON.stringify([code,subject,item,origin])}function compare(now,before,keyOf){const unpaired=(0,_support_lists_js__WEBPACK_IMPORTED_MODULE_0__.$z)(before.toReversed(),finding=>`${finding.severity} ${keyOf(finding)}`)
const pair=(finding,severities)=>severities.some(severity=>unpaired.get(`${severity} ${keyOf(finding)}`)?.pop())
const rank=finding=>_terms_js__WEBPACK_IMPORTED_MODULE_1__.oC.indexOf(finding.severity)
const changed=now.filter(finding=>!pair(finding,[finding.severity]))
const added=changed.filter(finding=>!pair(finding,_terms_js__WEBPACK_IMPORTED_MODULE_1__.oC.slice(0,rank(finding))))
for(const finding of added)pair(finding,_terms_js__WEBPACK_IMPORTED_MODULE_1__.oC.slice(rank(finding)+1))
const gone=new Set([...unpaired.values()].flat())
return{added:new Set(added),gone:before.filter(finding=>gone.has(finding))}}},3817:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{_:()=>evaluate,k:()=>uncheckedIn})
var _read_paths_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(1010)
var _rules_config_unused_ignore_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(6343)
var _support_lists_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(8128)
var _support_memo_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(875)
var _finding_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(1069)
async function evaluate(rules,context){const found=[]
const tallies=[]
for(const rule of rules){const{problems:problems,...counts}=await rule.run(context)
tallies.push({code:rule.code,...counts})
for(const{target:target,problem:problem}of problems)found.push((0,_finding_js__WEBPACK_IMPORTED_MODULE_0__.N6)(rule.code,rule.fixedSeverity??problem.severity??rule.severity,target,problem))}const byCode=(0,_support_lists_js__WEBPACK_IMPORTED_MODULE_1__.$z)(found,finding=>finding.code)
const covered=context.config.ignore.map(({code:code,path:path})=>{const matches=(0,_read_paths_js__WEBPACK_IMPORTED_MODULE_2__.kZ)([path])
return(byCode.get(code)??[]).filter(finding=>matches(finding.file)||matches(finding.origin))})
const ignored=new Set(covered.flat())
const findings=found.filter(finding=>!ignored.has(finding))
const reporter=rules.find(rule=>rule.code===_rules_config_unused_ignore_js__WEBPACK_IMPORTED_MODULE_3__.B.code)
context.config.ignore.forEach(({code:code},n)=>{const ranWhole=tallies.find(tally=>tally.code===code)?.skips.length===0
if(!reporter||!ranWhole||covered[n]?.length)return
const problem=(0,_rules_config_unused_ignore_js__WEBPACK_IMPORTED_MODULE_3__.c)(context.config,n)
findings.push((0,_finding_js__WEBPACK_IMPORTED_MODULE_0__.N6)(reporter.code,reporter.severity,{subject:problem.at.file,path:problem.at.file},problem))})
return{findings:findings.sort(_finding_js__WEBPACK_IMPORTED_MODULE_0__.hz),ignored:[...ignored],tallies:tallies}}function uncheckedIn(tallies){const key=(...parts)=>JSON.stringify(parts)
const skipped=(0,_support_memo_js__WEBPACK_IMPORTED_MODULE_4__.R)(()=>new Set(tallies.flatMap(({code:code,skips:skips})=>skips.map(({subject:subject,item:item})=>key(code,subject,item)))))
return({code:code,subject:subject,item:item})=>[key(code,subject,item),key(code,subject,void 0),key(code,void 0,void 0)].some(one=>skipped().has(one))}},1069:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{N6:()=>toFinding,ax:()=>fingerprintOf,hz:()=>byPlace})
var _support_hash_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(8473)
var _support_lists_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(8128)
var _support_words_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(4040)
const MAX_SENTENCE=600
function fingerprintOf({code:code,subject:subject,item:item}){return(0,_support_hash_js__WEBPACK_IMPORTED_MODULE_0__.BC)(JSON.stringify([code,subject,item]))}function toFinding(code,severity,{subject:subject,path:path},{item:item="",at:at,message:message,hint:hint,fix:fix}){return{code:code,severity:severity,subject:subject,item:item,origin:path,file:at.file,line:at.line(),message:(0,_support_words_js__WEBPACK_IMPORTED_MODULE_1__.$Q)(message,MAX_SENTENCE),hint:(0,_support_words_js__WEBPACK_IMPORTED_MODULE_1__.$Q)(hint,MAX_SENTENCE),fix:fix}}function byPlace(a,b){return(0,_support_lists_js__WEBPACK_IMPORTED_MODULE_2__.n6)(a.file,b.file)||a.line-b.line||(0,_support_lists_js__WEBPACK_IMPORTED_MODULE_2__.n6)(a.code,b.code)||(0,_support_lists_js__WEBPACK_IMPORTED_MODULE_2__.n6)(a.item,b.item)}},7451:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{S:()=>judge,s:()=>judgeMerge})
var _model_project_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(466)
var _read_paths_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(1010)
var _tree_tree_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(3628)
var _active_rules_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(9008)
var _compare_js__WEBPACK_IMPORTED_MODULE_7__=__webpack_require__(3583)
var _evaluate_js__WEBPACK_IMPORTED_MODULE_5__=__webpack_require__(3817)
var _focus_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(1267)
var _renames_js__WEBPACK_IMPORTED_MODULE_6__=__webpack_require__(1299)
async function judge({layer:layer,head:head,base:base,config:config,baseConfig:baseConfig=config,world:world,only:only=()=>true,replay:replay,isFocused:isFocused=layer==="write"}){const rules=(0,_active_rules_js__WEBPACK_IMPORTED_MODULE_0__.I)(config,layer).filter(only)
const project=_model_project_js__WEBPACK_IMPORTED_MODULE_1__.M.of(head,config)
const focus=base&&isFocused?(0,_focus_js__WEBPACK_IMPORTED_MODULE_2__.u)(base,head):_focus_js__WEBPACK_IMPORTED_MODULE_2__.Q
if(base&&focus.changed)(0,_tree_tree_js__WEBPACK_IMPORTED_MODULE_3__.sl)([head,base],focus.changed.filter(path=>(0,_read_paths_js__WEBPACK_IMPORTED_MODULE_4__.FK)(path,config.paths.features)||(0,_read_paths_js__WEBPACK_IMPORTED_MODULE_4__.FK)(path,config.paths.logs)))
const context={project:project,config:config,layer:layer,world:world,focus:focus}
const report=evaluation=>({...evaluation,layer:layer,found:project.inventory(!isFocused),silenced:0,notes:[]})
const start=(...contexts)=>{for(const one of contexts)for(const rule of rules)rule.start(one)}
if(!base){start(context)
return report(await(0,_evaluate_js__WEBPACK_IMPORTED_MODULE_5__._)(rules,context))}const before=_model_project_js__WEBPACK_IMPORTED_MODULE_1__.M.of(base,baseConfig)
const renames=new _renames_js__WEBPACK_IMPORTED_MODULE_6__.E(base,head)
const headContext={...context,change:{before:before,renames:renames,replay:replay}}
const baseContext={...context,project:before,config:baseConfig,isBaseline:true}
start(headContext,baseContext)
const now=await(0,_evaluate_js__WEBPACK_IMPORTED_MODULE_5__._)(rules,headContext)
const then=await(0,_evaluate_js__WEBPACK_IMPORTED_MODULE_5__._)(rules,baseContext)
const earlier=then.findings.map(finding=>(0,_renames_js__WEBPACK_IMPORTED_MODULE_6__.c)(finding,path=>renames.newPathOf(path)))
const{added:added,gone:gone}=(0,_compare_js__WEBPACK_IMPORTED_MODULE_7__.U)(now.findings,earlier,_compare_js__WEBPACK_IMPORTED_MODULE_7__.f)
const isUnchecked=(0,_evaluate_js__WEBPACK_IMPORTED_MODULE_5__.k)(now.tallies)
return{...report(now),findings:now.findings.map(finding=>({...finding,status:added.has(finding)?"new":"existing"})),resolved:gone.filter(finding=>!isUnchecked(finding)),isUnrelated:focus.changed?.every(path=>!project.owns(path)&&!before.owns(path))}}async function judgeMerge(trial,otherParents){let report=await judge(trial)
for(const base of otherParents){const alsoNew=(await judge({...trial,base:base})).findings.filter(({status:status})=>status==="new")
const inherited=(0,_compare_js__WEBPACK_IMPORTED_MODULE_7__.U)(report.findings.filter(({status:status})=>status==="new"),alsoNew,_compare_js__WEBPACK_IMPORTED_MODULE_7__.f).added
report={...report,findings:report.findings.map(finding=>inherited.has(finding)?{...finding,status:"existing"}:finding)}}return report}},1299:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{E:()=>Renames,c:()=>followRename})
var node_path__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(6760)
var _read_json_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(8902)
var _read_paths_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(1010)
var _support_lists_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(8128)
var _support_memo_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(875)
var _support_values_js__WEBPACK_IMPORTED_MODULE_5__=__webpack_require__(2935)
const FOLDER_FILES=new Set(["state.json","SKILL.md"])
const MIN_SIMILARITY=.5
const COMMON_LINE=25
class Renames{before
after
#byKind=new Map
#removed=(0,_support_memo_js__WEBPACK_IMPORTED_MODULE_1__.R)(()=>(0,_support_lists_js__WEBPACK_IMPORTED_MODULE_2__.$z)(pathsOnlyIn(this.before,this.after),kindOf))
#added=(0,_support_memo_js__WEBPACK_IMPORTED_MODULE_1__.R)(()=>(0,_support_lists_js__WEBPACK_IMPORTED_MODULE_2__.$z)(pathsOnlyIn(this.after,this.before),kindOf))
constructor(before,after){this.before=before
this.after=after}newPathOf(path){return this.after.has(path)?path:this.#pairs(kindOf(path)).forward.get(path)??path}oldPathOf(path){return this.before.has(path)?path:this.#pairs(kindOf(path)).backward.get(path)??path}#pairs(kind){let pairs=this.#byKind.get(kind)
if(!pairs){const[removed,added]=[this.#removed().get(kind),this.#added().get(kind)]
const forward=removed&&added?pairUp(this.before.readAll(removed),this.after.readAll(added)):new Map
pairs={forward:forward,backward:new Map([...forward].map(([from,to])=>[to,from]))}
this.#byKind.set(kind,pairs)}return pairs}}function followRename(item,newPathOf){const origin=newPathOf(item.origin)
if(item.subject===item.origin)return{...item,origin:origin,subject:origin}
return{...item,origin:origin,subject:item.subject===(0,_read_paths_js__WEBPACK_IMPORTED_MODULE_3__.Vb)((0,_read_paths_js__WEBPACK_IMPORTED_MODULE_3__.yS)(item.origin))?(0,_read_paths_js__WEBPACK_IMPORTED_MODULE_3__.Vb)((0,_read_paths_js__WEBPACK_IMPORTED_MODULE_3__.yS)(origin)):item.subject}}function pathsOnlyIn(tree,other){return[...tree.source.entries.keys()].filter(path=>!other.source.entries.has(path))}function kindOf(path){return FOLDER_FILES.has((0,_read_paths_js__WEBPACK_IMPORTED_MODULE_3__.Vb)(path))?(0,_read_paths_js__WEBPACK_IMPORTED_MODULE_3__.Vb)(path):node_path__WEBPACK_IMPORTED_MODULE_0__.posix.extname(path).toLowerCase()}function ownName(path){return FOLDER_FILES.has((0,_read_paths_js__WEBPACK_IMPORTED_MODULE_3__.Vb)(path))?(0,_read_paths_js__WEBPACK_IMPORTED_MODULE_3__.Vb)((0,_read_paths_js__WEBPACK_IMPORTED_MODULE_3__.yS)(path)):node_path__WEBPACK_IMPORTED_MODULE_0__.posix.parse(path).name}function withoutOwnName(file){const name=ownName(file.path)
const isWordAt=offset=>/\w/.test(file.text.charAt(offset))
return name?file.text.replaceAll(name,(_name,at)=>isWordAt(at-1)||isWordAt(at+name.length)?name:""):file.text}function pairUp(removed,added){const pairs=new Map
const free=new Set(added)
const take=(from,to)=>{if(to&&!pairs.has(from.path)&&free.delete(to))pairs.set(from.path,to.path)}
const unpaired=()=>removed.filter(file=>!pairs.has(file.path))
const movedWithFolder=file=>FOLDER_FILES.has((0,_read_paths_js__WEBPACK_IMPORTED_MODULE_3__.Vb)(file.path))?ownName(file.path):file.path
for(const keyOf of[movedWithFolder,file=>file.id,withoutOwnName]){const candidates=(0,_support_lists_js__WEBPACK_IMPORTED_MODULE_2__.$z)([...free].reverse(),keyOf)
for(const file of unpaired())take(file,candidates.get(keyOf(file))?.pop())}for(const{from:from,to:to}of similarPairs(unpaired(),[...free]))take(from,to)
return pairs}const linesOf=(0,_support_memo_js__WEBPACK_IMPORTED_MODULE_1__.p)(file=>new Set(withoutOwnName(file).split(/[\n,]/).map(line=>line.trim())))
const weightOf=lines=>(0,_support_lists_js__WEBPACK_IMPORTED_MODULE_2__.cz)([...lines].map(line=>line.length))
function similarPairs(removed,added){const holders=(0,_support_lists_js__WEBPACK_IMPORTED_MODULE_2__.$z)(added.flatMap(file=>[...linesOf(file)].map(line=>({file:file,line:line}))),({line:line})=>line)
const scored=removed.flatMap(from=>{const lines=[...linesOf(from)]
const telling=lines.map(line=>holders.get(line)??[]).filter(files=>files.length<=COMMON_LINE)
return(0,_support_lists_js__WEBPACK_IMPORTED_MODULE_2__.Am)(telling.flat().map(({file:file})=>file)).map(to=>{const shared=weightOf(lines.filter(line=>linesOf(to).has(line)))
return{from:from,to:to,similarity:shared/Math.max(weightOf(lines),weightOf(linesOf(to)))}})})
return scored.filter(({from:from,to:to,similarity:similarity})=>similarity>=MIN_SIMILARITY&&!createdApart(from,to)).sort((a,b)=>b.similarity-a.similarity)}function createdApart(...files){const moments=files.map(file=>(0,_read_paths_js__WEBPACK_IMPORTED_MODULE_3__.Vb)(file.path)==="state.json"?(0,_read_json_js__WEBPACK_IMPORTED_MODULE_4__.Z)(file).data:void 0).map(state=>(0,_support_values_js__WEBPACK_IMPORTED_MODULE_5__.e1)(state?.created??state?.created_at))
return!moments.includes(void 0)&&new Set(moments).size>1}},6426:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{Kj:()=>NO_FACTS,eX:()=>languageOf,mf:()=>SCRIPT_FACTS})
var zod_mini__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(8395)
const located=zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({text:zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(),line:zod_mini__WEBPACK_IMPORTED_MODULE_0__.aig()})
const factsSchema=zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({error:zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({message:zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(),line:zod_mini__WEBPACK_IMPORTED_MODULE_0__.aig()})),scriptNames:zod_mini__WEBPACK_IMPORTED_MODULE_0__.YOg(located),imports:zod_mini__WEBPACK_IMPORTED_MODULE_0__.YOg(located),copiesHookFolder:zod_mini__WEBPACK_IMPORTED_MODULE_0__.zMY(),values:zod_mini__WEBPACK_IMPORTED_MODULE_0__.g1P(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(),zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({value:zod_mini__WEBPACK_IMPORTED_MODULE_0__.L5J(),gaps:zod_mini__WEBPACK_IMPORTED_MODULE_0__.YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP()),line:zod_mini__WEBPACK_IMPORTED_MODULE_0__.aig()}))})
const SCRIPT_FACTS={name:"script",schema:factsSchema}
const NO_FACTS={scriptNames:[],imports:[],copiesHookFolder:false,values:{}}
function languageOf({path:path,text:text}){const interpreter=/\.[^./]+$/.test(path)?"":/^#!.*/.exec(text)?.[0]??""
if(/\.py$/i.test(path)||interpreter.includes("python"))return"python"
return/\.[cm]?js$/i.test(path)||interpreter.includes("node")?"javascript":void 0}},3218:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{Fr:()=>configOnDisk,OY:()=>configFileOf,k$:()=>configIn,vK:()=>configForBase})
var node_fs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(3024)
var node_path__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(6760)
var _config_config_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(9272)
var _read_limits_js__WEBPACK_IMPORTED_MODULE_5__=__webpack_require__(1088)
var _read_paths_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(1010)
var _read_source_file_js__WEBPACK_IMPORTED_MODULE_6__=__webpack_require__(4708)
var _support_errors_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(9438)
var _tree_sources_disk_file_js__WEBPACK_IMPORTED_MODULE_8__=__webpack_require__(7505)
var _tree_overlay_js__WEBPACK_IMPORTED_MODULE_7__=__webpack_require__(6202)
const RECORD_FOLDERS=["features","logs","studies","shared"]
const CONFIG_NAMES=[_config_config_js__WEBPACK_IMPORTED_MODULE_2__.g2,".pmf.yaml"]
function configFileOf(repository,tree,chosen,head=tree){if(chosen===void 0)return tree.readAll(CONFIG_NAMES)[0]
const inside=(0,_read_paths_js__WEBPACK_IMPORTED_MODULE_3__.ON)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(repository.root,chosen))
if(inside!==void 0&&(tree.hasFile(inside)||head.hasFile(inside)))return tree.read(inside)
if(!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(chosen,{throwIfNoEntry:false})?.isFile())throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_4__.yo(`the configuration file ${chosen} does not exist. Correct the path, or leave it out to use ${_config_config_js__WEBPACK_IMPORTED_MODULE_2__.g2}.`)
if((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(chosen).size>_read_limits_js__WEBPACK_IMPORTED_MODULE_5__.gZ)return _read_source_file_js__WEBPACK_IMPORTED_MODULE_6__.s.unreadable(inside??chosen,_read_limits_js__WEBPACK_IMPORTED_MODULE_5__.PH)
return repository.store.fromBytes(inside??chosen,(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(chosen))}async function configIn(file){return file?(await Promise.all([__webpack_require__.e(395),__webpack_require__.e(805),__webpack_require__.e(831),__webpack_require__.e(707),__webpack_require__.e(96),__webpack_require__.e(741)]).then(__webpack_require__.bind(__webpack_require__,6741))).parseConfig(file):(0,_config_config_js__WEBPACK_IMPORTED_MODULE_2__.sb)()}async function configOnDisk(repository,chosen){if(chosen!==void 0)return configIn(configFileOf(repository,_tree_overlay_js__WEBPACK_IMPORTED_MODULE_7__.i,chosen))
const name=CONFIG_NAMES.find(candidate=>(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(repository.root,candidate)))
return configIn(name===void 0?void 0:(0,_tree_sources_disk_file_js__WEBPACK_IMPORTED_MODULE_8__.m)(repository.root,name,repository.store))}async function configForBase(config,base,baseFile){const moved=RECORD_FOLDERS.filter(key=>config.isFromFile&&!base.has(config.paths[key]))
const old=moved.length>0?await configIn(baseFile()).catch(()=>config):config
const found=moved.filter(key=>base.has(old.paths[key]))
return found.length>0?{...config,paths:{...config.paths,...Object.fromEntries(found.map(key=>[key,old.paths[key]]))}}:config}},6859:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{c:()=>worldOf})
var pull_requests=__webpack_require__(2512)
var revisions=__webpack_require__(6176)
var memo=__webpack_require__(875)
var script_facts=__webpack_require__(6426)
var lists=__webpack_require__(8128)
var external_node_child_process_=__webpack_require__(1421)
var external_node_os_=__webpack_require__(8161)
var schemas=__webpack_require__(8395)
const READER=String.raw`
import ast, json, re, sys, warnings
warnings.simplefilter("ignore")

def words(node):
    return " ".join(str(getattr(n, "id", None) or getattr(n, "attr", None) or (n.value if isinstance(n, ast.Constant) else "")) for n in ast.walk(node)).lower()

def copies_folder(node):
    if isinstance(node, ast.Call) and node.args:
        return getattr(node.func, "attr", getattr(node.func, "id", "")) == "copytree" and "hook" in words(node.args[0])
    if isinstance(node, ast.For):
        source = words(node.iter)
        return "hook" in source and bool(re.search("glob|iterdir|listdir|scandir", source)) and any("copy" in words(part) for part in node.body)
    return False

def read(source):
    facts = {"scriptNames": [], "imports": [], "copiesHookFolder": False, "values": {}}
    try:
        nodes = list(ast.walk(ast.parse(source)))
    except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
        message = "%s (Python %d.%d)" % (getattr(error, "msg", None) or type(error).__name__, *sys.version_info[:2])
        return dict(facts, error={"message": message, "line": getattr(error, "lineno", None) or 1})
    texts = sorted((n.lineno, n.col_offset, n.value) for n in nodes if isinstance(n, ast.Constant) and isinstance(n.value, str))
    facts["scriptNames"] = [{"text": text, "line": line} for line, _, text in texts if re.fullmatch(r"\S+\.(py|sh|[cm]?js)", text)]
    facts["copiesHookFolder"] = any(map(copies_folder, nodes))
    return facts

json.dump([read(source) for source in json.loads(sys.stdin.buffer.readline())], sys.stdout)
`
function pythonFacts(sources){return new Promise(settle=>{const options={cwd:(0,external_node_os_.tmpdir)(),timeout:6e4,maxBuffer:2**28}
const{stdin:stdin}=(0,external_node_child_process_.execFile)("python3",["-I","-S","-c",READER],options,(error,stdout)=>{settle(error?void 0:factsIn(stdout))})
stdin?.on("error",()=>{}).end(`${JSON.stringify(sources)}\n`)})}function factsIn(output){try{return schemas.YOg(script_facts.mf.schema).safeParse(JSON.parse(output)).data}catch{return}}function scriptReader(){const results=new Map
const started=new Map
const keep=(file,facts)=>{results.set(file,facts)
if(!facts.error)file.remember(script_facts.mf,facts)}
const parsePython=async files=>{const parsed=files.length>0?await pythonFacts(files.map(({text:text})=>text)):[]
files.forEach((file,n)=>{const facts=parsed?.[n]
if(facts)keep(file,facts)
else results.set(file,"python3 is not on PATH, so Python is not parsed")})}
const parseJavaScript=async files=>{for(const file of files)keep(file,(await Promise.all([__webpack_require__.e(559),__webpack_require__.e(632)]).then(__webpack_require__.bind(__webpack_require__,2632))).javascriptFacts(file.text))}
return{load:async files=>{const open=(0,lists.Am)(files).filter(file=>{if(results.has(file)||started.has(file))return false
const known=(file.unreadable&&`the script ${file.unreadable}`)??((0,script_facts.eX)(file)&&file.recall(script_facts.mf))
if(known)results.set(file,known)
return!known})
const batch=Promise.all([parsePython(open.filter(file=>(0,script_facts.eX)(file)==="python")),parseJavaScript(open.filter(file=>(0,script_facts.eX)(file)==="javascript"))])
for(const file of open)started.set(file,batch)
await Promise.all((0,lists.Am)(files.flatMap(file=>started.get(file)??[])))},factsOf:file=>results.get(file)??"only Python and JavaScript are parsed"}}function worldOf(repository,lookUp){return{now:Date.now(),pullRequests:new pull_requests.uA(lookUp),scripts:scriptReader(),history:repository?.checkout&&historyOf(repository.git)}}function historyOf(git){const shallow=(0,memo.R)(()=>(0,revisions.fE)(git))
const asked=new Set
const absent=new Set
return{latestTag:(0,memo.R)(()=>git.ask(["describe","--tags","--abbrev=0","--match","*[0-9].[0-9]*.[0-9]*"])),absentCommits:ids=>{if(shallow())return
const open=ids.filter(id=>asked.size<asked.add(id).size)
if(open.length>0)for(const id of(0,revisions.oD)(git,open))absent.add(id)
return absent}}}},1701:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{x:()=>locate})
var node_fs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(3024)
var node_path__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(6760)
var _read_paths_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(1010)
var _support_errors_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(9438)
function locate({root:root},path){const location=(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root,path)
let existing=location
while(!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(existing))existing=(0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(existing)
if((0,_read_paths_js__WEBPACK_IMPORTED_MODULE_2__.ON)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(root,(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(existing)))!==void 0)return location
throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__.yo(`${path} lies behind a link that leaves the repository. Replace the link with an ordinary file or folder.`)}}}
