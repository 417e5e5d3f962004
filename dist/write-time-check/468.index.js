"use strict"
exports.id=468
exports.ids=[468]
exports.modules={1468:(function(r,e,o){o.r(e)
o.d(e,{askGraphql:()=>askGraphql})
var n=o(9438)
var t=o(8128)
var s=o(2935)
var a=o(4040)
var i=o(7607)
const p=100
async function askGraphql(r,{owner:e,repo:o},a){const d=new Map
let f
for(const c of(0,t.VN)(a,p)){const t=c.map(r=>`pr${r}: pullRequest(number: ${r}) { number }`).join(" ")
const a=`query($owner: String!, $repo: String!) { repository(owner: $owner, name: $repo) { ${t} } }`
try{if(f!==void 0)throw new Error(f)
const n=await(0,i.retrying)(()=>r.graphql(a,{owner:e,repo:o}),r.deadline)
if(!(0,s.Gv)((0,s.fK)(n.data,["repository"])))throw new Error(n.errors[0]?.type==="NOT_FOUND"?`the token cannot see ${e}/${o}`:n.errors[0]?.message??"no data")
for(const r of c)d.set(r,answerFor(`pr${r}`,n))}catch(e){f=r.deadline?.aborted?"no answer in time":(0,n.bD)(e)
for(const r of c)d.set(r,failed(f))}}return d}function answerFor(r,{data:e,errors:o}){if((0,s.Gv)((0,s.fK)(e,["repository",r])))return{is:"exists"}
const n=o.find(({path:e})=>e?.[1]===r)
return n?.type==="NOT_FOUND"?{is:"missing"}:failed(n?.message??"no data")}function failed(r){return{is:"unknown",reason:`the look-up failed: ${(0,a.$Q)(r,200)}`}}})}
