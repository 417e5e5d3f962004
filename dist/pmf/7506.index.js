"use strict"
exports.id=7506
exports.ids=[7506]
exports.modules={7506:(e,t,s)=>{s.r(t)
s.d(t,{checks:()=>_})
var n=s(7928)
var o=s(5723)
var i=s(9341)
var r=s(8128)
var a=s(4040)
var l=s(961)
var c=s(5316)
var f=s(875)
var d=s(1790)
var h=s(7688)
const u=/^(?:\$\{?CLAUDE_(SKILL_DIR|PLUGIN_ROOT)\}?|\{(baseDir)\})\//
const p=/\.[A-Za-z][A-Za-z\d]{0,9}(?![\w/{<-]|\.\w)/g
const m=/(?<=([\w\xc0-\u1fff\u3040-\ud7ff./\\%${}<>*~@:[\]\u2026-]{0,200}))/y
const g=/^(?:\.{1,2}\/)*(?:(?:references?|templates|assets)|(?:[\w.-]+\/)?[\w-]+\/references)\//
const v=/^(?:\.{1,2}\/)*(?:scripts|examples|resources)\//
const k=/(?<=`((?:[\w.${}-]{1,60}\/){1,6}[\w-]{1,40}(?: \w[\w-]{0,40}){1,5}))/y
const y=/@(?:(?=(?:\.\/)?references?\/)|(?<=\b(?:see|read|load):? `?@)(?=(?:\.\/)?(?:templates|assets)\/))/iy
const x=/(?:^|\/)(?:file-?name|foo|bar|baz|[XYZ]|xxx+|path\/to|(?:your|my|some|other)-[\w-]*|(?:skill|plugin)-name)(?:[./]|$)|[{}<>*$[\]\u2026]|\.\.\./
const b=(0,f.p)(e=>{const{text:t}=e
const s=(0,d.E)(e)?.end??0
const n=[]
const add=(e,t,o)=>{const r=u.exec(e)
const a=e.slice(r?.[0].length).replace(/[#?].*/s,"")
const l=x.test(a)
const c=l?a.split("/").slice(0,-1).find(e=>x.test(e)):void 0
if(t<s||!a||l&&(c===void 0||x.test(a.replace(c,"skill")))||(0,i.gU)(a)||/^(?:[/~@]|[a-z][\w+.-]*:)/i.test(a))return
const f=a.replaceAll("\\","/")
const d=r!==null||(o==="link"?/[/.]/.test(f):g.test(f))
const h=d?"sure":v.test(f)?"likely":"loose"
const p=r?r[1]==="PLUGIN_ROOT"?"plugin":"skill":void 0
n.push({written:a,offset:t+(r?.[0].length??0),form:o,from:p,claim:h,ifSkill:c})}
const o=new Uint8Array(t.length)
for(const{start:s,end:n,target:i,targetOffset:r}of/\][(:]/.test(t)?(0,h.R)(e).links:[]){o.fill(1,s,n).fill(1,r,r+i.length)
add(i,r,"link")}for(const{index:s,0:n}of t.matchAll(p)){if(o[s])continue
m.lastIndex=s
const i=m.exec(t)?.[1]??""
let r=i.replace(/^(?:\**\w+:\*\*|\*\*|[[*](?=[\w.$]))/,"")
if(r.startsWith("@")){y.lastIndex=s-r.length
if(y.test(t))r=r.slice(1)}else if(t[s+n.length]==="`"&&t[s-r.length-1]===" "){k.lastIndex=s
const e=k.exec(t)?.[1]??""
if(g.test(e.replace(u,"")))r=e}if(r&&!r.includes(":")&&t[s+n.length]!=="(")add(r+n,s-r.length,(0,h.R)(e).codeSpanAt(s)?"code":"bare")}return n.sort((e,t)=>e.offset-t.offset)})
function namesPackFolder(e){return g.test(e)}const w=(0,f.p)(({text:e})=>/\b(?:lives?|are|is) in (?:a|the) (?:local |separate )?(?:clone|checkout) of\b/.test(e))
const O=/\b(see|read|load)\b/i
const S=/\bexamples?(?:\*\*)?:|\be\.g\.|\bfor (?:example|instance)\b|\bsuch as\b/i
const M=/(?:(?:^\W*|[.!?] \W*|\b(?:for|an) )examples?|\be\.g\.|\bfor instance|\bsuch as)\**:\**\s*$/i
const A=/^\s*(?:[-*+]|\d+\.) /
const I=/\b(?:creates?|generates?|writes?|saves?|outputs?|produces?)\b(?: [\w-]+){0,4}:? [`*"]*$/i
const $=/\b(?:from|following|using|with|per|via|against|like|matching|(?:according|refer|conforming) to|based on|as (?:described|shown|defined|specified))\b(?!.*\b(?:to|into|named?|called)\b)|^outputs? (?:format|template|schema|style|structure|spec)\w*(?::| is| in)/i
const L=/\b(?:create|move|put|split)\b.*\b(?:references|scripts|assets|templates)\/(?![\w.]).*:\**\s*$/i
function isToBeMade(e){const t=I.exec(e)?.[0]
return t!==void 0&&!$.test(t)}function followsExample(e,t){const s=t(e)
for(let n=e-1;n>Math.max(e-20,0);n--){const e=t(n)
const o=A.test(s)&&A.test(e)&&e.search(/\S/)>=s.search(/\S/)
if(e.trim()&&!o)return M.test(e.trim().slice(-60))&&!O.test(e)}return false}function wordingOf(e,{offset:t,written:s,form:n}){const{text:o}=e
const i=e.lineAt(t)
const lineText=t=>o.slice(e.offsetOf(t),Math.min(e.offsetOf(t+1),e.offsetOf(t)+500))
const r=o.slice(Math.max(e.offsetOf(i),t-300),t)
const a=o.slice(t+s.length,Math.min(e.offsetOf(i+1),t+s.length+300))
const l=r.split(/(?<!\be\.g|\bi\.e)[.!?] /).at(-1)??""
const c=O.exec(l)?.[1]?.toLowerCase()
let f=i
while(f>Math.max(i-20,1)&&A.test(lineText(f)))f--
const isImaginedList=()=>L.test(lineText(f))||/`[^`]{0,40} would be (?:helpful|useful)/.test(o.slice(e.offsetOf(f+1),t))
const d=/example|sample/i.test(s)
const leadToLink=()=>l.replace(/\[[^[]*$|\([^()]*\)/g,"").split("|").at(-1)??""
const isExample=()=>!d&&(n==="link"&&S.test(leadToLink())||followsExample(i,lineText))
const isImagined=()=>n!=="link"&&(S.test(l)||isToBeMade(l)||/^[^.]*\bwould\b/.test(a.replace(/`[^` ]+`/g,""))||f<i&&isImaginedList())
return{cue:c===void 0?void 0:c==="see"?"see":"load",isIllustration:c===void 0&&(isExample()||isImagined()),nearby:`${i>1?lineText(i-1):""} ${r} ${a}`}}const R=(0,f.p)(e=>(0,r.$z)(e.skills,({name:e})=>e))
function basesOf({path:e,pack:t},{from:s}){const n=(0,i.yS)(e)
if(s==="plugin")return[t.root]
return s==="skill"?[n,t.root]:(0,r.Am)([n,t.root,...t.layout.shared??[],"",(0,i.yS)(n)])}function candidatesOf(e,t){return t.flatMap(t=>(0,i.P1)(e).flatMap(e=>(0,i.ON)(e,t)??[]))}function rightCaseOf(e,t,s){const n=s.map(t=>e.otherCase(t)).find(e=>e!==void 0)
const o=t.replace(/^(?:\.{1,2}[/\\])+/,"")
const i=n&&t.slice(0,t.length-o.length)+n.slice(-o.length)
return i?.toLowerCase()===t.toLowerCase()&&i!==t?i:void 0}function missingFiles(e,t,{project:s,change:o}){const{tree:a}=s
const l=(0,i.yS)(e.path)
const d=(0,n.m0)(s)
const h=(0,f.R)(()=>new Set(a.filesUnder(l).map(e=>e.toLowerCase())))
const hasFolder=e=>a.hasFolder((0,i.ON)(e.split("/",1).join(),l)??"")
const u=b(t).flatMap(s=>{const{written:n,form:r,claim:f,from:u,ifSkill:p}=s
if(p!==void 0&&!R(d).has(p))return[]
if(f==="loose"&&r==="bare")return[]
const m=candidatesOf(n,f==="loose"?[l]:basesOf(e,s))
const g=m.some(e=>o?.before.tree.hasFile(e))
if(f==="loose"&&!g&&!m.some(e=>h().has(e.toLowerCase())))return[]
const v=candidatesOf(n,basesOf(e,s))
if(v.length===0||v.some(e=>a.has(e)))return[]
if(e.pack.layout.artifacts&&(0,i.FK)((0,i.ON)(n)??"",e.pack.layout.artifacts.folder))return[]
const k=f==="loose"&&/^[A-Z_]+\./.test(n)?void 0:rightCaseOf(a,n,m)
const y=f==="sure"||g||k!==void 0
if(!y&&(f==="loose"||!hasFolder(n)&&(0,c.jM)(t,s.offset)))return[]
if(u===void 0&&!g&&/^\.[\w-]/.test(n))return[]
const{cue:x,isIllustration:b,nearby:O}=wordingOf(t,s)
const S=(O.match(/[\w-]+/g)??[]).flatMap(e=>R(d).get(e)??[]).map(({path:e})=>(0,i.yS)(e))
if(b&&!g||candidatesOf(n,[...S,...S.map(i.yS)]).some(e=>a.has(e)))return[]
if(r==="link"&&!g&&!namesPackFolder(n)&&(0,c.jM)(t,s.offset))return[]
const M=hasFolder(n)||g||y&&(r==="link"||u!==void 0||!w(t))
const A=M&&(r!=="bare"||x!==void 0||u!==void 0)&&!(0,c.jM)(t,s.offset)
return{mention:s,isRelied:A,cue:x,rightCase:k,target:(0,i.P1)(n)[0]?.replaceAll("\\","/").replace(/^\.\//,"")??n}})
return[...(0,r.$z)(u,({target:e})=>e).values()].flatMap(e=>{const t=e.find(({isRelied:e})=>e)??e[0]
if(!t)return[]
const s=e.filter(e=>e!==t).map(({mention:e})=>e)
return{...t,cue:e.some(({cue:e})=>e==="load")?"load":t.cue,mentions:[t.mention,...s]}})}const C=(0,f.p)(e=>(0,f.p)(t=>missingFiles(t,t.file,e)))
function triage({target:e,cue:t,isRelied:s,rightCase:n},o,{project:{tree:r}}){if(n!==void 0)return`Correct the letter case: it is ${n}.`
const l=r.filesUnder((0,i.yS)(o.path)).filter(e=>e!==o.path).slice(0,500).map(e=>e.slice((0,i.yS)(o.path).length).replace(/^\//,""))
const named=e=>l.find(t=>(0,i.Vb)(t)===e)
const c=named((0,i.Vb)(e))??named((0,a.pA)((0,i.Vb)(e),l.map(i.Vb)))
const f=c===void 0?"":` The skill does have ${c}.`
if(!s)return`It is only mentioned: remove the mention, or add the file.${f}`
if(t==="load")return`The skill loads it: create the file, or correct the path.${f}`
return`It is there for information: remove the reference if the skill has the content inline, and otherwise create the file.${f}`}function referenceProblems(e,t,s){const{file:n}=e
return C(t)(e).filter(e=>e.isRelied===s).map(s=>{const{target:i,mentions:l,rightCase:c}=s
const[{offset:f,written:d}]=l
const h=(0,r.Am)(l.map(e=>n.lineAt(e.offset))).slice(1,6).map(String)
return{item:i,at:n.at(f),message:`${i} does not exist${h.length>0?` (also named on line ${(0,a.KE)(h,"and")})`:""}`,hint:triage(s,e,t),fix:c===void 0?void 0:(0,o.NI)(n,l.map(e=>e.offset),d,c)}})}const E=(0,l.N8)({code:"BROKEN_REFERENCE",severity:"error",label:"MISSING",revision:2,summary:"Every file that a skill sends its reader to exists.",details:"Reads SKILL.md for Markdown links, for paths after `${CLAUDE_SKILL_DIR}`, `${CLAUDE_PLUGIN_ROOT}` or `{baseDir}`, and for paths under `references/`, `templates/` and `assets/` that stand in backticks or after See, Read or Load. A file counts if it exists from the skill's folder, its plugin's root, a shared root or the repository's root, or in a skill that is named beside it. Letter case must match, and `--fix` corrects it. A change that deletes any file which a skill names in backticks is reported too. Stand-in names, placeholders, URLs, examples and files that the reader is told to create are left alone.",appliesTo:l.HQ,check:(e,t)=>referenceProblems(e,t,true)})
const B=(0,l.N8)({code:"STALE_REFERENCE",severity:"warning",summary:"A skill does not mention files that are gone.",details:"As BROKEN_REFERENCE, for a missing file that is named only in a code block, in an HTML comment or in passing. Also for one under `scripts/`, `examples/` or `resources/` when the skill has no such folder, since that may be a file of the user's project.",appliesTo:l.HQ,check:(e,t)=>referenceProblems(e,t,false)})
const _={rules:{References:[E,B]},owns:(e,t)=>(0,n.m0)(t).owns(e)}},5316:(e,t,s)=>{s.d(t,{i3:()=>isFenced,jM:()=>isInCodeOrComment,wL:()=>a})
var n=s(875)
var o=s(7688)
var i=s(2961)
const r=(0,n.p)(({text:e})=>e.includes("```")||e.includes("~~~"))
function isFenced(e,t){return r(e)&&(0,i.i)((0,o.R)(e).codeBlocks,t)?.language!==void 0}const a=(0,n.p)(e=>{const t=[]
let s
for(const{index:n,0:i}of e.text.matchAll(/<!--|-->/g))if(i==="--\x3e"){if(s!==void 0)t.push({start:s,end:n+i.length})
s=void 0}else if(s===void 0&&!isFenced(e,n)&&!(0,o.R)(e).codeSpanAt(n))s=n
return t})
function isInCodeOrComment(e,t){return((0,i.i)((0,o.R)(e).codeBlocks,t)??(0,i.i)(a(e),t))!==void 0}},1790:(e,t,s)=>{s.d(t,{E:()=>m})
var n=s(9599)
var o=s.n(n)
var i=s(8395)
var r=s(875)
var a=s(2935)
var l=s(7862)
const c=i.Ikc({data:i.IeY(a.Gv),plainFields:i.YOg(i.YjP()),error:i.lqM(i.Ikc({reason:i.YjP(),offset:i.aig()}))})
const f={name:"front matter",schema:c}
const d=200
const h=/^([A-Za-z_][\w-]*):(?=\s|$)/
const u=/^\.\.\.[ \t]*$/m
const p=/\n\s{500}/
const m=(0,r.p)(e=>{const t=e.bytes[0]==="-".charCodeAt(0)?e.textThrough("\n---\n"):e.text
const s=t.search(/\S/)
if(!t.startsWith("---",s))return
const n=blockIn(t.slice(s))
if(!n)return
const{yaml:o,language:i,isClosed:a}=n
const c=t.indexOf("\n",s)+1
const d=c+o.length
const{data:h,plainFields:u,error:p}=e.derive(f,()=>contentOf(o,i,a),`${i} ${a} ${o}`)
const m=(0,r.R)(()=>p?([e])=>fieldsOf(o).find(t=>t.key===e)?.offset??-1:(0,l.k)(o))
return{data:h,plainFields:u,error:p&&{reason:p.reason,at:e.at(c+p.offset)},start:c,end:d,bodyStart:t.indexOf("\n",d)+1||t.length,at:(...t)=>({file:e.path,line:()=>e.lineAt(c+m()(t))})}})
function blockIn(e){const t=e.split(p,1).join()
const{raw:s,name:n}=o().language(t)
if(!t.includes("\n")||!/^(?:[A-Za-z]\w*)?$/.test(n))return
const i=n||"yaml"
const r=o()(t,{engines:{[i]:()=>({})}}).matter
const a=`${r.slice(1)}\n`
const l=a.search(u)
if(l>=0)return{yaml:a.slice(0,l),language:i,isClosed:true}
if("---".length+s.length+r.length<t.length)return{yaml:r&&a,language:i,isClosed:true}
return h.test(a)?{yaml:a.slice(0,a.search(/\n\n|\n$/)),language:i,isClosed:false}:void 0}function contentOf(e,t,s){const faulty=(e,t={})=>({data:t,plainFields:[],error:{reason:e,offset:-1}})
if(!/^ya?ml$/i.test(t))return faulty(`it is marked as ${t}, and only YAML is read`)
if(!s)return faulty("it has no closing ---",salvage(e).data)
const{value:n,error:o}=(0,l.h)(e)
if(o)return{...salvage(e),error:{reason:o.reason,offset:Math.min(o.offset,e.length-1)}}
const i=n===null||n===void 0||(0,a.Gv)(n)
return{data:(0,a.eB)(n),plainFields:[],error:i?void 0:{reason:`it is ${(0,a.I)(n)}, not a set of fields`,offset:0}}}function fieldsOf(e){let t=0
return e.split(/^(?=[A-Za-z_][\w-]*:(?:\s|$))/m).flatMap(e=>{const s=h.exec(e)?.[1]
t+=e.length
return s===void 0?[]:{key:s,block:e,offset:t-e.length}})}function salvage(e){const t=[]
const s=fieldsOf(e).slice(0,d)
const n=s.map(({key:e,block:s})=>{const{value:n,error:o}=(0,l.h)(s)
if(o)t.push(e)
return[e,o?s.slice(e.length+1).trim():(0,a.eB)(n)[e]]})
return{data:Object.fromEntries(n),plainFields:t}}},7688:(e,t,s)=>{s.d(t,{R:()=>f})
var n=s(5251)
var o=s(875)
var i=s(2935)
var r=s(1790)
var a=s(2961)
const l=new WeakMap
const c=(0,o.R)(()=>{const e=new n.A("commonmark",{html:false,maxNesting:50})
e.disable(["emphasis","newline","entity"])
e.normalizeLink=e=>e
e.validateLink=()=>true
e.inline.State=class extends e.inline.State{push(e,t,s){const n=super.push(e,t,s)
if(t==="code"||t==="a"||t==="img")l.set(n,{from:this.pos,until:this.posMax})
return n}}
return e})
class Markdown{file
codeBlocks=[]
textBlocks=[]
#e=new Map
#t={}
inlineOf=(0,o.p)(e=>this.#s(e))
constructor(e){this.file=e
const t=(0,r.E)(e)?.bodyStart??0
const s=e.lineAt(t)
const n=[]
c().block.parse(e.text.slice(t),c(),this.#t,n)
let o=0
n.forEach(({type:t,map:r,info:a,content:l,meta:c,nesting:f},d)=>{if(t.startsWith("list_item"))o+=f
if(!r)return
const h={start:e.offsetOf(s+r[0]),end:e.offsetOf(s+r[1])}
if(t==="fence")this.codeBlocks.push({...h,language:/[\w+#-]*/.exec(a.trim().toLowerCase())?.[0]})
else if(t==="code_block")this.codeBlocks.push({...h,language:void 0})
else if(t==="reference_definition")this.#e.set(String((0,i.eB)(c).label),h.start)
else if(t==="inline")this.textBlocks.push({...h,text:l,headingLevel:n[d-1]?.type==="heading_open"?Number(n[d-1]?.tag.slice(1)):0,listDepth:o,startsListItem:n[d-2]?.type==="list_item_open"})})}get headings(){return this.textBlocks.filter(({headingLevel:e})=>e>0)}get links(){const e=this.textBlocks.flatMap(e=>e.text.includes("]")?this.inlineOf(e).links:[])
const t=[...this.#e].map(([e,t])=>{const s=(0,i.e1)((0,i.fK)(this.#t,["references",e,"href"]))??""
const n=this.#n(s,this.#n("]:",t))
return{start:t,end:n+s.length,target:s,targetOffset:n,isImage:false}})
return[...e,...t]}codeSpanAt(e){const t=(0,a.i)(this.textBlocks,e)
return t?.text.includes("`")?(0,a.i)(this.inlineOf(t).codeSpans,e):void 0}#s(e){const{text:t}=e
const s=[]
c().inline.parse(t,c(),this.#t,s)
const n=this.#o(e)
const o=[]
const r=[]
for(const e of s){const{from:s=0,until:a=0}=l.get(e)??{}
if(e.type==="code_inline"){const i=s+e.markup.length
const r=t.slice(i,i+e.content.length).replaceAll("\n"," ")===e.content?0:1
o.push({start:n(i+r),end:n(i+r+e.content.length)})}else if(e.type==="image"||e.type==="link_open"&&e.markup!=="autolink"){const t=e.type==="image"
const o=String(e.attrGet(t?"src":"href")??"")
const l=n(t?s+"![".length+e.content.length:a)
const c=this.#e.get(String((0,i.eB)(e.meta).label))
const f=this.#n(o,c===void 0?l:this.#n("]:",c))
const d=c===void 0?f+o.length:l
r.push({start:n(s),end:d,target:o,targetOffset:f,isImage:t})}}return{codeSpans:o,links:r}}#n(e,t){return t+Math.max(this.file.text.slice(t,t+e.length+200).indexOf(e),0)}#o({text:e,start:t}){const{file:s}=this
const n=s.lineAt(t)
let o=0
const i=e.split("\n").map((e,t)=>{const i=s.offsetOf(n+t)
const r=s.text.slice(i,s.offsetOf(n+t+1)).indexOf(e.trim())
const a=o
o+=e.length+1
return{start:a,end:o,shift:i+Math.max(r,0)-a-(e.length-e.trimStart().length)}})
return e=>e+((0,a.i)(i,e)?.shift??0)}}const f=(0,o.p)(e=>new Markdown(e))},2961:(e,t,s)=>{s.d(t,{i:()=>spanAt})
function lastStartingBy(e,t){let[s,n]=[-1,e.length]
while(n-s>1){const o=s+n>>1
if((e[o]?.start??1/0)<=t)s=o
else n=o}return s}function spanAt(e,t){const s=e[lastStartingBy(e,t)]
return s&&t<s.end?s:void 0}},7862:(e,t,s)=>{s.d(t,{h:()=>parseYaml,k:()=>yamlOffsets})
var n=s(3243)
var o=s(875)
var i=s(9668)
var r=s(1825)
var a=s(2961)
const l=n.OU.withTags(n.LJ,n.TX)
const c="a no-break space (U+00A0) stands where an ordinary space is needed"
function parseYaml(e){const failed=(e,t=0)=>({value:void 0,error:{reason:e,offset:t},offsetOf:()=>0})
if(e.length>r.ou*2**20)return failed(`it is larger than the limit of ${r.ou} MiB for YAML`)
let t
try{t=(0,n.gh)(e,{schema:l,maxDepth:r.M1})}catch(t){if(!(t instanceof n.tB))throw t
const[s]=noBreakSpacesIn(e)
return s===void 0?failed(t.reason,t.mark?.position):failed(c,s)}const s=e.includes("\xa0")?misleadingSpaceIn(e):void 0
if(s!==void 0)return failed(c,s)
const[o,...i]=t
if(i.some(e=>e!==null))return failed("more than one document")
if(e.includes("*")&&expandsTooFar(o))return failed(`its aliases expand past the limit of ${r.Mp} values`)
return{value:o,offsetOf:yamlOffsets(e)}}function noBreakSpacesIn(e){return[...e.matchAll(/^[ -]*(?:\w[\w-]*:)?\xa0/gm)].map(({index:e,0:t})=>e+t.length-1)}function misleadingSpaceIn(e){const t=(0,n.PH)(e,{maxDepth:r.M1}).flatMap(e=>e.type===n.hy.SCALAR&&e.style!==n.jK.PLAIN?{start:e.valueStart,end:e.valueEnd}:[])
return noBreakSpacesIn(e).find(e=>!(0,a.i)(t,e))}function yamlOffsets(e){const t=(0,o.R)(()=>outlineOf(e))
return e=>(0,i.r)(t(),e).offset}function expandsTooFar(e){const t=new Map
const sizeOf=(e,s)=>{if(typeof e==="string")return 1+e.length/32
if(typeof e!=="object"||e===null)return 1
let n=s>r.M1?1/0:t.get(e)
if(n===void 0){t.set(e,1/0)
n=Object.values(e).reduce((e,t)=>e+sizeOf(t,s+1),1)
t.set(e,n)}return n}
return sizeOf(e,0)>r.Mp}function outlineOf(e){const t={node:{offset:0,children:new Map},isMapping:false}
const s=[t]
const add=(e,n="")=>{const o=s.at(-1)??t
const i={offset:o.key?.offset??Math.max(e,0),children:new Map}
if(o.isMapping&&!o.key)o.key={name:n,offset:e}
else{o.node.children.set(o.key?.name??String(o.node.children.size),i)
o.key=void 0}return i}
for(const t of(0,n.PH)(e,{maxDepth:r.M1}))if(t.type===n.hy.SCALAR)add(t.valueStart,e.slice(t.valueStart,t.valueEnd))
else if(t.type===n.hy.ALIAS)add(t.anchorStart)
else if(t.type===n.hy.POP)s.pop()
else if(t.type!==n.hy.DOCUMENT)s.push({node:add(t.start),isMapping:t.type===n.hy.MAPPING})
return(0,i.r)(t.node,[0])}}}
