import type { Answer } from "@pmf/core/engine/pull-requests";
import { messageOf } from "@pmf/core/support/errors";
import { chunks } from "@pmf/core/support/lists";
import { isObject, valueAt } from "@pmf/core/support/values";
import { clip } from "@pmf/core/support/words";
import { type Client, type GraphqlAnswer, retrying } from "../api/client.js";
import type { RepositoryName } from "../server.js";

const BATCH = 100;

/** Asks by number, never from a list, which would be capped. */
export async function askGraphql(
  client: Client,
  { owner, repo }: RepositoryName,
  numbers: readonly number[],
): Promise<Map<number, Answer>> {
  const answers = new Map<number, Answer>();
  // After one batch fails as a whole, the rest would only fail the same way.
  let failure: string | undefined;
  for (const batch of chunks(numbers, BATCH)) {
    const fields = batch.map((number) => `pr${number}: pullRequest(number: ${number}) { number }`).join(" ");
    const query = `query($owner: String!, $repo: String!) { repository(owner: $owner, name: $repo) { ${fields} } }`;
    try {
      if (failure !== undefined) throw new Error(failure);
      const reply = await retrying(() => client.graphql(query, { owner, repo }), client.deadline);
      if (!isObject(valueAt(reply.data, ["repository"]))) {
        throw new Error(
          reply.errors[0]?.type === "NOT_FOUND"
            ? `the token cannot see ${owner}/${repo}`
            : (reply.errors[0]?.message ?? "no data"),
        );
      }
      for (const number of batch) answers.set(number, answerFor(`pr${number}`, reply));
    } catch (error) {
      failure = client.deadline?.aborted ? "no answer in time" : messageOf(error);
      for (const number of batch) answers.set(number, failed(failure));
    }
  }
  return answers;
}

function answerFor(alias: string, { data, errors }: GraphqlAnswer): Answer {
  if (isObject(valueAt(data, ["repository", alias]))) return { is: "exists" };
  const error = errors.find(({ path }) => path?.[1] === alias);
  return error?.type === "NOT_FOUND" ? { is: "missing" } : failed(error?.message ?? "no data");
}

function failed(cause: string): Answer {
  return { is: "unknown", reason: `the look-up failed: ${clip(cause, 200)}` };
}
