import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { bytesOf, type Files } from "@pmf/core/testing/records";
import { startCommand } from "./entry-points.js";
import { type Env, run } from "./process.js";
import { temporaryFolder } from "./temporary.js";

/** Each path of a folder with its bytes. A subfolder has none. */
type Contents = [path: string, bytes?: Buffer][];

/** What `git init` makes, by its flags. Starting processes is most of the suite's time. */
const emptyRepositories = new Map<string, Contents>();

/** A folder, usually with a real git repository in it. */
export class Repo {
  /** Added to every run of pmf or of a hook here. */
  env: Env = {};

  constructor(readonly root = temporaryFolder()) {}

  /** With a first commit, if there are files. */
  static create(files?: Files, ...initFlags: string[]) {
    const repo = new Repo();
    const empty = emptyRepositories.get(String(initFlags));
    if (empty) repo.restore(empty);
    else {
      repo.git("init", "--quiet", "--initial-branch=main", ...initFlags);
      emptyRepositories.set(String(initFlags), repo.contents());
    }
    if (files) repo.commit(files);
    return repo;
  }

  private contents(): Contents {
    return readdirSync(this.root, { recursive: true, encoding: "utf8" }).map((path) =>
      statSync(this.path(path)).isDirectory() ? [path] : [path, readFileSync(this.path(path))],
    );
  }

  private restore(contents: Contents) {
    for (const [path, bytes] of contents) {
      if (bytes) writeFileSync(this.path(path), bytes);
      else mkdirSync(this.path(path));
    }
  }

  git(...args: string[]) {
    return this.gitReading("", ...args);
  }

  gitReading(input: string | Buffer, ...args: string[]) {
    return execFileSync("git", args, {
      input,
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

  pmf(...args: string[]) {
    return startCommand(args, this.root, this.env);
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
