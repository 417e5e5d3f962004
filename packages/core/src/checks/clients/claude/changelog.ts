import type { Config } from "../../../engine/config.js";
import { packSettings } from "../../packs/settings.js";

/** The copy of Claude Code's changelog, and the file beside it that says when it was fetched. */
export function changelogPaths(config: Config): { copy: string; meta: string } {
  const { paths } = packSettings(config);
  return { copy: paths.changelog, meta: `${paths.changelog.replace(/\.md$/i, "")}.meta.json` };
}

export interface Release {
  readonly version: string;
  readonly offset: number;
  readonly notes: string;
}

/** Newest first, as the changelog has them. */
export function releasesIn(text: string): Release[] {
  const headings = [...text.matchAll(/^## \[?(\d+\.\d+\.\d+)\b.*/gm)];
  return headings.map(({ index, 0: heading, 1: version = "" }, n) => ({
    version,
    offset: index,
    notes: text.slice(index + heading.length, headings[n + 1]?.index),
  }));
}
