import type { SourceFile } from "@pmf/core/parse/source-file";
import { readProjectFile } from "@pmf/core/run/project-files";
import { Repository } from "@pmf/core/run/repository";
import { join, relative } from "node:path";
import type { RecordStore } from "../records/record-store.js";
import { SETTINGS, withRenewedAgentHooks } from "./agent/settings.js";
import { withSetting } from "./config-edit.js";
import type { StarterFiles } from "./init.js";
import { releasedHashes, starterHash } from "./starter.js";

export interface PlannedFile {
  readonly home: Repository;
  readonly path: string;
  /** From the project's root. */
  readonly displayPath: string;
  readonly bytes: Buffer;
  readonly existing: SourceFile | undefined;
  /** An edited file differs from the starter's, and is left as it is. */
  readonly action: "create" | "update" | "keep" | "edited";
}

/** What becomes of each starter file. Only `update` and `enforce` ever change one that exists. */
export function planFiles(
  store: RecordStore,
  { workflows, records }: StarterFiles,
  { starter, update, enforce }: { starter: string; update: boolean; enforce: boolean },
): PlannedFile[] {
  const { repository } = store;
  const released = releasedHashes(starter);
  const [configPath] = records.keys();
  const places = [
    { home: Repository.at(repository.requireCheckout().top), files: workflows },
    { home: repository, files: records },
  ];
  const planned = places.flatMap(({ home, files }) =>
    [...files].map(([path, fresh]): PlannedFile => {
      const existing = readProjectFile(home, path);
      const displayPath = relative(repository.root, join(home.root, path)).replaceAll("\\", "/");
      const isCurrent = existing?.text === fresh.toString();
      const isUntouched = existing !== undefined && released.has(starterHash(existing.text));
      const start = !existing || (update && isUntouched && !isCurrent) ? fresh : existing.bytes;
      const bytes = enforce && path === configPath ? withSetting(path, start, "gates", "enforce", true) : start;
      if (!existing || !bytes.equals(existing.bytes))
        return { home, path, displayPath, bytes, existing, action: existing ? "update" : "create" };
      // The configuration and the manifest are the team's to fill in, so a difference there is no news.
      const isTemplate = path !== configPath && !path.endsWith("manifest.json");
      return {
        home,
        path,
        displayPath,
        bytes: fresh,
        existing,
        action: update && isTemplate && !isCurrent ? "edited" : "keep",
      };
    }),
  );
  const bytes = update ? withRenewedAgentHooks(store) : undefined;
  const settings = { home: repository, path: SETTINGS, displayPath: SETTINGS, action: "update" } as const;
  return bytes ? [...planned, { ...settings, bytes, existing: store.read(SETTINGS) }] : planned;
}
