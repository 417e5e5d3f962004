"use strict"
exports.id=1148
exports.ids=[1148]
exports.modules={3607:(function(e,t,s){s.r(t)
s.d(t,{register:()=>register})
var n=s(69112)
var o=s(58284)
var i=s(47275)
var r=s(67213)
var a=s(83218)
var l=s(87184)
var h=s(49438)
var c=s(11428)
var d=s(90832)
function register(e,t){e.command("changelog").description("refresh this repository's copy of Claude Code's changelog").addOption((0,c.Ec)()).addOption((0,c.KJ)()).action(async e=>{if(e.offline)throw new h.yo("the changelog cannot be downloaded offline. Leave --offline and PMF_OFFLINE out.")
const{repository:c,configFile:f}=t.runOptions(e)
const u=(0,n.v)(await(0,a.Fr)(c,f))
const{CHANGELOG:g,downloadChangelog:p}=await Promise.all([s.e(367),s.e(5876)]).then(s.bind(s,5876))
const m=await p(process.env)
const[y]=(0,n.y)(m)
if(!y)throw new h.yo("what was downloaded has no release headings. The old copy is unchanged; try again later.")
const v=(0,l.S)(c,u.meta)
const k={...v&&(0,i.Z)(v).data,fetchedAt:(0,o.vE)(Date.now()),latestVersion:y.version,source:`${g.owner}/${g.repo}`};(0,l.o)(c,new Map([[u.copy,Buffer.from(m)],[u.meta,(0,r.y)(k)]]));(0,d.wV)(e,k,[`Wrote ${u.copy}, up to Claude Code ${y.version}.`])})}}),69112:(function(e,t,s){s.d(t,{v:()=>changelogPaths,y:()=>releasesIn})
var n=s(43953)
function changelogPaths(e){const{paths:t}=(0,n.J)(e)
return{copy:t.changelog,meta:`${t.changelog.replace(/\.md$/i,"")}.meta.json`}}function releasesIn(e){const t=[...e.matchAll(/^## \[?(\d+\.\d+\.\d+)\b.*/gm)]
return t.map(({index:s,0:n,1:o=""},i)=>({version:o,offset:s,notes:e.slice(s+n.length,t[i+1]?.index)}))}}),43953:(function(e,t,s){s.d(t,{J:()=>d})
var n=s(28395)
var o=s(24867)
var i=s(46182)
var r=s(19983)
const a=n.YOg(i.Ae)
const l={skills:(0,r.WY)("Folders that hold one folder for each skill.",a),agents:(0,r.WY)("Folders that hold one Markdown file for each agent.",a),commands:(0,r.WY)("Folders that hold one Markdown file for each command.",a),prefix:(0,r.WY)("What every skill's name starts with, so that /PREFIXname can be checked.",i.Qq),shared:(0,r.WY)("Further folders from which a skill's references may count.",a),manifest:(0,r.WY)("A JSON file that lists every skill and agent.",i.Ae),partial_manifests:(0,r.WY)("Files or globs for manifests that list only some.",a),settings:(0,r.WY)("Settings and hooks files.",a),skill_permissions:(0,r.WY)("Whether the settings must allow Skill(NAME) for every skill.",n.zMY()),hooks:(0,r.WY)("The folder of hook scripts that the installers copy to .claude/hooks.",i.Ae),required_hooks:(0,r.WY)("Scripts that this folder must have.",n.YOg(i.Qq)),installers:(0,r.WY)("The scripts that copy the hooks. In JavaScript, mapping names the object from source to installed name.",n.YOg((0,r.YI)({file:i.Ae,mapping:n.lqM(i.Qq),requires:n.lqM(a),only_updates:n.lqM(n.zMY())}))),installer_sources:(0,r.WY)("Further files or globs whose syntax is checked.",a),hooks_copy:(0,r.WY)("A JavaScript function that returns a copy of the settings' hooks.",(0,r.YI)({file:i.Ae,name:i.Qq})),permissions_copy:(0,r.WY)("A JavaScript function that returns a copy of the settings, with their permissions.",(0,r.YI)({file:i.Ae,name:i.Qq})),version_file:(0,r.WY)("A file that holds the version.",i.Ae),lists:(0,r.WY)("Files that must name every skill, in a form such as /{name}.",n.YOg((0,r.YI)({file:i.Ae,form:n.lqM(i.Qq),except:n.lqM(n.YOg(i.Qq))}))),counts:(0,r.WY)("Files whose totals of skills and agents must be right.",a),uncounted:(0,r.WY)("Skills that such a total may leave out.",n.YOg(i.Qq)),artifacts:(0,r.WY)("The convention for the files that skills write.",(0,r.YI)({folder:i.Ae,heading:i.Qq,schema:i.Qq,migrated:n.lqM(n.YOg(i.Qq))})),verified_state:(0,r.WY)("A JSON file whose lastVerifiedVersion says which Claude Code the pack was checked with.",i.Ae),suggest_features:(0,r.WY)("Whether to point out features of Claude Code that the pack does not use.",n.zMY())}
const h=(0,r.YI)({name:(0,r.WY)("A built-in layout's name changes that layout; any other adds one.",i.Qq),...n.OH3(n.Ikc(l)).shape})
const c=(0,r.YI)({verified_version:(0,r.WY)("The Claude Code version that the pack was last checked with.",n.lqM(i.Qq)),hook_events:(0,r.WY)("Hook events that pmf does not know yet.",n.Rvf(n.YOg(i.Qq),[])),deprecated:(0,r.WY)("Further patterns (RE2) to warn of.",n.Rvf(n.YOg((0,r.YI)({pattern:i.Qq,hint:i.Qq})),[]))})
function pathsIn(e){const t=["skills","agents","commands","shared","partial_manifests","settings","installer_sources","counts"]
return[...t.flatMap(t=>(e[t]??[]).map((e,s)=>({keyPath:[t,s],text:e}))),...["installers","lists"].flatMap(t=>(e[t]??[]).map(({file:e},s)=>({keyPath:[t,s,"file"],text:e}))),...["hooks_copy","permissions_copy"].flatMap(t=>e[t]?{keyPath:[t,"file"],text:e[t].file}:[]),...["hooks","verified_state"].flatMap(t=>e[t]===void 0?[]:{keyPath:[t],text:e[t]})].filter(({text:t})=>e.manifest===void 0||t!==e.settings?.[0])}const d=(0,o.h)({paths:{changelog:(0,r.WY)("The copy of Claude Code's changelog.",n.Rvf(i.Ae,"docs/development/claude-code-changelog.md"))},keys:{layouts:(0,r.WY)("Skill layouts of your own, and changes to the built-in ones.",n.Rvf(n.YOg(h),[])),claude_code:(0,r.WY)("Additions to what pmf knows about Claude Code.",n.SdS(c,{}))},expectedPaths:({paths:e,layouts:t})=>[{keyPath:["paths","changelog"],text:e.changelog},...t.flatMap((e,t)=>pathsIn(e).map(({keyPath:e,text:s})=>({keyPath:["layouts",t,...e],text:s})))],patterns:({claude_code:e})=>e.deprecated.map(({pattern:e},t)=>({keyPath:["claude_code","deprecated",t,"pattern"],text:e}))})}),95737:(function(e,t,s){s.d(t,{d:()=>o,o:()=>n})
const n=["error","warning","advisory"]
const o=["error","warning","never"]}),67213:(function(e,t,s){s.d(t,{q:()=>JsonDocument,y:()=>jsonBytes})
var n=s(99547)
var o=s(91796)
function jsonBytes(e){return Buffer.from(`${JSON.stringify(e,null,2)}\n`)}class JsonDocument{#e
#t
#s
#n
#o={start:1/0,end:1/0}
#i=true
#r
constructor(e){({text:this.#e,encoding:this.#t}=(0,o.D4)(e))
this.#r=this.#e.length
this.#s=/\r\n?|\n/.exec(this.#e)?.[0]??"\n"
this.#n=/[\r\n]([ \t]+)\S/.exec(this.#e)?.[1]??(this.#e.includes('"')?"":"  ")}get bytes(){return(0,o.lF)({text:this.#e,encoding:this.#t})}get edit(){const e=Math.min(this.#o.start,this.#r)
const t=Math.min(this.#o.end,this.#r-e)
return{start:e,end:this.#r-t,text:this.#e.slice(e,this.#e.length-t),isListItem:this.#i}}set(e,t){const{node:s,rest:n}=this.#a(e)
const[o,...i]=n
const nest=e=>e.reduceRight((e,t)=>({[t]:e}),t)
if(o!==void 0&&s.type==="object"&&s.children?.length)return this.#l(s,1/0,nest(i),String(o))
return this.#h(s,nest(n))}add(e,t,s=1/0){const{node:n,rest:o}=this.#a(e)
return o.length===0&&n.type==="array"&&n.children?.length?this.#l(n,s,t):this.set(e,[t])}renameKey(e,t){const{node:s,rest:n}=this.#a(e)
const o=n.length===0?s.parent?.children?.[0]:void 0
return o?this.#h(o,t):this}remove(e){const{node:t,rest:s}=this.#a(e)
const n=t.parent?.type==="property"?t.parent:t
const o=n.parent
if(s.length>0||!o?.children)return this
const i=o.children.indexOf(n)
const[r,a]=[o.children[i-1],o.children[i+1]]
if(a)return this.#c(n.offset,a.offset,"")
return r?this.#c(endOf(r),endOf(n),""):this.#c(o.offset+1,endOf(o)-1,"")}#a(e){let t=(0,n.parseTree)(this.#e)
if(!t)throw new Error("JsonDocument was given text that is not JSON")
for(const[s,n]of e.entries()){const o=t.type==="array"?t.children?.[Number(n)]:t.children?.findLast(e=>e.children?.[0]?.value===n)?.children?.[1]
if(!o)return{node:t,rest:e.slice(s)}
t=o}return{node:t,rest:[]}}#h(e,t){const{parent:s}=e
const n=s?.type==="array"&&!/[\r\n]/.test(this.#e.slice(s.offset,endOf(s)))
return this.#c(e.offset,endOf(e),n?JSON.stringify(t):this.#d(t,this.#f(e.offset)))}#l({children:e=[]},t,s,n){const o=e[t]??e.at(-1)
if(!o)return this
const i=this.#e.slice(0,o.offset)
const r=i.slice(i.trimEnd().length)
const a=/[\r\n]/.test(r)
const l=this.#f(o.offset)
const h=`${n===void 0?"":`${JSON.stringify(n)}: `}${a?this.#d(s,l):JSON.stringify(s)}`
const c=a?`,${this.#s}${l}`:", "
return t<e.length?this.#c(o.offset,o.offset,h+c,n===void 0):this.#c(endOf(o),endOf(o),c+h,n===void 0)}#f(e){const t=Math.max(this.#e.lastIndexOf("\n",e),this.#e.lastIndexOf("\r",e))+1
return/^[ \t]*/.exec(this.#e.slice(t,e))?.[0]??""}#d(e,t){return JSON.stringify(e,null,this.#n).replaceAll("\n",this.#s+t)}#c(e,t,s,n=false){this.#i&&=n
this.#o={start:Math.min(this.#o.start,e),end:Math.min(this.#o.end,this.#e.length-t)}
this.#e=this.#e.slice(0,e)+s+this.#e.slice(t)
return this}}function endOf(e){return e.offset+e.length}}),46202:(function(e,t,s){s.d(t,{Lw:()=>overlay,Yk:()=>withUnreadable,in:()=>a,wt:()=>treeOfNames})
var n=s(41825)
var o=s(37319)
var i=s(78473)
var r=s(73628)
function treeOfNames(e){const t=new Map
for(const s of e)t.set(s,{kind:"file"})
return new r.PH({entries:t,read:e=>o.sC.unreadable(e,"does not exist")})}const a=treeOfNames([])
function overlay(e,t){const s=new Map(e.source.entries)
for(const[e,n]of t)s.set(e,{...s.get(e),kind:"file",id:(0,i.zA)(n)})
return new r.PH({entries:s,isIndex:e.source.isIndex,preload:t=>e.source.preload?.(t),storedIdOf:e.source.storedIdOf,search:async(s,n)=>{const o=n.filter(e=>!t.has(e))
const{candidates:i=o,lacking:r=[]}=await(e.source.search?.(s,o))??{}
return{candidates:[...n.filter(e=>t.has(e)),...i],lacking:r}},read:s=>{const i=t.get(s)
if(!i)return e.source.read(s)
return i.length>n.gZ?o.sC.unreadable(s,n.PH):new o.sC(s,i)}})}function withUnreadable(e,t,s){const{source:n}=e
const i=e.realPath(t)
return new r.PH({...n,read:e=>e===i?o.sC.unreadable(e,s):n.read(e)})}})}
