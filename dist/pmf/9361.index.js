"use strict"
exports.id=9361
exports.ids=[9361]
exports.modules={48747:(function(t,e,n){n.r(e)
n.d(e,{register:()=>register})
var s=n(39891)
var r=n(49438)
var o=n(84040)
var i=n(36188)
const a=["SIGINT","SIGTERM","SIGHUP"]
function execute({command:t,cwd:e,timeoutSeconds:n,env:s},r){return new Promise((o,c)=>{const d=Date.now()
const l=(0,i.cY)(t,{cwd:e,env:{...process.env,...s}})
let u
const stop=t=>{u??=t
try{if(l.pid===void 0)return
if(process.platform!=="win32")process.kill(-l.pid,"SIGKILL")
else if(l.exitCode===null)(0,i.mB)("taskkill",["/PID",String(l.pid),"/T","/F"])}catch{}}
const interrupt=()=>{stop("signal")}
const f=setTimeout(stop,n*1e3,"time")
for(const t of a)process.on(t,interrupt)
for(const t of["stdout","stderr"])l[t].setEncoding("utf8").on("data",e=>{r(e,t)})
const finish=()=>{o({exit_code:u?null:l.exitCode,timed_out:u==="time",interrupted:u==="signal"||void 0,seconds:(Date.now()-d)/1e3})}
l.on("error",c).on("close",finish)
l.on("exit",()=>{clearTimeout(f)
for(const t of a)process.off(t,interrupt)
stop()
setTimeout(finish,1e3).unref()})})}function describeExit({exit_code:t,timed_out:e,interrupted:n,seconds:r=0}){if(e)return"it ran out of time"
if(n)return"it was interrupted"
return t===s.p2?"a program was not found":`exit code ${t??"none"} after ${r} s`}var c=n(93547)
var d=n(58284)
var l=n(56527)
var u=n(73024)
var f=n(76760)
var p=n(57975)
var m=n(42462)
var h=n(19582)
var g=n(78128)
var v=n(66895)
const y=100
const headOf=({repository:{checkout:t}})=>(t&&(0,v.fq)(t.git,"HEAD"))??null
function testedCode(t,e,n=[]){const r=(0,l.lA)(t)
if(!e||!r)return{version:{},edited:[]}
const o=(0,g.Am)([...e.keys(),...r.keys()]).filter(t=>e.get(t)!==r.get(t))
const i=new Set(o.length>0?t.repository.git.records(["ls-files","-z"]):[])
const isOwn=t=>n.includes(t)||!i.has(t)&&!(0,h.__)(t)
const a=o.filter(t=>e.has(t)&&!isOwn(t))
const c=(0,g.Am)([...o,...n]).filter(t=>r.has(t)&&isOwn(t))
const d=c.length>0&&c.length<=y?c:void 0
const u=new Map([...a.length>0?e:r].filter(([t])=>!d?.includes(t)))
const[f,p]=[(0,l.X7)(u),(0,l.X7)(u,s.xA)]
return{version:{code_hash:f,code_hash_without_docs:p,left_behind:d},edited:a}}const w=4e3
const $=process.platform==="win32"
function missingFor({requires:t},e){const n=$?["",".exe",".cmd",".bat"]:[""]
const places=t=>t.includes("/")?[(0,f.resolve)(e,t)]:(process.env.PATH??"").split(f.delimiter).map(e=>(0,f.join)(e,t))
return[...t.env.filter(t=>!process.env[t]).map(t=>`the variable ${t}`),...t.files.filter(t=>!(0,u.existsSync)((0,f.join)(e,t))).map(t=>`the file ${t}`),...t.commands.filter(t=>!places(t).some(t=>n.some(e=>(0,i.TV)(t+e)))).map(t=>`the command ${t}`)]}async function runSmoke(t,e,n,s){const{profiles:i}=(0,c.S)(t.config).smoke
const a=Object.hasOwn(i,e)?i[e]:void 0
if(!a)throw new r.yo(`there is no smoke profile ${(0,o.hD)(e)}.${(0,o.au)(e,Object.keys(i))||" Add it under smoke.profiles in .pmf.yml."}`);(0,m.ky)(t,e)
const{root:u}=t.repository
const f={timestamp:(0,d.vE)(Date.now()),commit:headOf(t),command:a.command}
const h=missingFor(a,u)
if(h.length>0)return{status:"blocked",...f,missing:h}
if(n)return{status:"planned",...f}
const g=(0,l.lA)(t)
let v=""
const y={command:a.command,cwd:u,timeoutSeconds:a.timeout_seconds}
const $=await execute(y,(t,e)=>{s(t,e)
v=(v+t).slice(-2*w)})
const x=a.requires.env.flatMap(t=>process.env[t]??[]).filter(t=>t.length>=4)
const S=x.reduce((t,e)=>t.replaceAll(e,"***"),(0,p.stripVTControlCharacters)(v)).slice(-w)
const k=$.exit_code===0?"passed":"failed"
return{status:k,...f,...testedCode(t,g).version,...$,output_tail:S}}var x=n(94960)
var S=n(47275)
var k=n(77899)
var j=n(12935)
const lineOf=({command:t,reportFlags:e})=>e===void 0?t:`${t} ${e}`
const b="PMF_JUNIT"
const O=process.platform==="win32"
const M=O?`"%${b}%"`:`"$${b}"`
const C={pnpm:["pnpm-lock.yaml"],yarn:["yarn.lock"],bun:["bun.lock","bun.lockb"]}
function junitFlags(t){const e=(0,k.aV)(t)
const[n,...s]=typeof e==="string"?[]:e.commands
const[r,...o]=n?.words??[]
if(s.length>0||o.some(t=>/reporter|outputFile/.test(t)))return
if(r==="vitest")return`--reporter=default --reporter=junit --outputFile.junit=${M}`
return r==="node"&&o.includes("--test")&&o.every(t=>t.startsWith("-"))?`--test-reporter=spec --test-reporter-destination=stdout --test-reporter=junit --test-reporter-destination=${M}`:void 0}const inPackage=(t,e)=>{const{data:n,fault:s}=(0,S.qF)(t)
if(s)throw new r.yo(`${t.path}: ${s.message}. ${s.hint}`)
const o=(0,j.e1)((0,j.fK)(n,["scripts","test"]))
if(o===void 0||o.includes("no test specified"))return
const i=(0,j.e1)(n.packageManager)
const[a="npm"]=Object.entries(C).find(([t,n])=>i?.startsWith(`${t}@`)??n.some(e))??[]
const c=a==="bun"?"bun run test":`${a} test`
const d=junitFlags(o)
return{command:c,reportFlags:d&&(a==="npm"?`-- ${d}`:d)}}
const inMakefile=({text:t})=>{const{scripts:e}=(0,x.V)(t)
const n=["test","tests","check"].find(t=>e.has(t))
return n===void 0?void 0:{command:`make ${n}`}}
const inPyproject=(t,e)=>{const n=e("uv.lock")?"uv run python":e("poetry.lock")?"poetry run python":void 0
return{command:`${n??(O?"python":"python3")} -m pytest`,reportFlags:`--junitxml=${M}`}}
const _={"package.json":inPackage,GNUmakefile:inMakefile,Makefile:inMakefile,makefile:inMakefile,"Cargo.toml":({text:t})=>({command:/^\[workspace\]/m.test(t)?"cargo test --workspace":"cargo test"}),"go.mod":()=>({command:"go test ./..."}),"pyproject.toml":inPyproject}
function findTestCommand(t,e){const{command:n}=(0,c.S)(t.config).test
if(n!==void 0)return{command:n,origin:t.config.at().file}
for(const[e,n]of Object.entries(_)){const s=t.read(e)
const r=s&&n(s,e=>t.read(e)!==void 0)
if(r)return{...r,origin:e}}const s=(0,o.KE)(Object.keys(_).filter(t=>!t.endsWith("makefile")))
throw new r.yo(`no test command was found in ${s}. Set test.command in .pmf.yml, or run pmf test ${e} -- COMMAND.`)}function shellWord(t){if(/^[\w@+=:,./-]+$/.test(t))return t
return O?`"${t.replaceAll('"','""')}"`:(0,i.ZL)(t)}const commandLineOf=t=>t.length===1?t.join():t.map(shellWord).join(" ")
var A=n(79387)
var E=n(47625)
var I=n(67213)
var T=n(48161)
var P=n(82046)
var L=n(59233)
var F=n(91796)
var D=n(49341)
var R=n(25648)
var N=n.n(R)
var J=n(20334)
const W=/[^\t\n\r -\ufffd]|&#(?:x0*1?[\da-f]|0*(?:[12]?\d|3[01]));/gi
const V=1e6
const elementsIn=({children:t})=>t.filter(t=>t instanceof J.XmlElement)
function unnamedCases({attributes:t}){const[e=0,n=0,s=0,r=0]=["tests","failures","errors","skipped"].map(e=>(0,j.i)(t[e]))
const some=(t,e)=>Array.from({length:Math.min(e,V)},()=>({name:"",homes:[],result:t}))
const o=n+s
return[...some("passed",e-o-r),...some("failed",o),...some("skipped",r)]}function casesIn(t,e){const{name:n="",classname:s=""}=t.attributes
if(t.name==="testcase"){const r=elementsIn(t).map(t=>t.name)
const o=r.includes("failure")||r.includes("error")
const i=r.includes("skipped")?"skipped":o?"failed":"passed"
return[{name:n,homes:[s,e.join(" > ")],result:i}]}if(t.name!=="testsuite"&&t.name!=="testsuites")return[]
const r=elementsIn(t).flatMap(t=>casesIn(t,[...e,n]))
return r.length>0?r:unnamedCases(t)}function readJunit(t){const{root:e}=(0,J.parseXml)(t.replace(W," ").trimStart(),{ignoreUndefinedEntities:true})
return e?casesIn(e,[]):[]}const partsOf=t=>`/${t.replace(".py::","::").split(/ > |::|[./]/).map(t=>t.trim()).join("/")}`
function isCalled({name:t,homes:e},n){const s=[t,t.replace(/\[.*\]$/,"")]
return e.some(t=>s.some(e=>partsOf(`${t} > ${e}`).endsWith(partsOf(n))))}const q=["**/{*junit*,TEST-*,test-result*,test_result*,test-report*,report,results}.xml","**/{junit,reports,test-results,test-reports,surefire-reports,failsafe-reports}/**/*.xml"]
const B={deep:7,ignore:["**/{node_modules,.git,.venv,venv,worktrees,fixtures,testdata,resources}/**"]}
function watchReports(t,e){const n={cwd:t,dot:true,stats:true,followSymbolicLinks:false,suppressErrors:true}
const changeTimes=()=>new Map(N().sync(e??q,{...n,...e===void 0&&B}).map(({path:t,stats:e})=>[t.replace(/^\.\//,""),e?.ctimeMs]))
const s=changeTimes()
return()=>[...changeTimes()].flatMap(([t,e])=>s.get(t)===e?[]:t)}function resultsIn(t,e,n){const s=e.map(e=>({path:e,text:(0,F.D4)((0,u.readFileSync)((0,f.resolve)(t,e))).text})).filter(({text:t})=>n||t.includes("<testsuite"))
const o=[]
for(const{path:t,text:e}of s)try{o.push(readJunit(e))}catch(e){return{is:"unreadable",why:`${(0,D.Vb)(t)} is not valid XML: ${(0,r.bD)(e).split("\n",1).join()}`}}return s.length>0?{is:"read",cases:o.flat()}:{is:"absent"}}const K=20
async function runTests(t,e,n,s){(0,P.j0)(t,e)
const r=(0,c.S)(t.config).test
const{command:o,junit:i=r.junit,timeout:a=r.timeout_seconds}=n
const{root:d}=t.repository
const[p,m,h]=[headOf(t),(0,l.lA)(t),watchReports(d,i)]
const g=(0,u.mkdtempSync)((0,f.join)((0,T.tmpdir)(),"pmf-test-"))
try{const e=(0,f.join)(g,"junit.xml")
const r=await execute({command:lineOf(n),cwd:d,timeoutSeconds:a,env:{[b]:e}},s)
const c=h()
const l=(0,u.existsSync)(e)?resultsIn(d,[e],true):resultsIn(d,c,i!==void 0)
return{command:o,commit:p,exit:r,results:l,...testedCode(t,m,c)}}finally{(0,u.rmSync)(g,{recursive:true,force:true})}}function countsOf(t){const having=e=>t.filter(({result:t})=>t===e).length
return{passed:having("passed"),failed:having("failed"),skipped:having("skipped")}}function outcomeOf({exit:t,results:e},n){if(t.exit_code!==0||e.is==="unreadable"||n?.failed)return"failed"
return n?.passed===0?"ran_nothing":"passed"}function summaryOf({command:t,exit:e,results:n},s,r){const i=s?`${s.passed} passed, ${s.failed} failed, ${s.skipped} skipped`:"no counts"
return`${n.is==="unreadable"?n.why:i}${r}; ${describeExit(e)}; ${(0,o.$Q)(t,200)}`}function resultOfEval(t,e){const{passed:n,failed:s,skipped:r}=countsOf(t.filter(t=>isCalled(t,e)))
return s>0?"failed":n>0&&r===0?"passed":"skipped"}function planTestRecord(t,e,n){const{command:s,commit:r,exit:i,results:a,version:c}=n
const l=t.feature(e)
const u=a.is==="read"?a.cases:[]
const f=a.is==="read"?countsOf(u):void 0
const p=u.flatMap(t=>t.result==="failed"&&t.name?(0,o.$Q)(t.name,200):[]).slice(0,K)
const m=(0,A.c)(t.read((0,E.jW)(t.config,"prd",e)))
const h=(0,g.Am)(m.flatMap(({test:t})=>t??[]))
const v=(0,g.$z)(h,t=>resultOfEval(u,t))
const y=v.get("passed")??[]
const w=(0,A.F)(m,y)
const $=new I.q(l.file.bytes)
const x={total_evals:h.length,passing:y.length,failing:v.get("failed")?.length??0,uncovered_behaviors:w.map(({behaviour:t})=>t),min_eval_coverage_met:w.length===0,generated_at:(0,d.vE)(Date.now())}
if(m.length>0)for(const[t,e]of Object.entries(x))$.set(["phases",(0,L.o)(l,"test"),"eval_results",t],e)
const S=m.length>0?`; ${m.length-w.length} of ${(0,o.U9)(m.length,"behaviour")} covered`:""
const[k,j]=[outcomeOf(n,f),summaryOf(n,f,S)]
const b={command:s,commit:r,...c,...i,...p.length>0&&{failed_tests:p},...m.length>0&&{passed_evals:y}}
const{writes:O}=(0,P.Rn)(t,l,$,{eventType:"test_run",status:k,summary:j,metrics:f,measured:b})
return{writes:O,status:k,summary:j,counts:f,failed_tests:p,uncovered:w}}var U=n(11428)
var Q=n(20485)
var H=n(90832)
var G=n(25971)
const X={passed:"the tests passed",failed:"the tests failed",ran_nothing:"no test ran"}
function detailOf(t){if(t.status==="blocked")return`it lacks ${(0,o.KE)(t.missing??[],"and")}`
return t.status==="planned"?`it would run ${t.command}`:describeExit(t)}function givenCommand(t,e){if(t[0]?.trim()==="")throw new r.yo("the command is empty. Name one after --, or leave that out.")
const n=commandLineOf(t)
return{command:e?`cd ${shellWord(e)} && ${n}`:n,origin:"the command line"}}function testLines(t,{edited:e,exit:n},{status:r,summary:i,counts:a,failed_tests:c,uncovered:d}){const l=r==="passed"
return[`${t}: ${X[r]} (${i}).`,...n.timed_out?["If they need longer, raise --timeout, or test.timeout_seconds in .pmf.yml."]:[],...n.exit_code===s.p2?["Install it, give another command after --, or set test.command in .pmf.yml."]:[],...c.map(t=>`  Failed: ${t}`),...d.map(({behaviour:t,test:e})=>`  Not covered: ${t}, since ${e===void 0?"the PRD names no test":`no test called ${(0,o.hD)(e)} passed`}`),...l&&!a?[`For counts and names, have the command write JUnit XML to $${b}, or set test.junit in .pmf.yml.`]:[],...l&&e.length>0?[`${(0,o.$Q)((0,o.KE)(e,"and"),200)} changed during the run, so the pass is not for the present code. If the tests write there, have git ignore it.`]:[]]}async function test(t,e,n,s){(0,H.Vg)(`Running ${lineOf(n)} (from ${n.origin})`)
const r=await runTests(t,e,{...s,...n},(t,e)=>process[s.json?"stderr":e].write(t))
const{writes:o,...i}=await t.change(()=>planTestRecord(t,e,r))
if(i.status!=="passed"||i.uncovered.length>0)process.exitCode=1;(0,H.wV)(s,{feature:e,command:r.command,...i,...r.exit,edited:r.edited,files:[...o.keys()]},[...testLines(e,r,i),...await(0,G.s)(t,e)])}function register(t,e){(0,U.t6)(t,"test","run the project's tests, and store the result with the code that it ran on").argument("<name>","the feature").argument("[command...]","after --, the command; otherwise test.command in .pmf.yml, or the project's usual one").option("--junit <glob>","the JUnit XML that the command writes, from the project's root",U.aX).option("--timeout <seconds>","when to give up",U.Cq).addHelpText("after",(0,U.K1)({"pmf test search":"finds the command","pmf test search -- ./run-tests --all":"runs this one"})).action((t,n,s)=>(0,Q.$)(e,s,r=>{r.feature(t)
const o=(0,f.relative)(r.repository.root,(0,u.realpathSync)(e.resolve(".")))
return test(r,t,n.length>0?givenCommand(n,o):findTestCommand(r,t),s)}));(0,U.t6)(t,"smoke","run a smoke test from .pmf.yml and store its result").argument("<profile>","a name under smoke.profiles in .pmf.yml").option("--dry-run","check the prerequisites and run nothing").action((t,n)=>(0,Q.$)(e,n,async e=>{const s=await runSmoke(e,t,n.dryRun??false,t=>process.stderr.write(t))
await e.change(()=>(0,m.H0)(e,t,s))
const r=(0,m.Zz)(e,t);(0,H.wV)(n,{profile:t,...s,path:r},[`${t}: ${s.status}; ${detailOf(s)}. The evidence is in ${r}.`])
process.exitCode=s.status==="passed"||s.status==="planned"?0:1}))}}),20485:(function(t,e,n){n.d(e,{$:()=>withRecordStore})
var s=n(75700)
var r=n(74297)
var o=n(90832)
const i=3e3
const a={STATE_NO_CASE_STUDY_LINK:"Start one with pmf case-study, or add --case-study PATH or --no-case-study REASON. pmf finish asks none of a fix or a chore.",CACHE_HITS_EMPTY_POST_V6:"Record a hit or a miss with pmf cache-hit, or add --no-cache-hits REASON. pmf finish asks only a project that keeps a cache.",TASK_LIE:"Use pmf task done or pmf task defer, or reopen the feature with pmf advance --to."}
async function withRecordStore(t,e,n){try{await n(await s.p.open(t.runOptions(e,i)))}catch(t){if(!(t instanceof r.P))throw t
const n=t.reasons.map(({code:t,message:e,hint:n})=>({code:t,message:e,hint:a[t]??n}))
process.exitCode=1
if(e.json)(0,o.Q2)({refused:true,findings:n});(0,o.Vg)(`pmf: ${t.outcome}, since it would add these errors:`)
for(const{code:t,message:e,hint:s}of n)(0,o.Vg)(`  ${t}: ${e}. ${s}`)}}}),90832:(function(t,e,n){n.d(e,{Q2:()=>printJson,Vg:()=>remark,nI:()=>paint,tj:()=>printLines,tp:()=>table,wV:()=>printData,yy:()=>print})
var s=n(7066)
var r=n(21313)
var o=n(57336)
var i=n.n(o)
function paint(){const{NO_COLOR:t,FORCE_COLOR:e,TERM:n}=process.env
const r=e?e!=="0":(0,s.isatty)(1)&&n!=="dumb"
return i().createColors(r&&!t)}function print(t){process.stdout.write(t)}function printLines(t){print(t.map(t=>`${(0,r.pj)(t)}\n`).join(""))}function printJson(t){print((0,r.Pq)(t))}function printData(t,e,n){if(t.json)printJson(e)
else printLines(n)}function remark(t){process.stderr.write(`${(0,r.pj)(t)}\n`)}function table(t){const e=[]
for(const n of t)n.forEach((t,n)=>e[n]=Math.max(e[n]??0,t.length))
return t.map(t=>t.map((t,n)=>t.padEnd(e[n]??0)).join("  ").trimEnd())}}),94960:(function(t,e,n){n.d(e,{V:()=>readMakefile})
const s=/^(?:(?:export|override) +)*([\w.-]+) *(?::{1,3}|[?+!])?= *(.*)/
const r=/^((?:[^:=#\\]|\\.)+?)&?::?(?![:=])(.*)/
const o=/^(?:-|s)?include +([^#]+)/
const i=/\$[({]([\w.-]+)[)}]/g
const a=/\.env\b|\.d\b|\bDEPS?\b|ENV/
const c=5
const d=5e3
function patternsIn(t){return t.replace(/\$[({][\w.-]+[)}]|\$\w|%/g,"*").replace(/\$[({][\w-]+ /g," ").split(/[\s,(){}$:=]+/).map(t=>t.replace(/[-_]$/,"$&*").replace(/^[-_]/,"*$&")).filter(t=>/\w/.test(t))}function readMakefile(t){const e=t.replace(/[ \t]*\\\n\s*/g," ").split("\n")
const n=new Map
for(const t of e){const[,e,r=""]=s.exec(t.replace(/^ +/,""))??[]
if(e!==void 0)n.set(e,`${n.get(e)??""} ${r.replace(/#.*/,"")}`.trim())}const expand=(t,e=0)=>e===c||t.length>d?t:t.replace(i,(t,s)=>n.has(s)?expand(n.get(s)??"",e+1):t)
const l=new Map
const[u,f]=[[],[]]
let p=false
let m=[]
for(const t of e){const e=t.trim()
if(t.startsWith("\t")||e===""||e.startsWith("#")){if(!e.startsWith("#"))for(const t of m)l.set(t,`${l.get(t)??""}\n${e}`.trim())
continue}const[,n]=o.exec(e)??[]
const i=e.replace(/(\$[({][\w.-]+):[^()]*([)}])/g,"$1$2")
const[,c,d=""]=s.test(e)?[]:r.exec(i)??[]
if(n!==void 0&&!a.test(n)){const t=expand(n).replace(/\$\(wildcard ([^()]*)\)/g,"$1").trim()
for(const e of t.includes("$")?[void 0]:t.split(/\s+/))f.push({path:e,prefix:""})}else if(c!==void 0&&!/^\$[({](?:info|warning|error) /.test(c)){const t=expand(c).replaceAll("\\","").trim()
m=/[$%]/.test(t)?t.split(/\s+/).filter(t=>!/[$%(),]/.test(t)):t.split(/\s+/)
for(const t of m)l.set(t,`${l.get(t)??""}\n${d.replace(/#.*/,"").trim()}`.trim())
if(/[$%]/.test(t))u.push(...patternsIn(t))
p||=t.includes("$")
if(t==="%"||t===".DEFAULT")m=["*"]}else if(e.includes("$(eval")){u.push(...patternsIn(expand(e)))
p=true}}if(!["","@:",":","@true"].includes(l.get("*")??""))u.push("*")
return{scripts:l,patterns:u,computesNames:p,includes:f}}}),94343:(function(t,e,n){n.d(e,{BQ:()=>statePath,KQ:()=>sharedPaths,Q2:()=>logPath,Rw:()=>studyPath,cu:()=>i,di:()=>recordFolders,nk:()=>sharedPath})
var s=n(49341)
var r=n(93547)
const o={adoption:"measurement-adoption.json",history:"measurement-adoption-history.json",debt:"documentation-debt.json",registry:"feature-registry.json",routing:"skill-routing.json",manifest:"framework-manifest.json",changeLog:"change-log.json",monitoring:"case-study-monitoring.json"}
const i=".claude/active-feature"
function sharedPath(t,e){return(0,s.uJ)((0,r.S)(t).paths.shared,o[e])}function sharedPaths(t){return Object.values(o).map(e=>(0,s.uJ)((0,r.S)(t).paths.shared,e))}function statePath(t,e){return(0,s.uJ)((0,r.S)(t).paths.features,e,"state.json")}function logPath(t,e){return(0,s.uJ)((0,r.S)(t).paths.logs,`${e}.log.json`)}function studyPath(t,e){return(0,s.uJ)((0,r.S)(t).paths.studies,`${e}-case-study.md`)}function recordFolders(t){const{features:e,logs:n}=(0,r.S)(t).paths
return[e,n]}}),95737:(function(t,e,n){n.d(e,{d:()=>r,o:()=>s})
const s=["error","warning","advisory"]
const r=["error","warning","never"]}),67213:(function(t,e,n){n.d(e,{q:()=>JsonDocument,y:()=>jsonBytes})
var s=n(99547)
var r=n(91796)
function jsonBytes(t){return Buffer.from(`${JSON.stringify(t,null,2)}\n`)}class JsonDocument{#t
#e
#n
#s
#r={start:1/0,end:1/0}
#o=true
#i
constructor(t){({text:this.#t,encoding:this.#e}=(0,r.D4)(t))
this.#i=this.#t.length
this.#n=/\r\n?|\n/.exec(this.#t)?.[0]??"\n"
this.#s=/[\r\n]([ \t]+)\S/.exec(this.#t)?.[1]??(this.#t.includes('"')?"":"  ")}get bytes(){return(0,r.lF)({text:this.#t,encoding:this.#e})}get edit(){const t=Math.min(this.#r.start,this.#i)
const e=Math.min(this.#r.end,this.#i-t)
return{start:t,end:this.#i-e,text:this.#t.slice(t,this.#t.length-e),isListItem:this.#o}}set(t,e){const{node:n,rest:s}=this.#a(t)
const[r,...o]=s
const nest=t=>t.reduceRight((t,e)=>({[e]:t}),e)
if(r!==void 0&&n.type==="object"&&n.children?.length)return this.#c(n,1/0,nest(o),String(r))
return this.#d(n,nest(s))}add(t,e,n=1/0){const{node:s,rest:r}=this.#a(t)
return r.length===0&&s.type==="array"&&s.children?.length?this.#c(s,n,e):this.set(t,[e])}renameKey(t,e){const{node:n,rest:s}=this.#a(t)
const r=s.length===0?n.parent?.children?.[0]:void 0
return r?this.#d(r,e):this}remove(t){const{node:e,rest:n}=this.#a(t)
const s=e.parent?.type==="property"?e.parent:e
const r=s.parent
if(n.length>0||!r?.children)return this
const o=r.children.indexOf(s)
const[i,a]=[r.children[o-1],r.children[o+1]]
if(a)return this.#l(s.offset,a.offset,"")
return i?this.#l(endOf(i),endOf(s),""):this.#l(r.offset+1,endOf(r)-1,"")}#a(t){let e=(0,s.parseTree)(this.#t)
if(!e)throw new Error("JsonDocument was given text that is not JSON")
for(const[n,s]of t.entries()){const r=e.type==="array"?e.children?.[Number(s)]:e.children?.findLast(t=>t.children?.[0]?.value===s)?.children?.[1]
if(!r)return{node:e,rest:t.slice(n)}
e=r}return{node:e,rest:[]}}#d(t,e){const{parent:n}=t
const s=n?.type==="array"&&!/[\r\n]/.test(this.#t.slice(n.offset,endOf(n)))
return this.#l(t.offset,endOf(t),s?JSON.stringify(e):this.#u(e,this.#f(t.offset)))}#c({children:t=[]},e,n,s){const r=t[e]??t.at(-1)
if(!r)return this
const o=this.#t.slice(0,r.offset)
const i=o.slice(o.trimEnd().length)
const a=/[\r\n]/.test(i)
const c=this.#f(r.offset)
const d=`${s===void 0?"":`${JSON.stringify(s)}: `}${a?this.#u(n,c):JSON.stringify(n)}`
const l=a?`,${this.#n}${c}`:", "
return e<t.length?this.#l(r.offset,r.offset,d+l,s===void 0):this.#l(endOf(r),endOf(r),l+d,s===void 0)}#f(t){const e=Math.max(this.#t.lastIndexOf("\n",t),this.#t.lastIndexOf("\r",t))+1
return/^[ \t]*/.exec(this.#t.slice(e,t))?.[0]??""}#u(t,e){return JSON.stringify(t,null,this.#s).replaceAll("\n",this.#n+e)}#l(t,e,n,s=false){this.#o&&=s
this.#r={start:Math.min(this.#r.start,t),end:Math.min(this.#r.end,this.#t.length-e)}
this.#t=this.#t.slice(0,t)+n+this.#t.slice(e)
return this}}function endOf(t){return t.offset+t.length}}),77899:(function(t,e,n){n.d(e,{FK:()=>flowsIn,HV:()=>i,aV:()=>parseShell,ky:()=>seenFrom})
var s=n(88989)
var r=n(84040)
var o=n(41825)
const i="\ue000"
const a=/^-[defrsx]$/
const c=new Set(["Subshell","CommandExpansion","ProcessSubstitution"])
const[d,l]=[1e3,100]
function seenFrom(t,e){return t===""||/^(?:[\ue000-\uf8ff/~]|[A-Za-z]:)/.test(e)?e:`${t}/${e}`}function parseShell(t,e={}){if(t.length>o.VG)return`is longer than the limit of ${o.VG} characters`
const n=(0,s.qg)(t)
if(n.errors?.[0])return`is not valid shell (${(0,r.$Q)(n.errors[0].message,80)})`
const d=[]
const u=new Set
const f=new Set
const run=(t,e)=>{const n=[t.name,...t.args].filter(t=>t?.type==="Word")
const[s,...r]=n.map(t=>expand(t,e))
for(const n of s===void 0?t.prefix:t.args)if(n.type==="Assignment"&&n.value.type==="Word"&&e.variables.size<l)e.variables=new Map([...e.variables,[n.name,expand(n.value,e)]])
if(s===void 0)return
const o=n.map(({pos:t,end:e})=>({start:t,end:e}))
d.push({words:[s,...r],spans:o,folder:e.folder})
if(s==="cd"||s==="pushd")e.folder=bounded(seenFrom(e.folder,r.find(t=>!t.startsWith("-"))??i))
else if(s==="popd")e.folder=i
else if(s==="chmod")for(const t of r)u.add(t)
else if(s==="["||s==="test")for(const t of r.filter((t,e)=>a.test(r[e-1]??"")))f.add(t)}
const visit=(t,e,n)=>{const r=t.type==="Pipeline"&&t.commands.length>1
const i=c.has(t.type)?{...e}:e
if(n<o.M1)(0,s.dK)(t,t=>{visit(t,r?{...i}:i,n+1)})
if(t.type==="Command")run(t,e)
else if(t.type==="TestUnary"&&a.test(t.operator))f.add(expand(t.operand,e))}
visit(n,{folder:"",variables:new Map(Object.entries(e))},0)
return{commands:d,testedFiles:f,madeExecutable:u}}const bounded=t=>t.length>d?i:t
function expand(t,{variables:e}){const valueOf=t=>{switch(t.type){case"Literal":case"SingleQuoted":case"AnsiCQuoted":return t.value
case"DoubleQuoted":return t.parts.map(valueOf).join("")
case"SimpleExpansion":return bounded(e.get(t.text.slice(1))??i)
case"ParameterExpansion":{const{parameter:n,prefix:s,operation:r}=t
const o=!s&&(!r||r.type==="Default"&&!r.operator.endsWith("+"))
return bounded((o?e.get(n):void 0)??i)}default:return i}}
return t.parts?t.parts.map(valueOf).join(""):t.value}function flowsIn(t){const e=[]
const n=[]
const textOf=e=>textWithoutTests(t,e)
const visit=(t,r,i)=>{if(t.type==="Assignment")e.push({name:t.name,text:textOf(t.value)})
else if(t.type==="For")e.push({name:t.name.value,text:(t.wordlist??[]).map(textOf).join(" ")})
else if(t.type==="Command"){n.push(textOf(t))
if(/^(?:read|mapfile|readarray)$/.test(t.name?.value??""))for(const n of t.args)e.push({name:n.text,text:`${r} ${t.redirects.map(textOf).join(" ")}`})}const a=t.type==="Redirected"?t.redirects:t.type==="Pipeline"?t.commands.slice(0,-1):[]
const c=a.length>0?a.map(textOf).join(" "):r
if(i<o.M1)(0,s.dK)(t,t=>{visit(t,c,i+1)})}
if(t.length<=o.VG)visit((0,s.qg)(t),"",0)
return{flows:e,commands:n}}function textWithoutTests(t,e){let[n,r]=["",e.pos]
const visit=(e,i)=>{if(e.type==="TestCommand"||e.type==="Command"&&["[","test"].includes(e.name?.value??"")){n+=t.slice(r,e.pos)
r=Math.max(r,e.end)}else if(i<o.M1)(0,s.dK)(e,t=>{visit(t,i+1)})}
visit(e,0)
return n+t.slice(r,e.end)}}),82961:(function(t,e,n){n.d(e,{i:()=>spanAt})
function lastStartingBy(t,e){let[n,s]=[-1,t.length]
while(s-n>1){const r=n+s>>1
if((t[r]?.start??1/0)<=e)n=r
else s=r}return n}function spanAt(t,e){const n=t[lastStartingBy(t,e)]
return n&&e<n.end?n:void 0}}),17862:(function(t,e,n){n.d(e,{h:()=>parseYaml})
var s=n(33243)
var r=n(875)
var o=n(59668)
var i=n(41825)
var a=n(82961)
const c=s.OU.withTags(s.LJ,s.TX)
const d=50
const l="a no-break space (U+00A0) stands where an ordinary space is needed"
function parseYaml(t,e=false,n=0){const failed=(t,e=0)=>({value:void 0,error:{reason:t,offset:e},offsetOf:()=>0})
if(t.length>i.ou*2**20)return failed(`it is larger than the limit of ${i.ou} MiB for YAML`)
let r
try{r=(0,s.gh)(t,{schema:c,json:e,maxDepth:i.M1})}catch(r){if(!(r instanceof s.tB))throw r
const o=n<d?withLineRejoined(t,r):void 0
const i=o===void 0?void 0:parseYaml(o,e,n+1)
if(i&&!i.error)return i
if(t.trimStart().startsWith("```"))return failed("it is wrapped in a Markdown code fence")
const[a]=noBreakSpacesIn(t)
return a===void 0?failed(r.reason,r.mark?.position):failed(l,a)}const o=t.includes("\xa0")?misleadingSpaceIn(t):void 0
if(o!==void 0)return failed(l,o)
const[a,...u]=r
if(u.some(t=>t!==null))return failed("more than one document")
if(t.includes("*")&&expandsTooFar(a))return failed(`its aliases expand past the limit of ${i.Mp} values`)
return{value:a,offsetOf:yamlOffsets(t)}}function withLineRejoined(t,{reason:e,mark:n}){const s=e==="deficient indentation"&&n?t.lastIndexOf("\n",n.position-1):-1
const r=/[[{,]\s*$/.test(t.slice(Math.max(s-80,0),s))||/^\s*[\]}]/.test(t.slice(s))
if(s<0||!r)return
return`${t.slice(0,s).replace(/\r$/," ")} ${t.slice(s+1)}`}function noBreakSpacesIn(t){return[...t.matchAll(/^[ -]*(?:\w[\w-]*:?)?\xa0(?<=(?:^|[ :-])\xa0|\xa0(?=:))|\xa0(?=# )/gm)].map(({index:t,0:e})=>t+e.length-1)}function misleadingSpaceIn(t){const e=(0,s.PH)(t,{maxDepth:i.M1}).flatMap(t=>t.type===s.hy.SCALAR&&t.style!==s.jK.PLAIN?{start:t.valueStart,end:t.valueEnd}:[])
return noBreakSpacesIn(t).find(t=>!(0,a.i)(e,t))}function yamlOffsets(t){const e=(0,r.RZ)(()=>outlineOf(t))
return t=>(0,o.r9)(e(),t).offset}function expandsTooFar(t){const e=new Map
const sizeOf=(t,n)=>{if(typeof t==="string")return 1+t.length/32
if(typeof t!=="object"||t===null)return 1
let s=n>i.M1?1/0:e.get(t)
if(s===void 0){e.set(t,1/0)
s=Object.values(t).reduce((t,e)=>t+sizeOf(e,n+1),1)
e.set(t,s)}return s}
return sizeOf(t,0)>i.Mp}function outlineOf(t){const e={node:{offset:0,children:new Map},isMapping:false}
const n=[e]
const add=(t,s="")=>{const r=n.at(-1)??e
const o={offset:r.key?.offset??Math.max(t,0),children:new Map}
if(r.isMapping&&!r.key)r.key={name:s,offset:t}
else{r.node.children.set(r.key?.name??String(r.node.children.size),o)
r.key=void 0}return o}
for(const e of(0,s.PH)(t,{maxDepth:i.M1}))if(e.type===s.hy.SCALAR)add(e.valueStart,t.slice(e.valueStart,e.valueEnd))
else if(e.type===s.hy.ALIAS)add(e.anchorStart)
else if(e.type===s.hy.POP)n.pop()
else if(e.type!==s.hy.DOCUMENT)n.push({node:add(e.start),isMapping:e.type===s.hy.MAPPING})
return(0,o.r9)(e.node,[0])}}),80803:(function(t,e,n){n.d(e,{a:()=>writeCache,x:()=>readCache})
var s=n(73024)
var r=n(76760)
function readCache(t,e){try{return t===void 0?void 0:e.safeParse(JSON.parse((0,s.readFileSync)(t,"utf8"))).data}catch{return}}function writeCache(t,e){if(t===void 0)return
try{const n=`${t}.${process.pid}`;(0,s.mkdirSync)((0,r.dirname)(t),{recursive:true});(0,s.writeFileSync)(n,JSON.stringify(e),{flag:"wx"});(0,s.renameSync)(n,t)}catch{}}}),67728:(function(t,e,n){n.d(e,{f:()=>writeWhole,n:()=>writeThrough})
var s=n(73024)
var r=n(76760)
var o=n(30238)
var i=n.n(o)
function writeWhole(t,e,n){(0,s.mkdirSync)((0,r.dirname)(t),{recursive:true})
i().sync(t,e,{mode:n})}function writeThrough(t,e,n){const o=(0,s.statSync)(e,{throwIfNoEntry:false})
const a=(0,r.join)(t,String(process.pid));(0,s.mkdirSync)((0,r.dirname)(e),{recursive:true})
try{(0,s.mkdirSync)(t,{recursive:true})
i().sync(a,n,o&&{mode:o.mode,chown:{uid:o.uid,gid:o.gid}});(0,s.renameSync)(a,o?(0,s.realpathSync)(e):e)}catch{if((0,s.existsSync)(a))(0,s.rmSync)(a)
writeWhole(e,n)}}}),66895:(function(t,e,n){n.d(e,{Fo:()=>requireCommit,fE:()=>isShallow,fY:()=>parentsOf,fe:()=>findMergeBase,fq:()=>findCommit,jh:()=>isCommitId,m_:()=>shortId,nh:()=>requireMergeBase,oD:()=>absentObjects})
var s=n(49438)
var r=n(84040)
var o=n(88372)
function isCommitId(t){return/^(?:[0-9a-f]{40}|[0-9a-f]{64})$/.test(t)}function shortId(t){return t.slice(0,8)}function findCommit(t,e,n){return t.ask(["rev-parse","--verify","--quiet","--end-of-options",`${e}^{commit}`],n)}function requireCommit(t,e){const n=findCommit(t,e)
if(n===void 0||!isCommitId(n)){t.bytes(["rev-parse","--git-dir"])
throw new s.yo(`${(0,r.hD)(e)} names no commit in this repository. Check its spelling, or fetch it first.`)}return n}function parentsOf(t,e){const[n=""]=t.bytes(["cat-file","commit",e]).toString().split("\n\n",1)
return[...n.matchAll(/^parent (\w+)$/gm)].flatMap(t=>t[1]??[])}function findMergeBase(t,e,n){return t.ask(["merge-base","--end-of-options",e,n])}function requireMergeBase(t,e,n){const o=findMergeBase(t,e,n)
if(o!==void 0)return o
for(const s of[e,n])requireCommit(t,s)
const i=isShallow(t)?"This clone is shallow: run git fetch --unshallow.":"Name a base from the same history."
throw new s.yo(`${(0,r.hD)(e)} and ${(0,r.hD)(n)} have no merge base. ${i}`)}function isShallow(t){return t.ask(["rev-parse","--is-shallow-repository"])==="true"}function absentObjects(t,e){const n=t.bytes(["cat-file","--batch-check","--buffer"],{input:(0,o.tv)(e),env:o.ZZ})
return new Set([...n.toString().matchAll(/^(\w+) missing$/gm)].flatMap(t=>t[1]??[]))}}),74297:(function(t,e,n){n.d(e,{P:()=>Refusal})
class Refusal extends Error{reasons
outcome
constructor(t,e="this was refused and nothing was written"){super(t.map(({message:t})=>t).join("; "))
this.reasons=t
this.outcome=e}}})}
