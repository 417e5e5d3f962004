"use strict"
exports.id=7255
exports.ids=[7255]
exports.modules={1916:(e,t)=>{t.Io=void 0
var a=new Uint32Array(65536)
var myers_32=function(e,t){var o=e.length
var r=t.length
var n=1<<o-1
var s=-1
var i=0
var l=o
var h=o
while(h--)a[e.charCodeAt(h)]|=1<<h
for(h=0;h<r;h++){var c=a[t.charCodeAt(h)]
var d=c|i
c|=(c&s)+s^s
i|=~(c|s)
s&=c
if(i&n)l++
if(s&n)l--
i=i<<1|1
s=s<<1|~(d|i)
i&=d}h=o
while(h--)a[e.charCodeAt(h)]=0
return l}
var myers_x=function(e,t){var o=t.length
var r=e.length
var n=[]
var s=[]
var i=Math.ceil(o/32)
var l=Math.ceil(r/32)
for(var h=0;h<i;h++){s[h]=-1
n[h]=0}var c=0
for(;c<l-1;c++){var d=0
var f=-1
var u=c*32
var v=Math.min(32,r)+u
for(var p=u;p<v;p++)a[e.charCodeAt(p)]|=1<<p
for(h=0;h<o;h++){var g=a[t.charCodeAt(h)]
var m=s[h/32|0]>>>h&1
var y=n[h/32|0]>>>h&1
var Y=g|d
var k=((g|y)&f)+f^f|g|y
var w=d|~(k|f)
var A=f&k
if(w>>>31^m)s[h/32|0]^=1<<h
if(A>>>31^y)n[h/32|0]^=1<<h
w=w<<1|m
A=A<<1|y
f=A|~(Y|w)
d=w&Y}for(p=u;p<v;p++)a[e.charCodeAt(p)]=0}var W=0
var M=-1
var q=c*32
var C=Math.min(32,r-q)+q
for(p=q;p<C;p++)a[e.charCodeAt(p)]|=1<<p
var x=r
for(h=0;h<o;h++){g=a[t.charCodeAt(h)]
m=s[h/32|0]>>>h&1
y=n[h/32|0]>>>h&1
Y=g|W
k=((g|y)&M)+M^M|g|y
w=W|~(k|M)
A=M&k
x+=w>>>r-1&1
x-=A>>>r-1&1
if(w>>>31^m)s[h/32|0]^=1<<h
if(A>>>31^y)n[h/32|0]^=1<<h
w=w<<1|m
A=A<<1|y
M=A|~(Y|w)
W=w&Y}for(p=q;p<C;p++)a[e.charCodeAt(p)]=0
return x}
var distance=function(e,t){if(e.length<t.length){var a=t
t=e
e=a}if(t.length===0)return e.length
if(e.length<=32)return myers_32(e,t)
return myers_x(e,t)}
t.Io=distance},3607:(e,t,a)=>{a.r(t)
a.d(t,{register:()=>register})
var o=a(9112)
var r=a(8284)
var n=a(7275)
var s=a(7213)
var i=a(3218)
var l=a(7184)
var h=a(9438)
var c=a(1428)
var d=a(832)
function register(e,t){e.command("changelog").description("refresh this repository's copy of Claude Code's changelog").addOption((0,c.Ec)()).addOption((0,c.KJ)()).action(async e=>{if(e.offline)throw new h.yo("the changelog cannot be downloaded offline. Leave --offline and PMF_OFFLINE out.")
const{repository:c,configFile:f}=t.runOptions(e)
const u=(0,o.v)(await(0,i.Fr)(c,f))
const{CHANGELOG:v,downloadChangelog:p}=await Promise.all([a.e(367),a.e(5876)]).then(a.bind(a,5876))
const g=await p(process.env)
const[m]=(0,o.y)(g)
if(!m)throw new h.yo("what was downloaded has no release headings. The old copy is unchanged; try again later.")
const y=(0,l.S)(c,u.meta)
const Y={...y&&(0,n.Z)(y).data,fetchedAt:(0,r.vE)(Date.now()),latestVersion:m.version,source:`${v.owner}/${v.repo}`};(0,l.o)(c,new Map([[u.copy,Buffer.from(g)],[u.meta,(0,s.y)(Y)]]));(0,d.wV)(e,Y,[`Wrote ${u.copy}, up to Claude Code ${m.version}.`])})}},9112:(e,t,a)=>{a.d(t,{v:()=>changelogPaths,y:()=>releasesIn})
var o=a(3953)
function changelogPaths(e){const{paths:t}=(0,o.J)(e)
return{copy:t.changelog,meta:`${t.changelog.replace(/\.md$/i,"")}.meta.json`}}function releasesIn(e){const t=[...e.matchAll(/^## \[?(\d+\.\d+\.\d+)\b.*/gm)]
return t.map(({index:a,0:o,1:r=""},n)=>({version:r,offset:a,notes:e.slice(a+o.length,t[n+1]?.index)}))}},3953:(e,t,a)=>{a.d(t,{J:()=>d})
var o=a(8395)
var r=a(4867)
var n=a(6182)
var s=a(9983)
const i=o.YOg(n.Ae)
const l={skills:(0,s.WY)("Folders that hold one folder for each skill.",i),agents:(0,s.WY)("Folders that hold one Markdown file for each agent.",i),commands:(0,s.WY)("Folders that hold one Markdown file for each command.",i),prefix:(0,s.WY)("What every skill's name starts with, so that /PREFIXname can be checked.",n.Qq),shared:(0,s.WY)("Further folders from which a skill's references may count.",i),manifest:(0,s.WY)("A JSON file that lists every skill and agent.",n.Ae),partial_manifests:(0,s.WY)("Files or globs for manifests that list only some.",i),settings:(0,s.WY)("Settings and hooks files.",i),skill_permissions:(0,s.WY)("Whether the settings must allow Skill(NAME) for every skill.",o.zMY()),hooks:(0,s.WY)("The folder of hook scripts that the installers copy to .claude/hooks.",n.Ae),required_hooks:(0,s.WY)("ScriptReader that this folder must have.",o.YOg(n.Qq)),installers:(0,s.WY)("The scripts that copy the hooks. In JavaScript, mapping names the object from source to installed name.",o.YOg((0,s.YI)({file:n.Ae,mapping:o.lqM(n.Qq),requires:o.lqM(i),only_updates:o.lqM(o.zMY())}))),installer_sources:(0,s.WY)("Further files or globs whose syntax is checked.",i),hooks_copy:(0,s.WY)("A JavaScript function that returns a copy of the settings' hooks.",(0,s.YI)({file:n.Ae,name:n.Qq})),permissions_copy:(0,s.WY)("A JavaScript function that returns a copy of the settings, with their permissions.",(0,s.YI)({file:n.Ae,name:n.Qq})),version_file:(0,s.WY)("A file that holds the version.",n.Ae),lists:(0,s.WY)("Files that must name every skill, in a form such as /{name}.",o.YOg((0,s.YI)({file:n.Ae,form:o.lqM(n.Qq),except:o.lqM(o.YOg(n.Qq))}))),counts:(0,s.WY)("Files whose totals of skills and agents must be right.",i),uncounted:(0,s.WY)("Skills that such a total may leave out.",o.YOg(n.Qq)),artifacts:(0,s.WY)("The convention for the files that skills write.",(0,s.YI)({folder:n.Ae,heading:n.Qq,schema:n.Qq,migrated:o.lqM(o.YOg(n.Qq))})),verified_state:(0,s.WY)("A JSON file whose lastVerifiedVersion says which Claude Code the pack was checked with.",n.Ae),suggest_features:(0,s.WY)("Whether to point out features of Claude Code that the pack does not use.",o.zMY())}
const h=(0,s.YI)({name:(0,s.WY)("A built-in layout's name changes that layout; any other adds one.",n.Qq),...o.OH3(o.Ikc(l)).shape})
const c=(0,s.YI)({verified_version:(0,s.WY)("The Claude Code version that the pack was last checked with.",o.lqM(n.Qq)),hook_events:(0,s.WY)("Hook events that pmf does not know yet.",o.Rvf(o.YOg(n.Qq),[])),deprecated:(0,s.WY)("Further patterns (RE2) to warn of.",o.Rvf(o.YOg((0,s.YI)({pattern:n.Qq,hint:n.Qq})),[]))})
function pathsIn(e){const t=["skills","agents","commands","shared","partial_manifests","settings","installer_sources","counts"]
return[...t.flatMap(t=>(e[t]??[]).map((e,a)=>({keyPath:[t,a],text:e}))),...["installers","lists"].flatMap(t=>(e[t]??[]).map(({file:e},a)=>({keyPath:[t,a,"file"],text:e}))),...["hooks_copy","permissions_copy"].flatMap(t=>e[t]?{keyPath:[t,"file"],text:e[t].file}:[]),...["hooks","verified_state"].flatMap(t=>e[t]===void 0?[]:{keyPath:[t],text:e[t]})].filter(({text:t})=>e.manifest===void 0||t!==e.settings?.[0])}const d=(0,r.h)({paths:{changelog:(0,s.WY)("The copy of Claude Code's changelog.",o.Rvf(n.Ae,"docs/development/claude-code-changelog.md"))},keys:{layouts:(0,s.WY)("Skill layouts of your own, and changes to the built-in ones.",o.Rvf(o.YOg(h),[])),claude_code:(0,s.WY)("Additions to what pmf knows about Claude Code.",o.SdS(c,{}))},expectedPaths:({paths:e,layouts:t})=>[{keyPath:["paths","changelog"],text:e.changelog},...t.flatMap((e,t)=>pathsIn(e).map(({keyPath:e,text:a})=>({keyPath:["layouts",t,...e],text:a})))],patterns:({claude_code:e})=>e.deprecated.map(({pattern:e},t)=>({keyPath:["claude_code","deprecated",t,"pattern"],text:e}))})},5737:(e,t,a)=>{a.d(t,{d:()=>r,o:()=>o})
const o=["error","warning","advisory"]
const r=["error","warning","never"]},4040:(e,t,a)=>{a.d(t,{$Q:()=>clip,KE:()=>listed,Nt:()=>escapeRegExp,U9:()=>count,au:()=>didYouMean,hD:()=>quote,pA:()=>nearest})
var o=a(1916)
function count(e,t,a=`${t}s`){return`${e} ${e===1?t:a}`}function listed(e,t="or"){return e.length<2?e.join(""):`${e.slice(0,-1).join(", ")} ${t} ${e.at(-1)??""}`}function clip(e,t){return e.length<=t?e:`${e.slice(0,t-1).replace(/[\ud800-\udbff]$/,"")}\u2026`}function quote(e){return`"${clip(e,120)}"`}function nearest(e,t){const a=e.slice(0,200).toLowerCase()
let r
let n=Math.max(2,Math.floor(a.length/3))+1
for(const e of t){const t=e.toLowerCase()
const s=Math.min((0,o.Io)(a,t),a.length>3&&t.startsWith(a)?2:1/0)
if(s<n)[r,n]=[e,s]}return r}function didYouMean(e,t){const a=nearest(e,t)
return a===void 0?"":` Did you mean "${a}"?`}function escapeRegExp(e){return e.replace(/[.*+?^${}()|[\]\\]/g,"\\$&")}},6202:(e,t,a)=>{a.d(t,{L:()=>overlay,i:()=>i})
var o=a(1825)
var r=a(7319)
var n=a(8473)
var s=a(3628)
const i=new s.PH({entries:new Map,read:e=>r.s.unreadable(e,"does not exist")})
function overlay(e,t){const a=new Map(e.source.entries)
for(const[e,o]of t)a.set(e,{kind:"file",id:(0,n.zA)(o)})
return new s.PH({entries:a,preload:t=>e.source.preload?.(t),read:a=>{const n=t.get(a)
if(!n)return e.source.read(a)
return n.length>o.gZ?r.s.unreadable(a,o.PH):new r.s(a,n)}})}}}
