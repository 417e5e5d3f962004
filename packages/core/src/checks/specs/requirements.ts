import * as z from "zod/mini";
import { markdownOf } from "../../parse/markdown.js";
import type { Cacheable } from "../../parse/parse-cache.js";
import type { SourceFile } from "../../parse/source-file.js";
import { memo } from "../../support/memo.js";

const requirementSchema = z.object({
  name: z.string(),
  offset: z.number(),
  /** What a delta does with it: added, modified, removed, or the from and to of a rename. Empty in a present spec. */
  operation: z.string(),
});
export type Requirement = z.output<typeof requirementSchema>;
const REQUIREMENTS: Cacheable<Requirement[]> = { name: "requirements", schema: z.array(requirementSchema) };

function findRequirements(file: SourceFile): Requirement[] {
  let operation = "";
  return markdownOf(file).textBlocks.flatMap(({ text, start, headingLevel }): Requirement[] => {
    if (headingLevel === 2)
      operation = /^(added|modified|removed|renamed) +requirements$/i.exec(text)?.[1]?.toLowerCase() ?? "";
    const name = headingLevel === 3 ? /^Requirement:\s*(.+)/i.exec(text)?.[1] : undefined;
    if (name !== undefined) return [{ name, offset: start, operation }];
    const renames =
      operation === "renamed" ? [...text.matchAll(/^ *(FROM|TO): *`?### *Requirement: *(.*[^`\s])/gm)] : [];
    return renames.map(([, end = "", renamed = ""]) => ({
      name: renamed,
      offset: start,
      operation: end.toLowerCase(),
    }));
  });
}

export const requirementsIn = memo((file: SourceFile): Requirement[] =>
  file.derive(REQUIREMENTS, () => findRequirements(file)),
);
