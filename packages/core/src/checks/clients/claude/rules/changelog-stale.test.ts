import { skill } from "../../../../testing/packs.js";
import { testRule } from "../../../../testing/rule-tester.js";
import { changelogStale } from "./changelog-stale.js";

const copy = { "docs/development/claude-code-changelog.md": "" };
const fetched = (fetchedAt: string) => ({ ...copy, "docs/development/claude-code-changelog.meta.json": { fetchedAt } });

testRule(changelogStale, {
  valid: {
    "a fresh copy": fetched("2026-05-26T00:00:00Z"),
  },
  unaffected: {
    "no copy": skill(),
  },
  invalid: {
    "an old copy": [fetched("2026-05-24T00:00:00Z"), "fetched 8 days ago"],
    "no meta file": [copy, "nothing says when"],
  },
});
