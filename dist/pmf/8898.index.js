"use strict"
exports.id=8898
exports.ids=[8898]
exports.modules={1916:(t,e)=>{e.Io=void 0
var n=new Uint32Array(65536)
var myers_32=function(t,e){var r=t.length
var o=e.length
var s=1<<r-1
var a=-1
var i=0
var c=r
var l=r
while(l--)n[t.charCodeAt(l)]|=1<<l
for(l=0;l<o;l++){var h=n[e.charCodeAt(l)]
var f=h|i
h|=(h&a)+a^a
i|=~(h|a)
a&=h
if(i&s)c++
if(a&s)c--
i=i<<1|1
a=a<<1|~(f|i)
i&=f}l=r
while(l--)n[t.charCodeAt(l)]=0
return c}
var myers_x=function(t,e){var r=e.length
var o=t.length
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
for(var g=u;g<p;g++)n[t.charCodeAt(g)]|=1<<g
for(l=0;l<r;l++){var v=n[e.charCodeAt(l)]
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
f=k&w}for(g=u;g<p;g++)n[t.charCodeAt(g)]=0}var Y=0
var M=-1
var S=h*32
var A=Math.min(32,o-S)+S
for(g=S;g<A;g++)n[t.charCodeAt(g)]|=1<<g
var W=o
for(l=0;l<r;l++){v=n[e.charCodeAt(l)]
m=a[l/32|0]>>>l&1
y=s[l/32|0]>>>l&1
w=v|Y
x=((v|y)&M)+M^M|v|y
k=Y|~(x|M)
O=M&x
W+=k>>>o-1&1
W-=O>>>o-1&1
if(k>>>31^m)a[l/32|0]^=1<<l
if(O>>>31^y)s[l/32|0]^=1<<l
k=k<<1|m
O=O<<1|y
M=O|~(w|k)
Y=k&w}for(g=S;g<A;g++)n[t.charCodeAt(g)]=0
return W}
var distance=function(t,e){if(t.length<e.length){var n=e
e=t
t=n}if(e.length===0)return t.length
if(t.length<=32)return myers_32(t,e)
return myers_x(t,e)}
e.Io=distance},3607:(t,e,n)=>{n.r(e)
n.d(e,{register:()=>register})
var r=n(9112)
var o=n(8284)
var s=n(7275)
var a=n(7213)
var i=n(3218)
var c=n(7184)
var l=n(9438)
var h=n(1428)
var f=n(832)
function register(t,e){t.command("changelog").description("refresh this repository's copy of Claude Code's changelog").addOption((0,h.Ec)()).addOption((0,h.KJ)()).action(async t=>{if(t.offline)throw new l.yo("the changelog cannot be downloaded offline. Leave --offline and PMF_OFFLINE out.")
const{repository:h,configFile:d}=e.runOptions(t)
const u=(0,r.v)(await(0,i.Fr)(h,d))
const{CHANGELOG:p,downloadChangelog:g}=await Promise.all([n.e(367),n.e(5876)]).then(n.bind(n,5876))
const v=await g(process.env)
const[m]=(0,r.y)(v)
if(!m)throw new l.yo("what was downloaded has no release headings. The old copy is unchanged; try again later.")
const y=(0,c.S)(h,u.meta)
const w={...y&&(0,s.Z)(y).data,fetchedAt:(0,o.vE)(Date.now()),latestVersion:m.version,source:`${p.owner}/${p.repo}`};(0,c.o)(h,new Map([[u.copy,Buffer.from(v)],[u.meta,(0,a.y)(w)]]));(0,f.wV)(t,w,[`Wrote ${u.copy}, up to Claude Code ${m.version}.`])})}},832:(t,e,n)=>{n.d(e,{Q2:()=>printJson,Vg:()=>remark,nI:()=>paint,tj:()=>printLines,tp:()=>table,wV:()=>printData,yy:()=>print})
var r=n(7066)
var o=n(1313)
var s=n(7336)
var a=n.n(s)
function paint(){const{NO_COLOR:t,FORCE_COLOR:e,TERM:n}=process.env
const o=e?e!=="0":(0,r.isatty)(1)&&n!=="dumb"
return a().createColors(o&&!t)}function print(t){process.stdout.write(t)}function printLines(t){print(t.map(t=>`${(0,o.pj)(t)}\n`).join(""))}function printJson(t){print((0,o.Pq)(t))}function printData(t,e,n){if(t.json)printJson(e)
else printLines(n)}function remark(t){process.stderr.write(`${(0,o.pj)(t)}\n`)}function table(t){const e=[]
for(const n of t)n.forEach((t,n)=>e[n]=Math.max(e[n]??0,t.length))
return t.map(t=>t.map((t,n)=>t.padEnd(e[n]??0)).join("  ").trimEnd())}},9112:(t,e,n)=>{n.d(e,{v:()=>changelogPaths,y:()=>releasesIn})
var r=n(3953)
function changelogPaths(t){const{paths:e}=(0,r.J)(t)
return{copy:e.changelog,meta:`${e.changelog.replace(/\.md$/i,"")}.meta.json`}}function releasesIn(t){const e=[...t.matchAll(/^## \[?(\d+\.\d+\.\d+)\b.*/gm)]
return e.map(({index:n,0:r,1:o=""},s)=>({version:o,offset:n,notes:t.slice(n+r.length,e[s+1]?.index)}))}},3953:(t,e,n)=>{n.d(e,{J:()=>f})
var r=n(8395)
var o=n(4867)
var s=n(6182)
var a=n(9983)
const i=r.YOg(s.Ae)
const c={skills:(0,a.WY)("Folders that hold one folder for each skill.",i),agents:(0,a.WY)("Folders that hold one Markdown file for each agent.",i),commands:(0,a.WY)("Folders that hold one Markdown file for each command.",i),prefix:(0,a.WY)("What every skill's name starts with, so that /PREFIXname can be checked.",s.Qq),shared:(0,a.WY)("Further folders from which a skill's references may count.",i),manifest:(0,a.WY)("A JSON file that lists every skill and agent.",s.Ae),partial_manifests:(0,a.WY)("Files or globs for manifests that list only some.",i),settings:(0,a.WY)("Settings and hooks files.",i),skill_permissions:(0,a.WY)("Whether the settings must allow Skill(NAME) for every skill.",r.zMY()),hooks:(0,a.WY)("The folder of hook scripts that the installers copy to .claude/hooks.",s.Ae),required_hooks:(0,a.WY)("Scripts that this folder must have.",r.YOg(s.Qq)),installers:(0,a.WY)("The scripts that copy the hooks. In JavaScript, mapping names the object from source to installed name.",r.YOg((0,a.YI)({file:s.Ae,mapping:r.lqM(s.Qq),requires:r.lqM(i),only_updates:r.lqM(r.zMY())}))),installer_sources:(0,a.WY)("Further files or globs whose syntax is checked.",i),hooks_copy:(0,a.WY)("A JavaScript function that returns a copy of the settings' hooks.",(0,a.YI)({file:s.Ae,name:s.Qq})),permissions_copy:(0,a.WY)("A JavaScript function that returns a copy of the settings, with their permissions.",(0,a.YI)({file:s.Ae,name:s.Qq})),version_file:(0,a.WY)("A file that holds the version.",s.Ae),lists:(0,a.WY)("Files that must name every skill, in a form such as /{name}.",r.YOg((0,a.YI)({file:s.Ae,form:r.lqM(s.Qq),except:r.lqM(r.YOg(s.Qq))}))),counts:(0,a.WY)("Files whose totals of skills and agents must be right.",i),uncounted:(0,a.WY)("Skills that such a total may leave out.",r.YOg(s.Qq)),artifacts:(0,a.WY)("The convention for the files that skills write.",(0,a.YI)({folder:s.Ae,heading:s.Qq,schema:s.Qq,migrated:r.lqM(r.YOg(s.Qq))})),verified_state:(0,a.WY)("A JSON file whose lastVerifiedVersion says which Claude Code the pack was checked with.",s.Ae),suggest_features:(0,a.WY)("Whether to point out features of Claude Code that the pack does not use.",r.zMY())}
const l=(0,a.YI)({name:(0,a.WY)("A built-in layout's name changes that layout; any other adds one.",s.Qq),...r.OH3(r.Ikc(c)).shape})
const h=(0,a.YI)({verified_version:(0,a.WY)("The Claude Code version that the pack was last checked with.",r.lqM(s.Qq)),hook_events:(0,a.WY)("Hook events that pmf does not know yet.",r.Rvf(r.YOg(s.Qq),[])),deprecated:(0,a.WY)("Further patterns (RE2) to warn of.",r.Rvf(r.YOg((0,a.YI)({pattern:s.Qq,hint:s.Qq})),[]))})
function pathsIn(t){const e=["skills","agents","commands","shared","partial_manifests","settings","installer_sources","counts"]
return[...e.flatMap(e=>(t[e]??[]).map((t,n)=>({keyPath:[e,n],text:t}))),...["installers","lists"].flatMap(e=>(t[e]??[]).map(({file:t},n)=>({keyPath:[e,n,"file"],text:t}))),...["hooks_copy","permissions_copy"].flatMap(e=>t[e]?{keyPath:[e,"file"],text:t[e].file}:[]),...["hooks","verified_state"].flatMap(e=>t[e]===void 0?[]:{keyPath:[e],text:t[e]})].filter(({text:e})=>t.manifest===void 0||e!==t.settings?.[0])}const f=(0,o.h)({paths:{changelog:(0,a.WY)("The copy of Claude Code's changelog.",r.Rvf(s.Ae,"docs/development/claude-code-changelog.md"))},keys:{layouts:(0,a.WY)("Skill layouts of your own, and changes to the built-in ones.",r.Rvf(r.YOg(l),[])),claude_code:(0,a.WY)("Additions to what pmf knows about Claude Code.",r.SdS(h,{}))},expectedPaths:({paths:t,layouts:e})=>[{keyPath:["paths","changelog"],text:t.changelog},...e.flatMap((t,e)=>pathsIn(t).map(({keyPath:t,text:n})=>({keyPath:["layouts",e,...t],text:n})))],patterns:({claude_code:t})=>t.deprecated.map(({pattern:t},e)=>({keyPath:["claude_code","deprecated",e,"pattern"],text:t}))})},7724:(t,e,n)=>{n.d(e,{PV:()=>i,We:()=>a,g2:()=>s})
var r=n(5666)
var o=n(7319)
const s=".pmf.yml"
const a=[s,".pmf.yaml"]
const i={written:{},isFromFile:false,pattern:r.c,at:()=>(0,o.W)(s)}},5737:(t,e,n)=>{n.d(e,{d:()=>o,o:()=>r})
const r=["error","warning","advisory"]
const o=["error","warning","never"]},7213:(t,e,n)=>{n.d(e,{q:()=>JsonDocument,y:()=>jsonBytes})
var r=n(9547)
var o=n(1796)
function jsonBytes(t){return Buffer.from(`${JSON.stringify(t,null,2)}\n`)}class JsonDocument{#t
#e
#n
#r
#o={start:1/0,end:1/0}
#s=true
#a
constructor(t){({text:this.#t,encoding:this.#e}=(0,o.D4)(t))
this.#a=this.#t.length
this.#n=/\r\n?|\n/.exec(this.#t)?.[0]??"\n"
this.#r=/[\r\n]([ \t]+)\S/.exec(this.#t)?.[1]??(this.#t.includes('"')?"":"  ")}get bytes(){return(0,o.lF)({text:this.#t,encoding:this.#e})}get edit(){const t=Math.min(this.#o.start,this.#a)
const e=Math.min(this.#o.end,this.#a-t)
return{start:t,end:this.#a-e,text:this.#t.slice(t,this.#t.length-e),isListItem:this.#s}}set(t,e){const{node:n,rest:r}=this.#i(t)
const[o,...s]=r
const nest=t=>t.reduceRight((t,e)=>({[e]:t}),e)
if(o!==void 0&&n.type==="object"&&n.children?.length)return this.#c(n,1/0,nest(s),String(o))
return this.#l(n,nest(r))}add(t,e,n=1/0){const{node:r,rest:o}=this.#i(t)
return o.length===0&&r.type==="array"&&r.children?.length?this.#c(r,n,e):this.set(t,[e])}renameKey(t,e){const{node:n,rest:r}=this.#i(t)
const o=r.length===0?n.parent?.children?.[0]:void 0
return o?this.#l(o,e):this}remove(t){const{node:e,rest:n}=this.#i(t)
const r=e.parent?.type==="property"?e.parent:e
const o=r.parent
if(n.length>0||!o?.children)return this
const s=o.children.indexOf(r)
const[a,i]=[o.children[s-1],o.children[s+1]]
if(i)return this.#h(r.offset,i.offset,"")
return a?this.#h(endOf(a),endOf(r),""):this.#h(o.offset+1,endOf(o)-1,"")}#i(t){let e=(0,r.parseTree)(this.#t)
if(!e)throw new Error("JsonDocument was given text that is not JSON")
for(const[n,r]of t.entries()){const o=e.type==="array"?e.children?.[Number(r)]:e.children?.findLast(t=>t.children?.[0]?.value===r)?.children?.[1]
if(!o)return{node:e,rest:t.slice(n)}
e=o}return{node:e,rest:[]}}#l(t,e){const{parent:n}=t
const r=n?.type==="array"&&!/[\r\n]/.test(this.#t.slice(n.offset,endOf(n)))
return this.#h(t.offset,endOf(t),r?JSON.stringify(e):this.#f(e,this.#d(t.offset)))}#c({children:t=[]},e,n,r){const o=t[e]??t.at(-1)
if(!o)return this
const s=this.#t.slice(0,o.offset)
const a=s.slice(s.trimEnd().length)
const i=/[\r\n]/.test(a)
const c=this.#d(o.offset)
const l=`${r===void 0?"":`${JSON.stringify(r)}: `}${i?this.#f(n,c):JSON.stringify(n)}`
const h=i?`,${this.#n}${c}`:", "
return e<t.length?this.#h(o.offset,o.offset,l+h,r===void 0):this.#h(endOf(o),endOf(o),h+l,r===void 0)}#d(t){const e=Math.max(this.#t.lastIndexOf("\n",t),this.#t.lastIndexOf("\r",t))+1
return/^[ \t]*/.exec(this.#t.slice(e,t))?.[0]??""}#f(t,e){return JSON.stringify(t,null,this.#r).replaceAll("\n",this.#n+e)}#h(t,e,n,r=false){this.#s&&=r
this.#o={start:Math.min(this.#o.start,t),end:Math.min(this.#o.end,this.#t.length-e)}
this.#t=this.#t.slice(0,t)+n+this.#t.slice(e)
return this}}function endOf(t){return t.offset+t.length}},7275:(t,e,n)=>{n.d(e,{Z:()=>h,q:()=>jsonPlace})
var r=n(9547)
var o=n(875)
var s=n(2935)
var a=n(1796)
var i=n(9668)
var c=n(1825)
var l
const h=(0,o.p)(t=>{const fault=(e,n)=>({fault:{message:e,hint:n,at:t.at(0)}})
if(t.unreadable)return fault(`the file ${t.unreadable}`,"Replace it with an ordinary JSON file.")
const e=(0,a.KK)(t)
if(e)return fault(`the file ${e}`,"Save it as UTF-8.")
const tooDeep=()=>fault(`the JSON nests deeper than the limit of ${c.M1} levels`,"Flatten the data.")
if(t.text.length>1e6&&textNestsTooDeeply(t.text))return tooDeep()
let n
try{n=JSON.parse(t.text)}catch{return textNestsTooDeeply(t.text)?tooDeep():{fault:diagnose(t)}}if(hasManyBrackets(t.text)&&nestsTooDeeply(n,1))return tooDeep()
return(0,s.Gv)(n)?{data:n}:fault(`the root is ${(0,s.I)(n)}, not an object`,"Make the file one JSON object.")})
function jsonPlace(t,e){return{file:t.path,line:()=>t.lineAt((0,i.r)(f(t),e).offset)}}function hasManyBrackets(t){let e=0
for(const n of"[{")for(let r=t.indexOf(n);r>=0&&e<=c.M1;r=t.indexOf(n,r+1))e++
return e>c.M1}function nestsTooDeeply(t,e){if(typeof t!=="object"||t===null)return false
return e>c.M1||Object.values(t).some(t=>nestsTooDeeply(t,e+1))}function textNestsTooDeeply(t){let e=0
let n=false
for(let r=0;r<t.length&&e<=c.M1;r++){const o=t[r]
if(o==='"')n=!n
else if(n)r+=o==="\\"?1:0
else if(o==="["||o==="{")e++
else if(o==="]"||o==="}")e--}return e>c.M1}function diagnose(t){const{text:e}=t
const fault=(e,n,r)=>{const o=t.lineAt(n)
const s=n-t.offsetOf(o)+1
return{message:`not valid JSON: ${e} at line ${o}, column ${s}`,hint:r,at:t.at(n)}}
if(e.trim()==="")return{message:"not valid JSON: the file is empty",hint:"Restore it from git, or write a JSON object.",at:t.at(0)}
const n=e.search(/^(?:```|~~~)/m)
if(n>=0)return fault("a Markdown code fence",n,"Remove the fence, and any text around it.")
const r=e.search(/^(?:<{7}|={7}|>{7})(?: |$)/m)
if(r>=0)return fault("merge-conflict markers",r,"Resolve the conflict and remove the markers.")
const{code:o,offset:s}=firstSyntaxError(e)
const a=e.slice(0,s).trimEnd()
if(o==="InvalidCommentToken")return fault("a comment",s,"Remove the comment: JSON allows none.")
if(o==="InvalidEscapeCharacter"||o==="InvalidUnicode")return fault("a single backslash in the text",s,"Write a path with /, or double each backslash.")
if(/^(?:NaN|-?Infinity|undefined|None|True|False)/.test(e.slice(s,s+9)))return fault("a word that JSON does not have",s,"Write null, true, false or a number.")
if(/[\u201c\u201d\u2018\u2019]/.test(e.charAt(s)))return fault("a curly quote",s,'Use the straight quote ".')
if(/[\xa0\u202f]/.test(e.charAt(s)))return fault("a no-break space",s,"Use an ordinary space.")
if(a.endsWith(",")&&/[\]}]/.test(e.charAt(s)))return fault("a trailing comma",a.length-1,"Remove the comma: JSON allows none after the last item.")
if(s>=e.trimEnd().length)return fault("the file ends too early",a.length,"Restore the rest from git, or close the open brackets.")
return fault(o.replace(/\B[A-Z]/g," $&").toLowerCase(),s,"Correct the syntax there.")}function firstSyntaxError(t){const e={code:"UnexpectedText",offset:0}
const n=new Error("the first error is enough")
const onError=(t,o)=>{Object.assign(e,{code:(0,r.printParseErrorCode)(t),offset:o})
throw n}
try{(0,r.visit)(t,{onError:onError},{disallowComments:true})}catch(t){if(t!==n)throw t}return e}const f=(0,o.p)(({text:t})=>{const e=t.search(/\S/)
return new LazyOutline(t,e,e)})
class LazyOutline{text
offset
start
#u
constructor(t,e,n){this.text=t
this.offset=e
this.start=n}get children(){return this.#u??=this.#p()}#p(){const{text:t,start:e}=this
const n=new Map
if(t[e]!=="{"&&t[e]!=="[")return n
const o=(0,r.createScanner)(t,true)
o.setPosition(e+1)
let s
for(let r=0;r>=0&&o.getPosition()<t.length;){o.scan()
const a=o.getTokenOffset()
const i=t.charAt(a)
if(i==="}"||i==="]")r--
else if(r===0&&i!==","&&i!==":")if(t[e]==="{"&&!s)s={name:o.getTokenValue(),offset:a}
else{n.set(s?.name??String(n.size),new l(t,s?.offset??a,a))
s=void 0}if(i==="{"||i==="[")r++}return n}}l=LazyOutline},5666:(t,e,n)=>{n.d(e,{G:()=>linearPattern,c:()=>nativePattern})
function nativePattern(t){const e=new RegExp(t,"m")
return t=>{const n=e.exec(t)
return n?{offset:n.index,captured:n[1]??n[0]}:void 0}}async function linearPattern(t){const{RE2JS:e}=await n.e(2856).then(n.bind(n,2856))
const r=e.compile(t,e.MULTILINE)
return t=>{const e=r.matcher(t)
if(!e.find())return
return{offset:e.start(),captured:e.group(Math.min(e.groupCount(),1))??""}}}},3218:(t,e,n)=>{n.d(e,{Fr:()=>configOnDisk,OY:()=>configFileOf,k$:()=>configIn,vK:()=>configForBase})
var r=n(3024)
var o=n(6760)
var s=n(3547)
var a=n(7724)
var i=n(1825)
var c=n(9341)
var l=n(7319)
var h=n(9438)
var f=n(875)
var d=n(2935)
var u=n(6202)
var p=n(7505)
const g=["features","logs","studies","shared"]
function configFileOf(t,e,n,s=e){if(n===void 0)return e.readAll(a.We)[0]
const f=(0,c.ON)((0,o.relative)(t.root,n))
if(f!==void 0&&(e.hasFile(f)||s.hasFile(f)))return e.read(f)
if(!(0,r.statSync)(n,{throwIfNoEntry:false})?.isFile())throw new h.yo(`the configuration file ${n} does not exist. Correct the path, or leave it out to use ${a.g2}.`)
if((0,r.statSync)(n).size>i.gZ)return l.s.unreadable(f??n,i.PH)
return t.pool.fromBytes(f??n,(0,r.readFileSync)(n))}const v=(0,f.p)(async t=>(await Promise.all([n.e(3243),n.e(8016),n.e(416),n.e(4593)]).then(n.bind(n,5288))).parseConfig(t))
async function configIn(t,e){if(!t)return a.PV
return e?(await Promise.all([n.e(3243),n.e(8016),n.e(416),n.e(4593)]).then(n.bind(n,5288))).parseConfig(t,e):v(t)}async function configOnDisk(t,e){if(e!==void 0)return configIn(configFileOf(t,u.i,e))
const n=a.We.find(e=>(0,r.existsSync)((0,o.join)(t.root,e)))
return configIn(n===void 0?void 0:(0,p.m)(t.root,n,t.pool))}async function configForBase(t,e,n){const r=g.filter(n=>t.isFromFile&&!e.has((0,s.S)(t).paths[n]))
const o=r.length>0?await configIn(n()).catch(()=>t):t
const a=r.map(t=>[t,(0,s.S)(o).paths[t]]).filter(([,t])=>e.has(t))
const i={...(0,d.eB)(t.written.paths),...Object.fromEntries(a)}
return a.length>0?{...t,written:{...t.written,paths:i}}:t}},3977:(t,e,n)=>{n.d(e,{x:()=>locate})
var r=n(3024)
var o=n(6760)
var s=n(9341)
var a=n(9438)
function locate({root:t},e){const n=(0,o.join)(t,e)
let i=n
while(!(0,r.existsSync)(i))i=(0,o.dirname)(i)
if((0,s.ON)((0,o.relative)(t,(0,r.realpathSync)(i)))!==void 0)return n
throw new a.yo(`${e} lies behind a link that leaves the repository. Replace the link with an ordinary file or folder.`)}},7184:(t,e,n)=>{n.d(e,{S:()=>readProjectFile,o:()=>writeProjectFiles})
var r=n(3024)
var o=n(6760)
var s=n(7505)
var a=n(3977)
var i=n(7728)
function readProjectFile(t,e){const n=(0,a.x)(t,e)
const i=(0,r.statSync)((0,o.dirname)(n),{throwIfNoEntry:false})
const c=i?.isDirectory()&&(0,r.lstatSync)(n,{throwIfNoEntry:false})
return c?(0,s.m)(t.root,e,t.pool):void 0}function writeProjectFiles(t,e){const n=[...e].map(([e,n])=>({location:(0,a.x)(t,e),bytes:n}))
for(const{location:t,bytes:e}of n)(0,i.f)(t,e)}},7728:(t,e,n)=>{n.d(e,{f:()=>writeWhole})
var r=n(3024)
var o=n(6760)
var s=n(238)
var a=n.n(s)
function writeWhole(t,e,n){(0,r.mkdirSync)((0,o.dirname)(t),{recursive:true})
a().sync(t,e,{mode:n})}},4040:(t,e,n)=>{n.d(e,{$Q:()=>clip,KE:()=>listed,Nt:()=>escapeRegExp,U9:()=>count,au:()=>didYouMean,hD:()=>quote,pA:()=>nearest})
var r=n(1916)
function count(t,e,n=`${e}s`){return`${t} ${t===1?e:n}`}function listed(t,e="or"){return t.length<2?t.join(""):`${t.slice(0,-1).join(", ")} ${e} ${t.at(-1)??""}`}function clip(t,e){return t.length<=e?t:`${t.slice(0,e-1).replace(/[\ud800-\udbff]$/,"")}\u2026`}function quote(t){return`"${clip(t,120)}"`}function nearest(t,e,n=1/0){const o=t.slice(0,200).toLowerCase()
let s
let a=Math.min(Math.max(2,Math.floor(o.length/3)),n)+1
for(const t of e){const e=t.toLowerCase()
const n=Math.min((0,r.Io)(o,e),o.length>3&&e.startsWith(o)?2:1/0)
if(n<a)[s,a]=[t,n]}return s}function didYouMean(t,e){const n=nearest(t,e)
return n===void 0?"":` Did you mean "${n}"?`}function escapeRegExp(t){return t.replace(/[.*+?^${}()|[\]\\]/g,"\\$&")}},6202:(t,e,n)=>{n.d(e,{L:()=>overlay,i:()=>i})
var r=n(1825)
var o=n(7319)
var s=n(8473)
var a=n(3628)
const i=new a.PH({entries:new Map,read:t=>o.s.unreadable(t,"does not exist")})
function overlay(t,e){const n=new Map(t.source.entries)
for(const[t,r]of e)n.set(t,{...n.get(t),kind:"file",id:(0,s.zA)(r)})
return new a.PH({entries:n,preload:e=>t.source.preload?.(e),read:n=>{const s=e.get(n)
if(!s)return t.source.read(n)
return s.length>r.gZ?o.s.unreadable(n,r.PH):new o.s(n,s)}})}}}
