"use strict"
exports.id=8
exports.ids=[8]
exports.modules={9272:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{DU:()=>configFrom,g2:()=>CONFIG_FILE,sb:()=>defaultConfig})
var _model_vocabulary_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(7711)
var _read_source_file_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(4708)
var _support_memo_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(875)
var _defaults_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(2940)
var _patterns_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(9305)
const CONFIG_FILE=".pmf.yml"
function configFrom(settings,file){return{...settings,isFromFile:file!==void 0,phaseNames:new _model_vocabulary_js__WEBPACK_IMPORTED_MODULE_0__.aK(settings.phase_aliases,Object.values(settings.work_types).flat()),pattern:file?.pattern??_patterns_js__WEBPACK_IMPORTED_MODULE_1__.c,at:file?.at??(()=>(0,_read_source_file_js__WEBPACK_IMPORTED_MODULE_2__.W)(CONFIG_FILE))}}const defaultConfig=(0,_support_memo_js__WEBPACK_IMPORTED_MODULE_3__.R)(()=>configFrom(_defaults_js__WEBPACK_IMPORTED_MODULE_4__.z))},2940:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{z:()=>DEFAULTS})
const DEFAULTS={paths:{features:".claude/features",logs:".claude/logs",studies:"docs/case-studies",shared:".claude/shared",snapshots:".claude/integrity/snapshots",cache:".claude/cache",smoke:".claude/integrity/smoke",changelog:"docs/development/claude-code-changelog.md"},cutoffs:{measurement:"2026-04-16",tier_tags:"2026-04-21",study_fields:"2026-04-28"},freshness_minutes:15,phase_aliases:{},exempt_studies:["meta-analysis/","README.md","case-study-template.md","data-quality-tiers.md","normalization-framework.md","pm-workflow-skill.md","pm-workflow-evolution-v1-to-v4.md","fittracker-evolution-walkthrough.md"],repository_aliases:{},version_surfaces:[{file:"CLAUDE.md",pattern:String.raw`^## Data Integrity Framework.*\bv(\d+(?:\.\d+)+)`},{file:"docs/skills/evolution.md",pattern:String.raw`^> \*\*Status:\*\* v(\d+(?:\.\d+)+)`}],ledger_branch:"pmf/ledgers",work_types:{},baseline_minutes_per_cu:15.2,smoke:{profiles:{},before_merge:[]},layouts:[],claude_code:{hook_events:[],deprecated:[]},rules:{},ignore:[],custom_rules:[]}},9305:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{G:()=>linearPattern,c:()=>nativePattern})
function nativePattern(source){const expression=new RegExp(source,"m")
return text=>{const match=expression.exec(text)
return match?{offset:match.index,captured:match[1]??match[0]}:void 0}}async function linearPattern(source){const{RE2JS:RE2JS}=await __webpack_require__.e(856).then(__webpack_require__.bind(__webpack_require__,2856))
const expression=RE2JS.compile(source,RE2JS.MULTILINE)
return text=>{const matcher=expression.matcher(text)
if(!matcher.find())return
return{offset:matcher.start(),captured:matcher.group(Math.min(matcher.groupCount(),1))??""}}}},1202:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{q:()=>JsonDocument,y:()=>jsonBytes})
var jsonc_parser__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(9547)
var _read_encoding_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(9117)
function jsonBytes(value){return Buffer.from(`${JSON.stringify(value,null,2)}\n`)}class JsonDocument{#text
#encoding
#lineEnd
#indent
constructor(bytes){({text:this.#text,encoding:this.#encoding}=(0,_read_encoding_js__WEBPACK_IMPORTED_MODULE_1__.D4)(bytes))
this.#lineEnd=/\r\n?|\n/.exec(this.#text)?.[0]??"\n"
this.#indent=/[\r\n]([ \t]+)\S/.exec(this.#text)?.[1]??(this.#text.includes('"')?"":"  ")}get bytes(){return(0,_read_encoding_js__WEBPACK_IMPORTED_MODULE_1__.lF)({text:this.#text,encoding:this.#encoding})}set(path,value){const{node:node,rest:rest}=this.#find(path)
const[key,...deeper]=rest
const nest=keys=>keys.reduceRight((inner,name)=>({[name]:inner}),value)
if(key!==void 0&&node.type==="object"&&node.children?.length)return this.#insert(node,1/0,nest(deeper),String(key))
return this.#replace(node,nest(rest))}add(path,item,index=1/0){const{node:node,rest:rest}=this.#find(path)
return rest.length===0&&node.type==="array"&&node.children?.length?this.#insert(node,index,item):this.set(path,[item])}renameKey(path,name){const{node:node,rest:rest}=this.#find(path)
const key=rest.length===0?node.parent?.children?.[0]:void 0
return key?this.#replace(key,name):this}remove(path){const{node:node,rest:rest}=this.#find(path)
const member=node.parent?.type==="property"?node.parent:node
const container=member.parent
if(rest.length>0||!container?.children)return this
const index=container.children.indexOf(member)
const[previous,next]=[container.children[index-1],container.children[index+1]]
if(next)return this.#splice(member.offset,next.offset,"")
return previous?this.#splice(endOf(previous),endOf(member),""):this.#splice(container.offset+1,endOf(container)-1,"")}#find(path){let node=(0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.parseTree)(this.#text)
if(!node)throw new Error("JsonDocument was given text that is not JSON")
for(const[depth,key]of path.entries()){const child=node.type==="array"?node.children?.[Number(key)]:node.children?.findLast(property=>property.children?.[0]?.value===key)?.children?.[1]
if(!child)return{node:node,rest:path.slice(depth)}
node=child}return{node:node,rest:[]}}#replace(node,value){const{parent:parent}=node
const isInOneLineList=parent?.type==="array"&&!/[\r\n]/.test(this.#text.slice(parent.offset,endOf(parent)))
return this.#splice(node.offset,endOf(node),isInOneLineList?JSON.stringify(value):this.#render(value,this.#marginAt(node.offset)))}#insert({children:children=[]},index,value,key){const neighbour=children[index]??children.at(-1)
if(!neighbour)return this
const before=this.#text.slice(0,neighbour.offset)
const gap=before.slice(before.trimEnd().length)
const isOnOwnLine=/[\r\n]/.test(gap)
const margin=this.#marginAt(neighbour.offset)
const member=`${key===void 0?"":`${JSON.stringify(key)}: `}${isOnOwnLine?this.#render(value,margin):JSON.stringify(value)}`
const separator=isOnOwnLine?`,${this.#lineEnd}${margin}`:", "
return index<children.length?this.#splice(neighbour.offset,neighbour.offset,member+separator):this.#splice(endOf(neighbour),endOf(neighbour),separator+member)}#marginAt(offset){const start=Math.max(this.#text.lastIndexOf("\n",offset),this.#text.lastIndexOf("\r",offset))+1
return/^[ \t]*/.exec(this.#text.slice(start,offset))?.[0]??""}#render(value,margin){return JSON.stringify(value,null,this.#indent).replaceAll("\n",this.#lineEnd+margin)}#splice(start,end,text){this.#text=this.#text.slice(0,start)+text+this.#text.slice(end)
return this}}function endOf(node){return node.offset+node.length}},7711:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{AQ:()=>WORK_TYPES,AU:()=>fold,Fs:()=>workTypeOf,H9:()=>SETTLED_STATUSES,Wz:()=>COMPLETE,ZG:()=>PHASES,aK:()=>PhaseNames,gD:()=>CANCELLED})
var _support_lists_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(8128)
const PHASES=["research","prd","tasks","ux_or_integration","implement","test","review","merge","docs"]
const COMPLETE="complete"
const CANCELLED="cancelled"
const SETTLED_STATUSES=new Set(["approved","complete","completed","done","skipped","closed","pending_na"])
const WORK_TYPES=["feature","enhancement","fix","chore","refactor","framework"]
const PHASE_ALIASES={implementation:"implement",testing:"test",documentation:"docs",tasks_phase:"tasks",integration:"ux_or_integration",completed:COMPLETE,closed:COMPLETE,done:COMPLETE,canceled:CANCELLED}
function fold(word){if(!/[^a-z_]/.test(word))return word
return word.trim().toLowerCase().replace(/[\s-]+/g,"_")}function workTypeOf(written){const folded=fold(written)
return WORK_TYPES.find(type=>type===folded)}class PhaseNames{standard
#bySpelling
constructor(aliases={},extraPhases=[]){const bySpelling=new Map(Object.entries(PHASE_ALIASES))
const add=([alias,phase])=>void bySpelling.set(fold(alias),bySpelling.get(fold(phase))??fold(phase))
Object.entries(aliases).forEach(add)
this.#bySpelling=bySpelling
this.standard=(0,_support_lists_js__WEBPACK_IMPORTED_MODULE_0__.Am)([...PHASES,...extraPhases.map(phase=>this.standardName(phase)),COMPLETE,CANCELLED])}standardName(written){const folded=fold(written)
return this.#bySpelling.get(folded)??folded}knows(written){return this.standard.includes(this.standardName(written))}}},355:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{aQ:()=>readTime,d9:()=>dateFault,h2:()=>readDate,vE:()=>timestamp})
var _support_lists_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(8128)
const MAX_LENGTH=200
const MONTHS=["jan","feb","mar","apr","may","jun","jul","aug","sep","oct","nov","dec"]
const YEAR_FIRST=/^(\d{4})[-/.](\d{1,2})[-/.](\d{1,2})(?!\d)/
const YEAR_LAST=/^(\d{1,2})[-/.](\d{1,2})[-/.](\d{4})(?!\d)/
const MONTH_FIRST=/^([a-z]{3,9})\.? (\d{1,2})(?:st|nd|rd|th)?(?:, ?| )(\d{4})(?!\d)/i
const DAY_FIRST=/^(\d{1,2})(?:st|nd|rd|th|\.)?(?: of)?[ -]([a-z]{3,9})\.?,?[ -](\d{4})(?!\d)/i
const WEEKDAY=/^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]{0,6},? /i
const CLOCK=/^,?(?:T| at | )(\d{1,2}):(\d\d)(?::(\d\d(?:[.,]\d+)?))? ?([ap]m)? ?(?:Z|UTC|GMT)?(?:([+-])(\d\d|\d(?!\d)):?(\d\d)?(?: \([^()]*\))?)?$/i
function readDate(text){const[day,otherDay]=split(text).days
return day===void 0?void 0:{day:day,otherDay:otherDay}}function readTime(value){if(typeof value!=="string")return
const{days:days,rest:rest}=split(value)
if(days.length!==1)return
const midnight=Date.parse(`${days.join()}T00:00:00Z`)
if(rest==="")return midnight
const clock=CLOCK.exec(rest)
if(!clock)return
const[,hours,minutes,seconds="0",half,sign,zoneHours="0",zoneMinutes="0"]=clock
if(Number(hours)>23||Number(minutes)>59)return
const hour=half?Number(hours)%12+(/p/i.test(half)?12:0):Number(hours)
const zone=(sign==="-"?-1:1)*(Number(zoneHours)*60+Number(zoneMinutes))
return midnight+((hour*60+Number(minutes)-zone)*60+Number(seconds.replace(",",".")))*1e3}function timestamp(time){return new Date(time).toISOString().replace(/\.\d+Z$/,"Z")}function dateFault(text){const date=readDate(text)
if(!date)return"is not a date"
return date.otherDay&&`is ambiguous: it can mean ${date.day} or ${date.otherDay}`}function split(written){const text=written.trim().slice(0,MAX_LENGTH).replace(/\s+/g," ").replace(/[\u2010-\u2013\u2212]/g,"-").replace(WEEKDAY,"")
const found=(match,...readings)=>({days:(0,_support_lists_js__WEBPACK_IMPORTED_MODULE_0__.Am)(readings.filter(day=>day!==void 0)).sort(),rest:text.slice(match[0].length)})
let match
if(match=YEAR_FIRST.exec(text))return found(match,dayOf(match[1],match[2],match[3]))
if(match=MONTH_FIRST.exec(text))return found(match,dayOf(match[3],match[1],match[2]))
if(match=DAY_FIRST.exec(text))return found(match,dayOf(match[3],match[2],match[1]))
if(match=YEAR_LAST.exec(text))return found(match,dayOf(match[3],match[1],match[2]),dayOf(match[3],match[2],match[1]))
return{days:[],rest:text}}function dayOf(year="",month="",day=""){const monthIndex=/\d/.test(month)?Number(month)-1:MONTHS.indexOf(month.slice(0,3).toLowerCase())
const date=new Date(Date.UTC(Number(year),monthIndex,Number(day)))
return date.getUTCMonth()===monthIndex&&date.getUTCFullYear()===Number(year)?date.toISOString().slice(0,10):void 0}},8902:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{Z:()=>parseJson,q:()=>jsonPlace})
var jsonc_parser__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(9547)
var _support_memo_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(875)
var _support_values_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(2935)
var _encoding_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(9117)
var _key_path_js__WEBPACK_IMPORTED_MODULE_5__=__webpack_require__(3609)
var _limits_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(1088)
var _a
const parseJson=(0,_support_memo_js__WEBPACK_IMPORTED_MODULE_1__.p)(file=>{const fault=(message,hint)=>({fault:{message:message,hint:hint,at:file.at(0)}})
if(file.unreadable)return fault(`the file ${file.unreadable}`,"Replace it with an ordinary JSON file.")
const misread=(0,_encoding_js__WEBPACK_IMPORTED_MODULE_2__.KK)(file.text)
if(misread)return fault(`the file ${misread}`,"Save it as UTF-8.")
const tooDeep=()=>fault(`the JSON nests deeper than the limit of ${_limits_js__WEBPACK_IMPORTED_MODULE_3__.M1} levels`,"Flatten the data.")
if(file.text.length>1e6&&textNestsTooDeeply(file.text))return tooDeep()
let data
try{data=JSON.parse(file.text)}catch{return textNestsTooDeeply(file.text)?tooDeep():{fault:diagnose(file)}}if(hasManyBrackets(file.text)&&nestsTooDeeply(data,1))return tooDeep()
return(0,_support_values_js__WEBPACK_IMPORTED_MODULE_4__.Gv)(data)?{data:data}:fault(`the root is ${(0,_support_values_js__WEBPACK_IMPORTED_MODULE_4__.I)(data)}, not an object`,"Make the file one JSON object.")})
function jsonPlace(file,path){return{file:file.path,line:()=>file.lineAt((0,_key_path_js__WEBPACK_IMPORTED_MODULE_5__.r)(outlineOf(file),path).offset)}}function hasManyBrackets(text){let opened=0
for(const bracket of"[{")for(let at=text.indexOf(bracket);at>=0&&opened<=_limits_js__WEBPACK_IMPORTED_MODULE_3__.M1;at=text.indexOf(bracket,at+1))opened++
return opened>_limits_js__WEBPACK_IMPORTED_MODULE_3__.M1}function nestsTooDeeply(value,depth){if(typeof value!=="object"||value===null)return false
return depth>_limits_js__WEBPACK_IMPORTED_MODULE_3__.M1||Object.values(value).some(child=>nestsTooDeeply(child,depth+1))}function textNestsTooDeeply(text){let depth=0
let inString=false
for(let at=0;at<text.length&&depth<=_limits_js__WEBPACK_IMPORTED_MODULE_3__.M1;at++){const character=text[at]
if(character==='"')inString=!inString
else if(inString)at+=character==="\\"?1:0
else if(character==="["||character==="{")depth++
else if(character==="]"||character==="}")depth--}return depth>_limits_js__WEBPACK_IMPORTED_MODULE_3__.M1}function diagnose(file){const{text:text}=file
const fault=(cause,offset,hint)=>{const line=file.lineAt(offset)
const column=offset-file.offsetOf(line)+1
return{message:`not valid JSON: ${cause} at line ${line}, column ${column}`,hint:hint,at:file.at(offset)}}
if(text.trim()==="")return fault("the file is empty",0,"Restore it from git, or write a JSON object.")
const marker=text.search(/^(?:<{7}|={7}|>{7})(?: |$)/m)
if(marker>=0)return fault("merge-conflict markers",marker,"Resolve the conflict and remove the markers.")
const{code:code,offset:offset}=firstSyntaxError(text)
const before=text.slice(0,offset).trimEnd()
if(code==="InvalidCommentToken")return fault("a comment",offset,"Remove the comment: JSON allows none.")
if(code==="InvalidEscapeCharacter"||code==="InvalidUnicode")return fault("a single backslash in the text",offset,"Write a path with /, or double each backslash.")
if(/[\u201c\u201d\u2018\u2019]/.test(text.charAt(offset)))return fault("a curly quote",offset,'Use the straight quote ".')
if(/[\xa0\u202f]/.test(text.charAt(offset)))return fault("a no-break space",offset,"Use an ordinary space.")
if(before.endsWith(",")&&/[\]}]/.test(text.charAt(offset)))return fault("a trailing comma",before.length-1,"Remove the comma: JSON allows none after the last item.")
if(offset>=text.trimEnd().length)return fault("the file ends too early",before.length,"Restore the rest from git, or close the open brackets.")
return fault(code.replace(/\B[A-Z]/g," $&").toLowerCase(),offset,"Correct the syntax there.")}function firstSyntaxError(text){const first={code:"UnexpectedText",offset:0}
const stop=new Error("the first error is enough")
const onError=(code,offset)=>{Object.assign(first,{code:(0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.printParseErrorCode)(code),offset:offset})
throw stop}
try{(0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.visit)(text,{onError:onError},{disallowComments:true})}catch(error){if(error!==stop)throw error}return first}const outlineOf=(0,_support_memo_js__WEBPACK_IMPORTED_MODULE_1__.p)(({text:text})=>{const start=text.search(/\S/)
return new LazyOutline(text,start,start)})
class LazyOutline{text
offset
start
#children
constructor(text,offset,start){this.text=text
this.offset=offset
this.start=start}get children(){return this.#children??=this.#scan()}#scan(){const{text:text,start:start}=this
const children=new Map
if(text[start]!=="{"&&text[start]!=="[")return children
const scanner=(0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.createScanner)(text,true)
scanner.setPosition(start+1)
let key
for(let depth=0;depth>=0&&scanner.getPosition()<text.length;){scanner.scan()
const at=scanner.getTokenOffset()
const mark=text.charAt(at)
if(mark==="}"||mark==="]")depth--
else if(depth===0&&mark!==","&&mark!==":")if(text[start]==="{"&&!key)key={name:scanner.getTokenValue(),offset:at}
else{children.set(key?.name??String(children.size),new _a(text,key?.offset??at,at))
key=void 0}if(mark==="{"||mark==="[")depth++}return children}}_a=LazyOutline},3609:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{P:()=>showPath,r:()=>findIn})
function findIn(root,path){let node=root
for(const key of path){const child=node.children.get(String(key))
if(!child)break
node=child}return node}function showPath(path){return path.map((key,n)=>typeof key==="number"?`[${key}]`:`${n?".":""}${String(key)}`).join("")}},2935:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{DD:()=>asList,Gv:()=>isObject,I:()=>kindOf,Im:()=>isEmpty,e1:()=>asText,eB:()=>asObject,fK:()=>valueAt,i:()=>asNumber})
function isObject(value){return typeof value==="object"&&value!==null&&!Array.isArray(value)}function asObject(value){return isObject(value)?value:{}}function asList(value){return Array.isArray(value)?value:[]}function asText(value){return typeof value==="string"?value.trim()||void 0:void 0}function asNumber(value){return typeof value==="number"&&Number.isFinite(value)?value:void 0}function isEmpty(value){if(typeof value==="string")return value.trim()===""
if(Array.isArray(value))return value.length===0
return isObject(value)?Object.keys(value).length===0:value===void 0||value===null}function valueAt(root,path){let value=root
for(const key of path){if(typeof value!=="object"||value===null||!Object.hasOwn(value,key))return
value=Reflect.get(value,key)}return value}function kindOf(value){if(value===null||value===void 0)return"null"
if(Array.isArray(value))return"a list"
if(typeof value==="string")return"text"
return typeof value==="object"?"an object":`a ${typeof value}`}}}
