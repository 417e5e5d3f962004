import { describe, expect, test } from "vitest";
import type { Finding } from "../engine/finding.js";
import type { Rule, RuleInfo } from "../engine/rule.js";
import { checkFiles, type Trial } from "./memory.js";
import type { Files } from "./records.js";

type Case = Files | Trial;
/** A text stands for a finding whose message contains it. */
type Expected = string | Partial<Finding>;

interface Cases {
  valid: Record<string, Case>;
  invalid: Record<string, [Case, ...Expected[]]>;
  /** With a part of the reason. */
  skipped?: Record<string, [Case, string]>;
}

const isTrial = (given: Case): given is Trial => "files" in given;

/** Runs a rule's table of cases through the real engine, in the last of its layers unless a case says otherwise. */
export function testRule({ code, layers }: Pick<Rule, "code" | "layers">, { valid, invalid, skipped = {} }: Cases) {
  // A rule that a case's configuration names runs too, since its findings may matter.
  const onlyFor = (given: Case) => (rule: RuleInfo) =>
    rule.code === code || (isTrial(given) && given.config?.includes(rule.code) === true);
  const run = async (given: Case) => {
    const report = await checkFiles({
      layer: layers.at(-1),
      only: onlyFor(given),
      ...(isTrial(given) ? given : { files: given }),
    });
    const tally = report.tallies.find((candidate) => candidate.code === code);
    expect(tally, "the rule ran").toBeDefined();
    return {
      findings: report.findings.filter((finding) => finding.code === code),
      reasons: tally?.skips.map(({ reason }) => reason),
    };
  };

  describe(code, () => {
    test.each(Object.entries(valid))("passes %s", async (_name, given) => {
      expect((await run(given)).findings).toEqual([]);
    });
    test.each(Object.entries(invalid))("reports %s", async (_name, [given, ...expected]) => {
      expect(expected).not.toEqual([]);
      expect((await run(given)).findings).toMatchObject(
        expected.map((one) => (typeof one === "string" ? { message: expect.stringContaining(one) } : one)),
      );
    });
    for (const [name, [given, reason]] of Object.entries(skipped)) {
      test(`skips ${name}`, async () => {
        expect(await run(given)).toEqual({
          findings: [],
          reasons: expect.arrayContaining([expect.stringContaining(reason)]),
        });
      });
    }
  });
}
