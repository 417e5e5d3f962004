import { testRule } from "../../../testing/rule-tester.js";
import { ACTIVE, ARCHIVED, change } from "../../../testing/specs.js";
import { specArchivedUnfinished } from "./spec-archived-unfinished.js";

const archived = (tasks: string, proposal?: string) => change(ARCHIVED, tasks, proposal);
const OPEN = "- [ ] 1.1 Charge the card";

const schema = (text: string, chooser = `${ARCHIVED}/.openspec.yaml`) => ({
  "openspec/schemas/lean/schema.yaml": text,
  [chooser]: "schema: lean\n",
});

testRule(specArchivedUnfinished, {
  valid: {
    "a tasks.md that the change's schema does not track": {
      ...archived(OPEN),
      ...schema("apply: { tracks: plan.md }"),
      [`${ARCHIVED}/plan.md`]: "- [x] a",
    },
    "ticks of each kind": archived("- [x] a\n* [X] b\n  1. [x] c\n- [~] d"),
    "boxes in a fence and a comment, and a link": archived(
      "- [x] a\n- [a](a.md)\n\n```\n- [ ] b\n```\n\n<!--\n- [ ] c\n-->",
    ),
    "steps that follow the archive": archived(
      "- [x] a\n- [ ] Archive the change\n- [ ] After the merge, watch the logs\n- [ ] Open a pull request",
    ),
    "tasks that say why they are open": archived(
      "- [x] a\n- [ ] ~~b~~\n- [ ] c (deferred)\n- [ ] Optional: d\n  - [ ] e\n\n## Follow-ups\n\n- [ ] f",
    ),
    "a change that was superseded": archived(OPEN, "Superseded by add-wallet."),
  },
  unaffected: { "an active change": change(ACTIVE, OPEN), "a fixture": change(`test/fixtures/a/${ARCHIVED}`, OPEN) },
  invalid: {
    "the file that the project's schema has for tasks": [
      {
        ...schema("artifacts: [{ id: tasks, generates: plan.md }]", "openspec/config.yaml"),
        [`${ARCHIVED}/plan.md`]: OPEN,
      },
      { severity: "error", file: `${ARCHIVED}/plan.md`, message: "add-pay is archived with its only task open" },
    ],
    "several tracked files, as one list": [
      {
        ...schema("apply: { tracks: ./tasks/*.md }"),
        [`${ARCHIVED}/tasks/a.md`]: "- [x] a",
        [`${ARCHIVED}/tasks/b.md`]: OPEN,
      },
      { severity: "warning", file: `${ARCHIVED}/tasks/b.md` },
    ],
    "tasks.md, where the glob is absurdly long": [
      { ...archived(OPEN), ...schema(`apply: { tracks: ${"a*".repeat(40_000)} }`) },
      { severity: "error" },
    ],
    "tasks.md, where the schema does not parse": [{ ...archived(OPEN), ...schema("apply: [") }, { severity: "error" }],
    "nothing ticked": [
      archived(OPEN, "Expired cards are rejected."),
      { severity: "error", subject: "openspec/add-pay", line: 3 },
    ],
    "some open, once": [
      archived(`- [x] a\n${OPEN}\n- [ ] Handle the optional field`),
      { severity: "warning", message: 'add-pay is archived with 2 open tasks, such as 1.1 "Charge the card"' },
    ],
    "a BOM and CRLF, in a monorepo": [
      { [`web/${ARCHIVED}/tasks.md`]: `\ufeff${OPEN}\r\n` },
      { subject: "web/openspec/add-pay" },
    ],
    "what archiving makes a fault": [{ before: change(ACTIVE, OPEN), files: archived(OPEN) }, { status: "new" }],
  },
  skipped: {
    "tasks that only a schema outside the repository names": [{ [`${ARCHIVED}/todo.md`]: OPEN }, "no task list"],
    "a list that cannot be read": [{ [`${ARCHIVED}/tasks.md`]: Buffer.from(OPEN, "utf16le") }, "cannot be read"],
  },
});
