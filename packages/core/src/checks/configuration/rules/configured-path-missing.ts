import { defineRule, type Rule } from "../../../engine/rule.js";
import type { SettingsPart } from "../../../engine/settings.js";
import { pathMatcher } from "../../../parse/globs.js";
import { showPath } from "../../../parse/key-path.js";
import { folderOf, nameOf } from "../../../parse/paths.js";
import { didYouMean } from "../../../support/words.js";
import { missingPathHint } from "../../../tree/missing-path.js";

/** Made for the settings of the subjects that it is handed. */
export function configuredPathMissing(parts: readonly SettingsPart[]): Rule {
  return defineRule({
    code: "CONFIGURED_PATH_MISSING",
    severity: "warning",
    layers: ["write", "pr", "cycle"],
    summary: "Every path in the configuration names something.",
    details:
      "A mistyped folder holds no records, so everything in the real one would pass unchecked. This covers the folders of records, the version surfaces, and a layout's folders, files and globs. It leaves out the folders that pmf only writes to.",
    appliesTo: ({ config }) => {
      const { file } = config.at();
      const settings = parts.flatMap((part) => part.expectedPaths(config));
      return settings.map((setting) => ({ subject: file, path: file, ...setting }));
    },
    check: ({ keyPath, text }, { project: { tree }, config }) => {
      if (tree.has(text) || tree.paths().some(pathMatcher([text]))) return [];
      const near = didYouMean(nameOf(text), tree.children(folderOf(text)));
      return [
        {
          item: text,
          at: config.at(...keyPath),
          message: `${showPath(keyPath)} is ${text}, which does not exist, is empty, or is ignored by git`,
          hint: missingPathHint(tree, text, `Correct the path, or remove the setting.${near}`),
        },
      ];
    },
  });
}
