"use strict"
exports.id=4851
exports.ids=[4851]
exports.modules={7794:(function(t,e,n){n.r(e)
n.d(e,{register:()=>register})
var o=n(87184)
var s=n(13001)
var i=n(59739)
var r=n(29175)
var a=n(68316)
var c=n(90832)
function register(t,e){const openStore=()=>r.p.open(e.runOptions({})).catch(()=>r.p.withDefaults(e.runOptions({})))
const n=t.command("hook").description("install or remove this clone's commit hook and merge driver")
n.command("install").description("check each commit, and merge records by meaning; a hook that is already there keeps running").option("--claude",`also tell Claude Code of its next step and its new errors, through ${s.yy}`).option("--shared","use the hook that a global core.hooksPath gives all your repositories, for this one alone").action(async({claude:t,shared:e})=>{const n=await openStore()
const r=t?(0,s.MS)(n):void 0
const h=(0,i.db)(n,(0,a.rl)(),{shared:e})
if(h.outcome==="not installed")process.exitCode=1
if(r)(0,o.o)(n.repository,new Map([[s.yy,r]]));(0,c.tj)([...r?[`${s.yy} has pmf's three hooks for Claude Code. Commit it.`]:[],...(0,a.nQ)(h),"Registered the merge driver in this clone. It only touches the lifecycle's states, logs and ledgers."])})
n.command("uninstall").description("take pmf out of the hook, git's settings and Claude Code's, and leave the rest as it was").option("--claude","remove only the hooks for Claude Code").option("--shared","also take pmf out of the hook that all your repositories run").action(async({claude:t,shared:e})=>{const n=await openStore()
const r=(0,s.wr)(n)
if(r)(0,o.o)(n.repository,new Map([[s.yy,r]]));(0,c.tj)([...t?[]:(0,a.nQ)((0,i.Fr)(n,{shared:e})),...r?[`Removed pmf from ${s.yy}.`]:t?[`pmf is not in ${s.yy}.`]:[]])})}}),68316:(function(t,e,n){n.d(e,{O8:()=>starterFolder,nQ:()=>describeHookChange,rl:()=>thisInstallation,se:()=>remindOfHook})
var o=n(73024)
var s=n(76760)
var i=n(59739)
var r=n(90832)
function thisInstallation(){return{node:process.execPath,script:(0,o.realpathSync)(process.argv[1]??"")}}const starterFolder=()=>(0,s.join)((0,s.dirname)(thisInstallation().script),"starter")
function describeHookChange({path:t,outcome:e,setAside:n,manager:o,steps:s=[]}){const i={installed:`Installed the commit hook in ${t}.`,unchanged:`The commit hook is already in ${t}.`,removed:`Removed pmf from ${t}.`,"not installed":"The commit hook is not installed, so commits are not checked here.",left:`The block in ${t} no longer acts in this clone. Other repositories may need it; --shared removes it.`,absent:`pmf is not in ${t}.`}
return[i[e],...n?[`The hook that was there is now ${n}, and runs after pmf as it did before.`]:[],...o&&e==="installed"?[`${o} runs it from there, so commit what has changed.`]:[],...s]}function remindOfHook(t){if(t.options.cache?.isCi!==true&&(0,i.u$)(t))(0,r.Vg)("pmf: this clone has no commit hook or merge driver yet. Run pmf hook install.")}}),67213:(function(t,e,n){n.d(e,{q:()=>JsonDocument,y:()=>jsonBytes})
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
return{start:t,end:this.#r-e,text:this.#t.slice(t,this.#t.length-e),isListItem:this.#i}}set(t,e){const{node:n,rest:o}=this.#a(t)
const[s,...i]=o
const nest=t=>t.reduceRight((t,e)=>({[e]:t}),e)
if(s!==void 0&&n.type==="object"&&n.children?.length)return this.#c(n,1/0,nest(i),String(s))
return this.#h(n,nest(o))}add(t,e,n=1/0){const{node:o,rest:s}=this.#a(t)
return s.length===0&&o.type==="array"&&o.children?.length?this.#c(o,n,e):this.set(t,[e])}renameKey(t,e){const{node:n,rest:o}=this.#a(t)
const s=o.length===0?n.parent?.children?.[0]:void 0
return s?this.#h(s,e):this}remove(t){const{node:e,rest:n}=this.#a(t)
const o=e.parent?.type==="property"?e.parent:e
const s=o.parent
if(n.length>0||!s?.children)return this
const i=s.children.indexOf(o)
const[r,a]=[s.children[i-1],s.children[i+1]]
if(a)return this.#l(o.offset,a.offset,"")
return r?this.#l(endOf(r),endOf(o),""):this.#l(s.offset+1,endOf(s)-1,"")}#a(t){let e=(0,o.parseTree)(this.#t)
if(!e)throw new Error("JsonDocument was given text that is not JSON")
for(const[n,o]of t.entries()){const s=e.type==="array"?e.children?.[Number(o)]:e.children?.findLast(t=>t.children?.[0]?.value===o)?.children?.[1]
if(!s)return{node:e,rest:t.slice(n)}
e=s}return{node:e,rest:[]}}#h(t,e){const{parent:n}=t
const o=n?.type==="array"&&!/[\r\n]/.test(this.#t.slice(n.offset,endOf(n)))
return this.#l(t.offset,endOf(t),o?JSON.stringify(e):this.#d(e,this.#f(t.offset)))}#c({children:t=[]},e,n,o){const s=t[e]??t.at(-1)
if(!s)return this
const i=this.#t.slice(0,s.offset)
const r=i.slice(i.trimEnd().length)
const a=/[\r\n]/.test(r)
const c=this.#f(s.offset)
const h=`${o===void 0?"":`${JSON.stringify(o)}: `}${a?this.#d(n,c):JSON.stringify(n)}`
const l=a?`,${this.#n}${c}`:", "
return e<t.length?this.#l(s.offset,s.offset,h+l,o===void 0):this.#l(endOf(s),endOf(s),l+h,o===void 0)}#f(t){const e=Math.max(this.#t.lastIndexOf("\n",t),this.#t.lastIndexOf("\r",t))+1
return/^[ \t]*/.exec(this.#t.slice(e,t))?.[0]??""}#d(t,e){return JSON.stringify(t,null,this.#o).replaceAll("\n",this.#n+e)}#l(t,e,n,o=false){this.#i&&=o
this.#s={start:Math.min(this.#s.start,t),end:Math.min(this.#s.end,this.#t.length-e)}
this.#t=this.#t.slice(0,t)+n+this.#t.slice(e)
return this}}function endOf(t){return t.offset+t.length}}),82961:(function(t,e,n){n.d(e,{i:()=>spanAt})
function lastStartingBy(t,e){let[n,o]=[-1,t.length]
while(o-n>1){const s=n+o>>1
if((t[s]?.start??1/0)<=e)n=s
else o=s}return n}function spanAt(t,e){const n=t[lastStartingBy(t,e)]
return n&&e<n.end?n:void 0}}),17862:(function(t,e,n){n.d(e,{h:()=>parseYaml})
var o=n(33243)
var s=n(875)
var i=n(59668)
var r=n(41825)
var a=n(82961)
const c=o.OU.withTags(o.LJ,o.TX)
const h=50
const l="a no-break space (U+00A0) stands where an ordinary space is needed"
function parseYaml(t,e=false,n=0){const failed=(t,e=0)=>({value:void 0,error:{reason:t,offset:e},offsetOf:()=>0})
if(t.length>r.ou*2**20)return failed(`it is larger than the limit of ${r.ou} MiB for YAML`)
let s
try{s=(0,o.gh)(t,{schema:c,json:e,maxDepth:r.M1})}catch(s){if(!(s instanceof o.tB))throw s
const i=n<h?withLineRejoined(t,s):void 0
const r=i===void 0?void 0:parseYaml(i,e,n+1)
if(r&&!r.error)return r
if(t.trimStart().startsWith("```"))return failed("it is wrapped in a Markdown code fence")
const[a]=noBreakSpacesIn(t)
return a===void 0?failed(s.reason,s.mark?.position):failed(l,a)}const i=t.includes("\xa0")?misleadingSpaceIn(t):void 0
if(i!==void 0)return failed(l,i)
const[a,...d]=s
if(d.some(t=>t!==null))return failed("more than one document")
if(t.includes("*")&&expandsTooFar(a))return failed(`its aliases expand past the limit of ${r.Mp} values`)
return{value:a,offsetOf:yamlOffsets(t)}}function withLineRejoined(t,{reason:e,mark:n}){const o=e==="deficient indentation"&&n?t.lastIndexOf("\n",n.position-1):-1
const s=/[[{,]\s*$/.test(t.slice(Math.max(o-80,0),o))||/^\s*[\]}]/.test(t.slice(o))
if(o<0||!s)return
return`${t.slice(0,o).replace(/\r$/," ")} ${t.slice(o+1)}`}function noBreakSpacesIn(t){return[...t.matchAll(/^[ -]*(?:\w[\w-]*:?)?\xa0(?<=(?:^|[ :-])\xa0|\xa0(?=:))|\xa0(?=# )/gm)].map(({index:t,0:e})=>t+e.length-1)}function misleadingSpaceIn(t){const e=(0,o.PH)(t,{maxDepth:r.M1}).flatMap(t=>t.type===o.hy.SCALAR&&t.style!==o.jK.PLAIN?{start:t.valueStart,end:t.valueEnd}:[])
return noBreakSpacesIn(t).find(t=>!(0,a.i)(e,t))}function yamlOffsets(t){const e=(0,s.RZ)(()=>outlineOf(t))
return t=>(0,i.r9)(e(),t).offset}function expandsTooFar(t){const e=new Map
const sizeOf=(t,n)=>{if(typeof t==="string")return 1+t.length/32
if(typeof t!=="object"||t===null)return 1
let o=n>r.M1?1/0:e.get(t)
if(o===void 0){e.set(t,1/0)
o=Object.values(t).reduce((t,e)=>t+sizeOf(e,n+1),1)
e.set(t,o)}return o}
return sizeOf(t,0)>r.Mp}function outlineOf(t){const e={node:{offset:0,children:new Map},isMapping:false}
const n=[e]
const add=(t,o="")=>{const s=n.at(-1)??e
const i={offset:s.key?.offset??Math.max(t,0),children:new Map}
if(s.isMapping&&!s.key)s.key={name:o,offset:t}
else{s.node.children.set(s.key?.name??String(s.node.children.size),i)
s.key=void 0}return i}
for(const e of(0,o.PH)(t,{maxDepth:r.M1}))if(e.type===o.hy.SCALAR)add(e.valueStart,t.slice(e.valueStart,e.valueEnd))
else if(e.type===o.hy.ALIAS)add(e.anchorStart)
else if(e.type===o.hy.POP)n.pop()
else if(e.type!==o.hy.DOCUMENT)n.push({node:add(e.start),isMapping:e.type===o.hy.MAPPING})
return(0,i.r9)(e.node,[0])}}),13001:(function(t,e,n){n.d(e,{MS:()=>withAgentHooks,wr:()=>withoutAgentHooks,yy:()=>c})
var o=n(47275)
var s=n(67213)
var i=n(93718)
var r=n(12935)
var a=n(28395)
const c=".claude/settings.json"
const h='cd "${CLAUDE_PROJECT_DIR:-.}" && if [ -x node_modules/.bin/pmf ]; then node_modules/.bin/pmf agent-hook; elif pmf=$(git config pmf.script); then node "$pmf" agent-hook; fi || true'
const l={SessionStart:void 0,PostToolUse:"Read",Stop:void 0}
const d=a.Ikc({hooks:a.lqM(a.g1P(a.YjP(),a.YOg(a.L5J())))})
const isOurs=t=>/\bpmf"? agent-hook\b/.test((0,r.e1)((0,r.eB)(t).command)??"")
const handlersOf=t=>(0,r.DD)((0,r.eB)(t).hooks)
function withAgentHooks(t){const e=t.read(c)
const{hooks:n={}}=e?(0,i.C)(e,d):{}
const o=new s.q(e?.bytes??(0,s.y)({}))
for(const[t,e]of Object.entries(l))if(!n[t]?.flatMap(handlersOf).some(isOurs))o.add(["hooks",t],{matcher:e,hooks:[{type:"command",command:h,timeout:60}]})
return o.bytes}function withoutAgentHooks(t){const e=t.read(c)
const n=e&&(0,o.Z)(e).data
if(!e||!n)return
const i=new s.q(e.bytes)
const a=Object.entries((0,r.eB)(n.hooks)).filter(([t])=>{const e=(0,r.DD)((0,r.fK)(n,["hooks",t]))
const isAllOurs=t=>handlersOf(t).length>0&&handlersOf(t).every(isOurs)
for(const[n,o]of[...e.entries()].reverse())if(isAllOurs(o))i.remove(["hooks",t,n])
else for(const[e,s]of[...handlersOf(o).entries()].reverse())if(isOurs(s))i.remove(["hooks",t,n,"hooks",e])
const o=e.length>0&&e.every(isAllOurs)
if(o)i.remove(["hooks",t])
return!o})
if(a.length===0&&!(0,r.Im)(n.hooks))i.remove(["hooks"])
return i.bytes.equals(e.bytes)?void 0:i.bytes}}),59739:(function(t,e,n){n.d(e,{Fr:()=>clearClone,db:()=>setUpClone,u$:()=>lacksHook})
var o=n(73024)
var s=n(94343)
var i=n(67728)
var r=n(57709)
var a=n(21369)
var c=n(63378)
var h=n(54001)
const declinedMark=({repository:t})=>t.privatePath("no-hook")??""
function setUpClone(t,e,n){const{repository:s}=t
const i=(0,c.P_)(s,e,{actionRepo:(0,a.aU)(s),...n})
if(!n.dryRun){(0,r.EI)(t);(0,o.rmSync)(declinedMark(t),{force:true})}return i}function clearClone(t,e){const n=(0,c.EQ)(t.repository,e)
if(!(0,r.lP)(t))t.repository.git.attempt(["config","--local","--remove-section","pmf"]);(0,i.f)(declinedMark(t),"")
return n}function lacksHook(t){return t.repository.checkout!==void 0&&t.config.isFromFile&&t.read((0,s.nk)(t.config,"manifest"))!==void 0&&!(0,o.existsSync)(declinedMark(t))&&(0,h.i)(t.repository).is!=="off"&&(0,c.DG)(t.repository)==="missing"}})}
