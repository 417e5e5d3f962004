"use strict"
exports.id=3834
exports.ids=[3834]
exports.modules={13834:(function(e,t,s){s.r(t)
s.d(t,{register:()=>register})
var n=s(39891)
var o=s(49438)
var r=s(84040)
var i=s(36188)
var a=s(77598)
var c=s(73024)
const newMark=()=>`PMF_RUN_${(0,a.randomBytes)(8).toString("hex")}`
function killMarked(e){if(process.platform!=="linux")return
const t=new Set
const killIfMarked=s=>{try{if(t.has(s)||!(0,c.readFileSync)(`/proc/${s}/environ`).includes(`${e}=`))return
process.kill(s,"SIGKILL")
t.add(s)}catch{}}
for(let e=-1;e<t.size;){e=t.size;(0,c.readdirSync)("/proc").map(Number).filter(Number.isInteger).forEach(killIfMarked)}}const l=["SIGINT","SIGTERM","SIGHUP"]
const d=3e3
function signalGroup(e,t){try{if(e.pid===void 0)return
if(process.platform!=="win32")process.kill(-e.pid,t)
else if(e.exitCode===null)(0,i.mB)("taskkill",["/PID",String(e.pid),"/T","/F"])}catch{}}function execute({command:e,cwd:t,timeoutSeconds:s,env:n},o){return new Promise((r,a)=>{const[c,u]=[Date.now(),newMark()]
const p=(0,i.cY)(e,{cwd:t,env:{...process.env,...n,[u]:"1"}})
let m
const stop=e=>{signalGroup(p,m?"SIGKILL":"SIGINT")
m??=e
clearTimeout(f)
f=setTimeout(stop,d,e)}
const interrupt=()=>{stop("signal")}
let f=setTimeout(stop,s*1e3,"time")
for(const e of l)process.on(e,interrupt)
for(const e of["stdout","stderr"])p[e].setEncoding("utf8").on("data",t=>{o(t,e)})
const finish=()=>{r({exit_code:m?null:p.exitCode,timed_out:m==="time",interrupted:m==="signal"||void 0,seconds:(Date.now()-c)/1e3})}
p.on("error",a).on("close",finish)
p.on("exit",()=>{clearTimeout(f)
for(const e of l)process.off(e,interrupt)
signalGroup(p,"SIGKILL")
if(m)killMarked(u)
setTimeout(finish,1e3).unref()})})}function describeExit({exit_code:e,timed_out:t,interrupted:s,seconds:o=0}){if(t)return"it ran out of time"
if(s)return"it was interrupted"
return e===n.p2?"a program was not found":`exit code ${e??"none"} after ${o} s`}var u=s(93547)
var p=s(58284)
var m=s(56527)
var f=s(76760)
var h=s(57975)
var g=s(42462)
var v=s(19582)
var $=s(78128)
var y=s(66895)
const w=100
const headOf=({repository:{checkout:e}})=>(e&&(0,y.fq)(e.git,"HEAD"))??null
function testedCode(e,t,s=[]){const o=(0,m.lA)(e)
if(!t||!o)return{version:{},edited:[]}
const r=(0,$.Am)([...t.keys(),...o.keys()]).filter(e=>t.get(e)!==o.get(e))
const i=new Set(r.length>0?e.repository.git.records(["ls-files","-z"]):[])
const isOwn=e=>s.includes(e)||!i.has(e)&&!(0,v.__)(e)
const a=r.filter(e=>t.has(e)&&!isOwn(e))
const c=(0,$.Am)([...r,...s]).filter(e=>o.has(e)&&isOwn(e))
const l=c.length>0&&c.length<=w?c:void 0
const d=new Map([...a.length>0?t:o].filter(([e])=>!l?.includes(e)))
const[u,p]=[(0,m.X7)(d),(0,m.X7)(d,n.xA)]
return{version:{code_hash:u,code_hash_without_docs:p,left_behind:l},edited:a}}const x=4e3
const k=process.platform==="win32"
function missingFor({requires:e},t){const s=k?["",".exe",".cmd",".bat"]:[""]
const places=e=>e.includes("/")?[(0,f.resolve)(t,e)]:(process.env.PATH??"").split(f.delimiter).map(t=>(0,f.join)(t,e))
return[...e.env.filter(e=>!process.env[e]).map(e=>`the variable ${e}`),...e.files.filter(e=>!(0,c.existsSync)((0,f.join)(t,e))).map(e=>`the file ${e}`),...e.commands.filter(e=>!places(e).some(e=>s.some(t=>(0,i.TV)(e+t)))).map(e=>`the command ${e}`)]}async function runSmoke(e,t,s,n){const{profiles:i}=(0,u.S)(e.config).smoke
const a=Object.hasOwn(i,t)?i[t]:void 0
if(!a)throw new o.yo(`there is no smoke profile ${(0,r.hD)(t)}.${(0,r.au)(t,Object.keys(i))||" Add it under smoke.profiles in .pmf.yml."}`);(0,g.ky)(e,t)
const{root:c}=e.repository
const l={timestamp:(0,p.vE)(Date.now()),commit:headOf(e),command:a.command}
const d=missingFor(a,c)
if(d.length>0)return{status:"blocked",...l,missing:d}
if(s)return{status:"planned",...l}
const f=(0,m.lA)(e)
let v=""
const $={command:a.command,cwd:c,timeoutSeconds:a.timeout_seconds}
const y=await execute($,(e,t)=>{n(e,t)
v=(v+e).slice(-2*x)})
const w=a.requires.env.flatMap(e=>process.env[e]??[]).filter(e=>e.length>=4)
const k=w.reduce((e,t)=>e.replaceAll(t,"***"),(0,h.stripVTControlCharacters)(v)).slice(-x)
const b=y.exit_code===0?"passed":"failed"
return{status:b,...l,...testedCode(e,f).version,...y,output_tail:k}}var b=s(94960)
var _=s(47275)
var S=s(77899)
var j=s(12935)
const lineOf=({command:e,reportFlags:t})=>t===void 0?e:`${e} ${t}`
const M="PMF_JUNIT"
const T=process.platform==="win32"
const I=T?`"%${M}%"`:`"$${M}"`
const C={pnpm:["pnpm-lock.yaml"],yarn:["yarn.lock"],bun:["bun.lock","bun.lockb"]}
function plainCall(e){const t=(0,S.aV)(e)
const[s,...n]=typeof t==="string"?[]:t.commands
return s&&n.length===0&&!s.words.some(e=>/reporter|outputFile/.test(e))?s.words:[]}const junitFlags=e=>plainCall(e)[0]==="vitest"?`--reporter=default --reporter=junit --outputFile.junit=${I}`:void 0
function reportVariables({command:e,script:t=e},s){const[n,...o]=plainCall(t)
const{NODE_OPTIONS:r=""}=process.env
const i=`--test-reporter=spec --test-reporter-destination=stdout --test-reporter=junit --test-reporter-destination=${JSON.stringify(s)}`
const a=n==="node"&&o.includes("--test")&&!r.includes("--test-reporter")
return{[M]:s,...a&&{NODE_OPTIONS:`${r} ${i}`}}}const inPackage=(e,t)=>{const{data:s,fault:n}=(0,_.qF)(e)
if(n)throw new o.yo(`${e.path}: ${n.message}. ${n.hint}`)
const r=(0,j.e1)((0,j.fK)(s,["scripts","test"]))
if(r===void 0||r.includes("no test specified"))return
const i=(0,j.e1)(s.packageManager)
const[a="npm"]=Object.entries(C).find(([e,s])=>i?.startsWith(`${e}@`)??s.some(t))??[]
const c=a==="bun"?"bun run test":`${a} test`
const l=junitFlags(r)
return{command:c,script:r,reportFlags:l&&(a==="npm"?`-- ${l}`:l)}}
const inMakefile=({text:e})=>{const{scripts:t}=(0,b.V)(e)
const s=["test","tests","check"].find(e=>t.has(e))
return s===void 0?void 0:{command:`make ${s}`}}
const inPyproject=(e,t)=>{const s=t("uv.lock")?"uv run python":t("poetry.lock")?"poetry run python":void 0
return{command:`${s??(T?"python":"python3")} -m pytest`,reportFlags:`--junitxml=${I}`}}
const E={"package.json":inPackage,GNUmakefile:inMakefile,Makefile:inMakefile,makefile:inMakefile,"Cargo.toml":({text:e})=>({command:/^\[workspace\]/m.test(e)?"cargo test --workspace":"cargo test"}),"go.mod":()=>({command:"go test ./..."}),"pyproject.toml":inPyproject}
function findTestCommand(e,t){const{command:s}=(0,u.S)(e.config).test
if(s!==void 0)return{command:s,origin:e.config.at().file}
for(const[t,s]of Object.entries(E)){const n=e.read(t)
const o=n&&s(n,t=>e.read(t)!==void 0)
if(o)return{...o,origin:t}}const n=(0,r.KE)(Object.keys(E).filter(e=>!e.endsWith("makefile")))
throw new o.yo(`no test command was found in ${n}. Set test.command in .pmf.yml, or run pmf test ${t} -- COMMAND.`)}function shellWord(e){if(/^[\w@+=:,./-]+$/.test(e))return e
return T?`"${e.replaceAll('"','""')}"`:(0,i.ZL)(e)}const commandLineOf=e=>e.length===1?e.join():e.map(shellWord).join(" ")
var O=s(79387)
var F=s(47625)
var A=s(14909)
var D=s(67213)
var L=s(48161)
var N=s(82046)
var V=s(59233)
var W=s(20334)
const storedName=({name:e})=>(0,r.$Q)(e.trim(),200)
const G=/[^\t\n\r -\ufffd]|&#(?:x0*1?[\da-f]|0*(?:[12]?\d|3[01]));/gi
const P=1e6
const elementsIn=({children:e})=>e.filter(e=>e instanceof W.XmlElement)
function unnamedCases({attributes:e}){const[t=0,s=0,n=0,o=0]=["tests","failures","errors","skipped"].map(t=>(0,j.i)(e[t]))
const some=(e,t)=>Array.from({length:Math.min(t,P)},()=>({name:"",homes:[],result:e}))
const r=s+n
return[...some("passed",t-r-o),...some("failed",r),...some("skipped",o)]}function casesIn(e,t){const{name:s="",classname:n=""}=e.attributes
if(e.name==="testcase"){const o=elementsIn(e).map(e=>e.name)
const r=o.includes("failure")||o.includes("error")
const i=o.includes("skipped")?"skipped":r?"failed":"passed"
return[{name:s,homes:[n,t.join(" > ")],result:i}]}if(e.name!=="testsuite"&&e.name!=="testsuites")return[]
const o=elementsIn(e).flatMap(e=>casesIn(e,[...t,s]))
return o.length>0?o:unnamedCases(e)}function readJunit(e){const{root:t}=(0,W.parseXml)(e.replace(G," ").trimStart(),{ignoreUndefinedEntities:true})
return t?casesIn(t,[]):[]}const partsOf=e=>`/${e.replace(".py::","::").split(/ > |::|[./]/).map(e=>e.trim()).join("/")}`
function isCalled({name:e,homes:t},s){const n=[e,e.replace(/\[.*\]$/,"")]
return t.some(e=>n.some(t=>partsOf(`${e} > ${t}`).endsWith(partsOf(s))))}function droppedTests(e,t){const s=e.findLast(e=>(0,n.Le)(e)>0)
if(!s||t.length===0)return[]
const{failed_tests:o,dropped_tests:r}=(0,j.eB)(s.data.measured)
const namesIn=e=>(0,j.DD)(e).flatMap(e=>(0,j.e1)(e)??[])
const i=namesIn(r)
return(0,$.Am)([...namesIn(o),...i]).filter(e=>{const o=t.filter(t=>storedName(t)===e)
return o.length>0?o.every(({result:e})=>e==="skipped"):t.length<(0,n.Le)(s)||i.includes(e)})}var K=s(91796)
var R=s(49341)
var U=s(25648)
var q=s.n(U)
const X=["**/{*junit*,TEST-*,test-result*,test_result*,test-report*,report,results}.xml","**/{junit,reports,test-results,test-reports,surefire-reports,failsafe-reports}/**/*.xml"]
const z={deep:7,ignore:["**/{node_modules,.git,.venv,venv,worktrees,fixtures,testdata,resources}/**"]}
function watchReports(e,t){const s={cwd:e,dot:true,stats:true,followSymbolicLinks:false,suppressErrors:true}
const changeTimes=()=>new Map(q().sync(t??X,{...s,...t===void 0&&z}).map(({path:e,stats:t})=>[e.replace(/^\.\//,""),t?.ctimeMs]))
const n=changeTimes()
return()=>[...changeTimes()].flatMap(([e,t])=>n.get(e)===t?[]:e)}function resultsIn(e,t,s){const n=t.map(t=>({path:t,text:(0,K.D4)((0,c.readFileSync)((0,f.resolve)(e,t))).text})).filter(({text:e})=>s||e.includes("<testsuite"))
const r=[]
for(const{path:e,text:t}of n)try{r.push(readJunit(t))}catch(t){return{is:"unreadable",why:`${(0,R.Vb)(e)} is not valid XML: ${(0,o.bD)(t).split("\n",1).join()}`}}return n.length>0?{is:"read",cases:r.flat()}:{is:"absent"}}const J=20
async function runTests(e,t,s,n){(0,N.j0)(e,t)
const o=(0,u.S)(e.config).test
const{command:r,junit:i=o.junit,timeout:a=o.timeout_seconds}=s
const{root:l}=e.repository
const[d,p,h]=[headOf(e),(0,m.lA)(e),watchReports(l,i)]
const g=(0,c.mkdtempSync)((0,f.join)((0,L.tmpdir)(),"pmf-test-"))
try{const t=(0,f.join)(g,"junit.xml")
const o=await execute({command:lineOf(s),cwd:l,timeoutSeconds:a,env:reportVariables(s,t)},n)
const u=h()
const m=(0,c.existsSync)(t)?resultsIn(l,[t],true):resultsIn(l,u,i!==void 0)
return{command:r,commit:d,exit:o,results:m,...testedCode(e,p,u)}}finally{(0,c.rmSync)(g,{recursive:true,force:true})}}function countsOf(e){const having=t=>e.filter(({result:e})=>e===t).length
return{passed:having("passed"),failed:having("failed"),skipped:having("skipped")}}function outcomeOf({exit:e,results:t},s){if(e.exit_code!==0||t.is==="unreadable"||s?.failed)return"failed"
return s?.passed===0?"ran_nothing":"passed"}function summaryOf({command:e,exit:t,results:s},n,o){const i=n?`${n.passed} passed, ${n.failed} failed, ${n.skipped} skipped`:"no counts"
return`${s.is==="unreadable"?s.why:i}${o}; ${describeExit(t)}; ${(0,r.$Q)(e,200)}`}function resultOfEval(e,t){const{passed:s,failed:n,skipped:o}=countsOf(e.filter(e=>isCalled(e,t)))
return n>0?"failed":s>0&&o===0?"passed":"skipped"}function planTestRecord(e,t,s){const{command:n,commit:o,exit:i,results:a,version:c}=s
const l=e.feature(t)
const d=a.is==="read"?a.cases:[]
const u=a.is==="read"?countsOf(d):void 0
const m=d.flatMap(e=>e.result==="failed"&&e.name?storedName(e):[]).slice(0,J)
const f=droppedTests((0,A.pd)(e.log(t),e.config),d).slice(0,J)
const h=(0,O.c)(e.read((0,F.jW)(e.config,"prd",t)))
const g=(0,$.Am)(h.flatMap(({test:e})=>e??[]))
const v=(0,$.$z)(g,e=>resultOfEval(d,e))
const y=v.get("passed")??[]
const w=(0,O.F)(h,y)
const x=new D.q(l.file.bytes)
const k={total_evals:g.length,passing:y.length,failing:v.get("failed")?.length??0,uncovered_behaviors:w.map(({behaviour:e})=>e),min_eval_coverage_met:w.length===0,generated_at:(0,p.vE)(Date.now())}
if(h.length>0)for(const[e,t]of Object.entries(k))x.set(["phases",(0,V.o)(l,"test"),"eval_results",e],t)
const b=h.length>0?`; ${h.length-w.length} of ${(0,r.U9)(h.length,"behaviour")} covered`:""
const[_,S]=[outcomeOf(s,u),summaryOf(s,u,b)]
const j={command:n,commit:o,...c,...i,...m.length>0&&{failed_tests:m},...f.length>0&&{dropped_tests:f},...h.length>0&&{passed_evals:y}}
const{writes:M}=(0,N.Rn)(e,l,x,{eventType:"test_run",status:_,summary:S,metrics:u,measured:j})
return{writes:M,status:_,summary:S,counts:u,failed_tests:m,dropped_tests:f,uncovered:w}}var Q=s(11428)
var H=s(20485)
var B=s(90832)
var Z=s(25971)
const Y={passed:"the tests passed",failed:"the tests failed",ran_nothing:"no test ran"}
function detailOf(e){if(e.status==="blocked")return`it lacks ${(0,r.KE)(e.missing??[],"and")}`
return e.status==="planned"?`it would run ${e.command}`:describeExit(e)}function givenCommand(e,t){if(e[0]?.trim()==="")throw new o.yo("the command is empty. Name one after --, or leave that out.")
const s=commandLineOf(e)
return{command:t?`cd ${shellWord(t)} && ${s}`:s,origin:"the command line"}}function testLines(e,{edited:t,exit:s},{status:o,summary:i,counts:a,failed_tests:c,dropped_tests:l,uncovered:d}){const u=o==="passed"
const whyUncovered=e=>{if(e===void 0)return"the PRD names no test"
return a?`no test called ${(0,r.hD)(e)} passed`:"no JUnit XML names the tests that passed"}
return[`${e}: ${Y[o]} (${i}).`,...s.timed_out?["If they need longer, raise --timeout, or test.timeout_seconds in .pmf.yml."]:[],...s.exit_code===n.p2?["Install it, give another command after --, or set test.command in .pmf.yml."]:[],...c.map(e=>`  Failed: ${e}`),...l.map(e=>`  Failed earlier, and did not run: ${e}`),...d.map(({behaviour:e,test:t})=>`  Not covered: ${e}, since ${whyUncovered(t)}`),...u&&!a?[`For counts and names, set test.command in .pmf.yml to one that writes JUnit XML to $${M}, or test.junit to the report that it writes already.`]:[],...u&&t.length>0?[`${(0,r.$Q)((0,r.KE)(t,"and"),200)} changed during the run, so the pass is not for the present code. If the tests write there, have git ignore it.`]:[]]}async function test(e,t,s,n){(0,B.Vg)(`Running ${lineOf(s)} (from ${s.origin})`)
const o=await runTests(e,t,{...n,...s},(e,t)=>process[n.json?"stderr":t].write(e))
const{writes:r,...i}=await e.change(()=>planTestRecord(e,t,o))
if(i.status!=="passed"||i.uncovered.length>0)process.exitCode=1;(0,B.wV)(n,{feature:t,command:o.command,...i,...o.exit,edited:o.edited,files:[...r.keys()]},[...testLines(t,o,i),...await(0,Z.s)(e,t)])}function register(e,t){(0,Q.t6)(e,"test","run the project's tests, and store the result with the code that it ran on").argument("<name>","the feature").argument("[command...]","after --, the command; otherwise test.command in .pmf.yml, or the project's usual one").option("--junit <glob>","the JUnit XML that the command writes, from the project's root",Q.aX).option("--timeout <seconds>","when to give up",Q.Cq).addHelpText("after",(0,Q.K1)({"pmf test search":"finds the command","pmf test search -- ./run-tests --all":"runs this one"})).action((e,s,n)=>(0,H.$)(t,n,o=>{o.feature(e)
const r=(0,f.relative)(o.repository.root,(0,c.realpathSync)(t.resolve(".")))
return test(o,e,s.length>0?givenCommand(s,r):findTestCommand(o,e),n)}));(0,Q.t6)(e,"smoke","run a smoke test from .pmf.yml and store its result").argument("<profile>","a name under smoke.profiles in .pmf.yml").option("--dry-run","check the prerequisites and run nothing").action((e,s)=>(0,H.$)(t,s,async t=>{const n=await runSmoke(t,e,s.dryRun??false,e=>process.stderr.write(e))
await t.change(()=>(0,g.H0)(t,e,n))
const o=(0,g.Zz)(t,e);(0,B.wV)(s,{profile:e,...n,path:o},[`${e}: ${n.status}; ${detailOf(n)}. The evidence is in ${o}.`])
process.exitCode=n.status==="passed"||n.status==="planned"?0:1}))}}),94960:(function(e,t,s){s.d(t,{V:()=>readMakefile})
const n=/^(?:(?:export|override) +)*([\w.-]+) *(?::{1,3}|[?+!])?= *(.*)/
const o=/^((?:[^:=#\\]|\\.)+?)&?::?(?![:=])(.*)/
const r=/^(?:-|s)?include +([^#]+)/
const i=/\$[({]([\w.-]+)[)}]/g
const a=/\.env\b|\.d\b|\bDEPS?\b|ENV/
const c=5
const l=5e3
function patternsIn(e){return e.replace(/\$[({][\w.-]+[)}]|\$\w|%/g,"*").replace(/\$[({][\w-]+ /g," ").split(/[\s,(){}$:=]+/).map(e=>e.replace(/[-_]$/,"$&*").replace(/^[-_]/,"*$&")).filter(e=>/\w/.test(e))}function readMakefile(e){const t=e.replace(/[ \t]*\\\n\s*/g," ").split("\n")
const s=new Map
for(const e of t){const[,t,o=""]=n.exec(e.replace(/^ +/,""))??[]
if(t!==void 0)s.set(t,`${s.get(t)??""} ${o.replace(/#.*/,"")}`.trim())}const expand=(e,t=0)=>t===c||e.length>l?e:e.replace(i,(e,n)=>s.has(n)?expand(s.get(n)??"",t+1):e)
const d=new Map
const[u,p]=[[],[]]
let m=false
let f=[]
for(const e of t){const t=e.trim()
if(e.startsWith("\t")||t===""||t.startsWith("#")){if(!t.startsWith("#"))for(const e of f)d.set(e,`${d.get(e)??""}\n${t}`.trim())
continue}const[,s]=r.exec(t)??[]
const i=t.replace(/(\$[({][\w.-]+):[^()]*([)}])/g,"$1$2")
const[,c,l=""]=n.test(t)?[]:o.exec(i)??[]
if(s!==void 0&&!a.test(s)){const e=expand(s).replace(/\$\(wildcard ([^()]*)\)/g,"$1").trim()
for(const t of e.includes("$")?[void 0]:e.split(/\s+/))p.push({path:t,prefix:""})}else if(c!==void 0&&!/^\$[({](?:info|warning|error) /.test(c)){const e=expand(c).replaceAll("\\","").trim()
f=/[$%]/.test(e)?e.split(/\s+/).filter(e=>!/[$%(),]/.test(e)):e.split(/\s+/)
for(const e of f)d.set(e,`${d.get(e)??""}\n${l.replace(/#.*/,"").trim()}`.trim())
if(/[$%]/.test(e))u.push(...patternsIn(e))
m||=e.includes("$")
if(e==="%"||e===".DEFAULT")f=["*"]}else if(t.includes("$(eval")){u.push(...patternsIn(expand(t)))
m=true}}if(!["","@:",":","@true"].includes(d.get("*")??""))u.push("*")
return{scripts:d,patterns:u,computesNames:m,includes:p}}}),77899:(function(e,t,s){s.d(t,{FK:()=>flowsIn,HV:()=>i,aV:()=>parseShell,ky:()=>seenFrom})
var n=s(88989)
var o=s(84040)
var r=s(41825)
const i="\ue000"
const a=/^-[defrsx]$/
const c=new Set(["Subshell","CommandExpansion","ProcessSubstitution"])
const[l,d]=[1e3,100]
function seenFrom(e,t){return e===""||/^(?:[\ue000-\uf8ff/~]|[A-Za-z]:)/.test(t)?t:`${e}/${t}`}function parseShell(e,t={}){if(e.length>r.VG)return`is longer than the limit of ${r.VG} characters`
const s=(0,n.qg)(e)
if(s.errors?.[0])return`is not valid shell (${(0,o.$Q)(s.errors[0].message,80)})`
const l=[]
const u=new Set
const p=new Set
const run=(e,t)=>{const s=[e.name,...e.args].filter(e=>e?.type==="Word")
const[n,...o]=s.map(e=>expand(e,t))
for(const s of n===void 0?e.prefix:e.args)if(s.type==="Assignment"&&s.value.type==="Word"&&t.variables.size<d)t.variables=new Map([...t.variables,[s.name,expand(s.value,t)]])
if(n===void 0)return
const r=s.map(({pos:e,end:t})=>({start:e,end:t}))
l.push({words:[n,...o],spans:r,folder:t.folder})
if(n==="cd"||n==="pushd")t.folder=bounded(seenFrom(t.folder,o.find(e=>!e.startsWith("-"))??i))
else if(n==="popd")t.folder=i
else if(n==="chmod")for(const e of o)u.add(e)
else if(n==="["||n==="test")for(const e of o.filter((e,t)=>a.test(o[t-1]??"")))p.add(e)}
const visit=(e,t,s)=>{const o=e.type==="Pipeline"&&e.commands.length>1
const i=c.has(e.type)?{...t}:t
if(s<r.M1)(0,n.dK)(e,e=>{visit(e,o?{...i}:i,s+1)})
if(e.type==="Command")run(e,t)
else if(e.type==="TestUnary"&&a.test(e.operator))p.add(expand(e.operand,t))}
visit(s,{folder:"",variables:new Map(Object.entries(t))},0)
return{commands:l,testedFiles:p,madeExecutable:u}}const bounded=e=>e.length>l?i:e
function expand(e,{variables:t}){const valueOf=e=>{switch(e.type){case"Literal":case"SingleQuoted":case"AnsiCQuoted":return e.value
case"DoubleQuoted":return e.parts.map(valueOf).join("")
case"SimpleExpansion":return bounded(t.get(e.text.slice(1))??i)
case"ParameterExpansion":{const{parameter:s,prefix:n,operation:o}=e
const r=!n&&(!o||o.type==="Default"&&!o.operator.endsWith("+"))
return bounded((r?t.get(s):void 0)??i)}default:return i}}
return e.parts?e.parts.map(valueOf).join(""):e.value}function flowsIn(e){const t=[]
const s=[]
const textOf=t=>textWithoutTests(e,t)
const visit=(e,o,i)=>{if(e.type==="Assignment")t.push({name:e.name,text:textOf(e.value)})
else if(e.type==="For")t.push({name:e.name.value,text:(e.wordlist??[]).map(textOf).join(" ")})
else if(e.type==="Command"){s.push(textOf(e))
if(/^(?:read|mapfile|readarray)$/.test(e.name?.value??""))for(const s of e.args)t.push({name:s.text,text:`${o} ${e.redirects.map(textOf).join(" ")}`})}const a=e.type==="Redirected"?e.redirects:e.type==="Pipeline"?e.commands.slice(0,-1):[]
const c=a.length>0?a.map(textOf).join(" "):o
if(i<r.M1)(0,n.dK)(e,e=>{visit(e,c,i+1)})}
if(e.length<=r.VG)visit((0,n.qg)(e),"",0)
return{flows:t,commands:s}}function textWithoutTests(e,t){let[s,o]=["",t.pos]
const visit=(t,i)=>{if(t.type==="TestCommand"||t.type==="Command"&&["[","test"].includes(t.name?.value??"")){s+=e.slice(o,t.pos)
o=Math.max(o,t.end)}else if(i<r.M1)(0,n.dK)(t,e=>{visit(e,i+1)})}
visit(t,0)
return s+e.slice(o,t.end)}})}
