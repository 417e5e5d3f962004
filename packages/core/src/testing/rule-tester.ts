import { describe, expect, test } from "vitest";
import type { Finding } from "../engine/finding.js";
import { repair } from "../engine/repair.js";
import type { Rule } from "../engine/rule.js";
import { checkFiles, treeOf, type Trial } from "./memory.js";
import type { Files } from "./records.js";

type Case = Files | Trial;
/** A text stands for a finding whose message contains it. */
type Expected = string | Partial<Finding>;

interface Cases {
  /** The rule checks something, skips nothing and finds nothing. */
  valid: Record<string, Case>;
  /** The rule finds nothing to check, so it neither passes nor skips anything. */
  unaffected?: Record<string, Case>;
  invalid: Record<string, [Case, ...Expected[]]>;
  /** With a part of the reason. */
  skipped?: Record<string, [Case, string]>;
  /** What the files hold after the fixes, by the name of the invalid case. Every case that offers a fix needs one. */
  fixed?: Record<string, Record<string, unknown>>;
}

const isTrial = (given: Case): given is Trial => "files" in given;

/** Runs a rule's table of cases through the real engine, in the last of its layers unless a case says otherwise. */
export function testRule({ code, layers }: Pick<Rule, "code" | "layers">, cases: Cases) {
  const { valid, unaffected = {}, invalid, skipped = {}, fixed = {} } = cases;
  const trialOf = (given: Case): Trial => ({
    layer: layers.at(-1),
    // A rule that a case's configuration names runs too, since its findings may matter.
    only: (rule) => rule.code === code || (isTrial(given) && given.config?.includes(rule.code) === true),
    ...(isTrial(given) ? given : { files: given }),
  });
  const run = async (given: Case) => {
    const report = await checkFiles(trialOf(given));
    const tally = report.tallies.find((candidate) => candidate.code === code);
    expect(tally, "the rule ran").toBeDefined();
    return {
      findings: report.findings.filter((finding) => finding.code === code),
      hasChecked: (tally?.checked ?? 0) > 0,
      reasons: tally?.skips.flatMap(({ reason, isNotApplicable }) => (isNotApplicable ? [] : reason)),
    };
  };
  const afterFixes = async (given: Case) => {
    const trial = trialOf(given);
    const { writes, report } = await repair(treeOf(trial.files), 3, (head) => checkFiles(trial, head));
    expect(
      report.findings.filter(({ fix }) => fix),
      "fixes that did not mend their finding",
    ).toEqual([]);
    return Object.fromEntries(
      [...writes].map(([path, bytes]) => [
        path,
        path.endsWith(".json") ? JSON.parse(bytes.toString()) : bytes.toString(),
      ]),
    );
  };

  describe(code, () => {
    for (const [name, given] of Object.entries(valid))
      test(`passes ${name}`, async () => {
        expect(await run(given)).toEqual({ findings: [], hasChecked: true, reasons: [] });
      });
    for (const [name, given] of Object.entries(unaffected))
      test(`does not apply to ${name}`, async () => {
        expect(await run(given)).toEqual({ findings: [], hasChecked: false, reasons: [] });
      });
    for (const [name, [given, ...expected]] of Object.entries(invalid))
      test(`reports ${name}`, async () => {
        const { findings } = await run(given);
        expect(expected).not.toEqual([]);
        expect(findings).toMatchObject(
          expected.map((one) => (typeof one === "string" ? { message: expect.stringContaining(one) } : one)),
        );
        expect(findings.some(({ fix }) => fix) ? await afterFixes(given) : undefined).toEqual(fixed[name]);
      });
    for (const [name, [given, reason]] of Object.entries(skipped))
      test(`skips ${name}`, async () => {
        expect(await run(given)).toMatchObject({
          findings: [],
          reasons: expect.arrayContaining([expect.stringContaining(reason)]),
        });
      });
    if (cases.fixed)
      test("has a case for each fixed output", () => {
        expect(Object.keys(invalid)).toEqual(expect.arrayContaining(Object.keys(fixed)));
      });
  });
}
