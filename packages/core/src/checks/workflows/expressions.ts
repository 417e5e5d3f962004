import * as z from "zod/mini";
import { expressionsIn } from "../../parse/expressions.js";
import type { KeyPath } from "../../parse/key-path.js";
import type { Cacheable } from "../../parse/parse-cache.js";
import type { SourceFile } from "../../parse/source-file.js";
import { parseYaml } from "../../parse/yaml.js";
import { memo } from "../../support/memo.js";
import { asList, asObject, asText, isObject, type JsonObject, valueAt } from "../../support/values.js";

const pastedSchema = z.nullable(
  z.array(
    z.object({
      text: z.string(),
      offset: z.number(),
      sources: z.optional(z.array(z.string())),
      /** Absent in a composite action. */
      job: z.optional(z.string()),
      step: z.number(),
      isGithubScript: z.boolean(),
    }),
  ),
);
export type Pasted = NonNullable<z.output<typeof pastedSchema>>[number];
const PASTED: Cacheable<Pasted[] | null> = { name: "pasted expressions", schema: pastedSchema };

const parsedYamlOf = memo((file: SourceFile) => parseYaml(file.text));

export function workflowIn(file: SourceFile): JsonObject {
  return asObject(parsedYamlOf(file).value);
}

/** Each job with the keys that lead to it. A composite action's `runs` counts as a job without a name. */
export function jobsIn(file: SourceFile): { job: string | undefined; keyPath: KeyPath; data: JsonObject }[] {
  const { jobs, runs } = workflowIn(file);
  return [
    ...Object.entries(asObject(jobs)).map(([job, data]) => ({ job, keyPath: ["jobs", job], data: asObject(data) })),
    ...(isObject(runs) ? [{ job: undefined, keyPath: ["runs"], data: runs }] : []),
  ];
}

/** Every `${{ }}` that GitHub would paste into a `run:` or into github-script's `script:`. Null when the file does not parse. */
export function pastedIn(file: SourceFile): Pasted[] | null {
  if (file.unreadable) return null;
  return file.includes("${{") ? file.derive(PASTED, () => findPasted(file)) : [];
}

function findPasted(file: SourceFile): Pasted[] | null {
  const { error, offsetOf } = parsedYamlOf(file);
  if (error) return null;
  return jobsIn(file).flatMap(({ job, keyPath, data }) =>
    asList(data.steps).flatMap((fields, step) => {
      const isGithubScript = asText(asObject(fields).uses)?.startsWith("actions/github-script") ?? false;
      const keys = isGithubScript ? ["with", "script"] : ["run"];
      let from: number | undefined;
      return expressionsIn(asText(valueAt(fields, keys)) ?? "").map(({ text, sources }) => {
        from ??= offsetOf([...keyPath, "steps", step, ...keys]);
        const offset = Math.max(file.text.indexOf("${{", from), from);
        from = offset + 1;
        return { text, offset, sources, job, step, isGithubScript };
      });
    }),
  );
}
