import { FAIL_ON, type FailOn } from "@pmf/core/engine/severity";
import { choiceInput, textInput } from "@pmf/github/action/inputs";

export const DEFAULT_CONTEXT = "pm-framework/pr-integrity";

export interface Inputs {
  readonly configFrom: "head" | "base";
  readonly base: string | undefined;
  readonly failOn: FailOn;
  readonly comment: "always" | "on-findings" | "never";
  readonly sarifFile: string | undefined;
}

export function readInputs(): Inputs {
  return {
    configFrom: choiceInput("config-from", ["head", "base"]),
    base: textInput("base"),
    failOn: choiceInput("fail-on", FAIL_ON),
    comment: choiceInput("comment", ["always", "on-findings", "never"]),
    sarifFile: textInput("sarif-file"),
  };
}

/** Apart from the others, so that a bad input can still be reported in the status. */
export function statusContext(): string {
  return textInput("status-context") ?? DEFAULT_CONTEXT;
}
