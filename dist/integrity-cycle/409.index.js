"use strict"
exports.id=409
exports.ids=[409]
exports.modules={1409:(function(e,t,n){n.r(t)
n.d(t,{checks:()=>Os})
var s=n(3506)
var o=n(9341)
var i=n(7319)
var r=n(8128)
var a=n(875)
var c=n(97)
var l=n(7367)
var f=n(6954)
var p=n(5064)
var d=n(7928)
var u=n(8395)
var m=n(2935)
var h=n(4072)
var g=n(4040)
const isLoaded=({form:e})=>e==="link"||e==="import"||e==="field"
const isRun=({form:e})=>e==="command"||e==="shell block"
const isOwnPage=({isShipped:e,isSample:t})=>!e&&!t
const wordFor=(e,t)=>t===e||t===`${e}/`?"it":e
const w={is:"missing"}
var v=n(6760)
const k=(0,a.ph)(()=>new Map)
const b=(0,a.ph)(({paths:e,shared:t})=>{const n=(0,r.$z)(e,e=>e.split("/").at(-t-1))
return new Map([...n].map(([e,n])=>[e,{paths:n,shared:t+1}]))})
function closestTails(e,t){const[n="",...s]=t.split("/").reverse()
let o=k(e).get(n)
if(!o){const t=[...e.filesNamed(n),...e.foldersNamed(n)]
k(e).set(n,o={paths:t,shared:Math.min(t.length,1)})}for(const e of s){const t=b(o).get(e)
if(!t)break
o=t}return o}function pathsEndingIn(e,t){const{paths:n,shared:s}=closestTails(e,t)
return s===t.split("/").length?n:[]}const y=String.raw`[\w\xc0-\u1fff\u3040-\ud7ff./\\%$\{}<>*~@[\]…+-]`
const x=String.raw`(?:${y}|\([\w.-]+\)(?=/)|(?<=/)\([\w.-]+\)|(?<=[\w}])"(?=/))`
const wordAround=e=>new RegExp(`(?:${e})(?<=(${x}{1,200}))(${x}{0,300})`,"g")
const O=wordAround(String.raw`/|\.[A-Za-z]`)
const $=wordAround(String.raw`/|\.(?:md|txt|json|ya?ml|toml|sh|py)\b`)
const M=/^(?:<\w+>|\*\*(?!\/)|\*(?=[\w$@])|\[(?![^/]*\]\/)|[\u3040-\ud7ff]+(?=[A-Za-z$@]|\.[/.]|\.\w+\/))*/
const j=/(?<=\.[A-Za-z\d]{1,10})[\u3040-\ud7ff].*|(?:<\/?\w*>|(?<![/.*])\*{1,2}|(?<!\.)\.|(?<!\[[^/]*)\]|\\){1,8}$/
const S=/^(?:\$\{?CLAUDE_(SKILL_DIR|PLUGIN_ROOT|PROJECT_DIR)\}?"?|\{(baseDir)\})\/|^(mdc):/
const I=/[{}<>*$[\]\u2026]|\.\.\./
const A=/^(?:~|\/\/|[a-z][\w+.-]*:|[./\\]*$)/i
const N=/^(?!.* -)\S*\/[^\s.]*(?: [^\s.]+)+\.\w+$/
function hasEnding(e){return/[^/]\.[A-Za-z][A-Za-z\d]{0,9}$/.test(e)}function isWellKnownName(e){return e.endsWith("file")&&e!==e.toLowerCase()||["justfile","LICENSE","README","CODEOWNERS"].includes(e)}function claimsOf(e,t,n){if(n.form==="sample"&&!e.includes("/"))return[]
const s=n.form!=="link"&&e.startsWith("@")
const i=S.exec(e.slice(Number(s)))
const r=Number(s)+(i?.[0].length??0)
const a=s?n.form==="prose"?"import":"sample":n.form
const c=a==="link"?e.slice(r).replace(/[#?].*|:\d+(?:[:-]\d+)?$/s,""):e.slice(r)
if(A.test(c)||c.startsWith("/")&&a!=="link")return[]
const l=i?.slice(1).join("")
const f=l===void 0?n.cd?.folder:void 0
const p=l??(n.cd?.isOnLine?"cd":void 0)
const d=isRun(n)&&n.program===void 0||void 0
const u={written:c,offset:t+r,form:a,from:p,folder:f,isProgram:d,label:n.label}
const m=c.search(I)
if(m<0)return[u]
const h=(0,o.yS)(c.slice(0,m))
return[..."*{}<>".split("").some(e=>c.includes(e))?[]:[u],...A.test(h)?[]:[{...u,written:h,rest:c.slice(h.length+1)}]]}function pathsIn(e){const{form:t,text:n,offset:s,program:o}=e
if(t==="link")return claimsOf(n,s,e)
if(t==="entry")return[]
const i=Number(t!=="code"&&t!=="prose"&&`"'`.includes(n.charAt(0)))
const r=n.slice(i,n.length-i)
const a=t!=="prose"&&t!=="sample"&&n.length<300&&(isWellKnownName(r)||o==="cd"||N.test(r))
const c=a?claimsOf(r,s+i,e):[]
if(o==="cd"||t==="code"&&n.includes(" "))return c
const l=wordsIn(n,t==="sample"?$:O)
return[...c,...l.flatMap(({word:t,start:n})=>claimsOf(t,s+n,e))]}function wordsIn(e,t){const n=[]
for(const{index:s,0:o,1:i="",2:r=""}of e.matchAll(t)){const[t,a]=[i+r,s+o.length]
const c=a-t.length
if(e[c-1]===":"&&!t.startsWith("*")||e[a]==="("&&!t.includes("/"))continue
const l=M.exec(t)?.[0].length??0
n.push({word:t.slice(l).replace(j,""),start:c+l})}return n}const E=["package.json","pyproject.toml","Cargo.toml","go.mod","composer.json","pom.xml","Gemfile"]
const _=["references","reference","templates","assets","scripts"]
const F=["skills","agents","commands","hooks","references"]
function packageFolder(e,t){let n=t
while(n!==""&&!E.some(t=>e.isListed(`${n}/${t}`)))n=(0,o.yS)(n)
return n}const P=(0,a.ph)(({page:e,project:{tree:t}})=>{const{path:n,skillFolder:s,pack:i,projectFolder:a}=e
const c=(0,r.Am)([(0,o.yS)(n),(0,o.yS)(t.ownPath(n))])
const l=i?.plugin?[i.root]:[]
const p=(0,r.Am)([...c,s??(0,o.yS)(n),...l,...i?.layout.shared??[]])
const d=i&&i.layout.name!==f.u8?(i.layout.skills??[]).slice(0,2):[]
const u=[(0,o.yS)(s??(0,o.yS)(n)),...d]
return{beside:c,own:p,all:(0,r.Am)([...p,packageFolder(t,(0,o.yS)(n)),a,"",...u])}})
const hasVariable=({from:e})=>e!==void 0&&e!=="cd"
const isBare=({written:e,from:t,form:n})=>!e.includes("/")&&!e.includes("\\")&&t===void 0&&n!=="link"&&n!=="import"
function isOwn(e,{written:t},n){const{skillFolder:s,pack:i}=n.page
const r=t.startsWith(".")&&!t.startsWith("./")&&!t.startsWith("../")
if(s&&(0,o.FK)(e,s))return!r
const a=i?.root?i.root.length+1:0
const c=e.slice(a,Math.max(e.indexOf("/",a),a))
if(s===""&&_.includes(c))return true
if(r||!t.includes("/")||!hasEnding((0,o.Vb)(e)))return false
const isAround=t=>t!==""&&(0,o.FK)(e,t)
return F.includes(c)||P(n).own.some(isAround)||isAround((0,o.yS)(s??""))}function basesOf({from:e,folder:t,written:n,form:s},i){const{skillFolder:r,pack:a,projectFolder:c,hasImports:l}=i.page
const{beside:f,all:p}=P(i)
const d=a?.plugin?a.root:""
const skills=()=>r===void 0?(a?.skills??[]).map(({path:e})=>(0,o.yS)(e)):[r]
if(e==="SKILL_DIR")return{exact:skills(),loose:p.filter(e=>i.project.tree.hasFile((0,o.uJ)(e,"SKILL.md")))}
if(e==="baseDir")return{exact:[...skills(),d],loose:[]}
if(e==="PLUGIN_ROOT")return{exact:[d],loose:[]}
if(e==="PROJECT_DIR"||e==="mdc"||n.startsWith("/"))return{exact:[c,""],loose:[]}
if(s==="link")return{exact:f,loose:p}
if(s==="import"&&l)return{exact:f,loose:[]}
if(t===void 0)return{exact:p,loose:[]}
const u=t.split("/").flatMap((e,t,n)=>p.flatMap(e=>(0,o.ON)(n.slice(t).join("/"),e)??[]))
const m=e==="cd"||!u.some(e=>i.project.tree.has(e))
return m?{exact:u,loose:p}:{exact:[...u,...p],loose:[]}}function readingsOf(e,t,n){const{written:s,form:i,from:r}=e
const{exact:a,loose:c}=basesOf(e,t)
const l=(0,o.P1)(s.startsWith("/")?s.slice(1):s)
if(i==="link"&&!hasEnding(s))l.push(`${s}.md`,`${s}.mdx`)
const f=t.page.isShipped&&i!=="link"&&(r===void 0||r==="cd"||r==="PROJECT_DIR")
const p=[]
for(const s of[a,c])for(const i of s)for(const r of l){const c=(0,o.ON)(r,i)
if(c===void 0||n?.has(c)===false)continue
const l=f&&!isOwn(c,e,t)?"users":s===a?"exact":"loose"
p.push({is:"found",place:c,base:i,fit:l})
if(n)return p}return p}function tailOf({written:e}){return((0,o.P1)(e)[0]??e).replace(/^(?:\.{0,2}[/\\])+|[/\\]$/g,"").replaceAll("\\","/")}function tailsOf(e,t,n,s){const{written:i,form:r,from:a,rest:c}=e
const l=hasEnding(i)||i.includes("/")||i.startsWith(".")||isWellKnownName(i)
if(r==="link"||a!==void 0||r==="import"&&t.page.hasImports||!l)return[]
const f=tailOf(e)
const{isShipped:p,skillFolder:d,pack:u}=t.page
const m=[]
for(const r of pathsEndingIn(n,f)){const a=!p||(0,o.FK)(r,d??u?.root??"")&&isOwn(r,e,t)
if(!a||(i.endsWith("/")||c!==void 0)&&n.hasFile(r))continue
m.push({is:"found",place:r,base:r.slice(0,Math.max(r.length-f.length-1,0)),fit:"tail"})
if(m.length===s)break}return m}function spell(e,t,n,s){const{written:i,form:r,folder:a}=e
const{exact:c}=basesOf(e,t)
const l=r==="link"||r==="import"||e.from!==void 0||a!==void 0
const f=s!==void 0&&(!l||c.includes(s))?s:void 0
const p=l||i.startsWith("../")
const d=[f,...c].find(e=>e!==void 0&&(p||(0,o.FK)(n,e)))
if(d===void 0||hasVariable(e)&&!(0,o.FK)(n,d))return
const u=v.posix.relative(`/${d}`,`/${n}`)
const m=e.isProgram&&!hasVariable(e)&&i.includes("/")&&!u.includes("/")?"./":""
const h=["./","/"].find(e=>i.startsWith(e)&&!u.startsWith("../"))??m
const g=h+u+(i.endsWith("/")?"/":"")
if(u==="")return
return r==="link"&&!i.includes(" ")?g.replaceAll(" ","%20"):g}const W=/^(?:L\d+.*|\d*|fn[-:].*|top|readme|.*[.:=/{<$].*)$/
const L=/\b(?:id|name) *= *["']?([^"'\s>]+)|\{ *#([^\s}]+)/g
const C={name:"anchors",schema:u.IeY(m.Sl)}
const lettersOf=e=>e.normalize().toLowerCase().replace(/[^\p{L}\p{N}]/gu,"")
const R=(0,a.ph)(e=>e.derive(C,()=>{const t=[...e.text.matchAll(/<h\d[^>]*>(.*?)<\/h\d>/g)].map(([,e=""])=>e)
const n=[...(0,h.R)(e).headings.map(({text:e})=>e),...t].flatMap(e=>{const t=e.replace(/!\[[^\]]*\]\([^)]*\)|\]\([^)]*\)|\{ *#.*/g,"")
return[t.replace(/<[^>]*>/g,""),t]})
const s=n.map(e=>e.trim().toLowerCase().replace(/[^\p{L}\p{N}\p{M} _-]/gu,"").replaceAll(" ","-"))
return[...new Set(s),...[...e.text.matchAll(L)].map(([,e,t])=>e??t??"")]}))
const T=(0,a.ph)(e=>new Set(R(e).map(lettersOf)))
function targetOf({within:e="",offset:t},n){if(e==="")return n.file
const[s]=readingsOf({written:e,offset:t,form:"link"},n,n.project.tree)
return s&&/\.mdc?$/i.test(s.place)?n.project.tree.read(s.place):void 0}function lookUp(e,t){const n=targetOf(e,t)
if(!n)return w
if(n.unreadable)return{is:"unknown",reason:`the linked page ${n.unreadable}`}
const[s=""]=(0,o.P1)(e.written)
const i=[s,s.replace(/-\d$/,"")].some(e=>T(n).has(lettersOf(e)))
return i?{is:"found",place:n.path,base:"",fit:"exact"}:w}function suggest(e,t){const n=targetOf(e,t)
return(0,g.au)(e.written,n?R(n):[])}const U={name:"anchor",reads:({isSample:e})=>!e,find:e=>e.flatMap(({form:e,text:t,offset:n})=>{const s=e==="link"&&!(0,o.gU)(t)?t.indexOf("#"):-1
const i=t.slice(s+1)
return s<0||W.test(i)?[]:{written:i,offset:n+s+1,form:e,within:t.slice(0,s)}}),itemOf:({within:e="",written:t})=>`${e}#${t}`,lookUp:lookUp,isEvident:(e,t)=>targetOf(e,t)!==void 0,judge:(e,t,n)=>{const s=n.is==="missing"?targetOf(e,t):void 0
return s&&{is:"broken",evidence:"syntax",severity:"warning",predicate:`leads to no heading of ${s===t.file?"this page":s.path}`,hint:`Correct the link, or add the heading.${suggest(e,t)}`}},fateOf:(e,t,n,{place:s})=>n.is==="missing"&&targetOf(e,t)?.path===s?{state:"leads to no heading any more",cause:`removes or renames it in ${s}`,isArguable:true}:void 0,suggest:suggest}
var B=n(8251)
var K=n(6202)
const D=[".md",".mdc",".mdx"]
function isPage(e){return D.includes(e.slice(e.lastIndexOf(".")).toLowerCase())}const markdownPathsOf=e=>D.flatMap(t=>e.filesEndingIn(t))
const z=.75
const V=.05
const G=["#","//","/*","*","--"]
const J=(0,a.ph)(({text:e,path:t})=>{const n=e.split("\n").map(e=>e.trim())
return new Set(isPage(t)?n:n.filter(e=>!G.some(t=>e.startsWith(t))))})
const weightOf=e=>(0,r.cz)([...e].map(e=>e.length))
const withoutEnding=e=>(0,o.uJ)((0,o.yS)(e),v.posix.parse(e).name)
function commonPlace(e,t,n){const s=t.flatMap(t=>{const[s,o]=[n(t),t.slice(e.length)]
return s?.endsWith(o)?s.slice(0,-o.length):[]})
return[...(0,r.$z)(s,e=>e)].find(([,e])=>e.length*2>t.length)?.[0]}class Moves{change
after
#e=new Map
#t=(0,a.RZ)(()=>(0,B.P)(this.before,this.after).added)
#n=(0,a.RZ)(()=>(0,r.$z)(this.#t(),withoutEnding))
#s=(0,a.RZ)(()=>(0,r.$z)(this.#t(),e=>v.posix.extname(e)))
#o=(0,a.ph)(e=>{const t=this.after.readAll(e)
const n=(0,a.RZ)(()=>new Set(t.flatMap(e=>[...J(e)])))
return{twins:(0,r.$z)(t,({contentId:e})=>e),lines:n}})
#i=(0,a.ph)(e=>(0,K.wt)(e.map(({path:e})=>e)))
before
constructor(e,t){this.change=e
this.after=t
this.before=e.before.tree}of(e){if(this.#t().length===0)return
if(!this.#e.has(e))this.#e.set(e,this.before.hasFolder(e)?this.#r(e):this.#a(e))
return this.#e.get(e)}#a(e){const t=this.change.renames.newPathOf(e)
const[n,s]=this.#n().get(withoutEnding(e))??[]
const i=t===e?n:t
if(i===void 0)return
const r=this.#o(this.#s().get(v.posix.extname(i))??[])
const[a,c]=[this.before.read(e),this.after.read(i)]
if(!a||!c)return
const l=r.twins.get(c.contentId)??[]
const f=l.length>1?closestTails(this.#i(l),e).paths:[c.path]
const p=[...J(a)].filter(e=>!J(c).has(e))
const d=weightOf(J(a))
const u=a.contentId===c.contentId&&(0,o.Vb)(e)===(0,o.Vb)(c.path)&&!(0,o.Vb)(e).startsWith("__")
const m=(d>0||u&&a.text.trim()!=="")&&weightOf(p)<=d*(1-z)&&weightOf(p.filter(e=>r.lines().has(e)))<=d*V
const h=f.length===1&&(t!==e||s===void 0)
return{place:(h?f[0]:void 0)??c.path,isProven:m&&h}}#r(e){const t=this.before.readAll(this.before.filesUnder(e)).flatMap(e=>e.text.trim()||e.unreadable?e.path:[])
const n=commonPlace(e,t,e=>this.of(e)?.place)
if(n===void 0)return
const s=t.flatMap(e=>this.of(e)?.isProven?this.of(e)?.place??[]:[])
const i=s.length*2>t.length&&s.every(e=>(0,o.FK)(e,n))
return{place:n,isProven:i&&!this.before.has(n)}}}const Z=(0,a.ph)(e=>(0,a.ph)(t=>new Moves(e,t)))
const H=12
const q=20
const Y=/[{}<>*,~]|\.\.\.(?!\w+\])/
const X=/^(?:my|your|new|some|example)[-_]|[-_]name$|^\[.*\]$/i
function find(e){return e.flatMap(({text:e,offset:t,form:n,entry:s})=>{if(!s||Y.test(s.path.slice(s.drawing.top?.length??0)))return[]
const{top:o,branches:i}=s.drawing
const r=i.filter(e=>!Y.test(e)).slice(0,H).join(" ")
return{written:e,offset:t,form:n,folder:s.path,from:o,within:r,label:s.drawing.offset}})}function rootOf({from:e="",within:t=""},n,s){const{page:i}=n
const has=e=>s.some(t=>t.has(e))
const{own:a,all:c}=P(n)
const l=i.isShipped?a.filter(Boolean):c
const f=t.split(" ").filter(Boolean)
const scoreOf=e=>f.filter(t=>has((0,o.uJ)(e,t))).length
const best=(e,t)=>{const n=e.map(e=>({folder:e,score:scoreOf(e)})).sort((e,t)=>t.score-e.score)
return n.find(({score:e})=>e>=f.length*t)?.folder}
if(e==="")return f.length>0?best(l,.5):void 0
const p=l.map(t=>(0,o.uJ)(t,e)).filter(has)
const d=(0,r.Am)(s.flatMap(t=>pathsEndingIn(t,e).slice(0,q))).filter(e=>l.some(t=>(0,o.FK)(e,t)))
const u=!i.isShipped&&!X.test((0,o.Vb)(e))&&f.length>1
const m=u?l:[]
if(f.length===0)return p[0]
return best([...p,...d,...m],.5)??p[0]}const Q=(0,a.ph)(()=>new Map)
function placeOf(e,t){const{folder:n="",from:s=""}=e
if(t===void 0)return
return{is:"found",place:(0,o.uJ)(t,n.slice(s?s.length+1:0)),base:t,fit:"exact"}}function meantBy(e,t){const[n,s]=[Q(t),`${e.from??""} ${e.within??""}`]
if(!n.has(s))n.set(s,rootOf(e,t,[t.project.tree]))
return placeOf(e,n.get(s))}const ee={name:"drawing",reads:({isSample:e})=>!e,find:find,itemOf:({folder:e=""})=>e,needsRemoval:true,lookUp:(e,t)=>{const n=meantBy(e,t)
return n&&t.project.tree.has(n.place)?n:w},isEvident:(e,t)=>!t.page.isShipped&&meantBy(e,t)!==void 0,fateOf:(e,t,n,s,o)=>{const{tree:i}=t.project
const r=n.is==="found"&&(s.site.page.path!==t.page.path||!o.before.tree.has(n.place))
if(i.has(s.place)||r)return
const a=Z(o)(i).of(s.place)
const c=wordFor(s.place,e.folder??"")
return{cause:a?.isProven?`moves ${c} to ${a.place}`:`removes ${c}`,isArguable:true}},placesAmong:(e,t,n,s)=>{const i=!t.page.isShipped&&s.hasNameLike((0,o.Vb)(e.folder??""))
const r=i?meantBy(e,t)??placeOf(e,rootOf(e,t,[t.project.tree,s])):void 0
return r&&s.has(r.place)?[r]:[]}}
var te=n(6923)
const ne=300
const se=/\n[ \t]*(?=[\n|#]|[-*+] |\d+\. |```)|(?<=^#.*|\|)\n/m
const oe=new RegExp(String.raw`(?<!\be\.g|\bi\.e|\d)[.!?]\s|[。！？]|${se.source}`,"m")
const ie=/^\s*(?:[-*+]|\d+\.) /
function sentenceOf({text:e},t){const{offset:n,written:s,form:o,label:i=n}=t
const r=isRun(t)?i:n
const a=o==="sample"||o==="shell block"||o==="entry"?"\n":oe
const c=n+s.length
const l=e.slice(Math.max(r-ne,0),r).split(a)
const[f=""]=e.slice(c,c+ne).split(a,1)
return{before:(l.at(-1)??"").replaceAll("\n"," "),after:f.replaceAll("\n"," ")}}function paragraphOf({text:e},{offset:t},n){const s=e.slice(Math.max(t-n,0),t).split(se)
const[o=""]=e.slice(t,t+n).split(se,1)
return(s.at(-1)??"")+o}function lineOf(e,{offset:t}){const n=e.lineAt(t)
return e.text.slice(Math.max(e.offsetOf(n),t-ne),Math.min(e.offsetOf(n+1),t+ne))}function introductionOf(e,{offset:t}){const textOf=t=>e.text.slice(e.offsetOf(t),Math.min(e.offsetOf(t+1),e.offsetOf(t)+ne))
const indentOf=e=>e.length-e.trimStart().length
const n=e.lineAt(t)
for(let e=n-1;e>Math.max(n-20,0);e--){const[t,s]=[textOf(n),textOf(e)]
const o=ie.test(t)&&ie.test(s)&&indentOf(s)>=indentOf(t)
if(s.trim()&&!o)return s.trim()}return""}function wordsOf({before:e,after:t}){const n=`${e} ${t}`.toLowerCase().match(/[\u3040-\ud7ff]|[\w\xc0-\u1fff]+(?:[./-]\w+)*\/?/g)??[]
return n.filter(e=>!e.includes("/")&&!e.includes("."))}function isEditOf(e,t){const[n,s]=[wordsOf(e),new Set(wordsOf(t))]
return n.filter(e=>s.has(e)).length*2>=n.length}const re=/\b(?:see|read|load|follow(?:ing)?|consult|refer to)\b/i
const ae=new Set([..."was were is are has have been got now no since also and or which that it".split(" "),..."file folder directory script the old legacy in at from".split(" "),..."a \xe9t\xe9 est wurde ist fue foi ha sido \u0431\u044b\u043b \u0431\u044b\u043b\u0438 \u5df2 \u7ecf \u88ab \u306f \u3092 \u304c \ub294 \uc740".split(" ")])
const ce={reason:"the sentence tells of its removal",words:[..."removed deleted retired dropped replaced replacing superseded renamed moved relocated migrated former formerly previously longer gone".split(" "),..."eliminado removido movido supprim\xe9 d\xe9plac\xe9 entfernt gel\xf6scht verschoben \u0443\u0434\u0430\u043b\u0451\u043d \u0443\u0434\u0430\u043b\u0435\u043d \u5220 \u9664 \u524a \u5ec3 \u5e9f \uc0ad".split(" ")],unless:re}
const le=[{reason:"its name is a stand-in",written:/(?:^|[/:])(?:foo|bar|baz|[xyz]|file-?(?:name)?\d?|name|script|topic|something|path\/to|(?:my|your|some|other|new|example)[-_]?(?:file|skill|plugin|feature|script|component|project|app|module|package|command|agent|tool|hook|name)s?|\w+[-_]name)(?:[./]|$)|yyyy|\bX\.Y\b|(?<![a-z])(?:nn+|xx+)(?![a-z])|[[$\u2026]|\.\.\./i,excusesLinks:true},{reason:"such a file is each user's own",written:/(?:^|[/._-])(?:credentials?|secrets?|tokens?|local|private)(?:[._-]key)?\.(?!md$)\w+$|\.(?:env|local)$/i,excusesLinks:true,lowersHistory:true},{reason:"it is given as an example",before:/\b(?:e\.g\b|for (?:example|instance)\b|such as\b|(?:names?|paths?|files?|something) like\b)|^\W*(?:examples?|good|bad|allowed|forbidden|avoid|wrong|right|(?:in)?correct|before|after)\W{0,2}:|\bexample\W{0,2}:|[\u2713\u2717\u274c]|\u4f8b\u5982|\u6bd4\u5982|\u4f8b[:\uff1a]|\uc608\uc2dc?:/i,introduction:/(?:(?:^\W*|[.!?] \W*|\b(?:for|an) )examples?|\be\.g\.|\bfor instance|\bsuch as)\**:\**$/i,unless:re,readsLabels:true,unlessNamed:"example",excusesLinks:true,lowersHistory:true},{reason:"the reader is to make it",before:/\b(?:creat(?:es?|ed|ing)|generate[sd]?|writes?|written|save[sd]?|stored?|outputs?|produces?|appends?|add)\b(?:(?: [\w-]+){0,2}|.* (?:to|into|as|at|in|named|called))[*:]{0,3} \W*$|(?:\S >>?| -o| --out[\w-]*|\b(?:tee|touch|mkdir(?: -p)?|(?:cp|mv) (?:-\w+ )*[^\s-]\S*))[ =]"?$/i,introduction:/\b(?:create|move|put|split)\b.*\/(?![\w.]).*:\**$/i,unless:/\b(?:see|read|load|follow(?:ing)?|(?:refer|according) to|from|using|with|per|format|(?:described|defined|shown) in)\W*$/i,lowersHistory:true},{reason:"the sentence allows that it is absent",before:/(?:\b(?:not|no|never|instead of|rather than)(?: use| create| an?)?|\bif(?: an?| the)?|(?:\[|\btest) -[def]) \W*$/i,after:/^\W*(?:file )?(?:(?:if|when) (?:it |one )?(?:exists?|(?:is )?(?:present|available))|2>|exists\b|does not exist|optional|would be|to be (?:created|written|added)|planned|coming soon|not yet|future|pending|generated|TBD\b|\u5982\u679c?\u5b58\u5728|\u53ef\u9009|\u5f85[\u8865\u521b\u5efa]|\uc608\uc815|\u4e88\u5b9a)/i,excusesLinks:true,lowersHistory:true},{reason:"the page teaches how to write skills, so the path is its reader's",topic:/(?<![\w/]\/)\b(?:SKILL\.md|plugin\.json|hooks\.json)|\bCLAUDE_PLUGIN_ROOT\}?(?![}"/])/g,unless:re},ce]
const fe=4
const pe=(0,a.ph)(e=>(0,a.ph)(({text:t})=>t.match(e)?.length??0))
function isTopicOf({page:e,file:t,project:n},s){const i=e.role==="support"?n.tree.read((0,o.uJ)(e.skillFolder??"","SKILL.md")):void 0
return[t,i??t].some(e=>pe(s)(e)>=fe)}function nearestWords({before:e,after:t}){const n=[wordsOf({before:e,after:""}).reverse(),wordsOf({before:"",after:t})]
return n.flatMap(e=>e.find(e=>!ae.has(e))??[])}function clauseOf({before:e}){return e.slice(e.lastIndexOf("|")+1).replace(/\[[^[]*\]\($|\([^()]*\)|\$?\{?[\w}"]+\/$/g,"")}const de=(0,a.ph)(({text:e})=>new Set([...e.matchAll(/\bsee:?[\s`*]+([\w./-]*\w)/gi)].map(([,e])=>e)))
function excuseOf(e,t,n){const{file:s,project:o}=t
const i=sentenceOf(s,e)
const[r,a,c]=[clauseOf(i),introductionOf(s,e),nearestWords(i)]
const l=e.written.split("/").filter(e=>o.tree.foldersNamed(e).length===0)
const f=wordsOf({before:a,after:""}).length===1
const p=n==="own file"||e.from==="PLUGIN_ROOT"||e.from==="SKILL_DIR"
const applies=({excusesLinks:t,lowersHistory:s,unlessNamed:o})=>(t??!isLoaded(e))&&(s??n!=="history")&&!(o&&e.written.includes(o))
const governs=e=>e.written?.test(l.join("/"))===true||e.after?.test(i.after)===true||e.words?.some(e=>c.includes(e))===true&&!e.unless?.test(r)||e.before?.test(r)===true&&!e.unless?.test(r)||(e.introduction?.test(a)===true||e.readsLabels&&f&&e.before?.test(a)===true)&&!e.unless?.test(a+r)||e.topic!==void 0&&p&&isTopicOf(t,e.topic)&&!e.unless?.test(r)
const d=le.find(e=>applies(e)&&governs(e))
return d&&{is:"excused",reason:d.reason}}function narrationIn(e,t,n){const s=new Set(t.flatMap(nearestWords))
const names=({before:e,after:t})=>n!==void 0&&`${e} ${t}`.includes(n)
const o=nearestWords(e).some(e=>!s.has(e)&&ce.words?.includes(e))||names(e)&&!t.some(names)
return o?{is:"excused",reason:ce.reason}:void 0}const ue=3
const me=500
const he=["skill.md","readme.md","claude.md","agents.md","gemini.md","changelog.md"]
function caseTwin(e,t){const{written:n,form:s}=e
const o=tailOf(e)
const[i=""]=o.split("/")
const r=isBare(e)?he.includes(o.toLowerCase())||o.slice(1)===o.slice(1).toLowerCase()&&s==="prose":i!==o&&i===i.toUpperCase()&&i!==i.toLowerCase()
if(s!=="link"&&(r||!(hasEnding(n)||n.endsWith("/")&&i!==o)))return
for(const{place:s,fit:r}of readingsOf(e,t)){const a=r==="users"?void 0:t.project.tree.otherCase(s)
const c=a&&n.replace(o,()=>a.slice(-o.length))
if(!a||!c||c===n||c.toLowerCase()!==n.toLowerCase())continue
if(isBare(e)&&(t.page.role==="command"||a===t.page.path))return
const l=isBare(e)||i!==o&&!c.includes(`${i}/`)&&i.toLowerCase()!=="references"
const f=t.page.isShipped&&!isLoaded(e)&&!hasVariable(e)&&l
return{is:"broken",evidence:"twin",severity:isBare(e)||f?"warning":"error",predicate:"does not exist",hint:`Correct the letter case: it is ${c}.`,place:s,successor:{place:a,text:c,isProven:!f}}}return}function tailTwin(e,t){const{tree:n}=t.project
const s=tailOf(e)
const{paths:i,shared:r}=closestTails(n,s)
const[a]=i
const[c="",...l]=s.split("/")
if(a===void 0||i.length>1||l.length===0||(0,p.Ys)(a)||(0,p.Fl)(n,a))return
const f=readingsOf(e,t).filter(({fit:e})=>e==="exact")
const d=f.find(e=>n.hasFolder(e.place.slice(0,-s.length)+c))
const u=d&&(0,o.FK)(a,d.place.slice(0,-s.length)+c)
const m=(u?1:d?2:3)+Number(!hasEnding(s))
const h=spell(e,t,a,d?.base)
const g=r>l.length?e.form==="link"||hasVariable(e):r>=m&&(d!==void 0||!t.page.isShipped)
if(!g||e.written.includes(" ")||h===void 0||f.length===0&&e.form!=="link")return
return{is:"broken",evidence:"twin",severity:"warning",predicate:"does not exist",hint:`Correct the path. Did you mean "${h}"?`,place:(d??f[0])?.place,successor:{place:a,text:h,isProven:false}}}function twins_suggest(e,t){const{tree:n}=t.project
const{paths:s,shared:i}=closestTails(n,tailOf(e))
const r=n.filesNamed((0,o.Vb)(tailOf(e)))
const a=P(t).own.map(e=>e&&r.length<=me?r.filter(t=>(0,o.FK)(t,e)):[])
const[c,l]=a.find(({length:e})=>e>0)??(i>1||r.length===1?s:[])
const f=readingsOf(e,t).find(({place:e})=>n.hasFolder((0,o.yS)(e)))
const p=f&&(0,g.pA)((0,o.Vb)(f.place),n.children((0,o.yS)(f.place)).slice(0,me),ue)
const d=l===void 0&&c!==void 0?c:f&&p&&(0,o.uJ)((0,o.yS)(f.place),p)
if(!d||d===t.page.path)return""
const u=spell(e,t,d)
return u===void 0?` There is ${d}, which the path cannot reach.`:` Did you mean "${u}"?`}const ge=".json .jsonl .yaml .yml .toml .csv .tsv .txt .log .db .sqlite .xml".split(" ")
const we=[".md",".mdc",".txt",".json",".yaml",".yml",".toml"]
const ve=["run","runs","execute","call","use"]
const ke=/^(?:www\.|(?:[a-z\d-]+\.)+(?:com|org|net|io|dev|ai|edu|gov|app|cn)(?:\/|$))/i
const excused=e=>({is:"excused",reason:e})
const unproved=e=>({is:"excused",reason:e,lacksEvidence:true})
const be=unproved("a shipped page speaks of its user's project")
function missing(e,t,n,s){return{...n,is:"broken",predicate:"does not exist",hint:s+twins_suggest(e,t)}}function bySyntax(e,t){const{written:n,form:s,from:i}=e
const{page:r,project:a,file:c}=t
const[l]=s==="link"||s==="import"||i!==void 0?readingsOf(e,t):[]
const error=n=>missing(e,t,{evidence:"syntax",severity:"error",place:l?.place},n)
if(!l)return
if(hasVariable(e)&&i!=="mdc"){if(i==="PROJECT_DIR"?r.isShipped:r.role==="instructions")return be
if(i==="PLUGIN_ROOT"&&!(0,te.vo)(r.pack?.plugin))return excused("no manifest says where the plugin's root is")
const s=(0,o.sl)(n)||o.E5.test(n)
if(s&&(i!=="baseDir"||(0,o.sl)(n)||a.tree.hasFolder((0,o.yS)(l.place))))return error("Correct the path, or add the file.")
return hasEnding(n)?byOwnFolder(e,t):void 0}if(s==="import"){const t=we.includes(v.posix.extname(n))||hasEnding(n)&&n.includes("/")
const s=r.role==="instructions"&&t&&c.text.charAt(e.offset-2).trim()===""
const i=s&&r.hasImports?(0,o.ON)(n,r.projectFolder):void 0
if(i!==void 0&&a.tree.hasFile(i))return{...error(""),predicate:"is not imported, since an import counts from the folder of its own file",hint:`Write @${v.posix.relative(`/${(0,o.yS)(r.path)}`,`/${i}`)}.`}
return s?error("Nothing is imported: correct the path, or remove the import."):void 0}if(s!=="link"||!(n.includes("/")||hasEnding(n)||isWellKnownName(n)))return
if(n.startsWith("/")&&(r.isShipped||!hasEnding(n)||!a.tree.hasFolder(n.split("/")[1]??"")))return excused("it may be a page of a web site")
if(r.isShipped&&tailOf(e).startsWith("."))return be
const f=ke.test(n)&&a.tree.filesNamed(n).length===0
if(!f)return error("Correct the link, or add the file.")
const p="is a link without https://, so it leads to a file that does not exist"
return{...error("If it is a web address, put https:// in front."),predicate:p}}const ye=(0,a.ph)(e=>{const{skills:t,all:n}=(0,d.m0)(e)
return(0,r.$z)([...t.map(({path:e})=>(0,o.yS)(e)),...n.flatMap(({layout:e})=>e.shared??[])],o.Vb)})
function byOwnFolder(e,t){const{page:n,project:s}=t
const{tree:i}=s
const r=tailOf(e).split("/")
const a=r.findIndex(e=>_.includes(e))
const[c,l=""]=[r[a-1],r[a]]
if(a<0||a===r.length-1||!n.pack||!hasEnding(e.written)||e.folder!==void 0)return
const f=a===0?P(t).own:e.written.startsWith(".")?[]:ye(s).get(c??"")??[]
const p=f.find(e=>(e!==""||n.skillFolder==="")&&i.hasFolder((0,o.uJ)(e,l)))
const d=p??(a===0?n.skillFolder:f[0])
if(d===void 0)return
const u=(0,o.uJ)(d,...r.slice(a))
const m=(0,o.sl)(e.written)&&l!=="scripts"&&(l!=="assets"||p!==void 0)
if(!m&&p===void 0&&(l==="scripts"||!de(t.file).has(e.written)))return
if(p===void 0&&l==="templates"&&!hasVariable(e)&&t.file.text.includes(`/${e.written}`))return excused("the page gives a longer path for it")
if(namesHolder(e,t,d))return excused("the line names the skill that has it")
if(i.has(u)&&(a===1||n.isShipped&&r[a-2]==="skills"))return excused("the skill that it names has the file")
const h=e.form==="command"||ve.includes(wordsOf({...sentenceOf(t.file,e),after:""}).at(-1)??"")
const g=l==="scripts"&&o.E5.test(u)&&n.role!=="support"&&h
const w=l.startsWith("reference")&&p!==void 0&&!ge.includes(v.posix.extname(u))
const k=(m||g||w)&&e.form!=="shell block"
if(!k&&(n.role==="support"||n.role!=="skill"&&!hasVariable(e)))return
const b="Add the file or correct the path, or remove the reference if the page has the content itself."
return missing(e,t,{evidence:"own file",severity:k&&!i.has(u)?"error":"warning",place:u},b)}function namesHolder(e,{file:t,project:n},s){const i=tailOf(e)
const r=`${introductionOf(t,e)} ${lineOf(t,e)}`.replaceAll(e.written,"")
const a=wordsOf({before:r,after:""})
return pathsEndingIn(n.tree,i).map(e=>(0,o.Vb)(e.slice(0,-i.length-1))).filter(e=>e!==""&&e!==(0,o.Vb)(s)).some(e=>r.includes(e)||a.includes(e.slice(e.lastIndexOf("-")+1)))}function leavesPlugin({written:e,form:t,from:n},{page:s},{place:i}){const r=s.pack?.plugin
const a=(t==="link"||n!==void 0)&&e.startsWith("../")&&s.role!=="support"
if(!r||r.entries.length===0||!a||(0,o.FK)(i,r.root))return
return{is:"broken",evidence:"syntax",severity:"warning",predicate:`lies outside the plugin, so an installed copy of ${r.root} does not have it`,hint:"Move the file into the plugin, or link to its web address."}}function hasTemplate(e,{project:{tree:t}}){const n=v.posix.extname(e)
return[".example",".sample",".template"].some(s=>t.hasFile(e+s)||t.hasFile(e.slice(0,e.length-n.length)+s+n))}function judge(e,t,n){if(e.rest!==void 0)return
if(t.page.isSample)return unproved("its page is a template or an example")
const s=e.form==="sample"&&n.is==="missing"&&hasVariable(e)?tailTwin(e,t):void 0
if(e.form==="sample")return s??unproved("it stands in sample code, a comment or a quotation")
if(n.is==="found")return n.fit==="exact"?leavesPlugin(e,t,n):void 0
if(n.is==="unknown")return e.written.startsWith("../")?tailTwin(e,t):void 0
const i=t.project.tree.hasNameLike((0,o.Vb)(tailOf(e)))
const r=(i?caseTwin(e,t):void 0)??bySyntax(e,t)??byOwnFolder(e,t)??(i?tailTwin(e,t):void 0)
if(r?.is==="broken"&&r.place!==void 0&&hasTemplate(r.place,t))return excused("a template for it lies beside it")
const isCopiedOut=n=>(0,p.Fl)(t.project.tree,n.slice(0,-tailOf(e).length)+(0,o.Vb)(n))
if(r&&t.page.isShipped&&!e.written.startsWith("../")&&pathsEndingIn(t.project.tree,tailOf(e)).some(isCopiedOut))return excused("the pack has a template of it for its user's project")
return r??(t.page.isShipped?be:void 0)}const xe=2
const Oe=50
function itemOf({written:e}){const t=((0,o.P1)(e)[0]??e).replaceAll("\\","/")
return t.startsWith("./")?t.slice("./".length):t}const isNameOnly=e=>isBare(e)&&!isRun(e)&&e.rest===void 0
function path_lookUp(e,t){const{tree:n}=t.project
const{written:s,form:i}=e
const r=tailOf(e)
const a=n.hasNameLike((0,o.Vb)(r))||n.hasNameLike(r.slice(0,Math.max(r.indexOf("/"),0)))
const[c]=a||i==="link"?readingsOf(e,t,n):[]
if(!c){const o=s.startsWith("../")&&readingsOf(e,t).length===0
if(o)return{is:"unknown",reason:"the path leads out of the repository"}
return(a?tailsOf(e,t,n,1)[0]:void 0)??{is:"missing"}}if(n.realPath(c.place)===void 0)return{is:"unknown",reason:"the path lies in a submodule, or behind a link that leaves the repository"}
return c.fit==="exact"&&isNameOnly(e)&&!s.startsWith(".")?{...c,fit:"loose"}:c}const fateOf=(e,t,n,i,r)=>{const{tree:a}=t.project
const c=i.site.page.path!==t.page.path
if(!c&&a.has(i.place))return
const l=i.fit==="tail"||isNameOnly(e)
if(n.is==="unknown"||n.is==="found"&&(l||c&&n.fit!=="tail"))return
if(e.folder!==void 0&&!a.has(i.base)||i.fit==="users"&&isBare(e))return
if(i.fit==="tail"&&(0,p.Ys)(i.place))return
const{before:f,after:d}=sentenceOf(t.file,e)
const u=`${f} ${d}`.split(/[^\w.-]+/)
const isMeant=({place:e,base:t})=>u.includes((0,o.Vb)(t))&&t!==""&&r.before.tree.has(e)
if(tailsOf(e,t,a,Oe).some(isMeant))return
const m=a.has(i.place)?{place:i.place,isProven:true}:Z(r)(a).of(i.place)
if(n.is==="found"&&n.fit!=="tail"&&n.place===m?.place)return
const h=wordFor(i.place,itemOf(e))
if(!m)return{cause:`removes ${h}`}
const{place:g}=m
const w=spell(e,t,g,c?void 0:i.base)
const globMatches=(t,n)=>t.filesUnder(n).map(e=>e.slice(n.length+1)).some((0,s.k)([e.rest??""]))
const v=m.isProven&&i.fit!=="users"&&!(i.fit==="loose"&&isRun(e))&&!(i.fit==="tail"&&tailsOf(e,i.site,r.before.tree,2).length>1)&&(e.rest===void 0||globMatches(a,g)||!globMatches(r.before.tree,i.place))
const k=g===i.place?`moves this line from ${i.site.page.path}`:`moves ${h} to ${g}`
return{cause:m.isProven?k:`removes ${h}`,successor:w===void 0?void 0:{place:g,text:w,isProven:v}}}
function placesAmong(e,t,n,s){const{written:o,form:i}=e
const r=tailOf(e).split("/")
if(!s.hasNameLike(r.at(-1)??""))return[]
const a=i==="sample"||i==="prose"&&!o.endsWith("/")||o.startsWith("/")
if(r.length===1&&a)return[]
const c=hasEnding(o)&&r.length>2&&!o.startsWith(".")
const l=readingsOf(e,t,s).filter(({fit:e})=>e!=="users"||c)
if(n.is==="found")return r.length===1?[]:l
const f=i!=="sample"&&(r.length>1||hasEnding(o)&&!t.page.isShipped)
const d=l.length>0||!f?[]:tailsOf(e,t,s,xe+1)
return d.length>xe?[]:[...l,...d.filter(({place:e})=>!(0,p.Ys)(e))]}const $e={name:"path",find:e=>e.flatMap(pathsIn),itemOf:itemOf,needsRemoval:true,lookUp:path_lookUp,isEvident:(e,{project:{tree:t}})=>{const{written:n,form:s,rest:o}=e
if(s==="link"||hasVariable(e))return true
if(o!==void 0||n.includes(" ")||!(hasEnding(n)||n.endsWith("/")))return isWellKnownName(n)
return n.includes("/")||t.hasEnding(v.posix.extname(n))},judge:judge,fateOf:fateOf,placesAmong:placesAmong,spell:spell,suggest:twins_suggest}
var Me=n(9582)
var je=n(7275)
var Se=n(7899)
var Ie=n(6881)
const Ae=["package.json","Cargo.toml","pyproject.toml"]
function manifestsNamed(e,t){return t.flatMap(t=>e.filesNamed(t)).filter(e=>!(0,p.Ys)(e)).sort()}function dataOf(e){return(0,o.Vb)(e.path)==="package.json"?(0,je.qF)(e).data:(0,Ie.MT)(e)}const unparsed=e=>({is:"unknown",reason:`${e} does not parse`})
function packageNameIn(e){const t=[["name"],["package","name"],["project","name"],["tool","poetry","name"]]
return t.map(t=>(0,m.e1)((0,m.fK)(dataOf(e),t))).find(e=>e!==void 0)}function dependenciesIn(e){const t=["peerDependencies","optionalDependencies","devDependencies","dependencies"]
return Object.fromEntries(t.flatMap(t=>Object.entries((0,m.eB)(e[t]))))}const runners_words=e=>e.trim().split(/\s+/)
const flags=(e,t)=>Object.fromEntries(runners_words(t).map(t=>[t,e]))
const Ne=runners_words(`\n  add audit bin cache config create dedupe dlx exec help i import info init install licenses link list login logout\n  outdated owner pack patch patch-commit publish rebuild remove search set team unlink up upgrade version why`)
const Ee=new Map([["npm",{family:"package",values:{...flags("workspace","-w --workspace"),...flags("folder","--prefix -C"),...flags("other","--loglevel")},inAnyPackage:runners_words("--workspaces --ws -ws"),runsNothing:["--if-present"],run:["run","run-script"],shortcuts:["test","start","stop"]}],["pnpm",{family:"package",values:{...flags("workspace","--filter -F --filter-prod"),...flags("folder","--dir -C --prefix"),...flags("other","--reporter --loglevel --workspace-concurrency")},inAnyPackage:runners_words("-r --recursive -w --workspace-root"),runsNothing:["--if-present"],run:["run","run-script"],builtIns:[...Ne,...runners_words(`\n          access adduser approve-builds bugs ci deploy deprecate dist-tag docs doctor edit env fetch get install-test it ll ln ls\n          patch-remove ping pkg prefix profile prune rb recursive repo rm root self-update server setup star store t token un\n          uninstall unpublish update view whoami`)],findsPrograms:"without run"}],["yarn",{family:"package",values:{...flags("workspace","workspace"),...flags("folder","--cwd"),...flags("other","--from --include --exclude -j --jobs")},inAnyPackage:runners_words("workspaces foreach -T --top-level"),run:["run"],builtIns:[...Ne,...runners_words("autoclean constraints explain focus global node npm plugin policies stage tag unplug upgrade-interactive versions")],findsPrograms:"always"}],["bun",{family:"package",values:{...flags("workspace","--filter -F"),...flags("folder","--cwd"),...flags("other","--env-file --preload -r --config -c --port --elide-lines --shell")},inAnyPackage:["--workspaces"],runsNothing:runners_words("--if-present -e --eval -p --print"),run:["run"],builtIns:[...Ne.filter(e=>!["cache","config","import","pack","set","up","version"].includes(e)),...runners_words("a build c pm repl rm test update x")],findsPrograms:"always"}],["make",{family:"make",values:{...flags("folder","-C --directory"),...flags("file","-f --file --makefile"),...flags("other","-I -o -W")},builtIns:[]}],["just",{family:"just",values:{...flags("file","-f --justfile"),...flags("other","-d --working-directory --color --shell --dotenv-path -E")},runsNothing:runners_words("-g --global-justfile -l --list -s --show --set --evaluate --completions -c --command"),builtIns:[]}],["task",{family:"task",values:{...flags("folder","-d --dir"),...flags("file","-t --taskfile"),...flags("other","-C --concurrency -o --output")},runsNothing:runners_words("-g --global -i --init --completion"),builtIns:[]}]])
const _e="*"
const Fe=["sudo","time","env","nohup","timeout","corepack","xvfb-run","cross-env","npx"]
const Pe=/^[\p{L}_][\p{L}\p{N}_:.+-]*(?<![:.])$/u
const We=3
const isSetting=({text:e})=>/^\w+=|^\d+\w?$/.test(e)
function readFlags(e,t,n){const s=[]
const o={}
for(let i=0;i<e.length&&e[i]?.text!=="--"&&!n(s);i++){const n=e[i]??{text:"",offset:0}
const[r="",...a]=n.text.split("=")
const c=Object.hasOwn(t.values,r)?t.values[r]:void 0
if(c==="file"||t.runsNothing?.includes(r))return
const l=c&&(a.length>0?a.join("="):e[++i]?.text??Se.HV)
if(c==="folder")o.folder=l
else if(c==="workspace")o.workspace=o.workspace===void 0?l:_e
else if(t.inAnyPackage?.includes(r))o.workspace??=_e
else if(!c&&!r.startsWith("-")&&!isSetting(n))s.push(n)}return{plain:s,...o}}function callIn(e){const t=e.findIndex(e=>!Fe.includes(e.text)&&!isSetting(e))
const n=e[t]?.text??""
const s=Ee.get(n)
if(!s)return
const{family:o,run:i=[],builtIns:r,shortcuts:a=[],findsPrograms:c}=s
const hasRun=([e])=>i.includes(e?.text??"")
const l=o==="make"||o==="task"
const isDone=e=>n!=="npm"&&!l&&e.length>Number(hasRun(e))
const f=readFlags(e.slice(t+1),s,isDone)
if(!f)return
const{plain:p,...d}=f
const u=hasRun(p)
const isScript=({text:e})=>Pe.test(e)&&(u||(r?!r.includes(e):a.includes(e)))
const m=l?p:p.slice(Number(u)).slice(0,1)
return{...d,program:n,names:m.length>We?[]:m.filter(isScript),lacksRun:i.length>0&&!u,mayBeProgram:c==="always"||c!==void 0&&!u}}var Le=n(37)
var Ce=n(1852)
const Re=/^alias +([\w-]+) *:= *(.*)/
const Te=/^import\?? +['"]([^'"]+)/
const Ue=/^mod\?? +([\w-]+)[^:]*$/
const Be=/^(?:\[[^\]]*\] *)*@?([A-Za-z_][\w-]*)((?: +(?:[^:'"]|'[^']*'|"[^"]*")*)?:(?!=).*)/
function readJustfile(e){const t=new Map
const[n,s]=[[],[]]
let o
for(const i of e.replace(/\\\n\s*/g," ").split("\n")){if(!/^\S/.test(i)){if(o!==void 0)t.set(o,`${t.get(o)??""}\n${i.trim()}`.trim())
continue}const[e,r]=[Te.exec(i)?.[1],Ue.exec(i)?.[1]]
const[,a,c=""]=Re.exec(i)??Be.exec(i)??[]
o=a
if(e!==void 0)s.push({path:e,prefix:""})
else if(r!==void 0){t.set(r,"")
n.push(`${r}::*`)}else if(a!==void 0)t.set(a,c===":"?"":c)}return{scripts:t,patterns:n,includes:s}}const Ke=/^(?:(?:export|override) +)*([\w.-]+) *(?::{1,3}|[?+!])?= *(.*)/
const De=/^((?:[^:=#\\]|\\.)+?)&?::?(?![:=])(.*)/
const ze=/^(?:-|s)?include +([^#]+)/
const Ve=/\$[({]([\w.-]+)[)}]/g
const Ge=/\.env\b|\.d\b|\bDEPS?\b|ENV/
const Je=5
const Ze=5e3
function patternsIn(e){return e.replace(/\$[({][\w.-]+[)}]|\$\w|%/g,"*").replace(/\$[({][\w-]+ /g," ").split(/[\s,(){}$:=]+/).map(e=>e.replace(/[-_]$/,"$&*").replace(/^[-_]/,"*$&")).filter(e=>/\w/.test(e))}function readMakefile(e){const t=e.replace(/[ \t]*\\\n\s*/g," ").split("\n")
const n=new Map
for(const e of t){const[,t,s=""]=Ke.exec(e.replace(/^ +/,""))??[]
if(t!==void 0)n.set(t,`${n.get(t)??""} ${s.replace(/#.*/,"")}`.trim())}const expand=(e,t=0)=>t===Je||e.length>Ze?e:e.replace(Ve,(e,s)=>n.has(s)?expand(n.get(s)??"",t+1):e)
const s=new Map
const[o,i]=[[],[]]
let r=false
let a=[]
for(const e of t){const t=e.trim()
if(e.startsWith("\t")||t===""||t.startsWith("#")){if(!t.startsWith("#"))for(const e of a)s.set(e,`${s.get(e)??""}\n${t}`.trim())
continue}const[,n]=ze.exec(t)??[]
const c=t.replace(/(\$[({][\w.-]+):[^()]*([)}])/g,"$1$2")
const[,l,f=""]=Ke.test(t)?[]:De.exec(c)??[]
if(n!==void 0&&!Ge.test(n)){const e=expand(n).replace(/\$\(wildcard ([^()]*)\)/g,"$1").trim()
for(const t of e.includes("$")?[void 0]:e.split(/\s+/))i.push({path:t,prefix:""})}else if(l!==void 0&&!/^\$[({](?:info|warning|error) /.test(l)){const e=expand(l).replaceAll("\\","").trim()
a=/[$%]/.test(e)?e.split(/\s+/).filter(e=>!/[$%(),]/.test(e)):e.split(/\s+/)
for(const e of a)s.set(e,`${s.get(e)??""}\n${f.replace(/#.*/,"").trim()}`.trim())
if(/[$%]/.test(e))o.push(...patternsIn(e))
r||=e.includes("$")
if(e==="%"||e===".DEFAULT")a=["*"]}else if(t.includes("$(eval")){o.push(...patternsIn(expand(t)))
r=true}}if(!["","@:",":","@true"].includes(s.get("*")??""))o.push("*")
return{scripts:s,patterns:o,computesNames:r,includes:i}}function readPackage(e){const{data:t}=(0,je.qF)(e)
return t&&{scripts:new Map(Object.entries((0,m.eB)(t.scripts)).map(([e,t])=>[e,(0,m.e1)(t)??""]))}}function readTaskfile({text:e}){const{value:t}=(0,Le.h)(e,true)
if(!(0,m.Gv)(t))return
const namesOf=(e,t)=>[e,...(0,m.DD)((0,m.eB)(t).aliases).map(String)]
const n=Object.entries((0,m.eB)(t.tasks)).flatMap(([e,t])=>{const{cmds:n,cmd:s,deps:o}=(0,m.eB)(t)
return namesOf(e,t).map(e=>[e,JSON.stringify((0,m.Gv)(t)?[n,s,o]:t)])})
const s=Object.entries((0,m.eB)(t.includes)).flatMap(([e,t])=>{const n=(0,m.e1)(t)??(0,m.e1)((0,m.eB)(t).taskfile)
return namesOf(e,t).map(e=>({path:n?.includes("{{")||n?.includes("://")?void 0:n,prefix:(0,m.eB)(t).flatten===true?"":`${e}:`}))})
const o=s.flatMap(({prefix:e})=>e?[[e.slice(0,-1),""]]:[])
return{scripts:new Map([...o,...n]),patterns:n.flatMap(([e])=>e.includes("*")?e:[]),includes:s}}const hasConflict=({text:e})=>/^<{7} /m.test(e)
const He={package:{noun:"script",fileNames:["package.json"],read:(0,a.ph)(readPackage)},make:{noun:"make target",fileNames:["GNUmakefile","makefile","Makefile"],read:(0,a.ph)(e=>hasConflict(e)?void 0:readMakefile(e.text))},just:{noun:"just recipe",fileNames:["justfile","Justfile","JUSTFILE",".justfile"],read:(0,a.ph)(e=>hasConflict(e)?void 0:readJustfile(e.text))},task:{noun:"task",fileNames:["Taskfile","taskfile"].flatMap(e=>[".yml",".yaml",".dist.yml",".dist.yaml"].map(t=>e+t)),read:(0,a.ph)(readTaskfile)}}
const qe=100
const fits=(e,t)=>new RegExp(`^${t.split(/\*+/,4).map(g.Nt).join(".*")}$`).test(e)
function filesOf(e,t,{fileNames:n}){if(t.includes("*"))return e.filesUnder((0,o.yS)(t.slice(0,t.indexOf("*")))).filter((0,s.k)([t]))
return e.hasFolder(t)?n.map(e=>(0,o.uJ)(t,e)).filter(t=>e.hasFile(t)):[t]}function load(e,t,n){const s=new Map
const i=[]
const r=[{place:t,prefix:""}]
for(const{place:a,prefix:c}of r){const leaveOpen=(e,t)=>{i.push({applies:t=>e.some(e=>fits(t,c+e)),reason:t})}
const l=e.read(a)
const f=l&&!l.unreadable?n.read(l):void 0
if(!f){if(l)leaveOpen(["*"],`${a} ${l.unreadable??"does not parse"}`)
else if(!(0,Ce.p)(e,a)||!/local|override/i.test((0,o.Vb)(a)))leaveOpen(["*"],`${t} includes ${a}, which the repository does not have`)
continue}for(const[e,t]of f.scripts)if(!s.has(c+e))s.set(c+e,{body:t,place:a})
const p=`a pattern or a computed name in ${a} may supply it`
leaveOpen(f.patterns??[],p)
if(f.computesNames)i.push({applies:t=>e.hasNameLike(t),reason:p})
for(const s of f.includes??[]){const i=s.path&&(0,o.ON)(s.path,(0,o.yS)(n===He.make?t:a))
if(!i||r.length>qe)leaveOpen([`${s.prefix}*`],`${a} includes a file that cannot be followed`)
for(const t of i&&r.length<=qe?filesOf(e,i,n):[])if(!r.some(e=>e.place===t&&e.prefix===c+s.prefix))r.push({place:t,prefix:c+s.prefix})}}return{scripts:s,doubtAbout:e=>i.find(({applies:t})=>t(e))?.reason}}const Ye=(0,a.ph)(()=>new Map)
function manifestAt(e,t,n){const s=Ye(e).get(t)??load(e,t,He[n])
Ye(e).set(t,s)
return s}const Xe=" or a program"
const Qe=" or an argument"
const et=" without run"
const tt=" in a folder"
const programOf=({from:e=""})=>e.split(" ",1).join()
const familyOf=e=>Ee.get(programOf(e))?.family??"package"
const isPinned=({from:e,within:t=_e})=>t!==_e||e?.includes(tt)===true
const allManifests=(e,{project:t})=>manifestsNamed(t.tree,He[familyOf(e)].fileNames)
function chosenBy(e,t,n){const i=allManifests(t,n)
if(e===_e||!/^[\w@.*/-]+$/.test(e)||/\.\.\.|__/.test(e))return i
const r=(0,s.k)([e])
const fitsWhole=t=>t!==void 0&&(e.includes("*")?r(t):t===(0,o.ON)(e))
return n.project.tree.readAll(i).flatMap(e=>{const t=packageNameIn(e)
return[t,t&&(0,o.Vb)(t),(0,o.yS)(e.path)].some(fitsWhole)?e.path:[]})}function meantManifests(e,t){if(e.within!==void 0)return chosenBy(e.within,e,t)
const{tree:n}=t.project
const s=familyOf(e)
const{exact:i}=basesOf({...e,from:isPinned(e)?"cd":void 0},t)
const nearest=e=>{const t=He[s].fileNames.map(t=>(0,o.uJ)(e,t)).filter(e=>n.hasFile(e))
return t.length>0||e===""||s==="make"?t:nearest((0,o.yS)(e))}
return(0,r.Am)(i.filter(e=>n.hasFolder(e)).flatMap(nearest))}const nt=["CMakeLists.txt","Makefile.am","Makefile.in","Makefile.PL","configure"]
const st=["command","cmd","target","recipe","task","script"]
function script_find(e,t){return e.flatMap(({form:e,command:n,cd:s,offset:o})=>{const i=n&&callIn(n)
if(!i)return[]
const r=(i.mayBeProgram?Xe:"")+(i.lacksRun?et:"")+(i.folder!==void 0||s?.isOnLine?tt:"")
const a=i.folder===void 0?s?.folder:(0,Se.ky)(s?.isOnLine?s.folder:"",i.folder)
return i.names.filter(({text:e,offset:n})=>t.text.startsWith(e,n)).map(({text:t,offset:n},s)=>({written:t,offset:n,form:e,from:i.program+r+(s>0?Qe:""),folder:a,within:i.workspace,label:o}))})}const manifestOf=(e,t,n)=>manifestAt(n.project.tree,e,familyOf(t))
const mayBeProgram=({from:e,written:t})=>e?.includes(Xe)===true&&!t.includes(":")
function foundIn(e,t,n,s){s.project.tree.readAll(e)
for(const o of e){const e=manifestOf(o,n,s).scripts.get(n.written)?.place
if(e!==void 0)return{is:"found",place:e,base:o,fit:t}}return}function fallbackFor(e,t,n){const{tree:s}=t.project
if(familyOf(e)!=="package")return
const i=s.readAll(n).find(t=>{if(e.written==="start")return s.hasFile((0,o.uJ)((0,o.yS)(t.path),"server.js"))
const{data:n={}}=(0,je.qF)(t)
return mayBeProgram(e)&&Object.keys(dependenciesIn(n)).some(t=>(0,o.Vb)(t)===e.written)})?.path
return i===void 0?void 0:{is:"found",place:i,base:i,fit:"exact"}}function script_lookUp(e,t){const n=meantManifests(e,t)
const s=foundIn(n,"exact",e,t)??fallbackFor(e,t,n)
if(s)return s
const o=n.map(n=>manifestOf(n,e,t).doubtAbout(e.written)).find(Boolean)
if(o!==void 0)return{is:"unknown",reason:o}
return foundIn(allManifests(e,t),"loose",e,t)??w}function successorOf(e,t,n){const s=t.scripts.get(e.written)?.body??""
const o=[...n.scripts].filter(([e])=>!t.scripts.has(e))
const[i,r]=o.filter(([,e])=>e.body===s&&s!=="")
if(i)return{text:i[0],place:i[1].place,isProven:!r}
const a=[...t.scripts.keys()].filter(e=>!n.scripts.has(e))
const[c]=o.length===1&&a.length===1?o:[]
return c&&{text:c[0],isProven:false}}function needsRun(e,t){const n=[programOf(e),t].map(e=>({text:e,offset:0}))
return e.from?.includes(et)===true&&callIn(n)?.names.length===0}const script_fateOf=(e,t,n,s,{renames:i})=>{if(n.is==="unknown")return n
if(n.is==="found"&&(n.fit==="exact"||s.fit!=="exact"))return
const{tree:r}=t.project
const a=i.newPathOf(s.base)
const[c,l]=[manifestOf(s.base,e,s.site),r.hasFile(a)?manifestOf(a,e,t):void 0]
if(!isPinned(e)&&a===s.base&&l?.scripts.has(e.written))return
const f=l?.doubtAbout(e.written)
if(f!==void 0&&n.is==="missing")return{is:"unknown",reason:f}
if(!l&&familyOf(e)==="make"&&nt.some(e=>r.hasFile((0,o.uJ)((0,o.yS)(a),e))))return{is:"unknown",reason:"a program may now write the Makefile"}
if(mayBeProgram(e)&&`${c.scripts.get(e.written)?.body??e.written} `.startsWith(`${e.written} `))return{is:"excused",reason:"it may be a dependency's program"}
const p=meantManifests(e,t)
if(isPinned(e)&&e.within===void 0&&s.fit==="exact"&&!r.has((0,o.yS)(s.base)))return
const d=l&&successorOf(e,c,l)
const u=d?.isProven?`renames it to ${d.text} in ${d.place??a}`:`removes it from ${s.place}`
const m=d?.isProven&&needsRun(e,d.text)?{text:`run ${d.text}`,isProven:false}:d
if(n.is==="missing"){const n=e.folder!==void 0||t.page.role!=="instructions"||(0,Me.Zl)(s.base)
return{cause:u,successor:m,isArguable:s.fit!=="exact"&&n}}const h=isPinned(e)&&p.includes(s.base)
return{state:"is no longer where the command looks",cause:l?.scripts.has(e.written)?`leaves it only in ${a}, which the command does not choose`:`${u}, though ${n.place} has one`,isArguable:!h,successor:m&&{...m,isProven:m.isProven&&h}}}
function script_suggest(e,t){const n=meantManifests(e,t).flatMap(n=>[...manifestOf(n,e,t).scripts.keys()])
return(0,g.au)(e.written,n)}const ot={name:"script",reads:isOwnPage,find:script_find,itemOf:e=>familyOf(e)==="package"?e.written:`${familyOf(e)} ${e.written}`,describe:(e,t)=>`the ${He[familyOf(t)].noun} ${(0,g.hD)(t.written)}`,lookUp:script_lookUp,isEvident:(e,t)=>!mayBeProgram(e)&&!e.from?.includes(Qe)&&!hasEnding(e.written)&&!st.includes(e.written)&&meantManifests(e,t).length>0,judge:(e,t,n)=>{if(n.is!=="missing"||!ot.isEvident(e,t))return
if(e.form==="sample"||t.page.role!=="instructions"||t.page.place?.role==="rule")return{is:"excused",reason:"it may be an example, a plan or another project's"}
const{tree:s}=t.project
if(s.links().some(e=>s.realPath(e)===void 0&&t.file.text.includes((0,o.Vb)(e))))return{is:"excused",reason:"it may be that of a submodule which the page names"}
return{is:"broken",evidence:"manifest",severity:"warning",predicate:`is not in ${meantManifests(e,t)[0]??""} or any other manifest`,hint:`Correct the command, or remove the line.${script_suggest(e,t)}`}},fateOf:script_fateOf,suggest:script_suggest}
var it=n(1790)
var rt=n(2961)
var at=n(9008)
var ct=n(3125)
var lt=n(4746)
const ft=String.raw`([a-z\d]+(?:-[a-z\d]+)*)(?![\w{<[/-]|\*(?!\*)|[.:]\w)`
const pt=String.raw`(?<![\w./:@<>}~\]-]|/\*\*?)`
const dt=new RegExp(String.raw`(?:/(?=[a-z\d])(?<=${pt}/)(?:([a-z][\w-]*):)?|:(?=[a-z\d])(?<=${pt}([a-z][\w-]*):))${ft}`,"g")
const ut=/(?<=skills\/)[a-z\d]+(?:-[a-z\d]+)+(?![\w{<[*-])/g
const mt=new RegExp(String.raw`(?<![\w./-])(?=\w+-)${ft}`,"g")
const ht=["Before This Skill","After This Skill"]
const gt="prefix"
const wt="slash"
const hasFileFor=(e,t)=>t.hasNameLike(e)||t.hasNameLike(`${e}.md`)
function callsIn(e){return[...e.matchAll(dt)].map(({index:e,0:t,2:n})=>n===void 0?{name:t.slice("/".length),start:e+"/".length,hasSlash:true}:{name:n+t,start:e-n.length,hasSlash:false})}function skill_name_find(e,t){const{headings:n}=(0,h.R)(t)
const s=n.flatMap(({text:e,start:t},s)=>ht.some(t=>e.includes(t))?{start:t,end:n[s+1]?.start??1/0}:[])
const o=e.flatMap(({form:e,text:t,offset:n})=>{const o=(e==="link"||e==="command"||e==="entry"?[]:callsIn(t)).filter(({start:t,hasSlash:n})=>e==="code"?t===Number(n):n||e==="prose").map(({name:t,start:s,hasSlash:o})=>({written:t,offset:n+s,form:e,from:o?wt:void 0}))
const i=[...t.includes("skills/")?t.matchAll(ut):[],...(0,rt.i)(s,n)?t.matchAll(mt):[]]
return[...o,...i.map(({index:t,0:s})=>({written:s,offset:n+t,form:e,from:gt}))]})
const i=(0,it.E)(t)
const r=(i?(0,lt.OT)(i):[]).map(e=>({written:e,offset:t.offsetOf(i?.at("skills").line()??1),form:"field"}))
return[...o,...r]}function partsOf({written:e}){const[t="",n]=e.split(":").reverse()
return{name:t,plugin:n}}const hasPrefix=({written:e},{project:t})=>(0,lt.E3)(t).some(t=>e.startsWith(t))
function foundAt(e,{page:{isShipped:t,pack:n}}){const s=t&&(e.startsWith(".")||!(0,o.FK)(e,n?.root??""))
return{is:"found",place:e,base:"",fit:s?"users":"exact"}}const preloadsSkills=({page:e})=>e.role==="agent"&&e.place===void 0
function otherClientsCommand(e,{project:{tree:t}}){return[".md",".prompt.md",".toml"].flatMap(n=>t.filesNamed(e+n)).find(e=>(0,c.a_)(e)?.role==="command")}function skill_name_lookUp(e,t){const{name:n,plugin:s}=partsOf(e)
const o=e.form==="field"
if(o?!preloadsSkills(t):e.from===gt&&!hasPrefix(e,t))return{is:"missing"}
const i=(0,lt.N6)(t.project,s)
if(!i)return o?{is:"unknown",reason:"the skill is in another plugin"}:{is:"missing"}
const r=i.placeOf(n)??(s===void 0&&!o?otherClientsCommand(n,t):void 0)
if(r!==void 0)return s===void 0?foundAt(r,t):{is:"found",place:r,base:"",fit:"exact"}
if(s===void 0&&(at.I0.includes(n)||!o&&at.GX.includes(n)))return{is:"found",place:"Claude Code",base:"",fit:"loose"}
if(o&&(0,d.m0)(t.project).skills.length===0)return{is:"unknown",reason:"the repository has no skills"}
return i.mayHideNames?{is:"unknown",reason:ct.G_}:{is:"missing"}}function isEvident(e,t){const{plugin:n}=partsOf(e)
if(e.form==="field")return preloadsSkills(t)
return n===void 0?hasPrefix(e,t):(0,lt.N6)(t.project,n)!==void 0}const skill_name_suggest=(e,{project:t})=>(0,g.au)(partsOf(e).name,(0,lt.N6)(t,partsOf(e).plugin)?.names??[])
function skill_name_judge(e,t,n){if(n.is!=="missing"||!isEvident(e,t))return
const{name:s,plugin:o}=partsOf(e)
const{role:i,pack:r}=t.page
const a=s.length>4?(0,g.pA)(s,(0,lt.N6)(t.project,o)?.names??[],2):void 0
const c=o!==void 0&&(0,lt.N6)(t.project,void 0)?.placeOf(s)!==void 0
const l=o===void 0||e.from===wt||r?.plugin?.names.includes(o)
if(e.form!=="field"&&(i!=="skill"||!l||o!==void 0&&a===void 0&&!c))return
const f=e.form==="field"&&o===void 0&&r&&!r.plugin&&r.layout.prefix===void 0&&!s.includes("/")
return{is:"broken",evidence:e.form==="field"||o===void 0?"syntax":"twin",severity:e.form==="sample"||e.form==="shell block"||f&&a===void 0?"warning":"error",predicate:"does not exist",hint:`Correct the name, or remove the reference.${skill_name_suggest(e,t)}`,successor:o!==void 0&&a!==void 0?{text:`${o}:${a}`,isProven:false}:void 0}}const vt={name:"skill",find:skill_name_find,itemOf:({written:e})=>e,describe:e=>`the skill ${(0,g.hD)(e)}`,needsRemoval:true,lookUp:skill_name_lookUp,isEvident:isEvident,judge:skill_name_judge,fateOf:(e,t,n,{place:s},{renames:o})=>{if(n.is!=="missing")return
const i=o.newPathOf(s)
return{cause:i!==s?`moves ${s} to ${i}`:`${t.project.tree.has(s)?"renames":"removes"} ${s}`}},placesAmong:(e,t,n,s)=>{const{name:i,plugin:r}=partsOf(e)
if(!hasFileFor(i,s))return[]
const a=e.from===gt||e.form==="field"?[]:(0,lt.N6)(t.project,r)?.roots??[]
return[`skills/${i}/SKILL.md`,`commands/${i}.md`].flatMap(e=>pathsEndingIn(s,e)).filter(e=>a.some(t=>(0,o.FK)((0,o.yS)(e),t))).map(e=>foundAt(e,t)).filter(({fit:e})=>e==="exact")},suggest:skill_name_suggest}
var kt=n(5316)
const bt=/^((?:[\s\u2502\u2503>]|\|(?!--|\u2500))*)([\u251c\u2514\u2523\u2517\u2570][\u2500\u2501\u252c]*|[|`+\\](?:-{2,}|\u2500+)|[-*](?= ))?(?:\s|\p{Extended_Pictographic}|\ufe0f)*(\S*)(.*)/u
const yt=/^(?:\s*$|\s\s|\t|\s[^\w\s"'])/
const xt=/^[\p{L}\p{N}_./@$()[\]{}<>*~+,-]+$/u
function rowsIn(e,{start:t,end:n}){let s=t
return e.slice(t,n).split("\n").flatMap(e=>{const t=s
s+=e.length+1
const[,n="",o="",i="",r=""]=bt.exec(e)??[]
const a=t+e.length-r.length-i.length
const c=o.length>1||o>"~"
const l=xt.test(i)&&(yt.test(r)||c&&/[./]/.test(i))
const f=n.length+Number(c)/2
return i===""||i.startsWith("#")&&!c?[]:{start:a,end:a+i.length,name:i,column:f,hasBranch:c,isName:l}})}function isIndented(e){return e.filter(({isName:e})=>e).length>=e.length*.8&&e.some(({name:t,column:n},s)=>t.endsWith("/")&&(e[s+1]?.column??0)>n)}function entriesIn(e,t){if(!/[\u251c\u2514\u2523\u2517\u2570]|[|`+\\]--|\/(?:\s.*)?\n\s/.test(e.slice(t.start,t.end)))return[]
const n=rowsIn(e,t)
const s=n.some(({hasBranch:e})=>e)
if(!s&&!isIndented(n))return[]
const o=[]
const i=[]
let r={offset:t.start,top:void 0,branches:[]}
n.forEach(({start:e,end:t,name:a,column:c,hasBranch:l,isName:f},p)=>{while((i.at(-1)?.column??-1)>=c)i.pop()
const d=i.at(-1)
const u=a.replace(/^\.?\/|^\.$|\/$/g,"")
if(!d&&!l){if((n[p+1]?.column??0)<=c&&(s||!f))return
r={offset:e,top:f?u:void 0,branches:[]}
i.push({column:c,path:r.top??""})
if(f&&u!=="")o.push({start:e,end:t,path:u,drawing:r})
return}const m=d?d.path:""
const h=f&&u!==""&&m!==void 0&&(l||!s||/[./]/.test(a))
const g=h?m?`${m}/${u}`:u:void 0
i.push({column:c,path:g})
if(g===void 0)return
if(m===(r.top??""))r.branches.push(u)
o.push({start:e,end:t,path:g,drawing:r})})
return o}const Ot=["link","import","field","prose","code","command","shell block","entry","sample"]
const $t=new Set("sh bash zsh shell console terminal fish powershell pwsh ps1 cmd bat shell-session".split(" "))
const Mt=new Set(" text txt plain plaintext tree none ascii markdown md yaml".split(" "))
const jt=/^\s*(?:\$ |\.\/|(?:cd|python[\d.]*|node|bash|sh|uv|npx|bun|deno|go|ruby|pytest|cat|source|pnpm|npm|yarn|make|just|task|cargo|docker) )/
function between({start:e,end:t},n){const s=[]
let o=e
for(const e of[...n,{start:t,end:t}]){if(e.start>o)s.push({start:o,end:e.start})
o=Math.max(o,e.end)}return s}function passageAt(e,t,{start:n,end:s}){return{form:t,text:e.text.slice(n,s),offset:n}}function passages_linesOf(e,{start:t,end:n}){const s=[]
for(let o=e.lineAt(t);e.offsetOf(o)<n;o++)s.push({start:Math.max(e.offsetOf(o),t),end:Math.min(e.offsetOf(o+1),n)})
return s}function commandsIn(e,t,n){const mask=e=>(e.endsWith("$")?" ":"_").repeat(e.length)
const s=(0,Se.aV)(e.text.slice(n.start,n.end).replace(/^[ \t]*\$(?= )|<\w[^<>\n]*>/gm,mask))
if(typeof s==="string"){const s=passages_linesOf(e,n)
return s.length>1?s.flatMap(n=>commandsIn(e,t,n)):[passageAt(e,"sample",n)]}let o=0
const i=s.commands.flatMap(({words:t,spans:s,folder:i})=>{const[r]=t
const a=s.map(({start:s},o)=>{const i=n.start+s
return{text:t[o]??"",offset:i+Number(`"'`.includes(e.text.charAt(i)))}})
const c=e.lineAt(n.start+(s[0]?.start??0))
const l=i?{folder:i,isOnLine:o===c}:void 0
if(r==="cd")o=c
return s.map(({start:e,end:t},s)=>({start:n.start+e,end:n.start+t,program:s>0?r:void 0,command:s>0?void 0:a,cd:l}))})
let r=0
const a=i.sort((e,t)=>e.start-t.start).filter(({start:e,end:t})=>e>=r&&(r=t))
return[...a.map(({start:n,end:s,...o})=>({...passageAt(e,t,{start:n,end:s}),...o})),...between(n,a).map(t=>passageAt(e,"sample",t))]}function inPlainText(e,t){return passages_linesOf(e,t).flatMap(t=>jt.test(e.text.slice(t.start,t.end))?commandsIn(e,"shell block",t):passageAt(e,"sample",t))}function inBlock(e,{language:t="",content:n}){const s=$t.has(t)||Mt.has(t)?entriesIn(e.text,n):[]
if(s.length>0)return[...s.map(t=>({...passageAt(e,"entry",t),entry:t})),...between(n,s).flatMap(t=>inPlainText(e,t))]
if($t.has(t))return commandsIn(e,"shell block",n)
return t?[passageAt(e,"sample",n)]:inPlainText(e,n)}function spilledSamples(e,t){const n=[]
let[s,o]=[0,0]
const meet=(e,t)=>{if(s===0)o=t
s+=e||s===0?1:-1
if(s===0)n.push({start:o,end:t})}
for(const{fence:n,language:s,content:o}of t.filter(({fence:e})=>e!=="")){meet(s!=="",o.start)
const t=e.text.slice(o.start,o.end)
const i=t.includes(n)?t.split("\n").filter(e=>e.trimStart().startsWith(n)):[]
for(const e of i)meet(e.trim()!==n,o.start)
meet(false,o.end)}return n}function quotationsIn(e){const t=e.flatMap(({text:e,offset:t})=>{const[n="",...s]=e.split('"')
let o=t+n.length
return s.map(e=>{const t=o
o+=1+e.length
return{at:t,next:e}})})
return t.flatMap(({at:e,next:n},s)=>{const o=t[s+1]?.at
return t.length%2===0&&s%2===0&&o!==void 0&&n.includes(" ")?{start:e,end:o}:[]})}function passagesOf(e){const t=(0,h.R)(e)
const n=[]
const s=t.textBlocks.flatMap(s=>{const{codeSpans:o,links:i}=t.inlineOf(s)
const r=o.filter(({start:e})=>!(0,rt.i)(i,e))
const a=[...r,...i].sort((e,t)=>e.start-t.start)
const c=between(s,a).map(t=>passageAt(e,"prose",t))
if(a.length>0)n.push(...quotationsIn(c))
return[...c,...r.flatMap(t=>{const n=passageAt(e,"code",t)
return n.text.includes(" ")?[n,...commandsIn(e,"command",t)]:n})]})
const o=new Map(t.links.map(({target:e,targetOffset:t,start:n,end:s})=>[t,{form:"link",text:e,offset:t,label:s>t?n:void 0}]))
const[i,r]=[(0,kt.wL)(e),spilledSamples(e,t.codeBlocks)]
const outsideComments=t=>{const n={start:t.offset,end:t.offset+t.text.length}
if(t.form!=="prose"||!(t.text.includes("\x3c!--")||t.text.includes("--\x3e")))return[t]
const s=i.filter(({start:e,end:t})=>e<n.end&&t>n.start)
return between(n,s).map(t=>passageAt(e,"prose",t))}
return[...[...s.flatMap(outsideComments),...o.values()].map(e=>(0,rt.i)(i,e.offset)??(0,rt.i)(r,e.offset)??(e.form==="prose"?void 0:(0,rt.i)(n,e.offset))?{...e,form:"sample"}:e),...t.codeBlocks.flatMap(t=>inBlock(e,t))]}const St=[$e,vt,ot,ee,U]
function isClaim(e){const{written:t,offset:n,form:s,label:o=0,isProgram:i=true,...r}=(0,m.eB)(e)
const a=typeof t==="string"&&Object.values(r).every(e=>typeof e==="string")
return a&&i===true&&typeof n==="number"&&typeof o==="number"&&Ot.some(e=>e===s)}const It=u.YOg(u.IeY(e=>Array.isArray(e)&&e.every(isClaim)))
const inOrder=(e,t)=>e.offset-t.offset||t.written.length-e.written.length
const At=(0,a.ph)(e=>{const t={name:`claims of ${e.map(({name:e})=>e).join()}`,schema:It}
return(0,a.ph)(n=>n.derive(t,()=>{const t=passagesOf(n)
return e.map(({find:e})=>e(t,n).sort(inOrder))}))})
const Nt=(0,a.ph)(e=>St.includes(e)?St:[e])
function claimsIn(e,t){return At(Nt(t))(e)[Nt(t).indexOf(t)]??[]}var Et=n(1012)
const _t=["template","sample","starter","scaffold","boilerplate","skeleton"]
const Ft=[..._t,"example","asset","test","eval","changelog"]
const Pt=5
function hasWord(e,t){const n=e.toLowerCase().split(/[/._-]/)
return t.some(e=>n.includes(e)||n.includes(`${e}s`))}function definitionPage({kind:e,subject:t,path:n,pack:s}){return{subject:t,path:n,pack:s,role:e,skillFolder:e==="skill"?(0,o.yS)(n):void 0,projectFolder:s.plugin?"":s.root,isShipped:s.layout.name!==f.$X.name&&!(s.layout.name===f.u8&&n.startsWith(".")),isSample:false}}function placedPage(e,t){const n=(0,c.a_)(e)??(t?{path:e,role:"rule",projectFolder:""}:void 0)
const s=n?.projectFolder??""
const i=hasWord(n?s:(0,o.yS)(e),_t)
const r=n?.role==="agent"||n?.role==="command"?n.role:"instructions"
return{subject:e,path:e,role:r,place:n,projectFolder:s,isShipped:i,isSample:i}}function supportPage(e,t){let n=(0,o.yS)(e)
while(n!==""&&!t.has(n))n=(0,o.yS)(n)
const s=t.get(n)
if(!s||n===""&&!e.startsWith("references/")&&!e.startsWith("reference/"))return
const i=e.slice(n.length)
return(0,p.Ys)(i)?void 0:{...s,subject:e,path:e,role:"support",isSample:hasWord(i,Ft)||i.includes("/.")}}function importsOf(e,t){e.readAll(t.map(({path:e})=>e))
return t.flatMap(t=>{const n=e.read(t.path)
return(n?.includes("@")?claimsIn(n,$e):[]).flatMap(({form:n,written:s})=>{const i=n==="import"&&isPage(s)?(0,o.ON)(s,(0,o.yS)(t.path)):void 0
return i!==void 0&&e.hasFile(i)?{...t,subject:i,path:i,place:(0,c.a_)(i)}:[]})})}const Wt=(0,a.ph)(e=>{const{tree:t,config:n}=e
const{include:i,exclude:a}=(0,Et.b)(n).instructions
const[f,u]=[(0,s.k)(i),(0,s.k)(a)]
const m=(0,d.m0)(e)
const h=[...m.skills,...m.agents,...m.commands].map(definitionPage)
const g=new Map(h.map(e=>[e.skillFolder===void 0?void 0:t.realPath(e.skillFolder),e]))
const w=(0,s.k)(m.leftOut.map(({path:e,why:t})=>t.startsWith("a copy")?e:(0,o.yS)(e)))
const v=m.leftOut.filter(({path:e})=>!f(e))
const k=new Set((0,l.Me)(e).filter(isPage))
const b=c.Ds.map(({path:e})=>e).filter(e=>!isPage(e)&&t.isListed(e))
const y=[...markdownPathsOf(t),...b].sort().flatMap(e=>{const t=(0,c.a_)(e)?.role
const n=(t==="agent"||t==="command")&&(0,o.Vb)(e).toLowerCase()==="readme.md"
const s=t!==void 0&&!n||k.has(e)
if(!f(e)&&w(e))return[]
const i=supportPage(e,g)
if(i||!(s||f(e)))return i??[]
const r=f(e)?void 0:(0,p.Ys)(e)
if(r)v.push({path:e,why:r})
return r?[]:placedPage(e,k.has(e))})
const realPathOf=({path:e})=>t.ownPath(e)
const x=[...h,...y.filter(e=>realPathOf(e)===e.path),...y]
const O=new Map((0,r.pD)(x,realPathOf).map(e=>[realPathOf(e),e]))
const isNamed=(...e)=>t=>t.role==="instructions"&&e.some(e=>(0,o.Vb)(t.path).startsWith(e))
const $=[...O.values()].filter(isNamed("CLAUDE","GEMINI")).map(e=>({...e,hasImports:true}))
for(const e of $)O.set(realPathOf(e),e)
let M=[...$,...[...O.values()].filter(isNamed("AGENTS"))]
for(let e=0;e<Pt&&M.length>0;e++){M=(0,r.pD)(importsOf(t,M),realPathOf).filter(e=>!O.has(realPathOf(e)))
for(const e of M)O.set(realPathOf(e),e)}const j=[...O.values()].filter(({path:e})=>!u(e))
return{pages:j,byPath:new Map(j.map(e=>[e.path,e])),leftOut:v}})
const Lt=(0,a.ph)(e=>(0,a.ph)(t=>{const n=e.tree.read(t.path)??i.sC.unreadable(t.path,"is a link that leads nowhere")
return{page:t,file:n,project:e}}))
function sitesOf(e,t){e.tree.readAll(t.map(({path:e})=>e))
return t.map(Lt(e))}const Ct=(0,a.ph)(e=>sitesOf(e,Wt(e).pages))
function isEdited({page:e,file:t},n){return n.entryOf(e.path)?.id!==t.id&&n.read(e.path)?.contentId!==t.contentId}var Rt=n(3776)
var Tt=n(9438)
function mayDiffer(e,t,n){const s=e.entryOf(n)?.id
return s===void 0||s!==t.entryOf(n)?.id}function editedFiles(e,t,n){const s=n.filter(n=>mayDiffer(e,t,n))
t.readAll(s)
return e.readAll(s).filter(e=>t.read(e.path)?.contentId!==e.contentId)}const Ut=200
function removedNames(e,t){return e.pathsNotIn(t).flatMap(e=>{const n=[isPage(e)&&(0,o.Vb)(e)!=="SKILL.md"?v.posix.parse(e).name:(0,o.Vb)(e)]
for(let s=(0,o.yS)(e);!t.has(s);s=(0,o.yS)(s))n.push((0,o.Vb)(s))
return(0,o.Vb)(e)==="SKILL.md"?[...n,(0,o.Vb)((0,o.yS)(e))]:n})}function withdrawnNames(e,t){const n=markdownPathsOf(e).filter(e=>(0,o.Vb)(e)==="SKILL.md"||e.includes("commands/")||e.includes("agents/"))
return editedFiles(e,t,n).flatMap(e=>{const[n,s]=[(0,m.e1)((0,it.E)(e)?.data.name),t.read(e.path)]
return n===void 0||n===(s&&(0,it.E)(s)?.data.name)?[]:n})}function mayLoseAnyName(e,t){const n=e.foldersNamed(".claude-plugin").flatMap(t=>e.filesUnder(t))
return e.links().some(n=>t.realPath(n)!==e.realPath(n))||editedFiles(e,t,n).length>0}const Bt=(0,a.ph)(e=>(0,a.ph)(t=>{const plain=e=>/[\w.-]*/.exec(e)?.[0]??""
const n=(0,r.Am)([...removedNames(e,t),...withdrawnNames(e,t)].map(plain))
return n.length>Ut||mayLoseAnyName(e,t)?[""]:n}))
function namesAtStake({project:{tree:e},comparedWith:t,isBaseline:n}){if(!t)return[]
return n?Bt(e)(t):Bt(t)(e)}const Kt=(0,a.ph)(e=>(0,a.ph)(t=>{const{comparedWith:n}=e
return n!==void 0&&(namesAtStake(e).some(e=>t.file.includes(e))||isEdited(t,n))}))
const Dt=(0,a.ph)(e=>(0,a.ph)(t=>Ct(e).filter(({page:e})=>t.reads?.(e)??true)))
const zt=(0,a.ph)(({project:e,comparedWith:t,change:n})=>(0,a.ph)(s=>{const pagesIn=e=>Wt(e).pages.filter(e=>s.reads?.(e)??true)
const o=t?pagesIn(n?.before??e):[]
if(!t||!s.stakesOf||o.length===0)return{words:[]}
if(n)return s.stakesOf(n.before.tree,e.tree,o)
s.stakesOf(e.tree,t,o)
return{words:[]}}))
const Vt=/[^\w./@%+,:=\x80-\uffff-]/
function editOf({claim:e,site:{file:t}},{text:n}){const{offset:s,written:o}=e
const i=isRun(e)&&" \t".includes(t.text.charAt(s-1))
const r=i&&Vt.test(n)?`'${n}'`:n
return{start:s,end:s+o.length,text:r}}function labelEdits({claim:{label:e,offset:t,written:n},site:s},i,{text:r,place:a=r}){const c=[[n,r.replaceAll("%20"," ")],[i.place??n,a],[(0,o.Vb)(n),(0,o.Vb)(a)]]
for(const[n="",o=""]of e===void 0?[]:c){const i=new RegExp(String.raw`(?<![\w./-])${(0,g.Nt)(n)}(?![\w./-])`)
const r=n.includes(".")||n.includes("/")?s.file.text.slice(e,t).search(i):-1
if(r>=0)return[{start:(e??0)+r,end:(e??0)+r+n.length,text:o}]}return[]}function provenEdits(e,t,n){const{file:s}=t
let[o,r]=["",0]
const a=n.flatMap(e=>{const{claim:t,outcome:n}=e
const i=n.is==="broken"?n.successor:void 0
if(n.is!=="broken"||!i?.isProven||!s.text.startsWith(t.written,t.offset))return[]
const a=editOf(e,i)
const c=o.length+(a.start-r)+a.text.indexOf(i.text);[o,r]=[o+s.text.slice(r,a.start)+a.text,a.end]
return{verdict:e,successor:i,offset:c,edits:[...labelEdits(e,n,i),a]}})
if(a.length===0)return new Map
const c=new i.sC(s.path,Buffer.from(o+s.text.slice(r)))
const l=new Map(claimsIn(c,e).map(e=>[`${e.offset} ${e.written}`,e]))
const stands=({verdict:n,successor:s,offset:o})=>{if(s.place===void 0)return true
const i=l.get(`${o} ${s.text}`)
const r=i?.form===n.claim.form?e.lookUp(i,t):void 0
return r?.is==="found"&&r.place===s.place}
return new Map(a.filter(stands).map(({verdict:e,edits:t})=>[e,t]))}var Gt=n(5891)
const Jt=50
const Zt=(0,a.ph)(e=>(0,a.ph)(t=>(0,r.$z)(claimsIn(t,e),e.itemOf)))
const Ht=(0,a.ph)(e=>(0,a.ph)(t=>e.slice(0,Jt).map(e=>sentenceOf(t,e))))
function sentencesIn(e,t,n){const s=Zt(t)(e).get(t.itemOf(n))
return s?Ht(s)(e):[]}const qt=(0,a.ph)(({before:e})=>(0,a.ph)(t=>{const n=Wt(e).pages.filter(({path:n})=>mayDiffer(e.tree,t,n))
return sitesOf(e,n).filter(e=>isEdited(e,t))}))
const Yt=(0,a.ph)(e=>(0,a.ph)(t=>(0,a.ph)(n=>{const s=qt(e)(t).flatMap(s=>{const o=t.read(e.renames.newPathOf(s.page.path))
return[...Zt(n)(s.file).keys()].filter(e=>!o||!Zt(n)(o).has(e)).map(e=>({item:e,site:s}))})
return(0,r.$z)(s,({item:e})=>e)})))
const Xt=(0,a.ph)(e=>(0,a.ph)(({page:t})=>{const n=Wt(e.before).byPath.get(e.renames.oldPathOf(t.path))
return n&&sitesOf(e.before,[n])[0]}))
function earlierSite(e,t,n,s){const[o,i]=[Xt(s)(n),e.itemOf(t)]
if(o&&(o.file===n.file||Zt(e)(o.file).has(i)))return o
const r=(0,a.RZ)(()=>sentenceOf(n.file,t))
return Yt(s)(n.project.tree)(e).get(i)?.find(n=>sentencesIn(n.site.file,e,t).some(e=>isEditOf(r(),e)))?.site}function brokenByChange({kind:e,claim:t,site:n,lookup:s,earlier:o},i){const r=e.lookUpBefore?.(t,o,n.project.tree)??e.lookUp(t,o)
const a=r.is==="found"?e.fateOf(t,n,s,{...r,site:o},i):void 0
if(!a||r.is!=="found")return
if("is"in a)return a
let c=true
if(!isLoaded(t)&&o.file.contentId!==n.file.contentId){const[s,i]=[sentenceOf(n.file,t),sentencesIn(o.file,e,t)]
const r=narrationIn(s,i,a.successor?.text)
if(r)return r
c=i.some(e=>isEditOf(s,e))}const l=a.successor&&{...a.successor,isProven:a.successor.isProven&&c}
const f=t.rest!==void 0&&!t.rest.includes("*")&&!l
const p=!(a.isArguable??r.fit!=="exact")&&t.form!=="sample"&&!n.page.isSample&&!f
const d=e.stakesOf!==void 0&&!c
const u=r.fit==="users"?", if the line means this repository's":""
return{is:"broken",evidence:"change",severity:p&&!d?"error":"warning",predicate:`${a.state??"does not exist any more"}: this change ${a.cause}`,hint:l?.isProven?`Write ${l.text}.`:`Update or remove the line${u}.${l?` Did you mean "${l.text}"?`:e.suggest?.(t,n)??""}`,place:n.project.tree.has(r.place)?void 0:r.place,successor:l}}const Qt=3
const en={is:"unknown",reason:"the page seems to be copied from elsewhere, with its links"}
function isUnexplained(e,t){if(e.form!=="link"||e.rest!==void 0||$e.lookUp(e,t).is!=="missing")return false
const n=e.written.startsWith("../")?[]:t.project.tree.filesNamed((0,o.Vb)(tailOf(e)))
return!n.some(e=>(0,o.FK)(e,t.page.skillFolder??""))}const unexplainedIn=e=>(0,r.Am)(claimsIn(e.file,$e).filter(t=>isUnexplained(t,e)).map($e.itemOf))
const tn=(0,a.ph)(e=>(0,r.$z)(Wt(e).pages.filter(({skillFolder:e,isSample:t})=>e!==void 0&&!t),({role:e,subject:t,skillFolder:n})=>e==="skill"?t:`${n}/`))
const nn=(0,a.ph)(e=>(0,a.ph)(t=>sitesOf(e,t).flatMap(unexplainedIn).length>=Qt))
const sn=(0,a.ph)(e=>claimsIn(e.file,U).filter(t=>U.judge?.(t,e,U.lookUp(t,e))).length>=Qt)
function unlessCopied(e,t,n,s){const{page:i,project:r}=s
const a=i.skillFolder??""
const c=i.path.slice(a?a.length+1:0).split("/").length>2
if(t===U&&i.role==="support"&&(c||sn(s)))return en
if(t!==$e)return e
if(i.role==="support"&&isUnexplained(n,s)){const e=!n.written.endsWith("SKILL.md")&&!(0,o.FK)(readingsOf(n,s)[0]?.place??"",a)
if(e||c||nn(r)(tn(r).get(`${a}/`)??[]))return en}const l=i.role==="skill"&&i.pack?.layout.name===f.u8?tn(r).get(i.subject):[]
const p=sitesOf(r,l??[]).find(e=>e!==s&&$e.lookUp(n,e).is==="found")
if(p)return{is:"excused",reason:"it holds in the skill of which this one is a copy"}
const d=i.isShipped||i.pack?.layout.name===f.u8
const u=n.form==="link"&&n.written.startsWith("../../")&&!r.tree.hasNameLike((0,o.Vb)(tailOf(n)))
return i.role==="skill"&&d&&u?{...e,severity:"warning"}:e}const on=5
const rn=3
const an=["AGENTS.md","CLAUDE.md",".claude/CLAUDE.md",".github/copilot-instructions.md"]
class Removed{tree
#c=new Map
constructor(e){this.tree=(0,K.wt)(e.flatMap(({paths:e})=>e))
for(const t of e)for(const e of t.paths)for(let n=e;n!==""&&!this.#c.has(n);n=(0,o.yS)(n))this.#c.set(n,t)}lastRemovalOf(e){return this.#c.get(e)}}function formerNames({site:{page:e},earlier:t},n){const s=e.role==="skill"?(0,o.uJ)((0,o.Vb)((0,o.yS)(e.path)),(0,o.Vb)(e.path)):(0,o.Vb)(e.path)
const i=e.role==="instructions"?[e.projectFolder,""]:[]
return(0,r.Am)([e.path,t?.page.path??e.path,...i.flatMap(e=>an.map(t=>(0,o.uJ)(e,t))),...pathsEndingIn(n,s).slice(0,rn)])}function whereabouts(e,t,n,s){const o=new Map
let i=new Map(e.map(({was:{place:e}})=>[e,e]))
for(let e=0;e<on&&i.size>0;e++){const commitOf=e=>t.lastRemovalOf(e)?.commit?.id
const e=s.renamesIn((0,r.Am)([...i.values()].flatMap(e=>commitOf(e)??[])))
const a=new Map
for(const[s,r]of i){const i=e.get(commitOf(r)??"")
const c=t.tree.filesUnder(r).filter(e=>commitOf(e)===commitOf(r))
const l=i?.get(r)??commonPlace(r,c,e=>i?.get(e))
if(l!==void 0)(n.has(l)?o:a).set(s,l)}i=a}return o}function brokenBy({verdict:{kind:e,claim:t,site:n,outcome:s},was:o,removal:i},r){const a=r===void 0?void 0:e.spell?.(t,n,r,o.base)
const c=wordFor(o.place,e.itemOf(t))
const l=r===void 0?`removed ${c}`:`moved ${c}, and it is now ${r}`
const{commit:f}=i
const p=f?`commit ${f.id.slice(0,8)} of ${f.day} ${l}`:`${c} is gone since the last commit`
const d=s.is==="broken"?s:void 0
return{...d,is:"broken",evidence:d?.severity==="error"?d.evidence:"history",severity:d?.severity??"warning",predicate:`does not exist any more: ${p}`,hint:`Update or remove the line.${a===void 0?e.suggest?.(t,n)??"":` Did you mean "${a}"?`}`,place:d?d.place:o.place}}const unknown=e=>({is:"unknown",reason:`only history could tell whether it once existed, and ${e}`,isOfWarning:true})
const cn={is:"excused",reason:"the sentence was written after its removal"}
function heldWhenWritten(e,t,n){const s=[...(0,r.$z)(e,({verdict:e})=>e.site.file)].flatMap(([e,s])=>{const o=s.map(({verdict:t})=>e.lineAt(t.claim.offset))
const i=n.blame(t,e.path,o)
return s.flatMap((e,t)=>{const n=i.get(o[t]??0)
return n===void 0?[]:{lead:e,commit:n,path:e.was.place}})})
return n.filesAt(s).flatMap((e,t)=>(e&&s[t]?.lead)??[])}function investigate(e,t,n,s){const o=(0,a.ph)(({verdict:e,removal:{parent:n}})=>formerNames(e,t.tree).map(e=>({commit:n,path:e,key:`${n} ${e}`})))
const i=(0,r.pD)(e.flatMap(o),({key:e})=>e)
const c=new Map(s.filesAt(i).map((e,t)=>[i[t]?.key,e]))
const l=new Map
for(const t of e){const{kind:e,claim:n,site:s}=t.verdict
const i=o(t).flatMap(({key:e})=>c.get(e)??[])
const r=sentenceOf(s.file,n)
const a=i.some(t=>{const s=t.text.includes(n.written)?sentencesIn(t,e,n):[]
return s.some(e=>isEditOf(r,e))&&!narrationIn(r,s)})
if(a||!i.some(e=>e.unreadable))l.set(t,a)}const f=e.filter(e=>l.get(e)===false)
for(const e of heldWhenWritten(f,n,s))l.set(e,true)
return l}function replay(e,t,n,s){const o=e.flatMap(e=>(e.kind.placesAmong?.(e.claim,e.site,e.lookup,t.tree)??[]).slice(0,rn).flatMap(s=>{const o=t.lastRemovalOf(s.place)
return o&&!n.has(s.place)?{verdict:e,was:s,removal:o}:[]}))
const keyOf=({verdict:{site:e,claim:t,earlier:n},was:s,removal:o})=>[o.parent,s.place,e.page.path,n?.page.path,e.file.id,t.offset].join(" ")
const i=s.remembered(o,keyOf,e=>investigate(e,t,n,s))
const a=o.filter(e=>i.get(e))
const c=whereabouts(a,t,n,s)
const l=new Map
for(const[e,t]of(0,r.$z)(o,e=>e.verdict)){const n=t.find(e=>i.get(e))
const s=e.outcome.is==="broken"
const o=n&&!s?excuseOf(e.claim,e.site,"history"):void 0
if(n)l.set(e,o??brokenBy(n,c.get(n.was.place)))
else if(!s&&e.lookup.is==="missing")l.set(e,t.every(e=>i.has(e))?cn:unknown("this clone lacks an earlier version of the page"))}return l}function isAsked(e,{project:t,comparedWith:n}){const{commit:s}=t.tree
return!n||s!==void 0&&s===n.commit||isEdited(e,n)}const ln=new WeakMap
const fn=(0,a.ph)(async e=>{const{layer:t,host:n,project:s}=e
if(t==="write"||!Ct(s).some(t=>isAsked(t,e)))return
const o=await(n.history?.removals(s.tree))
ln.set(e,o?.is==="known"?new Removed(o.removals):unknown(o?.reason??"this is no git checkout"))})
function pastFor(e,t){if(t.layer==="write")return unknown("a commit's check does not ask it")
return(isAsked(e,t)?ln.get(t):void 0)??unknown("the change leaves the page alone")}function removedFor(e,t){const n=pastFor(e,t)
return n instanceof Removed?n.tree:K["in"]}function outcomesByHistory(e,t){const{history:n}=t.host
return new Map([...(0,r.$z)(e,({site:e})=>pastFor(e,t))].flatMap(([e,s])=>{if(!(e instanceof Removed))return s.map(t=>[t,e])
return n?[...replay(s,e,t.project.tree,n)]:[]}))}const pn=/\](?:\(|:(?<=^[ >]*\[[^\]\n]+\]:))\s*(?![a-z]+:)(?:<([^>\n]+)|([^\s)]+))/gm
const dn=new RegExp(String.raw`(?:${_.join("|")})/|CLAUDE_|^\{`)
const un={name:"words",schema:u.IeY(m.Sl)}
function scan({text:e}){const t=[...e.matchAll(pn)].map(e=>e[1]??e[2])
const n=wordsIn(e,$).flatMap(({word:e})=>e.startsWith("/")?[]:e)
return[t,n,callsIn(e).map(({name:e})=>e)].map(e=>(0,r.Am)(e).join("\n"))}const claimsAs=(e,t)=>claimsOf(t,0,{form:e,text:t,offset:0})
const liesBeside=(e,{page:t,project:n})=>n.tree.isListed((0,o.uJ)((0,o.yS)(t.path),e))
function pathClaims(e,t,n){const{tree:s}=t.project
const i=e.endsWith("/")
const r=(0,o.Vb)(i?e.slice(0,-1):e)
if(r!==e&&dn.test(e))return liesBeside(e,t)?[]:claimsAs("command",hasEnding(e)||i?e:`${e}.md`)
if(t.page.skillFolder===void 0&&(r===e||i)&&!e.startsWith("../"))return[]
const a=s.hasNameLike(r)&&(r!==e||s.filesNamed(r).length===0)
return(a||n.hasNameLike(r))&&!liesBeside(e,t)?claimsAs("command",e):[]}function mayFail(e,t,n,s){const o=e.lookUp(t,n)
const i=e.judge?.(t,n,o)
if(i&&!(i.is==="excused"&&i.lacksEvidence))return true
return o.is==="missing"?e.placesAmong?.(t,n,o,s)[0]!==void 0:o.is==="unknown"}function skillClaims(e,{project:t},n){const[s="",o]=e.split(":")
const i=o===void 0?hasFileFor(s,n):(0,lt.N6)(t,s)
return i?[{written:e,offset:0,form:"code",from:wt}]:[]}const mn=(0,a.ph)(e=>(0,a.ph)(t=>{const{file:n,page:s,project:o}=e
if((0,lt.E3)(o).length>0||s.role==="agent"&&n.includes("\nskills:"))return true
const[i,r,a]=n.derive(un,()=>scan(n))
const anyFails=(n,s,o)=>{for(const i of s?s.split("\n"):[])for(const s of o(i))if(mayFail(n,s,e,t))return true
return false}
return anyFails($e,i,t=>liesBeside(t,e)?[]:claimsAs("link",t))||anyFails(U,i,e=>U.find([{form:"link",text:e,offset:0}],n))||anyFails($e,r,n=>pathClaims(n,e,t))||anyFails(vt,a,n=>skillClaims(n,e,t))}))
const hn={is:"excused",reason:"the repository has no trace of it",lacksEvidence:true}
function outcomeInTree(e,t,n,s){const o=e.judge?.(t,n,s)
if(o?.is==="broken"){const{successor:s}=o
const i=s&&t.form!=="link"&&narrationIn(sentenceOf(n.file,t),[],s.text)
return excuseOf(t,n,o.evidence)??(i||unlessCopied(o,e,t,n))}if(s.is==="found")return{is:"holds",place:s.place}
return o??(s.is==="unknown"?s:hn)}function unlessIgnored(e,{page:t,project:n}){const s=e.is==="broken"&&!(e.evidence==="change"&&e.successor)?e.place:void 0
return s!==void 0&&(0,Ce.p)(n.tree,s,n.tree.realPath(t.path))?{is:"unknown",reason:"git ignores the path",isOfWarning:e.is==="broken"&&e.severity==="warning"}:e}function verdictOn(e,t,n,s){const o=e.lookUp(t,n)
const i=s&&earlierSite(e,t,n,s)
const r=i&&brokenByChange({kind:e,claim:t,site:n,lookup:o,earlier:i},s)
const a=unlessIgnored(r??outcomeInTree(e,t,n,o),n)
return{kind:e,claim:t,site:n,lookup:o,outcome:a,earlier:i,isByChange:r!==void 0}}function isOpenToHistory({kind:e,site:t,lookup:n,outcome:s}){if(t.page.isSample||!e.placesAmong)return false
if(s.is==="unknown"&&n.is!=="missing"||s.is==="broken"&&s.evidence==="change")return false
return n.is==="missing"||n.is==="found"&&n.fit==="tail"}function realClaims(e,t){let n=0
return e.filter(({kind:e,claim:s,site:o,outcome:i,isByChange:r})=>{if(s.offset<n)return false
if(t&&i.is==="excused"&&i.lacksEvidence)return false
if(i.is!=="holds"&&i.is!=="broken"&&!r)return e.isEvident(s,o)
if(s.form!=="field")n=s.offset+s.written.length
return true})}const isTraced=({page:e},{traced:t})=>t?.includes(e.path)===true
const isScreened=(e,t)=>e.page.isShipped&&!isTraced(e,t)
function claimsToJudge(e,t,n){const{file:s}=t
if(e.stakesOf){const{words:o}=zt(n)(e)
if(o==="all")return claimsIn(s,e)
const i=isTraced(t,n)&&!n.isBaseline
if(!i&&!o.some(e=>s.includes(e)))return[]
return claimsIn(s,e).filter(n=>o.includes(n.written)||i&&e.isEvident(n,t))}const o=isScreened(t,n)&&!Kt(n)(t)&&!mn(t)(removedFor(t,n))
return o?[]:claimsIn(s,e)}const gn=(0,a.ph)(e=>(0,a.ph)(t=>Dt(e.project)(t).map(n=>({site:n,claims:(0,Gt.kG)(n.page.path,()=>claimsToJudge(t,n,e))}))))
const wn=(0,a.ph)(e=>(0,a.ph)(async t=>{if(!t.stakesOf)await fn(e)
await(t.prepare?.(gn(e)(t).flatMap(({claims:e})=>e),e.project.tree,e.change?.before.tree))}))
function judgePages(e,t){const{change:n}=t
const s=gn(t)(e).map(({site:s,claims:o})=>{const judge=o=>verdictOn(e,o,s,n&&(!e.needsRemoval||Kt(t)(s))?n:void 0)
return{site:s,verdicts:(0,Gt.kG)(s.page.path,()=>o.map(judge))}})
const o=outcomesByHistory(s.flatMap(({verdicts:e})=>e.filter(isOpenToHistory)),t)
const withHistory=e=>{const t=o.get(e)
if(!t||t.is==="unknown"&&e.outcome!==hn)return e
return{...e,outcome:unlessIgnored(t,e.site)}}
return s.map(({site:e,verdicts:n})=>({site:e,verdicts:realClaims(n.map(withHistory),isScreened(e,t))}))}const vn=(0,a.ph)(e=>(0,a.ph)(t=>judgePages(t,e)))
const isError=({outcome:e})=>e.is==="broken"&&e.severity==="error"
const isWarning=({outcome:e})=>e.is==="unknown"?e.isOfWarning===true:e.is==="broken"&&e.severity==="warning"
function withSkips(e){const t=e.verdicts.flatMap(({claim:t,outcome:n})=>n.is==="unknown"?new Rt.MO(n.reason,e.subject,e.kind.itemOf(t)):[])
return[e,...(0,r.pD)(t,({item:e=""})=>e)]}function checkedPages(e,t,n){return vn(e)(t).flatMap(({site:e,verdicts:s})=>{const o=new Set(s.filter(isError).map(({claim:e})=>t.itemOf(e)))
const partOf=e=>isWarning(e)&&!o.has(t.itemOf(e.claim))?"warnings":"the rest"
const{subject:i,path:r}=e.page
return withSkips({subject:i,path:r,kind:t,site:e,verdicts:n?s.filter(e=>partOf(e)===n):s})})}function fixCommand({layer:e,project:{tree:t}},{outcome:n}){if(t.isIndex)return"pmf check --fix --staged does that once the change is staged, and git add stages it"
if(n.is==="broken"&&n.evidence!=="change")return"pmf check --fix does that"
return e==="write"&&t.commit===void 0?"pmf check --fix --base HEAD does that":"pmf check --fix --base BRANCH does that, given the branch that you merge into"}function problemsOf({kind:e,site:t,verdicts:n},s){const{file:o,page:i}=t
const a=n.filter(({outcome:e})=>e.is==="broken")
const c=provenEdits(e,t,a)
return[...(0,r.$z)(a,({claim:t})=>e.itemOf(t))].flatMap(([t,n])=>{const a=n.filter(isError)
const l=a.find(({claim:e})=>e.form==="link")??a[0]??n[0]
if(l?.outcome.is!=="broken")return[]
const{predicate:f,hint:p,severity:d}=l.outcome
const u=(0,r.Am)([l,...n].map(({claim:e})=>o.lineAt(e.offset))).slice(1,6)
const m=n.flatMap(e=>c.get(e)??[])
const h=l.earlier?.page
return{item:t,severity:d,at:o.at(l.claim.offset),message:`${e.describe?.(t,l.claim)??t} ${f}${u.length>0?` (also named on line ${(0,g.KE)(u.map(String),"and")})`:""}`,hint:c.has(l)?`${p.slice(0,-".".length)}; ${fixCommand(s,l)}.`:p,fix:m.length>0?{file:o.path,edits:m}:void 0,movedFrom:h&&s.change?.renames.newPathOf(h.path)!==i.path?h:void 0}})}function reasonOf(e){if(e.is==="holds")return`found at ${e.place||"the root"}`
return e.is==="broken"?`${e.severity} by ${e.evidence}: it ${e.predicate}`:e.reason}function excusesOf({verdicts:e}){return e.flatMap(({outcome:e})=>e.is==="excused"?e.reason:[])}function tracedClaims({kind:e,site:t,verdicts:n}){return n.map(({claim:n,outcome:s})=>({file:t.file.path,line:t.file.lineAt(n.offset),kind:e.name,target:e.itemOf(n),outcome:s.is,reason:reasonOf(s)}))}function targetsOf(e,t){const isLookedAt=n=>n instanceof Rt.MO||!n.site.file.unreadable&&(!e.stakesOf||t.comparedWith!==void 0||t.traced?.includes(n.path)===true)
const{fault:n}=zt(t)(e)
return[...checkedPages(t,e).filter(isLookedAt),...n===void 0?[]:[new Rt.MO(n)]]}function skipFor(e){if(e instanceof Tt.fk)return new Rt.MO(e.message)
throw e}function defineClaimRule(e,t,n=problemsOf){return(0,Rt.Km)({...t,layers:["write","pr","cycle"],load:async t=>{await wn(t)(e).catch(skipFor)},appliesTo:t=>{try{return targetsOf(e,t)}catch(e){return[skipFor(e)]}},check:n,claims:{excusesOf:excusesOf,traceOf:tracedClaims}})}const kn=defineClaimRule(U,{code:"BROKEN_ANCHOR",severity:"warning",summary:"Every link to a heading finds it.",details:"Reads links such as `#setup` and `docs/guide.md#setup`. An anchor holds if a heading or an `id` of that Markdown page has its letters and digits, whatever the emoji, dashes and case."})
var bn=n(3628)
function leftOut({project:e}){return Wt(e).leftOut.map(({path:e,why:t})=>{const n=`left out as ${t}: ${(0,o.yS)((0,o.yS)(e))||e}`
return e.split("/").includes("node_modules")?Rt.MO.notApplicable(n):new Rt.MO(n,e)})}function check(e,t){const{file:n,page:{role:s}}=e.site
if(!n.unreadable)return problemsOf(e,t)
if(s!=="instructions"&&s!=="support"||n.unreadable===bn.X$)return new Rt.MO(`the file ${n.unreadable}`)
return[{at:n.at(0),message:`the file ${n.unreadable}`,hint:"Mend it, or name it under instructions.exclude in .pmf.yml."}]}const yn=(0,Rt.Km)({code:"BROKEN_REFERENCE",severity:"error",layers:["write","pr","cycle"],label:"MISSING",revision:3,summary:"Every file that an agent is sent to exists.",details:"Reads instruction files, skills with their pages, agents and commands. It fires when the change moves or removes a path that a page named and still names, and `--fix` then writes the new path where the move is proved. It also fires on a dead link, `@` import or path after a variable such as `${CLAUDE_PLUGIN_ROOT}`, on a path in the wrong letter case, on a missing page or script of a skill's own, and on a page that cannot be read. A path that git ignores, or that lies in a submodule, is a counted skip. `pmf check --trace FILE` shows why a path passed.",load:fn,appliesTo:e=>[...checkedPages(e,$e,"the rest"),...leftOut(e)],check:check,claims:{excusesOf:excusesOf,traceOf:tracedClaims}})
var xn=n(8173)
const On=(0,r.Am)(c.Ds.flatMap(({scopeField:e})=>e??[]))
const $n=20
function glob_find(e){const t=(0,it.E)(e)
if(!t||(0,m.tB)(t.data.alwaysApply))return[]
return On.flatMap(n=>{const s=(0,xn.Lu)(t.data[n]).filter(e=>!e.startsWith("!"))
const o=e.offsetOf(t.at(n).line())
return s.length>0?{written:n,offset:o,form:"field",within:s.join("\n")}:[]})}function matchesOf({written:e,within:t=""},{page:n,project:i}){if(e!==n.place?.scopeField)return[]
const r=t.split("\n").map(e=>e.replace(/^\.?\//,""))
const a=r.flatMap(e=>[e,(0,o.uJ)(n.projectFolder,e),...e.includes("/")?[]:[`**/${e}`]])
return i.tree.paths().filter((0,s.k)(a))}const Mn={name:"glob",reads:({place:e,isSample:t})=>!t&&e?.scopeField!==void 0,find:(e,t)=>glob_find(t),itemOf:({written:e})=>e,describe:(e,{within:t=""})=>`${e} (${t.replaceAll("\n",", ")})`,stakesOf:(e,t)=>({words:e.pathsNotIn(t).length>0?"all":[]}),lookUp:(e,t)=>{const[n]=matchesOf(e,t)
return n===void 0?w:{is:"found",place:n,base:"",fit:"exact"}},isEvident:({written:e},{page:t})=>e===t.place?.scopeField,fateOf:(e,t,n,s,o)=>{const i=Z(o)(t.project.tree)
const r=n.is==="missing"?matchesOf(e,s.site).slice(0,$n):[]
const a=r.find(e=>i.of(e)!==void 0)
if(a===void 0)return
return{state:"matches no file any more, so the rule never loads",cause:`moves ${a} to ${i.of(a)?.place??""}`,isArguable:true}}}
const jn=defineClaimRule(Mn,{code:"DEAD_RULE_GLOBS",severity:"warning",summary:"No move leaves a rule's globs without a file to match.",details:"Reads `paths` in .claude/rules and .clinerules, `globs` in .cursor/rules and .windsurf/rules, and `applyTo` in .github/instructions. It fires when the change moves the files that they matched and none of them matches another, so that the rule is never loaded. A rule that is always applied, or whose files are deleted, gives nothing."})
var Sn=n(3423)
var In=n(5713)
const An=3
const Nn=200
const En=(0,a.ph)(({text:e})=>e.split("\n"))
const _n=(0,a.ph)(e=>En(e).map(e=>e.trim()))
const Fn=(0,a.ph)(e=>new Set(_n(e)))
function bodyAt(e,t){const[n,...s]=En(e).slice(t,t+1+An)
const o=s.findIndex(e=>e.trim()!==""&&(0,Sn.d1)(e)<=(0,Sn.d1)(n))
return _n(e).slice(t+1,t+1+(o>0?o:An)).join("\n").trim()}function ownerAt(e,t){const n=En(e)
const s=(0,Sn.d1)(n[t])
return n.findLast((e,n)=>n<t&&(0,Sn.d1)(e)<s&&/^\s*\w/.test(e))?.trim()}const Pn=(0,a.ph)(({before:{tree:e},renames:t})=>(0,a.ph)(n=>{const s=(0,B.e)(e.source,n.source).filter(e=>(0,Me.__)(e)&&n.isListed(e))
if(s.length>Nn)return[]
e.readAll(s)
return n.readAll(s).map(n=>({now:n,old:e.read(t.oldPathOf(n.path))}))}))
const Wn=(0,a.ph)(({old:e,now:t})=>En(t).flatMap((n,s,o)=>e&&Fn(e).has(n.trim())?[]:(0,Sn.vi)(o,s,(0,Me.eX)(t.path)).flatMap(n=>e&&(0,Me.pW)(e,n)?[]:{name:n,file:t,line:s})))
function new_name_successorOf({name:e,file:t,line:n},s,o){const i=Pn(s)(o)
const a=o.read(s.renames.newPathOf(t.path))
const c=a?Wn({old:t,now:a}):[]
const renamed=(t,n)=>t.replace((0,Me.SK)(e),()=>n.name)
const l=ownerAt(t,n)
const hasLeft=e=>l!==void 0&&a!==void 0&&Fn(a).has(l)&&ownerAt(e.file,e.line)!==l
const hasLine=e=>_n(e.file)[e.line]===renamed(_n(t)[n]??"",e)&&!hasLeft(e)
const hasBody=e=>bodyAt(e.file,e.line)===renamed(bodyAt(t,n),e)
const isUsedInstead=s=>[{old:t,now:s.file},...i].some(({old:o,now:i})=>(o?.includes(e)&&i.includes(s.name)?_n(o):[]).some(o=>o!==_n(t)[n]&&(0,Me.SK)(e).test(o)&&Fn(i).has(renamed(o,s))))
const elsewhere=()=>i.filter(e=>e.now!==a&&!(0,Me.Zl)(e.now.path)).flatMap(Wn)
const f=[[true,()=>c.filter(e=>hasLine(e)&&hasBody(e))],[true,()=>c.filter(e=>hasLine(e)&&isUsedInstead(e))],[true,()=>elsewhere().filter(e=>hasLine(e)&&hasBody(e)&&isUsedInstead(e))],[false,()=>c.filter(isUsedInstead)],[false,()=>c.filter(e=>hasLine(e)||hasBody(e)&&bodyAt(t,n)!=="")]]
for(const[e,t]of f){const[n,s]=(0,r.Am)(t().map(e=>e.name))
if(n!==void 0&&s===void 0)return{text:n,isProven:e}}return}const Ln=(0,a.ph)(e=>(0,a.ph)(t=>(0,a.ph)(n=>{const s=e.map(e=>new_name_successorOf(e,t,n))
const[o,i]=(0,r.Am)(s.flatMap(e=>e?.text??[]))
if(o===void 0||i!==void 0)return
return{text:o,isProven:s.every(e=>e!==void 0)&&s.some(e=>e.isProven)}})))
var Cn=n(1594)
const Rn=200
const Tn=(0,a.ph)(()=>new Map)
const search_foundAt=e=>({is:"found",place:e,base:"",fit:"exact"})
function readInto(e,t,n,s){const{candidates:o,lacking:i}=s
const a=new Set(t)
const c=i.find(Me.Dy)
let l=c&&`this clone lacks ${c}`
const f=[...o.filter(Me.__),...o.filter(e=>!(0,Me.__)(e))]
for(const t of(0,r.VN)(f,Rn))for(const s of a.size>0?n.readAll(t):[]){if(s.unreadable&&(0,Me.Dy)(s.path))l=`${s.path} ${s.unreadable}`
for(const t of a)if((0,Me.pW)(s,t)&&a.delete(t))e.set(t,search_foundAt(s.path))}for(const t of a)e.set(t,l?{is:"unknown",reason:`not all code could be searched: ${l}`}:w)}async function searchFor(e,t,n){const s=Tn(t)
const i=new Set(e.flatMap(({written:e})=>s.has(e)?[]:e))
if(i.size===0)return
for(const e of n?(0,B.P)(n,t).added.filter(Me.__):[]){const[t=""]=(0,o.Vb)(e).split(".")
if(i.delete(t))s.set(t,search_foundAt(e))}readInto(s,[...i],t,await(0,Cn.e)(t.source,[...i]))}function lookUpInCode({written:e},{project:{tree:t}}){return Tn(t).get(e)??{is:"unknown",reason:"the code was not searched for it"}}const Un=/\w(?:[.#]|::|->)$/
const Bn=1e3
function isTiedTo(e,t,{page:n,file:s}){const i=n.place?.role==="guide"
const r=i&&e.some(({file:{path:e}})=>(0,o.FK)(e,n.projectFolder))
const a=Un.test(s.text.slice(Math.max(t.offset-3,0),t.offset))
return(r||a)&&paragraphOf(s,t,Bn).length<Bn}const Kn=/(?<![\w/-]|(?<!\w)<(?=[a-z_]))[A-Za-z_]\w{2,}(?![\w/*]|-(?!>)|\.(?:md|json|ya?ml|toml|txt|html|css|[jt]sx?|py|go|rs|rb)\b)/g
const Dn=/^[@#.:]?\w+(?:(?:\.|::|#|->)\w+)*[?!]?$/
function symbol_find(e,t,n){const s=new Map
for(const{form:o,text:i,offset:r}of e){if(o!=="code"&&o!=="sample"&&o!=="shell block")continue
for(const{0:e,index:a}of i.matchAll(Kn)){const c=t.text[r+a+e.length]==="("
const l=(0,Me.Fc)(e)||o==="code"&&(c||Dn.test(i))
const f=r+a
if(l&&n(e)&&!s.has(f))s.set(f,{written:e,offset:f,form:o})}}return[...s.values()]}const zn=["ts","py","cs"]
const Vn=(0,a.ph)(e=>{const t=(0,h.R)(e).codeBlocks.map(({content:t})=>e.text.slice(t.start,t.end))
const n=t.flatMap(e=>e.split("\n").map(e=>e.trim().replace(":=","=")))
const s=n.filter(e=>!/^(?:export )?[A-Z_\d]+[=:]/.test(e))
return new Set(s.flatMap(e=>zn.flatMap(t=>(0,Sn.bj)(e,t))))})
const isPlainWord=({written:e,offset:t},{text:n})=>/^(?:[a-z]+|[A-Z]+)$/.test(e)&&n[t+e.length]!=="("
function whyNotMeant(e,{page:t,file:n},s){const{written:i,form:r}=e
const a=t.role!=="instructions"
if(a&&r!=="code")return"the sample code of a skill is seldom the repository's"
if(a&&isPlainWord(e,n))return"a skill may mean any such word"
const c=t.pack?.plugin?t.pack.root:t.skillFolder
if(a&&/(?:^|\/)(?:skills|plugins)\//.test(s)&&!(0,o.FK)(s,c??""))return"the definition was another skill's"
return(a||r!=="code")&&Vn(n).has(i)?"the page defines it itself":void 0}const hasAsCode=(e,t,{file:n})=>lineOf(n,t).split("`").some((t,n)=>n%2===1&&(0,Me.SK)(e).test(t))
const definitionsOf=({written:e},t,n)=>(0,In.F)(t.source)(n.source).byName.get(e)??[]
function namedKind(e,t){return{name:e,reads:({isSample:e})=>!e,find:(e,n)=>symbol_find(e,n,t),itemOf:({written:e})=>e,stakesOf:(e,n,s)=>{const{byName:o,fault:i}=e.definitionsNotIn(n,s.map(({path:e})=>e))
return{words:[...o.keys()].filter(t),fault:i&&`not all changed code could be read: ${i}`}},prepare:searchFor,lookUp:lookUpInCode,lookUpBefore:(e,{page:t,project:n},s)=>{const[o]=definitionsOf(e,n.tree,s)
return o?{is:"found",place:o.file.path,base:"",fit:t.isShipped?"users":"exact"}:w},isEvident:({written:e,form:t})=>t==="code"&&(0,Me.Fc)(e),fateOf:(e,t,n,{place:s},o)=>{if(n.is!=="missing")return n.is==="unknown"?n:void 0
const{written:i,form:r}=e
const a=whyNotMeant(e,t,s)
if(a!==void 0)return{is:"excused",reason:a}
const{tree:c}=t.project
const l=definitionsOf(e,o.before.tree,c)
const f=Ln(l)(o)(c)
return{cause:f?.isProven?`renames it to ${f.text} in ${o.renames.newPathOf(s)}`:`removes it from ${s}`,isArguable:r!=="code"||t.page.isShipped||isPlainWord(e,t.file)||(0,Sn.Qm)(i)||!(f?.isProven===true||isTiedTo(l,e,t))||l.every(({file:e})=>(0,Me.UK)(e)),successor:f&&{...f,isProven:f.isProven&&!hasAsCode(f.text,e,t)}}}}}const Gn=namedKind("symbol",e=>!(0,Sn.Qm)(e))
const Jn=namedKind("constant",Sn.Qm)
const Zn=defineClaimRule(Jn,{code:"MISSING_CONSTANT",severity:"warning",summary:"No change removes a constant or an environment variable that a page still names.",details:"As MISSING_SYMBOL, for a name such as `MAX_ITEMS`. The line that reads a variable from the environment counts as its definition."})
const Hn=/(?<![\w/.-])@[\w.-]+\/[\w.-]*\w(?![\w*<{-])/g
const qn=/^[a-z][a-z\d]*(?:[-_][a-z\d]+)+$/
const Yn=["-p","--package","--filter","-F","-w","--workspace","workspace"]
function package_find(e){const t=e.flatMap(({form:e,text:t,offset:n,command:s=[]})=>[...(e==="link"||e==="entry"?[]:[...t.matchAll(Hn)]).map(({0:t,index:s})=>({written:t,offset:n+s,form:e})),...e==="code"&&qn.test(t)?[{written:t,offset:n,form:e}]:[],...s.flatMap((t,n)=>Yn.includes(s[n-1]?.text??"")&&qn.test(t.text)?{written:t.text,offset:t.offset,form:e}:[])])
return[...new Map(t.map(e=>[e.offset,e])).values()]}const manifestsOf=e=>manifestsNamed(e,Ae).filter(e=>!(0,Me.Zl)(e))
function package_manifestOf(e,t){return t.readAll(manifestsOf(t)).find(t=>t.includes(e)&&packageNameIn(t)===e)?.path}function lookUpManifest({written:e},{page:t,project:n}){const s=package_manifestOf(e,n.tree)
return s===void 0?w:{is:"found",place:s,base:"",fit:t.isShipped?"users":"exact"}}const Xn={name:"package",reads:({isSample:e})=>!e,find:package_find,itemOf:({written:e})=>e,describe:e=>`the package ${(0,g.hD)(e)}`,stakesOf:(e,t)=>({words:editedFiles(e,t,manifestsOf(e)).flatMap(e=>{const[n,s]=[packageNameIn(e),t.read(e.path)]
return n===void 0||s&&packageNameIn(s)===n?[]:n})}),prepare:searchFor,lookUp:(e,t)=>{const n=lookUpManifest(e,t)
return n.is==="found"?n:lookUpInCode(e,t)},lookUpBefore:lookUpManifest,isEvident:(e,t)=>lookUpManifest(e,t).is==="found"||e.written.startsWith("@"),fateOf:({written:e},{project:{tree:t}},n,{place:s},{renames:o})=>{const i=t.read(o.newPathOf(s))
if(i&&!dataOf(i))return unparsed(i.path)
if(n.is==="unknown")return n
if(n.is!=="missing"||t.foldersNamed(e).length>0)return
const r=i&&packageNameIn(i)
return{cause:r===void 0?`removes ${s}`:`renames it to ${r} in ${i?.path??s}`,isArguable:true,successor:r===void 0?void 0:{text:r,isProven:i?.path===s}}}}
const Qn=defineClaimRule(Xn,{code:"MISSING_PACKAGE",severity:"warning",summary:"No change removes or renames a workspace package that a page still names.",details:"It fires when a package.json, Cargo.toml or pyproject.toml gives up its name, and the name is left in no code or manifest. `--fix` follows a rename within one manifest. A manifest that does not parse is a counted skip."})
const es=defineClaimRule(ot,{code:"MISSING_SCRIPT",severity:"error",summary:"Every script or target that a page tells an agent to run exists.",details:"Reads the commands of npm, pnpm, yarn, bun, make, just and task in code spans and shell blocks, outside shipped skills. It is an error when the change removes the script from every manifest, or from the one that the command chooses by a flag or a `cd`, and `--fix` follows a rename whose command is the same. It is a warning when only another package still has the script, and when an instruction file other than a rule names one that no manifest has. A manifest that does not parse, or whose includes or pattern rules may supply the name, is a counted skip."})
const ts=defineClaimRule(Gn,{code:"MISSING_SYMBOL",severity:"error",summary:"No change removes a function or a type that a page still names.",details:"It fires when the change removes a definition from source that is no test or example, a page has the name in a code span, and the word is left in no code. `--fix` follows a rename where the definition's line differs only in the name, and its body or a caller agrees. It is an error if the name is renamed so, or if a short paragraph has it after its owner, or in the AGENTS.md or CLAUDE.md above the code. Otherwise it is a warning, and always in a code block, on a shipped page, for a plain word and for generated code. Without a change it finds nothing. Code that cannot be searched, as in a partial clone, makes a counted skip."})
const ns=12
function stale_drawing_check({site:{file:e},verdicts:t}){const n=t.flatMap(({claim:e,outcome:t})=>t.is==="broken"?{claim:e,outcome:t}:[])
const s=(0,r.$z)(n,({claim:e,outcome:t})=>`${e.label??0} ${t.evidence}`)
return[...s.values()].flatMap(([t,...n])=>{if(!t)return[]
const{claim:s,outcome:i}=t
const r=ee.itemOf(s)
const a=new Set([r,...n.map(e=>ee.itemOf(e.claim))])
const c=[...a].slice(1).filter(e=>!a.has((0,o.yS)(e)))
const l=c.length>ns?[...c.slice(0,ns),`${c.length-ns} more`]:c
return{item:i.evidence==="change"?r:`${s.from??""}/`,at:e.at(s.offset),message:`the drawn ${r} ${i.predicate}${c.length>0?`. Gone too: ${(0,g.KE)(l,"and")}`:""}`,hint:"Update the drawing."}})}const ss=defineClaimRule(ee,{code:"STALE_DRAWING",severity:"warning",summary:"A drawn directory tree lists nothing that has moved or was deleted.",details:"Reads trees in code blocks, drawn with box characters, ASCII or indentation. Each entry counts by its full path. It fires once for a drawing whose entries the change removes, and once for one whose entries history removed while they were drawn. An entry that never existed may be a plan, and gives nothing."},stale_drawing_check)
const os=(0,Rt.Km)({code:"STALE_REFERENCE",severity:"warning",layers:["pr","cycle"],revision:2,summary:"Instruction files and skills name no file that has moved or was deleted.",details:"As BROKEN_REFERENCE, where the evidence is weaker. History shows that the path held while its sentence stood on the page, and the finding names the commit that broke it. Or only one file has the path's last names. Or the change strands a bare name, the tail of a path, or a path in sample code. Also a missing data file in a folder that the skill has, and a link that leads out of its plugin. Where history is shallow or partial, and in a comparison on the pages that the change leaves alone, what only history could tell is a counted skip.",load:fn,appliesTo:e=>checkedPages(e,$e,"warnings"),check:(e,t)=>{const{unreadable:n}=e.site.file
return n?new Rt.MO(`the file ${n}`):problemsOf(e,t)},claims:{excusesOf:excusesOf,traceOf:tracedClaims}})
const is=new Map(Object.entries({golang:"go",tailwind:"tailwindcss",msrv:"rust",rustc:"rust",jdk:"java"}))
function toolKey(e){const t=e.toLowerCase().replace(/\/core$/,"").replace(/[^a-z\d]/g,"").replace(/(?<=...)js$/,"")
return is.get(t)??t}function pin(e,t,n=false){const s=((0,m.e1)(t)??"").split("||").map(e=>e.split(",").find(e=>!/[<]|!=/.test(e.trim().slice(0,2))))
return s.flatMap(t=>{const[,s]=/^[\s^~>=]*(?:v|[a-z]+-?)?(\d+(?:\.\d+){0,2})/.exec(t??"")??[]
return s===void 0?[]:{tool:toolKey(e),version:s,isFloor:n}})}const pinsOf=(e,t=false)=>Object.entries((0,m.eB)(e)).flatMap(([e,n])=>pin(e,(0,m.eB)(n).version??n,t))
const catalogsOf=({catalog:e,catalogs:t})=>[e,...Object.values((0,m.eB)(t))].flatMap(e=>pinsOf(e))
function inPackage(e){const[t="",n]=(0,m.e1)(e.packageManager)?.split("@")??[]
return[...pinsOf(e.engines,true),...[e.volta,dependenciesIn(e)].flatMap(e=>pinsOf(e)),...pin(t,n),...[e,(0,m.eB)(e.workspaces)].flatMap(catalogsOf)]}const inCargo=e=>[e,(0,m.eB)(e.workspace)].flatMap(e=>[...pin("rust",(0,m.fK)(e,["package","rust-version"]),true),...pinsOf(e.dependencies)])
function inPyproject(e){const{python:t,...n}=(0,m.eB)((0,m.fK)(e,["tool","poetry","dependencies"]))
const s=(0,m.DD)((0,m.fK)(e,["project","dependencies"])).flatMap(e=>{const[,t="",n]=/^([\w.-]+)(?:\[.*\])?(.*)/.exec(String(e))??[]
return pin(t,n,n?.includes(">="))})
return[...pin("python",(0,m.fK)(e,["project","requires-python"])??t,true),...s,...pinsOf(n)]}const inGoMod=({text:e})=>e.split("\n").flatMap(e=>{const[t="",n]=e.trim().replace(/^require /,"").split(/\s+/)
if(t==="go"||t==="toolchain")return pin("go",n,t==="go")
return t.includes("/")&&!e.includes("// indirect")?pin((0,o.Vb)(t.replace(/\/v\d+$/,"")),n):[]})
const wordsOfLines=({text:e})=>e.split("\n").map(e=>e.trim().split(/\s+/))
const pins_json=e=>t=>{const{data:n}=(0,je.qF)(t)
return n&&e(n)}
const pins_toml=e=>t=>{const n=(0,Ie.MT)(t)
return n&&e(n)}
const alone=e=>({text:t})=>pin(e,t.split("\n").find(e=>/^\s*\w/.test(e)))
const rs=pins_toml(e=>pin("rust",(0,m.fK)(e,["toolchain","channel"])))
const as=pins_toml(({tools:e})=>pinsOf(e))
const cs={"package.json":pins_json(inPackage),"pnpm-workspace.yaml":({text:e})=>{const{value:t,error:n}=(0,Le.h)(e)
return n?void 0:catalogsOf((0,m.eB)(t))},"go.mod":inGoMod,"Cargo.toml":pins_toml(inCargo),"pyproject.toml":pins_toml(inPyproject),"composer.json":pins_json(({require:e})=>pin("php",(0,m.eB)(e).php,true).concat(pin("laravel",(0,m.eB)(e)["laravel/framework"]))),"rust-toolchain.toml":rs,"rust-toolchain":e=>rs(e)??alone("rust")(e),"mise.toml":as,".mise.toml":as,".tool-versions":e=>wordsOfLines(e).flatMap(([e="",t])=>e.startsWith("#")?[]:pin(e,t)),".nvmrc":alone("node"),...Object.fromEntries(["node","bun","python","ruby","go","java","swift"].map(e=>[`.${e}-version`,alone(e)]))}
const ls=Object.keys(cs)
const fs=(0,a.ph)(e=>e.unreadable?void 0:cs[(0,o.Vb)(e.path)]?.(e))
const ps=/(?<![\d.,/-])\d{1,4}(?:\.\d{1,4}){0,2}(?![\w%]|[.-]\d(?!\d*\.\d))/g
const ds=/(?<![\w@./-])(?:(?<first>[A-Za-z]+) )?(?<last>@?[A-Za-z][\w./-]*?)(?<gap>(?:[\s*_`:(|^~>=\u2265@\uff1a\uff08]|\bv(?=$)|\b[Vv]ersion\b)+)$/
const us=/\b(?:since|until|before|after|than|from|pre|(?:added|introduced|new|deprecated|removed|fixed|available|changed) in)\W*$/i
const ms=/^(?:\.x)?[*`]*(?: ?\+| or (?:later|newer|higher|above)|\s?\u4ee5\u4e0a)/
const hs=/^[+*`]*\s*(?:[-\u2013/,]|to|or|and|through)\s*v?\d/
const gs=/compatib|feature|syntax|introduc|\b(?:lacks?|adds?|added|bugs?|because|workaround|not|no|LTS|20\d\d)\b/i
const ws=80
function version_find(e,{text:t}){return e.flatMap(({form:e,text:n,offset:s})=>(e==="prose"||e==="code"?[...n.matchAll(ps)]:[]).flatMap(({0:n,index:o})=>{const i=s+o
const r=t.slice(Math.max(i-ws,t.lastIndexOf("\n",i)+1),i)
const{first:a,last:c,gap:l=""}=ds.exec(r)?.groups??{}
if(c===void 0)return[]
const f=l.includes(">")||l.includes("\u2265")||ms.test(t.slice(i+n.length,i+ws))
return(a===void 0?[c]:[`${a} ${c}`,c]).filter(e=>!us.test(r.slice(0,r.lastIndexOf(e)))).map(t=>({written:n,offset:i,form:e,from:t,within:f?"+":void 0}))}))}const pinFilesOf=e=>manifestsNamed(e,ls)
function pinsFor({from:e="",within:t},{page:n,project:{tree:s}}){const i=toolKey(e)
const pinsAt=e=>s.readAll(e).flatMap(e=>(fs(e)??[]).flatMap(n=>n.tool===i&&(n.isFloor||!t)?{...n,place:e.path}:[]))
const r=pinFilesOf(s)
for(let e=n.projectFolder;;e=(0,o.yS)(e)){const t=pinsAt(r.filter(t=>(0,o.yS)(t)===e))
if(t.length>0)return t
if(e==="")return pinsAt(r.filter(e=>(0,o.FK)(e,n.projectFolder)&&!(0,Me.Zl)(e)))}}function agrees(e,t){const n=t.split(".")
return e.split(".").every((e,t)=>t>=n.length||Number(e)===Number(n[t]))}function version_lookUp(e,t){const n=pinsFor(e,t).find(({version:t})=>agrees(e.written,t))
return n?{is:"found",place:n.place,base:"",fit:"exact"}:w}const vs={name:"version",reads:e=>isOwnPage(e)&&e.role==="instructions",find:version_find,itemOf:({from:e="",written:t})=>`${e} ${t}`,stakesOf:(e,t)=>({words:editedFiles(e,t,pinFilesOf(e)).length>0?"all":[]}),lookUp:version_lookUp,isEvident:(e,t)=>pinsFor(e,t).length>0,judge:(e,t,n)=>{const[s]=n.is==="missing"?pinsFor(e,t):[]
return s&&{is:"excused",reason:"it differs from the pin, but no change shows that it meant that one"}},fateOf:(e,t,n,s,{renames:o})=>{if(n.is!=="missing")return
const i=t.project.tree.read(o.newPathOf(s.place))
if(i&&!fs(i))return unparsed(i.path)
const a=pinsFor(e,t).filter(({place:e})=>e===i?.path)
const[c,l]=(0,r.Am)(a.map(({version:t})=>t.split(".",e.written.split(".").length).join(".")))
if(!i||c===void 0)return
const{before:f,after:p}=sentenceOf(t.file,e)
const d=l===void 0&&!hs.test(p)&&!gs.test(f+p)&&!`${f} ${p}`.match(/\d+(?:\.\d+)*/g)?.some(t=>t===c||t===e.written)
return{state:"is out of date",cause:`makes it ${c} in ${i.path}`,isArguable:true,successor:{text:c,isProven:d}}}}
const ks=defineClaimRule(vs,{code:"STALE_VERSION",severity:"warning",summary:"No change moves a pinned version away from the one that an instruction file states.",details:"It fires when prose such as `Go 1.24` agreed with a pin in package.json, go.mod, Cargo.toml, pyproject.toml or a version file, to as many digits as it gives, and the change leaves no pin that agrees. `--fix` writes the new version. Without a change it finds nothing. A manifest that does not parse is a counted skip."})
var bs=n(4343)
var ys=n(8777)
function unknown_skill_reference_routing({project:e,config:t}){const n=(0,bs.nk)(t,"routing")
const s=e.tree.read(n)
if(!s)return[]
const{data:o}=(0,je.qF)(s)
if(!o)return[new Rt.MO("the routing file does not parse",n)]
const i={subject:n,path:n,role:"agent",projectFolder:"",isShipped:false,isSample:false}
const r={page:i,file:s,project:e}
const a=(0,ys.q)(o).flatMap(({skills:e})=>e.map(({name:e,keyPath:t})=>{const n={written:e,offset:0,form:"field"}
const o=verdictOn(vt,n,r,void 0)
const i=s.offsetOf((0,je.q1)(s,t).line())
return{...o,claim:{...n,offset:i}}}))
return withSkips({subject:n,path:n,kind:vt,site:r,verdicts:a})}const xs=(0,Rt.Km)({code:"UNKNOWN_SKILL_REFERENCE",severity:"error",layers:["write","pr","cycle"],label:"MISSING",revision:2,summary:"Every skill that a page, an agent or the routing file calls by name exists.",details:"It fires when the change removes or renames a skill or a command that a page calls as `/name` or `plugin:name`, and nothing else answers to the name. Without a change, it fires on an agent's `skills:` and the routing file's `phase_skills`, and in a SKILL.md on a name with the layout's prefix, and on a `plugin:name` whose skill is there under a like name or in another plugin. It is a warning in a code block, where only history shows that the skill was there, and where a project's agent may preload a personal skill. Claude Code's own commands and skills are known. A name that a broken manifest may declare is a counted skip.",load:fn,appliesTo:e=>[...checkedPages(e,vt),...unknown_skill_reference_routing(e)].filter(e=>e instanceof Rt.MO||!e.site.file.unreadable),check:problemsOf,claims:{excusesOf:excusesOf,traceOf:tracedClaims}})
const Os={rules:{References:[yn,os,xs,es,ts,Zn,Qn,ss,ks,jn,kn]},inventory:e=>[{key:"instructions",noun:"instruction file",value:Wt(e).pages.filter(({role:e})=>e==="instructions").length}]}}),8777:(function(e,t,n){n.d(t,{q:()=>phaseRoutes})
var s=n(2935)
function phaseRoutes(e){return Object.entries((0,s.eB)(e.phase_skills)).filter(([e,t])=>!e.startsWith("_")&&typeof t==="object").map(([e,t])=>{const n=(0,s.Gv)(t)?["phase_skills",e,"skills"]:["phase_skills",e]
const o=(0,s.DD)((0,s.Gv)(t)?t.skills:t).flatMap((e,t)=>{const o=(0,s.e1)(e)
return o===void 0?[]:{name:o,keyPath:[...n,t]}})
return{key:e,skills:o,modelTier:(0,s.e1)((0,s.eB)(t).model_tier)}})}})}
