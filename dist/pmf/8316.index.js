"use strict"
exports.id=8316
exports.ids=[8316]
exports.modules={68316:(function(e,o,t){t.d(o,{O8:()=>starterFolder,nQ:()=>describeHookChange,rl:()=>thisInstallation,se:()=>remindOfHook})
var n=t(9393)
var i=t(73024)
var r=t(76760)
var s=t(90832)
function thisInstallation(){return{node:process.execPath,script:(0,i.realpathSync)(process.argv[1]??"")}}const starterFolder=()=>(0,r.join)((0,r.dirname)(thisInstallation().script),"starter")
function describeHookChange({path:e,outcome:o,setAside:t,manager:n,steps:i=[]}){const r={installed:`Installed the commit hook in ${e}.`,unchanged:`The commit hook is already in ${e}.`,removed:`Removed pmf from ${e}.`,"not installed":"The commit hook is not installed, so commits are not checked here.",left:`The block in ${e} no longer acts in this clone. Other repositories may need it; --shared removes it.`,absent:`pmf is not in ${e}.`}
return[r[o],...t?[`The hook that was there is now ${t}, and runs after pmf as it did before.`]:[],...n&&o==="installed"?[`${n} runs it from there, so commit what has changed.`]:[],...i]}function remindOfHook(e){if(e.options.cache?.isCi!==true&&(0,n.u$)(e))(0,s.Vg)("pmf: this clone has no commit hook or merge driver yet. Run pmf hook install.")}}),57709:(function(e,o,t){t.d(o,{BB:()=>a,EI:()=>installDriver,SU:()=>driverState,lP:()=>uninstallDriver})
var n=t(67728)
var i=t(73024)
var r=t(76760)
var s=t(94341)
var c=t(4390)
const a=10
const l=["node=$(command -v node || git config pmf.node); script=$(git config pmf.script)",'[ -f "$script" ] || script=node_modules/pmf/dist/pmf/index.js','[ -f "$script" ] || exec git merge-file -L ours -L base -L theirs %A %O %B','"$node" "$script" merge-driver -- %O %A %B %P',`case $? in 0) exit 0 ;; ${a}) exit 1 ;; esac`,": >%O; git merge-file -L ours -L base -L theirs %A %O %B; exit 1"].join("; ")
const attributesPath=({repository:e})=>(0,r.join)(e.requireCheckout().commonFolder,"info/attributes")
const textOf=e=>(0,i.existsSync)(e)?(0,i.readFileSync)(e,"utf8"):""
function attributesBlock({repository:e,config:o}){const{prefix:t}=e.requireCheckout()
const n=(0,c.z)(o,t).map(e=>`${JSON.stringify(`/${e}`)} merge=pmf\n`)
return`# >>> ${(0,s.Fg)(t)}: written by "pmf hook install"\n${n.join("")}# <<< ${(0,s.Fg)(t)}\n`}function driverState(e){const o=e.repository.git.ask(["config","merge.pmf.driver"])
if(o===void 0)return"missing"
return o===l&&textOf(attributesPath(e)).includes(attributesBlock(e))?"current":"outdated"}function installDriver(e){const{git:o,prefix:t}=e.repository.requireCheckout()
o.bytes(["config","--local","merge.pmf.name","pmf's records, by meaning"])
o.bytes(["config","--local","merge.pmf.driver",l])
const i=(0,s.E5)(textOf(attributesPath(e)),t);(0,n.f)(attributesPath(e),attributesBlock(e)+i)}function uninstallDriver(e){const{git:o,prefix:t}=e.repository.requireCheckout()
const i=textOf(attributesPath(e))
const r=(0,s.E5)(i,t)
if(r!==i)(0,n.f)(attributesPath(e),r)
if(!r.includes("merge=pmf"))o.attempt(["config","--local","--remove-section","merge.pmf"])
return r.includes("merge=pmf")}}),4390:(function(e,o,t){t.d(o,{z:()=>mergedPaths})
var n=t(94343)
var i=t(93547)
var r=t(49341)
const literal=e=>e.replace(/[*?[\]\\]/g,"\\$&")
function mergedPaths(e,o=""){const{features:t,logs:s,smoke:c,cache:a}=(0,i.S)(e).paths
const inFolder=(e,t)=>(0,r.uJ)(literal(o+e),t)
return[inFolder(t,"*/state.json"),inFolder(s,"*.log.json"),inFolder(c,"*.json"),inFolder(a,"*/*.json"),...["adoption","history","debt","registry","changeLog","monitoring"].map(t=>literal(o+(0,n.nk)(e,t)))]}}),9393:(function(e,o,t){t.d(o,{Fr:()=>clearClone,db:()=>setUpClone,u$:()=>lacksHook})
var n=t(94343)
var i=t(67728)
var r=t(73024)
var s=t(57709)
var c=t(19363)
var a=t(14237)
var l=t(44179)
const declinedMark=({repository:e})=>e.privatePath("no-hook")??""
function setUpClone(e,o,t){const{repository:n}=e
const i=(0,a.P_)(n,o,{actionRepo:(0,c.aU)(n),...t})
if(!t.dryRun){(0,s.EI)(e);(0,r.rmSync)(declinedMark(e),{force:true})}return i}function clearClone(e,o){const t=(0,a.EQ)(e.repository,o)
if(!(0,s.lP)(e))e.repository.git.attempt(["config","--local","--remove-section","pmf"]);(0,i.f)(declinedMark(e),"")
return t}function lacksHook(e){return e.repository.checkout!==void 0&&e.config.isFromFile&&e.read((0,n.nk)(e.config,"manifest"))!==void 0&&!(0,r.existsSync)(declinedMark(e))&&(0,l.i)(e.repository).is!=="off"&&(0,a.DG)(e.repository)==="missing"}}),14237:(function(e,o,t){t.d(o,{DG:()=>hookState,P_:()=>installHook,EQ:()=>uninstallHook})
var n=t(67728)
var i=t(49438)
var r=t(73024)
var s=t(76760)
var c=t(17862)
var a=t(12935)
var l=t(57975)
const f=".pmf-hook.sh"
const m=`sh ${f} # pmf check --staged`
const p=["lefthook",".lefthook",".config/lefthook"].flatMap(e=>["yml","yaml","toml","json"].map(o=>`${e}.${o}`))
function hookManagerOf(e){const{git:o,top:t}=e.requireCheckout()
const has=e=>(0,r.existsSync)((0,s.join)(t,e))
const n=o.ask(["config","--local","core.hooksPath"])??""
const i=n===""?has(".husky")&&has("package.json")&&(0,r.readFileSync)((0,s.join)(t,"package.json"),"utf8").includes("husky"):/\/_\/?$/.test(n)
if(i)return{name:"husky",script:`${n.replace(/\/_\/?$/,"")||".husky"}/pre-commit`,activation:"npx husky"}
const c=p.find(has)
if(c!==void 0)return{name:"lefthook",script:f,config:c,activation:"lefthook install"}
return has(".pre-commit-config.yaml")?{name:"pre-commit",script:f,config:".pre-commit-config.yaml",activation:"pre-commit install"}:void 0}const indented=(e,o)=>e.replace(/^(?=.)/gm,o)
const u=`pmf:\n  run: ${m}\n`
const d=`- repo: local\n  hooks:\n    - id: pmf\n      name: pmf\n      entry: ${m}\n      language: system\n      pass_filenames: false\n      always_run: true\n`
function linesFor({name:e}){return e==="lefthook"?`pre-commit:\n  commands:\n${indented(u,"    ")}`:`repos:\n${indented(d,"  ")}`}const callsPmf=e=>/^[^#\n]*(?:\.pmf-hook\.sh|pmf\b.* check --staged|id: *pmf\b)/m.test(e)
function withLefthookCommand(e,o){const t=/^pre-commit:.*\n(?:\s*(?:#.*)?\n)*( +)/m.exec(e)
if(!t)return e+linesFor(o)
const[n="",i]=[t[1],t.index+t[0].indexOf("\n")+1]
const r=e.slice(i).split(/^[^\s#]/m,1).join()
const s=new RegExp(`^${n}commands:.*\\n(?=(?:\\s*(?:#.*)?\\n)*( +))`,"m").exec(r)
const[c,a]=s?[i+s.index+s[0].length,indented(u,s[1]??"")]:[i,indented(`commands:\n${indented(u,"  ")}`,n)]
return e.slice(0,c)+a+e.slice(c)}function withPreCommitRepo(e){return e.replace(/^repos:.*\n(?=(?:\s*(?:#.*)?\n)*( *)- )/m,(e,o)=>e+indented(d,o))}function withCall(e,o){if(!/\.ya?ml$/.test(o.config??"")||e.includes("\r"))return
const t=e.replace(/(?<=[^\n])$/,"\n")
const n=o.name==="lefthook"?withLefthookCommand(t,o):withPreCommitRepo(t)
const[i,r]=[(0,c.h)(t),(0,c.h)(n)]
const[s,m]=[(0,a.eB)(i.value),(0,a.eB)(r.value)]
const p=o.name==="lefthook"?{...s,"pre-commit":{...(0,a.eB)(s["pre-commit"]),commands:{...(0,a.eB)((0,a.fK)(s,["pre-commit","commands"])),pmf:{run:`sh ${f}`}}}}:{...s,repos:[...(0,a.DD)((0,c.h)(d).value),...(0,a.DD)(s.repos)]}
return!i.error&&(0,l.isDeepStrictEqual)(JSON.parse(JSON.stringify(m)),JSON.parse(JSON.stringify(p)))?n:void 0}function withoutCall(e){const anyMargin=e=>new RegExp(e.replace(/[.]/g,"\\.").replace(/^ *(?=.)/gm,"^ *"),"m")
return e.replace(anyMargin(d),"").replace(anyMargin(u),"").replace(/^( +)commands:\n(?!(?:\s*(?:#.*)?\n)*\1 )/m,"").replace(/^pre-commit:\n(?!(?:\s*(?:#.*)?\n)* )/m,"")}var h=t(44179)
var g=t(94341)
const hookPath=e=>(0,h.i)(e).path
const isOutside=e=>["outside","shared"].includes((0,h.i)(e).is)
const statsOf=e=>(0,r.statSync)((0,s.dirname)(e),{throwIfNoEntry:false})?.isDirectory()?(0,r.lstatSync)(e,{throwIfNoEntry:false}):void 0
const textOf=e=>statsOf(e)?.isFile()?(0,r.readFileSync)(e,"utf8"):""
function installInGitsHook(e,o,t){const{dryRun:c,shared:a}=t
const{prefix:l}=e.requireCheckout()
const{path:f,is:m}=(0,h.i)(e)
const p=m==="shared"&&(a===true||(0,g.hL)(textOf(f),l,true)!=="missing")
const u=p?void 0:(0,h.z)(e)
if(u!==void 0)return{path:f,outcome:"not installed",steps:[u]}
const d=statsOf(f)
const v=d?.isFile()?(0,r.readFileSync)(f,"utf8"):void 0
const k=v!==void 0&&(0,g.EI)(v)&&(process.platform==="win32"||(Number(d?.mode)&64)!==0)
const y=d&&!k?(0,s.join)((0,s.dirname)(f),g.CO):void 0
if(y&&statsOf(y))throw new i.yo(`${f} is no shell script, and ${y} is taken. Remove one of them, or call pmf check --staged from your hook.`)
const $=(0,g.su)(k?v:y?g.Av:g.N8,{prefix:l,actionRepo:t.actionRepo,installation:m==="clone"?o:void 0,isGuarded:isOutside(e)})
if(!c){if(y)(0,r.renameSync)(f,y)
if($!==v)(0,n.f)(f,$,k?void 0:493)}return{path:f,outcome:$===v?"unchanged":"installed",setAside:y}}function removeFrom(e,o){const t=textOf(e)
const i=(0,g.E5)(t,o)
if(i===t)return{path:e,outcome:"absent"}
const c=(0,s.join)((0,s.dirname)(e),g.CO)
if(i===g.Av&&statsOf(c))(0,r.renameSync)(c,e)
else if(["",g.N8,g.Av].includes(i))(0,r.rmSync)(e)
else(0,n.f)(e,i)
return{path:e,outcome:"removed"}}function isActive(e,{name:o}){return o==="husky"?/[/\\]_[/\\]pre-commit$/.test(hookPath(e))&&(0,r.existsSync)(hookPath(e)):textOf(hookPath(e)).includes(o==="lefthook"?o:"pre-commit.com")}function installThrough(e,o,{dryRun:t,actionRepo:i}){const{top:r,prefix:c}=o.requireCheckout()
const[a,l]=[(0,s.resolve)(r,e.script),(0,s.resolve)(r,e.config??e.script)]
const[f,m]=[textOf(a),textOf(l)]
const p=isActive(o,e)?[]:[`Run ${e.activation}, or git will not call it.`]
const u=callsPmf((0,g.E5)(m,c))&&!m.includes(e.script)&&!m.includes("# >>> pmf")
if(u)return{path:l,outcome:"unchanged",manager:e.name,steps:p}
const d=(0,g.su)(f||(e.config===void 0?"":g.N8),{prefix:c,actionRepo:i})
const v=e.config===void 0||callsPmf(m)?m:withCall(m,e)
if(!t){if(d!==f)(0,n.f)(a,d)
if(v!==void 0&&v!==m)(0,n.f)(l,v)
if(p.length===0&&(0,h.i)(o).is!=="shared")removeFrom(hookPath(o),c)}const k=v===void 0?[`Add this to ${e.config??""}:`,...linesFor(e).trimEnd().split("\n")]:[]
const y=d!==f||v!==m
return{path:a,outcome:y?"installed":"unchanged",manager:e.name,steps:[...k,...p]}}function installHook(e,o,t){const n=hookManagerOf(e)
if(!t.dryRun){e.git.bytes(["config","--local","pmf.node",o.node])
e.git.bytes(["config","--local","pmf.script",o.script])}return n?installThrough(n,e,t):installInGitsHook(e,o,t)}function uninstallHook(e,{shared:o}){const{top:t,prefix:i}=e.requireCheckout()
const c=hookManagerOf(e)
const{path:a,is:l}=(0,h.i)(e)
const f=l==="shared"&&!o&&(0,g.hL)(textOf(a),i,true)==="current"
const m=f?{path:a,outcome:"left"}:removeFrom(a,i)
if(!c)return m
const p=removeFrom((0,s.resolve)(t,c.script),i)
if(c.config!==void 0&&!(0,r.existsSync)(p.path)){const e=textOf((0,s.resolve)(t,c.config))
if(e.includes(c.script))(0,n.f)((0,s.resolve)(t,c.config),withoutCall(e))}return p.outcome==="removed"?p:m}function hookState(e){const{top:o,prefix:t}=e.requireCheckout()
const n=hookManagerOf(e)
const callsOwn=e=>callsPmf(textOf(e))&&!textOf(e).includes("# >>> pmf")
const stateOf=o=>{const n=o===hookPath(e)&&isOutside(e)
if(n&&e.git.ask(["config","--local","pmf.script"])===void 0&&!callsOwn(o))return"missing"
const i=(0,g.hL)(textOf(o),t,n)
return i==="missing"&&callsOwn(o)?"current":i}
const i=stateOf(hookPath(e))
if(!n||!isActive(e,n))return i
const r=n.config===void 0?void 0:textOf((0,s.resolve)(o,n.config))
if(r!==void 0&&!r.includes(n.script))return callsPmf(r)?"current":i==="missing"?i:"outdated"
return stateOf((0,s.resolve)(o,n.script))}}),44179:(function(e,o,t){t.d(o,{i:()=>c,z:()=>obstacleTo})
var n=t(49341)
var i=t(875)
var r=t(73024)
var s=t(76760)
const c=(0,i.ph)(e=>{const{git:o,top:t,commonFolder:i}=e.requireCheckout()
const c=(0,s.resolve)(e.root,o.bytes(["rev-parse","--git-path","hooks/pre-commit"]).toString().trim())
const[a,l]=o.ask(["config","--show-scope","core.hooksPath"])?.split("\t")??[]
const f=(0,r.statSync)((0,s.dirname)(c),{throwIfNoEntry:false})?.isDirectory()===false
if(f||a!==void 0&&/^(?:|nul|\/dev\/null)$/i.test(l??""))return{path:c,is:"off"}
const real=e=>(0,r.existsSync)(e)?(0,r.realpathSync)(e):(0,s.join)(real((0,s.dirname)(e)),(0,s.basename)(e))
const liesIn=e=>(0,n.ON)((0,s.relative)(real(e),real((0,s.dirname)(c))))!==void 0
if(liesIn(i))return{path:c,is:"clone"}
if(liesIn(t))return{path:c,is:"tree"}
return{path:c,is:a===void 0||a==="local"||a==="worktree"?"outside":"shared"}})
function obstacleTo(e){const{path:o,is:t}=c(e)
const n=`git config core.hooksPath ${JSON.stringify((0,s.resolve)(e.requireCheckout().commonFolder,"hooks"))}`
if(t==="off")return`core.hooksPath switches git's hooks off. To have them in this clone, run ${n}, then pmf hook install.`
return t==="shared"?`core.hooksPath sends all of your repositories to ${(0,s.dirname)(o)}. pmf hook install --shared adds a block there that acts only where pmf was set up.`:void 0}}),94341:(function(e,o,t){t.d(o,{Av:()=>a,CO:()=>s,E5:()=>withoutBlock,EI:()=>isShellScript,Fg:()=>markOf,N8:()=>c,hL:()=>blockState,su:()=>withBlock})
var n=t(36188)
var i=t(84040)
var r=t(19363)
const s="pre-commit.before-pmf"
const c="#!/bin/sh\n"
const a=`${c}earlier="$(dirname "$0")/${s}"\nif [ -x "$earlier" ]; then exec "$earlier" "$@"; fi\n`
const withPlainEnds=e=>e.replaceAll("\r\n","\n")
const markOf=e=>`pmf ${JSON.stringify(e||".")}`
const l="  git config --local pmf.script >/dev/null || exit 0\n"
function block({prefix:e,installation:o,actionRepo:t=r.Xw,isGuarded:i}){const[s,c]=o?[o.node,o.script].map(n.ZL):["$(git config pmf.node || :)","$(git config pmf.script || :)"]
return`# >>> ${markOf(e)}: written by "pmf hook install", removed by "pmf hook uninstall"\n(\n${i?l:""}  folder=${(0,n.ZL)(`./${e}`)}\n  node=${s??""}\n  script=${c??""}\n  source=${(0,n.ZL)(`git+https://github.com/${t}.git`)}\n  if [ ! -d "$folder" ]; then\n    if git cat-file -e "HEAD:$folder" 2>/dev/null; then\n      echo "pmf: $folder is not here, so it is not checked. If it has moved, run pmf hook install there." >&2\n    fi\n    exit 0\n  fi\n  # A desktop client may have no node on its PATH.\n  command -v node >/dev/null || PATH="$PATH:\${node%/*}"\n  if ! command -v node >/dev/null; then\n    echo 'pmf: the commit hook cannot find node. Run "pmf hook install" again in a terminal.' >&2\n    exit 2\n  fi\n  for pmf in "\${folder}node_modules/.bin/pmf" node_modules/.bin/pmf; do\n    if [ -x "$pmf" ]; then exec "$pmf" -C "$folder" check --staged; fi\n  done\n  if [ -f "$script" ]; then exec node "$script" -C "$folder" check --staged; fi\n  if command -v pmf >/dev/null; then exec pmf -C "$folder" check --staged; fi\n  echo "pmf: the commit hook cannot find pmf. Run this, or commit with --no-verify:" >&2\n  echo "  npm install --global --install-links $source && pmf hook install" >&2\n  echo "pmf: to do without pmf, delete the lines from '# >>> pmf' to '# <<< pmf' in $0." >&2\n  exit 2\n) || exit $?\n# <<< ${markOf(e)}\n`}function withoutBlock(e,o){const t=(0,i.Nt)(markOf(o))
return e.replace(new RegExp(`^# >>> ${t}:[^]*?^# <<< ${t}\\r?\\n?`,"m"),"")}function withBlock(e,o){const t=block(o)
return withPlainEnds(e).includes(t)?e:withoutBlock(e,o.prefix).replace(/^(?:(#!.*)\r?\n?)?/,(e,o)=>o===void 0?t:`${o}\n${t}`)}function isShellScript(e){return/^#!.*\b(?:ba|da|z|k)?sh(?:[ \t].*)?\n/.test(e)&&!e.includes("\ufffd")}function blockState(e,o,t){if(withoutBlock(e,o)===e)return"missing"
const withoutPaths=e=>withPlainEnds(e).replace(/^ {2}(?:node|script|source)=.*$/gm,"")
return withoutPaths(e).includes(withoutPaths(block({prefix:o,isGuarded:t})))?"current":"outdated"}}),19363:(function(e,o,t){t.d(o,{Xw:()=>r,Yx:()=>workflowTexts,aU:()=>actionRepoIn})
var n=t(73024)
var i=t(76760)
const r="org/pmf"
function workflowTexts(e){const o=(0,i.join)(e.requireCheckout().top,".github/workflows")
const isWorkflow=e=>/\.ya?ml$/.test(e)&&(0,n.statSync)((0,i.join)(o,e),{throwIfNoEntry:false})?.isFile()===true
const t=(0,n.existsSync)(o)?(0,n.readdirSync)(o).filter(isWorkflow).sort():[]
return new Map(t.map(e=>[`.github/workflows/${e}`,(0,n.readFileSync)((0,i.join)(o,e),"utf8")]))}const s=/^[^#\n]*uses: *["']?([\w.-]+\/[\w.-]+)\/(?:pr-integrity|write-time-check|integrity-cycle|framework-status-weekly)@/m
function actionRepoIn(e){return s.exec([...workflowTexts(e).values()].join("\n"))?.[1]}})}
