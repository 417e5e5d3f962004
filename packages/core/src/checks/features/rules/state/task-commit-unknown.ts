import { defineRule, each, Skip } from "../../../../engine/rule.js";
import { asText } from "../../../../support/values.js";
import { features } from "../../scopes.js";
import { isDone } from "../../task-status.js";

const taskCommits = each(features, (feature) =>
  feature.tasks.filter(isDone).flatMap((task) => {
    const ids =
      asText(task.data.commit)
        ?.toLowerCase()
        .match(/\b[0-9a-f]{7,64}\b/g) ?? [];
    return ids.map((id) => ({
      subject: feature.subject,
      path: feature.path,
      task,
      id,
      at: feature.at(...task.keyPath, "commit"),
    }));
  }),
);

export const taskCommitUnknown = defineRule({
  code: "TASK_COMMIT_UNKNOWN",
  severity: "advisory",
  layers: ["cycle"],
  offByDefault: true,
  summary: "The commit that a done task names exists.",
  details:
    "Off by default, because a squash merge discards the commits that tasks name. Turn it on with `TASK_COMMIT_UNKNOWN: on` under `rules` if you keep them. It needs a full clone.",
  appliesTo: taskCommits,
  prepare: (commits, { host }) => void host.history?.absentCommits(commits.map(({ id }) => id)),
  check: ({ task, id, at }, { host }) => {
    const absent = host.history?.absentCommits([id]);
    if (!absent) return new Skip("commits can only be looked up in a full clone");
    const message = `task ${task.id} names the commit ${id}, which this repository does not have`;
    return absent.has(id)
      ? [{ item: `${task.id} ${id}`, at, message, hint: "Name the commit that reached the main branch." }]
      : [];
  },
});
