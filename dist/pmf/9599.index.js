"use strict"
exports.id=9599
exports.ids=[9599]
exports.modules={41980:(function(e,t,n){n.r(t)
n.d(t,{register:()=>register})
var s=n(58960)
var a=n(84040)
const r=14
var o=n(78128)
class Html{markup
constructor(e){this.markup=e}}function markupOf(e){if(e instanceof Html)return e.markup
return typeof e==="object"?e.map(markupOf).join(""):String(e).replace(/[&<>"']/g,e=>`&#${e.charCodeAt(0)};`)}function html(e,...t){return new Html(e.map((e,n)=>e.replace(/\n\s+/g,"\n")+markupOf(t[n]??"")).join(""))}function trendChart(e,t){const n=t.flatMap(({values:e})=>e).reduce((e,t)=>Math.max(e,t),1)
const s=e.map(e=>Date.parse(e)||0)
const[a=0,r=0]=[s[0],s.at(-1)]
const x=t=>r>a?((s[t]??a)-a)/(r-a)*100:t/Math.max(e.length-1,1)*100
const y=e=>100-e/n*100
const o=t.map(({tone:e,values:t})=>{const n=t.map((e,t)=>`${x(t).toFixed(2)},${y(e).toFixed(2)}`)
return html`<polyline class="${e}" points="${n.join(" ")}" /><path class="${e} dot" d="M${n.at(-1)??""}h0" />`})
const i=t.map(({name:e,values:t})=>`${e} from ${t[0]??0} to ${t.at(-1)??0}`).join(", ")
return html`<div class="chart">
      <div class="scale"><span>${n}</span><span>0</span></div>
      <svg viewBox="0 0 100 100" preserveAspectRatio="none" role="img" aria-label="${i}">${o}</svg>
      <div class="days"><span>${e[0]?.slice(0,10)??""}</span><span>${e.at(-1)?.slice(0,10)??""}</span></div>
    </div>
    <p class="legend">${t.map(({name:e,tone:t,values:n})=>html`<span><i class="${t}"></i>${e} <b>${n.at(-1)??0}</b></span>`)}</p>`}function barChart(e){const t=e.map(({label:e,note:t,share:n,figure:s,tone:a="accent"})=>html`<li><span>${e}</span> <b>${s}</b><span class="track"><i class="${a}" style="width:${(n*100).toFixed(1)}%"></i></span>${t?html`<small>${t}</small>`:""}</li>`)
return t.length>0?html`<ul class="bars">${t}</ul>`:html``}const i=500
const note=e=>html`<p class="soft">${e}</p>`
const parts_words=e=>e.replaceAll("_"," ")
function section(e,t,n){return html`<section><h2>${e}</h2>${note(t)}${n}</section>`}function parts_link({linkTo:e},t,n,s=1){return html`<a href="${e(n,s)}">${t}</a>`}function list(e,t="rows"){if(e.length===0)return html``
const n=e.length>i?html`<li class="soft">and ${e.length-i} more</li>`:""
return html`<ul class="${t}">${e.slice(0,i)}${n}</ul>`}function fold(e,t){return html`<details><summary>${e}</summary>${t}</details>`}function shortList(e,t){if(e.length<=t+1)return list(e)
return html`${list(e.slice(0,t))}<details class="more"><summary>${e.length-t} more</summary>${list(e.slice(t))}</details>`}function withCode(e){return html`${e.split("`").map((e,t)=>t%2===1?html`<code>${e}</code>`:html`${e}`)}`}const ruleOf=(e,t)=>withCode(e.ruleSummaries.get(t)??t)
function findingItem(e,{file:t,line:n,message:s,hint:a}){return html`<li>${s}<small>${parts_link(e,`${t}:${n}`,t,n)}</small><small>${a}</small></li>`}function openFindings(e){const{findings:t}=e.report
const{errors:n,warnings:r,advisories:i}=(0,s.ur)(t)
const l=[...(0,o.$z)((0,s.Ln)(t),({severity:e,code:t})=>`${e} ${t}`).values()]
const c=l.flatMap(t=>{if(!t[0])return[]
const{severity:n,code:s}=t[0]
const r=(0,a.U9)(t.length,n,n==="advisory"?"advisories":void 0)
return fold(html`<b class="${n}">${r}</b> against the rule: ${ruleOf(e,s)}<small><code>${s}</code></small>`,list(t.map(t=>findingItem(e,t))))})
const d=`${(0,a.U9)(n,"error")}, ${(0,a.U9)(r,"warning")} and ${(0,a.U9)(i,"advisory","advisories")}`
return section("All findings",`What the checks find now, old or new: ${c.length>0?d:"nothing"}.`,c)}function findingTrend({findingTrend:e}){const t=trendChart(e.map(({date:e})=>e),[{name:"Warnings and advisories",tone:"warn",values:e.map(({milder:e})=>e)},{name:"Errors",tone:"bad",values:e.map(({errors:e})=>e)}])
return section("Findings over time","The count at each scheduled snapshot, and today.",e.length>1?t:note("The trend starts with the first scheduled snapshot."))}function checksMade(e){const t=(0,s.y8)(e.report).map(({code:e,checked:t,skips:n})=>({code:e,checked:t,all:t+n.length})).filter(({all:e})=>e>0)
const rules=(n,s)=>{const r=t.filter(({checked:e,all:t})=>e===t===n).map(({code:t,checked:s,all:a})=>({label:ruleOf(e,t),share:s/a,figure:`${s} of ${a}`,tone:n?"good":"warn"}))
return r.length>0?[fold(`${(0,a.U9)(r.length,"rule")} ${s}`,barChart(r))]:[]}
const n=(0,s.Yo)((0,s.y8)(e.report)).map(({reason:e,count:t})=>html`<li>${t} × ${e}</li>`)
return section("What was checked",`${(0,s.vk)(e.report)}. A rule skips what it cannot judge.`,[...rules(false,"skipped something"),...rules(true,"checked everything"),...n.length>0?[fold("Reasons for skipping",list(n))]:[]])}const l=3
function queue(e,t,n,s){return html`<div><h3><b class="${s.length>0?t:"good"}">${s.length}</b> ${e}</h3>${note(n)}${shortList(s,l)}</div>`}function newErrors(e){const t=e.newErrors.map(t=>findingItem(e,t))
const n=e.snapshotDay===void 0?"There is no stored snapshot to compare with, so every error counts as new.":`Not in the snapshot of ${e.snapshotDay}, which is the latest one.`
return queue(t.length===1?"new error":"new errors","bad",n,t)}function stalled(e){const t=e.features.filter(({isStalled:e})=>e).sort((e,t)=>(t.idleDays??0)-(e.idleDays??0)).map(({name:t,path:n,phase:s,idleDays:r})=>html`<li>${parts_link(e,t,n)}<small>${r===void 0?"No dated activity":`Quiet for ${(0,a.U9)(r,"day")}`}${s===null?"":`, in ${parts_words(s)}`}</small></li>`)
const n=`Open and not paused, with nothing logged and no phase begun for ${r} days.`
return queue(t.length===1?"stalled feature":"stalled features","warn",n,t)}function reviews(e){const t=e.reviews.map(({feature:t,path:n,due:s})=>html`<li>${parts_link(e,t,n)}<small>Due since ${s}. Run <code>pmf review ${t}</code></small></li>`)
const n="Launched features whose day has come to keep, iterate or kill."
return queue(t.length===1?"review due":"reviews due","warn",n,t)}function attention(e){const t=[newErrors(e),...e.features.length>0?[stalled(e),reviews(e)]:[]]
return section("Needs someone","What to take up first.",html`<div class="queues">${t}</div>`)}var c=n(49341)
const d=3
function debt(e){const{coverage:t,debt_items:n}=e.debt
const s=n.flatMap(({id:e,title:n,recommended_next_step:s})=>{const a=t[e]
if(!a)return[]
const r=a.present+a.missing
const o=`${a.missing} of ${r}`
return{label:n,note:s,share:a.missing/r,figure:o,tone:"warn"}})
const r=e.unfinishedStudies.map(({path:t,line:n,gaps:s})=>html`<li>${parts_link(e,(0,c.Vb)(t),t,n)}${s.map(e=>html`<small>${e}</small>`)}</li>`)
const o=`${(0,a.U9)(r.length,"case study","case studies")} with a part that is missing or not filled in`
return section("Documentation debt","What the case studies leave unsaid, and which features link none.",[barChart(s),...r.length>0?[html`<p>${o}:</p>`,shortList(r,d)]:[],...s.length+r.length===0?[html`<p>Nothing is owed.</p>`]:[]])}var u=n(80666)
const p=10
const m={timing_wall_time:{label:"Total time",note:"The minutes that the whole feature took."},per_phase_timing:{label:"Time in each phase",note:"When at least one phase began and ended."},cache_hits:{label:"Reuse of earlier work",note:"Which stored notes the agent drew on."},cu_v2:{label:"Size of the work",note:"What made it harder, so that speeds can be compared."}}
function measurements({adoption:e,adoptionTrend:t}){const n=e.summary.features_total
const s=u.Yf.map(t=>{const s=e.dimension_coverage[t]?.overall_present??0
return{...m[t],share:s/n,figure:`${s} of ${n}`}})
const a=trendChart(t.map(({date:e})=>e),[{name:"Features with any of them",tone:"accent",values:t.map(e=>e.any_adopted)},{name:"With all four",tone:"good",values:t.map(e=>e.fully_adopted)}])
return section("What is measured","How many features record each of four measurements.",[barChart(s),t.length>1?a:note("The trend starts with the first weekly run.")])}function speed({velocity:e}){const t=e.measured.slice(-p).reverse()
const n=Math.max(...t.map(({minutes_per_cu:e})=>e))
const s=t.map(({feature:e,minutes_per_cu:t})=>({label:e,share:t/n,figure:`${t} min`}))
return section("Speed","Minutes for each complexity unit, which is a task weighted by the kind and difficulty of the work. Lower is faster, and the latest feature comes first.",html`<p>${e.sentence}</p>${barChart(s)}`)}const f=new Html(`\n:root { color-scheme: light dark; --page: #f4f5f7; --card: #fff; --ink: #1b2027; --soft: #59636f; --rule: #dde1e6;\n  --accent: #2563c9; --good: #1a7f4b; --bad: #c9333c; --warn: #955900; }\n@media (prefers-color-scheme: dark) { :root { --page: #101317; --card: #191d23; --ink: #e7eaee; --soft: #9aa4b1; --rule: #2d343d;\n  --accent: #6ea3ff; --good: #4cc38a; --bad: #ff7b81; --warn: #e9ac4a; } }\n* { box-sizing: border-box; }\nbody { max-width: 72rem; margin: 0 auto; padding: 1.5rem 1rem 3rem; background: var(--page); color: var(--ink);\n  font: 15px/1.45 system-ui, sans-serif; overflow-wrap: anywhere; }\nh1 { margin: 0; font-size: 1.6rem; } h2 { margin: 0; font-size: 1.15rem; } h3 { margin: 0; font-size: 1rem; } p { margin: .25rem 0 .6rem; }\na { color: var(--accent); text-underline-offset: .15em; } :focus-visible { outline: 2px solid var(--accent); outline-offset: 2px; }\n.soft, .scale, .days, small { color: var(--soft); } small { font-size: .85rem; } code { font-size: .85em; } b { font-variant-numeric: tabular-nums; }\n.accent { color: var(--accent); } .good { color: var(--good); } .bad, .error { color: var(--bad); } .warn, .warning { color: var(--warn); }\nmain, .pairs, .queues { display: grid; gap: 1rem; grid-template-columns: minmax(0, 1fr); }\n.pairs { grid-template-columns: repeat(auto-fit, minmax(min(100%, 26rem), 1fr)); } .pairs:not(:has(section)) { display: none; }\n.queues { grid-template-columns: repeat(auto-fit, minmax(min(100%, 18rem), 1fr)); gap: 1.25rem 2rem; margin-top: .75rem; }\n.queues h3 b { margin-right: .2rem; font-size: 1.9rem; line-height: 1.15; }\nsection { min-width: 0; padding: 1rem 1.1rem; background: var(--card); border: 1px solid var(--rule); border-radius: 10px; }\ndetails, .rows > li { padding: .5rem 0; border-top: 1px solid var(--rule); } summary { min-height: 24px; cursor: pointer; }\ndetails > ul { margin-top: .5rem; } details > .rows { margin-left: 1rem; } .more > .rows { margin-left: 0; }\nul { margin: 0; padding: 0; list-style: none; } li small, summary small { display: block; } summary small { margin-left: 1rem; }\nli a { display: inline-block; min-height: 24px; }\n.work { display: grid; gap: .1rem 1.5rem; } .work > :first-child a { font-weight: 600; }\n@media (min-width: 48rem) { .work { grid-template-columns: minmax(0, 3fr) minmax(0, 2.5fr) minmax(0, 4.5fr); } }\n.badge { padding: 0 .5rem; border: 1px solid; border-radius: .8rem; font-size: .8rem; white-space: nowrap; }\n.chips { display: flex; flex-wrap: wrap; gap: .35rem 1rem; }\n.bars { margin: .75rem 0; } .bars li { display: grid; grid-template-columns: minmax(0, 1fr) auto; gap: .15rem .75rem; margin-top: .7rem; }\n.bars b { white-space: nowrap; font-weight: 600; } .bars .track, .bars small { grid-column: 1 / -1; }\n.track { height: .4rem; background: var(--rule); border-radius: 1rem; overflow: hidden; } .track i { display: block; height: 100%; background: currentColor; }\n.chart { margin: 1rem 0 .5rem; display: grid; grid-template-columns: auto minmax(0, 1fr); gap: .3rem .5rem; font-size: .8rem; }\n.scale, .days { display: flex; justify-content: space-between; } .scale { flex-direction: column; text-align: right; margin: -.55em 0; } .days { grid-column: 2; }\nsvg { width: 100%; height: 9rem; overflow: visible; border-block: 1px solid var(--rule); }\nsvg * { fill: none; stroke: currentColor; stroke-width: 2; stroke-linejoin: round; stroke-linecap: round; vector-effect: non-scaling-stroke; } svg .dot { stroke-width: 7; }\n.legend { display: flex; flex-wrap: wrap; gap: .2rem 1rem; font-size: .87rem; }\n.legend i { display: inline-block; width: .65rem; height: .65rem; margin-right: .35rem; border-radius: 50%; background: currentColor; }\n`)
const h=20
const g=3
const v=160
function progress({tasks_done:e,tasks_total:t}){return t>0?`, ${e} of ${(0,a.U9)(t,"task")} done`:""}function age(e){if(e===void 0)return"Age unknown"
return e===0?"Less than a day old":`${(0,a.U9)(e,"day")} old`}function outlook({name:e,paused:t,paused_reason:n,next:s}){if(t)return html`<span class="soft">Paused:</span> ${(0,a.$Q)(n??"no reason is recorded",v)}<small>To go on, run <code>pmf resume ${e}</code></small>`
if(!s)return html``
const r=s.command===void 0?"":html`<small><code>${s.command}</code></small>`
return html`<span class="soft">Next:</span> ${s.step}${r}`}function featureItem(e,t){const{name:n,path:s,phase:a,paused:r,isStalled:o,ageDays:i}=t
const l=o?html` <span class="badge warn">Stalled</span>`:""
return html`<li class="work">
    <div>${parts_link(e,n,s)}${r?html` <span class="badge soft">Paused</span>`:l}</div>
    <div><span class="soft">Phase:</span> ${parts_words(a??"none")}<small>${age(i)}${progress(t)}</small></div>
    <div>${outlook(t)}</div>
  </li>`}function openFeatures(e){const t=e.features.filter(({ended:e})=>!e).sort((e,t)=>Number(e.paused)-Number(t.paused)||(t.ageDays??0)-(e.ageDays??0))
const n=t.map(t=>featureItem(e,t))
const s=(0,o.$z)(e.features.filter(e=>e.ended),({phase:e})=>e??"ended")
const r=[...s].map(([t,n])=>{const s=n.map(({name:t,path:n})=>html`<li>${parts_link(e,t,n)}</li>`)
return fold((0,a.U9)(s.length,`${t} feature`),list(s,"chips"))})
return section("Open features",`${t.length} of ${(0,a.U9)(e.features.length,"feature")}: the oldest first, and paused ones last. A name links to its state file.`,[n.length>0?shortList(n,h):note("None is open. pmf new starts one."),...r])}function otherItem(e,t){const n=t.open_tasks.map(({id:e,title:t})=>html`<li><span class="soft">${e}</span> ${t}</li>`)
const s=html`<ul>${n}</ul>`
const r=n.length>g?fold((0,a.U9)(n.length,"open task"),s):s
return html`<li class="work">
    <div>${parts_link(e,t.name,t.path)}</div>
    <div>${t.kind}<small>${t.status}${progress(t)}</small></div>
    <div>${n.length>0?r:html`<span class="soft">No open task</span>`}</div>
  </li>`}function otherWork(e){const t=e.otherWork.map(t=>otherItem(e,t))
return section("Other open work","Unfinished OpenSpec changes and Backlog.md tasks, with what is left in each.",shortList(t,h))}function sections(e){const when=(t,n)=>t?n(e):""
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
          <style>${f}</style>
        </head>
        <body>
          <header><h1>${e.title}</h1><p class="soft">${(0,s.zD)(e.report)}, as of ${e.time.slice(0,16).replace("T"," ")} UTC.</p></header>
          <main>${sections({...e,linkTo:t})}</main>
        </body>
      </html>`.markup}\n`}var w=n(21313)
var $=n(43646)
var k=n(49438)
var _=n(47625)
var b=n(22345)
var M=n(14909)
var O=n(95360)
var j=n(94343)
var F=n(3306)
var D=n(49816)
var L=n(69309)
var C=n(21541)
var T=n(64422)
var S=n(64216)
var A=n(12512)
var U=n(4255)
var I=n(51969)
var R=n(75335)
var z=n(11500)
var E=n(8466)
var W=n(72916)
var N=n(58284)
var q=n(99824)
var P=n(62936)
const Y=24*60*60*1e3
function featureRow(e,t,n){const{subject:s,path:a,phase:o=null,hasEnded:i,tasks:l,pause:c}=e
const d=(0,N.aQ)(e.writtenCreated?.text)??(0,N.aQ)(e.created)
const u=[d,...[...e.timedPhases,...e.phases].map(b.GH),...i?[]:(0,M.XL)(t,s).map(({time:e})=>e)].filter(e=>e!==void 0).sort((e,t)=>e-t)
const daysSince=e=>e===void 0?void 0:Math.max(Math.floor((n-e)/Y),0)
const p=daysSince(u.at(-1))
return{name:s,path:a,phase:o,ended:i,tasks_total:l.length,tasks_done:l.filter(L.$L).length,paused:c!==void 0,paused_reason:c?.reason??null,next:(0,O.s)(e,t),ageDays:daysSince(d??u[0]),idleDays:p,isStalled:!i&&!c&&(p??1/0)>=r}}async function errorsSince(e,t,{project:n,report:s,time:a}){const r=(0,$.RI)(t,(0,$.TQ)(t))
const o=await(0,W.q)(e,n,(await(0,C.o)()).folderRecords,r)
const i=(0,E.K)(n)
const{fresh:l,newlyChecked:c}=(0,I.C)({project:n,contents:i,report:s,previous:e,newPathOf:o,time:a})
return[...l.filter(({code:e})=>!(0,I.P)(e)).map(e=>({...e,severity:"error"})),...c]}function unfinishedStudies(e,{findings:t}){const n=(0,o.$z)(t.filter(({code:e})=>e===D.R.code),({file:e})=>e)
return(0,F.M$)(e).studies().flatMap(({path:e,file:t})=>{const s=n.get(e)
const a=s?.map(({message:e})=>e)??(0,_.Cq)(t).map(e=>`${e} still says "${_.Kx}"`)
return a.length>0?{path:e,line:s?.[0]?.line??1,gaps:a}:[]})}async function gatherDashboard(e,{project:t,ledgerTrees:n,snapshots:a}){const{tree:r,config:o}=t
const i=(0,q.w)(e,A.WK)
const l=await(0,C.o)()
const d=await(0,U.x)({checks:l,layer:"cycle",head:r,config:o,host:i})
const p=(0,N.vE)(i.now)
const m=(0,u.M3)(t,i.now)
const f=(0,z.U)([r,...n].map(e=>e.read((0,j.nk)(o,"history"))))
const{errors:h,warnings:g,advisories:v}=(0,s.ur)(d.findings)
const w=(0,F.M$)(t).features()
const $=(0,P.jO)(w,o)
const k=a.newest().found
const _=a.all().filter(({snapshot:e})=>e.snapshot_context?.counts_for_trend)
return{title:(0,c.Vb)(e.root.replaceAll("\\","/")),time:p,newErrors:k?await errorsSince(k.snapshot,e,{project:t,report:d,time:p}):d.findings.filter(({severity:e})=>e==="error"),snapshotDay:k&&(0,c.Vb)(k.path).slice(0,10),reviews:(0,O.Y)(t,i.now).map(e=>({...e,path:(0,j.BQ)(o,e.feature)})),features:w.map(e=>featureRow(e,t,i.now)),otherWork:(0,T.n)(t),report:d,ruleSummaries:new Map((0,S.c)(l,o).map(({code:e,summary:t})=>[e,t])),adoption:m,debt:(0,R.x)(t,a,i.now),unfinishedStudies:unfinishedStudies(t,d),velocity:{...$,sentence:(0,P.FR)($)},findingTrend:[..._.map(({path:e,snapshot:{findings:t}})=>{const n=t.filter(({severity:e})=>e==="ADVISORY").length
return{date:(0,c.Vb)(e).slice(0,10),errors:t.length-n,milder:n}}),{date:p.slice(0,10),errors:h,milder:g+v}],adoptionTrend:[...f.filter(({date:e})=>e<p.slice(0,10)),{date:p.slice(0,10),...m.summary}]}}var B=n(73024)
var K=n(76760)
var G=n(73136)
var Q=n(99129)
var V=n(11428)
var H=n(90832)
function linksFrom(e,t){(0,B.mkdirSync)((0,K.dirname)(e),{recursive:true})
const n=(0,B.realpathSync)((0,K.dirname)(e))
return e=>{const s=(0,K.relative)(n,(0,K.join)(t,e))
return(0,K.isAbsolute)(s)?(0,G.pathToFileURL)(s).href:(0,w.Lx)(s.replaceAll(K.sep,"/"))}}function register(e,t){e.command("dashboard").description("write one self-contained HTML page of features, findings and trends").requiredOption("--output <file>","where to write it (required)").addOption((0,V.Ec)()).addOption((0,V.KJ)()).action(async e=>{const n=(0,Q.M)(t,e.output,e.output)
if(!/\.html?$/i.test(n.name)&&/^\s*[^\s<]/.test(n.read()?.text??""))throw new k.yo(`${n.name} exists and is no HTML page, so it was left as it is. Name a file such as dashboard.html.`)
const s=t.runOptions(e)
const a=await gatherDashboard(s.repository,await(0,$.tW)(s,(0,$.TQ)(s.repository)))
const r=linksFrom(t.resolve(e.output),s.repository.root)
n.write(Buffer.from(dashboardPage(a,r)));(0,H.wV)(e,{path:e.output},[`Wrote ${e.output}.`])})}}),90832:(function(e,t,n){n.d(t,{Q2:()=>printJson,Vg:()=>remark,nI:()=>paint,tj:()=>printLines,tp:()=>table,wV:()=>printData,yy:()=>print})
var s=n(7066)
var a=n(21313)
var r=n(57336)
var o=n.n(r)
function paint(){const{NO_COLOR:e,FORCE_COLOR:t,TERM:n}=process.env
const a=t?t!=="0":(0,s.isatty)(1)&&n!=="dumb"
return o().createColors(a&&!e)}function print(e){process.stdout.write(e)}function printLines(e){print(e.map(e=>`${(0,a.pj)(e)}\n`).join(""))}function printJson(e){print((0,a.Pq)(e))}function printData(e,t,n){if(e.json)printJson(t)
else printLines(n)}function remark(e){process.stderr.write(`${(0,a.pj)(e)}\n`)}function table(e){const t=[]
for(const n of e)n.forEach((e,n)=>t[n]=Math.max(t[n]??0,e.length))
return e.map(e=>e.map((e,n)=>e.padEnd(t[n]??0)).join("  ").trimEnd())}}),82042:(function(e,t,n){n.d(t,{aZ:()=>readyTasks,be:()=>blockersOf,nX:()=>awaitedBy})
var s=n(12935)
var a=n(69309)
const r=["depends_on","deps","blocked_by"]
function awaitedBy({data:e}){return r.flatMap(t=>[e[t]].flat().flatMap(e=>{const n=typeof e==="number"?String(e):(0,s.e1)(e)
return n===void 0||/\s/.test(n)?[]:{key:t,id:n}}))}function blockersOf(e,t){return awaitedBy(e).flatMap(({id:e})=>t.some(t=>t.id===e&&!(0,a.Is)(t))?e:[])}function readyTasks({tasks:e}){return e.filter(t=>!(0,a.Is)(t)&&!t.status.includes("blocked")&&blockersOf(t,e).length===0)}}),95360:(function(e,t,n){n.d(t,{Y:()=>dueReviews,s:()=>nextStep})
var s=n(58284)
var a=n(12935)
var r=n(83260)
var o=n(82042)
var i=n(47625)
var l=n(51721)
var c=n(36568)
var d=n(3306)
var u=n(39891)
function reviewDay(e,{tree:t,config:n}){if(!e.isFinished)return
const r=t.read((0,i.jW)(n,"prd",e.subject))
const o=(0,s.h2)((0,a.e1)(e.data.review_date)??(r&&(0,i.vM)(r,"review_date"))??"")?.day
const l=(0,a.DD)(e.data.reviews).map(a.eB).at(-1)
if(!l)return o
const c=o!==void 0&&l.decision!=="kill"&&(0,s.vE)((0,s.aQ)(l.timestamp)??0)<o
return(0,s.h2)((0,a.e1)(l.next_review)??"")?.day??(c?o:void 0)}function dueReviews(e,t){const n=(0,d.M$)(e).features().filter(({isFinished:e})=>e)
e.tree.readAll(n.map(({subject:t})=>(0,i.jW)(e.config,"prd",t)))
return n.flatMap(n=>{const a=reviewDay(n,e)
return a!==void 0&&a<=(0,s.vE)(t)?{feature:n.subject,due:a}:[]}).sort((e,t)=>e.due.localeCompare(t.due))}function nextStep(e,t,n){const{subject:s,phase:a="",pause:i}=e
if(e.hasEnded){const n=reviewDay(e,t)
return n===void 0?void 0:{step:`Review it from ${n}`,command:`pmf review ${s}`}}if(i){const e=i.reason===void 0?"":` (${i.reason.replace(/\.$/,"")})`
return{step:`End the pause${e}`,command:`pmf resume ${s}`}}const[d]=a==="implement"?(0,o.aZ)(e):[]
if(d)return{step:`Do ${d.id}`,command:`pmf task done ${s} ${d.id}`}
const[p]=(0,c.Ge)(e,a,t,n)
if(p)return p
if(!c.hZ.includes(a))return{step:`Move on when ${a||"this phase"} is done`,command:`pmf advance ${s}`}
const m=(0,l.zo)(e,t.config,a)
const f=m.slice(m.indexOf(a)+1,-1)
const lacksIn=s=>(0,c.Ge)(e,s,t,n)
const h=a==="implement"&&e.tasks.length===0&&(0,u.A)(e,t).length===0
const[g]=a==="implement"&&f[0]==="test"?lacksIn("test"):[]
if(g)return h?{...g,step:"Make the change, and test it"}:g
const v=`pmf finish ${s}`
if(f.some(e=>lacksIn(e).length>0))return{step:"Move on",command:v}
return(0,r.sK)(e,t)[0]??{step:h?"Make the change, and finish":"Finish it",command:v}}}),49816:(function(e,t,n){n.d(t,{R:()=>c})
var s=n(83776)
var a=n(12935)
var r=n(84040)
var o=n(47625)
var i=n(99994)
const l=["work_type","success_metrics","kill_criteria","dispatch_pattern"]
const c=(0,s.Km)({code:"CASE_STUDY_MISSING_FIELDS",severity:"error",layers:["write","pr","cycle"],label:"MISSING",revision:2,summary:"A case study's front matter states its work type, success metrics, kill criteria and dispatch pattern.",details:"For a study dated on or after `cutoffs.study_fields`, each of `work_type`, `success_metrics`, `kill_criteria` and `dispatch_pattern` that is absent or empty is an error. A study with no front matter at all gets one warning, and so does each field or section that still holds pmf's placeholder. An undated study is a counted skip.",appliesTo:(0,i.G4)("study_fields"),check:({frontMatter:e,file:t})=>{if(!e)return[{severity:"warning",at:t.at(0),message:"the study has no front matter",hint:`Add one with ${(0,r.KE)(l,"and")}.`}]
const n=(0,o.Cq)(t).map(n=>({item:`${n} unfilled`,severity:"warning",at:n in e.data?e.at(n):t.at(Math.max(t.text.indexOf(`# ${n}`),0)),message:`${n} still says "${o.Kx}"`,hint:"Fill it in."}))
const s=l.filter(t=>(0,a.Im)(e.data[t])).map(n=>({item:n,at:n in e.data?e.at(n):t.at(e.start-1),message:n in e.data?`${n} is empty`:`the front matter has no ${n}`,hint:`Give ${n} a value in the front matter.`}))
return[...s,...n]}})}),64422:(function(e,t,n){n.d(t,{n:()=>openWorkOf})
var s=n(12935)
var a=n(78589)
var r=n(50278)
var o=n(79961)
var i=n(46389)
var l=n(85061)
function progressOf(e){const t=e.filter(({state:e})=>e!=="ticked")
return{tasks_total:e.length,tasks_done:e.length-t.length,open_tasks:t.map(({number:e,text:t})=>({id:e,title:t}))}}function openWorkOf(e){const t=(0,l.Us)(e).filter(({isArchived:e})=>!e).map(({name:t,path:n,taskPaths:s})=>{const a=progressOf(e.tree.readAll(s).flatMap(e=>(0,i.B6)(e)))
const r=a.tasks_total>0&&a.open_tasks.length===0?"ready to archive":"active"
return{kind:"OpenSpec change",name:t,path:n,status:r,...a}})
const n=(0,o.lb)(e).filter(e=>!(0,r.h)(e)).map(e=>({kind:"Backlog.md task",name:`${(0,o.Tz)(e)} ${(0,s.e1)(e.frontMatter?.data.title)??""}`.trim(),path:e.path,status:e.status||"no status",...progressOf((0,a.V)(e.file))}))
return[...t,...n]}}),75335:(function(e,t,n){n.d(t,{x:()=>debtLedger})
var s=n(47625)
var a=n(3306)
var r=n(58284)
var o=n(80666)
const i=3
const l=5
const states=(e,...t)=>({frontMatter:n,file:a})=>{const r=t.flatMap(e=>n&&e in n.data?[n.data[e]]:[])
return r.length>0?!r.every(s.wK):e.test(a.text)}
const c=[{id:"date_written",name:"a date",isIn:e=>e.dateMarker!==void 0},{id:"work_type",name:"a work type",isIn:states(/work[ -]type/i,"work_type")},{id:"dispatch_pattern",name:"a dispatch pattern",isIn:states(/dispatch[ -]pattern/i,"dispatch_pattern")},{id:"success_metrics",name:"success metrics",isIn:states(/(?:success|primary)[ -]metric/i,"success_metrics","primary_metric")},{id:"kill_criteria",name:"kill criteria",isIn:states(/kill[ -]criteri/i,"kill_criteria")}]
function coverageOf(e,t){const n=e-t.length
return{present:n,missing:t.length,percent:(0,o.KN)(n,e),examples:t.slice(0,l)}}function debtLedger(e,t,n){const s=(0,a.M$)(e).studies()
const o=(0,a.M$)(e).featureNames()
const l=(0,a.M$)(e).features()
const d=new Set(l.flatMap(e=>e.studyLinks.length>0||e.studyType?e.subject:[]))
const u=new Set(l.flatMap(({isFinished:e,subject:t})=>e?[]:t))
const p=o.filter(e=>!d.has(e)&&!u.has(e))
const m=[...c.map(({id:e,name:t,isIn:n})=>({id:e,title:`Case studies without ${t}`,step:`Add ${e} to their front matter.`,highFrom:.5,coverage:coverageOf(s.length,s.filter(e=>!n(e)).map(({path:e})=>e))})),{id:"state_case_study_linkage",title:"Features without a case study link",step:"Set case_study or case_study_type in their state.",highFrom:.2,coverage:coverageOf(d.size+p.length,p)}]
const f=m.filter(({coverage:e})=>e.missing>0).map(({id:e,title:t,step:n,highFrom:s,coverage:{present:a,missing:r,examples:o}})=>{const i=r/(a+r)
return{id:e,title:t,severity:i>=s?"high":i>=.2?"medium":"low",count:r,examples:o,recommended_next_step:n}})
const h=t.all()
const g=h.filter(({snapshot:e})=>e.snapshot_context?.counts_for_trend).length
const v=g>=i
if(!v){const[e,t]=["Too few scheduled snapshots for a trend","Let integrity-cycle run on its schedule."]
f.push({id:"integrity_trend_window",title:e,severity:"medium",count:i-g,examples:[],recommended_next_step:t})}return{version:"1.0",updated:(0,r.vE)(n),description:"What the case studies leave unsaid, and which features link none.",summary:{case_studies_scanned:s.length,features_scanned:o.length,integrity_snapshot_files:t.paths.length,integrity_cycle_snapshots:g,trend_ready:v,open_debt_items:f.length},coverage:Object.fromEntries(m.map(({id:e,coverage:t})=>[e,t])),integrity_cycle:{snapshot_files_available:t.paths.length,snapshots_available:g,legacy_snapshot_files_without_context:h.filter(({snapshot:e})=>!e.snapshot_context).length,trend_ready:v,status:v?"trend_ready":"baseline_only",notes:`A trend needs ${i} scheduled snapshots. Manual ones do not count.`},debt_items:f}}}),11500:(function(e,t,n){n.d(t,{N:()=>withRow,U:()=>historyRows})
var s=n(28395)
var a=n(47275)
var r=n(67213)
var o=n(93718)
var i=n(78128)
var l=n(12935)
const c=s.Ikc({metric:s.k5n(["fully_adopted","any_adopted"]),from:s.aig(),to:s.aig(),since:s.YjP(),lost:s.YOg(s.Ikc({feature:s.YjP(),dimensions:s.YOg(s.YjP()),gone:s.lqM(s.zMY())}))})
const d=s.Ikc({date:s.YjP(),summary:s.Ikc({fully_adopted:s.aig(),partial_adopted:s.Rvf(s.aig(),0),features_total:s.lqM(s.aig())}),open_regressions:s.Rvf(s.YOg(c),[])})
const u=s.Ikc({snapshots:s.YOg(d)})
function rowsIn(e){const t=(0,l.DD)((0,a.qF)(e).data?.snapshots)
return(0,o.C)(e,u).snapshots.map(({date:e,summary:n,open_regressions:s},a)=>({date:e,fully_adopted:n.fully_adopted,any_adopted:n.fully_adopted+n.partial_adopted,openRegressions:s,stored:t[a]}))}function historyRows(e){const t=e.flatMap(e=>e?rowsIn(e).reverse():[])
return(0,i.pD)(t,({date:e})=>e).sort((e,t)=>(0,i.n6)(e.date,t.date))}function withRow(e,t,n){const s={version:"1.0",description:"Measurement adoption over time, with at most one row a day.",snapshots:[]}
const a=new r.q(e?.bytes??(0,r.y)(s))
const o=e?rowsIn(e).map(({date:e})=>e):[]
const insert=(e,t)=>{const n=o.findLastIndex(t=>t<e)+1
a.add(["snapshots"],t,n)
o.splice(n,0,e)}
for(const{date:e,stored:n}of t)if(!o.includes(e))insert(e,n)
if(o.includes(n.date))a.set(["snapshots",o.lastIndexOf(n.date)],n)
else insert(n.date,n)
return a.set(["updated"],n.generated_at).bytes}}),58960:(function(e,t,n){n.d(t,{E1:()=>tallyLines,Ln:()=>gravestFirst,WC:()=>excuseGroups,XE:()=>verdictDetail,Yo:()=>skipGroups,ur:()=>severityCounts,vk:()=>coverage,y8:()=>applicable,zD:()=>inventoryLine})
var s=n(95104)
var a=n(95737)
var r=n(78128)
var o=n(84040)
function gravestFirst(e){return a.o.flatMap(t=>e.filter(e=>e.severity===t))}function severityCounts(e){const having=t=>e.filter(e=>e.severity===t).length
return{errors:having("error"),warnings:having("warning"),advisories:having("advisory")}}function verdictDetail(e){const{errors:t,warnings:n,advisories:a}=severityCounts((0,s.FN)(e))
const r=e.resolved?"new ":""
const some=(e,t)=>e>0?[t]:[]
const i=[...some(t,(0,o.U9)(t,`${r}error`)),...some(n,(0,o.U9)(n,`${r}warning`)),...some(a,(0,o.U9)(a,`${r}advisory`,`${r}advisories`))]
const[l,c]=[e.resolved?.length??0,(0,s.on)(e).length]
return[...i.length>0?i:[`no ${r}findings`],...some(e.silenced,`${(0,o.U9)(e.silenced,"finding")} silenced by this change`),...some(l,`${l} resolved`),...some(c,`${c} existing`)].join(", ")}function applicable({tallies:e}){return e.map(e=>({...e,skips:e.skips.filter(e=>!e.isNotApplicable)}))}function coverage(e){const[{ignored:t},n]=[e,applicable(e)]
const[s,a]=[(0,r.cz)(n.map(e=>e.checked)),(0,r.cz)(n.map(e=>e.skips.length))]
const i=(0,r.cz)(excuseGroups(n).map(e=>e.count))
return[`${(0,o.U9)(s,"check")} made`,`${a} skipped`,...i>0?[`${(0,o.U9)(i,"claim")} excused`]:[],...t.length>0?[`${(0,o.U9)(t.length,"finding")} ignored`]:[]].join(", ")}function inventoryLine({found:e}){const t=e.flatMap(({value:e,noun:t,plural:n})=>typeof e==="number"&&e>0?(0,o.U9)(e,t,n):[])
const n=e.flatMap(({value:e,noun:t,isLastResort:n})=>typeof e==="object"&&e.length>0?{noun:t,names:e.join(", "),isLastResort:n}:[])
const s=n.find(({isLastResort:e})=>e)
const a=n.flatMap(({noun:e,names:t,isLastResort:n})=>n?[]:` (${e}: ${t})`)
return((0,o.KE)(t,"and")||(s?`${s.noun} ${s.names}`:"no records"))+a.join("")}function tallyLines({tallies:e}){return e.flatMap(({code:e,tally:t})=>t?`${t.title}: ${Object.entries(t.figures).map(([e,t])=>`${e} ${t}`).join(", ")} (${e})`:[])}function skipGroups(e){const t=e.flatMap(({code:e,skips:t})=>t.map(({reason:t})=>({code:e,reason:t})))
return[...(0,r.$z)(t,({reason:e})=>e)].map(([e,t])=>({reason:e,count:t.length,codes:(0,r.Am)(t.map(({code:e})=>e))}))}function excuseGroups(e){const t=e.flatMap(({excuses:e=[]})=>e)
return[...(0,r.$z)(t,e=>e)].map(([e,{length:t}])=>({reason:e,count:t}))}}),51979:(function(e,t,n){n.d(t,{Mc:()=>taskCountOf,Qb:()=>complexityUnits,R_:()=>planFactor,et:()=>factorsOf})
var s=n(42271)
var a=n(67213)
var r=n(49438)
var o=n(78128)
var i=n(12935)
const l={feature:1,enhancement:.8,fix:.5,chore:.3,refactor:.9,framework:.9}
const c=[[/redesign|full/,.25],[/interaction/,.2],[/layout/,.15],[/text|copy/,.1]]
const d=.15
const u=[{factor:"auth_external",value:.5,names:/(?:^|_)(?:auth|external)(?:_|$)/},{factor:"runtime_testing",value:.4,names:/runtime/},{factor:"cross_feature",value:.2,names:/cross_feature/},{factor:"architectural_novelty",value:.2,names:/novel|first_of_kind/}]
function declaredFactor(e){const[,t,n]=/^([^:]{1,200}):\s*([+-]?(?:\d+(?:\.\d+)?|\.\d+))/.exec((0,i.e1)(e)??"")??[]
const a=n===void 0?(0,i.i)((0,i.eB)(e).value):Number(n)
const r=t?.trim()??(0,i.e1)((0,i.eB)(e).factor)??"unnamed"
return a===void 0||(0,s.AU)(r)==="base"?void 0:{factor:r,value:a}}function derivedFactors(e){const stepped=(e,t)=>t.findLast(([t])=>((0,i.i)(e)??0)>=t)?.[1]??0
const t=(0,i.DD)(e.design_iteration_details).map(e=>{const{scope:t,type:n,kind:a}=(0,i.eB)(e)
return c.find(([r])=>r.test((0,s.AU)((0,i.e1)(e)??(0,i.e1)(t??n??a)??"")))?.[1]??d})
const n=[...Object.keys(e).filter(t=>e[t]===true),...(0,i.DD)(e.factors_applied).flatMap(e=>(0,i.e1)(e)??[])].map(s.AU)
return[{factor:"ui",value:stepped(e.view_count,[[1,.15],[2,.3],[4,.45]])},{factor:"design_iteration",value:t.length>0?(0,o.cz)(t):((0,i.i)(e.design_iteration_rounds)??0)*d},{factor:"new_model",value:stepped(e.new_types_count,[[1,.1],[3,.2],[6,.3]])},...u.filter(({names:e})=>n.some(t=>e.test(t))).map(({factor:e,value:t})=>({factor:e,value:t}))].filter(({value:e})=>e>0)}function factorsOf({data:e}){const t=(0,i.eB)(e.complexity)
const n=(0,i.DD)(t.factors_applied).flatMap(e=>declaredFactor(e)??[])
return n.length>0?n:derivedFactors(t)}function taskCountOf(e){return e.tasks.length||((0,i.i)((0,i.fK)(e.data,["tasks","total"]))??0)}function complexityUnits(e){if(!e.workType)return{reason:"the feature has no known work type"}
if(taskCountOf(e)<=0)return{reason:"the feature has no tasks"}
const t=taskCountOf(e)*l[e.workType]*(1+(0,o.cz)(factorsOf(e).map(({value:e})=>e)))
return t>0?t:{reason:"the factors add up to -1 or less"}}function planFactor(e,t,n,o){const l=n??u.find(({factor:e})=>e===(0,s.AU)(t))?.value
if(l===void 0)throw new r.yo(`the factor ${t} needs a value, such as 0.3. Only ${u.map(({factor:e})=>e).join(", ")} have a fixed one.`)
const c=["complexity","factors_applied"]
const d=(0,i.DD)((0,i.fK)(e.data,c))
const p=d.findIndex(e=>(0,s.AU)(declaredFactor(e)?.factor??"")===(0,s.AU)(t))
const m=new a.q(e.file.bytes)
const f=d.some(e=>declaredFactor(e))?[]:derivedFactors((0,i.eB)(e.data.complexity))
for(const e of f.filter(({factor:e})=>e!==(0,s.AU)(t)))m.add(c,{...e,reason:"From the feature's counts and flags."})
if((0,i.fK)(e.data,["complexity","cu_version"])===void 0)m.set(["complexity","cu_version"],2)
const h={factor:t,value:l,reason:o}
return{factor:h,writes:new Map([[e.path,(p<0?m.add(c,h):m.set([...c,p],h)).bytes]])}}}),62936:(function(e,t,n){n.d(t,{FR:()=>describeVelocity,M8:()=>measureAll,Wf:()=>rounded,jO:()=>velocityOf,jh:()=>historicalLabel})
var s=n(22345)
var a=n(93547)
var r=n(87724)
var o=n(58284)
var i=n(78128)
var l=n(51979)
const[c,d]=[5,3]
function rounded(e){return Number(e.toFixed(2))||Number(e.toPrecision(1))}function lastActive(e){if(!e.hasEnded)return 1/0
const t=[...e.timedPhases,...e.phases].flatMap(e=>(0,s.pJ)(e)??[])
return t.length>0?Math.max(...t):(0,o.aQ)(e.writtenCreated?.text)??0}function measureAll(e,t){const n=e.map(e=>({feature:e,end:lastActive(e)})).sort((e,t)=>e.end-t.end||(0,i.n6)(e.feature.subject,t.feature.subject))
const s=[]
return n.map(({feature:e})=>{const n=(0,l.Qb)(e)
const r=(e.wallMinutes??0)>0?e.wallMinutes:void 0
const o=e.hasEnded&&!e.isFinished
const u=typeof n==="number"&&r!==void 0&&!o?r/n:void 0
const against=e=>({minutes_per_cu:rounded(e),change_percent:u===void 0?null:Number(((u/e-1)*100).toFixed(1))})
const meanOf=e=>e.length>0?{...against((0,i.cz)(e.map(e=>e.velocity))/e.length),features:e.map(({name:e})=>e)}:null
const p=[]
for(let t=s.length-1;t>=0&&p.length<d;t--)p.unshift(...s.slice(t,t+1).filter(({type:t})=>t===e.workType))
const m={rolling:meanOf(s.slice(-c)),same_type:meanOf(p),historical:against((0,a.S)(t).baseline_minutes_per_cu)}
if(u!==void 0&&e.isFinished)s.push({name:e.subject,type:e.workType,velocity:u})
const[f,h]=[typeof n==="number"?void 0:n.reason,r===void 0?"timing.total_wall_time_minutes is not set":void 0]
return{feature:e.subject,work_type:e.workType??null,finished:e.isFinished,tasks:(0,l.Mc)(e),factors:(0,l.et)(e),cu:typeof n==="number"?rounded(n):null,minutes:r??null,minutes_per_cu:u===void 0?null:rounded(u),baselines:m,reasons:{cu:f,minutes:h,minutes_per_cu:o?"the feature was cancelled, so its work was not done":f??h,rolling:m.rolling?void 0:"no measured feature finished before it",same_type:m.same_type?void 0:"no measured feature of its work type finished before it"}}})}function velocityOf(e,t){const n=measureAll(e,t).flatMap(({minutes_per_cu:e,...t})=>t.finished&&e!==null?{...t,minutes_per_cu:e}:[])
const s=n.slice(-c).map(({minutes_per_cu:e})=>e)
return{measured:n,rolling:s.length>0?rounded((0,i.cz)(s)/s.length):void 0,historical:(0,a.S)(t).baseline_minutes_per_cu}}function historicalLabel(e){return e===(0,a.S)(r.PV).baseline_minutes_per_cu?"another project's figure":"the configured baseline"}function describeVelocity({measured:e,rolling:t,historical:n}){if(t===void 0)return"No finished feature has both tasks and a wall time yet."
const s=Math.min(e.length,c)
return`${t} minutes per complexity unit over the last ${s===1?"measured feature":`${s} measured features`}. For comparison, ${historicalLabel(n)} is ${n}.`}})}
