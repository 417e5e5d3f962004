"use strict"
exports.id=8898
exports.ids=[8898]
exports.modules={21916:(function(e,t){t.Io=void 0
var n=new Uint32Array(65536)
var myers_32=function(e,t){var r=e.length
var o=t.length
var s=1<<r-1
var a=-1
var i=0
var c=r
var l=r
while(l--)n[e.charCodeAt(l)]|=1<<l
for(l=0;l<o;l++){var h=n[t.charCodeAt(l)]
var f=h|i
h|=(h&a)+a^a
i|=~(h|a)
a&=h
if(i&s)c++
if(a&s)c--
i=i<<1|1
a=a<<1|~(f|i)
i&=f}l=r
while(l--)n[e.charCodeAt(l)]=0
return c}
var myers_x=function(e,t){var r=t.length
var o=e.length
var s=[]
var a=[]
var i=Math.ceil(r/32)
var c=Math.ceil(o/32)
for(var l=0;l<i;l++){a[l]=-1
s[l]=0}var h=0
for(;h<c-1;h++){var f=0
var d=-1
var u=h*32
var p=Math.min(32,o)+u
for(var g=u;g<p;g++)n[e.charCodeAt(g)]|=1<<g
for(l=0;l<r;l++){var v=n[t.charCodeAt(l)]
var m=a[l/32|0]>>>l&1
var y=s[l/32|0]>>>l&1
var w=v|f
var x=((v|y)&d)+d^d|v|y
var k=f|~(x|d)
var O=d&x
if(k>>>31^m)a[l/32|0]^=1<<l
if(O>>>31^y)s[l/32|0]^=1<<l
k=k<<1|m
O=O<<1|y
d=O|~(w|k)
f=k&w}for(g=u;g<p;g++)n[e.charCodeAt(g)]=0}var Y=0
var M=-1
var S=h*32
var A=Math.min(32,o-S)+S
for(g=S;g<A;g++)n[e.charCodeAt(g)]|=1<<g
var I=o
for(l=0;l<r;l++){v=n[t.charCodeAt(l)]
m=a[l/32|0]>>>l&1
y=s[l/32|0]>>>l&1
w=v|Y
x=((v|y)&M)+M^M|v|y
k=Y|~(x|M)
O=M&x
I+=k>>>o-1&1
I-=O>>>o-1&1
if(k>>>31^m)a[l/32|0]^=1<<l
if(O>>>31^y)s[l/32|0]^=1<<l
k=k<<1|m
O=O<<1|y
M=O|~(w|k)
Y=k&w}for(g=S;g<A;g++)n[e.charCodeAt(g)]=0
return I}
var distance=function(e,t){if(e.length<t.length){var n=t
t=e
e=n}if(t.length===0)return e.length
if(e.length<=32)return myers_32(e,t)
return myers_x(e,t)}
t.Io=distance}),3607:(function(e,t,n){n.r(t)
n.d(t,{register:()=>register})
var r=n(69112)
var o=n(58284)
var s=n(47275)
var a=n(67213)
var i=n(83218)
var c=n(87184)
var l=n(49438)
var h=n(11428)
var f=n(90832)
function register(e,t){e.command("changelog").description("refresh this repository's copy of Claude Code's changelog").addOption((0,h.Ec)()).addOption((0,h.KJ)()).action(async e=>{if(e.offline)throw new l.yo("the changelog cannot be downloaded offline. Leave --offline and PMF_OFFLINE out.")
const{repository:h,configFile:d}=t.runOptions(e)
const u=(0,r.v)(await(0,i.Fr)(h,d))
const{CHANGELOG:p,downloadChangelog:g}=await Promise.all([n.e(367),n.e(5876)]).then(n.bind(n,5876))
const v=await g(process.env)
const[m]=(0,r.y)(v)
if(!m)throw new l.yo("what was downloaded has no release headings. The old copy is unchanged; try again later.")
const y=(0,c.S)(h,u.meta)
const w={...y&&(0,s.Z)(y).data,fetchedAt:(0,o.vE)(Date.now()),latestVersion:m.version,source:`${p.owner}/${p.repo}`};(0,c.o)(h,new Map([[u.copy,Buffer.from(v)],[u.meta,(0,a.y)(w)]]));(0,f.wV)(e,w,[`Wrote ${u.copy}, up to Claude Code ${m.version}.`])})}}),90832:(function(e,t,n){n.d(t,{Q2:()=>printJson,Vg:()=>remark,nI:()=>paint,tj:()=>printLines,tp:()=>table,wV:()=>printData,yy:()=>print})
var r=n(7066)
var o=n(21313)
var s=n(57336)
var a=n.n(s)
function paint(){const{NO_COLOR:e,FORCE_COLOR:t,TERM:n}=process.env
const o=t?t!=="0":(0,r.isatty)(1)&&n!=="dumb"
return a().createColors(o&&!e)}function print(e){process.stdout.write(e)}function printLines(e){print(e.map(e=>`${(0,o.pj)(e)}\n`).join(""))}function printJson(e){print((0,o.Pq)(e))}function printData(e,t,n){if(e.json)printJson(t)
else printLines(n)}function remark(e){process.stderr.write(`${(0,o.pj)(e)}\n`)}function table(e){const t=[]
for(const n of e)n.forEach((e,n)=>t[n]=Math.max(t[n]??0,e.length))
return e.map(e=>e.map((e,n)=>e.padEnd(t[n]??0)).join("  ").trimEnd())}}),69112:(function(e,t,n){n.d(t,{v:()=>changelogPaths,y:()=>releasesIn})
var r=n(43953)
function changelogPaths(e){const{paths:t}=(0,r.J)(e)
return{copy:t.changelog,meta:`${t.changelog.replace(/\.md$/i,"")}.meta.json`}}function releasesIn(e){const t=[...e.matchAll(/^## \[?(\d+\.\d+\.\d+)\b.*/gm)]
return t.map(({index:n,0:r,1:o=""},s)=>({version:o,offset:n,notes:e.slice(n+r.length,t[s+1]?.index)}))}}),43953:(function(e,t,n){n.d(t,{J:()=>f})
var r=n(28395)
var o=n(24867)
var s=n(46182)
var a=n(19983)
const i=r.YOg(s.Ae)
const c={skills:(0,a.WY)("Folders that hold one folder for each skill.",i),agents:(0,a.WY)("Folders that hold one Markdown file for each agent.",i),commands:(0,a.WY)("Folders that hold one Markdown file for each command.",i),prefix:(0,a.WY)("What every skill's name starts with, so that /PREFIXname can be checked.",s.Qq),shared:(0,a.WY)("Further folders from which a skill's references may count.",i),manifest:(0,a.WY)("A JSON file that lists every skill and agent.",s.Ae),partial_manifests:(0,a.WY)("Files or globs for manifests that list only some.",i),settings:(0,a.WY)("Settings and hooks files.",i),skill_permissions:(0,a.WY)("Whether the settings must allow Skill(NAME) for every skill.",r.zMY()),hooks:(0,a.WY)("The folder of hook scripts that the installers copy to .claude/hooks.",s.Ae),required_hooks:(0,a.WY)("Scripts that this folder must have.",r.YOg(s.Qq)),installers:(0,a.WY)("The scripts that copy the hooks. In JavaScript, mapping names the object from source to installed name.",r.YOg((0,a.YI)({file:s.Ae,mapping:r.lqM(s.Qq),requires:r.lqM(i),only_updates:r.lqM(r.zMY())}))),installer_sources:(0,a.WY)("Further files or globs whose syntax is checked.",i),hooks_copy:(0,a.WY)("A JavaScript function that returns a copy of the settings' hooks.",(0,a.YI)({file:s.Ae,name:s.Qq})),permissions_copy:(0,a.WY)("A JavaScript function that returns a copy of the settings, with their permissions.",(0,a.YI)({file:s.Ae,name:s.Qq})),version_file:(0,a.WY)("A file that holds the version.",s.Ae),lists:(0,a.WY)("Files that must name every skill, in a form such as /{name}.",r.YOg((0,a.YI)({file:s.Ae,form:r.lqM(s.Qq),except:r.lqM(r.YOg(s.Qq))}))),counts:(0,a.WY)("Files whose totals of skills and agents must be right.",i),uncounted:(0,a.WY)("Skills that such a total may leave out.",r.YOg(s.Qq)),artifacts:(0,a.WY)("The convention for the files that skills write.",(0,a.YI)({folder:s.Ae,heading:s.Qq,schema:s.Qq,migrated:r.lqM(r.YOg(s.Qq))})),verified_state:(0,a.WY)("A JSON file whose lastVerifiedVersion says which Claude Code the pack was checked with.",s.Ae),suggest_features:(0,a.WY)("Whether to point out features of Claude Code that the pack does not use.",r.zMY())}
const l=(0,a.YI)({name:(0,a.WY)("A built-in layout's name changes that layout; any other adds one.",s.Qq),...r.OH3(r.Ikc(c)).shape})
const h=(0,a.YI)({verified_version:(0,a.WY)("The Claude Code version that the pack was last checked with.",r.lqM(s.Qq)),hook_events:(0,a.WY)("Hook events that pmf does not know yet.",r.Rvf(r.YOg(s.Qq),[])),deprecated:(0,a.WY)("Further patterns (RE2) to warn of.",r.Rvf(r.YOg((0,a.YI)({pattern:s.Qq,hint:s.Qq})),[]))})
function pathsIn(e){const t=["skills","agents","commands","shared","partial_manifests","settings","installer_sources","counts"]
return[...t.flatMap(t=>(e[t]??[]).map((e,n)=>({keyPath:[t,n],text:e}))),...["installers","lists"].flatMap(t=>(e[t]??[]).map(({file:e},n)=>({keyPath:[t,n,"file"],text:e}))),...["hooks_copy","permissions_copy"].flatMap(t=>e[t]?{keyPath:[t,"file"],text:e[t].file}:[]),...["hooks","verified_state"].flatMap(t=>e[t]===void 0?[]:{keyPath:[t],text:e[t]})].filter(({text:t})=>e.manifest===void 0||t!==e.settings?.[0])}const f=(0,o.h)({paths:{changelog:(0,a.WY)("The copy of Claude Code's changelog.",r.Rvf(s.Ae,"docs/development/claude-code-changelog.md"))},keys:{layouts:(0,a.WY)("Skill layouts of your own, and changes to the built-in ones.",r.Rvf(r.YOg(l),[])),claude_code:(0,a.WY)("Additions to what pmf knows about Claude Code.",r.SdS(h,{}))},expectedPaths:({paths:e,layouts:t})=>[{keyPath:["paths","changelog"],text:e.changelog},...t.flatMap((e,t)=>pathsIn(e).map(({keyPath:e,text:n})=>({keyPath:["layouts",t,...e],text:n})))],patterns:({claude_code:e})=>e.deprecated.map(({pattern:e},t)=>({keyPath:["claude_code","deprecated",t,"pattern"],text:e}))})}),87724:(function(e,t,n){n.d(t,{PV:()=>i,We:()=>a,g2:()=>s})
var r=n(75666)
var o=n(37319)
const s=".pmf.yml"
const a=[s,".pmf.yaml"]
const i={written:{},isFromFile:false,pattern:r.c,at:()=>(0,o.W)(s)}}),95737:(function(e,t,n){n.d(t,{d:()=>o,o:()=>r})
const r=["error","warning","advisory"]
const o=["error","warning","never"]}),67213:(function(e,t,n){n.d(t,{q:()=>JsonDocument,y:()=>jsonBytes})
var r=n(99547)
var o=n(91796)
function jsonBytes(e){return Buffer.from(`${JSON.stringify(e,null,2)}\n`)}class JsonDocument{#e
#t
#n
#r
#o={start:1/0,end:1/0}
#s=true
#a
constructor(e){({text:this.#e,encoding:this.#t}=(0,o.D4)(e))
this.#a=this.#e.length
this.#n=/\r\n?|\n/.exec(this.#e)?.[0]??"\n"
this.#r=/[\r\n]([ \t]+)\S/.exec(this.#e)?.[1]??(this.#e.includes('"')?"":"  ")}get bytes(){return(0,o.lF)({text:this.#e,encoding:this.#t})}get edit(){const e=Math.min(this.#o.start,this.#a)
const t=Math.min(this.#o.end,this.#a-e)
return{start:e,end:this.#a-t,text:this.#e.slice(e,this.#e.length-t),isListItem:this.#s}}set(e,t){const{node:n,rest:r}=this.#i(e)
const[o,...s]=r
const nest=e=>e.reduceRight((e,t)=>({[t]:e}),t)
if(o!==void 0&&n.type==="object"&&n.children?.length)return this.#c(n,1/0,nest(s),String(o))
return this.#l(n,nest(r))}add(e,t,n=1/0){const{node:r,rest:o}=this.#i(e)
return o.length===0&&r.type==="array"&&r.children?.length?this.#c(r,n,t):this.set(e,[t])}renameKey(e,t){const{node:n,rest:r}=this.#i(e)
const o=r.length===0?n.parent?.children?.[0]:void 0
return o?this.#l(o,t):this}remove(e){const{node:t,rest:n}=this.#i(e)
const r=t.parent?.type==="property"?t.parent:t
const o=r.parent
if(n.length>0||!o?.children)return this
const s=o.children.indexOf(r)
const[a,i]=[o.children[s-1],o.children[s+1]]
if(i)return this.#h(r.offset,i.offset,"")
return a?this.#h(endOf(a),endOf(r),""):this.#h(o.offset+1,endOf(o)-1,"")}#i(e){let t=(0,r.parseTree)(this.#e)
if(!t)throw new Error("JsonDocument was given text that is not JSON")
for(const[n,r]of e.entries()){const o=t.type==="array"?t.children?.[Number(r)]:t.children?.findLast(e=>e.children?.[0]?.value===r)?.children?.[1]
if(!o)return{node:t,rest:e.slice(n)}
t=o}return{node:t,rest:[]}}#l(e,t){const{parent:n}=e
const r=n?.type==="array"&&!/[\r\n]/.test(this.#e.slice(n.offset,endOf(n)))
return this.#h(e.offset,endOf(e),r?JSON.stringify(t):this.#f(t,this.#d(e.offset)))}#c({children:e=[]},t,n,r){const o=e[t]??e.at(-1)
if(!o)return this
const s=this.#e.slice(0,o.offset)
const a=s.slice(s.trimEnd().length)
const i=/[\r\n]/.test(a)
const c=this.#d(o.offset)
const l=`${r===void 0?"":`${JSON.stringify(r)}: `}${i?this.#f(n,c):JSON.stringify(n)}`
const h=i?`,${this.#n}${c}`:", "
return t<e.length?this.#h(o.offset,o.offset,l+h,r===void 0):this.#h(endOf(o),endOf(o),h+l,r===void 0)}#d(e){const t=Math.max(this.#e.lastIndexOf("\n",e),this.#e.lastIndexOf("\r",e))+1
return/^[ \t]*/.exec(this.#e.slice(t,e))?.[0]??""}#f(e,t){return JSON.stringify(e,null,this.#r).replaceAll("\n",this.#n+t)}#h(e,t,n,r=false){this.#s&&=r
this.#o={start:Math.min(this.#o.start,e),end:Math.min(this.#o.end,this.#e.length-t)}
this.#e=this.#e.slice(0,e)+n+this.#e.slice(t)
return this}}function endOf(e){return e.offset+e.length}}),47275:(function(e,t,n){n.d(t,{Z:()=>f,q:()=>jsonPlace})
var r=n(99547)
var o=n(28395)
var s=n(875)
var a=n(12935)
var i=n(91796)
var c=n(59668)
var l=n(41825)
var h
const f=(0,s.p)(e=>{const fault=(t,n)=>({fault:{message:t,hint:n,at:e.at(0)}})
if(e.unreadable)return fault(`the file ${e.unreadable}`,"Replace it with an ordinary JSON file.")
const t=(0,i.KK)(e)
if(t)return fault(`the file ${t}`,"Save it as UTF-8.")
const tooDeep=()=>fault(`the JSON nests deeper than the limit of ${l.M1} levels`,"Flatten the data.")
if(e.text.length>1e6&&textNestsTooDeeply(e.text))return tooDeep()
let n
try{n=JSON.parse(e.text)}catch{return textNestsTooDeeply(e.text)?tooDeep():{fault:diagnose(e)}}if(hasManyBrackets(e.text)&&nestsTooDeeply(n,1))return tooDeep()
return(0,a.Gv)(n)?{data:n}:fault(`the root is ${(0,a.I)(n)}, not an object`,"Make the file one JSON object.")})
const d=o.aig()
function jsonPlace(e,t){const find=()=>e.lineAt((0,c.r9)(u(e),t).offset)
return{file:e.path,line:()=>e.derive({name:`line of ${JSON.stringify(t)}`,schema:d},find)}}function hasManyBrackets(e){let t=0
for(const n of"[{")for(let r=e.indexOf(n);r>=0&&t<=l.M1;r=e.indexOf(n,r+1))t++
return t>l.M1}function nestsTooDeeply(e,t){if(typeof e!=="object"||e===null)return false
return t>l.M1||Object.values(e).some(e=>nestsTooDeeply(e,t+1))}function textNestsTooDeeply(e){let t=0
let n=false
for(let r=0;r<e.length&&t<=l.M1;r++){const o=e[r]
if(o==='"')n=!n
else if(n)r+=o==="\\"?1:0
else if(o==="["||o==="{")t++
else if(o==="]"||o==="}")t--}return t>l.M1}function diagnose(e){const{text:t}=e
const fault=(t,n,r)=>{const o=e.lineAt(n)
const s=n-e.offsetOf(o)+1
return{message:`not valid JSON: ${t} at line ${o}, column ${s}`,hint:r,at:e.at(n)}}
if(t.trim()==="")return{message:"not valid JSON: the file is empty",hint:"Restore it from git, or write a JSON object.",at:e.at(0)}
const n=t.search(/^(?:```|~~~)/m)
if(n>=0)return fault("a Markdown code fence",n,"Remove the fence, and any text around it.")
const r=t.search(/^(?:<{7}|={7}|>{7})(?: |$)/m)
if(r>=0)return fault("merge-conflict markers",r,"Resolve the conflict and remove the markers.")
const{code:o,offset:s}=firstSyntaxError(t)
const a=t.slice(0,s).trimEnd()
if(o==="InvalidCommentToken")return fault("a comment",s,"Remove the comment: JSON allows none.")
if(o==="InvalidEscapeCharacter"||o==="InvalidUnicode")return fault("a single backslash in the text",s,"Write a path with /, or double each backslash.")
if(/^(?:NaN|-?Infinity|undefined|None|True|False)/.test(t.slice(s,s+9)))return fault("a word that JSON does not have",s,"Write null, true, false or a number.")
if(/[\u201c\u201d\u2018\u2019]/.test(t.charAt(s)))return fault("a curly quote",s,'Use the straight quote ".')
if(/[\xa0\u202f]/.test(t.charAt(s)))return fault("a no-break space",s,"Use an ordinary space.")
if(a.endsWith(",")&&/[\]}]/.test(t.charAt(s)))return fault("a trailing comma",a.length-1,"Remove the comma: JSON allows none after the last item.")
if(s>=t.trimEnd().length)return fault("the file ends too early",a.length,"Restore the rest from git, or close the open brackets.")
return fault(o.replace(/\B[A-Z]/g," $&").toLowerCase(),s,"Correct the syntax there.")}function firstSyntaxError(e){const t={code:"UnexpectedText",offset:0}
const n=new Error("the first error is enough")
const onError=(e,o)=>{Object.assign(t,{code:(0,r.printParseErrorCode)(e),offset:o})
throw n}
try{(0,r.visit)(e,{onError:onError},{disallowComments:true})}catch(e){if(e!==n)throw e}return t}const u=(0,s.p)(({text:e})=>{const t=e.search(/\S/)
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
const o=(0,r.createScanner)(e,true)
o.setPosition(t+1)
let s
for(let r=0;r>=0&&o.getPosition()<e.length;){o.scan()
const a=o.getTokenOffset()
const i=e.charAt(a)
if(i==="}"||i==="]")r--
else if(r===0&&i!==","&&i!==":")if(e[t]==="{"&&!s)s={name:o.getTokenValue(),offset:a}
else{n.set(s?.name??String(n.size),new h(e,s?.offset??a,a))
s=void 0}if(i==="{"||i==="[")r++}return n}}h=LazyOutline}),75666:(function(e,t,n){n.d(t,{G:()=>linearPattern,c:()=>nativePattern})
function nativePattern(e){const t=new RegExp(e,"m")
return e=>{const n=t.exec(e)
return n?{offset:n.index,captured:n[1]??n[0]}:void 0}}async function linearPattern(e){const{RE2JS:t}=await n.e(2856).then(n.bind(n,2856))
const r=t.compile(e,t.MULTILINE)
return e=>{const t=r.matcher(e)
if(!t.find())return
return{offset:t.start(),captured:t.group(Math.min(t.groupCount(),1))??""}}}}),83218:(function(e,t,n){n.d(t,{Fr:()=>configOnDisk,OY:()=>configFileOf,k$:()=>configIn,vK:()=>configForBase})
var r=n(73024)
var o=n(76760)
var s=n(93547)
var a=n(87724)
var i=n(41825)
var c=n(49341)
var l=n(37319)
var h=n(49438)
var f=n(875)
var d=n(12935)
var u=n(46202)
var p=n(37505)
const g=["features","logs","studies","shared"]
function configFileOf(e,t,n,s=t){if(n===void 0)return t.readAll(a.We)[0]
const f=(0,c.ON)((0,o.relative)(e.root,n))
if(f!==void 0&&(t.hasFile(f)||s.hasFile(f)))return t.read(f)
if(!(0,r.statSync)(n,{throwIfNoEntry:false})?.isFile())throw new h.yo(`the configuration file ${n} does not exist. Correct the path, or leave it out to use ${a.g2}.`)
if((0,r.statSync)(n).size>i.gZ)return l.s.unreadable(f??n,i.PH)
return e.pool.fromBytes(f??n,(0,r.readFileSync)(n))}const v=(0,f.p)(async e=>(await Promise.all([n.e(3243),n.e(8016),n.e(2578),n.e(4593)]).then(n.bind(n,92907))).parseConfig(e))
async function configIn(e,t){if(!e)return a.PV
return t?(await Promise.all([n.e(3243),n.e(8016),n.e(2578),n.e(4593)]).then(n.bind(n,92907))).parseConfig(e,t):v(e)}async function configOnDisk(e,t){if(t!==void 0)return configIn(configFileOf(e,u["in"],t))
const n=a.We.find(t=>(0,r.existsSync)((0,o.join)(e.root,t)))
return configIn(n===void 0?void 0:(0,p.m)(e.root,n,e.pool))}async function configForBase(e,t,n){const r=g.filter(n=>e.isFromFile&&!t.has((0,s.S)(e).paths[n]))
const o=r.length>0?await configIn(n()).catch(()=>e):e
const a=r.map(e=>[e,(0,s.S)(o).paths[e]]).filter(([,e])=>t.has(e))
const i={...(0,d.eB)(e.written.paths),...Object.fromEntries(a)}
return a.length>0?{...e,written:{...e.written,paths:i}}:e}}),43977:(function(e,t,n){n.d(t,{x:()=>locate})
var r=n(73024)
var o=n(76760)
var s=n(49341)
var a=n(49438)
function locate({root:e},t){const n=(0,o.join)(e,t)
let i=n
while(!(0,r.existsSync)(i))i=(0,o.dirname)(i)
if((0,s.ON)((0,o.relative)(e,(0,r.realpathSync)(i)))!==void 0)return n
throw new a.yo(`${t} lies behind a link that leaves the repository. Replace the link with an ordinary file or folder.`)}}),87184:(function(e,t,n){n.d(t,{S:()=>readProjectFile,o:()=>writeProjectFiles})
var r=n(73024)
var o=n(76760)
var s=n(37505)
var a=n(43977)
var i=n(67728)
function readProjectFile(e,t){const n=(0,a.x)(e,t)
const i=(0,r.statSync)((0,o.dirname)(n),{throwIfNoEntry:false})
const c=i?.isDirectory()&&(0,r.lstatSync)(n,{throwIfNoEntry:false})
return c?(0,s.m)(e.root,t,e.pool):void 0}function writeProjectFiles(e,t){const n=[...t].map(([t,n])=>({location:(0,a.x)(e,t),bytes:n}))
for(const{location:e,bytes:t}of n)(0,i.f)(e,t)}}),67728:(function(e,t,n){n.d(t,{f:()=>writeWhole})
var r=n(73024)
var o=n(76760)
var s=n(30238)
var a=n.n(s)
function writeWhole(e,t,n){(0,r.mkdirSync)((0,o.dirname)(e),{recursive:true})
a().sync(e,t,{mode:n})}}),84040:(function(e,t,n){n.d(t,{$Q:()=>clip,KE:()=>listed,Nt:()=>escapeRegExp,U9:()=>count,au:()=>didYouMean,hD:()=>quote,pA:()=>nearest})
var r=n(21916)
function count(e,t,n=`${t}s`){return`${e} ${e===1?t:n}`}function listed(e,t="or"){return e.length<2?e.join(""):`${e.slice(0,-1).join(", ")} ${t} ${e.at(-1)??""}`}function clip(e,t){return e.length<=t?e:`${e.slice(0,t-1).replace(/[\ud800-\udbff]$/,"")}\u2026`}function quote(e){return`"${clip(e,120)}"`}function nearest(e,t,n=1/0){const o=e.slice(0,200).toLowerCase()
let s
let a=Math.min(Math.max(2,Math.floor(o.length/3)),n)+1
for(const e of t){const t=e.toLowerCase()
const n=Math.min((0,r.Io)(o,t),o.length>3&&t.startsWith(o)?2:1/0)
if(n<a)[s,a]=[e,n]}return s}function didYouMean(e,t){const n=nearest(e,t)
return n===void 0?"":` Did you mean "${n}"?`}function escapeRegExp(e){return e.replace(/[.*+?^${}()|[\]\\]/g,"\\$&")}}),46202:(function(e,t,n){n.d(t,{Lw:()=>overlay,in:()=>i,wt:()=>treeOfNames})
var r=n(41825)
var o=n(37319)
var s=n(78473)
var a=n(73628)
function treeOfNames(e){const t=new Map
for(const n of e)t.set(n,{kind:"file"})
return new a.PH({entries:t,read:e=>o.s.unreadable(e,"does not exist")})}const i=treeOfNames([])
function overlay(e,t){const n=new Map(e.source.entries)
for(const[e,r]of t)n.set(e,{...n.get(e),kind:"file",id:(0,s.zA)(r)})
return new a.PH({entries:n,isIndex:e.source.isIndex,preload:t=>e.source.preload?.(t),read:n=>{const s=t.get(n)
if(!s)return e.source.read(n)
return s.length>r.gZ?o.s.unreadable(n,r.PH):new o.s(n,s)}})}})}
