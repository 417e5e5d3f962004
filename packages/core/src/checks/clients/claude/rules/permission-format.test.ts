import { SETTINGS } from "../../../../testing/packs.js";
import { testRule } from "../../../../testing/rule-tester.js";
import { permissionFormat } from "./permission-format.js";

const allowing = (...allow: string[]) => ({ [SETTINGS]: { permissions: { allow } } });

testRule(permissionFormat, {
  valid: {
    "globs in deny": { [SETTINGS]: { permissions: { deny: ["*", "mcp__*"] } } },

    "each form": allowing(
      "Read",
      "Bash(npm run test:*)",
      "Bash(git * main)",
      "mcp__db",
      "mcp__db__query",
      "mcp__db__*",
    ),
  },
  invalid: {
    "a glob in allow": [allowing("mcp__*"), "ignored in allow"],
    "the main parameter": [allowing("Bash(command:ls)"), "main parameter"],

    "no form": [allowing("bash", "Read(a", "Read()"), '"bash"', '"Read(a"', '"Read()"'],
    "a wildcard inside": [allowing("Bash(git:* push)"), "not at the end"],
  },
});
