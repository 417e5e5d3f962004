import type { Checks } from "../../engine/subject.js";
import { sum } from "../../support/lists.js";
import { backlogsOf } from "./backlog.js";
import { specChangesOf } from "./openspec.js";
import { backlogCriterionOpen } from "./rules/backlog-criterion-open.js";
import { backlogDependencyInvalid } from "./rules/backlog-dependency-invalid.js";
import { backlogIdTwice } from "./rules/backlog-id-twice.js";
import { backlogTaskUnreadable } from "./rules/backlog-task-unreadable.js";
import { specArchivedTwice } from "./rules/spec-archived-twice.js";
import { specArchivedUnfinished } from "./rules/spec-archived-unfinished.js";
import { specChangeInvalid } from "./rules/spec-change-invalid.js";
import { specDeltaConflict } from "./rules/spec-delta-conflict.js";
import { specDeltaInvalid } from "./rules/spec-delta-invalid.js";
import { specInvalid } from "./rules/spec-invalid.js";
import { specNotArchived } from "./rules/spec-not-archived.js";
import { specRequirementMissing } from "./rules/spec-requirement-missing.js";
import { specTaskNumberTwice } from "./rules/spec-task-number-twice.js";
import { specUnreadable } from "./rules/spec-unreadable.js";

export const checks: Checks = {
  rules: {
    OpenSpec: [
      specArchivedTwice,
      specArchivedUnfinished,
      specChangeInvalid,
      specDeltaConflict,
      specDeltaInvalid,
      specInvalid,
      specNotArchived,
      specRequirementMissing,
      specTaskNumberTwice,
      specUnreadable,
    ],
    "Backlog.md": [backlogCriterionOpen, backlogDependencyInvalid, backlogIdTwice, backlogTaskUnreadable],
  },
  inventory: (project) => [
    { key: "openspec_changes", noun: "OpenSpec change", value: specChangesOf(project).length },
    {
      key: "backlog_tasks",
      noun: "Backlog.md task",
      value: sum(backlogsOf(project).map(({ taskPaths }) => taskPaths.length)),
    },
    {
      // A project that has no change or task yet is one all the same.
      key: "formats",
      noun: "format",
      value: [
        ...(project.tree.paths().some((path) => /(?:^|\/)openspec\/(?:changes\/|specs\/|config\.yaml$)/.test(path))
          ? ["OpenSpec"]
          : []),
        ...(backlogsOf(project).length > 0 ? ["Backlog.md"] : []),
      ],
    },
  ],
};
