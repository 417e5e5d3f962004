"use strict"
exports.id=2243
exports.ids=[2243]
exports.modules={67213:(function(e,t,n){n.d(t,{q:()=>JsonDocument,y:()=>jsonBytes})
var s=n(99547)
var r=n(91796)
function jsonBytes(e){return Buffer.from(`${JSON.stringify(e,null,2)}\n`)}class JsonDocument{#e
#t
#n
#s
#r={start:1/0,end:1/0}
#i=true
#o
constructor(e){({text:this.#e,encoding:this.#t}=(0,r.D4)(e))
this.#o=this.#e.length
this.#n=/\r\n?|\n/.exec(this.#e)?.[0]??"\n"
this.#s=/[\r\n]([ \t]+)\S/.exec(this.#e)?.[1]??(this.#e.includes('"')?"":"  ")}get bytes(){return(0,r.lF)({text:this.#e,encoding:this.#t})}get edit(){const e=Math.min(this.#r.start,this.#o)
const t=Math.min(this.#r.end,this.#o-e)
return{start:e,end:this.#o-t,text:this.#e.slice(e,this.#e.length-t),isListItem:this.#i}}set(e,t){const{node:n,rest:s}=this.#a(e)
const[r,...i]=s
const nest=e=>e.reduceRight((e,t)=>({[t]:e}),t)
if(r!==void 0&&n.type==="object"&&n.children?.length)return this.#c(n,1/0,nest(i),String(r))
return this.#l(n,nest(s))}add(e,t,n=1/0){const{node:s,rest:r}=this.#a(e)
return r.length===0&&s.type==="array"&&s.children?.length?this.#c(s,n,t):this.set(e,[t])}renameKey(e,t){const{node:n,rest:s}=this.#a(e)
const r=s.length===0?n.parent?.children?.[0]:void 0
return r?this.#l(r,t):this}remove(e){const{node:t,rest:n}=this.#a(e)
const s=t.parent?.type==="property"?t.parent:t
const r=s.parent
if(n.length>0||!r?.children)return this
const i=r.children.indexOf(s)
const[o,a]=[r.children[i-1],r.children[i+1]]
if(a)return this.#f(s.offset,a.offset,"")
return o?this.#f(endOf(o),endOf(s),""):this.#f(r.offset+1,endOf(r)-1,"")}#a(e){let t=(0,s.parseTree)(this.#e)
if(!t)throw new Error("JsonDocument was given text that is not JSON")
for(const[n,s]of e.entries()){const r=t.type==="array"?t.children?.[Number(s)]:t.children?.findLast(e=>e.children?.[0]?.value===s)?.children?.[1]
if(!r)return{node:t,rest:e.slice(n)}
t=r}return{node:t,rest:[]}}#l(e,t){const{parent:n}=e
const s=n?.type==="array"&&!/[\r\n]/.test(this.#e.slice(n.offset,endOf(n)))
return this.#f(e.offset,endOf(e),s?JSON.stringify(t):this.#h(t,this.#d(e.offset)))}#c({children:e=[]},t,n,s){const r=e[t]??e.at(-1)
if(!r)return this
const i=this.#e.slice(0,r.offset)
const o=i.slice(i.trimEnd().length)
const a=/[\r\n]/.test(o)
const c=this.#d(r.offset)
const l=`${s===void 0?"":`${JSON.stringify(s)}: `}${a?this.#h(n,c):JSON.stringify(n)}`
const f=a?`,${this.#n}${c}`:", "
return t<e.length?this.#f(r.offset,r.offset,l+f,s===void 0):this.#f(endOf(r),endOf(r),f+l,s===void 0)}#d(e){const t=Math.max(this.#e.lastIndexOf("\n",e),this.#e.lastIndexOf("\r",e))+1
return/^[ \t]*/.exec(this.#e.slice(t,e))?.[0]??""}#h(e,t){return JSON.stringify(e,null,this.#s).replaceAll("\n",this.#n+t)}#f(e,t,n,s=false){this.#i&&=s
this.#r={start:Math.min(this.#r.start,e),end:Math.min(this.#r.end,this.#e.length-t)}
this.#e=this.#e.slice(0,e)+n+this.#e.slice(t)
return this}}function endOf(e){return e.offset+e.length}}),82961:(function(e,t,n){n.d(t,{i:()=>spanAt})
function lastStartingBy(e,t){let[n,s]=[-1,e.length]
while(s-n>1){const r=n+s>>1
if((e[r]?.start??1/0)<=t)n=r
else s=r}return n}function spanAt(e,t){const n=e[lastStartingBy(e,t)]
return n&&t<n.end?n:void 0}}),17862:(function(e,t,n){n.d(t,{h:()=>parseYaml})
var s=n(33243)
var r=n(875)
var i=n(59668)
var o=n(41825)
var a=n(82961)
const c=s.OU.withTags(s.LJ,s.TX)
const l=50
const f="a no-break space (U+00A0) stands where an ordinary space is needed"
function parseYaml(e,t=false,n=0){const failed=(e,t=0)=>({value:void 0,error:{reason:e,offset:t},offsetOf:()=>0})
if(e.length>o.ou*2**20)return failed(`it is larger than the limit of ${o.ou} MiB for YAML`)
let r
try{r=(0,s.gh)(e,{schema:c,json:t,maxDepth:o.M1})}catch(r){if(!(r instanceof s.tB))throw r
const i=n<l?withLineRejoined(e,r):void 0
const o=i===void 0?void 0:parseYaml(i,t,n+1)
if(o&&!o.error)return o
if(e.trimStart().startsWith("```"))return failed("it is wrapped in a Markdown code fence")
const[a]=noBreakSpacesIn(e)
return a===void 0?failed(r.reason,r.mark?.position):failed(f,a)}const i=e.includes("\xa0")?misleadingSpaceIn(e):void 0
if(i!==void 0)return failed(f,i)
const[a,...h]=r
if(h.some(e=>e!==null))return failed("more than one document")
if(e.includes("*")&&expandsTooFar(a))return failed(`its aliases expand past the limit of ${o.Mp} values`)
return{value:a,offsetOf:yamlOffsets(e)}}function withLineRejoined(e,{reason:t,mark:n}){const s=t==="deficient indentation"&&n?e.lastIndexOf("\n",n.position-1):-1
const r=/[[{,]\s*$/.test(e.slice(Math.max(s-80,0),s))||/^\s*[\]}]/.test(e.slice(s))
if(s<0||!r)return
return`${e.slice(0,s).replace(/\r$/," ")} ${e.slice(s+1)}`}function noBreakSpacesIn(e){return[...e.matchAll(/^[ -]*(?:\w[\w-]*:?)?\xa0(?<=(?:^|[ :-])\xa0|\xa0(?=:))|\xa0(?=# )/gm)].map(({index:e,0:t})=>e+t.length-1)}function misleadingSpaceIn(e){const t=(0,s.PH)(e,{maxDepth:o.M1}).flatMap(e=>e.type===s.hy.SCALAR&&e.style!==s.jK.PLAIN?{start:e.valueStart,end:e.valueEnd}:[])
return noBreakSpacesIn(e).find(e=>!(0,a.i)(t,e))}function yamlOffsets(e){const t=(0,r.RZ)(()=>outlineOf(e))
return e=>(0,i.r9)(t(),e).offset}function expandsTooFar(e){const t=new Map
const sizeOf=(e,n)=>{if(typeof e==="string")return 1+e.length/32
if(typeof e!=="object"||e===null)return 1
let s=n>o.M1?1/0:t.get(e)
if(s===void 0){t.set(e,1/0)
s=Object.values(e).reduce((e,t)=>e+sizeOf(t,n+1),1)
t.set(e,s)}return s}
return sizeOf(e,0)>o.Mp}function outlineOf(e){const t={node:{offset:0,children:new Map},isMapping:false}
const n=[t]
const add=(e,s="")=>{const r=n.at(-1)??t
const i={offset:r.key?.offset??Math.max(e,0),children:new Map}
if(r.isMapping&&!r.key)r.key={name:s,offset:e}
else{r.node.children.set(r.key?.name??String(r.node.children.size),i)
r.key=void 0}return i}
for(const t of(0,s.PH)(e,{maxDepth:o.M1}))if(t.type===s.hy.SCALAR)add(t.valueStart,e.slice(t.valueStart,t.valueEnd))
else if(t.type===s.hy.ALIAS)add(t.anchorStart)
else if(t.type===s.hy.POP)n.pop()
else if(t.type!==s.hy.DOCUMENT)n.push({node:add(t.start),isMapping:t.type===s.hy.MAPPING})
return(0,i.r9)(t.node,[0])}}),66895:(function(e,t,n){n.d(t,{Fo:()=>requireCommit,fE:()=>isShallow,fY:()=>parentsOf,fe:()=>findMergeBase,fq:()=>findCommit,jh:()=>isCommitId,m_:()=>shortId,nh:()=>requireMergeBase,oD:()=>absentObjects})
var s=n(49438)
var r=n(84040)
var i=n(88372)
function isCommitId(e){return/^(?:[0-9a-f]{40}|[0-9a-f]{64})$/.test(e)}function shortId(e){return e.slice(0,8)}function findCommit(e,t,n){return e.ask(["rev-parse","--verify","--quiet","--end-of-options",`${t}^{commit}`],n)}function requireCommit(e,t){const n=findCommit(e,t)
if(n===void 0||!isCommitId(n)){e.bytes(["rev-parse","--git-dir"])
throw new s.yo(`${(0,r.hD)(t)} names no commit in this repository. Check its spelling, or fetch it first.`)}return n}function parentsOf(e,t){const[n=""]=e.bytes(["cat-file","commit",t]).toString().split("\n\n",1)
return[...n.matchAll(/^parent (\w+)$/gm)].flatMap(e=>e[1]??[])}function findMergeBase(e,t,n){return e.ask(["merge-base","--end-of-options",t,n])}function requireMergeBase(e,t,n){const i=findMergeBase(e,t,n)
if(i!==void 0)return i
for(const s of[t,n])requireCommit(e,s)
const o=isShallow(e)?"This clone is shallow: run git fetch --unshallow.":"Name a base from the same history."
throw new s.yo(`${(0,r.hD)(t)} and ${(0,r.hD)(n)} have no merge base. ${o}`)}function isShallow(e){return e.ask(["rev-parse","--is-shallow-repository"])==="true"}function absentObjects(e,t){const n=e.bytes(["cat-file","--batch-check","--buffer"],{input:(0,i.tv)(t),env:i.ZZ})
return new Set([...n.toString().matchAll(/^(\w+) missing$/gm)].flatMap(e=>e[1]??[]))}}),96460:(function(e,t,n){n.d(t,{P:()=>starterFiles,d:()=>p})
var s=n(73024)
var r=n(76760)
var i=n(94343)
var o=n(87724)
var a=n(67213)
var c=n(12935)
var l=n(67157)
var f=n(66895)
var h=n(34283)
var d=n(21369)
const u=".claude/skills"
const p=["pr-integrity","write-time-check"]
function defaultBranchOf(e){const exists=t=>["refs/heads","refs/remotes/origin"].some(n=>(0,f.fq)(e,`${n}/${t}`)!==void 0)
return e.ask(["symbolic-ref","--quiet","refs/remotes/origin/HEAD"])?.replace("refs/remotes/origin/","")??["main","master","trunk","develop"].find(exists)??e.ask(["symbolic-ref","--quiet","--short","HEAD"])}function starterFiles(e,{starter:t,actionRepo:n,withSkills:c,gatesOnly:f}){const m=defaultBranchOf(e.repository.git)
const text=(...e)=>(0,s.readFileSync)((0,r.join)(t,...e),"utf8").replaceAll(d.Xw,n).replace("branches: [main]",e=>m===void 0?e:`branches: [${/^[A-Za-z][\w./-]*$/.test(m)?m:JSON.stringify(m)}]`)
const g=e.repository.requireCheckout().prefix.replace(/\/$/,"")
const y=new Map((0,s.readdirSync)((0,r.join)(t,"workflows")).filter(e=>!f||p.includes(e.replace(".yml",""))).map(e=>[`.github/workflows/${g&&`${g.replace(/\W+/g,"-")}-`}${e}`,Buffer.from(g?forFolder(text("workflows",e),g):text("workflows",e))]))
const v=new Map([[e.config.isFromFile?e.config.at().file:o.g2,Buffer.from(text("pmf.yml"))]])
if(f)return{workflows:y,records:v,clashes:[]}
const w=c?(0,h.JW)(t):[]
const k=w.filter(t=>{const n=e.read(`${u}/${t}/SKILL.md`)
return n!==void 0&&(0,h.v)(n)})
const x=e.namesIn(u).filter(t=>e.read(`${u}/${t}/SKILL.md`)?.bytes.length)
const S=new Set([...w,...x.filter(e=>(0,h.JW)(t).includes(e))])
const $=Number(S.has("pm-workflow"))
const O={framework_version:l.x.replace(/\.\d+$/,""),description:"Which version of the PM Framework this repository follows, and how many skills it has.",structure:{hub_skills:$,spoke_skills:S.size-$,total_skills:S.size}}
const M=text("skill-routing.json")
v.set((0,i.nk)(e.config,"manifest"),(0,a.y)(O))
v.set((0,i.nk)(e.config,"routing"),c?Buffer.from(M):routingFor(M,S))
for(const e of w.filter(e=>!k.includes(e)))for(const n of(0,h.nG)((0,r.join)(t,"skills",e)))v.set(`${u}/${e}/${n}`,Buffer.from(text("skills",e,n)))
return{workflows:y,records:v,clashes:k}}function forFolder(e,t){const n=t.replace(/\W+/g,"-")
return e.replace(/^name: .*/,e=>`${e} (${n})`).replace("group: pmf-",`group: pmf-${n}-`).replace(/^( +)- uses: \S+\/([\w-]+)@v7\n(?: +with:\n)?/m,(e,s,r)=>{const i=[`working-directory: ${JSON.stringify(t)}`,...r==="pr-integrity"?[`status-context: pm-framework/pr-integrity/${n}`]:[]]
return`${e.split("\n",1).join()}\n${s}  with:\n${i.map(e=>`${s}    ${e}\n`).join("")}`})}function routingFor(e,t){const n=(0,c.eB)(JSON.parse(e))
const s=Object.entries((0,c.eB)(n.phase_skills)).map(([e,n])=>[e,{...(0,c.eB)(n),skills:(0,c.DD)((0,c.eB)(n).skills).filter(e=>typeof e==="string"&&t.has(e))}])
return(0,a.y)({...n,phase_skills:Object.fromEntries(s),compressed_views:{}})}}),34283:(function(e,t,n){n.d(t,{JW:()=>starterSkillsIn,et:()=>releasedHashes,nG:()=>filesIn,sx:()=>starterHash,v:()=>isTeamsOwn})
var s=n(73024)
var r=n(76760)
var i=n(78473)
var o=n(12935)
function filesIn(e){return(0,s.readdirSync)(e,{recursive:true,encoding:"utf8"}).filter(t=>(0,s.statSync)((0,r.join)(e,t)).isFile()).map(e=>e.replaceAll("\\","/")).sort()}const starterSkillsIn=e=>(0,s.readdirSync)((0,r.join)(e,"skills"))
const isTeamsOwn=({text:e})=>!/\bpmf [a-z]/.test(e)
function starterHash(e){const t=e.replaceAll("\r\n","\n").replace(/(?<=uses: |githubusercontent\.com\/)[\w.-]+\/[\w.-]+(?=\/)/g,"").replace(/(?<=branches: )\[[^,\n]*(?:, master)?\]/,"")
return(0,i.BC)(t)}function releasedHashes(e){return new Set(Object.values((0,o.eB)(JSON.parse((0,s.readFileSync)((0,r.join)(e,"released.json"),"utf8")))).flatMap(o.DD))}})}
