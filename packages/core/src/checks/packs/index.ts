import type { Project } from "../../engine/project.js";
import type { Subject } from "../../engine/subject.js";
import { isMarkdown, nameOf } from "../../parse/paths.js";
import { memo } from "../../support/memo.js";
import type { Tree } from "../../tree/tree.js";
import { isMarkedIn, MANIFEST_LAYOUTS, PROJECT_LAYOUT } from "./layouts.js";
import { packSettings } from "./settings.js";

/** Any script may be a hook's. In a repository that ships no pack, only the project's own settings can make it one. */
function mayRead(path: string, { tree, config }: Project): boolean {
  if (isMarkdown(path) || path.endsWith(".json") || packSettings(config).layouts.length > 0) return true;
  return (
    shipsPack(tree) || tree.readAll(PROJECT_LAYOUT.settings ?? []).some((settings) => settings.includes(nameOf(path)))
  );
}

const shipsPack = memo(
  (tree: Tree): boolean =>
    MANIFEST_LAYOUTS.some((layout) => isMarkedIn(tree, layout)) ||
    [...tree.source.entries.keys()].some(
      (path) => path.includes(".claude-plugin/") || path.endsWith("hooks/hooks.json"),
    ),
);

export const packSubject: Subject = { settings: packSettings, mayRead, load: () => import("./checks.js") };
