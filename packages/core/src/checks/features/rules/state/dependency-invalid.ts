import { type Context, defineRule, type Problem } from "../../../../engine/rule.js";
import { circlesIn, showCircle } from "../../../../support/circles.js";
import { unique } from "../../../../support/lists.js";
import { asText } from "../../../../support/values.js";
import { didYouMean, quote } from "../../../../support/words.js";
import { awaitedBy } from "../../dependencies.js";
import type { Feature } from "../../feature.js";
import { statePath } from "../../record-paths.js";
import { recordsOf } from "../../records.js";
import { features } from "../../scopes.js";

const formOf = (id: string): string => id.toLowerCase().replace(/\d+/g, "0");

function taskProblems(feature: Feature): Problem[] {
  const { tasks } = feature;
  const waits = tasks.map((task) => ({ task, awaited: awaitedBy(task) }));
  const edges = new Map(waits.map(({ task, awaited }) => [task.id, unique(awaited.map(({ id }) => id))]));
  const forms = new Set(tasks.map(({ id }) => formOf(id)));
  // Nobody waits for anything in a feature that has ended.
  const severity = feature.hasEnded ? "warning" : undefined;
  const missing = waits.flatMap(({ task, awaited }) =>
    awaited
      .filter(({ id }) => !edges.has(id) && forms.has(formOf(id)))
      .map(({ key, id }): Problem => ({
        item: `${task.id} ${id}`,
        severity,
        at: feature.at(...task.keyPath, key),
        message: `task ${task.id} waits for ${id}, but there is no such task`,
        hint: "Correct the id, or add the task.",
      })),
  );
  const circles = circlesIn(edges).map((ids): Problem => ({
    item: ids.toSorted().join(" "),
    severity,
    at: feature.at(...(tasks.find(({ id }) => id === ids[0])?.keyPath ?? [])),
    message: `tasks wait for each other: ${showCircle(ids)}`,
    hint: "Take one of those dependencies away.",
  }));
  return [...missing, ...circles];
}

function parentProblems(feature: Feature, { project, config }: Context): Problem[] {
  const parent = asText(feature.data.parent_feature);
  if (parent === undefined || /[\s/]/.test(parent)) return [];
  const at = feature.at("parent_feature");
  if (!project.tree.hasFile(statePath(config, parent))) {
    const hint = `Correct the name, or remove the field.${didYouMean(parent, recordsOf(project).featureNames())}`;
    return [
      {
        item: "parent",
        severity: "warning",
        at,
        message: `parent_feature is ${quote(parent)}, but there is no such feature`,
        hint,
      },
    ];
  }
  const line = new Set([feature.subject]);
  let name: string | undefined = parent;
  for (
    ;
    name !== undefined && !line.has(name);
    name = asText(recordsOf(project).featureAt(statePath(config, name))?.data.parent_feature)
  )
    line.add(name);
  return name === feature.subject
    ? [
        {
          item: "parent circle",
          at,
          message: `the feature is its own ancestor: ${showCircle([...line])}`,
          hint: "Remove parent_feature from one of them.",
        },
      ]
    : [];
}

export const dependencyInvalid = defineRule({
  code: "DEPENDENCY_INVALID",
  severity: "error",
  layers: ["write", "pr", "cycle"],
  summary: "What a task or a feature depends on exists, and does not lead back to it.",
  details:
    "Reads a task's `depends_on`, `deps` and `blocked_by`, and a feature's `parent_feature`. An entry counts as a task's id when it has the form of the others, so a note such as \"legal review\" is fine. A circle or a missing task is an error, and a warning once the feature has ended. A missing parent is a warning.",
  appliesTo: features,
  check: (feature, context) => [...taskProblems(feature), ...parentProblems(feature, context)],
});
