import { setTimeout as sleep } from "node:timers/promises";
import { GitHub } from "@actions/github/lib/utils";
import { asList, asText, valueAt } from "@pmf/core/support/values";
import pRetry from "p-retry";
import * as z from "zod/mini";
import type { Server } from "../server.js";
import { GraphqlFault, GraphqlRateLimit, isServerFault, rateLimitWait } from "./failures.js";

const REQUEST_TIMEOUT_MS = 30_000;
/** A limit that lasts longer is reported, not waited for. */
const MAX_WAIT_SECONDS = 60;
const BACKOFF = { retries: 2, minTimeout: 200, factor: 4 };

const graphqlAnswer = z.object({
  data: z.optional(z.unknown()),
  errors: z._default(
    z.array(
      z.object({
        type: z.optional(z.string()),
        message: z.string(),
        path: z.nullish(z.array(z.union([z.string(), z.number()]))),
      }),
    ),
    [],
  ),
});
export type GraphqlAnswer = z.output<typeof graphqlAnswer>;

/** Repeats an action after a server fault. It is told the attempt, so that it can look whether the last one took effect. */
export function retrying<Result>(action: (attempt: number) => Promise<Result>, signal?: AbortSignal): Promise<Result> {
  return pRetry(action, { ...BACKOFF, signal, shouldRetry: ({ error }) => isServerFault(error) });
}

/**
 * The one way in which pmf calls GitHub. Every request waits out a short rate limit. All but a POST are repeated after
 * a server fault; whether a POST may be is for its caller to say, with `retrying`.
 */
export class Client {
  readonly octokit: InstanceType<typeof GitHub>;

  constructor(
    token: string | undefined,
    private readonly server: Server,
    readonly deadline?: AbortSignal,
  ) {
    const quiet = (): void => undefined;
    const log = { debug: quiet, info: quiet, warn: quiet, error: quiet };
    this.octokit = new GitHub({ auth: token, baseUrl: server.apiUrl, userAgent: "pmf", log });
    this.octokit.hook.wrap("request", (send, options) => {
      const once = async (): Promise<Awaited<ReturnType<typeof send>>> => {
        options.request = { ...options.request, signal: deadline ?? AbortSignal.timeout(REQUEST_TIMEOUT_MS) };
        const response = await send(options);
        const errors = asList(valueAt(response.data, ["errors"]));
        if (errors.some((error) => asText(valueAt(error, ["type"]))?.startsWith("RATE_LIMIT")))
          throw new GraphqlRateLimit(response);
        return response;
      };
      return pRetry(once, {
        ...BACKOFF,
        signal: deadline,
        shouldRetry: async ({ error }) => {
          const wait = rateLimitWait(error);
          if (wait === undefined) return options.method !== "POST" && isServerFault(error);
          return wait <= MAX_WAIT_SECONDS && sleep(wait * 1000, true, { signal: deadline });
        },
      });
    });
  }

  /** Gives errors beside the data, since one failed alias leaves the other answers good. */
  async graphql(query: string, variables: Readonly<Record<string, unknown>> = {}): Promise<GraphqlAnswer> {
    const response = await this.octokit.request({
      method: "POST",
      url: this.server.graphqlUrl,
      data: { query, variables },
    });
    const answer = graphqlAnswer.safeParse(response.data);
    if (!answer.success) throw new Error(`${this.server.graphqlUrl} did not answer with GraphQL`);
    const fault = answer.data.errors.find(({ message }) => message.startsWith("Something went wrong"));
    if (fault) throw new GraphqlFault(fault.message);
    return answer.data;
  }

  /** Tells whether a login is the token's own, be it a person's, an app's or the workflow's. */
  async identity(): Promise<(login: string | undefined) => boolean> {
    const viewer = await retrying(() => this.graphql("query { viewer { login } }")).catch(() => undefined);
    const own = asText(valueAt(viewer?.data, ["viewer", "login"])) ?? (await this.#restLogin());
    return (login) => login === own || login === `${own}[bot]`;
  }

  async #restLogin(): Promise<string> {
    try {
      return (await this.octokit.rest.users.getAuthenticated()).data.login;
    } catch (error) {
      if (isServerFault(error)) throw error;
      // Only an installation token is refused here, and the workflow's own is by far the likeliest.
      return "github-actions";
    }
  }
}
