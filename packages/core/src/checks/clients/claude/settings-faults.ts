import { folderOf, treePath } from "../../../parse/paths.js";
import type { SourceFile } from "../../../parse/source-file.js";
import { asList } from "../../../support/values.js";
import type { Tree } from "../../../tree/tree.js";
import type { Pack } from "../../packs/packs.js";
import type { Fault } from "../client.js";
import { choiceFaults, type Cost, faultAt, readJson, shapeFaults, syntaxFaults, WHOLE_FILE } from "../documents.js";
import { GUARDING_EVENTS, HOOK_EVENTS } from "./facts.js";
import { settingsFault } from "./settings.js";
import { hooksFileIssues } from "./shapes/hooks.js";
import { separateKeysShape, SETTINGS_CHOICES, settingsShape } from "./shapes/settings.js";

const IN_PART: Cost = { code: "SETTINGS_INVALID", loses: "some of it" };
const HINT = "Correct it, or Claude Code ignores the whole file.";

/** What is wrong with a settings file or a plugin's hooks file, apart from the events under its `hooks`. */
export function settingsFaults(file: SourceFile, { plugin }: Pack, tree: Tree): Fault[] {
  const document = { ...readJson(file, ["byte order mark"]), syntaxFault: settingsFault(file) };
  if (document.syntaxFault) return syntaxFaults(document, WHOLE_FILE);
  const { data } = document;
  if (plugin) {
    const modules = asList(data.modules).flatMap((written, n) =>
      typeof written === "string" && !tree.hasFile(treePath(written, folderOf(file.path)) ?? "")
        ? { path: ["modules", n], message: `the module ${written} does not exist` }
        : [],
    );
    return [...hooksFileIssues(data), ...modules].map(({ path, message }) =>
      faultAt(document, path, WHOLE_FILE, message, HINT),
    );
  }
  const unwrapped = Object.keys(data)
    .filter((key) => HOOK_EVENTS.includes(key))
    .map((event) => {
      const cost = GUARDING_EVENTS.includes(event) ? WHOLE_FILE : IN_PART;
      return faultAt(
        document,
        [event],
        cost,
        `${event} is at the top of the file, so its hooks do not run`,
        "Put it inside a hooks key.",
      );
    });
  return [
    ...shapeFaults(document, [], settingsShape(), WHOLE_FILE).map((fault) => ({ ...fault, hint: HINT })),
    ...choiceFaults(document, [], SETTINGS_CHOICES, WHOLE_FILE),
    ...shapeFaults(document, [], separateKeysShape(), { ...IN_PART, atMost: "warning" }),
    ...unwrapped,
  ];
}
