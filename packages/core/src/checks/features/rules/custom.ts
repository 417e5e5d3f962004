import { type Context, defineRule, type Problem, type Rule, Skip, where } from "../../../engine/rule.js";
import { treePath } from "../../../parse/paths.js";
import { isEmpty, valueAt } from "../../../support/values.js";
import type { CustomRuleSettings } from "../custom-rule-settings.js";
import type { Feature } from "../feature.js";
import { recordsOf } from "../records.js";
import { features } from "../scopes.js";
import { phaseNamesOf } from "../settings.js";

/** Turns an entry of `custom_rules` into a rule like any other. */
export function customRule({ code, severity, layers, summary, hint, when, require }: CustomRuleSettings): Rule {
  const { field, file, pattern } = require;
  const pathFor = ({ subject }: Feature): string[] =>
    file === undefined ? [] : [treePath(file.replaceAll("{name}", () => subject)) ?? file];
  const demands = [
    field && `the field ${field}`,
    file && `the file ${file}`,
    pattern && `a match for \`${pattern}\` in it`,
  ].filter(Boolean);

  const isChosen = ({ phase, workType }: Feature, { config }: Context): boolean =>
    (when.phase === undefined ||
      [when.phase].flat().some((wanted) => phaseNamesOf(config).standardName(wanted) === phase)) &&
    (when.work_type === undefined || [when.work_type].flat().some((wanted) => wanted === workType));
  const chosenFeatures = where(features, isChosen);

  return defineRule({
    code,
    severity,
    layers,
    label: "WARN",
    summary: summary ?? `A feature has ${demands.join(" and ")}.`,
    details: `A custom rule of this repository. It requires ${demands.join(" and ")}. ${hint ?? ""}`.trim(),
    appliesTo: (context) =>
      recordsOf(context.project).featureNames().length === 0
        ? [new Skip("a custom rule judges features, and there is none")]
        : chosenFeatures(context),
    prepare: (chosen, { project }) => {
      if (pattern !== undefined) project.tree.readAll(chosen.flatMap(pathFor));
    },
    check: (feature, { project: { tree }, config }) => {
      const problems: Problem[] = [];
      const keys = field?.split(".");
      if (keys && isEmpty(valueAt(feature.data, keys))) {
        problems.push({
          item: "field",
          at: feature.at(...keys),
          message: `${keys.join(".")} is missing or empty`,
          hint: hint ?? "Fill the field in.",
        });
      }
      for (const path of pathFor(feature)) {
        const content = pattern === undefined ? undefined : tree.read(path);
        if (!tree.hasFile(path)) {
          problems.push({
            item: "file",
            at: feature.phasePlace,
            message: `${path} does not exist`,
            hint: hint ?? "Write the file.",
          });
        } else if (content?.unreadable) return new Skip(`the required file ${content.unreadable}`);
        else if (content && pattern !== undefined && !config.pattern(pattern)(content.text)) {
          problems.push({
            item: "file",
            at: content.at(0),
            message: `nothing in the file matches ${pattern}`,
            hint: hint ?? "Add what the pattern asks for.",
          });
        }
      }
      return problems;
    },
  });
}
