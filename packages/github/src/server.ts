import { UserError } from "@pmf/core/support/errors";

/** Where GitHub is. None of the addresses ends in a slash. */
export interface Server {
  readonly apiUrl: string;
  readonly graphqlUrl: string;
  readonly webUrl: string;
}

export interface RepositoryName {
  readonly owner: string;
  readonly repo: string;
}

export function serverFrom(env: NodeJS.ProcessEnv): Server {
  const address = (name: string, otherwise: string): string => {
    const url = env[name] || otherwise;
    if (!URL.canParse(url))
      throw new UserError(`${name} is not a URL. Set it to an address such as ${otherwise}, or unset it.`);
    return url.replace(/\/$/, "");
  };
  const webUrl = address("GITHUB_SERVER_URL", "https://github.com");
  const apiUrl = address(
    "GITHUB_API_URL",
    webUrl === "https://github.com" ? "https://api.github.com" : `${webUrl}/api/v3`,
  );
  // On Enterprise Server, REST is under /api/v3 and GraphQL beside it.
  return { webUrl, apiUrl, graphqlUrl: address("GITHUB_GRAPHQL_URL", `${apiUrl.replace(/\/v3$/, "")}/graphql`) };
}

export function readRepositoryName(text: string | undefined): RepositoryName | undefined {
  const [, owner, repo] = /^(?!\.\.?\/)([\w.-]+)\/(?!\.\.?$)([\w.-]+)$/.exec(text ?? "") ?? [];
  return owner === undefined || repo === undefined ? undefined : { owner, repo };
}

/** The repository that a remote's URL names, over HTTP or SSH. Undefined unless it is on this server. */
export function repositoryAt(url: string, server: Server): RepositoryName | undefined {
  const [, host, path] = /^(?:\w+:\/\/)?(?:[^@/]+@)?([\w.-]+)(?::\d+\/|[:/])(.+?)(?:\.git)?\/?$/.exec(url) ?? [];
  return host?.toLowerCase() === new URL(server.webUrl).hostname ? readRepositoryName(path) : undefined;
}

export function cloneUrl(server: Server, { owner, repo }: RepositoryName): string {
  return `${server.webUrl}/${owner}/${repo}.git`;
}

export function isSameRepository(a: RepositoryName | undefined, b: RepositoryName): boolean {
  return a?.owner.toLowerCase() === b.owner.toLowerCase() && a.repo.toLowerCase() === b.repo.toLowerCase();
}
