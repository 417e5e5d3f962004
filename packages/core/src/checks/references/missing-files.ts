import type { Context } from "../../engine/rule.js";
import { isInCodeOrComment } from "../../parse/code-regions.js";
import { folderOf, isInside, linkTargets, treePath } from "../../parse/paths.js";
import type { SourceFile } from "../../parse/source-file.js";
import { groupBy, unique } from "../../support/lists.js";
import { lazy, memo } from "../../support/memo.js";
import type { Tree } from "../../tree/tree.js";
import { type Definition, type Packs, packsOf } from "../packs/packs.js";
import { keepsFilesElsewhere, type Mention, mentionsIn, namesPackFolder, wordingOf } from "./mentions.js";

/** A file that a skill names and the repository lacks. */
export interface MissingFile {
  /** The path as the skill means it, which also tells it from the skill's other missing files. */
  readonly target: string;
  /** False when it is only named in a fence or in passing. */
  readonly isRelied: boolean;
  readonly cue: "see" | "load" | undefined;
  /** The first is the one that the finding points to. */
  readonly mentions: readonly [Mention, ...Mention[]];
  /** How the path would have to be written, when only its letter case is wrong. */
  readonly rightCase: string | undefined;
}

const skillFoldersByName = memo((packs: Packs) => groupBy(packs.skills, ({ name }) => name));

/** The folders that a mention may count from. */
function basesOf({ path, pack }: Definition, { from }: Mention): string[] {
  const folder = folderOf(path);
  if (from === "plugin") return [pack.root];
  // {baseDir} means the skill's folder, but is often taken for the plugin's.
  return from === "skill"
    ? [folder, pack.root]
    : unique([folder, pack.root, ...(pack.layout.shared ?? []), "", folderOf(folder)]);
}

function candidatesOf(written: string, bases: readonly string[]): string[] {
  return bases.flatMap((base) => linkTargets(written).flatMap((target) => treePath(target, base) ?? []));
}

function rightCaseOf(tree: Tree, written: string, candidates: readonly string[]): string | undefined {
  const real = candidates.map((path) => tree.otherCase(path)).find((path) => path !== undefined);
  const tail = written.replace(/^(?:\.{1,2}[/\\])+/, "");
  const mended = real && written.slice(0, written.length - tail.length) + real.slice(-tail.length);
  return mended?.toLowerCase() === written.toLowerCase() && mended !== written ? mended : undefined;
}

function missingFiles(skill: Definition, file: SourceFile, { project, change }: Context): MissingFile[] {
  const { tree } = project;
  const folder = folderOf(skill.path);
  const packs = packsOf(project);
  const ownFiles = lazy(() => new Set(tree.filesUnder(folder).map((path) => path.toLowerCase())));
  const hasFolder = (written: string): boolean => tree.hasFolder(treePath(written.split("/", 1).join(), folder) ?? "");

  const missing = mentionsIn(file).flatMap((mention) => {
    const { written, form, claim, from, ifSkill } = mention;
    if (ifSkill !== undefined && !skillFoldersByName(packs).has(ifSkill)) return [];
    if (claim === "loose" && form === "bare") return [];
    const own = candidatesOf(written, claim === "loose" ? [folder] : basesOf(skill, mention));
    const wasThere = own.some((path) => change?.before.tree.hasFile(path));
    if (claim === "loose" && !wasThere && !own.some((path) => ownFiles().has(path.toLowerCase()))) return [];
    const candidates = candidatesOf(written, basesOf(skill, mention));
    // A path that leaves the repository cannot be looked up, and one in a hidden folder is the user's project's.
    if (candidates.length === 0 || candidates.some((path) => tree.has(path))) return [];
    if (skill.pack.layout.artifacts && isInside(treePath(written) ?? "", skill.pack.layout.artifacts.folder)) return [];

    // Names in capitals, such as AGENTS.md, are conventions of the user's project.
    const rightCase = claim === "loose" && /^[A-Z_]+\./.test(written) ? undefined : rightCaseOf(tree, written, own);
    const isSure = claim === "sure" || wasThere || rightCase !== undefined;
    if (!isSure && (claim === "loose" || (!hasFolder(written) && isInCodeOrComment(file, mention.offset)))) return [];
    if (from === undefined && !wasThere && /^\.[\w-]/.test(written)) return [];

    const { cue, isIllustration, nearby } = wordingOf(file, mention);
    const named = (nearby.match(/[\w-]+/g) ?? [])
      .flatMap((word) => skillFoldersByName(packs).get(word) ?? [])
      .map(({ path }) => folderOf(path));
    if (
      (isIllustration && !wasThere) ||
      candidatesOf(written, [...named, ...named.map(folderOf)]).some((path) => tree.has(path))
    )
      return [];
    // A link in a fence belongs to a document that the skill only shows.
    if (form === "link" && !wasThere && !namesPackFolder(written) && isInCodeOrComment(file, mention.offset)) return [];
    const isOwn =
      hasFolder(written) ||
      wasThere ||
      (isSure && (form === "link" || from !== undefined || !keepsFilesElsewhere(file)));
    const isRelied =
      isOwn && (form !== "bare" || cue !== undefined || from !== undefined) && !isInCodeOrComment(file, mention.offset);
    return {
      mention,
      isRelied,
      cue,
      rightCase,
      target: linkTargets(written)[0]?.replaceAll("\\", "/").replace(/^\.\//, "") ?? written,
    };
  });

  return [...groupBy(missing, ({ target }) => target).values()].flatMap((group) => {
    const reported = group.find(({ isRelied }) => isRelied) ?? group[0];
    if (!reported) return [];
    const others = group.filter((one) => one !== reported).map(({ mention }) => mention);
    return {
      ...reported,
      cue: group.some(({ cue }) => cue === "load") ? "load" : reported.cue,
      mentions: [reported.mention, ...others] as const,
    };
  });
}

/** Each missing file of a skill once, however often it is named. Whether a file exists is asked anew in every run. */
export const missingFilesOf = memo((context: Context) =>
  memo((skill: Definition & { file: SourceFile }) => missingFiles(skill, skill.file, context)),
);
