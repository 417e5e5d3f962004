import { STUDY, study } from "../../../../testing/records.js";
import { testRule } from "../../../../testing/rule-tester.js";
import { brokenPrCitation } from "./broken-pr-citation.js";

const config = "repository_aliases: { website: acme/site }";

testRule(brokenPrCitation, {
  valid: {
    "pull requests that exist": study("PR #12, PR 13 and pull/14"),

    "an alias": { files: study("website PR #8 and website#8"), config },
  },
  unaffected: {
    "what only looks like one": study(
      "Apr 200, PR-300, issue #140, a bare #999, EXPR 500, SPR#600, PR 2026-04-20, PR 120%, carpull/700",
    ),
    fences: study("```\nPR #999\n```\n- item\n\n  ~~~\n  PR #998\n  ~~~"),
    "exempt numbers in each form": {
      [STUDY]:
        '---\npr_citation_exempt:\n  - 901\n  - { pr_number: 902, reason: elsewhere }\n  - "PR #903 (why)"\n---\nPR #901, PR #902, PR #903',
    },
    "an exempt file": { "docs/case-studies/README.md": "PR #999", "docs/case-studies/meta-analysis/a.md": "PR #999" },
  },
  invalid: {
    "each form": [study("PR #901\nPR#902\nPR 903\n(pull/904)\n_PR #905_"), { line: 5 }, "#902", "#903", "#904", "#905"],
    "a wrapped list and emphasis": [
      study("PRs #1,\n#901 and\n#902, PR\n#903, PR **#904**, PR #905/6"),
      { line: 6 },
      "#902",
      "#903",
      "#904",
      "#905",
    ],
    "each number of a list": [study("PRs #12, #901 and #902"), "#901", "#902"],
    "a URL, in its own repository": [study("https://github.com/acme/site/pull/12"), "#12 of acme/site"],
    "an alias, in its repository": [
      { files: study("Website PR #12\nwebsite#13"), config },
      "#12 of acme/site",
      "#13 of acme/site",
    ],
    "a citation after a fence": [study("```\nx\n```\nPR #999"), { line: 8 }],
  },
  skipped: {
    "a link's text, which its URL settles": [
      study("[PR #999](https://github.com/acme/secret/pull/999)"),
      "out of sight",
    ],
    "a repository out of sight": [study("https://github.com/acme/secret/pull/1"), "out of sight"],
  },
});
