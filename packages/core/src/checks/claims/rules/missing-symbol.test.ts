import { expect } from "vitest";
import { block, changeUnder } from "../../../testing/claims.js";
import { testRule } from "../../../testing/rule-tester.js";
import { missingSymbol } from "./missing-symbol.js";

const LOAD = "def load_basket(user):\n    rows = query(user)\n    return rows\n";
const FETCH = LOAD.replace("load", "fetch");
const SAYS = "Always go through `load_basket()`.";
const SKILL = ".claude/skills/pay/SKILL.md";
const RULE = ".claude/rules/shop.md";
const shop = (now: string | null, text = SAYS, others = {}, page?: string) =>
  changeUnder(text, { "src/shop.py": LOAD, ...others }, { "src/shop.py": now }, page);
const inFile = (path: string) => changeUnder(SAYS, { [path]: LOAD }, { [path]: null });
const rewritten = (text: string) => ({ ...shop(""), files: { "AGENTS.md": text } });
const error = { severity: "error", item: "load_basket", fix: undefined } as const;
const warning = { severity: "warning", fix: undefined } as const;

testRule(missingSymbol, {
  valid: {
    "a definition that moves to another file": changeUnder(SAYS, { "a.py": LOAD }, { "a.py": "", "b.py": `\n${LOAD}` }),
    "an alias that keeps the old name": shop(`${FETCH}load_basket = fetch_basket\n`),
    "a name that an untouched file still has": shop("", SAYS, { "config.yml": "loader: load_basket" }),
    "a name that a test still has": shop("", SAYS, { "tests/test_a.py": "load_basket()" }),
    "a name that generated code takes over": changeUnder(
      SAYS,
      { "a.py": LOAD },
      { "a.py": "", "a_pb2.py": `\n${LOAD}` },
    ),
    "a component that is now known by its file": changeUnder(
      "Use `PriceTag`.",
      { "tag.tsx": "export function PriceTag() {}" },
      { "tag.tsx": null, "PriceTag.vue": "<template />" },
    ),
    "the last use of a library's function": changeUnder("Use `useMemo`.", { "a.ts": "useMemo();" }, { "a.ts": "" }),
    "the last override of a library's method": changeUnder(
      "Use `onCreate`.",
      { "A.java": "  @Override\n  public void onCreate() {}" },
      { "A.java": "" },
    ),
    "a wrapped call": changeUnder(SAYS, { "a.ts": "  load_basket(\n    user,\n  );" }, { "a.ts": "" }),
    "a name after a division or a string that looks like a comment": shop("", SAYS, {
      "b.py": "print(' # ', 1 // load_basket())",
    }),
    "a definition in a test": inFile("tests/helpers.py"),
    "one in an example": inFile("examples/shop.py"),
    "one in build output": inFile("dist/shop.py"),
    "a name in prose": shop("", "Always go through load_basket."),
    "a longer name, a path and a pattern": shop("", "See `load_baskets`, `lib/load_basket.py` and `load_basket*`."),
    "a block that defines it": shop("", block(LOAD, "python")),
    "a skill's sample": shop("", block("load_basket(1)", "python"), {}, SKILL),
    "another skill's script": changeUnder(
      SAYS,
      { ".claude/skills/b/a.py": LOAD },
      { ".claude/skills/b/a.py": "" },
      SKILL,
    ),
    "a sentence that now tells of the removal": rewritten("`load_basket()` was removed."),
    "a page that follows": rewritten("Always go through `fetch_basket()`."),
  },
  unaffected: { "a tree without a change": { "AGENTS.md": SAYS } },
  invalid: {
    "a removed function": [shop(""), { ...error, message: expect.stringContaining("removes it from src/shop.py") }],
    "a deleted file's": [shop(null), error],
    "a renamed one": [shop(FETCH), "renames it to fetch_basket in src/shop.py"],
    "one renamed with its file": [
      changeUnder(SAYS, { "load.py": LOAD }, { "load.py": null, "fetch.py": FETCH }),
      "renames it to fetch_basket",
    ],
    "one renamed and rewritten, whose caller follows": [
      changeUnder(
        SAYS,
        { "a.py": LOAD, "b.py": "print(load_basket(1))" },
        { "a.py": "def fetch_basket(user):\n    return []\n", "b.py": "print(fetch_basket(1))" },
      ),
      "renames it to fetch_basket",
    ],
    "a method after its type, wherever it is named": [
      changeUnder(
        `Call \`Store.FlushDirty\`.\n\n${block("s.FlushDirty()", "go")}`,
        { "a.go": "func (s *Store) FlushDirty() {}" },
        { "a.go": "func (s *Store) Flush() {}" },
      ),
      { severity: "error", item: "FlushDirty" },
    ],
    "another function with the same line, as a hint": [
      shop("def send_mail(user):\n    mail(user)\n"),
      { ...error, hint: expect.stringContaining('Did you mean "send_mail"?') },
    ],
    "one of two neighbours that are renamed": [
      changeUnder(
        SAYS,
        { "a.py": "def load_basket():\n    return 1\n\ndef save_basket():\n    return 2\n" },
        { "a.py": "def load_cart():\n    return 1\n\ndef save_cart():\n    return 2\n" },
      ),
      "renames it to load_cart",
    ],
    "a method that moves to another class, without a fix": [
      changeUnder(
        "Call `Cart.load_basket()`.",
        { "a.py": "class Cart:\n  def load_basket(self):\n    return 1\n" },
        { "a.py": "class Cart:\n  pass\nclass Shop:\n  def fetch_basket(self):\n    return 1\n" },
      ),
      error,
    ],
    "a line that has both names, without a fix": [shop(FETCH, "Never `load_basket()`; use `fetch_basket()`."), error],
    "a method whose parameters are wrapped": [
      changeUnder(SAYS, { "a.ts": "class A {\n  load_basket(\n    user: User,\n  ): void {}\n}" }, { "a.ts": "" }),
      error,
    ],
    "a name that only the end of a line keeps": [
      shop("go()  # like load_basket\n", SAYS, { "b.ts": "go(); // like load_basket" }),
      error,
    ],
    "a function split in two alike": [shop(`${FETCH}\n${LOAD.replace("load", "read")}`), error],
    "a name that only comments, prose, a binary and build output keep": [
      shop("# was load_basket\n", SAYS, {
        "CHANGELOG.md": "load_basket",
        "a.scss": "// For load_basket.",
        "a.pyc": Buffer.from("\0load_basket"),
        "dist/a.js": "load_basket()",
      }),
      error,
    ],
    "a Java class in the package com.example": [
      changeUnder(
        "Use `Pricer`.",
        { "src/main/java/com/example/Pricer.java": "class Pricer {}" },
        { "src/main/java/com/example/Pricer.java": null },
      ),
      { severity: "error" },
    ],
    "a project's skill, as a warning": [shop("", SAYS, {}, SKILL), warning],
    "a rule, as a warning": [shop("", SAYS, {}, RULE), warning],
    "a rule that names the owner": [shop("", "Go through `shop.load_basket()`.", {}, RULE), error],
    "a skill, when it is renamed": [shop(FETCH, SAYS, {}, SKILL), { severity: "error" }],
    "the guide of its folder": [shop("", SAYS, {}, "src/CLAUDE.md"), error],
    "the guide of another folder, as a warning": [shop("", SAYS, {}, "plans/CLAUDE.md"), warning],
    "a long account, as a warning": [shop("", `${"We tried that.\n".repeat(70)}${SAYS}`), warning],
    "a short paragraph after one": [shop("", `${"We tried that.\n".repeat(70)}\n${SAYS}`), error],
    "a word in capitals, as a warning": [changeUnder("Use `TEXT`.", { "a.py": "TEXT = 1" }, { "a.py": "" }), warning],
    "a code block, as a warning": [shop("", block("rows = load_basket(1)", "python")), warning],
    "a shipped skill, as a warning": [shop("", SAYS, {}, "skills/pay/SKILL.md"), warning],
    "generated code, as a warning": [inFile("generated/shop.py"), warning],
    "a plain word, as a warning": [changeUnder("Use `settle`.", { "a.py": "def settle():" }, { "a.py": "" }), warning],
    "a sentence that the change writes anew, as a warning": [
      rewritten("Nobody misses `load_basket` these days."),
      warning,
    ],
  },
  fixed: {
    "one of two neighbours that are renamed": { "AGENTS.md": "Always go through `load_cart()`." },
    "a skill, when it is renamed": { [SKILL]: "Always go through `fetch_basket()`." },
    "a renamed one": { "AGENTS.md": "Always go through `fetch_basket()`." },
    "one renamed with its file": { "AGENTS.md": "Always go through `fetch_basket()`." },
    "one renamed and rewritten, whose caller follows": { "AGENTS.md": "Always go through `fetch_basket()`." },
    "a method after its type, wherever it is named": {
      "AGENTS.md": `Call \`Store.Flush\`.\n\n${block("s.Flush()", "go")}`,
    },
  },
});
