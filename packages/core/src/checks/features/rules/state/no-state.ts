import { type Context, defineRule, Skip, type Target } from "../../../../engine/rule.js";
import { jsonPlace, parseJson } from "../../../../parse/json.js";
import { folderOf } from "../../../../parse/paths.js";
import { lineIn, type Place } from "../../../../parse/source-file.js";
import { asList, asObject, asText } from "../../../../support/values.js";
import { quote } from "../../../../support/words.js";
import { sharedPath, statePath } from "../../record-paths.js";
import { recordsOf } from "../../records.js";

/** A name that should have a state: a folder's, or one from the registry. */
interface ExpectedFeature extends Target {
  readonly registeredAt?: Place;
}

function expectedFeatures({ project, config }: Context): (ExpectedFeature | Skip)[] {
  const folders = recordsOf(project)
    .featureNames()
    .map((subject) => {
      const state = statePath(config, subject);
      return {
        subject,
        path: project.tree.has(state) ? state : (project.tree.filesUnder(folderOf(state))[0] ?? state),
      };
    });
  const registry = project.tree.read(sharedPath(config, "registry"));
  if (!registry) return folders;
  const { data } = parseJson(registry);
  if (!data) return [...folders, new Skip("the registry does not parse")];
  const registered = asList(data.features).flatMap((entry, n) => {
    const subject = asText(asObject(entry).id);
    return subject === undefined
      ? []
      : { subject, path: registry.path, registeredAt: jsonPlace(registry, ["features", n, "id"]) };
  });
  return [...folders, ...registered];
}

export const noState = defineRule({
  code: "NO_STATE",
  severity: "error",
  layers: ["pr", "cycle"],
  label: "CRITICAL",
  summary: "Every feature has a state.json.",
  details:
    "A feature folder without a state.json is an error: add the state, or remove the folder. An id in the feature registry that has no folder is a warning, since registries are often merely stale.",
  appliesTo: expectedFeatures,
  check: ({ subject, path, registeredAt }, { project: { tree }, config }) => {
    const state = statePath(config, subject);
    if (registeredAt) {
      if (tree.has(folderOf(state))) return [];
      const message = `the registry lists ${quote(subject)}, but there is no such feature folder`;
      return [
        {
          item: "registry",
          severity: "warning",
          at: registeredAt,
          message,
          hint: "Correct the id, or remove the entry.",
        },
      ];
    }
    return tree.hasFile(state)
      ? []
      : [
          {
            at: lineIn(path),
            message: `the feature ${quote(subject)} has no state.json`,
            hint: `Add ${state}, or remove the folder.`,
          },
        ];
  },
});
