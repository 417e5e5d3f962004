import { getInput } from "@actions/core";
import { UserError } from "@pmf/core/support/errors";
import { listed, quote } from "@pmf/core/support/words";

export function textInput(name: string): string | undefined {
  return getInput(name) || undefined;
}

/** One of the choices, in any letter case. An empty input is the first. */
export function choiceInput<Choice extends string>(name: string, choices: readonly [Choice, ...Choice[]]): Choice {
  const given = textInput(name) ?? choices[0];
  const choice = choices.find((candidate) => candidate === given.toLowerCase());
  if (choice === undefined) throw new UserError(`the input ${name} is ${quote(given)}. Set it to ${listed(choices)}.`);
  return choice;
}

export function booleanInput(name: string, otherwise: boolean): boolean {
  return choiceInput(name, otherwise ? ["true", "false"] : ["false", "true"]) === "true";
}
