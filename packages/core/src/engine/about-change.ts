import { differenceOf } from "../tree/difference.js";
import type { Tree } from "../tree/tree.js";
import type { Evaluation, RuleTally } from "./evaluate.js";
import type { Finding } from "./finding.js";
import type { Report } from "./report.js";
import type { Skip } from "./rule.js";

// A commit's report tells of the files that it touches, and of what it does to the others. So it reads the same however
// many untouched files the run had to look at.

export function touchedBy(base: Tree, head: Tree): (path: string) => boolean {
  const { paths, altersLinks } = differenceOf(base, head);
  const changed = new Set(paths);
  return (path) => altersLinks || changed.has(path) || changed.has(head.ownPath(path));
}

/** The report less what the base has too in untouched files. Its tallies must have counted the touched ones alone. */
export function aboutChange(report: Report, before: Evaluation, isTouched: (path: string) => boolean): Report {
  const own = new Set(report.tallies.flatMap(({ code, isExtra }) => (isExtra ? code : [])));
  const isShown = ({ status, code, file, origin }: Finding): boolean =>
    status === "new" || own.has(code) || isTouched(file) || isTouched(origin);
  const findings = report.findings.filter(isShown);

  const subjects = new Set(report.tallies.flatMap(({ targets }) => targets.map(({ subject }) => subject)));
  const keyOf = ({ reason, subject, item }: Skip): string => JSON.stringify([reason, subject, item]);
  const oldSkips = new Set(before.tallies.flatMap(({ skips }) => skips.map(keyOf)));
  const concerns = (code: string, skip: Skip): boolean =>
    own.has(code) ||
    !oldSkips.has(keyOf(skip)) ||
    (skip.subject === undefined ? subjects.size > 0 : subjects.has(skip.subject) || isTouched(skip.subject));
  const tallies = report.tallies.map((tally): RuleTally => {
    const counted = new Set(tally.targets.map(({ subject }) => subject));
    const broken = findings.filter(({ code, subject }) => code === tally.code && !counted.has(subject));
    return {
      ...tally,
      checked: tally.checked + new Set(broken.map(({ subject }) => subject)).size,
      skips: tally.skips.filter((skip) => concerns(tally.code, skip)),
    };
  });
  return {
    ...report,
    findings,
    ignored: report.ignored.filter(isShown),
    tallies,
    isUnrelated: !report.resolved?.length && tallies.every(({ checked, skips }) => checked + skips.length === 0),
  };
}
