import { expect } from "vitest";
import { block, changeUnder } from "../../../testing/claims.js";
import { testRule } from "../../../testing/rule-tester.js";
import { brokenAnchor } from "./broken-anchor.js";

const linking = (anchor: string, guide: string) => ({
  "AGENTS.md": `See [it](docs/a.md#${anchor}).`,
  "docs/a.md": guide,
});

testRule(brokenAnchor, {
  valid: {
    "a heading with marks, code and a link": linking("run-pmf-check--fix", "## 🚀 Run `pmf check` & [fix](b.md)"),
    "the second of two alike": linking("usage-1", "# Usage\n\n# Usage"),
    "escaped letters": linking("%E8%AF%B4%E6%98%8E", "说明\n==="),
    "an id": linking("setup", '<a name="setup"></a>'),
    "a heading's own id": linking("setup", "# Getting started {#setup}"),
    "a line": linking("L10-L12", ""),
    "a file that is missing, is no page, or is on the web": {
      "AGENTS.md": "[a](gone.md#a) [b](a.ts#b) [c](https://example.com/a.md#c)",
      "a.ts": "",
    },
    "a link in a sample": { "AGENTS.md": block("[a](#gone)", "markdown") },
  },
  invalid: {
    "a heading of the same page": [
      { "AGENTS.md": "# Testing\n\nSee [it](#testng)." },
      {
        severity: "warning",
        message: "#testng leads to no heading of this page",
        hint: expect.stringContaining('"testing"'),
      },
    ],
    "a heading that is only a comment in a block": [linking("setup", block("# Setup", "sh")), "of docs/a.md"],
    "a shipped skill's": [{ "skills/a/SKILL.md": "[it](#gone)" }, "#gone"],
    "one that the change renames": [
      changeUnder("[it](a.md#setup)", { "a.md": "# Setup" }, { "a.md": "# Install" }),
      "this change removes or renames it in a.md",
    ],
  },
  skipped: {
    "a page that was copied with its links": [
      { "skills/a/SKILL.md": "", "skills/a/b.md": "[a](#aa) [b](#bb) [c](#cc)" },
      "copied",
    ],
  },
});
