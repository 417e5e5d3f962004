import { definePackRule } from "../../scopes.js";
import { manifested, orphanProblems } from "../listings.js";

export const agentOrphan = definePackRule({
  code: "AGENT_ORPHAN",
  severity: "error",
  isQuick: true,
  summary: "Every agent on disk is in the manifest.",
  details:
    "The manifest's `agents` may be a list, or an object of lists. An agent that it does not list is never installed. `--fix` adds it.",
  appliesTo: manifested("agents"),
  check: orphanProblems,
});
