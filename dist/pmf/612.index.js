"use strict"
exports.id=612
exports.ids=[612]
exports.modules={1916:(__unused_webpack_module,exports)=>{exports.Io=void 0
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
exports.Io=distance},4612:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.r(__webpack_exports__)
__webpack_require__.d(__webpack_exports__,{register:()=>register})
var external_node_path_=__webpack_require__(6760)
var install=__webpack_require__(2673)
var external_node_fs_=__webpack_require__(3024)
var config=__webpack_require__(9272)
var json_document=__webpack_require__(1202)
var record_paths=__webpack_require__(4535)
var version=__webpack_require__(7157)
var values=__webpack_require__(2935)
const PLACEHOLDER_REPO="org/pmf"
const SKILLS=".claude/skills"
function starterFiles(desk,{starter:starter,actionRepo:actionRepo,withSkills:withSkills}){const text=(...path)=>(0,external_node_fs_.readFileSync)((0,external_node_path_.join)(starter,...path),"utf8").replaceAll(PLACEHOLDER_REPO,actionRepo)
const folder=desk.repository.requireCheckout().prefix.replace(/\/$/,"")
const workflows=(0,external_node_fs_.readdirSync)((0,external_node_path_.join)(starter,"workflows")).map(name=>[`.github/workflows/${folder&&`${folder.replace(/\W+/g,"-")}-`}${name}`,Buffer.from(folder?forFolder(text("workflows",name),folder):text("workflows",name))])
const added=withSkills?(0,external_node_fs_.readdirSync)((0,external_node_path_.join)(starter,"skills")):[]
const skills=new Set([...added,...desk.namesIn(SKILLS).filter(name=>desk.read(`${SKILLS}/${name}/SKILL.md`)?.bytes.length)])
const hubs=Number(skills.has("pm-workflow"))
const manifest={framework_version:version.x.replace(/\.\d+$/,""),description:"Which version of the PM Framework this repository follows, and how many skills it has.",structure:{hub_skills:hubs,spoke_skills:skills.size-hubs,total_skills:skills.size}}
const routing=text("skill-routing.json")
const records=new Map([[desk.config.isFromFile?desk.config.at().file:config.g2,Buffer.from(text("pmf.yml"))],[(0,record_paths.nk)(desk.config,"manifest"),(0,json_document.y)(manifest)],[(0,record_paths.nk)(desk.config,"routing"),withSkills?Buffer.from(routing):routingFor(routing,skills)],...added.map(name=>[`${SKILLS}/${name}/SKILL.md`,Buffer.from(text("skills",name,"SKILL.md"))])])
return{workflows:new Map(workflows),records:records}}function forFolder(workflow,folder){const slug=folder.replace(/\W+/g,"-")
return workflow.replace(/^name: .*/,line=>`${line} (${slug})`).replace("group: pmf-",`group: pmf-${slug}-`).replace(/^( +)- uses: \S+\/([\w-]+)@v7\n(?: +with:\n)?/m,(step,indent,action)=>{const inputs=[`working-directory: ${JSON.stringify(folder)}`,...action==="pr-integrity"?[`status-context: pm-framework/pr-integrity/${slug}`]:[]]
return`${step.split("\n",1).join()}\n${indent}  with:\n${inputs.map(input=>`${indent}    ${input}\n`).join("")}`})}function routingFor(text,skills){const routing=(0,values.eB)(JSON.parse(text))
const phases=Object.entries((0,values.eB)(routing.phase_skills)).map(([phase,route])=>[phase,{...(0,values.eB)(route),skills:(0,values.DD)((0,values.eB)(route).skills).filter(name=>typeof name==="string"&&skills.has(name))}])
return(0,json_document.y)({...routing,phase_skills:Object.fromEntries(phases),compressed_views:{}})}var run_repository=__webpack_require__(5747)
var project_files=__webpack_require__(7980)
var server=__webpack_require__(9014)
var esm=__webpack_require__(8179)
var desk=__webpack_require__(9681)
var src_installation=__webpack_require__(8316)
var options=__webpack_require__(1428)
var terminal=__webpack_require__(832)
function repositoryName(text){if(!(0,server.o)(text))throw new esm.Di("Write it as OWNER/NAME.")
return text}function register(program,session){program.command("init").description("add the workflows, the hook, a configuration and the skills; it overwrites nothing").option("--action-repo <owner/name>","where your copy of pmf is hosted",repositoryName,PLACEHOLDER_REPO).option("--no-skills","leave the eleven skills out").option("--dry-run","say what would be written").addOption((0,options.Ec)()).addHelpText("after",(0,options.K1)({"pmf init --action-repo acme/pmf":"set this repository up"})).action(flags=>(0,desk.R)(session,flags,desk=>{const{repository:repository}=desk
const installation=(0,src_installation.r)()
const{workflows:workflows,records:records}=starterFiles(desk,{starter:(0,external_node_path_.join)((0,external_node_path_.dirname)(installation.script),"starter"),actionRepo:flags.actionRepo,withSkills:flags.skills})
const places=[{home:run_repository.L.at(repository.requireCheckout().top),files:workflows},{home:repository,files:records}]
const planned=places.flatMap(({home:home,files:files})=>[...files].map(([path,bytes])=>({home:home,path:path,bytes:bytes,shown:(0,external_node_path_.relative)(repository.root,(0,external_node_path_.join)(home.root,path)),existing:(0,project_files.S)(home,path)})))
const fresh=planned.filter(({existing:existing})=>!existing)
const hook=(0,install.P)(repository,installation,flags.dryRun)
if(!flags.dryRun)for(const{home:home,path:path,bytes:bytes}of fresh)(0,project_files.o)(home,new Map([[path,bytes]]))
const outdated=fresh.some(({path:path})=>path.endsWith("/SKILL.md"))?planned.filter(({path:path,existing:existing,bytes:bytes})=>path.endsWith(".json")&&existing?.bytes.equals(bytes)===false):[]
const hasPlaceholder=flags.actionRepo===PLACEHOLDER_REPO&&fresh.some(({path:path})=>workflows.has(path));(0,terminal.wV)(flags,{dry_run:flags.dryRun??false,created:fresh.map(({shown:shown})=>shown),kept:planned.flatMap(({shown:shown,existing:existing})=>existing?shown:[]),hook:hook},[...planned.map(({shown:shown,existing:existing})=>`${existing?"Kept":flags.dryRun?"Would create":"Created"} ${shown}`),...flags.dryRun&&hook.outcome==="installed"?[`Would install the commit hook in ${hook.path}.`]:(0,src_installation.n)(hook),...outdated.map(({shown:shown})=>`${shown} may not know of the new skills. Edit it, or remove it and run pmf init again.`),...hasPlaceholder?[`Replace ${PLACEHOLDER_REPO} in the workflows with the repository that hosts your pmf, or GitHub will not find the actions.`]:[],...flags.dryRun||fresh.length===0?[]:["Commit these files, then start a feature: pmf new NAME --type feature"]])}))}},9681:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{R:()=>atDesk})
var _pmf_core_lifecycle_desk__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(5261)
var _pmf_core_lifecycle_refusal__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(2226)
var _terminal_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(832)
const PATIENCE_MS=3e3
const MENDS={STATE_NO_CASE_STUDY_LINK:"Start one with pmf case-study, or add --case-study PATH or --no-case-study REASON.",CACHE_HITS_EMPTY_POST_V6:"Record a hit or a miss with pmf cache-hit, or add --no-cache-hits REASON.",TASK_LIE:"Use pmf task done or pmf task defer, or reopen the feature with pmf advance --to."}
async function atDesk(session,flags,work){try{await work(await _pmf_core_lifecycle_desk__WEBPACK_IMPORTED_MODULE_1__.g.open(session.runOptions(flags,PATIENCE_MS)))}catch(error){if(!(error instanceof _pmf_core_lifecycle_refusal__WEBPACK_IMPORTED_MODULE_2__.P))throw error
const reasons=error.reasons.map(({code:code,message:message,hint:hint})=>({code:code,message:message,hint:MENDS[code]??hint}))
process.exitCode=1
if(flags.json)(0,_terminal_js__WEBPACK_IMPORTED_MODULE_0__.Q2)({refused:true,findings:reasons});(0,_terminal_js__WEBPACK_IMPORTED_MODULE_0__.Vg)("pmf: a gate would reject this, so nothing was written.")
for(const{code:code,message:message,hint:hint}of reasons)(0,_terminal_js__WEBPACK_IMPORTED_MODULE_0__.Vg)(`  ${code}: ${message}. ${hint}`)}}},8316:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{n:()=>describeHookChange,r:()=>thisInstallation})
var node_fs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(3024)
function thisInstallation(){return{node:process.execPath,script:(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(process.argv[1]??"")}}function describeHookChange({path:path,outcome:outcome,setAside:setAside}){const sentences={installed:`Installed the commit hook in ${path}.`,unchanged:`The commit hook is already in ${path}.`,removed:`Removed pmf from ${path}.`,absent:`pmf is not in ${path}.`}
return[sentences[outcome],...setAside?[`The hook that was there is now ${setAside}, and runs after pmf as it did before.`]:[]]}},832:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{Q2:()=>printJson,Vg:()=>remark,nI:()=>paint,tj:()=>printLines,tp:()=>table,wV:()=>printData,yy:()=>print})
var node_tty__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(7066)
var _pmf_core_report_escape__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(1313)
var picocolors__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(7336)
var picocolors__WEBPACK_IMPORTED_MODULE_1___default=__webpack_require__.n(picocolors__WEBPACK_IMPORTED_MODULE_1__)
function paint(){const{NO_COLOR:NO_COLOR,FORCE_COLOR:FORCE_COLOR,TERM:TERM}=process.env
const isWanted=FORCE_COLOR?FORCE_COLOR!=="0":(0,node_tty__WEBPACK_IMPORTED_MODULE_0__.isatty)(1)&&TERM!=="dumb"
return picocolors__WEBPACK_IMPORTED_MODULE_1___default().createColors(isWanted&&!NO_COLOR)}function print(text){process.stdout.write(text)}function printLines(lines){print(lines.map(line=>`${(0,_pmf_core_report_escape__WEBPACK_IMPORTED_MODULE_2__.pj)(line)}\n`).join(""))}function printJson(data){print((0,_pmf_core_report_escape__WEBPACK_IMPORTED_MODULE_2__.Pq)(data))}function printData(flags,data,lines){if(flags.json)printJson(data)
else printLines(lines)}function remark(text){process.stderr.write(`${(0,_pmf_core_report_escape__WEBPACK_IMPORTED_MODULE_2__.pj)(text)}\n`)}function table(rows){const widths=[]
for(const row of rows)row.forEach((cell,n)=>widths[n]=Math.max(widths[n]??0,cell.length))
return rows.map(row=>row.map((cell,n)=>cell.padEnd(widths[n]??0)).join("  ").trimEnd())}},2673:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{P:()=>installHook,E:()=>uninstallHook})
var external_node_fs_=__webpack_require__(3024)
var external_node_path_=__webpack_require__(6760)
var paths=__webpack_require__(1010)
var write=__webpack_require__(2428)
var errors=__webpack_require__(9438)
var words=__webpack_require__(4040)
const SET_ASIDE="pre-commit.before-pmf"
const NEW_HOOK="#!/bin/sh\n"
const CHAINING_HOOK=`${NEW_HOOK}earlier="$(dirname "$0")/${SET_ASIDE}"\nif [ -x "$earlier" ]; then exec "$earlier" "$@"; fi\n`
const shellQuote=text=>`'${text.replaceAll("'","'\\''")}'`
const markOf=prefix=>`pmf ${JSON.stringify(prefix||".")}`
function block(prefix,installation){const[node,script]=installation?[installation.node,installation.script].map(shellQuote):["$(git config pmf.node || :)","$(git config pmf.script || :)"]
return`# >>> ${markOf(prefix)}: written by "pmf hook install", removed by "pmf hook uninstall"\n(\n  folder=${shellQuote(`./${prefix}`)}\n  node=${node??""}\n  script=${script??""}\n  [ -d "$folder" ] || exit 0\n  # git does not tell a hook about --amend, but its command line does.\n  case " $(ps -o args= -p "$PPID" 2>/dev/null) " in *" --amend "*) export PMF_AMENDING=1 ;; esac\n  if command -v node >/dev/null; then node=node; fi\n  for pmf in "\${folder}node_modules/.bin/pmf" node_modules/.bin/pmf; do\n    if [ -x "$pmf" ]; then exec "$pmf" -C "$folder" check --staged; fi\n  done\n  if [ -f "$script" ]; then exec "$node" "$script" -C "$folder" check --staged; fi\n  if command -v pmf >/dev/null; then exec pmf -C "$folder" check --staged; fi\n  echo 'pmf: the commit hook cannot find pmf. Install it and run "pmf hook install" again, or commit with --no-verify.' >&2\n  exit 2\n) || exit $?\n# <<< ${markOf(prefix)}\n`}function withoutBlock(hook,prefix){const mark=(0,words.Nt)(markOf(prefix))
return hook.replace(new RegExp(`^# >>> ${mark}:[^]*?^# <<< ${mark}\\n?`,"m"),"")}function withBlock(hook,prefix,installation){const ours=block(prefix,installation)
return hook.includes(ours)?hook:withoutBlock(hook,prefix).replace(/^(.*)\n?/,(_line,shebang)=>`${shebang}\n${ours}`)}function isShellScript(hook){return/^#!.*\b(?:ba|da|z|k)?sh(?:[ \t].*)?\n/.test(hook)&&!hook.includes("\ufffd")}function hookPath(repository){return(0,external_node_path_.resolve)(repository.root,repository.git.bytes(["rev-parse","--git-path","hooks/pre-commit"]).toString().trim())}const statsOf=path=>(0,external_node_fs_.lstatSync)(path,{throwIfNoEntry:false})
function installHook(repository,installation,dryRun=false){const{git:git,top:top,commonFolder:commonFolder,prefix:prefix}=repository.requireCheckout()
const path=hookPath(repository)
const stats=statsOf(path)
const existing=stats?.isFile()?(0,external_node_fs_.readFileSync)(path,"utf8"):void 0
const isEditable=existing!==void 0&&isShellScript(existing)&&(process.platform==="win32"||(Number(stats?.mode)&64)!==0)
const setAside=stats&&!isEditable?(0,external_node_path_.join)((0,external_node_path_.dirname)(path),SET_ASIDE):void 0
if(setAside&&statsOf(setAside))throw new errors.yo(`${path} is no shell script, and ${setAside} is taken. Remove one of them, or call pmf check --staged from your hook.`)
const lies=folder=>(0,paths.ON)((0,external_node_path_.relative)(folder,path))!==void 0
const mayBeCommitted=lies(top)&&!lies(commonFolder)
const hook=withBlock(isEditable?existing:setAside?CHAINING_HOOK:NEW_HOOK,prefix,mayBeCommitted?void 0:installation)
if(!dryRun){if(mayBeCommitted){git.bytes(["config","--local","pmf.node",installation.node])
git.bytes(["config","--local","pmf.script",installation.script])}if(setAside)(0,external_node_fs_.renameSync)(path,setAside)
if(hook!==existing)(0,write.f)(path,hook,isEditable?void 0:493)}return{path:path,outcome:hook===existing?"unchanged":"installed",setAside:setAside}}function uninstallHook(repository){const{git:git,prefix:prefix}=repository.requireCheckout()
const path=hookPath(repository)
const existing=statsOf(path)?.isFile()?(0,external_node_fs_.readFileSync)(path,"utf8"):""
const rest=withoutBlock(existing,prefix)
if(rest===existing)return{path:path,outcome:"absent"}
const setAside=(0,external_node_path_.join)((0,external_node_path_.dirname)(path),SET_ASIDE)
if(rest===CHAINING_HOOK&&statsOf(setAside))(0,external_node_fs_.renameSync)(setAside,path)
else if(rest===NEW_HOOK||rest===CHAINING_HOOK)(0,external_node_fs_.rmSync)(path)
else(0,write.f)(path,rest)
if(!rest.includes("pmf.script"))git.attempt(["config","--local","--remove-section","pmf"])
return{path:path,outcome:"removed"}}},5261:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{g:()=>Desk,r:()=>requireName})
var node_fs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(3024)
var node_path__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(6760)
var _model_feature_js__WEBPACK_IMPORTED_MODULE_10__=__webpack_require__(4025)
var _model_record_paths_js__WEBPACK_IMPORTED_MODULE_7__=__webpack_require__(4535)
var _model_state_schema_js__WEBPACK_IMPORTED_MODULE_9__=__webpack_require__(8756)
var _read_json_js__WEBPACK_IMPORTED_MODULE_11__=__webpack_require__(8902)
var _read_stored_js__WEBPACK_IMPORTED_MODULE_8__=__webpack_require__(3539)
var _run_load_config_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(3218)
var _store_locate_js__WEBPACK_IMPORTED_MODULE_6__=__webpack_require__(1701)
var _store_lock_js__WEBPACK_IMPORTED_MODULE_12__=__webpack_require__(6396)
var _store_project_files_js__WEBPACK_IMPORTED_MODULE_5__=__webpack_require__(7980)
var _support_errors_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(9438)
var _support_words_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(4040)
function requireName(name,what){if(/^[\p{L}\p{N}][\p{L}\p{N}._-]{0,99}$/u.test(name)&&!name.includes("..")&&!name.endsWith("."))return name
throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__.yo(`${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_3__.hD)(name)} cannot be ${what}'s name. Use letters, digits, dots and hyphens, as in guest-checkout.`)}class Desk{options
config
constructor(options,config){this.options=options
this.config=config}static async open(options){return new Desk(options,await(0,_run_load_config_js__WEBPACK_IMPORTED_MODULE_4__.Fr)(options.repository,options.configFile))}get repository(){return this.options.repository}read(path){return(0,_store_project_files_js__WEBPACK_IMPORTED_MODULE_5__.S)(this.repository,path)}modifiedAt(path){return(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)((0,_store_locate_js__WEBPACK_IMPORTED_MODULE_6__.x)(this.repository,path)).mtimeMs}namesIn(folder){const location=(0,_store_locate_js__WEBPACK_IMPORTED_MODULE_6__.x)(this.repository,folder)
return(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(location,{throwIfNoEntry:false})?.isDirectory()?(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(location).filter(name=>!name.startsWith(".")).sort():[]}featureNames(){return this.namesIn(this.config.paths.features).filter(name=>(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.repository.root,(0,_model_record_paths_js__WEBPACK_IMPORTED_MODULE_7__.BQ)(this.config,name))))}feature(name){const names=this.featureNames()
const file=names.includes(name)?this.read((0,_model_record_paths_js__WEBPACK_IMPORTED_MODULE_7__.BQ)(this.config,name)):void 0
if(!file){requireName(name,"a feature")
throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__.yo(`there is no feature ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_3__.hD)(name)} in ${this.config.paths.features}.${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_3__.au)(name,names)||" pmf status lists them, and pmf new starts one."}`)}(0,_read_stored_js__WEBPACK_IMPORTED_MODULE_8__.C)(file,_model_state_schema_js__WEBPACK_IMPORTED_MODULE_9__.J)
return new _model_feature_js__WEBPACK_IMPORTED_MODULE_10__.Xj(file,(0,_read_json_js__WEBPACK_IMPORTED_MODULE_11__.Z)(file).data??{},this.config)}features(){return this.featureNames().flatMap(name=>{const file=this.read((0,_model_record_paths_js__WEBPACK_IMPORTED_MODULE_7__.BQ)(this.config,name))
const data=file&&(0,_read_json_js__WEBPACK_IMPORTED_MODULE_11__.Z)(file).data
return file&&data?new _model_feature_js__WEBPACK_IMPORTED_MODULE_10__.Xj(file,data,this.config):[]})}log(name){return this.read((0,_model_record_paths_js__WEBPACK_IMPORTED_MODULE_7__.Q2)(this.config,name))}change(plan){return(0,_store_lock_js__WEBPACK_IMPORTED_MODULE_12__.k)(this.repository,async()=>{const planned=await plan();(0,_store_project_files_js__WEBPACK_IMPORTED_MODULE_5__.o)(this.repository,planned.writes)
return planned})}}},2226:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{P:()=>Refusal})
class Refusal extends Error{reasons
constructor(reasons){super(reasons.map(({message:message})=>message).join("; "))
this.reasons=reasons}}},4025:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{$L:()=>isDone,GH:()=>startOf,Xj:()=>Feature,nT:()=>isOpen,pJ:()=>endOf,uc:()=>NO_STUDY_REQUIRED})
var _read_dates_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(355)
var _read_json_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(8902)
var _read_paths_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(1010)
var _support_values_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(2935)
var _vocabulary_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(7711)
const STUDY_LINK_KEYS=["case_study","parent_case_study","case_study_path","case_study_link"]
const BACKFILL_TYPES=new Set(["pre_pm_workflow_backfill","roundup","framework_meta_retroactive"])
const NO_STUDY_REQUIRED="no_case_study_required"
class Feature{file
data
config
subject
path
writtenPhase
phase
#phases
#timedPhases
constructor(file,data,config){this.file=file
this.data=data
this.config=config
this.path=file.path
this.subject=(0,_read_paths_js__WEBPACK_IMPORTED_MODULE_0__.Vb)((0,_read_paths_js__WEBPACK_IMPORTED_MODULE_0__.yS)(file.path))
this.writtenPhase=this.fields("current_phase","phase")[0]
this.phase=this.writtenPhase&&config.phaseNames.standardName(this.writtenPhase.text)}at(...path){return(0,_read_json_js__WEBPACK_IMPORTED_MODULE_1__.q)(this.file,path)}fields(...keys){return keys.flatMap(key=>{const text=(0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__.e1)(this.data[key])
return text===void 0?[]:{key:key,text:text}})}get phasePlace(){return this.at(this.writtenPhase?.key??"current_phase")}get isFinished(){return this.phase===_vocabulary_js__WEBPACK_IMPORTED_MODULE_3__.Wz}get hasEnded(){return this.isFinished||this.phase===_vocabulary_js__WEBPACK_IMPORTED_MODULE_3__.gD}get workType(){return(0,_vocabulary_js__WEBPACK_IMPORTED_MODULE_3__.Fs)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__.e1)(this.data.work_type)??"")}get writtenCreated(){return this.fields("created","created_at")[0]}get created(){return(0,_read_dates_js__WEBPACK_IMPORTED_MODULE_4__.h2)(this.writtenCreated?.text??"")?.day}get phases(){return this.#phases??=this.#phaseEntries(this.data.phases)}get timedPhases(){return this.#timedPhases??=this.#phaseEntries((0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__.fK)(this.data,["timing","phases"]))}get taskListPath(){return(0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__.Gv)(this.data.tasks)?["tasks","task_list"]:["tasks"]}get tasks(){const listPath=this.taskListPath
return(0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__.DD)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__.fK)(this.data,listPath)).flatMap((data,n)=>{if(!(0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__.Gv)(data))return[]
const id=typeof data.id==="number"?String(data.id):(0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__.e1)(data.id)??(0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__.e1)(data.title)??(0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__.e1)(data.name)??"without an id"
return{id:id,status:(0,_vocabulary_js__WEBPACK_IMPORTED_MODULE_3__.AU)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__.e1)(data.status)??""),data:data,keyPath:[...listPath,n]}})}get studyLinks(){return STUDY_LINK_KEYS.flatMap(key=>{const text=(0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__.e1)(this.data[key])??(0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__.e1)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__.eB)(this.data[key]).case_study_path)
return text===void 0?[]:{key:key,text:text}})}get studyType(){return(0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__.e1)(this.data.case_study_type)&&(0,_vocabulary_js__WEBPACK_IMPORTED_MODULE_3__.AU)(String(this.data.case_study_type))}get isBackfilled(){return BACKFILL_TYPES.has(this.studyType??"")}get owesStudy(){return!this.isBackfilled&&this.studyType!==NO_STUDY_REQUIRED}get wallMinutes(){return(0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__.i)((0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__.fK)(this.data,["timing","total_wall_time_minutes"]))}get cacheEntries(){return(0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__.DD)(this.data.cache_hits)}#phaseEntries(phases){return Object.entries((0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__.eB)(phases)).map(([key,value])=>{const data=(0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__.eB)(value)
const status=(0,_support_values_js__WEBPACK_IMPORTED_MODULE_2__.e1)(data.status)
return{phase:this.config.phaseNames.standardName(key),key:key,status:status&&(0,_vocabulary_js__WEBPACK_IMPORTED_MODULE_3__.AU)(status),data:data}})}}function startOf({data:data}){return(0,_read_dates_js__WEBPACK_IMPORTED_MODULE_4__.aQ)(data.started_at)}function endOf({data:data}){return(0,_read_dates_js__WEBPACK_IMPORTED_MODULE_4__.aQ)(data.ended_at)??(0,_read_dates_js__WEBPACK_IMPORTED_MODULE_4__.aQ)(data.completed_at)}const DONE=new Set(["done","complete","completed"])
const OPEN=new Set(["pending","in_progress","open","queued","todo","to_do","not_started"])
function isDone(task){return DONE.has(task.status)}function isOpen(task){return OPEN.has(task.status)||task.status.includes("blocked")}},4535:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{BQ:()=>statePath,KQ:()=>sharedPaths,Q2:()=>logPath,nk:()=>sharedPath})
var _read_paths_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(1010)
const SHARED_FILES={adoption:"measurement-adoption.json",history:"measurement-adoption-history.json",debt:"documentation-debt.json",registry:"feature-registry.json",routing:"skill-routing.json",manifest:"framework-manifest.json"}
function sharedPath({paths:paths},file){return(0,_read_paths_js__WEBPACK_IMPORTED_MODULE_0__.uJ)(paths.shared,SHARED_FILES[file])}function sharedPaths({paths:paths}){return Object.values(SHARED_FILES).map(name=>(0,_read_paths_js__WEBPACK_IMPORTED_MODULE_0__.uJ)(paths.shared,name))}function statePath({paths:paths},feature){return(0,_read_paths_js__WEBPACK_IMPORTED_MODULE_0__.uJ)(paths.features,feature,"state.json")}function logPath({paths:paths},feature){return(0,_read_paths_js__WEBPACK_IMPORTED_MODULE_0__.uJ)(paths.logs,`${feature}.log.json`)}},8756:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{J:()=>stateSchema,Z:()=>phaseEntrySchema})
var zod_mini__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(8395)
var _read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(9224)
const text=zod_mini__WEBPACK_IMPORTED_MODULE_0__.cl6(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP())
const number=zod_mini__WEBPACK_IMPORTED_MODULE_0__.cl6(zod_mini__WEBPACK_IMPORTED_MODULE_0__.aig())
const list=zod_mini__WEBPACK_IMPORTED_MODULE_0__.cl6(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__.L5J()))
const studyLink=zod_mini__WEBPACK_IMPORTED_MODULE_0__.cl6(zod_mini__WEBPACK_IMPORTED_MODULE_0__.KCZ([zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(),zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({case_study_path:text})]))
const task=zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({id:zod_mini__WEBPACK_IMPORTED_MODULE_0__.cl6(zod_mini__WEBPACK_IMPORTED_MODULE_0__.KCZ([zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(),zod_mini__WEBPACK_IMPORTED_MODULE_0__.aig()])),status:text})
const phaseEntrySchema=zod_mini__WEBPACK_IMPORTED_MODULE_0__.cl6(zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({status:text}))
const stateSchema=zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({name:(0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__.WY)("The feature's folder name.",text),feature:(0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__.WY)("Another spelling of name.",text),feature_name:(0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__.WY)("Another spelling of name.",text),work_type:(0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__.WY)("feature, enhancement, fix, chore, refactor or framework.",text),current_phase:(0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__.WY)("research, prd, tasks, ux_or_integration, implement, test, review, merge, docs, complete or cancelled.",text),created:(0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__.WY)("When the work began, in ISO 8601.",text),created_at:(0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__.WY)("Another spelling of created.",text),phases:(0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__.WY)("One entry for each phase that was entered, with its status and times.",zod_mini__WEBPACK_IMPORTED_MODULE_0__.cl6(zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({}))),tasks:zod_mini__WEBPACK_IMPORTED_MODULE_0__.cl6(zod_mini__WEBPACK_IMPORTED_MODULE_0__.KCZ([zod_mini__WEBPACK_IMPORTED_MODULE_0__.YOg(task),zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({task_list:zod_mini__WEBPACK_IMPORTED_MODULE_0__.cl6(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YOg(task))})])),timing:zod_mini__WEBPACK_IMPORTED_MODULE_0__.cl6(zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({total_wall_time_minutes:number,phases:zod_mini__WEBPACK_IMPORTED_MODULE_0__.cl6(zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({}))})),complexity:(0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__.WY)("What the complexity units are computed from.",zod_mini__WEBPACK_IMPORTED_MODULE_0__.cl6(zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({factors_applied:list}))),cache_hits:(0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__.WY)("One entry for each cache hit or miss.",list),cache_hits_exempt_reason:(0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__.WY)("Why the feature finished without a cache entry.",text),case_study:(0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__.WY)("The path of the feature's case study.",studyLink),parent_case_study:(0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__.WY)("The path of a study that covers this feature too.",studyLink),case_study_path:studyLink,case_study_link:studyLink,case_study_type:(0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__.WY)("no_case_study_required, pre_pm_workflow_backfill, roundup and framework_meta_retroactive waive the study.",text),v2_file_path:(0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__.WY)("The file that a refactor produced.",text),partial_ship:(0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__.WY)("True while only a part has shipped.",zod_mini__WEBPACK_IMPORTED_MODULE_0__.cl6(zod_mini__WEBPACK_IMPORTED_MODULE_0__.zMY())),pr_repo:(0,_read_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__.WY)("The repository of phases.merge.pr_number, when that is not this one.",text)})},9224:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{WY:()=>described,YI:()=>closedObject,_u:()=>explainIssues})
var zod_mini__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(8395)
var zod_mini__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(9396)
var _support_values_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(2935)
var _support_words_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(4040)
var _key_path_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(3609)
const TYPE_NAMES={string:"text",number:"a number",int:"a whole number",boolean:"true or false",array:"a list",object:"an object",record:"an object"}
function closedObject(shape){const keys=Object.keys(shape)
const help=(key="")=>(0,_support_words_js__WEBPACK_IMPORTED_MODULE_0__.au)(key,keys)||` Use ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_0__.KE)(keys)}`
return zod_mini__WEBPACK_IMPORTED_MODULE_1__.rej(shape,{error:issue=>issue.code==="unrecognized_keys"?help(issue.keys[0]):void 0})}function described(description,schema){zod_mini__WEBPACK_IMPORTED_MODULE_2__.fd.add(schema,{description:description})
return schema}function explainIssues(issues,input,parent=[]){return issues.flatMap(issue=>{const path=[...parent,...issue.path.filter(key=>typeof key!=="symbol")]
const value=(0,_support_values_js__WEBPACK_IMPORTED_MODULE_3__.fK)(input,path)
const say=predicate=>[{path:path,message:`${(0,_key_path_js__WEBPACK_IMPORTED_MODULE_4__.P)(path)||"the file"} ${predicate}`}]
switch(issue.code){case"unrecognized_keys":{const unknown=[...path,...issue.keys.slice(0,1)]
return[{path:unknown,message:`${(0,_key_path_js__WEBPACK_IMPORTED_MODULE_4__.P)(unknown)} is not a known key.${issue.message}`}]}case"invalid_key":return say(issue.issues[0]?.message??issue.message)
case"invalid_union":{const branch=issue.errors.find(errors=>!errors.some(error=>rejectsType(error,value)))
return branch?explainIssues(branch,input,path):say(mismatch(issue.errors.flat(),value))}case"invalid_type":case"invalid_value":return say(mismatch([issue],value))
case"too_small":return say(issue.origin==="number"?`must be ${issue.inclusive?"at least":"above"} ${issue.minimum}`:"must not be empty")
default:return say(issue.message)}})}function rejectsType(issue,value){if(issue.path.length>0)return false
return issue.code==="invalid_type"||issue.code==="invalid_value"&&typeof issue.values[0]!==typeof value}function mismatch(issues,value){const expected=issues.flatMap(issue=>{if(issue.code==="invalid_value")return issue.values.map(String)
return issue.code==="invalid_type"?TYPE_NAMES[issue.expected]??issue.expected:[]})
if(value===void 0)return`is missing; it must be ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_0__.KE)(expected)}`
return`must be ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_0__.KE)(expected)}, not ${typeof value==="string"?(0,_support_words_js__WEBPACK_IMPORTED_MODULE_0__.hD)(value):(0,_support_values_js__WEBPACK_IMPORTED_MODULE_3__.I)(value)}`}},3539:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{C:()=>readStored,X:()=>tryStored})
var _support_errors_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(9438)
var _json_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(8902)
var _schema_issues_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(9224)
function tryStored(file,schema){const{data:data,fault:fault}=(0,_json_js__WEBPACK_IMPORTED_MODULE_0__.Z)(file)
if(fault)return{why:`${file.path}:${fault.at.line()}: ${fault.message}`}
const parsed=schema.safeParse(data)
if(parsed.success)return{data:parsed.data}
const[{path:path,message:message}={path:[],message:"it has the wrong shape"}]=(0,_schema_issues_js__WEBPACK_IMPORTED_MODULE_1__._u)(parsed.error.issues,data)
return{why:`${file.path}:${(0,_json_js__WEBPACK_IMPORTED_MODULE_0__.q)(file,path).line()}: ${message}`}}function readStored(file,schema){const result=tryStored(file,schema)
if("why"in result)throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__.yo(`${result.why}. The file was left as it is: mend it, or restore it from git.`)
return result.data}},3218:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{Fr:()=>configOnDisk,OY:()=>configFileOf,k$:()=>configIn,vK:()=>configForBase})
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
return found.length>0?{...config,paths:{...config.paths,...Object.fromEntries(found.map(key=>[key,old.paths[key]]))}}:config}},1701:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{x:()=>locate})
var node_fs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(3024)
var node_path__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(6760)
var _read_paths_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(1010)
var _support_errors_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(9438)
function locate({root:root},path){const location=(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root,path)
let existing=location
while(!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(existing))existing=(0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(existing)
if((0,_read_paths_js__WEBPACK_IMPORTED_MODULE_2__.ON)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(root,(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(existing)))!==void 0)return location
throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__.yo(`${path} lies behind a link that leaves the repository. Replace the link with an ordinary file or folder.`)}},6396:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{k:()=>withLock})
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
try{return await work()}finally{await release()}}},7980:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{S:()=>readProjectFile,o:()=>writeProjectFiles})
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
write_file_atomic__WEBPACK_IMPORTED_MODULE_2___default().sync(location,content,{mode:mode})}},4040:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{$Q:()=>clip,KE:()=>listed,Nt:()=>escapeRegExp,U9:()=>count,au:()=>didYouMean,hD:()=>quote,pA:()=>nearest})
var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(1916)
function count(number,singular,plural=`${singular}s`){return`${number} ${number===1?singular:plural}`}function listed(words,conjunction="or"){return words.length<2?words.join(""):`${words.slice(0,-1).join(", ")} ${conjunction} ${words.at(-1)??""}`}function clip(text,length){return text.length<=length?text:`${text.slice(0,length-1).replace(/[\ud800-\udbff]$/,"")}\u2026`}function quote(text){return`"${clip(text,120)}"`}function nearest(word,known){const typed=word.slice(0,200).toLowerCase()
let best
let shortest=Math.max(2,Math.floor(typed.length/3))+1
for(const candidate of known){const lower=candidate.toLowerCase()
const edits=Math.min((0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__.Io)(typed,lower),typed.length>3&&lower.startsWith(typed)?2:1/0)
if(edits<shortest)[best,shortest]=[candidate,edits]}return best}function didYouMean(word,known){const best=nearest(word,known)
return best===void 0?"":` Did you mean "${best}"?`}function escapeRegExp(text){return text.replace(/[.*+?^${}()|[\]\\]/g,"\\$&")}},6202:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{L:()=>overlay,i:()=>emptyTree})
var _read_limits_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(1088)
var _read_source_file_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(4708)
var _support_hash_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(8473)
var _tree_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(3628)
const emptyTree=new _tree_js__WEBPACK_IMPORTED_MODULE_0__.PH({entries:new Map,read:path=>_read_source_file_js__WEBPACK_IMPORTED_MODULE_1__.s.unreadable(path,"does not exist")})
function overlay(tree,files){const entries=new Map(tree.source.entries)
for(const[path,bytes]of files)entries.set(path,{kind:"file",id:(0,_support_hash_js__WEBPACK_IMPORTED_MODULE_2__.zA)(bytes)})
return new _tree_js__WEBPACK_IMPORTED_MODULE_0__.PH({entries:entries,preload:paths=>tree.source.preload?.(paths),read:path=>{const bytes=files.get(path)
if(!bytes)return tree.source.read(path)
return bytes.length>_read_limits_js__WEBPACK_IMPORTED_MODULE_3__.gZ?_read_source_file_js__WEBPACK_IMPORTED_MODULE_1__.s.unreadable(path,_read_limits_js__WEBPACK_IMPORTED_MODULE_3__.PH):new _read_source_file_js__WEBPACK_IMPORTED_MODULE_1__.s(path,bytes)}})}},9014:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{S:()=>serverFrom,o:()=>readRepositoryName})
var _pmf_core_support_errors__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(9438)
function serverFrom(env){const address=(name,otherwise)=>{const url=env[name]||otherwise
if(!URL.canParse(url))throw new _pmf_core_support_errors__WEBPACK_IMPORTED_MODULE_0__.yo(`${name} is not a URL. Set it to an address such as ${otherwise}, or unset it.`)
return url.replace(/\/$/,"")}
const webUrl=address("GITHUB_SERVER_URL","https://github.com")
const apiUrl=address("GITHUB_API_URL",webUrl==="https://github.com"?"https://api.github.com":`${webUrl}/api/v3`)
return{webUrl:webUrl,apiUrl:apiUrl,graphqlUrl:address("GITHUB_GRAPHQL_URL",`${apiUrl.replace(/\/v3$/,"")}/graphql`)}}function readRepositoryName(text){const[,owner,repo]=/^(?!\.\.?\/)([\w.-]+)\/(?!\.\.?$)([\w.-]+)$/.exec(text??"")??[]
return owner===void 0||repo===void 0?void 0:{owner:owner,repo:repo}}}}
