import { jsonFix } from "../../../../engine/fix.js";
import { each, Skip, where } from "../../../../engine/rule.js";
import { jsonPlace } from "../../../../parse/json.js";
import { definePackRule, settings } from "../../scopes.js";
import { listedNames } from "../listings.js";

const permissionsDue = each(
  where(settings, ({ pack, path }) => pack.layout.skill_permissions === true && path === pack.layout.settings?.[0]),
  ({ pack, path, file, permissions }, context) => {
    const names = listedNames(pack, "skills", context);
    const allowed = new Set(permissions.filter(({ list }) => list === "allow").map(({ rule }) => rule));
    return names instanceof Skip ? [names] : names.map((subject) => ({ subject, path, file, allowed }));
  },
);

export const skillPermissionMissing = definePackRule({
  code: "SKILL_PERMISSION_MISSING",
  severity: "error",
  summary: "The settings allow every skill of the manifest.",
  details:
    "Where the layout has `skill_permissions`, its settings must have `Skill(NAME)` under `permissions.allow` for each listed skill, or allow `Skill` whole. `--fix` adds the entry.",
  appliesTo: permissionsDue,
  check: ({ subject, file, allowed }) => {
    const rule = `Skill(${subject})`;
    if ([rule, `Skill(${subject} *)`, `Skill(${subject}:*)`, "Skill", "Skill(*)"].some((form) => allowed.has(form)))
      return [];
    const list = ["permissions", "allow"];
    return [
      {
        at: jsonPlace(file, list),
        message: `permissions.allow lacks ${rule}`,
        hint: "Add it.",
        fix: jsonFix(file, (document) => document.add(list, rule)),
      },
    ];
  },
});
