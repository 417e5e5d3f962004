import { runProgram } from "@pmf/core/support/programs";
import type { Server } from "../server.js";

/** The user's token, from the environment or else from the GitHub CLI. */
export function findToken(env: NodeJS.ProcessEnv, server: Server): string | undefined {
  const given = env.GH_TOKEN?.trim() || env.GITHUB_TOKEN?.trim();
  if (given) return given;
  const gh = runProgram("gh", ["auth", "token", "--hostname", new URL(server.webUrl).host], {
    env,
    timeout: 1500,
  });
  return gh.status === 0 ? gh.stdout.toString().trim() || undefined : undefined;
}
