import { definePackRule } from "../../packs/scopes.js";
import { partsJudged } from "../verdicts.js";

export const partlyLoaded = definePackRule({
  code: "PARTLY_LOADED",
  severity: "error",
  summary: "Each client in use loads all of an instruction file, and a rule for the files that it names.",
  details:
    "Fires for a file past [a client's](clients.md) cap, and names the first section that is lost. That is an error when the real client was seen to cut the file and no client in use loads all of it. The rest are warnings: an `@` import of something that exists and is not imported, such as a folder, and a rule whose scope the client does not read, as with `globs` in .claude/rules. BROKEN_REFERENCE has the imports that lead to nothing.",
  appliesTo: partsJudged("PARTLY_LOADED", "instructions", "rule"),
  check: ({ problems }) => problems(),
});
