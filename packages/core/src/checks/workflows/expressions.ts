import * as z from "zod/mini";
import { expressionsIn } from "../../parse/expressions.js";
import type { Cacheable } from "../../parse/parse-cache.js";
import type { SourceFile } from "../../parse/source-file.js";
import { asText, valueAt } from "../../support/values.js";
import { jobsIn, parsedYamlOf } from "./jobs.js";
import { scriptKeysOf } from "./script-actions.js";

const pastedSchema = z.nullable(
  z.array(
    z.object({
      text: z.string(),
      offset: z.number(),
      parses: z.boolean(),
      /** Absent in a composite action. */
      job: z.optional(z.string()),
      step: z.number(),
      /** Whether the script is an action's input, and not a `run`. */
      isInput: z.boolean(),
    }),
  ),
);
export type Pasted = NonNullable<z.output<typeof pastedSchema>>[number];
const PASTED: Cacheable<Pasted[] | null> = { name: "expressions in scripts", schema: pastedSchema };

/** Every `${{ }}` that GitHub would paste into a `run:`, or into an action's script. Null when the file does not parse. */
export function pastedIn(file: SourceFile): Pasted[] | null {
  if (file.unreadable) return null;
  return file.includes("${{") ? file.derive(PASTED, () => findPasted(file)) : [];
}

function findPasted(file: SourceFile): Pasted[] | null {
  const { error, offsetOf } = parsedYamlOf(file);
  if (error) return null;
  return jobsIn(file).flatMap(({ name: job, steps }) =>
    steps.flatMap(({ keyPath, data }, step) =>
      scriptKeysOf(data).flatMap((keys) => {
        let from: number | undefined;
        return expressionsIn(asText(valueAt(data, keys)) ?? "").map(({ text, tree }) => {
          from ??= offsetOf([...keyPath, ...keys]);
          const offset = Math.max(file.text.indexOf("${{", from), from);
          from = offset + 1;
          return { text, offset, parses: tree !== undefined, job, step, isInput: keys[0] === "with" };
        });
      }),
    ),
  );
}
