// Shows what pr-integrity says about a bad change. It needs only Node and git.
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const project = fileURLToPath(new URL("..", import.meta.url));
const shop = mkdtempSync(join(tmpdir(), "pmf-demo-"));
const settings = ["user.name=demo", "user.email=demo@example.com", "commit.gpgsign=false", "core.hooksPath=no-hooks"];

/** @param {string[]} args */
const git = (...args) =>
  execFileSync("git", [...settings.flatMap((setting) => ["-c", setting]), ...args], { cwd: shop, stdio: "pipe" });

try {
  cpSync(join(project, "examples/shop"), shop, { recursive: true });
  git("init");
  git("add", "--all", "--force");
  git("commit", "--message", "The shop's records");

  mkdirSync(join(shop, "src/checkout"));
  git("mv", "src/gate.ts", "src/checkout/gate.ts");
  const cart = join(shop, "src/cart.ts");
  writeFileSync(cart, readFileSync(cart, "utf8").replace("priceOf", "totalOf"));
  git("commit", "--all", "--message", "Tidy up");
  console.log("A pull request moves a file and renames a function, and AGENTS.md names both. pr-integrity comments:\n");

  const check = ["check", "--base", "HEAD~1", "--head", "HEAD", "--format", "markdown", "--offline"];
  const { status } = spawnSync(process.execPath, [join(project, "dist/pmf/index.js"), ...check], {
    cwd: shop,
    stdio: "inherit",
  });
  if (status !== 1) throw new Error(`pmf should have found the faults, but it exited with ${String(status)}`);
} finally {
  rmSync(shop, { recursive: true, force: true });
}
