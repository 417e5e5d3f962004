import { type Context, fileTarget, type RecordFile, Skip } from "../../../engine/rule.js";
import { unique } from "../../../support/lists.js";
import { memo } from "../../../support/memo.js";
import { hookScripts, syntaxProblems, wiredScripts } from "../../packs/hook-scripts.js";
import { definePackRule, packsIn } from "../../packs/scopes.js";
import { usesIn } from "../in-use.js";
import { loadingOf } from "../loading.js";

function scripts(context: Context): RecordFile[] {
  const wired = wiredScripts(context).flatMap((item) =>
    item instanceof Skip || !("path" in item.script) ? [] : item.script.path,
  );
  const ofOthers = usesIn(context.project)
    .filter(({ client }) => client.id !== "claude")
    .flatMap((use) => loadingOf(context.project)(use).parts)
    .flatMap(({ kind, command, scripts = [] }) => (kind === "hook" && command !== undefined ? scripts : []));
  const paths = unique([...packsIn(context).flatMap((pack) => hookScripts(pack, context)), ...wired, ...ofOthers]);
  return context.project.tree.readAll(paths).map(fileTarget);
}

export const hookSyntax = definePackRule<RecordFile>({
  code: "HOOK_SYNTAX",
  severity: "error",
  revision: 3,
  summary: "Every hook script parses.",
  details:
    "JavaScript is parsed with acorn, and Python by one `python3 -I` process that only calls `ast.parse`; nothing is run. Other languages, and Python on a machine without python3, are counted skips.",
  appliesTo: memo(scripts),
  prepare: (items, { host }) => host.scripts.load(items.map(({ file }) => file)),
  preparesEarly: true,
  check: ({ file }, context) => syntaxProblems(file, context),
});
