import type { Project } from "../../engine/project.js";
import { folderOf, isInside, isMarkdown, joinPath, nameOf } from "../../parse/paths.js";
import { lineIn, type SourceFile } from "../../parse/source-file.js";
import { groupBy, uniqueBy } from "../../support/lists.js";
import { memo } from "../../support/memo.js";
import { isIgnored } from "../../tree/ignored.js";
import type { Tree } from "../../tree/tree.js";
import { pagePlaceOf } from "./catalogue.js";
import { type Client, isDropped, isWholeFile, type Part, type Scene } from "./client.js";
import { scenesOf, type Use, usesIn } from "./in-use.js";
import { isInSkill } from "./places.js";
import { skillsIn } from "./skills.js";

const MAX_HOPS = 10;

export interface Loading extends Use {
  readonly parts: readonly Part[];
  readonly unread: readonly SourceFile[];
}

/** The path at which a row of links ends. */
function endOf(tree: Tree, link: string, hops = 0): string {
  const target = tree.targetOf(link) ?? "";
  return tree.isListed(target) && hops < MAX_HOPS ? endOf(tree, target, hops + 1) : target;
}

/** The links among a client's files that lead nowhere. */
function danglingLinksIn({ tree, root }: Scene, { signs, hints = [], skills }: Client): Part[] {
  const places = [...signs, ...hints, ...(skills?.folders ?? [])].map((place) =>
    joinPath(root, place.replace(/\/\*.*/, "")),
  );
  return tree
    .links()
    .filter((path) => places.some((place) => isInside(path, place) || isInside(place, path)) && !tree.has(path))
    .map((path): Part => {
      const target = endOf(tree, path);
      // BROKEN_REFERENCE has the instruction files and a skill's pages, and what git ignores may be made by a build.
      const isPage =
        ["guide", "rule"].includes(pagePlaceOf(path)?.role ?? "") ||
        (nameOf(path) !== "SKILL.md" && isInSkill(tree, folderOf(path)));
      const isOwn = !isPage && !isIgnored(tree, target);
      const [reason, hint] = [`it is a link to ${target} and leads to no file`, "Correct the link, or remove it."];
      const fault = { code: isOwn ? "NEVER_LOADED" : undefined, item: "link", at: lineIn(path), reason, hint } as const;
      const kind = path.includes("/skill") ? "skill" : nameOf(path).endsWith(".md") ? "instructions" : "settings";
      return { kind, path, folder: root, name: nameOf(path), faults: [fault] };
    });
}

/** All that is meant for one client, whether or not it loads. */
export function partsFor(project: Project, use: Use, more: Pick<Scene, "at" | "unread">): Part[] {
  const { client } = use;
  const parts = [
    ...scenesOf(project, use, more).flatMap((scene) => [
      ...client.read(scene),
      ...(client.skills ? skillsIn(scene, client.skills) : []),
      ...danglingLinksIn(scene, client),
    ]),
    ...(client.readEverywhere?.(project) ?? []),
  ];
  const realPathOf = ({ path }: Part): string => project.tree.ownPath(path);
  const loaded = groupBy(
    parts.filter((part) => isWholeFile(part) && !isDropped(part) && !part.scope),
    realPathOf,
  );
  const isLoadedAnyway = (part: Part): boolean =>
    isDropped(part) &&
    isMarkdown(part.path) &&
    (loaded.get(realPathOf(part)) ?? []).some(({ folder }) => isInside(part.folder, folder));
  // A project inside another is read with both.
  return uniqueBy(
    parts.filter((part) => !isLoadedAnyway(part)),
    (part) =>
      JSON.stringify([
        part.kind,
        isWholeFile(part) ? realPathOf(part) : part.path,
        part.name,
        part.command,
        part.folder,
        isDropped(part) && part.importedBy,
      ]),
  );
}

export const loadingOf = memo((project: Project) =>
  memo((use: Use): Loading => {
    const unread: SourceFile[] = [];
    return { ...use, parts: partsFor(project, use, { unread }), unread };
  }),
);

export const loadingsOf = (project: Project): Loading[] => usesIn(project).map(loadingOf(project));
