import { expressionsIn } from "../../parse/expressions.js";
import { folderOf, nameOf, treePath } from "../../parse/paths.js";
import type { SourceFile } from "../../parse/source-file.js";
import { groupBy } from "../../support/lists.js";
import { lazy } from "../../support/memo.js";
import { asList, asObject, asText, isObject, type JsonObject, valueAt } from "../../support/values.js";
import { escapeRegExp } from "../../support/words.js";
import { jobsIn, workflowIn } from "./expressions.js";
import { writesTaint } from "./step-outputs.js";

/** From the gravest: an outsider's text, an output that can be traced to it, and free text from someone with write access. */
const RISKS = ["outsider", "traced", "writer"] as const;

export interface Origin {
  readonly risk: (typeof RISKS)[number];
  /** Where the text comes from, for the message. */
  readonly source: string;
}

/** Where an expression stands. */
export interface Site {
  readonly file: SourceFile;
  readonly job?: string;
  readonly step?: number;
}

const OUTSIDERS_FIELD =
  /^github\.(?:head_ref|event\.(?!release\.|inputs\.|client_payload\.|.*\bmilestone\.)(?:.*\.)?(?:title|body|message|page_name|head_branch|head_ref|display_title|head\.(?:ref|label|repo\.(?:default_branch|description|homepage))|(?:author|committer)\.(?:name|email)))$/;
const HOLDS_OUTSIDERS_FIELDS =
  /^github(?:\.event(?:\.(?:issue|pull_request|comment|review|discussion|commits|head_commit|workflow_run))?)?\.\*\*$/;
const WRITERS_FIELD =
  /^github\.event\.(?:release\.(?:name|body)|client_payload\..*(?:title|body|message|text|name|branch))$/;
const CLOSED_INPUT_TYPES = ["boolean", "number", "choice", "environment"];
const CHANGE_EVENTS =
  /\b(?:pull_request|pull_request_target|issue_comment|issues|workflow_run|workflow_call|pull_request_review\w*)\b/;
/** Actions whose outputs are a change's file names. */
const LISTS_FILES = /changed-files|paths-filter|get-diff-action|file-changes/;

/** GitHub ignores letter case in the names of a context. */
function named(values: unknown, name = ""): unknown {
  return Object.entries(asObject(values)).find(([key]) => key.toLowerCase() === name)?.[1];
}

function gravest(origins: readonly (Origin | undefined)[]): Origin | undefined {
  return RISKS.map((risk) => origins.find((origin) => origin?.risk === risk)).find(Boolean);
}

/** An output is only as sure as the reading of the script that made it. */
const traced = (origin: Origin | undefined): Origin | undefined =>
  origin && origin.risk !== "writer" ? { ...origin, risk: "traced" } : undefined;

function textsIn(value: unknown): string[] {
  if (typeof value === "string") return [value];
  return typeof value === "object" && value !== null ? Object.values(value).flatMap(textsIn) : [];
}

/** Follows values back through a repository's workflows and local actions. */
export class Origins {
  readonly #known = new Map<string, Origin | undefined>();

  constructor(private readonly files: readonly SourceFile[]) {}

  of(sources: readonly string[], site: Site): Origin | undefined {
    return gravest(
      sources.map((source) => {
        const key = JSON.stringify([source, site.file.path, site.job, site.step]);
        // Set first, so that a value which refers to itself ends the search.
        if (!this.#known.has(key)) this.#known.set(key, undefined).set(key, this.#trace(source, site));
        return this.#known.get(key);
      }),
    );
  }

  #inValue(value: unknown, site: Site): Origin | undefined {
    return this.of(
      textsIn(value)
        .flatMap(expressionsIn)
        .flatMap(({ sources = [] }) => sources),
      site,
    );
  }

  #trace(source: string, site: Site): Origin | undefined {
    const path = source.replace(/\.\*\*$/, "");
    if (OUTSIDERS_FIELD.test(path) || HOLDS_OUTSIDERS_FIELDS.test(source)) return { risk: "outsider", source: path };
    if (WRITERS_FIELD.test(path)) return { risk: "writer", source: path };
    const [context, name = "", part, output] = path.replace(/^github\.event\.inputs\./, "inputs.").split(".");
    if (context === "inputs") return this.#ofInput(name, site.file);
    if (context === "env") return this.#ofVariable(name, site);
    if (context === "matrix") return this.#ofMatrix(name, site);
    if (part !== "outputs" || output === undefined) return undefined;
    if (context === "needs" || context === "jobs") return this.#ofJobOutput(name, output, site.file);
    const step = this.#steps(site).findIndex(({ id }) => asText(id)?.toLowerCase() === name);
    return context === "steps" && step >= 0 ? this.#ofStepOutput(output, { ...site, step }) : undefined;
  }

  #job({ file, job }: Site): JsonObject {
    return jobsIn(file).find((one) => one.job === job)?.data ?? {};
  }

  #steps(site: Site): JsonObject[] {
    return asList(this.#job(site).steps).map(asObject);
  }

  #environment(site: Site): JsonObject {
    return {
      ...asObject(workflowIn(site.file).env),
      ...asObject(this.#job(site).env),
      ...asObject(this.#steps(site)[site.step ?? -1]?.env),
    };
  }

  /** The local action or reusable workflow that a `uses` names. */
  #used(uses: unknown): SourceFile | undefined {
    const path = asText(uses)?.startsWith("./") ? treePath(String(uses)) : undefined;
    return path === undefined
      ? undefined
      : this.files.find(
          (file) => file.path === path || (folderOf(file.path) === path && nameOf(file.path).startsWith("action.")),
        );
  }

  readonly #calls = lazy(() =>
    groupBy(
      this.files
        .filter((file) => file.includes("./"))
        .flatMap((file) =>
          jobsIn(file).flatMap(({ job, data }) => [
            { data, site: { file, job } },
            ...asList(data.steps).map((fields, step) => ({ data: asObject(fields), site: { file, job, step } })),
          ]),
        ),
      ({ data }) => this.#used(data.uses),
    ),
  );

  #ofInput(name: string, file: SourceFile): Origin | undefined {
    const workflow = workflowIn(file);
    const isText = (declared: unknown): boolean =>
      declared !== undefined && !CLOSED_INPUT_TYPES.includes(asText(asObject(declared).type) ?? "");
    const manual = named(valueAt(workflow, ["on", "workflow_dispatch", "inputs"]), name);
    const called = named(valueAt(workflow, ["on", "workflow_call", "inputs"]) ?? workflow.inputs, name);
    const passed = (isText(called) ? (this.#calls().get(file) ?? []) : []).map(({ data, site }) => {
      const origin = this.#inValue(named(data.with, name) ?? asObject(called).default, site);
      return origin && { ...origin, source: `${origin.source}, passed by ${site.file.path}` };
    });
    return gravest([...passed, isText(manual) ? { risk: "writer", source: `the input ${name}` } : undefined]);
  }

  #ofVariable(name: string, site: Site): Origin | undefined {
    const value = named(this.#environment(site), name);
    if (value !== undefined) return this.#inValue(value, site);
    const earlier = this.#steps(site).slice(0, site.step);
    return gravest(
      earlier.map(({ run }, step) =>
        asText(run)?.includes("GITHUB_ENV") ? this.#ofStepOutput(name, { ...site, step }) : undefined,
      ),
    );
  }

  #ofMatrix(name: string, site: Site): Origin | undefined {
    const matrix = valueAt(this.#job(site), ["strategy", "matrix"]);
    const { include } = asObject(matrix);
    const values = isObject(matrix)
      ? [named(matrix, name), Array.isArray(include) ? include.map((row) => named(row, name)) : include]
      : matrix;
    return this.#inValue(values, { file: site.file, job: site.job });
  }

  #ofJobOutput(name: string, output: string, file: SourceFile): Origin | undefined {
    const { job, data } = jobsIn(file).find((one) => one.job?.toLowerCase() === name) ?? {};
    const used = this.#used(data?.uses);
    return traced(
      used
        ? this.#inValue(named(valueAt(workflowIn(used), ["on", "workflow_call", "outputs"]), output), { file: used })
        : this.#inValue(named(data?.outputs, output), { file, job }),
    );
  }

  #ofStepOutput(name: string, site: Site): Origin | undefined {
    const { run, uses, with: given } = this.#steps(site)[site.step ?? -1] ?? {};
    const used = this.#used(uses);
    if (used) return traced(this.#inValue(named(workflowIn(used).outputs, name), { file: used }));
    const { on } = workflowIn(site.file);
    const isOnChange = on === undefined || CHANGE_EVENTS.test(JSON.stringify(isObject(on) ? Object.keys(on) : on));
    if (LISTS_FILES.test(asText(uses) ?? ""))
      return isOnChange && /^(?:all|.*_files|diff)$/.test(name)
        ? { risk: "traced", source: "a pull request's file names" }
        : undefined;
    const script = asText(asObject(given).script);
    if (script !== undefined) {
      const sets = new RegExp(
        String.raw`setOutput\(\s*["'\x60]${escapeRegExp(name)}["'\x60]\s*,[^\n]*\.(?:title|body|head\.ref)\b`,
        "i",
      );
      return sets.test(script) ? { risk: "traced", source: "a title, a body or a branch name" } : undefined;
    }
    const isTainted = (value: unknown): boolean => traced(this.#inValue(value, site)) !== undefined;
    const variables = Object.entries(this.#environment(site)).flatMap(([variable, value]) =>
      isTainted(value) ? variable : [],
    );
    return writesTaint(asText(run) ?? "", name, variables, isTainted, isOnChange)
      ? { risk: "traced", source: "an outsider's text or a pull request's file names" }
      : undefined;
  }
}
