import { frontMatterOf } from "../../parse/front-matter.js";
import { folderOf, isMarkdown, joinPath, nameOf } from "../../parse/paths.js";
import { lineIn, type SourceFile } from "../../parse/source-file.js";
import { asText } from "../../support/values.js";
import type { Tree } from "../../tree/tree.js";
import { isSample, whyLeftOut } from "../packs/left-out.js";
import { type Fault, type Part, type Scene, type SkillHabits, unreported } from "./client.js";
import { firstLineOf, isAside, misplaced } from "./places.js";
import { flawsOf } from "./skill-flaws.js";

const MAX_DEPTH = 6;

export const isOn = (value: unknown): boolean => /^(?:true|yes|on|1)$/i.test(String(value));

/** The first SKILL.md on each way down, in any letter case. One inside another skill is only a page of that. */
export function skillFilesIn(tree: Tree, folder: string, depth = 0): string[] {
  const names = tree.children(folder);
  const own = names.find((name) => name === "SKILL.md") ?? names.find((name) => name.toLowerCase() === "skill.md");
  const found = own === undefined ? [] : [joinPath(folder, own)];
  if ((own !== undefined && depth > 0) || depth > MAX_DEPTH) return found;
  // A link to a folder above would lead round in a circle.
  const below = names.map((name) => joinPath(folder, name)).filter((path) => depth === 0 || !tree.isListed(path));
  return [...found, ...below.flatMap((path) => skillFilesIn(tree, path, depth + 1))];
}

/** A skill as a client with these habits takes it, wherever it lies. */
export function skillIn(
  tree: Tree,
  file: SourceFile,
  { drops, listsDespite, cutsAt, fallsBack, hides }: SkillHabits,
): Omit<Part, "folder"> {
  const { path } = file;
  const data = frontMatterOf(file)?.data ?? {};
  const faults: Fault[] = flawsOf(file)
    .filter(({ item }) => drops.includes(item))
    .map((flaw) => (listsDespite?.includes(flaw.item) ? { ...flaw, atMost: "warning" } : flaw));
  const fault = { code: "NEVER_LOADED", at: lineIn(path) } as const;
  if (nameOf(path) !== "SKILL.md") {
    const reason = `on Linux the file must be called SKILL.md, and not ${nameOf(path)}`;
    faults.unshift({ ...fault, item: "file name", reason, hint: "Rename it to SKILL.md." });
  }
  if (drops.includes("link") && tree.links().includes(joinPath(tree.realPath(folderOf(path)) ?? "", nameOf(path))))
    faults.push({ ...fault, item: "link", reason: "its SKILL.md is a link", hint: "Link the skill's folder instead." });
  return {
    kind: "skill",
    path,
    subject: nameOf(folderOf(path)) || path,
    name: asText(data.name) ?? nameOf(folderOf(path)),
    description: asText(data.description)?.slice(0, cutsAt) ?? (fallsBack ? firstLineOf(file) : undefined),
    loadedWhen: hides && isOn(data["disable-model-invocation"]) ? "when the user calls it" : undefined,
    faults,
  };
}

export function tooDeep(path: string, home: string, hint = "Move its folder up."): Fault {
  const reason = folderOf(path) === home ? "it has no folder of its own" : `it lies too deep in ${home}`;
  return { code: "NEVER_LOADED", item: "depth", at: lineIn(path), reason, hint };
}

/** The Markdown files directly in a folder of skills that are written as skills. */
export function looseSkillsIn(scene: Scene, home: string): Part[] {
  const { tree } = scene;
  const folderFor = (path: string): string => path.slice(0, -".md".length);
  const paths = tree.children(home).filter((name) => isMarkdown(name) && !isAside(name) && name !== "skill.md");
  return tree
    .readAll(paths.map((name) => joinPath(home, name)))
    .filter((file) => frontMatterOf(file)?.data.description !== undefined)
    .map(({ path }) =>
      misplaced("skill", scene, path, {
        reason: "a skill is a folder with a SKILL.md",
        hint: `Move it to ${folderFor(path)}/SKILL.md.`,
        atMost: tree.hasFile(`${folderFor(path)}/SKILL.md`) ? "advisory" : undefined,
      }),
    );
}

/** A sample, or a skill that was installed from elsewhere, is not the repository's to mend. */
export function unlessOthers(tree: Tree, skill: Part): Part {
  if (!skill.faults?.length) return skill;
  const { path } = skill;
  return isSample(tree, path) || whyLeftOut(tree, folderOf(tree.ownPath(path))) ? unreported(skill) : skill;
}

export function skillsIn(scene: Scene, habits: SkillHabits): Part[] {
  const { tree, root } = scene;
  return habits.folders.flatMap((name) => {
    const home = joinPath(root, name);
    const skills = tree.readAll(skillFilesIn(tree, home)).map((file): Part => {
      const { path } = file;
      const part = { ...skillIn(tree, file, habits), folder: root };
      const top = joinPath(home, "SKILL.md");
      const between = path.slice(home.length).split("/").length - "/NAME/SKILL.md".split("/").length;
      const [reason, hint] = [`it takes ${top} for the only skill there`, "Give that one a folder of its own."];
      const faults: Part["faults"] =
        habits.stopsAtTop && path !== top && tree.hasFile(top)
          ? [{ code: "NEVER_LOADED", item: "hidden", at: lineIn(path), reason, hint }]
          : between > habits.depth
            ? [tooDeep(path, home)]
            : part.faults;
      return unlessOthers(tree, { ...part, faults });
    });
    return [...skills, ...looseSkillsIn(scene, home)];
  });
}
