import { type Context, defineRule, where } from "../../../engine/rule.js";
import { folderOf, nameOf } from "../../../parse/paths.js";
import { count } from "../../../support/words.js";
import { showBox } from "../boxes.js";
import type { SpecChange } from "../openspec.js";
import { changeTasks } from "../scopes.js";

/** A step that can be done only once the change is archived or merged, so that nobody could have ticked it before. */
const COMES_AFTER =
  /\barchiv(?:e|ing)\b\W*(?:$|(?:the |this )?(?:openspec )?change|it\b|per\b|after|once|when|via|with\b|and sync|or sync)|\bopenspec archive|opsx:(?:archive|sync)|\bsync\b.{0,40}\b(?:delta|specs?)\b|\b(?:after|once|post|upon|on)[- ](?:the |this )?(?:PR |change )?(?:is )?(?:merge|deploy|releas|archiv|land|rollout)|^\W*(?:open|create|submit|merge|push|commit|land)\b.{0,40}\b(?:PR|pull request|branch|main)\b|^\W*(?:merge|deploy|release|publish|monitor|commit)\b/i;
const GAVE_UP = String.raw`superseded|abandoned|withdrawn|cancell?ed|rejected|obsolete|deferred|not implemented|never implemented|won['’]?t (?:do|fix|implement)`;
const SAYS_GIVEN_UP = new RegExp(
  String.raw`\bsuperseded[ _-]by\b|\b(?:this|the) (?:change|proposal|approach|plan)\b.{0,30}\b(?:${GAVE_UP})|^[^\w\n[]{0,12}(?:(?:status|note|outcome)\W{1,8})?(?:${GAVE_UP})(?:\W*$|\**[:.]| ?[(—–-]| (?:on|in) )|\barchived (?:without|unimplemented|as (?:${GAVE_UP}))`,
  "im",
);

function saysGivenUp({ files, folder }: SpecChange, { project }: Context): boolean {
  const pages = files.filter((path) => folderOf(path) === folder && nameOf(path) !== "design.md");
  return project.tree
    .readAll(pages)
    .some(({ text, path }) => SAYS_GIVEN_UP.test(text) || SAYS_GIVEN_UP.test(nameOf(path).slice(0, -3)));
}

export const specArchivedUnfinished = defineRule({
  code: "SPEC_ARCHIVED_UNFINISHED",
  revision: 2,
  severity: "error",
  layers: ["write", "pr", "cycle"],
  summary: "An archived OpenSpec change has its tasks ticked.",
  details:
    "An error when no task is ticked, and one warning when some are open. These do not count as open: a step that can only follow the archive or the merge; a task that is struck through, or marked optional or deferred; a follow-up section; and `[~]`. A change that says it was superseded or abandoned is fine.",
  appliesTo: where(changeTasks, ({ isArchived }) => isArchived),
  check: (change, context) => {
    const { boxes } = change;
    const open = boxes.filter(({ state, text }) => state === "open" && !COMES_AFTER.test(text));
    const [first] = open;
    if (!first || saysGivenUp(change, context)) return [];
    const isUntouched = !boxes.some(({ state }) => state === "ticked");
    const untouched = boxes.length === 1 ? "its only task open" : `none of its ${boxes.length} tasks ticked`;
    return [
      {
        severity: isUntouched ? undefined : "warning",
        at: first.file.at(first.offset),
        message: `${change.name} is archived with ${isUntouched ? untouched : `${count(open.length, "open task")}, such as ${showBox(first)}`}`,
        hint: "Tick what was done, and mark the rest as deferred. If the change was given up, say so in its proposal.",
      },
    ];
  },
});
