import { resolve } from "node:path";
import * as z from "zod/mini";
import { completeRule, engineRule, requireShape } from "./api/own-rule.js";
import type { CheckOptions, Report, Rule, RuleDefinition } from "./api/types.js";
import { offline } from "./engine/pull-requests.js";
import { FAIL_ON } from "./engine/severity.js";
import { text } from "./parse/schema-fields.js";
import { closedObject } from "./parse/schema-issues.js";
import { FORMAT_NAMES } from "./report/format.js";
import { FORMATS } from "./report/formats.js";
import { reportData } from "./report/json.js";
import { check as checkTrees } from "./run/check.js";
import { checkRange } from "./run/check-range.js";
import { chooseTrees, readRange } from "./run/choose-trees.js";
import type { RunOptions } from "./run/options.js";
import { Repository } from "./run/repository.js";

export type * from "./api/types.js";

const optionsSchema = closedObject({
  folder: z.optional(text),
  base: z.optional(text),
  head: z.optional(text),
  range: z.optional(text),
  config: z.optional(text),
  failOn: z.optional(z.enum(FAIL_ON)),
  rules: z.optional(z.array(z.unknown())),
}).check(
  z.refine(({ base, head }) => head === undefined || base !== undefined, "has a head, so it needs a base"),
  z.refine(({ base, range }) => base === undefined || range === undefined, "may have a base or a range, not both"),
);

/** Makes a rule to pass to `check`. It throws for a definition of the wrong shape. @public */
export function defineRule(definition: RuleDefinition): Rule {
  return completeRule(definition);
}

/** Checks a folder or a range as `pmf check --offline` does. It rejects where the command would exit with 2. @public */
export async function check(options: CheckOptions = {}): Promise<Report> {
  requireShape(optionsSchema, options, "options");
  const { folder = ".", base, head, range, config, failOn = "error", rules = [] } = options;
  const repository = Repository.around(resolve(folder));
  const run: RunOptions = {
    repository,
    configFile: config && resolve(folder, config),
    lookUpFor: () => offline,
    extraRules: rules.map(engineRule),
  };
  const report =
    range === undefined
      ? await checkTrees(run, await chooseTrees(repository, { base, head }))
      : await checkRange(run, readRange(repository, range));
  const formatOptions = { failOn, prefix: repository.checkout?.prefix };
  return {
    ...reportData(report, formatOptions),
    format: (name) => {
      requireShape(z.enum(FORMAT_NAMES), name, "the format");
      return FORMATS[name](report, formatOptions);
    },
  };
}
