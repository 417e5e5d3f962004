import { isInside } from "../../../parse/paths.js";
import type { Definition } from "../../../tree/lost-definitions.js";
import type { Claim, Site } from "../claim.js";
import { paragraphOf } from "../sentence.js";

const AFTER_OWNER = /\w(?:[.#]|::|->)$/;
/** A longer paragraph is often an account of past work, which stays true. */
const MAX_PARAGRAPH = 1000;

/** Whether more than the name shows that a line speaks of these definitions as they are today. */
export function isTiedTo(definitions: readonly Definition[], claim: Claim, { page, file }: Site): boolean {
  // Rules and skills are often general advice, copied or generated.
  const isGuide = page.place?.role === "guide";
  const isAbove = isGuide && definitions.some(({ file: { path } }) => isInside(path, page.projectFolder));
  const hasOwner = AFTER_OWNER.test(file.text.slice(Math.max(claim.offset - 3, 0), claim.offset));
  return (isAbove || hasOwner) && paragraphOf(file, claim, MAX_PARAGRAPH).length < MAX_PARAGRAPH;
}
