import type { Config } from "../engine/config.js";
import type { LookUp } from "../engine/pull-requests.js";
import type { Rule } from "../engine/rule.js";
import type { Repository } from "./repository.js";

/** What every kind of run is given by the command or the action that starts it. */
export interface RunOptions {
  readonly repository: Repository;
  /** The absolute path of a configuration file other than .pmf.yml. */
  readonly configFile?: string;
  readonly lookUpFor: (config: Config) => LookUp;
  /** Rules that a program passes in. The command and the actions have none. */
  readonly extraRules?: readonly Rule[];
  /** The path of a page whose claims are to be listed. */
  readonly trace?: string;
  /** Absent, nothing is cached. */
  readonly cache?: CacheUse;
}

export interface CacheUse {
  readonly isCi: boolean;
}
