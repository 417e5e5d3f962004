import { type Context, each, type Scope, Skip } from "../../../../engine/rule.js";
import type { ScriptSummary } from "../../../../parse/script-summary.js";
import { type ClaudeSettings, settingsIn } from "../../../clients/claude/settings.js";
import { summaryOf } from "../../hook-scripts.js";
import { type PackFile, packFiles } from "../../scopes.js";

/** A JavaScript function that repeats part of the settings. */
export interface Copy extends PackFile {
  readonly name: string;
  readonly original: ClaudeSettings;
}

export function copiesOf(kind: "hooks_copy" | "permissions_copy"): Scope<Copy> {
  return each(
    packFiles((layout) => [layout[kind]?.file]),
    (target, { project }) => {
      const { layout } = target.pack;
      const file = project.tree.read(layout.settings?.[0] ?? "");
      const original = file && settingsIn(file);
      return [
        original
          ? { ...target, name: layout[kind]?.name ?? "", original }
          : new Skip("the settings file is not valid", target.subject),
      ];
    },
  );
}

/** What the function returns, unless one of its gaps leaves that open. */
export function literalIn(
  { file, name }: Copy,
  context: Context,
  matters: (gap: string) => boolean,
): ScriptSummary["values"][string] | Skip {
  const summary = summaryOf(file, context);
  if (summary instanceof Skip) return summary;
  const literal = summary.values[name];
  return literal && !literal.gaps.some(matters)
    ? literal
    : new Skip("the installer does not keep its copy as a literal");
}
