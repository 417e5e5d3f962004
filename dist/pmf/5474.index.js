"use strict"
exports.id=5474
exports.ids=[5474]
exports.modules={85474:(function(e,t,n){n.r(t)
n.d(t,{register:()=>register})
var a=n(73024)
var s=n(76760)
var r=n(73136)
var o=n(58960)
var i=n(84040)
const l=14
var c=n(78128)
class Html{markup
constructor(e){this.markup=e}}function markupOf(e){if(e instanceof Html)return e.markup
return typeof e==="object"?e.map(markupOf).join(""):String(e).replace(/[&<>"']/g,e=>`&#${e.charCodeAt(0)};`)}function html(e,...t){return new Html(e.map((e,n)=>e.replace(/\n\s+/g,"\n")+markupOf(t[n]??"")).join(""))}function trendChart(e,t){const n=t.flatMap(({values:e})=>e).reduce((e,t)=>Math.max(e,t),1)
const a=e.map(e=>Date.parse(e)||0)
const[s=0,r=0]=[a[0],a.at(-1)]
const x=t=>r>s?((a[t]??s)-s)/(r-s)*100:t/Math.max(e.length-1,1)*100
const y=e=>100-e/n*100
const o=t.map(({tone:e,values:t})=>{const n=t.map((e,t)=>`${x(t).toFixed(2)},${y(e).toFixed(2)}`)
return html`<polyline class="${e}" points="${n.join(" ")}" /><path class="${e} dot" d="M${n.at(-1)??""}h0" />`})
const i=t.map(({name:e,values:t})=>`${e} from ${t[0]??0} to ${t.at(-1)??0}`).join(", ")
return html`<div class="chart">
      <div class="scale"><span>${n}</span><span>0</span></div>
      <svg viewBox="0 0 100 100" preserveAspectRatio="none" role="img" aria-label="${i}">${o}</svg>
      <div class="days"><span>${e[0]?.slice(0,10)??""}</span><span>${e.at(-1)?.slice(0,10)??""}</span></div>
    </div>
    <p class="legend">${t.map(({name:e,tone:t,values:n})=>html`<span><i class="${t}"></i>${e} <b>${n.at(-1)??0}</b></span>`)}</p>`}function barChart(e){const t=e.map(({label:e,note:t,share:n,figure:a,tone:s="accent"})=>html`<li><span>${e}</span> <b>${a}</b><span class="track"><i class="${s}" style="width:${(n*100).toFixed(1)}%"></i></span>${t?html`<small>${t}</small>`:""}</li>`)
return t.length>0?html`<ul class="bars">${t}</ul>`:html``}const d=500
const note=e=>html`<p class="soft">${e}</p>`
const parts_words=e=>e.replaceAll("_"," ")
function section(e,t,n){return html`<section><h2>${e}</h2>${note(t)}${n}</section>`}function parts_link({linkTo:e},t,n,a=1){return html`<a href="${e(n,a)}">${t}</a>`}function list(e,t="rows"){if(e.length===0)return html``
const n=e.length>d?html`<li class="soft">and ${e.length-d} more</li>`:""
return html`<ul class="${t}">${e.slice(0,d)}${n}</ul>`}function fold(e,t){return html`<details><summary>${e}</summary>${t}</details>`}function shortList(e,t){if(e.length<=t+1)return list(e)
return html`${list(e.slice(0,t))}<details class="more"><summary>${e.length-t} more</summary>${list(e.slice(t))}</details>`}function withCode(e){return html`${e.split("`").map((e,t)=>t%2===1?html`<code>${e}</code>`:html`${e}`)}`}const ruleOf=(e,t)=>withCode(e.ruleSummaries.get(t)??t)
function findingItem(e,{file:t,line:n,message:a,hint:s}){return html`<li>${a}<small>${parts_link(e,`${t}:${n}`,t,n)}</small><small>${s}</small></li>`}function openFindings(e){const{findings:t}=e.report
const{errors:n,warnings:a,advisories:s}=(0,o.ur)(t)
const r=[...(0,c.$z)((0,o.Ln)(t),({severity:e,code:t})=>`${e} ${t}`).values()]
const l=r.flatMap(t=>{if(!t[0])return[]
const{severity:n,code:a}=t[0]
const s=(0,i.U9)(t.length,n,n==="advisory"?"advisories":void 0)
return fold(html`<b class="${n}">${s}</b> against the rule: ${ruleOf(e,a)}<small><code>${a}</code></small>`,list(t.map(t=>findingItem(e,t))))})
const d=`${(0,i.U9)(n,"error")}, ${(0,i.U9)(a,"warning")} and ${(0,i.U9)(s,"advisory","advisories")}`
return section("All findings",`What the checks find now, old or new: ${l.length>0?d:"nothing"}.`,l)}function findingTrend({findingTrend:e}){const t=trendChart(e.map(({date:e})=>e),[{name:"Warnings and advisories",tone:"warn",values:e.map(({milder:e})=>e)},{name:"Errors",tone:"bad",values:e.map(({errors:e})=>e)}])
return section("Findings over time","The count at each scheduled snapshot, and today.",e.length>1?t:note("The trend starts with the first scheduled snapshot."))}function checksMade(e){const t=(0,o.y8)(e.report).map(({code:e,checked:t,skips:n})=>({code:e,checked:t,all:t+n.length})).filter(({all:e})=>e>0)
const rules=(n,a)=>{const s=t.filter(({checked:e,all:t})=>e===t===n).map(({code:t,checked:a,all:s})=>({label:ruleOf(e,t),share:a/s,figure:`${a} of ${s}`,tone:n?"good":"warn"}))
return s.length>0?[fold(`${(0,i.U9)(s.length,"rule")} ${a}`,barChart(s))]:[]}
const n=(0,o.Yo)((0,o.y8)(e.report)).map(({reason:e,count:t})=>html`<li>${t} × ${e}</li>`)
return section("What was checked",`${(0,o.vk)(e.report)}. A rule skips what it cannot judge.`,[...rules(false,"skipped something"),...rules(true,"checked everything"),...n.length>0?[fold("Reasons for skipping",list(n))]:[]])}const u=3
function queue(e,t,n,a){return html`<div><h3><b class="${a.length>0?t:"good"}">${a.length}</b> ${e}</h3>${note(n)}${shortList(a,u)}</div>`}function newErrors(e){const t=e.newErrors.map(t=>findingItem(e,t))
const n=e.snapshotDay===void 0?"There is no stored snapshot to compare with, so every error counts as new.":`Not in the snapshot of ${e.snapshotDay}, which is the latest one.`
return queue(t.length===1?"new error":"new errors","bad",n,t)}function stalled(e){const t=e.features.filter(({isStalled:e})=>e).sort((e,t)=>(t.idleDays??0)-(e.idleDays??0)).map(({name:t,path:n,phase:a,idleDays:s})=>html`<li>${parts_link(e,t,n)}<small>${s===void 0?"No dated activity":`Quiet for ${(0,i.U9)(s,"day")}`}${a===null?"":`, in ${parts_words(a)}`}</small></li>`)
const n=`Open and not paused, with nothing logged and no phase begun for ${l} days.`
return queue(t.length===1?"stalled feature":"stalled features","warn",n,t)}function reviews(e){const t=e.reviews.map(({feature:t,path:n,due:a})=>html`<li>${parts_link(e,t,n)}<small>Due since ${a}. Run <code>pmf review ${t}</code></small></li>`)
const n="Launched features whose day has come to keep, iterate or kill."
return queue(t.length===1?"review due":"reviews due","warn",n,t)}function attention(e){const t=[newErrors(e),...e.features.length>0?[stalled(e),reviews(e)]:[]]
return section("Needs someone","What to take up first.",html`<div class="queues">${t}</div>`)}var m=n(49341)
const p=3
function debt(e){const{coverage:t,debt_items:n}=e.debt
const a=n.flatMap(({id:e,title:n,recommended_next_step:a})=>{const s=t[e]
if(!s)return[]
const r=s.present+s.missing
const o=`${s.missing} of ${r}`
return{label:n,note:a,share:s.missing/r,figure:o,tone:"warn"}})
const s=e.unfinishedStudies.map(({path:t,line:n,gaps:a})=>html`<li>${parts_link(e,(0,m.Vb)(t),t,n)}${a.map(e=>html`<small>${e}</small>`)}</li>`)
const r=`${(0,i.U9)(s.length,"case study","case studies")} with a part that is missing or not filled in`
return section("Documentation debt","What the case studies leave unsaid, and which features link none.",[barChart(a),...s.length>0?[html`<p>${r}:</p>`,shortList(s,p)]:[],...a.length+s.length===0?[html`<p>Nothing is owed.</p>`]:[]])}var h=n(80666)
const f=10
const g={timing_wall_time:{label:"Total time",note:"The minutes that the whole feature took."},per_phase_timing:{label:"Time in each phase",note:"When at least one phase began and ended."},cache_hits:{label:"Reuse of earlier work",note:"Which stored notes the agent drew on."},cu_v2:{label:"Size of the work",note:"What made it harder, so that speeds can be compared."}}
function measurements({adoption:e,adoptionTrend:t}){const n=e.summary.features_total
const a=h.Yf.map(t=>{const a=e.dimension_coverage[t]?.overall_present??0
return{...g[t],share:a/n,figure:`${a} of ${n}`}})
const s=trendChart(t.map(({date:e})=>e),[{name:"Features with any of them",tone:"accent",values:t.map(e=>e.any_adopted)},{name:"With all four",tone:"good",values:t.map(e=>e.fully_adopted)}])
return section("What is measured","How many features record each of four measurements.",[barChart(a),t.length>1?s:note("The trend starts with the first weekly run.")])}function speed({velocity:e}){const t=e.measured.slice(-f).reverse()
const n=Math.max(...t.map(({minutes_per_cu:e})=>e))
const a=t.map(({feature:e,minutes_per_cu:t})=>({label:e,share:t/n,figure:`${t} min`}))
return section("Speed","Minutes for each complexity unit, which is a task weighted by the kind and difficulty of the work. Lower is faster, and the latest feature comes first.",html`<p>${e.sentence}</p>${barChart(a)}`)}const v=new Html(`\n:root { color-scheme: light dark; --page: #f4f5f7; --card: #fff; --ink: #1b2027; --soft: #59636f; --rule: #dde1e6;\n  --accent: #2563c9; --good: #1a7f4b; --bad: #c9333c; --warn: #955900; }\n@media (prefers-color-scheme: dark) { :root { --page: #101317; --card: #191d23; --ink: #e7eaee; --soft: #9aa4b1; --rule: #2d343d;\n  --accent: #6ea3ff; --good: #4cc38a; --bad: #ff7b81; --warn: #e9ac4a; } }\n* { box-sizing: border-box; }\nbody { max-width: 72rem; margin: 0 auto; padding: 1.5rem 1rem 3rem; background: var(--page); color: var(--ink);\n  font: 15px/1.45 system-ui, sans-serif; overflow-wrap: anywhere; }\nh1 { margin: 0; font-size: 1.6rem; } h2 { margin: 0; font-size: 1.15rem; } h3 { margin: 0; font-size: 1rem; } p { margin: .25rem 0 .6rem; }\na { color: var(--accent); text-underline-offset: .15em; } :focus-visible { outline: 2px solid var(--accent); outline-offset: 2px; }\n.soft, .scale, .days, small { color: var(--soft); } small { font-size: .85rem; } code { font-size: .85em; } b { font-variant-numeric: tabular-nums; }\n.accent { color: var(--accent); } .good { color: var(--good); } .bad, .error { color: var(--bad); } .warn, .warning { color: var(--warn); }\nmain, .pairs, .queues { display: grid; gap: 1rem; grid-template-columns: minmax(0, 1fr); }\n.pairs { grid-template-columns: repeat(auto-fit, minmax(min(100%, 26rem), 1fr)); } .pairs:not(:has(section)) { display: none; }\n.queues { grid-template-columns: repeat(auto-fit, minmax(min(100%, 18rem), 1fr)); gap: 1.25rem 2rem; margin-top: .75rem; }\n.queues h3 b { margin-right: .2rem; font-size: 1.9rem; line-height: 1.15; }\nsection { min-width: 0; padding: 1rem 1.1rem; background: var(--card); border: 1px solid var(--rule); border-radius: 10px; }\ndetails, .rows > li { padding: .5rem 0; border-top: 1px solid var(--rule); } summary { min-height: 24px; cursor: pointer; }\ndetails > ul { margin-top: .5rem; } details > .rows { margin-left: 1rem; } .more > .rows { margin-left: 0; }\nul { margin: 0; padding: 0; list-style: none; } li small, summary small { display: block; } summary small { margin-left: 1rem; }\nli a { display: inline-block; min-height: 24px; }\n.work { display: grid; gap: .1rem 1.5rem; } .work > :first-child a { font-weight: 600; }\n@media (min-width: 48rem) { .work { grid-template-columns: minmax(0, 3fr) minmax(0, 2.5fr) minmax(0, 4.5fr); } }\n.badge { padding: 0 .5rem; border: 1px solid; border-radius: .8rem; font-size: .8rem; white-space: nowrap; }\n.chips { display: flex; flex-wrap: wrap; gap: .35rem 1rem; }\n.bars { margin: .75rem 0; } .bars li { display: grid; grid-template-columns: minmax(0, 1fr) auto; gap: .15rem .75rem; margin-top: .7rem; }\n.bars b { white-space: nowrap; font-weight: 600; } .bars .track, .bars small { grid-column: 1 / -1; }\n.track { height: .4rem; background: var(--rule); border-radius: 1rem; overflow: hidden; } .track i { display: block; height: 100%; background: currentColor; }\n.chart { margin: 1rem 0 .5rem; display: grid; grid-template-columns: auto minmax(0, 1fr); gap: .3rem .5rem; font-size: .8rem; }\n.scale, .days { display: flex; justify-content: space-between; } .scale { flex-direction: column; text-align: right; margin: -.55em 0; } .days { grid-column: 2; }\nsvg { width: 100%; height: 9rem; overflow: visible; border-block: 1px solid var(--rule); }\nsvg * { fill: none; stroke: currentColor; stroke-width: 2; stroke-linejoin: round; stroke-linecap: round; vector-effect: non-scaling-stroke; } svg .dot { stroke-width: 7; }\n.legend { display: flex; flex-wrap: wrap; gap: .2rem 1rem; font-size: .87rem; }\n.legend i { display: inline-block; width: .65rem; height: .65rem; margin-right: .35rem; border-radius: 50%; background: currentColor; }\n`)
const w=20
const $=3
const _=160
function progress({tasks_done:e,tasks_total:t}){return t>0?`, ${e} of ${(0,i.U9)(t,"task")} done`:""}function age(e){if(e===void 0)return"Age unknown"
return e===0?"Less than a day old":`${(0,i.U9)(e,"day")} old`}function outlook({name:e,paused:t,paused_reason:n,next_step:a}){if(t)return html`<span class="soft">Paused:</span> ${(0,i.$Q)(n??"no reason is recorded",_)}<small>To go on, run <code>pmf resume ${e}</code></small>`
return a===null?html``:html`<span class="soft">Next:</span> ${a}`}function featureItem(e,t){const{name:n,path:a,phase:s,paused:r,isStalled:o,ageDays:i}=t
const l=o?html` <span class="badge warn">Stalled</span>`:""
return html`<li class="work">
    <div>${parts_link(e,n,a)}${r?html` <span class="badge soft">Paused</span>`:l}</div>
    <div><span class="soft">Phase:</span> ${parts_words(s??"none")}<small>${age(i)}${progress(t)}</small></div>
    <div>${outlook(t)}</div>
  </li>`}function openFeatures(e){const t=e.features.filter(({ended:e})=>!e).sort((e,t)=>Number(e.paused)-Number(t.paused)||(t.ageDays??0)-(e.ageDays??0))
const n=t.map(t=>featureItem(e,t))
const a=(0,c.$z)(e.features.filter(e=>e.ended),({phase:e})=>e??"ended")
const s=[...a].map(([t,n])=>{const a=n.map(({name:t,path:n})=>html`<li>${parts_link(e,t,n)}</li>`)
return fold((0,i.U9)(a.length,`${t} feature`),list(a,"chips"))})
return section("Open features",`${t.length} of ${(0,i.U9)(e.features.length,"feature")}: the oldest first, and paused ones last. A name links to its state file.`,[n.length>0?shortList(n,w):note("None is open. pmf new starts one."),...s])}function otherItem(e,t){const n=t.open_tasks.map(({id:e,title:t})=>html`<li><span class="soft">${e}</span> ${t}</li>`)
const a=html`<ul>${n}</ul>`
const s=n.length>$?fold((0,i.U9)(n.length,"open task"),a):a
return html`<li class="work">
    <div>${parts_link(e,t.name,t.path)}</div>
    <div>${t.kind}<small>${t.status}${progress(t)}</small></div>
    <div>${n.length>0?s:html`<span class="soft">No open task</span>`}</div>
  </li>`}function otherWork(e){const t=e.otherWork.map(t=>otherItem(e,t))
return section("Other open work","Unfinished OpenSpec changes and Backlog.md tasks, with what is left in each.",shortList(t,w))}function sections(e){const when=(t,n)=>t?n(e):""
const t=e.features.length>0
return html`${attention(e)}
    ${when(t,openFeatures)}
    ${when(e.otherWork.length>0,otherWork)}
    ${openFindings(e)}
    <div class="pairs">
      ${when(t||e.debt.summary.case_studies_scanned>0,debt)}
      ${when(t||e.findingTrend.length>1,findingTrend)}
      ${when(t,speed)}
      ${when(t,measurements)}
    </div>
    ${checksMade(e)}`}function dashboardPage(e,t){return`${html`<!doctype html>
      <html lang="en">
        <head>
          <meta charset="utf-8" />
          <meta name="viewport" content="width=device-width, initial-scale=1" />
          <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'" />
          <title>${e.title} · pmf</title>
          <style>${v}</style>
        </head>
        <body>
          <header><h1>${e.title}</h1><p class="soft">${(0,o.zD)(e.report)}, as of ${e.time.slice(0,16).replace("T"," ")} UTC.</p></header>
          <main>${sections({...e,linkTo:t})}</main>
        </body>
      </html>`.markup}\n`}var k=n(21313)
var b=n(43646)
var M=n(49438)
var O=n(47625)
var F=n(22345)
var T=n(14909)
var S=n(95360)
var A=n(94343)
var I=n(3306)
var D=n(49816)
var j=n(21541)
var C=n(64422)
var U=n(64216)
var L=n(12512)
var R=n(4255)
var z=n(51969)
var W=n(75335)
var N=n(11500)
var q=n(8466)
var P=n(72916)
var E=n(58284)
var Y=n(99824)
var K=n(44100)
var B=n(78157)
const Q=24*60*60*1e3
function featureRow(e,t,n){const a=(0,K.c)(e,t)
const s=(0,E.aQ)(e.writtenCreated?.text)??(0,E.aQ)(e.created)
const r=[s,...[...e.timedPhases,...e.phases].map(F.GH),...a.ended?[]:(0,T.XL)(t,e.subject).map(({time:e})=>e)].filter(e=>e!==void 0).sort((e,t)=>e-t)
const daysSince=e=>e===void 0?void 0:Math.max(Math.floor((n-e)/Q),0)
const o=daysSince(r.at(-1))
return{...a,ageDays:daysSince(s??r[0]),idleDays:o,isStalled:!a.ended&&!a.paused&&(o??1/0)>=l}}async function errorsSince(e,t,{project:n,report:a,time:s}){const r=(0,b.RI)(t,(0,b.TQ)(t))
const o=await(0,P.q)(e,n,(await(0,j.o)()).folderRecords,r)
const i=(0,q.K)(n)
const{fresh:l,newlyChecked:c}=(0,z.C)({project:n,contents:i,report:a,previous:e,newPathOf:o,time:s})
return[...l.filter(({code:e})=>!(0,z.P)(e)).map(e=>({...e,severity:"error"})),...c]}function unfinishedStudies(e,{findings:t}){const n=(0,c.$z)(t.filter(({code:e})=>e===D.R.code),({file:e})=>e)
return(0,I.M$)(e).studies().flatMap(({path:e,file:t})=>{const a=n.get(e)
const s=a?.map(({message:e})=>e)??(0,O.Cq)(t).map(e=>`${e} still says "${O.Kx}"`)
return s.length>0?{path:e,line:a?.[0]?.line??1,gaps:s}:[]})}async function gatherDashboard(e,{project:t,ledgerTrees:n,snapshots:a}){const{tree:s,config:r}=t
const i=(0,Y.w)(e,L.WK)
const l=await(0,j.o)()
const c=await(0,R.x)({checks:l,layer:"cycle",head:s,config:r,host:i})
const d=(0,E.vE)(i.now)
const u=(0,h.M3)(t,i.now)
const p=(0,N.U)([s,...n].map(e=>e.read((0,A.nk)(r,"history"))))
const{errors:f,warnings:g,advisories:v}=(0,o.ur)(c.findings)
const w=(0,I.M$)(t).features()
const $=(0,B.jO)(w,r)
const _=a.newest().found
const k=a.all().filter(({snapshot:e})=>e.snapshot_context?.counts_for_trend)
return{title:(0,m.Vb)(e.root.replaceAll("\\","/")),time:d,newErrors:_?await errorsSince(_.snapshot,e,{project:t,report:c,time:d}):c.findings.filter(({severity:e})=>e==="error"),snapshotDay:_&&(0,m.Vb)(_.path).slice(0,10),reviews:(0,S.Y)(t,i.now).map(e=>({...e,path:(0,A.BQ)(r,e.feature)})),features:w.map(e=>featureRow(e,t,i.now)),otherWork:(0,C.n)(t),report:c,ruleSummaries:new Map((0,U.c)(l,r).map(({code:e,summary:t})=>[e,t])),adoption:u,debt:(0,W.x)(t,a,i.now),unfinishedStudies:unfinishedStudies(t,c),velocity:{...$,sentence:(0,B.FR)($)},findingTrend:[...k.map(({path:e,snapshot:{findings:t}})=>{const n=t.filter(({severity:e})=>e==="ADVISORY").length
return{date:(0,m.Vb)(e).slice(0,10),errors:t.length-n,milder:n}}),{date:d.slice(0,10),errors:f,milder:g+v}],adoptionTrend:[...p.filter(({date:e})=>e<d.slice(0,10)),{date:d.slice(0,10),...u.summary}]}}var V=n(99129)
var H=n(11428)
var G=n(90832)
function linksFrom(e,t){(0,a.mkdirSync)((0,s.dirname)(e),{recursive:true})
const n=(0,a.realpathSync)((0,s.dirname)(e))
return e=>{const a=(0,s.relative)(n,(0,s.join)(t,e))
return(0,s.isAbsolute)(a)?(0,r.pathToFileURL)(a).href:(0,k.Lx)(a.replaceAll(s.sep,"/"))}}function register(e,t){e.command("dashboard").description("write one self-contained HTML page of features, findings and trends").requiredOption("--output <file>","where to write it (required)").addOption((0,H.Ec)()).addOption((0,H.KJ)()).action(async e=>{const n=(0,V.M)(t,e.output,e.output)
if(!/\.html?$/i.test(n.name)&&/^\s*[^\s<]/.test(n.read()?.text??""))throw new M.yo(`${n.name} exists and is no HTML page, so it was left as it is. Name a file such as dashboard.html.`)
const a=t.runOptions(e)
const s=await gatherDashboard(a.repository,await(0,b.tW)(a,(0,b.TQ)(a.repository)))
const r=linksFrom(t.resolve(e.output),a.repository.root)
n.write(Buffer.from(dashboardPage(s,r)));(0,G.wV)(e,{path:e.output},[`Wrote ${e.output}.`])})}}),49816:(function(e,t,n){n.d(t,{R:()=>c})
var a=n(83776)
var s=n(12935)
var r=n(84040)
var o=n(47625)
var i=n(99994)
const l=["work_type","success_metrics","kill_criteria","dispatch_pattern"]
const c=(0,a.Km)({code:"CASE_STUDY_MISSING_FIELDS",severity:"error",layers:["write","pr","cycle"],label:"MISSING",revision:2,summary:"A case study's front matter states its work type, success metrics, kill criteria and dispatch pattern.",details:"For a study dated on or after `cutoffs.study_fields`, each of `work_type`, `success_metrics`, `kill_criteria` and `dispatch_pattern` that is absent or empty is an error. A study with no front matter at all gets one warning, and so does each field or section that still holds pmf's placeholder. An undated study is a counted skip.",appliesTo:(0,i.G4)("study_fields"),check:({frontMatter:e,file:t})=>{if(!e)return[{severity:"warning",at:t.at(0),message:"the study has no front matter",hint:`Add one with ${(0,r.KE)(l,"and")}.`}]
const n=(0,o.Cq)(t).map(n=>({item:`${n} unfilled`,severity:"warning",at:n in e.data?e.at(n):t.at(Math.max(t.text.indexOf(`# ${n}`),0)),message:`${n} still says "${o.Kx}"`,hint:"Fill it in."}))
const a=l.filter(t=>(0,s.Im)(e.data[t])).map(n=>({item:n,at:n in e.data?e.at(n):t.at(e.start-1),message:n in e.data?`${n} is empty`:`the front matter has no ${n}`,hint:`Give ${n} a value in the front matter.`}))
return[...a,...n]}})}),64422:(function(e,t,n){n.d(t,{n:()=>openWorkOf})
var a=n(12935)
var s=n(78589)
var r=n(50278)
var o=n(79961)
var i=n(46389)
var l=n(85061)
function progressOf(e){const t=e.filter(({state:e})=>e!=="ticked")
return{tasks_total:e.length,tasks_done:e.length-t.length,open_tasks:t.map(({number:e,text:t})=>({id:e,title:t}))}}function openWorkOf(e){const t=(0,l.Us)(e).filter(({isArchived:e})=>!e).map(({name:t,path:n,taskPaths:a})=>{const s=progressOf(e.tree.readAll(a).flatMap(e=>(0,i.B6)(e)))
const r=s.tasks_total>0&&s.open_tasks.length===0?"ready to archive":"active"
return{kind:"OpenSpec change",name:t,path:n,status:r,...s}})
const n=(0,o.lb)(e).filter(e=>!(0,r.h)(e)).map(e=>({kind:"Backlog.md task",name:`${(0,o.Tz)(e)} ${(0,a.e1)(e.frontMatter?.data.title)??""}`.trim(),path:e.path,status:e.status||"no status",...progressOf((0,s.V)(e.file))}))
return[...t,...n]}}),75335:(function(e,t,n){n.d(t,{x:()=>debtLedger})
var a=n(47625)
var s=n(3306)
var r=n(58284)
var o=n(80666)
const i=3
const l=5
const states=(e,...t)=>({frontMatter:n,file:s})=>{const r=t.flatMap(e=>n&&e in n.data?[n.data[e]]:[])
return r.length>0?!r.every(a.wK):e.test(s.text)}
const c=[{id:"date_written",name:"a date",isIn:e=>e.dateMarker!==void 0},{id:"work_type",name:"a work type",isIn:states(/work[ -]type/i,"work_type")},{id:"dispatch_pattern",name:"a dispatch pattern",isIn:states(/dispatch[ -]pattern/i,"dispatch_pattern")},{id:"success_metrics",name:"success metrics",isIn:states(/(?:success|primary)[ -]metric/i,"success_metrics","primary_metric")},{id:"kill_criteria",name:"kill criteria",isIn:states(/kill[ -]criteri/i,"kill_criteria")}]
function coverageOf(e,t){const n=e-t.length
return{present:n,missing:t.length,percent:(0,o.KN)(n,e),examples:t.slice(0,l)}}function debtLedger(e,t,n){const a=(0,s.M$)(e).studies()
const o=(0,s.M$)(e).featureNames()
const l=new Set((0,s.M$)(e).features().flatMap(e=>e.studyLinks.length>0||e.studyType?e.subject:[]))
const d=[...c.map(({id:e,name:t,isIn:n})=>({id:e,title:`Case studies without ${t}`,step:`Add ${e} to their front matter.`,highFrom:.5,coverage:coverageOf(a.length,a.filter(e=>!n(e)).map(({path:e})=>e))})),{id:"state_case_study_linkage",title:"Features without a case study link",step:"Set case_study or case_study_type in their state.",highFrom:.2,coverage:coverageOf(o.length,o.filter(e=>!l.has(e)))}]
const u=d.filter(({coverage:e})=>e.missing>0).map(({id:e,title:t,step:n,highFrom:a,coverage:{present:s,missing:r,examples:o}})=>{const i=r/(s+r)
return{id:e,title:t,severity:i>=a?"high":i>=.2?"medium":"low",count:r,examples:o,recommended_next_step:n}})
const m=t.all()
const p=m.filter(({snapshot:e})=>e.snapshot_context?.counts_for_trend).length
const h=p>=i
if(!h){const[e,t]=["Too few scheduled snapshots for a trend","Let integrity-cycle run on its schedule."]
u.push({id:"integrity_trend_window",title:e,severity:"medium",count:i-p,examples:[],recommended_next_step:t})}return{version:"1.0",updated:(0,r.vE)(n),description:"What the case studies leave unsaid, and which features link none.",summary:{case_studies_scanned:a.length,features_scanned:o.length,integrity_snapshot_files:t.paths.length,integrity_cycle_snapshots:p,trend_ready:h,open_debt_items:u.length},coverage:Object.fromEntries(d.map(({id:e,coverage:t})=>[e,t])),integrity_cycle:{snapshot_files_available:t.paths.length,snapshots_available:p,legacy_snapshot_files_without_context:m.filter(({snapshot:e})=>!e.snapshot_context).length,trend_ready:h,status:h?"trend_ready":"baseline_only",notes:`A trend needs ${i} scheduled snapshots. Manual ones do not count.`},debt_items:u}}}),11500:(function(e,t,n){n.d(t,{N:()=>withRow,U:()=>historyRows})
var a=n(28395)
var s=n(47275)
var r=n(67213)
var o=n(93718)
var i=n(78128)
var l=n(12935)
const c=a.Ikc({metric:a.k5n(["fully_adopted","any_adopted"]),from:a.aig(),to:a.aig(),since:a.YjP(),lost:a.YOg(a.Ikc({feature:a.YjP(),dimensions:a.YOg(a.YjP()),gone:a.lqM(a.zMY())}))})
const d=a.Ikc({date:a.YjP(),summary:a.Ikc({fully_adopted:a.aig(),partial_adopted:a.Rvf(a.aig(),0),features_total:a.lqM(a.aig())}),open_regressions:a.Rvf(a.YOg(c),[])})
const u=a.Ikc({snapshots:a.YOg(d)})
function rowsIn(e){const t=(0,l.DD)((0,s.Z)(e).data?.snapshots)
return(0,o.C)(e,u).snapshots.map(({date:e,summary:n,open_regressions:a},s)=>({date:e,fully_adopted:n.fully_adopted,any_adopted:n.fully_adopted+n.partial_adopted,openRegressions:a,stored:t[s]}))}function historyRows(e){const t=e.flatMap(e=>e?rowsIn(e).reverse():[])
return(0,i.pD)(t,({date:e})=>e).sort((e,t)=>(0,i.n6)(e.date,t.date))}function withRow(e,t,n){const a={version:"1.0",description:"Measurement adoption over time, with at most one row a day.",snapshots:[]}
const s=new r.q(e?.bytes??(0,r.y)(a))
const o=e?rowsIn(e).map(({date:e})=>e):[]
const insert=(e,t)=>{const n=o.findLastIndex(t=>t<e)+1
s.add(["snapshots"],t,n)
o.splice(n,0,e)}
for(const{date:e,stored:n}of t)if(!o.includes(e))insert(e,n)
if(o.includes(n.date))s.set(["snapshots",o.lastIndexOf(n.date)],n)
else insert(n.date,n)
return s.set(["updated"],n.generated_at).bytes}}),1030:(function(e,t,n){n.d(t,{Mc:()=>taskCountOf,Qb:()=>complexityUnits,R_:()=>planFactor,et:()=>factorsOf})
var a=n(42271)
var s=n(67213)
var r=n(49438)
var o=n(78128)
var i=n(12935)
const l={feature:1,enhancement:.8,fix:.5,chore:.3,refactor:.9,framework:.9}
const c=[[/redesign|full/,.25],[/interaction/,.2],[/layout/,.15],[/text|copy/,.1]]
const d=.15
const u=[{factor:"auth_external",value:.5,names:/(?:^|_)(?:auth|external)(?:_|$)/},{factor:"runtime_testing",value:.4,names:/runtime/},{factor:"cross_feature",value:.2,names:/cross_feature/},{factor:"architectural_novelty",value:.2,names:/novel|first_of_kind/}]
function declaredFactor(e){const[,t,n]=/^([^:]{1,200}):\s*([+-]?(?:\d+(?:\.\d+)?|\.\d+))/.exec((0,i.e1)(e)??"")??[]
const s=n===void 0?(0,i.i)((0,i.eB)(e).value):Number(n)
const r=t?.trim()??(0,i.e1)((0,i.eB)(e).factor)??"unnamed"
return s===void 0||(0,a.AU)(r)==="base"?void 0:{factor:r,value:s}}function derivedFactors(e){const stepped=(e,t)=>t.findLast(([t])=>((0,i.i)(e)??0)>=t)?.[1]??0
const t=(0,i.DD)(e.design_iteration_details).map(e=>{const{scope:t,type:n,kind:s}=(0,i.eB)(e)
return c.find(([r])=>r.test((0,a.AU)((0,i.e1)(e)??(0,i.e1)(t??n??s)??"")))?.[1]??d})
const n=[...Object.keys(e).filter(t=>e[t]===true),...(0,i.DD)(e.factors_applied).flatMap(e=>(0,i.e1)(e)??[])].map(a.AU)
return[{factor:"ui",value:stepped(e.view_count,[[1,.15],[2,.3],[4,.45]])},{factor:"design_iteration",value:t.length>0?(0,o.cz)(t):((0,i.i)(e.design_iteration_rounds)??0)*d},{factor:"new_model",value:stepped(e.new_types_count,[[1,.1],[3,.2],[6,.3]])},...u.filter(({names:e})=>n.some(t=>e.test(t))).map(({factor:e,value:t})=>({factor:e,value:t}))].filter(({value:e})=>e>0)}function factorsOf({data:e}){const t=(0,i.eB)(e.complexity)
const n=(0,i.DD)(t.factors_applied).flatMap(e=>declaredFactor(e)??[])
return n.length>0?n:derivedFactors(t)}function taskCountOf(e){return e.tasks.length||((0,i.i)((0,i.fK)(e.data,["tasks","total"]))??0)}function complexityUnits(e){if(!e.workType)return{reason:"the feature has no known work type"}
if(taskCountOf(e)<=0)return{reason:"the feature has no tasks"}
const t=taskCountOf(e)*l[e.workType]*(1+(0,o.cz)(factorsOf(e).map(({value:e})=>e)))
return t>0?t:{reason:"the factors add up to -1 or less"}}function planFactor(e,t,n,o){const l=n??u.find(({factor:e})=>e===(0,a.AU)(t))?.value
if(l===void 0)throw new r.yo(`the factor ${t} needs a value, such as 0.3. Only ${u.map(({factor:e})=>e).join(", ")} have a fixed one.`)
const c=["complexity","factors_applied"]
const d=(0,i.DD)((0,i.fK)(e.data,c))
const m=d.findIndex(e=>(0,a.AU)(declaredFactor(e)?.factor??"")===(0,a.AU)(t))
const p=new s.q(e.file.bytes)
const h=d.some(e=>declaredFactor(e))?[]:derivedFactors((0,i.eB)(e.data.complexity))
for(const e of h.filter(({factor:e})=>e!==(0,a.AU)(t)))p.add(c,{...e,reason:"From the feature's counts and flags."})
if((0,i.fK)(e.data,["complexity","cu_version"])===void 0)p.set(["complexity","cu_version"],2)
const f={factor:t,value:l,reason:o}
return{factor:f,writes:new Map([[e.path,(m<0?p.add(c,f):p.set([...c,m],f)).bytes]])}}}),78157:(function(e,t,n){n.d(t,{FR:()=>describeVelocity,M8:()=>measureAll,jO:()=>velocityOf,jh:()=>historicalLabel})
var a=n(22345)
var s=n(93547)
var r=n(87724)
var o=n(58284)
var i=n(78128)
var l=n(1030)
const[c,d]=[5,3]
function rounded(e){return Number(e.toFixed(2))||Number(e.toPrecision(1))}function lastActive(e){if(!e.hasEnded)return 1/0
const t=[...e.timedPhases,...e.phases].flatMap(e=>(0,a.pJ)(e)??[])
return t.length>0?Math.max(...t):(0,o.aQ)(e.writtenCreated?.text)??0}function measureAll(e,t){const n=e.map(e=>({feature:e,end:lastActive(e)})).sort((e,t)=>e.end-t.end||(0,i.n6)(e.feature.subject,t.feature.subject))
const a=[]
return n.map(({feature:e})=>{const n=(0,l.Qb)(e)
const r=(e.wallMinutes??0)>0?e.wallMinutes:void 0
const o=e.hasEnded&&!e.isFinished
const u=typeof n==="number"&&r!==void 0&&!o?r/n:void 0
const against=e=>({minutes_per_cu:rounded(e),change_percent:u===void 0?null:Number(((u/e-1)*100).toFixed(1))})
const meanOf=e=>e.length>0?{...against((0,i.cz)(e.map(e=>e.velocity))/e.length),features:e.map(({name:e})=>e)}:null
const m=[]
for(let t=a.length-1;t>=0&&m.length<d;t--)m.unshift(...a.slice(t,t+1).filter(({type:t})=>t===e.workType))
const p={rolling:meanOf(a.slice(-c)),same_type:meanOf(m),historical:against((0,s.S)(t).baseline_minutes_per_cu)}
if(u!==void 0&&e.isFinished)a.push({name:e.subject,type:e.workType,velocity:u})
const[h,f]=[typeof n==="number"?void 0:n.reason,r===void 0?"timing.total_wall_time_minutes is not set":void 0]
return{feature:e.subject,work_type:e.workType??null,finished:e.isFinished,tasks:(0,l.Mc)(e),factors:(0,l.et)(e),cu:typeof n==="number"?rounded(n):null,minutes:r??null,minutes_per_cu:u===void 0?null:rounded(u),baselines:p,reasons:{cu:h,minutes:f,minutes_per_cu:o?"the feature was cancelled, so its work was not done":h??f,rolling:p.rolling?void 0:"no measured feature finished before it",same_type:p.same_type?void 0:"no measured feature of its work type finished before it"}}})}function velocityOf(e,t){const n=measureAll(e,t).flatMap(({minutes_per_cu:e,...t})=>t.finished&&e!==null?{...t,minutes_per_cu:e}:[])
const a=n.slice(-c).map(({minutes_per_cu:e})=>e)
return{measured:n,rolling:a.length>0?rounded((0,i.cz)(a)/a.length):void 0,historical:(0,s.S)(t).baseline_minutes_per_cu}}function historicalLabel(e){return e===(0,s.S)(r.PV).baseline_minutes_per_cu?"another project's figure":"the configured baseline"}function describeVelocity({measured:e,rolling:t,historical:n}){if(t===void 0)return"No finished feature has both tasks and a wall time yet."
const a=Math.min(e.length,c)
return`${t} minutes per complexity unit over the last ${a===1?"measured feature":`${a} measured features`}. For comparison, ${historicalLabel(n)} is ${n}.`}})}
