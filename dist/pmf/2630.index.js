"use strict"
exports.id=2630
exports.ids=[2630]
exports.modules={63378:(function(e,o,t){t.d(o,{DG:()=>hookState,P_:()=>installHook,EQ:()=>uninstallHook})
var n=t(73024)
var i=t(76760)
var r=t(67728)
var s=t(49438)
var c=t(57975)
var a=t(17862)
var l=t(12935)
const f=".pmf-hook.sh"
const m=`sh ${f} # pmf check --staged`
const u=["lefthook",".lefthook",".config/lefthook"].flatMap(e=>["yml","yaml","toml","json"].map(o=>`${e}.${o}`))
function hookManagerOf(e){const{git:o,top:t}=e.requireCheckout()
const has=e=>(0,n.existsSync)((0,i.join)(t,e))
const r=o.ask(["config","--local","core.hooksPath"])??""
const s=r===""?has(".husky")&&has("package.json")&&(0,n.readFileSync)((0,i.join)(t,"package.json"),"utf8").includes("husky"):/\/_\/?$/.test(r)
if(s)return{name:"husky",script:`${r.replace(/\/_\/?$/,"")||".husky"}/pre-commit`,activation:"npx husky"}
const c=u.find(has)
if(c!==void 0)return{name:"lefthook",script:f,config:c,activation:"lefthook install"}
return has(".pre-commit-config.yaml")?{name:"pre-commit",script:f,config:".pre-commit-config.yaml",activation:"pre-commit install"}:void 0}const indented=(e,o)=>e.replace(/^(?=.)/gm,o)
const p=`pmf:\n  run: ${m}\n`
const d=`- repo: local\n  hooks:\n    - id: pmf\n      name: pmf\n      entry: ${m}\n      language: system\n      pass_filenames: false\n      always_run: true\n`
function linesFor({name:e}){return e==="lefthook"?`pre-commit:\n  commands:\n${indented(p,"    ")}`:`repos:\n${indented(d,"  ")}`}const callsPmf=e=>/^[^#\n]*(?:\.pmf-hook\.sh|pmf\b.* check --staged|id: *pmf\b)/m.test(e)
function withLefthookCommand(e,o){const t=/^pre-commit:.*\n(?:\s*(?:#.*)?\n)*( +)/m.exec(e)
if(!t)return e+linesFor(o)
const[n="",i]=[t[1],t.index+t[0].indexOf("\n")+1]
const r=e.slice(i).split(/^[^\s#]/m,1).join()
const s=new RegExp(`^${n}commands:.*\\n(?=(?:\\s*(?:#.*)?\\n)*( +))`,"m").exec(r)
const[c,a]=s?[i+s.index+s[0].length,indented(p,s[1]??"")]:[i,indented(`commands:\n${indented(p,"  ")}`,n)]
return e.slice(0,c)+a+e.slice(c)}function withPreCommitRepo(e){return e.replace(/^repos:.*\n(?=(?:\s*(?:#.*)?\n)*( *)- )/m,(e,o)=>e+indented(d,o))}function withCall(e,o){if(!/\.ya?ml$/.test(o.config??"")||e.includes("\r"))return
const t=e.replace(/(?<=[^\n])$/,"\n")
const n=o.name==="lefthook"?withLefthookCommand(t,o):withPreCommitRepo(t)
const[i,r]=[(0,a.h)(t),(0,a.h)(n)]
const[s,m]=[(0,l.eB)(i.value),(0,l.eB)(r.value)]
const u=o.name==="lefthook"?{...s,"pre-commit":{...(0,l.eB)(s["pre-commit"]),commands:{...(0,l.eB)((0,l.fK)(s,["pre-commit","commands"])),pmf:{run:`sh ${f}`}}}}:{...s,repos:[...(0,l.DD)((0,a.h)(d).value),...(0,l.DD)(s.repos)]}
return!i.error&&(0,c.isDeepStrictEqual)(JSON.parse(JSON.stringify(m)),JSON.parse(JSON.stringify(u)))?n:void 0}function withoutCall(e){const anyMargin=e=>new RegExp(e.replace(/[.]/g,"\\.").replace(/^ *(?=.)/gm,"^ *"),"m")
return e.replace(anyMargin(d),"").replace(anyMargin(p),"").replace(/^( +)commands:\n(?!(?:\s*(?:#.*)?\n)*\1 )/m,"").replace(/^pre-commit:\n(?!(?:\s*(?:#.*)?\n)* )/m,"")}var h=t(54001)
var g=t(4823)
const hookPath=e=>(0,h.i)(e).path
const isOutside=e=>["outside","shared"].includes((0,h.i)(e).is)
const statsOf=e=>(0,n.statSync)((0,i.dirname)(e),{throwIfNoEntry:false})?.isDirectory()?(0,n.lstatSync)(e,{throwIfNoEntry:false}):void 0
const textOf=e=>statsOf(e)?.isFile()?(0,n.readFileSync)(e,"utf8"):""
function installInGitsHook(e,o,t){const{dryRun:c,shared:a}=t
const{prefix:l}=e.requireCheckout()
const{path:f,is:m}=(0,h.i)(e)
const u=m==="shared"&&(a===true||(0,g.hL)(textOf(f),l,true)!=="missing")
const p=u?void 0:(0,h.z)(e)
if(p!==void 0)return{path:f,outcome:"not installed",steps:[p]}
const d=statsOf(f)
const v=d?.isFile()?(0,n.readFileSync)(f,"utf8"):void 0
const k=v!==void 0&&(0,g.EI)(v)&&(process.platform==="win32"||(Number(d?.mode)&64)!==0)
const $=d&&!k?(0,i.join)((0,i.dirname)(f),g.CO):void 0
if($&&statsOf($))throw new s.yo(`${f} is no shell script, and ${$} is taken. Remove one of them, or call pmf check --staged from your hook.`)
const y=(0,g.su)(k?v:$?g.Av:g.N8,{prefix:l,actionRepo:t.actionRepo,installation:m==="clone"?o:void 0,isGuarded:isOutside(e)})
if(!c){if($)(0,n.renameSync)(f,$)
if(y!==v)(0,r.f)(f,y,k?void 0:493)}return{path:f,outcome:y===v?"unchanged":"installed",setAside:$}}function removeFrom(e,o){const t=textOf(e)
const s=(0,g.E5)(t,o)
if(s===t)return{path:e,outcome:"absent"}
const c=(0,i.join)((0,i.dirname)(e),g.CO)
if(s===g.Av&&statsOf(c))(0,n.renameSync)(c,e)
else if(["",g.N8,g.Av].includes(s))(0,n.rmSync)(e)
else(0,r.f)(e,s)
return{path:e,outcome:"removed"}}function isActive(e,{name:o}){return o==="husky"?/[/\\]_[/\\]pre-commit$/.test(hookPath(e))&&(0,n.existsSync)(hookPath(e)):textOf(hookPath(e)).includes(o==="lefthook"?o:"pre-commit.com")}function installThrough(e,o,{dryRun:t,actionRepo:n}){const{top:s,prefix:c}=o.requireCheckout()
const[a,l]=[(0,i.resolve)(s,e.script),(0,i.resolve)(s,e.config??e.script)]
const[f,m]=[textOf(a),textOf(l)]
const u=isActive(o,e)?[]:[`Run ${e.activation}, or git will not call it.`]
const p=callsPmf((0,g.E5)(m,c))&&!m.includes(e.script)&&!m.includes("# >>> pmf")
if(p)return{path:l,outcome:"unchanged",manager:e.name,steps:u}
const d=(0,g.su)(f||(e.config===void 0?"":g.N8),{prefix:c,actionRepo:n})
const v=e.config===void 0||callsPmf(m)?m:withCall(m,e)
if(!t){if(d!==f)(0,r.f)(a,d)
if(v!==void 0&&v!==m)(0,r.f)(l,v)
if(u.length===0&&(0,h.i)(o).is!=="shared")removeFrom(hookPath(o),c)}const k=v===void 0?[`Add this to ${e.config??""}:`,...linesFor(e).trimEnd().split("\n")]:[]
const $=d!==f||v!==m
return{path:a,outcome:$?"installed":"unchanged",manager:e.name,steps:[...k,...u]}}function installHook(e,o,t){const n=hookManagerOf(e)
if(!t.dryRun){e.git.bytes(["config","--local","pmf.node",o.node])
e.git.bytes(["config","--local","pmf.script",o.script])}return n?installThrough(n,e,t):installInGitsHook(e,o,t)}function uninstallHook(e,{shared:o}){const{top:t,prefix:s}=e.requireCheckout()
const c=hookManagerOf(e)
const{path:a,is:l}=(0,h.i)(e)
const f=l==="shared"&&!o&&(0,g.hL)(textOf(a),s,true)==="current"
const m=f?{path:a,outcome:"left"}:removeFrom(a,s)
if(!c)return m
const u=removeFrom((0,i.resolve)(t,c.script),s)
if(c.config!==void 0&&!(0,n.existsSync)(u.path)){const e=textOf((0,i.resolve)(t,c.config))
if(e.includes(c.script))(0,r.f)((0,i.resolve)(t,c.config),withoutCall(e))}return u.outcome==="removed"?u:m}function hookState(e){const{top:o,prefix:t}=e.requireCheckout()
const n=hookManagerOf(e)
const callsOwn=e=>callsPmf(textOf(e))&&!textOf(e).includes("# >>> pmf")
const stateOf=o=>{const n=o===hookPath(e)&&isOutside(e)
if(n&&e.git.ask(["config","--local","pmf.script"])===void 0&&!callsOwn(o))return"missing"
const i=(0,g.hL)(textOf(o),t,n)
return i==="missing"&&callsOwn(o)?"current":i}
const r=stateOf(hookPath(e))
if(!n||!isActive(e,n))return r
const s=n.config===void 0?void 0:textOf((0,i.resolve)(o,n.config))
if(s!==void 0&&!s.includes(n.script))return callsPmf(s)?"current":r==="missing"?r:"outdated"
return stateOf((0,i.resolve)(o,n.script))}}),54001:(function(e,o,t){t.d(o,{i:()=>c,z:()=>obstacleTo})
var n=t(73024)
var i=t(76760)
var r=t(49341)
var s=t(875)
const c=(0,s.ph)(e=>{const{git:o,top:t,commonFolder:s}=e.requireCheckout()
const c=(0,i.resolve)(e.root,o.bytes(["rev-parse","--git-path","hooks/pre-commit"]).toString().trim())
const[a,l]=o.ask(["config","--show-scope","core.hooksPath"])?.split("\t")??[]
const f=(0,n.statSync)((0,i.dirname)(c),{throwIfNoEntry:false})?.isDirectory()===false
if(f||a!==void 0&&/^(?:|nul|\/dev\/null)$/i.test(l??""))return{path:c,is:"off"}
const real=e=>(0,n.existsSync)(e)?(0,n.realpathSync)(e):(0,i.join)(real((0,i.dirname)(e)),(0,i.basename)(e))
const liesIn=e=>(0,r.ON)((0,i.relative)(real(e),real((0,i.dirname)(c))))!==void 0
if(liesIn(s))return{path:c,is:"clone"}
if(liesIn(t))return{path:c,is:"tree"}
return{path:c,is:a===void 0||a==="local"||a==="worktree"?"outside":"shared"}})
function obstacleTo(e){const{path:o,is:t}=c(e)
const n=`git config core.hooksPath ${JSON.stringify((0,i.resolve)(e.requireCheckout().commonFolder,"hooks"))}`
if(t==="off")return`core.hooksPath switches git's hooks off. To have them in this clone, run ${n}, then pmf hook install.`
return t==="shared"?`core.hooksPath sends all of your repositories to ${(0,i.dirname)(o)}. pmf hook install --shared adds a block there that acts only where pmf was set up.`:void 0}}),4823:(function(e,o,t){t.d(o,{Av:()=>c,CO:()=>r,E5:()=>withoutBlock,EI:()=>isShellScript,Fg:()=>markOf,N8:()=>s,hL:()=>blockState,su:()=>withBlock})
var n=t(84040)
var i=t(21369)
const r="pre-commit.before-pmf"
const s="#!/bin/sh\n"
const c=`${s}earlier="$(dirname "$0")/${r}"\nif [ -x "$earlier" ]; then exec "$earlier" "$@"; fi\n`
const shellQuote=e=>`'${e.replaceAll("'","'\\''")}'`
const withPlainEnds=e=>e.replaceAll("\r\n","\n")
const markOf=e=>`pmf ${JSON.stringify(e||".")}`
const a="  git config --local pmf.script >/dev/null || exit 0\n"
function block({prefix:e,installation:o,actionRepo:t=i.Xw,isGuarded:n}){const[r,s]=o?[o.node,o.script].map(shellQuote):["$(git config pmf.node || :)","$(git config pmf.script || :)"]
return`# >>> ${markOf(e)}: written by "pmf hook install", removed by "pmf hook uninstall"\n(\n${n?a:""}  folder=${shellQuote(`./${e}`)}\n  node=${r??""}\n  script=${s??""}\n  source=${shellQuote(`git+https://github.com/${t}.git`)}\n  if [ ! -d "$folder" ]; then\n    if git cat-file -e "HEAD:$folder" 2>/dev/null; then\n      echo "pmf: $folder is not here, so it is not checked. If it has moved, run pmf hook install there." >&2\n    fi\n    exit 0\n  fi\n  # A desktop client may have no node on its PATH.\n  command -v node >/dev/null || PATH="$PATH:\${node%/*}"\n  if ! command -v node >/dev/null; then\n    echo 'pmf: the commit hook cannot find node. Run "pmf hook install" again in a terminal.' >&2\n    exit 2\n  fi\n  for pmf in "\${folder}node_modules/.bin/pmf" node_modules/.bin/pmf; do\n    if [ -x "$pmf" ]; then exec "$pmf" -C "$folder" check --staged; fi\n  done\n  if [ -f "$script" ]; then exec node "$script" -C "$folder" check --staged; fi\n  if command -v pmf >/dev/null; then exec pmf -C "$folder" check --staged; fi\n  echo "pmf: the commit hook cannot find pmf. Run this, or commit with --no-verify:" >&2\n  echo "  npm install --global --install-links $source && pmf hook install" >&2\n  echo "pmf: to do without pmf, delete the lines from '# >>> pmf' to '# <<< pmf' in $0." >&2\n  exit 2\n) || exit $?\n# <<< ${markOf(e)}\n`}function withoutBlock(e,o){const t=(0,n.Nt)(markOf(o))
return e.replace(new RegExp(`^# >>> ${t}:[^]*?^# <<< ${t}\\r?\\n?`,"m"),"")}function withBlock(e,o){const t=block(o)
return withPlainEnds(e).includes(t)?e:withoutBlock(e,o.prefix).replace(/^(?:(#!.*)\r?\n?)?/,(e,o)=>o===void 0?t:`${o}\n${t}`)}function isShellScript(e){return/^#!.*\b(?:ba|da|z|k)?sh(?:[ \t].*)?\n/.test(e)&&!e.includes("\ufffd")}function blockState(e,o,t){if(withoutBlock(e,o)===e)return"missing"
const withoutPaths=e=>withPlainEnds(e).replace(/^ {2}(?:node|script|source)=.*$/gm,"")
return withoutPaths(e).includes(withoutPaths(block({prefix:o,isGuarded:t})))?"current":"outdated"}}),57709:(function(e,o,t){t.d(o,{BB:()=>a,EI:()=>installDriver,SU:()=>driverState,lP:()=>uninstallDriver})
var n=t(73024)
var i=t(76760)
var r=t(67728)
var s=t(4823)
var c=t(4390)
const a=10
const l=["node=$(command -v node || git config pmf.node); script=$(git config pmf.script)",'[ -f "$script" ] || script=node_modules/pmf/dist/pmf/index.js','[ -f "$script" ] || exec git merge-file -L ours -L base -L theirs %A %O %B','"$node" "$script" merge-driver -- %O %A %B %P',`case $? in 0) exit 0 ;; ${a}) exit 1 ;; esac`,": >%O; git merge-file -L ours -L base -L theirs %A %O %B; exit 1"].join("; ")
const attributesPath=({repository:e})=>(0,i.join)(e.requireCheckout().commonFolder,"info/attributes")
const textOf=e=>(0,n.existsSync)(e)?(0,n.readFileSync)(e,"utf8"):""
function attributesBlock({repository:e,config:o}){const{prefix:t}=e.requireCheckout()
const n=(0,c.z)(o,t).map(e=>`${JSON.stringify(`/${e}`)} merge=pmf\n`)
return`# >>> ${(0,s.Fg)(t)}: written by "pmf hook install"\n${n.join("")}# <<< ${(0,s.Fg)(t)}\n`}function driverState(e){const o=e.repository.git.ask(["config","merge.pmf.driver"])
if(o===void 0)return"missing"
return o===l&&textOf(attributesPath(e)).includes(attributesBlock(e))?"current":"outdated"}function installDriver(e){const{git:o,prefix:t}=e.repository.requireCheckout()
o.bytes(["config","--local","merge.pmf.name","pmf's records, by meaning"])
o.bytes(["config","--local","merge.pmf.driver",l])
const n=(0,s.E5)(textOf(attributesPath(e)),t);(0,r.f)(attributesPath(e),attributesBlock(e)+n)}function uninstallDriver(e){const{git:o,prefix:t}=e.repository.requireCheckout()
const n=textOf(attributesPath(e))
const i=(0,s.E5)(n,t)
if(i!==n)(0,r.f)(attributesPath(e),i)
if(!i.includes("merge=pmf"))o.attempt(["config","--local","--remove-section","merge.pmf"])
return i.includes("merge=pmf")}}),4390:(function(e,o,t){t.d(o,{z:()=>mergedPaths})
var n=t(94343)
var i=t(93547)
var r=t(49341)
const literal=e=>e.replace(/[*?[\]\\]/g,"\\$&")
function mergedPaths(e,o=""){const{features:t,logs:s,smoke:c,cache:a}=(0,i.S)(e).paths
const inFolder=(e,t)=>(0,r.uJ)(literal(o+e),t)
return[inFolder(t,"*/state.json"),inFolder(s,"*.log.json"),inFolder(c,"*.json"),inFolder(a,"*/*.json"),...["adoption","history","debt","registry"].map(t=>literal(o+(0,n.nk)(e,t)))]}}),21369:(function(e,o,t){t.d(o,{Xw:()=>r,Yx:()=>workflowTexts,aU:()=>actionRepoIn})
var n=t(73024)
var i=t(76760)
const r="org/pmf"
function workflowTexts(e){const o=(0,i.join)(e.requireCheckout().top,".github/workflows")
const isWorkflow=e=>/\.ya?ml$/.test(e)&&(0,n.statSync)((0,i.join)(o,e),{throwIfNoEntry:false})?.isFile()===true
const t=(0,n.existsSync)(o)?(0,n.readdirSync)(o).filter(isWorkflow).sort():[]
return new Map(t.map(e=>[`.github/workflows/${e}`,(0,n.readFileSync)((0,i.join)(o,e),"utf8")]))}const s=/^[^#\n]*uses: *["']?([\w.-]+\/[\w.-]+)\/(?:pr-integrity|write-time-check|integrity-cycle|framework-status-weekly)@/m
function actionRepoIn(e){return s.exec([...workflowTexts(e).values()].join("\n"))?.[1]}})}
