"use strict"
exports.id=827
exports.ids=[827]
exports.modules={3827:(__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.r(__webpack_exports__)
__webpack_require__.d(__webpack_exports__,{register:()=>register})
var complexity=__webpack_require__(604)
var gate=__webpack_require__(4631)
var json_document=__webpack_require__(1202)
var model_feature=__webpack_require__(4025)
var dates=__webpack_require__(355)
var errors=__webpack_require__(9438)
var values=__webpack_require__(2935)
var words=__webpack_require__(4040)
function countUp(document,feature,key,by){const count=(0,values.i)((0,values.fK)(feature.data,["tasks",key]))
if(count!==void 0&&by!==0)document.set(["tasks",key],count+by)}function planTask(feature,title,givenId){const ids=feature.tasks.map(task=>task.id)
const id=givenId??`T${ids.reduce((highest,other)=>Math.max(highest,Number(/^T(\d{1,9})$/i.exec(other)?.[1]??0)),0)+1}`
if(ids.includes(id))throw new errors.yo(`${feature.subject} has a task ${id} already. Choose another id, or leave --id out.`)
const document=new json_document.q(feature.file.bytes).add(feature.taskListPath,{id:id,title:title,status:"pending"})
countUp(document,feature,"total",1)
return{id:id,writes:new Map([[feature.path,document.bytes]])}}function planTaskEnd(feature,givenId,end){const task=feature.tasks.find(({id:id})=>id===givenId)??feature.tasks.find(({id:id})=>id.toLowerCase()===givenId.toLowerCase())
if(!task){const help=(0,words.au)(givenId,feature.tasks.map(({id:id})=>id))||` pmf status ${feature.subject} lists them.`
throw new errors.yo(`${feature.subject} has no task ${(0,words.hD)(givenId)}.${help}`)}const document=new json_document.q(feature.file.bytes)
const{status:status,...facts}=end
const isNewlyDone=status==="done"&&!(0,model_feature.$L)(task)
const word=status==="done"?feature.tasks.find(model_feature.$L)?.data.status??status:status
const fields={...isNewlyDone||status==="deferred"?{status:word}:{},...isNewlyDone&&{completed_at:(0,dates.vE)(Date.now())},...facts}
for(const[key,value]of Object.entries(fields))if(value!==void 0)document.set([...task.keyPath,key],value)
countUp(document,feature,"completed",Number(status==="done")-Number((0,model_feature.$L)(task)))
return{id:task.id,writes:new Map([[feature.path,document.bytes]])}}var esm=__webpack_require__(8179)
var desk=__webpack_require__(9681)
var options=__webpack_require__(1428)
var terminal=__webpack_require__(832)
function share(text){if(!/^\+?(?:[01]|0?\.\d+|1\.0+)$/.test(text))throw new esm.Di("Give a number from 0 to 1.")
return Number(text)}function register(program,session){const task=program.command("task").description("add, finish or defer a feature's tasks")
const subcommand=(name,description)=>task.command(name).description(description).argument("<name>","the feature").addOption((0,options.Ec)()).addOption((0,options.KJ)())
const end=(name,given,flags,change)=>(0,desk.R)(session,flags,async desk=>{const{id:id}=await desk.change(()=>planTaskEnd(desk.feature(name),given,change));(0,terminal.wV)(flags,{feature:name,id:id,status:change.status},[`${name}: ${id} is ${change.status}.`])})
subcommand("add","add a pending task").argument("<title>","what is to be done",options.aX).option("--id <id>","instead of the next T number",options.aX).action((name,title,flags)=>(0,desk.R)(session,flags,async desk=>{const{id:id}=await desk.change(()=>(0,gate.G)(desk,planTask(desk.feature(name),title,flags.id)));(0,terminal.wV)(flags,{feature:name,id:id,status:"pending"},[`${name}: added ${id}.`])}))
subcommand("done","mark a task done").argument("<id>","the task").option("--commit <id>","the commit that did it",options.aX).action((name,id,flags)=>end(name,id,flags,{status:"done",commit:flags.commit}))
subcommand("defer","leave a task for later, so that the feature can finish").argument("<id>","the task").option("--reason <text>","why",options.aX).action((name,id,flags)=>end(name,id,flags,{status:"deferred",reason:flags.reason}))
program.command("factor").description("declare what makes a feature harder, for its complexity units").argument("<name>","the feature").argument("<factor>","such as ui, new_model, auth_external, runtime_testing or cross_feature",options.aX).argument("[value]","what it adds, from 0 to 1",share).requiredOption("--reason <text>","why it applies",options.aX).addOption((0,options.Ec)()).addOption((0,options.KJ)()).addHelpText("after",(0,options.K1)({'pmf factor search ui 0.3 --reason "two screens"':"adds 30% to its units"})).action((name,factorName,value,flags)=>(0,desk.R)(session,flags,async desk=>{const{factor:factor}=await desk.change(()=>(0,complexity.R_)(desk.feature(name),factorName,value,flags.reason));(0,terminal.wV)(flags,{feature:name,...factor},[`${name}: ${factor.factor} adds ${factor.value}.`])}))}}}
