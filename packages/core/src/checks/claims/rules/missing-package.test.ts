import { changeUnder } from "../../../testing/claims.js";
import { testRule } from "../../../testing/rule-tester.js";
import { missingPackage } from "./missing-package.js";

const MANIFEST = "packages/db/package.json";
const db = (now: object | string | null, others = {}, text = "Import from `@shop/db`.") =>
  changeUnder(text, { [MANIFEST]: { name: "@shop/db" }, ...others }, { [MANIFEST]: now });
const crate = (name: string) => ({ "crates/a/Cargo.toml": `[package]\nname = "${name}"\n` });

testRule(missingPackage, {
  valid: {
    "a package that is now a dependency": db(null, { "package.json": { dependencies: { "@shop/db": "1" } } }),
    "a package that moves": changeUnder(
      "`@shop/db`",
      { [MANIFEST]: { name: "@shop/db" } },
      { [MANIFEST]: null, "db/package.json": { name: "@shop/db" } },
    ),
    "a longer name": db(null, {}, "Import from `@shop/db-tools`."),
    "a name that is also a folder's": changeUnder(
      "See `shop_core`.",
      { ...crate("shop_core"), "shop_core/a.md": "" },
      crate("shop"),
    ),
  },
  invalid: {
    "a removed package, though a lock and a longer name remain": [
      db(null, { "pnpm-lock.yaml": "@shop/db", "a.ts": 'import "@shop/db-tools";' }),
      {
        severity: "warning",
        message: `the package "@shop/db" does not exist any more: this change removes ${MANIFEST}`,
      },
    ],
    "a renamed one": [db({ name: "@shop/store" }), "renames it to @shop/store"],
    "a crate in a command": [
      changeUnder("Run `cargo test -p shop_core`.", crate("shop_core"), crate("shop_base")),
      "shop_core",
    ],
  },
  fixed: {
    "a renamed one": { "AGENTS.md": "Import from `@shop/store`." },
    "a crate in a command": { "AGENTS.md": "Run `cargo test -p shop_base`." },
  },
  skipped: { "a manifest that does not parse": [db("{"), `${MANIFEST} does not parse`] },
});
