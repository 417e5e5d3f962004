import type { Context, Target } from "../../../../engine/rule.js";
import { readTime } from "../../../../parse/dates.js";
import { jsonPlace, parseJson } from "../../../../parse/json.js";
import { lineIn } from "../../../../parse/source-file.js";
import { definePackRule } from "../../../packs/scopes.js";
import { changelogPaths } from "../changelog.js";

const DAY = 86_400_000;
const MAX_AGE_DAYS = 7;

/** The changelog copy, in a repository that keeps one. */
export function changelogCopy({ project: { tree }, config }: Context): Target[] {
  const { copy, meta } = changelogPaths(config);
  return tree.hasFile(copy) || tree.hasFile(meta) ? [{ subject: copy, path: copy }] : [];
}

export const changelogStale = definePackRule({
  code: "CHANGELOG_STALE",
  severity: "warning",
  summary: "The copy of Claude Code's changelog is at most a week old.",
  details:
    "Only for a repository that keeps a copy at `paths.changelog`. Its age is `fetchedAt` in the meta file beside it. `pmf changelog` refreshes both; a check never does.",
  appliesTo: changelogCopy,
  check: ({ path }, { project: { tree }, config, host }) => {
    const hint = "Run pmf changelog.";
    const meta = tree.read(changelogPaths(config).meta);
    const fetched = readTime(meta && parseJson(meta).data?.fetchedAt);
    if (!meta || fetched === undefined)
      return [{ at: lineIn(meta?.path ?? path), message: "nothing says when the changelog was fetched", hint }];
    if (!tree.hasFile(path)) return [{ at: meta.at(0), message: `${path} does not exist`, hint }];
    const days = (host.now - fetched) / DAY;
    return days > MAX_AGE_DAYS
      ? [
          {
            at: jsonPlace(meta, ["fetchedAt"]),
            message: `the changelog was fetched ${Math.floor(days)} days ago`,
            hint,
          },
        ]
      : [];
  },
});
