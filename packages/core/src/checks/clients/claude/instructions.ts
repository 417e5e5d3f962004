import { frontMatterOf } from "../../../parse/front-matter.js";
import { globMatcher } from "../../../parse/globs.js";
import { parseJson } from "../../../parse/json.js";
import { joinPath, nameOf } from "../../../parse/paths.js";
import { lineIn, type SourceFile } from "../../../parse/source-file.js";
import { asList } from "../../../support/values.js";
import { quote } from "../../../support/words.js";
import { type Fault, type Part, type Scene, withFaults } from "../client.js";
import { words } from "../fields.js";
import { lateFrontMatterIn } from "../front-matter-flaws.js";
import { type Importing, withImports, withoutPunctuation } from "../imports.js";
import { coversAll, globsIn, guidesCalled, hiddenBy, wrongScopeFaults } from "../instructions.js";
import { filesIn, readIn } from "../places.js";

const MAX_BYTES = 4 * 2 ** 20;
/** A shorter CLAUDE.md that names AGENTS.md is there only to lead to it. */
const MAX_SIGNPOST = 400;

const IMPORTING: Importing = {
  hops: 4,
  pathIn: (word) => {
    const path = word.split("#", 1).join();
    return withoutPunctuation(path).endsWith(".md") ? withoutPunctuation(path) : path;
  },
  refuses: words(".mdc .mdx .markdown .jsonc .json5 .jsonl .prisma .tf .hcl .nix .ipynb .svg .png .pdf .example"),
};

/** AGENTS.md counts only where no CLAUDE.md stands at the root or beside it. */
function guides(scene: Scene): Part[] {
  const { tree } = scene;
  const all = guidesCalled(scene, words("CLAUDE.md .claude/CLAUDE.md CLAUDE.local.md AGENTS.md .claude/AGENTS.md"));
  tree.readAll(all.map(({ path }) => path));
  const isShared = ({ path }: Part): boolean => nameOf(path) === "AGENTS.md";
  const own = new Map(
    all
      .filter((one) => !isShared(one) && tree.read(one.path)?.text.trim())
      .reverse()
      .map((one) => [one.folder, one.path]),
  );
  const excludes = readIn(scene, ".claude/settings.json").flatMap((file) =>
    asList(parseJson(file).data?.claudeMdExcludes),
  );
  const isExcluded = globMatcher(excludes.map(String));
  return all.map((part) => {
    const { path } = part;
    const at = lineIn(path);
    if (isExcluded(path)) return withFaults(part, [{ item: "off", at, reason: "claudeMdExcludes names it", hint: "" }]);
    if ((tree.read(path)?.bytes.length ?? 0) > MAX_BYTES)
      return withFaults(part, [
        { code: "NEVER_LOADED", item: "cap", at, reason: "it is over 4 MiB", hint: "Shorten it." },
      ]);
    const winner = isShared(part) ? (own.get(part.folder) ?? own.get("")) : undefined;
    if (winner === undefined) return part;
    const text = own.has(part.folder) ? (tree.read(winner)?.text ?? "") : "";
    const fault = hiddenBy(winner, part, `Put the line @AGENTS.md in ${joinPath(part.folder, "CLAUDE.md")}.`);
    if (text.length > MAX_SIGNPOST || !text.includes("AGENTS.md") || /@\S*AGENTS\.md/.test(text))
      return withFaults(part, [fault]);
    const reason = `${winner} only names it, which imports nothing`;
    return withFaults(part, [{ ...fault, at: lineIn(winner), reason, isForOthers: false, atMost: "warning" }]);
  });
}

/** A glob is read as a line of .gitignore is, in any letter case. */
function scopeOf(globs: readonly string[], root: string): Part["scope"] {
  const readings = globs
    .filter((glob) => !glob.startsWith("./"))
    .map((glob) => glob.replace(/\/(?:\*\*)?$/, ""))
    .map((glob) => joinPath(root, glob.includes("/") || glob.startsWith("!") ? glob.replace(/^\//, "") : `**/${glob}`));
  return {
    globs,
    fits: globMatcher(
      readings.flatMap((glob) => [glob, `${glob}/**`]),
      true,
    ),
  };
}

function rule({ root }: Scene, file: SourceFile): Part {
  const part = { kind: "rule", path: file.path, folder: root } as const;
  const frontMatter = frontMatterOf(file);
  const always = (at: Fault["at"], cause: string, hint: string): Part => {
    const reason = `${cause}, so it loads in every session`;
    return withFaults(part, [
      { code: "PARTLY_LOADED", item: "scope", at, reason, hint, loses: "some of it", atMost: "warning" },
    ]);
  };
  const late = file.includes("\npaths:") ? lateFrontMatterIn(file) : undefined;
  if (late !== undefined)
    return always(file.at(late), "its front matter is not on the first line", "Move what stands above it below it.");
  const paths = frontMatter?.data.paths;
  if (frontMatter?.plainFields.includes("paths") && String(paths).startsWith("- "))
    return always(frontMatter.at("paths"), "its paths are not valid YAML", "Put each glob in quotes.");
  const globs = globsIn(paths);
  if (!frontMatter || globs.every(coversAll))
    return withFaults(part, wrongScopeFaults(file, "paths", "it loads in every session"));
  const dead = globs.filter((glob) => glob.startsWith("./") || glob.includes("|"));
  const faults = dead.slice(0, 1).map((glob): Fault => ({
    ...(dead.length < globs.length ? { code: "PARTLY_LOADED", loses: "some of it" } : { code: "NEVER_LOADED" }),
    item: "scope",
    at: frontMatter.at("paths"),
    ...(glob.startsWith("./")
      ? { reason: `${quote(glob)} starts with ./, and so fits no file`, hint: `Write ${glob.slice("./".length)}.` }
      : { reason: `${quote(glob)} has a |, and so fits no file`, hint: "Write alternatives as in {ts,tsx}." }),
  }));
  return { ...part, scope: scopeOf(globs, root), faults };
}

export function instructionsIn(scene: Scene): Part[] {
  // A link to another client's .mdc file is passed over too.
  const rules = filesIn(scene, [".claude/rules"], ".md").map((file) => {
    if (scene.tree.realPath(file.path)?.endsWith(".md") !== false) return rule(scene, file);
    const [reason, hint] = [
      "it is a link to a file that does not end in .md",
      "Keep the text in a .md file, and link to that.",
    ];
    return withFaults({ kind: "rule", path: file.path, folder: scene.root }, [
      { code: "NEVER_LOADED", item: "link", at: file.at(0), reason, hint },
    ]);
  });
  return withImports(scene, [...guides(scene), ...rules], IMPORTING);
}
