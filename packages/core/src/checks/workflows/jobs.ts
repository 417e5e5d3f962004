import type { KeyPath } from "../../parse/key-path.js";
import type { SourceFile } from "../../parse/source-file.js";
import { parseYaml } from "../../parse/yaml.js";
import { memo } from "../../support/memo.js";
import { asList, asObject, asText, isObject, type JsonObject } from "../../support/values.js";

export interface Step {
  readonly keyPath: KeyPath;
  readonly data: JsonObject;
  /** Its own `if`, and those of the `parallel` groups around it. */
  readonly conditions: readonly unknown[];
}

export interface Job {
  /** Undefined for the `runs` of a composite action. */
  readonly name: string | undefined;
  readonly data: JsonObject;
  /** In the order of the file, with those under `parallel` in their group's place. */
  readonly steps: readonly Step[];
}

/** Where an expression stands. */
export interface Site {
  readonly file: SourceFile;
  readonly job?: string;
  /** The position in the job's `steps`. */
  readonly step?: number;
  /** Whether it stands in the step's `env`, whose own variables it does not see. */
  readonly isInEnv?: boolean;
}

export const parsedYamlOf = memo((file: SourceFile) => parseYaml(file.text));

export function workflowIn(file: SourceFile): JsonObject {
  return asObject(parsedYamlOf(file).value);
}

/** The events under `on`, each with its filters. */
export function eventsIn(file: SourceFile): JsonObject {
  const { on } = workflowIn(file);
  return isObject(on) ? on : Object.fromEntries(textsIn(on).map((event) => [event, null]));
}

/** The texts of a key that takes one or a list. */
export function textsIn(value: unknown): string[] {
  return [value].flat().flatMap((item) => asText(item) ?? []);
}

function stepsIn(list: unknown, listPath: KeyPath, outer: readonly unknown[] = []): Step[] {
  return asList(list).flatMap((fields, n) => {
    const data = asObject(fields);
    const keyPath = [...listPath, n];
    const conditions = [...outer, data.if];
    return Array.isArray(data.parallel)
      ? stepsIn(data.parallel, [...keyPath, "parallel"], conditions)
      : { keyPath, data, conditions };
  });
}

export const jobsIn = memo((file: SourceFile): Job[] => {
  const { jobs, runs } = workflowIn(file);
  const job = (name: string | undefined, data: JsonObject, keyPath: KeyPath): Job => ({
    name,
    data,
    steps: stepsIn(data.steps, [...keyPath, "steps"]),
  });
  return [
    ...Object.entries(asObject(jobs)).map(([name, data]) => job(name, asObject(data), ["jobs", name])),
    ...(isObject(runs) ? [job(undefined, runs, ["runs"])] : []),
  ];
});

/** GitHub ignores letter case in a job's name. */
export function jobAt({ file, job }: Site): Job | undefined {
  return jobsIn(file).find(({ name }) => name?.toLowerCase() === job?.toLowerCase());
}

export function stepAt(site: Site): Step | undefined {
  return site.step === undefined ? undefined : jobAt(site)?.steps[site.step];
}

export function keyOfSite({ file, job, step, isInEnv = false }: Site): string {
  return JSON.stringify([file.path, job, step, isInEnv]);
}
