import { agentText, hookOn, kit, marketplace, SETTINGS, SKILL, skillText } from "@pmf/core/testing/packs";
import { feature, type Files, finished, LOG, STUDY } from "@pmf/core/testing/records";
import { ACTIVE, ARCHIVED, backlog, change, task } from "@pmf/core/testing/specs";

const TIME = "2026-05-01T10:00:00Z";
const requirement = (name: string) =>
  `### Requirement: ${name}\nThe shop SHALL do it.\n\n#### Scenario: Usual\n- **WHEN** asked\n- **THEN** it does\n`;
const GUARD = `hooks:\n  Stop:\n    - hooks:\n        - type: command\n          command: node "$CLAUDE_PROJECT_DIR/tools/guard.js"\n`;

/** One file of every kind that pmf reads, most of them naming another. */
export const EVERYTHING: Files = {
  ...kit(),
  ...marketplace({
    "plugins/ops/skills/undo/SKILL.md": skillText("undo", "Run `/ops:deploy`, then read `references/steps.md`."),
    "plugins/ops/skills/undo/references/steps.md": "See [the list](list.md).\n",
    "plugins/ops/skills/undo/references/list.md": "One.\n",
    "plugins/ops/agents/lead.md": agentText("lead", "skills: undo\n"),
    "plugins/ops/hooks/hooks.json": hookOn("Stop", 'node "${CLAUDE_PLUGIN_ROOT}/hooks/stop.js"'),
    "plugins/ops/hooks/stop.js": "const a = 1;\n",
  }),
  ...feature({
    created: TIME,
    parent_feature: "cart",
    tasks: [
      { id: "T1", title: "Pay", status: "pending", added_at: "2026-05-01T10:00:00.001Z" },
      { id: "T2", title: "Ship", status: "pending", depends_on: ["T1"] },
    ],
  }),
  ...finished({ case_study: STUDY, parent_feature: "shop" }, "cart"),
  ...feature({}, "shop"),
  [LOG]: { updated_at: TIME, events: [{ timestamp: TIME, event_type: "code_change", summary: "Began." }] },
  [STUDY]: "---\ndate: 2026-03-01\nwork_type: fix\n---\n\n# Checkout\n\nIt took 5 minutes [T1], in PR #7.\n",
  ".claude/shared/feature-registry.json": { features: [{ id: "checkout", phase: "implement" }] },
  ".claude/shared/skill-routing.json": { phase_skills: { implement: { skills: ["deploy"] } } },
  ".claude/shared/framework-manifest.json": { framework_version: "7.7" },
  [SKILL]: skillText("deploy", "Read [the guide](references/guide.md).", GUARD),
  ".claude/skills/deploy/references/guide.md": "The gate is in `src/gate.ts`.\n",
  ".claude/commands/ship.md": "Ship with `/deploy`.\n",
  ".claude/agents/tester.md": agentText("tester", "skills: deploy\n"),
  [SETTINGS]: { permissions: { allow: ["Read"] }, ...hookOn("Stop", "$CLAUDE_PROJECT_DIR/.claude/hooks/stop.sh") },
  ".claude/hooks/stop.sh": "#!/bin/sh\necho\n",
  ".mcp.json": { mcpServers: { shop: { command: "node", args: ["tools/server.js"] } } },
  "tools/guard.js": "const guard = 1;\n",
  "tools/server.js": "const server = 1;\n",
  "src/gate.ts": "export const gate = 1;\n",
  "src/cart.ts": "export function priceOf(cart) {\n  return cart.sum;\n}\nexport const MAX_ITEMS = 2;\n",
  "package.json": { name: "@shop/web", engines: { node: ">=20" }, scripts: { check: "tsc" } },
  Makefile: "include tools/more.mk\n",
  "tools/more.mk": "serve:\n\tnode tools/server.js\n",
  "AGENTS.md": [
    "# Shop",
    "The cart is in `src/cart.ts`. Use `/ship`.",
    "```sh\ncd tools && node guard.js\n```",
    "`priceOf()` in `@shop/web` takes `MAX_ITEMS`. On Node 20, run `npm run check` and `make serve`.",
    "Follow [the style](docs/style.md#names).",
    "```\nsrc/\n├── cart.ts\n└── gate.ts\n```\n",
  ].join("\n\n"),
  "CLAUDE.md": "@AGENTS.md\n@docs/style.md\n",
  "docs/style.md": "# Names\n\nSee [the gate](../src/gate.ts).\n",
  "docs/notes.md": "See [the plan](plan.md).\n",
  ".cursor/rules/style.mdc": "---\nglobs: src/*.ts\n---\nMind `src/gate.ts`.\n",
  ".gitignore": "out/\n",
  ...change(ACTIVE, "- [ ] 1.1 Pay\n- [x] 1.2 Ship"),
  [`${ACTIVE}/specs/pay/spec.md`]: `## MODIFIED Requirements\n\n${requirement("Cards")}`,
  [`${ACTIVE}/.openspec.yaml`]: "schema: spec-driven\ncreated: 2026-05-01\n",
  ...change(ARCHIVED.replace("pay", "cart"), "- [x] 1.1 Cart"),
  "openspec/config.yaml": "schema: spec-driven\n",
  "openspec/specs/pay/spec.md": `# Pay\n\n## Purpose\nGuests pay for what is in their cart, by card or by invoice.\n\n## Requirements\n\n${requirement("Cards")}`,
  ...backlog({
    ...task("TASK-1", { status: "Done", criteria: "- [x] #1 Paid" }),
    ...task("TASK-2", { fields: "dependencies: [TASK-1]", title: "Ship" }),
  }),
  ".github/workflows/ci.yml":
    "on: issues\njobs:\n  a:\n    runs-on: x\n    steps:\n      - uses: ./.github/actions/greet\n        with:\n          name: ${{ github.sha }}\n",
  ".github/actions/greet/action.yml":
    "inputs:\n  name: {}\nruns:\n  using: composite\n  steps:\n    - run: echo ${{ inputs.name }}\n      shell: sh\n",
};

/** The one file that must be executable. */
export const EXECUTABLE = ".claude/hooks/stop.sh";
