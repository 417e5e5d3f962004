import type { CheckOptions, Report, Rule, RuleDefinition } from "./types.js";
export type * from "./types.js";
/** Makes a rule to pass to `check`. It throws for a definition of the wrong shape. @public */
export declare function defineRule(definition: RuleDefinition): Rule;
/** Checks a folder or a range as `pmf check --offline` does. It rejects where the command would exit with 2. @public */
export declare function check(options?: CheckOptions): Promise<Report>;
