import { parseExpression } from "../../parse/expressions.js";
import type { SourceFile } from "../../parse/source-file.js";
import { uniqueBy } from "../../support/lists.js";
import { Calls } from "./calls.js";
import { type Field, keyOfField } from "./event-fields.js";
import type { Pasted } from "./expressions.js";
import { Run } from "./run.js";
import { type Trace, Tracer } from "./tracer.js";
import { openEventsBefore, type Trigger, triggersWith } from "./triggers.js";

/**
 * From the gravest: an outsider's text; an output that can be traced to it; a `workflow_run`'s text, after workflows that
 * no outsider can start as they stand; and free text from someone with write access.
 */
const RISKS = ["outsider", "output", "followed", "writer"] as const;

export interface Origin extends Trace {
  readonly risk: (typeof RISKS)[number];
}

/** Tells who can put code into the value of an expression. */
export class Origins {
  readonly #calls: Calls;
  readonly #inAnyRun: Tracer;
  readonly #byRun = new Map<string, Tracer>();

  constructor(files: readonly SourceFile[]) {
    this.#calls = new Calls(files);
    this.#inAnyRun = new Tracer(this.#calls);
  }

  /** The gravest origin. It finds the fields that may reach the expression, and then looks for a run in which one does. */
  of(file: SourceFile, { text, job, step }: Pasted): Origin | undefined {
    const tree = parseExpression(text);
    const site = { file, job, step };
    const fields = this.#inAnyRun.of(tree, site).map(({ field }) => field);
    const origins = uniqueBy(fields, keyOfField).flatMap((field) =>
      triggersWith(field, file, this.#calls).flatMap((trigger) =>
        (field.author ? [true, false] : [false]).flatMap((isByOutsider) =>
          this.#tracerOf(trigger, field, isByOutsider)
            .of(tree, site)
            .filter((trace) => keyOfField(trace.field) === keyOfField(field))
            .flatMap((trace) => this.#weigh(trace, trigger, isByOutsider) ?? []),
        ),
      ),
    );
    return RISKS.map((risk) => origins.find((origin) => origin.risk === risk)).find(Boolean);
  }

  #tracerOf(trigger: Trigger, field: Field, isByOutsider: boolean): Tracer {
    const { file, event, isFromOtherRepository } = trigger;
    const key = JSON.stringify([file.path, event, isFromOtherRepository, keyOfField(field), isByOutsider]);
    const tracer = this.#byRun.get(key) ?? new Tracer(this.#calls, new Run(trigger, field, isByOutsider, this.#calls));
    this.#byRun.set(key, tracer);
    return tracer;
  }

  #weigh(trace: Trace, trigger: Trigger, isByOutsider: boolean): Origin | undefined {
    const isOpen = trigger.event !== "workflow_run" || openEventsBefore(trigger, this.#calls).length > 0;
    if (isByOutsider && isOpen) return { ...trace, risk: trace.isOutput ? "output" : "outsider" };
    return trace.isOutput ? undefined : { ...trace, risk: isByOutsider ? "followed" : "writer" };
  }
}
