"use strict"
exports.id=4577
exports.ids=[4577]
exports.modules={4577:(e,t,n)=>{n.r(t)
n.d(t,{register:()=>register})
var s=n(8128)
var a=n(4040)
var r=n(8960)
class Html{markup
constructor(e){this.markup=e}}function markupOf(e){if(e instanceof Html)return e.markup
return typeof e==="object"?e.map(markupOf).join(""):String(e).replace(/[&<>"']/g,e=>`&#${e.charCodeAt(0)};`)}function html(e,...t){return new Html(e.map((e,n)=>e.replace(/\n\s+/g,"\n")+markupOf(t[n]??"")).join(""))}function trendChart(e,t){const n=t.flatMap(({values:e})=>e).reduce((e,t)=>Math.max(e,t),1)
const s=e.map(e=>Date.parse(e)||0)
const[a=0,r=0]=[s[0],s.at(-1)]
const x=t=>r>a?((s[t]??a)-a)/(r-a)*100:t/Math.max(e.length-1,1)*100
const y=e=>100-e/n*100
const i=t.map(({tone:e,values:t})=>{const n=t.map((e,t)=>`${x(t).toFixed(2)},${y(e).toFixed(2)}`)
return html`<polyline class="${e}" points="${n.join(" ")}" /><path class="${e} dot" d="M${n.at(-1)??""}h0" />`})
const o=t.map(({name:e,values:t})=>`${e} from ${t[0]??0} to ${t.at(-1)??0}`).join(", ")
return html`<div class="chart">
      <div class="scale"><span>${n}</span><span>0</span></div>
      <svg viewBox="0 0 100 100" preserveAspectRatio="none" role="img" aria-label="${o}">${i}</svg>
      <div class="days"><span>${e[0]?.slice(0,10)??""}</span><span>${e.at(-1)?.slice(0,10)??""}</span></div>
    </div>
    <p class="legend">${t.map(({name:e,tone:t,values:n})=>html`<span><i class="${t}"></i>${e} <b>${n.at(-1)??0}</b></span>`)}</p>`}function barChart(e){const t=e.map(({label:e,share:t,figure:n,tone:s="accent"})=>html`<span>${e}</span><span class="track"><i class="${s}" style="width:${(t*100).toFixed(1)}%"></i></span><b>${n}</b>`)
return html`<div class="bars">${t}</div>`}const i=new Html(`\n:root { color-scheme: light dark; --page: #f4f5f7; --card: #fff; --ink: #1b2027; --soft: #59636f; --rule: #dde1e6;\n  --accent: #2f6fdb; --good: #1a7f4b; --bad: #c9333c; --warn: #a86500; }\n@media (prefers-color-scheme: dark) { :root { --page: #101317; --card: #191d23; --ink: #e7eaee; --soft: #9aa4b1; --rule: #2d343d;\n  --accent: #6ea3ff; --good: #4cc38a; --bad: #ff7b81; --warn: #e9ac4a; } }\n* { box-sizing: border-box; }\nbody { max-width: 72rem; margin: 0 auto; padding: 1.5rem 1rem 3rem; background: var(--page); color: var(--ink);\n  font: 15px/1.45 system-ui, sans-serif; overflow-wrap: anywhere; }\nh1 { margin: 0; font-size: 1.6rem; } h2 { margin: 0 0 .75rem; font-size: 1.05rem; } p { margin: .5rem 0; }\n.soft, .scale, .days, small { color: var(--soft); } small, code { font-size: .82rem; }\n.accent { color: var(--accent); } .good { color: var(--good); } .bad, .error { color: var(--bad); } .warn, .warning { color: var(--warn); }\n.tiles, main { display: grid; gap: 1rem; margin-top: 1rem; }\n.tiles { grid-template-columns: repeat(auto-fit, minmax(9rem, 1fr)); }\nmain { grid-template-columns: repeat(auto-fit, minmax(min(100%, 26rem), 1fr)); } .wide { grid-column: 1 / -1; }\nsection, .tile { min-width: 0; padding: 1rem 1.1rem; background: var(--card); border: 1px solid var(--rule); border-radius: 10px; }\n.tile b { display: block; font-size: 1.9rem; line-height: 1.15; } b { font-variant-numeric: tabular-nums; }\ndetails { padding: .5rem 0; border-top: 1px solid var(--rule); } summary { cursor: pointer; } summary b { margin-left: .35rem; }\nul { margin: .5rem 0 0; padding: 0; list-style: none; } li + li { margin-top: .45rem; } li small { display: block; }\n.chips { display: flex; flex-wrap: wrap; gap: .35rem; }\n.chips li { margin: 0; padding: .15rem .6rem; border: 1px solid var(--rule); border-radius: .8rem; font-size: .87rem; } .chips small { display: inline; }\n.bars { display: grid; grid-template-columns: fit-content(50%) minmax(3rem, 1fr) auto; gap: .4rem .75rem; align-items: center; font-size: .9rem; margin: .6rem 0; }\n.bars b { text-align: right; white-space: nowrap; font-weight: 600; }\n.track { height: .55rem; background: var(--rule); border-radius: 1rem; overflow: hidden; } .track i { display: block; height: 100%; background: currentColor; }\n.chart { display: grid; grid-template-columns: auto minmax(0, 1fr); gap: .3rem .5rem; font-size: .8rem; }\n.scale, .days { display: flex; justify-content: space-between; } .scale { flex-direction: column; text-align: right; margin: -.55em 0; } .days { grid-column: 2; }\nsvg { width: 100%; height: 9rem; overflow: visible; border-block: 1px solid var(--rule); }\nsvg * { fill: none; stroke: currentColor; stroke-width: 2; stroke-linejoin: round; stroke-linecap: round; vector-effect: non-scaling-stroke; } svg .dot { stroke-width: 7; }\n.legend { display: flex; flex-wrap: wrap; gap: .2rem 1rem; font-size: .87rem; }\n.legend i { display: inline-block; width: .65rem; height: .65rem; margin-right: .35rem; border-radius: 50%; background: currentColor; }\n`)
const o=500
const l=12
const c=10
const nothing=e=>html`<p class="soft">${e}</p>`
const page_words=e=>e.replaceAll("_"," ")
function fold(e,t,n,s=""){const a=t.length>o?[html`<li class="soft">and ${t.length-o} more</li>`]:[]
return html`<details ${n&&t.length<=l?"open":""}><summary>${e}<b>${t.length}</b></summary><ul class="${s}">${t.slice(0,o)}${a}</ul></details>`}function tiles({features:e,report:t,adoption:n,velocity:s}){const{errors:i,warnings:o}=(0,r.ur)(t.findings)
const tile=(e,t,n="")=>html`<div class="tile"><b class="${n}">${e}</b><span class="soft">${t}</span></div>`
return[tile(e.filter(({ended:e})=>!e).length,`in progress, of ${(0,a.U9)(e.length,"feature")}`),tile(i,`${i===1?"error":"errors"}, and ${(0,a.U9)(o,"warning")}`,i>0?"bad":"good"),tile(n.summary.fully_adopted,"fully measured"),tile(s.rolling??"\u2013","minutes per unit, lately")]}function featuresByPhase({features:e,phases:t}){const n=(0,s.$z)(e,({phase:e})=>e??"no phase")
if(e.length===0)return nothing("There is no feature yet. pmf new starts one.")
return(0,s.Am)([...t,...n.keys()]).flatMap(e=>{const t=n.get(e)?.map(({name:e,ended:t,tasks_done:n,tasks_total:s})=>html`<li>${e}${t||s===0?"":html` <small>${n}/${s} tasks</small>`}</li>`)
return t?fold(html`${page_words(e)}`,t,true,"chips"):[]})}function openFindings({report:e}){const item=({file:e,line:t,message:n,hint:s})=>html`<li>${n}<small><code>${e}:${t}</code></small><small>${s}</small></li>`
if(e.findings.length===0)return nothing("There is none.")
return[...(0,s.$z)((0,r.Ln)(e.findings),({severity:e,code:t})=>`${e} ${t}`).values()].flatMap(t=>t[0]?fold(html`<span class="${t[0].severity}">${t[0].severity}</span> <code>${t[0].code}</code>`,t.map(item),e.findings.length<=4):[])}function findingTrend({findingTrend:e}){if(e.length<2)return nothing("The trend starts with the first scheduled snapshot.")
return trendChart(e.map(({date:e})=>e),[{name:"Warnings and advisories",tone:"warn",values:e.map(({milder:e})=>e)},{name:"Errors",tone:"bad",values:e.map(({errors:e})=>e)}])}function adoptionTrend({adoptionTrend:e}){if(e.length<2)return nothing("The trend starts with the first weekly row.")
return trendChart(e.map(({date:e})=>e),[{name:"Any measurement",tone:"accent",values:e.map(e=>e.any_adopted)},{name:"All four",tone:"good",values:e.map(e=>e.fully_adopted)}])}function adoptionBars({adoption:e}){return barChart(Object.entries(e.dimension_coverage).map(([e,{overall_percent:t}])=>({label:page_words(e),share:t/100,figure:`${t}%`})))}function debt({debt:{coverage:e,debt_items:t}}){const n=Object.entries(e).filter(([,{present:e,missing:t}])=>e+t>0).map(([e,{percent:t,missing:n}])=>({label:page_words(e),share:t/100,figure:`${t}%`,tone:n>0?"warn":"good"}))
const s=t.map(({title:e,count:t,severity:n,recommended_next_step:s})=>html`<li>${e}: ${t} <small>${n}. ${s}</small></li>`)
return html`${barChart(n)}${s.length>0?fold(html`Debt items`,s,false):nothing("Nothing is owed.")}`}function velocity({velocity:e}){const t=e.measured.slice(-c).reverse()
const n=Math.max(...t.map(({minutes_per_cu:e})=>e))
return html`${nothing(e.sentence)}${barChart(t.map(({feature:e,minutes_per_cu:t})=>({label:e,share:t/n,figure:String(t)})))}`}function gateCoverage({report:e}){const t=e.tallies.map(({code:e,checked:t,skips:n})=>({code:e,checked:t,all:t+n.filter(e=>!e.isNotApplicable).length})).filter(({all:e})=>e>0)
const bars=e=>barChart(e.map(({code:e,checked:t,all:n})=>({label:page_words(e.toLowerCase()),share:t/n,figure:`${t} of ${n}`,tone:t<n?"warn":"good"})))
const n=t.filter(({checked:e,all:t})=>e===t)
const s=(0,r.Yo)((0,r.y8)(e)).map(({reason:e,count:t})=>html`<li>${t} × ${e}</li>`)
return html`${nothing(`${(0,r.vk)(e)}.`)}${bars(t.filter(e=>!n.includes(e)))}
    <details><summary>Rules that checked everything<b>${n.length}</b></summary>${bars(n)}</details>
    ${s.length>0?fold(html`Reasons for skipping`,s,false):""}`}function dashboardPage(e){const section=(e,t,n=false)=>html`<section class="${n?"wide":""}"><h2>${e}</h2>${t}</section>`
return`${html`<!doctype html>
      <html lang="en">
        <head>
          <meta charset="utf-8" />
          <meta name="viewport" content="width=device-width, initial-scale=1" />
          <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'" />
          <title>${e.title} · pmf</title>
          <style>${i}</style>
        </head>
        <body>
          <header><h1>${e.title}</h1><p class="soft">${(0,r.zD)(e.report)}, as of ${e.time.slice(0,16).replace("T"," ")} UTC.</p></header>
          <div class="tiles">${tiles(e)}</div>
          <main>
            ${section("Features by phase",featuresByPhase(e))}${section("Open findings",openFindings(e))}
            ${section("Findings over time",findingTrend(e))}${section("Adoption over time",html`${adoptionTrend(e)}${adoptionBars(e)}`)}
            ${section("Documentation debt",debt(e))}${section("Velocity",velocity(e))}${section("Gate coverage",gateCoverage(e),true)}
          </main>
        </body>
      </html>`.markup}\n`}var d=n(3646)
var u=n(9438)
var p=n(4343)
var m=n(3306)
var f=n(3547)
var h=n(77)
var g=n(2512)
var v=n(6471)
var _=n(666)
var w=n(5335)
var $=n(1500)
var b=n(8284)
var k=n(9341)
var O=n(7459)
var M=n(4100)
var T=n(8157)
async function gatherDashboard(e,{project:t,ledgerTrees:n,snapshots:s}){const{tree:a,config:i}=t
const o=(0,O.w)(e,g.WK)
const l=await(0,v.x)({checks:await(0,h.o)(),layer:"cycle",head:a,config:i,host:o})
const c=(0,b.vE)(o.now)
const d=(0,_.M3)(t,o.now)
const u=(0,$.U)([a,...n].map(e=>e.read((0,p.nk)(i,"history"))))
const{errors:F,warnings:j,advisories:A}=(0,r.ur)(l.findings)
const C=(0,T.jO)((0,m.M$)(t).features(),i)
const z=s.all().filter(({snapshot:e})=>e.snapshot_context?.counts_for_trend)
return{title:(0,k.Vb)(e.root.replaceAll("\\","/")),time:c,phases:(0,f.T)(i).standard,features:(0,m.M$)(t).features().map(e=>(0,M.c)(e,i)),report:l,adoption:d,debt:(0,w.x)(t,s,o.now),velocity:{...C,sentence:(0,T.FR)(C)},findingTrend:[...z.map(({path:e,snapshot:{findings:t}})=>{const n=t.filter(({severity:e})=>e==="ADVISORY").length
return{date:(0,k.Vb)(e).slice(0,10),errors:t.length-n,milder:n}}),{date:c.slice(0,10),errors:F,milder:j+A}],adoptionTrend:[...u.filter(({date:e})=>e<c.slice(0,10)),{date:c.slice(0,10),...d.summary}]}}var F=n(9129)
var j=n(1428)
var A=n(832)
function register(e,t){e.command("dashboard").description("write one self-contained HTML page of features, findings and trends").requiredOption("--output <file>","where to write it (required)").addOption((0,j.Ec)()).addOption((0,j.KJ)()).action(async e=>{const n=(0,F.M)(t,e.output,e.output)
if(!/\.html?$/i.test(n.name)&&/^\s*[^\s<]/.test(n.read()?.text??""))throw new u.yo(`${n.name} exists and is no HTML page, so it was left as it is. Name a file such as dashboard.html.`)
const s=t.runOptions(e)
const a=await gatherDashboard(s.repository,await(0,d.t)(s,(0,d.T)(s.repository)))
n.write(Buffer.from(dashboardPage(a)));(0,A.wV)(e,{path:e.output},[`Wrote ${e.output}.`])})}},9309:(e,t,n)=>{n.d(t,{$L:()=>isDone,Is:()=>isSettled,nT:()=>isOpen})
const words=e=>new Set(e.split(" "))
const s=words("done complete completed")
const a=words("done complete completed deferred skipped not_needed cancelled canceled")
const r=words("pending in_progress open queued todo to_do not_started failed failing wip planned in_review review needs_review ready started doing active backlog new paused on_hold reopened incomplete not_done draft")
const i=/_(?:part|pending|await|wait|need|except|but|not|un|fail|block)/
function isDone({status:e}){return s.has(e)}function isSettled({status:e}){return[...a].some(t=>e===t||e.startsWith(`${t}_`)&&!i.test(e.slice(t.length)))}function isOpen({status:e}){return r.has(e)||e.includes("blocked")}},5104:(e,t,n)=>{n.d(t,{FN:()=>newFindings,WE:()=>passes,aZ:()=>narrowedTo,on:()=>oldFindings})
var s=n(9341)
var a=n(8128)
function newFindings(e){return e.findings.filter(e=>e.status!=="existing")}function oldFindings(e){return e.findings.filter(e=>e.status==="existing")}function passes(e,t){const n={never:[],error:["error"],warning:["error","warning"]}
return!newFindings(e).some(e=>n[t].includes(e.severity))}function narrowedTo(e,t){const isAbout=({file:e,origin:t},n)=>(0,s.FK)(e,n)||(0,s.FK)(t,n)
const isWanted=e=>t.some(t=>isAbout(e,t))
const n=(0,a.Am)(e.tallies.flatMap(e=>[...e.paths]))
const r=[...e.findings,...e.resolved??[]]
const i=t.filter(e=>!n.some(t=>(0,s.FK)(t,e))&&!r.some(t=>isAbout(t,e)))
const o=e.layer==="write"?"the change leaves it alone":"git ignores it"
return{...e,findings:e.findings.filter(isWanted),resolved:e.resolved?.filter(isWanted),notes:[...e.notes,...i.map(e=>`${e||"."} was not checked: no rule applies to it, or ${o}.`)],isUnrelated:e.isUnrelated&&i.length===0}}},5335:(e,t,n)=>{n.d(t,{x:()=>debtLedger})
var s=n(3306)
var a=n(8284)
var r=n(666)
const i=3
const o=5
const states=(e,...t)=>({frontMatter:n,file:s})=>t.some(e=>n&&e in n.data)||e.test(s.text)
const l=[{id:"date_written",name:"a date",isIn:e=>e.dateMarker!==void 0},{id:"work_type",name:"a work type",isIn:states(/work[ -]type/i,"work_type")},{id:"dispatch_pattern",name:"a dispatch pattern",isIn:states(/dispatch[ -]pattern/i,"dispatch_pattern")},{id:"success_metrics",name:"success metrics",isIn:states(/(?:success|primary)[ -]metric/i,"success_metrics","primary_metric")},{id:"kill_criteria",name:"kill criteria",isIn:states(/kill[ -]criteri/i,"kill_criteria")}]
function coverageOf(e,t){const n=e-t.length
return{present:n,missing:t.length,percent:(0,r.KN)(n,e),examples:t.slice(0,o)}}function debtLedger(e,t,n){const r=(0,s.M$)(e).studies()
const o=(0,s.M$)(e).featureNames()
const c=new Set((0,s.M$)(e).features().flatMap(e=>e.studyLinks.length>0||e.studyType?e.subject:[]))
const d=[...l.map(({id:e,name:t,isIn:n})=>({id:e,title:`Case studies without ${t}`,step:`Add ${e} to their front matter.`,highFrom:.5,coverage:coverageOf(r.length,r.filter(e=>!n(e)).map(({path:e})=>e))})),{id:"state_case_study_linkage",title:"Features without a case study link",step:"Set case_study or case_study_type in their state.",highFrom:.2,coverage:coverageOf(o.length,o.filter(e=>!c.has(e)))}]
const u=d.filter(({coverage:e})=>e.missing>0).map(({id:e,title:t,step:n,highFrom:s,coverage:{present:a,missing:r,examples:i}})=>{const o=r/(a+r)
return{id:e,title:t,severity:o>=s?"high":o>=.2?"medium":"low",count:r,examples:i,recommended_next_step:n}})
const p=t.all()
const m=p.filter(({snapshot:e})=>e.snapshot_context?.counts_for_trend).length
const f=m>=i
if(!f){const[e,t]=["Too few scheduled snapshots for a trend","Let integrity-cycle run on its schedule."]
u.push({id:"integrity_trend_window",title:e,severity:"medium",count:i-m,examples:[],recommended_next_step:t})}return{version:"1.0",updated:(0,a.vE)(n),description:"What the case studies leave unsaid, and which features link none.",summary:{case_studies_scanned:r.length,features_scanned:o.length,integrity_snapshot_files:t.paths.length,integrity_cycle_snapshots:m,trend_ready:f,open_debt_items:u.length},coverage:Object.fromEntries(d.map(({id:e,coverage:t})=>[e,t])),integrity_cycle:{snapshot_files_available:t.paths.length,snapshots_available:m,legacy_snapshot_files_without_context:p.filter(({snapshot:e})=>!e.snapshot_context).length,trend_ready:f,status:f?"trend_ready":"baseline_only",notes:`A trend needs ${i} scheduled snapshots. Manual ones do not count.`},debt_items:u}}},1500:(e,t,n)=>{n.d(t,{N:()=>withRow,U:()=>historyRows})
var s=n(8395)
var a=n(7275)
var r=n(7213)
var i=n(3718)
var o=n(8128)
var l=n(2935)
const c=s.Ikc({metric:s.k5n(["fully_adopted","any_adopted"]),from:s.aig(),to:s.aig(),since:s.YjP(),lost:s.YOg(s.Ikc({feature:s.YjP(),dimensions:s.YOg(s.YjP()),gone:s.lqM(s.zMY())}))})
const d=s.Ikc({date:s.YjP(),summary:s.Ikc({fully_adopted:s.aig(),partial_adopted:s.Rvf(s.aig(),0),features_total:s.lqM(s.aig())}),open_regressions:s.Rvf(s.YOg(c),[])})
const u=s.Ikc({snapshots:s.YOg(d)})
function rowsIn(e){const t=(0,l.DD)((0,a.Z)(e).data?.snapshots)
return(0,i.C)(e,u).snapshots.map(({date:e,summary:n,open_regressions:s},a)=>({date:e,fully_adopted:n.fully_adopted,any_adopted:n.fully_adopted+n.partial_adopted,openRegressions:s,stored:t[a]}))}function historyRows(e){const t=e.flatMap(e=>e?rowsIn(e).reverse():[])
return(0,o.pD)(t,({date:e})=>e).sort((e,t)=>(0,o.n6)(e.date,t.date))}function withRow(e,t,n){const s={version:"1.0",description:"Measurement adoption over time, with at most one row a day.",snapshots:[]}
const a=new r.q(e?.bytes??(0,r.y)(s))
const i=e?rowsIn(e).map(({date:e})=>e):[]
const insert=(e,t)=>{const n=i.findLastIndex(t=>t<e)+1
a.add(["snapshots"],t,n)
i.splice(n,0,e)}
for(const{date:e,stored:n}of t)if(!i.includes(e))insert(e,n)
if(i.includes(n.date))a.set(["snapshots",i.lastIndexOf(n.date)],n)
else insert(n.date,n)
return a.set(["updated"],n.generated_at).bytes}},8960:(e,t,n)=>{n.d(t,{E1:()=>tallyLines,Ln:()=>gravestFirst,XE:()=>verdictDetail,Yo:()=>skipGroups,ur:()=>severityCounts,vk:()=>coverage,y8:()=>applicable,zD:()=>inventoryLine})
var s=n(5104)
var a=n(5737)
var r=n(8128)
var i=n(4040)
function gravestFirst(e){return a.o.flatMap(t=>e.filter(e=>e.severity===t))}function severityCounts(e){const having=t=>e.filter(e=>e.severity===t).length
return{errors:having("error"),warnings:having("warning"),advisories:having("advisory")}}function verdictDetail(e){const{errors:t,warnings:n,advisories:a}=severityCounts((0,s.FN)(e))
const r=e.resolved?"new ":""
const some=(e,t)=>e>0?[t]:[]
const o=[...some(t,(0,i.U9)(t,`${r}error`)),...some(n,(0,i.U9)(n,`${r}warning`)),...some(a,(0,i.U9)(a,`${r}advisory`,`${r}advisories`))]
const[l,c]=[e.resolved?.length??0,(0,s.on)(e).length]
return[...o.length>0?o:[`no ${r}findings`],...some(e.silenced,`${(0,i.U9)(e.silenced,"finding")} silenced by this change`),...some(l,`${l} resolved`),...some(c,`${c} existing`)].join(", ")}function applicable({tallies:e}){return e.map(e=>({...e,skips:e.skips.filter(e=>!e.isNotApplicable)}))}function coverage(e){const[{ignored:t},n]=[e,applicable(e)]
const[s,a]=[(0,r.cz)(n.map(e=>e.checked)),(0,r.cz)(n.map(e=>e.skips.length))]
return`${(0,i.U9)(s,"check")} made, ${a} skipped${t.length>0?`, ${(0,i.U9)(t.length,"finding")} ignored`:""}`}function inventoryLine({found:e}){const t=e.flatMap(({value:e,noun:t,plural:n})=>typeof e==="number"&&e>0?(0,i.U9)(e,t,n):[])
const n=e.flatMap(({value:e,noun:t})=>typeof e==="object"&&e.length>0?` (${t}: ${e.join(", ")})`:[])
return((0,i.KE)(t,"and")||"no records")+n.join("")}function tallyLines({tallies:e}){return e.flatMap(({tally:e})=>e?`${e.title}: ${Object.entries(e.figures).map(([e,t])=>`${e} ${t}`).join(", ")}`:[])}function skipGroups(e){const t=e.flatMap(({code:e,skips:t})=>t.map(({reason:t})=>({code:e,reason:t})))
return[...(0,r.$z)(t,({reason:e})=>e)].map(([e,t])=>({reason:e,count:t.length,codes:(0,r.Am)(t.map(({code:e})=>e))}))}},1030:(e,t,n)=>{n.d(t,{Mc:()=>taskCountOf,Qb:()=>complexityUnits,R_:()=>planFactor,et:()=>factorsOf})
var s=n(2271)
var a=n(7213)
var r=n(9438)
var i=n(8128)
var o=n(2935)
const l={feature:1,enhancement:.8,fix:.5,chore:.3,refactor:.9,framework:.9}
const c=[[/redesign|full/,.25],[/interaction/,.2],[/layout/,.15],[/text|copy/,.1]]
const d=.15
const u=[{factor:"auth_external",value:.5,names:/(?:^|_)(?:auth|external)(?:_|$)/},{factor:"runtime_testing",value:.4,names:/runtime/},{factor:"cross_feature",value:.2,names:/cross_feature/},{factor:"architectural_novelty",value:.2,names:/novel|first_of_kind/}]
function declaredFactor(e){const[,t,n]=/^([^:]{1,200}):\s*([+-]?(?:\d+(?:\.\d+)?|\.\d+))/.exec((0,o.e1)(e)??"")??[]
const a=n===void 0?(0,o.i)((0,o.eB)(e).value):Number(n)
const r=t?.trim()??(0,o.e1)((0,o.eB)(e).factor)??"unnamed"
return a===void 0||(0,s.AU)(r)==="base"?void 0:{factor:r,value:a}}function derivedFactors(e){const stepped=(e,t)=>t.findLast(([t])=>((0,o.i)(e)??0)>=t)?.[1]??0
const t=(0,o.DD)(e.design_iteration_details).map(e=>{const{scope:t,type:n,kind:a}=(0,o.eB)(e)
return c.find(([r])=>r.test((0,s.AU)((0,o.e1)(e)??(0,o.e1)(t??n??a)??"")))?.[1]??d})
const n=[...Object.keys(e).filter(t=>e[t]===true),...(0,o.DD)(e.factors_applied).flatMap(e=>(0,o.e1)(e)??[])].map(s.AU)
return[{factor:"ui",value:stepped(e.view_count,[[1,.15],[2,.3],[4,.45]])},{factor:"design_iteration",value:t.length>0?(0,i.cz)(t):((0,o.i)(e.design_iteration_rounds)??0)*d},{factor:"new_model",value:stepped(e.new_types_count,[[1,.1],[3,.2],[6,.3]])},...u.filter(({names:e})=>n.some(t=>e.test(t))).map(({factor:e,value:t})=>({factor:e,value:t}))].filter(({value:e})=>e>0)}function factorsOf({data:e}){const t=(0,o.eB)(e.complexity)
const n=(0,o.DD)(t.factors_applied).flatMap(e=>declaredFactor(e)??[])
return n.length>0?n:derivedFactors(t)}function taskCountOf(e){return e.tasks.length||((0,o.i)((0,o.fK)(e.data,["tasks","total"]))??0)}function complexityUnits(e){if(!e.workType)return{reason:"the feature has no known work type"}
if(taskCountOf(e)<=0)return{reason:"the feature has no tasks"}
const t=taskCountOf(e)*l[e.workType]*(1+(0,i.cz)(factorsOf(e).map(({value:e})=>e)))
return t>0?t:{reason:"the factors add up to -1 or less"}}function planFactor(e,t,n,i){const l=n??u.find(({factor:e})=>e===(0,s.AU)(t))?.value
if(l===void 0)throw new r.yo(`the factor ${t} needs a value, such as 0.3. Only ${u.map(({factor:e})=>e).join(", ")} have a fixed one.`)
const c=["complexity","factors_applied"]
const d=(0,o.DD)((0,o.fK)(e.data,c)).findIndex(e=>(0,s.AU)(declaredFactor(e)?.factor??"")===(0,s.AU)(t))
const p=new a.q(e.file.bytes)
if((0,o.fK)(e.data,["complexity","cu_version"])===void 0)p.set(["complexity","cu_version"],2)
const m={factor:t,value:l,reason:i}
return{factor:m,writes:new Map([[e.path,(d<0?p.add(c,m):p.set([...c,d],m)).bytes]])}}},5478:(e,t,n)=>{n.d(t,{I$:()=>phasesOf,hV:()=>requirePhase,ll:()=>nextPhase,or:()=>spellingIn,zo:()=>routeThrough})
var s=n(3547)
var a=n(2271)
var r=n(9438)
var i=n(4040)
const o={feature:a.ZG,refactor:a.ZG,framework:a.ZG,enhancement:["tasks","implement","test","merge"],fix:["implement","test"],chore:["implement"]}
const l=new Map([["implement","implementation"],["test","testing"],["docs","documentation"]])
function phasesOf(e,t){return((0,s.S)(t).work_types[e??"feature"]??o[e??"feature"]).map(e=>(0,s.T)(t).standardName(e)).filter(e=>e!==a.Wz)}function requirePhase(e,t){const n=(0,s.T)(t)
if(n.knows(e))return n.standardName(e)
throw new r.yo(`${(0,i.hD)(e)} is no phase.${(0,i.au)(e,n.standard)||` Use ${(0,i.KE)(n.standard)}.`}`)}function routeThrough(e,t,...n){const r=[...phasesOf(e.workType,t),a.Wz]
const rank=e=>(0,s.T)(t).standard.indexOf(e)
for(const e of n){if(e===void 0||r.includes(e))continue
const t=r.findIndex(t=>rank(t)>rank(e))
r.splice(t<0?r.length:t,0,e)}return r}function nextPhase(e,t){if(e.hasEnded)return
const n=routeThrough(e,t,e.phase)
return n[n.indexOf(e.phase??"")+1]}function spellingIn(e,t){const n=[...e.phases,...e.timedPhases]
const s=[e.writtenPhase?.text??"",...n.map(({key:e})=>e)].map(a.AU)
const r=[...l.values()].some(e=>s.includes(e))
return n.find(e=>e.phase===t)?.key??(r?l.get(t):void 0)??t}},4100:(e,t,n)=>{n.d(t,{R:()=>phaseStartOf,c:()=>statusOf})
var s=n(2345)
var a=n(9309)
var r=n(8284)
var i=n(2935)
var o=n(5478)
function phaseStartOf(e){return[...e.timedPhases,...e.phases].flatMap(t=>t.phase===e.phase?(0,s.GH)(t)??[]:[])[0]}function statusOf(e,t){const{tasks:n}=e
const s=phaseStartOf(e)
return{name:e.subject,work_type:e.workType??null,phase:e.phase??null,ended:e.hasEnded,next_phase:(0,o.ll)(e,t)??null,since:s===void 0?null:(0,r.vE)(s),tasks_total:n.length,tasks_done:n.filter(a.$L).length,open_tasks:n.filter(e=>!(0,a.Is)(e)).map(({id:e,status:t,data:n})=>({id:e,status:t,title:(0,i.e1)(n.title)??(0,i.e1)(n.name)??""})),cache_entries:e.cacheEntries.length,case_study:e.studyLinks[0]?.text??null}}},8157:(e,t,n)=>{n.d(t,{FR:()=>describeVelocity,M8:()=>measureAll,jO:()=>velocityOf})
var s=n(2345)
var a=n(3547)
var r=n(8284)
var i=n(8128)
var o=n(1030)
const[l,c]=[5,3]
function rounded(e){return Number(e.toFixed(2))||Number(e.toPrecision(1))}function lastActive(e){if(!e.hasEnded)return 1/0
const t=[...e.timedPhases,...e.phases].flatMap(e=>(0,s.pJ)(e)??[])
return t.length>0?Math.max(...t):(0,r.aQ)(e.writtenCreated?.text)??0}function measureAll(e,t){const n=e.map(e=>({feature:e,end:lastActive(e)})).sort((e,t)=>e.end-t.end||(0,i.n6)(e.feature.subject,t.feature.subject))
const s=[]
return n.map(({feature:e})=>{const n=(0,o.Qb)(e)
const r=(e.wallMinutes??0)>0?e.wallMinutes:void 0
const d=typeof n==="number"&&r!==void 0?r/n:void 0
const against=e=>({minutes_per_cu:rounded(e),change_percent:d===void 0?null:Number(((d/e-1)*100).toFixed(1))})
const meanOf=e=>e.length>0?{...against((0,i.cz)(e.map(e=>e.velocity))/e.length),features:e.map(({name:e})=>e)}:null
const u=[]
for(let t=s.length-1;t>=0&&u.length<c;t--)u.unshift(...s.slice(t,t+1).filter(({type:t})=>t===e.workType))
const p={historical:against((0,a.S)(t).baseline_minutes_per_cu),rolling:meanOf(s.slice(-l)),same_type:meanOf(u)}
if(d!==void 0&&e.isFinished)s.push({name:e.subject,type:e.workType,velocity:d})
const[m,f]=[typeof n==="number"?void 0:n.reason,r===void 0?"timing.total_wall_time_minutes is not set":void 0]
return{feature:e.subject,work_type:e.workType??null,finished:e.isFinished,tasks:(0,o.Mc)(e),factors:(0,o.et)(e),cu:typeof n==="number"?rounded(n):null,minutes:r??null,minutes_per_cu:d===void 0?null:rounded(d),baselines:p,reasons:{cu:m,minutes:f,minutes_per_cu:m??f,rolling:p.rolling?void 0:"no measured feature finished before it",same_type:p.same_type?void 0:"no measured feature of its work type finished before it"}}})}function velocityOf(e,t){const n=measureAll(e,t).flatMap(({minutes_per_cu:e,...t})=>t.finished&&e!==null?{...t,minutes_per_cu:e}:[])
const s=n.slice(-l).map(({minutes_per_cu:e})=>e)
return{measured:n,rolling:s.length>0?rounded((0,i.cz)(s)/s.length):void 0,historical:(0,a.S)(t).baseline_minutes_per_cu}}function describeVelocity({measured:e,rolling:t,historical:n}){if(t===void 0)return"No finished feature has both tasks and a wall time yet."
const s=Math.min(e.length,l)
return`${t} minutes per complexity unit over the last ${s===1?"measured feature":`${s} measured features`}, against a historical ${n}.`}}}
