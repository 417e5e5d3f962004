import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { bytesOf, type Files } from "@pmf/core/testing/records";
import { beforeAll } from "vitest";
import { type Env, installed, run, runHere } from "./process.js";
import { temporaryFolder } from "./temporary.js";

let usesBundle = false;

/** Has every command of a test file run as its own process, from the committed bundle. */
export function testTheBundle() {
  beforeAll(() => {
    usesBundle = true;
    return () => (usesBundle = false);
  });
}

/** A folder, usually with a real git repository in it. */
export class Repo {
  /** Added to every run of pmf or of a hook here. */
  env: Env = {};

  constructor(readonly root = temporaryFolder()) {}

  /** With a first commit, if there are files. */
  static create(files?: Files, ...initFlags: string[]) {
    const repo = new Repo();
    repo.git("init", "--quiet", "--initial-branch=main", ...initFlags);
    if (files) repo.commit(files);
    return repo;
  }

  git(...args: string[]) {
    return execFileSync("git", args, {
      cwd: this.root,
      encoding: "utf8",
      stdio: "pipe",
      env: { ...process.env, ...this.env },
    }).trim();
  }

  path(path: string) {
    return join(this.root, path);
  }

  has(path: string) {
    return existsSync(this.path(path));
  }

  read(path: string) {
    return readFileSync(this.path(path), "utf8");
  }

  json(path: string) {
    return JSON.parse(this.read(path));
  }

  write(files: Files) {
    for (const [path, content] of Object.entries(files)) {
      mkdirSync(dirname(this.path(path)), { recursive: true });
      if (content === null) rmSync(this.path(path), { recursive: true });
      else writeFileSync(this.path(path), bytesOf(content));
    }
    return this;
  }

  stage(files: Files = {}) {
    this.write(files).git("add", "--all");
    return this;
  }

  /** Commits past any hook, and gives the id. */
  commit(files: Files = {}, message = "change") {
    this.stage(files).git("commit", "--quiet", "--no-verify", "--allow-empty", "--message", message);
    return this.git("rev-parse", "HEAD");
  }

  /** Commits as a user does, through the hook. */
  commitThroughHook(...flags: string[]) {
    return run("git", ["commit", "--quiet", "--message", "change", ...flags], this.root, {
      PMF_OFFLINE: "1",
      ...this.env,
    });
  }

  /** Runs the command: in this process where it can, and as the bundle where the environment or a test file asks for that. */
  pmf(...args: string[]): ReturnType<typeof run> {
    const here = usesBundle || Object.keys(this.env).length > 0 ? undefined : runHere(args, this.root);
    return here ?? run(process.execPath, [join(installed(), "dist/pmf/index.js"), ...args], this.root, this.env);
  }

  /** The JSON that a command prints. */
  async pmfJson(...args: string[]) {
    const { stdout, stderr } = await this.pmf(...args, "--json");
    if (!stdout) throw new Error(stderr);
    return JSON.parse(stdout);
  }

  /** "CODE subject" for each finding of an offline check that is not old. */
  async findings(...args: string[]): Promise<string[]> {
    const { findings } = await this.pmfJson("check", "--offline", ...args);
    return findings.flatMap(({ code, subject, status }: Record<string, string>) =>
      status === "existing" ? [] : `${code} ${subject}`,
    );
  }
}
