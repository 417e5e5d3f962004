import { lstatSync, readlinkSync } from "node:fs";
import { join } from "node:path";
import { DOCUMENT_KINDS, documentPath } from "../checks/features/documents.js";
import { MARKER_FILE } from "../checks/features/record-paths.js";
import { featureSettings } from "../checks/features/settings.js";
import { type Config, CONFIG_FILE } from "../engine/config.js";
import type { PresentCode } from "../engine/host.js";
import { ledgerSettings } from "../ledgers/settings.js";
import { pathMatcher } from "../parse/globs.js";
import { blobId, shortHash } from "../support/hash.js";
import { chunks } from "../support/lists.js";
import { lazy } from "../support/memo.js";
import { findCommit } from "../tree/git/revisions.js";
import type { Repository } from "./repository.js";

/** The blob id of each file that is no record, by path. */
export type Code = ReadonlyMap<string, string>;

interface Home {
  readonly repository: Repository;
  readonly config: Config;
}

// Runs are stored with a hash of what is left, so a change to this list voids every stored pass.
function withoutRecords({ config }: Home, files: Iterable<readonly [string, string]>): Code {
  const { features, logs, studies, shared, cache, smoke } = featureSettings(config).paths;
  const isRecord = pathMatcher([
    ...[features, logs, studies, shared, cache, smoke, ledgerSettings(config).paths.snapshots],
    ...DOCUMENT_KINDS.map((kind) => documentPath(config, kind, "*")),
    CONFIG_FILE,
    MARKER_FILE,
  ]);
  return new Map([...files].filter(([path]) => !isRecord(path)));
}

/** Both `ls-files --stage` and `ls-tree` give "… ID …<tab>PATH". */
const entryOf = (record: string): [string, string] => [
  record.slice(record.indexOf("\t") + 1),
  /[0-9a-f]{40,}/.exec(record)?.[0] ?? "",
];

/** The working tree as git would commit it, so that committing does not change it. Undefined outside git. */
export function workingCode(home: Home): Code | undefined {
  const git = home.repository.checkout?.git;
  if (!git) return undefined;
  const files = new Map(git.records(["ls-files", "--stage", "-z"]).map(entryOf));
  const differing = [
    ...withoutRecords(
      home,
      git
        .records(["ls-files", "-z", "--modified", "--others", "--exclude-standard"])
        .map((path) => [path, ""] as const),
    ).keys(),
  ];
  const plain: string[] = [];
  for (const path of differing) {
    const location = join(git.folder, path);
    const stats = lstatSync(location, { throwIfNoEntry: false });
    if (!stats) files.delete(path);
    else if (stats.isSymbolicLink()) files.set(path, blobId(readlinkSync(location, "buffer")));
    else if (stats.isFile()) plain.push(path);
  }
  for (const some of chunks(plain, 100)) {
    const ids = git
      .bytes(["hash-object", "--", ...some])
      .toString()
      .split("\n");
    some.forEach((path, n) => files.set(path, ids[n] ?? ""));
  }
  return withoutRecords(home, files);
}

function codeAt(home: Home, commit: string): Code | undefined {
  const git = home.repository.checkout?.git;
  const id = git && findCommit(git, commit);
  return git && id !== undefined
    ? withoutRecords(home, git.records(["ls-tree", "-r", "-z", id]).map(entryOf))
    : undefined;
}

export const hashOfCode = (code: Code, isLeftOut?: (path: string) => boolean): string =>
  shortHash(
    [...code]
      .filter(([path]) => !isLeftOut?.(path))
      .map((entry) => entry.join(" "))
      .sort()
      .join("\0"),
  );

/** Of a commit, or else of the working tree. git is asked only if there is a run to compare. */
export function presentCodeOf(home: Home, commit?: string): PresentCode {
  const present = lazy(() => (commit === undefined ? workingCode(home) : codeAt(home, commit)));
  return (isLeftOut) => {
    const code = present();
    return code && hashOfCode(code, isLeftOut);
  };
}
