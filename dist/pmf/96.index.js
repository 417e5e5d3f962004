"use strict"
exports.id=96
exports.ids=[96]
exports.modules={1267:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{Q:()=>EVERYTHING,u:()=>focusOnChange})
var _read_paths_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(1010)
const EVERYTHING={includes:()=>true,among:(_folder,list)=>list(),removesFiles:false}
function focusOnChange(base,head){const[before,after]=[base.source.entries,head.source.entries]
const changed=new Set
let kept=0
after.forEach(({id:id,kind:kind},path)=>{const old=before.get(path)
if(old)kept++
if(!old||old.id!==id||old.kind!==kind)changed.add(path)})
const removesFiles=kept<before.size
if(removesFiles)for(const path of before.keys())if(!after.has(path))changed.add(path)
const altersLink=[...changed].some(path=>before.get(path)?.kind==="link"||after.get(path)?.kind==="link")
const includes=path=>altersLink||changed.has(path)||changed.has(head.realPath(path)??path)
const among=(folder,list)=>{if(altersLink||!head.isPlain(folder)||head.realPath(folder)!==folder)return list().filter(includes)
return[...changed].some(path=>(0,_read_paths_js__WEBPACK_IMPORTED_MODULE_0__.FK)(path,folder))?list().filter(path=>changed.has(path)):[]}
return{includes:includes,among:among,changed:[...changed],removesFiles:removesFiles||altersLink}}},3776:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{Km:()=>defineRule,MO:()=>Skip,_M:()=>where,__:()=>each})
class Skip{reason
subject
item
constructor(reason,subject,item){this.reason=reason
this.subject=subject
this.item=item}static idle(reason){return new Skip(reason,"")}get isIdle(){return this.subject===""}static ofItem(reason,item){return new Skip(reason,void 0,item)}}function defineRule({appliesTo:appliesTo,prepare:prepare,preparesEarly:preparesEarly,check:check,tally:tally,...info}){return{...info,start:context=>{const items=preparesEarly?appliesTo(context).filter(item=>!(item instanceof Skip)):[]
if(items.length>0)Promise.resolve(prepare?.(items,context)).catch(()=>{})},run:async context=>{const items=[]
const skips=[]
for(const item of appliesTo(context))if(item instanceof Skip)skips.push(item)
else items.push(item)
if(items.length>0)await(prepare?.(items,context))
let checked=0
const problems=[]
for(const target of items){const result=check(target,context)
if(result instanceof Skip)skips.push(new Skip(result.reason,target.subject,result.item))
else{checked++
for(const problem of result)problems.push({target:target,problem:problem})}}return{checked:checked,skips:skips,problems:problems,tally:items.length>0?tally?.(items,context):void 0}}}}function where(scope,fits){return context=>scope(context).filter(item=>item instanceof Skip||fits(item,context))}function each(scope,partsOf){return context=>scope(context).flatMap(item=>item instanceof Skip?[item]:partsOf(item,context))}},337:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{Rr:()=>mergeCitations,UA:()=>citationsIn,hz:()=>mergeNumbers,lr:()=>readPullNumber})
var _read_fences_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(6018)
var _support_memo_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(875)
var _support_values_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(2935)
var _support_words_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(4040)
const NUMBER=String.raw`(\d{1,15})(?![^\W_]|%|[.:]\d|-\d\d-\d)`
const AT_WORD_START=String.raw`(?<![A-Za-z\d\xc0-\u024f]_?..)`
const SINGLE=new RegExp(String.raw`(?:[Pp][Rr]${AT_WORD_START}\s?[*_[]{0,2}#|PR${AT_WORD_START}[ \xa0](?!\d+/\d))${NUMBER}`,"g")
const PLURAL=new RegExp(String.raw`PR${AT_WORD_START}s\s?(?=#\d)`,"g")
const NEXT_IN_LIST=new RegExp(String.raw`[ ,+&/\u2013-]{0,4}(?:\n[ >]{0,8})?(?:(?:and|or|to|through)\s{1,9})?#${NUMBER}(?: \([^()\n]{0,80}\))?`,"y")
const PULL_PATH=/pull\/(\d{1,15})(?![^\W_])/g
const URL_BEFORE=/(?:^|[^\w.-])(?:www\.)?([\w-]+(?:\.[\w-]+)+(?::\d+)?)\/([\w.-]+\/[\w.-]+)\/$/
const LINK_TO_PULL=/^[^\][\n]{0,200}\]\([^\s)]{0,300}\/pull\/(\d+)/
const aliasesOf=(0,_support_memo_js__WEBPACK_IMPORTED_MODULE_0__.p)(({repository_aliases:repository_aliases})=>{const repositories=new Map(Object.entries(repository_aliases).map(([alias,repository])=>[alias.toLowerCase(),repository]))
if(repositories.size===0)return
const alias=String.raw`(?<![\w-])(${[...repositories.keys()].map(_support_words_js__WEBPACK_IMPORTED_MODULE_1__.Nt).join("|")})`
return{repositoryOf:(written="")=>repositories.get(written.toLowerCase()),before:new RegExp(`${alias}(?:['\u2019]s)?[*_\`]{0,2} [*_\`[]{0,2}$`,"i"),attached:new RegExp(`${alias}#${NUMBER}`,"gi")}})
function*mentionsIn(text,config){const aliases=aliasesOf(config)
const repositoryAt=offset=>aliases?.repositoryOf(aliases.before.exec(text.slice(Math.max(offset-120,0),offset))?.[1])
const labelsItsUrl=({index:index,0:written},number="")=>LINK_TO_PULL.exec(text.slice(index+written.length,index+600))?.[1]===number
for(const match of text.matchAll(SINGLE))if(!labelsItsUrl(match,match[1]))yield{ref:{number:Number(match[1]),repository:repositoryAt(match.index)},offset:match.index}
for(const{index:index,0:word}of text.matchAll(PLURAL)){const list=new RegExp(NEXT_IN_LIST)
list.lastIndex=index+word.length
for(let match;match=list.exec(text);)yield{ref:{number:Number(match[1]),repository:repositoryAt(index)},offset:match.index+match[0].indexOf("#")}}for(const match of aliases?text.matchAll(aliases.attached):[])if(!labelsItsUrl(match,match[2]))yield{ref:{number:Number(match[2]),repository:aliases?.repositoryOf(match[1])},offset:match.index}
for(const{index:index,1:digits}of text.matchAll(PULL_PATH)){const before=text.slice(Math.max(index-250,0),index)
const url=before.endsWith("/")?URL_BEFORE.exec(before):null
if(url)yield{ref:{number:Number(digits),host:url[1]?.toLowerCase(),repository:url[2]},offset:index}
else if(!/(?:[\w-]|\w\/)$/.test(before))yield{ref:{number:Number(digits),repository:repositoryAt(index)},offset:index}}}function exemptNumbers(study){const entries=[study.frontMatter?.data.pr_citation_exempt].flat()
return new Set(entries.flatMap(entry=>{const written=(0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__.Gv)(entry)?entry.pr_number??Object.keys(entry)[0]:entry
if(typeof written!=="string")return typeof written==="number"?written:[]
return written.split("\n").flatMap(line=>{const digits=/#(\d+)/.exec(line.split("(",1).join())?.[1]??/\d+/.exec(line)?.[0]
return digits===void 0?[]:Number(digits)})}))}const citationsIn=(0,_support_memo_js__WEBPACK_IMPORTED_MODULE_0__.p)(config=>(0,_support_memo_js__WEBPACK_IMPORTED_MODULE_0__.p)(study=>{const{file:file,subject:subject,path:path}=study
const exempt=(0,_support_memo_js__WEBPACK_IMPORTED_MODULE_0__.R)(()=>exemptNumbers(study))
return[...mentionsIn(file.text,config)].filter(({ref:ref,offset:offset})=>!exempt().has(ref.number)&&!(0,_read_fences_js__WEBPACK_IMPORTED_MODULE_3__.i3)(file,offset)).map(({ref:ref,offset:offset})=>({subject:subject,path:path,ref:ref,at:file.at(offset)}))}))
function mergeNumbers(feature){return feature.phases.filter(({phase:phase,data:data})=>phase==="merge"&&(data.pr_number??"")!=="").map(({key:key,data:data})=>({value:data.pr_number,keyPath:["phases",key,"pr_number"],repository:(0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__.e1)(data.pr_repo)??(0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__.e1)(feature.data.pr_repo)}))}function readPullNumber(value){const digits=typeof value==="string"||typeof value==="number"?/^#?(\d{1,15})$/.exec(String(value).trim())?.[1]:void 0
return digits===void 0?void 0:Number(digits)}function mergeCitations(feature,config){return mergeNumbers(feature).flatMap(({value:value,keyPath:keyPath,repository:repository})=>{const number=readPullNumber(value)
if(number===void 0)return[]
const ref={number:number,repository:aliasesOf(config)?.repositoryOf(repository)??repository}
return{subject:feature.subject,path:feature.path,ref:ref,at:feature.at(...keyPath)}})}},466:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{M:()=>Project,Z:()=>studyIn})
var config=__webpack_require__(9272)
var packs=__webpack_require__(3772)
var settings=__webpack_require__(6342)
var json=__webpack_require__(8902)
var read_paths=__webpack_require__(1010)
var lists=__webpack_require__(8128)
var memo=__webpack_require__(875)
var feature=__webpack_require__(4025)
var record_paths=__webpack_require__(4535)
var dates=__webpack_require__(355)
var fences=__webpack_require__(6018)
var front_matter=__webpack_require__(594)
var values=__webpack_require__(2935)
const DATE_KEYS=["date_written","date","date_created"]
const BOLD_LABEL=/\*\*(?:date written|date|generated)(?::\*\*|\*\*:|\*\*(?<=^[ \t>*+-]{0,12}\*\*[a-z ]+\*\*))[ \t]*(.{0,60})/gim
const TABLE_ROW=/^[ \t]{0,8}\|[ \t*]{0,40}(?:date written|date)[ \t*:]{0,40}\|[ \t]*([^|\n]{0,60})/gim
class Study{file
subject
path
#marker=(0,memo.R)(()=>{let first
for(const marker of this.#markers()){if(marker.date)return marker
first??=marker}return first})
constructor(file){this.file=file
this.subject=this.path=file.path}get frontMatter(){return(0,front_matter.E)(this.file)}get dateMarker(){return this.#marker()}get date(){return this.dateMarker?.date}*#markers(){const marker=(written,at)=>{const text=written.replace(/^[*_`]+/,"").trim()
return{text:text,date:(0,dates.h2)(text),at:at}}
const{frontMatter:frontMatter,file:file}=this
for(const key of DATE_KEYS){const value=frontMatter?.data[key]
const text=typeof value==="number"?String(value):(0,values.e1)(value)
if(frontMatter&&text!==void 0)yield marker(text,frontMatter.at(key))}for(const form of[BOLD_LABEL,TABLE_ROW])for(const match of file.text.matchAll(form))if(!(0,fences.i3)(file,match.index))yield marker(match[1]??"",file.at(match.index))}}const featureReader=(0,memo.p)(config=>(0,memo.p)(file=>{const{data:data}=(0,json.Z)(file)
return data&&new feature.Xj(file,data,config)}))
const studyIn=(0,memo.p)(file=>new Study(file))
class Project{tree
config
featureNames=(0,memo.R)(()=>{const folder=this.config.paths.features
const names=this.tree.children(folder).filter(name=>!name.startsWith("."))
if(this.tree.isPlain(folder)){const real=this.tree.realPath(folder)??folder
return names.filter(name=>!this.tree.source.entries.has((0,read_paths.uJ)(real,name)))}const isLink=name=>this.tree.realPath((0,read_paths.uJ)(folder,name))!==(0,read_paths.uJ)(this.tree.realPath(folder)??"",name)
const isSecondName=name=>isLink(name)&&this.tree.realPath((0,read_paths.uJ)(folder,name))?.startsWith(`${folder}/`)===true
return names.filter(name=>!isSecondName(name)).filter(name=>this.tree.hasFolder((0,read_paths.uJ)(folder,name))||this.tree.hasFile((0,record_paths.BQ)(this.config,name)))})
studyPaths=(0,memo.R)(()=>{const{paths:paths,exempt_studies:exempt_studies}=this.config
const isExempt=(0,read_paths.kZ)(exempt_studies.map(pattern=>pattern.toLowerCase()))
return this.tree.filesUnder(paths.studies).filter(path=>{const lower=path.toLowerCase()
return(0,read_paths.sl)(path)&&![lower,lower.slice(paths.studies.length+1),(0,read_paths.Vb)(lower)].some(isExempt)})})
logPaths=(0,memo.R)(()=>this.tree.filesUnder(this.config.paths.logs).filter(path=>path.endsWith(".log.json")))
workflowPaths=(0,memo.R)(()=>this.tree.filesUnder(".github").filter(path=>/^\.github\/(?:workflows\/[^/]+|.+\/action)\.ya?ml$/.test(path)))
packs=(0,memo.R)(()=>new packs.hU(this.tree,this.config))
constructor(tree,config){this.tree=tree
this.config=config}static#shared=(0,memo.p)(config=>(0,memo.p)(tree=>new Project(tree,config)))
static of(tree,config){return Project.#shared(config)(tree)}featureAt(path){const file=this.tree.read(path)
return file&&featureReader(this.config)(file)}features(){const states=this.tree.readAll(this.featureNames().map(name=>(0,record_paths.BQ)(this.config,name)))
return states.flatMap(file=>this.featureAt(file.path)??[])}studies(){return this.tree.readAll(this.studyPaths()).map(studyIn)}owns(path){const{features:features,logs:logs,studies:studies,shared:shared}=this.config.paths
const isRecord=[features,logs,studies,shared].some(folder=>(0,read_paths.FK)(path,folder))
return isRecord||path===config.g2||this.workflowPaths().includes(path)||this.packs().owns(path)}hasRecords(){return this.featureNames().length>0||this.studyPaths().length>0||!this.packs().isEmpty}inventory(countsHooks){const packs=this.packs()
const handlers=()=>(0,lists.cz)(this.tree.readAll((0,lists.Am)(packs.all.flatMap(pack=>pack.settingsPaths))).map(file=>(0,settings.RV)(file)?.handlers.length??0))
return{features:this.featureNames().length,studies:this.studyPaths().length,layouts:packs.layoutNames,skills:packs.skills.length,agents:packs.agents.length,hooks:countsHooks?handlers():void 0,workflows:this.workflowPaths().length}}}},8037:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{v:()=>changelogPaths,y:()=>releasesIn})
function changelogPaths({paths:paths}){return{copy:paths.changelog,meta:`${paths.changelog.replace(/\.md$/i,"")}.meta.json`}}function releasesIn(text){const headings=[...text.matchAll(/^## \[?(\d+\.\d+\.\d+)\b.*/gm)]
return headings.map(({index:index,0:heading,1:version=""},n)=>({version:version,offset:index,notes:text.slice(index+heading.length,headings[n+1]?.index)}))}},9992:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{B:()=>scriptsRunBy,E:()=>SCRIPT_ENDING})
var shell_quote_parse_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(2696)
var shell_quote_parse_js__WEBPACK_IMPORTED_MODULE_0___default=__webpack_require__.n(shell_quote_parse_js__WEBPACK_IMPORTED_MODULE_0__)
var _read_paths_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(1010)
var _support_values_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(2935)
const[PLUGIN,PROJECT,UNKNOWN]=["\ue000","\ue001","\ue002"]
const INTERPRETER=/^(?:(?:ba|z|da)?sh|source|\.|python[\d.]*|py|node|bun|deno|tsx|ts-node|ruby|perl|php|pwsh|powershell|uv|npx)(?:\.exe)?$/
const WRAPPER=/^(?:env|exec|nohup|time|timeout|then|else|do|\{|!|\d+s?|\w+=.*)$/s
const INLINE_CODE=/^-(?:l?c|e|m|p|-eval|Command)$/
const FOLDER_OPTION=/^--(?:directory|cwd)(?:=(.*))?$/s
const SCRIPT_ENDING=/\.(?:py|sh|bash|zsh|[cm]?[jt]s|rb|pl|php|ps1|cmd|bat)$/i
function expand(variable){if(variable.startsWith("CLAUDE_PLUGIN_ROOT"))return PLUGIN
return variable.startsWith("CLAUDE_PROJECT_DIR")?PROJECT:UNKNOWN}function withoutSubstitutions(line){let kept=""
let depth=0
for(const part of line.replace(/`[^`]*`/g,UNKNOWN).split(/(\$\(|[()])/)){if(depth===0)kept+=part==="$("?UNKNOWN:part
if(part==="$("||depth>0&&part==="(")depth++
else if(depth>0&&part===")")depth--}return kept}function simpleCommands(line){let tokens
try{tokens=shell_quote_parse_js__WEBPACK_IMPORTED_MODULE_0___default()(withoutSubstitutions(line).replaceAll("\\\n"," ").replaceAll("\n"," ; "),expand)}catch{return}const commands=[[]]
let isRedirection=false
for(const token of tokens){const word=typeof token==="string"?token:"pattern"in token?UNKNOWN:void 0
if(word!==void 0&&!isRedirection)commands.at(-1)?.push(word)
isRedirection=typeof token!=="string"&&"op"in token&&/[<>]/.test(token.op)
if(word===void 0&&!isRedirection)commands.push([])}return commands}function within(folder,word){return folder===""||/^(?:[\ue000-\ue002/~]|[A-Za-z]:)/.test(word)?word:`${folder}/${word}`}function scriptWords(command){const start=command.findIndex(word=>!WRAPPER.test(word))
const[program="",...args]=start<0?[]:command.slice(start)
const isOwnScript=word=>(word.startsWith(PLUGIN)||word.startsWith(PROJECT))&&SCRIPT_ENDING.test(word)
if(!INTERPRETER.test((0,_read_paths_js__WEBPACK_IMPORTED_MODULE_1__.Vb)(program)))return program.includes("/")?[program,...args.filter(word=>word.startsWith(PLUGIN)&&isOwnScript(word))]:[]
let folder=""
for(const[n,word]of args.entries()){const option=FOLDER_OPTION.exec(word)
if(option)folder=option[1]??args[n+1]??UNKNOWN
if(INLINE_CODE.test(word)&&!(program.endsWith("sh")&&word==="-e"))return program.endsWith("sh")?(simpleCommands(args[n+1]??"")??[]).flatMap(scriptWords):[]
const isFile=SCRIPT_ENDING.test(word)||word.includes("/")&&program.endsWith("sh")
if(!word.startsWith("-")&&isFile)return[within(folder,word),...args.slice(n+1).filter(arg=>arg.startsWith(PLUGIN)&&isOwnScript(arg))]
if(program==="npx"&&!word.startsWith("-")&&!INTERPRETER.test(word))return[]}return[]}function scriptsRunBy(handler){const line=(0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__.e1)(handler.command)
if(line===void 0||(handler.type??"command")!=="command")return[]
const args=(0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__.DD)(handler.args).flatMap(arg=>(0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__.e1)(arg)??[])
const asWord=text=>text.replace(/\$\{?(\w+)\}?/g,(_match,variable)=>expand(variable))
const commands=args.length>0?[[line,...args].map(asWord)]:simpleCommands(line)??[]
const tested=new Set(commands.filter(words=>words.some(word=>/^-[efrsx]$/.test(word))&&words.some(word=>/^(?:\[\[?|test)$/.test(word))).flat())
let folder=""
return commands.flatMap(words=>{if(words[0]==="cd"||words[0]==="pushd")folder=words[1]??UNKNOWN
if(words[0]==="popd")folder=UNKNOWN
return scriptWords(words).flatMap(word=>{const full=within(folder,word)
const from=full.startsWith(PLUGIN)?"plugin":full.startsWith(PROJECT)?"project":"session"
const path=from==="session"?full:`.${full.slice(1)}`
return/[\ue000-\ue002%]|^[/~]|^[A-Za-z]:/.test(path)?[]:{from:from,path:path,isOptional:tested.has(word)}})})}},8002:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{Fx:()=>MANIFEST_SHAPES,ZX:()=>newListing,_8:()=>faultIn,n2:()=>listingsIn})
var zod_mini__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(8395)
var _read_json_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(8902)
var _read_schema_issues_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(9224)
var _support_memo_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(875)
var _support_values_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(2935)
const entries=zod_mini__WEBPACK_IMPORTED_MODULE_0__.YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__.KCZ([zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(),zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({name:zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP()})]))
const groups=zod_mini__WEBPACK_IMPORTED_MODULE_0__.g1P(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(),entries)
const MANIFEST_SHAPES={profile:zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({skills:zod_mini__WEBPACK_IMPORTED_MODULE_0__.KCZ([entries,zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({mandatory:entries,optional:groups})]),agents:zod_mini__WEBPACK_IMPORTED_MODULE_0__.KCZ([entries,groups])}),plugin:zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({name:zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(),version:zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP())}),marketplace:zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({plugins:zod_mini__WEBPACK_IMPORTED_MODULE_0__.YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({name:zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(),source:zod_mini__WEBPACK_IMPORTED_MODULE_0__.KCZ([zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(),zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({})])}))})}
function faultIn(file,shape){const{data:data,fault:fault}=(0,_read_json_js__WEBPACK_IMPORTED_MODULE_1__.Z)(file)
const[issue]=data?(0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_2__._u)(shape.safeParse(data).error?.issues??[],data):[]
return fault??(issue&&{message:issue.message,hint:"Correct the value.",at:(0,_read_json_js__WEBPACK_IMPORTED_MODULE_1__.q)(file,issue.path)})}const listingsIn=(0,_support_memo_js__WEBPACK_IMPORTED_MODULE_3__.p)(file=>{if(faultIn(file,MANIFEST_SHAPES.profile))return
const collect=(value,path)=>{if((0,_support_values_js__WEBPACK_IMPORTED_MODULE_4__.Gv)(value))return Object.entries(value).flatMap(([key,group])=>collect(group,[...path,key]))
if(!Array.isArray(value))return[]
return value.flatMap((entry,n)=>{const name=(0,_support_values_js__WEBPACK_IMPORTED_MODULE_4__.e1)(entry)??(0,_support_values_js__WEBPACK_IMPORTED_MODULE_4__.e1)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_4__.eB)(entry).name)
return name===void 0?[]:{name:name,at:(0,_read_json_js__WEBPACK_IMPORTED_MODULE_1__.q)(file,[...path,n])}})}
const{data:data}=(0,_read_json_js__WEBPACK_IMPORTED_MODULE_1__.Z)(file)
return{skills:collect(data?.skills,["skills"]),agents:collect(data?.agents,["agents"])}})
function newListing(file,key,name,desc){const value=(0,_support_values_js__WEBPACK_IMPORTED_MODULE_4__.fK)((0,_read_json_js__WEBPACK_IMPORTED_MODULE_1__.Z)(file).data,[key])
if(Array.isArray(value))return{path:[key],entry:typeof value[0]==="string"?name:{name:name,desc:desc}}
return{path:key==="skills"?[key,"optional","Other"]:[key,"other"],entry:{name:name,desc:desc}}}},3772:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{hU:()=>Packs,NP:()=>filesMatching})
var external_node_path_=__webpack_require__(6760)
var paths=__webpack_require__(1010)
var lists=__webpack_require__(8128)
var memo=__webpack_require__(875)
const PROJECT_LAYOUT={name:"project",skills:[".claude/skills",".agents/skills"],agents:[".claude/agents"],commands:[".claude/commands"],settings:[".claude/settings.json",".claude/settings.local.json"]}
const INSTALLED_FOLDERS=["install/shared","install/shared/hooks","install/skills","install/agents","install/settings","install/claude-md","install/profiles","docs/generated"]
const MANIFEST_LAYOUTS=[{name:"shipkit",skills:["install/skills"],agents:["install/agents"],prefix:"shipkit-",shared:["install","install/shared"],manifest:"install/profiles/shipkit.manifest.json",partial_manifests:["install/profiles/*.manifest.json"],settings:["install/settings/shipkit.settings.json"],skill_permissions:true,hooks:"install/shared/hooks",installers:[{file:"installers/install.py",requires:INSTALLED_FOLDERS},{file:"cli/src/init.js",mapping:"HOOK_FILES",requires:[...INSTALLED_FOLDERS,"cli/bin/shipkit.js","cli/src/index.js","cli/src/update.js","cli/src/settings.js","package.json"]},{file:"cli/src/update.js",mapping:"HOOK_FILES",only_updates:true}],installer_sources:["installers/*.py","cli/{bin,src}/*.js"],hooks_copy:{file:"cli/src/hooks.js",name:"buildHooksConfig"},permissions_copy:{file:"cli/src/settings.js",name:"generateSettings"},version_file:"VERSION",lists:[{file:"docs/generated/shipkit-overview.html"},{file:"install/rules/shipkit.md",form:"/{name}",except:["shipkit-detect","shipkit-master"]},{file:"install/skills/shipkit-master/SKILL.md",except:["shipkit-detect","shipkit-master"]}],counts:["README.md","CLAUDE.md","docs/generated/shipkit-overview.html"],uncounted:["shipkit-detect"],artifacts:{folder:".shipkit",heading:"Context Files This Skill Writes",schema:"shipkit-artifact",migrated:[".shipkit/specs",".shipkit/plans",".shipkit/architecture.json",".shipkit/why.json"]},verified_state:".claude/skills/shipkit-framework-integrity/.integrity-state.json",suggest_features:true}]
var plugins=__webpack_require__(2603)
const MAX_SKILL_DEPTH=3
const isSkillFile=name=>name.toLowerCase()==="skill.md"
class Pack{layout
plugin
skills
agents
commands
settingsPaths
constructor(layout,tree,plugin){this.layout=layout
this.plugin=plugin
const once=paths=>{const links=new Set(paths.filter(path=>tree.realPath(path)!==path))
if(links.size===0)return(0,lists.Am)(paths)
return(0,lists.pD)([...paths.filter(path=>!links.has(path)),...links],path=>tree.realPath(path)??path)}
const skillFiles=(path,depth)=>{if(isSkillFile((0,paths.Vb)(path)))return tree.hasFile(path)?[path]:[]
const names=tree.children(path)
const own=names.find(isSkillFile)
if(own!==void 0)return skillFiles((0,paths.uJ)(path,own),depth)
return depth<MAX_SKILL_DEPTH?names.filter(name=>!name.startsWith("_")).flatMap(name=>skillFiles((0,paths.uJ)(path,name),depth+1)):[]}
const documents=(kind,places=[])=>once(places.flatMap(place=>tree.hasFolder(place)?tree.filesUnder(place):[place])).filter(path=>(0,paths.sl)(path)&&tree.hasFile(path)&&!/^(?:(?:readme|claude|agents)\.md$|_)/i.test((0,paths.Vb)(path))).map(path=>({kind:kind,name:external_node_path_.posix.parse(path).name,subject:path,path:path,pack:this}))
this.skills=once((layout.skills??[]).flatMap(folder=>skillFiles(folder,0))).map(path=>{const name=(0,paths.Vb)((0,paths.yS)(path))
return{kind:"skill",name:name,subject:name||path,path:path,pack:this}})
this.agents=documents("agent",layout.agents)
this.commands=documents("command",layout.commands)
this.settingsPaths=(layout.settings??[]).filter(path=>tree.hasFile(path))}get root(){return this.plugin?.root??""}}class Packs{all
plugins
skills
agents
commands
owns=path=>/(?:^|\/)\.claude-plugin\//.test(path)||this.#owned()(path)
#owned=(0,memo.R)(()=>{const places=this.all.flatMap(({layout:layout})=>[layout.skills,layout.agents,layout.commands,layout.settings,layout.manifest,layout.partial_manifests,layout.hooks,layout.installers?.map(({file:file})=>file),layout.installer_sources,layout.hooks_copy?.file,layout.version_file&&[layout.version_file,(0,paths.uJ)((0,paths.yS)(layout.version_file),"package.json")]])
return(0,paths.kZ)(places.flat().filter(place=>place!==void 0))})
constructor(tree,config){const configured=layout=>({...layout,...config.layouts.find(({name:name})=>name===layout.name)})
const builtIn=[PROJECT_LAYOUT,...MANIFEST_LAYOUTS,{name:"plugin"}].map(({name:name})=>name)
const isMarked=({manifest:manifest,settings:settings=[]})=>[manifest,...settings].some(path=>path!==void 0&&tree.hasFile(path))
this.plugins=(0,plugins.UC)(tree)
const described=[...config.layouts.filter(({name:name})=>!builtIn.includes(name)),...MANIFEST_LAYOUTS.map(configured).filter(isMarked)]
const found=[...this.plugins.plugins.map(plugin=>new Pack(configured((0,plugins.aH)(plugin)),tree,plugin)),new Pack(configured(PROJECT_LAYOUT),tree)]
const isReal=pack=>pack.skills.length+pack.settingsPaths.length>0||(pack.plugin?(pack.plugin.manifest??pack.plugin.entries[0])!==void 0||(0,plugins.XN)(tree,pack.root):pack.agents.length+pack.commands.length>0)
this.all=[...described.map(layout=>new Pack(layout,tree)),...found.filter(isReal)]
const once=pick=>(0,lists.pD)(this.all.flatMap(pick),({path:path})=>tree.realPath(path)??path)
this.skills=once(pack=>pack.skills)
this.agents=once(pack=>pack.agents)
this.commands=once(pack=>pack.commands)}get isEmpty(){return this.all.length===0&&!this.plugins.marketplace}get layoutNames(){return(0,lists.Am)([...this.plugins.marketplace?["marketplace"]:[],...this.all.map(({layout:layout})=>layout.name)])}}function filesMatching(tree,patterns=[]){const matches=(0,paths.kZ)(patterns)
const folders=patterns.map(pattern=>(0,paths.yS)(pattern.replace(/[*?[{].*/,"x")))
return(0,lists.Am)(folders.flatMap(folder=>tree.filesUnder(folder).filter(path=>(0,paths.FK)(path,folder)&&matches(path))))}},2603:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{OC:()=>MARKETPLACE,UC:()=>findPlugins,XN:()=>hasAgents,aH:()=>layoutOf,kB:()=>mayHideParts})
var _read_front_matter_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(594)
var _read_json_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(8902)
var _read_paths_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(1010)
var _support_lists_js__WEBPACK_IMPORTED_MODULE_5__=__webpack_require__(8128)
var _support_memo_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(875)
var _support_values_js__WEBPACK_IMPORTED_MODULE_6__=__webpack_require__(2935)
var _manifest_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(8002)
const MARKETPLACE=".claude-plugin/marketplace.json"
const PLUGIN_MANIFEST=".claude-plugin/plugin.json"
const PART_KINDS=["skills","agents","commands","hooks"]
function mayHideParts({marketplace:marketplace},plugins){return marketplace!==void 0&&isBrokenMarketplace(marketplace)||plugins.some(plugin=>plugin?.manifest&&!(0,_read_json_js__WEBPACK_IMPORTED_MODULE_0__.Z)(plugin.manifest).data)}const isBrokenMarketplace=(0,_support_memo_js__WEBPACK_IMPORTED_MODULE_1__.p)(file=>(0,_manifest_js__WEBPACK_IMPORTED_MODULE_2__._8)(file,_manifest_js__WEBPACK_IMPORTED_MODULE_2__.Fx.marketplace)!==void 0)
function hasAgents(tree,root){return tree.readAll(tree.filesUnder((0,_read_paths_js__WEBPACK_IMPORTED_MODULE_3__.uJ)(root,"agents")).filter(_read_paths_js__WEBPACK_IMPORTED_MODULE_3__.sl)).some(file=>{const{name:name,title:title,description:description,tools:tools,model:model}=(0,_read_front_matter_js__WEBPACK_IMPORTED_MODULE_4__.E)(file)?.data??{}
return title===void 0&&(name??(description===void 0?void 0:tools??model))!==void 0})}function findPlugins(tree){const marketplace=tree.read(MARKETPLACE)
const entries=marketplace?localEntries(marketplace):[]
const entriesByRoot=(0,_support_lists_js__WEBPACK_IMPORTED_MODULE_5__.$z)(entries,({source:source})=>source.path&&tree.realPath(source.path))
const hasParts=root=>[PLUGIN_MANIFEST,"hooks/hooks.json","SKILL.md"].some(file=>tree.hasFile((0,_read_paths_js__WEBPACK_IMPORTED_MODULE_3__.uJ)(root,file)))||tree.hasFolder((0,_read_paths_js__WEBPACK_IMPORTED_MODULE_3__.uJ)(root,"skills"))||hasAgents(tree,root)
const candidates=["",...tree.children("plugins").map(name=>`plugins/${name}`)]
const roots=(0,_support_lists_js__WEBPACK_IMPORTED_MODULE_5__.Am)([...candidates.filter(hasParts).map(root=>tree.realPath(root)),...entriesByRoot.keys()]).filter(root=>root!==void 0)
tree.readAll(roots.map(root=>(0,_read_paths_js__WEBPACK_IMPORTED_MODULE_3__.uJ)(root,PLUGIN_MANIFEST)))
const plugins=roots.map(root=>{const manifest=tree.read((0,_read_paths_js__WEBPACK_IMPORTED_MODULE_3__.uJ)(root,PLUGIN_MANIFEST))
const listings=entriesByRoot.get(root)??[]
const declarations=[...manifest?[{file:manifest,keyPath:[],data:(0,_read_json_js__WEBPACK_IMPORTED_MODULE_0__.Z)(manifest).data??{}}]:[],...listings]
const names=(0,_support_lists_js__WEBPACK_IMPORTED_MODULE_5__.Am)(declarations.flatMap(({data:data})=>(0,_support_values_js__WEBPACK_IMPORTED_MODULE_6__.e1)(data.name)??[]))
return{root:root,names:names.length>0||root===""?names:[(0,_read_paths_js__WEBPACK_IMPORTED_MODULE_3__.Vb)(root)],manifest:manifest,entries:listings,declared:declarations.flatMap(declaration=>declaredPaths(declaration,root))}})
return{marketplace:marketplace,sources:entries.map(({source:source})=>source),plugins:plugins}}function localEntries(file){const data=(0,_read_json_js__WEBPACK_IMPORTED_MODULE_0__.Z)(file).data??{}
const base=(0,_support_values_js__WEBPACK_IMPORTED_MODULE_6__.e1)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_6__.fK)(data,["metadata","pluginRoot"]))??""
return(0,_support_values_js__WEBPACK_IMPORTED_MODULE_6__.DD)(data.plugins).flatMap((entry,n)=>{const written=(0,_support_values_js__WEBPACK_IMPORTED_MODULE_6__.e1)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_6__.eB)(entry).source)
if(written===void 0||(0,_read_paths_js__WEBPACK_IMPORTED_MODULE_3__.gU)(written))return[]
const path=(0,_read_paths_js__WEBPACK_IMPORTED_MODULE_3__.ON)(written,written.startsWith(".")?"":(0,_read_paths_js__WEBPACK_IMPORTED_MODULE_3__.ON)(base))
return{file:file,keyPath:["plugins",n],data:(0,_support_values_js__WEBPACK_IMPORTED_MODULE_6__.eB)(entry),source:{kind:"source",written:written,path:path,at:(0,_read_json_js__WEBPACK_IMPORTED_MODULE_0__.q)(file,["plugins",n,"source"])}}})}function declaredPaths({file:file,keyPath:keyPath,data:data},root){return PART_KINDS.flatMap(kind=>[data[kind]].flat().flatMap((value,n)=>{const written=(0,_support_values_js__WEBPACK_IMPORTED_MODULE_6__.e1)(value)
if(written===void 0||written.includes("*"))return[]
return{kind:kind,written:written,path:(0,_read_paths_js__WEBPACK_IMPORTED_MODULE_3__.ON)(written.replace("${CLAUDE_PLUGIN_ROOT}","."),root),at:(0,_read_json_js__WEBPACK_IMPORTED_MODULE_0__.q)(file,[...keyPath,kind,n])}}))}function layoutOf({root:root,declared:declared,manifest:manifest}){const parts=(kind,...usual)=>(0,_support_lists_js__WEBPACK_IMPORTED_MODULE_5__.Am)([...usual.map(path=>(0,_read_paths_js__WEBPACK_IMPORTED_MODULE_3__.uJ)(root,path)),...declared.flatMap(part=>part.kind===kind?part.path??[]:[])])
const hasInlineHooks=manifest&&(0,_support_values_js__WEBPACK_IMPORTED_MODULE_6__.Gv)((0,_read_json_js__WEBPACK_IMPORTED_MODULE_0__.Z)(manifest).data?.hooks)
return{name:"plugin",skills:parts("skills","skills","SKILL.md"),agents:parts("agents","agents"),commands:parts("commands","commands"),settings:[...parts("hooks","hooks/hooks.json"),...hasInlineHooks?[manifest.path]:[]],counts:[(0,_read_paths_js__WEBPACK_IMPORTED_MODULE_3__.uJ)(root,"README.md")]}}},6342:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{IZ:()=>settingsFault,RV:()=>settingsIn,U7:()=>permissionsIn,tp:()=>handlersIn})
var zod_mini__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(8395)
var _read_json_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(8902)
var _support_memo_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(875)
var _support_values_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(2935)
var _manifest_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(8002)
const rules=zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP()))
const handler=zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({type:zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP()),command:zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP())}).check(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YPB(({type:type,command:command})=>type!=="command"||Boolean(command),"is of type command, but has no command"))
const hooks=zod_mini__WEBPACK_IMPORTED_MODULE_0__.g1P(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(),zod_mini__WEBPACK_IMPORTED_MODULE_0__.YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({hooks:zod_mini__WEBPACK_IMPORTED_MODULE_0__.YOg(handler)})))
const settingsShape=zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({hooks:zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(hooks),permissions:zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({allow:rules,ask:rules,deny:rules}))})
const nestedShape=zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({hooks:zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({hooks:hooks})})
const hooksPathOf=data=>(0,_support_values_js__WEBPACK_IMPORTED_MODULE_1__.Gv)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_1__.fK)(data,["hooks","hooks"]))?["hooks","hooks"]:["hooks"]
const settingsFault=(0,_support_memo_js__WEBPACK_IMPORTED_MODULE_2__.p)(file=>(0,_manifest_js__WEBPACK_IMPORTED_MODULE_3__._8)(file,hooksPathOf((0,_read_json_js__WEBPACK_IMPORTED_MODULE_4__.Z)(file).data).length>1?nestedShape:settingsShape))
function handlersIn(events,path=[]){return Object.entries((0,_support_values_js__WEBPACK_IMPORTED_MODULE_1__.eB)(events)).flatMap(([event,groups])=>(0,_support_values_js__WEBPACK_IMPORTED_MODULE_1__.DD)(groups).flatMap((group,g)=>(0,_support_values_js__WEBPACK_IMPORTED_MODULE_1__.DD)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_1__.eB)(group).hooks).map((data,h)=>({event:event,matcher:(0,_support_values_js__WEBPACK_IMPORTED_MODULE_1__.e1)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_1__.eB)(group).matcher)??"",data:(0,_support_values_js__WEBPACK_IMPORTED_MODULE_1__.eB)(data),keyPath:[...path,event,g,"hooks",h]}))))}function permissionsIn(permissions){return["allow","ask","deny"].flatMap(list=>(0,_support_values_js__WEBPACK_IMPORTED_MODULE_1__.DD)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_1__.eB)(permissions)[list]).flatMap((rule,n)=>typeof rule==="string"?{rule:rule,list:list,keyPath:["permissions",list,n]}:[]))}const settingsIn=(0,_support_memo_js__WEBPACK_IMPORTED_MODULE_2__.p)(file=>{if(settingsFault(file))return
const{data:data}=(0,_read_json_js__WEBPACK_IMPORTED_MODULE_4__.Z)(file)
const path=hooksPathOf(data)
const events=(0,_support_values_js__WEBPACK_IMPORTED_MODULE_1__.eB)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_1__.fK)(data,path))
return{file:file,events:Object.keys(events).map(name=>({name:name,keyPath:[...path,name]})),handlers:handlersIn(events,path),permissions:permissionsIn(data?.permissions)}})},6018:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{Ps:()=>isIndentedCode,i3:()=>isFenced})
var _support_memo_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(875)
var _late_parsers_cjs__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(6878)
const blockParser=(0,_support_memo_js__WEBPACK_IMPORTED_MODULE_0__.R)(()=>new(_late_parsers_cjs__WEBPACK_IMPORTED_MODULE_1__.x())("commonmark",{html:false}).disable(["inline","text_join","reference","lheading"]))
const parsedBlocks=(0,_support_memo_js__WEBPACK_IMPORTED_MODULE_0__.p)(file=>{const tokens=blockParser().parse(file.text,{})
const spansOf=wanted=>tokens.flatMap(({type:type,map:map})=>type===wanted&&map?[[file.offsetOf(map[0]+1),file.offsetOf(map[1]+1)]]:[])
return{fenced:spansOf("fence"),indented:spansOf("code_block")}})
const marginFences=(0,_support_memo_js__WEBPACK_IMPORTED_MODULE_0__.p)(({text:text})=>{const spans=[]
let open
for(const{index:index,0:line,1:mark="",2:rest=""}of text.matchAll(/(```+|~~~+)([^\n]*)\n?/g)){const indent=text.slice(text.lastIndexOf("\n",index)+1,index)
if(/[^ \t>*+.)\d-]/.test(indent))continue
if(open){if(!/^ {0,3}$/.test(indent)||!mark.startsWith(open.mark)||!/^[ \t]*$/.test(rest))continue
spans.push([open.start,index+line.length])
open=void 0}else if(indent)return{spans:spans,sureUntil:index-indent.length}
else if(mark.startsWith("~")||!rest.includes("`"))open={start:index,mark:mark}}if(open)spans.push([open.start,text.length])
return{spans:spans,sureUntil:1/0}})
function isFenced(file,offset){const{spans:spans,sureUntil:sureUntil}=marginFences(file)
return covers(offset<sureUntil?spans:parsedBlocks(file).fenced,offset)}function isIndentedCode(file,offset){const start=file.offsetOf(file.lineAt(offset))
return/^[ >]*(?: {4}|\t)/.test(file.text.slice(start,start+20))&&covers(parsedBlocks(file).indented,offset)}function covers(spans,offset){let[low,high]=[0,spans.length]
while(low<high){const middle=low+high>>1
const[start=0,end=0]=spans[middle]??[]
if(offset<start)high=middle
else if(offset>=end)low=middle+1
else return true}return false}},6589:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{i:()=>citationCheck})
var _engine_pull_requests_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(2512)
var _engine_rule_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(3776)
var _support_lists_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(8128)
function citationCheck(citationsAt,hint){return{prepare:(citations,context)=>{const wanted=context.layer==="write"?added(citations,citationsAt,context):citations
return context.world.pullRequests.ask(wanted.map(({ref:ref})=>ref))},check:({ref:ref,at:at},{world:world})=>{const answer=world.pullRequests.answer(ref)
if(answer.is==="unknown")return _engine_rule_js__WEBPACK_IMPORTED_MODULE_0__.MO.ofItem(answer.reason,(0,_engine_pull_requests_js__WEBPACK_IMPORTED_MODULE_1__.TN)(ref))
return answer.is==="exists"?[]:[{item:(0,_engine_pull_requests_js__WEBPACK_IMPORTED_MODULE_1__.TN)(ref),at:at,message:`${(0,_engine_pull_requests_js__WEBPACK_IMPORTED_MODULE_1__.tO)(ref)} does not exist`,hint:hint}]}}}function added(citations,citationsAt,{change:change,isBaseline:isBaseline}){if(!change)return isBaseline?[]:citations
const byFile=(0,_support_lists_js__WEBPACK_IMPORTED_MODULE_2__.$z)(citations,({path:path})=>change.renames.oldPathOf(path))
change.before.tree.readAll([...byFile.keys()])
return[...byFile].flatMap(([oldPath,cited])=>{const known=new Set(citationsAt(change.before,oldPath).map(({ref:ref})=>(0,_engine_pull_requests_js__WEBPACK_IMPORTED_MODULE_1__.TN)(ref)))
return cited.filter(({ref:ref})=>!known.has((0,_engine_pull_requests_js__WEBPACK_IMPORTED_MODULE_1__.TN)(ref)))})}},6343:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{B:()=>unusedIgnore,c:()=>unusedIgnoreProblem})
var _engine_rule_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(3776)
const unusedIgnore=(0,_engine_rule_js__WEBPACK_IMPORTED_MODULE_0__.Km)({code:"UNUSED_IGNORE",severity:"warning",layers:["pr","cycle"],summary:"Every ignore entry of the configuration matches a finding.",details:"An entry that matches nothing would hide the fault if it came back. Remove it. An entry is not reported while its rule is off or had to skip something.",appliesTo:({config:config})=>config.ignore.map(()=>({subject:config.at().file,path:config.at().file})),check:()=>[]})
function unusedIgnoreProblem(config,index){const{code:code="",path:path=""}=config.ignore[index]??{}
return{item:`${code} ${path}`,at:config.at("ignore",index),message:`the ignore entry for ${code} in ${path} matches no finding`,hint:"Remove the entry."}}},5096:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{v:()=>builtInRules})
var changelog=__webpack_require__(8037)
var dates=__webpack_require__(355)
var json=__webpack_require__(8902)
var source_file=__webpack_require__(4708)
var rule=__webpack_require__(3776)
var settings=__webpack_require__(6342)
var lists=__webpack_require__(8128)
var memo=__webpack_require__(875)
var scopes=__webpack_require__(3172)
function definePackRule(definition){return(0,rule.Km)({...definition,layers:definition.severity==="error"?["write","pr","cycle"]:["pr","cycle"],appliesTo:context=>{const items=definition.appliesTo(context)
const isIdle=items.length===0&&context.layer!=="write"&&!context.project.packs().isEmpty
return isIdle?[rule.MO.idle("the layout has nothing for the rule to check")]:items}})}const affectsPacks=(0,memo.p)(({focus:focus,project:project,change:change})=>{const packs=[project,...change?[change.before]:[]].map(one=>one.packs())
return!focus.changed||focus.removesFiles||focus.changed.some(path=>packs.some(({owns:owns})=>owns(path)))})
function packsIn(context){return affectsPacks(context)?context.project.packs().all:[]}function packFiles(pathsOf){return(0,memo.p)(context=>{const{tree:tree}=context.project
const wanted=packsIn(context).flatMap(pack=>(pathsOf(pack.layout,pack,context)??[]).flatMap(path=>path===void 0?[]:{pack:pack,path:path}))
tree.readAll(wanted.map(({path:path})=>path))
return(0,lists.pD)(wanted,({path:path})=>tree.realPath(path)??path).flatMap(({pack:pack,path:path})=>{const file=tree.read(path)
return file?{...(0,scopes.aJ)(file),pack:pack}:[]})})}function documents(kind){return(0,memo.p)(context=>{const{project:project,focus:focus}=context
const definitions=affectsPacks(context)?project.packs()[kind].filter(({path:path})=>focus.removesFiles||focus.includes(path)):[]
project.tree.readAll(definitions.map(({path:path})=>path))
return definitions.flatMap(definition=>{const file=project.tree.read(definition.path)
return file?{...definition,file:file}:[]})})}const skillFiles=documents("skills")
const agentFiles=documents("agents")
const readable=scope=>(0,rule.__)(scope,document=>[document.file.unreadable?new rule.MO("the file cannot be read",document.subject):document])
const skills=readable(skillFiles)
const agents=readable(agentFiles)
const commands=readable(documents("commands"))
const settingsFiles=packFiles((_layout,pack)=>pack.settingsPaths)
const pack_scopes_settings=(0,rule.__)(settingsFiles,target=>{const valid=(0,settings.RV)(target.file)
return[valid?{...target,...valid}:new rule.MO("the settings file is not valid")]})
const DAY=864e5
const MAX_AGE_DAYS=7
function changelogCopy({project:{tree:tree},config:config}){const{copy:copy,meta:meta}=(0,changelog.v)(config)
return tree.hasFile(copy)||tree.hasFile(meta)?[{subject:copy,path:copy}]:[]}const changelogStale=definePackRule({code:"CHANGELOG_STALE",severity:"warning",summary:"The copy of Claude Code's changelog is at most a week old.",details:"Only for a repository that keeps a copy at `paths.changelog`. Its age is `fetchedAt` in the meta file beside it. `pmf changelog` refreshes both; a check never does.",appliesTo:changelogCopy,check:({path:path},{project:{tree:tree},config:config,world:world})=>{const hint="Run pmf changelog."
const meta=tree.read((0,changelog.v)(config).meta)
const fetched=(0,dates.aQ)(meta&&(0,json.Z)(meta).data?.fetchedAt)
if(!meta||fetched===void 0)return[{at:(0,source_file.W)(meta?.path??path),message:"nothing says when the changelog was fetched",hint:hint}]
if(!tree.hasFile(path))return[{at:meta.at(0),message:`${path} does not exist`,hint:hint}]
const days=(world.now-fetched)/DAY
return days>MAX_AGE_DAYS?[{at:(0,json.q)(meta,["fetchedAt"]),message:`the changelog was fetched ${Math.floor(days)} days ago`,hint:hint}]:[]}})
var compare=__webpack_require__(8469)
var compare_default=__webpack_require__.n(compare)
var valid=__webpack_require__(8780)
var valid_default=__webpack_require__.n(valid)
const KNOWN_VERSION="2.1.240"
const HOOK_EVENTS=["SessionStart","Setup","InstructionsLoaded","UserPromptSubmit","UserPromptExpansion","MessageDisplay","PreToolUse","PermissionRequest","PermissionDenied","PostToolUse","PostToolUseFailure","PostToolBatch","Notification","SubagentStart","SubagentStop","TaskCreated","TaskCompleted","Stop","StopFailure","TeammateIdle","ConfigChange","CwdChanged","DirectoryAdded","FileChanged","WorktreeCreate","WorktreeRemove","PreCompact","PostCompact","SessionEnd","Elicitation","ElicitationResult","PreModelSwitch","PostModelSwitch"]
const PERMISSION_FORM=/^(?:[A-Z]\w*(?:\([^]+\))?|mcp__[\w.-]+\*?)$/
const SKILL_NAME_FORM=/^[a-z\d]+(?:-[a-z\d]+)*$/
const MAX_SKILL_NAME=64
const MAX_SKILL_DESCRIPTION=1024
const DEPRECATIONS=[{what:"options in .claude.json",since:"2.0.8",pattern:/\.claude\.json(?:(?<=(?:allowedTools|ignorePatterns|todoFeatureEnabled).{0,120})|(?=.{0,120}(?:allowedTools|ignorePatterns|todoFeatureEnabled)))/,hint:"Put them in settings.json."},{what:"the old SDK entry point",since:"2.0.25",pattern:/(?:from |require\(|import\()["']@anthropic-ai\/claude-code["']|(?:from|import) claude_code_sdk\b/,hint:"Use the Claude Agent SDK."},{what:"includeCoAuthoredBy",since:"2.0.62",pattern:/includeCoAuthoredBy/,hint:"Use the attribution setting."},{what:"$ARGUMENTS.0",since:"2.1.19",pattern:/\$ARGUMENTS\.\d/,hint:"Write $ARGUMENTS[0]."},{what:"a path rule on Write, Glob or NotebookEdit",since:"2.1.210",pattern:/^(?:[ \t]*(?:- )?"?|(?:allowed-)?tools:.{0,500}?\b|.{0,500}?")(?:Write|Glob|NotebookEdit)\([\w.*/~-][^\s()"']{0,200}\)(?=[",]|$| \w+[(,])/m,hint:"Use Edit(path) or Read(path), which cover those tools."}]
const DEPRECATION_CLUES=[".claude.json","@anthropic-ai/","_code_sdk","CoAuthoredBy","$ARGUMENTS.","Write(","Glob(","NotebookEdit("]
const FEATURES=[{name:"agent memory",of:["agents"],field:"memory",isUsed:Boolean},{name:"a forked context",of:["skills"],field:"context",isUsed:value=>value==="fork"},{name:"hooks in front matter",of:["skills","agents"],field:"hooks",isUsed:Boolean},{name:"allowed-tools as a list",of:["skills"],field:"allowed-tools",isUsed:Array.isArray}]
var support_values=__webpack_require__(2935)
var words=__webpack_require__(4040)
function verifiedVersion({project:project,config:config}){const states=project.tree.readAll(project.packs().all.flatMap(({layout:layout})=>layout.verified_state??[]))
return config.claude_code.verified_version??states.flatMap(file=>(0,support_values.e1)((0,json.Z)(file).data?.lastVerifiedVersion)??[])[0]??KNOWN_VERSION}const claudeCodeVersionDrift=definePackRule({code:"CLAUDE_CODE_VERSION_DRIFT",severity:"advisory",summary:"The pack was checked with the newest Claude Code in the changelog copy.",details:`Counts the releases after \`claude_code.verified_version\`, and quotes the first of their notes about hooks, front matter and deprecations. Without that setting, the layout's \`verified_state\` is used, and then ${KNOWN_VERSION}, which pmf's own facts follow.`,appliesTo:changelogCopy,check:({path:path},context)=>{const file=context.project.tree.read(path)
const verified=verifiedVersion(context)
if(!file||!valid_default()(verified))return new rule.MO(file?"the verified version is no semantic version":"the changelog copy does not exist")
const newer=(0,changelog.y)(file.text).filter(({version:version})=>valid_default()(version)&&compare_default()(version,verified)>0)
const[latest]=newer
if(!latest)return[]
const notes=newer.flatMap(release=>release.notes.split("\n")).filter(line=>/\bhook event|front ?matter|deprecat|breaking|\bremoved\b/i.test(line))
const quoted=notes.slice(0,3).map(line=>(0,words.$Q)(line.replace(/^\W+/,""),120)).join("; ")
const message=`${(0,words.U9)(newer.length,"release")} of Claude Code came after ${verified}${quoted&&`: ${quoted}`}`
return[{at:file.at(latest.offset),message:message,hint:`Read them, then set claude_code.verified_version to ${latest.version} in .pmf.yml.`}]}})
const deprecatedPattern=definePackRule({code:"DEPRECATED_PATTERN",severity:"warning",summary:"Skills, agents, commands and settings use nothing that Claude Code has retired.",details:`pmf knows of ${DEPRECATIONS.map(({what:what,since:since})=>`${what.replace("$","\\$")} (${since})`).join("; ")}. \`claude_code.deprecated\` in the configuration adds more. There is one finding for each pattern and file.`,appliesTo:context=>[...skills(context),...agents(context),...commands(context),...pack_scopes_settings(context)],check:({file:file},{config:config})=>{const builtIn=(DEPRECATION_CLUES.some(clue=>file.includes(clue))?DEPRECATIONS:[]).map(({what:what,since:since,pattern:pattern,hint:hint})=>({item:what,offset:file.text.search(pattern),message:`deprecated since Claude Code ${since}: ${what}`,hint:hint}))
const configured=config.claude_code.deprecated.map(({pattern:pattern,hint:hint})=>({item:pattern,offset:config.pattern(pattern)(file.text)?.offset??-1,message:`deprecated: ${pattern}`,hint:hint}))
return[...builtIn,...configured].filter(({offset:offset})=>offset>=0).map(({offset:offset,...problem})=>({...problem,at:file.at(offset)}))}})
var front_matter=__webpack_require__(594)
function uses(context){const documents={skills:skills(context),agents:agents(context)}
return FEATURES.flatMap(({name:name,of:of,field:field,isUsed:isUsed})=>{const able=of.flatMap(kind=>documents[kind]).filter(item=>!(item instanceof rule.MO))
const asking=able.find(({pack:pack})=>pack.layout.suggest_features)
const path=asking?.pack.layout.manifest??(asking??able[0])?.path
const using=able.filter(({file:file})=>isUsed((0,front_matter.E)(file)?.data[field])).length
return path===void 0?[]:{subject:path,path:path,name:name,field:field,using:using,able:able.length,isSuggested:asking!==void 0}})}const featureOpportunity=definePackRule({code:"FEATURE_OPPORTUNITY",severity:"advisory",summary:"The pack makes use of Claude Code's newer features.",details:"The report tallies how many skills and agents use agent memory, a forked context, hooks in front matter and a list of allowed tools. Where the layout has `suggest_features`, a feature that none uses is an advisory.",appliesTo:uses,check:({path:path,name:name,field:field,using:using,isSuggested:isSuggested})=>isSuggested&&using===0?[{item:field,at:(0,source_file.W)(path),message:`nothing in the pack uses ${name}`,hint:`See whether the ${field} field would help.`}]:[],tally:(items,context)=>({title:"Claude Code features in use",figures:{...Object.fromEntries(items.map(({name:name,using:using,able:able})=>[name,`${using} of ${able}`])),"packaged as a plugin":packsIn(context).some(({plugin:plugin})=>plugin?.manifest??plugin?.entries[0])?"yes":"no"}})})
var unused_ignore=__webpack_require__(6343)
var fences=__webpack_require__(6018)
function isInCodeSpan(text,offset){const lead=text.slice(Math.max(offset-1e3,0),offset)
return(lead.slice(lead.lastIndexOf("\n")+1).match(/`+/g)?.length??0)%2===1}const comments=(0,memo.p)(file=>{const{text:text}=file
const marks=new Uint8Array(text.length)
let open
for(const{index:index,0:mark}of text.matchAll(/<!--|-->/g))if(mark==="--\x3e"){if(open!==void 0)marks.fill(1,open,index)
open=void 0}else if(open===void 0&&!isInCodeSpan(text,index)&&!(0,fences.i3)(file,index))open=index
return marks})
function isOnlyShown(file,offset){return(0,fences.i3)(file,offset)||comments(file)[offset]===1||(0,fences.Ps)(file,offset)}var read_paths=__webpack_require__(1010)
var hook_command=__webpack_require__(9992)
const INSTALLED_HOOKS=".claude/hooks"
const GENERATED=/(?:^|\/)(?:node_modules|\.?venv|vendor|dist|build|target)\//
function hookScripts({layout:{hooks:hooks}},{project:{tree:tree}}){if(hooks===void 0)return[]
return tree.children(hooks).filter(name=>hook_command.E.test(name)&&!/^(?:_|test_)|[._]test\./.test(name)).map(name=>(0,read_paths.uJ)(hooks,name))}function factsOf(file,{world:world}){const facts=world.scripts.factsOf(file)
if(typeof facts==="string")return new rule.MO(facts)
return facts.error?new rule.MO("the script does not parse"):facts}function syntaxProblems(file,{world:world}){const facts=world.scripts.factsOf(file)
if(typeof facts==="string")return new rule.MO(facts)
return facts.error?[{at:(0,source_file.W)(file.path,facts.error.line),message:`the script does not parse: ${facts.error.message}`,hint:"Correct the syntax there."}]:[]}function installerFiles({layout:layout},{project:project}){return project.tree.readAll((layout.installers??[]).map(({file:file})=>file))}function mappingOf(pack,file,context){const facts=factsOf(file,context)
const variable=pack.layout.installers?.find(installer=>installer.file===file.path)?.mapping
const mapping=facts instanceof rule.MO||variable===void 0?void 0:facts.values[variable]
if(!mapping)return
const entries=Array.isArray(mapping.value)?mapping.value.map(name=>[String(name),name]):Object.entries((0,support_values.eB)(mapping.value))
return{names:new Map(entries.map(([source,installed])=>[source,(0,support_values.e1)(installed)??source])),isWhole:mapping.gaps.length===0,line:mapping.line}}function sourceOfInstalled(name,pack,context){const{hooks:hooks="",prefix:prefix=""}=pack.layout
const mapped=installerFiles(pack,context).flatMap(file=>[...mappingOf(pack,file,context)?.names??[]]).filter(([,installed])=>installed===name)
const paths=[...mapped.map(([source])=>source),name,prefix+name].map(source=>(0,read_paths.uJ)(hooks,source))
return paths.find(path=>context.project.tree.hasFile(path))??paths[0]??name}function placeOf({from:from,path:written},{pack:pack},{project:{tree:tree}}){const path=(0,read_paths.ON)(written,from==="plugin"?pack.root:"")
if(path===void 0)return
if(from==="plugin")return{path:path}
if(pack.layout.hooks!==void 0)return path.startsWith(`${INSTALLED_HOOKS}/`)?{installedAs:(0,read_paths.Vb)(path)}:void 0
if(GENERATED.test(path)&&!tree.has(path))return
if(!pack.plugin)return{path:path}
return from==="session"&&hook_command.E.test(path)?{path:tree.has(path)?path:(0,read_paths.uJ)(pack.root,path)}:void 0}function scriptsWiredIn(file,context){const{subject:subject,path:path,pack:pack}=file
return file.handlers.flatMap(({data:data,keyPath:keyPath})=>{const wired=(0,hook_command.B)(data).flatMap(found=>{const script=placeOf(found,file,context)
return script?{subject:subject,path:path,pack:pack,script:script,isOptional:found.isOptional,at:(0,json.q)(file.file,[...keyPath,"command"])}:[]})
return wired.length>0||data.command===void 0?wired:[rule.MO.idle("the hook runs no script of the repository")]})}const wiredScripts=(0,rule.__)(pack_scopes_settings,scriptsWiredIn)
var read_encoding=__webpack_require__(9117)
var json_document=__webpack_require__(1202)
function jsonFix({path:path},edit){return{file:path,apply:bytes=>edit(new json_document.q(bytes)).bytes}}function textFix(file,offsets,from,to){const apply=bytes=>{const{text:text,encoding:encoding}=(0,read_encoding.D4)(bytes)
const lines=text.split(/(?<=\n|\r(?!\n))/)
for(const offset of offsets.toSorted((a,b)=>b-a)){const number=file.lineAt(offset)
const[line="",column]=[lines[number-1],offset-file.offsetOf(number)]
if(line.startsWith(from,column))lines[number-1]=line.slice(0,column)+to+line.slice(column+from.length)}return(0,read_encoding.lF)({text:lines.join(""),encoding:encoding})}
return{file:file.path,apply:apply}}var pack_manifest=__webpack_require__(8002)
var packs=__webpack_require__(3772)
function rootedPath(written){return(0,read_paths.ON)(written.replace(/^[/\\]/,""))}function missingPathHint(tree,path,otherwise){if(path===void 0)return"Give a path inside the repository, from its root."
const other=tree.otherCase(path)
return other===void 0?otherwise:`Correct the letter case: it is ${other}.`}const BROKEN="the manifest is not valid"
const manifests=packFiles(({manifest:manifest,partial_manifests:partial_manifests},_pack,{project:project})=>[manifest,...(0,packs.NP)(project.tree,partial_manifests)])
function listedNames(pack,kind,{project:project}){const names=pack[kind].map(({name:name})=>name)
if(pack.layout.manifest===void 0)return names
const file=project.tree.read(pack.layout.manifest)
const listed=file&&(0,pack_manifest.n2)(file)?.[kind]
return listed?names.filter(name=>listed.some(entry=>entry.name===name)):new rule.MO(BROKEN)}function manifested(kind){return context=>packsIn(context).flatMap(pack=>pack.layout.manifest===void 0?[]:pack[kind])}function orphanProblems(definition,context){const{pack:pack,name:name,path:path}=definition
const kind=definition.kind==="skill"?"skills":"agents"
const listed=listedNames(pack,kind,context)
const manifest=context.project.tree.read(pack.layout.manifest??"")
if(listed instanceof rule.MO||!manifest)return new rule.MO(BROKEN)
if(listed.includes(name))return[]
const file=context.project.tree.read(path)
const description=(0,support_values.e1)(file&&(0,front_matter.E)(file)?.data.description)??""
const listing=(0,pack_manifest.ZX)(manifest,kind,name,(0,words.$Q)(description.split(/(?<=\.)\s/,1).join(),100))
return[{at:(0,source_file.W)(path),message:`the ${definition.kind} ${(0,words.hD)(name)} is not in ${manifest.path}, so it is never installed`,hint:"Add it to the manifest, or delete it.",fix:jsonFix(manifest,document=>document.add(listing.path,listing.entry))}]}function declaredTarget({kind:kind,written:written,path:path,at:at}){const isSkillFolder=kind==="skills"&&!/^(?:skills|\.)?$/.test((0,read_paths.Vb)(path??written))
return{subject:isSkillFolder?(0,read_paths.Vb)(path??written):at.file,path:at.file,problem:({project:{tree:tree}})=>path!==void 0&&tree.has(path)?void 0:{item:path??written,at:at,message:`${kind} names ${written}, which does not exist`,hint:missingPathHint(tree,path,"Correct the path, or remove it.")}}}function declaredPaths(context,...kinds){if(!affectsPacks(context))return[]
const{sources:sources,plugins:plugins}=context.project.packs().plugins
return[...sources,...plugins.flatMap(({declared:declared})=>declared)].filter(({kind:kind})=>kinds.includes(kind)).map(declaredTarget)}function ghostCheck(kind,...pathKinds){const ghost=(pack,name,at)=>{const names=pack[kind].map(definition=>definition.name)
if(names.includes(name))return
const message=`the manifest lists ${(0,words.hD)(name)}, but there is no such ${kind.slice(0,-1)}`
return{item:name,at:at,message:message,hint:`Restore it, or remove the entry.${(0,words.au)(name,names)}`}}
const listed=(0,rule.__)(manifests,({file:file,path:path,pack:pack})=>{const listings=(0,pack_manifest.n2)(file)?.[kind]
return listings?.map(({name:name,at:at})=>({subject:kind==="skills"?name:path,path:path,problem:()=>ghost(pack,name,at)}))??[new rule.MO(BROKEN)]})
return{appliesTo:context=>[...listed(context),...declaredPaths(context,...pathKinds)],check:({problem:problem},context)=>[problem(context)??[]].flat()}}function missing(path,at,{project:{tree:tree}}){return tree.hasFile(path)?[]:[{item:path,at:at,message:`the hook ${path} does not exist`,hint:missingPathHint(tree,path,"Restore the script, or stop naming it.")}]}const byCommands=(0,rule.__)(wiredScripts,({script:script,isOptional:isOptional,at:at,...target})=>[{...target,problems:context=>isOptional?[]:missing("path"in script?script.path:sourceOfInstalled(script.installedAs,target.pack,context),at,context)}])
const byInstallers=(0,rule.__)(packFiles(({hooks:hooks,installers:installers})=>hooks===void 0?[]:installers?.map(({file:file})=>file)),({file:file,...target})=>{const{pack:pack}=target
const{hooks:hooks="",prefix:prefix}=pack.layout
const problems=context=>{const facts=factsOf(file,context)
if(facts instanceof rule.MO)return facts
const mapped=mappingOf(pack,file,context)?.names
const isHook=({text:text,line:line})=>mapped?mapped.has(text):text.startsWith(prefix??"")&&/hook/i.test(file.text.slice(file.offsetOf(line),file.offsetOf(line+1)))
const named=(0,lists.pD)(facts.scriptNames.filter(isHook),({line:line,text:text})=>mapped?text:String(line))
return named.flatMap(({text:text,line:line})=>missing((0,read_paths.uJ)(hooks,(0,read_paths.Vb)(text)),(0,source_file.W)(file.path,line),context))}
return[{...target,problems:problems}]})
const bySkills=(0,rule.__)(skills,({subject:subject,path:path,file:file,pack:pack})=>{if(pack.layout.hooks===void 0)return[]
const hookPath=new RegExp(String.raw`(?:${(0,words.Nt)(INSTALLED_HOOKS)}|${(0,words.Nt)(pack.layout.hooks)})/([\w-]+\.(?:py|sh|[cm]?js))\b`,"g")
const mentions=(0,lists.pD)([...file.text.matchAll(hookPath)].filter(({index:index})=>!isOnlyShown(file,index)),([,name=""])=>name)
return mentions.map(({index:index,1:name=""})=>({subject:subject,path:path,pack:pack,problems:context=>missing(sourceOfInstalled(name,pack,context),file.at(index),context)}))})
function byConfiguration(context){const at=context.config.at("layouts")
const paths=packsIn(context).flatMap(({layout:{hooks:hooks="",required_hooks:required_hooks=[]}})=>required_hooks.map(name=>(0,read_paths.uJ)(hooks,name)))
return paths.map(path=>({subject:path,path:path,problems:()=>missing(path,at,context)}))}const asNamer=({subject:subject,path:path,problem:problem})=>({subject:subject,path:path,problems:context=>[problem(context)??[]].flat()})
const hookMissing=definePackRule({code:"HOOK_MISSING",severity:"error",label:"MISSING",summary:"Every hook script that something names exists.",details:"A script is required when a hook's command, an installer, a skill, a plugin's manifest or the layout's `required_hooks` names it. A command is split as a shell would, with `${CLAUDE_PLUGIN_ROOT}` and `$CLAUDE_PROJECT_DIR` expanded. Programs on PATH, paths under `~/`, and a script that the command tests for first are left alone.",appliesTo:context=>[...byCommands(context),...byInstallers(context),...bySkills(context),...byConfiguration(context),...declaredPaths(context,"hooks").map(asNamer)],prepare:(namers,context)=>context.world.scripts.load((0,lists.Am)(namers.map(({pack:pack})=>pack)).flatMap(pack=>pack?installerFiles(pack,context):[])),check:({problems:problems},context)=>problems(context)})
var engine_focus=__webpack_require__(1267)
function scripts(context){const{project:project,focus:focus}=context
if(!affectsPacks(context)&&!focus.changed?.some(path=>hook_command.E.test(path)))return[]
const whole=focus.changed?{...context,focus:engine_focus.Q}:context
const wired=wiredScripts(whole).flatMap(item=>item instanceof rule.MO||!("path"in item.script)?[]:item.script.path)
const paths=(0,lists.Am)([...packsIn(whole).flatMap(pack=>hookScripts(pack,whole)),...wired])
return project.tree.readAll(paths.filter(path=>affectsPacks(context)||focus.includes(path))).map(scopes.aJ)}const hookSyntax=definePackRule({code:"HOOK_SYNTAX",severity:"error",summary:"Every hook script parses.",details:"JavaScript is parsed with acorn, and Python by one `python3 -I` process that only calls `ast.parse`; nothing is run. Other languages, and Python on a machine without python3, are counted skips.",appliesTo:(0,memo.p)(scripts),prepare:(items,{world:world})=>world.scripts.load(items.map(({file:file})=>file)),preparesEarly:true,check:({file:file},context)=>syntaxProblems(file,context)})
const permissionFormat=definePackRule({code:"PERMISSION_FORMAT",severity:"warning",summary:"Every permission rule has a form that Claude Code reads.",details:"The forms are `Tool`, `Tool(specifier)`, `mcp__server`, `mcp__server__tool` and `mcp__server__*`. In a Bash rule, `:*` is valid only at the end.",appliesTo:(0,rule.__)(pack_scopes_settings,({subject:subject,path:path,file:file,permissions:permissions})=>permissions.map(({rule:rule,keyPath:keyPath})=>({subject:subject,path:path,rule:rule,at:(0,json.q)(file,keyPath)}))),check:({rule:rule,at:at})=>{if(!PERMISSION_FORM.test(rule))return[{item:rule,at:at,message:`${(0,words.hD)(rule)} is no permission rule`,hint:"Write Tool, Tool(specifier) or mcp__server__tool."}]
const isMisplaced=rule.startsWith("Bash(")&&/:\*(?!\)$)/.test(rule)
return isMisplaced?[{item:rule,at:at,message:`in ${(0,words.hD)(rule)}, :* is not at the end`,hint:"Use * without the colon inside a command."}]:[]}})
function absentSettings(context){return packsIn(context).flatMap(({layout:{manifest:manifest,settings:[path]=[]}})=>manifest===void 0||path===void 0||context.project.tree.hasFile(path)?[]:{subject:path,path:path})}const settingsInvalid=definePackRule({code:"SETTINGS_INVALID",severity:"error",label:"CRITICAL",summary:"Every settings and hooks file parses, and its hooks and permissions have the right shape.",details:"Each event under `hooks` is a list of groups, each with a list of `hooks`; the permission lists hold text. A hook needs no matcher, and may be of any type. A file gets one finding, and the rules that need it skip. In a layout with a `manifest`, the first settings file must exist.",appliesTo:context=>[...settingsFiles(context),...absentSettings(context)],check:item=>"file"in item?[(0,settings.IZ)(item.file)??[]].flat():[{at:(0,source_file.W)(item.path),message:"the settings file does not exist",hint:"Restore it, or change the layout's `settings`."}]})
const unknownHookEvent=definePackRule({code:"UNKNOWN_HOOK_EVENT",severity:"warning",summary:"Every hook event is one that Claude Code has.",details:"A hook on a misspelled event never runs. If the event is newer than pmf, add it under `claude_code.hook_events` in the configuration.",appliesTo:(0,rule.__)(pack_scopes_settings,({subject:subject,path:path,file:file,events:events})=>events.map(({name:name,keyPath:keyPath})=>({subject:subject,path:path,name:name,at:(0,json.q)(file,keyPath)}))),check:({name:name,at:at},{config:config})=>{const known=[...HOOK_EVENTS,...config.claude_code.hook_events]
const hint=(0,words.au)(name,known).trim()||"If it is new, add it under claude_code.hook_events in .pmf.yml."
return known.includes(name)?[]:[{item:name,at:at,message:`${(0,words.hD)(name)} is no known hook event`,hint:hint}]}})
const installers=packFiles(({installers:listed})=>listed?.map(({file:file})=>file))
const hooksToInstall=(0,rule.__)(installers,({file:file,pack:pack},context)=>hookScripts(pack,context).map(path=>({subject:path,path:path,pack:pack,installer:file})))
const hookNotInstalled=definePackRule({code:"HOOK_NOT_INSTALLED",severity:"error",summary:"Every installer copies every hook.",details:"Installers that name each hook fall behind when one is added. There is one finding for each hook and installer, also when a mapping installs the hook under another name than the settings run. An installer that copies the whole folder passes; one whose list is not a literal is a counted skip. For a script that only updates an installation, it is a warning.",appliesTo:hooksToInstall,prepare:(items,{world:world})=>world.scripts.load(items.map(({installer:installer})=>installer)),check:({path:path,pack:pack,installer:installer},context)=>{const facts=factsOf(installer,context)
if(facts instanceof rule.MO)return rule.MO.ofItem(facts.reason,installer.path)
const name=(0,read_paths.Vb)(path)
const mapping=mappingOf(pack,installer,context)
const hookNames=hookScripts(pack,context).map(read_paths.Vb)
const named=facts.scriptNames.filter(({text:text})=>hookNames.includes((0,read_paths.Vb)(text)))
const at=(0,source_file.W)(installer.path,mapping?.line??named.at(-1)?.line)
const installedAs=mapping?.names.get(name)
if(installedAs!==void 0){const wiredAs=wiredScripts(context).flatMap(item=>item instanceof rule.MO||item.pack!==pack||"path"in item.script?[]:item.script.installedAs)
const wanted=wiredAs.find(wired=>wired!==installedAs&&sourceOfInstalled(wired,pack,context)===path)
const message=`this installs ${name} as ${installedAs}, but the settings run ${wanted??""}`
return wanted===void 0?[]:[{item:installer.path,at:at,message:message,hint:"Use one name in both."}]}if(facts.copiesHookFolder||!mapping&&named.some(({text:text})=>(0,read_paths.Vb)(text)===name))return[]
if(mapping?!mapping.isWhole:named.length===0)return rule.MO.ofItem("the installer does not name its hooks in a literal",installer.path)
const severity=pack.layout.installers?.find(({file:file})=>file===installer.path)?.only_updates?"warning":void 0
return[{item:installer.path,severity:severity,at:at,message:`${installer.path} does not install ${name}`,hint:"Copy it there too, or delete the hook."}]}})
function copiesOf(kind){return(0,rule.__)(packFiles(layout=>[layout[kind]?.file]),(target,{project:project})=>{const{layout:layout}=target.pack
const file=project.tree.read(layout.settings?.[0]??"")
const original=file&&(0,settings.RV)(file)
return[original?{...target,name:layout[kind]?.name??"",original:original}:new rule.MO("the settings file is not valid",target.subject)]})}function literalIn({file:file,name:name},context,matters){const facts=factsOf(file,context)
if(facts instanceof rule.MO)return facts
const literal=facts.values[name]
return literal&&!literal.gaps.some(matters)?literal:new rule.MO("the installer does not keep its copy as a literal")}function describe({matcher:matcher,data:data}){const timeout=(0,support_values.i)(data.timeout)
const what=(0,support_values.e1)(data.command)??(0,support_values.e1)(data.prompt)??(0,support_values.e1)(data.url)??(0,support_values.e1)(data.type)??""
return`"${what}"${matcher&&` on ${matcher}`}${timeout===void 0?"":` with timeout ${timeout}`}`}const installerHooksDrift=definePackRule({code:"INSTALLER_HOOKS_DRIFT",severity:"error",summary:"An installer's copy of the hooks matches the settings.",details:"The function that the layout names as `hooks_copy` must return the same events, matchers, commands and timeouts as the settings file. There is one finding for each event that differs.",appliesTo:copiesOf("hooks_copy"),prepare:(copies,{world:world})=>world.scripts.load(copies.map(({file:file})=>file)),check:(copy,context)=>{const literal=literalIn(copy,context,()=>true)
if(literal instanceof rule.MO)return literal
const[ours,theirs]=[(0,settings.tp)(literal.value),copy.original.handlers]
return(0,lists.Am)([...theirs,...ours].map(({event:event})=>event)).flatMap(event=>{const[here=[],there=[]]=[ours,theirs].map(handlers=>handlers.filter(handler=>handler.event===event).map(describe))
const differences=[...there.filter(one=>!here.includes(one)).map(one=>`lacks ${one}`),...here.filter(one=>!there.includes(one)).map(one=>`adds ${one}`)]
const message=`for ${event}, ${copy.name} ${differences.join(" and ")}`
return differences.length>0?{item:event,at:(0,source_file.W)(copy.path,literal.line),message:message,hint:`Make it match ${copy.original.file.path}.`}:[]})}})
const installerSources=packFiles(({installers:installers=[],installer_sources:installer_sources,hooks_copy:hooks_copy,permissions_copy:permissions_copy},_pack,{project:project})=>[...installers.map(({file:file})=>file),hooks_copy?.file,permissions_copy?.file,...(0,packs.NP)(project.tree,installer_sources)])
const installerSyntax=definePackRule({code:"INSTALLER_SYNTAX",severity:"error",summary:"Every file of an installer parses.",details:"The layout's `installers` and `installer_sources` are parsed as for HOOK_SYNTAX, and are never run or imported. The rules that read a broken file skip it.",appliesTo:installerSources,prepare:(items,{world:world})=>world.scripts.load(items.map(({file:file})=>file)),check:({file:file},context)=>syntaxProblems(file,context)})
const MODULE_ENDINGS=["",".js",".json",".cjs",".mjs","/index.js"]
function deletedInstallers(context){const{project:{tree:tree},change:change}=context
return packsIn(context).flatMap(({layout:{installers:installers=[]}})=>{const required=installers.flatMap(({file:file,requires:requires=[]})=>tree.hasFile(file)?requires:[])
return installers.filter(({file:file})=>change?.before.tree.hasFile(file)&&!tree.hasFile(file)&&!required.includes(file)).map(({file:file})=>({subject:file,path:file}))})}const installerPathMissing=definePackRule({code:"INSTALLER_PATH_MISSING",severity:"error",label:"MISSING",summary:"Every path that an installer needs exists.",details:"Those are the paths that the layout lists under the installer's `requires`, and the files that its JavaScript requires or imports by a relative path. A change that deletes an installer which the layout still lists is reported too.",appliesTo:context=>[...installerSources(context),...deletedInstallers(context)],prepare:(items,{world:world})=>world.scripts.load(items.flatMap(item=>"file"in item?item.file:[])),check:(item,{project:{tree:tree},world:world})=>{if(!("file"in item))return[{at:(0,source_file.W)(item.path),message:"the change deletes this installer",hint:"Restore it, or take it out of the layout's `installers`."}]
const{file:file,pack:pack}=item
const required=pack.layout.installers?.find(installer=>installer.file===file.path)?.requires??[]
const facts=world.scripts.factsOf(file)
if(typeof facts==="string"&&required.length===0)return new rule.MO(facts)
const imported=(typeof facts==="string"?[]:facts.imports).map(({text:text,line:line})=>({path:(0,read_paths.ON)(text,(0,read_paths.yS)(file.path))??text,line:line}))
const absentImports=imported.filter(({path:path})=>!MODULE_ENDINGS.some(ending=>tree.hasFile(path+ending)))
const isImported=path=>absentImports.some(module=>MODULE_ENDINGS.some(ending=>module.path+ending===path))
return[...absentImports,...required.filter(path=>!tree.has(path)&&!isImported(path)).map(path=>({path:path,line:1}))].map(({path:path,line:line})=>({item:path,at:(0,source_file.W)(file.path,line),message:`the installer needs ${path}, which does not exist`,hint:"Restore it, or change the installer and the layout."}))}})
const baseRules=permissions=>permissions.filter(({rule:rule})=>!rule.startsWith("Skill(")).map(({list:list,rule:rule})=>`${list} ${rule}`)
const installerPermissionsDrift=definePackRule({code:"INSTALLER_PERMISSIONS_DRIFT",severity:"warning",summary:"An installer's copy of the permissions matches the settings.",details:"The function that the layout names as `permissions_copy` must return the same permission rules as the settings file, apart from the `Skill(\u2026)` entries, which it may spread into the list.",appliesTo:copiesOf("permissions_copy"),prepare:(copies,{world:world})=>world.scripts.load(copies.map(({file:file})=>file)),check:(copy,context)=>{const literal=literalIn(copy,context,gap=>gap===""||gap==="permissions")
if(literal instanceof rule.MO)return literal
const{permissions:permissions}=(0,support_values.eB)(literal.value)
if(!Array.isArray((0,support_values.eB)(permissions).allow))return new rule.MO("the installer does not keep its copy as a literal")
const[here,there]=[baseRules((0,settings.U7)(permissions)),baseRules(copy.original.permissions)]
const problem=verb=>item=>({item:item,at:(0,source_file.W)(copy.path,literal.line),message:`${copy.name} ${verb} the rule ${item}`,hint:`Make it match ${copy.original.file.path}.`})
return[...there.filter(rule=>!here.includes(rule)).map(problem("lacks")),...here.filter(rule=>!there.includes(rule)).map(problem("adds"))]}})
const MARKUP=String.raw`(?:\s|\*|<[^<>]{0,120}>){1,12}`
const CLAIM=new RegExp(String.raw`(?<![\w.,#/~+\u2013-])(\d{1,5})${MARKUP}(skills|agents)\b(?!-|/)`,"gi")
const PART_BEFORE=/\((?:[^()]{0,40})$|\b(?:the|these|those|other|top|first|last|next|to|about|around|over|under|than|least|most|only|another|adds?|added|removed?|of|per|max|spawns?|launch(?:es)?|dispatch(?:es)?|runs?|uses?|using|needs?|requires?|takes?|picks?|chooses?|and \w+|phase|step|tier|level|wave|v)\s$/i
const LABELLED=/^(?:\s*(?:[-*+]|\d+\.)\s|#+\s)?[\w &/'\u2019`-]{1,40}(?::| [\u2014\u2013-])\s*$/
const PART_AFTER=/^\s*(?:\)|(?:in parallel|incl|each|per|at a time|at once|that|which|are|were|have|had)\b)/i
const MODEL_BEFORE=/\b(?:claude|opus|sonnet|haiku|gpt|gemini|llama|version)\s$/i
const OTHER_TIME=/\bv\d+\.\d|\b(?:version|release) \d|\b(?:shipped|had|was|were|launched|started|began|grew|used to|originally|previously|formerly|initially|planned|plans? to)\b/i
const HAS=/(?:^| )(?:has|have|ships|includes|contains|offers|provides|bundles|comes|features)(?: with)?(?: all)?$/i
const FILLER=/(?: (?:now|currently|also|only|already|still))+$/i
const SELF=/\b(?:this|our|we|it|you)\b|^(?:an?|the) (?:[\w-]+ )?(?:pack|plugin|repo|repository|marketplace|collection)\b/i
const EARLIER_FIGURES=/(?:\b\d{1,5} [a-z-]{1,20}(?: \([^()]{0,60}\))?(?:,? and|,) ?)+$/i
const HEADING=/^ {0,3}(#{1,6}) (.{0,200})|<h([1-6])\b[^<>]{0,120}>(.{0,200})|^(\S.{0,200})\n(=|-)\6{2,200}$/gim
const HISTORY_TITLE=/\b(?:change ?log|history|what['\u2019]?s new|new in|release notes|roadmap)\b|^\W*(?:(?:recent |latest )?(?:releases|changes|updates|news)\W*$|unreleased\b|(?:v|version |release v?)\d|\d+\.\d+(?:\.\d|\W*$|\]| [(\u2014\u2013-])|\d{4}-\d\d)/i
const bare=text=>text.replace(/<[^<>]*>|\*/g,"")
const headingsIn=(0,memo.p)(file=>{let historyLevel=1/0
return[...file.text.matchAll(HEADING)].filter(({index:index})=>!(0,fences.i3)(file,index)).map(({index:index,1:hashes,2:marked,3:tag,4:tagged,5:underlined,6:line})=>{const level=hashes?.length??Number(tag??(line==="="?1:2))
const title=bare(marked??tagged??underlined??"")
if(level<=historyLevel)historyLevel=HISTORY_TITLE.test(title)?level:1/0
return{offset:index,title:title,isHistory:historyLevel<1/0}})})
function titleOf(file){return headingsIn(file)[0]?.title??""}function attribution(sentence,isTotal){const lead=sentence.replace(EARLIER_FIGURES,"").replace(/^\W+/,"").trimEnd()
const subject=lead.replace(HAS,"").replace(FILLER,"")
const isSelf=SELF.test(subject)
const isName=!isSelf&&HAS.test(lead)&&/[A-Z`\]]/.test(subject)
return{isCertain:isTotal||isName||isSelf&&HAS.test(lead),owner:isName?subject:void 0}}const countClaimsIn=(0,memo.p)(file=>(0,lists.pD)([...markedClaims(file),...claimsInProse(file)],({offset:offset})=>String(offset)))
function markedClaims({text:text}){return[...text.matchAll(/<!--[ \w:]{0,30}?(skill|agent)s?[_-]?(?:count|total) *-->(?:\s|<\w[^<>]{0,120}>){0,6}(\d{1,5})\b/gi)].map(({index:index,0:whole,1:noun="",2:digits=""})=>({of:noun.toLowerCase()==="skill"?"skills":"agents",digits:digits,offset:index+whole.length-digits.length,nearby:"",isCertain:true}))}function claimsInProse(file){let passed=0
const isInHistory=offset=>{const headings=headingsIn(file)
while((headings[passed]?.offset??1/0)<=offset)passed++
return headings[passed-1]?.isHistory??false}
return[...file.text.matchAll(CLAIM)].flatMap(({index:index,0:whole,1:digits="",2:noun=""})=>{const line=file.lineAt(index)
const before=bare(file.text.slice(Math.max(file.offsetOf(line),index-300),index))
const after=bare(file.text.slice(index+whole.length,index+whole.length+200).split("\n",1).join())
const isTotal=/\b(?:total|all)\b\W{0,4}(?:of )?$/i.test(before)
const isPart=PART_BEFORE.test(before)||LABELLED.test(before)||PART_AFTER.test(after)||/^\s*\|/.test(before)
const spansText=whole.includes("\n")&&!whole.includes("<")
if(isPart&&!isTotal||spansText||(0,fences.i3)(file,index))return[]
const sentence=before.split(/[.!?;] /).at(-1)??""
const isPast=OTHER_TIME.test(sentence)||/^ (?:in|as of|at) (?:v|version |release )\d/i.test(after)
if(isPast||MODEL_BEFORE.test(before)||isInHistory(index))return[]
return{...attribution(sentence,isTotal),of:noun.toLowerCase()==="skills"?"skills":"agents",digits:digits,offset:index,nearby:`${before} ${after}`}})}var pack_plugins=__webpack_require__(2603)
const ROOT_FILES=["README.md","CLAUDE.md"]
const wordsOf=text=>` ${(text.toLowerCase().match(/[a-z\d]+/g)??[]).join(" ")} `
function isOwnName(owner,title,packs){const subject=wordsOf(owner.replace(/^the /i,""))
const names=[title,...packs.flatMap(({plugin:plugin,layout:layout})=>plugin?.names??[layout.name])]
return wordsOf(title).includes(subject)||names.some(name=>subject.includes(wordsOf(name)))}function claims(context){const all=packsIn(context)
const shipped=all.filter(({layout:layout})=>layout.name!=="project")
const packsFor=path=>{const naming=all.filter(({layout:layout,plugin:plugin})=>layout.counts?.includes(path)&&!(plugin&&ROOT_FILES.includes(path)))
return naming.length>0?naming:shipped.length>0?shipped:all}
const paths=all.length>0?(0,lists.Am)([...ROOT_FILES,...all.flatMap(({layout:layout})=>layout.counts??[])]):[]
return context.project.tree.readAll(paths).flatMap(file=>{const packs=packsFor(file.path)
const isAboutOnePlugin=({nearby:nearby})=>packs.length>1&&packs.some(({plugin:plugin})=>plugin?.names.some(name=>nearby.includes(name)))
const own=countClaimsIn(file).filter(claim=>packs.some(pack=>pack[claim.of].length>0)&&!isAboutOnePlugin(claim)).filter(({owner:owner})=>owner===void 0||isOwnName(owner,titleOf(file),packs))
const agreed=["skills","agents"].filter(noun=>(0,lists.Am)(own.filter(({of:of})=>of===noun).map(({digits:digits})=>digits)).length===1)
return own.map(claim=>({...(0,scopes.aJ)(file),...claim,packs:packs,isSafe:claim.isCertain||agreed.includes(claim.of)}))})}const countMismatch=definePackRule({code:"COUNT_MISMATCH",severity:"warning",isQuick:true,summary:"A stated total of skills or agents is right.",details:'Reads README.md, CLAUDE.md, each plugin\'s README.md and the layout\'s `counts` for totals such as "40 skills", also between HTML comments and tags. Subtotals such as "(5 skills)" or "Planning: 5 skills", tables and fenced blocks are no claim about the whole. Nor is a number under a version or changelog heading, in a sentence about the past, or said of another product. Where there is a manifest, its skills count. `--fix` corrects a number that is marked or worded as the total, or that is the only one in its file.',appliesTo:claims,check:({file:file,packs:packs,of:of,digits:digits,offset:offset,isSafe:isSafe},context)=>{const plugins=packs.map(({plugin:plugin})=>plugin)
if((0,pack_plugins.kB)(context.project.packs().plugins,plugins))return new rule.MO(BROKEN)
let[actual,uncounted]=[0,0]
for(const pack of packs){const names=listedNames(pack,of,context)
if(names instanceof rule.MO)return names
actual+=names.length
uncounted+=names.filter(name=>pack.layout.uncounted?.includes(name)).length}if(Number(digits)===actual||Number(digits)===actual-uncounted)return[]
return[{item:of,at:file.at(offset),message:`this says ${digits} ${of}, but there ${actual===1?"is":"are"} ${actual}`,hint:isSafe?`Write ${actual}.`:`If it means the total, write ${actual}.`,fix:isSafe?textFix(file,[offset],digits,String(actual)):void 0}]}})
const versionFiles=packFiles(({version_file:version_file})=>[version_file])
function versionIn(file){const text=file.text.trim()
return/^\d/.test(text)&&valid_default()(text)?text:void 0}const versions=(0,rule.__)(versionFiles,target=>{const version=versionIn(target.file)
return[version===void 0?new rule.MO("the version file is not valid"):{...target,version:version}]})
const versionInvalid=definePackRule({code:"VERSION_INVALID",severity:"error",summary:"The version file holds a semantic version.",details:"White space around it is fine; a leading v, or fewer than three numbers, is not. The rules that compare the version skip until it is mended.",appliesTo:versionFiles,check:({file:file})=>versionIn(file)?[]:[{at:file.at(0),message:`${(0,words.hD)(file.text.trim())} is no semantic version`,hint:"Write it like 1.3.0."}]})
const packagePairs=(0,rule.__)(versions,({path:path,version:version},{project:project})=>{const file=project.tree.read((0,read_paths.uJ)((0,read_paths.yS)(path),"package.json"))
if(!file)return[]
const{data:data,fault:fault}=(0,json.Z)(file)
const stated=(0,support_values.e1)(data?.version)
const problem=fault??{at:(0,json.q)(file,["version"]),message:`the package's version is ${stated??""}, but ${path} is ${version}`,hint:`Set it to ${version}.`,fix:jsonFix(file,document=>document.set(["version"],version))}
return fault||stated!==void 0?[{...(0,scopes.aJ)(file),stated:stated,expected:version,problem:problem}]:[]})
function marketplacePairs(context){return packsIn(context).flatMap(({plugin:plugin})=>{const expected=(0,support_values.e1)(plugin?.manifest&&(0,json.Z)(plugin.manifest).data?.version)
if(!plugin?.manifest||expected===void 0)return[]
const{path:path}=plugin.manifest
return plugin.entries.flatMap(({file:file,keyPath:keyPath,data:data})=>{const stated=(0,support_values.e1)(data.version)
const message=`the marketplace says version ${stated??""}, but ${path} says ${expected}`
const problem={item:path,severity:"warning",at:(0,json.q)(file,[...keyPath,"version"]),message:message,hint:"Make them the same, or keep the version in plugin.json alone."}
return stated===void 0?[]:{...(0,scopes.aJ)(file),stated:stated,expected:expected,problem:problem}})})}const versionMismatch=definePackRule({code:"VERSION_MISMATCH",severity:"error",summary:"The version is the same wherever it is stated.",details:"A package.json beside the layout's version file must have the same version; `--fix` sets it. A plugin.json that differs from its entry in the marketplace is a warning.",appliesTo:context=>[...packagePairs(context),...marketplacePairs(context)],check:({stated:stated,expected:expected,problem:problem})=>stated===expected?[]:[problem]})
const versionMissing=definePackRule({code:"VERSION_MISSING",severity:"error",label:"MISSING",summary:"The layout's version file exists.",details:"Where a layout has a `version_file`, its installers read the version from there, and fail without it.",appliesTo:context=>packsIn(context).flatMap(({layout:{version_file:path}})=>path===void 0?[]:{subject:path,path:path}),check:({path:path},{project:project})=>project.tree.hasFile(path)?[]:[{at:(0,source_file.W)(path),message:`${path} does not exist`,hint:"Add it, with a version such as 1.3.0."}]})
const versionTagMismatch=definePackRule({code:"VERSION_TAG_MISMATCH",severity:"warning",summary:"The version file agrees with the latest tag.",details:"The latest tag is the nearest one behind the checked-out commit that holds a version. A clone without such a tag, as a shallow one usually is, is a counted skip.",appliesTo:versions,check:({file:file,version:version},{world:world})=>{const tag=world.history?.latestTag()
if(tag===void 0)return new rule.MO("there is no version tag")
const message=`${file.path} is ${version}, but the latest tag is ${tag}`
return/\d+\.\d+\.\d+.*/.exec(tag)?.[0]===version?[]:[{at:file.at(0),message:message,hint:"Tag the release, or correct the file."}]}})
const agentGhost=definePackRule({code:"AGENT_GHOST",severity:"error",isQuick:true,summary:"Every agent that a manifest lists exists.",details:"Fires for a listed name with no Markdown file, and for an absent path under `agents` in plugin.json or marketplace.json.",...ghostCheck("agents","agents")})
const agentOrphan=definePackRule({code:"AGENT_ORPHAN",severity:"error",isQuick:true,summary:"Every agent on disk is in the manifest.",details:"The manifest's `agents` may be a list, or an object of lists. An agent that it does not list is never installed. `--fix` adds it.",appliesTo:manifested("agents"),check:orphanProblems})
const STRUCTURED=/status|progress|tasks|todo|inventory|index|registry|metrics|counts?\b|checklist|queue|coverage/i
function artifactsOf(file,{folder:folder,heading:heading,schema:schema,migrated:migrated=[]},tree){const title=new RegExp(`^(#+) ${(0,words.Nt)(heading)}.*`,"im").exec(file.text)
if(!title)return[]
const start=title.index+title[0].length
const[section=""]=file.text.slice(start).split(new RegExp(`^#{1,${title[1]?.length??1}} `,"m"),1)
const followsConvention=()=>[file,...tree.readAll(tree.filesUnder((0,read_paths.yS)(file.path)))].some(({text:text})=>text.includes(schema))
const kindOf=path=>{if(path.endsWith(".md"))return STRUCTURED.test(path)?"candidate":"narrative"
return(0,read_paths.kZ)(migrated)(path)||followsConvention()?"migrated":"without convention"}
const paths=[...section.matchAll(new RegExp(String.raw`${(0,words.Nt)(folder)}/[\w./{}[\]<>*-]{1,200}\.(?:json|md)\b`,"g"))]
const outputs=paths.filter(([path])=>!/\/\.|\.local\.|\/\*\./.test(path.slice(folder.length)))
return(0,lists.pD)(outputs,([path])=>path).map(({index:index,0:path})=>({path:path,offset:start+index,kind:kindOf(path)}))}const skillsWithArtifacts=(0,rule.__)(skills,(skill,{project:project})=>{const convention=skill.pack.layout.artifacts
return convention?[{...skill,convention:convention,artifacts:artifactsOf(skill.file,convention,project.tree)}]:[]})
const artifactMigrationCandidate=definePackRule({code:"ARTIFACT_MIGRATION_CANDIDATE",severity:"warning",summary:"Skills write structured data as JSON, not as Markdown.",details:"Where the layout has an `artifacts` convention, this fires for a Markdown output whose name suggests lists, states or counts, such as status.md. The report has the tally of migrated skills.",appliesTo:skillsWithArtifacts,check:({file:file,artifacts:artifacts})=>artifacts.filter(({kind:kind})=>kind==="candidate").map(({path:path,offset:offset})=>({item:path,at:file.at(offset),message:`${path} looks like structured data in Markdown`,hint:"Write it as a JSON artifact, which tools can read."})),tally:items=>{const order=["candidate","without convention","migrated","narrative"]
const kinds=items.map(({artifacts:artifacts})=>order.find(kind=>artifacts.some(artifact=>artifact.kind===kind)))
const having=kind=>kinds.filter(one=>one===kind).length
return{title:"JSON artifact migration, in skills",figures:{migrated:having("migrated"),candidates:having("candidate"),"without the convention":having("without convention"),"right as Markdown":having("narrative"),"no output":having()}}}})
const artifactConventionMissing=definePackRule({code:"ARTIFACT_CONVENTION_MISSING",severity:"warning",summary:"A skill that writes JSON follows the pack's convention for it.",details:"Where the layout has an `artifacts` convention, a skill that writes a JSON file must name the convention's schema in one of its own files.",appliesTo:skillsWithArtifacts,check:({file:file,artifacts:artifacts,convention:{schema:schema}})=>artifacts.filter(({kind:kind})=>kind==="without convention").map(({path:path,offset:offset})=>({item:path,at:file.at(offset),message:`the skill writes ${path} without the convention`,hint:`Give the file "$schema": "${schema}", and say so in the skill.`}))})
const VARIABLE=/^(?:\$\{?CLAUDE_(SKILL_DIR|PLUGIN_ROOT)\}?|\{(baseDir)\})\//
const LINK=/\]\((?:<([^<>\n]{1,300})>|((?:[^\s()<>]|\([^\s()]{0,50}\)){1,300}))(?: +"[^"\n]{0,200}")?\)|^ {0,3}\[[^\]^\n]{1,100}\]: +(\S{1,300}) *$/gm
const ENDING=/\.[A-Za-z][A-Za-z\d]{0,4}(?![\w/{<-]|\.\w)/g
const PATH_BEFORE=/(?<=([\w\xc0-\u1fff\u3040-\ud7ff./\\%${}<>*~@:[\]\u2026-]{0,200}))/y
const PACK_FOLDER=/^(?:\.{1,2}\/)*(?:(?:references?|templates|assets)|(?:[\w.-]+\/)?[\w-]+\/references)\//
const MAYBE_PACK_FOLDER=/^(?:\.{1,2}\/)*(?:scripts|examples|resources)\//
const SPACED_BEFORE=/(?<=`((?:[\w.${}-]{1,60}\/){1,6}[\w-]{1,40}(?: \w[\w-]{0,40}){1,5}))/y
const INCLUDED=/@(?:(?=(?:\.\/)?references?\/)|(?<=\b(?:see|read|load):? `?@)(?=(?:\.\/)?(?:templates|assets)\/))/iy
const STAND_IN=/(?:^|\/)(?:file-?name|foo|bar|baz|[XYZ]|xxx+|path\/to|(?:your|my|some|other)-[\w-]*|(?:skill|plugin)-name)(?:[./]|$)|[{}<>*$[\]\u2026]|\.\.\./
const mentionsIn=(0,memo.p)(file=>{const{text:text}=file
const start=(0,front_matter.E)(file)?.end??0
const mentions=[]
const add=(target,offset,form)=>{const variable=VARIABLE.exec(target)
const written=target.slice(variable?.[0].length).replace(/[#?].*/s,"")
const isStandIn=STAND_IN.test(written)
const ifSkill=isStandIn?written.split("/").slice(0,-1).find(name=>STAND_IN.test(name)):void 0
if(offset<start||!written||isStandIn&&(ifSkill===void 0||STAND_IN.test(written.replace(ifSkill,"skill")))||(0,read_paths.gU)(written)||/^(?:[/~@]|[a-z][\w+.-]*:)/i.test(written))return
const slashed=written.replaceAll("\\","/")
const isSure=variable!==null||(form==="link"?/[/.]/.test(slashed):PACK_FOLDER.test(slashed))
const claim=isSure?"sure":MAYBE_PACK_FOLDER.test(slashed)?"likely":"loose"
const from=variable?variable[1]==="PLUGIN_ROOT"?"plugin":"skill":void 0
mentions.push({written:written,offset:offset+(variable?.[0].length??0),form:form,from:from,claim:claim,ifSkill:ifSkill})}
const taken=new Uint8Array(text.length)
for(const{index:index,0:whole,1:angled,2:plain,3:defined}of text.matchAll(LINK)){const target=angled??plain??defined??""
const lead=text.slice(Math.max(index-300,0),index)
const opening=defined===void 0?lead.search(/\[[^[\n]*$/):lead.length
if(opening<0)continue
taken.fill(1,index-lead.length+opening,index+whole.length)
add(target,index+whole.lastIndexOf(target),isInCodeSpan(text,index-lead.length+opening)?"bare":"link")}for(const{index:index,0:ending}of text.matchAll(ENDING)){if(taken[index])continue
PATH_BEFORE.lastIndex=index
const word=PATH_BEFORE.exec(text)?.[1]??""
let stem=word.replace(/^(?:\**\w+:\*\*|\*\*|[[*](?=[\w.$]))/,"")
if(stem.startsWith("@")){INCLUDED.lastIndex=index-stem.length
if(INCLUDED.test(text))stem=stem.slice(1)}else if(text[index+ending.length]==="`"&&text[index-stem.length-1]===" "){SPACED_BEFORE.lastIndex=index
const spaced=SPACED_BEFORE.exec(text)?.[1]??""
if(PACK_FOLDER.test(spaced.replace(VARIABLE,"")))stem=spaced}if(stem&&!stem.includes(":")&&text[index+ending.length]!=="(")add(stem+ending,index-stem.length,isInCodeSpan(text,index)?"code":"bare")}return mentions.sort((a,b)=>a.offset-b.offset)})
function namesPackFolder(written){return PACK_FOLDER.test(written)}const keepsFilesElsewhere=(0,memo.p)(({text:text})=>/\b(?:lives?|are|is) in (?:a|the) (?:local |separate )?(?:clone|checkout) of\b/.test(text))
const CUE=/\b(see|read|load)\b/i
const EXAMPLE=/\bexamples?(?:\*\*)?:|\be\.g\.|\bfor (?:example|instance)\b|\bsuch as\b/i
const EXAMPLES_FOLLOW=/(?:(?:^\W*|[.!?] \W*|\b(?:for|an) )examples?|\be\.g\.|\bfor instance|\bsuch as)\**:\**\s*$/i
const LIST_ITEM=/^\s*(?:[-*+]|\d+\.) /
const TO_BE_MADE=/\b(?:creates?|generates?|writes?|saves?|outputs?|produces?)\b(?: [\w-]+){0,4}:? [`*"]*$/i
const INPUT=/\b(?:from|following|using|with|per|via|against|like|matching|(?:according|refer|conforming) to|based on|as (?:described|shown|defined|specified))\b(?!.*\b(?:to|into|named?|called)\b)|^outputs? (?:format|template|schema|style|structure|spec)\w*(?::| is| in)/i
const FILLS_A_FOLDER=/\b(?:create|move|put|split)\b.*\b(?:references|scripts|assets|templates)\/(?![\w.]).*:\**\s*$/i
function isToBeMade(sentence){const phrase=TO_BE_MADE.exec(sentence)?.[0]
return phrase!==void 0&&!INPUT.test(phrase)}function followsExample(line,lineText){const own=lineText(line)
for(let number=line-1;number>Math.max(line-20,0);number--){const above=lineText(number)
const isSibling=LIST_ITEM.test(own)&&LIST_ITEM.test(above)&&above.search(/\S/)>=own.search(/\S/)
if(above.trim()&&!isSibling)return EXAMPLES_FOLLOW.test(above.trim().slice(-60))&&!CUE.test(above)}return false}function wordingOf(file,{offset:offset,written:written,form:form}){const{text:text}=file
const line=file.lineAt(offset)
const lineText=number=>text.slice(file.offsetOf(number),Math.min(file.offsetOf(number+1),file.offsetOf(number)+500))
const before=text.slice(Math.max(file.offsetOf(line),offset-300),offset)
const after=text.slice(offset+written.length,Math.min(file.offsetOf(line+1),offset+written.length+300))
const sentence=before.split(/(?<!\be\.g|\bi\.e)[.!?] /).at(-1)??""
const verb=CUE.exec(sentence)?.[1]?.toLowerCase()
let introduction=line
while(introduction>Math.max(line-20,1)&&LIST_ITEM.test(lineText(introduction)))introduction--
const isImaginedList=()=>FILLS_A_FOLDER.test(lineText(introduction))||/`[^`]{0,40} would be (?:helpful|useful)/.test(text.slice(file.offsetOf(introduction+1),offset))
const holdsExamples=/example|sample/i.test(written)
const leadToLink=()=>sentence.replace(/\[[^[]*$|\([^()]*\)/g,"").split("|").at(-1)??""
const isExample=()=>!holdsExamples&&(form==="link"&&EXAMPLE.test(leadToLink())||followsExample(line,lineText))
const isImagined=()=>form!=="link"&&(EXAMPLE.test(sentence)||isToBeMade(sentence)||/^[^.]*\bwould\b/.test(after.replace(/`[^` ]+`/g,""))||introduction<line&&isImaginedList())
return{cue:verb===void 0?void 0:verb==="see"?"see":"load",isIllustration:verb===void 0&&(isExample()||isImagined()),nearby:`${line>1?lineText(line-1):""} ${before} ${after}`}}const skillFoldersByName=(0,memo.p)(packs=>(0,lists.$z)(packs.skills,({name:name})=>name))
function basesOf({path:path,pack:pack},{from:from}){const folder=(0,read_paths.yS)(path)
if(from==="plugin")return[pack.root]
return from==="skill"?[folder,pack.root]:(0,lists.Am)([folder,pack.root,...pack.layout.shared??[],"",(0,read_paths.yS)(folder)])}function candidatesOf(written,bases){return bases.flatMap(base=>(0,read_paths.P1)(written).flatMap(target=>(0,read_paths.ON)(target,base)??[]))}function rightCaseOf(tree,written,candidates){const real=candidates.map(path=>tree.otherCase(path)).find(path=>path!==void 0)
const tail=written.replace(/^(?:\.{1,2}[/\\])+/,"")
const mended=real&&written.slice(0,written.length-tail.length)+real.slice(-tail.length)
return mended?.toLowerCase()===written.toLowerCase()&&mended!==written?mended:void 0}function missingFiles(skill,file,{project:project,change:change}){const{tree:tree}=project
const folder=(0,read_paths.yS)(skill.path)
const packs=project.packs()
const ownFiles=(0,memo.R)(()=>new Set(tree.filesUnder(folder).map(path=>path.toLowerCase())))
const hasFolder=written=>tree.hasFolder((0,read_paths.ON)(written.split("/",1).join(),folder)??"")
const missing=mentionsIn(file).flatMap(mention=>{const{written:written,form:form,claim:claim,from:from,ifSkill:ifSkill}=mention
if(ifSkill!==void 0&&!skillFoldersByName(packs).has(ifSkill))return[]
if(claim==="loose"&&form==="bare")return[]
const own=candidatesOf(written,claim==="loose"?[folder]:basesOf(skill,mention))
const wasThere=own.some(path=>change?.before.tree.hasFile(path))
if(claim==="loose"&&!wasThere&&!own.some(path=>ownFiles().has(path.toLowerCase())))return[]
const candidates=candidatesOf(written,basesOf(skill,mention))
if(candidates.length===0||candidates.some(path=>tree.has(path)))return[]
if(skill.pack.layout.artifacts&&(0,read_paths.FK)((0,read_paths.ON)(written)??"",skill.pack.layout.artifacts.folder))return[]
const rightCase=claim==="loose"&&/^[A-Z_]+\./.test(written)?void 0:rightCaseOf(tree,written,own)
const isSure=claim==="sure"||wasThere||rightCase!==void 0
if(!isSure&&(claim==="loose"||!hasFolder(written)&&isOnlyShown(file,mention.offset)))return[]
if(from===void 0&&!wasThere&&/^\.[\w-]/.test(written))return[]
const{cue:cue,isIllustration:isIllustration,nearby:nearby}=wordingOf(file,mention)
const named=(nearby.match(/[\w-]+/g)??[]).flatMap(word=>skillFoldersByName(packs).get(word)??[]).map(({path:path})=>(0,read_paths.yS)(path))
if(isIllustration&&!wasThere||candidatesOf(written,[...named,...named.map(read_paths.yS)]).some(path=>tree.has(path)))return[]
if(form==="link"&&!wasThere&&!namesPackFolder(written)&&isOnlyShown(file,mention.offset))return[]
const isOwn=hasFolder(written)||wasThere||isSure&&(form==="link"||from!==void 0||!keepsFilesElsewhere(file))
const isRelied=isOwn&&(form!=="bare"||cue!==void 0||from!==void 0)&&!isOnlyShown(file,mention.offset)
return{mention:mention,isRelied:isRelied,cue:cue,rightCase:rightCase,target:(0,read_paths.P1)(written)[0]?.replaceAll("\\","/").replace(/^\.\//,"")??written}})
return[...(0,lists.$z)(missing,({target:target})=>target).values()].flatMap(group=>{const telling=group.find(({isRelied:isRelied})=>isRelied)??group[0]
if(!telling)return[]
const others=group.filter(one=>one!==telling).map(({mention:mention})=>mention)
return{...telling,cue:group.some(({cue:cue})=>cue==="load")?"load":telling.cue,mentions:[telling.mention,...others]}})}const missingFilesOf=(0,memo.p)(context=>(0,memo.p)(skill=>missingFiles(skill,skill.file,context)))
function triage({target:target,cue:cue,isRelied:isRelied,rightCase:rightCase},skill,{project:{tree:tree}}){if(rightCase!==void 0)return`Correct the letter case: it is ${rightCase}.`
const own=tree.filesUnder((0,read_paths.yS)(skill.path)).filter(path=>path!==skill.path).slice(0,500).map(path=>path.slice((0,read_paths.yS)(skill.path).length).replace(/^\//,""))
const named=name=>own.find(path=>(0,read_paths.Vb)(path)===name)
const similar=named((0,read_paths.Vb)(target))??named((0,words.pA)((0,read_paths.Vb)(target),own.map(read_paths.Vb)))
const suggestion=similar===void 0?"":` The skill does have ${similar}.`
if(!isRelied)return`It is only mentioned: remove the mention, or add the file.${suggestion}`
if(cue==="load")return`The skill loads it: create the file, or correct the path.${suggestion}`
return`It is there for information: remove the reference if the skill has the content inline, and otherwise create the file.${suggestion}`}function referenceProblems(skill,context,isRelied){const{file:file}=skill
return missingFilesOf(context)(skill).filter(missing=>missing.isRelied===isRelied).map(missing=>{const{target:target,mentions:mentions,rightCase:rightCase}=missing
const[{offset:offset,written:written}]=mentions
const lines=(0,lists.Am)(mentions.map(mention=>file.lineAt(mention.offset))).slice(1,6).map(String)
return{item:target,at:file.at(offset),message:`${target} does not exist${lines.length>0?` (also named on line ${(0,words.KE)(lines,"and")})`:""}`,hint:triage(missing,skill,context),fix:rightCase===void 0?void 0:textFix(file,mentions.map(mention=>mention.offset),written,rightCase)}})}const brokenReference=definePackRule({code:"BROKEN_REFERENCE",severity:"error",label:"MISSING",summary:"Every file that a skill sends its reader to exists.",details:"Reads SKILL.md for Markdown links, for paths after `${CLAUDE_SKILL_DIR}`, `${CLAUDE_PLUGIN_ROOT}` or `{baseDir}`, and for paths under `references/`, `templates/` and `assets/` that stand in backticks or after See, Read or Load. A file counts if it exists from the skill's folder, its plugin's root, a shared root or the repository's root, or in a skill that is named beside it. Letter case must match, and `--fix` corrects it. A change that deletes any file which a skill names in backticks is reported too. Stand-in names, placeholders, URLs, examples and files that the reader is told to create are left alone.",appliesTo:skills,check:(skill,context)=>referenceProblems(skill,context,true)})
function allManifests(context){const{tree:tree}=context.project
const{marketplace:marketplace,plugins:plugins}=context.project.packs().plugins
const as=(shape,file)=>file&&affectsPacks(context)?[{...(0,scopes.aJ)(file),shape:shape}]:[]
const absent=packsIn(context).flatMap(({layout:{manifest:path}})=>path===void 0||tree.hasFile(path)?[]:[{subject:path,path:path,shape:"profile"}])
return[...absent,...manifests(context).flatMap(item=>item instanceof rule.MO?[]:as("profile",item.file)),...as("marketplace",marketplace),...plugins.flatMap(({manifest:manifest})=>as("plugin",manifest))]}const manifestInvalid=definePackRule({code:"MANIFEST_INVALID",severity:"error",label:"CRITICAL",isQuick:true,summary:"Every manifest parses and has the keys that its readers need.",details:"A layout's manifests need `skills` (a list, or `mandatory` and `optional`) and `agents`; plugin.json needs `name`; marketplace.json needs `plugins`, each with `name` and `source`. A file gets one finding, and the rules that need it skip.",appliesTo:allManifests,check:({path:path,file:file,shape:shape})=>{if(!file)return[{at:(0,source_file.W)(path),message:"the manifest does not exist",hint:"Restore it."}]
return[(0,pack_manifest._8)(file,pack_manifest.Fx[shape])??[]].flat()}})
var yaml=__webpack_require__(7155)
const FIELD_LINE=/^([ -]*)(\w[\w-]*):(?: +(\S.*))?$/gm
const COMMENT=/(?<=[.!?"'\] ]) #(?: (?!(?:of|or|and)\b)|$)/
const isPlainWithColon=value=>/^[^"'[{|>&!#]/.test(value)&&/:(?:\s|$)/.test(value)
function unquotedValues(file,{start:start,end:end,plainFields:plainFields,data:data}){const found=[]
let field=""
const mended=file.text.slice(start,end).replace(FIELD_LINE,(line,indent,key,rest="",at)=>{const value=rest.split(COMMENT,1).join().trimEnd()
if(!indent)field=key
if(!plainFields.includes(field)||!(isPlainWithColon(value)||key==="argument-hint"))return line
found.push({key:key,value:value,offset:start+at+line.length-rest.length,isOneLine:true})
return`${indent}${key}: ${JSON.stringify(value)}`})
if(found.length>0&&!(0,yaml.h)(mended).error)return found
const texts=plainFields.map(key=>({key:key,value:(0,support_values.e1)(data[key])??""}))
const offsetOf=({key:key,value:value})=>file.text.indexOf(`${key}: ${value.slice(0,20)}`,start)
const isProse=({key:key,value:value})=>isPlainWithColon(value)&&(key==="description"||!value.includes("\n"))
const areTexts=texts.length>0&&texts.every(text=>offsetOf(text)>=0&&(isProse(text)||text.key==="argument-hint"))
return areTexts?texts.map(text=>({...text,offset:offsetOf(text),isOneLine:false})):void 0}function*breachesOfSpec({name:folder,file:file},frontMatter){const breach=(key,message,hint)=>({item:`${key} spec`,severity:"warning",at:frontMatter?.at(key)??file.at(0),message:message,hint:hint})
const{name:name,description:description}=frontMatter?.data??{}
if(name!==void 0){const text=typeof name==="number"?String(name):(0,support_values.e1)(name)??""
if(!SKILL_NAME_FORM.test(text)||text.length>MAX_SKILL_NAME)yield breach("name",`the name ${(0,words.hD)(text)} breaks the Agent Skills spec`,`Use 1 to ${MAX_SKILL_NAME} lower-case letters, digits and single inner hyphens.`)
else if(folder&&text!==folder)yield breach("name",`the name is ${(0,words.hD)(text)}, but the folder is ${(0,words.hD)(folder)}`,"Make them the same.")}const length=((0,support_values.e1)(description)??"").replace(/[\u{10000}-\u{10ffff}]/gu," ").length
if(length===0)yield breach("description","the skill has no description","Say in the front matter what it does and when to use it.")
if(length>MAX_SKILL_DESCRIPTION)yield breach("description",`the description has ${length} characters`,`Shorten it to ${MAX_SKILL_DESCRIPTION}.`)}const skillFrontmatterInvalid=definePackRule({code:"SKILL_FRONTMATTER_INVALID",severity:"error",summary:"A skill's or agent's front matter parses, and a skill's follows the Agent Skills spec.",details:"An error when the file cannot be read or its front matter does not parse. A warning for an unquoted `: ` or `argument-hint`, which Claude Code tolerates and `--fix` quotes. Also a warning when a skill's `name` is not 1 to 64 lower-case letters, digits and single inner hyphens equal to its folder, or its `description` is not 1 to 1,024 characters.",appliesTo:context=>[...skillFiles(context),...agentFiles(context)],check:document=>{const{file:file,kind:kind}=document
if(file.unreadable)return[{at:file.at(0),message:`the file ${file.unreadable}`,hint:"Make it an ordinary Markdown file."}]
const frontMatter=(0,front_matter.E)(file)
const error=frontMatter?.error
const unquoted=frontMatter&&error?unquotedValues(file,frontMatter):[]
if(error&&!unquoted)return[{at:error.at,message:`the front matter is not valid YAML: ${error.reason}`,hint:"Correct the syntax there."}]
const warnings=(unquoted??[]).map(({key:key,value:value,offset:offset,isOneLine:isOneLine})=>({item:key,severity:"warning",at:file.at(offset),message:`${key} is not valid YAML without quotes, so stricter tools drop the whole front matter`,hint:"Put the value in quotes.",fix:isOneLine?textFix(file,[offset],value,JSON.stringify(value)):void 0}))
return[...warnings,...kind==="skill"?breachesOfSpec(document,frontMatter):[]]}})
const skillGhost=definePackRule({code:"SKILL_GHOST",severity:"error",isQuick:true,summary:"Every skill that a manifest lists exists.",details:"Fires for a listed name with no SKILL.md, and for an absent path under `skills`, `commands` or a local `source` in plugin.json or marketplace.json. `--fix` leaves it alone, since only you know whether the skill or the entry is the mistake.",...ghostCheck("skills","skills","commands","source")})
const mentionsDue=(0,rule.__)(packFiles(({lists:lists})=>lists?.map(({file:file})=>file)),({pack:pack,path:path,file:file},context)=>{const names=listedNames(pack,"skills",context)
if(names instanceof rule.MO)return[names]
const{form:form="{name}",except:except=[]}=pack.layout.lists?.find(list=>list.file===path)??{}
const due=names.filter(name=>!except.includes(name)).map(subject=>{const text=form.replaceAll("{name}",()=>subject)
return{subject:subject,path:path,file:file,text:text,isThere:new RegExp(String.raw`${(0,words.Nt)(text)}(?![\w-])`).test(file.text)}})
const absent=due.filter(({isThere:isThere})=>!isThere).length
return absent>10&&absent>due.length*.75?[rule.MO.idle(`${path} names so few skills that it is no list of them`)]:due})
const skillNotListed=definePackRule({code:"SKILL_NOT_LISTED",severity:"warning",summary:"The files that must name every skill do.",details:"A layout's `lists` are files such as an overview page or a routing table. A skill that one of them leaves out is hard to find. A list that does not exist is not checked, and one that lacks more than ten skills and three quarters of them all is taken to be no list any more.",appliesTo:mentionsDue,check:({path:path,file:file,text:text,isThere:isThere})=>isThere?[]:[{item:path,at:file.at(0),message:`${text} is not listed here`,hint:"Add it."}]})
function listsSkillsOneByOne({manifest:manifest,entries:entries}){return!manifest&&entries.length>0&&entries.every(({data:data})=>Array.isArray(data.skills))}function offers(context){const{marketplace:marketplace}=context.project.packs().plugins
if(!marketplace)return[]
if(!(0,json.Z)(marketplace).data)return[new rule.MO(BROKEN)]
return packsIn(context).flatMap(({plugin:plugin,skills:skills})=>{const path=plugin?.manifest?.path??skills[0]?.path
if(!plugin||path===void 0)return[]
if(!listsSkillsOneByOne(plugin))return[{subject:(0,read_paths.Vb)(plugin.root)||path,path:path,what:"plugin",isListed:plugin.entries.length>0}]
const isDeclared=skill=>plugin.declared.some(part=>part.path!==void 0&&(0,read_paths.FK)((0,read_paths.yS)(skill.path),part.path))
return skills.map(skill=>({subject:skill.subject,path:skill.path,what:"skill",isListed:isDeclared(skill)}))})}const skillOrphan=definePackRule({code:"SKILL_ORPHAN",severity:"error",isQuick:true,summary:"Every skill on disk is in the manifest.",details:"A skill that the layout's manifest does not list is never installed. `--fix` adds it. Manifests that list only some skills have no orphans. A plugin or skill that the marketplace does not offer is a warning.",appliesTo:context=>[...manifested("skills")(context),...offers(context)],check:(item,context)=>{if("pack"in item)return orphanProblems(item,context)
const message=`the ${item.what} is not listed in ${pack_plugins.OC}`
return item.isListed?[]:[{severity:"warning",at:(0,source_file.W)(item.path),message:message,hint:"List it there, so that it can be installed."}]}})
const permissionsDue=(0,rule.__)((0,rule._M)(pack_scopes_settings,({pack:pack,path:path})=>pack.layout.skill_permissions===true&&path===pack.layout.settings?.[0]),({pack:pack,path:path,file:file,permissions:permissions},context)=>{const names=listedNames(pack,"skills",context)
const allowed=new Set(permissions.filter(({list:list})=>list==="allow").map(({rule:rule})=>rule))
return names instanceof rule.MO?[names]:names.map(subject=>({subject:subject,path:path,file:file,allowed:allowed}))})
const skillPermissionMissing=definePackRule({code:"SKILL_PERMISSION_MISSING",severity:"error",summary:"The settings allow every skill of the manifest.",details:"Where the layout has `skill_permissions`, its settings must have `Skill(NAME)` under `permissions.allow` for each listed skill, or allow `Skill` whole. `--fix` adds the entry.",appliesTo:permissionsDue,check:({subject:subject,file:file,allowed:allowed})=>{const rule=`Skill(${subject})`
if([rule,`Skill(${subject} *)`,`Skill(${subject}:*)`,"Skill","Skill(*)"].some(form=>allowed.has(form)))return[]
const list=["permissions","allow"]
return[{at:(0,json.q)(file,list),message:`permissions.allow lacks ${rule}`,hint:"Add it.",fix:jsonFix(file,document=>document.add(list,rule))}]}})
const staleReference=definePackRule({code:"STALE_REFERENCE",severity:"warning",summary:"A skill does not mention files that are gone.",details:"As BROKEN_REFERENCE, for a missing file that is named only in a code block, in an HTML comment or in passing. Also for one under `scripts/`, `examples/` or `resources/` when the skill has no such folder, since that may be a file of the user's project.",appliesTo:skills,check:(skill,context)=>referenceProblems(skill,context,false)})
var record_paths=__webpack_require__(4535)
var routing=__webpack_require__(9)
const NAME=String.raw`[a-z\d]+(?:-[a-z\d]+)*(?![\w{<[/-]|\*(?!\*)|[.:]\w)`
const skill_calls_STAND_IN=/(?:^|-)(?:foo|bar|baz|x+|name|(?:my|your|some|other|example)-.*)$/
const NAMESPACED=new RegExp(String.raw`:(?=[a-z\d])(?<=(?<![\w./:@-])(/?)([a-z\d][\w-]{0,63}):)(${NAME})`,"g")
const RELATED_SECTION=/^#+ .{0,20}(?:Before|After) This Skill.*\n(?:(?!#).*\n?){0,100}/gim
const prefixedLayouts=(0,memo.p)(packs=>packs.flatMap(({layout:{prefix:prefix,skills:skills=[]}})=>prefix===void 0?[]:{prefix:prefix,skills:skills}))
function prefixedCalls(file,packs){const calls=prefixedLayouts(packs).flatMap(({prefix:prefix,skills:skills})=>{const name=`(${(0,words.Nt)(prefix)}${NAME})`
const find=(pattern,text=file.text,start=0)=>[...text.matchAll(new RegExp(pattern,"g"))].map(({index:index,1:found=""})=>({name:found,offset:start+index}))
return[...find(String.raw`(?<![\w./}>~\]-]|/\*{1,2})/${name}`),...skills.flatMap(folder=>find(String.raw`${(0,words.Nt)(folder)}/(${(0,words.Nt)(prefix)}[a-z\d]+(?:-[a-z\d]+)*)(?![\w{<[*-])`)),...[...file.text.matchAll(RELATED_SECTION)].flatMap(section=>find(String.raw`(?<![\w./-])${name}`,section[0],section.index))]})
return calls.filter(({name:name})=>!skill_calls_STAND_IN.test(name))}function namespacedCalls(file,own,all){if(all.size===0)return[]
return[...file.text.matchAll(NAMESPACED)].filter(({index:index,1:slash,2:namespace="",3:name=""})=>!skill_calls_STAND_IN.test(name)&&(slash?all.has(namespace):own.includes(namespace)&&!(0,fences.i3)(file,index))).map(({index:index,2:namespace,3:name=""})=>({name:name,namespace:namespace,offset:index}))}const namespacesOf=(0,memo.p)(({project:project})=>new Set(project.packs().plugins.plugins.flatMap(({names:names})=>names)))
const inSkills=(0,rule.__)(skills,({subject:subject,path:path,file:file,pack:pack},context)=>{const calls=[...prefixedCalls(file,context.project.packs().all),...namespacedCalls(file,pack.plugin?.names??[],namespacesOf(context))]
const uses=calls.map(({name:name,namespace:namespace,offset:offset})=>({subject:subject,path:path,name:name,namespace:namespace,at:file.at(offset),isFenced:(0,fences.i3)(file,offset)}))
return(0,lists.pD)(uses.toSorted((a,b)=>Number(a.isFenced)-Number(b.isFenced)),({namespace:namespace="",name:name})=>`${namespace}:${name}`)})
const inAgents=(0,rule.__)(agents,({subject:subject,path:path,file:file},context)=>{const frontMatter=(0,front_matter.E)(file)
const written=[frontMatter?.data.skills].flat().flatMap(value=>(0,support_values.e1)(value)?.split(/[\s,]+/)??[])
if(!frontMatter||frontMatter.plainFields.includes("skills"))return[]
return written.filter(Boolean).map(text=>{const[name="",namespace]=text.split(":").reverse()
if(namespace!==void 0&&!namespacesOf(context).has(namespace))return new rule.MO("the skill is in another plugin",subject,text)
return{subject:subject,path:path,name:name,namespace:namespace,at:frontMatter.at("skills")}})})
function inRouting(context){const path=(0,record_paths.nk)(context.config,"routing")
const file=affectsPacks(context)||context.focus.includes(path)?context.project.tree.read(path):void 0
if(!file)return[]
const{data:data}=(0,json.Z)(file)
if(!data)return[new rule.MO("the routing file does not parse",path)]
return(0,routing.q)(data).flatMap(route=>route.skills.map(({name:name,keyPath:keyPath})=>({subject:path,path:path,name:name,at:(0,json.q)(file,keyPath)})))}function unknownUse({name:name,namespace:namespace,at:at,isFenced:isFenced},{project:project}){const packs=project.packs()
if(packs.skills.length===0)return new rule.MO("the repository has no skills")
const pool=namespace===void 0?[packs]:packs.all.filter(({plugin:plugin})=>plugin?.names.includes(namespace))
const known=pool.flatMap(pack=>[...pack.skills,...pack.commands,...pack.agents])
if(known.some(definition=>definition.name===name))return[]
if(project.tree.readAll(known.map(({path:path})=>path)).some(file=>(0,front_matter.E)(file)?.data.name===name))return[]
const scripts=packs.all.flatMap(({plugin:plugin})=>plugin?.names.includes(namespace??"")?project.tree.filesUnder((0,read_paths.uJ)(plugin.root,"workflows")):[])
if(project.tree.readAll(scripts).some(({text:text})=>/\bname\s*:\s*["'`]([\w-]+)/.exec(text)?.[1]===name))return[]
const written=namespace===void 0?name:`${namespace}:${name}`
const searched=packs.plugins.plugins.filter(({names:names})=>namespace===void 0||names.includes(namespace))
if((0,pack_plugins.kB)(packs.plugins,searched))return rule.MO.ofItem(BROKEN,written)
const hint=`Correct the name, or remove the reference.${(0,words.au)(name,known.map(definition=>definition.name))}`
return[{item:written,severity:isFenced?"warning":void 0,at:at,message:`there is no skill ${(0,words.hD)(written)}`,hint:hint}]}const unknownSkillReference=definePackRule({code:"UNKNOWN_SKILL_REFERENCE",severity:"error",label:"MISSING",summary:"Every skill that a skill, an agent or the routing file names exists.",details:"Checks the names that must be the repository's own: those with the layout's prefix (as `/name`, as a path, or under Before or After This Skill), those in a plugin's namespace (`plugin:name`), an agent's `skills:`, and the routing file's `phase_skills`. A name that stands only in a fenced block is a warning. A repository without skills is a counted skip, and so is a name that a broken manifest may declare.",appliesTo:context=>[...inSkills(context),...inAgents(context),...inRouting(context)],check:unknownUse})
const transitions=(0,memo.p)(context=>{const{change:change}=context
if(!change)return[]
const oldPathOf=({path:path})=>change.renames.oldPathOf(path)
change.before.tree.readAll((0,scopes.qT)(context).flatMap(feature=>feature instanceof rule.MO?[]:oldPathOf(feature)))
return(0,rule.__)(scopes.qT,feature=>{const{subject:subject,path:path,phase:to}=feature
const from=change.before.featureAt(oldPathOf(feature))?.phase??change.replay?.lastPhases.get(oldPathOf(feature))
if(to===void 0||from===to)return[]
if(from===void 0&&change.before.tree.has(oldPathOf(feature)))return[new rule.MO("the earlier state has no readable phase",subject)]
return[{subject:subject,path:path,feature:feature,from:from,to:to}]})(context)})
function latestOf({feature:feature},{change:change}){const replay=change?.replay
return replay?replay.end.featureAt(replay.renamesToEnd.newPathOf(feature.path)):feature}function describeMove({from:from,to:to}){return from===void 0?`the feature starts in ${to}`:`the phase changes from ${from} to ${to}`}const cacheHitsEmptyPostV6=(0,rule.Km)({code:"CACHE_HITS_EMPTY_POST_V6",severity:"error",layers:["write","pr"],summary:"A feature is not finished without a cache entry, or a reason for having none.",details:"Fires when the change finishes a feature created on or after `cutoffs.measurement`, and `cache_hits` is empty or absent. A recorded miss counts, and `cache_hits_exempt_reason` waives the rule, so nobody has to invent a hit.",appliesTo:(0,rule._M)(transitions,({feature:feature})=>feature.isFinished),check:({feature:feature},{config:config})=>{if(feature.cacheEntries.length>0||feature.fields("cache_hits_exempt_reason").length>0)return[]
const created=(0,dates.h2)(feature.writtenCreated?.text??"")
if(!created)return new rule.MO("the feature has no creation date")
const first=config.cutoffs.measurement
if(created.day<first)return(created.otherDay??"")>=first?new rule.MO("the feature's creation date is ambiguous"):[]
return[{at:"cache_hits"in feature.data?feature.at("cache_hits"):feature.phasePlace,message:"this change finishes the feature, but cache_hits has no entry",hint:"Record a hit or a miss in cache_hits, or say why there is none in cache_hits_exempt_reason."}]}})
const studyLinks=(0,rule.__)((0,rule._M)(scopes.LN,scopes.$g),feature=>feature.studyLinks.map(({key:key,text:text})=>({subject:feature.subject,path:feature.path,key:key,text:text,at:feature.at(key)})))
const caseStudyLinkBroken=(0,rule.Km)({code:"CASE_STUDY_LINK_BROKEN",severity:"error",layers:["write","pr","cycle"],label:"MISSING",summary:"The case study that a finished feature links exists.",details:"The link is a path from the repository's root. An `#anchor` is dropped, and a URL is a counted skip. An unfinished feature may link a study that is still to be written.",appliesTo:studyLinks,check:({key:key,text:text,at:at},{project:{tree:tree}})=>{if((0,read_paths.gU)(text))return rule.MO.ofItem("the link is a URL",text)
const paths=(0,read_paths.P1)(text).map(rootedPath)
if(paths.some(path=>path!==void 0&&tree.hasFile(path)))return[]
const hint=missingPathHint(tree,paths[0],"Restore or write the study, or correct the path.")
return[{item:paths[0]??text,at:at,message:`${key} names ${text}, which does not exist`,hint:hint}]}})
const FACTORS=["complexity","blast_radius","novelty","verification_difficulty"]
const TIER_CLASSES=["A_high","B_medium","C_low"]
const TOLERANCE=.01+1e-9
function*problemsIn(feature){const problem=(keys,fault,hint)=>({item:keys.at(-1),at:feature.at("cu_v2",...keys),message:`${["cu_v2",...keys].join(".")} ${fault}`,hint:hint})
const notANumber=value=>value===void 0?"is missing":`is ${(0,support_values.I)(value)}, not a number`
const cu=feature.data.cu_v2
if(!(0,support_values.Gv)(cu)){yield problem([],`is ${(0,support_values.I)(cu)}, not an object`,"Give it factors, total and tier_class, or remove it.")
return}const factors=(0,support_values.eB)(cu.factors)
for(const name of FACTORS){const value=(0,support_values.i)(factors[name])
if(value!==void 0&&value>=0&&value<=1)continue
yield problem(["factors",name],value===void 0?notANumber(factors[name]):`is ${value}, outside 0 to 1`,"Set it to a number from 0 to 1.")}const values=FACTORS.flatMap(name=>(0,support_values.i)(factors[name])??[])
const total=(0,support_values.i)(cu.total)
if(total===void 0)yield problem(["total"],notANumber(cu.total),"Set it to the sum of the four factors.")
else if(values.length===FACTORS.length&&Math.abs(total-(0,lists.cz)(values))>TOLERANCE)yield problem(["total"],`is ${total}, but the factors add up to ${Number((0,lists.cz)(values).toFixed(4))}`,"Set it to their sum.")
if(!TIER_CLASSES.some(tier=>tier===cu.tier_class))yield problem(["tier_class"],cu.tier_class===void 0?"is missing":"is no known class",`Use ${(0,words.KE)(TIER_CLASSES)}.`)}const cuV2Invalid=(0,rule.Km)({code:"CU_V2_INVALID",severity:"error",layers:["write","pr","cycle"],label:"INCONSISTENT",summary:"A `cu_v2` block is whole and adds up.",details:"Where `cu_v2` is present, its `factors` complexity, blast_radius, novelty and verification_difficulty are numbers from 0 to 1, `total` is within 0.01 of their sum, and `tier_class` is A_high, B_medium or C_low. Whether the sizes are fair is not judged.",appliesTo:(0,rule._M)(scopes.qT,({data:data})=>data.cu_v2!==void 0&&data.cu_v2!==null),check:feature=>[...problemsIn(feature)]})
function framework_version_drift_claims({project:{tree:tree},config:config}){const file=tree.read((0,record_paths.nk)(config,"manifest"))
if(!file)return[]
const manifest=(0,json.Z)(file).data
if(!manifest)return[new rule.MO("the framework manifest does not parse")]
tree.readAll(config.version_surfaces.map(surface=>surface.file))
const surfaces=config.version_surfaces.map(({file:path,pattern:pattern})=>{const surface=tree.read(path)
return surface?{...(0,scopes.aJ)(file),manifest:manifest,surface:{file:surface,pattern:pattern}}:new rule.MO("a version surface does not exist",path)})
return[...surfaces,{...(0,scopes.aJ)(file),manifest:manifest}]}function agrees(stated,declared){const parts=version=>version.replace(/^v/i,"").split(".").map(Number)
return stated===declared||parts(declared).every((part,n)=>part===(parts(stated)[n]??0))}function checkSurface(manifest,{file:file,pattern:pattern},{config:config}){const declared=(0,support_values.e1)(manifest.framework_version)??(0,support_values.i)(manifest.framework_version)?.toString()
if(declared===void 0)return new rule.MO("the framework manifest has no framework_version")
const stated=config.pattern(pattern)(file.text)
if(!stated)return rule.MO.ofItem("a version surface states no version",file.path)
if(agrees(stated.captured,declared))return[]
const message=`this says version ${stated.captured}, but the framework manifest says ${declared}`
return[{item:file.path,at:file.at(stated.offset),message:message,hint:"Update whichever is behind."}]}function checkStructure({file:file,manifest:manifest},{project:{tree:tree}}){const onDisk=tree.children(".claude/skills").filter(name=>tree.hasFile(`.claude/skills/${name}/SKILL.md`)).length
if(onDisk===0)return rule.MO.ofItem("there are no skills to count","structure")
const structure=(0,support_values.eB)(manifest.structure)
const[hubs=1,spokes,total]=[structure.hub_skills,structure.spoke_skills,structure.total_skills].map(support_values.i)
return[{key:"total_skills",stated:total,actual:onDisk},{key:"spoke_skills",stated:spokes,actual:onDisk-hubs}].filter(({stated:stated,actual:actual})=>stated!==void 0&&stated!==actual).map(({key:key,stated:stated=0,actual:actual})=>({item:"structure",at:(0,json.q)(file,["structure",key]),message:`structure.${key} is ${stated}, but .claude/skills holds ${(0,words.U9)(onDisk,"skill")}`,hint:`Set it to ${actual}.`}))}const frameworkVersionDrift=(0,rule.Km)({code:"FRAMEWORK_VERSION_DRIFT",severity:"warning",layers:["pr","cycle"],label:"WARN",summary:"The framework manifest agrees with the documents and with the skills on disk.",details:"Compares the manifest's `framework_version` with the version in each of `version_surfaces`, to as many digits as the manifest gives, and its `structure` counts with the skills in `.claude/skills`. An absent surface, and a repository without skills, are counted skips.",appliesTo:framework_version_drift_claims,check:(claim,context)=>claim.surface?checkSurface(claim.manifest,claim.surface,context):checkStructure(claim,context)})
const invalidJson=(0,rule.Km)({code:"INVALID_JSON",severity:"error",layers:["write","pr","cycle"],label:"CRITICAL",summary:"Every state, log, ledger, registry, routing file and framework manifest is one JSON object.",details:"Fires when the file does not parse as strict JSON, has another root than an object, or is past the limits on size and nesting. The message gives the line and column, and names merge-conflict markers, comments and trailing commas. Other rules skip the file until it is mended.",appliesTo:scopes.dr,check:({file:file})=>{const{fault:fault}=(0,json.Z)(file)
return fault?[fault]:[]}})
function missingStudyLink(feature){if(feature.studyLinks.length>0||!feature.owesStudy)return[]
const hint='Set case_study to the study\'s path, or case_study_type to "no_case_study_required".'
return[{at:feature.phasePlace,message:"the feature is complete, but links no case study",hint:hint}]}const noCsLink=(0,rule.Km)({code:"NO_CS_LINK",severity:"error",layers:["pr","cycle"],label:"MISSING",summary:"A finished feature links a case study, or says why it needs none.",details:"A link is `case_study`, `parent_case_study`, `case_study_path` or `case_study_link`. A `case_study_type` of no_case_study_required, pre_pm_workflow_backfill, roundup or framework_meta_retroactive waives it. A cancelled feature owes no study.",appliesTo:scopes.or,check:missingStudyLink})
const noPhase=(0,rule.Km)({code:"NO_PHASE",severity:"error",layers:["write","pr","cycle"],label:"WARN",summary:"A state names its phase.",details:"Fires when neither `current_phase` nor `phase` has a value. Without one, no rule can tell whether the feature is finished.",appliesTo:scopes.qT,check:feature=>(0,support_values.Im)(feature.data.current_phase)&&(0,support_values.Im)(feature.data.phase)?[{at:feature.phasePlace,message:"the state has no current_phase",hint:'Add it, as in "current_phase": "implement".'}]:[]})
function expectedFeatures({project:project,config:config}){const folders=project.featureNames().map(subject=>{const state=(0,record_paths.BQ)(config,subject)
return{subject:subject,path:project.tree.has(state)?state:project.tree.filesUnder((0,read_paths.yS)(state))[0]??state}})
const registry=project.tree.read((0,record_paths.nk)(config,"registry"))
if(!registry)return folders
const{data:data}=(0,json.Z)(registry)
if(!data)return[...folders,new rule.MO("the registry does not parse")]
const registered=(0,support_values.DD)(data.features).flatMap((entry,n)=>{const subject=(0,support_values.e1)((0,support_values.eB)(entry).id)
return subject===void 0?[]:{subject:subject,path:registry.path,registeredAt:(0,json.q)(registry,["features",n,"id"])}})
return[...folders,...registered]}const noState=(0,rule.Km)({code:"NO_STATE",severity:"error",layers:["pr","cycle"],label:"CRITICAL",summary:"Every feature has a state.json.",details:"A feature folder without a state.json is an error: add the state, or remove the folder. An id in the feature registry that has no folder is a warning, since registries are often merely stale.",appliesTo:expectedFeatures,check:({subject:subject,path:path,registeredAt:registeredAt},{project:{tree:tree},config:config})=>{const state=(0,record_paths.BQ)(config,subject)
if(registeredAt){if(tree.has((0,read_paths.yS)(state)))return[]
const message=`the registry lists ${(0,words.hD)(subject)}, but there is no such feature folder`
return[{item:"registry",severity:"warning",at:registeredAt,message:message,hint:"Correct the id, or remove the entry."}]}return tree.hasFile(state)?[]:[{at:(0,source_file.W)(path),message:`the feature ${(0,words.hD)(subject)} has no state.json`,hint:`Add ${state}, or remove the folder.`}]}})
const partialShipTerminal=(0,rule.Km)({code:"PARTIAL_SHIP_TERMINAL",severity:"error",layers:["pr","cycle"],label:"INCONSISTENT",summary:"A finished feature is not also marked as partly shipped.",details:"Fires on `partial_ship: true` in a finished feature. If the rest will not ship under this name, move it to a feature of its own and clear the flag.",appliesTo:scopes.or,check:feature=>feature.data.partial_ship===true?[{at:feature.at("partial_ship"),message:"partial_ship is true, but the feature is complete",hint:"Set partial_ship to false, or reopen the feature."}]:[]})
var vocabulary=__webpack_require__(7711)
const phaseLie=(0,rule.Km)({code:"PHASE_LIE",severity:"error",layers:["pr","cycle"],label:"INCONSISTENT",summary:"A finished feature has no unfinished phase.",details:"Fires for each entry of `phases` whose `status` is not approved, complete, completed, done, skipped, closed or pending_na. One such status among a phase's spellings is enough, and a phase without a status is fine. Features whose `case_study_type` is pre_pm_workflow_backfill, roundup or framework_meta_retroactive are exempt.",appliesTo:(0,rule._M)(scopes.or,feature=>!feature.isBackfilled),check:feature=>{const stated=feature.phases.filter(({status:status})=>status!==void 0)
return[...(0,lists.$z)(stated,({phase:phase})=>phase).values()].filter(spellings=>!spellings.some(({status:status=""})=>vocabulary.H9.has(status))).flatMap(spellings=>spellings.slice(0,1)).map(({phase:phase,key:key,status:status=""})=>({item:phase,at:feature.at("phases",key,"status"),message:`phase ${key} is ${status}, but the feature is complete`,hint:"Mark the phase complete or skipped, or reopen the feature."}))}})
var citations=__webpack_require__(337)
var citation_check=__webpack_require__(6589)
const prNumberUnresolved=(0,rule.Km)({code:"PR_NUMBER_UNRESOLVED",severity:"error",layers:["write","pr","cycle"],label:"INCONSISTENT",summary:"The pull request that merged a feature exists.",details:"`phases.merge.pr_number` is looked up in this repository, or in `pr_repo` when that is set; a bare name there has this repository's owner. When the look-up fails, the number is a counted skip and never a finding.",appliesTo:(0,rule.__)(scopes.qT,(feature,{config:config})=>(0,citations.Rr)(feature,config)),...(0,citation_check.i)((project,path)=>{const feature=project.featureAt(path)
return feature?(0,citations.Rr)(feature,project.config):[]},"Correct the number, or set pr_repo beside it if it belongs to another repository.")})
const schemaDrift=(0,rule.Km)({code:"SCHEMA_DRIFT",severity:"error",layers:["write","pr","cycle"],label:"WARN",summary:"A state keeps its phase in `current_phase`, not in `phase`.",details:"`phase` alone is an error, because other readers of the state look only for `current_phase`. Both keys together are a warning. `--fix` renames the key, or drops a `phase` that only repeats.",appliesTo:scopes.qT,check:feature=>{const at=feature.at("phase")
if((0,support_values.Im)(feature.data.phase))return[]
if((0,support_values.Im)(feature.data.current_phase))return[{at:at,message:"the phase is under the old key phase",hint:"Rename the key to current_phase.",fix:jsonFix(feature.file,document=>document.remove(["current_phase"]).renameKey(["phase"],"current_phase"))}]
const fix=feature.data.phase===feature.data.current_phase?jsonFix(feature.file,document=>document.remove(["phase"])):void 0
return[{severity:"warning",at:at,message:"the state has both phase and current_phase",hint:"Remove phase.",fix:fix}]}})
var state_schema=__webpack_require__(8756)
var key_path=__webpack_require__(3609)
var schema_issues=__webpack_require__(9224)
function wrongTypes(feature,config){const{data:data}=feature
const phases=Object.entries((0,support_values.eB)(data.phases)).filter(([key,entry])=>!(0,support_values.e1)((0,support_values.eB)(entry).status)&&config.phaseNames.knows(key))
const hasUsualTasks=Array.isArray(data.tasks)&&data.tasks.every(task=>typeof(0,support_values.eB)(task).id==="string"&&typeof(0,support_values.eB)(task).status==="string")
const issues=[...(0,schema_issues._u)(state_schema.J.safeParse(hasUsualTasks?{...data,tasks:[]}:data).error?.issues??[],data),...phases.flatMap(([key,entry])=>(0,schema_issues._u)(state_schema.Z.safeParse(entry).error?.issues??[],data,["phases",key])),...typeof data.phase==="string"||(0,support_values.Im)(data.phase)||!(0,support_values.Im)(data.current_phase)?[]:[{path:["phase"],message:`phase must be text, not ${(0,support_values.I)(data.phase)}`}],...(0,citations.hz)(feature).filter(({value:value})=>(0,citations.lr)(value)===void 0).map(({keyPath:keyPath})=>({path:keyPath,message:`${(0,key_path.P)(keyPath)} must be a number such as 12 or "#12"`}))]
return issues.map(({path:path,message:message})=>({item:(0,key_path.P)(path.filter(key=>typeof key==="string")),at:feature.at(...path),message:message,hint:"Correct the value, or remove the field."}))}function*wrongValues(feature,{phaseNames:phaseNames}){const unknown=(what,key,text,known)=>({item:what,at:feature.at(key),message:`${(0,words.hD)(text)} is no ${what}`,hint:`${(0,words.au)(text,known)} Use ${(0,words.KE)(known)}.`.trim()})
const{writtenPhase:writtenPhase,writtenCreated:writtenCreated}=feature
if(writtenPhase&&!phaseNames.knows(writtenPhase.text))yield unknown("phase",writtenPhase.key,writtenPhase.text,phaseNames.standard)
for(const{key:key,text:text}of feature.workType?[]:feature.fields("work_type"))yield unknown("work type",key,text,vocabulary.AQ)
for(const{key:key,text:text}of feature.fields("name","feature","feature_name")){if(text.normalize()===feature.subject.normalize())continue
const message=`${key} is ${(0,words.hD)(text)}, but the folder is ${(0,words.hD)(feature.subject)}`
yield{item:key,at:feature.at(key),message:message,hint:`Set ${key} to the folder's name.`}}const fault=writtenCreated&&(0,dates.d9)(writtenCreated.text)
if(writtenCreated&&fault){const{key:key,text:text}=writtenCreated
yield{item:"created",at:feature.at(key),message:`${key} ${(0,words.hD)(text)} ${fault}`,hint:"Write it as YYYY-MM-DD, or as an ISO 8601 time."}}}const problemsOf=(0,memo.p)(config=>(0,memo.p)(feature=>[...wrongTypes(feature,config),...wrongValues(feature,config)]))
const stateInvalid=(0,rule.Km)({code:"STATE_INVALID",severity:"error",layers:["write","pr","cycle"],label:"INCONSISTENT",summary:"A state's known fields hold usable values.",details:"Fires on an unknown phase or work type, a name other than the folder's, a creation date that is unreadable or ambiguous, and a known field of the wrong type. A missing field and an unknown key are fine. `phase_aliases` in the configuration teaches pmf your own phase names.",appliesTo:scopes.qT,check:(feature,{config:config})=>problemsOf(config)(feature)})
var model_feature=__webpack_require__(4025)
const taskCommits=(0,rule.__)(scopes.qT,feature=>feature.tasks.filter(model_feature.$L).flatMap(task=>{const ids=(0,support_values.e1)(task.data.commit)?.toLowerCase().match(/\b[0-9a-f]{7,64}\b/g)??[]
return ids.map(id=>({subject:feature.subject,path:feature.path,task:task,id:id,at:feature.at(...task.keyPath,"commit")}))}))
const taskCommitUnknown=(0,rule.Km)({code:"TASK_COMMIT_UNKNOWN",severity:"advisory",layers:["cycle"],offByDefault:true,summary:"The commit that a done task names exists.",details:"Off by default, because a squash merge discards the commits that tasks name. Turn it on with `TASK_COMMIT_UNKNOWN: on` under `rules` if you keep them. It needs a full clone.",appliesTo:taskCommits,prepare:(commits,{world:world})=>void world.history?.absentCommits(commits.map(({id:id})=>id)),check:({task:task,id:id,at:at},{world:world})=>{const absent=world.history?.absentCommits([id])
if(!absent)return new rule.MO("commits can only be looked up in a full clone")
const message=`task ${task.id} names the commit ${id}, which this repository does not have`
return absent.has(id)?[{item:`${task.id} ${id}`,at:at,message:message,hint:"Name the commit that reached the main branch."}]:[]}})
const taskLie=(0,rule.Km)({code:"TASK_LIE",severity:"error",layers:["pr","cycle"],label:"INCONSISTENT",summary:"A finished feature has no open task.",details:'Fires for each task that is pending, in_progress, open, queued, todo or not_started, or has "blocked" in its status. Deferred, skipped and not_needed are fine.',appliesTo:scopes.or,check:feature=>feature.tasks.filter(model_feature.nT).map(task=>({item:task.id,at:feature.at(...task.keyPath,"status"),message:`task ${task.id} is ${task.status}, but the feature is complete`,hint:"Finish or defer the task, or reopen the feature."}))})
const v2FileMissing=(0,rule.Km)({code:"V2_FILE_MISSING",severity:"error",layers:["pr","cycle"],label:"MISSING",summary:"The file that a finished refactor names exists.",details:"Fires when a finished feature's `v2_file_path` names no file or folder. If the file has moved, follow it; if it is gone for good, remove the field.",appliesTo:(0,rule._M)(scopes.LN,scopes.$g),check:(feature,{project:{tree:tree}})=>feature.fields("v2_file_path").flatMap(({key:key,text:text})=>{const path=rootedPath(text)
if(path!==void 0&&tree.has(path))return[]
const hint=missingPathHint(tree,path,"Correct the path, or restore the file.")
return{item:path??text,at:feature.at(key),message:`${key} names ${text}, which does not exist`,hint:hint}})})
var broken_pr_citation=__webpack_require__(1835)
const caseStudyDateInvalid=(0,rule.Km)({code:"CASE_STUDY_DATE_INVALID",severity:"warning",layers:["write","pr","cycle"],summary:"A case study's date can be read in one way.",details:"A date such as 04/05/2026 or 2026-02-30 would let the study slip past the dated rules unnoticed. Those rules still apply when both readings are late enough. A marker without any digit, such as a template's, is no date at all.",appliesTo:(0,rule._M)(scopes.iV,({dateMarker:dateMarker})=>/\d/.test(dateMarker?.text??"")),check:({dateMarker:dateMarker})=>{const fault=dateMarker&&(0,dates.d9)(dateMarker.text)
return fault?[{at:dateMarker.at,message:`the date ${(0,words.hD)(dateMarker.text)} ${fault}`,hint:"Write it as YYYY-MM-DD."}]:[]}})
const FIELDS=["work_type","success_metrics","kill_criteria","dispatch_pattern"]
const caseStudyMissingFields=(0,rule.Km)({code:"CASE_STUDY_MISSING_FIELDS",severity:"error",layers:["write","pr","cycle"],label:"MISSING",summary:"A case study's front matter states its work type, success metrics, kill criteria and dispatch pattern.",details:"For a study dated on or after `cutoffs.study_fields`, each of `work_type`, `success_metrics`, `kill_criteria` and `dispatch_pattern` that is absent or empty is an error. A study with no front matter at all gets one warning. An undated study is a counted skip.",appliesTo:(0,scopes.G4)("study_fields"),check:({frontMatter:frontMatter,file:file})=>{if(!frontMatter)return[{severity:"warning",at:file.at(0),message:"the study has no front matter",hint:`Add one with ${(0,words.KE)(FIELDS,"and")}.`}]
return FIELDS.filter(field=>(0,support_values.Im)(frontMatter.data[field])).map(field=>({item:field,at:field in frontMatter.data?frontMatter.at(field):file.at(frontMatter.start-1),message:field in frontMatter.data?`${field} is empty`:`the front matter has no ${field}`,hint:`Give ${field} a value in the front matter.`}))}})
const TAG=/(?<![A-Za-z\d\xc0-\u024f])T[123](?![A-Za-z\d\xc0-\u024f])/g
const ROW_START=/(?:^|\n)[ \t>]*\|[ \t*_`]*$/
function hasTierTag({file:{text:text}}){for(const{index:index}of text.matchAll(TAG)){const isInName=/[^\W_]_$/.test(text.slice(Math.max(index-2,0),index))||/^_[^\W_]/.test(text.slice(index+2,index+4))
const before=index>40?`.${text.slice(index-40,index)}`:text.slice(0,index)
const isTaskId=ROW_START.test(before)||/(?:^|\n)[ *]*$/.test(before)&&/^[ *]*\|/.test(text.slice(index+2,index+40))
if(!isInName&&!isTaskId)return true}return false}const FIGURE=String.raw`(?<![\w.#\u00a7/:\u2265\u2264<>~+-]|[\u2265\u2264<>~] |Tier )(\d{1,7}(?:\.\d{1,3})?)(?![\w/:-]|\.\d)( ?%| features\b)?`
const FORMS=[new RegExp(String.raw`(?:\*\*T1:?\*\*|\[T1\]|\(T1\)|\bT1(?=:)):? [^\d|.;\n]{0,50}${FIGURE}`,"g"),new RegExp(String.raw`${FIGURE}[^\d|.;,\n]{0,40}[[(]T1\b`,"g"),new RegExp(String.raw`\|[ *]{0,20}${FIGURE}[ *]{0,20}\|[ *[]{0,20}T1\b`,"g")]
const LEDGER_TOPIC=/fully[ _-]adopted|(?:documentation|doc)[ -]debt|\bdebt items|linkage|features[ _](?:total|scanned|tracked)|total features|feature count|(?:^|[|*:%(] ?|\b(?:measurement|overall|post-v6|v6|cache_hits|cu_v2|\w*timing\w*|field|the) )(?:adoption|coverage|debt)\b/i
const NOT_MEASURED=/\b(?:target|goal|aim|threshold|baseline|expected|projected|kill|tests?|lines?|by day|within|at least|at most)\b/i
const REACH=70
function ledgerClaims({file:file,frontMatter:frontMatter}){const{text:text}=file
const claims=new Map
for(const line of linesWith(text,"T1",frontMatter?.end??0)){if(!/adopt|debt|linkage|feature|coverage/i.test(line.text))continue
for(const{index:index,0:whole,1:digits="",2:unit=""}of FORMS.flatMap(form=>[...line.text.matchAll(form)])){const lead=line.text.slice(Math.max(index-REACH,0),index).split(/[.;] /).at(-1)??""
const trail=line.text.slice(index+whole.length,index+whole.length+REACH).split(/[.;,|]/,1).join()
const clause=(lead+whole+trail).replace(/^[\s>-]+/,"").replaceAll("`","")
const offset=line.start+index+whole.lastIndexOf(digits+unit)
const isOnTopic=LEDGER_TOPIC.test(clause)||unit===" features"&&/\b(?:total|tracked|scanned|adopted|all)\b/i.test(clause)
if(isOnTopic&&!NOT_MEASURED.test(clause)&&!(0,fences.i3)(file,offset))claims.set(offset,{written:digits+unit,value:Number(digits),offset:offset})}}return[...claims.values()]}function*linesWith(text,word,from){for(let at=text.indexOf(word,from);at>=0;){const start=text.lastIndexOf("\n",at)+1
const end=text.indexOf("\n",at)
yield{text:text.slice(start,end<0?void 0:end),start:start}
at=end<0?-1:text.indexOf(word,end)}}const caseStudyMissingTierTags=(0,rule.Km)({code:"CASE_STUDY_MISSING_TIER_TAGS",severity:"error",layers:["write","pr","cycle"],label:"WARN",summary:"A case study says where its figures come from.",details:"A study dated on or after `cutoffs.tier_tags` needs at least one tag as a word: T1 (instrumented), T2 (declared) or T3 (narrative). `[T1]`, `(T1, source)`, `**T1**` and a table cell count; a task id in a table's first column does not. An undated study is a counted skip.",appliesTo:(0,scopes.G4)("tier_tags"),check:study=>hasTierTag(study)?[]:[{at:study.file.at(0),message:"the study has no T1, T2 or T3 tag",hint:"Tag each figure: [T1] instrumented, [T2] declared or [T3] narrative."}]})
const caseStudyUnreadable=(0,rule.Km)({code:"CASE_STUDY_UNREADABLE",severity:"error",layers:["write","pr","cycle"],label:"CRITICAL",summary:"Every case study can be read.",details:"Fires on a study that is past the size limit, cannot be opened, or is a link that leaves the repository. Other rules skip it. Also fires on UTF-32, and on UTF-16 without a BOM.",appliesTo:scopes.jh,check:({file:file})=>{const misread=(0,read_encoding.KK)(file.text)
if(misread)return[{at:file.at(0),message:`the study ${misread}`,hint:"Save it as UTF-8."}]
return file.unreadable?[{at:file.at(0),message:`the study ${file.unreadable}`,hint:"Make it an ordinary Markdown file, or list it under exempt_studies."}]:[]}})
const frontmatterInvalid=(0,rule.Km)({code:"FRONTMATTER_INVALID",severity:"warning",layers:["write","pr","cycle"],label:"WARN",summary:"A case study's front matter is valid YAML.",details:"The usual cause is a value with `: ` in it and no quotes around it. The other rules go on with the fields that can still be read. A block in another language, such as `---js`, is reported and never evaluated.",appliesTo:(0,rule._M)(scopes.iV,study=>study.frontMatter!==void 0),check:({frontMatter:frontMatter})=>{const error=frontMatter?.error
return error?[{at:error.at,message:`the front matter is not valid YAML: ${error.reason}`,hint:'Correct it. A value that holds ": " needs quotes.'}]:[]}})
const tier_tag_likely_incorrect_TOLERANCE=.05
function collectNumbers(value,numbers){if(typeof value==="number")numbers.add(value)
else if(typeof value==="object"&&value!==null)for(const child of Object.values(value))collectNumbers(child,numbers)}const ledgerNumbers=(0,memo.p)(({tree:tree,config:config})=>{const ledgers=tree.readAll([(0,record_paths.nk)(config,"adoption"),(0,record_paths.nk)(config,"debt"),(0,record_paths.nk)(config,"history")])
const numbers=new Set
for(const file of ledgers)collectNumbers((0,json.Z)(file).data,numbers)
return[...numbers]})
const tierTagLikelyIncorrect=(0,rule.Km)({code:"TIER_TAG_LIKELY_INCORRECT",severity:"advisory",layers:["cycle"],summary:"A T1 figure about adoption, coverage, debt or feature counts is close to a number in the ledgers.",details:"T1 says that a figure was read from an instrument. This heuristic looks for such a figure, within 5%, in both ledgers and the adoption history. It reads `**T1**: 42%`, `42% [T1]` and `| 42% | T1 |`, and leaves alone targets, versions, durations and whatever else no ledger measures.",appliesTo:(0,rule.__)((0,scopes.G4)("tier_tags"),study=>ledgerClaims(study).map(claim=>({...claim,subject:study.subject,path:study.path,at:study.file.at(claim.offset)}))),check:({written:written,value:value,at:at},{project:project})=>{const numbers=ledgerNumbers(project)
if(numbers.length===0)return new rule.MO("there is no ledger to compare with")
if(numbers.some(number=>Math.abs(number-value)<=tier_tag_likely_incorrect_TOLERANCE*Math.max(number,value)))return[]
return[{item:written,at:at,message:`${written} is tagged T1, but no ledger has a number near it`,hint:"Correct the figure, or tag it T2 or T3."}]}})
function eventsOf({tree:tree,config:config},feature){const file=tree.read((0,record_paths.Q2)(config,feature))
return(0,support_values.DD)(file&&(0,json.Z)(file).data?.events).filter(support_values.Gv).map(event=>{const phase=(0,support_values.e1)(event.phase)
return{time:(0,dates.aQ)(event.timestamp),type:(0,vocabulary.AU)((0,support_values.e1)(event.event_type)??""),phase:phase&&config.phaseNames.standardName(phase),isRetroactive:(0,vocabulary.AU)((0,support_values.e1)(event.recording_mode)??"")==="retroactive"||event.retroactive===true,retroactiveReason:(0,support_values.e1)(event.retroactive_reason)}})}const MINUTE=6e4
const CLOCK_SKEW=5*MINUTE
const VOUCHING_TYPES=new Set(["phase_started","phase_approved","phase_transition","phase_completed","tier_closure","harness_closure","runtime_verification","implementation_checkpoint","test_run","merge_recorded","docs_published"])
function earlierEvents({path:path},{change:change}){return change?eventsOf(change.before,(0,read_paths.Vb)((0,read_paths.yS)(change.renames.oldPathOf(path)))):[]}function hasFreshEvent(move,context){const{project:project,config:config,world:world,change:change}=context
const timesIn=events=>events.flatMap(({isRetroactive:isRetroactive,type:type,phase:phase=move.to,time:time})=>!isRetroactive&&VOUCHING_TYPES.has(type)&&phase===move.to?time??[]:[])
const times=timesIn(eventsOf(project,move.subject))
const{authored:authored=world.now,committed:committed=world.now,trustsAddedEvents:trustsAddedEvents=false}=change?.replay??{}
const[from,until]=[Math.min(authored,committed)-config.freshness_minutes*MINUTE,committed+CLOCK_SKEW]
return times.some(time=>time>=from&&time<=until)||trustsAddedEvents&&times.length>timesIn(earlierEvents(move,context)).length}function isRepaired(move,latestName,context){const end=context.change?.replay?.end
const repairsIn=events=>events.filter(({isRetroactive:isRetroactive,retroactiveReason:retroactiveReason,phase:phase})=>isRetroactive&&retroactiveReason&&phase===move.to).length
return end!==void 0&&repairsIn(eventsOf(end,latestName))>repairsIn(earlierEvents(move,context))}const phaseTransitionNoLog=(0,rule.Km)({code:"PHASE_TRANSITION_NO_LOG",severity:"error",layers:["write"],perCommit:true,summary:"A phase change comes with a fresh event in the feature's log.",details:`A new feature counts as a change. A fresh event is at most \`freshness_minutes\` old and at most 5 minutes ahead, is not retroactive, names the new phase or none, and has one of the types ${[...VOUCHING_TYPES].join(", ")}. In a range, the window runs from before the author date to the committer date, and a later retroactive event for that phase, with a reason, repairs the finding.`,appliesTo:transitions,prepare:(moves,{project:project,config:config})=>void project.tree.readAll(moves.map(({subject:subject})=>(0,record_paths.Q2)(config,subject))),check:(move,context)=>{const latest=latestOf(move,context)
if(!latest||hasFreshEvent(move,context)||isRepaired(move,latest.subject,context))return[]
const log=(0,record_paths.Q2)(context.config,latest.subject)
const command=`pmf log --feature ${latest.subject} --event-type phase_transition --phase ${move.to} --summary TEXT`
const hint=context.change?.replay?`In a new commit, record it: ${command} --retroactive --retroactive-reason TEXT`:`Stage the log after pmf advance, or after ${command}`
return[{item:move.to,at:latest.phasePlace,message:`${describeMove(move)}, but ${log} has no fresh event for it`,hint:hint}]}})
const phaseTransitionNoTiming=(0,rule.Km)({code:"PHASE_TRANSITION_NO_TIMING",severity:"error",layers:["write"],perCommit:true,summary:"A phase change records when the old phase ended and the new one began.",details:"`timing.phases.NEW.started_at` must be a time, and so must the old phase's `ended_at` or `completed_at` there. Any spelling of the phases will do. In a range, a later commit that fills the times in repairs the finding.",appliesTo:transitions,check:(move,context)=>{const latest=latestOf(move,context)
if(!latest)return[]
const edges=[{phase:move.from,key:"ended_at",timeOf:model_feature.pJ},{phase:move.to,key:"started_at",timeOf:model_feature.GH}]
return edges.flatMap(({phase:phase,key:key,timeOf:timeOf})=>{const isTimed=({timedPhases:timedPhases})=>timedPhases.some(entry=>entry.phase===phase&&timeOf(entry)!==void 0)
if(phase===void 0||isTimed(move.feature)||isTimed(latest))return[]
const spelling=latest.timedPhases.find(entry=>entry.phase===phase)?.key
return{item:`${phase}.${key}`,at:spelling===void 0?latest.phasePlace:latest.at("timing","phases",spelling,key),message:`${describeMove(move)}, but timing.phases.${spelling??phase}.${key} is missing or not a time`,hint:"Set it to an ISO 8601 time, such as 2026-05-04T09:30:00Z. pmf advance does that for you."}})}})
const stateNoCaseStudyLink=(0,rule.Km)({code:"STATE_NO_CASE_STUDY_LINK",severity:"error",layers:["write"],summary:"A feature is not committed as finished without a case study, or a reason for having none.",details:`The same test as NO_CS_LINK, at commit time. ${noCsLink.details}`,appliesTo:scopes.or,check:missingStudyLink})
var schemas=__webpack_require__(8395)
const expressionsSchema=schemas.mee(schemas.YOg(schemas.Ikc({expression:schemas.YjP(),offset:schemas.aig(),key:schemas.YjP(),isOutsiders:schemas.zMY()})))
const EXPRESSIONS={name:"expressions in scripts",schema:expressionsSchema}
const EXPRESSION=/\$\{\{((?:[^}]|\}(?!\})){0,1000})\}\}/g
const OUTSIDERS_FIELD=/^github\.(?:head_ref|event\.(?:.*\.)?(?:title|body|message|page_name|head_branch|head_ref|display_title|head\.(?:ref|label|repo\.(?:default_branch|description|homepage))|(?:author|committer)\.(?:name|email)))$/
const HOLDS_OUTSIDERS_FIELDS=/^github(?:\.event(?:\.(?:issue|pull_request|comment|review|discussion|commits|head_commit|workflow_run))?)?$/
const CLOSED_INPUT_TYPES=["boolean","number","choice","environment"]
function expressionsInScripts(file){return mayHaveOne(file.text)?file.derive(EXPRESSIONS,()=>findExpressions(file.text)):[]}function mayHaveOne(text){let scriptIndent=1/0
for(const line of text.split("\n")){const indent=line.search(/\S/)
if(indent>=0&&indent<=scriptIndent)scriptIndent=line.search(/\b(?:run|script)["']? *:/)<0?1/0:line.search(/[^\s-]/)
if(scriptIndent<1/0&&/\$\{\{|: +\*/.test(line))return true}return false}function findExpressions(text){const{value:value,error:error,offsetOf:offsetOf}=(0,yaml.h)(text)
if(error)return null
const workflow=(0,support_values.eB)(value)
const jobs=Object.entries((0,support_values.eB)(workflow.jobs)).map(([id,job])=>[["jobs",id],job])
return[...jobs,[["runs"],workflow.runs]].flatMap(([path,job])=>(0,support_values.DD)((0,support_values.eB)(job).steps).flatMap((step,n)=>{const keys=(0,support_values.e1)((0,support_values.eB)(step).uses)?.startsWith("actions/github-script")?["with","script"]:["run"]
const env={...(0,support_values.eB)(workflow.env),...(0,support_values.eB)((0,support_values.eB)(job).env),...(0,support_values.eB)((0,support_values.eB)(step).env)}
let from
return[...((0,support_values.e1)((0,support_values.fK)(step,keys))??"").matchAll(EXPRESSION)].map(([whole,inner=""])=>{from??=offsetOf([...path,"steps",n,...keys])
const offset=Math.max(text.indexOf(whole,from),from)
from=offset+1
return{expression:inner.trim(),offset:offset,key:keys.at(-1)??"",isOutsiders:yieldsOutsidersText(inner,workflow,env)}})}))}function yieldsOutsidersText(expression,workflow,env){const yielded=expression.replace(/\[\s*'([\w-]+)'\s*\]/g,".$1").replace(/\[[^[\]]*\]/g,".*").replace(/'[^']*'/g,"''").replace(/\b(?:contains|startsWith|endsWith|hashFiles)\((?:[^()]|\([^()]*\))*\)|[\w.*'-]+\s*(?:[=!]=|[<>]=?)\s*[\w.*'-]+|![\w.*-]+|[\w.*-]+\s*&&/gi,"")
return(yielded.match(/[A-Za-z][\w.*-]*/g)??[]).some(name=>{const input=/^(?:github\.event\.)?inputs\.([\w-]+)$/.exec(name)?.[1]
if(input!==void 0)return isFreeText(input,workflow)
if(name.startsWith("env."))return[...((0,support_values.e1)(env[name.slice(4)])??"").matchAll(EXPRESSION)].some(([,inner=""])=>yieldsOutsidersText(inner,workflow,{}))
return OUTSIDERS_FIELD.test(name.toLowerCase())||HOLDS_OUTSIDERS_FIELDS.test(name)&&/tojson/i.test(yielded)})}function isFreeText(input,workflow){const declarations=["workflow_dispatch","workflow_call"].map(event=>(0,support_values.fK)(workflow,["on",event,"inputs",input]))
return[...declarations,(0,support_values.fK)(workflow,["inputs",input])].some(declared=>declared!==void 0&&!CLOSED_INPUT_TYPES.includes((0,support_values.e1)((0,support_values.eB)(declared).type)??""))}function workflows({project:project,focus:focus}){return project.tree.readAll(project.workflowPaths().filter(focus.includes)).map(scopes.aJ)}const workflowExpressionInRun=(0,rule.Km)({code:"WORKFLOW_EXPRESSION_IN_RUN",severity:"error",layers:["write","pr","cycle"],summary:"No workflow pastes an expression into a script.",details:"GitHub replaces `${{ }}` before the shell or github-script sees the text, so the value can become code. It is an error for text that an outsider controls (titles, bodies, branch names, commit messages and free-text inputs, also by way of `env`), and a warning for any other expression. Workflows and the composite actions under `.github/` are read.",appliesTo:workflows,check:({file:file})=>(file.unreadable?void 0:expressionsInScripts(file))?.map(({expression:expression,offset:offset,key:key,isOutsiders:isOutsiders})=>({item:expression,severity:isOutsiders?void 0:"warning",at:file.at(offset),message:`\${{ ${(0,words.$Q)(expression,120)} }} is pasted into the ${key==="run"?"command":"script"}${isOutsiders?", and an outsider controls its text":""}`,hint:"Pass it through env:, and read the variable in the script."}))??new rule.MO("the workflow does not parse")})
const ruleGroups={"Feature states":[cacheHitsEmptyPostV6,caseStudyLinkBroken,cuV2Invalid,frameworkVersionDrift,invalidJson,noCsLink,noPhase,noState,partialShipTerminal,phaseLie,prNumberUnresolved,schemaDrift,stateInvalid,taskCommitUnknown,taskLie,v2FileMissing],"Phase changes":[phaseTransitionNoLog,phaseTransitionNoTiming,stateNoCaseStudyLink],"Case studies":[broken_pr_citation.N,caseStudyDateInvalid,caseStudyMissingFields,caseStudyMissingTierTags,caseStudyUnreadable,frontmatterInvalid,tierTagLikelyIncorrect],"Skills and agents":[agentGhost,agentOrphan,artifactConventionMissing,artifactMigrationCandidate,brokenReference,manifestInvalid,skillFrontmatterInvalid,skillGhost,skillNotListed,skillOrphan,skillPermissionMissing,staleReference,unknownSkillReference],"Hooks and settings":[hookMissing,hookSyntax,permissionFormat,settingsInvalid,unknownHookEvent],Installers:[hookNotInstalled,installerHooksDrift,installerPathMissing,installerPermissionsDrift,installerSyntax],"Versions and counts":[countMismatch,versionInvalid,versionMismatch,versionMissing,versionTagMismatch],"Claude Code compatibility":[changelogStale,claudeCodeVersionDrift,deprecatedPattern,featureOpportunity],Workflows:[workflowExpressionInRun],Configuration:[unused_ignore.B]}
const builtInRules=Object.values(ruleGroups).flat()},3172:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{$g:()=>isFinished,G4:()=>studiesSince,IU:()=>everyFeature,LN:()=>featuresNamingFiles,aJ:()=>fileTarget,dr:()=>jsonRecords,iV:()=>studies,jh:()=>studyFiles,or:()=>finishedFeatures,qT:()=>features})
var _engine_focus_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(1267)
var _engine_rule_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(3776)
var _model_project_js__WEBPACK_IMPORTED_MODULE_5__=__webpack_require__(466)
var _model_record_paths_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(4535)
var _read_paths_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(1010)
var _support_memo_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(875)
function fileTarget(file){return{subject:file.path,path:file.path,file:file}}function readStates({project:project,config:config},focus){const paths=focus.among(config.paths.features,()=>project.featureNames().map(name=>(0,_model_record_paths_js__WEBPACK_IMPORTED_MODULE_0__.BQ)(config,name)))
return project.tree.readAll(paths).map(file=>({...fileTarget(file),subject:(0,_read_paths_js__WEBPACK_IMPORTED_MODULE_1__.Vb)((0,_read_paths_js__WEBPACK_IMPORTED_MODULE_1__.yS)(file.path))}))}function parseStates(states,{project:project}){return states.map(({path:path,subject:subject})=>project.featureAt(path)??new _engine_rule_js__WEBPACK_IMPORTED_MODULE_2__.MO("the state does not parse",subject))}const stateFiles=(0,_support_memo_js__WEBPACK_IMPORTED_MODULE_3__.p)(context=>readStates(context,context.focus))
const features=(0,_support_memo_js__WEBPACK_IMPORTED_MODULE_3__.p)(context=>parseStates(stateFiles(context),context))
const everyFeature=(0,_support_memo_js__WEBPACK_IMPORTED_MODULE_3__.p)(context=>parseStates(readStates(context,_engine_focus_js__WEBPACK_IMPORTED_MODULE_4__.Q),context))
const featuresNamingFiles=context=>(context.focus.removesFiles?everyFeature:features)(context)
const isFinished=feature=>feature.isFinished
const finishedFeatures=(0,_engine_rule_js__WEBPACK_IMPORTED_MODULE_2__._M)(features,isFinished)
const jsonRecords=context=>{const{project:project,config:config,focus:focus}=context
const others=[...focus.among(config.paths.logs,project.logPaths),...(0,_model_record_paths_js__WEBPACK_IMPORTED_MODULE_0__.KQ)(config).filter(focus.includes)]
return[...stateFiles(context),...project.tree.readAll(others).map(fileTarget)]}
const studyFiles=(0,_support_memo_js__WEBPACK_IMPORTED_MODULE_3__.p)(({project:project,config:config,focus:focus})=>project.tree.readAll(focus.among(config.paths.studies,project.studyPaths)).map(fileTarget))
const studies=(0,_engine_rule_js__WEBPACK_IMPORTED_MODULE_2__.__)(studyFiles,({file:file})=>[file.unreadable?new _engine_rule_js__WEBPACK_IMPORTED_MODULE_2__.MO("the study cannot be read",file.path):(0,_model_project_js__WEBPACK_IMPORTED_MODULE_5__.Z)(file)])
function studiesSince(cutoff){return(0,_engine_rule_js__WEBPACK_IMPORTED_MODULE_2__.__)(studies,(study,{config:config})=>{const{date:date}=study
const first=config.cutoffs[cutoff]
if(!date)return[new _engine_rule_js__WEBPACK_IMPORTED_MODULE_2__.MO("the study has no date",study.subject)]
if(date.day>=first)return[study]
return(date.otherDay??"")>=first?[new _engine_rule_js__WEBPACK_IMPORTED_MODULE_2__.MO("the study's date is ambiguous",study.subject)]:[]})}},1835:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{N:()=>brokenPrCitation})
var _engine_rule_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(3776)
var _model_citations_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(337)
var _model_project_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(466)
var _citation_check_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(6589)
var _scopes_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(3172)
const brokenPrCitation=(0,_engine_rule_js__WEBPACK_IMPORTED_MODULE_0__.Km)({code:"BROKEN_PR_CITATION",severity:"error",layers:["write","pr","cycle"],label:"INCONSISTENT",summary:"Every pull request that a case study cites exists.",details:"Citations are `PR #12`, `PR 12`, `PRs #12, #13 and #14`, `pull/12` and pull request URLs. A URL, or one of `repository_aliases` before the number (`website PR #8`, `website#8`), is looked up in that repository. A bare `#12`, `issue #12`, a fenced block, and a number in the front matter's `pr_citation_exempt` list are no citations. When the look-up fails, the citation is a counted skip and never a finding.",appliesTo:(0,_engine_rule_js__WEBPACK_IMPORTED_MODULE_0__.__)(_scopes_js__WEBPACK_IMPORTED_MODULE_1__.iV,(study,{config:config})=>(0,_model_citations_js__WEBPACK_IMPORTED_MODULE_2__.UA)(config)(study)),...(0,_citation_check_js__WEBPACK_IMPORTED_MODULE_3__.i)((project,path)=>{const file=project.tree.read(path)
return file?(0,_model_citations_js__WEBPACK_IMPORTED_MODULE_2__.UA)(project.config)((0,_model_project_js__WEBPACK_IMPORTED_MODULE_4__.Z)(file)):[]},"Correct the number. For another repository's, cite its URL or list it under pr_citation_exempt in the front matter.")})}}
