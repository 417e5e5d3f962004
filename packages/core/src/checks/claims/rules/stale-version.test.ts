import { block, changeUnder } from "../../../testing/claims.js";
import { testRule } from "../../../testing/rule-tester.js";
import { staleVersion } from "./stale-version.js";

const bump = (
  text: string,
  path: string,
  content: (version: string) => string | object,
  from: string,
  to: string,
  others = {},
) => changeUnder(text, { [path]: content(from), ...others }, { [path]: content(to) });
const go = (text: string, from = "1.24.2", to = "1.26.0", others = {}) =>
  bump(text, "go.mod", (version) => `module shop\n\ngo ${version}\n`, from, to, others);
const dependency = (text: string, name: string, others = {}, path = "package.json") =>
  bump(text, path, (version) => ({ dependencies: { [name]: `^${version}` } }), "14.2.0", "15.0.1", others);

/** Each with the text that the fix writes. */
const FIXED: Record<string, [ReturnType<typeof bump>, string]> = {
  "go.mod": [go("The server is written in Go 1.24."), "The server is written in Go 1.26."],
  "a label": [go("- **Go**: Version 1.24.2+"), "- **Go**: Version 1.26.0+"],
  "a table": [go("| Golang | `v1.24` |"), "| Golang | `v1.26` |"],
  "a framework": [dependency("Built on Next.js 14.", "next"), "Built on Next.js 15."],
  "a name of two words": [dependency("Tailwind CSS 14.2", "tailwindcss"), "Tailwind CSS 15.0"],
  "a package below the page": [dependency("Angular 14", "@angular/core", {}, "web/package.json"), "Angular 15"],
  engines: [
    bump("Node.js >= 18", "package.json", (node) => ({ engines: { node } }), ">=18.1", ">=20 <25"),
    "Node.js >= 20",
  ],
  ".nvmrc": [bump("Node 20.x", ".nvmrc", (version) => `v${version}\n`, "20.1.0", "22.3.0"), "Node 22.x"],
  ".tool-versions": [
    bump("Ruby 3.2", ".tool-versions", (version) => `ruby ${version}\n`, "3.2.1", "3.3.0"),
    "Ruby 3.3",
  ],
  "a catalog": [
    bump("React 18", "pnpm-workspace.yaml", (version) => `catalog:\n  react: ^${version}\n`, "18.1.0", "19.0.0"),
    "React 19",
  ],
  "Cargo.toml": [
    bump(
      "Rust (MSRV: 1.88)",
      "Cargo.toml",
      (version) => `[workspace.package]\nrust-version = "${version}"\n`,
      "1.88.0",
      "1.90.0",
    ),
    "Rust (MSRV: 1.90)",
  ],
  "pyproject.toml": [
    bump(
      "Python 3.9+",
      "pyproject.toml",
      (version) => `[project]\nrequires-python = "<4,>=${version}"\n`,
      "3.9",
      "3.10",
    ),
    "Python 3.10+",
  ],
};
const unfixed = { severity: "warning", fix: undefined } as const;

testRule(staleVersion, {
  valid: {
    "a bump past the digits that the page gives": go("Go 1.24", "1.24.2", "1.24.9"),
    "a version that never was the pin": go("The old server needs Go 1.18."),
    "a version that another pin still has": go("Go 1.24", "1.24", "1.23", { ".go-version": "1.24.1" }),
    "the version since which something is so": go("Iterators exist since Go 1.24."),
    "an open range over a dependency": dependency("Next.js 14+", "next"),
    "another tool's name that ends alike": dependency("React Router 14", "router-x"),
    "a pin that goes": changeUnder(
      "Next.js 14",
      { "package.json": { dependencies: { next: "14" } } },
      { "package.json": {} },
    ),
    "a code block": go(block("go 1.24")),
  },
  unaffected: {
    "a tree without a change": { "AGENTS.md": "Go 1.20", "go.mod": "go 1.24" },
    "a skill": changeUnder("Go 1.24", { "go.mod": "go 1.24" }, { "go.mod": "go 1.26" }, ".claude/skills/a/SKILL.md"),
  },
  invalid: {
    ...Object.fromEntries(
      Object.entries(FIXED).map(([name, [change]]): [string, [typeof change, string]] => [
        name,
        [change, "is out of date"],
      ]),
    ),
    "the nearest pin, whatever another module has": [
      go("Go 1.24 to 1.27", "1.24", "1.26", { "tools/go.mod": "go 1.24" }),
      { ...unfixed, message: "Go 1.24 is out of date: this change makes it 1.26 in go.mod" },
    ],
    "a dated sentence, without a fix": [go("We took up Go 1.24 in March 2025."), unfixed],
    "one that has the number again, without a fix": [go("Use Go 1.24 (`gvm use go1.24`)."), unfixed],
    "a sentence about that very version, without a fix": [go("Avoid it, for Go 1.24 compatibility."), unfixed],
  },
  fixed: Object.fromEntries(Object.entries(FIXED).map(([name, [, text]]) => [name, { "AGENTS.md": text }])),
  skipped: {
    "a manifest that does not parse": [
      changeUnder("Rust 1.88", { "Cargo.toml": '[package]\nrust-version = "1.88"' }, { "Cargo.toml": "[package" }),
      "Cargo.toml does not parse",
    ],
  },
});
