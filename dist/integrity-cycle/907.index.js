"use strict"
exports.id=907
exports.ids=[907]
exports.modules={8145:(function(t,e,a){a.r(e)
a.d(e,{parseConfig:()=>parseConfig})
var o=a(3547)
var s=a(9676)
var n=a(3859)
var r=a(995)
var i=a(1796)
var c=a(9668)
var h=a(5666)
var p=a(9983)
var u=a(37)
var f=a(9438)
var l=a(2935)
var d=a(4040)
var m=a(5905)
async function parseConfig(t,e=[]){if(t.unreadable)throw new f.yo(`${t.path} ${t.unreadable}. Replace it with an ordinary YAML file.`)
const a=(0,i.KK)(t)
if(a)throw new f.yo(`${t.path} ${a}. Save it as UTF-8.`)
const{value:o,error:s,offsetOf:n}=(0,u.h)(t.text)
if(s)throw new f.yo(`${t.path}:${t.lineAt(s.offset)}: not valid YAML: ${s.reason}. Correct the syntax there.`)
const refuse=({path:e,message:a})=>{throw new f.yo(`${t.path}:${t.lineAt(n(e))}: ${a}${/[.?]$/.test(a)?"":"."}`)}
const{meant:d,issues:v}=(0,r.J)((0,m.Qn)(),(0,l.Gv)(o)?withoutEmptySections(o):o??{});(0,p._u)(v,d).forEach(refuse)
const w=new Map
const $={written:(0,l.eB)(d),isFromFile:true,pattern:t=>w.get(t)??(0,h.c)(t),at:(...e)=>({file:t.path,line:()=>t.lineAt(n(e))})}
for(const{keyPath:t,text:e}of m.jH.flatMap(t=>t.patterns($))){const invalid=e=>refuse({path:t,message:`${(0,c.P8)(t)} is not an RE2 pattern: ${(0,f.bD)(e)}`})
w.set(e,await(0,h.G)(e).catch(invalid))}(await unknownCodes($,e)).forEach(refuse)
m.jH.flatMap(t=>t.mistakes($)).forEach(refuse)
return $}function withoutEmptySections(t){return Object.fromEntries(Object.entries(t).filter(([t,e])=>e!==null||!(t in(0,m.Qn)().shape)))}async function unknownCodes(t,e){const{rules:a,ignore:r}=(0,n.I8)(t)
const{custom_rules:i}=(0,o.S)(t)
const c=[...Object.keys(a).map(t=>({path:["rules",t],code:t})),...r.map(({code:t},e)=>({path:["ignore",e,"code"],code:t}))]
if(c.length+i.length===0)return[]
const h=Object.values((await(0,s.o)(e)).rules).flatMap(t=>t.map(({code:t})=>t))
const p=[]
for(const[t,{code:e}]of i.entries()){if(h.includes(e))p.push({path:["custom_rules",t,"code"],message:`the code ${e} is taken. Choose another`})
h.push(e)}for(const{path:t,code:e}of c.filter(t=>!h.includes(t.code)))p.push({path:t,message:`${(0,d.hD)(e)} is no rule's code.${(0,d.au)(e,h)||" pmf rules lists them"}`})
return p}})}
