"use strict"
exports.id=3913
exports.ids=[3913]
exports.modules={3913:(e,t,o)=>{o.r(t)
o.d(t,{register:()=>register})
var n=o(6760)
var r=o(7184)
var i=o(7087)
var s=o(9014)
var a=o(2096)
var c=o(3024)
var l=o(4343)
var f=o(7724)
var p=o(7213)
var d=o(2935)
var h=o(7157)
const m="org/pmf"
const u=".claude/skills"
function starterFiles(e,{starter:t,actionRepo:o,withSkills:r}){const text=(...e)=>(0,c.readFileSync)((0,n.join)(t,...e),"utf8").replaceAll(m,o)
const i=e.repository.requireCheckout().prefix.replace(/\/$/,"")
const s=(0,c.readdirSync)((0,n.join)(t,"workflows")).map(e=>[`.github/workflows/${i&&`${i.replace(/\W+/g,"-")}-`}${e}`,Buffer.from(i?forFolder(text("workflows",e),i):text("workflows",e))])
const a=r?(0,c.readdirSync)((0,n.join)(t,"skills")):[]
const d=new Set([...a,...e.namesIn(u).filter(t=>e.read(`${u}/${t}/SKILL.md`)?.bytes.length)])
const k=Number(d.has("pm-workflow"))
const $={framework_version:h.x.replace(/\.\d+$/,""),description:"Which version of the PM Framework this repository follows, and how many skills it has.",structure:{hub_skills:k,spoke_skills:d.size-k,total_skills:d.size}}
const g=text("skill-routing.json")
const w=new Map([[e.config.isFromFile?e.config.at().file:f.g2,Buffer.from(text("pmf.yml"))],[(0,l.nk)(e.config,"manifest"),(0,p.y)($)],[(0,l.nk)(e.config,"routing"),r?Buffer.from(g):routingFor(g,d)],...a.map(e=>[`${u}/${e}/SKILL.md`,Buffer.from(text("skills",e,"SKILL.md"))])])
return{workflows:new Map(s),records:w}}function forFolder(e,t){const o=t.replace(/\W+/g,"-")
return e.replace(/^name: .*/,e=>`${e} (${o})`).replace("group: pmf-",`group: pmf-${o}-`).replace(/^( +)- uses: \S+\/([\w-]+)@v7\n(?: +with:\n)?/m,(e,n,r)=>{const i=[`working-directory: ${JSON.stringify(t)}`,...r==="pr-integrity"?[`status-context: pm-framework/pr-integrity/${o}`]:[]]
return`${e.split("\n",1).join()}\n${n}  with:\n${i.map(e=>`${n}    ${e}\n`).join("")}`})}function routingFor(e,t){const o=(0,d.eB)(JSON.parse(e))
const n=Object.entries((0,d.eB)(o.phase_skills)).map(([e,o])=>[e,{...(0,d.eB)(o),skills:(0,d.DD)((0,d.eB)(o).skills).filter(e=>typeof e==="string"&&t.has(e))}])
return(0,p.y)({...o,phase_skills:Object.fromEntries(n),compressed_views:{}})}var k=o(8179)
var $=o(8316)
var g=o(1428)
var w=o(485)
var y=o(832)
function repositoryName(e){if(!(0,s.o)(e))throw new k.Di("Write it as OWNER/NAME.")
return e}function register(e,t){e.command("init").description("add the workflows, the hook, a configuration and the skills; it overwrites nothing").option("--action-repo <owner/name>","where your copy of pmf is hosted",repositoryName,m).option("--no-skills","leave the eleven skills out").option("--dry-run","say what would be written").addOption((0,g.Ec)()).addHelpText("after",(0,g.K1)({"pmf init --action-repo acme/pmf":"set this repository up"})).action(e=>(0,w.$)(t,e,t=>{const{repository:o}=t
const s=(0,$.r)()
const{workflows:c,records:l}=starterFiles(t,{starter:(0,n.join)((0,n.dirname)(s.script),"starter"),actionRepo:e.actionRepo,withSkills:e.skills})
const f=[{home:i.L.at(o.requireCheckout().top),files:c},{home:o,files:l}]
const p=f.flatMap(({home:e,files:t})=>[...t].map(([t,i])=>({home:e,path:t,bytes:i,displayPath:(0,n.relative)(o.root,(0,n.join)(e.root,t)),existing:(0,r.S)(e,t)})))
const d=p.filter(({existing:e})=>!e)
const h=(0,a.P)(o,s,e.dryRun)
if(!e.dryRun)for(const{home:e,path:t,bytes:o}of d)(0,r.o)(e,new Map([[t,o]]))
const u=d.some(({path:e})=>e.endsWith("/SKILL.md"))?p.filter(({path:e,existing:t,bytes:o})=>e.endsWith(".json")&&t?.bytes.equals(o)===false):[]
const k=e.actionRepo===m&&d.some(({path:e})=>c.has(e));(0,y.wV)(e,{dry_run:e.dryRun??false,created:d.map(({displayPath:e})=>e),kept:p.flatMap(({displayPath:e,existing:t})=>t?e:[]),hook:h},[...p.map(({displayPath:t,existing:o})=>`${o?"Kept":e.dryRun?"Would create":"Created"} ${t}`),...e.dryRun&&h.outcome==="installed"?[`Would install the commit hook in ${h.path}.`]:(0,$.n)(h),...u.map(({displayPath:e})=>`${e} may not know of the new skills. Edit it, or remove it and run pmf init again.`),...k?[`Replace ${m} in the workflows with the repository that hosts your pmf, or GitHub will not find the actions.`]:[],...e.dryRun||d.length===0?[]:["Commit these files, then start a feature: pmf new NAME --type feature"]])}))}},8316:(e,t,o)=>{o.d(t,{n:()=>describeHookChange,r:()=>thisInstallation})
var n=o(3024)
function thisInstallation(){return{node:process.execPath,script:(0,n.realpathSync)(process.argv[1]??"")}}function describeHookChange({path:e,outcome:t,setAside:o}){const n={installed:`Installed the commit hook in ${e}.`,unchanged:`The commit hook is already in ${e}.`,removed:`Removed pmf from ${e}.`,absent:`pmf is not in ${e}.`}
return[n[t],...o?[`The hook that was there is now ${o}, and runs after pmf as it did before.`]:[]]}},4343:(e,t,o)=>{o.d(t,{$k:()=>isRecordPath,BQ:()=>statePath,KQ:()=>sharedPaths,Q2:()=>logPath,nk:()=>sharedPath})
var n=o(9341)
var r=o(3547)
const i={adoption:"measurement-adoption.json",history:"measurement-adoption-history.json",debt:"documentation-debt.json",registry:"feature-registry.json",routing:"skill-routing.json",manifest:"framework-manifest.json"}
function sharedPath(e,t){return(0,n.uJ)((0,r.S)(e).paths.shared,i[t])}function sharedPaths(e){return Object.values(i).map(t=>(0,n.uJ)((0,r.S)(e).paths.shared,t))}function statePath(e,t){return(0,n.uJ)((0,r.S)(e).paths.features,t,"state.json")}function logPath(e,t){return(0,n.uJ)((0,r.S)(e).paths.logs,`${t}.log.json`)}function isRecordPath(e,{config:t}){const{features:o,logs:i,studies:s,shared:a}=(0,r.S)(t).paths
return[o,i,s,a].some(t=>(0,n.FK)(e,t))}},9014:(e,t,o)=>{o.d(t,{S:()=>serverFrom,o:()=>readRepositoryName})
var n=o(9438)
function serverFrom(e){const address=(t,o)=>{const r=e[t]||o
if(!URL.canParse(r))throw new n.yo(`${t} is not a URL. Set it to an address such as ${o}, or unset it.`)
return r.replace(/\/$/,"")}
const t=address("GITHUB_SERVER_URL","https://github.com")
const o=address("GITHUB_API_URL",t==="https://github.com"?"https://api.github.com":`${t}/api/v3`)
return{webUrl:t,apiUrl:o,graphqlUrl:address("GITHUB_GRAPHQL_URL",`${o.replace(/\/v3$/,"")}/graphql`)}}function readRepositoryName(e){const[,t,o]=/^(?!\.\.?\/)([\w.-]+)\/(?!\.\.?$)([\w.-]+)$/.exec(e??"")??[]
return t===void 0||o===void 0?void 0:{owner:t,repo:o}}},2096:(e,t,o)=>{o.d(t,{P:()=>installHook,E:()=>uninstallHook})
var n=o(3024)
var r=o(6760)
var i=o(9341)
var s=o(7728)
var a=o(9438)
var c=o(4040)
const l="pre-commit.before-pmf"
const f="#!/bin/sh\n"
const p=`${f}earlier="$(dirname "$0")/${l}"\nif [ -x "$earlier" ]; then exec "$earlier" "$@"; fi\n`
const shellQuote=e=>`'${e.replaceAll("'","'\\''")}'`
const markOf=e=>`pmf ${JSON.stringify(e||".")}`
function block(e,t){const[o,n]=t?[t.node,t.script].map(shellQuote):["$(git config pmf.node || :)","$(git config pmf.script || :)"]
return`# >>> ${markOf(e)}: written by "pmf hook install", removed by "pmf hook uninstall"\n(\n  folder=${shellQuote(`./${e}`)}\n  node=${o??""}\n  script=${n??""}\n  [ -d "$folder" ] || exit 0\n  # git does not tell a hook about --amend, but its command line does.\n  case " $(ps -o args= -p "$PPID" 2>/dev/null) " in *" --amend "*) export PMF_AMENDING=1 ;; esac\n  if command -v node >/dev/null; then node=node; fi\n  for pmf in "\${folder}node_modules/.bin/pmf" node_modules/.bin/pmf; do\n    if [ -x "$pmf" ]; then exec "$pmf" -C "$folder" check --staged; fi\n  done\n  if [ -f "$script" ]; then exec "$node" "$script" -C "$folder" check --staged; fi\n  if command -v pmf >/dev/null; then exec pmf -C "$folder" check --staged; fi\n  echo 'pmf: the commit hook cannot find pmf. Install it and run "pmf hook install" again, or commit with --no-verify.' >&2\n  exit 2\n) || exit $?\n# <<< ${markOf(e)}\n`}function withoutBlock(e,t){const o=(0,c.Nt)(markOf(t))
return e.replace(new RegExp(`^# >>> ${o}:[^]*?^# <<< ${o}\\n?`,"m"),"")}function withBlock(e,t,o){const n=block(t,o)
return e.includes(n)?e:withoutBlock(e,t).replace(/^(.*)\n?/,(e,t)=>`${t}\n${n}`)}function isShellScript(e){return/^#!.*\b(?:ba|da|z|k)?sh(?:[ \t].*)?\n/.test(e)&&!e.includes("\ufffd")}function hookPath(e){return(0,r.resolve)(e.root,e.git.bytes(["rev-parse","--git-path","hooks/pre-commit"]).toString().trim())}const statsOf=e=>(0,n.lstatSync)(e,{throwIfNoEntry:false})
function installHook(e,t,o=false){const{git:c,top:d,commonFolder:h,prefix:m}=e.requireCheckout()
const u=hookPath(e)
const k=statsOf(u)
const $=k?.isFile()?(0,n.readFileSync)(u,"utf8"):void 0
const g=$!==void 0&&isShellScript($)&&(process.platform==="win32"||(Number(k?.mode)&64)!==0)
const w=k&&!g?(0,r.join)((0,r.dirname)(u),l):void 0
if(w&&statsOf(w))throw new a.yo(`${u} is no shell script, and ${w} is taken. Remove one of them, or call pmf check --staged from your hook.`)
const lies=e=>(0,i.ON)((0,r.relative)(e,u))!==void 0
const y=lies(d)&&!lies(h)
const v=withBlock(g?$:w?p:f,m,y?void 0:t)
if(!o){if(y){c.bytes(["config","--local","pmf.node",t.node])
c.bytes(["config","--local","pmf.script",t.script])}if(w)(0,n.renameSync)(u,w)
if(v!==$)(0,s.f)(u,v,g?void 0:493)}return{path:u,outcome:v===$?"unchanged":"installed",setAside:w}}function uninstallHook(e){const{git:t,prefix:o}=e.requireCheckout()
const i=hookPath(e)
const a=statsOf(i)?.isFile()?(0,n.readFileSync)(i,"utf8"):""
const c=withoutBlock(a,o)
if(c===a)return{path:i,outcome:"absent"}
const d=(0,r.join)((0,r.dirname)(i),l)
if(c===p&&statsOf(d))(0,n.renameSync)(d,i)
else if(c===f||c===p)(0,n.rmSync)(i)
else(0,s.f)(i,c)
if(!c.includes("pmf.script"))t.attempt(["config","--local","--remove-section","pmf"])
return{path:i,outcome:"removed"}}}}
