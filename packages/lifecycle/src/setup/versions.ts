import { sharedPath } from "@pmf/core/checks/features/record-paths";
import { featureSettings } from "@pmf/core/checks/features/settings";
import { packsOf } from "@pmf/core/checks/packs/packs";
import { packSettings } from "@pmf/core/checks/packs/settings";
import { CONFIG_FILE } from "@pmf/core/engine/config";
import type { Project } from "@pmf/core/engine/project";
import { timestamp } from "@pmf/core/parse/dates";
import { decode, encode } from "@pmf/core/parse/encoding";
import { JsonDocument } from "@pmf/core/parse/json-document";
import { readStored } from "@pmf/core/parse/stored";
import type { Writes } from "@pmf/core/run/project-files";
import { UserError } from "@pmf/core/support/errors";
import { escapeRegExp } from "@pmf/core/support/words";
import * as z from "zod/mini";
import type { RecordStore } from "../records/record-store.js";
import { withSetting } from "./config-edit.js";

const manifestSchema = z.object({ updated: z.optional(z.unknown()), capabilities: z.optional(z.unknown()) });

/** Sets the framework's version in the manifest and in each document that states it, and adds capabilities. */
export function planFrameworkVersion(
  store: RecordStore,
  version: string,
  capabilities: readonly string[],
): { writes: Writes } {
  const path = sharedPath(store.config, "manifest");
  const file = store.read(path);
  if (!file) throw new UserError(`${path} does not exist. pmf init writes one.`);
  const manifest = readStored(file, manifestSchema);
  const document = new JsonDocument(file.bytes).set(["framework_version"], version);
  for (const name of capabilities)
    if (!Array.isArray(manifest.capabilities)) document.set(["capabilities", name], true);
    else if (!manifest.capabilities.includes(name)) document.add(["capabilities"], name);
  if (manifest.updated !== undefined) document.set(["updated"], timestamp(Date.now()));

  const writes = new Map([[path, document.bytes]]);
  for (const surface of featureSettings(store.config).version_surfaces) {
    const bytes = writes.get(surface.file) ?? store.read(surface.file)?.bytes;
    const { text, encoding } = decode(bytes ?? Buffer.alloc(0));
    const stated = store.config.pattern(surface.pattern)(text);
    // Of several versions on the line, the pattern has chosen one: it is the one whose change the pattern sees.
    const edits = stated
      ? [
          ...text.slice(stated.offset, stated.offset + 1000).matchAll(new RegExp(escapeRegExp(stated.captured), "g")),
        ].map(
          ({ index }) =>
            text.slice(0, stated.offset + index) + version + text.slice(stated.offset + index + stated.captured.length),
        )
      : [];
    const edited = edits.find((one) => store.config.pattern(surface.pattern)(one)?.captured === version);
    if (edited !== undefined) writes.set(surface.file, encode({ text: edited, encoding }));
  }
  return { writes };
}

/** Stores it where the layout keeps it, and otherwise in the configuration. */
export function planVerifiedVersion(store: RecordStore, project: Project, version: string): { writes: Writes } {
  const isConfigured = packSettings(store.config).claude_code.verified_version !== undefined;
  const [state] = isConfigured
    ? []
    : packsOf(project).all.flatMap(({ layout }) => (layout.verified_state && store.read(layout.verified_state)) || []);
  if (state) {
    readStored(state, z.object({}));
    return {
      writes: new Map([[state.path, new JsonDocument(state.bytes).set(["lastVerifiedVersion"], version).bytes]]),
    };
  }
  const path = store.config.isFromFile ? store.config.at().file : CONFIG_FILE;
  return {
    writes: new Map([[path, withSetting(path, store.read(path)?.bytes, "claude_code", "verified_version", version)]]),
  };
}
