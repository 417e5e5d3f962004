import { mkdtempSync, realpathSync, rmSync, statSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { treePath } from "@pmf/core/parse/paths";
import { UserError } from "@pmf/core/support/errors";
import { Git } from "@pmf/core/tree/git/git";
import { cloneUrl, type Server } from "../server.js";
import { isOriginOwn, OWN_REMOTE, ownRemoteSettings, type Workflow } from "./own-remote.js";

export interface GitAccess extends Workflow {
  readonly folder: string;
  readonly workspace: string;
  readonly token: string;
}

/**
 * Lets git read the checkout and reach the workflow's repository, and gives the name of that remote. It works through
 * this process's environment, since in a partial clone any git command may fetch, and since later steps must inherit
 * nothing.
 */
export function grantGitAccess(access: GitAccess): string {
  const { folder, workspace, server, name, token } = access;
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return "origin";
  if (distrustOf(folder) !== undefined) {
    trust(foldersUpTo(realpathSync.native(workspace), realpathSync.native(folder)));
    const complaint = distrustOf(folder);
    if (complaint !== undefined) {
      throw new UserError(
        `git refuses the checkout: ${complaint}. Check it out inside the workspace, or add it to safe.directory in an earlier step.`,
      );
    }
  }
  const git = new Git(folder);
  const url = isOriginOwn(git, access) ? undefined : cloneUrl(server, name);
  const remotes = url === undefined ? ["origin"] : ["origin", url];
  if (token) for (const remote of remotes) configure(credentialsIfNone(git, remote, server, token));
  if (url === undefined) return "origin";
  configure(ownRemoteSettings(git, url));
  return OWN_REMOTE;
}

/** Gives settings to every git that this process starts from now on. */
function configure(settings: Readonly<Record<string, string>>): void {
  for (const [key, value] of Object.entries(settings)) {
    const slot = Number(process.env.GIT_CONFIG_COUNT) || 0;
    Object.assign(process.env, {
      GIT_CONFIG_COUNT: String(slot + 1),
      [`GIT_CONFIG_KEY_${slot}`]: key,
      [`GIT_CONFIG_VALUE_${slot}`]: value,
    });
  }
}

/** git's complaint about a repository of another user, as the workspace is in a container job. */
function distrustOf(folder: string): string | undefined {
  const { ok, complaint } = new Git(folder).attempt(["rev-parse", "--git-dir"]);
  return !ok && /dubious ownership|unsafe repository/.test(complaint) ? complaint : undefined;
}

/** Any of these may be the top of the checkout. There are none for a folder outside the workspace. */
function foldersUpTo(workspace: string, folder: string): string[] {
  const inside = treePath(relative(workspace, folder));
  if (inside === undefined) return [];
  return inside === "" ? [folder] : [folder, ...foldersUpTo(workspace, dirname(folder))];
}

/** Before 2.38 git takes safe.directory only from a file, so this is a global one that includes the user's own. */
function trust(folders: readonly string[]): void {
  const { env } = process;
  const home = env.HOME ?? homedir();
  const own = env.GIT_CONFIG_GLOBAL
    ? [env.GIT_CONFIG_GLOBAL]
    : [join(env.XDG_CONFIG_HOME || join(home, ".config"), "git/config"), join(home, ".gitconfig")];
  const scratch = mkdtempSync(join(env.RUNNER_TEMP ?? tmpdir(), "pmf-git-"));
  process.once("exit", () => {
    rmSync(scratch, { recursive: true, force: true });
  });
  const file = join(scratch, "config");
  const git = new Git(scratch);
  for (const path of own) git.bytes(["config", "--file", file, "--add", "include.path", path]);
  for (const path of folders) {
    const spelled = process.platform === "win32" ? path.replaceAll("\\", "/") : path;
    git.bytes(["config", "--file", file, "--add", "safe.directory", spelled]);
  }
  env.GIT_CONFIG_GLOBAL = file;
}

/** A second Authorization header is refused, so the token is passed only when the checkout left none. */
function credentialsIfNone(git: Git, remote: string, server: Server, token: string): Record<string, string> {
  const url = git.ask(["ls-remote", "--get-url", remote]) ?? "";
  // This also leaves out a URL that has a password of its own.
  if (!/^https?:/.test(url) || !URL.canParse(url) || !new URL(url).href.startsWith(new URL(`${server.webUrl}/`).href))
    return {};
  if (/authorization:/i.test(git.ask(["config", "--get-urlmatch", "http.extraheader", url]) ?? "")) return {};
  const login = Buffer.from(`x-access-token:${token}`).toString("base64");
  return { [`http.${url}.extraheader`]: `AUTHORIZATION: basic ${login}` };
}
