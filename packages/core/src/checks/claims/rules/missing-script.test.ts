import { expect } from "vitest";
import { block, changeUnder } from "../../../testing/claims.js";
import { testRule } from "../../../testing/rule-tester.js";
import { missingScript } from "./missing-script.js";

const scripts = (list: object, rest = {}) => ({ scripts: { lint: "eslint .", ...list }, ...rest });
const dropped = (command: string, name = "check", rest = {}) =>
  changeUnder(
    `Run \`${command}\`.`,
    { "package.json": scripts({ [name]: "node a.js" }, rest) },
    { "package.json": scripts({}, rest) },
  );
const WEB = "apps/web/package.json";
const WORKSPACE = {
  "package.json": {},
  [WEB]: scripts({ check: "tsc" }, { name: "@shop/web" }),
  "apps/api/package.json": scripts({ check: "tsc" }, { name: "@shop/api" }),
};
const droppedFromWeb = (command: string) =>
  changeUnder(block(command, "sh"), WORKSPACE, { [WEB]: scripts({}, { name: "@shop/web" }) });
const edited = (command: string, path: string, before: string, now: string | null, others = {}) =>
  changeUnder(`Run \`${command}\`.`, { [path]: before }, { [path]: now, ...others });
const VET = "vet:\n\tgo vet\n";
const make = (now: string | null, others = {}) => edited("make -j 4 vet V=1", "Makefile", VET, now, others);
const plain = (text: string, others: object = { "package.json": scripts({}) }) => ({ "AGENTS.md": text, ...others });
const error = { severity: "error", fix: undefined } as const;
const warning = { severity: "warning", fix: undefined } as const;
const each = <Value>(commands: string[], make: (command: string) => Value) =>
  Object.fromEntries(commands.map((command) => [command, make(command)]));

testRule(missingScript, {
  valid: {
    ...each(["pnpm audit", "yarn audit", "bun audit", "npm audit"], (command) => dropped(command, "audit")),
    "bun's own test": dropped("bun test", "test"),
    ...each(
      ["npm run check --if-present", "npm run check:<part>", "npm run lint -- check", "pnpm lint check", "npx check"],
      dropped,
    ),
    "a dependency's program of the same name": dropped("pnpm vite", "vite", { devDependencies: { vite: "1" } }),
    "a script that only repeated a program": changeUnder(
      "`yarn tsc`",
      { "package.json": scripts({ tsc: "tsc -b" }) },
      { "package.json": {} },
    ),
    "npm's fallback to server.js": plain("`npm start`", { "package.json": {}, "server.js": "" }),
    ...each(["pnpm --filter api check", "pnpm -r check", "npm run check"], droppedFromWeb),
    "a line that moves away from its package": {
      before: { "apps/web/AGENTS.md": "Run `npm run check`.", ...WORKSPACE },
      files: { "AGENTS.md": "Run `npm run check`.", ...WORKSPACE },
      layer: "pr",
    },
    "a target that moves to an included file": make("include mk/*.mk\n", { "mk/go.mk": VET }),
    "one among several, or named by a variable": make("CHECK := vet\nbuild $(CHECK): deps\n"),
    "a recipe that becomes an alias": edited("just vet", "justfile", VET, "alias vet := check\ncheck:\n  go vet\n"),
    "a recipe that is imported": edited("just vet", "justfile", VET, "import 'go.just'\n", { "go.just": VET }),
    "a task in a namespace": plain("`task go:vet`", {
      "Taskfile.yml": "includes:\n  go: ./tools\n",
      "tools/Taskfile.yml": "tasks:\n  vet: go vet\n",
    }),
    "a name that may be a program": plain("Run `pnpm vitest` and `bun run a.ts`."),
    "a tool whose manifest is nowhere": plain("Run `make vet`."),
    "a project that the reader makes": plain(block("cd my-app && npm run dev", "sh")),
    "a sentence that denies it": plain("There is no `npm run check`."),
    "a sentence in a block": plain(block("make sure that it builds"), { Makefile: VET }),
    "a skill's general advice": { ".claude/skills/a/SKILL.md": "Run `npm run build`.", "package.json": {} },
    "a rule's": { ".cursor/rules/a.mdc": "Run `npm run build`.", "package.json": {} },
    "a word that a target may take as its argument": plain("`make vet Cart`", { Makefile: `${VET}%:\n\t@:\n` }),
    "a sentence that now tells of the removal": {
      ...dropped("npm run check"),
      files: plain("We removed `npm run check`."),
    },
  },
  unaffected: { "a shipped skill": { "skills/a/SKILL.md": "Run `npm run build`.", "package.json": {} } },
  invalid: {
    ...each(
      [
        "npm run check",
        "npm run -s 'check' -- --all",
        "pnpm check",
        "yarn run check",
        "bun --bun run check",
        "CI=1 time pnpm run check | tee a",
      ],
      (command): [ReturnType<typeof dropped>, typeof error] => [dropped(command), error],
    ),
    ...each(
      [
        "npm run check -w apps/web",
        "npm --workspace=@shop/web run check",
        "npm --prefix apps/web run check",
        "pnpm --filter web check",
        "pnpm -F ./apps/web run check",
        "pnpm -C apps/web check",
        "yarn workspace @shop/web check",
        "bun --filter '@shop/w*' check",
        "cd apps/web && npm run check",
      ],
      (command): [ReturnType<typeof dropped>, typeof error] => [droppedFromWeb(command), error],
    ),
    "npm's shortcut": [
      dropped("npm test", "test"),
      'the script "test" does not exist any more: this change removes it from package.json',
    ],
    "a renamed script": [
      changeUnder(
        "Run `pnpm check`, which is the check.",
        { "package.json": scripts({ check: "tsc" }) },
        { "package.json": scripts({ types: "tsc" }) },
      ),
      "renames it to types",
    ],
    "one whose new name is the tool's own command, as a hint": [
      changeUnder(
        "`pnpm check`",
        { "package.json": scripts({ check: "tsc" }) },
        { "package.json": scripts({ audit: "tsc" }) },
      ),
      { ...error, hint: expect.stringContaining('"run audit"') },
    ],
    "a shortcut that is renamed, as a hint": [
      changeUnder("`npm test`", { "package.json": scripts({ test: "a" }) }, { "package.json": scripts({ unit: "a" }) }),
      { ...error, hint: expect.stringContaining('"run unit"') },
    ],
    "a target beside a script of its name": [
      changeUnder(
        "`make vet` and `pnpm run vet`",
        { Makefile: VET, "package.json": scripts({ vet: "a" }) },
        { Makefile: "" },
      ),
      { ...error, item: "make vet" },
    ],
    "one with another command, as a hint": [
      changeUnder(
        "`pnpm check`",
        { "package.json": scripts({ check: "tsc" }) },
        { "package.json": scripts({ types: "tsgo" }) },
      ),
      { ...error, hint: expect.stringContaining('Did you mean "types"?') },
    ],
    "one that only a package still has, as a warning": [
      changeUnder(
        "`npm run check`",
        { ...WORKSPACE, "package.json": scripts({ check: "tsc" }) },
        { "package.json": {} },
      ),
      warning,
    ],
    "a filter whose package is renamed, as a warning": [
      changeUnder("`pnpm -F web check`", WORKSPACE, { [WEB]: scripts({ check: "tsc" }, { name: "site" }) }),
      warning,
    ],
    "a target that is only declared phony": [
      make(".PHONY: vet\n-include .env\n%.o: %.c\n\tcc\n"),
      'the make target "vet"',
    ],
    "one beside a rule that swallows arguments": [make("%:\n\t@:\n"), error],
    "a second target": [edited("make a vet", "Makefile", `a:\n${VET}`, "a:\n"), error],
    "a deleted Makefile": [make(null), error],
    "a renamed target": [make(VET.replace("vet:", "check:")), "renames it to check in Makefile"],
    "a recipe": [
      edited("just vet ./...", "justfile", "[group('a')]\n@vet path='.': build\n  go vet\n", "vet := 'a'\n"),
      'the just recipe "vet"',
    ],
    "a task": [edited("task vet", "Taskfile.yml", "tasks:\n  vet: go vet\n", "tasks:\n  build: go build\n"), error],
    "a script that never was, as a warning": [
      plain("`npm run lnt`"),
      { ...warning, hint: expect.stringContaining('"lint"') },
    ],
  },
  fixed: {
    "a renamed script": { "AGENTS.md": "Run `pnpm types`, which is the check." },
    "a renamed target": { "AGENTS.md": "Run `make -j 4 check V=1`." },
  },
  skipped: {
    "a package.json that does not parse": [
      edited("npm run lint", "package.json", JSON.stringify(scripts({})), "{"),
      "does not parse",
    ],
    "the only package that had it, when that does not parse": [
      changeUnder("`npm run lint`", { "package.json": {}, [WEB]: scripts({}) }, { [WEB]: "{" }),
      "does not parse",
    ],
    "a Taskfile that does not": [
      edited("task vet", "Taskfile.yml", "tasks:\n  vet: a\n", "tasks: ["),
      "does not parse",
    ],
    "a pattern rule": [make("v%:\n\tgo $@\n"), "may supply it"],
    "computed names": [
      make("TOOLS := et\n$(addprefix v,$(TOOLS)) $(patsubst %,v%,$(TOOLS)):\n\tgo $@\n"),
      "may supply it",
    ],
    "an include that is computed": [make("include $(shell tool path)\n"), "cannot be followed"],
    "one that the repository lacks": [make("include build/common.mk\n"), "does not have"],
    "a Makefile that CMake now writes": [make(null, { "CMakeLists.txt": "" }), "a program may now write"],
  },
});
