import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Files } from "@pmf/core/testing/records";
import { load } from "js-yaml";
import { expect } from "vitest";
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

/** A repository on the stand-in, a developer's clone of it, and as much of GitHub's runner as an action can notice. */
export class Hosted {
  private constructor(
    readonly github: StandIn,
    readonly dev: Repo,
  ) {}

  static async start(files: Files, objectFormat = "sha1") {
    const hosted = new Hosted(await StandIn.start(objectFormat), Repo.create(files, `--object-format=${objectFormat}`));
    hosted.github.origin.git("config", "uploadpack.allowAnySHA1InWant", "true");
    hosted.github.origin.git("config", "uploadpack.allowFilter", "true");
    hosted.dev.git("remote", "add", "origin", hosted.github.origin.root);
    hosted.dev.git("push", "--quiet", "origin", "main");
    return hosted;
  }

  tip(branch = "main") {
    return this.github.origin.git("rev-parse", branch);
  }

  /** Commits to a branch, which starts from main if it is new, and gives the push event. */
  push(files: Files, branch = "main"): Trigger {
    const exists = this.github.origin.git("branch", "--list", branch) !== "";
    const start = this.tip(exists ? branch : "main");
    this.dev.git("fetch", "--quiet", "origin");
    this.dev.git("checkout", "--quiet", "-B", branch, start);
    const after = this.dev.commit(files);
    this.dev.git("push", "--quiet", "origin", branch);
    return {
      name: "push",
      ref: `refs/heads/${branch}`,
      sha: after,
      payload: { before: exists ? start : "0".repeat(after.length), after },
    };
  }

  /** Pushes to the branch "topic", and gives pull request 7 with its trial merge. */
  pullRequest(files: Files): Trigger {
    const [base, head] = [this.tip(), this.push(files, "topic").sha];
    this.dev.git("checkout", "--quiet", "--detach", base);
    this.dev.git("merge", "--quiet", "--no-ff", "--message", "trial merge", head);
    this.dev.git("push", "--quiet", "--force", "origin", "HEAD:refs/pull/7/merge", `${head}:refs/pull/7/head`);
    const payload = { pull_request: { number: 7, head: { sha: head }, base: { sha: base, ref: "main" } } };
    return { name: "pull_request", ref: "refs/pull/7/merge", sha: this.tip("refs/pull/7/merge"), payload };
  }

  /** An event that brings no commits of its own, such as schedule or workflow_dispatch. */
  on(name: string, branch = "main"): Trigger {
    return { name, ref: `refs/heads/${branch}`, sha: this.tip(branch), payload: {} };
  }

  /** One detached commit at depth 1, and no remote branch. */
  checkout(sha: string) {
    const workspace = Repo.create(undefined, `--object-format=${sha.length === 64 ? "sha256" : "sha1"}`);
    workspace.git("remote", "add", "origin", pathToFileURL(this.github.origin.root).href);
    workspace.git("fetch", "--quiet", "--depth=1", "origin", sha);
    workspace.git("checkout", "--quiet", "--detach", sha);
    return workspace;
  }

  /** As actions/checkout makes it, over HTTP from a private repository. */
  async checkoutPrivate(sha: string, { depth = 1, sparse = false, persistsCredentials = true } = {}) {
    const workspace = Repo.create();
    const git = async (...args: string[]) => {
      expect(await run("git", args, workspace.root)).toMatchObject({ code: 0 });
    };
    const header = `http.${this.github.url}/.extraheader`;
    workspace.git("remote", "add", "origin", `${this.github.url}/acme/shop.git`);
    workspace.git("config", header, `AUTHORIZATION: ${GIT_HEADER}`);
    await git("fetch", `--depth=${depth}`, ...(sparse ? ["--filter=blob:none"] : []), "origin", sha);
    if (sparse) await git("sparse-checkout", "set", "src");
    await git("checkout", "--detach", sha);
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

    const { code, stdout, stderr } = await run(process.execPath, [join(folder, file.runs.main)], workspace.root, {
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
