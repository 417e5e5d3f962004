"use strict"
exports.id=5474
exports.ids=[5474]
exports.modules={85474:(function(e,t,s){s.r(t)
s.d(t,{register:()=>register})
var a=s(73024)
var n=s(76760)
var r=s(73136)
var o=s(58960)
var i=s(84040)
const l=14
var c=s(78128)
class Html{markup
constructor(e){this.markup=e}}function markupOf(e){if(e instanceof Html)return e.markup
return typeof e==="object"?e.map(markupOf).join(""):String(e).replace(/[&<>"']/g,e=>`&#${e.charCodeAt(0)};`)}function html(e,...t){return new Html(e.map((e,s)=>e.replace(/\n\s+/g,"\n")+markupOf(t[s]??"")).join(""))}function trendChart(e,t){const s=t.flatMap(({values:e})=>e).reduce((e,t)=>Math.max(e,t),1)
const a=e.map(e=>Date.parse(e)||0)
const[n=0,r=0]=[a[0],a.at(-1)]
const x=t=>r>n?((a[t]??n)-n)/(r-n)*100:t/Math.max(e.length-1,1)*100
const y=e=>100-e/s*100
const o=t.map(({tone:e,values:t})=>{const s=t.map((e,t)=>`${x(t).toFixed(2)},${y(e).toFixed(2)}`)
return html`<polyline class="${e}" points="${s.join(" ")}" /><path class="${e} dot" d="M${s.at(-1)??""}h0" />`})
const i=t.map(({name:e,values:t})=>`${e} from ${t[0]??0} to ${t.at(-1)??0}`).join(", ")
return html`<div class="chart">
      <div class="scale"><span>${s}</span><span>0</span></div>
      <svg viewBox="0 0 100 100" preserveAspectRatio="none" role="img" aria-label="${i}">${o}</svg>
      <div class="days"><span>${e[0]?.slice(0,10)??""}</span><span>${e.at(-1)?.slice(0,10)??""}</span></div>
    </div>
    <p class="legend">${t.map(({name:e,tone:t,values:s})=>html`<span><i class="${t}"></i>${e} <b>${s.at(-1)??0}</b></span>`)}</p>`}function barChart(e){const t=e.map(({label:e,note:t,share:s,figure:a,tone:n="accent"})=>html`<li><span>${e}</span> <b>${a}</b><span class="track"><i class="${n}" style="width:${(s*100).toFixed(1)}%"></i></span>${t?html`<small>${t}</small>`:""}</li>`)
return t.length>0?html`<ul class="bars">${t}</ul>`:html``}const d=500
const note=e=>html`<p class="soft">${e}</p>`
const parts_words=e=>e.replaceAll("_"," ")
function section(e,t,s){return html`<section><h2>${e}</h2>${note(t)}${s}</section>`}function parts_link({linkTo:e},t,s,a=1){return html`<a href="${e(s,a)}">${t}</a>`}function list(e,t="rows"){if(e.length===0)return html``
const s=e.length>d?html`<li class="soft">and ${e.length-d} more</li>`:""
return html`<ul class="${t}">${e.slice(0,d)}${s}</ul>`}function fold(e,t){return html`<details><summary>${e}</summary>${t}</details>`}function shortList(e,t){if(e.length<=t+1)return list(e)
return html`${list(e.slice(0,t))}<details class="more"><summary>${e.length-t} more</summary>${list(e.slice(t))}</details>`}function withCode(e){return html`${e.split("`").map((e,t)=>t%2===1?html`<code>${e}</code>`:html`${e}`)}`}const ruleOf=(e,t)=>withCode(e.ruleSummaries.get(t)??t)
function findingItem(e,{file:t,line:s,message:a,hint:n}){return html`<li>${a}<small>${parts_link(e,`${t}:${s}`,t,s)}</small><small>${n}</small></li>`}function openFindings(e){const{findings:t}=e.report
const{errors:s,warnings:a,advisories:n}=(0,o.ur)(t)
const r=[...(0,c.$z)((0,o.Ln)(t),({severity:e,code:t})=>`${e} ${t}`).values()]
const l=r.flatMap(t=>{if(!t[0])return[]
const{severity:s,code:a}=t[0]
const n=(0,i.U9)(t.length,s,s==="advisory"?"advisories":void 0)
return fold(html`<b class="${s}">${n}</b> against the rule: ${ruleOf(e,a)}<small><code>${a}</code></small>`,list(t.map(t=>findingItem(e,t))))})
const d=`${(0,i.U9)(s,"error")}, ${(0,i.U9)(a,"warning")} and ${(0,i.U9)(n,"advisory","advisories")}`
return section("All findings",`What the checks find now, old or new: ${l.length>0?d:"nothing"}.`,l)}function findingTrend({findingTrend:e}){const t=trendChart(e.map(({date:e})=>e),[{name:"Warnings and advisories",tone:"warn",values:e.map(({milder:e})=>e)},{name:"Errors",tone:"bad",values:e.map(({errors:e})=>e)}])
return section("Findings over time","The count at each scheduled snapshot, and today.",e.length>1?t:note("The trend starts with the first scheduled snapshot."))}function checksMade(e){const t=(0,o.y8)(e.report).map(({code:e,checked:t,skips:s})=>({code:e,checked:t,all:t+s.length})).filter(({all:e})=>e>0)
const rules=(s,a)=>{const n=t.filter(({checked:e,all:t})=>e===t===s).map(({code:t,checked:a,all:n})=>({label:ruleOf(e,t),share:a/n,figure:`${a} of ${n}`,tone:s?"good":"warn"}))
return n.length>0?[fold(`${(0,i.U9)(n.length,"rule")} ${a}`,barChart(n))]:[]}
const s=(0,o.Yo)((0,o.y8)(e.report)).map(({reason:e,count:t})=>html`<li>${t} × ${e}</li>`)
return section("What was checked",`${(0,o.vk)(e.report)}. A rule skips what it cannot judge.`,[...rules(false,"skipped something"),...rules(true,"checked everything"),...s.length>0?[fold("Reasons for skipping",list(s))]:[]])}const u=3
function queue(e,t,s,a){return html`<div><h3><b class="${a.length>0?t:"good"}">${a.length}</b> ${e}</h3>${note(s)}${shortList(a,u)}</div>`}function newErrors(e){const t=e.newErrors.map(t=>findingItem(e,t))
const s=e.snapshotDay===void 0?"There is no stored snapshot to compare with, so every error counts as new.":`Not in the snapshot of ${e.snapshotDay}, which is the latest one.`
return queue(t.length===1?"new error":"new errors","bad",s,t)}function stalled(e){const t=e.features.filter(({isStalled:e})=>e).sort((e,t)=>(t.idleDays??0)-(e.idleDays??0)).map(({name:t,path:s,phase:a,idleDays:n})=>html`<li>${parts_link(e,t,s)}<small>${n===void 0?"No dated activity":`Quiet for ${(0,i.U9)(n,"day")}`}${a===null?"":`, in ${parts_words(a)}`}</small></li>`)
const s=`Open and not paused, with nothing logged and no phase begun for ${l} days.`
return queue(t.length===1?"stalled feature":"stalled features","warn",s,t)}function reviews(e){const t=e.reviews.map(({feature:t,path:s,due:a})=>html`<li>${parts_link(e,t,s)}<small>Due since ${a}. Run <code>pmf review ${t}</code></small></li>`)
const s="Launched features whose day has come to keep, iterate or kill."
return queue(t.length===1?"review due":"reviews due","warn",s,t)}function attention(e){const t=[newErrors(e),...e.features.length>0?[stalled(e),reviews(e)]:[]]
return section("Needs someone","What to take up first.",html`<div class="queues">${t}</div>`)}var p=s(49341)
const m=3
function debt(e){const{coverage:t,debt_items:s}=e.debt
const a=s.flatMap(({id:e,title:s,recommended_next_step:a})=>{const n=t[e]
if(!n)return[]
const r=n.present+n.missing
const o=`${n.missing} of ${r}`
return{label:s,note:a,share:n.missing/r,figure:o,tone:"warn"}})
const n=e.unfinishedStudies.map(({path:t,line:s,gaps:a})=>html`<li>${parts_link(e,(0,p.Vb)(t),t,s)}${a.map(e=>html`<small>${e}</small>`)}</li>`)
const r=`${(0,i.U9)(n.length,"case study","case studies")} with a part that is missing or not filled in`
return section("Documentation debt","What the case studies leave unsaid, and which features link none.",[barChart(a),...n.length>0?[html`<p>${r}:</p>`,shortList(n,m)]:[],...a.length+n.length===0?[html`<p>Nothing is owed.</p>`]:[]])}var f=s(80666)
const h=10
const g={timing_wall_time:{label:"Total time",note:"The minutes that the whole feature took."},per_phase_timing:{label:"Time in each phase",note:"When at least one phase began and ended."},cache_hits:{label:"Reuse of earlier work",note:"Which stored notes the agent drew on."},cu_v2:{label:"Size of the work",note:"What made it harder, so that speeds can be compared."}}
function measurements({adoption:e,adoptionTrend:t}){const s=e.summary.features_total
const a=f.Yf.map(t=>{const a=e.dimension_coverage[t]?.overall_present??0
return{...g[t],share:a/s,figure:`${a} of ${s}`}})
const n=trendChart(t.map(({date:e})=>e),[{name:"Features with any of them",tone:"accent",values:t.map(e=>e.any_adopted)},{name:"With all four",tone:"good",values:t.map(e=>e.fully_adopted)}])
return section("What is measured","How many features record each of four measurements.",[barChart(a),t.length>1?n:note("The trend starts with the first weekly run.")])}function speed({velocity:e}){const t=e.measured.slice(-h).reverse()
const s=Math.max(...t.map(({minutes_per_cu:e})=>e))
const a=t.map(({feature:e,minutes_per_cu:t})=>({label:e,share:t/s,figure:`${t} min`}))
return section("Speed","Minutes for each complexity unit, which is a task weighted by the kind and difficulty of the work. Lower is faster, and the latest feature comes first.",html`<p>${e.sentence}</p>${barChart(a)}`)}const v=new Html(`\n:root { color-scheme: light dark; --page: #f4f5f7; --card: #fff; --ink: #1b2027; --soft: #59636f; --rule: #dde1e6;\n  --accent: #2563c9; --good: #1a7f4b; --bad: #c9333c; --warn: #955900; }\n@media (prefers-color-scheme: dark) { :root { --page: #101317; --card: #191d23; --ink: #e7eaee; --soft: #9aa4b1; --rule: #2d343d;\n  --accent: #6ea3ff; --good: #4cc38a; --bad: #ff7b81; --warn: #e9ac4a; } }\n* { box-sizing: border-box; }\nbody { max-width: 72rem; margin: 0 auto; padding: 1.5rem 1rem 3rem; background: var(--page); color: var(--ink);\n  font: 15px/1.45 system-ui, sans-serif; overflow-wrap: anywhere; }\nh1 { margin: 0; font-size: 1.6rem; } h2 { margin: 0; font-size: 1.15rem; } h3 { margin: 0; font-size: 1rem; } p { margin: .25rem 0 .6rem; }\na { color: var(--accent); text-underline-offset: .15em; } :focus-visible { outline: 2px solid var(--accent); outline-offset: 2px; }\n.soft, .scale, .days, small { color: var(--soft); } small { font-size: .85rem; } code { font-size: .85em; } b { font-variant-numeric: tabular-nums; }\n.accent { color: var(--accent); } .good { color: var(--good); } .bad, .error { color: var(--bad); } .warn, .warning { color: var(--warn); }\nmain, .pairs, .queues { display: grid; gap: 1rem; grid-template-columns: minmax(0, 1fr); }\n.pairs { grid-template-columns: repeat(auto-fit, minmax(min(100%, 26rem), 1fr)); } .pairs:not(:has(section)) { display: none; }\n.queues { grid-template-columns: repeat(auto-fit, minmax(min(100%, 18rem), 1fr)); gap: 1.25rem 2rem; margin-top: .75rem; }\n.queues h3 b { margin-right: .2rem; font-size: 1.9rem; line-height: 1.15; }\nsection { min-width: 0; padding: 1rem 1.1rem; background: var(--card); border: 1px solid var(--rule); border-radius: 10px; }\ndetails, .rows > li { padding: .5rem 0; border-top: 1px solid var(--rule); } summary { min-height: 24px; cursor: pointer; }\ndetails > ul { margin-top: .5rem; } details > .rows { margin-left: 1rem; } .more > .rows { margin-left: 0; }\nul { margin: 0; padding: 0; list-style: none; } li small, summary small { display: block; } summary small { margin-left: 1rem; }\nli a { display: inline-block; min-height: 24px; }\n.work { display: grid; gap: .1rem 1.5rem; } .work > :first-child a { font-weight: 600; }\n@media (min-width: 48rem) { .work { grid-template-columns: minmax(0, 3fr) minmax(0, 2.5fr) minmax(0, 4.5fr); } }\n.badge { padding: 0 .5rem; border: 1px solid; border-radius: .8rem; font-size: .8rem; white-space: nowrap; }\n.chips { display: flex; flex-wrap: wrap; gap: .35rem 1rem; }\n.bars { margin: .75rem 0; } .bars li { display: grid; grid-template-columns: minmax(0, 1fr) auto; gap: .15rem .75rem; margin-top: .7rem; }\n.bars b { white-space: nowrap; font-weight: 600; } .bars .track, .bars small { grid-column: 1 / -1; }\n.track { height: .4rem; background: var(--rule); border-radius: 1rem; overflow: hidden; } .track i { display: block; height: 100%; background: currentColor; }\n.chart { margin: 1rem 0 .5rem; display: grid; grid-template-columns: auto minmax(0, 1fr); gap: .3rem .5rem; font-size: .8rem; }\n.scale, .days { display: flex; justify-content: space-between; } .scale { flex-direction: column; text-align: right; margin: -.55em 0; } .days { grid-column: 2; }\nsvg { width: 100%; height: 9rem; overflow: visible; border-block: 1px solid var(--rule); }\nsvg * { fill: none; stroke: currentColor; stroke-width: 2; stroke-linejoin: round; stroke-linecap: round; vector-effect: non-scaling-stroke; } svg .dot { stroke-width: 7; }\n.legend { display: flex; flex-wrap: wrap; gap: .2rem 1rem; font-size: .87rem; }\n.legend i { display: inline-block; width: .65rem; height: .65rem; margin-right: .35rem; border-radius: 50%; background: currentColor; }\n`)
const w=20
const b=3
const k=160
function progress({tasks_done:e,tasks_total:t}){return t>0?`, ${e} of ${(0,i.U9)(t,"task")} done`:""}function age(e){if(e===void 0)return"Age unknown"
return e===0?"Less than a day old":`${(0,i.U9)(e,"day")} old`}function outlook({name:e,paused:t,paused_reason:s,next_step:a}){if(t)return html`<span class="soft">Paused:</span> ${(0,i.$Q)(s??"no reason is recorded",k)}<small>To go on, run <code>pmf resume ${e}</code></small>`
return a===null?html``:html`<span class="soft">Next:</span> ${a}`}function featureItem(e,t){const{name:s,path:a,phase:n,paused:r,isStalled:o,ageDays:i}=t
const l=o?html` <span class="badge warn">Stalled</span>`:""
return html`<li class="work">
    <div>${parts_link(e,s,a)}${r?html` <span class="badge soft">Paused</span>`:l}</div>
    <div><span class="soft">Phase:</span> ${parts_words(n??"none")}<small>${age(i)}${progress(t)}</small></div>
    <div>${outlook(t)}</div>
  </li>`}function openFeatures(e){const t=e.features.filter(({ended:e})=>!e).sort((e,t)=>Number(e.paused)-Number(t.paused)||(t.ageDays??0)-(e.ageDays??0))
const s=t.map(t=>featureItem(e,t))
const a=(0,c.$z)(e.features.filter(e=>e.ended),({phase:e})=>e??"ended")
const n=[...a].map(([t,s])=>{const a=s.map(({name:t,path:s})=>html`<li>${parts_link(e,t,s)}</li>`)
return fold((0,i.U9)(a.length,`${t} feature`),list(a,"chips"))})
return section("Open features",`${t.length} of ${(0,i.U9)(e.features.length,"feature")}: the oldest first, and paused ones last. A name links to its state file.`,[s.length>0?shortList(s,w):note("None is open. pmf new starts one."),...n])}function otherItem(e,t){const s=t.open_tasks.map(({id:e,title:t})=>html`<li><span class="soft">${e}</span> ${t}</li>`)
const a=html`<ul>${s}</ul>`
const n=s.length>b?fold((0,i.U9)(s.length,"open task"),a):a
return html`<li class="work">
    <div>${parts_link(e,t.name,t.path)}</div>
    <div>${t.kind}<small>${t.status}${progress(t)}</small></div>
    <div>${s.length>0?n:html`<span class="soft">No open task</span>`}</div>
  </li>`}function otherWork(e){const t=e.otherWork.map(t=>otherItem(e,t))
return section("Other open work","Unfinished OpenSpec changes and Backlog.md tasks, with what is left in each.",shortList(t,w))}function sections(e){const when=(t,s)=>t?s(e):""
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
      </html>`.markup}\n`}var $=s(21313)
var _=s(43646)
var M=s(49438)
var S=s(47625)
var O=s(22345)
var F=s(14909)
var L=s(95360)
var j=s(94343)
var C=s(3306)
var D=s(49816)
var I=s(22578)
var A=s(64422)
var T=s(64216)
var z=s(12512)
var U=s(66357)
var W=s(51969)
var B=s(75335)
var P=s(11500)
var N=s(8466)
var R=s(72916)
var q=s(58284)
var Y=s(76118)
var E=s(44100)
var K=s(78157)
const V=24*60*60*1e3
function featureRow(e,t,s){const a=(0,E.c)(e,t)
const n=(0,q.aQ)(e.writtenCreated?.text)??(0,q.aQ)(e.created)
const r=[n,...[...e.timedPhases,...e.phases].map(O.GH),...a.ended?[]:(0,F.XL)(t,e.subject).map(({time:e})=>e)].filter(e=>e!==void 0).sort((e,t)=>e-t)
const daysSince=e=>e===void 0?void 0:Math.max(Math.floor((s-e)/V),0)
const o=daysSince(r.at(-1))
return{...a,ageDays:daysSince(n??r[0]),idleDays:o,isStalled:!a.ended&&!a.paused&&(o??1/0)>=l}}async function errorsSince(e,t,{project:s,report:a,time:n}){const r=(0,_.RI)(t,(0,_.TQ)(t))
const o=await(0,R.q)(e,s,(await(0,I.o)()).folderRecords,r)
const i=(0,N.K)(s)
const{fresh:l,newlyChecked:c}=(0,W.C)({project:s,contents:i,report:a,previous:e,newPathOf:o,time:n})
return[...l.filter(({code:e})=>!(0,W.P)(e)).map(e=>({...e,severity:"error"})),...c]}function unfinishedStudies(e,{findings:t}){const s=(0,c.$z)(t.filter(({code:e})=>e===D.R.code),({file:e})=>e)
return(0,C.M$)(e).studies().flatMap(({path:e,file:t})=>{const a=s.get(e)
const n=a?.map(({message:e})=>e)??(0,S.Cq)(t).map(e=>`${e} still says "${S.Kx}"`)
return n.length>0?{path:e,line:a?.[0]?.line??1,gaps:n}:[]})}async function gatherDashboard(e,{project:t,ledgerTrees:s,snapshots:a}){const{tree:n,config:r}=t
const i=(0,Y.w)(e,z.WK)
const l=await(0,I.o)()
const c=await(0,U.x)({checks:l,layer:"cycle",head:n,config:r,host:i})
const d=(0,q.vE)(i.now)
const u=(0,f.M3)(t,i.now)
const m=(0,P.U)([n,...s].map(e=>e.read((0,j.nk)(r,"history"))))
const{errors:h,warnings:g,advisories:v}=(0,o.ur)(c.findings)
const w=(0,C.M$)(t).features()
const b=(0,K.jO)(w,r)
const k=a.newest().found
const $=a.all().filter(({snapshot:e})=>e.snapshot_context?.counts_for_trend)
return{title:(0,p.Vb)(e.root.replaceAll("\\","/")),time:d,newErrors:k?await errorsSince(k.snapshot,e,{project:t,report:c,time:d}):c.findings.filter(({severity:e})=>e==="error"),snapshotDay:k&&(0,p.Vb)(k.path).slice(0,10),reviews:(0,L.Y)(t,i.now).map(e=>({...e,path:(0,j.BQ)(r,e.feature)})),features:w.map(e=>featureRow(e,t,i.now)),otherWork:(0,A.n)(t),report:c,ruleSummaries:new Map((0,T.c)(l,r).map(({code:e,summary:t})=>[e,t])),adoption:u,debt:(0,B.x)(t,a,i.now),unfinishedStudies:unfinishedStudies(t,c),velocity:{...b,sentence:(0,K.FR)(b)},findingTrend:[...$.map(({path:e,snapshot:{findings:t}})=>{const s=t.filter(({severity:e})=>e==="ADVISORY").length
return{date:(0,p.Vb)(e).slice(0,10),errors:t.length-s,milder:s}}),{date:d.slice(0,10),errors:h,milder:g+v}],adoptionTrend:[...m.filter(({date:e})=>e<d.slice(0,10)),{date:d.slice(0,10),...u.summary}]}}var Q=s(99129)
var J=s(11428)
var H=s(90832)
function linksFrom(e,t){(0,a.mkdirSync)((0,n.dirname)(e),{recursive:true})
const s=(0,a.realpathSync)((0,n.dirname)(e))
return e=>{const a=(0,n.relative)(s,(0,n.join)(t,e))
return(0,n.isAbsolute)(a)?(0,r.pathToFileURL)(a).href:(0,$.Lx)(a.replaceAll(n.sep,"/"))}}function register(e,t){e.command("dashboard").description("write one self-contained HTML page of features, findings and trends").requiredOption("--output <file>","where to write it (required)").addOption((0,J.Ec)()).addOption((0,J.KJ)()).action(async e=>{const s=(0,Q.M)(t,e.output,e.output)
if(!/\.html?$/i.test(s.name)&&/^\s*[^\s<]/.test(s.read()?.text??""))throw new M.yo(`${s.name} exists and is no HTML page, so it was left as it is. Name a file such as dashboard.html.`)
const a=t.runOptions(e)
const n=await gatherDashboard(a.repository,await(0,_.tW)(a,(0,_.TQ)(a.repository)))
const r=linksFrom(t.resolve(e.output),a.repository.root)
s.write(Buffer.from(dashboardPage(n,r)));(0,H.wV)(e,{path:e.output},[`Wrote ${e.output}.`])})}}),49816:(function(e,t,s){s.d(t,{R:()=>c})
var a=s(83776)
var n=s(12935)
var r=s(84040)
var o=s(47625)
var i=s(49034)
const l=["work_type","success_metrics","kill_criteria","dispatch_pattern"]
const c=(0,a.Km)({code:"CASE_STUDY_MISSING_FIELDS",severity:"error",layers:["write","pr","cycle"],label:"MISSING",revision:2,summary:"A case study's front matter states its work type, success metrics, kill criteria and dispatch pattern.",details:"For a study dated on or after `cutoffs.study_fields`, each of `work_type`, `success_metrics`, `kill_criteria` and `dispatch_pattern` that is absent or empty is an error. A study with no front matter at all gets one warning, and so does each field or section that still holds pmf's placeholder. An undated study is a counted skip.",appliesTo:(0,i.G4)("study_fields"),check:({frontMatter:e,file:t})=>{if(!e)return[{severity:"warning",at:t.at(0),message:"the study has no front matter",hint:`Add one with ${(0,r.KE)(l,"and")}.`}]
const s=(0,o.Cq)(t).map(s=>({item:`${s} unfilled`,severity:"warning",at:s in e.data?e.at(s):t.at(Math.max(t.text.indexOf(`# ${s}`),0)),message:`${s} still says "${o.Kx}"`,hint:"Fill it in."}))
const a=l.filter(t=>(0,n.Im)(e.data[t])).map(s=>({item:s,at:s in e.data?e.at(s):t.at(e.start-1),message:s in e.data?`${s} is empty`:`the front matter has no ${s}`,hint:`Give ${s} a value in the front matter.`}))
return[...a,...s]}})}),35064:(function(e,t,s){s.d(t,{Fl:()=>isTemplate,RN:()=>isSample,Ys:()=>whyFileLeftOut,qC:()=>whyLeftOut,wL:()=>isPageOfSkill})
var a=s(91790)
var n=s(47275)
var r=s(49341)
var o=s(875)
var i=s(12935)
const l=/(?:^|\/)_{0,2}(?:(?:[\w-]+[-_])?fixtures?|test[-_]?data|snapshots|mocks)_{0,2}\//i
const c=/(?:^|(?<!(?:^|\/)(?:skills|plugins|commands|agents))\/)_{0,2}(?:tests?|e2e|evals?)_{0,2}\//i
const d=/(?:^|\/)(?:node_modules|vendor|vendored|third[-_]party|site-packages|\.venv)\//
const u=/(?:^|(?<!(?:^|\/)(?:plugins|commands|agents))\/)[._]?(?:archived?|deprecated|backups?)\//i
const p=(0,o.p)(e=>{const t=e.readAll(e.filesNamed("skills-lock.json")).flatMap(e=>Object.entries((0,i.eB)((0,n.Z)(e).data?.skills)).flatMap(([t,s])=>(0,i.eB)(s).sourceType==="local"?[]:[".agents",".claude"].map(s=>(0,r.uJ)((0,r.yS)(e.path),s,"skills",t))))
return new Set(t)})
function whyLeftOut(e,t){const s=`${(0,r.yS)(t)}/`
if(d.test(s)||p(e).has(t))return"vendored"
if(u.test(s))return"archived"
return l.test(s)||c.test(s)?"a test fixture":void 0}function whyFileLeftOut(e){if(d.test(e))return"vendored"
return u.test(e)?"archived":l.test(e)?"a test fixture":void 0}function isSample(e,t){for(let s=(0,r.yS)(t);s!=="";s=(0,r.yS)(s)){const a=(0,r.Vb)(s)
if(/^_(?!_)/.test(a))return true
if(/^templates?$/.test(a)&&(0,r.Vb)((0,r.yS)(s))!=="skills"&&!/^\/(?:skills|\.claude)\//.test(t.slice(s.length)))return true
if(/^(?:templates?|assets|examples?|references?|resources)$/.test(a)&&e.hasFile((0,r.uJ)((0,r.yS)(s),"SKILL.md")))return true}return false}function isPageOfSkill(e,t){const hasSkillAbove=t=>t!==""&&(e.hasFile((0,r.uJ)((0,r.yS)(t),"SKILL.md"))||hasSkillAbove((0,r.yS)(t)))
const s=hasSkillAbove((0,r.yS)(t))&&!t.split("/").includes("skills")?e.read(t):void 0
return s!==void 0&&!s.unreadable&&(0,a.E)(s)===void 0}function isTemplate(e,t){return isSample(e,t)&&!t.includes("/reference")}}),27059:(function(e,t,s){s.d(t,{$L:()=>isDone,Kq:()=>idInName,Tz:()=>showId,hY:()=>hasEnded,lb:()=>u,n7:()=>standardId,uC:()=>d,wh:()=>readId})
var a=s(91790)
var n=s(49341)
var r=s(17862)
var o=s(78128)
var i=s(875)
var l=s(12935)
var c=s(35064)
function readId(e){const[,t="",s]=/^(?:([a-z][a-z\d_]*)-)?(\d+(?:\.\d+)*)$/i.exec(typeof e==="number"?String(e):(0,l.e1)(e)??"")??[]
return s===void 0?void 0:{prefix:t.toLowerCase(),number:s.replace(/\b0+(?=\d)/g,"")}}const idInName=e=>readId(/^[a-z][a-z\d_]*-\d+(?:\.\d+)*(?![\w]|\.\d)/i.exec((0,n.Vb)(e))?.[0])
const d=(0,i.p)(({tree:e})=>{const t=e.readAll([...e.filesNamed("backlog.config.yml"),...["config.yml","config.yaml"].flatMap(t=>e.filesNamed(t)).filter(e=>/^\.?backlog$/.test((0,n.Vb)((0,n.yS)(e))))])
const s=t.flatMap(t=>{const s=(0,r.h)(t.text)
const a=s.error?t.text.split(/^(?=\w)/m).slice(0,200).map(e=>(0,r.h)(e)):[s]
const o=Object.fromEntries(a.flatMap(({value:e})=>Object.entries((0,l.eB)(e))))
const i=(0,n.yS)(t.path)
const d=e.hasFolder((0,n.uJ)(i,".backlog"))?".backlog":"backlog"
const u=(0,n.Vb)(t.path).startsWith("config")?i:(0,n.ON)((0,l.e1)(o.backlog_directory)??d,i)
if(u===void 0||(0,c.qC)(e,u)!==void 0)return[]
const p=(0,l.e1)(o.task_prefix)?.toLowerCase()??"task"
const m=["tasks","completed"].flatMap(t=>e.children((0,n.uJ)(u,t)).filter(e=>(0,n.sl)(e)&&idInName(e)!==void 0&&(e.includes(" - ")||idInName(e)?.prefix===p)).map(e=>(0,n.uJ)(u,t,e)))
return{folder:u,config:t,prefix:p,statuses:(0,l.DD)(o.statuses).flatMap(e=>(0,l.e1)(e)??[]),taskPaths:m}})
return(0,o.pD)(s,({folder:e})=>e)})
const u=(0,i.p)(e=>d(e).flatMap(t=>e.tree.readAll(t.taskPaths).flatMap(e=>{const s=(0,a.E)(e)
const r=s?.data.id
const o=typeof r==="string"&&r.trim()!==""?readId(r)??{prefix:"",number:r.toLowerCase()}:idInName(e.path)
if(!o)return[]
return{subject:(0,n.uJ)(t.folder,/^\d/.test(o.number)?`#${o.number}`:o.number),path:e.path,isKnownBySubject:true,file:e,backlog:t,id:o,frontMatter:s,status:(0,l.e1)(s?.data.status)??""}})))
const p=/^\W*(?:done|completed?|finished|closed|resolved|shipped)\W*$/i
const m=/won['\u2019]?t|cancel|abandon|reject|duplicate|obsolete|drop|supersed|archiv|block|hold|defer|icebox/i
function isDone({status:e,backlog:{statuses:t}}){if(p.test(e))return!/closed/i.test(e)||!t.some(e=>p.test(e)&&!/closed/i.test(e))
return!t.some(e=>p.test(e))&&t.findLast(e=>!m.test(e))?.toLowerCase()===e.toLowerCase()}const hasEnded=e=>isDone(e)||p.test(e.status)||(0,n.Vb)((0,n.yS)(e.path))==="completed"||m.test(e.status)&&!/block|hold|defer/i.test(e.status)
const showId=e=>(0,l.e1)(e.frontMatter?.data.id)??standardId(e)
const standardId=({id:e,backlog:t})=>/^\d/.test(e.number)?`${e.prefix||t.prefix}-${e.number}`:e.number}),46389:(function(e,t,s){s.d(t,{B:()=>g,r:()=>showBox})
var a=s(28395)
var n=s(55316)
var r=s(7688)
var o=s(82961)
var i=s(875)
var l=s(84040)
const c=a.Ikc({state:a.k5n(["ticked","open","excused"]),number:a.YjP(),text:a.YjP(),offset:a.aig(),isCriterion:a.zMY()})
const d={name:"boxes",schema:a.YOg(c)}
const u=/^\[\s*([^\]\s]?)\s*\](?![([])\s*(?:[*_]{0,2}(#\d+|\d+(?:\.\d+)+[a-z]?)[*_]{0,2}\.?(?=\s|$))?\s*([^]*)/u
const p=String.raw`optional(?:ly)?|deferred|postponed|skipped|dropped|descoped|cancell?ed|superseded|obsolete|n/a|not (?:needed|applicable|required)|out of scope|won['’]?t (?:do|fix)|follow[- ]?up|future|stretch|nice to have|if (?:needed|available|applicable|necessary|possible)`
const m=new RegExp(String.raw`^~~|~~\W*$|^[^\w\x60]*(?:${p})(?:\W*[:)\]*—–]| -|,)|(?:[([—–]|\s--?|\*\*|[.;:] )\s*[*_]*(?:${p})\b|\b(?:deferred|postponed|moved|split|carried over) (?:to|into|until) (?:an? |the )?(?:\w+-\d|follow|later|future|separate|next|phase|v\d|#\d)|\btracked (?:in|as|by|separately)\b|^optionally\b|\bif (?:needed|available|applicable|necessary|possible)\W*$`,"i")
const f=new RegExp(String.raw`\b(?:${p}|later|(?:post|after)[- ](?:merge|archive|release|deploy\w*|launch|mvp)|next steps|backlog)s?\b`,"i")
const h=400
function findBoxes(e){const t=[]
const s=[]
return(0,r.R)(e).textBlocks.flatMap(({text:a,start:r,headingLevel:i,listDepth:l,startsListItem:c})=>{if(i>0){t.length=i
t[i]=a}if(c)s.length=l
const[,d,p="",g=""]=c&&u.exec(a.slice(0,5*h))||[]
if(d===void 0||(0,o.i)((0,n.wL)(e),r))return[]
const v=g.replace(/\s*<!--[^]*/,"").replace(/\s+/g," ")
const w=d!==""||m.test(v)||t.slice(2).some(e=>f.test(e))||s.some(({state:e})=>e==="excused")
return s[l]={state:/^[x\u2713\u2714\u2705]$/iu.test(d)?"ticked":w?"excused":"open",number:p,text:v.slice(0,h),offset:r,isCriterion:t.some(e=>/^\W*acceptance criteria\b/i.test(e))}})}const g=(0,i.p)(e=>e.includes("[")?e.derive(d,()=>findBoxes(e)):[])
const showBox=({number:e,text:t})=>[e,(0,l.hD)((0,l.$Q)(t,60))].filter(Boolean).join(" ")}),64422:(function(e,t,s){s.d(t,{n:()=>openWorkOf})
var a=s(12935)
var n=s(27059)
var r=s(46389)
var o=s(49179)
function progressOf(e){const t=e.filter(({state:e})=>e!=="ticked")
return{tasks_total:e.length,tasks_done:e.length-t.length,open_tasks:t.map(({number:e,text:t})=>({id:e,title:t}))}}function openWorkOf(e){const t=(0,o.U)(e).filter(({isArchived:e})=>!e).map(({name:t,path:s,taskPaths:a})=>{const n=progressOf(e.tree.readAll(a).flatMap(e=>(0,r.B)(e)))
const o=n.tasks_total>0&&n.open_tasks.length===0?"ready to archive":"active"
return{kind:"OpenSpec change",name:t,path:s,status:o,...n}})
const s=(0,n.lb)(e).filter(e=>!(0,n.hY)(e)).map(e=>({kind:"Backlog.md task",name:`${(0,n.Tz)(e)} ${(0,a.e1)(e.frontMatter?.data.title)??""}`.trim(),path:e.path,status:e.status||"no status",...progressOf((0,r.B)(e.file).filter(({isCriterion:e})=>e))}))
return[...t,...s]}}),49179:(function(e,t,s){s.d(t,{b:()=>deltasOf,U:()=>f})
var a=s(49341)
var n=s(78128)
var r=s(875)
var o=s(35064)
var i=s(33506)
var l=s(17862)
var c=s(12935)
const d=1e3
const u=(0,r.p)(e=>(0,c.eB)((0,l.h)(e.text).value))
const p=(0,r.p)(e=>e.readAll(e.filesNamed(".openspec.yaml")))
function trackedBySchema(e,t,s){p(e)
const read=t=>{const s=e.read(t)
return s?u(s):{}}
const[a="spec-driven"]=[`${s}/.openspec.yaml`,`${t}/config.yaml`,`${t}/config.yml`].flatMap(e=>(0,c.e1)(read(e).schema)??[])
const{apply:n,artifacts:r}=read(`${t}/schemas/${a}/schema.yaml`)
const o=(0,c.DD)(r).map(c.eB).find(({id:e})=>e==="tasks")
return(0,c.e1)((0,c.eB)(n).tracks)??(0,c.e1)(o?.generates)}function taskPathsAmong(e,t,s,a){const n=t.hasFolder(`${s}/schemas`)?trackedBySchema(t,s,a):void 0
const r=n===void 0||n.length>d?void 0:(0,i.k)([n])
const o=r?e.filter(e=>r(e.slice(a.length+1))):[]
return o.length>0?o:e.filter(e=>e===`${a}/tasks.md`)}const m=/^((?:.*?\/)??openspec)\/changes\/(archive\/)?(?!archive\/|\.)([^/]+)\//
const f=(0,r.p)(({tree:e})=>{const t=[...e.source.entries.keys()].filter(e=>e.includes("openspec/changes/")&&(0,a.sl)(e)).sort()
return[...(0,n.$z)(t,e=>m.exec(e)?.[0]??"")].flatMap(([t,s])=>{const[,a,n,r=""]=m.exec(t)??[]
if(a===void 0||(0,o.qC)(e,a)!==void 0)return[]
const i=n?r.replace(/^\d{4}-\d\d-\d\d-/,""):r
const l=t.slice(0,-1)
const c=taskPathsAmong(s,e,a,l)
return{subject:`${a}/${i}`,path:c[0]??s[0]??t,isKnownBySubject:true,name:i,root:a,folder:l,isArchived:n!==void 0,files:s,taskPaths:c}})})
function deltasOf({root:e,folder:t,files:s}){return s.filter(e=>e.startsWith(`${t}/specs/`)&&(0,a.Vb)(e)==="spec.md").map(s=>({path:s,specPath:e+s.slice(t.length)}))}}),75335:(function(e,t,s){s.d(t,{x:()=>debtLedger})
var a=s(47625)
var n=s(3306)
var r=s(58284)
var o=s(80666)
const i=3
const l=5
const states=(e,...t)=>({frontMatter:s,file:n})=>{const r=t.flatMap(e=>s&&e in s.data?[s.data[e]]:[])
return r.length>0?!r.every(a.wK):e.test(n.text)}
const c=[{id:"date_written",name:"a date",isIn:e=>e.dateMarker!==void 0},{id:"work_type",name:"a work type",isIn:states(/work[ -]type/i,"work_type")},{id:"dispatch_pattern",name:"a dispatch pattern",isIn:states(/dispatch[ -]pattern/i,"dispatch_pattern")},{id:"success_metrics",name:"success metrics",isIn:states(/(?:success|primary)[ -]metric/i,"success_metrics","primary_metric")},{id:"kill_criteria",name:"kill criteria",isIn:states(/kill[ -]criteri/i,"kill_criteria")}]
function coverageOf(e,t){const s=e-t.length
return{present:s,missing:t.length,percent:(0,o.KN)(s,e),examples:t.slice(0,l)}}function debtLedger(e,t,s){const a=(0,n.M$)(e).studies()
const o=(0,n.M$)(e).featureNames()
const l=new Set((0,n.M$)(e).features().flatMap(e=>e.studyLinks.length>0||e.studyType?e.subject:[]))
const d=[...c.map(({id:e,name:t,isIn:s})=>({id:e,title:`Case studies without ${t}`,step:`Add ${e} to their front matter.`,highFrom:.5,coverage:coverageOf(a.length,a.filter(e=>!s(e)).map(({path:e})=>e))})),{id:"state_case_study_linkage",title:"Features without a case study link",step:"Set case_study or case_study_type in their state.",highFrom:.2,coverage:coverageOf(o.length,o.filter(e=>!l.has(e)))}]
const u=d.filter(({coverage:e})=>e.missing>0).map(({id:e,title:t,step:s,highFrom:a,coverage:{present:n,missing:r,examples:o}})=>{const i=r/(n+r)
return{id:e,title:t,severity:i>=a?"high":i>=.2?"medium":"low",count:r,examples:o,recommended_next_step:s}})
const p=t.all()
const m=p.filter(({snapshot:e})=>e.snapshot_context?.counts_for_trend).length
const f=m>=i
if(!f){const[e,t]=["Too few scheduled snapshots for a trend","Let integrity-cycle run on its schedule."]
u.push({id:"integrity_trend_window",title:e,severity:"medium",count:i-m,examples:[],recommended_next_step:t})}return{version:"1.0",updated:(0,r.vE)(s),description:"What the case studies leave unsaid, and which features link none.",summary:{case_studies_scanned:a.length,features_scanned:o.length,integrity_snapshot_files:t.paths.length,integrity_cycle_snapshots:m,trend_ready:f,open_debt_items:u.length},coverage:Object.fromEntries(d.map(({id:e,coverage:t})=>[e,t])),integrity_cycle:{snapshot_files_available:t.paths.length,snapshots_available:m,legacy_snapshot_files_without_context:p.filter(({snapshot:e})=>!e.snapshot_context).length,trend_ready:f,status:f?"trend_ready":"baseline_only",notes:`A trend needs ${i} scheduled snapshots. Manual ones do not count.`},debt_items:u}}}),11500:(function(e,t,s){s.d(t,{N:()=>withRow,U:()=>historyRows})
var a=s(28395)
var n=s(47275)
var r=s(67213)
var o=s(93718)
var i=s(78128)
var l=s(12935)
const c=a.Ikc({metric:a.k5n(["fully_adopted","any_adopted"]),from:a.aig(),to:a.aig(),since:a.YjP(),lost:a.YOg(a.Ikc({feature:a.YjP(),dimensions:a.YOg(a.YjP()),gone:a.lqM(a.zMY())}))})
const d=a.Ikc({date:a.YjP(),summary:a.Ikc({fully_adopted:a.aig(),partial_adopted:a.Rvf(a.aig(),0),features_total:a.lqM(a.aig())}),open_regressions:a.Rvf(a.YOg(c),[])})
const u=a.Ikc({snapshots:a.YOg(d)})
function rowsIn(e){const t=(0,l.DD)((0,n.Z)(e).data?.snapshots)
return(0,o.C)(e,u).snapshots.map(({date:e,summary:s,open_regressions:a},n)=>({date:e,fully_adopted:s.fully_adopted,any_adopted:s.fully_adopted+s.partial_adopted,openRegressions:a,stored:t[n]}))}function historyRows(e){const t=e.flatMap(e=>e?rowsIn(e).reverse():[])
return(0,i.pD)(t,({date:e})=>e).sort((e,t)=>(0,i.n6)(e.date,t.date))}function withRow(e,t,s){const a={version:"1.0",description:"Measurement adoption over time, with at most one row a day.",snapshots:[]}
const n=new r.q(e?.bytes??(0,r.y)(a))
const o=e?rowsIn(e).map(({date:e})=>e):[]
const insert=(e,t)=>{const s=o.findLastIndex(t=>t<e)+1
n.add(["snapshots"],t,s)
o.splice(s,0,e)}
for(const{date:e,stored:s}of t)if(!o.includes(e))insert(e,s)
if(o.includes(s.date))n.set(["snapshots",o.lastIndexOf(s.date)],s)
else insert(s.date,s)
return n.set(["updated"],s.generated_at).bytes}}),1030:(function(e,t,s){s.d(t,{Mc:()=>taskCountOf,Qb:()=>complexityUnits,R_:()=>planFactor,et:()=>factorsOf})
var a=s(42271)
var n=s(67213)
var r=s(49438)
var o=s(78128)
var i=s(12935)
const l={feature:1,enhancement:.8,fix:.5,chore:.3,refactor:.9,framework:.9}
const c=[[/redesign|full/,.25],[/interaction/,.2],[/layout/,.15],[/text|copy/,.1]]
const d=.15
const u=[{factor:"auth_external",value:.5,names:/(?:^|_)(?:auth|external)(?:_|$)/},{factor:"runtime_testing",value:.4,names:/runtime/},{factor:"cross_feature",value:.2,names:/cross_feature/},{factor:"architectural_novelty",value:.2,names:/novel|first_of_kind/}]
function declaredFactor(e){const[,t,s]=/^([^:]{1,200}):\s*([+-]?(?:\d+(?:\.\d+)?|\.\d+))/.exec((0,i.e1)(e)??"")??[]
const n=s===void 0?(0,i.i)((0,i.eB)(e).value):Number(s)
const r=t?.trim()??(0,i.e1)((0,i.eB)(e).factor)??"unnamed"
return n===void 0||(0,a.AU)(r)==="base"?void 0:{factor:r,value:n}}function derivedFactors(e){const stepped=(e,t)=>t.findLast(([t])=>((0,i.i)(e)??0)>=t)?.[1]??0
const t=(0,i.DD)(e.design_iteration_details).map(e=>{const{scope:t,type:s,kind:n}=(0,i.eB)(e)
return c.find(([r])=>r.test((0,a.AU)((0,i.e1)(e)??(0,i.e1)(t??s??n)??"")))?.[1]??d})
const s=[...Object.keys(e).filter(t=>e[t]===true),...(0,i.DD)(e.factors_applied).flatMap(e=>(0,i.e1)(e)??[])].map(a.AU)
return[{factor:"ui",value:stepped(e.view_count,[[1,.15],[2,.3],[4,.45]])},{factor:"design_iteration",value:t.length>0?(0,o.cz)(t):((0,i.i)(e.design_iteration_rounds)??0)*d},{factor:"new_model",value:stepped(e.new_types_count,[[1,.1],[3,.2],[6,.3]])},...u.filter(({names:e})=>s.some(t=>e.test(t))).map(({factor:e,value:t})=>({factor:e,value:t}))].filter(({value:e})=>e>0)}function factorsOf({data:e}){const t=(0,i.eB)(e.complexity)
const s=(0,i.DD)(t.factors_applied).flatMap(e=>declaredFactor(e)??[])
return s.length>0?s:derivedFactors(t)}function taskCountOf(e){return e.tasks.length||((0,i.i)((0,i.fK)(e.data,["tasks","total"]))??0)}function complexityUnits(e){if(!e.workType)return{reason:"the feature has no known work type"}
if(taskCountOf(e)<=0)return{reason:"the feature has no tasks"}
const t=taskCountOf(e)*l[e.workType]*(1+(0,o.cz)(factorsOf(e).map(({value:e})=>e)))
return t>0?t:{reason:"the factors add up to -1 or less"}}function planFactor(e,t,s,o){const l=s??u.find(({factor:e})=>e===(0,a.AU)(t))?.value
if(l===void 0)throw new r.yo(`the factor ${t} needs a value, such as 0.3. Only ${u.map(({factor:e})=>e).join(", ")} have a fixed one.`)
const c=["complexity","factors_applied"]
const d=(0,i.DD)((0,i.fK)(e.data,c))
const p=d.findIndex(e=>(0,a.AU)(declaredFactor(e)?.factor??"")===(0,a.AU)(t))
const m=new n.q(e.file.bytes)
const f=d.some(e=>declaredFactor(e))?[]:derivedFactors((0,i.eB)(e.data.complexity))
for(const e of f.filter(({factor:e})=>e!==(0,a.AU)(t)))m.add(c,{...e,reason:"From the feature's counts and flags."})
if((0,i.fK)(e.data,["complexity","cu_version"])===void 0)m.set(["complexity","cu_version"],2)
const h={factor:t,value:l,reason:o}
return{factor:h,writes:new Map([[e.path,(p<0?m.add(c,h):m.set([...c,p],h)).bytes]])}}}),78157:(function(e,t,s){s.d(t,{FR:()=>describeVelocity,M8:()=>measureAll,jO:()=>velocityOf,jh:()=>historicalLabel})
var a=s(22345)
var n=s(93547)
var r=s(87724)
var o=s(58284)
var i=s(78128)
var l=s(1030)
const[c,d]=[5,3]
function rounded(e){return Number(e.toFixed(2))||Number(e.toPrecision(1))}function lastActive(e){if(!e.hasEnded)return 1/0
const t=[...e.timedPhases,...e.phases].flatMap(e=>(0,a.pJ)(e)??[])
return t.length>0?Math.max(...t):(0,o.aQ)(e.writtenCreated?.text)??0}function measureAll(e,t){const s=e.map(e=>({feature:e,end:lastActive(e)})).sort((e,t)=>e.end-t.end||(0,i.n6)(e.feature.subject,t.feature.subject))
const a=[]
return s.map(({feature:e})=>{const s=(0,l.Qb)(e)
const r=(e.wallMinutes??0)>0?e.wallMinutes:void 0
const o=e.hasEnded&&!e.isFinished
const u=typeof s==="number"&&r!==void 0&&!o?r/s:void 0
const against=e=>({minutes_per_cu:rounded(e),change_percent:u===void 0?null:Number(((u/e-1)*100).toFixed(1))})
const meanOf=e=>e.length>0?{...against((0,i.cz)(e.map(e=>e.velocity))/e.length),features:e.map(({name:e})=>e)}:null
const p=[]
for(let t=a.length-1;t>=0&&p.length<d;t--)p.unshift(...a.slice(t,t+1).filter(({type:t})=>t===e.workType))
const m={rolling:meanOf(a.slice(-c)),same_type:meanOf(p),historical:against((0,n.S)(t).baseline_minutes_per_cu)}
if(u!==void 0&&e.isFinished)a.push({name:e.subject,type:e.workType,velocity:u})
const[f,h]=[typeof s==="number"?void 0:s.reason,r===void 0?"timing.total_wall_time_minutes is not set":void 0]
return{feature:e.subject,work_type:e.workType??null,finished:e.isFinished,tasks:(0,l.Mc)(e),factors:(0,l.et)(e),cu:typeof s==="number"?rounded(s):null,minutes:r??null,minutes_per_cu:u===void 0?null:rounded(u),baselines:m,reasons:{cu:f,minutes:h,minutes_per_cu:o?"the feature was cancelled, so its work was not done":f??h,rolling:m.rolling?void 0:"no measured feature finished before it",same_type:m.same_type?void 0:"no measured feature of its work type finished before it"}}})}function velocityOf(e,t){const s=measureAll(e,t).flatMap(({minutes_per_cu:e,...t})=>t.finished&&e!==null?{...t,minutes_per_cu:e}:[])
const a=s.slice(-c).map(({minutes_per_cu:e})=>e)
return{measured:s,rolling:a.length>0?rounded((0,i.cz)(a)/a.length):void 0,historical:(0,n.S)(t).baseline_minutes_per_cu}}function historicalLabel(e){return e===(0,n.S)(r.PV).baseline_minutes_per_cu?"another project's figure":"the configured baseline"}function describeVelocity({measured:e,rolling:t,historical:s}){if(t===void 0)return"No finished feature has both tasks and a wall time yet."
const a=Math.min(e.length,c)
return`${t} minutes per complexity unit over the last ${a===1?"measured feature":`${a} measured features`}. For comparison, ${historicalLabel(s)} is ${s}.`}})}
