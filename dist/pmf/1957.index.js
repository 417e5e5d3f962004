"use strict"
exports.id=1957
exports.ids=[1957]
exports.modules={47625:(function(t,e,s){s.d(e,{Cq:()=>unfilledParts,I3:()=>hasText,Kx:()=>o,jW:()=>documentPath,n4:()=>h,q6:()=>c,vM:()=>prdField,wK:()=>isPlaceholder,y6:()=>isProse})
var n=s(91790)
var a=s(7688)
var r=s(12935)
var i=s(93547)
const o="Not stated yet."
const c=["research","prd","design"]
const isPlaceholder=t=>typeof t==="string"&&t.trim()===o
function documentPath(t,e,s){return(0,i.S)(t).gates[e].replaceAll("{name}",()=>s)}function unfilledParts(t){if(!t.includes(o))return[]
const e=Object.entries((0,n.E)(t)?.data??{}).flatMap(([t,e])=>isPlaceholder(e)?t:[])
let s="the text"
const r=(0,a.R)(t).textBlocks.flatMap(({text:t,headingLevel:e})=>{if(e>0)s=t
return t.split("\n").some(isPlaceholder)?s:[]})
return[...e,...r]}const isStub=t=>/^\W*(?:tbd|todo)\W*$|^[^\p{L}\p{N}]*$/iu.test(t)
const isProse=({text:t,headingLevel:e})=>e===0&&!isStub(t.replace(/<!--[^]*?-->/g,""))
const hasText=t=>(0,a.R)(t).textBlocks.some(isProse)
const l={primary_metric:"primary metric",baseline:"baseline",target:"target",kill_criteria:"kill criteri(?:a|on)",review_date:"review date"}
const h=["primary_metric","baseline","target","kill_criteria","review_date"]
function labelledIn(t,e){const s=(0,a.R)(t).textBlocks
const[n,r]=[new RegExp(`^[\\W\\d]{0,8}${e}\\W{0,4}$`,"i"),new RegExp(`\\b${e}[*_]{0,2}:[*_]{0,2} *([^\\s*_].*)`,"i")]
for(const[t,{text:e}]of s.entries()){const a=s[t+1]
if(n.test(e)&&a?.headingLevel===0)return a.text
const i=e.split("\n").map(t=>t.startsWith("|")?t.split("|").map(t=>t.trim()):[])
const o=i[0]?.findIndex(t=>n.test(t))??-1
const c=r.exec(e)?.[1]??i[2]?.[o]??i.find(t=>n.test(t[1]??""))?.[2]
if(c)return c}return}function prdField(t,e){const s=(0,n.E)(t)?.data[e]
const a=(0,r.Im)(s)?labelledIn(t,l[e]):[s].flat().map(t=>typeof t==="string"?t:JSON.stringify(t)).join("; ")
return a===void 0||isPlaceholder(a)||isStub(a)?void 0:a.trim()}}),22345:(function(t,e,s){s.d(e,{GH:()=>startOf,Xj:()=>Feature,pJ:()=>endOf,uc:()=>f})
var n=s(58284)
var a=s(47275)
var r=s(49341)
var i=s(12935)
var o=s(93547)
var c=s(42271)
const l=["case_study","parent_case_study","case_study_path","case_study_link"]
const h=new Set(["pre_pm_workflow_backfill","roundup","framework_meta_retroactive"])
const f="no_case_study_required"
class Feature{file
data
config
subject
path
writtenPhase
phase
#t
#e
#s
constructor(t,e,s){this.file=t
this.data=e
this.config=s
this.path=t.path
this.subject=(0,r.Vb)((0,r.yS)(t.path))
this.writtenPhase=this.fields("current_phase","phase")[0]
this.phase=this.writtenPhase&&(0,o.T)(s).standardName(this.writtenPhase.text)}at(...t){return(0,a.q1)(this.file,t)}fields(...t){return t.flatMap(t=>{const e=(0,i.e1)(this.data[t])
return e===void 0?[]:{key:t,text:e}})}get phasePlace(){return this.at(this.writtenPhase?.key??"current_phase")}get isFinished(){return this.phase===c.Wz}get hasEnded(){return this.isFinished||this.phase===c.gD}get hasLeftImplement(){const t=this.phases.find(({phase:t})=>t==="implement")?.status??""
return this.phase!=="implement"&&c.H9.has(t)}get pause(){const{paused:t}=this.data
const e=(0,i.Gv)(t)?t:this.data
const s=(0,i.Gv)(t)?!(0,i.Im)(t)&&(0,i.Im)(t.lifted_at??t.resumed_at):(0,i.tB)(t)===true
return s&&!this.hasEnded?{since:(0,n.aQ)(e.paused_at??e.at),reason:(0,i.e1)(e.paused_reason??(0,i.eB)(t).reason)}:void 0}get workType(){return(0,c.Fs)((0,i.e1)(this.data.work_type)??"")}get writtenCreated(){return this.fields("created","created_at")[0]}get created(){return(0,n.h2)(this.writtenCreated?.text??"")?.day}get phases(){return this.#e??=this.#n(this.data.phases)}get timedPhases(){return this.#s??=this.#n((0,i.fK)(this.data,["timing","phases"]))}phaseData(t){return this.phases.find(e=>e.phase===t)?.data??{}}approverOf(t){return(0,i.e1)(this.phaseData(t).approved_by)}waiverOf(t){return(0,i.e1)(this.phaseData(t).waived_reason)}skipOf(t){const{status:e,reason:s,skip_reason:n,skipped_reason:a,note:r}=this.phaseData(t)
return/skip|not[ _]needed|n\/a/i.test((0,i.e1)(e)??"")?{reason:[s,n,a,r].map(i.e1).find(Boolean)}:void 0}get taskListPath(){return(0,i.Gv)(this.data.tasks)?["tasks","task_list"]:["tasks"]}get tasks(){return this.#t??=this.#a()}#a(){const t=this.taskListPath
return(0,i.DD)((0,i.fK)(this.data,t)).flatMap((e,s)=>{if(!(0,i.Gv)(e))return[]
const n=typeof e.id==="number"?String(e.id):(0,i.e1)(e.id)??(0,i.e1)(e.title)??(0,i.e1)(e.name)??"without an id"
return{id:n,status:(0,c.AU)((0,i.e1)(e.status)??""),data:e,keyPath:[...t,s]}})}get studyLinks(){return l.flatMap(t=>{const e=(0,i.e1)(this.data[t])??(0,i.e1)((0,i.eB)(this.data[t]).case_study_path)
return e===void 0?[]:{key:t,text:e}})}get studyType(){return(0,i.e1)(this.data.case_study_type)&&(0,c.AU)(String(this.data.case_study_type))}get isBackfilled(){return h.has(this.studyType??"")}get owesStudy(){return!this.isBackfilled&&this.studyType!==f}get lacksStudy(){return this.owesStudy&&this.studyLinks.length===0}get wallMinutes(){return(0,i.i)((0,i.fK)(this.data,["timing","total_wall_time_minutes"]))}get cacheEntries(){return(0,i.DD)(this.data.cache_hits)}get lacksCacheUse(){return this.cacheEntries.length===0&&this.fields("cache_hits_exempt_reason").length===0}startsOf(t){return[...this.timedPhases,...this.phases].flatMap(e=>e.phase===t?startOf(e)??[]:[])}#n(t){return Object.entries((0,i.eB)(t)).map(([t,e])=>{const s=(0,i.eB)(e)
const n=(0,i.e1)(s.status)
return{phase:(0,o.T)(this.config).standardName(t),key:t,status:n&&(0,c.AU)(n),data:s}})}}function startOf({data:t}){return(0,n.aQ)(t.started_at)}function endOf({data:t}){return(0,n.aQ)(t.ended_at)??(0,n.aQ)(t.completed_at)}}),1861:(function(t,e,s){s.d(e,{M:()=>Project})
var n=s(875)
class Project{tree
config
constructor(t,e){this.tree=t
this.config=e}static#r=(0,n.ph)(t=>(0,n.ph)(e=>new Project(e,t)))
static of(t,e){return Project.#r(e)(t)}}}),91790:(function(t,e,s){s.d(e,{E:()=>m})
var n=s(19599)
var a=s.n(n)
var r=s(28395)
var i=s(875)
var o=s(12935)
var c=s(17862)
const l=r.Ikc({data:r.IeY(o.Gv),plainFields:r.YOg(r.YjP()),error:r.lqM(r.Ikc({reason:r.YjP(),offset:r.aig()}))})
const h={name:"front matter block",schema:r.mee(r.Ikc({length:r.aig(),content:l}))}
const f="\n---\n"
const d=200
const u=/^([A-Za-z_][\w-]*):(?=\s|$)/
const p=/^\.\.\.[ \t]*$/m
const g=/\n\s{500}/
const m=(0,i.ph)(t=>{const e=t.bytes[0]==="-".charCodeAt(0)?t.textThrough(f):t.text
const s=e.search(/\S/)
if(!e.startsWith("---",s))return
const n=e.indexOf(f,s)
const a=e.slice(s,n<0?void 0:n+f.length)
const r=t.derive(h,()=>{const t=blockIn(a)
return t?{length:t.yaml.length,content:contentOf(t.yaml,t.language,t.isClosed)}:null},a)
if(!r)return
const o=e.indexOf("\n",s)+1
const l=o+r.length
const d=e.slice(o,l)
const{data:u,plainFields:p,error:g}=r.content
const m=(0,i.RZ)(()=>g?([t])=>fieldsOf(d).find(e=>e.key===t)?.offset??-1:(0,c.h)(d).offsetOf)
return{data:u,plainFields:p,error:g&&{reason:g.reason,at:t.at(o+g.offset)},start:o,end:l,bodyStart:e.indexOf("\n",l)+1||e.length,at:(...e)=>({file:t.path,line:()=>t.lineAt(o+m()(e))})}})
function blockIn(t){const e=t.split(g,1).join()
const{raw:s,name:n}=a().language(e)
if(!e.includes("\n")||!/^(?:[A-Za-z]\w*)?$/.test(n))return
const r=n||"yaml"
const i=a()(e,{engines:{[r]:()=>({})}}).matter
const o=n?i:i.slice(s.length)
const c=`${o.slice(1)}\n`
const l=c.search(p)
if(l>=0)return{yaml:c.slice(0,l),language:r,isClosed:true}
if("---".length+s.length+o.length<e.length)return{yaml:o&&c,language:r,isClosed:true}
return u.test(c)?{yaml:c.slice(0,c.search(/\n\n|\n$/)),language:r,isClosed:false}:void 0}function contentOf(t,e,s){const faulty=(t,e={})=>({data:e,plainFields:[],error:{reason:t,offset:-1}})
if(!/^ya?ml$/i.test(e))return faulty(`it is marked as ${e}, and only YAML is read`)
if(!s)return faulty("it has no closing ---",salvage(t).data)
const{value:n,error:a}=(0,c.h)(t)
if(a)return{...salvage(t),error:{reason:a.reason,offset:Math.min(a.offset,t.length-1)}}
const r=n===null||n===void 0||(0,o.Gv)(n)
return{data:(0,o.eB)(n),plainFields:[],error:r?void 0:{reason:`it is ${(0,o.I)(n)}, not a set of fields`,offset:0}}}function fieldsOf(t){let e=0
return t.split(/^(?=[A-Za-z_][\w-]*:(?:\s|$))/m).flatMap(t=>{const s=u.exec(t)?.[1]
e+=t.length
return s===void 0?[]:{key:s,block:t,offset:e-t.length}})}function salvage(t){const e=[]
const s=fieldsOf(t).slice(0,d)
const n=s.map(({key:t,block:s})=>{const{value:n,error:a}=(0,c.h)(s)
if(a)e.push(t)
return[t,a?s.slice(t.length+1).trim():(0,o.eB)(n)[t]]})
return{data:Object.fromEntries(n),plainFields:e}}}),47275:(function(t,e,s){s.d(e,{ZN:()=>parseJsonValue,q1:()=>jsonPlace,qF:()=>f})
var n=s(99547)
var a=s(28395)
var r=s(875)
var i=s(12935)
var o=s(91796)
var c=s(59668)
var l=s(41825)
var h
const f=(0,r.ph)(t=>{const e=parseJsonValue(t)
if(e.fault)return{fault:e.fault}
const{value:s}=e
if((0,i.Gv)(s))return{data:s}
const n=`the root is ${(0,i.I)(s)}, not an object`
return{fault:{message:n,hint:"Make the file one JSON object.",at:t.at(0)}}})
function parseJsonValue(t){const fault=(e,s)=>({fault:{message:e,hint:s,at:t.at(0)}})
if(t.unreadable)return fault(`the file ${t.unreadable}`,"Replace it with an ordinary JSON file.")
const e=(0,o.KK)(t)
if(e)return fault(`the file ${e}`,"Save it as UTF-8.")
const tooDeep=()=>fault(`the JSON nests deeper than the limit of ${l.M1} levels`,"Flatten the data.")
if(t.text.length>1e6&&textNestsTooDeeply(t.text))return tooDeep()
let s
try{s=JSON.parse(t.text)}catch{return textNestsTooDeeply(t.text)?tooDeep():{fault:diagnose(t)}}return hasManyBrackets(t.text)&&nestsTooDeeply(s,1)?tooDeep():{value:s}}const d=a.aig()
function jsonPlace(t,e){const find=()=>t.lineAt((0,c.r9)(u(t),e).offset)
return{file:t.path,line:()=>t.derive({name:`line of ${JSON.stringify(e)}`,schema:d},find)}}function hasManyBrackets(t){let e=0
for(const s of"[{")for(let n=t.indexOf(s);n>=0&&e<=l.M1;n=t.indexOf(s,n+1))e++
return e>l.M1}function nestsTooDeeply(t,e){if(typeof t!=="object"||t===null)return false
return e>l.M1||Object.values(t).some(t=>nestsTooDeeply(t,e+1))}function textNestsTooDeeply(t){let e=0
let s=false
for(let n=0;n<t.length&&e<=l.M1;n++){const a=t[n]
if(a==='"')s=!s
else if(s)n+=a==="\\"?1:0
else if(a==="["||a==="{")e++
else if(a==="]"||a==="}")e--}return e>l.M1}function diagnose(t){const{text:e}=t
const fault=(e,s,n)=>{const a=t.lineAt(s)
const r=s-t.offsetOf(a)+1
return{message:`not valid JSON: ${e} at line ${a}, column ${r}`,hint:n,at:t.at(s)}}
if(e.trim()==="")return{message:"not valid JSON: the file is empty",hint:"Restore it from git, or write a JSON object.",at:t.at(0)}
const s=e.search(/^(?:```|~~~)/m)
if(s>=0)return fault("a Markdown code fence",s,"Remove the fence, and any text around it.")
const n=e.search(/^(?:<{7}|={7}|>{7})(?: |$)/m)
if(n>=0)return fault("merge-conflict markers",n,"Resolve the conflict and remove the markers.")
const{code:a,offset:r}=firstSyntaxError(e)
const i=e.slice(0,r).trimEnd()
if(a==="InvalidCommentToken")return fault("a comment",r,"Remove the comment: JSON allows none.")
if(a==="InvalidEscapeCharacter"||a==="InvalidUnicode")return fault("a single backslash in the text",r,"Write a path with /, or double each backslash.")
if(/^(?:NaN|-?Infinity|undefined|None|True|False)/.test(e.slice(r,r+9)))return fault("a word that JSON does not have",r,"Write null, true, false or a number.")
if(/[\u201c\u201d\u2018\u2019]/.test(e.charAt(r)))return fault("a curly quote",r,'Use the straight quote ".')
if(/[\xa0\u202f]/.test(e.charAt(r)))return fault("a no-break space",r,"Use an ordinary space.")
if(i.endsWith(",")&&/[\]}]/.test(e.charAt(r)))return fault("a trailing comma",i.length-1,"Remove the comma: JSON allows none after the last item.")
if(r>=e.trimEnd().length)return fault("the file ends too early",i.length,"Restore the rest from git, or close the open brackets.")
return fault(a.replace(/\B[A-Z]/g," $&").toLowerCase(),r,"Correct the syntax there.")}function firstSyntaxError(t){const e={code:"UnexpectedText",offset:0}
const s=new Error("the first error is enough")
const onError=(t,a)=>{Object.assign(e,{code:(0,n.printParseErrorCode)(t),offset:a})
throw s}
try{(0,n.visit)(t,{onError:onError},{disallowComments:true})}catch(t){if(t!==s)throw t}return e}const u=(0,r.ph)(({text:t})=>{const e=t.search(/\S/)
return new LazyOutline(t,e,e)})
class LazyOutline{text
offset
start
#i
constructor(t,e,s){this.text=t
this.offset=e
this.start=s}get children(){return this.#i??=this.#o()}#o(){const{text:t,start:e}=this
const s=new Map
if(t[e]!=="{"&&t[e]!=="[")return s
const a=(0,n.createScanner)(t,true)
a.setPosition(e+1)
let r
for(let n=0;n>=0&&a.getPosition()<t.length;){a.scan()
const i=a.getTokenOffset()
const o=t.charAt(i)
if(o==="}"||o==="]")n--
else if(n===0&&o!==","&&o!==":")if(t[e]==="{"&&!r)r={name:a.getTokenValue(),offset:i}
else{s.set(r?.name??String(s.size),new h(t,r?.offset??i,i))
r=void 0}if(o==="{"||o==="[")n++}return s}}h=LazyOutline}),7688:(function(t,e,s){s.d(e,{R:()=>h})
var n=s(65251)
var a=s(875)
var r=s(12935)
var i=s(91790)
var o=s(82961)
const c=new WeakMap
const l=(0,a.RZ)(()=>{const t=new n.A("commonmark",{html:false,maxNesting:50})
t.disable(["emphasis","newline","entity"])
t.normalizeLink=t=>t
t.validateLink=()=>true
t.inline.State=class extends t.inline.State{push(t,e,s){const n=super.push(t,e,s)
if(e==="code"||e==="a"||e==="img")c.set(n,{from:this.pos,until:this.posMax})
return n}}
return t})
class Markdown{file
codeBlocks=[]
textBlocks=[]
#c=new Map
#l={}
inlineOf=(0,a.ph)(t=>this.#h(t))
constructor(t){this.file=t
const e=(0,i.E)(t)?.bodyStart??0
const s=t.lineAt(e)
const n=[]
l().block.parse(t.text.slice(e),l(),this.#l,n)
let a=0
n.forEach(({type:e,map:i,info:o,content:c,markup:l,meta:h,nesting:f},d)=>{if(e.startsWith("list_item"))a+=f
if(!i)return
const u={start:t.offsetOf(s+i[0]),end:t.offsetOf(s+i[1])}
if(e==="fence"){const e=t.offsetOf(s+i[1]-1)
const n=i[1]-i[0]>1&&t.text.slice(e,u.end).includes(l)
this.codeBlocks.push({...u,language:/[\w+#-]*/.exec(o.trim().toLowerCase())?.[0],fence:l,content:{start:t.offsetOf(s+i[0]+1),end:n?e:u.end}})}else if(e==="code_block")this.codeBlocks.push({...u,language:void 0,fence:"",content:u})
else if(e==="reference_definition")this.#c.set(String((0,r.eB)(h).label),u.start)
else if(e==="inline")this.textBlocks.push({...u,text:c,headingLevel:n[d-1]?.type==="heading_open"?Number(n[d-1]?.tag.slice(1)):0,listDepth:a,startsListItem:n[d-2]?.type==="list_item_open"})})}get headings(){return this.textBlocks.filter(({headingLevel:t})=>t>0)}get links(){const t=this.textBlocks.flatMap(t=>this.inlineOf(t).links)
const e=[...this.#c].map(([t,e])=>{const s=(0,r.e1)((0,r.fK)(this.#l,["references",t,"href"]))??""
const n=this.#f(s,this.#f("]:",e))
return{start:e,end:n+s.length,target:s,targetOffset:n,isImage:false}})
return[...t,...e]}codeSpanAt(t){const e=(0,o.i)(this.textBlocks,t)
return e&&(0,o.i)(this.inlineOf(e).codeSpans,t)}#h(t){const{text:e}=t
if(!e.includes("`")&&!e.includes("]"))return{codeSpans:[],links:[]}
const s=[]
l().inline.parse(e,l(),this.#l,s)
const n=this.#d(t)
const a=[]
const i=[]
for(const t of s){const{from:s=0,until:o=0}=c.get(t)??{}
if(t.type==="code_inline"){const r=s+t.markup.length
const i=e.slice(r,r+t.content.length).replaceAll("\n"," ")===t.content?0:1
a.push({start:n(r+i),end:n(r+i+t.content.length)})}else if(t.type==="image"||t.type==="link_open"&&t.markup!=="autolink"){const e=t.type==="image"
const a=String(t.attrGet(e?"src":"href")??"")
const c=n(e?s+"![".length+t.content.length:o)
const l=this.#c.get(String((0,r.eB)(t.meta).label))
const h=this.#f(a,l===void 0?c:this.#f("]:",l))
const f=l===void 0?h+a.length:c
i.push({start:n(s),end:f,target:a,targetOffset:h,isImage:e})}}return{codeSpans:a,links:i}}#f(t,e){return e+Math.max(this.file.text.slice(e,e+t.length+200).indexOf(t),0)}#d({text:t,start:e}){const{file:s}=this
const n=s.lineAt(e)
let a=0
const r=t.split("\n").map((t,e)=>{const r=s.offsetOf(n+e)
const i=s.text.slice(r,s.offsetOf(n+e+1)).indexOf(t.trim())
const o=a
a+=t.length+1
return{start:o,end:a,shift:r+Math.max(i,0)-o-(t.length-t.trimStart().length)}})
return t=>t+((0,o.i)(r,t)?.shift??0)}}const h=(0,a.ph)(t=>new Markdown(t))})}
