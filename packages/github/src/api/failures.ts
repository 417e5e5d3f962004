import { asNumber, asText, valueAt } from "@pmf/core/support/values";

/** The HTTP status of a failed request. Octokit gives 500 for a connection that broke. */
export function statusOf(error: unknown): number | undefined {
  return asNumber(valueAt(error, ["status"]));
}

/** GraphQL reports a rate limit inside a 200. */
export class GraphqlRateLimit extends Error {
  constructor(readonly response: unknown) {
    super("the GraphQL rate limit is used up");
  }
}

/** GraphQL reports a fault of its own inside a 200 too. */
export class GraphqlFault extends Error {}

/** How many seconds GitHub asks us to wait, when the failure is a rate limit. */
export function rateLimitWait(error: unknown): number | undefined {
  const status = statusOf(error);
  const isGraphql = error instanceof GraphqlRateLimit;
  if (status !== 403 && status !== 429 && !isGraphql) return undefined;
  const header = (name: string): number => Number(asText(valueAt(error, ["response", "headers", name])));
  if (header("retry-after") >= 0) return header("retry-after");
  if (header("x-ratelimit-remaining") === 0) return Math.max(header("x-ratelimit-reset") - Date.now() / 1000, 0) || 0;
  if (error instanceof Error && /secondary rate/i.test(error.message)) return 60;
  return status === 403 ? undefined : 1;
}

export function isForbidden(error: unknown): boolean {
  return statusOf(error) === 403 && rateLimitWait(error) === undefined;
}

export function isServerFault(error: unknown): boolean {
  if (error instanceof GraphqlFault) return true;
  return (statusOf(error) ?? 0) >= 500 || (error instanceof Error && error.name === "TimeoutError");
}
