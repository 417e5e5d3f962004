"use strict"
exports.id=6791
exports.ids=[6791]
exports.modules={3607:(function(e,t,n){n.r(t)
n.d(t,{register:()=>register})
var r=n(98933)
var s=n(58284)
var o=n(47275)
var i=n(67213)
var a=n(83218)
var c=n(87184)
var l=n(49438)
var h=n(11428)
var f=n(90832)
function register(e,t){e.command("changelog").description("refresh this repository's copy of Claude Code's changelog").addOption((0,h.Ec)()).addOption((0,h.KJ)()).action(async e=>{if(e.offline)throw new l.yo("the changelog cannot be downloaded offline. Leave --offline and PMF_OFFLINE out.")
const{repository:h,configFile:d}=t.runOptions(e)
const u=(0,r.v)(await(0,a.Fr)(h,d))
const{CHANGELOG:p,downloadChangelog:g}=await Promise.all([n.e(367),n.e(5876)]).then(n.bind(n,5876))
const m=await g(process.env)
const[v]=(0,r.y)(m)
if(!v)throw new l.yo("what was downloaded has no release headings. The old copy is unchanged; try again later.")
const y=(0,c.S)(h,u.meta)
const w={...y&&(0,o.Z)(y).data,fetchedAt:(0,s.vE)(Date.now()),latestVersion:v.version,source:`${p.owner}/${p.repo}`};(0,c.o)(h,new Map([[u.copy,Buffer.from(m)],[u.meta,(0,i.y)(w)]]));(0,f.wV)(e,w,[`Wrote ${u.copy}, up to Claude Code ${v.version}.`])})}}),90832:(function(e,t,n){n.d(t,{Q2:()=>printJson,Vg:()=>remark,nI:()=>paint,tj:()=>printLines,tp:()=>table,wV:()=>printData,yy:()=>print})
var r=n(7066)
var s=n(21313)
var o=n(57336)
var i=n.n(o)
function paint(){const{NO_COLOR:e,FORCE_COLOR:t,TERM:n}=process.env
const s=t?t!=="0":(0,r.isatty)(1)&&n!=="dumb"
return i().createColors(s&&!e)}function print(e){process.stdout.write(e)}function printLines(e){print(e.map(e=>`${(0,s.pj)(e)}\n`).join(""))}function printJson(e){print((0,s.Pq)(e))}function printData(e,t,n){if(e.json)printJson(t)
else printLines(n)}function remark(e){process.stderr.write(`${(0,s.pj)(e)}\n`)}function table(e){const t=[]
for(const n of e)n.forEach((e,n)=>t[n]=Math.max(t[n]??0,e.length))
return e.map(e=>e.map((e,n)=>e.padEnd(t[n]??0)).join("  ").trimEnd())}}),98933:(function(e,t,n){n.d(t,{v:()=>changelogPaths,y:()=>releasesIn})
var r=n(43953)
function changelogPaths(e){const{paths:t}=(0,r.J)(e)
return{copy:t.changelog,meta:`${t.changelog.replace(/\.md$/i,"")}.meta.json`}}function releasesIn(e){const t=[...e.matchAll(/^## \[?(\d+\.\d+\.\d+)\b.*/gm)]
return t.map(({index:n,0:r,1:s=""},o)=>({version:s,offset:n,notes:e.slice(n+r.length,t[o+1]?.index)}))}}),43953:(function(e,t,n){n.d(t,{J:()=>f})
var r=n(28395)
var s=n(24867)
var o=n(46182)
var i=n(19983)
const a=r.YOg(o.Ae)
const c={skills:(0,i.WY)("Folders that hold one folder for each skill.",a),agents:(0,i.WY)("Folders that hold one Markdown file for each agent.",a),commands:(0,i.WY)("Folders that hold one Markdown file for each command.",a),prefix:(0,i.WY)("What every skill's name starts with, so that /PREFIXname can be checked.",o.Qq),shared:(0,i.WY)("Further folders from which a skill's references may count.",a),manifest:(0,i.WY)("A JSON file that lists every skill and agent.",o.Ae),partial_manifests:(0,i.WY)("Files or globs for manifests that list only some.",a),settings:(0,i.WY)("Settings and hooks files.",a),skill_permissions:(0,i.WY)("Whether the settings must allow Skill(NAME) for every skill.",r.zMY()),hooks:(0,i.WY)("The folder of hook scripts that the installers copy to .claude/hooks.",o.Ae),required_hooks:(0,i.WY)("Scripts that this folder must have.",r.YOg(o.Qq)),installers:(0,i.WY)("The scripts that copy the hooks. In JavaScript, mapping names the object from source to installed name.",r.YOg((0,i.YI)({file:o.Ae,mapping:r.lqM(o.Qq),requires:r.lqM(a),only_updates:r.lqM(r.zMY())}))),installer_sources:(0,i.WY)("Further files or globs whose syntax is checked.",a),hooks_copy:(0,i.WY)("A JavaScript function that returns a copy of the settings' hooks.",(0,i.YI)({file:o.Ae,name:o.Qq})),permissions_copy:(0,i.WY)("A JavaScript function that returns a copy of the settings, with their permissions.",(0,i.YI)({file:o.Ae,name:o.Qq})),version_file:(0,i.WY)("A file that holds the version.",o.Ae),lists:(0,i.WY)("Files that must name every skill, in a form such as /{name}.",r.YOg((0,i.YI)({file:o.Ae,form:r.lqM(o.Qq),except:r.lqM(r.YOg(o.Qq))}))),counts:(0,i.WY)("Files whose totals of skills and agents must be right.",a),uncounted:(0,i.WY)("Skills that such a total may leave out.",r.YOg(o.Qq)),artifacts:(0,i.WY)("The convention for the files that skills write.",(0,i.YI)({folder:o.Ae,heading:o.Qq,schema:o.Qq,migrated:r.lqM(r.YOg(o.Qq))})),verified_state:(0,i.WY)("A JSON file whose lastVerifiedVersion says which Claude Code the pack was checked with.",o.Ae),suggest_features:(0,i.WY)("Whether to point out features of Claude Code that the pack does not use.",r.zMY())}
const l=(0,i.YI)({name:(0,i.WY)("A built-in layout's name changes that layout; any other adds one.",o.Qq),...r.OH3(r.Ikc(c)).shape})
const h=(0,i.YI)({verified_version:(0,i.WY)("The Claude Code version that the pack was last checked with.",r.lqM(o.Qq)),hook_events:(0,i.WY)("Hook events that pmf does not know yet.",r.Rvf(r.YOg(o.Qq),[])),deprecated:(0,i.WY)("Further patterns (RE2) to warn of.",r.Rvf(r.YOg((0,i.YI)({pattern:o.Qq,hint:o.Qq})),[]))})
function pathsIn(e){const t=["skills","agents","commands","shared","partial_manifests","settings","installer_sources","counts"]
return[...t.flatMap(t=>(e[t]??[]).map((e,n)=>({keyPath:[t,n],text:e}))),...["installers","lists"].flatMap(t=>(e[t]??[]).map(({file:e},n)=>({keyPath:[t,n,"file"],text:e}))),...["hooks_copy","permissions_copy"].flatMap(t=>e[t]?{keyPath:[t,"file"],text:e[t].file}:[]),...["hooks","verified_state"].flatMap(t=>e[t]===void 0?[]:{keyPath:[t],text:e[t]})].filter(({text:t})=>e.manifest===void 0||t!==e.settings?.[0])}const f=(0,s.h)({paths:{changelog:(0,i.WY)("The copy of Claude Code's changelog.",r.Rvf(o.Ae,"docs/development/claude-code-changelog.md"))},keys:{layouts:(0,i.WY)("Skill layouts of your own, and changes to the built-in ones.",r.Rvf(r.YOg(l),[])),claude_code:(0,i.WY)("Additions to what pmf knows about Claude Code.",r.SdS(h,{}))},expectedPaths:({paths:e,layouts:t})=>[{keyPath:["paths","changelog"],text:e.changelog},...t.flatMap((e,t)=>pathsIn(e).map(({keyPath:e,text:n})=>({keyPath:["layouts",t,...e],text:n})))],patterns:({claude_code:e})=>e.deprecated.map(({pattern:e},t)=>({keyPath:["claude_code","deprecated",t,"pattern"],text:e}))})}),87724:(function(e,t,n){n.d(t,{PV:()=>a,We:()=>i,g2:()=>o})
var r=n(75666)
var s=n(37319)
const o=".pmf.yml"
const i=[o,".pmf.yaml"]
const a={written:{},isFromFile:false,pattern:r.c,at:()=>(0,s.Wg)(o)}}),95737:(function(e,t,n){n.d(t,{d:()=>s,o:()=>r})
const r=["error","warning","advisory"]
const s=["error","warning","never"]}),67213:(function(e,t,n){n.d(t,{q:()=>JsonDocument,y:()=>jsonBytes})
var r=n(99547)
var s=n(91796)
function jsonBytes(e){return Buffer.from(`${JSON.stringify(e,null,2)}\n`)}class JsonDocument{#e
#t
#n
#r
#s={start:1/0,end:1/0}
#o=true
#i
constructor(e){({text:this.#e,encoding:this.#t}=(0,s.D4)(e))
this.#i=this.#e.length
this.#n=/\r\n?|\n/.exec(this.#e)?.[0]??"\n"
this.#r=/[\r\n]([ \t]+)\S/.exec(this.#e)?.[1]??(this.#e.includes('"')?"":"  ")}get bytes(){return(0,s.lF)({text:this.#e,encoding:this.#t})}get edit(){const e=Math.min(this.#s.start,this.#i)
const t=Math.min(this.#s.end,this.#i-e)
return{start:e,end:this.#i-t,text:this.#e.slice(e,this.#e.length-t),isListItem:this.#o}}set(e,t){const{node:n,rest:r}=this.#a(e)
const[s,...o]=r
const nest=e=>e.reduceRight((e,t)=>({[t]:e}),t)
if(s!==void 0&&n.type==="object"&&n.children?.length)return this.#c(n,1/0,nest(o),String(s))
return this.#l(n,nest(r))}add(e,t,n=1/0){const{node:r,rest:s}=this.#a(e)
return s.length===0&&r.type==="array"&&r.children?.length?this.#c(r,n,t):this.set(e,[t])}renameKey(e,t){const{node:n,rest:r}=this.#a(e)
const s=r.length===0?n.parent?.children?.[0]:void 0
return s?this.#l(s,t):this}remove(e){const{node:t,rest:n}=this.#a(e)
const r=t.parent?.type==="property"?t.parent:t
const s=r.parent
if(n.length>0||!s?.children)return this
const o=s.children.indexOf(r)
const[i,a]=[s.children[o-1],s.children[o+1]]
if(a)return this.#h(r.offset,a.offset,"")
return i?this.#h(endOf(i),endOf(r),""):this.#h(s.offset+1,endOf(s)-1,"")}#a(e){let t=(0,r.parseTree)(this.#e)
if(!t)throw new Error("JsonDocument was given text that is not JSON")
for(const[n,r]of e.entries()){const s=t.type==="array"?t.children?.[Number(r)]:t.children?.findLast(e=>e.children?.[0]?.value===r)?.children?.[1]
if(!s)return{node:t,rest:e.slice(n)}
t=s}return{node:t,rest:[]}}#l(e,t){const{parent:n}=e
const r=n?.type==="array"&&!/[\r\n]/.test(this.#e.slice(n.offset,endOf(n)))
return this.#h(e.offset,endOf(e),r?JSON.stringify(t):this.#f(t,this.#d(e.offset)))}#c({children:e=[]},t,n,r){const s=e[t]??e.at(-1)
if(!s)return this
const o=this.#e.slice(0,s.offset)
const i=o.slice(o.trimEnd().length)
const a=/[\r\n]/.test(i)
const c=this.#d(s.offset)
const l=`${r===void 0?"":`${JSON.stringify(r)}: `}${a?this.#f(n,c):JSON.stringify(n)}`
const h=a?`,${this.#n}${c}`:", "
return t<e.length?this.#h(s.offset,s.offset,l+h,r===void 0):this.#h(endOf(s),endOf(s),h+l,r===void 0)}#d(e){const t=Math.max(this.#e.lastIndexOf("\n",e),this.#e.lastIndexOf("\r",e))+1
return/^[ \t]*/.exec(this.#e.slice(t,e))?.[0]??""}#f(e,t){return JSON.stringify(e,null,this.#r).replaceAll("\n",this.#n+t)}#h(e,t,n,r=false){this.#o&&=r
this.#s={start:Math.min(this.#s.start,e),end:Math.min(this.#s.end,this.#e.length-t)}
this.#e=this.#e.slice(0,e)+n+this.#e.slice(t)
return this}}function endOf(e){return e.offset+e.length}}),47275:(function(e,t,n){n.d(t,{Z:()=>f,q:()=>jsonPlace})
var r=n(99547)
var s=n(28395)
var o=n(875)
var i=n(12935)
var a=n(91796)
var c=n(59668)
var l=n(41825)
var h
const f=(0,o.ph)(e=>{const fault=(t,n)=>({fault:{message:t,hint:n,at:e.at(0)}})
if(e.unreadable)return fault(`the file ${e.unreadable}`,"Replace it with an ordinary JSON file.")
const t=(0,a.KK)(e)
if(t)return fault(`the file ${t}`,"Save it as UTF-8.")
const tooDeep=()=>fault(`the JSON nests deeper than the limit of ${l.M1} levels`,"Flatten the data.")
if(e.text.length>1e6&&textNestsTooDeeply(e.text))return tooDeep()
let n
try{n=JSON.parse(e.text)}catch{return textNestsTooDeeply(e.text)?tooDeep():{fault:diagnose(e)}}if(hasManyBrackets(e.text)&&nestsTooDeeply(n,1))return tooDeep()
return(0,i.Gv)(n)?{data:n}:fault(`the root is ${(0,i.I)(n)}, not an object`,"Make the file one JSON object.")})
const d=s.aig()
function jsonPlace(e,t){const find=()=>e.lineAt((0,c.r9)(u(e),t).offset)
return{file:e.path,line:()=>e.derive({name:`line of ${JSON.stringify(t)}`,schema:d},find)}}function hasManyBrackets(e){let t=0
for(const n of"[{")for(let r=e.indexOf(n);r>=0&&t<=l.M1;r=e.indexOf(n,r+1))t++
return t>l.M1}function nestsTooDeeply(e,t){if(typeof e!=="object"||e===null)return false
return t>l.M1||Object.values(e).some(e=>nestsTooDeeply(e,t+1))}function textNestsTooDeeply(e){let t=0
let n=false
for(let r=0;r<e.length&&t<=l.M1;r++){const s=e[r]
if(s==='"')n=!n
else if(n)r+=s==="\\"?1:0
else if(s==="["||s==="{")t++
else if(s==="]"||s==="}")t--}return t>l.M1}function diagnose(e){const{text:t}=e
const fault=(t,n,r)=>{const s=e.lineAt(n)
const o=n-e.offsetOf(s)+1
return{message:`not valid JSON: ${t} at line ${s}, column ${o}`,hint:r,at:e.at(n)}}
if(t.trim()==="")return{message:"not valid JSON: the file is empty",hint:"Restore it from git, or write a JSON object.",at:e.at(0)}
const n=t.search(/^(?:```|~~~)/m)
if(n>=0)return fault("a Markdown code fence",n,"Remove the fence, and any text around it.")
const r=t.search(/^(?:<{7}|={7}|>{7})(?: |$)/m)
if(r>=0)return fault("merge-conflict markers",r,"Resolve the conflict and remove the markers.")
const{code:s,offset:o}=firstSyntaxError(t)
const i=t.slice(0,o).trimEnd()
if(s==="InvalidCommentToken")return fault("a comment",o,"Remove the comment: JSON allows none.")
if(s==="InvalidEscapeCharacter"||s==="InvalidUnicode")return fault("a single backslash in the text",o,"Write a path with /, or double each backslash.")
if(/^(?:NaN|-?Infinity|undefined|None|True|False)/.test(t.slice(o,o+9)))return fault("a word that JSON does not have",o,"Write null, true, false or a number.")
if(/[\u201c\u201d\u2018\u2019]/.test(t.charAt(o)))return fault("a curly quote",o,'Use the straight quote ".')
if(/[\xa0\u202f]/.test(t.charAt(o)))return fault("a no-break space",o,"Use an ordinary space.")
if(i.endsWith(",")&&/[\]}]/.test(t.charAt(o)))return fault("a trailing comma",i.length-1,"Remove the comma: JSON allows none after the last item.")
if(o>=t.trimEnd().length)return fault("the file ends too early",i.length,"Restore the rest from git, or close the open brackets.")
return fault(s.replace(/\B[A-Z]/g," $&").toLowerCase(),o,"Correct the syntax there.")}function firstSyntaxError(e){const t={code:"UnexpectedText",offset:0}
const n=new Error("the first error is enough")
const onError=(e,s)=>{Object.assign(t,{code:(0,r.printParseErrorCode)(e),offset:s})
throw n}
try{(0,r.visit)(e,{onError:onError},{disallowComments:true})}catch(e){if(e!==n)throw e}return t}const u=(0,o.ph)(({text:e})=>{const t=e.search(/\S/)
return new LazyOutline(e,t,t)})
class LazyOutline{text
offset
start
#u
constructor(e,t,n){this.text=e
this.offset=t
this.start=n}get children(){return this.#u??=this.#p()}#p(){const{text:e,start:t}=this
const n=new Map
if(e[t]!=="{"&&e[t]!=="[")return n
const s=(0,r.createScanner)(e,true)
s.setPosition(t+1)
let o
for(let r=0;r>=0&&s.getPosition()<e.length;){s.scan()
const i=s.getTokenOffset()
const a=e.charAt(i)
if(a==="}"||a==="]")r--
else if(r===0&&a!==","&&a!==":")if(e[t]==="{"&&!o)o={name:s.getTokenValue(),offset:i}
else{n.set(o?.name??String(n.size),new h(e,o?.offset??i,i))
o=void 0}if(a==="{"||a==="[")r++}return n}}h=LazyOutline}),75666:(function(e,t,n){n.d(t,{G:()=>linearPattern,c:()=>nativePattern})
function nativePattern(e){const t=new RegExp(e,"m")
return e=>{const n=t.exec(e)
return n?{offset:n.index,captured:n[1]??n[0]}:void 0}}async function linearPattern(e){const{RE2JS:t}=await n.e(2856).then(n.bind(n,2856))
const r=t.compile(e,t.MULTILINE)
return e=>{const t=r.matcher(e)
if(!t.find())return
return{offset:t.start(),captured:t.group(Math.min(t.groupCount(),1))??""}}}}),49616:(function(e,t,n){n.d(t,{D:()=>noteWrites,u:()=>withJournal})
var r=n(73024)
var s=n(28395)
var o=n(78473)
var i=n(33867)
var a=n(43977)
var c=n(80803)
var l=n(67728)
const h=s.Ikc({command:s.YjP(),files:s.YOg(s.Ikc({path:s.YjP(),before:s.lqM(s.YjP()),after:s.YjP()}))})
const thisCommand=()=>process.argv.slice(2).join("\0")
const contentOf=e=>(0,r.existsSync)(e)?(0,r.readFileSync)(e):void 0
const f=new WeakSet
function noteWrites(e,t){if(!f.has(e)||t.size===0)return
const n=[...t].map(([t,n])=>({path:t,before:contentOf((0,a.x)(e,t))?.toString("base64"),after:(0,o.zA)(n)}));(0,l.f)(e.writersPath("journal"),JSON.stringify({command:thisCommand(),files:n}))}function halfWritten(e,{command:t,files:n}){const r=n.filter(({before:e,after:t})=>e===void 0||(0,o.zA)(Buffer.from(e,"base64"))!==t)
const s=r.map(t=>({file:t,bytes:contentOf((0,a.x)(e,t.path))}))
const c=s.flatMap(({file:e,bytes:t})=>t&&(0,o.zA)(t)===e.after?e:[])
const l=s.some(({file:e,bytes:t})=>!c.includes(e)&&t?.toString("base64")!==e.before)
const isInGit=({path:t})=>e.checkout?.git.ask(["status","--porcelain","--ignored","--",(0,i.eu)(t)])===""
const h=c.length===r.length&&t!==thisCommand()
return l||h||c.some(isInGit)?[]:c}async function withJournal(e,t,n){if(!e.checkout)return t()
const s=e.writersPath("journal")
const o=(0,c.x)(s,h)
const i=o?halfWritten(e,o):[]
for(const{path:t,before:n}of i)if(n===void 0)(0,r.rmSync)((0,a.x)(e,t))
else(0,l.f)((0,a.x)(e,t),Buffer.from(n,"base64"));(0,r.rmSync)(s,{force:true})
if(i.length>0)n(i.map(({path:e})=>e))
f.add(e)
try{const e=await t();(0,r.rmSync)(s,{force:true})
return e}finally{f.delete(e)}}}),83218:(function(e,t,n){n.d(t,{Fr:()=>configOnDisk,OY:()=>configFileOf,k$:()=>configIn,vK:()=>configForBase})
var r=n(73024)
var s=n(76760)
var o=n(93547)
var i=n(87724)
var a=n(41825)
var c=n(49341)
var l=n(37319)
var h=n(49438)
var f=n(875)
var d=n(12935)
var u=n(46202)
var p=n(37505)
const g=["features","logs","studies","shared"]
function configFileOf(e,t,n,o=t){if(n===void 0)return t.readAll(i.We)[0]
const f=(0,c.ON)((0,s.relative)(e.root,n))
if(f!==void 0&&(t.hasFile(f)||o.hasFile(f)))return t.read(f)
if(!(0,r.statSync)(n,{throwIfNoEntry:false})?.isFile())throw new h.yo(`the configuration file ${n} does not exist. Correct the path, or leave it out to use ${i.g2}.`)
if((0,r.statSync)(n).size>a.gZ)return l.sC.unreadable(f??n,a.PH)
return e.pool.fromBytes(f??n,(0,r.readFileSync)(n))}const m=(0,f.ph)(async e=>(await Promise.all([n.e(3243),n.e(8016),n.e(1541),n.e(2907)]).then(n.bind(n,92907))).parseConfig(e))
async function configIn(e,t){if(!e)return i.PV
return t?(await Promise.all([n.e(3243),n.e(8016),n.e(1541),n.e(2907)]).then(n.bind(n,92907))).parseConfig(e,t):m(e)}async function configOnDisk(e,t){if(t!==void 0)return configIn(configFileOf(e,u["in"],t))
const n=i.We.find(t=>(0,r.existsSync)((0,s.join)(e.root,t)))
return configIn(n===void 0?void 0:(0,p.m)(e.root,n,e.pool))}async function configForBase(e,t,n){const r=g.filter(n=>e.isFromFile&&!t.has((0,o.S)(e).paths[n]))
const s=r.length>0?await configIn(n()).catch(()=>e):e
const i=r.map(e=>[e,(0,o.S)(s).paths[e]]).filter(([,e])=>t.has(e))
const a={...(0,d.eB)(e.written.paths),...Object.fromEntries(i)}
return i.length>0?{...e,written:{...e.written,paths:a}}:e}}),43977:(function(e,t,n){n.d(t,{x:()=>locate})
var r=n(73024)
var s=n(76760)
var o=n(49341)
var i=n(49438)
function locate({root:e},t){const n=(0,s.join)(e,t)
let a=n
while(!(0,r.existsSync)(a))a=(0,s.dirname)(a)
if((0,o.ON)((0,s.relative)(e,(0,r.realpathSync)(a)))!==void 0)return n
throw new i.yo(`${t} lies behind a link that leaves the repository. Replace the link with an ordinary file or folder.`)}}),80803:(function(e,t,n){n.d(t,{a:()=>writeCache,x:()=>readCache})
var r=n(73024)
var s=n(76760)
function readCache(e,t){try{return e===void 0?void 0:t.safeParse(JSON.parse((0,r.readFileSync)(e,"utf8"))).data}catch{return}}function writeCache(e,t){if(e===void 0)return
try{const n=`${e}.${process.pid}`;(0,r.mkdirSync)((0,s.dirname)(e),{recursive:true});(0,r.writeFileSync)(n,JSON.stringify(t),{flag:"wx"});(0,r.renameSync)(n,e)}catch{}}}),87184:(function(e,t,n){n.d(t,{S:()=>readProjectFile,o:()=>writeProjectFiles})
var r=n(73024)
var s=n(76760)
var o=n(37505)
var i=n(49616)
var a=n(43977)
var c=n(67728)
function readProjectFile(e,t){const n=(0,a.x)(e,t)
const i=(0,r.statSync)((0,s.dirname)(n),{throwIfNoEntry:false})
const c=i?.isDirectory()&&(0,r.lstatSync)(n,{throwIfNoEntry:false})
return c?(0,o.m)(e.root,t,e.pool):void 0}function writeProjectFiles(e,t){const n=[...t].map(([t,n])=>({location:(0,a.x)(e,t),bytes:n}));(0,i.D)(e,t)
const r=e.privatePath("writing")
for(const{location:e,bytes:t}of n)if(r===void 0)(0,c.f)(e,t)
else(0,c.n)(r,e,t)}}),67728:(function(e,t,n){n.d(t,{f:()=>writeWhole,n:()=>writeThrough})
var r=n(73024)
var s=n(76760)
var o=n(30238)
var i=n.n(o)
function writeWhole(e,t,n){(0,r.mkdirSync)((0,s.dirname)(e),{recursive:true})
i().sync(e,t,{mode:n})}function writeThrough(e,t,n){const o=(0,r.statSync)(t,{throwIfNoEntry:false})
const a=(0,s.join)(e,String(process.pid));(0,r.mkdirSync)((0,s.dirname)(t),{recursive:true})
try{(0,r.mkdirSync)(e,{recursive:true})
i().sync(a,n,o&&{mode:o.mode,chown:{uid:o.uid,gid:o.gid}});(0,r.renameSync)(a,o?(0,r.realpathSync)(t):t)}catch{if((0,r.existsSync)(a))(0,r.rmSync)(a)
writeWhole(t,n)}}}),46202:(function(e,t,n){n.d(t,{Lw:()=>overlay,Yk:()=>withUnreadable,in:()=>a,wt:()=>treeOfNames})
var r=n(41825)
var s=n(37319)
var o=n(78473)
var i=n(73628)
function treeOfNames(e){const t=new Map
for(const n of e)t.set(n,{kind:"file"})
return new i.PH({entries:t,read:e=>s.sC.unreadable(e,"does not exist")})}const a=treeOfNames([])
function overlay(e,t){const n=new Map(e.source.entries)
for(const[e,r]of t)n.set(e,{...n.get(e),kind:"file",id:(0,o.zA)(r)})
return new i.PH({entries:n,isIndex:e.source.isIndex,preload:t=>e.source.preload?.(t),storedIdOf:e.source.storedIdOf,search:async(n,r)=>{const s=r.filter(e=>!t.has(e))
const{candidates:o=s,lacking:i=[]}=await(e.source.search?.(n,s))??{}
return{candidates:[...r.filter(e=>t.has(e)),...o],lacking:i}},read:n=>{const o=t.get(n)
if(!o)return e.source.read(n)
return o.length>r.gZ?s.sC.unreadable(n,r.PH):new s.sC(n,o)}})}function withUnreadable(e,t,n){const{source:r}=e
const o=e.realPath(t)
return new i.PH({...r,read:e=>e===o?s.sC.unreadable(e,n):r.read(e)})}})}
