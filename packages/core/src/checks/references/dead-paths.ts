import { atFile } from "../../engine/crash.js";
import { type Fix, textFix } from "../../engine/fix.js";
import { type Context, type Problem, type RecordFile, type Scope, Skip } from "../../engine/rule.js";
import { folderOf, isInside, linkTargets } from "../../parse/paths.js";
import type { SourceFile } from "../../parse/source-file.js";
import { groupBy, unique, uniqueBy } from "../../support/lists.js";
import { lazy, memo } from "../../support/memo.js";
import { listed } from "../../support/words.js";
import { isIgnored } from "../../tree/ignored.js";
import type { Tree } from "../../tree/tree.js";
import { packsOf } from "../packs/packs.js";
import { candidatesIn } from "./candidates.js";
import { withoutCopiedLinks } from "./copied-pages.js";
import { climbsTooHigh, declared } from "./declared.js";
import { inSkillFolder } from "./in-skill-folder.js";
import { wrongCase } from "./letter-case.js";
import { hasEnding, isInLink, type Mention, scanOf } from "./mentions.js";
import { moved } from "./moved.js";
import { isPage } from "./page-paths.js";
import { type Page, type Pages, pagesOf } from "./pages.js";
import { captionsBlock, regionOf } from "./region.js";
import { Bases, type Reading, readingsOf } from "./resolve.js";
import { stranded } from "./stranded.js";
import { suggestionFor } from "./suggestion.js";
import type { PageVerdicts, PathFault, Suspect, Verdict } from "./verdict.js";
import { standInsIn, wordingOf } from "./wording.js";

/** A path that a page names in vain, however often. */
export interface DeadPath {
  /** The path as the page means it, which also tells it from the page's other dead paths. */
  readonly target: string;
  readonly fault: PathFault;
  /** The first is the one that the finding points to. */
  readonly mentions: readonly Mention[];
  readonly fix: Fix | undefined;
}

export interface CheckedPage extends RecordFile {
  readonly deadPaths: readonly DeadPath[];
}

const MAX_REPEATS = 10;

const targetOf = ({ written }: Mention): string =>
  (linkTargets(written)[0] ?? written).replaceAll("\\", "/").replace(/^\.\//, "");

/** Beside config.example.json, a config.json is each user's to make. */
function hasTemplate(readings: readonly Reading[], tree: Tree): boolean {
  return readings.some(({ path }) =>
    ["example", "sample", "template"].some(
      (mark) =>
        tree.hasFile(`${path}.${mark}`) || (hasEnding(path) && tree.hasFile(path.replace(/\.\w+$/, `.${mark}$&`))),
    ),
  );
}

/** Whether the page's own words excuse a path that is missing. */
function isExcused({ mention, readings, file, wording, context }: Suspect): boolean {
  const skills = packsOf(context.project).skills;
  if (standInsIn(mention.written).some((name) => !skills.some((skill) => skill.name === name))) return true;
  const { isExample, isNotExpected, tellsOfRemoval } = wording();
  if (isExample || isNotExpected || hasTemplate(readings, context.project.tree)) return true;
  if (mention.form === "link") return false;
  // A file that one line has the reader make is there for the other lines to use.
  const isMadeElsewhere = (): boolean =>
    scanOf(file)
      .paths.filter(({ written }) => written === mention.written)
      .slice(0, MAX_REPEATS)
      .some((other) => wordingOf(file, other).isToBeMade);
  return tellsOfRemoval || captionsBlock(file, mention) || isMadeElsewhere();
}

const isIgnoredByGit = ({ readings, context }: Suspect): boolean =>
  readings.some(({ path }) => isIgnored(context.project.tree, path));

/** A fault, or why the path cannot be checked. The strongest evidence is tried first. */
function outcomeOf(suspect: Suspect): PathFault | string | undefined {
  const { mention, readings, page } = suspect;
  const isExplicit = mention.form === "link" || mention.from !== undefined;
  if (readings.length === 0)
    return isExplicit ? (climbsTooHigh(suspect) ?? "the path leads out of the repository") : undefined;
  if (isInside(mention.written, page.pack?.layout.artifacts?.folder ?? "\0")) return undefined;
  const byChange = stranded(suspect);
  const fault =
    byChange ??
    wrongCase(suspect) ??
    (page.isSample ? undefined : (declared(suspect) ?? inSkillFolder(suspect) ?? moved(suspect)));
  if (!fault || (!byChange && !fault.ifFormerly && isExcused(suspect))) return undefined;
  return !fault.ifFormerly && isIgnoredByGit(suspect) ? "git ignores the path" : fault;
}

function verdictsOn(page: Page, file: SourceFile, context: Context): PageVerdicts {
  const { tree } = context.project;
  const mentions = candidatesIn(page, file, context);
  if (mentions.length === 0) return { verdicts: [], liveLinks: 0 };
  const bases = new Bases(page, tree);
  const known = new Map<string, { readings: Reading[]; found: Reading | undefined }>();
  let liveLinks = 0;
  const verdicts = mentions.flatMap((mention): Verdict | [] => {
    const { written, form, from = "" } = mention;
    let entry = known.get(from + written);
    if (!entry) {
      const readings = readingsOf(written, bases.of(mention));
      const endings = form === "link" && !hasEnding(written) ? ["", ".md", ".mdx"] : [""];
      known.set(
        from + written,
        (entry = { readings, found: readings.find(({ path }) => endings.some((ending) => tree.has(path + ending))) }),
      );
    }
    const { readings, found } = entry;
    if (found && form === "link") liveLinks++;
    const suspect = {
      mention,
      readings,
      page,
      file,
      bases,
      context,
      region: lazy(() => regionOf(file, mention.offset)),
      wording: lazy(() => wordingOf(file, mention)),
    };
    const outcome = found ? outcomeOfExisting(suspect, found) : outcomeOf(suspect);
    const isSettled = typeof outcome === "string" || !outcome?.ifFormerly;
    return outcome && !(isSettled && isInLink(file, mention)) ? { suspect, outcome } : [];
  });
  return { verdicts, liveLinks };
}

function outcomeOfExisting(
  { mention, page, region, context }: Suspect,
  { path }: Reading,
): PathFault | string | undefined {
  const { tree } = context.project;
  if (tree.has(path) && tree.realPath(path) === undefined)
    return "the path lies in a submodule, or behind a link that leaves the repository";
  const plugin = page.pack?.plugin;
  const leavesPlugin =
    plugin && plugin.entries.length > 0 && mention.written.startsWith("../") && !isInside(path, plugin.root);
  return leavesPlugin &&
    (mention.form === "link" || mention.from !== undefined) &&
    page.role === "entry" &&
    region() === "text"
    ? {
        severity: "warning",
        predicate: `lies outside the plugin, so an installed copy of ${plugin.root} does not have it`,
        hint: "Move the file into the plugin, or link to its web address.",
      }
    : undefined;
}

/** The pages that a change can have affected: those that it edits, and those that may name what it removes. */
function affectedPages({ project, changed }: Context): { page: Page; file: SourceFile }[] {
  const { tree } = project;
  if (
    changed.paths &&
    !changed.removesFiles &&
    !changed.paths.some((path) => isPage(path) || path.endsWith(".gitignore"))
  )
    return [];
  const readsAll = changed.removesFiles || changed.paths?.some((path) => path.endsWith(".gitignore"));
  const pages = pagesOf(project).pages.filter(({ path }) => readsAll || changed.includes(path));
  tree.readAll(pages.map(({ path }) => path));
  return pages.flatMap((page) => {
    const file = tree.read(page.path);
    return file ? { page, file } : [];
  });
}

const verdictsIn = memo((context: Context) =>
  affectedPages(context).map(({ page, file }) => ({
    page,
    file,
    verdicts: file.unreadable
      ? []
      : atFile(page.path, () =>
          withoutCopiedLinks(page, file, context, (one, itsFile) => verdictsOn(one, itsFile, context)),
        ),
  })),
);

function deadPathsOf(file: SourceFile, faults: readonly { mention: Mention; fault: PathFault }[]): DeadPath[] {
  return [...groupBy(faults, ({ mention }) => targetOf(mention))].flatMap(([target, group]) => {
    const errors = group.filter(({ fault }) => fault.severity === "error");
    const reported = errors.find(({ mention }) => mention.form === "link") ?? errors[0] ?? group[0];
    if (!reported) return [];
    const labels = scanOf(file).paths.filter(
      (word) =>
        word.written === reported.mention.written &&
        !reported.fault.replacement?.startsWith("https:") &&
        isInLink(file, word),
    );
    const edits = [...group, ...labels.map((mention) => ({ ...reported, mention }))].flatMap(
      ({ mention, fault: { replacement } }) =>
        replacement === undefined ? [] : (textFix(file, [mention.offset], mention.written, replacement)?.edits ?? []),
    );
    const mentions = unique([reported, ...group]).map(({ mention }) => mention);
    return {
      target,
      fault: reported.fault,
      mentions,
      fix: edits.length > 0 ? { file: file.path, edits: uniqueBy(edits, ({ start }) => String(start)) } : undefined,
    };
  });
}

/** Nobody expects what npm has installed to be checked, so only the JSON report counts that. */
function skipOfLeftOut({ path, why }: Pages["leftOut"][number]): Skip {
  const reason = `left out as ${why}: ${folderOf(folderOf(path)) || path}`;
  return path.split("/").includes("node_modules") ? Skip.notApplicable(reason) : new Skip(reason, path);
}

/** Every page, with its dead paths of one severity. Whether a file exists is asked anew in every run. */
export function pagesWith(severity: PathFault["severity"]): Scope<CheckedPage> {
  return (context) => {
    const pages = verdictsIn(context);
    const asked =
      severity === "error"
        ? []
        : unique(
            pages.flatMap(({ verdicts }) =>
              verdicts.flatMap(({ outcome }) => (typeof outcome === "string" ? [] : (outcome.ifFormerly ?? []))),
            ),
          );
    const former = asked.length > 0 ? context.host.history?.formerPaths(context.project.tree, asked) : undefined;
    const checked = pages.flatMap(({ page: { subject, path }, file, verdicts }): (CheckedPage | Skip)[] => {
      if (file.unreadable) return [new Skip("the file cannot be read", subject)];
      const skips = new Map<string, Skip>();
      const faults = verdicts.flatMap(({ suspect, outcome }) => {
        const skip = (reason: string): [] => (
          skips.set(targetOf(suspect.mention), new Skip(reason, subject, targetOf(suspect.mention))),
          []
        );
        if (typeof outcome === "string") return severity === "error" ? skip(outcome) : [];
        if (!outcome.ifFormerly) return { mention: suspect.mention, fault: outcome };
        if (
          severity === "error" ||
          (former && !outcome.ifFormerly.some((one) => former.has(one))) ||
          isInLink(file, suspect.mention) ||
          isExcused(suspect) ||
          suspect.region() === "sample" ||
          isIgnoredByGit(suspect)
        )
          return [];
        if (!former) return skip("only the history of a full clone tells whether the path once existed");
        return {
          mention: suspect.mention,
          fault: { ...outcome, hint: `Update or remove the line.${suggestionFor(suspect)}` },
        };
      });
      const deadPaths = deadPathsOf(file, faults).filter(({ fault }) => fault.severity === severity);
      return [{ subject, path, file, deadPaths }, ...skips.values()];
    });
    const leftOut = severity === "error" && !context.changed.paths ? pagesOf(context.project).leftOut : [];
    return [...checked, ...leftOut.map(skipOfLeftOut)];
  };
}

export function problemsOf({ file, deadPaths }: CheckedPage): Problem[] {
  return deadPaths.map(({ target, fault: { predicate, hint }, mentions, fix }) => {
    const lines = unique(mentions.map(({ offset }) => file.lineAt(offset)))
      .slice(1, 6)
      .map(String);
    return {
      item: target,
      at: file.at(mentions[0]?.offset ?? 0),
      message: `${target} ${predicate}${lines.length > 0 ? ` (also named on line ${listed(lines, "and")})` : ""}`,
      hint,
      fix,
    };
  });
}
