"use strict"
exports.id=741
exports.ids=[741]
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
exports.Io=distance},6741:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.r(__webpack_exports__)
__webpack_require__.d(__webpack_exports__,{parseConfig:()=>parseConfig})
var key_path=__webpack_require__(3609)
var schema_issues=__webpack_require__(9224)
var yaml=__webpack_require__(7155)
var rules=__webpack_require__(5096)
var errors=__webpack_require__(9438)
var values=__webpack_require__(2935)
var words=__webpack_require__(4040)
var config_config=__webpack_require__(9272)
var defaults=__webpack_require__(2940)
var config_patterns=__webpack_require__(9305)
var schemas=__webpack_require__(8395)
var api=__webpack_require__(3759)
var terms=__webpack_require__(771)
var vocabulary=__webpack_require__(7711)
var paths=__webpack_require__(1010)
var dates=__webpack_require__(355)
const fields_text=schemas.YjP().check(api.WN(),api.m9(1))
const path=fields_text.check(schemas.YPB(written=>(0,paths.ON)(written)!==void 0,"must be a path inside the repository"),api.bS(written=>(0,paths.ON)(written)??written))
const day=fields_text.check(schemas.YPB(written=>(0,dates.d9)(written)===void 0,{error:({input:input})=>`${(0,dates.d9)(String(input))??""}. Write it as YYYY-MM-DD`}),api.bS(written=>(0,dates.h2)(written)?.day??written))
const repositoryName=fields_text.check(api.Fk(/^[\w.-]+\/[\w.-]+$/,"must be OWNER/NAME"))
function oneOrMore(item){return schemas.KCZ([item,schemas.YOg(item)])}const layout_schema_paths=schemas.YOg(path)
const layoutFields={skills:(0,schema_issues.WY)("Folders that hold one folder for each skill.",layout_schema_paths),agents:(0,schema_issues.WY)("Folders that hold one Markdown file for each agent.",layout_schema_paths),commands:(0,schema_issues.WY)("Folders that hold one Markdown file for each command.",layout_schema_paths),prefix:(0,schema_issues.WY)("What every skill's name starts with, so that /PREFIXname can be checked.",fields_text),shared:(0,schema_issues.WY)("Further folders from which a skill's references may count.",layout_schema_paths),manifest:(0,schema_issues.WY)("A JSON file that lists every skill and agent.",path),partial_manifests:(0,schema_issues.WY)("Files or globs for manifests that list only some.",layout_schema_paths),settings:(0,schema_issues.WY)("Settings and hooks files.",layout_schema_paths),skill_permissions:(0,schema_issues.WY)("Whether the settings must allow Skill(NAME) for every skill.",schemas.zMY()),hooks:(0,schema_issues.WY)("The folder of hook scripts that the installers copy to .claude/hooks.",path),required_hooks:(0,schema_issues.WY)("Scripts that this folder must have.",schemas.YOg(fields_text)),installers:(0,schema_issues.WY)("The scripts that copy the hooks. In JavaScript, mapping names the object from source to installed name.",schemas.YOg((0,schema_issues.YI)({file:path,mapping:schemas.lqM(fields_text),requires:schemas.lqM(layout_schema_paths),only_updates:schemas.lqM(schemas.zMY())}))),installer_sources:(0,schema_issues.WY)("Further files or globs whose syntax is checked.",layout_schema_paths),hooks_copy:(0,schema_issues.WY)("A JavaScript function that returns a copy of the settings' hooks.",(0,schema_issues.YI)({file:path,name:fields_text})),permissions_copy:(0,schema_issues.WY)("A JavaScript function that returns a copy of the settings, with their permissions.",(0,schema_issues.YI)({file:path,name:fields_text})),version_file:(0,schema_issues.WY)("A file that holds the version.",path),lists:(0,schema_issues.WY)("Files that must name every skill, in a form such as /{name}.",schemas.YOg((0,schema_issues.YI)({file:path,form:schemas.lqM(fields_text),except:schemas.lqM(schemas.YOg(fields_text))}))),counts:(0,schema_issues.WY)("Files whose totals of skills and agents must be right.",layout_schema_paths),uncounted:(0,schema_issues.WY)("Skills that such a total may leave out.",schemas.YOg(fields_text)),artifacts:(0,schema_issues.WY)("The convention for the files that skills write.",(0,schema_issues.YI)({folder:path,heading:fields_text,schema:fields_text,migrated:schemas.lqM(schemas.YOg(fields_text))})),verified_state:(0,schema_issues.WY)("A JSON file whose lastVerifiedVersion says which Claude Code the pack was checked with.",path),suggest_features:(0,schema_issues.WY)("Whether to point out features of Claude Code that the pack does not use.",schemas.zMY())}
const layoutSchema=(0,schema_issues.YI)({name:(0,schema_issues.WY)("A built-in layout's name changes that layout; any other adds one.",fields_text),...schemas.OH3(schemas.Ikc(layoutFields)).shape})
const claudeCodeSchema=(0,schema_issues.YI)({verified_version:(0,schema_issues.WY)("The Claude Code version that the pack was last checked with.",schemas.lqM(fields_text)),hook_events:(0,schema_issues.WY)("Hook events that pmf does not know yet.",schemas.Rvf(schemas.YOg(fields_text),[])),deprecated:(0,schema_issues.WY)("Further patterns (RE2) to warn of.",schemas.Rvf(schemas.YOg((0,schema_issues.YI)({pattern:fields_text,hint:fields_text})),[]))})
const phases=schemas.lqM(schemas.YOg(fields_text).check(api.m9(1),schemas.YPB(list=>new Set(list).size===list.length,"must not repeat a phase")))
const workTypesSchema=(0,schema_issues.YI)({feature:phases,enhancement:phases,fix:phases,chore:phases,refactor:phases,framework:phases})
const profile=(0,schema_issues.YI)({command:(0,schema_issues.WY)("Run by the shell, in the project's root.",fields_text),timeout_seconds:schemas.Rvf(schemas.aig().check(api.NC(),api.Zm(86400,"must be at most 86400")),600),requires:(0,schema_issues.WY)("What must be there. Without it the run is blocked, not failed.",schemas.SdS((0,schema_issues.YI)({env:schemas.Rvf(schemas.YOg(fields_text),[]),files:schemas.Rvf(schemas.YOg(path),[]),commands:schemas.Rvf(schemas.YOg(fields_text),[])}),{}))})
const smokeSchema=(0,schema_issues.YI)({profiles:schemas.Rvf(schemas.g1P(schemas.YjP().check(api.Fk(/^\w[\w-]*$/,"must be named with letters, digits and hyphens")),profile),{}),before_merge:(0,schema_issues.WY)("The profiles that must have passed in the last 72 hours before pmf advance enters merge.",schemas.Rvf(schemas.YOg(fields_text),[]))}).check(schemas.YPB(({profiles:profiles,before_merge:before_merge})=>before_merge.every(name=>Object.hasOwn(profiles,name)),"names a profile under before_merge that is not under profiles"))
const schema_layers=schemas.YOg(schemas.k5n(terms.RR))
const ruleSetting=schemas.KCZ([schemas.k5n([...terms.oC,"on","off"]),(0,schema_issues.YI)({severity:schemas.lqM(schemas.k5n([...terms.oC,"off"])),layers:schemas.lqM(schema_layers)})])
const ignoreEntry=(0,schema_issues.YI)({code:(0,schema_issues.WY)("The rule's code.",fields_text),path:(0,schema_issues.WY)("A file, a folder or a glob.",fields_text),reason:(0,schema_issues.WY)("Why the finding is accepted.",fields_text)})
const customRule=(0,schema_issues.YI)({code:schemas.YjP().check(api.Fk(/^[A-Z][A-Z0-9_]*$/,"must be in capitals, such as MISSING_METRIC_BASELINE")),summary:schemas.lqM(fields_text),hint:(0,schema_issues.WY)("What the author should do about a finding.",schemas.lqM(fields_text)),severity:schemas.Rvf(schemas.k5n(terms.oC),"error"),layers:schemas.Rvf(schema_layers,["pr","cycle"]),when:(0,schema_issues.WY)("Which features the rule judges. Absent, all of them.",schemas.SdS((0,schema_issues.YI)({phase:schemas.lqM(oneOrMore(fields_text)),work_type:schemas.lqM(oneOrMore(schemas.k5n(vocabulary.AQ)))}),{})),require:(0,schema_issues.YI)({field:(0,schema_issues.WY)("A field of the state that must not be empty, with dots between the keys.",schemas.lqM(fields_text)),file:(0,schema_issues.WY)("A file that must exist. {name} stands for the feature's name.",schemas.lqM(fields_text.check(schemas.YPB(file=>(0,paths.ON)(file)!==void 0,"must be a path inside the repository")))),pattern:(0,schema_issues.WY)("A regular expression (RE2) that the file must match.",schemas.lqM(fields_text))}).check(schemas.YPB(({field:field,file:file})=>field!==void 0||file!==void 0,"must name a field or a file"),schemas.YPB(({file:file,pattern:pattern})=>pattern===void 0||file!==void 0,"has a pattern, so it must name a file"))})
const settingsSchema=(0,schema_issues.YI)({paths:(0,schema_issues.WY)("Where the records are.",schemas.SdS((0,schema_issues.YI)({features:schemas.Rvf(path,defaults.z.paths.features),logs:schemas.Rvf(path,defaults.z.paths.logs),studies:schemas.Rvf(path,defaults.z.paths.studies),shared:(0,schema_issues.WY)("The ledgers, the registry, the manifest and the routing file.",schemas.Rvf(path,defaults.z.paths.shared)),snapshots:schemas.Rvf(path,defaults.z.paths.snapshots),cache:(0,schema_issues.WY)("What pmf cache keeps.",schemas.Rvf(path,defaults.z.paths.cache)),smoke:(0,schema_issues.WY)("The evidence of smoke runs.",schemas.Rvf(path,defaults.z.paths.smoke)),changelog:(0,schema_issues.WY)("The copy of Claude Code's changelog.",schemas.Rvf(path,defaults.z.paths.changelog)),check_cache:(0,schema_issues.WY)("Moves the cache of a check out of .git/. Only a check of the working tree outside CI reads it there.",schemas.lqM(path))}),{})),cutoffs:(0,schema_issues.WY)("The first day to which each dated rule applies.",schemas.SdS((0,schema_issues.YI)({measurement:schemas.Rvf(day,defaults.z.cutoffs.measurement),tier_tags:schemas.Rvf(day,defaults.z.cutoffs.tier_tags),study_fields:schemas.Rvf(day,defaults.z.cutoffs.study_fields)}),{})),freshness_minutes:(0,schema_issues.WY)("How old a log event may be to vouch for a phase change.",schemas.Rvf(schemas.aig().check(api.NC()),defaults.z.freshness_minutes)),phase_aliases:(0,schema_issues.WY)("Your own spellings, each with the phase that it means.",schemas.Rvf(schemas.g1P(schemas.YjP(),fields_text),{})),exempt_studies:(0,schema_issues.WY)("Files and folders under paths.studies that are no case studies: names, paths or globs. Replaces the default list.",schemas.Rvf(schemas.YOg(fields_text),defaults.z.exempt_studies)),repository:(0,schema_issues.WY)("The OWNER/NAME in which pull request numbers are looked up.",schemas.lqM(repositoryName)),repository_aliases:(0,schema_issues.WY)("Words that stand for another repository before a citation, each with its OWNER/NAME.",schemas.Rvf(schemas.g1P(schemas.YjP(),repositoryName),{})),version_surfaces:(0,schema_issues.WY)("Files that state the framework's version, each with a regular expression (RE2) whose first group is that version.",schemas.Rvf(schemas.YOg((0,schema_issues.YI)({file:path,pattern:fields_text})),defaults.z.version_surfaces)),ledger_branch:(0,schema_issues.WY)("The branch that takes the ledgers when the checked-out one is protected.",schemas.Rvf(fields_text,defaults.z.ledger_branch)),work_types:(0,schema_issues.WY)("The phases that pmf advance takes each work type through. A name of your own becomes a phase.",schemas.Rvf(workTypesSchema,{})),baseline_minutes_per_cu:(0,schema_issues.WY)("The historical baseline of pmf measure.",schemas.Rvf(schemas.aig().check(api.NC()),defaults.z.baseline_minutes_per_cu)),smoke:(0,schema_issues.WY)("Commands for pmf smoke.",schemas.SdS(smokeSchema,{})),layouts:(0,schema_issues.WY)("Skill layouts of your own, and changes to the built-in ones.",schemas.Rvf(schemas.YOg(layoutSchema),[])),claude_code:(0,schema_issues.WY)("Additions to what pmf knows about Claude Code.",schemas.SdS(claudeCodeSchema,{})),rules:(0,schema_issues.WY)("Each rule's severity and layers, by code.",schemas.Rvf(schemas.g1P(schemas.YjP(),ruleSetting),{})),ignore:(0,schema_issues.WY)("Findings that are accepted.",schemas.Rvf(schemas.YOg(ignoreEntry),[])),custom_rules:(0,schema_issues.WY)("Rules of your own about features.",schemas.Rvf(schemas.YOg(customRule),[]))})
async function parseConfig(file){if(file.unreadable)throw new errors.yo(`${file.path} ${file.unreadable}. Replace it with an ordinary YAML file.`)
const{value:value,error:error,offsetOf:offsetOf}=(0,yaml.h)(file.text)
if(error)throw new errors.yo(`${file.path}:${file.lineAt(error.offset)}: not valid YAML: ${error.reason}. Correct the syntax there.`)
const refuse=({path:path,message:message})=>{throw new errors.yo(`${file.path}:${file.lineAt(offsetOf(path))}: ${message}${/[.?]$/.test(message)?"":"."}`)}
const written=(0,values.Gv)(value)?withoutEmptySections(value):value??{}
const parsed=settingsSchema.safeParse(written)
if(!parsed.success)return refuse((0,schema_issues._u)(parsed.error.issues,written)[0]??{path:[],message:"is not valid"})
const patterns=new Map
for(const{path:path,source:source}of userPatterns(parsed.data)){const invalid=cause=>refuse({path:path,message:`${(0,key_path.P)(path)} is not an RE2 pattern: ${(0,errors.bD)(cause)}`})
patterns.set(source,await(0,config_patterns.G)(source).catch(invalid))}const config=(0,config_config.DU)(parsed.data,{pattern:source=>patterns.get(source)??(0,config_patterns.c)(source),at:(...path)=>({file:file.path,line:()=>file.lineAt(offsetOf(path))})});[...unknownCodes(config),...unknownPhases(config)].forEach(refuse)
return config}function withoutEmptySections(value){return Object.fromEntries(Object.entries((0,values.eB)(value)).filter(([key,section])=>section!==null||!(key in settingsSchema.shape)))}function userPatterns(settings){return[...settings.custom_rules.flatMap(({require:{pattern:pattern}},n)=>pattern?{path:["custom_rules",n,"require","pattern"],source:pattern}:[]),...settings.claude_code.deprecated.map(({pattern:pattern},n)=>({path:["claude_code","deprecated",n,"pattern"],source:pattern})),...settings.version_surfaces.map(({pattern:pattern},n)=>({path:["version_surfaces",n,"pattern"],source:pattern}))].filter(({source:source})=>!defaults.z.version_surfaces.some(({pattern:pattern})=>pattern===source))}function*unknownCodes(config){const codes=rules.v.map(rule=>rule.code)
for(const[n,{code:code}]of config.custom_rules.entries()){if(codes.includes(code))yield{path:["custom_rules",n,"code"],message:`the code ${code} is taken. Choose another`}
codes.push(code)}const uses=[...Object.keys(config.rules).map(code=>[["rules",code],code]),...config.ignore.map(({code:code},n)=>[["ignore",n,"code"],code])]
for(const[path,code]of uses)if(!codes.includes(code))yield{path:path,message:`${(0,words.hD)(code)} is no rule's code.${(0,words.au)(code,codes)||" pmf rules lists them"}`}}function*unknownPhases({phaseNames:phaseNames,phase_aliases:phase_aliases,custom_rules:custom_rules}){const uses=[...Object.entries(phase_aliases).map(([alias,phase])=>({path:["phase_aliases",alias],phase:phase})),...custom_rules.flatMap(({when:when},n)=>[when.phase??[]].flat().map(phase=>({path:["custom_rules",n,"when","phase"],phase:phase})))]
for(const{path:path,phase:phase}of uses){if(phaseNames.knows(phase))continue
yield{path:path,message:`${(0,words.hD)(phase)} is no phase.${(0,words.au)(phase,phaseNames.standard)||` Use ${(0,words.KE)(phaseNames.standard)}`}`}}}},771:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{RR:()=>LAYERS,d$:()=>FAIL_ON,oC:()=>SEVERITIES})
const SEVERITIES=["error","warning","advisory"]
const LAYERS=["write","pr","cycle"]
const FAIL_ON=["error","warning","never"]},4040:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{$Q:()=>clip,KE:()=>listed,Nt:()=>escapeRegExp,U9:()=>count,au:()=>didYouMean,hD:()=>quote,pA:()=>nearest})
var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(1916)
function count(number,singular,plural=`${singular}s`){return`${number} ${number===1?singular:plural}`}function listed(words,conjunction="or"){return words.length<2?words.join(""):`${words.slice(0,-1).join(", ")} ${conjunction} ${words.at(-1)??""}`}function clip(text,length){return text.length<=length?text:`${text.slice(0,length-1).replace(/[\ud800-\udbff]$/,"")}\u2026`}function quote(text){return`"${clip(text,120)}"`}function nearest(word,known){const typed=word.slice(0,200).toLowerCase()
let best
let shortest=Math.max(2,Math.floor(typed.length/3))+1
for(const candidate of known){const lower=candidate.toLowerCase()
const edits=Math.min((0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__.Io)(typed,lower),typed.length>3&&lower.startsWith(typed)?2:1/0)
if(edits<shortest)[best,shortest]=[candidate,edits]}return best}function didYouMean(word,known){const best=nearest(word,known)
return best===void 0?"":` Did you mean "${best}"?`}function escapeRegExp(text){return text.replace(/[.*+?^${}()|[\]\\]/g,"\\$&")}}}
