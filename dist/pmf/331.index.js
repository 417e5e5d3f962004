"use strict"
exports.id=331
exports.ids=[331]
exports.modules={60331:(function(e,t,o){o.r(t)
o.d(t,{register:()=>register})
var s=o(15035)
var n=o(48179)
var a=o(11428)
function register(e,t){e.command("cycle").description("check the working tree, and compare it with the last snapshot").option("--snapshot [file]","write a snapshot; without a file, beside the stored ones").option("--compare-to <file>","compare with this snapshot, and exit 1 on a regression").addOption(new n.c$("--snapshot-trigger <name>","what started this run; the dashboard's trend shows only scheduled_cycle").choices(s.H).default("manual")).option("--findings-only","print the findings; neither compare nor write").option("--strict","exit 1 on any error, be it old or new").addOption((0,a.Ec)()).addOption((0,a.$L)()).addOption((0,a.KJ)()).addHelpText("after",(0,a.K1)({"pmf cycle --snapshot":"compare with the last snapshot, and store a new one"})).action(async e=>{const[s,{cycle:n}]=await Promise.all([t.repository().workingTree(),Promise.all([o.e(3243),o.e(9547),o.e(1577),o.e(8395),o.e(8016),o.e(461),o.e(3547),o.e(1957),o.e(3936),o.e(6568),o.e(9522),o.e(9004),o.e(4951),o.e(1550),o.e(2761)]).then(o.bind(o,42761))])
await n(t,s,e)})}}),15035:(function(e,t,o){o.d(t,{H:()=>s,f:()=>n})
const s=["manual","scheduled_cycle","local_baseline"]
const n=["manual","scheduled_cycle","pr_bot","weekly_status"]})}
