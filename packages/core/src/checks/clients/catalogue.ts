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

/** The place that makes a file a page, whichever clients are in use, and the folder of its project. */
export function pagePlaceOf(path: string): (PagePlace & { readonly projectFolder: string }) | undefined {
  const whole = `/${path}`;
  for (const place of PAGE_PLACES) {
    const isThere = place.path.endsWith("/") ? whole.includes(place.path) : whole.endsWith(place.path);
    const start = !isThere
      ? -1
      : place.path.endsWith("/")
        ? whole.indexOf(`/${place.path}`)
        : whole.length - place.path.length - 1;
    if (whole[start] === "/") return { ...place, projectFolder: whole.slice(1, Math.max(start, 1)) };
  }
  return undefined;
}
