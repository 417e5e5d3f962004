"use strict"
exports.id=9404
exports.ids=[9404]
exports.modules={79795:(function(e,t,n){n.r(t)
n.d(t,{fix:()=>fix_fix})
var s=n(73543)
var r=n(21313)
var i=n(45723)
var o=n(37319)
var a=n(49438)
var c=n(87184)
async function carriedOver(e,t,s){const{applyPatch:r,diffLines:l,structuredPatch:d}=await n.e(1304).then(n.bind(n,38923))
const editsBetween=(e,t)=>{let n=0
return l(e,t).flatMap(({added:e,removed:t,value:s})=>{const r=n
n+=e?0:s.length
return e||t?{start:r,end:n,text:e?s:""}:[]})}
const carry=(n,s)=>{const[l,h]=[t.read(n)?.text??"",new o.sC(n,s).text]
const f=(0,c.S)(e,n)
if(f?.text===h)return f.bytes
const patched=e=>f!==void 0&&r(f.text,d(n,n,l,h,"","",{context:e}))
const u=patched(2)||patched(0)
if(f&&u!==false)return(0,i.ct)(f.bytes,editsBetween(f.text,u))
throw new a.yo(`${n} has changes that are not staged, where a fix belongs. Stage or stash them, and run this again. Nothing was written.`)}
return new Map([...s].map(([e,t])=>[e,carry(e,t)]))}var l=n(33015)
var d=n(31298)
var h=n(92042)
var f=n(63856)
var u=n(76173)
var p=n(84040)
var g=n(89834)
var m=n(23378)
const v=3
async function theIndex(e){const t=await(0,u.y)(e.repository,false)
return{tree:t.head,checkHead:n=>(0,d.checkStaged)(e,{...t,head:n},true)}}async function theWorkingTree(e,t){const n=await(0,h.v)(e.repository,t)
const configTreeOf=e=>t.configFrom==="base"?n.base:e
return{tree:n.head,checkHead:s=>(0,l.check)(e,{...n,head:s,configTree:configTreeOf(s),only:(0,g.N)(t)})}}async function fix_fix(e,t,n){if(!n.fix&&!n.loop)throw new a.yo("--dry-run shows what --fix would change. Add --fix.")
const i=e.runOptions(n)
const{repository:o}=i
const l=typeof n.loop==="number"?n.loop:v
await(0,f.k)(o,async()=>{const{tree:a,checkHead:d}=await(n.staged?theIndex(i):theWorkingTree(i,n))
const checkTree=async n=>(0,m.narrower)(e,t)(await d(n))
const{report:h,fixed:f,writes:u}=await(0,s.I)(a,l,checkTree)
const g=`${(0,p.U9)(f.length,"finding")} in ${(0,p.U9)(u.size,"file")}`
if(!n.dryRun){(0,c.o)(o,n.staged?await carriedOver(o,a,u):u);(0,m.present)(e,{...h,notes:[...h.notes,`Fixed ${g}.${n.staged&&u.size>0?" Stage that with git add.":""}`,...f.map(({code:e,file:t,message:n})=>`  ${t}: ${n}  ${e}`)]},n)
return}const v=(await(0,s.n)(a,u)).map(e=>`${e.split("\t").map(r.pj).join("\t")}\n`).join("");(n.format==="text"?process.stdout:process.stderr).write(v&&`${v}\n`)
const $=await checkTree(a);(0,m.present)(e,{...$,notes:[...$.notes,`--fix would mend ${g}. Nothing was written.`]},n)})}}),23378:(function(e,t,n){n.d(t,{H:()=>pathInTree,narrower:()=>narrower,present:()=>present})
var s=n(73024)
var r=n(76760)
var i=n(95104)
var o=n(49341)
var a=n(50774)
var c=n(49438)
var l=n(90832)
function present(e,t,n){const s=n.quick&&t.tallies.every(({checked:e})=>e===0)
const r=s?[...t.notes,"--quick found no manifest or count to compare, so nothing was checked."]:t.notes;(0,l.yy)(a.h[n.format]({...t,notes:r},{failOn:n.failOn,prefix:e.repository().checkout?.prefix,paint:(0,l.nI)(),rulesUrl:process.env.PMF_RULES_URL||void 0}))
process.exitCode=(0,i.WE)(t,n.failOn)?0:1}function narrower(e,t){return n=>t.length>0?(0,i.aZ)(n,t.map(t=>pathInTree(e,t,n))):n}function pathInTree(e,t,n){const{findings:i=[],resolved:a=[]}=n??{}
const{root:l}=e.repository()
const d=e.resolve(t.replaceAll("\\","/"))
const h=(0,s.existsSync)(d)
const f=(0,o.ON)((0,r.relative)(l,d))??(h?(0,o.ON)((0,r.relative)(l,(0,s.realpathSync)(d))):void 0)
if(f===void 0)throw new c.yo(`${t} is outside ${l}. Use -C to check another folder.`)
if(h||[...i,...a].some(({file:e})=>(0,o.FK)(e,f)))return f
throw new c.yo(`${t} does not exist. Name a file or folder of the repository.`)}}),3306:(function(e,t,n){n.d(t,{wK:()=>y,Wu:()=>createdIn,E_:()=>v,M$:()=>w,Z:()=>$})
var s=n(33506)
var r=n(47275)
var i=n(49341)
var o=n(875)
var a=n(12935)
var c=n(22345)
var l=n(94343)
var d=n(93547)
var h=n(55316)
var f=n(58284)
var u=n(91790)
const p=["date_written","date","date_created"]
const g=/\*\*(?:date written|date|generated)(?::\*\*|\*\*:|\*\*(?<=^[ \t>*+-]{0,12}\*\*[a-z ]+\*\*))[ \t]*(.{0,60})/gim
const m=/^[ \t]{0,8}\|[ \t*]{0,40}(?:date written|date)[ \t*:]{0,40}\|[ \t]*([^|\n]{0,60})/gim
class Study{file
subject
path
#e=(0,o.RZ)(()=>{let e
for(const t of this.#t()){if(t.date)return t
e??=t}return e})
constructor(e){this.file=e
this.subject=this.path=e.path}get frontMatter(){return(0,u.E)(this.file)}get dateMarker(){return this.#e()}get date(){return this.dateMarker?.date}*#t(){const marker=(e,t)=>{const n=e.replace(/^[*_`]+/,"").trim()
return{text:n,date:(0,f.h2)(n),at:t}}
const{frontMatter:e,file:t}=this
for(const t of p){const n=e?.data[t]
const s=typeof n==="number"?String(n):(0,a.e1)(n)
if(e&&s!==void 0)yield marker(s,e.at(t))}for(const e of[g,m])for(const n of t.text.matchAll(e))if(!(0,h.i3)(t,n.index))yield marker(n[1]??"",t.at(n.index))}}const v=(0,o.ph)(e=>(0,o.ph)(t=>{const{data:n}=(0,r.Z)(t)
return n&&new c.Xj(t,n,e)}))
const $=(0,o.ph)(e=>new Study(e))
class Records{featureNames=(0,o.RZ)(()=>{const e=(0,d.S)(this.config).paths.features
const t=this.tree.children(e).filter(e=>!e.startsWith("."))
if(this.tree.isPlain(e)){const n=this.tree.realPath(e)??e
return t.filter(e=>!this.tree.isListed((0,i.uJ)(n,e)))}const isLink=t=>this.tree.realPath((0,i.uJ)(e,t))!==(0,i.uJ)(this.tree.realPath(e)??"",t)
const isSecondName=t=>isLink(t)&&this.tree.realPath((0,i.uJ)(e,t))?.startsWith(`${e}/`)===true
return t.filter(e=>!isSecondName(e)).filter(t=>this.tree.hasFolder((0,i.uJ)(e,t))||this.tree.hasFile((0,l.BQ)(this.config,t)))})
studyPaths=(0,o.RZ)(()=>{const{paths:e,exempt_studies:t}=(0,d.S)(this.config)
const n=(0,s.k)(t.map(e=>e.toLowerCase()))
return this.tree.filesUnder(e.studies).filter(t=>{const s=t.toLowerCase()
return(0,i.YH)(t)&&![s,s.slice(e.studies.length+1),(0,i.Vb)(s),(0,i.Vb)(s).replace(/x$/,"")].some(n)})})
logPaths=(0,o.RZ)(()=>this.tree.filesUnder((0,d.S)(this.config).paths.logs).filter(e=>e.endsWith(".log.json")))
tree
config
constructor({tree:e,config:t}){this.tree=e
this.config=t}featureAt(e){const t=this.tree.read(e)
return t&&v(this.config)(t)}features(){const e=this.tree.readAll(this.featureNames().map(e=>(0,l.BQ)(this.config,e)))
return e.flatMap(e=>this.featureAt(e.path)??[])}studies(){return this.tree.readAll(this.studyPaths()).map($)}}const w=(0,o.ph)(e=>new Records(e))
const createdIn=e=>(0,a.e1)((0,r.Z)(e).data?.created??(0,r.Z)(e).data?.created_at)
const y={fileName:"state.json",identityOf:createdIn}}),45723:(function(e,t,n){n.d(t,{EF:()=>overlap,NI:()=>textFix,WV:()=>jsonFix,ct:()=>applyEdits})
var s=n(91796)
var r=n(67213)
var i=n(78128)
var o=n(875)
function textFix(e,t,n,s){const r=(0,i.Am)(t).flatMap(t=>e.text.startsWith(n,t)?{start:t,end:t+n.length,text:s}:[])
return r.length>0?{file:e.path,edits:r}:void 0}function jsonFix(e,t){const n=(0,o.RZ)(()=>[t(new r.q(Buffer.from(e.text))).edit])
return{file:e.path,get edits(){return n()}}}function overlap(e,t){return e.start<=t.end&&t.start<=e.end&&!(e.isListItem&&t.isListItem)}function applyEdits(e,t){const{text:n,encoding:r}=(0,s.D4)(e)
const i=/\r\n?|\n/.exec(n)?.[0]??"\n"
let[o,a,c]=[0,0,""]
const readUntil=e=>{const t=o
for(;a<e&&o<n.length;a++)o+=n.startsWith("\r\n",o)?2:1
return n.slice(t,o)}
for(const{start:e,end:n,text:s}of t.toSorted((e,t)=>e.start-t.start)){c+=readUntil(e)+s.replaceAll("\n",i)
readUntil(n)}return(0,s.lF)({text:c+n.slice(o),encoding:r})}}),73543:(function(e,t,n){n.d(t,{I:()=>repair,n:()=>diffOf})
var s=n(91796)
var r=n(46202)
var i=n(45723)
var o=n(95104)
const a=10
function compatibleFixes(e,t){const n=new Map
const s=[]
let r=false
for(const o of t){const{fix:t}=o
const a=t&&e.realPath(t.file)
if(!t||a===void 0)continue
const c=n.get(a)??[]
if(t.edits.some(e=>c.some(t=>(0,i.EF)(e,t))))r=true
else{n.set(a,[...c,...t.edits])
s.push(o)}}return{taken:s,edits:n,hasWaiting:r}}async function repair(e,t,n){const s=new Map
const c=[]
let l=e
let d=await n(l)
for(let h=0,f=0;h<t;){const{taken:t,edits:u,hasWaiting:p}=compatibleFixes(l,(0,o.FN)(d))
if(t.length===0)break
for(const[e,t]of u)s.set(e,(0,i.ct)(l.read(e)?.bytes??Buffer.alloc(0),t))
c.push(...t)
l=(0,r.Lw)(e,new Map(s))
d=await n(l)
if(!p||++f>a)h++}return{report:d,fixed:c,writes:s}}async function diffOf(e,t){const{structuredPatch:r}=await n.e(1304).then(n.bind(n,38923))
return[...t].flatMap(([t,n])=>{const{hunks:i}=r(t,t,e.read(t)?.text??"",(0,s.D4)(n).text.replace(/\r\n?/g,"\n"),"","",{context:2})
return[`--- a/${t}`,`+++ b/${t}`,...i.flatMap(e=>[`@@ -${e.oldStart},${e.oldLines} +${e.newStart},${e.newLines} @@`,...e.lines])]})}}),33506:(function(e,t,n){n.d(t,{k:()=>pathMatcher})
var s=n(98016)
var r=n.n(s)
var i=n(49341)
function pathMatcher(e){const t=e.map(e=>(0,i.ON)(e)??e)
const n=t.filter(e=>/[*?[{]/.test(e))
const s=n.length>0?r()(n,{dot:true,noextglob:true}):void 0
const o=new Set(t)
const isListed=e=>o.has(e)||e!==""&&isListed((0,i.yS)(e))
return e=>isListed(e)||s?.(e)===true}}),67213:(function(e,t,n){n.d(t,{q:()=>JsonDocument,y:()=>jsonBytes})
var s=n(99547)
var r=n(91796)
function jsonBytes(e){return Buffer.from(`${JSON.stringify(e,null,2)}\n`)}class JsonDocument{#n
#s
#r
#i
#o={start:1/0,end:1/0}
#a=true
#c
constructor(e){({text:this.#n,encoding:this.#s}=(0,r.D4)(e))
this.#c=this.#n.length
this.#r=/\r\n?|\n/.exec(this.#n)?.[0]??"\n"
this.#i=/[\r\n]([ \t]+)\S/.exec(this.#n)?.[1]??(this.#n.includes('"')?"":"  ")}get bytes(){return(0,r.lF)({text:this.#n,encoding:this.#s})}get edit(){const e=Math.min(this.#o.start,this.#c)
const t=Math.min(this.#o.end,this.#c-e)
return{start:e,end:this.#c-t,text:this.#n.slice(e,this.#n.length-t),isListItem:this.#a}}set(e,t){const{node:n,rest:s}=this.#l(e)
const[r,...i]=s
const nest=e=>e.reduceRight((e,t)=>({[t]:e}),t)
if(r!==void 0&&n.type==="object"&&n.children?.length)return this.#d(n,1/0,nest(i),String(r))
return this.#h(n,nest(s))}add(e,t,n=1/0){const{node:s,rest:r}=this.#l(e)
return r.length===0&&s.type==="array"&&s.children?.length?this.#d(s,n,t):this.set(e,[t])}renameKey(e,t){const{node:n,rest:s}=this.#l(e)
const r=s.length===0?n.parent?.children?.[0]:void 0
return r?this.#h(r,t):this}remove(e){const{node:t,rest:n}=this.#l(e)
const s=t.parent?.type==="property"?t.parent:t
const r=s.parent
if(n.length>0||!r?.children)return this
const i=r.children.indexOf(s)
const[o,a]=[r.children[i-1],r.children[i+1]]
if(a)return this.#f(s.offset,a.offset,"")
return o?this.#f(endOf(o),endOf(s),""):this.#f(r.offset+1,endOf(r)-1,"")}#l(e){let t=(0,s.parseTree)(this.#n)
if(!t)throw new Error("JsonDocument was given text that is not JSON")
for(const[n,s]of e.entries()){const r=t.type==="array"?t.children?.[Number(s)]:t.children?.findLast(e=>e.children?.[0]?.value===s)?.children?.[1]
if(!r)return{node:t,rest:e.slice(n)}
t=r}return{node:t,rest:[]}}#h(e,t){const{parent:n}=e
const s=n?.type==="array"&&!/[\r\n]/.test(this.#n.slice(n.offset,endOf(n)))
return this.#f(e.offset,endOf(e),s?JSON.stringify(t):this.#u(t,this.#p(e.offset)))}#d({children:e=[]},t,n,s){const r=e[t]??e.at(-1)
if(!r)return this
const i=this.#n.slice(0,r.offset)
const o=i.slice(i.trimEnd().length)
const a=/[\r\n]/.test(o)
const c=this.#p(r.offset)
const l=`${s===void 0?"":`${JSON.stringify(s)}: `}${a?this.#u(n,c):JSON.stringify(n)}`
const d=a?`,${this.#r}${c}`:", "
return t<e.length?this.#f(r.offset,r.offset,l+d,s===void 0):this.#f(endOf(r),endOf(r),d+l,s===void 0)}#p(e){const t=Math.max(this.#n.lastIndexOf("\n",e),this.#n.lastIndexOf("\r",e))+1
return/^[ \t]*/.exec(this.#n.slice(t,e))?.[0]??""}#u(e,t){return JSON.stringify(e,null,this.#i).replaceAll("\n",this.#r+t)}#f(e,t,n,s=false){this.#a&&=s
this.#o={start:Math.min(this.#o.start,e),end:Math.min(this.#o.end,this.#n.length-t)}
this.#n=this.#n.slice(0,e)+n+this.#n.slice(t)
return this}}function endOf(e){return e.offset+e.length}}),50774:(function(e,t,n){n.d(t,{h:()=>w})
var s=n(95104)
var r=n(78128)
var i=n(21313)
var o=n(58960)
const a=10
const c={error:"error",warning:"warning",advisory:"notice"}
function annotation(e,t,n={}){const data=e=>(0,i.pj)(e).replaceAll("%","%25")
const s=Object.entries(n).map(([e,t])=>`${e}=${data(t).replaceAll(":","%3A").replaceAll(",","%2C")}`)
return`::${e}${s.length>0?" ":""}${s.join(",")}::${data(t)}`}function findingAnnotation({severity:e,message:t,hint:n,file:s,line:r,code:i},o=""){return annotation(c[e],`${t}. ${n}`,{file:o+s,line:String(r),title:i})}const githubFormat=(e,{failOn:t,prefix:n=""})=>{const c=[...(0,r.$z)((0,o.Ln)((0,s.FN)(e)),e=>e.severity).values()]
const l=[...c.flatMap(e=>e.slice(0,a).map(e=>findingAnnotation(e,n))),...c.flatMap(e=>e.slice(a)).map(({severity:e,file:t,line:s,message:r,code:o})=>(0,i.pj)(`${e} ${n}${t}:${s}: ${r}  ${o}`)),...e.notes.map(i.pj),`${(0,o.vk)(e)}.`,`${(0,s.WE)(e,t)?"PASS":"FAIL"}: ${(0,o.XE)(e)}`]
return`${l.join("\n")}\n`}
var l=n(93092)
const d=300
function markdownDocument(e,t,n,s=1/0){const r=t.filter(e=>e.rows.length>0)
let i=s-Buffer.byteLength([...e,...n].join("\n\n"))-(r.length+1)*d
const o=r.map(({title:e,rows:t,folded:n})=>{let s=""
let r=0
for(const{group:e,text:n}of t){const o=e!==void 0&&e!==t[r-1]?.group?`${r>0?"\n":""}${e}\n\n`:""
const a=Buffer.byteLength(o+n)+1
if(a>i)break
i-=a
s+=`${o}${n}\n`
r++}if(r<t.length)s+=`\n\u2026 and ${t.length-r} more.\n`
const o=`${e} (${t.length})`
return n?`<details><summary>${o}</summary>\n\n${s}\n</details>`:`#### ${o}\n\n${s.trimEnd()}`})
return`${[...e,...o,...n].join("\n\n")}\n`}function findingRows(e,t){return(0,o.Ln)(e).map(({severity:e,code:n,file:s,line:r,message:o,hint:a})=>{const c=t?`[line ${r}](${t(s,r)})`:`line ${r}`
const l=a&&`<br>${(0,i.wD)(a)}`
return{group:`**${(0,i.wD)(s)}**`,text:`- ${e} \`${n}\` at ${c}: ${(0,i.wD)(o)}.${l}`}})}function skipRows(e){return(0,o.Yo)((0,o.y8)(e)).map(({reason:e,count:t,codes:n})=>({text:`- ${t} \xd7 ${(0,i.wD)(e)} (${n.map(e=>`\`${e}\``).join(", ")})`}))}function footer(e,t){return`<sub>${(0,i.wD)((0,o.zD)(e))}; ${(0,o.vk)(e)}.${t?` [Run](${t})`:""}</sub>`}function markdownFormat(e,{failOn:t,linkTo:n,runUrl:r,maxBytes:a}){const c=(0,s.WE)(e,t)?"\u2705 pmf passed":"\u274c pmf failed"
const l=(e.resolved??[]).map(({code:e,file:t,message:n})=>({text:`- \`${e}\` in ${(0,i.wD)(t)}: ${(0,i.wD)(n)}.`}))
return markdownDocument([`### ${c}: ${(0,o.XE)(e)}`,...e.notes.map(i.wD)],[{title:e.resolved?"New findings":"Findings",rows:findingRows((0,s.FN)(e),n)},{title:"Resolved",rows:l},{title:"Tallies",rows:(0,o.E1)(e).map(e=>({text:`- ${(0,i.wD)(e)}`})),folded:true},{title:"Reasons for skipped checks",rows:skipRows(e),folded:true},{title:"Existing findings, which block nothing",rows:findingRows((0,s.on)(e),n),folded:true}],[footer(e,r)],a)}var h=n(1069)
var f=n(67157)
var u=n(84040)
const p=`https://github.com/org/pmf/blob/v${f.x}/docs/rules.md`
const g=25e3
const m=1024
const v={error:"error",warning:"warning",advisory:"note"}
const doubled=e=>e.replace(/[{}]/g,"$&$&")
const sarifMessage=e=>({text:doubled(e).replace(/[\\[\]]/g,"\\$&")})
function description(e){const t=doubled(e.slice(0,m)).length-e.slice(0,m).length
return{text:doubled((0,u.$Q)(e,Math.max(m-t,m/2)))}}const sarifFormat=(e,{prefix:t="",rulesUrl:n=p})=>{const r=[...(0,o.Ln)((0,s.FN)(e)),...(0,o.Ln)((0,s.on)(e))]
const a=e.tallies.map(({code:e,summary:t,details:s})=>({id:e,shortDescription:description(t),fullDescription:description(s||t),helpUri:`${n}#${e.toLowerCase()}`,help:{text:doubled(s),markdown:doubled(s)}}))
const c=[...e.notes,...(0,o.Yo)((0,o.y8)(e)).map(({reason:e,count:t,codes:n})=>`Skipped ${t} of ${n.join(", ")}: ${e}`),...r.length>g?[`Only ${g} of ${r.length} findings fit into a SARIF run.`]:[]]
const l=r.slice(0,g).map(({code:e,severity:n,message:s,hint:r,file:o,line:a,subject:c,item:l,status:d})=>({ruleId:e,level:v[n],message:sarifMessage(`${s}. ${r}`),locations:[{physicalLocation:{artifactLocation:{uri:(0,i.Lx)(t+o)},region:{startLine:a}}}],partialFingerprints:{"pmf/v1":(0,h.ax)({code:e,subject:c,item:l})},baselineState:d&&(d==="new"?"new":"unchanged")}))
const d=[{executionSuccessful:true,toolExecutionNotifications:c.map(e=>({level:"note",message:sarifMessage(e)}))}]
return(0,i.Pq)({$schema:"https://json.schemastore.org/sarif-2.1.0.json",version:"2.1.0",runs:[{tool:{driver:{name:"pmf",version:f.x,rules:a}},invocations:d,results:l}]})}
var $=n(15129)
const w={text:$.j,json:l.K,sarif:sarifFormat,github:githubFormat,markdown:markdownFormat}}),93092:(function(e,t,n){n.d(t,{K:()=>jsonFormat,T:()=>reportData})
var s=n(1069)
var r=n(95104)
var i=n(21313)
var o=n(58960)
function publicFinding({code:e,severity:t,subject:n,item:r,file:i,line:o,message:a,hint:c,status:l,commit:d,fix:h}){return{code:e,severity:t,subject:n,item:r||void 0,file:i,line:o,message:a,hint:c,fingerprint:(0,s.ax)({code:e,subject:n,item:r}),status:l,commit:d,fixable:h&&true}}function reportData(e,{failOn:t}){return{version:1,layer:e.layer,passed:(0,r.WE)(e,t),found:Object.fromEntries(e.found.map(({key:e,value:t})=>[e,t])),summary:(0,o.ur)(e.findings),new:e.resolved&&(0,o.ur)((0,r.FN)(e)),ignored:e.ignored.length,silenced:e.silenced,notes:e.notes,findings:e.findings.map(publicFinding),resolved:e.resolved?.map(publicFinding),rules:e.tallies.map(e=>({code:e.code,checked:e.checked,skipped:e.skips.length,tally:e.tally?.figures,reasons:(0,o.Yo)([e]).map(({reason:e,count:t})=>({reason:e,count:t})),excuses:e.excuses&&(0,o.WC)([e])})),trace:e.trace}}const jsonFormat=(e,t)=>(0,i.Pq)(reportData(e,t))}),58960:(function(e,t,n){n.d(t,{E1:()=>tallyLines,Ln:()=>gravestFirst,WC:()=>excuseGroups,XE:()=>verdictDetail,Yo:()=>skipGroups,ur:()=>severityCounts,vk:()=>coverage,y8:()=>applicable,zD:()=>inventoryLine})
var s=n(95104)
var r=n(95737)
var i=n(78128)
var o=n(84040)
function gravestFirst(e){return r.o.flatMap(t=>e.filter(e=>e.severity===t))}function severityCounts(e){const having=t=>e.filter(e=>e.severity===t).length
return{errors:having("error"),warnings:having("warning"),advisories:having("advisory")}}function verdictDetail(e){const{errors:t,warnings:n,advisories:r}=severityCounts((0,s.FN)(e))
const i=e.resolved?"new ":""
const some=(e,t)=>e>0?[t]:[]
const a=[...some(t,(0,o.U9)(t,`${i}error`)),...some(n,(0,o.U9)(n,`${i}warning`)),...some(r,(0,o.U9)(r,`${i}advisory`,`${i}advisories`))]
const[c,l]=[e.resolved?.length??0,(0,s.on)(e).length]
return[...a.length>0?a:[`no ${i}findings`],...some(e.silenced,`${(0,o.U9)(e.silenced,"finding")} silenced by this change`),...some(c,`${c} resolved`),...some(l,`${l} existing`)].join(", ")}function applicable({tallies:e}){return e.map(e=>({...e,skips:e.skips.filter(e=>!e.isNotApplicable)}))}function coverage(e){const[{ignored:t},n]=[e,applicable(e)]
const[s,r]=[(0,i.cz)(n.map(e=>e.checked)),(0,i.cz)(n.map(e=>e.skips.length))]
const a=(0,i.cz)(excuseGroups(n).map(e=>e.count))
return[`${(0,o.U9)(s,"check")} made`,`${r} skipped`,...a>0?[`${(0,o.U9)(a,"claim")} excused`]:[],...t.length>0?[`${(0,o.U9)(t.length,"finding")} ignored`]:[]].join(", ")}function inventoryLine({found:e}){const t=e.flatMap(({value:e,noun:t,plural:n})=>typeof e==="number"&&e>0?(0,o.U9)(e,t,n):[])
const n=e.flatMap(({value:e,noun:t})=>typeof e==="object"&&e.length>0?` (${t}: ${e.join(", ")})`:[])
return((0,o.KE)(t,"and")||"no records")+n.join("")}function tallyLines({tallies:e}){return e.flatMap(({code:e,tally:t})=>t?`${t.title}: ${Object.entries(t.figures).map(([e,t])=>`${e} ${t}`).join(", ")} (${e})`:[])}function skipGroups(e){const t=e.flatMap(({code:e,skips:t})=>t.map(({reason:t})=>({code:e,reason:t})))
return[...(0,i.$z)(t,({reason:e})=>e)].map(([e,t])=>({reason:e,count:t.length,codes:(0,i.Am)(t.map(({code:e})=>e))}))}function excuseGroups(e){const t=e.flatMap(({excuses:e=[]})=>e)
return[...(0,i.$z)(t,e=>e)].map(([e,{length:t}])=>({reason:e,count:t}))}}),15129:(function(e,t,n){n.d(t,{M:()=>textReport,j:()=>textFormat})
var s=n(95104)
var r=n(78128)
var i=n(21313)
var o=n(58960)
const same=e=>e
const a={red:same,yellow:same,green:same,cyan:same,dim:same,bold:same}
function findingBlocks(e,t){const n={error:t.red,warning:t.yellow,advisory:t.cyan}
return[...(0,r.$z)(e,e=>e.file)].map(([e,s])=>[t.bold((0,i.pj)(e)),...s.flatMap(({line:e,severity:r,code:o,message:a,hint:c},l)=>[`${String(e).padStart(6)}  ${n[r](r.padEnd(8))}  ${(0,i.pj)(a)}  ${t.dim(o)}`,...!c||s[l+1]?.hint===c?[]:[`${" ".repeat(18)}${t.dim((0,i.pj)(c))}`]])])}function traceLines({trace:e}){if(e?.length===0)return["The page names no path and no skill."]
return(e??[]).map(({line:e,outcome:t,kind:n,target:s,reason:r})=>`${String(e).padStart(4)}  ${t.padEnd(8)}  ${n} ${s}: ${r}`)}const textFormat=(e,{failOn:t,paint:n})=>{if(e.isUnrelated&&(0,s.FN)(e).length===0)return""
return textReport(e,{sections:{},passed:(0,s.WE)(e,t),detail:(0,o.XE)(e)},n)}
function textReport(e,{sections:t,passed:n,detail:r},c=a){const{resolved:l=[],notes:d}=e
const section=(e,t)=>t.length>0?[c.bold(e),...t.map(e=>`  ${(0,i.pj)(e)}`)]:[]
const h=n?c.green("PASS"):c.red("FAIL")
const f=n&&(0,s.FN)(e).some(({severity:e})=>e==="error")
const u=[[`Found ${(0,i.pj)((0,o.zD)(e))}.`,...d.map(i.pj)],section("Claims",traceLines(e)),...findingBlocks((0,s.FN)(e),c),section("Resolved",l.map(({file:e,message:t,code:n})=>`${e}: ${t}  ${n}`)),section("Tallies",(0,o.E1)(e)),section("Skipped",(0,o.Yo)((0,o.y8)(e)).map(({reason:e,count:t,codes:n})=>`${t} \xd7 ${e} (${n.length>4?`${n.length} rules`:n.join(", ")})`)),...Object.entries(t).map(([e,t])=>section(e,t)),[c.dim(`${(0,o.vk)(e)}.${f?" This run only reports, so errors do not fail it.":""}`),`${c.bold(h)}: ${r}`]]
return`${u.filter(e=>e.length>0).map(e=>e.join("\n")).join("\n\n")}\n`}}),31298:(function(e,t,n){n.r(t)
n.d(t,{checkStaged:()=>checkStaged})
var s=n(99657)
var r=n(23859)
var i=n(83218)
var o=n(76760)
var a=n(28395)
var c=n(43759)
var l=n(12935)
var d=n(67157)
var h=n(49341)
var f=n(875)
var u=n(28251)
var p=n(73628)
const g={place:(e,t)=>`${e.hasFile(t)} ${e.realPath(t)??"/"}`,paths:e=>e.paths().join("\0"),named:(e,t)=>[...e.filesNamed(t),"",...e.foldersNamed(t)].join("\0"),nameLike:(e,t)=>e.hasNameLike(t),endingIn:(e,t)=>e.filesEndingIn(t).join("\0"),hasEnding:(e,t)=>e.hasEnding(t),children:(e,t)=>e.children(t).join("\0"),filesUnder:(e,t)=>e.filesUnder(t).join("\0"),otherCase:(e,t)=>e.otherCase(t)}
const m=(0,f.ph)(({source:e})=>(0,f.ph)(t=>{const{added:n,removed:s}=(0,u.P)({source:e},t)
const r=new Set([...n,...s].map(h.yS))
const i=new Map
e.entries.forEach((e,n)=>{if(e.kind!=="file"||r.has((0,h.yS)(n))&&t.isListed(n))i.set(n,e)})
const o=new Map(i)
for(const e of[...n,...s])o.set(e,{kind:"file"})
return[new p.PH({...e,entries:i}),new p.PH({...e,entries:o})]}))
class Reads{#g
constructor(e={}){this.#g=new Map(Object.entries(e).map(([e,t])=>[e,new Set(t)]))}note(e,t=""){const n=this.#g.get(e)
if(n)n.add(t)
else this.#g.set(e,new Set([t]))}noteChecked(e){if(!this.#m(e))this.note("file",e)}effectOf(e,t){const{paths:n,removed:s,added:r,altersLinks:i}=(0,u.P)(e,t)
const isAnsweredOtherwise=([n,s])=>{const[r,i]=m(e)(t)
return[...this.#g.get(n)??[]].some(n=>s(r,n)!==s(i,n)&&s(e,n)!==s(t,n))}
const o=i||n.length>0&&this.#g.has("everything")||s.length>0&&this.#g.has("removals")||n.some(e=>this.#g.get("file")?.has(e))||s.length+r.length>0&&Object.entries(g).some(isAnsweredOtherwise)
return o?{on:"everything"}:{on:"files",paths:n.filter(e=>this.#m(e))}}losesDefinition(e,t){const n=this.#g.get("definitions")
const s=n&&e.definitionsNotIn(t,[...n])
return s!==void 0&&(s.byName.size>0||s.fault!==void 0)}toJSON(){return Object.fromEntries([...this.#g].map(([e,t])=>[e,[...t]]))}#m(e){for(const t of this.#g.get("separate")??[])if((0,h.FK)(e,t))return true
return false}}var v=n(80803)
const $=a.Ikc({key:a.YjP(),commit:a.YjP().check(c.Fk(/^[0-9a-f]+$/)),subjects:a.g1P(a.YjP(),a.g1P(a.YjP(),a.IeY(l.Sl)))})
class StoredReads{location
stamp
earlier
#v=new Map
#$=false
constructor(e,t,n){this.location=e
this.stamp=t
this.earlier=n}static async open(e,t,n,s){const{gitFolder:r,prefix:i}=e.requireCheckout()
const a=(0,o.join)(r,"pmf",`reads-${encodeURIComponent(i)}.json`.replace("-.","."))
const c={key:`${d.B} ${s}`,commit:n}
const l=(0,v.x)(a,$)
if(l?.key!==c.key)return new StoredReads(a,c)
const h=l.commit===n?t:await e.commitTree(l.commit).catch(()=>{})
return new StoredReads(a,c,h&&{...l,tree:h})}workloadOf(e,t,n){const{earlier:s}=this
const r=s?.subjects[e]
const i=new Reads(r)
const o=s&&r&&i.effectOf(s.tree,t)
const a=o?.on==="files"?i.effectOf(t,n):void 0
const c=o?.on==="files"&&a?.on==="files"&&!i.losesDefinition(t,n)?{focus:[...o.paths,...a.paths],reads:i}:{reads:new Reads}
this.#v.set(e,c.reads)
this.#$||=s?.commit!==this.stamp.commit||o?.on!=="files"
return c}save(){if(this.#$)(0,v.a)(this.location,{...this.stamp,subjects:Object.fromEntries(this.#v)})}}function needsAllFindings(e){const t=(0,r.I8)(e).rules.UNUSED_IGNORE
return typeof t==="object"&&t.layers?.includes("write")===true}async function checkStaged(e,t,r){const{repository:o,configFile:a,cache:c,trace:l}=e
const{head:d,base:h,baseCommit:f,hasOtherSides:u}=t
const p=(0,i.OY)(o,d,a,h)
const g=await(0,i.k$)(p)
const m=await(0,i.vK)(g,h,()=>(0,i.OY)(o,h,a,d))
const v=!u&&l===void 0&&m===g&&!needsAllFindings(g)
const $=c&&v&&f!==void 0?await StoredReads.open(o,h,f,`${p?.path??""} ${p?.id??""}`):void 0
const w=needsAllFindings(g)?[{subjects:[...s.u.values()]}]:[...s.u].map(([e,t])=>({subjects:[t],...$?.workloadOf(e,h,d)}))
const y=r||w.some(({focus:e})=>e?.length!==0)?await(await Promise.all([n.e(9522),n.e(5681)]).then(n.bind(n,15681))).checkSubjects(e,t,{config:g,baseConfig:m},w,r):void 0
$?.save()
return y}}),63856:(function(e,t,n){n.d(t,{k:()=>withLock})
var s=n(73024)
var r=n(48161)
var i=n(76760)
var o=n(83648)
var a=n(28395)
var c=n(43759)
var l=n(21313)
var d=n(49438)
var h=n(84040)
var f=n(49616)
var u=n(80803)
const p=2e4
const g={retries:400,minTimeout:20,maxTimeout:150,randomize:true}
const m=2e3
const v=a.Ikc({host:a.YjP(),pid:a.Whr().check(c.NC())})
const say=e=>void process.stderr.write(`pmf: ${(0,l.pj)(e)}\n`)
function hasEnded(e){try{return!process.kill(e,0)}catch(e){return(0,d.$N)(e)==="ESRCH"}}function clearIfAbandoned(e,t){const n=(0,u.x)(t,v)
if(n?.host!==(0,r.hostname)()||!hasEnded(n.pid))return
try{(0,s.renameSync)(t,`${t}.ended`);(0,s.rmSync)(e,{recursive:true,force:true})}catch(e){if((0,d.$N)(e)!=="ENOENT")throw e}}async function withLock(e,t){const[n,a]=[e.writersPath("lock"),e.writersPath("owner")];(0,s.mkdirSync)((0,i.dirname)(n),{recursive:true})
clearIfAbandoned(n,a)
const c=setTimeout(say,m,`waiting for another pmf that is writing to ${e.root}.`)
const l=await(0,o.lock)(e.root,{lockfilePath:n,stale:p,retries:g}).catch(t=>{throw(0,d.$N)(t)==="ELOCKED"?new d.yo(`another pmf is still writing to ${e.root}. Try again when it has ended.`):t}).finally(()=>{clearTimeout(c)});(0,u.a)(a,{host:(0,r.hostname)(),pid:process.pid})
try{return await(0,f.u)(e,t,e=>{say(`an earlier command was cut short, so its change to ${(0,h.KE)(e,"and")} was undone.`)})}finally{(0,s.rmSync)(a,{force:true})
await l()}}})}
