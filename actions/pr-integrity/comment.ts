import { shortHash } from "@pmf/core/support/hash";
import { lazy } from "@pmf/core/support/memo";
import { textInput } from "@pmf/github/action/inputs";
import type { Step } from "@pmf/github/action/step";
import { keepComment } from "@pmf/github/api/comment";
import { DEFAULT_CONTEXT, statusContext } from "./inputs.js";
import { isNewer, stamped, stampOf } from "./stamp.js";

const MARKER = "<!-- pm-framework-pr-integrity-bot -->";

/** Brings the pull request's comment up to date, unless it has a newer verdict. `create` is false to start none. */
export async function setComment(step: Step, body: string, create: boolean): Promise<void> {
  const { pull_request } = step.event;
  if (!pull_request || textInput("comment")?.toLowerCase() === "never") return;
  // A job with a status of its own, as in a monorepo, has a comment of its own.
  const marker = statusContext() === DEFAULT_CONTEXT ? MARKER : `<!-- ${shortHash(statusContext())} -->\n${MARKER}`;
  const own = { commit: pull_request.head.sha, run: Number(step.env.GITHUB_RUN_ID) || 0 };
  // The failure that the comment reports may be that there is no checkout to ask through.
  const headNow = lazy(async () => step.remote().peek(`refs/pull/${pull_request.number}/head`));

  const shouldWrite = async (shown: string | undefined): Promise<boolean> => {
    // A push by a workflow's token starts no run, so a first attempt comments even where the head has moved on.
    if (shown === undefined && !(create && step.isRerun)) return create;
    const head = await headNow().catch(() => undefined);
    if (!isNewer(stampOf(shown ?? ""), own, head)) return true;
    step.remark("The comment was left as it is, since the pull request has a newer commit or a later run.");
    return false;
  };
  await step.tryTo("write the comment", "pull-requests: write", (client) =>
    keepComment(client, step.name, { pullRequest: pull_request.number, marker, body: stamped(body, own), shouldWrite }),
  );
}
