import { resolve } from "node:path";
import { offline } from "@pmf/core/engine/pull-requests";
import type { RunOptions } from "@pmf/core/run/options";
import { Repository } from "@pmf/core/run/repository";
import { lazy } from "@pmf/core/support/memo";
import { gitVersionFault } from "@pmf/core/tree/git/version";

/** The folder that a command runs in. */
export class Session {
  readonly repository = lazy(() => {
    const repository = this.isRoot ? Repository.at(this.resolve(".")) : Repository.around(this.resolve("."));
    this.gitFault = repository.checkout && gitVersionFault(repository.checkout.git, "command");
    return repository;
  });

  /** Asked while the command works, so that it costs no waiting. */
  gitFault: Promise<string | undefined> | undefined;

  constructor(
    private readonly chosenFolder: () => string | undefined,
    /** True to take the folder for a project, whatever lies around it. */
    private readonly isRoot = false,
  ) {}

  /** A path from the command line, which counts from `-C` where that is given. */
  resolve(path: string): string {
    return resolve(this.chosenFolder() ?? ".", path);
  }

  runOptions(flags: { config?: string; offline?: boolean; full?: boolean }, patienceMs?: number): RunOptions {
    const repository = this.repository();
    return {
      repository,
      configFile: flags.config && this.resolve(flags.config),
      cache: flags.full ? undefined : { isCi: !["", "false", "0"].includes(process.env.CI ?? "") },
      lookUpFor: (config) => {
        const online = lazy(async () =>
          (await import("@pmf/github/look-up/look-up")).gitHubLookUp({
            repository,
            config,
            env: process.env,
            patienceMs,
          }),
        );
        return flags.offline ? offline : async (refs) => (await online())(refs);
      },
    };
  }
}
