import type { Context } from "../../engine/rule.js";
import { folderOf, isInside, linkTargets, nameOf, treePath } from "../../parse/paths.js";
import type { SourceFile } from "../../parse/source-file.js";
import { unique } from "../../support/lists.js";
import { memo } from "../../support/memo.js";
import { OTHER_SKILLS_FOLDER, SKILL_FOLDER } from "./in-skill-folder.js";
import { allWordsIn, isPathLike, linkMentionsIn, type Mention, scanOf } from "./mentions.js";
import type { Page } from "./pages.js";
import { withoutLeadingDots } from "./resolve.js";
import { USUAL_FOLDER } from "./verdict.js";

/**
 * Most words with a dot or a slash are code or prose, such as `self.name` and `and/or`. No verdict can come of one unless
 * its first or last name is known, so the others are dropped before any work is spent on them.
 */
function mayBeJudged({ written, form, from }: Mention, page: Page, { project: { tree }, change }: Context): boolean {
  if (form === "import" || from !== undefined) return true;
  const path = written.includes("%") || written.includes("\\") ? (linkTargets(written).at(-1) ?? written) : written;
  const last = nameOf(path.endsWith("/") ? path.slice(0, -1) : path);
  if (change?.before.tree.hasNameLike(last)) return true;
  if (!isPathLike(written, form)) return false;
  // A bare name that is written as it is somewhere has no other fault than its letter case.
  if (!path.includes("/")) return tree.hasNameLike(last) && tree.filesNamed(last).length === 0;
  if (SKILL_FOLDER.test(path) || OTHER_SKILLS_FOLDER.test(path)) return true;
  const names = withoutLeadingDots(path).split("/");
  const ownFolders = [
    folderOf(page.path),
    page.skillFolder,
    page.pack?.plugin?.root,
    ...(page.pack?.layout.shared ?? []),
  ];
  const isUsers =
    page.isShipped &&
    USUAL_FOLDER.test(path) &&
    !ownFolders.some((folder) => folder && tree.has(`${folder}/${names[0] ?? ""}`));
  if (isUsers) return false;
  return tree.hasNameLike(last) || tree.hasNameLike(names[0] ?? "") || (!page.isShipped && names.length > 2);
}

/** Past this many, looking for each removed name takes longer than reading every word. */
const MAX_REMOVED_NAMES = 50;

const removedNames = memo(({ project: { tree }, change }: Context): string[] => {
  const removed = [...(change?.before.tree.source.entries.keys() ?? [])].filter(
    (path) => !tree.source.entries.has(path),
  );
  return unique(
    removed.flatMap((path) => path.split("/").filter((_name, n, names) => !tree.has(names.slice(0, n + 1).join("/")))),
  );
});

/** The mentions of a page that need a closer look. Its Markdown is parsed only if a link may be dead. */
export function candidatesIn(page: Page, file: SourceFile, context: Context): Mention[] {
  const { tree } = context.project;
  const { paths, linkTargets: targets } = scanOf(file);
  const removed = removedNames(context);
  const mayNameRemoved = removed.length > MAX_REMOVED_NAMES || removed.some((name) => file.text.includes(name));
  const isLive = (target: string): boolean => {
    const path = treePath(target, folderOf(page.path));
    const isOwn = path !== undefined && (!target.startsWith("../") || isInside(path, page.pack?.plugin?.root ?? ""));
    return isOwn && tree.realPath(path) !== undefined;
  };
  const words = (mayNameRemoved ? allWordsIn(file) : paths).filter((word) => mayBeJudged(word, page, context));
  return targets.every(isLive) ? words : [...linkMentionsIn(file), ...words].sort((a, b) => a.offset - b.offset);
}
