"use strict"
exports.id=1646
exports.ids=[1646]
exports.modules={68316:(function(t,e,n){n.d(e,{O8:()=>starterFolder,nQ:()=>describeHookChange,rl:()=>thisInstallation,se:()=>remindOfHook})
var o=n(9393)
var s=n(73024)
var i=n(76760)
var r=n(90832)
function thisInstallation(){return{node:process.execPath,script:(0,s.realpathSync)(process.argv[1]??"")}}const starterFolder=()=>(0,i.join)((0,i.dirname)(thisInstallation().script),"starter")
function describeHookChange({path:t,outcome:e,setAside:n,manager:o,steps:s=[]}){const i={installed:`Installed the commit hook in ${t}.`,unchanged:`The commit hook is already in ${t}.`,removed:`Removed pmf from ${t}.`,"not installed":"The commit hook is not installed, so commits are not checked here.",left:`The block in ${t} no longer acts in this clone. Other repositories may need it; --shared removes it.`,absent:`pmf is not in ${t}.`}
return[i[e],...n?[`The hook that was there is now ${n}, and runs after pmf as it did before.`]:[],...o&&e==="installed"?[`${o} runs it from there, so commit what has changed.`]:[],...s]}function remindOfHook(t){if(t.options.cache?.isCi!==true&&(0,o.u$)(t))(0,r.Vg)("pmf: this clone has no commit hook or merge driver yet. Run pmf hook install.")}}),71638:(function(t,e,n){n.d(e,{IZ:()=>h,RV:()=>f,U7:()=>permissionsIn,tp:()=>handlersIn})
var o=n(28395)
var s=n(47275)
var i=n(875)
var r=n(12935)
var c=n(45389)
const a=o.lqM(o.YOg(o.YjP()))
const l=o.Ikc({hooks:o.lqM(o.Ikc({})),permissions:o.lqM(o.Ikc({allow:a,ask:a,deny:a}))})
const h=(0,i.ph)(t=>(0,c._8)(t,l))
function handlersIn(t,e=[]){return Object.entries((0,r.eB)(t)).flatMap(([t,n])=>(0,r.DD)(n).flatMap((n,o)=>(0,r.DD)((0,r.eB)(n).hooks).map((s,i)=>({event:t,matcher:(0,r.e1)((0,r.eB)(n).matcher)??"",data:(0,r.eB)(s),keyPath:[...e,t,o,"hooks",i]}))))}function permissionsIn(t){return["allow","ask","deny"].flatMap(e=>(0,r.DD)((0,r.eB)(t)[e]).flatMap((t,n)=>typeof t==="string"?{rule:t,list:e,keyPath:["permissions",e,n]}:[]))}const f=(0,i.ph)(t=>{const{data:e}=(0,s.qF)(t)
return h(t)?void 0:{file:t,handlers:handlersIn(e?.hooks,["hooks"]),permissions:permissionsIn(e?.permissions)}})}),45389:(function(t,e,n){n.d(e,{Fx:()=>h,ZX:()=>newListing,_8:()=>faultIn,n2:()=>f})
var o=n(28395)
var s=n(47275)
var i=n(19983)
var r=n(875)
var c=n(12935)
const a=o.YOg(o.KCZ([o.YjP(),o.Ikc({name:o.YjP()})]))
const l=o.g1P(o.YjP(),a)
const h={profile:o.Ikc({skills:o.KCZ([a,o.Ikc({mandatory:a,optional:l})]),agents:o.KCZ([a,l])}),plugin:o.Ikc({name:o.YjP(),version:o.lqM(o.YjP())}),marketplace:o.Ikc({plugins:o.YOg(o.Ikc({name:o.YjP(),source:o.KCZ([o.YjP(),o.Ikc({})])}))})}
function faultIn(t,e){const{data:n,fault:o}=(0,s.qF)(t)
const[r]=n?(0,i._u)(e.safeParse(n).error?.issues??[],n):[]
return o??(r&&{message:r.message,hint:"Correct the value.",at:(0,s.q1)(t,r.path)})}const f=(0,r.ph)(t=>{if(faultIn(t,h.profile))return
const collect=(e,n)=>{if((0,c.Gv)(e))return Object.entries(e).flatMap(([t,e])=>collect(e,[...n,t]))
if(!Array.isArray(e))return[]
return e.flatMap((e,o)=>{const i=(0,c.e1)(e)??(0,c.e1)((0,c.eB)(e).name)
return i===void 0?[]:{name:i,at:(0,s.q1)(t,[...n,o])}})}
const{data:e}=(0,s.qF)(t)
return{skills:collect(e?.skills,["skills"]),agents:collect(e?.agents,["agents"])}})
function newListing(t,e,n,o){const i=(0,c.fK)((0,s.qF)(t).data,[e])
if(Array.isArray(i))return{path:[e],entry:typeof i[0]==="string"?n:{name:n,desc:o}}
return{path:e==="skills"?[e,"optional","Other"]:[e,"other"],entry:{name:n,desc:o}}}}),67213:(function(t,e,n){n.d(e,{q:()=>JsonDocument,y:()=>jsonBytes})
var o=n(99547)
var s=n(91796)
function jsonBytes(t){return Buffer.from(`${JSON.stringify(t,null,2)}\n`)}class JsonDocument{#t
#e
#n
#o
#s={start:1/0,end:1/0}
#i=true
#r
constructor(t){({text:this.#t,encoding:this.#e}=(0,s.D4)(t))
this.#r=this.#t.length
this.#n=/\r\n?|\n/.exec(this.#t)?.[0]??"\n"
this.#o=/[\r\n]([ \t]+)\S/.exec(this.#t)?.[1]??(this.#t.includes('"')?"":"  ")}get bytes(){return(0,s.lF)({text:this.#t,encoding:this.#e})}get edit(){const t=Math.min(this.#s.start,this.#r)
const e=Math.min(this.#s.end,this.#r-t)
return{start:t,end:this.#r-e,text:this.#t.slice(t,this.#t.length-e),isListItem:this.#i}}set(t,e){const{node:n,rest:o}=this.#c(t)
const[s,...i]=o
const nest=t=>t.reduceRight((t,e)=>({[e]:t}),e)
if(s!==void 0&&n.type==="object"&&n.children?.length)return this.#a(n,1/0,nest(i),String(s))
return this.#l(n,nest(o))}add(t,e,n=1/0){const{node:o,rest:s}=this.#c(t)
return s.length===0&&o.type==="array"&&o.children?.length?this.#a(o,n,e):this.set(t,[e])}renameKey(t,e){const{node:n,rest:o}=this.#c(t)
const s=o.length===0?n.parent?.children?.[0]:void 0
return s?this.#l(s,e):this}remove(t){const{node:e,rest:n}=this.#c(t)
const o=e.parent?.type==="property"?e.parent:e
const s=o.parent
if(n.length>0||!s?.children)return this
const i=s.children.indexOf(o)
const[r,c]=[s.children[i-1],s.children[i+1]]
if(c)return this.#h(o.offset,c.offset,"")
return r?this.#h(endOf(r),endOf(o),""):this.#h(s.offset+1,endOf(s)-1,"")}#c(t){let e=(0,o.parseTree)(this.#t)
if(!e)throw new Error("JsonDocument was given text that is not JSON")
for(const[n,o]of t.entries()){const s=e.type==="array"?e.children?.[Number(o)]:e.children?.findLast(t=>t.children?.[0]?.value===o)?.children?.[1]
if(!s)return{node:e,rest:t.slice(n)}
e=s}return{node:e,rest:[]}}#l(t,e){const{parent:n}=t
const o=n?.type==="array"&&!/[\r\n]/.test(this.#t.slice(n.offset,endOf(n)))
return this.#h(t.offset,endOf(t),o?JSON.stringify(e):this.#f(e,this.#d(t.offset)))}#a({children:t=[]},e,n,o){const s=t[e]??t.at(-1)
if(!s)return this
const i=this.#t.slice(0,s.offset)
const r=i.slice(i.trimEnd().length)
const c=/[\r\n]/.test(r)
const a=this.#d(s.offset)
const l=`${o===void 0?"":`${JSON.stringify(o)}: `}${c?this.#f(n,a):JSON.stringify(n)}`
const h=c?`,${this.#n}${a}`:", "
return e<t.length?this.#h(s.offset,s.offset,l+h,o===void 0):this.#h(endOf(s),endOf(s),h+l,o===void 0)}#d(t){const e=Math.max(this.#t.lastIndexOf("\n",t),this.#t.lastIndexOf("\r",t))+1
return/^[ \t]*/.exec(this.#t.slice(e,t))?.[0]??""}#f(t,e){return JSON.stringify(t,null,this.#o).replaceAll("\n",this.#n+e)}#h(t,e,n,o=false){this.#i&&=o
this.#s={start:Math.min(this.#s.start,t),end:Math.min(this.#s.end,this.#t.length-e)}
this.#t=this.#t.slice(0,t)+n+this.#t.slice(e)
return this}}function endOf(t){return t.offset+t.length}}),63107:(function(t,e,n){n.d(e,{MS:()=>withAgentHooks,qE:()=>withRenewedAgentHooks,wr:()=>withoutAgentHooks,yy:()=>h})
var o=n(71638)
var s=n(93547)
var i=n(47275)
var r=n(67213)
var c=n(93718)
var a=n(12935)
var l=n(28395)
const h=".claude/settings.json"
const f='cd "${CLAUDE_PROJECT_DIR:-.}" && { command -v node >/dev/null || { node=$(git config pmf.node) && PATH="$PATH:${node%/*}"; }; if [ -x node_modules/.bin/pmf ]; then node_modules/.bin/pmf agent-hook; elif pmf=$(git config pmf.script) && [ -f "$pmf" ]; then node "$pmf" agent-hook; else pmf agent-hook; fi; }'
const d=`${f} || true`
const m=`${f} || echo '{"systemMessage":"pmf could not start, so the changes of the agent are not checked. Install Node.js and pmf, then run pmf hook install in a terminal."}'`
const u=[d,m,'cd "${CLAUDE_PROJECT_DIR:-.}" && if [ -x node_modules/.bin/pmf ]; then node_modules/.bin/pmf agent-hook; elif pmf=$(git config pmf.script); then node "$pmf" agent-hook; fi || true']
function wantedHooks({config:t}){const e=`Read(/${(0,s.S)(t).paths.cache}/**)`
return{SessionStart:{fields:{command:m}},UserPromptSubmit:{fields:{command:d}},PostToolUse:{matcher:"Read",fields:{command:d,if:e}},SubagentStop:{fields:{command:d}},Stop:{fields:{command:m}}}}const p=l.Ikc({hooks:l.lqM(l.g1P(l.YjP(),l.YOg(l.L5J())))})
const isOurs=t=>/\bpmf"? agent-hook\b/.test((0,a.e1)((0,a.eB)(t).command)??"")
const handlersOf=t=>(0,a.DD)((0,a.eB)(t).hooks)
function withAgentHooks(t){const e=t.read(h)
const{hooks:n}=e?(0,c.C)(e,p):{}
const s=new r.q(e?.bytes??(0,r.y)({}))
for(const[e,{matcher:i,fields:r}]of Object.entries(wantedHooks(t))){const t=(0,o.tp)(n,["hooks"]).filter(t=>t.event===e&&isOurs(t.data))
if(t.length===0)s.add(["hooks",e],{matcher:i,hooks:[{type:"command",...r,timeout:60}]})
for(const{keyPath:e,data:n}of t.filter(t=>u.includes(t.data.command)))for(const[t,o]of Object.entries(r))if(n[t]!==o)s.set([...e,t],o)}return s.bytes}function withRenewedAgentHooks(t){const e=t.read(h)
const n=e!==void 0&&p.safeParse((0,i.qF)(e).data).success
const o=n&&withoutAgentHooks(t)?withAgentHooks(t):void 0
return e&&o?.equals(e.bytes)?void 0:o}function withoutAgentHooks(t){const e=t.read(h)
const n=e&&(0,i.qF)(e).data
if(!e||!n)return
const o=new r.q(e.bytes)
const s=Object.entries((0,a.eB)(n.hooks)).filter(([t])=>{const e=(0,a.DD)((0,a.fK)(n,["hooks",t]))
const isAllOurs=t=>handlersOf(t).length>0&&handlersOf(t).every(isOurs)
for(const[n,s]of[...e.entries()].reverse())if(isAllOurs(s))o.remove(["hooks",t,n])
else for(const[e,i]of[...handlersOf(s).entries()].reverse())if(isOurs(i))o.remove(["hooks",t,n,"hooks",e])
const s=e.length>0&&e.every(isAllOurs)
if(s)o.remove(["hooks",t])
return!s})
if(s.length===0&&!(0,a.Im)(n.hooks))o.remove(["hooks"])
return o.bytes.equals(e.bytes)?void 0:o.bytes}}),9393:(function(t,e,n){n.d(e,{Fr:()=>clearClone,db:()=>setUpClone,u$:()=>lacksHook})
var o=n(94343)
var s=n(67728)
var i=n(73024)
var r=n(57709)
var c=n(19363)
var a=n(14237)
var l=n(44179)
const declinedMark=({repository:t})=>t.privatePath("no-hook")??""
function setUpClone(t,e,n){const{repository:o}=t
const s=(0,a.P_)(o,e,{actionRepo:(0,c.aU)(o),...n})
if(!n.dryRun){(0,r.EI)(t);(0,i.rmSync)(declinedMark(t),{force:true})}return s}function clearClone(t,e){const n=(0,a.EQ)(t.repository,e)
if(!(0,r.lP)(t))t.repository.git.attempt(["config","--local","--remove-section","pmf"]);(0,s.f)(declinedMark(t),"")
return n}function lacksHook(t){return t.repository.checkout!==void 0&&t.config.isFromFile&&t.read((0,o.nk)(t.config,"manifest"))!==void 0&&!(0,i.existsSync)(declinedMark(t))&&(0,l.i)(t.repository).is!=="off"&&(0,a.DG)(t.repository)==="missing"}}),14237:(function(t,e,n){n.d(e,{DG:()=>hookState,P_:()=>installHook,EQ:()=>uninstallHook})
var o=n(67728)
var s=n(49438)
var i=n(73024)
var r=n(76760)
var c=n(17862)
var a=n(12935)
var l=n(57975)
const h=".pmf-hook.sh"
const f=`sh ${h} # pmf check --staged`
const d=["lefthook",".lefthook",".config/lefthook"].flatMap(t=>["yml","yaml","toml","json"].map(e=>`${t}.${e}`))
function hookManagerOf(t){const{git:e,top:n}=t.requireCheckout()
const has=t=>(0,i.existsSync)((0,r.join)(n,t))
const o=e.ask(["config","--local","core.hooksPath"])??""
const s=o===""?has(".husky")&&has("package.json")&&(0,i.readFileSync)((0,r.join)(n,"package.json"),"utf8").includes("husky"):/\/_\/?$/.test(o)
if(s)return{name:"husky",script:`${o.replace(/\/_\/?$/,"")||".husky"}/pre-commit`,activation:"npx husky"}
const c=d.find(has)
if(c!==void 0)return{name:"lefthook",script:h,config:c,activation:"lefthook install"}
return has(".pre-commit-config.yaml")?{name:"pre-commit",script:h,config:".pre-commit-config.yaml",activation:"pre-commit install"}:void 0}const indented=(t,e)=>t.replace(/^(?=.)/gm,e)
const m=`pmf:\n  run: ${f}\n`
const u=`- repo: local\n  hooks:\n    - id: pmf\n      name: pmf\n      entry: ${f}\n      language: system\n      pass_filenames: false\n      always_run: true\n`
function linesFor({name:t}){return t==="lefthook"?`pre-commit:\n  commands:\n${indented(m,"    ")}`:`repos:\n${indented(u,"  ")}`}const callsPmf=t=>/^[^#\n]*(?:\.pmf-hook\.sh|pmf\b.* check --staged|id: *pmf\b)/m.test(t)
function withLefthookCommand(t,e){const n=/^pre-commit:.*\n(?:\s*(?:#.*)?\n)*( +)/m.exec(t)
if(!n)return t+linesFor(e)
const[o="",s]=[n[1],n.index+n[0].indexOf("\n")+1]
const i=t.slice(s).split(/^[^\s#]/m,1).join()
const r=new RegExp(`^${o}commands:.*\\n(?=(?:\\s*(?:#.*)?\\n)*( +))`,"m").exec(i)
const[c,a]=r?[s+r.index+r[0].length,indented(m,r[1]??"")]:[s,indented(`commands:\n${indented(m,"  ")}`,o)]
return t.slice(0,c)+a+t.slice(c)}function withPreCommitRepo(t){return t.replace(/^repos:.*\n(?=(?:\s*(?:#.*)?\n)*( *)- )/m,(t,e)=>t+indented(u,e))}function withCall(t,e){if(!/\.ya?ml$/.test(e.config??"")||t.includes("\r"))return
const n=t.replace(/(?<=[^\n])$/,"\n")
const o=e.name==="lefthook"?withLefthookCommand(n,e):withPreCommitRepo(n)
const[s,i]=[(0,c.h)(n),(0,c.h)(o)]
const[r,f]=[(0,a.eB)(s.value),(0,a.eB)(i.value)]
const d=e.name==="lefthook"?{...r,"pre-commit":{...(0,a.eB)(r["pre-commit"]),commands:{...(0,a.eB)((0,a.fK)(r,["pre-commit","commands"])),pmf:{run:`sh ${h}`}}}}:{...r,repos:[...(0,a.DD)((0,c.h)(u).value),...(0,a.DD)(r.repos)]}
return!s.error&&(0,l.isDeepStrictEqual)(JSON.parse(JSON.stringify(f)),JSON.parse(JSON.stringify(d)))?o:void 0}function withoutCall(t){const anyMargin=t=>new RegExp(t.replace(/[.]/g,"\\.").replace(/^ *(?=.)/gm,"^ *"),"m")
return t.replace(anyMargin(u),"").replace(anyMargin(m),"").replace(/^( +)commands:\n(?!(?:\s*(?:#.*)?\n)*\1 )/m,"").replace(/^pre-commit:\n(?!(?:\s*(?:#.*)?\n)* )/m,"")}var p=n(44179)
var g=n(94341)
const hookPath=t=>(0,p.i)(t).path
const isOutside=t=>["outside","shared"].includes((0,p.i)(t).is)
const statsOf=t=>(0,i.statSync)((0,r.dirname)(t),{throwIfNoEntry:false})?.isDirectory()?(0,i.lstatSync)(t,{throwIfNoEntry:false}):void 0
const textOf=t=>statsOf(t)?.isFile()?(0,i.readFileSync)(t,"utf8"):""
function installInGitsHook(t,e,n){const{dryRun:c,shared:a}=n
const{prefix:l}=t.requireCheckout()
const{path:h,is:f}=(0,p.i)(t)
const d=f==="shared"&&(a===true||(0,g.hL)(textOf(h),l,true)!=="missing")
const m=d?void 0:(0,p.z)(t)
if(m!==void 0)return{path:h,outcome:"not installed",steps:[m]}
const u=statsOf(h)
const k=u?.isFile()?(0,i.readFileSync)(h,"utf8"):void 0
const v=k!==void 0&&(0,g.EI)(k)&&(process.platform==="win32"||(Number(u?.mode)&64)!==0)
const y=u&&!v?(0,r.join)((0,r.dirname)(h),g.CO):void 0
if(y&&statsOf(y))throw new s.yo(`${h} is no shell script, and ${y} is taken. Remove one of them, or call pmf check --staged from your hook.`)
const x=(0,g.su)(v?k:y?g.Av:g.N8,{prefix:l,actionRepo:n.actionRepo,installation:f==="clone"?e:void 0,isGuarded:isOutside(t)})
if(!c){if(y)(0,i.renameSync)(h,y)
if(x!==k)(0,o.f)(h,x,v?void 0:493)}return{path:h,outcome:x===k?"unchanged":"installed",setAside:y}}function removeFrom(t,e){const n=textOf(t)
const s=(0,g.E5)(n,e)
if(s===n)return{path:t,outcome:"absent"}
const c=(0,r.join)((0,r.dirname)(t),g.CO)
if(s===g.Av&&statsOf(c))(0,i.renameSync)(c,t)
else if(["",g.N8,g.Av].includes(s))(0,i.rmSync)(t)
else(0,o.f)(t,s)
return{path:t,outcome:"removed"}}function isActive(t,{name:e}){return e==="husky"?/[/\\]_[/\\]pre-commit$/.test(hookPath(t))&&(0,i.existsSync)(hookPath(t)):textOf(hookPath(t)).includes(e==="lefthook"?e:"pre-commit.com")}function installThrough(t,e,{dryRun:n,actionRepo:s}){const{top:i,prefix:c}=e.requireCheckout()
const[a,l]=[(0,r.resolve)(i,t.script),(0,r.resolve)(i,t.config??t.script)]
const[h,f]=[textOf(a),textOf(l)]
const d=isActive(e,t)?[]:[`Run ${t.activation}, or git will not call it.`]
const m=callsPmf((0,g.E5)(f,c))&&!f.includes(t.script)&&!f.includes("# >>> pmf")
if(m)return{path:l,outcome:"unchanged",manager:t.name,steps:d}
const u=(0,g.su)(h||(t.config===void 0?"":g.N8),{prefix:c,actionRepo:s})
const k=t.config===void 0||callsPmf(f)?f:withCall(f,t)
if(!n){if(u!==h)(0,o.f)(a,u)
if(k!==void 0&&k!==f)(0,o.f)(l,k)
if(d.length===0&&(0,p.i)(e).is!=="shared")removeFrom(hookPath(e),c)}const v=k===void 0?[`Add this to ${t.config??""}:`,...linesFor(t).trimEnd().split("\n")]:[]
const y=u!==h||k!==f
return{path:a,outcome:y?"installed":"unchanged",manager:t.name,steps:[...v,...d]}}function installHook(t,e,n){const o=hookManagerOf(t)
if(!n.dryRun){t.git.bytes(["config","--local","pmf.node",e.node])
t.git.bytes(["config","--local","pmf.script",e.script])}return o?installThrough(o,t,n):installInGitsHook(t,e,n)}function uninstallHook(t,{shared:e}){const{top:n,prefix:s}=t.requireCheckout()
const c=hookManagerOf(t)
const{path:a,is:l}=(0,p.i)(t)
const h=l==="shared"&&!e&&(0,g.hL)(textOf(a),s,true)==="current"
const f=h?{path:a,outcome:"left"}:removeFrom(a,s)
if(!c)return f
const d=removeFrom((0,r.resolve)(n,c.script),s)
if(c.config!==void 0&&!(0,i.existsSync)(d.path)){const t=textOf((0,r.resolve)(n,c.config))
if(t.includes(c.script))(0,o.f)((0,r.resolve)(n,c.config),withoutCall(t))}return d.outcome==="removed"?d:f}function hookState(t){const{top:e,prefix:n}=t.requireCheckout()
const o=hookManagerOf(t)
const callsOwn=t=>callsPmf(textOf(t))&&!textOf(t).includes("# >>> pmf")
const stateOf=e=>{const o=e===hookPath(t)&&isOutside(t)
if(o&&t.git.ask(["config","--local","pmf.script"])===void 0&&!callsOwn(e))return"missing"
const s=(0,g.hL)(textOf(e),n,o)
return s==="missing"&&callsOwn(e)?"current":s}
const s=stateOf(hookPath(t))
if(!o||!isActive(t,o))return s
const i=o.config===void 0?void 0:textOf((0,r.resolve)(e,o.config))
if(i!==void 0&&!i.includes(o.script))return callsPmf(i)?"current":s==="missing"?s:"outdated"
return stateOf((0,r.resolve)(e,o.script))}}),44179:(function(t,e,n){n.d(e,{i:()=>c,z:()=>obstacleTo})
var o=n(49341)
var s=n(875)
var i=n(73024)
var r=n(76760)
const c=(0,s.ph)(t=>{const{git:e,top:n,commonFolder:s}=t.requireCheckout()
const c=(0,r.resolve)(t.root,e.bytes(["rev-parse","--git-path","hooks/pre-commit"]).toString().trim())
const[a,l]=e.ask(["config","--show-scope","core.hooksPath"])?.split("\t")??[]
const h=(0,i.statSync)((0,r.dirname)(c),{throwIfNoEntry:false})?.isDirectory()===false
if(h||a!==void 0&&/^(?:|nul|\/dev\/null)$/i.test(l??""))return{path:c,is:"off"}
const real=t=>(0,i.existsSync)(t)?(0,i.realpathSync)(t):(0,r.join)(real((0,r.dirname)(t)),(0,r.basename)(t))
const liesIn=t=>(0,o.ON)((0,r.relative)(real(t),real((0,r.dirname)(c))))!==void 0
if(liesIn(s))return{path:c,is:"clone"}
if(liesIn(n))return{path:c,is:"tree"}
return{path:c,is:a===void 0||a==="local"||a==="worktree"?"outside":"shared"}})
function obstacleTo(t){const{path:e,is:n}=c(t)
const o=`git config core.hooksPath ${JSON.stringify((0,r.resolve)(t.requireCheckout().commonFolder,"hooks"))}`
if(n==="off")return`core.hooksPath switches git's hooks off. To have them in this clone, run ${o}, then pmf hook install.`
return n==="shared"?`core.hooksPath sends all of your repositories to ${(0,r.dirname)(e)}. pmf hook install --shared adds a block there that acts only where pmf was set up.`:void 0}})}
