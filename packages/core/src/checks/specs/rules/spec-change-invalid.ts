import { type Context, defineRule, type Problem, where } from "../../../engine/rule.js";
import { nameOf } from "../../../parse/paths.js";
import { lineIn } from "../../../parse/source-file.js";
import { deltaOf } from "../archiving/delta.js";
import { METADATA_FILE, switchIn } from "../archiving/metadata.js";
import { aborts } from "../archiving/obstacle.js";
import { deltasOf, isDated, isReadInSpecs, type SpecChange } from "../openspec.js";
import { specChanges } from "../scopes.js";

function misplacedDeltas(change: SpecChange, { project }: Context): Problem[] {
  const deltas = new Set(deltasOf(change).map(({ path }) => path));
  return project.tree
    .readAll(change.files.filter((path) => isReadInSpecs(path, change) && !deltas.has(path)))
    .filter((file) => nameOf(file.path) === "spec.md" || deltaOf(file).hasParts)
    .map((file) => ({
      item: file.path.slice(change.folder.length + 1),
      at: file.at(0),
      message: aborts("the delta is not at specs/CAPABILITY/spec.md"),
      hint: "Move its requirements to a file spec.md, in a folder that has the capability's name.",
    }));
}

function wrongSkip(change: SpecChange, { project: { tree } }: Context): Problem[] {
  const skip = switchIn(tree.read(`${change.folder}/${METADATA_FILE}`), "skip_specs");
  if (skip.is === "off") return [];
  const about = { item: "skip_specs", at: skip.at };
  if (skip.is === "refused")
    return [
      {
        ...about,
        message: aborts(`skip_specs is set, but ${skip.reason}`),
        hint: "Write skip_specs: true beside a line such as schema: spec-driven. A date is YYYY-MM-DD.",
      },
    ];
  const file = tree.filesUnder(`${change.folder}/specs`).find((path) => isReadInSpecs(path, change));
  return file === undefined
    ? []
    : [{ ...about, message: aborts(`skip_specs is set, but there is ${file}`), hint: "Remove one of the two." }];
}

function takenName({ name, root, path }: SpecChange, { project }: Context): Problem[] {
  const destination = `${root}/changes/archive/${name}`;
  return isDated(name) && project.tree.has(destination)
    ? [
        {
          item: "name",
          at: lineIn(path),
          message: aborts(`${destination} exists already`),
          hint: "Remove this folder if it is a leftover, or else rename it.",
        },
      ]
    : [];
}

export const specChangeInvalid = defineRule({
  code: "SPEC_CHANGE_INVALID",
  severity: "error",
  layers: ["write", "pr", "cycle"],
  summary: "The folder of an active OpenSpec change is one that can be archived.",
  details:
    "`openspec archive` aborts for a delta that is not at `specs/CAPABILITY/spec.md`; for `skip_specs` beside files in `specs/`, or in a `.openspec.yaml` that is not valid; and for a name that starts with a date and is in the archive already.",
  appliesTo: where(specChanges, ({ isArchived }) => !isArchived),
  // In one batch, since a commit's files are otherwise asked of git one by one.
  prepare: (changes, { project }) => {
    project.tree.readAll(changes.map(({ folder }) => `${folder}/${METADATA_FILE}`));
  },
  check: (change, context) => [misplacedDeltas, wrongSkip, takenName].flatMap((find) => find(change, context)),
});
