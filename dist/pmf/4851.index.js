"use strict"
exports.id=4851
exports.ids=[4851]
exports.modules={7794:(function(t,e,n){n.r(e)
n.d(e,{register:()=>register})
var s=n(87184)
var o=n(13001)
var i=n(59739)
var r=n(29175)
var a=n(68316)
var c=n(90832)
function register(t,e){const openStore=()=>r.p.open(e.runOptions({})).catch(()=>r.p.withDefaults(e.runOptions({})))
const n=t.command("hook").description("install or remove this clone's commit hook and merge driver")
n.command("install").description("check each commit, and merge records by meaning; a hook that is already there keeps running").option("--claude",`also tell Claude Code of its next step and its new errors, through ${o.yy}`).action(async({claude:t})=>{const e=await openStore()
const n=t?(0,o.MS)(e):void 0
const r=(0,i.db)(e,(0,a.rl)())
if(n)(0,s.o)(e.repository,new Map([[o.yy,n]]));(0,c.tj)([...n?[`${o.yy} has pmf's three hooks for Claude Code. Commit it.`]:[],...(0,a.nQ)(r),"Registered the merge driver in this clone. It only touches the lifecycle's states, logs and ledgers."])})
n.command("uninstall").description("take pmf out of the hook, git's settings and Claude Code's, and leave the rest as it was").option("--claude","remove only the hooks for Claude Code").action(async({claude:t})=>{const e=await openStore()
const n=(0,o.wr)(e)
if(n)(0,s.o)(e.repository,new Map([[o.yy,n]]));(0,c.tj)([...t?[]:(0,a.nQ)((0,i.Fr)(e)),...n?[`Removed pmf from ${o.yy}.`]:t?[`pmf is not in ${o.yy}.`]:[]])})}}),68316:(function(t,e,n){n.d(e,{O8:()=>starterFolder,nQ:()=>describeHookChange,rl:()=>thisInstallation,se:()=>remindOfHook})
var s=n(73024)
var o=n(76760)
var i=n(59739)
var r=n(90832)
function thisInstallation(){return{node:process.execPath,script:(0,s.realpathSync)(process.argv[1]??"")}}const starterFolder=()=>(0,o.join)((0,o.dirname)(thisInstallation().script),"starter")
function describeHookChange({path:t,outcome:e,setAside:n,manager:s,steps:o=[]}){const i={installed:`Installed the commit hook in ${t}.`,unchanged:`The commit hook is already in ${t}.`,removed:`Removed pmf from ${t}.`,absent:`pmf is not in ${t}.`}
return[i[e],...n?[`The hook that was there is now ${n}, and runs after pmf as it did before.`]:[],...s&&e==="installed"?[`${s} runs it from there, so commit what has changed.`]:[],...o]}function remindOfHook(t){if(t.options.cache?.isCi!==true&&(0,i.u$)(t))(0,r.Vg)("pmf: this clone has no commit hook or merge driver yet. Run pmf hook install.")}}),67213:(function(t,e,n){n.d(e,{q:()=>JsonDocument,y:()=>jsonBytes})
var s=n(99547)
var o=n(91796)
function jsonBytes(t){return Buffer.from(`${JSON.stringify(t,null,2)}\n`)}class JsonDocument{#t
#e
#n
#s
#o={start:1/0,end:1/0}
#i=true
#r
constructor(t){({text:this.#t,encoding:this.#e}=(0,o.D4)(t))
this.#r=this.#t.length
this.#n=/\r\n?|\n/.exec(this.#t)?.[0]??"\n"
this.#s=/[\r\n]([ \t]+)\S/.exec(this.#t)?.[1]??(this.#t.includes('"')?"":"  ")}get bytes(){return(0,o.lF)({text:this.#t,encoding:this.#e})}get edit(){const t=Math.min(this.#o.start,this.#r)
const e=Math.min(this.#o.end,this.#r-t)
return{start:t,end:this.#r-e,text:this.#t.slice(t,this.#t.length-e),isListItem:this.#i}}set(t,e){const{node:n,rest:s}=this.#a(t)
const[o,...i]=s
const nest=t=>t.reduceRight((t,e)=>({[e]:t}),e)
if(o!==void 0&&n.type==="object"&&n.children?.length)return this.#c(n,1/0,nest(i),String(o))
return this.#h(n,nest(s))}add(t,e,n=1/0){const{node:s,rest:o}=this.#a(t)
return o.length===0&&s.type==="array"&&s.children?.length?this.#c(s,n,e):this.set(t,[e])}renameKey(t,e){const{node:n,rest:s}=this.#a(t)
const o=s.length===0?n.parent?.children?.[0]:void 0
return o?this.#h(o,e):this}remove(t){const{node:e,rest:n}=this.#a(t)
const s=e.parent?.type==="property"?e.parent:e
const o=s.parent
if(n.length>0||!o?.children)return this
const i=o.children.indexOf(s)
const[r,a]=[o.children[i-1],o.children[i+1]]
if(a)return this.#d(s.offset,a.offset,"")
return r?this.#d(endOf(r),endOf(s),""):this.#d(o.offset+1,endOf(o)-1,"")}#a(t){let e=(0,s.parseTree)(this.#t)
if(!e)throw new Error("JsonDocument was given text that is not JSON")
for(const[n,s]of t.entries()){const o=e.type==="array"?e.children?.[Number(s)]:e.children?.findLast(t=>t.children?.[0]?.value===s)?.children?.[1]
if(!o)return{node:e,rest:t.slice(n)}
e=o}return{node:e,rest:[]}}#h(t,e){const{parent:n}=t
const s=n?.type==="array"&&!/[\r\n]/.test(this.#t.slice(n.offset,endOf(n)))
return this.#d(t.offset,endOf(t),s?JSON.stringify(e):this.#l(e,this.#f(t.offset)))}#c({children:t=[]},e,n,s){const o=t[e]??t.at(-1)
if(!o)return this
const i=this.#t.slice(0,o.offset)
const r=i.slice(i.trimEnd().length)
const a=/[\r\n]/.test(r)
const c=this.#f(o.offset)
const h=`${s===void 0?"":`${JSON.stringify(s)}: `}${a?this.#l(n,c):JSON.stringify(n)}`
const d=a?`,${this.#n}${c}`:", "
return e<t.length?this.#d(o.offset,o.offset,h+d,s===void 0):this.#d(endOf(o),endOf(o),d+h,s===void 0)}#f(t){const e=Math.max(this.#t.lastIndexOf("\n",t),this.#t.lastIndexOf("\r",t))+1
return/^[ \t]*/.exec(this.#t.slice(e,t))?.[0]??""}#l(t,e){return JSON.stringify(t,null,this.#s).replaceAll("\n",this.#n+e)}#d(t,e,n,s=false){this.#i&&=s
this.#o={start:Math.min(this.#o.start,t),end:Math.min(this.#o.end,this.#t.length-e)}
this.#t=this.#t.slice(0,t)+n+this.#t.slice(e)
return this}}function endOf(t){return t.offset+t.length}}),82961:(function(t,e,n){n.d(e,{i:()=>spanAt})
function lastStartingBy(t,e){let[n,s]=[-1,t.length]
while(s-n>1){const o=n+s>>1
if((t[o]?.start??1/0)<=e)n=o
else s=o}return n}function spanAt(t,e){const n=t[lastStartingBy(t,e)]
return n&&e<n.end?n:void 0}}),17862:(function(t,e,n){n.d(e,{h:()=>parseYaml,k:()=>yamlOffsets})
var s=n(33243)
var o=n(875)
var i=n(59668)
var r=n(41825)
var a=n(82961)
const c=s.OU.withTags(s.LJ,s.TX)
const h=50
const d="a no-break space (U+00A0) stands where an ordinary space is needed"
function parseYaml(t,e=false,n=0){const failed=(t,e=0)=>({value:void 0,error:{reason:t,offset:e},offsetOf:()=>0})
if(t.length>r.ou*2**20)return failed(`it is larger than the limit of ${r.ou} MiB for YAML`)
let o
try{o=(0,s.gh)(t,{schema:c,json:e,maxDepth:r.M1})}catch(o){if(!(o instanceof s.tB))throw o
const i=n<h?withLineRejoined(t,o):void 0
const r=i===void 0?void 0:parseYaml(i,e,n+1)
if(r&&!r.error)return r
if(t.trimStart().startsWith("```"))return failed("it is wrapped in a Markdown code fence")
const[a]=noBreakSpacesIn(t)
return a===void 0?failed(o.reason,o.mark?.position):failed(d,a)}const i=t.includes("\xa0")?misleadingSpaceIn(t):void 0
if(i!==void 0)return failed(d,i)
const[a,...l]=o
if(l.some(t=>t!==null))return failed("more than one document")
if(t.includes("*")&&expandsTooFar(a))return failed(`its aliases expand past the limit of ${r.Mp} values`)
return{value:a,offsetOf:yamlOffsets(t)}}function withLineRejoined(t,{reason:e,mark:n}){const s=e==="deficient indentation"&&n?t.lastIndexOf("\n",n.position-1):-1
const o=/[[{,]\s*$/.test(t.slice(Math.max(s-80,0),s))||/^\s*[\]}]/.test(t.slice(s))
if(s<0||!o)return
return`${t.slice(0,s).replace(/\r$/," ")} ${t.slice(s+1)}`}function noBreakSpacesIn(t){return[...t.matchAll(/^[ -]*(?:\w[\w-]*:?)?\xa0(?<=(?:^|[ :-])\xa0|\xa0(?=:))|\xa0(?=# )/gm)].map(({index:t,0:e})=>t+e.length-1)}function misleadingSpaceIn(t){const e=(0,s.PH)(t,{maxDepth:r.M1}).flatMap(t=>t.type===s.hy.SCALAR&&t.style!==s.jK.PLAIN?{start:t.valueStart,end:t.valueEnd}:[])
return noBreakSpacesIn(t).find(t=>!(0,a.i)(e,t))}function yamlOffsets(t){const e=(0,o.R)(()=>outlineOf(t))
return t=>(0,i.r9)(e(),t).offset}function expandsTooFar(t){const e=new Map
const sizeOf=(t,n)=>{if(typeof t==="string")return 1+t.length/32
if(typeof t!=="object"||t===null)return 1
let s=n>r.M1?1/0:e.get(t)
if(s===void 0){e.set(t,1/0)
s=Object.values(t).reduce((t,e)=>t+sizeOf(e,n+1),1)
e.set(t,s)}return s}
return sizeOf(t,0)>r.Mp}function outlineOf(t){const e={node:{offset:0,children:new Map},isMapping:false}
const n=[e]
const add=(t,s="")=>{const o=n.at(-1)??e
const i={offset:o.key?.offset??Math.max(t,0),children:new Map}
if(o.isMapping&&!o.key)o.key={name:s,offset:t}
else{o.node.children.set(o.key?.name??String(o.node.children.size),i)
o.key=void 0}return i}
for(const e of(0,s.PH)(t,{maxDepth:r.M1}))if(e.type===s.hy.SCALAR)add(e.valueStart,t.slice(e.valueStart,e.valueEnd))
else if(e.type===s.hy.ALIAS)add(e.anchorStart)
else if(e.type===s.hy.POP)n.pop()
else if(e.type!==s.hy.DOCUMENT)n.push({node:add(e.start),isMapping:e.type===s.hy.MAPPING})
return(0,i.r9)(e.node,[0])}}),13001:(function(t,e,n){n.d(e,{MS:()=>withAgentHooks,wr:()=>withoutAgentHooks,yy:()=>c})
var s=n(47275)
var o=n(67213)
var i=n(93718)
var r=n(12935)
var a=n(28395)
const c=".claude/settings.json"
const h='cd "${CLAUDE_PROJECT_DIR:-.}" && if [ -x node_modules/.bin/pmf ]; then node_modules/.bin/pmf agent-hook; elif pmf=$(git config pmf.script); then node "$pmf" agent-hook; fi || true'
const d={SessionStart:void 0,PostToolUse:"Read",Stop:void 0}
const l=a.Ikc({hooks:a.lqM(a.g1P(a.YjP(),a.YOg(a.L5J())))})
const isOurs=t=>/\bpmf"? agent-hook\b/.test((0,r.e1)((0,r.eB)(t).command)??"")
const handlersOf=t=>(0,r.DD)((0,r.eB)(t).hooks)
function withAgentHooks(t){const e=t.read(c)
const{hooks:n={}}=e?(0,i.C)(e,l):{}
const s=new o.q(e?.bytes??(0,o.y)({}))
for(const[t,e]of Object.entries(d))if(!n[t]?.flatMap(handlersOf).some(isOurs))s.add(["hooks",t],{matcher:e,hooks:[{type:"command",command:h,timeout:60}]})
return s.bytes}function withoutAgentHooks(t){const e=t.read(c)
const n=e&&(0,s.Z)(e).data
if(!e||!n)return
const i=new o.q(e.bytes)
const a=Object.entries((0,r.eB)(n.hooks)).filter(([t])=>{const e=(0,r.DD)((0,r.fK)(n,["hooks",t]))
const isAllOurs=t=>handlersOf(t).length>0&&handlersOf(t).every(isOurs)
for(const[n,s]of[...e.entries()].reverse())if(isAllOurs(s))i.remove(["hooks",t,n])
else for(const[e,o]of[...handlersOf(s).entries()].reverse())if(isOurs(o))i.remove(["hooks",t,n,"hooks",e])
const s=e.length>0&&e.every(isAllOurs)
if(s)i.remove(["hooks",t])
return!s})
if(a.length===0&&!(0,r.Im)(n.hooks))i.remove(["hooks"])
return i.bytes.equals(e.bytes)?void 0:i.bytes}}),59739:(function(t,e,n){n.d(e,{Fr:()=>clearClone,db:()=>setUpClone,u$:()=>lacksHook})
var s=n(73024)
var o=n(94343)
var i=n(67728)
var r=n(57709)
var a=n(63378)
const declinedMark=({repository:t})=>t.privatePath("no-hook")??""
function setUpClone(t,e,n=false){const o=(0,a.P_)(t.repository,e,n)
if(!n){(0,r.EI)(t);(0,s.rmSync)(declinedMark(t),{force:true})}return o}function clearClone(t){const e=(0,a.EQ)(t.repository)
if(!(0,r.lP)(t))t.repository.git.attempt(["config","--local","--remove-section","pmf"]);(0,i.f)(declinedMark(t),"")
return e}function lacksHook(t){return t.repository.checkout!==void 0&&t.config.isFromFile&&t.read((0,o.nk)(t.config,"manifest"))!==void 0&&!(0,s.existsSync)(declinedMark(t))&&(0,a.DG)(t.repository)==="missing"}})}
