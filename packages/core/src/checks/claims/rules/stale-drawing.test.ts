import { expect } from "vitest";
import { block, changeUnder } from "../../../testing/claims.js";
import { testRule } from "../../../testing/rule-tester.js";
import { staleDrawing } from "./stale-drawing.js";

const FILES = { "server/jobs/a.go": "a", "server/main.go": "b", "client/jobs/b.ts": "c" };
const withoutJobs = (drawing: string, language = "", page?: string) =>
  changeUnder(block(drawing, language), FILES, { "server/jobs/a.go": null }, page);
const BOXES = "shop/\n├── server/\n│   ├── jobs/    # queues\n│   └── main.go\n└── client/\n    └── jobs/";

testRule(staleDrawing, {
  valid: {
    "a namesake that goes elsewhere": withoutJobs("shop/\n├── server/\n│   └── main.go\n└── client/\n    └── jobs/"),
    "a drawing of any new package": withoutJobs("my-service/\n├── server/\n│   └── jobs/\n└── client/"),
    "a drawing of another project": withoutJobs("app/\n├── server/\n│   └── jobs/\n├── web/\n├── docs/\n└── infra/"),
    "a flow of calls": withoutJobs("request\n├── the server starts\n│   └── jobs\n└── it answers"),
    "a folder that moves with its page": {
      before: { "a/web/AGENTS.md": block("web/\n├── a.ts\n└── b.ts"), "a/web/a.ts": "a", "a/web/b.ts": "b" },
      files: { "b/web/AGENTS.md": block("web/\n├── a.ts\n└── b.ts"), "b/web/a.ts": "a", "b/web/b.ts": "b" },
      layer: "pr",
    },
    "a shipped skill's drawing of its user's project": withoutJobs(BOXES, "", "skills/a/SKILL.md"),
  },
  invalid: {
    "box characters below the repository's name": [
      withoutJobs(BOXES),
      {
        severity: "warning",
        line: 4,
        message: "the drawn shop/server/jobs does not exist any more: this change removes server/jobs",
      },
    ],
    "the same in a shell block": [withoutJobs(BOXES, "bash"), "shop/server/jobs"],
    "ASCII below a dot": [withoutJobs(".\n|-- server\n|   `-- jobs\n`-- client", "text"), "drawn server/jobs "],
    "indentation without a top line": [
      withoutJobs("server/\n  jobs/  - queues\n  main.go\nclient/\n  jobs/"),
      "drawn server/jobs ",
    ],
    "branches without one": [withoutJobs("├─ 📁 server/\n│  └─ 📁 jobs/\n└─ 📁 client/"), "drawn server/jobs "],
    "a sentence for a top line": [withoutJobs("The layout is:\n+-- server/jobs/\n\\-- client/"), "drawn server/jobs "],
    "a subfolder for one": [withoutJobs("server/\n├── jobs/\n└── main.go"), "drawn server/jobs "],
    "the end of a deeper folder": [withoutJobs("jobs/\n└── a.go"), "drawn jobs "],
    "the page's own folder": [withoutJobs("├── jobs/\n└── main.go", "", "server/AGENTS.md"), "drawn jobs "],
    "several entries in one finding, less those below another": [
      changeUnder(
        block("server/\n├── jobs/\n│   └── a.go\n├── main.go\n└── b.go"),
        { ...FILES, "server/b.go": "" },
        { "server/jobs/a.go": null, "server/main.go": null },
      ),
      { message: expect.stringMatching(/^the drawn server\/jobs .* Gone too: server\/main.go$/) },
    ],
    "a moved entry": [
      changeUnder(block(BOXES), FILES, { "server/main.go": null, "server/cmd/main.go": "b" }),
      "moves server/main.go to server/cmd/main.go",
    ],
  },
  skipped: {
    "a folder that git now ignores": [
      changeUnder(block(BOXES), FILES, { "server/jobs/a.go": null, ".gitignore": "server/jobs/" }),
      "git ignores",
    ],
    "an entry that only history could explain": [
      { "AGENTS.md": block("server/\n├── old/\n└── main.go"), ...FILES },
      "only history",
    ],
  },
});
