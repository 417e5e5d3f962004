import { folderOf, joinPath, nameOf } from "../../../parse/paths.js";
import type { SourceFile } from "../../../parse/source-file.js";
import type { Definition, Pack } from "../../packs/packs.js";
import type { Fault, Part, Scene, SkillHabits } from "../client.js";
import { skillFilesIn, skillIn, tooDeep } from "../skills.js";
import { WARNING } from "./faults.js";

export const SKILLS: SkillHabits = {
  folders: [".claude/skills"],
  depth: 0,
  drops: ["late front matter", "broken YAML", "description type"],
  cutsAt: 1536,
  fallsBack: true,
  hides: true,
};

export function skillOf({ tree }: Scene, { path, pack }: Definition, file: SourceFile): Part {
  const found = skillIn(tree, file, SKILLS);
  // It lists a skill whose front matter it cannot read, under the file's first line.
  const faults = (found.faults ?? []).map((one): Fault => (one.code ? one : { ...one, loses: "some of it" }));
  const description = faults.some(({ loses }) => loses)
    ? file.text.trimStart().split("\n", 1).join()
    : found.description;
  const folder = folderOf(path);
  const homes = pack.layout.skills ?? [];
  const isPlaced = homes.some((home) => [path, folderOf(folder), ...(pack.plugin ? [folder] : [])].includes(home));
  const isLinked = (): boolean =>
    homes.some((home) => tree.children(home).some((name) => tree.realPath(joinPath(home, name)) === folder));
  const isOwnPlugin = !pack.plugin && tree.hasFolder(joinPath(folderOf(folderOf(folder)), ".claude-plugin"));
  if (!isPlaced && !isOwnPlugin && !isLinked()) {
    // A manifest that lists its skills leaves the others out on purpose.
    const isChosen = pack.plugin?.declared.some(({ kind, path: listed }) => kind === "skills" && listed !== homes[0]);
    const hint = pack.plugin && "Move it up, or list its folder under skills in plugin.json.";
    faults.push({
      ...tooDeep(path, homes[0] ?? "", hint),
      ...(pack.plugin && WARNING),
      ...(isChosen && { code: undefined }),
    });
  }
  return { ...found, folder: pack.root, description, faults };
}

/** A pack has a linked skill under its file's own name. Claude Code finds it by the link. */
export function projectSkills({ tree, root }: Scene, pack: Pack): Definition[] {
  const home = joinPath(root, ".claude/skills");
  return skillFilesIn(tree, home).map((path) => ({
    kind: "skill",
    name: nameOf(folderOf(path)),
    subject: path,
    path,
    pack,
  }));
}
