// What each client in use gives an agent that works at one path.
import type { Project } from "../../engine/project.js";
import { isInside } from "../../parse/paths.js";
import { uniqueBy } from "../../support/lists.js";
import { listed } from "../../support/words.js";
import { packsOf } from "../packs/packs.js";
import { type Client, isDropped, type Part, type PartKind } from "./client.js";
import { type Use, usesIn } from "./in-use.js";
import { partsFor } from "./loading.js";

/** One thing in the JSON of `pmf context`. */
export interface ContextItem {
  readonly kind: PartKind;
  readonly path: string;
  readonly name?: string;
  readonly description?: string;
  readonly plugin?: string;
  readonly imported_by?: string;
  readonly text?: string;
  readonly bytes?: number;
  readonly cap?: { readonly limit: number; readonly unit: string; readonly kept_bytes: number };
  readonly globs?: readonly string[];
  readonly loaded_when?: string;
  readonly command?: string;
  readonly scripts?: readonly string[];
  /** Why it is not loaded, or not as it was meant. */
  readonly reason?: string;
}

export interface ClientContext {
  readonly client: string;
  readonly title: string;
  /** Null for a client that was not run. */
  readonly checked_against: string | null;
  readonly shown_by: string;
  readonly is_presumed: boolean;
  readonly loaded: readonly ContextItem[];
  readonly not_loaded: readonly ContextItem[];
}

const isText = ({ kind }: Part): boolean => kind === "instructions" || kind === "rule";

function itemOf({ tree }: Project, part: Part, reason: string | undefined): ContextItem {
  const { kind, path, name, description, text, plugin, importedBy, cap, scope, loadedWhen, command, scripts } = part;
  return {
    kind,
    path,
    name,
    description,
    plugin,
    imported_by: importedBy,
    text,
    bytes: isText(part) ? Buffer.byteLength(text ?? tree.read(path)?.bytes ?? "") : undefined,
    cap: cap && { limit: cap.limit, unit: cap.unit, kept_bytes: cap.keptBytes },
    globs: scope?.globs,
    loaded_when: loadedWhen,
    command,
    scripts,
    reason,
  };
}

function partsAt(project: Project, use: Use, at: string): Part[] {
  const { takesFromBelow, readForContext } = use.client;
  const parts = [...partsFor(project, use, { at }), ...(readForContext?.(project) ?? [])];
  return parts.filter(
    ({ kind, folder, plugin }) =>
      isInside(at, folder) && (folder === "" || plugin !== undefined || (takesFromBelow?.includes(kind) ?? true)),
  );
}

/** Why a part is lost, by a fault of its own or of the file or the session that it needs. */
function whyLost({ tree }: Project, part: Part, all: readonly Part[], at: string): string | undefined {
  if (isDropped(part)) return part.faults?.find(({ loses }) => loses !== "some of it")?.reason;
  for (const { path, plugin, faults = [] } of all) {
    if (plugin === part.plugin && faults.some(({ loses }) => loses === "plugin"))
      return `the plugin does not load, because of ${path}`;
    if (faults.some(({ loses }) => loses === "session")) return `the client does not start, because of ${path}`;
    if (path === part.path && faults.some(({ loses }) => loses === "file")) return "the whole file is skipped";
  }
  const { scope } = part;
  const fits = !scope || (tree.hasFolder(at) ? tree.filesUnder(at) : [at]).some(scope.fits);
  return fits ? undefined : `it is for ${listed(scope.globs, "and")}`;
}

/** The instructions and skills that others are given here, and that lie where this client does not look. */
function othersOnly(project: Project, client: Client, own: readonly Part[], others: readonly Part[]): ContextItem[] {
  const realPathOf = ({ path }: Part): string => project.tree.ownPath(path);
  const known = new Set(own.map(realPathOf));
  const isShared = (part: Part): boolean => (isText(part) || part.kind === "skill") && part.plugin === undefined;
  return uniqueBy(
    others.filter((part) => isShared(part) && !isDropped(part) && !known.has(realPathOf(part))),
    realPathOf,
  ).map(({ kind, path, name, folder }) =>
    itemOf(project, { kind, path, name, folder }, `${client.title} does not look there`),
  );
}

export function contextAt(project: Project, at: string): ClientContext[] {
  const all = usesIn(project)
    .filter(({ roots }) => roots.some((root) => isInside(at, root)))
    .map((use) => ({ ...use, parts: partsAt(project, use, at) }));
  const projectSkills = packsOf(project)
    .skills.filter(({ path }) => path.startsWith("."))
    .map(({ path, name }): Part => ({ kind: "skill", path, name, folder: "" }));
  return all.map(({ client, shownBy, hints, parts }) => {
    const costly = parts.filter(({ faults }) => faults?.some(({ loses = "some of it" }) => loses !== "some of it"));
    const waits = (part: Part): Part =>
      part.scope && project.tree.hasFolder(at) ? { ...part, loadedWhen: "once it reads such a file" } : part;
    const judged = parts.map((part) => ({ part: waits(part), why: whyLost(project, part, costly, at) }));
    return {
      client: client.id,
      title: client.title,
      checked_against: client.checkedAgainst ?? null,
      shown_by: shownBy,
      is_presumed: hints !== undefined,
      loaded: judged.flatMap(({ part, why }) =>
        why === undefined ? itemOf(project, part, part.faults?.[0]?.reason) : [],
      ),
      not_loaded: [
        ...judged.flatMap(({ part, why }) => (why === undefined ? [] : itemOf(project, part, why))),
        ...othersOnly(project, client, parts, [...all.flatMap((other) => other.parts), ...projectSkills]),
      ],
    };
  });
}
