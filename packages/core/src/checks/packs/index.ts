import type { Project } from "../../engine/project.js";
import type { Subject } from "../../engine/subject.js";
import { isMarkdown, nameOf } from "../../parse/paths.js";
import type { SourceFile } from "../../parse/source-file.js";
import { memo } from "../../support/memo.js";
import type { Tree } from "../../tree/tree.js";
import { isMarkedIn, MANIFEST_LAYOUTS } from "./layouts.js";
import { packSettings } from "./settings.js";

/** Any script may be a hook's. In a repository that ships no pack, only settings can make it one at write time. */
function mayRead(path: string, { tree, config }: Project): boolean {
  if (path.endsWith(".log.json") || nameOf(path) === "state.json") return packSettings(config).layouts.length > 0;
  if (isMarkdown(path) || path.endsWith(".json") || packSettings(config).layouts.length > 0) return true;
  return shipsPack(tree) || scriptNamers(tree).some((file) => file.includes(nameOf(path)));
}

const scriptNamers = memo((tree: Tree): SourceFile[] =>
  tree.readAll([
    ...tree.filesNamed(".mcp.json"),
    ...["settings.json", "settings.local.json"]
      .flatMap((name) => tree.filesNamed(name))
      .filter((path) => path.includes(".claude/")),
  ]),
);

const shipsPack = memo(
  (tree: Tree): boolean =>
    MANIFEST_LAYOUTS.some((layout) => isMarkedIn(tree, layout)) ||
    [...tree.source.entries.keys()].some(
      (path) => path.includes(".claude-plugin/") || path.endsWith("hooks/hooks.json"),
    ),
);

export const packSubject: Subject = { settings: packSettings, mayRead, load: () => import("./checks.js") };
