"use strict"
exports.id=743
exports.ids=[743]
exports.modules={8743:(function(e,t,a){a.r(t)
a.d(t,{parseConfig:()=>parseConfig})
var s=a(3547)
var o=a(9676)
var r=a(3859)
var n=a(995)
var c=a(1796)
var i=a(9668)
var h=a(5666)
var f=a(9983)
var p=a(37)
var u=a(9438)
var l=a(2935)
var d=a(4040)
var v=a(8395)
var m=a(4867)
var w=a(8959)
var $=a(6182)
var g=a(875)
const y=(0,m.h)({paths:{check_cache:(0,f.WY)("Moves the cache of a check out of .git/. Only a check of the working tree outside CI reads it there.",v.lqM($.Ae))},keys:{}})
const k=[...[...o.u.values()].flatMap(({settings:e})=>e??[]),w.f,y,r.I8]
const M=(0,g.RZ)(()=>{const merged=e=>Object.fromEntries(k.flatMap(t=>Object.entries(t[e])))
return(0,f.YI)({paths:(0,f.WY)("Where the records are.",v.SdS((0,f.YI)(merged("paths")),{})),...merged("keys")})})
async function parseConfig(e,t=[]){if(e.unreadable)throw new u.yo(`${e.path} ${e.unreadable}. Replace it with an ordinary YAML file.`)
const a=(0,c.KK)(e)
if(a)throw new u.yo(`${e.path} ${a}. Save it as UTF-8.`)
const{value:s,error:o,offsetOf:r}=(0,p.h)(e.text)
if(o)throw new u.yo(`${e.path}:${e.lineAt(o.offset)}: not valid YAML: ${o.reason}. Correct the syntax there.`)
const refuse=({path:t,message:a})=>{throw new u.yo(`${e.path}:${e.lineAt(r(t))}: ${a}${/[.?]$/.test(a)?"":"."}`)}
const{meant:d,issues:v}=(0,n.J)(M(),(0,l.Gv)(s)?withoutEmptySections(s):s??{});(0,f._u)(v,d).forEach(refuse)
const m=new Map
const w={written:(0,l.eB)(d),isFromFile:true,pattern:e=>m.get(e)??(0,h.c)(e),at:(...t)=>({file:e.path,line:()=>e.lineAt(r(t))})}
for(const{keyPath:e,text:t}of k.flatMap(e=>e.patterns(w))){const invalid=t=>refuse({path:e,message:`${(0,i.P8)(e)} is not an RE2 pattern: ${(0,u.bD)(t)}`})
m.set(t,await(0,h.G)(t).catch(invalid))}(await unknownCodes(w,t)).forEach(refuse)
k.flatMap(e=>e.mistakes(w)).forEach(refuse)
return w}function withoutEmptySections(e){return Object.fromEntries(Object.entries(e).filter(([e,t])=>t!==null||!(e in M().shape)))}async function unknownCodes(e,t){const{rules:a,ignore:n}=(0,r.I8)(e)
const{custom_rules:c}=(0,s.S)(e)
const i=[...Object.keys(a).map(e=>({path:["rules",e],code:e})),...n.map(({code:e},t)=>({path:["ignore",t,"code"],code:e}))]
if(i.length+c.length===0)return[]
const h=Object.values((await(0,o.o)(t)).rules).flatMap(e=>e.map(({code:e})=>e))
const f=[]
for(const[e,{code:t}]of c.entries()){if(h.includes(t))f.push({path:["custom_rules",e,"code"],message:`the code ${t} is taken. Choose another`})
h.push(t)}for(const{path:e,code:t}of i.filter(e=>!h.includes(e.code)))f.push({path:e,message:`${(0,d.hD)(t)} is no rule's code.${(0,d.au)(t,h)||" pmf rules lists them"}`})
return f}})}
