import { defineRule, type RecordFile } from "../../../engine/rule.js";
import { activeDeltas, taskListFiles, whyUnreadable } from "../scopes.js";

export const specUnreadable = defineRule<RecordFile>({
  code: "SPEC_UNREADABLE",
  revision: 2,
  severity: "error",
  layers: ["write", "pr", "cycle"],
  summary: "The task list and the deltas of an OpenSpec change can be read.",
  details:
    "A file that is too large, or in an encoding that pmf cannot read, gets this one finding, and the other rules skip it.",
  appliesTo: (context) => [...taskListFiles(context), ...activeDeltas(context)],
  check: ({ file }) => {
    const why = whyUnreadable(file);
    return why
      ? [{ at: file.at(0), message: `the file ${why}`, hint: "Make it an ordinary Markdown file in UTF-8." }]
      : [];
  },
});
