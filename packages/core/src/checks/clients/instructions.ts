// The instruction files of a client: which it takes in each folder, for which files a rule loads, and what a cap cuts off.
import { frontMatterOf } from "../../parse/front-matter.js";
import { globMatcher } from "../../parse/globs.js";
import { markdownOf } from "../../parse/markdown.js";
import { folderOf, joinPath } from "../../parse/paths.js";
import { lineIn, type SourceFile } from "../../parse/source-file.js";
import { compareText, groupBy } from "../../support/lists.js";
import { asBoolean, asList, isEmpty } from "../../support/values.js";
import { quote } from "../../support/words.js";
import { type Fault, type Part, type Scene, withFaults } from "./client.js";
import { filesCalled, readIn } from "./places.js";

/** The files of these names, from the root downwards, and in each folder in the order of the names. */
export function guidesCalled(scene: Scene, names: readonly string[]): Part[] {
  const guides = names.flatMap((name) =>
    filesCalled(scene, name).map((path): Part => {
      return { kind: "instructions", path, folder: folderOf(`${path.slice(0, -name.length)}x`) };
    }),
  );
  // .claude/CLAUDE.md speaks for the folder above its own.
  const nearest = new Map(guides.toSorted((a, b) => b.folder.length - a.folder.length).map((one) => [one.path, one]));
  return guides.filter((one) => nearest.get(one.path) === one).sort((a, b) => compareText(a.folder, b.folder));
}

/** The files of these names in a project's own folder. */
export const guidesAtRoot = (scene: Scene, ...names: string[]): Part[] =>
  readIn(scene, ...names).map(({ path }) => ({ kind: "instructions", path, folder: scene.root }));

export function hiddenBy(winner: string, { path }: Part, hint: string): Fault {
  const reason = `it takes ${winner} instead`;
  return { code: "NEVER_LOADED", item: "hidden", at: lineIn(path), reason, hint, isForOthers: true };
}

/** As `guidesCalled`, for a client that takes only the first in each folder. */
export function firstGuidesCalled(scene: Scene, names: readonly string[]): Part[] {
  return [...groupBy(guidesCalled(scene, names), ({ folder }) => folder).values()].flatMap(([first, ...others]) => {
    if (!first) return [];
    const isBlank = others.length > 0 && scene.tree.read(first.path)?.text.trim() === "";
    const hidden = others.map((other) => {
      const fault = hiddenBy(first.path, other, `${first.path} is empty: remove it.`);
      return withFaults(other, [isBlank ? { ...fault, isForOthers: false } : { ...fault, code: undefined }]);
    });
    return [first, ...hidden];
  });
}

/** The part with only its first bytes, and a fault that names the first section to be lost. */
export function cutAt(part: Part, file: SourceFile, cap: NonNullable<Part["cap"]>, why: string, hint: string): Part {
  if (cap.keptBytes >= file.bytes.length) return { ...part, cap };
  const kept = file.bytes.subarray(0, cap.keptBytes).toString().replaceAll("\r\n", "\n").length;
  if (file.text.slice(kept).trim() === "") return { ...part, cap };
  const { headings } = markdownOf(file);
  const [inside, next] = [headings.findLast(({ start }) => start < kept), headings.find(({ start }) => start >= kept)];
  const lost = [
    ...(inside ? [`the rest of ${quote(inside.text)}`] : []),
    ...(next ? [`everything from ${quote(next.text)} on`] : []),
  ];
  const reason = `${why}, which loses ${lost.join(" and ") || "everything from this line on"}`;
  const loses = cap.keptBytes > 0 ? "some of it" : undefined;
  return withFaults({ ...part, cap }, [{ code: "PARTLY_LOADED", item: "cap", at: file.at(kept), reason, hint, loses }]);
}

/** The globs of a field, which is a list or has commas between them. A comma between braces belongs to its glob. */
export function globsIn(value: unknown): string[] {
  return (typeof value === "string" ? [value] : asList(value).map(String))
    .flatMap((text) => text.split(/,(?![^{]*\})/))
    .map((glob) => glob.replace(/^[\s"']+|[\s"']+$/g, ""))
    .filter((glob) => glob !== "");
}

/** The scope of a client for which a glob without a slash fits a name in any folder. */
export function scopeByName(globs: readonly string[], folder: string): Part["scope"] {
  if (globs.length === 0 || globs.some(coversAll)) return undefined;
  const readings = globs.map((glob) => joinPath(folder, glob.includes("/") ? glob.replace(/^\.\//, "") : `**/${glob}`));
  return { globs, fits: globMatcher(readings) };
}

export const coversAll = (glob: string): boolean => ["**", "**/*", "*", "**/**"].includes(glob);

const SCOPE_FIELDS = ["paths", "globs", "applyTo", "applyto", "apply_to", "glob", "path", "fileMatchPattern"];

/** For a rule without the client's own field: the fault of having another client's in its place. */
export function wrongScopeFaults(file: SourceFile, right: string, outcome: string): Fault[] {
  const frontMatter = frontMatterOf(file);
  if (!frontMatter || asBoolean(frontMatter.data.alwaysApply) || !isEmpty(frontMatter.data[right])) return [];
  return SCOPE_FIELDS.filter((field) => !globsIn(frontMatter.data[field]).every(coversAll))
    .slice(0, 1)
    .map((field) => ({
      code: "PARTLY_LOADED",
      item: "scope",
      at: frontMatter.at(field),
      reason: `it scopes a rule by ${right}, so with ${field} ${outcome}`,
      hint: `Call the field ${right}.`,
      loses: "some of it",
      atMost: "warning",
    }));
}
