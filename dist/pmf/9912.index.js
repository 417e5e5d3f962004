"use strict"
exports.id=9912
exports.ids=[9912]
exports.modules={196:(e,t,n)=>{n.d(t,{J:()=>m,Z:()=>l})
var o=n(8395)
var r=n(9983)
const i=o.cl6(o.YjP())
const s=o.cl6(o.aig())
const a=o.cl6(o.YOg(o.L5J()))
const c=o.cl6(o.KCZ([o.YjP(),o.Ikc({case_study_path:i})]))
const f=o.Ikc({id:o.cl6(o.KCZ([o.YjP(),o.aig()])),status:i})
const l=o.cl6(o.Ikc({status:i}))
const m=o.Ikc({name:(0,r.WY)("The feature's folder name.",i),feature:(0,r.WY)("Another spelling of name.",i),feature_name:(0,r.WY)("Another spelling of name.",i),work_type:(0,r.WY)("feature, enhancement, fix, chore, refactor or framework.",i),current_phase:(0,r.WY)("research, prd, tasks, ux_or_integration, implement, test, review, merge, docs, complete or cancelled.",i),created:(0,r.WY)("When the work began, in ISO 8601.",i),created_at:(0,r.WY)("Another spelling of created.",i),phases:(0,r.WY)("One entry for each phase that was entered, with its status and times.",o.cl6(o.Ikc({}))),tasks:o.cl6(o.KCZ([o.YOg(f),o.Ikc({task_list:o.cl6(o.YOg(f))})])),timing:o.cl6(o.Ikc({total_wall_time_minutes:s,phases:o.cl6(o.Ikc({}))})),complexity:(0,r.WY)("What the complexity units are computed from.",o.cl6(o.Ikc({factors_applied:a}))),cache_hits:(0,r.WY)("One entry for each cache hit or miss.",a),cache_hits_exempt_reason:(0,r.WY)("Why the feature finished without a cache entry.",i),case_study:(0,r.WY)("The path of the feature's case study.",c),parent_case_study:(0,r.WY)("The path of a study that covers this feature too.",c),case_study_path:c,case_study_link:c,case_study_type:(0,r.WY)("no_case_study_required, pre_pm_workflow_backfill, roundup and framework_meta_retroactive waive the study.",i),v2_file_path:(0,r.WY)("The file that a refactor produced.",i),partial_ship:(0,r.WY)("True while only a part has shipped.",o.cl6(o.zMY())),pr_repo:(0,r.WY)("The repository of phases.merge.pr_number, when that is not this one.",i)})},2961:(e,t,n)=>{n.d(t,{i:()=>spanAt})
function lastStartingBy(e,t){let[n,o]=[-1,e.length]
while(o-n>1){const r=n+o>>1
if((e[r]?.start??1/0)<=t)n=r
else o=r}return n}function spanAt(e,t){const n=e[lastStartingBy(e,t)]
return n&&t<n.end?n:void 0}},7862:(e,t,n)=>{n.d(t,{h:()=>parseYaml,k:()=>yamlOffsets})
var o=n(3243)
var r=n(875)
var i=n(9668)
var s=n(1825)
var a=n(2961)
const c=o.OU.withTags(o.LJ,o.TX)
const f=50
const l="a no-break space (U+00A0) stands where an ordinary space is needed"
function parseYaml(e,t=false,n=0){const failed=(e,t=0)=>({value:void 0,error:{reason:e,offset:t},offsetOf:()=>0})
if(e.length>s.ou*2**20)return failed(`it is larger than the limit of ${s.ou} MiB for YAML`)
let r
try{r=(0,o.gh)(e,{schema:c,json:t,maxDepth:s.M1})}catch(r){if(!(r instanceof o.tB))throw r
const i=n<f?withLineRejoined(e,r):void 0
const s=i===void 0?void 0:parseYaml(i,t,n+1)
if(s&&!s.error)return s
if(e.trimStart().startsWith("```"))return failed("it is wrapped in a Markdown code fence")
const[a]=noBreakSpacesIn(e)
return a===void 0?failed(r.reason,r.mark?.position):failed(l,a)}const i=e.includes("\xa0")?misleadingSpaceIn(e):void 0
if(i!==void 0)return failed(l,i)
const[a,...m]=r
if(m.some(e=>e!==null))return failed("more than one document")
if(e.includes("*")&&expandsTooFar(a))return failed(`its aliases expand past the limit of ${s.Mp} values`)
return{value:a,offsetOf:yamlOffsets(e)}}function withLineRejoined(e,{reason:t,mark:n}){const o=t==="deficient indentation"&&n?e.lastIndexOf("\n",n.position-1):-1
const r=/[[{,]\s*$/.test(e.slice(Math.max(o-80,0),o))||/^\s*[\]}]/.test(e.slice(o))
if(o<0||!r)return
return`${e.slice(0,o).replace(/\r$/," ")} ${e.slice(o+1)}`}function noBreakSpacesIn(e){return[...e.matchAll(/^[ -]*(?:\w[\w-]*:?)?\xa0(?<=(?:^|[ :-])\xa0|\xa0(?=:))|\xa0(?=# )/gm)].map(({index:e,0:t})=>e+t.length-1)}function misleadingSpaceIn(e){const t=(0,o.PH)(e,{maxDepth:s.M1}).flatMap(e=>e.type===o.hy.SCALAR&&e.style!==o.jK.PLAIN?{start:e.valueStart,end:e.valueEnd}:[])
return noBreakSpacesIn(e).find(e=>!(0,a.i)(t,e))}function yamlOffsets(e){const t=(0,r.R)(()=>outlineOf(e))
return e=>(0,i.r)(t(),e).offset}function expandsTooFar(e){const t=new Map
const sizeOf=(e,n)=>{if(typeof e==="string")return 1+e.length/32
if(typeof e!=="object"||e===null)return 1
let o=n>s.M1?1/0:t.get(e)
if(o===void 0){t.set(e,1/0)
o=Object.values(e).reduce((e,t)=>e+sizeOf(t,n+1),1)
t.set(e,o)}return o}
return sizeOf(e,0)>s.Mp}function outlineOf(e){const t={node:{offset:0,children:new Map},isMapping:false}
const n=[t]
const add=(e,o="")=>{const r=n.at(-1)??t
const i={offset:r.key?.offset??Math.max(e,0),children:new Map}
if(r.isMapping&&!r.key)r.key={name:o,offset:e}
else{r.node.children.set(r.key?.name??String(r.node.children.size),i)
r.key=void 0}return i}
for(const t of(0,o.PH)(e,{maxDepth:s.M1}))if(t.type===o.hy.SCALAR)add(t.valueStart,e.slice(t.valueStart,t.valueEnd))
else if(t.type===o.hy.ALIAS)add(t.anchorStart)
else if(t.type===o.hy.POP)n.pop()
else if(t.type!==o.hy.DOCUMENT)n.push({node:add(t.start),isMapping:t.type===o.hy.MAPPING})
return(0,i.r)(t.node,[0])}},3856:(e,t,n)=>{n.d(t,{k:()=>withLock})
var o=n(3024)
var r=n(8161)
var i=n(6760)
var s=n(3648)
var a=n(9438)
var c=n(8473)
const f=2e4
const l={retries:400,minTimeout:20,maxTimeout:150,randomize:true}
async function withLock(e,t){const n=`${(0,c.BC)(e.root)}.lock`
const m=e.privatePath(n)??(0,i.join)((0,r.tmpdir)(),`pmf-${n}`);(0,o.mkdirSync)((0,i.dirname)(m),{recursive:true})
const u=await(0,s.lock)(e.root,{lockfilePath:m,stale:f,retries:l}).catch(t=>{throw(0,a.$N)(t)==="ELOCKED"?new a.yo(`another pmf is still writing to ${e.root}. Try again when it has ended.`):t})
try{return await t()}finally{await u()}}},3378:(e,t,n)=>{n.d(t,{DG:()=>hookState,P_:()=>installHook,EQ:()=>uninstallHook})
var o=n(3024)
var r=n(6760)
var i=n(9341)
var s=n(7728)
var a=n(9438)
var c=n(7975)
var f=n(7862)
var l=n(2935)
const m=".pmf-hook.sh"
const u=`sh ${m} # pmf check --staged`
const p=["lefthook",".lefthook",".config/lefthook"].flatMap(e=>["yml","yaml","toml","json"].map(t=>`${e}.${t}`))
function hookManagerOf(e){const{git:t,top:n}=e.requireCheckout()
const has=e=>(0,o.existsSync)((0,r.join)(n,e))
const i=t.ask(["config","core.hooksPath"])??""
const s=i===""?has(".husky")&&has("package.json")&&(0,o.readFileSync)((0,r.join)(n,"package.json"),"utf8").includes("husky"):/\/_\/?$/.test(i)
if(s)return{name:"husky",script:`${i.replace(/\/_\/?$/,"")||".husky"}/pre-commit`,activation:"npx husky"}
const a=p.find(has)
if(a!==void 0)return{name:"lefthook",script:m,config:a,activation:"lefthook install"}
return has(".pre-commit-config.yaml")?{name:"pre-commit",script:m,config:".pre-commit-config.yaml",activation:"pre-commit install"}:void 0}const indented=(e,t)=>e.replace(/^(?=.)/gm,t)
const h=`pmf:\n  run: ${u}\n`
const d=`- repo: local\n  hooks:\n    - id: pmf\n      name: pmf\n      entry: ${u}\n      language: system\n      pass_filenames: false\n      always_run: true\n`
function linesFor({name:e}){return e==="lefthook"?`pre-commit:\n  commands:\n${indented(h,"    ")}`:`repos:\n${indented(d,"  ")}`}const callsPmf=e=>/^[^#\n]*(?:\.pmf-hook\.sh|pmf\b.* check --staged|id: *pmf\b)/m.test(e)
function withLefthookCommand(e,t){const n=/^pre-commit:.*\n(?:\s*(?:#.*)?\n)*( +)/m.exec(e)
if(!n)return e+linesFor(t)
const[o="",r]=[n[1],n.index+n[0].indexOf("\n")+1]
const i=e.slice(r).split(/^[^\s#]/m,1).join()
const s=new RegExp(`^${o}commands:.*\\n(?=(?:\\s*(?:#.*)?\\n)*( +))`,"m").exec(i)
const[a,c]=s?[r+s.index+s[0].length,indented(h,s[1]??"")]:[r,indented(`commands:\n${indented(h,"  ")}`,o)]
return e.slice(0,a)+c+e.slice(a)}function withPreCommitRepo(e){return e.replace(/^repos:.*\n(?=(?:\s*(?:#.*)?\n)*( *)- )/m,(e,t)=>e+indented(d,t))}function withCall(e,t){if(!/\.ya?ml$/.test(t.config??"")||e.includes("\r"))return
const n=e.replace(/(?<=[^\n])$/,"\n")
const o=t.name==="lefthook"?withLefthookCommand(n,t):withPreCommitRepo(n)
const[r,i]=[(0,f.h)(n),(0,f.h)(o)]
const[s,a]=[(0,l.eB)(r.value),(0,l.eB)(i.value)]
const u=t.name==="lefthook"?{...s,"pre-commit":{...(0,l.eB)(s["pre-commit"]),commands:{...(0,l.eB)((0,l.fK)(s,["pre-commit","commands"])),pmf:{run:`sh ${m}`}}}}:{...s,repos:[...(0,l.DD)((0,f.h)(d).value),...(0,l.DD)(s.repos)]}
return!r.error&&(0,c.isDeepStrictEqual)(JSON.parse(JSON.stringify(a)),JSON.parse(JSON.stringify(u)))?o:void 0}function withoutCall(e){const anyMargin=e=>new RegExp(e.replace(/[.]/g,"\\.").replace(/^ *(?=.)/gm,"^ *"),"m")
return e.replace(anyMargin(d),"").replace(anyMargin(h),"").replace(/^( +)commands:\n(?!(?:\s*(?:#.*)?\n)*\1 )/m,"").replace(/^pre-commit:\n(?!(?:\s*(?:#.*)?\n)* )/m,"")}var g=n(4823)
function hookPath(e){return(0,r.resolve)(e.root,e.git.bytes(["rev-parse","--git-path","hooks/pre-commit"]).toString().trim())}const statsOf=e=>(0,o.lstatSync)(e,{throwIfNoEntry:false})
const textOf=e=>statsOf(e)?.isFile()?(0,o.readFileSync)(e,"utf8"):""
function installInGitsHook(e,t,n){const{top:c,commonFolder:f,prefix:l}=e.requireCheckout()
const m=hookPath(e)
const u=statsOf(m)
const p=u?.isFile()?(0,o.readFileSync)(m,"utf8"):void 0
const h=p!==void 0&&(0,g.EI)(p)&&(process.platform==="win32"||(Number(u?.mode)&64)!==0)
const d=u&&!h?(0,r.join)((0,r.dirname)(m),g.CO):void 0
if(d&&statsOf(d))throw new a.yo(`${m} is no shell script, and ${d} is taken. Remove one of them, or call pmf check --staged from your hook.`)
const lies=e=>(0,i.ON)((0,r.relative)(e,m))!==void 0
const v=lies(c)&&!lies(f)
const k=(0,g.su)(h?p:d?g.Av:g.N8,l,v?void 0:t)
if(!n){if(d)(0,o.renameSync)(m,d)
if(k!==p)(0,s.f)(m,k,h?void 0:493)}return{path:m,outcome:k===p?"unchanged":"installed",setAside:d}}function removeFrom(e,t){const n=textOf(e)
const i=(0,g.E5)(n,t)
if(i===n)return{path:e,outcome:"absent"}
const a=(0,r.join)((0,r.dirname)(e),g.CO)
if(i===g.Av&&statsOf(a))(0,o.renameSync)(a,e)
else if(["",g.N8,g.Av].includes(i))(0,o.rmSync)(e)
else(0,s.f)(e,i)
return{path:e,outcome:"removed"}}function isActive(e,{name:t}){return t==="husky"?/[/\\]_[/\\]pre-commit$/.test(hookPath(e))&&(0,o.existsSync)(hookPath(e)):textOf(hookPath(e)).includes(t==="lefthook"?t:"pre-commit.com")}function installThrough(e,t,n){const{top:o,prefix:i}=t.requireCheckout()
const[a,c]=[(0,r.resolve)(o,e.script),(0,r.resolve)(o,e.config??e.script)]
const[f,l]=[textOf(a),textOf(c)]
const m=isActive(t,e)?[]:[`Run ${e.activation}, or git will not call it.`]
const u=callsPmf((0,g.E5)(l,i))&&!l.includes(e.script)&&!l.includes("# >>> pmf")
if(u)return{path:c,outcome:"unchanged",manager:e.name,steps:m}
const p=(0,g.su)(f||(e.config===void 0?"":g.N8),i,void 0)
const h=e.config===void 0||callsPmf(l)?l:withCall(l,e)
if(!n){if(p!==f)(0,s.f)(a,p)
if(h!==void 0&&h!==l)(0,s.f)(c,h)
if(m.length===0)removeFrom(hookPath(t),i)}const d=h===void 0?[`Add this to ${e.config??""}:`,...linesFor(e).trimEnd().split("\n")]:[]
const v=p!==f||h!==l
return{path:a,outcome:v?"installed":"unchanged",manager:e.name,steps:[...d,...m]}}function installHook(e,t,n=false){const o=hookManagerOf(e)
if(!n){e.git.bytes(["config","--local","pmf.node",t.node])
e.git.bytes(["config","--local","pmf.script",t.script])}return o?installThrough(o,e,n):installInGitsHook(e,t,n)}function uninstallHook(e){const{top:t,prefix:n}=e.requireCheckout()
const i=hookManagerOf(e)
const a=removeFrom(hookPath(e),n)
if(!i)return a
const c=removeFrom((0,r.resolve)(t,i.script),n)
if(i.config!==void 0&&!(0,o.existsSync)(c.path)){const e=textOf((0,r.resolve)(t,i.config))
if(e.includes(i.script))(0,s.f)((0,r.resolve)(t,i.config),withoutCall(e))}return c.outcome==="removed"?c:a}function hookState(e){const{top:t,prefix:n}=e.requireCheckout()
const o=hookManagerOf(e)
const stateOf=e=>{const t=(0,g.hL)(textOf(e),n)
return t==="missing"&&callsPmf(textOf(e))&&!textOf(e).includes("# >>> pmf")?"current":t}
const i=stateOf(hookPath(e))
if(!o||!isActive(e,o))return i
const s=o.config===void 0?void 0:textOf((0,r.resolve)(t,o.config))
if(s!==void 0&&!s.includes(o.script))return callsPmf(s)?"current":i==="missing"?i:"outdated"
return stateOf((0,r.resolve)(t,o.script))}},4823:(e,t,n)=>{n.d(t,{Av:()=>s,CO:()=>r,E5:()=>withoutBlock,EI:()=>isShellScript,Fg:()=>markOf,N8:()=>i,hL:()=>blockState,su:()=>withBlock})
var o=n(4040)
const r="pre-commit.before-pmf"
const i="#!/bin/sh\n"
const s=`${i}earlier="$(dirname "$0")/${r}"\nif [ -x "$earlier" ]; then exec "$earlier" "$@"; fi\n`
const shellQuote=e=>`'${e.replaceAll("'","'\\''")}'`
const markOf=e=>`pmf ${JSON.stringify(e||".")}`
function block(e,t){const[n,o]=t?[t.node,t.script].map(shellQuote):["$(git config pmf.node || :)","$(git config pmf.script || :)"]
return`# >>> ${markOf(e)}: written by "pmf hook install", removed by "pmf hook uninstall"\n(\n  folder=${shellQuote(`./${e}`)}\n  node=${n??""}\n  script=${o??""}\n  [ -d "$folder" ] || exit 0\n  # A desktop client may have no node on its PATH.\n  command -v node >/dev/null || PATH="$PATH:\${node%/*}"\n  if ! command -v node >/dev/null; then\n    echo 'pmf: the commit hook cannot find node. Run "pmf hook install" again in a terminal.' >&2\n    exit 2\n  fi\n  for pmf in "\${folder}node_modules/.bin/pmf" node_modules/.bin/pmf; do\n    if [ -x "$pmf" ]; then exec "$pmf" -C "$folder" check --staged; fi\n  done\n  if [ -f "$script" ]; then exec node "$script" -C "$folder" check --staged; fi\n  if command -v pmf >/dev/null; then exec pmf -C "$folder" check --staged; fi\n  echo 'pmf: the commit hook cannot find pmf. Install it and run "pmf hook install" again, or commit with --no-verify.' >&2\n  echo "pmf: to do without pmf, delete the lines from '# >>> pmf' to '# <<< pmf' in $0." >&2\n  exit 2\n) || exit $?\n# <<< ${markOf(e)}\n`}function withoutBlock(e,t){const n=(0,o.Nt)(markOf(t))
return e.replace(new RegExp(`^# >>> ${n}:[^]*?^# <<< ${n}\\n?`,"m"),"")}function withBlock(e,t,n){const o=block(t,n)
return e.includes(o)?e:withoutBlock(e,t).replace(/^(?:(#!.*)\n?)?/,(e,t)=>t===void 0?o:`${t}\n${o}`)}function isShellScript(e){return/^#!.*\b(?:ba|da|z|k)?sh(?:[ \t].*)?\n/.test(e)&&!e.includes("\ufffd")}function blockState(e,t){if(withoutBlock(e,t)===e)return"missing"
const withoutPaths=e=>e.replace(/^ {2}(?:node|script)=.*$/gm,"")
return withoutPaths(e).includes(withoutPaths(block(t,void 0)))?"current":"outdated"}},7709:(e,t,n)=>{n.d(t,{BB:()=>c,EI:()=>installDriver,SU:()=>driverState,lP:()=>uninstallDriver})
var o=n(3024)
var r=n(6760)
var i=n(7728)
var s=n(4823)
var a=n(4390)
const c=10
const f=["node=$(command -v node || git config pmf.node); script=$(git config pmf.script)",'[ -f "$script" ] || script=node_modules/pmf/dist/pmf/index.js','[ -f "$script" ] || exec git merge-file -L ours -L base -L theirs %A %O %B','"$node" "$script" merge-driver -- %O %A %B %P',`case $? in 0) exit 0 ;; ${c}) exit 1 ;; esac`,": >%O; git merge-file -L ours -L base -L theirs %A %O %B; exit 1"].join("; ")
const attributesPath=({repository:e})=>(0,r.join)(e.requireCheckout().commonFolder,"info/attributes")
const textOf=e=>(0,o.existsSync)(e)?(0,o.readFileSync)(e,"utf8"):""
function attributesBlock({repository:e,config:t}){const{prefix:n}=e.requireCheckout()
const o=(0,a.z)(t,n).map(e=>`${JSON.stringify(`/${e}`)} merge=pmf\n`)
return`# >>> ${(0,s.Fg)(n)}: written by "pmf hook install"\n${o.join("")}# <<< ${(0,s.Fg)(n)}\n`}function driverState(e){const t=e.repository.git.ask(["config","merge.pmf.driver"])
if(t===void 0)return"missing"
return t===f&&textOf(attributesPath(e)).includes(attributesBlock(e))?"current":"outdated"}function installDriver(e){const{git:t,prefix:n}=e.repository.requireCheckout()
t.bytes(["config","--local","merge.pmf.name","pmf's records, by meaning"])
t.bytes(["config","--local","merge.pmf.driver",f])
const o=(0,s.E5)(textOf(attributesPath(e)),n);(0,i.f)(attributesPath(e),attributesBlock(e)+o)}function uninstallDriver(e){const{git:t,prefix:n}=e.repository.requireCheckout()
const o=textOf(attributesPath(e))
const r=(0,s.E5)(o,n)
if(r!==o)(0,i.f)(attributesPath(e),r)
if(!r.includes("merge=pmf"))t.attempt(["config","--local","--remove-section","merge.pmf"])
return r.includes("merge=pmf")}},4390:(e,t,n)=>{n.d(t,{z:()=>mergedPaths})
var o=n(4343)
var r=n(3547)
var i=n(9341)
const literal=e=>e.replace(/[*?[\]\\]/g,"\\$&")
function mergedPaths(e,t=""){const{features:n,logs:s,smoke:a,cache:c}=(0,r.S)(e).paths
const inFolder=(e,n)=>(0,i.uJ)(literal(t+e),n)
return[inFolder(n,"*/state.json"),inFolder(s,"*.log.json"),inFolder(a,"*.json"),inFolder(c,"*/*.json"),...["adoption","history","debt","registry"].map(n=>literal(t+(0,o.nk)(e,n)))]}},9175:(e,t,n)=>{n.d(t,{p:()=>RecordStore,r:()=>requireName})
var o=n(3024)
var r=n(6760)
var i=n(2345)
var s=n(4343)
var a=n(3547)
var c=n(196)
var f=n(7724)
var l=n(7275)
var m=n(3718)
var u=n(3218)
var p=n(3977)
var h=n(3856)
var d=n(7184)
var g=n(9438)
var v=n(4040)
function requireName(e,t){if(/^[\p{L}\p{N}][\p{L}\p{N}._-]{0,99}$/u.test(e)&&!e.includes("..")&&!e.endsWith("."))return e
throw new g.yo(`${(0,v.hD)(e)} cannot be ${t}'s name. Use letters, digits, dots and hyphens, as in guest-checkout.`)}class RecordStore{options
config
constructor(e,t){this.options=e
this.config=t}static async open(e){return new RecordStore(e,await(0,u.Fr)(e.repository,e.configFile))}static withDefaults(e){return new RecordStore(e,f.PV)}get repository(){return this.options.repository}read(e){return(0,d.S)(this.repository,e)}modifiedAt(e){return(0,o.statSync)((0,p.x)(this.repository,e)).mtimeMs}namesIn(e){const t=(0,p.x)(this.repository,e)
return(0,o.statSync)(t,{throwIfNoEntry:false})?.isDirectory()?(0,o.readdirSync)(t).filter(e=>!e.startsWith(".")).sort():[]}featureNames(){return this.namesIn((0,a.S)(this.config).paths.features).filter(e=>(0,o.existsSync)((0,r.join)(this.repository.root,(0,s.BQ)(this.config,e))))}feature(e){const t=this.featureNames()
const n=t.includes(e)?this.read((0,s.BQ)(this.config,e)):void 0
if(!n){requireName(e,"a feature")
throw new g.yo(`there is no feature ${(0,v.hD)(e)} in ${(0,a.S)(this.config).paths.features}.${(0,v.au)(e,t)||" pmf status lists them, and pmf new starts one."}`)}(0,m.C)(n,c.J)
return new i.Xj(n,(0,l.Z)(n).data??{},this.config)}features(){return this.featureNames().flatMap(e=>{const t=this.read((0,s.BQ)(this.config,e))
const n=t&&(0,l.Z)(t).data
return t&&n?new i.Xj(t,n,this.config):[]})}log(e){return this.read((0,s.Q2)(this.config,e))}change(e){return(0,h.k)(this.repository,async()=>{const t=await e();(0,d.o)(this.repository,t.writes)
return t})}}}}
