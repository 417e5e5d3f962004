import { jsonFix } from "../../../engine/fix.js";
import {
  type Context,
  each,
  type Problem,
  type RuleDefinition,
  type Scope,
  Skip,
  type Target,
} from "../../../engine/rule.js";
import { frontMatterOf } from "../../../parse/front-matter.js";
import { nameOf } from "../../../parse/paths.js";
import { lineIn, type Place } from "../../../parse/source-file.js";
import { asText } from "../../../support/values.js";
import { clip, didYouMean, quote } from "../../../support/words.js";
import { missingPathHint } from "../../../tree/missing-path.js";
import type { DeclaredPath } from "../../clients/claude/plugins.js";
import { listingsIn, newListing } from "../manifest.js";
import { type Definition, filesMatching, type Pack, packsOf } from "../packs.js";
import { packFiles, packsIn } from "../scopes.js";

type Kind = "skills" | "agents";
export const INVALID_MANIFEST = "the manifest is not valid";

export const manifests = packFiles(({ manifest, partial_manifests }, _pack, { project }) => [
  manifest,
  ...filesMatching(project.tree, partial_manifests),
]);

/** The names of a pack's skills or agents that both the disk and the manifest have. Orphans and ghosts have their own findings. */
export function listedNames(pack: Pack, kind: Kind, { project }: Context): string[] | Skip {
  const names = pack[kind].map(({ name }) => name);
  if (pack.layout.manifest === undefined) return names;
  const file = project.tree.read(pack.layout.manifest);
  const listed = file && listingsIn(file)?.[kind];
  return listed ? names.filter((name) => listed.some((entry) => entry.name === name)) : new Skip(INVALID_MANIFEST);
}

/** The skills or agents of the packs that have a manifest. */
export function manifested(kind: Kind): Scope<Definition> {
  return (context) => packsIn(context).flatMap((pack) => (pack.layout.manifest === undefined ? [] : pack[kind]));
}

export function orphanProblems(definition: Definition, context: Context): Problem[] | Skip {
  const { pack, name, path } = definition;
  const kind = definition.kind === "skill" ? "skills" : "agents";
  const listed = listedNames(pack, kind, context);
  const manifest = context.project.tree.read(pack.layout.manifest ?? "");
  if (listed instanceof Skip || !manifest) return new Skip(INVALID_MANIFEST);
  if (listed.includes(name)) return [];

  const file = context.project.tree.read(path);
  const description = asText(file && frontMatterOf(file)?.data.description) ?? "";
  const listing = newListing(manifest, kind, name, clip(description.split(/(?<=\.)\s/, 1).join(), 100));
  return [
    {
      at: lineIn(path),
      message: `the ${definition.kind} ${quote(name)} is not in ${manifest.path}, so it is never installed`,
      hint: "Add it to the manifest, or delete it.",
      fix: jsonFix(manifest, (document) => document.add(listing.path, listing.entry)),
    },
  ];
}

/** A name in a manifest, or a path in a plugin's or the marketplace's, that should lead somewhere. */
export interface ListedPart extends Target {
  readonly problem: (context: Context) => Problem | undefined;
}

function declaredTarget({ kind, written, path, at }: DeclaredPath): ListedPart {
  const isSkillFolder = kind === "skills" && !/^(?:skills|\.)?$/.test(nameOf(path ?? written));
  return {
    subject: isSkillFolder ? nameOf(path ?? written) : at.file,
    path: at.file,
    problem: ({ project: { tree } }) =>
      path !== undefined && tree.has(path) && !(kind === "source" && tree.hasFile(path))
        ? undefined
        : {
            item: path ?? written,
            at,
            message: `${kind} names ${written}, which ${path !== undefined && tree.hasFile(path) ? "is no folder" : "does not exist"}`,
            hint: missingPathHint(tree, path, "Correct the path, or remove it."),
          },
  };
}

export function declaredPaths(context: Context, ...kinds: DeclaredPath["kind"][]): ListedPart[] {
  const { sources, plugins } = packsOf(context.project).plugins;
  return [...sources, ...plugins.flatMap(({ declared }) => declared)]
    .filter(({ kind }) => kinds.includes(kind))
    .map(declaredTarget);
}

/** The scope and the check that the two rules about ghosts share. */
export function ghostCheck(
  kind: Kind,
  ...pathKinds: DeclaredPath["kind"][]
): Pick<RuleDefinition<ListedPart>, "appliesTo" | "check"> {
  const ghost = (pack: Pack, name: string, at: Place): Problem | undefined => {
    const names = pack[kind].map((definition) => definition.name);
    if (names.includes(name)) return undefined;
    const message = `the manifest lists ${quote(name)}, but there is no such ${kind.slice(0, -1)}`;
    return { item: name, at, message, hint: `Restore it, or remove the entry.${didYouMean(name, names)}` };
  };
  const listed = each(manifests, ({ file, path, pack }): (ListedPart | Skip)[] => {
    const listings = listingsIn(file)?.[kind];
    return (
      listings?.map(({ name, at }) => ({
        subject: kind === "skills" ? name : path,
        path,
        problem: () => ghost(pack, name, at),
      })) ?? [new Skip(INVALID_MANIFEST)]
    );
  });
  return {
    appliesTo: (context) => [...listed(context), ...declaredPaths(context, ...pathKinds)],
    check: ({ problem }, context) => [problem(context) ?? []].flat(),
  };
}
