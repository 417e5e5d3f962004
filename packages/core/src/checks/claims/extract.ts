import * as z from "zod/mini";
import type { Cacheable } from "../../parse/parse-cache.js";
import type { SourceFile } from "../../parse/source-file.js";
import { memo } from "../../support/memo.js";
import { asObject } from "../../support/values.js";
import type { Claim, Kind } from "./claim.js";
import { pathKind } from "./kinds/path.js";
import { skillKind } from "./kinds/skill-name.js";
import { FORMS, passagesOf } from "./passages.js";

export const KINDS: readonly Kind[] = [pathKind, skillKind];

/** Checked by hand, since a schema takes a twentieth of a second for a repository's few thousand. */
function isClaim(value: unknown): boolean {
  const { written, offset, form, from = "", folder = "", rest = "", label = 0, isProgram = true } = asObject(value);
  const hasTexts =
    typeof written === "string" && typeof from === "string" && typeof folder === "string" && typeof rest === "string";
  return (
    hasTexts &&
    isProgram === true &&
    typeof offset === "number" &&
    typeof label === "number" &&
    FORMS.some((one) => one === form)
  );
}

const CLAIMS: Cacheable<Claim[][]> = {
  name: `claims of ${KINDS.map(({ name }) => name).join()}`,
  schema: z.array(z.custom<Claim[]>((list) => Array.isArray(list) && list.every(isClaim))),
};

const allClaimsIn = memo((file: SourceFile): Claim[][] =>
  file.derive(CLAIMS, () => {
    const passages = passagesOf(file);
    // Of two readings of one text, the longer comes first.
    const inOrder = (a: Claim, b: Claim): number => a.offset - b.offset || b.written.length - a.written.length;
    return KINDS.map(({ find }) => find(passages, file).sort(inOrder));
  }),
);

/** A page's claims of one kind, in their order. */
export function claimsIn(file: SourceFile, kind: Kind): readonly Claim[] {
  return allClaimsIn(file)[KINDS.indexOf(kind)] ?? [];
}
