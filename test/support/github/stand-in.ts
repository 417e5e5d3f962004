import { once } from "node:events";
import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";
import { gunzipSync } from "node:zlib";
import { expect, onTestFinished } from "vitest";
import { answerGit, GIT_PATH } from "./git-http.js";
import { answerGraphql } from "./graphql.js";
import { answerRest, refusal } from "./rest.js";
import { type Fault, GitHubState, type Reply, TOKEN } from "./state.js";

/** GitHub on loopback, with the addresses of an Enterprise Server. It stops when the test ends. */
export class StandIn extends GitHubState {
  url = "";

  static async start(objectFormat = "sha1") {
    const github = new StandIn(objectFormat);
    const server = createServer((request, response) => {
      void github.answer(request).then((reply) => {
        if (!reply) return;
        response.writeHead(
          reply.status,
          Buffer.isBuffer(reply.body) ? reply.headers : { "content-type": "application/json", ...reply.headers },
        );
        response.end(Buffer.isBuffer(reply.body) ? reply.body : JSON.stringify(reply.body ?? {}));
      });
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    github.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    onTestFinished(() => {
      server.close().closeAllConnections();
      expect(github.mistakes).toEqual([]);
    });
    return github;
  }

  /** What points pmf at this server. */
  get env() {
    return {
      GITHUB_SERVER_URL: this.url,
      GITHUB_API_URL: `${this.url}/api/v3`,
      GITHUB_GRAPHQL_URL: `${this.url}/api/graphql`,
      GITHUB_REPOSITORY: "acme/shop",
      PMF_CHANGELOG_API_URL: `${this.url}/api/v3`,
    };
  }

  private async answer(request: IncomingMessage): Promise<Reply | undefined> {
    const { method = "GET" } = request;
    const url = new URL(request.url ?? "", this.url);
    const body = await buffer(request);
    if (GIT_PATH.test(url.pathname)) {
      this.gitAuthorizations.push(request.headers.authorization);
      const sent = String(request.headers["content-encoding"] === "gzip" ? gunzipSync(body) : body);
      if (sent.includes("command=fetch")) this.fetches.push(sent);
      const fault = takeFault(this.gitFaults, `${method} ${url.pathname} ${sent}`);
      return fault ? fault.reply : answerGit(this, request, url, body);
    }

    this.requests.push(`${method} ${url.pathname}`);
    this.authorizations.push(request.headers.authorization);
    const isPublic = url.pathname.includes("/repos/anthropics/");
    if (!isPublic && !request.headers.authorization?.endsWith(` ${TOKEN}`)) return refusal(401, "Bad credentials");
    const serve = async () =>
      url.pathname === "/api/graphql" ? answerGraphql(this, String(body)) : answerRest(this, method, url, String(body));
    const fault = takeFault(this.faults, `${method} ${url.pathname} ${String(body)}`);
    if (!fault) return serve();
    if (fault.afterEffect) await serve();
    return fault.reply;
  }
}

function takeFault(faults: Fault[], request: string) {
  const fault = faults.find(({ on, times }) => times !== 0 && on.test(request));
  if (fault?.times) fault.times--;
  return fault;
}
