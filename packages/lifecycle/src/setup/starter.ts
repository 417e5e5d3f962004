import type { SourceFile } from "@pmf/core/parse/source-file";
import { shortHash } from "@pmf/core/support/hash";
import { asList, asObject } from "@pmf/core/support/values";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";

/** The files below a folder of the starter, with forward slashes. */
export function filesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => statSync(join(folder, path)).isFile())
    .map((path) => path.replaceAll("\\", "/"))
    .sort();
}

export const starterSkillsIn = (starter: string): string[] => readdirSync(join(starter, "skills"));

/** Each of pmf's skills runs pmf, however a team has edited it. */
export const isTeamsOwn = ({ text }: SourceFile): boolean => !/\bpmf [a-z]/.test(text);

/** The same for every copy of a starter file, whatever `init` has filled in and git has done to its line ends. */
export function starterHash(text: string): string {
  const general = text
    .replaceAll("\r\n", "\n")
    .replace(/(?<=uses: |githubusercontent\.com\/)[\w.-]+\/[\w.-]+(?=\/)/g, "")
    .replace(/(?<=branches: )\[[^,\n]*(?:, master)?\]/, "");
  return shortHash(general);
}

/** The hashes of every version of a starter file that a release has written. */
export function releasedHashes(starter: string): Set<unknown> {
  return new Set(
    Object.values(asObject(JSON.parse(readFileSync(join(starter, "released.json"), "utf8")))).flatMap(asList),
  );
}
