"use strict"
exports.id=907
exports.ids=[907]
exports.modules={995:(function(e,t,n){n.d(t,{J:()=>parseAsMeant})
var s=n(2935)
function meaningOf(e,t){const n=e.trim().toLowerCase()
if(t.code==="invalid_value")return t.values.find(e=>String(e).toLowerCase()===n)
if(t.code!=="invalid_type")return
return t.expected==="number"?(0,s.i)(e):t.expected==="boolean"?(0,s.tB)(e):void 0}function mend(e,t,n=[]){for(const o of t){const t=[...n,...o.path]
if(o.code==="invalid_union")mend(e,o.errors.flat(),t)
const[r,a]=[(0,s.fK)(e,t.slice(0,-1)),(0,s.fK)(e,t)]
const i=typeof a==="string"?meaningOf(a,o):void 0
if(i!==void 0&&typeof r==="object"&&r!==null)Reflect.set(r,t.at(-1)??"",i)}}function parseAsMeant(e,t){const n=e.safeParse(t).error?.issues
if(!n)return{meant:t,issues:[]}
const s=structuredClone(t)
mend(s,n)
return{meant:s,issues:e.safeParse(s).error?.issues??[]}}}),5288:(function(e,t,n){n.r(t)
n.d(t,{parseConfig:()=>parseConfig})
var s=n(3547)
var o=n(2745)
var r=n(3859)
var a=n(995)
var i=n(1796)
var c=n(9668)
var f=n(5666)
var u=n(9983)
var l=n(37)
var p=n(9438)
var d=n(2935)
var h=n(4040)
var m=n(5905)
async function parseConfig(e,t=[]){if(e.unreadable)throw new p.yo(`${e.path} ${e.unreadable}. Replace it with an ordinary YAML file.`)
const n=(0,i.KK)(e)
if(n)throw new p.yo(`${e.path} ${n}. Save it as UTF-8.`)
const{value:s,error:o,offsetOf:r}=(0,l.h)(e.text)
if(o)throw new p.yo(`${e.path}:${e.lineAt(o.offset)}: not valid YAML: ${o.reason}. Correct the syntax there.`)
const refuse=({path:t,message:n})=>{throw new p.yo(`${e.path}:${e.lineAt(r(t))}: ${n}${/[.?]$/.test(n)?"":"."}`)}
const{meant:h,issues:v}=(0,a.J)((0,m.Qn)(),(0,d.Gv)(s)?withoutEmptySections(s):s??{});(0,u._u)(v,h).forEach(refuse)
const w=new Map
const $={written:(0,d.eB)(h),isFromFile:true,pattern:e=>w.get(e)??(0,f.c)(e),at:(...t)=>({file:e.path,line:()=>e.lineAt(r(t))})}
for(const{keyPath:e,text:t}of m.jH.flatMap(e=>e.patterns($))){const invalid=t=>refuse({path:e,message:`${(0,c.P8)(e)} is not an RE2 pattern: ${(0,p.bD)(t)}`})
w.set(t,await(0,f.G)(t).catch(invalid))}(await unknownCodes($,t)).forEach(refuse)
m.jH.flatMap(e=>e.mistakes($)).forEach(refuse)
return $}function withoutEmptySections(e){return Object.fromEntries(Object.entries(e).filter(([e,t])=>t!==null||!(e in(0,m.Qn)().shape)))}async function unknownCodes(e,t){const{rules:n,ignore:a}=(0,r.I8)(e)
const{custom_rules:i}=(0,s.S)(e)
const c=[...Object.keys(n).map(e=>({path:["rules",e],code:e})),...a.map(({code:e},t)=>({path:["ignore",t,"code"],code:e}))]
if(c.length+i.length===0)return[]
const f=Object.values((await(0,o.o)(t)).rules).flatMap(e=>e.map(({code:e})=>e))
const u=[]
for(const[e,{code:t}]of i.entries()){if(f.includes(t))u.push({path:["custom_rules",e,"code"],message:`the code ${t} is taken. Choose another`})
f.push(t)}for(const{path:e,code:t}of c.filter(e=>!f.includes(e.code)))u.push({path:e,message:`${(0,h.hD)(t)} is no rule's code.${(0,h.au)(t,f)||" pmf rules lists them"}`})
return u}})}
