import { kit, KIT_SKILL } from "../../../../testing/packs.js";
import { testRule } from "../../../../testing/rule-tester.js";
import { artifactMigrationCandidate } from "./artifact-migration-candidate.js";

const writing = (path: string, more = "") =>
  kit({
    [KIT_SKILL]: `## Context Files This Skill Writes\n\n- \`.shipkit/${path}\`\n\n## Next\n.shipkit/other-status.md ${more}`,
  });

testRule(artifactMigrationCandidate, {
  valid: { narrative: writing("decisions.md"), "working state": writing(".queues/tasks.md") },
  invalid: { "a status in Markdown": [writing("status.md"), { line: 3, item: ".shipkit/status.md" }] },
});
