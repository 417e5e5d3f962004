import { study } from "../../../../testing/records.js";
import { testRule } from "../../../../testing/rule-tester.js";
import { tierTagLikelyIncorrect } from "./tier-tag-likely-incorrect.js";

const claiming = (body: string) => ({
  ...study(body, "2026-05-01"),
  ".claude/shared/measurement-adoption.json": { summary: { percent: 42, fully_adopted: 2 } },
});

testRule(tierTagLikelyIncorrect, {
  valid: {
    "a figure within 5%": claiming("Adoption: 43% [T1]"),
  },
  unaffected: {
    "another tier": claiming("Adoption: 80% [T2]"),
    "what no ledger measures": claiming("Launch takes 80 ms [T1], with 95% test coverage [T1]"),
    "a target": claiming("Target adoption: 80% [T1]"),
    "versions and tiers": claiming("Tier 3.2 documentation debt [T1] since v7.7 [T1]"),
  },
  invalid: {
    "a prefix": [claiming("**T1**: 80% adoption"), "80% is tagged T1"],
    "a suffix": [claiming("Fully adopted: 17 [T1]"), { line: 5, severity: "advisory" }],
    "a table": [claiming("| Adoption | 80% | T1 |"), "80%"],
  },
  skipped: { "a repository without ledgers": [study("Adoption: 80% [T1]", "2026-05-01"), "no ledger"] },
});
