import * as z from "zod/mini";
import { type Fault, jsonPlace, parseJson } from "../../parse/json.js";
import type { KeyPath } from "../../parse/key-path.js";
import { explainIssues } from "../../parse/schema-issues.js";
import type { Place, SourceFile } from "../../parse/source-file.js";
import { memo } from "../../support/memo.js";
import { asObject, asText, isObject, valueAt } from "../../support/values.js";

const entries = z.array(z.union([z.string(), z.object({ name: z.string() })]));
const groups = z.record(z.string(), entries);

/** What the other rules rely on. MANIFEST_INVALID holds the rest. */
export const MANIFEST_SHAPES = {
  profile: z.object({
    skills: z.union([entries, z.object({ mandatory: entries, optional: groups })]),
    agents: z.union([entries, groups]),
  }),
  plugin: z.object({ name: z.string(), version: z.optional(z.string()) }),
  marketplace: z.object({
    plugins: z.array(z.object({ name: z.string(), source: z.union([z.string(), z.object({})]) })),
  }),
};

/** The first reason why a JSON file is of no use. One is enough: the rest often follow from it. */
export function faultIn(file: SourceFile, shape: z.ZodMiniType): Fault | undefined {
  const { data, fault } = parseJson(file);
  const [issue] = data ? explainIssues(shape.safeParse(data).error?.issues ?? [], data) : [];
  return fault ?? (issue && { message: issue.message, hint: "Correct the value.", at: jsonPlace(file, issue.path) });
}

export interface Listing {
  readonly name: string;
  readonly at: Place;
}

export type Listings = Readonly<Record<"skills" | "agents", readonly Listing[]>>;

/** The names in a manifest, however they are grouped. Undefined when it is not valid. */
export const listingsIn = memo((file: SourceFile): Listings | undefined => {
  if (faultIn(file, MANIFEST_SHAPES.profile)) return undefined;
  const collect = (value: unknown, path: KeyPath): Listing[] => {
    if (isObject(value)) return Object.entries(value).flatMap(([key, group]) => collect(group, [...path, key]));
    if (!Array.isArray(value)) return [];
    return value.flatMap((entry, n) => {
      const name = asText(entry) ?? asText(asObject(entry).name);
      return name === undefined ? [] : { name, at: jsonPlace(file, [...path, n]) };
    });
  };
  const { data } = parseJson(file);
  return { skills: collect(data?.skills, ["skills"]), agents: collect(data?.agents, ["agents"]) };
});

/** The list that a new name goes into, and the entry in that list's own style. */
export function newListing(
  file: SourceFile,
  key: keyof Listings,
  name: string,
  desc: string,
): { path: KeyPath; entry: unknown } {
  const value = valueAt(parseJson(file).data, [key]);
  if (Array.isArray(value)) return { path: [key], entry: typeof value[0] === "string" ? name : { name, desc } };
  return { path: key === "skills" ? [key, "optional", "Other"] : [key, "other"], entry: { name, desc } };
}
