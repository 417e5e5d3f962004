import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { TestProject } from "vitest/node";
import { removeTemporaryFolders, temporaryFolder } from "./temporary.js";

declare module "vitest" {
  export interface ProvidedContext {
    shared: string;
  }
}

/** Settings that people have, none of which may change a result. */
const AWKWARD_SETTINGS = `[core]
autocrlf = true
safecrlf = false
symlinks = false
abbrev = 4
[color]
ui = always
[log]
showRoot = false
follow = true
decorate = full
date = relative
[diff]
noprefix = true
relative = true
renames = copies
renameLimit = 1
[blame]
ignoreRevsFile = .git-blame-ignore-revs
[grep]
patternType = fixed
fullName = true
lineNumber = true
[merge]
conflictStyle = diff3
[status]
showUntrackedFiles = no
[submodule]
recurse = true
`;

/** Builds once what every test file needs: a copy of the bundles, and git settings that spare each repository some work. */
export function setup(project: TestProject) {
  const [root, shared] = [project.config.root, temporaryFolder()];
  for (const folder of ["dist", ...readdirSync(join(root, "actions"))])
    cpSync(join(root, folder), join(shared, folder), { recursive: true });
  mkdirSync(join(shared, "template/hooks"), { recursive: true });
  mkdirSync(join(shared, "template/info"));
  const template = JSON.stringify(join(shared, "template"));
  writeFileSync(
    join(shared, "gitconfig"),
    `[core]\nfsync = none\n[gc]\nauto = 0\n[maintenance]\nauto = false\n[receive]\nautogc = false\n[init]\ntemplateDir = ${template}\n${process.env.TEST_AWKWARD_GIT ? AWKWARD_SETTINGS : ""}`,
  );
  // A version manager's shim takes ten times as long to start as Python does.
  const python = spawnSync("python3", ["-c", "import sys; print(sys.executable, end='')"], { encoding: "utf8" });
  if (python.status === 0 && process.platform !== "win32") {
    mkdirSync(join(shared, "bin"));
    symlinkSync(python.stdout, join(shared, "bin/python3"));
  }
  project.provide("shared", shared);
  return removeTemporaryFolders;
}
