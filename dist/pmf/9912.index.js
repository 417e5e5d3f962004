"use strict"
exports.id=9912
exports.ids=[9912]
exports.modules={50196:(function(e,t,o){o.d(t,{J:()=>m,Z:()=>l})
var n=o(28395)
var r=o(19983)
const i=n.cl6(n.YjP())
const s=n.cl6(n.aig())
const c=n.cl6(n.YOg(n.L5J()))
const a=n.cl6(n.KCZ([n.YjP(),n.Ikc({case_study_path:i})]))
const f=n.Ikc({id:n.cl6(n.KCZ([n.YjP(),n.aig()])),status:i})
const l=n.cl6(n.Ikc({status:i}))
const m=n.Ikc({name:(0,r.WY)("The feature's folder name.",i),feature:(0,r.WY)("Another spelling of name.",i),feature_name:(0,r.WY)("Another spelling of name.",i),work_type:(0,r.WY)("feature, enhancement, fix, chore, refactor or framework.",i),current_phase:(0,r.WY)("research, prd, tasks, ux_or_integration, implement, test, review, merge, docs, complete or cancelled.",i),created:(0,r.WY)("When the work began, in ISO 8601.",i),created_at:(0,r.WY)("Another spelling of created.",i),phases:(0,r.WY)("One entry for each phase that was entered, with its status and times.",n.cl6(n.Ikc({}))),tasks:n.cl6(n.KCZ([n.YOg(f),n.Ikc({task_list:n.cl6(n.YOg(f))})])),timing:n.cl6(n.Ikc({total_wall_time_minutes:s,phases:n.cl6(n.Ikc({}))})),complexity:(0,r.WY)("What the complexity units are computed from.",n.cl6(n.Ikc({factors_applied:c}))),cache_hits:(0,r.WY)("One entry for each cache hit or miss.",c),cache_hits_exempt_reason:(0,r.WY)("Why the feature finished without a cache entry.",i),case_study:(0,r.WY)("The path of the feature's case study.",a),parent_case_study:(0,r.WY)("The path of a study that covers this feature too.",a),paused:(0,r.WY)("true, or an object with paused_at and paused_reason.",n.lqM(n.L5J())),reviews:(0,r.WY)("What pmf review has recorded after the launch.",n.lqM(n.L5J())),case_study_path:a,case_study_link:a,case_study_type:(0,r.WY)("no_case_study_required, pre_pm_workflow_backfill, roundup and framework_meta_retroactive waive the study.",i),v2_file_path:(0,r.WY)("The file that a refactor produced.",i),partial_ship:(0,r.WY)("True while only a part has shipped.",n.cl6(n.zMY())),pr_repo:(0,r.WY)("The repository of phases.merge.pr_number, when that is not this one.",i)})}),63856:(function(e,t,o){o.d(t,{k:()=>withLock})
var n=o(73024)
var r=o(48161)
var i=o(76760)
var s=o(83648)
var c=o(49438)
var a=o(78473)
const f=2e4
const l={retries:400,minTimeout:20,maxTimeout:150,randomize:true}
async function withLock(e,t){const o=`${(0,a.BC)(e.root)}.lock`
const m=e.privatePath(o)??(0,i.join)((0,r.tmpdir)(),`pmf-${o}`);(0,n.mkdirSync)((0,i.dirname)(m),{recursive:true})
const u=await(0,s.lock)(e.root,{lockfilePath:m,stale:f,retries:l}).catch(t=>{throw(0,c.$N)(t)==="ELOCKED"?new c.yo(`another pmf is still writing to ${e.root}. Try again when it has ended.`):t})
try{return await t()}finally{await u()}}}),63378:(function(e,t,o){o.d(t,{DG:()=>hookState,P_:()=>installHook,EQ:()=>uninstallHook})
var n=o(73024)
var r=o(76760)
var i=o(49341)
var s=o(67728)
var c=o(49438)
var a=o(57975)
var f=o(17862)
var l=o(12935)
const m=".pmf-hook.sh"
const u=`sh ${m} # pmf check --staged`
const h=["lefthook",".lefthook",".config/lefthook"].flatMap(e=>["yml","yaml","toml","json"].map(t=>`${e}.${t}`))
function hookManagerOf(e){const{git:t,top:o}=e.requireCheckout()
const has=e=>(0,n.existsSync)((0,r.join)(o,e))
const i=t.ask(["config","core.hooksPath"])??""
const s=i===""?has(".husky")&&has("package.json")&&(0,n.readFileSync)((0,r.join)(o,"package.json"),"utf8").includes("husky"):/\/_\/?$/.test(i)
if(s)return{name:"husky",script:`${i.replace(/\/_\/?$/,"")||".husky"}/pre-commit`,activation:"npx husky"}
const c=h.find(has)
if(c!==void 0)return{name:"lefthook",script:m,config:c,activation:"lefthook install"}
return has(".pre-commit-config.yaml")?{name:"pre-commit",script:m,config:".pre-commit-config.yaml",activation:"pre-commit install"}:void 0}const indented=(e,t)=>e.replace(/^(?=.)/gm,t)
const p=`pmf:\n  run: ${u}\n`
const d=`- repo: local\n  hooks:\n    - id: pmf\n      name: pmf\n      entry: ${u}\n      language: system\n      pass_filenames: false\n      always_run: true\n`
function linesFor({name:e}){return e==="lefthook"?`pre-commit:\n  commands:\n${indented(p,"    ")}`:`repos:\n${indented(d,"  ")}`}const callsPmf=e=>/^[^#\n]*(?:\.pmf-hook\.sh|pmf\b.* check --staged|id: *pmf\b)/m.test(e)
function withLefthookCommand(e,t){const o=/^pre-commit:.*\n(?:\s*(?:#.*)?\n)*( +)/m.exec(e)
if(!o)return e+linesFor(t)
const[n="",r]=[o[1],o.index+o[0].indexOf("\n")+1]
const i=e.slice(r).split(/^[^\s#]/m,1).join()
const s=new RegExp(`^${n}commands:.*\\n(?=(?:\\s*(?:#.*)?\\n)*( +))`,"m").exec(i)
const[c,a]=s?[r+s.index+s[0].length,indented(p,s[1]??"")]:[r,indented(`commands:\n${indented(p,"  ")}`,n)]
return e.slice(0,c)+a+e.slice(c)}function withPreCommitRepo(e){return e.replace(/^repos:.*\n(?=(?:\s*(?:#.*)?\n)*( *)- )/m,(e,t)=>e+indented(d,t))}function withCall(e,t){if(!/\.ya?ml$/.test(t.config??"")||e.includes("\r"))return
const o=e.replace(/(?<=[^\n])$/,"\n")
const n=t.name==="lefthook"?withLefthookCommand(o,t):withPreCommitRepo(o)
const[r,i]=[(0,f.h)(o),(0,f.h)(n)]
const[s,c]=[(0,l.eB)(r.value),(0,l.eB)(i.value)]
const u=t.name==="lefthook"?{...s,"pre-commit":{...(0,l.eB)(s["pre-commit"]),commands:{...(0,l.eB)((0,l.fK)(s,["pre-commit","commands"])),pmf:{run:`sh ${m}`}}}}:{...s,repos:[...(0,l.DD)((0,f.h)(d).value),...(0,l.DD)(s.repos)]}
return!r.error&&(0,a.isDeepStrictEqual)(JSON.parse(JSON.stringify(c)),JSON.parse(JSON.stringify(u)))?n:void 0}function withoutCall(e){const anyMargin=e=>new RegExp(e.replace(/[.]/g,"\\.").replace(/^ *(?=.)/gm,"^ *"),"m")
return e.replace(anyMargin(d),"").replace(anyMargin(p),"").replace(/^( +)commands:\n(?!(?:\s*(?:#.*)?\n)*\1 )/m,"").replace(/^pre-commit:\n(?!(?:\s*(?:#.*)?\n)* )/m,"")}var g=o(4823)
function hookPath(e){return(0,r.resolve)(e.root,e.git.bytes(["rev-parse","--git-path","hooks/pre-commit"]).toString().trim())}const statsOf=e=>(0,n.lstatSync)(e,{throwIfNoEntry:false})
const textOf=e=>statsOf(e)?.isFile()?(0,n.readFileSync)(e,"utf8"):""
function installInGitsHook(e,t,o){const{top:a,commonFolder:f,prefix:l}=e.requireCheckout()
const m=hookPath(e)
const u=statsOf(m)
const h=u?.isFile()?(0,n.readFileSync)(m,"utf8"):void 0
const p=h!==void 0&&(0,g.EI)(h)&&(process.platform==="win32"||(Number(u?.mode)&64)!==0)
const d=u&&!p?(0,r.join)((0,r.dirname)(m),g.CO):void 0
if(d&&statsOf(d))throw new c.yo(`${m} is no shell script, and ${d} is taken. Remove one of them, or call pmf check --staged from your hook.`)
const lies=e=>(0,i.ON)((0,r.relative)(e,m))!==void 0
const v=lies(a)&&!lies(f)
const k=(0,g.su)(p?h:d?g.Av:g.N8,l,v?void 0:t)
if(!o){if(d)(0,n.renameSync)(m,d)
if(k!==h)(0,s.f)(m,k,p?void 0:493)}return{path:m,outcome:k===h?"unchanged":"installed",setAside:d}}function removeFrom(e,t){const o=textOf(e)
const i=(0,g.E5)(o,t)
if(i===o)return{path:e,outcome:"absent"}
const c=(0,r.join)((0,r.dirname)(e),g.CO)
if(i===g.Av&&statsOf(c))(0,n.renameSync)(c,e)
else if(["",g.N8,g.Av].includes(i))(0,n.rmSync)(e)
else(0,s.f)(e,i)
return{path:e,outcome:"removed"}}function isActive(e,{name:t}){return t==="husky"?/[/\\]_[/\\]pre-commit$/.test(hookPath(e))&&(0,n.existsSync)(hookPath(e)):textOf(hookPath(e)).includes(t==="lefthook"?t:"pre-commit.com")}function installThrough(e,t,o){const{top:n,prefix:i}=t.requireCheckout()
const[c,a]=[(0,r.resolve)(n,e.script),(0,r.resolve)(n,e.config??e.script)]
const[f,l]=[textOf(c),textOf(a)]
const m=isActive(t,e)?[]:[`Run ${e.activation}, or git will not call it.`]
const u=callsPmf((0,g.E5)(l,i))&&!l.includes(e.script)&&!l.includes("# >>> pmf")
if(u)return{path:a,outcome:"unchanged",manager:e.name,steps:m}
const h=(0,g.su)(f||(e.config===void 0?"":g.N8),i,void 0)
const p=e.config===void 0||callsPmf(l)?l:withCall(l,e)
if(!o){if(h!==f)(0,s.f)(c,h)
if(p!==void 0&&p!==l)(0,s.f)(a,p)
if(m.length===0)removeFrom(hookPath(t),i)}const d=p===void 0?[`Add this to ${e.config??""}:`,...linesFor(e).trimEnd().split("\n")]:[]
const v=h!==f||p!==l
return{path:c,outcome:v?"installed":"unchanged",manager:e.name,steps:[...d,...m]}}function installHook(e,t,o=false){const n=hookManagerOf(e)
if(!o){e.git.bytes(["config","--local","pmf.node",t.node])
e.git.bytes(["config","--local","pmf.script",t.script])}return n?installThrough(n,e,o):installInGitsHook(e,t,o)}function uninstallHook(e){const{top:t,prefix:o}=e.requireCheckout()
const i=hookManagerOf(e)
const c=removeFrom(hookPath(e),o)
if(!i)return c
const a=removeFrom((0,r.resolve)(t,i.script),o)
if(i.config!==void 0&&!(0,n.existsSync)(a.path)){const e=textOf((0,r.resolve)(t,i.config))
if(e.includes(i.script))(0,s.f)((0,r.resolve)(t,i.config),withoutCall(e))}return a.outcome==="removed"?a:c}function hookState(e){const{top:t,prefix:o}=e.requireCheckout()
const n=hookManagerOf(e)
const stateOf=e=>{const t=(0,g.hL)(textOf(e),o)
return t==="missing"&&callsPmf(textOf(e))&&!textOf(e).includes("# >>> pmf")?"current":t}
const i=stateOf(hookPath(e))
if(!n||!isActive(e,n))return i
const s=n.config===void 0?void 0:textOf((0,r.resolve)(t,n.config))
if(s!==void 0&&!s.includes(n.script))return callsPmf(s)?"current":i==="missing"?i:"outdated"
return stateOf((0,r.resolve)(t,n.script))}}),4823:(function(e,t,o){o.d(t,{Av:()=>s,CO:()=>r,E5:()=>withoutBlock,EI:()=>isShellScript,Fg:()=>markOf,N8:()=>i,hL:()=>blockState,su:()=>withBlock})
var n=o(84040)
const r="pre-commit.before-pmf"
const i="#!/bin/sh\n"
const s=`${i}earlier="$(dirname "$0")/${r}"\nif [ -x "$earlier" ]; then exec "$earlier" "$@"; fi\n`
const shellQuote=e=>`'${e.replaceAll("'","'\\''")}'`
const markOf=e=>`pmf ${JSON.stringify(e||".")}`
function block(e,t){const[o,n]=t?[t.node,t.script].map(shellQuote):["$(git config pmf.node || :)","$(git config pmf.script || :)"]
return`# >>> ${markOf(e)}: written by "pmf hook install", removed by "pmf hook uninstall"\n(\n  folder=${shellQuote(`./${e}`)}\n  node=${o??""}\n  script=${n??""}\n  [ -d "$folder" ] || exit 0\n  # A desktop client may have no node on its PATH.\n  command -v node >/dev/null || PATH="$PATH:\${node%/*}"\n  if ! command -v node >/dev/null; then\n    echo 'pmf: the commit hook cannot find node. Run "pmf hook install" again in a terminal.' >&2\n    exit 2\n  fi\n  for pmf in "\${folder}node_modules/.bin/pmf" node_modules/.bin/pmf; do\n    if [ -x "$pmf" ]; then exec "$pmf" -C "$folder" check --staged; fi\n  done\n  if [ -f "$script" ]; then exec node "$script" -C "$folder" check --staged; fi\n  if command -v pmf >/dev/null; then exec pmf -C "$folder" check --staged; fi\n  echo 'pmf: the commit hook cannot find pmf. Install it and run "pmf hook install" again, or commit with --no-verify.' >&2\n  echo "pmf: to do without pmf, delete the lines from '# >>> pmf' to '# <<< pmf' in $0." >&2\n  exit 2\n) || exit $?\n# <<< ${markOf(e)}\n`}function withoutBlock(e,t){const o=(0,n.Nt)(markOf(t))
return e.replace(new RegExp(`^# >>> ${o}:[^]*?^# <<< ${o}\\n?`,"m"),"")}function withBlock(e,t,o){const n=block(t,o)
return e.includes(n)?e:withoutBlock(e,t).replace(/^(?:(#!.*)\n?)?/,(e,t)=>t===void 0?n:`${t}\n${n}`)}function isShellScript(e){return/^#!.*\b(?:ba|da|z|k)?sh(?:[ \t].*)?\n/.test(e)&&!e.includes("\ufffd")}function blockState(e,t){if(withoutBlock(e,t)===e)return"missing"
const withoutPaths=e=>e.replace(/^ {2}(?:node|script)=.*$/gm,"")
return withoutPaths(e).includes(withoutPaths(block(t,void 0)))?"current":"outdated"}}),57709:(function(e,t,o){o.d(t,{BB:()=>a,EI:()=>installDriver,SU:()=>driverState,lP:()=>uninstallDriver})
var n=o(73024)
var r=o(76760)
var i=o(67728)
var s=o(4823)
var c=o(4390)
const a=10
const f=["node=$(command -v node || git config pmf.node); script=$(git config pmf.script)",'[ -f "$script" ] || script=node_modules/pmf/dist/pmf/index.js','[ -f "$script" ] || exec git merge-file -L ours -L base -L theirs %A %O %B','"$node" "$script" merge-driver -- %O %A %B %P',`case $? in 0) exit 0 ;; ${a}) exit 1 ;; esac`,": >%O; git merge-file -L ours -L base -L theirs %A %O %B; exit 1"].join("; ")
const attributesPath=({repository:e})=>(0,r.join)(e.requireCheckout().commonFolder,"info/attributes")
const textOf=e=>(0,n.existsSync)(e)?(0,n.readFileSync)(e,"utf8"):""
function attributesBlock({repository:e,config:t}){const{prefix:o}=e.requireCheckout()
const n=(0,c.z)(t,o).map(e=>`${JSON.stringify(`/${e}`)} merge=pmf\n`)
return`# >>> ${(0,s.Fg)(o)}: written by "pmf hook install"\n${n.join("")}# <<< ${(0,s.Fg)(o)}\n`}function driverState(e){const t=e.repository.git.ask(["config","merge.pmf.driver"])
if(t===void 0)return"missing"
return t===f&&textOf(attributesPath(e)).includes(attributesBlock(e))?"current":"outdated"}function installDriver(e){const{git:t,prefix:o}=e.repository.requireCheckout()
t.bytes(["config","--local","merge.pmf.name","pmf's records, by meaning"])
t.bytes(["config","--local","merge.pmf.driver",f])
const n=(0,s.E5)(textOf(attributesPath(e)),o);(0,i.f)(attributesPath(e),attributesBlock(e)+n)}function uninstallDriver(e){const{git:t,prefix:o}=e.repository.requireCheckout()
const n=textOf(attributesPath(e))
const r=(0,s.E5)(n,o)
if(r!==n)(0,i.f)(attributesPath(e),r)
if(!r.includes("merge=pmf"))t.attempt(["config","--local","--remove-section","merge.pmf"])
return r.includes("merge=pmf")}}),4390:(function(e,t,o){o.d(t,{z:()=>mergedPaths})
var n=o(94343)
var r=o(93547)
var i=o(49341)
const literal=e=>e.replace(/[*?[\]\\]/g,"\\$&")
function mergedPaths(e,t=""){const{features:o,logs:s,smoke:c,cache:a}=(0,r.S)(e).paths
const inFolder=(e,o)=>(0,i.uJ)(literal(t+e),o)
return[inFolder(o,"*/state.json"),inFolder(s,"*.log.json"),inFolder(c,"*.json"),inFolder(a,"*/*.json"),...["adoption","history","debt","registry"].map(o=>literal(t+(0,n.nk)(e,o)))]}}),29175:(function(e,t,o){o.d(t,{p:()=>RecordStore,r:()=>requireName})
var n=o(73024)
var r=o(76760)
var i=o(22345)
var s=o(94343)
var c=o(93547)
var a=o(50196)
var f=o(87724)
var l=o(1861)
var m=o(47275)
var u=o(93718)
var h=o(83218)
var p=o(43977)
var d=o(63856)
var g=o(87184)
var v=o(49438)
var k=o(875)
var y=o(84040)
function requireName(e,t){if(/^[\p{L}\p{N}][\p{L}\p{N}._-]{0,99}$/u.test(e)&&!e.includes("..")&&!e.endsWith("."))return e
throw new v.yo(`${(0,y.hD)(e)} cannot be ${t}'s name. Use letters, digits, dots and hyphens, as in guest-checkout.`)}class RecordStore{options
config
actor=(0,k.R)(()=>this.repository.checkout?.git.ask(["config","user.name"])||"human_or_agent")
constructor(e,t){this.options=e
this.config=t}static async open(e){return new RecordStore(e,await(0,h.Fr)(e.repository,e.configFile))}static withDefaults(e){return new RecordStore(e,f.PV)}get repository(){return this.options.repository}async project(){return l.M.of(await this.repository.workingTree(),this.config)}read(e){return(0,g.S)(this.repository,e)}modifiedAt(e){return(0,n.statSync)((0,p.x)(this.repository,e)).mtimeMs}namesIn(e){const t=(0,p.x)(this.repository,e)
return(0,n.statSync)(t,{throwIfNoEntry:false})?.isDirectory()?(0,n.readdirSync)(t).filter(e=>!e.startsWith(".")).sort():[]}featureNames(){return this.namesIn((0,c.S)(this.config).paths.features).filter(e=>(0,n.existsSync)((0,r.join)(this.repository.root,(0,s.BQ)(this.config,e))))}feature(e){const t=this.featureNames()
const o=t.includes(e)?this.read((0,s.BQ)(this.config,e)):void 0
if(!o){requireName(e,"a feature")
throw new v.yo(`there is no feature ${(0,y.hD)(e)} in ${(0,c.S)(this.config).paths.features}.${(0,y.au)(e,t)||" pmf status lists them, and pmf new starts one."}`)}(0,u.C)(o,a.J)
return new i.Xj(o,(0,m.Z)(o).data??{},this.config)}features(){return this.featureNames().flatMap(e=>{const t=this.read((0,s.BQ)(this.config,e))
const o=t&&(0,m.Z)(t).data
return t&&o?new i.Xj(t,o,this.config):[]})}log(e){return this.read((0,s.Q2)(this.config,e))}change(e){return(0,d.k)(this.repository,async()=>{const t=await e();(0,g.o)(this.repository,t.writes)
return t})}}})}
