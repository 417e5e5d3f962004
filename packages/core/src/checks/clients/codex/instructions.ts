import { folderOf, isInside } from "../../../parse/paths.js";
import { asList, asNumber, asText } from "../../../support/values.js";
import { isDropped, type Part, type Scene, unreported } from "../client.js";
import type { Document } from "../documents.js";
import { withImports } from "../imports.js";
import { cutAt, firstGuidesCalled } from "../instructions.js";
import { CONFIG, configsOf } from "./config.js";

const USUAL_CAP = 32_768;

const settingIn = (configs: readonly Document[], key: string): unknown =>
  configs.map(({ data }) => data[key]).findLast((value) => value !== undefined);

export const fallbackNames = (scene: Scene): string[] =>
  asList(settingIn(configsOf(scene, scene.root), "project_doc_fallback_filenames"))
    .flatMap((name) => asText(name) ?? [])
    .filter((name) => !name.includes("/"));

/** One budget serves all files from the root down to the working folder. */
export function instructionsIn(scene: Scene): Part[] {
  const guides = firstGuidesCalled({ ...scene, root: "" }, [
    "AGENTS.override.md",
    "AGENTS.md",
    ...fallbackNames(scene),
  ]);
  const sizes = new Map(
    scene.tree.readAll(guides.map(({ path }) => path)).map(({ path, bytes }) => [path, bytes.length]),
  );
  const taken = new Map(guides.flatMap((part) => (isDropped(part) ? [] : [[part.folder, sizes.get(part.path) ?? 0]])));
  const spentAbove = (folder: string): number =>
    folder === "" ? 0 : (taken.get(folderOf(folder)) ?? 0) + spentAbove(folderOf(folder));
  const capped = guides
    .filter(({ folder }) => isInside(folder, scene.root))
    .map((part) => {
      const file = scene.tree.read(part.path);
      if (!file || isDropped(part)) return part;
      const limit =
        asNumber(settingIn(configsOf(scene, scene.at ?? part.folder), "project_doc_max_bytes")) ?? USUAL_CAP;
      const spent = spentAbove(part.folder);
      const cap = { limit, unit: "bytes", keptBytes: Math.min(Math.max(limit - spent, 0), file.bytes.length) } as const;
      const why = `it stops at ${limit} bytes, and this has ${file.bytes.length}${spent > 0 ? ` after ${spent} from the folders above` : ""}`;
      const cut = cutAt(part, file, cap, why, `Shorten it, or raise project_doc_max_bytes at the top of ${CONFIG}.`);
      // A cap of nothing is meant, and a file above that is too long has its own finding.
      return limit === 0 || spent > limit ? unreported(cut) : cut;
    });
  return withImports(scene, capped);
}
