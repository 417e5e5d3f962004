import { claude } from "./claude/index.js";
import type { Client, PagePlace } from "./client.js";
import { cline } from "./cline.js";
import { codex } from "./codex/index.js";
import { copilot } from "./copilot/index.js";
import { cursor } from "./cursor.js";
import { gemini } from "./gemini/index.js";
import { opencode } from "./opencode/index.js";
import { windsurf } from "./windsurf.js";

export const CLIENTS: readonly Client[] = [claude, codex, copilot, cursor, gemini, opencode, windsurf, cline];

export const PAGE_PLACES: readonly PagePlace[] = CLIENTS.flatMap(({ pages }) => pages);

/** Where a place starts in a path, or -1. */
function startOf({ path: place }: PagePlace, path: string): number {
  if (place.endsWith("/")) return path.includes(place) ? `/${path}`.indexOf(`/${place}`) : -1;
  return path.endsWith(place) && `/${path}`.endsWith(`/${place}`) ? path.length - place.length : -1;
}

/** The place that makes a file a page, whichever clients are in use, and the folder of its project. */
export function pagePlaceOf(path: string): (PagePlace & { readonly projectFolder: string }) | undefined {
  const place = PAGE_PLACES.find((one) => startOf(one, path) >= 0);
  return place && { ...place, projectFolder: path.slice(0, Math.max(startOf(place, path) - 1, 0)) };
}
