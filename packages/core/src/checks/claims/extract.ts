import * as z from "zod/mini";
import type { Cacheable } from "../../parse/parse-cache.js";
import type { SourceFile } from "../../parse/source-file.js";
import { memo } from "../../support/memo.js";
import { asObject } from "../../support/values.js";
import type { Claim, Kind } from "./claim.js";
import { anchorKind } from "./kinds/anchor.js";
import { drawingKind } from "./kinds/drawing.js";
import { pathKind } from "./kinds/path.js";
import { scriptKind } from "./kinds/script.js";
import { skillKind } from "./kinds/skill-name.js";
import { FORMS, passagesOf } from "./passages.js";

/** The kinds that every run looks up share one entry of the cache. Another is looked for when a change puts it at stake. */
const USUAL_KINDS: readonly Kind[] = [pathKind, skillKind, scriptKind, drawingKind, anchorKind];

/** Checked by hand, since a schema takes a twentieth of a second for a repository's few thousand. */
function isClaim(value: unknown): boolean {
  const { written, offset, form, label = 0, isProgram = true, ...others } = asObject(value);
  const hasTexts = typeof written === "string" && Object.values(others).every((text) => typeof text === "string");
  return (
    hasTexts &&
    isProgram === true &&
    typeof offset === "number" &&
    typeof label === "number" &&
    FORMS.some((one) => one === form)
  );
}

const schema = z.array(z.custom<Claim[]>((list) => Array.isArray(list) && list.every(isClaim)));

/** Of two readings of one text, the longer comes first. */
const inOrder = (a: Claim, b: Claim): number => a.offset - b.offset || b.written.length - a.written.length;

const claimsOfKinds = memo((kinds: readonly Kind[]) => {
  const fact: Cacheable<Claim[][]> = { name: `claims of ${kinds.map(({ name }) => name).join()}`, schema };
  return memo((file: SourceFile): Claim[][] =>
    file.derive(fact, () => {
      const passages = passagesOf(file);
      return kinds.map(({ find }) => find(passages, file).sort(inOrder));
    }),
  );
});

const groupOf = memo((kind: Kind): readonly Kind[] => (USUAL_KINDS.includes(kind) ? USUAL_KINDS : [kind]));

/** A page's claims of one kind, in their order. */
export function claimsIn(file: SourceFile, kind: Kind): readonly Claim[] {
  return claimsOfKinds(groupOf(kind))(file)[groupOf(kind).indexOf(kind)] ?? [];
}
