import { ALL_PATHS } from "../../../../engine/changed-paths.js";
import { type Context, fileTarget, type RecordFile, Skip } from "../../../../engine/rule.js";
import { SCRIPT_ENDING } from "../../../../parse/paths.js";
import { unique } from "../../../../support/lists.js";
import { memo } from "../../../../support/memo.js";
import { hookScripts, syntaxProblems, wiredScripts } from "../../hook-scripts.js";
import { affectsPacks, definePackRule, packsIn } from "../../scopes.js";

function scripts(context: Context): RecordFile[] {
  const { project, changed } = context;
  // A hook's script can lie anywhere, so a change to any script needs a look at what the settings run.
  if (!affectsPacks(context) && !changed.paths?.some((path) => SCRIPT_ENDING.test(path))) return [];
  const whole = changed.paths ? { ...context, changed: ALL_PATHS } : context;
  const wired = wiredScripts(whole).flatMap((item) =>
    item instanceof Skip || !("path" in item.script) ? [] : item.script.path,
  );
  const paths = unique([...packsIn(whole).flatMap((pack) => hookScripts(pack, whole)), ...wired]);
  return project.tree.readAll(paths.filter((path) => affectsPacks(context) || changed.includes(path))).map(fileTarget);
}

export const hookSyntax = definePackRule<RecordFile>({
  code: "HOOK_SYNTAX",
  severity: "error",
  revision: 2,
  summary: "Every hook script parses.",
  details:
    "JavaScript is parsed with acorn, and Python by one `python3 -I` process that only calls `ast.parse`; nothing is run. Other languages, and Python on a machine without python3, are counted skips.",
  appliesTo: memo(scripts),
  prepare: (items, { host }) => host.scripts.load(items.map(({ file }) => file)),
  preparesEarly: true,
  check: ({ file }, context) => syntaxProblems(file, context),
});
