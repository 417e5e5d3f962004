import { resolve } from "node:path";
import { isMarkdown } from "@pmf/core/parse/paths";
import { markdown, urlPath } from "@pmf/core/report/escape";
import type { LinkTo } from "@pmf/core/report/markdown";
import type { RunOptions } from "@pmf/core/run/options";
import { Repository } from "@pmf/core/run/repository";
import { describeFailure, messageOf, UserError } from "@pmf/core/support/errors";
import { lazy } from "@pmf/core/support/memo";
import { listed } from "@pmf/core/support/words";
import { Git } from "@pmf/core/tree/git/git";
import { gitVersionFault } from "@pmf/core/tree/git/version";
import { Client } from "../api/client.js";
import { isForbidden } from "../api/failures.js";
import { gitHubLookUp } from "../look-up/look-up.js";
import { type Event, isFromFork, readEvent } from "../range/event.js";
import { Remote } from "../range/remote.js";
import { readRepositoryName, type RepositoryName, type Server, serverFrom } from "../server.js";
import { grantGitAccess } from "./git-access.js";
import { textInput } from "./inputs.js";
import { Output } from "./output.js";

/** One run of an action: the inputs that all of them share, and the ways to reach git and GitHub. */
export class Step {
  readonly event: Event;
  readonly server: Server;
  readonly name: RepositoryName;
  readonly #token = textInput("token") ?? "";
  readonly #denied = new Set<string>();

  readonly #checkout = lazy(() => {
    const folder = this.inWorkspace(textInput("working-directory") ?? ".");
    const remoteName = grantGitAccess({
      folder,
      workspace: this.inWorkspace("."),
      server: this.server,
      token: this.#token,
      name: this.name,
      event: this.event,
      eventCommit: this.env.GITHUB_SHA,
    });
    const repository = Repository.at(folder);
    repository.pool.fetchesFreely = true;
    return { repository, remoteName };
  });
  readonly repository = (): Repository => this.#checkout().repository;
  /** The workflow's own repository, whichever one is checked out. */
  readonly remote = lazy(() => {
    const { repository, remoteName } = this.#checkout();
    const origin = new Remote(repository.git);
    return remoteName === "origin" ? origin : new Remote(repository.git, remoteName, origin);
  });
  readonly client = lazy(() => {
    if (!this.#token) throw new UserError("the input token is empty. Leave it out to use the workflow's own");
    return new Client(this.#token, this.server);
  });

  constructor(
    readonly output: Output,
    readonly env: NodeJS.ProcessEnv,
  ) {
    this.event = readEvent(env);
    this.server = serverFrom(env);
    const name = readRepositoryName(env.GITHUB_REPOSITORY);
    if (!name) throw new UserError("GITHUB_REPOSITORY is not set. Outside GitHub Actions, use the pmf command.");
    this.name = name;
  }

  get webUrl(): string {
    return `${this.server.webUrl}/${this.name.owner}/${this.name.repo}`;
  }

  get runUrl(): string | undefined {
    return this.env.GITHUB_RUN_ID && `${this.webUrl}/actions/runs/${this.env.GITHUB_RUN_ID}`;
  }

  /** A job that is run again has the event, and so the commit, of its first attempt. */
  get isRerun(): boolean {
    return Number(this.env.GITHUB_RUN_ATTEMPT) > 1;
  }

  /** The rules' page in the repository that `uses:` names. A local action has none. */
  get rulesUrl(): string | undefined {
    const { GITHUB_ACTION_REPOSITORY: home, GITHUB_ACTION_REF: ref, PMF_RULES_URL: chosen } = this.env;
    return chosen || (home && ref ? `${this.server.webUrl}/${home}/blob/${urlPath(ref)}/docs/rules.md` : undefined);
  }

  /** The path from the top of the checkout to the working directory. */
  get prefix(): string {
    return this.repository().requireCheckout().prefix;
  }

  get runOptions(): RunOptions {
    const repository = this.repository();
    const configFile = textInput("config");
    return {
      repository,
      configFile: configFile && resolve(repository.root, configFile),
      lookUpFor: (config) => gitHubLookUp({ repository, config, env: this.env, token: this.#token }),
    };
  }

  inWorkspace(path: string): string {
    return resolve(this.env.GITHUB_WORKSPACE ?? ".", path);
  }

  /** `plain=1` makes GitHub show the lines of a Markdown file instead of rendering it. */
  linksAt(commitOf: (file: string) => string): LinkTo {
    return (file, line) =>
      `${this.webUrl}/blob/${commitOf(file)}/${urlPath(this.prefix + file)}${isMarkdown(file) ? "?plain=1" : ""}#L${line}`;
  }

  /** Makes a call that the verdict does not depend on. Its failure is a warning. */
  async tryTo(what: string, permission: string, call: (client: Client) => Promise<void>): Promise<void> {
    try {
      await call(this.client());
    } catch (error) {
      if (isForbidden(error)) this.lacks(permission);
      else this.output.say("warning", `Could not ${what}: ${messageOf(error)}.`);
    }
  }

  lacks(permission: string): void {
    this.#denied.add(permission);
  }

  /** Something that a reader of the run should know, in the log and the summary. */
  remark(text: string): void {
    this.output.say("notice", text);
    this.output.summary(`\n${markdown(text)}\n`);
  }

  /** One warning for all that the token was refused. */
  warnOfPermissions(): void {
    if (this.#denied.size === 0) return;
    // Under pull_request_target, permissions holds for a fork too.
    const mend =
      this.event.name !== "pull_request_target" && isFromFork(this.event, this.name)
        ? "That of a fork's pull request can never write, so require this job instead of the status. For a comment you need pull_request_target, which a public repository must allow in an Actions policy."
        : "Grant that under permissions, which works for Dependabot too.";
    this.output.say(
      "warning",
      `The token lacks ${listed([...this.#denied], "and")}. ${mend} The job summary has the whole report.`,
    );
    this.#denied.clear();
  }
}

export function failureMarkdown(error: unknown): string {
  return `### ❌ pmf could not run\n\n${markdown(describeFailure(error).slice(0, 2000))}\n`;
}

/** Runs an action. Its body says whether the step passes; an error is one line and exit code 2. */
export async function runStep(body: (step: Step) => Promise<boolean>): Promise<void> {
  const output = new Output(process.env.GITHUB_STEP_SUMMARY);
  let step: Step | undefined;
  try {
    step = new Step(output, process.env);
    const gitFault = await gitVersionFault(new Git("."), "actions");
    if (gitFault !== undefined) output.say("warning", gitFault);
    process.exitCode = (await body(step)) ? 0 : 1;
  } catch (error) {
    process.exitCode = 2;
    output.say("error", describeFailure(error));
    output.summary(failureMarkdown(error));
    if (process.env.PMF_DEBUG && error instanceof Error) output.log(error.stack ?? "");
  }
  step?.warnOfPermissions();
}
