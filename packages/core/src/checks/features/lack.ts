/** Something to do: a few words, and the command for it if there is one. */
export interface Step {
  readonly step: string;
  readonly command?: string;
}

/** What a phase still owes, and the step that supplies it. */
export interface Lack extends Step {
  readonly what: string;
}

/** As a sentence without its full stop. */
export const describeStep = ({ step, command }: Step): string => (command === undefined ? step : `${step}: ${command}`);
