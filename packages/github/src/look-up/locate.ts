import type { PullRequestRef } from "@pmf/core/engine/pull-requests";
import type { Git } from "@pmf/core/tree/git/git";
import { cloneUrl, readRepositoryName, repositoryAt, type RepositoryName, type Server } from "../server.js";

/** A repository in which numbers are looked up. */
export interface Location {
  readonly key: string;
  /** Absent when it is not known to be on our server, so that only git can be asked. */
  readonly name?: RepositoryName;
  /** A remote's name, or a URL. */
  readonly remote: string;
}

interface Remote {
  readonly remote: string;
  readonly url: string;
  readonly name?: RepositoryName;
}

/** Says where a reference points, or why nobody can tell. */
export function locator(
  server: Server,
  git: Git | undefined,
  ownName: string | undefined,
): (ref: PullRequestRef) => Location | string {
  const { host } = new URL(server.webUrl);
  const remotes = git ? remotesOf(git, server) : [];
  const keyOf = ({ owner, repo }: RepositoryName): string => `${host}/${owner}/${repo}`.toLowerCase();
  const named = (name: RepositoryName, otherwise = cloneUrl(server, name)): Location => ({
    key: keyOf(name),
    name,
    remote: remotes.find((remote) => remote.name && keyOf(remote.name) === keyOf(name))?.remote ?? otherwise,
  });

  // A fork's own numbers must not block a commit, so upstream comes before origin.
  const main = remotes.find(({ remote }) => remote === "upstream") ?? remotes.find(({ remote }) => remote === "origin");
  const name = readRepositoryName(ownName) ?? main?.name;
  // A remote whose URL gives no name, such as a mirror or an SSH alias, is taken to be ours.
  const ours = name
    ? named(name, main?.name ? undefined : main?.remote)
    : main && { key: main.url, remote: main.remote };

  return (ref) => {
    if (ref.host !== undefined && ref.host !== host) return "the pull request is on another server";
    if (ref.repository === undefined) return ours ?? "the repository has no remote; set repository in .pmf.yml";
    const other = readRepositoryName(
      ref.repository.includes("/") ? ref.repository : `${name?.owner ?? ""}/${ref.repository}`,
    );
    if (!other) return "the other repository's OWNER/NAME is not known";
    return ours?.key === keyOf(other) ? ours : named(other);
  };
}

function remotesOf(git: Git, server: Server): Remote[] {
  const settings = git.ask(["config", "--get-regexp", String.raw`^remote\..*\.url$`]) ?? "";
  return [...settings.matchAll(/^remote\.(\S+)\.url (.+)$/gm)].map(([, remote = "", url = ""]) => ({
    remote,
    // The URL becomes a key of the cache, which must hold no password.
    url: url.replace(/\/\/[^@/]+@/, "//"),
    name: repositoryAt(url, server),
  }));
}
