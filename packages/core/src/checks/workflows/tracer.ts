import type { Expr } from "@actions/expressions";
import { expressionsIn, type Source, sourcesOf } from "../../parse/expressions.js";
import type { SourceFile } from "../../parse/source-file.js";
import { uniqueBy } from "../../support/lists.js";
import { asObject, asText, type JsonObject, valueAt } from "../../support/values.js";
import type { Calls } from "./calls.js";
import { type Field, fieldsIn, isKey, keyOfField } from "./event-fields.js";
import { eventsIn, jobAt, jobsIn, keyOfSite, type Site, stepAt, textsIn, workflowIn } from "./jobs.js";
import { isActionPath } from "./paths.js";
import type { Run } from "./run.js";
import { type Written, writtenBy } from "./step-outputs.js";
import { filesLeadingTo } from "./triggers.js";

/** A field whose text reaches an expression. */
export interface Trace {
  readonly field: Field;
  /** Whether it went through an output, which is only as sure as the reading of the script that made it. */
  readonly isOutput: boolean;
  /** The file that passes it as an input. */
  readonly caller?: string;
}

const CLOSED_INPUT_TYPES = ["boolean", "number", "choice", "environment"];
/** No field lies deeper, and the limit ends a circle of values that each take a part of the next. */
const MAX_KEYS = 8;

const asOutput = (traces: readonly Trace[]): Trace[] =>
  traces.filter(({ field }) => field.author).map((trace) => ({ ...trace, isOutput: true }));

const isText = (declared: unknown): boolean => !CLOSED_INPUT_TYPES.includes(asText(asObject(declared).type) ?? "");

function jobEnvAt(site: Site): JsonObject {
  return { ...asObject(workflowIn(site.file).env), ...asObject(jobAt(site)?.data.env) };
}

/** The entries that a key can mean. */
function entriesAt(values: unknown, key: string): [string, unknown][] {
  return typeof values === "object" && values !== null
    ? Object.entries(values).filter(([name]) => isKey(key, name))
    : [];
}

/** A source's next key, and what is left of it. One that is written out whole has every key. */
function split({ path: [key, ...path], isWhole }: Source): [key: string, rest: Source] {
  return [key ?? (isWhole ? "*" : ""), { path, isWhole }];
}

const under = (keys: readonly string[], { path, isWhole }: Source): Source => ({ path: [...keys, ...path], isWhole });

/** Follows values back through a repository's workflows and local actions: in one run, or else wherever they may come from. */
export class Tracer {
  readonly #known = new Map<string, readonly Trace[]>();
  readonly #written = new Map<string, Written>();

  constructor(
    private readonly calls: Calls,
    private readonly run?: Run,
  ) {}

  /** What an expression holds, or with `part`, what that part of its value holds. */
  of(tree: Expr | undefined, site: Site, part: Source = { path: [], isWhole: false }): Trace[] {
    if (this.run?.reaches(site) === false) return [];
    return sourcesOf(tree, (node) => this.run?.truthOf(node, site)).flatMap(({ path, isWhole }) =>
      this.#ofSource(
        {
          path: [...path, ...part.path].slice(0, MAX_KEYS),
          isWhole: part.isWhole || (isWhole && part.path.length === 0),
        },
        site,
      ),
    );
  }

  #ofSource(source: Source, site: Site): readonly Trace[] {
    const key = JSON.stringify([source, keyOfSite(site)]);
    if (!this.#known.has(key)) {
      // Set first, so that a value which refers to itself ends the search.
      this.#known.set(key, []);
      const traces = this.#trace(source, site);
      this.#known.set(
        key,
        uniqueBy(traces, ({ field, isOutput }) => `${keyOfField(field)} ${isOutput}`),
      );
    }
    return this.#known.get(key) ?? [];
  }

  /** Looks into a value of a workflow's YAML. */
  #inValue(value: unknown, part: Source, site: Site): Trace[] {
    if (typeof value === "string") return expressionsIn(value).flatMap(({ tree }) => this.of(tree, site, part));
    const [key, rest] = split(part);
    return entriesAt(value, key).flatMap(([, inner]) => this.#inValue(inner, rest, site));
  }

  #trace(source: Source, site: Site): Trace[] {
    const [context, rest] = split(source);
    switch (context) {
      case "github":
        return this.#ofEvent(source, site.file);
      case "inputs":
        return this.#ofInput(rest, site.file);
      case "env":
        return this.#ofVariable(rest, site);
      case "matrix":
        return this.#ofMatrix(rest, site);
      case "needs":
      case "jobs":
      case "steps": {
        const [name, ofOne] = split(rest);
        const [part, output] = split(ofOne);
        if (!isKey(part, "outputs")) return [];
        return asOutput(
          context === "steps" ? this.#ofStepOutput(name, output, site) : this.#ofJobOutput(name, output, site),
        );
      }
      default:
        return [];
    }
  }

  #ofEvent(source: Source, file: SourceFile): Trace[] {
    const [, event, part, name] = source.isWhole ? [...source.path, "*", "*", "*"] : source.path;
    const hasInputs = event && part && name && isKey(event, "event") && isKey(part, "inputs");
    return [
      ...fieldsIn(source).map((field) => ({ field, isOutput: false })),
      ...(hasInputs ? filesLeadingTo(file, this.calls).flatMap((one) => this.#ofManualInput(name, one)) : []),
    ];
  }

  #ofManualInput(key: string, file: SourceFile): Trace[] {
    return entriesAt(valueAt(eventsIn(file), ["workflow_dispatch", "inputs"]), key)
      .filter(([, declared]) => isText(declared))
      .map(([name]) => ({ field: { name: `the input ${name}`, events: ["workflow_dispatch"] }, isOutput: false }));
  }

  #ofInput(input: Source, file: SourceFile): Trace[] {
    const [key, rest] = split(input);
    const isAction = isActionPath(file.path);
    const inputs = isAction ? workflowIn(file).inputs : valueAt(eventsIn(file), ["workflow_call", "inputs"]);
    // An action's inputs have no types.
    const declared = entriesAt(inputs, key).filter(([, fields]) => isAction || isText(fields));
    const trigger = this.run?.trigger;
    const traces = declared.flatMap(([name, fields]) => {
      const byDefault = (): Trace[] => this.#inValue(asObject(fields).default, rest, { file });
      const passed = this.calls.to(file).flatMap(({ data, site }) => {
        if (this.run?.reaches(site) === false) return [];
        const [given] = entriesAt(data.with, name.toLowerCase());
        if (!given) return byDefault();
        return this.#inValue(given[1], rest, site).map((trace) => ({ caller: site.file.path, ...trace }));
      });
      const isPublished = trigger
        ? trigger.isFromOtherRepository && trigger.file === file
        : this.calls.isPublished(file);
      return isPublished ? [...passed, ...byDefault()] : passed;
    });
    return [...traces, ...this.#ofManualInput(key, file)];
  }

  #ofVariable(variable: Source, site: Site): Trace[] {
    const { file, job } = site;
    const [key, rest] = split(variable);
    const own = site.isInEnv ? [] : entriesAt(stepAt(site)?.data.env, key);
    const inOwn = own.flatMap(([, value]) => this.#inValue(value, rest, { ...site, isInEnv: true }));
    if (own.length > 0 && key !== "*") return inOwn;
    const earlier = jobAt(site)?.steps.slice(0, site.step) ?? [];
    const callers = isActionPath(file.path) ? this.calls.to(file) : [];
    return [
      ...inOwn,
      ...this.#inValue(jobEnvAt(site), variable, { file, job }),
      ...asOutput(earlier.flatMap((_step, step) => this.#writtenBy({ file, job, step }, "env", key))),
      ...callers.flatMap((call) =>
        this.run?.reaches(call.site) === false ? [] : this.#ofSource(under(["env"], variable), call.site),
      ),
    ];
  }

  #ofMatrix(value: Source, { file, job }: Site): Trace[] {
    const matrix = valueAt(jobAt({ file, job })?.data, ["strategy", "matrix"]);
    const [key, rest] = split(value);
    return [under([key, "*"], rest), under(["include", "*", key], rest)].flatMap((part) =>
      this.#inValue(matrix, part, { file, job }),
    );
  }

  #ofJobOutput(key: string, output: Source, site: Site): Trace[] {
    const { file } = site;
    const needs = textsIn(jobAt(site)?.data.needs).map((name) => name.toLowerCase());
    return jobsIn(file).flatMap(({ name: job, data }) => {
      const isNeeded = site.job === undefined || needs.includes(job?.toLowerCase() ?? "");
      if (!isKey(key, job) || !isNeeded || this.run?.reaches({ file, job }) === false) return [];
      const used = this.calls.usedBy(data);
      return used
        ? this.#inOutputs(valueAt(eventsIn(used), ["workflow_call", "outputs"]), output, used)
        : this.#inValue(data.outputs, output, { file, job });
    });
  }

  #ofStepOutput(key: string, output: Source, { file, job, step: before }: Site): Trace[] {
    return (jobAt({ file, job })?.steps.slice(0, before) ?? []).flatMap(({ data }, step) => {
      const id = asText(data.id);
      if (id === undefined || !isKey(key, id) || this.run?.reaches({ file, job, step }) === false) return [];
      const used = this.calls.usedBy(data);
      return used
        ? this.#inOutputs(workflowIn(used).outputs, output, used)
        : this.#writtenBy({ file, job, step }, "output", split(output)[0]);
    });
  }

  /** Looks into the outputs that an action or a reusable workflow declares. */
  #inOutputs(outputs: unknown, output: Source, file: SourceFile): Trace[] {
    const [key, rest] = split(output);
    return this.#inValue(outputs, under([key, "value"], rest), { file });
  }

  #writtenBy(site: Site, target: "env" | "output", name: string): Trace[] {
    const key = `${target} ${keyOfSite(site)}`;
    const written = this.#written.get(key) ?? this.#readStep(site, target);
    this.#written.set(key, written);
    return written(name).map((field) => ({ field, isOutput: true }));
  }

  #readStep(site: Site, target: "env" | "output"): Written {
    const data = stepAt(site)?.data;
    if (!data || this.run?.reaches(site) === false) return () => [];
    const fieldsOf = (traces: readonly Trace[]): Field[] => traces.map(({ field }) => field);
    const declared = { ...jobEnvAt(site), ...asObject(data.env) };
    return writtenBy(data, target, {
      ofExpression: (tree) => fieldsOf(this.of(tree, site)),
      // Unlike an expression, a shell minds letter case, and its own variables are mostly in lower case.
      ofVariable: (variable) =>
        Object.hasOwn(declared, variable) || variable === variable.toUpperCase()
          ? fieldsOf(this.#ofSource({ path: ["env", variable.toLowerCase()], isWhole: false }, site))
          : [],
    });
  }
}
