"use strict";
exports.id = 827;
exports.ids = [827];
exports.modules = {

/***/ 3827:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  register: () => (/* binding */ register)
});

// EXTERNAL MODULE: ./packages/core/src/lifecycle/complexity.ts
var complexity = __webpack_require__(604);
// EXTERNAL MODULE: ./packages/core/src/lifecycle/gate.ts
var gate = __webpack_require__(4631);
// EXTERNAL MODULE: ./packages/core/src/edit/json-document.ts
var json_document = __webpack_require__(1202);
// EXTERNAL MODULE: ./packages/core/src/model/feature.ts
var model_feature = __webpack_require__(4025);
// EXTERNAL MODULE: ./packages/core/src/read/dates.ts
var dates = __webpack_require__(355);
// EXTERNAL MODULE: ./packages/core/src/support/errors.ts
var errors = __webpack_require__(9438);
// EXTERNAL MODULE: ./packages/core/src/support/values.ts
var values = __webpack_require__(2935);
// EXTERNAL MODULE: ./packages/core/src/support/words.ts
var words = __webpack_require__(4040);
;// CONCATENATED MODULE: ./packages/core/src/lifecycle/tasks.ts






/** Some states keep counts beside the list, which must not fall behind it. */
function countUp(document, feature, key, by) {
    const count = (0,values/* asNumber */.i)((0,values/* valueAt */.fK)(feature.data, ["tasks", key]));
    if (count !== undefined && by !== 0)
        document.set(["tasks", key], count + by);
}
function planTask(feature, title, givenId) {
    const ids = feature.tasks.map((task) => task.id);
    const id = givenId ??
        `T${ids.reduce((highest, other) => Math.max(highest, Number(/^T(\d{1,9})$/i.exec(other)?.[1] ?? 0)), 0) + 1}`;
    if (ids.includes(id))
        throw new errors/* UserError */.yo(`${feature.subject} has a task ${id} already. Choose another id, or leave --id out.`);
    const document = new json_document/* JsonDocument */.q(feature.file.bytes).add(feature.taskListPath, { id, title, status: "pending" });
    countUp(document, feature, "total", 1);
    return { id, writes: new Map([[feature.path, document.bytes]]) };
}
function planTaskEnd(feature, givenId, end) {
    const task = feature.tasks.find(({ id }) => id === givenId) ??
        feature.tasks.find(({ id }) => id.toLowerCase() === givenId.toLowerCase());
    if (!task) {
        const help = (0,words/* didYouMean */.au)(givenId, feature.tasks.map(({ id }) => id)) || ` pmf status ${feature.subject} lists them.`;
        throw new errors/* UserError */.yo(`${feature.subject} has no task ${(0,words/* quote */.hD)(givenId)}.${help}`);
    }
    const document = new json_document/* JsonDocument */.q(feature.file.bytes);
    const { status, ...facts } = end;
    const isNewlyDone = status === "done" && !(0,model_feature/* isDone */.$L)(task);
    // A file that says "completed" goes on saying so.
    const word = status === "done" ? (feature.tasks.find(model_feature/* isDone */.$L)?.data.status ?? status) : status;
    const fields = {
        ...(isNewlyDone || status === "deferred" ? { status: word } : {}),
        ...(isNewlyDone && { completed_at: (0,dates/* timestamp */.vE)(Date.now()) }),
        ...facts,
    };
    for (const [key, value] of Object.entries(fields))
        if (value !== undefined)
            document.set([...task.keyPath, key], value);
    countUp(document, feature, "completed", Number(status === "done") - Number((0,model_feature/* isDone */.$L)(task)));
    return { id: task.id, writes: new Map([[feature.path, document.bytes]]) };
}

// EXTERNAL MODULE: ./node_modules/commander/esm.mjs
var esm = __webpack_require__(8179);
// EXTERNAL MODULE: ./packages/cli/src/desk.ts
var desk = __webpack_require__(9681);
// EXTERNAL MODULE: ./packages/cli/src/options.ts
var options = __webpack_require__(1428);
// EXTERNAL MODULE: ./packages/cli/src/terminal.ts
var terminal = __webpack_require__(832);
;// CONCATENATED MODULE: ./packages/cli/src/commands/task.ts







function share(text) {
    if (!/^\+?(?:[01]|0?\.\d+|1\.0+)$/.test(text))
        throw new esm/* InvalidArgumentError */.Di("Give a number from 0 to 1.");
    return Number(text);
}
function register(program, session) {
    const task = program.command("task").description("add, finish or defer a feature's tasks");
    const subcommand = (name, description) => task
        .command(name)
        .description(description)
        .argument("<name>", "the feature")
        .addOption((0,options/* jsonOption */.Ec)())
        .addOption((0,options/* configOption */.KJ)());
    const end = (name, given, flags, change) => (0,desk/* atDesk */.R)(session, flags, async (desk) => {
        const { id } = await desk.change(() => planTaskEnd(desk.feature(name), given, change));
        (0,terminal/* printData */.wV)(flags, { feature: name, id, status: change.status }, [`${name}: ${id} is ${change.status}.`]);
    });
    subcommand("add", "add a pending task")
        .argument("<title>", "what is to be done", options/* someText */.aX)
        .option("--id <id>", "instead of the next T number", options/* someText */.aX)
        .action((name, title, flags) => (0,desk/* atDesk */.R)(session, flags, async (desk) => {
        const { id } = await desk.change(() => (0,gate/* passGates */.G)(desk, planTask(desk.feature(name), title, flags.id)));
        (0,terminal/* printData */.wV)(flags, { feature: name, id, status: "pending" }, [`${name}: added ${id}.`]);
    }));
    subcommand("done", "mark a task done")
        .argument("<id>", "the task")
        .option("--commit <id>", "the commit that did it", options/* someText */.aX)
        .action((name, id, flags) => end(name, id, flags, { status: "done", commit: flags.commit }));
    subcommand("defer", "leave a task for later, so that the feature can finish")
        .argument("<id>", "the task")
        .option("--reason <text>", "why", options/* someText */.aX)
        .action((name, id, flags) => end(name, id, flags, { status: "deferred", reason: flags.reason }));
    program
        .command("factor")
        .description("declare what makes a feature harder, for its complexity units")
        .argument("<name>", "the feature")
        .argument("<factor>", "such as ui, new_model, auth_external, runtime_testing or cross_feature", options/* someText */.aX)
        .argument("[value]", "what it adds, from 0 to 1", share)
        .requiredOption("--reason <text>", "why it applies", options/* someText */.aX)
        .addOption((0,options/* jsonOption */.Ec)())
        .addOption((0,options/* configOption */.KJ)())
        .addHelpText("after", (0,options/* examples */.K1)({ 'pmf factor search ui 0.3 --reason "two screens"': "adds 30% to its units" }))
        .action((name, factorName, value, flags) => (0,desk/* atDesk */.R)(session, flags, async (desk) => {
        const { factor } = await desk.change(() => (0,complexity/* planFactor */.R_)(desk.feature(name), factorName, value, flags.reason));
        (0,terminal/* printData */.wV)(flags, { feature: name, ...factor }, [`${name}: ${factor.factor} adds ${factor.value}.`]);
    }));
}


/***/ })

};
;