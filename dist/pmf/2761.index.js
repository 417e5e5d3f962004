"use strict"
exports.id=2761
exports.ids=[2761]
exports.modules={42761:(function(e,t,s){s.r(t)
s.d(t,{cycle:()=>cycle})
var r=s(73024)
var o=s(76760)
var n=s(95104)
var a=s(81460)
var i=s(49341)
var c=s(93718)
var l=s(84040)
var p=s(93092)
var d=s(58960)
var h=s(15129)
function regressionDetail({fresh:e,open:t}){const s=t.length-e.length
const r=[...e.length>0?[(0,l.U9)(e.length,"new regression")]:[],...s>0?[`${(0,l.U9)(s,"regression")} still open`]:[]]
return r.join(", ")||"no regression"}function cycleText(e,t,s){const line=({file:e,message:t,code:s})=>`${e}: ${t}  ${s}`
const r=new Set(e.fresh)
const o={"New regressions":e.fresh.map(line),"Regressions that are still open":e.open.filter(e=>!r.has(e)).map(line),"Newly checked, and so no regressions":e.newlyChecked.map(line),"Carried over, since they could not be checked":e.carriedOver.map(line)}
return(0,h.M)(e.report,{sections:o,passed:t,detail:`${regressionDetail(e)}; ${(0,d.XE)(e.report)}`},s)}function cycleData(e,t,s){const brief=({code:e,subject:t,file:s,line:r,message:o})=>({code:e,subject:t,file:s,line:r,message:o})
return{...(0,p.T)(e.report,{failOn:"error"}),passed:t,regression:e.fresh.length>0,regressions:e.fresh.map(brief),open_regressions:e.open.map(e=>({...brief(e),since:e.since})),newly_checked:e.newlyChecked.map(brief),carried_over:e.carriedOver.map(brief),compared_to:e.comparedTo??null,snapshot_path:s??null}}var u=s(50774)
var f=s(33015)
var m=s(8409)
var v=s(93547)
var g=s(21541)
var y=s(64216)
var w=s(1069)
var k=s(4255)
var C=s(51969)
var T=s(8466)
var b=s(72916)
var R=s(67213)
var x=s(78128)
var N=s(50007)
var O=s(85182)
var _=s(99824)
var A=s(43646)
async function runCycle(e,{records:t,commitFinder:s,trigger:r,compareTo:o,acceptedUntil:n}){const{repository:a,lookUpFor:i}=e
const{project:c,snapshots:l}=t
const{tree:p,config:d}=c
const h=r&&a.checkout
const u=Promise.all([h&&(0,N.P)(h.git,(0,v.S)(d).paths.studies),h?.git.start(["rev-parse","--verify","--quiet","HEAD"])])
const f=(0,_.w)(a,i(d))
const w=await(0,g.o)()
const $=await(0,O.n)(e,d,true,()=>(0,k.x)({checks:w,layer:"cycle",head:p,config:d,host:f}))
const D=new Date(f.now).toISOString()
const P=(0,T.K)(c)
const{found:I,faults:S}=o?{found:o,faults:[]}:l.newest()
const j=S.map(e=>`A snapshot cannot be read and was passed over: ${e}.`)
const E={...$,notes:[...j,I?`Compared with ${I.path}.`:"There is no earlier snapshot to compare with."]}
const M=(0,A.RI)(a,s)
const U=I?.snapshot
const q=U?(0,C.C)({project:c,contents:P,report:E,previous:U,time:D,acceptedUntil:n,newPathOf:await(0,b.q)(U,c,w.folderRecords,M)}):{fresh:[],open:[],newlyChecked:[],carriedOver:[]}
const W=E.tallies.filter(({checked:e,skips:t})=>e>0||t.every(e=>e.isNotApplicable))
const B=E.tallies.filter(e=>W.includes(e)||U?.rules_run?.includes(e.code)).map(({code:e})=>e)
const[F,H]=await u
const V=r&&(0,T.l)({rules:(0,y.c)(w,d),contents:P,time:D,trigger:r,commit:H?.ok?H.stdout.toString().trim():void 0,findings:E.findings,carriedOver:q.carriedOver,rulesRun:B,unchecked:(0,x.Am)(E.tallies.filter(({code:e})=>B.includes(e)).flatMap(skippedItems)),citationsChecked:W.some(({code:e})=>e===m.N.code),openRegressions:q.open,firstCommitDays:F??new Map})
return{...q,report:E,time:D,comparedTo:I?.path,snapshot:V&&(0,R.y)(V)}}function skippedItems({code:e,skips:t}){return t.flatMap(({subject:t="",item:s})=>s===void 0?[]:(0,w.ax)({code:e,subject:t,item:s}))}var $=s(49438)
var D=s(99129)
var P=s(90832)
async function cycle(e,t,s){const a=e.runOptions(s)
const c=s.strict?"error":"never"
if(s.findingsOnly){if(s.snapshot??s.compareTo)(0,P.Vg)("With --findings-only, no snapshot is written or compared.")
const e=await(0,f.check)(a,{layer:"cycle",head:t});(0,P.yy)(u.h[s.json?"json":"text"](e,{failOn:c,paint:(0,P.nI)()}))
process.exitCode=(0,n.WE)(e,c)?0:1
return}const l=(0,A.TQ)(a.repository)
const p=await(0,A.tW)(a,l,t)
const d=s.compareTo===void 0?void 0:chosenSnapshot(e,s.compareTo)
const h=await runCycle(a,{records:p,commitFinder:l,compareTo:d,trigger:s.snapshot?s.snapshotTrigger:void 0})
let m
if(h.snapshot){const t=p.snapshots.nextPath(Date.parse(h.time))
const n=typeof s.snapshot==="string"?s.snapshot:void 0
const a=n!==void 0&&(0,r.statSync)(e.resolve(n),{throwIfNoEntry:false})?.isDirectory()
const c=(0,D.M)(e,a?(0,o.join)(n,(0,i.Vb)(t)):n,t)
c.write(h.snapshot);(0,P.Vg)(`Wrote ${m=c.name}.`)}const v=(0,n.WE)(h.report,c)&&!(d&&h.fresh.length>0)
if(s.json)(0,P.Q2)(cycleData(h,v,m))
else(0,P.yy)(cycleText(h,v,(0,P.nI)()))
process.exitCode=v?0:1}function chosenSnapshot(e,t){const s=(0,D.M)(e,t,t).read()
if(!s)throw new $.yo(`the snapshot ${t} does not exist. Correct the path, or leave --compare-to out to use the newest.`)
return{path:t,snapshot:(0,c.C)(s,a.a)}}}),76319:(function(e,t,s){s.d(t,{i:()=>citationCheck})
var r=s(12512)
var o=s(83776)
var n=s(78128)
function citationCheck(e,t){return{prepare:(t,s)=>{const r=s.layer==="write"?added(t,e,s):t
return s.host.pullRequests.ask(r.map(({ref:e})=>e))},check:({ref:e,at:s},{host:n})=>{const a=n.pullRequests.answer(e)
if(a.is==="unknown")return o.MO.ofItem(a.reason,(0,r.TN)(e))
return a.is==="exists"?[]:[{item:(0,r.TN)(e),at:s,message:`${(0,r.tO)(e)} does not exist`,hint:t}]}}}function added(e,t,{change:s,isBaseline:o}){if(!s)return o?[]:e
const a=(0,n.$z)(e,({path:e})=>s.renames.oldPathOf(e))
s.before.tree.readAll([...a.keys()])
return[...a].flatMap(([e,o])=>{const n=new Set(t(s.before,e).map(({ref:e})=>(0,r.TN)(e)))
return o.filter(({ref:e})=>!n.has((0,r.TN)(e)))})}}),8409:(function(e,t,s){s.d(t,{N:()=>c})
var r=s(83776)
var o=s(43969)
var n=s(3306)
var a=s(99994)
var i=s(76319)
const c=(0,r.Km)({code:"BROKEN_PR_CITATION",severity:"error",layers:["write","pr","cycle"],label:"INCONSISTENT",revision:2,summary:"Every pull request that a case study cites exists.",details:"Citations are `PR #12`, `PR 12`, `PRs #12, #13 and #14`, `pull/12` and pull request URLs. A URL, or one of `repository_aliases` before the number (`website PR #8`, `website#8`), is looked up in that repository. A bare `#12`, `issue #12`, a fenced block, and a number in the front matter's `pr_citation_exempt` list are no citations. When the look-up fails, the citation is a counted skip and never a finding.",appliesTo:(0,r.__)(a.iV,(e,{config:t})=>(0,o.UA)(t)(e)),...(0,i.i)((e,t)=>{const s=e.tree.read(t)
return s?(0,o.UA)(e.config)((0,n.Z)(s)):[]},"Correct the number. For another repository's, cite its URL or list it under pr_citation_exempt in the front matter.")})}),50007:(function(e,t,s){s.d(t,{$:()=>commitsBetween,P:()=>firstCommitDays})
var r=s(49438)
var o=s(88372)
var n=s(6634)
var a=s(33867)
var i=s(66895)
function commitsBetween(e,t,s,o){const n=e.records(["log","-z","--reverse","--full-history","--no-follow","--format=%H %at %ct %P",s,`^${t}`,"--",...o.map(a.eu)])
return n.map(t=>{const[s="",o,n,...a]=t.trim().split(" ")
if(a.length===0&&(0,i.fE)(e))throw new r.yo(`this shallow clone ends at ${(0,i.m_)(s)}, inside the range. Run git fetch --unshallow.`)
return{id:s,parents:a,authored:Number(o)*1e3,committed:Number(n)*1e3}})}async function firstCommitDays(e,t){const s=new Map
const r=["-z","--relative","--name-status","--find-renames","--diff-filter=AR","--format=%as"]
const read=()=>e.start(["log",...r,"--",(0,a.eu)(t)],{env:o.ZZ})
const[i,c]=await Promise.all([e.start(["rev-parse","--is-shallow-repository"]),read()])
if(i.stdout.includes("true"))return s
if(!c.ok){(0,n.a1)(e,"HEAD");(0,n.dk)(e,["HEAD"],t)}const{ok:l,stdout:p}=c.ok?c:await read()
if(!l)return s
const d=p.toString().split("\0").reverse()
const h=new Map
const next=()=>d.pop()??""
for(let e="";d.length>0;){const t=next().trim()
if(/^\d/.test(t))e=t
else if(t){const r=next()
const o=t==="A"?r:next()
if(t==="A")s.set(h.get(o)??o,e)
else h.set(r,h.get(o)??o)}}return s}})}
