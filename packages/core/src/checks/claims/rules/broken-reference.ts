import { type Context, defineRule, type Problem, Skip } from "../../../engine/rule.js";
import { folderOf } from "../../../parse/paths.js";
import { LEAVES } from "../../../tree/tree.js";
import { type CheckedPage, checkedPages, excusesOf, problemsOf, tracedClaims } from "../findings.js";
import { loadHistory } from "../history.js";
import { pathKind } from "../kinds/path.js";
import { pagesOf } from "../pages.js";

/** Nobody expects what npm has installed to be checked, so only the JSON report counts that. */
function leftOut({ project }: Context): Skip[] {
  return pagesOf(project).leftOut.map(({ path, why }) => {
    const reason = `left out as ${why}: ${folderOf(folderOf(path)) || path}`;
    return path.split("/").includes("node_modules") ? Skip.notApplicable(reason) : new Skip(reason, path);
  });
}

function check(page: CheckedPage, context: Context): Problem[] | Skip {
  const {
    file,
    page: { role },
  } = page.site;
  if (!file.unreadable) return problemsOf(page, context);
  // SKILL_FRONTMATTER_INVALID reports a skill, an agent or a command, and a link may lead to a file of the user's.
  if ((role !== "instructions" && role !== "support") || file.unreadable === LEAVES)
    return new Skip(`the file ${file.unreadable}`);
  return [
    {
      at: file.at(0),
      message: `the file ${file.unreadable}`,
      hint: "Mend it, or name it under instructions.exclude in .pmf.yml.",
    },
  ];
}

export const brokenReference = defineRule({
  code: "BROKEN_REFERENCE",
  severity: "error",
  layers: ["write", "pr", "cycle"],
  label: "MISSING",
  revision: 3,
  summary: "Every file that an agent is sent to exists.",
  details:
    "Reads instruction files, skills with their pages, agents and commands. It fires when the change moves or removes a path that a page named and still names, and `--fix` then writes the new path where the move is proved. It also fires on a dead link, `@` import or path after a variable such as `${CLAUDE_PLUGIN_ROOT}`, on a path in the wrong letter case, on a missing page or script of a skill's own, and on a page that cannot be read. A path that git ignores, or that lies in a submodule, is a counted skip. `pmf check --trace FILE` shows why a path passed.",
  load: loadHistory,
  appliesTo: (context) => [...checkedPages(context, pathKind, "the rest"), ...leftOut(context)],
  check,
  claims: { excusesOf, traceOf: tracedClaims },
});
