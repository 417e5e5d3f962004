"use strict"
exports.id=1767
exports.ids=[1767]
exports.modules={2345:(t,e,s)=>{s.d(e,{GH:()=>startOf,Xj:()=>Feature,pJ:()=>endOf,uc:()=>u})
var a=s(8284)
var n=s(7275)
var r=s(9341)
var o=s(2935)
var i=s(3547)
var c=s(2271)
const l=["case_study","parent_case_study","case_study_path","case_study_link"]
const h=new Set(["pre_pm_workflow_backfill","roundup","framework_meta_retroactive"])
const u="no_case_study_required"
class Feature{file
data
config
subject
path
writtenPhase
phase
#t
#e
constructor(t,e,s){this.file=t
this.data=e
this.config=s
this.path=t.path
this.subject=(0,r.Vb)((0,r.yS)(t.path))
this.writtenPhase=this.fields("current_phase","phase")[0]
this.phase=this.writtenPhase&&(0,i.T)(s).standardName(this.writtenPhase.text)}at(...t){return(0,n.q)(this.file,t)}fields(...t){return t.flatMap(t=>{const e=(0,o.e1)(this.data[t])
return e===void 0?[]:{key:t,text:e}})}get phasePlace(){return this.at(this.writtenPhase?.key??"current_phase")}get isFinished(){return this.phase===c.Wz}get hasEnded(){return this.isFinished||this.phase===c.gD}get pause(){const{paused:t}=this.data
const e=(0,o.Gv)(t)?t:this.data
const s=(0,o.Gv)(t)?!(0,o.Im)(t)&&(0,o.Im)(t.lifted_at??t.resumed_at):(0,o.tB)(t)===true
return s&&!this.hasEnded?{since:(0,a.aQ)(e.paused_at??e.at),reason:(0,o.e1)(e.paused_reason??(0,o.eB)(t).reason)}:void 0}get workType(){return(0,c.Fs)((0,o.e1)(this.data.work_type)??"")}get writtenCreated(){return this.fields("created","created_at")[0]}get created(){return(0,a.h2)(this.writtenCreated?.text??"")?.day}get phases(){return this.#t??=this.#s(this.data.phases)}get timedPhases(){return this.#e??=this.#s((0,o.fK)(this.data,["timing","phases"]))}get taskListPath(){return(0,o.Gv)(this.data.tasks)?["tasks","task_list"]:["tasks"]}get tasks(){const t=this.taskListPath
return(0,o.DD)((0,o.fK)(this.data,t)).flatMap((e,s)=>{if(!(0,o.Gv)(e))return[]
const a=typeof e.id==="number"?String(e.id):(0,o.e1)(e.id)??(0,o.e1)(e.title)??(0,o.e1)(e.name)??"without an id"
return{id:a,status:(0,c.AU)((0,o.e1)(e.status)??""),data:e,keyPath:[...t,s]}})}get studyLinks(){return l.flatMap(t=>{const e=(0,o.e1)(this.data[t])??(0,o.e1)((0,o.eB)(this.data[t]).case_study_path)
return e===void 0?[]:{key:t,text:e}})}get studyType(){return(0,o.e1)(this.data.case_study_type)&&(0,c.AU)(String(this.data.case_study_type))}get isBackfilled(){return h.has(this.studyType??"")}get owesStudy(){return!this.isBackfilled&&this.studyType!==u}get wallMinutes(){return(0,o.i)((0,o.fK)(this.data,["timing","total_wall_time_minutes"]))}get cacheEntries(){return(0,o.DD)(this.data.cache_hits)}#s(t){return Object.entries((0,o.eB)(t)).map(([t,e])=>{const s=(0,o.eB)(e)
const a=(0,o.e1)(s.status)
return{phase:(0,i.T)(this.config).standardName(t),key:t,status:a&&(0,c.AU)(a),data:s}})}}function startOf({data:t}){return(0,a.aQ)(t.started_at)}function endOf({data:t}){return(0,a.aQ)(t.ended_at)??(0,a.aQ)(t.completed_at)}},9034:(t,e,s)=>{s.d(e,{$g:()=>isFinished,G4:()=>studiesSince,IU:()=>f,LN:()=>featuresNamingFiles,dr:()=>jsonRecords,iV:()=>v,jh:()=>m,or:()=>p,qT:()=>d})
var a=s(7685)
var n=s(3776)
var r=s(1796)
var o=s(9341)
var i=s(875)
var c=s(4343)
var l=s(3306)
var h=s(3547)
function readStates({project:t,config:e},s){const a=s.among((0,h.S)(e).paths.features,()=>(0,l.M$)(t).featureNames().map(t=>(0,c.BQ)(e,t)))
return t.tree.readAll(a).map(t=>({...(0,n.aJ)(t),subject:(0,o.Vb)((0,o.yS)(t.path))}))}function parseStates(t,{project:e}){return t.map(({path:t,subject:s})=>(0,l.M$)(e).featureAt(t)??new n.MO("the state does not parse",s))}const u=(0,i.p)(t=>readStates(t,t.changed))
const d=(0,i.p)(t=>parseStates(u(t),t))
const f=(0,i.p)(t=>parseStates(readStates(t,a.f),t))
const featuresNamingFiles=t=>(t.changed.removesFiles?f:d)(t)
const isFinished=t=>t.isFinished
const p=(0,n._M)(d,isFinished)
const jsonRecords=t=>{const{project:e,config:s,changed:a}=t
const r=[...a.among((0,h.S)(s).paths.logs,(0,l.M$)(e).logPaths),...(0,c.KQ)(s).filter(a.includes)]
return[...u(t),...e.tree.readAll(r).map(n.aJ)]}
const m=(0,i.p)(({project:t,config:e,changed:s})=>t.tree.readAll(s.among((0,h.S)(e).paths.studies,(0,l.M$)(t).studyPaths)).map(n.aJ))
const v=(0,n.__)(m,({file:t})=>[t.unreadable??(0,r.KK)(t)?new n.MO("the study cannot be read",t.path):(0,l.Z)(t)])
function studiesSince(t){return(0,n.__)(v,(e,{config:s})=>{const{date:a}=e
const r=(0,h.S)(s).cutoffs[t]
if(!a)return[new n.MO("the study has no date",e.subject)]
if(a.day>=r)return[e]
return(a.otherDay??"")>=r?[new n.MO("the study's date is ambiguous",e.subject)]:[]})}},2495:(t,e,s)=>{s.r(e)
s.d(e,{checks:()=>f})
var a=s(3776)
var n=s(3553)
var r=s(7275)
var o=s(9668)
var i=s(8128)
var c=s(9034)
var l=s(7928)
var h=s(3125)
var u=s(961)
function jsonFiles(t){const{marketplaces:e,plugins:s}=(0,l.m0)(t.project).plugins
const n=(0,u.nN)(t)?[...e,...s.map(({manifest:t})=>t)]:[]
const r=[...(0,c.dr)(t),...(0,u.pb)(t),...(0,h.LN)(t),...n.flatMap(t=>t?(0,a.aJ)(t):[])]
return(0,i.pD)(r.flatMap(t=>t instanceof a.MO?[]:t),({path:t})=>t)}const d=(0,a.Km)({code:"DUPLICATE_KEY",severity:"error",layers:["write","pr","cycle"],label:"INCONSISTENT",summary:"No JSON object has one key twice.",details:'Every reader keeps the last value and drops the first, so a task, an event or a hook is lost without a word. It usually comes from a conflict that was resolved with "keep both". States, logs, ledgers, manifests, settings and hooks files are read. Keys that stand for comments, such as `//` and `_comment`, may repeat.',appliesTo:jsonFiles,check:({file:t})=>{const{data:e}=(0,r.Z)(t)
if(!e)return new a.MO("the file does not parse")
return(0,n.F)(t,e).filter(({keyPath:t})=>!/^(?:\/\/|#|[_$]+comment)/.test(String(t.at(-1)))).map(({keyPath:e,offset:s})=>({item:(0,o.P)(e.filter(t=>typeof t==="string")),at:t.at(s),message:`the key ${(0,o.P)(e)} is written twice, so its first value is lost`,hint:"Keep one value, or merge them. If two list items have run together, separate them."}))}})
const f={rules:{"JSON files":[d]},owns:()=>false}},7002:(t,e,s)=>{s.d(e,{IZ:()=>h,RV:()=>u,U7:()=>permissionsIn,tp:()=>handlersIn})
var a=s(8395)
var n=s(7275)
var r=s(875)
var o=s(2935)
var i=s(5389)
const c=a.lqM(a.YOg(a.YjP()))
const l=a.Ikc({hooks:a.lqM(a.Ikc({})),permissions:a.lqM(a.Ikc({allow:c,ask:c,deny:c}))})
const h=(0,r.p)(t=>(0,i._8)(t,l))
function handlersIn(t,e=[]){return Object.entries((0,o.eB)(t)).flatMap(([t,s])=>(0,o.DD)(s).flatMap((s,a)=>(0,o.DD)((0,o.eB)(s).hooks).map((n,r)=>({event:t,matcher:(0,o.e1)((0,o.eB)(s).matcher)??"",data:(0,o.eB)(n),keyPath:[...e,t,a,"hooks",r]}))))}function permissionsIn(t){return["allow","ask","deny"].flatMap(e=>(0,o.DD)((0,o.eB)(t)[e]).flatMap((t,s)=>typeof t==="string"?{rule:t,list:e,keyPath:["permissions",e,s]}:[]))}const u=(0,r.p)(t=>{const{data:e}=(0,n.Z)(t)
return h(t)?void 0:{file:t,handlers:handlersIn(e?.hooks,["hooks"]),permissions:permissionsIn(e?.permissions)}})},3125:(t,e,s)=>{s.d(e,{$N:()=>declaredPaths,G_:()=>p,LN:()=>m,cr:()=>listedNames,e2:()=>ghostCheck,fh:()=>manifested,vk:()=>orphanProblems})
var a=s(5723)
var n=s(3776)
var r=s(1790)
var o=s(9341)
var i=s(7319)
var c=s(2935)
var l=s(4040)
var h=s(9820)
var u=s(5389)
var d=s(7928)
var f=s(961)
const p="the manifest is not valid"
const m=(0,f.Po)(({manifest:t,partial_manifests:e},s,{project:a})=>[t,...(0,d.NP)(a.tree,e)])
function listedNames(t,e,{project:s}){const a=t[e].map(({name:t})=>t)
if(t.layout.manifest===void 0)return a
const r=s.tree.read(t.layout.manifest)
const o=r&&(0,u.n2)(r)?.[e]
return o?a.filter(t=>o.some(e=>e.name===t)):new n.MO(p)}function manifested(t){return e=>(0,f.kg)(e).flatMap(e=>e.layout.manifest===void 0?[]:e[t])}function orphanProblems(t,e){const{pack:s,name:o,path:h}=t
const d=t.kind==="skill"?"skills":"agents"
const f=listedNames(s,d,e)
const m=e.project.tree.read(s.layout.manifest??"")
if(f instanceof n.MO||!m)return new n.MO(p)
if(f.includes(o))return[]
const v=e.project.tree.read(h)
const g=(0,c.e1)(v&&(0,r.E)(v)?.data.description)??""
const y=(0,u.ZX)(m,d,o,(0,l.$Q)(g.split(/(?<=\.)\s/,1).join(),100))
return[{at:(0,i.W)(h),message:`the ${t.kind} ${(0,l.hD)(o)} is not in ${m.path}, so it is never installed`,hint:"Add it to the manifest, or delete it.",fix:(0,a.WV)(m,t=>t.add(y.path,y.entry))}]}function declaredTarget({kind:t,written:e,path:s,at:a}){const n=t==="skills"&&!/^(?:skills|\.)?$/.test((0,o.Vb)(s??e))
return{subject:n?(0,o.Vb)(s??e):a.file,path:a.file,problem:({project:{tree:n}})=>s!==void 0&&n.has(s)&&!(t==="source"&&n.hasFile(s))?void 0:{item:s??e,at:a,message:`${t} names ${e}, which ${s!==void 0&&n.hasFile(s)?"is no folder":"does not exist"}`,hint:(0,h.R)(n,s,"Correct the path, or remove it.")}}}function declaredPaths(t,...e){if(!(0,f.nN)(t))return[]
const{sources:s,plugins:a}=(0,d.m0)(t.project).plugins
return[...s,...a.flatMap(({declared:t})=>t)].filter(({kind:t})=>e.includes(t)).map(declaredTarget)}function ghostCheck(t,...e){const ghost=(e,s,a)=>{const n=e[t].map(t=>t.name)
if(n.includes(s))return
const r=`the manifest lists ${(0,l.hD)(s)}, but there is no such ${t.slice(0,-1)}`
return{item:s,at:a,message:r,hint:`Restore it, or remove the entry.${(0,l.au)(s,n)}`}}
const s=(0,n.__)(m,({file:e,path:s,pack:a})=>{const r=(0,u.n2)(e)?.[t]
return r?.map(({name:e,at:n})=>({subject:t==="skills"?e:s,path:s,problem:()=>ghost(a,e,n)}))??[new n.MO(p)]})
return{appliesTo:t=>[...s(t),...declaredPaths(t,...e)],check:({problem:t},e)=>[t(e)??[]].flat()}}},961:(t,e,s)=>{s.d(e,{BG:()=>definitions,HQ:()=>d,N8:()=>definePackRule,Po:()=>packFiles,VI:()=>h,W0:()=>v,X6:()=>f,kg:()=>packsIn,nN:()=>c,nt:()=>u,pb:()=>m,te:()=>l})
var a=s(3776)
var n=s(8128)
var r=s(875)
var o=s(7002)
var i=s(7928)
function definePackRule(t){return(0,a.Km)({...t,layers:t.severity==="error"?["write","pr","cycle"]:["pr","cycle"],appliesTo:e=>{const s=t.appliesTo(e)
const n=s.length===0&&e.layer!=="write"&&!(0,i.m0)(e.project).isEmpty
return n?[a.MO.notApplicable("the repository has no file that this rule checks")]:s}})}const c=(0,r.p)(({changed:t,project:e,change:s})=>{const a=[e,...s?[s.before]:[]].map(t=>(0,i.m0)(t))
return!t.paths||t.removesFiles||t.paths.some(t=>a.some(({owns:e})=>e(t)))})
function packsIn(t){return c(t)?(0,i.m0)(t.project).all:[]}function packFiles(t){return(0,r.p)(e=>{const{tree:s}=e.project
const r=packsIn(e).flatMap(s=>(t(s.layout,s,e)??[]).flatMap(t=>t===void 0?[]:{pack:s,path:t}))
s.readAll(r.map(({path:t})=>t))
return(0,n.pD)(r,({path:t})=>s.realPath(t)??t).flatMap(({pack:t,path:e})=>{const n=s.read(e)
return n?{...(0,a.aJ)(n),pack:t}:[]})})}function documents(t){return(0,r.p)(e=>{const{project:s,changed:a}=e
const n=c(e)?(0,i.m0)(s)[t].filter(({path:t})=>a.removesFiles||a.includes(t)):[]
s.tree.readAll(n.map(({path:t})=>t))
return n.flatMap(t=>{const e=s.tree.read(t.path)
return e?{...t,file:e}:[]})})}const l=documents("skills")
const h=documents("agents")
const u=documents("commands")
const readable=t=>(0,a.__)(t,t=>[t.file.unreadable?new a.MO("the file cannot be read",t.subject):t])
const d=readable(l)
const f=readable(h)
const p=readable(u)
const definitions=t=>[...d(t),...f(t),...p(t)]
const m=packFiles((t,e)=>e.settingsPaths)
const v=(0,a.__)(m,t=>{const e=(0,o.RV)(t.file)
return[e?{...t,...e}:new a.MO("the settings file is not valid")]})},7685:(t,e,s)=>{s.d(e,{f:()=>n,j:()=>changedBetween})
var a=s(9341)
const n={includes:()=>true,among:(t,e)=>e(),removesFiles:false}
function changedBetween(t,e){const[s,n]=[t.source.entries,e.source.entries]
const r=new Set
let o=0
n.forEach(({id:t,kind:e,isExecutable:a},n)=>{const i=s.get(n)
if(i)o++
if(!i||i.id!==t||i.kind!==e||i.isExecutable!==a)r.add(n)})
const i=o<s.size
if(i)for(const t of s.keys())if(!n.has(t))r.add(t)
const c=[...r].some(t=>s.get(t)?.kind==="link"||n.get(t)?.kind==="link")
const includes=t=>c||r.has(t)||r.has(e.realPath(t)??t)
const among=(t,s)=>{if(c||!e.isPlain(t)||e.realPath(t)!==t)return s().filter(includes)
return[...r].some(e=>(0,a.FK)(e,t))?s().filter(t=>r.has(t)):[]}
return{includes:includes,among:among,paths:[...r],removesFiles:i||c}}},5723:(t,e,s)=>{s.d(e,{EF:()=>overlap,NI:()=>textFix,WV:()=>jsonFix,ct:()=>applyEdits})
var a=s(1796)
var n=s(7213)
var r=s(8128)
var o=s(875)
function textFix(t,e,s,a){const n=(0,r.Am)(e).flatMap(e=>t.text.startsWith(s,e)?{start:e,end:e+s.length,text:a}:[])
return n.length>0?{file:t.path,edits:n}:void 0}function jsonFix(t,e){const s=(0,o.R)(()=>[e(new n.q(Buffer.from(t.text))).edit])
return{file:t.path,get edits(){return s()}}}function overlap(t,e){return t.start<=e.end&&e.start<=t.end&&!(t.isListItem&&e.isListItem)}function applyEdits(t,e){const{text:s,encoding:n}=(0,a.D4)(t)
const r=/\r\n?|\n/.exec(s)?.[0]??"\n"
let[o,i,c]=[0,0,""]
const readUntil=t=>{const e=o
for(;i<t&&o<s.length;i++)o+=s.startsWith("\r\n",o)?2:1
return s.slice(e,o)}
for(const{start:t,end:s,text:a}of e.toSorted((t,e)=>t.start-e.start)){c+=readUntil(t)+a.replaceAll("\n",r)
readUntil(s)}return(0,a.lF)({text:c+s.slice(o),encoding:n})}},3553:(t,e,s)=>{s.d(e,{F:()=>duplicateKeysIn})
var a=s(9547)
const n=100
function keyCount(t){if(typeof t!=="object"||t===null)return 0
let e=0
if(Array.isArray(t))for(const s of t)e+=keyCount(s)
else for(const s of Object.values(t))e+=1+keyCount(s)
return e}function duplicateKeysIn({text:t},e){let s=0
for(const e=/"\s*:/g;e.test(t);)s++
if(s===keyCount(e))return[]
const r=[]
const o=[];(0,a.visit)(t,{onObjectBegin:()=>void o.push(new Set),onObjectEnd:()=>void o.pop(),onObjectProperty:(t,e,s,a,i,c)=>{if(o.at(-1)?.has(t)&&r.length<n)r.push({keyPath:[...c(),t],offset:e})
o.at(-1)?.add(t)}})
return r}},7275:(t,e,s)=>{s.d(e,{Z:()=>h,q:()=>jsonPlace})
var a=s(9547)
var n=s(875)
var r=s(2935)
var o=s(1796)
var i=s(9668)
var c=s(1825)
var l
const h=(0,n.p)(t=>{const fault=(e,s)=>({fault:{message:e,hint:s,at:t.at(0)}})
if(t.unreadable)return fault(`the file ${t.unreadable}`,"Replace it with an ordinary JSON file.")
const e=(0,o.KK)(t)
if(e)return fault(`the file ${e}`,"Save it as UTF-8.")
const tooDeep=()=>fault(`the JSON nests deeper than the limit of ${c.M1} levels`,"Flatten the data.")
if(t.text.length>1e6&&textNestsTooDeeply(t.text))return tooDeep()
let s
try{s=JSON.parse(t.text)}catch{return textNestsTooDeeply(t.text)?tooDeep():{fault:diagnose(t)}}if(hasManyBrackets(t.text)&&nestsTooDeeply(s,1))return tooDeep()
return(0,r.Gv)(s)?{data:s}:fault(`the root is ${(0,r.I)(s)}, not an object`,"Make the file one JSON object.")})
function jsonPlace(t,e){return{file:t.path,line:()=>t.lineAt((0,i.r)(u(t),e).offset)}}function hasManyBrackets(t){let e=0
for(const s of"[{")for(let a=t.indexOf(s);a>=0&&e<=c.M1;a=t.indexOf(s,a+1))e++
return e>c.M1}function nestsTooDeeply(t,e){if(typeof t!=="object"||t===null)return false
return e>c.M1||Object.values(t).some(t=>nestsTooDeeply(t,e+1))}function textNestsTooDeeply(t){let e=0
let s=false
for(let a=0;a<t.length&&e<=c.M1;a++){const n=t[a]
if(n==='"')s=!s
else if(s)a+=n==="\\"?1:0
else if(n==="["||n==="{")e++
else if(n==="]"||n==="}")e--}return e>c.M1}function diagnose(t){const{text:e}=t
const fault=(e,s,a)=>{const n=t.lineAt(s)
const r=s-t.offsetOf(n)+1
return{message:`not valid JSON: ${e} at line ${n}, column ${r}`,hint:a,at:t.at(s)}}
if(e.trim()==="")return{message:"not valid JSON: the file is empty",hint:"Restore it from git, or write a JSON object.",at:t.at(0)}
const s=e.search(/^(?:```|~~~)/m)
if(s>=0)return fault("a Markdown code fence",s,"Remove the fence, and any text around it.")
const a=e.search(/^(?:<{7}|={7}|>{7})(?: |$)/m)
if(a>=0)return fault("merge-conflict markers",a,"Resolve the conflict and remove the markers.")
const{code:n,offset:r}=firstSyntaxError(e)
const o=e.slice(0,r).trimEnd()
if(n==="InvalidCommentToken")return fault("a comment",r,"Remove the comment: JSON allows none.")
if(n==="InvalidEscapeCharacter"||n==="InvalidUnicode")return fault("a single backslash in the text",r,"Write a path with /, or double each backslash.")
if(/^(?:NaN|-?Infinity|undefined|None|True|False)/.test(e.slice(r,r+9)))return fault("a word that JSON does not have",r,"Write null, true, false or a number.")
if(/[\u201c\u201d\u2018\u2019]/.test(e.charAt(r)))return fault("a curly quote",r,'Use the straight quote ".')
if(/[\xa0\u202f]/.test(e.charAt(r)))return fault("a no-break space",r,"Use an ordinary space.")
if(o.endsWith(",")&&/[\]}]/.test(e.charAt(r)))return fault("a trailing comma",o.length-1,"Remove the comma: JSON allows none after the last item.")
if(r>=e.trimEnd().length)return fault("the file ends too early",o.length,"Restore the rest from git, or close the open brackets.")
return fault(n.replace(/\B[A-Z]/g," $&").toLowerCase(),r,"Correct the syntax there.")}function firstSyntaxError(t){const e={code:"UnexpectedText",offset:0}
const s=new Error("the first error is enough")
const onError=(t,n)=>{Object.assign(e,{code:(0,a.printParseErrorCode)(t),offset:n})
throw s}
try{(0,a.visit)(t,{onError:onError},{disallowComments:true})}catch(t){if(t!==s)throw t}return e}const u=(0,n.p)(({text:t})=>{const e=t.search(/\S/)
return new LazyOutline(t,e,e)})
class LazyOutline{text
offset
start
#a
constructor(t,e,s){this.text=t
this.offset=e
this.start=s}get children(){return this.#a??=this.#n()}#n(){const{text:t,start:e}=this
const s=new Map
if(t[e]!=="{"&&t[e]!=="[")return s
const n=(0,a.createScanner)(t,true)
n.setPosition(e+1)
let r
for(let a=0;a>=0&&n.getPosition()<t.length;){n.scan()
const o=n.getTokenOffset()
const i=t.charAt(o)
if(i==="}"||i==="]")a--
else if(a===0&&i!==","&&i!==":")if(t[e]==="{"&&!r)r={name:n.getTokenValue(),offset:o}
else{s.set(r?.name??String(s.size),new l(t,r?.offset??o,o))
r=void 0}if(i==="{"||i==="[")a++}return s}}l=LazyOutline}}
