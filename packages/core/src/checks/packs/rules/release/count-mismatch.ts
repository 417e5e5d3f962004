import { textFix } from "../../../../engine/fix.js";
import { type Context, fileTarget, type RecordFile, Skip } from "../../../../engine/rule.js";
import { isMarkdown } from "../../../../parse/paths.js";
import { sum, unique } from "../../../../support/lists.js";
import { memo } from "../../../../support/memo.js";
import { mayHideParts } from "../../../clients/claude/plugins.js";
import { type CountClaim, countClaimsIn, hasTooManyCounts, MAX_COUNTS, titleOf } from "../../counts.js";
import { LOOSE_LAYOUT, PROJECT_LAYOUT } from "../../layouts.js";
import { type Pack, packsOf } from "../../packs.js";
import { definePackRule, packsIn } from "../../scopes.js";
import { INVALID_MANIFEST, listedNames } from "../listings.js";

const ROOT_FILES = ["README.md", "CLAUDE.md"];

interface Claim extends RecordFile, CountClaim {
  /** The packs that the file speaks for. */
  readonly packs: readonly Pack[];
}

const wordsOf = (text: string): string => ` ${(text.toLowerCase().match(/[a-z\d]+/g) ?? []).join(" ")} `;

/** Whether a sentence's subject is the repository's own product: one of its packs, or what the file's title names. */
function isOwnName(owner: string, title: string, packs: readonly Pack[]): boolean {
  const subject = wordsOf(owner.replace(/^the /i, ""));
  const names = [title, ...packs.flatMap(({ plugin, layout }) => plugin?.names ?? [layout.name])];
  return wordsOf(title).includes(subject) || names.some((name) => subject.includes(wordsOf(name)));
}

function claims(context: Context): (Claim | Skip)[] {
  const all = packsIn(context);
  // The root's files speak for what the repository ships, and for its own skills only if it ships none.
  const placed = all.filter(({ layout }) => layout.name !== PROJECT_LAYOUT.name && layout.name !== LOOSE_LAYOUT);
  const shipped = placed.length > 0 ? placed : all.filter(({ layout }) => layout.name === LOOSE_LAYOUT);
  const packsFor = (path: string): readonly Pack[] => {
    const naming = all.filter(
      ({ layout, plugin }) => layout.counts?.includes(path) && !(plugin && ROOT_FILES.includes(path)),
    );
    return naming.length > 0 ? naming : shipped.length > 0 ? shipped : all;
  };
  const paths = all.length > 0 ? unique([...ROOT_FILES, ...all.flatMap(({ layout }) => layout.counts ?? [])]) : [];
  return context.project.tree.readAll(paths).flatMap((file): (Claim | Skip)[] => {
    if (hasTooManyCounts(file))
      return [
        new Skip(`${file.path} counts skills or agents more often than the limit of ${MAX_COUNTS} times`, file.path),
      ];
    const packs = packsFor(file.path);
    const isAboutOnePlugin = ({ nearby }: CountClaim): boolean =>
      packs.length > 1 && packs.some(({ plugin }) => plugin?.names.some((name) => nearby.includes(name)));
    const own = countClaimsIn(file)
      .filter((claim) => packs.some((pack) => pack[claim.of].length > 0) && !isAboutOnePlugin(claim))
      .filter(({ owner }) => owner === undefined || isOwnName(owner, titleOf(file), packs));
    return own.map((claim) => ({ ...fileTarget(file), ...claim, packs }));
  });
}

/** The total, and then the other ways in which authors count it. */
function totalsOf({ packs, of }: Claim, context: Context): number[] | Skip {
  const plugins = packs.map(({ plugin }) => plugin);
  if (mayHideParts(packsOf(context.project).plugins, plugins)) return new Skip(INVALID_MANIFEST);
  let [actual, uncounted] = [0, 0];
  for (const pack of packs) {
    const names = listedNames(pack, of, context);
    if (names instanceof Skip) return names;
    actual += names.length;
    uncounted += names.filter((name) => pack.layout.uncounted?.includes(name)).length;
  }
  // Authors count copies of one skill once, commands as skills, and sometimes all that the repository has.
  const everywhere = packs.length > 1 || packs[0]?.root === "" ? packsOf(context.project)[of] : [];
  return [
    actual,
    actual - uncounted,
    ...(packs.some(({ layout }) => layout.manifest)
      ? []
      : [
          unique(packs.flatMap((pack) => pack[of].map(({ name }) => name))).length,
          everywhere.length,
          unique(everywhere.map(({ name }) => name)).length,
          of === "skills" ? actual + sum(packs.map(({ commands }) => commands.length)) : actual,
        ]),
  ];
}

const earlierContext = memo(
  ({ change, ...context }: Context): Context | undefined => change && { ...context, project: change.before },
);
const earlierClaims = memo((earlier: Context) =>
  claims(earlier).filter((claim): claim is Claim => !(claim instanceof Skip)),
);

/** What to write instead, where the number is proved to be the total: by its wording, or by being right until this change. */
function provenTotal(claim: Claim, totals: readonly number[], context: Context): number | undefined {
  const earlier = earlierContext(context);
  const same = (earlier ? earlierClaims(earlier) : []).find(
    ({ path, of, digits, nearby }) =>
      path === claim.path && of === claim.of && digits === claim.digits && nearby === claim.nearby,
  );
  const totalsThen = earlier && same && totalsOf(same, earlier);
  const counting = Array.isArray(totalsThen) ? totalsThen.indexOf(Number(claim.digits)) : -1;
  const isLikely = claim.proof !== undefined && !claim.isListed;
  if (counting >= 0 && isLikely) return totals[counting];
  // A figure that stands alone on a layout's own web page is its total.
  const isFigure = !isMarkdown(claim.path) && claim.nearby.trim() === "";
  const repeatsTotal =
    isLikely &&
    countClaimsIn(claim.file).some(
      ({ proof, of, digits }) => proof === "total" && of === claim.of && digits === claim.digits,
    );
  return claim.proof === "total" || isFigure || repeatsTotal ? totals[0] : undefined;
}

export const countMismatch = definePackRule({
  code: "COUNT_MISMATCH",
  severity: "warning",
  isQuick: true,
  summary: "A stated total of skills or agents is right.",
  details:
    'Reads README.md, CLAUDE.md, each plugin\'s README.md and the layout\'s `counts` for totals such as "40 skills", also between HTML comments and tags. Subtotals such as "(5 skills)" or "Planning: 5 skills", tables and fenced blocks are no claim about the whole. Nor is a number under a version or changelog heading, in a sentence about the past, or said of another product. Past the opening of a file, a number counts only where its sentence says that it is the total. Where there is a manifest, its skills count. `--fix` corrects a number that a comment marks as the total, that is plainly said of the whole pack, or that was the total until the change. It leaves one whose sentence narrows it down or lists the skills.',
  appliesTo: claims,
  check: (claim, context) => {
    const { file, of, digits, offset } = claim;
    const totals = totalsOf(claim, context);
    if (totals instanceof Skip) return totals;
    if (totals.includes(Number(digits))) return [];
    const [actual = 0] = totals;
    const proven = provenTotal(claim, totals, context);
    return [
      {
        item: of,
        at: file.at(offset),
        message: `this says ${digits} ${of}, but there ${actual === 1 ? "is" : "are"} ${actual}`,
        hint: proven === undefined ? `If it means the total, write ${actual}.` : `Write ${proven}.`,
        fix: proven === undefined ? undefined : textFix(file, [offset], digits, String(proven)),
      },
    ];
  },
});
