import { type Context, fileTarget, Skip, type Target } from "../../../../engine/rule.js";
import { lineIn, type SourceFile } from "../../../../parse/source-file.js";
import { faultIn, MANIFEST_SHAPES } from "../../manifest.js";
import { packsOf } from "../../packs.js";
import { affectsPacks, definePackRule, packsIn } from "../../scopes.js";
import { manifests } from "../listings.js";

interface Manifest extends Target {
  readonly shape: keyof typeof MANIFEST_SHAPES;
  readonly file?: SourceFile;
}

function allManifests(context: Context): Manifest[] {
  const { tree } = context.project;
  const { marketplace, plugins } = packsOf(context.project).plugins;
  const as = (shape: Manifest["shape"], file: SourceFile | undefined): Manifest[] =>
    file && affectsPacks(context) ? [{ ...fileTarget(file), shape }] : [];
  const absent = packsIn(context).flatMap(({ layout: { manifest: path } }): Manifest[] =>
    path === undefined || tree.hasFile(path) ? [] : [{ subject: path, path, shape: "profile" }],
  );
  return [
    ...absent,
    ...manifests(context).flatMap((item) => (item instanceof Skip ? [] : as("profile", item.file))),
    ...as("marketplace", marketplace),
    ...plugins.flatMap(({ manifest }) => as("plugin", manifest)),
  ];
}

export const manifestInvalid = definePackRule({
  code: "MANIFEST_INVALID",
  severity: "error",
  label: "CRITICAL",
  isQuick: true,
  summary: "Every manifest parses and has the keys that its readers need.",
  details:
    "A layout's manifests need `skills` (a list, or `mandatory` and `optional`) and `agents`; plugin.json needs `name`; marketplace.json needs `plugins`, each with `name` and `source`. A file gets one finding, and the rules that need it skip.",
  appliesTo: allManifests,
  check: ({ path, file, shape }) => {
    if (!file) return [{ at: lineIn(path), message: "the manifest does not exist", hint: "Restore it." }];
    return [faultIn(file, MANIFEST_SHAPES[shape]) ?? []].flat();
  },
});
