import { spawnSync } from "node:child_process";
import { programFile } from "@pmf/core/support/programs";
import type { Server } from "../server.js";

/** The user's token, from the environment or else from the GitHub CLI. */
export function findToken(env: NodeJS.ProcessEnv, server: Server): string | undefined {
  const given = env.GH_TOKEN?.trim() || env.GITHUB_TOKEN?.trim();
  if (given) return given;
  const gh = spawnSync(programFile("gh"), ["auth", "token", "--hostname", new URL(server.webUrl).host], {
    env,
    encoding: "utf8",
    timeout: 1500,
  });
  return gh.status === 0 ? gh.stdout.trim() || undefined : undefined;
}
