import { Skip } from "../../../../engine/rule.js";
import { lineIn } from "../../../../parse/source-file.js";
import { asObject } from "../../../../support/values.js";
import { type Permission, permissionsIn } from "../../../clients/claude/settings.js";
import { definePackRule } from "../../scopes.js";
import { copiesOf, literalIn } from "./copies.js";

const baseRules = (permissions: readonly Permission[]): string[] =>
  permissions.filter(({ rule }) => !rule.startsWith("Skill(")).map(({ list, rule }) => `${list} ${rule}`);

export const installerPermissionsDrift = definePackRule({
  code: "INSTALLER_PERMISSIONS_DRIFT",
  severity: "warning",
  summary: "An installer's copy of the permissions matches the settings.",
  details:
    "The function that the layout names as `permissions_copy` must return the same permission rules as the settings file, apart from the `Skill(…)` entries, which it may spread into the list.",
  appliesTo: copiesOf("permissions_copy"),
  prepare: (copies, { host }) => host.scripts.load(copies.map(({ file }) => file)),
  check: (copy, context) => {
    const literal = literalIn(copy, context, (gap) => gap === "" || gap === "permissions");
    if (literal instanceof Skip) return literal;
    const { permissions } = asObject(literal.value);
    if (!Array.isArray(asObject(permissions).allow))
      return new Skip("the installer does not keep its copy as a literal");
    const [here, there] = [baseRules(permissionsIn(permissions)), baseRules(copy.original.permissions)];
    const problem = (verb: string) => (item: string) => ({
      item,
      at: lineIn(copy.path, literal.line),
      message: `${copy.name} ${verb} the rule ${item}`,
      hint: `Make it match ${copy.original.file.path}.`,
    });
    return [
      ...there.filter((rule) => !here.includes(rule)).map(problem("lacks")),
      ...here.filter((rule) => !there.includes(rule)).map(problem("adds")),
    ];
  },
});
