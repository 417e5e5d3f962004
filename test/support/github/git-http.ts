import { spawnSync } from "node:child_process";
import type { IncomingMessage } from "node:http";
import { type GitHubState, type Reply, TOKEN } from "./state.js";

export const GIT_HEADER = `basic ${Buffer.from(`x-access-token:${TOKEN}`).toString("base64")}`;

export const GIT_PATH = /^\/([^/]+\/[^/]+?)(?:\.git)?(\/info\/refs|\/git-upload-pack)$/;

/** Serves a repository as a private one, which wants exactly one Authorization header. */
export function answerGit(state: GitHubState, request: IncomingMessage, url: URL, input: Buffer): Reply {
  const given = request.headersDistinct.authorization ?? [];
  if (given.length > 1) return { status: 400 };
  if (given[0] !== GIT_HEADER) return { status: 403 };
  const [, name = "", path] = GIT_PATH.exec(url.pathname) ?? [];
  const repository = state.repositories.get(name.toLowerCase());
  if (!repository) return { status: 404 };
  const env = {
    ...process.env,
    GIT_PROJECT_ROOT: repository.root,
    GIT_HTTP_EXPORT_ALL: "1",
    GIT_PROTOCOL: request.headersDistinct["git-protocol"]?.[0],
    PATH_INFO: path,
    QUERY_STRING: url.search.slice(1),
    REQUEST_METHOD: request.method,
    CONTENT_TYPE: request.headers["content-type"],
    HTTP_CONTENT_ENCODING: request.headers["content-encoding"],
  };
  // It fails when asked for an object that it lacks, and its output then tells the client so.
  const output = spawnSync("git", ["http-backend"], { env, input }).stdout;
  const end = output.indexOf("\r\n\r\n");
  const headers = Object.fromEntries(
    output
      .toString("utf8", 0, end)
      .split("\r\n")
      .map((line) => line.split(": ")),
  );
  return { status: 200, headers, body: output.subarray(end + 4) };
}
