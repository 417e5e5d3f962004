import { appendFileSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Files } from "@pmf/core/testing/records";
import { load } from "js-yaml";
import { expect } from "vitest";
import { startAction } from "./entry-points.js";
import { GIT_HEADER } from "./github/git-http.js";
import { StandIn } from "./github/stand-in.js";
import { TOKEN } from "./github/state.js";
import { type Env, installed, run } from "./process.js";
import { Repo } from "./repo.js";

/** An event, and what actions/checkout checks out for it by default. */
export interface Trigger {
  name: string;
  payload: object;
  ref: string;
  sha: string;
}

interface ActionFile {
  inputs: Record<string, { default?: string }>;
  outputs?: Record<string, unknown>;
  runs: { main: string };
}

interface RunOptions {
  inputs?: Record<string, string>;
  workspace?: Repo;
  env?: Env;
}

export interface CheckoutOptions {
  repository?: string;
  /** Absent, HEAD is detached. */
  branch?: string;
  /** 0 for the whole history. */
  depth?: number;
  filter?: string;
  sparse?: boolean;
  persistsCredentials?: boolean;
}

function addOrigin(repo: Repo, url: string) {
  const fetch = "+refs/heads/*:refs/remotes/origin/*";
  appendFileSync(repo.path(".git/config"), `[remote "origin"]\nurl = ${JSON.stringify(url)}\nfetch = ${fetch}\n`);
}

/** A repository on the stand-in, a developer's clone of it, and as much of GitHub's runner as an action can notice. */
export class Hosted {
  private constructor(
    readonly github: StandIn,
    readonly dev: Repo,
  ) {}

  static async start(files: Files, objectFormat = "sha1") {
    const [github, dev] = [
      await StandIn.start(objectFormat),
      Repo.create(undefined, `--object-format=${objectFormat}`),
    ];
    const { origin } = github;
    addOrigin(dev, origin.root);
    // With one store of objects, a push only has to move a ref.
    rmSync(dev.path(".git/objects"), { recursive: true });
    symlinkSync(origin.path("objects"), dev.path(".git/objects"), "junction");
    origin.git("update-ref", "refs/heads/main", dev.commit(files));
    return new Hosted(github, dev);
  }

  tip(branch = "main") {
    return this.github.origin.git("rev-parse", branch);
  }

  /** Commits to a branch, which starts from main if it is new, and gives the push event. */
  push(files: Files, branch = "main"): Trigger {
    const ref = `refs/heads/${branch}`;
    const before = this.github.origin.git("for-each-ref", "--format=%(objectname)", ref);
    this.dev.git("checkout", "--quiet", "-B", branch, before || this.tip());
    const after = this.dev.commit(files);
    this.github.origin.git("update-ref", ref, after);
    return { name: "push", ref, sha: after, payload: { before: before || "0".repeat(after.length), after } };
  }

  /** Pushes to the branch "topic", and gives pull request 7 with its trial merge. */
  pullRequest(files: Files): Trigger {
    return this.propose(this.push(files, "topic").sha, "topic", "acme/shop");
  }

  /** Makes a commit the head of pull request 7, and gives the event. A deleted fork has no name. */
  propose(sha: string, ref: string, repository: string | null): Trigger {
    const base = this.tip();
    this.dev.git("checkout", "--quiet", "--detach", base);
    this.dev.git("merge", "--quiet", "--no-ff", "--message", "trial merge", sha);
    const merge = this.dev.git("rev-parse", "HEAD");
    const updates = `update refs/pull/7/merge ${merge}\nupdate refs/pull/7/head ${sha}\n`;
    this.github.origin.gitReading(updates, "update-ref", "--stdin");
    const head = { sha, ref, repo: repository === null ? null : { full_name: repository } };
    const payload = { pull_request: { number: 7, head, base: { sha: base, ref: "main" } } };
    return { name: "pull_request", ref: "refs/pull/7/merge", sha: merge, payload };
  }

  /** An event that brings no commits of its own, such as schedule or workflow_dispatch. */
  on(name: string, branch = "main"): Trigger {
    return { name, ref: `refs/heads/${branch}`, sha: this.tip(branch), payload: {} };
  }

  /** One detached commit at depth 1, and no remote branch. */
  checkout(sha: string) {
    const workspace = Repo.create(undefined, `--object-format=${sha.length === 64 ? "sha256" : "sha1"}`);
    addOrigin(workspace, pathToFileURL(this.github.origin.root).href);
    // What `git fetch --depth=1` leaves, in one process where that takes six.
    const pack = workspace.path(".git/objects/pack/pack");
    this.github.origin.gitReading(`--shallow ${sha}\n${sha}\n`, "pack-objects", "--quiet", "--revs", pack);
    workspace.write({ ".git/shallow": `${sha}\n` });
    workspace.git("checkout", "--quiet", "--detach", sha);
    return workspace;
  }

  /** As actions/checkout makes it, over HTTP from a private repository. */
  async checkoutPrivate(sha: string, options: CheckoutOptions = {}) {
    const { repository = "acme/shop", branch, depth = 1, sparse = false, persistsCredentials = true } = options;
    const { filter = sparse ? "blob:none" : undefined } = options;
    const workspace = Repo.create();
    const git = async (...args: string[]) => {
      expect(await run("git", args, workspace.root)).toMatchObject({ code: 0 });
    };
    const header = `http.${this.github.url}/.extraheader`;
    workspace.git("remote", "add", "origin", `${this.github.url}/${repository}`);
    workspace.git("config", header, `AUTHORIZATION: ${GIT_HEADER}`);
    await git(
      "fetch",
      ...(filter ? [`--filter=${filter}`] : []),
      "origin",
      ...(depth
        ? [`--depth=${depth}`, branch ? `+${sha}:refs/remotes/origin/${branch}` : sha]
        : [sha, "+refs/heads/*:refs/remotes/origin/*"]),
    );
    if (sparse) await git("sparse-checkout", "set", "src");
    await git("checkout", ...(branch ? ["-B", branch] : ["--detach"]), sha);
    if (!persistsCredentials) workspace.git("config", "--unset", header);
    return workspace;
  }

  async run(
    action: string,
    trigger: Trigger,
    { inputs = {}, workspace = this.checkout(trigger.sha), env }: RunOptions = {},
  ) {
    const folder = join(installed(), action);
    const file = load(readFileSync(join(folder, "action.yml"), "utf8")) as ActionFile;
    expect(Object.keys(file.inputs)).toEqual(expect.arrayContaining(Object.keys(inputs)));
    const given = Object.entries(file.inputs).map(([name, input]) => [
      `INPUT_${name.toUpperCase()}`,
      inputs[name] ?? input.default?.replace("${{ github.token }}", TOKEN) ?? "",
    ]);
    const temp = new Repo().write({
      event: { repository: { default_branch: "main" }, ...trigger.payload },
      output: "",
      summary: "",
    });

    const { code, stdout, stderr } = await startAction(action, join(folder, file.runs.main), workspace.root, {
      ...this.github.env,
      ...Object.fromEntries(given),
      CI: "true",
      GITHUB_ACTIONS: "true",
      GITHUB_EVENT_NAME: trigger.name,
      GITHUB_EVENT_PATH: temp.path("event"),
      GITHUB_OUTPUT: temp.path("output"),
      GITHUB_STEP_SUMMARY: temp.path("summary"),
      GITHUB_REF: trigger.ref,
      GITHUB_SHA: trigger.sha,
      GITHUB_RUN_ID: "42",
      GITHUB_RUN_ATTEMPT: "1",
      GITHUB_WORKSPACE: workspace.root,
      RUNNER_TEMP: temp.root,
      ...env,
    });

    const outputs = Object.fromEntries(
      [...temp.read("output").matchAll(/^(.+)<<(.+)\r?\n([^]*?)\r?\n\2$/gm)].map(([, name, , value]) => [name, value]),
    );
    // The runner takes "::" after leading spaces for a command, and "##[" anywhere.
    const commands = stdout.split(/\r\n?|\n/).filter((line) => /^\s*::|##\[/.test(line));
    const annotations = (level: string) => commands.filter((line) => line.startsWith(`::${level}`));
    const summary = temp.read("summary");

    expect(stderr).toBe("");
    expect(stdout + summary).not.toContain(TOKEN);
    expect(Object.keys(file.outputs ?? {})).toEqual(expect.arrayContaining(Object.keys(outputs)));
    expect(Buffer.byteLength(summary)).toBeLessThanOrEqual(1024 * 1024);
    for (const level of ["error", "warning", "notice"]) expect(annotations(level).length).toBeLessThanOrEqual(10);
    return {
      code,
      log: stdout,
      outputs,
      summary,
      commands,
      errors: annotations("error"),
      warnings: annotations("warning"),
      workspace,
    };
  }
}
