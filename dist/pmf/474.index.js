exports.id=474
exports.ids=[474]
exports.modules={1916:(__unused_webpack_module,exports)=>{"use strict"
exports.Io=void 0
var peq=new Uint32Array(65536)
var myers_32=function(a,b){var n=a.length
var m=b.length
var lst=1<<n-1
var pv=-1
var mv=0
var sc=n
var i=n
while(i--)peq[a.charCodeAt(i)]|=1<<i
for(i=0;i<m;i++){var eq=peq[b.charCodeAt(i)]
var xv=eq|mv
eq|=(eq&pv)+pv^pv
mv|=~(eq|pv)
pv&=eq
if(mv&lst)sc++
if(pv&lst)sc--
mv=mv<<1|1
pv=pv<<1|~(xv|mv)
mv&=xv}i=n
while(i--)peq[a.charCodeAt(i)]=0
return sc}
var myers_x=function(b,a){var n=a.length
var m=b.length
var mhc=[]
var phc=[]
var hsize=Math.ceil(n/32)
var vsize=Math.ceil(m/32)
for(var i=0;i<hsize;i++){phc[i]=-1
mhc[i]=0}var j=0
for(;j<vsize-1;j++){var mv_1=0
var pv_1=-1
var start_1=j*32
var vlen_1=Math.min(32,m)+start_1
for(var k=start_1;k<vlen_1;k++)peq[b.charCodeAt(k)]|=1<<k
for(i=0;i<n;i++){var eq=peq[a.charCodeAt(i)]
var pb=phc[i/32|0]>>>i&1
var mb=mhc[i/32|0]>>>i&1
var xv=eq|mv_1
var xh=((eq|mb)&pv_1)+pv_1^pv_1|eq|mb
var ph=mv_1|~(xh|pv_1)
var mh=pv_1&xh
if(ph>>>31^pb)phc[i/32|0]^=1<<i
if(mh>>>31^mb)mhc[i/32|0]^=1<<i
ph=ph<<1|pb
mh=mh<<1|mb
pv_1=mh|~(xv|ph)
mv_1=ph&xv}for(k=start_1;k<vlen_1;k++)peq[b.charCodeAt(k)]=0}var mv=0
var pv=-1
var start=j*32
var vlen=Math.min(32,m-start)+start
for(k=start;k<vlen;k++)peq[b.charCodeAt(k)]|=1<<k
var score=m
for(i=0;i<n;i++){eq=peq[a.charCodeAt(i)]
pb=phc[i/32|0]>>>i&1
mb=mhc[i/32|0]>>>i&1
xv=eq|mv
xh=((eq|mb)&pv)+pv^pv|eq|mb
ph=mv|~(xh|pv)
mh=pv&xh
score+=ph>>>m-1&1
score-=mh>>>m-1&1
if(ph>>>31^pb)phc[i/32|0]^=1<<i
if(mh>>>31^mb)mhc[i/32|0]^=1<<i
ph=ph<<1|pb
mh=mh<<1|mb
pv=mh|~(xv|ph)
mv=ph&xv}for(k=start;k<vlen;k++)peq[b.charCodeAt(k)]=0
return score}
var distance=function(a,b){if(a.length<b.length){var tmp=b
b=a
a=tmp}if(b.length===0)return a.length
if(a.length<=32)return myers_32(a,b)
return myers_x(a,b)}
exports.Io=distance},7336:module=>{let p=process||{},argv=p.argv||[],env=p.env||{}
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
module.exports.createColors=createColors},6474:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{"use strict"
__webpack_require__.r(__webpack_exports__)
__webpack_require__.d(__webpack_exports__,{register:()=>register})
var _pmf_core_engine_active_rules__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(9008)
var _pmf_core_run_load_config__WEBPACK_IMPORTED_MODULE_5__=__webpack_require__(3218)
var _pmf_core_support_errors__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(9438)
var _pmf_core_support_words__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(4040)
var _options_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(1428)
var _terminal_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(832)
function register(program,session){program.command("rules").description("list the rules, as this repository has configured them").addOption((0,_options_js__WEBPACK_IMPORTED_MODULE_0__.Ec)()).addOption((0,_options_js__WEBPACK_IMPORTED_MODULE_0__.KJ)()).action(async flags=>{const rules=await rulesHere(session,flags)
if(flags.json)(0,_terminal_js__WEBPACK_IMPORTED_MODULE_1__.Q2)(rules.map(ruleData))
else(0,_terminal_js__WEBPACK_IMPORTED_MODULE_1__.tj)((0,_terminal_js__WEBPACK_IMPORTED_MODULE_1__.tp)(rules.map(rule=>[rule.code,severityOf(rule),rule.layers.join(","),rule.summary])))})
program.command("explain").description("say when a rule fires, and how to mend it").argument("<code>","a rule's code").addOption((0,_options_js__WEBPACK_IMPORTED_MODULE_0__.Ec)()).addOption((0,_options_js__WEBPACK_IMPORTED_MODULE_0__.KJ)()).addHelpText("after",(0,_options_js__WEBPACK_IMPORTED_MODULE_0__.K1)({"pmf explain TASK_LIE":"the rule about open tasks"})).action(async(code,flags)=>{const rules=await rulesHere(session,flags)
const rule=rules.find(candidate=>candidate.code===code.toUpperCase().replaceAll("-","_"))
if(!rule){const codes=rules.map(candidate=>candidate.code)
throw new _pmf_core_support_errors__WEBPACK_IMPORTED_MODULE_2__.yo(`${(0,_pmf_core_support_words__WEBPACK_IMPORTED_MODULE_3__.hD)(code)} is no rule's code.${(0,_pmf_core_support_words__WEBPACK_IMPORTED_MODULE_3__.au)(code,codes)||" pmf rules lists them."}`)}if(flags.json)(0,_terminal_js__WEBPACK_IMPORTED_MODULE_1__.Q2)(ruleData(rule))
else(0,_terminal_js__WEBPACK_IMPORTED_MODULE_1__.tj)([`${rule.code} (${severityOf(rule)}; layers: ${rule.layers.join(", ")})`,"",rule.summary,"",rule.details])})}async function rulesHere(session,flags){const{repository:repository,configFile:configFile}=session.runOptions(flags)
return(0,_pmf_core_engine_active_rules__WEBPACK_IMPORTED_MODULE_4__.c)(await(0,_pmf_core_run_load_config__WEBPACK_IMPORTED_MODULE_5__.Fr)(repository,configFile))}function severityOf({enabled:enabled,severity:severity}){return enabled?severity:"off"}function ruleData({code:code,severity:severity,enabled:enabled,layers:layers,summary:summary,details:details}){return{code:code,severity:severity,enabled:enabled,layers:layers,summary:summary,details:details}}},832:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{"use strict"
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
return rows.map(row=>row.map((cell,n)=>cell.padEnd(widths[n]??0)).join("  ").trimEnd())}},9008:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{"use strict"
__webpack_require__.d(__webpack_exports__,{I:()=>activeRules,c:()=>configuredRules})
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
return{...rule,enabled:setting===void 0?!rule.offByDefault:severity!=="off",severity:fixedSeverity??rule.severity,layers:layers??rule.layers,fixedSeverity:fixedSeverity}})}function activeRules(config,layer){return configuredRules(config).filter(rule=>rule.enabled&&rule.layers.includes(layer))}},3218:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{"use strict"
__webpack_require__.d(__webpack_exports__,{Fr:()=>configOnDisk,OY:()=>configFileOf,k$:()=>configIn,vK:()=>configForBase})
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
return found.length>0?{...config,paths:{...config.paths,...Object.fromEntries(found.map(key=>[key,old.paths[key]]))}}:config}},4040:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{"use strict"
__webpack_require__.d(__webpack_exports__,{$Q:()=>clip,KE:()=>listed,Nt:()=>escapeRegExp,U9:()=>count,au:()=>didYouMean,hD:()=>quote,pA:()=>nearest})
var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(1916)
function count(number,singular,plural=`${singular}s`){return`${number} ${number===1?singular:plural}`}function listed(words,conjunction="or"){return words.length<2?words.join(""):`${words.slice(0,-1).join(", ")} ${conjunction} ${words.at(-1)??""}`}function clip(text,length){return text.length<=length?text:`${text.slice(0,length-1).replace(/[\ud800-\udbff]$/,"")}\u2026`}function quote(text){return`"${clip(text,120)}"`}function nearest(word,known){const typed=word.slice(0,200).toLowerCase()
let best
let shortest=Math.max(2,Math.floor(typed.length/3))+1
for(const candidate of known){const lower=candidate.toLowerCase()
const edits=Math.min((0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__.Io)(typed,lower),typed.length>3&&lower.startsWith(typed)?2:1/0)
if(edits<shortest)[best,shortest]=[candidate,edits]}return best}function didYouMean(word,known){const best=nearest(word,known)
return best===void 0?"":` Did you mean "${best}"?`}function escapeRegExp(text){return text.replace(/[.*+?^${}()|[\]\\]/g,"\\$&")}},6202:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{"use strict"
__webpack_require__.d(__webpack_exports__,{L:()=>overlay,i:()=>emptyTree})
var _read_limits_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(1088)
var _read_source_file_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(4708)
var _support_hash_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(8473)
var _tree_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(3628)
const emptyTree=new _tree_js__WEBPACK_IMPORTED_MODULE_0__.PH({entries:new Map,read:path=>_read_source_file_js__WEBPACK_IMPORTED_MODULE_1__.s.unreadable(path,"does not exist")})
function overlay(tree,files){const entries=new Map(tree.source.entries)
for(const[path,bytes]of files)entries.set(path,{kind:"file",id:(0,_support_hash_js__WEBPACK_IMPORTED_MODULE_2__.zA)(bytes)})
return new _tree_js__WEBPACK_IMPORTED_MODULE_0__.PH({entries:entries,preload:paths=>tree.source.preload?.(paths),read:path=>{const bytes=files.get(path)
if(!bytes)return tree.source.read(path)
return bytes.length>_read_limits_js__WEBPACK_IMPORTED_MODULE_3__.gZ?_read_source_file_js__WEBPACK_IMPORTED_MODULE_1__.s.unreadable(path,_read_limits_js__WEBPACK_IMPORTED_MODULE_3__.PH):new _read_source_file_js__WEBPACK_IMPORTED_MODULE_1__.s(path,bytes)}})}}}
