import { type Context, Skip } from "../../engine/rule.js";
import { SCRIPT_ENDING } from "../../pack/hook-command.js";
import { EVERYTHING } from "../../engine/focus.js";
import { unique } from "../../support/lists.js";
import { memo } from "../../support/memo.js";
import { hookScripts, syntaxProblems, wiredScripts } from "../hooks.js";
import { affectsPacks, definePackRule, packsIn } from "../pack-scopes.js";
import { fileTarget, type RecordFile } from "../scopes.js";

function scripts(context: Context): RecordFile[] {
  const { project, focus } = context;
  // A hook's script can lie anywhere, so a change to any script needs a look at what the settings run.
  if (!affectsPacks(context) && !focus.changed?.some((path) => SCRIPT_ENDING.test(path))) return [];
  const whole = focus.changed ? { ...context, focus: EVERYTHING } : context;
  const wired = wiredScripts(whole).flatMap((item) =>
    item instanceof Skip || !("path" in item.script) ? [] : item.script.path,
  );
  const paths = unique([...packsIn(whole).flatMap((pack) => hookScripts(pack, whole)), ...wired]);
  return project.tree.readAll(paths.filter((path) => affectsPacks(context) || focus.includes(path))).map(fileTarget);
}

export const hookSyntax = definePackRule<RecordFile>({
  code: "HOOK_SYNTAX",
  severity: "error",
  summary: "Every hook script parses.",
  details:
    "JavaScript is parsed with acorn, and Python by one `python3 -I` process that only calls `ast.parse`; nothing is run. Other languages, and Python on a machine without python3, are counted skips.",
  appliesTo: memo(scripts),
  prepare: (items, { world }) => world.scripts.load(items.map(({ file }) => file)),
  preparesEarly: true,
  check: ({ file }, context) => syntaxProblems(file, context),
});
