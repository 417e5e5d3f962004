import { lstatSync } from "node:fs";
import { join } from "node:path";
import { DOCUMENT_KINDS, documentPath } from "@pmf/core/checks/features/documents";
import { featureSettings } from "@pmf/core/checks/features/settings";
import { CONFIG_FILE } from "@pmf/core/engine/config";
import { ledgerSettings } from "@pmf/core/ledgers/settings";
import { pathMatcher } from "@pmf/core/parse/globs";
import { shortHash } from "@pmf/core/support/hash";
import { chunks } from "@pmf/core/support/lists";
import { findCommit } from "@pmf/core/tree/git/revisions";
import { MARKER_FILE } from "../records/active-feature.js";
import type { RecordStore } from "../records/record-store.js";

/** The blob id of each file that is no record, by path. */
export type Code = ReadonlyMap<string, string>;

function withoutRecords({ config }: RecordStore, files: Iterable<readonly [string, string]>): Code {
  const isRecord = pathMatcher([
    ...Object.values(featureSettings(config).paths),
    ledgerSettings(config).paths.snapshots,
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
export function workingCode(store: RecordStore): Code | undefined {
  const git = store.repository.checkout?.git;
  if (!git) return undefined;
  const files = new Map(git.records(["ls-files", "--stage", "-z"]).map(entryOf));
  const differing = [
    ...withoutRecords(
      store,
      git
        .records(["ls-files", "-z", "--modified", "--others", "--exclude-standard"])
        .map((path) => [path, ""] as const),
    ).keys(),
  ];
  const plain = differing.filter((path) => lstatSync(join(git.folder, path), { throwIfNoEntry: false })?.isFile());
  for (const path of differing) if (!lstatSync(join(git.folder, path), { throwIfNoEntry: false })) files.delete(path);
  for (const some of chunks(plain, 100)) {
    const ids = git
      .bytes(["hash-object", "--", ...some])
      .toString()
      .split("\n");
    some.forEach((path, n) => files.set(path, ids[n] ?? ""));
  }
  return withoutRecords(store, files);
}

export function codeAt(store: RecordStore, commit: string): Code | undefined {
  const git = store.repository.checkout?.git;
  const id = git && findCommit(git, commit);
  return git && id !== undefined
    ? withoutRecords(store, git.records(["ls-tree", "-r", "-z", id]).map(entryOf))
    : undefined;
}

export const hashOfCode = (code: Code): string =>
  shortHash(
    [...code]
      .map((entry) => entry.join(" "))
      .sort()
      .join("\0"),
  );
